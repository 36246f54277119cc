import { dirname, join, sep } from "node:path";
import { isInstalled, isWithin, statusOf } from "./paths";
import type { Project } from "./project";

/** What a watcher must follow. All paths are absolute. */
export interface Watched {
  files: string[];
  /** Every folder that holds one of the files, or could gain a source. For watching one level deep. */
  folders: string[];
  /** For hosts that watch a folder deeply. None holds an output, or each build would start the next. */
  trees: string[];
}

export type Stamps = ReadonlyMap<string, string>;

/** The files that a pass depends on, and how they stood when it last ran. */
export class Inputs {
  private project: Project | undefined;
  private listed: string[];
  private folders: string[] = [];
  private read: string[] = [];
  private stamps: Stamps = new Map();

  constructor(private readonly tsconfig: string) {
    this.listed = [tsconfig];
  }

  /** Notes what the project includes now, and returns its sources. */
  list(project: Project): string[] {
    const { files, folders } = project.list();
    // The manifest sets the module format, and changes when a missing package is installed.
    this.listed = [...project.configFiles, join(project.folder, "package.json"), ...files];
    this.folders = folders;
    this.project = project;
    return files;
  }

  /** Call it before the files are read, so that an edit during the run counts as a change. */
  stamp(): void {
    this.stamps = new Map(this.all().map((path) => [path, stampOf(path)]));
  }

  /** Notes what the run read. */
  settle(read: string[]): void {
    this.read = read;
    this.stamps = new Map(this.all().map((path) => [path, this.stamps.get(path) ?? stampOf(path)]));
  }

  /** How the files stood at the last run. Later runs leave it as it is. */
  lastStamps(): Stamps {
    return this.stamps;
  }

  haveChanged(since: Stamps): boolean {
    return [...new Set([...this.all(), ...since.keys()])].some((path) => since.get(path) !== stampOf(path));
  }

  watched(bundleDir: string | undefined): Watched {
    const files = this.all().filter((path) => !isInstalled(path) && statusOf(path));
    const outputs = [this.project?.outDir, bundleDir].filter((path) => path !== undefined);
    const touchesOutput = (folder: string) =>
      outputs.some(
        (out) => isWithin(folder, out) || (isWithin(out, folder) && !isWithin(out, this.tsconfig)),
      );

    const trees: string[] = [];
    for (const folder of this.folders) {
      if (trees.some((tree) => isWithin(tree, folder)) || touchesOutput(folder)) continue;
      const holdsSource = this.listed.some((file) => file.startsWith(folder + sep));
      if (holdsSource && !statusOf(join(folder, "node_modules"))) trees.push(folder);
    }
    const folders = new Set([dirname(this.tsconfig), ...this.folders, ...files.map((file) => dirname(file))]);
    return { files, folders: [...folders], trees };
  }

  private all(): string[] {
    return [...new Set([...this.listed, ...this.read])];
  }
}

function stampOf(path: string): string {
  const status = statusOf(path);
  return status ? `${status.ino} ${status.size} ${status.mtimeMs} ${status.ctimeMs}` : "";
}
