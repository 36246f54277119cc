// The sources that rxjs and effect ship.
import { parse } from "@babel/parser";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { locate } from "../../../packages/core/src/locate/locate";
import { createProject, toolPath } from "../../harness/project.cjs";

function sourcesOf(name) {
  const folder = join(toolPath(name), "src");
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".ts"));
  return files.map((file) => ({ fileName: file, source: readFileSync(join(folder, file), "utf8") }));
}

/** The end of each alias's name and of the alias, by a full parse. */
function parsedAliases(source) {
  const found = [];
  const pending = [
    parse(source, {
      sourceType: "module",
      plugins: ["typescript"],
      errorRecovery: true,
      attachComment: false,
    }).program,
  ];
  for (let node; (node = pending.pop());) {
    if (node.type === "TSTypeAliasDeclaration") found.push([node.id.end, node.end]);
    for (const key in node)
      if (key !== "loc" && node[key] && typeof node[key] === "object") pending.push(node[key]);
  }
  return found.sort(([a], [b]) => a - b);
}

describe.each(["rxjs", "effect"])("%s", (name) => {
  const sources = sourcesOf(name);

  test("lower returns every file byte for byte", () => {
    const { lower } = jest.requireActual(createProject().path("node_modules/type-overloads"));
    expect(sources.length).toBeGreaterThan(200);
    const touched = sources.filter(({ fileName, source }) => {
      const { code, diagnostics } = lower(source, { fileName });
      return code !== source || diagnostics.length > 0;
    });
    expect(touched.map(({ fileName }) => fileName)).toEqual([]);
  });

  test("the locator finds the aliases that a full parse finds, also when it looks out for JSX", () => {
    const differing = sources.filter(({ source }) => {
      const expected = JSON.stringify(parsedAliases(source));
      const located = (as) =>
        JSON.stringify(locate(source, as).aliases.map(({ nameSpan, end }) => [nameSpan.end, end]));
      return located("a.ts") !== expected || located("a.tsx") !== expected;
    });
    expect(differing.map(({ fileName }) => fileName)).toEqual([]);
  });
});
