import { type Diagnostic, type Edit, LineIndex, lowerText } from "@type-overloads/core";
import { type Chain, findChains } from "./chains";
import { convertChain, type Skip } from "./convert-chain";
import { parseFile, type SyntaxFault } from "./parse-file";
import { isSameAlias } from "./proof";

/** What became of one chain. The line and column, from 1, are those of its name in the source. */
export interface Finding {
  name: string;
  line: number;
  column: number;
  skipped?: Skip;
}

export interface Adoption {
  code: string;
  findings: Finding[];
  /** With any of these, the file is left as it is. */
  errors: (SyntaxFault | Diagnostic)[];
}

export interface AdoptOptions {
  fileName: string;
  /** Also convert the chains that need a guard. */
  guards?: boolean;
}

/** Turns the conditional chains of one file into groups. */
export function adoptText(source: string, { fileName, guards = false }: AdoptOptions): Adoption {
  const file = parseFile(source, fileName);
  if (!("program" in file)) return { code: source, findings: [], errors: [file] };
  const { groups, diagnostics } = lowerText(source, { fileName });
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) return { code: source, findings: [], errors };

  const overloadEnds = new Set(groups.flatMap(({ group }) => group.overloads.map(({ end }) => end)));
  const chains = findChains(file.program).filter(({ end }) => !overloadEnds.has(end));
  const converted = new Map<Chain, Edit>();
  const skips = new Map<Chain, Skip>();
  for (const chain of chains) {
    const result = convertChain(file, chain, guards);
    if ("reason" in result) skips.set(chain, result);
    else converted.set(chain, result);
  }

  for (let doubtful; (doubtful = inexactInFile(source, fileName, converted)).length > 0;) {
    for (const chain of doubtful) {
      converted.delete(chain);
      skips.set(chain, { reason: "its overloads would mean something else beside the rest of this file" });
    }
  }

  const lines = new LineIndex(source);
  const findings = chains.map((chain): Finding => {
    const { name, start } = chain.alias.id;
    const { line, column } = lines.positionAt(start!);
    return { name, line: line + 1, column: column + 1, skipped: skips.get(chain) };
  });
  return { code: replace(source, converted).code, findings, errors: [] };
}

/** Each group was proven alone. This proves it again in the text that will be saved. */
function inexactInFile(source: string, fileName: string, converted: Map<Chain, Edit>): Chain[] {
  if (converted.size === 0) return [];
  const { code, placed } = replace(source, converted);
  const lowering = lowerText(code, { fileName });
  const errors = lowering.diagnostics.filter(({ severity }) => severity === "error");
  const doubtful = placed.filter(({ chain, start, end }) => {
    const group = lowering.groups.find(({ group }) => start <= group.start && group.end <= end);
    const hasError = errors.some((each) => start <= each.start && each.start < end);
    return !group || hasError || !isSameAlias(chain, lowering.code, group);
  });
  // An error that belongs to no one group counts against them all.
  return (doubtful.length === 0 && errors.length > 0 ? placed : doubtful).map(({ chain }) => chain);
}

function replace(source: string, converted: Map<Chain, Edit>) {
  let code = "";
  let copied = 0;
  const placed = [...converted].map(([chain, { start, end, text }]) => {
    code += source.slice(copied, start) + text;
    copied = end;
    return { chain, start: code.length - text.length, end: code.length };
  });
  return { code: code + source.slice(copied), placed };
}
