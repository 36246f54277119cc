// A plain CBOR codec that shares nothing with the plugin's. It decodes as strictly as SWC does.

export type Item = number | string | boolean | Uint8Array | Item[] | { tag: number; item: Item };

function head(major: number, argument: number): Buffer {
  if (argument < 24) return Buffer.of((major << 5) | argument);
  const size = [1, 2, 4].find((bytes) => argument < 256 ** bytes)!;
  const bytes = Buffer.alloc(1 + size, (major << 5) | (24 + Math.log2(size)));
  bytes.writeUIntBE(argument, 1, size);
  return bytes;
}

export function encode(item: Item): Buffer {
  if (typeof item === "number") return head(0, item);
  if (typeof item === "boolean") return head(7, item ? 21 : 20);
  if (typeof item === "string") return Buffer.concat([head(3, Buffer.byteLength(item)), Buffer.from(item)]);
  if (Array.isArray(item)) return Buffer.concat([head(4, item.length), ...item.map(encode)]);
  if ("tag" in item) return Buffer.concat([head(6, item.tag), encode(item.item)]);
  return Buffer.concat([head(2, item.length), item]);
}

/** Throws unless `bytes` are exactly one item, with valid UTF-8 in its strings. */
export function decode(bytes: Buffer): Item {
  let cursor = 0;
  function take(length: number): Buffer {
    if (cursor + length > bytes.length) throw new Error("The message is cut short.");
    return bytes.subarray(cursor, (cursor += length));
  }
  function read(): Item {
    const first = take(1)[0];
    const size = (first & 31) < 24 ? 0 : 2 ** ((first & 31) - 24);
    const argument = size ? take(size).readUIntBE(0, size) : first & 31;
    switch (first >> 5) {
      case 0:
        return argument;
      case 3:
        return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(take(argument));
      case 4:
        return Array.from({ length: argument }, read);
      case 6:
        return { tag: argument, item: read() };
      default:
        throw new Error(`Unexpected first byte ${first}.`);
    }
  }
  const item = read();
  if (cursor !== bytes.length) throw new Error("The message has bytes left over.");
  return item;
}
