// Sends the first screen's requests before the page is drawn, so that drawing and fetching overlap.
import type { CallOptions } from "rscas/slim";
import { FIRST_ROWS } from "./feed.js";
import { listTop } from "./listing.js";
import { EXTRA_BYTES, Meter } from "./meter.js";
import type { Archive } from "./search.js";
import type { View } from "./view.js";

/** Resolves once `work` has asked the host for something. Whoever needs its answer meets its failure. */
function untilSent(work: (onRead: CallOptions["onRead"]) => Promise<unknown>): Promise<unknown> {
  return new Promise((resolve) => work(resolve).then(resolve, resolve));
}

/** The panels' own calls then find these ranges on their way. */
export async function headStart(archive: Archive, view: View, signal: AbortSignal): Promise<Archive> {
  if (view.path || view.min || view.max) return archive;
  const { index } = archive;
  const firstMeter = new Meter();
  const order = view.order === "asc" ? "asc" : "desc";
  const rows = (sent: CallOptions["onRead"]) =>
    firstMeter.measure(signal, (options) => {
      const onRead: CallOptions["onRead"] = (read) => {
        options.onRead?.(read);
        sent?.(read);
      };
      return index.query({ signal, onRead, order, limit: FIRST_ROWS, maxBytes: EXTRA_BYTES }).toArray();
    });
  await Promise.all([untilSent(rows), untilSent((onRead) => listTop(index, onRead))]);
  return { ...archive, firstMeter };
}
