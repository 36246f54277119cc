// The packed Wasm module in real SWC, judged against the core in Node.
import { DiagnosticCode, LIMITS } from "@type-overloads/core";
import { lower } from "@type-overloads/core/api";
import { createHost, HOSTS, type Job, readErrors, type Result } from "./real-host";
import { BAD_GROUP, conformance, GROUP } from "./sources";

function expectAgreement({ text, fileName = "input.ts" }: Job, result: Result) {
  const source = text.replace(/^\ufeff/, "");
  const { code, diagnostics } = lower(source, { fileName });
  const errors = diagnostics
    .filter(({ severity }) => severity === "error")
    .map(({ code, message, line, start, end }) => {
      return { code: `TS${code}`, message, line, marked: source.slice(start, end) };
    });
  expect({ fileName, errors: readErrors(result.error) }).toEqual({ fileName, errors });
  if (errors.length > 0) return;

  expect(result.output).toEqual(code === source ? {} : { "type-overloads": code });
  expect([result.code, result.map]).toEqual([result.plain.code, result.plain.map]);
}

const nestedCallbacks = (depth: number, inner: string) =>
  `${"run(() => {\n".repeat(depth)}${inner}${"});\n".repeat(depth)}`;
const filler = (bytes: number) => "export const half = (a: number) => `${a / 2}'`;\n".repeat(bytes / 48 + 1);

describe.each(HOSTS)("%s", (host) => {
  let compile: (jobs: Job[]) => Result[];
  beforeAll(() => {
    compile = createHost(host);
  });

  function expectAllAgree(jobs: Job[]): Result[] {
    const results = compile(jobs);
    jobs.forEach((job, index) => expectAgreement(job, results[index]));
    return results;
  }

  test("the conformance cases give the core's errors and lowered text, and SWC's own JavaScript", () => {
    const results = expectAllAgree(conformance);
    expect(results.filter(({ error }) => error).length).toBeGreaterThanOrEqual(8);
    expect(results.filter(({ output }) => output?.["type-overloads"]).length).toBeGreaterThanOrEqual(13);
  });

  test("files as people save them", () => {
    const savings = [
      (text) => `\ufeff${text}`,
      (text) => text.replaceAll("\n", "\r\n"),
      (text) => `#!/usr/bin/env node\n${text}`,
      (text) => `\ufeff#!/usr/bin/env node\r\n// 日本語 😀\r\n${text.replaceAll("\n", "\r\n")}`,
      (text) => text.replaceAll(";", ""),
      (text) => text.replaceAll(" ", " /* é */ "),
      (text) => text.replace(/Kind|Clash/g, "Größe"),
      (text) => `@sealed class Box { @bound open() {} }\n${text}`,
    ];
    const results = expectAllAgree(
      savings.flatMap((save) =>
        [GROUP, BAD_GROUP].map((text) => ({ fileName: "my ä/a.ts", text: save(text) })),
      ),
    );
    expect(results.map(({ error }) => Boolean(error))).toEqual(savings.flatMap(() => [false, true]));
  });

  test("a group inside callbacks 100 deep, in a 50 KB file", () => {
    const [good, bad] = expectAllAgree(
      [GROUP.replaceAll("export ", ""), BAD_GROUP].map((group) => ({
        fileName: "deep.ts",
        text: filler(50_000) + nestedCallbacks(100, group),
      })),
    );
    expect(good.output["type-overloads"]).toContain("T extends string ?");
    expect(bad.error).toContain(`TS${DiagnosticCode.unreachable}`);
  });

  test("every kind of file and way of calling", () => {
    const jsx = `export const view = <p>it's {1} \`</p>;\n${GROUP}`;
    const lowered = compile([
      { fileName: "view.tsx", text: jsx },
      { text: jsx, tsx: true },
      { text: `const one = <number>1;\n${GROUP}` },
      { fileName: "App.vue", text: GROUP },
      { fileName: "types.d.ts", text: GROUP },
      { fileName: "a.mts", text: GROUP, experimental: { runPluginFirst: true } },
    ]);
    for (const { output } of lowered) expect(output["type-overloads"]).toContain("T extends string ?");

    const untouched = compile([
      { fileName: "empty.ts", text: "" },
      { fileName: "comment.ts", text: "// nothing" },
      { fileName: "script.js", text: BAD_GROUP },
      { fileName: "node_modules/other/index.d.ts", text: BAD_GROUP },
      { fileName: "tree.ts", text: "export const a = 1;", asTree: true },
    ]);
    for (const { code, output, plain } of untouched) expect([code, output]).toEqual([plain.code, {}]);
  });

  test("an error far from the last line feed is reported with no frame", () => {
    const jobs = ["\t", "// a\r", "// a\u2028"].map((padding) => ({
      fileName: "wide.ts",
      text: padding.repeat(70_000) + BAD_GROUP.replace("\n", ""),
    }));
    compile(jobs).forEach(({ error }, index) => {
      const [{ line, column, message }] = lower(jobs[index].text, jobs[index]).diagnostics;
      expect(error).toContain(`wide.ts(${line},${column}): ${message}`);
    });
  });

  test("a group at each of the core's limits is lowered, and one past it is refused", () => {
    const list = (count: number, item: (index: number) => string) =>
      Array.from({ length: count }, (_, index) => item(index));
    const parameters = (count: number, constraint: string) =>
      list(count, (index) => `T${index}${constraint}`);
    const textsAt = (extra: number) => [
      list(LIMITS.overloads + extra, (index) => `type Many<T extends ${index}> = ${index};\n`).join(""),
      [" extends 1", ""]
        .map((constraint) => `type Wide<${parameters(LIMITS.parameters + extra, constraint)}> = 1;\n`)
        .join(""),
    ];
    const nested = `${"[".repeat(LIMITS.nesting + 1)}1${"]".repeat(LIMITS.nesting + 1)}`;
    const texts = [...textsAt(0), ...textsAt(1), `type Deep<T extends 1> = ${nested};\ntype Deep<T> = 0;`];
    const results = expectAllAgree(texts.map((text) => ({ fileName: "limit.ts", text })));
    const refused = `TS${DiagnosticCode.overLimit}`;
    expect(results.map(({ error }) => readErrors(error)[0]?.code)).toEqual([
      ...[undefined, undefined],
      ...[refused, refused, refused],
    ]);
  });

  test("a file past the core's longest is refused only if it holds a group", () => {
    const comment = `/*${`${" ".repeat(999)}\n`.repeat(LIMITS.fileLength / 1000)}*/`;
    const [plain, grouped] = compile(
      ["let a;", GROUP].map((start) => ({ fileName: "long.ts", text: start + comment, isLarge: true })),
    );
    expect(plain).toEqual({});
    expect(readErrors(grouped.error)).toMatchObject([{ code: `TS${DiagnosticCode.overLimit}`, line: 1 }]);
  });

  test("deep types are lowered or refused, whatever nests", () => {
    const shapes: ((depth: number) => string)[] = [
      (depth) => `${"[".repeat(depth)}1${"]".repeat(depth)}`,
      (depth) => `${"{ a: ".repeat(depth)}1${" }".repeat(depth)}`,
      (depth) => `${"Array<".repeat(depth)}1${">".repeat(depth)}`,
      (depth) => `${"() => ".repeat(depth)}1`,
      (depth) => `(${"1 extends 2 ? 3 : ".repeat(depth)}1)`,
      (depth) => `1${"[]".repeat(depth)}`,
    ];
    const jobsAt = (depth: number) =>
      shapes.map((shape) => ({
        fileName: "deep.ts",
        text: `type Deep<T extends ${shape(depth)}> = ${shape(depth)};\ntype Deep<T> = 0;`,
      }));
    expectAllAgree(jobsAt(25));
    for (const { error, output } of compile([100, 300].flatMap(jobsAt))) {
      if (error) expect(readErrors(error)).toMatchObject([{ code: `TS${DiagnosticCode.overLimit}` }]);
      else expect(output["type-overloads"]).toContain("? ");
    }
  });

  test("large files", () => {
    const aliases = Array.from(
      { length: 40_000 },
      (_, index) => `export type Row${index} = { id: ${index} };\n`,
    );
    const [plain, grouped] = expectAllAgree([
      { fileName: "generated.ts", text: aliases.join("") },
      { fileName: "large.ts", text: filler(500_000) + GROUP },
    ]);
    expect([plain.error, grouped.error]).toEqual([undefined, undefined]);
  });
});
