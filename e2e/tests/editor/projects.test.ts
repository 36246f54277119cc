// Workspaces with several projects, and the other ways in which tsserver is started.
import { TYPESCRIPTS, until } from "../../harness/project.cjs";
import { FORMS, GROUPS, startSession, where } from "./session";

const PLUGIN = "type-overloads/ts-plugin";

describe.each(TYPESCRIPTS)("project references on TypeScript %s", (typescript) => {
  const [LIB, APP] = ["lib/sum.ts", "app/main.ts"];
  const config = (references) => ({
    extends: "../tsconfig.json",
    compilerOptions: { composite: true, noEmit: false, outDir: "out" },
    include: ["*.ts"],
    references,
  });
  const files = {
    "lib/tsconfig.json": config([]),
    "app/tsconfig.json": config([{ path: "../lib" }]),
    [LIB]: [
      "export type Sum<A extends string, B extends string> = `${A}${B}`;",
      "export type Sum<A extends number, B extends number> = number; export const zero = 0;",
    ].join("\n"),
    [APP]: [
      `import { zero, type Sum } from "../lib/sum";`,
      "export const sum: Sum<1, 2> = zero;",
      `export type Mixed = Sum<1, "a">;`,
    ].join("\n"),
  };

  test("a group in a referenced project that was never built", async () => {
    const { project, editor, codes } = await startSession(typescript, { files });
    try {
      editor.open(APP);
      expect(await codes(APP)).toEqual([`176367 Sum<1, "a">`]);
      expect(where(await editor.definition(APP, "^Sum<1, 2>"))).toEqual([`${LIB}:2 Sum`]);
      expect(where(await editor.references(APP, "= ^zero"))).toEqual([
        `${APP}:1 zero`,
        `${APP}:2 zero`,
        `${LIB}:2 zero`,
      ]);

      editor.open(LIB);
      expect(await codes(LIB)).toEqual([]);
      expect(await editor.rename(LIB, "^Sum<A extends number", "Plus")).toEqual({
        [LIB]: project.read(LIB).replaceAll("Sum", "Plus"),
        [APP]: project.read(APP).replaceAll("Sum", "Plus"),
      });
      editor.edit(LIB, "B extends number>", "B extends number | string>");
      expect(await codes(APP)).toEqual([]);
    } finally {
      await editor.stop();
    }
  });
});

describe("tsserver", () => {
  test("takes the plugin up when it is added to tsconfig.json", async () => {
    const { project, editor, codes } = await startSession("6.0");
    const config = project.read("tsconfig.json");
    try {
      project.write({ "tsconfig.json": config.replace(/,\s*"plugins".*/, "") });
      editor.open(GROUPS);
      expect(await codes(GROUPS)).toContain("2300 Shape");
      project.write({ "tsconfig.json": config });
      await until(async () => (await codes(GROUPS)).length === 0);
      expect(await editor.hover(GROUPS, "^sameLine")).toMatchObject({ line: 10, text: "sameLine" });
    } finally {
      await editor.stop();
    }
  });

  // Editors run one of these beside the full server. It reads no tsconfig, so only a global plugin loads.
  test.each(["partialSemantic", "syntactic"])("answers in its %s mode", async (mode) => {
    const flags = ["--serverMode", mode, "--globalPlugins", PLUGIN];
    const { editor } = await startSession("6.0", { flags });
    try {
      editor.open(FORMS);
      editor.open(GROUPS);
      const shapes = (await editor.outline(GROUPS)).filter(({ name }) => name === "Shape");
      expect(shapes.map(({ line }) => line)).toEqual([4, 6, 10]);
      expect(await editor.selections(GROUPS, "${^Head}")).toContain("`second${Sep}${Head}`");
      if (mode === "syntactic") return;
      expect((await editor.hover(FORMS, "^Traits<[]>")).shown).toContain("Matches overloads 1 and 2 of 3");
      expect(where(await editor.highlights(GROUPS, "^Join<Head"))).toHaveLength(2);
    } finally {
      await editor.stop();
    }
  });
});
