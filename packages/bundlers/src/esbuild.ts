import { factory } from "@type-overloads/bundlers";
import { createEsbuildPlugin } from "unplugin";
import type { Options } from "./options";

export type { DtsOptions, Options } from "./options";

/** Lowers type overloads for esbuild, and with `dts` writes the declarations. */
const typeOverloads: (options?: Options) => { name: string; setup(build: object): void | Promise<void> } =
  createEsbuildPlugin<Options | undefined, false>(factory);

export default typeOverloads;
