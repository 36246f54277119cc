/** Routes messages between the editor, which has the user's text, and the server, which has the lowered text. */
import type { Installation } from "@type-overloads/checker/shared";
import { CancellationToken, type MessageConnection } from "vscode-jsonrpc/node";
import * as lsp from "vscode-languageserver-protocol";
import { PostponedChecks } from "./postponed-checks";
import type { CompilerSession } from "./compiler-session";
import { CompilerThread, type Method, type ResultOf } from "./compiler-thread";
import { DiskWatcher } from "./disk-watcher";
import { fileNameOf } from "./file-names";
import { handlers } from "./handlers";
import { notify, request, startNativeServer, type NativeServer } from "./native-server";
import { relay } from "./positions";
import { PushedDiagnostics } from "./pushed-diagnostics";
import { Question, type Handler, type Peers } from "./question";
import { SYNTACTIC_METHODS, SyntaxServer } from "./syntax-server";
import { Workspace } from "./workspace";

/** File times are coarse, and the server reads a project shortly before the watcher hears of it. */
const CLOCK_SLACK_MS = 50;

export class Proxy implements Peers {
  isShutDown = false;
  capabilities: lsp.ServerCapabilities = {};
  lastCompletion: Peers["lastCompletion"];
  readonly workspace: Workspace;
  readonly postponed: PostponedChecks | undefined;
  readonly ended: Promise<string>;

  private readonly server: NativeServer;
  private readonly syntax: SyntaxServer;
  private readonly thread = new CompilerThread();
  private readonly loaded: Promise<void>;
  private connected: Promise<void> | undefined;
  private readonly watcher: DiskWatcher | undefined;
  private readonly pushed: PushedDiagnostics | undefined;
  /** The editor's messages take turns, so that none overtakes a request that waits for a survey. */
  private turn: Promise<unknown> = Promise.resolve();
  private hasWarned = false;
  private readonly startedAt = Date.now() - CLOCK_SLACK_MS;

  constructor(
    private readonly client: MessageConnection,
    installation: Installation,
    executable: string,
    readonly initialization: lsp.InitializeParams,
  ) {
    const { workspace, textDocument } = initialization.capabilities;
    const onError = (error: unknown) => this.warn(error);
    this.server = startNativeServer(executable);
    this.ended = this.server.ended;
    this.syntax = new SyntaxServer(executable, client, initialization);
    this.workspace = new Workspace((method, params) => notify(this.server.connection, method, params));
    this.loaded = this.thread.call("load", installation.directory);
    this.loaded.catch(onError);

    if (!workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      const onEvents = (changes: lsp.FileEvent[]) =>
        this.notification("workspace/didChangeWatchedFiles", { changes });
      this.watcher = new DiskWatcher(onEvents, onError);
    }
    const pull = (uri: string) =>
      this.request("textDocument/diagnostic", { textDocument: { uri } }, CancellationToken.None);
    if (!textDocument?.diagnostic) {
      this.pushed = new PushedDiagnostics(
        this.workspace,
        pull as (uri: string) => Promise<lsp.FullDocumentDiagnosticReport>,
        (params) => notify(client, "textDocument/publishDiagnostics", params),
        onError,
      );
    }
    if (this.pushed || workspace?.diagnostics?.refreshSupport) {
      const diagnose = async (uri: string) => this.workspace.document(uri) && pull(uri).catch(onError);
      this.postponed = new PostponedChecks(diagnose, () => this.refreshDiagnostics());
    }

    const { connection } = this.server;
    connection.onRequest((method, params, token) => request(client, method, params, token));
    connection.onNotification((method, params) => {
      // On its way out the server closes the API pipe, and logs that as an error.
      if (!this.isShutDown) notify(client, method, params);
    });
    connection.onUnhandledProgress((params) => notify(client, "$/progress", params));
    connection.listen();
  }

  async initialize(): Promise<lsp.InitializeResult> {
    const { capabilities } = this.initialization;
    // The core counts UTF-16 units, which every editor must support.
    const general = { ...capabilities.general, positionEncodings: ["utf-16"] };
    const params = { ...this.initialization, capabilities: { ...capabilities, general } };
    const result = await this.ask<lsp.InitializeResult>("initialize", params);
    this.capabilities = result.capabilities;
    // An editor that is pushed to, and asks as well, would show each diagnostic twice.
    if (this.pushed) delete this.capabilities.diagnosticProvider;
    // Visual Studio's own form of references quotes the server's text. It falls back on the standard one.
    Reflect.deleteProperty(this.capabilities, "_vs_referencesProvider");
    return result;
  }

  async request(method: string, params: unknown, token: CancellationToken): Promise<unknown> {
    const started = this.turn.then(async () => {
      if (method === "shutdown") this.isShutDown = true;
      if (this.workspace.needsSurvey && !this.isShutDown) await this.survey();
      return { answer: this.answer(method, params, token) };
    });
    this.turn = started;
    return (await started).answer;
  }

  notification(method: string, params: unknown): void {
    this.turn = this.turn.then(() => this.apply(method, params)).catch((error) => this.warn(error));
  }

  ask<Result>(method: string, params: unknown, token?: CancellationToken): Promise<Result> {
    return request(this.server.connection, method, params, token);
  }

  async compiler<Name extends Method>(
    method: Name,
    ...args: Parameters<CompilerSession[Name]>
  ): Promise<ResultOf<Name>> {
    await (this.connected ??= this.connect());
    const changes = this.workspace.takeChanges();
    if (changes) this.thread.call("update", changes).catch((error) => this.warn(error));
    return await this.thread.call(method, ...args);
  }

  warn(error: unknown): void {
    if (this.isShutDown) return;
    const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
    notify(this.client, "window/logMessage", {
      type: lsp.MessageType.Error,
      message: `type-overloads: ${detail}`,
    });
    if (this.hasWarned) return;
    this.hasWarned = true;
    const message =
      "type-overloads met an error, so some answers may be incomplete. The server's log has details.";
    notify(this.client, "window/showMessage", { type: lsp.MessageType.Warning, message });
  }

  async stop(): Promise<void> {
    await Promise.all([this.server.stop(), this.syntax.stop(), this.watcher?.stop()]);
    await this.thread.stop();
  }

  private async answer(method: string, params: unknown, token: CancellationToken): Promise<unknown> {
    if (this.workspace.view.isEmpty || !params) return this.ask(method, params, token);
    // Partial results would reach the editor unmapped.
    delete (params as lsp.PartialResultParams).partialResultToken;
    const question = new Question(this, method, params, token);
    if (!SYNTACTIC_METHODS.has(method))
      return ((handlers[method] ?? relay) as Handler<unknown>)(params, question);
    return question.lowered ? this.syntax.ask(method, params, question.lowered, token) : question.ask();
  }

  private apply(method: string, params: unknown): void {
    const { workspace, pushed } = this;
    const uri = (params as Partial<lsp.DidCloseTextDocumentParams> | undefined)?.textDocument?.uri;
    switch (method) {
      case "textDocument/didOpen":
        workspace.didOpen(params as lsp.DidOpenTextDocumentParams);
        return pushed?.refresh(uri);
      case "textDocument/didChange":
        this.postponed?.forgetAllBut(uri);
        workspace.didChange(params as lsp.DidChangeTextDocumentParams);
        return pushed?.refresh(uri);
      case "textDocument/didClose":
        workspace.didClose(params as lsp.DidCloseTextDocumentParams);
        pushed?.clear(uri!);
        return pushed?.refresh();
      case "textDocument/didSave":
        return notify(this.server.connection, method, { textDocument: { uri } });
      case "workspace/didChangeWatchedFiles": {
        const { view } = workspace;
        workspace.didChangeOnDisk(params as lsp.DidChangeWatchedFilesParams);
        // The server asks for a refresh itself, except after a change to a file that the proxy holds open.
        return workspace.view === view ? pushed?.refresh() : this.refreshDiagnostics();
      }
      case "workspace/didChangeConfiguration":
        this.syntax.didChangeConfiguration(params);
        notify(this.server.connection, method, params);
        return pushed?.refresh();
      default:
        return notify(this.server.connection, method, params);
    }
  }

  private refreshDiagnostics(): void {
    if (this.pushed) return this.pushed.refresh();
    const canRefresh = this.initialization.capabilities.workspace?.diagnostics?.refreshSupport;
    if (canRefresh && !this.isShutDown) request(this.client, "workspace/diagnostic/refresh").catch(() => {});
  }

  private async connect(): Promise<void> {
    const [{ pipe }] = await Promise.all([
      this.ask<{ pipe: string }>("custom/initializeAPISession", {}),
      this.loaded,
    ]);
    await this.thread.call("connect", pipe);
  }

  /** Finds the closed files with groups. Only the programs in use are read, however large the workspace is. */
  private async survey(): Promise<void> {
    this.workspace.needsSurvey = false;
    this.postponed?.forgetAllBut();
    try {
      const uris = this.workspace.documents.map(({ uri }) => uri).filter((uri) => uri.startsWith("file:"));
      const read = async () => {
        // The API has a pipe of its own. These answers show that the server has caught up on this one.
        await Promise.allSettled(
          uris.map((uri) => this.ask("custom/projectInfo", { textDocument: { uri } })),
        );
        return this.compiler("survey", uris.map(fileNameOf));
      };
      const found = await read();
      this.watcher?.cover([...found.folders, ...found.fileNames], this.startedAt);
      const { generation } = this.workspace;
      this.workspace.adopt(found.fileNames);
      // The checks then share the programs that the server builds from the lowered text.
      if (this.workspace.generation !== generation) await read();
    } catch (error) {
      this.warn(error);
    }
  }
}
