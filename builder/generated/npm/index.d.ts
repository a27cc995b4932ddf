import type { Index, IndexSource, OpenOptions } from "./types.js";
export { type ErrorCode, RscasError } from "./error.js";
export { escape } from "./escape.js";
export type * from "./types.js";
/** Opens the index at a URL, or in picked files. It reads only the entry file. */
export declare function open(source: IndexSource, options?: OpenOptions): Promise<Index>;
