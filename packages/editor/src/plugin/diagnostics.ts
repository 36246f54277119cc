import { mapDiagnostics, type CheckerDiagnostic } from "@type-overloads/checker/shared";
import type ts from "typescript";
import { diagnosticsToShow } from "../shared/diagnostics";
import type { LoweredDocument } from "../shared/lowered-document";
import type { Context, Methods } from "./context";

interface Converted extends CheckerDiagnostic {
  start: number;
  end: number;
  original: ts.Diagnostic;
}

/** Internal: tsserver checks the visible part of a long file first. */
interface RegionService {
  getRegionSemanticDiagnostics?(fileName: string, ranges: ts.TextRange[]): object | undefined;
}

/** In the order of `ts.DiagnosticCategory`. */
const SEVERITIES = ["warning", "error", "suggestion", "message"] as const;

export function diagnosticMethods(context: Context): Methods & RegionService {
  const { typescript, inner, documents } = context;
  const writtenFiles = new WeakMap<LoweredDocument, ts.SourceFile>();

  /** tsserver turns offsets into lines with a diagnostic's `file`, so that must hold the user's text. */
  function fileToShow(fileName: string): ts.SourceFile | undefined {
    const file = documents.get(fileName);
    if (!file) return inner.getProgram()?.getSourceFile(fileName);
    if (!writtenFiles.has(file)) {
      // Only the text is read, and parsing it would add to the time of every keystroke.
      const empty = typescript.createSourceFile(fileName, "", typescript.ScriptTarget.Latest);
      writtenFiles.set(file, Object.assign(empty, { text: file.source, end: file.source.length }));
    }
    return writtenFiles.get(file);
  }

  function convert(original: ts.Diagnostic): Converted {
    const { file, start = 0, length = 0, code, category, messageText, relatedInformation } = original;
    const span = { start, end: start + length };
    return {
      ...span,
      original,
      place: file && { fileName: file.fileName, ...span },
      code,
      severity: SEVERITIES[category],
      message: typescript.flattenDiagnosticMessageText(messageText, "\n"),
      related: relatedInformation?.map(convert),
    };
  }

  function restore(diagnostic: CheckerDiagnostic & Partial<Converted>): ts.Diagnostic {
    const { original, place, code, severity, message, related } = diagnostic;
    return {
      ...original,
      file: place && (fileToShow(place.fileName) ?? original?.file),
      start: place?.start,
      length: place && place.end - place.start,
      code,
      category: SEVERITIES.indexOf(severity),
      messageText: message,
      relatedInformation: related?.length ? related.map(restore) : undefined,
    };
  }

  function mapped<D extends ts.Diagnostic>(diagnostics: D[]): D[] {
    return documents.isEmpty
      ? diagnostics
      : (mapDiagnostics(diagnostics.map(convert), documents).map(restore) as D[]);
  }

  return {
    getSyntacticDiagnostics: (fileName) => mapped(inner.getSyntacticDiagnostics(fileName)),
    getSuggestionDiagnostics: (fileName) => mapped(inner.getSuggestionDiagnostics(fileName)),
    getSemanticDiagnostics(fileName) {
      const diagnostics = inner.getSemanticDiagnostics(fileName);
      const checked = context.checks()?.check([{ fileName, reported: diagnostics.map(convert) }])[0];
      const hasSyntaxError = () => inner.getSyntacticDiagnostics(fileName).length > 0;
      return checked ? diagnosticsToShow(documents, checked, hasSyntaxError).map(restore) : diagnostics;
    },
    getRegionSemanticDiagnostics(fileName, ranges) {
      if (documents.get(fileName)) return undefined;
      const region = (inner as RegionService).getRegionSemanticDiagnostics?.(fileName, ranges);
      const { diagnostics } = (region ?? {}) as { diagnostics?: ts.Diagnostic[] };
      return diagnostics ? { ...region, diagnostics: mapped(diagnostics) } : region;
    },
  };
}
