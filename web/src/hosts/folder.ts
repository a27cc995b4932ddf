// An index in a local folder, for Node.
import { open } from "node:fs/promises";
import { basename, dirname, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { RscasError } from "../error.js";
import type { IndexSource, OpenOptions } from "../types.js";
import { hostOf } from "./any.js";
import { ENTRY_FILE, type Host, MissingFile } from "./host.js";

/** More than any entry file has, so that the engine can refuse a longer one. */
const ENTRY_BYTES = 2 << 20;

/** The local path that a source names, if it names one. */
export function pathOf(source: unknown): string | undefined {
  if (typeof source !== "string" && !(source instanceof URL)) return undefined;
  try {
    if (/^file:/i.test(String(source))) return fileURLToPath(source);
  } catch (cause) {
    throw new RscasError("bad_argument", `${source} names no local path`, { cause });
  }
  return typeof source === "string" && !/^[a-z][a-z\d+.-]+:\/\//i.test(source) ? source : undefined;
}

async function readRange(path: string, start: number, end: number | undefined): Promise<Uint8Array> {
  const file = await open(path).catch((error) => {
    throw ["ENOENT", "ENOTDIR"].includes(error.code) ? new MissingFile("there is no such file") : error;
  });
  try {
    const bytes = Buffer.allocUnsafe((end ?? Math.min((await file.stat()).size, ENTRY_BYTES)) - start);
    for (let length = 0; ; ) {
      const { bytesRead } = await file.read(bytes, length, bytes.length - length, start + length);
      length += bytesRead;
      if (bytesRead === 0 || length === bytes.length) return bytes.subarray(0, length);
    }
  } finally {
    await file.close();
  }
}

export function hostInNode(source: IndexSource, options: OpenOptions): Host {
  const path = pathOf(source);
  if (path === undefined) return hostOf(source, options);
  const folder = resolve(basename(path) === ENTRY_FILE ? dirname(path) : path);
  return {
    place: join(folder, sep),
    isLocal: true,
    read: async (file, range) => ({
      status: range ? 206 : 200,
      body: await readRange(join(folder, file), range?.[0] ?? 0, range?.[1]),
    }),
  };
}
