/** Past these a group is refused. A file with nothing to lower has no limit. */
export const LIMITS = {
  /** UTF-16 units in a file that holds a group. */
  fileLength: 32_000_000,
  /** TypeScript recurses once for each link of a chain. */
  overloads: 500,
  /** Type parameters of one overload, guards included. */
  parameters: 64,
  /** Open brackets in one overload. */
  nesting: 100,
} as const;
