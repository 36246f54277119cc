/** The pipeline: screen, locate, read, validate, resolve, print. */
import { type Diagnostic, DiagnosticCode, type Problem, problem } from "./diagnostics";
import { LIMITS } from "./limits";
import { LineIndex } from "./lines";
import { locate } from "./locate/locate";
import type { Lowering, LoweringOptions } from "./lowering";
import { Mapping } from "./mapping";
import type { Group } from "./model";
import { printFile } from "./print/print-file";
import { readGroups } from "./read/groups";
import { isStackOverflow } from "./read/parse-alias";
import { helperNamer } from "./resolve/names";
import { mayNeedLowering, mentionsVanish } from "./screen";
import { inSourceOrder } from "./spans";
import { checkDeclarations } from "./validate/declarations";
import { checkOrder } from "./validate/order";
import { planVanish } from "./vanish/plan-vanish";

type Printed = Omit<Lowering, "diagnostics">;

/** Lowers a file. Bad input gives diagnostics, never an exception. */
export function lowerText(source: string, options: LoweringOptions): Lowering {
  const problems: Problem[] = [];
  const printed =
    options.screened || mayNeedLowering(source) ? lowerScreened(source, options, problems) : undefined;
  return {
    ...(printed ?? { code: source, changed: false, mapping: Mapping.identity(source.length), groups: [] }),
    diagnostics: place(problems, source, options.fileName),
  };
}

function lowerScreened(
  source: string,
  { fileName, layout, memory }: LoweringOptions,
  problems: Problem[],
): Printed | undefined {
  const outline = locate(source, fileName);
  try {
    const { groups, strays } = readGroups(source, outline, problems, memory);
    if (groups[0] && source.length > LIMITS.fileLength) {
      const message =
        `A file with overloads can have at most ${LIMITS.fileLength} characters. ` +
        `Move '${groups[0].name}' and any other group into a smaller file.`;
      problems.push(problem("overLimit", groups[0].overloads[0]!.nameSpan, message));
      return undefined;
    }
    for (const group of groups) {
      const kept = memory?.findingsOn(group);
      if (kept?.isValid) continue;
      const faults = validate(source, group);
      if (kept) kept.isValid = faults.length === 0;
      problems.push(...faults);
    }

    const helperName = helperNamer(source);
    const vanish = mentionsVanish(source)
      ? planVanish({ source, fileName, outline, groups, helperName })
      : undefined;
    problems.push(...(vanish?.problems ?? []));
    if (groups.length === 0 && !vanish?.rewrites.length) return undefined;
    const file = { source, comments: outline.comments, rewrites: vanish?.rewrites ?? [] };
    return printFile(file, { groups, strays, vanish, helperName, readable: layout === "readable", memory });
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    // Long runs of `[]` or `keyof` nest without brackets, so only the stack shows that they are too deep.
    const longest = outline.aliases.reduce((a, b) => (b.end - b.start > a.end - a.start ? b : a));
    const message = `'${longest.name}' nests too deeply to be lowered. Move part of it into an alias of its own.`;
    problems.push(problem("overLimit", longest.nameSpan, message));
    return undefined;
  }
}

function validate(source: string, group: Group): Problem[] {
  const faults = checkDeclarations(source, group);
  // With a parameter list in error, the order can't be judged.
  const isSound = !faults.some(({ code }) => code === DiagnosticCode.badParameters);
  return isSound ? [...faults, ...checkOrder(group)] : faults;
}

function place(problems: Problem[], source: string, fileName: string): Diagnostic[] {
  if (problems.length === 0) return [];
  const lines = new LineIndex(source);
  return problems.sort(inSourceOrder).map((each) => {
    const { line, column } = lines.positionAt(each.start);
    // As for tsc and editors, a byte-order mark takes no column.
    const mark = line === 0 && source.startsWith("\ufeff") ? 1 : 0;
    return { ...each, fileName, line: line + 1, column: Math.max(1, column + 1 - mark) };
  });
}
