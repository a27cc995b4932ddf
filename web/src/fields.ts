// Warns of fields that mean nothing here. A misspelt filter would otherwise match the whole index in
// silence, but released programs pass extra fields, so it is no error.

const CALL = ["signal", "maxBytes", "onRead"];
const QUERY = [
  ...CALL,
  "path",
  "exclude",
  "ignoreCase",
  "words",
  "min",
  "max",
  "where",
  "show",
  "sort",
  "order",
  "limit",
];

/** One object often serves several calls, so each takes the fields of all. */
const KNOWN = {
  query: [...QUERY, "buckets", "edges", "estimate", "by", "after"],
  list: [...CALL, "prefix", "after", "limit", "filter", "sum"],
  open: ["fetch", "headers", "signal", "cacheBytes", "persistBytes", "wholePartBytes", "timeoutMs", "wasm"],
};
/** Bounds what is remembered of a program that makes its field names up. */
const MAX_WARNINGS = 100;

const warned = new Set<string>();

export function warnOfUnknownFields(given: object, call: keyof typeof KNOWN): void {
  for (const [field, value] of Object.entries(given)) {
    const known = KNOWN[call];
    if (value === undefined || known.includes(field) || warned.size >= MAX_WARNINGS) continue;
    // As JSON, so that no character of it commands a terminal; and as an argument, so that none is a format.
    const message = `rscas: ${call} passes over the unknown field ${JSON.stringify(field)}; it knows ${known.join(", ")}`;
    if (!warned.has(message)) console.warn("%s", message);
    warned.add(message);
  }
}
