// Each host, set up with the very recipe that the docs give for it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createLibrary } from "../../harness/library.cjs";
import { root } from "../../harness/packed.cjs";
import { node24 } from "../../harness/project.cjs";

const docs = readFileSync(join(root, "docs/bundlers.md"), "utf8");
const RECIPES = Object.fromEntries(
  [...docs.matchAll(/```js\n\/\/ (\S+)\n([^]*?)```/g)].map(([, name, text]) => [name, text]),
);

export const HOSTS = {
  vite: { config: "vite.config.js", tools: ["vite"], args: ["node_modules/vite/bin/vite.js", "build"] },
  webpack: {
    config: "webpack.config.js",
    tools: ["webpack", "swc-loader"],
    args: ["run-webpack.js", "webpack"],
  },
  rspack: { config: "rspack.config.js", tools: ["@rspack/core"], args: ["run-webpack.js", "rspack"] },
  rollup: {
    config: "rollup.config.js",
    tools: ["rollup", "@rollup/plugin-node-resolve", "@rollup/plugin-swc"],
    args: ["node_modules/rollup/dist/bin/rollup", "-c"],
  },
  rolldown: {
    config: "rolldown.config.js",
    tools: ["rolldown"],
    args: ["node_modules/rolldown/bin/cli.mjs", "-c"],
  },
  tsdown: {
    config: "tsdown.config.js",
    tools: ["tsdown"],
    args: ["node_modules/tsdown/dist/run.mjs"],
    binary: node24,
  },
  esbuild: { config: "build.js", tools: ["esbuild"], args: ["build.js"] },
  vitest: { config: "vitest.config.js", tools: ["vitest"], args: ["node_modules/vitest/vitest.mjs", "run"] },
};

/** The example library under a host. `edit` changes the recipe; the rest goes to `createLibrary`. */
export function libraryUnder(host, { edit = (recipe) => recipe, files = {}, tools = [], ...options } = {}) {
  const { config, args, binary } = HOSTS[host];
  const project = createLibrary({
    typescript: "7.1",
    from: join(__dirname, "fixtures"),
    tools: [...HOSTS[host].tools, ...tools],
    files: { [config]: edit(RECIPES[config]), ...files },
    ...options,
  });
  return {
    ...project,
    build: () => project.node(args, { binary, env: { NO_COLOR: "1", NODE_ENV: undefined } }),
  };
}

/** An edit that gives the plugin other options. */
export const withOptions = (options) => (recipe) =>
  recipe.replace(/typeOverloads\(.*?\)/, `typeOverloads(${JSON.stringify(options)})`);
