import { factory } from "@type-overloads/bundlers";
import { createWebpackPlugin } from "unplugin";
import type { Options } from "./options";

export type { DtsOptions, Options } from "./options";

/** Lowers type overloads for webpack, and with `dts` writes the declarations. */
const typeOverloads: (options?: Options) => { apply(compiler: object): void } = createWebpackPlugin<
  Options | undefined,
  false
>(factory);

export default typeOverloads;
