/** The one stretch in which two texts differ. It starts at the same offset in both. */
export interface TextChange {
  start: number;
  oldEnd: number;
  newEnd: number;
}

export function changeBetween(before: string, after: string): TextChange {
  let start = 0;
  let [oldEnd, newEnd] = [before.length, after.length];
  const shorter = Math.min(oldEnd, newEnd);
  while (start < shorter && before.charCodeAt(start) === after.charCodeAt(start)) start++;
  while (oldEnd > start && newEnd > start && before.charCodeAt(oldEnd - 1) === after.charCodeAt(newEnd - 1)) {
    oldEnd--;
    newEnd--;
  }
  return { start, oldEnd, newEnd };
}
