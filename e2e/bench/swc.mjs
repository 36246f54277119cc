// The SWC plugin against one that does nothing, on the sources of rxjs and effect.
import assert from "node:assert";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { transformSync } from "@swc/core";
import binaryen from "binaryen";
import { root } from "../harness/packed.cjs";
import { lower, sourcesOf } from "./corpus.mjs";
import { summarize } from "./paired.mjs";

const AGAINST = "a Wasm plugin that does nothing";
const ROUNDS = 7;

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

const filesOf = (name) => Object.entries(sourcesOf(name)).map(([filename, text]) => ({ filename, text }));

/** Puts the group before the first top-level doc comment in the second half of the file. */
function withGroup({ filename, text }) {
  const at = text.indexOf("\n\n/**\n", text.length / 2);
  return { filename, text: at < 0 ? text + GROUP : text.slice(0, at + 1) + GROUP + text.slice(at) };
}

function tenNearest50KB(files) {
  const distance = ({ text }) => Math.abs(text.length - 50_000);
  return files.toSorted((a, b) => distance(a) - distance(b)).slice(0, 10);
}

/** Compiles each file with both plugins in turn, swapping which goes first. */
function compare(files, sides) {
  const times = sides.map(() => Array(ROUNDS).fill(0));
  for (let round = 0; round < ROUNDS; round++) {
    files.forEach((file, index) => {
      for (const side of (round + index) % 2 ? [0, 1] : [1, 0]) {
        const start = performance.now();
        sides[side](file);
        times[side][round] += performance.now() - start;
      }
    });
  }
  return summarize(times);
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

    const [rxjs, effect] = ["rxjs", "effect"].map(filesOf);
    // Over half of effect's public files is doc comments, which cost SWC next to nothing. Its internal ones are code.
    const commented = tenNearest50KB(effect).map(withGroup);
    const dense = tenNearest50KB(effect.filter(({ filename }) => filename.includes("/internal/"))).map(
      withGroup,
    );

    // This also has SWC compile both plugins before the clock runs.
    for (const file of [...commented, ...dense]) {
      const { code, output } = ours(file);
      assert.strictEqual(
        JSON.parse(output)["type-overloads"],
        lower(file.text, { fileName: file.filename }).code,
      );
      assert.strictEqual(code, idle(file).code);
    }

    return [
      ["SWC, on files with no group (rxjs)", rxjs, 1.25],
      ["SWC, on files with no group (effect)", effect.filter((_, index) => index % 4 === 0), 1.25],
      ["SWC, on a 50 KB file with one group (effect, half comments)", commented, 3],
      ["SWC, on a 50 KB file with one group (effect's internals, mostly code)", dense, 3],
    ].map(([work, files, target]) => ({ work, against: AGAINST, ...compare(files, [ours, idle]), target }));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
