import type { Lowering } from "@type-overloads/core";
import { sha256 } from "./sha256";

/** A file that the core changed, or has something to say about. */
export interface LoweredFile {
  fileName: string;
  /** The user's text, decoded and without a byte-order mark. */
  source: string;
  lowering: Lowering;
}

/** Gives undefined for a file that the compiler sees as the user wrote it. */
export type LoweredFileLookup = (fileName: string) => LoweredFile | undefined;

/** The files that a compiler sees lowered. A `Lowerings` is one. */
export interface LoweredFiles {
  get: LoweredFileLookup;
  all(): LoweredFile[];
}

/**
 * The text for a compiler that caches by content. Two sources can lower to one text and still differ in
 * their diagnostics and source maps, so a digest of the source follows the code. It is spelt in spaces and
 * tabs, because a comment would be emitted.
 */
export function compilerTextOf({ source, lowering }: LoweredFile): string {
  const bits = sha256(source).readBigUInt64BE().toString(2);
  return `${lowering.code}\n${bits.replaceAll("0", " ").replaceAll("1", "\t")}`;
}
