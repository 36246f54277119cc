import type ts from "typescript";
import type { CheckerDiagnostic } from "../shared/diagnostic";
import type { LoweredFile, LoweredFiles } from "../shared/lowered-file";
import { projectSources } from "../shared/project-sources";
import { mapDiagnostics } from "../shared/reconcile";
import type { Context } from "./environment";

interface Converted extends CheckerDiagnostic {
  original?: ts.DiagnosticRelatedInformation;
}

/** In the order of `ts.DiagnosticCategory`. */
const SEVERITIES = ["warning", "error", "suggestion", "message"] as const;

/**
 * For each lowered source file, one that has the user's text. A diagnostic that is given it gets its line, frame
 * and summary from TypeScript's own code.
 */
const standIns = new WeakMap<ts.SourceFile, ts.SourceFile>();
const mapped = new WeakSet<ts.Diagnostic>();

/** One program's lowered files, and its diagnostics as the user should see them. */
export class ProgramView implements LoweredFiles {
  private readonly files = new Map<string, LoweredFile>();
  /** The declaration files of referenced projects whose sources are lowered. */
  readonly referenced = new Map<ts.SourceFile, LoweredFile>();

  constructor(
    private readonly context: Context,
    private readonly program: ts.Program,
  ) {
    const hasReferences = !!program.getProjectReferences()?.length;
    const sourceOf = projectSources(context.ts, program);
    for (const sourceFile of program.getSourceFiles()) {
      if (hasReferences && sourceFile.isDeclarationFile) this.addSource(sourceFile, sourceOf(sourceFile));
      const file = context.lowerings.get(sourceFile.fileName);
      if (!file) continue;
      this.files.set(sourceFile.fileName, file);
      if (standIns.has(sourceFile)) continue;
      const standIn = Object.assign(Object.create(sourceFile) as ts.SourceFile, {
        text: file.source,
        lineMap: undefined,
      });
      standIns.set(sourceFile, standIn);
    }
  }

  readonly get = (fileName: string) => this.files.get(fileName);

  all(): LoweredFile[] {
    return [...this.files.values()];
  }

  /** Maps each diagnostic once only: with `noEmitOnError`, an emit hands back those that stopped it. */
  map(diagnostics: readonly ts.Diagnostic[]): ts.Diagnostic[] {
    const fresh = diagnostics.filter((diagnostic) => !mapped.has(diagnostic));
    const converted = fresh.map((diagnostic) => toNeutral(this.context.ts, diagnostic));
    return [
      ...diagnostics.filter((diagnostic) => mapped.has(diagnostic)),
      ...mapDiagnostics(converted, this).map((diagnostic) => this.fromNeutral(diagnostic)),
    ];
  }

  /** For a diagnostic whose places are in the user's text. */
  fromNeutral({ original, place, code, severity, message, related }: Converted): ts.Diagnostic {
    const file = original?.file ?? (place && this.program.getSourceFile(place.fileName));
    // An unchanged chain is kept: build info holds parts of one in a form that TypeScript refreshes.
    const isReworded = !original || message !== flatten(this.context.ts, original);
    // Build info can hold no place in a referenced project's source, since the program lacks that file.
    const shown = related?.filter(
      ({ place, original }: Converted) =>
        original || !place || this.program.getSourceFile(place.fileName)?.fileName === place.fileName,
    );
    const diagnostic = {
      ...original,
      file: file && (standIns.get(file) ?? file),
      start: file && place?.start,
      length: file && place && place.end - place.start,
      code,
      category: SEVERITIES.indexOf(severity),
      messageText: isReworded ? message : original.messageText,
      relatedInformation: shown?.length ? shown.map((each) => this.fromNeutral(each)) : undefined,
    };
    mapped.add(diagnostic);
    return diagnostic;
  }

  private addSource(declarations: ts.SourceFile, source: string | undefined): void {
    const file = source ? this.context.lowerFromDisk?.(source) : undefined;
    if (!source || !file) return;
    this.files.set(source, file);
    this.referenced.set(declarations, file);
  }
}

export function toNeutral(compiler: typeof ts, original: ts.Diagnostic): Converted {
  const { file, start = 0, length = 0, code, category, relatedInformation } = original;
  return {
    original,
    place: file && { fileName: file.fileName, start, end: start + length },
    code,
    severity: SEVERITIES[category],
    message: flatten(compiler, original),
    related: relatedInformation?.map((each) => toNeutral(compiler, each)),
  };
}

/** Build info holds places in the user's text, but TypeScript reads them back onto the lowered files. */
export function ontoUsersText<D extends ts.Diagnostic>(diagnostic: D): D {
  const { file, relatedInformation } = diagnostic;
  return {
    ...diagnostic,
    file: file && (standIns.get(file) ?? file),
    relatedInformation: relatedInformation?.map(ontoUsersText),
  };
}

function flatten(compiler: typeof ts, { messageText }: ts.DiagnosticRelatedInformation): string {
  return compiler.flattenDiagnosticMessageText(messageText, compiler.sys.newLine);
}
