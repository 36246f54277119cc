/** Takes what the lowering added out of a type or message that TypeScript printed. It imports nothing. */

/** The marker for a missing argument, alone or joined to its constraint, as an alias or spelt out. */
const MARKER = String.raw`(?:(?:import\("[^"]*"\)\.)?[\w$.\u0080-\uffff]+\$+Omitted[\w$]*|\{ ["']~omitted["']: true;? \})`;
const MISSING_ARGUMENT = String.raw`(?:\w+ & )?${MARKER}`;

const REWRITES: [RegExp, string][] = [
  // `Result<1, string & Result$Omitted, Result$Omitted>` was written `Result<1>`.
  [new RegExp(String.raw`<(?:${MISSING_ARGUMENT}, )*${MARKER}>`, "g"), ""],
  [new RegExp(String.raw`(?:, ${MISSING_ARGUMENT})*, ${MARKER}>`, "g"), ">"],
  // In a parameter list: the hidden parameter, then the defaults, then the constraints.
  [new RegExp(String.raw`, [\w$]+ extends ${MARKER} = ${MARKER}`, "g"), ""],
  [new RegExp(String.raw` = ${MISSING_ARGUMENT}(?=[,>])`, "g"), ""],
  [new RegExp(String.raw` \| ${MARKER}|${MARKER} \| `, "g"), ""],
];

export function hideMachinery(text: string): string {
  if (!text.includes("$Omitted") && !text.includes("~omitted")) return text;
  return REWRITES.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), text);
}
