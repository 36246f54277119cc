// What a group costs the compiler, in type instantiations. These are counts, so one run of each is exact.
import assert from "node:assert";
import { createProject, TYPESCRIPTS } from "../harness/project.cjs";
import { lower } from "./corpus.mjs";

const REFERENCES = 200;

const GROUP = `
type Sorted<T extends number> = "number";
type Sorted<T extends string> = \`text: \${T}\`;
type Sorted<T extends (infer Item)[]> = Item;
type Sorted<T extends { id: infer Id }> = Id;
type Sorted<T> = "other";`;

const CHAIN = `
type Sorted<T> = T extends number ? "number"
  : T extends string ? \`text: \${T}\`
  : T extends (infer Item)[] ? Item
  : T extends { id: infer Id } ? Id
  : "other";`;

const HOTSCRIPT = `
import type { arg0, Call, Identity, Match, Strings } from "hotscript";
type Sorted<T> = Call<Match<T, [
  Match.With<number, "number">,
  Match.With<string, Strings.Prepend<"text: ">>,
  Match.With<arg0[], Identity>,
  Match.With<{ id: arg0 }, Identity>,
  Match.With<unknown, "other">,
]>>;`;

/** An argument for each overload, and a value that the result must accept. */
const cases = (n) => [
  [`${n}`, `"number"`],
  [`"s${n}"`, `"text: s${n}"`],
  [`${n}[]`, `${n}`],
  [`{ id: ${n} }`, `${n}`],
  [`${n}n`, `"other"`],
];

const USES = Array.from({ length: REFERENCES / 5 }, (_, n) => cases(n))
  .flat()
  .map(([argument, value], index) => `export const v${index}: Sorted<${argument}> = ${value};`)
  .join("\n");

function instantiations(typescript, text) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: "es2022",
    module: "preserve",
    types: [],
    skipLibCheck: true,
  };
  const files = { "main.ts": text, "tsconfig.json": { compilerOptions } };
  const project = createProject({ typescript, files, tools: ["hotscript"], install: false });
  const { status, output } = project.tsc(["--extendedDiagnostics"]);
  assert.strictEqual(status, 0, output);
  return Number(/^Instantiations: +(\d+)/m.exec(output)[1]);
}

export async function measure() {
  return TYPESCRIPTS.flatMap((typescript) => {
    const empty = instantiations(typescript, "export {};");
    const [ours, chain, hotscript] = [lower(GROUP).code, CHAIN, HOTSCRIPT].map(
      (declaration) => instantiations(typescript, `${declaration}\n${USES}`) - empty,
    );
    return [
      {
        work: `Instantiations of a group, on ${typescript}`,
        against: "the hand-written chain",
        ratio: ours / chain,
        target: 1,
      },
      {
        work: `Instantiations of hotscript's \`Match\`, on ${typescript}`,
        against: "the group",
        ratio: hotscript / ours,
      },
    ];
  });
}
