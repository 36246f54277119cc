import { resolve } from "node:path";
import { isLowerable, mayNeedLowering } from "@type-overloads/core/screen";
import { loadCore } from "./load-core";
import type { LoweredFile, LoweredFileLookup } from "./lowered-file";

/** The latest lowering of each file that a compiler has read. Paths may be relative or have backslashes. */
export class Lowerings {
  private readonly files = new Map<string, LoweredFile>();
  /** Files that passed the screen wrongly, so that they are parsed once. */
  private readonly plain = new Map<string, string>();

  constructor(private readonly core = loadCore) {}

  /** Call it whenever the compiler reads a file. The same text gives the same object. */
  update(fileName: string, source: string): LoweredFile | undefined {
    if (!isLowerable(fileName)) return undefined;
    const key = resolve(fileName);
    const known = this.files.get(key);
    if (known?.source === source) return known;
    if (this.plain.get(key) === source) return undefined;
    this.delete(key);
    if (!mayNeedLowering(source)) return undefined;

    const lowering = this.core().lowerText(source, { fileName, screened: true });
    if (lowering.changed || lowering.diagnostics.length > 0)
      this.files.set(key, { fileName, source, lowering });
    else this.plain.set(key, source);
    return this.files.get(key);
  }

  readonly get: LoweredFileLookup = (fileName) =>
    this.files.size > 0 ? this.files.get(resolve(fileName)) : undefined;

  delete(fileName: string): void {
    this.files.delete(resolve(fileName));
    this.plain.delete(resolve(fileName));
  }

  all(): LoweredFile[] {
    return [...this.files.values()];
  }
}
