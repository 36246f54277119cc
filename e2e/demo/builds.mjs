// Runs the example library's own `build:*` scripts, each in a fresh copy.
import { join } from "node:path";
import { libraryDir } from "../harness/library.cjs";
import { createProject } from "../harness/project.cjs";

export const BUILDS = [
  {
    name: "Babel",
    script: "build:babel",
    config: "babel.config.json",
    tools: ["@babel/cli", "@babel/core", "@babel/preset-typescript"],
  },
  { name: "SWC", script: "build:swc", config: ".swcrc", tools: ["@swc/cli", "@swc/core"] },
  { name: "Vite", script: "build:vite", config: "vite.config.js", tools: ["vite"] },
];

/** Calls `announce` before each command, and throws if one fails. Returns the built project. */
export function buildLibrary({ script, tools }, announce) {
  const project = createProject({ name: "library", from: libraryDir, tools });
  const manifestOf = (folder) => JSON.parse(project.read(join(folder, "package.json")));

  // The tools are linked in, not installed, so there is no `node_modules/.bin` for `npm run` to use.
  const programs = new Map(
    ["type-overloads", ...tools].flatMap((tool) => {
      const folder = join("node_modules", tool);
      return Object.entries(manifestOf(folder).bin ?? {}).map(([name, path]) => [name, join(folder, path)]);
    }),
  );
  for (const command of manifestOf(".").scripts[script].split(" && ")) {
    announce(command);
    const [name, ...args] = command.split(" ");
    const { status, output } = project.node([programs.get(name), ...args]);
    if (status !== 0) throw new Error(`\`${command}\` exited with status ${status}:\n${output}`);
  }
  return project;
}
