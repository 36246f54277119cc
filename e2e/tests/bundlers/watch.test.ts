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
