import type * as lsp from "vscode-languageserver-protocol";
import { targetsOf, writtenTargets, type Target } from "../../shared/definition";
import { toSourceSymbol } from "../../shared/occurrences";
import { rewording } from "../../shared/shown-text";
import { toSource } from "../positions";
import { linksOf, type Definitions, type Handlers, type Question } from "../question";
import type { Lowered } from "../view";

function linkTo({ uri, written }: Lowered, { name, declaration }: Target): lsp.LocationLink {
  return {
    targetUri: uri,
    targetRange: written.range(declaration),
    targetSelectionRange: written.range(name),
  };
}

async function findLinks(question: Question): Promise<lsp.LocationLink[]> {
  const { view, lowered, cursor } = question;
  const written = lowered && writtenTargets(lowered.file, cursor);
  if (lowered && written) return written.map((target) => linkTo(lowered, target));

  const links = linksOf(await question.askAtCursor<Definitions>());
  const choice = links.some((link) => question.groupOf(link)) ? await question.choice() : undefined;
  return links.flatMap((link) => {
    const group = question.groupOf(link);
    const originSelectionRange =
      link.originSelectionRange && question.toCursorRange(link.originSelectionRange);
    const moved = group
      ? targetsOf(group, choice).map((target) => linkTo(view.at(link.targetUri)!, target))
      : [toSource(link, view)];
    return moved.map((each) => ({ ...each, originSelectionRange }));
  });
}

const definitionHandler =
  (capability: "definition" | "typeDefinition") => async (_: unknown, question: Question) => {
    const links = await findLinks(question);
    return question.peers.initialization.capabilities.textDocument?.[capability]?.linkSupport
      ? links
      : links.map(({ targetUri, targetSelectionRange }) => ({ uri: targetUri, range: targetSelectionRange }));
  };

export const navigationHandlers: Handlers = {
  "textDocument/definition": definitionHandler("definition"),
  "custom/textDocument/sourceDefinition": definitionHandler("definition"),
  "textDocument/typeDefinition": definitionHandler("typeDefinition"),

  async "workspace/symbol"(_: lsp.WorkspaceSymbolParams, question) {
    const { view } = question;
    const symbols = await question.ask<lsp.SymbolInformation[] | null>();
    return (
      symbols?.flatMap((symbol) => {
        const { name, location, containerName } = symbol;
        const lowered = view.at(location.uri);
        if (!lowered) return [symbol];
        const span = toSourceSymbol(lowered.file, name, lowered.printed.span(location.range));
        if (!span) return [];
        const moved = { uri: location.uri, range: lowered.written.range(span) };
        return [
          { ...symbol, location: moved, containerName: containerName && rewording(view)(containerName) },
        ];
      }) ?? null
    );
  },
};
