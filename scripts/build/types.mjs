// Declarations for the public entries, with workspace specifiers made relative.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { dist, entries, modules, root } from "./workspace.mjs";

export function emitTypes() {
  const outDir = join(dist, "types");
  rmSync(outDir, { recursive: true, force: true });
  mkdirSync(outDir);

  const config = join(outDir, "tsconfig.json");
  const compilerOptions = {
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    rootDir: join(root, "packages"),
    outDir,
    paths: Object.fromEntries([...modules].map(([specifier, { source }]) => [specifier, [source]])),
  };
  const files = entries.map(({ source }) => source);
  writeFileSync(
    config,
    JSON.stringify({ extends: join(root, "tsconfig.base.json"), compilerOptions, files }),
  );
  execFileSync(process.execPath, [join(root, "node_modules/typescript-7.1/bin/tsc"), "-p", config], {
    stdio: "inherit",
  });
  rmSync(config);

  for (const name of readdirSync(outDir, { recursive: true })) {
    if (name.endsWith(".d.ts")) relinkSpecifiers(join(outDir, name));
  }
}

function relinkSpecifiers(file) {
  const relinked = readFileSync(file, "utf8").replace(/(?<=")@type-overloads\/[^"]+/g, (specifier) => {
    const target = join(dist, modules.get(specifier).types);
    return `./${relative(dirname(file), target).replaceAll("\\", "/")}`;
  });
  writeFileSync(file, relinked);
}
