// The texts that an editor holds, so that tests can speak of offsets and words instead of lines and columns.
const { relative } = require("node:path");
const { TextDocument } = require("vscode-languageserver-textdocument");

class Buffers {
  open = new Map();

  constructor(project) {
    this.project = project;
  }

  text(file) {
    return this.open.get(file) ?? this.project.read(file).replace(/^\uFEFF/, "");
  }

  nameOf(path) {
    return relative(this.project.dir, path).replaceAll("\\", "/");
  }

  /** The place of the `^` in `marked`, which must otherwise be text that occurs once in the file. */
  find(file, marked) {
    const text = this.text(file);
    const plain = marked.replace("^", "");
    const start = text.indexOf(plain);
    if (start < 0 || text.includes(plain, start + 1))
      throw new Error(`${file} must hold this once: ${plain}`);
    return start + Math.max(0, marked.indexOf("^"));
  }

  /** Lines and characters count from 0. */
  position(file, offset) {
    return TextDocument.create("", "", 0, this.text(file)).positionAt(offset);
  }

  /** `line` counts from 1, and `text` is what the range covers. */
  place(file, { start, end }) {
    const document = TextDocument.create("", "", 0, this.text(file));
    return {
      file,
      line: start.line + 1,
      column: start.character + 1,
      text: document.getText({ start, end }),
    };
  }

  /** The text of each file after edits, given as `{ file, range, newText }`. */
  preview(edits) {
    const files = [...new Set(edits.map(({ file }) => file))];
    return Object.fromEntries(
      files.map((file) => {
        const before = this.open.has(file) || this.project.exists(file) ? this.text(file) : "";
        const own = edits.filter((edit) => edit.file === file);
        return [file, TextDocument.applyEdits(TextDocument.create("", "", 0, before), own)];
      }),
    );
  }

  /** Replaces `before` in an open file, and gives the range that it had. */
  replace(file, before, after) {
    const start = this.find(file, before);
    const end = start + before.length;
    const range = { start: this.position(file, start), end: this.position(file, end) };
    const text = this.text(file);
    this.open.set(file, text.slice(0, start) + after + text.slice(end));
    return range;
  }
}

module.exports = { Buffers };
