import { createChecks } from "./checks";
import { classicCompiler } from "./classic";
import type { ClassicProgram, NativeProgram, TypedChecks } from "./contract";
import { nativeCompiler } from "./native";

export type * from "./contract";
export { bearsOnChecks } from "./file-report";
export { hideMachinery } from "./machinery";

export const classicChecks = (program: ClassicProgram): TypedChecks => createChecks(classicCompiler(program));

export const nativeChecks = (program: NativeProgram): TypedChecks => createChecks(nativeCompiler(program));
