import type ts from "typescript";
import type { ReportSummary } from "./compiler";
import type { Environment } from "./environment";

export interface Reporters {
  diagnostic: ts.DiagnosticReporter;
  buildStatus: ts.DiagnosticReporter;
  watchStatus: ts.WatchStatusReporter;
  summary: ReportSummary | undefined;
}

/** TypeScript's own reporters, set up as tsc does for these options. */
export function createReporters(
  environment: Environment,
  options: ts.CompilerOptions | ts.BuildOptions,
): Reporters {
  const { ts, system } = environment;
  const pretty = (options.pretty as boolean | undefined) ?? isPrettyByDefault(environment);
  const summary: ReportSummary = (count, files) =>
    system.write(ts.getErrorSummaryText(count, files, system.newLine, system));
  return {
    diagnostic: ts.createDiagnosticReporter(system, pretty),
    buildStatus: ts.createBuilderStatusReporter(system, pretty),
    watchStatus: ts.createWatchStatusReporter(system, pretty),
    summary: pretty ? summary : undefined,
  };
}

function isPrettyByDefault({ ts, system }: Environment): boolean {
  if (system.getEnvironmentVariable("NO_COLOR")) return false;
  const knowsForceColor = parseInt(ts.version) >= 6;
  return (knowsForceColor && !!system.getEnvironmentVariable("FORCE_COLOR")) || !!system.writeOutputIsTTY?.();
}
