import type ts from "typescript";
import { decorateProject } from "./plugin/service";

/**
 * The tsserver plugin, for `compilerOptions.plugins`. It is typed loosely, so that a project on TypeScript 7,
 * which has no `ts.server`, can still check this declaration.
 */
export default function typeOverloads(modules: { typescript: unknown }): { create(info: unknown): unknown } {
  return {
    create: (info) => decorateProject(modules.typescript as typeof ts, info as ts.server.PluginCreateInfo),
  };
}
