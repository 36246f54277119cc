import { lowerModule, TYPESCRIPT_ID } from "../src/lower-module";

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
