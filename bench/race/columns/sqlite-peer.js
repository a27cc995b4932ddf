// Searches subjects with SQLite's trigram index, through sql.js-httpvfs. bench/columns/sqlite.py describes the tables.
import { createDbWorker } from "sql.js-httpvfs";
import { conditionsOf, wordsOf } from "./conditions.js";

const MATCHING_IDS = "select rowid as id from subjects where subjects match ? order by rowid limit ?";
const MATCHING_RUNS = `
  select runs.* from subjects cross join runs on runs.id = subjects.rowid
  where subjects match ? order by subjects.rowid limit ? offset ?`;
/** Compiles the code of a search, and reads nothing from the host. */
const WARM_UP = `
  pragma temp_store = memory;
  pragma cache_size = 1000;
  create virtual table temp.warm using fts5 (text, tokenize = 'trigram');
  insert into warm values ('some words');
  select rowid from warm where warm match '"words"'`;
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

const phraseOf = (query) => `"${wordsOf(query)}"`;

/** For each matching run, newest first, the number of its first row in the Parquet copy by value. */
export async function findRuns(db, query) {
  // A run has at least one row, but perhaps none in the query's folder.
  const limit = query.path ? NO_LIMIT : (query.limit ?? NO_LIMIT);
  const runs = await db.query(MATCHING_IDS, [phraseOf(query), limit]);
  return runs.map(({ id }) => id);
}

/** With a limit, the runs are read one at a time, since each may cost a round trip and may be the last one needed. */
async function* matchingRuns(db, query) {
  if (query.limit === undefined) {
    yield* await db.query(MATCHING_RUNS, [phraseOf(query), NO_LIMIT, 0]);
    return;
  }
  for (let offset = 0; ; offset++) {
    const [run] = await db.query(MATCHING_RUNS, [phraseOf(query), 1, offset]);
    if (!run) return;
    yield run;
  }
}

export async function querySqlite(db, query) {
  const pathConditions = conditionsOf({ path: query.path });
  const rows = [];
  for await (const run of matchingRuns(db, query)) {
    for (const path of JSON.parse(run.paths)) {
      if (pathConditions.every(({ test }) => test(path))) rows.push({ ...run, path });
    }
    if (rows.length >= query.limit) break;
  }
  return rows.slice(0, query.limit);
}
