import { FORMS, where } from "../session";

export const forms = {
  async "@matchAll, vanish and lone patterns"({ project, editor }) {
    editor.open(FORMS);
    const source = project.read(FORMS);
    expect((await editor.hover(FORMS, "^Traits<[]>")).shown).toContain("Matches overloads 1 and 2 of 3");
    expect(where(await editor.definition(FORMS, "^Traits<[]>"))).toEqual([
      `${FORMS}:2 Traits`,
      `${FORMS}:3 Traits`,
    ]);
    expect((await editor.hover(FORMS, "^First<[1")).shown).toContain(
      "First<List extends [infer Head, ...unknown[]]> = Head",
    );
    expect((await editor.hover(FORMS, "^DataOnly<Source")).shown).toContain(
      "DataOnly<T extends Function> = vanish;",
    );
    for (const marked of ["= ^vanish", "dropped: ^vanish"]) {
      expect((await editor.hover(FORMS, marked)).shown).toContain("Removes the property");
    }
    for (const [marked, name] of [
      ["^DataOnly<Source", "DataOnly"],
      ["[^Key in", "Key"],
      ["= ^Head", "Head"],
    ]) {
      expect(await editor.rename(FORMS, marked, "Renamed")).toEqual({
        [FORMS]: source.replaceAll(name, "Renamed"),
      });
    }
    expect(await editor.completions(FORMS, "= ^vanish")).toEqual(expect.arrayContaining(["vanish", "T"]));
    expect(await editor.completions(FORMS, `= { ^kept: "list"`)).toEqual(["kept"]);
  },

  async "a mapped type that filters keys is shown as written"({ editor }) {
    editor.open(FORMS);
    const { shown } = await editor.hover(FORMS, "type ^Data<");
    expect(shown).toContain("{ [Key in keyof Source]: DataOnly<Source[Key]>; }");
  },

  async "each form is checked as it is edited"({ editor, codes }) {
    editor.open(FORMS);
    editor.edit(FORMS, "{ id: 1 };", "{ id: 1, save() {} };");
    editor.edit(FORMS, `kept: "list"`, `kept: "text"`);
    editor.edit(FORMS, "First<[1, 2]> = 1;", "First<[]>[] = [];\ntype Misplaced = vanish[];");
    expect(await codes(FORMS)).toEqual(["176367 First<[]>", "176366 vanish", "2353 save", "2322 kept"]);
  },
};
