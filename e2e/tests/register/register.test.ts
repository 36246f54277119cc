import { join } from "node:path";
import { TraceMap, originalPositionFor } from "@jridgewell/trace-mapping";
import { createLibrary, judgeBuild } from "../../harness/library.cjs";
import { createProject } from "../../harness/project.cjs";

const REGISTER = "type-overloads/register";
const SIZE = `export type Size<T extends string> = "text";\nexport type Size<Other> = [Other];`;

/** One mistake of each kind: found by TypeScript, by the core, and by the checks that need types. */
const MISTAKES = `${SIZE} export const size: Size<1> = "text";
export type Id = string;
export type Id = number;
type Sum<A extends string, B extends string> = string;
type Sum<A extends number, B extends number> = number;
export type Mixed = Sum<"a", 1>;
`;
const REPORTED = ["2:49 TS2322", "4:13 TS176363", "7:21 TS176367"];

const reportedIn = (output: string) =>
  [...output.matchAll(/\((\d+),(\d+)\)(?:: error)?\s+(TS\d+)/g)].map(
    ([, line, column, code]) => `${line}:${column} ${code}`,
  );

test("ts-jest checks lowered text in Jest's workers, when the config loads the entry", () => {
  const project = createLibrary({
    tools: ["jest", "ts-jest"],
    compilerOptions: { module: "commonjs", verbatimModuleSyntax: false, rootDir: "." },
    files: {
      "package.json": {},
      "jest.config.js": `require("${REGISTER}");
        module.exports = {
          transform: { "\\\\.ts$": ["ts-jest", { diagnostics: { pretty: false } }] },
          moduleNameMapper: { "^(\\\\./.*)\\\\.js$": "$1" },
          cacheDirectory: "<rootDir>/.cache",
        };`,
      "good.test.ts": `import { route } from "./src/index.js";
declare const test: Function, expect: Function, process: { send?: unknown };
${SIZE}
test("replies", () => {
  const size: Size<number> = [route("/:id(int)", ({ id }) => id + 1)("/1")!.json];
  expect(size).toEqual([2]);
  expect(process.send).toBeDefined();
});`,
      "bad.test.ts": MISTAKES,
    },
  });
  const { output } = project.node(["node_modules/jest/bin/jest.js", "--maxWorkers=2"]);
  expect(output).toContain("PASS ./good.test.ts");
  expect(reportedIn(output)).toEqual(REPORTED);
});

test("ts-loader checks, bundles and declares the library, and reports at the user's places", () => {
  const project = createLibrary({
    typescript: "6.0",
    tools: ["webpack", "ts-loader"],
    compilerOptions: { sourceMap: true, paths: undefined },
    files: {
      "src/mistakes.ts": MISTAKES,
      "build.cjs": `
        const config = {
          mode: "none",
          entry: "./src/index.ts",
          devtool: "source-map",
          experiments: { outputModule: true },
          output: { filename: "index.js", library: { type: "module" } },
          resolve: { extensionAlias: { ".js": [".ts", ".js"] } },
          module: { rules: [{ test: /\\.ts$/, loader: "ts-loader", options: { colors: false } }] },
        };
        require("webpack")(config, (_, { compilation }) =>
          console.log(compilation.errors.map(({ message }) => message).join("\\n")));`,
    },
  });
  // ts-loader leaves aliases in declarations, as tsc does.
  for (const file of ["src/index.ts", "src/match.ts", "src/route.ts"]) {
    project.write({ [file]: project.read(file).replace("@/", "./") });
  }
  expect(reportedIn(project.node(["--require", REGISTER, "build.cjs"]).output)).toEqual(REPORTED);
  judgeBuild(project);

  const map = new TraceMap(project.read("dist/index.js.map"));
  expect(map.sourcesContent).toContain(project.read("src/reply.ts"));
  const linesBefore = (file: string) => project.read(file).split("new RangeError")[0].split("\n");
  const bundled = linesBefore("dist/index.js");
  expect(originalPositionFor(map, { line: bundled.length, column: bundled.at(-1).length })).toMatchObject({
    source: expect.stringContaining("route.ts"),
    line: linesBefore("src/route.ts").length,
  });
});

test("TypeDoc documents a group as one alias, with its comment", () => {
  const project = createLibrary({ tools: ["typedoc"] });
  const args = ["node_modules/typedoc/bin/typedoc", "src/index.ts", "--json", "docs.json", "--disableGit"];
  const env = { NODE_OPTIONS: `--import ${REGISTER}` };
  expect(project.node([...args, "--disableSources", "--logLevel", "Error"], { env })).toMatchObject({
    status: 0,
    output: "",
  });
  const replies = JSON.parse(project.read("docs.json")).children.filter(({ name }) => name === "Reply");
  expect(replies).toMatchObject([
    {
      comment: { summary: [{ text: "The reply that a handler's result becomes." }] },
      type: { type: "conditional", falseType: { type: "conditional" } },
    },
  ]);
});

test("watch, incremental and solution builders report at the user's places, whoever reads for them", () => {
  const compilerOptions = { lib: ["es5"], types: [], skipLibCheck: true, incremental: true, outDir: "dist" };
  const project = createProject({
    from: join(__dirname, "fixtures"),
    files: { "mistakes.ts": MISTAKES, "tsconfig.json": { compilerOptions, files: ["mistakes.ts"] } },
  });
  const reports = JSON.parse(project.node(["run-builders.cjs"]).output);
  const moved = REPORTED.with(1, "4:14 TS176363");
  expect(Object.entries(reports).map(([name, output]) => [name, reportedIn(output)])).toEqual([
    ["incremental", REPORTED],
    ["solution", REPORTED],
    ["watch", REPORTED],
    ["watch after an edit that leaves the lowered text as it was", moved],
  ]);
});

describe("outside a build", () => {
  const source = `${SIZE}\nimport { b, a } from "./other";\nexport const sum =   a + b;\n`;
  const files = { "size.ts": source, "other.ts": "export const a = 1, b = 2;", "mistakes.ts": MISTAKES };

  test("only TypeScript's reads are lowered, and nothing writes them back", () => {
    const project = createProject({ files });
    const script = `
      const fs = require("node:fs");
      const ts = require("typescript");
      const service = ts.createLanguageService({
        getCompilationSettings: () => ({ noLib: true, types: [] }),
        getScriptFileNames: () => ["size.ts"],
        getScriptVersion: () => "1",
        getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name)),
        getCurrentDirectory: process.cwd,
        getDefaultLibFileName: () => "lib.d.ts",
        readFile: ts.sys.readFile,
        fileExists: ts.sys.fileExists,
      });
      const result = { bySys: ts.sys.readFile("size.ts"), inError: ts.sys.readFile("mistakes.ts") };
      result.codes = service.getSemanticDiagnostics("size.ts").map(({ code }) => code);
      const edits = service.getFormattingEditsForDocument("size.ts", ts.getDefaultFormatCodeSettings());
      result.formatted = edits.reduceRight(
        (text, { span, newText }) => text.slice(0, span.start) + newText + text.slice(span.start + span.length),
        fs.readFileSync("size.ts", "utf8"),
      );
      try {
        ts.sys.writeFile("size.ts", result.bySys);
      } catch ({ message }) {
        result.refusal = message;
      }
      console.log(JSON.stringify(result));`;
    expect(JSON.parse(project.node(["--require", REGISTER, "--eval", script]).output)).toEqual({
      bySys: expect.stringContaining('T extends string ? "text"'),
      inError: MISTAKES,
      codes: [],
      formatted: source.replace("   a", " a"),
      refusal: expect.stringContaining("did not let TypeScript overwrite size.ts"),
    });
    expect(project.read("size.ts")).toBe(source);
  });

  test("a tool that imports TypeScript as a module gets the user's places too", () => {
    const project = createProject({ files });
    const script = `
      import "${REGISTER}";
      import ts from "typescript";
      const options = { lib: ["lib.es5.d.ts"], types: [] };
      const program = ts.createProgram(["mistakes.ts"], options);
      const diagnostics = program.getSemanticDiagnostics(program.getSourceFile("mistakes.ts"));
      console.log(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));`;
    expect(reportedIn(project.node(["--input-type=module", "--eval", script]).output)).toEqual(REPORTED);
  });

  test("type-overloads tsc reports the same with the entry preloaded", () => {
    const project = createProject({ files });
    const { output } = project.cli(["tsc", "mistakes.ts", "--noEmit", "--lib", "es5", "--skipLibCheck"], {
      env: { NODE_OPTIONS: `--require ${REGISTER}` },
    });
    expect(reportedIn(output)).toEqual(REPORTED);
  });

  test("TypeScript 7 loads as it would without the entry", () => {
    const project = createProject({ typescript: "7.1" });
    const { output } = project.node(["--require", REGISTER, "--print", `require("typescript").version`]);
    expect(output).toMatch(/^7\.1\.\d+\n$/);
  });
});
