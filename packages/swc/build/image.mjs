// Starts QuickJS and loads the core at build time. Doing so for each file would cost more than lowering it.
import { ENGINE_BYTES } from "./layout.mjs";

/**
 * QuickJS measures only its stack in linear memory, but each call also takes a frame on SWC's native stack,
 * whose overflow can't be caught. That one is full at about twice this limit.
 */
const STACK_LIMIT = 192 << 10;
const HEAP_LIMIT = 1 << 30;
/** Reference counts free nearly everything, and a search for cycles would walk the whole image. */
const FIRST_COLLECTION = 64 << 20;
/** Claimed in advance, which saves a system call for each page of it. */
const SPARE_HEAP = 8 << 20;
const STRIP_SOURCE_AND_DEBUG_INFO = 0b110000;

/** Makes the engine and the parser build what they build on first use. */
const WARM_UP = `
  /** @nondistributive */
  export type A<T extends [infer U, "a"], V = {}> = { a: U; b(): \`\${V}\` };
  export type A<T> = T extends 1 ? T[] : keyof T;
`;

/** An engine whose clock and random numbers are all zeros, as in the plugin. So the image is reproducible. */
function startEngine(module) {
  const imports = {};
  for (const { module: from, name } of WebAssembly.Module.imports(module)) {
    (imports[from] ??= {})[name] = () => 0;
  }
  const qjs = new WebAssembly.Instance(module, imports).exports;
  qjs._initialize();
  qjs.qjs_init();

  const memory = () => Buffer.from(qjs.memory.buffer);
  /** Calls `use` with a copy of `content` in the engine. Wipes it afterwards, to keep it out of the image. */
  function lend(content, use) {
    const bytes = Buffer.from(content);
    const address = qjs.malloc(bytes.length + 1);
    memory().set([...bytes, 0], address);
    const result = use(address, bytes.length);
    memory().fill(0, address, address + bytes.length);
    qjs.free(address);
    return result;
  }
  function check(handle) {
    if (handle && !qjs.qjs_is_exception(handle)) return handle;
    const message = qjs.qjs_get_string(qjs.qjs_get_exception());
    const text = memory().toString("utf8", message, memory().indexOf(0, message));
    throw new Error(`The core does not run in QuickJS: ${text}`);
  }
  return { qjs, memory, lend, check };
}

/** In an engine of its own, so that the compiler's garbage stays out of the image. */
function compile(module, script) {
  const { qjs, memory, lend, check } = startEngine(module);
  const length = qjs.malloc(4);
  const start = lend(script, (text, size) =>
    lend("guest.js", (name) => qjs.qjs_compile(text, size, name, 0, STRIP_SOURCE_AND_DEBUG_INFO, length)),
  );
  if (!start) check(start);
  return memory().subarray(start, start + memory().readUInt32LE(length));
}

/** Gives the engine's `memory` after running `script`, and the `handle` of the function that it evaluates to. */
export function makeImage(quickjs, script) {
  const module = new WebAssembly.Module(quickjs);
  const { qjs, memory, lend, check } = startEngine(module);
  const handle = check(lend(compile(module, script), qjs.qjs_eval_bytecode));

  const texts = Uint32Array.from([WARM_UP, "warm-up.ts"], (text) => lend(text, qjs.qjs_new_string));
  qjs.qjs_free_value(check(lend(texts.buffer, (handles) => qjs.qjs_call(handle, handle, 2, handles))));

  qjs.qjs_run_gc();
  qjs.qjs_set_gc_threshold(FIRST_COLLECTION);
  qjs.qjs_set_memory_limit(HEAP_LIMIT);
  qjs.qjs_set_max_stack_size(STACK_LIMIT);
  qjs.free(qjs.malloc(SPARE_HEAP));
  if (memory().length > ENGINE_BYTES) throw new Error("The engine's image has outgrown ENGINE_BYTES.");

  // The stack is empty now; what lies below its top is left over from calls.
  return { memory: memory().fill(0, 0, qjs.__stack_pointer.value), handle };
}
