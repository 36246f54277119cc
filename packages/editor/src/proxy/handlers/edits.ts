/** Code actions and import edits. */
import type * as lsp from "vscode-languageserver-protocol";
import { toSourceEdits } from "../../shared/edits";
import { toLowered, toSource } from "../positions";
import type { Handlers, Question } from "../question";
import type { Lowered, View } from "../view";

interface DocumentEdits {
  uri: string;
  edits: lsp.TextEdit[];
}

/** Replaces the text edits of each document, in both of the protocol's spellings. Null if `move` refuses. */
export function mapWorkspaceEdit(
  edit: lsp.WorkspaceEdit,
  { peers }: Question,
  move: (documents: DocumentEdits[]) => lsp.TextEdit[][] | undefined,
): lsp.WorkspaceEdit | null {
  const plain = Object.entries(edit.changes ?? {}).map(([uri, edits]) => ({ uri, edits }));
  const versioned = edit.documentChanges?.filter((change) => "edits" in change) ?? [];
  const moved = move([
    ...plain,
    ...versioned.map(({ textDocument, edits }) => ({
      uri: textDocument.uri,
      edits: edits as lsp.TextEdit[],
    })),
  ]);
  if (!moved) return null;
  const changes = edit.changes && Object.fromEntries(plain.map(({ uri }) => [uri, moved.shift()!]));
  const documentChanges = edit.documentChanges?.map((change) => {
    if (!("edits" in change)) return change;
    // The editor knows no version of a file that only the proxy has open.
    const { uri, version } = change.textDocument;
    return {
      textDocument: { uri, version: peers.workspace.document(uri) ? version : null },
      edits: moved.shift()!,
    };
  });
  return { ...edit, changes, documentChanges };
}

/** The edits of one action in the user's text, or undefined if it is refused. */
export function moveEdits(
  view: View,
  documents: { lowered: Lowered | undefined; edits: lsp.TextEdit[] }[],
): lsp.TextEdit[][] | undefined {
  const action = documents.map(({ lowered, edits }) => ({
    file: lowered?.file,
    // In a file that is not lowered, only the new text is looked at.
    edits: edits.map(({ range, newText }) => ({
      start: 0,
      end: 0,
      ...lowered?.printed.span(range),
      text: newText,
    })),
  }));
  return toSourceEdits(view, action)?.map((moved, index) => {
    const { lowered, edits } = documents[index]!;
    return lowered
      ? moved.map((edit) => ({ range: lowered.written.range(edit), newText: edit.text }))
      : edits;
  });
}

function moveWorkspaceEdit(edit: lsp.WorkspaceEdit, question: Question): lsp.WorkspaceEdit | null {
  const { view } = question;
  return mapWorkspaceEdit(edit, question, (documents) =>
    moveEdits(
      view,
      documents.map(({ uri, edits }) => ({ lowered: view.at(uri), edits })),
    ),
  );
}

export const editHandlers: Handlers = {
  async "textDocument/codeAction"(params: lsp.CodeActionParams, question) {
    const { view, lowered } = question;
    const actions = await question.ask<lsp.CodeAction[] | null>(toLowered(params, view));
    return (actions ?? []).flatMap((action) => {
      const edit = action.edit && moveWorkspaceEdit(action.edit, question);
      return edit === null
        ? []
        : [{ ...action, edit, diagnostics: toSource(action.diagnostics, view, lowered) }];
    });
  },

  async "codeAction/resolve"(action: lsp.CodeAction, question) {
    if (action.edit) return action;
    const resolved = await question.ask<lsp.CodeAction>();
    return { ...resolved, edit: (resolved.edit && moveWorkspaceEdit(resolved.edit, question)) ?? undefined };
  },

  async "workspace/willRenameFiles"(_: lsp.RenameFilesParams, question) {
    const edit = await question.ask<lsp.WorkspaceEdit | null>();
    return edit && moveWorkspaceEdit(edit, question);
  },
};
