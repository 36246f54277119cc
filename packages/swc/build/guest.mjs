// Bundles the guest and the core into one script for QuickJS.
import { build } from "esbuild";
import { modules, root } from "../../../scripts/build/workspace.mjs";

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
    write: false,
    metafile: true,
    logLevel: "warning",
  });
  return { script: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}
