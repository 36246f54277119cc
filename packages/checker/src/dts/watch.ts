import { type FSWatcher, watch } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import type { Pass } from "./pass";

/** Lets a burst of writes, as from a checkout or an editor's save, end before the files are read. */
const SETTLE_MS = 100;
/** For when the system has no watchers left, or a folder can't be watched. */
const POLL_MS = 1000;

/**
 * Settles once the pass is stale. Events only say when to look; the pass compares the files itself, so an edit
 * made during the last run is not lost, and its own output starts no run.
 */
export async function untilStale(pass: Pass): Promise<void> {
  for (;;) {
    const watchers: FSWatcher[] = [];
    const { folders } = pass.watched();
    let poll: NodeJS.Timeout | undefined;
    const event = new Promise((wake) => {
      for (const folder of folders) {
        try {
          watchers.push(watch(folder, wake).on("error", wake));
        } catch {
          poll ??= setTimeout(wake, POLL_MS);
        }
      }
    });

    const isStale = pass.isStale();
    const hasNewFolder = pass.watched().folders.length !== folders.length;
    if (!isStale && !hasNewFolder) await event;
    for (const watcher of watchers) watcher.close();
    clearTimeout(poll);
    if (isStale) return;
    await delay(SETTLE_MS);
  }
}
