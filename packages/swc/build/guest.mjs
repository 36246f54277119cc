// Bundles the guest and the core into one script for QuickJS.
import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { modules, root } from "../../../scripts/build/workspace.mjs";

/**
 * Each page of the engine's image costs a page fault for each file with a group, so Babel's parser loses the
 * dialects that the core never asks for. If its table of them moves, the plugin is only slower.
 */
const dropOtherDialects = {
  name: "drop-other-dialects",
  setup(bundler) {
    bundler.onLoad({ filter: /@babel[\\/]parser[\\/]lib[\\/]index\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(
        /(?<=^const mixinPlugins = )\{[^}]*\}/m,
        "{ jsx, typescript }",
      ),
    }));
  },
};

/** `script` evaluates to the guest's `lowerFile`. `inputs` are the paths of the files in it. */
export async function bundleGuest(entry) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    // An install from a git URL has no workspace links.
    alias: Object.fromEntries([...modules].map(([specifier, { source }]) => [specifier, source])),
    bundle: true,
    minify: true,
    platform: "neutral",
    mainFields: ["module", "main"],
    target: "es2023",
    format: "iife",
    globalName: "guest",
    footer: { js: "guest.lowerFile" },
    plugins: [dropOtherDialects],
    write: false,
    metafile: true,
    logLevel: "warning",
  });
  return { script: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}
