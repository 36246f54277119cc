/** The typed checks, for the language server's projects. It runs in the worker thread. */
import { dirname, isAbsolute } from "node:path";
import { findTypeScript } from "@type-overloads/checker/shared";
import { nativeChecks, Overview } from "@type-overloads/checker/typed";
import type { NativeProgram, Reported, TypedChecks } from "@type-overloads/checker/typed";
import { isLowerable } from "@type-overloads/core/screen";
import type * as Native from "typescript-7.1/sync";
import type { Choice } from "../shared/definition";
import { LoweredDocument } from "../shared/lowered-document";
import { connectBlocking } from "./blocking-transport";
import { keyOf } from "./file-names";
import type { Findings } from "./findings";
import { footprintOf, type Footprint } from "./footprint";
import { Programs } from "./programs";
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
  /** The last version that was lowered. */
  earlier?: LoweredDocument;
}

export class CompilerSession {
  private modules!: Pick<NativeProgram, "sync" | "ast">;
  private programs!: Programs;
  /** The checks belong to one snapshot. */
  private last: { snapshot: Native.Snapshot; project: Native.Project; checks: TypedChecks } | undefined;
  /** The project that was last checked, and the files edited since, by key. A survey ends that. */
  private followed: { id: Native.Project["id"]; overview: Overview; edited: Set<string> } | undefined;
  private readonly sent = new Map<string, Sent>();
  private readonly onDisk = new Map<string, string | undefined>();

  load(folder: string): void {
    const installation = findTypeScript(folder);
    this.modules = { sync: installation.load("sync"), ast: installation.load("ast") } as typeof this.modules;
  }

  async connect(pipe: string): Promise<void> {
    const api = new this.modules.sync.API<true>({ transport: await connectBlocking(pipe) });
    this.programs = new Programs(api, this.textOf);
  }

  update({ sources }: Changes): void {
    this.last = undefined;
    for (const [fileName, source] of sources) {
      this.onDisk.delete(keyOf(fileName));
      const { document, earlier } = this.sent.get(keyOf(fileName)) ?? {};
      if (source === undefined) this.sent.delete(keyOf(fileName));
      else this.sent.set(keyOf(fileName), { source, earlier: document ?? earlier });
      this.followed?.edited.add(keyOf(fileName));
      // A survey follows any change that is not an edit.
      if (source !== undefined && isAbsolute(fileName)) this.programs.edit(fileName);
    }
  }

  /**
   * The files that could hold a group, in the projects of these open files, and the projects' folders.
   * The server must have caught up with all changes.
   */
  survey(openFiles: string[]): { fileNames: string[]; folders: string[] } {
    const { programs } = this;
    programs.restart();
    this.last = this.followed = undefined;
    const projects = [...new Set(openFiles.flatMap((fileName) => programs.projectOf(fileName) ?? []))];
    const isLibrary = (fileName: string) => /\/lib\/lib\.[^/]*d\.ts$/.test(fileName);
    return {
      fileNames: projects
        .flatMap((project) => programs.fileNamesOf(project))
        .filter((fileName) => isLowerable(fileName) && !isLibrary(fileName)),
      folders: projects.flatMap(({ configFileName }) =>
        configFileName?.endsWith(".json") ? dirname(configFileName) : [],
      ),
    };
  }

  check(fileName: string, reported: Reported[]): Findings | undefined {
    const checked = this.checksFor(fileName)?.check([{ fileName, reported }])[0];
    if (!checked) return undefined;
    const kept = new Set(checked.kept);
    return { added: checked.added, dropped: reported.filter((each) => !kept.has(each)) };
  }

  footprint(fileName: string): Footprint | undefined {
    const names = this.checksFor(fileName)?.groupNames();
    const file = () => this.programs.projectOf(fileName)!.program.getSourceFile(fileName);
    return names && footprintOf(this.modules.ast, this.textOf(fileName) ?? "", file, new Set(names));
  }

  choiceAt(fileName: string, loweredOffset: number): Choice | undefined {
    const match = this.checksFor(fileName)?.matchAt(fileName, loweredOffset);
    return match && { overloads: match.overloads, waits: match.waits };
  }

  private checksFor(fileName: string): TypedChecks | undefined {
    const { programs, lowered, textOf } = this;
    const project = programs.projectOf(fileName);
    if (!project) return undefined;
    const { snapshot } = programs;
    if (this.last?.snapshot !== snapshot || this.last.project !== project) {
      const fileNames = programs.fileNamesOf(project);
      const { overview = new Overview(), edited } = this.followed?.id === project.id ? this.followed : {};
      const checks = nativeChecks(
        { ...this.modules, snapshot, project, lowered, textOf, fileNames },
        { overview, edited: edited && fileNames.filter((each) => edited.has(keyOf(each))) },
      );
      this.followed = { id: project.id, overview, edited: new Set() };
      this.last = { snapshot, project, checks };
    }
    return this.last.checks;
  }

  private readonly lowered = (fileName: string): LoweredDocument | undefined => {
    const sent = this.sent.get(keyOf(fileName));
    if (sent && sent.document === undefined)
      sent.document = LoweredDocument.of(fileName, sent.source, sent.earlier) ?? null;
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
