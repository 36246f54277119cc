/** Questions about the names in an overload. */
import type { Binding, Fragment, Overload, Parameter } from "./model";
import { unwrap } from "./read/syntax";
import { inSourceOrder } from "./spans";

/** The overload's own names that a fragment needs to have in scope. */
export function mentionedIn(fragment: Fragment | undefined): Binding[] {
  return (fragment?.references ?? []).flatMap(({ binding, binds }) => (binding && !binds ? [binding] : []));
}

/** The pattern variables that a constraint gives a value. */
export function boundBy(fragment: Pick<Fragment, "references"> | undefined): Binding[] {
  return (fragment?.references ?? []).flatMap(({ binding, binds }) => (binding && binds ? [binding] : []));
}

/** Whether a fragment binds or mentions a pattern variable or a guard, and so means nothing outside its overload. */
export function hasVariables({ references }: Fragment): boolean {
  return references.some(({ binding }) => binding && binding.kind !== "parameter");
}

export function parametersIn(fragment: Fragment | undefined): Parameter[] {
  return mentionedIn(fragment).filter((binding) => binding.kind === "parameter");
}

/** The binding that makes up the whole of a fragment. */
export function bareBinding({ node, references }: Fragment): Binding | undefined {
  return references.find(({ path }) => path.at(-1) === unwrap(node))?.binding;
}

export function defaultOf(binding: Binding): Fragment | undefined {
  return binding.kind === "variable" ? undefined : binding.default;
}

/** In source order. */
export function bindingsOf({ parameters, variables, guards }: Overload): Binding[] {
  return [...parameters, ...variables, ...guards].sort(inSourceOrder);
}

/** The constraints and defaults. */
export function headFragments(overload: Overload): Fragment[] {
  return bindingsOf(overload).flatMap((each) => [each.constraint ?? [], defaultOf(each) ?? []].flat());
}

export function takes({ required, parameters }: Overload, count: number): boolean {
  return required <= count && count <= parameters.length;
}
