import { relative } from "node:path";
import type { Diagnostic, SourceMap } from "@type-overloads/core";
import { isLowerable, mayNeedLowering } from "@type-overloads/core/screen";
import type { ModuleCache } from "./module-cache";

/** `a.ts`, with or without a query. Rolldown runs it as a Rust regular expression, so it has no lookaround. */
export const TYPESCRIPT_ID = /^([^?]*\.(?:[cm]?ts|tsx))(?:$|[?#])/;

/**
 * Lets Rolldown keep most modules from crossing into JavaScript at all. The code pattern accepts all that the
 * core's screen does, and a test holds it to that.
 */
export const MODULE_FILTER = {
  id: TYPESCRIPT_ID,
  code: /type[\s\uFEFF]*\/\*|type[\s\uFEFF]+[^\s{}]+\s*[<=/{]|vanish/,
};

/** These ask for the file as an asset, whose text must stay as written. */
const ASSET_QUERY = /\?(?:.*&)?(?:raw|url)(?:$|[&=])/;

export interface LoweredModule {
  /** Absent if the text needs no change. */
  result?: { code: string; map: SourceMap | { mappings: "" } };
  errors: Report[];
  warnings: Report[];
}

export interface Report extends Diagnostic {
  /** The diagnostic as tsc prints it. */
  text: string;
}

/** Gives undefined at once for most modules, and loads the core only for the first that may hold a group. */
export function lowerModule(
  source: string,
  id: string,
  withMap = true,
  cache?: ModuleCache,
): Promise<LoweredModule> | undefined {
  if (!mayNeedLowering(source) || ASSET_QUERY.test(id)) return undefined;
  const fileName = TYPESCRIPT_ID.exec(id)?.[1];
  if (!fileName || !isLowerable(fileName)) return undefined;
  const lowerAnew = () => lower(source, fileName, withMap);
  return cache ? cache.get(fileName, source, String(withMap), lowerAnew) : lowerAnew();
}

async function lower(source: string, fileName: string, withMap: boolean): Promise<LoweredModule> {
  const { formatDiagnostic, lowerText, toSourceMap } = await import("@type-overloads/core");
  const lowering = lowerText(source, { fileName });
  const shownPath = relative(".", fileName).replaceAll("\\", "/");
  const reports = lowering.diagnostics.map((diagnostic) => ({
    ...diagnostic,
    text: formatDiagnostic({ ...diagnostic, fileName: shownPath }),
  }));
  return {
    result: lowering.changed
      ? { code: lowering.code, map: withMap ? toSourceMap(lowering, source, fileName) : { mappings: "" } }
      : undefined,
    errors: reports.filter(({ severity }) => severity === "error"),
    warnings: reports.filter(({ severity }) => severity === "warning"),
  };
}
