import { createProject, TYPESCRIPTS } from "../../harness/project.cjs";
import { watching } from "../monorepo/watching";
import { lines, SIZE, tsconfig } from "./projects";

const PLAIN = lines('export type Size<T> = T extends string ? "text" : "plain";');

describe.each(TYPESCRIPTS)("TypeScript %s", (typescript) => {
  test.each(["--watch", "-b --watch"])(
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
      await watching(project, flags.split(" "), async (errorsBecome) => {
        await errorsBecome([]);
        await errorsBecome(["src/use.ts(2,14) 2322"], { "src/size.ts": SIZE });
        await errorsBecome(["src/size.ts(2,23) 2304"], { "src/size.ts": SIZE.replace('"other"', "Missing") });
        await errorsBecome(["src/size.ts(2,19) 2304"], {
          "src/size.ts": `${PLAIN}export type Bad = Missing;\n`,
        });
        await errorsBecome([], { "src/size.ts": SIZE.replace("other", "plain") });
        expect(project.read("out/size.d.ts")).toContain('T extends string ? "text" : "plain"');
      });
    },
  );
});
