/** Decides where each comment of a group goes, other than those that an excerpt brings along. */
import { bindingsOf, defaultOf, headFragments } from "../../bindings";
import { lastAtMost } from "../../lines";
import { hasLineBreak, lineEnd } from "../../locate/characters";
import type { Binding, Group, Overload, Span } from "../../model";
import { contains, inSourceOrder, textOf } from "../../spans";
import { holdsOnlyTags } from "./tags";

export interface PlacedComments {
  /** On lines of their own, above an overload's first test or above a parameter. */
  above: Map<Overload | Binding, Span[]>;
  /** At the end of the line on which an overload's body, or a parameter, ends. */
  after: Map<Overload | Binding, Span[]>;
  /** At the end of the line before the body. */
  afterTest: Map<Overload, Span[]>;
  beforeBody: Map<Overload, Span[]>;
}

export function placeComments(
  source: string,
  group: Group,
  comments: Span[],
  verbatim: Span[],
): PlacedComments {
  const placed: PlacedComments = {
    above: new Map(),
    after: new Map(),
    afterTest: new Map(),
    beforeBody: new Map(),
  };
  const { overloads } = group;
  const copied = verbatim.toSorted(inSourceOrder);

  /** Whether nothing but punctuation and other comments shares the comment's line after `end`. */
  const trails = (end: number, comment: Span) =>
    !hasLineBreak(source.slice(end, comment.start)) &&
    /^\s*(?:$|[,>]|\/[/*])/.test(source.slice(comment.end, lineEnd(source, comment.end)));

  function inParameters(overload: Overload, comment: Span): void {
    const entries = bindingsOf(overload).filter((each) => each.kind !== "variable");
    const previous = entries.findLast(({ start }) => start < comment.start);
    const next = entries.find(({ start }) => start > comment.start);
    const end = previous ? (defaultOf(previous) ?? previous.constraint ?? previous).end : 0;
    const isAfter = previous && (!next || comment.start < end || trails(end, comment));
    const owner = isAfter ? previous : next;
    if (owner?.kind !== "parameter") add(placed.above, overload, comment);
    else add(isAfter ? placed.after : placed.above, owner, comment);
  }

  function isCopied(comment: Span): boolean {
    const excerpt = copied[lastAtMost(copied.length, (at) => copied[at]!.start, comment.start)];
    return excerpt !== undefined && contains(excerpt, comment);
  }

  // A constraint or default that several overloads write is printed once, and so are the comments in it.
  const owners = new Map<string, Overload>();
  for (const overload of overloads) {
    for (const fragment of headFragments(overload)) {
      const text = textOf(source, fragment);
      if (!owners.has(text) || isCopied(fragment)) owners.set(text, overload);
    }
  }
  function isRepeat(overload: Overload, comment: Span): boolean {
    const fragment = headFragments(overload).find((each) => contains(each, comment));
    return fragment !== undefined && owners.get(textOf(source, fragment)) !== overload;
  }

  for (const comment of comments) {
    if (isCopied(comment) || holdsOnlyTags(source, comment)) continue;
    const index = lastAtMost(overloads.length, (at) => overloads[at]!.start, comment.start);
    const [overload, next] = [overloads[index]!, overloads[index + 1]];
    if (isRepeat(overload, comment)) continue;
    if (comment.start >= overload.body.end) {
      const isOwn =
        !next || comment.end <= overload.end || (comment !== next.doc && trails(overload.end, comment));
      add(isOwn ? placed.after : placed.above, isOwn ? overload : next, comment);
    } else if (comment.start >= overload.head.end) {
      add(trails(overload.head.end, comment) ? placed.afterTest : placed.beforeBody, overload, comment);
    } else if (index === 0) inParameters(overload, comment);
    else add(placed.above, overload, comment);
  }
  return placed;
}

function add<Owner>(lists: Map<Owner, Span[]>, owner: Owner, comment: Span): void {
  const list = lists.get(owner);
  if (list) list.push(comment);
  else lists.set(owner, [comment]);
}
