/** Counts files on stderr once a run has taken a while: in place on a terminal, and line by line in a log. */
export class Progress {
  private due: number;
  private isShowing = false;

  constructor(
    private readonly total: number,
    private readonly stream: { isTTY?: boolean; write(text: string): unknown } = process.stderr,
    private readonly now = () => performance.now(),
  ) {
    this.due = now() + 1000;
  }

  show(done: number): void {
    if (this.now() < this.due) return;
    const { isTTY = false } = this.stream;
    const text = `${done}/${this.total} files`;
    this.stream.write(isTTY ? `\r${text}` : `${text}\n`);
    this.isShowing = isTTY;
    this.due = this.now() + (isTTY ? 100 : 2000);
  }

  clear(): void {
    if (this.isShowing) this.stream.write("\r\x1b[K");
    this.isShowing = false;
  }
}
