/** Follows the disk for an editor that doesn't, such as Neovim on Linux. */
import type { Stats } from "node:fs";
import { relative } from "node:path";
import { watch, type FSWatcher } from "chokidar";
import { FileChangeType, type FileEvent } from "vscode-languageserver-protocol";
import { uriOf } from "./file-names";

const WATCHED = /\.(?:[cm]?[jt]sx?|json)$/;
const SKIPPED_FOLDER = /(?:^|[\\/])(?:node_modules|\.git)(?:[\\/]|$)/;
/** Editors and tools save in bursts, and chokidar drops a file's later events within 50 ms. */
const BURST_MS = 60;

export class DiskWatcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private readonly pending = new Map<string, FileChangeType>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly onEvents: (events: FileEvent[]) => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Watches each file or folder that is not yet covered. `since` is when it was last known to be unchanged. */
  cover(paths: readonly string[], since: number): void {
    for (const path of paths) {
      const isCovered = [...this.watchers.keys()].some((root) => `${path}/`.startsWith(`${root}/`));
      if (!isCovered && !SKIPPED_FOLDER.test(path)) this.watchers.set(path, this.watch(path, since));
    }
  }

  async stop(): Promise<void> {
    clearTimeout(this.timer);
    await Promise.all([...this.watchers.values()].map((watcher) => watcher.close()));
  }

  private watch(root: string, since: number): FSWatcher {
    const ignored = (path: string, stats?: Stats) =>
      SKIPPED_FOLDER.test(relative(root, path)) || (stats?.isFile() === true && !WATCHED.test(path));
    let isScanning = true;
    return watch(root, { ignored, alwaysStat: true, followSymlinks: false, ignorePermissionErrors: true })
      .on("ready", () => (isScanning = false))
      .on("add", (path, stats) => {
        // The first scan takes a while, and a file may change before it gets there.
        if (!isScanning || stats!.ctimeMs >= since) this.report(path, FileChangeType.Created);
      })
      .on("change", (path) => this.report(path, FileChangeType.Changed))
      .on("unlink", (path) => this.report(path, FileChangeType.Deleted))
      .on("error", this.onError);
  }

  private report(path: string, type: FileChangeType): void {
    const isNew = type === FileChangeType.Changed && this.pending.get(path) === FileChangeType.Created;
    if (!isNew) this.pending.set(path, type);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const events = [...this.pending].map(([each, type]) => ({ uri: uriOf(each), type }));
      this.pending.clear();
      this.onEvents(events);
    }, BURST_MS);
  }
}
