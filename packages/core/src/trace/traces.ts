/** Prints the trace aliases of a group. See `TraceKind` for what they evaluate to. */
import { parametersIn } from "../bindings";
import type { Attempt, Group, Overload } from "../model";
import { printPattern } from "../print/print-pattern";
import { planAttempts, splitBy } from "../resolve/attempts";
import { countRanges } from "../resolve/counts";
import { textOf } from "../spans";
import { printOutcome, WHOLE } from "./outcome";
import { printSteps } from "./steps";
import { printNamespace, type TraceKind, traceName, typeList } from "./trace-name";

export interface TraceOptions {
  kind: TraceKind;
  counts: readonly number[];
  /** What the `steps` kind needs besides. */
  steps?: {
    /** Tells this group's records from others. */
    id: number;
    /** Whether a name in a body may have a trace of its own. */
    isTraced: (name: string) => boolean;
    /** The body under the overload's own names, where lowering changes it, as `vanish` does. */
    loweredBody: (overload: Overload) => string | undefined;
  };
}

/** The attempts that a trace follows, once the defaults that all of them share have been `filled` in. */
export function planTrace(group: Group, count: number): { filled: number; attempts: Attempt[] } {
  const filled =
    countRanges(group).find(({ fewest, most }) => fewest <= count && count <= most)?.most ?? count;
  return { filled, attempts: planAttempts(group, filled) };
}

/** Statements to put right after the group's lowered alias. */
export function printTraces(source: string, group: Group, options: TraceOptions): string {
  const entries = options.counts.map((count) => {
    const member = traceName(options.kind, count);
    return { member, count, target: group.name + member };
  });
  const aliases = entries.flatMap(({ count, target }) => printTrace(source, group, count, target, options));
  const exported = group.overloads.some((overload) => overload.exported);
  return `;\n${aliases.join("\n")}\n${printNamespace(group.name, exported, entries)}`;
}

function printTrace(
  source: string,
  group: Group,
  count: number,
  entry: string,
  { kind, steps }: TraceOptions,
) {
  const { filled, attempts } = planTrace(group, count);
  const positional = Array.from({ length: filled }, (_, position) => `$${position}`);
  const namesOf = ({ parameters }: Overload) => parameters.slice(0, filled).map(({ name }) => name);
  const everSplit = splitBy(attempts);
  const needsWhole = attempts[0]?.tests.some(
    ({ mode, constraint }) =>
      mode === "ordinary" && parametersIn(constraint).some(({ position }) => everSplit.has(position)),
  );
  const withWhole = (types: string[], value = WHOLE) => (needsWhole ? [...types, value] : types);
  // `misses` and `matched` carry what they have found, so that they recur in tail position and reach as deep
  // as the lowered alias does.
  const link = (index: number, types: string[], carried: string, unsplit?: string) =>
    `${entry}$${index}${typeList(withWhole(kind === "steps" ? types : [...types, carried], unsplit))}`;

  const aliases: string[] = [];
  const split = new Set<number>();
  attempts.forEach((attempt, index) => {
    const { overload } = attempt;
    const details = steps ? printDetails(source, overload, steps) : "";
    const name = `${entry}$outcome${index}`;
    const tests = printOutcome(source, group, attempt, { count, filled, details, needsWhole });
    aliases.push(`type ${name}${typeList(withWhole(namesOf(overload)))} = ${tests};`);

    const outcome = name + typeList(withWhole(positional));
    const [passes, fails] = [true, false].map((value) => `${value} extends ${outcome}["passes"]`);
    const next = (carried: string) => link(index + 1, positional, carried);
    let type = `{ arguments: [${positional.join(", ")}]; outcome: ${outcome}; next: ${next("")} }`;
    if (kind === "misses") {
      type = `${passes} ? never : ${fails} ? ${next(`{ outcome: ${outcome}; earlier: $found }`)} : never`;
    } else if (kind === "matched") {
      const found = `$found | ${overload.index}`;
      const onMatch = group.matchAll ? next(found) : `${fails} ? ${next(found)} : ${found}`;
      type = `${passes} ? ${onMatch} : ${next("$found")}`;
    }
    for (const { position } of attempt.splits.toReversed()) {
      if (position < filled && !split.has(position)) type = `$${position} extends unknown ? ${type} : never`;
      split.add(position);
    }
    aliases.push(`type ${link(index, positional, "$found")} = ${type};`);
  });

  const end = {
    misses: `{ arguments: [${positional.join(", ")}]; earlier: $found }`,
    matched: "$found",
    steps: "never",
  };
  aliases.push(`type ${link(attempts.length, positional, "$found")} = ${end[kind]};`);

  const first = attempts[0]?.overload;
  const names = first ? namesOf(first) : positional;
  const declared = names.map((name, position) =>
    position < count
      ? name
      : `${name} = ${printPattern(source, first!, first!.parameters[position]!.default!)}`,
  );
  const given = names.slice(0, count);
  const fields = [
    `arguments: [${given.join(", ")}]`,
    `${kind === "steps" ? "tried" : kind}: ${link(0, names, "never", `[${names.join(", ")}]`)}`,
    ...(steps
      ? [
          `id: ${steps.id}`,
          `result: ${first ? group.name + typeList(given) : "never"}`,
          `missed: ${group.name}${traceName("misses", count)}${typeList(given)}`,
        ]
      : []),
  ];
  return [...aliases, `type ${entry}${typeList(declared)} = { ${fields.join("; ")} };`];
}

function printDetails(source: string, overload: Overload, steps: NonNullable<TraceOptions["steps"]>): string {
  const { variables, body } = overload;
  return [
    `variables: [${variables.map(({ name }) => name).join(", ")}]`,
    `result: ${steps.loweredBody(overload) ?? textOf(source, body)}`,
    `steps: ${printSteps(source, body.node, steps.isTraced)}`,
  ].join("; ");
}
