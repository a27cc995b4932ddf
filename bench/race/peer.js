// hyparquet as an expert would drive it: file and footer lengths known, row groups pruned by their statistics,
// and neighbouring reads merged. A lazy plan reads references only for the groups that have hits.
import { parquetMetadataAsync, parquetScan } from "hyparquet";
import { compressors } from "hyparquet-compressors";

const CONNECTIONS = 6;
const MAX_GAP_BYTES = 8192;
const MAX_READ_BYTES = 1 << 20;

/** The paths that a row group must hold to be read, and the test of one path. */
function compile(pattern) {
  const literals = pattern.replaceAll("/**", "*").split("*");
  if (literals.length === 1) return { paths: { $eq: pattern }, matches: (path) => path === pattern };
  const quoted = (text) => text.replace(/[^\w]/g, "\\$&");
  const label = (text) => (text === "**" ? "(?:/[^/]+)*" : `/${text.split("*").map(quoted).join("[^/]*")}`);
  const regex = new RegExp(`^${pattern.split("/").slice(1).map(label).join("")}$`);
  const longest = literals.reduce((a, b) => (b.length > a.length ? b : a));
  const [head] = literals;
  // The prefix with its last character raised. hyparquet prunes poorly by a bound that is not ASCII.
  const prefix = pattern.startsWith(`${head}/**`) ? `${head}/` : head;
  const beyond = prefix.slice(0, -1) + String.fromCharCode(prefix.charCodeAt(prefix.length - 1) + 1);
  return { paths: head && { $gte: head, $lt: beyond }, matches: (path) => path.includes(longest) && regex.test(path) };
}

export function remoteFile(url, byteLength) {
  const prefetched = [];
  const get = async (from, to) => {
    const response = await fetch(url, { cache: "no-store", headers: { Range: `bytes=${from}-${to - 1}` } });
    return response.arrayBuffer();
  };
  return {
    byteLength,
    prefetch: (from, to) => prefetched.push({ from, to, bytes: get(from, to) }),
    slice(from, to = byteLength) {
      const held = prefetched.find((read) => read.from <= from && to <= read.to);
      return held ? held.bytes.then((bytes) => bytes.slice(from - held.from, to - held.from)) : get(from, to);
    },
  };
}

/** Where the three columns of a row group lie. */
function locate(metadata, rows) {
  const { columns } = metadata.row_groups[rows.rowStart / Number(metadata.row_groups[0].num_rows)];
  const [path, value, ref] = columns.map(({ meta_data: column }) => {
    const from = Number(column.dictionary_page_offset || column.data_page_offset);
    return { from, to: from + Number(column.total_compressed_size) };
  });
  return { rows, path, value, ref };
}

/** Whole groups, in about as many reads as there are connections. */
function mergedReads(groups) {
  const reads = [];
  for (const { path, ref } of groups) {
    const last = reads.at(-1);
    const hasRoom = last && last.groups < groups.length / CONNECTIONS && last.to - last.from < MAX_READ_BYTES;
    if (hasRoom && path.from - last.to < MAX_GAP_BYTES) Object.assign(last, { to: ref.to, groups: last.groups + 1 });
    else reads.push({ from: path.from, to: ref.to, groups: 1 });
  }
  return reads;
}

export function compileQuery(query) {
  const { paths, matches } = compile(query.path);
  const isBounded = "min" in query || "max" in query;
  const [min, max] = [query.min ?? Number.MIN_SAFE_INTEGER, query.max ?? Number.MAX_SAFE_INTEGER].map(BigInt);
  const filter = { ...(paths && { path: paths }), ...(isBounded && { value: { $gte: min, $lte: max } }) };
  return { pruningFilter: paths || isBounded ? filter : undefined, matches, isBounded, min, max };
}

export async function queryParquet(url, query, { size, footer, isLazy }) {
  const { pruningFilter, matches, isBounded, min, max } = compileQuery(query);
  const file = remoteFile(url, size);
  const metadata = await parquetMetadataAsync(file, { initialFetchSize: footer });
  const scan = await parquetScan({ file, metadata, compressors, utf8: false, pruningFilter });

  const groups = scan.ranges.map((rows) => locate(metadata, rows));
  const withoutReferences = ({ path, value }) => ({ from: path.from, to: (isBounded ? value : path).to });
  for (const { from, to } of isLazy ? groups.map(withoutReferences) : mergedReads(groups)) file.prefetch(from, to);

  const search = async (group) => {
    const read = (column) => scan.readColumn({ column, ...group.rows });
    let values = isBounded && (await read("value"));
    if (isBounded && !values.some((value) => min <= value && value <= max)) return [];
    const paths = await read("path");
    const hits = [];
    for (let row = 0, tested, isMatch; row < paths.length; row++) {
      if (isBounded && (values[row] < min || values[row] > max)) continue;
      if (paths[row] !== tested) {
        tested = paths[row];
        isMatch = matches(tested);
      }
      if (isMatch) hits.push(row);
    }
    if (hits.length === 0) return [];
    if (isLazy) file.prefetch(withoutReferences(group).to, group.ref.to);
    values ||= await read("value");
    const refs = await read("ref");
    return hits.map((row) => ({ path: paths[row], value: values[row], ref: refs[row] }));
  };
  return (await Promise.all(groups.map(search))).flat();
}
