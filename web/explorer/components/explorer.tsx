// One open index: runs the view's search, and lays out the panels that show it.
import { useLayoutEffect, useMemo } from "preact/hooks";
import { type Navigate, useChanges, useConsent, useTask } from "../hooks.js";
import { Feed } from "../model/feed.js";
import { type Archive, check } from "../model/search.js";
import { summarise } from "../model/summary.js";
import type { View } from "../model/view.js";
import { Cost } from "./cost.js";
import { Examples } from "./examples.js";
import { Folders } from "./folders.js";
import { Failure, Notice } from "./notice.js";
import { Overview } from "./overview.js";
import { Results } from "./results.js";
import { SearchForm } from "./search-form.js";

interface Props {
  archive: Archive;
  view: View;
  navigate: Navigate;
}

export function Explorer({ archive, view, navigate }: Props) {
  const checked = useTask((signal) => check(archive, view, signal), [archive, view.path, view.min, view.max]);
  const search = checked.value?.search;

  const order = view.order === "asc" ? "asc" : "desc";
  const feed = useMemo(() => search && new Feed(search, order), [search, order]);
  useLayoutEffect(() => {
    feed?.load();
    return () => feed?.stop();
  }, [feed]);
  useChanges(feed);

  const [wantsExact, askExact] = useConsent(search);
  const [mayBeCheapNow, countAgain] = useConsent(search);
  const summary = useTask(
    async (signal) => search && summarise(search, view.scale, wantsExact, signal),
    [search, view.scale, wantsExact, mayBeCheapNow],
  );
  const figures = summary.loading ? undefined : summary.value;
  // Once every row has come, the blocks that exact bars need are likely to be in the cache.
  const isWorthCounting = feed?.state.kind === "complete" && figures?.exactBytes !== undefined;
  useLayoutEffect(() => {
    if (isWorthCounting) countAgain();
  }, [isWorthCounting]);
  const total = figures && figures.atLeast === figures.atMost ? figures.atMost : undefined;

  const { info } = archive.index;
  if (info.keys === 0) {
    return (
      <main class="alone">
        <Notice title="This index holds no keys">
          <p>
            Add some with <code>rscas add</code>, or open another index.
          </p>
        </Notice>
      </main>
    );
  }
  return (
    <>
      <main class="explorer" aria-busy={checked.loading || summary.loading || feed?.state.kind === "loading"}>
        <div class="query">
          <SearchForm index={archive.index} view={view} navigate={navigate} mistakes={checked.value?.mistakes ?? []} />
          <Examples index={archive.index} rows={feed && feed.state.kind !== "loading" ? feed.rows : []} view={view} />
        </div>
        <Overview search={search} summary={summary} askExact={askExact} view={view} navigate={navigate} />
        <Folders archive={archive} view={view} />
        <section class="panel results" aria-label="Results">
          {feed && <Results feed={feed} total={total} view={view} navigate={navigate} />}
          {checked.error && <Failure title="The search failed" error={checked.error} retry={checked.retry} />}
          {checked.value && !search && (
            <Notice title="The search has a mistake">
              <p>It is explained under the field where it is.</p>
            </Notice>
          )}
        </section>
      </main>
      <Cost archive={archive} meter={search?.meter} />
    </>
  );
}
