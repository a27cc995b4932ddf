// The totals and the histogram of a search: exact where that is cheap or wanted, else estimated.
import type { Bucket, Value } from "rscas/slim";
import { EXTRA_BYTES } from "./budget.js";
import type { Measure } from "./format.js";
import { type Scale, scaleFor } from "./scale.js";
import { LOCAL_FACTOR, type Search } from "./search.js";

/** Estimated bars count every key of the blocks that may match, which can be far too many. */
export type Precision = "exact" | "close" | "ceiling";

export interface Summary {
  /** Absent when the bounds leave no value of the index. */
  scale?: Scale;
  buckets: Bucket[];
  /** Equal when the count is exact. */
  atLeast: number;
  atMost: number;
  precision: Precision;
  /** What exact bars would cost. Absent when they are exact. */
  price?: number | undefined;
}

/** Past this many keys, listing their commits would hold up the page. */
const MAX_KEYS_FOR_COMMITS = 200_000;

const HOTTEST_FILES = 100;

const isClose = ({ atLeast, atMost }: Pick<Summary, "atLeast" | "atMost">) => atLeast >= 0.8 * atMost;

export async function summarise(
  search: Search,
  measure: Measure,
  wantedScale: string,
  signal: AbortSignal,
  granted: number | undefined,
): Promise<Summary> {
  const { index, query, range, meter, budget } = search;
  if (!range) return { buckets: [], atLeast: 0, atMost: 0, precision: "exact" };
  const scale = scaleFor(range, index.info, measure, wantedScale);
  const bars = { ...query, ...range, edges: scale.edges };
  const guess = await meter.measure(signal, (options) => index.histogram({ ...bars, ...options, estimate: true }));
  const { value = guess, price } = await budget.spend(signal, {
    rank: 0,
    granted,
    worth: isClose(guess) ? EXTRA_BYTES * (search.isLocal ? LOCAL_FACTOR : 1) : undefined,
    plan: (options) => index.explain({ ...bars, ...options }, "histogram"),
    run: (options) => index.histogram({ ...bars, ...options }),
  });
  const { buckets, exact, ...counts } = value;
  if (counts.atLeast < counts.atMost) {
    const count = await budget.spend(signal, {
      rank: 0,
      plan: (options) => index.explain({ ...query, ...options }, "count"),
      run: (options) => index.count({ ...query, ...options }),
    });
    if (count.value !== undefined) counts.atLeast = counts.atMost = count.value;
  }
  const precision = exact ? "exact" : isClose({ ...counts, atMost: guess.atMost }) ? "close" : "ceiling";
  return { scale, buckets, ...counts, precision, price: exact ? undefined : price };
}

/** The sum of the matching values. */
export function sumOf({ index, query, budget }: Search, signal: AbortSignal) {
  return budget.spend<Value>(signal, {
    rank: 2,
    plan: (options) => index.explain({ ...query, ...options }, "sum"),
    run: (options) => index.sum({ ...query, ...options }),
  });
}

/** How many commits the matches are of, if the blocks that say so have been fetched anyway. */
export function commitsOf({ index, query, budget }: Search, signal: AbortSignal) {
  return budget.spend<Value>(signal, {
    rank: 9,
    worth: 0,
    async plan(options) {
      const { bytes, keysAtMost } = await index.explain({ ...query, ...options });
      return { bytes: keysAtMost > MAX_KEYS_FOR_COMMITS ? bytes + 1 : bytes, exact: true };
    },
    run: async (options) => (await index.refs({ ...query, ...options })).length,
  });
}

/** The paths with the most matches. */
export function hottestOf({ index, query, budget }: Search, signal: AbortSignal, granted: number | undefined) {
  const groups = { ...query, by: "path", limit: HOTTEST_FILES };
  return budget.spend(signal, {
    rank: 0,
    granted,
    plan: (options) => index.explain({ ...groups, ...options }, "groups"),
    run: (options) => index.groups({ ...groups, ...options }),
  });
}
