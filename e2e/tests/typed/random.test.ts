/** The typed diagnostics of random groups, judged by the reference interpreter. */
import fc from "fast-check";
import { lowerText } from "@type-overloads/core";
import { createProject, TYPESCRIPTS } from "../../harness/project.cjs";
import { cases, printGroup } from "../oracle/groups";
import { evaluate } from "../oracle/interpreter";
import { NEVER, print, Undecided } from "../oracle/universe";
import { diagnosticsIn, lines, tsconfig } from "../tsc/projects";

const GROUPS = Number(process.env.TYPED_GROUPS ?? 150);
const SEED = Number(process.env.TYPED_SEED ?? 1);
const [NO_MATCH, COVERED] = [176367, 176368];

function decide(group, typeArguments) {
  try {
    return { typeArguments, ...evaluate(group, typeArguments) };
  } catch (error) {
    if (error instanceof Undecided) return [];
    throw error;
  }
}

/** For each valid group: a line for each overload, and one for each reference. */
const groups = fc.sample(cases(10), { seed: SEED, numRuns: GROUPS }).flatMap(({ group, references }, at) => {
  const head = printGroup("Group", group).map((line) => line.replace("type Group", "export type Group"));
  if (lowerText(head.join("\n"), { fileName: "a.ts" }).diagnostics.length > 0) return [];
  const expected = references.flatMap((typeArguments) => decide(group, typeArguments));
  const uses = expected.map(({ typeArguments }, index) => {
    const list = typeArguments.length > 0 ? `<${typeArguments.map(print).join(", ")}>` : "";
    // Inside generic code, the check must first see that the arguments are concrete.
    return index % 3
      ? `export type R${index} = Group${list};`
      : `export type R${index}<P> = [P, Group${list}];`;
  });
  // TypeScript 5 and 6 know a referenced project's group by its declarations.
  const home = `${at % 2 ? "lib/" : ""}src/group-${at}`;
  return { groupFile: `${home}.ts`, useFile: `src/use-${at}.ts`, home, head, uses, expected };
});

const files = Object.fromEntries(
  groups.flatMap(({ groupFile, useFile, home, head, uses }) => [
    [groupFile, lines(...head, "type Meets<T extends Constraint, Constraint> = T;")],
    [useFile, lines(...uses, `import type { Group } from "../${home}.js";`)],
  ]),
);

function faultsIn({ groupFile, useFile, head, uses, expected }, diagnostics) {
  const inOverloads = diagnostics
    .filter(({ file }) => file === groupFile)
    .filter(({ code, line }) => {
      // An `any` goes on past a match, so it reaches even a covered overload.
      const reaches = ({ chosen, typeArguments }) =>
        chosen.has(line - 1) && !/any/.test(JSON.stringify(typeArguments) + head.join());
      return code !== COVERED || expected.some(reaches);
    });
  const inUses = expected.flatMap(({ isUnmatched, typeArguments }, index) => {
    const found = diagnostics.filter(({ file, line }) => file === useFile && line === index + 1);
    const isReported = found.length === 1 && found[0].code === NO_MATCH;
    // Splitting a `never` ends the search, but another argument may break its parameter's constraint.
    const isRight = isUnmatched
      ? isReported
      : found.length === 0 || (isReported && typeArguments.includes(NEVER));
    return isRight
      ? []
      : `${uses[index]} ${found.map(({ message }) => message).join("\n") || "is not reported"}`;
  });
  const faults = [...inOverloads.map(({ message }) => message), ...inUses];
  return faults.length > 0 ? [[...head, ...faults.slice(0, 2)].join("\n")] : [];
}

test.each([...TYPESCRIPTS, "5.4"])(
  "TypeScript %s reports just the references that match nothing",
  (typescript) => {
    const project = createProject({
      typescript,
      files: {
        ...files,
        "lib/tsconfig.json": tsconfig({ composite: true }),
        "tsconfig.json": tsconfig({}, { references: [{ path: "lib" }] }),
      },
    });
    const diagnostics = diagnosticsIn(project.cli(["tsc", "-b"]).stdout);
    expect(diagnostics.filter(({ code }) => code === NO_MATCH).length).toBeGreaterThan(GROUPS / 2);
    expect(diagnostics.filter(({ code }) => code === COVERED).length).toBeGreaterThan(0);

    const faults = groups.flatMap((group) => faultsIn(group, diagnostics));
    expect({ count: faults.length, first: faults.slice(0, 8) }).toEqual({ count: 0, first: [] });
  },
);
