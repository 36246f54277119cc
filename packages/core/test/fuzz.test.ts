// Mutations of the conformance cases. FUZZ_RUNS and FUZZ_SEED set a longer run.
import { parse } from "@babel/parser";
import fc from "fast-check";
import { GroupMemory, lowerText } from "../src/index";
import { locate } from "../src/locate/locate";
import { walk } from "../src/read/syntax";
import { mayNeedLowering } from "../src/screen";
import { expectSoundMapping, lineCount } from "./checked";
import { SAMPLES } from "./samples";

const settings = { numRuns: Number(process.env.FUZZ_RUNS ?? 1500), seed: Number(process.env.FUZZ_SEED ?? 1) };

const PIECES = [
  ..."<>{}[]()`'\"/\\=,;|&?:.\n\r\u2028😀",
  ...[
    "${",
    "/*",
    "*/",
    "//",
    "=>",
    "</",
    "/>",
    "type ",
    "export ",
    "declare ",
    " extends ",
    "infer ",
    "keyof ",
  ],
  ...[
    "vanish",
    "never",
    "when",
    ", when extends 1 = T",
    " = T",
    ", B",
    "[]",
    "/** @matchAll */",
    "/** @nondistributive */",
  ],
];

const tokensOf = (text) => text.match(/\w+|\s+|[^]/g) ?? [];

/** Each mutation deletes, repeats, moves or inserts some tokens in a few lines of a sample. */
const mutants = fc
  .record({
    sample: fc.constantFrom(...SAMPLES),
    firstLine: fc.nat(20),
    edits: fc.array(fc.tuple(fc.nat(4), fc.nat(), fc.nat(), fc.nat(4)), { minLength: 1, maxLength: 4 }),
  })
  .map(({ sample, firstLine, edits }) => {
    const lines = sample.source.split("\n");
    const from = firstLine % Math.max(1, lines.length - 8);
    const tokens = tokensOf(lines.slice(from, from + 10).join("\n"));
    for (const [kind, first, second, length] of edits) {
      const [at, other] = [first % (tokens.length + 1), second % (tokens.length + 1)];
      if (kind === 0) tokens.splice(at, length + 1);
      else if (kind === 1) tokens.splice(at, 0, ...tokens.slice(other, other + length + 1));
      else if (kind === 2) tokens.splice(at, 1, tokens[other] ?? "");
      else tokens.splice(at, 0, PIECES[second % PIECES.length]);
    }
    return tokens.join("");
  });

const fileNames = fc.constantFrom("a.ts", "a.tsx");

function parseOrUndefined(text, fileName, errorRecovery) {
  const plugins = fileName === "a.tsx" ? ["typescript", "jsx"] : ["typescript"];
  try {
    const { program, errors = [] } = parse(text, { sourceType: "module", plugins, errorRecovery });
    return errors.every(({ reasonCode }) => reasonCode === "VarRedeclaration") ? program : undefined;
  } catch {
    return undefined;
  }
}

const check = (property) => fc.assert(fc.property(fc.noBias(mutants), fileNames, property), settings);

test("any text gives a result whose lines, mappings and diagnostics are in range", () => {
  check((source, fileName) => {
    const lowering = lowerText(source, { fileName });
    expectSoundMapping(source, lowering);
    expect(lineCount(lowering.code)).toBe(lineCount(source));
    expect(
      lowering.diagnostics.filter(({ start, end }) => !(0 <= start && start <= end && end <= source.length)),
    ).toEqual([]);
    expectSoundMapping(source, lowerText(source, { fileName, layout: "readable" }));
  });
});

test("the screen never misses what the rest of the core finds", () => {
  check((source, fileName) => {
    const { changed, diagnostics } = lowerText(source, { fileName, screened: true });
    if (changed || diagnostics.length > 0) expect(mayNeedLowering(source)).toBe(true);
  });
});

test("a memory of earlier versions changes no result", () => {
  // Besides the text around a group, these change its indentation, its helpers' names and its scope.
  const surroundings = fc.array(
    fc.constantFrom(
      "",
      " ",
      "\t",
      "\n",
      "\n\t",
      "\r",
      "let a;",
      "/** a */",
      "a$Omitted, a$2;",
      "{",
      "}",
      "/*",
      "vanish",
    ),
    { maxLength: 3 },
  );
  const edit = fc.tuple(
    surroundings,
    surroundings,
    fc.option(fc.tuple(fc.nat(), fc.constantFrom(...PIECES)), { freq: 2 }),
  );
  const everything = ({ mapping, groups, ...rest }) =>
    JSON.stringify([rest, mapping.segments, mapping.merged, groups], sharedOnce());
  const texts = fc.oneof(
    fc.constantFrom(...SAMPLES.map(({ source }) => source)),
    mutants,
    fc.constant("type A<T, when extends string = Outer> = 1; type A<T> = 2;"),
  );
  let reused = 0;
  const property = fc.property(texts, fc.array(edit, { minLength: 2, maxLength: 3 }), (text, edits) => {
    const memory = new GroupMemory();
    let last = [];
    for (const [before, after, insertion] of edits) {
      const at = (insertion?.[0] ?? 0) % (text.length + 1);
      const source = [...before, text.slice(0, at), insertion?.[1], text.slice(at), ...after].join("");
      const lowering = lowerText(source, { fileName: "a.ts", memory });
      expect(everything(lowering)).toBe(everything(lowerText(source, { fileName: "a.ts" })));
      const groups = lowering.groups.map(({ group }) => group);
      reused += groups.filter((group) => last.includes(group)).length;
      last = groups;
    }
  });
  fc.assert(property, { ...settings, numRuns: settings.numRuns / 3 });
  expect(reused).toBeGreaterThan(0);
});

/** For `JSON.stringify`: writes a binding that is met again as a number, and leaves out the parser's own notes. */
function sharedOnce() {
  const seen = new Map();
  return (key, value) => {
    if (key === "loc" || key === "extra" || key === "range") return undefined;
    if (!value?.uses && !value?.type) return value;
    return seen.get(value) ?? (seen.set(value, seen.size), value);
  };
}

test("text that parses has its aliases located, lowers to text that parses, and lowers only once", () => {
  let parsed = 0;
  check((source, fileName) => {
    const program = parseOrUndefined(source, fileName, true);
    if (!program) return;
    parsed++;
    const aliases = [];
    walk(
      program,
      (node) => node.type === "TSTypeAliasDeclaration" && aliases.push([node.id.start, node.end]),
    );
    expect(locate(source, fileName).aliases.map(({ nameSpan, end }) => [nameSpan.start, end])).toEqual(
      aliases,
    );

    for (const layout of ["lines", "readable"]) {
      const { code, diagnostics } = lowerText(source, { fileName, layout });
      if (diagnostics.length > 0) continue;
      expect(parseOrUndefined(code, fileName, true)).toBeDefined();
      expect(lowerText(code, { fileName }).code).toBe(code);
    }
  });
  expect(parsed).toBeGreaterThan(settings.numRuns / 50);
});
