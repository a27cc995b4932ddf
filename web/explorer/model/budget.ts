// What a search may download unasked, and the promise that a figure on a button is never passed.
import { type CallOptions, RscasError } from "rscas/slim";
import type { Meter } from "./meter.js";

/** The most that rows, an export or a folder may fetch unasked: about a second's worth at 50 Mbit/s. */
export const ASK_ABOVE_BYTES = 5_000_000;

/** The most for what the user could do without: completions, and bars better than close. */
export const EXTRA_BYTES = 500_000;

export function isTooCostly(error: unknown): boolean {
  return error instanceof RscasError && error.code === "too_many_bytes";
}

/**
 * The figure to show for a plan, and then to hold the call to. It has room for what a plan can only
 * guess, and is more than a figure that has `failed` to be enough.
 */
export function quote(bytes: number, failed = 0): number {
  const padded = Math.max(bytes * 1.05, failed * 1.5, 1000);
  const step = 10 ** (Math.floor(Math.log10(padded)) - 1);
  return Math.ceil(padded / step) * step;
}

/** One figure of the page, such as a facet. */
export interface Job<T> {
  /** Lower ranks are paid for first. */
  rank: number;
  /** The most that it is worth, if that is less than the budget. */
  worth?: number | undefined;
  /** The quote that the user has accepted. */
  granted?: number | undefined;
  plan(options: CallOptions): Promise<{ bytes: number; exact: boolean }>;
  run(options: CallOptions): Promise<T>;
}

export type Bought<T> = { value: T; price?: undefined } | { value?: undefined; price: number };

/**
 * Pays for the figures around the rows. They run one at a time, so that each finds the blocks of
 * the one before in the cache. Sends "change" when a download may have made others free.
 */
export class Budget extends EventTarget {
  readonly #waiting: { rank: number; start: () => Promise<void> }[] = [];
  #turn: Promise<unknown>;

  constructor(
    private left: number,
    private readonly meter: Meter,
    ready: Promise<unknown>,
  ) {
    super();
    this.#turn = ready;
  }

  /** The user has accepted a figure, and that must be all that their click costs. */
  close(): void {
    this.left = 0;
  }

  downloaded(): void {
    this.dispatchEvent(new Event("change"));
  }

  spend<T>(signal: AbortSignal, job: Job<T>): Promise<Bought<T>> {
    return new Promise((resolve, reject) => {
      const start = () => this.meter.measure(signal, (options) => this.#run(job, options)).then(resolve, reject);
      this.#waiting.push({ rank: job.rank, start });
      this.#turn = this.#turn.then(() =>
        this.#waiting
          .sort((a, b) => a.rank - b.rank)
          .shift()
          ?.start(),
      );
    });
  }

  async #run<T>({ worth = Infinity, granted, plan, run }: Job<T>, options: CallOptions): Promise<Bought<T>> {
    if (granted) this.close();
    const most = granted ?? Math.min(this.left, worth);
    const { bytes, exact } = await plan(options);
    if (bytes > most && exact) return { price: quote(bytes) };
    // A guess may count what is in the cache, so it is worth a try that can fetch nothing.
    const maxBytes = bytes > most ? 0 : most;
    let spent = 0;
    const onRead: CallOptions["onRead"] = (read) => {
      spent += read.bytes;
      options.onRead?.(read);
    };
    try {
      return { value: await run({ ...options, onRead, maxBytes }) };
    } catch (error) {
      if (isTooCostly(error)) return { price: quote(bytes, maxBytes) };
      throw error;
    } finally {
      this.left = Math.max(this.left - spent, 0);
      if (spent) this.downloaded();
    }
  }
}
