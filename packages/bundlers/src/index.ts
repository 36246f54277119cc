import { createUnplugin, type UnpluginFactory, type UnpluginOptions } from "unplugin";
import { Companion } from "./companion";
import { setUpEsbuild } from "./hosts/esbuild";
import { companionHooks, type Settings, transformHook } from "./hosts/rollup-like";
import { tsdownHooks } from "./hosts/tsdown";
import { viteHooks } from "./hosts/vite";
import { applyCompanion, type Compiler, loaderHook } from "./hosts/webpack-like";
import { NAME } from "./name";
import type { Options } from "./options";
import { readDtsOptions } from "./read-options";

const factory: UnpluginFactory<Options | undefined, false> = (options, { framework }) => {
  const dts = readDtsOptions(options);
  const companion = dts && new Companion(dts);
  return { name: NAME, enforce: "pre", ...hooksFor(framework, companion) };
};

function hooksFor(framework: string, companion: Companion | undefined): Partial<UnpluginOptions> {
  if (framework === "esbuild") return { esbuild: { setup: (build) => setUpEsbuild(build, companion) } };
  if (framework === "webpack" || framework === "rspack") {
    const apply = companion && ((compiler: Compiler) => applyCompanion(companion, compiler));
    return { transform: loaderHook, [framework]: apply };
  }
  const settings: Settings = { sourceMaps: true };
  return {
    [framework]: {
      transform: transformHook(settings),
      ...(companion && companionHooks(companion, settings)),
      ...(framework === "vite" && viteHooks(settings)),
      // tsdown takes Rollup's plugins as well as Rolldown's.
      ...tsdownHooks(companion !== undefined),
    },
  };
}

export const unplugin = createUnplugin(factory);
