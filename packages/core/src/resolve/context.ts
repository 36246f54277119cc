import type { Binding, Fragment, Group, Overload, Span } from "../model";
import type { FileText, Naming } from "./excerpts";
import { cut } from "./excerpts";
import type { ParameterNames } from "./names";
import type { Alias, Excerpt, Name, Part } from "./tree";

/** What all the steps of resolving one group share. */
export interface Context {
  file: FileText;
  group: Group;
  names: ParameterNames;
  /** The name for a helper in some role. */
  helperName(role: string): string;
  /** Collects the helpers. */
  helpers: Alias[];
  /** Set for a twin of the group, which repeats its tests and has these parts in place of its bodies. */
  twinBody?: (overload: Overload, naming: Naming) => Part[];
}

/** Parameters take their unified names, and all else keeps its own. */
export function plainNaming({ names }: Context): Naming {
  return (binding: Binding) =>
    binding.kind === "parameter"
      ? { text: names.byPosition[binding.position]!, position: binding.position }
      : { text: binding.name };
}

/** A mention of an alias parameter that the user did not write. */
export function mention({ names }: Context, position: number, source: Span): Name {
  return { kind: "name", text: names.byPosition[position]!, position, source, generated: true };
}

export function echoOf(context: Context, fragment: Fragment): Excerpt {
  return cut(context.file, fragment, { naming: plainNaming(context), echo: true });
}

/** TypeScript does not report an unused parameter whose name starts with an underscore. */
export function unusedName({ names }: Context, name: string): string {
  return name.startsWith("_") ? name : names.fresh(`_${name}`);
}
