import type { ClassicProgram, NativeProgram, TypedChecks } from "./contract";

export type * from "./contract";

// Changes nothing yet: it lets the hosts be wired up while the checks are written.
const pending: TypedChecks = {
  check: (files) => files.map(({ fileName, reported }) => ({ fileName, kept: [...reported], added: [] })),
  matchAt: () => undefined,
};

export const classicChecks: (program: ClassicProgram) => TypedChecks = () => pending;
export const nativeChecks: (program: NativeProgram) => TypedChecks = () => pending;
