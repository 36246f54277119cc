import { parseFile, remapThrough } from "@type-overloads/adopt";
import { type Lowering, lowerText } from "@type-overloads/core";
import { encode, readText, writeText } from "@type-overloads/files";
import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import { count, eachSource, failureNote, type Reporter, type SourceFile } from "../each-source";

export const help = `Usage: type-overloads lower [--write] <paths>

Prints files as plain TypeScript, with each group of overloads turned into a conditional type.
With more than one file, a comment names each. Of a folder, only the files that change are printed.

  <paths>   Files and folders. In a folder, node_modules and what .gitignore lists are left out.
  --write   Rewrite the files in place, laid out for people to keep. A .map beside a file is kept true.

The exit status is 1 if a file has an error. That file is left as it is.
`;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    options: { write: { type: "boolean" } },
    allowPositionals: true,
  });

  let groups = 0;
  let changedFiles = 0;
  const totals = await eachSource("lower", positionals, (file, reporter) => {
    const { path, text, encoding } = file;
    const parsed = parseFile(text, path);
    if (!("program" in parsed)) return reporter.report([parsed]);
    const lowering = lowerText(text, { fileName: path, layout: "readable" });
    reporter.report(lowering.diagnostics);
    if (lowering.diagnostics.some(({ severity }) => severity === "error")) return;

    if (values.write) {
      if (!lowering.changed) return;
      writeText(path, lowering.code, encoding);
      updateMap(file, lowering, reporter);
      groups += lowering.groups.length;
      changedFiles++;
    } else if (lowering.changed || positionals.includes(path)) {
      const isAlone = positionals.length === 1 && positionals[0] === path;
      const code = isAlone ? lowering.code : `// ${path}\n${lowering.code.replace(/(?<!\n)$/, "\n")}`;
      reporter.print(encode(code, { name: "utf8", bom: false, escaped: encoding.escaped }));
      changedFiles++;
    }
  });

  if (values.write) {
    console.log(
      `${count(groups, "group")} lowered; ${changedFiles} of ${count(totals.files, "file")} changed.` +
        failureNote(totals),
    );
  } else if (changedFiles + totals.failed === 0)
    console.error(`Nothing to lower in ${count(totals.files, "file")}.`);
  return totals.failed > 0 ? 1 : 0;
}

/** Lowering moves the lines of a generated declaration file, and "go to definition" reads its map. */
function updateMap({ path, text }: SourceFile, lowering: Lowering, reporter: Reporter): void {
  const mapPath = `${path}.map`;
  if (!existsSync(mapPath)) return;
  try {
    const map = readText(mapPath);
    writeText(mapPath, remapThrough(lowering, text, map.text), map.encoding);
  } catch (error) {
    reporter.note(
      `warning: ${mapPath} is now out of date, as it could not be updated: ${(error as Error).message}`,
    );
  }
}
