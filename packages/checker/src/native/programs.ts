import type * as Ast from "typescript-7.1/ast";
import type * as Sync from "typescript-7.1/sync";
import { missingApi, type Installation } from "../shared/installation";

/** What a program is made from. The result of `parseConfigFile` is one. */
export type ProgramInputs = Pick<Sync.ParsedCommandLine, "fileNames" | "options" | "projectReferences">;

/**
 * Opens programs through TypeScript 7's public API. Such a program has a checker to ask questions of, and reads a
 * referenced project's sources, not its declarations.
 */
export class Programs {
  readonly sync: typeof Sync;
  readonly ast: typeof Ast;
  readonly api: Sync.API;

  /** Starts a compiler process, which lives until `close`. */
  constructor(installation: Installation) {
    const load = (subpath: string) => {
      try {
        return installation.load(subpath);
      } catch {
        throw missingApi(installation, `typescript/${subpath}`);
      }
    };
    this.sync = load("sync") as typeof Sync;
    this.ast = load("ast") as typeof Ast;
    this.api = new this.sync.API();
  }

  /**
   * `texts`, by absolute path, stand in for files on disk: lowered text, probes, or new files. Programs share the
   * files that they have parsed for as long as their snapshots are not disposed of.
   */
  open(
    { fileNames, options, projectReferences }: ProgramInputs,
    texts: Iterable<readonly [path: string, text: string]>,
  ): { snapshot: Sync.Snapshot; project: Sync.Project } {
    const snapshot = this.api.createSnapshot({
      fileSystem: { kind: "layer", files: Object.fromEntries(texts) },
      createPrograms: [{ rootFiles: fileNames, compilerOptions: options, options: { projectReferences } }],
    });
    return { snapshot, project: snapshot.operation.createdPrograms[0].getProject() };
  }

  close(): void {
    this.api.close();
  }
}
