// Runs in the browser: times one cold call by one plan, and gives its answer as rows of cells.
import { open } from "../../../builder/generated/npm/index.js";
import { conditionsOf } from "./conditions.js";
import { parquetCalls } from "./parquet-peer.js";
import { ParquetReader } from "./parquet-reader.js";
import { findPages, openSqlite, querySqlite } from "./sqlite-peer.js";

async function timed(work) {
  const start = performance.now();
  const answer = await work();
  return { answer, ms: performance.now() - start };
}

async function timeIndex({ url, call, query }) {
  let index;
  const result = await timed(async () => {
    index = await open(url);
    return call === "query" ? index.query(query).toArray() : index[call](query);
  });
  index.close();
  return result;
}

function openParquet({ url, plan, connections }) {
  return ParquetReader.open(url + plan.parquet.file, plan.parquet, connections);
}

async function askParquet(job) {
  const reader = await openParquet(job);
  const segments = await reader.segments(conditionsOf(job.query));
  return parquetCalls[job.call](reader, segments, job.query, { isNewestFirst: job.plan.isNewestFirst });
}

/** SQLite fetches one page at a time, so here it only finds the pages of rows, and hyparquet fetches them all at once. */
async function askBoth(db, job) {
  const { rowsPerPage } = job.plan.sqlite;
  const [pages, reader] = await Promise.all([findPages(db, job.query, rowsPerPage), openParquet(job)]);
  const segments = await reader.segments(conditionsOf(job.query));
  const candidates = segments.filter(({ rowStart }) => pages.has(rowStart / rowsPerPage));
  return parquetCalls.query(reader, candidates, job.query, { isNewestFirst: true, isPruned: true });
}

/** Opening the database is not timed, since it cannot be told apart from loading SQLite's code. */
async function timeSqlite(job) {
  const { sqlite, parquet } = job.plan;
  const { db, close } = await openSqlite(job.url + sqlite.file, sqlite, job.sqliteCodeUrl);
  const result = await timed(() => (parquet ? askBoth(db, job) : querySqlite(db, job.query)));
  await close();
  return result;
}

function timeCall(job) {
  if (job.plan.sqlite) return timeSqlite(job);
  if (job.plan.parquet) return timed(() => askParquet(job));
  return timeIndex(job);
}

function hex(ref) {
  return typeof ref === "string" ? ref : Array.from(ref, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** In the form of bench/columns/answers.py. */
function asRows(answer, { call, query }) {
  if (call === "count") return [[answer]];
  if (call === "groups") return answer.map(({ name, count }) => [name ?? "", count]);
  return answer.map((row) => {
    const cells = row.columns ?? row;
    const shown = (query.show ?? []).map((column) => cells[column] ?? "");
    return [row.path, Number(row.value), hex(row.ref), ...shown];
  });
}

window.timeQuery = async (job) => {
  const { answer, ms } = await timeCall(job);
  // Playwright passes on one text much faster than many small arrays.
  return { ms, json: JSON.stringify(asRows(answer, job)) };
};
