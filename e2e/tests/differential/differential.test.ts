import fs from "node:fs";
import { join } from "node:path";
import { lowerText } from "@type-overloads/core";
import { createProject, TYPESCRIPTS } from "../../harness/project.cjs";
import { watching } from "../monorepo/watching";
import { SIZE } from "../tsc/projects";
import { scenarios, type Scenario, type Step } from "./scenarios";

type Project = ReturnType<typeof createProject>;

/** All that a run leaves: its output, its status, and every file. Clocks and durations are masked. */
function outcomeOf(project: Project, run: { output: string; status: number }, ignored?: RegExp) {
  const output = run.output
    .replaceAll(project.dir, "<project>")
    .replace(/\d\d?:\d\d:\d\d\s[AP]M/g, "<time>")
    .replace(/^(.*(?:time|Memory \w+)): +[\d.]+[sK]?$/gm, "$1: <measure>")
    // Of files written in one tick of the clock, any can be the newest or the oldest.
    .replace(/(newest input|output) '[^']*'(?= is older|$)/gm, "$1 <file>")
    .replace(/^([A-Z][\w ]+): +(\d+)$/gm, "$1: $2");
  const names = fs
    .readdirSync(project.dir)
    .filter((name) => name !== "node_modules")
    .flatMap(function walk(name: string): string[] {
      if (fs.statSync(project.path(name)).isFile()) return [name];
      return fs.readdirSync(project.path(name)).flatMap((entry) => walk(join(name, entry)));
    });
  const files = names.map((name) => [
    name,
    ignored?.test(name) ? "<differs>" : project.read(name).replaceAll(project.dir, "<project>"),
  ]);
  return { status: run.status, output, files: Object.fromEntries(files) };
}

/**
 * TypeScript 7 can build two projects within one tick of the file clock, and then takes the later for out of date.
 * So the outputs that a project is judged by are made a little newer than any declarations of their tick.
 */
function breakTies(project: Project, names: string[]) {
  for (const name of names.filter((each) => /\.(?:tsbuildinfo|js|js\.map)$/.test(each))) {
    const { atime, mtimeMs } = fs.statSync(project.path(name));
    fs.utimesSync(project.path(name), atime, (mtimeMs + 0.1) / 1000);
  }
}

function edit(project: Project, files: Record<string, unknown>) {
  for (const [name, content] of Object.entries(files)) {
    if (content === null) fs.rmSync(project.path(name));
    else project.write({ [name]: content });
  }
}

function compare(plain: Project, ours: Project, steps: Step[], ignored?: RegExp) {
  for (const [index, step] of steps.entries()) {
    if (typeof step !== "string") {
      for (const project of [plain, ours]) edit(project, step);
      continue;
    }
    const args = step.split(" ").filter(Boolean);
    const name = `${index}: tsc ${step}`;
    const expected = outcomeOf(plain, plain.tsc(args), ignored);
    const actual = outcomeOf(ours, ours.cli(["tsc", ...args]), ignored);
    expect({ name, ...actual }).toEqual({ name, ...expected });
    for (const project of [plain, ours]) breakTies(project, Object.keys(expected.files));
  }
}

const cases = Object.entries(scenarios) as [string, Scenario][];

describe.each(TYPESCRIPTS)("without groups, TypeScript %s gives the same as plain tsc", (typescript) => {
  test.each(cases)("%s", (_, { files, steps, nativeSteps = [] }) => {
    const plain = createProject({ typescript, files, install: false });
    const ours = createProject({ typescript, files });
    compare(plain, ours, typescript === "7.1" ? [...steps, ...nativeSteps] : steps);
  });

  test.each(["--watch", "-b --watch"])("%s", async (flags) => {
    const { files } = scenarios.incremental;
    async function outcomeIn(project: Project, program?: string[]) {
      let output = "";
      const use = async (errorsBecome) => {
        output += await errorsBecome([]);
        output += await errorsBecome(["src/index.ts(2,27) 2345"], {
          "src/math.ts": "export const twice = (n: string) => n + n;\n",
        });
        output += await errorsBecome([], { "src/math.ts": files["src/math.ts"] });
      };
      await watching(project, flags.split(" "), use, program);
      return outcomeOf(project, { output, status: 0 });
    }
    const plain = createProject({ typescript, files, install: false });
    const expected = await outcomeIn(plain, [plain.path("node_modules/typescript/bin/tsc")]);
    expect(await outcomeIn(createProject({ typescript, files }))).toEqual(expected);
  });
});

// Without a group, some of those command lines are handed to the real binary. With one, only those that check nothing.
describe("with a group, TypeScript 7.1 gives the same as plain tsc on the lowered project", () => {
  test.each(cases.filter(([name]) => name !== "information"))("%s", (_, scenario) => {
    const { files, groupFile, steps, nativeSteps = [] } = scenario;
    const lowered = lowerText(SIZE, { fileName: groupFile }).code;
    expect(lowered).not.toBe(SIZE);
    const plain = createProject({
      typescript: "7.1",
      files: { ...files, [groupFile]: lowered },
      install: false,
    });
    const ours = createProject({ typescript: "7.1", files: { ...files, [groupFile]: SIZE } });
    // The group's own maps lead to different text, and build info holds the sources' hashes.
    compare(
      plain,
      ours,
      [...steps, ...nativeSteps],
      /(?<!\.d)(?:group\.ts|group\.js|group\..*map|tsbuildinfo)$/,
    );
  });
});
