/** What `adopt` and `lower` share: going through the user's files, so that one bad file stops no other. */
import type { SyntaxFault } from "@type-overloads/adopt";
import { type Diagnostic, formatDiagnostic } from "@type-overloads/core";
import { findSources, readText, type Text, UserError } from "@type-overloads/files";
import { setImmediate } from "node:timers/promises";
import { Progress } from "./progress";

export interface SourceFile extends Text {
  path: string;
}

/** Output goes through this, so that it never lands in the middle of the progress line. */
export interface Reporter {
  print(text: string | Buffer): void;
  note(line: string): void;
  /** Any error among them fails the file. */
  report(findings: (SyntaxFault | Diagnostic)[]): void;
}

export interface Totals {
  files: number;
  failed: number;
}

export const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? "" : "s"}`;

export async function eachSource(
  command: string,
  paths: string[],
  handle: (file: SourceFile, reporter: Reporter) => void,
): Promise<Totals> {
  if (paths.length === 0)
    throw new UserError(`Name the files or folders, as in "type-overloads ${command} src".`);
  const sources = findSources(paths);
  if (sources.length === 0) {
    throw new UserError(
      `No TypeScript files in ${paths.join(", ")}, outside node_modules and what .gitignore lists.`,
    );
  }

  const progress = new Progress(sources.length);
  const failed = new Set<string>();
  const note = (line: string) => {
    progress.clear();
    process.stderr.write(`${line}\n`);
  };
  for (const [index, path] of sources.entries()) {
    progress.show(index);
    const reporter: Reporter = {
      note,
      print(text) {
        progress.clear();
        process.stdout.write(text);
      },
      report(findings) {
        for (const each of findings) {
          if (!("severity" in each) || each.severity === "error") failed.add(path);
          note(
            "severity" in each
              ? formatDiagnostic(each)
              : `${path}(${each.line},${each.column}): error: The file does not parse. ${each.message}`,
          );
        }
      },
    };
    try {
      handle({ path, ...readText(path) }, reporter);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      failed.add(path);
      note(`error: ${error.message}`);
    }
    // Lets piped output drain, and an interrupt take effect between two files.
    await setImmediate();
  }
  progress.clear();
  return { files: sources.length, failed: failed.size };
}

export const failureNote = ({ failed }: Totals) =>
  failed === 0 ? "" : ` ${count(failed, "file")} had errors and ${failed === 1 ? "was" : "were"} left alone.`;
