/** Preloaded, this makes every TypeScript 5 or 6 that the process loads see lowered text. */
import type ts from "typescript";
import { loweringCompiler } from "./register/compiler";
import { onTypeScript } from "./register/reads";

/** tsserver edits the files that it reads, so it must see the user's text. Its plugin does the lowering. */
const isTsserver = /[\\/]_?tsserver(\.js)?$/.test(process.argv[1] ?? "");

if (!isTsserver) {
  onTypeScript((module) => {
    module.exports = loweringCompiler(module.exports as typeof ts, module.filename);
  });

  // Jest and fork-ts-checker compile in child processes, which load no config file. The second also replaces
  // their arguments, so only the environment reaches them all.
  const preload = `--require ${JSON.stringify(__filename)}`;
  const { NODE_OPTIONS = "" } = process.env;
  if (!NODE_OPTIONS.includes(preload)) process.env.NODE_OPTIONS = `${NODE_OPTIONS} ${preload}`.trim();
}
