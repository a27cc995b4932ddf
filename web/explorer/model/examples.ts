// Searches worth trying, drawn from what the first screen has fetched anyway.
import { greatest, rollups } from "d3-array";
import type { FolderEntry, Row } from "rscas/slim";
import { isoTime, type Measure, shortValue } from "./format.js";
import { literal } from "./pattern.js";

export interface Example {
  search: { q?: string; path?: string; min?: string; max?: string };
  /** What the bounds mean, to show beside the text. */
  note?: string;
}

const nameOf = (row: Row) => row.path.slice(row.path.lastIndexOf("/") + 1);

/** The feature that most rows have, and the first row that has it. */
function commonest(rows: Row[], feature: (row: Row) => string | undefined): [string, Row] | undefined {
  const tally = rollups(rows, (all) => all, feature).filter(([key]) => key);
  const [key, [row] = []] = greatest(tally, ([, all]) => all.length) ?? [];
  return key && row ? [key, row] : undefined;
}

/** The pattern, with bounds that hold the row. */
function around(path: string, { value }: Row, measure: Measure): Example {
  const year = measure.valueType === "time" && isoTime(value)?.slice(0, 4);
  if (year) return { search: { path, min: year, max: year }, note: `in ${year}` };
  const min = value >= 1 ? 10n ** BigInt(String(BigInt(Math.floor(Number(value)))).length - 1) : value;
  return { search: { path, min: String(min) }, note: `from ${shortValue(min, measure)}` };
}

/** Each has at least one match. `rows` may be any rows of the index. */
export function examplesFrom(top: FolderEntry[], rows: Row[], measure: Measure): Example[] {
  const folder = greatest(
    top.filter((entry) => entry.kind === "folder"),
    (entry) => entry.count,
  );
  const word = commonest(rows, (row) => /\p{L}{5,}/u.exec(nameOf(row))?.[0]);
  const extension = commonest(rows, (row) => /.(\.\w{1,8})$/.exec(nameOf(row))?.[1]);
  const deep = rows.findLast((row) => row.path.split("/").length > 3);
  const examples = [
    word && { search: { q: word[0] } },
    folder && { search: { path: `/${literal(folder.name)}/` } },
    extension && around(`*${extension[0]}`, extension[1], measure),
    deep && around(`${literal(deep.path.split("/", 3).join("/"))}/`, deep, measure),
  ];
  return examples.filter((example) => example !== undefined);
}
