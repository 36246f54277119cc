// One list of scenarios, for the plugin in tsserver 5.9 and 6.0 and for the proxy on 7.1.
import { TYPESCRIPTS } from "../../harness/project.cjs";
import { diagnostics } from "./scenarios/diagnostics";
import { edits } from "./scenarios/edits";
import { everyWord } from "./scenarios/every-word";
import { forms } from "./scenarios/forms";
import { hover } from "./scenarios/hover";
import { navigation } from "./scenarios/navigation";
import { occurrences } from "./scenarios/occurrences";
import { tsserverOnly } from "./scenarios/tsserver-only";
import { typingAids } from "./scenarios/typing-aids";
import { startSession } from "./session";

const SCENARIOS = { diagnostics, hover, navigation, occurrences, typingAids, edits, forms, everyWord };

describe.each(TYPESCRIPTS)("TypeScript %s", (typescript) => {
  let session;

  beforeAll(async () => {
    session = await startSession(typescript);
    // Keeps the project loaded between scenarios.
    session.editor.open("src/base.ts");
  });
  afterEach(() => {
    const { editor } = session;
    for (const file of [...editor.buffers.open.keys()].slice(1)) editor.close(file);
    expect(editor.complaints?.splice(0) ?? []).toEqual([]);
  });
  afterAll(() => session.editor.stop());

  // TypeScript 7.1 has no refactorings, and few fixes.
  const topics = typescript === "7.1" ? SCENARIOS : { ...SCENARIOS, tsserverOnly };
  describe.each(Object.entries(topics))("%s", (_, scenarios) => {
    test.each(Object.entries(scenarios))("%s", (_, scenario) => scenario(session));
  });
});
