// TypeScript emits nothing for a hand-written declaration file, so a consumer would never get it.
import { basename, join, relative, sep } from "node:path";
import { lowerText, toSourceMap } from "@type-overloads/core";
import { isLowerable, mayNeedLowering } from "@type-overloads/core/screen";
import { readText } from "@type-overloads/files";
import { type Declaration, withMap } from "./declaration";
import { isDeclaration, isInstalled, isWithin } from "./paths";
import type { Project } from "./project";

export function holdsGroups(fileName: string): boolean {
  if (!isDeclaration(fileName) || !isLowerable(fileName)) return false;
  const { text } = readText(fileName);
  return mayNeedLowering(text) && lowerText(text, { fileName }).changed;
}

/** Whether a file that got no declaration is this project's own, and of a kind that can be copied. */
export function isCarriable(file: string, project: Project, root: string): boolean {
  if (isInstalled(file)) return false;
  // A second package.json would change how Node reads the output folder.
  if (!isDeclaration(file))
    return file.endsWith(".json") && basename(file) !== "package.json" && isWithin(root, file);
  return isWithin(root, file) || isWithin(project.folder, file) || project.includes(file);
}

/**
 * The file's place in the output. A declaration file may lie outside the root, and then counts from the
 * tsconfig's folder, with `_` for each step up.
 */
export function carriedPath(file: string, { folder }: Project, root: string, outDir: string): string {
  const steps = relative(isWithin(root, file) ? root : folder, file).split(sep);
  return join(outDir, ...steps.map((step) => (step === ".." ? "_" : step)));
}

export function carry(source: string, path: string, { options }: Project): Declaration {
  const { text } = readText(source);
  if (!isDeclaration(source)) return { source, path, text };
  const lowering = lowerText(text, { fileName: source, layout: "readable" });
  const declaration = { source, path, text: lowering.code };
  return options.declarationMap
    ? withMap(declaration, toSourceMap(lowering, text, source).mappings)
    : declaration;
}
