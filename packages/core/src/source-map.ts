import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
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

/** Segments that are kept until the end outlive the young heap, and then cost more to collect than to make. */
const SEGMENTS_PER_BATCH = 2048;

/** Maps the start of every word and punctuation mark, so that a later tool's map composes without loss. */
export function toSourceMap({ code, mapping }: Lowering, source: string, fileName: string): SourceMap {
  const { starts } = new LineIndex(code);
  const sourceLines = new LineIndex(source);
  let mappings = "";
  let line = 0;
  let segments: SourceMapSegment[] = [];
  let batch = [segments];
  let size = 0;
  let last: SourceMapSegment = [0, 0, 0, 0];
  let lastEncoded: SourceMapSegment = last;

  function flush(): void {
    // Each segment is encoded against the one before it, so that one leads the batch and is cut off again.
    const encoded = encode([[lastEncoded], ...batch]);
    mappings += encoded.slice(encoded.indexOf(";"));
    [batch, size, lastEncoded] = [[], 0, last];
  }

  for (const { index } of code.matchAll(TOKEN)) {
    for (; index >= (starts[line + 1] ?? Infinity); line++) {
      if (size >= SEGMENTS_PER_BATCH) flush();
      batch.push((segments = []));
    }
    const from = sourceLines.positionAt(mapping.toSource(index));
    segments.push((last = [index - starts[line]!, 0, from.line, from.column]));
    size++;
  }
  flush();
  return {
    version: 3,
    sources: [fileName],
    sourcesContent: [source],
    names: [],
    mappings: mappings.slice(1),
  };
}
