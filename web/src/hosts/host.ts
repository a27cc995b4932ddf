// Where an index's files come from.
import type { Range } from "../engine.js";

export const ENTRY_FILE = "index.rscas";

export interface Reply {
  status: number;
  retryAfter?: string | null;
  /** Whether a visible `Content-Encoding` says that the host compressed the body. */
  isEncoded?: boolean;
  body: ReadableStream<Uint8Array> | Uint8Array | null;
}

export interface Host {
  /** What stands before a file's name in messages. It holds no query string, which may be secret. */
  place: string;
  /** A local read is not tried twice, and fails with `MissingFile` if there is no such file. */
  isLocal: boolean;
  /** Whether it is known to speak HTTP/2 or later, once the entry file has come. */
  isMultiplexed?(): boolean;
  read(file: string, range: Range | undefined, signal: AbortSignal): Promise<Reply>;
}

export class MissingFile extends Error {}
