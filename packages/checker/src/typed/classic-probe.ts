/**
 * A second checker over a classic program in which a few files have other text. Making a second program would
 * repeat the walk over all imports, and write to source files that a language service shares. Probes import
 * nothing new, so the checker can use the first program's resolutions as they are.
 */
import type ts from "typescript";
import { UserError } from "@type-overloads/files";

interface Internals {
  createTypeChecker?(host: ts.Program): ts.TypeChecker;
}

/** What a program adds to a file after parsing it, and the checker reads. */
interface ProgramFile extends ts.SourceFile {
  path: string;
  resolvedPath: string;
  originalFileName: string;
  packageJsonScope: unknown;
  imports: readonly ts.Node[];
  ambientModuleNames: readonly string[];
  moduleAugmentations: readonly ts.ModuleName[];
  setExternalModuleIndicator?: (file: ts.SourceFile) => void;
}

export function createProbeChecker(api: typeof ts, program: ts.Program, texts: ReadonlyMap<string, string>) {
  const internals = api as Internals;
  if (!internals.createTypeChecker) {
    throw new UserError(
      `TypeScript ${api.version} lacks createTypeChecker, an internal API that the overload checks need. ` +
        "Install a version that has it, such as 5.9, 6.0 or 7.1.",
    );
  }
  const replacements = new Map<ts.SourceFile | undefined, ts.SourceFile>();
  for (const [fileName, text] of texts) {
    const original = program.getSourceFile(fileName);
    if (original) replacements.set(original, reparse(api, original as ProgramFile, text));
  }
  const files = program.getSourceFiles().map((file) => replacements.get(file) ?? file);
  const replace = (file: ts.SourceFile | undefined) => replacements.get(file) ?? file;
  const sourceFile = (fileName: string) => replace(program.getSourceFile(fileName));
  const host: ts.Program = {
    ...program,
    getSourceFiles: () => files,
    getSourceFile: sourceFile,
    getSourceFileByPath: (path) => replace(program.getSourceFileByPath(path)),
  };
  return { checker: internals.createTypeChecker(host), sourceFile };
}

function reparse(api: typeof ts, original: ProgramFile, text: string): ts.SourceFile {
  const { fileName, languageVersion, impliedNodeFormat, setExternalModuleIndicator } = original;
  const options = { languageVersion, impliedNodeFormat, setExternalModuleIndicator };
  const file = api.createSourceFile(fileName, text, options, true);

  // `declare global` and `declare module "x"` are merged through their nodes, so these must be the new ones.
  const augmented = new Set(original.moduleAugmentations.map((name) => name.text));
  const augmentationsIn = (statements: readonly ts.Statement[], augments: boolean): ts.ModuleName[] =>
    statements.filter(api.isModuleDeclaration).flatMap(({ name, body, flags }) => {
      if (!api.isStringLiteral(name) && !(flags & api.NodeFlags.GlobalAugmentation)) return [];
      if (augments) return augmented.has(name.text) ? [name] : [];
      return body && api.isModuleBlock(body) ? augmentationsIn(body.statements, true) : [];
    });

  const { path, resolvedPath, originalFileName, packageJsonScope, imports, ambientModuleNames } = original;
  return Object.assign(file, {
    path,
    resolvedPath,
    originalFileName,
    packageJsonScope,
    imports,
    ambientModuleNames,
    moduleAugmentations: augmentationsIn(file.statements, api.isExternalModule(file)),
  });
}
