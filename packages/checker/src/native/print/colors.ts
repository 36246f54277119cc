export const Color = { inverse: 7, grey: 90, red: 91, yellow: 93, blue: 94, cyan: 96 } as const;

export const paint = (color: number, text: string | number): string => `\x1b[${color}m${text}\x1b[0m`;

/** What TypeScript 7 does without `--pretty`. */
export function isPrettyByDefault(): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (FORCE_COLOR !== undefined) return ["", "1", "2", "3", "true"].includes(FORCE_COLOR);
  return !NO_COLOR && TERM !== "dumb" && process.stdout.isTTY === true;
}
