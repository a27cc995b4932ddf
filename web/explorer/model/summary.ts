// The count and the histogram of a search: exact where that is cheap or wanted, else estimated.
import type { Bucket } from "rscas/slim";
import { EXTRA_BYTES } from "./meter.js";
import { type Scale, scaleFor } from "./scale.js";
import type { Search } from "./search.js";

export interface Summary {
  /** Absent when the bounds leave no value of the index. */
  scale: Scale | undefined;
  buckets: Bucket[];
  /** Equal when the count is exact. */
  atLeast: number;
  atMost: number;
  /** What exact bars would cost. Absent when they are exact. */
  exactBytes: number | undefined;
}

export function summarise(
  search: Search,
  wantedScale: string,
  wantsExact: boolean,
  signal: AbortSignal,
): Promise<Summary> {
  const { index, query, range, meter } = search;
  return meter.measure(signal, async (options) => {
    if (!range) return { scale: undefined, buckets: [], atLeast: 0, atMost: 0, exactBytes: undefined };
    const scale = scaleFor(range, index.info, wantedScale);
    const call = { ...query, ...options };
    const bars = { ...call, ...range, edges: scale.edges };
    const { bytes } = await index.explain(bars, "histogram");
    const estimate = !wantsExact && bytes > EXTRA_BYTES;
    let { buckets, exact, atLeast, atMost } = await index.histogram({ ...bars, estimate });
    if (atLeast < atMost && (await index.explain(call, "count")).bytes <= EXTRA_BYTES) {
      atLeast = atMost = await index.count(call);
    }
    return { scale, buckets, atLeast, atMost, exactBytes: exact ? undefined : bytes };
  });
}
