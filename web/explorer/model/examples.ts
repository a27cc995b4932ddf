// Queries worth trying, drawn from what the first screen has fetched anyway.
import { greatest, rollups } from "d3-array";
import type { FolderEntry, Info, Row } from "rscas/slim";
import { isoTime, shortValue } from "./format.js";
import { literal } from "./pattern.js";

export interface Example {
  path: string;
  min?: string;
  max?: string;
  /** What the bounds mean, to show beside the pattern. */
  note?: string;
}

const nameOf = (row: Row) => row.path.slice(row.path.lastIndexOf("/") + 1);

/** The feature that most rows have, and the first row that has it. */
function commonest(rows: Row[], feature: (row: Row) => string | undefined): [string, Row] | undefined {
  const tally = rollups(rows, (all) => all, feature).filter(([key]) => key);
  const [key, [row] = []] = greatest(tally, ([, all]) => all.length) ?? [];
  return key && row ? [key, row] : undefined;
}

/** Bounds that hold the row. */
function around({ value }: Row, info: Info): Omit<Example, "path"> {
  const month = info.valueType === "time" && isoTime(value)?.slice(0, 7);
  if (month) return { min: month, max: month, note: `in ${month}` };
  const min = value >= 1 ? 10n ** BigInt(String(BigInt(Math.floor(Number(value)))).length - 1) : value;
  return { min: String(min), note: `≥ ${shortValue(min, info)}` };
}

/** Each has at least one match. `rows` may be any rows of the index. */
export function examplesFrom(top: FolderEntry[], rows: Row[], info: Info): Example[] {
  const folders = top.filter((entry) => entry.kind === "folder");
  const folder = greatest(folders, (entry) => entry.count);
  const extension = commonest(rows, (row) => /.(\.\w{1,8})$/.exec(nameOf(row))?.[1]);
  const name = commonest(rows, nameOf);
  const deep = rows.findLast((row) => row.path.split("/").length > 3);
  const examples = [
    folder && { path: `/${literal(folder.name)}/` },
    extension && { path: `*${extension[0]}`, ...around(extension[1], info) },
    name && { path: `/**/${literal(name[0])}` },
    deep && { path: `${literal(deep.path.split("/", 3).join("/"))}/`, ...around(deep, info) },
  ];
  return examples.filter((example) => example !== undefined);
}
