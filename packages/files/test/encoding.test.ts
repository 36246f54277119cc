import fc from "fast-check";
import { decode, encode } from "../src";

const TEXT = "type Größe = '😀';\r\n";
const utf16 = () => Buffer.from(`\ufeff${TEXT}`, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT), { name: "utf8", bom: false }],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`), { name: "utf8", bom: true }],
  ["UTF-16 LE", utf16(), { name: "utf16le", bom: true }],
  ["UTF-16 BE", utf16().swap16(), { name: "utf16be", bom: true }],
])("%s gives the text without its mark", (_, bytes, encoding) => {
  expect(decode(bytes)).toEqual({ text: TEXT, encoding });
});

test("any bytes come back as they were, after any mark", () => {
  const mark = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
  // Whole characters among the noise, one of them with a low surrogate in the range of the escapes.
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom("é", "€", "💀", "\ufeff").map((each) => Buffer.from(each)),
  );
  fc.assert(
    fc.property(mark, fc.array(piece), (start, pieces) => {
      const bytes = Buffer.concat([Buffer.from(start), ...pieces]);
      const { text, encoding } = decode(Buffer.from(bytes));
      return encode(text, encoding).equals(bytes);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test("bytes that are not UTF-8 survive an edit, and leave the valid text readable", () => {
  const around = (middle: string) =>
    Buffer.concat([Buffer.of(0xe9), Buffer.from(middle), Buffer.of(0xe2, 0x82)]);
  const { text, encoding } = decode(around(" é old "));
  expect(encode(text.replace("é old", "ü new"), encoding)).toEqual(around(" ü new "));
});
