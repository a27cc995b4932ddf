// Runs in the browser: times one cold query, from opening the data to the last row.
import { open } from "../../builder/generated/npm/index.js";
import { queryPages } from "./paged-peer.js";
import { queryParquet } from "./peer.js";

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
