// The tsconfig, read without TypeScript, which `--isolated` has no time to load.
import { readdirSync, realpathSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { UserError } from "@type-overloads/files";
import {
  createFilesMatcher,
  createPathsMatcher,
  findTsconfig,
  parseTsconfig,
  type TsConfigJson,
} from "get-tsconfig";
import { declarationName, isDeclaration, isInstalled, isWithin, statusOf } from "./paths";

/** All paths are absolute. */
export interface Project {
  tsconfig: string;
  folder: string;
  /** The tsconfig and those that it extends. */
  configFiles: string[];
  options: TsConfigJson.CompilerOptions;
  rootDir: string | undefined;
  /** Where declarations go. Undefined puts each beside its source. */
  outDir: string | undefined;
  /** The tsconfigs of the projects that it refers to. */
  references: string[];
  /** The paths that `paths` and `baseUrl` offer for a specifier, in order. */
  aliasTargets(specifier: string): string[];
  /** Whether `files`, `include` and `exclude` take this file. */
  includes(path: string): boolean;
  /** The files that they take now, and the folders in which more could appear. */
  list(): { files: string[]; folders: string[] };
}

const PACKAGE_FOLDERS = new Set(["node_modules", "bower_components", "jspm_packages"]);

/** `given` is a file or a folder, as for `tsc -p`. Without it, the search goes up from `cwd`. */
export function locateTsconfig(cwd: string, given?: string): string {
  const path = given === undefined ? findTsconfig(cwd) : tsconfigAt(resolve(cwd, given));
  if (path && statusOf(path)?.isFile()) return resolve(path);
  throw new UserError(
    given === undefined
      ? `Cannot find a tsconfig.json in ${cwd} or above it. Declarations need one: add it, or name yours.`
      : `Cannot find the tsconfig '${given}': there is no file ${path}.`,
  );
}

const tsconfigAt = (path: string) => (statusOf(path)?.isDirectory() ? join(path, "tsconfig.json") : path);

export function readProject(
  tsconfig: string,
  overrides: { outDir?: string; fallbackOutDir?: string } = {},
): Project {
  const folder = dirname(tsconfig);
  const reads = new Map<string, string>();
  const { config, aliases, matches } = explainingFailure(tsconfig, () => {
    const parsed = { path: tsconfig, config: parseTsconfig(tsconfig, reads) };
    return { ...parsed, aliases: createPathsMatcher(parsed), matches: createFilesMatcher(parsed) };
  });
  const options = config.compilerOptions ?? {};
  const absolute = (path: string | undefined | null) => (path == null ? undefined : resolve(folder, path));
  const outDir =
    overrides.outDir ?? absolute(options.declarationDir ?? options.outDir) ?? overrides.fallbackOutDir;

  const named = (config.files ?? []).map((file) => resolve(folder, file));
  const patterns = config.include ?? (config.files ? [] : ["**/*"]);
  const isOutput = (path: string) =>
    outDir !== undefined && isDeclaration(path) && !isWithin(outDir, folder) && isWithin(outDir, path);
  const includes = (path: string) => named.includes(path) || (!isOutput(path) && matches(path) !== undefined);

  return {
    tsconfig,
    folder,
    // `get-tsconfig` tells which files it read only through the keys of its cache.
    configFiles: [...reads.keys()].flatMap((key) => {
      const path = /^readFileSync:(.*):utf8$/.exec(key)?.[1];
      return path && !isInstalled(path) ? resolve(path) : [];
    }),
    options,
    rootDir: absolute(options.rootDir),
    outDir,
    references: (config.references ?? []).map(({ path }) => tsconfigAt(resolve(folder, path))),
    aliasTargets: (specifier) => aliases?.(specifier).map((path) => resolve(path)) ?? [],
    includes,
    list() {
      const { files, folders } = walk(patterns.map((pattern) => resolve(folder, fixedPart(pattern))));
      return { files: [...new Set([...named, ...withoutShadowed(files.filter(includes))])], folders };
    },
  };
}

function explainingFailure<T>(tsconfig: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw new UserError(`Cannot use ${relative(".", tsconfig)}: ${(cause as Error).message}`, { cause });
  }
}

/** The steps of a pattern before the first with a wildcard. */
const fixedPart = (pattern: string) => pattern.replace(/[^/\\]*[*?].*/s, "");

function walk(roots: string[]) {
  const files = new Set<string>();
  const folders = new Map<string, string>();

  function visit(path: string, kind: { isFile(): boolean; isDirectory(): boolean } | undefined) {
    if (kind?.isFile()) files.add(path);
    if (!kind?.isDirectory()) return;
    const real = realpathSync.native(path);
    if (folders.has(real)) return;
    folders.set(real, path);
    for (const entry of entriesOf(path)) {
      if (entry.isDirectory() && (entry.name.startsWith(".") || PACKAGE_FOLDERS.has(entry.name))) continue;
      const child = join(path, entry.name);
      if (!entry.isSymbolicLink()) visit(child, entry);
      else if (!PACKAGE_FOLDERS.has(entry.name)) visit(child, statusOf(child));
    }
  }

  for (const root of roots) visit(root, statusOf(root));
  return { files: [...files].sort(), folders: [...folders.values()] };
}

/** Like tsc, this passes over a folder that it may not read. */
function entriesOf(folder: string) {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** Of `a.ts`, `a.tsx`, `a.d.ts` and `a.js`, a pattern takes only the first that exists. */
function withoutShadowed(files: string[]): string[] {
  const rank = (path: string) =>
    isDeclaration(path) ? 2 : /\.[cm]?ts$/.test(path) ? 0 : path.endsWith(".tsx") ? 1 : 3;
  const best = new Map<string, string>();
  for (const file of files) {
    const rival = best.get(declarationName(file));
    if (rival === undefined || rank(file) < rank(rival)) best.set(declarationName(file), file);
  }
  return [...best.values()];
}
