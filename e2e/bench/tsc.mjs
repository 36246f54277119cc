// `type-overloads tsc` against plain `tsc`: a full check and emit of a library, as a script would run it.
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
  // TypeScript 7 is done with rxjs so soon that start-up costs decide the ratio. effect is far more work.
  { typescript: "7.1", library: "effect", hasGroups: true, rounds: 3, target: 1.3 },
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

const SET_UP = {
  rxjs: { "tsconfig.json": TSCONFIG },
  effect: {
    "package.json": { type: "module" },
    "tsconfig.json": {
      ...TSCONFIG,
      compilerOptions: {
        ...TSCONFIG.compilerOptions,
        lib: ["esnext", "dom"],
        paths: { "effect/*": ["./src/*.ts"] },
        rewriteRelativeImportExtensions: true,
      },
    },
  },
};

const outputsOf = (project) => readdirSync(project.path("out"), { recursive: true }).sort();

async function measureCase({ typescript, library = "rxjs", hasGroups, rounds, target }) {
  const sources = hasGroups ? withGroups(sourcesOf(library)) : sourcesOf(library);
  const [ours, plain] = [sources, lowered(sources)].map((files) =>
    createProject({ typescript, tools: ["tslib"], files: { ...files, ...SET_UP[library] } }),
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
    work: `\`type-overloads tsc\` on TypeScript ${typescript}, ${library} with ${hasGroups ? "groups added" : "no group"}`,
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
