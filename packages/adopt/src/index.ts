export { type Adoption, adoptText, type Finding } from "./adopt-text";
export { remapThrough } from "./declaration-map";
export { parseFile, type SyntaxFault } from "./parse-file";
export { unifiedDiff } from "./unified-diff";
