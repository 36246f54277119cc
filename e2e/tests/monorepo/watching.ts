import { once } from "node:events";
import { type createProject, until } from "../../harness/project.cjs";
import { placesIn } from "../tsc/projects";

/** Runs `type-overloads tsc`, or another `program`, in watch mode for as long as `use` takes. */
export async function watching(
  project: ReturnType<typeof createProject>,
  args: string[],
  use: (errorsBecome: (places: string[], edit?: object | (() => void)) => Promise<string>) => Promise<void>,
  program = [project.cliPath, "tsc"],
) {
  // TypeScript 7's own script leaves the compiler running when it is ended alone, so this ends a process group.
  const detached = process.platform !== "win32";
  const child = project.start([...program, ...args, "--preserveWatchOutput"], { detached });
  const exited = once(child, "exit");
  let output = "";
  let rounds = 0;
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));

  /** Makes the edit, then waits for a round that ends with exactly these errors, and gives its output. */
  async function errorsBecome(places: string[], edit: object | (() => void) = {}) {
    output = "";
    if (typeof edit === "function") edit();
    else project.write(edit);
    const lastRound = () => output.split(/Starting .*compilation/).at(-1)!;
    const isExpected = (round: string) =>
      round.includes("Watching for file changes") && placesIn(round).join() === places.join();
    const maySaveAgain = rounds === 1 && args.includes("-b");
    let savedAt = Date.now();
    // `tsc -b` says that it is watching a moment before it is, so an edit can go unseen. A user would save again.
    const saveIfUnseen = () => {
      if (output || typeof edit === "function" || Date.now() < savedAt + 3000 || !maySaveAgain) return;
      project.write(edit);
      savedAt = Date.now();
    };
    await until(
      () => isExpected(lastRound()) || saveIfUnseen(),
      () => `the errors [${places.join()}] in:\n${output}`,
    );
    rounds++;
    return lastRound();
  }

  try {
    await use(errorsBecome);
  } finally {
    if (child.exitCode === null) process.kill(detached ? -child.pid : child.pid);
    await exited;
  }
}
