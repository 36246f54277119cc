import { parseArgs } from "node:util";
import { openPass, type Pass, untilStale } from "@type-overloads/checker/dts";
import { UserError } from "@type-overloads/files";

export const help = `Usage: type-overloads dts [-p tsconfig] [--outDir dir] [--watch] [--isolated]

Checks the project and writes its declarations, whatever "noEmit" says. Use it beside
Babel, SWC or a bundler. It rewrites "paths" aliases so that consumers can resolve them,
and writes nothing while a group is in error.

Options:
  -p, --project <path>  The tsconfig, or its folder. Default: the nearest tsconfig.json.
  --outDir <dir>        Where to write. Default: the tsconfig's declarationDir or outDir.
  -w, --watch           Run again after each change.
  --isolated            Skip the type check, and emit with oxc. Needs "isolatedDeclarations".
  --pretty [false]      Show errors with colours and code frames. Default: in a terminal.`;

export async function run(args: string[]): Promise<number> {
  const { values } = parseArgs({
    args: spellPretty(args),
    options: {
      project: { type: "string", short: "p" },
      outDir: { type: "string" },
      watch: { type: "boolean", short: "w" },
      isolated: { type: "boolean" },
      pretty: { type: "string" },
    },
  });
  const { project: tsconfig, outDir, isolated } = values;
  const pretty = values.pretty ? values.pretty === "true" : process.stdout.isTTY && !process.env.NO_COLOR;

  const pass = openPass({ cwd: process.cwd(), tsconfig, outDir, isolated });
  try {
    return values.watch ? await watch(pass, pretty) : (await runOnce(pass, pretty)).status;
  } finally {
    pass.close();
  }
}

/** As with tsc, `--pretty` may stand alone or before `true` or `false`. */
function spellPretty(args: string[]): string[] {
  const standsAlone = (index: number) => !/^(?:true|false)$/.test(args[index + 1] ?? "");
  return args.map((arg, index) => (arg === "--pretty" && standsAlone(index) ? "--pretty=true" : arg));
}

async function runOnce(pass: Pass, pretty: boolean) {
  const outcome = await pass.run();
  process.stdout.write(outcome.format(pretty));
  outcome.write();
  return outcome;
}

/** The status lines are tsc's, so that editors' `$tsc-watch` problem matchers follow them. */
async function watch(pass: Pass, pretty: boolean): Promise<never> {
  const announce = (status: string) => console.log(`${new Date().toLocaleTimeString()} - ${status}\n`);
  announce("Starting compilation in watch mode...");
  for (;;) {
    let errors = 1;
    try {
      const { diagnostics } = await runOnce(pass, pretty);
      errors = diagnostics.filter(({ severity }) => severity === "error").length;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      console.error(error.message);
    }
    announce(`Found ${errors} error${errors === 1 ? "" : "s"}. Watching for file changes.`);
    await untilStale(pass);
    announce("File change detected. Starting incremental compilation...");
  }
}
