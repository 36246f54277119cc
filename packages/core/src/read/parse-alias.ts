import { parse } from "@babel/parser";
import type { TSTypeAliasDeclaration } from "@babel/types";

export type ParsedAlias = { node: TSTypeAliasDeclaration } | { error: string; at: number; tooDeep?: boolean };

interface ParserError {
  message: string;
  loc?: { index: number };
}

/** Parses one `type Name = ...`, without modifiers. Positions count from `offset`. */
export function parseAlias(text: string, offset = 0): ParsedAlias {
  const failure = ({ message, loc }: ParserError) => ({
    error: message.replace(/\.? \(\d+:\d+\)$/, ""),
    at: Math.min(loc?.index ?? offset, offset + text.length),
  });
  try {
    const { program, errors } = parse(text, {
      plugins: ["typescript"],
      startIndex: offset,
      attachComment: false,
      errorRecovery: true,
    });
    const [node, extra] = program.body;
    if (node?.type !== "TSTypeAliasDeclaration") return { error: "Expected a type alias", at: offset };
    if (extra) return { error: "Expected a semicolon", at: extra.start! };
    // The body is copied, so the host still sees its faults. The rest of the alias is not.
    const body = node.typeAnnotation;
    const lost = errors?.find(({ loc }) => loc.index < body.start! || loc.index >= body.end!);
    return lost ? failure(lost) : { node };
  } catch (error) {
    return { ...failure(error as ParserError), tooDeep: isStackOverflow(error) };
  }
}

/** V8 throws a RangeError, and QuickJS that or an InternalError. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|stack overflow/i.test(error.message);
}
