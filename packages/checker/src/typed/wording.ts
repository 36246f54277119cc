/** The sentences about overloads that the errors and `explain` share. */
import type { Group, Overload, Span } from "@type-overloads/core";
import { core } from "./core";
import type { Failure } from "./trace-records";

const STRING_OR_COMMENT =
  /("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`)|(?:\s|\/\/.*|\/\*[^]*?\*\/)+/g;

/** The user's text on one line, without its comments. */
export function excerpt(source: string, { start, end }: Span): string {
  return source
    .slice(start, end)
    .replace(STRING_OR_COMMENT, (_, literal?: string) => literal?.replace(/\r?\n/g, "\\n") ?? " ")
    .replace(/^(\S+?)< (.*?),? >$/, "$1<$2>");
}

/** `Sum<A extends string, B extends string>`. */
export const signatureOf = (source: string, { nameSpan, head }: Overload) =>
  excerpt(source, { start: nameSpan.start, end: head.end });

export const listed = (types: readonly string[]) => `<${types.join(", ")}>`;

export const plural = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function describeCount({ required, parameters }: Overload, count: number): string {
  const most = parameters.length === 0 ? "no arguments" : plural(parameters.length, "argument");
  return `it takes ${required === parameters.length ? most : `${required} to ${most}`}, not ${count}`;
}

export function describeFailure(
  source: string,
  count: number,
  { test, subject, given = [] }: Failure,
): string {
  const { kind, name } = test.subject;
  let role = kind === "guard" ? `the guard '${name}'` : `the variable '${name}'`;
  if (test.subject.kind === "parameter") {
    const { position } = test.subject;
    role = position < count ? `argument ${position + 1}` : `the default of '${name}'`;
  }
  const bindings = core().givenIn(test.constraint!);
  const values = given.map((value, index) => `${bindings[index]!.name} is '${value}'`);
  const where = values.length > 0 ? `, where ${values.join(" and ")}` : "";
  return `${role}, '${subject}', does not satisfy '${excerpt(source, test.constraint!)}'${where}`;
}

export const ordinal = (group: Group, { index }: Overload) => `${index + 1} of ${group.overloads.length}`;
