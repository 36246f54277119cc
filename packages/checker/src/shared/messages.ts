import { hideMachinery as hideMissingArguments } from "../typed/machinery";
import type { LoweredFiles } from "./lowered-file";

/** Rewords a message from TypeScript so that it shows no hidden parameter, and names a group for its helpers. */
export function hideMachinery(message: string, files: LoweredFiles): string {
  const text = hideMissingArguments(message);
  if (!text.includes("$")) return text;
  const groups = files.all().flatMap(({ lowering }) => lowering.groups);
  return text.replace(
    /[\p{ID_Continue}$]+/gu,
    (word) => groups.find(({ helpers }) => helpers.includes(word))?.group.name ?? word,
  );
}
