import ts from "typescript";
import { findSpecifiers } from "../src/dts/specifiers";

const found = (text: string) =>
  findSpecifiers(text)
    .filter(({ fixed }) => !fixed)
    .map(({ start, end }) => text.slice(start, end));

test("finds what TypeScript finds, and nothing that only looks like it", () => {
  const text = [
    `/// <reference types="node" />`,
    `/// <reference preserve="true" path='./a.d.ts' />`,
    `import "b";`,
    `import type c, { from } from /* "no" */ 'c';`,
    `import d = require("d");`,
    `export * from "e";`,
    `// import "no"`,
    `/// <reference path="./no.d.ts" />`,
    `/** import("no") */`,
    `export type F = typeof import(\n"f", { with: { "resolution-mode": "import" } });`,
    'export type G = `import("no") \\` $ ${{ g: import("g").G }["g"]} from "no" ${`${import("h").H}`}`;',
    `export type I = { from: "no"; import: "no"; module: "no"; text: "\\" from 'no'" };`,
    `declare module "i" { interface J { j: import("j").J } }`,
  ].join("\r\n");
  const { referencedFiles, importedFiles } = ts.preProcessFile(text);
  const expected = [...referencedFiles, ...importedFiles].sort((a, b) => a.pos - b.pos);
  expect(found(text)).toEqual(expected.map(({ fileName }) => fileName));
  expect(found(text)).toEqual(["./a.d.ts", ..."bcdefghij"]);
});

test("leaves an ambient module's name and imports, which can't be relative", () => {
  const ambient = `declare module "a" { import b from "b"; export const c: import("c").C; }\ntype D = import("d").D;`;
  expect(found(ambient)).toEqual(["c", "d"]);
  expect(found(`declare module "a" {}\nexport {};`)).toEqual(["a"]);
});

test.each(["import `", "import `${", "import `\\", "import /*", 'import "a', "import }}"])(
  "ends on %j",
  (text) => {
    expect(found(text)).toEqual([]);
  },
);
