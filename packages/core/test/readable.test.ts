import { parse } from "@babel/parser";
import fc from "fast-check";
import { lowerText, typeKey } from "../src/index";
import { lowerChecked, typeErrors } from "./checked";
import { SAMPLES } from "./samples";

const readable = (source) => lowerChecked(source, { layout: "readable" }).code;
const LONG = `"${"long ".repeat(16)}"`;

test("it follows the file's indentation, line ends and semicolons, and drops the tags", () => {
  const source = `namespace N {
\t/**
\t * Doc.
\t *
\t * @nondistributive
\t */
\ttype F<T extends 1> = {
\t\tone: T
\t}

\t/** @nondistributive */
\ttype F<T extends 2> = 2
\ttype F<T> = 3
}`;
  const lowered = `namespace N {
\t/**
\t * Doc.
\t */
\ttype F<T> =
\t\t[T] extends [1] ? {
\t\t\tone: T
\t\t}
\t\t: [T] extends [2] ? 2
\t\t: 3
}`;
  expect(readable(source.replaceAll("\n", "\r\n"))).toBe(lowered.replaceAll("\n", "\r\n"));
});

test.each([
  [
    "one short test takes one line",
    "type F<T extends 1> = 1;\ntype F<T> = 2;",
    "type F<T> = T extends 1 ? 1 : 2;",
  ],
  [
    "a long branch, or one that is a conditional type, gets its own line",
    `type F<T extends string> = ${LONG};
type F<T extends 1 | 2> = T extends 1 ? "one" : "two";
type F<T extends 3> = 3;
type F<T> = 0;`,
    `type F<T> =
  T extends string
    ? ${LONG}
  : T extends 1 | 2
    ? T extends 1 ? "one" : "two"
  : T extends 3 ? 3
  : 0;`,
  ],
  [
    "a parameter list is broken by its own length, not by the guard that it had",
    `type F<\n  T,\n  when extends 1 = T[],\n> = 1;\ntype F<T> = 2;\ntype G<T extends [infer H], U = ${LONG}> = [H, U];`,
    `type F<T> = T[] extends 1 ? 1 : 2;
type G<
  T extends readonly unknown[],
  U = ${LONG},
> = T extends [infer H] ? [H, U] : never;`,
  ],
  [
    "a body's lines move with it, but for those in a template",
    "type F<T extends 1> = {\n  // Not a `template.\n  text: `a\n b`;\n};\ntype F<T> =\n  | 1\n  | 2;",
    "type F<T> =\n  T extends 1\n    ? {\n      // Not a `template.\n      text: `a\n b`;\n    }\n    : | 1\n      | 2;",
  ],
  [
    "a comment at the end of an overload stays with its body",
    "type F<A extends 1, B extends 1> = 1; // One.\ntype F<A, B> = [B]; // Two.\nnext();",
    `type F<A, B> =
  B extends unknown
    ? A extends 1
      ? B extends 1
        ? 1 // One.
        : F$2<B>
      : F$2<B>
    : never;
type F$2<B> = [[B]][0]; // Two.
next();`,
  ],
  [
    "a comment in a constraint that each overload repeats is kept once",
    "type F<T extends 1, O extends [/* Why. */ 0]> = O;\ntype F<T, O extends [/* Why. */ 0]> = 2;",
    "type F<T, O extends [/* Why. */ 0]> = T extends 1 ? O : 2;",
  ],
  [
    "@matchAll gives a member to a line",
    "/** @matchAll */\ntype F<T extends 1> = 1;\n// Two.\ntype F<T extends 2> = 2;",
    "type F<T extends 1 | 2> =\n  | (T extends 1 ? 1 : never)\n  // Two.\n  | (T extends 2 ? 2 : never);",
  ],
  [
    "a property that vanishes leaves no blank line",
    "interface A {\n  /** Gone. */\n  a: vanish;\n  b: 1;\n}\ntype F<T extends [infer H]> = {\n  a: vanish;\n  b: H;\n};",
    "interface A {\n  b: 1;\n}\ntype F<T extends readonly unknown[]> =\n  T extends [infer H]\n    ? {\n      b: H;\n    }\n    : never;",
  ],
])("%s", (_, source, lowered) => expect(readable(source)).toBe(lowered));

test.each([
  ["a() /** @matchAll */\n", "a()\n"],
  ["a() /**\n@matchAll */ ", "a() \n"],
  ["// Line.\n/**@matchAll*/\n", "// Line.\n"],
  ["/** @matchAll */ // Line.\n", "// Line.\n"],
  ["/** Doc. @matchAll */\n", "/** Doc. */\n"],
  ["/**\n * @matchAll\n * Doc.\n */\n", "/**\n * Doc.\n */\n"],
])("the tag goes from %j, and the code around it stays apart", (before, after) => {
  const code = readable(`${before}type F<T> = 1\ntype F<T> = T`);
  expect(code.slice(0, code.indexOf("type F"))).toBe(after);
});

test.each([
  ["above the group", "// @ts-expect-error\ntype F<T extends Missing> = 1;\ntype F<T> = 2;"],
  [
    "above a long overload",
    `type F<T extends 1> = 1;\n// @ts-expect-error\ntype F<T extends 2> = [Missing, ${LONG}];\ntype F<T> = 3;`,
  ],
  ["at the end of the line before", "type F<T extends 1> = 1; // @ts-expect-error\ntype F<T> = Missing;"],
  [
    "above a body",
    "type F<T extends 1> =\n  // @ts-expect-error\n  Missing;\ntype F<T> = // @ts-expect-error\n  Missing;",
  ],
  [
    "on the last line of a block comment",
    "/* Old.\n@ts-expect-error */\ntype F<T extends 1> = Missing;\ntype F<T extends 2> = 2;",
  ],
  ["after the group", "type F<A> = A;\ntype F<A, B> = B; // @ts-expect-error\ntype G = Missing;"],
])("a directive %s still covers its error", (_, source) => {
  expect(typeErrors(source, { layout: "readable" })).toEqual([]);
});

test("the helpers that count arguments say what they are for", () => {
  const code = readable("type F<A> = A;\ntype F<A, B> = B;");
  expect(code).toMatch(/^\/\/ \w.*\ntype F\$Omitted\b.*\n\/\/ \w.*\ntype F\$Passed\b/m);
});

test("with comments and line breaks anywhere, it gives the other layout's types and keeps each comment", () => {
  const read = (text) => parse(text, { sourceType: "module", plugins: ["typescript"], errorRecovery: true });
  const samples = SAMPLES.filter(({ name }) => name.startsWith("accept")).map(({ source }) => ({
    source,
    // Beside punctuation, on the lines that have no template or comment.
    places: [...source.matchAll(/^.*?type \w+<.*$/gm)].flatMap(({ 0: line, index }) =>
      /[`/]/.test(line)
        ? []
        : [...line.matchAll(/(?<=[<,=;|&?:({] ?)(?![> ?:])|(?=[,;]|> =)/g)].map((each) => index + each.index),
    ),
  }));
  const insert = fc.constantFrom("/* # */", "/** # */", "// #\n", "\n// #\n", "\n/*\n * #\n */\n", "\n");
  const cases = fc.tuple(
    fc.constantFrom(...samples),
    fc.array(fc.tuple(fc.nat(), insert), { minLength: 12, maxLength: 12 }),
  );
  const property = fc.property(fc.noBias(cases), ([{ source, places }, inserts]) => {
    const text = inserts
      .map(([at, each], index) => ({
        at: places[at % places.length],
        each: each.replace("#", `note${index}.`),
      }))
      .sort((a, b) => b.at - a.at)
      .reduce((result, { at, each }) => result.slice(0, at) + each + result.slice(at), source);
    const [lines, code] = [lowerText(text, { fileName: "a.ts" }).code, readable(text)];
    expect(typeKey(read(code).program)).toBe(typeKey(read(lines).program));
    const notesIn = (each) => each.match(/note\d+\./g)?.sort();
    expect(notesIn(code)).toEqual(notesIn(lines));
  });
  fc.assert(property, {
    endOnFailure: true,
    numRuns: Number(process.env.FUZZ_RUNS ?? 25),
    seed: Number(process.env.FUZZ_SEED ?? 1),
  });
});
