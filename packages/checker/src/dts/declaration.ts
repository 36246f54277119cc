import { basename } from "node:path";
import { decode, encode } from "@jridgewell/sourcemap-codec";
import { LineIndex, type Span } from "@type-overloads/core";
import { pathFrom } from "./paths";

/** One file of the output, not yet written. Paths are absolute. */
export interface Declaration {
  source: string;
  path: string;
  /** With a map, it ends in the comment that names the map. */
  text: string;
  /** Leads to the user's text. It goes to `path` plus `.map`. */
  map?: { mappings: string };
}

export interface Edit extends Span {
  text: string;
}

/** Adds a declaration map. It holds no `sourcesContent`, because tsserver ignores a map that does. */
export function withMap(declaration: Declaration, mappings: string): Declaration {
  const { source, path, text } = declaration;
  const file = basename(path);
  const map = { version: 3, file, sourceRoot: "", sources: [pathFrom(path, source)], names: [], mappings };
  const comment = `//# sourceMappingURL=${encodeURI(file)}.map`;
  return { ...declaration, text: text + (text.endsWith("\n") ? "" : "\n") + comment, map };
}

/** Applies edits that are in order and each within a line, and moves the map's columns to match. */
export function applyEdits(declaration: Declaration, edits: readonly Edit[]): Declaration {
  if (edits.length === 0) return declaration;
  const { text, map } = declaration;
  const edited =
    edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text).join("") +
    text.slice(edits.at(-1)!.end);
  if (!map) return { ...declaration, text: edited };

  const lines = new LineIndex(text);
  const mappings = decode(map.mappings);
  for (const edit of edits.toReversed()) {
    const { line, column } = lines.positionAt(edit.end);
    for (const segment of mappings[line] ?? []) {
      if (segment[0] >= column) segment[0] += edit.text.length - (edit.end - edit.start);
    }
  }
  return { ...declaration, text: edited, map: { ...map, mappings: encode(mappings) } };
}
