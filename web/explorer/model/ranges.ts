// Keeps the ranges that were downloaded, so that no byte is downloaded again.
//
// The package caches the blocks that it asked for. But to save requests it also reads what lies
// between them, and drops that, though the next figure of the same search may need just those.

type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** Once this much is kept, nothing more is. */
const MAX_BYTES = 128 << 20;

/** The bytes from `start` up to `end`. */
export interface Span {
  start: number;
  end: number;
  /** Absent where they have not been downloaded. */
  bytes?: Uint8Array;
}

/** A part's name is its hash, so the name alone tells its bytes. */
const fileOf = (url: string) => /([^/?]*)(?:\?|$)/.exec(url)?.[1] ?? url;

const isPlainRange = ({ status, headers }: Response) => status === 206 && !headers.has("Content-Encoding");

export class RangeStore {
  readonly #files = new Map<string, Required<Span>[]>();
  readonly #answered = new Set<string>();
  #bytes = 0;

  constructor(private readonly send: Fetch) {}

  /** A range, cut into the spans that are kept and those that are not. */
  spans(file: string, start: number, end: number): Span[] {
    // The package asks again only for what was damaged, or what its own cache had no room for.
    if (this.#answered.has(`${file} ${start} ${end}`)) return [{ start, end }];
    const spans: Span[] = [];
    let at = start;
    for (const kept of this.#files.get(file) ?? []) {
      const [from, to] = [Math.max(kept.start, at), Math.min(kept.end, end)];
      if (from >= to) continue;
      if (from > at) spans.push({ start: at, end: from });
      spans.push({ start: from, end: to, bytes: kept.bytes.subarray(from - kept.start, to - kept.start) });
      at = to;
    }
    return at < end ? [...spans, { start: at, end }] : spans;
  }

  /** For the package's `fetch` option. */
  readonly fetch: Fetch = async (url, init) => {
    const [, first, last] = /^bytes=(\d+)-(\d+)$/.exec(new Headers(init.headers).get("Range") ?? "") ?? [];
    if (!last) return this.send(url, init);
    const [file, start, end] = [fileOf(url), Number(first), Number(last) + 1];
    const name = `${file} ${start} ${end}`;
    const spans = this.spans(file, start, end);
    if (this.#answered.delete(name)) this.#forget(file, start, end);
    const stop = new AbortController();
    init.signal?.addEventListener("abort", () => stop.abort());
    const download = (span: Span) =>
      this.send(url, { ...init, signal: stop.signal, headers: { range: `bytes=${span.start}-${span.end - 1}` } });
    const sources = await Promise.all(spans.map((span) => span.bytes ?? download(span)));
    // A refusal, or a whole file, is the package's to judge.
    const responses = sources.filter((source) => source instanceof Response);
    const odd = responses.find((response) => !isPlainRange(response));
    if (odd) {
      for (const other of responses) if (other !== odd) other.body?.cancel().catch(() => {});
      return odd;
    }
    const pieces = this.#read(file, spans, sources, () => this.#answered.add(name));
    const body = new ReadableStream<Uint8Array>({
      async pull(stream) {
        const { value } = await pieces.next();
        if (value) stream.enqueue(value);
        else stream.close();
      },
      cancel: () => stop.abort(),
    });
    return new Response(body, { status: 206 });
  };

  /** Passes the bytes on as they come, so that the package can work on them and tell a stall. */
  async *#read(file: string, spans: Span[], sources: (Uint8Array | Response)[], onAnswered: () => void) {
    for (const [n, { start, end }] of spans.entries()) {
      const source = sources[n];
      if (!(source instanceof Response)) {
        if (n === spans.length - 1) onAnswered();
        yield source;
        continue;
      }
      const reader = source.body?.getReader();
      const bytes = new Uint8Array(end - start);
      let length = 0;
      for (let piece = await reader?.read(); piece?.value; piece = await reader?.read()) {
        if (length + piece.value.length <= bytes.length) bytes.set(piece.value, length);
        length += piece.value.length;
        if (length === end - start) {
          this.#keep(file, { start, end, bytes });
          if (n === spans.length - 1) onAnswered();
        }
        yield piece.value;
      }
      // What follows would be out of place. The package sees the wrong length, and asks again.
      if (length !== end - start) return;
    }
  }

  #keep(file: string, span: Required<Span>): void {
    if (this.#bytes > MAX_BYTES) return;
    this.#bytes += span.bytes.length;
    this.#files.set(
      file,
      [...(this.#files.get(file) ?? []), span].sort((a, b) => a.start - b.start),
    );
  }

  #forget(file: string, start: number, end: number): void {
    const isApart = (kept: Span) => kept.end <= start || kept.start >= end;
    this.#files.set(file, this.#files.get(file)?.filter(isApart) ?? []);
  }
}
