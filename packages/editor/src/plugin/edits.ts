/** Code fixes, refactorings and import edits. */
import { mayNeedLowering } from "@type-overloads/core/screen";
import type ts from "typescript";
import { REFUSAL, toSourceEdits } from "../shared/edits";
import type { LoweredDocuments } from "../shared/lowered-document";
import { toSpan, toTextSpan, type Context, type Methods } from "./context";

function moveChanges(
  documents: LoweredDocuments,
  changes: readonly ts.FileTextChanges[],
): ts.FileTextChanges[] | undefined {
  const moved = toSourceEdits(
    documents,
    changes.map(({ fileName, textChanges, isNewFile }) => ({
      file: isNewFile ? undefined : documents.get(fileName),
      edits: textChanges.map(({ span, newText }) => ({ ...toSpan(span), text: newText })),
    })),
  );
  return moved?.map((edits, index) => ({
    ...changes[index]!,
    textChanges: edits.map((edit) => ({ span: toTextSpan(edit), newText: edit.text })),
  }));
}

/** The actions that can be said in the user's text. */
export function moveActions<Action extends ts.CodeAction>(
  documents: LoweredDocuments,
  actions: readonly Action[],
): Action[] {
  return actions.flatMap((action) => {
    const changes = moveChanges(documents, action.changes);
    return changes ? [{ ...action, changes }] : [];
  });
}

export function editMethods({ inner, documents }: Context): Methods {
  /** Undefined for a selection that touches a group: a refactoring there would copy lowered text. */
  function toLoweredSelection(fileName: string, selection: number | ts.TextRange) {
    const file = documents.get(fileName);
    if (!file) return selection;
    const { pos, end } = typeof selection === "number" ? { pos: selection, end: selection } : selection;
    if (file.groups.some(({ group }) => group.start <= end && pos < group.end)) return undefined;
    const span = file.toLoweredSpan({ start: pos, end });
    return typeof selection === "number" ? span.start : { pos: span.start, end: span.end };
  }

  return {
    getCodeFixesAtPosition(fileName, start, end, ...rest) {
      const span = documents.get(fileName)?.toLoweredSpan({ start, end }) ?? { start, end };
      return moveActions(documents, inner.getCodeFixesAtPosition(fileName, span.start, span.end, ...rest));
    },
    getCombinedCodeFix(...query) {
      const fix = inner.getCombinedCodeFix(...query);
      const changes = moveChanges(documents, fix.changes);
      return changes ? { ...fix, changes } : { changes: [] };
    },
    organizeImports: (...query) => moveChanges(documents, inner.organizeImports(...query)) ?? [],
    getEditsForFileRename: (...query) => moveChanges(documents, inner.getEditsForFileRename(...query)) ?? [],

    getApplicableRefactors(fileName, selection, ...rest) {
      const lowered = toLoweredSelection(fileName, selection);
      if (lowered === undefined) return [];
      const refactors = inner.getApplicableRefactors(fileName, lowered, ...rest);
      const file = documents.get(fileName);
      if (!file) return refactors;
      // An action's `range` holds lowered columns. It only serves to highlight what would change.
      return refactors.map((each) => ({
        ...each,
        actions: each.actions.map((action) => ({ ...action, range: undefined })),
      }));
    },
    getEditsForRefactor(fileName, formatting, selection, ...rest) {
      const refused = { edits: [], notApplicableReason: REFUSAL };
      const lowered = toLoweredSelection(fileName, selection);
      if (lowered === undefined) return refused;
      const refactor = inner.getEditsForRefactor(fileName, formatting, lowered, ...rest);
      if (!refactor) return undefined;
      const edits = moveChanges(documents, refactor.edits);
      return edits ? { ...refactor, edits, renameLocation: moveRenameLocation(refactor, edits) } : refused;
    },
    getMoveToRefactoringFileSuggestions(fileName, selection, ...rest) {
      const lowered = toLoweredSelection(fileName, selection) ?? 0;
      return inner.getMoveToRefactoringFileSuggestions(fileName, lowered, ...rest);
    },

    getPasteEdits(paste, formatting) {
      // To try the paste, TypeScript overwrites tsserver's copy of the file with its program's text.
      const { targetFile, pastedText, copiedFrom } = paste;
      if (documents.get(targetFile) || pastedText.some(mayNeedLowering)) return { edits: [], fixId: {} };
      const origin = copiedFrom && documents.get(copiedFrom.file) ? undefined : copiedFrom;
      const answer = inner.getPasteEdits({ ...paste, copiedFrom: origin }, formatting);
      return { ...answer, edits: moveChanges(documents, answer.edits) ?? [] };
    },
    preparePasteEditsForFile: (fileName, ranges) =>
      documents.get(fileName) !== undefined || inner.preparePasteEditsForFile(fileName, ranges),
  };
}

/** The location counts in the edited text, inside one of the insertions. */
function moveRenameLocation(refactor: ts.RefactorEditInfo, moved: ts.FileTextChanges[]): number | undefined {
  const { renameFilename, renameLocation } = refactor;
  const placesIn = (edits: readonly ts.FileTextChanges[]) => {
    let growth = 0;
    return (edits.find(({ fileName }) => fileName === renameFilename)?.textChanges ?? []).map(
      ({ span, newText }) => {
        const start = span.start + growth;
        growth += newText.length - span.length;
        return { start, text: newText };
      },
    );
  };
  const before = placesIn(refactor.edits);
  const after = placesIn(moved);
  if (renameLocation === undefined || before.length !== after.length) return undefined;
  const index = before.findLastIndex(({ start }) => start <= renameLocation);
  return index < 0 ? undefined : renameLocation + after[index]!.start - before[index]!.start;
}
