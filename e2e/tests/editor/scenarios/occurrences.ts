import { GROUPS, MISTAKES, USE, where } from "../session";

export const occurrences = {
  async "they cover every overload's name"({ project, editor }) {
    editor.open(GROUPS);
    const renamed = (file) => project.read(file).replace(/\bResult\b/g, "Outcome");
    expect(await editor.rename(GROUPS, "type ^Result<Value> =", "Outcome")).toEqual(
      Object.fromEntries([GROUPS, USE, MISTAKES].map((file) => [file, renamed(file)])),
    );
    expect(where(await editor.highlights(GROUPS, "^Join<Head"))).toEqual([
      `${GROUPS}:16 Join`,
      `${GROUPS}:17 Join`,
    ]);

    editor.close(GROUPS);
    editor.open(USE);
    const inGroups = (await editor.references(USE, "^Result<1")).filter(({ file }) => file === GROUPS);
    expect(where(inGroups)).toEqual([12, 13, 14].map((line) => `${GROUPS}:${line} Result`));
  },

  async "they cover a constraint that the overloads share"({ project, editor }) {
    const files = await editor.rename("src/base.ts", "^Label", "Caption");
    expect(files[GROUPS]).toBe(project.read(GROUPS).replaceAll("Label", "Caption"));
  },

  async "renaming a parameter touches its own overload alone"({ project, editor }) {
    editor.open(GROUPS);
    const source = project.read(GROUPS);
    expect(await editor.rename(GROUPS, "aString: ^T", "Text")).toEqual({
      [GROUPS]: source.replace(
        "<T extends string> = { aString: T }",
        "<Text extends string> = { aString: Text }",
      ),
    });
    expect(await editor.rename(GROUPS, "infer ^Inner", "Held")).toEqual({
      [GROUPS]: source.replaceAll("Inner", "Held"),
    });
    expect(where(await editor.references(GROUPS, "^Sep extends"))).toEqual([
      `${GROUPS}:17 Sep`,
      `${GROUPS}:17 Sep`,
    ]);
    await expect(editor.rename(GROUPS, "^when", "unless")).rejects.toThrow("is a guard");
  },

  async "a cursor on keyof means the parameter after it, in that overload alone"({ editor, draft }) {
    const file = draft("export type Keys<T extends 1> = T;", "export type Keys<T> = keyof T;");
    expect(await editor.rename(file, "^keyof", "Source")).toEqual({
      [file]: "export type Keys<T extends 1> = T;\nexport type Keys<Source> = keyof Source;",
    });
  },

  async "a property of a later overload is renamed with its uses"({ project, editor }) {
    editor.open(USE);
    expect(await editor.rename(USE, "boxed.^inner", "held")).toEqual({
      [GROUPS]: project.read(GROUPS).replace("inner:", "held:"),
      [USE]: project.read(USE).replace("inner: 1", "held: 1").replace("boxed.inner", "boxed.held"),
    });
  },

  async "places hold in TSX with CRLF and emoji"({ project, editor, codes }) {
    const file = "src/view.tsx";
    const source = [
      "export const view = <p>it's 😀</p>;",
      "type Face<T extends '😀'> = 1; /* 😀 */ type Face<Other> = {",
      "  other: Other }; export const face: Face<'😀'> = 2;",
    ].join("\r\n");
    project.write({ [file]: source });
    editor.changedOnDisk(file, "created");
    editor.open(file);
    expect((await codes(file)).filter((each) => !each.startsWith("7026"))).toEqual(["2322 face"]);
    expect(await editor.rename(file, ": ^Face<", "Mood")).toEqual({
      [file]: source.replaceAll("Face", "Mood"),
    });
    project.write({ [file]: "" });
    editor.changedOnDisk(file, "changed");
  },
};
