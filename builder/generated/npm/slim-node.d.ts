import type { Index, IndexSource, SlimOpenOptions } from "./types.js";
export { type ErrorCode, RscasError } from "./error.js";
export { escape } from "./escape.js";
export type * from "./types.js";
/** Opens the index in a folder, at a URL, or in `File`s. It reads only the entry file, and `wasm`. */
export declare function open(source: IndexSource, options: SlimOpenOptions): Promise<Index>;
