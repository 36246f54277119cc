// What the test editor tells a language server about itself.
const SETTINGS = { inlayHints: { parameterNames: { enabled: "all" }, variableTypes: { enabled: true } } };

const MODERN_EDITOR = {
  general: { positionEncodings: ["utf-8", "utf-16"] },
  workspace: {
    configuration: true,
    didChangeWatchedFiles: { dynamicRegistration: true },
    diagnostics: { refreshSupport: true },
    workspaceEdit: { documentChanges: true },
  },
  textDocument: {
    diagnostic: { relatedInformation: true },
    publishDiagnostics: { relatedInformation: true },
    hover: { contentFormat: ["markdown"] },
    definition: { linkSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    completion: {
      completionItem: { insertReplaceSupport: true },
      completionList: { itemDefaults: ["editRange"] },
    },
    semanticTokens: {
      requests: { full: true },
      formats: ["relative"],
      tokenTypes: ["type", "typeParameter", "interface", "variable", "property", "function", "parameter"],
      tokenModifiers: ["declaration"],
    },
  },
};

module.exports = { MODERN_EDITOR, SETTINGS };
