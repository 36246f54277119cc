/** The one stretch in which two texts differ. It starts at the same offset in both. */
export interface TextChange {
  start: number;
  oldEnd: number;
  newEnd: number;
}

/** Comparing slices is done natively, and so is far quicker than going by characters. */
const STRIDES = [1024, 32, 1];

export function changeBetween(before: string, after: string): TextChange {
  let start = 0;
  let [oldEnd, newEnd] = [before.length, after.length];
  const isShared = (from: number, to: number, length: number) =>
    start + length <= Math.min(oldEnd, newEnd) &&
    before.slice(from, from + length) === after.slice(to, to + length);
  for (const stride of STRIDES) while (isShared(start, start, stride)) start += stride;
  for (const stride of STRIDES) {
    while (isShared(oldEnd - stride, newEnd - stride, stride))
      [oldEnd, newEnd] = [oldEnd - stride, newEnd - stride];
  }
  return { start, oldEnd, newEnd };
}
