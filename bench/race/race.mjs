// Races indexes and Parquet copies in Chromium, every query cold, and checks every answer.
//
//   node bench/race/race.mjs [--http2] QUERIES NAME=FOLDER...
//
// A FOLDER is an index, or the copies that write_parquet.py makes; those are credited with their fastest plan for
// each query. Ratios are to the last contender.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { launchChromium } from "../../tests/support/chromium.mjs";
import { ROUND_TRIP_MS, startHost } from "./host.mjs";
import { geometricMean, loadPage, median, printRow } from "./support.mjs";

/** Above this, leaving references for a second round trip may pay. */
const LAZY_BYTES = 500_000;
/** The entry file, and then the rows. */
const FLOOR_MS = 2 * ROUND_TRIP_MS;

function readCases(file) {
  const lines = readFileSync(file, "utf8").trim().split("\n").slice(1);
  return lines.map((line) => {
    const [kind, path, min, max, , digest] = line.split("\t");
    return { kind, digest, query: { path, ...(min && { min: Number(min) }), ...(max && { max: Number(max) }) } };
  });
}

function readContender(argument, number) {
  const [, name, folder] = /^(.*?)=(.*)$/.exec(argument);
  const lengths = join(folder, "lengths.json");
  return { name, folder, number, lengths: existsSync(lengths) && JSON.parse(readFileSync(lengths)) };
}

const { values: flags, positionals } = parseArgs({ options: { http2: { type: "boolean" } }, allowPositionals: true });
const cases = readCases(positionals[0]);
const contenders = positionals.slice(1).map(readContender);
const host = await startHost(
  contenders.map(({ folder }) => folder),
  { isHttp2: flags.http2 },
);
const browser = await launchChromium();
// The host signs its own certificate.
const page = await browser.newPage({ ignoreHTTPSErrors: true });

async function attempt(contender, { query, digest }, file = "", isLazy = false) {
  const run = `run${host.traffic.size}`;
  const url = `${host.origin}/${run}/${contender.number}/${file}`;
  const parquet = file && { ...contender.lengths[file], isLazy };
  const { ms, lines } = await page.evaluate((job) => window.timeQuery(job), { url, query, parquet });
  const rows = Buffer.concat(lines.map((line) => Buffer.from(line)).sort(Buffer.compare));
  if (!createHash("sha256").update(rows).digest("hex").startsWith(digest)) {
    throw new Error(`${contender.name} gives a wrong answer to ${JSON.stringify(query)}`);
  }
  return { ms, isPaged: Boolean(parquet.tail), ...host.traffic.get(run) };
}

async function measure(contender, one) {
  if (!contender.lengths) return attempt(contender, one);
  const isAnchored = !one.query.path.startsWith("/**");
  const isBounded = "min" in one.query || "max" in one.query;
  if (!isAnchored && !isBounded) return attempt(contender, one, "by-path.parquet", true);
  const attempts = [];
  for (const file of [isAnchored && "by-path.parquet", isBounded && "by-value.parquet"].filter(Boolean)) {
    attempts.push(await attempt(contender, one, file));
    if (attempts.at(-1).bytes > LAZY_BYTES) attempts.push(await attempt(contender, one, file, true));
    const paged = `paged-${file}`;
    attempts.push(await attempt(contender, one, paged));
    // The smaller first read cannot pay for a third round trip unless all else is slower than three.
    const isSlow = attempts.every(({ ms }) => ms > FLOOR_MS + ROUND_TRIP_MS);
    if (isSlow) attempts.push(await attempt(contender, one, paged, true));
  }
  return attempts.reduce((a, b) => (b.ms < a.ms ? b : a));
}

/** Reduces rows that hold a result for each contender to one such row. */
function summarise(rows, average) {
  const of = (number, field) => [field, average(rows.map((row) => row[number][field]))];
  return contenders.map(({ number }) => Object.fromEntries(["ms", "requests", "bytes"].map((f) => of(number, f))));
}

try {
  await loadPage(page, host.origin);
  // Compiles the code of every contender, and opens the connections.
  for (const one of cases.slice(0, 3)) for (const contender of contenders) await measure(contender, one);
  console.log(`| class | ${contenders.map(({ name }) => name).join(" | ")} |`);
  console.log(`|${" --- |".repeat(contenders.length + 1)}`);
  const classes = [];
  const pagedWins = [];
  for (const kind of new Set(cases.map((one) => one.kind))) {
    const rows = [];
    for (const one of cases.filter((one) => one.kind === kind)) {
      rows.push([]);
      for (const contender of contenders) rows.at(-1).push(await measure(contender, one));
    }
    classes.push(summarise(rows, median));
    const wins = rows.flat().filter(({ isPaged }) => isPaged).length;
    if (wins) pagedWins.push(`${kind} ${wins} of ${rows.length}`);
    printRow(kind, classes.at(-1));
  }
  const overall = summarise(classes, geometricMean);
  printRow("geometric mean", overall);
  console.log();
  if (contenders.some(({ lengths }) => lengths))
    console.log(`- page indexes were faster in: ${pagedWins.join(", ") || "none"}`);
  for (const { name, number } of contenders) {
    const slowest = Math.max(...classes.map((row) => row[number].ms));
    const [all, worst] = [overall[number].ms, slowest].map((ms) => (ms / FLOOR_MS).toFixed(2));
    console.log(`- ${name} over the floor of ${FLOOR_MS} ms: overall ${all}, slowest class ${worst}`);
  }
  for (const { name, number } of contenders.slice(0, -1)) {
    const ratio = (row, field) => row[number][field] / row.at(-1)[field];
    const worst = Math.max(...classes.map((row) => ratio(row, "ms")));
    const [time, bytes] = ["ms", "bytes"].map((field) => ratio(overall, field).toFixed(2));
    console.log(
      `- ${name} to ${contenders.at(-1).name}: time ${time}, bytes ${bytes}, worst class ${worst.toFixed(2)}`,
    );
  }
} finally {
  await browser.close();
  host.stop();
}
