// What the benchmarks of query sets share. A query set is tab-separated, under a header: class,
// pattern, min, max, count, and the first 16 hex digits of the SHA-256 of the rows in byte order.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { binary } from "../tests/support/command.mjs";

export function readQueries(file) {
  const [, ...rows] = readFileSync(file, "utf8").trim().split("\n");
  return rows.map((row) => {
    const [, path, min, max, count, digest] = row.split("\t");
    const query = { path, ...(min && { min: Number(min) }), ...(max && { max: Number(max) }) };
    return { query, count: Number(count), digest };
  });
}

/** Reads `DATA NAME=INDEX...` from the command line. DATA holds a NAME.queries.tsv for each index. */
export function setsOfArguments() {
  const [data, ...pairs] = process.argv.slice(2);
  if (!pairs.length) {
    console.error(`usage: RSCAS=COMMAND node ${process.argv[1]} DATA NAME=INDEX...`);
    process.exit(2);
  }
  return pairs.map((pair) => {
    const [name, folder] = pair.split(/=(.*)/);
    return { name, folder, cases: readQueries(join(data, `${name}.queries.tsv`)) };
  });
}

/** Whether `text`, a row on each line, is the answer. */
export function isRight(text, { count, digest }) {
  const lines = text.match(/.*\n/g) ?? [];
  const sorted = Buffer.concat(lines.map((line) => Buffer.from(line)).sort(Buffer.compare));
  return lines.length === count && createHash("sha256").update(sorted).digest("hex").startsWith(digest);
}

async function askPackage({ open, RscasError }, { source, query }) {
  let index;
  try {
    index = await open(source);
    const rows = await index.query(query).toArray();
    return { text: rows.map(({ path, value, ref }) => `${path}\t${value}\t${ref}\n`).join("") };
  } catch (error) {
    if (!(error instanceof RscasError)) throw error;
    return { failure: error.message };
  } finally {
    index?.close();
  }
}

/** A client takes an index and a query, opens the index anew, and gives `{ text }` or `{ failure }`. */
export const clientOf = (runtime) => (source, query) => runtime.run(askPackage, { source, query });

export async function command(source, { path, ...bounds }) {
  const flags = Object.entries(bounds).map(([name, value]) => `--${name}=${value}`);
  try {
    const running = promisify(execFile)(binary, ["query", source, path, ...flags], { maxBuffer: 2 ** 30 });
    return { text: (await running).stdout };
  } catch (error) {
    if (error.code !== 1) throw error;
    return { failure: error.stderr.trim() };
  }
}

/** Runs every case, prints a line, and returns how many were right, wrong, and refused with an error. */
export async function tally(label, client, source, cases) {
  const counts = { right: 0, wrong: 0, failed: 0 };
  for (const one of cases) {
    const { text, failure } = await client(source, one.query);
    const verdict = failure ? "failed" : isRight(text, one) ? "right" : "wrong";
    if (verdict !== "right") console.log(`  ${verdict}: ${JSON.stringify(one.query)} ${failure ?? ""}`);
    counts[verdict]++;
  }
  console.log(`${label.padEnd(36)} ${counts.right} right, ${counts.wrong} wrong, ${counts.failed} failed`);
  return counts;
}
