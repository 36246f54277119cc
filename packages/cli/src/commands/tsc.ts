import { statSync } from "node:fs";
import { dirname } from "node:path";
import { findTypeScript, loadBackend } from "@type-overloads/checker/backend";

export const help = `Usage: type-overloads tsc [tsc's arguments]

Runs your project's TypeScript on sources that hold overloads. The arguments, output and exit status are
tsc's, and diagnostics and source maps point at the text that you wrote.

Examples:
  type-overloads tsc --noEmit
  type-overloads tsc -p tsconfig.build.json
  type-overloads tsc --build --watch

Run "type-overloads tsc --help" for tsc's own list of arguments.`;

export async function run(args: string[]): Promise<number> {
  const backend = await loadBackend(findTypeScript(...projectFolders(args)));
  return backend.runTsc(args);
}

/** Where the arguments say that the project is. It takes the compiler to parse them, so this goes by their look. */
function projectFolders(args: string[]): string[] {
  const isBuild = /^--?(?:b|build)$/i.test(args[0] ?? "");
  const takesPath = (flag = "") => /^--?(?:out\w*|generate\w+|\w+Dirs?|\w+File)$/i.test(flag);
  return args
    .filter((arg, index) => {
      const before = args[index - 1];
      if (/^--?(?:p|project)$/i.test(before ?? "")) return true;
      return !arg.startsWith("-") && !takesPath(before) && (isBuild || /\.[cm]?[jt]sx?$/.test(arg));
    })
    .flatMap(folderOf);
}

function folderOf(path: string): string[] {
  try {
    return [statSync(path).isDirectory() ? path : dirname(path)];
  } catch {
    // tsc reports a path that does not exist.
    return [];
  }
}
