// Measures the explorer's first screen in Chromium, cold, at 50 ms and 50 Mbit/s.
//
//   node bench/first-screen.mjs SITE [RUNS]
//
// SITE is a folder written by `rscas site`. Exits with 1 if the median misses a target.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { launchChromium } from "../tests/support/chromium.mjs";
import { bytesOf, startSlowHost } from "./slow-site.mjs";

const ROUND_TRIP_MS = 50;
/** So long that all else is less than one more, and the time counts the dependent round trips. */
const LONG_ROUND_TRIP_MS = 2000;
const TARGET = { ms: 350, bytes: 600_000, roundTripsToRows: 3 };

/** Runs in the page: resolves to when the rows, and then all of the first screen, have been painted. */
function watchFirstScreen() {
  const painted = (parts, mayBeBusy) =>
    new Promise((resolve, reject) => {
      const look = () => {
        const isThere = parts.every((part) => document.querySelector(part));
        const alert = document.querySelector("[role=alert]");
        if (isThere && (mayBeBusy || !document.querySelector("[aria-busy=true]"))) {
          setTimeout(() => resolve(Math.round(performance.now())));
        } else if (alert) reject(new Error(alert.textContent));
        else requestAnimationFrame(look);
      };
      look();
    });
  const all = [".facts", ".examples a", ".bar", ".folders li", ".tile", ".lines > *"];
  window.firstScreen = Promise.all([painted([".lines > *"], true), painted(all, false)]);
}

async function measure(browser, host) {
  // A page of its own context starts with empty caches.
  const page = await browser.newPage({ viewport: { width: 1280, height: 860 } });
  await page.addInitScript(watchFirstScreen);
  // Chromium is still busy starting the page's process, which is no part of loading it.
  await sleep(1000);
  host.sent.length = 0;
  await page.goto(host.url, { waitUntil: "commit" });
  const [rowsMs, ms] = await page.evaluate(() => window.firstScreen);
  // Whatever the page fetches unasked counts, even after the screen is complete.
  await page.waitForLoadState("networkidle");
  await page.close();
  return { rowsMs, ms, requests: host.sent.length, bytes: bytesOf(host.sent) };
}

const [site = "", runs = "9"] = process.argv.slice(2);
if (!existsSync(join(site, "explorer.js")) || !(Number(runs) >= 1)) {
  console.error("usage: node bench/first-screen.mjs SITE [RUNS], where SITE was written by `rscas site`");
  process.exit(2);
}
const [near, far] = [await startSlowHost(site, ROUND_TRIP_MS), await startSlowHost(site, LONG_ROUND_TRIP_MS)];
const browser = await launchChromium();
try {
  const results = [];
  while (results.length < Number(runs)) results.push(await measure(browser, near));
  console.table(results);
  const median = (field) => results.map((result) => result[field]).sort((a, b) => a - b)[results.length >> 1];
  const [ms, requests, bytes] = ["ms", "requests", "bytes"].map(median);
  const roundTripsToRows = Math.floor((await measure(browser, far)).rowsMs / LONG_ROUND_TRIP_MS);
  const figures = { ms, roundTripsToRows, requests, bytes };
  console.log(JSON.stringify(figures));
  process.exitCode = Object.entries(TARGET).every(([name, most]) => figures[name] <= most) ? 0 : 1;
} finally {
  await browser.close();
  for (const { server } of [near, far]) server.close();
}
