/** Makes the build orchestrator do what `tsc -p` does: always compile one project, and none that it references. */
import { basename, dirname } from "node:path";
import { fromWire, keyOf, type Reported } from "../diagnostics";
import { absolute, shown } from "../paths";
import { dependenciesOf, type Project } from "../projects";
import type { Options } from "../protocol";
import { FUTURE, withoutReporting, type BuildRequest } from "./orchestrator";

const FILE_NOT_FOUND = 6053;

/** Options that change nothing about a referenced project. */
const REPORTING =
  /^(?:pretty|quiet|watch|preserveWatchOutput|list\w+|explainFiles|\w*diagnostics|checkers)$/i;

export interface Isolation {
  request: Required<Pick<BuildRequest, "configPaths" | "options" | "texts" | "times" | "throughStandIn">>;
  /** Takes out of the diagnostics all that the isolation put in. */
  restore(diagnostics: Reported[]): Reported[];
}

/** `fileNames` replaces the config's own root files. */
export function isolate(project: Project, version: string, fileNames?: string[]): Isolation {
  const texts = new Map<string, string | undefined>();
  const times = new Map<string, number>();
  const dependencies = [...dependenciesOf(project)];
  let options = withoutReporting(project.overrides);
  let configPath = project.configPath;

  // The orchestrator needs a config, can't unset an option, and applies its options to every project.
  const given = Object.entries(project.overrides);
  const wouldLeak =
    dependencies.length > 0 && !options.build && given.some(([name]) => !REPORTING.test(name));
  if (!configPath || fileNames || wouldLeak || given.some(([, value]) => value === undefined)) {
    configPath = absolute(dirname(configPath ?? "./"), "tsconfig.type-overloads.json");
    const standIn = standInFor(project, fileNames);
    texts.set(configPath, JSON.stringify(standIn.config));
    options = withoutReporting(standIn.options);
  }
  times.set(configPath, FUTURE);

  for (const dependency of dependencies) {
    if (!dependency.buildInfoPath) continue;
    texts.set(dependency.buildInfoPath, upToDateBuildInfo(dependency, version));
    times.set(dependency.buildInfoPath, FUTURE + 1000);
  }
  if (project.buildInfoPath && texts.delete(project.buildInfoPath)) times.delete(project.buildInfoPath);

  const own = new Set(project.errors.map((error) => keyOf(fromWire(error))));
  const others = new Set(dependencies.flatMap(({ errors }) => errors.map((error) => keyOf(fromWire(error)))));
  const isAboutDependency = (diagnostic: Reported) =>
    (others.has(keyOf(diagnostic)) && !own.has(keyOf(diagnostic))) ||
    (diagnostic.code === FILE_NOT_FOUND &&
      !diagnostic.place &&
      dependencies.some(({ configPath }) => diagnostic.message.includes(`'${configPath}'`)));

  const standInPath = configPath === project.configPath ? undefined : configPath;
  return {
    request: { configPaths: [configPath], options, texts, times, throughStandIn: !!standInPath },
    restore: (diagnostics) =>
      diagnostics
        .filter((diagnostic) => !isAboutDependency(diagnostic))
        .map((diagnostic) => (standInPath ? hideStandIn(diagnostic, standInPath, project) : diagnostic)),
  };
}

/** Options that a config file may not hold. */
const COMMAND_LINE_ONLY =
  /^(?:build|checkers|ignoreConfig|locale|pprofDir|quiet|runExternalCode|singleThreaded|watch)$/;

/** A config beside the real one, which only the compiler sees, and the options that it can't hold. */
function standInFor(project: Project, fileNames?: string[]): { config: object; options: Options } {
  const { configPath, projectReferences, buildInfoPath, overrides } = project;
  const written: Record<string, unknown> = {};
  const options: Record<string, unknown> = {};
  for (const [name, value] of Object.entries<unknown>({ ...overrides })) {
    // Enums and libraries are spelt differently in a config, and don't change where a referenced project emits.
    const isPassed = COMMAND_LINE_ONLY.test(name) || typeof value === "number" || (name === "lib" && value);
    if (isPassed) options[name] = value;
    else written[name] = value ?? null;
  }
  if (buildInfoPath) written.tsBuildInfoFile = buildInfoPath;

  const files = configPath ? fileNames : project.fileNames;
  const config = {
    extends: configPath && `./${basename(configPath)}`,
    compilerOptions: written,
    references: projectReferences?.map(({ path, circular }) => ({ path, circular })),
    ...(files && { files, include: [] }),
  };
  return { config, options };
}

function hideStandIn(diagnostic: Reported, standInPath: string, project: Project): Reported {
  const message = project.configPath
    ? diagnostic.message.replaceAll(standInPath, project.configPath)
    : diagnostic.message
        .replaceAll("Part of 'files' list in tsconfig.json", "Root file specified for compilation")
        .replace(/(?<=^[^']*')[^']+/, (path) =>
          !diagnostic.place && project.fileNames.includes(path) ? shown(path) : path,
        );
  const related = diagnostic.related?.filter(({ place }) => place?.fileName !== standInPath);
  const unplaced = diagnostic.place?.fileName === standInPath && { place: undefined, frame: undefined };
  return { ...diagnostic, message, related, ...unplaced };
}

/** The least that the orchestrator takes for a finished build without errors. */
function upToDateBuildInfo({ options, fileNames }: Project, version: string): string {
  const { composite, declaration, declarationMap, emitDeclarationOnly, sourceMap, inlineSourceMap } = options;
  return JSON.stringify({
    version,
    fileNames: fileNames.slice(0, 1),
    fileInfos: fileNames.slice(0, 1).map(() => "0"),
    options: { composite, declaration, declarationMap, emitDeclarationOnly, sourceMap, inlineSourceMap },
  });
}
