export interface Options {
  /**
   * Runs the companion pass with the build: it checks the project, fails the build on a type error, and writes
   * declarations for every source, also those that the bundler never loads. Off by default.
   */
  dts?: boolean | DtsOptions | undefined;
}

/** Paths count from the bundler's root. */
export interface DtsOptions {
  /** The tsconfig, or its folder. By default, the nearest `tsconfig.json`. */
  tsconfig?: string | undefined;
  /** By default, the tsconfig's `declarationDir` or `outDir`, or else the bundler's output folder. */
  outDir?: string | undefined;
  /** Skips the type check and emits with oxc. The tsconfig must set `isolatedDeclarations`. */
  isolated?: boolean | undefined;
}
