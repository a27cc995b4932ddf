// The ways in which static hosts and browsers misbehave, each against every client.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { flaky, inWaves, sound } from "../api/host.mjs";
import { history, lines, matching, seeded } from "../api/keys.mjs";
import { inNode } from "../api/runtimes.mjs";
import { buildIndex } from "../support/command.mjs";
import { assertFailure, assertLines, browser, clients, host, testEachClient } from "./clients.mjs";

const [keys, newKeys] = [history(30_000), history(30_000, 2)];
const [folder, newFolder] = [keys, newKeys].map((rows) => buildIndex(rows));
const PATH = "*.c";
const expected = lines(matching(keys, { path: PATH }));
const PAGE = `<!DOCTYPE html><title>Sign in</title>`;

const whole = (exchange) => sound({ path: exchange.path });
const forParts = (behave) => (exchange, site) => (exchange.isEntry ? sound(exchange) : behave(exchange, site));
const earlier = (exchange, site) =>
  site.log.slice(0, site.log.indexOf(exchange)).filter(({ file }) => file === exchange.file);
/** Misbehaves on the first request for each file. */
const atFirst = (behave) => (exchange, site) => (earlier(exchange, site).length ? sound(exchange) : behave(exchange));
const changed = (change) => (exchange) => ({ ...sound(exchange), ...change(sound(exchange), exchange) });

/** Declares that every client gets the right rows from a host that behaves so. */
function answers(name, behave, { options, check } = {}) {
  testEachClient(name, async (ask, client) => {
    const site = host.publish(folder, behave);
    const outcome = await ask(site.url, PATH, options);
    assertLines(outcome, expected);
    check?.(site, outcome, client);
  });
}

/** Declares that every client fails, naming the URL and `words`, after a bounded number of requests. */
function fails(name, behave, code, words, options) {
  testEachClient(name, async (ask) => {
    const site = host.publish(folder, behave);
    assertFailure(await ask(site.url, PATH, options), code, site.url.slice(0, -1), ...words);
    assert.ok(site.log.length < 100, `${site.log.length} requests`);
  });
}

answers("a good host gets only GETs with one plain range, so no preflight", sound, {
  check({ log }) {
    for (const { method, headers, isEntry, range } of log) {
      assert.deepEqual([method, Boolean(range), "range" in headers], ["GET", !isEntry, !isEntry]);
      assert.ok(!Object.keys(headers).some((name) => name.startsWith("if-")));
    }
  },
});

answers("Range is ignored: whole parts are used, and the reason is given", whole, {
  check: (_, { remarks }) => assert.match(remarks, /ignores Range/),
});

for (const [name, { run }] of Object.entries({ Node: inNode(), Chromium: browser })) {
  test(`Range is ignored: each part is downloaded once, in ${name}`, async () => {
    const site = host.publish(folder, whole);
    const [first, ...later] = await run(async ({ open }, url) => {
      const [index, requests] = [await open(url, { cacheBytes: 0 }), []];
      for (const paths of [["/**", "src/"], ["src/"], ["/**"]]) {
        for (const path of paths) await index.refs({ path });
        requests.push(index.stats.requests);
      }
      return requests;
    }, site.url);
    assert.deepEqual(later, [first, first]);
  });
}

fails("Range is ignored, past the cap", whole, "range_unsupported", ["ignores Range", "--part-size"], {
  wholePartBytes: 1000,
});

answers(
  "200 with only the slice",
  changed(() => ({ status: 200, headers: {} })),
  { check: (_, { remarks }) => assert.equal(remarks, "") },
);

answers("206 with a short body", atFirst(changed(({ body }) => ({ body: body.subarray(0, body.length >> 1) }))));

answers("416 for a range that passes the end of a file", (exchange) =>
  exchange.range?.[1] > readFileSync(exchange.path).length ? { status: 416 } : sound(exchange),
);

answers(
  "ranges are cut from a gzipped copy",
  ({ path, range }) => {
    const [body, headers] = [gzipSync(readFileSync(path)), { "Content-Encoding": "gzip" }];
    if (!range) return { status: 200, headers, body };
    const end = Math.min(range[1], body.length);
    headers["Content-Range"] = `bytes ${range[0]}-${end - 1}/${body.length}`;
    return range[0] < end ? { status: 206, headers, body: body.subarray(range[0], end) } : { status: 416 };
  },
  // With this time-out, a reader that stalls on a slice of gzip never answers.
  {
    options: { timeoutMs: 3_600_000 },
    check: (_, { remarks }) => assert.match(remarks, /compresses.*--part-extension/),
  },
);

for (const [client, ask] of Object.entries(clients)) {
  test(`the ranges of one cacheable file overlap at the host: ${client}`, async () => {
    const waves = [];
    const held = inWaves(waves);
    const site = host.publish(folder, async (exchange) => {
      const reply = await held(exchange);
      return { ...reply, headers: { ...reply.headers, "Cache-Control": "max-age=31536000", ETag: '"same"' } };
    });
    assertLines(await ask(site.url, "/**"), lines(matching(keys)));
    const parts = site.log.slice(1).map(({ file }) => file);
    assert.ok(new Set(parts).size < parts.length, "no file was asked for twice");
    assert.deepEqual(waves, [1, parts.length]);
  });
}

answers(
  "a cache returns another range",
  forParts(atFirst(changed(({ body }) => ({ body: Buffer.concat([body.subarray(9), body.subarray(0, 9)]) })))),
);

fails(
  "every copy of a part is altered",
  forParts(changed(({ body }) => ({ body: body.map((byte, at) => (at % 500 ? byte : ~byte)) }))),
  "corrupt",
  ["checksum"],
);

for (const [sign, missing] of Object.entries({
  404: { status: 404 },
  403: { status: 403 },
  "a fallback page": { status: 200, body: PAGE },
})) {
  testEachClient(`the index is republished, and old parts give ${sign}`, async (ask) => {
    const site = host.publish(folder, (exchange, site) => {
      site.folder = newFolder;
      return sound(exchange).status === 404 ? missing : sound(exchange);
    });
    assertLines(await ask(site.url, PATH), lines(matching(newKeys, { path: PATH })));
  });
}

for (const [name, { run }] of Object.entries({ Node: inNode(), Chromium: browser })) {
  test(`the index is republished after rows were given, in ${name}`, async () => {
    const site = host.publish(folder);
    await run(async ({ open }, url, kept) => {
      kept.index = await open(url);
      await kept.index.query({ order: "asc", limit: 1 }).toArray();
      kept.other = await open(url);
      await kept.other.query({ order: "asc", limit: 1 }).toArray();
    }, site.url);
    site.folder = newFolder;
    const { error, given, again, gathered } = await run(async ({ caught }, _, { index, other }) => {
      const given = [];
      const iterate = async () => {
        for await (const row of index.query({ order: "asc" })) given.push(row);
      };
      const error = await caught(iterate());
      const all = (one) => one.query({ order: "asc" }).toArray();
      return { error, given, again: await all(index), gathered: await all(other) };
    });
    const old = new Set(lines(matching(keys)));
    assert.equal(error.code, "index_changed");
    assert.ok(given.length && lines(given).every((line) => old.has(line)));
    assert.deepEqual(lines(again), lines(matching(newKeys)));
    assert.deepEqual(lines(gathered), lines(matching(newKeys)));
  });
}

fails(
  "a part was never uploaded",
  forParts(() => ({ status: 404 })),
  "not_found",
  ["404", "uploaded"],
);

answers(
  "weak and changing ETags",
  changed(({ headers }, { at }) => ({ headers: { ...headers, ETag: `W/"${at}"` } })),
);

const POINTER = "version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n";
for (const [what, body, word] of [
  ["an HTML page", PAGE, "HTML page"],
  ["a long HTML page", PAGE + " ".repeat(2 << 20), "HTML page"],
  ["a Git LFS pointer", POINTER, "Git LFS"],
]) {
  const impostor = () => ({ status: 200, body });
  fails(`${what} stands for the entry file`, impostor, "not_an_index", [word, "index.rscas"]);
  fails(`${what} stands for a part`, forParts(impostor), "not_an_index", [word, ".bin"]);
}

answers(
  "503 at first",
  atFirst(() => ({ status: 503, body: PAGE })),
);

fails("503 for ever", () => ({ status: 503 }), "http", ["503"]);

answers(
  "429 with Retry-After",
  (exchange, { log }) => {
    const headers = { "Retry-After": "1", "Access-Control-Expose-Headers": "Retry-After" };
    return log.length === 1 ? { status: 429, headers } : sound(exchange);
  },
  { check: ({ log }) => assert.ok(log[1].at - log[0].at > 990) },
);

answers("a connection drops in the body", atFirst(changed(() => ({ ending: "drop" }))));

answers(
  "a connection drops before the response",
  atFirst(() => ({ ending: "drop" })),
);

answers("a connection stalls in the body", atFirst(changed(() => ({ ending: "stall" }))), {
  options: { timeoutMs: 1000 },
});

answers(
  "a connection stalls before the response",
  atFirst(() => ({ ending: "stall" })),
  { options: { timeoutMs: 1000 } },
);

testEachClient("a fifth of all responses fail, are cut short or are altered", async (ask) => {
  const { url, behave } = host.publish(folder, flaky(0.2, seeded(7)));
  while (behave.spoiled < 8) assertLines(await ask(url, PATH), expected);
});

testEachClient("a signed URL and a header go with every request", async (ask) => {
  const site = host.publish(folder, (exchange) => {
    const { method, url, headers } = exchange;
    if (method === "OPTIONS") return { status: 204, headers: { "Access-Control-Allow-Headers": "authorization" } };
    return url.search === "?signature=a%2Fb" && headers.authorization === "Key 1" ? sound(exchange) : { status: 403 };
  });
  assertLines(await ask(`${site.url}?signature=a%2Fb`, PATH, { headers: { Authorization: "Key 1" } }), expected);
  const refused = await ask(`${site.url}?signature=a%2Fb`, PATH);
  assertFailure(refused, "http", "403", "signed URL");
  assert.doesNotMatch(refused.message, /signature/);
});

testEachClient("a redirect is followed", async (ask) => {
  const target = host.publish(folder);
  const site = host.publish(folder, ({ file }) => ({ status: 302, headers: { Location: target.url + file } }));
  const outcome = await ask(site.url, PATH);
  assertLines(outcome, expected);
  assert.equal(outcome.remarks, "");
});

for (const isRedirected of [false, true]) {
  testEachClient(isRedirected ? "a redirect loses CORS" : "CORS is not set up", async (ask, client) => {
    const closed = host.publish(
      folder,
      changed(({ headers }) => ({ headers: { ...headers, "Access-Control-Allow-Origin": undefined } })),
    );
    const redirect = ({ file }) => ({ status: 302, headers: { Location: closed.url + file } });
    const { url } = isRedirected ? host.publish(folder, redirect) : closed;
    const outcome = await ask(url, PATH);
    if (client === "Chromium across origins") assertFailure(outcome, "network", "CORS", `rscas check-host ${url}`);
    else assertLines(outcome, expected);
  });
}
