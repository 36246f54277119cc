/** What needs no types is answered from the user's own text, by a second service that builds no program. */
import { LineIndex } from "@type-overloads/core";
import type ts from "typescript";
import type { LoweredDocument } from "../shared/lowered-document";
import type { Context, Methods } from "./context";

const SYNTACTIC = [
  "commentSelection",
  "getBraceMatchingAtPosition",
  "getBreakpointStatementAtPosition",
  "getDocCommentTemplateAtPosition",
  "getEncodedSyntacticClassifications",
  "getFormattingEditsAfterKeystroke",
  "getFormattingEditsForDocument",
  "getFormattingEditsForRange",
  "getIndentationAtPosition",
  "getJsxClosingTagAtPosition",
  "getLinkedEditingRangeAtPosition",
  "getNameOrDottedNameSpan",
  "getNavigationBarItems",
  "getNavigationTree",
  "getNonBoundSourceFile",
  "getOutliningSpans",
  "getSmartSelectionRange",
  "getSpanOfEnclosingComment",
  "getSyntacticClassifications",
  "isValidBraceCompletionAtPosition",
  "mapCode",
  "toggleLineComment",
  "toggleMultilineComment",
  "uncommentSelection",
];

type Service = Record<string, (fileName: string, ...rest: unknown[]) => unknown>;

export function syntaxMethods(context: Context, project: ts.server.Project): Methods {
  const { typescript, inner, documents } = context;
  const written = typescript.createLanguageService(
    {
      getScriptFileNames: () => [],
      getScriptSnapshot: (fileName) => documents.writtenSnapshot(fileName),
      getScriptVersion: (fileName) => project.getScriptVersion(fileName),
      getScriptKind: (fileName) => project.getScriptKind(fileName),
      getCompilationSettings: () => project.getCompilationSettings(),
      getCurrentDirectory: () => project.getCurrentDirectory(),
      getDefaultLibFileName: () => project.getDefaultLibFileName(),
      getNewLine: () => project.getNewLine(),
      fileExists: (fileName) => project.fileExists(fileName),
      readFile: (fileName) => project.readFile(fileName),
    },
    undefined,
    typescript.LanguageServiceMode.Syntactic,
  );

  const methods: Service = {};
  for (const name of SYNTACTIC.filter((each) => each in inner)) {
    methods[name] = (fileName, ...rest) =>
      ((documents.get(fileName) ? written : inner) as unknown as Service)[name]!(fileName, ...rest);
  }

  const lineIndexes = new WeakMap<LoweredDocument, LineIndex>();
  return {
    ...methods,
    toLineColumnOffset(fileName, position) {
      const file = documents.get(fileName);
      if (!file) return inner.toLineColumnOffset!(fileName, position);
      if (!lineIndexes.has(file)) lineIndexes.set(file, new LineIndex(file.source));
      const { line, column } = lineIndexes.get(file)!.positionAt(position);
      return { line, character: column };
    },
    getTodoComments: (fileName, descriptors) =>
      inner.getTodoComments(fileName, descriptors).map((comment) => ({
        ...comment,
        position: context.toSourceSpan(fileName, { start: comment.position, length: 0 }).start,
      })),
    dispose() {
      written.dispose();
      inner.dispose();
    },
  };
}
