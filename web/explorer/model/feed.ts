// The rows of one search in one order: a screenful at first, and more as they are wanted.
import type { Index, Query, Row } from "rscas/slim";
import { ASK_ABOVE_BYTES, isTooCostly, quote } from "./budget.js";
import { allColumns } from "./query.js";
import type { Search } from "./search.js";
import { hasColumn } from "./terms.js";
import type { Order } from "./view.js";

/** Enough for a screenful of commits, as a rule. */
export const FIRST_ROWS = 100;
const GROWTH = 4;
const PROGRESS_EVERY_MS = 200;

/** What a tab's memory can be trusted with. An export has no such limit. */
export const MAX_ROWS = 2_000_000;

export type FeedState =
  | { kind: "loading" | "partial" | "stopped" | "complete" }
  | { kind: "asking"; bytes: number }
  | { kind: "failed"; error: Error };

/** Subjects lie apart from the keys and take another round trip, which the rest need not wait for. */
function quickColumns({ info }: Index): string[] | undefined {
  return hasColumn(info, "subject")
    ? info.columns.map(({ name }) => name).filter((name) => name !== "subject")
    : undefined;
}

/** Sends "change" when `rows` or `state` do. */
export class Feed extends EventTarget {
  rows: Row[] = [];
  state: FeedState = { kind: "loading" };
  #limit = FIRST_ROWS;
  #run = new AbortController();

  constructor(
    readonly search: Search,
    readonly order: Order,
  ) {
    super();
  }

  /** Loads the first rows, and gives the function that ends the feed. */
  start(): () => void {
    // Another's download may have made these rows free, or at least cheaper.
    const reconsider = () => this.state.kind === "asking" && this.load(0);
    this.search.budget.addEventListener("change", reconsider);
    this.load();
    return () => {
      this.search.budget.removeEventListener("change", reconsider);
      this.stop();
    };
  }

  /** The query for every row, with every column. */
  get query(): Query {
    return { ...this.search.query, ...this.order, show: allColumns(this.search.index.info) };
  }

  /** Starts, or tries again. `granted` replaces the usual limit, as when the user accepts a quote. */
  load(granted?: number): void {
    this.#run.abort();
    this.#run = new AbortController();
    const { signal } = this.#run;
    const { ready, meter, budget } = this.search;
    const bytesBefore = meter.bytes;
    this.#enter({ kind: "loading" });
    const end = (state: FeedState) => {
      if (signal.aborted) return;
      if (meter.bytes > bytesBefore && granted !== 0) budget.downloaded();
      this.#enter(state);
    };
    ready
      .then(() => meter.measure(signal, (options) => this.#fetch({ ...this.query, ...options }, granted)))
      .then(end, (error: Error) => end({ kind: "failed", error }));
  }

  loadMore(): void {
    this.#limit = Math.min(Math.max(this.rows.length * GROWTH, FIRST_ROWS), MAX_ROWS);
    if (this.#limit > this.rows.length) this.load();
  }

  /** A quote is for the whole answer, so accepting one loads all of it, and nothing is read again later. */
  loadAll(granted?: number): void {
    this.#limit = MAX_ROWS;
    if (granted) this.search.budget.close();
    this.load(granted);
  }

  stop(): void {
    this.#run.abort();
    this.#enter({ kind: "stopped" });
  }

  #enter(state: FeedState): void {
    this.state = state;
    this.dispatchEvent(new Event("change"));
  }

  // Each load starts from the top with a higher limit, and finds the earlier blocks in the cache.
  async #fetch(whole: Query, granted: number | undefined): Promise<FeedState> {
    const { index, isLocal } = this.search;
    const limit = this.#limit;
    const maxBytes = isLocal ? undefined : (granted ?? ASK_ABOVE_BYTES);
    // With a limit the package would plan another way than the one that was quoted.
    const call = { ...whole, limit: limit < MAX_ROWS ? limit : undefined, maxBytes };
    const ask = async (): Promise<FeedState> => {
      const { bytes } = await index.explain(whole);
      if (bytes > 0 || limit === MAX_ROWS) return { kind: "asking", bytes: quote(bytes, granted) };
      // The first rows would come from one trie, and the whole answer is in the cache from another.
      this.#limit = MAX_ROWS;
      return this.#fetch(whole, 0);
    };
    if (maxBytes !== undefined && (await index.explain(call)).bytes > maxBytes) return ask();
    try {
      const show = quickColumns(index);
      if (show && limit === FIRST_ROWS) await this.#read({ ...call, show }, limit);
      const { length } = await this.#read(call, limit);
      return { kind: length < limit || length === index.info.keys ? "complete" : "partial" };
    } catch (error) {
      // With a limit the plan is a guess, and few matches may lie far apart.
      if (isTooCostly(error)) return ask();
      throw error;
    }
  }

  async #read(call: Query, limit: number): Promise<Row[]> {
    const rows: Row[] = [];
    let shownAt = performance.now();
    for await (const batch of this.search.index.query(call).batches()) {
      for (const row of batch) if (rows.length < limit) rows.push(row);
      if (rows.length > this.rows.length) this.rows = rows;
      if (rows.length === MAX_ROWS) break;
      if (performance.now() - shownAt < PROGRESS_EVERY_MS || call.signal?.aborted) continue;
      shownAt = performance.now();
      this.#enter({ kind: "loading" });
    }
    this.rows = rows;
    if (!call.signal?.aborted) this.#enter({ kind: "loading" });
    return rows;
  }
}
