/** The API for watching, incremental and solution builds, which TypeScript does not route through `createProgram`. */
import type ts from "typescript";
import { buildInfoToRead, isBuildInfo } from "../classic/build-info";
import { type Builder, builderFactory } from "../classic/builders";
import type { Compiler, System } from "../classic/compiler";
import type { Installation } from "../shared/installation";
import { overriding } from "./overriding";
import { unloweredReader } from "./reads";
import type { Sources } from "./sources";

type Factory = (...args: unknown[]) => unknown;

export function loweringBuilders(
  compiler: typeof ts,
  installation: Installation,
  sources: Sources,
): Partial<typeof ts> {
  function lowerFromDisk(path: string) {
    const text = unloweredReader(compiler.sys)(path);
    return text === undefined ? undefined : sources.update(path, text);
  }

  const createProgram: ts.CreateProgram<Builder> = (...args) => {
    // The adapter asks about a program's files only once that program exists.
    let program: ts.Program;
    const createAndKeep = (options: ts.CreateProgramOptions) => (program = compiler.createProgram(options));
    const create = builderFactory(
      {
        ts: Object.create(compiler, { createProgram: { value: createAndKeep } }) as Compiler,
        system: compiler.sys as System,
        installation,
        lowerings: { get: (fileName) => sources.heldBy(program)(fileName) },
        lowerFromDisk,
      },
      // These hosts have no way to show a warning without failing on it.
      () => {},
    );
    return sources.reading("all", () => create(...args));
  };

  /** A builder over a program that the tool made itself needs nothing more. */
  const unlessGivenProgram = (original: unknown) =>
    ((...args: unknown[]) => {
      const isProgram = typeof args[0] === "object" && !Array.isArray(args[0]);
      return ((isProgram ? original : createProgram) as Factory)(...args);
    }) as never;

  const withDefaultFactory = (original: unknown, position: number) =>
    ((...args: unknown[]) => {
      args[position] ??= createProgram;
      return (original as Factory)(...args);
    }) as never;

  /** The host may read from a file system of its own, as fork-ts-checker's does. */
  const withLoweredReads = (original: unknown, trustsTimes: boolean) =>
    ((host: ts.ProgramHost<Builder>, ...rest: unknown[]) => {
      function readFile(path: string, encoding?: string) {
        const text = sources.reading("none", () => host.readFile(path, encoding));
        if (text === undefined) return undefined;
        if (!isBuildInfo(text)) return sources.presentToBuilder(path, text);
        return buildInfoToRead(path, text, trustsTimes, (name) => lowerFromDisk(name) !== undefined);
      }
      return (original as Factory)(overriding(host, { readFile }), ...rest);
    }) as never;

  return {
    createSemanticDiagnosticsBuilderProgram: unlessGivenProgram(
      compiler.createSemanticDiagnosticsBuilderProgram,
    ),
    createEmitAndSemanticDiagnosticsBuilderProgram: unlessGivenProgram(
      compiler.createEmitAndSemanticDiagnosticsBuilderProgram,
    ),
    createIncrementalProgram: (options) =>
      compiler.createIncrementalProgram({
        ...options,
        createProgram: options.createProgram ?? (createProgram as never),
      }),
    createWatchCompilerHost: withDefaultFactory(compiler.createWatchCompilerHost, 3),
    createSolutionBuilderHost: withDefaultFactory(compiler.createSolutionBuilderHost, 1),
    createSolutionBuilderWithWatchHost: withDefaultFactory(compiler.createSolutionBuilderWithWatchHost, 1),
    createWatchProgram: withLoweredReads(compiler.createWatchProgram, false),
    createSolutionBuilder: withLoweredReads(compiler.createSolutionBuilder, true),
    createSolutionBuilderWithWatch: withLoweredReads(compiler.createSolutionBuilderWithWatch, true),
  };
}
