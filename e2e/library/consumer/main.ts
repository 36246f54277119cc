import { type Handler, type PathParams, type Reply, route } from "typed-router";

// The types of Node and of the DOM would take longer to check than the rest.
declare const console: { log(line: string): void };

type Equal<A, B> = (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;
type Expect<T extends true> = T;
type Flat<T> = { [Key in keyof T]: T[Key] };

// All but the first fail if a group kept only its first overload, or became `any`.
export type Checks = [
  Expect<Equal<Reply<undefined>, { status: 204 }>>,
  Expect<Equal<Reply<"pong">, { status: 200; text: "pong" }>>,
  Expect<Equal<Reply<number[] | undefined>, { status: 200; json: number[] } | { status: 204 }>>,
  Expect<Equal<Flat<PathParams<"/users/:id(int)/:tab?">>, { id: number; tab?: string }>>,
  Expect<Equal<ReturnType<Handler<"/ping", "pong">>, "pong">>,
];

const user = route("/users/:id(int)/:tab?", ({ id, tab }) => ({ next: id + 1, tab: tab ?? "home" }));
const greet = route("/hello/:name", ({ name }) => `Hello, ${name.toUpperCase()}`);
const ping = route("/ping", () => undefined);

// @ts-expect-error The path has no parameter `id`.
route("/hello/:name", ({ id }) => id);

console.log(`/users/41 -> ${JSON.stringify(user("/users/41")?.json)}`);
console.log(`/hello/ada -> ${greet("/hello/ada")?.text}`);
console.log(`/ping -> ${ping("/ping")?.status}`);
console.log(`/users/ada -> ${user("/users/ada")?.status ?? "no match"}`);
