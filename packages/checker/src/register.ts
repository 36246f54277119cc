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

  // Jest's workers don't load its config file, but they do start with these arguments. Without this, a config
  // that loads this entry would work only for as long as Jest chose to run in one process.
  if (!module.isPreloading) process.execArgv.push("--require", __filename);
}
