import { dirname, relative, resolve, sep } from "node:path";
import type { DeclarationResult, DeclarationSession } from "../backend";
import type { Declaration } from "./declaration";
import { needsRootDir } from "./default-root";
import type { Emitter } from "./emitter";
import { commonFolder, isDeclaration, isInstalled, statusOf } from "./paths";
import type { Project } from "./project";

/** "File is not under 'rootDir'". */
const OUTSIDE_ROOT = 6059;

/** Declarations from the user's TypeScript, which checks the project as it goes. */
export function createCheckedEmitter(): Emitter {
  let session: DeclarationSession | undefined;
  let sessionKey: string | undefined;
  /** What the last run read. Imports can lead out of the folder that the listed files share. */
  let reached: string[] = [];

  function close() {
    session?.close();
    session = undefined;
  }

  async function emitOnce(project: Project, listed: string[]) {
    const { tsconfig, folder, outDir } = project;
    const rootDir = needsRootDir(project)
      ? commonFolder([...listed, ...reached].filter(isOwnSource))
      : undefined;
    const request = { tsconfig, outDir, rootDir };
    const key = JSON.stringify(request);
    if (key !== sessionKey) close();
    sessionKey = key;
    if (!session) {
      const { findTypeScript, loadBackend } = await import("@type-overloads/checker/backend");
      session = (await loadBackend(findTypeScript(folder))).openDeclarations(request);
    }
    const result = await session.emit();
    reached = result.sourceFiles.map((path) => resolve(path));
    return result;
  }

  return {
    async emit(project, listed) {
      const { folder } = project;
      let result = await emitOnce(project, listed);
      if (needsRootDir(project) && result.diagnostics.some(({ code }) => code === OUTSIDE_ROOT)) {
        result = await emitOnce(project, listed);
      }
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

const isOwnSource = (path: string) =>
  !isDeclaration(path) && !isInstalled(path) && statusOf(path) !== undefined;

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
