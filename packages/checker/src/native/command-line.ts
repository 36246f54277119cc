import { statSync } from "node:fs";
import { dirname } from "node:path";
import { readText } from "@type-overloads/files";
import type { Installation } from "../shared/installation";
import { absolute, configFileOf } from "./paths";
import { askPlainTsc } from "./plain-tsc";
import type { BuildFlags, Options, Parsed } from "./protocol";
import type { Server } from "./server";

/** A command line that compiles something. */
export interface Command {
  args: string[];
  /** Present for `tsc -b`. */
  build?: BuildFlags;
  /** An option that was given as `null` is here as undefined, so that it hides the config's. */
  options: Options;
  /** Empty when the command line names source files. */
  configPaths: string[];
  fileNames: string[];
}

const BUILD_FLAGS: Record<string, keyof BuildFlags> = {
  builders: "builders",
  clean: "clean",
  d: "dry",
  dry: "dry",
  f: "force",
  force: "force",
  stopbuildonerrors: "stopBuildOnErrors",
  v: "verbose",
  verbose: "verbose",
};

const optionName = (arg = "") => /^--?(.+)/.exec(arg)?.[1]?.toLowerCase() ?? "";

/** Undefined for a command line that checks no source, or is wrong: plain tsc has the answer to those. */
export async function readCommand(
  installation: Installation,
  server: Server,
  args: string[],
): Promise<Command | undefined> {
  const isBuild = ["b", "build"].includes(optionName(args[0]));
  // The API parses no build command line, but tsc checks one before it prints its help.
  if (isBuild && askPlainTsc(installation, [...args, "--help"]).status !== 0) return undefined;
  const { build, rest } = isBuild
    ? takeBuildFlags(expandResponseFiles(args.slice(1)))
    : { build: undefined, rest: args };

  const parsed = await server.request<Parsed>("parseCommandLine", { commandLine: rest });
  const { help, all, version, init, showConfig, listFilesOnly } = parsed.options;
  const onlyInforms = help || all || version || init || showConfig || listFilesOnly;
  if (parsed.errors.length > 0 || onlyInforms || build?.clean) return undefined;

  const cleared = Object.entries(parsed.raw ?? {}).flatMap(([name, value]) => (value === null ? [name] : []));
  const { project, ...given } = parsed.options;
  const options = { ...given, ...Object.fromEntries(cleared.map((name) => [name, undefined])) };
  const { fileNames } = parsed;
  if (build) {
    const configPaths = (fileNames.length > 0 ? fileNames : [absolute(".")]).map(configFileOf);
    return { args, build, options, configPaths, fileNames: [] };
  }
  if (fileNames.length > 0) return project ? undefined : { args, options, configPaths: [], fileNames };
  const configPath = project ? namedConfig(project) : nearestConfig(absolute("."));
  return configPath ? { args, options, configPaths: [configPath], fileNames } : undefined;
}

function takeBuildFlags(args: string[]): { build: BuildFlags; rest: string[] } {
  const build: BuildFlags = {};
  const rest: string[] = [];
  for (let at = 0; at < args.length; at++) {
    const name = optionName(args[at]);
    const flag = Object.hasOwn(BUILD_FLAGS, name) ? BUILD_FLAGS[name] : undefined;
    if (!flag) rest.push(args[at]!);
    else if (flag === "builders") build.builders = Number(args[++at]) || undefined;
    else build[flag] = /^(?:true|false|null)$/.test(args[at + 1] ?? "") ? args[++at] === "true" : true;
  }
  return { build, rest };
}

/** Puts each response file's words in its place. tsc has already read them without complaint. */
export function expandResponseFiles(args: string[]): string[] {
  return args.flatMap((arg) => {
    if (!arg.startsWith("@")) return arg;
    const words = readText(arg.slice(1)).text.matchAll(/"([^"]*)"|\S+/g);
    return expandResponseFiles([...words].map(([word, quoted]) => quoted ?? word));
  });
}

function kindOf(path: string): "file" | "folder" | undefined {
  try {
    return statSync(path).isDirectory() ? "folder" : "file";
  } catch {
    return undefined;
  }
}

function namedConfig(project: string): string | undefined {
  const path = kindOf(project) === "folder" ? absolute(project, "tsconfig.json") : project;
  return kindOf(path) === "file" ? path : undefined;
}

function nearestConfig(folder: string): string | undefined {
  return namedConfig(folder) ?? (dirname(folder) === folder ? undefined : nearestConfig(dirname(folder)));
}
