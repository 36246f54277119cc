import { isLowerable } from "@type-overloads/core/screen";
import type ts from "typescript";
import { LoweredDocument, type LoweredDocuments } from "../shared/lowered-document";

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
    const [before, after] = [previous.text, this.text];
    const shorter = Math.min(before.length, after.length);
    let start = 0;
    while (start < shorter && before.charCodeAt(start) === after.charCodeAt(start)) start++;
    let tail = 0;
    while (tail < shorter - start && before[before.length - tail - 1] === after[after.length - tail - 1])
      tail++;
    return { span: { start, length: before.length - start - tail }, newLength: after.length - start - tail };
  }
}

/** tsserver keeps one snapshot for each version of a file, so each version is screened once for all projects. */
const snapshots = new WeakMap<ts.IScriptSnapshot, LoweredSnapshot | null>();

/** Makes a project's language service read lowered text. tsserver itself keeps the user's text. */
export class ProjectDocuments implements LoweredDocuments {
  private readonly lowered = new Map<string, LoweredDocument>();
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

  all(): LoweredDocument[] {
    return [...this.lowered.values()];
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
      const document = LoweredDocument.of(fileName, text);
      snapshot = document ? new LoweredSnapshot(document) : null;
      snapshots.set(written!, snapshot);
    }
    if (snapshot) this.lowered.set(this.keyOf(fileName), snapshot.document);
    else if (!this.isEmpty) this.lowered.delete(this.keyOf(fileName));
    return snapshot;
  }
}
