/** Turns the aliases of one group into overloads: sorts their parameters by kind and binds their names. */
import type { TSTypeAliasDeclaration, TSTypeParameter } from "@babel/types";
import { decodeName } from "../locate/characters";
import type { AliasSite } from "../locate/locate";
import { TypeTokens } from "../locate/type-tokens";
import type { Binding, Fragment, Overload, Span, Variable } from "../model";
import { couldInfer, readFragment } from "./references";
import { unwrap } from "./syntax";

export interface Alias {
  site: AliasSite;
  node: TSTypeAliasDeclaration;
  doc?: Span;
}

/** A type parameter before its kind is known. */
interface Written extends Span {
  name: string;
  constraint?: Fragment;
  default?: Fragment;
}

const isGuard = ({ name }: Written) => /^when(?:[2-9]|[1-9]\d+)?$/.test(name);

export function hasTag(source: string, doc: Span | undefined, tag: "matchAll" | "nondistributive"): boolean {
  return doc !== undefined && new RegExp(`[\\s*]@${tag}(?![\\w-])`).test(source.slice(doc.start, doc.end));
}

export function readOverloads(source: string, aliases: Alias[]): Overload[] {
  const lists = aliases.map(({ node }) =>
    (node.typeParameters?.params ?? []).map((each) => readWritten(source, each)),
  );
  // A parameter that any overload takes as an argument is an argument in all of them.
  const firstVariable = Math.max(...lists.map(countArguments));
  return aliases.map((alias, index) => readOverload(source, alias, index, lists[index]!, firstVariable));
}

function readWritten(source: string, node: TSTypeParameter): Written {
  // The name comes after any `in` and `out`.
  const tokens = new TypeTokens(source, node.start!);
  while (decodeName(tokens.next()) !== node.name && tokens.end < node.end!);
  return {
    name: node.name,
    start: tokens.start,
    end: tokens.end,
    constraint: node.constraint ? readFragment(source, node.constraint) : undefined,
    default: node.default ? readFragment(source, node.default) : undefined,
  };
}

/** How many parameters are left when the guards and those that could be pattern variables are taken off. */
function countArguments(list: Written[]): number {
  const others = list.filter((each) => !isGuard(each));
  const couldBeVariable = ({ name, default: fallback }: Written, position: number) =>
    !fallback &&
    others
      .slice(0, position)
      .some(({ constraint }) =>
        constraint?.references.some((each) => each.name === name && couldInfer(each)),
      );
  return others.findLastIndex((each, position) => !couldBeVariable(each, position)) + 1;
}

function readOverload(
  source: string,
  alias: Alias,
  index: number,
  list: Written[],
  firstVariable: number,
): Overload {
  const { site, node, doc } = alias;
  let position = 0;
  const declared = list.map((written): Binding => {
    if (isGuard(written)) return { kind: "guard", uses: [], ...written };
    if (acceptsAll(written.constraint)) written.constraint = undefined;
    return position < firstVariable
      ? { kind: "parameter", position: position++, uses: [], ...written }
      : { kind: "variable", uses: [], ...written };
  });
  const body = readFragment(source, node.typeAnnotation);
  const inferred = bindNames(declared, body);
  const parameters = declared.filter((each) => each.kind === "parameter");
  return {
    start: site.start,
    end: site.end,
    index,
    nameSpan: site.nameSpan,
    head: { start: site.keyword, end: node.typeParameters?.end ?? site.nameSpan.end },
    doc,
    exported: site.exported,
    declared: site.declared,
    nondistributive: hasTag(source, doc, "nondistributive"),
    parameters,
    variables: [...inferred, ...declared.filter((each) => each.kind === "variable")],
    guards: declared.filter((each) => each.kind === "guard"),
    required: parameters.findLastIndex((each) => !each.default) + 1,
    body,
  };
}

function acceptsAll(constraint: Fragment | undefined): boolean {
  const type = constraint && unwrap(constraint.node).type;
  return type === "TSAnyKeyword" || type === "TSUnknownKeyword";
}

/** Ties each reference to its binding, and returns the variables that `infer` declares. */
function bindNames(declared: Binding[], body: Fragment): Variable[] {
  const scope = new Map(declared.map((binding) => [binding.name, binding]));
  const unbound = new Set<Binding>(declared.filter(({ kind }) => kind === "variable"));
  const inferred: Variable[] = [];

  function bindUses(fragment: Fragment | undefined): void {
    for (const reference of fragment?.references ?? []) {
      if (reference.binds) continue;
      reference.binding = scope.get(reference.name);
      reference.binding?.uses.push({ start: reference.start, end: reference.end });
    }
  }

  function bindPattern({ references }: Fragment): void {
    const own = new Map<string, Variable>();
    for (const reference of references) {
      const { name, start, end, binding } = reference;
      if (reference.binds) {
        // `[infer Same, infer Same]` declares one variable.
        own.get(name)?.uses.push({ start, end });
        if (!own.has(name)) own.set(name, { kind: "variable", name, start, end, uses: [] });
        reference.binding = own.get(name);
      } else if (binding && unbound.has(binding) && couldInfer(reference)) reference.binds = "implied";
    }
    for (const { binding, binds } of references) if (binds) unbound.delete(binding!);
    for (const variable of own.values()) scope.set(variable.name, variable);
    inferred.push(...own.values());
  }

  for (const binding of declared) {
    if (binding.kind !== "variable") bindUses(binding.default);
    bindUses(binding.constraint);
    if (binding.constraint) bindPattern(binding.constraint);
  }
  bindUses(body);
  return inferred;
}
