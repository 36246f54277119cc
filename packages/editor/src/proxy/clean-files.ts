/**
 * On TypeScript 7 the typed checks need a second checker, and so take longer than the server's own diagnostics.
 * Most edits are nowhere near a group. After such an edit, a file in which the checks found nothing is taken to be
 * still clean. A type can also depend on the edit by way of another file, so the checks run once typing pauses.
 */
import { isReached, type Footprint } from "./footprint";

const PAUSE_MS = 400;

export class CleanFiles {
  private readonly files = new Map<string, { text: string; footprint: Promise<Footprint | undefined> }>();
  private readonly unverified = new Set<string>();
  private unanswered = 0;
  private timer: NodeJS.Timeout | undefined;

  /** `diagnose` runs all of a file's checks, and `correct` has the editor take its diagnostics again. */
  constructor(
    private readonly diagnose: (uri: string) => Promise<unknown>,
    private readonly correct: (uri: string) => void,
  ) {}

  /** Takes the outcome of the checks on the server's `text`. There is no footprint if they found something. */
  record(uri: string, text: string, findFootprint?: () => Promise<Footprint | undefined>): void {
    this.unverified.delete(uri);
    if (!findFootprint) this.files.delete(uri);
    else this.files.set(uri, { text, footprint: findFootprint() });
  }

  /** Whether the checks can wait. */
  async isClean(uri: string, text: string): Promise<boolean> {
    const clean = this.files.get(uri);
    const footprint = await clean?.footprint;
    return footprint !== undefined && !isReached(footprint, clean!.text, text);
  }

  /** Notes an answer that left the checks out. */
  postpone(uri: string, text: string): void {
    this.unverified.delete(uri);
    if (text !== this.files.get(uri)?.text) this.unverified.add(uri);
  }

  /** Something changed. A footprint speaks only for edits to its own file. */
  forgetAllBut(edited?: string): void {
    for (const uri of this.files.keys()) if (uri !== edited) this.files.delete(uri);
    this.awaitPause();
  }

  /** The time that the editor waits for diagnostics is no pause. In a large file that is longer than one. */
  async answering<Answer>(answer: () => Promise<Answer>): Promise<Answer> {
    this.unanswered++;
    clearTimeout(this.timer);
    try {
      return await answer();
    } finally {
      this.unanswered--;
      this.awaitPause();
    }
  }

  private awaitPause(): void {
    clearTimeout(this.timer);
    if (this.unverified.size === 0 || this.unanswered > 0) return;
    const verifyAll = () => this.unverified.forEach((uri) => void this.verify(uri));
    this.timer = setTimeout(verifyAll, PAUSE_MS).unref();
  }

  private async verify(uri: string): Promise<void> {
    this.unverified.delete(uri);
    this.files.delete(uri);
    await this.diagnose(uri);
    if (!this.files.has(uri)) this.correct(uri);
  }
}
