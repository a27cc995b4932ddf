// The state of one open index: the engine's reader, its transfers, and the calls that are running.
import type { Columns, Lease, Question, Reader, Refusal, Request, Search, Step } from "./engine.js";
import { RscasError } from "./error.js";
import type { Host } from "./hosts/host.js";
import { pause } from "./pace.js";
import { PersistentCache } from "./persistent.js";
import { toText } from "./text.js";
import { type Listener, type Sent, Transfers } from "./transfers.js";
import type { CallOptions, Info, Stats } from "./types.js";

const STARTS_WITH_FILE = /^(index\.rscas|[0-9a-f]{32}\.)/;

export interface Limits {
  cacheBytes: number;
  wholePartBytes: number;
  persistBytes: number;
  timeoutMs: number;
}

interface Open {
  lease: Lease;
  reader: Reader;
  transfers: Transfers;
}

/** It refers to nothing of the module, so that an index which is kept does not keep that memory. */
interface Ended {
  failure: RscasError;
  stats: Stats;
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
  #state: Open | Ended;
  readonly #host: Host;
  readonly #calls = new Map<number, Call>();
  #lastCall = 0;
  /** Counts the entry files that have been adopted. */
  #version = 0;
  #loading: Promise<void> | undefined;
  #wakeLoader: (() => void) | undefined;

  constructor(lease: Lease, host: Host, limits: Limits, early: Sent) {
    this.#host = host;
    const reader = new lease.Reader(limits.cacheBytes, limits.wholePartBytes, host.isLocal);
    const kept = limits.persistBytes && !host.isLocal ? new PersistentCache(limits.persistBytes) : undefined;
    this.#state = { lease, reader, transfers: new Transfers(reader, host, kept, limits.timeoutMs, this, early) };
  }

  get #open(): Open {
    if ("failure" in this.#state) throw this.#state.failure;
    return this.#state;
  }

  get info(): Info {
    return this.#info as Info;
  }

  get stats(): Stats {
    if ("failure" in this.#state) return this.#state.stats;
    const { reader, transfers } = this.#state;
    return { requests: transfers.requests, bytes: transfers.bytes, ...reader.stats() };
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
      this.#open.reader.requestEntry();
      this.#open.transfers.pump();
      let isNew: boolean | undefined;
      while (isNew === undefined) {
        await new Promise<void>((resolve) => {
          this.#wakeLoader = resolve;
        });
        isNew = this.#open.reader.adoptEntry();
      }
      if (this.#host.isMultiplexed?.()) this.#open.reader.multiplex();
      if (!isNew) return;
      this.#version++;
      this.#info = Object.freeze(this.#open.reader.info());
    } catch (error) {
      throw this.#explain(error);
    }
  }

  /** Throws if a call with these options may not go on. */
  check({ signal }: CallOptions): void {
    if ("failure" in this.#state) throw this.#state.failure;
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
            const step: Step = this.#open.reader.step(search);
            if (typeof step === "object" && "answer" in step) return step.answer;
            this.#open.transfers.pump();
            if (step === false && !call.failure) await this.#sleep(call);
            if (typeof step === "boolean") continue;
            hasYielded = true;
            yield step;
          }
        } catch (thrown) {
          const error = this.#explain(thrown);
          if (!(thrown as Refusal).mayBeGone) throw error;
          this.#release(call);
          if (version === this.#version) await this.#reload(call);
          if (call.failure || version === this.#version) throw call.failure ?? error;
          this.#checkRestart(restarts, hasYielded && !rewind, error);
          rewind?.();
        }
      }
    } finally {
      signal?.removeEventListener("abort", abort);
      this.#calls.delete(call.id);
      this.#release(call);
    }
  }

  #checkRestart(earlierRestarts: number, hasGivenRows: boolean, cause: RscasError): void {
    try {
      this.#open.reader.checkRestart(earlierRestarts, hasGivenRows);
    } catch (thrown) {
      const { code, message } = this.#explain(thrown);
      throw new RscasError(code, `${this.#host.place}: ${message}`, { cause });
    }
  }

  #start(call: Call, question: Question): Search {
    try {
      call.search = this.#open.reader.start(call.id, question);
      return call.search;
    } catch (error) {
      if ((error as Refusal).code !== "bad_pattern") throw error;
      // The position counts bytes, in whichever pattern is the first to fail alone.
      const { code, message, position } = error as Refusal;
      const { include = [], exclude = [] } = question.filter ?? question;
      const culprit = [...include, ...exclude].find((one) => !this.#parses(one));
      throw new RscasError(code, message, { position: culprit ? toText(culprit.subarray(0, position)).length : 0 });
    }
  }

  #parses(pattern: Uint8Array): boolean {
    try {
      this.#open.reader.start(0, { goal: "rows", include: [pattern], exclude: [], min: 1, max: 0 }).free();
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
    const state = this.#state;
    if (!search || ("failure" in state && state.failure.code === "wasm")) return;
    search.free();
    if ("transfers" in state) state.transfers.prune();
  }

  #explain(thrown: unknown): RscasError {
    if (thrown instanceof RscasError) return thrown;
    if (thrown instanceof Error) return this.trapped(thrown);
    const { code, message } = thrown as Refusal;
    return new RscasError(code, STARTS_WITH_FILE.test(message) ? this.#host.place + message : message);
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
    if ("failure" in this.#state) return this.#state.failure;
    const { lease, reader, transfers } = this.#state;
    const hasTrapped = failure.code === "wasm";
    const { requests, bytes } = transfers;
    const last = hasTrapped ? { requests, bytes, cacheHits: 0, roundTrips: 0, nodes: 0 } : this.stats;
    this.#state = { failure, stats: { ...last, cachedBytes: 0 } };
    transfers.cancelAll();
    for (const call of this.#calls.values()) this.#stop(call, failure);
    this.#wakeLoader?.();
    if (!hasTrapped) reader.free();
    lease.release(hasTrapped);
    return failure;
  }
}
