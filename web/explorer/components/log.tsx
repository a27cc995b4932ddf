// A history as a log: each commit with its subject, its author and the first of its matching files.
// biome-ignore-all lint/a11y/useSemanticElements: the items of a real list cannot be placed freely
import { useMemo } from "preact/hooks";
import type { Row } from "rscas/slim";
import { usePhone } from "../hooks.js";
import type { Feed } from "../model/feed.js";
import { counted, exactValue, formatCount, shortValue, visible } from "../model/format.js";
import { Grouping } from "../model/groups.js";
import { wordMarker } from "../model/marks.js";
import { hasColumn } from "../model/terms.js";
import { filterTexts } from "../model/view.js";
import { Avatar, ChangeBadge, commitLink, Marked, PathLink, Reference, usePathMarker } from "./cells.js";
import { usePage } from "./page.js";
import { VirtualList } from "./virtual-list.js";

/** As many paths are shown as fit in about this many characters, and at least one. */
const ROOM = 72;

function firstFiles(rows: Row[], room: number): Row[] {
  let used = 0;
  return rows.slice(0, 4).filter(({ path }, n) => {
    used += path.length + 4;
    return n === 0 || used <= room;
  });
}

/** Stands in for a subject where the index keeps none. */
function describe(rows: Row[], mayGrow: boolean): string {
  const shared = rows.reduce(
    (folder, { path }) => {
      while (!path.startsWith(folder)) folder = folder.slice(0, folder.lastIndexOf("/", folder.length - 2) + 1);
      return folder;
    },
    rows[0]?.path.replace(/[^/]*$/, "") ?? "/",
  );
  const files = `${mayGrow ? "At least " : ""}${counted(rows.length, "file")}`;
  return shared.length > 1 ? `${files} in ${shared.slice(1, -1)}` : files;
}

export function Log({ feed }: { feed: Feed }) {
  const page = usePage();
  const { measure } = page.terms;
  const { rows, search, state } = feed;
  const marker = usePathMarker(search.view);
  const subjectMarker = useMemo(
    () => wordMarker(filterTexts(search.view, "has", "subject").map((text) => text.trim())),
    [search],
  );
  const grouping = useMemo(() => new Grouping(rows), [rows]);
  const commits = useMemo(() => grouping.groups(), [grouping, rows.length]);
  const hasSubjects = hasColumn(search.index.info, "subject");
  const isPhone = usePhone();

  const line = (index: number, top: number) => {
    const files = commits[index];
    if (!files) return null;
    const [row] = files;
    const { author, subject } = row.columns ?? {};
    // The limit may have cut the last commit short.
    const mayGrow = state.kind !== "complete" && row.value === rows.at(-1)?.value;
    const shown = firstFiles(files, isPhone ? 0 : ROOM);
    const isAwaited = hasSubjects && subject === undefined;
    const title = isAwaited ? "…" : String(subject ?? describe(files, mayGrow));
    const href = commitLink(page, row);
    return (
      <div key={index} class="commit" role="listitem" style={{ top: `${Math.round(top)}px` }}>
        {typeof author === "string" ? <Avatar name={author} /> : <span class="node" />}
        <a class="subject" href={href} title={visible(title)}>
          <Marked text={title} marker={subjectMarker} />
        </a>
        <span class="value" title={exactValue(row.value, measure)}>
          {shortValue(row.value, measure)}
        </span>
        {typeof author === "string" && <span class="author">{visible(author)}</span>}
        <span class="files">
          {shown.map((file) => (
            <span key={file.path} class="path">
              <ChangeBadge change={file.columns?.change} />
              <PathLink row={file} marker={marker} />
            </span>
          ))}
          {files.length > shown.length && (
            <a class="more" href={href} tabIndex={-1}>
              {`${formatCount(files.length - shown.length)}${mayGrow ? "+" : ""} more`}
            </a>
          )}
        </span>
        <span class="ref">
          <Reference row={row} />
        </span>
      </div>
    );
  };
  return (
    <div class="log">
      <VirtualList
        role="list"
        count={commits.length}
        lineHeight={isPhone ? 82 : 58}
        identity={feed}
        line={line}
        onEnd={() => state.kind === "partial" && state === feed.state && feed.loadMore()}
      />
    </div>
  );
}
