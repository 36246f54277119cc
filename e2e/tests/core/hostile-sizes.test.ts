// Text far past the limits, in a process whose memory is capped. The harness bounds its time.
import { createProject } from "../../harness/project.cjs";

const SCRIPT = `
const { lower } = require("type-overloads");
const group = "type F<T extends 1> = 1; type F<T> = 2;\\n";
const lines = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("\\n");
const inputs = {
  "a huge file with no group": () => "export const value = { id: 1, name: 'a' };\\n".repeat(1e6),
  "a huge file that only looks as if it had one": () => "// " + group + "export const name = 'a';\\n".repeat(15e5),
  "a huge file with a group": () => group + "export const name = 'a';\\n".repeat(15e5),
  "many overloads": () => lines(1e5, (index) => "type F<T extends " + index + "> = 1;"),
  "many groups": () => lines(5000, (index) => group.replaceAll("F", "F" + index)),
  "deep brackets": () => group + "type F<T, U> = " + "[".repeat(1e6) + "]".repeat(1e6) + ";",
  "unclosed JSX": () => group + "(<a>{".repeat(2e4),
  "unclosed regular expressions": () => group + "a = /[".repeat(2e5),
  "unclosed templates": () => group + "\`\${".repeat(2e5),
  "defaults that double": () =>
    "type F<A0 = 1" + lines(40, (index) => ", A" + (index + 1) + " = [A" + index + ", A" + index + "]") + "> = A40; type F<" + lines(45, (index) => "B" + index + ",") + "> = 1;",
};
const outcomes = Object.entries(inputs).map(([name, make]) => {
  const source = make();
  const { code, diagnostics } = lower(source, { fileName: "a.tsx" });
  return [name, diagnostics.map(({ code }) => code).join() || (code === source ? "unchanged" : "lowered")];
});
console.log(JSON.stringify(Object.fromEntries(outcomes)));
`;

test("each is lowered, left alone or refused within 512 MB", () => {
  const { stdout, stderr } = createProject({ files: { "run.cjs": SCRIPT } }).node([
    "--max-old-space-size=512",
    "run.cjs",
  ]);
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual({
    "a huge file with no group": "unchanged",
    "a huge file that only looks as if it had one": "unchanged",
    "a huge file with a group": "176372",
    "many overloads": "176372",
    "many groups": "lowered",
    "deep brackets": "176372",
    "unclosed JSX": "lowered",
    "unclosed regular expressions": "lowered",
    "unclosed templates": "lowered",
    "defaults that double": "lowered",
  });
});
