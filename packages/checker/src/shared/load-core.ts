import type * as Core from "@type-overloads/core";

/** The core holds a parser, so it loads only once a file has passed the screen. */
export function loadCore(): typeof Core {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Compilers read files synchronously.
  return require("@type-overloads/core") as typeof Core;
}
