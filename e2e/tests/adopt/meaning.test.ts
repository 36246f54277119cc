import fc from "fast-check";
import { createProject } from "../../harness/project.cjs";
import { randomChain } from "./random-chains";

// For a longer run: ADOPT_CHAINS=2000 ADOPT_SEED=7
const chains = fc.sample(randomChain, {
  seed: Number(process.env.ADOPT_SEED ?? 1),
  numRuns: Number(process.env.ADOPT_CHAINS ?? 200),
});
const references = chains.flatMap(({ references, declaration }, index) =>
  references.map((list) => ({ type: `F${index}<${list}>`, declaration })),
);
const lines = (each: (type: string, index: number) => string) =>
  references.map(({ type }, index) => each(type, index)).join("\n");

test("random chains accept the same arguments and give the same types after adopt, and after lower", () => {
  const source = chains.map(({ declaration }, index) => `export type F${index}${declaration}\n`).join("");
  const project = createProject({
    files: { "original/types.ts": source, "adopted/types.ts": source },
  });
  const summary = project.cli(["adopt", "--write", "--guards", "adopted"]).stdout;
  expect(Number(/(\d+) converted/.exec(summary)![1])).toBeGreaterThan(chains.length * 0.8);
  project.write({ "lowered/types.ts": project.read("adopted/types.ts") });
  expect(project.cli(["lower", "--write", "lowered"]).status).toBe(0);

  const uses = `${lines((type, index) => `export type R${index} = T.${type};`)}\nimport type * as T from "./types";`;
  const comparison = [
    lines((_, index) => `true satisfies Equal<Before.R${index}, After.R${index}>;`),
    "true satisfies Equal<[1 | 2], [1] | [2]>;",
    'import type * as Before from "../original/uses";',
    'import type * as After from "./uses";',
    "type Equal<A, B> = (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;",
  ].join("\n");
  const config = {
    compilerOptions: { strict: true, noEmit: true, lib: ["es2020"], types: [], skipLibCheck: true },
  };
  project.write({ "original/uses.ts": uses });

  for (const folder of ["adopted", "lowered"]) {
    project.write({
      [`${folder}/uses.ts`]: uses,
      [`${folder}/compare.ts`]: comparison,
      [`${folder}/tsconfig.json`]: config,
    });
    const { output } =
      folder === "adopted" ? project.cli(["tsc", "-p", folder]) : project.tsc(["-p", folder]);
    const errorsIn = (file: string) => {
      const found = [...output.matchAll(new RegExp(`^${file}\\((\\d+),\\d+\\): error`, "gm"))];
      return [...new Set(found.map(([, line]) => references[Number(line) - 1] ?? "control"))];
    };
    expect(errorsIn(`${folder}/compare.ts`)).toEqual(["control"]);
    expect(errorsIn(`${folder}/types.ts`)).toEqual([]);

    const rejected = errorsIn("original/uses.ts");
    expect(errorsIn(`${folder}/uses.ts`)).toEqual(rejected);
    expect(rejected.length / references.length).toBeGreaterThan(0.1);
    expect(rejected.length / references.length).toBeLessThan(0.7);
  }
});
