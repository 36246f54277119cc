export { givenIn } from "./outcome";
export { printAliasTrace, printSteps } from "./steps";
export { planTrace, printTraces, type TraceOptions } from "./traces";
export { type TraceKind, traceName } from "./trace-name";
