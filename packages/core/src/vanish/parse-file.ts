/** `vanish` can stand outside any alias, so a file that mentions it needs a wider look than its groups. */
import { parse, type ParserPlugin } from "@babel/parser";
import type { Node } from "@babel/types";
import { mayHoldJsx, type Outline } from "../locate/locate";
import type { Span } from "../model";
import { parseAlias } from "../read/parse-alias";
import { within } from "../spans";

export interface ParsedFile {
  roots: Node[];
  /** Otherwise the file has a syntax error, and the roots are its aliases and interfaces that parse. */
  isWhole: boolean;
}

/** Parses the parts of a file that hold one of `words`, and what encloses them. */
export function parseAround(source: string, fileName: string, outline: Outline, words: Span[]): ParsedFile {
  const matters = (span: Span) => within(words, span).length > 0;
  // Emptying the other blocks saves their time and stack, and hides their syntax errors.
  let skeleton = "";
  for (const block of outline.blocks) {
    if (block.start < skeleton.length || matters(block) || source[block.end - 1] !== "}") continue;
    skeleton += source.slice(skeleton.length, block.start + 1).padEnd(block.end - 1 - skeleton.length);
  }
  skeleton += source.slice(skeleton.length);

  const plugins: ParserPlugin[] = [
    "typescript",
    "decorators",
    "decoratorAutoAccessors",
    "deferredImportEvaluation",
  ];
  if (mayHoldJsx(fileName)) plugins.push("jsx");
  const program = tryParse(skeleton.replace(/^\ufeff#!/, " //"), 0, plugins);
  if (program) return { roots: [program], isWhole: true };

  const aliases = outline.aliases.filter(matters).flatMap(({ keyword, end }) => {
    const parsed = parseAlias(source.slice(keyword, end), keyword);
    return "node" in parsed ? [parsed.node] : [];
  });
  const interfaces = outline.blocks.filter(matters).flatMap(({ start, end }) => {
    const head = /\binterface\s[^{};]*$/.exec(source.slice(Math.max(0, start - 500), start))?.[0];
    return (head && tryParse(head + source.slice(start, end), start - head.length, plugins)) || [];
  });
  return { roots: [...aliases, ...interfaces], isWhole: false };
}

function tryParse(text: string, startIndex: number, plugins: ParserPlugin[]): Node | undefined {
  try {
    return parse(text, {
      sourceType: "module",
      plugins,
      startIndex,
      errorRecovery: true,
      attachComment: false,
    }).program;
  } catch {
    // The host reports the syntax error.
    return undefined;
  }
}
