// Seeded generators for the property tests. `FUZZ_SCALE=100 FUZZ_SEED=7` runs a longer, different search.
import fc from "fast-check";
import { conformance } from "./sources";

export const runs = (count: number) => ({
  numRuns: count * Number(process.env.FUZZ_SCALE ?? 1),
  seed: Number(process.env.FUZZ_SEED ?? 176361),
});

/** Makes up to four edits, each of which replaces a short run of items. */
export function mutated<Item>(original: fc.Arbitrary<Item[]>, insertion: fc.Arbitrary<Item[]>) {
  const place = fc.noBias(fc.nat(1e6));
  const edits = fc.array(fc.tuple(place, fc.nat(3), insertion), { minLength: 1, maxLength: 4 });
  return fc
    .tuple(original, edits)
    .map(([items, list]) =>
      list.reduce(
        (edited, [at, count, added]) => edited.toSpliced(at % (edited.length + 1), count, ...added),
        items,
      ),
    );
}

const SCRAPS = [
  ..."{}<>()[]`'\"/\\=;,\n\r\u2028\u00a0é😀",
  "${",
  "/*",
  "*/",
  "//",
  "=>",
  "type ",
  "infer ",
  "vanish",
];

/** Up to a dozen lines of a conformance case, damaged. Most don't parse. */
export const mutatedFixture = mutated(
  fc.tuple(fc.constantFrom(...conformance), fc.nat()).map(([{ text }, seed]) => {
    const lines = text.split(/(?<=\n)/);
    return [
      ...lines
        .slice(seed % lines.length)
        .slice(0, 12)
        .join(""),
    ];
  }),
  fc.array(fc.constantFrom(...SCRAPS), { maxLength: 2 }),
).map((characters) => characters.join(""));

const GAPS = [" ", "\t", "\u00a0", "\ufeff", "\u3000", " /* ' { */ ", "/**/"];
const BREAKS = ["\n", "\r\n", "\r", "\u2028", " // ` }\n", " // '\u2029", " "];
const NAMES = ["A", "Größe", "$", "type", "\\u0041", "𝒜"];

/** `#` stands for a name, and each space for any gap. */
const ALIASES = [
  "type # = 1;",
  "type # < T extends string > = T;",
  "type # <T> = T;",
  "type #<T extends [ infer U ]> = U;",
  "type #<T extends () => infer U> = U;",
  "type #<D = 1, T extends `>${ infer U }` = never> = U;",
  "type #<T extends Map<{ type: '>', a: 1 }, Set<infer U>>> = U;",
  "type #<T extends <V = 1>() => infer U> = U;",
  "type #<T, R = T extends infer U ? U : 1> = R;",
  "interface I { gone: vanish }",
];

/** Statements that mislead a scanner. */
const DECOYS = [
  "x = /['{`]/.test(y);",
  "x = /[/]\\/}/;",
  "if (x) /'}/.test(y);",
  "x = a / b; y = '/';",
  "x = a++ / 2; y = `/\n`;",
  "x = a! / 2;",
  "x = a.return / 2; y = '/{';",
  "x = () => /`/;",
  "x = `}${{ a: `${1}{` }}\\``;",
  "x = 'type A = 1; \\' \\\r\n }';",
  "/* type A = 1; */",
  "type\nx < y;",
  "x = <T,>(a: T) => a;",
  "x = (a) / b[0] / c; y = '/{';",
  "for await (x of y) /'/.test(z);",
  "x = typeof /'/;",
  "while (x) break\n/'/.test(y);",
];
const JSX_DECOYS = [
  "x = <p>it's ` // {1} /*</p>;",
  "x = <a b='\\' />;",
  "if (a < b) <p>'</p>;",
  "x = yield <p>{`</p>`}'</p>;",
];
const BLOCKS = ["{ # }", "function f() { # }", "x = `${() => { # }}`;", "switch (x) { case 1: # }"];

/** A file of valid syntax, full of near misses. */
export const trickyFile = fc.boolean().chain((isJsx) => {
  const alias = fc
    .tuple(fc.constantFrom(...ALIASES), fc.constantFrom(...NAMES), fc.constantFrom(...GAPS))
    .map(([form, name, gap]) => form.replaceAll(" ", gap).replace("#", () => name));
  const decoy = fc.constantFrom(...DECOYS, ...(isJsx ? JSX_DECOYS : []));
  const { list } = fc.letrec<{ list: string }>((tie) => {
    const block = fc
      .tuple(fc.constantFrom(...BLOCKS), tie("list"))
      .map(([form, inner]) => form.replace("#", () => inner));
    const statement = fc.oneof({ maxDepth: 2 }, decoy, alias, block);
    const lines = fc.array(fc.tuple(statement, fc.constantFrom(...BREAKS)), { maxLength: 5 });
    return { list: lines.map((parts) => parts.flat().join("")) };
  });
  return list.map((text) => ({ text, fileName: isJsx ? "a.tsx" : "a.ts" }));
});

const FAR = `/* ${"é".repeat(400)} */`;

/** `#` stands for a name. Each has a line that looks like the start of a statement. */
const GROUPS = [
  "/** @matchAll */\nexport type #<T extends 1> = 1\nexport type #<T extends 2> = 2",
  "/** @nondistributive */ export\ntype #<T extends 1> = {}\nexport\ntype #<T> = {}\n",
  "  type #<A extends 1, B extends 1> =\n <\nconst C>() => C;\n  type #<A, B> = A.\nclass;\n  type #<A> = [\nexport: A];",
  `type #<T extends [infer U]> = {\nconst: U;\n${FAR}\nfunction: 1 }`,
  "export namespace N# {\n\ttype #<T extends 1> = 1;\n\ttype #<T> = 2;\n}",
  "function f#() {\nconst a = 1;\ntype #<T extends 1> = 1;\ntype #<T> = 2;\n}",
];
const OTHERS = [
  FAR,
  `export const a = 1\n${FAR}`,
  "class C {\n\ta = 1\n}",
  "run(\nfunction () {});",
  "type Lone = {}",
  "let A$Rest;",
];

/** Valid groups among other statements, far enough apart for the screen to cut between them. */
export const longFile = fc.boolean().chain((isJsx) => {
  const statement = fc.oneof(
    fc.constantFrom(...GROUPS),
    { arbitrary: fc.constantFrom(...OTHERS), weight: 3 },
    fc.constantFrom(...DECOYS, ...(isJsx ? JSX_DECOYS : [])),
  );
  const lines = fc.array(fc.tuple(statement, fc.constantFrom("\n", "\r\n", "; ", ";\n")), { minLength: 3 });
  return lines.map((parts) => ({
    text: parts.map((line, index) => line.join("").replaceAll("#", `G${index}`)).join(""),
    fileName: isJsx ? "a.tsx" : "a.ts",
  }));
});
