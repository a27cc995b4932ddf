// The folder that the pattern lies in: breadcrumbs up, and its entries down, with key counts.
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { FolderEntry } from "rscas/slim";
import { useConsent, useTask } from "../hooks.js";
import { counted, formatRoughly, visible } from "../model/format.js";
import { type Contents, listPages, listTop, sorted } from "../model/listing.js";
import { ASK_ABOVE_BYTES, isTooCostly } from "../model/meter.js";
import { inFolder, literal, splitAtFolder } from "../model/pattern.js";
import type { Archive } from "../model/search.js";
import { type View, viewLink } from "../model/view.js";
import { Icon } from "./icon.js";
import { Failure, Notice } from "./notice.js";

const DRAWN_AT_FIRST = 36;

interface EntryProps {
  folder: string[];
  entry: FolderEntry;
  largest: number;
  view: View;
}

function Entry({ folder, entry: { name, kind, count }, largest, view }: EntryProps) {
  const labels = [...folder, name];
  const path = kind === "folder" ? inFolder(view.path, labels) : literal(`/${labels.join("/")}`);
  return (
    <li>
      <a
        href={viewLink({ ...view, path })}
        title={`${visible(name)}: ${counted(count, "key")}`}
        aria-current={path === view.path}
      >
        <Icon name={kind} isSpoken />
        <span class="name">{visible(name)}</span>
        <span class="count">{formatRoughly(count)}</span>
        <span class="share" style={{ "--share": `${(count / largest) * 100}%` }} />
      </a>
    </li>
  );
}

interface EntriesProps {
  contents: Contents;
  byName: boolean;
  view: View;
  fetchMore: () => void;
}

function Entries({ contents, byName, view, fetchMore }: EntriesProps) {
  const [drawn, setDrawn] = useState(DRAWN_AT_FIRST);
  const entries = useMemo(() => sorted(contents, byName), [contents, byName]);
  if (!entries.length) {
    return (
      <Notice title="No such folder">
        <p>Go up with the links above.</p>
      </Notice>
    );
  }
  const largest = entries.reduce((most, { count }) => Math.max(most, count), 1);
  const showMore = () => {
    if (drawn >= entries.length) fetchMore();
    setDrawn(drawn + Math.min(drawn * 3, 1000));
  };
  return (
    <>
      <ul>
        {entries.slice(0, drawn).map((entry) => (
          <Entry
            key={`${entry.kind} ${entry.name}`}
            folder={contents.folder}
            entry={entry}
            largest={largest}
            view={view}
          />
        ))}
      </ul>
      {(drawn < entries.length || contents.hasMore) && (
        <button type="button" class="quiet" onClick={showMore}>
          Show more
        </button>
      )}
    </>
  );
}

export function Folders({ archive: { index, isLocal }, view }: { archive: Archive; view: View }) {
  const { folder } = splitAtFolder(view.path);
  const place = folder.join("/");
  const [byName, setByName] = useState(false);
  const [wanted, setWanted] = useState({ place, pages: 1 });
  const pages = wanted.place === place ? wanted.pages : 1;
  const [mayScan, allowScan] = useConsent(place);
  const maxBytes = mayScan || isLocal ? undefined : ASK_ABOVE_BYTES;
  const listing = useTask(
    (signal) => {
      const fetchPages = () => listPages(index, folder, pages, { signal, maxBytes });
      return folder.length || pages > 1 ? fetchPages() : listTop(index).catch(fetchPages);
    },
    [index, place, pages, maxBytes],
  );
  const fetchMore = () => setWanted({ place, pages: pages + 1 });

  const list = useRef<HTMLDivElement>(null);
  // Scrolling forces a layout, which the first screen has no time for.
  const wasScrolled = useRef(false);
  const listed = listing.value?.folder.join("/");
  const hadFocus = list.current?.contains(document.activeElement);
  useLayoutEffect(() => {
    if (wasScrolled.current) list.current?.scrollTo(0, 0);
    // The link that was followed is gone, and the keyboard would lose its place with it.
    if (hadFocus) list.current?.focus({ preventScroll: true });
  }, [listed]);

  return (
    <section class="panel folders" aria-label="Folders" aria-busy={listing.loading} data-stale={listing.loading}>
      <nav class="panel-head breadcrumbs" aria-label="Breadcrumbs">
        {["All folders", ...folder].map((label, depth) => (
          <a
            key={depth}
            href={viewLink({ ...view, path: inFolder(view.path, folder.slice(0, depth)) })}
            aria-current={depth === folder.length && "location"}
          >
            {visible(label) || "(no name)"}
          </a>
        ))}
      </nav>
      <fieldset class="sorting" aria-label="Sort the entries by">
        <button type="button" class="link" aria-pressed={byName} onClick={() => setByName(true)}>
          Name
        </button>
        <button type="button" class="link" aria-pressed={!byName} onClick={() => setByName(false)}>
          All keys
        </button>
      </fieldset>
      <div
        class="entries"
        ref={list}
        tabIndex={-1}
        onScroll={() => {
          wasScrolled.current = true;
        }}
      >
        {listing.value && (
          <Entries key={listed} contents={listing.value} byName={byName} view={view} fetchMore={fetchMore} />
        )}
        {isTooCostly(listing.error) ? (
          <Notice title="Listing this folder is a large download">
            {index.info.compact && <p>A compact index has no folder summary, so every key below must be read.</p>}
            <button type="button" onClick={allowScan}>
              List it anyway
            </button>
          </Notice>
        ) : (
          listing.error && (
            <Failure title="The folder could not be listed" error={listing.error} retry={listing.retry} />
          )
        )}
      </div>
    </section>
  );
}
