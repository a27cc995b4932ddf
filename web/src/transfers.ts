// Performs the engine's requests. What to ask, and what a response is worth, is the engine's to say.
import type { Reader, Request } from "./engine.js";
import { ENTRY_FILE, type Host, MissingFile, type Reply } from "./hosts/host.js";
import type { PersistentCache } from "./persistent.js";

/** The longest wait that a timer takes. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** A read that has been sent. */
export interface Sent {
  reply: Promise<Reply>;
  controller: AbortController;
}

/** Asks for the entry file, which needs no engine, so that it downloads while that compiles. */
export function sendForEntry(host: Host): Sent {
  const controller = new AbortController();
  const reply = host.read(ENTRY_FILE, undefined, controller.signal);
  reply.catch(ignore);
  return { reply, controller };
}

function ignore(): void {}

interface Transfer {
  controller: AbortController;
  timer?: ReturnType<typeof setTimeout>;
  body?: ReadableStreamDefaultReader<Uint8Array>;
  /** When its last bytes came, once any have. */
  heardAt?: number;
}

export interface Listener {
  /** A request is about to be sent. */
  sending(request: Request): void;
  /** A search that was waiting may be able to go on. */
  arrived(): void;
  /** The module has failed. */
  trapped(cause: unknown): void;
}

export class Transfers {
  requests = 0;
  bytes = 0;
  readonly #running = new Map<number, Transfer>();
  #heardAt = 0;

  constructor(
    private readonly reader: Reader,
    private readonly host: Host,
    private readonly kept: PersistentCache | undefined,
    private readonly timeoutMs: number,
    private readonly listener: Listener,
    private early: Sent | undefined,
  ) {}

  /** Starts whatever the engine wants. */
  pump(): void {
    this.kept?.add(this.reader.takeCopies());
    for (let request: Request | undefined = this.reader.nextRequest(); request; request = this.reader.nextRequest()) {
      const transfer: Transfer = { controller: this.early?.controller ?? new AbortController() };
      const begin = this.#begin.bind(this, request, transfer);
      this.#running.set(request.id, transfer);
      if (request.delayMs) transfer.timer = setTimeout(begin, request.delayMs);
      else if (this.kept && request.range) this.kept.find(request).then((found) => this.#recall(request, found, begin));
      else begin();
    }
  }

  /** Cancels what no search needs any more, which may make room for other requests. */
  prune(): void {
    for (const id of this.reader.abandoned()) this.#cancel(id);
    this.pump();
  }

  cancelAll(): void {
    for (const id of this.#running.keys()) this.#cancel(id);
    this.kept?.close();
  }

  #cancel(id: number): void {
    const transfer = this.#forget(id);
    transfer?.controller.abort();
    // A custom fetch may pay no heed to the signal.
    transfer?.body?.cancel().catch(ignore);
  }

  #forget(id: number): Transfer | undefined {
    const transfer = this.#running.get(id);
    clearTimeout(transfer?.timer);
    this.#running.delete(id);
    return transfer;
  }

  #recall({ id }: Request, found: (Uint8Array | undefined)[], begin: () => void): void {
    if (!this.#running.has(id)) return;
    this.#tell(() => (this.reader.recall(id, found) ? this.#forget(id) : begin()));
  }

  #begin(request: Request, transfer: Transfer): void {
    const reply = this.early?.reply ?? this.host.read(request.file, request.range, transfer.controller.signal);
    this.early = undefined;
    this.requests++;
    this.listener.sending(request);
    if (!this.host.isLocal) this.#watch(request.id, transfer, performance.now());
    this.#receive(request.id, transfer, reply).catch((error) => this.#fail(request.id, error));
  }

  #watch(id: number, transfer: Transfer, sentAt: number): void {
    // A request may be queueing for one of the browser's connections, so until its response
    // starts, bytes on any other count as progress.
    const left = (transfer.heardAt ?? Math.max(sentAt, this.#heardAt)) + this.timeoutMs - performance.now();
    if (left <= 0) this.#fail(id, new Error(`the host sent nothing for ${this.timeoutMs} ms`));
    else transfer.timer = setTimeout(() => this.#watch(id, transfer, sentAt), Math.min(left, MAX_TIMER_MS));
  }

  async #receive(id: number, transfer: Transfer, reply: Promise<Reply>): Promise<void> {
    const { status, retryAfter, isEncoded = false, body } = await reply;
    const take = (piece: Uint8Array): boolean => {
      this.bytes += piece.length;
      return this.#running.has(id) && this.#tell(() => this.reader.receive(id, status, piece)) === true;
    };
    const stream = body instanceof Uint8Array ? undefined : body?.getReader();
    if (stream) transfer.body = stream;
    if (body instanceof Uint8Array) take(body);
    // A slice of a compressed file is of no use, and Node waits for ever on one.
    const isUseful = status === 200 || (status === 206 && !isEncoded);
    let isOver = false;
    while (stream && isUseful && this.#running.has(id)) {
      transfer.heardAt = this.#heardAt = performance.now();
      const { value } = await stream.read();
      isOver = !value;
      if (!value || !take(value)) break;
    }
    if (this.#forget(id)) this.#tell(() => this.reader.finish(id, status, retryAfter, Date.now(), isEncoded));
    if (stream && !isOver) release(stream, isUseful && status === 206);
  }

  #fail(id: number, error: unknown): void {
    if (!this.#running.has(id)) return;
    this.#cancel(id);
    const cause = error instanceof Error ? error.message : String(error);
    this.#tell(() =>
      this.host.isLocal ? this.reader.refuse(id, error instanceof MissingFile, cause) : this.reader.fail(id, cause),
    );
  }

  #tell<T>(change: () => T): T | undefined {
    try {
      const outcome = change();
      this.pump();
      this.listener.arrived();
      return outcome;
    } catch (cause) {
      this.listener.trapped(cause);
      return undefined;
    }
  }
}

/** Lets go of a body. Cancelling closes the connection, so one that should be at its end gets a moment. */
function release(stream: ReadableStreamDefaultReader<Uint8Array>, isAtEnd: boolean): void {
  const cancel = () => stream.cancel().catch(ignore);
  if (!isAtEnd) return void cancel();
  const timer = setTimeout(cancel, 1000);
  const end = () => {
    clearTimeout(timer);
    cancel();
  };
  stream.read().then(end, end);
}
