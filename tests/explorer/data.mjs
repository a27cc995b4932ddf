// Made-up keys, the same on every run.
import { createHash } from "node:crypto";

export const hexId = (seed) => createHash("sha1").update(String(seed)).digest("hex");

const FOLDERS = ["drivers/gpu", "drivers/net", "drivers/net/wifi", "fs/ext4", "fs/ext2", "docs", "app/[id] {a,b}*"];
const NAMES = ["Makefile", "inode.c", "inode.h", "main.c", "notes.md", "super.c", "c++ & más #1.txt"];

const pathOf = (n) => `/${FOLDERS[n % FOLDERS.length]}/${NAMES[Math.floor(n / 7) % NAMES.length]}`;

/** 1,200 releases from 2018 into 2023, each of one to four files. Their ids are not those of commits. */
export function history() {
  const start = Date.UTC(2018, 0, 1, 9) / 1000;
  return Array.from({ length: 1200 }, (_, commit) =>
    Array.from({ length: 1 + (commit % 4) }, (_, file) => [
      pathOf(commit * 11 + file * 8),
      start + commit * 140_003,
      `v${commit}`,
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

const SHELVES = {
  "Kitchen/Cookware": ["Skillet", "Saucepan", "Wok", "Stockpot"],
  "Kitchen/Knives": ["Chef's knife", "Bread knife", "Peeler"],
  "Kitchen/Coffee": ["Grinder", "Kettle", "Espresso machine"],
  "Outdoors/Camping": ["Tent", "Sleeping bag", "Stove", "Lantern"],
  "Outdoors/Cycling": ["Helmet", "Pannier", "Pump"],
  "Home/Lighting": ["Desk lamp", "Floor lamp"],
  "Home/Textiles": ["Blanket", "Cushion"],
  "Office/Paper": ["Notebook"],
};
const BRANDS = ["Alder", "Birch & Co", "Cedar", "Dogwood", "Elm", "Fir", "Ginkgo", ""];
const STYLES = ["Classic", "Compact", "Pro", "Travel", "Everyday", "Large"];

/** 900 products. Some have no brand. */
export function products() {
  const kinds = Object.entries(SHELVES).flatMap(([shelf, names]) => names.map((name) => [shelf, name]));
  return Array.from({ length: 900 }, (_, n) => {
    const draw = (salt, size) => Number.parseInt(hexId(`${salt}${n}`).slice(0, 6), 16) % size;
    const kind = draw("kind", kinds.length);
    return {
      category: kinds[kind][0],
      name: `${STYLES[draw("style", STYLES.length)]} ${kinds[kind][1].toLowerCase()} ${100 + n}`,
      price: Math.round((3 + draw("a", 9) + draw("b", 12)) * (1 + ((kind * 7) % 11))) - (n % 3 ? 0.01 : 0),
      sku: `P-${10_000 + n}`,
      brand: BRANDS[Math.min(draw("brand", BRANDS.length + 2), draw("second", 14)) % BRANDS.length],
      stock: draw("stock", 120),
    };
  });
}

export function csvOf(records) {
  const line = (cells) => `${cells.map((cell) => `"${String(cell).replaceAll('"', '""')}"`).join(",")}\n`;
  return Buffer.from([Object.keys(records[0]), ...records.map(Object.values)].map(line).join(""));
}
