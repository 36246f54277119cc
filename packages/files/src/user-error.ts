import { getSystemErrorMap } from "node:util";

/** A problem that the user can fix. The command line prints its message without a stack. */
export class UserError extends Error {
  override name = "UserError";
}

/** Words a failure of the file system: `Cannot read a.ts: permission denied.` */
export function fileError(verb: string, path: string, cause: unknown): UserError {
  const { errno = 0, message } = cause as NodeJS.ErrnoException;
  const reason = getSystemErrorMap().get(errno)?.[1] ?? message;
  return new UserError(`Cannot ${verb} ${path}: ${reason}.`, { cause });
}
