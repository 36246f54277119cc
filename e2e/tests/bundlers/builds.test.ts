import { chmodSync } from "node:fs";
import { judgeBuild } from "../../harness/library.cjs";
import { HOSTS, libraryUnder, withOptions } from "./hosts";

const BUNDLERS = ["vite", "webpack", "rspack", "rollup", "rolldown", "tsdown", "esbuild"];
const BAD_GROUP = `/* é */ export type Reply<Body> = 1;\n`;
const count = (text: string, part: string) => text.split(part).length - 1;

/** Puts a call that throws after a group on one line, where lowering moves the columns. */
function addThrower(project) {
  const line = `type Long<T extends 1> = 1; type Long<Another> = 2; export function fail(): string { return decodeURI("%"); }`;
  project.write({
    "src/thrower.ts": `\n${line}\n`,
    "src/index.ts": `${project.read("src/index.ts")}export { fail } from "./thrower.js";\n`,
  });
  return `thrower.ts:2:${line.indexOf("decodeURI") + 1}`;
}

function addBadGroup(project) {
  const lines = project.read("src/reply.ts").split("\n");
  project.write({ "src/reply.ts": lines.toSpliced(4, 0, BAD_GROUP).join("\n") });
}

describe.each(BUNDLERS)("%s", (host) => {
  test("builds the library, with declarations and a true source map", () => {
    const project = libraryUnder(host);
    const place = addThrower(project);
    expect(project.build()).toMatchObject({ status: 0, output: expect.not.stringMatching(/warn/i) });
    judgeBuild(project);
    const call = `import("./dist/index.js").then((library) => library.fail())`;
    expect(project.node(["--enable-source-maps", "-e", call]).stderr).toContain(place);
  });

  test("reports a bad group at its place", () => {
    const project = libraryUnder(host, { edit: withOptions({}) });
    addBadGroup(project);
    const { status, output } = project.build();
    expect(output).toMatch(
      host === "esbuild" ? /TS176363[^]*src\/reply\.ts:5:21/ : /src\/reply\.ts\(5,21\): error TS176363/,
    );
    expect(status).toBe(1);
  });

  test("fails on a type error in a file that it never loads", () => {
    const project = libraryUnder(host, {
      edit: (recipe) => withOptions({ dts: true })(recipe).replace(/^ {2}dts: true,$/m, ""),
      files: { "src/unused.ts": "export type Unused = Missing;" },
    });
    const { status, output } = project.build();
    expect(output).toMatch(
      host === "esbuild" ? /TS2304[^]*src\/unused\.ts:1:21/ : /src\/unused\.ts\(1,22\): error TS2304/,
    );
    expect(status).toBe(1);
    expect(project.exists("dist/index.d.ts")).toBe(false);
  });
});

test.each(["webpack", "rspack", "esbuild"])(
  "%s reports a bad group once when the pass sees it too",
  (host) => {
    const project = libraryUnder(host, {
      edit: (recipe) => recipe.replace(/^}\);$/m, "}).catch(() => {});"),
    });
    addBadGroup(project);
    expect(count(project.build().output, "TS176363")).toBe(1);
  },
);

test("a warning is shown once when the pass sees it too", () => {
  const project = libraryUnder("vite");
  const misplaced = "/** @matchAll */\nexport type Reply<Body> =";
  project.write({
    "src/reply.ts": project.read("src/reply.ts").replace("export type Reply<Body> =", misplaced),
  });
  const { status, output } = project.build();
  expect([status, count(output, "TS176371")]).toEqual([0, 1]);
});

test("Vitest runs tests that hold and import groups", () => {
  const project = libraryUnder("vitest", {
    files: {
      "src/route.test.ts": `
        import { expect, test } from "vitest";
        import { route } from "./index.js";
        type Text<T extends string> = T;
        type Text<T> = string;
        test("routes", () => expect(route("/:a", ({ a }): Text<1> => a)("/b")).toEqual({ status: 200, text: "b" }));`,
    },
  });
  expect(project.build()).toMatchObject({ status: 0, stdout: expect.stringContaining("1 passed") });
});

test("Vitest's type tests see groups", () => {
  const project = libraryUnder("vitest", {
    compilerOptions: { skipLibCheck: true },
    files: {
      "src/reply.test-d.ts": `
        import { expectTypeOf, test } from "vitest";
        import type { Reply } from "./index.js";
        type Status<T extends undefined> = 204;
        type Status<T> = 200;
        test("right", () => expectTypeOf<Reply<"a">["status"]>().toEqualTypeOf<Status<"a">>());
        test("wrong", () => expectTypeOf<Reply<"a">["status"]>().toEqualTypeOf<Status<undefined>>());`,
    },
  });
  // As npm does when it installs the package.
  const { bin } = JSON.parse(project.read("node_modules/type-overloads/package.json"));
  const checker = project.path("node_modules/type-overloads", bin["type-overloads-tsc"]);
  chmodSync(checker, 0o755);
  project.link(".bin/type-overloads-tsc", checker);

  const { output } = project.node([...HOSTS.vitest.args, "--typecheck.only"], { env: { NO_COLOR: "1" } });
  expect(output).toMatch(/FAIL .* > wrong\n/);
  expect(output).toContain("1 failed | 1 passed");
  expect(output).not.toContain("Unhandled");
});

describe("where declarations go", () => {
  test.each(["vite", "rollup", "webpack", "esbuild"])(
    "%s's own folder, if the tsconfig names none",
    (host) => {
      const project = libraryUnder(host, {
        edit: withOptions({ dts: { isolated: true } }),
        typescript: null,
        compilerOptions: { outDir: undefined, noEmit: true, isolatedDeclarations: true },
      });
      expect(project.build()).toMatchObject({ status: 0 });
      judgeBuild(project);
    },
  );

  test("the folder and tsconfig that the options name, on TypeScript 5.9", () => {
    const project = libraryUnder("vite", {
      edit: withOptions({ dts: { tsconfig: "build.json", outDir: "dist/types" } }),
      typescript: "5.9",
      files: { "build.json": { extends: "./tsconfig.json", compilerOptions: { declarationMap: true } } },
    });
    expect(project.build()).toMatchObject({ status: 0 });
    expect(JSON.parse(project.read("dist/types/params.d.ts.map")).sources).toEqual(["../../src/params.ts"]);
    judgeBuild(project, { types: "types/index.d.ts" });
  });
});

describe("tsdown's own declarations", () => {
  // Only a compiler that sees the lowered text of a types-only file infers a string here.
  const inferred = `
    import type { PathParams } from "@/params.js";
    export const name = (null! as PathParams<"/:name">).name;`;

  // tsdown is linked in, so it finds the workspace's TypeScript unless it is told of another.
  test.each([
    ["6.0", "true"],
    ["7.1", `{ generator: "tsgo", tsgo: { moduleUrl: import.meta.resolve("typescript") } }`],
  ])("infer from the right overload on TypeScript %s, in both formats", (typescript, dts) => {
    const project = libraryUnder("tsdown", {
      typescript,
      edit: (recipe) =>
        recipe
          .replace(`entry: "src/index.ts"`, `entry: "src/inferred.ts", format: ["esm", "cjs"]`)
          .replace("dts: true", `dts: ${dts}`),
      files: { "src/inferred.ts": inferred },
    });
    expect(project.build()).toMatchObject({ status: 0 });
    for (const file of ["dist/inferred.d.ts", "dist/inferred.d.cts"])
      expect(project.read(file)).toContain("name: string");
  });

  test("come from the lowered text through oxc, in both formats", () => {
    const project = libraryUnder("tsdown", {
      edit: (recipe) => recipe.replace("dts: true", `dts: true, format: ["esm", "cjs"]`),
      compilerOptions: { isolatedDeclarations: true },
    });
    expect(project.build()).toMatchObject({ status: 0 });
    judgeBuild(project);
    judgeBuild(project, { main: "index.cjs", types: "index.d.cts" });
  });
});

test("every entry loads with require, and its types fit the host's", () => {
  const hosts = ["vite", "rollup", "rolldown", "webpack", "rspack", "esbuild"];
  const project = libraryUnder("vite", {
    tools: ["rollup", "rolldown", "webpack", "@rspack/core", "esbuild"],
    compilerOptions: { skipLibCheck: true, noEmit: true },
    files: {
      "src/configs.ts": [
        ...hosts.map((host) => `import ${host} from "type-overloads/${host}";`),
        `export const a: import("vite").UserConfig = { plugins: [vite({ dts: true })] };`,
        `export const b: import("rollup").RollupOptions = { plugins: [rollup({ dts: { outDir: "types" } })] };`,
        `export const c: import("rolldown").RolldownOptions = { plugins: [rolldown()] };`,
        `export const d: import("webpack").Configuration = { plugins: [webpack()] };`,
        `export const e: import("@rspack/core").Configuration = { plugins: [rspack()] };`,
        `export const f: import("esbuild").BuildOptions = { plugins: [esbuild()] };`,
        `// @ts-expect-error`,
        `vite({ dts: { outdir: "types" } });`,
      ].join("\n"),
    },
  });
  expect(project.cli(["tsc"])).toMatchObject({ status: 0, output: "" });
  const script = `for (const host of ${JSON.stringify(hosts)}) console.log(typeof require("type-overloads/" + host)())`;
  expect(project.node(["-e", script]).stdout).toBe("object\n".repeat(hosts.length));
});
