/** TypeScript 7 gives diagnostics only when asked. This asks for editors that can't, such as Neovim before 0.10. */
import type * as lsp from "vscode-languageserver-protocol";
import type { Workspace } from "./workspace";

export class PushedDiagnostics {
  private queue: string[] = [];
  private isRunning = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly pull: (uri: string) => Promise<lsp.FullDocumentDiagnosticReport>,
    private readonly publish: (params: lsp.PublishDiagnosticsParams) => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Any edit can change any file's diagnostics. The edited file goes first. */
  refresh(edited?: string): void {
    const all = this.workspace.documents.map(({ uri }) => uri);
    this.queue = [...new Set([...(edited ? [edited] : []), ...this.queue, ...all])];
    if (!this.isRunning) void this.run();
  }

  clear(uri: string): void {
    this.publish({ uri, diagnostics: [] });
  }

  private async run(): Promise<void> {
    this.isRunning = true;
    for (let uri; (uri = this.queue.shift());) {
      const version = this.workspace.document(uri)?.version;
      if (version === undefined) continue;
      try {
        const { items } = await this.pull(uri);
        if (this.workspace.document(uri)?.version === version)
          this.publish({ uri, version, diagnostics: items });
      } catch (error) {
        // After an edit the file is in the queue again.
        if (!this.queue.includes(uri)) this.onError(error);
      }
    }
    this.isRunning = false;
  }
}
