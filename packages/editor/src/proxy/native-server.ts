import { spawn } from "node:child_process";
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
  type CancellationToken,
  type Message,
  type MessageConnection,
} from "vscode-jsonrpc/node";

/** The library's writer takes a turn of the event loop and two writes for a message, which shows on each keystroke. */
class DirectWriter extends StreamMessageWriter {
  constructor(private readonly output: NodeJS.WritableStream) {
    super(output);
  }

  override write(message: Message): Promise<void> {
    const body = JSON.stringify(message);
    return new Promise((resolve, reject) => {
      const done = (error?: Error | null) => (error ? reject(error) : resolve());
      this.output.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`, done);
    });
  }
}

export function connectionOver(
  input: NodeJS.ReadableStream,
  output: NodeJS.WritableStream,
): MessageConnection {
  return createMessageConnection(new StreamMessageReader(input), new DirectWriter(output));
}

/** The library would send absent parameters as `[null]`. */
const spread = (params: unknown) => (params === undefined || params === null ? [] : [params]);

export async function request<Result>(
  connection: MessageConnection,
  method: string,
  params?: unknown,
  token?: CancellationToken,
): Promise<Result> {
  return connection.sendRequest(method, ...spread(params), ...spread(token));
}

/** It fails only when the other end is gone, and that ends the proxy anyway. */
export function notify(connection: MessageConnection, method: string, params?: unknown): void {
  (async () => connection.sendNotification(method, ...spread(params)))().catch(() => {});
}

/** One process of TypeScript 7's language server. */
export interface NativeServer {
  connection: MessageConnection;
  /** Says how it ended. */
  ended: Promise<string>;
  /** Asks it to exit, which lets it remove its API pipe. */
  stop(): Promise<void>;
}

const PATIENCE_MS = 2000;

export function startNativeServer(executable: string): NativeServer {
  const child = spawn(executable, ["--lsp", "--stdio"], {
    stdio: ["pipe", "pipe", "inherit"],
    windowsHide: true,
  });
  const connection = connectionOver(child.stdout, child.stdin);
  const ended = new Promise<string>((resolve) => {
    child.on("error", (error) => resolve(error.message));
    child.on("close", (status, signal) => resolve(signal ? `signal ${signal}` : `exit status ${status}`));
  });
  void ended.then(() => connection.dispose());
  return {
    connection,
    ended,
    async stop() {
      const timer = setTimeout(() => child.kill("SIGKILL"), PATIENCE_MS);
      child.stdin.end();
      await ended;
      clearTimeout(timer);
    },
  };
}
