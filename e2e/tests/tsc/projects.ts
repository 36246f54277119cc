import { stripVTControlCharacters } from "node:util";

/** Small libraries, unchecked, keep each start of the compiler short. */
export const tsconfig = (compilerOptions = {}, rest = {}) => ({
  compilerOptions: {
    strict: true,
    target: "es2022",
    module: "nodenext",
    lib: ["es5"],
    types: [],
    skipLibCheck: true,
    rootDir: "src",
    outDir: "out",
    ...compilerOptions,
  },
  include: ["src"],
  ...rest,
});

export const lines = (...parts: string[]) => `${parts.join("\n")}\n`;

export const SIZE = lines('export type Size<T extends string> = "text";', 'export type Size<T> = "other";');

export const SUM = lines(
  "export type Sum<A extends string, B extends string> = string;",
  "export type Sum<A extends number, B extends number> = number;",
);

/** The diagnostics in tsc's plain output, each with the indented lines that follow it. */
export function diagnosticsIn(output: string) {
  const pattern = /^(\S.*?)\((\d+),(\d+)\): (error|warning) TS(\d+): (.*(?:\n .*)*)/gm;
  return [...stripVTControlCharacters(output).matchAll(pattern)].map(
    ([, file, line, column, level, code, message]) => ({
      file,
      line: Number(line),
      column: Number(column),
      level,
      code: Number(code),
      message,
    }),
  );
}

/** In short: `src/a.ts(1,2) 2304`. */
export const placesIn = (output: string) =>
  diagnosticsIn(output).map(({ file, line, column, code }) => `${file}(${line},${column}) ${code}`);

/** Where `word` first stands in `text`, both from 1. */
export function positionOf(word: string, text: string) {
  const before = text.slice(0, text.indexOf(word)).split("\n");
  return { line: before.length, column: before.at(-1)!.length + 1 };
}
