// The ways in which the peers may answer each class of question. bench/columns/parquet.py describes the copies.

/** `isNewestFirst` says that the matches of the class lie in that order in the copy. */
const COPIES = {
  "author-newest": [{ copy: "by-author", isNewestFirst: true }],
  "author-all": [{ copy: "by-author" }],
  "author-count": [{ copy: "author-path" }],
  id: [{ copy: "by-ref" }],
  "word-newest": [{ copy: "by-value", isNewestFirst: true }],
  "word-folder": [{ copy: "by-path" }, { copy: "by-value", isNewestFirst: true }],
  "phrase-all": [{ copy: "by-value" }],
  "file-log": [{ copy: "by-path", isNewestFirst: true }],
  "top-authors": [{ copy: "path-author" }],
  "year-authors": [{ copy: "value-author" }],
  "change-count": [{ copy: "change-path" }],
};
const WITH_TEXT_INDEX = ["word-newest", "word-folder", "phrase-all"];
/** In a folder, SQLite alone would spend a round trip on each matching commit outside it. */
const WITH_SQLITE_ALONE = ["word-newest", "phrase-all"];

/** A plan has a `name`, and the manifest's entry of a `parquet` file, of the `sqlite` file, or of both. */
export function peerPlans(kind, manifest) {
  const plans = [];
  for (const { copy, isNewestFirst } of COPIES[kind]) {
    for (const parquet of manifest.parquet.filter((file) => file.copy === copy)) {
      plans.push({ name: `${copy} ${parquet.layout}`, parquet, isNewestFirst });
    }
  }
  const { sqlite } = manifest;
  if (WITH_SQLITE_ALONE.includes(kind)) plans.push({ name: "SQLite", sqlite });
  if (WITH_TEXT_INDEX.includes(kind)) {
    const parquet = manifest.parquet.find(({ copy, layout }) => copy === "by-value" && layout === "paged");
    plans.push({ name: "SQLite with hyparquet", sqlite, parquet });
  }
  return plans;
}
