/** Hover, completion and signature help. */
import type ts from "typescript";
import { completionChanges, completionSite, declaresAt, writtenDetail } from "../shared/completion";
import { describeReference, describesAlias, describeWritten, type Description } from "../shared/hover";
import { hoverRewording, rewording } from "../shared/shown-text";
import { openListAt, signaturesOf, type Signatures } from "../shared/signatures";
import { rewordParts, textParts, toSpan, toTextSpan, type Context, type Methods } from "./context";
import { moveLinks } from "./doc-links";
import { moveActions } from "./edits";

/** TypeScript's own rank for names in scope. */
const LOCAL_SORT_TEXT = "11";

export function suggestionMethods(context: Context): Methods {
  const { typescript, inner, documents } = context;
  const { keyword, typeElement, typeParameterElement } = typescript.ScriptElementKind;

  const reworded = (parts: ts.SymbolDisplayPart[]) => rewordParts(parts, rewording(documents));

  const quickInfoOf = ({ code, documentation }: Description, textSpan: ts.TextSpan): ts.QuickInfo => ({
    kind: typeElement,
    kindModifiers: "",
    textSpan,
    displayParts: textParts(code),
    documentation: textParts(documentation),
  });

  function siteOf(fileName: string, position: number) {
    const file = documents.get(fileName);
    return { file, ...(file ? completionSite(file, position) : { lowered: position, borrowed: false }) };
  }

  const signatureItemsOf = ({ signatures }: Signatures): ts.SignatureHelpItem[] =>
    signatures.map(({ name, parameters, documentation }) => ({
      isVariadic: false,
      prefixDisplayParts: textParts(`${name}<`),
      separatorDisplayParts: textParts(", "),
      suffixDisplayParts: textParts(">"),
      parameters: parameters.map(({ name, label }) => ({
        name,
        displayParts: textParts(label),
        documentation: [],
        isOptional: false,
      })),
      documentation: textParts(documentation),
      tags: [],
    }));

  function helpForGroup(fileName: string, position: number): ts.SignatureHelpItems | undefined {
    if (documents.isEmpty) return undefined;
    const list = openListAt(documents.writtenText(fileName), position, documents.get(fileName));
    const target = list && context.groupReferredTo(fileName, list.name);
    if (!list || !target) return undefined;
    const signatures = signaturesOf(target, list.argumentIndex);
    return {
      items: signatureItemsOf(signatures),
      selectedItemIndex: signatures.active,
      applicableSpan: toTextSpan({ start: list.start, end: position }),
      argumentIndex: list.argumentIndex,
      argumentCount: list.argumentIndex + 1,
    };
  }

  return {
    getQuickInfoAtPosition(fileName, position, ...rest) {
      const document = documents.get(fileName);
      const written = document && describeWritten(document, position);
      if (written) return quickInfoOf(written, toTextSpan(written));
      return context.at(fileName, position, (lowered, file) => {
        const info = inner.getQuickInfoAtPosition(fileName, lowered, ...rest);
        if (!info || documents.isEmpty) return info;
        const textSpan = context.toSourceSpanAt(file, info.textSpan, position);
        const reword = hoverRewording(documents, file, position);
        const printed = typescript.displayPartsToString(info.displayParts);
        const target = describesAlias(printed) && context.groupReferredTo(fileName, lowered);
        if (target) {
          const choice = context.choiceAt(fileName, lowered);
          return quickInfoOf(describeReference(target, choice, reword(printed)), textSpan);
        }
        const displayParts = info.displayParts && rewordParts(info.displayParts, reword);
        return { ...moveLinks(context, info), textSpan, displayParts };
      });
    },

    getCompletionsAtPosition(fileName, position, ...rest) {
      const { file, lowered, borrowed } = siteOf(fileName, position);
      if (declaresAt(file, position)) return undefined;
      const list = inner.getCompletionsAtPosition(fileName, lowered, ...rest);
      if (!list || documents.isEmpty) return list;
      const offered = list.entries.map(({ name }) => name);
      const changes = completionChanges(documents, file, position, offered);
      const replaced = (span: ts.TextSpan | undefined) => {
        if (!file || !span) return span;
        return borrowed ? undefined : toTextSpan(file.toSourceSpanAt(toSpan(span), position));
      };
      const entry = (kind: ts.ScriptElementKind) => (name: string) => ({
        name,
        kind,
        sortText: LOCAL_SORT_TEXT,
      });
      return {
        ...list,
        optionalReplacementSpan: replaced(list.optionalReplacementSpan),
        entries: [
          ...changes.bindings.map(entry(typeParameterElement)),
          ...changes.keywords.map(entry(keyword)),
          ...list.entries
            .filter(({ name, kind }) => !changes.hides(name, kind === typeParameterElement))
            .filter(({ insertText }) => changes.mayInsert(insertText))
            .map((each) =>
              each.replacementSpan ? { ...each, replacementSpan: replaced(each.replacementSpan) } : each,
            ),
        ],
      };
    },

    getCompletionEntryDetails(fileName, position, name, ...rest) {
      const { file, lowered } = siteOf(fileName, position);
      const details = inner.getCompletionEntryDetails(fileName, lowered, name, ...rest);
      if (!details || documents.isEmpty) return details;
      const printed = typescript.displayPartsToString(details.displayParts);
      const text = documents.writtenText(fileName);
      const written = writtenDetail(documents, name, printed, { file, text, offset: position });
      return {
        ...moveLinks(context, details),
        displayParts: written ? textParts(written) : reworded(details.displayParts),
        codeActions: details.codeActions && moveActions(documents, details.codeActions),
      };
    },

    getCompletionEntrySymbol: (fileName, position, ...rest) =>
      inner.getCompletionEntrySymbol(fileName, siteOf(fileName, position).lowered, ...rest),

    getSignatureHelpItems: (fileName, position, options) =>
      helpForGroup(fileName, position) ??
      context.at(fileName, position, (lowered) => {
        const help = inner.getSignatureHelpItems(fileName, lowered, options);
        if (!help || documents.isEmpty) return help;
        const applicableSpan = context.toSourceSpan(fileName, help.applicableSpan);
        const items = help.items.map((item) => ({
          ...moveLinks(context, item),
          prefixDisplayParts: reworded(item.prefixDisplayParts),
          suffixDisplayParts: reworded(item.suffixDisplayParts),
          parameters: item.parameters.map((parameter) => ({
            ...moveLinks(context, parameter),
            displayParts: reworded(parameter.displayParts),
          })),
        }));
        return { ...help, applicableSpan, items };
      }),
  };
}
