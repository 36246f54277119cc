/** What `explain` finds. `--json` prints it as it is, so docs/explain.md lists these fields too. */

/** In the user's text. `file` is relative to the working directory, and the numbers count from 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

export interface Explanation {
  /** The type that was asked about. */
  type: string;
  result: string;
  /** The references in it that lead to a group, inner ones first. */
  steps: Step[];
}

interface Reference {
  name: string;
  arguments: string[];
  /** The keys of the mapped types around the reference. */
  keys: string[];
  result: string;
  place: Place;
  /** Why the way there is left out: it is past the depth or size limit, or already shown. */
  omitted?: "depth" | "size" | "repeat";
}

export interface GroupStep extends Reference, Partial<Choice> {
  kind: "group";
  /** After a split: one member that matches nothing, and how many others don't either. */
  unmatched?: { arguments: string[]; others: number };
}

/** An ordinary alias whose body leads to a group. */
export interface AliasStep extends Reference {
  kind: "alias";
  steps?: Step[];
}

export type Step = GroupStep | AliasStep;

/** The overloads that were tried on some arguments, up to the one that matched or split them. */
export interface Choice {
  /** Whether every member found an overload. */
  matched: boolean;
  tried: Try[];
  split?: Split;
}

/** The choice goes on for each member. `never` has none. */
export interface Split {
  members: (Choice & { arguments: string[] })[];
  /** How many more there are, past the limit. */
  omitted: number;
}

export interface Try {
  /** From 1. */
  overload: number;
  signature: string;
  place: Place;
  matched: boolean;
  /** Why it failed. An `any` can match and fail at once, and then goes on. */
  reason?: string;
  /** These three are there for a match. */
  variables?: Record<string, string>;
  result?: string;
  steps?: Step[];
}
