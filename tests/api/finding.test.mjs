// Words and case, on an index large enough for the gram index to be asked.
import assert from "node:assert/strict";
import { buildIndex } from "../support/command.mjs";
import { history, lines, matching } from "./keys.mjs";
import { host, testInBoth } from "./suite.mjs";

const rare = ["/USB/Serial.avif", "/docs/usb-SERIAL.md", "/ΟΔΟΣ/Straße.txt", "/日本語/読む.md", "/src/\u212aelvin*.c"];
const keys = [...history(160_000), ...rare.map((path, at) => [path, 1.6e9 + at, `${at}`.repeat(40)])];
const { url } = host.publish(buildIndex(keys));
const queries = [
  { words: "serial usb" },
  { words: "οδος STRAẞE" },
  { words: "読" },
  { words: "kELVIN*", path: "*.c" },
  { words: "b/s", max: 1.6e9 },
  { path: "*.AVIF", ignoreCase: true },
  { path: ["/**/usb/**", "*serial*"], exclude: "*.MD", ignoreCase: true },
];

testInBoth("words and case agree with regular expressions, and read little", async (run) => {
  const answers = await run(
    async ({ open }, { url, queries }) => {
      const ask = async (query) => {
        const index = await open(url);
        const plan = await index.explain(query);
        const before = index.stats.bytes;
        const rows = await index.query({ ...query, maxBytes: plan.bytes }).toArray();
        return { rows, plan, read: index.stats.bytes - before, count: await index.count(query), ...index.stats };
      };
      return Promise.all(queries.map(ask));
    },
    { url, queries },
  );
  for (const [at, { rows, plan, read, count, bytes }] of answers.entries()) {
    const expected = matching(keys, queries[at]);
    assert.ok(expected.length > 0 && plan.usesGrams && bytes < 300_000, JSON.stringify([queries[at], plan, bytes]));
    assert.deepEqual([lines(rows), count, read], [lines(expected), expected.length, plan.bytes]);
  }
});

testInBoth("info gives the format, and how ids are abbreviated", async (run) => {
  const urls = [
    ["--abbrev", "12"],
    ["--format-version", "1"],
  ].map((flags) => host.publish(buildIndex([["/a", 1, "ab".repeat(20)]], flags)).url);
  const facts = await run(async ({ open }, urls) => {
    const indexes = await Promise.all(urls.map((url) => open(url)));
    return Promise.all(indexes.map(async (one) => [one.info.formatVersion, one.info.abbrev ?? 0, await one.refs()]));
  }, urls);
  assert.deepEqual(facts, [
    [2, 12, ["ab".repeat(6)]],
    [1, 0, ["ab".repeat(20)]],
  ]);
});
