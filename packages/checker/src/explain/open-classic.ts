import { resolve } from "node:path";
import type ts from "typescript";
import type { Installation } from "../shared/installation";
import { Lowerings } from "../shared/lowerings";
import { classicCompiler } from "../typed/classic";
import { type Config, LOOSE_FILE_OPTIONS, NO_INPUTS, type Opener, OVERRIDES } from "./session";

export function classicOpener(
  installation: Installation,
): Opener<Config & { parsed?: ts.ParsedCommandLine }> {
  const api = installation.load() as typeof ts;
  const messageOf = ({ messageText }: ts.Diagnostic) => api.flattenDiagnosticMessageText(messageText, "\n");
  return {
    readConfig(path) {
      const errors: ts.Diagnostic[] = [];
      const host = {
        ...api.sys,
        onUnRecoverableConfigFileDiagnostic: (error: ts.Diagnostic) => errors.push(error),
      };
      const parsed = path
        ? api.getParsedCommandLineOfConfigFile(path, undefined, host)
        : api.parseJsonConfigFileContent({ compilerOptions: LOOSE_FILE_OPTIONS, files: [] }, host, resolve());
      if (parsed) errors.push(...api.getConfigFileParsingDiagnostics(parsed));
      return {
        parsed,
        fileNames: parsed?.fileNames ?? [],
        references: parsed?.projectReferences?.map(({ path }) => path) ?? [],
        errors: errors.filter(({ code }) => !NO_INPUTS.has(code)).map(messageOf),
      };
    },

    open({ parsed, fileNames }, fileName, source) {
      const options = { ...parsed?.options, ...OVERRIDES };
      const lowerings = new Lowerings();
      const host = api.createCompilerHost(options);
      host.readFile = (path) => {
        const text = resolve(path) === resolve(fileName) ? source : api.sys.readFile(path);
        return text && (lowerings.update(path, text)?.lowering.code ?? text);
      };
      host.jsDocParsingMode = api.JSDocParsingMode.ParseForTypeErrors;
      // As in an editor, a referenced project is read from its sources, and need not be built.
      Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true });
      const rootNames = [...new Set([...fileNames, fileName])];
      const program = api.createProgram({
        rootNames,
        options,
        host,
        projectReferences: parsed?.projectReferences,
      });
      const file = program.getSourceFile(fileName)!;
      return {
        compiler: classicCompiler({ ts: api, program, lowered: lowerings.get }),
        fileName: file.fileName,
        errors: (kind) =>
          (kind === "syntactic"
            ? program.getSyntacticDiagnostics(file)
            : program.getSemanticDiagnostics(file)
          ).map((error) => {
            const { code, start = 0, length = 0 } = error;
            return { code, start, end: start + length, message: messageOf(error) };
          }),
      };
    },

    close() {},
  };
}
