/** The part of a file that its typed checks depend on, and whether an edit reaches it. */
import type { Span } from "@type-overloads/core";
import type * as Ast from "typescript-7.1/ast";
import { IDENTIFIER, identifiersIn } from "../shared/lowered-document";
import { changeBetween } from "../shared/text-change";

/** Offsets are in the server's text. */
export interface Footprint {
  /** The top-level statements that mention a group, and those that declare a name in one of these, and so on. */
  spans: Span[];
  /** Every word in those statements. */
  words: Set<string>;
  groupNames: Set<string>;
}

type Statement = Ast.Statement & { name?: Ast.Node; declarationList?: Ast.VariableDeclarationList };

const IMPORT_KEYWORDS = new Set(["import", "type", "as", "from"]);

/** `fetch` gives the syntax tree of `source`. That is slow, and most files don't need it. */
export function footprintOf(
  ast: typeof Ast,
  source: string,
  fetch: () => Ast.SourceFile | undefined,
  groupNames: Set<string>,
): Footprint | undefined {
  if (!identifiersIn(source).some((word) => groupNames.has(word)))
    return { spans: [], words: new Set(), groupNames };
  const file = fetch();
  if (!file) return undefined;
  const textOf = (node: Ast.Node) => source.slice(node.getStart(), node.end);
  const declaredBy = (statement: Statement): string[] => {
    if (statement.kind === ast.SyntaxKind.ImportDeclaration) return identifiersIn(textOf(statement));
    const { name, declarationList } = statement;
    const names = name ? [name] : (declarationList?.declarations.map((each) => each.name) ?? []);
    return names.flatMap((each) => identifiersIn(textOf(each)));
  };

  const spans: Span[] = [];
  const words = new Set<string>();
  let left = file.statements.map((statement) => {
    const text = textOf(statement);
    const own = identifiersIn(text);
    // An augmentation changes types that the file need not name.
    const isRoot = /^declare\s+(?:global|module)\b/.test(text) || own.some((word) => groupNames.has(word));
    const declared = declaredBy(statement).filter((name) => !IMPORT_KEYWORDS.has(name));
    return { start: statement.end - text.length, end: statement.end, own, isRoot, declared };
  });
  for (let count = -1; count !== spans.length;) {
    count = spans.length;
    left = left.filter(({ start, end, own, isRoot, declared }) => {
      if (!isRoot && !declared.some((name) => words.has(name))) return true;
      spans.push({ start, end });
      for (const word of own) words.add(word);
      return false;
    });
  }
  return { spans, words, groupNames };
}

/** These can turn later code into a comment or a string, or back. */
const DELIMITER = /\/\*|\*\/|`/;
const FILE_WIDE = /\b(?:import|declare)\b|<reference|@ts-/;
const DECLARATION = new RegExp(
  `(?<=\\b(?:class|const|enum|function|interface|let|module|namespace|type|var)\\s+)${IDENTIFIER.source}`,
  "gu",
);

/** `before` is the text that the footprint is of. When in doubt, it says yes. */
export function isReached({ spans, words, groupNames }: Footprint, before: string, after: string): boolean {
  if (before === after) return false;
  const { start, oldEnd, newEnd } = changeBetween(before, after);
  if (spans.some((span) => span.start <= oldEnd && start <= span.end)) return true;

  const reaches = (text: string, end: number) => {
    const lineEnd = text.indexOf("\n", end);
    const lines = text.slice(text.slice(0, start).lastIndexOf("\n") + 1, lineEnd < 0 ? undefined : lineEnd);
    return (
      DELIMITER.test(text.slice(Math.max(0, start - 1), end + 1)) ||
      FILE_WIDE.test(lines) ||
      identifiersIn(lines).some((word) => groupNames.has(word)) ||
      (lines.match(DECLARATION) ?? []).some((name) => words.has(name))
    );
  };
  return reaches(before, oldEnd) || reaches(after, newEnd);
}
