/** Moves every position in a message, for the methods that need nothing more. */
import type { Position, Range } from "vscode-languageserver-protocol";
import type { Question } from "./question";
import type { Lowered, View } from "./view";

interface Direction {
  range(lowered: Lowered, range: Range): Range;
  position(lowered: Lowered, position: Position): Position;
}

const TO_SOURCE: Direction = {
  range: ({ file, written, printed }, range) => written.range(file.toSourceSpan(printed.span(range))),
  position: ({ file, written, printed }, position) =>
    written.position(file.lowering.mapping.toSource(printed.offset(position))),
};

const TO_LOWERED: Direction = {
  range: ({ file, written, printed }, range) => printed.range(file.toLoweredSpan(written.span(range))),
  position: (lowered, position) => TO_LOWERED.range(lowered, { start: position, end: position }).start,
};

/** The ways in which a part of a message names the document that its positions are in. */
interface Located {
  uri?: string;
  targetUri?: string;
  textDocument?: Located;
  /** In the request that closes a JSX tag. */
  _vs_textDocument?: Located;
  item?: Located;
  from?: Located;
  data?: Located | null;
}

function move(value: unknown, view: View, outer: Lowered | undefined, direction: Direction): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((each) => move(each, view, outer, direction));
  if ("line" in value && "character" in value)
    return outer ? direction.position(outer, value as Position) : value;
  if ("start" in value && "end" in value) return outer ? direction.range(outer, value as Range) : value;

  const { uri, targetUri, textDocument, _vs_textDocument, from, data } = value as Located;
  const named = uri ?? targetUri ?? (textDocument ?? _vs_textDocument ?? from ?? data)?.uri;
  const inner = named === undefined ? outer : view.at(named);
  return Object.fromEntries(
    Object.entries(value).map(([key, child]) => [
      key,
      // `data` is the server's own, and comes back as it went.
      key === "data" ? child : move(child, view, key === "originSelectionRange" ? outer : inner, direction),
    ]),
  );
}

export const toSource = <Value>(value: Value, view: View, document?: Lowered): Value =>
  move(value, view, document, TO_SOURCE) as Value;

export const toLowered = <Value>(value: Value, view: View, document?: Lowered): Value =>
  move(value, view, document, TO_LOWERED) as Value;

export async function relay(params: object, question: Question): Promise<unknown> {
  const { view } = question;
  if ("position" in params && !question.printedPosition) return null;
  const { item, _vs_textDocument } = params as Located;
  const document = question.lowered ?? view.at((item ?? _vs_textDocument)?.uri);
  return toSource(await question.ask(toLowered(params, view)), view, document);
}
