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
];
const JSX_DECOYS = ["x = <p>it's ` // {1} /*</p>;", "x = <a b='\\' />;"];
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
