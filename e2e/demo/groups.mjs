// Pairs each group of a built library with what its declaration file holds for it.
import { readdirSync } from "node:fs";
import ts from "typescript";

export function* groupsWithDeclarations(project) {
  const aliasesIn = (file) =>
    ts
      .createSourceFile(file, project.read(file), ts.ScriptTarget.Latest, true)
      .statements.filter(ts.isTypeAliasDeclaration);
  const excerpt = (file, aliases) => ({ file, code: aliases.map((alias) => alias.getText()).join("\n") });

  for (const name of readdirSync(project.path("src"))) {
    const [source, declaration] = [`src/${name}`, `dist/${name.replace(/\.ts$/, ".d.ts")}`];
    const aliases = aliasesIn(source);
    for (const group of new Set(aliases.map((alias) => alias.name.text))) {
      const overloads = aliases.filter((alias) => alias.name.text === group);
      if (overloads.length < 2) continue;
      // A helper's name is its group's, then `$`.
      const lowered = aliasesIn(declaration).filter((alias) => alias.name.text.split("$")[0] === group);
      yield { written: excerpt(source, overloads), declared: excerpt(declaration, lowered) };
    }
  }
}
