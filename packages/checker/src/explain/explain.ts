import { realpathSync } from "node:fs";
import { dirname, relative } from "node:path";
import { DiagnosticCode, lowerText, parseAlias, traceName } from "@type-overloads/core";
import { readText, UserError } from "@type-overloads/files";
import type ts from "typescript";
import { findTypeScript } from "../shared/installation";
import { createChecks } from "../typed/checks";
import { Groups } from "../typed/groups";
import { hideMachinery } from "../typed/machinery";
import { evaluate, marking } from "../typed/probe";
import { forEachNodeAt } from "../typed/syntax";
import type { Explanation } from "./explanation";
import { findConfig } from "./find-config";
import { classicOpener } from "./open-classic";
import { nativeOpener } from "./open-native";
import { type Limits, StepReader } from "./read-steps";
import type { Opener, Session } from "./session";
import { traceSubjects } from "./subjects";

export interface ExplainRequest extends Limits {
  type: string;
  /** The type is read as if it were written at the end of this file. */
  file: string;
  /** A config file or its folder. */
  project?: string;
}

const QUERY = "$explained";
const CANNOT_FIND_NAME = new Set([2304, 2552]);
/** An endless recursion is worth explaining, as far as the depth goes. */
const TOO_DEEP = 2589;

export function explain(request: ExplainRequest): Explanation {
  const { type, file } = request;
  const parsed = parseAlias(`type ${QUERY} = ${type}`);
  if ("error" in parsed) {
    throw new UserError(
      `Cannot read '${type}' as a type: ${parsed.error}. Quote it for the shell, as in 'Foo<"a">'.`,
    );
  }
  if (!/\.(?:[cm]?ts|tsx)$/.test(file)) {
    throw new UserError(`${file} is not a TypeScript file. Give --in a .ts, .tsx, .mts or .cts file.`);
  }
  const source = readText(file).text;
  const fileName = realpathSync(file).replaceAll("\\", "/");
  const installation = findTypeScript(dirname(fileName));
  const opener: Opener =
    installation.kind === "classic" ? classicOpener(installation) : nativeOpener(installation);
  try {
    const config = findConfig(opener, fileName, request.project);
    const ask = (offset: number) => {
      const text = `${source.slice(0, offset)}\n;type ${QUERY} = ${type}\n;${source.slice(offset)}`;
      return readQuery(opener.open(config, fileName, text));
    };
    let query = ask(source.length);
    // A group inside a function or namespace can be named only from there.
    const nested =
      CANNOT_FIND_NAME.has(query.errors[0]?.code ?? 0) && nestedGroup(source, fileName, query.blamed);
    if (nested) query = ask(nested.end);
    if (query.errors[0]) {
      throw new UserError(`Cannot explain '${type}' in ${file}: ${hideMachinery(query.errors[0].message)}`);
    }
    return trace(query.session, query.node, request);
  } finally {
    opener.close();
  }
}

function nestedGroup(source: string, fileName: string, name: string) {
  return lowerText(source, { fileName }).groups.find(({ group }) => group.block && group.name === name)
    ?.group;
}

/** Finds the query in the program, and its errors other than a missing overload, which is what gets explained. */
function readQuery(session: Session) {
  const { compiler, fileName } = session;
  const file = compiler.sourceFile(fileName)!;
  const lowered = compiler.lowered(fileName);
  const failIn = (offset: number, message: string) => {
    const line = (lowered?.source ?? file.text).slice(0, offset).split("\n").length;
    return new UserError(`Fix ${relative(".", fileName)}:${line} first: ${message}`);
  };
  const [syntaxError] = session.errors("syntactic");
  if (syntaxError) {
    throw failIn(
      lowered?.lowering.mapping.toSource(syntaxError.start) ?? syntaxError.start,
      syntaxError.message,
    );
  }
  const overLimit = lowered?.lowering.diagnostics.find(({ code }) => code === DiagnosticCode.overLimit);
  if (overLimit) throw failIn(overLimit.start, overLimit.message);

  let node!: ts.TypeAliasDeclaration;
  forEachNodeAt(file, [file.text.indexOf(`type ${QUERY} =`)], (found) => {
    if (found.kind === compiler.SyntaxKind.TypeAliasDeclaration) node = found as ts.TypeAliasDeclaration;
  });
  const reported = session
    .errors("semantic")
    .filter(({ code, start }) => node.type.pos <= start && start < node.end && code !== TOO_DEEP);
  const errors = reported.length > 0 ? createChecks(compiler).check([{ fileName, reported }])[0]!.kept : [];
  return { session, node, errors, blamed: file.text.slice(errors[0]?.start, errors[0]?.end) };
}

function trace(
  { compiler, fileName }: Session,
  node: ts.TypeAliasDeclaration,
  request: ExplainRequest,
): Explanation {
  const { type } = request;
  const mostArguments = type.split(",").length;
  const groups = new Groups(compiler);
  const isReference = groups.referencesAt(fileName, [node.type.getStart()])[0]?.node === node.type;
  const { subjects, insertions } = traceSubjects(compiler, groups, { fileName, node }, mostArguments);
  const probe = marking(fileName, node.end, "type $probe = ", `${QUERY}.${traceName("steps", 0)}`, ";");
  return evaluate(compiler, [...insertions, probe], (program, [record]) => {
    const reader = new StepReader(compiler, program, subjects, request);
    const result = reader.resultOf(record!);
    const steps = reader.stepsOf(record!, 0);
    // The checker knows nothing of `vanish`, and gives `any` for a wrong number of arguments.
    const last = steps.at(-1);
    return { type, result: isReference && last?.kind === "group" ? last.result : result, steps };
  });
}
