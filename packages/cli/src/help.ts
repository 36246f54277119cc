import { commands } from "./command-list";

export function overview(): string {
  const width = Math.max(...Object.keys(commands).map(({ length }) => length)) + 2;
  const lines = Object.entries(commands).map(([name, { summary }]) => `  ${name.padEnd(width)}${summary}`);
  return `Type declaration overloading for TypeScript: adjacent aliases with one name, and the first match wins.

Usage: type-overloads <command> [arguments]

Commands:
${lines.join("\n")}

Options:
  -h, --help     Show this text
  -v, --version  Show the version

Run "type-overloads help <command>" for a command's arguments.`;
}
