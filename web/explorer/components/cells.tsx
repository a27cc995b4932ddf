// The pieces that a row is drawn from, in the table, the log and an open commit.
import { useMemo } from "preact/hooks";
import type { Cell, Row } from "rscas/slim";
import { hueOf, shortRef, visible } from "../model/format.js";
import { linksToFiles, rowLink } from "../model/link.js";
import { type Marker, patternMarker, wordMarker } from "../model/marks.js";
import { toFile } from "../model/scope.js";
import { NO_SEARCH, type View } from "../model/view.js";
import { Icon } from "./icon.js";
import { type Page, usePage } from "./page.js";

/** Marks what the box matches. The folder that is being browsed is in every path, and is left plain. */
export function usePathMarker({ q, path }: View): Marker {
  return useMemo(() => (q.trim() ? wordMarker(q.split(/\s+/)) : patternMarker(path)), [q, path]);
}

function Runs({ characters, marks }: { characters: string[]; marks: boolean[] }) {
  const runs = [];
  for (let start = 0, end = 1; start < characters.length; end++) {
    if (end < characters.length && marks[end] === marks[start]) continue;
    const text = visible(characters.slice(start, end).join(""));
    runs.push(marks[start] ? <mark>{text}</mark> : text);
    start = end;
  }
  return <>{runs}</>;
}

export function Marked({ text, marker }: { text: string; marker: Marker }) {
  const characters = [...text];
  return <Runs characters={characters} marks={marker(characters)} />;
}

/** In two pieces, so that a narrow column shortens the folder and keeps the name. */
export function PathText({ path, marker }: { path: string; marker: Marker }) {
  const characters = [...path];
  const marks = marker(characters);
  const cut = characters.lastIndexOf("/") + 1;
  const name = (
    <span class="name">
      <Runs characters={characters.slice(cut)} marks={marks.slice(cut)} />
    </span>
  );
  // A product has a name and a category, and no visitor thinks of them as a path.
  if (usePage().terms.hasCategories) {
    const category = characters.slice(1, cut - 1).map((character) => (character === "/" ? " › " : character));
    return (
      <>
        {name}
        <span class="folder category">
          <Runs characters={category} marks={marks.slice(1)} />
        </span>
      </>
    );
  }
  return (
    <>
      <span class="folder">
        <Runs characters={characters.slice(0, cut)} marks={marks} />
      </span>
      {name}
    </>
  );
}

export const outsideLink = ({ archive }: Page, row: Row): string | undefined =>
  rowLink(archive.index.info.linkTemplate, archive.base, row);

const OUTSIDE = { target: "_blank", rel: "noopener noreferrer" };

/** A published file's name opens it. Any other path leads to all that the index has of it. */
export function PathLink({ row, marker }: { row: Row; marker: Marker }) {
  const page = usePage();
  const { path } = row;
  const file = linksToFiles(page.archive.index.info.linkTemplate) ? outsideLink(page, row) : undefined;
  const href = file ?? page.link({ ...NO_SEARCH, ...toFile(path) });
  const name = path.slice(path.lastIndexOf("/") + 1);
  return (
    <>
      <a class="path-text" href={href} title={visible(path)} {...(file && OUTSIDE)}>
        <PathText path={path} marker={marker} />
      </a>
      {/* A browser saves only the files of the page's own origin when told to. */}
      {file?.startsWith(`${location.origin}/`) && (
        <a class="save" href={file} download={name} aria-label={`Download ${visible(name)}`}>
          <Icon name="download" />
        </a>
      )}
    </>
  );
}

export function Reference({ row }: { row: Row }) {
  const page = usePage();
  const href = !linksToFiles(page.archive.index.info.linkTemplate) && outsideLink(page, row);
  const full = visible(row.ref);
  return href ? (
    <a href={href} title={full} {...OUTSIDE}>
      {shortRef(full) || "open"}
    </a>
  ) : (
    <span title={full}>{shortRef(full)}</span>
  );
}

export const commitLink = ({ link }: Page, { ref, value }: Row): string => link({ commit: ref, at: String(value) });

const CHANGES = ["added", "modified", "deleted"];

/** The letter by which git shows the kind of a change. */
export function ChangeBadge({ change }: { change: Cell | undefined }) {
  const kind = CHANGES.find((one) => one === change);
  return kind ? (
    <span class={`change ${kind}`} role="img" aria-label={kind} title={kind} data-letter={kind[0]?.toUpperCase()} />
  ) : null;
}

export function Avatar({ name }: { name: string }) {
  const initials = (name.match(/(?<!\p{L}|\p{M})\p{L}/gu) ?? []).filter((_, n, all) => n === 0 || n === all.length - 1);
  return (
    <span class="avatar" aria-hidden="true" style={{ "--hue": String(hueOf(name)) }}>
      {initials.join("").toUpperCase()}
    </span>
  );
}
