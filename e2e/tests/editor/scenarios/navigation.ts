import { GROUPS, USE, where } from "../session";

export const navigation = {
  async "it lands on the overload that matched, or lists them all"({ editor }) {
    editor.open(USE);
    const lines = async (marked) => where(await editor.definition(USE, marked));
    const shape = (...numbers) => numbers.map((line) => `${GROUPS}:${line} Shape`).sort();
    expect(await lines(`^Shape<"a">`)).toEqual(shape(10));
    expect(await lines("^Form<Box")).toEqual(shape(6));
    expect(await lines("^Shape<1 |")).toEqual(shape(4, 10));
    expect(await lines("^Shape<Some>")).toEqual(shape(4, 6, 10));
    expect(await lines(", ^Shape,")).toEqual(shape(4, 6, 10));
    expect(await lines("boxed.^inner")).toEqual([`${GROUPS}:8 inner`]);
  },

  async "inside a group it finds the overload's own bindings, and outer names"({ editor }) {
    editor.open(GROUPS);
    expect(where(await editor.definition(GROUPS, "aString: ^T"))).toEqual([`${GROUPS}:10 T`]);
    expect(where(await editor.definition(GROUPS, "inner: ^Inner"))).toEqual([`${GROUPS}:6 Inner`]);
    expect(where(await editor.definition(GROUPS, "Sep extends ^Label"))).toEqual(["src/base.ts:4 Label"]);
  },

  async "call hierarchy finds calls on a group's line"({ editor }) {
    const calls = (await editor.incomingCalls("src/base.ts", "^twice")).filter(({ file }) => file === GROUPS);
    expect(where(calls)).toEqual([`${GROUPS}:10 twice`, `${GROUPS}:23 twice`]);
  },

  async "a selection grows within the overload as written"({ editor }) {
    editor.open(GROUPS);
    const selections = await editor.selections(GROUPS, "${^Head}");
    expect(selections[0]).toBe("Head");
    expect(selections).toContain(editor.buffers.text(GROUPS).split("\n")[16]);
  },
};
