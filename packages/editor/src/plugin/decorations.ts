/** Semantic colours and inlay hints. */
import type ts from "typescript";
import { toSourceTokens, type Token } from "../shared/colours";
import { rewording } from "../shared/shown-text";
import { rewordParts, toSpan, toTextSpan, type Context, type Methods } from "./context";

/** In the 2020 format a style is the token type, from 1, in the high byte, and modifiers in the low one. */
const TYPE_PARAMETER_STYLE = 5 << 8;
const DECLARATION_MODIFIER = 1;

export function decorationMethods(context: Context): Methods {
  const { typescript, inner, documents } = context;

  return {
    getEncodedSemanticClassifications(fileName, span, format) {
      const file = documents.get(fileName);
      if (!file) return inner.getEncodedSemanticClassifications(fileName, span, format);
      const cover = toTextSpan(file.toLoweredCover(toSpan(span)));
      const { spans, endOfLineState } = inner.getEncodedSemanticClassifications(fileName, cover, format);
      const tokens: Token<number>[] = [];
      for (let at = 0; at < spans.length; at += 3) {
        tokens.push({ start: spans[at]!, end: spans[at]! + spans[at + 1]!, style: spans[at + 2]! });
      }
      const bindingStyle = (declares: boolean) =>
        format === typescript.SemanticClassificationFormat.TwentyTwenty
          ? TYPE_PARAMETER_STYLE | (declares ? DECLARATION_MODIFIER : 0)
          : typescript.ClassificationType.typeParameterName;
      const moved = toSourceTokens(file, tokens, toSpan(span), bindingStyle);
      return { endOfLineState, spans: moved.flatMap(({ start, end, style }) => [start, end - start, style]) };
    },

    provideInlayHints(fileName, span, preferences) {
      const file = documents.get(fileName);
      const cover = file ? toTextSpan(file.toLoweredCover(toSpan(span))) : span;
      const hints = inner.provideInlayHints(fileName, cover, preferences);
      if (documents.isEmpty) return hints;
      const reword = rewording(documents);
      const movePart = (part: ts.InlayHintDisplayPart) =>
        part.file && part.span ? { ...part, span: context.toSourceSpan(part.file, part.span) } : part;
      return hints.flatMap((hint) => {
        const position = file ? file.toWrittenOffset(hint.position) : hint.position;
        if (position === undefined) return [];
        const displayParts = hint.displayParts && rewordParts(hint.displayParts.map(movePart), reword);
        return [{ ...hint, position, text: reword(hint.text), displayParts }];
      });
    },
  };
}
