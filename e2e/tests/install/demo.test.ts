import { CONSUMER_OUTPUT } from "../../harness/library.cjs";
import { root } from "../../harness/packed.cjs";
import { createProject } from "../../harness/project.cjs";

const { node } = createProject({ install: false, typescript: null });

test("the demo builds the library three ways, and shows each group beside its declaration", () => {
  const { status, stdout, stderr } = node(["e2e/demo/main.mjs"], { cwd: root });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout.match(/^\w+(?=, set up by)/gm)).toEqual(["Babel", "SWC", "Vite"]);
  expect(stdout.match(/checks with plain tsc, and runs/g)).toHaveLength(3);
  expect(stdout).toContain(CONSUMER_OUTPUT.replace(/^(?=.)/gm, "  "));
  expect(stdout.match(/(?<=│ export type )\w+/g)).toEqual([
    "SegmentParams",
    "PathParams",
    "Reply",
    "Handler",
  ]);
  expect(stdout).toMatch(/^export type Reply<Body extends undefined> = .* │ .* = Body extends undefined$/m);
});

test("in a narrow terminal the two stand one above the other", () => {
  const script = `
    import { sideBySide } from "./e2e/demo/side-by-side.mjs";
    console.log(await sideBySide({ file: "a", code: "type A = 1" }, { file: "b", code: "type B = 2" }, 12));`;
  expect(node(["--input-type=module", "--eval", script], { cwd: root }).output).toBe(
    "── a ───────\ntype A = 1;\n── b ───────\ntype B = 2;\n",
  );
});
