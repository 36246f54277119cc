// The conformance cases, as samples to vary and to mutate.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const conformance = join(__dirname, "../../../e2e/fixtures/conformance");

export const SAMPLES = ["accept", "reject"].flatMap((folder) =>
  readdirSync(join(conformance, folder)).map((name) => ({
    name: `${folder}/${name}`,
    source: readFileSync(join(conformance, folder, name), "utf8"),
  })),
);
