import type { Span } from "@type-overloads/core";

const LINE_END = /[\n\r\u2028\u2029]/;
const DIRECTIVE = /(?:\/\/\/?|\/\*+|^[\s*]*(?=.*\*\/))\s*@ts-(?:expect-error|ignore)/;

/**
 * The line of the `@ts-ignore` or `@ts-expect-error` that covers this offset. As in TypeScript, blank lines
 * and line comments may stand between the two.
 */
export function directiveAbove(text: string, offset: number): Span | undefined {
  const lineStart = (from: number) => {
    while (from > 0 && !LINE_END.test(text[from - 1]!)) from--;
    return from;
  };
  for (let end = lineStart(offset) - 1; end >= 0;) {
    const start = lineStart(end);
    const line = text.slice(start, end).trim();
    if (DIRECTIVE.test(line)) return { start, end };
    if (line !== "" && !line.startsWith("//")) return undefined;
    end = start - 1;
  }
  return undefined;
}
