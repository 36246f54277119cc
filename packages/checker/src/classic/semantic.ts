import type ts from "typescript";
import { reconcile } from "../shared/reconcile";
import type { TypedChecks } from "../typed/contract";
import type { Program } from "./compiler";
import type { Context } from "./environment";
import { type ProgramView, toNeutral } from "./program-view";

/**
 * One program's semantic diagnostics, with the core's and the typed checks'. Warnings are kept apart, because
 * to TypeScript any diagnostic fails a build.
 */
export class SemanticDiagnostics {
  private readonly results = new Map<ts.SourceFile, ts.Diagnostic[]>();
  private readonly checkLowered: Program["getBindAndCheckDiagnostics"];
  private typed?: TypedChecks;
  /** The lists that were handed out during `inOneBatch`, to be filled at its end. */
  private promised?: Map<ts.SourceFile, ts.Diagnostic[]>;

  constructor(
    private readonly context: Context,
    private readonly program: Program,
    private readonly view: ProgramView,
  ) {
    this.checkLowered = program.getBindAndCheckDiagnostics.bind(program);
  }

  errorsIn(file: ts.SourceFile): ts.Diagnostic[] {
    if (!this.promised) return this.errorsOf([file]);
    const list: ts.Diagnostic[] = [];
    this.promised.set(file, list);
    return list;
  }

  /**
   * A builder asks file by file, and each call of the typed checks may cost a second checker. So while `ask` runs,
   * the builder gets empty lists. It keeps those very lists, and they are filled after one call for all.
   */
  inOneBatch(ask: () => void): void {
    const promised = (this.promised = new Map<ts.SourceFile, ts.Diagnostic[]>());
    try {
      ask();
    } finally {
      this.promised = undefined;
    }
    this.errorsOf([...promised.keys()]);
    for (const [file, list] of promised) for (const error of this.errorsOf([file])) list.push(error);
  }

  errorsOf(files: readonly ts.SourceFile[]): ts.Diagnostic[] {
    const unchecked = files.filter((file) => !this.results.has(file));
    for (const [file, diagnostics] of this.find(unchecked, this.checkLowered))
      this.results.set(file, diagnostics);
    return files.flatMap((file) => this.results.get(file)!.filter((each) => !this.isWarning(each)));
  }

  /** Build info holds no warnings, so they are found anew, also in the files that a builder does not check again. */
  warnings(): ts.Diagnostic[] {
    const files = this.program.getSourceFiles().filter(({ fileName }) => this.view.get(fileName));
    const unchecked = this.find(
      files.filter((file) => !this.results.has(file)),
      () => [],
    );
    const all = files.flatMap((file) => this.results.get(file) ?? unchecked.get(file)!);
    return [...this.context.ts.sortAndDeduplicateDiagnostics(all.filter((each) => this.isWarning(each)))];
  }

  private find(
    files: readonly ts.SourceFile[],
    reportedIn: (file: ts.SourceFile) => readonly ts.Diagnostic[],
  ): Map<ts.SourceFile, ts.Diagnostic[]> {
    if (files.length === 0) return new Map();
    const { ts } = this.context;
    const toCheck = files.map((file) => ({
      fileName: file.fileName,
      reported: reportedIn(file).map((diagnostic) => {
        const converted = toNeutral(ts, diagnostic);
        return { ...converted, start: converted.place?.start ?? 0, end: converted.place?.end ?? 0 };
      }),
    }));
    this.typed ??= loadTyped().classicChecks({ ts, program: this.program, lowered: this.view.get });
    return new Map(
      this.typed
        .check(toCheck)
        .map((checked, index) => [
          files[index]!,
          reconcile(checked, this.view).map((each) => this.view.fromNeutral(each)),
        ]),
    );
  }

  private isWarning({ category }: ts.Diagnostic): boolean {
    return category === this.context.ts.DiagnosticCategory.Warning;
  }
}

/** They import the core, which a project with nothing to lower never loads. */
function loadTyped(): typeof import("../typed") {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Compilers check synchronously.
  return require("@type-overloads/checker/typed") as typeof import("../typed");
}
