/** The public API. */
import type { Diagnostic } from "./diagnostics";
import { lowerText } from "./lower-text";
import { type SourceMap, toSourceMap } from "./source-map";

export type { Diagnostic, SourceMap };

export interface LowerOptions {
  /** Shown in diagnostics and in the map. Unless it ends in `.ts`, `.mts` or `.cts`, the text may hold JSX. */
  fileName?: string;
}

export interface LowerResult {
  /** Plain TypeScript. A file with nothing to lower comes back as it is. */
  code: string;
  /** From `code` to the source. It is made when first read. */
  readonly map: SourceMap;
  /** The diagnostics that need no types. Don't ship `code` if one is an error. */
  diagnostics: Diagnostic[];
}

/** Lowers each group of overloads in a file to a conditional type. */
export function lower(source: string, { fileName = "input.ts" }: LowerOptions = {}): LowerResult {
  if (typeof source !== "string") {
    throw new TypeError(`lower() takes the text of ${fileName} as a string. Decode the file first.`);
  }
  const lowering = lowerText(source, { fileName });
  let map: SourceMap | undefined;
  return {
    code: lowering.code,
    get map() {
      return (map ??= toSourceMap(lowering, source, fileName));
    },
    diagnostics: lowering.diagnostics,
  };
}
