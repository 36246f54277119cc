/** Loading `node:crypto` takes milliseconds, which a project with no group need not spend. */
export function sha256(data: string | Buffer): Buffer {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Compilers read files synchronously.
  const { createHash } = require("node:crypto") as typeof import("node:crypto");
  return createHash("sha256").update(data).digest();
}
