import { parse, type ParserPlugin } from "@babel/parser";
import type { Program } from "@babel/types";
import { LineIndex, type Span, type Style, styleOf } from "@type-overloads/core";

export interface ParsedFile {
  source: string;
  program: Program;
  comments: Span[];
  style: Style;
}

/** The line and column count from 1. */
export interface SyntaxFault {
  message: string;
  line: number;
  column: number;
}

interface ParserError {
  message: string;
  reasonCode?: string;
  loc?: { index: number };
}

// Babel recovers from these, and also from much that is valid TypeScript or only a type error, as a group is.
const BREAKS_SYNTAX =
  /^(?:Missing(?:Semicolon|ClassName|InterfaceName)|UnexpectedToken$|Unterminated|Empty|NoCatchOrFinally|Invalid(?:Digit|EscapeSequence$|OrMissingExponent))/;

/** Parses a whole file, or gives its first syntax error. */
export function parseFile(source: string, fileName: string): ParsedFile | SyntaxFault {
  const standard = parseWith(source, fileName, "decorators");
  if ("program" in standard) return standard;
  // `experimentalDecorators` allows more after the `@`.
  const legacy = source.includes("@") ? parseWith(source, fileName, "decorators-legacy") : standard;
  return "program" in legacy ? legacy : standard;
}

function parseWith(source: string, fileName: string, decorators: ParserPlugin): ParsedFile | SyntaxFault {
  const plugins: ParserPlugin[] = [
    ["typescript", { dts: /\.d\.(?:[cm]?ts|[^./\\]+\.ts)$/.test(fileName) }],
    decorators,
    "decoratorAutoAccessors",
    "deferredImportEvaluation",
    "sourcePhaseImports",
    "deprecatedImportAssert",
  ];
  if (fileName.endsWith(".tsx")) plugins.push("jsx");
  try {
    const { program, comments, errors } = parse(source, {
      sourceType: "unambiguous",
      plugins,
      errorRecovery: true,
      attachComment: false,
      allowAwaitOutsideFunction: true,
    });
    const error = errors?.find(({ reasonCode }) => BREAKS_SYNTAX.test(reasonCode));
    if (error) return faultOf(error, source);
    return { source, program, comments: comments as Span[], style: styleOf(source) };
  } catch (error) {
    return faultOf(error as ParserError, source);
  }
}

function faultOf({ message, loc }: ParserError, source: string): SyntaxFault {
  const at = loc?.index ?? 0;
  const { line, column } = new LineIndex(source).positionAt(at);
  let reason = message.replace(/\.? \(\d+:\d+\)$/, "");
  if (!loc && /call stack/i.test(message)) reason = "The code nests too deeply";
  // `readText` keeps such a byte as a lone surrogate.
  if (/^[\udc80-\udcff]/.test(source.slice(at, at + 1)))
    reason = "This byte is not UTF-8. Save the file as UTF-8";
  if (source[at] === "\0") reason = "Unexpected zero byte. If this is UTF-16, save it with a byte-order mark";
  return { message: `${reason}.`, line: line + 1, column: column + 1 };
}
