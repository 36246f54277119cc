import { join } from "node:path";
import { createProject, TYPESCRIPTS } from "../../harness/project.cjs";
import { lines, SUM, tsconfig } from "../tsc/projects";

const from = join(__dirname, "fixtures/explain");

/** Each is one reference, so that a tuple of them all has one step for each. That takes one start of the compiler. */
const QUERIES = {
  union: 'Kind<"a" | 1>',
  any: "Kind<any>",
  never: "Kind<never>",
  unmatched: 'Sum<"a" | 1, 1>',
  counted: "Result<1>",
  tooMany: 'Result<1, "a", 3>',
  matchAll: 'Shapes<"a">',
  vanish: "Data<{ a: 1; f(): void }>",
  vanishInBody: "Stored<{ b: 2; g(): void }>",
  lone: "Item<1[]>",
  loneUnmatched: "Item<1>",
  guard: "Repeat<1>",
  cyclic: "Frozen<Tree>",
  branch: 'Branch<"a">',
};

const outcomesOf = ({ tried }) => tried.map(({ matched, result, reason }) => (matched ? result : reason));
const byKey = (steps) => Object.fromEntries(steps.map((step) => [step.keys.join(), step]));

describe.each(TYPESCRIPTS)("explain on TypeScript %s", (typescript) => {
  let project: ReturnType<typeof createProject>;
  beforeAll(() => void (project = createProject({ typescript, from })));
  const explain = (type: string, ...flags: string[]) =>
    project.cli(["explain", type, "--in", "src/a.ts", ...flags]);

  test("prints each overload tried, the variables bound and the steps through bodies", () => {
    expect(explain("Flattened<number[][]>")).toMatchObject({
      status: 0,
      output: lines(
        "Flattened<number[][]> = number[]",
        "  overload 1, Flattened<A extends B[], B>  src/a.ts:1:13",
        "    matches with B = number[], giving number[]",
        "    Flattened<number[]> = number[]",
        "      overload 1, Flattened<A extends B[], B>  src/a.ts:1:13",
        "        matches with B = number, giving number[]",
        "        Flattened<number> = number[]",
        "          overload 1, Flattened<A extends B[], B>  src/a.ts:1:13",
        "            fails: argument 1, 'number', does not satisfy 'B[]'",
        "          overload 2, Flattened<A>  src/a.ts:2:13",
        "            matches, giving number[]",
      ),
    });
    expect(project.exists("out")).toBe(false);
  });

  test("follows aliases and renamed imports, and stops at --depth and --members", () => {
    const flags = ["--in", "src/b.ts", "--depth", "1", "--members", "1"];
    const { stdout } = project.cli(["explain", "[Grid, Flat<1 | 2 | 3>]", ...flags]);
    expect(stdout).toContain(
      lines(
        "  Grid = string[]",
        "    Flattened<string[][]> = string[]",
        "      overload 1, Flattened<A extends B[], B>  src/a.ts:1:13",
        "        matches with B = string[], giving string[]",
        "        Flattened<string[]> = string[]  (deeper than --depth)",
      ),
    );
    expect(stdout.match(/^ +member </gm)).toHaveLength(1);
    expect(stdout).toMatch(/split into 3 members[^]*and 2 more {2}\(past --members\)/);
  });

  test("finds a group inside a function", () => {
    expect(explain('Hidden<"a">').stdout).toMatch(/^Hidden<"a"> = 1\n.*src\/a.ts:43:8/);
  });

  test("refuses a name that the file lacks", () => {
    expect(explain("Nope<1>")).toMatchObject({
      status: 1,
      output: "type-overloads: Cannot explain 'Nope<1>' in src/a.ts: Cannot find name 'Nope'.\n",
    });
  });

  test("reads a referenced project that is not built", () => {
    const solution = createProject({
      typescript,
      files: {
        "tsconfig.json": { files: [], references: [{ path: "app" }] },
        "app/tsconfig.json": tsconfig({}, { references: [{ path: "../lib" }] }),
        "app/src/use.ts": 'import type { Sum } from "../../lib/src/sum.js";\n',
        "lib/tsconfig.json": tsconfig({ composite: true }),
        "lib/src/sum.ts": SUM,
      },
    });
    const { output } = solution.cli(["explain", "Sum<1, 2>", "--in", "app/src/use.ts", "-p", "."]);
    expect(output).toMatch(/lib\/src\/sum.ts:2:13\n +matches, giving number\n$/);
  });

  describe("--json", () => {
    let steps;
    beforeAll(() => {
      const { stdout } = explain(`[${Object.values(QUERIES).join(", ")}]`, "--json");
      expect(stdout).not.toMatch(/\w\$|\$\w|~omitted/);
      const all = JSON.parse(stdout).steps;
      steps = Object.fromEntries(Object.keys(QUERIES).map((name, index) => [name, all[index]]));
    });

    test("has the place, the signature and the variables of a lone pattern", () => {
      const place = { file: "src/a.ts", line: 27, column: 13 };
      const signature = "Item<T extends readonly (infer Member)[]>";
      expect(steps.lone).toEqual({
        ...{ kind: "group", name: "Item", arguments: ["1[]"], keys: [], result: "1", place, matched: true },
        tried: [
          {
            overload: 1,
            signature,
            place,
            matched: true,
            variables: { Member: "1" },
            result: "1",
            steps: [],
          },
        ],
      });
      expect(steps.loneUnmatched).toMatchObject({ result: "never", matched: false });
    });

    test("splits unions and never, and lets any go on", () => {
      const members = steps.union.split.members.map((each) => [each.arguments[0], outcomesOf(each)]);
      expect(Object.fromEntries(members)).toEqual({
        '"a"': ['"text"'],
        1: ["argument 1, '1', does not satisfy 'string'", '"number"'],
      });
      expect(steps.never).toMatchObject({ result: "never", tried: [], split: { members: [] } });
      expect(outcomesOf(steps.any)).toEqual(['"text"', '"number"', '"other"']);
    });

    test("names the member that matches nothing", () => {
      const unmatched = { arguments: ['"a"', "1"], others: 0 };
      expect(steps.unmatched).toMatchObject({ result: "number", matched: false, unmatched });
    });

    test("chooses by the number of arguments", () => {
      expect(outcomesOf(steps.counted)).toEqual(["it takes no arguments, not 1", "{ ok: true; value: 1; }"]);
      expect(steps.tooMany).toMatchObject({ result: "never", matched: false, tried: { length: 3 } });
    });

    test("tries every overload under @matchAll", () => {
      expect(outcomesOf(steps.matchAll)).toEqual([
        '{ a: "a"; }',
        `argument 1, '"a"', does not satisfy 'number'`,
        '{ c: "a"; }',
      ]);
    });

    test("shows which keys vanish, in an alias and in an overload's body", () => {
      expect(steps.vanish).toMatchObject({ kind: "alias", result: "{ a: 1; }" });
      expect(byKey(steps.vanish.steps)).toMatchObject({
        '"a"': { result: "1" },
        '"f"': { result: "vanish" },
      });
      const { result, steps: inner } = steps.vanishInBody.tried[1];
      expect(result).toBe("{ b: 2; }");
      expect(byKey(inner)).toMatchObject({ '"b"': { result: "2" }, '"g"': { result: "vanish" } });
    });

    test("says what a guard tested", () => {
      expect(outcomesOf(steps.guard)).toEqual([
        "the guard 'when', '0', does not satisfy 'N', where N is '1'",
        "[0]",
      ]);
    });

    test("ends at a cycle, and enters only the branch that is taken", () => {
      expect(byKey(steps.cyclic.tried[0].steps)['"parent"']).toMatchObject({ omitted: "repeat" });
      expect(steps.branch.tried[0].steps).toMatchObject([{ name: "Kind", arguments: ["1"] }]);
    });
  });
});

test.each([
  [["--in", "src/a.ts"], /takes one type/],
  [["Kind<1>"], /needs --in/],
  [["Kind<", "--in", "src/a.ts"], /Cannot read 'Kind<' as a type/],
  [["Kind<1>", "--in", "src/absent.ts"], /absent\.ts/],
  [["Kind<1>", "--in", "tsconfig.json"], /not a TypeScript file/],
  [["Kind<1>", "--in", "src/a.ts", "--depth", "x"], /--depth takes a whole number/],
  [["Kind<1>", "--in", "src/a.ts", "-p", "absent"], /Cannot find the config absent/],
  [["Kind<1>", "--in", "broken.ts"], /Fix broken\.ts:2 first/],
])("explain refuses %j without a stack", (args, message) => {
  const project = createProject({ typescript: "7.1", from, files: { "broken.ts": "\nlet = = 1;\n" } });
  const { status, stdout, stderr } = project.cli(["explain", ...args]);
  expect({ status, stdout, stderr }).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
  expect(stderr).not.toMatch(/^\s+at /m);
});
