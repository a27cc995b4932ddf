// Checks a call's arguments, and puts them as the module reads them.
import type { Question, Term } from "./engine.js";
import { RscasError } from "./error.js";
import { warnOfUnknownFields } from "./fields.js";
import { toBytes } from "./text.js";
import type {
  Bound,
  CallOptions,
  GroupQuery,
  HistogramQuery,
  Info,
  ListOptions,
  PageQuery,
  Query,
  ValueType,
} from "./types.js";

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

const isRecord = (given: unknown): given is Record<string, unknown> =>
  Object.prototype.toString.call(given) === "[object Object]";

function termsOf(where: Query["where"] = {}, { columns }: Info): Term[] {
  ensure(isRecord(where), "where", 'an object, such as { author: "Ada" }');
  return Object.entries(where).flatMap(([column, condition]) => {
    const name = `where.${column}`;
    const term = (operator: Term["operator"], given: unknown[]): Term => {
      const operands = given.map((one) => {
        if (one === null && operator === "any") return "";
        // A column that does not exist is the module's to refuse, which lists those that do.
        const isTime = (columns.find((own) => own.name === column)?.type ?? "time") === "time";
        const fits = ["string", "number", "bigint"].includes(typeof one) || (one instanceof Date && isTime);
        ensure(
          fits,
          name,
          "a string, a number, null, a Date for a time, an array of them, or { contains, startsWith, min, max }",
        );
        return bound(one as Bound, name, "time");
      });
      return {
        column,
        operator,
        operands,
        texts: operands.map((one) => (typeof one === "string" ? toBytes(one) : undefined)),
      };
    };
    if (condition === undefined) return [];
    if (!isRecord(condition)) return [term("any", Array.isArray(condition) ? Array.from(condition) : [condition])];
    return Object.entries(condition).flatMap(([operator, operand]) => {
      ensure(
        operator === "contains" || operator === "startsWith" || operator === "min" || operator === "max",
        `each field of ${name}`,
        "contains, startsWith, min or max",
      );
      if (operand === undefined) return [];
      const isBound = operator === "min" || operator === "max";
      ensure(isBound || typeof operand === "string", `${name}.${operator}`, "a string");
      return [term(operator, [operand])];
    });
  });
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

export function ofQuery(goal: Question["goal"], query: Query, info: Info): Question {
  ensureOptions(query, "query");
  const { path, words, ignoreCase, min, max, order, sort } = query;
  const { valueType } = info;
  const show = typeof query.show === "string" ? [query.show] : query.show;
  ensure(
    show === undefined || (Array.isArray(show) && show.every((name) => typeof name === "string")),
    "show",
    'names of columns, or "all"',
  );
  ensure(sort === undefined || sort === "value" || sort === "path", "sort", '"value" or "path"');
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
    conditions: termsOf(query.where, info),
    show,
    byPath: sort && sort === "path",
    descending: order && order === "desc",
    limit: finite(amount(query.limit, "limit")),
    maxBytes: finite(amount(query.maxBytes, "maxBytes")),
  };
}

export function ofPage(query: PageQuery, info: Info): Question {
  const question = ofQuery("page", query, info);
  const cursor = query.after ?? undefined;
  ensure(cursor === undefined || typeof cursor === "string", "after", "the next of an earlier page");
  return { ...question, cursor, limit: amount(query.limit, "limit", 1) };
}

export function ofGroups(query: GroupQuery, info: Info): Question {
  const question = ofQuery("groups", query, info);
  ensure(typeof query.by === "string", "by", '"path", "folder", "extension", "ref" or the name of a column');
  return { ...question, by: query.by };
}

export function ofHistogram(query: HistogramQuery, info: Info): Question {
  const question = ofQuery(query?.estimate ? "estimate" : "histogram", query, info);
  ensure(query.edges === undefined || Array.isArray(query.edges), "edges", "an array");
  ensure(query.edges === undefined || query.buckets === undefined, "one of buckets and edges", "left out");
  const edges = query.edges && Array.from(query.edges, (edge) => bound(edge, "each edge", info.valueType));
  return { ...question, buckets: amount(query.buckets, "buckets", 1) ?? 60, edges };
}

export function ofListing(folder: string, options: ListOptions, info: Info): Question {
  ensureOptions(options, "list");
  ensure(options.sum === undefined || typeof options.sum === "boolean", "sum", "true or false");
  return {
    goal: "list",
    folder: bytes(folder, "the folder"),
    prefix: bytes(options.prefix ?? "", "prefix"),
    after: options.after === undefined ? undefined : bytes(options.after, "after"),
    filter: options.filter === undefined ? undefined : ofQuery("rows", options.filter, info),
    sum: options.sum,
    limit: amount(options.limit, "limit", 1),
    maxBytes: finite(amount(options.maxBytes, "maxBytes")),
  };
}
