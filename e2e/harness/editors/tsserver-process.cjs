// The project's real tsserver, and its wire format.
const { once } = require("node:events");
const { createInterface } = require("node:readline");

/** Close to what VS Code sends, with inlay hints on. */
const CONFIGURATION = {
  formatOptions: { indentSize: 2, tabSize: 2, convertTabsToSpaces: true, newLineCharacter: "\n" },
  preferences: {
    allowTextChangesInNewFiles: true,
    displayPartsForJSDoc: true,
    includeCompletionsForModuleExports: true,
    includeCompletionsWithInsertText: true,
    includeInlayParameterNameHints: "all",
    includeInlayVariableTypeHints: true,
    interactiveInlayHints: true,
    providePrefixAndSuffixTextForRename: true,
  },
};

class Tsserver {
  waiting = new Map();
  seq = 0;

  constructor(project, flags = []) {
    // The project's `typescript` is a link, so tsserver would look for plugins beside its target.
    const always = ["--disableAutomaticTypingAcquisition", "--pluginProbeLocations", project.dir];
    this.process = project.start([
      project.path("node_modules/typescript/lib/tsserver.js"),
      ...always,
      ...flags,
    ]);
    createInterface({ input: this.process.stdout }).on("line", (line) => {
      if (!line.startsWith("{")) return;
      const message = JSON.parse(line);
      if (message.type === "response") this.waiting.get(message.request_seq)?.(message);
    });
    this.process.on("exit", () => {
      for (const settle of this.waiting.values()) settle({ message: "tsserver ended" });
    });
  }

  send(command, args) {
    const request = { seq: ++this.seq, type: "request", command, arguments: args };
    this.process.stdin.write(`${JSON.stringify(request)}\n`);
    return this.seq;
  }

  async request(command, args) {
    const seq = this.send(command, args);
    const { success, message, body } = await new Promise((settle) => this.waiting.set(seq, settle));
    this.waiting.delete(seq);
    if (!success && message !== "No content available.") throw new Error(message);
    return body;
  }

  async stop() {
    this.process.stdin.end();
    if (this.process.exitCode === null) await once(this.process, "exit");
  }
}

module.exports = { CONFIGURATION, Tsserver };
