import { FORMS, GROUPS, MACHINERY } from "../session";

/** The file's text with a cursor on each of its names in turn. TypeScript reads a keyword as the name beside it. */
function cursorsIn(text) {
  const code = text.replace(/\/\*.*?\*\/|"[^"]*"/g, (skipped) => " ".repeat(skipped.length));
  return [...code.matchAll(/\b[A-Z]\w*|\b\w+(?=: )/g)].map(({ 0: word, index }) => ({
    word,
    marked: `${text.slice(0, index)}^${text.slice(index)}`,
    line: text.slice(0, index).split("\n").length,
  }));
}

async function tryEveryWord(editor, file) {
  editor.open(file);
  // A property that vanishes is no property.
  const cursors = cursorsIn(editor.buffers.text(file)).filter(
    ({ word }) => !["dropped", "true"].includes(word),
  );
  expect(cursors.length).toBeGreaterThan(30);
  for (const { word, marked, line } of cursors) {
    const hover = await editor.hover(file, marked);
    expect(hover).toMatchObject({ text: word, line, shown: expect.not.stringMatching(MACHINERY) });
    const highlights = await editor.highlights(file, marked);
    expect(highlights).toContainEqual(expect.objectContaining({ text: word, line }));
    expect(highlights.filter(({ text }) => text !== word)).toEqual([]);
  }
}

export const everyWord = {
  "hover and highlights stay on the user's words in and after groups": ({ editor }) =>
    tryEveryWord(editor, GROUPS),
  "and in @matchAll, vanish and lone patterns": ({ editor }) => tryEveryWord(editor, FORMS),
};
