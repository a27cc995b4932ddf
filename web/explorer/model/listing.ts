// A folder's entries, fetched in pages and put in an order for browsing.
import type { CallOptions, FolderEntry, Index, Info } from "rscas/slim";
import { EXTRA_BYTES } from "./meter.js";

/** Large, because the index lists by name and the fullest entries may be anywhere among them. */
const PAGE_ENTRIES = 3000;

export interface Contents {
  folder: string[];
  pages: FolderEntry[][];
  hasMore: boolean;
}

export async function listPages(
  index: Index,
  folder: string[],
  count: number,
  options: CallOptions,
): Promise<Contents> {
  const pages: FolderEntry[][] = [];
  let after: string | undefined;
  do {
    const { entries, next } = await index.list(`/${folder.join("/")}`, { ...options, after, limit: PAGE_ENTRIES });
    pages.push(entries);
    after = next;
  } while (after !== undefined && pages.length < count);
  return { folder, pages, hasMore: after !== undefined };
}

/** Each version of an index has an `info` of its own. */
const tops = new WeakMap<Info, Promise<Contents>>();

/** The root's first page, if that is cheap. Several panels need it, and it is listed once. */
export function listTop(index: Index, onRead?: CallOptions["onRead"]): Promise<Contents> {
  const top = tops.get(index.info) ?? listPages(index, [], 1, { maxBytes: EXTRA_BYTES, onRead });
  tops.set(index.info, top);
  return top;
}

/** Folders before files. Each page is sorted alone, so that a further one moves no entry. */
export function sorted({ pages }: Contents, byName: boolean): FolderEntry[] {
  const isFile = (entry: FolderEntry) => Number(entry.kind === "file");
  return pages.flatMap((page) => page.toSorted((a, b) => isFile(a) - isFile(b) || (byName ? 0 : b.count - a.count)));
}
