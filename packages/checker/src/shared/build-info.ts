/**
 * Keeps build info from passing between this tool, its other versions and plain tsc.
 *
 * A compiler discards build info whose `version` is not its own, so the stamp is a suffix of that field. A project
 * with nothing to lower gets no stamp: its build info is the same as plain tsc's, and either can use it.
 */
const STAMP = `+type-overloads.${process.env.TYPE_OVERLOADS_VERSION}`;
const FOREIGN = "+unlowered";

/** Only the top level has a string under `version` that starts like a release number. */
const VERSION = /(?<="version":\s*"\d+\.\d+\.)[^"]*(?=")/;

/** The text to write for a project that has lowered files. */
export function stampBuildInfo(text: string): string {
  return text.replace(VERSION, (rest) => rest + STAMP);
}

/**
 * The text to give the compiler. `needsLowering` says whether any input of the project has something to lower,
 * and is asked only about build info that has no stamp.
 */
export function admitBuildInfo(text: string, needsLowering: () => boolean): string {
  return text.replace(VERSION, (rest) => {
    if (rest.endsWith(STAMP)) return rest.slice(0, -STAMP.length);
    return rest.includes("+type-overloads.") || !needsLowering() ? rest : rest + FOREIGN;
  });
}
