import { rmSync } from "node:fs";
import { until } from "../../../harness/project.cjs";
import { BOTH, FORMS, GROUPS, MACHINERY, MISTAKES, USE, where } from "../session";

export const diagnostics = {
  async "a group in a file that is not open is lowered"({ editor, codes }) {
    editor.open(USE);
    expect(await codes(USE)).toEqual([]);
    editor.edit(USE, `{ aString: "a" }`, `{ aNumber: 1 }`);
    expect(await codes(USE)).toEqual(["2353 aNumber"]);
  },

  async "correct groups have no squiggle, and nothing in them is greyed out"({ editor, codes }) {
    for (const file of [GROUPS, FORMS]) {
      editor.open(file);
      expect([await codes(file), await editor.hints(file)]).toEqual([[], []]);
    }
  },

  async "they are those of type-overloads tsc, at the same places"({ project, editor }) {
    editor.open(MISTAKES);
    const diagnostics = await editor.diagnostics(MISTAKES);
    const printed = diagnostics.map(
      ({ file, line, column, severity, code, message }) =>
        `${file}(${line},${column}): ${severity} TS${code}: ${message}`,
    );
    const { stdout } = project.cli(["tsc", "--pretty", "false"]);
    expect(printed.sort()).toEqual(
      stdout
        .trim()
        .split(/\n(?! )/)
        .sort(),
    );
    expect(diagnostics.map(({ code, line }) => `${line}: ${code}`)).toEqual([
      ...["4: 2304", "4: 2304", "4: 2322", "7: 176363", "10: 176368"],
      ...["15: 2741", "17: 176367", "18: 176367"],
    ]);
    expect(where(diagnostics.find(({ code }) => code === 2741).related)).toEqual([`${MISTAKES}:14 needs`]);
    expect(printed.join()).not.toMatch(MACHINERY);
  },

  async "a file gains its first group, and loses its last"({ editor, codes, draft }) {
    const file = draft("type Id<T extends 1> = 'one';", "export const id: Id<2> = 'two';");
    expect(await codes(file)).toEqual(expect.arrayContaining(["2344 2"]));
    editor.edit(file, "'one';", "'one';\ntype Id<U extends 2> = 'two';");
    expect(await codes(file)).toEqual([]);
    editor.edit(file, "U extends 2> = 'two'", "U extends 2> = 'deux'");
    expect(await codes(file)).toEqual(["2322 id"]);
    editor.edit(file, "type Id<T extends 1> = 'one';\n", "");
    editor.edit(file, "'deux'", "'two'");
    expect(await codes(file)).toEqual([]);
  },

  async "unsaved edits reach other files, until the file is closed"({ editor, codes }) {
    editor.open(USE);
    editor.open(GROUPS);
    editor.edit(GROUPS, "aString: T", "aText: T");
    expect(await codes(USE)).toEqual(["2353 aString"]);
    editor.close(GROUPS);
    expect(await codes(USE)).toEqual([]);
  },

  async "a closed file is created, gains a group, changes and is deleted on disk"({
    project,
    editor,
    codes,
    draft,
  }) {
    const file = draft(`import type { Disk } from "./disk";`, `export const disk: Disk<2> = "two";`);
    const becomes = async (how, expected) => {
      editor.changedOnDisk("src/disk.ts", how);
      let found;
      await until(
        async () => (found = (await codes(file)).join()) === expected,
        () => `${expected}, not ${found}`,
      );
    };
    const one = `export type Disk<T extends 1 | 2> = "one";\n`;
    const group = (body) => one.replace("1 | 2", "1") + `export type Disk<T> = ${body};\n`;
    expect(await codes(file)).toEqual([`2307 "./disk"`]);
    project.write({ "src/disk.ts": one });
    await becomes("created", "2322 disk");
    project.write({ "src/disk.ts": `\uFEFF${group(`"two"`)}` });
    await becomes("changed", "");
    project.write({ "src/disk.ts": group(`"second"`) });
    await becomes("changed", "2322 disk");
    rmSync(project.path("src/disk.ts"));
    await becomes("deleted", `2307 "./disk"`);
  },

  async "a newly imported file from outside the project is lowered"({ project, editor, codes, draft }) {
    project.write({ "outside/far.ts": "export type Far<T extends 1> = 1;\nexport type Far<T> = 2;\n" });
    const file = draft("export const far = 2;");
    expect(await codes(file)).toEqual([]);
    editor.edit(
      file,
      "export const far",
      `import type { Far } from "../outside/far";\nexport const far: Far<0>`,
    );
    expect(await codes(file)).toEqual([]);
  },

  async "an import that is taken out of a comment brings its groups in"({ project, editor, codes, draft }) {
    project.write({ "outside/near.ts": "export type Near<T extends 1> = 1;\nexport type Near<T> = 2;\n" });
    const file = draft(`// import type { Near } from "../outside/near";`, "export const near: Near<0> = 2;");
    expect(await codes(file)).toEqual(["2304 Near"]);
    editor.edit(file, "// ", "");
    expect(await codes(file)).toEqual([]);
  },

  async "an overload with brackets left open does not swallow the next group"({ editor }) {
    editor.open(GROUPS);
    let typed = "";
    for (const more of ["export type Result<Half", " extends Box<[", "1]>, B, C> = { a:"]) {
      editor.edit(GROUPS, `code: Code };\n${typed}`, `code: Code };\n${(typed += more)}`);
      expect(new Set((await editor.diagnostics(GROUPS)).map(({ line }) => line))).toEqual(new Set([15]));
    }
  },

  async "a half-typed overload, or a syntax error elsewhere, breaks no other group"({ editor, codes }) {
    editor.open(USE);
    editor.open(GROUPS);
    editor.edit(
      GROUPS,
      `export type Kind<T> =`,
      `export type Kind<Half extends Box<infer Got>> = ;\nexport type Kind<T> =`,
    );
    editor.edit(GROUPS, "return doubled;", "return doubled +;");
    expect(await codes(USE)).toEqual([]);
    expect((await editor.diagnostics(GROUPS)).map(({ line }) => line).sort()).toEqual([20, 25]);
    expect(await editor.completions(GROUPS, "Got>> = ^;")).toEqual(
      expect.arrayContaining(["Half", "Got", "Label"]),
    );
    expect((await editor.rename(GROUPS, "^Kind<Half", "Sort"))[GROUPS]).toBe(
      editor.buffers.text(GROUPS).replaceAll("Kind", "Sort"),
    );
  },

  async "a no-match error follows the names that edits give to a group"({ editor, codes, draft }) {
    const file = draft(...BOTH, "export type Other<A, B> = [A, B];", "export type { Other as Named };");
    editor.open(USE, `import type { Named } from "./forms"; export type Mixed = Named<1, "a">;`);
    expect(await codes(USE)).toEqual([]);
    editor.edit(file, "{ Other as", "{ Both as");
    expect(await codes(USE)).toEqual([`176367 Named<1, "a">`]);
    editor.edit(USE, "{ Named }", "{ Named as Local }");
    editor.edit(USE, "= Named<", "= Local<");
    expect(await codes(USE)).toEqual([`176367 Local<1, "a">`]);
    editor.edit(file, "{ Both as", "{ Other as");
    expect(await codes(USE)).toEqual([]);
    editor.edit(
      file,
      "Other<A, B> = [A, B];",
      "Other<A extends 1, B extends 1> = 1; export type Other<A extends string, B extends string> = 2;",
    );
    expect(await codes(USE)).toEqual([`176367 Local<1, "a">`]);
  },

  async "a no-match error quotes an edit that leaves the lowered text as it was"({ editor, draft }) {
    const file = draft(...BOTH, `export type Mixed = Both<1, "a">;`);
    expect((await editor.diagnostics(file))[0].message).toContain("Both<A extends number,");
    editor.edit(file, "<A extends number,", "<Left extends number,");
    expect((await editor.diagnostics(file))[0].message).toContain("Both<Left extends number,");
  },

  async "a no-match error follows an edit to whatever the reference depends on"({ editor, codes, draft }) {
    editor.open(USE, `export type { Both as Renamed } from "./forms";`);
    const file = draft(
      `import type { Renamed } from "./use";`,
      ...BOTH,
      "function make() { return 1; }",
      "type Made = ReturnType<typeof make>;",
      "export interface Held { made: Made }",
      `export type Direct = Both<Held["made"], 1>;`,
      "export type Indirect = Renamed<2, 2>;",
      "// The end.",
    );
    for (const [before, after, expected] of [
      ["return 1", "return 'a'", `Both<Held["made"], 1>`],
      ["made: Made", "made: string", `Both<Held["made"], 1>`],
      ["<2, 2>", "<2, 'a'>", "Renamed<2, 'a'>"],
      ["// The end.", "export type Added = Both<3, 'a'>;", "Both<3, 'a'>"],
    ]) {
      expect(await codes(file)).toEqual([]);
      editor.edit(file, before, after);
      expect(await codes(file)).toEqual([`176367 ${expected}`]);
      editor.edit(file, after, before);
    }
  },
};
