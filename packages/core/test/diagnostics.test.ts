import { DiagnosticCode, LIMITS, lower } from "../src/index";
import { lowerChecked, typeErrors } from "./checked";

const kindOf = (code) => Object.keys(DiagnosticCode).find((kind) => DiagnosticCode[kind] === code);
const found = (source) => lowerChecked(source).diagnostics.map(({ code, line }) => `${kindOf(code)} ${line}`);

// One mistake gives one diagnostic, also after TypeScript has checked what is left.
test.each([
  [
    "notAdjacent 3",
    "type F<T extends 1> = 1;\nlet a;\ntype F<T extends 2> = 2;\ntype F<T extends (infer U)[]> = U;",
  ],
  ["notAdjacent 2", "function f() { type F = 1; f();\ntype F = 2; }"],
  ["mixedModifiers 2", "declare type F<T extends 1> = 1;\ntype F<T extends 2> = 2;\ntype F<T> = 3;"],
  ["unreachable 2", "type F = 1;\ntype F = 2;"],
  ["unreachable 2", "type F<T extends any> = 1;\ntype F<T extends never> = 2;"],
  [
    "unreachable 2",
    "type F<A extends 'a', B> = 1;\ntype F<X extends (\"a\"), Y extends 1> = 2;\ntype F<A, B> = 3;",
  ],
  ["unreachable 2", "type F<T extends A[], A> = A;\ntype F<T extends B[], B> = B;"],
  ["unreachable 2", "type F<T extends [infer A]> = A;\ntype F<T extends [infer B], when extends 1 = B> = B;"],
  ["unreachable 2", "type F<T, when extends 1 = T> = 1;\ntype F<U, when extends 1 = U> = 2;"],
  ["unreachable 3", "type F<A> = 1;\ntype F<A, B> = 2;\ntype F<A, B = 0> = 3;"],
  [
    "unreachable 2",
    "type F<T extends 1> = 1;\n/** @nondistributive */ type F<T extends 1> = 2;\ntype F<T> = 3;",
  ],
  ["neverAfterSplit 2", "type F<A, B extends 1> = 1;\ntype F<A, B extends never> = 2;"],
  ["badGuard 1", "type F<T, when = T> = 1;\ntype F<T> = 2;"],
  ["badGuard 1", "type F<T, when2> = when2;\ntype F<T> = 2;"],
  ["badGuard 1", "type F<when extends 1 = 1, T> = T;\ntype F<T> = 2;"],
  ["badParameters 1", "type F<T, T> = 1;\ntype F<T> = 2;"],
  ["badParameters 1", "type F<A = 1, B> = 1;\ntype F<T> = 2;"],
  ["badParameters 1", "type F<A = B, B = 1> = [A, B];\ntype F<A, B, C> = 2;"],
  ["badParameters 1", "type F<T extends { of: O; key: keyof O }, O> = O;\ntype F<T> = 2;"],
  ["misplacedTag 2", "type F<T extends 1> = 1;\n/** @matchAll */ type F<T> = 2;"],
  ["misplacedVanish 1", "type F = vanish;"],
  ["misplacedVanish 1", "class A { gone!: vanish }"],
  ["misplacedVanish 1", "type F<T extends 1> = 1 | vanish;\ntype F<T> = 2;"],
  ["misplacedVanish 1", "export type F<T extends 1> = vanish;\nexport type F<T> = 2;"],
  ["misplacedVanish 3", "type F<T extends 1> = vanish;\ntype F<T> = 2;\nexport type { F };"],
  [
    "misplacedVanish 3",
    "type F<T extends 1> = vanish;\ntype F<T> = 2;\ntype M<T> = { [K in keyof T]: F<T[K]> | null };",
  ],
])("%s: %j", (expected, source) => {
  expect(found(source)).toEqual([expected]);
  expect(typeErrors(source)).toHaveLength(1);
});

test.each([
  "/** @nondistributive */ type F<T extends 1> = 1;\ntype F<T extends 1> = 2;\ntype F<T> = 3;",
  "type F<T, when extends 1 = T> = 1;\ntype F<T extends 2> = 2;\ntype F<T, when extends 1 = T> = 3;",
  "type F<T, K extends keyof T> = 1;\ntype F<T extends object, K extends keyof T> = 2;\ntype F<T, K> = 3;",
  "type F<A> = 1;\ntype F<A, B = 0> = 2;",
  "type F<A extends 1 = 2> = 1;\ntype F<A extends 1 = 1> = 2;\ntype F<A = 0> = 3;",
  "type F<T extends A[], A extends 1> = 1;\ntype F<T extends A[], A> = 2;",
  "type F<T extends 1, U> = 1;\ntype F<T extends never> = 2;\ntype F<T> = 3;",
  "/** @matchAll */ type F<T> = 1;\ntype F<T> = 2;",
  "namespace A { type F = 1; }\nnamespace A { type F = 2; }\ntype F = 3;",
])("has nothing to say of %j", (source) => {
  expect(found(source)).toEqual([]);
});

test("an unreachable overload's own errors still show", () => {
  expect(typeErrors("type F<T> = 1;\ntype F<T extends Gone> = Missing;")).toEqual([
    expect.stringContaining("unreachable"),
    "2: Cannot find name 'Gone'.",
    "2: Cannot find name 'Missing'.",
  ]);
});

test("a half-typed overload is set aside, and the rest still lowers", () => {
  const source =
    "type F<T extends 1> = 1\ntype F<T extends { a: \ntype F<T> = 2\nconst a = 1\ntype G<T extends 1> = 1\ntype G<T> = 2";
  const { code, diagnostics, groups } = lowerChecked(source);
  expect(diagnostics).toMatchObject([{ code: DiagnosticCode.unreadable, line: 2 }]);
  expect(groups.map(({ group }) => group.overloads.length)).toEqual([2, 2]);
  expect(code).toContain("type F$Aside1<T extends { a:");
});

test("lines and columns are tsc's", () => {
  const { diagnostics } = lower("\ufefftype É = '😀'; type É = 2;\r\n\ttype G = 1; type G = 2", {
    fileName: "x.ts",
  });
  expect(diagnostics).toMatchObject([
    { fileName: "x.ts", line: 1, column: 21, severity: "error" },
    { line: 2, column: 19 },
  ]);
});

describe("limits", () => {
  const overloads = (count) =>
    Array.from({ length: count }, (_, index) => `type F<T extends ${index}> = ${index};`).join("\n");
  const nested = (depth) =>
    `type F<T extends 1> = ${"[".repeat(depth)}T${"]".repeat(depth)};\ntype F<T> = 2;`;
  const wide = (count) =>
    `type F<${Array.from({ length: count }, (_, index) => `T${index}`)}> = 1;\ntype F = 2;`;

  test.each([
    ["overloads", overloads, LIMITS.overloads],
    ["nesting", nested, LIMITS.nesting],
    ["parameters", wide, LIMITS.parameters],
  ])("%s: TypeScript takes a group at the limit, and one past it is refused", (_, make, limit) => {
    expect(typeErrors(make(limit))).toEqual([]);
    expect(lower(make(limit + 1)).diagnostics).toMatchObject([{ code: DiagnosticCode.overLimit }]);
  });

  test("nesting without brackets is refused too", () => {
    const source = `type F<T extends 1> = ${"keyof ".repeat(50_000)}T;\ntype F<T> = T${"[]".repeat(50_000)};`;
    expect(lower(source).diagnostics).toMatchObject([{ code: DiagnosticCode.overLimit }]);
    expect(lower(source.replace(/(keyof )+/, "")).diagnostics).toMatchObject([
      { code: DiagnosticCode.overLimit },
    ]);
  });
});
