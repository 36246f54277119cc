/** `@ts-expect-error`, `@ts-ignore` and `@ts-nocheck`, read as TypeScript reads them. */
import type { Span } from "@type-overloads/core";
import { core } from "./core";
import type { Compiler } from "./compiler";
import { isJavaScript } from "./syntax";

/** A line comment, a block comment, or the last line of a longer block comment. */
const DIRECTIVE = /(?:\/\/\/?|(?:\/\*|^\s*)[/*]*(?=.*\*\/))\s*@ts-(expect-error|ignore)/g;

const LEADING_COMMENTS = /^(?:#!.*)?(?:\s|\/\/.*|\/\*[^]*?\*\/)*/;

export interface Directive {
  /** The line that holds it. */
  line: Span;
  expectsError: boolean;
}

/**
 * Gives the directive that applies at an offset: the nearest one above, with only blank lines and line comments
 * between. `isInLiteral` rules out the same words in a string.
 */
export function directiveFinder(text: string, isInLiteral: (offset: number) => boolean) {
  const lines = text.includes("@ts-") ? new (core().LineIndex)(text) : undefined;
  return (offset: number): Directive | undefined => {
    for (let at = (lines?.positionAt(offset).line ?? 0) - 1; at >= 0; at--) {
      const line = { start: lines!.starts[at]!, end: lines!.starts[at + 1]! };
      const content = text.slice(line.start, line.end);
      const match = [...content.matchAll(DIRECTIVE)].find(({ index }) => !isInLiteral(line.start + index));
      if (match) return { line, expectsError: match[1] === "expect-error" };
      if (!/^\s*(?:\/\/|$)/.test(content)) break;
    }
    return undefined;
  };
}

/** Whether TypeScript reports type errors in this file at all. */
export function isChecked({ options, textOf }: Compiler, fileName: string): boolean {
  if (options.noCheck || fileName.endsWith(".json")) return false;
  if (options.skipLibCheck && isDeclarationFile(fileName)) return false;
  const comments = LEADING_COMMENTS.exec(textOf(fileName))![0];
  const pragma = [...comments.matchAll(/^\s*\/\/\/?\s*@ts-(check|nocheck)(?![^\s:])/gim)].at(-1)?.[1];
  return pragma ? pragma.toLowerCase() === "check" : !isJavaScript(fileName) || options.checkJs === true;
}

export const isDeclarationFile = (fileName: string) => /\.d\.(?:[cm]?|[^/.]+\.)ts$/.test(fileName);
