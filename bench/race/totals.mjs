// Races totals and filters on columns in Chromium, every query cold, and checks every answer.
//
//   node bench/race/totals.mjs CASES HISTORY_INDEX HISTORY_COPIES SIZES_INDEX SIZES_COPIES
//
// hyparquet is credited with the fastest of its copies for each query.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "../../tests/support/chromium.mjs";
import { startHost } from "./host.mjs";
import { loadPage, median, printRow } from "./support.mjs";

const [file, ...folders] = process.argv.slice(2);
const cases = JSON.parse(readFileSync(file));
const host = await startHost(folders);
const browser = await launchChromium();
const page = await browser.newPage();

async function attempt({ lines, ...question }, folder, name = "", lengths = undefined) {
  const run = `run${host.traffic.size}`;
  const url = `${host.origin}/${run}/${folder}/${name}`;
  const found = await page.evaluate((job) => window.timeTotals(job), { url, question, lengths });
  const inOrder = (all) => (["authors", "hottest"].includes(question.kind) ? all : all.toSorted());
  assert.deepEqual(inOrder(found.lines), inOrder(lines), `${name || "rscas"}: ${JSON.stringify(question)}`);
  return { ms: found.ms, ...host.traffic.get(run) };
}

async function measure(one) {
  const index = ["authors", "hottest"].includes(one.kind) ? 0 : 2;
  const attempts = [];
  for (const [name, lengths] of Object.entries(JSON.parse(readFileSync(join(folders[index + 1], "lengths.json"))))) {
    const prunes = name.startsWith("by-path") ? "folder" in one : "min" in one;
    if (prunes) attempts.push(await attempt(one, index + 1, name, lengths));
  }
  return [await attempt(one, index), attempts.reduce((a, b) => (b.ms < a.ms ? b : a))];
}

try {
  await loadPage(page, host.origin);
  // Compiles the code of both, and opens the connections.
  for (const one of cases.slice(0, 4)) await measure(one);
  console.log("| class | rscas | hyparquet |\n| --- | --- | --- |");
  const wins = [];
  for (const kind of new Set(cases.map((one) => one.kind))) {
    const rows = [];
    for (const one of cases.filter((one) => one.kind === kind)) rows.push(await measure(one));
    const of = (side, field) => median(rows.map((row) => row[side][field]));
    printRow(
      kind,
      [0, 1].map((side) => ({ ms: of(side, "ms"), bytes: of(side, "bytes"), requests: of(side, "requests") })),
    );
    wins.push(`${kind} ${rows.filter(([ours, theirs]) => ours.ms < theirs.ms).length} of ${rows.length}`);
  }
  console.log(`\n- rscas is ahead in: ${wins.join(", ")}`);
} finally {
  await browser.close();
  host.stop();
}
