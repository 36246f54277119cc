import { lowerText } from "@type-overloads/core";
import { adoptText } from "../src";

const adopt = (source: string) => adoptText(source, { fileName: "a.ts", guards: true }).code;
const lower = (source: string) => lowerText(source, { fileName: "a.ts", layout: "readable" }).code;

const CHAIN = `namespace Shapes {
  /**
   * Describes a value.
   */
  export type Describe<
    // Anything at all.
    T,
    Fallback = never, // Rarely passed.
  > = [T] extends [string]
    ? "text" // Whole, not split.
    // Lists keep their item.
    : T extends (infer Item)[]
      ? {
          /** The first. */
          head: Item;
        }
      : T extends object
        // @ts-expect-error for old compilers
        ? Missing<T>
        : Fallback; // Last.
}
`;

const OVERLOADS = `namespace Shapes {
  /**
   * Describes a value.
   * @nondistributive
   */
  export type Describe<
    // Anything at all.
    T extends string,
    Fallback = never, // Rarely passed.
  > = "text"; // Whole, not split.
  // Lists keep their item.
  export type Describe<T extends (infer Item)[], Fallback = never> = {
    /** The first. */
    head: Item;
  };
  export type Describe<T extends object, Fallback = never> =
    // @ts-expect-error for old compilers
    Missing<T>;
  export type Describe<T, Fallback = never> = Fallback; // Last.
}
`;

test.each<[string, (text: string) => string]>([
  ["two spaces", (text) => text],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["tabs", (text) => text.replaceAll("  ", "\t")],
  ["four spaces", (text) => text.replaceAll("  ", "    ")],
  ["no semicolons", (text) => text.replaceAll(";", "")],
  ["names that are not ASCII", (text) => text.replaceAll("Describe", "説明𝒳").replaceAll("Item", "Élément")],
  ["a shebang", (text) => `#!/usr/bin/env node\n${text}`],
])("comments and layout survive with %s", (_, save) => {
  expect(adopt(save(CHAIN))).toBe(save(OVERLOADS));
  expect(adopt(lower(save(OVERLOADS)))).toBe(save(OVERLOADS));
});

test("the lines of a template keep their indentation, which is part of the type", () => {
  const template = "`a\n        b`";
  expect(adopt(`type F<T> =\n  T extends 1\n    ? ${template}\n    : T extends 2 ? 2 : 3;`)).toContain(
    template,
  );
});

test("the tag joins a one-line doc comment, but not the file's header", () => {
  const chain = "type F<T> = [T] extends [1] ? 1 : T extends 2 ? 2 : 3;";
  expect(adopt(`/** Doc. */\n${chain}`)).toMatch(/^\/\*\* Doc. @nondistributive \*\/\ntype/);
  expect(adopt(`/** Header. */\n\n${chain}`)).toMatch(
    /^\/\*\* Header. \*\/\n\n\/\*\* @nondistributive \*\/\ntype/,
  );
});

test("the tag does not come between a linter's comment and its line", () => {
  const rule = "// eslint-disable-next-line rule\n";
  const tag = "/** @nondistributive */\n";
  expect(adopt(`${rule}type F<T> = [T] extends [1] ? 1\n${rule}: [T] extends [2] ? 2 : 3;`)).toBe(
    `${tag}${rule}type F<T extends 1> = 1;\n${tag}${rule}type F<T extends 2> = 2;\ntype F<T> = 3;`,
  );
});

test("a short reference that a full line had broken is joined again", () => {
  expect(
    adopt("type F<T> = T extends Box<\n  any,\n  infer V\n>\n  ? V\n  : T extends 1 ? 1 : 2;"),
  ).toContain("type F<T extends Box<any, infer V>> = V;");
});

test("text that is aligned past a `?` is not taken for the file's indentation", () => {
  expect(
    adopt("type F<T> = T extends 1\n  ? {\n      a: 1;\n    }\n  : T extends 2  // Two.\n  ? 2\n  : 3;"),
  ).toContain("= // Two.\n  2;");
});

test("comments on a test come back to that test", () => {
  const chain = `type F<T> =
  // Before all else.
  IsAny<T> extends true ? 0
  : T extends string // Splits.
    ? 1
  : T extends number
    // On the body.
    ? 2
    : 3;`;
  expect(adopt(chain)).toBe(`type F<
  T,
  // Before all else.
  when extends true = IsAny<T>,
> = 0;
type F<T extends string> = // Splits.
  1;
type F<T extends number> =
  // On the body.
  2;
type F<T> = 3;`);
  expect(lower(adopt(chain))).toBe(chain);
});

describe.each(["/*note*/", "/**note*/", "//note\n"])("the comment %j", (comment) => {
  const tokens = (
    "export type F < T extends string , U = [ 0 ] , > = [ T ] extends [ 'a' ] ? ( 1 ) : " +
    "( T extends Box < infer V > ? { v : V } : keyof U extends 0 ? 2 : ( 3 ) ) ; next()"
  ).split(" ");
  // A line break may not follow `type`, nor come before a conditional's `extends`.
  const places = [...tokens.keys()].filter(
    (at) => !comment.includes("\n") || !(tokens[at - 1] === "type" || (tokens[at] === "extends" && at > 5)),
  );

  test("survives between any two tokens, there and back", () => {
    for (const at of places) {
      const source = tokens.toSpliced(at, 0, comment).join(" ");
      const { code, findings } = adoptText(source, { fileName: "a.ts", guards: true });
      expect([source, findings.map(({ skipped }) => skipped)]).toEqual([source, [undefined]]);
      for (const text of [code, lower(code)]) {
        expect(text).toContain("note");
        expect(text.replace(/\/\/.*/g, "")).toContain("next()");
      }
      expect([source, lower(code).split("note").length - 1]).toEqual([source, 1]);
    }
  });
});
