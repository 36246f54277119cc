import type { CancellationToken } from "vscode-jsonrpc/node";
import * as lsp from "vscode-languageserver-protocol";
import type { Choice } from "../shared/definition";
import type { PlacedGroup } from "../shared/lowered-document";
import type { PostponedChecks } from "./postponed-checks";
import type { CompilerThread } from "./compiler-thread";
import { fileNameOf } from "./file-names";
import { Lines, type Lowered, type View } from "./view";
import type { Workspace } from "./workspace";

/** What the proxy lends to a request. */
export interface Peers {
  workspace: Workspace;
  /** Absent for an editor that can't be told to take a file's diagnostics again. */
  postponed: PostponedChecks | undefined;
  initialization: lsp.InitializeParams;
  capabilities: lsp.ServerCapabilities;
  /** A completion item comes back for its details without a document. */
  lastCompletion: { uri: string; lowered: Lowered | undefined; cursor: number } | undefined;
  ask<Result>(method: string, params: unknown, token?: CancellationToken): Promise<Result>;
  compiler: CompilerThread["call"];
  warn(error: unknown): void;
}

export type Handler<Params> = (params: Params, question: Question) => unknown;
export type Handlers = Record<string, Handler<never>>;
export type Definitions = lsp.Location | (lsp.Location | lsp.LocationLink)[] | null;

export function linksOf(definitions: Definitions): lsp.LocationLink[] {
  return [definitions ?? []]
    .flat()
    .map((each) =>
      "uri" in each
        ? { targetUri: each.uri, targetRange: each.range, targetSelectionRange: each.range }
        : each,
    );
}

/** One request from the editor, and the texts as they were when it came. */
export class Question {
  readonly view: View;
  readonly uri: string | undefined;
  /** Undefined if the request's document is not lowered. */
  readonly lowered: Lowered | undefined;
  private readonly generation: number;
  private printedLines: Lines | undefined;

  constructor(
    readonly peers: Peers,
    readonly method: string,
    private readonly params: Partial<lsp.TextDocumentPositionParams>,
    private readonly token: CancellationToken,
  ) {
    this.view = peers.workspace.view;
    this.generation = peers.workspace.generation;
    this.uri = params.textDocument?.uri;
    this.lowered = this.view.at(this.uri);
  }

  /** The cursor's offset in the user's text. Only for a lowered document. */
  get cursor(): number {
    return this.lowered && this.params.position ? this.lowered.written.offset(this.params.position) : 0;
  }

  /** The cursor in the server's text. Undefined on text that was not printed. */
  get printedPosition(): lsp.Position | undefined {
    if (!this.lowered) return this.params.position;
    const offset = this.lowered.file.toLowered(this.cursor);
    return offset === undefined ? undefined : this.lowered.printed.position(offset);
  }

  /** The server's text of the request's document. */
  get printed(): Lines {
    return (this.printedLines ??=
      this.lowered?.printed ?? new Lines(this.peers.workspace.printedText(this.uri!) ?? ""));
  }

  get fileName(): string {
    return fileNameOf(this.uri!);
  }

  /** A text has changed since the request came. */
  get isStale(): boolean {
    return this.generation !== this.peers.workspace.generation;
  }

  /** Passes the request on, with some parameters replaced. */
  ask<Result>(replaced?: object): Promise<Result> {
    return this.peers.ask(this.method, { ...this.params, ...replaced }, this.token);
  }

  /** Passes on a request about the cursor. */
  async askAtCursor<Result>(): Promise<Result | null> {
    const position = this.printedPosition;
    return position ? this.ask<Result | null>({ position }) : null;
  }

  /** The user's range for what an answer about the cursor covers. */
  toCursorRange(range: lsp.Range): lsp.Range {
    if (!this.lowered) return range;
    const { file, written, printed } = this.lowered;
    return written.range(file.toSourceSpanAt(printed.span(range), this.cursor));
  }

  groupOf({ targetUri, targetSelectionRange }: lsp.LocationLink): PlacedGroup | undefined {
    const target = this.view.at(targetUri);
    return target?.file.groupNamedAt(target.printed.offset(targetSelectionRange.start));
  }

  /** The group that the name at a position in the server's text refers to. */
  async groupReferredTo(position: lsp.Position): Promise<PlacedGroup | undefined> {
    const params = { textDocument: { uri: this.uri }, position };
    const definitions = await this.peers.ask<Definitions>("textDocument/definition", params, this.token);
    return linksOf(definitions)
      .map((link) => this.groupOf(link))
      .find(Boolean);
  }

  /** Which overloads the reference under the cursor matches. */
  choice(): Promise<Choice | undefined> {
    return this.typed(() =>
      this.peers.compiler("choiceAt", this.fileName, this.printed.offset(this.printedPosition!)),
    );
  }

  /** Runs a typed check. Gives undefined for a document that is in no project, after an edit, or if the check fails. */
  async typed<Result>(run: () => Promise<Result>): Promise<Result | undefined> {
    if (this.isStale || !this.uri?.startsWith("file:")) return undefined;
    try {
      const result = await run();
      return this.isStale ? undefined : result;
    } catch (error) {
      if (!this.isStale) this.peers.warn(error);
      return undefined;
    }
  }

  /** Asks again, on the texts as they are now. */
  renewed(): Question {
    return new Question(this.peers, this.method, this.params, this.token);
  }

  /** Markdown for an editor that shows it. */
  markup(value: string, formats: readonly string[] | undefined): lsp.MarkupContent | string {
    return formats?.includes(lsp.MarkupKind.Markdown) ? { kind: lsp.MarkupKind.Markdown, value } : value;
  }
}
