/**
 * A group stands for a chain if the core lowers it to that chain's own syntax tree. Then it has the same
 * meaning, diagnostics and cost on every TypeScript, and no rule of the language is repeated here.
 */
import type { TSTypeAliasDeclaration } from "@babel/types";
import { type LoweredGroup, lowerText, parseAlias, typeKey } from "@type-overloads/core";
import type { Chain } from "./chains";
import { boundOf } from "./spellings";

/** Lowers the overloads alone, which is quick enough to try many spellings. */
export function lowersTo(chain: Chain, overloads: string): boolean {
  // Whose `vanish` it is depends on the file, which is checked as a whole afterwards.
  const rest = overloads.includes("vanish") ? "\ninterface vanish {}" : "";
  const source = chain.nested ? `namespace N {\n${overloads}\n}${rest}` : overloads + rest;
  const { code, groups, diagnostics } = lowerText(source, { fileName: "chain.ts" });
  return diagnostics.length === 0 && groups.length === 1 && isSameAlias(chain, code, groups[0]!);
}

export function isSameAlias({ alias }: Chain, code: string, group: LoweredGroup): boolean {
  if (group.helpers.length > 0) return false;
  const parsed = parseAlias(`type ${code.slice(group.loweredName.start, group.lowered.end)}`);
  return "node" in parsed && keyOf(parsed.node) === keyOf(alias);
}

const keys = new WeakMap<TSTypeAliasDeclaration, string>();

function keyOf(alias: TSTypeAliasDeclaration): string {
  let key = keys.get(alias);
  if (key === undefined) {
    const parameters = alias.typeParameters?.params ?? [];
    const types = [alias.typeAnnotation, ...parameters.flatMap((each) => [boundOf(each), each.default])];
    const shape = types.map((each) => (each ? typeKey(each) : "-")).join();
    // The core puts a `_` before the name of a parameter that nothing mentions.
    const names = parameters.map(({ name }) => (shape.includes(JSON.stringify(name)) ? name : "_"));
    key = `${names.join()} ${shape}`;
    keys.set(alias, key);
  }
  return key;
}
