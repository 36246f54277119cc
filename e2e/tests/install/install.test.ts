// The package as npm installs it, with no link back to the checkout. These tests use the npm registry.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, realpathSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { judgeBuild, libraryDir } from "../../harness/library.cjs";
import { root } from "../../harness/packed.cjs";
import { createProject, toolPath } from "../../harness/project.cjs";

const readManifest = (folder: string) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

const ENTRIES = Object.keys(readManifest(root).exports)
  .filter((subpath) => !["./swc", "./package.json"].includes(subpath))
  .map((subpath) => `type-overloads${subpath.slice(1)}`);

/** At the versions that the workspace has, so that a new release can't change the result. */
const TOOLS = ["@babel/cli", "@babel/core", "@babel/preset-typescript", "typescript"].map(
  (name) => `${name}@${readManifest(toolPath(name)).version}`,
);

const emptyFolder = (name: string) => createProject({ name, install: false, typescript: null });

/** A repository that holds the working tree as a commit would, so that uncommitted changes are tested too. */
function gitUrl(): string {
  const { dir } = emptyFolder("repository");
  const identity = ["-c", "user.name=test", "-c", "user.email=test@localhost", "-c", "commit.gpgsign=false"];
  const git = (...args: string[]) => execFileSync("git", [...identity, ...args], { cwd: dir, stdio: "pipe" });
  git("init");
  git("--work-tree", root, "add", "--all");
  git("commit", "--no-verify", "--message", "Snapshot");
  return `git+${pathToFileURL(dir)}`;
}

function npm(project, command: string) {
  // Under `npm test`, these would lead back to the checkout and to its tools.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_config_local_prefix|NODE_PATH)$/.test(name),
  );
  const { status, stdout, stderr } = spawnSync(`npm ${command}`, {
    cwd: project.dir,
    shell: true,
    encoding: "utf8",
    env: Object.fromEntries(inherited),
  });
  if (status !== 0) throw new Error(`npm ${command} exited with status ${status}:\n${stdout}${stderr}`);
  return stdout;
}

describe.each([
  { source: "a tarball", locate: () => process.env.TYPE_OVERLOADS_TARBALL },
  { source: "a git URL", locate: gitUrl },
])("installed from $source", ({ locate }) => {
  let project;
  beforeAll(() => {
    project = createProject({ from: libraryDir, install: false, typescript: null });
    npm(project, `install --save-dev --prefer-offline --no-audit --no-fund "${locate()}" ${TOOLS.join(" ")}`);
  }, 600_000);

  test("the command is the project's own", () => {
    expect(realpathSync(project.path("node_modules/.bin/type-overloads"))).toContain(project.dir);
    expect(npm(project, "exec --no -- type-overloads --version").trim()).toBe(readManifest(root).version);
  });

  test("Babel and the companion pass build the library", () => {
    npm(project, "run build:babel");
    judgeBuild(project);
  });

  test("the isolated pass finds its emitter", () => {
    project.write({
      "isolated.json": { extends: "./tsconfig.json", compilerOptions: { isolatedDeclarations: true } },
    });
    rmSync(project.path("dist/reply.d.ts"), { force: true });
    expect(project.cli(["dts", "--isolated", "-p", "isolated.json"])).toMatchObject({
      status: 0,
      output: "",
    });
    expect(project.read("dist/reply.d.ts")).toContain("Body extends undefined ?");
  });

  test("SWC finds the Wasm plugin", () => {
    project.link("@swc/core", toolPath("@swc/core"));
    const script = `require("@swc/core").transformSync("type Id = 1; type Id = 2;", { filename: "src/index.ts" })`;
    expect(project.node(["--input-type=commonjs", "--eval", script]).stderr).toContain("TS176363");
  });

  test("import and require give the same thing for every entry", () => {
    project.write({
      "load.cjs": `
        (async () => {
          for (const entry of ${JSON.stringify(ENTRIES)}) {
            const [imported, required] = [await import(entry), require(entry)];
            const names = Object.keys(imported).filter((name) => imported[name] === required[name]);
            console.log(entry, names.map((name) => name + ":" + typeof required[name]).join());
          }
        })();`,
    });
    const special = {
      "type-overloads": "lower:function",
      "type-overloads/eslint": "default:object",
      "type-overloads/register": "",
    };
    expect(project.node(["load.cjs"]).output).toBe(
      ENTRIES.map((entry) => `${entry} ${special[entry] ?? "default:function"}\n`).join(""),
    );
  });

  test("every entry's types check in a project that has no host but ESLint", () => {
    project.link("eslint", toolPath("eslint"));
    const plugins = ENTRIES.filter((entry) => !["type-overloads", "type-overloads/register"].includes(entry));
    const use = (importing: (name: string, entry: string) => string) => `
      import "type-overloads/register";
      import { type Diagnostic, lower } from "type-overloads";
      export const diagnostics: Diagnostic[] = lower("", { fileName: "a.ts" }).diagnostics;
      // @ts-expect-error
      lower(1);
      ${plugins.map((entry, index) => importing(`plugin${index}`, entry)).join("\n")}
      ${plugins.map((_, index) => `// @ts-expect-error\nplugin${index} satisfies number;`).join("\n")}`;
    const compilerOptions = { strict: true, noEmit: true, lib: ["es2022"], types: [] };
    project.write({
      "use/imports.mts": use((name, entry) => `import ${name} from "${entry}";`),
      "use/requires.cts": use((name, entry) => `import ${name} = require("${entry}");`),
      "use/tsconfig.json": { compilerOptions: { ...compilerOptions, module: "nodenext" } },
    });
    expect(project.tsc(["-p", "use"])).toMatchObject({ status: 0, output: "" });
  });
});
