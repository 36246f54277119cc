import { once } from "node:events";
import { type createProject, until } from "../../harness/project.cjs";
import { placesIn } from "../tsc/projects";

/** Runs `type-overloads tsc` in watch mode for as long as `use` takes. */
export async function watching(
  project: ReturnType<typeof createProject>,
  args: string[],
  use: (errorsBecome: (places: string[], edit?: object | (() => void)) => Promise<string>) => Promise<void>,
) {
  const child = project.start([project.cliPath, "tsc", ...args, "--preserveWatchOutput"]);
  const exited = once(child, "exit");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));

  /** Makes the edit, then waits for a round that ends with exactly these errors, and gives its output. */
  async function errorsBecome(places: string[], edit: object | (() => void) = {}) {
    output = "";
    if (typeof edit === "function") edit();
    else project.write(edit);
    const lastRound = () => output.split(/Starting .*compilation/).at(-1)!;
    const isExpected = (round: string) =>
      round.includes("Watching for file changes") && placesIn(round).join() === places.join();
    await until(
      () => isExpected(lastRound()),
      () => `the errors [${places.join()}] in:\n${output}`,
    );
    return lastRound();
  }

  try {
    await use(errorsBecome);
  } finally {
    child.kill();
    await exited;
  }
}
