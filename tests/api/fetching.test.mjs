// What the package asks of a host, as the host sees it.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { buildIndex } from "../support/command.mjs";
import { inWaves, partBytes, sound } from "./host.mjs";
import { FIRST_TIME, history, lines, matching } from "./keys.mjs";
import { chromium, host, testInBoth } from "./suite.mjs";

const keys = history(20_000);
const folder = buildIndex(keys, ["--value-type", "time"]);
const month = (number) => ({ min: FIRST_TIME + number * 30 * 86_400, max: FIRST_TIME + (number + 1) * 30 * 86_400 });

const openKept = async ({ open }, { url, options }, kept) => {
  kept.index = await open(url, options);
};
const rowsOfKept = (_, query, { index }) => index.query(query).toArray();
const lengthOfKept = async (_, query, { index }) => (await index.query(query).toArray()).length;
const stallingParts = (exchange) => (exchange.isEntry ? sound(exchange) : { ...sound(exchange), ending: "stall" });

async function until(holds) {
  while (!holds()) await sleep(10);
}

for (const [layout, index] of Object.entries({ default: folder, compact: buildIndex(keys, ["--compact"]) })) {
  testInBoth(`${layout}: a cold query takes two round trips, the next one, and a repeat none`, async (run) => {
    const waves = [];
    await run(openKept, { url: host.publish(index, inWaves(waves)).url });
    const [first, second] = [month(2), month(30)].map((bounds) => ({ path: "/drivers/**", ...bounds }));
    const counted = [];
    for (const query of [first, second, first, second]) {
      assert.deepEqual(lines(await run(rowsOfKept, query)), lines(matching(keys, query)));
      counted.push([waves.length, await run((_, __, { index }) => index.stats.roundTrips)]);
    }
    assert.deepEqual(counted.flat(), [2, 2, 3, 3, 3, 3, 3, 3]);
  });
}

test("the entry file is asked for before the module is there", async () => {
  const site = host.publish(folder);
  const { open } = await import("rscas/slim");
  const wasm = until(() => site.log.length).then(() => `${host.origin}/rscas/rscas.wasm`);
  assert.equal((await open(site.url, { wasm })).info.keys, keys.length);
  assert.equal(site.log.length, 1);
});

testInBoth("queries that need the same blocks fetch them once", async (run) => {
  const [alone, together] = [host.publish(folder), host.publish(folder)];
  const ask = async ({ open }, { url, times }) => {
    const index = await open(url);
    const answers = await Promise.all(Array.from({ length: times }, () => index.query({ path: "src/" }).toArray()));
    return { counts: answers.map((rows) => rows.length), hits: index.stats.cacheHits };
  };
  await run(ask, { url: alone.url, times: 1 });
  const { counts, hits } = await run(ask, { url: together.url, times: 3 });
  assert.deepEqual(counts, Array(3).fill(matching(keys, { path: "src/" }).length));
  assert.equal(partBytes(together), partBytes(alone));
  assert.ok(hits > 0);
});

testInBoth("rows are given while the rest of their response is still on its way", async (run) => {
  const row = await run(async ({ open }, url) => {
    const index = await open(url);
    const { value } = await index.query()[Symbol.asyncIterator]().next();
    index.close();
    return value;
  }, host.publish(folder, stallingParts).url);
  assert.ok(lines(matching(keys)).includes(lines([row])[0]));
});

testInBoth("a signal ends the call and its requests", async (run) => {
  const site = host.publish(folder, stallingParts);
  await run(openKept, { url: site.url });
  await run(({ caught }, _, kept) => {
    kept.controller = new AbortController();
    kept.outcome = caught(kept.index.query({ signal: kept.controller.signal }).toArray());
  });
  await until(() => site.log.length > 1);
  const error = await run((_, __, { controller, outcome }) => controller.abort() ?? outcome);
  assert.equal(error.code, "aborted");
  await Promise.all(site.log.map(({ closed }) => closed));
  site.behave = sound;
  assert.equal(await run(lengthOfKept, {}), keys.length);
});

testInBoth("a signal spares the requests that another call needs", async (run) => {
  const [error, count] = await run(
    async ({ open, caught }, url) => {
      const [index, controller] = [await open(url), new AbortController()];
      const first = caught(index.refs({ signal: controller.signal }));
      const second = index.query().toArray();
      while (!index.stats.cacheHits) await Promise.race([second, new Promise((next) => setTimeout(next))]);
      controller.abort();
      return [await first, (await second).length];
    },
    host.publish(folder, inWaves([])).url,
  );
  assert.deepEqual([error.code, count], ["aborted", keys.length]);
});

testInBoth("a signal stops the opening", async (run) => {
  const site = host.publish(folder, () => ({ ending: "stall" }));
  await run(({ open, caught }, url, kept) => {
    kept.controller = new AbortController();
    kept.outcome = caught(open(url, { signal: kept.controller.signal }));
  }, site.url);
  await until(() => site.log.length);
  assert.equal((await run((_, __, { controller, outcome }) => controller.abort() ?? outcome)).code, "aborted");
  await site.log[0].closed;
});

testInBoth("maxBytes refuses before any block is fetched, and allows what explain says", async (run) => {
  const site = host.publish(folder);
  await run(openKept, { url: site.url });
  const { bytes } = await run((_, __, { index }) => index.explain());
  const error = await run(({ caught }, maxBytes, { index }) => caught(index.query({ maxBytes }).toArray()), bytes - 1);
  assert.deepEqual([error.code, site.log.length], ["too_many_bytes", 1]);
  assert.equal(await run(lengthOfKept, { maxBytes: bytes }), keys.length);
});

testInBoth("the cache keeps to its size", async (run) => {
  await run(openKept, { url: host.publish(folder).url, options: { cacheBytes: 300_000 } });
  assert.equal(await run(lengthOfKept, {}), keys.length);
  const { cachedBytes } = await run((_, __, { index }) => index.stats);
  assert.ok(cachedBytes > 0 && cachedBytes <= 300_000, `${cachedBytes}`);
});

// Random references do not compress, so these keys outgrow what a query fetches ahead.
const noise = (seed) => createHash("shake128", { outputLength: 3000 }).update(`${seed}`).digest("base64");
const bulky = Array.from({ length: 6000 }, (_, value) => ["/a", value, noise(value)]);
const bulkyFolder = buildIndex(bulky, ["--compact"]);

testInBoth("a slow consumer holds the fetching back", async (run) => {
  const site = host.publish(bulkyFolder);
  await run(openKept, { url: site.url });
  const { bytes } = await run(async (_, __, kept) => {
    const plan = await kept.index.explain();
    kept.rows = kept.index.query()[Symbol.asyncIterator]();
    await kept.rows.next();
    return plan;
  });
  await sleep(700);
  assert.ok(partBytes(site) < 0.7 * bytes, `${partBytes(site)} of ${bytes}`);
  const rest = await run(async (_, __, { rows }) => {
    let count = 0;
    while (!(await rows.next()).done) count++;
    return count;
  });
  assert.equal(rest, bulky.length - 1);
});

testInBoth("other tasks run during a long query, even when every block is cached", async (run) => {
  await run(openKept, { url: host.publish(folder).url });
  const turns = await run(async (_, __, { index }) => {
    await index.refs();
    let [turns, batches] = [0, 0];
    const timer = setInterval(() => turns++);
    for await (const _ of index.query().batches()) {
      for (const start = performance.now(); performance.now() - start < 20; );
      if (++batches === 8) break;
    }
    clearInterval(timer);
    return turns;
  });
  assert.ok(turns >= 3, `${turns}`);
});

async function visit(site, bounds, persistBytes = 10_000_000) {
  const query = { path: "*7.c", ...bounds };
  await chromium.page.reload();
  site.log.length = 0;
  await chromium.run(openKept, { url: site.url, options: { persistBytes } });
  assert.deepEqual(lines(await chromium.run(rowsOfKept, query)), lines(matching(keys, query)));
  return partBytes(site);
}

/** Waits for the writes that have begun, and returns the bytes that are kept. It may damage them. */
const inspectDatabase = async (_, action) => {
  const done = (request) =>
    new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
  const database = await done(indexedDB.open("rscas"));
  const store = database.transaction("blocks", "readwrite").objectStore("blocks");
  const [places, records] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
  if (action === "clear") store.clear();
  for (const [at, record] of action === "damage" ? records.entries() : []) {
    record.bytes[0] ^= 1;
    store.put(record, places[at]);
  }
  await new Promise((resolve) => store.transaction.addEventListener("complete", resolve));
  database.close();
  return records.reduce((sum, { bytes }) => sum + bytes.length, 0);
};

test("with persistBytes, a returning visitor fetches no block twice", async () => {
  const site = host.publish(folder);
  await visit(site, month(12), 0);
  assert.deepEqual(await chromium.run(() => indexedDB.databases()), []);

  const whole = await visit(site, { min: 0 }, 0);
  await visit(site, month(12));
  const kept = await chromium.run(inspectDatabase);
  assert.ok(kept > 0);
  assert.equal(await visit(site, month(12)), 0);
  assert.equal(await visit(site, { min: 0 }), whole - kept);
  assert.equal(await chromium.run(inspectDatabase), whole);
  assert.equal(await visit(site, { min: 0 }), 0);

  await chromium.run(inspectDatabase, "damage");
  assert.equal(await visit(site, { min: 0 }), whole);
  await chromium.run(inspectDatabase, "clear");
  await visit(site, { min: 0 }, whole >> 1);
  const capped = await chromium.run(inspectDatabase);
  assert.ok(capped > 0 && capped <= whole >> 1, `${capped} of ${whole}`);
});

testInBoth("persistBytes does no harm where there is no database", async (run) => {
  const count = await run(async ({ open }, url) => {
    Object.defineProperty(globalThis, "indexedDB", { value: undefined, configurable: true });
    return (await (await open(url, { persistBytes: 1e6 })).query().toArray()).length;
  }, host.publish(folder).url);
  assert.equal(count, keys.length);
});
