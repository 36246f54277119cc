import type ts from "typescript";
import { Context } from "./context";
import { decorationMethods } from "./decorations";
import { diagnosticMethods } from "./diagnostics";
import { editMethods } from "./edits";
import { navigationMethods } from "./navigation";
import { occurrenceMethods } from "./occurrences";
import { ProjectDocuments } from "./project-documents";
import { suggestionMethods } from "./suggestions";
import { syntaxMethods } from "./syntax";

const decorated = new WeakSet<ts.server.Project>();

/** A language service that takes and gives positions in the user's text, and checks the lowered text. */
export function decorateProject(
  typescript: typeof ts,
  { project, languageService }: ts.server.PluginCreateInfo,
): ts.LanguageService {
  // When a tsconfig changes, tsserver enables its plugins again, on top of the services that they made.
  if (decorated.has(project)) return languageService;
  decorated.add(project);

  const context = new Context(typescript, languageService, new ProjectDocuments(project));
  return {
    ...languageService,
    ...syntaxMethods(context, project),
    ...diagnosticMethods(context),
    ...navigationMethods(context),
    ...occurrenceMethods(context),
    ...suggestionMethods(context),
    ...decorationMethods(context),
    ...editMethods(context),
  };
}
