import type { TypedChecks } from "@type-overloads/checker/typed";
import type { Span } from "@type-overloads/core";
import type ts from "typescript";
import type { Choice } from "../shared/definition";
import type { LoweredDocument, PlacedGroup } from "../shared/lowered-document";
import { ProjectChecks } from "./project-checks";
import type { ProjectDocuments } from "./project-documents";

export const toSpan = ({ start, length }: ts.TextSpan): Span => ({ start, end: start + length });
export const toTextSpan = ({ start, end }: Span): ts.TextSpan => ({ start, length: end - start });

/** Some of the methods that replace the language service's own. */
export type Methods = Partial<ts.LanguageService>;

/** What each group of methods works with. `inner` sees lowered text. */
export class Context {
  private projectChecks: ProjectChecks | undefined;

  constructor(
    readonly typescript: typeof ts,
    readonly inner: ts.LanguageService,
    readonly documents: ProjectDocuments,
  ) {}

  /** Undefined in a project without groups. */
  checks(): TypedChecks | undefined {
    const program = this.inner.getProgram();
    if (!program || this.documents.isEmpty) return undefined;
    return (this.projectChecks ??= new ProjectChecks(this.typescript, this.documents)).of(program);
  }

  /** Asks the server about a cursor, unless it is on text that was not printed. */
  at<Answer>(
    fileName: string,
    position: number,
    ask: (lowered: number, file: LoweredDocument | undefined) => Answer,
  ): Answer | undefined {
    const file = this.documents.get(fileName);
    const lowered = file ? file.toLowered(position) : position;
    return lowered === undefined ? undefined : ask(lowered, file);
  }

  /** The group that a definition declares. */
  groupOf({ fileName, textSpan }: ts.DocumentSpan): PlacedGroup | undefined {
    return this.documents.get(fileName)?.groupNamedAt(textSpan.start);
  }

  /** The group that the name at a lowered offset refers to. A value may share the name, and comes first then. */
  groupReferredTo(fileName: string, lowered: number): PlacedGroup | undefined {
    if (this.documents.isEmpty) return undefined;
    const definitions = this.inner.getDefinitionAtPosition(fileName, lowered) ?? [];
    return definitions.map((definition) => this.groupOf(definition)).find(Boolean);
  }

  choiceAt(fileName: string, lowered: number): Choice | undefined {
    return this.checks()?.matchAt(fileName, lowered);
  }

  toSourceSpan(fileName: string, span: ts.TextSpan): ts.TextSpan {
    const file = this.documents.get(fileName);
    return file ? toTextSpan(file.toSourceSpan(toSpan(span))) : span;
  }

  /** For the span that an answer about `position` covers. */
  toSourceSpanAt(file: LoweredDocument | undefined, span: ts.TextSpan, position: number): ts.TextSpan {
    return file ? toTextSpan(file.toSourceSpanAt(toSpan(span), position)) : span;
  }

  toSourceLocation<Location extends ts.DocumentSpan>(location: Location): Location {
    const { fileName, textSpan, contextSpan } = location;
    if (!this.documents.get(fileName)) return location;
    return {
      ...location,
      textSpan: this.toSourceSpan(fileName, textSpan),
      contextSpan: contextSpan && this.toSourceSpan(fileName, contextSpan),
    };
  }
}

/** Parts that need rewording become one plain part, because what is removed can span several. */
export function rewordParts<Part extends { text: string }>(parts: Part[], reword: (text: string) => string) {
  const printed = parts.map(({ text }) => text).join("");
  const text = reword(printed);
  return text === printed ? parts : [{ text, kind: "text" }];
}

export const textParts = (text: string): ts.SymbolDisplayPart[] => (text ? [{ text, kind: "text" }] : []);
