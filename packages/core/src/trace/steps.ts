/** Traces of the references in a body, each under the conditions that lead to it. */
import type { Node } from "@babel/types";
import { parseAlias } from "../read/parse-alias";
import { childrenOf, declaredTypeParameters, spanOf, walk } from "../read/syntax";
import { textOf } from "../spans";
import { printNamespace, traceName, typeList } from "./trace-name";

/**
 * A tuple with an element for each traced reference in a type, inner ones first. An element is a union of
 * `{ keys, step }`: none for a branch not taken, and one for each key of the mapped types around it.
 */
export function printSteps(source: string, root: Node, isTraced: (name: string) => boolean): string {
  const text = (node: Node) => textOf(source, spanOf(node));
  const steps: string[] = [];

  function visit(node: Node, keys: string[], wrap: (step: string) => string): void {
    // Inside a generic signature the choice still waits.
    if (declaredTypeParameters(node).length > 0) return;

    if (node.type === "TSConditionalType") {
      const condition = `${text(node.checkType)} extends ${text(node.extendsType)}`;
      visit(node.checkType, keys, wrap);
      visit(node.extendsType, keys, wrap);
      visit(node.trueType, keys, (step) => wrap(`${condition} ? ${step} : never`));
      visit(node.falseType, keys, (step) => wrap(`${condition} ? never : ${step}`));
    } else if (node.type === "TSMappedType") {
      const { name, constraint } = node.typeParameter;
      visit(constraint!, keys, wrap);
      const forEachKey = (step: string) =>
        wrap(
          `{ [${name} in ${text(constraint!)}]-?: ${step} } extends infer $all ? ` +
            "$all extends readonly unknown[] ? $all[number] : $all extends object ? $all[keyof $all] : never : never",
        );
      for (const part of [node.nameType, node.typeAnnotation])
        if (part) visit(part, [...keys, name], forEachKey);
    } else {
      for (const child of childrenOf(node)) visit(child, keys, wrap);
      const step = traceOf(node);
      if (step) steps.push(wrap(`{ keys: [${keys.join(", ")}]; step: ${step} }`));
    }
  }

  function traceOf(node: Node): string | undefined {
    if (node.type !== "TSTypeReference" && node.type !== "TSImportType") return undefined;
    const path = node.type === "TSImportType" ? node.qualifier : node.typeName;
    const last = path?.type === "TSQualifiedName" ? path.right : path;
    if (last?.type !== "Identifier" || !isTraced(last.name)) return undefined;
    let isPattern = false;
    walk(node, ({ type }, path) => {
      isPattern ||= type === "TSInferType" && !path.some((each) => each.type === "TSConditionalType");
    });
    const given = (node.typeParameters?.params ?? []).map(text);
    if (isPattern) return undefined;
    return `${source.slice(node.start!, last.end!)}.${traceName("steps", given.length)}${typeList(given)}`;
  }

  visit(root, [], (step) => step);
  return `[${steps.join(", ")}]`;
}

/**
 * The `steps` trace of an ordinary alias, given as `type Name = ...`. Its record has `steps` in place of `tried`.
 * Empty if the alias doesn't parse.
 */
export function printAliasTrace(
  text: string,
  { id, exported, isTraced }: { id: number; exported: boolean; isTraced: (name: string) => boolean },
): string {
  const parsed = parseAlias(text);
  if (!("node" in parsed)) return "";
  const { id: identifier, typeParameters, typeAnnotation } = parsed.node;
  const parameters = typeParameters?.params ?? [];
  const names = parameters.map(({ name }) => name);
  const declared = parameters.map(({ name, default: fallback }) =>
    fallback ? `${name} = ${textOf(text, spanOf(fallback))}` : name,
  );
  const target = `${identifier.name}$steps`;
  const fields = [
    `id: ${id}`,
    `arguments: [${names.join(", ")}]`,
    `result: ${identifier.name}${typeList(names)}`,
    `steps: ${printSteps(text, typeAnnotation, isTraced)}`,
  ];
  const required = parameters.findLastIndex((each) => !each.default) + 1;
  const entries = Array.from({ length: parameters.length - required + 1 }, (_, optional) => {
    const count = required + optional;
    return { member: traceName("steps", count), count, target };
  });
  const alias = `type ${target}${typeList(declared)} = { ${fields.join("; ")} };`;
  return `;\n${alias}\n${printNamespace(identifier.name, exported, entries)}`;
}
