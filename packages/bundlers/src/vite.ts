import { unplugin } from "@type-overloads/bundlers";
import type { Options } from "./options";

export type { DtsOptions, Options } from "./options";

/** Lowers type overloads for Vite and Vitest, and with `dts` writes the declarations. */
const typeOverloads: (options?: Options) => { name: string } = unplugin.vite;

export default typeOverloads;
