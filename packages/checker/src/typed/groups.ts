/** The groups of a program, and the written references to them. */
import type { Group } from "@type-overloads/core";
import type ts from "typescript";
import type { Compiler, Declaration, Node } from "./compiler";
import type { LoweredFile } from "./contract";
import { isDeclarationFile } from "./directives";
import { memoize } from "./memoize";
import { escapeRegExp, nameFinder, ownFileNames } from "./names";
import { type Plan, planOf } from "./plans";
import { asNamedType, forEachNodeAt, type NamedType } from "./syntax";

export interface DeclaredGroup extends Plan {
  group: Group;
  /** The file of the program that holds the lowered alias. */
  fileName: string;
  /** The file that the user wrote. It differs for a group of a referenced project, known by its declarations. */
  sourceName: string;
  file: LoweredFile;
}

interface WrittenType extends NamedType {
  fileName: string;
}

export interface GroupReference extends WrittenType {
  target: DeclaredGroup;
}

/** An editor makes a new program on every keystroke, and all its files but one are as they were. */
const lastDeclared = new WeakMap<LoweredFile, DeclaredGroup[]>();

function groupsOf(file: LoweredFile, fileName: string, sourceName: string): DeclaredGroup[] {
  const last = lastDeclared.get(file);
  if (last?.[0]?.fileName === fileName && last[0].sourceName === sourceName) return last;
  const declared = file.lowering.groups
    // A half-typed overload may be the one that matches.
    .filter(({ group }) => group.unreadable.length === 0)
    .map(({ group }) => ({ ...planOf(group), group, fileName, sourceName, file }));
  lastDeclared.set(file, declared);
  return declared;
}

export class Groups {
  private readonly ownFiles: ReadonlySet<string>;
  private readonly byFile = new Map<string, DeclaredGroup[]>();

  constructor(private readonly compiler: Compiler) {
    this.ownFiles = new Set(ownFileNames(compiler));
    for (const fileName of this.ownFiles) {
      const sourceName = (isDeclarationFile(fileName) && compiler.projectSourceOf(fileName)) || fileName;
      const file = compiler.lowered(sourceName);
      if (!file) continue;
      const declared = groupsOf(file, fileName, sourceName);
      if (declared.length > 0) this.byFile.set(fileName, declared);
    }
  }

  get isEmpty(): boolean {
    return this.byFile.size === 0;
  }

  isOwn(fileName: string): boolean {
    return this.ownFiles.has(fileName);
  }

  all(): DeclaredGroup[] {
    return [...this.byFile.values()].flat();
  }

  in(fileName: string): DeclaredGroup[] {
    return this.byFile.get(fileName) ?? [];
  }

  /** The references to groups among the nodes at these ascending offsets, outermost first. */
  referencesAt(fileName: string, offsets: readonly number[]): GroupReference[] {
    return this.resolve(this.namedTypesAt(fileName, offsets));
  }

  namedTypesAt(fileName: string, offsets: readonly number[]): WrittenType[] {
    const file = offsets.length > 0 && this.compiler.sourceFile(fileName);
    if (!file) return [];
    // By place, because TypeScript 7 holds a type from a doc comment twice.
    const found = new Map<number, WrittenType>();
    forEachNodeAt(file, offsets, (node) => {
      const named = asNamedType(this.compiler, node);
      if (named && !found.has(named.name.end)) found.set(named.name.end, { ...named, fileName });
    });
    return [...found.values()];
  }

  /** Keeps those that mean a group. It asks the compiler once for all of them. */
  resolve(types: readonly WrittenType[]): GroupReference[] {
    const declarations = this.compiler.checker.declarationsOf(types.map(({ name }) => name));
    return types.flatMap((written, index) => {
      const target = declarations[index]!.map((each) => this.declaredBy(each)).find(Boolean);
      return target ? [{ ...written, target }] : [];
    });
  }

  /** The lowered alias. A group that its project doesn't export may be missing from the declarations. */
  aliasOf(declared: DeclaredGroup): Node | undefined {
    return this.aliasesIn(declared.fileName).get(declared);
  }

  private readonly aliasesIn = memoize((fileName: string) => {
    const aliases = new Map<DeclaredGroup, Node>();
    const file = this.compiler.sourceFile(fileName)!;
    const offsets = nameFinder(this.in(fileName).map(({ group }) => group.name))(file.text);
    forEachNodeAt(file, offsets, (node) => {
      const declared = this.declaredBy({ kind: node.kind, fileName, node: () => node });
      if (declared) aliases.set(declared, node);
    });
    return aliases;
  });

  private declaredBy({ kind, fileName, node }: Declaration): DeclaredGroup | undefined {
    if (kind !== this.compiler.SyntaxKind.TypeAliasDeclaration || !this.byFile.has(fileName))
      return undefined;
    const alias = node() as ts.TypeAliasDeclaration | undefined;
    return this.in(fileName).find(({ group, sourceName, file }) => {
      if (!alias || group.name !== alias.name.text) return false;
      if (sourceName === fileName) {
        const start = file.lowering.mapping.toSource(alias.name.end - 1);
        return group.start <= start && start < group.end;
      }
      // Emitted declarations have no mapping, but keep the name of the namespace around the alias.
      const { name } = (alias.parent.parent ?? {}) as Partial<ts.ModuleDeclaration>;
      if (!group.block || !name) return !group.block && !name;
      return new RegExp(`[\\s."']${escapeRegExp(name.text)}["']?\\s*$`).test(
        file.source.slice(0, group.block.start),
      );
    });
  }
}
