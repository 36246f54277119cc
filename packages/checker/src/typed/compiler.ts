/** The small interface that the checks and `explain` are written over. Each compiler API has an adapter. */
import type ts from "typescript";
import type { LoweredFiles } from "./contract";

/** Both compilers' trees have one shape, but number their kinds differently. See `Compiler.SyntaxKind`. */
export type Node = ts.Node;
export type SourceFile = ts.SourceFile;

/** The same type is always the same object. Test `flags` against `Compiler.TypeFlags`. */
export interface Type {
  readonly flags: number;
}

/** The tree is fetched only on demand, because TypeScript 7 holds it in another process. */
export interface Declaration {
  kind: ts.SyntaxKind;
  fileName: string;
  node: () => Node | undefined;
}

export interface Property {
  name: string;
  optional: boolean;
  type: () => Type;
}

export interface Instance {
  generic: Type;
  arguments: readonly Type[];
  shape(): "array" | "tuple" | "other";
}

export interface Checker {
  /** For each name, the declarations of what it means, behind any imports and re-exports. */
  declarationsOf(names: readonly Node[]): (readonly Declaration[])[];
  typesAt(nodes: readonly Node[]): Type[];
  /** `string`, `number`, `boolean`, `bigint` and `symbol`. */
  primitives(): Type[];
  isAssignable(source: Type, target: Type): boolean;
  /** The `any` that stands for a mistake. */
  isError(type: Type): boolean;
  /** A union's members, nothing for `never`, and else the type itself. */
  membersOf(type: Type): readonly Type[];
  /** The array, tuple, class or interface that this type is an instance of. */
  instanceOf(type: Type): Instance | undefined;
  propertiesOf(type: Type): Property[];
  propertyOf(type: Type, name: string): Type | undefined;
  signaturesOf(type: Type): { callable: boolean; indexed: boolean };
  /** `flags` are those of `TypeFormatFlags`, by name. */
  print(type: Type, ...flags: ("InTypeAlias" | "NoTruncation")[]): string;
}

export interface Compiler {
  SyntaxKind: typeof ts.SyntaxKind;
  TypeFlags: typeof ts.TypeFlags;
  options: { skipLibCheck?: boolean; checkJs?: boolean; noCheck?: boolean };
  lowered: LoweredFiles;
  checker: Checker;
  fileNames: () => readonly string[];
  textOf: (fileName: string) => string;
  sourceFile(fileName: string): SourceFile | undefined;
  /** The source of a declaration file that a referenced project emitted. */
  projectSourceOf(fileName: string): string | undefined;
  /** Lends a program in which these files have other text. It is never emitted, and its errors never read. */
  withTexts<T>(texts: ReadonlyMap<string, string>, use: (probe: ProbeProgram) => T): T;
}

export type ProbeProgram = Pick<Compiler, "SyntaxKind" | "TypeFlags" | "checker" | "sourceFile">;
