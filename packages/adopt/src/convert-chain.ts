/** Searches for the plainest overloads that lower to exactly the chain. */
import type { Edit } from "@type-overloads/core";
import type { Chain } from "./chains";
import { commentsOf } from "./comments";
import type { ParsedFile } from "./parse-file";
import { OverloadPrinter } from "./print-overloads";
import { lowersTo } from "./proof";
import { obstacleTo, whyGuards, whyInexact } from "./reasons";
import { draftOverloads, type Spelling, spellingsOf } from "./spellings";

export interface Skip {
  reason: string;
  /** It converts once guards are allowed. */
  needsGuards?: boolean;
}

export function convertChain(file: ParsedFile, chain: Chain, allowsGuards: boolean): Edit | Skip {
  const comments = commentsOf(file, chain);
  const options = chain.links.map((link) => spellingsOf(chain, link));
  const obstacle = obstacleTo(chain, comments, options);
  if (obstacle) return { reason: obstacle };

  const printer = new OverloadPrinter(chain, comments, file.style);
  const print = (spellings: Spelling[]) => printer.print(draftOverloads(chain, spellings));
  const spellings = search(options, (each) => lowersTo(chain, print(each).text));
  if (!spellings) return { reason: whyInexact(chain, comments) };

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
  // Each attempt lowers the whole chain, so a long one is cut back by more than a test at a time.
  const fewer = (count: number) => count - Math.max(1, Math.floor(count / 8));
  for (let count = unspellable < 0 ? all.length : unspellable; count > 0; count = fewer(count)) {
    const spellings = attempt(count);
    if (spellings) return spellings;
  }
  return undefined;
}
