import type ts from "typescript";

/** Internal, and there from 5.9. */
interface Redirects {
  getRedirectFromOutput?(path: string): { source?: string } | undefined;
}

/** For TypeScript 5 and 6: a look-up from a declaration file that a referenced project emitted to its source. */
export function projectSources(
  api: typeof ts,
  program: ts.Program,
): (file: ts.SourceFile) => string | undefined {
  let listed: Map<string, string> | undefined;
  return (file) => {
    const redirects = program as Redirects;
    if (!redirects.getRedirectFromOutput) return (listed ??= listSources(api, program)).get(file.fileName);
    const { resolvedPath } = file as ts.SourceFile & { resolvedPath: string };
    return redirects.getRedirectFromOutput(resolvedPath)?.source;
  };
}

function listSources(api: typeof ts, program: ts.Program): Map<string, string> {
  const sources = new Map<string, string>();
  const projects = new Set(program.getResolvedProjectReferences());
  for (const project of projects) {
    if (!project || project.commandLine.options.outFile) continue;
    const { commandLine, references = [] } = project;
    for (const each of references) projects.add(each);
    for (const source of commandLine.fileNames) {
      const outputs = api.getOutputFileNames(commandLine, source, !api.sys.useCaseSensitiveFileNames);
      for (const output of outputs) sources.set(output, source);
    }
  }
  return sources;
}
