// `dts --isolated` on rxjs, from the start of the process to its end.
import assert from "node:assert";
import { readdirSync, rmSync } from "node:fs";
import ts from "typescript";
import { createProject } from "../harness/project.cjs";
import { lowered, sourcesOf, withGroups } from "./corpus.mjs";
import { pairedRatio } from "./paired.mjs";

const compilerOptions = {
  target: "es2022",
  lib: ["es2022", "dom"],
  module: "preserve",
  types: [],
  strict: true,
  skipLibCheck: true,
  useDefineForClassFields: false,
  declaration: true,
  isolatedDeclarations: true,
  rootDir: "src",
  outDir: "dist",
};

/** rxjs was not written for `isolatedDeclarations`, so TypeScript's own fix adds the types that it lacks. */
function annotated(sources) {
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, "/");
  const textOf = (path) => sources[path.slice(1)] ?? ts.sys.readFile(path);
  const service = ts.createLanguageService({
    getCompilationSettings: () => options,
    getCurrentDirectory: () => "/",
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => Object.keys(sources).map((path) => `/${path}`),
    getScriptVersion: () => "",
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(textOf(path) ?? ""),
    fileExists: (path) => textOf(path) !== undefined,
    readFile: textOf,
  });
  const fixed = ([path, source]) => {
    const scope = { type: "file", fileName: `/${path}` };
    const { changes } = service.getCombinedCodeFix(scope, "fixMissingTypeAnnotationOnExports", {}, {});
    const edits = changes.flatMap(({ textChanges }) => textChanges);
    const apply = (text, { span, newText }) =>
      text.slice(0, span.start) + newText + text.slice(span.start + span.length);
    return [path, edits.reduceRight(apply, source)];
  };
  return Object.fromEntries(Object.entries(sources).map(fixed));
}

/** The project with its groups, and the lowered one. */
function projects() {
  const rxjs = sourcesOf("rxjs");
  // No annotation makes up for a computed name.
  const observable = "src/internal/Observable.ts";
  rxjs[observable] = rxjs[observable].replace("[Symbol_observable]()", `"@@observable"()`);
  const sources = withGroups(annotated(rxjs));
  return [sources, lowered(sources)].map((files) =>
    createProject({ typescript: "5.9", files: { ...files, "tsconfig.json": { compilerOptions } } }),
  );
}

export async function measure() {
  const sides = projects();
  const [ours, theirs] = sides;
  const succeed = ({ status, output }) => assert.strictEqual(status, 0, output);
  const result = await pairedRatio(
    () => succeed(ours.cli(["dts", "--isolated"])),
    () => succeed(theirs.tsc(["--emitDeclarationOnly"])),
    { before: (side) => rmSync(sides[side].path("dist"), { recursive: true, force: true }) },
  );

  const [made, expected] = sides.map(({ path }) => readdirSync(path("dist"), { recursive: true }).sort());
  assert.deepStrictEqual(made, expected);
  ours.write({
    "check.json": {
      compilerOptions: { ...compilerOptions, skipLibCheck: false, noEmit: true, rootDir: "." },
      include: ["dist"],
      exclude: [],
    },
  });
  succeed(ours.tsc(["-p", "check.json"]));
  return [
    {
      work: "`dts --isolated` on rxjs",
      against: "`tsc --emitDeclarationOnly` on 5.9",
      ...result,
      target: 0.1,
    },
  ];
}
