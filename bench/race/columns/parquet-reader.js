// Reads the columns of segments with hyparquet, in few requests, and each of them once.
import { parquetMetadataAsync, parquetScan } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { remoteFile } from "../peer.js";
import { findSegments } from "./segments.js";

/** What the link carries in one round trip. */
export const ROUND_TRIP_BYTES = 300_000;
/** What the link carries while the browser handles one request. */
const REQUEST_BYTES = 10_000;
/** The longest gap between two ranges that a request reads through is one of these. */
const GAPS = [0, 2_000, 10_000, 25_000, 50_000, 100_000];
/** Longer reads would keep the decoder waiting. */
const MAX_READ_BYTES = 500_000;

function mergeRanges(ranges, gap) {
  const reads = [];
  for (const { from, to } of ranges) {
    const last = reads.at(-1);
    if (last && from - last.to <= gap && to - last.from <= MAX_READ_BYTES) last.to = to;
    else reads.push({ from, to });
  }
  return reads;
}

/** The time that some reads take, in bytes of the link. The browser makes `connections` requests at once. */
function costOf(reads, connections) {
  const bytes = reads.reduce((total, { from, to }) => total + to - from, 0);
  const roundTrips = Math.ceil(reads.length / connections);
  return bytes + reads.length * REQUEST_BYTES + roundTrips * ROUND_TRIP_BYTES;
}

function planReads(ranges, connections) {
  const sorted = ranges.toSorted((a, b) => a.from - b.from);
  const plans = GAPS.map((gap) => mergeRanges(sorted, gap));
  return plans.reduce((best, plan) => (costOf(plan, connections) < costOf(best, connections) ? plan : best));
}

function areSameBytes(a, b) {
  if (a.length !== b.length) return false;
  let at = a.length - 1;
  while (at >= 0 && a[at] === b[at]) at--;
  return at < 0;
}

/** Decodes a run of equal texts once, which is most of the work on pages that have no dictionary. */
function runDecoder() {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let lastBytes = new Uint8Array();
  let lastText = "";
  return (bytes) => {
    if (!areSameBytes(bytes, lastBytes)) lastText = decoder.decode(bytes);
    lastBytes = bytes;
    return lastText;
  };
}

export class ParquetReader {
  #file;
  #scan;
  #connections;
  #requested;
  /** The cells of a column of a segment, by its range. */
  #decoded = new Map();

  /** Takes one request, for the footer and any page indexes. It takes a small file whole, which saves a round trip. */
  static async open(url, { size, footer, tail = footer }, connections) {
    const file = remoteFile(url, size);
    const firstRead = { from: size - tail <= ROUND_TRIP_BYTES ? 0 : size - tail, to: size };
    file.prefetch(firstRead.from, firstRead.to);
    const metadata = await parquetMetadataAsync(file, { initialFetchSize: footer });
    const scan = await parquetScan({ file, metadata, compressors, parsers: { stringFromBytes: runDecoder() } });
    return new ParquetReader(file, scan, connections, firstRead);
  }

  constructor(file, scan, connections, firstRead) {
    this.#file = file;
    this.#scan = scan;
    this.#connections = connections;
    this.#requested = [firstRead];
  }

  segments(conditions) {
    return findSegments(this.#file, this.#scan.metadata, conditions);
  }

  /** Requests the columns that `columnsOf` names for each segment. */
  prefetch(segments, columnsOf) {
    const wanted = new Set(segments.flatMap((segment) => columnsOf(segment).map((column) => segment.ranges[column])));
    const isRequested = ({ from, to }) => this.#requested.some((read) => read.from <= from && to <= read.to);
    const missing = [...wanted].filter((range) => !isRequested(range));
    for (const read of planReads(missing, this.#connections)) {
      this.#file.prefetch(read.from, read.to);
      this.#requested.push(read);
    }
  }

  /** Resolves to the cells of one column of a segment. */
  cells({ ranges, rowStart, rowEnd }, column) {
    const range = ranges[column];
    if (!this.#decoded.has(range)) this.#decoded.set(range, this.#scan.readColumn({ column, rowStart, rowEnd }));
    return this.#decoded.get(range);
  }
}
