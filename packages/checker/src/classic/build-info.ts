/** The stamp in the build info of TypeScript 5 and 6, and what decides whether to trust such a file. */
import { dirname, relative, resolve } from "node:path";
import type ts from "typescript";
import { admitBuildInfo, stampBuildInfo } from "../shared/build-info";
import type { Compiler } from "./compiler";

interface BuildInfo {
  /** All files of an incremental project. Before 5.6 they are under `program`. */
  fileNames?: string[];
  program?: { fileNames: string[] };
  /** The root files of any other project. */
  root?: string[];
  /** Added by this package: the declarations that were emitted from lowered files. */
  loweredOutputs?: string[];
}

/** By its content, because it can have any name. */
export function isBuildInfo(text: string): boolean {
  return /^\{"(?:fileNames|root|program|bundle|version)":/.test(text);
}

export function buildInfoToWrite(
  compiler: Compiler,
  program: ts.Program,
  path: string,
  text: string,
  lowered: string[],
): string {
  const options = program.getCompilerOptions();
  const fileNames = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file))
    .map(({ fileName }) => fileName);
  const config = { options, fileNames, errors: [] };
  // TypeScript names outputs only for a project with a config file.
  const sources =
    options.configFilePath && !options.noEmit ? lowered.filter((name) => fileNames.includes(name)) : [];
  const outputs = sources
    .flatMap((name) => compiler.getOutputFileNames(config, name, !compiler.sys.useCaseSensitiveFileNames))
    .filter((name) => /\.d\.[cm]?ts$/.test(name))
    .map((name) => relative(dirname(path), name).replaceAll("\\", "/"));
  return `${stampBuildInfo(text).slice(0, -1)},"loweredOutputs":${JSON.stringify([...new Set(outputs)])}}`;
}

/**
 * `trustsTimes` is for `--build`, which skips a project by the times of its files. The other modes compare their
 * text, and so notice by themselves that plain tsc saw a file unlowered.
 */
export function buildInfoToRead(
  path: string,
  text: string,
  trustsTimes: boolean,
  needsLowering: (path: string) => boolean,
): string {
  const someNeedLowering = (pick: (info: BuildInfo) => string[] | undefined) =>
    (pick(parse(text)) ?? []).some((name) => needsLowering(resolve(dirname(path), name)));
  // A run of plain tsc that keeps no build info leaves this one, but writes the overloads into the declarations.
  if (text.includes('"loweredOutputs"') && someNeedLowering((info) => info.loweredOutputs)) return "";
  return admitBuildInfo(
    text,
    () => trustsTimes && someNeedLowering((info) => info.fileNames ?? info.program?.fileNames ?? info.root),
  );
}

function parse(text: string): BuildInfo {
  try {
    return JSON.parse(text) as BuildInfo;
  } catch {
    // The compiler discards build info that is cut short.
    return {};
  }
}
