import { inspect } from "node:util";
import type { DtsOptions, Options } from "./options";

/** The companion pass's options, or undefined if it is off. Configs are often unchecked JavaScript. */
export function readDtsOptions(options: Options = {}): DtsOptions | undefined {
  check("", options, { dts: ["boolean", "object"] });
  const { dts } = options;
  if (typeof dts !== "object") return dts ? {} : undefined;
  check("dts.", dts, { tsconfig: ["string"], outDir: ["string"], isolated: ["boolean"] });
  return dts;
}

const kindOf = (value: unknown) => (value === null ? "null" : Array.isArray(value) ? "array" : typeof value);

function check(prefix: string, options: object, kinds: Record<string, string[]>): void {
  if (kindOf(options) !== "object") refuse(`The options must be an object, not ${inspect(options)}.`);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(kinds, name)) {
      const known = Object.keys(kinds).map((each) => `'${prefix}${each}'`);
      refuse(`There is no option '${prefix}${name}'. Use ${known.join(" or ")}.`);
    }
    if (value !== undefined && !kinds[name]!.includes(kindOf(value))) {
      refuse(`The option '${prefix}${name}' takes a ${kinds[name]!.join(" or an ")}, not ${inspect(value)}.`);
    }
  }
}

function refuse(message: string): never {
  throw new TypeError(`type-overloads: ${message}`);
}
