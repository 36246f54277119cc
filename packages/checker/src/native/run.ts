import type { Installation } from "../shared/installation";
import type { Lowerings } from "../shared/lowerings";
import type { Programs } from "./programs";
import { dependenciesOf, type Project } from "./projects";
import { Server, type Callbacks } from "./server";
import { Sources } from "./sources";

/** What watch mode learns from a compilation, and tells the next. */
export interface Observer {
  /** The files that changed since the last compilation. */
  readonly changed: ReadonlySet<string>;
  /** The outcome depends on this file or folder, or on its absence. */
  dependsOn(path: string): void;
  listed(folder: string): void;
}

/** One compilation, of one project or many: its view of the files, and its compiler processes. */
export class Run {
  readonly sources: Sources;
  projects: Project[] = [];
  runsExternalCode = false;
  /** Opened when the first typed check needs it. */
  programs?: Programs;
  private current?: Server;
  private readonly withGroups = new Set<Project>();

  constructor(
    readonly installation: Installation,
    lowerings: Lowerings,
    readonly observer?: Observer,
  ) {
    this.sources = new Sources(lowerings, (path) => observer?.dependsOn(path));
  }

  /** A compiler that calls these. The running one serves if it can. */
  server(callbacks: Callbacks = {}): Server {
    const all = this.observed(callbacks);
    const names = [...new Set(["readFile", "stat", ...Object.keys(all)])] as (keyof Callbacks)[];
    const serves =
      this.current?.runsExternalCode === this.runsExternalCode &&
      names.every((name) => this.current?.callbackNames.includes(name));
    if (!serves) this.stopServer();
    this.current ??= new Server(this.installation, names, this.runsExternalCode);
    this.current.callbacks = all;
    return this.current;
  }

  stopServer(reason?: Error): void {
    this.current?.close(reason);
    this.current = undefined;
  }

  /**
   * Whether the project may meet a group: in its own root files, in those of a project that it references, or in a
   * file that is no project's root. The compiler finds the last kind, so the answer can turn to yes as it runs.
   */
  hasGroups(project: Project): boolean {
    if (this.withGroups.has(project)) return true;
    const inRoots = [project, ...dependenciesOf(project)].some(({ fileNames }) =>
      fileNames.some(this.sources.get),
    );
    const found = inRoots || this.hasStrayGroups();
    if (found) this.withGroups.add(project);
    return found;
  }

  close(): void {
    this.stopServer();
    this.programs?.close();
  }

  private hasStrayGroups(): boolean {
    const lowered = this.sources.all();
    if (lowered.length === 0) return false;
    const roots = new Set(this.projects.flatMap(({ fileNames }) => fileNames));
    return lowered.some(({ fileName }) => !roots.has(fileName));
  }

  private observed(callbacks: Callbacks): Callbacks {
    const { observer } = this;
    if (!observer) return callbacks;
    const noting = (name: Exclude<keyof Callbacks, "writeFile">) => (path: string) => {
      if (name === "getAccessibleEntries") observer.listed(path);
      else if (!this.projects.some(({ buildInfoPath }) => buildInfoPath === path)) observer.dependsOn(path);
      return callbacks[name]?.(path);
    };
    const names = ["readFile", "fileExists", "directoryExists", "getAccessibleEntries"] as const;
    return { ...callbacks, ...Object.fromEntries(names.map((name) => [name, noting(name)])) };
  }
}
