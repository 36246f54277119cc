// Builds the SWC plugin: the shell from `../assembly`, QuickJS, and an image of QuickJS with the core loaded.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { dist, readManifest, root } from "../../../scripts/build/workspace.mjs";
import { cached } from "./cache.mjs";
import { bundleGuest } from "./guest.mjs";
import { makeImage } from "./image.mjs";
import { engineNotices } from "./notices.mjs";
import { addImage } from "./restore.mjs";

const local = (path) => fileURLToPath(new URL(path, import.meta.url));
const installed = (path) => join(root, "node_modules", path);
const filesIn = (folder) => readdirSync(folder).map((name) => readFileSync(join(folder, name)));

/** Writes `dist/swc-plugin.wasm`, and returns the paths of the files that went into it. */
export async function buildWasm() {
  const guest = await bundleGuest(local("../src/guest.ts"));
  writeFileSync(join(dist, "swc-plugin.wasm"), await assemble(guest.script));
  writeFileSync(join(dist, "swc-plugin.NOTICES.txt"), engineNotices(installed("quickjs-wasi/LICENSE")));
  return [...guest.inputs, installed("quickjs-wasi/quickjs.wasm"), installed("assemblyscript/std/assembly")];
}

/** The plugin that runs `script`, which must evaluate to a function like `lowerFile` of the guest. */
export async function assemble(script) {
  const quickjs = readFileSync(installed("quickjs-wasi/quickjs.wasm"));
  const tools = ["assemblyscript", "binaryen"].map((name) => readManifest(installed(name)).version);
  const inputs = [quickjs, ...tools, ...filesIn(local(".")), ...filesIn(local("../assembly"))];

  return cached([...inputs, script], async () => {
    // Linking is slow and doesn't depend on the core. Even loading its tools takes seconds.
    const linked = await cached(inputs, async () => (await import("./link.mjs")).link(quickjs));
    return addImage(linked, makeImage(quickjs, script));
  });
}
