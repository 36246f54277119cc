export type { PathParams, SegmentParams } from "@/params.js";
export { match } from "./match.js";
export { type Reply, toReply } from "./reply.js";
export { type Handler, type Route, route } from "./route.js";
