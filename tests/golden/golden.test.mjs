// Indexes of every released format open whole: natively, in WebAssembly, and by the spec.
import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { lines, matching } from "../api/keys.mjs";
import { host, testInBoth } from "../api/suite.mjs";
import { rscas } from "../support/command.mjs";
import { repository, temporaryFolder } from "../support/folders.mjs";
import { readIndex } from "./reader.mjs";
import { samples, samplesOf } from "./samples.mjs";

const root = join(repository, "tests/golden");
const formats = readdirSync(root).filter((name) => name.startsWith("format-"));
const queries = [
  { path: "/**" },
  { path: "/**/f7.h" },
  { path: "/**/*.c", min: 0, max: 1_600_009_000 },
  { path: "/D1/**/*.H", ignoreCase: true },
  { path: "/**", words: "F1 e2" },
  { path: "/**", words: "É" },
];
const rowsOf = (keys) => keys.map(([path, value, ref]) => ({ path, value, ref }));

test("each format has its samples", () => {
  for (const version of [1, 2]) {
    assert.deepEqual(readdirSync(join(root, `format-${version}`)).sort(), samplesOf(version).sort());
  }
});

for (const [format, name] of formats.flatMap((format) =>
  readdirSync(join(root, format)).map((name) => [format, name]),
)) {
  const [folder, { type, groups }] = [join(root, format, name), samples[name]];
  const [keys, version] = [groups.flat(), Number(format.slice("format-".length))];
  const expected = queries.map((query) => lines(matching(keys, query)));

  test(`${format}/${name} answers natively, takes a write, and upgrades`, () => {
    const ask = (index, { path, min, max, words, ignoreCase }) => {
      const bounds = min === undefined ? [] : ["--min", `+${min}`, "--max", `+${max}`];
      const flags = [...bounds, ...(words ? ["--words", words] : []), ...(ignoreCase ? ["-i"] : [])];
      const cells = rscas(["query", index, path, ...flags])
        .split("\n")
        .slice(0, -1)
        .map((line) => line.split("\t"));
      return lines(rowsOf(cells.map(([path, value, ref]) => [path, type === "float" ? Number(value) : value, ref])));
    };
    rscas(["verify", folder]);
    assert.equal(JSON.parse(rscas(["info", folder, "--json"])).valueType, type);
    assert.deepEqual(
      queries.map((query) => ask(folder, query)),
      expected,
    );

    const copy = temporaryFolder();
    cpSync(folder, copy, { recursive: true });
    rscas(["add", copy, "-"], { input: "/new\t1\tr\n" });
    rscas(["merge", copy]);
    assert.deepEqual(ask(copy, queries[0]), lines(rowsOf([...keys, ["/new", 1, "r"]])));
    const formatOf = (index) => JSON.parse(rscas(["info", index, "--json"])).format;
    assert.equal(formatOf(copy), version);

    const upgraded = temporaryFolder();
    cpSync(folder, upgraded, { recursive: true });
    rscas(["upgrade", upgraded]);
    rscas(["verify", upgraded]);
    assert.deepEqual([formatOf(upgraded), queries.map((query) => ask(upgraded, query))], [2, expected]);
  });

  testInBoth(`${format}/${name} answers in WebAssembly`, async (run) => {
    const { answers, listed } = await run(
      async ({ open }, { url, queries }) => {
        const index = await open(url);
        const answers = await Promise.all(queries.map((query) => index.query(query).toArray()));
        return { answers, listed: (await index.list("/")).entries.reduce((sum, { count }) => sum + count, 0) };
      },
      { url: host.publish(folder).url, queries },
    );
    assert.deepEqual([answers.map(lines), listed], [expected, keys.length]);
  });

  test(`${format}/${name} is as the spec says`, () => {
    const [interleaved, nameFirst, summary, pathFirst] = readIndex(folder, version);
    assert.deepEqual(lines(interleaved), expected[0]);
    const [whole, spelled] = [keys.map((key) => key.slice(3).join()), interleaved.map(({ cells }) => cells.join())];
    assert.deepEqual(spelled.sort(), whole.sort());
    if (name === "paged") return assert(JSON.parse(rscas(["info", folder, "--json"])).levels[0].tries[0].pages > 1);
    const restored = nameFirst.map((row) => ({
      ...row,
      path: `/${row.path.split("/").slice(1).reverse().join("/")}`,
    }));
    assert.deepEqual(lines(restored), expected[0]);
    assert.deepEqual(lines(pathFirst), version > 1 ? expected[0] : []);
    const summarised = keys.filter(([path]) => version === 1 || path.split("/").length - 1 <= 32);
    assert.equal(
      summary.reduce((sum, { path, ref }) => sum + (path.endsWith("/") ? 0 : ref), 0),
      summarised.length,
    );
  });
}

test("format-2/columns gives its cells and sums", () => {
  const [folder, keys] = [join(root, "format-2/columns"), samples.columns.groups.flat()];
  const rows = rscas(["query", folder, "/**", "--show", "all", "--format", "jsonl"]).trim().split("\n");
  assert.deepEqual(rows.map((row) => Object.values(JSON.parse(row)).join()).sort(), keys.map(String).sort());
  assert.equal(
    Number(rscas(["query", folder, "/**", "--sum"])),
    keys.reduce((sum, [, value]) => sum + value, 0),
  );
  assert(JSON.parse(rscas(["info", folder, "--json"])).levels[0].tries.some(({ kind }) => kind === "annex"));
});

test("format-2/indexed has every kind of column index, and answers by them", () => {
  const folder = join(root, "format-2/indexed");
  const keys = samples.indexed.groups.flat();
  assert.deepEqual(new Set(readIndex(folder, 2).indexKinds), new Set([7, 8, 9, 10, 11]));
  const [, , reference, , why] = keys[400];
  for (const [condition, passes] of [
    ["who=Émile", (key) => key[3] === "Émile"],
    ["who^=A", (key) => key[3] === "Ada"],
    [`why~${why.slice(-9).toUpperCase()}`, (key) => key[4].includes(why.slice(-9))],
    [`ref^=${reference}`, (key) => key[2].startsWith(reference)],
  ]) {
    const rows = rscas(["query", folder, "--where", condition, "--show", "all", "--format", "jsonl"]);
    const found = rows
      .trim()
      .split("\n")
      .map((row) => Object.values(JSON.parse(row)).join());
    assert.deepEqual(found.sort(), keys.filter(passes).map(String).sort(), condition);
  }
});

testInBoth("format-2/indexed answers by its column indexes in WebAssembly", async (run) => {
  const keys = samples.indexed.groups.flat();
  const start = keys[400][2];
  const found = await run(
    async ({ open }, { url, start }) => {
      const index = await open(url);
      const rows = await index.query({ where: { ref: { startsWith: start } }, show: ["why"] }).toArray();
      return {
        kinds: index.info.indexes.filter(({ column }) => column === "who").map(({ kind }) => kind),
        cells: rows.map((row) => row.columns.why),
        count: await index.count({ where: { who: { startsWith: "É" } } }),
      };
    },
    { url: host.publish(join(root, "format-2/indexed")).url, start },
  );
  assert.deepEqual(found, {
    kinds: ["column-first", "counts", "cell-grams"],
    cells: keys.filter((key) => key[2].startsWith(start)).map((key) => key[4]),
    count: keys.filter((key) => key[3] === "Émile").length,
  });
});
