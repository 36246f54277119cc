// unplugin's own `transform` would lose the code frames and the user's choice of loader.
import { readFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import type { Location, PartialMessage, PluginBuild } from "esbuild";
import type { Check, Companion, Finding } from "../companion";
import { lowerModule, type Report } from "../lower-module";
import { watchInputs } from "./esbuild-watch";

export function setUpEsbuild(build: PluginBuild, companion: Companion | undefined): void {
  const { absWorkingDir: root = process.cwd(), sourcemap, loader } = build.initialOptions;
  const lastCheck = companion && setUpCompanion(build, companion, root);

  build.onLoad({ filter: /\.([cm]?ts|tsx)$/, namespace: "file" }, async (file) => {
    const extension = file.path.slice(file.path.lastIndexOf("."));
    if (file.with.type || !/^tsx?$/.test(loader?.[extension] ?? "ts")) return undefined;
    const source = readFileSync(file.path, "utf8");
    const lowered = await lowerModule(source, file.path + file.suffix, Boolean(sourcemap));
    if (!lowered) return undefined;

    const { result } = lowered;
    // esbuild goes on loading after the pass has reported.
    const newOnes = (kind: "errors" | "warnings") =>
      lowered[kind].filter(({ text }) => !lastCheck?.()[kind].some((finding) => finding.text === text));
    const toMessage = (report: Report) =>
      messageOf({ message: `TS${report.code}: ${report.message}`, place: report }, root, source);
    const map = result && sourcemap ? Buffer.from(JSON.stringify(result.map)).toString("base64") : undefined;
    return {
      contents: map
        ? `${result!.code}\n//# sourceMappingURL=data:application/json;base64,${map}`
        : result?.code,
      loader: "default",
      errors: newOnes("errors").map(toMessage),
      warnings: newOnes("warnings").map(toMessage),
    };
  });
}

/** Returns a way to get the check of the build that is under way. */
function setUpCompanion(build: PluginBuild, companion: Companion, root: string): () => Check {
  const { outdir, outfile, write = true } = build.initialOptions;
  let check: Check;

  // An error from `onStart` fails the build before anything is written.
  build.onStart(async () => {
    check = await companion.check(root, outdir ?? (outfile && dirname(outfile)));
    const toMessage = (finding: Finding) => messageOf(finding, root);
    return { errors: check.errors.map(toMessage), warnings: check.warnings.map(toMessage) };
  });
  watchInputs(build, () => check);
  build.onEnd(({ errors }) => {
    if (write && errors.length === 0) check.write();
  });
  build.onDispose(() => void companion.close());
  return () => check;
}

function messageOf({ message, place }: Omit<Finding, "text">, root: string, source?: string): PartialMessage {
  if (!place) return { text: message };
  const { fileName, line, column, start, end } = place;
  const text = source ?? readFileSync(fileName, "utf8").replace(/^\ufeff/, "");
  const lineText = /.*/.exec(text.slice(start - column + 1))![0];
  // esbuild counts bytes.
  const location: Partial<Location> = {
    file: relative(root, fileName),
    line,
    lineText,
    column: Buffer.byteLength(lineText.slice(0, column - 1)),
    length: Buffer.byteLength(lineText.slice(column - 1, column - 1 + end - start)),
  };
  return { text: message, location };
}
