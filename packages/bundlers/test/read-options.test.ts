import { readDtsOptions } from "../src/read-options";

test.each([
  [undefined, undefined],
  [{ dts: false }, undefined],
  [{ dts: true }, {}],
  [{ dts: { outDir: "types", tsconfig: undefined } }, { outDir: "types" }],
])("reads %j", (options, expected) => expect(readDtsOptions(options)).toEqual(expected));

test.each([
  [true, "The options must be an object, not true."],
  [{ declarations: true }, "There is no option 'declarations'. Use 'dts'."],
  [{ dts: "dist" }, "The option 'dts' takes a boolean or an object, not 'dist'."],
  [{ dts: null }, "The option 'dts' takes a boolean or an object, not null."],
  [
    { dts: { outdir: "x" } },
    "There is no option 'dts.outdir'. Use 'dts.tsconfig' or 'dts.outDir' or 'dts.isolated'.",
  ],
  [{ dts: { isolated: "yes" } }, "The option 'dts.isolated' takes a boolean, not 'yes'."],
])("refuses %j", (options, message) =>
  expect(() => readDtsOptions(options)).toThrow(`type-overloads: ${message}`),
);
