import { rootOf } from "./default-root";
import { declarationPath, isDeclaration, statusOf } from "./paths";
import { type Project, readProject } from "./project";

export interface References {
  /** Where a referenced project puts the declarations of this source. Undefined if none of them owns it. */
  declarationOf(source: string): string | undefined;
}

/** The projects that `project` refers to, directly or not. They are read on the first question. */
export function createReferences(project: Project): References {
  let projects: Project[] | undefined;
  const roots = new Map<Project, string>();

  return {
    declarationOf(source) {
      projects ??= readReferences(project);
      const owner = projects.find((each) => each.includes(source));
      if (!owner) return undefined;
      if (!roots.has(owner)) {
        const sources = owner.list().files.filter((file) => !isDeclaration(file));
        roots.set(owner, rootOf(owner, sources));
      }
      const path = declarationPath(source, roots.get(owner)!, owner.outDir);
      // A hand-written declaration is in the output only if that project's pass carried it there.
      return isDeclaration(source) && !statusOf(path) ? source : path;
    },
  };
}

function readReferences(project: Project): Project[] {
  const tsconfigs = new Set(project.references);
  const projects: Project[] = [];
  for (const tsconfig of tsconfigs) {
    if (tsconfig === project.tsconfig || !statusOf(tsconfig)) continue;
    const referenced = readProject(tsconfig);
    projects.push(referenced);
    for (const next of referenced.references) tsconfigs.add(next);
  }
  return projects;
}
