/** The options of Babel's parser that matter here. They are the same in Babel 7 and 8. */
export interface ParserOptions {
  plugins?: (string | [name: string, options?: unknown])[];
  sourceFileName?: string;
  errorRecovery?: boolean;
}

export function hasSyntax({ plugins = [] }: ParserOptions, name: string): boolean {
  return plugins.some((plugin) => (typeof plugin === "string" ? plugin : plugin[0]) === name);
}
