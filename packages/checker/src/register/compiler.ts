import { dirname } from "node:path";
import type ts from "typescript";
import type { Compiler } from "../classic/compiler";
import { adapt } from "../classic/programs";
import type { Installation } from "../shared/installation";
import { loweringBuilders } from "./builders";
import { createLoweringService } from "./language-service";
import { interceptReads } from "./reads";
import { Sources } from "./sources";

/**
 * The API of a loaded `typescript.js`, over lowered text. It is a copy, because TypeScript's exports can't be
 * redefined. Text that a tool parses itself, with `createSourceFile`, is never lowered.
 */
export function loweringCompiler(compiler: typeof ts, path: string): typeof ts {
  const sources = new Sources();
  interceptReads(compiler.sys, (fileName, text) => sources.present(fileName, text));
  guardWrites(compiler.sys, sources);

  const installation: Installation = {
    version: compiler.version,
    directory: dirname(dirname(path)),
    kind: "classic",
    load: () => compiler,
  };
  const adapted = new WeakSet<ts.Program>();
  function adaptProgram(program: ts.Program): void {
    if (adapted.has(program)) return;
    adapted.add(program);
    adapt({ ts: compiler as Compiler, installation, lowerings: { get: sources.heldBy(program) } }, program);
  }

  const replacements: Partial<typeof ts> = {
    ...loweringBuilders(compiler, installation, sources),
    createProgram(...args: unknown[]) {
      const program = sources.reading("all", () => compiler.createProgram(...(args as [never])));
      adaptProgram(program);
      return program;
    },
    createLanguageService: (...args) => createLoweringService(compiler, sources, adaptProgram, ...args),
  };
  return Object.defineProperties({} as typeof ts, {
    ...Object.getOwnPropertyDescriptors(compiler),
    ...Object.getOwnPropertyDescriptors(replacements),
  });
}

/** A tool that reads and writes through `ts.sys` would replace the user's overloads with what they became. */
function guardWrites(sys: ts.System, sources: Sources): void {
  const writeFile = sys.writeFile.bind(sys);
  sys.writeFile = (path, ...rest) => {
    if (sources.isLowered(path)) {
      throw new Error(
        `type-overloads/register did not let TypeScript overwrite ${path}, which it read with its overloads ` +
          `lowered. Run tools that rewrite sources without type-overloads/register.`,
      );
    }
    writeFile(path, ...rest);
  };
}
