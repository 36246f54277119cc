// Builds `dist/`. It runs under plain npm too, for installs from a git URL, so it needs no workspace links.
import { mkdirSync } from "node:fs";
import { buildWasm } from "../packages/swc/build/main.mjs";
import { bundleModules } from "./build/bundles.mjs";
import { writeEntries } from "./build/entries.mjs";
import { writeNotices } from "./build/notices.mjs";
import { emitTypes } from "./build/types.mjs";
import { dist } from "./build/workspace.mjs";

mkdirSync(dist, { recursive: true });
const bundled = await bundleModules();
emitTypes();
writeEntries();
writeNotices([...bundled, ...(await buildWasm())]);
