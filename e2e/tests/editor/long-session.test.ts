// Servers keep much from one keystroke to the next. After random edits, one must answer as a new one does.
import fc from "fast-check";
import { MODERN_EDITOR } from "../../harness/editors/capabilities.cjs";
import { LanguageServerEditor } from "../../harness/editors/language-server.cjs";
import { TsserverEditor } from "../../harness/editors/tsserver.cjs";
import { createProject } from "../../harness/project.cjs";

/** Each file is a list of slots, and an edit gives a slot another of its texts. The first is the one on disk. */
const SLOTS = {
  "lib/groups.ts": [
    ["", "// more\n", "\tlet taken$Omitted;"],
    [
      "export type Sum<A extends string, B extends string> = 1;",
      "export type Sum<Left extends string | null, B extends string> = [Left];",
    ],
    [
      "export type Sum<A extends number, B extends number> = 2;",
      "export type Sum<Other extends number, B extends number> = 2;",
      "export type Sum<A extends 'a', B extends 'b'> = 3;",
      "export type Sum<A extends number> = 4;",
      "export type Sum<A extends number, B ext",
      "",
    ],
    [
      "export type Pair<A, B> = 0;",
      "export type Pair<A extends 1, B extends 1> = 0; export type Pair<A extends string, B extends string> = 1;",
    ],
    ["export type Own = Sum<1, 2>;", "export type Own = Sum<'a', 2>;"],
  ],
  "lib/index.ts": [
    [
      "export type { Sum as Named } from './groups';",
      "export type { Pair as Named } from './groups';",
      "export type { Far as Named } from '../outside/far';",
    ],
    ["export type Key = 1;", "export type Key = 'a';", "export type Key = 1 | 'a';"],
  ],
  "app/main.ts": [
    ["import type { Named as Local } from '../lib';", "import type { Sum as Local } from '../lib/groups';"],
    ["import type { Key } from '../lib';"],
    [
      "export type Used = Local<Key, 'b'>;",
      "export type Used = Local<Key, 1>;",
      "// @ts-expect-error\nexport type Used = Local<Key, 1>;",
    ],
    [
      "",
      "type Own<T extends 1, U extends 1> = 1; type Own<T extends 2, U extends 2> = 2; let own: Own<1, 2>;",
    ],
  ],
};

const plugins = [{ name: "type-overloads/ts-plugin" }];
const CONFIG = { compilerOptions: { strict: true, module: "preserve", lib: ["es5"], types: [], plugins } };
const slotText = (index, text) => `/*<${index}*/\n${text}\n/*${index}>*/\n`;
const FILES = {
  ...Object.fromEntries(
    Object.entries(SLOTS).map(([file, slots]) => [
      file,
      slots.map(([text], at) => slotText(at, text)).join(""),
    ]),
  ),
  "outside/far.ts":
    "export type Far<A extends 1, B extends string> = 1; export type Far<A extends string, B extends 1> = 2;",
  "lib/tsconfig.json": CONFIG,
  "app/tsconfig.json": CONFIG,
};

const files = fc.constantFrom(...Object.keys(SLOTS));
const steps = fc.record({ file: files, slot: fc.nat(), text: fc.nat(), closes: fc.nat(11), asked: files });

function take(editor, { file, slot, text, closes }) {
  if (!editor.buffers.open.has(file)) return editor.open(file);
  if (closes === 0) return editor.close(file);
  const index = slot % SLOTS[file].length;
  const [before] = editor.buffers.text(file).match(new RegExp(`/\\*<${index}\\*/[^]*/\\*${index}>\\*/\\n`));
  editor.edit(file, before, slotText(index, SLOTS[file][index][text % SLOTS[file][index].length]));
}

// An editor that can't be told to ask again gets every check at once.
const capabilities = { ...MODERN_EDITOR, workspace: { ...MODERN_EDITOR.workspace, diagnostics: undefined } };

test.each([
  ["6.0", 10],
  ["7.1", 30],
])("on TypeScript %s a server that took many edits answers as a new one", async (typescript, numRuns) => {
  const project = createProject({ typescript, files: FILES });
  const start = () =>
    typescript === "7.1"
      ? LanguageServerEditor.start(project, { capabilities })
      : TsserverEditor.start(project);
  const editor = await start();
  const { open } = editor.buffers;
  const all = (each) => Promise.all([...open.keys()].map((file) => each.diagnostics(file)));
  const codes = new Set();
  try {
    for (const burst of fc.sample(fc.noBias(fc.array(steps, { minLength: 1, maxLength: 8 })), {
      seed: 1,
      numRuns,
    })) {
      for (const step of burst) {
        take(editor, step);
        if (open.has(step.asked)) await editor.diagnostics(step.asked);
      }
      const fresh = await start();
      for (const [file, text] of open) fresh.open(file, text);
      const expected = await all(fresh).finally(() => fresh.stop());
      expect(await all(editor)).toEqual(expected);
      for (const { code } of expected.flat()) codes.add(code);
    }
    expect(editor.complaints ?? []).toEqual([]);
    expect(codes).toContain(176367);
  } finally {
    await editor.stop();
  }
});
