// Rollup, Rolldown and Vite share these hooks. The types name only what is used, so no host need be installed.
import { dirname } from "node:path";
import type { Check, Companion } from "../companion";
import { lowerModule, MODULE_FILTER } from "../lower-module";
import type { ModuleCache } from "../module-cache";

export interface Context {
  meta: { watchMode: boolean };
  error(error: { message: string; stack: string }, offset?: number): never;
  warn(message: string, offset?: number): void;
  addWatchFile(path: string): void;
}

type InputOptions = { cwd?: string };
type OutputOptions = { dir?: string; file?: string };

/** What a host knows only once its config is resolved. */
export interface Settings {
  root?: string;
  bundleDir?: string;
  /** Off, no source map is made. */
  sourceMaps: boolean;
  /** A dev server makes no declarations. */
  isServing?: boolean;
  cache?: ModuleCache;
  /** The warnings of this build that the transform has shown, and that the companion pass need not repeat. */
  shown?: Set<string>;
}

/** The stack would show our code, where the reader wants theirs. */
const failure = (findings: { text: string }[]) => ({
  message: findings.map(({ text }) => text).join("\n"),
  stack: "",
});

export function transformHook(settings: Settings) {
  return {
    order: "pre" as const,
    filter: MODULE_FILTER,
    handler(this: Context, source: string, id: string) {
      return lowerModule(source, id, settings.sourceMaps, settings.cache)?.then(
        ({ result, errors, warnings }) => {
          for (const { text, start } of warnings) {
            settings.shown?.add(text);
            this.warn(text, start);
          }
          // A plugin can fail once for a module, so the first error gets the frame and all are listed.
          return errors[0] ? this.error(failure(errors), errors[0].start) : result;
        },
      );
    },
  };
}

export function companionHooks(companion: Companion, settings: Settings) {
  const checks = new Map<string | undefined, Check>();
  const rootOf = ({ cwd }: InputOptions) => settings.root ?? cwd ?? process.cwd();
  const folderOf = ({ dir, file }: OutputOptions) => dir ?? (file && dirname(file));
  const shown = (settings.shown = new Set());

  return {
    // Files that are added after a failure go unwatched, so watch mode checks before anything can fail.
    async buildStart(this: Context, input: InputOptions) {
      shown.clear();
      if (settings.isServing || !this.meta.watchMode) return;
      const check = await companion.check(rootOf(input), settings.bundleDir);
      const { files, trees } = check.watched();
      for (const path of [...files, ...trees]) this.addWatchFile(path);
      if (check.errors.length > 0) this.error(failure(check.errors));
    },
    // The first hook that knows the output folder, and nothing is written yet.
    async renderStart(this: Context, output: OutputOptions, input: InputOptions) {
      const check = await companion.check(rootOf(input), settings.bundleDir ?? folderOf(output));
      checks.set(folderOf(output), check);
      for (const { text } of check.warnings) {
        // Several outputs share one check, too.
        if (!shown.has(text)) this.warn(text);
        shown.add(text);
      }
      if (check.errors.length === 0) return;
      if (!this.meta.watchMode) await companion.close();
      this.error(failure(check.errors));
    },
    writeBundle: (output: OutputOptions) => checks.get(folderOf(output))?.write(),
    async closeBundle(this: Context) {
      if (!this.meta.watchMode) await companion.close();
    },
    closeWatcher: () => companion.close(),
  };
}
