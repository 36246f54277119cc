// `lower()` with its source map, on an input and on one ten times its size.
import assert from "node:assert";
import { GCProfiler, getHeapStatistics } from "node:v8";
import { groups, lower, sourcesOf } from "./corpus.mjs";
import { median, pairedRatio } from "./paired.mjs";

const TARGET = 12;
const SCALE = 10;

const lines = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("\n");

/** effect's source file that is nearest to 50 KB, with its aliases renamed so that copies don't clash. */
function realText() {
  const distance = (text) => Math.abs(text.length - 50_000);
  const [text] = Object.values(sourcesOf("effect")).sort((a, b) => distance(a) - distance(b));
  return (copy) => text.replace(/^((?:export )?type \w+)/gm, `$1${copy}`);
}

const INPUTS = {
  "groups (400 against 40)": (scale) => lines(20 * scale, groups),
  "overloads on three parameters (400 against 40)": (scale) =>
    lines(40 * scale, (n) => `type Grid<A extends ${n}, B extends "b${n}", C extends [${n}]> = [A, B, C];`),
  "file size (500 KB against 50)": (scale) => lines(scale, realText()) + groups("Added"),
};

function lowerWhole(source) {
  const { code, map, diagnostics } = lower(source);
  assert.ok(code !== source && map.mappings && diagnostics.length === 0);
}

/** All the bytes that the work allocates, those collected on the way included. That bounds its peak. */
function allocatedBy(work) {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  work();
  const after = getHeapStatistics().used_heap_size;
  const used = ({ heapStatistics }) => heapStatistics.usedHeapSize;
  const collections = profiler.stop().statistics;
  return collections.reduce((sum, each) => sum + used(each.beforeGC) - used(each.afterGC), after - before);
}

export async function measure() {
  const results = [];
  for (const [what, make] of Object.entries(INPUTS)) {
    const [largeText, usualText] = [make(SCALE), make(1)];
    const large = () => lowerWhole(largeText);
    // Ten runs of the usual size make as much garbage as the large one, so both sides pay for collecting it.
    const usual = () => {
      for (let count = 0; count < SCALE; count++) lowerWhole(usualText);
    };
    const { ratio, spread } = await pairedRatio(large, usual, { warmUp: 3 });
    const memory = median(Array.from({ length: 3 }, () => allocatedBy(large) / allocatedBy(usual)));
    const row = { against: "the usual size", target: TARGET };
    results.push(
      {
        ...row,
        work: `Time, for ten times the ${what}`,
        ratio: ratio * SCALE,
        spread: spread.map((each) => each * SCALE),
      },
      { ...row, work: `Memory, for ten times the ${what}`, ratio: memory * SCALE },
    );
  }
  return results;
}
