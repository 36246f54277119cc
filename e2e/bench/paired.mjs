// A machine's speed drifts, so each figure is a ratio of two runs that were made side by side.
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Runs `ours` and `theirs` once in each round, swapping which goes first, and gives the median of the rounds'
 * ratios, the middle half of them as `spread`, and each side's median time. Both get the round's number.
 * `before` runs ahead of each with the side (0 for ours) and is not timed.
 */
export async function pairedRatio(ours, theirs, { rounds = 11, warmUp = 1, before } = {}) {
  const times = [[], []];
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const side of round % 2 ? [1, 0] : [0, 1]) {
      await before?.(side, round);
      const start = performance.now();
      await [ours, theirs][side](round);
      if (round >= warmUp) times[side].push(performance.now() - start);
    }
  }
  return summarize(times);
}

/** The same result, for a benchmark that takes its own pairs of times. */
export function summarize([ours, theirs]) {
  const ratios = ours.map((time, round) => time / theirs[round]).sort((a, b) => a - b);
  const quarter = ratios.length >> 2;
  return {
    ratio: median(ratios),
    spread: [ratios[quarter], ratios.at(-1 - quarter)],
    milliseconds: [median(ours), median(theirs)],
  };
}
