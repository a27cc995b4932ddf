// One open index: runs the view's search, and lays out the panels that show it.
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Row } from "rscas/slim";
import { type Navigate, useChanges, usePurchase, useTask } from "../hooks.js";
import type { Archive } from "../model/archive.js";
import { Feed } from "../model/feed.js";
import { listFolder } from "../model/listing.js";
import { check, type Search } from "../model/search.js";
import { summarise } from "../model/summary.js";
import { termsFor } from "../model/terms.js";
import { orderOf, searchKey, type View, viewLink } from "../model/view.js";
import { CommitDialog } from "./commit-dialog.js";
import { Cost } from "./cost.js";
import { Filters } from "./filters.js";
import { FolderMap } from "./folder-map.js";
import { Folders } from "./folders.js";
import { Masthead } from "./masthead.js";
import { Failure, Notice } from "./notice.js";
import { Overview } from "./overview.js";
import { type Page, PageContext } from "./page.js";
import { Results } from "./results.js";
import { SearchForm } from "./search-form.js";

interface Props {
  archive: Archive;
  view: View;
  navigate: Navigate;
  /** The button that opens another index. */
  opener: ComponentChildren;
}

function useFeed(search: Search | undefined, view: View): Feed | undefined {
  const order = orderOf(view);
  const feed = useMemo(() => search && new Feed(search, order), [search, order.sort, order.order]);
  useLayoutEffect(() => feed?.start(), [feed]);
  useChanges(feed);
  return feed;
}

/** The first rows that ever came. They stay the sample, so that words and examples stay put. */
function useSample(feed: Feed | undefined): Row[] {
  const sample = useRef<Row[]>([]);
  if (!sample.current.length && feed?.rows.length) sample.current = feed.rows.slice(0, 100);
  return sample.current;
}

export function Explorer({ archive, view, navigate, opener }: Props) {
  const { info } = archive.index;
  const checked = useTask((signal) => check(archive, view, signal), [archive, searchKey(view)]);
  const { search, mistakes = [] } = checked.value ?? {};
  const feed = useFeed(search, view);
  const sample = useSample(feed);
  const terms = useMemo(() => termsFor(info, archive.names, sample), [info, sample]);
  const page = useMemo((): Page => {
    const link = (change: Partial<View>) => viewLink({ ...view, commit: "", at: "", ...change });
    return { archive, terms, view, navigate, link };
  }, [archive, terms, view]);

  const summary = usePurchase(
    search,
    (one, signal, granted) => summarise(one, terms.measure, view.scale, signal, granted),
    [view.scale],
  );
  const figures = summary.loading ? undefined : summary.value;
  const total = figures && figures.atLeast === figures.atMost ? figures.atMost : undefined;

  const [wanted, setWanted] = useState({ search, pages: 1 });
  const pages = wanted.search === search ? wanted.pages : 1;
  const listing = usePurchase(
    search,
    (one, signal, granted) => listFolder(one, terms.hasSums, pages, signal, granted),
    [pages],
  );

  const results = useRef<HTMLElement>(null);
  const isBusy = checked.loading || summary.loading || listing.loading || feed?.state.kind === "loading";
  return (
    <PageContext.Provider value={page}>
      <Masthead view={view} archive={archive} terms={terms}>
        {opener}
      </Masthead>
      {info.keys === 0 ? (
        <main class="alone">
          <Notice title="This index is empty">
            <p>
              Fill it with <code>rscas add</code>, or open another index.
            </p>
          </Notice>
        </main>
      ) : (
        <main class="explorer" aria-busy={isBusy} data-map={view.map}>
          <SearchForm mistakes={mistakes} sample={sample} skip={() => results.current?.focus()} />
          <Overview search={search} summary={summary} />
          <FolderMap listing={listing} />
          <div class="panel side">
            <Folders listing={listing} fetchMore={() => setWanted({ search, pages: pages + 1 })} />
            <Filters search={search} rows={feed?.rows ?? []} mistakes={mistakes} />
          </div>
          <section ref={results} class="panel results" aria-label="Results" tabIndex={-1}>
            {feed && <Results feed={feed} total={total} />}
            {checked.error && <Failure title="The search failed" error={checked.error} retry={checked.retry} />}
            {checked.value && !search && (
              <Notice title="The search has a mistake">
                <p>It is explained under the search box.</p>
              </Notice>
            )}
          </section>
        </main>
      )}
      {info.keys > 0 && <Cost archive={archive} meter={search?.meter} />}
      {view.commit && <CommitDialog key={view.commit} />}
    </PageContext.Provider>
  );
}
