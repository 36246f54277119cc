import { stripVTControlCharacters } from "node:util";
import { createProject, TYPESCRIPTS } from "../../harness/project.cjs";
import { diagnosticsIn, lines, placesIn, positionOf, SIZE, SUM, tsconfig } from "./projects";

const BROKEN = lines(
  "export type Size<Text extends string> = Text;",
  'export type Size<Other> = { é: "😀"; value: Missing<Other> }; export type After = Absent;',
);
const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le");
const SAVED_FORMS = {
  "src/bom.ts": `\uFEFF${BROKEN}`,
  "src/crlf.ts": BROKEN.replaceAll("\n", "\r\n"),
  "src/kind.cts": BROKEN,
  "src/kind.mts": BROKEN,
  "src/kind.tsx": BROKEN,
  "src/utf16be.ts": utf16(BROKEN).swap16(),
  "src/utf16le.ts": utf16(BROKEN),
  "src/with space.ts": BROKEN,
  "src/written.d.ts": BROKEN,
};

const COVERED = lines(
  'export type Size<T extends string> = "text";',
  'export type Size<T extends "a"> = "letter";',
  'export type Size<T> = "other";',
);
const CLASH = lines("export type Id = string;", "export type Id = number;");

describe.each(TYPESCRIPTS)("TypeScript %s", (typescript) => {
  const projectOf = (files: object, options = {}) =>
    createProject({ typescript, files: { "tsconfig.json": tsconfig(options), ...files } });

  test("points at the user's line and column in every kind of source, however it is saved", () => {
    const project = projectOf(
      {
        ...SAVED_FORMS,
        "src/shebang.ts": `#!/usr/bin/env node\n${BROKEN}`,
        "src/published.ts": 'export type { Size } from "published";\n',
        "node_modules/published/index.d.ts": SIZE,
        "src/twins.ts": lines(
          "export type Twin<T extends Missing> = 1;",
          "export type Twin<T extends number> = 2;",
        ),
      },
      { jsx: "preserve", skipLibCheck: false, skipDefaultLibCheck: true },
    );
    const { status, stdout, stderr } = project.cli(["tsc"]);

    const inBroken = (file: string, shift = 0) =>
      ["Missing", "Absent"]
        .map((word) => positionOf(word, BROKEN))
        .map(({ line, column }) => `${file}(${line + shift},${column}) 2304`);
    expect(placesIn(stdout).sort()).toEqual(
      [
        ...Object.keys(SAVED_FORMS).flatMap((file) => inBroken(file)),
        ...inBroken("src/shebang.ts", 1),
        "src/twins.ts(1,28) 2304",
        // Published declarations are not lowered.
        "node_modules/published/index.d.ts(1,13) 2300",
        "node_modules/published/index.d.ts(2,13) 2300",
      ].sort(),
    );
    expect({ status, stderr }).toEqual({ status: 2, stderr: "" });
    expect(project.read("out/shebang.js")).toMatch(/^#!\/usr\/bin\/env node\n/);
  });

  test("--pretty frames the user's text, in related information and the summary too", () => {
    const shape = lines(
      "export type Shape<T extends string> = { text: T };",
      "export type Shape<Other> = { size: number; other: Other; bad: Missing };",
    );
    const project = projectOf({
      "src/shape.ts": shape,
      "src/use.ts": lines(
        'import type { Shape } from "./shape.js";',
        'export const shape: Shape<1> = { size: "big", other: 1, bad: 0 };',
      ),
    });
    const output = stripVTControlCharacters(project.cli(["tsc", "--pretty", "--noEmit"]).stdout);

    const frame = (word: string) => {
      const { column } = positionOf(word, shape);
      return new RegExp(
        `src/shape.ts:2:${column}\\b.*\\n+ *2 export type Shape<Other> = .*\\n {${column + 1},}~{${word.length}}\\n`,
      );
    };
    expect(output).toMatch(frame("Missing"));
    expect(output).toMatch(frame("size"));
    expect(output).toMatch(/Found 2 errors in 2 files\.[^]*1 {2}src\/shape.ts:2\n.*1 {2}src\/use.ts:2/);
  });

  test("names no helper and no hidden parameter", () => {
    const project = projectOf({
      "src/groups.ts": lines(
        "export type Result<Value> = { value: Value };",
        "export type Result<Value, Code extends string> = { value: Value; code: Code };",
        'export type Pair<A extends string, B extends string> = "texts";',
        "export type Pair<A extends number, B extends number> = { a: A };",
        "export type Pair<A, B> = { a: A; b: B };",
      ),
      "src/use.ts": lines(
        'import type { Pair, Result } from "./groups.js";',
        "export const result: Result<1> = 0;",
        "export const generic = <V>(): Result<V> => 0;",
        "export const waiting = <A, B>(): Pair<A, B> => 0;",
        "export const partly = <B>(): Pair<1, B> => 0;",
        "export type None = Result;",
        "export type Three<V> = Result<V, V, V>;",
        "export type Wrong<V> = Result<V, V>;",
      ),
    });
    const { stdout } = project.cli(["tsc", "--noEmit"]);
    expect(diagnosticsIn(stdout).map(({ line }) => line)).toEqual([2, 3, 4, 5, 6, 7, 8]);
    expect(stdout).not.toMatch(/\$|omitted|\bNow\b/i);
  });

  test("a warning changes neither the exit status nor the emit, and is repeated on an incremental run", () => {
    const project = projectOf({ "src/a.ts": COVERED }, { noEmitOnError: true });
    for (const flags of [[], ["--incremental"], ["--incremental"]]) {
      const { status, stdout } = project.cli(["tsc", ...flags]);
      expect(diagnosticsIn(stdout)).toMatchObject([
        { file: "src/a.ts", line: 2, level: "warning", code: 176368 },
      ]);
      expect(status).toBe(0);
      expect(project.exists("out/a.js")).toBe(true);
    }
  });

  test.each([
    ["the core's", CLASH, [], 176363],
    ["the core's, under --noCheck", CLASH, ["--noCheck"], 176363],
    ["a no-match", `${SUM}export type Mixed = Sum<"a", 1>;\n`, [], 176367],
  ])("--noEmitOnError holds for %s error", (_, source, flags, code) => {
    const project = projectOf({ "src/a.ts": source });
    const { status, stdout } = project.cli(["tsc", "--noEmitOnError", ...flags]);
    expect(diagnosticsIn(stdout)).toMatchObject([{ code }]);
    expect(status).toBe(1);
    expect(project.exists("out")).toBe(false);
  });

  test("takes files on the command line", () => {
    const project = createProject({
      typescript,
      files: { "a.ts": `${SIZE}export const size: Size<1> = "text";\n` },
    });
    const { status, stdout } = project.cli([
      "tsc",
      "a.ts",
      "--lib",
      "es5",
      "--skipLibCheck",
      "--declaration",
    ]);
    expect({ status, places: placesIn(stdout) }).toEqual({ status: 2, places: ["a.ts(3,14) 2322"] });
    expect(project.read("a.d.ts")).toContain('T extends string ? "text" : "other"');
  });
});
