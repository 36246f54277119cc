import { lowerText } from "../src/index";
import { typeErrors } from "./checked";

// Each case checks with no error, in both layouts, with unused parameters reported.
const CASES = {
  "a constraint that needs a later parameter's own": `
    type Tail<S extends \`\${P}\${infer Rest}\`, P extends string> = Rest;
    type Tail<S, P> = null;
    type Cases = [Expect<Equal<Tail<"ab", "a">, "b">>, Expect<Equal<Tail<"ab", "a" | 1>, "b" | null>>];`,

  "constraints that the united parameter list can't hold": `
    type Up<T extends string, K extends Uppercase<T>> = [K];
    type Up<T extends number, K extends T[]> = K;
    type Loop<A extends B, B extends string> = [A];
    type Loop<A extends string, B extends A> = [B];
    type Cases = [Expect<Equal<Up<"a", "A">, ["A"]>>, Expect<Equal<Loop<string, "a">, ["a"]>>];`,

  "a constraint that only one count shares is ordinary, and does not wait": `
    type Get<T extends object, K extends keyof T> = { value: T[K] };
    type Get<T extends string, K extends keyof T, Label> = [T[K], Label];
    function read<T extends object, K extends keyof T>(from: T, key: K): Get<T, K> { return { value: from[key] }; }
    type Cases = [Expect<Equal<Get<{ a: 1 } | { a: 2 }, "a">, { value: 1 | 2 }>>, Expect<Equal<Get<"a", "length">, never>>];`,

  "a shared constraint on another argument sees it whole, whatever the other counts": `
    type Or<T> = [T];
    type Or<T extends string, Else extends T> = ["text", T, Else];
    type Or<T, Else extends T> = ["other", T, Else];
    type Case = Expect<Equal<Or<"a" | 1, 1>, ["text", "a", 1] | ["other", 1, 1]>>;`,

  "a shared constraint on a split argument, before several tests": `
    type Fill<T extends string, Done extends T[], when extends 990 = Done["length"]> = Done["length"];
    type Fill<T, Done extends T[]> = Fill<T, [T, ...Done]>;
    type Pair<T extends string, All extends T[], Flag extends true> = [T, All];
    type Pair<T, All extends T[], Flag> = [...All];
    type Cases = [
      Expect<Equal<Fill<"a", []>, 990>>,
      Expect<Equal<Pair<"a" | 1, [1], true>, ["a", [1]] | [1]>>,
      Expect<Equal<Pair<"a", ["a"], any>, ["a", ["a"]] | ["a"]>>,
    ];`,

  "a shared constraint on a split argument, in an overload that several counts lead to": `
    type Rest<T extends \`a\${infer Tail}\`, All extends T[] = []> = [Tail, All];
    type Rest<T, All extends T[]> = null;
    type Cases = [Expect<Equal<Rest<"ab">, ["b", []]>>, Expect<Equal<Rest<"ab" | 1, [1]>, ["b", [1]] | null>>];`,

  "a default that is checked against another default": `
    type List<T> = T;
    type List<T = "a", Item = "b", Items extends Item[] = Item[]> = [T, Items];
    type Case = Expect<Equal<List, ["a", "b"[]]>>;`,

  "an optional argument whose constraint would swallow a marker": `
    type Anything = any;
    type Slot<A> = [A];
    type Slot<A, B extends null> = [A, B];
    type Slot<A, B extends null, C extends Anything> = [A, B, C];
    type Cases = [Expect<Equal<Slot<1>, [1]>>, Expect<Equal<Slot<1, null>, [1, null]>>, Expect<Equal<Slot<1, null, 2>, [1, null, 2]>>];`,

  "counts in any order, which call each other": `
    type Range<From extends number, To extends number> = { from: From; to: To };
    type Range = Range<1>;
    type Range<To extends number> = Range<0, To>;
    type Case = Expect<Equal<Range, { from: 0; to: 1 }>>;`,

  "defaults of each overload's own": `
    type Wrap<T extends string, With = Uppercase<T>> = [With];
    type Wrap<T extends (infer Item)[], With = Item> = [With];
    type Wrap<T, With extends number = 1 | 2> = [With, T];
    type Cases = [
      Expect<Equal<Wrap<"a" | 3[]>, ["A"] | [3]>>,
      Expect<Equal<Wrap<null>, [1, null] | [2, null]>>,
      Expect<Equal<Wrap<"a", 0>, [0]>>,
    ];`,

  "a shared default sees the whole argument": `
    type IsUnion<T extends {}, All = T, when extends T = All> = false;
    type IsUnion<T, All = T> = true;
    type Cases = [Expect<Equal<IsUnion<1>, false>>, Expect<Equal<IsUnion<1 | 2>, true>>];`,

  "tail recursion through a helper keeps its depth": `
    type Count<N extends number, Done extends [0, ...0[]], when extends N = Done["length"]> = Done["length"];
    type Count<N extends number, Done extends 0[]> = Count<N, [0, ...Done]>;
    type Count<N extends string, Done> = null;
    type Case = Expect<Equal<Count<990, []>, 990>>;`,

  "tail recursion across counts keeps its depth": `
    type Fill<N extends number> = Fill<N, []>;
    type Fill<N extends number, Done extends 0[], when extends N = Done["length"]> = Done["length"];
    type Fill<N extends number, Done extends 0[]> = Fill<N, [0, ...Done]>;
    type Case = Expect<Equal<Fill<990>, 990>>;`,

  "a body still splits what was tested whole": `
    /** @nondistributive */
    type Each<T extends string, K extends keyof T> = T extends "a" ? 1 : Uppercase<T> | K;
    type Each<T, K extends keyof T> = null;
    type Case = Expect<Equal<Each<"a" | "b", "length">, 1 | "B" | "length">>;`,

  "a guard never splits, even on a parameter of an enclosing function": `
    function pick<Outer>() {
      type Test<T, when extends string = Outer> = T;
      type Test<T> = "no";
      return null as unknown as Test<"yes">;
    }
    type Case = Expect<Equal<ReturnType<typeof pick<string | 1>>, "no">>;`,

  "a guard's name stands for its default": `
    type Length<T extends unknown[], when extends 1 | 2 = T["length"], when2 extends 2 = when> = [when2];
    type Length<T extends unknown[]> = null;
    type Cases = [Expect<Equal<Length<[0, 0]>, [2]>>, Expect<Equal<Length<[0]>, null>>];`,

  "trailing variables with constraints, and in a row": `
    type Digits<S extends \`\${N}px\`, N extends number> = N;
    type Digits<S extends Row[], Row extends Cell[], Cell> = Cell;
    type Digits<S extends () => R, R extends string> = [R];
    type Digits<S extends Unused[], Unused> = "flat";
    type Cases = [Expect<Equal<Digits<"12px" | 3[][] | 4[]>, 12 | 3 | "flat">>, Expect<Equal<Digits<() => "a">, ["a"]>>];`,

  "a parameter under keyof or an index stays an argument": `
    type Has<K extends keyof T, T> = true;
    type Has<K extends T[keyof T], T> = false;
    type Case = Expect<Equal<Has<"a" | 1, { a: 1 }>, boolean>>;`,

  "a pattern variable hides neither a parameter nor an outer type": `
    type U = "outer";
    type Swap<A extends (infer B)[], C extends (infer U)[]> = [A, B, C, U];
    type Swap<B, A> = U;
    type Cases = [Expect<Equal<Swap<1[], 2[]>, [1[], 1, 2[], 2]>>, Expect<Equal<Swap<1[], 2>, "outer">>];`,

  "a pattern variable with its parameter's name, and a parameter with its group's": `
    type Open<T extends (infer T)[], U> = [T, U];
    type Open<U, T> = { first: U; second: T };
    type Both<T extends (infer T)[], U extends string> = T;
    type Both<T, U> = { whole: T };
    type Same<T extends 1, Same> = Same;
    type Same<T, U> = Same<1, [U]>;
    type Cases = [
      Expect<Equal<Open<1[] | 2, 3>, [1, 3] | { first: 2; second: 3 }>>,
      Expect<Equal<Both<1[], 2>, { whole: 1[] }>>,
      Expect<Equal<Same<0, 2>, [2]>>,
    ];`,

  "types that need parentheses": `
    type Odd<F extends () => infer R extends string> = R;
    type Odd<F extends new () => object> = "class";
    type Odd<F extends 1 extends number ? null : 0> = "null";
    type Odd<F extends | 1 | 2, when extends Function = () => F> = | "low" | "small";
    type Case = Expect<Equal<Odd<(() => "a") | (new () => Date) | null | 1>, "a" | "class" | "null" | "low" | "small">>;`,

  "patterns accept all that they match": `
    type Part<T extends (value: infer V, ...rest: infer _R) => void> = V;
    type Part<T extends { list: [infer H, ...unknown[]]; read(at: infer At): infer Out }> = [H, At, Out];
    type Part<T extends PromiseLike<[infer Inner]>> = Inner;
    type Cases = [
      Expect<Equal<Part<(value: never) => 1>, never>>,
      Expect<Equal<Part<{ list: [1]; read(at: 2): 3 }>, [1, 2, 3]>>,
      Expect<Equal<Part<PromiseLike<[4]>>, 4>>,
    ];
    // @ts-expect-error none of the patterns is a string
    type Wrong = Part<"a">;`,

  "a pattern for a record's keys accepts an interface": `
    interface Flags { on: true }
    type Names<T extends Record<infer Key, true>> = Key;
    type Names<T extends string> = T;
    type Case = Expect<Equal<Names<Flags>, "on">>;`,

  "constraints that span lines": `
    type Shape<T extends {
      kind: "a" // the first
      text: \`one
two\`
    }> = 1;
    type Shape<
      // the second
      T extends { kind: "b" },
    > = 2;
    type Case = Expect<Equal<Shape<{ kind: "a"; text: "one\\ntwo" } | { kind: "b" }>, 1 | 2>>;`,

  "directives in and above bodies": `
    // @ts-expect-error the first
    type Odd<A extends string, B extends string> = Missing;
    // @ts-expect-error the second
    type Odd<A extends number, B extends number> = Missing;
    type Odd<A, B, C> = {
      // @ts-expect-error the third
      value: Missing;
    };
    // @ts-expect-error the fourth
    type Odd<A, B> = Missing;`,

  "parameters that only count or match are not unused": `
    type Arity<A> = 1;
    type Arity<A, B> = 2;
    type Case = Expect<Equal<Arity<0, 0>, 2>>;`,

  "@matchAll with several parameters and counts": `
    /** @matchAll */
    type All<A, B> = () => [A];
    type All<A extends string, B extends number> = [A, B];
    type All<A, B = null> = { b: B };
    type Cases = [Expect<Equal<All<"a", 1 | true>, (() => ["a"]) | ["a", 1] | { b: 1 } | { b: true }>>, Expect<Equal<All<0>, { b: null }>>];`,

  "vanish under an as clause, modifiers, recursion and another group": `
    type NoMethods<T extends Function> = vanish;
    type NoMethods<T> = T;
    type Deep<T extends unknown[]> = T;
    type Deep<T extends { nested: true }> = { -readonly [K in keyof T as \`_\${K & string}\`]-?: Deep<T[K]> };
    type Deep<Value> = NoMethods<Value>;
    type Plain<T> = { [K in keyof T]: (Deep<T[K]>) };
    type Case = Expect<Equal<Plain<{ f(): 1; in: { readonly nested: true; n?: 1; g: 1 | (() => 1) } }>, { in: { _nested: true; _n: 1 } }>>;`,

  "vanish as a property, wherever the object type stands": `
    declare function make(): { kept: 1, /** Gone. */ readonly gone?: vanish, last: (vanish) };
    type Box<T extends string> = {
      text: T
      size: vanish
    };
    type Box<T> = null;
    type Cases = [Expect<Equal<ReturnType<typeof make>, { kept: 1 }>>, Expect<Equal<Box<"a">, { text: "a" }>>];`,

  "a lone pattern beside ordinary parameters": `
    type Split<S extends \`\${infer Head}\${Sep}\${infer Rest}\`, Sep extends string = ","> = [Head, Rest];
    type Case = Expect<Equal<Split<"a,b" | "c,d">, ["a", "b"] | ["c", "d"]>>;`,
};

describe.each(["lines", "readable"])("in the %s layout", (layout) => {
  test.each(Object.entries(CASES))("%s", (_, source) => {
    expect(typeErrors(source, { layout, noUnusedParameters: true })).toEqual([]);
  });
});

test("the judge can fail", () => {
  const source = `type F<T extends 1> = 1;\ntype F<T> = 2;\ntype Case = Expect<Equal<F<0>, 1>>;`;
  expect(typeErrors(source)).toEqual([expect.stringMatching(/^3: Type 'false'/)]);
});

test("a helper's name never labels a type", () => {
  const errors = typeErrors(`
    type Join<A extends string, B extends string> = 1;
    type Join<A, B> = { left: A; right: B };
    const wrong: Join<1, 2> = null;`);
  expect(errors).toEqual(["4: Type 'null' is not assignable to type '{ left: 1; right: 2; }'."]);
});

test("the helpers of two scripts don't clash", () => {
  const group = (name) => `type ${name}<A> = [A];\ntype ${name}<A, B> = [A, B];`;
  expect(typeErrors({ "a.ts": group("One"), "b.d.ts": group("Two") })).toEqual([]);
});

test("an unused infer is reported once, as in a plain alias", () => {
  const source = `export type F<T extends [infer Head, infer Rest]> = Head;\nexport type F<T extends string> = 0;`;
  expect(typeErrors(source, { noUnusedParameters: true })).toEqual([
    expect.stringMatching(/^1: 'Rest' is declared/),
  ]);
});

test("aliases that reuse a name are valid TypeScript if each is under a directive", () => {
  const wrong = (key) => `// @ts-expect-error not a key\ntype Wrong = { a: 1 }["${key}"];\n`;
  const source = `${wrong("b")}${wrong("c")}type Between = 1;\n${wrong("d")}`;
  expect(lowerText(source, { fileName: "a.ts" })).toMatchObject({ code: source, diagnostics: [] });
  expect(lowerText(`${wrong("b")}type Wrong = 1;`, { fileName: "a.ts" }).diagnostics).toHaveLength(1);
});

test("a pattern variable may keep its parameter's name", () => {
  const { code } = lowerText("type F<T extends [infer T]> = T; type F<T> = [T];", { fileName: "a.ts" });
  expect(code).toBe("type F<T> = T extends [infer T] ? T : [T];");
});
