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
  const isLocal = place.startsWith(LOCAL);
  const source = isLocal ? files : webUrl(place || `.${location.search}`, location.href);
  if (!source) {
    throw new Error(
      isLocal ? "A page cannot keep a local folder open. Choose it again." : `${place} is not an http or https URL.`,
    );
  }
  const index = await open(source, { wasm, signal });
  if (signal.aborted) index.close();
  signal.addEventListener("abort", () => index.close());
  const origin = isLocal ? `${place.slice(LOCAL.length)} (on this device)` : place && String(source);
  return { index, isLocal, origin: origin || undefined };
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
