import { readText, UserError } from "@type-overloads/files";

/** Undefined for a file that can't be read, which is the server's to report. */
export function readSource(fileName: string): string | undefined {
  try {
    return readText(fileName).text;
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
