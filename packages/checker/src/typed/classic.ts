/** The adapter for TypeScript 5 and 6. */
import type ts from "typescript";
import { projectSources } from "../shared/project-sources";
import { createProbeChecker } from "./classic-probe";
import type { Checker, Compiler, Type } from "./compiler";
import type { ClassicProgram } from "./contract";

export function classicCompiler({ ts, program, lowered }: ClassicProgram): Compiler {
  const { SyntaxKind, TypeFlags } = ts;
  const sourceOf = projectSources(ts, program);
  // The program's own look-up normalizes the path each time, and who lists the files asks for the text of each.
  let listed: Map<string, ts.SourceFile> | undefined;
  return {
    SyntaxKind,
    TypeFlags,
    options: program.getCompilerOptions(),
    lowered,
    checker: adapt(ts, () => program.getTypeChecker()),
    fileNames: () => [
      ...(listed ??= new Map(program.getSourceFiles().map((file) => [file.fileName, file]))).keys(),
    ],
    textOf: (fileName) => (listed?.get(fileName) ?? program.getSourceFile(fileName))?.text ?? "",
    sourceFile(fileName) {
      // Nodes get their parents when the checker binds them.
      program.getTypeChecker();
      return program.getSourceFile(fileName);
    },
    projectSourceOf(fileName) {
      const file = program.getSourceFile(fileName);
      return file && sourceOf(file);
    },
    withTexts(texts, use) {
      const { checker, sourceFile } = createProbeChecker(ts, program, texts);
      return use({ SyntaxKind, TypeFlags, sourceFile, checker: adapt(ts, () => checker) });
    },
  };
}

function adapt(api: typeof ts, checker: () => ts.TypeChecker): Checker {
  const { ObjectFlags, SignatureKind, SymbolFlags, TypeFlags, TypeFormatFlags } = api;
  const own = (type: Type) => type as ts.Type;
  return {
    declarationsOf: (names) =>
      names.map((name) => {
        let symbol = checker().getSymbolAtLocation(name);
        if (symbol && symbol.flags & SymbolFlags.Alias && !(symbol.flags & SymbolFlags.Type)) {
          symbol = checker().getAliasedSymbol(symbol);
        }
        return (symbol?.declarations ?? []).map((node) => ({
          kind: node.kind,
          fileName: node.getSourceFile().fileName,
          node: () => node,
        }));
      }),
    typesAt: (nodes) => nodes.map((node) => checker().getTypeAtLocation(node)),
    primitives: () => [
      checker().getStringType(),
      checker().getNumberType(),
      checker().getBooleanType(),
      checker().getBigIntType(),
      checker().getESSymbolType(),
    ],
    isAssignable: (source, target) => checker().isTypeAssignableTo(own(source), own(target)),
    isError: (type) => (type.flags & TypeFlags.Any) !== 0 && type !== checker().getAnyType(),
    membersOf(type) {
      if (type.flags & TypeFlags.Never) return [];
      return type.flags & TypeFlags.Union ? (type as ts.UnionType).types : [type];
    },
    instanceOf(type) {
      const reference = type as ts.TypeReference;
      if (!(type.flags & TypeFlags.Object && reference.objectFlags & ObjectFlags.Reference)) return undefined;
      return {
        generic: reference.target,
        arguments: checker().getTypeArguments(reference),
        shape: () =>
          checker().isArrayType(reference) ? "array" : checker().isTupleType(reference) ? "tuple" : "other",
      };
    },
    propertiesOf: (type) =>
      checker()
        .getPropertiesOfType(own(type))
        .map((symbol) => ({
          name: symbol.escapedName as string,
          optional: (symbol.flags & SymbolFlags.Optional) !== 0,
          type: () => checker().getTypeOfSymbol(symbol),
        })),
    propertyOf(type, name) {
      const symbol = checker().getPropertyOfType(own(type), name);
      return symbol && checker().getTypeOfSymbol(symbol);
    },
    signaturesOf: (type) => ({
      callable: [SignatureKind.Call, SignatureKind.Construct].some(
        (kind) => checker().getSignaturesOfType(own(type), kind).length > 0,
      ),
      indexed: checker().getIndexInfosOfType(own(type)).length > 0,
    }),
    print: (type, ...flags) =>
      checker().typeToString(
        own(type),
        undefined,
        flags.reduce(
          (all, flag) => all | TypeFormatFlags[flag],
          TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
        ),
      ),
  };
}
