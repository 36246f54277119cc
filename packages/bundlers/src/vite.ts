import { factory } from "@type-overloads/bundlers";
import type { Options } from "./options";

export type { DtsOptions, Options } from "./options";

/** Lowers type overloads for Vite and Vitest, and with `dts` writes the declarations. */
export default function typeOverloads(options?: Options): { name: string } {
  return factory(options, { framework: "vite" });
}
