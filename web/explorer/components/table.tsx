// The rows as a table: one line a key, or each reference followed by its keys.
// biome-ignore-all lint/a11y/useSemanticElements: the rows of a real table cannot be placed freely
// biome-ignore-all lint/a11y/useFocusableInteractive: this is a table, not a grid
import { useMemo } from "preact/hooks";
import type { Cell, Column, Row } from "rscas/slim";
import { usePhone } from "../hooks.js";
import type { Feed } from "../model/feed.js";
import { briefValue, counted, exactValue, shortRef, shortValue, visible } from "../model/format.js";
import { Grouping, type Line } from "../model/groups.js";
import { linksToFiles } from "../model/link.js";
import { columnTitle, measureOf, type Terms } from "../model/terms.js";
import type { Order } from "../model/view.js";
import { ChangeBadge, commitLink, PathLink, Reference, usePathMarker } from "./cells.js";
import { usePage } from "./page.js";
import { VirtualList } from "./virtual-list.js";

const LEAST_PATH_PIXELS = 220;
const GAP_PIXELS = 20;

function cellText(cell: Cell | undefined, column: Column, terms: Terms): string {
  if (cell === null || cell === undefined) return "";
  return typeof cell === "string" ? visible(cell) : briefValue(cell, measureOf(column, terms));
}

/** A column's track in the grid, and its least width. Long text shares the spare room with the path. */
function trackOf(title: string, texts: string[]): [string, number] {
  const longest = Math.max(title.length + 2, ...texts.map((text) => text.length));
  const pixels = Math.min(Math.ceil(longest * 8.6) + 4, 160);
  return [longest > 28 ? `minmax(${pixels}px, 1fr)` : `${pixels}px`, pixels];
}

function SortHeader({ name, title, sort, now }: { name: string; title: string; sort: Order["sort"]; now: Order }) {
  const { navigate } = usePage();
  const isCurrent = now.sort === sort;
  const usual = sort === "path" ? "asc" : "desc";
  const order = isCurrent && now.order === usual ? (usual === "asc" ? "desc" : "asc") : "";
  return (
    <div class={name} role="columnheader" aria-sort={isCurrent ? `${now.order}ending` : undefined}>
      <button type="button" class="link" onClick={() => navigate({ sort: sort === "path" ? sort : "", order })}>
        {visible(title)}
      </button>
    </div>
  );
}

export function Table({ feed, isGrouped }: { feed: Feed; isGrouped: boolean }) {
  const page = usePage();
  const { terms } = page;
  const { rows, search, state } = feed;
  const { info } = search.index;
  const isHistory = terms.kind === "history";
  const marker = usePathMarker(search.view);
  const grouping = useMemo(() => new Grouping(rows), [rows]);
  const lines: Line[] = useMemo(() => (isGrouped ? grouping.lines() : rows), [grouping, isGrouped, rows.length]);
  const identity = useMemo(() => ({}), [feed, isGrouped]);
  const isPhone = usePhone();

  // A change's kind is a badge before its path.
  const columns = info.columns.filter(({ name }) => !isHistory || name !== "change");
  const first = rows.slice(0, 100);
  const hasLinks = info.linkTemplate && !linksToFiles(info.linkTemplate);
  const hasRefs = !isGrouped && (hasLinks || first.some(({ ref }) => ref));
  const trackFor = (title: string, text: (row: Row) => string) => trackOf(title, first.map(text));
  const tracks = [
    trackFor(terms.value, ({ value }) => shortValue(value, terms.measure)),
    ...columns.map((one) => trackFor(one.name, (row) => cellText(row.columns?.[one.name], one, terms))),
    ...(hasRefs ? [trackFor(terms.ref, ({ ref }) => shortRef(ref))] : []),
  ];

  const line = (index: number, top: number) => {
    const item = lines[index];
    if (!item) return null;
    const isHeading = Array.isArray(item);
    const row = isHeading ? item[0] : item;
    // The limit may have cut the last reference short.
    const mayGrow = state.kind !== "complete" && (feed.order.sort === "path" || row.value === rows.at(-1)?.value);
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
              <span class="ref">{row.ref ? <Reference row={row} /> : "(none)"}</span>
              {visible(`${mayGrow ? "at least " : ""}${counted(item.length, terms.one, terms.many)}`)}
            </>
          ) : (
            <>
              {isHistory && <ChangeBadge change={row.columns?.change} />}
              <PathLink row={row} marker={marker} />
            </>
          )}
        </div>
        <div class="value" role="cell" title={exactValue(row.value, terms.measure)}>
          {shortValue(row.value, terms.measure)}
        </div>
        {columns.map((column) => {
          const text = isHeading ? "" : cellText(row.columns?.[column.name], column, terms);
          return (
            <div
              key={column.name}
              class={`cell ${column.type}`}
              role="cell"
              title={text}
              data-name={visible(columnTitle(column.name))}
            >
              {text}
            </div>
          );
        })}
        {hasRefs && (
          <div class="ref" role="cell">
            {isHistory && row.ref ? (
              <a href={commitLink(page, row)} title={visible(row.ref)}>
                {visible(shortRef(row.ref))}
              </a>
            ) : (
              <Reference row={row} />
            )}
          </div>
        )}
      </div>
    );
  };

  return (
    <div
      class="table"
      role="table"
      aria-label={visible(`Matching ${terms.many}`)}
      aria-rowcount={lines.length + 1}
      data-grouped={isGrouped}
      data-kind={terms.kind}
      style={{
        "--columns": ["minmax(0, 1.3fr)", ...tracks.map(([track]) => track)].join(" "),
        "--least": `${tracks.reduce((sum, [, pixels]) => sum + pixels + GAP_PIXELS, LEAST_PATH_PIXELS)}px`,
      }}
    >
      <div class="line columns" role="row" aria-rowindex={1}>
        <SortHeader name="path" title={terms.path} sort="path" now={feed.order} />
        <SortHeader name="value" title={terms.value} sort="value" now={feed.order} />
        {columns.map(({ name, type }) => (
          <div key={name} class={`cell ${type}`} role="columnheader">
            {visible(columnTitle(name))}
          </div>
        ))}
        {hasRefs && (
          <div class="ref" role="columnheader">
            {visible(terms.ref)}
          </div>
        )}
      </div>
      <VirtualList
        role="rowgroup"
        count={lines.length}
        lineHeight={isPhone ? 54 : 34}
        identity={identity}
        line={line}
        onEnd={() => state.kind === "partial" && state === feed.state && feed.loadMore()}
      />
    </div>
  );
}
