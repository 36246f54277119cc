import { type Diagnostic, LineIndex, lowerText } from "@type-overloads/core";
import type { Rule } from "eslint";
import { OWN_MESSAGE } from "./messages";
import { processedFile } from "./processor";

export const validGroups = reporting(
  "error",
  "Report groups of type overloads that break the language's rules",
);
export const validTags = reporting("warning", "Report overload tags that have no effect where they stand");

/** A rule has one level, so the core's errors and its warnings each get their own. */
function reporting(level: Diagnostic["severity"], description: string): Rule.RuleModule {
  return {
    meta: {
      type: "problem",
      docs: { description, recommended: true },
      schema: [],
      messages: { [OWN_MESSAGE]: "{{message}} (TS{{code}})" },
    },
    create(context) {
      const {
        filename: fileName,
        sourceCode: { text },
      } = context;
      return {
        Program() {
          const processed = processedFile(fileName);
          const { diagnostics } = processed?.lowering ?? lowerText(text, { fileName });
          if (diagnostics.length === 0) return;
          // These places are in the user's text, which has parts that the lowered text lacks.
          const lines = new LineIndex(processed?.source ?? text);
          const at = (offset: number) => {
            const { line, column } = lines.positionAt(offset);
            return { line: line + 1, column };
          };
          for (const { severity, start, end, code, message } of diagnostics) {
            if (severity !== level) continue;
            const loc = { start: at(start), end: at(end) };
            context.report({ loc, messageId: OWN_MESSAGE, data: { message, code: String(code) } });
          }
        },
      };
    },
  };
}
