import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { createProject, TYPESCRIPTS } from "../../harness/project.cjs";
import { lines, placesIn } from "../tsc/projects";
import { departuresFromMarks } from "./marks";

const from = join(__dirname, "fixtures/diagnostics");

describe.each([...TYPESCRIPTS, "5.4"])("TypeScript %s", (typescript) => {
  let project: ReturnType<typeof createProject>;
  let run: { status: number; stdout: string; stderr: string };
  beforeAll(() => {
    project = createProject({ typescript, from });
    // 5.4 has no string names for exports.
    if (typescript === "5.4") rmSync(project.path("quoted.ts"));
    run = project.cli(["tsc"]);
  });

  test("each marked line gets one diagnostic, and no other line any", () => {
    // The declaration emit of 5.4 complains again of a name that can't be found, and skips that file.
    const output = typescript === "5.4" ? run.stdout.replace(/.*using private name.*\n/g, "") : run.stdout;
    expect(departuresFromMarks(project, output)).toEqual([]);
    expect(run).toMatchObject({ status: typescript === "5.4" ? 1 : 2, stderr: "" });
  });

  test("a no-match error stands at the reference, and says why each overload failed", () => {
    expect(run.stdout).toContain(
      lines(
        `ways.ts(8,22): error TS176367: No overload of 'Sum' matches <"a", 1>.`,
        `  Overload 1 of 2, 'Sum<A extends string, B extends string>': argument 2, '1', does not satisfy 'string'.`,
        `  Overload 2 of 2, 'Sum<A extends number, B extends number>': argument 1, '"a"', does not satisfy 'number'.`,
        "  Change the arguments, or add an overload that takes them.",
      ),
    );
    expect(placesIn(run.stdout)).toContain("covered.ts(16,13) 176368");
  });

  test("no message names a helper or a hidden parameter", () => {
    expect(run.stdout).not.toMatch(/\w\$(?!\{)|\$\w|~omitted|\bNow\b/);
  });

  test("nothing that the checks need is emitted", () => {
    const emitted = readdirSync(project.path("out")).map((name) => project.read(`out/${name}`));
    expect(emitted.join()).toContain("type Sum<");
    expect(emitted.join()).not.toMatch(/\$(?:misses|matched|steps|probe)|never extends unknown/);
  });
});
