import type { Backend } from "../backend";
import type { Installation } from "../shared/installation";
import { openDeclarations } from "./declarations";
import { runTsc } from "./tsc";

/** The backend for TypeScript 7.1 and later. */
export function createBackend(installation: Installation): Backend {
  return {
    runTsc: (args) => runTsc(installation, args),
    openDeclarations: (request) => openDeclarations(installation, request),
  };
}
