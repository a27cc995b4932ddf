// Runs in the browser: times one cold query, from opening the data to the last row.
import { open } from "../../builder/generated/npm/index.js";
import { queryPages } from "./paged-peer.js";
import { queryParquet } from "./peer.js";
import { totalsOfParquet } from "./totals-peer.js";

const hex = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");

window.timeQuery = async ({ url, query, parquet }) => {
  const peer = parquet?.tail ? queryPages : queryParquet;
  const start = performance.now();
  const index = parquet ? undefined : await open(url);
  const rows = await (parquet ? peer(url, query, parquet) : index.query(query).toArray());
  const ms = performance.now() - start;
  index?.close();
  return { ms, lines: rows.map(({ path, value, ref }) => `${path}\t${value}\t${parquet ? hex(ref) : ref}\n`) };
};

async function totalsOfIndex(index, { kind, folder, min, max, before }) {
  if (kind === "sizes") {
    const { entries } = await index.list(folder, { limit: 1e6 });
    return entries.map(({ name, kind, count, sum }) => `${name}${kind === "folder" ? "/" : ""}\t${count}\t${sum}`);
  }
  if (kind === "big-old") {
    const rows = await index.query({ min, where: { modified: { max: before } }, show: ["modified"] }).toArray();
    return rows.map(({ path, value, columns }) => `${path}\t${value}\t${columns.modified}`);
  }
  const groups = await index.groups({
    path: folder,
    min,
    max,
    ...(kind === "authors" ? { by: "author" } : { by: "path", limit: 20 }),
  });
  return groups.map(({ name, count }) => `${name}\t${count}`);
}

window.timeTotals = async ({ url, question, lengths }) => {
  const start = performance.now();
  const index = lengths ? undefined : await open(url);
  const lines = await (lengths ? totalsOfParquet(url, question, lengths) : totalsOfIndex(index, question));
  const ms = performance.now() - start;
  index?.close();
  return { ms, lines };
};
