/** Tells the findings about what the user wrote from those about what it was lowered to. */
import type { LoweredFile } from "@type-overloads/checker/shared";
import type { Group, LoweredGroup, Lowering, Segment, Span } from "@type-overloads/core";
import type { Linter, Rule } from "eslint";
import { contains, endsOf, fragmentsOf, groupAround, isSame, textAt } from "./places";

/** These judge a type by its neighbours in a union, and the lowering makes unions of its own. */
const ABOUT_UNION_MEMBERS = /-type-constituents$|sort-union-types$/;

/** `span` is the message's place in the lowered text. Gives its place in the user's, if it has one. */
export function writtenSpan(message: Linter.LintMessage, span: Span, file: LoweredFile): Span | undefined {
  const { lowering } = file;
  const rule = message.ruleId ?? "";
  const [first, last] = endsOf(lowering, span);
  const around = groupAround(lowering, span);
  if (message.fix && isAboutLoweredLayout(message.fix, lowering)) return undefined;
  if (isAboutHelper(message, lowering)) return undefined;
  // The length of a line that was rewritten says nothing about the user's.
  if (rule.endsWith("max-len") && first !== last) return undefined;
  if (around && isWholeAlias(span, around, lowering)) return around.group;
  if (first.kind === "generated") return undefined;

  const written = lowering.mapping.toSourceSpan(span);
  if (first.echo && (ABOUT_UNION_MEMBERS.test(rule) || isPrintedInPlace(written, lowering))) return undefined;
  if (!around) return written;

  const { group } = around;
  const isInFragment = fragmentsOf(group).some((fragment) => contains(fragment, written));
  if (first !== last && (last.kind === "generated" || !isInFragment)) return undefined;
  if (group.matchAll && ABOUT_UNION_MEMBERS.test(rule) && isResultMember(written, group)) return undefined;
  if (first !== last || first.kind !== "name") return written;

  // The rule saw a name that the user did not write.
  if (isMarkedUnused(first, file)) {
    return rule.endsWith("no-unused-vars") && servesNoPurpose(written, group) ? written : undefined;
  }
  return isInFragment ? written : undefined;
}

/**
 * A formatting rule sees a body nested in a conditional type, and gaps where text was removed. Its fix shows
 * what it is: it moves white space, and at most the punctuation that goes with a line break.
 */
function isAboutLoweredLayout({ range: [start, end], text }: Rule.Fix, lowering: Lowering): boolean {
  const { code, mapping } = lowering;
  const isAtSeam = mapping.segmentAt(start - 1) !== mapping.segmentAt(end);
  if (!isAtSeam && !groupAround(lowering, { start, end })) return false;
  const differWithout = (pattern: RegExp) =>
    code.slice(start, end).replace(pattern, "") !== text.replace(pattern, "");
  return differWithout(/\S/g) && !differWithout(/[\s;,|&()?:]/g);
}

/** A rule that orders declarations takes a helper for a neighbour. A printed type that holds one is no such case. */
function isAboutHelper({ message }: Linter.LintMessage, { groups }: Lowering): boolean {
  const quoted = [...message.matchAll(/["']([^\s"']+\$[^\s"']+)["']/g)].map(([, name]) => name!);
  return quoted.some((name) => groups.some(({ helpers }) => helpers.includes(name)));
}

function isWholeAlias(span: Span, { loweredName }: LoweredGroup, { code }: Lowering): boolean {
  return contains(span, loweredName) && code[span.end - 1] === ";";
}

/** Whether the text also has a first printing, which gets the same findings on the user's own line. */
function isPrintedInPlace({ start }: Span, { mapping }: Lowering): boolean {
  return mapping.segments.some(
    ({ kind, echo, source }) => kind !== "generated" && !echo && source.start <= start && start < source.end,
  );
}

/** Under `@matchAll` the bodies, and the members of those that are unions, stand in one union. */
function isResultMember(span: Span, { overloads }: Group): boolean {
  return overloads.some(({ body }) => {
    const { node } = body;
    const members = node.type === "TSUnionType" ? node.types : [];
    return isSame(body, span) || members.some(({ start }) => start === span.start);
  });
}

/** The core puts `_` before a parameter or variable that the lowered text does not use. */
function isMarkedUnused({ lowered, source }: Segment, file: LoweredFile): boolean {
  return textAt(file.lowering.code, lowered).startsWith("_") && !textAt(file.source, source).startsWith("_");
}

/** An unused parameter still serves to match if any overload constrains it, or does without it. */
function servesNoPurpose(name: Span, { overloads }: Group): boolean {
  const parameter = overloads.flatMap(({ parameters }) => parameters).find((each) => isSame(each, name));
  if (!parameter) return false;
  return overloads.every(({ parameters }) => {
    const twin = parameters[parameter.position];
    return twin !== undefined && !twin.constraint && twin.uses.length === 0;
  });
}
