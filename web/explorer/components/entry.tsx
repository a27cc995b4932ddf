// What the folder list and the treemap share: an entry's link and figures, and the way back up.
import { useLayoutEffect, useRef } from "preact/hooks";
import type { FolderEntry } from "rscas/slim";
import { counted, formatBytes, visible } from "../model/format.js";
import { folderPath } from "../model/pattern.js";
import { folderOf, toFile, toFolder } from "../model/scope.js";
import { type Page, usePage } from "./page.js";

export function entryLink({ view, link }: Page, folder: string[], { name, kind }: FolderEntry): string {
  return link(kind === "folder" ? toFolder(view, [...folder, name]) : toFile(folderPath(folder) + name));
}

/** Such as `lib: 1,200 files, 3.4 MB`. */
export function describeEntry({ terms }: Page, { name, count, sum }: FolderEntry): string {
  const bytes = terms.hasSums && sum !== undefined ? `, ${formatBytes(Number(sum))}` : "";
  return visible(`${name}: ${counted(count, terms.one, terms.many)}${bytes}`);
}

export function Breadcrumbs({ label }: { label: string }) {
  const { terms, view, link } = usePage();
  const folder = folderOf(view);
  return (
    <nav class="breadcrumbs" aria-label={label}>
      {[terms.hasCategories ? "All categories" : "All folders", ...folder].map((name, depth) => (
        <a
          key={depth}
          href={link(toFolder(view, folder.slice(0, depth)))}
          aria-current={depth === folder.length && "location"}
        >
          {visible(name) || "(no name)"}
        </a>
      ))}
    </nav>
  );
}

/** The link that was followed goes with its folder, and the keyboard would lose its place with it. */
export function useKeptFocus(folder: string[] | undefined) {
  const element = useRef<HTMLDivElement>(null);
  const hadFocus = element.current?.contains(document.activeElement);
  useLayoutEffect(() => {
    if (hadFocus) element.current?.focus({ preventScroll: true });
  }, [folder && folderPath(folder)]);
  return element;
}
