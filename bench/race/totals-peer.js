// hyparquet on the same questions: row groups pruned by their statistics, only the columns that are needed, and
// reads merged until they fit one wave of requests, where that costs less than another wave.
import { parquetMetadataAsync, parquetScan } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { remoteFile } from "./peer.js";

const CONNECTIONS = 6;
/** What a request's share of a wave could download instead. */
const MAX_GAP_BYTES = 50_000;
const COLUMNS = {
  authors: ["path", "value", "author"],
  hottest: ["path"],
  sizes: ["path", "value"],
  "big-old": ["path", "value", "modified"],
};

function merged(reads) {
  const gap = (at) => reads[at + 1].from - reads[at].to;
  while (reads.length > 1) {
    const at = reads.slice(1).reduce((best, _, next) => (gap(next) < gap(best) ? next : best), 0);
    if (gap(at) > (reads.length > CONNECTIONS ? MAX_GAP_BYTES : 0)) break;
    reads.splice(at, 2, { from: reads[at].from, to: reads[at + 1].to });
  }
  return reads;
}

/** Calls `visit` with the columns of each row group that may hold a match. */
async function scanGroups(url, { kind, folder, min, max, before }, { size, footer }, visit) {
  const pruningFilter = {
    // "0" follows "/".
    ...(folder && { path: { $gte: folder, $lt: `${folder.slice(0, -1)}0` } }),
    ...(min !== undefined && { value: { $gte: BigInt(min), ...(max !== undefined && { $lte: BigInt(max) }) } }),
    ...(before !== undefined && { modified: { $lte: BigInt(before) } }),
  };
  const file = remoteFile(url, size);
  const metadata = await parquetMetadataAsync(file, { initialFetchSize: footer });
  const scan = await parquetScan({ file, metadata, compressors, pruningFilter });
  const chunks = scan.ranges.flatMap(({ rowStart }) => {
    const { columns } = metadata.row_groups[rowStart / Number(metadata.row_groups[0].num_rows)];
    return columns.map((one) => one.meta_data).filter((one) => COLUMNS[kind].includes(one.path_in_schema[0]));
  });
  const reads = chunks.map((chunk) => {
    const from = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
    return { from, to: from + Number(chunk.total_compressed_size) };
  });
  for (const { from, to } of merged(reads)) file.prefetch(from, to);
  const read = (rows) => Promise.all(COLUMNS[kind].map((column) => scan.readColumn({ column, ...rows })));
  await Promise.all(scan.ranges.map(async (rows) => visit(...(await read(rows)))));
}

const encoder = new TextEncoder();

/** By their bytes, which only names that are not ASCII need spelling out for. */
function byName(a, b) {
  const [x, y] = [a, b].map((name) => (/[^ -~]/.test(name) ? String.fromCharCode(...encoder.encode(name)) : name));
  return x < y ? -1 : 1;
}

export async function totalsOfParquet(url, question, lengths) {
  const { kind, folder = "/" } = question;
  const [min, max, before] = [question.min, question.max, question.before].map((bound) => BigInt(bound ?? 0));
  const [groups, lines] = [new Map(), []];
  const add = (name, value) => {
    const group = groups.get(name) ?? groups.set(name, { count: 0, sum: 0 }).get(name);
    group.count++;
    group.sum += value;
  };
  await scanGroups(url, question, lengths, (paths, values, cells) => {
    for (let row = 0; row < paths.length; row++) {
      const path = paths[row];
      if (!path.startsWith(folder)) continue;
      if (kind === "hottest") add(path, 0);
      else if (kind === "authors") min <= values[row] && values[row] <= max && add(cells[row], 0);
      else if (kind === "sizes")
        add(path.slice(folder.length, path.indexOf("/", folder.length) + 1 || undefined), Number(values[row]));
      else if (values[row] >= min && cells[row] <= before) lines.push(`${path}\t${values[row]}\t${cells[row]}`);
    }
  });
  if (kind === "big-old") return lines;
  if (kind === "sizes") return Array.from(groups, ([name, { count, sum }]) => `${name}\t${count}\t${sum}`);
  const ranked = [...groups].sort(([a, x], [b, y]) => y.count - x.count || byName(a, b));
  return ranked.slice(0, kind === "hottest" ? 20 : undefined).map(([name, { count }]) => `${name}\t${count}`);
}
