import { until } from "../../../harness/project.cjs";
import { GROUPS, PAIR, USE, where } from "../session";

export const tsserverOnly = {
  async "fixes that export or remove a group do so for every overload"({ editor, draft }) {
    const file = draft("export const before = 1;", ...PAIR, "export const after = 2;");
    const removal = (await editor.fixes(file)).find(({ title }) => title.includes("Remove unused"));
    expect(removal.files[file]).toMatch(/^export const before = 1;\s+export const after = 2;$/);

    editor.open(USE, `import type { Pair } from "./forms";\nexport type Used = Pair<"">;`);
    const exporting = (await editor.fixes(USE)).find(({ title }) => title.startsWith("Export"));
    expect(exporting.files[file]).toContain(PAIR.map((line) => `export ${line}`).join("\n"));
  },

  async "refactorings work beside a group, and leave the group as it is"({ editor, draft }) {
    const file = draft(
      `${PAIR.join("\n")} export const sum = 1 + 2;`,
      "export function local() {",
      "  type Inner<T extends 1> = 1; type Inner<T> = 2;",
      "  const two: Inner<2> = 2;",
      "  return two;",
      "}",
    );
    const source = editor.buffers.text(file);
    const extracted = (await editor.refactorings(file, "1 + 2")).find(({ title }) =>
      title.includes("constant"),
    );
    expect(extracted.files[file]).toMatch(/const newLocal = 1 \+ 2;\s*export const sum = newLocal;/);
    const { line, offset } = extracted.renameLocation;
    expect(extracted.files[file].split("\n")[line - 1].slice(offset - 1)).toMatch(/^newLocal/);

    const selections = ["[Count, More]", PAIR[0], source.slice(source.indexOf("export function")), "local"];
    for (const selection of selections) {
      for (const { files } of await editor.refactorings(file, selection)) {
        expect(Object.values(files).join()).not.toMatch(/ \? |\$/);
      }
    }

    const location = editor.at(file, "^return two");
    const pasteLocations = [{ start: location, end: location }];
    await editor.request("getPasteEdits", {
      file: location.file,
      pastedText: ["twice(1);"],
      pasteLocations,
    });
    expect((await editor.hover(file, "^Pair<Count")).shown).toContain(PAIR.join("\n"));
  },

  async "the plugin survives a change to tsconfig.json"({ project, editor, codes, draft }) {
    const file = draft(...PAIR, "export const pair: Pair<1, 2> = [1, 2];", "export const loose = (x) => x;");
    expect(await codes(file)).toEqual(["7006 x"]);
    project.write({
      "tsconfig.json": project.read("tsconfig.json").replace(`"strict": true`, `"strict": false`),
    });
    await until(async () => (await codes(file)).length === 0);
    expect(where(await editor.definition(file, "=> ^x;"))).toEqual([`${file}:4 x`]);
    project.write({
      "tsconfig.json": project.read("tsconfig.json").replace(`"strict": false`, `"strict": true`),
    });
  },

  async "moving a statement to a new file exports every overload of the group that it needs"({
    editor,
    draft,
  }) {
    const moved = "export const pair: Pair<''> = [''];";
    const file = draft(...PAIR, moved);
    const { files } = (await editor.refactorings(file, moved)).find(({ title }) =>
      title.includes("new file"),
    );
    expect(files[file].trim()).toBe(PAIR.map((line) => `export ${line}`).join("\n"));
    expect(files["src/pair.ts"]).toContain(moved);
  },

  async "a statement moves into a file with groups"({ project, editor, draft }) {
    const moved = "export const moved = 1;";
    const file = draft(...PAIR, moved);
    const { edits } = await editor.request("getEditsForRefactor", {
      ...editor.over(file, moved),
      refactor: "Move to file",
      action: "Move to file",
      interactiveRefactorArguments: { targetFile: project.path(GROUPS) },
    });
    const files = editor.preview(edits);
    expect(files[file].trim()).toBe(PAIR.join("\n"));
    expect(files[GROUPS].replace(moved, "").trim()).toBe(project.read(GROUPS).trim());
    expect(files[GROUPS]).toContain(moved);
  },

  async "a type is extracted from a reference on a group's line"({ editor, draft }) {
    const file = draft(`${PAIR.join("\n")} export let list: Pair<1, 2>[];`);
    const { files } = (await editor.refactorings(file, "Pair<1, 2>")).find(({ title }) =>
      title.includes("alias"),
    );
    expect(files[file].startsWith(PAIR.join("\n"))).toBe(true);
    expect(files[file]).toMatch(/type NewType = Pair<1, 2>;\s+export let list: NewType\[\];$/);
  },
};
