import type { Diagnostic } from "./diagnostics";
import type { GroupMemory } from "./group-memory";
import type { Mapping } from "./mapping";
import type { Group, Span } from "./model";

export interface LoweringOptions {
  /** Shown in diagnostics. Its extension says whether the text may hold JSX. */
  fileName: string;
  /**
   * `lines`, the default, keeps the line number of all text outside the groups. `readable` is for text that
   * people will keep: it gives each branch and helper a line of its own.
   */
  layout?: "lines" | "readable";
  /** The caller has already screened the text, so doing it again would only take time. */
  screened?: boolean;
  /** For a file that is lowered again and again. It changes no result. */
  memory?: GroupMemory;
}

/** What one group became. */
export interface LoweredGroup {
  group: Group;
  /** The alias and its helpers, in the lowered text. */
  lowered: Span;
  /** The alias's own name, in the lowered text. */
  loweredName: Span;
  /** The aliases that were added. All start with the group's name and `$`. */
  helpers: string[];
  /** How many parameters of the alias are for arguments. Any after those are hidden. */
  visibleParameters: number;
}

export interface Lowering {
  /** The source itself when nothing changed. With errors, the nearest text that gives no follow-on errors. */
  code: string;
  changed: boolean;
  mapping: Mapping;
  groups: LoweredGroup[];
  diagnostics: Diagnostic[];
}
