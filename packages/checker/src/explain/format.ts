import { listed, plural } from "../typed/wording";
import type { Choice, Explanation, Place, Step, Try } from "./explanation";

const OMITTED = {
  depth: "deeper than --depth",
  size: "too many steps to show",
  repeat: "as above",
};

const indent = (lines: string[]) => lines.map((line) => `  ${line}`);
const squeeze = (text: string) => text.replace(/[\s;]/g, "");
const at = ({ file, line, column }: Place) => `${file}:${line}:${column}`;
const referenceOf = (step: Step) => step.name + (step.arguments.length > 0 ? listed(step.arguments) : "");

export function formatExplanation({ type, result, steps }: Explanation): string {
  const lines = steps.flatMap(formatStep);
  const head = `${type} = ${result}`;
  if (steps.length === 0)
    return `${head}\nNeither this type nor the aliases in it lead to a reference to a group.`;
  const isSame = steps.length === 1 && squeeze(lines[0]!) === squeeze(head);
  return (isSame ? lines : [head, ...indent(lines)]).join("\n");
}

function formatStep(step: Step): string[] {
  const keys = step.keys.map((key) => `[${key}]`).join("");
  const head = `${keys && `${keys}: `}${referenceOf(step)} = ${step.result}`;
  if (step.omitted) return [`${head}  (${OMITTED[step.omitted]})`];
  if (step.kind === "alias") return [head, ...indent(step.steps!.flatMap(formatStep))];
  const lines = formatChoice(step as Choice);
  const { matched, unmatched } = step;
  const others = unmatched?.others ? ` or ${plural(unmatched.others, "other member")}` : "";
  const which = unmatched ? ` the member ${listed(unmatched.arguments)}${others}` : "";
  if (!matched) lines.push(`No overload of '${step.name}' matches${which}.`);
  return [head, ...indent(lines)];
}

function formatChoice({ tried, split }: Choice): string[] {
  const lines = tried.flatMap(formatTry);
  if (!split) return lines;
  const { members, omitted } = split;
  if (members.length + omitted === 0) return [...lines, "split: never has no members, so nothing is tried"];
  return [
    ...lines,
    `split into ${plural(members.length + omitted, "member")}`,
    ...members.flatMap((member) => [`member ${listed(member.arguments)}`, ...indent(formatChoice(member))]),
    ...(omitted > 0 ? [`and ${omitted} more  (past --members)`] : []),
  ];
}

function formatTry({ overload, signature, place, matched, reason, variables, result, steps }: Try): string[] {
  const head = `overload ${overload}, ${signature}  ${at(place)}`;
  if (!matched) return [head, `  fails: ${reason ?? "a default is never"}`];
  const bound = Object.entries(variables!).map(([name, value]) => `${name} = ${value}`);
  return [
    head,
    ...indent([
      `matches${bound.length > 0 ? ` with ${bound.join(", ")}` : ""}, giving ${result}`,
      ...steps!.flatMap(formatStep),
      ...(reason
        ? [
            reason.includes("'any',")
              ? "and goes on, as any both matches and fails"
              : `and goes on: ${reason}`,
          ]
        : []),
    ]),
  ];
}
