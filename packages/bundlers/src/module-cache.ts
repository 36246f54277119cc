// A bundler written in Rust is done in about the time that a cold parser in JavaScript takes for the groups alone.
// So a build keeps what its modules lowered to, and the next loads the core only if one of them has changed.
import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import type { LoweredModule } from "./lower-module";

interface Stored {
  core: string;
  modules: Record<string, { key: string; result: LoweredModule["result"] } | undefined>;
}

export class ModuleCache {
  private stored: Stored | undefined;
  private hasChanged = false;

  constructor(private readonly path: string) {}

  /** `variant` stands for whatever else than the text decides the result. */
  async get(
    fileName: string,
    source: string,
    variant: string,
    lower: () => Promise<LoweredModule>,
  ): Promise<LoweredModule> {
    const { modules } = (this.stored ??= read(this.path));
    const key = createHash("sha256").update(`${variant}\0`).update(source).digest("base64");
    const known = modules[fileName];
    // Hosts edit the objects that they are given.
    if (known?.key === key) return { result: structuredClone(known.result), errors: [], warnings: [] };

    const lowered = await lower();
    if (lowered.errors.length + lowered.warnings.length === 0) {
      modules[fileName] = { key, result: structuredClone(lowered.result) };
      this.hasChanged = true;
    }
    return lowered;
  }

  async save(): Promise<void> {
    if (!this.hasChanged) return;
    this.hasChanged = false;
    const { writeText } = await import("@type-overloads/files");
    try {
      writeText(this.path, JSON.stringify(this.stored));
    } catch {
      // The cache only saves time, so a full or read-only disk is no failure.
    }
  }
}

function read(path: string): Stored {
  // Installs from a git URL share a version number, so the installed file stands for the rules.
  const { size, mtimeMs } = statSync(require.resolve("@type-overloads/core"));
  const core = `${process.env.TYPE_OVERLOADS_VERSION} ${size} ${mtimeMs}`;
  try {
    const stored = JSON.parse(readFileSync(path, "utf8")) as Stored;
    if (stored.core === core && stored.modules) return stored;
  } catch {
    // A cache that is missing or cut short starts anew.
  }
  return { core, modules: {} };
}
