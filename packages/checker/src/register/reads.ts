/** Changes what a copy of TypeScript 5 or 6 reads from disk. `node:fs` is never touched. */
import Module from "node:module";
import type ts from "typescript";

type ReadFile = ts.System["readFile"];

/** A registered symbol, because several bundles, and copies of this package, may share one TypeScript. */
const UNLOWERED = Symbol.for("type-overloads.unlowered");

type WrappedReadFile = ReadFile & { [UNLOWERED]?: ReadFile };

interface Loader {
  _compile: (this: NodeJS.Module, ...args: unknown[]) => unknown;
}

/** Visits the module of each copy of TypeScript that this process has loaded, or loads later. */
export function onTypeScript(visit: (module: NodeJS.Module) => void): void {
  // `require` and `import` both run a CommonJS file through this method. After `load` would be too late, as
  // Node 20 has by then kept the exports that `import` will give.
  const loader = Module.prototype as unknown as Loader;
  const { _compile: compile } = loader;
  loader._compile = function (...args) {
    const result = compile.apply(this, args);
    if (isTypeScript(this)) visit(this);
    return result;
  };
  for (const module of Object.values(require.cache)) if (module && isTypeScript(module)) visit(module);
}

/** Goes by the file and its shape, so that TypeScript is found under any alias. */
function isTypeScript(module: NodeJS.Module): boolean {
  if (!/[\\/]lib[\\/]typescript\.js$/.test(module.filename)) return false;
  const { sys, createProgram } = module.exports as Partial<typeof ts>;
  return sys !== undefined && createProgram !== undefined;
}

/** `sys.readFile` as it was before `interceptReads`. */
export function unloweredReader(sys: ts.System): ReadFile {
  return (sys.readFile as WrappedReadFile)[UNLOWERED] ?? sys.readFile.bind(sys);
}

/** From now on `sys.readFile` gives what `present` makes of the text on disk. A later call replaces this one. */
export function interceptReads(sys: ts.System, present: (path: string, text: string) => string): void {
  const read = unloweredReader(sys);
  const readFile: ReadFile = (path, encoding) => {
    const text = read(path, encoding);
    return text === undefined ? undefined : present(path, text);
  };
  sys.readFile = Object.assign(readFile, { [UNLOWERED]: read });
}
