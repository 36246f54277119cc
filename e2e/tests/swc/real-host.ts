// Runs the packed plugin in a real @swc/core.
import { join } from "node:path";
import { createProject } from "../../harness/project.cjs";

/** The oldest that the plugin supports, and the latest. */
export const HOSTS = ["swc-1.15", "@swc/core"];

export interface Job {
  text: string;
  fileName?: string;
  tsx?: boolean;
  /** Parses first, and hands SWC the tree. */
  asTree?: boolean;
  /** Asks only whether there is an error. */
  isLarge?: boolean;
  experimental?: object;
  /** Another build of the plugin. */
  plugin?: string;
}

export interface Result {
  error?: string;
  code?: string;
  map?: string;
  output?: Record<string, string>;
  /** What SWC gives with no plugin. */
  plain?: Result;
}

/** Gives a function that compiles its jobs in one process, which must survive them all. */
export function createHost(host: string): (jobs: Job[]) => Result[] {
  const project = createProject({ typescript: null, tools: [["@swc/core", host]] });
  return (jobs) => {
    const { status, stdout, stderr } = project.node([join(__dirname, "transform.cjs")], {
      input: JSON.stringify(jobs),
      env: { RUST_BACKTRACE: "0", NO_COLOR: "1" },
    });
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    return JSON.parse(stdout);
  };
}

/** Reads the diagnostics back from SWC's error text. `marked` is what the frame underlines, if on one line. */
export function readErrors(error = "") {
  return error
    .split(/^(?=TS\d+$)/m)
    .filter(Boolean)
    .map((report) => {
      const [, code, message = report] = /^(TS\d+)\s+x (.*)/.exec(report) ?? [];
      const [, line, text, indent, carets] = /^ *(\d+) \| (.*)\n *: ( *)(\^+)/m.exec(report) ?? [];
      const marked = text?.slice(indent.length, indent.length + carets.length);
      return { code, message, line: line && Number(line), marked };
    });
}
