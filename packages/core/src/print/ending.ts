import { TypeTokens } from "../locate/type-tokens";

const CLOSERS: Record<string, string> = { "<": ">", "(": ")", "[": "]", "{": "}", "${": "}`" };

/** What ends a half-typed alias. Left open, it would have TypeScript read the next statement as more of it. */
export function endingOf(halfTyped: string): string {
  const tokens = new TypeTokens(halfTyped, 0);
  let last = "";
  for (let token; (token = tokens.next()) !== "";) last = token;
  const closers = tokens.open.map((opener) => CLOSERS[opener]).reverse();
  return last === ";" && closers.length === 0 ? "" : ` ${closers.join(" ")};`;
}
