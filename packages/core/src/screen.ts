/** The cheap first look. It is bundled apart, so that most files never load the parser. */
import { LIMITS } from "./limits";
import { TypeTokens } from "./locate/type-tokens";

// `type Name` and the start of what follows. A comment right after `type` is rare enough to pass unread.
const ALIAS_HEAD = /\btype(?:[^\S\r\n]*\/\*|[^\S\r\n]+((?:[\w$\\]|[^\s\0-\x7f])+)(?=\s*[<=/{]))/g;

/** Whether the text can hold anything to lower. It may say yes wrongly, never no. */
export function mayNeedLowering(source: string): boolean {
  if (mentionsVanish(source)) return true;
  const mayInfer = source.includes("infer");
  const names = new Set<string>();
  for (const { 0: head, 1: name, index } of source.matchAll(ALIAS_HEAD)) {
    if (name === undefined || name.includes("\\") || names.has(name)) return true;
    if (mayInfer && mayInferInParameters(source, index + head.length)) return true;
    names.add(name);
  }
  return false;
}

export function mentionsVanish(source: string): boolean {
  return source.includes("vanish") && /\bvanish\b/.test(source);
}

function mayInferInParameters(source: string, nameEnd: number): boolean {
  const tokens = new TypeTokens(source, nameEnd);
  if (tokens.next() !== "<") return false;
  while (tokens.depth > 0) {
    const token = tokens.next();
    if (token === "infer" || token === "" || tokens.depth > LIMITS.nesting) return true;
  }
  return false;
}

/** Whether a path names a TypeScript source. Published declarations are already plain TypeScript. */
export function isLowerable(path: string): boolean {
  if (!/\.(?:[cm]?ts|tsx)$/i.test(path)) return false;
  return !(/\.d\.(?:[^./\\]+\.)?[cm]?ts$/i.test(path) && /(?:^|[\\/])node_modules[\\/]/.test(path));
}
