import type { LocatedDiagnostic } from "../backend";
import type { Declaration } from "./declaration";
import type { Project } from "./project";

/** Declarations as a compiler gives them, before their imports are linked. */
export interface Emitted {
  declarations: Declaration[];
  diagnostics: LocatedDiagnostic[];
  /** The diagnostics as tsc prints them. */
  format(pretty: boolean): string;
  /** Whether an error kept any declaration back. */
  skipped: boolean;
  /** Every file that was read, hand-written declarations included. */
  inputs: string[];
  /** The folder whose layout the output repeats. */
  root: string;
}

/** TypeScript with a type check, or oxc without one. */
export interface Emitter {
  /** `listed` is what the tsconfig includes now. */
  emit(project: Project, listed: string[]): Promise<Emitted>;
  close(): void;
}
