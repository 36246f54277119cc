import type { PluginBuild } from "esbuild";
import { Companion } from "./companion";
import { setUpEsbuild } from "./hosts/esbuild";
import { companionHooks, type Settings, transformHook } from "./hosts/rollup-like";
import { tsdownHooks } from "./hosts/tsdown";
import { viteHooks } from "./hosts/vite";
import { applyCompanion, type Compiler, loaderHook } from "./hosts/webpack-like";
import { NAME } from "./name";
import type { Options } from "./options";
import { readDtsOptions } from "./read-options";

/**
 * The unplugin factory. For Vite, Rollup and Rolldown its result is the host's own kind of plugin, so their
 * entries call it directly: loading unplugin would be felt in a small build.
 */
export function factory(
  options: Options | undefined,
  { framework }: { framework: string },
): { name: string; enforce: "pre" } {
  const dts = readDtsOptions(options);
  const companion = dts && new Companion(dts);
  return { name: NAME, enforce: "pre", ...hooksFor(framework, companion) };
}

function hooksFor(framework: string, companion: Companion | undefined): object {
  if (framework === "esbuild")
    return { esbuild: { setup: (build: PluginBuild) => setUpEsbuild(build, companion) } };
  if (framework === "webpack" || framework === "rspack") {
    const apply = companion && ((compiler: Compiler) => applyCompanion(companion, compiler));
    return { transform: loaderHook, [framework]: apply };
  }
  const settings: Settings = { sourceMaps: true };
  return {
    transform: transformHook(settings),
    ...(companion && companionHooks(companion, settings)),
    // tsdown takes Rollup's plugins as well as Rolldown's.
    ...(framework === "vite" ? viteHooks(settings) : tsdownHooks(companion !== undefined)),
  };
}
