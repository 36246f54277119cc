/** A module in `commands/`. */
export interface Command {
  help: string;
  /** Gives the exit status. A thrown `UserError` is printed without a stack. */
  run(args: string[]): Promise<number>;
}

interface Entry {
  summary: string;
  /** Lazy, so that no command pays for another's code. */
  load(): Promise<Command>;
}

/** In the order of `--help`. */
export const commands: Record<string, Entry> = {
  tsc: {
    summary: "Check and build, as a drop-in for tsc",
    load: () => import("./commands/tsc"),
  },
  dts: {
    summary: "Write declarations only, beside Babel, SWC or a bundler",
    load: () => import("./commands/dts"),
  },
  lower: {
    summary: "Print files as plain TypeScript, or rewrite them so",
    load: () => import("./commands/lower"),
  },
  adopt: {
    summary: "Turn chains of conditional types into overloads",
    load: () => import("./commands/adopt"),
  },
  explain: {
    summary: "Show which overload a type matches, and why",
    load: () => import("./commands/explain"),
  },
  lsp: {
    summary: "Run a language server for TypeScript 7",
    load: () => import("./commands/lsp"),
  },
};
