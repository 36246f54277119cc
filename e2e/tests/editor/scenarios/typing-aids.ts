import { GROUPS, MACHINERY, USE } from "../session";

export const typingAids = {
  async "completion in an overload offers its own names, and no other overload's"({ editor }) {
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
  },

  async "completion between two overloads is that for a new statement"({ editor }) {
    editor.open(GROUPS);
    editor.edit(GROUPS, "export type Result<Value> =", "/** More. */\nexport type Result<Value> =");
    const names = await editor.completions(GROUPS, "More. */^");
    expect(names).toContain("export");
    expect(names.filter((name) => ["Value", "Now"].includes(name))).toEqual([]);
  },

  async "signature help has a signature for each overload"({ editor }) {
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
    expect((await editor.signatures(GROUPS, "twice(^1)")).labels).toEqual(["twice(amount: number): number"]);
  },

  async "outline, symbols and folding show the user's text"({ editor }) {
    editor.open(GROUPS);
    const outline = await editor.outline(GROUPS);
    const linesOf = (wanted) => outline.filter(({ name }) => name === wanted).map(({ line }) => line);
    expect([linesOf("Shape"), linesOf("after")]).toEqual([[4, 6, 10], [22]]);
    expect(await editor.folds(GROUPS)).toEqual(expect.arrayContaining([6, 22]));
    const symbols = [...(await editor.symbols("Result")), ...(await editor.symbols("omitted"))];
    expect(symbols.filter(({ file }) => file === GROUPS)).toMatchObject([{ name: "Result", line: 12 }]);
    expect(outline.map(({ name }) => name).join()).not.toMatch(MACHINERY);
  },

  async "semantic colours and inlay hints sit on the user's words"({ editor }) {
    editor.open(GROUPS);
    const colours = await editor.colours(GROUPS);
    const on = (wanted) =>
      colours.filter(({ line }) => line === wanted).map(({ text, type }) => `${text}:${type}`);
    expect(on(6)).toEqual(["Shape:type", "Boxed:typeParameter", "Box:interface", "Inner:typeParameter"]);
    expect(on(17).join(" ").replaceAll(":typeParameter", "")).toBe("Join:type Head Sep Label:type Sep Head");
    expect(on(10)).toContain("sameLine:variable");
    expect(colours.filter(({ text }) => !/^\w+$/.test(text))).toEqual([]);
    const hinted = await editor.withInlayHints(GROUPS);
    expect(hinted).toContain("sameLine«: number» = twice(«amount:»1);");
    expect(hinted).toContain("doubled«: number» = twice(«amount:»count);");
  },

  async "formatting works on the user's text"({ editor, draft }) {
    const file = draft("type F<T   extends 1>=1;", "type F<U>={", "u:U", "};const   f:F<1>=1;", "");
    expect(await editor.format(file)).toBe(
      "type F<T extends 1> = 1;\ntype F<U> = {\n  u: U\n}; const f: F<1> = 1;\n",
    );
  },

  async "completion shows a renamed import as written, and is silent on a new name"({ editor }) {
    editor.open(USE);
    const { detail } = await editor.completion(USE, "Either = ^Shape", "Form");
    expect(detail).toContain("export type Shape<T extends string> = { aString: T };");
    editor.open(GROUPS);
    expect(await editor.completions(GROUPS, "Join<Hea^d")).toEqual([]);
    expect(await editor.completions(GROUPS, "whe^n extends")).toEqual([]);
  },
};
