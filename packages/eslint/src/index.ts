import type { ESLint, Linter, Rule } from "eslint";
import { lowerTypeScriptReads, processor } from "./processor";
import { validGroups, validTags } from "./rules";

interface Plugin extends ESLint.Plugin {
  processors: { lower: Linter.Processor };
  rules: Record<"valid-groups" | "valid-tags", Rule.RuleModule>;
  configs: { recommended: Linter.Config };
}

// typescript-eslint keeps the reader that it finds when it parses its first file, which may not be ours.
lowerTypeScriptReads();

const recommended: Linter.Config = {
  name: "type-overloads/recommended",
  files: ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"],
  processor: "type-overloads/lower",
  rules: { "type-overloads/valid-groups": "error", "type-overloads/valid-tags": "warn" },
};

/** The ESLint plugin. Add `configs.recommended` to a flat config, before or after typescript-eslint's. */
const plugin: Plugin = {
  meta: { name: "type-overloads", version: process.env.TYPE_OVERLOADS_VERSION },
  processors: { lower: processor },
  rules: { "valid-groups": validGroups, "valid-tags": validTags },
  configs: { recommended },
};
recommended.plugins = { "type-overloads": plugin };

export default plugin;
