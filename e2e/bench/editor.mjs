// The time from an edit to its diagnostics, in 500 files: two copies of rxjs, with groups added to every tenth.
import assert from "node:assert";
import { spawn } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { LanguageServerEditor } from "../harness/editors/language-server.cjs";
import { TsserverEditor } from "../harness/editors/tsserver.cjs";
import { buildAndPack } from "../harness/packed.cjs";
import { createProject, toolPath, TYPESCRIPTS } from "../harness/project.cjs";

const WARM_UP = 30;
const ROUNDS = 60;
const TARGET = 1.1;

const groups = (suffix) => `
export type Described${suffix}<T extends number> = { aNumber: T };
export type Described${suffix}<T extends readonly (infer Item)[]> = { items: Described${suffix}<Item>[] };
export type Described${suffix}<T> = { other: T };
export type Sum${suffix}<A extends string, B extends string> = \`\${A}\${B}\`;
export type Sum${suffix}<A extends number, B extends number> = number;
`;

const references = (suffix) => `
export const described${suffix}: Described${suffix}<1[]> = { items: [{ aNumber: 1 }] };
export const sum${suffix}: Sum${suffix}<"a", "b"> = "ab";
`;

/** Each edit turns one of these into the other, so every answer can be checked. */
const [CORRECT, WRONG] = ["const edited: number = 1;", "const edited: number = '1';"];
const EDITED = `\nexport function edit() { ${CORRECT} return edited; }\n`;

const CASES = [
  { what: "a file with groups", file: "a/internal/Observable.ts", added: groups("Own") + references("Own") },
  {
    what: "a file that refers to groups",
    file: "a/internal/Subject.ts",
    added: `import type { DescribedOwn, SumOwn } from "./Observable";${references("Own")}`,
  },
  { what: "a file that refers to none", file: "a/internal/Subscriber.ts", added: "" },
];

function sources() {
  const folder = join(toolPath("rxjs"), "src");
  const paths = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".ts"));
  const copies = ["a", "b"].flatMap((copy) => paths.sort().map((path) => [copy, path.replaceAll("\\", "/")]));
  assert.ok(copies.length >= 500);
  const files = Object.fromEntries(
    copies.map(([copy, path], index) => [
      `${copy}/${path}`,
      readFileSync(join(folder, path), "utf8") + (index % 10 ? "" : groups(index) + references(index)),
    ]),
  );
  for (const { file, added } of CASES) files[file] += added + EDITED;
  return files;
}

function projects(typescript) {
  const compilerOptions = { strict: true, noEmit: true, target: "es2022", module: "preserve", types: [] };
  const files = sources();
  const plugins = [{ name: "type-overloads/ts-plugin" }];
  const ours = createProject({
    typescript,
    files: { ...files, "tsconfig.json": { compilerOptions: { ...compilerOptions, plugins } } },
  });
  const require = createRequire(ours.path("package.json"));
  const { lower } = require("type-overloads");
  const lowered = Object.entries(files).map(([fileName, text]) => [fileName, lower(text, { fileName }).code]);
  const plain = createProject({
    typescript,
    install: false,
    files: { ...Object.fromEntries(lowered), "tsconfig.json": { compilerOptions } },
  });
  return { ours, plain };
}

function startEditors(typescript) {
  const { ours, plain } = projects(typescript);
  if (typescript !== "7.1") return Promise.all([ours, plain].map((project) => TsserverEditor.start(project)));
  // The package's launcher hands its standard streams to the native server, and relays nothing.
  const launch = () =>
    spawn(process.execPath, [plain.path("node_modules/typescript/bin/tsc"), "--lsp", "--stdio"]);
  return Promise.all([LanguageServerEditor.start(ours), LanguageServerEditor.start(plain, { launch })]);
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Both editors make the same edit in each round, and swap which goes first every two rounds. */
async function timeEdits(editors, file) {
  for (const editor of editors) editor.open(file);
  const times = [[], []];
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    const [before, after] = round % 2 ? [WRONG, CORRECT] : [CORRECT, WRONG];
    const codes = [];
    for (const side of round & 2 ? [0, 1] : [1, 0]) {
      const start = performance.now();
      editors[side].edit(file, before, after);
      const diagnostics = await editors[side].rawDiagnostics(file);
      if (round >= WARM_UP) times[side].push(performance.now() - start);
      codes[side] = diagnostics.map(({ code }) => code).sort();
    }
    assert.deepStrictEqual(codes[0], codes[1]);
    assert.strictEqual(codes[0].includes(2322), after === WRONG);
  }
  return {
    ratio: median(times[0].map((time, round) => time / times[1][round])),
    milliseconds: times.map(median),
  };
}

export async function measure(typescripts = TYPESCRIPTS) {
  if (!process.env.TYPE_OVERLOADS_SCRATCH) buildAndPack();
  const results = [];
  for (const typescript of typescripts) {
    const editors = await startEditors(typescript);
    const server = typescript === "7.1" ? "type-overloads lsp" : "the tsserver plugin";
    try {
      for (const { what, file } of CASES) {
        results.push({
          work: `Edit to diagnostics in ${what}, ${server} on ${typescript}`,
          against: "the plain server on the lowered project",
          ...(await timeEdits(editors, file)),
          target: TARGET,
        });
      }
    } finally {
      await Promise.all(editors.map((editor) => editor.stop()));
    }
  }
  return results;
}
