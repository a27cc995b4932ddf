// The results panel: the rows as a log, a table or a ranking, and how much of the answer is here.
import { useRef } from "preact/hooks";
import { type Feed, MAX_ROWS } from "../model/feed.js";
import { counted, formatCount, visible } from "../model/format.js";
import { Export } from "./export.js";
import { Hottest } from "./hottest.js";
import { Log } from "./log.js";
import { NoRows } from "./no-rows.js";
import { Failure, PriceButton } from "./notice.js";
import { usePage } from "./page.js";
import { Table } from "./table.js";
import { Toggle } from "./toggle.js";

interface Props {
  feed: Feed;
  /** The exact number of matches, if it is known. */
  total: number | undefined;
}

function Progress({ feed, total }: Props) {
  const { one, many } = usePage().terms;
  const { state, rows } = feed;
  const hasAll = state.kind === "complete" || rows.length === total;
  const part = `${formatCount(rows.length)} ${total === undefined ? `${many} so far` : `of ${counted(total, one, many)}`}`;
  const canLoad = !hasAll && (state.kind === "partial" || state.kind === "stopped");
  return (
    <>
      <span role="status">{visible(hasAll ? counted(rows.length, one, many) : rows.length ? part : "")}</span>
      {state.kind === "loading" && (
        <button type="button" class="link" onClick={() => feed.stop()}>
          Stop
        </button>
      )}
      {state.kind === "asking" && rows.length > 0 && (
        <>
          <span role="alert">The rest is a large download.</span>
          <PriceButton action="Download" bytes={state.bytes} buy={() => feed.loadAll(state.bytes)} isPrimary />
        </>
      )}
      {canLoad &&
        (rows.length < MAX_ROWS ? (
          <button type="button" class="link" onClick={() => feed.loadAll()}>
            Load all
          </button>
        ) : (
          <span>The list holds no more. Narrow the search, or export it.</span>
        ))}
    </>
  );
}

/** The ways to gather the rows that make sense for this archive. The first is the default. */
function useGroupings(feed: Feed): [string, string][] {
  const { terms, view } = usePage();
  if (terms.kind === "history") {
    // The package would rank the cells of a column of that name instead.
    const canRank = !feed.search.index.info.columns.some(({ name }) => name === "path");
    const ranking: [string, string][] = canRank ? [["path", "Hottest files"]] : [];
    return [["ref", "Commits"], ["none", "Changes"], ...ranking];
  }
  const refs = feed.rows.slice(0, 100).flatMap(({ ref }) => ref || []);
  const byRef: [string, string] = ["ref", visible(`By ${terms.ref}`)];
  return [["none", "List"], ...(view.group === "ref" || new Set(refs).size < refs.length ? [byRef] : [])];
}

export function Results({ feed, total }: Props) {
  const { terms, view, navigate } = usePage();
  // The last answer stays, dimmed, until the next has something to show: no flash at each letter.
  const last = useRef(feed);
  if (feed.rows.length || feed.state.kind !== "loading") last.current = feed;
  const shown = last.current;
  const isHistory = terms.kind === "history";
  const isByName = feed.order.sort === "path";
  const groupings = useGroupings(shown);
  const usual = groupings[0]?.[0];
  const asked = groupings.some(([name]) => name === view.group) ? view.group : usual;
  // A log is in the order of time.
  const group = isHistory && isByName && asked === "ref" ? "none" : (asked ?? "none");
  const isRanking = group === "path" && !(feed.state.kind === "complete" && !feed.rows.length);

  const body = () => {
    if (isRanking) return <Hottest search={feed.search} />;
    if (feed.state.kind === "failed") {
      return <Failure title="The search failed" error={feed.state.error} retry={() => feed.load()} />;
    }
    if (!shown.rows.length) return <NoRows feed={feed} />;
    return isHistory && group === "ref" ? <Log feed={shown} /> : <Table feed={shown} isGrouped={group === "ref"} />;
  };
  const regroup = (next: string) =>
    navigate({ group: next === usual ? "" : next, ...(isByName && next === "ref" && { sort: "", order: "" }) });
  return (
    <>
      <div class="panel-head">
        {groupings.length > 1 && <Toggle label="Show" options={groupings} value={group} choose={regroup} />}
        {!isRanking && (
          <Toggle
            label="Order"
            options={[
              ["desc", terms.desc],
              ["asc", terms.asc],
              ["path", "Name"],
            ]}
            value={isByName ? "path" : feed.order.order}
            choose={(by) => navigate({ sort: by === "path" ? by : "", order: by === "asc" ? by : "" })}
          />
        )}
        <div class="progress">{!isRanking && <Progress feed={feed} total={total} />}</div>
        <Export feed={feed} />
      </div>
      <div class="body" data-stale={shown !== feed}>
        {body()}
      </div>
    </>
  );
}
