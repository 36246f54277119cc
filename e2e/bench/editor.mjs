// The time from an edit to its diagnostics, in 500 files: two copies of rxjs, with groups added to every tenth.
import assert from "node:assert";
import { LanguageServerEditor } from "../harness/editors/language-server.cjs";
import { TsserverEditor } from "../harness/editors/tsserver.cjs";
import { createProject, TYPESCRIPTS } from "../harness/project.cjs";
import { groups, lowered, references, sourcesOf, withGroups } from "./corpus.mjs";
import { summarize } from "./paired.mjs";

const WARM_UP = 30;
const ROUNDS = 60;
/** Two processes of one server can differ by a tenth for as long as they live, so several are started. */
const LAUNCHES = 4;
const TARGET = 1.1;

/** Each edit turns one of these into the other, so every answer can be checked. */
const [CORRECT, WRONG] = ["const edited: number = 1;", "const edited: number = '1';"];
const EDITED = `\nexport function edit() { ${CORRECT} return edited; }\n`;

/** An edit that the exact checks for groups can't put off: it changes a reference's argument. */
const ARGUMENT = [`SumOwn<"a", "c"> = "ac"`, `SumOwn<"a", "d"> = "ac"`];

const CASES = [
  { what: "a file with groups", file: "a/internal/Observable.ts", added: groups("Own") + references("Own") },
  {
    what: "a file that refers to groups",
    file: "a/internal/Subject.ts",
    added: `import type { DescribedOwn, SumOwn } from "./Observable";${references("Own")}`,
  },
  { what: "a file that refers to none", file: "a/internal/Subscriber.ts", added: "" },
  {
    what: "a reference to a group",
    file: "a/internal/Subscription.ts",
    added: `import type { SumOwn } from "./Observable";\nexport const joined: ${ARGUMENT[0]};\n`,
    edits: ARGUMENT,
  },
];

function projects(typescript) {
  const files = withGroups({ ...sourcesOf("rxjs", "a"), ...sourcesOf("rxjs", "b") });
  assert.ok(Object.keys(files).length >= 500);
  for (const { file, added } of CASES) files[file] += added + EDITED;

  const compilerOptions = { strict: true, noEmit: true, target: "es2022", module: "preserve", types: [] };
  const plugins = [{ name: "type-overloads/ts-plugin" }];
  // Both get the package, because a server indexes `node_modules` for its import suggestions.
  return [
    { files: { ...files, "tsconfig.json": { compilerOptions: { ...compilerOptions, plugins } } } },
    { files: { ...lowered(files), "tsconfig.json": { compilerOptions } } },
  ].map((options) => createProject({ typescript, ...options }));
}

function startEditors(typescript) {
  const [ours, plain] = projects(typescript);
  if (typescript !== "7.1") return Promise.all([ours, plain].map((project) => TsserverEditor.start(project)));
  // The package's launcher hands its standard streams to the native server, and relays nothing.
  const launch = () => plain.start([plain.path("node_modules/typescript/bin/tsc"), "--lsp", "--stdio"]);
  return Promise.all([LanguageServerEditor.start(ours), LanguageServerEditor.start(plain, { launch })]);
}

/** Both editors make the same edit in each round, and swap which goes first every two rounds. */
async function timeEdits(editors, { file, edits: [correct, wrong] = [CORRECT, WRONG] }, times) {
  for (const editor of editors) editor.open(file);
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    const [before, after] = round % 2 ? [wrong, correct] : [correct, wrong];
    const codes = [];
    for (const side of round & 2 ? [0, 1] : [1, 0]) {
      const start = performance.now();
      editors[side].edit(file, before, after);
      const diagnostics = await editors[side].rawDiagnostics(file);
      if (round >= WARM_UP) times[side].push(performance.now() - start);
      codes[side] = diagnostics.map(({ code }) => code).sort();
    }
    assert.deepStrictEqual(codes[0], codes[1]);
    assert.strictEqual(codes[0].includes(2322), after === wrong);
  }
}

export async function measure(typescripts = TYPESCRIPTS) {
  const results = [];
  for (const typescript of typescripts) {
    const times = CASES.map(() => [[], []]);
    for (let launch = 0; launch < LAUNCHES; launch++) {
      const editors = await startEditors(typescript);
      try {
        for (const [index, edit] of CASES.entries()) await timeEdits(editors, edit, times[index]);
        // A proxy whose typed checks fail goes on without them, and would be quicker for it.
        assert.deepStrictEqual(editors[0].complaints ?? [], []);
      } finally {
        await Promise.all(editors.map((editor) => editor.stop()));
      }
    }
    const server = typescript === "7.1" ? "`type-overloads lsp`" : "the tsserver plugin";
    results.push(
      ...CASES.map(({ what }, index) => ({
        work: `Edit to diagnostics in ${what}, ${server} on ${typescript}`,
        against: "the plain server on the lowered project",
        ...summarize(times[index]),
        target: TARGET,
      })),
    );
  }
  return results;
}
