// Real TypeScript judges the lowering of random groups against the reference interpreter.
// ORACLE_REFERENCES and ORACLE_SEED set the size and the seed of a longer run.
import fc from "fast-check";
import { createProject, TYPESCRIPTS } from "../../harness/project.cjs";
import { cases, printGroup } from "./groups";
import { evaluate } from "./interpreter";
import { print, Undecided } from "./universe";

const REFERENCES = Number(process.env.ORACLE_REFERENCES ?? 2500);
const SEED = Number(process.env.ORACLE_SEED ?? 1);
const UNREACHABLE = 176363;
const NEVER_AFTER_SPLIT = 176364;

const PRELUDE = `
type Meets<T extends Constraint, Constraint> = T;
type Among<A, B> = B extends unknown ? Identical<A, B> : never;
type Missing<A, B> = A extends unknown ? (true extends Among<A, B> ? never : 1) : never;
// Member by member, because TypeScript can hold one type twice in a union.
type Same<A, B> = [Missing<A, B> | Missing<B, A>] extends [never] ? true : false;
type Identical<A, B> = (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;
type Holds<T extends true> = T;
`;

function decide(group, typeArguments) {
  try {
    return [{ typeArguments, ...evaluate(group, typeArguments) }];
  } catch (error) {
    if (error instanceof Undecided) return [];
    throw error;
  }
}

/** One file for each valid group: its overloads, then each reference and the claim about it, a line each. */
function makeFiles(lower) {
  const files = [];
  const wronglyRejected = [];
  for (let round = 0, total = 0; total < REFERENCES; round++) {
    for (const { group, references } of fc.sample(cases(10), { seed: SEED * 10_000 + round, numRuns: 50 })) {
      const lines = printGroup("Group", group);
      const expected = references.flatMap((typeArguments) => decide(group, typeArguments));
      const { diagnostics } = lower(lines.join("\n"));
      for (const { code, line, message } of diagnostics) {
        const isChosen = ({ chosen, typeArguments }) =>
          chosen.has(line - 1) && !/any/.test(JSON.stringify(typeArguments));
        const isRight =
          code === NEVER_AFTER_SPLIT ||
          (code === UNREACHABLE && (/= any/.test(lines.join()) || !expected.some(isChosen)));
        if (!isRight) wronglyRejected.push([...lines, message].join("\n"));
      }
      if (diagnostics.length > 0) continue;

      const claims = expected.flatMap(({ typeArguments, type }, index) => [
        `export type R${index} = Group${typeArguments.length > 0 ? `<${typeArguments.map(print).join(", ")}>` : ""};`,
        `export type C${index} = Holds<Same<R${index}, ${print(type)}>>;`,
      ]);
      files.push({ name: `case-${files.length}.ts`, head: lines, claims, expected });
      total += expected.length;
    }
  }
  return { files, wronglyRejected };
}

const sourceOf = ({ head, claims }) => [...head, ...claims, "export {};"].join("\n");

function errorsByLine(output) {
  const errors = new Map();
  for (const [, name, line, message] of output.matchAll(/^(\S+)\((\d+),\d+\): error (.*)/gm))
    errors.set(`${name}:${line}`, message);
  return errors;
}

/** `judge` gets a reference's expectation, its error and its claim's error, and returns what is wrong. */
function faultsIn(files, output, judge) {
  const errors = errorsByLine(output);
  return files.flatMap(({ name, head, claims, expected }) => {
    const faults = head.flatMap((_, line) => errors.get(`${name}:${line + 1}`) ?? []);
    expected.forEach((expectation, index) => {
      const line = head.length + 2 * index + 1;
      const fault = judge(expectation, errors.get(`${name}:${line}`), errors.get(`${name}:${line + 1}`));
      if (fault) faults.push(`${claims[2 * index]} ${claims[2 * index + 1]} ${fault}`);
    });
    return faults.length > 0 ? [[name, ...head, ...faults.slice(0, 2)].join("\n")] : [];
  });
}

let lower, files, wronglyRejected;
beforeAll(() => {
  ({ lower } = jest.requireActual(createProject().path("node_modules/type-overloads")));
  ({ files, wronglyRejected } = makeFiles(lower));
});

function projectOf(typescript, textOf) {
  const compilerOptions = { strict: true, noEmit: true, lib: ["es5"], types: [], skipLibCheck: true };
  const sources = Object.fromEntries(files.map((file) => [file.name, textOf(file)]));
  return createProject({
    typescript,
    files: { ...sources, "prelude.d.ts": PRELUDE, "tsconfig.json": { compilerOptions } },
  });
}

test("the core rejects no group that the interpreter can use in full", () => {
  expect(wronglyRejected.slice(0, 5)).toEqual([]);
});

test("the cases hold both matches and failures", () => {
  const all = files.flatMap(({ expected }) => expected);
  const unmatched = all.filter(({ isUnmatched }) => isUnmatched).length;
  expect(unmatched / all.length).toBeGreaterThan(0.1);
  expect(unmatched / all.length).toBeLessThan(0.6);
});

describe.each(TYPESCRIPTS)("TypeScript %s", (typescript) => {
  test("plain tsc gives each lowered reference the interpreter's type", () => {
    const { stdout, stderr } = projectOf(typescript, (file) => lower(sourceOf(file)).code).tsc();
    expect(stderr).toBe("");
    expect(stdout).toContain("does not satisfy the constraint");
    const faults = faultsIn(files, stdout, ({ isUnmatched, hasNever }, referenceError, claimError) => {
      // Splitting a `never` can end the search before a wrong argument is reached. It is wrong all the same.
      if (referenceError) return isUnmatched || hasNever ? undefined : referenceError;
      return claimError && "has another type";
    });
    expect({ count: faults.length, first: faults.slice(0, 6) }).toEqual({ count: 0, first: [] });
  });
});
