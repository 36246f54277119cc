import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { createProject, TYPESCRIPTS } from "../../harness/project.cjs";
import { lines, positionOf, tsconfig } from "./projects";

const SOURCE = lines(
  "// A first line.",
  "export type Size<Text extends string> = { text: Text };",
  "",
  "export type Size<Other> = { other: Other }; export const sameLine = 1;",
  "export const nextLine = 2;",
);

/** Where the map says that this word of the output came from. */
function originOf(word: string, output: string, map: string) {
  const at = positionOf(word, output);
  const { source, line, column } = originalPositionFor(new TraceMap(map), {
    line: at.line,
    column: at.column - 1,
  });
  return { source, line, column: column! + 1 };
}

describe.each(TYPESCRIPTS)("TypeScript %s", (typescript) => {
  test("source maps and declaration maps lead to the user's text", () => {
    const options = { declaration: true, declarationMap: true, sourceMap: true, inlineSources: true };
    const project = createProject({
      typescript,
      files: {
        "package.json": { type: "module" },
        "tsconfig.json": tsconfig(options),
        "src/a.ts": SOURCE,
        "src/crlf.mts": `\uFEFF${SOURCE.replaceAll("\n", "\r\n")}`,
      },
    });
    expect(project.cli(["tsc"])).toMatchObject({ status: 0, output: "" });

    for (const [source, js, dts] of [
      ["a.ts", "a.js", "a.d.ts"],
      ["crlf.mts", "crlf.mjs", "crlf.d.mts"],
    ]) {
      const words = {
        [js]: ["sameLine =", "nextLine ="],
        [dts]: ["Size", "text:", "other:", "sameLine", "nextLine"],
      };
      for (const [output, word] of Object.entries(words).flatMap(([output, all]) =>
        all.map((word) => [output, word]),
      )) {
        const origin = originOf(word, project.read(`out/${output}`), project.read(`out/${output}.map`));
        expect({ output, word, ...origin }).toEqual({
          output,
          word,
          source: `../src/${source}`,
          ...positionOf(word, SOURCE),
        });
      }
    }
    expect(JSON.parse(project.read("out/a.js.map")).sourcesContent).toEqual([SOURCE]);
  });

  test("so do inline maps, under a source root", () => {
    const options = { inlineSourceMap: true, inlineSources: true, sourceRoot: "/sources" };
    const project = createProject({
      typescript,
      files: { "tsconfig.json": tsconfig(options), "src/deep/a.mts": SOURCE },
    });
    expect(project.cli(["tsc"])).toMatchObject({ status: 0, output: "" });

    const [code, base64] = project.read("out/deep/a.mjs").split("base64,");
    const map = Buffer.from(base64, "base64").toString();
    expect(originOf("sameLine", code, map)).toEqual({
      source: "/sources/deep/a.mts",
      ...positionOf("sameLine", SOURCE),
    });
    expect(JSON.parse(map).sourcesContent).toEqual([SOURCE]);
  });
});
