import remapping from "@jridgewell/remapping";
import { type Lowering, toSourceMap } from "@type-overloads/core";

/**
 * Gives the source map of a generated file once that file is lowered, from the JSON of the map that it had.
 * Throws if that is no source map.
 */
export function remapThrough(lowering: Lowering, source: string, oldMap: string): string {
  const old = JSON.parse(oldMap) as { version: 3; sources: string[]; names: string[]; mappings: string };
  if (typeof old.mappings !== "string" || !Array.isArray(old.sources)) throw new Error("it has no mappings");
  // Stand-in names keep the old map's paths, its root and its other fields exactly as they were written.
  const standIn = { ...old, sourceRoot: undefined, sources: old.sources.map((_, index) => String(index)) };
  const { sources, names, mappings, sourcesContent } = remapping(
    [toSourceMap(lowering, source, "lowered"), standIn],
    () => null,
  );
  return JSON.stringify({
    ...old,
    sources: sources.map((index) => old.sources[Number(index)]),
    ...("sourcesContent" in old && { sourcesContent }),
    names,
    mappings,
  });
}
