import { isLowerable } from "@type-overloads/core/screen";
import { unloweredReader } from "../register/reads";
import type { Installation } from "../shared/installation";
import { compilerTextOf, type LoweredFileLookup } from "../shared/lowered-file";
import { Lowerings } from "../shared/lowerings";
import { buildInfoToRead, isBuildInfo } from "./build-info";
import type { Compiler, System } from "./compiler";

/** What it takes to adapt a program, whoever made it. */
export interface Context {
  installation: Installation;
  ts: Compiler;
  lowerings: { get: LoweredFileLookup };
  /** For the sources of referenced projects, of which a program reads only the declarations. */
  lowerFromDisk?: LoweredFileLookup;
}

/** What all the programs of one command or session share. */
export interface Environment extends Context {
  /** `ts.sys`, but sources are read lowered, and build info is read through its stamp. */
  system: System;
}

export function createEnvironment(
  installation: Installation,
  ts: Compiler,
  isBuild = false,
  lowerings = new Lowerings(),
): Environment {
  // `type-overloads/register` may be at work in the same process.
  const read = unloweredReader(ts.sys);

  function readFile(path: string, encoding?: string): string | undefined {
    const text = read(path, encoding);
    if (text === undefined) {
      lowerings.delete(path);
      return undefined;
    }
    if (isBuildInfo(text)) return buildInfoToRead(path, text, isBuild, (name) => !!lowerFromDisk(name));
    const file = lowerings.update(path, text);
    return file ? compilerTextOf(file) : text;
  }

  function lowerFromDisk(path: string) {
    const text = isLowerable(path) ? read(path) : undefined;
    return text === undefined ? undefined : lowerings.update(path, text);
  }

  return { installation, ts, lowerings, lowerFromDisk, system: { ...(ts.sys as System), readFile } };
}
