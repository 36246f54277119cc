import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { Call, CompilerSession, Reply } from "./compiler-session";

export type Method = keyof CompilerSession;
export type ResultOf<Name extends Method> = Awaited<ReturnType<CompilerSession[Name]>>;

/** The proxy's end of the worker thread that holds a `CompilerSession`. */
export class CompilerThread {
  private readonly worker = new Worker(join(__dirname, "editor-lsp-worker.cjs"), { stdout: true });
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private lastId = 0;
  private failure: string | undefined;

  constructor() {
    // Standard output carries the protocol.
    this.worker.stdout.pipe(process.stderr, { end: false });
    this.worker.on("message", (reply: Reply) => this.waiting.get(reply.id)?.(reply));
    this.worker.on("error", (error) => {
      this.failure = error.stack ?? error.message;
      for (const [id, settle] of this.waiting) settle({ id, error: this.failure });
    });
  }

  call<Name extends Method>(
    method: Name,
    ...args: Parameters<CompilerSession[Name]>
  ): Promise<ResultOf<Name>> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(new Error(this.failure));
      const id = ++this.lastId;
      this.waiting.set(id, ({ result, error }) => {
        this.waiting.delete(id);
        if (error === undefined) resolve(result as ResultOf<Name>);
        else reject(new Error(error));
      });
      this.worker.postMessage({ id, method, args } satisfies Call);
    });
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }
}
