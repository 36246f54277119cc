/** The pieces of JavaScript's lexical grammar that both scanners need. Each returns where its piece ends. */

const BLANK = 0x20;
const BACKSLASH = 0x5c;
const WORD = /(?:[\w$]|[^\s\0-\x7f]|\\u\{\w*\}|\\u)+/y;
const SPACE = /\s*/y;
const NEXT_LINE_BREAK = /[\n\r\u2028\u2029]/g;
const STRING_STOP = /["'\\\n\r]/g;
const TEMPLATE_STOP = /[`\\]|\$\{/g;

export function matchEnd(sticky: RegExp, source: string, at: number): number {
  sticky.lastIndex = at;
  return sticky.test(source) ? sticky.lastIndex : at;
}

export function findFrom(global: RegExp, source: string, at: number): RegExpExecArray | null {
  global.lastIndex = at;
  return global.exec(source);
}

// The SWC plugin runs this code in QuickJS, where each use of a regular expression costs as much as reading
// several characters. So ASCII, which is nearly all code, is read without one.
const ASCII_WORD = Array.from({ length: 0x80 }, (_, code) => /[\w$]/.test(String.fromCharCode(code)));

export const hasLineBreak = (text: string) =>
  text.length > 0 && text !== " " && findFrom(NEXT_LINE_BREAK, text, 0) !== null;
export const isWordCharacter = (character: string) =>
  ASCII_WORD[character.charCodeAt(0)] ?? /\S/.test(character);

/** An identifier, a keyword or the digits of a number. */
export function wordEnd(source: string, at: number): number {
  let code: number;
  while (ASCII_WORD[(code = source.charCodeAt(at))]) at++;
  return code >= 0x80 || code === BACKSLASH ? matchEnd(WORD, source, at) : at;
}

export function spaceEnd(source: string, at: number): number {
  let code = source.charCodeAt(at);
  if (code === BLANK) code = source.charCodeAt(++at);
  return code > BLANK && code < 0x80 ? at : matchEnd(SPACE, source, at);
}

export const lineEnd = (source: string, at: number) =>
  findFrom(NEXT_LINE_BREAK, source, at)?.index ?? source.length;

/** `at` itself if no comment starts there. */
export function commentEnd(source: string, at: number): number {
  if (source.startsWith("//", at)) return lineEnd(source, at);
  if (!source.startsWith("/*", at)) return at;
  const close = source.indexOf("*/", at + 2);
  return close < 0 ? source.length : close + 2;
}

/** An unclosed string ends with its line, as it does for TypeScript. */
export function stringEnd(source: string, at: number): number {
  for (let from = at + 1; ;) {
    const stop = findFrom(STRING_STOP, source, from);
    if (!stop) return source.length;
    if (stop[0] === source[at]) return stop.index + 1;
    if (stop[0] === "\n" || stop[0] === "\r") return stop.index;
    from = stop.index + (stop[0] !== "\\" ? 1 : source.startsWith("\r\n", stop.index + 1) ? 3 : 2);
  }
}

/** From a backtick or the `}` of a substitution, past the closing backtick or the next `${`. */
export function templatePartEnd(source: string, at: number): { end: number; opens: boolean } {
  for (let from = at + 1; ;) {
    const stop = findFrom(TEMPLATE_STOP, source, from);
    if (!stop) return { end: source.length, opens: false };
    if (stop[0] !== "\\") return { end: stop.index + stop[0].length, opens: stop[0] !== "`" };
    from = stop.index + 2;
  }
}

/** Resolves `\u0041` and `\u{41}`. */
export function decodeName(spelling: string): string {
  return spelling.replace(
    /\\u(?:\{([\da-f]+)\}|([\da-f]{4}))/gi,
    (escape, braced?: string, plain?: string) => {
      const point = parseInt(braced ?? plain ?? "", 16);
      return point <= 0x10ffff ? String.fromCodePoint(point) : escape;
    },
  );
}
