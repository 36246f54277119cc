import { join } from "node:path";
import { lowerModule, MODULE_FILTER } from "../lower-module";
import { ModuleCache } from "../module-cache";
import { NAME } from "../name";
import { type Settings, transformHook } from "./rollup-like";

export interface UserConfig {
  test?: { typecheck?: { checker?: string } };
}

export interface ResolvedConfig {
  root: string;
  cacheDir: string;
  command: "build" | "serve";
  build: { outDir: string; sourcemap: unknown };
  environments?: Record<string, { build: { sourcemap: unknown } }>;
}

/**
 * The dependency scan parses the sources without the config's plugins, and one group would make it give up.
 * Errors are left for the overlay, so that a bad group does not cost the pre-bundling too.
 */
const scanPlugin = {
  name: `${NAME}:scan`,
  transform: {
    order: "pre",
    filter: MODULE_FILTER,
    handler: async (source: string, id: string) => (await lowerModule(source, id, false))?.result,
  },
};

/** Vitest's type tests run plain tsc unless they are told of another checker. */
function typeTestsOf(test: UserConfig["test"]): UserConfig {
  if (!process.env.VITEST || test?.typecheck?.checker) return {};
  return { test: { typecheck: { checker: "type-overloads-tsc" } } };
}

export function viteHooks(settings: Settings) {
  // A worker is bundled apart, with plugins of its own.
  const workerPlugins = () => [{ name: NAME, enforce: "pre", transform: transformHook(settings) }];
  return {
    config: ({ test }: UserConfig) => ({ worker: { plugins: workerPlugins }, ...typeTestsOf(test) }),
    // Before Vite 8 the scan is esbuild's, which accepts groups.
    configEnvironment(this: { meta?: { rolldownVersion?: string } } | undefined) {
      return this?.meta?.rolldownVersion
        ? { optimizeDeps: { rolldownOptions: { plugins: [scanPlugin] } } }
        : undefined;
    },
    configResolved({ root, cacheDir, command, build, environments = {} }: ResolvedConfig) {
      settings.root = root;
      settings.bundleDir = build.outDir;
      settings.isServing = command === "serve";
      settings.sourceMaps =
        settings.isServing ||
        [{ build }, ...Object.values(environments)].some((each) => each.build.sourcemap);
      if (!settings.isServing) settings.cache = new ModuleCache(join(cacheDir, `${NAME}.json`));
    },
    buildEnd: () => settings.cache?.save(),
  };
}
