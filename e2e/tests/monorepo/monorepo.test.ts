import fs from "node:fs";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { createProject, TYPESCRIPTS } from "../../harness/project.cjs";
import { lines, placesIn, positionOf } from "../tsc/projects";
import { watching } from "./watching";

const COLUMNS = lines(
  "/** The SQL type that stores a value. */",
  'export type Column<T extends string> = "text";',
  'export type Column<T extends number> = "real";',
  'export type Column<T> = "blob";',
  "export const version = 1;",
);

const TABLE = lines(
  'import type { Column } from "@shop/columns";',
  "export type Cell<T extends readonly (infer Item)[]> = Column<Item>[];",
  "export type Cell<T> = Column<T>;",
  "export type Table<Row> = { [Key in keyof Row]: Cell<Row[Key]> };",
);

const MAIN = lines(
  'import type { Table } from "@shop/table";',
  "type Order = { price: number; tags: string[] };",
  'export const orders: Table<Order> = { price: "real", tags: ["text"] };',
);

const packageConfig = (...upstream: string[]) => ({
  extends: "../../tsconfig.base.json",
  compilerOptions: { rootDir: "src", outDir: "lib" },
  include: ["src"],
  references: upstream.map((name) => ({ path: `../${name}` })),
});

const files = {
  "tsconfig.json": { files: [], references: [{ path: "packages/app" }] },
  "tsconfig.base.json": {
    compilerOptions: {
      composite: true,
      declarationMap: true,
      strict: true,
      target: "es2022",
      module: "preserve",
      lib: ["es5"],
      types: [],
      skipLibCheck: true,
      paths: { "@shop/*": ["./packages/*/src/index.ts"] },
    },
  },
  "packages/columns/tsconfig.json": packageConfig(),
  "packages/columns/src/index.ts": COLUMNS,
  "packages/table/tsconfig.json": packageConfig("columns"),
  "packages/table/src/index.ts": TABLE,
  // tsc itself builds a project again only for a change in one that it references directly.
  "packages/app/tsconfig.json": packageConfig("columns", "table"),
  "packages/app/src/main.ts": MAIN,
};

const RENAMED = { "packages/columns/src/index.ts": COLUMNS.replace('"real"', '"float"') };
const WRONG_PRICE = "packages/app/src/main.ts(3,39) 2322";

describe.each(TYPESCRIPTS)("a monorepo with references and path aliases, on TypeScript %s", (typescript) => {
  test("builds, and rebuilds what an edit touches", () => {
    const project = createProject({ typescript, files, name: "shop floor" });
    const build = (...flags: string[]) => project.cli(["tsc", "-b", ...flags]);
    const builtIn = (output: string) =>
      [...output.matchAll(/Building project '.*?(\w+)\/tsconfig/g)].map(([, name]) => name);

    expect(build()).toMatchObject({ status: 0, output: "" });
    const declarations = project.read("packages/columns/lib/index.d.ts");
    expect(declarations.match(/type Column\b/g)).toHaveLength(1);
    const map = new TraceMap(project.read("packages/columns/lib/index.d.ts.map"));
    const { line, column } = positionOf('"real"', declarations);
    expect(originalPositionFor(map, { line, column: column - 1 })).toMatchObject({
      source: "../src/index.ts",
      line: 3,
      column: positionOf('"real"', COLUMNS).column - 1,
    });
    // Plain tsc understands what the upstream projects emitted.
    const consumer = [
      "-p",
      "packages/app",
      "--composite",
      "false",
      "--declaration",
      "--noEmit",
      "--skipLibCheck",
      "false",
    ];
    expect(project.tsc(consumer)).toMatchObject({ status: 0, output: "" });
    expect(builtIn(build("--verbose").stdout)).toEqual([]);

    project.write({ "packages/table/src/index.ts": `${TABLE}// No type changes.\n` });
    expect(builtIn(build("--verbose").stdout)).toEqual(["table"]);

    project.write(RENAMED);
    const broken = build();
    expect(placesIn(broken.stdout)).toEqual([WRONG_PRICE]);
    expect(broken.status).not.toBe(0);

    project.write({ "packages/app/src/main.ts": MAIN.replace('"real"', '"float"') });
    expect(build()).toMatchObject({ status: 0, output: "" });
    expect(project.read("packages/app/lib/main.js")).toContain('"float"');

    expect(build("--clean").status).toBe(0);
    expect(fs.readdirSync(project.path("packages/columns/lib"))).toEqual([]);
  });

  test("watches every project", async () => {
    const project = createProject({ typescript, files });
    await watching(project, ["-b", "--watch"], async (errorsBecome) => {
      await errorsBecome([]);
      await errorsBecome([WRONG_PRICE], RENAMED);
      await errorsBecome([], { "packages/columns/src/index.ts": COLUMNS });
      await errorsBecome(["packages/table/src/id.ts(2,13) 176363"], {
        "packages/table/src/id.ts": lines("export type Id = string;", "export type Id = number;"),
      });
      await errorsBecome([], () => fs.rmSync(project.path("packages/table/src/id.ts")));
      expect(project.read("packages/columns/lib/index.d.ts")).toContain('"real"');
    });
  });
});
