import { statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";

const DECLARATION = /\.d\.(?:[cm]?ts|[^./\\]+\.ts)$/;

export const isDeclaration = (path: string) => DECLARATION.test(path);

export const isInstalled = (path: string) => /[/\\]node_modules[/\\]/.test(path);

/** The file's status, or undefined if it can't be reached, as when a file stands where a folder should. */
export function statusOf(path: string) {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** True also for the folder itself. */
export function isWithin(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps !== ".." && !steps.startsWith(`..${sep}`) && !isAbsolute(steps);
}

/** The deepest folder that holds all the files. */
export function commonFolder(files: readonly string[]): string | undefined {
  let folder = files[0] && dirname(files[0]);
  for (const file of files) {
    while (folder && !isWithin(folder, file) && dirname(folder) !== folder) folder = dirname(folder);
  }
  return folder;
}

/** The way from one file to another, with forward slashes. */
export const pathFrom = (file: string, target: string) =>
  relative(dirname(file), target).replaceAll(sep, "/");

/** `a.ts` gives `a.d.ts`, and `a.mts` gives `a.d.mts`. A declaration or JSON file keeps its name. */
export const declarationName = (path: string) =>
  isDeclaration(path) ? path : path.replace(/\.([cm]?)[jt]sx?$/, ".d.$1ts");

/** Where a source's declarations go. Without an `outDir`, that is beside it. */
export const declarationPath = (source: string, root: string, outDir: string | undefined) =>
  declarationName(outDir === undefined ? source : join(outDir, relative(root, source)));

/** How one file imports a declaration file. The extension makes it resolve in every module mode. */
export function specifierFrom(file: string, declaration: string): string {
  const path = pathFrom(file, declaration)
    .replace(/\.d\.([cm]?)ts$/, ".$1js")
    .replace(/\.d\.([^./]+)\.ts$/, ".$1");
  return path.startsWith("../") ? path : `./${path}`;
}
