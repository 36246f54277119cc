import type { CheckerDiagnostic } from "@type-overloads/checker/shared";
import { bearsOnChecks, type Reported } from "@type-overloads/checker/typed";
import type * as lsp from "vscode-languageserver-protocol";
import { diagnosticsToShow } from "../../shared/diagnostics";
import { uriOf } from "../file-names";
import { isAmong } from "../findings";
import type { Handlers, Question } from "../question";
import { Lines } from "../view";

interface Converted extends CheckerDiagnostic {
  start: number;
  end: number;
  original: lsp.Diagnostic;
}

interface ConvertedRelation extends CheckerDiagnostic {
  location?: lsp.Location;
}

/** In the order of `DiagnosticSeverity`, which counts from 1. */
const SEVERITIES = ["error", "warning", "message", "suggestion"] as const;

const FIRST_SEMANTIC_CODE = 2000;

function convert(original: lsp.Diagnostic, { view, printed, fileName }: Question): Converted {
  const span = printed.span(original.range);
  const code = Number(original.code);
  const related = original.relatedInformation?.map(({ location, message }): ConvertedRelation => {
    const lowered = view.at(location.uri);
    const place = lowered && { fileName: lowered.file.fileName, ...lowered.printed.span(location.range) };
    return { location, place, code, severity: "message", message };
  });
  return {
    ...span,
    original,
    place: { fileName, ...span },
    code,
    severity: SEVERITIES[(original.severity ?? 1) - 1]!,
    message: typeof original.message === "string" ? original.message : original.message.value,
    related,
  };
}

function restore(diagnostic: CheckerDiagnostic & Partial<Converted>, question: Question): lsp.Diagnostic {
  const { view, lowered, printed, peers } = question;
  const { original, place, code, severity, message, related = [] } = diagnostic;
  const relatedInformation = related.map(({ place, location, message }: ConvertedRelation) => {
    if (!place) return { location: location!, message };
    const { uri = uriOf(place.fileName), written } = view.named(place.fileName) ?? {};
    const lines = written ?? new Lines(peers.workspace.printedText(uri) ?? "");
    return { location: { uri, range: lines.range(place) }, message };
  });
  return {
    ...(original ?? {
      source: "ts",
      code,
      severity: (SEVERITIES.indexOf(severity) + 1) as lsp.DiagnosticSeverity,
    }),
    range: (lowered?.written ?? printed).range(place!),
    message,
    relatedInformation: relatedInformation.length > 0 ? relatedInformation : undefined,
  };
}

async function diagnose(question: Question): Promise<lsp.FullDocumentDiagnosticReport> {
  // An unchanged report from the server says nothing of the diagnostics that are added here.
  const asked = question.ask<lsp.FullDocumentDiagnosticReport>({ previousResultId: undefined });
  const { peers, uri, lowered, printed, fileName } = question;
  const texts = { written: (lowered?.written ?? printed).text, printed: printed.text };
  const check = (reported: readonly Reported[]) => {
    const plain = reported.map(({ code, start, end }) => ({ code, start, end }));
    return question.typed(() => peers.compiler("check", fileName, plain));
  };
  const lookUp = Promise.resolve(peers.postponed?.standing(uri!, texts));
  // The checks run beside the server's own, and once more if it reports something that they may replace.
  const early = lookUp.then((standing) => standing ?? check([]));

  const all = (await asked).items.map((item) => convert(item, question));
  const reported = all.filter(({ code }) => bearsOnChecks(code));
  const standing = await lookUp;
  // If an error that the checks replaced is gone, theirs may be too.
  const canWait = standing?.dropped.every((each) => isAmong(reported, each));
  const findings = await (canWait || (!standing && reported.length === 0) ? early : check(reported));
  if (question.isStale) return diagnose(question.renewed());
  if (canWait) peers.postponed!.postpone(uri!, texts, findings!);
  else {
    // The answer does not wait for it, and it holds for this text even if an edit comes first.
    const footprint = () => peers.compiler("footprint", fileName).catch((error) => void peers.warn(error));
    peers.postponed?.record(uri!, findings && { texts, findings, footprint: footprint() });
  }

  const kept = all.filter((each) => !isAmong(findings?.dropped ?? [], each));
  const file = { fileName, kept, added: findings?.added };
  const final = diagnosticsToShow(question.view, file, () =>
    all.some(({ code }) => code < FIRST_SEMANTIC_CODE),
  );
  return { kind: "full", items: final.map((diagnostic) => restore(diagnostic, question)) };
}

export const diagnosticHandlers: Handlers = {
  "textDocument/diagnostic": (_: lsp.DocumentDiagnosticParams, question) =>
    question.peers.postponed?.answering(() => diagnose(question)) ?? diagnose(question),
};
