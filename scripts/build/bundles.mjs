// One CommonJS bundle for each workspace export. CommonJS, because tsserver and Jest can load nothing else.
import { build } from "esbuild";
import { dist, modules, readManifest, root } from "./workspace.mjs";

const keepModulesApart = {
  name: "keep-modules-apart",
  setup(bundler) {
    bundler.onResolve({ filter: /^@type-overloads\// }, ({ path }) => {
      const module = modules.get(path);
      return module
        ? { path: `./${module.bundle}.cjs`, external: true }
        : { errors: [{ text: `No workspace package exports ${path}.` }] };
    });
  },
};

/** Returns the paths of all files that went into the bundles. */
export async function bundleModules() {
  const { dependencies, peerDependencies, version } = readManifest(root);
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [...modules.values()].map(({ source, bundle }) => ({ in: source, out: bundle })),
    outdir: dist,
    outExtension: { ".js": ".cjs" },
    bundle: true,
    platform: "node",
    target: "node20.19",
    mainFields: ["module", "main"],
    supported: { "dynamic-import": false },
    external: Object.keys({ ...dependencies, ...peerDependencies }),
    define: { "process.env.TYPE_OVERLOADS_VERSION": JSON.stringify(version) },
    plugins: [keepModulesApart],
    metafile: true,
    logLevel: "warning",
  });
  return Object.keys(metafile.inputs);
}
