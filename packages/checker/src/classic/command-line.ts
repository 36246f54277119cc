/**
 * tsc offers no way to reach its programs, so this package makes the same calls itself. That is only for commands
 * that compile: help, `--init`, `--showConfig` and every mistake in the arguments are left to tsc.
 */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import type ts from "typescript";
import { loadCachedCore, loadWithCodeCache } from "../shared/code-cache";
import type { Installation } from "../shared/installation";
import { Lowerings } from "../shared/lowerings";
import { build } from "./build";
import { compile } from "./compile";
import { asCompiler } from "./compiler";
import { createEnvironment, type Environment } from "./environment";

interface Job {
  options: ts.CompilerOptions | ts.BuildOptions;
  run(): number | undefined;
}

export async function runTsc(installation: Installation, args: string[]): Promise<number> {
  const cached = loadWithCodeCache(join(installation.directory, "lib/typescript.js"));
  const ts = asCompiler(cached?.exports ?? installation.load(), installation);
  const isBuild = /^--?(?:b|build)$/i.test(args[0] ?? "");
  const environment = createEnvironment(installation, ts, isBuild, new Lowerings(loadCachedCore));
  const { system } = environment;
  system.setBlocking?.();
  const job = isBuild ? buildJob(environment, args.slice(1)) : compileJob(environment, args);
  if (!job) return runPlainTsc(environment, args);

  const profile = job.options.generateCpuProfile as string | undefined;
  if (profile) await new Promise<void>((started) => system.enableCPUProfiler?.(profile, started));
  const status = job.run();
  cached?.saveCache();
  return new Promise((exit) => {
    if (status === undefined) return;
    if (profile) system.disableCPUProfiler?.(() => exit(status));
    else exit(status);
  });
}

function buildJob(environment: Environment, args: string[]): Job | undefined {
  const command = environment.ts.parseBuildCommand(args);
  const { buildOptions: options, errors } = command;
  if (!isValid(environment, options, errors) || options.help) return undefined;
  return { options, run: () => build(environment, command) };
}

function compileJob(environment: Environment, args: string[]): Job | undefined {
  const { ts, system } = environment;
  const commandLine = ts.parseCommandLine(args, (path) => system.readFile(path));
  const { options, fileNames, errors } = commandLine;
  const onlyInforms = ["init", "version", "help", "all", "showConfig"].some((flag) => options[flag]);
  if (!isValid(environment, options, errors) || onlyInforms || (options.watch && options.listFilesOnly))
    return undefined;

  const configFileName = configFileOf(environment, options.project);
  if (fileNames.length === 0) {
    return configFileName
      ? { options, run: () => compile(environment, commandLine, configFileName) }
      : undefined;
  }
  // From 6.0, naming files where a tsconfig.json is in force is a mistake.
  const isRefused = options.project || (configFileName && parseInt(ts.version) >= 6 && !options.ignoreConfig);
  return isRefused ? undefined : { options, run: () => compile(environment, commandLine, undefined) };
}

/** Also sets the language of all messages. */
function isValid({ ts, system }: Environment, { locale }: Job["options"], errors: ts.Diagnostic[]): boolean {
  if (locale) ts.validateLocaleAndSetLanguage(locale as string, system, errors);
  return errors.length === 0;
}

function configFileOf({ ts, system }: Environment, project: string | undefined): string | undefined {
  const exists = (path: string) => system.fileExists(path);
  if (!project) return ts.findConfigFile(ts.normalizePath(system.getCurrentDirectory()), exists);
  const path = ts.normalizePath(system.directoryExists(project) ? `${project}/tsconfig.json` : project);
  return exists(path) ? path : undefined;
}

function runPlainTsc({ ts, installation }: Environment, args: string[]): number {
  if (!ts.executeCommandLine) {
    const tsc = join(installation.directory, "lib/tsc.js");
    return spawnSync(process.execPath, [tsc, ...args], { stdio: "inherit" }).status ?? 1;
  }
  let status = 0;
  ts.executeCommandLine({ ...ts.sys, exit: (code = 0) => (status = code) }, () => {}, args);
  return status;
}
