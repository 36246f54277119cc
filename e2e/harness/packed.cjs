// Builds and packs the package once, for all the projects of a run.
const { execFileSync, execSync } = require("node:child_process");
const { mkdtempSync, realpathSync, rmSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");

const root = join(__dirname, "../..");

/** Makes the run's scratch folder, outside the checkout. It is removed at exit unless KEEP_PROJECTS is set. */
function buildAndPack() {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "type-overloads-")));
  if (!process.env.KEEP_PROJECTS) process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

  execFileSync(process.execPath, [join(root, "scripts/build.mjs")], { stdio: "inherit" });
  const packed = execSync(`npm pack --silent --ignore-scripts --pack-destination "${scratch}"`, {
    cwd: root,
  });
  const tarball = join(scratch, packed.toString().trim().split("\n").at(-1));
  execFileSync("tar", ["-xzf", tarball], { cwd: scratch });
  process.env.TYPE_OVERLOADS_SCRATCH = scratch;
  process.env.TYPE_OVERLOADS_TARBALL = tarball;
}

module.exports = { root, buildAndPack };
