// Runs ten thousand queries on one open index in Chromium, and prints its memory after each
// thousand. A module's memory is a high-water mark, so the last five thousand repeat the first:
// what they add is leaked or fragmented. It fails if that is over 5%.
//
//   node bench/memory.mjs DATA commits=INDEX
import { startHost } from "../tests/api/host.mjs";
import { inChromium } from "../tests/api/runtimes.mjs";
import { setsOfArguments } from "./shared-queries-support.mjs";

const sets = setsOfArguments();
const host = await startHost();
const chromium = await inChromium(host.origin);
const devtools = await chromium.page.context().newCDPSession(chromium.page);

async function start({ open }, { url, queries }, kept) {
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...given) => {
    const instance = await instantiate(...given);
    kept.memory = instance.exports.memory;
    return instance;
  };
  Object.assign(kept, { index: await open(url), queries, done: 0 });
}

async function thousand(_, __, kept) {
  const { index, queries } = kept;
  const calls = [
    (query) => index.query(query).toArray(),
    (query) => index.count(query),
    (query) => index.refs(query),
    (query) => index.histogram(query),
    (query) => index.query({ ...query, order: "desc", limit: 50 }).toArray(),
    (query) => index.query({ ...query, signal: AbortSignal.timeout(1) }).toArray(),
    (query) => index.query({ ...query, maxBytes: 1000 }).toArray(),
  ];
  for (const end = kept.done + 1000; kept.done < end; kept.done++) {
    const turn = kept.done % 5000;
    // Each pass moves the bounds down by their width, so that the cache keeps turning over.
    const { path, min, max } = queries[turn % queries.length];
    const shift = (max - min + 1 || 0) * Math.floor(turn / queries.length);
    const query = { path, min: min && min - shift, max: max && max - shift };
    await calls[turn % calls.length](query).catch((error) => {
      if (!["aborted", "too_many_bytes"].includes(error.code)) throw error;
    });
  }
  return { done: kept.done, module: kept.memory.buffer.byteLength, ...index.stats };
}

try {
  for (const { name, folder, cases } of sets) {
    const site = host.publish(folder);
    // Left alone, the log would keep every body.
    site.log.push = () => {};
    await chromium.page.reload();
    await chromium.run(start, { url: site.url, queries: cases.map(({ query }) => query) });
    const totals = [];
    while (totals.length < 10) {
      const { done, module, cachedBytes, bytes } = await chromium.run(thousand);
      await devtools.send("HeapProfiler.collectGarbage");
      const { usedSize } = await devtools.send("Runtime.getHeapUsage");
      const figures = { module, "of it cache": cachedBytes, "JavaScript heap": usedSize, fetched: bytes };
      const shown = Object.entries(figures).map(([label, size]) => `${label} ${(size / 1e6).toFixed(1)} MB`);
      console.log(`${name}, ${done} queries: ${shown.join(", ")}`);
      totals.push(module + usedSize);
    }
    if (totals[9] > 1.05 * totals[4]) process.exitCode = 1;
  }
} finally {
  await chromium.stop();
  host.stop();
}
