import type { File } from "@babel/types";
import { DiagnosticCode, formatDiagnostic, type Lowering, lowerText } from "@type-overloads/core";
import { isParseError, type ParseError, relocateError, toParseError } from "./errors";
import { Locator } from "./locator";
import { hasSyntax, type ParserOptions } from "./parser-options";
import { relocate } from "./relocate";

type Tree = File & { errors?: ParseError[] };
type Parse = (source: string, options: ParserOptions) => Tree;

/**
 * The tree of the lowered text with the positions of the user's, or undefined if there is nothing to lower.
 * The host's own parser builds it, so the nodes have the shape of whichever Babel is running.
 */
export function parseLowered(source: string, options: ParserOptions, parse: Parse): Tree | undefined {
  const fileName = options.sourceFileName ?? "unknown";
  const lowering = lowerText(source, { fileName: withSyntaxExtension(fileName, options) });
  const errors = lowering.diagnostics.filter(({ severity }) => severity === "error");
  for (const diagnostic of lowering.diagnostics) {
    // Babel has no channel for warnings, and prints its own like this.
    if (diagnostic.severity === "warning") console.warn(formatDiagnostic({ ...diagnostic, fileName }));
  }
  if (!lowering.changed && errors.length === 0) return undefined;

  // Recovery gets past the overloads' names, and a syntax error then throws in Babel's own words.
  if (errors.some(({ code }) => code === DiagnosticCode.unreadable)) {
    parse(source, { ...options, errorRecovery: true });
  }

  const locator = new Locator(source, lowering, parse("", options));
  const failure = errors.length > 0 ? toParseError(errors, locator) : undefined;
  if (failure && !options.errorRecovery) throw failure;

  const tree = parseAndRelocate(lowering, options, parse, locator);
  if (failure) tree.errors = [failure, ...(tree.errors ?? [])];
  return tree;
}

function parseAndRelocate({ code }: Lowering, options: ParserOptions, parse: Parse, locator: Locator): Tree {
  let tree;
  try {
    tree = parse(code, options);
  } catch (error) {
    if (isParseError(error)) relocateError(error, locator);
    throw error;
  }
  relocate(tree, locator);
  for (const error of tree.errors ?? []) relocateError(error, locator);
  return tree;
}

/** The core tells JSX by the extension. Under Babel the config decides, whatever the file is called. */
function withSyntaxExtension(fileName: string, options: ParserOptions): string {
  if (/\.d\.[cm]?ts$/.test(fileName)) return fileName;
  if (hasSyntax(options, "jsx")) return fileName.endsWith(".tsx") ? fileName : `${fileName}.tsx`;
  return /\.[cm]?ts$/.test(fileName) ? fileName : `${fileName}.ts`;
}
