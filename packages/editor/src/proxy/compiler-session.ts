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
  /** The user's text of each lowered file that changed. None for a file that is no longer lowered. */
  sources: [fileName: string, source: string | undefined][];
}

/** The file that a question is about, and the text that the server has for it. */
export interface Subject {
  fileName: string;
  text: string;
}

export class CompilerSession {
  private modules!: Pick<NativeProgram, "sync" | "ast">;
  private api!: Native.API<true>;
  private snapshot: Native.Snapshot | undefined;
  private isCurrent = false;
  private readonly checks = new Map<Native.Project, TypedChecks>();
  private readonly texts = new Map<string, string>();
  /** Each is lowered when a check first needs it. */
  private readonly sources = new Map<string, () => LoweredDocument | undefined>();

  load(folder: string): void {
    const installation = findTypeScript(folder);
    this.modules = { sync: installation.load("sync"), ast: installation.load("ast") } as typeof this.modules;
  }

  async connect(pipe: string): Promise<void> {
    this.api = new this.modules.sync.API<true>({ transport: await connectBlocking(pipe) });
  }

  update({ sources }: Changes): void {
    this.isCurrent = false;
    this.texts.clear();
    for (const [fileName, source] of sources) {
      let document: LoweredDocument | undefined;
      if (source === undefined) this.sources.delete(keyOf(fileName));
      else this.sources.set(keyOf(fileName), () => (document ??= LoweredDocument.of(fileName, source)));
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
  check(subject: Subject, reported: Reported[]): { kept: number[]; added: TypedDiagnostic[] } | undefined {
    const indexed = reported.map((each, index) => ({ ...each, index }));
    const checked = this.checksFor(subject)?.check([{ fileName: subject.fileName, reported: indexed }])[0];
    return checked && { kept: checked.kept.map(({ index }) => index), added: checked.added };
  }

  choiceAt(subject: Subject, loweredOffset: number): Choice | undefined {
    const match = this.checksFor(subject)?.matchAt(subject.fileName, loweredOffset);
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

  private checksFor({ fileName, text }: Subject): TypedChecks | undefined {
    const project = this.projectOf(fileName);
    if (!project) return undefined;
    this.texts.set(keyOf(fileName), text);
    if (!this.checks.has(project)) {
      const lowered = (name: string) => this.sources.get(keyOf(name))?.();
      const textOf = (name: string) => this.texts.get(keyOf(name));
      this.checks.set(
        project,
        nativeChecks({ ...this.modules, snapshot: this.snapshot!, project, lowered, textOf }),
      );
    }
    return this.checks.get(project);
  }
}
