/** The typed diagnostics of random groups, judged by the reference interpreter. */
import fc from "fast-check";
import { lowerText } from "@type-overloads/core";
import { createProject, TYPESCRIPTS } from "../../harness/project.cjs";
import { cases, printGroup } from "../oracle/groups";
import { evaluate } from "../oracle/interpreter";
import { NEVER, print, Undecided } from "../oracle/universe";
import { diagnosticsIn, tsconfig } from "../tsc/projects";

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

/** A file for each valid group: a line for each overload, then one for each reference. */
const files = fc.sample(cases(10), { seed: SEED, numRuns: GROUPS }).flatMap(({ group, references }, at) => {
  const head = printGroup("Group", group);
  if (lowerText(head.join("\n"), { fileName: "a.ts" }).diagnostics.length > 0) return [];
  const expected = references.flatMap((typeArguments) => decide(group, typeArguments));
  const uses = expected.map(({ typeArguments }, index) => {
    const list = typeArguments.length > 0 ? `<${typeArguments.map(print).join(", ")}>` : "";
    return `export type R${index} = Group${list};`;
  });
  return { name: `src/case-${at}.ts`, head, uses, expected };
});

function faultsIn({ head, uses, expected }, diagnostics) {
  const inOverloads = diagnostics
    .filter(({ line }) => line <= head.length)
    .filter(({ code, line }) => {
      // An `any` goes on past a match, so it reaches even a covered overload.
      const reaches = ({ chosen, typeArguments }) =>
        chosen.has(line - 1) && !/any/.test(JSON.stringify(typeArguments) + head.join());
      return code !== COVERED || expected.some(reaches);
    });
  const inUses = expected.flatMap(({ isUnmatched, typeArguments }, index) => {
    const found = diagnostics.filter(({ line }) => line === head.length + index + 1);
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

test.each(TYPESCRIPTS)("TypeScript %s reports just the references that match nothing", (typescript) => {
  const project = createProject({
    typescript,
    files: {
      ...Object.fromEntries(
        files.map(({ name, head, uses }) => [name, [...head, ...uses, "export {};"].join("\n")]),
      ),
      "src/meets.d.ts": "type Meets<T extends Constraint, Constraint> = T;",
      "tsconfig.json": tsconfig({ noEmit: true }),
    },
  });
  const diagnostics = diagnosticsIn(project.cli(["tsc"]).stdout);
  expect(diagnostics.filter(({ code }) => code === NO_MATCH).length).toBeGreaterThan(GROUPS / 2);
  expect(diagnostics.filter(({ code }) => code === COVERED).length).toBeGreaterThan(0);

  const faults = files.flatMap((file) =>
    faultsIn(
      file,
      diagnostics.filter((each) => each.file === file.name),
    ),
  );
  expect({ count: faults.length, first: faults.slice(0, 8) }).toEqual({ count: 0, first: [] });
});
