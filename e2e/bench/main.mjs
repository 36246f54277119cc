// Prints each ratio beside its target. `npm run bench -- swc tsc` runs only those parts.
import { cpus, totalmem } from "node:os";
import { buildAndPack } from "../harness/packed.cjs";

const PARTS = ["instantiations", "tsc", "editor", "eslint", "babel", "swc", "vite", "isolated", "scaling"];

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !PARTS.includes(name));
if (unknown) {
  console.error(`There is no benchmark '${unknown}'. Choose from: ${PARTS.join(", ")}.`);
  process.exit(1);
}

function rowOf({ work, against, ratio, spread, milliseconds, target }) {
  const digits = ratio < 0.2 ? 3 : 2;
  const range = spread?.map((each) => each.toFixed(digits)).join(" to ") ?? "";
  const isMissed = Number(ratio.toFixed(digits)) > target;
  const verdict = target === undefined ? "" : `${target}${isMissed ? ", missed" : ""}`;
  const times = milliseconds?.map((each) => each.toFixed(each < 100 ? 1 : 0)).join(" / ") ?? "";
  return `| ${work} | ${against} | ${ratio.toFixed(digits)} | ${range} | ${times} | ${verdict} |`;
}

buildAndPack();
const memory = Math.round(totalmem() / 2 ** 30);
console.log(`${cpus().length} cores of ${cpus()[0].model}, ${memory} GiB, Node ${process.versions.node}\n`);
console.log("| Work | Against | Ratio | Middle half | ms | Target |\n| --- | --- | --- | --- | --- | --- |");
for (const name of asked.length > 0 ? asked : PARTS) {
  const { measure } = await import(`./${name}.mjs`);
  for (const result of await measure()) console.log(rowOf(result));
}
