import { locate } from "../locate/locate";
import type { Fragment, Overload } from "../model";
import { cut } from "../resolve/excerpts";
import { textOf } from "../spans";
import { Writer } from "./writer";

/** A fragment on one line, under the overload's own names, with the `infer` of each trailing variable written out. */
export function printPattern(source: string, overload: Overload, fragment: Fragment): string {
  const comments = locate(textOf(source, overload), "overload.ts").comments.map(({ start, end }) => ({
    start: start + overload.start,
    end: end + overload.start,
  }));
  const writer = new Writer(source);
  writer.parts([
    cut({ source, comments, rewrites: [] }, fragment, { naming: ({ name }) => ({ text: name }), echo: true }),
  ]);
  return writer.text;
}
