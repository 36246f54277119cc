// The time from an edit to its diagnostics, in projects of 500 files.
import assert from "node:assert";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { LanguageServerEditor } from "../harness/editors/language-server.cjs";
import { TsserverEditor } from "../harness/editors/tsserver.cjs";
import { createProject, TYPESCRIPTS } from "../harness/project.cjs";
import { lowered } from "./corpus.mjs";
import { editorProject, EDITS, LIBRARY_NAMES } from "./editor-projects.mjs";
import { summarize } from "./paired.mjs";

const WARM_UP = 16;
const ROUNDS = 36;
/** What a server does after its answer, such as collecting garbage, must not fall in another's time. */
const PAUSE_MS = 15;
const TARGET = 1.1;

/** Ours and the plain server. On 7.1 a third shows what any proxy in Node costs. */
function startEditors(typescript, { files, compilerOptions }) {
  const plugins = [{ name: "type-overloads/ts-plugin" }];
  // Both get the package, because a server indexes `node_modules` for its import suggestions.
  const [ours, plain] = [
    { ...files, "tsconfig.json": { compilerOptions: { ...compilerOptions, plugins } } },
    { ...lowered(files), "tsconfig.json": { compilerOptions } },
  ].map((files) => createProject({ typescript, files }));
  if (typescript !== "7.1") return Promise.all([ours, plain].map((project) => TsserverEditor.start(project)));

  // The package's launcher hands its standard streams to the native server, and relays nothing.
  const server = [plain.path("node_modules/typescript/bin/tsc"), "--lsp", "--stdio"];
  const relay = [join(import.meta.dirname, "relay.cjs"), ...server];
  return Promise.all([
    LanguageServerEditor.start(ours),
    ...[server, relay].map((args) => LanguageServerEditor.start(plain, { launch: () => plain.start(args) })),
  ]);
}

/** All editors make the same edit in each round. Every two rounds another goes first. */
async function timeEdits(editors, { file, texts: [correct, wrong], onlyOurs = [] }, times) {
  for (const editor of editors) editor.open(file);
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    const [before, after] = round % 2 ? [wrong, correct] : [correct, wrong];
    const codes = [];
    for (const place of editors.keys()) {
      const side = (place + (round >> 1)) % editors.length;
      await setTimeout(PAUSE_MS);
      const start = performance.now();
      editors[side].edit(file, before, after);
      const diagnostics = await editors[side].rawDiagnostics(file);
      if (round >= WARM_UP) times[side].push(performance.now() - start);
      codes[side] = diagnostics.map(({ code }) => code).sort();
    }
    assert.deepStrictEqual(codes[0], [...codes[1], ...onlyOurs].sort());
    assert.strictEqual(codes[0].includes(2322), after === wrong);
  }
}

/** Two processes of one server can differ by a tenth for as long as they live, so each turn starts new ones. */
async function timeLibrary(typescript, library) {
  const times = new Map(EDITS.map(({ what }) => [what, [[], [], []]]));
  for (const turn of EDITS.keys()) {
    const project = editorProject(library, turn);
    const editors = await startEditors(typescript, project);
    try {
      for (const edit of project.edits) await timeEdits(editors, edit, times.get(edit.what));
      // A proxy whose typed checks fail goes on without them, and would be quicker for it.
      assert.deepStrictEqual(editors[0].complaints ?? [], []);
    } finally {
      await Promise.all(editors.map((editor) => editor.stop()));
    }
  }
  return times;
}

export async function measure(typescripts = TYPESCRIPTS, libraries = LIBRARY_NAMES) {
  const results = [];
  const against = "the plain server on the lowered project";
  for (const library of libraries) {
    for (const typescript of typescripts) {
      const times = await timeLibrary(typescript, library);
      const server = typescript === "7.1" ? "`type-overloads lsp`" : "the tsserver plugin";
      for (const [what, sides] of times) {
        const work = `${library}, an edit in ${what}, ${server} on ${typescript}`;
        results.push({ work, against, ...summarize(sides), target: TARGET });
      }
      const [plain, relayed] = [1, 2].map((side) => [...times.values()].flatMap((sides) => sides[side]));
      if (relayed.length === 0) continue;
      const work = `${library}, all edits, a relay that only copies bytes on ${typescript}`;
      results.push({ work, against, ...summarize([relayed, plain]) });
    }
  }
  return results;
}
