// Opens the index that the view names: the one beside the page, one at a URL, or picked files.
import { open } from "rscas/slim";
import { webUrl } from "./link.js";
import type { Archive } from "./search.js";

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
  wasm: string,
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
  const index = await open(source, { wasm, signal });
  if (signal.aborted) index.close();
  signal.addEventListener("abort", () => index.close());
  const origin = isPicked ? `${place.slice(LOCAL.length)} (on this device)` : place && String(source);
  // `rscas explore` marks the page, since a loopback address alone may be the end of a tunnel.
  const isLocal = isPicked || (!place && "local" in document.body.dataset);
  return { index, isPicked, isLocal, origin: origin || undefined };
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
