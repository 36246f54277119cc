// ESLint with typescript-eslint's type-checked preset on rxjs, from the start of the process to its end.
import assert from "node:assert";
import { relative } from "node:path";
import { createProject } from "../harness/project.cjs";
import { lowered, sourcesOf, withGroups } from "./corpus.mjs";
import { pairedRatio } from "./paired.mjs";

const compilerOptions = { strict: true, noEmit: true, target: "es2022", module: "preserve", types: [] };

const config = (hasPlugin) => `
${hasPlugin ? `import typeOverloads from "type-overloads/eslint";` : ""}
import tseslint from "typescript-eslint";

export default [
  ...tseslint.configs.recommendedTypeChecked,
  ${hasPlugin ? "typeOverloads.configs.recommended," : ""}
  { languageOptions: { parserOptions: { projectService: true } } },
];
`;

/** The groups come after a file's own text, so the places are the same on both sides. */
function reportsOf(project) {
  const { stdout } = project.node(["node_modules/eslint/bin/eslint.js", "--format", "json", "src"]);
  return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId }) => `${relative(project.dir, filePath)}:${line} ${ruleId}`),
  );
}

export async function measure() {
  const sources = withGroups(sourcesOf("rxjs"));
  const [ours, plain] = [sources, lowered(sources)].map((files) =>
    createProject({
      typescript: "6.0",
      tools: ["eslint", "typescript-eslint"],
      files: {
        ...files,
        "tsconfig.json": { compilerOptions },
        "eslint.config.mjs": config(files === sources),
      },
    }),
  );
  const reports = [];
  const result = await pairedRatio(
    () => (reports[0] = reportsOf(ours)),
    () => (reports[1] = reportsOf(plain)),
    { rounds: 7 },
  );
  assert.deepStrictEqual(reports[0], reports[1]);
  assert.ok(reports[0].some((report) => report.endsWith("no-unsafe-argument")));
  return [
    {
      work: "ESLint with typed rules, rxjs with groups",
      against: "no plugin, on the lowered project",
      ...result,
    },
  ];
}
