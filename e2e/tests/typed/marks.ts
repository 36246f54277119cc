import { readdirSync } from "node:fs";
import type { createProject } from "../../harness/project.cjs";
import { diagnosticsIn } from "../tsc/projects";

/**
 * Compares a run with the `// error: words` and `// warning: words` marks in a project's top folder. A marked line
 * must get one diagnostic that has those words, and no other line any. Gives what differs.
 */
export function departuresFromMarks(project: ReturnType<typeof createProject>, output: string): string[] {
  const marks = new Map<string, { level: string; words: string }>();
  for (const file of readdirSync(project.dir).filter((name) => /\.[jt]sx?$/.test(name))) {
    for (const [index, text] of project.read(file).split("\n").entries()) {
      const [, level, words] = /\/\/ (error|warning): (.*)$/.exec(text) ?? [];
      if (level) marks.set(`${file}:${index + 1}`, { level, words });
    }
  }
  const unexpected = diagnosticsIn(output).flatMap(({ file, line, level, message }) => {
    const place = `${file}:${line}`;
    const mark = marks.get(place);
    const isMarked = mark?.level === level && message.includes(mark.words) && marks.delete(place);
    return isMarked ? [] : `${place} got the ${level}: ${message}`;
  });
  return [
    ...unexpected,
    ...[...marks].map(([place, { level, words }]) => `${place} lacks the ${level}: ${words}`),
  ];
}
