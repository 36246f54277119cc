// The SWC plugin against one that does nothing, on the sources of rxjs and effect.
import assert from "node:assert";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { transformSync } from "@swc/core";
import binaryen from "binaryen";
import { root } from "../harness/packed.cjs";
import { toolPath } from "../harness/project.cjs";

const AGAINST = "a Wasm plugin that does nothing";
const ROUNDS = 5;

const GROUP = `
export type Described<T extends number> = { aNumber: T };
export type Described<T extends readonly (infer Item)[]> = { items: Described<Item>[] };
export type Described<T> = { other: T };
`;

/** The cheapest plugin there can be: it hands the tree back undecoded, and imports no WASI. */
const IDLE_PLUGIN = String.raw`(module
  (import "env" "__set_transform_result" (func $result (param i32 i32)))
  (import "env" "__set_transform_plugin_core_pkg_diagnostics" (func $introduce (param i32 i32)))
  (memory (export "memory") 1024)
  (data (i32.const 0) "\84\60\60\60\01")
  (func (export "__alloc") (param i32) (result i32) (i32.const 8))
  (func (export "__free") (param i32 i32) (result i32) (i32.const 0))
  (func (export "__get_transform_plugin_core_pkg_diag") (result i32)
    (call $introduce (i32.const 0) (i32.const 5)) (i32.const 0))
  (func (export "__transform_plugin_process_impl") (param i32 i32 i32 i32) (result i32)
    (call $result (local.get 0) (local.get 1)) (i32.const 0)))`;

function sourcesOf(name) {
  const folder = join(toolPath(name), "src");
  return readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith(".ts"))
    .sort()
    .map((path) => ({ filename: join("src", path), text: readFileSync(join(folder, path), "utf8") }));
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Compiles each file with both plugins in turn, swapping which goes first, and gives the median round's ratio. */
function ratioOf(files, ours, idle) {
  const rounds = Array.from({ length: ROUNDS }, (_, round) => {
    const spent = [0, 0];
    files.forEach((file, index) => {
      for (const side of (round + index) % 2 ? [0, 1] : [1, 0]) {
        const start = performance.now();
        [ours, idle][side](file);
        spent[side] += performance.now() - start;
      }
    });
    return spent[0] / spent[1];
  });
  return median(rounds);
}

export async function measure() {
  const scratch = mkdtempSync(join(tmpdir(), "type-overloads-bench-"));
  try {
    writeFileSync(join(scratch, "idle.wasm"), binaryen.parseText(IDLE_PLUGIN).emitBinary());
    const [ours, idle] = [join(root, "dist/swc-plugin.wasm"), join(scratch, "idle.wasm")].map((plugin) => {
      const experimental = { plugins: [[plugin, {}]], cacheRoot: scratch };
      const jsc = { parser: { syntax: "typescript" }, target: "es2022", experimental };
      return ({ filename, text }) => transformSync(text, { filename, swcrc: false, jsc });
    });

    const [rxjs, effect] = ["rxjs", "effect"].map(sourcesOf);
    const distanceFrom50KB = ({ text }) => Math.abs(text.length - 50_000);
    const grouped = effect
      .toSorted((a, b) => distanceFrom50KB(a) - distanceFrom50KB(b))
      .slice(0, 10)
      .map(({ filename, text }) => ({ filename, text: text + GROUP }));

    // This also has SWC compile both plugins before the clock runs.
    for (const file of grouped) {
      assert.ok(ours(file).output?.includes("type-overloads"), `${file.filename} was not lowered.`);
      assert.strictEqual(ours(file).code, idle(file).code);
    }

    return [
      { work: "SWC, on files with no group (rxjs)", files: rxjs, target: 1.25 },
      {
        work: "SWC, on files with no group (effect)",
        files: effect.filter((_, index) => index % 4 === 0),
        target: 1.25,
      },
      { work: "SWC, on a 50 KB file with one group", files: grouped, target: 3 },
    ].map(({ work, files, target }) => ({
      work,
      against: AGAINST,
      ratio: ratioOf(files, ours, idle),
      target,
    }));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
