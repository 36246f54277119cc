import { mayNeedLowering } from "@type-overloads/core/screen";
import { hasSyntax, type ParserOptions } from "./parser-options";

interface BabelApi {
  assertVersion(range: string): void;
}

interface BabelPlugin {
  name: string;
  visitor: object;
  parserOverride<Options, Tree>(
    source: string,
    options: Options,
    parse: (source: string, options: Options) => Tree,
  ): Tree | undefined;
}

/** The Babel plugin. Put it beside `@babel/preset-typescript` or `@babel/plugin-syntax-typescript`. */
export default function typeOverloads(api: BabelApi): BabelPlugin {
  api.assertVersion("^7.0.0-0 || ^8.0.0-0");
  return {
    name: "type-overloads",
    visitor: {},
    // Babel's parser refuses a group before any visitor runs. Only one plugin may override a parse, so
    // this one gives undefined for every file that it has no need to.
    parserOverride(source, options, parse) {
      if (!hasSyntax(options as ParserOptions, "typescript") || !mayNeedLowering(source)) return undefined;
      // eslint-disable-next-line @typescript-eslint/no-require-imports -- the hook cannot await
      const { parseLowered } = require("@type-overloads/babel/parse") as typeof import("./parse");
      return parseLowered(source, options as never, parse as never) as ReturnType<typeof parse> | undefined;
    },
  };
}
