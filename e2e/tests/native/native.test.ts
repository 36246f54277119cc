/** What only the TypeScript 7 backend can get wrong. The tests in ../tsc and ../differential run on it too. */
import { once } from "node:events";
import fs from "node:fs";
import { createProject } from "../../harness/project.cjs";
import { watching } from "../monorepo/watching";
import { lines, placesIn, SIZE, SUM, tsconfig } from "../tsc/projects";

const config = (options = {}, rest = {}) => tsconfig({ lib: ["es5"], ...options }, rest);
const projectOf = (files: object) => createProject({ typescript: "7.1", files });

const MIXED = lines('import type { Sum } from "./sum.js";', 'export type Mixed = Sum<"a", 1>;');
const EXPECTED = MIXED.replace("export", "// @ts-expect-error\nexport");

describe("a group that only an import leads to", () => {
  const files = {
    "tsconfig.json": config({ noEmitOnError: true, declaration: true }, { include: ["src/use.ts"] }),
    "src/sum.ts": SUM,
    "src/use.ts": MIXED,
  };

  test.each(["-p .", "-b", "--listFiles"])("is lowered, and its errors stop the emit, with %s", (flags) => {
    const project = projectOf(files);
    const { status, stdout } = project.cli(["tsc", ...flags.split(" ")]);
    expect(placesIn(stdout)).toEqual(["src/use.ts(2,21) 176367"]);
    expect(status).toBe(1);
    expect(project.exists("out")).toBe(false);
  });

  test("emits once the no-match error is expected", () => {
    const project = projectOf({ ...files, "src/use.ts": EXPECTED });
    expect(project.cli(["tsc"])).toMatchObject({ status: 0, output: "" });
    expect(project.read("out/sum.d.ts").match(/type Sum</g)).toHaveLength(1);
  });
});

test("-b passes, twice, with a no-match error that is expected, and builds what depends on it", () => {
  const project = projectOf({
    "tsconfig.json": config({ composite: true }, { references: [{ path: "lib" }] }),
    "src/use.ts": EXPECTED.replace("./", "../lib/src/"),
    "lib/tsconfig.json": config({ composite: true }),
    "lib/src/sum.ts": SUM,
    "lib/src/use.ts": EXPECTED,
  });
  for (const flags of [[], [], ["--stopBuildOnErrors"]]) {
    expect(project.cli(["tsc", "-b", ...flags])).toMatchObject({ status: 0, output: "" });
  }
  expect(project.exists("out/use.js")).toBe(true);
});

test.each([
  ["only when a group can be missed", SUM, 2],
  ["not for a group with a fallback", SIZE, 1],
  ["not for primitives on one parameter", SIZE.replace("<T>", "<T extends number>"), 1],
])("a second compiler starts %s", (_, source, starts) => {
  const project = projectOf({
    "tsconfig.json": config(),
    "src/group.ts": source,
    "count.cjs": `const processes = require("node:child_process"), { spawn } = processes;
      processes.spawn = (...args) => (console.log("start"), spawn(...args));`,
  });
  const { status, output } = project.node(["-r", "./count.cjs", project.cliPath, "tsc"]);
  expect({ status, output }).toEqual({ status: 0, output: "start\n".repeat(starts) });
});

test("-b puts each project's errors in build order, stops at this tool's, and repeats them", () => {
  const downstream = config({ composite: true }, { references: [{ path: "../z" }] });
  const project = projectOf({
    "tsconfig.json": { files: [], references: [{ path: "m" }, { path: "a" }] },
    "z/tsconfig.json": config({ composite: true }),
    "z/src/sum.ts": SUM,
    "z/src/use.ts": MIXED,
    "m/tsconfig.json": downstream,
    "m/src/one.ts": "export const one: string = 1;\n",
    "m/src/two.ts": MIXED.replace("./", "../../z/src/"),
    "a/tsconfig.json": downstream,
    "a/src/one.ts": "export const one: string = 1;\n",
  });
  const stopped = project.cli(["tsc", "-b", "--stopBuildOnErrors"]);
  expect(placesIn(stopped.stdout)).toEqual(["z/src/use.ts(2,21) 176367"]);
  expect(project.exists("m/out")).toBe(false);
  for (const flags of [[], [], ["--verbose"]]) {
    const { status, stdout } = project.cli(["tsc", "-b", ...flags]);
    expect(placesIn(stdout)).toEqual([
      "z/src/use.ts(2,21) 176367",
      "m/src/one.ts(1,14) 2322",
      "m/src/two.ts(2,21) 176367",
      "a/src/one.ts(1,14) 2322",
    ]);
    expect(status).toBe(2);
  }
});

test("-b repeats the core's errors under --noCheck, and checks once that is dropped", () => {
  const project = projectOf({
    "tsconfig.json": config({ incremental: true }),
    "src/id.ts": lines("export type Id = string;", "export type Id = number;"),
    "src/size.ts": `${SIZE}export const size: Size<1> = "text";\n`,
  });
  const errors = (...flags: string[]) => placesIn(project.cli(["tsc", "-b", ...flags]).stdout);
  for (let run = 0; run < 2; run++) expect(errors("--noCheck")).toEqual(["src/id.ts(2,13) 176363"]);
  project.write({ "src/id.ts": "export {};" });
  expect(errors("--noCheck")).toEqual([]);
  expect(errors("--verbose")).toEqual(["src/size.ts(3,14) 2322"]);
});

test("-b replaces declarations that plain tsc -p wrote behind the build info's back", () => {
  const project = projectOf({ "tsconfig.json": config({ declaration: true }), "src/size.ts": SIZE });
  const count = () => project.read("out/size.d.ts").match(/type Size\b/g)?.length;
  project.cli(["tsc", "-b"]);
  project.tsc(["-p", "."]);
  expect(count()).toBe(2);
  expect(project.cli(["tsc", "-b"]).status).toBe(0);
  expect(count()).toBe(1);
});

test("an incremental run restores no map twice, and none of a file with the same name", () => {
  const project = projectOf({
    "tsconfig.json": config({ incremental: true, declaration: true, declarationMap: true }),
    "src/index.ts": SIZE,
    "src/deep/src/index.ts": lines("export type A = 1;", "export type B = 2;"),
  });
  const maps = () => ["out/index.d.ts.map", "out/deep/src/index.d.ts.map"].map(project.read);
  project.tsc([]);
  const [, untouched] = maps();
  project.cli(["tsc"]);
  const first = maps();
  expect(first[1]).toBe(untouched);
  project.write({ "src/more.ts": "export {};" });
  expect(project.cli(["tsc"]).status).toBe(0);
  expect(maps()).toEqual(first);
});

describe("--extendedDiagnostics", () => {
  function linkedProject() {
    const project = projectOf({
      "src/use.ts": lines('import type { Size } from "sizes";', "export type All = [Size<1>, Size<'a'>];"),
      "sizes/index.ts": SIZE,
      "scratch/.keep": "",
    });
    project.link("sizes", project.path("sizes"));
    project.write({ "tsconfig.json": config({ rootDir: project.dir, outDir: project.path("out") }) });
    return {
      project,
      env: { ...process.env, TMPDIR: project.path("scratch"), NODE_DISABLE_COMPILE_CACHE: "1" },
    };
  }

  test("counts the lowered program, through symlinks, and leaves no copy", () => {
    const { project, env } = linkedProject();
    const countsIn = (output: string) =>
      output.match(/^(?:Files|Types|Instantiations): +\d+/gm)?.map((row) => row.split(/ +/));
    const { stdout, status } = project.cli(["tsc", "--extendedDiagnostics", "--generateTrace", "trace"], {
      env,
    });
    expect(status).toBe(0);
    expect(fs.readdirSync(project.path("scratch"))).toEqual([".keep"]);
    const traces = fs
      .readdirSync(project.path("trace"))
      .map((name) => project.read(`trace/${name}`))
      .join();
    expect(traces).toContain(project.path("src/use.ts"));
    expect(traces).not.toContain("/scratch/type-overloads-");

    project.write({ "sizes/index.ts": 'export type Size<T> = T extends string ? "text" : "other";' });
    expect(countsIn(stdout)).toHaveLength(3);
    expect(countsIn(stdout)).toEqual(countsIn(project.tsc(["--extendedDiagnostics"]).stdout));
  });

  test("leaves no copy when it is interrupted", async () => {
    const { project, env } = linkedProject();
    const watcher = fs.watch(project.path("scratch"));
    const child = project.start([project.cliPath, "tsc", "--extendedDiagnostics", "--watch"], { env });
    const exited = once(child, "exit");
    await Promise.race([once(watcher, "change"), exited]);
    watcher.close();
    child.kill("SIGINT");
    expect(await exited).toEqual([null, "SIGINT"]);
    expect(fs.readdirSync(project.path("scratch"))).toEqual([".keep"]);
  });
});

test("--watch follows new folders, imports that come to resolve, symlinks and the config", async () => {
  const project = projectOf({
    "tsconfig.json": config({ rootDir: "." }),
    "src/use.ts": lines('import type { Size } from "sizes";', 'export const size: Size<1> = "other";'),
    "elsewhere/linked.ts": "export {};",
  });
  fs.symlinkSync(project.path("elsewhere/linked.ts"), project.path("src/linked.ts"));
  await watching(project, ["--watch"], async (errorsBecome) => {
    await errorsBecome(["src/use.ts(1,27) 2307"]);
    await errorsBecome([], { "node_modules/sizes/index.ts": SIZE });
    const emittedAt = fs.statSync(project.path("out/src/use.js")).mtimeMs;
    await errorsBecome(["src/new/deep/use.ts(2,21) 176367"], {
      "src/new/deep/sum.ts": SUM,
      "src/new/deep/use.ts": MIXED,
    });
    await errorsBecome([], () => fs.rmSync(project.path("src/new"), { recursive: true }));
    await errorsBecome(["src/linked.ts(1,17) 7006"], { "elsewhere/linked.ts": "export let f = (x) => x;" });
    expect(fs.statSync(project.path("out/src/use.js")).mtimeMs).toBe(emittedAt);
    await errorsBecome([], { "tsconfig.json": config({ rootDir: ".", strict: false }) });
    const output = await errorsBecome([], () => fs.rmSync(project.path("tsconfig.json")));
    expect(output).toContain("TS5083");
    await errorsBecome(["src/linked.ts(1,17) 7006"], { "tsconfig.json": config({ rootDir: "." }) });
  });
  expect(fs.readdirSync(project.dir).sort()).toEqual([
    "elsewhere",
    "node_modules",
    "out",
    "src",
    "tsconfig.json",
  ]);
});

test("a compiler that lacks its binary, or a method of the API, gets a message", () => {
  const project = createProject({
    typescript: null,
    files: {
      "tsconfig.json": {},
      "node_modules/typescript/package.json": { name: "typescript", version: "7.9.0", type: "module" },
      "node_modules/typescript/lib/getExePath.js": "export default () => { throw new Error('No binary.'); };",
    },
  });
  expect(project.cli(["tsc"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/7\.9\.0.*No binary\. Install/),
  });

  // Stands in for a compiler whose API has none of the methods that this one has.
  const stub = `#!${process.execPath}
    process.stdin.on("data", (request) => {
      const { id, method } = JSON.parse(String(request).split("\\r\\n\\r\\n")[1]);
      const body = JSON.stringify({ id, error: { message: "unknown API method " + method } });
      process.stdout.write("Content-Length: " + body.length + "\\r\\n\\r\\n" + body);
    });`;
  project.write({
    "stub.cjs": stub,
    "node_modules/typescript/lib/getExePath.js": `export default () => ${JSON.stringify(project.path("stub.cjs"))};`,
  });
  fs.chmodSync(project.path("stub.cjs"), 0o755);
  expect(project.cli(["tsc"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/7\.9\.0 .* lacks \w+, an internal API/),
  });
});
