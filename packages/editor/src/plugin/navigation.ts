import type ts from "typescript";
import { targetsOf, writtenTargets, type Target } from "../shared/definition";
import { toSourceSymbol } from "../shared/occurrences";
import { rewording } from "../shared/shown-text";
import { toSpan, toTextSpan, type Context, type Methods } from "./context";

export function navigationMethods(context: Context): Methods {
  const { typescript, inner, documents } = context;

  const spansOf = ({ name, declaration }: Target) => ({
    textSpan: toTextSpan(name),
    contextSpan: toTextSpan(declaration),
  });

  function writtenDefinitions(fileName: string, position: number): ts.DefinitionInfoAndBoundSpan | undefined {
    const file = documents.get(fileName);
    const targets = file && writtenTargets(file, position);
    if (!file || !targets) return undefined;
    const { typeParameterElement, typeElement, unknown } = typescript.ScriptElementKind;
    return {
      textSpan: toTextSpan(file.wordAt(position) ?? { start: position, end: position }),
      definitions: targets.map((target) => ({
        ...spansOf(target),
        fileName,
        name: file.text(target.name),
        kind: file.mentionAt(position) ? typeParameterElement : typeElement,
        containerKind: unknown,
        containerName: "",
      })),
    };
  }

  /** `fileName` and `lowered` are the reference that these definitions are for. */
  function moveDefinitions(
    definitions: readonly ts.DefinitionInfo[] | undefined,
    fileName: string,
    lowered: number,
  ) {
    return definitions?.flatMap((definition) => {
      const target = context.groupOf(definition);
      if (!target) return [context.toSourceLocation(definition)];
      const targets = targetsOf(target, context.choiceAt(fileName, lowered));
      return targets.map((each) => ({ ...definition, ...spansOf(each) }));
    });
  }

  function moveCallItem(item: ts.CallHierarchyItem): ts.CallHierarchyItem {
    const span = context.toSourceSpan(item.file, item.span);
    return { ...item, span, selectionSpan: context.toSourceSpan(item.file, item.selectionSpan) };
  }

  const moveSpans = (fileName: string, spans: ts.TextSpan[]) =>
    spans.map((span) => context.toSourceSpan(fileName, span));

  return {
    // tsserver passes two internal arguments after these.
    getDefinitionAtPosition: (fileName, position, ...rest: []) =>
      writtenDefinitions(fileName, position)?.definitions ??
      context.at(fileName, position, (lowered) =>
        moveDefinitions(inner.getDefinitionAtPosition(fileName, lowered, ...rest), fileName, lowered),
      ),
    getDefinitionAndBoundSpan: (fileName, position) =>
      writtenDefinitions(fileName, position) ??
      context.at(fileName, position, (lowered, file) => {
        const answer = inner.getDefinitionAndBoundSpan(fileName, lowered);
        return (
          answer && {
            textSpan: context.toSourceSpanAt(file, answer.textSpan, position),
            definitions: moveDefinitions(answer.definitions, fileName, lowered),
          }
        );
      }),
    getTypeDefinitionAtPosition: (fileName, position) =>
      writtenDefinitions(fileName, position)?.definitions ??
      context.at(fileName, position, (lowered) =>
        moveDefinitions(inner.getTypeDefinitionAtPosition(fileName, lowered), fileName, lowered),
      ),
    getImplementationAtPosition: (fileName, position) =>
      context.at(fileName, position, (lowered) =>
        inner.getImplementationAtPosition(fileName, lowered)?.map((each) => context.toSourceLocation(each)),
      ),
    getNavigateToItems: (...query) =>
      inner.getNavigateToItems(...query).flatMap((item) => {
        const file = documents.get(item.fileName);
        if (!file) return [item];
        const span = toSourceSymbol(file, item.name, toSpan(item.textSpan));
        const containerName = rewording(documents)(item.containerName);
        return span ? [{ ...item, containerName, textSpan: toTextSpan(span) }] : [];
      }),
    prepareCallHierarchy: (fileName, position) =>
      context.at(fileName, position, (lowered) => {
        const items = inner.prepareCallHierarchy(fileName, lowered);
        return Array.isArray(items) ? items.map(moveCallItem) : items && moveCallItem(items);
      }),
    provideCallHierarchyIncomingCalls: (fileName, position) =>
      context.at(fileName, position, (lowered) =>
        inner.provideCallHierarchyIncomingCalls(fileName, lowered).map(({ from, fromSpans }) => ({
          from: moveCallItem(from),
          fromSpans: moveSpans(from.file, fromSpans),
        })),
      ) ?? [],
    provideCallHierarchyOutgoingCalls: (fileName, position) =>
      context.at(fileName, position, (lowered) =>
        inner
          .provideCallHierarchyOutgoingCalls(fileName, lowered)
          .map(({ to, fromSpans }) => ({ to: moveCallItem(to), fromSpans: moveSpans(fileName, fromSpans) })),
      ) ?? [],
  };
}
