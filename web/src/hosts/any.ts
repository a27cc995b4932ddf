// The sources that work in every runtime.
import type { IndexSource, OpenOptions } from "../types.js";
import type { Host } from "./host.js";
import { httpHost } from "./http.js";
import { pickedHost } from "./picked.js";

export function hostOf(source: IndexSource, options: OpenOptions): Host {
  return typeof source === "string" || source instanceof URL ? httpHost(source, options) : pickedHost(source);
}
