import type { Span } from "@type-overloads/core";
import type ts from "typescript";
import { describesAlias } from "../shared/hover";
import { contains, type LoweredDocument } from "../shared/lowered-document";
import { occurrencesOf, renameRefusal, toWritten } from "../shared/occurrences";
import { rewording } from "../shared/shown-text";
import { rewordParts, textParts, toSpan, toTextSpan, type Context, type Methods } from "./context";

/** Internal: tsserver calls it when it joins the references from several projects. */
interface JoiningService {
  updateIsDefinitionOfReferencedSymbols(symbols: readonly ts.ReferencedSymbol[], known: unknown): boolean;
}

function declarationAround(file: LoweredDocument, name: Span, lowered: Span): Span | undefined {
  const overload = file.overloadAt(name.start);
  if (overload?.nameSpan.start === name.start) return overload;
  const declaration = file.toSourceSpan(lowered);
  return contains(declaration, name) ? declaration : undefined;
}

export function occurrenceMethods(context: Context): Methods & JoiningService {
  const { typescript, inner, documents } = context;
  const { typeParameterElement, unknown } = typescript.ScriptElementKind;

  function move<Found extends { fileName?: string; textSpan: ts.TextSpan; contextSpan?: ts.TextSpan }>(
    found: readonly Found[],
    inFile?: string,
  ): Found[] {
    return toWritten(
      found,
      ({ fileName = inFile!, textSpan }) => {
        const file = documents.get(fileName);
        return file && { file, lowered: toSpan(textSpan) };
      },
      (item, span, file) => {
        const around = item.contextSpan && declarationAround(file, span, toSpan(item.contextSpan));
        return { ...item, textSpan: toTextSpan(span), contextSpan: around && toTextSpan(around) };
      },
    );
  }

  /** The references of the binding under a cursor, if it is on one. */
  function bindingAt(fileName: string, position: number) {
    const mention = documents.get(fileName)?.mentionMeantAt(position);
    if (!mention) return undefined;
    const references = occurrencesOf(mention).map(({ declares, ...span }) => ({
      fileName,
      textSpan: toTextSpan(span),
      isWriteAccess: declares,
      isDefinition: declares,
    }));
    return { mention, references };
  }

  return {
    getReferencesAtPosition: (fileName, position) =>
      bindingAt(fileName, position)?.references ??
      context.at(fileName, position, (lowered) => {
        const references = inner.getReferencesAtPosition(fileName, lowered);
        return references && move(references);
      }),
    findReferences(fileName, position) {
      const found = bindingAt(fileName, position);
      if (found) {
        const { name, ...span } = found.mention.binding;
        const definition = { fileName, name, textSpan: toTextSpan(span), displayParts: textParts(name) };
        const kinds = { kind: typeParameterElement, containerKind: unknown, containerName: "" };
        return [{ definition: { ...definition, ...kinds }, references: found.references }];
      }
      return context.at(fileName, position, (lowered) =>
        inner.findReferences(fileName, lowered)?.map(({ definition, references }) => {
          const isAlias = describesAlias(typescript.displayPartsToString(definition.displayParts));
          const target = isAlias && context.groupReferredTo(fileName, lowered);
          const displayParts = target
            ? textParts(`type ${target.group.name}`)
            : rewordParts(definition.displayParts, rewording(documents));
          const name = target ? target.group.name : rewording(documents)(definition.name);
          return {
            definition: { ...context.toSourceLocation(definition), displayParts, name },
            references: move(references),
          };
        }),
      );
    },
    getFileReferences: (fileName) => move(inner.getFileReferences(fileName)),
    getDocumentHighlights(fileName, position, filesToSearch) {
      const { reference, writtenReference } = typescript.HighlightSpanKind;
      const highlightSpans = bindingAt(fileName, position)?.references.map(({ textSpan, isDefinition }) => ({
        textSpan,
        kind: isDefinition ? writtenReference : reference,
      }));
      if (highlightSpans) return [{ fileName, highlightSpans }];
      return context.at(fileName, position, (lowered) =>
        inner
          .getDocumentHighlights(fileName, lowered, filesToSearch)
          ?.map((each) => ({ ...each, highlightSpans: move(each.highlightSpans, each.fileName) })),
      );
    },
    getRenameInfo(fileName, position, preferences?: ts.UserPreferences): ts.RenameInfo {
      const refuse = (localizedErrorMessage: string) => ({
        canRename: false as const,
        localizedErrorMessage,
      });
      const mention = documents.get(fileName)?.mentionMeantAt(position);
      if (mention) {
        const refusal = renameRefusal(mention);
        if (refusal) return refuse(refusal);
        const { name } = mention.binding;
        const names = {
          displayName: name,
          fullDisplayName: name,
          kind: typeParameterElement,
          kindModifiers: "",
        };
        return { canRename: true, ...names, triggerSpan: toTextSpan(mention) };
      }
      const info = context.at(fileName, position, (lowered, file) => {
        const answer = inner.getRenameInfo(fileName, lowered, preferences);
        if (!answer.canRename) return answer;
        return { ...answer, triggerSpan: context.toSourceSpanAt(file, answer.triggerSpan, position) };
      });
      return info ?? refuse("You cannot rename this element.");
    },
    findRenameLocations: (fileName, position, inStrings, inComments, preferences) =>
      bindingAt(fileName, position)?.references.map(({ textSpan }) => ({ fileName, textSpan })) ??
      context.at(fileName, position, (lowered) => {
        const options = preferences as ts.UserPreferences;
        const locations = inner.findRenameLocations(fileName, lowered, inStrings, inComments, options);
        return locations && move(locations);
      }),
    // It would look up the user's offsets in lowered text. Each project has marked its own definitions already.
    updateIsDefinitionOfReferencedSymbols: (symbols, known) =>
      symbols.some(({ references }) => references.some(({ fileName }) => documents.get(fileName))) ||
      (inner as unknown as JoiningService).updateIsDefinitionOfReferencedSymbols(symbols, known),
  };
}
