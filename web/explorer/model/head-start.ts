// Sends the first screen's requests before the page is drawn, so that drawing and fetching overlap.
import type { CallOptions } from "rscas/slim";
import type { Archive } from "./archive.js";
import { EXTRA_BYTES } from "./budget.js";
import { FIRST_ROWS } from "./feed.js";
import { listTop } from "./listing.js";
import { Meter } from "./meter.js";
import { orderOf, searchKey, type View } from "./view.js";

/** Resolves once `work` has asked the host for something. Whoever needs its answer meets its failure. */
function untilSent(meter: Meter, signal: AbortSignal, work: (onRead: CallOptions["onRead"]) => Promise<unknown>) {
  return new Promise((resolve) => {
    const metered = ({ onRead }: CallOptions) => work((read) => resolve(onRead?.(read)));
    meter.measure(signal, metered).then(resolve, resolve);
  });
}

/** The panels' own calls then find these ranges on their way. */
export async function headStart(archive: Archive, view: View, signal: AbortSignal): Promise<Archive> {
  if (searchKey(view) !== "#") return archive;
  const { index } = archive;
  const firstMeter = new Meter(archive.store);
  const rows = { signal, ...orderOf(view), limit: FIRST_ROWS, maxBytes: EXTRA_BYTES };
  await Promise.all([
    untilSent(firstMeter, signal, (onRead) => index.query({ ...rows, onRead }).toArray()),
    untilSent(firstMeter, signal, (onRead) => listTop(index, onRead)),
  ]);
  return { ...archive, firstMeter };
}
