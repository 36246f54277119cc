/** Prepares the typed checks while the compiler is checking, when this process would otherwise only wait. */
import { isSolution, type Project } from "../projects";
import type { Run } from "../run";

/** The preparation blocks the answers to the compiler's reads, so it starts once those have stopped for this long. */
const QUIET_MS = 10;

export class HeadStart {
  private readonly waiting: Set<Project>;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly run: Run,
    projects: readonly Project[],
    private readonly filesRead: ReadonlySet<string>,
  ) {
    this.waiting = new Set(projects.filter((project) => !project.isMissing && !isSolution(project)));
  }

  noteRead(): void {
    if (this.timer) this.timer.refresh();
    else this.timer = setTimeout(() => this.prepare(), QUIET_MS);
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  private prepare(): void {
    for (const project of this.waiting) {
      // A project that is up to date is not read, and needs no review.
      if (!project.fileNames.every((name) => this.filesRead.has(name))) continue;
      this.waiting.delete(project);
      if (!this.run.hasGroups(project)) continue;
      // The review itself meets any failure again, and reports it.
      import("./review").then(({ prepareReview }) => prepareReview(this.run, project)).catch(() => {});
    }
  }
}
