/** Semantic colours, inlay hints and code lenses. */
import type { Span } from "@type-overloads/core";
import type * as lsp from "vscode-languageserver-protocol";
import { toSourceTokens, type Token } from "../../shared/colours";
import { rewording } from "../../shared/shown-text";
import { toSource } from "../positions";
import type { Handlers, Question } from "../question";
import type { Lines } from "../view";

type Style = [type: number, modifiers: number];

/** Each token is five numbers, and its place is relative to the token before it. */
function decode(data: readonly number[], lines: Lines): Token<Style>[] {
  const tokens: Token<Style>[] = [];
  let line = 0;
  let character = 0;
  for (let at = 0; at < data.length; at += 5) {
    line += data[at]!;
    character = data[at + 1]! + (data[at] === 0 ? character : 0);
    const start = lines.offset({ line, character });
    tokens.push({ start, end: start + data[at + 2]!, style: [data[at + 3]!, data[at + 4]!] });
  }
  return tokens;
}

function encode(tokens: readonly Token<Style>[], lines: Lines): number[] {
  let previous = { line: 0, character: 0 };
  return tokens.flatMap(({ start, end, style }) => {
    const { line, character } = lines.position(start);
    const delta = [line - previous.line, character - (line === previous.line ? previous.character : 0)];
    previous = { line, character };
    return [...delta, end - start, ...style];
  });
}

async function colour({ range }: Partial<lsp.SemanticTokensRangeParams>, question: Question) {
  if (!question.lowered) return question.ask();
  const { file, written, printed } = question.lowered;
  const within: Span = range ? written.span(range) : { start: 0, end: file.source.length };
  const cover = range && { range: printed.range(file.toLoweredCover(within)) };
  const answer = await question.ask<lsp.SemanticTokens | null>(cover);

  const legend = question.peers.capabilities.semanticTokensProvider?.legend;
  const type = legend?.tokenTypes.indexOf("typeParameter") ?? -1;
  const declaration = legend?.tokenModifiers.indexOf("declaration") ?? -1;
  const bindingStyle = (declares: boolean): Style | undefined =>
    type < 0 ? undefined : [type, declares && declaration >= 0 ? 1 << declaration : 0];
  return {
    data: encode(toSourceTokens(file, decode(answer?.data ?? [], printed), within, bindingStyle), written),
  };
}

export const decorationHandlers: Handlers = {
  "textDocument/semanticTokens/full": colour,
  "textDocument/semanticTokens/range": colour,

  async "textDocument/inlayHint"({ range }: lsp.InlayHintParams, question) {
    const { view, lowered } = question;
    const cover = lowered && {
      range: lowered.printed.range(lowered.file.toLoweredCover(lowered.written.span(range))),
    };
    const hints = await question.ask<lsp.InlayHint[] | null>(cover);
    const reword = rewording(view);
    return (hints ?? []).flatMap((hint) => {
      if (lowered && lowered.file.toWrittenOffset(lowered.printed.offset(hint.position)) === undefined)
        return [];
      const moved = toSource(hint, view, lowered);
      const printed =
        typeof hint.label === "string" ? hint.label : hint.label.map(({ value }) => value).join("");
      const label = reword(printed);
      return [label === printed ? moved : { ...moved, label, textEdits: undefined }];
    });
  },

  async "textDocument/codeLens"(_: lsp.CodeLensParams, question) {
    const { view, lowered } = question;
    const lenses = await question.ask<lsp.CodeLens[] | null>();
    if (!lenses || !lowered) return lenses;
    const isWritten = ({ range }: lsp.CodeLens) => {
      const start = lowered.printed.offset(range.start);
      return (
        lowered.file.groupNamedAt(start) ?? lowered.file.lowering.mapping.segmentAt(start).kind === "copy"
      );
    };
    return toSource(lenses.filter(isWritten), view, lowered);
  },

  async "codeLens/resolve"(lens: lsp.CodeLens, question) {
    const { view } = question;
    const lowered = view.at((lens.data as { uri?: string } | undefined)?.uri);
    const start = lowered && lowered.file.toLowered(lowered.written.offset(lens.range.start));
    const range = lowered && start !== undefined ? lowered.printed.range({ start, end: start }) : lens.range;
    const resolved = await question.ask<lsp.CodeLens>({ range });
    return { ...toSource(resolved, view), range: lens.range };
  },
};
