// tsdown makes declarations of its own. Left alone, they would repeat each overload, and a consumer with
// `skipLibCheck` would silently get the first.
import { NAME } from "../name";
import { transformHook } from "./rollup-like";

type InputOptions = { plugins?: unknown };
type InputOverride = (
  options: InputOptions,
  ...rest: unknown[]
) => InputOptions | void | Promise<InputOptions | void>;

export interface ResolvedConfig {
  cwd: string;
  dts: false | { tsgo?: object | boolean };
  inputOptions?: InputOptions | InputOverride;
}

export function tsdownHooks(hasCompanion: boolean) {
  return {
    tsdownConfig: ({ dts }: { dts?: unknown }) =>
      hasCompanion && dts === undefined ? { dts: false } : undefined,
    async tsdownConfigResolved(config: ResolvedConfig) {
      if (!config.dts) return;
      config.inputOptions = withLoweringFirst(config.inputOptions);
      // oxc gets the text from the plugins, and TypeScript 7 does so when asked.
      const { tsgo } = config.dts;
      config.dts = { ...config.dts, tsgo: { vfs: true, ...(typeof tsgo === "object" && tsgo) } };
      // TypeScript 5 and 6 read the disk, and would infer each exported value's type from the first overload.
      await import("@type-overloads/checker/register");
    },
  };
}

/** The user's plugins come after the declaration plugin, and are left out of the CommonJS declarations' build. */
function withLoweringFirst(own: ResolvedConfig["inputOptions"]): ResolvedConfig["inputOptions"] {
  const lowering = { name: NAME, transform: transformHook({ sourceMaps: true }) };
  const prepend = (options?: InputOptions) => ({ ...options, plugins: [lowering, options?.plugins ?? []] });
  if (typeof own === "function") {
    return async (options, ...rest) => prepend((await own(options, ...rest)) ?? options);
  }
  // tsdown merges an object into its own options with the object's plugins last, so one of them must reorder.
  return { ...own, plugins: [own?.plugins ?? [], { name: `${NAME}:first`, options: prepend }] };
}
