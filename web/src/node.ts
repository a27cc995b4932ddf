// The default entry in Node, which also reads local folders.
import { hostInNode } from "./hosts/folder.js";
import { compileInlined } from "./inlined.js";
import { openIndex } from "./open.js";
import type { Index, IndexSource, OpenOptions } from "./types.js";

export { type ErrorCode, RscasError } from "./error.js";
export { escape } from "./escape.js";
export type * from "./types.js";

/** Opens the index in a folder, at a URL, or in `File`s. It reads only the entry file. */
export function open(source: IndexSource, options: OpenOptions = {}): Promise<Index> {
  return openIndex(source, options, { hostOf: hostInNode, compile: compileInlined });
}
