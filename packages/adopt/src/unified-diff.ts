import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";

/** In git's format. `name` is the file's path, with forward slashes. */
export function unifiedDiff(name: string, before: string, after: string): string {
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, options);
}
