import { isLowerable, mayNeedLowering } from "@type-overloads/core/screen";
import { readText } from "@type-overloads/files";
import { compilerTextOf, type LoweredFile, type LoweredFiles } from "../shared/lowered-file";
import type { Lowerings } from "../shared/lowerings";

/** The user's files as one compilation sees them. Each is read once, and lowered when first asked for. */
export class Sources implements LoweredFiles {
  private readonly texts = new Map<string, string | undefined>();
  private readonly lowered = new Map<string, LoweredFile>();
  private readonly screened = new Set<string>();

  constructor(
    /** Outlives this in watch mode, so that only changed files are lowered again. */
    private readonly lowerings: Lowerings,
    private readonly beforeRead?: (path: string) => void,
  ) {}

  textOf(path: string): string | undefined {
    if (!this.texts.has(path)) {
      this.beforeRead?.(path);
      this.texts.set(path, readIfPossible(path));
    }
    return this.texts.get(path);
  }

  readonly get = (path: string): LoweredFile | undefined => {
    if (!this.screened.has(path)) {
      this.screened.add(path);
      const source = isLowerable(path) ? this.textOf(path) : undefined;
      const file = source === undefined ? undefined : this.lowerings.update(path, source);
      if (file) this.lowered.set(path, { ...file, fileName: path });
    }
    return this.lowered.get(path);
  };

  /** Whether `get` would have to run the core. */
  awaitsLowering(path: string): boolean {
    if (this.screened.has(path)) return false;
    if (isLowerable(path) && mayNeedLowering(this.textOf(path) ?? "")) return true;
    this.screened.add(path);
    return false;
  }

  /** Those met so far. */
  all(): LoweredFile[] {
    return [...this.lowered.values()];
  }
}

/** Bytes that were not UTF-8 can't travel as JSON. Each becomes one U+FFFD, so offsets hold. */
export const wireTextOf = (file: LoweredFile): string => Buffer.from(compilerTextOf(file)).toString();

/** The compiler reports a file that it can't read. */
export function readIfPossible(path: string): string | undefined {
  try {
    return readText(path).text;
  } catch {
    return undefined;
  }
}
