// Checks query sets by count and digest with every reader. In Chromium it also measures the longest
// task and, on the set named "commits", what an explorer's first questions cost.
//
//   RSCAS=target/release/rscas node bench/shared-queries.mjs DATA commits=INDEX files=INDEX
import { inWaves, startHost } from "../tests/api/host.mjs";
import { inChromium, inNode } from "../tests/api/runtimes.mjs";
import { clientOf, command, setsOfArguments, tally } from "./shared-queries-support.mjs";

const sets = setsOfArguments();
const host = await startHost();
const [node, chromium] = [inNode(), await inChromium(host.origin)];

/** The longest gap between the turns of a timer, which is no shorter than the longest task. */
async function longestGap({ open }, { url, call, query }) {
  let [longest, last] = [0, performance.now()];
  const tick = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick);
  const index = await open(url);
  if (call === "toArray") await index.query(query).toArray();
  else if (call === "iterate") for await (const _ of index.query(query));
  else await index[call](query);
  index.close();
  clearInterval(timer);
  tick();
  return longest;
}

async function reportTasks(url, cases) {
  const ofSet = (call) => [`${call}, each query`, cases.map(({ query }) => ({ call, query }))];
  const ofAll = (call, query) => [`${call}, ${JSON.stringify(query)}`, [{ call, query }]];
  for (const [label, calls] of [
    ...["toArray", "count", "histogram"].map(ofSet),
    ofAll("iterate", { path: "/**" }),
    ofAll("iterate", { path: "/**", order: "desc" }),
    ofAll("refs", { path: "/**" }),
  ]) {
    await chromium.page.reload();
    const gaps = [];
    for (const call of calls) gaps.push(await chromium.run(longestGap, { url, ...call }));
    console.log(`  longest task, ${label}`.padEnd(60), `at most ${Math.max(...gaps).toFixed(0)} ms`);
  }
}

async function coldCall({ open }, { url, method, argument }) {
  const index = await open(url);
  const answer = index[method](argument);
  await (answer.toArray?.() ?? answer);
  index.close();
}

async function reportCosts(folder) {
  const { info } = await node.run(({ open }, folder) => open(folder), folder);
  const yearOf = (time) => new Date(time * 1000).getUTCFullYear();
  const years = Array.from({ length: yearOf(info.max) - yearOf(info.min) + 1 }, (_, at) => `${yearOf(info.min) + at}`);
  const newest = (path) => [`the newest 50 of ${path}`, "query", [{ path, order: "desc", limit: 50 }]];
  for (const [label, method, givens] of [
    newest("/**"),
    newest("/drivers/**"),
    [`the count of a year, worst of ${years.length}`, "count", years.map((year) => ({ min: year, max: year }))],
    ["ls /", "list", ["/"]],
    ["ls /drivers", "list", ["/drivers"]],
  ]) {
    let [trips, bytes] = [0, 0];
    for (const argument of givens) {
      const waves = [];
      const { url, log } = host.publish(folder, inWaves(waves, 150));
      await chromium.run(coldCall, { url, method, argument });
      const sent = log.reduce((sum, { reply }) => sum + (reply?.body.length ?? 0), 0);
      [trips, bytes] = [Math.max(trips, waves.length), Math.max(bytes, sent)];
    }
    console.log(`  cold, ${label}`.padEnd(60), `${trips} round trips, ${(bytes / 1000).toFixed(0)} kB`);
  }
}

try {
  for (const { name, folder, cases } of sets) {
    const site = host.publish(folder);
    // Left alone, the log would keep every body.
    site.log.push = () => {};
    for (const [reader, client, source] of [
      ["the command, local files", command, folder],
      ["the command, URL", command, site.url],
      ["Node, local files", clientOf(node), folder],
      ["Chromium, URL", clientOf(chromium), site.url],
    ]) {
      const { right } = await tally(`${name}: ${reader}`, client, source, cases);
      if (right < cases.length) process.exitCode = 1;
    }
    await reportTasks(site.url, cases);
    if (name === "commits") await reportCosts(folder);
  }
} finally {
  await chromium.stop();
  host.stop();
}
