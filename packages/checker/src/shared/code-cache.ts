/**
 * The compiler's API is half as large again as the file that tsc runs. Compiling it and the core's parser is most of
 * what this package adds to a small project's time. From 22.1 Node caches that work; before, this does the same.
 */
import { isAscii } from "node:buffer";
import { lstatSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import nodeModule from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { loadCore } from "./load-core";
import { sha256 } from "./sha256";

export interface CachedModule {
  exports: unknown;
  /** Call it after the work, when V8 has also compiled the functions that the work needs. */
  saveCache: () => void;
}

/** `loadCore`, for a command that has the process to itself. */
export function loadCachedCore(): ReturnType<typeof loadCore> {
  const path = require.resolve("@type-overloads/core");
  const cached = require.cache[path] ? undefined : loadWithCodeCache(path);
  if (cached) {
    // The other bundles then get the same instance.
    require.cache[path] = Object.assign(new nodeModule(path), { exports: cached.exports, loaded: true });
    process.once("exit", cached.saveCache);
  }
  return loadCore();
}

/** Runs a CommonJS file. Gives undefined where `require` is the better way. */
export function loadWithCodeCache(path: string): CachedModule | undefined {
  if ("enableCompileCache" in nodeModule || process.env.NODE_DISABLE_COMPILE_CACHE) return undefined;
  const bytes = readFileSync(path);
  const cachePath = attempt(() => cachePathOf(bytes));
  if (!cachePath) return undefined;

  const cachedData = attempt(() => readFileSync(cachePath));
  const source = bytes.toString(isAscii(bytes) ? "latin1" : "utf8");
  const script = new Script(nodeModule.wrap(source), { filename: path, cachedData });
  const module = { exports: {} };
  const run = script.runInThisContext() as (...parameters: unknown[]) => void;
  run(module.exports, nodeModule.createRequire(path), module, path, dirname(path));

  const saveCache = () => {
    if (cachedData && !script.cachedDataRejected) return;
    attempt(() => {
      writeFileSync(`${cachePath}.${process.pid}`, script.createCachedData());
      renameSync(`${cachePath}.${process.pid}`, cachePath);
    });
  };
  return { exports: module.exports, saveCache };
}

function cachePathOf(source: Buffer): string | undefined {
  const user = process.getuid?.();
  const folder = join(tmpdir(), `type-overloads-code-cache-${user ?? "user"}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  // The cache is code that will run, so nobody else may have been able to write it.
  const { uid, mode } = lstatSync(folder);
  if (user !== undefined && (uid !== user || mode & 0o022)) return undefined;
  // V8 itself tells two sources apart by their length alone.
  return join(folder, `${process.version}-${process.arch}-${sha256(source).toString("hex", 0, 16)}`);
}

/** The cache only saves time, so a full or read-only disk is no failure. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
