import type { PathParams } from "@/params.js";
import { match } from "./match.js";
import { type Reply, toReply } from "./reply.js";

/** A handler for a path. Without a second argument it may return anything. */
export type Handler<Path extends string> = (params: PathParams<Path>) => unknown;
export type Handler<Path extends string, Body> = (params: PathParams<Path>) => Body;

export type Route<Body> = (url: string) => Reply<Body> | undefined;

export function route<Path extends string, Body>(path: Path, handler: Handler<Path, Body>): Route<Body> {
  if (!path.startsWith("/")) throw new RangeError(`The path "${path}" must start with a slash.`);
  return (url) => {
    const params = match(path, url);
    return params === undefined ? undefined : toReply(handler(params));
  };
}
