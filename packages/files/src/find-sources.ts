import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { enterFolder, type IgnoreRules, isIgnored, rulesAbove } from "./ignore-rules";
import { fileError, UserError } from "./user-error";

const SOURCE = /\.(?:[cm]?ts|tsx)$/;
const NEVER_ENTERED = new Set(["node_modules", ".git"]);

/**
 * The TypeScript files at `paths`, declaration files included, each once and spelled from the path given.
 * A path that is named is always taken. Below it, `node_modules` and what `.gitignore` lists are left out.
 */
export function findSources(paths: readonly string[]): string[] {
  const sources: string[] = [];
  const seen = new Set<string>();
  // Followed last, so that a file is listed by its own name where it has one.
  const links: { path: string; rules: IgnoreRules }[] = [];

  function visit(path: string, real: string, isFolder: boolean, outer: IgnoreRules): void {
    if (seen.has(real)) return;
    seen.add(real);
    if (!isFolder) return void sources.push(path);

    const rules = enterFolder(outer, resolve(path));
    const entries = reading(path, () => readdirSync(path, { withFileTypes: true }));
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const child = join(path, entry.name);
      if (NEVER_ENTERED.has(entry.name)) continue;
      if (entry.isSymbolicLink()) {
        if (leadsOnward(child, real)) links.push({ path: child, rules });
      } else if (isWanted(child, entry, rules)) {
        visit(child, join(real, entry.name), entry.isDirectory(), rules);
      }
    }
  }

  for (const path of paths) {
    const stats = reading(path, () => statSync(path));
    if (!stats.isDirectory() && !SOURCE.test(path)) {
      throw new UserError(`${path} is not TypeScript. Name a .ts, .tsx, .mts or .cts file, or a folder.`);
    }
    visit(path, realpathSync(path), stats.isDirectory(), stats.isDirectory() ? rulesForNamed(path) : []);
  }
  for (const { path, rules } of links) {
    const stats = statSync(path);
    if (isWanted(path, stats, rules)) visit(path, realpathSync(path), stats.isDirectory(), rules);
  }
  return sources;
}

/** Rules that hide a named folder, as `dist` or `dist/*` do, can't be what the user means for its files. */
function rulesForNamed(path: string): IgnoreRules {
  const rules = rulesAbove(resolve(path));
  return isIgnored(rules, resolve(path, "any-name-at-all"), false) ? [] : rules;
}

function isWanted(path: string, kind: { isDirectory(): boolean; isFile(): boolean }, rules: IgnoreRules) {
  const isFolder = kind.isDirectory();
  return (isFolder || (kind.isFile() && SOURCE.test(path))) && !isIgnored(rules, resolve(path), isFolder);
}

/** False for a link that is broken, points back up the tree, or ends in an installed package. */
function leadsOnward(link: string, realFolder: string): boolean {
  if (!existsSync(link)) return false;
  const steps = relative(realFolder, realpathSync(link)).split(sep);
  return steps.some((step) => step !== ".." && step !== "") && !steps.some((step) => NEVER_ENTERED.has(step));
}

function reading<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw fileError("read", path, error);
  }
}
