import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { applyPatch } from "diff";
import { readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../harness/packed.cjs";
import { createProject } from "../../harness/project.cjs";

const CHAIN = `// Größe
export type Kind<T> =
  T extends string ? "text"
  : T extends number ? "number"
  : "other";
`;
const OVERLOADS = `// Größe
export type Kind<T extends string> = "text";
export type Kind<T extends number> = "number";
export type Kind<T> = "other";
`;
const GUARDED = "export type Keys<T> = keyof T extends 0 ? 0 : keyof T extends 1 ? 1 : 2;\n";

// Neither command needs TypeScript.
const projectOf = (files: object) => createProject({ files, typescript: null });

test("adopt shows a diff that applies, says what it skips, and writes only when told to", () => {
  const project = projectOf({
    ".gitignore": "built\n",
    "built/kind.d.ts": CHAIN,
    "src/keys.d.ts": GUARDED,
    "src/kind.ts": CHAIN,
  });
  const preview = project.cli(["adopt", "."]);
  expect(preview.status).toBe(0);
  expect(preview.stdout).toMatch(/^src.keys.d.ts\(1,13\): skipped 'Keys': .* needs --guards\.$/m);
  expect(preview.stdout).toMatch(/\n1 converted, 1 skipped; 1 of 2 files would change\.\n$/);
  expect(applyPatch(CHAIN, /^--- a\/src\/kind.ts\n(?:[-+ @].*\n)+/m.exec(preview.stdout)![0])).toBe(
    OVERLOADS,
  );
  expect(project.read("src/kind.ts")).toBe(CHAIN);

  expect(project.cli(["adopt", "--write", "--guards", "."]).stdout).toBe(
    "2 converted, 0 skipped; 2 of 2 files changed.\n",
  );
  expect(project.read("src/kind.ts")).toBe(OVERLOADS);
  expect(project.read("built/kind.d.ts")).toBe(CHAIN);
});

test("files keep their encoding, line ends and stray bytes, and a second run touches nothing", () => {
  const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
  const savers: Record<string, (text: string) => Buffer> = {
    "plain.ts": (text) => Buffer.from(text),
    "mark.mts": (text) => Buffer.from(`\ufeff${text}`),
    "little endian.cts": utf16,
    "big endian.d.ts": (text) => utf16(text).swap16(),
    "windows.tsx": (text) => utf16(text.replaceAll("\n", "\r\n")),
    "latin-1.ts": (text) => Buffer.from(text, "latin1"),
    "script.ts": (text) => Buffer.from(`\ufeff#!/usr/bin/env node\n${text}`),
    "../elsewhere/target.ts": (text) => Buffer.from(text),
  };
  const saved = (text: string) =>
    Object.fromEntries(Object.entries(savers).map(([name, save]) => [`my src/${name}`, save(text)]));
  const project = projectOf(saved(CHAIN));
  symlinkSync("../elsewhere/target.ts", project.path("my src/link.ts"));
  const paths = Object.keys(saved(""));
  const contents = () => Object.fromEntries(paths.map((path) => [path, readFileSync(project.path(path))]));
  const identities = () => paths.map((path) => statSync(project.path(path)).ino);

  for (const [command, result] of [
    ["adopt", OVERLOADS],
    ["lower", CHAIN],
  ]) {
    expect(project.cli([command, "--write", "my src"]).stdout).toContain("8 of 8 files changed.");
    expect(contents()).toEqual(saved(result));
    const before = identities();
    expect(project.cli([command, "--write", "my src"]).stdout).toContain("0 of 8 files changed.");
    expect(identities()).toEqual(before);
  }
});

test.each([
  ["adopt", CHAIN, OVERLOADS],
  ["lower", OVERLOADS, CHAIN],
])("%s reports a file in error at its place, leaves it, and goes on", (command, before, after) => {
  const broken = Buffer.from(`\ufeffconst é = (;\n${before}`, "utf16le");
  const clash = `\ufefftype Id = 1; type Id = 2;\n${before}`;
  const project = projectOf({ "a.ts": broken, "b.ts": clash, "c.ts": before });
  const { status, stdout, stderr } = project.cli([command, "--write", "."]);
  expect(status).toBe(1);
  expect(stderr).toContain("a.ts(1,12): error: The file does not parse. Unexpected token.\n");
  expect(stderr).toContain("b.ts(1,19): error TS176363: ");
  expect(stdout).toContain("1 of 3 files changed. 2 files had errors and were left alone.");
  expect(readFileSync(project.path("a.ts"))).toEqual(broken);
  expect([project.read("b.ts"), project.read("c.ts")]).toEqual([clash, after]);
});

test("lower prints what --write would leave: one file bare, and several under their names", () => {
  const plain = "export const a = 1";
  const project = projectOf({ "src/kind.ts": `${OVERLOADS}${plain}`, "src/plain.ts": plain });
  const { stdout } = project.cli(["lower", "src/kind.ts"]);
  expect(stdout).toBe(`${CHAIN}${plain}`);
  expect(project.cli(["lower", "src/plain.ts"]).stdout).toBe(plain);
  expect(project.cli(["lower", "src"]).stdout).toBe(`// src/kind.ts\n${stdout}\n`);
  expect(project.read("src/kind.ts")).toBe(`${OVERLOADS}${plain}`);
});

test("lower --write takes an ignored output folder, and keeps its declaration maps true", () => {
  const project = createProject({
    files: { ".gitignore": "dist\n", "src/a.ts": `${OVERLOADS}\nexport const after = 1;\n` },
  });
  project.tsc(
    "src/a.ts --outDir dist --declaration --declarationMap --emitDeclarationOnly --noCheck".split(" "),
  );
  project.write({ "dist/b.d.ts": OVERLOADS, "dist/b.d.ts.map": "{}" });
  const { status, stderr } = project.cli(["lower", "--write", "dist"]);
  expect(status).toBe(0);
  expect(stderr).toMatch(/b\.d\.ts\.map is now out of date/);

  const lines = project.read("dist/a.d.ts").split("\n");
  const map = new TraceMap(project.read("dist/a.d.ts.map"));
  const originOf = (word: string) => {
    const index = lines.findIndex((line) => line.includes(word));
    return originalPositionFor(map, { line: index + 1, column: lines[index].indexOf(word) });
  };
  expect(originOf("after")).toMatchObject({ source: "../src/a.ts", line: 6, column: 13 });
  expect(originOf('"other"')).toMatchObject({ source: "../src/a.ts", line: 4, column: 22 });
});

test("a wrong call says what to do", () => {
  const project = projectOf({ "docs/a.md": "" });
  for (const [args, message] of [
    [["adopt"], "Name the files or folders"],
    [["lower", "missing"], "Cannot read missing: no such file or directory."],
    [["adopt", "docs"], "No TypeScript files in docs"],
    [["lower", "--guards", "docs"], "--guards"],
  ] as const) {
    expect(project.cli(args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  }
});

test("a chain that covers its whole constraint gets no warning for its closing never", () => {
  const chain =
    "export type Not<A extends boolean> = A extends true ? false : A extends false ? true : never;";
  const project = createProject({ files: { "not.ts": chain } });
  expect(project.cli(["adopt", "--write", "not.ts"]).stdout).toMatch(/^1 converted/);
  const check = project.cli("tsc not.ts --noEmit --lib es5 --skipLibCheck".split(" "));
  expect(check).toMatchObject({ status: 0, output: "" });
});

test("the examples in the manual are what the commands write", () => {
  const page = readFileSync(join(root, "docs/adopting.md"), "utf8");
  const blocks = [...page.matchAll(/^```ts\n\/\/ (?:Before|After)\n(.*?)^```/gms)].map(([, text]) => text);
  const project = projectOf({ "adopt.ts": blocks[0], "lower.ts": blocks[2] });
  for (const command of ["adopt", "lower"]) project.cli([command, "--write", `${command}.ts`]);
  expect([project.read("adopt.ts"), project.read("lower.ts")]).toEqual([blocks[1], blocks[3]]);
});
