/** Finding from the text alone where a declaration may be mentioned, so that most files are never walked. */
import type ts from "typescript";
import type { Compiler, Node } from "./compiler";
import { isDeclarationFile } from "./directives";
import { memoize, memoizeWeakly } from "./memoize";
import { forEachNodeAt } from "./syntax";

const WORD = String.raw`[\w$\u0080-\uffff]+`;
const GAP = String.raw`(?:\s|//.*|/\*[^]*?\*/)+`;
const DEFAULT_IMPORT = new RegExp(String.raw`\bimport${GAP}(?:(type)${GAP})?(${WORD})`, "g");

/** What follows a name that is not being renamed or exported as the default. */
const NO_RENAME = String.raw`(?!\s*[<>,|&)\]}])`;

export const escapeRegExp = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** The offsets of any of the names in a text. It may find too many. */
export function nameFinder(names: Iterable<string>, after = ""): (text: string) => number[] {
  const choices = [...names].sort().map(escapeRegExp);
  if (choices.length === 0) return () => [];
  const pattern = new RegExp(String.raw`(?<![\w$])(?:${choices.join("|")})(?![\w$])${after}`, "g");
  return (text) => Array.from(text.matchAll(pattern), ({ index }) => index);
}

const isOwn = memoize((name: string) => {
  const isLibrary =
    isDeclarationFile(name) && /\/node_modules\/|^bundled:|\/lib\/lib\.[^/]*d\.ts$/.test(name);
  return !isLibrary && !name.endsWith(".json");
});

/** The files that can mention the user's own declarations: neither the standard library nor installed typings. */
export const ownFileNames = memoizeWeakly((compiler: Compiler) => compiler.fileNames().filter(isOwn));

/** Whether a file with this text can have a say in `withRenames` for these names. */
export const mayRename = (names: readonly string[], fileName: string, text: string): boolean =>
  names.includes("default") || fileSearch(names, NO_RENAME)(fileName, text).length > 0;

/**
 * These names, and every name that an import or export anywhere in the program gives to one of them.
 * The files that may do so are added to `renaming`.
 */
export function withRenames(
  compiler: Compiler,
  declared: Iterable<string>,
  renaming?: Set<string>,
): Set<string> {
  const names = new Set(declared);
  let fresh = [...names];
  while (fresh.length > 0) {
    const find = fileSearch(fresh, NO_RENAME);
    const hasDefault = fresh.includes("default");
    const found = new Set<string>();
    for (const fileName of ownFileNames(compiler)) {
      const text = compiler.textOf(fileName);
      if (hasDefault) {
        for (const [, type, name] of text.matchAll(DEFAULT_IMPORT))
          found.add(name === "from" ? type! : name!);
      }
      const offsets = find(fileName, text);
      const file = offsets.length > 0 && compiler.sourceFile(fileName);
      if (!file) continue;
      renaming?.add(fileName);
      forEachNodeAt(file, offsets, (node) => {
        const name = nameGivenBy(compiler, node);
        if (name) found.add(name);
      });
    }
    fresh = [...found].filter((name) => name && !names.has(name));
    for (const name of fresh) names.add(name);
  }
  return names;
}

export type FileSearch = (fileName: string, text: string) => readonly number[];

const searches = new Map<string, FileSearch>();
const MAX_SEARCHES = 8;

/**
 * A `nameFinder` that remembers. An editor asks again on every keystroke, mostly for the same names, and all
 * files but one have the text that they had.
 */
export function fileSearch(names: readonly string[], after = ""): FileSearch {
  const key = `${names.join()} ${after}`;
  if (!searches.has(key)) {
    if (searches.size >= MAX_SEARCHES) searches.clear();
    const find = nameFinder(names, after);
    const known = new Map<string, { text: string; offsets: number[] }>();
    searches.set(key, (fileName, text) => {
      let last = known.get(fileName);
      if (last?.text !== text) known.set(fileName, (last = { text, offsets: find(text) }));
      return last.offsets;
    });
  }
  return searches.get(key)!;
}

function nameGivenBy({ SyntaxKind }: Compiler, node: Node): string | undefined {
  switch (node.kind) {
    case SyntaxKind.ImportSpecifier:
    case SyntaxKind.ExportSpecifier:
    case SyntaxKind.ImportEqualsDeclaration:
      return (node as ts.ImportSpecifier).name.text;
    case SyntaxKind.ExportAssignment:
      return "default";
    default:
      return undefined;
  }
}
