/**
 * The thread that holds TypeScript 7's compiler API. The typed checks are synchronous, and the proxy must go
 * on relaying meanwhile: a server whose output nobody reads stops answering.
 */
import { parentPort } from "node:worker_threads";
import { CompilerSession, type Call, type Reply } from "./proxy/compiler-session";

const port = parentPort!;
const session = new CompilerSession();

async function answer({ id, method, args }: Call): Promise<Reply> {
  try {
    const run = session[method].bind(session) as (...args: unknown[]) => unknown;
    return { id, result: await run(...args) };
  } catch (error) {
    return { id, error: error instanceof Error ? (error.stack ?? error.message) : String(error) };
  }
}

port.on("message", (call: Call) => void answer(call).then((reply) => port.postMessage(reply)));
