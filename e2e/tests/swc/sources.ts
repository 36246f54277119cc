// The texts that the SWC tests feed to the plugin.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../harness/packed.cjs";

export interface Source {
  fileName: string;
  text: string;
}

export function sourcesIn(folder: string): Source[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => /\.tsx?$/.test(path))
    .sort()
    .map((fileName) => ({ fileName, text: readFileSync(join(folder, fileName), "utf8") }));
}

export const conformance = sourcesIn(join(root, "e2e/fixtures/conformance"));

export const GROUP = "export type Kind<T extends string> = 'text';\nexport type Kind<T> = 'other';\n";

/** Its second overload is unreachable. */
export const BAD_GROUP = "type Clash = string;\ntype Clash = number;\n";
