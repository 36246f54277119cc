// `vite build` of a library, from the start of the process to its end.
import assert from "node:assert";
import { rmSync } from "node:fs";
import { createProject } from "../harness/project.cjs";
import { lowered, sourcesOf, withGroups } from "./corpus.mjs";
import { pairedRatio } from "./paired.mjs";

const LIBRARIES = [
  { name: "rxjs", rounds: 31 },
  { name: "effect", rounds: 15 },
];

// rxjs exports types without `type`, and effect imports itself by name.
const BUILD = `build: {
  lib: { entry: "src/index.ts", formats: ["es"], fileName: "index" },
  rolldownOptions: { shimMissingExports: true, external: /^effect/ },
}`;
const WITH_PLUGIN = `import typeOverloads from "type-overloads/vite";
export default { plugins: [typeOverloads()], ${BUILD} };`;

/** The project with its groups and the plugin, and the lowered one without. */
function projectsOf(name) {
  const sources = withGroups(sourcesOf(name));
  return [
    { ...sources, "vite.config.mjs": WITH_PLUGIN },
    { ...lowered(sources), "vite.config.mjs": `export default { ${BUILD} };` },
  ].map((files) =>
    createProject({ typescript: null, tools: ["vite"], files: { ...files, "package.json": {} } }),
  );
}

function build(project) {
  const { status, output } = project.node(["node_modules/vite/bin/vite.js", "build", "--logLevel", "error"]);
  assert.strictEqual(status, 0, output);
}

export async function measure() {
  const rows = [];
  for (const { name, rounds } of LIBRARIES) {
    const projects = projectsOf(name);
    const [ours, theirs] = projects;
    for (const [which, removed] of [
      ["again", ["dist"]],
      ["with an empty cache", ["dist", "node_modules/.vite"]],
    ]) {
      const before = (side) =>
        removed.forEach((path) => rmSync(projects[side].path(path), { recursive: true, force: true }));
      const result = await pairedRatio(
        () => build(ours),
        () => build(theirs),
        { rounds, before },
      );
      assert.strictEqual(ours.read("dist/index.mjs"), theirs.read("dist/index.mjs"));
      rows.push({
        work: `A Vite build of ${name}, ${which}`,
        against: "no plugin, on the lowered project",
        ...result,
        target: 1.05,
      });
    }

    // Vite's build strips groups unaided, so only a bad one shows that the plugin was at work.
    ours.write({ "src/index.ts": `${ours.read("src/index.ts")}type Id = 1;\ntype Id = 2;\n` });
    assert.throws(() => build(ours), /TS176363/);
  }
  return rows;
}
