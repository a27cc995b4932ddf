// Turns what the user typed into a search that is known to be well formed, or into mistakes.
import { type Index, type Query, RscasError, type Value } from "rscas/slim";
import { Meter } from "./meter.js";
import type { View } from "./view.js";

/** An open index. */
export interface Archive {
  index: Index;
  /** Where it is, unless it lies beside the page. */
  origin: string | undefined;
  /** Whether it was picked or dropped. */
  isPicked: boolean;
  /** An index on this machine costs no download, so nothing is asked about it. */
  isLocal: boolean;
  /** What was fetched for the first search before it began. That search takes it. */
  firstMeter?: Meter | undefined;
}

/** Both ends are inclusive. */
export interface Range {
  min: Value;
  max: Value;
}

export interface Search extends Archive {
  query: Pick<Query, "min" | "max"> & { path: string | undefined };
  /** The part of the index's values that the bounds leave, if any. */
  range: Range | undefined;
  meter: Meter;
}

export type Field = "path" | "min" | "max";

export interface Mistake {
  field: Field;
  message: string;
  /** Where in the field's text, if the package says. */
  position?: number | undefined;
}

export interface Checked {
  search?: Search;
  mistakes: Mistake[];
}

export async function check(archive: Archive, view: Pick<View, Field>, signal: AbortSignal): Promise<Checked> {
  const { index } = archive;
  const query = { path: view.path || undefined, min: view.min.trim() || undefined, max: view.max.trim() || undefined };
  const mistakes: Mistake[] = [];
  // The package is the judge of patterns and bounds. One estimated bucket fetches no block, and
  // its ends are the bounds as the package reads them.
  const probe = async (field: Field, part: Query): Promise<Range | undefined> => {
    try {
      return (await index.histogram({ ...part, buckets: 1, estimate: true, signal })).buckets[0];
    } catch (error) {
      if (!(error instanceof RscasError) || !error.code.startsWith("bad_")) throw error;
      mistakes.push({ field, message: error.message, position: error.position });
      return undefined;
    }
  };
  const { min: least = 0, max: greatest = -1 } = index.info;
  const whole = { min: least, max: greatest };
  const [, from, to] = await Promise.all([
    query.path && probe("path", { path: query.path }),
    query.min ? probe("min", { min: query.min }) : whole,
    query.max ? probe("max", { max: query.max }) : whole,
  ]);
  if (query.min && query.max && from && to && from.min > to.max) {
    mistakes.push({ field: "max", message: "This is below the lower bound, so nothing lies between them." });
  }
  if (mistakes.length) return { mistakes };

  // biome-ignore lint/complexity/useMathMinMax: the values may be bigints
  const range = from && to && { min: from.min > least ? from.min : least, max: to.max < greatest ? to.max : greatest };
  const holdsValues = range && range.min <= range.max;
  const meter = archive.firstMeter ?? new Meter();
  archive.firstMeter = undefined;
  return { search: { ...archive, query, range: holdsValues ? range : undefined, meter }, mistakes };
}
