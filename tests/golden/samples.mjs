// The keys of the sample indexes, as `[path, value, ref]`, and the commands that made each.
//
// A released format's folder is never made again: it stands for the indexes that users have.

const range = (from, to) => Array.from({ length: to - from }, (_, at) => from + at);
const id = (number, digits) => (BigInt(number) * 0x9e3779b97f4a7c15n).toString(16).padStart(digits, "0");
export const changes = (from, to) =>
  range(from, to).map((n) => [
    `/d${n % 5}/e${n % 3}/f${n % 41}.${"ch"[n % 2]}`,
    1.6e9 + (n >> 4) * 600,
    id(n >> 4, 40),
  ]);

/** With a short text, a long one that its commit decides, a time and a float. Some are missing. */
export const described = (from, to) =>
  changes(from, to).map(([path, value, ref], n) => [
    path,
    value - (value % 1200) + (from ? 1200 : 0),
    ref,
    ["Ada", "Émile", ""][n % 3],
    `A long enough text on ${ref.slice(-6)}`,
    n % 5 ? 1.5e9 + n : "",
    n / 8,
  ]);

const integers = [
  ["/least", -(2n ** 63n), ""],
  ["/greatest", 2n ** 63n - 1n, "https://example.org/?a=1"],
  ["/café/[id].tsx", 0, `swh:1:rev:${id(7, 40)}`],
  ["/café", -1, id(11, 64).toUpperCase()],
  [`/${"long/".repeat(900)}end.c`, 4096, "42"],
];
const floats = [-1.5e300, -0.25, 0, 5e-324, 0.1, 99.5].map((value, at) => [`/shop/item${at}.c`, value, `sku-${at}`]);
const time = ["--value-type", "time"];

/** A build takes the first group of keys. Later groups are added or, if `isLinked`, built and linked. */
export const samples = {
  int: { type: "int", groups: [integers], flags: ["--title", "Integers"] },
  float: { type: "float", groups: [floats], flags: ["--value-type", "float", "--part-extension", "png"] },
  time: { type: "time", groups: [changes(0, 900)], flags: time },
  empty: { type: "time", groups: [[]], flags: time },
  levels: { type: "time", groups: [changes(0, 4200), changes(4200, 4300)], flags: time },
  linked: { type: "time", groups: [changes(0, 320), changes(320, 640)], flags: time, isLinked: true },
  paged: {
    type: "time",
    groups: [changes(0, 900)],
    flags: [...time, "--compact", "--leaf-size", "1", "--partitioning", "unpacked", "--part-size", "128KiB"],
  },
  abbreviated: {
    since: 2,
    type: "time",
    groups: [changes(0, 300).map(([path, value, ref]) => [path.replace("e1", "Οδος"), value, ref.slice(-12)])],
    flags: [...time, "--abbrev", "12", "--leaf-size", "40"],
  },
  columns: {
    since: 2,
    type: "int",
    groups: [described(0, 320), described(320, 640)],
    header: ["path", "value", "ref", "who", "why", "seen", "share"],
    flags: [
      "--leaf-size",
      "8",
      ...["who:text", "why:text", "seen:time", "share:float"].flatMap((one) => ["--column", one]),
    ],
    isLinked: true,
  },
  indexed: {
    since: 2,
    type: "int",
    groups: [described(0, 320), described(320, 640)],
    header: ["path", "value", "ref", "who", "why", "seen", "share"],
    flags: [
      ...["--leaf-size", "24", "--index", "who", "--index", "why", "--no-index", "share"],
      ...["who:text", "why:text", "seen:time", "share:float"].flatMap((one) => ["--column", one]),
    ],
    isLinked: true,
    hasIndexes: true,
  },
  "indexed-time": {
    since: 2,
    type: "time",
    groups: [changes(0, 600)],
    flags: ["--value-type", "time", "--leaf-size", "32"],
    hasIndexes: true,
  },
};

export const samplesOf = (version) => Object.keys(samples).filter((name) => (samples[name].since ?? 1) <= version);

export const table = (keys) => keys.map((key) => `${key.join("\t")}\n`).join("");
