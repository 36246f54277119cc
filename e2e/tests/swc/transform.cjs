// Run inside a project: compiles each job on stdin with that project's SWC, with the plugin and without.
// It is a process of its own because a plugin's mistake can abort the host.
const { readFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { join } = require("node:path");

const swc = createRequire(join(process.cwd(), "index.js"))("@swc/core");

async function compile({ fileName, text, tsx, experimental, asTree, isLarge }, plugins) {
  const parser = { syntax: "typescript", decorators: true, tsx: tsx ?? fileName?.endsWith("x") ?? false };
  const jsc = { parser, target: "es2022", experimental: { plugins, ...experimental } };
  try {
    const input = asTree ? await swc.parse(text, parser) : text;
    const { code, map, output } = await swc.transform(input, {
      filename: fileName,
      sourceMaps: !isLarge,
      jsc,
    });
    return isLarge ? {} : { code, map, output: JSON.parse(output ?? "{}") };
  } catch (error) {
    return { error: error.message };
  }
}

async function main() {
  const results = [];
  for (const job of JSON.parse(readFileSync(0, "utf8"))) {
    const plugins = [[job.plugin ?? "type-overloads/swc", {}]];
    results.push({
      ...(await compile(job, plugins)),
      plain: job.plugin || job.isLarge ? undefined : await compile(job, []),
    });
  }
  process.stdout.write(JSON.stringify(results));
}

main();
