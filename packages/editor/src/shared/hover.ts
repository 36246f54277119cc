/** What hover says about groups and their bindings. */
import type { Overload, Span } from "@type-overloads/core";
import type { LoweredDocument, Mention, PlacedGroup } from "./lowered-document";
import { chosenOverloads, type Choice } from "./definition";

export interface Description {
  /** TypeScript, to be shown as code. */
  code: string;
  /** Markdown. */
  documentation: string;
}

const BINDING_KINDS = { parameter: "type parameter", variable: "pattern variable", guard: "guard" };

export const oneLine = (text: string): string => text.replace(/\s+/g, " ");

const asCode = (text: string) => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``);

/** An overload's text, without the indentation of its block. */
function asWritten(file: LoweredDocument, overload: Overload): string {
  const { source } = file;
  const indentation = /^[ \t]*/.exec(
    source.slice(source.lastIndexOf("\n", overload.start) + 1, overload.start),
  );
  return file.text(overload).replace(/\r\n?/g, "\n").replaceAll(`\n${indentation![0]}`, "\n");
}

export function listOverloads({ file, group }: PlacedGroup): string {
  return group.overloads.map((overload) => asWritten(file, overload)).join("\n");
}

/** An overload's own doc comment, or else the first one's, which speaks for the group. */
export function documentationOf({ file, group }: PlacedGroup, overload?: Overload): string {
  const doc = overload?.doc ?? group.overloads[0]?.doc;
  if (!doc) return "";
  return file
    .text(doc)
    .slice("/**".length, -"*/".length)
    .replace(/^[ \t]*\*? ?/gm, "")
    .replace(/\{@link(?:code|plain)?\s+([^}]*)\}/g, "`$1`")
    .replace(/^@\w+/gm, "\n*$&*")
    .trim();
}

function describeChoice(target: PlacedGroup, choice: Choice): string {
  const { file, group } = target;
  if (choice.waits) return "An argument is generic, so the choice of overload waits.";
  if (choice.overloads.length === 0) return "No overload matches.";
  const numbers = new Intl.ListFormat("en").format(choice.overloads.map((index) => String(index + 1)));
  const heads = chosenOverloads(target, choice).map(({ head }) => asCode(oneLine(file.text(head))));
  const noun = choice.overloads.length > 1 ? "overloads" : "overload";
  return `Matches ${noun} ${numbers} of ${group.overloads.length}: ${heads.join(", ")}`;
}

/** For the name of a group: in a reference, which has a `choice`, or where `declared` declares it. */
function describeGroup(target: PlacedGroup, choice?: Choice, declared?: Overload): Description {
  const chosen = choice && !choice.waits && choice.overloads.length === 1;
  const overload = chosen ? chosenOverloads(target, choice)[0] : declared;
  const paragraphs = [choice && describeChoice(target, choice), documentationOf(target, overload)];
  return { code: listOverloads(target), documentation: paragraphs.filter(Boolean).join("\n\n") };
}

/** The server prints each meaning of a name from a new line, as when a constant shares it with a type. */
const NEXT_MEANING = /\n(?=\(alias\) |(?:const|let|var|function|namespace|type|import|export) )/;
const TYPE_MEANING = /^(?:\(alias\) )?type /m;

/** Whether the server's description of a name could be that of a lowered alias. */
export const describesAlias = (printed: string): boolean => TYPE_MEANING.test(printed);

/** For a reference that the server described as `printed`. The name's other meanings are kept. */
export function describeReference(
  target: PlacedGroup,
  choice: Choice | undefined,
  printed: string,
): Description {
  const { code, documentation } = describeGroup(target, choice);
  const others = printed
    .split(NEXT_MEANING)
    .filter((meaning) => !describesAlias(meaning) && !/^(?:import|export) /.test(meaning));
  return { code: [code, ...others].join("\n"), documentation };
}

function describeMention(file: LoweredDocument, { binding, overload }: Mention): Description {
  const head = oneLine(file.text(overload.head));
  return { code: `(${BINDING_KINDS[binding.kind]}) ${binding.name} in ${head}`, documentation: "" };
}

/** Hover on what the server never sees as written: an overload's name, its bindings, and `vanish`. */
export function describeWritten(file: LoweredDocument, offset: number): (Description & Span) | undefined {
  const mention = file.mentionAt(offset);
  if (mention) return { ...describeMention(file, mention), start: mention.start, end: mention.end };

  const word = file.wordAt(offset);
  if (!word) return undefined;
  const overload = file.overloadAt(offset);
  if (overload?.nameSpan.start === word.start) {
    return { ...describeGroup(file.groupAt(offset)!, undefined, overload), ...word };
  }
  const printed = file.toLowered(word.start);
  const isReplaced = printed === undefined || !file.lowering.code.startsWith("vanish", printed);
  if (file.text(word) !== "vanish" || !isReplaced) return undefined;
  return { code: "vanish", documentation: "Removes the property that has this type.", ...word };
}
