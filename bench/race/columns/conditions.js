// A query's conditions as the peers apply them: to a cell, and to the least and greatest cell of many rows.

/** Orders texts by their UTF-8 bytes, as Parquet and rscas do. `<` would go by UTF-16 units. */
export function compareTexts(a, b) {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

/** Gives 0 if `bytes` starts with `prefix`. */
function compareToPrefix(bytes, prefix) {
  for (let at = 0; at < prefix.length; at++) {
    if (bytes[at] !== prefix[at]) return bytes[at] - prefix[at];
  }
  return 0;
}

/** A condition that the cells of one interval meet. `place` is negative below the interval, and positive above it. */
function interval(column, place, test = (cell) => place(cell) === 0) {
  return {
    column,
    test,
    holdsForNone: ({ min, max }) => place(max) < 0 || place(min) > 0,
    holdsForAll: ({ min, max }) => test(min) && test(max),
  };
}

function equals(column, text) {
  const place = (cell) => compareTexts(cell, text);
  return interval(column, place, (cell) => cell === text);
}

function inFolder(folder) {
  const test = (path) => path.startsWith(folder);
  const place = (path) => (test(path) ? 0 : compareTexts(path, folder));
  return interval("path", place, test);
}

function valueBetween(min, max) {
  const low = BigInt(min);
  const high = BigInt(max);
  return interval("value", (value) => {
    if (value < low) return -1;
    return value > high ? 1 : 0;
  });
}

function refStartsWith(digits) {
  const prefix = digits.match(/../g).map((pair) => Number.parseInt(pair, 16));
  return interval("ref", (ref) => compareToPrefix(ref, prefix));
}

/** The words of the questions hold only letters and spaces, which need no escaping. */
function contains(column, words) {
  const pattern = new RegExp(words, "iu");
  return { column, test: (cell) => pattern.test(cell), holdsForNone: () => false, holdsForAll: () => false };
}

export function conditionsOf({ path = "/**", min, max, where = {} }) {
  const conditions = [];
  if (!path.endsWith("/**")) conditions.push(equals("path", path));
  else if (path !== "/**") conditions.push(inFolder(path.slice(0, -"**".length)));
  if (min !== undefined) conditions.push(valueBetween(min, max));
  for (const [column, wanted] of Object.entries(where)) {
    if (typeof wanted === "string") conditions.push(equals(column, wanted));
    else if (column === "ref") conditions.push(refStartsWith(wanted.startsWith));
    else conditions.push(contains(column, wanted.contains));
  }
  return conditions;
}

/** The words that the query looks for in subjects, if any. */
export function wordsOf(query) {
  return query.where?.subject?.contains;
}
