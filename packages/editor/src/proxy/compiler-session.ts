/** Questions for the language server's own programs. It runs in the worker thread. */
import { dirname } from "node:path";
import { findTypeScript } from "@type-overloads/checker/shared";
import { nativeChecks } from "@type-overloads/checker/typed";
import type { NativeProgram, Reported, TypedChecks, TypedDiagnostic } from "@type-overloads/checker/typed";
import { isLowerable } from "@type-overloads/core/screen";
import type * as Native from "typescript-7.1/sync";
import type { Choice } from "../shared/definition";
import { LoweredDocument } from "../shared/lowered-document";
import { connectBlocking } from "./blocking-transport";
import { keyOf } from "./file-names";
import { footprintOf, type Footprint } from "./footprint";
import { readSource } from "./read-source";

export interface Call {
  id: number;
  method: keyof CompilerSession;
  args: unknown[];
}

export interface Reply {
  id: number;
  result?: unknown;
  error?: string;
}

/** What has happened to the workspace since the last question. */
export interface Changes {
  /** The user's text of each file that changed. None for one that the server now reads from disk. */
  sources: [fileName: string, source: string | undefined][];
}

export interface Checked {
  /** Indexes in the reported diagnostics. */
  kept: number[];
  added: TypedDiagnostic[];
  /** Only for a file in which the checks found nothing. */
  footprint?: Footprint;
}

/** A file that the proxy has sent to the server. It is lowered when a check first needs it. */
interface Sent {
  source: string;
  document?: LoweredDocument | null;
}

export class CompilerSession {
  private modules!: Pick<NativeProgram, "sync" | "ast">;
  private api!: Native.API<true>;
  private snapshot: Native.Snapshot | undefined;
  private isCurrent = false;
  private readonly checks = new Map<Native.Project, TypedChecks>();
  /** Whatever changes these two is followed by a survey. Each answer lists all of a project's files. */
  private readonly projectIds = new Map<string, Native.Project["id"] | undefined>();
  private readonly fileNames = new Map<Native.Project["id"], readonly string[]>();
  private readonly sent = new Map<string, Sent>();
  private readonly onDisk = new Map<string, string | undefined>();

  load(folder: string): void {
    const installation = findTypeScript(folder);
    this.modules = { sync: installation.load("sync"), ast: installation.load("ast") } as typeof this.modules;
  }

  async connect(pipe: string): Promise<void> {
    this.api = new this.modules.sync.API<true>({ transport: await connectBlocking(pipe) });
  }

  update({ sources }: Changes): void {
    this.isCurrent = false;
    for (const [fileName, source] of sources) {
      this.onDisk.delete(keyOf(fileName));
      if (source === undefined) this.sent.delete(keyOf(fileName));
      else this.sent.set(keyOf(fileName), { source });
    }
  }

  /** The files that could hold a group, in the projects of these open files, and the projects' folders. */
  survey(openFiles: string[]): { fileNames: string[]; folders: string[] } {
    this.projectIds.clear();
    this.fileNames.clear();
    const projects = [...new Set(openFiles.flatMap((fileName) => this.projectOf(fileName) ?? []))];
    const isLibrary = (fileName: string) => /\/lib\/lib\.[^/]*d\.ts$/.test(fileName);
    return {
      fileNames: projects
        .flatMap((project) => this.fileNamesOf(project))
        .filter((fileName) => isLowerable(fileName) && !isLibrary(fileName)),
      folders: projects.flatMap(({ configFileName }) =>
        configFileName?.endsWith(".json") ? dirname(configFileName) : [],
      ),
    };
  }

  check(fileName: string, reported: Reported[]): Checked | undefined {
    const indexed = reported.map((each, index) => ({ ...each, index }));
    const checks = this.checksFor(fileName);
    if (!checks) return undefined;
    const { kept, added } = checks.check([{ fileName, reported: indexed }])[0]!;
    const isClean = added.length === 0 && kept.length === reported.length;
    const file = () => this.projectOf(fileName)!.program.getSourceFile(fileName);
    const footprint = isClean
      ? footprintOf(this.modules.ast, this.textOf(fileName) ?? "", file, new Set(checks.groupNames()))
      : undefined;
    return { kept: kept.map(({ index }) => index), added, footprint };
  }

  choiceAt(fileName: string, loweredOffset: number): Choice | undefined {
    const match = this.checksFor(fileName)?.matchAt(fileName, loweredOffset);
    return match && { overloads: match.overloads, waits: match.waits };
  }

  private projectOf(fileName: string): Native.Project | undefined {
    if (!this.isCurrent) {
      // With the last snapshot as its base, the new one keeps the syntax trees that were already fetched.
      const previous = this.snapshot;
      this.snapshot = this.api.getCurrentLanguageServerSnapshot(undefined, previous);
      // That is one more round trip, which can wait until the answer is out.
      if (previous !== this.snapshot) setImmediate(() => this.release(previous));
      this.checks.clear();
      this.isCurrent = true;
    }
    const id = this.projectIds.get(fileName);
    const project =
      (id && this.snapshot!.getProject(id)) || this.snapshot!.getDefaultProjectForFile(fileName);
    this.projectIds.set(fileName, project?.id);
    return project;
  }

  private release(snapshot: Native.Snapshot | undefined): void {
    try {
      snapshot?.dispose();
    } catch {
      // The server is gone, and the proxy reports that.
    }
  }

  private fileNamesOf({ id, program }: Native.Project): readonly string[] {
    if (!this.fileNames.has(id)) this.fileNames.set(id, program.getSourceFileNames());
    return this.fileNames.get(id)!;
  }

  private checksFor(fileName: string): TypedChecks | undefined {
    const project = this.projectOf(fileName);
    if (project && !this.checks.has(project)) {
      const { snapshot, lowered, textOf } = this;
      const fileNames = this.fileNamesOf(project);
      this.checks.set(
        project,
        nativeChecks({ ...this.modules, snapshot: snapshot!, project, lowered, textOf, fileNames }),
      );
    }
    return project && this.checks.get(project);
  }

  private readonly lowered = (fileName: string): LoweredDocument | undefined => {
    const sent = this.sent.get(keyOf(fileName));
    if (sent && sent.document === undefined)
      sent.document = LoweredDocument.of(fileName, sent.source) ?? null;
    return sent?.document ?? undefined;
  };

  /** The text that the server has. */
  private readonly textOf = (fileName: string): string | undefined => {
    const key = keyOf(fileName);
    const sent = this.sent.get(key);
    if (sent) return this.lowered(fileName)?.lowering.code ?? sent.source;
    if (!this.onDisk.has(key)) this.onDisk.set(key, readSource(fileName));
    return this.onDisk.get(key);
  };
}
