import { findTypeScript } from "../shared/installation";
import { commonFolder, isWithin } from "./paths";
import type { Project } from "./project";

/** The `rootDir` that the user's TypeScript would take, worked out without loading it. */
export function rootOf(project: Project, sources: string[]): string {
  const { rootDir, options, folder } = project;
  if (rootDir !== undefined) return rootDir;
  const shared = commonFolder(sources) ?? folder;
  if (needsRootDir(project)) return shared;
  return isWithin(folder, shared) && (options.composite || majorVersionFrom(folder) >= 6) ? folder : shared;
}

/**
 * From TypeScript 6, a project that emits into a folder must name its `rootDir`. One that emits nothing under tsc,
 * such as Vite's template, had no reason to, so this pass takes the folder that its sources share.
 */
export function needsRootDir({ rootDir, outDir, options, folder }: Project): boolean {
  if (rootDir !== undefined || outDir === undefined || options.composite) return false;
  const emitsIntoFolder = !options.noEmit && (options.declarationDir ?? options.outDir);
  return !emitsIntoFolder && majorVersionFrom(folder) >= 6;
}

/** The isolated pass works without TypeScript too. */
function majorVersionFrom(folder: string): number {
  try {
    return parseInt(findTypeScript(folder).version);
  } catch {
    return 0;
  }
}
