import type { LoweredFiles } from "./lowered-file";

/** Rewords a message from TypeScript so that it names the group, and not one of its helpers. */
export function hideMachinery(message: string, files: LoweredFiles): string {
  if (!message.includes("$")) return message;
  const groups = files.all().flatMap(({ lowering }) => lowering.groups);
  return message.replace(
    /[\p{ID_Continue}$]+/gu,
    (word) => groups.find(({ helpers }) => helpers.includes(word))?.group.name ?? word,
  );
}
