import { parseArgs } from "node:util";
import { serve } from "@type-overloads/editor/lsp";

export const help = `Usage: type-overloads lsp [--stdio]

Runs a language server for TypeScript 7.1 or later, on standard input and output.
Have your editor start it in place of "tsc --lsp --stdio". It uses the TypeScript
of the folder that the editor opens.

With TypeScript 5.9 or 6.0, add "type-overloads/ts-plugin" to compilerOptions.plugins instead.

Options:
  --stdio  Accepted because many editors pass it. There is no other transport.`;

export function run(args: string[]): Promise<number> {
  // VS Code's client library adds --clientProcessId, which `initialize` repeats.
  parseArgs({ args, options: { stdio: { type: "boolean" }, clientProcessId: { type: "string" } } });
  return serve(process.stdin, process.stdout);
}
