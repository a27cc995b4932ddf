// `open`, and the methods of an open index. The entries differ only in their hosts and their module.
import { type Columns, leaseEngine, type Question, type Text } from "./engine.js";
import { RscasError } from "./error.js";
import { warnOfUnknownFields } from "./fields.js";
import type { Host } from "./hosts/host.js";
import { amount, ensure, ensureSignal, ofGroups, ofHistogram, ofListing, ofPage, ofQuery } from "./question.js";
import { addRefs, addRows, cellOf } from "./rows.js";
import { abortError, type Limits, Session } from "./session.js";
import { toText } from "./text.js";
import { sendForEntry } from "./transfers.js";
import type {
  CallOptions,
  Group,
  GroupQuery,
  Index,
  IndexSource,
  Listing,
  OpenOptions,
  Query,
  Row,
  Rows,
} from "./types.js";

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

/** Runs a call to its end, and gives its items with its answer. */
async function collect<T>(
  session: Session,
  question: Question,
  options: CallOptions,
  add: (columns: Columns, items: T[], shows: boolean) => void,
): Promise<[T[], unknown]> {
  let items: T[] = [];
  const steps = session.run(question, options, () => {
    items = [];
  });
  try {
    for (;;) {
      const step = await steps.next();
      if (step.done) return [items, step.value];
      add(step.value, items, !!question.show);
    }
  } finally {
    await steps.return(undefined);
  }
}

function rowsOf(session: Session, query: Query): Rows {
  async function* batches(): AsyncGenerator<Row[]> {
    const question = ofQuery("rows", query, session.info);
    for await (const columns of session.run(question, query)) yield addRows(columns, [], !!question.show);
  }
  return {
    batches,
    toArray: async () => (await collect(session, ofQuery("rows", query, session.info), query, addRows))[0],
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
    async page(query = {}) {
      const [rows, next] = await collect(session, ofPage(query, session.info), query, addRows);
      return typeof next === "string" ? { rows, next } : { rows };
    },
    refs: async (query = {}) => (await collect(session, ofQuery("refs", query, session.info), query, addRefs))[0],
    count: async (query = {}) => answer(session, ofQuery("count", query, session.info), query),
    sum: async (query = {}) => answer(session, ofQuery("sum", query, session.info), query),
    async groups(query) {
      const groups = await answer<Group[]>(session, ofGroups(query, session.info), query);
      for (const group of groups) group.name = cellOf(group.name);
      return groups;
    },
    histogram: async (query = {}) => answer(session, ofHistogram(query, session.info), query),
    async list(folder = "/", options = {}) {
      const question = ofListing(folder, options, session.info);
      // A filter is a query, and so may bring its own signal.
      const { signal = options.filter?.signal, onRead = options.filter?.onRead } = options;
      const listing = await answer<Listing>(session, question, { signal, onRead });
      for (const entry of listing.entries) entry.name = toText(entry.name as Text);
      if (listing.next !== undefined) listing.next = toText(listing.next as Text);
      return listing;
    },
    async explain(query = {}, call = "query") {
      const { info } = session;
      const questions = {
        query: () => ofQuery("rows", query, info),
        page: () => ofPage(query, info),
        count: () => ofQuery("count", query, info),
        sum: () => ofQuery("sum", query, info),
        groups: () => ofGroups(query as GroupQuery, info),
        histogram: () => ofHistogram(query, info),
      };
      const isKnown = typeof call === "string" && Object.hasOwn(questions, call);
      ensure(isKnown, "the call", `one of ${Object.keys(questions).join(", ")}`);
      const question = questions[call]();
      return answer(session, { ...question, explain: true }, query);
    },
    close() {
      session.end(new RscasError("closed", "the index is closed"));
    },
  };
}
