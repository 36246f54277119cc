import { framer, isError, type Reported } from "../diagnostics";
import type { Options } from "../protocol";
import type { Sources } from "../sources";
import { Color, isPrettyByDefault, paint } from "./colors";
import { formatPlain, formatPretty, formatSummary } from "./format";

/** Prints one compilation's output. */
export class Reporter {
  private readonly printed: Reported[][] = [];
  private readonly isPretty: boolean;
  private readonly frameOf;

  constructor(
    private readonly options: Options,
    sources: Sources,
  ) {
    this.isPretty = options.pretty ?? isPrettyByDefault();
    this.frameOf = framer(sources);
  }

  text(text: string): void {
    if (text) process.stdout.write(text);
  }

  diagnostics(diagnostics: Reported[]): void {
    this.printed.push(diagnostics);
    if (this.options.quiet) return;
    const format = this.isPretty ? formatPretty : formatPlain;
    this.text(diagnostics.map((diagnostic) => format(diagnostic, this.frameOf)).join(""));
  }

  summary(): void {
    if (this.isPretty && !this.options.watch) this.text(formatSummary(this.printed.flat(), this.frameOf));
  }

  /** A line of `tsc -b --verbose`. */
  buildStatus(message: string): void {
    if (!this.options.quiet) this.timed(message);
  }

  watchStarted(isFirst: boolean): void {
    const { preserveWatchOutput, diagnostics, extendedDiagnostics } = this.options;
    if (!preserveWatchOutput && !diagnostics && !extendedDiagnostics) this.text("\x1b[2J\x1b[3J\x1b[H");
    this.timed(
      isFirst
        ? "Starting compilation in watch mode..."
        : "File change detected. Starting incremental compilation...",
    );
  }

  watchFinished(): void {
    const count = this.printed.flat().filter(isError).length;
    this.timed(`Found ${count} ${count === 1 ? "error" : "errors"}. Watching for file changes.`);
  }

  private timed(message: string): void {
    const now = new Date();
    const parts = [now.getHours() % 12 || 12, now.getMinutes(), now.getSeconds()];
    const clock = parts.map((part) => String(part).padStart(2, "0")).join(":");
    const time = `${clock} ${now.getHours() < 12 ? "AM" : "PM"}`;
    this.text(`${this.isPretty ? `[${paint(Color.grey, time)}]` : `${time} -`} ${message}\n\n`);
  }
}
