// Finds the files that a declaration file names. Such text has no regular expressions and no JSX, so
// comments, strings and templates are all that can hide a keyword.
import type { Span } from "@type-overloads/core";

/** The span lies inside the quotes. */
export interface Specifier extends Span {
  /** `reference` is the path of a `/// <reference path>`. */
  kind: "module" | "reference";
  text: string;
  /** It stands in an ambient module, where TypeScript allows no relative path. */
  fixed?: boolean;
}

const TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|[\w$\u00aa-\u1fff\u3001-\ufefe]+|\S/g;
const TEMPLATE_TEXT = /(?:[^`\\$]|\\[^]|\$(?!\{))*(`|\$\{|$)/y;
const REFERENCE = /^\/\/\/\s*<reference\s+(?:[\w-]+\s*=\s*(?:"[^"]*"|'[^']*')\s+)*?path\s*=\s*(["'])(.*?)\1/d;
const ANY_SPECIFIER = /\b(?:from|import|require|module|reference)\b/;

export function findSpecifiers(text: string): Specifier[] {
  if (!ANY_SPECIFIER.test(text)) return [];
  const specifiers: Specifier[] = [];
  const inModuleBlocks: Specifier[] = [];
  const open: ("block" | "template")[] = [];
  let isModule = false;
  let last = "";
  let beforeLast = "";

  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(text));) {
    const { 0: token, index } = match;
    if (token.length > 1 && token[0] === "/") {
      const path = last === "" && REFERENCE.exec(token);
      if (!path) continue;
      const [start, end] = path.indices![2]!;
      specifiers.push({ kind: "reference", text: path[2]!, start: index + start, end: index + end });
      continue;
    }

    if (token.length > 1 && (token[0] === '"' || token[0] === "'")) {
      const isCall = last === "(" && (beforeLast === "import" || beforeLast === "require");
      if (isCall || last === "from" || last === "import" || last === "module") {
        const span = { start: index + 1, end: index + token.length - 1 };
        const specifier: Specifier = { kind: "module", text: token.slice(1, -1), ...span };
        specifiers.push(specifier);
        const isImportType = isCall && beforeLast === "import";
        if (last === "module" || (open.length > 0 && !isImportType)) inModuleBlocks.push(specifier);
      }
    } else if (token === "{") {
      open.push("block");
    } else if (token === "`" || (token === "}" && open.pop() === "template")) {
      TEMPLATE_TEXT.lastIndex = TOKEN.lastIndex;
      const rest = TEMPLATE_TEXT.exec(text);
      if (!rest) break;
      if (rest[1] === "${") open.push("template");
      TOKEN.lastIndex = TEMPLATE_TEXT.lastIndex;
    }
    if (open.length <= (token === "{" ? 1 : 0) && (last === "export" || last === "import")) {
      isModule ||= token !== "(";
    }
    beforeLast = last;
    last = token;
  }

  // In a module, `declare module "x"` augments a file. In a script it declares a name.
  if (!isModule) for (const specifier of inModuleBlocks) specifier.fixed = true;
  return specifiers;
}
