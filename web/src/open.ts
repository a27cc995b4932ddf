// `open`, and the methods of an open index. The entries differ only in their hosts and their module.
import { type Columns, leaseEngine, type Question, type Text } from "./engine.js";
import { RscasError } from "./error.js";
import { warnOfUnknownFields } from "./fields.js";
import type { Host } from "./hosts/host.js";
import { amount, ensure, ensureSignal, ofHistogram, ofListing, ofQuery } from "./question.js";
import { addRefs, addRows } from "./rows.js";
import { abortError, type Limits, Session } from "./session.js";
import { toText } from "./text.js";
import { sendForEntry } from "./transfers.js";
import type { CallOptions, Index, IndexSource, Listing, OpenOptions, Query, Row, Rows } from "./types.js";

export interface Runtime {
  hostOf(source: IndexSource, options: OpenOptions): Host;
  compile(): Promise<WebAssembly.Module>;
}

function limitsOf(options: OpenOptions): Limits {
  ensure(typeof options === "object" && options, "the options", "an object");
  ensure(options.fetch === undefined || typeof options.fetch === "function", "fetch", "a function");
  warnOfUnknownFields(options, "open");
  ensureSignal(options.signal ?? undefined);
  return {
    cacheBytes: amount(options.cacheBytes, "cacheBytes") ?? 64 << 20,
    wholePartBytes: amount(options.wholePartBytes, "wholePartBytes") ?? 256 << 20,
    persistBytes: amount(options.persistBytes, "persistBytes") ?? 0,
    timeoutMs: amount(options.timeoutMs, "timeoutMs", 1) ?? 20_000,
  };
}

export async function openIndex(source: IndexSource, options: OpenOptions, runtime: Runtime): Promise<Index> {
  const limits = limitsOf(options);
  const host = runtime.hostOf(source, options);
  const { signal } = options;
  if (signal?.aborted) throw abortError(signal);
  const early = sendForEntry(host);

  return new Promise((resolve, reject) => {
    let session: Session | undefined;
    const fail = (error: RscasError) => {
      early.controller.abort();
      session?.end(error);
      reject(error);
    };
    const abort = () => signal && fail(abortError(signal));
    signal?.addEventListener("abort", abort);
    leaseEngine(runtime.compile)
      .then(async (lease) => {
        if (signal?.aborted) return lease.release(false);
        session = new Session(lease, host, limits, early);
        await session.load();
        signal?.removeEventListener("abort", abort);
        resolve(indexOf(session));
      })
      .catch((error) => {
        signal?.removeEventListener("abort", abort);
        fail(error);
      });
  });
}

async function answer<T>(session: Session, question: Question, options: CallOptions): Promise<T> {
  return (await session.run(question, options).next()).value as T;
}

async function collect<T>(
  session: Session,
  goal: "rows" | "refs",
  query: Query,
  add: (columns: Columns, items: T[]) => void,
): Promise<T[]> {
  let items: T[] = [];
  const rewind = () => {
    items = [];
  };
  for await (const columns of session.run(ofQuery(goal, query, session.info.valueType), query, rewind)) {
    add(columns, items);
  }
  return items;
}

function rowsOf(session: Session, query: Query): Rows {
  async function* batches(): AsyncGenerator<Row[]> {
    for await (const columns of session.run(ofQuery("rows", query, session.info.valueType), query)) {
      yield addRows(columns, []);
    }
  }
  return {
    batches,
    toArray: () => collect(session, "rows", query, addRows),
    async *[Symbol.asyncIterator]() {
      for await (const batch of batches()) {
        for (const row of batch) {
          session.check(query);
          yield row;
        }
      }
    },
  };
}

function indexOf(session: Session): Index {
  return {
    get info() {
      return session.info;
    },
    get stats() {
      return session.stats;
    },
    query: (query = {}) => rowsOf(session, query),
    refs: (query = {}) => collect(session, "refs", query, addRefs),
    count: async (query = {}) => answer(session, ofQuery("count", query, session.info.valueType), query),
    histogram: async (query = {}) => answer(session, ofHistogram(query, session.info.valueType), query),
    async list(folder = "/", options = {}) {
      const listing = await answer<Listing>(session, ofListing(folder, options), options);
      for (const entry of listing.entries) entry.name = toText(entry.name as Text);
      if (listing.next !== undefined) listing.next = toText(listing.next as Text);
      return listing;
    },
    async explain(query = {}, call = "query") {
      ensure(["query", "count", "histogram"].includes(call), "the call", '"query", "count" or "histogram"');
      const { valueType } = session.info;
      const question =
        call === "histogram"
          ? ofHistogram(query, valueType)
          : ofQuery(call === "count" ? call : "rows", query, valueType);
      return answer(session, { ...question, explain: true }, query);
    },
    close() {
      session.end(new RscasError("closed", "the index is closed"));
    },
  };
}
