import type { PathParams } from "@/params.js";

/** The parameters that `url` gives to `path`, or undefined if it doesn't fit. */
export function match<Path extends string>(path: Path, url: string): PathParams<Path> | undefined {
  const segments = path.split("/");
  const parts = url.split("/");
  if (parts.length > segments.length) return undefined;

  const params: Record<string, string | number> = {};
  for (const [index, segment] of segments.entries()) {
    const part = parts[index];
    const [, name, suffix] = /^:(\w+)(\(int\)|\?)?$/.exec(segment) ?? [];
    if (name === undefined) {
      if (part !== segment) return undefined;
    } else if (part) {
      if (suffix === "(int)" && !/^\d+$/.test(part)) return undefined;
      params[name] = suffix === "(int)" ? Number(part) : decodeURIComponent(part);
    } else if (suffix !== "?") {
      return undefined;
    }
  }
  return params as PathParams<Path>;
}
