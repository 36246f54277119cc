/** Projects without groups, and what is done to them. Each step's arguments go to both compilers. */
import { tsconfig as config } from "../tsc/projects";

/** Arguments for tsc, or files to write. `null` deletes a file. */
export type Step = string | Record<string, unknown>;

export interface Scenario {
  files: Record<string, unknown>;
  /** Where the run with a group puts it. */
  groupFile: string;
  /** For every TypeScript. */
  steps: Step[];
  /** After those, for TypeScript 7 alone. There the command rebuilds much of tsc's driver, and a run is cheap. */
  nativeSteps?: Step[];
}

const references = (...paths: string[]) => ({ references: paths.map((path) => ({ path })) });

const LOOSE = "--lib es5 --skipLibCheck --types none";

const library = {
  "src/index.ts": 'import { twice } from "./math.js";\nexport const four = twice(2);\n',
  "src/math.ts": "/** Doubles, für π. */\nexport const twice = (n: number) => n * 2;\n",
};

const mistakes = {
  "src/wrong.ts": [
    "interface Box { size: number }",
    'export const π: string = "😀".length, box: Box = {};',
    "export const long: (box: Box) => number = (box: {",
    "\tsize: string;",
    "}) => 1;",
    "declare function take(n: number): void;",
    ...["take([", "  1,", "  2,", "  3,", "  4,", "].slice());", ""],
  ].join("\r\n"),
  "src/with space/also wrong.ts": '\ufeffimport { none } from "../math.js";\nexport const x = none;\n',
  "src/wide.ts": Buffer.from('\ufeffexport const wide: number = "π";\n', "utf16le"),
};

const solution = {
  "tsconfig.json": { files: [], ...references("app", "other") },
  "core/tsconfig.json": config({ composite: true, declarationMap: true }),
  "core/src/index.ts": "export const answer = 42;\n",
  "app/tsconfig.json": config({ composite: true }, references("../core")),
  "app/src/main.ts": 'import { answer } from "../../core/src/index.js";\nexport const n: number = answer;\n',
  "other/tsconfig.json": config({ sourceMap: true }, references("../core")),
  "other/src/main.ts": 'import { answer } from "../../core/src/index.js";\nexport const m = answer + 1;\n',
};

const BREAK_CORE = { "core/src/index.ts": 'export const answer: string = 42;\nexport const more: "" = 1;\n' };

export const scenarios: Record<string, Scenario> = {
  "emit and listings": {
    files: {
      ...library,
      "tsconfig.json": config({ declaration: true, declarationMap: true, sourceMap: true }),
    },
    groupFile: "src/group.ts",
    steps: ["", "-p . --listFiles --listEmittedFiles --outDir elsewhere", "--explainFiles --noEmit"],
    nativeSteps: [
      "--traceResolution --noEmit",
      "--sourceMap false --inlineSourceMap --inlineSources --newLine crlf --emitBOM",
      "--outDir null --target es2015 --removeComments --emitDeclarationOnly",
      "--extendedDiagnostics",
      "--diagnostics --pretty",
      { "args.txt": '--outDir "from response"\n--declarationDir types' },
      "@args.txt",
      "--noCheck --singleThreaded --checkers 1",
    ],
  },

  errors: {
    files: { ...library, ...mistakes, "tsconfig.json": config({ declaration: true }) },
    groupFile: "src/group.ts",
    steps: [
      "--noEmitOnError",
      "--pretty",
      { "src/broken.ts": "export const = ;\nlet a = (" },
      "--noEmit --pretty",
    ],
    nativeSteps: [
      { "src/broken.ts": null },
      "--noEmit",
      "--noEmit --noEmitOnError",
      "--quiet --pretty",
      "--pretty --emitDeclarationOnly --declaration false",
      { "src/wide.ts": null, "src/with space/also wrong.ts": null },
      "--pretty --noEmit",
      { "src/wrong.ts": "export const Hidden = class { private a = 1 };\n" },
      "--pretty",
      "--noEmitOnError --outDir held",
      "--noEmit",
      { "src/wrong.ts": null },
      "--noLib --pretty --lib null",
    ],
  },

  "bad configs and arguments": {
    files: { ...library, "tsconfig.json": config({ noSuchOption: true }) },
    groupFile: "src/group.ts",
    steps: ["", "--noSuchFlag", "-p missing"],
    nativeSteps: [
      { "tsconfig.json": config({ inlineSourceMap: true, sourceMap: true }) },
      "--pretty",
      { "tsconfig.json": config({}, { extends: "./absent.json", files: ["src/absent.ts"] }) },
      "--pretty",
      { "tsconfig.json": '{ "compilerOptions": { "lib": ["es5"] "noEmit": true }' },
      "",
      { "empty/tsconfig.json": {} },
      "-p empty",
      "-p . src/index.ts",
      "src/index.ts",
      "-b --noSuchFlag",
      "-b --outDir out",
      "-b missing",
      "-b missing --verbose",
    ],
  },

  information: {
    files: { ...library, "tsconfig.json": config() },
    groupFile: "src/group.ts",
    steps: ["--version", "--help", "--showConfig", "--listFilesOnly", { "tsconfig.json": null }, "--init"],
    nativeSteps: ["--help --all", "-b --help", "--init", { "tsconfig.json": null }, ""],
  },

  "files on the command line": {
    files: { ...library, "node_modules/@types/none/index.d.ts": "", "args.txt": `src/index.ts ${LOOSE}` },
    groupFile: "src/group.ts",
    steps: [`src/index.ts ${LOOSE} --outDir out -d`, "@args.txt src/absent.ts"],
    nativeSteps: [
      { "src/math.ts": 'import "./group.js";\nexport const twice = (n: number): string => n * 2;\n' },
      "@args.txt --outDir deep --declarationDir types -d --declarationMap --sourceMap --pretty",
      "@args.txt --listEmittedFiles --explainFiles",
      "@args.txt --incremental --tsBuildInfoFile cache/info.tsbuildinfo",
      "@args.txt --noEmit src/absent.ts",
    ],
  },

  incremental: {
    files: { ...library, "tsconfig.json": config({ incremental: true, declaration: true }) },
    groupFile: "src/group.ts",
    steps: ["", { "src/math.ts": "export const twice = (n: string) => n + n;\n" }, "--listEmittedFiles", ""],
    nativeSteps: [
      { "src/math.ts": "export const twice = (n: number): number => n + n;\n" },
      "--noEmit",
      "--listEmittedFiles",
      {
        "src/index.ts": 'export { value } from "dependency";\n',
        "node_modules/dependency/index.d.ts": "export let value: 1;",
      },
      "--noEmitOnError",
      { "node_modules/dependency/index.d.ts": "export {};" },
      "--noEmitOnError",
      "--incremental false",
    ],
  },

  "build with references": {
    files: solution,
    groupFile: "core/src/group.ts",
    steps: [
      "-b --verbose",
      BREAK_CORE,
      "-b --dry",
      "-b --pretty",
      "-p app --noEmit",
      "-b --clean",
      { "core/src/index.ts": solution["core/src/index.ts"] },
      "-b app --force",
    ],
    nativeSteps: [
      "-b",
      "-b -v",
      { "core/src/index.ts": "export const answer = 42; // the same types\n" },
      "-b -v --dry",
      "-b -v",
      { "core/src/index.ts": "export const answer: number = 43;\n" },
      "-b -v --pretty",
      "-b -f -v --listEmittedFiles --listFiles",
      "-b app -f --extendedDiagnostics",
      "-b --clean --dry",
      BREAK_CORE,
      "-b --stopBuildOnErrors -v",
      "-b --stopBuildOnErrors",
      "-b -v",
      "-b",
      { "args.txt": "app --verbose" },
      "-b @args.txt",
      "-b --clean",
      "-p app",
      "-p .",
      "-b core --noCheck",
      "-p app --outDir moved --listEmittedFiles",
      "-p other",
      { "core/tsconfig.json": config({ composite: true, noEmitOnError: true, unknown: 1 }) },
      "-b",
      "-p app",
      { "core/tsconfig.json": config({ composite: true }, references("../app")) },
      "-b",
    ],
  },
};
