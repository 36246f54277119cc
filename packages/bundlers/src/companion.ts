import type { Outcome, Pass, Watched } from "@type-overloads/checker/dts";
import type { DtsOptions } from "./options";

export interface Finding {
  /** As tsc prints it. */
  text: string;
  /** Without the place. */
  message: string;
  /** `line` and `column` count from 1. */
  place?: { fileName: string; line: number; column: number; start: number; end: number };
}

export interface Check {
  errors: Finding[];
  warnings: Finding[];
  watched(): Watched;
  /** Whether a file has changed, come or gone since this check. */
  isStale(): boolean;
  /** Writes the declarations, unless there are errors. Call it once the host has cleaned its output folder. */
  write(): void;
}

/** The companion pass as a bundler runs it: once a build, with every problem as data. */
export class Companion {
  /** By root: in a workspace, one plugin can serve the builds of several packages. */
  private readonly passes = new Map<string, Pass>();
  private readonly checks = new WeakMap<Outcome, Check>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly options: DtsOptions) {}

  /** Builds that share a plugin take turns, and get the same check back if no file has changed. */
  check(cwd: string, bundleDir: string | undefined): Promise<Check> {
    const check = this.queue.then(() => this.run(cwd, bundleDir));
    this.queue = check.catch(() => undefined);
    return check;
  }

  /** Frees the compiler. A later check starts another if any file has changed. */
  async close(): Promise<void> {
    await this.queue;
    for (const pass of this.passes.values()) pass.close();
  }

  private async run(cwd: string, bundleDir: string | undefined): Promise<Check> {
    const { formatLocated, openPass } = await import("@type-overloads/checker/dts");
    const { UserError } = await import("@type-overloads/files");
    const watched = () => this.passes.get(cwd)?.watched() ?? { files: [], folders: [], trees: [] };
    const markRun = () => this.passes.get(cwd)?.markRun() ?? (() => false);
    let outcome: Outcome;
    try {
      if (!this.passes.has(cwd)) this.passes.set(cwd, openPass({ ...this.options, cwd }));
      outcome = await this.passes.get(cwd)!.run(bundleDir);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const { message } = error;
      return { errors: [{ text: message, message }], warnings: [], watched, isStale: markRun(), write() {} };
    }

    const findings = (areErrors: boolean) =>
      outcome.diagnostics
        .filter(({ severity }) => (severity === "error") === areErrors)
        .map((each) => ({
          text: formatLocated(each),
          message: `TS${each.code}: ${each.message}`,
          place: each.place,
        }));
    const check = this.checks.get(outcome) ?? {
      errors: findings(true),
      warnings: findings(false),
      watched,
      isStale: markRun(),
      write() {
        if (outcome.status === 0) outcome.write();
      },
    };
    this.checks.set(outcome, check);
    return check;
  }
}
