// For a search that finds nothing: the searches nearest to it that find something.
import { narrowingsOf } from "./conditions.js";
import { plainText } from "./pattern.js";
import { queryOf } from "./query.js";
import type { Search } from "./search.js";
import { hasColumn, type Terms } from "./terms.js";
import { NO_SEARCH, searchKey, type View, withFilters } from "./view.js";

const MAX_OFFERS = 3;
const MAX_TRIES = 24;
const SHORTEST_WORD = 3;

export interface Offer {
  text: string;
  change: Partial<View>;
}

const wordsOffer = (q: string): Offer => ({ text: `Search for “${q}”`, change: { q, path: "" } });

/** A slip of the hand lies towards one end, so what is before it or after it may be right. */
function shortenings(words: string[]): Offer[] {
  const longest = words.toSorted((a, b) => b.length - a.length)[0] ?? "";
  const letters = [...longest];
  const offers: Offer[] = [];
  for (let length = letters.length - 1; length >= SHORTEST_WORD; length--) {
    for (const piece of [letters.slice(0, length), letters.slice(-length)]) {
      offers.push(wordsOffer(words.map((word) => (word === longest ? piece.join("") : word)).join(" ")));
    }
  }
  return offers;
}

/** Nearest first. Of each inner list, only the first that finds something is offered. */
function candidates({ view, index }: Search, terms: Terms): Offer[][] {
  const words = view.q.split(/\s+/).filter(Boolean);
  const drops = narrowingsOf(view, terms).map(({ name, text, without }) => ({
    text: `Without “${name} ${text}”`,
    change: without,
  }));
  const box = { ...NO_SEARCH, q: view.q, path: view.path };
  const literals = view.path.split(/[*?{},/\\]+/).filter(Boolean);
  const isUnfinished = view.path.startsWith("/") && plainText(view.path) && !view.path.endsWith("/");
  const inColumns = ["author", "subject"].filter((name) => words.length && hasColumn(index.info, name));
  const longer = (end: string) => ({ text: `Search for ${view.path}${end}`, change: { path: view.path + end } });
  return [
    ...drops.map((offer) => [offer]),
    drops.length > 1 ? [{ text: "Without any filter", change: box }] : [],
    isUnfinished ? ["/", "*/**"].map(longer) : [],
    literals.length ? [wordsOffer(literals.join(" "))] : [],
    ...inColumns.map((name) => [
      {
        text: `Look for “${view.q.trim()}” in ${name}s`,
        change: { q: "", ...withFilters(view, "has", name, [view.q.trim()]) },
      },
    ]),
    ...(words.length > 1 ? words.map((word) => [wordsOffer(words.filter((one) => one !== word).join(" "))]) : []),
    shortenings(words.length ? words : literals),
  ];
}

/** Each has been seen to have a match. Those that would cost more than the budget are passed over. */
export async function nearestSearches(search: Search, terms: Terms, signal: AbortSignal): Promise<Offer[]> {
  const { index, view, budget } = search;
  const offers: Offer[] = [];
  const tried = new Set([searchKey(view)]);
  for (const alternatives of candidates(search, terms)) {
    for (const offer of alternatives) {
      const other = { ...view, ...offer.change };
      if (offers.length === MAX_OFFERS || tried.size > MAX_TRIES) return offers;
      if (tried.has(searchKey(other))) continue;
      tried.add(searchKey(other));
      const query = { ...queryOf(other), limit: 1 };
      const { value } = await budget.spend(signal, {
        rank: 4,
        // A plan with a limit hopes for an early match, which here is the less likely outcome.
        plan: (options) => index.explain({ ...query, ...options, limit: undefined }, "count"),
        run: (options) => index.count({ ...query, ...options }),
      });
      if (!value) continue;
      offers.push(offer);
      break;
    }
  }
  return offers;
}
