// webpack and Rspack share these hooks. The types name only what is used, so no host need be installed.
import type { Check, Companion } from "../companion";
import { lowerModule, TYPESCRIPT_ID } from "../lower-module";
import { NAME } from "../name";

interface Hook<Arguments extends unknown[] = []> {
  tap(name: string, handler: (...args: Arguments) => void): void;
  tapPromise(name: string, handler: (...args: Arguments) => Promise<void>): void;
}

interface Compilation {
  compiler: unknown;
  errors: Error[];
  warnings: Error[];
  fileDependencies: { addAll(paths: string[]): void };
  contextDependencies: { addAll(paths: string[]): void };
}

export interface Compiler {
  context: string;
  outputPath: string;
  watchMode: boolean;
  webpack: { WebpackError: new (message: string) => Error };
  hooks: { afterCompile: Hook<[Compilation]>; afterEmit: Hook; shutdown: Hook };
}

export interface LoaderContext {
  error(message: string): void;
  warn(message: string): void;
}

export const loaderHook = {
  filter: { id: TYPESCRIPT_ID },
  async handler(this: LoaderContext, source: string, id: string) {
    const { result, errors = [], warnings = [] } = (await lowerModule(source, id)) ?? {};
    for (const { text } of errors) this.error(text);
    for (const { text } of warnings) this.warn(text);
    return result;
  },
};

export function applyCompanion(companion: Companion, compiler: Compiler): void {
  let check: Check | undefined;

  compiler.hooks.afterCompile.tapPromise(NAME, async (compilation) => {
    // Child compilers inherit this hook.
    if (compilation.compiler !== compiler) return;
    // An output path can end in a placeholder such as `[fullhash]`.
    check = await companion.check(
      compiler.context,
      compiler.outputPath.replace(/[/\\][^/\\]*\[\w+(?::\d+)?\].*/, ""),
    );
    for (const kind of ["errors", "warnings"] as const) {
      const fromLoaders = compilation[kind].map(({ message }) => message).join("\n");
      for (const { text } of check[kind]) {
        if (!fromLoaders.includes(text)) compilation[kind].push(new compiler.webpack.WebpackError(text));
      }
    }
    if (!compiler.watchMode) return companion.close();
    const { files, trees } = check.watched();
    compilation.fileDependencies.addAll(files);
    compilation.contextDependencies.addAll(trees);
  });
  // `output.clean` has run by now.
  compiler.hooks.afterEmit.tap(NAME, () => check?.write());
  compiler.hooks.shutdown.tapPromise(NAME, () => companion.close());
}
