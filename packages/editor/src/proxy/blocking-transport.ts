/** `typescript/sync` can't connect to a language server's API pipe, which speaks JSON-RPC. This does it. */
import { once } from "node:events";
import { openSync, readSync, writeSync } from "node:fs";
import { connect } from "node:net";
import type { SyncTransport } from "typescript-7.1/sync/transport";

interface PipeHandle {
  fd: number;
  setBlocking(blocking: boolean): void;
}

async function openBlocking(pipe: string): Promise<number> {
  // A named pipe is a file on Windows. Elsewhere Node has no public way to block on a socket.
  if (process.platform === "win32") return openSync(pipe, "r+");
  const socket = connect(pipe).pause();
  await once(socket, "connect");
  const handle = (socket as unknown as { _handle: PipeHandle })._handle;
  handle.setBlocking(true);
  return handle.fd;
}

export async function connectBlocking(pipe: string): Promise<SyncTransport> {
  const fd = await openBlocking(pipe);
  const chunk = Buffer.allocUnsafe(1 << 16);
  let id = 0;

  function readInto(buffer: Buffer, offset: number): number {
    const count = readSync(fd, buffer, offset, buffer.length - offset, null);
    if (count === 0) throw new Error("The language server closed its API pipe.");
    return offset + count;
  }

  /** The server writes only to answer, so nothing follows a message. */
  function readMessage(): string {
    let filled = 0;
    let headerEnd;
    while ((headerEnd = chunk.subarray(0, filled).indexOf("\r\n\r\n")) < 0) filled = readInto(chunk, filled);
    const length = Number(/Content-Length: (\d+)/i.exec(chunk.toString("ascii", 0, headerEnd))?.[1]);
    const body = Buffer.allocUnsafe(length);
    for (let read = chunk.copy(body, 0, headerEnd + 4, filled); read < length;) read = readInto(body, read);
    return body.toString();
  }

  function request(method: string, params: string | undefined): unknown {
    const body = `{"jsonrpc":"2.0","id":${++id},"method":"${method}","params":${params || "null"}}`;
    const message = Buffer.from(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
    for (let written = 0; written < message.length;) written += writeSync(fd, message, written);
    const { result, error } = JSON.parse(readMessage()) as { result?: unknown; error?: { message: string } };
    if (error) throw new Error(error.message);
    return result ?? null;
  }

  return {
    lastBytesSent: 0,
    lastBytesReceived: 0,
    requestSync: (method, payload) => JSON.stringify(request(method, payload)),
    requestBinarySync(method, payload) {
      const result = request(method, Buffer.from(payload).toString()) as { data: string } | null;
      return new Uint8Array(Buffer.from(result?.data ?? "", "base64"));
    },
    // The pipe lives as long as the server.
    close() {},
  };
}
