// The values of a column, or the extensions, among a search's matches, to narrow it by.
import { groupSort } from "d3-array";
import type { Group, Info, Row } from "rscas/slim";
import type { Bought } from "./budget.js";
import { queryOf } from "./query.js";
import { extensionsOf, takesAnyName } from "./scope.js";
import type { Search } from "./search.js";
import { columnTitle, type Terms } from "./terms.js";
import { filterTexts, type View, withFilters } from "./view.js";

const MAX_CHOICES = 5000;

export interface Facet {
  /** What the package groups by. */
  by: string;
  title: string;
  chosen(view: View): string[];
  choose(view: View, texts: string[]): Partial<View>;
  /** A row's value, which is empty if it has none. */
  of(row: Row): string;
  label(text: string): string;
}

export const EXTENSIONS: Facet = {
  by: "extension",
  title: "File type",
  chosen: extensionsOf,
  choose: (_, texts) => ({ ext: texts.join("/") }),
  of: ({ path }) => /[^/]\.([^./]*)$/.exec(path)?.[1] ?? "",
  label: (text) => `.${text}`,
};

export function columnFacet(name: string): Facet {
  return {
    by: name,
    title: columnTitle(name),
    chosen: (view) => filterTexts(view, "is", name),
    choose: (view, texts) => withFilters(view, "is", name, texts),
    of: ({ columns }) => String(columns?.[name] ?? ""),
    label: (text) => text || "(none)",
  };
}

/** A subject is prose, which is searched and not chosen from. */
export const isProse = (name: string, terms: Terms): boolean => terms.kind === "history" && name === "subject";

export function offersExtensions(info: Info, terms: Terms, view: View): boolean {
  // The package would group by a column of that name instead.
  return terms.hasExtensions && takesAnyName(view) && !info.columns.some(({ name }) => name === EXTENSIONS.by);
}

/** What is chosen in a facet does not narrow its own counts, so that more can be chosen. */
export function countFacet(
  { index, view, budget }: Search,
  facet: Facet,
  signal: AbortSignal,
  granted: number | undefined,
): Promise<Bought<Group[]>> {
  const query = { ...queryOf({ ...view, ...facet.choose(view, []) }), by: facet.by, limit: MAX_CHOICES };
  return budget.spend(signal, {
    rank: 3,
    granted,
    plan: (options) => index.explain({ ...query, ...options }, "groups"),
    run: (options) => index.groups({ ...query, ...options }),
  });
}

export interface Choice {
  text: string;
  /** Absent until the matches are counted. */
  count?: number | undefined;
  /** Present where the values are sizes. */
  sum?: number | undefined;
}

/** From the counts if they are here, and else from the rows in hand. What is chosen is always among them. */
export function choicesOf(facet: Facet, groups: Group[] | undefined, rows: Row[], chosen: string[], bySum: boolean) {
  const all: Choice[] = groups
    ? groups.map(({ name, count, sum }) => ({ text: String(name ?? ""), count, sum: bySum ? Number(sum) : undefined }))
    : groupSort(rows.slice(0, 200), (same) => -same.length, facet.of).map((text) => ({ text }));
  // No pattern finds just the names that have no extension.
  const choices = all.filter(({ text }) => text || facet !== EXTENSIONS).sort((a, b) => (b.sum ?? 0) - (a.sum ?? 0));
  const absent = chosen.filter((text) => !choices.some((choice) => choice.text === text));
  return [...absent.map((text): Choice => ({ text, count: groups && 0 })), ...choices];
}

/** Whether nearly every match has a value of its own, so that a list of them would narrow nothing. */
export function isUnique(groups: Group[]): boolean {
  const named = groups.filter(({ name }) => name !== null);
  return named.length > 30 && named.reduce((keys, { count }) => keys + count, 0) < named.length * 1.2;
}
