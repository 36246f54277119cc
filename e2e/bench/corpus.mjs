// Real sources, with groups added.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { root } from "../harness/packed.cjs";
import { toolPath } from "../harness/project.cjs";

/** The TypeScript that a package ships in `src/`, by path. `folder` goes in front of each path. */
export function sourcesOf(name, folder = "src") {
  const from = join(toolPath(name), "src");
  const paths = readdirSync(from, { recursive: true }).filter((path) => path.endsWith(".ts"));
  return Object.fromEntries(
    paths
      .sort()
      .map((path) => [`${folder}/${path.replaceAll("\\", "/")}`, readFileSync(join(from, path), "utf8")]),
  );
}

/** One group that is a bare chain, and one that needs a helper and the exact no-match check. */
export const groups = (suffix) => `
export type Described${suffix}<T extends number> = { aNumber: T };
export type Described${suffix}<T extends readonly (infer Item)[]> = { items: Described${suffix}<Item>[] };
export type Described${suffix}<T> = { other: T };
export type Sum${suffix}<A extends string, B extends string> = \`\${A}\${B}\`;
export type Sum${suffix}<A extends number, B extends number> = number;
`;

export const references = (suffix) => `
export const described${suffix}: Described${suffix}<1[]> = { items: [{ aNumber: 1 }] };
export const sum${suffix}: Sum${suffix}<"a", "b"> = "ab";
`;

const mapTexts = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([path, text], index) => [path, change(text, path, index)]));

/** Adds both groups, and a reference to each, to every tenth file. */
export const withGroups = (files) =>
  mapTexts(files, (text, _, index) => (index % 10 ? text : text + groups(index) + references(index)));

export const { lower } = createRequire(import.meta.url)(join(root, "dist/entries/index.cjs"));

export const lowered = (files) => mapTexts(files, (text, fileName) => lower(text, { fileName }).code);
