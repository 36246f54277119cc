// Keeps build results under a hash of their inputs.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import writeFileAtomic from "write-file-atomic";
import { root } from "../../../scripts/build/workspace.mjs";

const folder = join(root, "node_modules/.cache/type-overloads-swc");
const KEPT = 12;

/** The bytes that `make` gives for `inputs`, which are strings or bytes. */
export async function cached(inputs, make) {
  const hash = createHash("sha256");
  for (const input of inputs) hash.update(`${input.length}:`).update(input);
  const file = join(folder, `${hash.digest("hex")}.wasm`);

  if (existsSync(file)) {
    utimesSync(file, new Date(), new Date());
    return readFileSync(file);
  }
  const bytes = await make();
  mkdirSync(folder, { recursive: true });
  dropLeastRecentlyUsed();
  writeFileAtomic.sync(file, bytes);
  return bytes;
}

function dropLeastRecentlyUsed() {
  const lastUse = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const files = readdirSync(folder).map((name) => join(folder, name));
  files.sort((a, b) => lastUse(b) - lastUse(a));
  for (const file of files.slice(KEPT)) rmSync(file, { force: true });
}
