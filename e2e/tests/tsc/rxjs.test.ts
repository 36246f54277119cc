import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { createProject, toolPath } from "../../harness/project.cjs";
import { placesIn, SIZE, tsconfig } from "./projects";

// One version for each backend, as this is the slowest test of the command.
test.each(["5.9", "7.1"])(
  "rxjs gives plain tsc's diagnostics and declarations on TypeScript %s",
  (typescript) => {
    // rxjs was not written for the last of these options, so there are real diagnostics to compare.
    const options = {
      lib: ["es2022", "dom"],
      declaration: true,
      emitDeclarationOnly: true,
      noUncheckedIndexedAccess: true,
    };
    const project = createProject({
      typescript,
      tools: ["tslib"],
      files: { "tsconfig.json": tsconfig(options) },
    });
    cpSync(join(toolPath("rxjs"), "src"), project.path("src"), { recursive: true });
    const declarationsIn = (folder: string) =>
      (readdirSync(project.path(folder), { recursive: true }) as string[])
        .filter((name) => name.endsWith(".d.ts") && name !== "size.d.ts")
        .sort()
        .map((name) => [name, project.read(join(folder, name))]);

    const plain = project.tsc(["--outDir", "plain"]);
    expect(placesIn(plain.stdout).length).toBeGreaterThan(5);
    expect(declarationsIn("plain").length).toBeGreaterThan(200);

    // One group, so that all the other files pass through the code that maps and merges.
    project.write({ "src/size.ts": SIZE });
    expect(project.cli(["tsc", "--outDir", "ours"])).toEqual(plain);
    expect(declarationsIn("ours")).toEqual(declarationsIn("plain"));
  },
);
