import type { Node } from "@babel/types";
import type { Binding, Fragment } from "../model";
import { isNode, unwrap } from "./syntax";

const LAYOUT = new Set([
  "start",
  "end",
  "loc",
  "range",
  "extra",
  "leadingComments",
  "trailingComments",
  "innerComments",
]);

/**
 * A string that two types share when they are written alike, apart from spacing, comments, quotes and
 * parentheses. `aliases` gives stand-ins for the names of some references and `infer`s.
 */
export function typeKey(root: Node, aliases?: ReadonlyMap<Node, string>): string {
  const node = unwrap(root);
  const alias = aliases?.get(node);
  if (alias !== undefined) {
    const constraint = node.type === "TSInferType" && node.typeParameter.constraint;
    return `${node.type}(${alias} ${constraint ? typeKey(constraint, aliases) : ""})`;
  }
  let key = "(";
  for (const field of Object.keys(node)) {
    const value: unknown = LAYOUT.has(field) ? undefined : node[field as keyof Node];
    if (value != null && value !== false) key += `${field}:${valueKey(value, aliases)} `;
  }
  return `${key})`;
}

function valueKey(value: unknown, aliases: ReadonlyMap<Node, string> | undefined): string {
  if (isNode(value)) return typeKey(value, aliases);
  if (!Array.isArray(value)) return JSON.stringify(value);
  return `[${value.map((item) => valueKey(item, aliases)).join()}]`;
}

/** The key of a fragment, with the overload's own names replaced by what `identify` makes of them. */
export function fragmentKey({ node, references }: Fragment, identify: (binding: Binding) => string): string {
  const aliases = new Map<Node, string>();
  for (const { binding, path } of references) if (binding) aliases.set(path.at(-1)!, identify(binding));
  return typeKey(node, aliases);
}

const keys = new WeakMap<Fragment, string>();

/** The key by which overloads write "the same" constraint or default, whatever they call their parameters. */
export function writtenKey(fragment: Fragment): string {
  let key = keys.get(fragment);
  if (key === undefined) {
    key = fragmentKey(fragment, (binding) =>
      binding.kind === "parameter" ? `#${binding.position}` : binding.name,
    );
    keys.set(fragment, key);
  }
  return key;
}
