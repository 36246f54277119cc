import { unplugin } from "@type-overloads/bundlers";
import type { Options } from "./options";

export type { DtsOptions, Options } from "./options";

/** Lowers type overloads for esbuild, and with `dts` writes the declarations. */
const typeOverloads: (options?: Options) => { name: string; setup(build: object): void | Promise<void> } =
  unplugin.esbuild;

export default typeOverloads;
