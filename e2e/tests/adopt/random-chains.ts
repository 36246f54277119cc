/** Random chains over a small universe of types, with references to them. */
import fc from "fast-check";

const ARGUMENTS = [
  ...["never", "any", "unknown", "string", "boolean", "true", "1", '"a"', '"ab"', '"a" | "b"', '"a" | 1'],
  ...["[]", "[1]", '["a", 1]', "readonly [1]", "string[]", "[] | [1]", "{ a: 1 }", "{ b: 2 } | 1", "() => 1"],
];
const BOUNDS = [
  "string",
  "boolean",
  "string | number",
  "unknown[]",
  "readonly unknown[]",
  "object",
  "{}",
  "any",
];
const PLAIN = [
  ...["never", "unknown", "string", "number", "true", '"a"', '"a" | 1', "[]", "unknown[]", "object"],
  // With no property in common, TypeScript rejects this one, although not as part of an intersection.
  "{ b?: 2 }",
];
/** Each binds `V`. */
const PATTERNS = [
  ...["[infer V]", "readonly [infer V, ...unknown[]]", "(infer V)[]", "`a${infer V}`", "{ a: infer V }"],
  ...["() => infer V", "(infer V extends string)"],
];

export interface RandomChain {
  /** The alias, after its name. */
  declaration: string;
  /** Argument lists, without their angle brackets. */
  references: string[];
}

const weighted = <T>(...choices: [number, fc.Arbitrary<T>][]) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

function link(names: string[], index: number): fc.Arbitrary<string> {
  const name = fc.constantFrom(...names);
  const against = weighted(
    [5, fc.constantFrom(...PLAIN)],
    [4, fc.constantFrom(...PATTERNS)],
    [1, name.chain((each) => fc.constantFrom(each, `${each}[]`, `keyof ${each}`))],
  );
  const form = fc.constantFrom("bare", "bare", "bare", "bare", "whole", "whole", "array", "reversed", "pair");
  // Sometimes the variable shadows a parameter.
  const variable = weighted([6, fc.constant("V")], [1, name]);
  return fc
    .tuple(form, name, against, variable, fc.boolean())
    .map(([form, subject, type, variable, nests]) => {
      const pattern = type.replace("V", variable);
      const test = {
        bare: `${subject} extends ${pattern}`,
        whole: `[${subject}] extends [${pattern}]`,
        array: `${subject}[number & keyof ${subject}] extends ${pattern}`,
        reversed: `"a" extends ${subject}`,
        pair: `[${subject}, ${names.at(-1)}] extends [${pattern}, {}]`,
      }[form];
      // The result shows which branch was taken, and how far each argument had been split.
      const result = `[${[index, ...names, ...(test.includes("infer") ? [variable] : [])].join(", ")}]`;
      return `${test} ? ${nests ? `(${subject} extends "a" ? "inner" : ${result})` : result} : `;
    });
}

export const randomChain: fc.Arbitrary<RandomChain> = fc
  .tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 2, max: 4 }))
  .chain(([parameterCount, linkCount]) => {
    const names = ["A", "B", "C"].slice(0, parameterCount);
    const bound = fc.option(fc.constantFrom(...BOUNDS), { freq: 2 });
    const argumentList = fc.tuple(...names.map(() => fc.constantFrom(...ARGUMENTS)));
    return fc
      .tuple(
        fc.tuple(...names.map(() => bound)),
        fc.option(fc.constantFrom("never", "any"), { freq: 2 }),
        fc.tuple(...Array.from({ length: linkCount }, (_, index) => link(names, index))),
        fc.constantFrom("never", `["rest", ${names.join(", ")}]`),
        fc.array(argumentList, { minLength: 12, maxLength: 12 }),
      )
      .map(([bounds, fallback, links, rest, lists]) => {
        const parameters = names.map((name, at) => (bounds[at] ? `${name} extends ${bounds[at]}` : name));
        const short = fallback && parameterCount > 1 ? [lists[0].slice(0, -1)] : [];
        return {
          declaration: `<${parameters.join(", ")}${fallback ? ` = ${fallback}` : ""}> = ${links.join("")}${rest};`,
          references: [...lists, ...short].map((list) => list.join(", ")),
        };
      });
  });
