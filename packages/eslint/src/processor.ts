/** Every rule lints the lowered text, in which a group is one ordinary alias. Its findings are then put back. */
import { interceptReads, onTypeScript } from "@type-overloads/checker/register/reads";
import { type LoweredFile, Lowerings } from "@type-overloads/checker/shared";
import type { Linter } from "eslint";
import type ts from "typescript";
import { restoreMessages } from "./messages";

const BYTE_ORDER_MARK = "\uFEFF";

const lowerings = new Lowerings();
const beingLinted = new Map<string, LoweredFile>();

/** The file behind the text that rules are given at this moment, if that text is lowered. */
export function processedFile(fileName: string): LoweredFile | undefined {
  return beingLinted.get(fileName);
}

/**
 * Typed rules need the meaning of groups in files that are not being linted. In a single run typescript-eslint
 * also takes the linted file's tree from these reads, so they must give exactly what `preprocess` gives.
 */
export function lowerTypeScriptReads(): void {
  onTypeScript(({ exports }) => {
    interceptReads(
      (exports as typeof ts).sys,
      (path, text) => lowerings.update(path, text)?.lowering.code ?? text,
    );
  });
}

export const processor: Linter.Processor = {
  meta: { name: "type-overloads/lower", version: process.env.TYPE_OVERLOADS_VERSION },
  supportsAutofix: true,

  // A plain string keeps the file's own name, by which the config and the TypeScript project know it.
  preprocess(text, fileName) {
    // ESLint counts its columns and ranges from after the mark.
    const mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    const file = lowerings.update(fileName, text.slice(mark.length));
    if (file) beingLinted.set(fileName, file);
    else beingLinted.delete(fileName);
    return [file ? mark + file.lowering.code : text];
  },

  postprocess([messages = []], fileName) {
    const file = beingLinted.get(fileName);
    beingLinted.delete(fileName);
    return file?.lowering.changed ? restoreMessages(messages, file) : messages;
  },
};
