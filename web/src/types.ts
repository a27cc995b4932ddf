/** The type of every value in one index. `time` is Unix seconds. */
export type ValueType = "int" | "float" | "time";

/** A number, or a bigint where a number would lose digits. */
export type Value = number | bigint;

/** A number, a size (`"4kB"`, `"1MiB"`), or for `time` a `Date` or an ISO 8601 date or time. */
export type Bound = number | bigint | string | Date;

/** The type of every cell in one extra column. */
export type ColumnType = ValueType | "text";

/** What an index keeps in order to answer questions about one column quickly. */
export interface ColumnIndex {
  /** The name of an extra column, or `ref`, `value` or `path`. */
  column: string;
  /** `column-first`, `counts`, `cells`, `cell-grams` or `prefixes`. Later releases may add kinds. */
  kind: string;
  /** Its size, in all levels. */
  bytes: number;
}

/** One of an index's extra columns. */
export interface Column {
  name: string;
  type: ColumnType;
}

/** What a row has in one column. A missing cell is `null`, and a time is Unix seconds. */
export type Cell = string | Value | null;

/**
 * What a cell must be: equal to this, equal to any of these, or as the fields say. For numbers and
 * times a string is read as a bound is, so `"2020"` is all that year. `null` finds missing cells.
 */
export type Condition =
  | Bound
  | null
  | readonly (Bound | null)[]
  | {
      contains?: string | undefined;
      startsWith?: string | undefined;
      min?: Bound | undefined;
      max?: Bound | undefined;
    };

/** One key. A byte `b` that is not UTF-8 appears as the lone surrogate `0xdc00 + b`. */
export interface Row {
  path: string;
  value: Value;
  ref: string;
  /** Its cells, if the query has `show`. */
  columns?: Record<string, Cell>;
}

/** One range of a file that a call read. */
export interface Read {
  file: string;
  fileBytes: number;
  offset: number;
  bytes: number;
}

/** What every call takes. */
export interface CallOptions {
  /** Stops the call, and cancels the requests that no other call needs. */
  signal?: AbortSignal | undefined;
  /** Fails with `too_many_bytes`, before fetching, rather than fetch more than this. */
  maxBytes?: number | undefined;
  /** Called for each range that the call asks the host for. */
  onRead?: ((read: Read) => void) | undefined;
}

/** Which keys to find. */
export interface Query extends CallOptions {
  /** One pattern, or several of which any may match. Default: every path. */
  path?: string | readonly string[] | undefined;
  /** Paths that match one of these are left out. */
  exclude?: string | readonly string[] | undefined;
  /** Patterns and excludes match in any case, by Unicode's simple case folding. */
  ignoreCase?: boolean | undefined;
  /** Every word occurs somewhere in the path, in any case and order. No character is special. */
  words?: string | undefined;
  /** Inclusive. A partial date stands for the start of its period. */
  min?: Bound | undefined;
  /** Inclusive. A partial date stands for the end of its period. */
  max?: Bound | undefined;
  /** Conditions on columns, and on `ref`, which must all hold. `contains` matches in any case. */
  where?: Readonly<Record<string, Condition | undefined>> | undefined;
  /** The columns whose cells each row has in `columns`, or `"all"`. */
  show?: string | readonly string[] | undefined;
  /** By `"path"` is by path, then value, then reference. Keys of one value come in no promised order. */
  sort?: "value" | "path" | undefined;
  /** Sorts in this direction, by value unless `sort` says otherwise. */
  order?: "asc" | "desc" | undefined;
  /** The most rows, references or groups to give, or keys to count. */
  limit?: number | undefined;
}

/** A query, and where its page starts. Without a `limit`, a page has 50 rows. */
export interface PageQuery extends Query {
  /** The `next` of the page before, from the same query. Its `limit` and `show` may differ. */
  after?: string | null | undefined;
}

/** Some rows of an answer, in order. */
export interface Page {
  rows: Row[];
  /** Pass this as `after` for the next page. It may stand in a URL. Absent on the last. */
  next?: string;
}

/** A query, and what to group its keys by. */
export interface GroupQuery extends Query {
  /** `"path"`, `"folder"`, `"extension"`, `"ref"`, or the name of a column. */
  by: string;
}

/** The matching keys that have one path, folder, extension, reference or cell. */
export interface Group {
  /** A folder ends in `/`. An extension has no dot, and is empty where there is none. */
  name: Cell;
  count: number;
  /** Absent if the values are times. */
  sum?: Value;
}

/** A query, and how to divide its values into buckets. */
export interface HistogramQuery extends Omit<Query, "order" | "limit"> {
  /** The most buckets, of equal width, between the bounds or else the index's ends. Default: 60. */
  buckets?: number | undefined;
  /** Instead of `buckets`: the least value of each bucket, ascending. The last ends at `max`. */
  edges?: readonly Bound[] | undefined;
  /** Answer from the directory alone, fetching no block. */
  estimate?: boolean | undefined;
}

/** The keys with values from `min` to `max`, both inclusive. */
export interface Bucket {
  min: Value;
  max: Value;
  count: number;
}

/** Matching keys by value. */
export interface Histogram {
  buckets: Bucket[];
  /** False for an estimate, which counts the keys of every block that may hold a match. */
  exact: boolean;
  /** No fewer keys match. */
  atLeast: number;
  /** No more keys match. */
  atMost: number;
}

/** Which entries of a folder to list. */
export interface ListOptions extends CallOptions {
  /** Only names that start with this. */
  prefix?: string | undefined;
  /** The `next` of the page before. */
  after?: string | undefined;
  /** Counts only the keys that match this, and leaves out the entries that have none. */
  filter?: Query | undefined;
  /** Gives each entry its `sum` even in format 1, where that reads every key below the folder. */
  sum?: boolean | undefined;
  /** The most entries in the page. Default: 1,000. */
  limit?: number | undefined;
}

/** A file, or a folder with everything below it. A name that is both has two entries. */
export interface FolderEntry {
  name: string;
  kind: "file" | "folder";
  /** How many keys it has. */
  count: number;
  min: Value;
  max: Value;
  /** The sum of their values. Absent if those are times, and in format 1 unless it is asked for. */
  sum?: Value;
}

/** One page of a folder's entries, in byte order. */
export interface Listing {
  entries: FolderEntry[];
  /** Pass this as `after` for the next page. Absent on the last. */
  next?: string;
}

/** How a query would run. What is in the cache is left out of `requests` and `bytes`. */
export interface Plan {
  /** The trie chosen in each level of the index. With `"name-and-path"`, two share the matches. */
  tries: ("interleaved" | "name-first" | "path-first" | "name-and-path" | "summary")[];
  /** Whether the gram index has pruned any of them. */
  usesGrams: boolean;
  requests: number;
  bytes: number;
  blocks: number;
  /** No more keys match. */
  keysAtMost: number;
  /** False when a limit, or directory pages not yet read, make the figures a guess. */
  exact: boolean;
}

/** What an index holds. */
export interface Info {
  keys: number;
  valueType: ValueType;
  /** Its extra columns. */
  columns: Column[];
  /** What it keeps to answer questions about columns quickly. */
  indexes: ColumnIndex[];
  /** What the values measure, if the index says: `"bytes"` for sizes. */
  valueUnit?: string;
  /** The least value. Absent when there are no keys. */
  min?: Value;
  /** The greatest value. Absent when there are no keys. */
  max?: Value;
  /** The size of all its files. */
  bytes: number;
  levels: number;
  /** True when it holds the interleaved trie alone, so that `list` has to scan. */
  compact: boolean;
  /** The version of its format. */
  formatVersion: number;
  /** How many digits of each hexadecimal id it keeps. Absent when it keeps all. */
  abbrev?: number;
  title?: string;
  /** A URL in which `{ref}` and `{path}` stand for a row's. It is the publisher's text: check it. */
  linkTemplate?: string;
}

/** What an open index has cost so far. */
export interface Stats {
  requests: number;
  bytes: number;
  /** Blocks and pages that needed no request of their own. */
  cacheHits: number;
  /** What the cache holds now. */
  cachedBytes: number;
  /** Batches of requests that had to wait for earlier ones, the entry file included. */
  roundTrips: number;
  /** Directory nodes looked at. */
  nodes: number;
  /** Why whole parts are fetched instead of ranges, if they are. */
  fallback?: string;
}

/** The rows of a query. Each iteration runs the query, and fetches only a little ahead. */
export interface Rows extends AsyncIterable<Row> {
  toArray(): Promise<Row[]>;
  /** The same rows in arrays, which is quicker for large answers. */
  batches(): AsyncIterable<Row[]>;
}

/** An open index. */
export interface Index {
  readonly info: Info;
  readonly stats: Stats;
  /** The matching keys, as they are found. */
  query(query?: Query): Rows;
  /** Some of them, by ascending value unless told. Pages neither repeat nor skip a row. */
  page(query?: PageQuery): Promise<Page>;
  /** The sum of the matching values, which may not be times. It is exact for integers. */
  sum(query?: Query): Promise<Value>;
  /** The greatest count first, then by name. There may be a million before the `limit`. */
  groups(query: GroupQuery): Promise<Group[]>;
  /** The exact number of matching keys. */
  count(query?: Query): Promise<number>;
  /** Each matching reference, once. */
  refs(query?: Query): Promise<string[]>;
  histogram(query?: HistogramQuery): Promise<Histogram>;
  /** A page of a folder's entries. Default: the root. */
  list(folder?: string, options?: ListOptions): Promise<Listing>;
  /** What `query`, or another call, would fetch. Reads directories and grams, and no keys. */
  explain(
    query?: PageQuery & HistogramQuery & Partial<GroupQuery>,
    call?: "query" | "page" | "count" | "sum" | "groups" | "histogram",
  ): Promise<Plan>;
  /** Cancels what is running, and frees the memory. */
  close(): void;
}

/** A URL, in Node also a folder's path, or the files of an index that a user picked. */
export type IndexSource = string | URL | Iterable<File> | ArrayLike<File>;

/** How to reach an index. */
export interface OpenOptions {
  /** Used in place of the global `fetch`. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /** Sent with every request. Across origins they cost a preflight. */
  headers?: HeadersInit | undefined;
  /** Stops the opening. */
  signal?: AbortSignal | undefined;
  /** The most memory for cached blocks. Default: 64 MiB. */
  cacheBytes?: number | undefined;
  /**
   * Keeps up to this many bytes of blocks in the browser's IndexedDB, for later visits. The indexes
   * of one origin share them. Default: 0, which stores nothing, as does a runtime with no IndexedDB.
   */
  persistBytes?: number | undefined;
  /** The most memory for whole parts, from a host that serves no ranges. Default: 256 MiB. */
  wholePartBytes?: number | undefined;
  /** How long a response may stall before it is tried again. Default: 20,000. */
  timeoutMs?: number | undefined;
}

/** The WebAssembly module, which this package exports as `rscas/rscas.wasm`. */
export type WasmSource = string | URL | Response | BufferSource | WebAssembly.Module;

/** How to reach an index, and the module. */
export interface SlimOpenOptions extends OpenOptions {
  /** Read by the first `open` that succeeds with it; later ones share that module. */
  wasm: WasmSource | PromiseLike<WasmSource>;
}
