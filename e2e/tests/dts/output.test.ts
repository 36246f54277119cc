import { cpSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { createProject, TYPESCRIPTS } from "../../harness/project.cjs";

const fixture = (name: string) => join(__dirname, "fixtures", name);
const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll("\\", "/"))
    .sort();

const PASSES = [
  ...TYPESCRIPTS.map((typescript) => ({ name: `TypeScript ${typescript}`, typescript, args: [] })),
  { name: "oxc, with no TypeScript installed", typescript: null, args: ["--isolated"] },
];

describe.each(PASSES)("dts through $name", ({ typescript, args }) => {
  let project;
  beforeAll(() => {
    project = createProject({ from: fixture("linked"), typescript, name: "with space" });
    expect(project.cli(["dts", ...args])).toMatchObject({ status: 0, output: "" });
  });

  test("writes the sources' declarations and the hand-written files that they need", () => {
    const declarations = [
      "deep/er/augment.d.ts",
      "deep/er/uses.d.ts",
      "globals.d.ts",
      "index.d.ts",
      "legacy.d.cts",
      "modern.d.mts",
      "shapes/index.d.ts",
      "types/outside.d.ts",
      "types/plain.d.ts",
      "view.d.ts",
      "written.d.ts",
    ];
    expect(filesIn(project.path("dist"))).toEqual(
      [...declarations.flatMap((name) => [name, `${name}.map`]), "settings.json"].sort(),
    );
  });

  test("a nodenext consumer that has only the output gets every overload", () => {
    const consumer = createProject({ from: fixture("consumer"), typescript: "7.1", install: false });
    for (const part of ["dist", "package.json"]) {
      cpSync(project.path(part), consumer.path("node_modules/linked", part), { recursive: true });
    }
    expect(consumer.tsc()).toMatchObject({ status: 0, output: "" });
  });

  test.each([
    // These stand after a rewritten alias on their line.
    ["deep/er/uses.d.ts", "Plain]", "src/deep/er/uses.ts"],
    ["deep/er/uses.d.ts", "Marker]", "src/deep/er/uses.ts"],
    ["index.d.ts", "Global =", "src/index.ts"],
    ["types/outside.d.ts", "Marker;", "types/outside.d.ts"],
  ])("the map of %s leads from `%s` to the user's text", (file, text, source) => {
    const placeOf = (path: string) => {
      const lines = project.read(path).split(text)[0].split("\n");
      return { line: lines.length, column: lines.at(-1).length };
    };
    const map = new TraceMap(project.read(`dist/${file}.map`));
    const original = originalPositionFor(map, placeOf(`dist/${file}`));
    expect(original).toMatchObject(placeOf(source));
    expect(project.path("dist", file, "..", original.source)).toBe(project.path(source));
    expect(project.read(`dist/${file}`)).toMatch(/sourceMappingURL=\w+\.d\.ts\.map\s*$/);
  });
});

const compilerOptions = { lib: ["es5"], types: [], strict: true, module: "preserve" };
const GROUP = `export type Kind<T extends number> = "number";\nexport type Kind<T> = "other";\n`;

describe.each([[[]], [["--isolated"]]])("dts %j", (args) => {
  const options = { ...compilerOptions, declaration: true, isolatedDeclarations: true };

  test("takes -p and --outDir from the working directory, and never reads its own output", () => {
    const project = createProject({
      typescript: "7.1",
      files: {
        "lib/tsconfig.build.json": { compilerOptions: { ...options, declarationDir: "unused" } },
        "lib/a.ts": GROUP,
        "lib/global.d.ts": GROUP.replaceAll("export ", ""),
      },
    });
    const run = () => project.cli(["dts", "-p", "lib/tsconfig.build.json", "--outDir", "lib/out", ...args]);
    expect(run()).toMatchObject({ status: 0, output: "" });
    const { mtimeMs } = statSync(project.path("lib/out/a.d.ts"));
    expect(run()).toMatchObject({ status: 0, output: "" });
    expect(filesIn(project.path("lib/out"))).toEqual(["a.d.ts", "global.d.ts"]);
    expect(statSync(project.path("lib/out/a.d.ts")).mtimeMs).toBe(mtimeMs);
    expect(project.exists("lib/unused")).toBe(false);
  });

  test("links aliases that leave the project", () => {
    const shared = { ...options, composite: true, rootDir: "src", outDir: "dist" };
    const paths = {
      "@acme/core": ["../core/src/index.ts"],
      "~core/*": ["../core/src/*"],
      react: ["./node_modules/preact/compat"],
    };
    const project = createProject({
      typescript: "7.1",
      files: {
        "core/package.json": { name: "@acme/core" },
        "core/tsconfig.json": { compilerOptions: shared, include: ["src"] },
        "core/src/index.ts": GROUP,
        "app/node_modules/preact/compat/index.d.ts": "export type Element = 1;",
        "app/tsconfig.json": {
          compilerOptions: { ...shared, paths },
          include: ["src"],
          references: [{ path: "../core" }],
        },
        "app/src/index.ts": [
          `export type { Kind } from "@acme/core";`,
          `export type { Kind as Same } from "~core/index";`,
          `export type { Element } from "react";`,
        ].join("\n"),
      },
    });
    for (const name of ["core", "app"]) {
      expect(project.cli(["dts", "-p", name, ...args])).toMatchObject({ status: 0, output: "" });
    }
    expect(filesIn(project.path("app/dist"))).toEqual(["index.d.ts"]);
    expect(project.read("app/dist/index.d.ts").match(/(?<=from ")[^"]+/g)).toEqual([
      "@acme/core",
      "../../core/dist/index.js",
      "preact/compat",
    ]);
  });
});

test.each(PASSES.slice(0, 3).concat({ name: "oxc", typescript: "7.1", args: ["--isolated"] }))(
  "a tsconfig that never emitted needs no rootDir, through $name",
  ({ typescript, args }) => {
    const options = { ...compilerOptions, noEmit: true, declaration: true, isolatedDeclarations: true };
    const project = createProject({
      typescript,
      files: {
        "tsconfig.json": { compilerOptions: options, include: ["src/app"] },
        "src/app/index.ts": `export type { Kind } from "../shared/kind";`,
        "src/shared/kind.ts": GROUP,
      },
    });
    expect(project.cli(["dts", "--outDir", "dist", ...args])).toMatchObject({ status: 0, output: "" });
    expect(filesIn(project.path("dist"))).toEqual(["app/index.d.ts", "shared/kind.d.ts"]);
  },
);
