import { readdirSync } from "node:fs";
import { version } from "../../../package.json";
import { createProject, TYPESCRIPTS } from "../../harness/project.cjs";
import { lines, placesIn, SIZE, SUM, tsconfig } from "./projects";

describe.each(TYPESCRIPTS)("TypeScript %s", (typescript) => {
  describe.each(["--incremental", "--build"])("%s", (flag) => {
    function projectOf(files: object, options = {}) {
      const config = tsconfig({
        declaration: true,
        incremental: true,
        tsBuildInfoFile: "out/cache.json",
        ...options,
      });
      const project = createProject({ typescript, files: { "tsconfig.json": config, ...files } });
      return { ...project, run: () => project.cli(["tsc", flag]) };
    }

    test("a second run repeats the errors, at the user's places, until they are fixed", () => {
      const project = projectOf({
        "src/clash.ts": lines("export type Id = string;", "export type Id = number;"),
        "src/sum.ts": `${SUM.trimEnd()} export type Bad = Missing;\n`,
        "src/use.ts": lines('import type { Sum } from "./sum.js";', 'export type Mixed = Sum<"a", 1>;'),
      });
      const first = project.run();
      expect(placesIn(first.stdout)).toEqual([
        "src/clash.ts(2,13) 176363",
        "src/sum.ts(2,81) 2304",
        "src/use.ts(2,21) 176367",
      ]);
      const second = project.run();
      expect(second.stdout).toBe(first.stdout);
      expect(second.status).not.toBe(0);

      project.write({
        "src/clash.ts": "export {};\n",
        "src/sum.ts": `${SUM}export type Sum<A, B> = unknown;\n`,
      });
      expect(project.run()).toMatchObject({ status: 0, output: "" });
    });

    test("an edit that leaves the lowered text as it was is still seen", () => {
      const sum = (second: string) => SUM.replace("<A extends number, B", `<${second} extends number, B`);
      const project = projectOf({
        "src/sum.ts": sum("Before"),
        "src/use.ts": lines('import type { Sum } from "./sum.js";', 'export type Mixed = Sum<"a", 1>;'),
      });
      expect(project.run().stdout).toContain("Before");
      project.write({ "src/sum.ts": sum("Later") });
      const { stdout } = project.run();
      expect(stdout).toContain("Later");
      expect(stdout).not.toContain("Before");
    });

    test("neither plain tsc nor another version of this tool is trusted", () => {
      // Unchecked, plain tsc succeeds, and writes both overloads into the declarations.
      const project = projectOf({ "src/a.ts": `// @ts-nocheck\n${SIZE}` });
      const isLowered = () => project.read("out/a.d.ts").includes("extends string ?");
      expect(project.tsc([flag]).status).toBe(0);
      expect(isLowered()).toBe(false);
      expect(project.run().status).toBe(0);
      expect(isLowered()).toBe(true);

      // Its own build info is trusted, or this would prove nothing.
      project.write({ "out/a.d.ts": "// stale\n" });
      if (flag === "--incremental") {
        project.run();
        expect(isLowered()).toBe(false);
      }
      for (const name of readdirSync(project.path("node_modules/type-overloads/dist")).filter((name) =>
        name.endsWith(".cjs"),
      )) {
        const path = `node_modules/type-overloads/dist/${name}`;
        project.write({ [path]: project.read(path).replaceAll(`"${version}"`, '"99.0.0"') });
      }
      expect(project.run().status).toBe(0);
      expect(isLowered()).toBe(true);
    });
  });

  test("plain tsc does not pass on this tool's build info", () => {
    const project = createProject({
      typescript,
      files: { "tsconfig.json": tsconfig({ composite: true }), "src/a.ts": SIZE },
    });
    expect(project.cli(["tsc", "-b"]).status).toBe(0);
    expect(project.cli(["tsc", "-b", "--verbose"]).stdout).toContain("is up to date");
    expect(project.tsc(["-b"]).stdout).toContain("TS2300");
  });

  test("declarations that plain tsc overwrote, leaving the build info alone, are built again", () => {
    const project = createProject({
      typescript,
      files: { "tsconfig.json": tsconfig({ declaration: true }), "src/a.ts": SIZE },
    });
    expect(project.cli(["tsc", "-b"]).status).toBe(0);
    const lowered = project.read("out/a.d.ts");
    project.tsc();
    expect(project.read("out/a.d.ts")).not.toBe(lowered);
    expect(project.cli(["tsc", "-b"]).status).toBe(0);
    expect(project.read("out/a.d.ts")).toBe(lowered);
  });

  test("a no-match error follows an edit of a referenced project that its declarations do not show", () => {
    const sum = (name: string) => SUM.replace("<A extends number, B", `<${name} extends number, B`);
    const project = createProject({
      typescript,
      files: {
        "lib/tsconfig.json": tsconfig({ composite: true }),
        "lib/src/sum.ts": sum("Before"),
        "tsconfig.json": tsconfig({ composite: true }, { references: [{ path: "lib" }] }),
        "src/use.ts": lines(
          'import type { Sum } from "../lib/src/sum.js";',
          'export type Mixed = Sum<"a", 1>;',
        ),
      },
    });
    expect(project.cli(["tsc", "-b"]).stdout).toMatch(/^src\/use.ts\(2,21\): error TS176367[^]*Before/);
    project.write({ "lib/src/sum.ts": sum("Later") });
    expect(project.cli(["tsc", "-b", "--pretty"]).stdout).toContain("Later");
  });
});
