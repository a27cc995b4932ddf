// Turns what the user typed into a search that is known to be well formed, or into mistakes.
import { type Query, RscasError, type Value } from "rscas/slim";
import type { Archive } from "./archive.js";
import { Budget, EXTRA_BYTES } from "./budget.js";
import { Meter } from "./meter.js";
import { type Conditions, conditionOf, queryOf } from "./query.js";
import { searchKey, type View } from "./view.js";

/** What the figures around the rows may fetch unasked, together. */
const FIGURES_BYTES = 3_000_000;

/** One or two letters match most of an index, and are seldom more than the start of a word. */
const SHORT_WORD = 2;
const SHORT_WORD_BYTES = 100_000;

/** How many times more can be read from this machine than downloaded, in the same time. */
export const LOCAL_FACTOR = 20;

/** An answer within both of these is fetched whole. */
const SMALL = { bytes: 1_200_000, keys: 50_000 };

/** Both ends are inclusive. */
export interface Range {
  min: Value;
  max: Value;
}

export interface Search extends Archive {
  /** The view that it was made from. Only the fields that narrow the answer count. */
  view: View;
  query: Conditions;
  /** The part of the index's values that the bounds leave, if any. */
  range: Range | undefined;
  meter: Meter;
  budget: Budget;
  /** Rows and figures wait for this. It never fails. */
  ready: Promise<unknown>;
}

export interface Mistake {
  /** The parameter of the link that holds it, such as `path` or `min.modified`. */
  field: string;
  message: string;
  /** Where in the field's text, if the package says. */
  position?: number | undefined;
}

export interface Checked {
  search?: Search;
  mistakes: Mistake[];
}

function allowanceFor({ isLocal }: Archive, view: View): number {
  const isBarelyBegun = view.q.trim() && view.q.split(/\s+/).every((word) => [...word].length <= SHORT_WORD);
  // The first screen is for every visitor, and must be light.
  const bytes = searchKey(view) === "#" ? EXTRA_BYTES : isBarelyBegun ? SHORT_WORD_BYTES : FIGURES_BYTES;
  return bytes * (isLocal ? LOCAL_FACTOR : 1);
}

/**
 * Brings all the blocks of a small answer into the cache, in one round trip. Left alone, the rows
 * would fetch them in several, and each figure might choose another trie.
 */
function fetchIfSmall({ index }: Archive, query: Conditions, allowance: number, meter: Meter, signal: AbortSignal) {
  const maxBytes = Math.min(allowance, SMALL.bytes);
  const work = meter.measure(signal, async (options) => {
    const { bytes, keysAtMost } = await index.explain({ ...query, ...options });
    if (bytes === 0 || bytes > maxBytes || keysAtMost > SMALL.keys) return;
    for await (const _ of index.query({ ...query, ...options, maxBytes }).batches());
  });
  // Whoever needs these blocks meets the failure again, and reports it.
  return work.catch(() => {});
}

/** What was begun for the search stops when `signal` fires. */
export async function check(archive: Archive, view: View, signal: AbortSignal): Promise<Checked> {
  const { index } = archive;
  const query = queryOf(view);
  const meter = archive.firstMeter ?? new Meter(archive.store);
  archive.firstMeter = undefined;
  const mistakes: Mistake[] = [];
  // The package is the judge of patterns and bounds. One estimated bucket fetches no block, and
  // its ends are the bounds as the package reads them.
  const probe = async (field: string, part: Query): Promise<Range | undefined> => {
    try {
      const estimate = (options: Query) => index.histogram({ ...part, ...options, buckets: 1, estimate: true });
      return (await meter.measure(signal, estimate)).buckets[0];
    } catch (error) {
      if (!(error instanceof RscasError) || !error.code.startsWith("bad_")) throw error;
      mistakes.push({ field, message: error.message, position: error.position });
      return undefined;
    }
  };
  const { min: least = 0, max: greatest = -1 } = index.info;
  const whole = { min: least, max: greatest };
  // With bounds that leave nothing, only the text is judged.
  const nothing = { min: 1, max: 0 };
  const [from, to] = await Promise.all([
    query.min ? probe("min", { min: query.min }) : whole,
    query.max ? probe("max", { max: query.max }) : whole,
    view.path && probe("path", { ...nothing, path: view.path }),
    ...view.filters.map((one) =>
      probe(`${one.test}.${one.column}`, { ...nothing, where: { [one.column]: conditionOf([one]) } }),
    ),
  ]);
  if (query.min && query.max && from && to && from.min > to.max) {
    mistakes.push({ field: "max", message: "This is below the lower bound, so nothing lies between them." });
  }
  for (const { test, column } of view.filters) {
    if (test !== "is" && view.filters.some((other) => other.test === "is" && other.column === column)) {
      mistakes.push({ field: `${test}.${column}`, message: `Some values of ${column} are chosen already.` });
    }
  }
  if (mistakes.length) return { mistakes };

  // biome-ignore lint/complexity/useMathMinMax: the values may be bigints
  const ends = from && to && { min: from.min > least ? from.min : least, max: to.max < greatest ? to.max : greatest };
  const range = ends && ends.min <= ends.max ? ends : undefined;
  const allowance = allowanceFor(archive, view);
  const ready = searchKey(view) === "#" ? Promise.resolve() : fetchIfSmall(archive, query, allowance, meter, signal);
  const budget = new Budget(allowance, meter, ready);
  return { search: { ...archive, view, query, range, meter, budget, ready }, mistakes };
}
