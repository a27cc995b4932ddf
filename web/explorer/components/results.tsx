// The results panel: the table, how it is ordered, and how much of the answer is here.
import { useRef } from "preact/hooks";
import type { Navigate } from "../hooks.js";
import { type Feed, MAX_ROWS } from "../model/feed.js";
import { counted, formatBytes, formatCount, visible, wordsFor } from "../model/format.js";
import { plainText } from "../model/pattern.js";
import { type View, viewLink } from "../model/view.js";
import { Export } from "./export.js";
import { Failure, Notice } from "./notice.js";
import { Table } from "./table.js";
import { Toggle } from "./toggle.js";

interface Props {
  feed: Feed;
  /** The exact number of matches, if it is known. */
  total: number | undefined;
  view: View;
  navigate: Navigate;
}

function NoMatches({ view }: { view: View }) {
  const { path } = view;
  const isPlain = path && plainText(path) !== undefined && !path.endsWith("/");
  const wider = isPlain && (path.includes("/") ? `${path}*/` : `*${path}*`);
  return (
    <Notice title="Nothing matches">
      <p>A pattern must match the whole name, and capitals matter.</p>
      <p class="actions">
        {wider && (
          <a class="button" href={viewLink({ ...view, path: wider })}>
            Try <code>{visible(wider)}</code>
          </a>
        )}
        {(view.min || view.max) && (
          <a class="button" href={viewLink({ ...view, min: "", max: "" })}>
            Search without the range
          </a>
        )}
      </p>
    </Notice>
  );
}

function Approval({ feed, bytes }: { feed: Feed; bytes: number }) {
  return (
    <button type="button" class="primary" onClick={() => feed.approve()}>
      Download up to {formatBytes(bytes)}
    </button>
  );
}

/** What stands where the table would be. */
function NoRows({ feed, view }: Pick<Props, "feed" | "view">) {
  const { state } = feed;
  if (state.kind === "complete") return <NoMatches view={view} />;
  if (state.kind !== "asking")
    return <Notice title={state.kind === "loading" ? "Searching…" : "The search was stopped"} />;
  return (
    <Notice title="This search is a large download">
      <p>A folder at the pattern's start, a whole name at its end or a narrower range would make it smaller.</p>
      <Approval feed={feed} bytes={state.bytes} />
    </Notice>
  );
}

function Progress({ feed, total }: Pick<Props, "feed" | "total">) {
  const { state, rows } = feed;
  const hasAll = state.kind === "complete" || rows.length === total;
  const part = `${formatCount(rows.length)} ${total === undefined ? "rows so far" : `of ${counted(total, "row")}`}`;
  const canLoad = !hasAll && (state.kind === "partial" || state.kind === "stopped");
  return (
    <div class="progress">
      <span role="status">{hasAll ? counted(rows.length, "row") : rows.length > 0 && part}</span>
      {state.kind === "loading" && (
        <button type="button" class="link" onClick={() => feed.stop()}>
          Stop
        </button>
      )}
      {state.kind === "asking" && rows.length > 0 && (
        <>
          <span role="alert">More rows are a large download.</span>
          <Approval feed={feed} bytes={state.bytes} />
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
    </div>
  );
}

export function Results({ feed, total, view, navigate }: Props) {
  // The last answer stays, dimmed, until the next has something to show: no flash at each letter.
  const shown = useRef(feed);
  if (feed.rows.length || feed.state.kind !== "loading") shown.current = feed;
  const isStale = shown.current !== feed;
  const words = wordsFor(feed.search.index.info);
  return (
    <>
      <div class="panel-head">
        <Toggle
          label="Order"
          options={[
            ["", words.desc],
            ["asc", words.asc],
          ]}
          value={feed.order === "asc" ? "asc" : ""}
          choose={(order) => navigate({ order })}
        />
        <Toggle
          label="Grouping"
          options={[
            ["", "Keys"],
            ["ref", "By reference"],
          ]}
          value={view.group === "ref" ? "ref" : ""}
          choose={(group) => navigate({ group })}
        />
        <Export feed={feed} />
      </div>
      <div class="body" data-stale={isStale}>
        {feed.state.kind === "failed" ? (
          <Failure title="The search failed" error={feed.state.error} retry={() => feed.load()} />
        ) : shown.current.rows.length ? (
          <Table feed={shown.current} view={view} />
        ) : (
          <NoRows feed={feed} view={view} />
        )}
      </div>
      <Progress feed={feed} total={total} />
    </>
  );
}
