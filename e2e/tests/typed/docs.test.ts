import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../harness/packed.cjs";
import { createProject } from "../../harness/project.cjs";
import { tsconfig } from "../tsc/projects";

/** Each `$ type-overloads ...` block of a page, with the last file that the page showed before it. */
const runs = ["no-match", "explain"].flatMap((page) => {
  const text = readFileSync(join(root, `docs/${page}.md`), "utf8");
  return [...text.matchAll(/^```text\n\$ type-overloads (.*)\n([^]*?)^```/gm)].map(
    ({ 1: command, 2: output, index }) => {
      const [, source, path] = [
        ...text.slice(0, index).matchAll(/^```ts\n(\/\/ (src\/\S+)\n[^]*?)^```/gm),
      ].at(-1)!;
      return { page, command, output, files: { [path]: source } };
    },
  );
});

test.each(runs)("docs/$page.md shows what `$command` prints", ({ command, output, files }) => {
  const project = createProject({ typescript: "7.1", files: { ...files, "tsconfig.json": tsconfig() } });
  const args = [...command.matchAll(/'([^']*)'|\S+/g)].map(([word, quoted]) => quoted ?? word);
  expect(project.cli(args).output).toBe(output);
});
