import { dirname, resolve } from "node:path";
import { isLowerable } from "@type-overloads/core/screen";
import { admitBuildInfo } from "../shared/build-info";
import type { Installation } from "../shared/installation";
import { compilerTextOf, type LoweredFileLookup } from "../shared/lowered-file";
import { Lowerings } from "../shared/lowerings";
import type { Compiler, System } from "./compiler";

/** What it takes to adapt a program, whoever made it. */
export interface Context {
  installation: Installation;
  ts: Compiler;
  lowerings: { get: LoweredFileLookup };
}

/** What all the programs of one command or session share. */
export interface Environment extends Context {
  lowerings: Lowerings;
  /** `ts.sys`, but sources are read lowered, and build info is read through its stamp. */
  system: System;
}

const BUILD_INFO = /^\{"(?:fileNames|root|program|bundle|version)":/;

/**
 * `trustsTimes` is for `--build`, which skips a project by the times of its files. Every other mode compares
 * their text, and so notices by itself that plain tsc saw a file unlowered.
 */
export function createEnvironment(
  installation: Installation,
  ts: Compiler,
  trustsTimes = false,
): Environment {
  const lowerings = new Lowerings();

  function readFile(path: string, encoding?: string): string | undefined {
    const text = ts.sys.readFile(path, encoding);
    if (text === undefined) {
      lowerings.delete(path);
      return undefined;
    }
    // Build info can have any name.
    if (BUILD_INFO.test(text))
      return admitBuildInfo(text, () => trustsTimes && inputsOf(path, text).some(isLowered));
    const file = lowerings.update(path, text);
    return file ? compilerTextOf(file) : text;
  }

  function isLowered(path: string): boolean {
    const text = isLowerable(path) ? ts.sys.readFile(path) : undefined;
    return text !== undefined && lowerings.update(path, text) !== undefined;
  }

  return { installation, ts, lowerings, system: { ...(ts.sys as System), readFile } };
}

/** An incremental project lists all its files, under `program` before 5.6. Any other lists its roots. */
function inputsOf(path: string, buildInfo: string): string[] {
  try {
    const { fileNames, program, root } = JSON.parse(buildInfo) as {
      fileNames?: string[];
      program?: { fileNames: string[] };
      root?: string[];
    };
    return (fileNames ?? program?.fileNames ?? root ?? []).map((name) => resolve(dirname(path), name));
  } catch {
    // The compiler discards build info that is cut short.
    return [];
  }
}
