/** A record of how a group was printed, which can be played again wherever the group has moved to. */
import type { Group, Span } from "../model";
import { indentationOf } from "./layout";
import type { PrintedNames } from "./pieces";
import type { Piece, Writer } from "./writer";

export interface PrintedGroup {
  names: PrintedNames;
  helpers: string[];
  visibleParameters: number;
}

type HelperName = (owner: string, role: string) => string;

export interface Printing {
  /** All that the text around the group had a say in. */
  indentation: string;
  helperNames: [owner: string, role: string, name: string][];
  /** Where the group and its lowered text started. */
  source: number;
  lowered: number;
  pieces: Piece[];
  result: PrintedGroup;
}

interface Place {
  source: string;
  writer: Writer;
  group: Group;
  helperName: HelperName;
}

const shifted = ({ start, end }: Span, by: number): Span => ({ start: start + by, end: end + by });

/** Calls `print`, unless `kept` has a record that still holds. */
export function printOrReplay(
  kept: { printing?: Printing },
  place: Place,
  print: (helperName: HelperName) => PrintedGroup,
): PrintedGroup {
  const { source, writer, group, helperName } = place;
  const { indent, unit } = indentationOf(source, group);
  const indentation = `${indent}|${unit}`;
  const { printing } = kept;
  const holds =
    printing?.indentation === indentation &&
    printing.helperNames.every(([owner, role, name]) => helperName(owner, role) === name);
  if (holds) return replay(printing, place);

  const helperNames: Printing["helperNames"] = [];
  const lowered = writer.length;
  const [result, pieces] = writer.recording(() =>
    print((owner, role) => {
      const name = helperName(owner, role);
      helperNames.push([owner, role, name]);
      return name;
    }),
  );
  kept.printing = { indentation, helperNames, source: group.start, lowered, pieces, result };
  return result;
}

function replay({ source, lowered, pieces, result }: Printing, { writer, group }: Place): PrintedGroup {
  const by = writer.length - lowered;
  for (const piece of pieces)
    writer.add(piece.kind, piece.text, shifted(piece.source, group.start - source), piece.echo);
  const { name, parameters } = result.names;
  return {
    ...result,
    names: { name: shifted(name, by), parameters: parameters.map((each) => shifted(each, by)) },
  };
}
