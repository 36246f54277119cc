// Just enough of WebAssembly's binary format to swap sections. Binaryen would take seconds on each build.

export const Section = { function: 3, memory: 5, code: 10, data: 11, dataCount: 12 };

const HEADER_LENGTH = 8;

/** An unsigned number in LEB128. */
export function unsigned(value) {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsigned(value >>> 7)];
}

/** A signed bigint in LEB128. */
export function signed(value) {
  const low = Number(value & 0x7fn);
  return value >= -64n && value < 64n ? [low] : [low | 0x80, ...signed(value >> 7n)];
}

/** Splits off the unsigned number that `bytes` start with. */
export function splitNumber(bytes) {
  const length = bytes.findIndex((byte) => byte < 0x80) + 1;
  const value = bytes.subarray(0, length).reduceRight((high, byte) => high * 0x80 + (byte & 0x7f), 0);
  return [value, bytes.subarray(length)];
}

export function withLength(bytes) {
  return Buffer.concat([Buffer.from(unsigned(bytes.length)), bytes]);
}

/** `edits` has a function for each section to change. It gives the new content, or null to drop the section. */
export function editSections(module, edits) {
  const parts = [module.subarray(0, HEADER_LENGTH)];
  for (let rest = module.subarray(HEADER_LENGTH); rest.length > 0;) {
    const id = rest[0];
    const [length, tail] = splitNumber(rest.subarray(1));
    const content = id in edits ? edits[id](tail.subarray(0, length)) : tail.subarray(0, length);
    if (content) parts.push(Buffer.of(id), withLength(content));
    rest = tail.subarray(length);
  }
  return Buffer.concat(parts);
}
