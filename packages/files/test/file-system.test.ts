import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { findSources, readText, UserError, writeText } from "../src";

let root: string;
const at = (name: string) => join(root, name);
const found = (...names: string[]) => findSources(names.map(at)).map((each) => relative(root, each));

function create(files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), text);
  }
}

beforeEach(() => {
  root = fs.mkdtempSync(join(tmpdir(), "files "));
  fs.mkdirSync(at(".git"));
});

afterEach(() => {
  jest.restoreAllMocks();
  fs.rmSync(root, { recursive: true });
});

describe("writeText", () => {
  test("keeps the mode, and writes through a symlink", () => {
    create({ "a.ts": "old" });
    fs.chmodSync(at("a.ts"), 0o766);
    fs.symlinkSync("a.ts", at("link.ts"));
    writeText(at("link.ts"), "new");
    expect(fs.readlinkSync(at("link.ts"))).toBe("a.ts");
    expect(readText(at("a.ts")).text).toBe("new");
    expect(fs.statSync(at("a.ts")).mode & 0o777).toBe(0o766);
  });

  test("makes missing folders, also behind a dangling symlink", () => {
    fs.symlinkSync("out/deep/a.ts", at("link.ts"));
    writeText(at("link.ts"), "new");
    expect(readText(at("out/deep/a.ts")).text).toBe("new");
  });

  test("a write that fails halfway leaves the old file and nothing else", () => {
    create({ "a.ts": "old" });
    jest.spyOn(fs, "writeFileSync").mockImplementation((descriptor) => {
      fs.writeSync(descriptor as number, "ne");
      throw new Error("the disk is full");
    });
    expect(() => writeText(at("a.ts"), "new")).toThrow(`Cannot write ${at("a.ts")}: the disk is full.`);
    expect(readText(at("a.ts")).text).toBe("old");
    expect(fs.readdirSync(root)).toEqual([".git", "a.ts"]);
  });
});

describe("findSources", () => {
  test("takes each kind of source once, and no installed package", () => {
    const sources = ["a.cts", "a.d.ts", "a.mts", "a.ts", "b c/a.tsx"];
    create(Object.fromEntries([...sources, "a.js", "node_modules/p/a.ts"].map((name) => [name, ""])));
    expect(found(".", "a.ts", "b c")).toEqual(sources);
    expect(found("node_modules/p")).toEqual(["node_modules/p/a.ts"]);
  });

  test("honours the ignore files above, in and below a folder", () => {
    create({
      ".git/info/exclude": "mine.ts",
      ".gitignore": "\ufeff*.gen.ts\r\n/src/tmp/\r\n",
      "src/.gitignore": "!kept.gen.ts",
      "src/deep/.gitignore": "/b.ts",
      ...Object.fromEntries(
        ["a.gen.ts", "kept.gen.ts", "mine.ts", "tmp/a.ts", "b.ts", "deep/b.ts"].map((name) => [
          `src/${name}`,
          "",
        ]),
      ),
    });
    expect(found("src")).toEqual(["src/b.ts", "src/kept.gen.ts"]);
    expect(found("src/a.gen.ts")).toEqual(["src/a.gen.ts"]);
  });

  test.each(["dist", "dist/", "dist/*", "/dist/**", "dist\n*.d.ts"])(
    "takes a named folder despite %j",
    (rules) => {
      create({ ".gitignore": rules, "dist/deep/a.d.ts": "" });
      expect(found(".")).toEqual([]);
      expect(found("dist")).toEqual(["dist/deep/a.d.ts"]);
    },
  );

  test("follows symlinks, but not in circles, back up or into packages", () => {
    create({ "src/z.ts": "", "shared/b.ts": "", "other/c.ts": "", "node_modules/p/d.ts": "" });
    const links = {
      "src/alias.ts": "z.ts",
      "src/broken.ts": "nowhere",
      "src/here": ".",
      "src/package": "../node_modules/p",
      "src/self": "self",
      "src/shared": "../shared",
      "src/up": "..",
      "shared/back": "../src",
    };
    for (const [link, target] of Object.entries(links)) fs.symlinkSync(target, at(link));
    expect(found("src")).toEqual(["src/z.ts", "src/shared/b.ts"]);
  });

  test("says what is wrong with a path", () => {
    create({ "a.js": "" });
    expect(() => found("missing")).toThrow(`Cannot read ${at("missing")}: no such file or directory.`);
    expect(() => found("missing")).toThrow(UserError);
    expect(() => found("a.js")).toThrow(/a\.js is not TypeScript/);
  });
});
