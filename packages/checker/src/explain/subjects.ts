/** Chooses what gets a trace: every group, and every ordinary alias that may lead to one. */
import { printAliasTrace, printTraces, type Overload } from "@type-overloads/core";
import type ts from "typescript";
import type { Compiler } from "../typed/compiler";
import { printedSpans } from "../typed/constraints";
import type { Groups } from "../typed/groups";
import { nameFinder, ownFileNames, withRenames } from "../typed/names";
import type { DeclaredGroup } from "../typed/overview";
import type { Insertion } from "../typed/probe";
import { forEachNodeAt, isJavaScript } from "../typed/syntax";
import { excerpt } from "../typed/wording";

export interface Alias {
  fileName: string;
  node: ts.TypeAliasDeclaration;
}

/** A record's `id` is an index into a list of these. */
export type Subject = DeclaredGroup | Alias;

/** `query` comes first among the subjects. `mostArguments` is at least what any reference in it passes. */
export function traceSubjects(compiler: Compiler, groups: Groups, query: Alias, mostArguments: number) {
  const { aliases, names } = findAliases(compiler, groups, query);
  const isTraced = (name: string) => names.has(name);
  const subjects: Subject[] = [...aliases, ...groups.all()];
  const insertions = subjects.flatMap((subject, id): Insertion[] => {
    const { fileName } = subject;
    if ("node" in subject) {
      const { node } = subject;
      const text = `type ${compiler.sourceFile(fileName)!.text.slice(node.name.getStart(), node.end)}`;
      const exported = [...(node.modifiers ?? [])].some(
        ({ kind }) => kind === compiler.SyntaxKind.ExportKeyword,
      );
      return [{ fileName, offset: node.end, text: printAliasTrace(text, { id, exported, isTraced }) }];
    }
    const { group, file } = subject;
    const most = Math.max(mostArguments, ...group.overloads.map(({ parameters }) => parameters.length));
    const counts = Array.from({ length: most + 1 }, (_, count) => count);
    const steps = { id, isTraced, loweredBody: (overload: Overload) => loweredBody(subject, overload) };
    const offset = groups.aliasOf(subject)?.end;
    const text =
      printTraces(file.source, group, { kind: "misses", counts }) +
      printTraces(file.source, group, { kind: "steps", counts, steps });
    return offset === undefined ? [] : [{ fileName, offset, text }];
  });
  return { subjects, insertions };
}

function findAliases(compiler: Compiler, groups: Groups, query: Alias) {
  const aliases = new Map([[query.node, query]]);
  const names = new Set<string>();
  let declared = groups.all().map(({ group }) => group.name);
  while (declared.length > 0) {
    const fresh = [...withRenames(compiler, declared)].filter((name) => !names.has(name));
    for (const name of fresh) names.add(name);
    const find = nameFinder(fresh);
    declared = [];
    for (const fileName of ownFileNames(compiler).filter((name) => !isJavaScript(name))) {
      const offsets = find(compiler.textOf(fileName));
      if (offsets.length === 0) continue;
      const lowered = compiler.lowered(fileName)?.lowering.groups.map((each) => each.lowered) ?? [];
      forEachNodeAt(compiler.sourceFile(fileName)!, offsets, (found) => {
        const node = found as ts.TypeAliasDeclaration;
        if (node.kind !== compiler.SyntaxKind.TypeAliasDeclaration || aliases.has(node)) return;
        if (lowered.some(({ start, end }) => start < node.name.end && node.name.end <= end)) return;
        aliases.set(node, { fileName, node });
        declared.push(node.name.text);
      });
    }
  }
  return { aliases: [...aliases.values()], names };
}

/** A body with what `vanish` did to it, but under the overload's own names. */
function loweredBody(
  { group, file: { source, lowering } }: DeclaredGroup,
  { body }: Overload,
): string | undefined {
  if (!source.includes("vanish") || excerpt(source, body) === "vanish") return undefined;
  const span = printedSpans(lowering, group, [body]).get(body);
  if (!span) return undefined;
  let text = "";
  for (let offset = span.start; offset < span.end;) {
    const { kind, lowered, source: written } = lowering.mapping.segmentAt(offset);
    const end = Math.min(lowered.end, span.end);
    text += kind === "name" ? source.slice(written.start, written.end) : lowering.code.slice(offset, end);
    offset = end;
  }
  return text;
}
