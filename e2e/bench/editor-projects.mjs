// The projects and the edits of the editor benchmark.
import assert from "node:assert";
import { groups, references, sourcesOf, withGroups } from "./corpus.mjs";

const NO_MATCH = 176367;
const OWN_GROUPS = groups("Own") + references("Own");
const IMPORT = `\nimport type { DescribedOwn, SumOwn } from "./own-groups.ts";`;

const [CORRECT, WRONG] = ["const edited: number = 1;", "const edited: number = '1';"];
const inFunction = (added) => ({
  added: `${added}\nexport function edit() { ${CORRECT} return edited; }\n`,
  texts: [CORRECT, WRONG],
});

/** Each edit turns one of the two `texts` into the other. The second gives an error, so every answer can be checked. */
export const EDITS = [
  { what: "a file that refers to no group", ...inFunction("") },
  { what: "a file that refers to groups", ...inFunction(IMPORT + references("Own")) },
  { what: "a file with groups", ...inFunction(OWN_GROUPS) },
  {
    what: "an overload",
    added: `${OWN_GROUPS}
export type Boxed<T extends number> = { boxed: T };
export type Boxed<T> = T;
export const boxedOwn: Boxed<1> = { boxed: 1 };\n`,
    texts: ["{ boxed: T }", "{ boxed: T[] }"],
  },
  {
    what: "an argument of a reference",
    added: `${IMPORT}\nexport const joinedOwn: SumOwn<"a", "c"> = "ac";\n`,
    texts: [`SumOwn<"a", "c">`, `SumOwn<"a", "d">`],
  },
  {
    what: "a file with a no-match error",
    ...inFunction(`${IMPORT}\nexport type Unmatched = SumOwn<"a", 1>;`),
    onlyOurs: [NO_MATCH],
  },
];

/** One file for each kind of edit, evenly spaced in order of length. */
function spread(files, folder) {
  const own = Object.keys(files).filter((path) => path.slice(0, path.lastIndexOf("/")) === folder);
  own.sort((a, b) => files[a].length - files[b].length);
  return EDITS.map((_, index) => own[Math.floor(((index + 0.5) * own.length) / EDITS.length)]);
}

const LIBRARIES = {
  // Short files and simple types: the quickest that a server gets.
  rxjs: () => ({
    sources: { ...sourcesOf("rxjs", "a"), ...sourcesOf("rxjs", "b") },
    folder: "a/internal",
    options: { target: "es2022" },
  }),
  // The kind of code that overloads are for. Five parts that the rest does not need are left out.
  effect: () => ({
    sources: Object.fromEntries(
      Object.entries(sourcesOf("effect")).filter(([path]) => !/^src\/(ai|chat|cli|cluster|ui)\//.test(path)),
    ),
    folder: "src",
    options: { target: "esnext", paths: { "effect/*": ["./src/*.ts"] } },
  }),
};

export const LIBRARY_NAMES = Object.keys(LIBRARIES);

/** Each `turn` gives each kind of edit to the next file, so that no kind is timed in one file alone. */
export function editorProject(library, turn) {
  const { sources, folder, options } = LIBRARIES[library]();
  const files = { ...withGroups(sources), [`${folder}/own-groups.ts`]: groups("Own") };
  assert.ok(Object.keys(files).length >= 500 && Object.keys(files).length <= 510);
  const edits = spread(sources, folder).map((file, index) => ({
    file,
    ...EDITS[(index + turn) % EDITS.length],
  }));
  for (const { file, added } of edits) files[file] += added;
  const always = {
    strict: true,
    noEmit: true,
    module: "preserve",
    allowImportingTsExtensions: true,
    types: [],
  };
  return { files, compilerOptions: { ...always, ...options }, edits };
}
