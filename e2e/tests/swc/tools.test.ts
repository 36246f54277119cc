// The example library through the tools that wrap SWC, and both routes to its declarations.
import { createLibrary, judgeBuild } from "../../harness/library.cjs";
import { createProject } from "../../harness/project.cjs";
import { createHost, HOSTS } from "./real-host";
import { BAD_GROUP, conformance, type Source } from "./sources";

function swcrc(experimental = {}) {
  return {
    jsc: {
      parser: { syntax: "typescript" },
      target: "es2022",
      baseUrl: ".",
      paths: { "@/*": ["./src/*"] },
      experimental: { plugins: [["type-overloads/swc", {}]], ...experimental },
    },
  };
}

const SWC_CLI = ["node_modules/@swc/cli/bin/swc.js", "src", "--out-dir", "dist", "--strip-leading-paths"];

function expectSuccess({ status, output }) {
  if (status !== 0) throw new Error(`Exit status ${status}:\n${output}`);
}

function declarationsOf(sources: Source[], host = "@swc/core"): string[] {
  const jobs = sources.map((source) => ({ ...source, experimental: { emitIsolatedDts: true } }));
  return createHost(host)(jobs).map(({ error, output }) => {
    if (error) throw new Error(error);
    return output.__swc_isolated_declarations__;
  });
}

function expectClashToFail(project, args: string[]) {
  project.write({ "src/reply.ts": project.read("src/reply.ts") + BAD_GROUP });
  const { status, output } = project.node(args);
  expect(output).toMatch(/TS176363[^]*type Clash = number/);
  expect(output).toContain("reply.ts");
  expect(status).toBe(1);
}

test("@swc/cli, with `type-overloads dts` beside it", () => {
  const project = createLibrary({ tools: ["@swc/cli", "@swc/core"], files: { ".swcrc": swcrc() } });
  expectSuccess(project.node(SWC_CLI));
  expectSuccess(project.cli(["dts"]));
  judgeBuild(project);
  expectClashToFail(project, SWC_CLI);
});

test("@swc/cli with emitIsolatedDts, then `type-overloads lower --write`", () => {
  const tagged = `
    /** @nondistributive */
    export type IsText<T extends string> = true;
    export type IsText<T> = false;

    /** @matchAll */
    export type Traits<T extends string> = "text";
    export type Traits<T extends { length: number }> = "sized";

    type Keep<T extends Function> = vanish;
    type Keep<T> = T;
    export type Data<T> = { [Key in keyof T]: Keep<T[Key]> };

    export type Item<T extends (infer Value)[]> = Value;`;
  const project = createLibrary({
    typescript: "7.1",
    tools: ["@swc/cli", "@swc/core"],
    files: {
      ".swcrc": swcrc({ emitIsolatedDts: true }),
      ".gitignore": "dist\n",
      "src/tagged.ts": tagged,
      "use.ts": `
        import type { Data, IsText, Item, Traits } from "./dist/tagged.js";
        type Same<A, B> = [A, B] extends [B, A] ? true : false;
        export const whole: Same<IsText<"a" | 1>, false> = true;
        export const all: Same<Traits<"a">, "text" | "sized"> = true;
        export const kept: Same<keyof Data<{ a: 1; f(): void }>, "a"> = true;
        export const item: Same<Item<1[]>, 1> = true;`,
      "tsconfig.use.json": {
        compilerOptions: { strict: true, noEmit: true, module: "nodenext" },
        files: ["use.ts"],
      },
    },
  });
  expectSuccess(project.node(SWC_CLI));
  expect(project.tsc(["-p", "tsconfig.use.json"]).output).toContain("TS2300");

  expectSuccess(project.cli(["lower", "--write", "dist"]));
  expectSuccess(project.tsc(["-p", "tsconfig.use.json"]));
  judgeBuild(project);
});

test("the accepted conformance cases still hold as declarations from emitIsolatedDts", () => {
  // The two left out export values whose types are inferred, which isolated declarations rule out.
  const accepted = conformance.filter(({ fileName }) => /^accept.(?!generic-code|scopes)/.test(fileName));
  const declarations = declarationsOf(accepted);
  const project = createProject({
    typescript: "7.1",
    files: {
      ...Object.fromEntries(
        accepted.map(({ fileName }, index) => [fileName.replace(/ts$/, "d.ts"), declarations[index]]),
      ),
      "tsconfig.json": { compilerOptions: { strict: true, noEmit: true, module: "nodenext" } },
    },
  });
  const countAssertions = (texts: string[]) => texts.join("").match(/Expect</g).length;
  expect(countAssertions(declarations)).toBe(countAssertions(accepted.map(({ text }) => text)));
  expectSuccess(project.cli(["lower", "--write", "accept"]));
  expectSuccess(project.tsc());
});

test.each(HOSTS)("under %s emitIsolatedDts loses a tag just where docs/swc.md says", (host) => {
  const group = (modifier: string) =>
    `/** @matchAll */\n${modifier} type A<T extends 1> = 1;\n${modifier} type A<T> = 2;\n`;
  const kept = [
    `run();\n${group("export")}`,
    `${group("")}export type B = A<1>;`,
    `export declare namespace N {\n${group("export")}}`,
    `declare module "m" {\n${group("")}}`,
    `declare global {\n${group("")}}\nexport {};`,
  ];
  const lost = [
    `export namespace N {\n${group("export")}}`,
    `declare module "m" {\n${group("export")}}`,
    `run(); ${group("export")}`,
  ];
  const texts = [...kept, ...lost];
  const declarations = declarationsOf(
    texts.map((text) => ({ fileName: "a.ts", text })),
    host,
  );
  expect(texts.filter((_, index) => declarations[index].includes("@matchAll"))).toEqual(kept);
});

test.each([
  { bundler: "webpack", tools: ["swc-loader", "@swc/core"], rule: { loader: "swc-loader" } },
  {
    bundler: "@rspack/core",
    tools: [],
    rule: {
      loader: "builtin:swc-loader",
      options: { jsc: { ...swcrc().jsc, baseUrl: undefined, paths: undefined } },
    },
  },
])("$rule.loader", ({ bundler, tools, rule }) => {
  const project = createLibrary({
    typescript: "7.1",
    tools: [bundler, ...tools],
    files: {
      ".swcrc": swcrc(),
      "build.mjs": `
        import bundle from "${bundler}";
        bundle({
          mode: "none",
          entry: "./src/index.ts",
          resolve: { extensionAlias: { ".js": [".ts", ".js"] } },
          module: { rules: [{ test: /\\.ts$/, ...${JSON.stringify(rule)} }] },
          experiments: { outputModule: true },
          output: { filename: "index.js", module: true, library: { type: "module" } },
        }, (error, stats) => {
          console.log(error ?? stats.toString("errors-only"));
          process.exitCode = error || stats.hasErrors() ? 1 : 0;
        });`,
    },
  });
  expectSuccess(project.node(["build.mjs"]));
  expectSuccess(project.cli(["dts"]));
  judgeBuild(project);
  expectClashToFail(project, ["build.mjs"]);
});

test("@swc/jest", () => {
  const project = createLibrary({
    typescript: null,
    tools: ["jest", "@swc/jest", "@swc/core"],
    files: {
      ".swcrc": swcrc(),
      "jest.config.json": {
        transform: { "\\.ts$": "@swc/jest" },
        moduleNameMapper: { "^(\\..*)\\.js$": "$1" },
        cacheDirectory: "<rootDir>/.cache",
      },
      "route.test.ts": `
        import { route } from "./src/index.js";
        test("routes", () => {
          expect(route("/:id(int)", ({ id }) => id + 1)("/41")).toEqual({ status: 200, json: 42 });
        });`,
    },
  });
  const jest = ["node_modules/jest/bin/jest.js", "--runInBand"];
  expect(project.node(jest)).toMatchObject({ status: 0, output: expect.stringContaining("1 passed") });
  expectClashToFail(project, jest);
});
