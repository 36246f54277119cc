import { GROUPS, MACHINERY, PAIR, USE } from "../session";

const SHAPE = [
  "export type Shape<T extends number> = { aNumber: T };",
  "export type Shape<Boxed extends Box<infer Inner>> = {\n  boxed: Boxed;\n  inner: Inner;\n};",
  "export type Shape<T extends string> = { aString: T };",
].join("\n");

export const hover = {
  async "on a group it lists the overloads as written"({ editor }) {
    editor.open(GROUPS);
    const hover = await editor.hover(GROUPS, "type Sh^ape<Boxed");
    expect(hover).toMatchObject({ line: 6, text: "Shape", shown: expect.stringContaining(SHAPE) });
    expect(hover.shown).toContain("The shape of a box.");
    expect(hover.shown).not.toContain("Matches");
  },

  async "on a reference it also says which overload matched"({ editor }) {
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
  },

  async "inside and after a group it uses the user's names and places"({ editor }) {
    editor.open(GROUPS);
    expect((await editor.hover(GROUPS, "boxed: ^Boxed")).shown).toContain("(type parameter) Boxed in");
    expect((await editor.hover(GROUPS, "inner: ^Inner")).shown).toContain("(pattern variable) Inner");
    expect((await editor.hover(GROUPS, "^boxed: Boxed")).shown).toContain("boxed: Boxed");
    expect(await editor.hover(GROUPS, "Sep extends ^Label")).toMatchObject({ line: 17, text: "Label" });
    expect((await editor.hover(GROUPS, "true; ^value: Value")).shown).toMatch(/value: Value$/m);
    expect(await editor.hover(GROUPS, "^sameLine")).toMatchObject({ line: 10, text: "sameLine" });
  },

  async "hidden parameters show in no type"({ editor, draft }) {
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
    // The number of arguments is decided at once, so only a declared signature still names the group.
    for (const text of shown) expect(text).toMatch(/Maybe<T>|T extends string \? \[T\]/);
    expect(shown.join()).not.toMatch(MACHINERY);
  },

  async "a constant may share a group's name"({ editor, draft }) {
    const file = draft(...PAIR, "const Pair = 1;", "export const pair: Pair<''> = [''];", "export { Pair };");
    const { shown } = await editor.hover(file, "^Pair<''>");
    expect(shown).toContain(PAIR.join("\n"));
    expect(shown).toContain("Matches overload 1 of 2");
    expect((await editor.hover(file, "const ^Pair")).shown).toContain("const Pair: 1");
    expect((await editor.hover(file, "{ ^Pair }")).shown).toMatch(/\[Count, More\];\n.*const Pair: 1/);
  },

  async "an outer type keeps its own parameter names"({ editor, draft }) {
    const file = draft("export type Later<T extends 1> = T;", "export type Later<Other> = Promise<Other>;");
    expect((await editor.hover(file, "^Promise")).shown).toContain("interface Promise<T>");
  },

  async "a doc link leads to the user's text"({ editor }) {
    editor.open(GROUPS);
    editor.edit(GROUPS, "export function after", "/** See {@link sameLine}. */\nexport function after");
    expect(await editor.hoverLinks(GROUPS, "^after")).toMatchObject([
      { line: 10, text: expect.stringMatching(/^sameLine/) },
    ]);
  },
};
