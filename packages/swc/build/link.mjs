// Compiles the shell and joins it to QuickJS. The result lacks only the body of `restore_image`.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";
import binaryen from "binaryen";
import { root } from "../../../scripts/build/workspace.mjs";
import { editSections, Section, unsigned } from "./binary.mjs";
import { ENGINE_BYTES, INITIAL_BYTES, PAGE } from "./layout.mjs";

const PLUGIN_EXPORTS = [
  "memory",
  "__alloc",
  "__free",
  "__get_transform_plugin_core_pkg_diag",
  "__transform_plugin_process_impl",
];

/** What QuickJS was compiled with. SWC 1.15 runs these. */
const FEATURES = [
  "BulkMemory",
  "BulkMemoryOpt",
  "ExtendedConst",
  "Multivalue",
  "MutableGlobals",
  "NontrappingFPToInt",
  "ReferenceTypes",
  "SignExt",
].reduce((all, name) => all | binaryen.Features[name], 0);

export async function link(quickjs) {
  const folder = mkdtempSync(join(tmpdir(), "type-overloads-wasm-"));
  try {
    const path = (name) => join(folder, `${name}.wasm`);
    await compileShell(path("shell"));
    writeFileSync(path("quickjs"), rewrite(clearMemory(quickjs), isolateEngine));
    const inputs = ["quickjs", "shell"].flatMap((name) => [path(name), name]);
    const merge = join(root, "node_modules/binaryen/bin/wasm-merge");
    const options = ["--all-features", "-o", path("merged")];
    execFileSync(process.execPath, [merge, ...inputs, ...options]);
    return rewrite(readFileSync(path("merged")), finishPlugin);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function compileShell(outFile) {
  const { error, stderr } = await asc.main([
    fileURLToPath(new URL("../assembly/plugin.ts", import.meta.url)),
    ...["--outFile", outFile, "-O3", "--runtime", "stub", "--use", "abort="],
    ...["--importMemory", "--noExportMemory", "--memoryBase", String(ENGINE_BYTES)],
  ]);
  if (error) throw new Error(`The SWC plugin's shell does not compile:\n${stderr}`, { cause: error });

  // AssemblyScript always imports its memory from `env`, where SWC has none.
  const importEnginesMemory = (module) => module.addMemoryImport("mimport$0", "quickjs", "memory");
  writeFileSync(outFile, rewrite(readFileSync(outFile), importEnginesMemory));
}

function rewrite(bytes, edit) {
  const module = binaryen.readBinaryWithFeatures(bytes, FEATURES);
  try {
    edit(module);
    if (!module.validate()) throw new Error("The SWC plugin is not valid WebAssembly.");
    return module.emitBinary();
  } finally {
    module.dispose();
  }
}

function importsOf(module) {
  return Array.from({ length: module.getNumFunctions() }, (_, index) =>
    binaryen.getFunctionInfo(module.getFunctionByIndex(index)),
  ).filter(({ base }) => base);
}

/** The new function becomes the module's last. */
function defineImport(module, { name, params, results }, body) {
  module.removeFunction(name);
  module.addFunction(name, params, results, [], body);
}

/** The core needs no clock, files or callbacks, and SWC sets up WASI only for a plugin that imports it. */
function isolateEngine(module) {
  for (const imported of importsOf(module)) {
    defineImport(module, imported, imported.results === binaryen.none ? module.nop() : module.i32.const(0));
  }
}

/** The image holds the engine's data, so its segments go. */
function clearMemory(engine) {
  const oneMemoryWithNoMaximum = [1, 0];
  return editSections(engine, {
    [Section.memory]: () => Buffer.from([...oneMemoryWithNoMaximum, ...unsigned(INITIAL_BYTES / PAGE)]),
    [Section.data]: () => null,
    [Section.dataCount]: () => null,
  });
}

function finishPlugin(module) {
  const exports = Array.from({ length: module.getNumExports() }, (_, index) =>
    binaryen.getExportInfo(module.getExportByIndex(index)),
  );
  for (const { name } of exports) if (!PLUGIN_EXPORTS.includes(name)) module.removeExport(name);
  module.runPasses(["remove-unused-module-elements"]);

  const restore = importsOf(module).find(({ base }) => base === "restore_image");
  defineImport(module, restore, module.unreachable());
}
