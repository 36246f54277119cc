import { adoptText } from "../src";

const TAG = "/** @nondistributive */";
const adopt = (source: string, guards = false) => adoptText(source, { fileName: "a.ts", guards });

function expectOverloads(source: string, overloads: string[], guards = false): void {
  const { code, errors } = adopt(source, guards);
  expect(errors).toEqual([]);
  expect(code.split("\n")).toEqual(overloads);
  expect(adopt(code, true)).toEqual({ code, findings: [], errors: [] });
}

function reasonFor(source: string, guards = true): string | undefined {
  const { code, findings } = adopt(source, guards);
  expect(code).toBe(source);
  return findings[0]?.skipped?.reason;
}

describe("without guards", () => {
  test.each<[string, string, string[]]>([
    [
      "a final `never` stays an overload, or other arguments would become errors",
      "export type F<T> = T extends string ? 1 : T extends (infer E)[] ? E : never;",
      [
        "export type F<T extends string> = 1;",
        "export type F<T extends (infer E)[]> = E;",
        "export type F<T> = never;",
      ],
    ],
    [
      "each overload tests its own parameter, and repeats shared constraints and defaults",
      "type F<A, B = 0, S extends string = ''> = A extends 1 ? S : (B extends 2 ? (A) : B);",
      [
        "type F<A extends 1, B = 0, S extends string = ''> = S;",
        "type F<A, B extends 2 = 0, S extends string = ''> = A;",
        "type F<A, B = 0, S extends string = ''> = B;",
      ],
    ],
    [
      "a whole test is `never` or a tag",
      "type F<T> = [T] extends [never] ? 0 : [T] extends [string] ? 1 : T extends 2 ? 2 : 3;",
      [
        "type F<T extends never> = 0;",
        TAG,
        "type F<T extends string> = 1;",
        "type F<T extends 2> = 2;",
        "type F<T> = 3;",
      ],
    ],
    [
      "the alias's constraint is repeated only where the test does not imply it",
      "type F<T extends string | 0> = T extends 'a' ? 1 : T extends Other ? 2 : 3;",
      [
        "type F<T extends 'a'> = 1;",
        "type F<T extends (string | 0) & Other> = 2;",
        "type F<T extends string | 0> = 3;",
      ],
    ],
    [
      "a tuple pattern does not widen the constraint to any array",
      "type F<T extends 0[]> = T extends [infer H] ? H : T extends [0, infer S] ? S : T;",
      [
        "type F<T extends 0[] & [infer H]> = H;",
        "type F<T extends 0[] & [0, infer S]> = S;",
        "type F<T extends 0[]> = T;",
      ],
    ],
    [
      "the last overload does not split what the chain never split",
      "type F<T extends string> = [T] extends ['a'] ? 1 : [T] extends ['b'] ? 2 : [T];",
      [
        TAG,
        "type F<T extends 'a'> = 1;",
        TAG,
        "type F<T extends 'b'> = 2;",
        TAG,
        "type F<T extends string> = [T];",
      ],
    ],
    [
      "a test that only splits stays a conditional type",
      "type F<A, B> = A extends 1 ? 1 : B extends unknown ? [B] : never;",
      ["type F<A extends 1, B> = 1;", "type F<A, B> = B extends unknown ? [B] : never;"],
    ],
    [
      "a later parameter in a pattern stays an argument",
      "type F<A, B> = A extends B[] ? 1 : A extends Set<B> ? 2 : 3;",
      ["type F<A extends B[], B> = 1;", "type F<A extends Set<B>, B> = 2;", "type F<A, B> = 3;"],
    ],
    [
      "an unused parameter is no obstacle",
      "declare type F<T extends any, U> = T extends 1 ? 1 : T extends 2 ? 2 : 3",
      [
        "declare type F<T extends 1, U> = 1",
        "declare type F<T extends 2, U> = 2",
        "declare type F<T, U> = 3",
      ],
    ],
  ])("%s", (_, source, overloads) => expectOverloads(source, overloads));

  test("a single conditional, or one nested in the true branch, is no chain", () => {
    expect(adopt("type F<T> = T extends 1 ? (T extends 2 ? 1 : 2) : 3;").findings).toEqual([]);
  });

  test("an overload's own body is left alone", () => {
    const source = "type F<T extends 0> = 0;\ntype F<T> = T extends 1 ? 1 : T extends 2 ? 2 : 3;";
    expect(adopt(source)).toEqual({ code: source, findings: [], errors: [] });
  });
});

describe("with guards", () => {
  test.each<[string, string, string[]]>([
    [
      "a test on something else",
      "type F<T> = IsAny<T> extends true ? 0 : keyof T extends infer K extends string ? K : 2;",
      [
        "type F<T, when extends true = IsAny<T>> = 0;",
        "type F<T, when extends infer K extends string = keyof T> = K;",
        "type F<T> = 2;",
      ],
    ],
    [
      "a guard ahead of the first split leaves `never` whole",
      "type F<T extends boolean> = IsNever<T> extends true ? 0 : T extends true ? 1 : 2;",
      [
        TAG,
        "type F<T extends boolean, when extends true = IsNever<T>> = 0;",
        "type F<T extends true> = 1;",
        "type F<T extends boolean> = 2;",
      ],
    ],
    [
      "two constrained parameters are not split early, nor tested twice",
      "type F<A extends boolean, B extends boolean> = A extends true ? 1 : B extends true ? 2 : 3;",
      [
        "type F<A extends true, B, when extends boolean = B> = 1;",
        "type F<A, B extends true, when extends boolean = A> = 2;",
        "type F<A extends boolean, B extends boolean> = 3;",
      ],
    ],
    [
      "a test for `never` after a split",
      "type F<T> = T extends 1 ? 1 : [T] extends [never] ? 2 : 3;",
      ["type F<T extends 1> = 1;", "type F<T, when extends never = T> = 2;", "type F<T> = 3;"],
    ],
    [
      "a body that TypeScript does not split after a whole test",
      "type F<T> = [T] extends [string] ? (T extends 'a' ? 1 : 2) : T extends 3 ? 3 : 4;",
      [
        "type F<T, when extends [string] = [T]> = T extends 'a' ? 1 : 2;",
        "type F<T extends 3> = 3;",
        "type F<T> = 4;",
      ],
    ],
    [
      "an alias with no parameters",
      "type F = A extends 1 ? 1 : A extends 2 ? 2 : 3;",
      ["type F<when extends 1 = A> = 1;", "type F<when extends 2 = A> = 2;", "type F = 3;"],
    ],
  ])("%s", (_, source, overloads) => {
    expect(reasonFor(source, false)).toMatch(/needs --guards$/);
    expectOverloads(source, overloads, true);
  });
});

describe("skips", () => {
  const CHAIN = "T extends 1 ? 1 : T extends 2 ? 2 : 3";
  test.each<[string, RegExp]>([
    [`type F<T, when> = ${CHAIN};`, /'when' would become a guard/],
    [`/** Not @matchAll here. */\ntype F<T> = ${CHAIN};`, /@matchAll in its doc comment/],
    [`/** @nondistributive */\ntype F<T> = ${CHAIN};`, /@nondistributive in its doc comment/],
    [`// @ts-expect-error\ntype F<T> = ${CHAIN};`, /@ts-expect-error would no longer cover/],
    [`type F<T> = T extends 0 ? 0\n  // @ts-ignore\n  : ${CHAIN};`, /would no longer cover/],
    [`type F<T> = T extends unknown ? [T] : ${CHAIN};`, /first test is against 'unknown'/],
    [`type F<T> = T extends never ? 0 : ${CHAIN};`, /only splits 'T'/],
    [`type F<T, A extends B[], B> = ${CHAIN};`, /'B' would become a pattern variable/],
    [`function f<T>() { type F = ${CHAIN}; }`, /'T' may be an outer type parameter/],
    ["type F<T, U extends E> = T extends (infer E)[] ? E : T extends 1 ? U : 0;", /'infer E' would hide/],
    // The guard would capture the outer `when`.
    ["type F<T> = keyof T extends 1 ? when : T extends 1 ? 1 : 0;", /exactly this type/],
    [`type F<T> = ${"T extends 0 ? 0 : ".repeat(500)}1;`, /at most 500 overloads/],
  ])("%#: %.70s", (source, reason) => expect(reasonFor(source)).toMatch(reason));

  test("a file with a syntax error, or a group in error, is left whole", () => {
    const chain = `type F<T> = ${CHAIN};\n`;
    for (const [rest, error] of [
      ["let a b;", { line: 2, column: 6, message: "Missing semicolon." }],
      ["const a = (;", { line: 2, column: 12 }],
      ["const caf\udce9 = 1;", { line: 2, column: 10, message: expect.stringContaining("not UTF-8") }],
      ["type Id = 1; type Id = 2;", { line: 2, code: 176363 }],
    ] as const) {
      expect(adopt(chain + rest)).toMatchObject({ code: chain + rest, findings: [], errors: [error] });
    }
  });
});

test.each([
  ["a.ts", "const a = <number>b; class A { constructor(@Inject(B) private b: B) {} @a!.b() c }"],
  ["a.ts", "#!/usr/bin/env node\n@sealed export class A { accessor a = 1 }; export @sealed class B {}"],
  ["a.tsx", "const a = <p>type F = don't</p>;"],
  ["a.d.ts", "export const a: number; export default function f(): void; export { missing };"],
  ["a.cts", "import a = require('a'); export = a;"],
  ["a.mts", "import a from 'a' assert { type: 'json' }; await using b = await a;"],
  ["a.ts", "type vanish = 0;"],
])("chains in every kind of block convert in %s, after %s", (fileName, start) => {
  const chain = "type F<T> = T extends 1 ? vanished : T extends 2 ? 2 : 3;";
  const blocks = [
    "_",
    "namespace N { export _ }",
    "declare global { _ }",
    "{ _ }",
    "switch (0) { case 0: _ }",
  ];
  const source = [start, ...blocks.map((block) => block.replace("_", chain))].join("\n");
  const { findings, errors } = adoptText(source, { fileName });
  expect(errors).toEqual([]);
  expect(findings.map(({ skipped }) => skipped)).toEqual(blocks.map(() => undefined));
});
