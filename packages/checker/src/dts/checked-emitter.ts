import { dirname, relative, resolve, sep } from "node:path";
import type { DeclarationResult, DeclarationSession } from "../backend";
import type { Declaration } from "./declaration";
import type { Emitter } from "./emitter";
import { commonFolder } from "./paths";
import type { Project } from "./project";

/** Declarations from the user's TypeScript, which checks the project as it goes. */
export function createCheckedEmitter(): Emitter {
  let session: DeclarationSession | undefined;
  let sessionOutDir: string | undefined;

  function close() {
    session?.close();
    session = undefined;
  }

  return {
    async emit(project, listed) {
      const { tsconfig, folder, outDir } = project;
      if (outDir !== sessionOutDir) close();
      if (!session) {
        const { findTypeScript, loadBackend } = await import("@type-overloads/checker/backend");
        session = (await loadBackend(findTypeScript(folder))).openDeclarations({ tsconfig, outDir });
        sessionOutDir = outDir;
      }
      const result = await session.emit();
      const declarations = pairWithMaps(result.outputs);
      return {
        declarations,
        diagnostics: result.diagnostics,
        format: (pretty) => result.format(pretty),
        skipped: result.emitSkipped,
        inputs: [...result.sourceFiles, ...result.configFiles].map((path) => resolve(path)),
        root: project.rootDir ?? rootShownBy(declarations[0], project) ?? commonFolder(listed) ?? folder,
      };
    },
    close,
  };
}

function pairWithMaps(outputs: DeclarationResult["outputs"]): Declaration[] {
  const texts = new Map(outputs.map(({ path, text }) => [path, text]));
  return outputs
    .filter(({ path }) => !path.endsWith(".map"))
    .map(({ source, path, text }) => {
      const json = texts.get(`${path}.map`);
      const map = json === undefined ? undefined : (JSON.parse(json) as Declaration["map"]);
      return { source: resolve(source), path: resolve(path), text, map };
    });
}

/** The default `rootDir` differs between versions of TypeScript, but any one output gives it away. */
function rootShownBy(declaration: Declaration | undefined, { outDir }: Project): string | undefined {
  if (!declaration || outDir === undefined) return undefined;
  return relative(outDir, declaration.path)
    .split(sep)
    .reduce((path) => dirname(path), declaration.source);
}
