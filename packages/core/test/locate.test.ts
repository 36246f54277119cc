import { lowerChecked } from "./checked";

const GROUP = "type F<T extends 1> = 1; type F<T> = 2;";
const groupCount = (source, fileName) => lowerChecked(source, { fileName }).groups.length;

test.each([
  ["a comment", `// ${GROUP}\n/* ${GROUP} */`],
  ["a string", `const a = "${GROUP}", b = '\\'${GROUP}';`],
  ["a template", `const a = \`${GROUP} \${\`${GROUP}\`} \${{ b: "}" }} ${GROUP}\`;`],
  ["a regular expression", `const a = /${GROUP}/; if (a) /[/]${GROUP}/.test("");`],
  ["JSX", `const a = <p title="${GROUP}">{<b />} type F = 1; type F = 2; {/* ${GROUP} */}</p>;`],
  ["JSX with type arguments", "const a = <List<Map<1, 2>> a={1}>type F = 1; type F = 2;</List>;"],
  ["a shebang", `#!/usr/bin/env ${GROUP}\n`],
  ["imports", 'import type F = require("a");\nnamespace N { export type G = 1 }\ntype G = 2;'],
  ["variables", "let type, F;\ntype\nF = 1\ntype\nF = 2"],
  ["infer in a conditional constraint", "type F<T extends (T[] extends (infer U)[] ? U : never)> = T;"],
  ["its own vanish", "type vanish = never;\ninterface A { gone: vanish }"],
  ["an imported vanish", 'import type { gone as vanish } from "a";\ninterface A { gone: vanish }'],
  ["a vanish that is not a type", "const a = { vanish: 1, b: window.vanish }; // gone: vanish"],
])("leaves alone %s", (_, source) => {
  expect(lowerChecked(source, { fileName: "a.tsx" })).toMatchObject({ code: source, diagnostics: [] });
});

test.each([
  ["division", "const a = b! / 2, c = d[0] / (e) / f++ / '/'.length, g = h.return / 2 + `/`;"],
  [
    "regular expressions with quotes",
    "const a = /['`]/, b = c ? /\"/ : !/`/.test(d);\nfunction f() {}\n/`/.test(a);",
  ],
  [
    "generic arrow functions",
    "const f = <T,>(a: T) => a, g: <T>(a: T) => T = f; interface I { <T>(a: T): T }",
  ],
  ["JSX with stray quotes", "const a = <><p>it's `here // {b < c ? <i>'</i> : '`'}</p></>;"],
  ["decorators", "@sealed class A { @bound accessor b = 1 }"],
  ["an alias without a semicolon", "type A = <T>\n(a: T) => B<T>\n(() => {})()\ntype C = 1\n/`/.test('')"],
])("finds a group after %s", (_, before) => {
  const { groups } = lowerChecked(`${before}\n${GROUP}`, {
    fileName: "a.tsx",
    isBroken: before.includes("accessor"),
  });
  expect(groups).toHaveLength(1);
});

test.each([
  ["a callback in JSX", `const a = <p onClick={() => { ${GROUP} }} />;`],
  ["a callback in a template", `const a = \`\${() => { ${GROUP} }}\`;`],
  ["a case clause", `switch (a) { case 1: ${GROUP} }`],
  ["a static block", `class A { static { ${GROUP} } }`],
  ["an ambient module", `declare module "a" { ${GROUP} }`],
  ["aliases that break before their parameters", "type F\n<T extends 1> = 1\ntype F\n<T> = 2"],
  ["escaped names", "type \\u0046<T extends 1> = 1; type \\u{46}<T> = 2;"],
])("finds a group in %s", (_, source) => {
  expect(groupCount(source, "a.tsx")).toBe(1);
});

test("finds a group in blocks nested too deep for a parser", () => {
  const source = `${"f(() => {".repeat(20_000)}${GROUP}${"})".repeat(20_000)}`;
  expect(lowerChecked(source, { isBroken: true }).groups).toHaveLength(1);
});

test("a syntax error elsewhere stops neither groups nor vanish", () => {
  const source = `const = ;\n${GROUP}\ninterface A { gone: vanish }\ntype B = { gone: vanish }\nlet "`;
  const { code, groups } = lowerChecked(source, { isBroken: true });
  expect(groups).toHaveLength(1);
  expect(code).not.toContain("vanish");
});
