import { factory } from "@type-overloads/bundlers";
import { createRspackPlugin } from "unplugin";
import type { Options } from "./options";

export type { DtsOptions, Options } from "./options";

/** Lowers type overloads for Rspack, and with `dts` writes the declarations. */
const typeOverloads: (options?: Options) => { apply(compiler: object): void } = createRspackPlugin<
  Options | undefined,
  false
>(factory);

export default typeOverloads;
