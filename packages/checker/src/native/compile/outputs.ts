/** Where the compiler writes, and what is done to its files afterwards. */
import fs from "node:fs";
import { dirname, extname } from "node:path";
import { writeText } from "@type-overloads/files";
import { restoreEmitted } from "../../shared/emitted-maps";
import type { Reported } from "../diagnostics";
import { absolute, isDeclarationFile, isInside } from "../paths";
import type { Project } from "../projects";
import type { Sources } from "../sources";

const JSX_PRESERVE = 1;
const COULD_NOT_WRITE = 5033;

/** Each is absent where the options rule it out. They are in the order in which tsc lists them. */
export interface Outputs {
  scriptMap?: string;
  script?: string;
  declarationMap?: string;
  declaration?: string;
}

export function outputsOf({ options, configPath }: Project, source: string): Outputs {
  if (options.noEmit || isDeclarationFile(source)) return {};
  const root = options.rootDir ?? dirname(configPath ?? source);
  const extension = extname(source);
  const stem = source.slice(0, source.length - extension.length);
  const stemIn = (folder?: string) =>
    folder && isInside(root, source) ? absolute(folder, `./${stem.slice(root.length)}`) : stem;

  if (extension === ".json") {
    return options.outDir && !options.emitDeclarationOnly ? { script: `${stemIn(options.outDir)}.json` } : {};
  }
  const format = /^\.([cm])/.exec(extension)?.[1] ?? "";
  const jsx = extension.endsWith("x") && Number(options.jsx) === JSX_PRESERVE ? "x" : "";
  const script = options.emitDeclarationOnly ? undefined : `${stemIn(options.outDir)}.${format}js${jsx}`;
  const declaration =
    options.declaration || options.composite
      ? `${stemIn(options.declarationDir ?? options.outDir)}.d.${format}ts`
      : undefined;
  return {
    scriptMap: script && options.sourceMap && !options.inlineSourceMap ? `${script}.map` : undefined,
    script,
    declarationMap: declaration && options.declarationMap ? `${declaration}.map` : undefined,
    declaration,
  };
}

export const outputPathsOf = (project: Project, source: string): string[] =>
  Object.values(outputsOf(project, source)).filter((path) => typeof path === "string");

/**
 * Makes the maps that were just emitted for lowered files lead to the user's text.
 *
 * Seeing every write would slow a build by a quarter, so this works on the disk afterwards. The compiler ends a map
 * without a line break and a restored map ends with one, so none is restored twice.
 */
export function restoreMaps(project: Project, sources: Sources, startedAt: number): void {
  // Some file systems round times down to two seconds.
  const earliest = startedAt - 2000;
  for (const file of sources.all()) {
    const { scriptMap, script, declarationMap } = outputsOf(project, file.fileName);
    for (const path of [project.options.inlineSourceMap ? script : scriptMap, declarationMap]) {
      if (!path || (statOf(path)?.mtimeMs ?? 0) < earliest) continue;
      const text = fs.readFileSync(path, "utf8");
      if (text.endsWith("\n")) continue;
      const restored = restoreEmitted(path, text, [file]);
      if (restored !== text) rewrite(path, `${restored}\n`);
    }
  }
}

/** Keeps the file's time, which `tsc -b` compares with others. */
export function rewrite(path: string, text: string): void {
  const { atimeMs, mtimeMs } = fs.statSync(path);
  writeText(path, text);
  fs.utimesSync(path, atimeMs / 1000, mtimeMs / 1000);
}

/** Writes outputs that were held back, and reports failures as tsc does. */
export function writeOutputs(outputs: Iterable<[path: string, text: string]>): Reported[] {
  return [...outputs].flatMap(([path, text]): Reported[] => {
    try {
      fs.mkdirSync(dirname(path), { recursive: true });
      fs.writeFileSync(path, text);
      return [];
    } catch (error) {
      const message = `Could not write file '${path}': ${(error as Error).message}.`;
      return [{ code: COULD_NOT_WRITE, severity: "error", message }];
    }
  });
}

export function statOf(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
