import * as lsp from "vscode-languageserver-protocol";
import { occurrencesOf, renameRefusal, toWritten } from "../../shared/occurrences";
import type { Handlers, Question } from "../question";
import type { View } from "../view";
import { mapWorkspaceEdit } from "./edits";

/** `uri` is the document of the items that don't name one. */
function move<Item extends { uri?: string; range: lsp.Range }>(
  items: Item[],
  view: View,
  uri?: string,
): Item[] {
  return toWritten(
    items,
    (item) => {
      const lowered = view.at(item.uri ?? uri);
      return lowered && { file: lowered.file, lowered: lowered.printed.span(item.range) };
    },
    (item, span, file) => ({ ...item, range: view.named(file.fileName)!.written.range(span) }),
  );
}

/** The binding under the cursor, if it is on one. */
function bindingAt({ lowered, cursor }: Question) {
  const mention = lowered?.file.mentionMeantAt(cursor);
  if (!lowered || !mention) return undefined;
  const occurrences = occurrencesOf(mention).map((each) => ({ ...each, range: lowered.written.range(each) }));
  return { mention, range: lowered.written.range(mention), occurrences };
}

function renamableBindingAt(question: Question) {
  const found = bindingAt(question);
  const refusal = found && renameRefusal(found.mention);
  if (refusal) throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, refusal);
  return found;
}

function bindingHighlights(question: Question): lsp.DocumentHighlight[] | undefined {
  const { Read, Write } = lsp.DocumentHighlightKind;
  return bindingAt(question)?.occurrences.map(({ range, declares }) => ({
    range,
    kind: declares ? Write : Read,
  }));
}

export const occurrenceHandlers: Handlers = {
  async "textDocument/references"({ textDocument: { uri }, context }: lsp.ReferenceParams, question) {
    const own = bindingAt(question)?.occurrences.filter(
      ({ declares }) => context.includeDeclaration || !declares,
    );
    if (own) return own.map(({ range }) => ({ uri, range }));
    const locations = await question.askAtCursor<lsp.Location[]>();
    return locations && move(locations, question.view);
  },

  async "textDocument/documentHighlight"(_: lsp.DocumentHighlightParams, question) {
    const own = bindingHighlights(question);
    if (own) return own;
    const highlights = await question.askAtCursor<lsp.DocumentHighlight[]>();
    return highlights && move(highlights, question.view, question.uri);
  },

  async "custom/textDocument/multiDocumentHighlight"(_: lsp.DocumentHighlightParams, question) {
    const own = bindingHighlights(question);
    if (own) return [{ uri: question.uri, highlights: own }];
    const files = await question.askAtCursor<{ uri: string; highlights: lsp.DocumentHighlight[] }[]>();
    return (
      files && files.map(({ uri, highlights }) => ({ uri, highlights: move(highlights, question.view, uri) }))
    );
  },

  async "textDocument/prepareRename"(_: lsp.PrepareRenameParams, question) {
    const own = renamableBindingAt(question);
    if (own) return { range: own.range, placeholder: own.mention.binding.name };
    const answer = await question.askAtCursor<lsp.PrepareRenameResult>();
    if (answer && "range" in answer) return { ...answer, range: question.toCursorRange(answer.range) };
    return answer && "start" in answer ? question.toCursorRange(answer) : answer;
  },

  async "textDocument/rename"({ textDocument: { uri }, newName }: lsp.RenameParams, question) {
    const own = renamableBindingAt(question)?.occurrences;
    if (own) return { changes: { [uri]: own.map(({ range }) => ({ range, newText: newName })) } };
    const edit = await question.askAtCursor<lsp.WorkspaceEdit>();
    return (
      edit &&
      mapWorkspaceEdit(edit, question, (files) =>
        files.map(({ uri, edits }) => move(edits, question.view, uri)),
      )
    );
  },
};
