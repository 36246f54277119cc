// `npm start`: builds the example library with the packed package, three ways, and shows what came of it.
import { readdirSync } from "node:fs";
import { styleText } from "node:util";
import { judgeBuild } from "../harness/library.cjs";
import { buildAndPack } from "../harness/packed.cjs";
import { BUILDS, buildLibrary } from "./builds.mjs";
import { groupsWithDeclarations } from "./groups.mjs";
import { sideBySide } from "./side-by-side.mjs";

const heading = (text) => console.log(`\n${styleText("bold", text)}`);
const passed = (text) => console.log(`  ${styleText("green", "ok")} ${text}`);

console.log("e2e/library is a small router whose types are written as overloads.");
// A test run has packed the package already.
if (!process.env.TYPE_OVERLOADS_SCRATCH) {
  console.log("Building and packing type-overloads, to install it there...");
  buildAndPack();
}

const results = BUILDS.map((build) => {
  heading(`${build.name}, set up by ${build.config}`);
  const project = buildLibrary(build, (command) => console.log(`  $ ${command}`));
  const count = (extension) =>
    readdirSync(project.path("dist")).filter((name) => name.endsWith(extension)).length;
  passed(`wrote ${count(".js")} .js and ${count(".d.ts")} .d.ts files`);
  const printed = judgeBuild(project, { typescript: "5.9" });
  passed("a consumer without type-overloads checks with plain tsc, and runs");
  return { project, printed };
});

const [{ project, printed }] = results;
heading("What the consumer printed, the same for each build");
console.log(printed.trimEnd().replace(/^/gm, "  "));

heading("The overloads, and what they became (laid out by Prettier)");
for (const { written, declared } of groupsWithDeclarations(project)) {
  console.log(`\n${await sideBySide(written, declared)}`);
}
