import type { Node } from "@babel/types";
import { wordEnd } from "../locate/characters";
import type { Fragment, Reference } from "../model";
import { childrenOf, declaredTypeParameters, referencedName } from "./syntax";

/** Reads a type and the names that it leaves open. They are not yet tied to bindings. */
export function readFragment(source: string, root: Node): Fragment {
  const references: Reference[] = [];
  const path: Node[] = [];

  /** `inferred` collects for the nearest enclosing `extends` clause, if the fragment has one. */
  function visit(node: Node, inner: readonly string[], inferred?: string[]): void {
    path.push(node);
    const name = referencedName(node);
    const add = (found: string, start: number, binds?: "written") =>
      references.push({ name: found, start, end: wordEnd(source, start), binds, path: [...path], inner });

    if (node.type === "TSConditionalType") {
      const own: string[] = [];
      visit(node.checkType, inner, inferred);
      visit(node.extendsType, inner, own);
      visit(node.trueType, [...inner, ...own], inferred);
      visit(node.falseType, inner, inferred);
    } else if (node.type === "TSInferType") {
      const { name: variable, constraint, start } = node.typeParameter;
      if (inferred) inferred.push(variable);
      else add(variable, start!, "written");
      if (constraint) visit(constraint, [...inner, variable], inferred);
    } else {
      if (name !== undefined && !inner.includes(name)) add(name, node.start!);
      const declared =
        node.type === "TSMappedType" ? [node.typeParameter.name] : declaredTypeParameters(node);
      const scope = declared.length > 0 ? [...inner, ...declared] : inner;
      for (const child of childrenOf(node)) visit(child, scope, inferred);
    }
    path.pop();
  }

  visit(root, []);
  return { start: root.start!, end: root.end!, node: root, references };
}

/** Whether `infer` could stand in place of this reference, and bind for the whole constraint. */
export function couldInfer({ path, binds }: Reference): boolean {
  const ancestors = path.slice(0, -1);
  const blocks = (node: Node) =>
    node.type === "TSIndexedAccessType" ||
    node.type === "TSConditionalType" ||
    node.type === "TSInferType" ||
    (node.type === "TSTypeOperator" && node.operator === "keyof");
  return !binds && ancestors.some(({ type }) => type !== "TSParenthesizedType") && !ancestors.some(blocks);
}
