// Errors have stable codes, and leave the index usable.
import assert from "node:assert/strict";
import { buildIndex } from "../support/command.mjs";
import { sound } from "./host.mjs";
import { history } from "./keys.mjs";
import { host, testInBoth } from "./suite.mjs";

const keys = history(5000);
const folder = buildIndex(keys);
const { url } = host.publish(folder);

testInBoth("each mistake in a call has its code, and the next call works", async (run) => {
  const outcomes = await run(async ({ open, caught }, url) => {
    const index = await open(url);
    const mistakes = {
      bad_pattern: [{ path: "" }, { path: "a\\" }, { exclude: "a\\" }, { path: "x".repeat(1e6) }],
      bad_bound: [{ min: "soon" }, { max: Number.NaN }, { min: new Date() }, { max: null }, { min: "2021-06" }],
      bad_argument: ["*.c", null, { path: 7 }, { path: [] }, { limit: -1 }, { limit: 1.5 }, { order: "up" }],
      aborted: [{ signal: AbortSignal.abort() }],
    };
    const calls = Object.entries(mistakes).flatMap(([code, queries]) =>
      queries.flatMap((query) => [
        [code, () => index.query(query).toArray()],
        [code, () => index.query(query)[Symbol.asyncIterator]().next()],
        ...["count", "refs", "histogram", "explain"].map((method) => [code, () => index[method](query)]),
      ]),
    );
    calls.push(
      ["bad_argument", () => index.histogram({ buckets: 1e9 })],
      ["bad_argument", () => index.histogram({ edges: [2, 1] })],
      ["bad_argument", () => index.list(7)],
      ["bad_argument", () => index.list("/", { limit: 0 })],
      ["bad_argument", () => index.count({ signal: "stop" })],
      ["bad_argument", () => index.explain({}, "list")],
      ["bad_argument", () => open(url, { cacheBytes: -1 })],
      ["bad_argument", () => open(url, { headers: { "no spaces": "" } })],
      ["bad_argument", () => open("http://")],
      ["bad_argument", () => open("file:///a%2Fb")],
      ["bad_argument", () => open(undefined)],
      ["bad_argument", () => open([])],
      ["not_found", () => open([new File([], "other")])],
      ["not_an_index", () => open([new File(["some text here"], "index.rscas")])],
    );
    const outcomes = [];
    for (const [code, call] of calls) outcomes.push([code, await caught(call()), await index.count({ path: "?*" })]);
    return outcomes;
  }, url);
  for (const [code, error, count] of outcomes)
    assert.deepEqual([error.code, count], [code, keys.length], error.message);
});

testInBoth("a bad pattern's position counts the characters of the pattern at fault", async (run) => {
  const errors = await run(async ({ open, caught }, url) => {
    const index = await open(url);
    return Promise.all(["/ab\\", "/é😀\\", ["/日本語日本語", "/é\\"]].map((path) => caught(index.count({ path }))));
  }, url);
  assert.deepEqual(
    errors.map(({ position }) => position),
    [3, 4, 2],
  );
});

testInBoth("a failed fetch names the file's URL without its secret, and the same query then works", async (run) => {
  const site = host.publish(folder, (exchange) => (exchange.isEntry ? sound(exchange) : { status: 418 }));
  const error = await run(async ({ open, caught }, url, kept) => {
    kept.index = await open(`${url}?token=secret`);
    return caught(kept.index.refs());
  }, site.url);
  assert.equal(error.code, "http");
  assert.match(error.message, new RegExp(`^${site.url}[0-9a-f]{32}\\.bin: the host answered 418$`));
  site.behave = sound;
  assert.equal(await run(async (_, __, { index }) => (await index.query().toArray()).length), keys.length);
});

testInBoth("a newer format says to upgrade", async (run) => {
  const site = host.publish(folder, (exchange) => ({ status: 200, body: sound(exchange).body.fill(9, 8, 9) }));
  const error = await run(({ open, caught }, url) => caught(open(url)), site.url);
  assert.equal(error.code, "newer_format");
  assert.match(error.message, /upgrade/);
});

testInBoth("close ends running calls, their requests and later calls, and no other index", async (run) => {
  const site = host.publish(folder, (exchange) => (exchange.isEntry ? sound(exchange) : { ending: "stall" }));
  const outcome = await run(
    async ({ open, caught }, urls) => {
      const [index, other] = await Promise.all(urls.map((url) => open(url)));
      const running = caught(index.query().toArray());
      const rows = other.query()[Symbol.asyncIterator]();
      await rows.next();
      index.close();
      index.close();
      const count = await other.count({ path: "?*" });
      other.close();
      const errors = await Promise.all([running, caught(index.list()), caught(rows.next())]);
      return { codes: errors.map(({ code }) => code), count, keys: index.info.keys, cached: other.stats.cachedBytes };
    },
    [site.url, url],
  );
  assert.deepEqual(outcome, {
    codes: ["closed", "closed", "closed"],
    count: keys.length,
    keys: keys.length,
    cached: 0,
  });
  await Promise.all(site.log.map(({ closed }) => closed));
});

testInBoth("whatever an argument holds, an error is an RscasError", async (run) => {
  const strays = await run(async ({ open, RscasError }, url) => {
    const index = await open(url);
    const junk = [null, true, -1, 1.5, Number.NaN, 7n, "", "x", Symbol("s"), () => {}, {}, Object.create(null)];
    junk.push([], new Array(2), [null], [[]], [Symbol("s")], new Date(Number.NaN), { length: -1 }, { aborted: true });
    const fields =
      "path exclude words ignoreCase min max where show sort order after by limit signal maxBytes buckets edges estimate";
    const options = "headers signal cacheBytes persistBytes wholePartBytes timeoutMs";
    const objects = (names, value) => [value, ...names.split(" ").map((name) => ({ [name]: value }))];
    const calls = junk.flatMap((value) => [
      ...objects(fields, value).flatMap((query) => [
        () => index.query(query).toArray(),
        ...["count", "sum", "groups", "page", "histogram", "explain"].map((method) => () => index[method](query)),
      ]),
      ...objects("prefix after limit signal filter sum", value).map((given) => () => index.list("/", given)),
      ...objects(options, value).map((given) => () => open(url, given).then((other) => other.close())),
      () => open(value),
      () => open(url, { fetch: async () => value, timeoutMs: 1, signal: AbortSignal.timeout(20) }),
      () => index.list(value),
      () => index.explain({}, value),
      ...objects("contains min max", value).map((ref) => () => index.count({ where: { ref } })),
    ]);
    const { warn } = console;
    console.warn = () => {};
    const strays = [];
    for (const call of calls) {
      await Promise.resolve()
        .then(call)
        .catch((error) => (error instanceof RscasError && error.code !== "wasm") || strays.push(`${call}: ${error}`));
    }
    console.warn = warn;
    return [...new Set(strays)];
  }, url);
  assert.deepEqual(strays, []);
});

testInBoth("an unknown field is named once on the console, and changes no answer", async (run) => {
  const { warnings, counts } = await run(async ({ open }, url) => {
    const [{ warn }, warnings] = [console, []];
    console.warn = (_, message) => warnings.push(message);
    const index = await open(url, { timeOut: 5 });
    const counts = [await index.count({ pattern: "*.h" }), await index.count({ pattern: "*.c", buckets: 3 })];
    await index.list("/", { perfix: "a" });
    console.warn = warn;
    return { warnings, counts };
  }, url);
  assert.deepEqual(counts, [keys.length, keys.length]);
  assert.deepEqual(
    warnings.map((message) => /unknown field "(\w+)"/.exec(message)[1]),
    ["timeOut", "pattern", "perfix"],
  );
});

testInBoth("a costly pattern lets other tasks run in the middle of a path, and heeds an abort", async (run) => {
  const noise = Array.from({ length: 500 }, (_, n) => ((n * 40_503) % 65_536).toString(2).padStart(16, "0")).join("");
  const oneBlock = buildIndex(Array.from({ length: 100 }, (_, n) => [`/${n}${noise}`, n, ""]));
  const error = await run(async ({ open, caught }, url) => {
    const index = await open(url);
    // With its blocks at hand the search waits for nothing, so the timer fires only if it yields.
    await index.refs();
    const signal = AbortSignal.timeout(1);
    return caught(index.count({ path: `*1${"?".repeat(1000)}x?`, signal }));
  }, host.publish(oneBlock).url);
  assert.equal(error.code, "aborted");
});
