export { decode, encode, type Encoding, type Text } from "./encoding";
export { findSources } from "./find-sources";
export { readText, writeText } from "./text-file";
export { UserError } from "./user-error";
