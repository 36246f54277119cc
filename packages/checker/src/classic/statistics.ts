/** `--diagnostics`, `--extendedDiagnostics` and `--generateTrace`, whose code in tsc is not exported. */
import type ts from "typescript";
import type { Environment } from "./environment";

type Row = [name: string, value: number, unit?: "time" | "memory"];

const BUILD = "SolutionBuilder::";
const FILE_KINDS = ["Library", "Definitions", "TypeScript", "JavaScript", "JSON", "Other"] as const;

export class Statistics {
  /** The sums over all projects of a build. */
  private readonly totals = new Map<string, Row>();

  /** `buildOptions` are given for `--build`. */
  constructor(
    private readonly environment: Environment,
    private readonly buildOptions?: ts.BuildOptions,
  ) {
    if (buildOptions?.extendedDiagnostics) environment.ts.performance.enable();
  }

  /** Call before a program is created. */
  start({ diagnostics, extendedDiagnostics, generateTrace, configFilePath }: ts.CompilerOptions): void {
    const { ts, system } = this.environment;
    if (diagnostics || extendedDiagnostics) ts.performance.enable(system);
    if (generateTrace)
      ts.startTracing(
        this.buildOptions ? "build" : "project",
        generateTrace as string,
        configFilePath as string | undefined,
      );
  }

  report(program: ts.Program): void {
    const { performance, tracing } = this.environment.ts;
    const { diagnostics, extendedDiagnostics, generateTrace } = program.getCompilerOptions();
    if (generateTrace) tracing?.stopTracing();
    if (!diagnostics && !extendedDiagnostics) return;

    const rows = this.rowsOf(program, !!extendedDiagnostics);
    const total = ["Program", "Bind", "Check", "Emit"].reduce(
      (sum, name) => sum + performance.getDuration(name),
      0,
    );
    this.print([...rows, ["Total time", total, "time"]]);
    if (!this.buildOptions?.extendedDiagnostics) return performance.disable();

    for (const [name, value, unit] of rows) {
      const before = this.totals.get(name)?.[1] ?? 0;
      this.totals.set(name, [
        `Aggregate ${name}`,
        unit === "memory" ? Math.max(before, value) : before + value,
        unit,
      ]);
    }
    for (const [name] of this.measures(false)) performance.clearMeasures(name);
  }

  reportBuild(builder: ts.SolutionBuilder<ts.BuilderProgram>): void {
    if (!this.buildOptions?.extendedDiagnostics) return;
    const { performance } = this.environment.ts;
    const order = (
      builder as unknown as { getBuildOrder(): string[] | { buildOrder: string[] } }
    ).getBuildOrder();
    const counts = ["Projects built", "Timestamps only updates", "Bundles updated"].map((name): Row => [
      name,
      performance.getCount(BUILD + name),
    ]);
    this.print([
      ["Projects in scope", ("buildOrder" in order ? order.buildOrder : order).length],
      ...counts.filter(([, count]) => count > 0),
      ...this.totals.values(),
      ...this.measures(true).map(([name, time]): Row => [`${name.slice(BUILD.length)} time`, time, "time"]),
    ]);
    this.totals.clear();
    performance.disable();
    performance.enable();
  }

  private rowsOf(program: ts.Program, extended: boolean): Row[] {
    const { ts, system } = this.environment;
    const files = program.getSourceFiles();
    const linesOf = (some: readonly ts.SourceFile[]) =>
      some.reduce((sum, file) => sum + file.getLineStarts().length, 0);
    const sizes: Row[] = [
      ["Identifiers", program.getIdentifierCount()],
      ["Symbols", program.getSymbolCount()],
      ["Types", program.getTypeCount()],
      ["Instantiations", program.getInstantiationCount()],
      ["Memory used", system.getMemoryUsage?.() ?? 0, "memory"],
    ];
    if (!extended) {
      const measures = {
        "I/O read": "I/O Read",
        "I/O write": "I/O Write",
        "Parse time": "Program",
        "Bind time": "Bind",
        "Check time": "Check",
        "Emit time": "Emit",
      };
      const times = Object.entries(measures).map(([name, measure]): Row => [
        name,
        ts.performance.getDuration(measure),
        "time",
      ]);
      return [["Files", files.length], ["Lines", linesOf(files)], ...sizes, ...times];
    }
    const caches = program.getRelationCacheSizes();
    return [
      ["Files", files.length],
      ...FILE_KINDS.map((kind): Row => [
        `Lines of ${kind}`,
        linesOf(files.filter((file) => kindOf(file, program) === kind)),
      ]),
      ...sizes,
      ["Assignability cache size", caches.assignable],
      ["Identity cache size", caches.identity],
      ["Subtype cache size", caches.subtype],
      ["Strict subtype cache size", caches.strictSubtype],
      ...this.measures(false).map(([name, time]): Row => [`${name} time`, time, "time"]),
    ];
  }

  private measures(ofBuild: boolean): [name: string, time: number][] {
    const all: [string, number][] = [];
    this.environment.ts.performance.forEachMeasure((name, time) => all.push([name, time]));
    return all.filter(([name]) => name.startsWith(BUILD) === ofBuild);
  }

  private print(rows: Row[]): void {
    const { system } = this.environment;
    const values = rows.map(([, value, unit]) =>
      unit === "time"
        ? `${(value / 1000).toFixed(2)}s`
        : unit === "memory"
          ? `${Math.round(value / 1000)}K`
          : `${value}`,
    );
    const nameWidth = Math.max(...rows.map(([name]) => name.length)) + 2;
    const valueWidth = Math.max(...values.map(({ length }) => length));
    rows.forEach(([name], index) =>
      system.write(`${name}:`.padEnd(nameWidth) + values[index]!.padStart(valueWidth) + system.newLine),
    );
  }
}

function kindOf(file: ts.SourceFile, program: ts.Program): (typeof FILE_KINDS)[number] {
  if (program.isSourceFileDefaultLibrary(file)) return "Library";
  if (file.isDeclarationFile) return "Definitions";
  if (/\.(?:[cm]?ts|tsx)$/.test(file.fileName)) return "TypeScript";
  if (/\.(?:[cm]?js|jsx)$/.test(file.fileName)) return "JavaScript";
  return file.fileName.endsWith(".json") ? "JSON" : "Other";
}
