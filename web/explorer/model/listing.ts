// A folder's entries, with the counts and sums of a search where those can be had.
import type { CallOptions, FolderEntry, Index, Info, ListOptions } from "rscas/slim";
import { ASK_ABOVE_BYTES, EXTRA_BYTES, isTooCostly, quote } from "./budget.js";
import { folderPath, literal, spelledOut } from "./pattern.js";
import { folderOf, patternOf } from "./scope.js";
import type { Search } from "./search.js";
import { searchKey } from "./view.js";

/** Large, because the index lists by name and the fullest entries may be anywhere among them. */
const PAGE_ENTRIES = 10_000;

export interface Contents {
  folder: string[];
  entries: FolderEntry[];
  hasMore: boolean;
  /** False if the figures are of all keys, and not of the matches. They are then not shown. */
  isCounted: boolean;
  /** What it would cost to have the entries, their counts or their sums, whichever are missing. */
  price?: number | undefined;
}

async function list(index: Index, folder: string[], pages: number, options: ListOptions): Promise<Contents> {
  const limit = pages * PAGE_ENTRIES;
  const { entries, next } = await index.list(folderPath(folder), { ...options, limit });
  return { folder, entries, hasMore: next !== undefined, isCounted: true };
}

/** Each version of an index has an `info` of its own. */
const tops = new WeakMap<Info, Promise<Contents>>();

/** The root's first page, if that is cheap. Several panels need it, and it is listed once. */
export function listTop(index: Index, onRead?: CallOptions["onRead"]): Promise<Contents> {
  const top = tops.get(index.info) ?? list(index, [], 1, { maxBytes: EXTRA_BYTES, onRead });
  tops.set(index.info, top);
  return top;
}

/** Whether the search asks more than to lie in its folder. */
function narrowsFolder({ view }: Search): boolean {
  const isWholeFolder = spelledOut(patternOf(view)) === `${literal(folderPath(folderOf(view)))}**`;
  return !isWholeFolder || searchKey({ ...view, path: "", in: "" }) !== "#";
}

export async function listFolder(
  search: Search,
  wantsSums: boolean,
  pages: number,
  signal: AbortSignal,
  granted: number | undefined,
): Promise<Contents> {
  const { index, query, budget, meter, isLocal } = search;
  const folder = folderOf(search.view);
  const filter = narrowsFolder(search) ? query : undefined;
  const sum = wantsSums || undefined;
  let price: number | undefined;
  // Only the folder summary makes a listing cheap, and that of format 1 has no sums.
  if (filter || granted || index.info.compact || (sum && index.info.formatVersion < 2)) {
    const bought = await budget.spend(signal, {
      rank: 1,
      granted,
      // A listing cannot be explained, but reads no more than this would.
      plan: (options) => index.explain({ ...query, ...options, by: "folder" }, "groups"),
      run: (options) => list(index, folder, pages, { ...options, filter, sum }),
    });
    if (bought.value) return bought.value;
    price = bought.price;
  }
  const maxBytes = isLocal ? undefined : price ? EXTRA_BYTES : ASK_ABOVE_BYTES;
  const plain = () => meter.measure(signal, (options) => list(index, folder, pages, { ...options, maxBytes }));
  try {
    const contents = await (folder.length || pages > 1 ? plain() : listTop(index).catch(plain));
    return { ...contents, isCounted: !filter, price };
  } catch (error) {
    if (!isTooCostly(error)) throw error;
    return { folder, entries: [], hasMore: false, isCounted: false, price: price ?? quote(0, ASK_ABOVE_BYTES) };
  }
}

/** How much room an entry takes: its bytes where the values are sizes, and else its keys. */
export const weightOf = ({ sum, count }: FolderEntry, bySum: boolean): number =>
  bySum && sum !== undefined ? Number(sum) : count;

/** The heaviest first, or else the folders and then the files, each by name as they were listed. */
export function sorted({ entries, isCounted }: Contents, byName: boolean, bySum: boolean): FolderEntry[] {
  if (isCounted && !byName) return entries.toSorted((a, b) => weightOf(b, bySum) - weightOf(a, bySum));
  return entries.toSorted((a, b) => Number(a.kind === "file") - Number(b.kind === "file"));
}
