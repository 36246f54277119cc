// An editor that speaks to the project's real tsserver. It has the same methods as the one in language-server.cjs.
const { Buffers } = require("./buffers.cjs");
const { CONFIGURATION, Tsserver } = require("./tsserver-process.cjs");

const TOKEN_TYPES = "class enum interface namespace typeParameter type parameter variable".split(" ");
const fromLocation = ({ line, offset }) => ({ line: line - 1, character: offset - 1 });
const toLocation = ({ line, character }) => ({ line: line + 1, offset: character + 1 });
const rangeOf = ({ start, end }) => ({ start: fromLocation(start), end: fromLocation(end) });
const joined = (parts = []) => parts.map(({ text }) => text).join("");

class TsserverEditor {
  static async start(project, { flags } = {}) {
    const editor = new TsserverEditor(project, flags);
    await editor.request("configure", CONFIGURATION);
    return editor;
  }

  constructor(project, flags) {
    this.project = project;
    this.buffers = new Buffers(project);
    this.server = new Tsserver(project, flags);
  }

  send = (command, args) => this.server.send(command, args);
  request = (command, args) => this.server.request(command, args);
  stop = () => this.server.stop();

  at(file, marked) {
    const position = this.buffers.position(file, this.buffers.find(file, marked));
    return { file: this.project.path(file), ...toLocation(position) };
  }

  /** The arguments for the range that `text` covers. */
  over(file, text) {
    const [start, end] = [this.at(file, `^${text}`), this.at(file, `${text}^`)];
    return {
      file: start.file,
      startLine: start.line,
      startOffset: start.offset,
      endLine: end.line,
      endOffset: end.offset,
    };
  }

  place = (span) => this.buffers.place(this.buffers.nameOf(span.file), rangeOf(span));

  preview(changes) {
    const edits = changes.flatMap(({ fileName, textChanges }) =>
      textChanges.map((change) => ({
        file: this.buffers.nameOf(fileName),
        range: rangeOf(change),
        newText: change.newText,
      })),
    );
    return this.buffers.preview(edits);
  }

  open(file, text = this.buffers.text(file)) {
    this.buffers.open.set(file, text);
    this.send("updateOpen", { openFiles: [{ file: this.project.path(file), fileContent: text }] });
  }

  close(file) {
    this.buffers.open.delete(file);
    this.send("updateOpen", { closedFiles: [this.project.path(file)] });
  }

  edit(file, before, newText) {
    const { start, end } = this.buffers.replace(file, before, newText);
    const textChanges = [{ start: toLocation(start), end: toLocation(end), newText }];
    this.send("updateOpen", { changedFiles: [{ fileName: this.project.path(file), textChanges }] });
  }

  /** tsserver watches the disk itself. */
  changedOnDisk() {}

  async rawDiagnostics(file) {
    const args = { file: this.project.path(file) };
    const kinds = ["syntacticDiagnosticsSync", "semanticDiagnosticsSync"];
    return (await Promise.all(kinds.map((kind) => this.request(kind, args)))).flat();
  }

  async diagnostics(file) {
    return (await this.rawDiagnostics(file)).map((each) => ({
      ...this.buffers.place(file, rangeOf(each)),
      code: each.code,
      severity: each.category,
      message: each.text,
      related: (each.relatedInformation ?? []).map(({ span }) => this.place(span)),
    }));
  }

  async hints(file) {
    const suggestions = await this.request("suggestionDiagnosticsSync", { file: this.project.path(file) });
    return suggestions.map((each) => this.buffers.place(file, rangeOf(each)));
  }

  async hover(file, marked) {
    const info = await this.request("quickinfo", this.at(file, marked));
    return (
      info && {
        ...this.buffers.place(file, rangeOf(info)),
        shown: `${info.displayString}\n${joined(info.documentation)}`,
      }
    );
  }

  async hoverLinks(file, marked) {
    const { documentation } = await this.request("quickinfo", this.at(file, marked));
    return documentation.flatMap(({ target }) => (target ? [this.place(target)] : []));
  }

  async incomingCalls(file, marked) {
    const calls = await this.request("provideCallHierarchyIncomingCalls", this.at(file, marked));
    return calls.flatMap(({ from, fromSpans }) =>
      fromSpans.map((span) => this.place({ ...span, file: from.file })),
    );
  }

  /** The texts that a selection grows through. */
  async selections(file, marked) {
    const at = this.at(file, marked);
    const texts = [];
    let [range] = await this.request("selectionRange", { file: at.file, locations: [at] });
    for (; range; range = range.parent) texts.push(this.buffers.place(file, rangeOf(range.textSpan)).text);
    return texts;
  }

  async definition(file, marked) {
    const answer = await this.request("definitionAndBoundSpan", this.at(file, marked));
    return answer.definitions.map(this.place);
  }

  async references(file, marked) {
    return (await this.request("references", this.at(file, marked))).refs.map(this.place);
  }

  async highlights(file, marked) {
    const at = this.at(file, marked);
    const [found] = await this.request("documentHighlights", { ...at, filesToSearch: [at.file] });
    return found.highlightSpans.map((span) => this.place({ ...span, file: at.file }));
  }

  async rename(file, marked, name) {
    const { info, locs } = await this.request("rename", this.at(file, marked));
    if (!info.canRename) throw new Error(info.localizedErrorMessage);
    const toChange = ({ prefixText = "", suffixText = "", ...span }) => ({
      ...span,
      newText: prefixText + name + suffixText,
    });
    return this.preview(locs.map((each) => ({ fileName: each.file, textChanges: each.locs.map(toChange) })));
  }

  async completions(file, marked) {
    const list = await this.request("completionInfo", this.at(file, marked));
    return list?.entries.map(({ name }) => name) ?? [];
  }

  /** The detail of one entry, and the files after its import edits. */
  async completion(file, marked, name) {
    const at = this.at(file, marked);
    const { source, data } = (await this.request("completionInfo", at)).entries.find(
      (each) => each.name === name,
    );
    const [details] = await this.request("completionEntryDetails", {
      ...at,
      entryNames: [{ name, source, data }],
    });
    const changes = (details.codeActions ?? []).flatMap((action) => action.changes);
    return { detail: joined(details.displayParts), files: this.preview(changes) };
  }

  async signatures(file, marked) {
    const help = await this.request("signatureHelp", this.at(file, marked));
    const labels = help.items.map(({ prefixDisplayParts, parameters, suffixDisplayParts }) => {
      const list = parameters.map(({ displayParts }) => joined(displayParts)).join(", ");
      return joined(prefixDisplayParts) + list + joined(suffixDisplayParts);
    });
    return { labels, active: help.selectedItemIndex, argument: help.argumentIndex };
  }

  async outline(file) {
    const { childItems } = await this.request("navtree", { file: this.project.path(file) });
    return childItems.flatMap(({ text, spans }) =>
      spans.map((span) => ({ ...this.buffers.place(file, rangeOf(span)), name: text })),
    );
  }

  async symbols(query) {
    const items = await this.request("navto", { searchValue: query });
    return items.map((item) => ({ ...this.place(item), name: item.name }));
  }

  /** The line on which each fold starts. */
  async folds(file) {
    const spans = await this.request("getOutliningSpans", { file: this.project.path(file) });
    return spans.map(({ textSpan }) => textSpan.start.line);
  }

  async colours(file) {
    const whole = { file: this.project.path(file), start: 0, length: this.buffers.text(file).length };
    const { spans } = await this.request("encodedSemanticClassifications-full", { ...whole, format: "2020" });
    const tokens = [];
    for (let at = 0; at < spans.length; at += 3) {
      const [start, end] = [spans[at], spans[at] + spans[at + 1]].map((each) =>
        this.buffers.position(file, each),
      );
      tokens.push({
        ...this.buffers.place(file, { start, end }),
        type: TOKEN_TYPES[(spans[at + 2] >> 8) - 1],
      });
    }
    return tokens;
  }

  /** The file with its inlay hints written in, between « and ». */
  async withInlayHints(file) {
    const whole = { file: this.project.path(file), start: 0, length: this.buffers.text(file).length };
    const edits = (await this.request("provideInlayHints", whole)).map(
      ({ position, text, displayParts }) => ({
        file,
        range: rangeOf({ start: position, end: position }),
        newText: `«${text || joined(displayParts)}»`,
      }),
    );
    return this.buffers.preview(edits)[file];
  }

  async format(file) {
    const end = toLocation(this.buffers.position(file, this.buffers.text(file).length));
    const fileName = this.project.path(file);
    const range = { file: fileName, line: 1, offset: 1, endLine: end.line, endOffset: end.offset };
    return this.preview([{ fileName, textChanges: await this.request("format", range) }])[file];
  }

  /** Every fix for every diagnostic of a file, with the files that it would give. */
  async fixes(file) {
    const path = this.project.path(file);
    const suggestions = await this.request("suggestionDiagnosticsSync", { file: path });
    const fixes = [];
    for (const { start, end, code } of [...(await this.rawDiagnostics(file)), ...suggestions]) {
      const range = {
        startLine: start.line,
        startOffset: start.offset,
        endLine: end.line,
        endOffset: end.offset,
      };
      fixes.push(...(await this.request("getCodeFixes", { file: path, ...range, errorCodes: [code] })));
    }
    return fixes.map(({ description, changes }) => ({ title: description, files: this.preview(changes) }));
  }

  async organizeImports(file) {
    const scope = { type: "file", args: { file: this.project.path(file) } };
    return this.preview(await this.request("organizeImports", { scope }))[file];
  }

  async renameFile(from, to) {
    const paths = { oldFilePath: this.project.path(from), newFilePath: this.project.path(to) };
    return this.preview(await this.request("getEditsForFileRename", paths));
  }

  /** Every refactoring that is offered for `text`, with the files that it would give. Only tsserver has any. */
  async refactorings(file, text) {
    const range = this.over(file, text);
    const results = [];
    for (const { name: refactor, actions } of await this.request("getApplicableRefactors", range)) {
      for (const { name: action, description } of actions.filter((each) => !each.notApplicableReason)) {
        const { edits, renameLocation } = await this.request("getEditsForRefactor", {
          ...range,
          refactor,
          action,
        });
        results.push({ title: description, files: this.preview(edits), renameLocation });
      }
    }
    return results;
  }
}

module.exports = { TsserverEditor };
