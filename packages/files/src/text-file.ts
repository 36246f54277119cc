import fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { decode, encode, type Encoding, type Text } from "./encoding";
import { fileError } from "./user-error";

/** Throws a `UserError` whose `cause` is the file system's error. */
export function readText(path: string): Text {
  try {
    return decode(fs.readFileSync(path));
  } catch (error) {
    throw fileError("read", path, error);
  }
}

/**
 * Replaces the file in one step, or leaves it as it was and throws a `UserError`. Keeps its mode and owner,
 * writes through a symlink, and makes missing folders. The default encoding is UTF-8 with no mark.
 */
export function writeText(path: string, text: string, encoding?: Encoding): void {
  try {
    replaceFile(followLinks(path), encode(text, encoding));
  } catch (error) {
    throw fileError("write", path, error);
  }
}

function followLinks(path: string): string {
  try {
    return fs.realpathSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    const isDangling = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    return isDangling ? followLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path))) : path;
  }
}

// Not `write-file-atomic`: it takes a short write, as on a full disk, for success.
function replaceFile(path: string, bytes: Buffer): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  // A rename would replace a read-only file without complaint.
  if (old) fs.accessSync(path, fs.constants.W_OK);
  else fs.mkdirSync(dirname(path), { recursive: true });

  const draft = join(dirname(path), `.type-overloads-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = fs.openSync(draft, "wx", old?.mode);
  try {
    try {
      fs.writeFileSync(descriptor, bytes);
      if (old) inherit(descriptor, old);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, path);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

function inherit(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away.
  }
  fs.fchmodSync(descriptor, mode);
  // The old content is about to go, so the new one must survive a power cut.
  fs.fsyncSync(descriptor);
}
