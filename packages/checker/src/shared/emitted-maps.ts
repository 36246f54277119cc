/** Makes the source maps that a compiler emitted for lowered text lead to the user's text. */
import { basename } from "node:path";
import { decode, encode } from "@jridgewell/sourcemap-codec";
import { loadCore } from "./load-core";
import type { LoweredFile } from "./lowered-file";

interface EmittedMap {
  sources: string[];
  sourcesContent?: (string | null)[];
  mappings: string;
}

const INLINE_MAP = /(?<=^\/\/# sourceMappingURL=data:application\/json;base64,)[\w+/=]+(?=\s*$(?![^]))/m;

/**
 * Gives the text to write for one output: a `.js.map` or `.d.ts.map`, JavaScript with an inline map, or anything
 * else, which is returned as it is. `inputs` are the lowered files that it was emitted from: one, but for `outFile`.
 */
export function restoreEmitted(path: string, text: string, inputs: readonly LoweredFile[]): string {
  if (inputs.length === 0) return text;
  if (path.endsWith(".map")) return restoreMap(text, inputs);
  return text.replace(INLINE_MAP, (base64) =>
    Buffer.from(restoreMap(Buffer.from(base64, "base64").toString(), inputs)).toString("base64"),
  );
}

function restoreMap(json: string, inputs: readonly LoweredFile[]): string {
  const map = JSON.parse(json) as EmittedMap;
  const { LineIndex } = loadCore();
  const sources = map.sources.map((name, index) => {
    const file = inputNamed(name, inputs);
    if (!file) return undefined;
    if (map.sourcesContent) map.sourcesContent[index] = file.source;
    const { code, mapping } = file.lowering;
    return { mapping, loweredLines: new LineIndex(code), sourceLines: new LineIndex(file.source) };
  });

  const lines = decode(map.mappings);
  for (const segment of lines.flat()) {
    if (segment.length === 1) continue;
    const source = sources[segment[1]];
    if (!source) continue;
    const offset = source.loweredLines.offsetAt({ line: segment[2], column: segment[3] });
    const { line, column } = source.sourceLines.positionAt(source.mapping.toSource(offset));
    segment[2] = line;
    segment[3] = column;
  }
  return JSON.stringify({ ...map, mappings: encode(lines) });
}

/** `sourceRoot` and `mapRoot` change what a source is relative to, but it always ends as the file's path does. */
function inputNamed(name: string, inputs: readonly LoweredFile[]): LoweredFile | undefined {
  const tail = `/${name.replace(/^(?:file:\/\/\/|\.\.?\/|\/)+/, "")}`;
  return inputs
    .filter(({ fileName }) => basename(fileName) === basename(name))
    .find(
      ({ fileName }) => `/${fileName.replaceAll("\\", "/")}`.endsWith(tail) || tail.endsWith(`/${fileName}`),
    );
}
