import { rmSync } from "node:fs";
import { join } from "node:path";
import { LanguageServerEditor } from "../../harness/editors/language-server.cjs";
import { TsserverEditor } from "../../harness/editors/tsserver.cjs";
import { createProject, TYPESCRIPTS, until } from "../../harness/project.cjs";

const [GROUPS, FORMS, USE, MISTAKES] = ["groups", "forms", "use", "mistakes"].map((name) => `src/${name}.ts`);
const MACHINERY = /\w\$[A-Z\d]|~omitted|\bNow\b/;

const where = (places) => places.map(({ file, line, text }) => `${file}:${line} ${text}`).sort();

describe.each(TYPESCRIPTS)("TypeScript %s", (typescript) => {
  const isNative = typescript === "7.1";
  let project;
  let editor;

  beforeAll(async () => {
    project = createProject({ from: join(__dirname, "fixtures/project"), typescript, name: "an editor" });
    editor = await (isNative ? LanguageServerEditor : TsserverEditor).start(project);
    // Keeps the project loaded between scenarios.
    editor.open("src/base.ts");
  });
  afterEach(() => {
    for (const file of [...editor.buffers.open.keys()].slice(1)) editor.close(file);
    expect(editor.complaints?.splice(0) ?? []).toEqual([]);
  });
  afterAll(() => editor.stop());

  const codes = async (file) => (await editor.diagnostics(file)).map(({ code, text }) => `${code} ${text}`);
  /** Opens a file that is on disk with other, unsaved text. */
  const draft = (...lines) => (editor.open(FORMS, lines.join("\n")), FORMS);

  describe("diagnostics", () => {
    test("a group in a file that is not open is lowered", async () => {
      editor.open(USE);
      expect(await codes(USE)).toEqual([]);
      editor.edit(USE, `{ aString: "a" }`, `{ aNumber: 1 }`);
      expect(await codes(USE)).toEqual(["2353 aNumber"]);
    });

    test("correct groups have no squiggle, and nothing in them is greyed out", async () => {
      for (const file of [GROUPS, FORMS]) {
        editor.open(file);
        expect([await codes(file), await editor.hints(file)]).toEqual([[], []]);
      }
    });

    test("they are those of type-overloads tsc, at the same places", async () => {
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
    });

    test("a file gains its first group, and loses its last", async () => {
      const file = draft("type Id<T extends 1> = 'one';", "export const id: Id<2> = 'two';");
      expect(await codes(file)).toEqual(expect.arrayContaining(["2344 2"]));
      editor.edit(file, "'one';", "'one';\ntype Id<U extends 2> = 'two';");
      expect(await codes(file)).toEqual([]);
      editor.edit(file, "U extends 2> = 'two'", "U extends 2> = 'deux'");
      expect(await codes(file)).toEqual(["2322 id"]);
      editor.edit(file, "type Id<T extends 1> = 'one';\n", "");
      editor.edit(file, "'deux'", "'two'");
      expect(await codes(file)).toEqual([]);
    });

    test("unsaved edits reach other files, until the file is closed", async () => {
      editor.open(USE);
      editor.open(GROUPS);
      editor.edit(GROUPS, "aString: T", "aText: T");
      expect(await codes(USE)).toEqual(["2353 aString"]);
      editor.close(GROUPS);
      expect(await codes(USE)).toEqual([]);
    });

    test("a closed file is created, gains a group, changes and is deleted on disk", async () => {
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
    });

    test("a newly imported file from outside the project is lowered", async () => {
      project.write({ "outside/far.ts": "export type Far<T extends 1> = 1;\nexport type Far<T> = 2;\n" });
      const file = draft("export const far = 2;");
      expect(await codes(file)).toEqual([]);
      editor.edit(
        file,
        "export const far",
        `import type { Far } from "../outside/far";\nexport const far: Far<0>`,
      );
      expect(await codes(file)).toEqual([]);
    });

    test("a half-typed overload, or a syntax error elsewhere, breaks no other group", async () => {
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
    });
  });

  describe("hover", () => {
    const SHAPE = [
      "export type Shape<T extends number> = { aNumber: T };",
      "export type Shape<Boxed extends Box<infer Inner>> = {\n  boxed: Boxed;\n  inner: Inner;\n};",
      "export type Shape<T extends string> = { aString: T };",
    ].join("\n");

    test("on a group it lists the overloads as written", async () => {
      editor.open(GROUPS);
      const hover = await editor.hover(GROUPS, "type Sh^ape<Boxed");
      expect(hover).toMatchObject({ line: 6, text: "Shape", shown: expect.stringContaining(SHAPE) });
      expect(hover.shown).toContain("The shape of a box.");
      expect(hover.shown).not.toContain("Matches");
    });

    test("on a reference it also says which overload matched", async () => {
      editor.open(USE);
      const shown = async (marked) => (await editor.hover(USE, marked)).shown;
      expect(await shown(`^Shape<"a">`)).toContain(SHAPE);
      expect(await shown(`^Shape<"a">`)).toMatch(/Matches overload 3 of 3: .*Shape<T extends string>/);
      expect(await shown("^Form<Box")).toMatch(/Matches overload 2 of 3[^]*The shape of a box/);
      expect(await shown("^Shape<1 |")).toContain("Matches overloads 1 and 3 of 3");
      expect(await shown("^Shape<Some>")).toContain("waits");
      expect(await shown("^Result<1")).toContain("Matches overload 3 of 3");
      expect(await shown("^Result<1")).not.toMatch(MACHINERY);
      expect(await shown("{ ^Result,")).toContain("export type Result = { ok: true };");
    });

    test("inside and after a group it uses the user's names and places", async () => {
      editor.open(GROUPS);
      expect((await editor.hover(GROUPS, "boxed: ^Boxed")).shown).toContain("(type parameter) Boxed in");
      expect((await editor.hover(GROUPS, "inner: ^Inner")).shown).toContain("(pattern variable) Inner");
      expect((await editor.hover(GROUPS, "^boxed: Boxed")).shown).toContain("boxed: Boxed");
      expect(await editor.hover(GROUPS, "Sep extends ^Label")).toMatchObject({ line: 17, text: "Label" });
      expect(await editor.hover(GROUPS, "^sameLine")).toMatchObject({ line: 10, text: "sameLine" });
    });

    test("hidden parameters show in no type", async () => {
      const file = draft(
        "type Maybe<T extends string> = [T];",
        "type Maybe<T extends number> = T;",
        "type Maybe<T extends number, Extra> = [T, Extra];",
        "declare function wrap<T extends string | number>(text: T, again?: Maybe<T>): Maybe<T>;",
        "export function generic<T extends string | number>(text: T) { const made = wrap(text); return made; }",
      );
      const shown = [
        (await editor.hover(file, "return ^made")).shown,
        (await editor.signatures(file, "wrap(^text);")).labels.join(),
        (await editor.withInlayHints(file)).match(/made«.*?»/)[0],
        (await editor.completion(file, "= ^wrap", "wrap")).detail,
      ];
      for (const text of shown) expect(text).toContain("Maybe<T>");
      expect(shown.join()).not.toMatch(MACHINERY);
    });
  });

  describe("definition", () => {
    test("it lands on the overload that matched, or lists them all", async () => {
      editor.open(USE);
      const lines = async (marked) => where(await editor.definition(USE, marked));
      const shape = (...numbers) => numbers.map((line) => `${GROUPS}:${line} Shape`).sort();
      expect(await lines(`^Shape<"a">`)).toEqual(shape(10));
      expect(await lines("^Form<Box")).toEqual(shape(6));
      expect(await lines("^Shape<1 |")).toEqual(shape(4, 10));
      expect(await lines("^Shape<Some>")).toEqual(shape(4, 6, 10));
      expect(await lines(", ^Shape,")).toEqual(shape(4, 6, 10));
      expect(await lines("boxed.^inner")).toEqual([`${GROUPS}:8 inner`]);
    });

    test("inside a group it finds the overload's own bindings, and outer names", async () => {
      editor.open(GROUPS);
      expect(where(await editor.definition(GROUPS, "aString: ^T"))).toEqual([`${GROUPS}:10 T`]);
      expect(where(await editor.definition(GROUPS, "inner: ^Inner"))).toEqual([`${GROUPS}:6 Inner`]);
      expect(where(await editor.definition(GROUPS, "Sep extends ^Label"))).toEqual(["src/base.ts:4 Label"]);
    });
  });

  describe("rename and references", () => {
    test("they cover every overload's name", async () => {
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
    });

    test("they cover a constraint that the overloads share", async () => {
      const files = await editor.rename("src/base.ts", "^Label", "Caption");
      expect(files[GROUPS]).toBe(project.read(GROUPS).replaceAll("Label", "Caption"));
    });

    test("renaming a parameter touches its own overload alone", async () => {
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
    });
  });

  describe("typing aids", () => {
    test("completion in an overload offers its own names, and no other overload's", async () => {
      editor.open(GROUPS);
      const inBody = await editor.completions(GROUPS, "inner: ^Inner");
      expect(inBody).toEqual(expect.arrayContaining(["Boxed", "Inner", "Label", "Result"]));
      expect(inBody).not.toContain("T");
      const inCounts = await editor.completions(GROUPS, "ok: true; value: ^Value");
      expect(inCounts.filter((name) => ["Value", "Code"].includes(name))).toEqual(["Value"]);
      expect(await editor.completions(GROUPS, "Sep extends La^bel")).toContain("Label");
      expect(await editor.completions(GROUPS, "return dou^bled")).toContain("doubled");
      expect([...inBody, ...inCounts].join()).not.toMatch(MACHINERY);
      const { detail } = await editor.completion(GROUPS, "inner: ^Inner", "Result");
      expect(detail).toContain("export type Result<Value> = { ok: true; value: Value };");
    });

    test("signature help has a signature for each overload", async () => {
      editor.open(USE);
      expect(await editor.signatures(USE, `Result<1, ^"e">`)).toEqual({
        labels: ["Result<>", "Result<Value>", "Result<Value, Code extends string>"],
        active: 2,
        argument: 1,
      });
      expect((await editor.signatures(USE, `Shape<"^a">`)).labels).toHaveLength(3);
      editor.open(GROUPS);
      editor.edit(GROUPS, "inner: Inner", "inner: Promise<Inner>");
      expect((await editor.signatures(GROUPS, "Promise<^Inner")).labels).toEqual(["Promise<T>"]);
      expect((await editor.signatures(GROUPS, "twice(^1)")).labels).toEqual([
        "twice(amount: number): number",
      ]);
    });

    test("outline, symbols and folding show the user's text", async () => {
      editor.open(GROUPS);
      const outline = await editor.outline(GROUPS);
      const linesOf = (wanted) => outline.filter(({ name }) => name === wanted).map(({ line }) => line);
      expect([linesOf("Shape"), linesOf("after")]).toEqual([[4, 6, 10], [22]]);
      expect(await editor.folds(GROUPS)).toEqual(expect.arrayContaining([6, 22]));
      const symbols = [...(await editor.symbols("Result")), ...(await editor.symbols("omitted"))];
      expect(symbols.filter(({ file }) => file === GROUPS)).toMatchObject([{ name: "Result", line: 12 }]);
      expect(outline.map(({ name }) => name).join()).not.toMatch(MACHINERY);
    });

    test("semantic colours and inlay hints sit on the user's words", async () => {
      editor.open(GROUPS);
      const colours = await editor.colours(GROUPS);
      const on = (wanted) =>
        colours.filter(({ line }) => line === wanted).map(({ text, type }) => `${text}:${type}`);
      expect(on(6)).toEqual(["Shape:type", "Boxed:typeParameter", "Box:interface", "Inner:typeParameter"]);
      expect(on(17).join(" ").replaceAll(":typeParameter", "")).toBe(
        "Join:type Head Sep Label:type Sep Head",
      );
      expect(on(10)).toContain("sameLine:variable");
      expect(colours.filter(({ text }) => !/^\w+$/.test(text))).toEqual([]);
      const hinted = await editor.withInlayHints(GROUPS);
      expect(hinted).toContain("sameLine«: number» = twice(«amount:»1);");
      expect(hinted).toContain("doubled«: number» = twice(«amount:»count);");
    });

    test("formatting works on the user's text", async () => {
      const file = draft("type F<T   extends 1>=1;", "type F<U>={", "u:U", "};const   f:F<1>=1;", "");
      expect(await editor.format(file)).toBe(
        "type F<T extends 1> = 1;\ntype F<U> = {\n  u: U\n}; const f: F<1> = 1;\n",
      );
    });
  });

  describe("edits", () => {
    const PAIR = [
      "type Pair<T extends string> = [T];",
      "type Pair<Count extends number, More> = [Count, More];",
    ];

    test("imports are added and organized around a group", async () => {
      const body = [PAIR[0], PAIR[1].replace("More]", "More, Spare]"), "export type Used = Pair<''>;"].join(
        "\n",
      );
      const file = draft(body);
      const imported = new RegExp(
        `^import (type )?\\{ Spare \\} from "./base";\\s+${body.replace(/[[\]]/g, "\\$&")}$`,
      );
      const fix = (await editor.fixes(file)).find(({ title }) => title.includes("import"));
      expect(fix.files[file]).toMatch(imported);
      expect((await editor.completion(file, "Spa^re", "Spare")).files[file]).toMatch(imported);

      editor.edit(file, PAIR[0], `import type { Spare, Label } from "./base";\n${PAIR[0]}`);
      expect(await editor.organizeImports(file)).toBe(`import type { Spare } from "./base";\n${body}`);
    });

    test("renaming a file updates the imports of a file with groups", async () => {
      const files = await editor.renameFile("src/base.ts", "src/basis.ts");
      expect(files[GROUPS]).toBe(project.read(GROUPS).replace("./base", "./basis"));
    });

    test("no fix writes lowered text", async () => {
      const file = draft(
        ...PAIR,
        "type Typo<Element extends string> = Element;",
        "type Typo<Member> = [Elemant, Pair$Omited, Member];",
        "interface Maker { make<T extends string>(text: T): Pair<T> }",
        "export class Made implements Maker {} export type Kept = Typo<1>;",
      );
      const fixes = await editor.fixes(file);
      const texts = fixes.map(({ files }) => files[file] ?? "");
      expect(texts.find((text) => /class Made[^]*make</.test(text))).toMatch(/class Made[^]*\): Pair<T> \{/);
      for (const text of texts) {
        expect(text.replace("Pair$Omited", "")).not.toMatch(MACHINERY);
        expect(text).not.toContain("[Element,");
      }
    });

    if (isNative) return;

    test("fixes that export or remove a group do so for every overload", async () => {
      const file = draft("export const before = 1;", ...PAIR, "export const after = 2;");
      const removal = (await editor.fixes(file)).find(({ title }) => title.includes("Remove unused"));
      expect(removal.files[file]).toMatch(/^export const before = 1;\s+export const after = 2;$/);

      editor.open(USE, `import type { Pair } from "./forms";\nexport type Used = Pair<"">;`);
      const exporting = (await editor.fixes(USE)).find(({ title }) => title.startsWith("Export"));
      expect(exporting.files[file]).toContain(PAIR.map((line) => `export ${line}`).join("\n"));
    });

    test("refactorings work beside a group, and leave the group as it is", async () => {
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
    });

    test("the plugin survives a change to tsconfig.json", async () => {
      const file = draft(
        ...PAIR,
        "export const pair: Pair<1, 2> = [1, 2];",
        "export const loose = (x) => x;",
      );
      expect(await codes(file)).toEqual(["7006 x"]);
      project.write({
        "tsconfig.json": project.read("tsconfig.json").replace(`"strict": true`, `"strict": false`),
      });
      await until(async () => (await codes(file)).length === 0);
      expect(where(await editor.definition(file, "=> ^x;"))).toEqual([`${file}:4 x`]);
      project.write({
        "tsconfig.json": project.read("tsconfig.json").replace(`"strict": false`, `"strict": true`),
      });
    });
  });

  test("@matchAll, vanish and lone patterns", async () => {
    editor.open(FORMS);
    const source = project.read(FORMS);
    expect((await editor.hover(FORMS, "^Traits<[]>")).shown).toContain("Matches overloads 1 and 2 of 3");
    expect(where(await editor.definition(FORMS, "^Traits<[]>"))).toEqual([
      `${FORMS}:2 Traits`,
      `${FORMS}:3 Traits`,
    ]);
    expect((await editor.hover(FORMS, "^First<[1")).shown).toContain(
      "First<List extends [infer Head, ...unknown[]]> = Head",
    );
    expect((await editor.hover(FORMS, "^DataOnly<Source")).shown).toContain(
      "DataOnly<T extends Function> = vanish;",
    );
    for (const marked of ["= ^vanish", "dropped: ^vanish"]) {
      expect((await editor.hover(FORMS, marked)).shown).toContain("Removes the property");
    }
    for (const [marked, name] of [
      ["^DataOnly<Source", "DataOnly"],
      ["[^Key in", "Key"],
      ["= ^Head", "Head"],
    ]) {
      expect(await editor.rename(FORMS, marked, "Renamed")).toEqual({
        [FORMS]: source.replaceAll(name, "Renamed"),
      });
    }
    expect(await editor.completions(FORMS, "= ^vanish")).toEqual(expect.arrayContaining(["vanish", "T"]));
    expect(await editor.completions(FORMS, `= { ^kept: "list"`)).toEqual(["kept"]);
  });
});
