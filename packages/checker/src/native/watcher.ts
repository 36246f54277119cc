import fs from "node:fs";
import { dirname } from "node:path";
import { statOf } from "./compile/outputs";
import { absolute } from "./paths";
import type { Observer } from "./run";

/** An editor saves in several steps, and a checkout changes many files. */
const QUIET_MS = 60;
const POLL_MS = 1000;

/**
 * Watches all that compilations asked the file system. Events only prompt a comparison with what the compiler saw,
 * so a file saved during a compilation is noticed, and the compiler's own outputs are not.
 */
export class Watcher implements Observer {
  changed = new Set<string>();
  /** Kept from one compilation to the next, because `tsc -b` doesn't read a project that is up to date. */
  private readonly states = new Map<string, string>();
  private readonly seen = new Set<string>();
  private readonly folders = new Set<string>();

  dependsOn(path: string): void {
    if (this.seen.has(path)) return;
    this.seen.add(path);
    this.states.set(path, stateOf(path));
  }

  listed(folder: string): void {
    this.folders.add(folder);
  }

  /**
   * Settles when there is a change to compile. `rootsChanged` is asked whenever a listed folder may have gained or
   * lost an entry, which is as likely to be an output as a source.
   */
  async nextChange(ready: () => void, rootsChanged: () => Promise<boolean>): Promise<void> {
    for (let isFirst = true; ; isFirst = false) {
      const folderCount = this.folders.size;
      const events = this.listen();
      try {
        if (isFirst) ready();
        if (this.compare() || (await rootsChanged())) break;
        // A new folder may have been filled before it was watched.
        if (this.folders.size === folderCount) await events.settled;
      } finally {
        events.close();
      }
    }
    this.seen.clear();
  }

  private compare(): boolean {
    this.changed = new Set();
    let differs = false;
    for (const [path, before] of this.states) {
      const now = stateOf(path);
      if (now === before) continue;
      differs = true;
      this.states.set(path, now);
      if (now !== "missing") this.changed.add(path);
    }
    return differs;
  }

  private listen(): { settled: Promise<void>; close(): void } {
    const relevant = new Set<string>();
    const watched = new Set(this.folders);
    for (const known of [...this.states.keys(), ...this.folders]) {
      for (const start of new Set([known, linkTargetOf(known)])) {
        for (let path = start; !relevant.has(path); path = dirname(path)) {
          relevant.add(path);
          watched.add(dirname(path));
        }
      }
    }

    let timer: NodeJS.Timeout | undefined;
    let settle: () => void;
    const settled = new Promise<void>((resolve) => (settle = resolve));
    const soon = (delay: number) => {
      clearTimeout(timer);
      timer = setTimeout(settle, delay);
    };
    const watchers = [...watched].flatMap((folder) => {
      try {
        const watcher = fs.watch(folder, (event, name) => {
          const isEntryChange = event === "rename" && this.folders.has(folder);
          if (!name || isEntryChange || relevant.has(absolute(folder, name))) soon(QUIET_MS);
        });
        return watcher.on("error", () => soon(QUIET_MS));
      } catch (error) {
        // The system may be out of watches. A folder that isn't there is covered by its parent.
        const { code = "" } = error as NodeJS.ErrnoException;
        if (!["ENOENT", "ENOTDIR", "EACCES", "EPERM"].includes(code)) soon(POLL_MS);
        return [];
      }
    });
    const close = () => {
      clearTimeout(timer);
      for (const watcher of watchers) watcher.close();
    };
    return { settled, close };
  }
}

function stateOf(path: string): string {
  const stats = statOf(path);
  if (!stats) return "missing";
  return stats.isDirectory() ? "folder" : [stats.mtimeMs, stats.size, stats.ino].join();
}

function linkTargetOf(path: string): string {
  try {
    return fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()
      ? absolute(fs.realpathSync(path))
      : path;
  } catch {
    return path;
  }
}
