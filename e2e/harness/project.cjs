// A user's project in a scratch folder: the packed package, and the real tools that it asks for.
const { spawn, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const { dirname, join } = require("node:path");
const { root } = require("./packed.cjs");

const TYPESCRIPTS = ["5.9", "6.0", "7.1"];

/** The folder of a package that `e2e/package.json` lists. */
const toolPath = (name) => fs.realpathSync(join(root, "e2e/node_modules", name));

/** A Node 24 binary, for tools that don't run on Node 20. */
const node24 = join(root, "e2e/node_modules/node-24/bin/node");

/**
 * - `from`: a folder to copy in.
 * - `files`: contents by path. An object is written as JSON.
 * - `typescript`: the version that the project resolves, or null for none.
 * - `tools`: packages to link. A pair is `[name in the project, name in e2e/package.json]`.
 * - `install`: false for a consumer, which has nothing of ours.
 */
function createProject({
  from,
  files = {},
  typescript = "5.9",
  tools = [],
  install = true,
  name = "app",
} = {}) {
  const scratch = process.env.TYPE_OVERLOADS_SCRATCH;
  const dir = fs.mkdtempSync(join(scratch, `${name}-`));
  const path = (...parts) => join(dir, ...parts);

  function link(packageName, target) {
    fs.mkdirSync(dirname(path("node_modules", packageName)), { recursive: true });
    fs.symlinkSync(target, path("node_modules", packageName), "junction");
  }

  function write(contents) {
    for (const [file, content] of Object.entries(contents)) {
      const isRaw = typeof content === "string" || ArrayBuffer.isView(content);
      fs.mkdirSync(dirname(path(file)), { recursive: true });
      fs.writeFileSync(path(file), isRaw ? content : JSON.stringify(content, null, 2));
    }
  }

  function node(args, { binary = process.execPath, env, ...options } = {}) {
    const { status, stdout, stderr, error } = spawnSync(binary, args, {
      cwd: dir,
      encoding: "utf8",
      maxBuffer: 1 << 28,
      timeout: 220_000,
      env: { ...process.env, FORCE_COLOR: undefined, ...env },
      ...options,
    });
    if (error) throw error;
    return { status, stdout, stderr, output: stdout + stderr };
  }

  if (from) fs.cpSync(from, dir, { recursive: true });
  write(files);
  if (install) {
    fs.cpSync(join(scratch, "package"), path("node_modules/type-overloads"), { recursive: true });
    for (const dependency of Object.keys(require("../../package.json").dependencies)) {
      link(dependency, fs.realpathSync(join(root, "node_modules", dependency)));
    }
  }
  if (typescript) link("typescript", toolPath(`typescript-${typescript}`));
  for (const tool of tools) {
    const [as, installedAs] = typeof tool === "string" ? [tool, tool] : tool;
    link(as, toolPath(installedAs));
  }

  const cliPath = path("node_modules/type-overloads/dist/cli.cjs");
  return {
    dir,
    cliPath,
    path,
    link,
    write,
    node,
    read: (file) => fs.readFileSync(path(file), "utf8"),
    exists: (file) => fs.existsSync(path(file)),
    /** Runs `type-overloads`. */
    cli: (args, options) => node([cliPath, ...args], options),
    /** Runs the project's plain `tsc`. */
    tsc: (args = [], options) => node([path("node_modules/typescript/bin/tsc"), ...args], options),
    /** Starts a long-running Node program. The caller kills it. */
    start: (args, options) => spawn(process.execPath, args, { cwd: dir, ...options }),
  };
}

/** Polls until `condition` gives something truthy, and returns that. The deadline only bounds a hang. */
async function until(condition, describe = () => condition.toString()) {
  const deadline = Date.now() + 60_000;
  for (;;) {
    const value = await condition();
    if (value) return value;
    if (Date.now() > deadline) throw new Error(`Gave up waiting for: ${describe()}`);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

module.exports = { TYPESCRIPTS, createProject, node24, toolPath, until };
