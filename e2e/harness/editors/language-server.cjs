// An editor that speaks the language server protocol. It has the same methods as the one in tsserver.cjs.
const { once } = require("node:events");
const { fileURLToPath, pathToFileURL } = require("node:url");
const { createMessageConnection } = require("vscode-jsonrpc/node");
const { Buffers } = require("./buffers.cjs");
const { MODERN_EDITOR, SETTINGS } = require("./capabilities.cjs");

const SEVERITIES = [undefined, "error", "warning", "message", "hint"];
const FILE_CHANGES = { created: 1, changed: 2, deleted: 3 };

class LanguageServerEditor {
  /** What the server has pushed, by file. */
  pushed = new Map();
  /** What it has shown to the user, and its log of errors. */
  complaints = [];
  /** How often it has told the editor to ask for diagnostics again. */
  refreshes = 0;
  version = 0;

  /** `launch` starts the server's process. By default it is `type-overloads lsp`. */
  static async start(project, { capabilities = MODERN_EDITOR, launch } = {}) {
    const editor = new LanguageServerEditor(
      project,
      launch?.() ?? project.start([project.cliPath, "lsp", "--stdio"]),
    );
    const rootUri = pathToFileURL(project.dir).href;
    try {
      editor.capabilities = (
        await editor.request("initialize", { processId: null, rootUri, capabilities })
      ).capabilities;
    } catch (error) {
      editor.process.stdin.end();
      throw error;
    }
    editor.notify("initialized", {});
    return editor;
  }

  constructor(project, process) {
    this.project = project;
    this.process = process;
    this.buffers = new Buffers(project);
    this.connection = createMessageConnection(process.stdout, process.stdin);
    this.connection.onRequest((method, { items } = {}) =>
      method === "workspace/configuration"
        ? items.map(({ section }) => (section === "editor" ? {} : SETTINGS))
        : null,
    );
    this.connection.onRequest("workspace/diagnostic/refresh", () => void this.refreshes++);
    this.connection.onNotification((method, params) => {
      if (method === "textDocument/publishDiagnostics")
        this.pushed.set(this.nameOf(params.uri), params.diagnostics);
      else if (params.message?.startsWith("type-overloads")) this.complaints.push(params.message);
    });
    process.stderr.on("data", (data) => this.complaints.push(String(data)));
    process.on("close", () => this.connection.dispose());
    this.connection.listen();
  }

  request = (...message) => this.connection.sendRequest(...message);
  notify = (...message) => void this.connection.sendNotification(...message);
  uriOf = (file) => pathToFileURL(this.project.path(file)).href;
  nameOf = (uri) => this.buffers.nameOf(fileURLToPath(uri));
  place = ({ uri, range }) => this.buffers.place(this.nameOf(uri), range);

  /** A request about a file, or about the `^` in some of its text. */
  ask(method, file, marked, params) {
    const position = marked && this.buffers.position(file, this.buffers.find(file, marked));
    return this.request(`textDocument/${method}`, {
      textDocument: { uri: this.uriOf(file) },
      position,
      ...params,
    });
  }

  whole(file) {
    return {
      start: { line: 0, character: 0 },
      end: this.buffers.position(file, this.buffers.text(file).length),
    };
  }

  preview({ changes = {}, documentChanges = [] }) {
    const all = [
      ...Object.entries(changes),
      ...documentChanges.map((each) => [each.textDocument.uri, each.edits]),
    ];
    return this.buffers.preview(
      all.flatMap(([uri, edits]) => edits.map((edit) => ({ ...edit, file: this.nameOf(uri) }))),
    );
  }

  open(file, text = this.buffers.text(file)) {
    this.buffers.open.set(file, text);
    const languageId = file.endsWith(".tsx") ? "typescriptreact" : "typescript";
    const textDocument = { uri: this.uriOf(file), languageId, version: ++this.version, text };
    this.notify("textDocument/didOpen", { textDocument });
  }

  close(file) {
    this.buffers.open.delete(file);
    this.notify("textDocument/didClose", { textDocument: { uri: this.uriOf(file) } });
  }

  edit(file, before, text) {
    const range = this.buffers.replace(file, before, text);
    const textDocument = { uri: this.uriOf(file), version: ++this.version };
    this.notify("textDocument/didChange", { textDocument, contentChanges: [{ range, text }] });
  }

  changedOnDisk(file, how) {
    this.notify("workspace/didChangeWatchedFiles", {
      changes: [{ uri: this.uriOf(file), type: FILE_CHANGES[how] }],
    });
  }

  async rawDiagnostics(file) {
    return (await this.ask("diagnostic", file)).items;
  }

  async diagnostics(file) {
    return (await this.rawDiagnostics(file))
      .map(({ range, code, severity, message, relatedInformation = [] }) => ({
        ...this.buffers.place(file, range),
        code,
        severity: SEVERITIES[severity],
        message,
        related: relatedInformation.map(({ location }) => this.place(location)),
      }))
      .filter(({ severity }) => severity !== "hint");
  }

  async hints(file) {
    const hints = (await this.rawDiagnostics(file)).filter(({ severity }) => SEVERITIES[severity] === "hint");
    return hints.map(({ range }) => this.buffers.place(file, range));
  }

  async hover(file, marked) {
    const hover = await this.ask("hover", file, marked);
    return hover ? { ...this.buffers.place(file, hover.range), shown: hover.contents.value } : undefined;
  }

  async hoverLinks(file, marked) {
    const { shown } = await this.hover(file, marked);
    return [...shown.matchAll(/\((file:[^#]*)#(\d+),(\d+)-(\d+),(\d+)\)/g)].map(([, uri, ...numbers]) => {
      const at = (index) => ({ line: numbers[index] - 1, character: numbers[index + 1] - 1 });
      return this.place({ uri, range: { start: at(0), end: at(2) } });
    });
  }

  async incomingCalls(file, marked) {
    const [item] = await this.ask("prepareCallHierarchy", file, marked);
    const calls = await this.request("callHierarchy/incomingCalls", { item });
    return calls.flatMap(({ from, fromRanges }) =>
      fromRanges.map((range) => this.place({ uri: from.uri, range })),
    );
  }

  async selections(file, marked) {
    const positions = [this.buffers.position(file, this.buffers.find(file, marked))];
    const texts = [];
    let [selection] = await this.ask("selectionRange", file, undefined, { positions });
    for (; selection; selection = selection.parent)
      texts.push(this.buffers.place(file, selection.range).text);
    return texts;
  }

  async definition(file, marked) {
    const links = await this.ask("definition", file, marked);
    return links.map((link) => this.place({ uri: link.targetUri, range: link.targetSelectionRange }));
  }

  async references(file, marked) {
    return (await this.ask("references", file, marked, { context: { includeDeclaration: true } })).map(
      this.place,
    );
  }

  async highlights(file, marked) {
    return (await this.ask("documentHighlight", file, marked)).map(({ range }) =>
      this.buffers.place(file, range),
    );
  }

  async rename(file, marked, newName) {
    await this.ask("prepareRename", file, marked);
    return this.preview(await this.ask("rename", file, marked, { newName }));
  }

  async completions(file, marked) {
    return (await this.ask("completion", file, marked))?.items.map(({ label }) => label) ?? [];
  }

  async completion(file, marked, name) {
    const item = (await this.ask("completion", file, marked)).items.find(({ label }) => label === name);
    const { detail, additionalTextEdits = [] } = await this.request("completionItem/resolve", item);
    return { detail, files: this.preview({ changes: { [this.uriOf(file)]: additionalTextEdits } }) };
  }

  async signatures(file, marked) {
    const { signatures, activeSignature, activeParameter } = await this.ask("signatureHelp", file, marked);
    return {
      labels: signatures.map(({ label }) => label),
      active: activeSignature,
      argument: activeParameter,
    };
  }

  async outline(file) {
    return (await this.ask("documentSymbol", file)).map(({ name, range }) => ({
      ...this.buffers.place(file, range),
      name,
    }));
  }

  async symbols(query) {
    const symbols = await this.request("workspace/symbol", { query });
    return symbols.map(({ name, location }) => ({ ...this.place(location), name }));
  }

  async folds(file) {
    return (await this.ask("foldingRange", file)).map(({ startLine }) => startLine + 1);
  }

  async colours(file) {
    const { data } = await this.ask("semanticTokens/full", file);
    const { tokenTypes } = this.capabilities.semanticTokensProvider.legend;
    const tokens = [];
    for (let at = 0, line = 0, character = 0; at < data.length; at += 5) {
      line += data[at];
      character = data[at] === 0 ? character + data[at + 1] : data[at + 1];
      const range = { start: { line, character }, end: { line, character: character + data[at + 2] } };
      tokens.push({ ...this.buffers.place(file, range), type: tokenTypes[data[at + 3]] });
    }
    return tokens;
  }

  async withInlayHints(file) {
    const hints = await this.ask("inlayHint", file, undefined, { range: this.whole(file) });
    const edits = hints.map(({ position, label }) => ({
      file,
      range: { start: position, end: position },
      newText: `«${typeof label === "string" ? label : label.map(({ value }) => value).join("")}»`,
    }));
    return this.buffers.preview(edits)[file];
  }

  async format(file) {
    const edits = await this.ask("formatting", file, undefined, {
      options: { tabSize: 2, insertSpaces: true },
    });
    return this.preview({ changes: { [this.uriOf(file)]: edits } })[file];
  }

  async fixes(file) {
    const actions = [];
    for (const diagnostic of await this.rawDiagnostics(file)) {
      const params = { range: diagnostic.range, context: { diagnostics: [diagnostic], only: ["quickfix"] } };
      actions.push(...((await this.ask("codeAction", file, undefined, params)) ?? []));
    }
    return actions.map(({ title, edit }) => ({ title, files: this.preview(edit) }));
  }

  async organizeImports(file) {
    const context = { diagnostics: [], only: ["source.organizeImports"] };
    const [action] = await this.ask("codeAction", file, undefined, { range: this.whole(file), context });
    return this.preview(action.edit)[file];
  }

  async renameFile(from, to) {
    const files = [{ oldUri: this.uriOf(from), newUri: this.uriOf(to) }];
    return this.preview(await this.request("workspace/willRenameFiles", { files }));
  }

  /** Gives the exit status. */
  async stop() {
    if (this.process.exitCode !== null) return this.process.exitCode;
    const exited = once(this.process, "exit");
    await this.request("shutdown");
    this.notify("exit");
    return (await exited)[0];
  }
}

module.exports = { LanguageServerEditor };
