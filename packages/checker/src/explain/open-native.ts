import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { isLowerable } from "@type-overloads/core/screen";
import { readText } from "@type-overloads/files";
import { type ProgramInputs, Programs } from "../native/programs";
import type { Installation } from "../shared/installation";
import { Lowerings } from "../shared/lowerings";
import { nativeCompiler } from "../typed/native";
import { type Config, LOOSE_FILE_OPTIONS, NO_INPUTS, type Opener, OVERRIDES } from "./session";

export function nativeOpener(installation: Installation): Opener<Config & { parsed: ProgramInputs }> {
  const programs = new Programs(installation);
  const { api, sync, ast } = programs;
  return {
    readConfig(path) {
      const parsed = path
        ? api.parseConfigFile(path)
        : api.parseJsonConfigFileContent(
            { compilerOptions: LOOSE_FILE_OPTIONS, files: [] },
            { configDirectory: resolve() },
          );
      return {
        parsed,
        fileNames: parsed.fileNames,
        references: parsed.projectReferences?.map(({ path }) => path) ?? [],
        errors: parsed.errors.filter(({ code }) => !NO_INPUTS.has(code)).map(({ text }) => text),
      };
    },

    open({ parsed }, fileName, source) {
      const lowerings = new Lowerings();
      const texts = new Map<string, string>();
      const changed = new Map<string, string>();
      function add(path: string, text: string) {
        texts.set(path, lowerings.update(path, text)?.lowering.code ?? text);
        if (texts.get(path) !== text || path === fileName) changed.set(path, texts.get(path)!);
      }
      /** Whether any of these files turns out to need lowering. */
      function read(paths: readonly string[]): boolean {
        const before = changed.size;
        for (const path of paths) {
          if (!texts.has(path) && isLowerable(path) && existsSync(path)) add(path, readText(path).text);
        }
        return changed.size > before;
      }

      add(fileName, source);
      read(parsed.fileNames);
      const inputs = {
        ...parsed,
        fileNames: [...new Set([...parsed.fileNames, fileName])] as ProgramInputs["fileNames"],
        options: { ...parsed.options, ...OVERRIDES },
      };
      let opened = programs.open(inputs, changed);
      // Only the program knows which other files the listed ones import.
      if (read(opened.project.program.getSourceFileNames())) opened = programs.open(inputs, changed);

      const { program } = opened.project;
      const textOf = (path: string) => texts.get(path);
      return {
        compiler: nativeCompiler({ sync, ast, ...opened, lowered: lowerings.get, textOf }),
        fileName,
        errors: (kind) =>
          (kind === "syntactic"
            ? program.getSyntacticDiagnostics(fileName)
            : program.getSemanticDiagnostics(fileName)
          ).map(({ code, pos, end, text }) => ({ code, start: pos, end, message: text })),
      };
    },

    close: () => programs.close(),
  };
}
