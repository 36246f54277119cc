/** Decides which concrete references match nothing, with as few probe programs as it can. */
import type { Compiler, Node } from "./compiler";
import { isConcrete } from "./concrete";
import { constraintTypes, type ConstraintTypes } from "./constraints";
import type { DeclaredGroup, GroupReference, Groups } from "./groups";
import { once } from "./memoize";
import { nameFinder, ownFileNames, withRenames } from "./names";
import { probeReferences } from "./probe";
import { hasFallback, surelyMatches } from "./sure-match";
import { ascending } from "./syntax";
import { readMiss, type Miss } from "./trace-records";

/** A host that asks file by file gets this many probe programs. The next one answers for all files. */
const SMALL_PROBES = 3;

export class Judge {
  readonly constraintOf: ConstraintTypes;
  private readonly misses = new Map<Node, Miss | undefined>();
  private probes = 0;

  constructor(
    private readonly compiler: Compiler,
    private readonly groups: Groups,
  ) {
    this.constraintOf = constraintTypes(compiler, (fileName) => groups.in(fileName));
  }

  /** The written references that can be wrong without TypeScript noticing, and those at `complaints`. */
  referencesIn(fileName: string, complaints: readonly number[] = []): GroupReference[] {
    const offsets = ascending([...this.findNames()(fileName), ...complaints]);
    return this.groups
      .referencesAt(fileName, offsets)
      .filter(({ name }) => this.isWritten(fileName, name.getStart(), name.end));
  }

  /** An argument that the lowering loosened, as in the echo of a pattern, is not the user's. */
  isConcrete({ fileName, arguments: given }: GroupReference): boolean {
    return given.every(
      (node) => this.isWritten(fileName, node.getStart(), node.end) && isConcrete(this.compiler, node),
    );
  }

  /** Of references that TypeScript accepts, those that only a probe can decide. */
  doubtful(references: readonly GroupReference[]): GroupReference[] {
    const { checker } = this.compiler;
    const open = references.filter(
      (each) =>
        each.target.attempts(each.arguments.length).length > 0 &&
        !hasFallback(each.target, each.arguments.length) &&
        this.isConcrete(each),
    );
    const types = checker.typesAt(open.flatMap((each) => each.arguments));
    let taken = 0;
    return open.filter((each) => {
      const given = types.slice(taken, (taken += each.arguments.length));
      const result = () => checker.typesAt([each.node])[0]!;
      return !surelyMatches(this.compiler, this.constraintOf, each, given, result);
    });
  }

  /** Decides all of these in one go. `missOf` then has the answers. */
  probe(references: readonly GroupReference[]) {
    const isNew = ({ node }: GroupReference) => !this.misses.has(node);
    if (!references.some(isNew)) return;
    const ahead =
      ++this.probes === SMALL_PROBES + 1
        ? this.doubtful(ownFileNames(this.compiler).flatMap((fileName) => this.referencesIn(fileName)))
        : [];
    const byNode = new Map([...references, ...ahead].filter(isNew).map((each) => [each.node, each]));
    probeReferences(this.compiler, this.groups, "misses", [...byNode.values()], (probe, trace, reference) => {
      const attempts = reference.target.attempts(reference.arguments.length);
      this.misses.set(reference.node, readMiss(probe, attempts, trace));
    });
  }

  missOf({ node }: GroupReference): Miss | undefined {
    return this.misses.get(node);
  }

  private readonly findNames = once(() => {
    const names = this.groups
      .all()
      .flatMap((declared) => (canSlipThrough(declared) ? [declared.group.name] : []));
    if (names.length === 0) return () => [];
    const find = nameFinder(withRenames(this.compiler, names));
    return (fileName: string) => find(this.compiler.textOf(fileName));
  });

  private isWritten(fileName: string, start: number, end: number): boolean {
    const mapping = this.compiler.lowered(fileName)?.lowering.mapping;
    for (let offset = start; mapping && offset < end;) {
      const { kind, lowered } = mapping.segmentAt(offset);
      if (kind === "generated") return false;
      offset = Math.max(lowered.end, offset + 1);
    }
    return true;
  }
}

/** Whether TypeScript can accept a reference that no overload matches. */
function canSlipThrough(declared: DeclaredGroup): boolean {
  return !declared.hasOneRange() || !hasFallback(declared, declared.group.overloads[0]!.parameters.length);
}
