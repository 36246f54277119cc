import { relative, resolve } from "node:path";
import { DiagnosticCode, lowerText } from "@type-overloads/core";
import { isLowerable } from "@type-overloads/core/screen";
import { readText, UserError } from "@type-overloads/files";
import type { LocatedDiagnostic } from "../backend";
import { createCheckedEmitter } from "./checked-emitter";
import type { Declaration } from "./declaration";
import { Inputs, type Watched } from "./inputs";
import { createIsolatedEmitter } from "./isolated-emitter";
import { link } from "./link";
import { createWriter } from "./output";
import { locateTsconfig, type Project, readProject } from "./project";

export interface PassOptions {
  /** The folder that the other paths count from. */
  cwd: string;
  /** A file or a folder. By default, the nearest `tsconfig.json`. */
  tsconfig?: string;
  /** Overrides the tsconfig's `declarationDir` and `outDir`. */
  outDir?: string;
  /** Emits with oxc, and checks no types. */
  isolated?: boolean;
}

export interface Outcome {
  diagnostics: LocatedDiagnostic[];
  /** The diagnostics as tsc prints them. */
  format(pretty: boolean): string;
  /** tsc's: 0 without errors, 1 if errors kept declarations back, 2 if they are there despite errors. */
  status: 0 | 1 | 2;
  /** Writes the declarations, and removes those of earlier runs whose source is gone. */
  write(): void;
}

/** The companion pass for one project. Run it again after each change. */
export interface Pass {
  /**
   * Throws a `UserError` if the project can't be used. Costs little when nothing has changed.
   * `bundleDir` is a bundler's output folder, where declarations go if nothing else names one. The first counts.
   */
  run(bundleDir?: string): Promise<Outcome>;
  /** Whether a file has changed, come or gone since the last run. */
  isStale(): boolean;
  /** Gives `isStale` for the last run, which later runs don't reset. For watchers that share a pass. */
  markRun(): () => boolean;
  /** What the last run depended on, even if it threw. */
  watched(): Watched;
  close(): void;
}

export function openPass(options: PassOptions): Pass {
  const { cwd, isolated } = options;
  const tsconfig = locateTsconfig(cwd, options.tsconfig);
  const absolute = (path?: string) => (path === undefined ? undefined : resolve(cwd, path));
  const outDir = absolute(options.outDir);
  let bundleDir: string | undefined;
  const read = () => readProject(tsconfig, { outDir, fallbackOutDir: bundleDir });
  const emitter = isolated ? createIsolatedEmitter() : createCheckedEmitter();
  const write = createWriter();
  const inputs = new Inputs(tsconfig);
  let clean: { outcome: Outcome; project: Project } | undefined;

  function isStale(since = inputs.lastStamps()): boolean {
    try {
      inputs.list(read());
    } catch {
      // The run that follows a change reports what is wrong with the tsconfig.
    }
    return inputs.haveChanged(since);
  }

  async function run(givenBundleDir?: string): Promise<Outcome> {
    bundleDir ??= absolute(givenBundleDir);
    if (clean && (clean.project.outDir !== undefined || !bundleDir) && !isStale()) return clean.outcome;
    clean = undefined;

    let project: Project, sources: string[];
    try {
      project = read();
      sources = inputs.list(project);
    } finally {
      inputs.stamp();
    }
    refuseWithoutSources(project, sources);

    const emitted = await emitter.emit(project, sources);
    inputs.settle(emitted.inputs);
    const errors = emitted.diagnostics.filter(({ severity }) => severity === "error");
    const isWithheld = anyInGroup(errors) || (emitted.skipped && emitted.declarations.length === 0);
    const declarations = isWithheld ? [] : link(emitted, project);
    refuseToOverwrite(declarations, emitted.inputs);

    const isComplete = !isWithheld && !emitted.skipped;
    const outcome: Outcome = {
      diagnostics: emitted.diagnostics,
      format: (pretty) => emitted.format(pretty),
      status: errors.length === 0 ? 0 : isComplete ? 2 : 1,
      write: () => write(declarations, isComplete),
    };
    // An error can be cured by a file that was no input, so only a clean outcome is reused.
    if (errors.length === 0) clean = { outcome, project };
    return outcome;
  }

  function markRun(): () => boolean {
    const stamps = inputs.lastStamps();
    return () => isStale(stamps);
  }

  return { run, isStale, markRun, watched: () => inputs.watched(bundleDir), close: () => emitter.close() };
}

/** Whether an error is about a group: one of the core's, or TypeScript's within an overload. */
function anyInGroup(errors: LocatedDiagnostic[]): boolean {
  const own: number[] = Object.values(DiagnosticCode).filter((code) => code !== DiagnosticCode.noMatch);
  if (errors.some(({ code }) => own.includes(code))) return true;
  const places = errors.flatMap(({ place }) => place ?? []);
  return [...new Set(places.map(({ fileName }) => fileName))].filter(isLowerable).some((fileName) => {
    const { groups } = lowerText(readText(fileName).text, { fileName });
    return places.some(
      (place) =>
        place.fileName === fileName &&
        groups.some(({ group }) => group.start <= place.start && place.start < group.end),
    );
  });
}

/** Such a tsconfig, which Vite's templates have, would pass with no declarations at all. */
function refuseWithoutSources({ tsconfig, references }: Project, files: string[]): void {
  if (files.length > 0 || references.length === 0) return;
  throw new UserError(
    `${relative(".", tsconfig)} has no sources of its own. Name the tsconfig to emit declarations for: ` +
      `${references.map((reference) => relative(".", reference)).join(" or ")}.`,
  );
}

function refuseToOverwrite(declarations: Declaration[], inputs: string[]): void {
  const read = new Set(inputs);
  const clash = declarations.find(({ path }) => read.has(path));
  if (!clash) return;
  throw new UserError(
    `The declarations of ${relative(".", clash.source)} would replace ${relative(".", clash.path)}, ` +
      `which the project reads. Give them a folder of their own with outDir.`,
  );
}
