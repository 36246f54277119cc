// Builds `dist/`. It runs under plain npm too, for installs from a git URL, so it needs no workspace links.
import { existsSync, mkdirSync } from "node:fs";
import { bundleModules } from "./build/bundles.mjs";
import { writeEntries } from "./build/entries.mjs";
import { writeNotices } from "./build/notices.mjs";
import { emitTypes } from "./build/types.mjs";
import { dist } from "./build/workspace.mjs";

mkdirSync(dist, { recursive: true });
const bundled = await bundleModules();
emitTypes();
writeEntries();
const wasm = new URL("../packages/swc/build/main.mjs", import.meta.url);
if (existsSync(wasm)) bundled.push(...(await (await import(wasm)).buildWasm()));
writeNotices(bundled);
