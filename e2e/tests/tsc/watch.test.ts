import { createProject, TYPESCRIPTS, until } from "../../harness/project.cjs";
import { lines, placesIn, SIZE, tsconfig } from "./projects";

const PLAIN = lines('export type Size<T> = T extends string ? "text" : "plain";');

describe.each(TYPESCRIPTS)("TypeScript %s", (typescript) => {
  test.each(["--watch", "--build --watch"])(
    "%s sees a file gain its first group and lose its last",
    async (flags) => {
      const project = createProject({
        typescript,
        files: {
          "tsconfig.json": tsconfig({ declaration: true }),
          "src/size.ts": PLAIN,
          "src/use.ts": lines(
            'import type { Size } from "./size.js";',
            'export const size: Size<1> = "plain";',
          ),
        },
      });
      const watcher = project.start([project.cliPath, "tsc", ...flags.split(" "), "--preserveWatchOutput"]);
      let output = "";
      for (const stream of [watcher.stdout, watcher.stderr]) stream.on("data", (chunk) => (output += chunk));

      /** The places of the errors in the round that follows. */
      async function roundAfter(files: object) {
        output = "";
        project.write(files);
        await until(
          () => output.includes("Watching for file changes"),
          () => output,
        );
        return placesIn(output);
      }

      try {
        expect(await roundAfter({})).toEqual([]);
        expect(await roundAfter({ "src/size.ts": SIZE })).toEqual(["src/use.ts(2,14) 2322"]);
        expect(await roundAfter({ "src/size.ts": SIZE.replace('"other"', "Missing") })).toEqual([
          "src/size.ts(2,23) 2304",
        ]);
        expect(await roundAfter({ "src/size.ts": `${PLAIN}export type Bad = Missing;\n` })).toEqual([
          "src/size.ts(2,19) 2304",
        ]);
        expect(await roundAfter({ "src/size.ts": SIZE.replace("other", "plain") })).toEqual([]);
        expect(project.read("out/size.d.ts")).toContain('T extends string ? "text" : "plain"');
      } finally {
        watcher.kill();
      }
    },
  );
});
