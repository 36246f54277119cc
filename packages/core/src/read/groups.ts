/** Gathers located aliases into groups, and parses only those. */
import { headFragments } from "../bindings";
import { type Problem, problem } from "../diagnostics";
import { isDirective } from "../directives";
import type { GroupMemory } from "../group-memory";
import { LIMITS } from "../limits";
import type { AliasSite, Outline } from "../locate/locate";
import { TypeTokens } from "../locate/type-tokens";
import type { Group, Span } from "../model";
import { within } from "../spans";
import { type Alias, hasTag, readOverloads } from "./overloads";
import { parseAlias } from "./parse-alias";

export interface ReadGroups {
  /** In source order. */
  groups: Group[];
  /** Those that are cut off from an earlier alias of the same name. */
  strays: Set<Group>;
}

export function readGroups(
  source: string,
  outline: Outline,
  problems: Problem[],
  memory?: GroupMemory,
): ReadGroups {
  memory?.advance();
  const groups: Group[] = [];
  const strays = new Set<Group>();
  const seen = new Set<string>();
  const silenced = silencedDuplicates(source, outline);
  for (const run of adjacentRuns(outline.aliases)) {
    const { name, nameSpan, infers } = run[0]!;
    const place = placeOf(run[0]!);
    if (silenced.has(place)) continue;
    const isStray = seen.has(place);
    seen.add(place);
    if (isStray) {
      const message =
        `The overloads of '${name}' must be adjacent, with only comments between them. ` +
        `Move this alias next to the earlier '${name}', or rename it.`;
      problems.push(problem("notAdjacent", nameSpan, message));
    }

    const isLone = run.length === 1 && !isStray;
    if (isLone && !infers) continue;
    const faults: Problem[] = [];
    const read = () => readGroup(source, run, outline.comments, faults);
    const group = memory ? memory.read(source, run, read) : read();
    // A lone alias that we can't read may well be plain TypeScript, so it is left to the host.
    if (!isLone) problems.push(...faults);
    if (!group || (isLone && !writesInfer(group))) continue;
    groups.push(group);
    if (isStray) strays.add(group);
  }
  return { groups, strays };
}

const placeOf = ({ block, name }: AliasSite) => `${block?.start ?? ""} ${name}`;

/**
 * Type tests often reuse a name, with `@ts-expect-error` above each alias. That hides the duplicate too, so it
 * is valid TypeScript. If none of them has parameters they can't be a valid group, so they are left alone.
 */
function silencedDuplicates(source: string, { aliases, comments }: Outline): Set<string> {
  const isSilenced = ({ follows, start, nameSpan }: AliasSite) =>
    within(comments, { start: follows, end: start }).some((comment) => isDirective(source, comment)) &&
    new TypeTokens(source, nameSpan.end).next() !== "<";
  const silenced = new Set(aliases.filter(isSilenced).map(placeOf));
  if (silenced.size > 0) for (const site of aliases) if (!isSilenced(site)) silenced.delete(placeOf(site));
  return silenced;
}

/** An `infer` inside a conditional type in a constraint is plain TypeScript, and has no binding here. */
function writesInfer({ overloads }: Group): boolean {
  const references = overloads.flatMap(headFragments).flatMap((fragment) => fragment.references);
  return references.some(({ binds, binding }) => binds === "written" && binding);
}

function adjacentRuns(sites: AliasSite[]): AliasSite[][] {
  const runs: AliasSite[][] = [];
  let previous: AliasSite | undefined;
  for (const site of sites) {
    if (previous?.name === site.name && previous.end === site.follows) runs.at(-1)!.push(site);
    else runs.push([site]);
    previous = site;
  }
  return runs;
}

function readGroup(
  source: string,
  run: AliasSite[],
  comments: Span[],
  problems: Problem[],
): Group | undefined {
  const { name, start, block } = run[0]!;
  const refuse = ({ nameSpan }: AliasSite, reason: string) => {
    problems.push(problem("overLimit", nameSpan, `'${name}' ${reason}`));
    return undefined;
  };
  if (run.length > LIMITS.overloads) {
    const advice = "Split it into groups whose last overload refers to the next.";
    return refuse(run[LIMITS.overloads]!, `has more than ${LIMITS.overloads} overloads. ${advice}`);
  }

  const aliases: Alias[] = [];
  const unreadable: AliasSite[] = [];
  for (const site of run) {
    const parsed =
      site.nesting > LIMITS.nesting
        ? undefined
        : parseAlias(source.slice(site.keyword, site.end), site.keyword);
    if (!parsed || ("error" in parsed && parsed.tooDeep)) {
      const advice = "Move part of it into an alias of its own.";
      const depth = parsed ? "too deeply for the parser" : `more than ${LIMITS.nesting} levels deep`;
      return refuse(site, `has an overload that nests ${depth}. ${advice}`);
    }
    if ("error" in parsed) {
      const message = `This overload of '${name}' does not parse: ${parsed.error}. Correct the syntax here.`;
      const [character = ""] = source.slice(parsed.at, Math.min(parsed.at + 2, site.end));
      problems.push(problem("unreadable", { start: parsed.at, end: parsed.at + character.length }, message));
      unreadable.push(site);
    } else if ((parsed.node.typeParameters?.params.length ?? 0) > LIMITS.parameters) {
      const advice = "Pass some of them together, in a tuple or an object type.";
      return refuse(site, `has an overload with more than ${LIMITS.parameters} parameters. ${advice}`);
    } else aliases.push({ site, node: parsed.node, doc: docOf(source, site, comments) });
  }
  if (aliases.length === 0) return undefined;

  const span = { start, end: run.at(-1)!.end };
  return {
    ...span,
    name,
    block,
    overloads: readOverloads(source, aliases),
    matchAll: hasTag(source, docOf(source, run[0]!, comments), "matchAll"),
    comments: within(comments, span),
    unreadable,
  };
}

/** As for TypeScript, the last doc comment before the alias counts. */
function docOf(source: string, { follows, start }: AliasSite, comments: Span[]): Span | undefined {
  return within(comments, { start: follows, end: start }).findLast((each) =>
    source.startsWith("/**", each.start),
  );
}
