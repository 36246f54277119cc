import { adoptText, unifiedDiff } from "@type-overloads/adopt";
import { encode, writeText } from "@type-overloads/files";
import { relative, sep } from "node:path";
import { parseArgs } from "node:util";
import { count, eachSource, failureNote, type SourceFile } from "../each-source";

export const help = `Usage: type-overloads adopt [--write] [--guards] <paths>

Turns chains of two or more conditional types into overloads, and shows the change as a diff.
A chain is converted only if its overloads lower to the very same type. Any other is skipped, with the reason.

  <paths>    Files and folders. In a folder, node_modules and what .gitignore lists are left out.
  --write    Change the files.
  --guards   Also convert the chains that need a guard, such as those that test IsAny<T>.

The exit status is 1 if a file has an error. That file is left as it is.
`;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    options: { write: { type: "boolean" }, guards: { type: "boolean" } },
    allowPositionals: true,
  });

  const tally = { converted: 0, skipped: 0, needGuards: 0, changedFiles: 0 };
  const totals = await eachSource("adopt", positionals, (file, reporter) => {
    const { code, findings, errors } = adoptText(file.text, { fileName: file.path, guards: values.guards });
    reporter.report(errors);
    if (code !== file.text) {
      if (values.write) writeText(file.path, code, file.encoding);
      else reporter.print(diffOf(file, code));
      tally.changedFiles++;
    }
    for (const { name, line, column, skipped } of findings) {
      tally[skipped ? "skipped" : "converted"]++;
      if (skipped?.needsGuards) tally.needGuards++;
      if (skipped) reporter.print(`${file.path}(${line},${column}): skipped '${name}': ${skipped.reason}.\n`);
    }
  });

  const { converted, skipped, needGuards, changedFiles } = tally;
  if (needGuards > 0) console.log(`Add --guards to convert ${needGuards} more.`);
  if (converted > 0 && !values.write) console.log("Nothing was changed. Add --write to apply this.");
  console.log(
    `${converted} converted, ${skipped} skipped; ${changedFiles} of ${count(totals.files, "file")} ` +
      `${values.write ? "changed" : "would change"}.${failureNote(totals)}`,
  );
  return totals.failed > 0 ? 1 : 0;
}

/** For a UTF-8 file, `git apply` takes it. */
function diffOf({ path, text, encoding }: SourceFile, code: string): Buffer {
  const name = relative(".", path).replaceAll(sep, "/");
  const mark = encoding.bom && encoding.name === "utf8" ? "\ufeff" : "";
  const patch = unifiedDiff(name, mark + text, mark + code);
  return encode(patch, { name: "utf8", bom: false, escaped: encoding.escaped });
}
