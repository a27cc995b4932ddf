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

async function coldCall({ open }, { url, call, argument }) {
  const index = await open(url);
  if (call === "toArray") await index.query(argument).toArray();
  else if (call === "iterate") for await (const _ of index.query(argument));
  else await index[call](argument);
  index.close();
}

/** The main thread's longest task during `work`, from Chromium's trace. A busy machine stretches only the first. */
async function longestTask(work) {
  const browser = chromium.page.context().browser();
  await browser.startTracing(chromium.page, { categories: ["toplevel"] });
  await work();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
  const main = new Set(traceEvents.filter(({ args }) => args?.name === "CrRendererMain").map(threadOf));
  const tasks = traceEvents.filter((event) => event.name.endsWith("::RunTask") && main.has(threadOf(event)));
  if (!tasks.length) throw new Error("the trace holds no task");
  const longest = (field) => (tasks.reduce((most, task) => Math.max(most, task[field] ?? 0), 0) / 1000).toFixed(0);
  return `${longest("dur")} ms by the clock, ${longest("tdur")} ms of processor time`;
}

async function reportTasks(url, cases) {
  const ofSet = (call) => [`${call}, each query`, cases.map(({ query }) => ({ call, argument: query }))];
  const ofAll = (call, query) => [`${call}, ${JSON.stringify(query)}`, [{ call, argument: query }]];
  for (const [label, calls] of [
    ...["toArray", "count", "histogram"].map(ofSet),
    ofAll("iterate", { path: "/**" }),
    ofAll("iterate", { path: "/**", order: "desc" }),
    ofAll("refs", { path: "/**" }),
  ]) {
    await chromium.page.reload();
    const longest = await longestTask(async () => {
      for (const call of calls) await chromium.run(coldCall, { url, ...call });
    });
    console.log(`  longest task, ${label}`.padEnd(60), longest);
  }
}

async function reportCosts(folder) {
  const { info } = await node.run(({ open }, folder) => open(folder), folder);
  const yearOf = (time) => new Date(time * 1000).getUTCFullYear();
  const years = Array.from({ length: yearOf(info.max) - yearOf(info.min) + 1 }, (_, at) => `${yearOf(info.min) + at}`);
  const newest = (path) => [`the newest 50 of ${path}`, "toArray", [{ path, order: "desc", limit: 50 }]];
  for (const [label, call, givens] of [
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
      await chromium.run(coldCall, { url, call, argument });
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
