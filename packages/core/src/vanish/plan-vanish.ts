/**
 * The rules of `vanish`. A group that can vanish gets a twin that answers `true` or `false`, and a mapped
 * type over it filters its keys on that twin in an `as` clause.
 */
import type { Node, TSMappedType, TSTypeReference } from "@babel/types";
import { type Problem, problem } from "../diagnostics";
import { lastAtMost, LINE_BREAK } from "../lines";
import { spaceEnd, wordEnd } from "../locate/characters";
import type { Outline } from "../locate/locate";
import type { Group, Overload, Span } from "../model";
import { declaredTypeParameters, referencedName, spanOf, unwrap, walk } from "../read/syntax";
import { cut, type FileText, type Naming, type Rewrite } from "../resolve/excerpts";
import { type Part, reference } from "../resolve/tree";
import { inSourceOrder, textOf, within } from "../spans";
import { parseAround } from "./parse-file";
import { findVanishing, groupFinder, wholeBodyName } from "./vanishing-groups";

export interface VanishPlan {
  /** In source order. */
  rewrites: Rewrite[];
  problems: Problem[];
  /** The name of the twin, for each group that needs one. */
  twins: Map<Group, string>;
  twinBody(file: FileText, overload: Overload, naming: Naming): Part[];
}

export interface VanishInput {
  source: string;
  fileName: string;
  outline: Outline;
  groups: Group[];
  helperName: (owner: string, role: string) => string;
}

const DECLARED_IN_BROKEN_FILE =
  /\b(?:type|interface|class|enum|namespace|function|const|let|var|infer)\s+vanish\b|\bimport\b[^;"']*\bvanish\b/;

/** Undefined if only comments mention `vanish`, or the file declares or imports one of its own. */
export function planVanish({
  source,
  fileName,
  outline,
  groups,
  helperName,
}: VanishInput): VanishPlan | undefined {
  const findGroup = groupFinder(outline, groups);
  const vanishing = findVanishing(groups, findGroup);
  const names = new Set(["vanish", ...[...vanishing.keys()].map(({ name }) => name)]);
  const words = mentionsOf(source, outline.comments, names);
  if (words.length === 0) return undefined;
  const { roots, isWhole } = parseAround(source, fileName, outline, words);

  const bodies = new Set(
    groups.flatMap(({ overloads }) => overloads.map(({ body }) => unwrap(body.node).start)),
  );
  const rewrites: Rewrite[] = [];
  const problems: Problem[] = [];
  const twins = new Map<Group, string>();
  let isDeclared = !isWhole && DECLARED_IN_BROKEN_FILE.test(source);

  const vanishingGroup = (name: string | undefined, at: Span) => {
    const group = name !== undefined && names.has(name) ? findGroup(name, at) : undefined;
    return group && vanishing.has(group) ? group : undefined;
  };
  const twinOf = (group: Group): string => {
    if (!twins.has(group)) {
      twins.set(group, helperName(group.name, "Vanishes"));
      for (const overload of group.overloads) {
        const other = vanishingGroup(wholeBodyName(overload), overload.body);
        if (other) twinOf(other);
      }
    }
    return twins.get(group)!;
  };
  const isBody = (node: Node, parent: Node | undefined) =>
    parent?.type === "TSTypeAliasDeclaration" && bodies.has(node.start);

  function visitVanish(node: TSTypeReference, [parent, owner, holder]: Node[]): void {
    const isBare = !node.typeParameters;
    if (isBare && parent?.type === "TSTypeAnnotation" && owner?.type === "TSPropertySignature" && holder) {
      rewrites.push(removal(source, outline.comments, spanOf(owner)));
    } else if (isBare && isBody(node, parent)) rewrites.push({ ...spanOf(node), parts: () => ["never"] });
    else {
      const message =
        "'vanish' can only be the whole type of a property in an interface or object type, or the whole body " +
        "of an overload. Move it there, or write 'never'.";
      problems.push(problem("misplacedVanish", spanOf(node), message));
      rewrites.push({ ...spanOf(node), parts: () => ["any"] });
    }
  }

  function visitUse(group: Group, node: Node, parent: Node | undefined): void {
    const isValue =
      parent?.type === "TSMappedType" && parent.typeAnnotation && unwrap(parent.typeAnnotation) === node;
    if (isValue && node.type === "TSTypeReference") rewrites.push(keyFilter(parent, node, twinOf(group)));
    else if (!isBody(node, parent)) {
      const message =
        `'${group.name}' can vanish, so it can only be the whole value of a mapped type or the whole body of ` +
        `an overload. Use it in such a place, or replace its 'vanish' with 'never'.`;
      problems.push(problem("misplacedVanish", spanOf(node), message));
    }
  }

  for (const root of roots) {
    walk(root, (node, path) => {
      isDeclared ||= declaresVanish(node);
      const name = usedName(node, path.at(-2));
      if (name === undefined || !names.has(name)) return;
      const ancestors = path
        .slice(0, -1)
        .filter(({ type }) => type !== "TSParenthesizedType")
        .reverse();
      if (name === "vanish" && node.type === "TSTypeReference") return visitVanish(node, ancestors);
      const group = vanishingGroup(name, spanOf(node));
      if (group && !ancestors.some((each) => declaredTypeParameters(each).includes(name)))
        visitUse(group, node, ancestors[0]);
    });
  }
  if (isDeclared) return undefined;

  for (const [{ name }, { exported, body }] of vanishing) {
    const message = `'${name}' can vanish, so it can't be exported. Export a mapped type that uses it instead.`;
    if (exported) problems.push(problem("misplacedVanish", body, message));
  }

  function twinBody(file: FileText, overload: Overload, naming: Naming): Part[] {
    const name = wholeBodyName(overload);
    const other = vanishingGroup(name, overload.body);
    if (!other) return [String(name === "vanish")];
    const typeArguments = (unwrap(overload.body.node) as TSTypeReference).typeParameters?.params ?? [];
    return reference(
      twinOf(other),
      typeArguments.map((node) => [cut(file, overload.body, { naming, echo: true, node })]),
    );
  }

  return { rewrites: rewrites.sort(inSourceOrder), problems, twins, twinBody };
}

/** Where these names may stand in code, in source order. One find too many only costs a little parsing. */
function mentionsOf(source: string, comments: Span[], names: Set<string>): Span[] {
  const isInComment = (at: number) =>
    at < (comments[lastAtMost(comments.length, (index) => comments[index]!.start, at)]?.end ?? 0);
  const mentions: Span[] = [];
  for (const name of names) {
    for (let start = -1; (start = source.indexOf(name, start + 1)) >= 0;) {
      const end = start + name.length;
      if (wordEnd(source, start) === end && !isInComment(start)) mentions.push({ start, end });
    }
  }
  return mentions.sort(inSourceOrder);
}

function declaresVanish(node: Node): boolean {
  if (node.type === "TSTypeParameter") return node.name === "vanish";
  const id =
    node.type.startsWith("Import") && "local" in node ? node.local : "id" in node ? node.id : undefined;
  return id?.type === "Identifier" && id.name === "vanish" && node.type !== "TSEnumMember";
}

/** The type name that a node uses, in a type, a heritage clause or an export. */
function usedName(node: Node, parent: Node | undefined): string | undefined {
  let id: Node | undefined;
  if (node.type === "TSExpressionWithTypeArguments" || node.type === "TSExportAssignment")
    id = node.expression;
  if (node.type === "ExportDefaultDeclaration") id = node.declaration;
  if (node.type === "ExportSpecifier" && parent?.type === "ExportNamedDeclaration" && !parent.source)
    id = node.local;
  return id?.type === "Identifier" ? id.name : referencedName(node);
}

/** Takes the property's doc comment too, which would otherwise describe the next one. The lines stay. */
function removal(source: string, comments: Span[], property: Span): Rewrite {
  const doc = within(comments, { start: Math.max(0, property.start - 10_000), end: property.start }).at(-1);
  const hasDoc = doc && source.startsWith("/**", doc.start) && spaceEnd(source, doc.end) === property.start;
  const span = { start: hasDoc ? doc.start : property.start, end: property.end };
  return { ...span, parts: () => [textOf(source, span).match(LINE_BREAK)?.join("") ?? ""] };
}

/** `[K in Keys as true extends Twin<Arguments> ? never : K]`, around any `as` clause that is already there. */
function keyFilter({ nameType, typeParameter }: TSMappedType, value: TSTypeReference, twin: string): Rewrite {
  const at = nameType?.start ?? typeParameter.end!;
  return {
    start: at,
    end: at,
    parts(echo) {
      const typeArguments = (value.typeParameters?.params ?? []).map((node) => [echo(node)]);
      const filter = ["true extends ", ...reference(twin, typeArguments), " ? never : "];
      return nameType ? filter : [" as ", ...filter, typeParameter.name];
    },
  };
}
