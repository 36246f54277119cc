// What the proxy alone must do: start, end, and serve editors that can't ask for diagnostics or watch files.
import { LanguageServerEditor } from "../../harness/editors/language-server.cjs";
import { until } from "../../harness/project.cjs";
import { BOTH, fixtureProject, FORMS, GROUPS, startSession, USE, where } from "./session";

test("on TypeScript 6.0 it refuses to start, and names the plugin", async () => {
  await expect(LanguageServerEditor.start(fixtureProject("6.0"))).rejects.toThrow(
    /needs TypeScript 7\.1 or later[^]*type-overloads\/ts-plugin/,
  );
});

test("an editor that can't pull diagnostics or watch files gets both from the proxy", async () => {
  const { project, editor } = await startSession("7.1", { capabilities: {} });
  const becomes = (expected) =>
    until(
      () => String(editor.pushed.get(USE)?.map(({ code }) => code)) === expected,
      () => `${expected}, not ${JSON.stringify(editor.pushed.get(USE))}`,
    );
  try {
    editor.open(USE);
    await becomes("");
    editor.edit(USE, "Shape<1 | ", "Shape<null | ");
    await becomes("176367");
    project.write({
      [GROUPS]: project.read(GROUPS).replace("T extends number>", "T extends number | null>"),
    });
    await becomes("");
    expect(editor.complaints).toEqual([]);
  } finally {
    expect(await editor.stop()).toBe(0);
  }
});

test("an edit that reaches a reference only by way of another file is reported once typing pauses", async () => {
  const files = { [USE]: `import type { start } from "./forms";\nexport type Start = typeof start;` };
  const { editor, codes, draft } = await startSession("7.1", { files });
  try {
    draft(
      `import type { Start } from "./use";`,
      ...BOTH,
      "export type Far = Both<Start, 1>;",
      "export const start = 0;",
    );
    expect(await codes(FORMS)).toEqual([]);
    editor.edit(FORMS, "= 0", "= 'a'");
    await editor.diagnostics(FORMS);
    const { refreshes } = editor;
    await until(() => editor.refreshes > refreshes);
    expect(await codes(FORMS)).toEqual(["176367 Both<Start, 1>"]);
  } finally {
    await editor.stop();
  }
});

test("a no-match error stands, and moves with the text, until the check after a pause finds it gone", async () => {
  const files = { [USE]: `import type { start } from "./forms";\nexport type Start = typeof start;` };
  const { editor, codes, draft } = await startSession("7.1", { files });
  const placed = async () =>
    (await editor.diagnostics(FORMS)).map(({ code, line, text, related }) => [
      code,
      line,
      text,
      where(related),
    ]);
  try {
    draft(
      `import type { Start } from "./use";`,
      "export const start = 'a';",
      "export const other = 0;",
      ...BOTH,
      "export type Far = Both<Start, 1>;",
      // This one replaces an error of TypeScript's.
      "export type Near = Both<null, 1>;",
    );
    const errorsFrom = (line) => {
      const group = [`${FORMS}:${line} Both`];
      return [
        [176367, line + 2, "Both<Start, 1>", group],
        [176367, line + 3, "Both<null, 1>", group],
      ];
    };
    expect(await placed()).toEqual(errorsFrom(4));
    editor.edit(FORMS, "'a';\nexport const other = 0", "1;\nexport const other =\n\n  0");
    expect(await placed()).toEqual(errorsFrom(6));
    const { refreshes } = editor;
    await until(() => editor.refreshes > refreshes);
    expect(await codes(FORMS)).toEqual(["176367 Both<null, 1>"]);
  } finally {
    await editor.stop();
  }
});

test("a no-match error goes at once with the error of TypeScript's that it replaced", async () => {
  const files = { [USE]: `import type { start } from "./forms";\nexport type Start = typeof start;` };
  const { editor, codes, draft } = await startSession("7.1", { files });
  try {
    draft(
      `import type { Start } from "./use";`,
      ...BOTH,
      "export type Far = Both<Start, 1>;",
      "export const start = true;",
    );
    expect(await codes(FORMS)).toEqual(["176367 Both<Start, 1>"]);
    editor.edit(FORMS, "true", "1");
    expect(await codes(FORMS)).toEqual([]);
  } finally {
    await editor.stop();
  }
});

test("the typed checks let the server keep the auto-import index that it builds after an edit", async () => {
  const { editor, codes, draft } = await startSession("7.1");
  const log = [];
  editor.connection.onNotification("window/logMessage", ({ message }) => log.push(message));
  try {
    draft(...BOTH, "export type Near = Both<1, 1>;");
    expect(await codes(FORMS)).toEqual([]);
    log.length = 0;
    editor.edit(FORMS, "<1, 1>", "<1, 'a'>");
    expect(await codes(FORMS)).toEqual(["176367 Both<1, 'a'>"]);
    await until(() => log.some((message) => message.includes("Building project bucket")));
    expect(log.filter((message) => message.startsWith("Discarded snapshot"))).toEqual([]);
  } finally {
    await editor.stop();
  }
});

test("the typed checks follow edits to several files, made between two questions or across many", async () => {
  const files = { [USE]: "export type Left = 1;", [GROUPS]: "export type Right = 1;" };
  const { editor, codes, draft } = await startSession("7.1", { files });
  try {
    const imports = [`import type { Left } from "./use";`, `import type { Right } from "./groups";`];
    draft(...imports, ...BOTH, "export type Far = Both<Left, Right>;");
    for (const file of [USE, GROUPS]) editor.open(file);
    expect(await codes(FORMS)).toEqual([]);
    editor.edit(USE, "1", "'a'");
    expect(await codes(FORMS)).toEqual(["176367 Both<Left, Right>"]);
    editor.edit(GROUPS, "1", "'a'");
    expect(await codes(FORMS)).toEqual([]);
    editor.edit(USE, "'a'", "2");
    editor.edit(GROUPS, "'a'", "2");
    expect(await codes(FORMS)).toEqual([]);
    // Closing a file without saving brings back the text on disk.
    editor.edit(GROUPS, "2", "'b'");
    expect(await codes(FORMS)).toEqual(["176367 Both<Left, Right>"]);
    editor.close(GROUPS);
    expect(await codes(FORMS)).toEqual([]);
    expect(editor.complaints).toEqual([]);
  } finally {
    await editor.stop();
  }
});

test("the requests that TypeScript 7 adds to the protocol are mapped too", async () => {
  const { editor } = await startSession("7.1", { files: { "src/view.tsx": "" } });
  const at = (file, marked) => ({
    textDocument: { uri: editor.uriOf(file) },
    position: editor.buffers.position(file, editor.buffers.find(file, marked)),
  });
  try {
    editor.open(GROUPS);
    const [{ uri, highlights }] = await editor.request("custom/textDocument/multiDocumentHighlight", {
      ...at(GROUPS, "^Join<Head"),
      filesToSearch: [editor.uriOf(GROUPS)],
    });
    expect(highlights.map(({ range }) => editor.place({ uri, range }))).toMatchObject([
      { line: 16, text: "Join" },
      { line: 17, text: "Join" },
    ]);

    const view = "src/view.tsx";
    editor.open(view, "type One<T extends 1> = 1; type One<T> = 2; export const view = <p>");
    const { textDocument, position } = at(view, "<p>^");
    const closing = await editor.request("textDocument/_vs_onAutoInsert", {
      _vs_textDocument: textDocument,
      _vs_position: position,
      _vs_ch: ">",
    });
    expect(closing._vs_textEdit).toEqual({ range: { start: position, end: position }, newText: "$0</p>" });
  } finally {
    await editor.stop();
  }
});
