import type { LoweredFile } from "@type-overloads/checker/shared";
import { LineIndex, type Span } from "@type-overloads/core";
import type { Linter } from "eslint";
import { disabling, findLineDirectives } from "./directives";
import { writtenSpan } from "./findings";
import { restoreFix } from "./fixes";
import { textAt } from "./places";

/** Marks the messages of this plugin's rules, which are in the user's text already. */
export const OWN_MESSAGE = "overloadDiagnostic";

/** A message that a directive silenced still passes through the processor, with these. */
type Message = Linter.LintMessage & Partial<Pick<Linter.SuppressedLintMessage, "suppressions">>;

/** Moves the messages about a lowered text to the user's, and drops those about nothing that the user wrote. */
export function restoreMessages(messages: Message[], file: LoweredFile): Message[] {
  const loweredLines = new LineIndex(file.lowering.code);
  const sourceLines = new LineIndex(file.source);
  const directives = findLineDirectives(file.source, sourceLines);
  const usedDirectives: { line: number; rule: string }[] = [];

  function restore(message: Message): Message | undefined {
    const { line, column, endLine = line, endColumn = column, ruleId } = message;
    if (message.messageId === OWN_MESSAGE || !line) return message;
    const span = {
      start: loweredLines.offsetAt({ line: line - 1, column: Math.max(0, column - 1) }),
      end: loweredLines.offsetAt({ line: endLine - 1, column: Math.max(0, endColumn - 1) }),
    };
    // What ESLint itself says, a syntax error above all, is never dropped.
    const written = ruleId ? writtenSpan(message, span, file) : file.lowering.mapping.toSourceSpan(span);
    if (!written) return undefined;

    const restored = withEdits(atPlace(message, written, sourceLines), file);
    const [seen, own] = [textAt(file.lowering.code, span), textAt(file.source, written)];
    restored.message = restored.message.split(`'${seen}'`).join(`'${own}'`);
    if (ruleId && restored.line !== line) suppressByLine(restored, ruleId, line);
    return restored;
  }

  function suppressByLine(message: Message, rule: string, loweredLine: number): void {
    const mistaken = disabling(directives, loweredLine, rule).length;
    const missed = disabling(directives, message.line, rule);
    usedDirectives.push(...missed.map(({ commentLine }) => ({ line: commentLine, rule })));
    const suppressions = [
      ...(message.suppressions ?? []).slice(mistaken),
      ...missed.map(({ justification }) => ({ kind: "directive", justification })),
    ];
    if (suppressions.length > 0) message.suppressions = suppressions;
    else delete message.suppressions;
  }

  const isWronglyCalledUnused = ({ ruleId, line, message }: Message) =>
    !ruleId &&
    message.startsWith("Unused eslint-disable") &&
    usedDirectives.some(
      (used) => used.line === line && (!message.includes("'") || message.includes(`'${used.rule}'`)),
    );

  const seen = new Set<string>();
  const isFirst = ({ ruleId, message, line, column, endLine, endColumn }: Message) => {
    const key = [ruleId, message, line, column, endLine, endColumn].join("\0");
    return !seen.has(key) && seen.add(key);
  };

  return messages
    .flatMap((message) => restore(message) ?? [])
    .filter((message) => !isWronglyCalledUnused(message) && isFirst(message))
    .sort((a, b) => a.line - b.line || a.column - b.column);
}

function atPlace(message: Message, span: Span, lines: LineIndex): Message {
  const [start, end] = [lines.positionAt(span.start), lines.positionAt(span.end)];
  return {
    ...message,
    line: start.line + 1,
    column: start.column + 1,
    ...(message.endLine !== undefined && { endLine: end.line + 1, endColumn: end.column + 1 }),
  };
}

function withEdits({ fix, suggestions = [], ...message }: Message, file: LoweredFile): Message {
  const restoredFix = fix && restoreFix(fix, file, !message.ruleId);
  const restoredSuggestions = suggestions.flatMap((suggestion) => {
    const restored = restoreFix(suggestion.fix, file, false);
    return restored ? { ...suggestion, fix: restored } : [];
  });
  return {
    ...message,
    ...(restoredFix && { fix: restoredFix }),
    ...(restoredSuggestions.length > 0 && { suggestions: restoredSuggestions }),
  };
}
