/** Runs the real `tsc` on the files as the user wrote them. */
import { spawnSync } from "node:child_process";
import type { Installation } from "../shared/installation";
import { executableOf } from "./executable";

/** Lets it do the whole job, and gives its exit status. */
export function handOver(installation: Installation, args: string[]): number {
  const { status, error } = spawnSync(executableOf(installation), args, {
    stdio: "inherit",
    windowsHide: true,
  });
  if (error) throw error;
  return status ?? 1;
}

export function askPlainTsc(
  installation: Installation,
  args: string[],
  cwd?: string,
): { status: number; output: string } {
  const { status, stdout, error } = spawnSync(executableOf(installation), args, {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
    windowsHide: true,
  });
  if (error) throw error;
  return { status: status ?? 1, output: stdout };
}

/** Later arguments win, so these can follow the user's. */
export const flags = (values: Record<string, boolean | undefined>): string[] =>
  Object.entries(values).flatMap(([name, value]) => [`--${name}`, String(value ?? false)]);
