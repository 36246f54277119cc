/**
 * `--diagnostics`, `--extendedDiagnostics` and the profiling options.
 *
 * The API gives no access to the counts of the checkers that did the work. So the real compiler runs once more, on a
 * lowered copy of the program in a temporary folder, and reports its own figures.
 */
import { execFile } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, parse } from "node:path";
import type { Command } from "../command-line";
import { executableOf } from "../executable";
import { absolute, isInside } from "../paths";
import { flags } from "../plain-tsc";
import type { Project } from "../projects";
import type { Options } from "../protocol";
import type { Run } from "../run";
import { argsFor } from "./listings";
import type { Compiled } from "./project";

export const wantsMeasuring = (options: Options): boolean =>
  !!(options.diagnostics || options.extendedDiagnostics || options.generateTrace || options.pprofDir);

export async function measure(
  run: Run,
  command: Command,
  project: Project,
  { filesRead, followed }: Compiled,
): Promise<string> {
  const executable = executableOf(run.installation);
  const root = absolute(fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "type-overloads-"))));
  const copyOf = (path: string) => absolute(root, `./${path.slice(parse(path).root.length)}`);
  const interrupted = new AbortController();
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  const interrupt = (signal: NodeJS.Signals) => interrupted.abort(signal);
  for (const signal of signals) process.on(signal, interrupt);

  try {
    const libraries = absolute(dirname(executable));
    for (const path of filesRead) {
      const text = isInside(libraries, path) ? undefined : run.sources.textOf(path);
      if (text === undefined) continue;
      const copy = copyOf(realPathOf(path));
      fs.mkdirSync(dirname(copy), { recursive: true });
      fs.writeFileSync(copy, run.sources.get(path)?.lowering.code ?? text);
    }
    for (const path of [...filesRead, ...followed]) copyLinks(path, copyOf);
    fs.mkdirSync(copyOf(absolute(".")), { recursive: true });

    const { outDir, declarationDir, generateTrace, pprofDir, diagnostics, extendedDiagnostics } =
      project.options;
    // An absolute path in a config must not lead the copy's outputs to the real ones.
    const outputs = { outDir, declarationDir, tsBuildInfoFile: project.buildInfoPath };
    const paths = [
      ...Object.entries(outputs).flatMap(([name, path]) => (path ? [`--${name}`, copyOf(path)] : [])),
      ...Object.entries({ generateTrace, pprofDir }).flatMap(([name, path]) =>
        path ? [`--${name}`, path] : [],
      ),
    ];
    const inputs = project.configPath ? ["-p", copyOf(project.configPath)] : [];
    const args = argsFor(command, project).map((arg) => {
      if (arg.startsWith("@")) return `@${absolute(arg.slice(1))}`;
      return parse(arg).root ? copyOf(absolute(arg)) : arg;
    });
    const output = await new Promise<string>((resolve) => {
      const child = execFile(
        executable,
        [...args, ...inputs, ...paths, ...flags({ diagnostics, extendedDiagnostics })],
        { cwd: copyOf(absolute(".")), windowsHide: true },
        (_error, stdout) => resolve(stdout),
      );
      interrupted.signal.onabort = () => child.kill("SIGKILL");
    });
    if (generateTrace) hideCopy(generateTrace, root);
    return output;
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
    for (const signal of signals) process.off(signal, interrupt);
    if (interrupted.signal.aborted) process.kill(process.pid, interrupted.signal.reason as NodeJS.Signals);
  }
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
    fs.writeFileSync(path, fs.readFileSync(path, "utf8").replaceAll(root, ""));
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
