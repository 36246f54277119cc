// The plugin's CBOR and its conversion of offsets, against a mock host.
import { DiagnosticCode, lowerText } from "@type-overloads/core";
import fc from "fast-check";
import { encode, type Item } from "./cbor";
import { mutated, mutatedFixture, runs } from "./fuzz";
import { check, FIRST_POSITION, messagesFor, runPlugin } from "./mock-host";
import { BAD_GROUP, conformance, GROUP } from "./sources";

/** Compares everything, also warnings and exact spans, which SWC's error text doesn't show. */
function expectSameAsCore(text: string) {
  const { diagnostics, lowered, startedEngine } = check(text);
  if (!startedEngine) return;
  const core = lowerText(text, { fileName: "a.ts" });
  // An offset inside a character moves to its start.
  const positionOf = (offset: number) =>
    FIRST_POSITION + Buffer.byteLength(text.slice(0, offset).replace(/[\ud800-\udbff]$/, ""));
  expect(lowered).toBe(core.changed ? core.code : undefined);
  expect(diagnostics).toEqual(
    core.diagnostics.map(({ code, severity, message, start, end }) => {
      return {
        code: `TS${code}`,
        severity,
        message: message.toWellFormed(),
        span: [start, end].map(positionOf),
      };
    }),
  );
}

test("the core gives the same in QuickJS as in Node", () => {
  for (const { text } of conformance) expectSameAsCore(text);
  fc.assert(fc.property(mutatedFixture, expectSameAsCore), runs(200));
});

test("spans count bytes after any text", () => {
  const comment = fc.string({ unit: "binary" }).map((text) => `/* ${text.replaceAll("*/", "")} */`);
  const property = fc.property(comment, comment, (first, second) => {
    const text = first + BAD_GROUP + second + BAD_GROUP.replaceAll("Clash", "𝒜é");
    expect(check(text).diagnostics).toHaveLength(2);
    expectSameAsCore(text);
  });
  fc.assert(property, runs(60));
});

test("lengths are written right on both sides of each change of width", () => {
  const shortest = check(GROUP).lowered.length;
  for (const length of [255, 256, 65_535, 65_536]) {
    expect(check(GROUP + " ".repeat(length - shortest)).lowered).toHaveLength(length);
  }
});

test("fields that the plugin doesn't need may hold anything", () => {
  const { item } = fc.letrec<{ item: Item }>((tie) => ({
    item: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(fc.nat(2 ** 32 - 1), fc.boolean(), fc.string({ unit: "binary" }), fc.uint8Array()),
      fc.array(tie("item"), { maxLength: 4 }),
      fc.record({ tag: fc.nat(), item: tie("item") }),
    ),
  }));
  const property = fc.property(fc.tuple(item, item, item, item, item), ([name, a, b, c, hash]) => {
    const file = encode([[{ tag: 7, item: name }, a, b, c, BAD_GROUP, hash, FIRST_POSITION], 0]);
    expect(runPlugin({ ...messagesFor(BAD_GROUP), file }).diagnostics).toEqual(check(BAD_GROUP).diagnostics);
  });
  fc.assert(property, runs(60));
});

test("a damaged message never traps, and whatever the plugin sends back decodes", () => {
  const good = messagesFor(BAD_GROUP);
  const damaged = (bytes: Uint8Array) =>
    mutated(fc.constant([...bytes]), fc.array(fc.noBias(fc.nat(255)), { maxLength: 3 })).map(Buffer.from);
  const messages = fc.oneof(
    damaged(good.program).map((program) => ({ ...good, program })),
    damaged(good.file).map((file) => ({ ...good, file })),
  );
  const property = fc.property(messages, (sent) => {
    const { status, returned } = runPlugin(sent);
    expect([status, returned.equals(sent.program)]).toEqual([0, true]);
  });
  fc.assert(property, runs(500));
});

test("a message that is cut short, nests without end or overstates a length is reported", () => {
  const good = messagesFor(BAD_GROUP);
  const fileNamed = (name: Buffer) => Buffer.concat([Buffer.of(0x82, 0x89, 0xc7), name]);
  const files = [
    ...Array.from({ length: good.file.indexOf(BAD_GROUP) + 5 }, (_, length) => good.file.subarray(0, length)),
    fileNamed(Buffer.alloc(1e6, 0x81)),
    ...[0x7b, 0x9b, 0xbb].map((head) => fileNamed(Buffer.alloc(20, 0xff).fill(head, 0, 1))),
  ];
  for (const file of files) {
    expect(runPlugin({ ...good, file }).diagnostics).toMatchObject([
      { code: `TS${DiagnosticCode.internal}`, message: expect.stringMatching(/type-overloads\/swc.*format/) },
    ]);
  }
});

test("a tree with no text behind it passes unchecked", () => {
  for (const position of [0, 1, FIRST_POSITION * 2, 2 ** 32 - 2]) {
    const program = encode({ tag: 1, item: [[position, position], [], []] });
    expect(runPlugin({ ...messagesFor(BAD_GROUP), program })).toMatchObject({ status: 0, diagnostics: [] });
  }
});

test("hosts that would abort on the lowered text get the errors alone", () => {
  const asRspack = (text: string) => runPlugin({ ...messagesFor(text), mark: 2 });
  const asTurbopack = (text: string) => {
    const file = encode([[{ tag: 9, item: "[project]/a.ts" }, 0, 0, 0, text, 0, FIRST_POSITION], 0]);
    return runPlugin({ ...messagesFor(text), file });
  };
  for (const run of [asRspack, asTurbopack]) {
    expect(run(GROUP)).toMatchObject({ startedEngine: true, lowered: undefined, diagnostics: [] });
    expect(run(BAD_GROUP)).toMatchObject({ lowered: undefined, diagnostics: check(BAD_GROUP).diagnostics });
  }
});
