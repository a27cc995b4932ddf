// Columns, filters, totals and pages, against brute force.
import assert from "node:assert/strict";
import { buildIndex } from "../support/command.mjs";
import { history, matching } from "./keys.mjs";
import { host, testInBoth } from "./suite.mjs";

const PEOPLE = ["Ada", "Émile", "<b>x</b>", null];
const rows = history(6000).map(([path, time, ref], at) => ({
  path,
  value: (time % 500) + (at % 1000 ? 0 : 2 ** 40),
  ref,
  columns: {
    author: PEOPLE[time % 4],
    subject: `${time % 50 ? "Change" : "Fix a LEAK in"} the part numbered ${ref.slice(0, 6)}`,
    seen: at % 9 ? time : null,
    ["__proto__"]: (at % 7) / 4,
  },
}));
const header = "path\tvalue\tref\tauthor\tsubject\tseen\t__proto__\n";
const line = ({ path, value, ref, columns }) => `${[path, value, ref, ...Object.values(columns)].join("\t")}\n`;
const types = ["author:text", "subject:text", "seen:time", "__proto__:float"].flatMap((one) => ["--column", one]);
const { url } = host.publish(buildIndex(Buffer.from(header + rows.map(line).join("")), types));

const YEAR = [Date.UTC(2020, 0) / 1000, Date.UTC(2021, 0) / 1000];
const cases = [
  [{}, () => true],
  [{ path: "drivers/", where: { author: "Émile" } }, ({ author }) => author === "Émile"],
  [{ max: 300, where: { author: ["Ada", null], seen: undefined } }, ({ author }) => [null, "Ada"].includes(author)],
  [{ words: "main", where: { subject: { contains: "leak" } } }, ({ subject }) => subject.includes("LEAK")],
  [{ where: { seen: "2020" } }, ({ seen }) => YEAR[0] <= seen && seen < YEAR[1]],
  [{ where: { seen: { min: YEAR[0], max: "2020" } } }, ({ seen }) => YEAR[0] <= seen && seen < YEAR[1]],
  [{ where: { ref: rows[9].ref } }, (_, ref) => ref === rows[9].ref],
  [{ where: { author: [] } }, () => false],
];
const expectedOf = ([query, passes]) =>
  rows.filter((row) => passes(row.columns, row.ref) && matching([[row.path, row.value]], query).length);
const expected = cases.map(expectedOf);
const queries = cases.map(([query]) => query);
const bytewise = (a, b) => Buffer.compare(Buffer.from(a ?? ""), Buffer.from(b ?? ""));
const byPath = (a, b) => bytewise(a.path, b.path) || a.value - b.value || bytewise(a.ref, b.ref);
const sumOf = (some) => some.reduce((sum, { value }) => sum + value, 0);

function grouped(some, nameOf) {
  const names = [...new Set(some.map(nameOf))].sort(bytewise);
  return names.map((name) => {
    const own = some.filter((row) => nameOf(row) === name);
    return { name, count: own.length, sum: sumOf(own) };
  });
}

testInBoth("rows, sums, groups and listings follow the conditions", async (run) => {
  const answers = await run(
    async ({ open }, { url, queries }) => {
      const index = await open(url);
      const ask = async (query) => ({
        // As text, since a column named `__proto__` would not survive the way out of a browser.
        found: JSON.stringify(await index.query({ ...query, show: "all", sort: "path" }).toArray()),
        count: await index.count(query),
        sum: await index.sum(query),
        authors: await index.groups({ ...query, by: "author" }),
        entries: (await index.list("/", { filter: query })).entries,
      });
      return Promise.all(queries.map(ask));
    },
    { url, queries },
  );
  for (const [at, { found, count, sum, authors, entries }] of answers.entries()) {
    const own = expected[at];
    assert.equal(own.length > 0, at < cases.length - 1);
    assert.deepEqual([JSON.parse(found), count, sum], [own.toSorted(byPath), own.length, sumOf(own)]);
    const byCount = grouped(own, (row) => row.columns.author).sort((a, b) => b.count - a.count);
    assert.deepEqual(authors, byCount);
    assert.deepEqual(
      entries.map(({ name, kind, count, sum }) => ({ name: name + (kind === "folder" ? "/" : ""), count, sum })),
      grouped(own, ({ path }) => /^\/([^/]*\/?)/.exec(path)[1]),
    );
  }
});

testInBoth("pages give every row once, and a cursor suits one query", async (run) => {
  const { pages, refusal, plain } = await run(async ({ open }, url) => {
    const [index, pages] = [await open(url), []];
    const query = { path: "fs/", order: "desc", show: ["subject"], limit: 333 };
    do pages.push(await index.page({ ...query, after: pages.at(-1)?.next }));
    while ("next" in pages.at(-1));
    const refusal = await index.page({ ...query, order: "asc", after: pages[0].next }).catch((error) => error.code);
    return { pages, refusal, plain: await index.page() };
  }, url);
  const own = rows.filter(({ path }) => path.startsWith("/fs/")).sort((a, b) => b.value - a.value || byPath(b, a));
  assert.deepEqual(
    pages.flatMap((page) => page.rows),
    own.map((row) => ({ ...row, columns: { subject: row.columns.subject } })),
  );
  assert.equal(encodeURIComponent(pages[0].next), pages[0].next);
  assert.deepEqual(
    [refusal, plain.rows.length, Object.keys(plain.rows[0])],
    ["bad_argument", 50, ["path", "value", "ref"]],
  );
});

testInBoth("a sum is exact past 64 bits, odd bytes stay, and an escaped path matches itself alone", async (run) => {
  const paths = ["/*", "/**", "/a", "/a/", "/a/b", "/{a,b}", "/?", "/\\"];
  const table = `path\tvalue\tref\tnote\n${paths.map((path) => `${path}\t${2n ** 63n - 1n}\t\t$'\\xff'\n`).join("")}`;
  const { url } = host.publish(buildIndex(Buffer.from(table), ["--keep", "note"]));
  const found = await run(
    async ({ open, escape: escaped }, { url, paths }) => {
      const index = await open(url);
      const [{ name, sum }] = await index.groups({ by: "note", where: { note: "\udcff" } });
      const each = await Promise.all(paths.map((path) => index.query({ path: escaped(path) }).toArray()));
      return [String(await index.sum()), String(sum), name.charCodeAt(0), each.flat().map((row) => row.path)];
    },
    { url, paths },
  );
  const sum = String(8n * (2n ** 63n - 1n));
  assert.deepEqual(found, [sum, sum, 0xdcff, paths]);
});

testInBoth("a wrong column or filter is refused, with the columns that there are", async (run) => {
  const { columns, errors } = await run(async ({ open }, url) => {
    const index = await open(url);
    const calls = [
      index.count({ where: { autor: "Ada" } }),
      index.count({ where: { author: 5 } }),
      index.count({ where: { author: { min: "A" } } }),
      index.count({ where: { seen: { contains: "5" } } }),
      index.count({ where: { seen: "soon" } }),
      index.page({ show: ["autor"] }),
      index.groups({ by: "autor" }),
      index.count({ where: { author: { equals: "Ada" } } }),
      index.count({ where: { author: true } }),
      index.count({ where: "author=Ada" }),
      index.groups({}),
    ];
    const outcome = (call) => call.then(String, (error) => `${error.code} ${error.message}`);
    return { columns: index.info.columns, errors: await Promise.all(calls.map(outcome)) };
  }, url);
  assert.deepEqual(columns.slice(1, 3), [
    { name: "subject", type: "text" },
    { name: "seen", type: "time" },
  ]);
  for (const [at, error] of errors.entries())
    assert.match(error, at < 7 ? /^bad_argument .*"seen" \(time\)/ : /^bad_argument/);
});
