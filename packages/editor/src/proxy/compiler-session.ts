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
    const projects = [...new Set(openFiles.flatMap((fileName) => this.projectOf(fileName) ?? []))];
    const isLibrary = (fileName: string) => /\/lib\/lib\.[^/]*d\.ts$/.test(fileName);
    return {
      fileNames: projects
        .flatMap(({ program }) => program.getSourceFileNames())
        .filter((fileName) => isLowerable(fileName) && !isLibrary(fileName)),
      folders: projects.flatMap(({ configFileName }) =>
        configFileName?.endsWith(".json") ? dirname(configFileName) : [],
      ),
    };
  }

  /** `kept` holds indexes in `reported`. */
  check(fileName: string, reported: Reported[]): { kept: number[]; added: TypedDiagnostic[] } | undefined {
    const indexed = reported.map((each, index) => ({ ...each, index }));
    const checked = this.checksFor(fileName)?.check([{ fileName, reported: indexed }])[0];
    return checked && { kept: checked.kept.map(({ index }) => index), added: checked.added };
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
      if (previous !== this.snapshot) previous?.dispose();
      this.checks.clear();
      this.isCurrent = true;
    }
    return this.snapshot!.getDefaultProjectForFile(fileName);
  }

  private checksFor(fileName: string): TypedChecks | undefined {
    const project = this.projectOf(fileName);
    if (project && !this.checks.has(project)) {
      const { snapshot, lowered, textOf } = this;
      this.checks.set(
        project,
        nativeChecks({ ...this.modules, snapshot: snapshot!, project, lowered, textOf }),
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
