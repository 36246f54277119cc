/** The groups of a program, and the written references to them. */
import type ts from "typescript";
import type { Compiler, Declaration, Node } from "./compiler";
import type { Succession } from "./contract";
import { memoize } from "./memoize";
import { escapeRegExp, nameFinder } from "./names";
import { Overview, type DeclaredGroup, type Kind, type Names } from "./overview";
import { asNamedType, forEachNodeAt, type NamedType } from "./syntax";

interface WrittenType extends NamedType {
  fileName: string;
}

export interface GroupReference extends WrittenType {
  target: DeclaredGroup;
}

export class Groups {
  private readonly byFile: ReadonlyMap<string, DeclaredGroup[]>;
  private readonly overview: Overview;

  constructor(
    private readonly compiler: Compiler,
    { overview = new Overview(), edited }: Partial<Succession> = {},
  ) {
    overview.update(compiler, edited);
    this.overview = overview;
    this.byFile = overview.byFile;
  }

  get isEmpty(): boolean {
    return this.byFile.size === 0;
  }

  isOwn(fileName: string): boolean {
    return this.overview.sources.has(fileName);
  }

  all(): DeclaredGroup[] {
    return this.overview.all();
  }

  namesOf(kind: Kind): Names {
    return this.overview.namesOf(this.compiler, kind);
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
