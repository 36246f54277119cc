// What the workspace holds, read from its manifests.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const dist = join(root, "dist");
export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/**
 * Each export of a workspace package, by specifier. `@type-overloads/core/screen` becomes the bundle
 * `dist/core-screen.cjs`, so a separate export is also the way to load code lazily.
 */
export const modules = new Map(
  readdirSync(join(root, "packages")).flatMap((name) => {
    const folder = join(root, "packages", name);
    return Object.entries(readManifest(folder).exports ?? {}).map(([subpath, source]) => [
      `@type-overloads/${name}${subpath.slice(1)}`,
      {
        source: join(folder, source),
        bundle: name + subpath.slice(1).replaceAll("/", "-"),
        types: `types/${name}/${source.slice(2, -3)}`,
      },
    ]);
  }),
);

/** The module behind each public entry. `named` lists its exports where it has no default one. */
export const entries = [
  { name: "index", module: "core/api", named: ["lower"] },
  { name: "register", module: "checker/register", named: [] },
  { name: "babel", module: "babel" },
  { name: "eslint", module: "eslint" },
  { name: "ts-plugin", module: "editor/ts-plugin" },
  ...["vite", "webpack", "rollup", "rolldown", "rspack", "esbuild"].map((name) => ({
    name,
    module: `bundlers/${name}`,
  })),
].map((entry) => ({ ...entry, ...modules.get(`@type-overloads/${entry.module}`) }));
