// The default entry. It carries the module, so it needs no set-up.
import { hostOf } from "./hosts/any.js";
import { compileInlined } from "./inlined.js";
import { openIndex } from "./open.js";
import type { Index, IndexSource, OpenOptions } from "./types.js";

export { type ErrorCode, RscasError } from "./error.js";
export { escape } from "./escape.js";
export type * from "./types.js";

/** Opens the index at a URL, or in picked files. It reads only the entry file. */
export function open(source: IndexSource, options: OpenOptions = {}): Promise<Index> {
  return openIndex(source, options, { hostOf, compile: compileInlined });
}
