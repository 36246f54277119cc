import { lowerModule, MODULE_FILTER } from "../lower-module";
import { NAME } from "../name";
import { type Settings, transformHook } from "./rollup-like";

export interface ResolvedConfig {
  root: string;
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

export function viteHooks(settings: Settings) {
  // A worker is bundled apart, with plugins of its own.
  const workerPlugins = () => [{ name: NAME, enforce: "pre", transform: transformHook(settings) }];
  return {
    config: () => ({ worker: { plugins: workerPlugins } }),
    // Before Vite 8 the scan is esbuild's, which accepts groups.
    configEnvironment(this: { meta?: { rolldownVersion?: string } } | undefined) {
      return this?.meta?.rolldownVersion
        ? { optimizeDeps: { rolldownOptions: { plugins: [scanPlugin] } } }
        : undefined;
    },
    configResolved({ root, command, build, environments = {} }: ResolvedConfig) {
      settings.root = root;
      settings.bundleDir = build.outDir;
      settings.isServing = command === "serve";
      settings.sourceMaps =
        settings.isServing ||
        [{ build }, ...Object.values(environments)].some((each) => each.build.sourcemap);
    },
  };
}
