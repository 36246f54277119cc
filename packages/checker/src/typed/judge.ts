/** Decides which concrete references match nothing, with as few probe programs as it can. */
import type { Compiler, Node } from "./compiler";
import { isConcrete } from "./concrete";
import { Constraints } from "./constraints";
import type { GroupReference, Groups } from "./groups";
import { ownFileNames } from "./names";
import { probeReferences } from "./probe";
import { judgeQuickly } from "./sure-match";
import { ascending } from "./syntax";
import { readMiss, type Miss } from "./trace-records";

/** A host that asks file by file gets this many probe programs. The next one answers for all files. */
const SMALL_PROBES = 3;

export class Judge {
  readonly constraints: Constraints;
  private readonly misses = new Map<Node, Miss | undefined>();
  private probes = 0;

  constructor(
    private readonly compiler: Compiler,
    private readonly groups: Groups,
  ) {
    this.constraints = new Constraints(compiler);
  }

  /** The written references that can be wrong without TypeScript noticing, and those at `complaints`. */
  referencesIn(files: readonly { fileName: string; complaints: readonly number[] }[]): GroupReference[] {
    const found = files.flatMap(({ fileName, complaints }) => {
      const groups = this.compiler.lowered(fileName)?.lowering.groups ?? [];
      const declarations = new Set(groups.map(({ loweredName }) => loweredName.start));
      const mentions = this.groups
        .namesOf("slippery")
        .find(fileName, this.compiler.textOf(fileName))
        .filter((offset) => !declarations.has(offset));
      return this.groups
        .namedTypesAt(fileName, ascending([...mentions, ...complaints]))
        .filter(({ name }) => this.isWritten(fileName, name.getStart(), name.end));
    });
    return this.groups.resolve(found);
  }

  /** An argument that the lowering loosened, as in the echo of a pattern, is not the user's. */
  isConcrete({ fileName, arguments: given }: GroupReference): boolean {
    return given.every(
      (node) => this.isWritten(fileName, node.getStart(), node.end) && isConcrete(this.compiler, node),
    );
  }

  /** Of references that TypeScript accepts, those that only a probe can decide. */
  doubtful(references: readonly GroupReference[]): GroupReference[] {
    const { checker, TypeFlags } = this.compiler;
    const open = references.filter(
      (each) =>
        each.target.attempts(each.arguments.length).length > 0 &&
        !each.target.hasFallback(each.arguments.length) &&
        this.isConcrete(each),
    );
    const types = checker.typesAt(open.flatMap((each) => each.arguments));
    this.constraints.prepare(open.map(({ target }) => target));
    let taken = 0;
    const verdicts = open.map((each) => {
      const given = types.slice(taken, (taken += each.arguments.length));
      return judgeQuickly(this.compiler, this.constraints, each, given);
    });
    const evaluated = open.filter((_, index) => verdicts[index] === "unless-never");
    const results = checker.typesAt(evaluated.map(({ node }) => node));
    return [
      ...open.filter((_, index) => verdicts[index] === "unknown"),
      ...evaluated.filter((_, index) => results[index]!.flags & TypeFlags.Never),
    ];
  }

  /** Decides all of these in one go. `missOf` then has the answers. */
  probe(references: readonly GroupReference[]) {
    const isNew = ({ node }: GroupReference) => !this.misses.has(node);
    if (!references.some(isNew)) return;
    const ahead =
      ++this.probes === SMALL_PROBES + 1
        ? this.doubtful(
            this.referencesIn(ownFileNames(this.compiler).map((fileName) => ({ fileName, complaints: [] }))),
          )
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
