// Stands in for SWC, to see exact spans, to send damaged messages, and to tell whether the engine started.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ENGINE_BYTES } from "../../../packages/swc/build/layout.mjs";
import { decode, encode } from "./cbor";

export const packedPlugin = join(process.env.TYPE_OVERLOADS_SCRATCH!, "package/dist/swc-plugin.wasm");

const wasm = new WebAssembly.Module(readFileSync(packedPlugin));

/** Where the file starts among the positions of all files. */
export const FIRST_POSITION = 70_000;

/** QuickJS's static data lies just above its 1 MiB stack, and is all zeros until the engine starts. */
const ENGINE_DATA = 1 << 20;

export interface Messages {
  program: Uint8Array;
  file: Uint8Array;
  /** The mark for unresolved names. */
  mark?: number;
}

export function messagesFor(source: string, fileName = "a.ts"): Messages {
  const end = FIRST_POSITION + Buffer.byteLength(source);
  const hash = { tag: 2, item: new Uint8Array(16).fill(7) };
  const name = { tag: 1, item: fileName };
  return {
    program: encode({ tag: 1, item: [[FIRST_POSITION, end], [], []] }),
    file: encode([[name, false, [name], 0, source, hash, FIRST_POSITION, end, hash], 0]),
  };
}

export function runPlugin({ program, file, mark = 1 }: Messages) {
  const diagnostics: { code: string; severity: string; message: string; span?: [number, number] }[] = [];
  const output: Record<string, string> = {};
  let returned: Buffer | undefined;

  const memory = () => Buffer.from(plugin.memory.buffer);
  const received = (start: number, length: number) => Buffer.from(memory().subarray(start, start + length));
  function send(bytes: Uint8Array): number {
    const start = plugin.__alloc(bytes.length);
    memory().set(bytes, start);
    return start;
  }

  const env = {
    __set_transform_plugin_core_pkg_diagnostics: (start, length) => void decode(received(start, length)),
    __set_transform_result: (start, length) => void (returned = received(start, length)),
    __lookup_byte_offset_proxy(_position, answer) {
      const start = send(file);
      memory().writeUInt32LE(start, answer);
      memory().writeUInt32LE(file.length, answer + 4);
      return 1;
    },
    __emit_output(start, length) {
      const [key, value] = decode(received(start, length));
      output[key] = value;
    },
    __emit_diagnostics(start, length) {
      const [level, [[message]], [{ item: code }], [[span]]] = decode(received(start, length));
      diagnostics.push({ code, severity: { 4: "error", 5: "warning" }[level], message, span });
    },
  };
  const plugin = new WebAssembly.Instance(wasm, { env }).exports;
  plugin.__get_transform_plugin_core_pkg_diag();
  const status = plugin.__transform_plugin_process_impl(send(program), program.length, mark, 1);

  const startedEngine = received(ENGINE_DATA, 256).some(Boolean);
  const engineHolds = (text: string) => memory().subarray(0, ENGINE_BYTES).includes(text);
  return { status, returned, diagnostics, lowered: output["type-overloads"], startedEngine, engineHolds };
}

export const check = (source: string, fileName?: string) => runPlugin(messagesFor(source, fileName));
