/** Types as the server prints them, reworded for the user. */
import { hideMachinery } from "@type-overloads/checker/shared";
import { IDENTIFIER, type LoweredDocument, type LoweredDocuments } from "./lowered-document";

/** `file` and `offset` are the cursor. Inside an overload, parameters get that overload's names back. */
export function rewording(
  documents: LoweredDocuments,
  file?: LoweredDocument,
  offset = 0,
): (text: string) => string {
  const overload = file?.overloadAt(offset);
  const names = overload && file?.respellings(overload);
  return (text) => {
    const plain = hideMachinery(text, documents);
    return names?.size ? plain.replace(IDENTIFIER, (name) => names.get(name) ?? name) : plain;
  };
}
