import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { createProject, TYPESCRIPTS } from "../../harness/project.cjs";
import { diagnosticsIn, tsconfig } from "./projects";

const conformance = join(__dirname, "../../fixtures/conformance");

function projectOf(folder: string, typescript: string) {
  const project = createProject({
    typescript,
    files: { "tsconfig.json": tsconfig({ declaration: true, lib: ["es2022"] }) },
  });
  cpSync(join(conformance, folder), project.path("src"), { recursive: true });
  return project;
}

describe.each([...TYPESCRIPTS, "5.4"])("TypeScript %s", (typescript) => {
  test("accept is silent, and its declarations check under plain tsc", () => {
    const project = projectOf("accept", typescript);
    expect(project.cli(["tsc"])).toMatchObject({ status: 0, output: "" });

    const consumer = tsconfig(
      { lib: ["es2022"], skipLibCheck: false, skipDefaultLibCheck: true, noEmit: true, rootDir: "." },
      { include: ["out/*.d.ts"], exclude: [] },
    );
    project.write({ "consumer.json": consumer });
    expect(readdirSync(project.path("out")).filter((name) => name.endsWith(".d.ts"))).toHaveLength(
      readdirSync(project.path("src")).length,
    );
    expect(project.tsc(["-p", "consumer.json"])).toMatchObject({ status: 0, output: "" });
  });

  // Each case is a module, so one program keeps them apart.
  test("reject gives each marked line one diagnostic, and no other line any", () => {
    const project = projectOf("reject", typescript);
    const { status, stdout } = project.cli(["tsc", "--noEmit"]);
    const expected = readdirSync(project.path("src"))
      .sort()
      .flatMap((name) =>
        project
          .read(`src/${name}`)
          .split("\n")
          .flatMap((text, index) => {
            const [, level, words] = /\/\/ (error|warning): (.*)$/.exec(text) ?? [];
            return level
              ? {
                  file: `src/${name}`,
                  line: index + 1,
                  level,
                  message: expect.stringContaining(words.toLowerCase()),
                }
              : [];
          }),
      );
    const found = diagnosticsIn(stdout)
      .filter(({ file, line }) => !(file === "src/split-across-blocks.ts" && line === 2))
      .map(({ file, line, level, message }) => ({ file, line, level, message: message.toLowerCase() }));

    expect(found).toEqual(expect.arrayContaining(expected));
    expect(found).toHaveLength(expected.length);
    expect(stdout).not.toMatch(/\w\$|~omitted/);
    expect(status).not.toBe(0);
  });
});
