export { explain, type ExplainRequest } from "./explain";
export type * from "./explanation";
export { formatExplanation } from "./format";
