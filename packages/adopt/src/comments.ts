/** Finds a new place for each comment that stands between the parts of a chain. */
import type { Node } from "@babel/types";
import { isDirective, type Span, spanOf } from "@type-overloads/core";
import { type Chain, unparenthesized } from "./chains";
import { isMultiline } from "./layout";
import type { ParsedFile } from "./parse-file";
import { boundOf, type Draft } from "./spellings";

/** The comments of one chain. */
export interface Comments {
  source: string;
  /** Those directly before the alias. */
  leading: Span[];
  inside: Span[];
}

export interface Around {
  above: Span[];
  /** At the end of the line. */
  after: Span[];
}

export interface OverloadComments extends Around {
  aboveGuard: Span[];
  /** At the end of the line that ends in `=`. */
  afterHead: Span[];
  /** On lines of their own, between the `=` and the body. */
  beforeBody: Span[];
}

const contains = (outer: Span, inner: Span) => outer.start <= inner.start && inner.end <= outer.end;

export function commentsOf({ source, comments }: ParsedFile, chain: Chain): Comments {
  const leading: Span[] = [];
  for (const comment of comments.filter(({ end }) => end <= chain.start).reverse()) {
    if (source.slice(comment.end, (leading[0] ?? chain).start).trim() !== "") break;
    leading.unshift(comment);
  }
  return { source, leading, inside: comments.filter((each) => contains(chain, each)) };
}

/** A directive covers one line. That still holds after the move only if all of the line is in one branch. */
export function hasStrayDirective({ source, leading, inside }: Comments, { links }: Chain): boolean {
  const bodies = [...links.map(({ trueType }) => trueType), links.at(-1)!.falseType].map((each) =>
    spanOf(unparenthesized(each)),
  );
  return [...leading, ...inside].some((comment) => {
    if (!isDirective(source, comment)) return false;
    const line = /[\r\n](?:[\s?:(]|\/\/.*)*(.*)/dy;
    line.lastIndex = comment.end + source.slice(comment.end).search(/[\r\n]/);
    const [start, end] = line.exec(source)?.indices![1] ?? [0, 0];
    const body = bodies.find((each) => each.start <= start && start < each.end);
    return !body || !/^[\s:;)]*(?:\/\/.*)?$/.test(source.slice(body.end, Math.max(body.end, end)));
  });
}

/** The comments of the parameter list, by parameter. The first overload takes them. */
export function placeAtParameters({ source, inside }: Comments, { alias, parameters }: Chain): Around[] {
  const places = parameters.map((): Around => ({ above: [], after: [] }));
  const copied = parameters.flatMap((each) => [boundOf(each) ?? [], each.default ?? []].flat()).map(spanOf);
  for (const comment of inside) {
    if (!alias.typeParameters || !contains(spanOf(alias.typeParameters), comment)) continue;
    if (copied.some((each) => contains(each, comment))) continue;
    const index = parameters.findLastIndex(({ start }) => start! < comment.start);
    const next = places[index + 1];
    const trails = index >= 0 && (!next || endsLineOf(source, parameters[index]!, comment));
    (trails ? places[index]!.after : next!.above).push(comment);
  }
  return places;
}

/** All other comments, by overload. */
export function placeAtOverloads(
  { source, inside }: Comments,
  chain: Chain,
  drafts: Draft[],
): OverloadComments[] {
  const places = drafts.map((): OverloadComments => ({
    above: [],
    aboveGuard: [],
    afterHead: [],
    beforeBody: [],
    after: [],
  }));

  function listFor(comment: Span, { link, guards }: Draft, index: number): Span[] {
    const place = places[index]!;
    if (isDirective(source, comment)) return place.beforeBody;
    if (link && comment.start > link.start!)
      return endsLineOf(source, link.extendsType, comment) ? place.afterHead : place.beforeBody;
    // Above the first overload, it would come between the alias and its doc comment.
    if (index === 0) return guards.length > 0 ? place.aboveGuard : place.beforeBody;
    return endsLineOf(source, drafts[index - 1]!.body, comment) ? places[index - 1]!.after : place.above;
  }

  for (const comment of inside) {
    if (chain.alias.typeParameters && contains(spanOf(chain.alias.typeParameters), comment)) continue;
    const index = drafts.findIndex(({ body }) => comment.start < body.end!);
    const draft = drafts[index];
    if (!draft) places.at(-1)!.after.push(comment);
    else if (!copiedBy(draft).some((each) => contains(spanOf(each), comment)))
      listFor(comment, draft, index).push(comment);
  }
  return places;
}

function copiedBy({ constraints, guards, body }: Draft): Node[] {
  const inGuards = guards.flatMap(({ constraint, subject }) => [constraint, subject]);
  return [...constraints.flat(), ...inGuards, body].filter((each) => typeof each !== "string");
}

/** Whether the comment remarks on `node`: it is within it, or on its last line with nothing new after it. */
function endsLineOf(source: string, node: Node, comment: Span): boolean {
  if (comment.start < node.end!) return true;
  const gap = source.slice(node.end!, comment.start);
  return !isMultiline(gap) && (!/[,:?]/.test(gap) || /^[ \t]*[\r\n]/.test(source.slice(comment.end)));
}
