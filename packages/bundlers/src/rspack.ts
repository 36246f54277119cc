import { unplugin } from "@type-overloads/bundlers";
import type { Options } from "./options";

export type { DtsOptions, Options } from "./options";

/** Lowers type overloads for Rspack, and with `dts` writes the declarations. */
const typeOverloads: (options?: Options) => { apply(compiler: object): void } = unplugin.rspack;

export default typeOverloads;
