// What both backends and the editor share. Importing it loads neither a compiler nor the core's parser.
export * from "./build-info";
export type * from "./diagnostic";
export * from "./emitted-maps";
export * from "./installation";
export * from "./locate";
export * from "./lowered-file";
export * from "./reconcile";
export { executableOf } from "../native/executable";
export * from "./lowerings";
export * from "./messages";
