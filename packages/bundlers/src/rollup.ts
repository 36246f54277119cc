import { unplugin } from "@type-overloads/bundlers";
import type { Options } from "./options";

export type { DtsOptions, Options } from "./options";

/** Lowers type overloads for Rollup, and with `dts` writes the declarations. */
const typeOverloads: (options?: Options) => { name: string } = unplugin.rollup;

export default typeOverloads;
