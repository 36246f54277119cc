import { readFileSync, rmSync } from "node:fs";
import { encode, writeText } from "@type-overloads/files";
import type { Declaration } from "./declaration";
import { statusOf } from "./paths";

/** Writes the declarations of one run after another. */
export function createWriter(): (declarations: readonly Declaration[], isComplete: boolean) => void {
  const written = new Set<string>();

  return (declarations, isComplete) => {
    const files = new Map<string, string>();
    for (const { path, text, map } of declarations) {
      if (map) files.set(`${path}.map`, JSON.stringify(map));
      files.set(path, text);
    }
    for (const [path, text] of files) {
      // An unchanged file is left alone, so that the watchers of other projects stay quiet.
      if (!holds(path, text)) writeText(path, text);
      written.add(path);
    }
    for (const path of isComplete ? written : []) {
      if (files.has(path)) continue;
      rmSync(path, { force: true });
      written.delete(path);
    }
  };
}

function holds(path: string, text: string): boolean {
  const status = statusOf(path);
  if (!status?.isFile()) return false;
  const bytes = encode(text);
  return status.size === bytes.length && readFileSync(path).equals(bytes);
}
