export * from "./diagnostics";
export * from "./lines";
export type * from "./lowering";
export * from "./mapping";
export type * from "./model";
export * from "./source-map";
