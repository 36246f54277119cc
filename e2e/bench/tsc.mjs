// `type-overloads tsc` against plain `tsc`: a full check and emit of rxjs, as a script would run it.
import assert from "node:assert/strict";
import { readdirSync, rmSync } from "node:fs";
import { createProject } from "../harness/project.cjs";
import { lowered, sourcesOf, withGroups } from "./corpus.mjs";
import { pairedRatio } from "./paired.mjs";

const CASES = [
  { typescript: "5.9", hasGroups: true, rounds: 11, target: 1.05 },
  { typescript: "6.0", hasGroups: true, rounds: 11, target: 1.05 },
  { typescript: "7.1", hasGroups: true, rounds: 31, target: 1.3 },
  { typescript: "7.1", hasGroups: false, rounds: 31, target: 1.15 },
];

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: "es2022",
    module: "nodenext",
    lib: ["es2022", "dom"],
    types: [],
    skipLibCheck: true,
    declaration: true,
    sourceMap: true,
    rootDir: "src",
    outDir: "out",
  },
  include: ["src"],
};

const outputsOf = (project) => readdirSync(project.path("out"), { recursive: true }).sort();

async function measureCase({ typescript, hasGroups, rounds, target }) {
  const sources = hasGroups ? withGroups(sourcesOf("rxjs")) : sourcesOf("rxjs");
  const [ours, plain] = [sources, lowered(sources)].map((files) =>
    createProject({ typescript, tools: ["tslib"], files: { ...files, "tsconfig.json": TSCONFIG } }),
  );
  const runs = [];
  const result = await pairedRatio(
    () => (runs[0] = ours.cli(["tsc"])),
    () => (runs[1] = plain.tsc()),
    { rounds, before: (side) => rmSync([ours, plain][side].path("out"), { recursive: true, force: true }) },
  );

  assert.deepEqual(runs[0], runs[1]);
  assert.deepEqual(outputsOf(ours), outputsOf(plain));
  assert(outputsOf(ours).length >= 3 * Object.keys(sources).length);
  return {
    work: `\`type-overloads tsc\` on TypeScript ${typescript}, rxjs with ${hasGroups ? "groups added" : "no group"}`,
    against: hasGroups ? "plain `tsc` on the lowered project" : "plain `tsc`",
    ...result,
    target,
  };
}

export async function measure() {
  const results = [];
  for (const each of CASES) results.push(await measureCase(each));
  return results;
}
