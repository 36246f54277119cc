// The screen inside the Wasm module: it never says no where the core has work, and rarely says yes otherwise.
import { join } from "node:path";
import { parse } from "@babel/parser";
import { lowerText } from "@type-overloads/core";
import fc from "fast-check";
import { toolPath } from "../../harness/project.cjs";
import { longFile, mutatedFixture, runs, trickyFile } from "./fuzz";
import { check } from "./mock-host";
import { GROUP, type Source, sourcesIn } from "./sources";

const MARK = "far from the group";

/** SWC calls no plugin on a file that doesn't parse. Duplicate names are among the errors recovered from. */
function parses({ text, fileName }: Source): boolean {
  try {
    parse(text, {
      errorRecovery: true,
      plugins: fileName.endsWith("x") ? ["typescript", "jsx"] : ["typescript"],
    });
    return true;
  } catch {
    return false;
  }
}

function expectNoMisses(sources: fc.Arbitrary<Source>, count: number, fewestWithWork = count / 20) {
  let withWork = 0;
  const property = fc.property(sources, (source) => {
    const { startedEngine, status, lowered, diagnostics: reported } = check(source.text, source.fileName);
    expect(status).toBe(0);
    const { code, changed, diagnostics } = lowerText(source.text, source);
    if (!(changed || diagnostics.some(({ severity }) => severity === "error")) || !parses(source)) return;
    withWork++;
    expect(startedEngine).toBe(true);
    expect(lowered).toBe(changed ? code : undefined);
    expect(reported).toHaveLength(diagnostics.length);
  });
  fc.assert(property, runs(count));
  expect(withWork).toBeGreaterThan(fewestWithWork);
}

test("it misses nothing among near misses", () => expectNoMisses(trickyFile, 600));

test("an excerpt is lowered as the whole file would be", () => expectNoMisses(longFile, 250));

test("it misses nothing in damaged fixtures", () => {
  expectNoMisses(
    mutatedFixture.map((text) => ({ text, fileName: "a.ts" })),
    800,
    // Few damaged fixtures still parse.
    20,
  );
});

test.each([
  "type A = 1; type B = 2;",
  "namespace X { export type A = 1 } namespace Y { export type A = 2 }",
  "type A = 1; function f() { type A = 2; return /'/; }",
  "/** type A = 1 */ type A = 2; const text = `type A = ${3}`;",
  "import { type A, type B } from 'a'; export { type A };",
  "type A<T extends object, R = T extends [infer U] ? U : 0> = T extends [infer V] ? V : R;",
  "type A = 1; function f() { type A = 2; return a[0] / b / (c) / 2; } // a/b",
  "// They vanish.\nconst vanished = 'vanish';",
])("the engine stays off for %s", (text) => {
  expect(check(text).startedEngine).toBe(false);
});

test.each([
  ["after it", `${GROUP}export const rest = "${MARK}";`],
  ["before it", `const rest = "${MARK}";\nrun();\n${GROUP}`],
  ["around its namespace", `const a = "${MARK}"\nexport namespace N {\n${GROUP}}\nconst b = "${MARK}"`],
  ["with JSX after it", `${GROUP}export const rest = <p>${MARK}</p>;`],
])("the engine never sees the statements %s", (_, text) => {
  const { lowered, engineHolds } = check(text.replaceAll(MARK, " ".repeat(1000) + MARK), "a.tsx");
  expect(lowered).toContain(MARK);
  expect([engineHolds("'other'"), engineHolds(MARK)]).toEqual([true, false]);
});

test("a helper keeps clear of a name far from its group", () => {
  const group =
    "export type Sum<A extends 1, B extends 1> = 2;\nexport type Sum<A, B> = 0;\nexport type Sum<A> = A;";
  const [helper] = lowerText(group, { fileName: "a.ts" }).groups[0].helpers;
  const text = `type ${helper} = 1;\nrun();\n${group}`;
  expect(check(text).lowered).toBe(lowerText(text, { fileName: "a.ts" }).code);
  expect(check(text).lowered).toContain(`${helper}_`);
});

test.each(["rxjs", "effect"])("the sources of %s pass through with the engine off", (name) => {
  const sources = sourcesIn(join(toolPath(name), "src"));
  expect(sources.length).toBeGreaterThan(200);
  const started = sources.filter(({ text, fileName }) => check(text, fileName).startedEngine);
  expect(started.map(({ fileName }) => fileName)).toEqual([]);
});

test.each(["type /* ", "type a<", "type a<`${", "{", "/ "])("2 MB of %j gets an answer", (scrap) => {
  const text = `/* vanish */ ${scrap.repeat(2e6 / scrap.length)}`;
  // The guest passes over published declarations, so only the screen reads this.
  expect(check(text, "node_modules/a/index.d.ts").status).toBe(0);
});
