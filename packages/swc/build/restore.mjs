// Puts the engine's image into the plugin, as code that stores it. A data segment would be smaller, but SWC's
// runtime copies every segment, even a passive one, for each file. Code costs nothing until it runs.
import { editSections, Section, signed, splitNumber, unsigned, withLength } from "./binary.mjs";

const Op = { unreachable: 0x00, end: 0x0b, call: 0x10, drop: 0x1a, store64: 0x37, i32: 0x41, i64: 0x42 };
const ALIGN_8 = 3;

/** Compilers slow down on very long functions. */
const STORES_PER_FUNCTION = 256;

const i32 = (value) => [Op.i32, ...signed(BigInt(value))];

/** A function with no locals that runs `instructions` and returns `result`. */
const bodyOf = (instructions, result) =>
  withLength(Buffer.from([0, ...instructions, ...i32(result), Op.end]));

const PLACEHOLDER = withLength(Buffer.of(0, Op.unreachable, Op.end));

/** `linked` ends in a placeholder for `restore_image`, of the type `() => i32`. */
export function addImage(linked, { memory, handle }) {
  const fillers = fillersFor(memory);
  const imported = WebAssembly.Module.imports(new WebAssembly.Module(linked)).length;

  return editSections(linked, {
    [Section.function](content) {
      const [count, types] = splitNumber(content);
      const placeholderType = types.subarray(
        types.findLastIndex((byte, at) => at < types.length - 1 && byte < 0x80) + 1,
      );
      const newCount = Buffer.from(unsigned(count + fillers.length));
      return Buffer.concat([newCount, types, ...fillers.map(() => placeholderType)]);
    },
    [Section.code](content) {
      const [count, bodies] = splitNumber(content);
      if (!PLACEHOLDER.equals(bodies.subarray(-PLACEHOLDER.length))) {
        throw new Error("The placeholder for restore_image is not the plugin's last function.");
      }
      const calls = fillers.flatMap((_, index) => [Op.call, ...unsigned(imported + count + index), Op.drop]);
      const newCount = Buffer.from(unsigned(count + fillers.length));
      const kept = bodies.subarray(0, -PLACEHOLDER.length);
      return Buffer.concat([newCount, kept, bodyOf(calls, handle), ...fillers]);
    },
  });
}

/** Functions that together turn zeroed memory into `memory`. */
function fillersFor(memory) {
  const stores = [];
  new BigInt64Array(memory.buffer, memory.byteOffset, memory.length / 8).forEach((word, index) => {
    if (word) stores.push([...i32(0), Op.i64, ...signed(word), Op.store64, ALIGN_8, ...unsigned(index * 8)]);
  });
  return Array.from({ length: Math.ceil(stores.length / STORES_PER_FUNCTION) }, (_, index) =>
    bodyOf(stores.slice(index * STORES_PER_FUNCTION, (index + 1) * STORES_PER_FUNCTION).flat(), 0),
  );
}
