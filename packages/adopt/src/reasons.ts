/** Says why a chain is left alone, and where it can, what to change so that it converts. */
import type { Node } from "@babel/types";
import { LIMITS } from "@type-overloads/core";
import { type Chain, descendantsOf, unparenthesized } from "./chains";
import { type Comments, hasStrayDirective } from "./comments";
import { boundOf, draftOverloads, type Spelling } from "./spellings";

/** What rules out every spelling. */
export function obstacleTo(chain: Chain, comments: Comments, options: Spelling[][]): string | undefined {
  const guardLike = chain.parameters.find(({ name }) => /^when(?:[2-9]|[1-9]\d+)?$/.test(name));
  if (guardLike) return `its parameter '${guardLike.name}' would become a guard; rename it first`;
  if (options[0]!.length === 0)
    return "its first test is against 'unknown' or 'any', which an overload can't test";
  if (options.length >= LIMITS.overloads) return `a group can have at most ${LIMITS.overloads} overloads`;
  if (hasStrayDirective(comments, chain)) {
    return "a @ts-ignore or @ts-expect-error would no longer cover the same code";
  }
  return undefined;
}

/** The likely cause, once no spelling has been proven. */
export function whyInexact(chain: Chain, { source, leading, inside }: Comments): string {
  const texts = [...leading, ...inside].map(({ start, end }) => source.slice(start, end));
  const tag = /@(?:matchAll|nondistributive)\b/.exec(texts.filter((each) => each.startsWith("/**")).join());
  if (tag) return `the ${tag[0]} in its doc comment would take effect`;

  const { checkType, extendsType } = chain.links[0]!;
  const names = chain.parameters.map(({ name }) => name);
  const subject = nameOf(unparenthesized(checkType));
  if (
    subject !== undefined &&
    names.includes(subject) &&
    unparenthesized(extendsType).type === "TSNeverKeyword"
  )
    return `its first test only splits '${subject}', while an overload's 'extends never' matches 'never'`;
  if (subject !== undefined && !names.includes(subject) && chain.nested)
    return `'${subject}' may be an outer type parameter, which a guard would not split`;

  const inBounds = chain.parameters.map((each) => mentionedIn(boundOf(each)));
  const taken = [
    ...names,
    ...inBounds.flat(),
    ...chain.parameters.flatMap((each) => mentionedIn(each.default)),
  ];
  const shadow = descendantsOf(extendsType)
    .flatMap((node) => (node.type === "TSInferType" ? [node.typeParameter.name] : []))
    .find((name) => taken.includes(name));
  if (shadow)
    return `'infer ${shadow}' would hide the other '${shadow}' in its parameter list; rename it first`;

  const last = chain.parameters.at(-1);
  if (last && !last.default && inBounds.slice(0, -1).flat().includes(last.name))
    return `its parameter '${last.name}' would become a pattern variable`;
  return "no overloads were found that lower to exactly this type";
}

const nameOf = (node: Node) =>
  node.type === "TSTypeReference" && node.typeName.type === "Identifier" && !node.typeParameters
    ? node.typeName.name
    : undefined;

const mentionedIn = (type: Node | null | undefined) =>
  type ? descendantsOf(type).flatMap((each) => nameOf(each) ?? []) : [];

export function whyGuards(chain: Chain, options: Spelling[][], spellings: Spelling[]): string | undefined {
  if (options.some(([plainest]) => plainest?.kind === "guard"))
    return "it tests something other than a parameter";
  if (spellings.some(({ kind }) => kind === "guard"))
    return "it tests a parameter whole where no constraint can";
  const [guard] = draftOverloads(chain, spellings).flatMap(({ guards }) => guards);
  return guard && `'${guard.subject as string}' must keep its constraint without being split`;
}
