// One facet: its commonest values with their counts, to tick.
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { type Row, RscasError } from "rscas/slim";
import { usePurchase } from "../hooks.js";
import { type Choice, choicesOf, countFacet, type Facet, isUnique } from "../model/facets.js";
import { counted, formatBytes, formatRoughly, visible } from "../model/format.js";
import type { Search } from "../model/search.js";
import { filterTexts } from "../model/view.js";
import { Failure, PriceButton } from "./notice.js";
import { usePage } from "./page.js";

const DRAWN_AT_FIRST = 5;
/** A longer list, once it is opened, gets a field to find a value in it. */
const SHORT_LIST = 25;

interface Props {
  facet: Facet;
  search: Search | undefined;
  rows: Row[];
  /** For a column: the field to search it with, where a list of its values would be of no use. */
  field?: VNode | undefined;
}

export function FacetList({ facet, search, rows, field }: Props) {
  const { terms, view, navigate } = usePage();
  const isTypedIn = filterTexts(view, "has", facet.by).length > 0;
  const counts = usePurchase(isTypedIn ? undefined : search, (one, signal, granted) =>
    countFacet(one, facet, signal, granted),
  );
  const [drawn, setDrawn] = useState(DRAWN_AT_FIRST);
  const [sought, setSought] = useState("");
  const { value: groups, price } = counts.value ?? {};
  const chosen = facet.chosen(view);
  const all = counts.value ? choicesOf(facet, groups, rows, chosen, terms.hasSums) : [];
  const hasTooMany = counts.error instanceof RscasError && counts.error.code === "too_many_groups";
  // Remembered between counts, so that the field does not go from under the typing.
  const isUnlistable = useRef(false);
  if (groups || hasTooMany) isUnlistable.current = !groups || isUnique(groups);
  if (field && (isTypedIn || (isUnlistable.current && !chosen.length))) return field;
  if (!all.length && !price && !counts.error) return <div hidden aria-busy={counts.loading} />;

  const found = all.filter(({ text }) => facet.label(text).toLowerCase().includes(sought.toLowerCase()));
  const weight = ({ sum, count }: Choice) => sum ?? count ?? 0;
  const largest = all.reduce((most, choice) => Math.max(most, weight(choice)), 1);
  const toggle = (text: string) =>
    navigate(facet.choose(view, chosen.includes(text) ? chosen.filter((one) => one !== text) : [...chosen, text]));
  const title = visible(facet.title);
  return (
    <section class="facet" aria-label={title} aria-busy={counts.loading} data-stale={counts.loading}>
      <div class="side-head">
        <h2>{title}</h2>
        {price && <PriceButton action="Count" bytes={price} buy={counts.buy} />}
      </div>
      {drawn > DRAWN_AT_FIRST && all.length > SHORT_LIST && (
        <label class="field">
          <span>Find</span>
          <input
            aria-label={`Find in ${title}`}
            value={sought}
            onInput={(event) => setSought(event.currentTarget.value)}
          />
        </label>
      )}
      <ul class="entries">
        {found
          .filter(({ text }, n) => n < drawn || chosen.includes(text))
          .map((choice) => {
            const { text, count, sum } = choice;
            const label = visible(facet.label(text));
            const tip = count === undefined ? label : `${label}: ${visible(counted(count, terms.one, terms.many))}`;
            return (
              <li key={text}>
                <label class="choice" title={tip} style={{ "--share": `${(weight(choice) / largest) * 100}%` }}>
                  <input type="checkbox" checked={chosen.includes(text)} onChange={() => toggle(text)} />
                  <span class="name">{label}</span>
                  {count !== undefined && (
                    <span class="count">{sum === undefined ? formatRoughly(count) : formatBytes(sum)}</span>
                  )}
                </label>
              </li>
            );
          })}
      </ul>
      {drawn < found.length && (
        <button type="button" class="link" onClick={() => setDrawn(drawn * 4)}>
          Show more
        </button>
      )}
      {counts.error && <Failure title="These could not be counted" error={counts.error} retry={counts.retry} />}
    </section>
  );
}
