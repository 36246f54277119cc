// However a file was typed or saved, it lowers to the same types, with its diagnostics at the same words.
import { parse } from "@babel/parser";
import { typeKey } from "../src/index";
import { lowerChecked } from "./checked";
import { SAMPLES } from "./samples";

const parseFile = (text, options) =>
  parse(text.replace(/^\ufeff/, ""), {
    sourceType: "module",
    plugins: ["typescript", "decorators"],
    errorRecovery: true,
    ...options,
  });

/** Puts text between every two tokens, outside templates. */
function betweenTokens(source, filler) {
  let depth = 0;
  let result = "";
  let at = 0;
  for (const { type, start, end } of parseFile(source, { tokens: true }).tokens) {
    const text = source.slice(start, end);
    const isTemplate = type.label === "template" || text === "`" || (text === "${" && depth > 0);
    result +=
      source.slice(at, start) + (depth === 0 && typeof type !== "string" && start > 0 ? filler : "") + text;
    if (text === "`" && isTemplate) depth = 1 - depth;
    at = end;
  }
  return result + source.slice(at);
}

const DECORATED = "declare const sealed: any;\n@sealed export class Decorated { @sealed field = 1; }\n";

const VARIANTS = {
  "a byte-order mark": (source) => `\ufeff${source}`,
  CRLF: (source) => source.replaceAll("\n", "\r\n"),
  "lone CRs": (source) => source.replaceAll("\n", "\r"),
  "a shebang": (source) => `#!/usr/bin/env node\n${source}`,
  "no semicolons": (source) => source.replace(/;(?=\n| \/\/)/g, ""),
  tabs: (source) =>
    source.replace(/^( {2})+/gm, (indent) => "\t".repeat(indent.length / 2)).replaceAll(" = ", "\t=\t"),
  "comments between all tokens": (source) => betweenTokens(source, "/* é😀 ' ` */"),
  "line comments wherever a line may break": (source) =>
    source.replace(/^(?:export )?type .*?(?= \/\/|$)/gm, (line) =>
      line.replace(/(?<=[<,]|\sextends|\s=)(?![>])/g, " // it's\n"),
    ),
  "non-ASCII names": (source) => source.replace(/\b(?:T|Value|Size|Foo|Result)\b/g, "$&ü𝒳"),
  decorators: (source) => source + DECORATED,
  "no final line break": (source) => source.trimEnd(),
};

const normalize = (text) => text.replaceAll("ü𝒳", "");

function outcome(source) {
  const { code, diagnostics } = lowerChecked(source);
  const statements = parseFile(normalize(code).replace(DECORATED, ""), { attachComment: false }).program.body;
  return {
    statements: statements.map((statement) => typeKey(statement)),
    diagnostics: diagnostics.map(({ code, start, end }) => [code, /\w+/.exec(source.slice(start, end))[0]]),
  };
}

test.each(Object.entries(VARIANTS))("%s", (_, vary) => {
  expect(SAMPLES.some(({ source }) => vary(source) !== source)).toBe(true);
  for (const { name, source } of SAMPLES)
    expect({ name, ...outcome(vary(source)) }).toEqual({ name, ...outcome(source) });
});
