/**
 * What the checks need to know of a program as a whole: its groups, and the names that they go by. It holds nothing
 * of the compiler's, so an editor can keep one for a project and pay on each keystroke for the edited file alone.
 */
import type { Group } from "@type-overloads/core";
import type { Compiler } from "./compiler";
import type { LoweredFile } from "./contract";
import { isDeclarationFile } from "./directives";
import { fileSearch, mayRename, ownFileNames, withRenames, type FileSearch } from "./names";
import { type Plan, planOf } from "./plans";

export interface DeclaredGroup extends Plan {
  group: Group;
  /** The file of the program that holds the lowered alias. */
  fileName: string;
  /** The file that the user wrote. It differs for a group of a referenced project, known by its declarations. */
  sourceName: string;
  file: LoweredFile;
}

/** The names of some groups, renamed imports and exports included. There may be too many. */
export interface Names {
  names: readonly string[];
  find: FileSearch;
}

/** `slippery` groups are those of which TypeScript can accept a reference that matches nothing. */
export type Kind = "all" | "slippery";

const isOfKind = (declared: DeclaredGroup, kind: Kind) => kind === "all" || declared.canSlipThrough();

export class Overview {
  /** The files that can mention the user's own declarations, each with the file that it was written in. */
  readonly sources = new Map<string, string>();
  readonly byFile = new Map<string, DeclaredGroup[]>();
  /** Those whose source is another file. It can change while the program does not. */
  private emitted: string[] = [];
  private readonly named = new Map<Kind, Names & { renaming: Set<string> }>();

  /** Moves on to another program. With `edited`, it has the files that the last one had, and only these differ. */
  update(compiler: Compiler, edited?: readonly string[]): void {
    if (edited && this.sources.size > 0) {
      for (const fileName of [...edited, ...this.emitted])
        if (this.sources.has(fileName)) this.reread(compiler, fileName);
      return;
    }
    for (const each of [this.sources, this.byFile, this.named]) each.clear();
    this.emitted = [];
    for (const fileName of ownFileNames(compiler)) {
      const source = isDeclarationFile(fileName) ? compiler.projectSourceOf(fileName) : undefined;
      if (source) this.emitted.push(fileName);
      this.sources.set(fileName, source ?? fileName);
      this.read(compiler, fileName);
    }
  }

  all(): DeclaredGroup[] {
    return [...this.byFile.values()].flat();
  }

  namesOf(compiler: Compiler, kind: Kind): Names {
    if (!this.named.has(kind)) {
      const renaming = new Set<string>();
      const names = [...withRenames(compiler, declaredNames(this.all(), kind), renaming)];
      this.named.set(kind, { names, find: fileSearch(names), renaming });
    }
    return this.named.get(kind)!;
  }

  private read({ lowered }: Compiler, fileName: string): void {
    const sourceName = this.sources.get(fileName)!;
    const file = lowered(sourceName);
    const declared = file?.lowering.groups
      // A half-typed overload may be the one that matches.
      .filter(({ group }) => group.unreadable.length === 0)
      .map(({ group }) => ({ ...planOf(group), group, fileName, sourceName, file }));
    if (declared?.length) this.byFile.set(fileName, declared);
    else this.byFile.delete(fileName);
  }

  private reread(compiler: Compiler, fileName: string): void {
    const before = this.byFile.get(fileName) ?? [];
    this.read(compiler, fileName);
    const after = this.byFile.get(fileName) ?? [];
    for (const [kind, { names, renaming }] of this.named) {
      const isStale =
        declaredNames(before, kind).join() !== declaredNames(after, kind).join() ||
        renaming.has(fileName) ||
        mayRename(names, fileName, compiler.textOf(fileName));
      if (isStale) this.named.delete(kind);
    }
  }
}

const declaredNames = (groups: readonly DeclaredGroup[], kind: Kind) =>
  groups.filter((each) => isOfKind(each, kind)).map(({ group }) => group.name);
