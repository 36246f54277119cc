import { findTypeScript } from "../shared/installation";
import { commonFolder, isWithin } from "./paths";
import type { Project } from "./project";

/** The `rootDir` that the user's TypeScript would take, worked out without loading it. */
export function rootOf({ rootDir, options, folder }: Project, sources: string[]): string {
  if (rootDir !== undefined) return rootDir;
  const shared = commonFolder(sources) ?? folder;
  return isWithin(folder, shared) && (options.composite || majorVersionFrom(folder) >= 6) ? folder : shared;
}

/** The isolated pass works without TypeScript too. */
function majorVersionFrom(folder: string): number {
  try {
    return parseInt(findTypeScript(folder).version);
  } catch {
    return 0;
  }
}
