import { createChecks } from "./checks";
import { classicCompiler } from "./classic";
import type { ClassicProgram, NativeProgram, Succession, TypedChecks } from "./contract";
import { nativeCompiler } from "./native";

export type * from "./contract";
export { bearsOnChecks } from "./file-report";
export { hideMachinery } from "./machinery";
export { Overview } from "./overview";

export const classicChecks = (program: ClassicProgram, succession?: Succession): TypedChecks =>
  createChecks(classicCompiler(program), succession);

export const nativeChecks = (program: NativeProgram, succession?: Succession): TypedChecks =>
  createChecks(nativeCompiler(program), succession);
