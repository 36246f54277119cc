import fs from "node:fs";
import module from "node:module";
import path from "node:path";
import url from "node:url";
import { UserError } from "@type-overloads/files";
import { missingApi, type Installation } from "../shared/installation";

/** The path of the native `tsc`, found as the package's own `bin/tsc` finds it. */
export function executableOf(installation: Installation): string {
  const finder = path.join(installation.directory, "lib/getExePath.js");
  if (!fs.existsSync(finder)) throw missingApi(installation, "lib/getExePath.js");
  try {
    const find = (module.createRequire(finder)(finder) as { default: (modules: object) => string }).default;
    return find({ fs, module, path, url });
  } catch (cause) {
    throw new UserError(
      `TypeScript ${installation.version} in ${installation.directory} cannot run: ${(cause as Error).message} ` +
        `Install it again, with its optional dependencies.`,
      { cause },
    );
  }
}
