/** Keeps the server's text in step with the editor's documents and with the disk. */
import { isLowerable } from "@type-overloads/core/screen";
import type * as lsp from "vscode-languageserver-protocol";
import { TextDocument } from "vscode-languageserver-textdocument";
import { LoweredDocument } from "../shared/lowered-document";
import type { Changes } from "./compiler-session";
import { fileNameOf, keyOf, uriOf } from "./file-names";
import { mayChangeImports } from "./imports";
import { readSource } from "./read-source";
import { Lines, View, type Lowered } from "./view";

const EXTENSIONS: Record<string, string> = { typescript: ".ts", typescriptreact: ".tsx" };

export class Workspace {
  view = new View();
  /** Counts the changes to the texts that the server has. */
  generation = 0;
  /** The programs may have gained or lost files since `adopt`. */
  needsSurvey = false;

  /** The documents that the editor has open, by key. */
  private readonly open = new Map<string, TextDocument>();
  /** The server reads closed files from disk, so the proxy holds those with groups open. By key. */
  private readonly held = new Map<string, Lowered>();
  /** Files that were read from disk since they last changed. */
  private readonly screened = new Set<string>();
  private readonly changes = new Map<string, string | undefined>();

  constructor(private readonly notify: (method: string, params: object) => void) {}

  get documents(): TextDocument[] {
    return [...this.open.values()];
  }

  document(uri: string): TextDocument | undefined {
    return this.open.get(keyOf(fileNameOf(uri)));
  }

  /** The text that the server has. */
  printedText(uri: string): string | undefined {
    return this.view.at(uri)?.printed.text ?? this.document(uri)?.getText() ?? readSource(fileNameOf(uri));
  }

  /** What changed since the last call, if anything did. */
  takeChanges(): Changes | undefined {
    const sources = [...this.changes];
    this.changes.clear();
    return sources.length > 0 ? { sources } : undefined;
  }

  didOpen({ textDocument }: lsp.DidOpenTextDocumentParams): void {
    const { uri, languageId, version, text } = textDocument;
    const fileName = fileNameOf(uri);
    this.release(fileName);
    this.open.set(keyOf(fileName), TextDocument.create(uri, languageId, version, text));
    const lowered = lower(uri, text, undefined, languageId);
    this.record(fileName, text, lowered);
    const printed = lowered?.printed.text ?? text;
    this.notify("textDocument/didOpen", { textDocument: { ...textDocument, text: printed } });
    this.needsSurvey = true;
  }

  didChange(params: lsp.DidChangeTextDocumentParams): void {
    const { textDocument, contentChanges } = params;
    const document = this.document(textDocument.uri);
    if (!document) return;
    const before = document.getText();
    const earlier = this.view.at(document.uri);
    const text = TextDocument.update(document, contentChanges, textDocument.version).getText();
    const lowered = lower(document.uri, text, earlier, document.languageId);
    this.record(fileNameOf(document.uri), text, lowered);
    const whole = { textDocument, contentChanges: [{ text: lowered?.printed.text ?? text }] };
    this.notify("textDocument/didChange", lowered || earlier ? whole : params);
    this.needsSurvey ||= mayChangeImports(before, text);
  }

  didClose(params: lsp.DidCloseTextDocumentParams): void {
    const fileName = fileNameOf(params.textDocument.uri);
    if (!this.open.delete(keyOf(fileName))) return;
    this.notify("textDocument/didClose", params);
    this.record(fileName);
    this.screened.delete(keyOf(fileName));
    this.needsSurvey = true;
  }

  didChangeOnDisk(params: lsp.DidChangeWatchedFilesParams): void {
    for (const { uri } of params.changes) {
      // The event may be for a folder, which stands for all that is in it.
      const key = keyOf(fileNameOf(uri));
      const inside = isLowerable(key) ? [] : [...this.screened].filter((each) => each.startsWith(`${key}/`));
      for (const each of [key, ...inside]) {
        this.screened.delete(each);
        const held = this.held.get(each);
        if (held) this.hold(fileNameOf(held.uri));
        else if (!this.open.has(each)) this.changes.set(each, undefined);
      }
    }
    this.generation++;
    this.notify("workspace/didChangeWatchedFiles", params);
    this.needsSurvey = true;
  }

  /** Takes the files of the programs in use. Holds those with groups, and lets go of any other. */
  adopt(fileNames: readonly string[]): void {
    const keys = new Set(fileNames.map(keyOf));
    for (const [key, { uri }] of this.held) if (!keys.has(key)) this.release(fileNameOf(uri));
    for (const fileName of fileNames) {
      if (!this.open.has(keyOf(fileName)) && !this.screened.has(keyOf(fileName))) this.hold(fileName);
    }
  }

  private hold(fileName: string): void {
    const key = keyOf(fileName);
    const uri = uriOf(fileName);
    const before = this.held.get(key);
    const source = readSource(fileName) ?? "";
    const lowered = before?.file.source === source ? before : lower(uri, source);
    if (!lowered) {
      this.release(fileName);
    } else if (lowered !== before) {
      this.record(fileName, source, lowered);
      const { text } = lowered.printed;
      const textDocument = { uri, version: this.generation };
      const languageId = fileName.endsWith(".tsx") ? "typescriptreact" : "typescript";
      if (before) this.notify("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
      else this.notify("textDocument/didOpen", { textDocument: { ...textDocument, languageId, text } });
      this.held.set(key, lowered);
    }
    this.screened.add(key);
  }

  private release(fileName: string): void {
    const key = keyOf(fileName);
    const held = this.held.get(key);
    this.screened.delete(key);
    if (!held) return;
    this.held.delete(key);
    this.notify("textDocument/didClose", { textDocument: { uri: held.uri } });
    this.record(fileName);
  }

  /** Without a source, the server reads the file from disk. */
  private record(fileName: string, source?: string, lowered?: Lowered): void {
    this.generation++;
    this.changes.set(fileName, source);
    this.view = this.view.with(fileName, lowered);
  }
}

function lower(uri: string, source: string, earlier?: Lowered, languageId = ""): Lowered | undefined {
  const fileName = fileNameOf(uri);
  const extension = fileName === uri ? EXTENSIONS[languageId] : "";
  const file =
    extension === undefined ? undefined : LoweredDocument.of(fileName, source, earlier?.file, extension);
  return file && { uri, file, written: new Lines(source), printed: new Lines(file.lowering.code) };
}
