/**
 * `--diagnostics`, `--extendedDiagnostics` and the profiling options.
 *
 * The API gives no access to the counts of the checkers that did the work. So the real compiler runs once more, on a
 * lowered copy of the program in a temporary folder, and reports its own figures.
 */
import { execFile } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, isAbsolute, join, parse } from "node:path";
import { setImmediate } from "node:timers/promises";
import { expandResponseFiles, type Command } from "../command-line";
import { executableOf } from "../executable";
import { absolute, isInside } from "../paths";
import { flags } from "../plain-tsc";
import { dependenciesOf, type Project } from "../projects";
import type { Options } from "../protocol";
import type { Run } from "../run";
import { argsFor } from "./listings";
import type { Compiled } from "./project";

export const wantsMeasuring = (options: Options): boolean =>
  !!(options.diagnostics || options.extendedDiagnostics || options.generateTrace || options.pprofDir);

export function measure(run: Run, command: Command, project: Project, compiled: Compiled): Promise<string> {
  return withTemporaryFolder(async (root, interrupted) => {
    const copyOf = (path: string) =>
      absolute(root, `./${absolute(path).slice(parse(absolute(path)).root.length)}`);
    copyProgram(run, project, compiled, copyOf);
    fs.mkdirSync(copyOf("."), { recursive: true });

    const { generateTrace, pprofDir, diagnostics, extendedDiagnostics } = project.options;
    const args = [
      ...expandResponseFiles(argsFor(command, project)).map((arg) => (isAbsolute(arg) ? copyOf(arg) : arg)),
      ...Object.entries({ generateTrace, pprofDir }).flatMap(([name, path]) =>
        path ? [`--${name}`, path] : [],
      ),
      ...flags({ diagnostics, extendedDiagnostics }),
    ];
    const output = await new Promise<string>((resolve) => {
      const options = { cwd: copyOf("."), windowsHide: true };
      const child = execFile(executableOf(run.installation), args, options, (_, stdout) => resolve(stdout));
      interrupted.onabort = () => child.kill("SIGKILL");
    });
    if (generateTrace) hideCopy(generateTrace, root);
    return output;
  });
}

/** Removes the folder afterwards, also when a signal ends the process. */
async function withTemporaryFolder<T>(
  use: (folder: string, interrupted: AbortSignal) => Promise<T>,
): Promise<T> {
  const interrupted = new AbortController();
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  const interrupt = (signal: NodeJS.Signals) => interrupted.abort(signal);
  for (const signal of signals) process.on(signal, interrupt);
  let folder: string | undefined;
  try {
    folder = fs.mkdtempSync(join(tmpdir(), "type-overloads-"));
    return await use(absolute(fs.realpathSync(folder)), interrupted.signal);
  } finally {
    if (folder) fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    // A signal that came during the removal is delivered on the next turn of the event loop.
    await setImmediate();
    for (const signal of signals) process.off(signal, interrupt);
    if (interrupted.signal.aborted) process.kill(process.pid, interrupted.signal.reason as NodeJS.Signals);
  }
}

function copyProgram(
  run: Run,
  project: Project,
  { filesRead, followed }: Compiled,
  copyOf: (path: string) => string,
): void {
  const libraries = absolute(dirname(executableOf(run.installation)));
  // An import resolves to a referenced project's source, although only its declarations are read.
  const referenced = [...dependenciesOf(project)].flatMap(({ fileNames }) => fileNames);
  const paths = [...filesRead, ...referenced].filter((path) => !isInside(libraries, path));
  for (const path of paths) {
    let text = run.sources.get(path)?.lowering.code ?? run.sources.textOf(path);
    if (text === undefined) continue;
    // An absolute path in a config would lead the compiler to the real sources and outputs.
    if (!/\.[cm]?[jt]sx?$/.test(path)) {
      text = text.replace(/"((?:[^"\\\n]|\\.)*)"/g, (literal, value: string) =>
        isAbsolute(value) ? JSON.stringify(copyOf(value)) : literal,
      );
    }
    const copy = copyOf(realPathOf(path));
    fs.mkdirSync(dirname(copy), { recursive: true });
    fs.writeFileSync(copy, text);
  }
  for (const path of [...paths, ...followed]) copyLinks(path, copyOf);
}

function realPathOf(path: string): string {
  try {
    return absolute(fs.realpathSync(path));
  } catch {
    return path;
  }
}

/** Makes in the copy each symlink that lies on the way to this path. */
function copyLinks(path: string, copyOf: (path: string) => string): void {
  const target = realPathOf(path);
  if (target === path) return;
  copyLinks(dirname(path), copyOf);
  const link = copyOf(absolute(realPathOf(dirname(path)), parse(path).base));
  if (link === copyOf(target) || fs.lstatSync(link, { throwIfNoEntry: false })) return;
  const isFolder = fs.statSync(target).isDirectory();
  fs.mkdirSync(dirname(link), { recursive: true });
  if (isFolder) fs.mkdirSync(copyOf(target), { recursive: true });
  fs.symlinkSync(copyOf(target), link, isFolder ? "junction" : "file");
}

function hideCopy(traceFolder: string, root: string): void {
  for (const name of fs.existsSync(traceFolder) ? fs.readdirSync(traceFolder) : []) {
    if (!/^(?:trace|types|legend).*\.json$/.test(name)) continue;
    const path = join(traceFolder, name);
    // The files of types spell paths in lower case.
    fs.writeFileSync(
      path,
      fs.readFileSync(path, "utf8").replaceAll(root, "").replaceAll(root.toLowerCase(), ""),
    );
  }
}

/** The table that ends `tsc -b --diagnostics`, from each built project's own. */
export function aggregate(
  tables: string[],
  { projects, touched, seconds }: { projects: number; touched: number; seconds: number },
): string {
  const totals = new Map<string, { sum: number; unit: string }>();
  for (const [, label, figure, unit] of tables.join("").matchAll(/^(.+): +([\d.]+)([Ks]?)$/gm)) {
    totals.set(label!, { sum: (totals.get(label!)?.sum ?? 0) + Number(figure), unit: unit! });
  }
  totals.set("Total time", { sum: seconds, unit: "s" });

  const rows = [
    ["Projects in scope", String(projects)],
    ["Projects built", String(tables.length)],
    ["Timestamps only updates", String(touched)],
    ...[...totals].map(([label, { sum, unit }]) => [
      `Aggregate ${label}`,
      sum.toFixed(unit === "s" ? 3 : 0) + unit,
    ]),
  ] as [string, string][];
  const width = (column: 0 | 1) => Math.max(...rows.map((row) => row[column].length));
  return rows
    .map(([label, value]) => `${`${label}:`.padEnd(width(0) + 1)} ${value.padStart(width(1))}\n`)
    .join("");
}
