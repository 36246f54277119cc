/** Collects what the checks find in one file, and applies its `@ts-` comments. */
import type { Problem, Span } from "@type-overloads/core";
import { core } from "./core";
import type { Compiler, Node } from "./compiler";
import type { CheckedFile, FileToCheck, LoweredFile, Reported, TypedDiagnostic } from "./contract";
import { directiveFinder } from "./directives";
import type { GroupReference } from "./groups";
import { once } from "./memoize";
import { forEachNodeAt, spanOf } from "./syntax";
import { excerpt } from "./wording";

const UNUSED_DIRECTIVE = 2578;
/** "Generic type requires N type argument(s)", and its kin. They stand at the reference. */
const COUNT_ERRORS = new Set([2314, 2315, 2707, 8026, 8027]);
/** "Does not satisfy the constraint", and the more specific messages that replace it. They stand at the argument. */
const CONSTRAINT_ERRORS = new Set([2322, 2344, 2375, 2559, 2560, 2719, 2739, 2740, 2741, 2820, 4104]);
/** What follows from extending or implementing the `never` of a reference that matches nothing. */
const HERITAGE_ERRORS = new Set([2312, 2422]);

/** Whether one of TypeScript's errors may be about a reference to a group. */
export const mayBlameReference = (code: number) => COUNT_ERRORS.has(code) || CONSTRAINT_ERRORS.has(code);

/** Whether the checks read or replace one of TypeScript's diagnostics. They keep all others as they are. */
export const bearsOnChecks = (code: number) =>
  mayBlameReference(code) || HERITAGE_ERRORS.has(code) || code === UNUSED_DIRECTIVE;

const keyOf = ({ start, end }: Span) => `${start}-${end}`;

export class FileReport<R extends Reported> {
  readonly fileName: string;
  private readonly reported: readonly R[];
  private readonly file: LoweredFile | undefined;
  /** By place in the user's text, so that a complaint about an echo of an argument is found with it. */
  private readonly byPlace = new Map<string, R[]>();
  private readonly dropped = new Set<R>();
  /** By place, because a constraint can be printed more than once. */
  private readonly added = new Map<string, TypedDiagnostic>();

  constructor(
    private readonly compiler: Compiler,
    { fileName, reported }: FileToCheck<R>,
  ) {
    this.fileName = fileName;
    this.reported = reported;
    this.file = compiler.lowered(fileName);
    for (const each of reported) {
      const key = keyOf(this.file?.lowering.mapping.toSourceSpan(each) ?? each);
      this.byPlace.set(key, [...(this.byPlace.get(key) ?? []), each]);
    }
  }

  /** Where TypeScript may have complained of a reference, in the lowered text. */
  complaintOffsets(): number[] {
    const mapping = this.file?.lowering.mapping;
    return this.reported
      .filter(({ code }) => mayBlameReference(code))
      .flatMap(({ start }) => [start, ...(mapping?.toPrinted(mapping.toSource(start)) ?? [])]);
  }

  /** The position of the argument that TypeScript turned down, or -1. */
  rejectedArgument(reference: GroupReference): number {
    return reference.arguments.findIndex((argument) => this.at(argument, CONSTRAINT_ERRORS).length > 0);
  }

  /** Whether an error here would change nothing, because a comment that is already in use hides it. */
  isSilenced({ node }: GroupReference): boolean {
    const directive = this.directiveAt()(this.toSource(node).start);
    return directive !== undefined && this.unusedAt(directive.line).length === 0;
  }

  dropComplaints({ node, arguments: given }: GroupReference) {
    const complaints = [
      ...this.at(node, COUNT_ERRORS),
      ...this.at(node, HERITAGE_ERRORS),
      ...given.flatMap((argument) => this.at(argument, CONSTRAINT_ERRORS)),
    ];
    for (const complaint of complaints) this.dropped.add(complaint);
  }

  /** A comment hides the problem if it stands above its start, or above one of the `alsoAt` offsets. */
  add(problem: Problem & Pick<TypedDiagnostic, "related">, alsoAt: readonly number[] = []) {
    const directive = [problem.start, ...alsoAt].map(this.directiveAt()).find(Boolean);
    if (directive) {
      for (const unused of this.unusedAt(directive.line)) this.dropped.add(unused);
      return;
    }
    const { line, column } = this.lines().positionAt(problem.start);
    const place = { fileName: this.fileName, line: line + 1, column: column + 1 };
    this.added.set(`${problem.code} ${problem.start}`, { ...problem, ...place });
  }

  toSource(node: Node): Span {
    return this.file?.lowering.mapping.toSourceSpan(spanOf(node)) ?? spanOf(node);
  }

  written(node: Node): string {
    return excerpt(this.source(), this.toSource(node));
  }

  result(): CheckedFile<R> {
    return {
      fileName: this.fileName,
      kept: this.reported.filter((each) => !this.dropped.has(each)),
      added: [...this.added.values()].sort((a, b) => a.start - b.start),
    };
  }

  private readonly source = once(() => this.file?.source ?? this.compiler.textOf(this.fileName));
  private readonly lines = once(() => new (core().LineIndex)(this.source()));
  private readonly directiveAt = once(() => directiveFinder(this.source(), (at) => this.isInLiteral(at)));
  private readonly unused = once(() =>
    this.reported
      .filter(({ code }) => code === UNUSED_DIRECTIVE)
      .map((each) => ({ each, start: this.file?.lowering.mapping.toSource(each.start) ?? each.start })),
  );

  private at(node: Node, codes: ReadonlySet<number>): R[] {
    if (this.byPlace.size === 0) return [];
    return this.byPlace.get(keyOf(this.toSource(node)))?.filter(({ code }) => codes.has(code)) ?? [];
  }

  private unusedAt(line: Span): R[] {
    return this.unused().flatMap(({ each, start }) =>
      line.start <= start && start < line.end ? [each] : [],
    );
  }

  private isInLiteral(sourceOffset: number): boolean {
    const { FirstLiteralToken, LastTemplateToken } = this.compiler.SyntaxKind;
    const offset = this.file ? this.file.lowering.mapping.toLowered(sourceOffset)[0] : sourceOffset;
    let found = false;
    forEachNodeAt(this.compiler.sourceFile(this.fileName)!, offset === undefined ? [] : [offset], (node) => {
      found ||=
        FirstLiteralToken <= node.kind && node.kind <= LastTemplateToken && node.getStart() <= offset!;
    });
    return found;
  }
}
