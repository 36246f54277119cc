/**
 * On TypeScript 7 the typed checks need a second checker, and so take longer than the server's own diagnostics.
 * Most edits are nowhere near a group. After such an edit, what the checks last found is taken to stand. A type can
 * also depend on the edit by way of another file, so the checks run once typing pauses.
 */
import { type Findings, keyOfFindings, moveFindings, type Texts } from "./findings";
import { isReached, type Footprint } from "./footprint";

const PAUSE_MS = 400;

interface LastCheck {
  texts: Texts;
  findings: Findings;
  footprint: Promise<Footprint | undefined>;
}

export class PostponedChecks {
  private readonly files = new Map<string, LastCheck>();
  /** What the editor was told without a check. */
  private readonly unverified = new Map<string, Findings>();
  private unanswered = 0;
  private timer: NodeJS.Timeout | undefined;

  /** `diagnose` runs all of a file's checks, and `correct` has the editor take its diagnostics again. */
  constructor(
    private readonly diagnose: (uri: string) => Promise<unknown>,
    private readonly correct: (uri: string) => void,
  ) {}

  /** Takes the outcome of the checks. There is none if they could not run. */
  record(uri: string, check: LastCheck | undefined): void {
    this.unverified.delete(uri);
    if (check) this.files.set(uri, check);
    else this.files.delete(uri);
  }

  /** The last findings, at their places in these texts. Undefined if the checks can't wait. */
  async standing(uri: string, texts: Texts): Promise<Findings | undefined> {
    const last = this.files.get(uri);
    const footprint = await last?.footprint;
    if (!last || !footprint || isReached(footprint, last.texts.printed, texts.printed)) return undefined;
    return moveFindings(last.findings, last.texts, texts);
  }

  /** Notes an answer that left the checks out. */
  postpone(uri: string, texts: Texts, findings: Findings): void {
    this.unverified.delete(uri);
    if (texts.written !== this.files.get(uri)?.texts.written) this.unverified.set(uri, findings);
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
    const verifyAll = () => this.unverified.forEach((told, uri) => void this.verify(uri, told));
    this.timer = setTimeout(verifyAll, PAUSE_MS).unref();
  }

  private async verify(uri: string, told: Findings): Promise<void> {
    this.unverified.delete(uri);
    this.files.delete(uri);
    await this.diagnose(uri);
    const found = this.files.get(uri)?.findings;
    if (!found || keyOfFindings(found) !== keyOfFindings(told)) this.correct(uri);
  }
}
