// The folder that the search lies in: breadcrumbs up, and its entries down, with their matches.
import { useMemo, useState } from "preact/hooks";
import type { Purchase } from "../hooks.js";
import { formatBytes, formatRoughly, visible } from "../model/format.js";
import { type Contents, sorted, weightOf } from "../model/listing.js";
import { Breadcrumbs, describeEntry, entryLink, useKeptFocus } from "./entry.js";
import { Icon } from "./icon.js";
import { Failure, PriceButton } from "./notice.js";
import { usePage } from "./page.js";

const DRAWN_AT_FIRST = 7;

interface Props {
  listing: Purchase<Contents | undefined>;
  fetchMore: () => void;
}

function Entries({ contents, byName, fetchMore }: { contents: Contents; byName: boolean; fetchMore: () => void }) {
  const page = usePage();
  const { folder, isCounted, hasMore, price } = contents;
  const bySum = page.terms.hasSums && contents.entries[0]?.sum !== undefined;
  const [drawn, setDrawn] = useState(DRAWN_AT_FIRST);
  const entries = useMemo(() => sorted(contents, byName, bySum), [contents, byName, bySum]);
  if (!entries.length) return price ? null : <p class="remark">Nothing here matches.</p>;
  const largest = entries.reduce((most, entry) => Math.max(most, weightOf(entry, bySum)), 1);
  const showMore = () => {
    if (drawn >= entries.length) fetchMore();
    setDrawn(drawn + Math.min(drawn * 4, 1000));
  };
  return (
    <>
      <ul>
        {entries.slice(0, drawn).map((entry) => {
          const weight = weightOf(entry, bySum);
          return (
            <li key={`${entry.kind} ${entry.name}`}>
              <a
                class="choice"
                href={entryLink(page, folder, entry)}
                title={isCounted ? describeEntry(page, entry) : visible(entry.name)}
                style={{ "--share": `${isCounted ? (weight / largest) * 100 : 0}%` }}
              >
                <Icon name={entry.kind} isSpoken />
                <span class="name">{visible(entry.name)}</span>
                {isCounted && <span class="count">{bySum ? formatBytes(weight) : formatRoughly(weight)}</span>}
              </a>
            </li>
          );
        })}
      </ul>
      {(drawn < entries.length || hasMore) && (
        <button type="button" class="link" onClick={showMore}>
          Show more
        </button>
      )}
    </>
  );
}

/** What a listing's price would buy. */
const missingFrom = ({ entries, isCounted }: Contents): string =>
  isCounted ? "Add up sizes" : entries.length ? "Count matches" : "List this folder";

export function Folders({ listing, fetchMore }: Props) {
  const contents = listing.value;
  const [byName, setByName] = useState(false);
  const list = useKeptFocus(contents?.folder);
  return (
    <section class="folders" aria-label="Folders" data-stale={listing.loading}>
      <div class="side-head">
        <Breadcrumbs label="Breadcrumbs" />
        <button
          type="button"
          class="quiet"
          aria-label="A–Z: sort folders by name"
          aria-pressed={byName}
          onClick={() => setByName(!byName)}
        >
          A–Z
        </button>
      </div>
      <div class="entries" ref={list} tabIndex={-1}>
        {contents && (
          <Entries key={contents.folder.join("/")} contents={contents} byName={byName} fetchMore={fetchMore} />
        )}
        {contents?.price && <PriceButton action={missingFrom(contents)} bytes={contents.price} buy={listing.buy} />}
        {listing.error && (
          <Failure title="The folder could not be listed" error={listing.error} retry={listing.retry} />
        )}
      </div>
    </section>
  );
}
