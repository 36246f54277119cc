// The example library as a project to build, and the consumer that judges what a build made of it.
const assert = require("node:assert");
const fs = require("node:fs");
const { join } = require("node:path");
const { root } = require("./packed.cjs");
const { createProject } = require("./project.cjs");

const libraryDir = join(root, "e2e/library");

const CONSUMER_OUTPUT = `/users/41 -> {"next":42,"tab":"home"}
/hello/ada -> Hello, ADA
/ping -> 204
/users/ada -> no match
`;

/**
 * A project that holds the library's `src/`, `package.json` and `tsconfig.json`. It takes the options of
 * `createProject`, and `compilerOptions` to add to the tsconfig.
 */
function createLibrary({ compilerOptions, files, ...options } = {}) {
  const tsconfig = structuredClone(require("../library/tsconfig.json"));
  Object.assign(tsconfig.compilerOptions, compilerOptions);
  const project = createProject({ name: "library", ...options });
  fs.cpSync(join(libraryDir, "src"), project.path("src"), { recursive: true });
  project.write({ "package.json": require("../library/package.json"), "tsconfig.json": tsconfig, ...files });
  return project;
}

/**
 * Installs a build's output in a consumer that has nothing of ours. Throws unless the consumer checks with
 * plain `tsc`, without `skipLibCheck`, and prints what it should. Returns what it printed.
 *
 * - `dist`: the output folder, relative to the project.
 * - `main`, `types`: the entry files in that folder. A `.js` file counts as ESM.
 * - `typescript`: the consumer's version. 7.1 is by far the quickest.
 */
function judgeBuild(
  project,
  { dist = "dist", main = "index.js", types = "index.d.ts", typescript = "7.1" } = {},
) {
  const consumer = createProject({
    name: "consumer",
    from: join(libraryDir, "consumer"),
    typescript,
    install: false,
    files: {
      "node_modules/typed-router/package.json": {
        ...require("../library/package.json"),
        exports: { types: `./dist/${types}`, default: `./dist/${main}` },
      },
    },
  });
  fs.cpSync(project.path(dist), consumer.path("node_modules/typed-router/dist"), { recursive: true });

  const checked = consumer.tsc();
  assert.ok(checked.status === 0, `The consumer of ${dist} does not check:\n${checked.output}`);
  const ran = consumer.node(["dist/main.js"]);
  assert.ok(ran.status === 0, `The consumer of ${dist} does not run:\n${ran.output}`);
  assert.strictEqual(ran.stdout, CONSUMER_OUTPUT);
  return ran.stdout;
}

module.exports = { CONSUMER_OUTPUT, createLibrary, judgeBuild, libraryDir };
