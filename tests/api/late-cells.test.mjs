// How long cells are fetched, as the host sees it.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { rscas } from "../support/command.mjs";
import { temporaryFolder } from "../support/folders.mjs";
import { inWaves } from "./host.mjs";
import { host, testInBoth } from "./suite.mjs";

const ROWS = 40_000;
const hashOf = (text) => createHash("sha1").update(text).digest("hex");
const subjectOf = (commit) => `Mend the part ${hashOf(`subject ${commit}`)}`;
// The commits of one file are spread over all time, and so over the whole annex.
const lines = Array.from(
  { length: ROWS },
  (_, n) => `/d${n % 97}/f${n % 13}\t${n}\t${hashOf(`${n}`)}\t${subjectOf(n)}\n`,
);

function build(flags) {
  const folder = temporaryFolder();
  const input = `path\tvalue\tref\tsubject\n${lines.join("")}`;
  rscas(["build", "-", "-o", folder, "--keep", "all", ...flags], { input });
  return folder;
}

const subjects = async ({ open }, { url, options, query }) => {
  const index = await open(url, options);
  const rows = await index.query({ ...query, show: ["subject"] }).toArray();
  return rows.map((row) => [row.value, row.columns.subject]);
};

const indexed = build([]);
const plain = build(["--no-index", "all"]);

testInBoth("a file's subjects come in the same round trip as its rows", async (run) => {
  const waves = [];
  const found = await run(subjects, { url: host.publish(indexed, inWaves(waves)).url, query: { path: "/d5/f5" } });
  assert.equal(found.length, 32);
  for (const [commit, subject] of found) assert.equal(subject, subjectOf(commit));
  assert.equal(waves.length, 2);
});

testInBoth("with no index of cells and next to no cache, the annex is still fetched only once", async (run) => {
  const site = host.publish(plain);
  const found = await run(subjects, { url: site.url, options: { cacheBytes: 1 }, query: { sort: "path" } });
  assert.equal(found.length, ROWS);
  for (const [commit, subject] of found) assert.equal(subject, subjectOf(commit));
  const asked = site.log.filter((exchange) => exchange.range);
  const overlap = (a, b) => a !== b && a.file === b.file && a.range[0] < b.range[1] && b.range[0] < a.range[1];
  const twice = asked.filter((one) => asked.some((other) => overlap(one, other)));
  assert.deepEqual(
    twice.map(({ range }) => range),
    [],
  );
});
