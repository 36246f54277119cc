import fc from "fast-check";
import { changeBetween } from "../src/shared/text-change";

// Two letters make texts that overlap in many ways, and the repeats reach past the longest stride.
const text = fc
  .tuple(fc.stringMatching(/^[ab]{0,6}$/), fc.constantFrom(1, 20, 500))
  .map(([piece, count]) => piece.repeat(count));

test("the change turns one text into the other, and could not be shorter", () => {
  fc.assert(
    fc.property(text, text, text, text, (head, removed, added, tail) => {
      const [before, after] = [head + removed + tail, head + added + tail];
      const { start, oldEnd, newEnd } = changeBetween(before, after);
      expect(before.slice(0, start) + after.slice(start, newEnd) + before.slice(oldEnd)).toBe(after);
      expect(Math.min(oldEnd, newEnd)).toBeGreaterThanOrEqual(start);
      expect(oldEnd - start).toBeLessThanOrEqual(removed.length);
    }),
  );
});
