// Compares an answer with DuckDB's.
import assert from "node:assert/strict";

const asLines = (rows) => rows.map((row) => JSON.stringify(row));
const timeOf = ([_path, value]) => value;

/** The peers and DuckDB hold a stand-in for each byte that is not UTF-8: see bench/suite/race_columns.py. */
function withStandIns(cell) {
  if (typeof cell !== "string") return cell;
  return cell.replace(/[\udc80-\udcff]/gu, (surrogate) => String.fromCharCode(surrogate.charCodeAt(0) + 0x1000));
}

/** `expected` has every row that ties at the limit, and an answer may give any of those. */
function checkNewest(rows, expected, limit, message) {
  assert.deepEqual(rows.map(timeOf), expected.slice(0, limit).map(timeOf), message);
  const unused = asLines(expected);
  for (const line of asLines(rows)) {
    const at = unused.indexOf(line);
    assert.ok(at >= 0, `${message}: ${line} is repeated, or is no match`);
    unused.splice(at, 1);
  }
}

/** Throws unless `answer` is a right one to the question. */
export function checkAnswer(answer, { call, query, expected }, contender) {
  const rows = answer.map((row) => row.map(withStandIns));
  const message = `${contender} gives a wrong answer to ${call}(${JSON.stringify(query)})`;
  if (call !== "query") assert.deepEqual(rows, expected, message);
  else if (query.order) checkNewest(rows, expected, query.limit, message);
  else assert.deepEqual(asLines(rows).sort(), asLines(expected).sort(), message);
}
