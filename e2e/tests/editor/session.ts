// What a scenario works with: a copy of the fixture project, and an editor on it.
import { join } from "node:path";
import { LanguageServerEditor } from "../../harness/editors/language-server.cjs";
import { TsserverEditor } from "../../harness/editors/tsserver.cjs";
import { createProject } from "../../harness/project.cjs";

export const [GROUPS, FORMS, USE, MISTAKES] = ["groups", "forms", "use", "mistakes"].map(
  (name) => `src/${name}.ts`,
);

/** A helper's name, the marker of a missing argument, or the hidden parameter. */
export const MACHINERY = /\w\$[A-Z\d]|~omitted|\bNow\b/;

/** A group that needs helpers and hidden parameters. */
export const PAIR = [
  "type Pair<T extends string> = [T];",
  "type Pair<Count extends number, More> = [Count, More];",
];

/** TypeScript accepts `Both<1, "a">`, so only the typed checks can report it. */
export const BOTH = [
  `export type Both<A extends string, B extends string> = "texts";`,
  `export type Both<A extends number, B extends number> = "numbers";`,
];

export const where = (places) => places.map(({ file, line, text }) => `${file}:${line} ${text}`).sort();

/** The space in the folder's name is escaped in URIs. */
export const fixtureProject = (typescript, files?) =>
  createProject({ from: join(__dirname, "fixtures/project"), typescript, files, name: "an editor" });

export async function startSession(typescript, { files = {}, ...options } = {}) {
  const project = fixtureProject(typescript, files);
  const editor = await (typescript === "7.1" ? LanguageServerEditor : TsserverEditor).start(project, options);
  return {
    project,
    editor,
    codes: async (file) => (await editor.diagnostics(file)).map(({ code, text }) => `${code} ${text}`),
    /** Opens a file that is on disk with other, unsaved text. */
    draft(...lines) {
      editor.open(FORMS, lines.join("\n"));
      return FORMS;
    },
  };
}
