// esbuild compares a watched file with what it read itself, which is after the pass has run. An edit between the
// two would never be built. A plugin can't ask for a build, so it names a file that is missing, and then makes it.
import { randomUUID } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { PluginBuild } from "esbuild";
import type { Check } from "../companion";
import { NAME } from "../name";

/** Makes watch mode follow what the pass read. Call it before adding a callback that loads files. */
export function watchInputs(build: PluginBuild, lastCheck: () => Check): void {
  const signal = join(tmpdir(), `${NAME}-rebuild-${randomUUID()}`);
  let isSignalled = false;
  let areNamed = false;

  function reset(): void {
    if (isSignalled) rmSync(signal, { force: true });
    isSignalled = areNamed = false;
  }

  build.onStart(reset);
  build.onDispose(reset);
  // Only a resolve or load callback can name files, and the first gets a warning unless it also resolves the path.
  build.onLoad({ filter: /./ }, () => {
    if (areNamed) return undefined;
    areNamed = true;
    const { files, folders } = lastCheck().watched();
    return { watchFiles: [...files, signal], watchDirs: folders };
  });
  build.onEnd(() => {
    if (!areNamed || !lastCheck().isStale()) return undefined;
    try {
      writeFileSync(signal, "", { flag: "wx" });
      isSignalled = true;
      return undefined;
    } catch (error) {
      const text = `A source changed during the build, and no rebuild could be started. Save it again. ${String(error)}`;
      return { warnings: [{ text }] };
    }
  });
}
