/** The adapter for TypeScript 7. Every question is a round trip to another process, so answers are kept. */
import type * as NativeAst from "typescript-7.1/ast";
import type * as Native from "typescript-7.1/sync";
import type { Checker, Compiler, Node, ProbeProgram, SourceFile, Type } from "./compiler";
import type { NativeProgram } from "./contract";
import { memoize, memoizeEach, once } from "./memoize";

export function nativeCompiler(host: NativeProgram): Compiler {
  const { snapshot, project, lowered } = host;
  const { program } = project;
  const fileNames = once(() => host.fileNames ?? program.getSourceFileNames());
  const main = adaptProject(host, project, fileNames);
  return {
    ...main,
    options: program.getCompilerOptions(),
    lowered,
    fileNames,
    textOf: (fileName) => host.textOf?.(fileName) ?? main.sourceFile(fileName)?.text ?? "",
    // These programs hold the sources of referenced projects, not their declarations.
    projectSourceOf: () => undefined,
    withTexts(texts, use) {
      const probe = snapshot.update({
        fileSystem: { kind: "layer", files: Object.fromEntries(texts) },
        ensurePrograms: [project.id],
      });
      try {
        return use(adaptProject(host, probe.getProject(project.id)!, fileNames));
      } finally {
        probe.dispose();
      }
    },
  };
}

function adaptProject(
  { sync, ast }: NativeProgram,
  project: Native.Project,
  fileNames: Compiler["fileNames"],
): ProbeProgram {
  return {
    SyntaxKind: ast.SyntaxKind as unknown as Compiler["SyntaxKind"],
    TypeFlags: sync.TypeFlags as unknown as Compiler["TypeFlags"],
    sourceFile: memoize((fileName) => project.program.getSourceFile(fileName) as SourceFile | undefined),
    checker: adaptChecker(sync, project, fileNames),
  };
}

function adaptChecker(
  sync: typeof Native,
  project: Native.Project,
  fileNames: Compiler["fileNames"],
): Checker {
  const { SignatureKind, SymbolFlags, TypeFlags, TypeFormatFlags } = sync;
  const { checker, program } = project;
  const own = (type: Type) => type as Native.Type;
  const ownNodes = (nodes: readonly Node[]) => nodes as unknown as NativeAst.Node[];

  // A declaration knows its file by a key, which is in lower case where the file system ignores case.
  const fileNamesByKey = once(
    () => new Map(fileNames().map((name) => [program.getCanonicalFileName(name), name])),
  );
  const declarationsOf = memoize((symbol: Native.Symbol) => {
    const isAlias = symbol.flags & SymbolFlags.Alias && !(symbol.flags & SymbolFlags.Type);
    return (isAlias ? checker.getAliasedSymbol(symbol) : symbol).declarations.map((handle) => ({
      kind: handle.kind as unknown as Node["kind"],
      fileName: fileNamesByKey().get(handle.path) ?? handle.path,
      node: () => handle.resolve(project) as Node | undefined,
    }));
  });
  const assignableTo = memoize((target: Type) =>
    memoize((source: Type) => source === target || checker.isTypeAssignableTo(own(source), own(target))),
  );

  return {
    declarationsOf: memoizeEach((names: readonly Node[]) =>
      checker.getSymbolAtLocation(ownNodes(names)).map((symbol) => (symbol ? declarationsOf(symbol) : [])),
    ),
    typesAt: memoizeEach((nodes: readonly Node[]) => checker.getTypeAtLocation(ownNodes(nodes))),
    primitives: once(() => [
      checker.getStringType(),
      checker.getNumberType(),
      checker.getBooleanType(),
      checker.getBigIntType(),
      checker.getESSymbolType(),
    ]),
    isAssignable: (source, target) => assignableTo(target)(source),
    isError: (type) =>
      (type.flags & TypeFlags.Any) !== 0 && (type as Native.IntrinsicType).intrinsicName !== "any",
    membersOf: memoize((type) => {
      if (type.flags & TypeFlags.Never) return [];
      return type.flags & TypeFlags.Union ? (type as Native.UnionType).getTypes() : [type];
    }),
    instanceOf: memoize((type) => {
      const reference = own(type);
      if (!reference.isTypeReference()) return undefined;
      return {
        generic: reference.getTarget(),
        arguments: checker.getTypeArguments(reference),
        shape: once(() =>
          reference.isTupleType() ? "tuple" : checker.isArrayType(reference) ? "array" : "other",
        ),
      };
    }),
    propertiesOf: memoize((type) =>
      checker.getPropertiesOfType(own(type)).map((symbol) => ({
        name: symbol.escapedName,
        optional: (symbol.flags & SymbolFlags.Optional) !== 0,
        type: once(() => checker.getTypeOfSymbol(symbol)),
      })),
    ),
    propertyOf: (type, name) => checker.getTypeOfPropertyOfType(own(type), name),
    signaturesOf: memoize((type) => ({
      callable: [SignatureKind.Call, SignatureKind.Construct].some(
        (kind) => checker.getSignaturesOfType(own(type), kind).length > 0,
      ),
      indexed: checker.getIndexInfosOfType(own(type)).length > 0,
    })),
    print: (type, ...flags) =>
      checker.typeToString(
        own(type),
        undefined,
        flags.reduce(
          (all, flag) => all | TypeFormatFlags[flag],
          TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
        ),
      ),
  };
}
