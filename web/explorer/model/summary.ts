// The count and the histogram of a search: exact where that is cheap or wanted, else estimated.
import type { Bucket } from "rscas/slim";
import { ASK_ABOVE_BYTES, EXTRA_BYTES } from "./meter.js";
import { type Scale, scaleFor } from "./scale.js";
import type { Search } from "./search.js";

/** Estimated bars count every key of the blocks that may match, which can be far too many. */
export type Precision = "exact" | "close" | "ceiling";

export interface Summary {
  /** Absent when the bounds leave no value of the index. */
  scale: Scale | undefined;
  buckets: Bucket[];
  /** Equal when the count is exact. */
  atLeast: number;
  atMost: number;
  precision: Precision;
  /** What exact bars would cost. Absent when they are exact. */
  exactBytes: number | undefined;
}

/** How many times more can be read from this machine than downloaded, in the same time. */
const LOCAL_FACTOR = 10;

const isClose = ({ atLeast, atMost }: Pick<Summary, "atLeast" | "atMost">) => atLeast >= 0.8 * atMost;

export function summarise(
  search: Search,
  wantedScale: string,
  wantsExact: boolean,
  signal: AbortSignal,
): Promise<Summary> {
  const { index, query, range, meter } = search;
  return meter.measure(signal, async (options): Promise<Summary> => {
    if (!range)
      return { scale: undefined, buckets: [], atLeast: 0, atMost: 0, precision: "exact", exactBytes: undefined };
    const scale = scaleFor(range, index.info, wantedScale);
    const call = { ...query, ...options };
    const bars = { ...call, ...range, edges: scale.edges };
    const [guess, { bytes }] = await Promise.all([
      index.histogram({ ...bars, estimate: true }),
      index.explain(bars, "histogram"),
    ]);
    const budget = (isClose(guess) ? EXTRA_BYTES : ASK_ABOVE_BYTES) * (search.isLocal ? LOCAL_FACTOR : 1);
    const { buckets, exact, ...counts } = wantsExact || bytes <= budget ? await index.histogram(bars) : guess;
    if (counts.atLeast < counts.atMost && (await index.explain(call, "count")).bytes <= budget) {
      counts.atLeast = counts.atMost = await index.count(call);
    }
    const precision = exact ? "exact" : isClose({ ...counts, atMost: guess.atMost }) ? "close" : "ceiling";
    return { scale, buckets, ...counts, precision, exactBytes: exact ? undefined : bytes };
  });
}
