/**
 * Outline, folding and formatting are about the user's own text, which the main server never sees. A second
 * server gets that text as an unsaved document, so it loads no project. It starts on first use.
 */
import { extname } from "node:path";
import type { CancellationToken, MessageConnection } from "vscode-jsonrpc/node";
import type * as lsp from "vscode-languageserver-protocol";
import { notify, request, startNativeServer, type NativeServer } from "./native-server";
import type { Lowered } from "./view";

export const SYNTACTIC_METHODS = new Set([
  "textDocument/documentSymbol",
  "textDocument/foldingRange",
  "textDocument/formatting",
  "textDocument/linkedEditingRange",
  "textDocument/onTypeFormatting",
  "textDocument/rangeFormatting",
  "textDocument/selectionRange",
]);

export class SyntaxServer {
  private server: NativeServer | undefined;
  private ready: Promise<void> | undefined;
  private settings: unknown;
  /** The text of the one document that is open for each extension. */
  private readonly texts = new Map<string, string>();
  private version = 0;

  constructor(
    private readonly executable: string,
    private readonly client: MessageConnection,
    private readonly initialization: lsp.InitializeParams,
  ) {}

  async ask(
    method: string,
    params: object,
    { uri, file }: Lowered,
    token: CancellationToken,
  ): Promise<unknown> {
    await (this.ready ??= this.start());
    const { connection } = this.server!;
    const isJsx = extname(file.fileName) === ".tsx";
    const textDocument = {
      uri: isJsx ? "untitled:written.tsx" : "untitled:written.ts",
      version: ++this.version,
    };
    const text = file.source;
    if (!this.texts.has(textDocument.uri)) {
      const languageId = isJsx ? "typescriptreact" : "typescript";
      notify(connection, "textDocument/didOpen", { textDocument: { ...textDocument, languageId, text } });
    } else if (this.texts.get(textDocument.uri) !== text) {
      notify(connection, "textDocument/didChange", { textDocument, contentChanges: [{ text }] });
    }
    this.texts.set(textDocument.uri, text);

    const answer = await request(
      connection,
      method,
      { ...params, textDocument: { uri: textDocument.uri } },
      token,
    );
    // A flat outline names the document in each symbol.
    for (const { location } of Array.isArray(answer) ? (answer as Partial<lsp.SymbolInformation>[]) : []) {
      if (location) location.uri = uri;
    }
    return answer;
  }

  didChangeConfiguration(params: unknown): void {
    this.settings = params;
    void this.ready?.then(
      () => this.sendSettings(),
      () => {},
    );
  }

  async stop(): Promise<void> {
    await this.server?.stop();
  }

  private async start(): Promise<void> {
    const { connection, ended } = (this.server = startNativeServer(this.executable));
    void ended.then(() => {
      this.ready = undefined;
      this.texts.clear();
    });
    connection.onRequest((method, params) =>
      method === "workspace/configuration" ? request(this.client, method, params) : null,
    );
    connection.listen();
    const { workspace, textDocument } = this.initialization.capabilities;
    // Claiming to watch files keeps it from starting a watcher of its own.
    const watching = { didChangeWatchedFiles: { dynamicRegistration: true } };
    const capabilities = {
      workspace: { configuration: workspace?.configuration, ...watching },
      textDocument,
    };
    await request(connection, "initialize", { ...this.initialization, capabilities });
    notify(connection, "initialized", {});
    this.sendSettings();
  }

  private sendSettings(): void {
    if (this.settings) notify(this.server!.connection, "workspace/didChangeConfiguration", this.settings);
  }
}
