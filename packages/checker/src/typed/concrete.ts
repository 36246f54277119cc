import type ts from "typescript";
import type { Compiler, Node } from "./compiler";
import { ancestorsOf, asNamedType } from "./syntax";

/**
 * Whether a written type is surely free of type parameters. Neither API says so of a type, so this follows
 * the text: through local aliases and annotated variables, as far as they are inside generic code.
 */
export function isConcrete(compiler: Compiler, written: Node): boolean {
  const { SyntaxKind, TypeFlags, checker } = compiler;
  const followed = new Set<Node>();

  const opensGenericScope = (node: Node) =>
    node.kind === SyntaxKind.MappedType ||
    node.kind === SyntaxKind.ConditionalType ||
    // These have a `this` type.
    node.kind === SyntaxKind.InterfaceDeclaration ||
    node.kind === SyntaxKind.ClassDeclaration ||
    node.kind === SyntaxKind.ClassExpression ||
    (node as ts.SignatureDeclaration).typeParameters !== undefined ||
    // A `@template` tag.
    (node.kind === SyntaxKind.JSDoc && node.getSourceFile().text.includes("@template"));
  const isInGenericScope = (node: Node) => [...ancestorsOf(node)].some(opensGenericScope);

  function isClosed(root: Node): boolean {
    if (followed.has(root)) return true;
    followed.add(root);
    const names: Node[] = [];
    let isOpen = false;
    (function collect(node: Node) {
      if (node.kind === SyntaxKind.ThisType && root.kind !== SyntaxKind.InterfaceDeclaration) isOpen = true;
      if (node.kind === SyntaxKind.InferType && !isBoundWithin(node, root)) isOpen = true;
      if (node.kind === SyntaxKind.TypeQuery) names.push(firstName((node as ts.TypeQueryNode).exprName));
      const named = asNamedType(compiler, node);
      if (named) names.push(named.name);
      node.forEachChild(collect);
    })(root);
    if (isOpen || names.some((name) => (name as ts.Identifier).text === "this")) return false;

    const file = root.getSourceFile();
    return checker.declarationsOf(names).every((declarations) =>
      declarations.every((declaration) => {
        const node = declaration.fileName === file.fileName ? declaration.node() : undefined;
        if (!node || (root.pos <= node.pos && node.end <= root.end)) return true;
        if (node.kind === SyntaxKind.TypeParameter) return false;
        if (!isInGenericScope(node)) return true;
        if (node.kind === SyntaxKind.TypeAliasDeclaration) return isClosed(node);
        if (node.kind === SyntaxKind.InterfaceDeclaration) return isClosed(node);
        const { type } = node as ts.VariableDeclaration;
        const isVariable = node.kind === SyntaxKind.VariableDeclaration || node.kind === SyntaxKind.Parameter;
        return isVariable && type !== undefined && isClosed(type);
      }),
    );
  }

  function isBoundWithin(infer: Node, root: Node): boolean {
    for (let node = infer; node !== root; node = node.parent) {
      if ((node.parent as ts.ConditionalTypeNode).extendsType === node) return true;
    }
    return false;
  }

  function firstName(name: ts.EntityName): Node {
    return name.kind === SyntaxKind.QualifiedName ? firstName(name.left) : name;
  }

  if (!isInGenericScope(written)) return true;
  const [type] = checker.typesAt([written]);
  // A substitution is a name that an enclosing conditional type has narrowed.
  if (type!.flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index)) return false;
  const simple =
    TypeFlags.Literal | TypeFlags.String | TypeFlags.Number | TypeFlags.Null | TypeFlags.Undefined;
  return checker.membersOf(type!).every(({ flags }) => flags & simple) || isClosed(written);
}
