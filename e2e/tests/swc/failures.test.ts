// The plugin's shell around guests that fail, in real SWC.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { DiagnosticCode } from "@type-overloads/core";
import { root } from "../../harness/packed.cjs";
import { createHost, HOSTS, readErrors } from "./real-host";
import { GROUP } from "./sources";

/** Acts on the file's name. */
const GUEST = String.raw`(source, path) => {
  const recurse = (step) => { const again = () => step(again); again(); };
  const actions = {
    "throw.ts"() { throw new TypeError("half a pair: \ud800"); },
    "memory.ts"() { return new ArrayBuffer(2e9); },
    "call.ts": () => recurse((again) => [again()]),
    "callback.ts": () => recurse((again) => [1].map(again)),
    "generator.ts": () => recurse((again) => [...(function* () { yield again(); })()]),
    "constructor.ts": () => recurse((again) => new (class { constructor() { again(); } })()),
    "span.ts": () => [undefined, [[1, "TS1", "inside a pair", source.indexOf("😀") + 1, 1e9]]],
  };
  return actions[path]?.() ?? [undefined, [], 0];
}`;

const plugin = join(process.env.TYPE_OVERLOADS_SCRATCH!, "failing-plugin.wasm");

beforeAll(() => {
  const script = `
    const [script, file] = process.argv.slice(1);
    const { assemble } = await import("./packages/swc/build/main.mjs");
    (await import("node:fs")).writeFileSync(file, await assemble(script));`;
  execFileSync(process.execPath, ["--input-type=module", "-e", script, GUEST, plugin], { cwd: root });
});

test.each(HOSTS)("under %s a failure becomes a diagnostic that names the plugin", (host) => {
  const reasons = {
    "throw.ts": "TypeError: half a pair: \ufffd",
    "memory.ts": "out of memory",
    "call.ts": "RangeError",
    "callback.ts": "RangeError",
    "generator.ts": "RangeError",
    "constructor.ts": "RangeError",
  };
  const names = ["span.ts", ...Object.keys(reasons)];
  const [span, ...failures] = createHost(host)(
    names.map((fileName) => ({ fileName, text: `${GROUP}// 😀`, plugin })),
  );

  expect(readErrors(span.error)).toMatchObject([{ code: "TS1", line: 3, marked: "😀" }]);
  expect(failures.map(({ error }) => readErrors(error))).toMatchObject(
    Object.values(reasons).map((reason) => [
      {
        code: `TS${DiagnosticCode.internal}`,
        message: expect.stringMatching(new RegExp(`^type-overloads/swc .*${reason}`)),
      },
    ]),
  );
});
