import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { root } from "../../harness/packed.cjs";
import { createProject, node24, toolPath } from "../../harness/project.cjs";

const PLUGIN = "type-overloads/babel";
const plain = { filename: "a.ts", presets: ["@babel/preset-typescript"] };
const toJavaScript = { ...plain, plugins: [PLUGIN] };
const toTypeScript = { filename: "a.ts", plugins: [PLUGIN, "@babel/plugin-syntax-typescript"] };

const GROUP = "type Size<T extends string> = 1;\ntype Size<Other> = [Other];\n";

function readSources(folder: string) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"));
  return names.map((filename) => ({ filename, source: readFileSync(join(folder, filename), "utf8") }));
}
const conformance = (kind: string) => readSources(join(root, "e2e/fixtures/conformance", kind));

/** The same text with spaces for what stands between « and », and the text without those marks. */
const blanked = (marked: string) => marked.replace(/«([^»]*)»/g, (_, text) => text.replace(/[^\r\n]/g, " "));
const unmarked = (marked: string) => marked.replace(/[«»]/g, "");

function* nodesOf(value) {
  if (typeof value !== "object" || value === null) return;
  if (typeof value.type === "string") yield value;
  for (const child of Object.values(value)) yield* nodesOf(child);
}

describe.each([
  { version: 7, folder: "e2e", binary: process.execPath },
  { version: 8, folder: "e2e/babel-8", binary: node24 },
])("Babel $version", ({ version, folder, binary }) => {
  let project;
  beforeAll(() => {
    project = createProject({ from: join(__dirname, "fixtures"), typescript: "7.1" });
    for (const name of ["@babel/core", "@babel/preset-typescript", "@babel/plugin-syntax-typescript"]) {
      project.link(name, realpathSync(join(root, folder, "node_modules", name)));
    }
    expect(JSON.parse(project.read("node_modules/@babel/core/package.json")).version).toMatch(
      new RegExp(`^${version}\\.`),
    );
  });

  function run(jobs: object[]) {
    project.write({ "jobs.json": jobs });
    const { status, output } = project.node(["run-jobs.mjs"], { binary });
    expect({ status, output }).toEqual({ status: 0, output: "" });
    return JSON.parse(project.read("results.json"));
  }

  test("gives the JavaScript and the source map that it would without the groups", () => {
    const sameLine = `const é = "😀"; «type A<T extends 1> = 1; type A<Long> = Long;» export const b = { é, c: (é) };`;
    const nested = [
      "#!/usr/bin/env node",
      "export function f(value: number) {",
      "  «type Result = 0;",
      "  type Result<V extends string, W extends 1> = {",
      "    v: V };",
      "  type Result<V, W> = W;» throw new Error(`${value}`);",
      "}",
      "«type Head<T extends [infer H]> = H;» enum E { a }",
      "interface I { «a: vanish;» b: 1 } f(E.a);",
    ];
    const cases = [
      { source: sameLine },
      { source: `\uFEFF${sameLine}` },
      { source: sameLine, parserOpts: { startLine: 5, startColumn: 7, startIndex: 90 } },
      { source: nested.join("\n") },
      { source: nested.join("\r\n"), retainLines: true },
      {
        source: `const a = <p>it's</p>; ${sameLine} <p>type B = 1; type B = 2;</p>;`,
        filename: "a.tsx",
        parserOpts: { plugins: version === 8 ? ["jsx"] : [] },
      },
      { source: `const a = <number>1; ${sameLine}`, filename: "a.mts.ts" },
    ];
    const results = run(
      cases.flatMap(({ source, ...options }) => [
        { ...toJavaScript, sourceMaps: true, ...options, source: unmarked(source) },
        { ...plain, sourceMaps: true, ...options, source: blanked(source) },
      ]),
    );
    for (const [index, { source }] of cases.entries()) {
      const [ours, theirs] = results.slice(index * 2);
      expect(theirs.code).toEqual(expect.any(String));
      expect(ours).toEqual({ ...theirs, map: { ...theirs.map, sourcesContent: [unmarked(source)] } });
    }
  });

  test("gives lowered TypeScript with the syntax plugin alone, with its comments and a true map", () => {
    const source = `// Before.
/** The size. */
export type Size<T extends string> = 1;
// Between.
export type Size<Other> = { /** Inside. */ other: Other };
// After.
export const one: Size<"a"> = 1;`;
    const [{ code, map }, unnamed] = run([
      { ...toTypeScript, source, sourceMaps: true },
      { ...toTypeScript, source: GROUP, filename: undefined },
    ]);
    expect(code.match(/Before|The size|Between|Inside|After/g).join()).toBe(
      "Before,The size,Between,Inside,After",
    );
    const before = code.slice(0, code.indexOf("other: T") + "other: ".length).split("\n");
    expect(
      originalPositionFor(new TraceMap(map), { line: before.length, column: before.at(-1).length }),
    ).toMatchObject({ line: 5, column: 50, name: "Other" });
    expect(unnamed.code).toBe("type Size<T> = T extends string ? 1 : [T];");
  });

  test("places every node, comment and token in the user's text", () => {
    const source = `${GROUP.trim()} /* note */ const a = (1), b = { a }; f(a, b,);`;
    const parserOpts = { tokens: true, ranges: true };
    const [{ ast }] = run([{ ...toTypeScript, source, parserOpts, parseOnly: true }]);
    const textOf = ({ start, end }) => source.slice(start, end);
    const lines = source.split("\n");

    const names = [...nodesOf(ast.program)].filter(({ type }) => type === "Identifier").map(textOf);
    expect(names).toEqual(expect.arrayContaining(["Size", "Other", "a", "b", "f"]));
    for (const item of [...nodesOf(ast.program), ...ast.comments, ...ast.tokens]) {
      const { line, column } = item.loc.start;
      expect(lines.slice(0, line - 1).join("\n").length + Math.sign(line - 1) + column).toBe(item.start);
      expect(item.range ?? [item.start, item.end]).toEqual([item.start, item.end]);
    }
    expect(ast.comments.map(textOf)).toEqual(["/* note */"]);
    expect(ast.tokens.slice(-9, -1).map(textOf).join("")).toBe("f(a,b,);");
    const [alias, variables, call] = ast.program.body;
    expect(textOf(alias)).toBe(GROUP.trim());
    expect(source[variables.declarations[0].init.extra.parenStart]).toBe("(");
    expect(source.slice(call.expression.extra.trailingComma)).toBe(",);");
  });

  test("lets Babel's own errors through, at the user's place", () => {
    const cases = [
      `«${GROUP.trim()}» let a; let a;`,
      `«${GROUP.trim()}» const = 1;`,
      `«${GROUP.trim()}» export { missing };`,
      `«${GROUP.trim()}» import a = require("a"); declare const b; export = b;`,
      `«${GROUP.trim()}» const a = 1 |> f(%);`,
      `«type Size<T extends string> = 1;»\ntype Size<Other> = { a: Other, , };`,
      `«type Size<T extends string> = 1;»\ntype Size<Other> = [a?: Other, b: 1];`,
    ];
    const results = run(
      cases.flatMap((source) => [
        { ...toJavaScript, source: unmarked(source) },
        { ...plain, source: blanked(source) },
      ]),
    );
    for (const [index, source] of cases.entries()) {
      const [{ error }, { error: expected }] = results.slice(index * 2);
      expect(error.message.split("\n")[0]).toBe(expected.message.split("\n")[0]);
      expect(error.loc).toEqual(expected.loc);
      expect(error.message).toContain(`> 2 | ${unmarked(source).split("\n")[1]}`);
    }
  });

  test("still refuses a group's name that something else declares, and anything in another syntax", () => {
    const [clash, flow] = run([
      { ...toJavaScript, source: `${GROUP}interface Size {}` },
      { plugins: [PLUGIN], parserOpts: { plugins: ["flow"] }, source: "type A = 1;\ntype A<T> = 2;" },
    ]);
    expect(clash.error.message).toContain("Identifier 'Size' has already been declared. (3:10)");
    expect(flow.error.message).toContain("Identifier 'A' has already been declared. (2:5)");
  });

  test("reports all of a file's mistakes, and prints its warnings", () => {
    const source = "type A = 1;\ntype A = 2;\nexport type B<T extends 1> = 1;\ntype B<T> = 2;";
    const [thrown, recovered, warned] = run([
      { ...toJavaScript, source },
      { ...toJavaScript, source, parseOnly: true, parserOpts: { errorRecovery: true } },
      { ...toJavaScript, source: GROUP.replace("\n", "\n/** @matchAll */ ") },
    ]);
    expect(thrown.error).toMatchObject({ code: "BABEL_PARSE_ERROR", loc: { line: 2, column: 5 } });
    expect(thrown.error.message).toMatch(/a\.ts: TS176363: .* \(2:5\)\nTS176362: .* \(4:\d\)\n/);
    expect(thrown.error.message).toContain("> 2 | type A = 2;\n    |      ^");
    expect(recovered.errors).toEqual([expect.stringMatching(/^TS176363/)]);
    expect(warned.warnings).toEqual([expect.stringMatching(/a\.ts\(2,\d+\): warning TS176371/)]);
  });

  test("lowers the accepted conformance cases to TypeScript that plain tsc checks", () => {
    const files = conformance("accept");
    const settings = { plain: toTypeScript, lines: { ...toTypeScript, retainLines: true }, js: toJavaScript };
    const jobs = Object.entries(settings).flatMap(([folder, options]) =>
      files.map((file) => ({ ...options, ...file, filename: `out/${folder}/${file.filename}` })),
    );
    const results = run(jobs);
    expect(results.flatMap(({ error }) => error ?? [])).toEqual([]);
    project.write(Object.fromEntries(jobs.map(({ filename }, index) => [filename, results[index].code])));
    const compilerOptions = { strict: true, module: "nodenext", types: [], noEmit: true, skipLibCheck: true };
    for (const folder of ["out/plain", "out/lines"]) {
      project.write({ [`${folder}/tsconfig.json`]: { compilerOptions } });
      expect(project.tsc(["-p", folder])).toMatchObject({ status: 0, output: "" });
    }
  });

  test("refuses the rejected conformance cases that need no types, on the marked lines", () => {
    const files = conformance("reject");
    const results = run(files.map((file) => ({ ...toJavaScript, ...file })));
    const refused = files.flatMap((file, index) =>
      results[index].error ? { ...file, ...results[index] } : [],
    );
    expect(refused.map(({ filename }) => filename)).toEqual(
      expect.arrayContaining(
        [
          "accidental-clash",
          "fallback-first",
          "guard-without-subject",
          "mixed-modifiers",
          "never-after-split",
          "not-adjacent",
          "same-constraint",
          "vanish-escapes",
        ].map((name) => `${name}.ts`),
      ),
    );
    for (const { source, error } of refused) {
      const marks = source.split("\n").flatMap((text, index) => {
        const words = /\/\/ error: (.*)/.exec(text)?.[1];
        return words ? [[expect.stringContaining(words.toLowerCase()), String(index + 1)]] : [];
      });
      const reported = [...error.message.toLowerCase().matchAll(/ts1763\d\d: (.*) \((\d+):\d+\)$/gm)];
      expect(reported.map(([, message, line]) => [message, line])).toEqual(marks);
    }
  });

  test("leaves the output for rxjs as plain Babel makes it", () => {
    const files = readSources(join(toolPath("rxjs"), "src"));
    expect(files.length).toBeGreaterThan(200);
    const results = run(
      [toJavaScript, plain].flatMap((options) =>
        files.map((file) => ({ ...options, ...file, sourceMaps: true })),
      ),
    );
    expect(results.flatMap(({ error }) => error ?? [])).toEqual([]);
    expect(results.slice(0, files.length)).toEqual(results.slice(files.length));
  });
});
