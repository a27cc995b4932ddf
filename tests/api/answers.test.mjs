// Every kind of answer, against brute force.
import assert from "node:assert/strict";
import { mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildIndex, rscas } from "../support/command.mjs";
import { temporaryFolder } from "../support/folders.mjs";
import { partBytes } from "./host.mjs";
import { entriesOf, history, lines, matching, randomQueries } from "./keys.mjs";
import { host, testInBoth } from "./suite.mjs";

const keys = history(20_000);
const layouts = { default: [], compact: ["--compact"] };
const indexOf = (rows, ...options) => host.publish(buildIndex(rows, options)).url;
const everything = async ({ open }, url) => (await open(url)).query({ order: "asc" }).toArray();

for (const [layout, options] of Object.entries(layouts)) {
  const folder = buildIndex(keys, ["--value-type", "time", ...options]);
  const { url } = host.publish(folder);
  const queries = randomQueries(25, 2);

  testInBoth(`${layout}: rows, counts and references`, async (run) => {
    const answers = await run(
      async ({ open }, { url, queries }) => {
        const index = await open(url);
        const ask = async (query) => {
          const iterated = [];
          for await (const row of index.query(query)) iterated.push(row);
          const rows = await index.query(query).toArray();
          const isSame = JSON.stringify(rows) === JSON.stringify(iterated);
          return { rows, isSame, count: await index.count(query), refs: await index.refs(query) };
        };
        return Promise.all(queries.map(ask));
      },
      { url, queries },
    );
    assert.ok(answers.filter(({ count }) => count > 0).length > 15);
    for (const [at, { rows, isSame, count, refs }] of answers.entries()) {
      const [expected, label] = [matching(keys, queries[at]), JSON.stringify(queries[at])];
      assert.deepEqual(lines(rows), lines(expected), label);
      assert.deepEqual([isSame, count], [true, expected.length], label);
      assert.deepEqual(refs.sort(), [...new Set(expected.map(({ ref }) => ref))].sort(), label);
    }
  });

  testInBoth(`${layout}: order and limit`, async (run) => {
    const ordered = queries.map((query, at) => ({ ...query, order: at % 2 ? "asc" : "desc", limit: at ** 2 }));
    const answers = await run(
      async ({ open }, { url, ordered }) => {
        const index = await open(url);
        return Promise.all(ordered.map((query) => index.query(query).toArray()));
      },
      { url, ordered },
    );
    for (const [at, rows] of answers.entries()) {
      const { order, limit } = ordered[at];
      const all = matching(keys, ordered[at]);
      const values = all.map(({ value }) => value).sort((a, b) => (order === "asc" ? a - b : b - a));
      assert.deepEqual(
        rows.map(({ value }) => value),
        values.slice(0, limit),
      );
      const unused = new Set(lines(all));
      assert.ok(lines(rows).every((line) => unused.delete(line)));
    }
  });

  testInBoth(`${layout}: histograms, exact and estimated`, async (run) => {
    const edges = [Date.UTC(2020, 0) / 1000, Date.UTC(2020, 6) / 1000, Date.UTC(2021, 0) / 1000];
    const asked = [...queries.map((query) => ({ ...query, buckets: 7 })), { path: "*.c", edges }];
    const answers = await run(
      async ({ open }, { url, asked }) => {
        const index = await open(url);
        const both = (query) => Promise.all([index.histogram(query), index.histogram({ ...query, estimate: true })]);
        return Promise.all(asked.map(both));
      },
      { url, asked },
    );
    assert.deepEqual(
      answers.at(-1)[0].buckets.map(({ min }) => min),
      edges,
    );
    for (const [at, [exact, estimate]] of answers.entries()) {
      const rows = matching(keys, { min: asked[at].edges?.[0], ...asked[at] });
      const counts = exact.buckets.map(({ count }) => count);
      const within = ({ min, max }) => rows.filter(({ value }) => min <= value && value <= max).length;
      assert.deepEqual(counts, exact.buckets.map(within));
      assert.deepEqual([exact.exact, counts.reduce((a, b) => a + b, 0)], [true, rows.length]);
      assert.ok(estimate.atLeast <= rows.length && rows.length <= estimate.atMost);
    }
  });

  testInBoth(`${layout}: listings, page by page`, async (run) => {
    const folders = ["/", "/drivers", "/drivers/net/", "/café", "/nowhere"];
    const { listings, prefixed } = await run(
      async ({ open }, { url, folders }) => {
        const index = await open(url);
        const listAll = async (folder) => {
          const pages = [await index.list(folder, { limit: 100 })];
          while (pages.at(-1).next) pages.push(await index.list(folder, { limit: 100, after: pages.at(-1).next }));
          return pages.flatMap(({ entries }) => entries);
        };
        const listings = await Promise.all(folders.map(listAll));
        return { listings, prefixed: await index.list("/src", { prefix: "util1" }) };
      },
      { url, folders },
    );
    assert.deepEqual(
      listings,
      folders.map((folder) => entriesOf(keys, folder)),
    );
    assert.deepEqual(prefixed, { entries: entriesOf(keys, "/src").filter(({ name }) => name.startsWith("util1")) });
  });

  testInBoth(`${layout}: explain foretells what the host is then asked`, async (run) => {
    for (const query of queries.slice(0, 8)) {
      const site = host.publish(folder);
      const { plan, fetched, rows, stats, reads } = await run(
        async ({ open }, { url, query }) => {
          const [index, reads] = [await open(url), []];
          const plan = await index.explain(query);
          const fetched = index.stats.requests;
          const rows = await index.query({ ...query, onRead: (read) => reads.push(read) }).toArray();
          return { plan, fetched, rows: rows.length, stats: index.stats, reads };
        },
        { url: site.url, query },
      );
      assert.deepEqual(
        [fetched, plan.exact, plan.requests, plan.bytes],
        [1, true, site.log.length - 1, partBytes(site)],
      );
      assert.ok(rows <= plan.keysAtMost);
      assert.deepEqual([stats.requests, stats.bytes], [site.log.length, plan.bytes + site.log[0].reply.body.length]);
      const ranges = site.log.slice(1).map(({ file, range }) => `${file} ${range}`);
      assert.deepEqual(
        reads.map(({ file, offset, bytes }) => `${file} ${offset},${offset + bytes}`).sort(),
        ranges.sort(),
      );
    }
  });
}

testInBoth("bounds may be dates, sizes and bigints", async (run) => {
  const june = [Date.UTC(2021, 5) / 1000, Date.UTC(2021, 6) / 1000 - 1];
  const times = [june[0] - 1, ...june, june[1] + 1].map((time) => ["/a", time, ""]);
  const sizes = [999, 1000, 1024, 1025].map((size) => ["/a", size, ""]);
  const counts = await run(
    async ({ open }, urls) => {
      const [times, sizes] = await Promise.all(urls.map((url) => open(url)));
      return Promise.all([
        times.count({ min: "2021-06", max: "2021-06" }),
        times.count({ min: new Date("2021-06-01T00:00:00.001Z") }),
        times.count({ max: 2021n }),
        sizes.count({ min: "1kB", max: "1KiB" }),
        sizes.count({ min: 999.5, max: Infinity }),
        sizes.count({ min: -(10n ** 30n), max: 10n ** 60n }),
      ]);
    },
    [indexOf(times, "--value-type", "time"), indexOf(sizes)],
  );
  assert.deepEqual(counts, [2, 2, 0, 2, 3, 4]);
});

testInBoth("a value is a bigint just where a number would lose digits", async (run) => {
  const values = [-(2n ** 63n), -(2n ** 53n), 1 - 2 ** 53, 0, 2 ** 53 - 1, 2n ** 53n, 2n ** 53n + 1n, 2n ** 63n - 1n];
  const answer = await run(
    async ({ open }, { url, values }) => {
      const index = await open(url);
      const exactly = async (value) =>
        (await index.query({ min: value, max: value }).toArray()).map((row) => row.value);
      const { min, max } = index.info;
      const below = await index.count({ max: -(2n ** 63n) - 1n });
      return { found: await Promise.all(values.map(exactly)), min, max, below, listed: (await index.list()).entries };
    },
    { url: indexOf(values.map((value) => ["/n", value, "r"])), values },
  );
  const [min, max] = [values[0], values.at(-1)];
  const sum = values.reduce((all, value) => all + BigInt(value), 0n);
  const listed = [{ name: "n", kind: "file", count: values.length, min, max, sum }];
  assert.deepEqual(answer, { found: values.map((value) => [value]), min, max, below: 0, listed });
});

testInBoth("floats come back exactly, and text bounds find them", async (run) => {
  const values = [-1.7976931348623157e308, -0.1, 0, 5e-324, 0.30000000000000004, 1e21];
  const found = await run(
    async ({ open }, { url, values }) => {
      const index = await open(url);
      return Promise.all(values.map((value) => index.query({ min: `${value}`, max: `${value}` }).toArray()));
    },
    { url: indexOf(values.map((value) => ["/f", value, ""])), values },
  );
  assert.deepEqual(
    found,
    values.map((value) => [{ path: "/f", value, ref: "" }]),
  );
});

testInBoth("text of any script comes back as given", async (run) => {
  const texts = ["é", "日本語", "😀", "💩", "\ufeffmark", "\ufffd", 'tab\tline\n"quote"', "plain"];
  const rows = texts.map((text, value) => ({ path: `/${text}`, value, ref: text }));
  assert.deepEqual(await run(everything, indexOf(rows.map(Object.values))), rows);
});

testInBoth("bytes that are not UTF-8 are lone surrogates, in answers and in questions", async (run) => {
  // In the second row, the end of the path and the start of the reference would make an "é".
  const table =
    "path\tvalue\tref\n/caf\xe9/\xf0\x9f\x92\xa9\t1\t\xff\n/half\xc3\t2\t\xa9\n/\xed\xa0\x80\t3\t\xef\xbf\xbd\n";
  const rows = [
    { path: "/caf\udce9/💩", value: 1, ref: "\udcff" },
    { path: "/half\udcc3", value: 2, ref: "\udca9" },
    { path: "/\udced\udca0\udc80", value: 3, ref: "\ufffd" },
  ];
  const answer = await run(
    async ({ open }, { url, rows }) => {
      const index = await open(url);
      const first = await index.list("/", { limit: 1 });
      const pages = [first, await index.list("/", { after: first.next }), await index.list("/caf\udce9")];
      const found = await Promise.all(rows.map(({ path }) => index.query({ path }).toArray()));
      return { found: found.flat(), names: pages.map(({ entries }) => entries.map(({ name }) => name)) };
    },
    { url: indexOf(Buffer.from(table, "latin1"), "--encoding", "bytes"), rows },
  );
  assert.deepEqual(answer, { found: rows, names: [["caf\udce9"], ["half\udcc3", "\udced\udca0\udc80"], ["💩"]] });
});

testInBoth("an index of no keys answers everything", async (run) => {
  const answer = await run(async ({ open }, url) => {
    const index = await open(url);
    const { keys, min } = index.info;
    return [keys, min, await index.query().toArray(), await index.count(), await index.list(), await index.histogram()];
  }, indexOf([]));
  assert.deepEqual(answer, [0, null, [], 0, { entries: [] }, { buckets: [], exact: true, atLeast: 0, atMost: 0 }]);
});

testInBoth("info gives what the publisher said", async (run) => {
  const [source, folder] = [temporaryFolder(), `${temporaryFolder()}/index`];
  mkdirSync(join(source, "sub"));
  writeFileSync(join(source, "sub/five"), "12345");
  rscas(["build", source, "-o", folder, "--title", "Sizes", "--link-template", "https://example.org/{path}"]);
  const bytes = readdirSync(folder).reduce((sum, file) => sum + statSync(join(folder, file)).size, 0);
  const info = await run(async ({ open }, url) => (await open(url)).info, host.publish(folder).url);
  const said = { title: "Sizes", linkTemplate: "https://example.org/{path}", valueUnit: "bytes" };
  assert.deepEqual(info, {
    keys: 1,
    valueType: "int",
    columns: [],
    indexes: [],
    min: 5,
    max: 5,
    bytes,
    levels: 1,
    compact: false,
    formatVersion: 2,
    ...said,
  });
});
