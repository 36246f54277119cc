import { libraryUnder, withOptions } from "./hosts";

const MAIN = `import { shout } from "shout";
type Label<T extends string> = T;
type Label<T> = string;
const label: Label<1> = shout("first");
console.log(label);
`;
const PAGE = {
  "index.html": `<script type="module" src="/src/main.ts"></script>`,
  "src/main.ts": MAIN,
  "node_modules/shout/package.json": { name: "shout", main: "index.js" },
  "node_modules/shout/index.js": "exports.shout = (text) => text.toUpperCase();",
};

describe("the dev server", () => {
  let project, seen;
  beforeAll(() => {
    project = libraryUnder("vite", { files: PAGE });
    const run = project.node(["drive-dev-server.js"], { env: { NODE_ENV: undefined } });
    expect(run).toMatchObject({ status: 0 });
    seen = JSON.parse(run.stdout);
  });

  test("scans a file with a group for dependencies", () => {
    expect(seen).toMatchObject({ scanned: ["shout"], logged: [] });
  });

  test("serves it, with a query too, and its raw text as written", () => {
    for (const code of [seen.first, seen.worker]) expect(code).toMatch(/deps\/shout\.js[^]*"first"/);
    expect(seen.raw).toContain(JSON.stringify(MAIN));
  });

  test("serves an edit", () => {
    expect(seen.second).toContain(`"second"`);
  });

  test("sends a bad group to the overlay", () => {
    expect(seen.overlay).toMatchObject({
      plugin: "type-overloads",
      message: expect.stringContaining("src/main.ts(3,6): error TS176363"),
      loc: { file: project.path("src/main.ts"), line: 3, column: 5 },
      frame: expect.stringContaining("type Label<T> = string;"),
    });
  });

  test("writes no declarations", () => {
    expect(project.exists("dist")).toBe(false);
  });
});

test("a build finds a bad group in a worker", () => {
  const project = libraryUnder("vite", {
    edit: () =>
      `import typeOverloads from "type-overloads/vite";\nexport default { plugins: [typeOverloads()] };`,
    files: {
      ...PAGE,
      "src/main.ts": `import Job from "./job.ts?worker";\nnew Job();`,
      "src/job.ts": "type Id = string;\ntype Id = number;\nconsole.log(1);",
    },
  });
  expect(project.build()).toMatchObject({
    status: 1,
    output: expect.stringContaining("src/job.ts(2,6): error TS176363"),
  });
});

test("a second build lowers only what changed, and survives a damaged cache", () => {
  const project = libraryUnder("vite", {
    edit: (recipe) => `${withOptions({})(recipe)}
      import { createRequire } from "node:module";
      const loaded = () => Object.keys(createRequire(import.meta.url).cache);
      process.on("exit", () => console.log("core loaded:", loaded().some((path) => path.endsWith("core.cjs"))));`,
  });
  const outputs = () => ["dist/index.js", "dist/index.js.map"].map(project.read);
  expect(project.build().stdout).toContain("core loaded: true");
  const first = outputs();
  expect(project.build().stdout).toContain("core loaded: false");
  expect(outputs()).toEqual(first);

  const cache = "node_modules/.vite/type-overloads.json";
  project.write({ [cache]: project.read(cache).slice(0, 99) });
  expect(project.build()).toMatchObject({ status: 0 });
  expect(outputs()).toEqual(first);

  project.write({ "src/reply.ts": project.read("src/reply.ts").replace(" extends undefined", "") });
  expect(project.build()).toMatchObject({ status: 1, output: expect.stringContaining("TS176363") });
});
