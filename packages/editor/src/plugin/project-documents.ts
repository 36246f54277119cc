import { isLowerable } from "@type-overloads/core/screen";
import type ts from "typescript";
import { LoweredDocument, type LoweredDocuments } from "../shared/lowered-document";
import { changeBetween } from "../shared/text-change";

class LoweredSnapshot implements ts.IScriptSnapshot {
  private readonly text: string;

  constructor(readonly document: LoweredDocument) {
    this.text = document.lowering.code;
  }

  getText(start: number, end: number): string {
    return this.text.slice(start, end);
  }

  getLength(): number {
    return this.text.length;
  }

  /** Lets TypeScript parse only what changed. After a snapshot of the user's own text, it parses all. */
  getChangeRange(previous: ts.IScriptSnapshot | undefined): ts.TextChangeRange | undefined {
    if (!(previous instanceof LoweredSnapshot)) return undefined;
    const { start, oldEnd, newEnd } = changeBetween(previous.text, this.text);
    return { span: { start, length: oldEnd - start }, newLength: newEnd - start };
  }
}

/** tsserver keeps one snapshot for each version of a file, so each version is screened once for all projects. */
const snapshots = new WeakMap<ts.IScriptSnapshot, LoweredSnapshot | null>();

/** Makes a project's language service read lowered text. tsserver itself keeps the user's text. */
export class ProjectDocuments implements LoweredDocuments {
  private readonly lowered = new Map<string, LoweredDocument>();
  private readonly relowered = new Set<string>();
  private readonly keyOf: (fileName: string) => string;

  constructor(private readonly project: ts.server.Project) {
    this.keyOf = project.useCaseSensitiveFileNames() ? (name) => name : (name) => name.toLowerCase();

    const getScriptSnapshot = project.getScriptSnapshot.bind(project);
    project.getScriptSnapshot = (fileName) => {
      const written = getScriptSnapshot(fileName);
      return this.lower(fileName, written) ?? written;
    };
    // Projects share parsed files by version, and one without this plugin has parsed the user's text.
    const getScriptVersion = project.getScriptVersion.bind(project);
    project.getScriptVersion = (fileName) =>
      this.lowered.has(this.keyOf(fileName))
        ? `${getScriptVersion(fileName)}-lowered`
        : getScriptVersion(fileName);
  }

  get isEmpty(): boolean {
    return this.lowered.size === 0;
  }

  get = (fileName: string): LoweredDocument | undefined =>
    isLowerable(fileName) ? this.lower(fileName, this.writtenSnapshot(fileName))?.document : undefined;

  /** The same for a program that is up to date, whose files were all read through the project. It is far quicker. */
  inProgram = (fileName: string): LoweredDocument | undefined => this.lowered.get(this.keyOf(fileName));

  all(): LoweredDocument[] {
    return [...this.lowered.values()];
  }

  /** The files that have had a new lowering since the last call. TypeScript may have seen no change in them. */
  takeRelowered(): string[] {
    const fileNames = [...this.relowered];
    this.relowered.clear();
    return fileNames;
  }

  writtenSnapshot(fileName: string): ts.IScriptSnapshot | undefined {
    return this.project.projectService.getScriptInfo(fileName)?.getSnapshot();
  }

  writtenText(fileName: string): string {
    const snapshot = this.writtenSnapshot(fileName);
    return snapshot?.getText(0, snapshot.getLength()) ?? "";
  }

  private lower(fileName: string, written: ts.IScriptSnapshot | undefined): LoweredSnapshot | null {
    let snapshot = written ? snapshots.get(written) : null;
    if (snapshot === undefined) {
      const text = isLowerable(fileName) ? written!.getText(0, written!.getLength()) : "";
      const document = LoweredDocument.of(fileName, text, this.inProgram(fileName));
      snapshot = document ? new LoweredSnapshot(document) : null;
      snapshots.set(written!, snapshot);
    }
    const key = this.keyOf(fileName);
    if (this.lowered.get(key) === snapshot?.document) return snapshot;
    this.relowered.add(fileName);
    if (snapshot) this.lowered.set(key, snapshot.document);
    else this.lowered.delete(key);
    return snapshot;
  }
}
