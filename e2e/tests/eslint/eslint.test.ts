import { cpSync, readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { libraryDir } from "../../harness/library.cjs";
import { root } from "../../harness/packed.cjs";
import { createProject } from "../../harness/project.cjs";

const fixtures = join(__dirname, "fixtures");
const marked = readdirSync(join(fixtures, "src")).filter((name) => name !== "fixable.ts");

function setUp(eslint: string) {
  const project = createProject({
    from: fixtures,
    tools: [["eslint", eslint], "typescript-eslint"],
    typescript: "6.0",
  });
  function lint(args: string[], env = {}) {
    const { stdout, stderr } = project.node(["node_modules/eslint/bin/eslint.js", "-f", "json", ...args], {
      env,
    });
    expect(stderr).toBe("");
    return Object.fromEntries(
      JSON.parse(stdout).map((each) => [relative(project.path("src"), each.filePath), each]),
    );
  }
  return { project, lint };
}

/** Each `rule at \`text\`` after `// reports:` stands for one report, where that text starts on its line. */
function expectedReports(source: string) {
  return source.split("\n").flatMap((line, index) => {
    const [code, marks = ""] = line.split("// reports:");
    return [...marks.matchAll(/(\S+) at `(.+?)`/g)].map(
      ([, rule, text]) => `${index + 1}:${code.indexOf(text) + 1} ${rule}`,
    );
  });
}

const ruleOf = ({ ruleId }) => ruleId?.split("/").at(-1) ?? "(eslint)";
const reportsOf = ({ messages }) => messages.map((each) => `${each.line}:${each.column} ${ruleOf(each)}`);

// With `project`, the CLI builds one program from disk. The project service is given each file's text.
describe.each([
  { version: 10, eslint: "eslint", TYPED: "service" },
  { version: 9, eslint: "eslint-9", TYPED: "project" },
])("ESLint $version, typed by the $TYPED", ({ eslint, TYPED }) => {
  let project, results;
  beforeAll(() => {
    const made = setUp(eslint);
    project = made.project;
    cpSync(join(root, "e2e/fixtures/conformance/accept"), project.path("src/accept"), { recursive: true });
    cpSync(join(libraryDir, "src"), project.path("src/library"), { recursive: true });
    const tsconfig = JSON.parse(project.read("tsconfig.json"));
    tsconfig.compilerOptions.paths = { "@/*": ["./src/library/*"] };
    project.write({
      "tsconfig.json": tsconfig,
      "src/windows.ts": `\uFEFF${project.read("src/findings.ts").replaceAll("\n", "\r\n")}`,
    });
    results = made.lint(["src"], { TYPED });
  });

  test.each(marked)("reports what is marked in %s, once and at its place", (name) => {
    expect(reportsOf(results[name]).sort()).toEqual(expectedReports(project.read(`src/${name}`)).sort());
  });

  test("counts the same places after a byte-order mark and with CRLF", () => {
    expect(reportsOf(results["windows.ts"])).toEqual(reportsOf(results["findings.ts"]));
  });

  test("uses the user's names, and the core's words", () => {
    const texts = ["findings.ts", "mistakes.ts"].flatMap((name) =>
      results[name].messages.map(({ message }) => message),
    );
    expect(texts).toContain("'Extra' is defined but never used.");
    expect(texts).toContainEqual(expect.stringMatching(/'Id'.*\(TS176363\)$/));
  });

  test("lists what a directive silenced", () => {
    const lines = results["directives.ts"].suppressedMessages.map(({ line }) => line);
    expect(lines).toEqual([2, 4, 5, 8, 13, 15, 20, 20]);
  });

  test("has nothing to say about correct groups", () => {
    const names = Object.keys(results).filter((name) => /^(accept|library)/.test(name));
    expect(names.length).toBeGreaterThan(15);
    // The cases declare some names only to have a place for an expected error, or for `typeof`.
    const isReallyUnused = (source: string, { message }) => {
      const [, name, why] = /^'(\w+)' is (.*)\.$/.exec(message) ?? [];
      return why?.endsWith("only used as a type") || source.split(new RegExp(`\\b${name}\\b`)).length === 2;
    };
    const reports = names.flatMap((name) =>
      results[name].messages
        .filter((each) => !isReallyUnused(project.read(`src/${name}`), each))
        .map(({ line, message }) => `${name}:${line} ${message}`),
    );
    expect(reports).toEqual([]);
  });

  test("offers suggestions that apply to the user's text", () => {
    const source = project.read("src/directives.ts");
    const { range, text } = results["directives.ts"].messages.at(-1).suggestions[0].fix;
    expect(source.slice(0, range[0]) + text + source.slice(range[1])).toBe(
      source.replace("Block<T> = any", "Block<T> = unknown"),
    );
  });
});

test("--fix works outside groups and in bodies, and leaves the rest of a group as it was", () => {
  const { project, lint } = setUp("eslint");
  const results = lint(["--fix", "src/fixable.ts"]);
  expect(project.read("src/fixable.ts")).toBe(`export const before = "a";

export type Shape<T extends Array<string>, U extends Array<1>> = { a: T[]; b: U };
export type Shape<Item, U extends Array<1>> = {
  list: Item[];
  nested: {
    name: "b";
    Item: U[];
  };
};

export const mapped = [1].map((value) => {
  type Local<T extends number> = T;
  type Local<Other> = [Other];
  return value as Local<1>;
});

export type Last<T extends 1> = 1;
// eslint-disable-next-line quotes
export type Last<T> = 2; export const after = [\`c\`];
export const end = "d";
`);
  expect(reportsOf(results["fixable.ts"])).toEqual(["3:29 array-type", "3:54 array-type"]);
});
