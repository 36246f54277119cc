import type ts from "typescript";
import { measuredFactory } from "./compile";
import type { Environment } from "./environment";
import type { Builder } from "./builders";
import { createReporters } from "./reporters";
import { Statistics } from "./statistics";

/** "Found 1 error. Watching for file changes.", and the same for any other number. */
const ROUND_ENDS = [6193, 6194];

/** `tsc --build`. Gives the exit status, or undefined while it watches. */
export function build(
  environment: Environment,
  { projects, buildOptions, watchOptions }: ts.ParsedBuildCommand,
): number | undefined {
  const { ts, system } = environment;
  const reporters = createReporters(environment, buildOptions);
  const statistics = new Statistics(environment, buildOptions);
  const common = [
    system,
    measuredFactory(environment, reporters.diagnostic, statistics),
    reporters.diagnostic,
    reporters.buildStatus,
  ] as const;
  const asInTsc = {
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    afterProgramEmitAndDiagnostics: (builder: Builder) => statistics.report(builder.getProgram()),
  };

  if (buildOptions.watch) {
    const host = ts.createSolutionBuilderWithWatchHost(...common, (status, ...rest) => {
      reporters.watchStatus(status, ...rest);
      if (ROUND_ENDS.includes(status.code)) statistics.reportBuild(watcher);
    });
    const watcher = ts.createSolutionBuilderWithWatch(
      Object.assign(host, asInTsc),
      projects,
      buildOptions,
      watchOptions,
    );
    watcher.build();
    return undefined;
  }

  const host = ts.createSolutionBuilderHost(...common, reporters.summary);
  const builder = ts.createSolutionBuilder(Object.assign(host, asInTsc), projects, buildOptions);
  const status = buildOptions.clean ? builder.clean() : builder.build();
  statistics.reportBuild(builder);
  ts.dumpTracingLegend();
  return status;
}
