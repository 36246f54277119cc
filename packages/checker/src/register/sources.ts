import type ts from "typescript";
import { compilerTextOf, type LoweredFile, type LoweredFileLookup } from "../shared/lowered-file";
import { Lowerings } from "../shared/lowerings";

/**
 * Which files to lower at this moment.
 *
 * - `all`: for a program that will report the core's diagnostics.
 * - `valid`: for any other reader. A file with a group in error stays as written, so that TypeScript's own
 *   errors stand and the mistake is not lost.
 * - `none`: for a reader that may edit the user's text.
 */
type Policy = "all" | "valid" | "none";

/** The text that one copy of TypeScript is given for each file. */
export class Sources {
  private readonly lowerings = new Lowerings();
  private policy: Policy = "valid";

  present(fileName: string, text: string): string {
    if (this.policy === "none") return text;
    const lowering = this.update(fileName, text)?.lowering;
    const isInError = lowering?.diagnostics.some(({ severity }) => severity === "error");
    return !lowering || (isInError && this.policy === "valid") ? text : lowering.code;
  }

  /** For a builder, which checks a file again only if its text has changed. */
  presentToBuilder(fileName: string, text: string): string {
    const file = this.update(fileName, text);
    return file ? compilerTextOf(file) : text;
  }

  update(fileName: string, text: string): LoweredFile | undefined {
    // A tool may hand back what it read through `ts.sys`.
    const known = this.lowerings.get(fileName);
    return known && isTextOf(known, text) ? known : this.lowerings.update(fileName, text);
  }

  reading<Result>(policy: Policy, read: () => Result): Result {
    const outer = this.policy;
    this.policy = policy;
    try {
      return read();
    } finally {
      this.policy = outer;
    }
  }

  isLowered(fileName: string): boolean {
    return this.lowerings.get(fileName)?.lowering.changed ?? false;
  }

  /** The files that a program holds lowered. A tool's own host may have given it some as they were written. */
  heldBy(program: ts.Program): LoweredFileLookup {
    return (fileName) => {
      const file = this.lowerings.get(fileName);
      return file && isTextOf(file, program.getSourceFile(fileName)?.text) ? file : undefined;
    };
  }
}

function isTextOf(file: LoweredFile, text = ""): boolean {
  const { code } = file.lowering;
  return text === code || (text.startsWith(code) && text === compilerTextOf(file));
}
