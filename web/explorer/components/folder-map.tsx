// The folder as a treemap: by bytes for sizes, and else by matches. A folder's tile zooms in.
import { useMemo } from "preact/hooks";
import { type Purchase, useSize } from "../hooks.js";
import { formatBytes, formatCount, formatRoughly, visible } from "../model/format.js";
import type { Contents } from "../model/listing.js";
import { tilesOf } from "../model/tiles.js";
import { Breadcrumbs, describeEntry, entryLink, useKeptFocus } from "./entry.js";
import { Icon } from "./icon.js";
import { usePage } from "./page.js";

/** From the page's own green, round the wheel in steps that keep neighbours apart. */
const HUES = [180, 245, 75, 305, 140, 25, 215, 105, 345, 275];

function Tiles({ contents, bySum }: { contents: Contents | undefined; bySum: boolean }) {
  const page = usePage();
  const [frame, { width, height }] = useSize<HTMLDivElement>();
  const tiles = useMemo(
    () => (contents && width && height ? tilesOf(contents.entries, bySum, width, height) : []),
    [contents, bySum, width, height],
  );
  return (
    <div class="tiles" ref={frame}>
      {tiles.map(({ entry, entries, weight, left, top, width, height }, rank) => {
        const place = { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` };
        const name = entry ? visible(entry.name) : `${formatCount(entries)} more`;
        const figure = bySum ? formatBytes(weight) : formatRoughly(weight);
        const isUpright = width < 42 && width >= 22 && height >= 60;
        const text = (isUpright || (width >= 42 && height >= 19)) && (
          <>
            <span class={isUpright ? "name upright" : "name"}>{name}</span>
            {height >= 37 && width >= 48 && <span class="figure">{figure}</span>}
          </>
        );
        return entry ? (
          <a
            key={`${entry.kind} ${entry.name}`}
            class={`tile ${entry.kind}`}
            href={entryLink(page, contents?.folder ?? [], entry)}
            title={describeEntry(page, entry)}
            // The folder list has the same links, and the small map should not lengthen the way there.
            tabIndex={page.view.map === "large" ? 0 : -1}
            style={{ ...place, "--hue": String(HUES[rank % HUES.length]) }}
          >
            {text}
          </a>
        ) : (
          <div key="rest" class="tile rest" title={`${name}: ${figure}`} style={place}>
            {text}
          </div>
        );
      })}
    </div>
  );
}

export function FolderMap({ listing }: { listing: Purchase<Contents | undefined> }) {
  const { terms, view, navigate } = usePage();
  const contents = listing.value;
  const bySum = terms.hasSums && (!contents?.entries[0] || contents.entries[0].sum !== undefined);
  const isLarge = view.map === "large";
  const body = useKeptFocus(contents?.folder);
  const part = contents?.hasMore ? `, first ${formatCount(contents.entries.length)} names` : "";
  return (
    <section class="panel folder-map" aria-label="Treemap" data-stale={listing.loading}>
      <div class="panel-head">
        <Breadcrumbs label="Zoom out" />
        <span class="hint">{visible(`by ${bySum ? "size" : terms.many}${part}`)}</span>
        <button
          type="button"
          class="quiet"
          aria-label={isLarge ? "Shrink the map" : "Enlarge the map"}
          onClick={() => navigate({ map: isLarge ? "" : "large" })}
        >
          <Icon name={isLarge ? "shrink" : "grow"} />
        </button>
      </div>
      <div class="map-body" ref={body} tabIndex={-1}>
        {contents?.isCounted === false ? (
          <p class="remark">The map is drawn once the folders are counted.</p>
        ) : (
          <Tiles contents={contents} bySum={bySum} />
        )}
      </div>
    </section>
  );
}
