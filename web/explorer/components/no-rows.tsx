// What stands where the rows would be: a wait, a price, or the nearest search that has an answer.
import { useTask } from "../hooks.js";
import type { Feed } from "../model/feed.js";
import { visible } from "../model/format.js";
import { nearestSearches } from "../model/nearest.js";
import type { Search } from "../model/search.js";
import { Notice, PriceButton } from "./notice.js";
import { usePage } from "./page.js";

function NoMatches({ search }: { search: Search }) {
  const { terms, link } = usePage();
  const offers = useTask((signal) => nearestSearches(search, terms, signal), [search]);
  const { q, path } = search.view;
  return (
    <Notice title="Nothing matches">
      {path && <p>A pattern must match whole names, and capitals matter.</p>}
      {q && (
        <p>
          Words are looked for in the names of folders and {terms.kind === "history" ? "files" : visible(terms.many)}.
        </p>
      )}
      <nav class="actions" aria-label="Nearest searches" aria-busy={offers.loading}>
        {!offers.loading &&
          offers.value?.map(({ text, change }) => (
            <a key={text} class="button" href={link(change)}>
              {visible(text)}
            </a>
          ))}
      </nav>
    </Notice>
  );
}

export function NoRows({ feed }: { feed: Feed }) {
  const { state, search } = feed;
  if (state.kind === "complete") return <NoMatches search={search} />;
  if (state.kind !== "asking") {
    return <Notice title={state.kind === "loading" ? "Searching…" : "The search was stopped"} />;
  }
  const { fallback } = search.index.stats;
  return (
    <Notice title="This search is a large download">
      <p>
        {fallback
          ? `Whole files must be fetched, because ${visible(fallback)}. On another host it could be far smaller.`
          : "A longer word, a folder or a narrower range would make it smaller."}
      </p>
      <PriceButton action="Download" bytes={state.bytes} buy={() => feed.loadAll(state.bytes)} isPrimary />
    </Notice>
  );
}
