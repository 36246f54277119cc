/** A `{@link}` in a doc comment comes with the place of its target, which may be in lowered text. */
import type ts from "typescript";
import type { Context } from "./context";

interface Documented {
  documentation?: ts.SymbolDisplayPart[];
  tags?: ts.JSDocTagInfo[];
}

export function moveLinks<Item extends Documented>(context: Context, item: Item): Item {
  const move = (parts: ts.SymbolDisplayPart[] | undefined) =>
    parts?.map((part: Partial<ts.JSDocLinkDisplayPart>) =>
      part.target ? { ...part, target: context.toSourceLocation(part.target) } : part,
    );
  return {
    ...item,
    documentation: move(item.documentation),
    tags: item.tags?.map((tag) => ({ ...tag, text: move(tag.text) })),
  };
}
