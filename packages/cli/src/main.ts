#!/usr/bin/env node
import nodeModule from "node:module";
import { commands } from "./command-list";
import { overview } from "./help";

const isHelp = (arg: string) => arg === "--help" || arg === "-h";
const isVersion = (arg: string) => arg === "--version" || arg === "-v";

async function main([first, ...rest]: string[]): Promise<number> {
  if (first === undefined) return fail(overview());
  if (isVersion(first)) return print(process.env.TYPE_OVERLOADS_VERSION!);
  const asksForHelp = first === "help" || isHelp(first);
  const name = asksForHelp ? rest[0] : first;
  if (name === undefined) return print(overview());
  if (!Object.hasOwn(commands, name)) {
    const what = name.startsWith("-") ? "option" : "command";
    return fail(
      `type-overloads: Unknown ${what} "${name}". The commands are: ${Object.keys(commands).join(", ")}.\nRun "type-overloads --help" for more.`,
    );
  }

  const command = await commands[name]!.load();
  // Every argument of `tsc` is tsc's, these two included.
  const flags = name === "tsc" ? [] : rest.slice(0, rest.includes("--") ? rest.indexOf("--") : undefined);
  if (asksForHelp || flags.some(isHelp)) return print(command.help.trimEnd());
  if (flags.some(isVersion)) return print(process.env.TYPE_OVERLOADS_VERSION!);
  try {
    return await command.run(rest);
  } catch (error) {
    // By name, so that this file loads no other bundle.
    const { name: kind, code, message } = error as NodeJS.ErrnoException;
    if (kind === "UserError") return fail(`type-overloads: ${message}`);
    if (String(code).startsWith("ERR_PARSE_ARGS_"))
      return fail(`type-overloads: ${message}\nRun "type-overloads help ${name}" for its arguments.`);
    throw error;
  }
}

function print(text: string): number {
  console.log(text);
  return 0;
}

function fail(text: string): number {
  console.error(text);
  return 1;
}

// As tsc does, from Node 22: the compiler is not compiled anew on each run.
(nodeModule as { enableCompileCache?(): void }).enableCompileCache?.();

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

void main(process.argv.slice(2)).then((status) => (process.exitCode = status));
