// The state of one open index: the engine's reader, its transfers, and the calls that are running.
import type { Columns, Lease, Question, Reader, Refusal, Request, Search, Step } from "./engine.js";
import { RscasError } from "./error.js";
import type { Host } from "./hosts/host.js";
import { pause } from "./pace.js";
import { PersistentCache } from "./persistent.js";
import { toText } from "./text.js";
import { type Listener, type Sent, Transfers } from "./transfers.js";
import type { CallOptions, Info, Stats } from "./types.js";

/** How a part that a newer version dropped may show: as 404, as S3's 403, or as a fallback page. */
const SIGNS_OF_CHANGE = ["not_found", "http", "not_an_index"];
const MAX_RESTARTS = 3;
const STARTS_WITH_FILE = /^(index\.rscas|[0-9a-f]{32}\.)/;

export interface Limits {
  cacheBytes: number;
  wholePartBytes: number;
  persistBytes: number;
  timeoutMs: number;
}

interface Call {
  id: number;
  options: CallOptions;
  search: Search | undefined;
  /** Why it must stop, once it must. */
  failure?: RscasError;
  wake?: () => void;
}

export function abortError(signal: AbortSignal): RscasError {
  return new RscasError("aborted", "the call was aborted", { cause: signal.reason });
}

export class Session implements Listener {
  #info: Info | undefined;
  readonly #lease: Lease;
  readonly #reader: Reader;
  readonly #place: string;
  readonly #transfers: Transfers;
  readonly #calls = new Map<number, Call>();
  #lastCall = 0;
  /** Counts the entry files that have been adopted. */
  #version = 0;
  #loading: Promise<void> | undefined;
  #wakeLoader: (() => void) | undefined;
  #ended: { failure: RscasError; stats: Stats } | undefined;

  constructor(lease: Lease, host: Host, limits: Limits, early: Sent) {
    this.#lease = lease;
    this.#place = host.place;
    this.#reader = new lease.Reader(limits.cacheBytes, limits.wholePartBytes, host.isLocal);
    const kept = limits.persistBytes && !host.isLocal ? new PersistentCache(limits.persistBytes) : undefined;
    this.#transfers = new Transfers(this.#reader, host, kept, limits.timeoutMs, this, early);
  }

  get info(): Info {
    return this.#info as Info;
  }

  get stats(): Stats {
    const { requests, bytes } = this.#transfers;
    return this.#ended?.stats ?? { requests, bytes, ...this.#reader.stats() };
  }

  /** Fetches the entry file. Calls that start afterwards search that version. */
  load(): Promise<void> {
    this.#loading ??= this.#load().finally(() => {
      this.#loading = undefined;
    });
    return this.#loading;
  }

  async #load(): Promise<void> {
    try {
      this.#reader.requestEntry();
      this.#transfers.pump();
      let isNew: boolean | undefined;
      while (isNew === undefined) {
        await new Promise<void>((resolve) => {
          this.#wakeLoader = resolve;
        });
        if (this.#ended) throw this.#ended.failure;
        isNew = this.#reader.adoptEntry();
      }
      if (!isNew) return;
      this.#version++;
      this.#info = Object.freeze(this.#reader.info());
    } catch (error) {
      throw this.#explain(error);
    }
  }

  /** Throws if a call with these options may not go on. */
  check({ signal }: CallOptions): void {
    if (this.#ended) throw this.#ended.failure;
    if (signal?.aborted) throw abortError(signal);
  }

  /**
   * Runs a call: yields its rows, and returns its answer. It works only while it is asked to, which
   * is what holds the fetching back. If the index is replaced midway it starts again, provided that
   * it has yielded nothing, or that `rewind` takes back what it has.
   */
  async *run(question: Question, options: CallOptions, rewind?: () => void): AsyncGenerator<Columns, unknown> {
    this.check(options);
    const call: Call = { id: ++this.#lastCall, options, search: undefined };
    const { signal } = options;
    const abort = () => signal && this.#stop(call, abortError(signal));
    signal?.addEventListener("abort", abort);
    this.#calls.set(call.id, call);
    let hasYielded = false;
    try {
      for (let restarts = 0; ; restarts++) {
        const version = this.#version;
        try {
          const search = this.#start(call, question);
          for (;;) {
            for (let paused = pause(); paused; paused = pause()) await paused;
            if (call.failure) throw call.failure;
            const step: Step = this.#reader.step(search);
            if (typeof step === "object" && "answer" in step) return step.answer;
            this.#transfers.pump();
            if (step === false) await this.#sleep(call);
            if (typeof step === "boolean") continue;
            hasYielded = true;
            yield step;
          }
        } catch (thrown) {
          const error = this.#explain(thrown);
          if (!SIGNS_OF_CHANGE.includes(error.code)) throw error;
          this.#release(call);
          if (version === this.#version) await this.#reload(call);
          if (call.failure || version === this.#version) throw call.failure ?? error;
          if ((hasYielded && !rewind) || restarts === MAX_RESTARTS) {
            const message = `${this.#place}: the index was replaced during the query; run it again`;
            throw new RscasError("index_changed", message, { cause: error });
          }
          rewind?.();
        }
      }
    } finally {
      signal?.removeEventListener("abort", abort);
      this.#calls.delete(call.id);
      this.#release(call);
    }
  }

  #start(call: Call, question: Question): Search {
    try {
      call.search = this.#reader.start(call.id, question);
      return call.search;
    } catch (error) {
      if ((error as Refusal).code !== "bad_pattern") throw error;
      // The position counts bytes, in whichever pattern is the first to fail alone.
      const { code, message, position } = error as Refusal;
      const culprit = [...(question.include ?? []), ...(question.exclude ?? [])].find((one) => !this.#parses(one));
      throw new RscasError(code, message, { position: culprit ? toText(culprit.subarray(0, position)).length : 0 });
    }
  }

  #parses(pattern: Uint8Array): boolean {
    try {
      this.#reader.start(0, { goal: "rows", include: [pattern], exclude: [], min: 1, max: 0 }).free();
      return true;
    } catch {
      return false;
    }
  }

  #sleep(call: Call): Promise<void> {
    return new Promise((resolve) => {
      call.wake = resolve;
    });
  }

  /** Looks for a newer version. If that fails, the error that led here is the one to report. */
  async #reload(call: Call): Promise<void> {
    let isSettled = false;
    const settle = () => {
      isSettled = true;
      call.wake?.();
    };
    this.load().then(settle, settle);
    while (!isSettled && !call.failure) await this.#sleep(call);
  }

  #stop(call: Call, failure: RscasError): void {
    call.failure ??= failure;
    this.#release(call);
    call.wake?.();
  }

  #release(call: Call): void {
    const { search } = call;
    call.search = undefined;
    if (!search || this.#ended?.failure.code === "wasm") return;
    search.free();
    if (!this.#ended) this.#transfers.prune();
  }

  #explain(thrown: unknown): RscasError {
    if (thrown instanceof RscasError) return thrown;
    if (thrown instanceof Error) return this.trapped(thrown);
    const { code, message } = thrown as Refusal;
    return new RscasError(code, STARTS_WITH_FILE.test(message) ? this.#place + message : message);
  }

  sending({ caller, file, fileBytes, range = [0, fileBytes] }: Request): void {
    const onRead = this.#calls.get(caller)?.options.onRead;
    // Apart, so that whatever it does, or throws, finds the engine at rest.
    if (onRead) queueMicrotask(() => onRead({ file, fileBytes, offset: range[0], bytes: range[1] - range[0] }));
  }

  arrived(): void {
    this.#wakeLoader?.();
    for (const call of this.#calls.values()) call.wake?.();
  }

  trapped(cause: unknown): RscasError {
    const message = `the WebAssembly module failed, perhaps for lack of memory (${cause}); open the index again`;
    return this.end(new RscasError("wasm", message, { cause }));
  }

  /** Fails every call, now and later, and frees the memory. */
  end(failure: RscasError): RscasError {
    if (this.#ended) return this.#ended.failure;
    const hasTrapped = failure.code === "wasm";
    const { requests, bytes } = this.#transfers;
    const last = hasTrapped ? { requests, bytes, cacheHits: 0, roundTrips: 0, nodes: 0 } : this.stats;
    this.#ended = { failure, stats: { ...last, cachedBytes: 0 } };
    this.#transfers.cancelAll();
    for (const call of this.#calls.values()) this.#stop(call, failure);
    this.#wakeLoader?.();
    if (!hasTrapped) this.#reader.free();
    this.#lease.release(hasTrapped);
    return failure;
  }
}
