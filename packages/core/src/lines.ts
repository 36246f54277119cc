/** The line breaks that TypeScript, Babel and source maps all count. */
export const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/g;

/** Both from 0. Columns count UTF-16 units. */
export interface LinePosition {
  line: number;
  column: number;
}

/** The last index whose key is at most `value`, in ascending keys, or -1. */
export function lastAtMost(length: number, keyAt: (index: number) => number, value: number): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keyAt(middle) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Converts between offsets and lines in one text. */
export class LineIndex {
  readonly starts = [0];

  constructor(private readonly text: string) {
    for (const match of text.matchAll(LINE_BREAK)) this.starts.push(match.index + match[0].length);
  }

  positionAt(offset: number): LinePosition {
    const line = Math.max(
      0,
      lastAtMost(this.starts.length, (index) => this.starts[index]!, offset),
    );
    return { line, column: offset - this.starts[line]! };
  }

  offsetAt({ line, column }: LinePosition): number {
    return Math.min((this.starts[line] ?? this.text.length) + column, this.text.length);
  }
}
