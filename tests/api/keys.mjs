// A seeded history to index, and the answers to queries on it by brute force.

/** A function that gives numbers in [0, 1), the same ones for the same seed. */
export function seeded(seed) {
  let state = BigInt(seed);
  return () => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return Number(state >> 32n) / 2 ** 32;
  };
}

export const FIRST_TIME = Date.UTC(2019, 0) / 1000;
export const LAST_TIME = Date.UTC(2022, 0) / 1000 - 1;
export const FOLDERS = ["drivers/gpu", "drivers/net", "drivers/net/wifi", "fs/ext3", "fs/ext4", "docs", "café", "src"];

/** About `count` distinct `[path, time, commit]` keys. */
export function history(count, seed = 1) {
  const random = seeded(seed);
  const below = (limit) => Math.floor(random() * limit);
  const pick = (items) => items[below(items.length)];
  const keys = new Map();
  while (keys.size < count) {
    const time = FIRST_TIME + below(LAST_TIME - FIRST_TIME);
    const commit = Array.from({ length: 5 }, () => (2 ** 32 + below(2 ** 32)).toString(16).slice(1)).join("");
    const folder = pick(FOLDERS);
    for (let files = 1 + below(4); files > 0; files--) {
      const name = below(20) ? `${pick(["main", "util", "inode"])}${below(60)}.${pick(["c", "h", "md"])}` : "Makefile";
      const key = [below(50) ? `/${folder}/${name}` : `/${name}`, time, commit];
      keys.set(key.join("\t"), key);
    }
  }
  return [...keys.values()];
}

function expression(pattern, ignoreCase) {
  const rooted = pattern.includes("/") ? pattern.replace(/^\/?/, "/").replace(/\/$/, "/**") : `/**/${pattern}`;
  const meanings = { "/**": "(/[^/]*)*", "*": "[^/]*", "?": "[^/]", "{": "(", ",": "|", "}": ")", ".": "\\." };
  return new RegExp(`^${rooted.replace(/\/\*\*|[*?{,}.]/g, (token) => meanings[token])}$`, ignoreCase ? "iu" : "u");
}

/** The rows that match a query with numeric bounds, whatever its order and limit. */
export function matching(keys, query = {}) {
  const { path = "/**", exclude = [], words = "", ignoreCase, min = -Infinity, max = Infinity } = query;
  const [included, excluded] = [path, exclude].map((all) => [all].flat().map((one) => expression(one, ignoreCase)));
  // With these flags, a regular expression follows Unicode's simple case folding.
  const needed = words.split(/\s+/).map((word) => new RegExp(word.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"), "iu"));
  const fits = (text) =>
    included.some((one) => one.test(text)) &&
    !excluded.some((one) => one.test(text)) &&
    needed.every((one) => one.test(text));
  const found = keys.filter(([text, value]) => min <= value && value <= max && fits(text));
  return found.map(([text, value, ref]) => ({ path: text, value, ref }));
}

/** Rows as sorted text, to compare whatever their order. */
export function lines(rows) {
  return rows.map(({ path, value, ref }) => `${path}\t${value}\t${ref}`).sort();
}

/** A folder's entries, in the order that `list` promises. */
export function entriesOf(keys, folder) {
  const start = folder.replace(/\/?$/, "/");
  const entries = new Map();
  for (const [path, value] of keys.filter(([path]) => path.startsWith(start))) {
    const [label, name, slash] = /^([^/]*)(\/?)/.exec(path.slice(start.length));
    const { count = 0, min = value, max = value } = entries.get(label) ?? {};
    const bounds = { min: Math.min(min, value), max: Math.max(max, value) };
    entries.set(label, { name, kind: slash ? "folder" : "file", count: count + 1, ...bounds });
  }
  return [...entries].sort(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b))).map(([, entry]) => entry);
}

/** Queries of every shape, with numeric bounds. */
export function randomQueries(count, seed) {
  const random = seeded(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const shapes = [
    "/**",
    "/**/Makefile",
    "*.{c,h}",
    "inode1?.md",
    "/*",
    "/**/ext*/*.c",
    "/drivers/**/util7.h",
    "/no/**",
  ];
  const pattern = () => pick([...shapes, `${pick(FOLDERS)}/`, `/${pick(FOLDERS)}/main3.c`, "/caf?/*"]);
  return Array.from({ length: count }, () => {
    const min = FIRST_TIME + Math.floor(random() * (LAST_TIME - FIRST_TIME));
    const max = min + pick([1, 30, 365]) * 86_400;
    const bounds = pick([{}, { min }, { max }, { min, max }, { min, max }, { min, max }]);
    return { path: pick([pattern(), pattern(), [pattern(), pattern()]]), ...bounds, ...pick([{}, { exclude: "*.h" }]) };
  });
}
