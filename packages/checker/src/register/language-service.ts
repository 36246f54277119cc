import type ts from "typescript";
import { overriding } from "./overriding";
import type { Sources } from "./sources";

/** What a build tool asks of a language service. None of these takes a position or gives an edit. */
const COMPILING = new Set<string>([
  "getCompilerOptionsDiagnostics",
  "getEmitOutput",
  "getProgram",
  "getSemanticDiagnostics",
  "getSyntacticDiagnostics",
] satisfies (keyof ts.LanguageService)[]);

type Methods = Record<string, (...args: unknown[]) => unknown>;

/**
 * ts-jest and ts-loader give TypeScript the text that Jest or webpack read, so `ts.sys` never sees it. Their
 * language service compiles lowered text. Anything else that it is asked, such as to format or to organize
 * imports, goes to a second service over the user's text, so that no edit is ever made for lowered text.
 */
export function createLoweringService(
  compiler: typeof ts,
  sources: Sources,
  adaptProgram: (program: ts.Program) => void,
  ...[host, registry, mode]: Parameters<typeof ts.createLanguageService>
): ts.LanguageService {
  const lowered = compiler.createLanguageService(loweringHost(compiler, sources, host), registry, mode);
  let written: ts.LanguageService | undefined;

  const call = (service: ts.LanguageService, name: string, args: unknown[]) =>
    (service as unknown as Methods)[name]!(...args);

  function compile(name: string, args: unknown[]) {
    const program = lowered.getProgram();
    if (program) adaptProgram(program);
    return name === "getProgram" ? program : call(lowered, name, args);
  }

  function consult(name: string, args: unknown[]) {
    written ??= compiler.createLanguageService(host, undefined, mode);
    return call(written, name, args);
  }

  const methods: Methods = {};
  for (const name of Object.keys(lowered)) {
    methods[name] = COMPILING.has(name)
      ? (...args) => sources.reading("all", () => compile(name, args))
      : (...args) => sources.reading("none", () => consult(name, args));
  }
  for (const name of ["cleanupSemanticCache", "dispose"] as const) {
    methods[name] = () => [lowered, written].forEach((service) => service?.[name]());
  }
  return methods as unknown as ts.LanguageService;
}

function loweringHost(compiler: typeof ts, sources: Sources, host: ts.LanguageServiceHost) {
  function getScriptSnapshot(fileName: string) {
    const snapshot = host.getScriptSnapshot(fileName);
    if (!snapshot) return undefined;
    // Always a new snapshot: the host's would describe its changes against a text that was never parsed.
    const text = sources.present(fileName, snapshot.getText(0, snapshot.getLength()));
    return compiler.ScriptSnapshot.fromString(text);
  }

  return overriding(host, { getScriptSnapshot });
}
