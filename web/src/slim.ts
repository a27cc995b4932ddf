// The entry without the module, for those who serve or compile it themselves.
import { hostOf } from "./hosts/any.js";
import { compileGiven } from "./module.js";
import { openIndex } from "./open.js";
import type { Index, IndexSource, SlimOpenOptions } from "./types.js";

export { type ErrorCode, RscasError } from "./error.js";
export { escape } from "./escape.js";
export type * from "./types.js";

/** Opens the index at a URL, or in picked files. It reads only the entry file, and `wasm`. */
export function open(source: IndexSource, options: SlimOpenOptions): Promise<Index> {
  return openIndex(source, options, { hostOf, compile: () => compileGiven(options.wasm) });
}
