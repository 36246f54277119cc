/**
 * Keeps build info from passing between this tool, its other versions and plain tsc.
 *
 * The stamp is a property of its own, and not a suffix of `version` as on TypeScript 5 and 6, because plain tsc must
 * still read the file to say why a project is out of date. `checkPending` goes with it, so that plain `tsc -b` doesn't
 * take the project for checked. Both are added only once the typed checks have run and the maps are restored, so an
 * interrupted build is done again.
 */
import { basename, dirname } from "node:path";
import { Lowerings } from "../../shared/lowerings";
import { absolute, shown } from "../paths";
import type { Project } from "../projects";
import type { Run } from "../run";
import { readIfPossible } from "../sources";
import { outputsOf, rewrite, statOf } from "./outputs";

const VERSION = process.env.TYPE_OVERLOADS_VERSION;

export interface BuildInfo {
  fileNames?: string[];
  packageJsons?: string[];
  options?: { tsBuildInfoFile?: string };
  errors?: boolean;
  semanticErrors?: boolean;
  semanticDiagnosticsPerFile?: unknown[];
  emitDiagnosticsPerFile?: unknown[];
  checkPending?: boolean;
  changeFileSet?: unknown[];
  /** `declarations` are those emitted from lowered files. `checkPending` is the compiler's own value. */
  typeOverloads?: { version?: string; declarations: string[]; checkPending?: boolean };
}

/** With the compiler's own `checkPending`. */
export function readBuildInfo({ buildInfoPath }: Project): BuildInfo | undefined {
  try {
    const info = JSON.parse((buildInfoPath && readIfPossible(buildInfoPath)) ?? "") as BuildInfo;
    return info.typeOverloads ? { ...info, checkPending: info.typeOverloads.checkPending } : info;
  } catch {
    return undefined;
  }
}

function writeBuildInfo({ buildInfoPath }: Project, info: BuildInfo): void {
  rewrite(buildInfoPath!, JSON.stringify(info.typeOverloads ? { ...info, checkPending: true } : info));
}

/** The text to give the compiler. Undefined if there is none to trust. */
export function admitBuildInfo(run: Run, project: Project, throughStandIn: boolean): string | undefined {
  const info = readBuildInfo(project);
  if (!info || foreignWriterOf(run, project, info)) return undefined;
  if (throughStandIn && !project.options.tsBuildInfoFile) {
    info.options = { ...info.options, tsBuildInfoFile: `./${basename(project.buildInfoPath!)}` };
  }
  return JSON.stringify(info);
}

/** The files that build info names, which are relative to it. */
export const pathsIn = ({ buildInfoPath }: Project, names: string[] = []): string[] =>
  names.map((name) => absolute(dirname(buildInfoPath!), name));

export const recordsErrors = (info: BuildInfo): boolean =>
  !!(info.errors || info.semanticErrors || info.semanticDiagnosticsPerFile || info.emitDiagnosticsPerFile);

/** What `tsc -b` overlooks with `--noCheck`. */
export const needsCheck = (info: BuildInfo): boolean =>
  !!(info.checkPending || info.semanticErrors || info.semanticDiagnosticsPerFile || info.changeFileSet);

/** Who made the project's outputs, if this tool can't trust them. */
export function foreignWriterOf(run: Run, project: Project, info: BuildInfo): string | undefined {
  const stamp = info.typeOverloads;
  if (stamp && stamp.version !== VERSION) return `type-overloads ${stamp.version}`;
  const isFromPlainTsc = stamp
    ? wasOverwritten(project, stamp.declarations)
    : run.hasGroups(project) || pathsIn(project, info.fileNames).some(run.sources.get);
  return isFromPlainTsc ? "plain tsc" : undefined;
}

/** Plain `tsc -p` writes groups into the declarations of a project that is not incremental, and no build info. */
function wasOverwritten(project: Project, declarations: string[]): boolean {
  const builtAt = statOf(project.buildInfoPath!)?.mtimeMs ?? 0;
  return pathsIn(project, declarations).some(
    (path) =>
      (statOf(path)?.mtimeMs ?? 0) > builtAt && new Lowerings().update(path, readIfPossible(path) ?? ""),
  );
}

/** Changes whenever the compiler writes or touches the build info. */
export const buildInfoTimeOf = ({ buildInfoPath }: Project): number | undefined =>
  buildInfoPath === undefined ? undefined : statOf(buildInfoPath)?.mtimeMs;

/**
 * Records the outcome of a compilation of a project with groups. The compiler knows nothing of this tool's errors,
 * so `errors` is set for it, and the next `tsc -b` compiles the project again.
 */
export function settleBuildInfo(
  run: Run,
  project: Project,
  { isNew, hasUnrecordedErrors }: { isNew: boolean; hasUnrecordedErrors: boolean },
): void {
  const info = readBuildInfo(project);
  if (!info) return;
  const needsStamp = isNew && !info.typeOverloads;
  const needsErrors = hasUnrecordedErrors && !info.errors;
  if (needsErrors) info.errors = true;
  if (needsStamp) {
    const folder = dirname(project.buildInfoPath!);
    const others = new Set(run.projects.flatMap((each) => (each === project ? [] : each.fileNames)));
    const own = new Set(project.fileNames);
    const declarations = run.sources
      .all()
      .filter(({ fileName }) => own.has(fileName) || !others.has(fileName))
      .flatMap(({ fileName }) => outputsOf(project, fileName).declaration ?? [])
      .map((path) => shown(path, folder));
    info.typeOverloads = {
      version: VERSION,
      declarations: declarations.sort(),
      checkPending: info.checkPending,
    };
  }
  if (needsStamp || needsErrors) writeBuildInfo(project, info);
}

/** A stand-in config has to name the build info, and the compiler records that as one of the user's options. */
export function forgetStandIn(project: Project): void {
  const info = project.options.tsBuildInfoFile ? undefined : readBuildInfo(project);
  if (!info?.options?.tsBuildInfoFile) return;
  delete info.options.tsBuildInfoFile;
  writeBuildInfo(project, info);
}
