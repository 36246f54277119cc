import { parseArgs } from "node:util";
import { explain, formatExplanation } from "@type-overloads/checker/explain";
import { UserError } from "@type-overloads/files";

const DEFAULTS = { depth: 10, members: 20 };
/** The reader recurses once for each level. */
const MAX_DEPTH = 200;

export const help = `Usage: type-overloads explain '<type>' --in <file> [options]

Shows what a type evaluates to, and the way there: each overload tried and why it failed or
matched, the union members split, the variables bound, and the steps through bodies.

Options:
  --in <file>           Read the type as if it were written at the end of this file
  --depth <n>           Step through at most n bodies, one inside the other (default ${DEFAULTS.depth})
  --members <n>         Show at most n members of one union (default ${DEFAULTS.members})
  --json                Print the same as data
  -p, --project <path>  The tsconfig or its folder (default: the nearest that includes the file)

Example:
  type-overloads explain 'Flattened<number[][]>' --in src/a.ts
`;

export function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      in: { type: "string" },
      depth: { type: "string" },
      members: { type: "string" },
      json: { type: "boolean" },
      project: { type: "string", short: "p" },
    },
  });
  const [type] = positionals;
  if (!type?.trim() || positionals.length > 1) {
    throw new UserError(
      `explain takes one type, in quotes: type-overloads explain 'Foo<"a", 1>' --in src/a.ts`,
    );
  }
  if (!values.in)
    throw new UserError("explain needs --in <file>: the file in which the type's names are looked up.");

  const explanation = explain({
    type: type.trim(),
    file: values.in,
    project: values.project,
    depth: wholeNumber("depth", values.depth, MAX_DEPTH),
    members: wholeNumber("members", values.members, 100_000),
  });
  console.log(values.json ? JSON.stringify(explanation, null, 2) : formatExplanation(explanation));
  return Promise.resolve(0);
}

function wholeNumber(flag: keyof typeof DEFAULTS, text: string | undefined, most: number): number {
  if (text === undefined) return DEFAULTS[flag];
  if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
  throw new UserError(`--${flag} takes a whole number from 0 to ${most}, not "${text}".`);
}
