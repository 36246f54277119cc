/**
 * The programs that the typed checks ask. They start as the language server's own, and take edits by themselves.
 *
 * Asking for the server's snapshot gives the server a new one, and it then throws away what it was building on
 * the old one. After an edit that is its index for auto-imports, so it would build that again on every keystroke.
 */
import type * as Native from "typescript-7.1/sync";

type ProjectId = Native.Project["id"];

export class Programs {
  private latest: Native.Snapshot | undefined;
  /** The projects that have all the edits in `latest`. Undefined while there has been no edit. */
  private updated: Set<ProjectId> | undefined;
  private readonly edited = new Set<string>();
  /** Whatever changes these two is followed by `restart`. Each answer lists all of a project's files. */
  private readonly projectIds = new Map<string, ProjectId | undefined>();
  private readonly fileNames = new Map<ProjectId, readonly string[]>();

  constructor(
    private readonly api: Native.API<true>,
    private readonly textOf: (fileName: string) => string | undefined,
  ) {}

  get snapshot(): Native.Snapshot {
    return (this.latest ??= this.api.getCurrentLanguageServerSnapshot());
  }

  /** Takes the server's programs, which must be up to date. */
  restart(): void {
    // With the last snapshot as its base, the new one keeps the syntax trees that were already fetched.
    this.replace(this.api.getCurrentLanguageServerSnapshot(undefined, this.latest));
    this.updated = undefined;
    this.edited.clear();
    this.projectIds.clear();
    this.fileNames.clear();
  }

  edit(fileName: string): void {
    this.edited.add(fileName);
    this.updated = new Set();
  }

  /** The file's project, with every edit so far. */
  projectOf(fileName: string): Native.Project | undefined {
    if (!this.projectIds.has(fileName))
      this.projectIds.set(fileName, this.snapshot.getDefaultProjectForFile(fileName)?.id);
    const id = this.projectIds.get(fileName);
    if (id === undefined) return undefined;
    if (this.updated?.has(id) === false) {
      const files = Object.fromEntries([...this.edited].map((each) => [each, this.textOf(each) ?? ""]));
      this.replace(this.snapshot.update({ fileSystem: { kind: "layer", files }, ensurePrograms: [id] }));
      this.edited.clear();
      this.updated.add(id);
    }
    return this.snapshot.getProject(id);
  }

  fileNamesOf({ id, program }: Native.Project): readonly string[] {
    if (!this.fileNames.has(id)) this.fileNames.set(id, program.getSourceFileNames());
    return this.fileNames.get(id)!;
  }

  private replace(snapshot: Native.Snapshot): void {
    const previous = this.latest;
    this.latest = snapshot;
    if (previous === snapshot) return;
    // That is one more round trip, which can wait until the answer is out.
    setImmediate(() => {
      try {
        previous?.dispose();
      } catch {
        // The server is gone, and the proxy reports that.
      }
    });
  }
}
