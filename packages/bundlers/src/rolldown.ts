import { unplugin } from "@type-overloads/bundlers";
import type { Options } from "./options";

export type { DtsOptions, Options } from "./options";

/** Lowers type overloads for Rolldown and tsdown, and with `dts` writes the declarations. */
const typeOverloads: (options?: Options) => { name: string } = unplugin.rolldown;

export default typeOverloads;
