import { createProject } from "../../harness/project.cjs";

const GROUP = `export type Kind<T extends number> = "number";\nexport type Kind<T> = "other";\n`;
const UNREACHABLE = `export type Id = string;\n/* é */ export type Id = number;\n`;

function projectWith(files, options = {}, typescript = "7.1") {
  const compilerOptions = {
    lib: ["es5"],
    types: [],
    skipDefaultLibCheck: true,
    rootDir: "src",
    outDir: "dist",
  };
  const tsconfig = { compilerOptions: { ...compilerOptions, ...options }, include: ["src"] };
  return createProject({ typescript, files: { "tsconfig.json": tsconfig, "src/good.ts": GROUP, ...files } });
}

const ISOLATED = { declaration: true, isolatedDeclarations: true };

describe.each(["5.9", "7.1"])("on TypeScript %s", (typescript) => {
  test("a bad group keeps everything back, and leaves earlier output alone", () => {
    const project = projectWith({ "src/bad.ts": UNREACHABLE, "dist/bad.d.ts": "earlier" }, {}, typescript);
    const { status, stdout } = project.cli(["dts"]);
    expect(stdout).toMatch(/^src\/bad\.ts\(2,21\): error TS176363: .*'Id'.*\n$/);
    expect(status).toBe(1);
    expect(project.exists("dist/good.d.ts")).toBe(false);
    expect(project.read("dist/bad.d.ts")).toBe("earlier");
  });

  test("any other error is reported as tsc would, and the declarations are written", () => {
    const project = projectWith({ "src/bad.ts": `${GROUP}export const a: Kind<1> = 1;` }, {}, typescript);
    expect(project.cli(["dts"])).toMatchObject({
      status: 2,
      stdout: `src/bad.ts(3,14): error TS2322: Type '1' is not assignable to type '"number"'.\n`,
    });
    expect(project.read("dist/bad.d.ts")).toContain("T extends number ?");
  });
});

test.each([
  [
    "a type error inside a group",
    { "src/bad.ts": GROUP.replace(`"other"`, "Missing") },
    {},
    "(2,23): error TS2304",
  ],
  [
    "noEmitOnError",
    { "src/bad.ts": `export const a: 1 = 2;` },
    { noEmitOnError: true },
    "(1,14): error TS2322",
  ],
  [
    "a bad hand-written group",
    { "src/bad.d.ts": UNREACHABLE },
    { skipLibCheck: true },
    "(2,21): error TS176363",
  ],
])("%s keeps everything back", (_, files, options, message) => {
  const project = projectWith(files, options);
  expect(project.cli(["dts"])).toMatchObject({ status: 1, stdout: expect.stringContaining(message) });
  expect(project.exists("dist")).toBe(false);
});

test("a file whose declarations can't be made keeps only itself back", () => {
  const user = `export { Hidden } from "./bad";\n`;
  const project = projectWith({
    "src/bad.ts": "export const Hidden = class { private a = 1; };",
    "src/user.ts": user,
  });
  expect(project.cli(["dts"])).toMatchObject({ status: 1, stdout: expect.stringContaining("TS4094") });
  expect(project.exists("dist/bad.d.ts")).toBe(false);
  expect(project.read("dist/user.d.ts")).toBe(user);
});

test("--pretty shows the user's text", () => {
  const { stdout } = projectWith({ "src/bad.ts": UNREACHABLE }).cli(["dts", "--pretty"]);
  expect(stdout).toContain("/* é */ export type Id = number;");
});

test("--isolated reports bad groups, missing annotations and syntax errors in the user's text", () => {
  const project = projectWith(
    {
      "src/a.ts": UNREACHABLE,
      "src/b.ts": `${GROUP.trim()} /* é */ export function f() { return f(); }`,
      "src/c.ts": "export const = 1;",
      "src/unchecked.ts": "export const a: 1 = 2;",
    },
    ISOLATED,
  );
  const { status, stdout } = project.cli(["dts", "--isolated"]);
  expect(stdout.match(/^.*?TS\d+/gm)).toEqual([
    "src/a.ts(2,21): error TS176363",
    "src/b.ts(2,56): error TS9007",
    "src/c.ts(1,14): error TS176369",
  ]);
  expect(status).toBe(1);
  expect(project.exists("dist")).toBe(false);
});

test.each([
  ["a missing tsconfig", ["-p", "none.json"], {}, /Cannot find the tsconfig 'none.json'/],
  ["a missing base", [], { "tsconfig.json": { extends: "./none.json" } }, /tsconfig.json: .*none.json/],
  ["--isolated without its option", ["--isolated"], {}, /needs "isolatedDeclarations": true/],
  [
    "--isolated with no sources",
    ["--isolated"],
    { "tsconfig.json": { compilerOptions: ISOLATED, include: ["srcc"] } },
    /includes no sources/,
  ],
  ["an unknown option", ["--outdir", "x"], {}, /--outdir/],
  [
    "a tsconfig that only refers to others",
    [],
    { "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] } },
    /no sources of its own.*tsconfig.app.json/,
  ],
  [
    "a hand-written group with nowhere to go",
    [],
    { "tsconfig.json": { compilerOptions: { lib: ["es5"], types: [] } }, "src/own.d.ts": GROUP },
    /own.d.ts holds overloads.*outDir/,
  ],
])("%s is refused with a message", (_, args, files, message) => {
  const project = projectWith(files);
  const { status, output } = project.cli(["dts", ...args]);
  expect(output).toMatch(message);
  expect(output).not.toMatch(/^\s+at /m);
  expect(status).toBe(1);
  expect(project.exists("dist") || project.exists("src/good.d.ts")).toBe(false);
});
