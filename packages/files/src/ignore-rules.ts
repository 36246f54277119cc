import { existsSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { readText } from "./text-file";

/** The ignore files in force in a folder, innermost first. Paths here are absolute. */
export type IgnoreRules = readonly { folder: string; patterns: Ignore }[];

const isRepository = (folder: string) => existsSync(join(folder, ".git"));

/** The rules inside `folder`, given those of its parent. */
export function enterFolder(outer: IgnoreRules, folder: string): IgnoreRules {
  const isRoot = isRepository(folder);
  const files = [...(isRoot ? [".git/info/exclude"] : []), ".gitignore"]
    .map((name) => join(folder, name))
    .filter((file) => existsSync(file) && statSync(file).isFile());
  const inherited = isRoot ? [] : outer;
  if (files.length === 0) return inherited;

  const patterns = ignore({ ignorecase: false, allowRelativePaths: true });
  for (const file of files) patterns.add(readText(file).text);
  return [{ folder, patterns }, ...inherited];
}

/** The rules that the folders above `folder` lay down, up to the root of its repository. */
export function rulesAbove(folder: string): IgnoreRules {
  const parent = dirname(folder);
  return parent === folder || isRepository(folder) ? [] : enterFolder(rulesAbove(parent), parent);
}

export function isIgnored(rules: IgnoreRules, path: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of rules) {
    const name = relative(folder, path).replaceAll(sep, "/");
    const { ignored, unignored } = patterns.test(isFolder ? `${name}/` : name);
    if (ignored || unignored) return ignored;
  }
  return false;
}
