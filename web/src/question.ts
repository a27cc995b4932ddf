// Checks a call's arguments, and puts them as the module reads them.
import type { Question } from "./engine.js";
import { RscasError } from "./error.js";
import { warnOfUnknownFields } from "./fields.js";
import { toBytes } from "./text.js";
import type { Bound, CallOptions, HistogramQuery, ListOptions, Query, ValueType } from "./types.js";

export function ensure(holds: unknown, name: string, expected: string): asserts holds {
  if (!holds) throw new RscasError("bad_argument", `${name} must be ${expected}`);
}

/** Checks a limit or a size. `Infinity` is none. */
export function amount(given: number | undefined, name: string, least = 0): number | undefined {
  if (given === undefined || given === Infinity) return given;
  ensure(Number.isInteger(given) && given >= least, name, `a whole number from ${least} up`);
  return given;
}

function bytes(given: string, name: string): Uint8Array {
  ensure(typeof given === "string", name, "a string");
  return toBytes(given);
}

function patterns(given: string | readonly string[] = [], name: string): Uint8Array[] {
  return Array.from(Array.isArray(given) ? given : [given], (pattern) => bytes(pattern, name));
}

function bound(given: Bound, name: string, valueType: ValueType): number | bigint | string {
  if (typeof given === "number" || typeof given === "string") return given;
  if (typeof given === "bigint") {
    if (BigInt.asIntN(64, given) === given) return given;
    // As a number, one just past the 64-bit range would round back into it.
    return BigInt.asIntN(96, given) === given ? String(given) : Number(given);
  }
  if (given instanceof Date && valueType === "time") return given.getTime() / 1000;
  const expected = valueType === "time" ? "a number, a bigint, a string or a Date" : "a number, a bigint or a string";
  throw new RscasError("bad_bound", `${name} must be ${expected}`);
}

const finite = (limit: number | undefined) => (limit === Infinity ? undefined : limit);

export function ensureSignal(signal: AbortSignal | undefined): void {
  const listens = [signal?.addEventListener, signal?.removeEventListener].every((one) => typeof one === "function");
  ensure(signal === undefined || listens, "signal", "an AbortSignal");
}

function ensureOptions(options: CallOptions, call: "query" | "list"): void {
  const isObject = typeof options === "object" && options !== null && !Array.isArray(options);
  ensure(isObject, "the argument", 'an object, such as { path: "*.c" }');
  warnOfUnknownFields(options, call);
  ensureSignal(options.signal);
  ensure(options.onRead === undefined || typeof options.onRead === "function", "onRead", "a function");
}

export function ofQuery(goal: Question["goal"], query: Query, valueType: ValueType): Question {
  ensureOptions(query, "query");
  const { path, words, ignoreCase, min, max, order } = query;
  ensure(ignoreCase === undefined || typeof ignoreCase === "boolean", "ignoreCase", "true or false");
  ensure(order === undefined || order === "asc" || order === "desc", "order", '"asc" or "desc"');
  ensure(!Array.isArray(path) || path.length, "path", "at least one pattern, or left out for every path");
  return {
    goal,
    include: patterns(path, "path"),
    exclude: patterns(query.exclude, "exclude"),
    words: words === undefined ? words : bytes(words, "words"),
    ignoreCase,
    min: min === undefined ? min : bound(min, "min", valueType),
    max: max === undefined ? max : bound(max, "max", valueType),
    descending: order && order === "desc",
    limit: finite(amount(query.limit, "limit")),
    maxBytes: finite(amount(query.maxBytes, "maxBytes")),
  };
}

export function ofHistogram(query: HistogramQuery, valueType: ValueType): Question {
  const question = ofQuery(query?.estimate ? "estimate" : "histogram", query, valueType);
  ensure(query.edges === undefined || Array.isArray(query.edges), "edges", "an array");
  ensure(query.edges === undefined || query.buckets === undefined, "one of buckets and edges", "left out");
  const edges = query.edges && Array.from(query.edges, (edge) => bound(edge, "each edge", valueType));
  return { ...question, buckets: amount(query.buckets, "buckets", 1) ?? 60, edges };
}

export function ofListing(folder: string, options: ListOptions): Question {
  ensureOptions(options, "list");
  return {
    goal: "list",
    folder: bytes(folder, "the folder"),
    prefix: bytes(options.prefix ?? "", "prefix"),
    after: options.after === undefined ? undefined : bytes(options.after, "after"),
    limit: amount(options.limit, "limit", 1),
    maxBytes: finite(amount(options.maxBytes, "maxBytes")),
  };
}
