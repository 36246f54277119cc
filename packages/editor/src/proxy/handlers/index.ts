import type { Handlers } from "../question";
import { decorationHandlers } from "./decorations";
import { diagnosticHandlers } from "./diagnostics";
import { editHandlers } from "./edits";
import { navigationHandlers } from "./navigation";
import { occurrenceHandlers } from "./occurrences";
import { suggestionHandlers } from "./suggestions";

/** By method. They run only while some file is lowered. */
export const handlers: Handlers = {
  ...diagnosticHandlers,
  ...navigationHandlers,
  ...occurrenceHandlers,
  ...suggestionHandlers,
  ...decorationHandlers,
  ...editHandlers,
};
