/**
 * A connection to `tsc --api`, the only way to make the native compiler read lowered text.
 *
 * It speaks the wire protocol itself. The package's own client takes longer to load than a small project takes to
 * compile, and in 7.1 it sends the build orchestrator's options in a shape that the compiler ignores.
 */
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { UserError } from "@type-overloads/files";
import { missingApi, type Installation } from "../shared/installation";
import { executableOf } from "./executable";

export type Answer = { kind: "useOS" | "missing" } | { kind: "value"; value?: unknown };

/** Lets the compiler ask the real file system. */
export const USE_DISK: Answer = { kind: "useOS" };

/** The file operations that the compiler can ask about. Each costs a round trip, so a server gets few. */
export interface Callbacks {
  /** A function is an answer that takes time. It is called once the quick ones have been sent. */
  readFile?: (path: string) => Answer | (() => Answer);
  stat?: (path: string) => Answer;
  writeFile?: (file: { path: string; data: string }) => Answer;
  realpath?: (path: string) => Answer;
  fileExists?: (path: string) => Answer;
  directoryExists?: (path: string) => Answer;
  getAccessibleEntries?: (path: string) => Answer;
}

/** The compiler asks for hundreds of files at once, and can parse the first while the others are screened. */
const ANSWERS_PER_WRITE = 16;

/** The compiler refused one request, and goes on. */
export class Refusal extends Error {}

interface Message {
  id: number | string;
  method?: keyof Callbacks;
  params?: unknown;
  result?: unknown;
  error?: { message: string };
}

export class Server {
  /** May change between requests. Only those named at the start are ever called. */
  callbacks: Callbacks = {};
  private readonly child;
  private readonly pending = new Map<unknown, (outcome: Message | Error) => void>();
  private readonly slowAnswers: { id: Message["id"]; answer: () => Answer }[] = [];
  private lastId = 0;
  private chunks: Buffer[] = [];
  private bytesAwaited = 0;
  private failure?: Error;

  constructor(
    private readonly installation: Installation,
    readonly callbackNames: readonly (keyof Callbacks)[],
    readonly runsExternalCode = false,
  ) {
    const executable = executableOf(installation);
    const args = ["--api", "--async", "--cwd", process.cwd(), `--callbacks=${callbackNames.join(",")}`];
    if (runsExternalCode) args.push("--runExternalCode");
    this.child = spawn(executable, [...args, `--useCaseSensitiveFileNames=${isCaseSensitive(executable)}`], {
      windowsHide: true,
    });

    // Held back, because a compiler that outlives an interrupted command complains of the broken pipe.
    let complaint = "";
    const stopped = (why: string) =>
      this.close(new UserError(`TypeScript ${installation.version} stopped (${why}).\n${complaint}`.trim()));
    this.child.stderr.on("data", (chunk) => (complaint += chunk));
    this.child.stdin.on("error", () => {});
    this.child.stdout.on("data", (chunk: Buffer) => this.receive(chunk));
    this.child.on("error", ({ message }) => stopped(message));
    this.child.on("close", (status, signal) => stopped(signal ?? `exit status ${status}`));
  }

  request<Result>(method: string, params: object): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      const settle = (outcome: Message | Error) => {
        if (outcome instanceof Error) reject(outcome);
        else if (!outcome.error) resolve(outcome.result as Result);
        else if (outcome.error.message.includes("unknown API method")) {
          reject(missingApi(this.installation, method));
        } else reject(new Refusal(outcome.error.message));
      };
      this.pending.set(++this.lastId, settle);
      this.send({ id: this.lastId, method, params });
    });
  }

  /** Ends the process. Requests under way fail with `reason`. */
  close(reason = new Error("The compiler was closed.")): void {
    this.failure ??= reason;
    // It catches gentler signals, and would finish its build first.
    this.child.kill("SIGKILL");
    for (const settle of this.pending.values()) settle(this.failure);
    this.pending.clear();
  }

  private send(message: object): void {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    this.child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  private receive(chunk: Buffer): void {
    this.chunks.push(chunk);
    this.bytesAwaited -= chunk.length;
    if (this.bytesAwaited > 0) return;

    let bytes = Buffer.concat(this.chunks);
    this.child.stdin.cork();
    try {
      for (let headerEnd, count = 1; !this.failure && (headerEnd = bytes.indexOf("\r\n\r\n")) >= 0; count++) {
        const start = headerEnd + 4;
        const end = start + Number(/Content-Length: (\d+)/i.exec(bytes.toString("latin1", 0, start))?.[1]);
        this.bytesAwaited = end - bytes.length;
        if (this.bytesAwaited > 0) break;
        this.dispatch(JSON.parse(bytes.toString("utf8", start, end)) as Message);
        bytes = bytes.subarray(end);
        if (count % ANSWERS_PER_WRITE === 0) {
          this.child.stdin.uncork();
          this.child.stdin.cork();
        }
      }
    } catch (error) {
      this.close(error as Error);
    }
    this.chunks = [bytes];
    this.child.stdin.uncork();
  }

  private dispatch(message: Message): void {
    const { id, method, params } = message;
    if (!method) {
      this.pending.get(id)?.(message);
      this.pending.delete(id);
      return;
    }
    const answer = this.callbacks[method]?.(params as never) ?? USE_DISK;
    if (typeof answer !== "function") this.send({ id, result: answer });
    else if (this.slowAnswers.push({ id, answer }) === 1) setImmediate(() => this.sendSlowAnswer());
  }

  /** One in each turn of the event loop, so that new questions don't wait for all of them. */
  private sendSlowAnswer(): void {
    if (this.failure) return;
    const { id, answer } = this.slowAnswers.shift()!;
    try {
      this.send({ id, result: answer() });
    } catch (error) {
      this.close(error as Error);
    }
    if (this.slowAnswers.length > 0) setImmediate(() => this.sendSlowAnswer());
  }
}

/** As tsc decides it: by whether its own file is also there under the opposite case. */
function isCaseSensitive(executable: string): boolean {
  const swapped = executable.replace(/[a-z]/gi, (c) => (c < "a" ? c.toLowerCase() : c.toUpperCase()));
  return process.platform !== "win32" && !existsSync(swapped);
}
