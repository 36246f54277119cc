// Thin `import` and `require` wrappers, so that both share one copy of each bundle.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { dist, entries } from "./workspace.mjs";

const withNamedExports = ({ bundle, types, named }) => ({
  cjs: `module.exports = require("../${bundle}.cjs");`,
  mjs: `import bundle from "../${bundle}.cjs";\nexport const { ${named.join(", ")} } = bundle;`,
  "d.cts": `export * from "../${types}.js";`,
  "d.mts": `export * from "../${types}.js";`,
});

// `require(entry)` and `require(entry).default` are both the plugin.
const withDefaultExport = ({ name, bundle, types }) => ({
  cjs: [
    `module.exports = require("../${bundle}.cjs").default;`,
    `Object.defineProperty(module.exports, "default", { value: module.exports });`,
  ].join("\n"),
  mjs: `export { default } from "./${name}.cjs";`,
  "d.cts": `declare const plugin: typeof import("../${types}.js").default;\nexport = plugin;`,
  "d.mts": `import plugin from "./${name}.cjs";\nexport default plugin;\nexport type * from "../${types}.js";`,
});

export function writeEntries() {
  const folder = join(dist, "entries");
  mkdirSync(folder, { recursive: true });
  for (const entry of entries) {
    const files = entry.named ? withNamedExports(entry) : withDefaultExport(entry);
    for (const [extension, text] of Object.entries(files)) {
      writeFileSync(join(folder, `${entry.name}.${extension}`), `${text}\n`);
    }
  }
}
