import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { UserError } from "@type-overloads/files";

/** The user's `typescript` package. */
export interface Installation {
  version: string;
  /** The real path of the package's folder. */
  directory: string;
  /** `classic` is the compiler written in JavaScript, up to 6.0. `native` is 7.0 and later. */
  kind: "classic" | "native";
  /** Loads one of the package's exports: `load()` for the root, `load("sync")` for `typescript/sync`. */
  load(subpath?: string): unknown;
}

const SUPPORTED = "type-overloads works with TypeScript 5.4 to 6.0, and with 7.1 or later";

/**
 * The `typescript` that the first of these folders resolves, or else the working directory. Loads none of it.
 * Throws a `UserError` if there is none, or if its version is unsupported.
 */
export function findTypeScript(...folders: string[]): Installation {
  const starts = [...folders, process.cwd()].map((folder) => resolve(folder));
  const manifest = starts.map(manifestFrom).find((path) => path !== undefined);
  if (!manifest) {
    throw new UserError(
      `Cannot find the "typescript" package from ${starts[0]}. ` +
        `Install it in your project: npm install --save-dev typescript (${SUPPORTED}).`,
    );
  }
  const directory = dirname(realpathSync(manifest));
  const { version, exports } = readManifest(manifest);
  const isOlderThan = (major: number, minor: number) => {
    const [ownMajor = 0, ownMinor = 0] = version.split(".").map(Number);
    return (ownMajor - major || ownMinor - minor) < 0;
  };
  const kind = isOlderThan(7, 0) ? "classic" : "native";
  if (kind === "classic" ? isOlderThan(5, 4) : isOlderThan(7, 1)) {
    throw new UserError(
      `TypeScript ${version} in ${directory} is not supported. ${SUPPORTED}. ` +
        `Install one of them: npm install --save-dev typescript@${kind === "classic" ? "5.9" : "7.1"}`,
    );
  }
  const require = createRequire(join(directory, "package.json"));
  // A package with `exports` resolves its own name, also when it is installed under an alias.
  const load = (subpath = "") =>
    require(exports ? `typescript${subpath && "/"}${subpath}` : `./${subpath}`) as unknown;
  return { version, directory, kind, load };
}

/** The error for a compiler that lacks something that its version number promised. */
export function missingApi({ version, directory }: Installation, name: string): UserError {
  return new UserError(
    `TypeScript ${version} in ${directory} lacks ${name}, an internal API that this command needs. ` +
      `Install a version that has it, such as 5.9, 6.0 or 7.1: npm install --save-dev typescript@7.1`,
  );
}

/** Walks up by hand: `require.resolve` also looks in `NODE_PATH` and global folders, which are not the project's. */
function manifestFrom(start: string): string | undefined {
  if (process.versions.pnp) {
    try {
      return createRequire(join(start, "package.json")).resolve("typescript/package.json");
    } catch {
      return undefined;
    }
  }
  for (let folder = start; ; folder = dirname(folder)) {
    const manifest = join(folder, "node_modules/typescript/package.json");
    if (existsSync(manifest)) return manifest;
    if (folder === dirname(folder)) return undefined;
  }
}

function readManifest(path: string): { version: string; exports?: unknown } {
  try {
    const { version, exports } = JSON.parse(readFileSync(path, "utf8")) as Record<string, unknown>;
    if (typeof version !== "string") throw new Error("It has no version");
    return { version, exports };
  } catch (cause) {
    throw new UserError(`Cannot read ${path}: ${(cause as Error).message}. Install TypeScript again.`, {
      cause,
    });
  }
}
