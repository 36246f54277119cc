import { readFileSync } from "node:fs";
import { dirname, extname, join, resolve } from "node:path";
import { statusOf } from "./paths";
import type { Project } from "./project";
import type { Specifier } from "./specifiers";

export interface Resolution {
  file: string;
  /** The path that an alias stood for, before extensions were tried. */
  aliased?: string;
}

/** Undefined for what only a package, an ambient module or nothing provides. */
export type Resolver = (specifier: Specifier, importer: string) => Resolution | undefined;

const PLAIN = [".ts", ".tsx", ".d.ts", ".js", ".jsx"];
const JSX = [".tsx", ".ts", ".d.ts", ".jsx", ".js"];
const ESM = [".mts", ".d.mts", ".mjs"];
const COMMONJS = [".cts", ".d.cts", ".cjs"];
const STANDS_FOR: Record<string, string[]> = {
  ".js": PLAIN,
  ".ts": PLAIN,
  ".jsx": JSX,
  ".tsx": JSX,
  ".mjs": ESM,
  ".mts": ESM,
  ".cjs": COMMONJS,
  ".cts": COMMONJS,
};

export const isRelative = (specifier: string) => /^\.\.?(?:\/|$)/.test(specifier);

/** Follows relative specifiers and aliases as TypeScript does. It remembers the disk, so make one a run. */
export function createResolver(project: Project): Resolver {
  const { allowJs, checkJs, moduleSuffixes = [""] } = project.options;
  const known = new Map<string, string | undefined>();

  function withExtension(stem: string, extensions: string[]): string | undefined {
    return extensions
      .filter((extension) => (allowJs ?? checkJs) || !/^\.[cm]?jsx?$/.test(extension))
      .flatMap((extension) => moduleSuffixes.map((suffix) => stem + suffix + extension))
      .find((path) => statusOf(path)?.isFile());
  }

  function asFile(path: string): string | undefined {
    const extension = extname(path);
    const stem = path.slice(0, path.length - extension.length);
    const standsFor = STANDS_FOR[extension] ?? [
      `.d${extension}.ts`,
      ...(extension === ".json" ? [".json"] : []),
    ];
    return (extension ? withExtension(stem, standsFor) : undefined) ?? withExtension(path, PLAIN);
  }

  function asFolder(path: string): string | undefined {
    const { types, typings, main } = readManifest(path) ?? {};
    const entry = types ?? typings ?? main;
    return (entry ? asFile(join(path, entry)) : undefined) ?? asFile(join(path, "index"));
  }

  function find(path: string): string | undefined {
    if (!known.has(path)) known.set(path, asFile(path) ?? asFolder(path));
    return known.get(path);
  }

  return ({ kind, text }, importer) => {
    if (kind === "reference" || isRelative(text)) {
      const path = resolve(dirname(importer), text);
      const file = /(?:^|\/)\.{0,2}$/.test(text) ? asFolder(path) : find(path);
      return file === undefined ? undefined : { file };
    }
    for (const aliased of project.aliasTargets(text)) {
      const file = find(aliased);
      if (file) return { file, aliased };
    }
    return undefined;
  };
}

/** The folder's package.json, if it has one that parses. */
export function readManifest(folder: string) {
  const path = join(folder, "package.json");
  try {
    if (!statusOf(path)) return undefined;
    type Field = "name" | "types" | "typings" | "main";
    return JSON.parse(readFileSync(path, "utf8")) as Partial<Record<Field, string>>;
  } catch {
    return undefined;
  }
}
