/** Searches for the plainest overloads that lower to exactly the chain. */
import { LIMITS } from "@type-overloads/core";
import type { Chain } from "./chains";
import { type Comments, commentsOf, hasStrayDirective } from "./comments";
import { layoutAt } from "./layout";
import type { ParsedFile } from "./parse-file";
import { OverloadPrinter, type Replacement } from "./print-overloads";
import { lowersTo } from "./proof";
import { draftOverloads, type Spelling, spellingsOf } from "./spellings";

export interface Skip {
  reason: string;
  /** It converts once guards are allowed. */
  needsGuards?: boolean;
}

export function convertChain(file: ParsedFile, chain: Chain, allowsGuards: boolean): Replacement | Skip {
  const comments = commentsOf(file, chain);
  const options = chain.links.map((link) => spellingsOf(chain, link));
  const obstacle = obstacleTo(chain, comments, options);
  if (obstacle) return { reason: obstacle };

  const printer = new OverloadPrinter(chain, comments, layoutAt(file.source, chain));
  const print = (spellings: Spelling[]) => printer.print(draftOverloads(chain, spellings));
  const spellings = search(options, (each) => lowersTo(chain, print(each).text));
  if (!spellings) return { reason: whyInexact(comments) };

  if (!allowsGuards) {
    const need = whyGuards(chain, options, spellings);
    if (need) return { reason: `${need}, which needs --guards`, needsGuards: true };
  }
  return print(spellings);
}

/** The spellings of as many leading tests as can be overloads. The others stay in the last overload's body. */
function search(all: Spelling[][], isExact: (spellings: Spelling[]) => boolean): Spelling[] | undefined {
  function attempt(count: number): Spelling[] | undefined {
    const options = all.slice(0, count);
    const plainest = options.map((each) => each[0]!);
    if (isExact(plainest)) return plainest;

    let chosen = options.map((each) => each.at(-1)!);
    if (!isExact(chosen)) return undefined;
    for (const [index, spellings] of options.entries()) {
      const plainer = spellings.slice(0, -1).map((each) => chosen.with(index, each));
      chosen = plainer.find(isExact) ?? chosen;
    }
    return chosen;
  }

  const unspellable = all.findIndex((each) => each.length === 0);
  for (let count = unspellable < 0 ? all.length : unspellable; count > 0; count--) {
    const spellings = attempt(count);
    if (spellings) return spellings;
  }
  return undefined;
}

function obstacleTo(chain: Chain, comments: Comments, options: Spelling[][]): string | undefined {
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

function whyInexact({ source, leading, inside }: Comments): string {
  const texts = [...leading, ...inside].map(({ start, end }) => source.slice(start, end));
  const tag = /@(?:matchAll|nondistributive)\b/.exec(texts.filter((each) => each.startsWith("/**")).join());
  return tag
    ? `the ${tag[0]} in its doc comment would take effect`
    : "no overloads were found that lower to exactly this type";
}

function whyGuards(chain: Chain, options: Spelling[][], spellings: Spelling[]): string | undefined {
  if (options.some(([plainest]) => plainest?.kind === "guard"))
    return "it tests something other than a parameter";
  if (spellings.some(({ kind }) => kind === "guard"))
    return "it tests a parameter whole where no constraint can";
  const [guard] = draftOverloads(chain, spellings).flatMap(({ guards }) => guards);
  return guard && `'${guard.subject as string}' must keep its constraint without being split`;
}
