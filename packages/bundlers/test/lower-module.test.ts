import { mayNeedLowering } from "@type-overloads/core/screen";
import fc from "fast-check";
import { lowerModule, MODULE_FILTER, TYPESCRIPT_ID } from "../src/lower-module";

const GROUP = `type A<T extends 1> = "one";\ntype A<T> = "other";\n`;
const lowered = async (id: string) =>
  TYPESCRIPT_ID.test(id) ? (await lowerModule(GROUP, id))?.result : undefined;

test.each([
  ["/src/a.ts", "/src/a.ts"],
  ["/src/a.tsx?worker_file&type=module", "/src/a.tsx"],
  ["/src/a.mts#fragment", "/src/a.mts"],
  ["/src/a.ts?from=b.ts", "/src/a.ts"],
  ["/c#/a.ts/b.cts", "/c#/a.ts/b.cts"],
  ["C:\\src\\a.ts?v=1", "C:\\src\\a.ts"],
  ["/node_modules/sources/a.ts", "/node_modules/sources/a.ts"],
])("lowers %s", async (id, path) => {
  expect(await lowered(id)).toMatchObject({
    code: expect.stringContaining("T extends 1 ?"),
    map: { sources: [path] },
  });
});

test.each(["/a.js", "/a.css?from=b.ts", "/a.ts?raw", "/a.ts?import&url", "C:\\node_modules\\a\\index.d.ts"])(
  "leaves %s",
  async (id) => expect(await lowered(id)).toBeUndefined(),
);

test("a module with nothing to lower costs no promise", () => {
  expect(lowerModule("type A = 1;\ntype B = 2;", "/a.ts")).toBeUndefined();
});

test("the filter for Rolldown passes all that the screen does", () => {
  const gap = fc.constantFrom("", " ", "\t", "\n", "\u00a0", "\ufeff", " /* a */ ", "/**/", " // a\n");
  const name = fc.constantFrom("A", "é", "\\u0041", "\\u{41}", "vanish");
  const rest = fc.constantFrom("= 1;", "<T> = 1;", "<T extends (infer U)[]> = U;");
  const alias = fc.tuple(gap, name, gap, rest).map((parts) => `type${parts.join("")}`);
  const screened = fc
    .array(alias, { maxLength: 3 })
    .map((aliases) => aliases.join("\n"))
    .filter(mayNeedLowering);
  fc.assert(
    fc.property(screened, (text) => MODULE_FILTER.code.test(text)),
    { seed: 1, numRuns: 2000 },
  );
  expect(MODULE_FILTER.code.test(`import type { A } from "a"; // The type of it.`)).toBe(false);
});
