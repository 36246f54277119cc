import { dirname } from "node:path";
import { absolute, configFileOf, isDeclarationFile, isInside } from "./paths";
import type { Options, Parsed } from "./protocol";
import { Refusal, type Server } from "./server";

export interface Project extends Parsed {
  /** Undefined for files named on the command line. */
  configPath?: string;
  /** The config's options with `overrides` applied. */
  options: Options;
  overrides: Options;
  /** The config file could not be read. */
  isMissing?: boolean;
  /** The projects that it references. */
  upstream: Project[];
  buildInfoPath?: string;
}

export interface ProjectGraph {
  /** In build order: each after those that it references. */
  projects: Project[];
  hasCycle: boolean;
}

/** `tsc -b` applies its options to every project. `tsc -p` applies them to the named one alone. */
export async function loadProjects(
  server: Server,
  configPaths: string[],
  overrides: Options,
): Promise<ProjectGraph> {
  const graph: ProjectGraph = { projects: [], hasCycle: false };
  const loaded = new Map<string, Project | undefined>();

  async function visit(configPath: string, own: Options, mayBeCircular: boolean) {
    if (loaded.has(configPath)) {
      graph.hasCycle ||= !loaded.get(configPath) && !mayBeCircular;
      return loaded.get(configPath);
    }
    loaded.set(configPath, undefined);
    const project = await loadProject(server, configPath, own);
    for (const { path, circular } of project.projectReferences ?? []) {
      const upstream = await visit(configFileOf(path), own.build ? own : {}, mayBeCircular || !!circular);
      if (upstream) project.upstream.push(upstream);
    }
    loaded.set(configPath, project);
    graph.projects.push(project);
    return project;
  }

  for (const configPath of configPaths) await visit(configPath, overrides, false);
  return graph;
}

async function loadProject(server: Server, configPath: string, overrides: Options): Promise<Project> {
  try {
    const parsed = await server.request<Parsed>("parseConfigFile", { file: configPath });
    const options = { ...parsed.options, ...overrides };
    const buildInfoPath = await server.request<string | null>("getTsBuildInfoEmitOutputFilePath", {
      compilerOptions: options,
    });
    return {
      ...parsed,
      configPath,
      options,
      overrides,
      upstream: [],
      buildInfoPath: buildInfoPath ?? undefined,
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return {
      configPath,
      fileNames: [],
      options: overrides,
      overrides,
      errors: [],
      upstream: [],
      isMissing: true,
    };
  }
}

/** The project for files named on the command line. `programFiles` has those and all that they lead to. */
export function looseProject(fileNames: string[], given: Options, programFiles: string[]): Project {
  const { rootDir, outDir, declarationDir, sourceRoot, mapRoot, incremental, tsBuildInfoFile } = given;
  // It is compiled through a stand-in config, whose folder would otherwise be the root.
  const needsRoot = !rootDir && (outDir ?? declarationDir ?? sourceRoot ?? mapRoot);
  const options = needsRoot ? { ...given, rootDir: commonFolder(programFiles, fileNames) } : given;
  const buildInfoPath = incremental ? tsBuildInfoFile : undefined;
  return { fileNames, options, overrides: options, errors: [], upstream: [], buildInfoPath };
}

function commonFolder(programFiles: string[], named: string[]): string {
  const emitted = programFiles.filter(
    (path) => !isDeclarationFile(path) && (named.includes(path) || !path.includes("/node_modules/")),
  );
  let folder = emitted[0] ? dirname(emitted[0]) : absolute(".");
  while (folder !== dirname(folder) && !emitted.every((path) => isInside(folder, path))) {
    folder = dirname(folder);
  }
  return folder;
}

/** All that it references, directly or not. */
export function dependenciesOf(project: Project): Set<Project> {
  const found = new Set(project.upstream);
  for (const { upstream } of found) for (const each of upstream) found.add(each);
  return found;
}

/** A config that only lists other projects. */
export const isSolution = ({ fileNames, projectReferences, raw }: Project): boolean =>
  fileNames.length === 0 && (projectReferences ?? raw?.references) !== undefined;

export const isIncremental = ({ options }: Project): boolean => !!(options.incremental || options.composite);
