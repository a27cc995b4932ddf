// The entry without the module in Node, where the index and the module may both be local.
import { readFile } from "node:fs/promises";
import { hostInNode, pathOf } from "./hosts/folder.js";
import { compileGiven } from "./module.js";
import { openIndex } from "./open.js";
import type { Index, IndexSource, SlimOpenOptions } from "./types.js";

export { type ErrorCode, RscasError } from "./error.js";
export { escape } from "./escape.js";
export type * from "./types.js";

/** Opens the index in a folder, at a URL, or in `File`s. It reads only the entry file, and `wasm`. */
export function open(source: IndexSource, options: SlimOpenOptions): Promise<Index> {
  const compile = async () => {
    const wasm = await options.wasm;
    const path = pathOf(wasm);
    return compileGiven(path === undefined ? wasm : readFile(path));
  };
  return openIndex(source, options, { hostOf: hostInNode, compile });
}
