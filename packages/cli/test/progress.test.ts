import { Progress } from "../src/progress";

function run(isTTY: boolean, times: number[]): string {
  let output = "";
  let now = 0;
  const progress = new Progress(times.length, { isTTY, write: (text) => (output += text) }, () => now);
  for (const [done, time] of times.entries()) {
    now = time;
    progress.show(done);
  }
  progress.clear();
  return output;
}

test("a short run shows nothing", () => {
  expect(run(true, [0, 500, 900])).toBe("");
});

test("a terminal gets one line, which is cleared at the end", () => {
  expect(run(true, [0, 1000, 1010, 1200])).toBe("\r1/4 files\r3/4 files\r\x1b[K");
});

test("a log gets a line now and then", () => {
  expect(run(false, [0, 1000, 1200, 3000])).toBe("1/4 files\n3/4 files\n");
});
