// Makes the output stand on its own: a consumer knows neither our aliases nor our source folder.
import { basename, dirname, join, relative } from "node:path";
import { UserError } from "@type-overloads/files";
import { carriedPath, carry, holdsGroups, isCarriable } from "./carry";
import { applyEdits, type Declaration } from "./declaration";
import type { Emitted } from "./emitter";
import {
  declarationName,
  declarationPath,
  isDeclaration,
  isInstalled,
  isWithin,
  pathFrom,
  specifierFrom,
} from "./paths";
import type { Project } from "./project";
import { createReferences } from "./references";
import { createResolver, isRelative, readManifest } from "./resolver";
import { findSpecifiers, type Specifier } from "./specifiers";

/** Adds the hand-written files that the output needs, and points every import at its place in the output. */
export function link({ declarations, inputs, root }: Emitted, project: Project): Declaration[] {
  const { outDir } = project;
  const resolve = createResolver(project);
  const references = createReferences(project);
  const bySource = new Map(declarations.map((declaration) => [declaration.source, declaration]));
  const taken = new Set(declarations.map(({ path }) => path));

  function carryOver(file: string): string {
    if (outDir === undefined || carriedPath(file, project, root, outDir) === file) {
      if (!holdsGroups(file)) return file;
      throw new UserError(
        `${relative(".", file)} holds overloads, and its lowered copy would replace it. ` +
          `Give the declarations a folder of their own with outDir.`,
      );
    }
    let path = carriedPath(file, project, root, outDir);
    while (taken.has(path)) path = join(dirname(path), `_${basename(path)}`);
    taken.add(path);
    bySource.set(file, carry(file, path, project));
    return path;
  }

  /** Where this pass puts the file, if it does. */
  function ownPlaceOf(file: string): string | undefined {
    const known = bySource.get(file);
    if (known || references.declarationOf(file)) return known?.path;
    if (isCarriable(file, project, root) || holdsGroups(file)) return carryOver(file);
    // An error can keep one source's declarations back. Imports still lead to where they belong.
    const isSource = declarationName(file) !== file && !isInstalled(file) && isWithin(root, file);
    return isSource ? declarationPath(file, root, outDir) : undefined;
  }

  function linked(specifier: Specifier, { source, path }: Declaration): string | undefined {
    const { kind, text } = specifier;
    // tsc has already made the references that it emits relative to the output.
    const isRebased = kind === "reference" && !isDeclaration(source);
    const resolution = resolve(specifier, source);
    const { file, aliased } = (isRebased ? (resolve(specifier, path) ?? resolution) : resolution) ?? {};
    if (file === undefined) return undefined;
    if (aliased && isInstalled(file)) return installedName(aliased, text);

    const own = ownPlaceOf(file);
    if (!own && aliased && namesPackageOf(file, text)) return undefined;
    const place = own ?? references.declarationOf(file) ?? file;
    if (kind === "reference") return pathFrom(path, place);
    const movedAlike = dirname(pathFrom(path, place)) === dirname(pathFrom(source, file));
    const isRenamed = isDeclaration(file) && basename(place) !== basename(file);
    return isRelative(text) && movedAlike && !isRenamed ? undefined : specifierFrom(path, place);
  }

  for (const file of inputs) {
    const isOwn = isDeclaration(file) && isCarriable(file, project, root);
    if (isOwn && holdsGroups(file)) ownPlaceOf(file);
  }

  // The map grows as imports lead to more files to carry.
  const output: Declaration[] = [];
  for (const declaration of bySource.values()) {
    const specifiers = isDeclaration(declaration.path) ? findSpecifiers(declaration.text) : [];
    const edits = specifiers.flatMap((specifier) => {
      const text = specifier.fixed ? undefined : linked(specifier, declaration);
      return text === undefined || text === specifier.text ? [] : { ...specifier, text };
    });
    output.push(applyEdits(declaration, edits));
  }
  return output;
}

const packageOf = (specifier: string) => /^(?:@[^/]+\/)?[^/]*/.exec(specifier)![0];

/** An alias for another installed package, as `react` for `preact/compat`, becomes that package's name. */
function installedName(aliased: string, specifier: string): string | undefined {
  const name = aliased.replaceAll("\\", "/").split("/node_modules/").at(-1)!;
  const isOwnName = name.startsWith("@types/") || packageOf(name) === packageOf(specifier);
  return isOwnName || !isInstalled(aliased) ? undefined : name.replace(/(?:\.d)?\.([cm]?)ts$/, ".$1js");
}

/** A monorepo's alias for a sibling package is often the name that consumers install it by. */
function namesPackageOf(file: string, specifier: string): boolean {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    const name = readManifest(folder)?.name;
    if (name !== undefined) return name === packageOf(specifier);
  }
  return false;
}
