import { rmSync } from "node:fs";
import { createProject, until } from "../../harness/project.cjs";

const group = (result: string) =>
  `export type Kind<T extends 1> = "one";\nexport type Kind<T> = "${result}";\n`;
const base = (extra = {}) => ({
  compilerOptions: {
    lib: ["es5"],
    types: [],
    skipDefaultLibCheck: true,
    declaration: true,
    isolatedDeclarations: true,
    rootDir: "src",
    outDir: "dist",
    ...extra,
  },
});

test.each([
  ["5.9", []],
  ["7.1", []],
  ["7.1", ["--isolated"]],
])("dts --watch follows the project on %s %j", async (typescript, args) => {
  const project = createProject({
    typescript,
    files: {
      "base.json": base(),
      "tsconfig.json": { extends: "./base.json", include: ["src"] },
      "src/a.ts": `export type Kind<T> = "plain";`,
    },
  });
  const child = project.start([project.cliPath, "dts", "--watch", ...args]);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  const eventually = (condition: () => boolean) => until(condition, () => `${condition}\n${output}`);
  const holds = (file: string, text: string) => () =>
    project.exists(file) && project.read(file).includes(text);

  try {
    await eventually(() => output.includes("Found 0 errors. Watching for file changes."));
    project.write({ "src/a.ts": group("first") });
    await eventually(holds("dist/a.d.ts", `? "one" : "first"`));

    project.write({ "src/a.ts": `${group("second")}export type Kind<T> = "third";` });
    await eventually(() => /src\/a\.ts\(3,13\): error TS176363[^]*Found 1 error\./.test(output));
    expect(project.read("dist/a.d.ts")).toContain("first");

    project.write({ "src/a.ts": `export type Kind<T> = "plain again";`, "src/new/b.ts": group("new") });
    await eventually(holds("dist/a.d.ts", "plain again"));
    await eventually(holds("dist/new/b.d.ts", `: "new"`));

    rmSync(project.path("src/new"), { recursive: true });
    await eventually(() => !project.exists("dist/new/b.d.ts"));

    rmSync(project.path("base.json"));
    await eventually(() => output.includes("Cannot use tsconfig.json"));
    project.write({ "base.json": base({ declarationMap: true }) });
    await eventually(() => project.exists("dist/a.d.ts.map"));
  } finally {
    child.kill();
  }
});
