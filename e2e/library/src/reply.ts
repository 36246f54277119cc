/** The reply that a handler's result becomes. */
export type Reply<Body extends undefined> = { status: 204 };
export type Reply<Body extends string> = { status: 200; text: Body };
export type Reply<Body> = { status: 200; json: Body };

export function toReply<Body>(body: Body): Reply<Body> {
  if (body === undefined) return { status: 204 } as Reply<Body>;
  return (
    typeof body === "string" ? { status: 200, text: body } : { status: 200, json: body }
  ) as Reply<Body>;
}
