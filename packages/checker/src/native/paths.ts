import { relative, resolve } from "node:path";

const withSlashes = (path: string) => (process.platform === "win32" ? path.replaceAll("\\", "/") : path);

/** An absolute path as the compiler spells it. */
export const absolute = (...parts: string[]): string => withSlashes(resolve(...parts));

/** A path as tsc shows it. */
export const shown = (path: string, from = process.cwd()): string => withSlashes(relative(from, path));

export const isInside = (folder: string, path: string): boolean =>
  path.startsWith(folder.endsWith("/") ? folder : `${folder}/`);

export const isDeclarationFile = (path: string): boolean => /\.d\.(?:[cm]?ts|[^./]+\.ts)$/.test(path);

/** What a project reference, or a project named after `-b`, stands for. */
export const configFileOf = (project: string): string =>
  project.endsWith(".json") ? project : absolute(project, "tsconfig.json");
