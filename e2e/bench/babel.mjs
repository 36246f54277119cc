// What the Babel plugin adds to files that hold no group: all of rxjs, in one warm process.
import assert from "node:assert";
import { createRequire } from "node:module";
import { createProject } from "../harness/project.cjs";
import { groups, sourcesOf } from "./corpus.mjs";
import { median, summarize } from "./paired.mjs";

const WARM_UP = 1;
const ROUNDS = 7;
const REPEATS = 5;

export async function measure() {
  const project = createProject({ typescript: null, tools: ["@babel/core", "@babel/preset-typescript"] });
  const babel = createRequire(project.path("package.json"))("@babel/core");
  const plain = {
    cwd: project.dir,
    configFile: false,
    babelrc: false,
    presets: ["@babel/preset-typescript"],
  };
  const sides = [{ ...plain, plugins: ["type-overloads/babel"] }, plain];
  const transform = (side, filename, source) =>
    babel.transformSync(source, { ...sides[side], filename }).code;

  assert.strictEqual(transform(0, "a.ts", groups("")), "export {};");
  assert.throws(() => transform(1, "a.ts", groups("")), /already been declared/);

  // The difference is smaller than one pause of the collector or the scheduler. So the sides take turns on each
  // file, and each file counts with its median.
  const files = Object.entries(sourcesOf("rxjs"));
  const times = [[], []];
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    const totals = [0, 0];
    for (const [index, [filename, source]] of files.entries()) {
      const samples = [[], []];
      const outputs = [];
      for (let turn = 0; turn < 2 * REPEATS; turn++) {
        const side = (round + index + turn) % 2;
        const start = performance.now();
        outputs[side] = transform(side, filename, source);
        samples[side].push(performance.now() - start);
      }
      assert.strictEqual(outputs[0], outputs[1]);
      samples.forEach((each, side) => (totals[side] += median(each)));
    }
    if (round >= WARM_UP) totals.forEach((total, side) => times[side].push(total));
  }
  return [{ work: "Babel, on files with no group", against: "no plugin", ...summarize(times), target: 1.02 }];
}
