export * from "./backend";
export * from "./shared";
