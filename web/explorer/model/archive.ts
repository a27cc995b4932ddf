// Opens the index that the view names: the one beside the page, one at a URL, or picked files.
import { type Index, open } from "rscas/slim";
import { fetchWithPreloadedEntry } from "./entry.js";
import { webUrl } from "./link.js";
import type { Meter } from "./meter.js";
import { loadModule } from "./module.js";
import { RangeStore } from "./ranges.js";
import type { Names } from "./terms.js";

/** An open index. */
export interface Archive {
  index: Index;
  store: RangeStore;
  /** Its folder's URL, unless it was picked or dropped. */
  base: URL | undefined;
  /** Where it is, unless it lies beside the page. */
  origin: string | undefined;
  /** An index on this machine costs no download, so nothing is asked about it. */
  isLocal: boolean;
  names: Names;
  /** What was fetched for the first search before it began. That search takes it. */
  firstMeter?: Meter | undefined;
}

/** The cache counts blocks as if decoded, at up to a dozen times what they cost to download. */
const CACHE_BYTES = 512 << 20;

/** Starts the `index` of a view whose files were picked or dropped. */
export const LOCAL = "local:";

export interface PickedFolder {
  name: string;
  files: File[];
}

/** The index is closed when `signal` fires. */
export async function openArchive(
  place: string,
  files: File[] | undefined,
  moduleUrl: string,
  signal: AbortSignal,
): Promise<Archive> {
  const isPicked = place.startsWith(LOCAL);
  const source = isPicked ? files : webUrl(place || `.${location.search}`, location.href);
  if (!source) {
    throw new Error(
      isPicked ? "A page cannot keep a local folder open. Choose it again." : `${place} is not an http or https URL.`,
    );
  }
  if (isPicked && !files?.length) throw new Error("The folder holds no files. An index has index.rscas and its parts.");
  const store = new RangeStore(fetchWithPreloadedEntry);
  const wasm = loadModule(moduleUrl);
  const index = await open(source, { wasm, signal, cacheBytes: CACHE_BYTES, fetch: store.fetch });
  if (signal.aborted) index.close();
  signal.addEventListener("abort", () => index.close());
  const origin = isPicked ? `${place.slice(LOCAL.length)} (on this device)` : place && String(source);
  // `rscas explore` marks the page, since a loopback address alone may be the end of a tunnel.
  const isLocal = isPicked || (!place && "local" in document.body.dataset);
  const base = source instanceof URL ? folderUrl(source) : undefined;
  return { index, store, base, isLocal, origin: origin || undefined, names: place ? {} : publishedNames() };
}

/** The package takes the URL of a folder, with or without its slash, or of the entry file. */
const folderUrl = (url: URL) => new URL(url.origin + url.pathname.replace(/\/index\.rscas$|\/?$/, "/"));

/** They describe the index beside the page, and no other. */
function publishedNames(): Names {
  const read = (name: string) => document.querySelector<HTMLMetaElement>(`meta[name="rscas-${name}"]`)?.content;
  return { item: read("item"), value: read("value"), ref: read("ref"), currency: read("currency") };
}

export function pickedFolder(list: FileList): PickedFolder {
  const files = [...list];
  return { name: files[0]?.webkitRelativePath.split("/")[0] || "files", files };
}

async function filesOf(folder: FileSystemDirectoryEntry): Promise<File[]> {
  const reader = folder.createReader();
  const files: Promise<File>[] = [];
  for (;;) {
    // Each call gives only the next hundred or so.
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (!entries.length) return Promise.all(files);
    for (const entry of entries.filter((one): one is FileSystemFileEntry => one.isFile)) {
      files.push(new Promise((resolve, reject) => entry.file(resolve, reject)));
    }
  }
}

/** A dropped folder, or the files of one. Call it before the drop event's handler returns. */
export async function droppedFolder(drop: DataTransfer): Promise<PickedFolder> {
  const entry = drop.items[0]?.webkitGetAsEntry();
  if (!entry?.isDirectory) return pickedFolder(drop.files);
  return { name: entry.name, files: await filesOf(entry as FileSystemDirectoryEntry) };
}
