// The WebAssembly module: how it is loaded, and the plain objects that cross into and out of it.
import { type ErrorCode, RscasError } from "./error.js";
import { newBindings, type wasm_bindgen } from "./generated/rscas_wasm.js";

export type Reader = wasm_bindgen.Reader;
export type Search = wasm_bindgen.Call;

/** Text, as bytes where it is not UTF-8. */
export type Text = string | Uint8Array;

/** One condition on a column. `texts` has the bytes of each operand that is a string. */
export interface Term {
  column: string;
  operator: "any" | "contains" | "startsWith" | "min" | "max";
  operands: (number | bigint | string)[];
  texts: (Uint8Array | undefined)[];
}

/** The arguments of one call, as wasm/src/question.rs reads them. */
export interface Question {
  goal: "rows" | "page" | "refs" | "count" | "sum" | "groups" | "histogram" | "estimate" | "list";
  explain?: boolean;
  include?: Uint8Array[];
  exclude?: Uint8Array[];
  words?: Uint8Array | undefined;
  ignoreCase?: boolean | undefined;
  min?: number | bigint | string | undefined;
  max?: number | bigint | string | undefined;
  conditions?: Term[];
  show?: string[] | undefined;
  byPath?: boolean | undefined;
  cursor?: string | undefined;
  by?: string;
  descending?: boolean | undefined;
  limit?: number | undefined;
  maxBytes?: number | undefined;
  buckets?: number;
  edges?: (number | bigint | string)[] | undefined;
  folder?: Uint8Array;
  prefix?: Uint8Array;
  after?: Uint8Array | undefined;
  sum?: boolean | undefined;
  filter?: Question | undefined;
}

/** A batch of rows. Each has four spans: the start and end in `text` of its path and its reference. */
export interface Columns {
  text: Text;
  spans: Uint32Array;
  values: ArrayLike<number | bigint>;
  /** The columns that are shown, if any, and their cells row by row. */
  names?: string[];
  cells?: (Text | number | bigint | null)[];
}

/** Rows, the answer, or whether there is more to do without waiting for bytes. */
export type Step = Columns | { answer: unknown } | boolean;

/** The first byte, and the one after the last. */
export type Range = readonly [number, number];

/** One read of a file. */
export interface Request {
  id: number;
  /** The call that first asked for it, or 0. */
  caller: number;
  file: string;
  /** 0 for the entry file. */
  fileBytes: number;
  range?: Range;
  /** The start and end of each block or page in the range. */
  units: Float64Array;
  failures: number;
  delayMs: number;
}

/** A block or page that has passed its checksum. */
export interface Copy {
  file: string;
  offset: number;
  bytes: Uint8Array;
}

/** What the module throws. `position` counts bytes. */
export interface Refusal {
  code: ErrorCode;
  message: string;
  /** A newer version of the index may have dropped the file. */
  mayBeGone: boolean;
  position?: number;
}

/** An instance that has grown past this is not kept for the next index. */
const MAX_IDLE_BYTES = 32 << 20;

interface Instance {
  Reader: typeof wasm_bindgen.Reader;
  memory: WebAssembly.Memory;
  users: number;
}

let compiled: Promise<WebAssembly.Module> | undefined;
let shared: Promise<Instance> | undefined;

async function instantiate(module: Promise<WebAssembly.Module>): Promise<Instance> {
  const bindings = newBindings();
  const { memory } = await bindings({ module_or_path: await module });
  return { Reader: bindings.Reader, memory, users: 0 };
}

/** An index's share of the instance that all open indexes use. */
export interface Lease {
  Reader: Instance["Reader"];
  /** An instance that has trapped is given to no further index. */
  release(hasTrapped: boolean): void;
}

export async function leaseEngine(compile: () => Promise<WebAssembly.Module>): Promise<Lease> {
  compiled ??= compile();
  shared ??= instantiate(compiled);
  const leased = shared;
  const instance = await leased.catch((cause) => {
    if (shared === leased) compiled = shared = undefined;
    if (cause instanceof RscasError) throw cause;
    const advice = "a Content Security Policy must allow 'wasm-unsafe-eval'";
    throw new RscasError("wasm", `the WebAssembly module did not start (${cause}); ${advice}`, { cause });
  });
  instance.users++;
  const release = (hasTrapped: boolean) => {
    const isWasteful = --instance.users === 0 && instance.memory.buffer.byteLength > MAX_IDLE_BYTES;
    if ((hasTrapped || isWasteful) && shared === leased) shared = undefined;
  };
  return { Reader: instance.Reader, release };
}
