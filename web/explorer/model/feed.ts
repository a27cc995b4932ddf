// The rows of one search in one order: a screenful at first, and more as they are wanted.
import type { Row } from "rscas/slim";
import { ASK_ABOVE_BYTES, isTooCostly } from "./meter.js";
import type { Search } from "./search.js";

export const FIRST_ROWS = 50;
const GROWTH = 4;
const PROGRESS_EVERY_MS = 200;

/** What a tab's memory can be trusted with. An export has no such limit. */
export const MAX_ROWS = 2_000_000;

export type FeedState =
  | { kind: "loading" | "partial" | "stopped" | "complete" }
  | { kind: "asking"; bytes: number }
  | { kind: "failed"; error: Error };

/** Sends "change" when `rows` or `state` do. */
export class Feed extends EventTarget {
  rows: Row[] = [];
  state: FeedState = { kind: "loading" };
  #limit = FIRST_ROWS;
  #mayDownload: boolean;
  #run = new AbortController();

  constructor(
    readonly search: Search,
    readonly order: "asc" | "desc",
  ) {
    super();
    this.#mayDownload = search.isLocal;
  }

  /** Starts, or tries again. */
  load(): void {
    this.#run.abort();
    this.#run = new AbortController();
    const { signal } = this.#run;
    this.#enter({ kind: "loading" });
    this.#fetch(signal).then(
      (state) => signal.aborted || this.#enter(state),
      (error: Error) => signal.aborted || this.#enter({ kind: "failed", error }),
    );
  }

  loadMore(): void {
    this.#limit = Math.min(Math.max(this.rows.length * GROWTH, FIRST_ROWS), MAX_ROWS);
    if (this.#limit > this.rows.length) this.load();
  }

  loadAll(): void {
    this.#limit = MAX_ROWS;
    this.load();
  }

  /** The user agrees to the cost, for this search from now on. */
  approve(): void {
    this.#mayDownload = true;
    this.load();
  }

  stop(): void {
    this.#run.abort();
    this.#enter({ kind: "stopped" });
  }

  #enter(state: FeedState): void {
    this.state = state;
    this.dispatchEvent(new Event("change"));
  }

  // Each load starts from the top with a higher limit. The earlier blocks are cached, and keys of
  // one value have no promised order, so resuming at a value could lose or repeat some.
  #fetch(signal: AbortSignal): Promise<FeedState> {
    const { index, query, meter } = this.search;
    const limit = this.#limit;
    return meter.measure(signal, async (options): Promise<FeedState> => {
      const call = { ...query, ...options, order: this.order };
      const maxBytes = this.#mayDownload ? undefined : ASK_ABOVE_BYTES;
      const ask = async (): Promise<FeedState> => ({ kind: "asking", bytes: (await index.explain(call)).bytes });
      if (maxBytes) {
        const plan = await index.explain({ ...call, limit });
        if (plan.bytes > maxBytes) return limit === MAX_ROWS ? { kind: "asking", bytes: plan.bytes } : ask();
      }
      const rows: Row[] = [];
      let shownAt = performance.now();
      try {
        for await (const batch of index.query({ ...call, limit, maxBytes }).batches()) {
          for (const row of batch) rows.push(row);
          if (rows.length > this.rows.length) this.rows = rows;
          if (performance.now() - shownAt < PROGRESS_EVERY_MS || signal.aborted) continue;
          shownAt = performance.now();
          this.#enter({ kind: "loading" });
        }
      } catch (error) {
        // With a limit the plan is a guess, and few matches may lie far apart.
        if (isTooCostly(error)) return ask();
        throw error;
      }
      this.rows = rows;
      return { kind: rows.length < limit || rows.length === index.info.keys ? "complete" : "partial" };
    });
  }
}
