import { cpSync, readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { createProject, toolPath } from "../../harness/project.cjs";

// The chains, those that need no guard, and the compiler. TypeScript 5 takes too long over type-fest.
const LIBRARIES = [
  ["type-fest", 212, 49, "7.1"],
  ["ts-essentials", 25, 15, "5.9"],
  ["hotscript", 29, 10, "6.0"],
] as const;

/** TypeScript's own syntax tree, without parentheses, and the comments beside it. */
function read(text: string) {
  const file = ts.createSourceFile("a.d.ts", text, ts.ScriptTarget.Latest);
  const comments = new Map<number, string>();
  let chains = 0;
  const bare = (node: ts.Node): ts.Node => (ts.isParenthesizedTypeNode(node) ? bare(node.type) : node);

  function shapeOf(node: ts.Node): string {
    if (ts.isTypeAliasDeclaration(node)) {
      const body = bare(node.type);
      if (ts.isConditionalTypeNode(body) && ts.isConditionalTypeNode(bare(body.falseType))) chains++;
    }
    const children: string[] = [];
    node.forEachChild((child) => void children.push(shapeOf(bare(child))));
    const own = ts.isTypeOperatorNode(node) ? node.operator : ((node as { text?: string }).text ?? "");
    return `${node.kind}${node === file ? "" : own}(${children.join()})`;
  }

  (function collect(node: ts.Node) {
    if (ts.isJSDoc(node)) return;
    const ranges = [ts.getLeadingCommentRanges(text, node.pos), ts.getTrailingCommentRanges(text, node.end)];
    for (const { pos, end } of ranges.flatMap((each) => each ?? [])) {
      comments.set(pos, text.slice(pos, end).replace(/\s+/g, " "));
    }
    node.getChildren(file).forEach(collect);
  })(file);
  return { shape: shapeOf(file), chains, comments: [...comments.values()].sort() };
}

describe.each(LIBRARIES)("%s", (library, chains, plainChains, typescript) => {
  let project: ReturnType<typeof createProject>;
  let summary: string;

  // Messages and codes by file. Lines move when a chain becomes overloads.
  const diagnostics = (run: (args: string[]) => { output: string }, folder: string) =>
    run(["-p", folder])
      .output.replaceAll(`${folder}/`, "")
      .replace(/\(\d+,\d+\)/g, "");

  beforeAll(() => {
    project = createProject({ typescript });
    if (library === "type-fest")
      project.link("tagged-tag", realpathSync(join(toolPath(library), "../tagged-tag")));
    const copy = (from: string, to: string) => cpSync(from, project.path(to), { recursive: true });
    copy(toolPath(library), "original");
    project.write({
      "original/tsconfig.json": {
        compilerOptions: {
          strict: true,
          noEmit: true,
          module: "preserve",
          target: "esnext",
          types: [],
          skipDefaultLibCheck: true,
        },
      },
      // So that a run that checks nothing can't pass.
      "original/control.d.ts": "export type Control = Missing;",
    });
    copy(project.path("original"), "adopted");
    summary = project.cli(["adopt", "--write", "--guards", "adopted"]).stdout;
    copy(project.path("adopted"), "lowered");
    expect(project.cli(["lower", "--write", "lowered"]).stdout).toContain(`${chains} groups lowered`);
  });

  test("every chain converts, and comes back as the same syntax tree with the same comments", () => {
    expect(summary).toMatch(new RegExp(`^${chains} converted, 0 skipped`));
    let counted = 0;
    for (const name of readdirSync(project.path("original"), { recursive: true }) as string[]) {
      if (!name.endsWith(".ts") || project.read(`original/${name}`) === project.read(`adopted/${name}`))
        continue;
      const [before, after] = ["original", "lowered"].map((folder) =>
        read(project.read(`${folder}/${name}`)),
      );
      expect({ name, ...after }).toEqual({ name, ...before });
      counted += before.chains;
    }
    expect(counted).toBe(chains);
  });

  test("without --guards, the chains that need one are skipped, and no guard is written", () => {
    const { stdout } = project.cli(["adopt", "original"]);
    expect(stdout).toContain(`\n${plainChains} converted, ${chains - plainChains} skipped`);
    expect(stdout).toContain(`Add --guards to convert ${chains - plainChains} more.`);
    expect(stdout).not.toMatch(/^\+.*\bwhen\d* extends /m);
  });

  test("there is no new diagnostic after adopt, nor after lower", () => {
    const before = diagnostics(project.tsc, "original");
    expect(before).toContain("control.d.ts: error TS2304");
    expect(diagnostics((args) => project.cli(["tsc", ...args]), "adopted")).toBe(before);
    expect(diagnostics(project.tsc, "lowered")).toBe(before);
  });
});
