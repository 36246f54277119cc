// TypeScript 5.4 to 6.0: the compiler written in JavaScript, run in this process.
import type { Backend } from "../backend";
import type { Installation } from "../shared/installation";
import { runTsc } from "./command-line";
import { asCompiler } from "./compiler";
import { ClassicDeclarations } from "./declarations";
import { createEnvironment } from "./environment";

export function createBackend(installation: Installation): Backend {
  return {
    runTsc: (args) => runTsc(installation, args),
    openDeclarations: (request) => {
      // By `require`, because a bundler's other plugins may have loaded the compiler already.
      const ts = asCompiler(installation.load(), installation);
      return new ClassicDeclarations(createEnvironment(installation, ts), request);
    },
  };
}
