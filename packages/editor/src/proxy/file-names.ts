import { URI } from "vscode-uri";

const IGNORES_CASE = process.platform === "win32" || process.platform === "darwin";

/** As the compiler spells it. A document that is not a file keeps its URI as its name. */
export function fileNameOf(uri: string): string {
  if (!uri.startsWith("file:")) return uri;
  const { fsPath } = URI.parse(uri);
  return process.platform === "win32" ? fsPath.replaceAll("\\", "/") : fsPath;
}

export const uriOf = (fileName: string): string => URI.file(fileName).toString();

/** Editors and the server may spell one file differently. */
export const keyOf = (fileName: string): string => (IGNORES_CASE ? fileName.toLowerCase() : fileName);
