// Declarations from oxc, one file at a time and with no type check.
import { relative } from "node:path";
import { DiagnosticCode, lowerText } from "@type-overloads/core";
import { isLowerable } from "@type-overloads/core/screen";
import { readText, UserError } from "@type-overloads/files";
import type { isolatedDeclaration, OxcError } from "oxc-transform";
import type { CheckerDiagnostic } from "../shared/diagnostic";
import { restoreEmitted } from "../shared/emitted-maps";
import { formatLocated, locate } from "../shared/locate";
import { type Declaration, withMap } from "./declaration";
import { rootOf } from "./default-root";
import type { Emitter } from "./emitter";
import { declarationPath, isDeclaration, isInstalled } from "./paths";
import type { Project } from "./project";
import { createReferences } from "./references";
import { createResolver } from "./resolver";
import { findSpecifiers } from "./specifiers";

const LEADING_COMMENTS = /^(?:#!.*)?(?:\s|\/\/.*|\/\*[^]*?\*\/)*/;
const PRESERVED_REFERENCE = /^[ \t]*\/\/\/\s*<reference\s.*\bpreserve\s*=\s*["']true["'].*/gm;

export function createIsolatedEmitter(): Emitter {
  return {
    async emit(project, listed) {
      if (!project.options.isolatedDeclarations) {
        throw new UserError(
          `The isolated pass needs "isolatedDeclarations": true in the compilerOptions of ` +
            `${relative(".", project.tsconfig)}. Set it, or use the pass that checks types.`,
        );
      }
      if (listed.length === 0) {
        throw new UserError(
          `${relative(".", project.tsconfig)} includes no sources. Check its "files" and "include".`,
        );
      }
      const { isolatedDeclaration: emitWithOxc } = await import("oxc-transform");
      const resolve = createResolver(project);
      const references = createReferences(project);

      // The set grows as the declarations name files that the tsconfig does not list.
      const inputs = new Set(listed);
      const files = [];
      for (let done = 0; done < inputs.size;) {
        const batch = [...inputs].slice(done).filter(isLowerable);
        done = inputs.size;
        // oxc works in other threads while this one reads and lowers the next file.
        for (const file of await Promise.all(batch.map((source) => emitFile(source, project, emitWithOxc)))) {
          files.push(file);
          for (const specifier of findSpecifiers(file.text)) {
            const target = resolve(specifier, file.source)?.file;
            if (!target || inputs.has(target)) continue;
            if (!isInstalled(target) && !references.declarationOf(target)) inputs.add(target);
          }
        }
      }

      const sources = files.filter(({ source }) => !isDeclaration(source));
      const root = rootOf(
        project,
        (sources.length > 0 ? sources : files).map(({ source }) => source),
      );
      const diagnostics = files.flatMap((file) => file.diagnostics);
      const skipped = diagnostics.some(({ severity }) => severity === "error");
      const declarations = sources.map(({ source, text, mappings }): Declaration => {
        const path = declarationPath(source, root, project.outDir);
        return mappings === undefined ? { source, path, text } : withMap({ source, path, text }, mappings);
      });
      const format = () => diagnostics.map((diagnostic) => `${formatLocated(diagnostic)}\n`).join("");
      return {
        declarations: skipped ? [] : declarations,
        diagnostics,
        format,
        skipped,
        inputs: [...inputs],
        root,
      };
    },
    close() {},
  };
}

async function emitFile(fileName: string, { options }: Project, emitWithOxc: typeof isolatedDeclaration) {
  const { text: source } = readText(fileName);
  const lowering = lowerText(source, { fileName });
  const found: CheckerDiagnostic[] = lowering.diagnostics.map(({ start, end, code, severity, message }) => {
    return { place: { fileName, start, end }, code, severity, message };
  });
  let text = lowering.code;
  let mappings: string | undefined;

  if (!isDeclaration(fileName) && !found.some(({ severity }) => severity === "error")) {
    const { stripInternal, declarationMap: sourcemap } = options;
    const { code, map, errors } = await emitWithOxc(fileName, lowering.code, { stripInternal, sourcemap });
    for (const error of errors) {
      const { span, ...rest } = readError(error, lowering.code);
      found.push({ place: { fileName, ...lowering.mapping.toSourceSpan(span) }, ...rest });
    }
    // oxc drops every reference, where tsc keeps those marked `preserve`.
    const kept = LEADING_COMMENTS.exec(source)![0].match(PRESERVED_REFERENCE) ?? [];
    text = kept.map((reference) => `${reference.trim()}\n`).join("") + code;
    if (map) {
      const json = JSON.stringify({ sources: [fileName], mappings: map.mappings });
      const restored = restoreEmitted(".map", json, lowering.changed ? [{ fileName, source, lowering }] : []);
      mappings = ";".repeat(kept.length) + (JSON.parse(restored) as { mappings: string }).mappings;
    }
  }

  // A constraint that is printed twice can be reported twice.
  const distinct = new Map(found.map((each) => [`${each.place!.start} ${each.message}`, each]));
  const diagnostics = [...distinct.values()]
    .sort((a, b) => a.place!.start - b.place!.start)
    .map((each) => locate(each, () => source));
  return { source: fileName, text, mappings, diagnostics };
}

/** oxc counts UTF-8 bytes, and puts TypeScript's code in the message. A syntax error has no code. */
function readError({ message, labels, severity }: OxcError, code: string) {
  const bytes = Buffer.from(code);
  const offset = (byte = 0) => bytes.toString("utf8", 0, byte).length;
  const [prefix = "", number = DiagnosticCode.unreadable] = /^TS(\d+): /.exec(message) ?? [];
  return {
    span: { start: offset(labels[0]?.start), end: offset(labels[0]?.end) },
    code: Number(number),
    severity: String(severity) === "Error" ? ("error" as const) : ("warning" as const),
    message: message.slice(prefix.length),
  };
}
