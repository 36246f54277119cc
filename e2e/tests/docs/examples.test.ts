// Each `ts` block of these pages is a module. `// => Type` claims the type of the alias on its line, and
// `// error: words` an error there. A `ts lowered` block is what the block before it lowers to.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { DiagnosticCode, LIMITS } from "@type-overloads/core";
import { root } from "../../harness/packed.cjs";
import { createProject, TYPESCRIPTS } from "../../harness/project.cjs";

const read = (page) => readFileSync(join(root, page), "utf8");

const blocks = ["README.md", "docs/language.md", "docs/cookbook.md"].flatMap((page) =>
  [...read(page).matchAll(/^```ts( lowered)?\n(.*?)^```/gms)].map(([, isLowered, text], index) => ({
    file: `${page.replace(/\W/g, "-")}-${index}.ts`,
    isLowered,
    text,
  })),
);

const EQUAL =
  "type Equal<A, B> = (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;";

const withClaims = (text) =>
  text.replace(/^(type (\w+) = .*;) \/\/ => (.*)$/gm, "$1 const is$2: Equal<$2, $3> = true;") + "export {};";

test.each(TYPESCRIPTS)("the examples hold on TypeScript %s", (typescript) => {
  const sources = Object.fromEntries(blocks.map(({ file, text }) => [file, withClaims(text)]));
  expect(Object.values(sources).filter((text) => text.includes("// =>"))).toEqual([]);
  const compilerOptions = { strict: true, noEmit: true, lib: ["es2022"], types: [], skipLibCheck: true };
  const files = { ...sources, "equal.d.ts": EQUAL, "tsconfig.json": { compilerOptions } };
  const { stdout } = createProject({ typescript, files }).cli(["tsc"]);

  const expected = blocks.flatMap(({ file, text }) =>
    text.split("\n").flatMap((line, index) => {
      const words = /\/\/ error: (.*)/.exec(line)?.[1];
      return words ? [[`${file}(${index + 1}`, expect.stringContaining(words)]] : [];
    }),
  );
  const found = [...stdout.matchAll(/^(\S+\(\d+),\d+\): (.*)/gm)].map(([, place, message]) => [
    place,
    message,
  ]);
  expect(expected.length).toBeGreaterThan(0);
  expect(found).toEqual(expect.arrayContaining(expected));
  expect(found.filter(([place]) => !expected.some(([each]) => each === place))).toEqual([]);
});

test("the lowered text that the docs show is what lower() gives", () => {
  const { lower } = jest.requireActual(createProject().path("node_modules/type-overloads"));
  const pairs = blocks.flatMap(({ isLowered, text }, index) =>
    isLowered ? [[blocks[index - 1].text, text]] : [],
  );
  expect(pairs.length).toBeGreaterThan(0);
  for (const [before, after] of pairs) expect(lower(before).code).toBe(after);
});

test("every diagnostic and limit is documented", () => {
  for (const code of Object.values(DiagnosticCode))
    expect(read("docs/diagnostics.md")).toContain(`| TS${code} |`);
  for (const limit of Object.values(LIMITS))
    expect(read("docs/language.md")).toContain(`| ${limit.toLocaleString("en")} `);
});

test("every link between the pages leads somewhere, and the README lists them all", () => {
  const pages = readdirSync(join(root, "docs")).map((name) => `docs/${name}`);
  expect(pages.filter((page) => !read("README.md").includes(`](${page})`))).toEqual([]);

  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = ["README.md", ...pages].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
