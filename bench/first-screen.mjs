// Measures the explorer's first screen in Chromium, cold, over a simulated network.
//
//   node bench/first-screen.mjs SITE [RUNS]
//
// SITE is a folder written by `rscas site`. Every response, code included, waits 50 ms and shares
// 50 Mbit/s over HTTP/1.1, and nothing is compressed. Exits with 1 if the median misses a target.
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { launchChromium } from "../tests/support/chromium.mjs";

const ROUND_TRIP_MS = 50;
const BYTES_PER_MS = 50_000 / 8;
const PACKET_BYTES = 16_384;
const TARGET = { ms: 12 * ROUND_TRIP_MS, bytes: 1_000_000 };
const TYPES = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** Serves the folder from memory, so that the disk is no part of the measurement. */
async function startSlowHost(folder) {
  const files = new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));
  const sent = [];
  let linkFreeAt = 0;
  const server = createServer(async (request, response) => {
    const readyAt = performance.now() + ROUND_TRIP_MS;
    const name = request.url.split("?")[0].slice(1) || "index.html";
    const file = files.get(name);
    if (!file) return response.writeHead(404).end();
    const [range, first = 0, last = file.length - 1] = /^bytes=(\d+)-(\d+)$/.exec(request.headers.range) ?? [];
    const body = file.subarray(Number(first), Number(last) + 1);
    sent.push(body.length);
    await sleep(ROUND_TRIP_MS);
    response.writeHead(range ? 206 : 200, {
      "Content-Type": TYPES[extname(name)] ?? "application/octet-stream",
      "Content-Length": body.length,
      ...(range && { "Content-Range": `bytes ${first}-${Number(first) + body.length - 1}/${file.length}` }),
    });
    for (let at = 0; at < body.length; at += PACKET_BYTES) {
      const packet = body.subarray(at, at + PACKET_BYTES);
      linkFreeAt = Math.max(linkFreeAt, readyAt) + packet.length / BYTES_PER_MS;
      if (linkFreeAt > performance.now()) await sleep(linkFreeAt - performance.now());
      response.write(packet);
    }
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${server.address().port}/`, sent, server };
}

/** Runs in the page: resolves once every part of the first screen is there and has been painted. */
function watchFirstScreen() {
  const parts = [".facts", ".examples a", ".bar", ".entries li", ".lines > *"];
  window.firstScreen = new Promise((resolve) => {
    const look = () => {
      const isDone = parts.every((part) => document.querySelector(part)) && !document.querySelector("[aria-busy=true]");
      if (isDone) setTimeout(() => resolve(performance.now()));
      else if (document.querySelector("[role=alert]")) resolve(document.querySelector("[role=alert]").textContent);
      else requestAnimationFrame(look);
    };
    look();
  });
}

async function measure(browser, host) {
  // A page of its own context starts with empty caches.
  const page = await browser.newPage({ viewport: { width: 1280, height: 860 } });
  await page.addInitScript(watchFirstScreen);
  // Chromium is still busy starting the page's process, which is no part of loading it.
  await sleep(1000);
  host.sent.length = 0;
  await page.goto(host.url, { waitUntil: "commit" });
  const ms = await page.evaluate(() => window.firstScreen);
  if (typeof ms === "string") throw new Error(ms);
  // Whatever the page fetches unasked counts, even after the screen is complete.
  await page.waitForLoadState("networkidle");
  await page.close();
  return { ms: Math.round(ms), requests: host.sent.length, bytes: host.sent.reduce((a, b) => a + b, 0) };
}

const [site = "", runs = "9"] = process.argv.slice(2);
if (!existsSync(join(site, "explorer.js")) || !(Number(runs) >= 1)) {
  console.error("usage: node bench/first-screen.mjs SITE [RUNS], where SITE was written by `rscas site`");
  process.exit(2);
}
const [host, browser] = [await startSlowHost(site), await launchChromium()];
try {
  const results = [];
  while (results.length < Number(runs)) results.push(await measure(browser, host));
  console.table(results);
  const median = (field) => results.map((result) => result[field]).sort((a, b) => a - b)[results.length >> 1];
  const [ms, requests, bytes] = ["ms", "requests", "bytes"].map(median);
  console.log(JSON.stringify({ ms, roundTrips: ms / ROUND_TRIP_MS, requests, bytes }));
  process.exitCode = ms < TARGET.ms && bytes < TARGET.bytes ? 0 : 1;
} finally {
  await browser.close();
  host.server.close();
}
