// What one search has cost.
import type { CallOptions, Read } from "rscas/slim";
import type { RangeStore } from "./ranges.js";

/** Sends "change" whenever a figure does. */
export class Meter extends EventTarget {
  readonly reads: Read[] = [];
  bytes = 0;
  /** How long any work was running. The user's pauses do not count. */
  milliseconds = 0;
  #running = 0;
  #busySince = 0;

  /** What the `store` has already is not downloaded, and so is not counted. */
  constructor(private readonly store: RangeStore) {
    super();
  }

  get busy(): boolean {
    return this.#running > 0;
  }

  /** Runs `work`, which passes the options that it is given to each call of the index. */
  async measure<T>(signal: AbortSignal, work: (options: CallOptions) => Promise<T>): Promise<T> {
    const changed = () => this.dispatchEvent(new Event("change"));
    const onRead = (read: Read) => {
      for (const { start, end, bytes } of this.store.spans(read.file, read.offset, read.offset + read.bytes)) {
        if (bytes) continue;
        this.reads.push({ ...read, offset: start, bytes: end - start });
        this.bytes += end - start;
      }
      changed();
    };
    if (this.#running++ === 0) this.#busySince = performance.now();
    changed();
    try {
      return await work({ signal, onRead });
    } finally {
      if (--this.#running === 0) this.milliseconds += performance.now() - this.#busySince;
      changed();
    }
  }
}

/** The index's files end to end, in `cells` equal pieces: which pieces were read from. */
export function cellsRead(reads: Read[], indexBytes: number, cells: number): Set<number> {
  const starts = new Map<string, number>();
  let end = 0;
  for (const { file, fileBytes } of reads.toSorted((a, b) => (a.file < b.file ? -1 : 1))) {
    if (starts.has(file)) continue;
    starts.set(file, end);
    end += fileBytes;
  }
  const cellOf = (position: number) => Math.floor((position / Math.max(end, indexBytes)) * cells);
  const touched = new Set<number>();
  for (const { file, offset, bytes } of reads) {
    const start = (starts.get(file) ?? 0) + offset;
    for (let cell = cellOf(start); cell <= cellOf(start + bytes - 1); cell++) touched.add(cell);
  }
  return touched;
}
