import { GROUPS, MACHINERY, PAIR } from "../session";

export const edits = {
  async "imports are added and organized around a group"({ editor, draft }) {
    const body = [PAIR[0], PAIR[1].replace("More]", "More, Spare]"), "export type Used = Pair<''>;"].join(
      "\n",
    );
    const file = draft(body);
    const imported = new RegExp(
      `^import (type )?\\{ Spare \\} from "./base";\\s+${body.replace(/[[\]]/g, "\\$&")}$`,
    );
    const fix = (await editor.fixes(file)).find(({ title }) => title.includes("import"));
    expect(fix.files[file]).toMatch(imported);
    expect((await editor.completion(file, "Spa^re", "Spare")).files[file]).toMatch(imported);

    editor.edit(file, PAIR[0], `import type { Spare, Label } from "./base";\n${PAIR[0]}`);
    expect(await editor.organizeImports(file)).toBe(`import type { Spare } from "./base";\n${body}`);
  },

  async "renaming a file updates the imports of a file with groups"({ project, editor }) {
    const files = await editor.renameFile("src/base.ts", "src/basis.ts");
    expect(files[GROUPS]).toBe(project.read(GROUPS).replace("./base", "./basis"));
  },

  async "no fix writes lowered text"({ editor, draft }) {
    const file = draft(
      ...PAIR,
      "type Typo<Element extends string> = Element;",
      "type Typo<Member> = [Elemant, Pair$Omited, Member];",
      "interface Maker { make<T extends string>(text: T): Pair<T> }",
      "export class Made implements Maker {} export type Kept = Typo<1>;",
    );
    const fixes = await editor.fixes(file);
    const texts = fixes.map(({ files }) => files[file] ?? "");
    expect(texts.find((text) => /class Made[^]*make</.test(text))).toMatch(/class Made[^]*\): Pair<T> \{/);
    for (const text of texts) {
      expect(text.replace("Pair$Omited", "")).not.toMatch(MACHINERY);
      expect(text).not.toContain("[Element,");
    }
  },
};
