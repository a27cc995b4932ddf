// Made-up keys, the same on every run.
import { createHash } from "node:crypto";

export const hexId = (seed) => createHash("sha1").update(String(seed)).digest("hex");

const FOLDERS = ["drivers/gpu", "drivers/net", "drivers/net/wifi", "fs/ext4", "fs/ext2", "docs", "app/[id] {a,b}*"];
const NAMES = ["Makefile", "inode.c", "inode.h", "main.c", "notes.md", "super.c", "c++ & más #1.txt"];

const pathOf = (n) => `/${FOLDERS[n % FOLDERS.length]}/${NAMES[Math.floor(n / 7) % NAMES.length]}`;

/** 1,200 commits from 2018 into 2023, each of one to four files. */
export function history() {
  const start = Date.UTC(2018, 0, 1, 9) / 1000;
  return Array.from({ length: 1200 }, (_, commit) =>
    Array.from({ length: 1 + (commit % 4) }, (_, file) => [
      pathOf(commit * 11 + file * 8),
      start + commit * 140_003,
      hexId(commit),
    ]),
  ).flat();
}

/** 700 files of 0 bytes to about 10 MB, and 130 more in one folder. */
export function sizes() {
  return [
    ...Array.from({ length: 700 }, (_, n) => [`/v${n % 15}${pathOf(n)}`, Math.floor(10 ** (n / 100)) - 1, hexId(n)]),
    ...Array.from({ length: 130 }, (_, n) => [`/flat/${n}.bin`, 5000 + n, hexId(-n)]),
  ];
}
