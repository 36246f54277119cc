const IMPORTS = /\b(?:from|import|require)\s*\(?\s*["'`][^"'`\n]*|<reference [^>\n]*/g;
const COMMENT_MARKS = /\/[/*]|\*\//g;

/** One edit's text after is the next one's text before. */
let last: { text: string; imports: string } | undefined;

/** Changes whenever the file's imports may have, as when one is taken out of a comment. */
function importsOf(text: string): string {
  if (last?.text !== text) {
    const imports = [...text.matchAll(IMPORTS)];
    const marks = text.slice(0, imports.at(-1)?.index ?? 0).match(COMMENT_MARKS);
    last = { text, imports: `${imports.join()} ${marks?.length}` };
  }
  return last.imports;
}

/** Whether an edit can bring a file into a program, or take one out. */
export const mayChangeImports = (before: string, after: string): boolean =>
  importsOf(before) !== importsOf(after);
