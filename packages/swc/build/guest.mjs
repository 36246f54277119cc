// Bundles the guest and the core into one script for QuickJS.
import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { modules, root } from "../../../scripts/build/workspace.mjs";

/** Edits to Babel's parser. If a new version moves what one looks for, the plugin is only slower. */
const PARSER_EDITS = [
  // Each page of the engine's image costs a page fault for each file with a group, so unused dialects go.
  [/(?<=^const mixinPlugins = )\{[^}]*\}/m, "{ jsx, typescript }"],
  // QuickJS has no inline caches, so each call of a method would search up to a dozen prototypes.
  [/(?<=parserClassCache\.set\(key, )cls/, `(${withInheritedMethods})(cls)`],
];

function withInheritedMethods(parser) {
  const { prototype } = parser;
  for (let base = prototype; base !== Object.prototype; base = Object.getPrototypeOf(base)) {
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(base))) {
      if (!Object.hasOwn(prototype, name)) Object.defineProperty(prototype, name, descriptor);
    }
  }
  return parser;
}

const tuneParser = {
  name: "tune-parser",
  setup(bundler) {
    bundler.onLoad({ filter: /@babel[\\/]parser[\\/]lib[\\/]index\.js$/ }, ({ path }) => ({
      contents: PARSER_EDITS.reduce((text, edit) => text.replace(...edit), readFileSync(path, "utf8")),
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
    plugins: [tuneParser],
    write: false,
    metafile: true,
    logLevel: "warning",
  });
  return { script: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}
