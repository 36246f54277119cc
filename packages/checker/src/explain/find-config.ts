import { existsSync, statSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { UserError } from "@type-overloads/files";
import type { Config, Opener } from "./session";

const configFileAt = (path: string) =>
  statSync(path, { throwIfNoEntry: false })?.isDirectory() ? join(path, "tsconfig.json") : path;

/**
 * The config that an editor would take for a file: the nearest `tsconfig.json` that includes it, itself or through
 * its references. Failing that, the nearest one. With `project`, only that one and its references are looked at.
 */
export function findConfig(opener: Opener, fileName: string, project: string | undefined): Config {
  const seen = new Set<string>();

  function read(path: string): Config {
    const config = opener.readConfig(path);
    if (config.errors[0]) throw new UserError(`Cannot use ${relative(".", path)}: ${config.errors[0]}`);
    return config;
  }

  function including(path: string): Config | undefined {
    if (seen.has(path) || !existsSync(path)) return undefined;
    seen.add(path);
    const config = read(path);
    if (config.fileNames.some((name) => resolve(name) === resolve(fileName))) return config;
    for (const reference of config.references) {
      const found = including(configFileAt(resolve(reference)));
      if (found) return found;
    }
    return undefined;
  }

  if (project !== undefined) {
    const path = configFileAt(resolve(project));
    if (!existsSync(path))
      throw new UserError(`Cannot find the config ${relative(".", path)}. Check --project.`);
    return including(path) ?? read(path);
  }
  let nearest: string | undefined;
  for (let folder = dirname(resolve(fileName)); ; folder = dirname(folder)) {
    const path = join(folder, "tsconfig.json");
    if (existsSync(path)) nearest ??= path;
    const found = including(path);
    if (found) return found;
    if (folder === dirname(folder)) return nearest ? read(nearest) : opener.readConfig(undefined);
  }
}
