// Lowers with every invariant checked, and lets real TypeScript judge the result.
import { parse } from "@babel/parser";
import ts from "typescript";
import { LineIndex, lowerText } from "../src/index";

export function expectSoundMapping(source, { code, mapping }) {
  let at = 0;
  const faults = mapping.segments.filter(({ kind, lowered, source: from }) => {
    const isContiguous = lowered.start === at;
    at = lowered.end;
    const isInRange = from.start >= 0 && from.start <= from.end && from.end <= source.length;
    const isSame =
      kind !== "copy" || code.slice(lowered.start, lowered.end) === source.slice(from.start, from.end);
    return !(isContiguous && isInRange && isSame);
  });
  expect(faults).toEqual([]);
  expect(at).toBe(code.length);
  expect(
    mapping.merged.filter(
      ({ lowered, source: from }) => lowered.end > code.length || from.end > source.length,
    ),
  ).toEqual([]);
}

export const lineCount = (text) => new LineIndex(text).starts.length;

/** The output parses, keeps the line count, maps soundly, and has nothing left to lower. */
export function lowerChecked(source, options = {}) {
  const fileName = options.fileName ?? "a.ts";
  const lowering = lowerText(source, { ...options, fileName });
  expectSoundMapping(source, lowering);
  if (options.layout !== "readable") expect(lineCount(lowering.code)).toBe(lineCount(source));
  if (lowering.diagnostics.length === 0 && !options.isBroken) {
    const plugins = ["typescript", "decorators", ...(fileName.endsWith("x") ? ["jsx"] : [])];
    parse(lowering.code.replace(/^\ufeff/, ""), { sourceType: "module", plugins });
    expect(lowerText(lowering.code, { fileName }).changed).toBe(false);
  }
  return lowering;
}

const PRELUDE = `
type Equal<A, B> = (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;
type Expect<T extends true> = T;
`;
const libraries = new Map();

/** TypeScript's errors in the lowered files, as `line: message` in the user's text. */
export function typeErrors(sources, { layout, ...compilerOptions } = {}) {
  const files = typeof sources === "string" ? { "a.ts": `${sources}\nexport {};` } : sources;
  const lowerings = new Map(
    Object.entries(files).map(([name, text]) => [name, lowerChecked(text, { fileName: name, layout })]),
  );
  const options = {
    strict: true,
    noEmit: true,
    lib: ["lib.es5.d.ts"],
    types: [],
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    ...compilerOptions,
  };
  const host = ts.createCompilerHost(options);
  const readLibrary = host.getSourceFile;
  host.getSourceFile = (name, version) => {
    const text = name === "prelude.d.ts" ? PRELUDE : lowerings.get(name)?.code;
    if (text !== undefined) return ts.createSourceFile(name, text, version);
    if (!libraries.has(name)) libraries.set(name, readLibrary(name, version));
    return libraries.get(name);
  };
  const program = ts.createProgram([...lowerings.keys(), "prelude.d.ts"], options, host);
  return [...lowerings].flatMap(([name, { mapping, diagnostics }]) => {
    const file = program.getSourceFile(name);
    const lines = new LineIndex(files[name]);
    const typescripts = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ].map(
      ({ start, messageText }) =>
        `${lines.positionAt(mapping.toSource(start)).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
    return [...diagnostics.map(({ line, message }) => `${line}: ${message}`), ...new Set(typescripts)];
  });
}
