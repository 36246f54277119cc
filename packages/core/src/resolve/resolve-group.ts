/** Resolves a group to one alias, and the helpers that it needs. */
import type { Group } from "../model";
import { resolveChain } from "./chain";
import { type Context, mention, unusedName } from "./context";
import { type CountRange, countRanges } from "./counts";
import type { FileText } from "./excerpts";
import { unifyParameters } from "./names";
import { shareBodies } from "./shared-bodies";
import { resolveSignature } from "./signature";
import {
  addPositions,
  type Alias,
  type AliasParameter,
  leaf,
  type Name,
  positionsIn,
  reference,
  type Type,
} from "./tree";

export interface ResolveOptions {
  name: string;
  helperName: (owner: string, role: string) => string;
  twinBody?: Context["twinBody"];
}

export interface ResolvedGroup {
  alias: Alias;
  helpers: Alias[];
  visibleParameters: number;
}

export function resolveGroup(
  file: FileText,
  group: Group,
  { name, helperName, twinBody }: ResolveOptions,
): ResolvedGroup {
  const names = unifyParameters(group);
  const context: Context = {
    file,
    group,
    names,
    twinBody,
    helpers: [],
    helperName: (role) => helperName(name, role),
  };
  const ranges = countRanges(group);
  const marker = ranges.length > 1 ? context.helperName("Omitted") : "";
  const { parameters, enforced } = resolveSignature(context, ranges, marker);

  const sharedBodies = shareBodies(context, ranges);
  const chainOf = ({ most }: CountRange) =>
    resolveChain(context, {
      count: most,
      enforced,
      sharedBodies,
      suffix: sharedBodies.size > 0 ? `With${most}` : "",
    });

  const visibleParameters = parameters.length;
  const type =
    ranges.length > 1 ? dispatch(context, ranges, parameters, marker, chainOf) : chainOf(ranges[0]!);
  const used = positionsIn(type);
  for (const { constraint, default: fallback } of parameters)
    addPositions([...(constraint ?? []), ...(fallback ?? [])], used);
  for (const parameter of parameters.slice(0, visibleParameters)) {
    if (!used.has(parameter.name.position!))
      parameter.name = { ...parameter.name, text: unusedName(context, parameter.name.text) };
  }
  const order = ({ opens }: Alias) => opens?.index ?? group.overloads.length;
  const helpers = context.helpers.sort((a, b) => order(a) - order(b));
  return { alias: { name, parameters, type }, helpers, visibleParameters };
}

/**
 * Picks a chain by the number of arguments. A missing argument is a marker type, and `Passed` looks for it by
 * inference. Unlike `[B] extends [Marker]`, that does not wait for a generic `B`, nor take `any` or `never`
 * for the marker. The hidden parameter `Now` keeps the answer open until the alias is given its arguments.
 */
function dispatch(
  context: Context,
  ranges: CountRange[],
  parameters: AliasParameter[],
  marker: string,
  chainOf: (range: CountRange) => Type,
): Type {
  const source = context.group.overloads[0]!.nameSpan;
  const hidden = (text: string): Name => ({ kind: "name", text, source, generated: true });
  const now = hidden(context.names.fresh("Now"));
  const passed = context.helperName("Passed");
  parameters.push({ name: now, constraint: [marker], default: [marker] });

  const firstIndex = (list: CountRange[]) =>
    Math.min(...list.map(({ overloads }) => overloads[0]?.index ?? Infinity));
  function choose(list: CountRange[]): Type {
    if (list.length === 1) return chainOf(list[0]!);
    // The range with the earliest overload goes first, so that the output follows the user's order.
    const earliest = list.findIndex((range) => firstIndex([range]) === firstIndex(list));
    const boundary = Math.max(earliest, 1);
    const [fewer, more] = [list.slice(0, boundary), list.slice(boundary)];
    const check = reference(passed, [[mention(context, fewer.at(-1)!.most, source)], [now]]);
    const [first, second] = earliest > 0 ? [more, fewer] : [fewer, more];
    const against = [String(earliest > 0)];
    return {
      kind: "conditional",
      source,
      check,
      against,
      whenTrue: choose(first),
      whenFalse: choose(second),
    };
  }

  const type = choose(ranges);
  const test = (check: string, against: string, whenTrue: Type, whenFalse: string): Type => ({
    kind: "conditional",
    source,
    check: [check],
    against: [against],
    whenTrue,
    whenFalse: leaf(whenFalse),
  });
  const isUnmarked = test("unknown", "Mark", leaf("true"), "false");
  context.helpers.push(
    {
      name: marker,
      note: "Stands for a type argument that was left out.",
      parameters: [],
      type: leaf('{ "~omitted": true }'),
    },
    {
      name: passed,
      note: "Whether T was passed. Unlike a plain test, this does not wait for a generic T.",
      parameters: [{ name: hidden("T") }, { name: hidden("Now") }],
      type: test("[Now, T[]]", '[unknown, { "~omitted": infer Mark }[] | {}]', isUnmarked, "never"),
    },
  );
  return type;
}
