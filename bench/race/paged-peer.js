// hyparquet on a copy with large row groups, small pages and page indexes. The indexes lie just before the footer, so
// a plan either takes them all with it, or spends a round trip on those of the groups that it needs.
import { parquetMetadataAsync, parquetScan } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { compileQuery, remoteFile } from "./peer.js";

export async function queryPages(url, query, { size, footer, tail, isLazy }) {
  const { pruningFilter, matches, min, max } = compileQuery(query);
  const file = remoteFile(url, size);
  if (!isLazy) file.prefetch(size - tail, size);
  const metadata = await parquetMetadataAsync(file, { initialFetchSize: footer });
  const scan = await parquetScan({ file, metadata, compressors, utf8: false, pruningFilter, usePageIndex: true });

  const search = async (rows) => {
    const read = (column) => scan.readColumn({ column, ...rows });
    const [paths, values, refs] = await Promise.all(["path", "value", "ref"].map(read));
    const hits = [];
    for (let row = 0, tested, isMatch; row < paths.length; row++) {
      if (values[row] < min || values[row] > max) continue;
      if (paths[row] !== tested) {
        tested = paths[row];
        isMatch = matches(tested);
      }
      if (isMatch) hits.push({ path: tested, value: values[row], ref: refs[row] });
    }
    return hits;
  };
  return (await Promise.all(scan.ranges.map(search))).flat();
}
