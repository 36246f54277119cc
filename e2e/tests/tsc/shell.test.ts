import { version } from "../../../package.json";
import { createProject, toolPath } from "../../harness/project.cjs";
import { SIZE, tsconfig } from "./projects";

describe("the command line", () => {
  let project: ReturnType<typeof createProject>;
  beforeAll(() => void (project = createProject({ typescript: null })));

  test("is an executable script that gives its version", () => {
    expect(project.read("node_modules/type-overloads/dist/cli.cjs")).toMatch(/^#!\/usr\/bin\/env node\n/);
    expect(project.cli(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
  });

  test("lists its commands, and has help for each, with no TypeScript installed", () => {
    const { status, stdout } = project.cli(["--help"]);
    const names = [...stdout.matchAll(/^ {2}([a-z]+) {2}/gm)].map(([, name]) => name);
    expect({ status, names }).toEqual({
      status: 0,
      names: ["tsc", "dts", "lower", "adopt", "explain", "lsp"],
    });
    for (const name of names) {
      const args = name === "tsc" ? ["help", name] : [name, "--help"];
      expect(project.cli(args)).toMatchObject({
        status: 0,
        stdout: expect.stringContaining(`type-overloads ${name}`),
      });
    }
  });

  test.each([
    [[], /Usage: type-overloads/],
    [["constructor"], /Unknown command "constructor".*tsc/],
    [["--noEmit"], /Unknown option "--noEmit"/],
    [["dts", "--wrong"], /--wrong[^]*type-overloads help dts/],
    [["tsc"], /Cannot find the "typescript" package.*npm install --save-dev typescript/],
  ])("refuses %j without a stack", (args, message) => {
    const { status, stdout, stderr } = project.cli(args);
    expect({ status, stdout, stderr }).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe("the user's TypeScript", () => {
  test("is the one that the named project resolves", () => {
    const project = createProject({
      typescript: "5.9",
      files: { "app/tsconfig.json": tsconfig(), "app/src/a.ts": SIZE },
    });
    project.link("../app/node_modules/typescript", toolPath("typescript-6.0"));
    expect(project.cli(["tsc", "-v"]).stdout).toMatch(/^Version 5\.9/);
    expect(project.cli(["tsc", "-v", "-p", "app/tsconfig.json"]).stdout).toMatch(/^Version 6\.0/);
    expect(project.cli(["tsc", "-v", "app/src/a.ts"]).stdout).toMatch(/^Version 6\.0/);
    expect(project.cli(["tsc", "-b", "app", "--help"]).stdout).toMatch(/^Version 6\.0/);
  });

  test("is never one from NODE_PATH", () => {
    const env = { NODE_PATH: createProject({ install: false }).path("node_modules") };
    expect(createProject({ typescript: null }).cli(["tsc", "-v"], { env }).stderr).toContain("Cannot find");
  });

  test("is refused by name if it is 7.0, or older than 5.4", () => {
    const old = createProject({
      typescript: null,
      files: { "node_modules/typescript/package.json": { version: "5.3.3" } },
    });
    for (const [project, found] of [
      [old, "5.3.3"],
      [createProject({ typescript: "7.0" }), "7.0.2"],
    ]) {
      const message = new RegExp(`TypeScript ${found} .*not supported.*5\\.4 to 6\\.0.*7\\.1.*npm install`);
      expect(project.cli(["tsc"])).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
    }
  });

  test("is refused if it lacks an internal API", () => {
    const real = JSON.stringify(toolPath("typescript-5.9"));
    const project = createProject({
      typescript: null,
      files: {
        "node_modules/typescript/package.json": { version: "5.9.9", main: "lib/typescript.js" },
        "node_modules/typescript/lib/typescript.js": `module.exports = { ...require(${real}), createDiagnosticReporter: undefined };`,
      },
    });
    expect(project.cli(["tsc"])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/5\.9\.9 .*lacks ts\.createDiagnosticReporter.*Install/),
    });
  });

  test("5.4 answers the informational flags as its tsc does", () => {
    const project = createProject({ typescript: "5.4" });
    for (const args of [["--version"], ["--wrong"]])
      expect(project.cli(["tsc", ...args])).toEqual(project.tsc(args));
  });
});
