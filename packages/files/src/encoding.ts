import { isUtf8 } from "node:buffer";

/** How a file was saved. Like tsc, this knows UTF-16 by its byte-order mark alone. */
export interface Encoding {
  name: "utf8" | "utf16le" | "utf16be";
  bom: boolean;
  /** Some bytes were not valid UTF-8. Each stands in the text as the lone surrogate U+DC00 + byte. */
  escaped?: boolean;
  /** The odd byte at the end of a truncated UTF-16 file. */
  oddByte?: number;
}

export interface Text {
  /** Without the byte-order mark, so that offsets are tsc's. */
  text: string;
  encoding: Encoding;
}

export const UTF8: Encoding = { name: "utf8", bom: false };

const ESCAPE_BASE = 0xdc00;
// With the `u` flag, the second half of a surrogate pair does not match.
const ESCAPED_BYTE = /([\udc80-\udcff])/u;

/** `encode` gives the same bytes back, whatever they are. */
export function decode(bytes: Buffer): Text {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return decodeUtf16(bytes, "utf16le");
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return decodeUtf16(bytes, "utf16be");

  const bom = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const content = bom ? bytes.subarray(3) : bytes;
  return isUtf8(content)
    ? { text: content.toString(), encoding: { name: "utf8", bom } }
    : { text: decodeEscaping(content), encoding: { name: "utf8", bom, escaped: true } };
}

export function encode(text: string, { name, bom, escaped, oddByte }: Encoding = UTF8): Buffer {
  const marked = bom ? `\ufeff${text}` : text;
  if (name === "utf8") return escaped ? encodeEscaped(marked) : Buffer.from(marked);

  const units = Buffer.from(marked, "utf16le");
  if (name === "utf16be") units.swap16();
  return oddByte === undefined ? units : Buffer.concat([units, Buffer.of(oddByte)]);
}

function decodeUtf16(bytes: Buffer, name: "utf16le" | "utf16be"): Text {
  const isOdd = bytes.length % 2 === 1;
  const units = bytes.subarray(2, isOdd ? -1 : undefined);
  return {
    text: (name === "utf16be" ? Buffer.from(units).swap16() : units).toString("utf16le"),
    encoding: { name, bom: true, ...(isOdd && { oddByte: bytes.at(-1) }) },
  };
}

function decodeEscaping(bytes: Buffer): string {
  let text = "";
  let validFrom = 0;
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at]!;
    const length = lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (lead < 0x80 || isUtf8(bytes.subarray(at, at + length))) {
      at += length;
    } else {
      text += bytes.toString("utf8", validFrom, at) + String.fromCharCode(ESCAPE_BASE + lead);
      validFrom = ++at;
    }
  }
  return text + bytes.toString("utf8", validFrom);
}

function encodeEscaped(text: string): Buffer {
  const parts = text.split(ESCAPED_BYTE);
  return Buffer.concat(
    parts.map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - ESCAPE_BASE) : Buffer.from(part))),
  );
}
