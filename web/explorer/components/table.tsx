// The rows as a table: one line a key, or each reference followed by its keys.
// biome-ignore-all lint/a11y/useSemanticElements: the rows of a real table cannot be placed freely
// biome-ignore-all lint/a11y/useFocusableInteractive: this is a table, not a grid
import { useMemo } from "preact/hooks";
import type { Info, Row } from "rscas/slim";
import { useMedia } from "../hooks.js";
import type { Feed } from "../model/feed.js";
import { counted, exactValue, shortValue, visible, wordsFor } from "../model/format.js";
import { Grouping, type Line } from "../model/groups.js";
import { referenceLink } from "../model/link.js";
import { type Marker, markerFor } from "../model/marks.js";
import { literal } from "../model/pattern.js";
import { type View, viewLink } from "../model/view.js";
import { VirtualList } from "./virtual-list.js";

function Marked({ characters, marks }: { characters: string[]; marks: boolean[] }) {
  const runs = [];
  for (let start = 0, end = 1; start < characters.length; end++) {
    if (end < characters.length && marks[end] === marks[start]) continue;
    const text = visible(characters.slice(start, end).join(""));
    runs.push(marks[start] ? <mark>{text}</mark> : text);
    start = end;
  }
  return <>{runs}</>;
}

/** In two pieces, so that a narrow column shortens the folder and keeps the name. */
function Path({ path, marker, view }: { path: string; marker: Marker; view: View }) {
  const characters = [...path];
  const marks = marker(characters);
  const cut = characters.lastIndexOf("/");
  return (
    <a href={viewLink({ ...view, path: literal(path), min: "", max: "" })} title={visible(path)}>
      <span class="folder">
        <Marked characters={characters.slice(0, cut)} marks={marks} />
      </span>
      <span class="name">
        <Marked characters={characters.slice(cut)} marks={marks.slice(cut)} />
      </span>
    </a>
  );
}

const shortened = (ref: string) => (/^[0-9a-f]{32,}$/i.test(ref) ? ref.slice(0, 10) : ref);

/** How wide a column the references need, judged by the first rows. */
function referenceWidth(rows: Row[], info: Info): "none" | "narrow" | "wide" {
  if (rows.slice(0, 50).some(({ ref }) => shortened(ref).length > 14)) return "wide";
  return info.linkTemplate || rows.some(({ ref }) => ref) ? "narrow" : "none";
}

function Reference({ row, info }: { row: Row; info: Info }) {
  const href = referenceLink(info.linkTemplate, row);
  const full = visible(row.ref);
  const text = shortened(full);
  return href ? (
    <a href={href} title={full} target="_blank" rel="noopener noreferrer">
      {text || "open"}
    </a>
  ) : (
    <span title={full}>{text}</span>
  );
}

export function Table({ feed, view }: { feed: Feed; view: View }) {
  const { rows, search, state } = feed;
  const { info } = search.index;
  const isGrouped = view.group === "ref";
  const marker = useMemo(() => markerFor(search.query.path ?? ""), [search]);
  const grouping = useMemo(() => new Grouping(rows), [rows]);
  const lines: Line[] = useMemo(() => (isGrouped ? grouping.lines() : rows), [grouping, isGrouped, rows.length]);
  const width = useMemo(() => referenceWidth(rows, info), [rows, rows.length]);
  const references = isGrouped ? "none" : width;
  const identity = useMemo(() => ({}), [feed, isGrouped]);
  const lineHeight = useMedia("(max-width: 760px)") ? 50 : 32;

  const line = (index: number, top: number) => {
    const item = lines[index];
    if (!item) return null;
    const isHeading = Array.isArray(item);
    const row = isHeading ? item[0] : item;
    // The limit may have cut the last reference short.
    const mayGrow = state.kind !== "complete" && row.value === rows.at(-1)?.value;
    return (
      <div
        key={index}
        class={isHeading ? "line heading" : "line"}
        role="row"
        aria-rowindex={index + 2}
        style={{ top: `${Math.round(top)}px` }}
      >
        <div class="path" role="cell">
          {isHeading ? (
            <>
              <span class="ref">{row.ref ? <Reference row={row} info={info} /> : "No reference"}</span>
              <span class="size">{`${mayGrow ? "at least " : ""}${counted(item.length, "key")}`}</span>
            </>
          ) : (
            <Path path={row.path} marker={marker} view={view} />
          )}
        </div>
        <div class="value" role="cell" title={exactValue(row.value, info)}>
          {shortValue(row.value, info)}
        </div>
        {references !== "none" && (
          <div class="ref" role="cell">
            <Reference row={row} info={info} />
          </div>
        )}
      </div>
    );
  };

  return (
    <div
      class="table"
      role="table"
      aria-label="Matching keys"
      aria-rowcount={lines.length + 1}
      data-grouped={isGrouped}
      data-references={references}
    >
      <div class="line columns" role="row" aria-rowindex={1}>
        <div class="path" role="columnheader">
          {isGrouped ? "Reference and paths" : "Path"}
        </div>
        <div class="value" role="columnheader" aria-sort={feed.order === "asc" ? "ascending" : "descending"}>
          {wordsFor(info).value}
        </div>
        {references !== "none" && (
          <div class="ref" role="columnheader">
            Reference
          </div>
        )}
      </div>
      <VirtualList
        count={lines.length}
        lineHeight={lineHeight}
        identity={identity}
        line={line}
        onEnd={() => state.kind === "partial" && state === feed.state && feed.loadMore()}
      />
    </div>
  );
}
