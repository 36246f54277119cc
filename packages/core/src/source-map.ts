import { addSegment, GenMapping, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import { LineIndex } from "./lines";
import type { Lowering } from "./lowering";

/** A version 3 source map. */
export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

const TOKEN = /[\w$\u0080-\u2027\u202a-\uffff]+|\S/g;

/** Maps the start of every word and punctuation mark, so that a later tool's map composes without loss. */
export function toSourceMap({ code, mapping }: Lowering, source: string, fileName: string): SourceMap {
  const map = new GenMapping();
  const loweredLines = new LineIndex(code);
  const sourceLines = new LineIndex(source);
  setSourceContent(map, fileName, source);
  for (const { index } of code.matchAll(TOKEN)) {
    const at = loweredLines.positionAt(index);
    const from = sourceLines.positionAt(mapping.toSource(index));
    addSegment(map, at.line, at.column, fileName, from.line, from.column);
  }
  const { mappings } = toEncodedMap(map);
  return { version: 3, sources: [fileName], sourcesContent: [source], names: [], mappings };
}
