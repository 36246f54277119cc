/**
 * ESLint applies `eslint-disable-line` and `eslint-disable-next-line` by the lines of the lowered text. Nearly
 * everything keeps its line there, but a later overload's constraint can move into the parameter list, and
 * overloads can change order. These functions judge such a finding by the line that the user wrote it on.
 */
import type { LineIndex } from "@type-overloads/core";

export interface LineDirective {
  /** The line of the comment, and the line that it disables. Both count from 1. */
  commentLine: number;
  targetLine: number;
  /** Empty for all rules. */
  rules: string[];
  justification: string;
}

const DIRECTIVE = /\/\/\s*eslint-disable-(next-)?line\b(.*)|\/\*\s*eslint-disable-(next-)?line\b([^]*?)\*\//g;

export function findLineDirectives(source: string, lines: LineIndex): LineDirective[] {
  return [...source.matchAll(DIRECTIVE)].map((match) => {
    const [rules = "", justification = ""] = (match[2] ?? match[4]!).split(/\s-{2,}\s/);
    const commentLine = lines.positionAt(match.index).line + 1;
    const isForNextLine = Boolean(match[1] ?? match[3]);
    return {
      commentLine,
      targetLine: isForNextLine ? lines.positionAt(match.index + match[0].length).line + 2 : commentLine,
      rules: rules.match(/[^\s,'"]+/g) ?? [],
      justification: justification.trim(),
    };
  });
}

export function disabling(directives: LineDirective[], line: number, rule: string): LineDirective[] {
  return directives.filter(
    ({ targetLine, rules }) => targetLine === line && (rules.length === 0 || rules.includes(rule)),
  );
}
