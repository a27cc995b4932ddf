// Counts one query in Node, first to its end and then with aborts, and prints a line of JSON.
//
//   node bench/abort.mjs INDEX QUERY.json
import { readFileSync } from "node:fs";
import { open } from "../builder/generated/npm/node.js";

/** When to abort, as shares of the whole query's time: the early ones fall in compiling it. */
const MOMENTS = [0.02, 0.1, 0.3, 0.6];

const [folder, file] = process.argv.slice(2);
const query = JSON.parse(readFileSync(file, "utf8"));

async function count(abortAfterMs) {
  const index = await open(folder);
  const start = performance.now();
  let [lastTick, stallMs] = [start, 0];
  const tick = () => {
    const now = performance.now();
    [lastTick, stallMs] = [now, Math.max(stallMs, now - lastTick)];
  };
  const ticker = setInterval(tick, 1);
  const signal = abortAfterMs && AbortSignal.timeout(abortAfterMs);
  const outcome = await index.count({ ...query, signal }).then(
    (count) => ({ count: Number(count) }),
    (error) => {
      if (error.code === "aborted") return {};
      if (["bad_pattern", "bad_argument"].includes(error.code)) return { refusal: error.message };
      throw error;
    },
  );
  tick();
  clearInterval(ticker);
  index.close();
  return { ...outcome, ms: lastTick - start, stallMs };
}

const result = await count();
for (const moment of MOMENTS) {
  const due = Math.ceil(result.ms * moment);
  const { ms, stallMs } = await count(due);
  result.stallMs = Math.max(result.stallMs, stallMs);
  // From when the signal was due, since a stalled loop also delays its firing.
  if (ms > due) result.abortMs = Math.max(result.abortMs ?? 0, ms - due);
}
console.log(JSON.stringify(result));
