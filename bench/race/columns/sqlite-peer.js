// Searches subjects with SQLite's trigram index, through sql.js-httpvfs. bench/columns/sqlite.py describes the tables.
import { createDbWorker } from "sql.js-httpvfs";
import { conditionsOf, wordsOf } from "./conditions.js";

const CANDIDATE_IDS = "select rowid as id from subjects where subjects match ? order by rowid";
const CANDIDATE_RUNS = `
  select runs.* from subjects cross join runs on runs.id = subjects.rowid
  where subjects match ? order by subjects.rowid limit ? offset ?`;
/** Compiles the code of a search, and reads nothing from the host. */
const WARM_UP = `
  pragma temp_store = memory;
  pragma cache_size = 1000;
  create virtual table temp.warm using fts5 (text, tokenize = 'trigram', detail = none);
  insert into warm values ('some words');
  select rowid from warm where warm match '"wor" AND "rds"'`;
const NO_LIMIT = -1;

async function localCopy(url, type) {
  const response = await fetch(url);
  return URL.createObjectURL(new Blob([await response.arrayBuffer()], { type }));
}

let code;

/** Starts a worker with an empty cache. `codeUrl` is the folder of the worker's script and module. */
export async function openSqlite(url, { pageBytes }, codeUrl) {
  code ??= {
    script: await localCopy(`${codeUrl}sqlite.worker.js`, "text/javascript"),
    module: await localCopy(`${codeUrl}sql-wasm.wasm`, "application/wasm"),
  };
  const config = { serverMode: "full", url, requestChunkSize: pageBytes };
  const { db, worker } = await createDbWorker([{ from: "inline", config }], code.script, code.module);
  await db.query(WARM_UP);
  // The library does not give out its Worker, so the worker has to end itself.
  return { db, close: () => worker.evalCode("setTimeout(() => self.close())") };
}

/**
 * Asks for just enough trigrams to cover the words, since each one costs a round trip or two. The index may then
 * give runs that do not match, so the callers test the subjects again.
 */
function trigramsOf(query) {
  const words = wordsOf(query);
  const trigrams = new Set([...words.match(/.../g), words.slice(-3)]);
  return Array.from(trigrams, (trigram) => `"${trigram}"`).join(" AND ");
}

/** The numbers of the pages that may hold a match, in the Parquet copy by value. */
export async function findPages(db, query, rowsPerPage) {
  const runs = await db.query(CANDIDATE_IDS, [trigramsOf(query)]);
  return new Set(runs.map(({ id }) => Math.floor(id / rowsPerPage)));
}

/** With a limit, the runs are read one at a time, since each may cost a round trip and may be the last one needed. */
async function* candidateRuns(db, query) {
  if (query.limit === undefined) {
    yield* await db.query(CANDIDATE_RUNS, [trigramsOf(query), NO_LIMIT, 0]);
    return;
  }
  for (let offset = 0; ; offset++) {
    const [run] = await db.query(CANDIDATE_RUNS, [trigramsOf(query), 1, offset]);
    if (!run) return;
    yield run;
  }
}

export async function querySqlite(db, query) {
  const conditions = conditionsOf(query);
  const rows = [];
  for await (const run of candidateRuns(db, query)) {
    for (const path of JSON.parse(run.paths)) {
      const row = { ...run, path };
      if (conditions.every(({ column, test }) => test(row[column]))) rows.push(row);
    }
    if (rows.length >= query.limit) break;
  }
  return rows.slice(0, query.limit);
}
