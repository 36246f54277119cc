import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import ts from "typescript";
import { lower } from "../src/index";
import { lowerChecked } from "./checked";

const FOO = `/** Picks a shape. */
export type Foo<Value extends number> = { aNumber: number };
// Then booleans.
export type Foo<B extends boolean> = () => B;
export type Foo<T> = { aDefault: T };
`;

test("one test for each overload gives a bare chain", () => {
  expect(lowerChecked(FOO).code).toBe(`/** Picks a shape. */
export type Foo<Value> = Value extends number ? { aNumber: number }
  // Then booleans.
  : Value extends boolean ? () => Value
  : { aDefault: Value };
`);
});

test("a short fallback is repeated, not put in a helper", () => {
  const { code } = lowerChecked("type F<A extends 1, B extends 1> = true;\ntype F<A, B> = false;");
  expect(code).not.toContain("$");
});

test("tests that the parameter list proves are left out", () => {
  const { code } = lowerChecked(`
    type F<T extends List & [infer Head], N, when extends number = N> = Head;
    type F<T, N extends 0, when extends List = T> = 1;
    type F<T extends List, N extends number> = 2;`);
  expect(code.trim().replace(/\s+/g, " ")).toBe(
    "type F<T extends List, N extends number> = T extends [infer Head] ? Head : N extends 0 ? 1 : 2;",
  );
});

test("the output grows in step with the overloads", () => {
  const size = (count) => {
    const overload = (_, at) =>
      `type F<A extends ${at}, B extends "${at}", C extends [${at}]> = { at: ${at} };`;
    return lowerChecked(Array.from({ length: count }, overload).join("\n")).code.length;
  };
  expect(size(40) / size(10)).toBeLessThan(4.6);
});

test("a helper avoids a name that the file has", () => {
  const { groups } = lowerChecked("type F$Omitted = 1;\ntype F<A> = F$Omitted;\ntype F<A, B> = B;");
  expect(groups[0].helpers).toEqual(["F$Omitted_", "F$Passed"]);
});

test("the source map leads from a body, and from the text after a group, to the user's text", () => {
  const { code, map } = lower(`${FOO.trim()} const after = 1;`, { fileName: "foo.ts" });
  const placeOf = (word) => {
    const lines = code.slice(0, code.indexOf(word)).split("\n");
    return originalPositionFor(new TraceMap(map), { line: lines.length, column: lines.at(-1).length });
  };
  expect(placeOf("aDefault")).toMatchObject({ source: "foo.ts", line: 5, column: 23 });
  expect(placeOf("after")).toMatchObject({ line: 5, column: 44 });
});

test("the source map of a long file is true from its first line to its last", () => {
  const statements = Array.from(
    { length: 3000 },
    (_, n) => `${" ".repeat(n % 7)}let v${n};${"\n".repeat(n % 3)}`,
  );
  const source = `\n\n${statements.slice(0, 1500).join("")}\n${FOO.trim()}${statements.slice(1500).join("")}`;
  const placesIn = (text) =>
    text
      .split("\n")
      .flatMap((line, at) =>
        [...line.matchAll(/v\d+/g)].map(({ index }) => ({ line: at + 1, column: index })),
      );
  const { code, map } = lower(source);
  const traced = new TraceMap(map);
  expect(placesIn(code)).not.toEqual(placesIn(source));
  expect(placesIn(code).map((place) => originalPositionFor(traced, place))).toMatchObject(placesIn(source));
});

test("what was printed once maps back to every overload that wrote it", () => {
  const source = "type F<A extends ns.Key, B extends 1> = A;\ntype F<X extends ns.Key, Y> = Y;";
  const { code, mapping } = lowerChecked(source);
  const writtenAt = (word) => {
    const start = code.indexOf(word);
    return mapping.toWrittenSpans({ start, end: start + word.length }).map((span) => span.start);
  };
  expect(writtenAt("Key")).toEqual([source.indexOf("Key"), source.lastIndexOf("Key")]);
  expect(writtenAt("F")).toEqual([source.indexOf("F"), source.lastIndexOf("F")]);
  expect(writtenAt("?")).toEqual([]);
  expect(mapping.toLowered(source.lastIndexOf("Key"))).toEqual([code.indexOf("Key")]);
});

test("a half-typed overload is closed, so that it does not swallow the next group", () => {
  const source = "type F<T extends 1> = 1;\ntype F<T extends Box<[\ntype G<T extends 1> = 1;\ntype G<T> = 2;";
  const file = ts.createSourceFile("a.ts", lowerChecked(source).code, ts.ScriptTarget.Latest);
  expect(file.statements.at(-1).getText(file)).toMatch(/^type G<T> = T extends 1/);
});

test("lower() says so when it is given bytes", () => {
  expect(() => lower(new Uint8Array(1))).toThrow(/as a string/);
});
