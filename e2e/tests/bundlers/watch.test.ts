import { mkdirSync, readdirSync } from "node:fs";
import { until } from "../../harness/project.cjs";
import { HOSTS, libraryUnder } from "./hosts";

test.each(["vite", "webpack", "rspack", "rollup", "esbuild"])(
  "%s follows files that it never loads",
  async (host) => {
    // The first build fails, so only the pass can have asked for this file to be watched.
    const project = libraryUnder(host, { files: { "src/unused.ts": "export type Unused = Missing;" } });
    const child = project.start(host === "esbuild" ? ["watch-esbuild.js"] : [...HOSTS[host].args, "--watch"]);
    let output = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));

    /** A host may start its watcher only after it has reported, so the edit is repeated until it is seen. */
    async function edit(file: string, text: string, isSeen: () => boolean) {
      let savedAt = 0;
      const save = () => {
        if (Date.now() - savedAt < 5000) return;
        project.write({ [file]: text });
        savedAt = Date.now();
      };
      await until(
        () => isSeen() || save(),
        () => `${file} to be seen:\n${output}`,
      );
    }
    const holds = (file: string, text: string) => () => {
      try {
        return project.read(file).includes(text);
      } catch {
        // The host empties the folder before each build.
        return false;
      }
    };

    try {
      await until(
        () => output.includes("TS2304"),
        () => output,
      );
      await edit("src/unused.ts", `export type Unused = "cured";`, holds("dist/unused.d.ts", "cured"));

      const params = project.read("src/params.ts").replace("= unknown", `= { edited: true }`);
      await edit("src/params.ts", params, holds("dist/params.d.ts", "edited: true"));

      const added = `export type Added<T extends 1> = "one";\nexport type Added<T> = "other";`;
      await edit("src/added.ts", added, holds("dist/added.d.ts", `? "one" : "other"`));
    } finally {
      child.kill();
    }
  },
);

test.each([
  ["an edit", "src/types/unused.ts"],
  ["a new file", "src/types/added.ts"],
])("esbuild sees %s that comes between the pass and its own reading", async (_, file) => {
  const project = libraryUnder("esbuild", {
    files: {
      "src/types/unused.ts": "export type Unused = 1;",
      // The entry is resolved once the pass has run, and before anything is loaded.
      "watch.js": `
        import { writeFileSync } from "node:fs";
        import { context } from "esbuild";
        import typeOverloads from "type-overloads/esbuild";

        let saves = 0;
        const save = () => void (saves++ || writeFileSync("${file}", "export type Late = 2;"));
        const editor = { name: "editor", setup: (build) => build.onResolve({ filter: /./ }, save) };
        const plugins = [editor, typeOverloads({ dts: true })];
        await (await context({ entryPoints: ["src/index.ts"], outdir: "dist", plugins })).watch();`,
    },
  });
  // A new folder in the project would itself start a second build.
  for (const folder of ["dist", "temp"]) mkdirSync(project.path(folder));
  const child = project.start(["watch.js"], { env: { ...process.env, TMPDIR: project.path("temp") } });
  const declaration = file.replace(/src(.*)\.ts/, "dist$1.d.ts");
  try {
    await until(() => project.exists(declaration) && project.read(declaration).includes("Late"));
    expect(readdirSync(project.path("temp")).filter((name) => name.includes("rebuild"))).toEqual([]);
  } finally {
    child.kill();
  }
});
