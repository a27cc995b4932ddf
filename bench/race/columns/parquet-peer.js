// Answers the calls of the npm package from the segments of a Parquet copy.
import { compareTexts, wordsOf } from "./conditions.js";
import { ROUND_TRIP_BYTES } from "./parquet-reader.js";

/** A search for the newest rows reads batches of segments, each this many times as large as the last. */
const BATCH_GROWTH = 4;

const testedColumns = (segment) => segment.conditions.map(({ column }) => column);
const rowCount = (segment) => segment.rowEnd - segment.rowStart;
const sum = (numbers) => numbers.reduce((total, one) => total + one, 0);
const bytesOf = (segment, columns) => sum(columns.map((name) => segment.ranges[name].to - segment.ranges[name].from));

/** The numbers of the segment's rows that match. A run of equal cells is tested once. */
async function matchingRows(reader, segment) {
  let rows = Array.from({ length: rowCount(segment) }, (_, row) => row);
  for (const { column, test } of segment.conditions) {
    if (rows.length === 0) break;
    const cells = await reader.cells(segment, column);
    const passed = [];
    let lastCell;
    let isMatch = false;
    for (const row of rows) {
      if (cells[row] !== lastCell) isMatch = test(cells[row]);
      lastCell = cells[row];
      if (isMatch) passed.push(row);
    }
    rows = passed;
  }
  return rows;
}

/** A segment whose statistics settle every condition is counted unread. */
async function count(reader, segments) {
  reader.prefetch(segments, testedColumns);
  let total = 0;
  for (const segment of segments) {
    total += segment.conditions.length === 0 ? rowCount(segment) : (await matchingRows(reader, segment)).length;
  }
  return total;
}

async function groups(reader, segments, { by, limit }) {
  reader.prefetch(segments, (segment) => [...testedColumns(segment), by]);
  const counts = new Map();
  for (const segment of segments) {
    const names = await reader.cells(segment, by);
    for (const row of await matchingRows(reader, segment)) counts.set(names[row], (counts.get(names[row]) ?? 0) + 1);
  }
  const all = Array.from(counts, ([name, count]) => ({ name, count }));
  all.sort((a, b) => b.count - a.count || compareTexts(a.name, b.name));
  return all.slice(0, limit);
}

/** The matches in some segments, each as a segment and a row. The `columns` are fetched along with the tested ones. */
async function findHits(reader, segments, columns) {
  reader.prefetch(segments, (segment) => [...testedColumns(segment), ...columns]);
  const hits = [];
  for (const segment of segments) {
    for (const row of await matchingRows(reader, segment)) hits.push({ segment, row });
  }
  return hits;
}

/** Cuts segments into growing batches. The first has about `firstBytes` of tested columns, and at least one segment. */
function* batches(segments, firstBytes) {
  let budget = firstBytes;
  let batch = [];
  let bytes = 0;
  for (const segment of segments) {
    batch.push(segment);
    bytes += bytesOf(segment, testedColumns(segment));
    if (bytes < budget) continue;
    yield batch;
    budget = bytes * BATCH_GROWTH;
    batch = [];
    bytes = 0;
  }
  yield batch;
}

/** Gives each hit the cells of `columns`. */
async function addCells(reader, hits, columns) {
  const bySegment = Map.groupBy(hits, (hit) => hit.segment);
  reader.prefetch([...bySegment.keys()], () => columns);
  for (const [segment, own] of bySegment) {
    for (const column of columns) {
      const cells = await reader.cells(segment, column);
      for (const hit of own) hit[column] = cells[hit.row];
    }
  }
}

async function rows(reader, segments, query, { isNewestFirst, isPruned }) {
  const { limit = Infinity, show = [] } = query;
  const shown = ["path", "value", "ref", ...show];
  const mustSort = query.order !== undefined && !isNewestFirst;
  const canStopEarly = query.order !== undefined && isNewestFirst;
  // Most segments lack a given word, so their other columns are fetched at once only if that is cheap.
  const areHitsSparse = wordsOf(query) !== undefined && !isPruned;
  const earlyColumns = (batch) => {
    const untested = (segment) => shown.filter((column) => !testedColumns(segment).includes(column));
    const extraBytes = sum(batch.map((segment) => bytesOf(segment, untested(segment))));
    if (!areHitsSparse || extraBytes <= ROUND_TRIP_BYTES) return shown;
    return mustSort ? ["value"] : [];
  };

  let hits = [];
  const firstBytes = wordsOf(query) ? ROUND_TRIP_BYTES / BATCH_GROWTH : 0;
  for (const batch of canStopEarly ? batches(segments, firstBytes) : [segments]) {
    hits = hits.concat(await findHits(reader, batch, earlyColumns(batch)));
    if (hits.length >= limit) break;
  }
  if (mustSort) {
    await addCells(reader, hits, ["value"]);
    hits.sort((a, b) => Number(b.value - a.value));
  }
  const kept = hits.slice(0, limit);
  await addCells(reader, kept, shown);
  return kept;
}

/**
 * Each call takes a reader, the segments that may match, and the query. `query` also takes what is known of the
 * segments: whether their matches lie newest first, and whether a text index has pruned them.
 */
export const parquetCalls = { count, groups, query: rows };
