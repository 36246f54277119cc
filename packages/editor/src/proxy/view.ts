import type { Span } from "@type-overloads/core";
import type { Position, Range } from "vscode-languageserver-protocol";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { LoweredDocument, LoweredDocuments } from "../shared/lowered-document";
import { fileNameOf, keyOf } from "./file-names";

/** Converts between offsets and the protocol's positions in one text. */
export class Lines {
  private readonly document: TextDocument;

  constructor(readonly text: string) {
    this.document = TextDocument.create("", "", 0, text);
  }

  offset(position: Position): number {
    return this.document.offsetAt(position);
  }

  position(offset: number): Position {
    return this.document.positionAt(offset);
  }

  span({ start, end }: Range): Span {
    return { start: this.offset(start), end: this.offset(end) };
  }

  range({ start, end }: Span): Range {
    return { start: this.position(start), end: this.position(end) };
  }
}

/** A lowered file, with the lines of both of its texts. */
export interface Lowered {
  uri: string;
  file: LoweredDocument;
  written: Lines;
  printed: Lines;
}

/** The lowered files at one moment. An answer is mapped with the view that its question was asked in. */
export class View implements LoweredDocuments {
  constructor(private readonly files: ReadonlyMap<string, Lowered> = new Map()) {}

  get isEmpty(): boolean {
    return this.files.size === 0;
  }

  get = (fileName: string): LoweredDocument | undefined => this.named(fileName)?.file;

  all(): LoweredDocument[] {
    return Array.from(this.files.values(), ({ file }) => file);
  }

  named(fileName: string): Lowered | undefined {
    return this.files.get(keyOf(fileName));
  }

  at(uri: string | undefined): Lowered | undefined {
    return uri === undefined || this.isEmpty ? undefined : this.named(fileNameOf(uri));
  }

  with(fileName: string, lowered: Lowered | undefined): View {
    if (lowered === this.named(fileName)) return this;
    const files = new Map(this.files);
    if (lowered) files.set(keyOf(fileName), lowered);
    else files.delete(keyOf(fileName));
    return new View(files);
  }
}
