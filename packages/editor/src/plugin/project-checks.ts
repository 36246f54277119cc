import { classicChecks, Overview, type TypedChecks } from "@type-overloads/checker/typed";
import type ts from "typescript";
import type { ProjectDocuments } from "./project-documents";

/**
 * A program carries its own checks. Held here, even in a WeakMap, each keystroke's checker would outlive V8's quick
 * collections and move to the old generation.
 */
const CHECKS = Symbol("checks");

/** The typed checks for one project's programs, as each takes the place of the last. */
export class ProjectChecks {
  private readonly overview = new Overview();
  private last: { files: readonly ts.SourceFile[]; options: ts.CompilerOptions } | undefined;

  constructor(
    private readonly typescript: typeof ts,
    private readonly documents: ProjectDocuments,
  ) {}

  of(program: ts.Program & { [CHECKS]?: TypedChecks }): TypedChecks {
    return (program[CHECKS] ??= this.create(program));
  }

  private create(program: ts.Program): TypedChecks {
    const [files, options] = [program.getSourceFiles(), program.getCompilerOptions()];
    const edited = this.last?.options === options ? editedBetween(this.last.files, files) : undefined;
    const relowered = this.documents.takeRelowered();
    edited?.push(...relowered.filter((fileName) => !edited.includes(fileName)));
    this.last = { files, options };
    // With this option the program has a referenced project's declarations, and the checks ask for its sources.
    const { get, inProgram } = this.documents;
    const lowered = options.disableSourceOfProjectReferenceRedirect ? get : inProgram;
    return classicChecks({ ts: this.typescript, program, lowered }, { overview: this.overview, edited });
  }
}

/** Undefined unless both have the same files. */
function editedBetween(
  before: readonly ts.SourceFile[],
  after: readonly ts.SourceFile[],
): string[] | undefined {
  if (before.length !== after.length) return undefined;
  const edited: string[] = [];
  for (let index = 0; index < after.length; index++) {
    if (before[index] === after[index]) continue;
    if (before[index]!.fileName !== after[index]!.fileName) return undefined;
    edited.push(after[index]!.fileName);
  }
  return edited;
}
