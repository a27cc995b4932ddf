// What the search cost, against the size of the index, with a map of the ranges that it read.
import { useMemo } from "preact/hooks";
import { useChanges } from "../hooks.js";
import type { Archive } from "../model/archive.js";
import { counted, formatBytes, formatCount, visible } from "../model/format.js";
import { cellsRead, type Meter } from "../model/meter.js";

const MAP_CELLS = 160;

function share(bytes: number, whole: number): string {
  const percent = (bytes / whole) * 100;
  return bytes > 0 && percent < 0.01 ? "under 0.01%" : `${Number(percent.toPrecision(2))}%`;
}

export function Cost({ archive: { index, base }, meter }: { archive: Archive; meter: Meter | undefined }) {
  useChanges(meter);
  const { reads = [], bytes = 0, milliseconds = 0, busy = false } = meter ?? {};
  const indexBytes = index.info.bytes;
  const outline = useMemo(
    () => [...cellsRead(reads, indexBytes, MAP_CELLS)].map((cell) => `M${cell} 0h1v1h-1z`).join(""),
    [meter, reads.length],
  );
  const { fallback, bytes: allBytes } = index.stats;
  // The ranges that were asked for are then not what was sent.
  if (fallback) {
    return (
      <footer class="cost">
        <p>
          Fetching whole files, because {visible(fallback)}: <b data-figure="bytes">{formatBytes(allBytes)}</b> so far,
          of the {formatBytes(indexBytes)} index
        </p>
      </footer>
    );
  }
  return (
    <footer class="cost">
      <p>
        This search: <b data-figure="requests">{counted(reads.length, base ? "request" : "read")}</b>,{" "}
        <b data-figure="bytes">{formatBytes(bytes)}</b>,{" "}
        <b data-figure="time">{busy ? "…" : formatCount(milliseconds)} ms</b>
      </p>
      <svg class="map" viewBox={`0 0 ${MAP_CELLS} 1`} preserveAspectRatio="none" role="img">
        <title>{`Map of the index's files, with the ${counted(reads.length, "range")} read`}</title>
        <path d={outline} />
      </svg>
      <p>
        {meter && !busy && !reads.length ? "Nothing fetched from" : `${share(bytes, indexBytes)} of`} the{" "}
        {formatBytes(indexBytes)} index
      </p>
    </footer>
  );
}
