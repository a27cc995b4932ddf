// What an archive is, and so what to call its keys, values and references.
import type { Column, Info, Row } from "rscas/slim";
import { capitalised, type Measure } from "./format.js";

/** The publisher's own words, which `rscas site` writes into the page. */
export interface Names {
  /** One and many, parted by a comma. */
  item?: string | undefined;
  value?: string | undefined;
  ref?: string | undefined;
  currency?: string | undefined;
}

export interface Terms {
  kind: "history" | "files" | "items";
  one: string;
  many: string;
  /** The headings of the three usual columns. */
  path: string;
  value: string;
  ref: string;
  /** The two orders, and the two bounds. */
  desc: string;
  asc: string;
  min: string;
  max: string;
  measure: Measure;
  /** Whether folders are weighed by the sum of their values, and not by their keys. */
  hasSums: boolean;
  /** Whether the folders are kinds of thing, as in a catalogue. */
  hasCategories: boolean;
  /** False where a dot in a name is just a dot, as in "Cable, 1.5 m". */
  hasExtensions: boolean;
}

export const hasColumn = (info: Info, name: string, type = "text"): boolean =>
  info.columns.some((column) => column.name === name && column.type === type);

function kindOf(info: Info, sample: Row[]): Terms["kind"] {
  if (info.valueType !== "time") return info.valueUnit === "bytes" ? "files" : "items";
  if (hasColumn(info, "size", "int")) return "files";
  const ref = sample[0]?.ref ?? "";
  const isCommitId = /^[0-9a-f]+$/.test(ref) && [40, 64, info.abbrev].includes(ref.length);
  const hasCommitColumns = hasColumn(info, "change") && (hasColumn(info, "author") || hasColumn(info, "subject"));
  return isCommitId || hasCommitColumns || info.linkTemplate?.includes("/commit/") ? "history" : "items";
}

/** An index does not say that it is a history, so a `sample` of its rows may have to. */
export function termsFor(info: Info, names: Names, sample: Row[]): Terms {
  const guessed = kindOf(info, sample);
  const kind = names.item && guessed === "history" ? "items" : guessed;
  const isTime = info.valueType === "time";
  const currency = !isTime && /^[A-Z]{3}$/.test(names.currency ?? "") ? names.currency : undefined;
  const [one = "", many = `${one}s`] = (names.item || { history: "change", files: "file", items: "item" }[kind])
    .split(",")
    .map((word) => word.trim());
  const isBytes = info.valueUnit === "bytes";
  const usual = isTime ? (kind === "files" ? "Modified" : "Time") : isBytes ? "Size" : currency ? "Price" : "Value";
  const value = capitalised(names.value || usual);
  return {
    kind,
    one,
    many,
    path: kind === "items" ? (names.item ? capitalised(one) : "Path") : "File",
    value: isTime ? `${value} (UTC)` : value,
    ref: capitalised(names.ref || (kind === "history" ? "Commit" : "ID")),
    desc: isTime ? "Newest" : isBytes ? "Largest" : "Highest",
    asc: isTime ? "Oldest" : isBytes ? "Smallest" : "Lowest",
    min: isTime ? "From" : `${value} from`,
    max: isTime ? "To" : `${value} to`,
    measure: { valueType: info.valueType, isBytes, currency },
    hasSums: isBytes && !isTime,
    hasCategories: kind === "items" && Boolean(names.item || currency),
    hasExtensions:
      kind !== "items" || sample.filter(({ path }) => /\.[a-z]\w*$/i.test(path)).length > sample.length / 3,
  };
}

/** How to write the cells of a column that is not text. */
export function measureOf({ name, type }: Column, terms: Terms): Measure {
  const valueType = type === "text" ? "int" : type;
  return { valueType, isBytes: terms.kind === "files" && name === "size" && type === "int" };
}

export const columnTitle = (name: string): string => capitalised(name.replaceAll("_", " "));
