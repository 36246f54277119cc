/** Hover, completion and signature help. */
import * as lsp from "vscode-languageserver-protocol";
import { completionChanges, completionSite, declaresAt, writtenDetail } from "../../shared/completion";
import { describeReference, describesAlias, describeWritten, type Description } from "../../shared/hover";
import { hoverRewording, rewording } from "../../shared/shown-text";
import { openListAt, signaturesOf } from "../../shared/signatures";
import { toSource } from "../positions";
import type { Handlers, Question } from "../question";
import type { View } from "../view";
import { moveEdits } from "./edits";

/** TypeScript's own rank for names in scope. */
const LOCAL_SORT_TEXT = "11";
/** The kind that the server gives a type parameter. */
const PARAMETER_KIND = lsp.CompletionItemKind.Property;

const HOVER_PARTS = /^(```\w*\n)?([^]*?)(\n```[^]*|\n\n[^]*)?$/;
/** How the server writes the target of a `{@link}`. Lines and columns count from 1. */
const LINK = /(?<=\]\()(file:[^#\s]*)#(\d+),(\d+)-(\d+),(\d+)(?=\))/g;

function moveLinks(markdown: string, view: View): string {
  return markdown.replace(LINK, (_, uri: string, ...numbers: string[]) => {
    const at = (index: number) => ({ line: +numbers[index]! - 1, character: +numbers[index + 1]! - 1 });
    const { start, end } = toSource({ start: at(0), end: at(2) }, view, view.at(uri));
    return `${uri}#${start.line + 1},${start.character + 1}-${end.line + 1},${end.character + 1}`;
  });
}

function hoverOf(
  { code, documentation }: Description,
  range: lsp.Range | undefined,
  question: Question,
): lsp.Hover {
  const formats = question.peers.initialization.capabilities.textDocument?.hover?.contentFormat;
  const isMarkdown = formats?.includes(lsp.MarkupKind.Markdown);
  const value =
    `${isMarkdown ? `\`\`\`typescript\n${code}\n\`\`\`\n` : `${code}\n\n`}${documentation}`.trimEnd();
  return {
    contents: { kind: isMarkdown ? lsp.MarkupKind.Markdown : lsp.MarkupKind.PlainText, value },
    range,
  };
}

/** A range to replace, in either of its forms. */
function moveReplaced<Ranges extends object>(ranges: Ranges, question: Question): Ranges {
  if ("start" in ranges) return question.toCursorRange(ranges as unknown as lsp.Range) as Ranges;
  const moved = Object.entries(ranges).map(([key, value]: [string, unknown]) => [
    key,
    key === "newText" ? value : question.toCursorRange(value as lsp.Range),
  ]);
  return Object.fromEntries(moved) as Ranges;
}

function rewordSignature(signature: lsp.SignatureInformation, reword: (text: string) => string) {
  const { label } = signature;
  if (reword(label) === label) return signature;
  const parameters = signature.parameters?.map((each) => ({
    ...each,
    label: reword(typeof each.label === "string" ? each.label : label.slice(...each.label)),
  }));
  return { ...signature, label: reword(label), parameters };
}

export const suggestionHandlers: Handlers = {
  async "textDocument/hover"(_: lsp.HoverParams, question) {
    const { view, lowered, cursor } = question;
    const written = lowered && describeWritten(lowered.file, cursor);
    if (written) return hoverOf(written, lowered.written.range(written), question);

    const hover = await question.askAtCursor<lsp.Hover>();
    if (!hover || !lsp.MarkupContent.is(hover.contents)) return hover;
    const { value } = hover.contents;
    const range = hover.range && question.toCursorRange(hover.range);
    // The documentation that follows the code is the user's own, and only its links need moving.
    const [, opening = "", code = "", rest = ""] = HOVER_PARTS.exec(value)!;
    const printed = hoverRewording(view, lowered?.file, cursor)(code);
    const target = describesAlias(code) && (await question.groupReferredTo(question.printedPosition!));
    if (target) return hoverOf(describeReference(target, await question.choice(), printed), range, question);
    return {
      ...hover,
      range,
      contents: { ...hover.contents, value: opening + printed + moveLinks(rest, view) },
    };
  },

  async "textDocument/completion"(_: lsp.CompletionParams, question) {
    const { view, lowered, cursor, peers } = question;
    if (declaresAt(lowered?.file, cursor)) return null;
    peers.lastCompletion = { uri: question.uri!, lowered, cursor };
    const site = lowered && completionSite(lowered.file, cursor);
    const position = site && { position: lowered.printed.position(site.lowered) };
    const answer = await question.ask<lsp.CompletionList | lsp.CompletionItem[] | null>(position);
    if (!answer) return null;
    const list = Array.isArray(answer) ? { isIncomplete: false, items: answer } : answer;

    const offered = list.items.map(({ label }) => label);
    const changes = completionChanges(view, lowered?.file, cursor, offered);
    const replaced = <Ranges extends object>(ranges: Ranges | undefined) =>
      site?.borrowed ? undefined : ranges && moveReplaced(ranges, question);
    const item = (kind: lsp.CompletionItemKind) => (label: string) => ({
      label,
      kind,
      sortText: LOCAL_SORT_TEXT,
    });
    const items = list.items.flatMap((each) => {
      const { label, kind, insertText, textEdit, additionalTextEdits: edits } = each;
      if (
        changes.hides(label, kind === PARAMETER_KIND) ||
        !changes.mayInsert(textEdit?.newText ?? insertText)
      )
        return [];
      if (!lowered) return [each];
      const additionalTextEdits = edits && moveEdits(view, [{ lowered, edits }])?.[0];
      return [{ ...each, textEdit: replaced(textEdit), additionalTextEdits }];
    });
    return {
      ...list,
      itemDefaults: list.itemDefaults && {
        ...list.itemDefaults,
        editRange: replaced(list.itemDefaults.editRange),
      },
      items: [
        ...changes.bindings.map(item(PARAMETER_KIND)),
        ...changes.keywords.map(item(lsp.CompletionItemKind.Keyword)),
        ...items,
      ],
    };
  },

  async "completionItem/resolve"(item: lsp.CompletionItem, question) {
    if (!item.data) return item;
    const { view, peers } = question;
    const { uri = "", cursor = 0, lowered: asked } = peers.lastCompletion ?? {};
    // The user may have typed on since the list was made. The server computes import edits on the newest text.
    const lowered = view.at(uri);
    const resolved = await question.ask<lsp.CompletionItem>({ additionalTextEdits: undefined });
    const { detail, additionalTextEdits: edits } = resolved;
    const text = peers.workspace.document(uri)?.getText() ?? "";
    return {
      ...resolved,
      detail:
        writtenDetail(view, item.label, detail, { file: asked?.file, text, offset: cursor }) ??
        (detail && rewording(view)(detail)),
      additionalTextEdits: edits ? moveEdits(view, [{ lowered, edits }])?.[0] : item.additionalTextEdits,
    };
  },

  async "textDocument/signatureHelp"({ position }: lsp.SignatureHelpParams, question) {
    const { view, lowered, printed, peers } = question;
    const written = lowered?.written ?? printed;
    const list = openListAt(written.text, written.offset(position), lowered?.file);
    const [help, target] = await Promise.all([
      question.askAtCursor<lsp.SignatureHelp>(),
      list && question.groupReferredTo(printed.position(list.name)),
    ]);
    if (!list || !target) {
      const reword = rewording(view);
      return help && { ...help, signatures: help.signatures.map((each) => rewordSignature(each, reword)) };
    }
    const activeParameter = list.argumentIndex;
    const { signatures, active } = signaturesOf(target, activeParameter);
    const { signatureHelp } = peers.initialization.capabilities.textDocument ?? {};
    return {
      activeSignature: active,
      activeParameter,
      signatures: signatures.map(({ name, parameters, documentation }) => ({
        label: `${name}<${parameters.map(({ label }) => label).join(", ")}>`,
        parameters: parameters.map(({ label }) => ({ label })),
        documentation: question.markup(
          documentation,
          signatureHelp?.signatureInformation?.documentationFormat,
        ),
      })),
    };
  },
};
