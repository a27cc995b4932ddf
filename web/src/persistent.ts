// Keeps blocks in IndexedDB between visits. Parts are named by their content, so nothing goes
// stale, and the engine checks all that it is given, so any failure here is just a miss.
import type { Copy, Request } from "./engine.js";

const DATABASE = "rscas";
const STORE = "blocks";
const BY_AGE = "byAge";
/** A database that takes longer than this is passed over. */
const PATIENCE_MS = 2000;

/** Stored under `[file, offset]`. */
interface Kept {
  bytes: Uint8Array;
  /** How many bytes had ever been stored before it. The oldest make room for new ones. */
  position: number;
}

function outcome<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function openDatabase(): Promise<IDBDatabase> {
  const request = indexedDB.open(DATABASE, 1);
  request.onupgradeneeded = () => request.result.createObjectStore(STORE).createIndex(BY_AGE, "position");
  const database = await outcome(request);
  database.onversionchange = () => database.close();
  return database;
}

export class PersistentCache {
  readonly #database = openDatabase().catch(() => undefined);

  constructor(private readonly capacity: number) {}

  /** What is kept of each unit of a request. */
  find(request: Request): Promise<(Uint8Array | undefined)[]> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, PATIENCE_MS, []);
      this.#find(request)
        .then(resolve, () => resolve([]))
        .then(() => clearTimeout(timer));
    });
  }

  async #find({ file, units }: Request): Promise<(Uint8Array | undefined)[]> {
    const store = (await this.#database)?.transaction(STORE).objectStore(STORE);
    const offsets = [...units].filter((_, at) => at % 2 === 0);
    const found = await Promise.all(offsets.map((offset) => store && outcome<Kept>(store.get([file, offset]))));
    return found.map((kept) => (kept?.bytes instanceof Uint8Array ? kept.bytes : undefined));
  }

  add(copies: Copy[]): void {
    if (copies.length) this.#add(copies).catch(() => {});
  }

  async #add(copies: Copy[]): Promise<void> {
    const store = (await this.#database)?.transaction(STORE, "readwrite", { durability: "relaxed" }).objectStore(STORE);
    if (!store) return;
    const byAge = store.index(BY_AGE);
    const newest: Kept | undefined = (await outcome(byAge.openCursor(null, "prev")))?.value;
    let position = newest ? newest.position + newest.bytes.length : 0;
    for (const { file, offset, bytes } of copies) {
      store.put({ bytes, position } satisfies Kept, [file, offset]);
      position += bytes.length;
    }
    if (position <= this.capacity) return;
    const tooOld = IDBKeyRange.upperBound(position - this.capacity, true);
    for (const key of await outcome(byAge.getAllKeys(tooOld))) store.delete(key);
  }

  /** What has been added is still written. */
  close(): void {
    this.#database.then((database) => database?.close());
  }
}
