import { createLibrary, judgeBuild } from "../../harness/library.cjs";

const babelConfig = { presets: ["@babel/preset-typescript"], plugins: ["type-overloads/babel"] };
const BABEL = ["@babel/core", "@babel/preset-typescript"];

/** Where `text` starts in one of a project's files, as a stack trace gives it. */
function placeOf(project, file: string, text: string) {
  const lines = project.read(file).split(text)[0].split("\n");
  return `${file}:${lines.length}:${lines.at(-1).length + 1}`;
}

test("babel-jest runs tests that hold and import groups, with true stacks, coverage and inline snapshots", () => {
  const project = createLibrary({
    tools: [...BABEL, "@babel/preset-env", "jest", "babel-jest"],
    files: {
      "package.json": {
        jest: { cacheDirectory: "<rootDir>/.cache", moduleNameMapper: { "^(\\./.*)\\.js$": "$1" } },
      },
      "babel.config.json": {
        ...babelConfig,
        presets: [["@babel/preset-env", { targets: { node: "current" } }], ...babelConfig.presets],
      },
      "route.test.ts": `import { route } from "./src/index.js";
type Status<T extends undefined> = 204;
type Status<Other> = 200;
test("replies", () => {
  const status: Status<undefined> = route("/", () => undefined)("/")!.status;
  expect(status).toMatchInlineSnapshot();
});
test("throws", () => void route("no slash", () => 1));
`,
    },
  });
  const written = project.read("route.test.ts");
  const { output } = project.node(["node_modules/jest/bin/jest.js", "--ci=false", "--coverage"]);
  expect(output).toContain("1 failed, 1 passed");
  expect(output).toContain(placeOf(project, "src/route.ts", "new RangeError"));
  expect(output).toMatch(/reply\.ts .*\| 8\s*$/m);
  expect(project.read("route.test.ts")).toBe(written.replace("Snapshot()", "Snapshot(`204`)"));
});

test("babel-loader bundles the library, and shows a bad group in webpack's errors", () => {
  const project = createLibrary({
    typescript: "7.1",
    tools: [...BABEL, "webpack", "babel-loader"],
    files: {
      "babel.config.json": babelConfig,
      "bad.ts": "type Id = string;\ntype Id = number;\n",
      "build.cjs": `
        const config = (entry, folder) => ({
          mode: "none",
          entry,
          experiments: { outputModule: true },
          output: { path: __dirname + folder, filename: "index.js", library: { type: "module" } },
          resolve: { extensionAlias: { ".js": [".ts", ".js"] } },
          module: { rules: [{ test: /\\.ts$/, loader: "babel-loader" }] },
        });
        require("webpack")([config("./src/index.ts", "/dist"), config("./bad.ts", "/bad")], (_, { stats }) =>
          console.log(JSON.stringify(stats.map(({ compilation }) => compilation.errors.map(String)))));`,
    },
  });
  expect(JSON.parse(project.node(["build.cjs"]).stdout)).toEqual([
    [],
    [expect.stringMatching(/bad\.ts: TS176363: .*'Id'.* \(2:5\)/)],
  ]);
  expect(project.cli(["dts"])).toMatchObject({ status: 0 });
  judgeBuild(project);
});
