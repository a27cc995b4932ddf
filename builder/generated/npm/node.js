// web/src/hosts/folder.ts
import { open } from "node:fs/promises";
import { basename, dirname, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

// web/src/error.ts
var RscasError = class extends Error {
  name = "RscasError";
  code;
  /** For `bad_pattern`, the index in the pattern at which it goes wrong. */
  position;
  constructor(code, message, details = {}) {
    super(message, details);
    this.code = code;
    this.position = details.position;
  }
};

// web/src/hosts/host.ts
var ENTRY_FILE = "index.rscas";
var MissingFile = class extends Error {
};

// web/src/hosts/http.ts
function folderOf(source) {
  let url;
  try {
    url = new URL(source, globalThis.document?.baseURI ?? globalThis.location?.href);
  } catch (cause) {
    throw new RscasError("bad_argument", `${JSON.stringify(source)} is not a URL`, { cause });
  }
  const path = url.pathname;
  url.pathname = path.endsWith(`/${ENTRY_FILE}`) ? path.slice(0, -ENTRY_FILE.length) : path.replace(/\/?$/, "/");
  return url;
}
function headersOf(given) {
  try {
    return given ? Object.fromEntries([...new Headers(given)].filter(([name]) => name !== "range")) : {};
  } catch (cause) {
    throw new RscasError("bad_argument", "headers must be valid HTTP headers", { cause });
  }
}
function httpHost(source, options) {
  const folder = folderOf(source);
  if (folder.username || folder.password) {
    throw new RscasError("bad_argument", "fetch takes no password in a URL; send an Authorization header");
  }
  if (!options.fetch && folder.protocol === "file:") {
    throw new RscasError("bad_argument", "a page cannot fetch file: URLs; run `rscas serve`, or pass picked files");
  }
  const place = folder.href.replace(/[?#].*/, "");
  const headers = headersOf(options.headers);
  const { fetch: customFetch } = options;
  const isCrossOrigin = globalThis.origin !== void 0 && folder.origin !== globalThis.origin;
  const advice = isCrossOrigin ? `; if the host is up, CORS may be the cause: run \`rscas check-host ${place}\`` : "";
  return {
    place,
    isLocal: false,
    async read(file, range, signal) {
      const init = {
        headers: range ? { ...headers, range: `bytes=${range[0]}-${range[1] - 1}` } : headers,
        // Browsers' caches run the ranges of one URL in turn, and have mixed them up.
        cache: "no-store",
        signal
      };
      let response;
      try {
        response = await (customFetch ?? fetch)(place + file + folder.search, init);
      } catch (error) {
        const { message = error, cause } = Object(error);
        throw new Error(`the request failed (${cause?.message || cause?.code || message})${advice}`);
      }
      return {
        status: response.status,
        retryAfter: response.ok ? null : response.headers.get("Retry-After"),
        isEncoded: (response.headers.get("Content-Encoding") ?? "identity") !== "identity",
        body: response.body?.getReader ? response.body : new Uint8Array(await response.arrayBuffer())
      };
    }
  };
}

// web/src/fields.ts
var CALL = ["signal", "maxBytes", "onRead"];
var QUERY = [...CALL, "path", "exclude", "ignoreCase", "words", "min", "max", "order", "limit"];
var KNOWN = {
  query: [...QUERY, "buckets", "edges", "estimate"],
  list: [...CALL, "prefix", "after", "limit"],
  open: ["fetch", "headers", "signal", "cacheBytes", "persistBytes", "wholePartBytes", "timeoutMs", "wasm"]
};
var MAX_WARNINGS = 100;
var warned = /* @__PURE__ */ new Set();
function warnOfUnknownFields(given, call) {
  for (const [field2, value] of Object.entries(given)) {
    const known = KNOWN[call];
    if (value === void 0 || known.includes(field2) || warned.size >= MAX_WARNINGS) continue;
    const message = `rscas: ${call} passes over the unknown field ${JSON.stringify(field2)}; it knows ${known.join(", ")}`;
    if (!warned.has(message)) console.warn("%s", message);
    warned.add(message);
  }
}

// web/src/text.ts
var encoder = new TextEncoder();
var decoder = new TextDecoder("utf-8", { ignoreBOM: true });
var ESCAPE = /([\udc80-\udcff])/u;
var SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;
function toBytes(text) {
  if (!ESCAPE.test(text)) return encoder.encode(text);
  const pieces = text.split(ESCAPE);
  return Uint8Array.from(pieces.flatMap((piece, at) => at % 2 ? piece.charCodeAt(0) - 56320 : [...toBytes(piece)]));
}
function toText(bytes2) {
  if (typeof bytes2 === "string") return bytes2;
  const text = decoder.decode(bytes2);
  if (!text.includes("\uFFFD")) return text;
  return Array.from(bytes2, (byte) => String.fromCharCode(byte)).join("").replace(
    SEQUENCE,
    (found, at) => found.length > 1 ? decoder.decode(bytes2.subarray(at, at + found.length)) : String.fromCharCode(56320 + found.charCodeAt(0))
  );
}

// web/src/question.ts
function ensure(holds, name, expected) {
  if (!holds) throw new RscasError("bad_argument", `${name} must be ${expected}`);
}
function amount(given, name, least = 0) {
  if (given === void 0 || given === Infinity) return given;
  ensure(Number.isInteger(given) && given >= least, name, `a whole number from ${least} up`);
  return given;
}
function bytes(given, name) {
  ensure(typeof given === "string", name, "a string");
  return toBytes(given);
}
function patterns(given = [], name) {
  return Array.from(Array.isArray(given) ? given : [given], (pattern) => bytes(pattern, name));
}
function bound(given, name, valueType) {
  if (typeof given === "number" || typeof given === "string") return given;
  if (typeof given === "bigint") {
    if (BigInt.asIntN(64, given) === given) return given;
    return BigInt.asIntN(96, given) === given ? String(given) : Number(given);
  }
  if (given instanceof Date && valueType === "time") return given.getTime() / 1e3;
  const expected = valueType === "time" ? "a number, a bigint, a string or a Date" : "a number, a bigint or a string";
  throw new RscasError("bad_bound", `${name} must be ${expected}`);
}
var finite = (limit) => limit === Infinity ? void 0 : limit;
function ensureSignal(signal) {
  const listens = [signal?.addEventListener, signal?.removeEventListener].every((one) => typeof one === "function");
  ensure(signal === void 0 || listens, "signal", "an AbortSignal");
}
function ensureOptions(options, call) {
  const isObject = typeof options === "object" && options !== null && !Array.isArray(options);
  ensure(isObject, "the argument", 'an object, such as { path: "*.c" }');
  warnOfUnknownFields(options, call);
  ensureSignal(options.signal);
  ensure(options.onRead === void 0 || typeof options.onRead === "function", "onRead", "a function");
}
function ofQuery(goal, query, valueType) {
  ensureOptions(query, "query");
  const { path, words, ignoreCase, min, max, order } = query;
  ensure(ignoreCase === void 0 || typeof ignoreCase === "boolean", "ignoreCase", "true or false");
  ensure(order === void 0 || order === "asc" || order === "desc", "order", '"asc" or "desc"');
  ensure(!Array.isArray(path) || path.length, "path", "at least one pattern, or left out for every path");
  return {
    goal,
    include: patterns(path, "path"),
    exclude: patterns(query.exclude, "exclude"),
    words: words === void 0 ? words : bytes(words, "words"),
    ignoreCase,
    min: min === void 0 ? min : bound(min, "min", valueType),
    max: max === void 0 ? max : bound(max, "max", valueType),
    descending: order && order === "desc",
    limit: finite(amount(query.limit, "limit")),
    maxBytes: finite(amount(query.maxBytes, "maxBytes"))
  };
}
function ofHistogram(query, valueType) {
  const question = ofQuery(query?.estimate ? "estimate" : "histogram", query, valueType);
  ensure(query.edges === void 0 || Array.isArray(query.edges), "edges", "an array");
  ensure(query.edges === void 0 || query.buckets === void 0, "one of buckets and edges", "left out");
  const edges = query.edges && Array.from(query.edges, (edge) => bound(edge, "each edge", valueType));
  return { ...question, buckets: amount(query.buckets, "buckets", 1) ?? 60, edges };
}
function ofListing(folder, options) {
  ensureOptions(options, "list");
  return {
    goal: "list",
    folder: bytes(folder, "the folder"),
    prefix: bytes(options.prefix ?? "", "prefix"),
    after: options.after === void 0 ? void 0 : bytes(options.after, "after"),
    limit: amount(options.limit, "limit", 1),
    maxBytes: finite(amount(options.maxBytes, "maxBytes"))
  };
}

// web/src/hosts/picked.ts
function pickedHost(source) {
  const isIterable = typeof Object(source)[Symbol.iterator] === "function";
  const hasItems = typeof source === "object" && source !== null && (isIterable || 0 in source);
  const files = hasItems ? Array.from(source) : [];
  ensure(files.length && files.every((file) => file?.arrayBuffer), "the source", "a URL, or the files of an index");
  ensure(files.filter(({ name }) => name === ENTRY_FILE).length < 2, "the files", "those of one index, not several");
  const byName = new Map(files.map((file) => [file.name, file]));
  return {
    place: "",
    isLocal: true,
    async read(name, range) {
      const file = byName.get(name);
      if (!file) throw new MissingFile("it is not among the files; pick the index's whole folder");
      if (!range) return { status: 200, body: file.stream() };
      return { status: 206, body: new Uint8Array(await file.slice(...range).arrayBuffer()) };
    }
  };
}

// web/src/hosts/any.ts
function hostOf(source, options) {
  return typeof source === "string" || source instanceof URL ? httpHost(source, options) : pickedHost(source);
}

// web/src/hosts/folder.ts
var ENTRY_BYTES = 2 << 20;
function pathOf(source) {
  if (typeof source !== "string" && !(source instanceof URL)) return void 0;
  try {
    if (/^file:/i.test(String(source))) return fileURLToPath(source);
  } catch (cause) {
    throw new RscasError("bad_argument", `${source} names no local path`, { cause });
  }
  return typeof source === "string" && !/^[a-z][a-z\d+.-]+:\/\//i.test(source) ? source : void 0;
}
async function readRange(path, start, end) {
  const file = await open(path).catch((error) => {
    throw ["ENOENT", "ENOTDIR"].includes(error.code) ? new MissingFile("there is no such file") : error;
  });
  try {
    const bytes2 = Buffer.allocUnsafe((end ?? Math.min((await file.stat()).size, ENTRY_BYTES)) - start);
    for (let length = 0; ; ) {
      const { bytesRead } = await file.read(bytes2, length, bytes2.length - length, start + length);
      length += bytesRead;
      if (bytesRead === 0 || length === bytes2.length) return bytes2.subarray(0, length);
    }
  } finally {
    await file.close();
  }
}
function hostInNode(source, options) {
  const path = pathOf(source);
  if (path === void 0) return hostOf(source, options);
  const folder = resolve(basename(path) === ENTRY_FILE ? dirname(path) : path);
  return {
    place: join(folder, sep),
    isLocal: true,
    read: async (file, range) => ({
      status: range ? 206 : 200,
      body: await readRange(join(folder, file), range?.[0] ?? 0, range?.[1])
    })
  };
}

// web/src/generated/inline.js
var inline_default = "H4sIAAAAAAAC/+y9DZhdVVomuv/PPmefc2rXX6pSp5Lss0l3VzRIASFVpBk7u24nIYYYYLgM09PPBUJC06ciUEl1xHsDVTQB017GySjOzSjdZpQxqMFBL17Ri2NQxmFs1KiojIOa7sYxKmquTbc40nK/9/3W3mefqgoNPfbMPPe58KTO/ll7/X7rW2t9P+9n3X7o22zLsuwfdT90m7OwYN1myz93AVdyay/wWn68hQV9K9fOwj3Wbf6CPuELeWhZtwUL5pl9jzyQP/cwj3tus3CLC/1I7x6Qx+bJA1rOA8j1AfmPNXhAUuDzB7QKD0hJDzwgmVu4vc2SV/LiHtTgngVUCGmP3ObcY8rmpVTliBRiPyB/Kiz7iHwQLiAnrYgrV5K3qbo80Cupgoc0fIUq6Wd8heodOZJ3ygPsggfYa/jrP4D07KUjlikUfeKbT50H2LAHTJvvMT9slDSBv7b+4I/DW/49gobJZ86Xm5cMfNNlBw/dcfuhW79dBvDWvR/7ps6hsVtv/fa9H7v1Y/vnb719/+X7r7h9/9S+TVP7rrh6+k5rzcXT373/22/dtHfy6r37Ju/YPLV/7+2XX3WnNbhC+m/S9Pj78bv3fWz/3bd+/NCtn7h73/47P373/n237t1/1d4rN12x6eo777z8zjsuv8qqX7zMQ1LHK6am7rzziqkr9l0xdfmmq6642lq7QvqNy8o8NH/w43drK6fu2D+9f//+qTv3XXnF1FWbrrIq7yqHuz/xbXv3H2QOV1+5ae/mTZP7Jqenr779zqnpFXNoaw733n7w0P7tB+65ff7W6auv3nfFVXfsv+qq6SuuunzTPmvdCp9duazgvR//2MfvntcBOnTrxzdvuvXyy/fdvmnvVVfcsW/y9v3SkSuW/w3LMuocOnz7gVv3z9165fS+qb137t2/6Y47pjdNXnm1lazw/bh+f+Dj3/Zx6bP9k5fvu3Lzvjv3TW4W4ti7Yonmi/1S2KFbr9i77/JNk3uvvnz/5PT+6b1TK36xVr/Y+4k7ZvfPH7p181VX7L/j6n1775Cu3X/V5LTVXuGbRL/5ttvvu3Xvd8xLSbdvvmrznXs3bd53xZ17p6+8feXxLFHt5O1XT161+eqpq+7Yu3//3s1Xr0i1LTN6nzh0lzRl035p9d5Nk1fdsfmKO6et9OIffOwedPGmO/ddvemK/fuuvGPvlfvvnFyxRmv0gzvvObBPyGpq8vYrrrzyTmn61VfdfvkVU+/0yb0HZe7cd+sV+zbdPnXV1ObLJy+/8srb77z9ncbk9jvnpZC9V07eefX+6Suu2LT56iv3bt73TmPy8bvvOPCJfftvvXzzvv2brtq8SUjuqs2TMvKNi3+z/z795qrpOy7ff9WV09N37N0npDa94jemZt9+z8F9h27de/vU5cJMNu/ffMXklVOTV65Ys9TU7GN333Nw/63ybv+tdwojmNo8Jfzj9r17r7hz6p24x7d9/O5br77iysnNk9NXbrp9v0ydOzetWLOxEoXt3bfp8sunJ6/cu3fT3un9l6+Y3sz0ffsP3bH/7n1gM5fvv1P6eC/o+c6rb9+7crWKTrv3wO1StenNV1x59eTUHZvuvH1K+MPmFb/5wLJJPX/XwXuEE98xPb1veu+dV2wG6U1vsqwVPl5X5sF3y6zef59Qxd1CTbfO3773wH6rtsJHl5Q+kn/7D378jlsne/+73Lrka/vwCmv91/bhlVbza/tw09f64VVf64ebrab7z91/5vrO+5zAdxzPdyzHsaxqv2NFvu87Q3a/49v++yVFaDnDTrTKcr0w9KtVSeYEjmNbfug4/gdcSz6z/OrECL633A3WNzjfaG20bOTn+JYduJbrBLbrWJeGvv9NvuNavuNf5rp9cmW5A47le/jrePLJZBA4UeA6l1uua9mSv21fcaXlWYHchH7kuK7nbJK08r9ka0uJV0llqo7nuFEgxVurZPfnSkbuqB/KN64d2rbkIvVFhvK/NeSudl22Se4227ZnO/aILbm5Y2OefCLfSwaWLW9qA5a008Z/2FXyob3a1v9C3lp4VXWYbLTfNk/sqWnbvtre8sE++xp9ZFvSXPzn/INvdkO7T4qL5T+75qEctDawgppXde61L7vsHuto6Esl+oN13oKdLS6esaIFKzv/4PP8feNh/MrzMKr8jLcm+Lb933bPwe9wrD6dhnfcfuDArXce3L/fOuv066OD+28HO+fD33Bic3v73tvv3nePbHesh93+/Nm+e+6d33b3/MHvsB50B83DO+7af8fsjfsPzd9+cN76pBvl2d3+8QPWQ3Yjv5XZe+gu633564/ffec91g+6NXMri5x13B4o7u6bv3H/3CckU+ukm2dxcD8qb/2t0+w+2P/xw/utTd0Ud37i0H7rn9uDxQNmolV+2K6bx1rXt5zS/fwh618VdT80v/9e620nb/b87bP7/6d77v34/kPWD7nSj7fvvefg/K13Sf8c2H/QtYdvldZIFnffsf9WYU7Cs2+f37/P1e41M+3bpOb33GH9hDNQeijZ8+mfOH2lpxyH73NHbl3K627V1D+IAovURZpDtr2q/Mm+g/fce+uhAx+/Y7/1N87q5ZntM4X/cyfu2XOiZ8arN9tWZkfflK5bu+ZN+zPup90T7mfc/8NO2p+2P2P/gX3afdqd//DvOJ+yv9v5WfvH3bs2/4R77bc+5f4b9/vdH3H+lf2k+73uY+7/7v6U84T9r+Uazx5zf9Kt2yO1P/xM3z9zf+pD9tqFS6zszG9as6m33nK25v8n9oTjpRX8WGmws2ElblLBj5MEnfZwUkmC2XZfYl9q1bd5WxMr6dvshPIzvNnxEkumw+LifZsdq+5GiZeNd1IHOYVplNmZHZ+1E2/CSdqr8DOe2TskB7la324kTmZlD/6m9VZkyXeP/4bVaY/IxemzcrFWLt7CkzG8+mW5aOFic6c9jt+hTrsfv16nPYDfSzvtUfyu6bRXy++nflM+GJKL55DFIN78ulyskYtFvFqXWW1X/kkF2hX5Z7tbkzCz5xpuUkuiXfLjJe4W6+kb5dfZ7JzGb2Wz8yR+7c3OE/itbnZO3pgMt+2krx0mftt1t2ajbV9yC7o9y/8Xltxf7NlF/k/c7G17rrka3LPh1deMR7VWNRxbPToyNFgJBvrbPrrd0urOWFPuk+b3JH4flMGJp5zzN/CZc+6GzG279fdHSdhoZm/Z7SCz2349lXsZWn3g6AMPA26l0v7XbsjWyP8uxu3cDambeYezsJPFc0IgbhbOH8zW3SuDmcwdPNiSB31zWbij1XYTGf6O9I/07Gw7rK+PpGgfeTxxYxpk7h4lhJM3Sn1aKL+xziTVxyw+CeYPdnMKsvBgO6iPRZmHNKdvTF0pz9vdajsmq0Dzb/syolK57SjDkNJlNhtz+sZsneToXWb/3Q2Jcyh7+213R2N9NiTPnG1y0Z8FiS+1l/qa/vclEz+r7JYfqaSTV5LV8+eTQKqUV9BHBWU83GSskwRbJIGHZ7Opb6hGWnA4DUA6mC1hw460z33tc36HjPFpT/cJXWGcpbl2J3XRjLoVWZGQhpQu/YouzDulkr3tzpm2sl3ZorO9kWRtXn/a2dVIQNCSb7ZO0l1qHX9+a07tmT1/mf3081v5cV/WlCfjs9mBneiRBCMoXXep9ciNGC3PDKaT3TeX9CXSTFuSu4dlVOzE3dkSSnHnZ9MK2y5P8L5PulHmieSSLUgVRufms4VDZsCdrDJ3eI7zSrgN+zgZli6QguWqL+nLXv/FM1b8L21p93DbNa11pA92NdZmDczd7Y36GH53ymDVkkYncdCTNfRkrb426g5qmHnC4YRKoqQ2K3k4Oxu2PHayTzq75GVzz9y2gj6FaJ2Foq3NXfLCblcTp25LvTKnI9dh5qC+fmJfJuU5QrS+5BUfjOTDASGBtytz0rOdbxIaDDLrWumDGrgOqCuxDwvrEcpYOCSsMzvjYWLo2AtxyvBqMaSFfg5QkY2QD14Je0CaIKsejlJHetkQm1ThMHr/JCmPI4puC4Qc5rY17KQqXXtJtGTmVPH75I3tWLsXM+tSoY12U9pcR42zuuQhPYQFooreWEiqft4BdTS/aiZFXfomla8kWd4TQbknnLwnfPaEzDv2hNPTEz5a7rMn2OF6X+4JJ+8JP+8Jhz1RmZXGBEnlcJkjczJwbKXunNJfreLt6gpVr6xc9QqrXlle9UpP1SvlbHqrXkHVJZHQ8J7GZFJNfG2FL61YStG+pDZD6bdrSaXtoOmY+3i+o2Fj9suVdJzwDh85SkrkUUEeQvloZ202e8jZ0/DrHkoX7iDtagtDqSEzZREVsgghAVQ8e/r5M+SmbUf6pehFe7dU9910prSpojylYY1Jy5qH2xVQf9IEK5Dh7wjNVZPmbFrVuVaRTKroGxZy2dJCKiuS2uq/v/Ea/arjlZYHSbmvn61BR6bgA5JbDSnlE8nBPpw2k2Zm7ZiVDvXJby9I58aSgLUoz6l316mRZCd5sw7dfow7kie7N4iytSSpeGcjlGHnj9zNSscLvxZCEUo4skuWtlrmdrABcqQyUkACkpFr84Olp63XoMRU6E9+zGoldJW09YZEliR649Qd0l527ozw7p+W46y8k96QLJz4xkguJTdSoXBe9q2XNJfsvWKz96rmqygX0BTjbOf8uK40YoPI6nmfVdFnNmmkIl3ldCJhol5S54SuvAMvqvw986LqrKm6VOMwOTIn+Ad0SgfFlK6UOZT0u6xK+Cl1Xt4rFVnQ0ogjkLMEmTk1abm7q2FFss4VK1Zfd6vlS5Ucna7czii75xrnYBvTrrD5S5YsVzsn4hYMdcpXLuEP7CbXdNMveMi21B8u+6NeQT+ckb39L+bN0C1Tau+RuqKbXOkmyS2R44dsjKqSKXtAt4CJj/U0yCo7ZRsUYhMlhXHrWlWqlHpLKR6JJ8hXP3Sz7q7q0u51UU4UZnfZXai5httcr3VcK2iocNPlPVEs3q7pAre0eOd8BHs0YbzF4q33Zb5fLN7c28vWyizfXJ2FfciUzZdsDLhsnYol3SX5ZA35SJokvKU8YSrvNGG4V6yPRO7yI4bZSWFXvCj7R/x+8sZOGkhrsjHsGpNgR+P9Uv9/JSuFHA6lkWt41ksqb9UsUCU+0A8lA6dDHuia1Uj2VtKERHYm4I6ynpDluJLJoGbidBLX5IPdxnfeKJSwRX7k7WhHk3jZSTm5xTvxflS4q2ThY7Zqo5LIEHulTOwB6E5IHQc6IfV6sdOpYNDbVQ7heO9CUSJ1v0vqwVJSdw2p47zTS+oc1B5S9y9C6v7OhtSvLpnylOL3jBXpVtonO9akWj5p+Pks8DELpCWZLgOcBVUUEURyyk9mU2u9JYf0QM/qcmSoy4+V1TtPzeDEfs4+OuWO8lFYfhRnr3/mDJ7GnexVtOFP0QYc9Ba97KVi/23JSJ50sufyBytMrsq8now4uSqYXBWsBTKAq4V45aqKThYCXj4Kfu80C8w089n31eXTzC9NsxY6o5vN0mnm6zTzOc14pKp0p1dgppcOh0whP4tRlIPDccLP4u1Yvrzsk4+Mb7aeuZHHy2eENOWVO6dL3tM3Cv1weip1oyh5r8dBYY0dbsV5oPO3NUAh0neNcTkROlvd8oTkMfXojaTobPCDcim/8QozItYZYWfVfEaMdRcAv3zWJkPqnvUlvRyLVjh3+/MrHGtxmO32VWb6ys0GwRSGEvdS661f3NoBo57TxrqlxqJgqWp/213SbA/jM5gd/yUzYXhmZQdsa4xllTaFMjvkMqiHFHUYJtc9fJoalU6RnEMilKmvjrJaPY6yar0vF2lsFiHGksO1IylXdaUKgTQBUgUujudvKKQLla50gWdY2Zdub6zKxQRYsORETzGYbDBkouruVahGOx1sqFd2UCkJN9DJUVlW4EJWUDFd/DY3IyJr0RWqnI95jD42eZldAoQ+0hLhDFxJ5DsjbRiR0RjAphBdy+MexH5D0h7Z+w2VyK8GYR5OyLt5ng7kMJ/UsCcRZid3uyG/GMzqiQvxwDDGkSIXbiOxs8GZRXaWPDI67VpjGAUM6+bSwQZoWDeXw7qMV/U6KO8rpY/zG1mUhRE18n3lcHcn6cY35mXUhyJzgg3MCVZ4CClIKob0aAY+MSd/sLZdrbQS34icsIOSBzshAZ1tuzKag9xUUOKSDaLrSYx2NiCntAx7pkjKjKIeoQPL5wwguTi5ZEYGTWU3lDI5LfmDnsvlE/2REGExbWX4e/dtpWkrQr96c6Vp65oNDSnKxbR1ddoK/Zg9gTwtdhNCYZwpAzJ8fbkkwM850BPkQDj9pxUyXEN7cuDMZOpI0eTOpmDdpLlYlVzp1oosd6VZ1knlzw7ODiweIam3S6zS28UOp5KzYHYjmL4sJTjSdNCCbJWpK8Zk6UYvln75r9z6rv6v2vqO/o+29e2Tdje+tq3v6r+/re/oe936rrTlTZlkza5GQ9maHpwNVQfZ39lzOFs7UCvsmOUqvCqLwckpvGz8j0jep5eQN2Supq4rkXdTBrNaaseSVgTdVoDQZbDyZlykEQGO8ssaYUUXKT6iVGil5gXd5gWmeVm02XkOGoiHZGc5OeVgq6QbJV1w3MyZy5z5juicoIUppI2u7LC43+HOSeRPb+u2Cgcd9FWgfSVnhjRYcsrwtub71JO/lG9Leexwiww72O2Jwqk4XoGewb51xROxym5va1kSmhMMScHLPNOoh6VRZ61yq+qmMbJCVnepqsDV/pcVzMyZ5aPQS0gOKRzrdZmYAvQ2UkuN8k5fh3PDvBy0EkfE9b+0tUxGH7QtyNggDgK1SVF15FnnDhF5JpBXu/MdCOO6Z0TfkGWd3cIBDw299aaJkiHZg1l9yZBolKxQf6x8Y5a1smrW0gNhtm5nS4+E2Q86ezALa+VVTA4v9UpUbDcqSdhdk0NZk/FbkV+zD3FVJSk7CIuHRy61dvfkqPv401Q1kKLlXvZ2gdkX1LBGy+fZhTM5cXATO1tst4q9vwycbGAfMZeHM1AXzqOZHFwKMbI923QtO/KwJT35yUURui/emKzJwuy4DY3mWumGC9Rtjsx853c//uyFc88/VJly4t7bsPfWSgZnHv6ux548e/L5T/rLbsPe27j3VhSgM8eOnzyz+OAnj4ZCmbL5E5pZflaoqgonlDXL3t6oqQZJxICzXEaKYQxltKqi8IlIqhBd2kgPfvGW/IrijRw+8yRdEBXbcVsVQUgmiiBbxsLZ1YIaCL0sh75MSqWiJrVb2DzJtVzU6kYRxs3KFuvx7v5e+vXVG/LNALbDF24oFF2yx33jBpUZCPsTje2x4hgg08HmdEiFdt+8QdZLLJ5oRpCx+kEj0K1cIGfgSA/JDSq0k1VQZleKbV+ErSW1bUIyVGOvj/+py4VcSC47/sf5mfikXGXj8bOOEJ9oto1aXDK0ke+qpEGF+KdwBoYWvrPe6uO+sSvdE4U49IuLz5ssf+tqZ+1C5QFo7T1hY3Kgd8hiMmcHFfHWBveY9PBVTnxkSq4oehDGiEbY8X3QHTsP4O8G94wz49zIBZo0cc7CrME2fot1W+JOOFvTAVXkC4+YserUJAj9YKu+vdVJrQk0JPPIrrUVSOMi62kUrZeTaXvKXTQ3E1PufXqVTLn3zthResmUe9e7UHijTOERdVShE3+/046go+d2YsIJQa0TTh3scsLx2mFJm96jVQdnHEq97AddsHRJG2Ond6m1CoKg7EV7exoJNXvZr5GqvewE2WON/Cj7UXe26dds265ZnN+upMHFG+4sNMZz2WuWCNHRBZecAnfe4Mbt9fgZbafSZv8ptPWEEJBMAD/+WJIm6+9vr2e1Ip4Tk3ZyyY1zUnCQXJKsvwFKHEwjl8OLccKlrDankQdsD8CKZMV6AZI0N3vSk93CGV3tZLyzF4+esXTw4086mSgs0W3NzMPSlpclU8yGIiiAfQOandTnRCQT4AnW8finbX4i6oKTrt64dRoXSFqhKaRGZW+ETFr2SFbU9tCvIXWDEZjH+qQ9I9sDYfqtdhvkIeTAmsvMesnR33ILXtTrE0VrjoN6sx/7TLk1gbYmYllYAUl+IAk5e8kK0QioS6dIyp5rSW3YFGE1eQWLjzBBtkLt4clBVb5v4mwGTu45lutx/pyXtTyKfwwSfpmd+aRIAhiHNJMoJ/46hcPmLcYLFhfH0QRhn4sYNEjQtNVYNtnSqGj9Ilp8Vq+lzWx9xTT5lI2xX/RSB0TRLMwQ9DwYbbCsmU/961/9/sfOv/xI7QahIHmxAwMYZX9+XvrNj8/Ihw6EgJOiC16P3YXM+Qh0qLY+wvo9XtSlf2xICibkR4htoyQVGkvkzs4mpFbj0Kd0sh8BddmykMTfZauShVY+UTYqOww/G93Tiv+JPKwwB5MfvvueR/jdBL5DeeP4k+RjkflMhbHFcjEp/LBOzcmDi2dkdlnZ30pzsveDnzpYvWlIIWSHKbW7JXwcJhnZhf8sifqLREH21ttvW7BAkXf/6k9QfhJBOBfulBVH+q59iSxAERYdWv7IptahrUgFm0x0lZyLbC7vskBWsBvGJJYBcmEHNWPFd7fbODbtaviYVzegPi1saX5UCsumtCIRKlLfvqR68lROdXXZZUMgl72E5rXjn9VXMEdS6nlZiILy2DOywXzJhfwza4DG/KeEx1QyEat4SSgq2fNb2y3tFRC/6Av3tLLmLI6L0pp2ZcZqt10wM7vDFf5D27FQWjK/7F1zDdndPjXztvVQ4jz1SNI+Ko3yzmTWtzZwfqpABRu0ISCQbpCtpXYDKveiq/zoBTda2vVK53gPPiVzf+ZB5yPSzuf+mO3Mk7WvF+1j+1R7CAIr2T4EIu/DEYXEL39fcDvxA5gBL4Au5PeMI3tXTjQcDPz2EGXsEzKlRFiz0lee+ara/QpriZIdMkg8HQ3NpA+/L0ntJaFMmljUFDJpcNKWfF9y5XCbVHTZE3VE/BtyPsYUqugCv4N6OnlSN3sCoWj5WnI862I7EySQ0sNiDuzJm8U0w1U4i001ruoijdKreBZzB1dDs9iGww4PKkZIBF+G7HC0QxuTIQyHbFB6BkD26SJ/vQ4Hh5qQjHWp9ZQtG2VZuO/DT/aWDN4R+X36D8/I1X0R3py0sVWYcE7YRdMLfmFlJ2xMckebHmaTaLpyj27Taepnmm6z6cz4cWEn2eQBkU5IFyaSjSyM0DbIxJKVUpQMehVOuaFeCfPkvFZWJHxyvfw0wYosErBszG2dJE3ZytmGTzvKp8mL0dBt2uCTaLjhzdtxWGC/zPFtZhqvGyHNpinZxP9IssGwXQvy4YIOfs5V5u+RpwtFWzo2LCvxdh7cgpvuyoImwhIt5JSSDeFashlhXroZkGTnyNZa3U3By+AcTbPELv4pBvhF86i82pq6nXFLe4fs2QeLtfa7WKmjXsrfYx5Zk9a7WEEpre+d6NkFTPDVSoaOzipX1AUl4zmKKTE5XSE4X9gRuF2ZP/nL+JNzEf7k5vzJBxcEfwqX8adgOX/iZjU07/1l1baXvRb2tYx7iVzlAbaqPWPf2LB6mM8taqsJxtOEwbsV5TxMu8zdIMMz5b7i6tbuZZnp50hnrzjp+2bC+2f+5u23KzfJturLr0mB79MC3Uj24nbOqMaR/JzTfr9mcU5OJxdcJdZX3Cn3vJu871R7jWy02x/QzngrX0kW7SnnDVdnRLuRuLnN7ouOGS0ntwTWk4XDs53uoj097MLM0Ayg06Gda88AVt77AFbaFOMJu102gP7yAXQjHdjuArSM7npfyyD1Lx1Ah8uPheUnJo92REgC7i9LibSorr0gbQq2cQ9eNZOmZiZ9w0z6dEoOVD3VC1g+dw15Jci2XqBZqUNxLlYaSSMCqcEiDfa7SGX6fxBrFfqzji/sdj8lFDT//Crzxb1Id3sXny/v3LzyfJL9BCqp0+Qdv+odtMq7KOUdZqV06uBTSfumdzEW5VGWz9qnUsiQvpZBDGmoYOok3dZJK/kAJX0iO5BjvK4sc0ojfVusX/CS/oZMkvaIzpoFsgjrxnzqlIeP4+aXp4mxIvoqw1ceulInQ3BSdBmOQ8vaW57r2mZRo2Zx/IHUg0aSa4NuH+NfIuN/EiePlXpueU5IftrjISqOH0fG5okP4ckG52kPUivKDT3VSVrUXHiyc2u3U7kWUXc9EZ26V1edgGyUHucCLAoVoTkcoVnBv32cy5ScFM0yddosU093l6knu8vUVxt2OddmFx5+XmojarqvPheWLyVLkpOJknxyqub3JJrA20rOAEGa4aBBh6cP55236F+Vg763Lbrzziu3veIO3l6+BippL4CJrhUx4bCUesyDAwZbJyuB9kbIxYS+Fn05X1XTa48TCY4ZVEthLfHQE0kIttcOXPLAWaERCMNJXdIxATqmajqmqh3j5R1TNR3jaz976B+Per1aWl/SM7IjX9455FS1fNavxImYw3GvezZzj3kq4eDW0CmYRE16zLSI852rI5vg0KHCNMFZ0gTHNMHUvdJ2Lja2QVLvXGSB9N95gfS/+gIJ1iVLpBzM+rEiyrKB01q6igtkXCyQoXIIzchUbWmHUj0tQs/2ai6GMLzCKjiWrMPHDfWlEAJocK3bxmSytwhyiUejuxg2OK75lAHh59Om+t5XwurFp00gOoXuSheUW9fb22G5O6vLelta3yivXC+4efKe7q5wpQoSf9cKCZf0pq+KINEmKfPwsje/csbSnZt0xhilpdIL21XaKSeE3Q2KcSd1CtmQrPlm5R/jorWaqs72iAih62DBpBEzpPmyDO4LDVASmOWB/F6XCVlAKrq1BaM/aaYB+bdH3g2XL/yJszetA0nS6aQJzo4JxB8/DfHHCJtnGPsv5AuITCwqAUfjl1nUo0KMEYo54clo9idx5s1TI7RBCsUK48g05HE5RjNjztO6SNzl3y7RLuB3p9GSL2/g39OSU/eXkUzPEHrLyo6SGGfSfv6RY7SwBn8PufvkgUuth/5uK7WxKOYN2WZsp/T+DTlq/B6LftNtw+JGNADoFPk97onseVhY6+gB7RxhTDhWO1iTYvaRHLfdZJAHg8G0L1lr1t3sezEWKesZSa9/ntxEapM9/pXcaoFMXaR90baGl/0+aHjQpNfDiSzkjZI4NHtRDpSfp8AVVX5F0511pQeH4l92jMhFRSoql43M+fb0OZxfebStmLXYyUIjLL6YCDz7k+8sH2Mp9HWyekldkThKWZsddIVQziIoR7kmzmNymDrmmHOaHKYW9VrW8innMXP9olw/bq7PyvUTJv0bkv6Crfm8Jfm8aRQg5+X5044+vyDPnzXXzzp6ZEeapyUftnGNHOYcFSOfx/37p+SoJ7/vkzOjKee4pH3DXJ+Q67fM9Um5PmrOlU9K3o/iGvoH/K4XMQZ+R7ZYz+G3tcX6eVdFms+ab47JN0+ag+SinFFPmudvSppnzPMLcoI8zadJ/MeUwCTjZof0Ae54bJnSx2zsKqFAN36HrqVKSA5Mtmir0gnM4TEIOiyzqDrQjMein6bnE9OLACV+ikP2mBHoHXfaEDKplyq21RCQQYeJj+InyLuYMeQ0zNSC6a/RKsR/hcWtd89HavkL+bArfYkoF4pPcb3sEcrYEMwYYrklpVhOStNTfzN7+k9tqKW9LMCPCHhO25Q4FSo5WmN1cr0bZF2OiJz4enXiz6e+lCb/dolU56O5UXZGzRWkV9TQmdk1pzYbh+SnkHFxW0axkvbV1tJMVOEXlgKbLm28wVZkPIu2dzOB8suJullepObSmXYH9acgUaSK8Q5tBR6XEqqITR7GD6KpP+eoWTQEhD96mRMvhFBqnsSRpuSJDP3dQmJ5lOZZdCv6dRnKu+T3Kz8ErrAPap7Nzm28RXWtbIEqVgjBa0mN072TUrJabTg0S25pBucXny9ngNsIBLgNBzfa/WD7JykTTUa76HRI0iKN0ClSyIgv0rAAslTe3icZviIyxFBWuE78PbKjScIJ56Mw85vX61tS0SffKwkoNCXr4tV1rXR4s3NAlGnD+kD6PAk3OPemI6faVfTHzNvyX5+KnAqt5shMciwdwQ7NSkZOpX2zos6vJn0d2dXUYOiIfVA9q87KYj+yW8SHIomdz35gcdGbo5YC+wYLhhENtc1q8mPsriLsqERXIhng82o2sks4vZ1UzefC9+FpsJ0Ks7ZHC95au4pRUPtF45sqz9tVSGpp3ObBCpSq9Nl2FW7XkPQnJDyYdbS93EQMG7hsyyxU9NmXaRsHd1M6JcFOJdLW0XGvXcNiWsMOria7oY3yoWzvLGggVcPKdXNmQY4k9ewbZyGOg3p+QRou99tTt0UZL409I7ilulk/diQyf6U3ZYM5wkpWwVlG2qOqXdw6K11vzdREA/SGzbzDDe61chJCDVH3SXR5Vb2oiu6Aq+QGd2sqGtGnjqQjSesjudGftERKGsX5vSh31AxgnpckkYJKPew9lYzO1B44IqVXTXervZaI5zvyypo5XzEVRLmT+DMtdWyB91mwNJ2Q3GEhcp/skzOPlrrZkTk5ktZENZHUtrfkMhI9RVrd6W0lRdS4iJpvcLSCwjmp7mS5VbwuZYmaTMD2N4o/CuKfkKNPmFMwHmxM42wNOrYyYa3OTn73T/+QbEkpHouzxFwNZlvM1ariakT7BNTBPpZHo3jU3/NoCI/6eh4N41G951E/HjV6Hg3gUbPnkY9HUc+jAI9qPY8qrPXFTRkutcLseWu2OWg3m1HTbzabVrMZ1KpyETapD6wK+X3O2k6j6i9ZOxo8DdWy1+Uj1204jSLRBUnkm0R1TfTH+WWEatRV1iuTVYhGlY217C8kSVQkiUySMyC9Wvd5Lf/UlefV7vNqnh7PQ61K9keSZai5fz6/ZOowz8WW1BWT+nOSpMLU0oa/sXR3+Fcrfnem+x2fV/LnjjwPTIPwaVAkCfIikcQvVdDX1BfyS6b28wzRQ55J/QVJ4mnqN/JLpvbyvH1lAkz9l5LE1dRfzi+Z2s3z9nXKFjVxNPUX8kumdvK8A/IAObiM7GyolbcozKAW7MT/SdaDy+wEC7aFq1SXhV7ygqHxbwmt+I5dqXjc1vyyEAr46q/mPWWz1rx0SBC8dLON5srr6clFyDF1FOwUGrIubfqaRdG/zMIvsvCLLBzJIiiyAHm7JguvWwuvyMIrsij6fLEiWeiAOvzQLVK7RWq3SO1Jah1Qu9vpTvZafskPneLDovuF4EfM2NokLVs//JP8kh/axYd28aEvHzqmfqAbq0htFamtInVA2XB2X9szg/dAt7uTygYZxpGZX/2Dn/3hf3H6M/8iuQGe0SMzL//p9/3Avz/9ynMbH4bCuHO5Zc0kDx+9XlaFbjePZlVZV7+9zcM78pn53V/551/8ndcf/6nPWfjM7eDZX/zKr2rOvZ/LpM5ksc4+wc+zGmzKkfzls7/9vT/z3f/x6b+xtOQr5dnpM1bvxzKFssP8sNsleUt++bV/3dOS3/rF3/jxU18tw6DIUGvxW39quuPG0nBVIkkVquVq3MlWsbdlE5DCspFdjp1EHesGr/rM1YSweLPa8HkFrHwgZ+V8FOLRYM+juGeJ4aP+niWGjxo9SwwfNXuWGD6q9SwxfBT1LDGW7oHKSwwf2XhU7XnkZJdKOy666nggRF116vVaParX61a97ldDuajU6YblLVl1+NA3q07kREWiC4aZIFFNE/1xfhmgGrWZ0hSMTD6Y3tUiSbW76oxg1cmfhzOlSVjtPq90V50R+nxhOn2OfAu5L1lHKsu/s4vv+DzoriPkbKziX5GJ5Un8mV7OxSL/iEyKqS/kl0ztddcRMimm/gKZFFO/kV8ytTtTYhmeSf2X5ExM/eX8kqmd7jpCzlTUxNbUX8gvmdqeKTEYp5Ta0tSfzy+Z2popsXiuOqPF2peYqwZmjKc7svxqsHjb30PrXrF38noe9ZI/H/X1kL9ZZMvkz0f1HvL3zA5KBjzZrj4x1Z7JYHxMyo/8IpXbfSSb+ax2AAbvvaeppYupZ2ZNf3/U7/f391v9/bJXk4uwn5zeXzJrYt0V6qyJnbhIVN6r9WmiP84vuWXsK2aN2YYFnDPNIkGzmDNmP8anjWLGmN1YpbzxO+OaddsnCZh8P59fVso7wEXbLNA+Z1aNaZfMrOVfncm/qpR3jdSnaWF/xYmfJ6gWs8oszn538xhwToVF2mIT6Jn1WEm9omnfyC8r5Y3hom+WYL+7wwk4n4IibTH5ubsq6uBr2i/kl5WeDUwQiVQcBlcwxsp3YqPYiYkS/Up7TI7m7kNymqwdSLyOaBvsh2biR46KBFQeNM2DUXkQ4UHNPEjkQVUvJ+Ry5OhSYlyyn6vXl+/nou5+LurupCLde5SHtxjfpXu4WncPVys+q3W3FGYol+7bqt3SqsVn1e66bAZY92phkSLs7heKbdYf5WOp+7NKkbjS3ZmYcbW7233dkwVF4u5+NR9Y3Yf5RYrudjSIjiLDkZmzfTOvN0XIJaMy2DEc4petna3E5bgcSfrxqq80pBzjRmlIm3gQlYa0hgfVTjGwR5PRo6jRCAcbdOIhRX8p0z48qJcy7SGcZCnhgFpGjx6N0tUizLWT1TPxsVNmp/LBXQ08GJUH/eUHiTxQnjyiDybkQR/9qeTZWn02Kc/q+bOIz04J2/6pPmPk/vvfjGcUbaXNJKQ47ykbx/hFe0zuT9iQ7YiM4b72uIgXqiLSO2fNphWI9JLxmbc/+Rtv/5vKLWDcM2um3FvkZ92Ue73+XCs/a6fcrXo3rXeTejehP4k+HNW7WO9CvbNm3JnRGRFCzyz+sL+YrjmVfep3pGhQ609+Kfw2WUPk58BsGp+W7ahcHpHhiDPr2pbcnv60syi08PSXwvtxfVMrXTvz8ufvfyAZERHNzE9HC/LyqU8798ulvGvNfHbevPpzB6+eie6XK3kzOvO9/Kg9BtmK0cLJ4aSzwZVN8D+UrpO97/2i76yqolL97qSLILPBxhvoN2On5OUWy0/g+vnXIkStyp6d7ah/S1oVaT2cZMaTNWjnA/efkj3r8fG74esichoh5Gvu3WLBRXvNzCO/Y90/U3lQqllBY0VY9Y9a11gVpIIkdvyAGdRr7t5iwfm5+pR0yLpPCJFlx90DTyVrZ16zHjiStGacR44ko0eOyFw58g9sWKOeg6sKTi8nz4jI94PZmTM5LER4qfX9dkJKxKZEbn/ATvpLtzQE7d5+2k76SrefsZN6cXuZfcKWeYA6mtc/CBqdPnaKt4nQ/gkaSpIEheZE1vVAOpr4b1Xul0aLNDQZvaUVpWg6BacfaZ0SYadNF1MMUCTKsVW5Nkho+C6RI1JgZcxaDuA6Vlub1y36vITw5IGXSW6fBbl0aiAvZ5uO7RhBd27SzmIcdfhxICa2UFLc5qQZEnlzCPVGiC6Nn2MtQvhKJU4L7lWJ3cIjAHU4LRqWxz/mWuUqagFyL4QyJGqPX0TPBJm1Y4v13bZKpI+ofPo+GDJ90H7URjojnl6f0D7WomWaleQC89nUohAdwtVafIYyiJM2RPVfuNQZW6hCVP+0S/+jrptN1zCwktjEWwy/imVTKOr4NUeBwmksHUKo40MCEaaV5ZZNTsmySfXxFSjvqB6vC8E/uOjBXrLQp0d0u1rsdbvSDaK07wkostZ8s+ijeTtKQfwTMIVNeAmTiiHoLanHkDX/P9plDE7R/tkz9g0iJV6EkiuC8QK1r+dtcChenrPBpXj5ig1OxcuzNtRgQiIYGtoL3wfQSugHqL0bn3KfNYq8IdUXZmel20R+QGyXGk3jtVZPO6hWqTLQ9cyL1FZVw6KGqNFUO4n/gKqz+9oRsbeArOAZE2xe0QSbVzTB5hVNsBWLIK2hrr4Ioug1T9XtfLsfP0+4KRykZbWXU3iUP2lwvY5kMPu72iRXkqC3aBzuwtuEpkEx7TjCvFkiSxauWIUPqZ/gB1NGpmEaGkap7S581rDOoIyw3Vx5H+8qFEdJ904/LV9tWGmIEnZtPXXL5TWBGE0N4hbrhDEKeMlW5yTQyIu2UovM0h8/Rk2zVB3OSUL8cGAJCd5ijL2Aa0ITZ9gAraGhisyMEAX5ZmaErEbid22AODP8XhugsnVs1NMgrzQ3WHjSfCpZc1OPNQ8frznVHgZCULd2VfC4PtOr1Q7RBTCLV6xvtbe+1SX1rS6xWVp5JrMmPfWV8QhWqK+D+gpBADhl2fgl9S1WXX6G4aPcgo4PvhDqWm/plehRUn8WvLeaABYuexCZ9xV5gNSECEXnBey9PmmdITFf0nZtGkIyjQ3OM057Le09HFivX2o9R00055mb/bwotH9LdaJe5tABq4f5hAXzaXf0Ixl88wHJDGxn7RQZkaSFN8ywsqbHjAnac45R0xt3g2fU7uGx3HyfbGqzQ44hpGn4w0t25hEMJtTJWfhqZJPCtyrQ4nEannbRgRW08wmXxjPgUCeNddjjrvKoE8YU4IzU5xU1a5D6TAlTM3Y/cv2indW50Oqc1u7B9HiJ1jLzXW8RuZMMQ2VXMq9AVpmX1Q27etxVNLNKR+1sjqCGYHfOvFr3KEYBaylfCcXlzOmEi85jDk6UG+I/5tIWQYg3fs0RsnFY1Ke4lgwXbCqRQV0ydJ4ZOhhUQV0KvoUGcZUTfdZ2GhrCLEodYpX+vPwKnvq+qaBidFSyQDnZhDAVYSGycu2Uleu1z+czYoWFa3m9o6Q/icjdP6X+VhPOG7aa5V+w1YvpdRt63QnnvK327a/Zat9+zhZ6l99X7fYAfl+x24O0erHbq2iXYxuzTdvAY9i5rjhs1+nxJ2v6m9aBdEhoqK5mDVCXP2k8YGgJ0y8D4ygZnTaWLCdwv0BjDJpGPYrfPmNp09jsHMVvLEp1Y7D7FsiqaSxoBjZL+9ReidY1okZ/3VbyPG/r1HjN1qlxTn5nZJ0FiaJckmfdsHCP7NvuXRNW2irQBtSmZYlmzH3SOdtYdFfB2mHA2A/2IjwU3FI6CYaR5PZCHdCHpjRWBFhRswMQdKUG4aiR6uaVo9aXsNK6sVGsqeWr4ahVgwfRNVNkF/Whi3qtwLVD3jId8qZdtgq/eGPLX5hm2lgjkmAWixhOD6K/r5rW+QpT4RUbvXw5K61j646215l1zMtbYROqtrs2lFpSXbElFfPWftct6fkiWZesSdYdSdfeLGP+xjn5eu07jTlXQs7wTLYX8R3K89WySC6feTdfakLlW886qfeecsH3/VLltXDD1cSaT/w/pTTa4RRN/W2NwPCQCsZDJf0WVh9LWd5bdlpV/JJ5wN5POPcq7v4BBT+8C6j5G9zbAK+/wb2lneBhqEBZXpvCY1iDVsv7gXVqCZYSGfViFFC9CAU474YCZMosIQJh7OEKgzpzxuq1V2YynI8BXNZqj80sJOsemVl4uH2JdGVyf7LuWHs97IUJjRa1m9JlhcRNdgFjZk16zU6XcAcPvt89vIBMFGc0cgQiubSHkhFYmuAg0NxDQ7MuOfQn9RIJNIzdnwyDkkI/enIOh4gmesU2I+wBoZkjLGULv8VCWMdJwQZ3vdd415211ZXgJVvd9zEej76WG2oCGaFfxnQoC+e40HYrFchm1VRKy3nG0fUDkyNKVsmiMSgLxFAWz6Wti3+LBhlC1+VEsomBCpPMyfO1wswSU9Nn0JW1YkUW8oRNd4OsBYMCDpo0dI0SGhvnaYfk16cmLzDUFlKjVdOoYTajSmp+zjlHzSa0oodRHxTn08VEdni9tNZIxlegNVoF95kkXi/LYf2XvlZfIBjwyDHUfuh+/D32cNI+0k7zVuXm6X3agJW8Ovyl52FT874lO+mvOlei8lzpW7n+Pa+F1axJ0iNpu5c/Mmk7WY+nj8MLcV3xdK1MrbZMriQ5kq5JLjmSvk9yeN/NrRQ5rb251V4jfdFORlrtdpJquqidgrhhYtbaRhCZFym0SOULIaYkTgaEvdGOjFqLZDVWutUke4x7snqXopmuwDUD2QclQ3qyrEAc8oUcQMWTba4eOC+2iFx0u8c5+qhsdF81x/GjzlRupys5GTtd2PvK9Qvm+nW5fs5cvybXz8huTXX8pIBNKnfnAbZDW9g29olodOnAgeIVs7UpIpYFJz8a09saWJkaoaU/Q2iUipyxt84K8+nPphExxcaRuo6fIWHhPmxEuDT0cyLJGYd8pKYLBSQ8G9zrZQGQn61Ce/Iz3V5nnD0NZ6yhWBs/XoooCXDMVutWyQrOPJiPthqn94lcG+h5cvTCWK+SVq9CsasYUSGBboyoWA25PK+X8c4GeHYDP0H2ms2HwNc/p5eDOxuQTw7gpy5Kfvkz2JGpG4tKUWSZgyLUxd3OVnzGke/wIhkQcdl19LN6o1vehaI8X8vDUff1bnnni/ICLQ/1ETkZ8NXfS7mAs8uOft6Y0CuEDDpEiJtGfmuwjMq/taCyvmRECuDC6iEEBNasJBDxi2xXZNVad1NL3uTVsLk4gAf0JUP62ZriszXFZ2YKrvBZRXQZ/GwtP1lrPkmwPsona4tPYNSZerTpq8mxVKT0tWTNFJEzIZ6nkht0kL3xuRw9a1A6JcpeKO7RO1H28pL3Ly95303fTCjcb6KcWH6knFDD58ABNxvF1GlCXBp0iMbQRt1n7Psp3YWA9ybMoh9Bvyfod1h/JrWc4IBpbwjO0DCBw2o5gQCZ1BBIbSdxeIh7L7IFmC/WOzqC2MXXpGNwpwOvtJ4EMvDfKnzylz9vuCd6qLqt4dYVwt7uaWoN2Xe7AsbETZGurbfQ5WYpxzHCy3d6BFHdSqNcNEqnnojJStu9qs7SKmZpUJqlUmX0HPcPHN4DKSVfwEGRrUF1g3stqEEN7dcSd0H6NVl7RKjBJjXY/EwkT8ZWNeDAP1O0Rn2JEl9NTy0j7xTRrGXknYo4DSklz+0TPBeKMMLJT6/OCiw4WiGhnkm1gzLIsM2zl209xRZW+8sP+T3H5RVkM9y9uxByP7beCRfs7sbQyr5kA2nHyl56+3+DFAkwXVYWQfh335xIL198+HnqARANKFsnDFm+ePvtCqNrZO9Hxx7+WGopPKiI1+dns2/uMKJEl8dmL5g8nCxm3tmbLhJHO1vAaz6cWoelNHeODhELh5gTYAHdedE+PPfQ8xZBvrIXcEVqBzG4XGzQmXXFLjOCz5e0rN3C32ypcV59C8cJ665MJDSnP9nNx0M0Hx9m5TagcRQyKE4tXYWGeOFMOKOIVQA1ANG4UnU7y2TriHtJ1dL8gBPVVjwxpVdLgcht1I4yliHgPAq3tVrq1AdSlUYOdYi2AX3FELDi0FzkbucZE2wFEhfhctISh15v40Vr0BSpqIKUVKQFitRiQcpvNYiXwjvpfpFVh9hFGy1IA1sO7B5GiRqW2oRas5GUaUYjbaLN/sOLIfOCm5WiB1NuPhIXwEPSm3DEshGpClhmjN0EGpC2P5AE3z7HduCA6B5UEDqZYpZmZvMJpmufUFAmGcynHo3GD+KL+bm7lDDsgjDsLmFYJAwedHoIw16heMiu8uLh9o5pD/mzXVQJMhwrpyegSGUv63XbLtE0vAYQB2o+deEjrwVJ8QfVY+e+OVNRt23EbPfNyTzgMzjtFpVX7GJQiu7i6opShR+0IWLhGCitEisHx24QeE7l0jyQhbbQhFNTSPeisfTxDyC44q2L9cYtt9OGm2TeUGtJQ202tNJtqGze2VC721CvbWCzpKGeaSgObUVDPUN+8JXvTpC6ckadJ5DSCEkUA+T00gcG9OW8E7Q7XA4qfOcw1W26AHBid2H2SjPfUYmfTlcqTMHN6Ll7eJbYaut2tOYpDrXIFRwldHivYvUJSCuJCzhTiDoCeILQ58BuMzQg5wwmDEC8vWzN4cyb62B+OTtaeNpqE+pnHiRgFhb7YF4pmcLgfNJiIfpwDg1yl/AueIehnRGdN8w0xDIFNEqXqN5p0AIYwc7UY3g6umEFBKujmleq4i0kjk+eE4HRIbwWtt8FD02t3chcMt0zpwwx54N0TDN80FZOVeKDTpcPKoRSPsyOGV8bDM9ewgedpXzQ6fJBJ8+4ywcxptvULJRoa11eqP7AdK9biRd6PbyQGuycF9oFL7S1g7ZqpWNNMxppMwFVpy+GzAvQ0JKJaJcmYj4N7WIa2qTvYhrKlU5DOHg6XI8TNz5h00W9tHzaBG4VjtidgY5hNW72pt3lNSpaxKNiDjrlOZg3O1T/QTM4dY2doWO0dA4u4dERmbTQTc9pqks79i4qB8/mpKQhhf4NEBxl5A9vRXMWtuuGg96Rsi7Oo2sr2atoFyLPHhHaB1AYXmI2bIfhwKuaY4d6/Owc0uoPmRS4CPwKSRjZK/ljKee0tB2zWc0adNKkwv0cuGdx5cAcAOM4n9cZhSbObvqSnWdnYzyz1zHSb69D8U8/9Dy5l8XsFfPjRblin+PmLG5eMDcvlN+8gpuXzM1L5WTncPOyuXm5nOw8bl41N6+Wk13AzWvm5rVysjdx87q5eb2cbPGo3Lxhbt4oJ3sWN7w6hjRvmcf4LT44Wn5zHDd4gptHyzcncPOouXmsfHMSN4+Zm8fLN0/i5nFz80T55mncPGFuTpdvnsXNaXPzTPnmDG6eMTfPlW9exM1z5uYsbl4wNy+U37yCm5fMzUvlZOdw87K5ebmc7DxuXjU3r5aTXcDNa+bmtXKyN3Hzurl5vZxsERT3hrl5o5zsGN68ZW7eOlpKdhxvjj5sBquc7ARuHjVvHi0nO4mbx8zNY+VkT+LmcXPzeDnZ07h5wtw8UU72LG5Om5vT5WRncPOMuXmmnOyVfJplz5XTnFWWMGGsd+juXOwNsgm5yl5DepiCYmMUgr95uxnd19ulSHmiynN1cndnOHJKnJ0t7mGA9eUaPmGEWq5yi2CHuumCR4ApRyY/Yfs5W4F+wrAWhmEwy3IHx1Wb6UPuNaJSE99jqwjhncxiqxXOpjxKymLJ0KMtpEVVNghzh/Fd3Mme0VtVd4NVJ9Wpi7AsJE16Z758M95RfgloAgVEljxw+qbtyHaFw8CC8MCcQh65kCJYxdZSl1WzoEmjsKCF5QUNVmAWFzSnu6DJMBzUD7sLmkFE5qP8TEgNU7Gg8UDhKbK12frb+oNVDjJXbaoahcnLjtkNm/UtyPo6pmMNEJZFDKN8CVHb4JfzG8ouPJ5ajdJLN7x2/M9sLu4IN5HAthHKJlVYmm7CBssuDh7QRuJJvur76KRgaSf5S1d926z6fqmT/Dzm05vEL9dOckvnIw3Wa6ktiVUs9/jx0UlymiBFWjzP5bOxWER5TnKUUO1uE/INAoRWFoTVpcODHqqcjIFw8VwXlZfyK/rWlzYY3FeWNvkvFVPlZVMxAhGY0FLdk5oZWVMXlaNju4tBXtIIHWepk4y0l0/CfJuidZAiZzsMWLC8qBV4jWumtLUsN6mtnbey9+DS7YaXLpZWW2YX5xrdJhUbKuACN3IW8jUMGOcTZT1hJ/qlUXsc4dIXRS46ToNmO2vvoU80fLdFRsEcDndUE+ssJI4RojKChPRXXXkcDlLKmJx5Er+yEuU3VpQigBzUqAcRPZnRNETSmFb3MDqxD4BAP4Eztp5XTJQJVlovdzIgBJhTnr98YFKm/WTVkEz167SiGYa87SnWOHND/Ivdv6Xg/dVsnJoYhPn15juc+jaOj4i6ecYykxPYQPGfKC9iABD2syiEWZGdab8xjREp7KGW1EKS7zrUksTCS3LAdsZXIylPkFez17yi/4w8ol8zxlmGy5cC6PYroi5YcdtRY91APwN+VVVhHLodEsK33dvDcx77V2S5DkKDyruKGZuKVr6S25VV5Un/bgSeW5JKzX80oUmEoBtaordTY5x5sxHVWeEOb4EO9XlxucGQvOR16ms+vsmHnvb4Ls9H8oyKrx3ztaMDivCzqKMQJUa76DecE5Dc79opmYUdQlxnlsTJJDKRLB39qmEdnVLX9mvXhppzsFLXVoqu7S+6tt/UtmaKr2nX1rQq/ax2bVfetaVUpmtredsk0cW7tpJ3bf9X7dpgZ6lrK71du/zrMC8+3EW5GvYtlqHKamlWd3vX9B2tv2PCqiM+EmUp0ouSIiLYeXuPChegJbMIt24flqliZwM703UtwrL3zxIsuJ9jI4Wp/YWGIs/quxndRxSKuxv2GFDYJ5xElmkfh3TuOna1IJmBSCI05AxNqXCWGnuzlUZ4PJ7W8eOJhqueNORpM4FRYIXxV0K5bsoXFUaibaWDSDoqqi8fR/4+/ISiE+tLYkk8JNqeIflF+DYWsRMVkEzxr1RsXe6H5b4hbwaxy0yk9vIp/snjAdQd/7CHQ9b4t7NVtKlP7gfkN+4pJmAVaj3foiUhEHXS/BnuazwJwyiazYwQ+k2KZrY7WwyoG7EbBhPWcJfWtImajgOhh4+bfFxhJhF7aDhhw3Z1sxAVYsKasYamZoxmIzyYLRJd004U1VDcn1GGTW7mpQ3B5DVhKrahXBryk1xMbhWW4OEeghmfgSw9FIKdDKI0M5VG0mGv1Lo9qlufouOwlDOQMklqUknK6iWpjUpSQyWSIt0xmAlbHrDODTyekAaSwgalaejOAaXVPiWm5eQjj9enq5S4RpJVyYg8HVVaXa0EPZasTsbkaSsZTVq7YIMwnKyR37XSdWvRoklM9ITVYNd0yauOT/CPpFYnKSHu4RAL6ZJbHyqLfxygZtJH8pdi8W8nyE8qhn9yvUq+WiXfj8gXqOxqdAPjAS4lSdd0vJesJq1Fyaj8jqHa+MdZIU3Bv53oit6pOGymImZTS2rSQlM3SlNRGfnHaqHiUt1dWu2YM2aYYz7MbGqkhZqhnJCzpob0OiskV/xj6Q2W3uAMgYeD1LZE3pgGw6CXCdIpO5MdvJo0u3qXoXCOeMhSQ3ZCzBrGnI/6DPf5nOZgcNCkM/GPHR9wIIakdaztTq31kOEHMWrv0TSctWLtkEFAggvyaWT6PmA1y9PJZQXD0nRCh9XNGDXQyvWcnLzdZZhWwFwDMzm7U0xHG6UyF3Y7VhDDQQbY/gEWPMT2DLE9FRJHRBJUIkRY4/pOM0ODhLmYqe4WzAThLysc0HyOFqWNlj9ThlKmRiDvRoa5GFYQ97KCetaI4l+zk3UU7vrbYSudVNt+vmpyh4HFHyu/Q1TqZBzWBOPQdzGwhgsFtazjGrhIp0VaJ7UFylpC3R4aXsIXyBoKGY/AUNkRqB/QJLUHM7e7W1ogAqlzjcRGrW5Wy37sxPsbVFbDiJvbd3tO9iYuN3TYZKduyyzbvN9jPnV0Jy1Zy8cwcaly7d7R0KZSGyTNHk+IZscj2b89Y2X/0s5O/ELuFzcOBy1RLb816qwS1TL8p+wifpMHEx1Vh3rGzJpIWVn9AFwssLcYVP2+l9agfajClFw2gvDWaNLRqr6DwbPr8knKKKs+dQb13CIdKJLo1aQh2zKYnsWEz93RcAuxdNwMLNt1Xcd45SIBIiHRaxjigED+iEKZ7sC60CPuBWEA8tdJHP8b6Q5GDatjg9RUkwCNN5fUdihGWB2nNZWs42dTKbzJRn20tfRoWhs6lHnt2N2q5ON7ebXrSXWD9MvqU3rOoqMrIv4AwJTWGzAd9NkzImdC0/sz35grbpLdv/TxAEMjWrkFbRJj6xqq1RD0ImbriUULQ00ihel20r+jYXzCkv6mY1tweSr3lPRklPfkDgDuVTgERC6If5NaaA8ChwrgbDs6rRusqAejdyj/+lRqFGgEMpgjZy98ObfsHDDdrO419RxrcYVv0dqNuaPFxo4UTuuKSRnEAfih2Fq4R7aZ2ZsL7woZHfoWlWASyTyzl7+c2668c7nIbNFYIRzR2/sYAwSyHzohbpDfadpLJ/izPn5yOTIj4pE1sr45XF2TAln0wttvI3hbhZM0TCL1xeA45rb34Is8QSbN7Qdp0sTQWGfUxQfhVWgdunVWXZ7mVCcaSY6qcCM4IplaOEEnNA8lNXcY8aZUZVoHE/WPf5uGKNfAww71k2qhP9CPOrhbI85bObAO7WgYN5VNIL9Kbuczqba3G02cUQ/HGKrpRUgD6gtNT/qQWCKUGuAISr0o2ydtBS7H1Yh2a0rL4Om8mhjdTFoV/4FSwDUqNtBjSu7hsFXhDwNjOkNRKQuSZv6Oraa7cSbqw4XM8mEctVPLHJLuqReMSLH8TiJcDZxNsscZx9I92IYpnnOwjVCs9kF4EWZP2B2ZhZC6tIdQoYPtYUoAaT5Id6gPKxbkUlybrD6b1mEDZc82fdtxPZ8cPpqFObannx5R96rv0OB29xU9tkejh4eznNzxZwmVCSnMXUqtt+nPTfQkca5V2r1efp59CdCTt8jV78Hg6Pdw7PqsNZv9tT2H8EuL9h4EOGQy6cyP0jHrBVzugxmnlPwsvGcWF18wyBoWgtlIHov2TuLpfWguW1w4SCeR4DDpdjHeSUrwt1j/ymbMiDP2wS2WfDVM+JqsflhIOci/xCdvv61gofjmh/iN+baSnTPfDqmnhCT4YZPghzSBZmPSe9nA4exe/WKgwD1/0i7hnp/UUHWYrfflfd7tZb5yl79KvXgPZUiOvvP1nTwlcnLmr5ibF9EeFhOT45b92G//2G9bu5QUzWi2a1SqUz4gCyIXVQ9BAwmfA29dAObIA1moIrUO1ug0hsAQq93ZkweqQURv8oNiRVIQW5XOGrcu9czkPoiHJczCCE5wEbHe1ZSjlEGNlr9wG5gE6CQx7mt5q3SpDuJt3dzrXNSJUa7MC+3K6nfTM+gt4YWV3bAoAOP02n1wUZOVwutOYEt5R1GD+2CXnndHH7ujD93Rx+6gf0TxERj6EfXvug8WdKhKnwFcD8m4P5xrXrxZo03prXjNhK3S3QBto+8D4gMH/XoNvWSbybFBXYNrGtsR/skYS9B/RXZrLB42J0FSIcv3tMz2ap3erO9qaV9eA6WbjyDCQrkD4UXlY3RoyUlLBIS3i7CE5OPNkTAhLk1Hdp34ZtMKGxPlr3CQBv9tKYS0xwmzKlLWvo9CMlzdZWoNwTCjGKsEFv1bKTEp38yRmswR7u/BSAkTgUAdVXXJ0ugZFeVM8+o8da/6aR7AwQ79ma3HrtTdaqzI31yR/Tyesx/7q7GfT5fYj3wVk4TAfmoXZz+fMdyF39aU/ci3DROhYAtwHZjgM5ogZz+f7mE/8kUzDzHqHADTUdXaPJiRgql7TNVv+vwxu+j0E/aSXq9prz/BApXRod8lT1+7uuj2x7XbkcuBpKLL6OsWYIDydRSv7gV2R5UWVB2z8TGenjIwatyHiCjGEcE2ZfwOV00voWeuBdqBx3xddn+DuqWzTcBKOSFAhWLJ3quWPfPlrt0tfV4Zh5YWPdWcGNWkVfV82IQ9zdPHnww43gMRlBhnLTgCyEa3wQPb9IFONk1PZBtagAqW3tCENXYAycU4y3twMkeMRRiCgstVL7W2yu5aduTTbezD3UmhGvlJEOIaweli1YQAw1m2T9OAoQceoDsz/Qh40d+5CmUDtvRWBcA3yqHe7HtoJgRujjsTHjMP5Hr0mKbD84lj/Fyupo8dPXoU517JPxF6v4BZg1I8lOJ1S/G6pXg9pXilUrxSKV5RimdK8W4gKjBUTV+3dtRM5l+X6otsGLjHnFg3tSJGlpWV4lvw51oqqBCPD7XAj3ej7j9vZnLz2hr9erTbkxK/Pjm7rP3N8J7K2xmBd6OlibY0WdpSGmdjSk2IGKKGn/5dUOfslDeRoegqO+rrQQEW5Hyy1lUYnngSzjWTs9GZzLpO5g9nUfj1pe8YeEVfl6aF/32JO1TiDnS0g5vw52a+kdGc+PrQdfjfmq5DpWtfG+mjkf7NhqTrxOBOK6Dm+i5Qc05pfcD3UDL7VnL4MNf8CsGBeXN5cLrLA416K6KawEoFS1PETrf+W0wOTgH76zsFsHx93WaB/d93FlSVQOyLsPiv31Sw/1tPBWxJtKUXYfHYusCvAZOitosi9/KkwAaHZzSdFw1Vn2NC2DohuEy0wygnS5H18Hl0YZ0ztBA8YADwvPU0qkL0mBn7SDqCACl56O1G9rcQZe1iiC3I/zwYJYhc2cVGf5uxmecRcgjGEhDKUxFdR0QslReHaqAPvJUQJze1eHjUBByQy0WXoboWluAi2YyjBQSVkFZFCL9ljERki0zLp0ehIoz3NGi49xZiGbiwmpC5gYgHiTQFpjAjyegNcKZTA8BwT4MVGG1HXScqZF+jcDM0ApuK7diuFVRkUx9eJXvcUXNCTgCCo8AXCG+QPHJ0iiHIPZmT8QWKVW2AhYSioBd25tH8B1L/JDiIkAaiUUjqBzVUGWU8iKLhIY9S/kV2UR6XQUeDR3iE1WoDOxVocUmzHTJTxsYi1JL84I1MMhTb8MakBQxE3IdvAa+E70Vc4qJicfbyG7nIVk6J2WvF3UAkYi8PAG88WWA/DzkiAmSVDxQ1PV7nB4qhvKr0LGRaJIThQCUb3sOzYSX+SZrg4I0tKpvoXRTjlIqR7h3Kx23jNvXRnyf4F8h4sj2Cn2kOmYWTvJeMTtHiYgTYjXI388Vf+Y3Pnnr0P/7UG9bDwHHEoz//g3/+xX/x0qs/8xoeTSDxzOde+74v/s7r//G51/Eo4aMv/cqvPvS7p//Tz3wRj0wB1yNuCGRuGLQU5/BXZKvvxbdTeYO6iQTvdlR2PdRhG1Cjq5zrhdUcFTWs3E8+nI7OxJ8SvaXcJEfS0YfT1TPDn4JyEuxujHBoR9LWTPKpI+nqh9NxJB6X5GMzjU8lrYfTMflGXs68bT8syZBgOE/Q/ynJXKbA6oeBCWkyGEMGY5gYksHDiPShGRxJxx6WYuRjqJ1H+LF8mr9cjZcxXo6g4FG8HOt+ie/wDV8gAT7FpWSTMCXCwcilPDs1JxqwkZnVxwAuMPPgJ48eO37yzKL9gIhKpJ8S+pdW1HMnqXE9GpUmSAYL8n03/f0PzSzmNwsPAVjxRhq91ZKR//VU5h5OHDnxzmXzB4BtQ/GbCsWrIhqp4xbCHT8+48C0WDK2709GNBvKT0alg+xHesrQGCoOgeHTCnLncZOyltnLbCufM4wjhzM4IZxK/hVfgjxsp+Ke1Bk2MeqokGxOeGoM2VxsAlJJbWOIlIYZmHoYuj2NVjQgx/F2ACs+ZbEDJD3Vy3l0BcSEGFBKjIBNBD4oBY5uI7y8cwscNahKjB+Hvyk6/ZjLcILHyJNfBViG/J53UhrJnXOKoOvOej1kwmvDKcWbF30jgq47y+LNO0XQdacbdP01Ai4yMJ7su+eTvoMK+Glv32LB3gs5wl+mCckDuKD8hRsz1HVzrS2WGhVCIXCehnRH3ZRs/awjul1R0zq7dVV4UQZrNgn2GF8pRHqDFZrk7UA8wi8itRR7ichx8woy59DNmiaENA+Tyn3Qph1jblvI4EFQVzMgEVHjXnlLdKvfKN3+h8IAjv1ruTkhf+IfgNNJWWUU0FWpyFTx6iIVjJx1RKkeG3ehjjohctcL1kbGBt/0+NuFvUmdJ7Z56gU82WlXLiEef5X2nxYi2ddggELppuOpkI0wCU1CXaRwRRKlR+UAHNehzc9smTA7ibqXdLK6A4km0iWMRycpnKyP3ojZ27orCLIF+E7OZ5W7pQ8+dlhSY7GHxW04BxJxMlHNR/Fv0vN7fdqPnwSYXM4YLifag/jZKNOgP6tKSYyh+bZsD9+C2KgKrj8uP4Og6SpQZYagNscuozrzqAkVDkTIGkPdQ/QaUfxKl3T0YRNe+AsPl2ewLA+VDW7YHsOP1RatCFD2qP8fud5Td/5QI9zChBgZ9PKY7t0NoIDyg4fbIzjH9NMwpZkzIdGQDZEHucp0IFPGb/ztp9JVc6lGvSiXsVrqkYXtPiqY+rD+96FKfZK1m/Sv/AUZluFg0sR6sloLdzv6hQaeQgcvaRGTtSnurHeSVdnqw2kf5led1ZSPYUqdFI8WDnGfBJO1ofymb8IKN1swS+mTik1ZVlcILb0bRCoP5kgmwawMJll0pHahbTVyEC4Ylw1F6U0XYcMpYmVKOUWA2Il/nsI9EZHKhIbVRWUus3YA2JnD7VBXERA4govFTOVYd7V4CGC7f/eVv/3rv/zDX3jbOnoEcAJmrCPUN2oYZ79QfW6l6xxtjwbBahjGJ2+UD5OOVisdAVY5EjryNW4YVy7hSYxQtkj0EQeYBoM02dB+o3px/kB7SHFAaa/lJEMr0kmfqJPZU5VlYz+i1FIntdRBLXU0qq5uuCtRy4hSi5MTqDTU76ER5+I0UplFhPXZQ/JFt59otwH8joJ6amomQxLyuyQkk3t7w8nmaQyDxnc48XwCnE8YlQPdN3C3mfCTFfz4NIKliQYNE1iAWXodOEGzaLco2oE5kRSuReM56Ua/RYh4qckW1rmUzjzrjpBk029oW65y2kYc0UD35dhGtLEKNHfkdZNvwLmlw8BaHbBWP9N39Vl6glsRULYngVMtKrHnfkHWiauz07k9zrIHqrFXS/P1shyPyubJlZ3J6mOyTVyyfRrT7ZOjSjZFnXV1jHQTNfbuN1G95EEGFpQ3UcPQoOWbqCo3Ud5Km6he5ksVZgUKeogyhBLtsZ5ysBCOmH2X5GCrlhLQKrJuaQrXjHoIgpXJoiS7MtGmIWag+stKNVefyt625tJAhzksUWegewqsqdxuzMJYkPcbuQ5vZHp0giOtBg4kucEstv648maTAVnMCUGS35RW8jwAKBgB1u8/dyLdZ6XchLyM/ZUs2i87nfi3uCPT1f9Vvn3F4TIL962Gqk5QfJ3m3USOoNeN7jaJPSyklQz0wS7W5c7rN1a50ULlAfuIbBEuODzzl07bevJ+oHRdAs7O1JJF/bHRw86NPKadlY0Uvampzx5NEUNP9pvAjsKeCn9fduKrFMkEODl48oqT2t1onx73mXWc8NTbu55HJ9az4zkHXljtQHEXAPvv7Ggg8g53cRq2ryhSNnpysDUBQVO7hWcvgQvYrXgXTlBSdt+Mc0MjTPpm7BvlR57J3lH+InRtK41nPvSd0E4DbEMaGiKRndjfKIKoVcmqvTBhz878HnGT/kxUdgwNBNuTVY8nq34AGayKf9mesXLAn7fftnhuK8I6LC4kqz5s8b9z//5O1HDVhzXhH+7YlzpyK6WklRagOmcWCHw9A1T1RF7J07jez3pZaAWGoO+UAeWTKobtVcTWY7UBtZ1X+3bZo5WqXVeQCgjX+n6WFWbozqWVDt9zpWHMK/2X9t+fV94qVT4dSPpuekpe/WOIubZhCJKBh2Ue9D989Hq5W/XzaRFi5j4doW6FHpKRASPgoUjr1O6jdUij0vPlm29bN8ijFb8V6QcMN/qSmF0ngi55ID0mV/cvfYUHXpQnciPtLyUPQC2C6knzQqs/ahPmc8bBXsIAxTTl21+QAbH1VybzjK2v8660rJOo90K5m2XU/2FLhAohiR/BbJdS+BlOqhec+LJiMjXyALiWmUwV4Gabhx4RN1938rmzXUP8Nqgetg22sIczHmwScSTrhuzT6Zf6Tce1NF6JJYI/hCd1RDCmD8CpK+0y8HzIghjE1LFyGPNQYczhVAKXtBmL+1rKDJ8DtzoprQP11GZg0fCcMMDvQOnPOUAAMjHGfMZPAlk96Qip4X+5PunAYeupdEBoK+17WNaLf9ggnhhK608G7m/HOFuJDFHjrSbAQDLl9+QMc4Lj3WrEb9h5LlLKcQfm/08JabdZ6gkHOHJSpOzHu7m7prW+aS1ukyXNfRTNvWCXm/to3txHnYZXVCrUEFNS2Jt22o/luj8hGOoFW+oSPnUE0+0m+TGN9vLqFjYkxFKSDeuS1jJjCGzP2Rdp7Xn+PddbDoEh85ztCJniT/+MTSHDWbszI5xPFmlZW+OfdLS1L0GK+bSWgzzPMudX8PQl27T6JbtBhvMsIJ7l92m7PQRgMlHRyw5p3SdS+1ACeOKZGgGMY9dYRpsOPY3MEMt5QLoH/hBedjrP+rStBHOcdZRhs+myJNvPylhkxgOfi0o+d6XAeOSfP2qDKhAshoN+r3QB3J4MGlJpElG6K3KUH7URASHKZx8WtKBY0CLheVGXTdBbN4xmFtoDJWYVAatZJfkuQHzgLjhwlAKnsexpYeHxD7uWqfo18pMAoHKQbfeya0y9r2lwSZtos8+TNo1gkM/1DQXLlk9KbEf4L94+NLNwA5yTFdfRlt0DxnPofqa2/qEwerkdTIakMk8duV+u+GDgfhSO9wFuJR/zvl9ENfFu8M1R1AMbkjSYsQwjvT8BIAwPXzPAZIzNV318KsJ+gs0p9u8wfu5KwRwVFOgvfkKWss9Z2cnfy83X+5YUzQrZrSOyPx3OKym36fDNIGQw+mF0atR2vvb+CJb2R/Au+yNkf5zt9oel/dGfDD6MD/0V+8Xv6RdEd5ZeuT4lZd6SDqNUzGJOoWtRSfndygUXcX1iWbak534dPfchJSR2HGqH6v7PSf/1gEiRDouhAeq7XjpqmBH3uBji+fXC7oYRk0YGqcQWkIhVl6U/LpHyw21UX8Qhcc9UAc+Q56VVr3xzM4byH8ufhRtaMoBpeW4k5ZubkEbGNMVYJIPXI3VbNQL0do7xuA8N65OGaaj4OBm6CWOHz6T2/zP694YW1sOh8vDLhLTb/dh/D6DLZRCndM5dcKTv+yKlu1Py7Pi4s0G9JYooUl/tf2wanhHhJpB1bHAo/H0asBUpNTxP2oRKE/68pzWbPWkDQ3HCOWmn4whv6CIi3zgdMWQtb4CO7Dn5qcJ9o30JhXYizaoi3lWXB8ntcVvtoB61201sTkRxeK9MrApiX49DQgghczoQ/xDhlja2a1CYyzFIQ/kSX1X4VwPUet5ub9RDdGCw5HEEtren4TaaJhrUbZEBQChAeDKpppxcANq48SYAWYk2f5ZA3MbcEkKcIgHkIzaWOSkGWaqcCBkiAnrq9WR3cysPiR7l2Q2qm2WR5BaRGexp1HEKe8KRwofRJopycOpIsHDEWL6y8fhJtn69ZCk/JoxxJdsEbeqzssK04kl4BuzE12mfgbp0Aap2mN5J/VhcYRwT7W4BVaypHdeAcpLS1iCR6yE8HZIFiYICWLGrW3y6Gt6f+c0YTK0HktU7GQyy2ZGNfANay1WlfErfwmtqVX4T72zA43JgVwOhQ1axCSnLi6W8sQ5cAmflgxgg2fFs/M0834UtWMGjGfJJ2EqXtqaPKLnoaka1iIvGhdDK9jZuaMXGxaXGVYVDrcZPI1m1u1GTn77dDRj1912sSXV6PcoP2qE7ShivV7Kv/KCau1fYGhjEV9g4WO5WYNguf4XbirD/eTuBa1/eAzLI10q/yM918Tcjxwnnw9CraMAtOLVJYwd0R4vu6WNoMrng7vxDRHtugE/UgMXQjLL/56/PAOvs1b8U/vBnDhFjG9mzf5RrUyHbG8jO/efcPHJVz1s4E5bfxsu+Hbrot31y92JPTuW0Lpl0hh1bconCAHbP38IzjhJWWNQhHvcy1WSYdqpV7FFO2Cp7fwy/fZuFkSCWBPdNVWxCjslvrrRehJKLvqeSMbkK8aNFONNuwOYG0dW20dpjtEPL2fKsG4d/snqIwEJEx6w08aq0kl2P38fs9vvgHiOZxD/Mj4fSdYSJ45Qdw+VH22383NJehZ+bIPCfcK5vvx8SWorDmu1h+LWsyKPhVSVDBz0FAe7lahwzeL4j2r0Ucew8OGICBXE4WUfASiQbxrxoAlHQwdMhOQiswzRwOa3TmJSMKDrDuB3grQvQaD9JdhKbxp6XiSLfxB2CQdTgBMAaJSBFOYlFNsXpLgPXCNsJwRKx/XwfwWO1hrtatB8GDE7OFH2TpJYn6QB8NUzWJ/1a7JhoiuT5bnnW2NaAe3jDtAscvLlb2FBDm9TQJmlrwL2LhgTwUldsandWdFOSMpY1QHbP7xfJyYLISN8vtDkCtTL8iAFO7OFStjKi1fsW4QJwDB5N2viXv5dLfX9tIxR5C7Kh+NBjUKw0GZF1sS3ZwINDGAx9v9ztAExcA9ki9bAtke7HyWin/QE88GROy0+YPemK6HmiMDZZw3m+YZtGlCEouegXQLBpMpEMpLL42mPYSge4lcXZvRsjDWBu5oR1LO1E7W9Qu++TLozrYNwhWrN+xgD6BhyxUunwJ131J4IvmK3uqQw7I2lGec6D4zIdo95w1G+QnghvOPCbjDRWUHsoj76EHawGhjjutgG3MKQKDYYsonemam3rukFJBtV5ZFAurB0IFy7U2BLFsw9JUj0jqlCdBxTosSBsRGwFiMxbqvPgU4bZyVMXfhu0c6+LoN5ZkO4flOOnKEXg1wxODq9bnEjH6KMYxd+oLXgUX8QmZKMURnGl7BKHkiF1oVHJqQ/JKaIDDorkVBmanHq2KR71BYLZSBGOFpH4UMT3o19fF3Ut+mrrbLuFOGqyGZYtRHvQNTJOqSVUYlLJD3CEHewhPiBKKsxpqbnCqw/KyDK4FtXh/dRUp3XMC5ea7DpKp+HQ9kaBzY/h9GY7bKJ+6uWf+rs48b3shS/lfJtfZCd/cS0GvEUH2HQQeeLNUemkA3BSdang9veY0CqmZDAmKpMVyKofPm7xTXDeXAuiq6uyAju2QaGhfiWtZC07FNLjtfhuKP5PdGCok9S0V9ci96Rfxdqs46toRd7yV1C+axBF4IVuYGY76nsks5Ze0x4mVR7jigYIBmPHjK2nUnEmKOiWAnI6WDHC2FpZfcxLhQYaSdbInJefb4Dnt9teEyVr6M1VMi1wTRyL7fCkZhCAeUCncKp7yQapx4adZBUUMYO0/dKI4O6x0p2XPaF3cJigQG226YRWjYsmFkUI7uS8mh39q/wjxEjrLtTwM+wu1K7wdT87WyzU75wW4qTuoi7b0/lk9azsY7AakLu6mL/rkxppYbdcy1p5TM4Teh7AAF+CjuZCD/fKGgwZagimyPE6Rg39UdtAxHiJ/0Eb/HQYWgwXIVBcFXx42ADJMq8aWURAfBSzMUq9hp0fMvJDB0zhHG4XbO4MUAzxkxSM9owDExRUcxv32qE5jhDr3S5tEHBs3igbu/LbN+XtGr5NNk5hs0ct7BS2gjxeQy2ixywv/jkDZKv3dd4vORdhJydV3LPFstW0mCDvwp+/UXHrRC9IzKhvpM5QNSx9WA1Ke6/HBtz+hYYqWRYdNZSxdcFEbWRTnU3eLbshnhySfsUgt7CPdfQIak85N6G4RjZ6gBaWA7AGytPAjOcW+Wlgl4t2SEfTkxAYwv0yEycPsNkQ/TRF0CIcq4meW4cf+KBFl1qXyHocQSozgp+wvQY/Vntc8XKFxKwDbU8zDy8WfJ5gd7s9eiLSDXFaKwvfeq3sK7ZGlX0ZvzJbz9qMTo7DH/Xz9NY1Hj3TkDsizDDX0F5HxSKzonvOilQMAnco+xzEKl00RR1DP50FkhxOw/Ef2tAGvmLLRsSB5FGl8SF8zrglRZCJUcSmkF+68RYBR4agoWfEWhcC00o2qbblyOe2KfdpLdu9a0pklnp575R7xlzeh/iC0NEzQOltehVOuXfpVTzl3qtXo3CRlg9OirxT+9k4eZuSXpSmnTeZnrHT4SmRyOrdsxo4jtdP2wweN4zr46KtsrSx+LtoPyzNeMXmMdjJjvHiYQoTmeo8U52wb2hAnEuZLoWJVRHuDN6EVVru7k8H5ewxOPOzn7VvEpGWKJeDpyLpH0LNi7BCEidjEISdah2R7sxHcXBGCl91pC3HVYb3gHzEbqjKdhVr7MAg8xW7iHEZQp8tIolVwJJg2EI3VYWjydLGyHGBxaIl9Hm9qh2lWsSQwk41ANVWEzv+cRtiEOFwjEIBUVg6dL0I/hcSShOvT4YWk9YDMJqUTUYyLFKJYep0ONkkFcwmnWP6dhSRs1FXeT6YtGZsPhfJnwgfBrFo5AAVSj19mazNooLCLmD8FI8zM5heDmQNgzPBJyHSw8XiEYZ+ljsozJ751CDl8Kii/IPzD/5MyHsAygyiklLscMLrm7UauB6S58P8SrI4kicVrbrIw7AcwdV3BnOflZHeQYxoPULYYJNqpGFnL5swI6YzK+xM4XPdHmxBT+dA9LgGnTidjiWtRakTCKX1gMgp2V1rbm7J3yqknxgH0yip4Gq0Z6smWi01lLtr0Tqpmo6x3bWpE7H4EGxHP9Lgkrrm54zWLN76QzN2sjZZO2Pf0vq5H04T8/zCh5Lu5R2tZPjnfuitimQxDOBNbAV2t55ahJ2XBw3Vyyxs9SkOGbrEN+Y6VS5L2KYGCgJja+/gYBmfcIRlUjTEDuJVvURityUjRyiNvT9Z9xEAzJueLfeqNAyIQd2eFVoEGUhjhZqGouU9oRaTSwlndbJ6GeHY7XH285CGRC+IY6hLGLgd6VJYjD+j74rCBkH8mpGwg2RMBnn19foZaw6NuZNNsqKLOj1mAtLEO9L4JP5M/9fReBhlr/yF0YxkobF2oLP66QuFgCTzs8e/kt9Vyu+y8/nHS77pScVplC8fttp3wVNWGJIyJx22rgM3TMUwGD2d3x6aOf8978/ZwhiYIbprUI69g6a7qLHo7S7JBOM6ql1G3h0WXQbuhEMzr0tdtgrP5YtV3QrIo2T4ejwuP9K63dwyQeeTIbD3AdlLjDKan6thRAapfUiGoJowaDmNPJyOrMM3TRFFsI4zoyydRlCeD8b39dvN3Ku3sj5Hac7hmTHNths3Ee5KQfkbuW23rvUW6PEtG40ajnbczvtn0iDb+q3ceKybU2sbk8TtJgnzJH1zuvB/aE4SeJoANoPB/MGo+MNDwR+KYmEu+0/WbLZ/l9oBwm0e6t3dGpcXgFKh0SbYanuU/cLCt/TGUoat9wK/FQlMDZZJC0wMgzXYatvtuiI91BCbFtZNahtm6JZnUUnKo3ZBaIDRyRIEUdEDzfNSSRxAxna2Eu8gTd7oJwIpBXKJ2o3sf2MfL/Ra+UCcjiJ4rMw+LaoMLKrbgf6j3zdYqpzwYFBJgzk1/KlvlNPTLyxcBy2mmwWAGQAhtHXEItH3W24QacxYN/u8xQjTIos5QDf67E8A5oTsosuk0/7kBQUcImCRl9UOtJvY1fUZiyPpY4LJ8nyY+sbE61o6t3OkPZ7zUVRwRkT/HOnAEEOUJ3G7SZw8iRKDA2LwKI5YiRjartqAVmczhgoRof92jVhKEALLhGUJYTq9DqQBY27JfNUOSvEWL93e8Cgownd4MbmD0TYXzwGDmiABGLxLrSf/w9YC16f8zJlD51Vm/khI6mwIx5MKdrgT4EnAo6rAgkd0HjBJixDUyQJIJ0mlosMYbHYmHd3UpqHxDcMrR1/pWfhDc0Dpkm7DriD7Q3s37b6D+cQ/qDHF8YXb/YLd5rOH8N0FeyflQtWsPl/6wDMfVLOBeZkUF6w5fOsW3x6k0QiUPrNQe1U3O9Mgc2UGWYgeo17GVSt7Yqr5BDgiadsA24IMtgpLCyK7VKX1gRyxCDSl7lcK5QFpL06mbSIHJW6LUKogelwjrkuEC4N50KJI0XcWaI0qE9aG+buiXwNWALWEd72M15gLNFOgg4N+vmk7jNmd8gR0kJQ9ApvSbwLLi3+Asuq6VAb4ZKhcHm2Xxq4MvMxzYbSHoPehZg7BCKsTszLoepqaiGKGgfwsgDBUKCDwWqkLA3nQR4i7ENwbIFIW7mwYYHM3gzsfFvVQlbgzTwmdPe3Hj9mq9oPIt0LxDHDphV/P0rqIWRJ6RAGllTUpS2NMFoVbZpxdDbzrZ1uUTX2JcmilcqYBG9OAo16e5st2jjGr7oZmW1019keBMpau/VGgRp1LQZc4NXttkBig1TMiMLmTSe3knPV5YT6p+zykrTBHfRB+daFmjsOfC2sZ4PBiZXle0jSqeT5FBEJG0kMR+Svaqe9RgimX4ZkyPPru9ZYBy3mZOVpG2K0rImIa06UqLUKYZf6ph08reWpXykk4X7rfwdqvoUu7WeFLn/tqZFT+nIHUSsEV3Syex4cPMiK6fsfure1pEQt8jpxRAbHLa6BQvrCB6/TnwxDOyPl/s3Mtr6Cd28ppnv3Rg2cgTtk6G38XYAorG5xkimjVfUJ3KP4TtLzlmwm4elRkwbF2bLHABptgNHw1OeXQ0KBeMmwrxdDrvjCqpfVW9C+GnNEFD+r7MxHBDi+msLe6+jK6Njk44im6+SjhNpztLXh8y+mewQtsunMygoUNU+wGftYrKk7mz8OrDf6CIqmIzzF6OXzA2lXsoXXacO+Z5Mh5WmhTCyXayiDhVBCcGWqp7amzxerLB4EhngDZbDEI0gZRlrYSu8DCimFcjzdu0pI7jTHEpF28rFgmFYHSRBotkja4EojQ/UMQrD4pS7OnotwnQoK+qRuZD2PlWSDVg5Ah8ZUHtJ7fIHykBfmHy3YAAah1KvskOvRarq3nrU78BQcBJmkQXldNRMALxBLChjIfxgIJ0CkjAW5wTobtlsIMnQxVV/JEqC28S2vddvT1k6G2/15GhkZcK0R9DuO/ItTN6bCIx6gS/Hs3y0tC+oi4R14beJ9nQ3iR8vLpEN6jvHwyhNeoq/VBmxMCCQqFSIOVglra36Y9ifJuG1E6hlTk5qs8z4TlGEWHPh5obODHAgV8Ox5oUx7lc+kEf15myAk4K4G2COfWxzX4JFI+EULI68AuIxfemQjtjwXERXRJa1ghCEUUpP6OFktjxExX9RIBxC6s0/GAqFUWKlJQz+PwRHSzR4MOjrphGtElzYfSSBG9I9lKHSaarQ/8Vh6SsGCh8tCTbWdENlSESGR1xwQJ4zIJggs0CjGxK4H9o60IFYqUST1sG22jJsqfSRERVGaegR08GbSJ9wa69sjP4nuAsUTIwrv0KoSMjlcxYQxhcTCqUGMTGNmosLg1UIMatVGuHg/UBZk9xm6So7uDrmFv+5rqBELPoTt8Vgto6OxXeDGRR1OrNVY8jNJQM0/9WQ2kCDBZ+JdIf+VAibLooyOjzQYUzJCsIp3h5l69GeLNfXozTnS0RYOnqQj73BXAjqiiLhZQbjLK4ReP/7RjcOxcjd2MtotMhPh1YTsmZFsFex+fsG2xTGK4t+eOn+UjeLN8p7Chudd52U2yF2UTI3qdVDTGMsJZ/uEEAd6Y+XyH8scTEZxl3eyMkP0qyCPlF9hrp0Po1I+/ecaitDs7Ya7WGHA7pSuSGYScmIR9WPFE9a9Qi8EGR06/t+hVHS7fAXopENlC/YAGwwVbF45S40KhSGyO2cU5BlMze9STqSYn5LciSxEJ/28PkdmTGvZ1moWk3+ZpOHY9pck3HXZCDqkF3ECVM+hZjTMvz5bb6O8GfXeAGUbIf5weB3aYo11mKTPQnCWZlIKNfEqzZSVgzSAbnc8WDn2M8Fq1HS1q1Cqq5IQdh5whFKaiApQ0bNvpO5VnFGm9EEi8ssVs92B74pgg8edhdhufdLKTn3ze0kbHzzMMrlDo9VOMlSFXt0wRSUGI7TbZzWbHJTH/wHBS5IB04SMGIHl7aFj/GJaC7ISmk8Vhtekk6SII81cl4/huFWI5h1C8kdfzaoPDeeOyzVus5yKzoBgCPBaZlVKYwyKuvSn3TTl8AwbgQs28S0R2XzNIlJEuRK+gVmtF9m1QhR+LirTOoybvZ8zv6UjzO1dTVpU68aO29liKlfYknQ8RkZ6mB/B0y59RYXLShR0TbAyCZDQHNRzA5BkhIGBSLHDXmW6TVn94yj1JRpN0tztYv+I3ZEzqFEvUl/gkX4vlYUh97aqFd7i/3mLgC5FEOkShS+AUrnuFrlO4Q2x8g25J9b/ZLPGIZ1jRetm4VblG2Irea8MYCZiIdY0KIvRxMpzSEKsbXFmB4ZcBW5BxRh6BFrQIU2SykhlkwimfiSinUjfj7LFcZ/uXfU59ofKAGv56Wi8sybbCZNpq+xgaBDrFrxEFWFVYHlcgqDIC+jRCIopjS01VA+Cimzp0ahzhzeW8kSqD+aqWyYUQtbaFV5fT52OILpAwQ/QmrBG9me7okZaI4rhDlJVpbPnBZWh+6XL45FSCisB30Y+/wWzSsgWlCXoxeiDucYVsAawJQ2ISOBOLRfyare5l0uBsGmRjE9dAx8LDYqm+Z2FKzV0F1h6Zsweu5O487KuF4IyrOEjmTaAc7FLlr6eCVEUwCHn45nnFQUfKCS0EEHddbv+pSnarvKCejGAiIV3DHASKb3P7K1Skui4R0sqF6rk4J6bh+vhwDoxHJQYe5MowgCnxsRwM5EKfvcJM0n5qbjTfic5VjnXk/rQJT4ek/5YWFNym//2kDxwFhM8NfEkYQFMtR32HSwPixv+XvWREGOy4NBhR72As0nUlCagWm0CpAc9zfYmDiskrU5mS+oAYE6GCqfgzi3FbRPm0LnPcbiwjyXZAQZXpZJiFs2j6wMxPf2rwI4wOKpLkvmTgSNqHaLiIryYiwLvl+Bcc2PFU4qrqR+XWIlt+QENQ3FSK72Ak04ykgOczsPumGNo8SoauB3xj/0eo//QhWTKVQdcPUEm5KAwvGZAf6fjBpAnzHkm6RzWm8g0ZIYUiIBLKJfLYwQHscqz/EcilLxm8mSp9DlRQppNAo78hUAqO7InMA3IXEIWnIkAAqtJgQ8kEgW4zTw6YBP0YQkNpKegZDfsB2fu7RT+AMaAXav+j9YJf7gU/7wWYSNF/FTIvMEKuMbqHrRIZxG/J6hICxMNjYGPsRKo0R7K1z+wcm4gLShWdhl5JajgTUU+DfNF/5nt8TVOGSDUS6mozrlNxVPGthjIRzIg+G5KxLBDNYhtBgCqIxVDJ95JQHgYMLxh/xebkePvtDz1EDd7QzNAxuE8M0O3AXcQM4NTRuCI3t9J+uGDkU6W5KII/SAliWU/lEbREjKrQVGjIwSPceTO4246uWA4sp54wGJtDfONpKBsTZAn+kNQL61B565i37UHtEEXiJ8v5LdO3hI0P2bfYGcUyflyhPQVe5qEEfRyit0yOwLkGt7DJiAaS/vulp6rEW0iDHSo5yzyjJMpe+C9nrGwwe+Xt3AkeG4cV3xSDUpgdIvhCRf1MQBBEmPW4dWcwSWzdFbaajFAEGprIoztN9HJsD+Wh87x8HxLrsu/oSuXr8VzVuSqsLutWEpeS8MoOEyF6mqEpRRA6iUhhVHWAKedLqIa/TuJtDeY70SaI9HoCpMWAw9kOJ0Ysl7Lhk7U20bIgQJmUzQSN/OT63pTIOvOy9E5KbzcL2AlX9ScyhRhJAlM7N83APtsATCMeZlXuGwEkmHgAiZo8pQV1PXXVpvqcqKnp0wh8mQLMF4XKB7Kz2QWVCu08IJSib4mlpx28VJHVvUC1ZCX7cXu9VvwmbJv8DvHAna7DOZrAuefwHCXV5gFkYEdabSHgCIFzuOsa15DiPK9CTMeqwrB2Wr0wp1FjR1Zm+XEjitIuta4VsSePYzACYncF2l1yvk4Gt1OEgK4CHLeanGzTuCyjiE4w2jEbNRneCWunot3J1XWbrUEMOHPf3qjC6F2IEnDSUrSr5l6NKvd3GvqgrtjPcVqjZiq3S3JwFFS8BiqXncKopqtcrmLXlHGViOjswoYP4rkx0UNlnXJlHVNFXqHaJhCFsFFhf6HoKAdEXykZ3Q1tJLff2ff8hycGpAyA+UAutrsltDd9IEodo7gMMebYpAWJ2cjXWbIptI5T4WSiQFibrct5ZQ1utjZJmZEuYgjWUdewHPCiSGC+MyhjNwAWR5pveIYkqBckV3ZUoauEgYgXaQ1MrUalGYwgRXiM6Co5gYS9BNLMKQO9F2LIavkcFdVUL0U4OoUcQxFOL0XARaHUyyAuGO2bzt5VdPa1GRD1pQx3TAQkOTFUlBhqPcTQWEIMja9KDLVeYmjkE7bWJQbUMyxTQ1hUMNQKoumA2eBKKIvddhr3NbapNfF2konsRFWFUGXNQnpJKM3gIIFzoaQJhJRE7FeQEnT9DgNBFqKpCBbqwgp13Q4V4y9S/G2tbWFyVwMFMdm1oCBcWbuEgrAgg0gjGKKzldh661dWUsVXFqbl5fiKV5vkKygLDd9UblTN98G0SEVHC6Ma7o64o8yzGHEZo3waufnsB+Kfz2AnWr7MeJkfAZ1/TZVI7wGkI5OQcprpEOTToTsVAk6FjHFuhk0ARanSjpwR9lTILuqzq6jPtWa03dJo5wNqOl+O5OXOD0A02vluT+e7Wl+36Hx3xc6n+Ke6XcMs1VPnYouGFCodQy7B9M7y9MM9iwzq3dZKKtmpxjSMSO8F6AHti3EYNRs+1wgGTJsq6FiXUq0o1+fEukGG3xDtcsdhUWghzsckBM/dK40pgzOYVdiriqRqUtcPqlpw4Cut6nHESAXYVfzIpc4qhVgVTVttPSw0ZJTXL9FUhjQw4C5AAaJcxq+eseK7RQ5ZIzYsYCZxZYXQ3/DKgtjKQPoQkj0bTcbiu3FMUrmFtd7KfuCPZN/Uip91GDS1lq3vGGgthgMfpwIr7GBfa2Wj2ko0gQFUsz/5zjNIGHegl8NWSBLXOwbnTwUBCKCu5kEWNV4hIefox4EvpuM/ttM+SPUecrHnr6kxUQ0DVtfegCC/Tz1bIQOlu5icRccQgAxWeMZjBdBnCGkFARJSljZeTpYL36k1UZpxVTsWYSDDBEHeYfAySc1Vhb5IIQEZPrSdQFOqWbZ3zcGn4SngKSXeU48kY0dlBFwaTxAWcJbHgQoDbJQDhmQX/rP0cz/62YOedmzmwUXvI1LMc38sz9v5c5UWiTyYRzrRADjIcOyUrNsVao9zEXJerbSpEmBTN6dct9ZRKLxYN3dJ3aoXrZvsti+gSqu7VU1aN61cUXJ3OAhA4eAj+9Ypusypf69U0StXTVX5eQ19qeH40fZ4UUMfVYNURNEyOpnz7mo3vrx2SQs+6+Pyh6HUXwGNx8XLigJoNtnRgDfkRpCnJ+E0tKkqcI2ojkEArTAZP9VehbaB9nra5/S2z+m2j9Th9LZPW2eEOd3GMVxY3jRMDlDIYniTbKGKtkERGEv1H4clhenmIHvapUyjA4YwBcXLDKPXQF6a+ooph4UF+CmwWCeDEooaIacUDhkW8F/cOpW7G6jGarTgqamGiIBy4BeObNNxbKJbijT1h7F9FxH7M3ByC7IfdoVrPI1nT6CC2Y8fO2NpbeNPOpns7ePvRxGuklKVRreOoXDTxaRyv0xCRpy58gR0C+qmZcOyLubo99CPiA6aTyVjSwlIHksHjcqKPNCtHYQg9D1gR6o0FVNqxfr299a3f0l9+3vrexGSYE166gs7lRXq66C+0JDuWj5+cibaYgHjD4KJgRbkG1gUhPQVaozWPcJGcQu+0EQeDyLzviIPhKCTajZhTtVM3NTJqQoxB38faQc1LVSqG+BCT+3YSUTWFPXpaQdCrOwpu4O/Tif7omXUELpEFiQtr7d0eAqUtHmqQMNj182OQ+kd+pHi/UkCI+TbqLM4edDjJBHOjvigY1OMGOzRKsBg5lIKO4wdr8nGh5zsUViCx3QT8QkY45pSfWjJXoQQakQ0L/hdJUoR/A6L1ge/onI46Wi6x83vG7b+voSgVkEE7++TolHM/h8re+XNXIBxHlc/AglGaaCjYlrXu4ez+J+J0jRzVJdNIpR+ez86+gl2MDo8dbugTpqFW2QBYXIpiwmpf8qTkFw+zaGakKbhSJ1r77Lv+ZwhMpNZpciswqyokwhFAoG1PqTjGJb9ooRnHJnPiRprVDWQ+LiOBMK4hhq+taIhWh2N6+yWRwkbCcQWj6CtCWHaBiLVYwL7yDMeoVAOv/a5wpLb4GAAWUs1Ss72hkGvTyA3o90FeqRPtyupH58mgt5G2hH14TMynY6GHjLIgUgFvGNYxcuf0cSO98kCBrz4HF83XoqvSyFJGVrXUtSDUBWdObRuSGjdei+07osWbGyYkNJr7+8BWzdWbN2oi63bn2PrxsDWhbUH/BYTrxdbt1+xdWPF1o0UW/fFErauVWDr1omtC2mXxZP1Cti6Y+qtt1YxUdfJ5hvePVB6jL0LbN2xpdi6Yz3YumMQQ8bJumQtgBwKbN3B7NmFA+jU2XjfqXR4LvWWAZ6uUYjUJm2vmuR5qEeT3vzxyl9QbjkGNMsxtCtK1miJcoziFwVYarQiWKpHoIBOMgxc0iZ0ehrQUT4m3mTxaOGQVB1hTJLB/Fr+6GQsUHTdHhTd/gJF14JxeAlFt74Sii5csoUEl6HoCvchiq6Xo+jWdWB7UHTHlqPojl0MRbeO+tbVet7L0WG9HhRdr4Si65VQdNcoxaylk3ZI+YeGvJVkS1B067CGdbo9B09wkIBxHhNFe7JG3g8WJNEEdq63InbumBJGRMKIaFuMplBim3grEcZYjp07VpCD20MOzsXJocDOdee6vZNj5zYLQrHUeYjU4napxWDnPrvAsWaTOyZstYy5p+i5nuLxegY911P0XBpmE68cXErDbvSg57Jwryic9p4Feq5n0HPNtz3oue4K6Lldmu4vKLnAzIXngIwLvNKNUbf1DqC51tcOmstsPdndI9TAONBy1yxFy12r/eAuQckdT9Y+TLrHXv0iKLljOUoupA1jRbABb47DkgakvYcc2QsaFsIvSDrjvRyTMASNHBB3jIC45QxhSyOHoR5A3EayGgx0tUnBgaRcDtbk8JgIlBZpvLgCKC6PvTSGk/TJGgXFbRQIuDRBBgJuqPd1Lph1xuAVmvSULJgej9hiiKZm89AzivtMLDNgWTMCAQziZmGqYzBy8wQAEaa7NtQtmjKAJQnP8SbCpwgrStJftUrA6jtrwjgz3nn8YB7KYCMVT1jxKaeYELWwuzVftE0Yc5gYNGi1ppRt0bO87SrI7UVXJU/dlhyTNjsjR0g7+aormcLSy8SA8X2xxvsl6TrWejnWGRsJUQ31Ln6pkoQuddTQw6NRdmANNaAI6lSBoUeBKgK/HJW3NFTe4qhwEf7VjJjSHtKzaL68NchJAo0pa9ZqNx3qbebQe1+w7WSlinfLBZCUiNmNAIhg3FQ/yOanRU2diCprjJRBfT90kEo2edhWtDIw2Ntwr6ip4o7AXDZtJQAgqQ57iQerCzyRwTZWFw2IthmXqAEplb+81yA7Y+3iRdZlo3wsHN2hYpYMxObokrp8WVERlK8wXwCKbCsp09bSLVN3c/Te6Wp5h6Nr2+OQdZZ7Pm1o3yetjzSwkrYdpXkY5TZmZep+W4p4JuB+a5I1S4OemJVO4ySF5Pepd5G034G0HfrMGGai4eNldcAYVnB40xjFepUzmFn0eIMBRhjcHghC8mPmeEPnOF5xmgtDBPV0FSE6DswLCwd0tl+ly8HAH0jGfBUGfS29X3dU9xCA08igr+fI5/pl8iFwn10ND7qHnpGKMHsVL7aFudBCa+ykVZorGgIAoYEpEiccQnb8981ZiMBfPM1Y2kUZm6/d1Mc+qnG1TGyRvg5hERGNhKrUS3a1f9bvRAs+UQwdGu+BS4KjtERBeH7xeck054/y8NehNvzKD53JnwK2CHJiEVoHNHwwRgBWDihOSaKPDrpGfmRPOo0fLF1VuLLxxHjB1tPh67ben8fpegLq1vN2J/4emgpuRMAsnGkajNhiw9id5ChH8KGOGj2Av24jlG+iDj8JxTqERzeisiFIYwgk3xB9ZKMTf9pBREJLDk/hVaIZ6P8IBKqXWqM4xW2xRlVNzooASUWWmPsSH+AJwBH3VFWcwnF4woga/A3WU84UNTdy+dMOok/x8ucdGA370EW94Gy2/hGkSaeBSOhTrDKI1olYJUD2JxwEmgfwMPa5GhbnRQIf5MjO1OvDi5iRyCa6kgxKMAanVHIRqOQCfrsn8CvCkeMOq+NunZJ66uW1U1JPvbx+SuqplfxHm6Wekucxxn+BmPB7/lA2WGvjHUh4zHQALFRLTf9Vu2j6b9tF03/fLpr+mm2a/pKtTX/B1qafsbXpz9ra9KcB2hvr/IrbAzMyoeNiHNjtRbnuV2n1wHtutbQ2/j6IPShNipP++1OpAQxuP9I6hTihWLJCOvXP7ob7CxwWmwzIDDHJX9DcNZHtyYO5xIYR6WJj2CR8IrdlNIP7ayYqQP8tDXLDIYhvLBYhCuJQoV7A2egMYaHkQIPZuYQLDXa3MAF1Z657chFT7EqjlhqeBqphC6B7w7+dLQK90BkMRluFUTd1z5ww2xt0YVXFt0sID7UolM+h3T0gBUetFL6v3Fl5RT5oilfkwzvhYBA2MjetjaK8GGHSdFefF3DBvFFdPba2bXXkIAuRQ2JSe0pOm5TW2QDB8fHyer27Tu+u5Q5imvyFpIhQAXAVyEnZh7PZr9hdMJtLrWdtqpGyRUdRbByq/s4Y8SH2Ua+aIl/BlBAW9bKSjnM9nEV4dS0cSHi1dcq9TT5GAD5qdEi1SrNSLso7YdRWPiIkJN52Oqq/jJ08tbPC4P+ATO8Vp83Nrmt4YVElY0zPehHaTANiyCe34SyDi3u5zcXVvPJqXKWkzLvSymwWzENSRNAtL+2DyxmeAQm7wt+IR3N+iG5FBxQgPC+zdlvzoq4virqpKOomLerad1+UuuF6s+rhFRA2h9JaCx4YWDTgQAjJK2xFuGY0zZrBvt3svKnXxxgTzDZdqovIKdbmNt0PEv5Ju5ezkZBmIEPSnNR4lwYpxB7FDAaJsZKPCT1ZgZauiNQhCOefKkqwtLVqHJWuMc0T7qliDvhUVej6WHQpCcCM+accwyZgTlUBN7iZkpKcQ+DJDXMwdIM5vqxf3chtlpFnSn7XpPkTHoD03JRY8RmO5DlgMyQVBgYxa7LNNRkV2lTojhX+alxjbI7q3RCXbfkzpGsybIwsjpJlFL+ay3lbueroFAdHdSvKucsmdVbuXEm+o/sJ7mBoKW2ZuHRuYowMbdO8uM2RHGLcPBwXsk2d+DlH/Qug+bdasjm3EXgCDgZyYrAQM85uxT8mA/QTfU5fF7K58PlkmSbkaKVT8nKt0oDNhLY0nt0VWhkZGAuf8qmKAkRUZFmGrgOZKDbEdQ2GnanM0hYSNqLLHEyFRmabVTu0wlD+WaHxN7lFDSuvB/XQ7Sn7d2Ru7sxPABWgPoVQbvRqK7wlboI6i/gQxuMfrxx9hRf0+McRdB0c/z3j8Q+nfEQm9XRxqsLjP/+CHv8BPf4DBi7Yacxa4PFffOCZD/yux3/VePwH6vFPWEhZVmVuf1RNbuAgtb2hzCuh+tITSRYWDPXil06uwQhyo+WxG+3sJ89Jl19mediiz0M+dFjjBc4CO5Ti5PLT7Kc+b+mbCJk4JpOf/TwzsVbMxF+Wyc++Zpk3LiMcJbWZl2Fy2owfY7BVCA/g4r+jQefJEKshr3AK3KpmjZQqBcuIyjf+dsbmWQ2o5hree/wooANyZWcLohz4+QctICwSSE2uWUV2t3FEy3PbbfxRNDdQrVSg4WQmsLadBZnwsuz06wAcdIm7UMkAEvxc/qRU0XBZRb1yRT2paOFqkMtbZNkz4s/tin/hFIAq12HO4bjiwfKgpugHVWqsYfoLu9gXu5XwjV2PUsq3SAmeeg4TFy4PIZaRneW+z7SW13m2UZ3G4LhbybD4rAezYdC5zQ48eNfTBkKNJbW9WUwLMYq1cVzkabUOPYTIvwFikJ37W9kpX5WdeMsgQVMwFygWTGAQEyDepmI0ZX0brgGCCXQl0f72speK/pZK6StXtzlszIfVKXirTiRlPTjT0Jzw2hTOJfSmyI2oz/5tbkQt7z+MFc1Tpid9a0KLuhO6LWLUzI5ZuWmS2EcNECxsKjRQqGe0jozU8tyHPyC3N8SPudR69fWtatY4JFllDnFsYbwvchFuk/+AljrjIOMoAxZHRM+hEOHUfEXMqSt6aR/WKktXgeu1xddhrcBoAPKWYBx9auwJjBbESR7LYLWzGO/EpYw4bhahL0uLOu0CKihrhOnSrRHQgOh/3eF2m2aQABDKFhcOwlo2Cw7LdpyZcxo14P0IhdIZG1g8altRPywHlmb+FZILS9mdpweyZlM/i7NzxWd85+o7h+/0e00ZZgOHs3sPGlm83NMn1CWrSKnMI+HaWZ3zLuLEihiY9bXXC1yr3ICLXn9D6YBxYAcGt+hrpzn4A6egqajt5JBNdgi60O2gaXX7rBETq2Z2dptARFUDXISNwwZ3UmGhKkCpthQaAAKAXmyGSG1aCaZJqEtAo+Xz+4+aTrzg5ut1EXfWhmO1Dddl/D1qx5cwxCxHy9FTUXHyKqFAKKYnuY+CyJvMkhUzCzQr/yJZBdyXlI7jhY68KKCqBsNSwuQKJVzXphU8zI9XLqGiIAeFN6ZvqPRTTvQOBdPAHgzNQQbrYUQLRuaoht5BvUcVlHMIPBfCTgf9UlddYag+eXqucjR6NrmcR9ZHV4IO0lu5M7JqlgzN5cVvVXzKawGUQC8fo84zWXj0PFezQStH+YFEUPTmo4rzM+E87qgiXQ4w+LqixkmUnLu7yJTeyt0JHUC+h/i5RXv1JnQ+IN/r2tU1djU5mK+gNR4NSmkEQ4cfGLqrC5Gbe6xjSwyQIKCMsI82olonYIphzyOgHfmuBRyLIPs7U5fMoTGVp6hQLi5gJSHZc03zcwbv6LmWI3GNZj+traZSwiUWkbF8N/4fbtIwICSyail47EaGSodjiLrouAyV7hvVr4GC2pQo9oixMoSJ5QCdhD60nUhgwNnaNddwc3brqU2T+9QjycBRxE7ifhKboEoXXWYlMzftnsTHWfo8LPPGaH1KVABUugEc5nKl/cTEtizq3OBJZpOS5keViG9R6r0Jml+SJUj6OhkudXUa307YWUOaLiW4ChcRlUyYABXVNcSJ2tjzIGLPjP3Q/fh77OFk6Eg6dKpNoJJp1UiAdImK7eBgFSuqdMKQzU6hfeiGSqypXTEoJDFgDQzlIuwfKGkaLqXc+33d3ofFio0Ivyv3vpv3PgHyal/dyHAgaT51S6+JIQ8nA9crxi2Ga+AUXUE93Ls5lYUGfMBYr3EL2VNphoJrmkrT119U10sq3WSlvbzSF7OMtJcMiR8R63AgGTySDuDnphaMegYZ4mdwxbHh0CDK0MVGRxbK/h1G1mQBrXDjFClNvtuk1CTPpqeEvPAWyAOhvt0KAuSzW6bAJUFY0PNYtLqALGlZNA1wsq6NNJa5uix92focmSwAOG5iXyUCyptAnp9ETwyQPKNe5m+D+bOxaB+DlX/K0VmEiWNCfRpAJ65jcm4zSsyiQjZtucsVclEhVysUqVPBeiv6xaYzpMdiYDQGDDE1eoBhgLzst3/st7/BAH/UVNPIvTjgMgBhWIUnUIFfGCjTDDBf4ewQgmny4UQSGNwE+rORl1PgKGIEG5GHgLXR7sfPqKLiJf3tOg3yYXkIgCe9mlCUpUCRouo4WyCQOmODMkPsDYAXnKOHB+rjCRBW6j3rGqoPXyhaf8BtgHxyIYcUJ5JwnTgghPNHNAHtDUVsu8x20ipmtcq7uARWIBASOtcFai6VfjK+XL7B/Jejp42gGT7Dh/jcrbXtLlqXAisCQSAqioCnp37e1M9jeIHuBEsxnxeBq1EbwvoyuWzqkRxyh9quVhvnCY9Iy3nAQjlA1iKKSpFkVk+8Iir7IapOFf4hwBelRrGAat4cFgBhXbgL0HqmAFWukr4CYfXtVfKDMDzVpNlTiKtI8+0RdPO1slkOsFAPUnLWHlKJ2zCgXXa2R0sLIRddDcRiKi1NHcZOldAP8zDdaUALFImUSeOWhJLC202oSfCExEbgDsYzCTWeCez5Taghm2I/c+MjLouMB4I1jOJo39AgSrSZDaCNGqAM31bCSwAqBKxPOYHRKZIFwiN0ewtAT1gTQGbWjll6IISypwHaYCW1Fc3IV+gj9mBFkVmyy9QcN9HIkm3iLnQigM1J+SlxmpPtpvj4uxzK09fDPucy6FYDMmjOPlSPlpo8IOoAMfWEWl7C7gKeoIhk80QRwAD4VN2gBKDZF8t38MMrghL0YPz0DheiZjSL4RrcSZN8DlcaQhrowU1Dmi//6jpg8ORXJu7pgNUxYBX8eGm1O0aMVJTfeDpgFQyYGR+gr0LCTpkqOoG88NNgnXZ29KUzxhZFOqcOLCdMZDqLQ9lHOyZ4k1cUkPZta04xLuSJnFT7JC37EgHNbGwEfeaYPSZ/IKr41hYGClEngJwgA6WD5lHAbOilLz9Ysb6QHnp0IV+vUUPlWAtRNJbc1VnfHElChFTVZHXmHcbdwQ+qmaDOVHhslGdgyCOP/KhVDe4mdJAHs2f+qjys3UH2egbZoyiiGOTsHKJcXZI9+VYuSOgvjVf/BI8savcg+mzEAxGSxVSU6kW4I+FuSgkNthGEuyr+PaXaSciUiTpM8YythxM7GVPw4Yo6eFW1Ib7ZJ+rpIxlRO7J3WilQxIflRG08xCnvHzJ3DJYqzX6h6JKexbhO61cepG21h66KyH6UK2pg4AQf63MaC06+hprw2kSxoy+ggscEhcu6pV5/oXr9eXpndblc4qRR07EdE99bto5wIrSNy3LNnDpgW1E/0K4ofhXWmso2AqjWZ1VbgUXI10GpQ6BSjf8tYm1EdM6A4RUDDAKiJs9wqMgwXjnDoCfDoJthUm0HxjMwcYywnKCfdDS0NeiLl/K847G76wc6ukHzsl+3qKRDGNPUjp+Rk9Mu7kObGGQvO/lFRHmblG8+8/2cW5NwTMvo3rg1JSjNh+M/s1Nnxjau/tckxXD1jCX0CZgBigdQIARgSPDYIfzqRTAHRkuYA7E0VXqqr4yuTFGYfF1XzYZ0qT2Wo+PUD6Q1BRAQ9rVyz4Y9PRuanlWJocdTZcBuxkY0pEzSo0V2gw4q18DlwaPJCKadHGOn2Tv5wRknmGrXh2CZqEFlSuhIDNG0wotsUsyLyUSd3qQRTTNkFR3G3pGLMXKNTtpIXF1vm9j/5cM3IbPPDN/Ef83w6fD/DTh/xeA1GiQPv06xcZUVyqtY2dyNaC27jFmFl2HkdvARZKDesEPtuqJdENlQId+bEG8hfpLQKkx0VbzFTK8lFQc8YsNeREYt1Di8/05OqLBprBUQIz7mQZ/IHoUfiMSMp/tEFgdaS/QRFhZt1LHS/zPuGLg+wpqTfXCIUuSW8Pem59kOdtwy5h0hX+ycCXOg2JoAPoiyh8wlobiVPqiUhwkM7KgWieG0FebT2HRVGCkOYuyK2mCKmKZfHc6UeehG1Y407n38m9prwssjVdrSh593FhEhyNRGDQOo5AygqsOCwQNEaLPEAtJaQUqhkBLGIyn4RdDlF0iWLeD/pP5UEjz1QNp/Sra6+OappCK3A6eAUV9L6rtacrhPjp1qJf360yXMMl8J/174iumXv1GQLENbn3LUl9mve4aNrC+xkXG6JxI2CtIBH3A+bkGu47JlTAIl13G1jeySa6Lu+utVoRKQXEGPohrGTFUQAOHk6u1K9Qb5HKZGlaK3a9hg9recL+G4L/lN61h6XEmxtahja5Ezpfz0YPQzaEyVq0jS3NHI3barhujJTmdp1dvH6OKmayxoDU3XsAm6EEqRhOVbsRNp4OwZ6VkPMGQ3V7/LDcyq/ONjziq1bjtp68mWK3FsVmL1cGEglHa9vGPdlq/Zd5XW7Nv0rOfMU2WzWlHfNU2yerOzD1oX2CpoOIhV1I31EwlnIPc9H6fmGEg88mciGYj3tcfUFb2ajJ2ak83b2MzqY0ut1DU6EwmkqcY2Mk3V+nL83dupD8h86LosVI2dup/bqTvL7dRXMO5kMPJEvWdkLZBsqAiO1C5cGjUJgc0YhpE7N2zq4lkNFhktiw6HE4SN0EUEcjyOw7T200dNP92GP3d1++mmr95P1/+991MwD6zsrZ2/p14C5/1j7ua07bJrsHY8xfZDZxPBXx7uKNw1q0v4wnYyLemxCj2G5FQZcS+FObi9xTVRxK4iFPDh2aRA6j29txZdcwt92dSJrUFLz7rGaYXRpnFi4/mqBjEjTkLuYdkzVA7A+HlnC7EYDych2FEDB6kzcGJTOVtixACShE5sftmJzV/Jic03Tmx+4cTWgBPboAZe7aMTWwNHIkYS3SgS/EE4sfmMsfS2rIx0YmtgKRiXn1GswQ34ag4hmjCmeGPmTDHFG4wxqU5ssSJ7eVsV0LK6gnlwK1mlLkmrNDiah0B53LS11E475B6MfDv136OJdov4Z8m4EE7V2PvCW30YdAYq23cqHZpLL+qpNMIwDyNgyiOoxQjsqJLBlb8gJeT2xS1JaQhbdHX8ovBZ6lvRZ4n6EDmBDsE5aAgCBdhsyUQfVAeQ4tHCIZo6VUV2oJe5qZqKq9UMIMR4hWa86KUMB7a6+i452BGJhEXuMvNAccWoGIhxzIuNA1uj68BWl+VzgVsJ48AW66D6KmBR29535cBmRjRGfWN1YKuoi5aP3vK7Dmy0/lHjI4MpoNQyrtQyBhKTlRc79IqrqvRKWi05sPnSRli9Fv0Gj/2EhnIq6oJzYwJ32tFOlyD6sArLYCwd5JaSxTDJYhjn/2E0ZRhreBKuRBat601U4FZBDGEPMfjvQAyziAQ9eygJ57q9k2o8hxKZ1NW1gLQSdmlFHdjYciH2diXbalBuBo37WsidXqXsvhZuphGmjD/N/OuK1FwnwShPFZGWFu0VRft6Rl/ivma+le1P7qrmldOZZ91xkQlmyNhra5QHzLpYxkRGWKS7O/IKpTzA585rXuG8Vu9xXmu8F+c1s9itlcWukqxd0XnNLHcgtJqqC03sPCI2pmvf26IXlniDWfQ8s+it4MK2dgUXNqoHljiwMTNE1xxD1LaSA1vNME+TwsBxJU06r1WUDnX+Lndea9J5raLpc+c1Dj417IgASue1W/T+o9xyfBSpQY/VLlHwUd7SZMC4rtHtMlKPCj0Ww78BQWja+fFG/VtFLn7/rjycrWdCFXuKQU+0ddowMvob5V1hAZJMQCDUghgIGg7XIDP9hk0PJqnSg13FUq0AS64RLDnSKHLEdSzqnUvFRBm2OumnVpWA8P1YovsTg0YLGSOFYrdN5TYRoRp6szLx5ch6X5vCoNtgsIiLu+DkjlMOJey1RM6biDmq8GqQ+qWrGAVUkUQ8irVdlbuqK6/MAEX1T4h9wLiP8UlsaqY7iiVxPV35IzXCdhH5gbEhPSIR6DTMgbSwhARqmhrQlosHHF+l8GiI5N+b+XEbuasuSNGwAhj+RCV7ayie2i5D7XLuM6d8/gcF5NU4CRX5AL5gFVEW4HjxKKJFRwSYYNWO4tdh3IAAZMyAn7xiEFBeMTAorxgs1NYy4y+LIBVk0a8cJqILfldsSZj6eo47FcjJRuOtASnhxbdzGH2PyPvYIwUzz332zOI5KSLJvvKdhGqRzduzuQC3a778mT5nUNWAxw0UpqeHpe5xNSwOSAatCufM4dx7tghOEgKFxxZOuchAsZrPfTBo2uzMy88gQnB4agqSXbCgkrTi7ZgF1ylYMXAUjYWLq9Pr+jTowUb21YRPOkN9QX0Vd83r9/emQ11RF5FMv0AYEmZ1H8ZxQrNaj2ULBjJYCSDRSwFuM68v76Vc4p9hTt2X0DkJlRUhA9ytjMDvx0Q/aql+tGxcYoK8uYqVKLOunknxZg5HEc1dLJWv1VW+5jKcFzLC3OqNayR160fdVlHpHFKk7OpGPVChHOed6+aSIxdynIr6zxnJUQOSo6Zj+QzOY5RL2xuehpquG/xdkWpTp1uPzeW2Rp8i+Swo9DYdNcGtKGfa0TDqZvW7rBdPEZcRlKbdgwVBJGmyhjYlzz7pkGa7Dx3SZ9TGKhIDcHqFnKMJP3cVifk9IjE2bGB5w8oisQEjEhsBfGJXJOZ3RWK+cnUZTCaG7GCgRyY2j8AWQkYMYyCbLpFo+uqFKEfCETVaqsOyoQBoMOGViorW6MKf17FiOt+GV96llic9rxGZbLAcDwzkJlUFXK/ireuUIgDo9xpnicyV+OO5XGhfsTZkk4CJVtRLeXFgM0MkSQv2EWJFozlBKEGR5UcVXfAWFbZcD5bEq2uFJWV1iiOJX2cI/ePIctEuLURYXF2dU6/A3gZgUUcy+1BKXMN7DQI8tGMaoCSXVX3UoDN3NOExqj4CFL2ogjUDAY2aQp7UrpLNsnK3wIiME/c2kf7pyNF2qmBL7nTEkyiiYmzTamo6CPE0fJxpQ8MaM3C9ngrzFCqdgkgfsYpGwJw9yuMx6UeKWEW26ZMvOHmoTMjKuMxPQxQa5flJVl25IFoVKX71NSoWmybqsQybEn4bAQGFX/QxT4PwARwWHmGroIF6Ui0ypHWZEwFpI1lFbya1q6yql0RQWu6jXB63Uepq6jAp6tWorZF2IDUbgkjYCOKUSSZlmKF2mOPB5djJcVop5OdhhzqB7iDHKmpWwTmVBYjkSMhllfVircsF6D5dYWLCR5gqIGiKbA6Gc4N0SmllImTPUUp7rY5A9isqqcWEyEW18yqqvQ+i2rAQ1d5biGp1yOTgn535ItSX3XSGDUApncTxPwESCtduDxY44AUoR5S7Dz3CQhFa/LtszRzldjWCdvyWTf/bpUY8aH7K+sSIM8WetLpCTVVExYUiKjSVOm5W9ZKk87/UHe+BaEF3kJGJLa/h5HP5YpjWDXAb0WibtGOC9eMGdxrBIkToSOydpAP1Mrn6gkZHOwz8IKEbwmaGOD+4M9OPIEjJ37kPzUw8cpTxSt6qPDQz+oiGLnmz76GZ8JGjeBEeMw/kevSYpsPziWP8XK6mjx09ehRgRxus0a9Hzu4NPHuEilb/9al739cpZ/cGWR+jDGbswlVubkWK+59Z34I/185SvM+dY+reSEyP4Gb8uYlvwq9Tj3KsJr8u7b2Z7eRiYZoYYQ2FCBGY9qaRPpL5N80qVwnV3KW2C/bkO2eJ1p/0U/xT8eGyPZk0ZyNj1QVzJJErzQJ2CyD3UUHp1f+fvi9edwRt+O9H4krg5FGppyTgkVL+P0fnSuVkyktb2kPsYN5pmeIrtBMDrYO94xFk2ZD/SPZvIxhnUlV1UmUPPXOIsgXlEVwBaSMVf9KG7qAun0Q0OsAKFOp6Rf1tRAFDX0Sp6tEvmvPkbzadlkbLzE1EgbjXbhMtr30JDV2aNCsIIdtsZtYHbQhXKMRtJu3kko8g8wA+u6NEE+c5fkjttcfphwNzP+gN+9QBYw1Pku0BdaZYSzCOdqoYVKsU7mOE8BoI1oAgiqOIyNlprwb8DQWvIhBJiUjGGEdNVYumIZCEIwUOlOuq2oYOqbkSjlTUuMPfRCOf7W4td9vsOZxFtFclRAlHgHEPNC6xpU40RJ3uh69u0r+zJYJ4K3vTOqCQ3rQmbsGG3VL5YpvBJhC8Y51CtnxEcrgkWSdXt+C4xrgQcMKSXUXNRHVzYP8cA96lmjizUCZZ9Xr+zERJs7QaDozpampiKNdCiYi1qmDcrJaIOUw0GLq+8gkitOJBxbyJ/297WyNKRhW0Kcpep7e/nJIiRCmjum8nrPKTBn4q2Rv6UPg1dls8Gu2Ew6V0R4MHPNl+rVbcsQgK7GiWYG1g8LPxNytXn8X5qQFJoj+b0XeVMhzZD+d7UJoQ+5TOjKb5cDuZ/UEbvi5VaK9kM1dXnxeLPi94GapHgaf+BSpHc2g8Po5ODLMHHSQKNVGYWJqojve1UsfLJCwRjY6CJG9ssaoQLgDnssij0s0jRyWXKsHmKR+OfDDo2ZACYjBNNAqP5JrIAMguOaJJe/bohcLoMifCUVWoOPnIwBfpfNHzAYTmO+k2a0YGzlBmZGo7G9A0hPip08PZjE1DXbzgGYbwtdIWMzZNt25xz7nBvaWd0MUzjAhCdQmfpcnNDFMs3GgkWZUkeHhbmsS/a8t1+xZZrOXn5kaoBm2YTCrj0h3rdDtR9zQ6nw0VMlT6qSPP4WQ4F5/GEJ8SGKPaPbVWCZ2hBy7LiE813iWdQgHjLiQ035H5lMDW0OJZH/F4W3KYevxCYROI7vzLwpFO7t4q7qDacrIXPpfbwlYSBEF6uXQPM9Xu+xo0pqX3QalnpF8QZkEqCQQdtQZkJHczB4wclWb/Cto6Q+GqAx9ve7u6PoXqCAVvzXoylks8YbNDQWcTYp86J4iFQB1VjZsQ5n5nlgZsCBSklFPBXVYs/SUiIswdSROabiTJTXTyHUJyEG07gT+hBw3DwLL4gYBxhfJRcYyWvjIobz2PRVUrvZRKcfi5qaW0IcdSOmCjmePxf9SYqDh0nuMMwmEaHGCtzvw16u02oHjJrDfCeKhcNEfUlc74x3Aj2WLB/chW9yP1ioPj5bV0GKa0XRZsqHro3dXIhcPqx2AOtsZGNBnqPc/9TNMZVu/GRXc2tXGgyxgPsIjX7BCPEwiuDGO4URMkJgFEJ6O6Anr65rrSpx/WRyed0rMTDl2zYZLiF8AHku51B7pPO3vJgRmSpyGqU0fF507JAA0y9Bq99bNN7CgbMocXHeVh5x1J96Czh6BrLzqd+HO2CQbwmtOOTGAVWSIAWDJjwTOAy9+qxGX8ulVFeBMNiwf5xSqg6d+kEQM/rBHAbLgTxK9yX3NtHvVLo4fIk3OOOjjaG5xXHPrt4PKso249cvmio/4/gbpFRuoWGdI0ar1eyRl8I654Lt+UB6QEDoNpDuCY1dNLK3TCQYWM16JGXkt7CuutQlGxbnXfS20Uvfikwnfnrk0+UFWm74ZcCkFr4KTkSf/nOpBSSEDWW2E4HnfUJJV43uhh+hegX9PAdGr/ZiLJhbDC42BP6w8qAotzHqdomguOsVENtSf0Z71uBwekh/7GgWehnb1lYXtoZ5s6bUTtQtAqRKKs5hLvpIotbsUE+UF8EHVkQswe+DhPJBVFflQnpwbdJdZ34v9gInCsByvt128IA0S/ykDxcUk5tGtU6gWXBThRUoi9JMOxKBlCdhay/SNHt01DGoTeRuxfaRZDf8Ccqxv9Y9E1Pswso9KdISKtq2hgkvvg+4XX+dyRgUD4Jfb4Y3YqXOpperKbKD6bnWds+iWNsunP2jqr4BCRPW0jfvy/sJ3eQGT2pdabDlGx02GGg8/O2hrZZdJM1/qE5W62PmvrpfTYi7aGrPEBG+F3cdEBzjeZMELZizYCwOBSPtQATgw4t9l5AfnI6nAGdZOufs7W1jwr7445tHCSNk25i072J+oArE3AWCw69Io+hmaYitewK3d0QhU1yev8vU5R5+OkXinMzL/n0BvdyDY28cTUQhG6pctnNctuaJtZE2QVSY87m82lFLHZcumGrpAqL+TzhwB8YFmizlQ7TY147RiGcMaWuk/QP9Pw11hryKASqwBTsITRTavLMxRtnJWrktEj7REOYoM2TjmTXJFBAhURKAdRMiz9ZZikDafPJIr/gwzNIRqzQwknPXvaVo86QnuYW8ycEZzerJsbLqIndAP0IACeHD+yyk6CP2iqW9S8tNaleDmF5AweJHDW0XiLL+I3JkQW719ySMFmRfiirZvbSAeunjPyWHckjNqjeRultl1oXoeSkfYoB+LBupOqr0UiIh4TJYbOj4GKxwxSpdrH7WzFZ5xU4USSqJVZ1zUc3SNGJopNChYt/zQl9kDObBKalAHA6Xl083eZ93Kr77+V7wnMgr2CvrcVO8Pm98CJ6aMXI+rDUqGiEDl+9ymk6AjkDJTQhMDxVLQjQryF6qfjQIaNOnIiroOfrsXX8s8qIqPBsGZO0VUUNJ+xccHfAurtxvWVcVyFjOcDgGjg1QRMFSPFZLSME3+Es8GatqzV0Nfsani0dwCoHFYw+YkBjic1o4DfBUZlzMwJK0wDJw0DyF1uHo4GHm5qogyi+UAy8bDaiFgHo/YA/BikeaIIG4f6HqtiHUxzCDvQLVaMUMCbuaeTibFO7myN+zTQ4YkDfswK4bQWXrdQ5+CYP6pOoYSO8hRpUGQIxggwyA1mJpxHXTkwnPzFtbvoKIaYDjk8E3c1MECj79oQTmgV7GeSIcZDt4B6Ik1KBnaltW0IDyWiA3hH75hr0HYiGdzBWDpwNYUj/ACCDFYS9XGt1Bl/axDCmiBJadYS6jtWpEmUJ4IuDezAcU2KkbuEOHsdTBkERtSZ2X+w3Q/T720HgWMbUvMJdA56XyM85KKjbggA8nrhS/nBJYAn2Je6nmBNABo2zGI8hLa+Ku3fyahFVdy+gqbDcY+0W82eF0nJcIbz7/CelqxZjwKSsIoYze6YIpHJccFLqq020lTh/QhIh9XISyRH+PHa6/ET0nYOEAWINATGxzk9koztITRRzYzJ+mSEI/w+dPb7mxXLEZWHjWNRM5Fnwop3G59bERfPtWs6I2qg4ZHkEsZgSGoHZekfTt6fVbYfbA8TziRZdbC9KqLLtFR1debNpquxuTJd9sYbeSdJhbKjX+oeuYfNeKHZGFVnDPmt4l1qzQETQt5ZLep7I4YblDECnckhUVaTHQcRVaYrQgpg2LSOM0l65aibDPGUJtdnndRXDC4Ztp0EdJwAg7VAi3CKZbOBsgD8OGFk8U1+4gM6U9Lv5gKgofIeK0a8ocwjtbRWUiMLNWr34wBv6bpBEBliM8wBTA2VldGM8i9pkDtXcCsL0b4qwtEQVaSVK/OozM3e+Gx+4CVWSPZafs+Avi5T0SgpZ6UeWC1ZKQMH1xVori/6s8gOoAl72iaOGyLOdOhlBeMjExrsya5pBoBh5ewDXTmAPqKkjKUEO5KK0UUKi8kstfPXN6WjGFT+mRaVS5xcaj0pl4hSeXYAtouB6oxV/2suD0hOJvLJPnkqOv34s47BxFK4hdDAYnV4Qz92bMoZZNOngVMgFKHQybLVL9SMxNQPcjSWAg85YrgtKKO7lSnXoFuvRPGZh4pqKRzQUBqobtnFptdV+EaDbQJjMFsNSAjuBrZ9rXbfhxVXa6vCNF1jCuV/CzjIuFC7rl/yeEgfo4tpVoB9wf+So55MOLd0ZTmuwfnJX62X3tYQcNB32kkOfoa1xyVQihyPZ7llxtZyDPjr2LoeSvn+mlkA5eOsILwLztmIxEKfRYPkNsQhnoXS3tI8rLHe7z1+7+1pRW07g7dx9ytu1UHLKjtR7IBllXLfXaUIy0YjtpWLrxt4h/i7XDlY2dykKsAN0LA9PvMMcKii0OMOwPOcNj4tGnutmTzq8uWU7hFo3tap4+cIZS4tMhh8EVYaau4AQUkPUJeSlU4eY8ZXbwcGG9XNnmAsJhDe/0I4nZdg7ZKP7hNl2xM8uG5Hg8S5j/ILk+qIiKdzGjhJDDIQQaUggqP8i/DOfokM/FI/PmaX/Lq1y32lA9/QwQH8ueuidIAMfGbg9xCC+YyoA9gfYhQrBSEsq5j7Liu2Ei30VEGJAb36Xeyv62CZBmNhm/HluKVmJVslTna9os0GDGg64Zy21RNMBvcJmlS4BezsTXQdNrjk6uTMAHMlr6zAGJaqEUSg5lN8O55YMx6dtGds46FNiSM9oFXwOJq4aovyNGNpPlW3+8Hst3a6Vok9TnTK8Hnod2iS2A/ps5B8nOMfysrmU9rgmOXBVnCvAk0KGAIyEwpIKdpWOBRPGAfcqpr0BQb0BJLVAFJakRXqjPA1MDUtXxDTIqvfDd4cGdcRX0WqMGWnZL7eISpgXaGQo9yqMoItBgVliIorSjvEKHTyPOgLjqyKAD81lY0ykck7YJQHRXjAXqsvV1TpEUFEOzzEUtVYxZcVWcJlTXEO57EAg6SvgHesqFYAO7kCWaZGQf2OBsMheNljAAWw498GdnKUr0iokwrxfBNmFtCQVYBOzBL5o6Y9q+CKFd2liaqT/RpCIJQp3n9aL8rGtMto48/iZQ7We8qPDJIosFZLWCdE5t1iTSTqe5w68R6Gn6nswgkGh64K3lLsHe9Rn+XFPxAV5oQ+QYaAHFJAmsJk09GUXjdn5IuGGP/xo3/d4z8+WaLZCXQItRMg0MzL2+p329qSAwuMttRmbkLN7iYKY7ON6hGbDgHqA7Zcg+rREHA5n0z8nhFD4FrjX05bLmS0TbtLpGxqaKwRSnerBd2kRt/dqBsTRBU0NmScUB4jXBg9HDLDtqhkCzbZNpWkZqnOgDgOwhUG2rGMe2fQaSfLuxZkTKwdyh6qRpPr83BfJgMtNNDzcyWHQujE308Tq4muwLqYcezFjbnFFggelqiASFQDzO6IKiKoGdGP4BQyDlVRpC65je3GHzd+2fjhEn2qQRWSD9qo61wPNRKep57RaHHDyJXW0wEWCE44GTKOJIUhqZ2Lc0kv15ToZZNa3KFSmzrxBkJLFWZ59fhJBxAB3EJiNbepCfzR8gYYFfWNuYCIJ2WC2gRJhXQSDFwXdzsHstbiVeBroACahP8J1POJ8VXreUjhgEAcCqNg1gaZfbFqFQwaiXbvNep5v6wdMX2GY0ReVI49oWyN8FWFgWCMud1Ejs2cWsZpgxirDePWWVku/nPdrph4fC/aZcQDkYWaICHZy7yEVwNkkvEbDnEg23ZJ9dBNH2mgCYg4s0Q9v19VOGssaeeYKv4lCpVeUaVVN+H5bsLXNeFBpHutJ51CYr5od+LvdDVHuWCpLyIPUcvwHF2EFXkZT1/Jn8Za0mtO0brzTt46DYJCXKj48yqJW9LI/DMWd07RyEc1xwv6ysebNxyY7HAZ81Qxzf0FJyWCNOXa5bxHf8EhTGdPYYEpCBtHdiZqbiymuYeZRGAdCGud3bm1NKBFU6MJtE0sGLvYQW2Kn9E00yukMdu/aancNez5P3b0ZPeCZcbENWEK4i9zA7Q1HxP2KOpDFKzpUiuv6WnkX9vv2MhNRSNR6tlyb73c21ufQ0bTF83oOmY0bTK60K2+au/jlxzdbNpKEJM6GYidpLDl3bHkML9O9HQT3VPuT4JonrANPU3r6D/dpdxnlHJ/lYlPF6TracK3nCKhaEG6Cd90ehNSlmFlx1wzp0PzudX9XMv5NSa+L2/Ook0ywbMX7NRVkaMFJUOKbeMZ2wBBFUch6UBhObO8dXemFYCtWVASaO87JkZeUmmljDwuCsdZAnSJzMA2IfWc+N/ZvO9oLKlcTi8HAotD9u8wZHhtl5cvVqsoTCr/pF3QeC6mvuAKla77BJHaZLc5O9d01XFB3p1ADz3uliOtWxClFMGNTrs50TC8Rg++n9xOLJ3e+bfM/QmX03sCLIcIQKium0MGbieqvdS9t3hRE7qIimGZ+kmZ89LBiOUGDPxsdUcDEWSvlqp57p2rWdfgIDJ3tJdG9fH40tq/Wq79Kyw7Gze1eg1ddT4nppzELuDpG24pXyNnP4kXT7glTmriGi1/wZ6B070JTuWZYAoeYNPkzQkPLY4W605T/aVOqr8UT0Ih48WGCvgUrgT4FHYBn3oOLbKutevAKXOL4AB67k0qd0MYUzcMCjZG30opoB5iRHrMkkXdE5rDGAxouoIfR0t29KDlaMkKzqKL8pDexXWal5Eq59p9NNrnEUo2YcYbJygIuQ/WKK6rEFUb5LA0IHsJxHkx7jYA0THuNoECeqdVerWpKRFgp8DEq9zO9hvgVyKDkDYa3DRWk4EpBq+mZ0NMGBJVJjDQgtq35JsVNZGg5f4Ep7iviDGJNnKcEsh6h2dHRAnRTdwxWz1Siq0ytSfYKuo+mG5lkzjMUaMoQhcRr8JFje4leE5XXx+WWqUNV+ZSwOnublH/gTNhjn8vm68aexpgQCKpcGBzUUBoLkWacmOt5yI9RR77spwofpiOoCj/OAe2BseBY7Z6/Dg6lvRhqKkPAw7fR+QxZSuSl4mnXSdCTECnn8fYHZLA9MdjJRhRuT2imlYPzDpRjx7thbvol1P0AlyQ9MV96hBkXnR63YEWbaWJACMs94+zGVU04zHjD5SrYI/aBntGHYJYxUVXPYOOsHOQwVEDNGRIAD/GV/AaevZVylhjsQGsKkhgjpKklalg3DOHHWygS1SwUZvZpY53QQUOJQN59EmvHeXyhAh6xHYEKohyKpB6HXUN7ldFZdJRd8ij8pBXSkMemSF3lgz5RjPkotxbNuRzK454ZbuRFsAtM3f+gicmeyGIDDVULk4NwYrD7qiEqRh2vzzsGmqFbVEJSWnYj7omE358BP63xP6pl7yYcFIJleI97YUleEI4ZRTnCQSVgwW0nr0UwmhFaDhARalDTo8F1+/WZAWgBdcZSBrWAxDFPpNZ10rPHf+CAcAmqM0yo2E7q8w1fdniup4PG1PIvRHC9GYY+tzS8GnqD3jNPNJZvnvYyCBGkuhRhEgLQbQEg7URNwHGYKnoRjtUo9kM0mBD0mIXYN8Ng9zcUMhm+6lHklVH26uShsGZtgHZLJp76RuFllXY5twCzYKv2UQZxLmGHov0nTCciRIOdXXJK7VU+Ij0TgFLjTQhvJ3YYBPUrfkUIDHa0YwtGv/KCt0DbOrJi3RPY4XuYb8MJ41OW4MMNdo1d6uCcgPnc7iTEn1btMwFLHe/6ad+7ad63k/9pp/q6Kc6RGmiQ7MpUO3tp2hJP7Ezqvou7u2ncMkrtYTi9KtjFzsrkiCYfIiGtwYoLUCDNgCaEWeycx3SFtSA/hlpCwjfw2BANdOMWrcZo0fbo0nNNGMwY+6mNf0rtqRvpZYMdVu5tCWlV6pGZrwq2ZC7iOdSJchKhzD3oFAIowmTKvWOUOW6qXK9S6EjR9sjSb2XQqvtqAcNvVvfxkr1rXWpd2l9S68KWpw0dAXMAWjpCxLMrPh7bTgO3CJTw91O45nSW7v3LfbZpbdO71uGD/sxMIpxVMal58dHNdSNpPonW6x/CxOK8DLrH3/Qfs7mWwQENHXsRkFcQu+R2rdwJ85dlhX/rrE2oXENd1YRxIVVyVxy/qAFyawU+W9tBCCpqpl6VVmQFGaKqYK9zut27F5YNEOBWIWk/y74qgLEoJo4U+4t8jOCoI9VjSBRTUYRGLKarIIvbxWmt5sACA3ZHzuN8WGJZniGEv9fb9rVBQWqcsBVM3O6D7MPKIRmDUa/1X7XUo9ep9dffgV+q8FumxOwFOB/rm/bnr3Cf3X8qXANftXaDqd1L3vb39Wg2+zOBm+tnY0aaAcRMmyYfL16Dg4vIJTuo/PwLaAdVvHoNT7yyo9e5SO3/OhZPnLKj36N2cuOOobHa/bjn5Zjbkr794M8+UbzKelrXkRGP79VbkURT4HVQf50nyfWLn3jXPSN3XmPb0oPEJdyO1Q6uzqAyA+gVRHJ1s+fsSCQtzTZ8OG2JV1KKWWQrdutNjUentsGyLCiUKY4i1hzDPLEo+nCoQ5dihEZytdFLzBsBK9f+ZEzDEKJavq7aFTDiLSWWdgze46RA0TauxY/H7THGa1+6PCl1tGXtm6x1vHWO5z1zZknl/BJWHqS8km99KTNJ3HpSYId2cGPiUaFtlzjUiEIzP6W+nvYH2ZfshSvxhIOnrodITXcO9lX5Pd9zK/IbD1jFNjj8E2Qq8vs9R+04zo3YAhpRP3F4iLRmDzEIbFgzfETn462MxbuOTzIzv1qDbdW9pkLNX1+4Xej2ezeXbxevCDXv3/A3CyK6urT83pz9kfk5n81Lz45PZv9zX++Se8uPDS9s+FRIUrke+mit+05A3nlYi2CZZyoZH/wJ7emFmTcFdx9Ru6M0KXCmGYYcumaV2WMulslakspun8ZDpyJxaCc2X/5SdCRa2wO5V328nPGgMSl+hdzQ2qxXc6/sJJu42gvK4SloptSUbqrVEx7YJWaSAr8CKpwd6P1a/+n1NsAYmmZfvamVj379f9TCQ0mMNK74fzBtqWNJqrDa6jVj6iW3DLY4DRLOMRgqm8SagO833kX/ffvf6bcf7/8Myv330sX6b/HnVL/fc+zPf33uHPR/gveof9e0v5TiFdaGiztup/4ueVd94Sq6LN/83Pvuevsbtc94ewwoQXUMklmzOJDjjp4UeFMeC9ZF4AoYqs8w4J+jrP9/b2zfcOy2X7pstm+cdls/8Zls/0bemf7+9/bbL+sd7Z/k8729xez/ZtktkdZLUol7TAEl1usoSTMg37AjnOW2Cv9HmLeZLTIxTqJXkDzAToWvVWz464KPZPjL44LUJgAZBeAu5XMhf1XRRYG2TDLOeygSIDAMWHaeZFF1Un9puPCnAsnqLaVL9IqTqSVh0+VkQb0sLoaSdzxE1KRU7YSdfIIgRp+gRDyvFUkWcW2rZiIbkRXCQsEmMD3XDsyiqC+iEAXMJ4QtaAiReg5vtAOplYLBIx1ogWjAaLR4jpM4m2cZKFGdDhvk+FCtlRXwQJRdaHKgl4uPqToGCIm5Xl5HIF7YN9YU8HCUGppWFOZIwi1s4CAhVY+R2hH19aNEOemCdYJfr0OMTut7Fb1dwzmE/8gUzp5Sgbp9BmkE+nv3WlChdXnNaHb0QgHRXBO2wTn5DcHU4zIC5aa3SOyBG3u4s/aqVH9Mba9B1ONRMUM0oXZsy8pbjJCj/0epudnrdnsr2Ee+HvEwLB3pn4LsJ9I2FGs5UQ2nfGzGG7+0KeWAc1RukWQE71yNZara/auLiWE5EQdWqRN0FpEXddy05E8KB5FgQCDYdTbPPweejA4zP7Jg/YFW6x/gH2EBu27JmnWNV7PYSDm59/hgyJsn3zxzfhCP6xq2L5rkoaaBMjbD+nbb+bbPHAf0lp54L5rkrrCrFu47qN1tcy9WTW4yVvO8BBuYnXBVfCcBpfwjg1wWup2QttiHpxo6CJGYNxC/mp+ODMNTmugIHA464QMA6HsFH4LtWSAdE6bnmUA+LZi/1Pkar/XIQpzMBQr81Gnisaiete5ZG7+lZt/BdF0YGwSsb0nKCckTvVZtUpHPJ4QNooOQ5mzf4tizIfl0vixk5fjvJfaGYuGikYD6ofdiSo68ATd+WuRU1dNwaSaq9K6tF6yLvW6RkmhnnAqexj9Gb4PWbKrXTe6FDm4Md4qTIhobPQVzl0/27idzlC05qTp5jseh/zsmzX67zfo15cZZamn4cihzdf2qrEIWvmgUSfUG1jOP6Tf4YSEWfS3Vt7LF88Bjg5bLMj4cuNVODC/c6G5DgNSpndO+VCeUk77dchY6zkyFoK4wo8k3k7DSyWb9QXCHIEoEEwbX9KWd6OiaJG3VNRyjZaNiRoKj+vdKN3HNLwDh2xPg0aT2ZAB0qJhB/VfGsp34w4a9VfpmlYQUV2tdo1Ce7xdwbnynfuRNnmjRObH40RyQk+Wsl25xY1cz0eTxo2yzNP52ddyRjtmYowXYF01HNGBVOnNqgamBmjMxmZjDOhQuaJ4XUSeLnXGTqOjcQHiBNviEwRxilm37GngELqQyxLCCZVUK8aNgGYKVEUWqKIKVe8iOVUi4otBNpb9H28Ik7p02ReapmpmyXskSfVfU5PoUHLqMWo0A+TmV4gATyrQcdRxkwlcLk5ZTWj4SZAPIXeHRXzPzT3mlXV1iqjlHigh8Ww1bBBy5bpVXhoCU4GV4LdMifA4V+ytSmaCsdI7jsW5eS3WyyX2pBOyhNITE6MVP+JmR/Ge1hMbhJ76ND1QxcxS1FO5aqly7JaqEnfe6UHSN9U1CtVgg5GaC9eVEP/GVtLM43vQajX7AsC7Ni0b72jlb6IVA7Z6ORRkqbujXsa702gBUHtdu1yNVBoxGq7sph+MnFAd0J7Owwqg8rFCf9Y1DO10V58S0MEcHsRDoEyigV6rVzEEY7wKIRvjlcjMJsuoXiftlKDTcMiW5k0yQM8G91ogl2xwt0L8D2VKWlNrObL3mAAezRuxLG4AgukGd/JhYu7yTnKS9w8fJZ4vAi/xceMGpZ1JE+sB9lsVrFkVYygH2ePkgTTqbHDWo3SI946bMAgnIG6xqV1DCL2kMQW7kkBensBkOq3Xx3H9OD553O7EpwjJesJWOKD454ikpg3e00BUMm2Y0GkdkS6I+5wkdWI00zR68kCncBMV1nzSLhZfBu3cismgnVhPjflraEzjc78ggx+qNFBhFHXJfndL9hHASImwX5RZM8sPAOTRoRsbXHQpgz2QyjtDO3UanqpfGawAMIVqSIOq060+3EblxTkL34g8NX7ZZhD5cxSQ+duM/d87pSDoNUyeKsVhSr3S7XbYtfKtqt5wSTMrxmYAXADNhLFMFftP00x/lrVlU6toaiVS1LgGA4NyOGDxRGNkUFjjCEyrC4rJ7W1l+aBxK3up3oFdCgQYVWYv/+4mQDuBxkF+41wg5fzAO7UK0ba18hLOWUuKQLTVumZc+/vJETTrIoyAvcG99+aGQ5eItcBydoGh/sbZ73vok3/+n372Dethwhbh2cnf/PQXv/yrr/7UF2UucUHjwyce/uKXT//L4+eZcJU+O/t9//svn/6XP4uEZtbZ2VooadU3HCd1WWU+TJSRc/SToOgYwJGuHrY1JA2DRW2VQdvF/ds0IFm6KMZ4R/BMWnfiXB7Mpx43x4CnrBLaWFifLgUmCDGcE6pQjwvXm3GIhxGfctRppQEXDszrCzjHXatPPoyjKHTrQRZrvE/E8dxMf8eAJhbTvBqiIXIga0jqZa9/P7GHJ0U0En/SIQKLtpOQBjXR5X6/E/8jUwPVgVTi/ysHXtGkqJH6BDwS5WDFZ4vQ4BNwHd46uzzW9sa24ckTsgdaOdp2vRsafBKAiZrZWauzUm7NXP6BHPsukmPT5EichTRQMxBnPo/xlJScDyo9oawnwXXV54DGN3Qakc1sTK+DUDsm99R+3KFOXc8TThKroY9vVkdTGhj0tSwnD1OtBTjkEjDaYQFVRqkmTHKlFKV6VOMvD6kBUazs9AmEwRbpxYIiHhsRah5OG9bENm0AytG013eBLlyGq2fP9Mse3bBkAA4FSVMBxPOQyjiBo1vWpwMAWBoUlaU82dMSvScOtaK87AmuPJzHKYa7nJydNLS18UmIunGKh4+2h5PojDpxf5XgyjIAQ08lwzf1KK5pQAemOHyqbbB/FfUcnGcbfZ8V1JYYXQuKLR7ubthLcpaHsLQoPzMYtbL4dNKhZADuwQyx4GD1G0L+QBjLHsMnq0w2HBPE8YRUUJh59mN5cGEql6CDkMUkGYpfh6rPY0VTD/ErHXoFaExlL4/NHeYxlQEjP6CuJoOkMYBr0QEl1k9iDZHtinImCTUGmm1wYxDWSKMyR92ozCCoARnqQcml37iHlsNAu73TyDWRkMfZ+vxk7RhMuyIuMtOEuSFgX9eisQ/24mZHUByAHAU91SOFbhW8Nhu1HvQvFSt1R6SQ5rbB1Pe0M/rZFBM1inTaDTbuY5m3uw9kY8NFvechbXF1ppYazIYVzdWW2Xm4Z9P4vN0qJnUYQOsaDWQ9PsXg6XLFjSXfjoJv85k35U7os7qqXsHmsvXKWfu6+9UV+8wq9RkISiNsfT6yxxZKkPF2trhZIV5e+w0LkH7ywEMUYPn9dQvhauzsJN4Are/P/1/2/j3OrvsuD4XXbd9m7T2zdLE98cj22jsikU8sIsCxhGOI1hRJVhUjxxbG5KSt25OWdEYNkaLquKeyNI4lI7ehCBpAgAEVkkpQq7htWgxNGwGGGDBFoQYEdYMCBtxgwBADBpz4/T7P8/2tvfZopBjKP+/7HucT7TV7r+tv/S7fy/N9Hmy8ThzXw2vtcz1IEBAqhLjFxuh336FRVZ2yWa68ZjihKsui4/60hZ+T1EIktsPsEFkd2KSz+ij00dVHJNpmsDxF1ZPRK3lUXm1PtPQ6C6INOHQHC9X3ttFTkY8AyUwQnFkqcMxSz45huO8vcQ2eeM2KJ67W2E2vMVvkdUPyh6fiKLePah1KgMur0OCq7C6Q54OAdYFpTBkX4TtmdpEjf4p8BBbGs72ta+piTOE0ysGyoMF9yDeXks1ku79WbPdzSOhn5Tok9DP09HdDSws84iyoowp2GhTSAgv2ARUo3b8z0GofGqWORlNA4oDzexOSRowgmOQPgCyAEfd3c6laIBU6xvvxuI7lkoL5aLxAgoe16ikgti9GqIHvYIpZDUKKHgqVy94uqvL2nK6AFNrDNpmnMItiMkgXUQ4nekgBT2ZgHRH+M1P2RmRakLPjZ1hFFzzccVd/z0JvPcWA7fijzZKZyJ9krWqmVlOMYxUAMZnwhVwFBKb7IKi0KGVtCaH4wGhK1YHxAbtHVHLePkgEbQRBPwS/BX5LiYibQupX8aSWdRLEODFmdyEIx+467GOVFDkooE4l4t7YGLFXTLFCO6eRPLNP7iWTJR08ps3MrLhqOSi3VR2pSlt8D+6zr7oHELX4fGq5u4P77W/Ln33z9Ugn2L9VdgBfJQer//DbEb7Dh51xP7XDql/6oRhf4sOec39V4JxgMaimlN94lTnNTtWzRrDwuyVkOgdGPdoxNvt4L+GIarGDl1y22ySWr5a6O+U9ofiJJ9vHMdFCG/dsAO5wle2eatpslsZJusBQgTWy6h0Evtkuj8K8Kqf6epvlmOZI2H5H3r8gGpBu9fFsFxBK8B7sCj0qoW8jswRvrDUan/VVJHfaLPQaTWPSKj3CgFOveOIonLhMeTLysFeQlMIM0YYbzvkjz8e0T7/7jlGOOoIoCdYgR+zUsOtJ0PBNf0i0iQvHW2D9d9/RVzaX61EXtYSkBIwCC3n+U4A5UkXxROKzPFzCVYTNxmCmXD0fw6NZdXoQzVPWrjtaVa6aj++dG67BPJOB0sMuw23KBMKO41/vnNOXq077xurTc7a3B5imNA30w3RlaSjLt6Fn8FWBqkxSJFe9kz3YQg2QxUSZ0zSdAYtVRdy9a7bh6tQjKl/l6aepOgbsMhZTSqEvQxOVa+7Eu8WTripX34UyVpAYdfEBzuIWOqTYg9rYtGip2IEQUu6F0iibnwIdJzWBOmBipY5P6iyrILtclRwuexujfexN8C/SqmWRZWvN7PhwVbkGS8iO7LA383xy3CzEVZhj7pkLbT4vtNScHZQ/MFo1D56RNffO0advnHFNuarxaz5cI+DBjrE5Pw9dWetcr2ex+fyR0AQdaAvaP/c+MB8fPwTFx7W6g+EqJRvXsWyjP2Z+TSeYX9FIfYgDRnTMUtj19Ca2zsd2RfcoaFTjVuSJzvKcbfoXOYmVrOGw4vcDaDplCKMNmtJUNk1OnDLWlFKpzHX6C3UPq4QeN4/pw46Rh2QQAouPOnb+JD5XI8JlN2kv/h3UpGrzdaeB7glcqZaB7/CFQ/cEe94z6EBqqQP4Q4n47Gp7rGkEpu3HPfjRvkTnQLs8VjOM2oupHv3cyn910GYNxlBKvxaUeE2BQc0ZYGlNVNo0RMttRbO3uSZv3hG+WQ2k6cbovpGrVmE432mj+PzD9vYl6IlRuWcO33Dcnyb9y2rrS29J7uWafAL6keVMcRQMZGvnU+t/rbnD8FzYJ1YrB36yCTBH4hyVXYxzxIIy0QKeJafRIZYxIJgM9+LP43qgpyjkNdtoFcpNzCMTkAdh5lQyw8jpVZ0DwRuDH2bmlvmHKRKj92HpQl5mIO95A1gBLbdtZnE8npvmk4fnz30X3OkEn/fO2fo7wh+aryw66yDxfg0SR3g4zCYskMfs7qayNVCCafR/9ZK2plGELFLxljXRFBWyJqrlbzEbzwBeQnBbwqV6Ewg/wIbcYy39/NThMjOXNn7oEFhfVWOQeYq3JU0QMg231A5AjFQvvcBi+W9Dp04xhcTo1ynY16fm4wfm+2hUC8PAmu2TZn+q+C0ob9mGDXVsTzHor9za5DkZ5mfuvT6eBLHF/NIPtA4fwr8PgCb668Ah/DX7JvcECUy6Rdm1mzEpviCUQTp/G94Qv19ff2/ZuPkT62CHp1WqHNMf8wdei/GAxBm+eJdgTpTIzyhW0T9j5MjeIGiUknyNhWn+HAgew0S7EQjWw6P8azi9MHjYY4ioQHNvAgQYvdCfwyaAKZL31plyMi5ggcwQlDM3gdZXmynBxek0akftXFjGlmzShBpqW1nnOoichiHzDjB+/S3PYOwQx4IruLd2kSTc9hc8C72H4XVeISaVMLvKkPceM/vfVgIKJKIqdOtAk9ZWw1b9XNyKRSTem/+95PD86T9+E95lbz47MrLeMX8iPWL+R2/+0SNHDh06xO5yIj38wPzbvtH+mH8uenD+bcfxdW7ji9+yT8y/+ttHZ1jJAwfT2umBUc5T9Q7ZnjiXfdgVpuyTF/Ez5vUZrcEnzmjOWJ8idznZnMNNo3PbZSAIRQRp9coLPpfOix1MptR0kkRYw9Da5f7qz6PtJHOff/X7W1+bbQ0d/oO/Zx0+WXEQ5fOzdzdGEAx+HfNyc5BkZDHaKgabrh87FDwE5GkwZlCVil6sTtRyoGsilj1io0NnMFMUc0Hic0E/MHSaATxE6SYmSZiV87ctuzX75rA15Yl1hw/ZjVuTPaAn37h9Tjfju8aNtz9lK+7gkL0QkWXbez6kpvUqZ5vqvqOXXK3CGJcLwBKQCe7Dab4sW7zX4XUsfwRj5qyH/CwwMCJWMPGK6A2YAnYwiEfJtLF2900Mx444EzEWC3MR1CKvs6ZgAdHZ+fLho8PrmQ/pyi2jsuEGzdyWFStt5rbuQlN/dkG6XcTWJaj/r9YVZ2InllckFbzOpFgHQ5ek0LoLxQ9IW3AouUfhjHNXZsfJwn7fH4vZfCZwnSPaov2mMOHbulFej0mwRTEfDNkOs3XgcEMVlJnG8VjzJ/wv3Uq6JgzzIjwA+syqQKFg0ZUWuMrm8LHWwjEkRLwGTLuaXRbBjm8Rwemyv1u+JNb0PrJw18BFoniE+drX2E/+xxpQ+K8urwYeGLDLNeXcQnktGA7BbbUKJlZg1LRNMWbePuqCeCoxn9Y2EjlCUPe157tKoTW4bk/xQaPhwAvhb5dIw9s5Hph7Yvqqu2MOK0gOLQJoB9v/d80R0GhxdpGm9bcPANiD1gWkD9qhLt62O/h2rRkTOQOggEBmqsoXybAZqoild3cNujVrT9mBSCWOgKZnQoe0q3TkAeYFZzyLCI8wuQNM+oC2tvB9JvlMmNDr5tcdL6+Dy7TudNU+iEyABbNY/JaghAKRDKxeiEGI8C+xnq/edBMqMHuLxW+yK90MohW7rTvEmb/JrK4O6Rl7NNbNFFv38FGmdCwtBCwSed+f+K1gVto7rp6q/1qD91ld/O3ayLRbHu+Lv8b7dtA21fl6X4hFPPdHTXr8p8fU+TV6KIQ82yCwWRs4LdoAZdbkLi2N0fWhTrsFj/d1Afi7RUztbInix5hVtrX6FjLqtG9Mtmw2O5kPOo6q5oGCPf+1TpLJBkPmvnWJDZb9kzL9J/NbH0A0766509DI+CdlzG8SfdPexXnsbQpU/Hq0i9p77UXUhtgKijpBYgsuQtJ51C0et/n6LeZamOlkM2pG4rQ9I2BeM1DKZ++Y2zagUw9yr3QJkazDDwzjeZAL24PH8+VxqDcgZzKPhNHMQ6NkySY6rIM2t5X2R2YbtqN+BSKjzPSjxazt5/QoMUeJTmxPVh4vp44Op3iJTPl+zsLIz9lszVtGCyOsqL9KOAOWW92Ef0q7yfmoeClmYhUtVYa/YU/l+JjFP13IJtqydsjy4oM9Zw/dyWL3XE/fx9P38fSEraWHAADacxZNYsZD/wHuefYBUF/Z6sInyB8gAtCNuharoJbf943mrQ2pl0UgLDN44+eQoQdgge1459JooPvmnW8d+Z3Z9u2j+vawEOF22rwX3USJKrYeFsHePWcPmZnU8ddnD3HPSo+w7DAYOX4k6qApuWhr8RKXYLt1PMy/w+2+6Hefh/aGuq3d3/vwz/2l9roxXYphgB1CUZe1oH1x3K516BCMVPz1ngf0hPeNcDsj9Gi7n9Fkt7aoVOjYKrpdoZ/G6r/sp6E7TWm+Ck3BTpXSAB23Weo7IlLQu5PPzVlrWbM6A+bkcRYRYP1eLBOxJxskgd1vpghMkJanhD/US2ZqlKUywuSdvrhSEncdjXAms/LLJHCnxinhEvksne3Flc/WD2f7AgnmsbeHKa+HJbfNPCoCcLAv8BJExw7mxdRjd3VSl6nTyEUIunVSuT1OJ8NO8nSyi6oOEqfab6HcRHnZtgtQQreJeWVi/tp1XtkyLl2/NhK/05LOaCEU12XoHyXCKfK10hEss20TSUxAxQDAm2mIkfTLWGm1fsgyOu13zMRaR4m12EvA14a0W+II3KT4Z56qK228zLCCIhQPavJGRLPItobEBy1oms3zEqxmjSnTJpnnhcOe41LTVUfNaso8L+ylpiJ4uTQvDNmls+Wqybww6CxOswBtokHY4eFkInGAtGsPvLkQLge7cbPhmsnQlRQl2ZJovJDtFFcWeUqUIByMxZMbeU6OSnCjt63P6Q4y1D+3UGBsxqPdc1cVGK69gxeXMk7eeG38ucC+fGmpXppzyIZVdCIbmpW9lbKhk19Kljy7NBuaDaP6Aft1KrSMxtKemA4ozBCpBLg0VwVnKDcTupBQvqFUBpSyGhSuKSXHkbDU/yZ9t2Ez8jWDcRinmfHMxxIoLDyuL5+PM6TjH8aVN2tsVsoO262V8MgjABlsMSt+IhlZN5nZZ82zav51x0dr0APng9R9fBhl3XgBfWHuUxLuqoayCwV2ZawjzE2qGGG6wpYKsrpb5O2YxXaPHLOT1+d84KH5pfDHkYcQ+r0rUypsyu58ldjYLejWQ8pmURWYoy5xRuISHjF40LEE2TKzqTPdTlpRnGZtH6Dmr3Ucv8Q/2sxC2F2CZKFVf01sS/hDKfyyb1shJ1+ySLqxD2BBM7Bap6rn/iRYlxb0fqBcpQeikbi6tITEwxNPC9tjAP6ZgZ6Q4RJkPYIbDkDhdAtM4pF4gWwBGAWGw6hJbzhu+i6MbyefTlVEILJD0nIWKE5DaQAiiVNES2dCeSGO6bg8dnswDNptITytC4PCOwJ4GNcChbcd3w8SN91bgpAMqSkiVvvTn8WSEquLmcdhUwuhZxPv3NrBHGF3+qS1013QYlu2Vj5CqjGN/sH9UL+UCAHEVMTEUdx1xJCVNQkE8iwgeyQUYm9gPCodui6vTYsMSsBnWJR4jF1kzWnOjokK5zIAz1v7FpwlVJVsZr5DiwFrEp1qhMRahJ8VzrGBguXMtcuBz0wY+bJ7qzp78eQ75yAvdbCMZSxuWqgyW8oUSKWhk6COupoB3vwIiqkOVJ33Wkf5ejClOoFXfMcgvrb62MdtIvvy6sLHvWCmAmyjuw++v81ZO+fy4kIMp/tmCVJvQgwyoVO+BVMwYH6IploiM2Os7lV75ldyUvKTlLIleoIWJtz1mLIZQ5k/WutAtRiQsDmYkYA2Aa8ZHzsa9fF6jhxrviHkwsrVdzInjLCoHQNxCe06OUuM/3rHgKNt/MUx5AHa1E8PvWM03Zg8CEjsj7pYyAfwvtHNunKFwdb5E8np0cBe8uX6aZf9lB0U9CCUJ7JmWvkIDX3MBasfguhQ6LHQksERN0Veb7dibx3SDbF9B9XrDo666nYJul26b4FECOGrI+/nysfHnva/IEsTRc6Y4kGLvqBEmb8+W2ztDRLt3RHjneoZ7S/UxsVOpRmLtAaxCAsICIDSgnTbzyYqpC2Q2myrP4tQNDtCvRD7xzLe0Q7SxzPp5oXxTNFiMZjvHB+vBg/Zm3z185/7iz/9g1//+KvRUaoVii1yjIllVoKV5STMAwx2sxI2VA5TYLNMmGyrDhFtEKceJkPSzyJ5jFUuMbeUluxnYPBQqw0LenJ4nKT45cQMLz5VCgOqv2/UG8Y6EYpRLtNDcj5hjruG3CnUpNDJ9o3iy/WQTugX8YL2q/tFZ8V+wWLp3iKDLu8vAXsAFCfGSwTDir3YPnpMj6VjaMG6x+ArFvxg+e6MnxqjewdHXrqBazrFh9iBgGJn0TDnZuaAKD+2OOoJ25CHpk0W7CwSMWprQHUXeVn/OrZIIM8pr8pyorzNWLeZjvcv8VWulABefQbcudmQO7wbZ0794LNmjFlTLoR18UXUEdof19K3Xg901CVTIU5WvVSv1s1Vqv1XWKXar3GVaodVquWj/kqrFEJ3lyw7XJg3wPrfF9YlvN32vgUp69b73MQF+CbuoMlPjL9T+Sc78VS97nVHzBCeo9ZHbTspa8hIcPTmeNrGXUxlKZqQhcZezELe6tA+gPXNfO9WKcqDY6HsxaXfKTP05I8f+ZsLYgTDWCPsWNivFuEpXfmG+xbEv984Jg3HNOgszcYHPoc4G1Qv9DC1WLyqOqdqjnPx7jlQ2eyj7wqy8VGverGzbxTwYfQDMez7dEW74aoScbPx0Dlonb19cH9lr6W7b4FZ3yv82L3Sj/3L/siHKxD37XsYscwXwVFsEwsTgGBfePCVzj7ACvGJcsdsb1UcFJM46zIIhgW20x70lXgfh3IW2A8u/0i8dqaGzdSwX/CCtJahYhAj8MArrPh6a1k/QXpAGkGDKmZbIwKe2jO3tw8SeOiwWXASYi1Ano4SPjvHfTv1R1bBIf6GXXMLOTTjFnG+pNEdKg6TLirxGS2w7tofpbs5s6MGhtWPUeCItI593UHrGmPV0i5JIa1Tff5VfH0Q4Iwpp3jpNcxqSVWJnoMAqnTfTiJC6i6KWRf5DBI9UNaGv3L1pMmxKouIwLa4rJN8uPycn/YOdE8SBFx6PlXg0BDH6XBfOiPBe/mHuklLxV+nFEKWiVbIKOvT2IRi2p1iXR+RiBidh6SErTp5tRYznIj9WoAIjegcvo8iD7ZxALVNEAXeGL2+WJSdu0GXGtt/qs5vSQe5XCi+GE8xO2QbrMur2b0I4C2gLIgiCODv6DCwVM0uDlWVNkwCDysxEYjgImzY3c4U1+x7aUOgOhz62yNE4vM9c0x+A2LEPLifxHm+7XHmWcvWQupw0/iJLYXPr0oVLXoaNFERqz3dvXq6Pfq4k6pqcbVu7yi1yfVdsuhVtcBI4dT8Rx9Z8wBDpnZP75ybP1J2cD8t1AT1sJdEF4B8b1O/VfdsVtWDwZFPRFjbYpoM/pQfopmkC+A0/lwravOTtNZuST4U+xvziHILXIrF94F+kP0PsfOp4tup7ZMUH0mCkm3k3NSRyn1jklczRF08BRWJ3+Z7u5lOgfN6Y1zzWo3TJH6apHmaUAuGd0xPYl3Q+6wv0GLwfnP6Hm1t2IwwMqP6my2WzC1LniyNvajjMYgqmGNmQhbf32RPzYbi+4E6aXqv9CiKW5L7eAW8A4T26OiwvNlWUXVzC576Ux7CP0uxP6bD/eqKthGH3V6Og1GbpU4RsHOspATBtdzwA5hBovrZ4TTbCEKREYdOR47yFNNfjPhvZpGMbd27mWHNFiVsQAIVi+qFzP+JnCwyypRcQm2g5bckB1h3t5ZjLJAWt0QMmf9RJ+4eEZM0coy2UpuR5TK7K3OnlOluYUYT4McoQrprjjpxQIOkDeEXYsys51lOsFN2t9kdpRa8hC3U2T1gpSoSxxFGeu75UWt7M9jMtttNGfYWosz6E1ZD+w5KgE8tUMwwlyF7ayQxKfBHIjmKkB6Vb+vfILGF37qwC/BbEn7r4uQ9+8f/TpkwRd1mW2hX3gOVPVKVqnPlSsR00UIODco2A+lsROK1SSSBJi8YmfCEbEJ5znnhiZ+scXJoBhTBZYu1WlbL7gUu/O6BMHFcxw7h1s2A3DXohWu0gueWiGAJd42SrFzgPMCwnvrJoFF2wbaqN1fHn7Qvvtni5NVJ27JcdXUxfKNKuSfDnSFeufRTY6m9uDoR/qoUvD5/LqRPNdud/JlwsYtP2bnfVJ1/yq3oL8Bvl/lKm9pKO01bYNdgiqc89VNjQCE5QGLUEyVKg8e72fSWqWZoGsfA7Xj+p8fHJH5MqjhXpj7FY9CXUvSl5hu71fFFoflVBGUhlkGP5z73VGiCcz/F9nzxp0J7Lv202vOpnw7tiQe4EG6mevmnecCZT4QDnviEDlh6qnnAiafGXcOev/4Lvz1e/4XHpahLVqrwgns//lNjufeJZ2KxDoUrwhf573eSnhJOolVaeZwTjmkmEJmyE0WhILEK4u6OswIAkNvlvAXdyg98fitszo3Rg7bRxcaSbfSw8erntqqUd5006x2VggWU4Z5UVchAj3AisUP6zsDFLTrJ0oHpF+cS+vCc30XfwW3cbNZS0LVvF8GgYqzTMdKtUD/Beo+WQLWds2WXYBvxBG1YUKSmuFtyLF0X8hrEEpVpB+aD7VQd7oRUf+o1UXCsGqfMAKsj5/NNm8lK1CUQqCpkxRQi6S/EdSxpkR/jldYOOyJi6oqgqRXuAxAFrh5NZAI4AjxqPfng3bqyvh30biYerzf5eOMVaSsxuU4rr14Wlc4trNIvpr2QQG4+Xk+USetAr9wKzaDnYu38xHOrMl4CLySfChaOaO4uwV7AuWj7QsNM4gb8cxOD1PE+s0Pertts/gKoUtkp3i582s1MgW5Q0fxNTBKHQ0mKPWQzWKizmQt9cDKNxTO9xcKeA52wxSUwXEenSXSa1mVOk4jSoU7LSN0gUPuz4uY28XUlDVZoaj2fLQfepBmatEEZhoXipRrG0m5isB/pJFPjmmNKkSEIcPVyotFnEwq6saIjpu1C2dSYuByacG1Fccb1NWS5i5yAAvt/MKWWKtFjw7gh8c1SnVh1OvQnvbjbzjaIXcroGj1/cq7aejsCU9eUPXHlzR4wB/XraUFCknRj9Gjqop42ty9W6c452WnxYj4kT5WA81AO7MyBjn1WvOgIKBEjCiWvUbwQ2PWvWRD3flZdDZ59plUczGjZrykmqCg51SUGn8g4zpDFr8WCcZMPvos7JFWnhkyX/kXm/gVrp2H6mun4xpEIFTBiXNPgZk0PICfLJAhg42p2NA2XhH1iA8x6flvC3p8+PZR0EHoi4vBToq1zK21KkTq/71ikaIPmTWe6aRIXg7c4rgW1UN/Qr0XJwM1MzTROES0R6t8Ez01ZzaCcxQpvFd7qqZy8CwgwApsy4SDH4lA35aHjWaeLdkmq4zhHhugfdaG8eBO8Lvx4PgEajgGEAzK2n4Ycu4qq9DttRf5ga+CbY4QVvNs2/Jgd0jCOig/GzaustOv2AHNqVc9IfhZEY9DHUfEG5GD/uLlwv9QQKe4Uv0ckPVFcllH6o3bcOrISzS96SUcshPdbABAyM7BO941acxbw3Z0JOhhXb4RpankZpDLtyj2PcRffaG8PAbgZz0xVT7/6T80qqkBclC/YOfG5c46J+S5mYTLNQc0e9o3FxnrUoBmgxDqGTGv3jkEXxiTS7oySQRGUt3Hh2I+Tn9ku94w2yxbdLJIIVck+6DjjKbos1YYFxWR88c0xT27TB8ODCHh3aGXs218l+5VEaJMDt0r3iwi/jRNkhAjwG/utOAhSrQ7W7smDMx0c13vb7VdP+x2GOyGxoW5ihgS+mrqzy57ES/xjVUYyx3Dp7cbN2xU7kO768D77IWc7YfWIeD/cQ5YBqo/tRgady50786ZgZeO4FTJrhU5enZ94ul3WU7vsgzQS50YpO0cUqoo6CvXdDx8vZg9L0cPiuQV4MDHVV+D2pHaW6vlXzUT94urk0o+7zXrGtuyLC/UXX3CPlZ+ppceOvXnP101zITRN7mTKWNZQNRWrCuRQdb8ewZJG+xDKuX8fjHX6n9IMw9qqR42Z4S7+ls1h+U9bjv/wlPnYDHEJe/62O8QKc7tXzulHFdmtp0VKU3cGGZogxjkFj3MVHLo+QDALzGIh5wB0zgDonGlH50wLlpOcfbhMj5rxOu2wHBE+IN8FAyinlzrq0aiLRTQRo66rXIbViQHCwm9dVY9YxHXPIGlAd+Jl+zSQOGhilAWHRyz7rAbpLQJjZI7NaeoArFKgO5lXVLgr/U8+GLgIAdgitX132YN1+WBZ/URg/mHSx6nt66fqL3sqJaf0W77yHaMPI1wTIydx++TuhHrdV7L6Nqr+83N27Fo7Voei54zf5k3qGhuSd1nzt1BqfmM6C71O1C20EDi8kyA5SSrQ5kdA4jU0R3qZ5kiu3Bw3qTk2XPKSe/qtlh9I57t74Ohguezew2h1dgiz/x5xRr4TXBp/gmf/ovocbbSY7fmVpEkgb4JZ6ohd2iGOPSRlV6EtMABU0SXXX/46cozKX+8mq1QcUWMY0OJq5i2jBg+D/X3biO9oq8037QOQaMiHsZ6KhLJYEIeg6fjyBeJ/4hGKmYYkjt5kUyJFglMHGSC/DxJlEWaB/S/6klvC1s23RCwAujXagpLA4nfi0RQvgVpP++c9Zbt493AtLALAQteeBnJp7fzrji/HLV2NXe5k6VrXrShbYohKuqq8+thoLVBJay+LSlp7JwXWcLOgK2mk86wBUCa6daF4iKHVtUj1r7UjAPtRyb6t0sX/ZKUb2ePJMbhIEtAdc+KXRhbqqvKq5fAgMTJlRBmMuriaAEIsibV1/IFd7Dd0rzPaNJTwYlbbhgwE0KY2RkUFam7ap0j42BsuvfqlTonY6TsbI1SHO3NyB6Sj3eJfpEPPIWUbo3XIhCOo7zkt+rYwOJ9MZHCSXTiSPuxaSI5BJYLCWu5RDGr+gFmgEGiNrRsNxFHXvtEOWgvobAqKAmTk16gAbO1mMgNyP8vCQ6yZtHyzSOIBktkBFSvIMVO4pPPJ0c3yksoF5n5t8Tr1svX4P7RV6GUPXCFlMKUVU7ZgqnabKh7kdNqT0loPtcmZ75SFnXreuLESdz5Db2eJvL2W9kFyHG9ZcNhB7Em47V/wbcUaJg168xnERkCjBUSlMIo64+woxWiIMtdw7sNQgWAFtMaj8NZhDy6w2xZnlYNSGqZL9TrpT+TeArki91Hx4SSvz1lSDSkGiUOs8/yRGF7sXkiv03ioyB8qmnwo5eDzpXYyUIaqMGPYJhjqEuE4N9ai8ZRZT/VE8y+OctlFTuQNQFFUL3m5kIALJKOletegWsXVD+puU9UqhWGoP2PJ1ukV9Gcym+KLo6hb9hWvTQ0HKDAjD5c3KJM0y2ea5aOVFr3MwTKXLHrLdygL5aCWlop38vF/4TnnRgr7NyyXHp8yXaxWo2h42oZSsai8KgLLSciR21MCDQlPlQ+Y6AFb9oAzRwF7drWaFp7M5lU6E8jWNtcw3GB72dNpxXbzdOLp9FyNn8re2XJmEn3MfPvMaXh38fikzXZJibJTqirjZNEhgY1U/ea5QiYkxe2CzFOGYCp99URheJBRmeG5aTHkT+Pq05EqU6/dOVDGaGqnz8kznJ4Rh/o0Wv2qCfsCmJvuyO7XXE+srTPzW47fFr2RW7PHvzJ6PRSRuN5WIyDpioMCXXRvjLqbo0Jb0eYI6jGCTRXIxnxvJ1mrEbAUi3GZWNqWsLQC3CSiYEb8jXXSonQcWcddJZazllZYmyempbqKmnOQ3a65lBDfDjdDNq5+ldoGo7VKmLFgvgtZHG5FyJV5snWIrr4Oj7R2obqNCzLX2i2okZhlGbT99mvRwoaYEHz89akIfvhb41mbQFq7qYR0gdcjzZIkZam4fF6bU0BkgLghGl7j/D2csMptAxLpxuKUhHc6heWjGDEd0HX6hha+69tYJjlFO3BXIP7ojBZtMvQjf4NKAzm3bYo2iMrhGiVsY6mR4RbgV3WdyqFF4ekeqRxsG2UeLTM8VIEgLhWbY8pYnkiP+7QZbbCUOKRlVGjfpb5AcTIZXsPYLWATyFXb1VeXayQjrdXzn7OS9n1jbXDOpofMYrGP+5WQPsAiCTRwg3sB+mljloY258onAxMDNfJmh9fIumgTOXC7xeDtY6vN8pqFGSzEgJoup8XPQF3bT8YKd3nRiCDnFPR2FUD2Zpzqq0bAoncOwEG9moqdWC8KBTX7IrdAiPMaJDszVBPfS4oqbN0Hu5XSgBsUokHP805nNtytkfnt5VW3Ru9T5Gyv2C/AADWLzHBEETmEvhA2SwGnj/dj683x7Fvjg+DLtGTCs+ZylTPoUaMZTnCrABJJlYQl7+4nElIx4ImeaEuOovAaPLzSrspqIwEjiQYhcxGr8EH3PiAfSDTkRJ1uDbkZSLftAiNIKOYYkPNeoj8sUuGsOKWlJaLjKOL2HIW0AN3u9lgii28sggSLMUX8EQS3Zu7ww950QiJ9X67Z4Pwr07TA4hxS8hcWuMSUSTUFyPKhtHNxGHmhbpe6RKmqaCMhpSLF3NOdI/IuY00/9afe4xiHFJ0+19QMeH/YQ+Ps33Q7idM0jSx/Mo0ORS7utSianma9DKUPix+OJUhWfycJsnIawHw754BIld6AsY7q8T8dp8KUxMX8en6Fu+pN3FVFHtpwXxHuK7GL9sJFtg8pbtWrb4J0TGyXXvPeo/EuvHcLjKKnwNaIiTrv7B6Ic5hNiaUIuEQBDjLqV9IQL/67G2JtRhIZhQ+lJoyYqH7XvsSLzdF3stKaJvMyuE51LjzzOFw5gF+q1qPevVCYBC5JMwBRVUvCzg0FkwUClJTFBJKx4Fh8ha6C3UU1P5Mau+fKPhw9XGGmsnVcIA7MBGU//5VWPOVCLhIS6IunlDqj56Pdc8X7OEQ1mxUEt0UIWqeB+m0TcTRMIvRwHXBaMySaHERTEkHMIhaLR/doV7taSSYcJQlIuOZPqpXAiLsBqMRMaiXQFynb+7nnpFpJm2ol2P99Km5uUa0kq9VKWpeqlbSlVpItVyuBNlz1uVdT/J+Jh1fNEBnuJIvgzjmQ/Mc70ejXVkjsLBWAulU2HTH/CFy+yNO3jKaGnNs2lVOLZXsneE1RFht4XERmvsUeTsruCyToAInqWC0EFoQ5JF1dh8nRDti0Msra7YdECW30/sEhFkE/qsvKPdcYsf2BIurqsFwaI6IcxG+pfkv4W1AYIXlRUBiJnASECWswo02RjDcOuEeueFskZZDemGxy+hQmgM5HuyyGieBFWn30aXBVlPgTxCsk+02rDnlZbGMDz5qSeJ1MktWffh8Z/TeB0V887KDIDwVpoFIP9d30lRDP8TqpVE7LN7bi9hHHMCr1wsD6UFYvA4cWFUd1xihroHpb7I0CBvLZvTfC8LbeiJfO3pigN6b7VRUY9mRvTNkbsT97I/IQ/QPaUb0xGffGzHsjj9nvyM58BP4E9QhbTBar1k76ZCUdNnRAUkkD82l3Tbk7Vne2qqt3MAWztNFLnlpVuUOFKP7Dxch/YWZ+Y3TmZ7ZaXmDbQLja8XdAFLPAkPouTnKu4lWgPzErtUcEcrYd/3k7yyTftg9aORClIltu5xziK4TCW+PpGr5LusIuM/UugraSOaSDOM3+vP5nKDrbZe3Cr9AykZN5Wtt0XApwGyvrr97B8syljZiIwYCM4/DDph3kHbK2AfNOckk7xJe010DZ0EVAkFRapnZixWHZXfSVwBYWuGIfaWN14YwcM59UR/vNWE78dmmqpHwX7ixb2owKWGBvrBM6rJvE0mTTqjm1sdIWkWomkzqxQWUwpSQS/jpDR80SPYT9VC/YUY0UcKJASUL6pGScR8ISEC4MI7jkXSfIFzGkvzAKV4EQlW6jvtWJu2MePL3k5urDSK5gGS/+WJyMeYf8R2iXEc8dDdrVRx/idxZjsYTBDSDfuVAnKpCyqFMv0cLI61/8anVSjKle3BoWsohfV+EmntM+oNqoE2rQ2mqF81o73Wj3WT1m90FEqIuUZbs5DdG8yCxv03aJI9c/mkw01dmvS25y3CRMGLLeRoUUxPsjsmSPTfz+qzfcMZdzR3ujT4b7rnCq9OCBUYq3ye/R9PuVNH3ZHOmP2Z3bZTUR8it7jfwSZnL1JLaImSbAqRZb6iv2gQ/Uj9vt8R3V7wP65F/wfm12vSFXbwXOm81dHUHb57/eCuCnkkGmpmDFrD1Xsp0U97MNDGSNWAWzMTBMO0RL5Vzg6+0ox61gLiz+VSLQdETL4Tadk577JgdOEiRATgIQoWSKnytOYf6CR58rTyj28NhTQTNuCppx00nUhsFbiVzrzVR7dS+iS7tu5BNFjLLN2wDFJ9K+Ii9ZR9V9Ny9YTvZfMAcLhBXYYjXNIGsyTMUzR6+SmCFC4xa1KnsdnC2rOfmRUspacYb5oYaKPHPvYoRvUd0GBAGo2q/r+FOgICDQmLJmzvJ+mdpSM1ZStwQlpEIj9GrhvCxO5HASBg2yN9I4SH+JxSgSWFIv7Cg2nXlsmkUZxZK1wI0WbmZ+dO2Q6Xp6RR6Dg8FW5pu51UePs/ZlDUYoNiPWGfNHIuiaOkByi8uPRXXnkdjGJByIvaCKfUiGcnB6EhDySZs4KC4QKt1NJ6BYulaH0ez8p1tJRzGkUjB/vLstQKO7Mo+d+/5tmfMvCUeoBOuWRVoGW1SxlBV/HzZ/hoRMymFhZh2cTbwyGMFKx7Qh7LgJXzAr8yXasqzMzQo3r5PLOYulFlWeMVNqZgyVU5j5Jy+nq/VwNeC+daJcW19CvxU45lQe0loEBBCQ2OIKErPylPC0QAiHO+yioG1TyYO7uENsWdgNd+hxW7tNQVQurXYgsA91jL/OyN/4l67XeRJar4JAf6p4+VMBHJwh7Zjjo6D8unUgtATHjERv+ne5YoftFI21OthR8YXLb6QuepO/Q9DHUlzZpXNlsy92gxdp0fhf8Ki+BBiYAk15N7SheUNIB3Krq+RKxpgfjN0SZUZwMi3cBq+yc5aMIXAgLDrnki/FAilXqcWKB8kPDesbq53HMbFd2ce5eZfWhlVJa7rFzjuDVIb1MswNz2Zmzwhwjik5kxAlosDCZ5NtidBySImiAgc/We/bLXwnPROGRqUia3dkf4h5hxsSK5GPQjiA/8BgCY4TpsAPq6EFmYvNjFKdNmKhLn6bcXmdYTQ+VzLePwsQhYWgY0K5hfoKie5opr4hf4iwwxBYdl6YJkD9HGm4r7auk2xTIISP6md8jedo1ecIcPb4ksf2m2bN8fiGWyLCDk/vV0vHd5WNz9h8+nTZ+5jBCG7ZxMpTdSaPR/Hq+PiOiiMRWVnUGTr+FOE+o8u99Tz/ZJa0D8NehgGxpQTJwZaAg7yNkkuI7WTDXnK46pb54miKXFZTu+ZG/SrbKamiebqt8VvshOCUgXO4fxfvqrfwZSixtZhNwAb0IFBLRqAIfFS9sr8zO8w9v6S5p81IiOLir6OjFHVIdlHZfBHoqdJjNsfYVhdIgAi8ja35wSMYDDbyDo1ax0adQzb3deZXPXJMWf7ufPmIxp2NjfniETvB/FWP4JXZD4dG2THBAuxVHXPGxASol562phDf6ewjTSuMcmuBjHVi3SHvA+UyuLEh7yZy9jqLfDJx3inbdrlDYpc+BAFAu9ljoxS3mOIWyYK+wl21jmGCtE1ExcrOMYolIVlXJh7RS/V0bd19pidsbQYOyXJWIKMOrynx12T35G+KnLP+pqbAsPplxP6PX1aClyWODBDZHaYFNLXAV5U0X5Vz6lrO7rb8sVbSNsuSIQDy4YodmjYopikvhQVrTVfll7XoNQtQRq1z4lRCVtzyeGldKyMq3RREsG672D/7K+AA7hcbUBeTOoOdIEzGCnWiFFf4cgHNjdH3/vBWpPFRcdHxxGWGZgXcpYc8xfKvWpd+lans2Cs7zZ8df1Ezk9gwNBNtOkoa/8U0r+7bV506sl1HZdX38QQMSN6wwBxcfzcnk8P7qvfCm86qrbcrAMwtBwdNXIyXexFMKHEURcrtz+hkya5BFk7B61lGjD9s2imOlqz6ZrsD8RyxUuQOLm69xmXwkPYl2/WcfpoXA2/qpIxxvSsupD0vRhxFvmfie0aNk759EI9Pyo5UpmdRNwA/Tf4sM5UeL4hdBD1B9UrknYI0AIBhJ40ktNM27fKFN5nQsqVv8vtZkltv9RR5AzB1G9MJXGezivOC9d5cPkofYNCB1w6TD2IaCQJUY5nP0QvFvZZj7q2QRE9DjnnKc8wd8YS6ilG7qaZNV+U2e8CBTcyXpJm7+s0Myi3L08yNnwCNOHuv+Rt1mjlfIW/eVSiXgLiWpaDthnrl9ILGqL27mSCK2taTZWMeriQQcNVPlvmThUeqy9Kb2fPbdJuXPlZLv7VXeKzGT5ZiNo+gu2fFB6NKgHU0S02nOy8LmbCXtAg5tFgYrQxzS/sWvf+1mKbt1VI5lxwaUfXTv2nnmJs4B5zMlGtiZwHaTCIr/J5k7JW4D6MMd/7dWZIeyRos4uBmZL54nuWrKZjyNuFj/rM/+8mfO/3BX/33L0XHWHVrX/3ep77ls9/+9LM/8lx0TGZrRGbtMpr/9HPf9tlffuFXP/ZCdExmbDT/xz/78w/9ymP/40c+i6+QxCuQAuQkid75VATyuaz4u3RjC/tk4rWAtiVeVxffVF2lDcc7zi7oF5FwNfclh29z9xQQi023RvomxjdYMGN8zCKx8pYEBVIpdBPa+ChFo9wLRMQgU5zfYhZA99iobasjpEJsFbXFHYskLF7LtsdcKTvHRj3s0UNyDqZAfGwU6cf5V+NjPKqHowDwjrDmjkCk0T0WTtDFWYtHCNaNuDzb5cOP40uOD+5eemR94eaROA7H8AfsgEOxaacpuWdke9rmsfwZ6xyHWzXhxDoH8JX4Z4Ol29+tzOpalOycRq4mWQHAl2GXgnwPLQfuwagZJQDuJZcF7iVOJwbrskyE22sRt/fEkb0L1lsWi4cSYFwB20u0f8hJrATHi8k6VsPxWnQs9VzvmgQm1s+15ws/VwOY+Nf0dEAl9oRKRAT2NT5dsvzp4BX2hFvELLfdq3oGoiI4FY9aygzsFUfCo/GQ8gwo9o9pPqaqf5APnN7FFook6HCM4DT+hc+x8GvkPnBCHziCjCectk014YM5knH+m1nagkF2yCadiw21RWRqvyguZDocCnqIAsuTmLuFKBmrqW8SeeQGErmYN/+tUiEbpQ0JU2ku2glZTr7BvK/5ZNj5Khgi+A8I8Telm2rRM6iYpsW7iO4YUyAWbxY1ouu6HJ4HARkK1UvMkdyalTcgjTTc0dQtybuYP715ASwECfJce/gF8lx32ueTZuo8/+A5ZcmY4koA8iBj3dsLlgl+VVnTLyZvSbaI8XID28G/n7eu8/CPff+wOx/nww7NhUkJRTMTSBdvwaFsuYBiKj82OJgp85YsHdIlsVAHhUa0U5EPe4pvwazvfblcmC+ndd8R1dNRERkV3yKYYWj9jr9I2t5Q6ukU3wFwqv1WpvY7FoKjXM9SOzSnd+hf4Fy5LlCIOb4b9Dy51E3sNZ9uljLkRTIz/4cs7hwhdyv9hpQFOVVKAk+a/GX8ZrPQ/uBPk/czoYyA7cfj9++fk2ClrcVzQEazjjqzxK9gFS1f9RdSqiRFloYym+OaXWjeMjtQfbclgZXDURS8JjvBsUNmtzJlRB/7zLlIydCWVChOf8ZVKKqWNOG/n1/M6gvIUXzPZ4LkeU/K1h/iF13PxZ8nfR/BAb3AaYzlhwAF5ngYgiFHRRpSoEA3pWKCBPxw2B2TnZLFU8oONrWUFcryf7yG5c3tl/YUf+hc8sP2IEkFpBdNx2ozs6fX7HQmnyR3DhVrP2RkPmEP4+HwkuToWfW4fSWoZGBq4dVadMqalyxbvCh/bV/u1+0C/Faf54Wq5yP3JL2IE8bQt7aSqRrpqmkpW5A1NknQ2x12QuKsexmC3s5Yr/UUxE3TA2OJBhH97WIh48sNqVbQpJL4lhrsYgOiK+QaqNSjsV2atLpZQ661LYaKVPB/huY6YEoMMt6UUIZcmwgQApdtf4LLNp/kss3HXLb9oygYeG1cthCDkLDD4B4gSps/kH2zV4PZ4vVaSFQSqUq/SqW3n4wlMN0eA9raVN/2FhCMJanROIjXLEB2Ge79FBplCqTIO5zU5wsz4brup/PId8fFwIjR1hytassG2+xrOZtTy9YyP0lQge+OCV/HVyFbFyay81nSrRNjzjDvxC1ENGy0XAXDKa7aCmSw2ozO+kTiCqx7Slx1Qs6m44mr1mTiKqu5jLoEBcl99cRVHw4UXSP6rCquYD4mQeJqTNPSdbhF6ToJ8G6cc1F5qqxWRwMeWNtAVGBCmB2mYjv4QKiFZx19+EsPgGo7jCKltwbxtej1iCvYc6dj8eCsXvj4SwfEIWXGPEHHpkDPbcUTua3kyrktp/ixsdQjjbzntuJxbkuJCeRDXDWjTMa5rRZyW1OSz+By2cc8mwpABnxjOaXpvK9wfR8e+Ti3lUwkoFIE19oif8pyGK9Yv7tOQVBnohTMz38lSxEQiw85nlkTHWnNbT2eCpiA+8am17tHmSaYdDzBkH46U702LLMiUDUT1Y6zAbZW/INAPpiAML47n941aBRfy4zrqjWLn8cMF3tlp8NN/Ip29HvgdHLrfa47e2N6v9leAL6yGBEx6y5tEfcFu9raAPOBW8AnVbGWNefpQQ06tXort3jI/SytWyrcbqFo+oh98atGHSnJPB8tOHz/kgdF4/mjvoPRajEEFQBrc6uLWjBuRXBXwSddZmLEZho0ZvLlU9LaFV1kxvRQW0/Xxvlvx9Nx6048HbeI0E1ckcQej3BZMXCjGW/jpUTEPas+twVtno97i+c7WQeLC1t3oN3XnNt6r+Dt42hib5kaWlJq6LuypHW4e0RT1dT6yOPRDKViSNcoIxvgFpQB7EUs04jCunoaye8J0hwOmPtX+V9/CG63Oby0KSCP14L/n/M7NLSYQoCtNEX6zAzKqgVQvgvFR+JRJpbye+YcCTbDbF2L6KxtLNiOqbtI0xNeRE/ZiVEf0Nse5ACQRoCvAmFf1hgB6Y4JU4B5nhBfpbwXlP6j3XjIqO+FCz3H0duGsPXlNFDmaB5avTlAohFP8N5hz2XGMB0zT000oWaGcCiFcLp7aLGGy9fcnjbaT1ucLCa9Aquy98xJN3ff3CiTaGfrznnC8oeZ+UbYs8Nfgs0dIvcK5xfLBQSHTJFvQjV0UsOfLj1qSpPOX6Rx1yHaqGA74rAn4i5osaFKvu+x/ZQkymLJcxuqT/S2ymXGseVzQp4RtTdCP+RSXZ2Lqe+k/twWMqk9f8o6cVsVaZ1gFHM42aJJpj47O+sBGB7CGc2GsDsQqRYoF6CbGlO6DL4EA8dvjuJLd0uxW5Z7hhbFOjA8ef0h+TBIRrEhilm+ChgZQXYCz+2Tq2FmC6dz81KwbS5KTgM62wd+3jfLgbVvQYjNcGYXP3D3DndvaSloVcU+Bo5pG705zhDRRky3xP4p2Az4tfWD/K0xuHN7oBhvY5R1J9uwiuumy9R0mZoO1NN61jy8Tbg8OTmkgc/PmIKp3kS4rbBBtHqsjdtzttdVB4kOBaKuh9gvfsu8IVSERPYOGMVTJK9sN8gr24oCo4p7NOWcvODhzKuNds4hgzyglrSk3i7hK3SBLnsfyHip7gc/wy0A+73mmrR8DERwp5wlsCabZIpdZJNdlRf0xmSTYpl00hYIMsTj+4xc6DWQQ4qy/Uboc53Gbb36T/ZVj4NqY7+KAjsq9hNHv415TufFHyYskmnz/p2UsnFhasGGdtnEapxwPXROZud741Ml6vTUoQXXZYIalQbXZZuRqvYE1+VlHgdtxXN1a95MQAsQcJ7Jx48T63Gi8T0wAVMyGkV2THCC5t/aTuIjHUv0nbXUYSxEJ6g5k/mf+oVf/fd/+Fs/9pk3HuIaO/9nnzl//nd+5l899+noEBb4+X/3g4/9+NknnvnXX/EA43e//Lsf+P3PfO6RP75oP7dLoV1QdFYSZQn+31/45f/+X3/xE//mV+cPWwx0/oZHLIj6jd/2wz988j996ru/98hhHKToVnPHjDt2J3bM6JYs2zHhjr2JHROFzyZ3bHHHqYkdAYcpkbS8YRfh/vMdizzPx48csufqPwLt9dX2b2f+B3/1t/7ixMVf/rO/fdjO0TzDseYf89/zA//xMw/9u2/6Z38ePVBO/VUO6v1VDur+FQ7KD7HMEWEef13dFV7XsrOVybH5uUcud0qdEI3ZURbOPPM7ADhAI2cIFkWWjV5+vmseaV7vzz77P//wO//kO//N1YcImWThAGYoDBJLRY+7Jo/NH7nkrTM2VJPtovcOj2PX8TUs4Hsdv6qvha9KfJV/a6al1Gs2CJAkHXErwP1aTbhfgPp1Gb9KBPfrNuF+jBXYPsdfPueUu7LU+tIvyIJgQbZMsCC7smBB5oIFWS1YwEqSnipJ2kLxZ5rkudYB5895srcgsgDUhpRTZGxk5RdqBHoqGmhTyVVs+EhVIYY2b/70Ov21VhXmhYRrUZdpjvI6YC5V4uKVQLaEFltVxbCWYTjLpup+9OUmC5NjUXYdhRTR14aUQmvMY94KPObSmkWNTF5fq2DSjdcClCxZv5lhVNtatzkptMVaeW4Ra8iLR35N62TJAfEFjeJFgoTtllij7eUOj2dxW+FO5fCUWk61eqdUX4OH9X4lWHHSkhmAFDhZvpibzBS+tq6UgJekavE3Qg+T3cELRzM1K8DADpMQ7ya6i91Z8Rmeri+d0UJlMGvVpWKeidVCwNCiSN3jz86rIxfMVp7kDj8lYrV+yvpc8omglvvwR85FtDdQxZJUR+1PM4BG7beSNDQma6fuOmW0ZdaRfWyPWWsPtQRJ0NAGgf3Q28Rc3sXwbLiv5TeSLHsomH/IyY0fKtENbBvU52s8WnLpoyXS2gV7ER7JWkWPkoRHkTawd9hGh+Gybq8L41nFuXkTi9rQLkwlJPSfssA+t0n1pIBRyxHL5Ij1VeC8QR7YehFFRttqGeTE7fdUPFMxH4r9TVB0T8UgLFX8VOLBojxwznUAyRT1nIWXwB5Dp6An27A5f6Fsj8De/l7GvGwuS5XaQO9MERiyL8Yhnm5O3oBI9azpmLIPhp2mm3ZQUmWoAWYlo+GsOyE3M1jnOuwyoJ+kX14uVElxpCQLxjpFJTIO24j8xsNWCOJ0Pe5N19vp50IcMRd8uTsuvJf+GmY01j5itiJAOxe0M4T7isxRAImg7oNmyFHhoKVxOIi4OryMtQo0RiMHMCeu9yNT07HxsFdGEd6RQCgeqZS/r4HDeCD7zQeyOD+CgmolCB26mikgOfBClAlWaZReZoJ203ktfidRLfIoV902GpiEd3w3Au92qzPpXnfRPHxGwSTpk/VDEXZDs+wpzABPJ/zWHCN+W11IFPBkEujZRGXmrpVBo3pKMH7d7JR87aanTaI4r7hss+IJb1WnZCT7GRgUXndpf17EVZ/TXcS8C0XT1iu+QJk+upw3FU/FLHnr763WcGbvYVLXbm0ohKSc4G3XF3DOFyefbEPyMr59Rd8qwqwrfSjVOVI94jKaFO5gB55M66frujjvDpeiJS0/qsZJNXomxfVY0GqTAx39/E9TS645BYj6JVM5iUvlQR2A0cEFL/HqSiDgMlzDnQnsWz+vPofiP86l5r7uniN666sHIg/uT630+xCFuIS1oTy4/i9JL7szQWmZ7QNm2ragbzsGXfj/bULfqDfWnYC+dR36BhPFboh7cItyZN0Gsq2l72VujZFtu1kEbN8A2RbuLRMILWk8LbB7yfjXdIVf2T8RVbjcOezyMY/NRymY5XcOfOVQjC/TtNO6hL2D8ZdFTJoEmS2w2Ceg034zjdMjNQXBuELHp7jCS8iglrdPDKTF98YMrCg/oWr8qhdELhaqNpbBmX0bo6NPbyXVNxJT6KDZwVEy4FpGi7n6IRiY6lWWearMilws/pGX513htB/6q5x2EHuJyBn9GteaDbSMvHTKQj3Ra3h8aa/85Z/88rfnN/CXfugrnTGwQ1g06b+lFq1J3DJQKdZhvWgLuEuZvoPtpXjEkgEUuGi8F39HsjiPJyBi2WC5v80p9X4HABn37xkEDqSPxuQl8NjemXjErN7j8QhrJ2FWd8xZMMeSHRKs7pXdRZU19MqpBeb6qjPxXpuw7d8RiTPt+MfsrGWXxLCgVqaWN3Zg+AI6MzwKO/cAgbGI2BmbrXqkXPLscL3HFPeY4h5TvocNoHmutR2RtnWqwS1kZx7Ad+jAQ9lAIltUMZcybOLq7KPn1EbFB+xtWZf4rhXzhax4qLbsJZ5xyyIjwG1ycbXxJ9iMexawH/WKv8+RbHPqjrM5VXusxU9YKx/ajI/IX8WXI/zIFdv8xeQInQavN42cGatZdBq5whZr91B0Gl256DS+pOgUSdxQdBoHo2RcdfpXKzSNZEPHzfLIWMWMywtN4+WFpuMbqg/LSa0q3H5cnIwvKZ6ML1c8GTeKJ0MVOYsn47p4Mh4XTzLrE8nOizSXJvqIVTx5IZTGTlatihclat768udcVrU648Wl0SXFpSucq26G/L+ktkhnE9zTgn1mgn1mgn1ml8I+s0thn5lgn9mlsM/sUtgnLfK3s3oKnKPV07Y4ApzZEpbLuscBIDsFzMwEzMwEzMwEzMyAQMwEzMz+/xOY+X0wwMLi20ftn8i+5ap1RyKkouRHSskPlO4gbF4CH4jHsZl916g7R1opJLtUnbNogXMAcQn77pB2do4VPxQBsQWizkfRRk4IFAi5p1rvC1mvlutidVgDBPDQnLjFezr/5c6XXvF8Qn/NMGIFWg1SP+iRW3Cbo0DZR89l95wXLC3YP05PBCTCkfebqaQSLkLbMQvWBwhRRbYo27+4T0oOPVnJzT1LBI/u40rsd8UQOaztfn7KbE+tobh5cjZiJjt6p/hC8TlvWw/gj/no7lFnDmVLZQxp9QRfdOcgfo7RMh/ddfbQA/BH57CYl9mxoR2SHJ6n5If/mqB9Y4JKeQSXDYjVg03PHPfipVg5CEsTo1bW8sayTbculriO7QZF+DZISuLG32AQi+7C5yYzIu3j9kPI9+3Zr3MppRuuZ2ZAj/JJsc5VLOC3+m8by36uQufaMHGukstv84Yj/dDVDUf5KMGDZo3mYWOxAWI0gM0Hx+ajryNnUCeXoHukStBIYu9dFsMx/pHGGUzZx2sEhN1uXHypVqqN0VYRgqE/6UPKyYvVlvcOVSJeZEcknQG/HN8TYAnFl+pbfubDq73YOqWTl94xJ3F1VPw6lrBCXXcN0LTZr45gRNJoj+qiVqxWf+wyBLjRagu7M2EMfaE1x5LumFJtzr8Ju1RbLDQSMzWUVC9HC/q1+FI84RnzT7dv89VdtAgK/xIi8Hb9cC/+uZNP3coDHs6+eheykBuS9xApUj98awERUS/9JSwL8wOdL1w93LZL6QrFuEXVM7nf2h8nK6OkEuTh17NgoV3joXoAGWDFguGDz+P+uQSbYnYvcqokCrBw0v/h4aSuAHa5Qkhda/wc0DpsejA80TxVLDCPP2XhJSDkusR1ophuGhxlTqXq/HvFvzVjsZxGd5sqe4R7dLU1i3Wwh5+gMj0L8F0XcmldsRnEYEMDSIB5AOLSYCpcQCtYUOyZRDbDecRmnoDEaHVOUxn7yNNJo5M86c/+MrnzGeg5x8QeI1pPsASk2qCD64Oe1UHJc/i09P2pWCc5GY93Sk+EL/0KpxgpujVaSnkQAhS8nVfC7UBF4CV8uWGhcU078vHmac/EOux9je/eo/3u08ed+jjj5z/u9/F4IoTCUiyUwf0siQZYLk366hwnEh/WuAn1OlDWMvSydpRaGPbgSP1sNCXD1IZ25+AIs34LTE/ODRAionIIBU3p06kQRSwqy60/ScqmyxGKo2isoKck1aOxiHerl3wNAnBGsM0NC/rdf0L8pGxrHPY8IaIiNQCLcu07GvDAcLY+xm5OXzVGPS3WKHZD8sd2ZSr3IUP8Uug3p2JXggD8a2Hsh3ScuX9B9u6ZSQSzZplMWKK1qOdHG5ImpPgmuBztHeO4mpPYxB57isdrPFh6AySswZYLTJKQ9iGgZ28Qb/SHGGoiYsBMQ8LEhUymE9MORL1AZG1kQcImfO4givxCxOIFJHnt8y5+dzHyYbthgUY1Np8K+xXj/baovoEV/yD3rasdxhX/JMbU90wMkwXAlbDsn11erscCNiJswfmZupT4KQqh0RwBLQLkc+v7PhHzfmwCW6zv52TsCMJisb7vpbDfhrAfaQoS8xdHnQmugs7yOz8eq1DDJlH7fMdAWDufn2V45c6E3BRwFVJspv4pc2kuhQV/NE06Gn2N+FBtpmaUae8oJgGBYkjqLUiTGxeEd34ZFtz22YfL3lEUO3sdXxvg43bZuiwLbvcKLLity7PgUiOic7bsrcCC27uEBRfoh6Yb3w6Q7wlS3NbCLR77ho9TvE8KFA3usqxe7DItdq5jLzAsZqhYdR3Ofppo5cqcgtYWsKQu74jHfKfJOL0W51Iz9SW1gXgPnKD/LVW5ROn0thigQfyuLSkLyv922ez1nJCFjHM2QTCTsSqqRb2IEuhKpJw7EwwzMQu2F1hwMGbO7Spfmzk7sgLL4w7ElCIYD5SUU4syLSBCPczWzD22XFOc4iAtkmi2J1l2r0BeEydpxvSd1lCxcUCjsujT23HYbUHbTbBf/MV57aHwFzOmxUq0NuRCselO8CoUGG7m7321cN9bWAklGKde98U8NqYgm127O7zavu46StOQDw3v81yaTNdDsQvAXempsynChBORGo0sHmOvZoq+kL3iGdg6XkcclzMIzaRgNQ1hzvYyHiHe8F5Vx9hLryHoRdnSG7ch2sFb7+itw1FlOUebwE9lDh19nU28nLT0/NAVINi5Q7BXlT1a0g7BzsYQ7ExMKGAK8veQjyHY3Rutw6wCTimTmQoJdifCxiGrGgBs1FOPphl4a2tqJOfQQDUSU7bB5J2zuIoEuqVz1fYdmSuCiZ9oSHoF+NR4SJK4xd7gt2kyDQG7/oiiGNYc88ldI5bMtsSootjVLsXwunAR1QIX/xTzVHXuL85Fxe+yzgBTgo1vwF0S2jkkerkY0Vj3ixABY2fMCUzlutthWTsqihfJ79K2c+wSA166m7E8sIEwPwbUbDvzCGMyZlDpaKPtDCNEdWvA8IhtIurNgLJ24pOwb8cMHziCWElKRo+gPsr8LiwSeOzK0dsfmE6ted4x4CNkfi6Sw+JbsQAziIw/4+ZOubVnj1zHqmXoLpj1QAfKPUkUd8Kx/+E6OC61De+yR3A74u6H+DVCWRVv0Q2X7XOE97OyQeIMypJCnCEbawTX3NJPKrSqsj9CPWG2xqJWYRLT7bQ2SAZSYbrJ/t/iOAVWBhK8GD+q33Ze8q6UGXrCwbaF5cikzJBosovJB8XiBZo2ztdkl71TgaU9o6xm9/bcrCT64M6B3RtxuqnksItVOs1WgQA8rGf7VfwsySkVgZVTFj+oPvOsS6bY3PHNicrwUHvHSFC0Ix9my7JXLdfYc32vmlG7simmeu7T/tcPuZ9/MZqwSUogmyJ1VUJ/f0GZ6F+AFEz1ue8/x1V4jt+BxLR6funHLQIRifQa8jlOOU/+OvE7tsQ3FrNoP/LVD/P2TdK+Y4iUqik4nOQ9KQpCiU54u/663c4+i2UD5fApClsziTAmkorLuHLcrGM2UXm1rlHir1tQbEo5uk2bGWe9DRG/uPgJvqHb8M/WUOaZgQ7tdjKQp8V6l5UIIoL+MIF8kdy0xTlqAjKCMpO7+UBkQPE8gRHF0HUyE42krFq/UHwsEQyCRIdz8AqA9WV/sTEJucB4rvghmxU/VBuQS4m/La07ZMatba2ujCxyWHHCjTV3tEloThddQUHeBTFEDfcrqDdyuLfpbMWSchfcYEjpXFRKJRDzZZqjdUsko2gEq1vADpjfZB3lNIFUXMyK0U4guGkpn5SQwZ4yyXMC4XlABpOd3TBxQi3bskvac/NvfF/8XmzW7tvhG9hffh2YBAdAvbqfOuPdna5g2KnSRcFwXM68cfLG4Xn4W7cfTkqsfPGsSkHqXTPcja1EH3HbEJmCWPTqWO/n7IkxKIZRyEbal7+AdsDo8W8bo0N4BLoLbFS+UWtfhARQKXIuno8thXUuljm+TqmTWZJjasysLR5KsSylWyVbk9B1OELldReooSvBX0d4ja3tc/JZWzvgLHgJm3ejreIjKcn5bem5P+GK8Azw/MkKwuj8jRIrnH+eiSfHS3i85nhJOV5i5SjgNc1/7OfOLV2EaH31uW88J9e0euIVYibzyMFB4ycX5C7WkrSWA4nDAUj8aE6hCLuUBs+fJHGPnjKi7RAuR5C01eB5jZh3ZdVgxGRpiiVJNpK+yGQGWD6WK6jlYydC47b+R4uIM4hZfOeoZ4MZ5qrFphl+GCKIkJJ7pLTfEqCUUGmHUlsOge7+bYP0WsK84zlyA2DsY8SRv9tCDvwC1VyeZFcUAu+VF0DVnnw5F8TA/byXdcScXawbfyecxLfPDccxDNQyW4SVcQbyF6PoQweKwpUhx8aBCQ9kmNJFQqXLiHcYMTHQCnvn+e8k1I60nX/+1X9aAc1pRvcdc9ZUu0mJUNgvknqMIfU4srx7fwFOm9ioLHkdk2kBbmyp3Gis0ZNQkFWrvR2O6k20/OI+0rtj9AgsaVdj6gOmEM0wig249GZWC/1x/VzQOAyShS2p1k+KPSbLdgKu8KDn6iPlhwPHcbLgmD6ab+B7VwE/OcmwONwhvVA0ZeM2iHAEzfUoCCmST9jzyQ01xZyDn6WcML16tU/TWq+AjTL/a1X0uk7Ruv6wq+m/J29EwEWBGovgZ6RerojeusNpBoWY4+DPGvi4NqBxbeeOJb1gKpZMQR5HtEa6hIFsG0irvi7USuVvEDFWJu8t5qXHWa/aKAS0O/Whj9kuPy3MKr9g4WKZz5fHT9PD6FAa1438OERkojpQnlFTUMtmmbluItvmptcKGVwfIIP5JGQwn4QMlsshg9WH/8TmsR9IoyAvkL+Q1EGFZH0UxHL4LroqtmFYrNjhepiYSIHsa6EoE1UejpRP6leD+ugPfY7EGTYd7t3mpXWsnIxEBfT3ZHWvc4vZhnMVK7xo2wKpRSEFI95z9EaGNKKbqEPEkrK4QWZOiHEMFjgylcdOZt5ukJlfsstMvYvIzKMVycy14i5irtpG55LR1UKxVjQFKVonn/9fHq2fX0FhOPw2PP4gEQS8WGz4JQ2q5H2iOD6opwZ7xYgEs7GzMMROOX8usLkDsrbEpa/NujJQ1bYFHEqc+ZzoNJuO7rc8a+sA+0e2z7zKzoH91XUHSQR7sEr2Ma3PDUQMtpWd/QS38nDU2aXkJwOJWTsXkVcqzgzoKFkecSeQKm1YPqCaZ84ZIouxMyTEnkMjaX1LubOWotUt+dSt6qmPnON8hU6TVC/aX9Uv4/sZyw3jj6f+tXXe77YBXnyYCOo6FSd6WkGpmUiJQvf+V2mgGCGFgb3hdSiHtr72+IeZO3vpB7YWJ1JWDgkLEjQz4FUmmjS97jSS/0c6QgK3JBLBWSxrlPXDOk0bUHPnbxGeCxeTMyn7vnqoq8vYnVnL5bsGLOE7UD1eYJquPtDFuryEmEHspsz2jCZE9kTx7WnLfsopPgnWrQ328fiD51w4NIHdFIOIxKyV6vSD59xUy2SwdDhzVaf4fV8EaUh48Z3E1aP8nhZ18cPA1f8p7Y5uaAa/f7XQ2ivhivE7Rz6c5j+mxVAWjybMA9grejCtxwQwLpyrzifSth569skyYHEQVZdJKSjUcvSs46BqODKxs3D0Jw0FnvN5XuOmkZ+4hN9cPBVLMQvf2KSMKAwAv7EPNgvW5nyVybiqJBlXlWzQmW/SsFA6zD9fchYuy+ceED06Kw9ffRVEg9ZbXwkUI5EKb1o1iF7YRGAhW4LS42sGGwNbQiT4fCqfiaFj3DBrR1BGGlhokcyV+2DTQ1S86doQWf44Vu3WYbGX90IwiwbBPO5xBmGtUgJXoCp9YGSBPf3yzrnTEhO3rq4MkBmdEoNtM8S+a/8ogSgLDTqzN4svI2COw0pVhuQH+jHa7F1HtmesrKk5NzxBzAA7HFmsrYqzd+jU1YUGnTrInngIj0DIVmDiZbLO7gQZYwb1t4xaNcdJtN4zcsFNkDbkJ+OQ2qr5TWi09QMOQIJdkmwnx7voqknRNaAcnOUY6fHO4JI3UyYHxuAU9iYLzc0KM24SH+pNylNsEN8zNfJUrD2t0u2B+FvzzemsMIb57yZxV2BvzUQsOt0Y2U3jdaYuXxErqEJyZ8sJTCn+H9hUKy8K6YZYbtdpRzJxIgXakTQPAVePgE9VfS/qheyb6Ee6Y7rEllhFRplrH4pXhOGXipSydQQdlfH7XB6kvsuuc02M75IylJ1G/cr72TfCrXaW3apT+6P+QwSZzpDShY1WczoGin7dolP0Ixqu0KIb0wCp5B9IY83A/cC0P0YsIsSn9GFEOgXrHmvhb3CKnJOYHqroa8Bxd+SaDRJykENFSwkUZ3Na95FCGiViKRHzGa0meFw4exxOHFjY3QR2RkDUpT32AYIiKWixQ2leuysqBZe0ZJNARCvHf5tr0Mi+TWoINwJEiVJifteuNAEgZkBpVoeJ0fy/99VoT1KSMR5JMzJ2o9m+ztU2kZaPyKth7IeZ3M76FM76VH1WPA3Pmv8isJH0M85lTIdx2baX90oHIT799U54rdErjEdIWyitnooXyM70HxSBqV5Owt/2xwVGi46bC+cADtSkpc+nm9MnEm2fyDanFxPNECczLiL8/uVkc6pakRvTJdv/vG8/lRKRwe3zKVEZ3L6QEjHB7Ysp0RI856N2zheYML01esm/O2XfvcjtjdFHLAz8x37ci3bcuXB9237Kt5fsHs/79nHbvpDkDMqIxjNRI1SPe1gJWA2L5/DzCTTCK6hQqM4pZPY8U5eYa1/Eq7C7oikjWykBmarZSsxv9xfUmtWTIQhm+1yMZSY/G+vvCwCDBRgJ2sheHwHtdmf5x1qKAjeC9pivWpcGgZF8+wXGd8dBYHw3h6/qIHDpkgSXBoEDfxV9tUjyQ8wLrUfggEcqoAVXrpKKAshZaKlu0V8308S0f25eQASYodi1kEPYpO0C8zgP2MAijxABtgd8MQ7qkJBOhP0cQr/34Z93B9Mwq6ZtCgA4ZwGA9IQsIXFx/1gD0BYVSzVxRcocP6l89Ml4nL3OvOWzYNqeR7jlmT87pxeUBdKN5xidrs5jFXsWuwCLllXPxgvFIzEIm3DiCzZ2n4oVvD4fo+ug+XOx+8Bi+A8Xz0WIyUYwkx+zPyjWiofN/Ug7w5Ox/j7H5C9zCNbjFopX4uJrxwLImbWURKarV+xuq832zR9Y130Bf3z0z90ZsNbKgx/QiPWFd9yM9bUZ62vkJFoScN7A0LiUm0WNxdh6tY7hvJak/WKYLx4Xp5qfddtGXPxXErMWk0atppAFabE4wa0zjoAUCovMqoKzzxTKnPIQKXoisxLrmE1j0o5L5gbG5Tqizylp3mW4zY/ExQ8lxKttIrewlHiejuSap4vVpvcqYWxrdfBhKHOFqwuvEpyX9vg+Er8PKGTqgvVNhXzhiBSfTFs27gQ1HmVvz5zf0WQlfVTLZUS1XAa3Ch7GAwlMl3/wiSQkWWuYynpUelec70F81V0kylyq0oyqWACPJCSZyF1alyOfhnRzfhTaIpPSzZ1h5pWETdAKnCqz2cpLQCtt/WazRbkctNL4qTQDZxmnNtYnyKtHXgQ8A7s6vtce7tOgjb4x8Nb5LrF2oZ3MSCGkACOoyVMg2cI/FGQhgMTGk0UyDqpC2b58d37Ggw/gqPOw4NplUuQtaANEvlqG7KKoqiCPzIBEl00V8adEPzUEIbuQ4AML2q/HVHZzRchuOFk6PmJCGLJrY13KkB1q8dUHZH5A53ICkVBnAYGSEk2zSETXrJVdpdxawngMWeEqXAZq2ZG5RVY88xBdbeF9e5K0JnSAYoVdMiU1RsoaEr2/UUT6YC2/Q7xqgIxlKpiJF2rw0wByRWHGIUKv+O5YgqCxxK9Yv3mW3e7sfPnw0c0U/pklyitTPBICDiAUYkdXBNSiPO4DSRxIBZ2YgxIGh3oAHUzNTx0mTit+6JCZ/bHuah/id9u8MWT5Ogh7ygbnfOy0+oRnC7Hy75Nk6kh6OJAbpkrqdXfI6+6OeqiNElRTkja4/bYXC3Rgv9xOyWjorZtxssncI/vYALFty3hCmBRZ6Rk8D4OAUNMYZYILli3WKAsnWM7cxT8IEGRVLF1Z/DLNXwCcaxNe5xJAxEU14HWZ0yAPSIM8RaI1x8ghoOhl744Z8+w6sDzR2yF+xK2dt0RfQplCa4jQqQjYqpIh+adat0ab8pMeYC1oplZToq2Gdm5W3fCPR9H7LVlgru7zHRGopKwQJMv6ogVBgV478d+i9474sdfyO+T3qZ6zr6znHHhz9I1nt4J+AEFQ1IzYL3tFCtT8FVkKCIpVrz72G5krG1Q9QjIQPE142QWmRerTRyueilSOls5yMbbGsbbTxuj42a3UIY1ZwlHdcLBSrIwPVVkzLxb/iKAr600/lpi9V90wdHRzoaxfdydjs29AROvg15vjaKeA+mZs4cqvfH/NB7sOd+5+jYUYbTpD4NFdBQe8aOHHyAaTh9d4wXKd8CtUPDbjIXmNKyZW7t9HQGwoJHsdI7OL1E29YcfcAdXbWMNfd7DK9i0Ib0EBIfN4DzBflipXgrTSjgChhcMXjV0nRYdmlxefKWnvD5Be8gD5dydx7HP5uMjXzuFiTLtU2XoH062R4kKxokRItp+lJXgxPqrKMAyRxldF9eFj5zSgbJb6DBGI4STJaz/JuYcvOUl8xZMo2nzlffKVrvRny6707xI5EssQrkfcDHN4ZqgfDnYyZkNFkmx9QeQNZQctiuxhoY2Y7cgqb8YWb7Pqei0ly0gFrm6cFHSXikZows6kv5Yp+RSHCLJQogzpLZTtW6MoBCRSwQn7Df6+zCETdrI8pPkCYJTRfuHL+LvHqB/xMIkyGbGQroV4IW2Q0Xb+ASVIlYcgk0l1aN+IaC2AyMT2iYhlbKu7tUR7vNaUne1sI3Fach5sib+pvUsZYvyBrAEPrx78wNHuXqzP1ZJtEXzLaE6Zvd8sOUs/6/tOAGW+33Lalo3Y55o9+thBMV2WJ7bvcHyFNR/ld0sC5HBeLovhtgUg8ZuWX0RhHtTLMkOVUSwWDydwb7thFiBalX+8NvGLGvkSWOcnmKUZR4vGoJ9Imdoxx3DmpD8yxa2FAfVKTsPyXPGEfNj6aOBIR13LN456p2HsYys5PSIoYycZNFGI/E6B/qwL8Yroc+ZwLBa/GQs229cBu+bUXdgDu6exXMMMY3O1yIDK2OVRmQFgYyHYYdKkRwbI+ZhXwErXCObvQAOmh2sMc4WcMALKow4IH+af77zTF8H+grRrbRFso+B83la/pRE/Dj9wepSNl6lWc52LsAoi5HilVbA7j1XwHhU/zvfuaa6CfVvJ2qdHr2EhLKOzrHG/0+47umvfxHqos0wuiBzuUXi0am1YCmlYPXI5IwGFtf8/ZxvUTbGSVfArmInqpoAS8oNcpi0Xhi1GcapX9J254y/7FkvgY5E9VC/6l5gzz39DtUTRPfu4Y26UvTKDUOqR7QiP2kwT5IMz/cHwp7h1LBaYkBkpG59vfLnFOwYCDvBHJVUsU/b7pIrq1qK24QDLcPtJ3IJBlcJLD7rEsFkyC3S08Gwv83ysZJXiMdZxPXJ9BLJImB2xP1vFG8lP4Y/lTWpPgmDHmSRJD2fjimSCQG4E7TJMYcTwincP3aQ3W/00vLl0BU2VlkNMRDdJNRUbccdGKdRU0suqqaRBTYX+qNRU7P13JtVUUEsbP1Cm2l8rnkWoVtSKaddqKh27V4mQ0hnexOLjoKwSmwsfMLmZY3IzYXLFoeQVNVwat6ClvgmOsqLd0MM7Uqn3mPN1LYhGqqWCm5YT4fwP5jwMRq5Wi7uojMjwgVZ3nAcEsEqSMdmLs+12AEO1dGQ/59T2QaIp7OQqDIFvjwF0Lt5/q8Q2zRI4SM0vPyoVeekdYX8gxFMdBqadcBh/S/UbRaf8eO0ZV6sPVu/jviwwim8V/Bvkb5KgOl8jPssQt3ydcsRPMLdi5tKT5tjvyBiSZFWKorhJbZma59cHeVCSxGQ3S0BQ74WqCNOtilwhoBUoKBrrIHIeIB9BQZR7YqhW+ebkWt4xYmc0MlKcNJUBqRIVQaoZsEbIjwS/L1tc5Q+j6sLLToLI3Fbla3ZYzufGRWB1GDUlaBPA8NjZ0wAM74h67HLY8PYENpx6PoonpgGSKFBkwIY7kDgVLxq4y0Y9kaS3x0VT4JPdHPjJkEjpABteg5Na0gru5mO28K6MvtIhwS9c+kav1Rs9k/gbPZdc8kbPSwdo/Epnl73SWdFDTLzSfnil3clXWl7plbpkz4ZasqfMJ99okBLjmyZ9PDVXrAfM5hLs+X/fdv22H/lrmc7Agvj/9VPZI0kQ+A7mRSigiSV5S+ADoz/EYbQE3gTbeyKhPdXDmw3XWtUm6YAzxhMtIc74URuRgM7uga2IIBoEhj4LNReHFBq/Zw5vjKWuiNDXNWS6nZqmT/zL2wVCFe1PslhlB3E3PHlM6dr6lIJbxhNFabIButJGHldgfF8S50cmGmKsWiI006i3w0v4cOKNURehPbpSubD4mJeTW7wwTlwmrd3kpe5Um/aO+hujz31u63YFTSOvvJgsislC7Z2n5EYD/3WgXzna+yqCyTQFkJtDgE2SJFYXPncOdcVvKPPtA8iDfRz9BKVCkrsBxh9BujExPu0EYkEVUOkSMsYgsM4vQ/QhxwxHDhpV+dMQxf3OtQ00HLOVxTfFJNfYKg6o4AnTrSTV75YFzQJHtgfSv4xwRsLfhJJKq7XiEixDYTIiaGWy4DJvTsZN8ENiF5SRrRMHgL2WzokToy/gxAqnZ0CeIDcQTRQR+51P5mgQZsr/RZa0JlcKFxbZGK23V9lcIlpewFP3JtZV+PqQYH1Y72yx7AhYH8iq2hKda99OV68P4D8FleHE+tAJ6wMb8CYKU4qpl0OTTL0QxRRTL9SFA9sG3XfMGpAXkTqKDcXNBHHa1tbNBHDaSW9HmibBOrLeOW4ut45Uoqv0+jGoWS2FtSR2Td16LREXFdaSxAPnWEvEqckmCba6ryWp1hKPDqTLqsq6PkS6WktIyJzWa0l3+VqSaOwkWjcTrSWJiJc5na4LAI3Eq8pwtokK5MZactbjjufDi9aMwJo5ukOE97/L6XsBF8SrLd4iDt+k+YY/EUlD7Td+jcBEl93dgKItVT6l1U/4Lj/4P7RLKNidvEbBJip2UQ3U6XWqn/dDv+fZxqFfqu9+V6fDN09GQETgfP8n/FHpvnVIM83sBeXfhKQEC4o5vn+AmhBcGpKAKUQA0W9CoM1GqaXqgxZp/pPW+zV8XoxqrgsmPwttFdKDichBUmqrhOVDRXCzSphaJ/yhmVmPGpl1DB8x/iWupHO7tsogkYNzSwgR19skKMa9jsQoNlPuUHCA++xLRwO8m3FAewwqJYJzKKmejQgFSDXT3Btkf5I7LThUwfmq1bds51w/R+K7ycXsZk7mK5iSXoxC/FG5+5DgT6o/iJYn+B9KqHCqtaozjnaj1jGTBijwFiNyTbWaq+3WYSx4ETX0GGhSBZwN1/TAWbisuKVDjIQle+YUEbvHPt+JifP0UMEsYtAyxsOS+fT46ZGFHIHa6Eq4jynsLldX9P+qs28/UnDRDiCm4ZIPRYIUHxold7Es7exQ6tl2fL0ez0cqCgOO5WMv1gou7sHnH0ziqb/0cj1epvPLLtN/hUW677/2X+sijZxovTbnfw1r8+/GSWqBRDxmm/hfQtTt+Zg8enNs79myna+mD3GWTQ/cmB5/sALe4kuiFtQtnLsJfyf4J52/7fChsjX/eyiIrf7dzGL1CkJbyUH76/emF+vA16L9/eN9//tE+t4FXeVQ2T5Udg7RtE4gPm/mNEy256L3qdL4RPo+wDThouzcf/aB+aUfaNn17MLZ/Il1hw/NL33vn/3I78QPkKGseh7snxuqE+esRb7ZxsYxgjttrZE6oUuxETwcSZ+wBg9nQg23nH0CCYwxXjib4E5qsUClI4HJ2OV7fIXBC7ikfFl9jEUyy38KJctY3adu8YoaAuNrpbReeHtMohSLLsEx9BLRzjJupW5DC5vZuSj/XAyWGeF+Z/JUvNb9vaOUqbfuqKuCUOuhSEhXYqDresoeJVdEx6akFg9Y11YAkLYAIEVgdSXGiR2DgPNsTbfiJEki55vWiPGOvgNDoWaS0Ger+OF4EIuSQsmSTJ87GjBap5WoheMAo20HNmfU5yFOnX9XQobQDckH4wBZPw4p10eTXOUDT8cAl+8k8Ad2WXUcs+ifRdWTf+ZGi/X7J2OvBLfDz8U1AbxQmY0UAwHZOu9TyWs470eT8XkfT5af1/mC7LePoRjpXJMmu76a/XA+Xii+EXu8zA2W3NFkjkLtmizb2AsLqvMJnj//X3GcTdRQZsKkRztHqgmE85RZWt4hEs7GkDgqhDVisesnquhqhf3vAOZjhf1FJkM545bLysr9TQ6U4M1cpOsYhbK8RGFbJ2AN0XcxFY8tcA9BVyIG/XqLn1vyu9iQ50uwKNLD44ctk+ywl+5rFHv+utgm47A/MrPoPqA/QSvIwhPapNV6OYqze6vZxWpWDm6sfussANH4VO3xqUYAWdnSBVEznpSEEy2Kt7UCYVrDAaXiWCHFse583JqPcs1zoAA4+pkVCQGu9Nt/s+zuYbEdV6cs0G2jyTrlCdvC+t6yZdZe3Un9SYB38eMJf57YZ5TBZql3C2eSjEbjIPxan45sQqSuc5KzQHZ2wutUTjWp004yB785ranT8N+RzcltmuK26FBg/lNafGigsnG807F1eR8Igh8SZ9gJc0LwGDGbtTrpf6YwJdnY94lx7T26p/sFr/gwb/Gt8WOxLnivbu7O/Jm4tiy8clxLvccehAOzEy5WfWreiVJGjD0jkY84mwhKi8EVRW0EpiOir/bR5/hC9nOy+SuwNRWQ9hkzNDMLLEEqPhozS4J5UVVUE9MjWWBQ4RaHIgSbhHsB2V+o0s7spbRR+GVXfms8NS605tSCVdymqm9JF6en0jg11ybOYpXKJtUPpiCfx1d0X09hsFen/uc5YK2+1DoM+OSrT3/qHOu8q5fS2kjYOYpQdv8lrPq2Hanm9Ys68CshggE864lP8e9PRtwh1plwFP7Ox7G+RAiAtkq8rhGYMGal4QZuTS2oymstOAh+8UGvV6dcORwRr7H6HzEz15hMDgADuV9cU269krnF030tFiy3ds9hmN9RO6+p1yrDguExNKswvxF1dS+urh/AYXuvFMDIJq+rSBYzaVw+Ycl4O5AjZMJ3dRqXGHXfyak/qU9Ax0LuKXeirHn+HIzBUHNs/gGiodBa1Yp9tkzPHh71UJ0LxsjTQX8esU1UFomxS4IDfbD1A5CsgrjWXn7bXcgZQKgR6R2bCjN+IG4IoxtLCWuQVExSfA2LJ2CQWWIqYeljDlUKBxT4iBKJVjeHlLQgB3w0y4qlAv7QfJILkP9FXJfJpfUwrVkPus62NwwhzGrp8fT9lPJbrJZOfOzITsRZ5A9sR5EUYaWMF4s4kLsSiOgyAvxC47hQdJTFLZwX1jrDg05WinWPArOy/BDZby+YGQ7nOi4+aB2Ka4LuqbCh8gc/SdOVudJ437bmLcTh0nXsMsk/FdeInoREWRFsfEfNsS7ZU+GZp8LTFQEClMddGR0w7VUCNtkDkzu1k4Y7T/wcz7viMWk+FPdCNrfNaQ/Jj5QvUCV2haQ3fgNHQIuc/kFA+g/xcoM7F7SmR+m2yTp3KflsEzN6XfEae8VrNi5Xl7C1m3MzeaNAXGXjm1WXU6sIZaKT7Y6cu4Lu8K45yVMDP00SijiEE4QIeUgj2msru8tMeVabBERIe8KgJ+9f/osatU6YJ/jdPHIN5o6T68Hc8IQ1hvjvhnsQA59PH9YtmrN/dr79MDwVHmNG9KFDI85PdliE/eiV3DNni9/4HPbTO11Alp6PBWvn2+bPEyjXqefDMjk+Su9Ex5rf+tD81gdwP3scJJT+P3aD9idV3p1O+tngrv/PiTGq6yTLvPT2dhFhka7Xq4dFhQfSro59G96CddyDFMB18r2aD1Z+hg2szzZlvLrSp8p0to4LeJUdrz62kymKCJx8LPp4WyP+D6+LdXX4sfeVjXWGg9f9GZnZmnkc4Rb5fOMTBOs/oTZUw66IkrShWi6ItQwSUZpWaExDiTNpdAGPncYWOI7iNA8GwzYxg3mMJFgRcVBFwJK4dwF1iK70Vd/hdr3vrog8+rK1aVdIMGSM0qJhkXlgAlZRJsYQFfbxUOpSk/CAjgGAeUn14c9CrKP4pXhQE10mgtHEGqmkNhQHqqNIZBZ5W4gBRPkl2uy4VOrMzK5QL9GqrPivmIhztFUlSLrCAJ19XvtoJmzmhY94ShCOhEgLUOT5r8QWzre4CflQJd3katNQN0tQqtrhCB9CiAsXS11sFYewsJv9iAenpLpDuNWyT+9UiWAHHkF31HtHqDHMHAPYKXt7yGCqBZHMqXtZjcagpEfiu4pYp14V4tXaNsSwLzvjWnXNYix/DMMg/49dJvZo1hUMCKwVlT2D4m1FAYqRZ9HwhPNHjjUhJeQ47d4pBOco9f1QXTjU/UyAWbqNv96Bxav5xTGk9izCToxL9cQR65iYEBh5I33vqOMV651lnLtdYF+6di9jGSug0Z+K9kJsbsHMxQWNtIx6hYv2i0WkmDYCZVjIoOzQ436VgH23e/X6zQtOxsS6H+d9U6Qd8IjJCvk2p2+b1h7RuR+NdbJTsZ9t/ZXOtmlZvT0L0njGTaQ0Y5lRIE6lh64YjZJUbTGRxZSZsX/FHziKF/lnayeI+OMQ1UkwiQM327HwzQ5m3AFXLQNLoe6yOJ1IB55iyzVVLs2a9NJdLmmIi5GoDjIGm/0NvCv0qzv/8v1q6a/ar9BFWKLvHexAda6zb9GhTpMJxo5HSzqTCUYbrJf0sPYBdbCfaXSwO9HBti6of2nuuhiHPPly6mhfCC7amiR4wLPxZQim+ZsouqpnGtGoCza9cHnqLwhb5j0rbvQsSgE3gguNU/Ci52MGsUrnpWjGjvhG6WcycPQ8A2f5z47tylag1IVr0naSbLmey6XlKmZmUFdJQoJtATvufCvO0iAegmySSjdRTWpflaGBAgWpBa7oHmQPcZiF4nuSQCebOJ1sq0bXtpxO1qlOfk1zu8yNp2J105atxaozfDK2DrHWVy4+nNIFZUPGo40sb9stHSeVVr0njCNoCHKJ6DGTBDQAmA6gWZLxRw0ATtyYlWdhmpLnCQVFRWD7i6XxkIzXZ8zhqqdUwfiEtAKoWPLf9vcUSivhZKCE6g3Kz8jVy5aBjOTINDifmRadlQxOJlyR9RWC/L3+ty9eWHsvXtpMksWMUKNCWxuQLIaP94exT2SaijrCTfudBRLVWGmMjt5Ye2xTBa1GW8kbldWfjOPWkYYjRxqR+eO1wgRBKTXpgAjWUJyfkknZ+WFTL9TnJCrivewAFWIDhCBGOSdR+vjMcLPiG17p+Kg+PrrC8XlNNUYpurCdW+jBMsbOHAMuvCZtTPkFppOSNCzQotT+N32B/W8qPq3ZZ+/lJ5+9xUe1z6krzFCnYq7HtrUUjxqoMLbgUbMJGdDOMeYsFukziCvI/BeLLwaX49XooVEWgn8vv20PZtbw54ufiAjRZ0/Dz69GyDq25t/2jZaYHJ/hGBYKW1W0PLYhODOfP9yIKB6tPo/vbj5+2hzUaF/xeDIfUYxFWiwt165J9W0XDIJNvRpJgKkIN5H6CueTX42V6l+KGVUpO/Mc0x3EJAv7CGHKrr7CDkeQce5IpKqD3n4zyFdQEt+RCnSH9fCYTYDe4BmhwWbj9D0o+IDMRCdUPRywzfMgrbDP5yNb4KuXbEL8viRo2cW4YHHbteYHfYRaE6y5xzDrwJBM+M1a/DNra0Ihhcwl6pN8Ik7iw9kRGeiqaYhWWLppF2jpbmnpRmjgYgQusEuW7mT50p1MLN2yeWUSHoDxDGel7YWAcvLVCTN1wrYT0y3WLEawDZOHJqyT/CfwjpoxTZW8TyexUK9bavciknuRSriOXv8mnmuLw8qYy5D8Yx+pRnfWLFMXjT2TgtTTlKKl9/gz9EecG+Qvc5icErgx+Y/Gce9IrdEosawWgYNmljC8IocfOPGg9NEVBr0XdAnMGILfDhXi0RSygKFOFCWib0miQ++0+2iTC2gK4RfQDUROCQTbl+VCXsKJyq4xkHysBaycZ0Govx/8xERYqvq12EnZQakGfx+dF0GFDckTT9vL2QW7NQWjou0AF9Gn8cYudyz4FAfL7vGnz0X+dxKgNR+UZo+CZgyUSSCFmM5lIb85Tl2KqZUSvAtwgqfiBk9jEmIVHa3R3QYXo8uVFYr4scqqF5Sk7X1OeQ4LpEk2ERSvdxi3kGjtUAfhZZVjqqfMF8EoMPUT3jlFK+sDbhfY7b7FbspDpSyRPwuaRZRGZ+FZ8sfH7wAxF0UjPF3o+UeKoCRpiMNUR7tkZS++hUDUbBkC80gAhLoEeCgWTKtM4E+PeCUH8rBIh2xeQLLFrlUecIPuo3kY5bu4yOuau1SvucMjBckB1EuzxvsAOAzSINbCtVblDBgaxPGKFpU4OaeXrBCOvTbkFFFM5iUQO2U7JhbJDsaHW7aQwiopg50jyf4fxq3ZZqCVTUYXjbIHHbVFW5LdPhYpOYEyttZeMBpwykdbtDmUNZl1kWQQCQ/pVtBZhErsiqCrzPaOsuJrQLWX1DxEEv3IXX2glS+LS/lKdSomyqqMQn7HQv5lbFH/lkf9W+Oof7LIuPNgjDOgHIkAE9quuQoDthGqL86aSl4/AshfEVQl8yCszpHkkxWZmN/Q3qd9LQ3NSs2/hPzVuxBobtfWvwYd0dKgUsSGBWJt+FcEdG6fq79L0eDFjxBtP140EAxEc/MtBYPb9ctxR2rKWtighvi1w2gir9IYX3S2TCYbMq7u3+UT0ohE1dTFJllsKpDAywGNAqar7hDeRPUxYFq+vHrs4wEyEIsxJvZGp/omg2eBtTYoHcORD0R7vZ1zYptqmMw/HMdJg8C0nij/Hit+NVdu55vU7PNG9LBMGLhl0EfuwcRYYGy0b9cJzaa9g0eyVhyAa0n9k3gAJCu+NQ0VKQypFSdq7k+sdC788p/RWxOX9XS1V3vnWxrxyo3RV2mCxy0As0pooG1tUJaX26WiZjHhfd0aRHi7AwuR4N5aww23aCuSzkAGBgS4cvhn0zFOpVIp2oLPY0fvRBaGbNgVdyzxz+3vmMsfiy2tipWgclGLNCBlUiJoWERwKbLGVoAwMscIGs8Lsxc5giYNod3gAdtAJILGI8EbneKdCJpxitiVPupJHMFRhDtPTcbjE/Hj4X2FmhTnOSHiJnNi+cqdnuQA5tGO5krB/wXe6AvkBlmc7NYo4/qncWYbxW5W8WZ1IqRGv4T8R7sRUv+Xak/lXwNWmuEHkO6YFdFBeXSLzrgnJ1LiLNpU+pAZQaKUxg6WjW0pqSnYt5hxbEG4A6XvA1EThd33yDR11xSzLubTMAn8b04AGm3xsjHuZSppPcbjeozHINPUGPcp40KYMpqD/l/FdXYfg15Km64wABNmNyZVmjQBrCMUqlBpUXHveGLwAjLnfSAhvAwULKrzXgsqXG2prVJAi8R1AyPH1VpkLldKjCn3H8O85BaH50V2idB4kvZXgYtMQIgRSIqmu2kUJ51Op92RVA/ZDHeY/9du/m1x9Rb/7oJfgOx99ksc9tiuUeO/DxTGBTH7CgBvl2Q++ieex/oWWCjOfxs7nUwa6GQisf0gFDPxVYKvWhNfpYRfjL/SAZZJdebi5zt7Qb81tbf6fLxvQQkjM4AqL5JtvzVmJvCtNiq+26f5E7HGMtevpugCUdrHY9XoHMWndbkl0LYn9ODU95S9gAQFQjhSbxgk4Vy1sILOAnydjMJwR67XUO8FGTh719+rXKZ9HQq3U/Het//xCKUgqJEFK+GyMlYVwboQjvX8xX1Qxlh533+CfRdIMqSIpsoAutZkqiQjCRRlCJwOStEWKt0+4sPFy8tRh0Ay7IgA5andvuxNprrjyey45AFCprsu7x5cNtON31DenU6Ud38oDgUlRViwmcr8Ek94aWJWVoAxO0B8xvFYB1gWnzPv/xALyCZDs/k4L9Q6y9GItsUczFR07BHljPqnzFXwrv6FpmGv9anofkqkGVDpWOTc28kw/H6FmqJRqOXYvw1rSjAOiY4SdIoX2hGcNxVHFOeSbVybMOTGsGf6oY2//gXMcOklSPAkEBqPI+HUrZ9VULiaXSh+mz1vw9BZjTPJjKQ1VdNKVMmcCx+Pay+oIcKAwBvrWxjo+taxkcWF1EnaM60yCq7y2JKSidZ5tjtVeiaJRdXNKXMXi4JDDBIuZ2Sd+dboBhZd3LCgLB98L8ur/njsJAkzEtb98NPeRt+Ed6bsr17bYhlLbTpAWb34eugFix6CD6Weye6QDUf8PVUMy/tT3RCMY2If4VQFD9SuCjyEjHn+Qbc1ti7AxA+9RxehdCkiL5YK3MLEj0T7SDEJdcmgelOL73ZqmcfIE1aWqU90cCus+iuhQNqsdM6PuksUn+ZArfqsrCQS/sTvsV/Np3effWAUz59IjyDiC+j7Ifv20SNH8JEdGUWHsHTa74cfsJAkvnwuenD+bccPUTY9eZjfHiKUfX7pl57+ud+JH2CnHlQv/56/ou9AN3aSw2DnrlN8+Um+m6eTUUYfOKqeTBYcNFL4i3ta+gkYVnK/D9QqZE8RussYtGuQxbLQg1XxtAvbakIsvo4CFCRRQSAwP1JzTCShCNSTRTW1gaC8LLFiZHghTOzWKFCsoXO6A7AYDsFhHZHQ2K5VZLpSkaHa2JM/57bMQzQOEJpQBUvATqgtWDzhionSi/OI+g7wkSN8FS+qR5NK2YXao1u5ItmNYsnWahCLp6U/0actloDanHyJN2EtvltrCjB1B0dsZ5B525/r9o5aIFX6XzFLWDBwYTn6Vyw4pG50/ZWGgzPVB6X3eCdbTdTwO98/p7XbNvKHx24xpxXpmsS0k6pImTNCXXzCZSKvq9DJAVFy7mLRTtW9wz6Lz8cuieJZda8+03nkDEd1sITFKpr+vxEt0SQZT7Y1+aCSiYxeg1mcj+W+Yj7MmEyKl5PlWmOwYNuFgoJiiAIoih/EylTF+bFYHN0BSbN7TOfFziLrohz3k6TJMkGpiaDsl7Gf8PWE/Ay6jmxrblfHf8a643fGmuXs75Ph70OW1bCkjbmW94ug536bNY+ogCqTxGHrLtILte7BP3sWXZ9I0stO7q64LeGBO+ds4QOmGD23PTeyt/s34RTcvphTZCbdg3/usRl8Lv/Aa42VhEjJawqDpJMhpS8QBjlUmwNbGiqwgFj4vGCRaXby2xA/j8bYnpCBJ2QpAlDHHnMrxUOwMsQB2m9T4ghTjgpVHCy9A+Mnye/3SZOZNvoPi5oz64Vuly9zKdfn5jJHHG2GUQ0+PO8L9GXZGfBJYyQEOLJFG7so6ceE8J2+yjemxVhYpbj6Y/h0u/ns+YIKjvbJu0N2qk6W1hwE6S3Oj8DYx4VXzJd7k/09s1A9he2jnwvsvc2fjkPl4+RHwk+NUfSPGTJ1Q14E8nDLmUFxHTtGHcQw06R1s/H6mxSB6E+AP8q2c/Fkbl3ZdMua05hercSSH4ydFU1Ziba7mPB8trwXMuQrvJMWTcv6naheuQ1zqKxTqMzMIGSejYdma8FV8hR9dwM1f2/cBlxLCcGZh9Alwmb7sBkP4Ogpj2MbYIKYpGCHD8Fff/jQaEpZPUt63HPW9uwdhhzdHrCLlnDojx7CWp4dRk86fOiQrVX5+5CsZadLapgp3Kb797HfJKtiKUlNlOUkDjSR3ociQEjlWKvatEw7OVtAnADsBfscTKzSpXoJOBcHdyBCatA1ziC5mEBrMfYq8ESK80kwwWxqvVdj735xywPBM16DDhU7FL7Dt4kzZMuRs2+KBwnxogt3dByI8bE8naSYGl2wNaAcYwfCxsWfxpewLfjQbu4fXWn/PKzimcyS/D3NAci7oG9vHlvk0X7xrM/sq44+TdoDLvTI+bF6KDvI6iH6YD+E+EmigwZww6IG4PgbxpQgoXijxaAT0YqjpB5bQR5VQ694OA0xt7pUSSMpyhUHjcJIIm9w7IBK2BrpEfWLgGa+7JzWNT962aQWRvORMHzgwadaPFMuSDLel+lIwkQPk9uDcc2YyfgBau/jL0I20tM2a7V0iyoxqXkGZkdkG6ULMxvUElJ5dIr/puINl9LzKBknBNw3qAWfl8a3oK7eUQgagVBGofHF2qCPgHdQ/S/ZjgUrOlaQ3xG0u6+8pOTFug0vt0bkUX8qyhfjVIjrea46EHWxt/CWZMMh5ZW5zBEEhwVry15zOABTFvIb1PmIL0ZIqFKHMLNQJL7fov1r0Jy1yQP5/4XU9BFS3tCYMh8TIBN85yoQVHD6Gk+35KNMpXpMpQjmy2QPREIw6myOt68WgpYazLj865n+Ll2mb3av8wZnIaJMJzdEki3jd05643WR2izGocOdaoW6QommpAHWOZBk9KZWcupSLKljpw6M5uQhD1ioBLVYE57cf4qlKXhlVy7fr4ezKaB4DRWYXcl7VMwlxsWPJMEkC5WcV66kJDYwf7ddEnbvpBqZdJDCar/c8G3pBdXA8bRZtiu/xTovEyAynffWz7UJrsom3gByDEhq3KUlcgMlhPyXgjx1d+kPFR8c4xPzL30GXmckQZgTeYeMqf/b0UfR5cE+ERBBtTziFQFGdNa6ACR5XcwyaNBar3nI+fL8PHzpyIjKlEjH0PksqFETu8aumTiUlpFxiYkp5UpmKXsbdVsjdAenAB4Z/NF8IcRDQlJmR5jaXcEoEUUiJvJaOCIS7QhFZ8bTCjW6WHzXVLcP2MrczDG4A+CAqeMol+uYYyzb5auC5THUU9oGqcWs8wrhGS8Qzv9pvToiinkGJZ1nnMAxU4sJlXk7NISqD3pFJ24Lux7/QJMi8cP+V/TVAq4H7pJVsDZ5rBxqTC1gFvzbtVOSqQBJoS+RKghc6ATO6d6hEIo5+ZsDzDlyWK1jAuKA29Z6/PV1gDZ2HOoyn9c93oSebgJPN679nWA0uqcbuwWitccHpAojzcCIA3+AO7oY0Sv5tzVHQjrODC0f+xrzKyI2/7aXT7hSGycv81uh+LsxyphA2hi1iKBmzqBsv2/AsqM3x9CpRwYPebnjv2Yd6XQa5ZO64vk/9GL4FbAenYPD5AvBiPsLxedIfRZfao915Y3RCrG+vjC5Zmum4pI5T8IGRLxERz7Q4o2Ro/X7qgbNd+J8bfXS/B1HPSpU7PX12YyyL2AeXP3XYh7U1sD/xTmKKwZnEoVHGuUqsbhRw7KBijvNiJFmxLiRqeWkuDwRmyPSpdneUTfR+W94Q1xzusZjTteypi0FXIVRA/DiO3/qJXSpgQI2sMGWl+FCJaplYdKvLUN4lg+wkyJ/5C0UX/YvxG7zjtFLMYnvEDbLdHDWdG+VGNbo+0cxgCgALBb/Fa/upbBhXc02kq2yuiz8+g404HzyDq0sm/DPzWH61W5bL93tTvLdhN3+Eg+GyfZ/68H+RNDkBkTYZidKURa/moSQVat0DHJGflwzcBaJU4HLvCsUloOieTdrGc15peGESo06WgHLkqUbJHLmRtqcbvoub7/XVTldR1x7tup9FRjAzeD5KunWOqcea8mpoJwEgM0tGvf1tePgLP59y4UHWZ+WO2WjNsQrOoDTbhl2penR1mCG+hNRrS3koWZLBgn6AL0CY5pkpNFWvM3s0dvsWGaL/0EwUziitod6uDDFxbtC4yS+Dwe76rC0di7ugq6cAIvVyd8PaaWIKA87Eqn+/O+6e194FkROfrrbqSPAvEHipPvmjxyj8XbpT/fq+zFx0eRf70wShA6da4mhwvQuTs3pPQz0Lc68hkhhpkhhNhEpfE+9BGsmjp0lKHGL+XLxVw+ueuVrpq3uZoZfm6HZGhz5rnoexgtvKaTVkhpDS4HblqzdFt/9WcdCH9ULb+nvExIn4BRNqbCMFtHf8givw/kSgCcwPLtkDholc5ZCY1Ez455x9caFXXOYDou/BWqgV82++uLq5NKPixqoOmNb9sWF8MXfjgM/UBlPRg09zyJpgUbMOBOBScIIVT2iFOmvx52SKt38b/nbJYVWGUttolV9+A/rvjDv7z5FHS/YoMxHZBSKrxzO0gj7OO17ckhwNu4THIOJ8J05Jo4haUQZU3+XXU1Q4LJzA2GtODOi2qEqaodqGW7s/6wtrnEWmtb7ec2SQbxDuYTxPCi8iHs4jULZRsDTzh2i+FFdF+vFF64skyzKjFfZqspgo4mwZcSwZQ1wqiHfK9539tdz3+b+NZhlThNJnkbsHzHKEpJjZfJAKE2YuUeW84q/3Us3u/iOFBPSx8v4R+29xO+YK749zb+OU507tVf2HTCh/tFr917/jpsaDT7Xy/hxqkUZF5as/QL7r0VhCe+8Dg+GjJ1lslbOxdBpk09XjyqmZJbnYyriQwPX6Jbgvbl3qjzBIF7x2WN/ds2pt43c1drqpXSTuYlYbehE6MvoR2OvDvRsxYTfl9WloPm9KzZBHJognkhISF2V91lHOpGI8JgYyqgDXtbm3PTIhLOainuEpZkvKYTVENOSqU7jky6pu+N6Vz+ZhOlGP+bvoFFWxu6ni9AX3kFU/SqDqIiIcVIq/o2ZXA/Xs5JoaEI8bBzfsnZIjzRMoQzVqRveKxDgWAYm2MZjx2PDFfyNDbjVe2hcu1e3jgsjF94Z+nWPcdX7IF/h+/DPUsxc2Cm4h9z6cFJN7eXWGU4uC5ZwSRYY1x+P7I1Rl9SsCnCj0sEh/8S1a0LAgiCAtwvQdcfJnUSGdfUy6FD/NdahSwhSd2ksxv8wdK8o6JnYwgQXlmMiI0a36jmLR/GNivshGuiF/DDf/x7giN9Az2QYF+YZFt8Xg8jxDe6ljDmGRukXxUWCbOkXOTFAwJPiBw3JmSZs1KZhCgfcwZkPFNWRs2ywbg6p1rMP46WeHWXHjzLlnR1XdNg6yNnjw3jeoWHxuILqMmfjSR6WePziWTsb2WIeHrpScnr24WEyH7lKT+NsX/MFpp3AzP2Xm3K+1ntw15PKnG6KX3OYWxyEBINBrgL8uJZrjGsJx9gL+G2v4uNxvmdc7ueuaNc6sA/RWge+UQZ45Zm95Mz+jsnYfYATRYr/p5OCULP8qj+pEfX0sXMC3aK9rH/uWebWx5O++nJ9K0ZeJs/45Pe571098RHv9F9bL0CUG9UTrbCmyBYoHo81b6+8k1oEscn8qy+92Qa1althApgCChOA+KH6pEIDswgNVG3R0nqc4a9yulebp+tMnO6uS954s8bzCy6toUsUf8xiAL7wux0721VE3mlqIlo00mZfFIde4vHVmGri2I3oROi8LsO4voZzLvylz7mjxgkUDQZ5H1KiCtkL+JhnPtOFqrdQkylZD170LOhX16tfMl79xvC9S9eR/nJN1WYWm8PltQS9L9f5tgfgQIh2539DD5qQEUTg0UxyoC2VWse+RDbWt1pVa5H8o3wBslwjkHSt7KuhPUR4F1UzC2cDSV8ZcxMsfdyXcWvre18XJxPrGqsfOywwSNOQjU3csGB5zsYodraAjBkCVAqhpmz+217+wT//jh/51Hd/75HD89c+km+LAt6gsYyE5KZ39BA9r0PZCpo3rPW31/FWRxRJ3dhdGuWHl8dTJ2OujcTJzhWMjv6k0WFOw6VBuIaV4R1k5YcLMcNlD1d/PXvJw116P5RKaN4Q46zLZQ4m7B6Sa6z4cOuWnesozrXuCg+37nJn2rLsTJ+OQ+nrZc5E8MVXeJS5CIyr/SsO72iRgF0b4xzU8350Ngr5D9mfE75f132/Rma90cJfEbl1M+u72egh0tej2t6Chd7PpmVHb2W0p37Po8QxeGH2bEwGrHYXB2njBF8ZLh881OZlG70FL5kRzsnDt9UBGyU1mGHxY5FJ+qTijyMvAt0RECchj6Eh/pW+qMrKWxyFUyxKeyJhcKSayYsf5EHZVhsx//X7zRx9G3W53/ZaDj8XX/b4Kz0ERtNre4grn6X713KW4q/lLNlrPMvf8PA/sGWLoTY1hDBFHhHgi9VLf1LHhzRurOcXP5Hk26/YQcxqfG23Mr/i6kmqHQ7230hCxv/SFbNbzWKkX/lOLkZ/DU2LK/3vnwUp0b+O17zlr+WJNrzmNxQ3aHZanmv1IPgnpYM9eYpWfQqnt9myPPprDl3P+ZQzePfJm9LulzcYhkNQa6UD+6/lwLet4Ml0X5PTonDU265g1BUfTwIabCUrjmiwKx7/cPoFrcCvXD79N9Pvk2v+SoHGK15+vH6udHkuntWVjm9YBSuNSZkEW0Lq8PJgQ8FRDy0DFW5zUz8bsy82gmr0AWIBvJIg3BG8+EaA4xYCw/5hYM+KgjyYme0WwEj9gvTAv8azpIhW/FocND+a7mohdxX8AfFb43UCkgVP1eLW4zEGWNnIUkVUrtUxFiawxEVtO9MdGAmlSUCqQ3U85UX6iUbSXpSeEIRIYLL3rrUWvd5u+rhirLXIrLMVrbT7Db77Wyfw+qmr2CozYo/SSHx42UOq+gs4x19Rh6Aq95Is8LuIgNMdcyB79E5oI2PGQ7/HYRKtXyh+y17pza+hL4hBQR2C/aDyEfxurUzvKX6aXfE+RgZnPSaxtRFzt+CnrRa4/AuWt72Q2GVhw3EpAdrDS7I0mpTQTkgjIbbF6jaiHW+NQlTKl8LCuZf6li+8MvH5FknqgLVDzylE2qq0hpOn2wJmHJMnp9pVWZTf9pcLPXzWQ8YZgTU3s53Q5L//Gma34xpkX+mN6+Ztt/ijeByT7S+PyerHfv2jXzOwgng600HPEzb37Pj7/Iuv7LcUy6awjfb2wEBw2dfmZXRb+Npe6943ce8bZRujx+kQmNHfkoyt6CzcxZeqdQE4/g2VJRUvsHHep8Y5UDzNP1n9TIbE/NV+shpzCOfG1voU+cY3cFIbTpet4QwEheKaCHrURZ+YG2bV85YH1NTWZWij+gUQGn/OrFn/VlCLbtMQXmCgw9OGYi7BgC6k6oEwG2VWC8XaZgR/lboS5ypOYzD+7YxFOV3cj1nzxnQpFsCMKk2RZ9MRaLk3EB2krLpPN0bvtvlrgMuYjZaDyeck63jeNewAP2rjNZSzQ4U8Ljsqam8fGPbwdyJpZETCodhUPJIKz7sUB4uCnXlMr0AhPCpHHY1HFDawHv1loylAoaZsPJBw1NdF3qKHNXqWCNm6GCTOw42Mdy67uncS9Z+MCaZGq0g9vQ1uc8iv5cOIieoeJoWeptCeq1oC/PoClpTeLcnzsShnngNbN9mKtzFc3lIkoV23R1S3Rx9/oyDzCm3SHrdJu9km4Dr0Npmq22SANhmgTdrl1Ept0l/eJk4PM3XlNslCm0SSpGN51nPWopIGey4G3RcIkekcfYoY6+fjYS9HSzGJPKWGmwprj+RS0HpD3EIejtCJh6t1GyBcW132vBxYuixb0On8tKTEOW9PtgblUPbJptg7XEu+5J5U47NFZMRsdA8lmbRt4G1O5mIQTe8i82L7gDX2mAsBq3O/bNub75AXJQO1Nvui27lcXuxbXKWPROBAysWDcoBZdpWzGKwCwFEHLoxWlX2vFF1lD1IOxCC2FfI6fXz0WRswiliNu0ap8TVANnat6XKP5nOL0XxuMZrPrVkF09fekjwda9A/FavS8MlYHBjnYsk/fcz/fiJWeexSXBbqgMW32RJGlEHeaHopqJ1GZ4I8AvJ035SCUafQL9+WAFUMacAuaD1pXrGz259PWyf2AuQWXwiRq+W0amwQgsu8ZHMU7whRSKwv2XJsXFwrLZYirD7y/tJs0g7PPR3OTHEs5ZeWnUJ9XcyYULtXg3GrEDVEVqdJskCNyYFT32iDMr2LLn2ejEjdcTw6FUImagSlFZBG1AL990XUr5Qt2bOZJm6XKW3kR4qPifRzRL2KOdVJQqGCQY5y5vw3VPErq+Jyxi67Ps0/fld67ZH24eyQrL1r1kdai/q2FvWxFtk7nbPfTq1pCj5Go9VaiaLGSrRaV/08B4KWpKixJK0uw5OuxqC6qrzKbRYKCkTlNROiHS2G66+6JXm3fayGYF2K4yhSt5oksmu2cYxzWriKKPTqQaBc2mirCwO8qL55gDNogQsDErLZ1rMDXO3iQG337EC9+cJASn7W1qrzuJPUu2nzlho3l4IdGDGy6XYUd7speOR6GyI8zQu/+PM/0JHuzh/97Hd+d2fHoGs9f2rynorXfE9PNe7p9mGkZfLtiqfbYlG9/PvnqFuJT7xvMYaMOnM5qZHtdM8NtMzz9J1lpz/O6ha7Ma+/t5RzdzilJzzRlSxAOYXIJ08s6JAtGd2yrQncTlD8syQcmGvvNyNuDxa9Ydt3H9qcNmSF7Fjzcdwcq15zc2xdZGsQdANJxpFT89r2Vuts0EUbJNeSmTdfzsyL+ieufgrBZ7lZWNmyG+LtrNbJLwxG0bhOKKrrhOz2Yr+9yG8v9tvb4q1ptxgOwxG31UoPA5pfUPT0u96CmU4vc0Y1yF2795n63ru6d6ibzYBsV/feNdMCs0jt1PvNF7+eVM93hgOYZRcG1IoUbXyZvim9OHglZQk1v9k9B56queEg9Exb4ouLiY4cXqcDhq9HF1y9YItEu/jnCOLk/uR26+dXj0J3sr+eXj3yl4SpCZ2uurAaiCV2LJtVd5vhl4GQK1dkwDtUbWDUVetYrDGYqt/81C99tg1lNrJIVC9F798/aFdJH4Ptxiiaf96G2p/+3nf+6KejY7ZTd+FL7LvfI6dVG4Q53Oe3fvuTP/fLZ0/+2G9Fd1G17cUMzbRQ+TSxyTorzMTiu9n5N1Wxunh1ZjVtpGdX49+Lq4vfUBjhku//uYOWavuKtjTH3Mxlxtz5VZNjTme6JTmVS9H2wmozoChpBxO9W87Uw0/hiTN9MjBtSJ5ZNdJEsspuj7P/yXxhhMpz+/Kx/uhqfD6aj2bx+Xh/RNWIU/kICpZdwS9fh83F8nVzZmqMsrmR9BjP4XYpyJg+MbDTrS2zOayJV5eztlUPGPSVJwab0wur9RDnzCi5yIY5v6osxisn4gBi2ePCnjmBAZ71/Co73HvQhVVqMJrG3o+e97+fG8COoqmLju7MYeo2fZKA7hBdd6ZCZhf7iSnoKXoku4PuIPFhJYK2PrxsrJ0nunpvH+w6H1A33dqcHUtEYVyKosuB161Zu/0GRNCSauK8xZpbD3jcjIIzfVcVHZ9rhVTv8vPwZXb9fRf+Stf6K73aX2nsrxQBpEyvFFLxZrjO8pXGc+Sk8leahVda4Bn4StfaS42/0Ctlw8ojU1atbGn04gVAlotEaLV58/pXOsMbmO0Ez9N7Ry1Lfh2oPh8TRPv5ePfc/urBZOGt8Unv8M+u3qwXn4TphM8exsuZ/kKYouoRc2Py2PKDwu4f7dezTj20NGXdmJyxg57z7vb4au9mmPFsyB2nAWX79Denp3z7cds+49tP2Pbj2raZcXN6wreft+2T3dKnRG9p2/+p1Wzq9M32nEPyQKA/eXVzCgblE9MyoY9PV0eqslwDrw3Ej6RQIfcenASgs8z98SnSXJ8hIMo+fYYS97JzB/P1YL3VVAH6TQlLtoNpzL0SXOfQsIuP++FbYl7Ttk05+G3EeacNL33vwnAtnBececTMSkdANSiUinZNYlPkHHe1TwrzIpZvnp+47Dvl2u0UB8lZ7jkfD68vB2eh31eqzI2DEPNfrXyDvlEtZW+NfxYDKb41+hkGVG+Nnuqr0c7hb8ueP4HfS3s1+Lweg82+B4u0PYAPOHYn70jXlTcU/9S2P6BY6FMIahZvjT+IT+vrxzPdy9GscS+voEdGb40vZrr0haysB8qLaVkPlJexvWZjdMxu8zfMfRv7xtNlPo5djYOQsMHd0zafsx6EN6bvGV03n7iyyvvM9JjKw1YGSg97p9WjLziFR+CsDSsbSjxegF9UnxA2zZphAizdKlr0aXVqWh7w0jQ93+qcfUIw+3n7XDufDm+oUpTxcvqMqsTiL93htP1dMBaRDTu2z/Wc0bAgripbxV9wKjqzevx4U6GNIm2eG8jxtM2nBsKR2SZWgEibF1ZJXRkDbBV24At9eaAX/CI+r9ucYkkoh5tTjumRLx832BicLteGcd3FpoY7FprBW+PftrFW9m6NfgufM7dGz+ETVjE+bX58Fp9X2xSCz9lbkmfwaZGw8/h8nbnF+LQp5il82or+JD7bNtrxea25xfi0leOJ6WCbvjg9irQURVqKctl39tML04ifyEYtI/tBi1Lu9Xi0U+0Hh4rkFttowd4+Uq4rfpG29pPTNuHm5TQMAdU8IFaRa8vWc2nwumKi3/QU3VLMSNi0Zemcb5oD+5RWB+xgS3fqzuwF37QdLq5yw3Ck6W841NQHQ/FGezXDEp8vD2xg2+fJacz/b7ZGhym60Rod4ZmN1uhDemMXp2UXPzs9JHHPhekhF7Rnpoe0Vc5PD7ngPT09fJ0eFwRwNsimh4zifWx6eC0+n0A7IvwzrVathxtSXNMKDqELPeVzBOYMdCHOGUOfM0aaM0JnPe/b6K0XfBvd9WJf3ex5/w799kXfRsd92bfRc5cG6nT/aaBO9x8H6nQfdZ/h8YE63WMDdbozA3W6Dw/U6U4N1Oke9XXtpJuRHxqo050YqNN90H2P4wMLCil+vYrx67R6ehri4BrQHdpFmAXWahZgjJmj94kBKqkyH71PDMajN0ydNmlWJ0SC2AkTXZfqT7b7ZuLm2su7/Fbv5Hno+rGzLgMJRk3CtljK226Isc/H8M7qPj+jDqGw7dPT8Da73vtx5lz9BFzVexdGPcE56xjrjPq/iNwxlMdGRHgYdZt8bH1BF4VdpuVN2fKmPDNYGA4m/NWrxmEAcxI9kn5lx3XD2I2/yQJ8Y3cBTH7TWnQw3kJdLYehGcSPwRCbti6yOm28k9ULxfv96j0Ebnt+9ZkFKdgzFjoYcj60wVqUPTjHjMRC4LNl637sWqDmYQgqZdkdZMBG2U3giwyCrhR2Y+uwGg98oG/bR2H1G/ZRJOHv3MHC3vaBsrOfeyZhz8T2NBukfWA/93/fTrLyt6r+Ae2YLiicvfqANceL0T4ck9bHaJ9sIUe8bXGB9ieO7i2Opqpr7qgQ7Zg6UH3f0lK2bw6y3fbbEujPudU9aHvdgFubgmUyVV29YwAShqWN2wctEtCbx4Bfq03+w8XIf2GR8sbozM9srZJ9g0z3WH+F/AWF63eIfdiWYpBIdG1Cm1GYK7O/7R5yZ4a/sIobcHUwWTbfL37k6uvvHorq53yVwzxta9lAIfozA/T/gfV/9nubN6bY76/2WYu+WT04UxgeC5hmcnRwRL3pddq52mUPKPEePZcO1TinzBsoyrX4hgD5FUZ+X1GfZ1ZpurUncSaVC6tcdrsORTSjJfFZVMiVDx8dXlenn3fIZTkTHk/FagMSeTgRHn8Ay146NpaO+GNnfOzYWijxnDl1NBasr+SaVy+dtlaV0404ySUTAQb01cA9W1Bkh/hRq2gHJuucv12jOTNyywkzZlT8AzX8fKrE11OAVCgb9lTfbDfW8l6nWl40U5/jsz/GYHAFGSiGXNtD0dhKimrbSTcxO3kTF8Y3caG+iefHN/H8CjfxMm/ilWU38eL4Jp4f38TF8U1cGN/E61Zopf848M7F4JMWRsadEECy7m0BpPnYV1jzC7Hmjg+4ePkDnqgPOMcDagu+nr95Djguoxm5LVPFv49XjteGyfqUOcxViRwNrfQhe/XRvoyK430ZGSf6Mko+1Jfx8uH+kGP10T4EMuw+e4RyKtZAIpio1g9zbM2Yeyyrls5FuxRSsnFvS/gaX0kw539oDTx7c8uKWzWByyyyWb2WeF3lU3jLfAh47YN617bv2tTBsjXrj2IGNT0x37aRuDr3c3S1Hk1ELjNfnywk85JbJS+4lfG8Wx2M5dnNs1EsC2C7wBavnrN1sV1H6tsMM9CiajPMcKaPuHQfWbBtg9mx2k+EQKzNnC0xAHUlmpXpr6hxeOOk8nAQWP3FhIdquXvtJ1jerIxSmdna9ZDN4/1bkqU1suAQAHh5dZ37tORc68BoWs8RS/MCBhCLKDoiKaIY5surUWnMPrS0BsnzTrkKRccdNOosll9N9Y+uUbueXCOf07pE3a0yah5JUUfBIgfiIgFZvI1D0u4bymTctDGbaMzaa90sRLlFEAebPYPFPimounsDyt+G2Dz2/tCa0FhoqfF9fiwo0Z6LNicf7SsCxRmG5KyMtHBln6WinKRmca+tBa7dnmlzjIZd88HuTuaiWweG4zxqG1PK25g3FdlgoJPPBnBAMxK0B4LQ0HqZt16brdeGNyX5WbaZmTnFN9CP9KbKxk2VjZsqazYVb7aFj1bjnjvePnzFbZZTwf218/+kpS2BoVVNInySsRjME31A17PX1hxpNa2hWH3os+eikJZZA4zRD30PcVXo9h9AhRpKcUbRPPXhOBcWP5hwdNtfj1uQsMV+z9BdC3XvqYKxZ/pBo4HTCed366pPjWNfsjrwyt1ktZUtHt4wHw2vt8/rxlOorUl5WG60zj5h87I5tsVNWisYt0AJN53E6/P5I/IMLyw77AIPi+vDbmgeVvqr/uDqRgc8yohk9bGBIHPmfOFZIj7ny9ykKtgSjonKEoGeh+4cRXMj8/NO4cu4vN6SoCNzB0+uHidnwqz0/Co9+QuccF/JhzRQXs4197+QjVhHmarWRNNpJGsAL2Ftjls/lcsdtnjfDVg5PoIq7C641o7owVuMppyq6YqKH7fID0pg+A/K5K8nfCJym3DAihjQjJV64bmDIPDrk6sbIaqPrQZF/cvnpPzxFP46Gf46v9qsgCPlDafn4LWjP8iMM28eIj/TK9x7ddHso7g4lSjg9dTqcdjTzibP//oKmaoIc3sUKLVj3Rbu8txq/f2x8dVLCyT5DNyH2aBk5otZk1wLjZ65vflSliPDdGY1g8vQeyd/PQYM16QwcF54MQwc+UaeRjhDoN4rR+tB9M9isCTaILJFcVUuZx1PXVu0w/kj6KS54HND/H3M/onunmvq/NUqf69GFDo2e932tf/vmZtHnl09LldgYHgd0S98Yxhl9RtDYiWMyg7AaHp0NChsq9YBeXEvZY3FILpkqKnFLrrh8DFLoYYnG9h7vO70yP36sk07W+Zre8yaTp8BK4GvEte5KYZz2dScHlhAzKORzGXMC3Z46ck6GtXhjTzKKexi8+WcHM9qL6zGC/mL727OavULKRADna4ZnPEoUCml7dSWaKkYzZQnBEueqCXsDV4nVjz8da/uiQvLcHE0LThZR/XptsACSNZhCqPjsij2hmLrliObpHsOzLlOnBU33LuP6yfMvfIGu47sOol+I+RtwZ1qKbGTctW2UPv0To/G7x5wxbCbOP/ngXoZQi7+II5BmnycWFdd/jB4fpYWI2VwcrU3ToQMpwgx7Yjr7Zavv8cnN743njte9vtmZ9FjoTeAgQM1tnUBCNpW6ymRCuvMNh2S/6INrmq9m9wMgVTrXZVWRtd6AC/q19hF018/HzXG0fX2t42j6y8ZR771p69G94Zx5DcKbhF/mrwRqqvD+wPByc84P6ndlr1BN8bVJfytZYnTXOBmFiW7Y8uaDY2GrOYxe/b55JIvmajAl417xlx2zP6xR8kVrObwsI6xj4aT9STaDXJnXmQCnYn09fZIw/L6B2zURpgr7p0rO2eXbLa3t3PdnXOYdJWyv0vTq23sB5LwieEXMfnWHcOSmW9DB+eALmyEYto5Ox8VL3EFnb3TfmActsDZr38nJGFa5jt2tg+oW3x9+foyeqL8oh8YveH7y/VfFfG/F99WvuFfff8p/yuKTv0Xu9UjjQbRUx/D/ZbX75mDT9/StGPTS7a9nl2yqjm7YBznJKTGXHIdlwnlsTJOJHZXOwf1kIeuWvUhcMz8wHgeIKgDKlUswS9h6rlC4dDsHPRvgP1svb/HOlt5mnpasb26Mhebf7abEZ6uTLsj76erJlCZRsfwHkaNSmtzeMw4UYTjBfqMx3cupAJ+Kq8b3pCHk46RC0n4LuxTZjU8DVPGMHYp8uutB9QKEzJPaJcwKsomHdtsmcKJzYUVY49Lvq3TJdZp9ukrrdVYeZ0JvY03cGv0cwL8ZttHFqH+2b5SXM3sGnwT+AAIQz7hkfPHPQrOYYglaQYJnep5Qho+tjpk2eBFcRl6PEe2jSEOS4deLDx2btvPF+OVK0BOkCClAKK5ltUHyUmkAAZSVa9kSIe3wvcMCRT/Utmta+mzvGRZv279e5kzC8cA/ETmzp79Gfzd3Zw8nWlFQxpwPrPH9v2eyMaWZ/q4f3km01R0yl/IyUwWzocy+XMnMmUZkEPEVLWUMQXDiAl8kh37bo0+ncmcrFLZ/pa0Kx5OxjE3e4TqJT2AQhStcjVxdY7sF2huEh54FeCB1UlgnmLRnpB/EK+rEOOVJfudUomdeF2IgPmVzDW8NfoQlqU5PgWXCIgcdvJ+L4+8Q7rRoCiavfAq22+mL52h/YyjrK79oXz8dvS0yR0TTxsV/9wmSj6Kvf5lDygYK8tU7CA9XJyP+BjXlIIyYuW5BmgvbuPUp9YsrHeIViTMYEzMIB7/XYHF+dloofjPonFuoCP7DXRkP6Aj+0RHltfAgbsGpYzXAFd6TaC5b5SybyTon8rEQAVetsZ+DwkevjQUQzjdp8SJmvUTP9/gtKEkz6/+YJK948jgcHwo/oZGSc7w/7DVBtZlDOnmZHE0COjMFf6HBM2A4f1hFuiqEgA031QO7OOWZBOBmojYzPG7OXwFaGc+GkLPeYCG3CC25qFqC4YwId5UvslrC/TKECIZlG+CEvSg1JHYkaUHG5DkvE640Vi4UfSx8rq6giEWXFTf6irX4SpfXH6xX4UkVqzIGpRffEtym31cd0uyBR+4ikVabh500PktoGcrzBnbMqcmGf5tfB5Phn/HnmTr4vAaa7t1WFAhNNZRwWC3esKm9+ubbUbLoWu9Px5T+QZpyPQ4isqeZdwvqY6nKjE/Dy3XKnaj3SHrMekru0F8KZK1EEHyiuK3wLA8A0bFxNIE2ebkgm9fsO2Lvn3Rtp9v4WaejeUddIGCNTucSoYXLMqQ10USTspuM9v5FpfBvtgDu8O+CvV6ok3sYEmyZTzlUa54US4OpcSEqvriIoWfE4q5wqbtrEDu0Sl74I5Aos+MzyTgTewGn7SYdcYmPKfCXNBsBK6LFGI1MRyPOIDXGeVZ6u5CkuULX9AerV2cSMrrx3xqQMyhiRSMYROBzQbAbUZkxFNCeO6Z1DWzC1szAoesZ9PPpG5hpnXFIhokcpb7srsx+rMUtQYbo5dTS4rbhZ5JBFq/kJBilxKxtjpZVhflr5aRP4VPWyceJRWBrR+x+o0ZA0n1aLxQbFrWyss4WJc99DXVMYUuNpGbjSWmy2hwixeT8u5Dw7svKYou7/6x4X2TNw2FlC6jDmDKvJ4QmMS+Mf9mtJHLAqS3k48lmwGSwbmADpoOkSG2dvWsOUOvt6f5aIbIYFK9ZL0S4mLP2WfpvfSN9vmMfYJw5vH2giV6bT/bfwP2s88bsZ99vsE+f9QG5NX2+WS0MHydfdrIvUldVUFHp2mvA+CZY/3gA9xdvg58gH1Ey15H0neR39gMggFyN6VSASGmhPXtlj54MRneQ3lxO9Y+usM9aJrC0qddUMbzrZcWELKP4fBafIyGYOm1jdeP3nxr9J/xgtfeGv0YPq+9NfpRfFoI+Al83vNjblpvqr6/vO8HXumM7jHTAr9Y4uoxfBacrpJyj5kYse7wZLwsibEKC35Bb5F6RYjbL7X0+QpekRmGL7FM8tboxUzfv+DfP+ffX/S/L+Dzapt5+LflDLMDnMVfzkQR9Lx/Pusauufxeb6FUfCG8uriMbIQnm8how9GS5wYLbsxYkQnVWHhjWae/ut6T+slHBZQU33R914y10R78+zlBpt0VjjCbsCssqRhlaEBcNPEIAbeCpL4DFhyTfINVQpSUTBnyrZA0EqC34sjItjaE8J5Pa9R6KH4Riqcox705qNR33/q1z9JDaItwlnPRfQm2BZj3Tba8aOZ/uad91+H2WGW6YnnIdk6y6DmxTb4997owHvaeG3oC1xsI+HZRqs8z8vxTM/iQPvzAihpbbV7pu1tyHWouhnWnWg2rSlVV2oz8FrOwEmp6eV8y18aXkO2I3OF2o3RxRbZGjFKs4XyjTjLMy1/649bm9RvvaXDh6wxhphkup2/4bCyfpk4xHnvO3zq4x1s8qmXOiJjOm6z48ttrnf2nYV42+PeYuEOdJa2Okvi51+/7PxJfXqeR6d/sU1OTGsdycBWz7QXmLDOpEBnv11oe3RrgWUdAlBR7/XFttSObKeX25pBYi+lfLZN/1s8nGhhl8Sw1fqZNv0GnvvZNvoAPNsMLxdxFVsFe+rTFxp9WiMMX7aaX7bMbptyEnoqa1hapM8SvClFeVSpJAXL1JUHEKyOo1gk8eBihnbLaI334DXegx3SvAYJ1Gh0lf96VfiVIOfhHIIJ1aa91YXPUYjmDcV/EU8WHrrsqUmt1xXPJOokQ8vY9gHbt/nkKrHoXgXXomsfazA6rpIycgKI4sKohwd24YML2egGnjjz02Y4rV6fxVpewylv4ENcyMKS2LAseMPSuXmmhfUu8UuGQUrza/S1eHVsxq89DW7i3s56FMQsawud5olMiA/1614tW2g/fZR4BijIBtnChLALXiga6wCVLBhfC1hJrFNqQuMpZClRd4u6Ani/V7HrRPY6RpZEePVzWwdpmOu8L9rXD35+q1TFPTzb0ButWFs5MW061NinzniFqbNS1WePTpymzcgr1UZpqF5Dp2lPzJeX/tSFOjXKLfWAo1TPPIqLf4sZwxclvvUXbHKRotPKu1ctVDhhAefyjcX7ay0aYa/wJBNkM/j6lBPe2eL82ZYW5z9qaXH+w5YW5xfxaUvx8y0txc+1tBTT7ralmLa4LcXnWxqbT7Z9bDLt4hPwB9sy8Y63NdUfbWuJXfKJ+QT+tn51ph3U6fECcvoIGrx8uYlerDXUS5/bqnXpRdvoVetIoTbItES1ALFethx1wuuPQ0arqDklKqaqYwrcaOHg0h9r6cffYWkve2Q3Pw8tweqovYV3WNzUHM5cM5v/YDtWLwfdJRsWKHY3C+m5ZERb8tkEY/f1xa8kdAEuYsIEsamvSn4kq5fs/p9LyptwApALTMNzyPLckgFIY0xD5GH2vVT0myah7ZWZfuSr2W30MApXl6P9w7eYUfq8GaW32OcJMyZvspt43ozLzfb5WTNCt7iR+mY3TmFkPmuf19rnD7nRChfvjW6UfpUbq1+O89jv29yY3S4TfngrWOXt97fie/u8DX/b71+R8t4+LBIBbJ6KJ72ubFEpICkfD1MKxmzHsLumOhoMfUiPlsEar2302ipna1v36LG9hztkNALwtyE5QKunBS6ClN1sYdiX1nIBcG4lIgDyhHO6wd3U/byr6Ytc/BGrr+nUZO7U0Jmx1u8JF2AvKVeElrqCIt41w0qsaCSD8VEOoT37nR2itM1fixY2xNEtsf76VLTw5tiCknhIC+L9IA2Nky0Rtm5aKG8yR+itGOY3a8bchGk08wZlvGAHdz0qGcmMEnpHim9PrrUDP5fIbSI1DRu2YTmNOQwKZdC66NJ58avC3/V53N4wFsLe3qMLBnrJhOALT0frBBvsUY8SgBiHc1vxiUTvNfYf9R2L0+xV9Xd417ZXt8mmieQOvcY94X3eyfe5xd5nrvdZhvdZUtVM73PdxPucnXyfU1d+n+sXAMdm9Uf61/9KAY2t3+RNepMbFMSvW6w90Vq98XtDpq/hHsUudY2pMkE15ka9+NT/IbCL3Xxt8YlY6/+WWzzegjrNHiMmnMuf4eqyVe+fsPRy1F+8gxCgfulkYUpylMO+DNWVelDpZ0AP6oQetO6KPahEcs9pkfmO2o4sWWeTPQ/rBbMCcyNohUrd9LMtt8U+IRnrBjnMhGMzLSAyccPrcWdF8Uu4s1J73URcsv1BNVFQJNWd9pLOPTWMV+y9W9B7c4VLWqBC+QrmU6SCFRzJlrhRyAt2AJMSKsteXyw2PFTtojWqsaP7rcE/fbHtLV98MV7bS+3hhrpX0HTncNkg5z6S/t0GLSCRRTKqWa00NoLuVtJ0j23ssTTX3SswyrG4KcetcI4m3Wj4I/Vf8bB3z3/yI09HewaJJmBOTGSOhfrFUE8vovANXLyDhnuPuvQYgIr8WPoGNrfLzQIL0d45QBcBEWSsoZnW/A/mXeb9PqA3d+NWb14YfiWb4ZIo2TmIPTNIx9AlXP6m4wELaN6jkQAdcWB4LA2RVzb+FhII42XebnEVM05vsP+jSmja/r/KoquP203NuMYshuTIiaZpPL7NbMnq/l3ZkSqyNFr5NvTEGWUsZur7YOlADHU6pDi2AhZW13SHncutMHFmcHMHRztvCezZIzRrZXs9bmvz37TPxxCortL9w11gQ98/fDtabf/wjjT0lbeZA0GSBxz+emHTMDw0g79ebtjVuu7axk32URzFGgeEV7+6fD28AcDYCsLYvigvv8hhbBPHw9Is7OP1ZqilW21HgGJGNltYEJSSwcM51Xd9dXn1OIi7RlchZ7Hd8+vVS9aIp2wNZZ069mn9BFnrdB81zWuO4ZBXBAUE1FKDF9gWMIQ1qaBt/C7bAZQ87fEBbXzz7nHFfCyLkwXJHQx18fzjFkb223y5hoQq8egqa8O10C5dSy525DoWmreSo1nm1Cxlo1lnrUn+hv10owwZIIbget5YzlsqA8v7taR2wZ9gyEWNuasGk0zgxoWcgnEWVCSHnrM8N66MGrz1bh5QAtf8pHlr0xlMj29g+0VAJL6B73OMUJxB3cZuO936xGuNM3R5Trr21qf1TYq7ewMqHPlkW+xNT1uGAh0VGZI3EGqRMJG1dru96fKquXJNeeP2ueGd1my7y/V4khvtVe+xE5gTg9Hh5v1tOuWdjca6HfWEtyQH7PR7Nifv0V/vtr9mqtsYsHifLnyfffGMvXi+/iotjuBp3jXqZ3zse7HKSxrSx0QfVfEWfxYLYWfcesI4+lodN6aX2CkLgawp+661TB+yL2Jks2uI7Jmhd9cB0JLdexa9DnTZFuGwezkZj97R6K4bbIkZ3oUHutG2Nif3p1v9DDNm8S4U7/cb1pFxVv/1aDxKp5M2BU6cd6CFR7QbKO+8Nfqgv5/jsbdmsTlZihlHSal8g57bgTKpSl1b4pVC3n+IchloCwqpE4O3YOnBDxy9f5/0kauUpIWZ5Buz7XNUEs0WR52dXkqtInA/JmHNi+1DVASAE52F8Sm3DXjHFv74UKxXeSJuNIE5OMX7w8MjbDADj2P4pfg8xXqf0BYiMLccx5dxTMUo+Um9coslP7JE+movlvwg1nXDPhaNsuQHbE5lez/3TMKeLPlps+QH+7Pkpw0g8gHtqJKfbFzyE3vJD4/Zz1A++PAoGrnAyuDi5+w96fU8hte0xEe1eZyKs0uxIIFv21ctHdnPu2sf5LWXip3kzLDY4Vk0lgVW4/23RnaOtyso0j843GTf+pE4xKbKO8Ix/5bH+LGbqot+7C4cyx1+2Hf4t9pBp/H902r1wep9OuJv4ontK/5xR466m7j8MplFehr0/i8dl9+8o7wrUCfYEj8Dfi57rhnwdRHHxmwLlwZAnohs43mqaKz35HuHowlq6yxUJagtYbi3q0/bfIlY7bU758r2+8HHMKbhUGlwbe3MwAg/TkHfrVybsCJ0t4++FDPxCJmRTcQitRHTSK0t+srzrSpnNtrQYh8b56UycXl2+UeHSr0D3VX5ZdsH47AdSLAAvmW+m/dR4QiWwVYINeLKrXJTzutiAbJJ4Th9VW4uMQo08hrA2bI9XKWc3AzK7IEoVb0Sp6Nl32EdA2dad8eILX87/rlzFBNDOUNOHjSURwLx25Av+UvBO9HCF29X+M8OXwXDJFM6AE1sIaY7+aKrJ//8XFStqS68GlSQZu2N9b1j2PwMhndOdbeTUG2GF6KHhvkcvLDTtkDw2VX5gOdOEf1CsGdG0a++7WKT7/ryDd7lcMJNm1NbA8r1t2CRgHMzJ8NrljHcGXiLfyMv/0Y552dP6rPfV5/8PTj3jO1iZ5/jog0Czz/jb+u5PHoNCpZc1lVOE9sUwPy8SsrLY5wXZt8w/4Sobt+1gmqaVj3f1bjW1eXrG0/SH+3Rs1yNZ9nqEeKockHUPZuZi7kap0Rg2ILLO3X0bTgaxqVt3UATEjbi+qh8a/kVrs9sW75LiJHdDml3pGAoYC1347iilPrakjtxna5Pz8R1Gl8ZPcWX9/B17jlt0XilvSx5EY+mGT5WLuGxeLQq0B1mpMrpw8STEB7jwQjRpm61cLwEeiYm3nOsKO5nwR8L93gr0fIMdd/KzMjjqqqk7Y98TG1KLHWwaYHP+eT46G77wF/vnDM7ZBXCO4UKScGdJrq2FMjkHUOLwlvwoZCoqC/G14ahP1pbQyoUQK4yTN65SPUw2eUWJfaKYQtqwnZCLqxPtwmP3S/XqkIYyZSUJPU2wmzGOrg46puZku6es8/cfCPbNV8k+G9v2X/vEBk34H282NiMQjDmMDtP3EXmbn90S429uNiybFxICrRGiAD7XxdaBJLdfXo0tnf6FPj9p3do+Z4qozsoB0TawuqZPwpUDXBgxD4Ji8+mB1vbb4m8g9F3/9z3ES4NjoXIk3rjG3yjhwtIbsIf6SFPeSAXO2VMczyb2RS+zaIfX0meZSRPrGGU7FiLz4uZ3aR9PpeZycVIyFW3Roxapx61trt4pekNvoTbmPX4+JTHxzPdNXgD2W6hPaOQV7QAdqt6MNld54g+HTcrRBVR3q5MZaNGNMORlhXscMZNqqUOlsmMhNOf8lQhKBUbZBr23VE7AIEweJcqDM0mUqEkRMFhhGEc7+RjD4ZLTg9rTU9jCNlB9RZU0I5yT4F8eUhTdrFpq0wH88MbkSh8PKs3n5D6LjJTfEFm8yMZj7WAyfg96kwMl0XFV5RMYbzMh34lK34m9khSJLIYdKTXgSL5zcVvSY/qRjvcAhN8n0MPutjM+UbHaSuRArCrp9W34FzhN7yFF3Qe/HCtfqhaw9jjNC8kUsKEwKl1+w3lV3JP7cfu9WLbAhbOp8+4JGunWjwE8QZGNvagXBtLI6qR0g3DuznyMwUw8Z5E6kobuEeTjwpW5BqvygUpKlIua6HaYvPHuo3R7ZXEK6Uc7pNtdGNS+FyraqBTvhmJh7R+pKzxSC30gD3S+LxTiV6ljbh5KlYpnW2eiVVgx0na7Ai027V++Vls4eq2x7W6uB12ra7NZGRHgwhXednHy0Q+CVGrVvUcfWHbeJ4bzIUpZCWeHcWz2irXp7i45aktJNuGSZ9u1WDdosx3fyR8yzhVU76Or6+4W3nVmipXY+aZTNHvTkNDaBkEgrd/ylPTJ30SfMa6+BnPIn3IA3EfzsYCPeOBiZtSsOwApvIE7uSiB79GU4hgpcxpTrEv5JTOs7sQB8WmENgi0fImEdEqa+y5IrMnPqiwZdnfPZBOXKpT8NICpncXIKaSOoFo6tJk0lPBK52yMyD6mDo/E86HRGnjDhjt1LD5kK37R5k/aCHoesCfEXNFCzK6OdOzyuIR1YksXsosnsp7uMhnt7CK0xrzw9nmoNv9aBa6njXr5ol8XTSRryO742Suzt6iTWSjTlnsUBQQ9zNO/fZnFbttk8EckSbz8yPGma8N2Be7/f6yfLJikGiKdYv5cEqZYhG5Odm5H5gHAijPHPcAU0KAeJvnjYdCLtizv4ByBC0OZq8NC8fzR2WBCYsdpK9vRpybSbMOKyhxMfIsgL96VQfzCaEfeLieoqhuDiXBq6ndGcXpS9D+ZWUPtH92G2VQrlTLJcx1zlqUvfhD/g7DPIG92i57nLy6kKzucT5UZqbQnaGTY77DSDkgUBxjvLMBmydRnwmpehf1qWO5we+ypY7iUUkDA7kgL8KHZVuYIswyxJpMYfj3hGXA1D4e/kjS3h1i4VtG2cQUcBuCOiptXg47ZM7Csi+/Q495S/FosiI2se07gVNxqjGRTPsdT+OOB56hyByz5Hf+jE8ot20mQA1T5EWfV85nKzxkfuWHnHjAHQJV3AZb+srISj2iLPqj9cNiYswv9zzMlkDumxUE61UDUPJRbG1Og0MAWmWH7xbavJC5nrHAvkj73L3ZliaWNd8k5Po6gYKJkbLZ92hHfy+BAeWDf2B+48CtopCm75P3mSsKcuNjeyHJ+9es9EMZsyzoxvReu1t0Ui3XB0DTyHkEA3zYG+OLhnV02EnvsZUGtuukWuU2Yeo5KjcNU1/yomBiy1+XoUhj5CMxky2WbrlH6ZZNMsZiGGNMt2C9vFeswBujkd5ZZnOsBhW7rvmbwlBcjRNg+urgPJ2SOSo+mPp4Y/Fph8WH1euOK+XKEWZCgNxWXIQ6XsMkejuX1raFiBYOYjq7UVKU1kuRDV6sDJ6i/MLrUZvPN16PFJVZeT2Km5O87JwDmIvjOzT9bFKxySUpN15hhNnq9cjmFt8aN7JuqY/MMAxDnu3xbCLP9tFM9skThJTD2HLMYU8hKnDGkTmyzwKuqPYA7fVutzdC3gNgrKqEqdVMCbpMWPGYkznWy5CUuwdpM+spy5NzvUaMOdftXgTnfG+3sshM8lko48a0gCtHa1HCpqd8M5Jfbrdmjl2xrdwz/7++9Q175MUBI4E5kmHPDVoU65yhCi25fqLwoGOZveUpOYFn2pSQAG6qat9hUY4XiXSE7a4BrkHKQc6Z8jk3uTgdhpkz+Hwc/WH2rC7iuPOaEYdty7ptUpGIXIwOMO+0hlhkUsa75ob9YKrZ3duKP4q2cwEI0MYCBBfFd0C2UJBZWW6h/DymNgTcvULSBSgL65gpjEbcoG1r21JbEShm9pwWvuWmYe4qBxQUN299DijyFDTsfhtpfRsb2JD1nQh74dIB/QUG7FyGmjgW4g47TFovEwtYywgUKVMIA2+D2AHQcA42JRHb44yjBhoLihjloyNYyPXZRbuTrrwZQOtKOZuVMCR4Txf8PV3yblAbEqlGY5wO7cOK6XhRDubSHJIA2ahA3w/ENUjO5RRyUF5zevcgk8JaG/0a9kcbWaktsHvkI3VqznvhiVT62FnwuI33V78o0zs6dXv3oKNTd1Y4NWbegv14QUIWgeTeL4IqW0eL9QmIZpmyfus0SiFph7VtIX3q98PEBVLL+i/83LNR9kT9M+zJ4/VfKwwIqqL7bJU5dAP3iReRHKnCYBBoUXI2bXtuOnOg/vHyGOsZi1VycKjpamtat39nNxcDPkq/bveSiuH1YwdVjE51JtyrjFfmZi0FsUsBvy3DaQKCawYFBmUEYbVfGeqQ0Cii/LnNo9AyTRzJtZb5m2pmH9BkbdaYvmiJyXif+VMJ7Gkt6Gu81r1Dj84ecWoIDyByazvHfAbulCIATbMVcGhlb4fWmcrNfp+RKZtjjrsSO+RHPhdxOQRicFjry6dKD+ZkgQ3W9Rq5W6PIF0KpAyPt7dbwWnpgu5gi64xy3f4aOlbICkzZi+KD+KP0X9uj5Fd6lHyFR+njUfqXPorfvwVDm+4iXv0qf6JVeKJVE+u6t4Asmh4X6enxiyaEXUvqOLSCrOaoVe7YoTKx6NbofCaMIwXKhfez6edFB6de9M8aqgEcICZSRu80ADwWEVZyswmy4v9RZch5X/FfcoNtxdOG4832xoGsgonqIsO3AIMXySRAZNhx3RiLs9b9y2jujoB0zoeOwHo8G0OwPpqNonEw9pnwHFuCPakx7Jbjx0LsC6Hd52w1KR4Q6ldh9Edjgb1PgumLwwqThNdc+o3dNowmYWBXvvq40eLis1/g9h3PXR8cTumPEP9lbj9nIqDLUkYWJ51KLBbvd1KuQ76k+DsMDLZQwzR/xEwk++tC69Doa23za8H9cCrhD3eX9xwSuglfnkTcraszzEfFP3YEf6i/aY1rqyjVpqYTIP9Cy2y/m4rPQ/onI4KQuian8NkiGqyLznISnxFT1l0ArE/E5VvwBPfPR3ftdz0oW1cTyANgPqPJR6wzBrA7GFFdOznGxcrz68rk9OhUA5ydAnRNem3/tF6L4q47B2Hg9BwunGOYAK9ShPDBNqLqX458AjHfDCPRJo10N2c4M4bSrfWb7AWLuofJueVmda9pVofyv1QoudLL/xg1i+t+hVzNF6tLDX0uGHo3Qg+2h7BgZUIamFn0qrdr/btdJ9qq899W29itTJWgmxYQHswpmsOXOOv9fzPYMrooCudWAUYLyT/fAli9+Eju9jxIyIDEvvDae9kwxusPW2Z1no+kWkjDBjzhjNGw9o5k4aMUFvMoq+E2ZoIsVpvea7mJrOzvnCMEhW98FvPF3mA1oEFpeHcoqmYLAGdkzN9w58FzCr9hT6mgFVmPuvyju+BiPLVvwqxgusU+1iIezL82iDXkHoiDAJ7TKlfhh/KePXN+kDuTbtZn+CtjnGrUd+seEAy/hLdwiQZBSjEBDIPKTFTt6g5Xc16s5eSrX/qhX5pyEJzwnsgv+n6ClPVxVTMWVsNHsu+7ebnadVflaMWBBhzMxxU8cmfLKftOq1SIyqo7QrfwEoIpD2hMKaDRL6fp34tufC3NUo+YtH3PNvfMQW/1dWj3jdG9kNCS20ZZHC81yv2AHAdM2alXWxYFnQhfrXXrMQd9ySptmT0/pS2LrrVcEOnOYQudXeJmrn+VA36MUg5sXrDNNdoEpKmtM0DJp6XaCOCEgUDCZ9rUyIpzTv0hurp6DCitqyGUO4qKrzObt8e1WMYQi3Dr2TADRP8bHaJfXkO8LMxer1zBmWxm/ZvjKV2TvAVaXCyQvCZ3l17vU3UX35JE8yAsQxhz7nAo4V2Kl9Xwzv/HR9bsaZl5eGvE0BjCBJ0DC5MPosnFB6p5hz2wBcSS563dQ9TlcCQxkpIhIFt7h7HNZUXwDpdcRLBswx3wwDDjuxuj+0Z9+B4YabPit9wU5A5A2Bi9+5Zojbb+rvmN1cVYlIoIKU77fp2yf2u0qWQkqrgl+hJuRWtuiW4GxQ7cTCZuQANiAxX4F4WJ/R6jupXC7cW6selwY+gYK9zXrvq+bselbdBsJ6sxKPUriVJ+iiDeLtKHHUixeejEThgkHcpp3HuK3W7HvWMr2sV7J53EyNzlPv3QHjUSxFjdujHJ3A/tyQ/t1TB9EjAtxe6IdtFkSmDbXPDfEtkG7IdLsZuQH2qPuHSfbPsOJ0T25TuwV6+Tr8T9thZfjkXwhURrMMgnbOP5RF8G2/QWLfe4uVuUD98cHJWxkqeX3qg8nlg0WAbzwj5055WN645XZ68VsgHOsvNnfVW2WVYGrpkF8+AwTC5LakFRCi7NzPnSQqpeSqBokFQn0gVELGVOcB2TSiUXMouBtrk6VC96NZIZRmYcvByP7ma5bdowkV5mS0E7iWUFzM2lI+fWy7RMdgkJSHwVveibs5vT5+mnlyJcWA+3aGN0E1yKMuiXYnXzLsTZ6JVUtADFn7NFXvGqqpdYVTVV/Hc19cuJiInM/MhVcMyS1VBV9Qr1GDdGS+ar7r8VHyyqfT7zQjc8o207uUQKhIoDH+yRmJzsOtYgKn5bbYz+noXEkuwhBB8XbUslWtl2SpDEuPFYv0+A5pE3gdT7I0kg1gCJwja+tYv2tubsEzQaLLe/aM1d3fCPg1rV4j7Qd6WtTltxRJl7J9JGLd7xNLB1MGPehQecQjXI9p9ysIHsxQW86jOJpuRnPBV1oWUX7BwY5QsqKzxPVgwx7DAs+qyHRZu5OE2yLMztKgjMV0cF6VAfYuf6YCpz7kSKrnnlkyl79v/p7l3A46rK/eG19t5zn0l2Lm3TJm33DAXSS9qkTZP0InQKFCotrTQtLVTaaTKluaeZCbRaaAoFi4IU5X/kKMdT5FJUUFCOIILEo3JQUco5qOhBxXNQ+f5yBP+goqB87+99156ZpCniI9/zf56vfSZrr31Ze+213vWu9/5qpGUEnk6HLu0Gcwmlb5Tl6mAO2FctWoz2gMjExqROvlKTLtnnTP3UPlHfzaS4lcimyC8S8QV37mnHiFAxvizrvd7icM88qDAUPXs3fQiIaaLhWXGGniEcRr1FhDQchhCPKZRHw8kgMpqmRzjDJYjGJJOFXgqqtIk8RauYNgGi1TDCBk0Yh0xs/G1scbo7WYZikIgbEuLWYKNEH4zeZswDlbi0CxEbzBA1+hSFPyCw7SAaQVyPEZkD9E7oUmpk/GyCkq7EitgggS+JoInLi4igceUo3u3neiWCRjJygJKRZdVmgliBlClbKsH16LBCDkHKxOQJ7FjV4trsh9k5bMu2QIMclBH2KnkqK3l38btoFTKPEL2YNHli4CnGfgmxs5jhYuk5zB0V63rA9vhdaxOpoeRuL6hjCNgrkZ9BF3YTaD62CbeZbDc86IWQ7JqtgYmbShGeP82NmRgwpBLmbXqVUwBkEnYIWwDCmIT3DjOsIckoBDw/216/L7UJTCyURbGJcssbpIkgiGxZwManwCIsfLOLNvyMRjk7RlBMah3OqxuIuzGPg0xD7p0op9OcjtY2qfjca2BbfgUrDQIr98eSFxAWCrdaN9vCohWwkgukhGXyoL2eifRqeF9TOYnmI4SkPlb6JhvOpeH001TOpBKBZ1KQ7ge7kyeBji+V06dHvHWis73FFnC92RbV9E12cpLBMJUGACICzslqRHjlS6nKNIdajvMez/sZHz5vp5AgNrWF5AR0JgZeoYYzxSYvkh2Fw429gE0EIw5Nil3c/uzi9mf7258WpsRnkj0tgtcki9u8GGpKAkYRFlR+nnuT/Ix7l3REwEWd09JqoKCzecYcKt6pSGogSYaVeC0g1uBqfn9EkjcAdwbW1fJMs0LTaIM4jA2tEihzqIfwtxSO1w9vk4qyXghkA9ECm3n9UAfoBmTQGXcB7C4pv921sRS+zx8lt5DpKFzIbiQcaVrnIZgdYiY3cq7v5inJh8VottBVVejSW2ScjRVuYtMlWDCKVYkNk0Vj0ES0m82tuY9S+zWcdZeGGMLtmnRdb6qeE+/azL/XMAKQcHKw8y6XGjPzLlKBpcMtwuTHCfz4Wlzc/CsLgeck2hRbKAvLzy5APPe0/79op5muoXfe5cfxScRjovfwyiVliPkm0fZyXB6glCIR8aKdchDtAvRy+8r9Vyc3YOjagR42eFvOF7vZ6pRJNh9YnSBlild5bgLO+LI6CRmkiu4rRtJmG0mbTVjtJIlwzEVYLPheM4ZcHECgfeUr337qO0ev+9EXXlVXGxqrfeX//PTGV/7hiWcfeB7nGH43rPz58//rlR+8+KOHX8Q5MQZb+btvf/eqH979nw+8gnMsPCSw7fG1GSzkixpm1HEzRBoQkCAjNCphLPZUFYdMIUHXYutQcGXbNQeFjn0hcHWqfaV7bVEa2H51auPKSdd6GwVCCJUyTOxLbV7pXbsvtfHq1FbcvxXSj5WJa73NV6cgLqSLK9/UV9NtuGGSf0PFtVcznbyRrmzwG9iEBoCi26mBq6kjm6UBwttX02vo4c1Q4PLD9Kh/cSMuuri4AS9ux8VNxSfxHJ7hC7gBj+KQmhGZJjpAh3TuaGoWktNsWDn1EPUGoWYPXHnw0OEjoyP6iuRmDNnddnIqynttBHJiPDkZ+wB85b3J3bMVHEA3Y6z2X+1tLD5++VUrR/zK/qvoMgLd0kOTvY3vO5q2L/VoR6zanXbyPTDo5h0tStwtk2apstWEXaPeNGBgWAaX9QD0y7ypyKAGR4iz4NS5caW+3NsobfN+1k4Dqa8Z8+L17G4RhrM1vzAZ4J0/Re1ECLvCyYQ/KhUz8BH3Zu1OBfBdY/u/nuVMUf7sKAiKKMy7o4A/Lz7xE9wnx5sGp7pYyWfz7XAkMil5Y5x1vPRhvpVuok0f+VpI9pt0ijH2aH8KcgivqGhoop6T4BTZQS/aI0QPfZq36Wj6TbU75SzltDQwMRB1dxV8TD0XUkY2zYg6opBwWdHHbiAkmqX3x9OhXgweiRupC5d6USCZKpiEubQXsLVvgJdY9NxaeqKcdtz0ftpF7Hw61E9b4SWgByWu55ualBnT0g8/OqrSS9LPPGocOdKwhg3vZjlW2lldG3Of0YiwMys1FYWXquAkxVWghTnt4zwa+KnpCHealEZvEvX/BlyBqkCN11HhAQVXISVYNRUVQLpVKw8XgjNUeS7RnRCIQPAHAx6XZXYY//1Xl04BobIgRpZDJbevd4SsCENEhpnnDW/MfLeX1N6TYARbPHF1sp00Xt5UmqJ2gYN4dwqekj2kN6OWjqbm7abN8ARQN5ltACbDk3oyujCZmop5Uyd+QlYClkY7PqLCBzyCCH5CvPAwfBMBHdtmehXd3rz01EtTk5dyVqAYMuVN3d2NeSqc2p9jDxLocE/xK5Nnq3CrCqOz1LFWNSbBC4wOqkD88zx5cQLVGjZmcGHebyEotEO1qu60OcGW6SKdLAPVU5Z2meqpoor7bZbLk/6WFhBI3tBuYrZIoisTGuWQHcQMMVmCqQ0dKuKmq2h83vzLn1//w0s/e/RNdZDzCJi5LUN/yySOI4EmZzej9U5kDH8Pk0mQ4gEGAPts2Yi1RdDiFHw9CC3I6iWmA4YAhMEQIYXuNyMFHEobF6yWTzHpS6PeKd0+MNBEwRKYhMHHTXC7gEQFg0QFQIL9TCrYUSI2EUi0C0hEfcgjQHDGAEL0xIAQ7wF668nRE4QHEsxsk3gOPmhxWogEInHAQ1RAxBEQwSlampLZMgYgp6EZZNwZ9TwYcig23uBkrVxr4fZiKKLsFoJpdsV41WU5O2PtaAHsaKZkngmf0qukD674y9O09XBHzIW454Nl3AdLnkZMa+knlDzJn2CSv5DuGbrtMmSWPNvvlzjTdNM4AUc6wJGcmBJYleA6TCARI7xVMI0Zj/j+pk1HvBJNchROffPXNp0Jd5uozPZb7jZQaIzfPCAfw6aDXGm7eX/BCzBW1DaPVvGum0SOcJPNd2BzR1oeb7Y4mdAT0+TI7WF5gIm7YeIKRlcnagmbEL1Zazi0gEgXaHwimK2gScfGRGpQiNTjH4If9djbQQlvMFe1MIWpmDCDoCtOdX8setqbbdEXptibrlqUXGAMNhjuQeSHAZEfMkFMeLaVChCiRnB9i83ZcNjITkzp4G9KFDoM8qg822e9n7VFXvk0d2ImhxXxpZLPsqr3GdsYENW0cALqgohqEksIjXKyhMQ/EXFveReNjc+FFonMrjXmAV+0CvyNWpcICGPj1Zek32am1H+9lsA+hKZjYrTBSjwNMR3CaZdj7GLG6smbxKyOV1mI+YiT1RwpRUaQiTefJY/HwGrp9MMvFc00iQVJv/pbPzlEGQjD9C0v+fUaYvyeKLk7kr77Zd82ahqtQ5LLfsmsuCcshPEAS/WEVbTXYIvNAIdw/YbVbSwU6O7HLQ6mwhw0POjybBHydAApOGlFup4ZHNacup+0ZERoFMQGBaNxLGCEqe43NL5WhBxH7AsTYQRuFgHJWcRlIcyVneJJv4U053yC2CpVEvE4nL7d7jb9Cc8mrGGiH0NQU8+xDyQQSUnoMZu939inLSKTJo5trDh2WRFvn4tU6KI7P1aSWplD7PR4qjat3p0Icmf/r48fIghTX5BEUkCH+J5yzjlRDqtoObqw9ih/WDnRpPoeWZyy2OzjF5s9drHZxcUmAk6WD/lDwvhC0ESJZcAEoqVSkZLHPplGDhXzqosxGqakrxmjCa2mIgR0M0WWzBRZMlMkTOoUXjJwG5gQDcR89lzHxil+IIg2AZ57JRT2/TDyYbm+8TSDoD+FDA/riaxm3TrdtT6tc7hrMwR0TvsQCb2Nc6vkgIiJNt0WjTp717OHLOQTWhDbvRJQmhU462pJ6NgDHcxqsZDpEYd8wriiHUnfpXsRRlr30n0S+O1ujbBLJtrPWWxsT5d9U3aHn8GtEVJcsqXxXbAtw6T6umf/Dqg22SztLvZiZH+5GNt5mFGKYoRIYipJffizEQ9mE/iqOrZicLPsT8ch0ohhdt9dqih5QXW7B3VBOVJ0tWQR7wYjI+eAeelXVSHMpdFqGHsRhM8zWpFX/ZiBB2EvAmFcIZw96AHfbS0VhZVCITkSqE1WqBjf0EhtStLDKcTQtUXoxL4TYfHIYMshImPdP2lW64qmNQCLX3G34CD+xttDYPyQk4ox1ws4J0wCNToDgOlhgJlLohNFLcyvDBQ0T2L9T1wq6QpSQV/A7sCu079XuheAfQL0OI2ivcFhm7HvbwMFFGWxPqdpNT5uig0njZIYckLRfuMLZIdkU6r1MtGsjlGipdFiIxrKS4ynXqgXGMgQeqy+x80mnZV0w2IQLrVjTQzEQMA3W2dYEKXx045ojeH9XDAVixhTMWeMLy7pAgKiU/aR68uWZ0LBv2gVYhH5UZdt45BjG20A3CAPWLGSiPnFGK6HnKSZqCTTbDJbPBysA46JSuBvsaUwuPcuhEtvRcGCfJbskYZerIhfNA6cL5j4cM+bcsxmAS9k3xwwZra4GDA+ImFZPamQiYQVxpqF7Xc8ZWI2pyoR3o3+VMP8mMa5Ejsb/XEYrCCrJlFCqgxi6+A69i1nnRgpNTSOwpKOFFbFz/2ByPKK9OjrRDD82mKxcBCO8mXrJD5FnC2v0QVotPhp6gY899BijJMLsVk6cQ9rOVJMtIekjUGvglqBqQRtoc46do0I0Dl6roIxHFxb2HadpFk4AbFWVA60YIc4rwNxlscTDoDUPKL9Rxy5NwotG2IOEZ1U71uHwDorJO6uISyZCoQgwPJC5GbNsn4NWX+PSSxMDAaHtPadH0IwLeNYotwBNp4O9HDazYcJJKpxg0eQC3+iZJUJXCJr0jg/pSqLoaO0WJ1VmxBYPoILYY97EAYz7RziPeBViSNdVBwrAvATq8Q7HvbTJtP7H9cIrwd7L1Z/Yhdc3p0C1WiajbO9Pz6z3U/khRcpfjsJ71/1tbtHSD41SS4gLkwh7yqbcrUxcdDGxi0ms7dMQ5C3ERK2mUCsjHhKesw+ws0Qd/AELJfiYXxmhfncOLtkh7jnLbQjy/SFEFnD3RdnpwTnbT5Z6T8mrxUPvDh/QDcwKl21jG3dMUdw01jD3mNOwTYFOMKYwxx0WC0p5jARli9yiBwtOOqQLg0mmdaF2NbCB16n3QbEID0WSGjxMExqQ0Tez3Z4VxbPWdAE83ZfIBoMEVEgHRjgoSnqBtN3RLtXMnatFpTqwjY2AIdTpBOByxTzKuhSBCvGYM6AqLjZfuj409CKsQoMIR+Z+DxkLA0OOoV9XvlfxfHTBamnrzKfYrO9haGHIkJ63W9CSL0FVaR6iBeFGg60UI9o4jjjB9MXI9rgTaGHfB9BoXaKroMGJxg8Cus9qfqxmJm+CEuqCUTZNbGLk3HZtZ1ZvtdbVARxUcheKv2YuF7lKhb9BBgXa8PMg8GOi35dnPKP8IF7tcU6YUdoE4stkB0ovjh0OUgWeUE8WWkap4mzOERp6TugAfxrL1ClL0A6eZjeyQLmnHsOb/+YqTA8Eug9I6VwJ+BKV+Nugw+l/vyaSPg0weyu1KCeCnAszAI0E71rgNhMNMeADbP+nxdm2Mw2I46IAQHgXQLVtbU9vI4F7GUPADMdLsRJMbSm+wAv0xgbu3MOjKLdVKyoTo4VlMz8UTAE9W1YYrxsAygPIj5WDBGckuxSZkIY9EgIA6EnmJjw93hSkh0Orrx85X6OJxysvYL3fJjjYrnD6OxxR0zGR50Se/IHzUm2tWxgcRAHYQZH5Qdhvs4Yb3l2wYT0Xmi2TdjhsO+yz0ZVslLHZYqykSYKJjk+MYW90pJMUIZr/LNVMl3yVYcsThx7yDKmS5FS69O0M5R+loeNpqnQ9qqUQhomdo6shXkIzSAdKBOHX8LIFJLFa0EIfjwRRGjBC0y7VHkNwXb8Kruo8142xjIWYpJ4OPY2Woj59D7SGFi27/F1zPgMp6bSN8kjhec5njnyP8TuQTZE75qDrchlM4XjxCHzJ0JyW93sFRUw+AxxjOJsmKGSNUgFBTH5cWm09k9wVMKIPkfiJZiqqTGmapxqEsqdMBHAVVjHIc6yQDLtqdCeVxrNdYyWuqi/STMlE7M7UW6AUcFh1DAT7Fzaja5CKLe7hzsfZC4iCKQV4khdCK/subm0m/c0HQ6JzbYD3KhKMoCzHgDhGaiYJNRkwL2P4QkCY+1+T+zTOYKBUAfsTeWANhKLLmNBvkzjokX8Vtq9lN4sdY4DXQ38augMTYJabiEq2ZSKjk/xYhCliphJql16YVXCJTwawEWLk8ZTt10EcxKyjWY2mBaGgsqeBfz6IMpVfuRGh31eMZxEubLmK2gGKsQuJzxweIIt1LygiVft+1yb4SvofKQfTlIh97a56Kd57GYXSQSw51kWl3SbqG1Ek/AEEFKTGCzwJWenHLfVK0NoiQiKmlSqGEIzQh+dYDk9IlF8SuOGanpzGdMG+DoGq0m4SSwnlcAbI+BRC9b9EkMWo0bffg/EUeaZeMwcsUM63f8wLG8n0biIEpxja3hBGpQU8QD4gjBCMEXFPNoxuXMRGsz9IfcsbBLd4Ti+UtOrCoNTSHoeY+sqhIKDLexJKDzSv5eB2K5EMU/6fgvsJEVWGBAr4JttkcNDFIOd/yb06IBglhriAEKw3C7D9nimFMIWRCFDhJ9MmA2tyumhFT3JGeI0Qeomg0eh4mJpYKVYNyVneRHRDqSR2tap7U7Vdicb6OlZ4oNinZ30Cs9SO16lUZHFML9RMT4Mrk5UirqfSA4SSkfBhSGFNSIAY6NFPN0GGBnWkhR9MsqeInWYrDHLO0gqUg5nAuisEUV20Hek5MzINUhUu4E3ztTGZDtSmSZ4h6yWrrip4Dp0ZO3usxJVrMejjmgOzRmR+bEktAGtjqhJs7qB2efTV7ElfWpmWp+7OxExaaC9mffAqIIA6hpvw0F688xRREC1ijESQmzBimmPpvezECP98i/BlLoPWpwiGL0QEzF6V/uYd0X5XZYXLb6k/SBxWVF+ie33wbxEJAPHvyRClV9RZaq80dsApdMvf01nppkzSDn4E9xSZU60sy2Kt/FCiJxe9O8MxZjuINKCJsSbDOf+yTRzkzFjLoFXwZ22BB5DwAjFGCtlyDLmoFgDjFjGQQQAqY5QjUzlVSNMKqMSbBIONAJBjjJ1CE8EOcjViDmkBbFHjogcGfScIkda7U0Gfw4mmEXgUCWCXY9C4o0Zp4eTF3JzyU38giSHPzERq0KSOzTkbWplvu9CWBeUCcNaBlltXdwOFHq2q9Cx7YV+bS70az1iOyKiD0JLuj+xzIKuAPKvgEGTI55HvrcPVKRi6RpFROYyDjGJSh1VOPIkKtVc2SyVOFfWt7LiysXCcKGpEicxJeglIOi1mtErp7kWkRo9OCifTEd78J18NKLly8tAXwpuKfl6Q2jz7HBsF4YAH1dViMJDInWVJJB0WbWOj6aOcVq0tCfxf87myiyuTCYqFSZA7D/urk4E0z4dNc3THCNRS1zEZA1HRgSHo72NErviQjq4sL1W7ArDuNAuFzYCrDeZCzW0VNigls0c2/elNkgcDbqKJjXbuxLw0FuoF3HfwSzB2mZfhnOiWR0zA/K1EFR4NN0bEQCC9Y1QO9aIziwuakfJLhDzZp1tooAHfXjuKbNCwQAIkkj6+d8W4gCMyWbk+EHVC4s95s1wP4swyszGnMekTXWBjMVGTIMzFZyE+Fxo9wa4cNHQBnlfWsPLtSdd38/JwMznSuRX0u5AL1gPsVnJlNN25cZMdDu/50z9VTB8dPNbjQwLY0R3E/zMKKzjGWYdl8F9NIhiX4ppEfM8kyyw9ZYmENGOwFpawlnQWuKvXgYBc57ngqehLP0yyfA/y8wWhgU0nWvUckywqNXM3SlZNuJD5YK0CsgHQlbc252e122s+CVuVbBEa4r3j6WOIEH0UkV9zkkkwPP1OaCAQWUwhQf+YOwJ5AY2qi9fFVaiAAO4OFA4g4yI+URVJbAWUa+GjgoIHeUWGSgmL+JCc2AnBp2RqhaqhxRoLJT2/JzKY1XU7BIXE/8UQSdVwm+N2kjdTnA9Cs8X1jGDeXJgmjPWPjV2AuV1GVYF8MoGLA5GJ/X8SVBbM3Otfd0154tI6VqiEYmBJBkuUZKpKBZ5OP24TbPP6YQZRIPsVuSk6wyIHrNh+0B8MGuUYD6gekQh8AQsH+p6zcT69uognglWlbANbjfs2hWbGq5UclRnKLpupug8UqtFIOAG9BCh6JimHTSdkjzHbNpdAjGc3Vj55lBFZ1kl8fCqoTR0xJ1CQcAJZ6kqtiWWjUKxg4Wxk/IbrYSpkwCZQEcFAsEYtrkM7mgkMQmw5JledXdBsx5kvXtBD0/QsJ8YVY7owoxrQLKsxsDA+ty3z7mPiSIGd4F7NdS4Y/M1laRptWO+oOY4NrJW2juOi1TaCsVEu57aILr2YmaSghQgyLe8bCe3SjbSP9lLFUcRmmHkfeH0gxZJYozUD/IJwyG4RyxRF8FThKB2o7FYCBmNb5z10uzVQz2DnqXSMAsRfqVObkH5gk5e5D/ht4DW2H2UZnlXSolfDmvo7XUJY22hxHePtqM2eF/TLg8PEgCqdxGqm1Obvc3eRe21qQu8C4jRkAB2yAFuMUDtrqWGo+sIaW2Bmay3hSOIbXqIDjdf7idcffn0I7clt3tM3Xihc2sRxQ95aPIpCf7qxUVbxF6Cm70NpB71NoDgFIebwLls5W98yVfqy1Pvpep7aQLasbKCqxIguLYjygL1lX6baktf/SlPz7XVkSW2yYxlmyxmHvzOoky20pa8kQ2YYdNM7W6kE5u8C+UE7erehZ7ToHbXEuFWiS3GD6IjEYfMfHPoKt6MRNIMw4u1EjxX4O+QbfYsLY7iGiohBe60ABE3w3bHAcaHgROLJx3RergfsmIlHmvFdDxKOCwT64hjWT1r5HUsoIC7S6Cg5i0EPjKReMIcbc6EMgK2wL4rwclg6IAgsVGWxH/kW7dXGg/5KEwPosiRmrDhBx/1s6rogjK4qJkl5iwo4f7HXyk96wVFeQwfBbhN6dIuEaZFp0IIoU8KOGe1CamU5sERz2BOmBaR9GlswRVnSYqJjxmP0aqJSp5raHaRq0sSd9ax816UTQyI82Qr8RgMDNNifUhzFBTmb1VtMhRjfyAYNcOBIVRLuma2fQuKl1dAogUEaWign9AIZgRMSMJmoeSCrLADEx+q9fNHBWP06pjYNHbT++Rl0PJAeSpu/VoMOJMXWleYCaxkvy2fzNkgo4p/MAlmRaxma7ziaQz3+Pusie7jtElv+v+IAdwAE/wNK9UGWnDgc60rDGVLp6jfG0tvxtMw2Y/FCJMpcc5T6WaxfEQ8ZRMhQBFFYzYTuIOG5MjrJoZHCOVu7M6Kdym/FeJTjN6tXhjPNglyytYZDi8nFm25BUMDV7T1thHXw3P6kN1aUBQfto0S2TjoPGcZx1w6fsHyrSwKihiHFShFMzCOMnV/gS7GtvZGIT4W+zInzY7BIgFErzNYSY0kt9NIldQ8pPsLsUnKdsFXdM7gqRIlucXMw9aCA15qAwea2YgT7XyCLxC6vshrv5yuIlbfRZtrH/K235baXsCJXvGwo3YJy9MhV2+T4maTC/tlozt/IVBMisvh3Ww/eiRohGOBIuIxQY4OOr623gTJk0GWMAji8Zxu8wP6IFljsGjoES2ojNiE02TPdWgAYEwKZMdpVOz0zV/85RPaYKSQSJNslm6BhIWQFMFbaRUSggrJ6osKsolKZoMoq3KEafBixjV2FtAAqEx+b504ytYkK8X7qkLcriSUCtxegT+r4OYYYIPzapo3z6E/n/LKMIWp7bTp0JK9ArpDr6pbbArCqUnAYDAs8ALdvMD93OKQvkw60bLetJKDWow/yeEvaKK3YNMcsxShNCDK/hsFCMVCjtEjOpbcTIuYLZ1rOD4MraG14rTgECWARVwj3SvsubEkvSN5QYFekm4SdQTR1wUnxBipLY/6UK6OPJLaunJ/Sfe9rbiF7nxPAk5YtLFvKW0GwHu5t4URzxb6GkJXF4z//i34RpawTQJNE2M/VRlUL4RiK6FbH9qfO/3IG6HUe8VhmDDMFjkiDHNBq6EOkIgWNoqb5YTXzQvuvd7WywtrDlcCWJkBji3K0WjYelqNsRkiutZgoaBgoShjIbFUmpR++rfFSHob15sc8ReJ2o1tBEFNh9k+0I8PUEBPjqAnP57AyxYjgQsL0gTCWUaFSNSvYM8p+DZabJbPBrNtYCPDiCNJLuIwLzaqn6QQtEcsxLLimFcXSDADXnzGlfiYb+QjZkR+FjPHeA5bTFVBQ2siRMy2V+xLbaFzIBI3FhyHiyE602wGMJvjPXAAhl9aQlbvS24heGVDTVDJmBKSnRCK8y7ahJQYG9ZD1pnbnZQlcDqBzvn30GH1IRqVfWLLjF2RdiyCY3z7UvUu2EUuVcupCMIcY4rYtkzxAqIq24KoRFOER5yCjadGxhKGlJtgtz2FoSZukjYWdgW2azscwlQjhOKY0LCwKyu1Oa7z6mbDPmU69Ifetsv3sbUKn32Qz95seRfjLNUS4vn/ASPT5LFKIH7Ih2i2gBgSNL5wwTt0lAiRq0AG0eUzCWnhrmQ1Vm3a9r2vEYSF97W1taz/BKNjByU80pVhbhDZ07zpDeo6KM4SiAQUR7EmWYPiHGSYxUE7c2zKz7ZnM8lFrDv8FtBFIN3rqGTTB5QEdwfBfxnneIkPERTn+Lh42zJBFsSeyEQax+hlH1aXj072YU3wM/zhE9BCk1Rd0oUl0gdJlRk0miwiDxMwHZEROcRZxyDFtjg9UAR7guOdLJYBriQLYquehFGjcf+1yK2YXzC8i2gFNX8GbTknm0+QTTtELCnIEnbsj4rfLNvHeRFn31gk9uXACdHno7ExbEtNUarP3UidDMI2hOxw1GdsRNorJC0PMAEJ+mFuoY1/PFNecvoZnRxYVieb3U/YySaPE7bGC9mdZVfyic1QYUvCOhrbecHL409q7ArtJ/wsLMImuKC6t1nuLYUvKwZVdmLxaFG2SB09EC6GRCI4hoUpc1U5sBDn1aKDDm1GNvbCh9x/sCUVZKJBbSXEnEBOPZ78diIYAcpYLOck2/HtNlPlBd/mouX4bRbbnHE0M+6hORkCDNPOQFW8qcV6AlBOWONxlF87gvQx3wCgE1E7ilM2m1ol0t/iS1jKsOq631y6F+VjfOluHCJBZjRtu5/Hm6LuaxB2hGSQmOwNMk/CW4x8Kdprl548gwYIXp9GeeetaPOYWXLcyZDp5D/f6neSFjvhCk4hWGu6GzDd/fithe7aprsh092P3jqmu8jUQt2lxej+wTICWpEl8pBHBHs4gj1swR5RjH0IOigPwQ6jLAXTxBWI8X4j87z/oUnU+ACNTfqL9IdON3PW43htmlamF691D0PcUTIZoNvGzeHJPF3jZ5FoUjP+zxWn5ll868lmGG0zjDI1PIyxE8913AyeYwbvkeJcKzN4jhm8z4+daxKnY/AI87kvIRJXXOa6bdxcJzi7OZCS7QtW93MChf/QgfRIOMZhDPklR1B+kWfoFgOGN5vJu4lfypcOa0axCQjmoH3nCZTNHOZVB9lFUbs3shJZ74Z0HouEg0DzpEEkrYsBcLxSAaPpfgFTwbugwrcFtIu+CiCdTKY9zav1ciKqqNhHK4+gZI8sWhhQ03rdhT/b8Wcz/qwHADkli9fxCl5FgJ3DtgxkeOxAypLhvyH+G+G/wcJSCMhSeMNM9GvFpfAqRpNW18s4RSv4RZT/wZdewKWIAaqgAarv3loAqpABqoABqh8dGbs202HeKsMGsL45fn1GS9ZnxIDYw8X16RgQCxgQe2DM+kyH/MnlqkTbJfmSzLHDc2zsZ58VLQZn9mLqMybfw61e/ym/VWyT9/uta7ROCjNqD56cLrXHswnIgpeVu4MlJjSRh7XkMaXDmzSMnAvcRIJTZkZk9w6IEjvie2RIhGDRjusxyT4D45J9BkyyT/jAQiWxiogbIsGIe1R+ss/A2GSfEvbEU6uNUUxgTLJPDk1O8BfyCQcGtxBcPiTDmnEwhIKORKacBwUkQth3BEVvV5yTCJXY0Tu+Yb9MBrMMZUynHGOC7l5NKo4E7PcwWHzqfp2s47wniDqRtIw5qAvEWcweatwwo5w9NHpc9tBJdGXmbjj/SvbQGLKHThriO8dmD53E2UNxP2cPnYTIkHm5UbKHxo7PHsrPyD3IGhrjpLoko4M/xYizOjWpFkfuai40FS70zxxEvc7jkNl4Asl3FQdY4hjnPfDhcSGDMCHLMfp+OHCFp5GCp46pzW7j1+1HOucEr/xMlVdn7JlA7iCGQYRwA5jmKhlbIxwgHcXIkWKsc9JYFGqM+QHvsJbGUoCKhFcXCax4Gt2PcJZFNOjhzyz3I7bEHW+mITyZ5ZRhH815ZifAVsOrqdIYXJ+8mnB6ApypwEYlP/UkwwDisZqUKo6BiUoBF0Ry8CrdG4mMQ+NM6grKJzRJVDFH+kuAy+Ul6d7E5LCLP9VuMplx/xkWxJlT8ECT2eGCBhF9urjD6XHkwe0n3uGOjN/hbEERiqkZJKJGclGjEK4Zozei8ZnuTeethOOGzffmS8J1gQomtee76ZiX9JLFu+Z6c4+7a647So3N4Rj4VIgyXxNuqAWJPyfNofxrmc5Pj8CSHUocHuo6gQj+5OXyeW3CxzRj1TazaApGhRxaJ8k4gF44pkec/txXaWK1JsXVTFHf0UiYsQ5H5PGS3AmxG0tIpFmaOmRNe5inSnHwIcWMmqdrccoBika6al3rfsY+TikfLijlr/6aQlxxMPVzsDvOwbNzIPOZI05YKe6py6aObrf7TYuD9Hhc97ge+5+AFd2vryg4YhWyW5h8aMTEwY71hZGvKUkqqHhA0k+CmfwzbRrmbHq/SHnDPSZErckx4Ssl2M6BVQFIbaE4tQWLfVkDWU87Z0pz8GkifaCjCwUkYTjM3twP20lRaeGeuiSEvsgqLplzfM7R/YZViIfEcn9x+RYVCNt9h8z8hWD3IYGQJWkqEmekOL+QDfHyrFQMEgFL3N0sCZxLmErSDrK/Jckulqo60dXUiOdSNXPtFlh2Fttxfx3f4rwkuZSW0MTPaONFBpqHJHObz5fKdlS2n8+J6PhhSxShrIOxoAxFsOJXLBO7+C56nah3kXZFMl3czkECT0zAcZIdNJuymNVEZyQBgvRIdr4S02m2pMFd9N6YOLU/o5E5weLsM7D6oQO+pIrrxAeE0pUb5JUbkJXLsmcCcwwzjNwtPlbF9CCiNSpCjK9RQvg/LCBfUUzrBcdQXSqzaAJs/s+CzvqCU19s1NLB/QX/hZNgKjQe2JUAu/aBnfRAf+GYdgL1SqBeLnt+4GYGfBP2mbOihNnf3+RIt8RZEFHxlKhIONAu+49I7NkHniM+6F3urzVLfMRHSRcRjTyiCygHgY41jId5NB1BNg7jQWVG0BMhlRB8iJ9iC6zaEmOM5aGIrOh+xZLA1cVhjJcMo8NqyvqCX0SsQev96WrOrEEDUoqDFDIouJ5aecC3dlCxmcogDEKOBv2UoqPYiwnL3W8Z9FPOM3JEl0yJxOoei4GcCTGQIxgIASNSllFgC7khLbGvjNVSmgkMot0UbXn1HPPUFr8ru5Cnptni5ETV4qTBsk4Wf1oSKDQkBoZhhEmH2SwCwJGed11t+sh+BLdzX9Kc97wZuswoHEQRASUIKulxyUR5l8XKRVaEiytLiMWmIdago/esh7axdXGqJcVWzhFSskfFOyYmfSiTJEpx9ryJsc5d+hhmOjaMlGp8lvSsZX4Hg+ig5Xcw6HfQqkWmmEIHAbph7lXY2KV4EeIESIQI8I+KTTcEwtTQCuB+nKYXWbIWwryqw3DHQod47IxDQcwMW2jiy0H/UEmA1tKXOyROfg75vb30CNwwb8B2ePh1PnGvnIgxocccCeepUrJKqmkE2ckoYObS4B12aoxS/wl4+ERkba3MMHR3gUJsEBC5gC8lsfPoTqpJ+G6x8vUMdDDydY9ax0vCBXFYMnISdFYivHJoXLYggkEang3ws4HSRFdB/pjxjUOIZ0hi6nInh5Z3MKOpgGDyMA/hBBGrEBOoQiJVYaeR+9Ij7ExgjQ9XVTk+XFXlmHBVFTGvghQ9bAamvQqEiMmnR0O7YacMukA2s/3Ghxlx4sFHuT/REtM+mN4vSZiCUA7KrufIjgf4rHZvsWB4VEmdLv1g3r6XFzbvZtq6ZeEe0ym2DbURFEyly3cjUDn4PTpRhyzSfloflhbTUqBnntAcwzICWjjP3lXVrOgnLh08rSwnDiuA8RE7g5J0OAWTLBrFeDEdjjLROpXPo3rxVUNJNS4dThghg7BTreiROTfpcODixRH8S/ZwovA5dAysZ+SruNfxYq/Lir3+2/pd9lb9Lvv7+s1+lGZsFUzqa8R2NVYIuxkrhN2MmUie+NAk0ifwB3vu2SZEXgIyFpZD4kKieMEpUiDILlLYDUrJEIs3TlYPQlsIvqlc4qvy5nlEl9IfjbKFzpMtot7fO+t9EuREeycbt5Zj7yyXvbOe9k6hKbRYsZ3HG+MfYZIDixjiZePglWKzlJkSnBxj2MfeKcJdnWJaq07x0zXu7y2Jk6o5qxoecf+gib/W+4Wk40XVbQyDJTUZDcTrOjZNSXooRkqwz3BvxV6NvzXFLgttCbk9LcRYrVhtTJRfKjZZsf1/CXHg3k4DUgvSwZuQdIhVmpDt+bQeok4h3tUUrQdw0p2ZtMDHUmeJjy05753gfGrs+amG/H36O7RBMFsBtF7hFK/8CFdipVfKFKtOlfnYKZYewDi405MaTRPmpaat4vkZY89Xm/mTaUWb9PlfiGqb7mWDCGXyuSBPREBsFgKgThxIfCSlOzGuJkUaYT8WNj26/92Jko3EeB+DoEQMDFDI6UDa2LOGQMj+8O5RQGaoNu7T3K65H7R7SB6qEWK0eozFJH0Ey4g9G/FcCcoRB8HixD2eBY8lq6RPtvd2eopoxWMeYhaE9nxGImCaOONzgGjSe5gGO6wPwmwFp+Klpxr5lGNOPYdT9emPXTkqttvEG/1vCeo0rqUVx7ckjYdLW5qw8f85cFzjTFLzlHmcWtk6lyPcsEsfPIwEeFaxI1FhWEhaKFyWx2naqTg7IR71hYFZI5mSLWRXDkCNyjEJIAM0gfcQJW93ifAP2fZI+EdLm6R0dLhtLbLu+fI+G2dTMEKM89XB1bhqHS/k4xuHYki1e9zInXP8yMlg1plTR6zCYM4yp+61TjSYr4yfqSCWCXho9x9tSXjCccHWgqYsARiqvQ0ok5yCY27QJdlLPVYQF6bPBtmgGLonnjx7zORZMnm2TB41aMseUZw8nmybs6H8/2PywmMn7xtXjZs8x73TLsyh7c/h21/G49p/bBxwVB2/EcYmMdJ1E0kl0k1FKFfHqhj7n0yH+JGewi2LuT4G5vST7vrCCWmQTnw+4VTut6/Q+/SABbnAKDjsWaooDbCE8QwUpAHWGGmAJRxowBD1pdIAk3yBvYJtYUP3s7WY7fjyH07PoYBEwNnBYpK0fUkbBh8Q0kgeEMmw+IZwZF/gJMez7UYJOkVHK0ijoGHhXS1hvRvU1Rw+gJT6WtnQ309aaXnVpRp80X5XjVHq0yurxyj0q6HQr2Y7BejQcL/akrBJ9T+JDktN0ZyYvDXpoPekAwjTqZXqr78T0gnTHmzXqkgdUUX3xZJxkwElKB+e4hxZAWefyJNcotVXKsSPoQEX8RYIPPdly6vaR60guXzSKokiW/VQoGCnxv7++fQbIVp09daLt6+QfCSv0YGF70Qe9QBUz2UgBzfjj7eSCclwLRq3od92PNOjFdyjpGXDbomjhKt9KQQRrt5UO0FPYvhSjxN6rSjcV3AwrGVlZXlhsh9kUwc2DaBzL9I4WAILLxu+Ln3tC7S/h9w3tWT+4AxkI5qfq2TNOQ+Mz4sH0r/D/UG6HxMlPlWcKwQRanAq6O/+iKYcLrMcBcEKtPKh9NyeMtvWtjmB/CHwD5+7KhXsZruxMNxeg2lbPHARfjQIRO4A46WjvQSS4Utp0w/BtpkkzOF05NyEZBBOhliFy65pdDPxE/QXNvKoIO2NpLOV2HGOpBTWq5iMwmvGtGj5LTr0To8t93wNt8Rv41YfFK0wj6TELuHx5akE54Oh4FQM3YCG9G9hpBAww1xjJMowIQWcxCZuJsZiaX7893jcMaPuSGQh9tQIkUaITVKrXQ5BOkFDBJwIMHPNraYJIeTDKYseFZE4PWpsBB6GIVOE1TY6/UHWEt/Pxv6suSFpOattdPpPrMG5i9NDs2WBht7nCMrfHjGWBRpU4s04FWTLAs2ww+klOSwnG00l2OhLp5/npw7iUDTaFSSDHEGV6Mp9VFzLz+6hR0m3nJdGB6n4KT/YK+E/d0k/OqkQDfp2iKxarK3QTbZYm6kQSw4kIiSR/Ho5v4YKMeM4h86XwfGXRwGy72N8fjk0Py2cTYvzD+r0E3y+kRTzIg0nrot0WJI1hdCu1S3LRXToAdahW9ChwxKaqYgIz/FY+WxEJOrCY0JnzCwmccnsHGXyTVjcD6D6ZsnT0IgZRajAr1gidTespB4jzU5hY1PoyFMubViB4oZ1uLhhpYJjtizJlVyQlVolstKgyEqD2KYk+Y8vK2U5qZaA2wwDiM0aZDVNtaRsRpPVyCzHjorE+qJwUxIEgfbutSRIQ3YFLyQiMmQZFfYj1J1UJpkRS7Z64fvxnOon2UEQcjYOk3s2L65oNwfUU8wzKFrg3azkeI7TQYcxzGGR/fhyrhPcWrSu543VuMeUQxCPL5CvgRRQPkWEuPgCTjBLPfZlfIFzU+Fa6ZsR8MGcJ4CvOreW0zNxB4wQVSQML+mEHePb/S75QrwQwnjTQ/S+cG0KXsm2+LfK4xBW0tMsdRa2yOFG5N2itJFE2EExJSDxB69tOjHbPqQlWI3vBneFuHW1jQkgaLa95SzMUbKOfS9FXrlP/xFLZBadPUJng60k9tAS8QwkMzY23mDca6mbOv0G3Z1upTM36O70i6jcT+JZ9xPQV8aIJIjBa4a2A6BsmvsvkraDI3jTQKTvpopE2EbeHrq9bCXk70JRBYiyTdndYrJ/SItd/kGEJtIckiiKPbc+OcnaD74AOFTMTknFJy5IK8SGmzNMWw3qTI77tJg2y2qo2bxkFUmxJFMi8sRUQeCEVNjV+zjHKfKq4MNDPBRAHx5tJWGWspNuQsQlxbY1t5mq4jfsE18CzwtLqBQPwcA0i0h+ahl/BJGBO2yrWi0JbKokgUzYKJHqi9mvY+K94Mr2HIIrbLXYwVcRFYWwCWE2wZmG3PLiPcMU2m7GbEocjlJT6OuqvClMnyg5UU3/p7TXUmtMXJUsGy8cozGd9FCyhueECLRJ62tjiFgLyc1mWiIJ4N3JR5E2DUZ4kzl5huVNbpWoQtWQ6ln4KIj6ieK5nNqwa1OTjnqT19cKW7QfkNhO1IsFS0JOsLSGyCAlGz6UXRxOC9MUSVDXOGi6Eh24JtDigzDmUfywWPLL5eMcNCXIwf+eZBMERjVPIHsWRJCc87tGvqJa/GBcUfvGJYwb9L2TMCFBTzKuwoznQaETyx8Um8SAVyb0YrTgL8t0sFdjyDlSYH/CJnlzFeg7l933q80hVraTlwTfIE0wXawlTL/mp9EiUj7Pfn62b1LNXjAR+hRlfNFICQWndPP9Dkt5ifBglMRZidRDS3wnK0uMJ/mExaS0P+kIgmsZNjkme9QsACLWO4fpJsGnF4YVi1AwAGjbN2LRgj+NEYukL5bs0rMISSJC4I2ITF3JYwb2vuJBNmrdJ0QCkQbpa9gCLS+b5KDZm8NMHqT/wtTMLo/NKjqFUIAL1R/5/FYhCDbL+XbEdOTz64WwWCMEAZEH6V/z+TOFUFghK5rIA7ZAlZ05JjtzkHfm9C/4/nlCQNTDmkoQwX/zeY8HgQagQDx4PvGgDPGgSomHF0Re7nIEZslZX7CV4HS6ZisuFVTHDRVx2FARLJBguu961nHxaNXJwNQUEkixXT2k02+HpPiNbYeIMzUEBaSSE3HA9ltzwPYEHHBBFJ9iDpeNE2bbN4uBJhEMi60zJXPnXcQKFywXAJP2CkEn4X1JZMps7GZFZUk42ci+hwSSqMFRadDG8YPaWHwymz+iDY2tsGkUKeU1AlmAiC99yoeIoEBEQCDivk/5EGELREQFIo5+yocISyAiJhBxy6cMREhSGYY4zMdH+Xw1TwiNHMyBQRqMox39kSqdecfMPGe5Fk1+YbLt0smW1Vjtk5DhkvmOTzTff3KsxH4z2yMnkHeMM/WxTmDqM9EMA4kbi5T1qMEqXIFrJgxVcBA+Jw2P4LAfKy9Sm7Rh8hu1Voj2lagiUdjT/o/d32aY4GDvMBoxwUXY1ZCNA8/hSmM3x/pYIUOzp0jSgNl44jaDE3yKpp3XCbFcAAhYVzwBvpooGsFfg/izR3wG84Aokro8JKg/6IVcduMPFm1qeBJW9LgfsQyPJqv0I7ZgsIAwOMLZdApC2S6IBgzOTxihbBZSo10Q0/oCYloD41cxswvAzC7qBbGPWNC4kyJdojNxHMlaRsmjSsLxl9jivBWEcQ5kL4oICgVC7k3VnX7+tiIhVwC/GsE1Js2cy2Povm1cU67Srz5MrS7yJKdJpZJ4yiel77rDpDkpB2w9fscoz6/bi0eehR5jrieKflelr3+E6q8or+QB0KvmgYRY8KTl3REW6bq1RDL7Shn3w1ZJ5VrNFZpfi9P8ReVKg9rCz3K0jphD3xWzSXwUe2H/FGSyG1Wxn5+0I9O5bTCTz2eH+nG4Y2C4vxMHmaFLhvuy/Xkcd/UPDuf7B/LbduIqDjL9dLIzu6djYGhoeDDfn70sO0RXh/oyeT6/rWNXpv+SbGd+YGBbX6Z/77Yde/PZ3BDObRvuzw0PDg4M5bOdu/L5wf5s/rKBoZ7egY6ebGfXQFd/fmfvAHWoqy/bMdCZ7cvmcplLsn2ZvSuzZw/0ZwcHcl35roH+kLzNG03M8/j1Xp5e6Y2Oqsr8rqy3ayCX9zL9ObqQ7cTZUZ0dVYkd2Uu6+r3TvGx/p1c/atPRqDvbu2xXtt/L9XZ1dPVf4m0f1dtHVUUunxnKe+i2x1/kjU72unLewHDeG9jp8TDlcCS3l6PBt3vzBG2fgttpYL2MRyM3JI9khvYu87ryuNTVn+vqzHqjYa+eR9IbDc5+i7f/fc3p+TRc4XmeuaQbRtXM/C48Zhrt94ZyHZmcedsO+spR1XTZLpqNzNBQ16U04IXX7+zqzaLlCZ+ZlPGo2fzAJUOZPm8XXWzy8gPeaBldJmDI5+ZxI6NqMubG/zgevJzHU8/tZDG4qCpzx5hhX+oBHHppgqlPo5X8BM7IrTin4qibNUDVuSf+Vh4/04HLuvK76O5KBmo56Q9/yu+CXCNI9eQL6BT15BJ+0JWLmLq/5bEZO4YyHTQt/VkC8IFLGe7p+7r6uvhRGlTUedjpEzozfbR4OpfS+VELf6O4yiNDE0v1suJYYAJGpy3zhgdpPgg65LtpQoayGepjXpXRK4Zz9G6sy463vpcQQ3ZBbqhjgSzTBYRJhvbOH8oddyE33NeXGXcpl80MdexakM/09o690JPl+oKh4Vy+Y8HiJW2NrS1NLdmmnZmFi5sbWxc279i5I9PR1NzZuqS1pbM125xZ1NbSuKC3iwZtaO+C4gswrAv4s7n9oQxB+gIagF07hgYu629onN/UOn8h3zqUuWyivnUQfpnofG+XnH+HupgjNLkgR0s427kg10fjgRN/T/vUxECHjH/fhB9A35/D+csyuT4ZAHNi/I281DO9Y6+ZVUSvo2L8RTPjjFb+nm/I5TulI3tz9OvvWDDQT0PVP7Atvwvgl3tnxieXH5rws3lPmegKrbm8XHmn4DM/7kX+6NIoduwy1wR0+7r6u963bWAPYXUC3iXzm/j+rv6dvXR5AaEV2sC37RjeuXPirvcODPQMD074rsxwfoDeN9A/0XO06ic8f1mmt2fCqccu/85MvZn2bX9vi2MmnPb/CT+zK3tpduz3ZPNYK9m+gXy2FIMQPdNJRw1N8xvnN/OdqE44sIOZodzYK4RCs297TvHUOwJrw/1dwOcLBunr85kdvRN9aEeG4G2iCR2k3eUdnc9CYws6s4PjUHKLGQJCyQv6BjrfmZWWH/LbGj/rf+crioDVMdDbm+0A0ZpbcGm2Y1tndvdw9p37AsYV71hnaXC3USffuQZLGiuugexQ17hTTJNMBGI9Xf2d46Cis7eP2yegWDi/SYDCP/cO4QKCR7SU6hvuzXcN9nYRTUtYdJ5XQirm6CAH0lkIZVUjtPUENJl/B5NgU+d7F+wa6EUzTEYODPd2evlMD5HjNXLfvGIbHZlBbmHDUlBeRE8zX5MHqZ3LDl1KtBjTivTIjuEuaoeJ0ozHpAI10dCAlzTkut6XpUaH6OYuasU0rKozHgHi0F6m/KjFPrQ9GqMuDXWiEzuZwmYmgJgmalFNxaPyTH82K2R3bzaDxyaZOzNEWRKz5jHiYBqxnyiFgcuIKOQuYIwvo1cNZfF+Wn7DHfnhIaZxMdPe6JR5xI910bM0lsP9Pf20+D3a7LIqOWbs8R7uKPX+0qyM2OhFNAC9nR0Z7n/HroGuDtOjoexgNpNnHox4SC+f3UO92ZFlLihPY5qVMaU37DWkPHUVpLkMaG9XT1aN1vqf6DM5/d5gb0bo89HUMq+U8O4gSj63a0AayoAwyHaqUzoGBvdu2zk00LeNV+1SLzcwPEQNCJlvaPz60bmzvc6BrDAgvNd7nUTtd/VngEPG36xnE390WWZwG3ajS31ivh6czeTZ6APga0fWW85MEJ+nR3RqdFSnlFI1QVe5VJ5Ev0kl9ZPpt4J+GKrcIFE9ROsNZ3P9mb4svnHnQG9ndggz1kELN097VV9mD5Hnclv73sEsj1UvbZy9OVnJm7JDOep/vivfm+3t6u/Brz3bN4jtjDahPD+5kQ4M95fdk+nIZ/JrAF+Z/FoCTjARXdQH6hIfgBk5m3jH3BAwai6fY/oih26k+YGBnTtz2XwXQQSWA/q9siCHwCtzOzNdvQR9uc5sb2bv2pwQd7zbnUNX+aBTHgF6ah/qGsz102ZJz/X2EibpATT2DZIkA7wPL2ICV/rOXV28bs8nPOTxdwGmARl5jwhrYsCwJLKdQ9mOYRoUmjWsbmGTB3Z002ZBM56nghqWxSBoohfcFb2JRCiZnVnAZSYHmQVBIlCeR/MVp59Dv6SCyR7mNf0iycBin9CaarNgPkS/iLkzUnIcMmWCfmX0qzAt4XyQfhYbH7n0vKuq6UeiK1J6umoh/U6j31n0ew/9LqZfL/0up98B+h2i34fpR6InFTBtHqb6R+l3M/1eevQRlT5MwrLYWm0A7+m4q1bjNjqxkMrvkcRsPZV1pomZdH0NlR8PS3dPKfnwU+lHilnqWvoFNPqlKFqdQ7+MJ4CYx5DlCRcSvibwy0LMJUtrKEu4qJ8GneYhS1M0JKIhLGya/uxQ7148SkgrSwKLzq5OrFClHgi46hxq/wZLBk4N0pg1aK0t+q/PiTVOcnU2ZAUtSzsn6Rm1F8WWRiK6xtERbevAXHtZZE6N9lrpASfsaDsUtabrpXjcCdMtUWuatqwl2rEcy7JtPcOydQz1AN2gq63JQY27qe2wDtlRa4ZeRs/G6cl6ap5atQO2dkJWjFulPmjb1OusJVbxLdP1OdrR1LgO6/doKxQP79BWJBZabdVq/Gst0/TGQEzPiuidjg5SU9ZUy7FdJ0GHQV2uaYadOnu6NYNUgToU1lYsohuovWErpS+1HSuig/Z/UgeotyG0aIWDUUs3zrfi1U5j1LFPicQtz7GCbZq7EWgLW9bNtk7oEF5nW4+tUPrrpBG8Xm/3VLCLBPuadOfrLUXf6eipVkB/zJpWmdCnhKfGtJ5nN2oMmaVn6TNo7C0rTl+2QC+iAbCsAH35HCusf4OB00or13UJwvV/6f8VUDZ9p1NvO/oOekc6oKy1wVWxJuf9uqV8Nn1r1G6idkP6XfasgA6fpuNWc4RGzbH0NttyaGD0P2k7PIlHV2aiLGQHztA0SAAI26GPK7M2hvGRUzDWcp6g5dfU4yCVtbhKZ7p5lLIMCzqgItr6nY46jj5M73dIYVgf5NkLWvZ8moTHqG2tvxWiwdLnT6YOUkvvC9pomcb7HLxOK5r35kDAnkLfHCxXcdtWgWUhpU933kNQRSMw35qiAnYwHLZCM5ybbNXqLAzrMj05oMtVSFdwq4FOfYSeeZejnL9Yr6B5GnsV6gup7SMvq4vmz5//Xsa4nd72dYNYWEuXDvdfNpQZrJ+9nfZfIlC2n0fb8HZBjY2NjU2NCxsXNTY3Lm5saWxtbGtc0tTY1NS0sGlRU3PT4qaWptamtqYlCxsXNi1cuHDRwuaFixe2LGxd2LZwyaLGRU2LFi5atKh50eJFLYtaF7UtWtLc2NzUvLB5UXNz8+LmlubW5rbmJYsbFzctXrh40eLmxYsXtyxuXdy2eElLI9GGC1sWtTS3LG5paWltaWtZ0trY2tS6sHVRa3Pr4taW1tbWtlYiItua2ha2LWprblvc1tLW2tbWtmQJdXEJvX4JNb2EHltCp8xeAPzc2XUpKAsmHkCZkET7spLLNDgdw9j2GLPQvp3Bpj009n79f/kfaTXuJfS5yHrLf/a4fw7+qfQ/30eP/qY8CIh0rEAoZIXDESsaiFlljktQVBmoqqvWk6wp1tREXWB6eCYt0m6nx+q3Pm/fZz1sPWk9ZT0d/37kB9YPrR/r5wI/t36pf+W8YP3Ge9l5zfpT4HUdP3XZaeetu+GTn/zn93/oo//wqS88dM19wVCk5V2nbXrl2FNOdU1L66YL9n/mc59/ZPFzlR+49sOfdBJlFZWzm5qXnrVq9bvPW9eZ/eB119/wpa99/RuPfecHW7/0QG1dKByNVU9pWbL0rk8/86NI6+Eb7wpFl522s+uGj1QMbHv0Ny9duOPLD736xpsb2j/+ifkLTq3f+E9Hbr3t9qN33fPQw98IxuKTpi89/az33Hn0ie8eCU2dljr5tNN/9qsXX3rzm4853kknn1K/qG3pOe9es37Dxk2bL9x68faO7M6e3J7L93/w9s98/t7RY5/7fP/Av/3kpx+9OPX+gO002DttvWD+yJXT7abyOmdWZEZgbuBMp2zOyGeCs5xZTn24OXae3Rw/0BqZHA3XLDtrid0RjjRODiTt2kDtKW3OuYEFTjQUCa3wTnXikRZ7aWBayImH1q9uXZRYFJofjgZPsaeHrZFj57vBcCQ5Pzxn8rRT6qqnRM6jl52ZmBqKBs8JnxoZjq08bU5wWSAafE9QB1w7ENsStqbvmHFOODpy58Wps2LRYKJqaTAarK6b50wZ+fLyzg3xcyLRVWfVnhPekFgdim4Kb06VRYOrotPts1e32mX04iXU9jwnOvL7qaFl9vSNunxh4qpP7ByOjXzjg2s6Egcb3cnRGz4RuPLsj3956TWPXbkkNMfZGjwluipaH6g6cO/SkccuCjTPO9dZEqpYEYiFIrf8YLaXyd365wOLyvX0YJkTPnDdtU5PIGFHQu4N20f+bB+4PzilvKL87Eh++cjvo7nw4KRV76uOV8cviEwd+cCBs+2rV5ZPOrh+ZjA48v25gdOSerDBnuZYB1bMrFga0AeOzRn5wVxHj4y20GA9N/KH2WucqGNdVXHmmneN/OvyoHY2BmqbrQNl85zO+KboyOfapifmOZGQVRYc+fhVP7Ir7IQ98uNg3NHlcaeNPr4+PM+xyiKnHtgcnm7H7GXODJqmkdcPBmgDCwSCQSsUDIciFdG62NT41IRbFi93XLuysioyWU9xavRUe1qkVtdZMyd79lyrITZfNzpN1kL9aeszzmfDf7JeD/zFfjNyz569H7r+U40XbP7QdYfrflJWfu6a19+Yv+D0re/d9l8Hr//wjR/59H0PfeWbj33r2z99/hdvKoeXROvSZe9a/e73HvwwXbz/oa889u3vPfn8L1RhwSzDirm4M3vwxk/807e+92SiYjadWn3BRReTIOP6Gz9NT3zzWz97/hcvJyrOWt2ZHTn4hYe/+uj3f/jyb6+6+kO33/nVR7/5b0/++D/PufmR7z72vSdXn7fugi0Xb7v2wzfc96UHHv3aY//2w4rJUy7a+vs//OXNkb7dP/1Z2cz+gbrp2y6/4nOf/+nP1n7l4clTZsxcdfZ567Bortj/L998+vvPvvzb3w3lbsgPnzJ/wdHPP/Dovz35w599XK342M2NN8z83pvnrbvwolC43D11wW9e6h9ofdfpK8/acMnw49869tQzP/rVX95U3rbUlT9zrjwzXOsEKw7cXTby2YAXOlBnTw1rZ4HT7IRsHQqGKqLryytDG0O2UxeN2GE7ZAPNxZ2AHQvqskmB80K1oQtoy6uJr3fOsInCcSqC5fGlzvSTt3l9TvfJI48HrrzXnha88s/2ltDkSE0EINdNC2VacEtobmBVdJ5DQGE3xeY504Ixe+RuurSmeuTV8HK73D6NyJ65gSvfrKgJL6hosFNlyfKR65wrPz45NunQTYEFtFlbZTWRka+m8vGRH0w74AZGfh75P5+0WyMHtlaPPBge+Un1cjsabAuvCseD+dgM+0JnS2Tkqpq66OTIGmfkg8HP3h6f4jTd6hz48SmheCBw5Re9OUG6cL0z8lW71i4nano04qqNRMVG6TdXFevTFMwdiYw+bp/bsdd7X3Zo4O3ucBl+jjQZ4HjwIDVKzMFVjqduDGxX7606oiqneDPj3vaZL83bPndO43NzB+48Ms+6y2uY8bo3X/1le8sn3zzS8medbNXRTOusRLLts2W3LllQk1z6yozkuSuab90wI/Pz9pe7MxvXDfx84z89nNmknsxckH3q1gvUj5Ob1XO3bvncfyUvevH5n2899kLmvZ76zcUv6/3biAUbahgcGsAndZKOq49kJ9TLfm/ncD9L74pMOdTexJ317i0yEPRV+QHSWBG/Tx96AbEE2+izttrCsMyf37jno1GX2ZCTDYNyDsk2PZa4QhqT6ejK7y1s/g49nyq5l0SzJPWg1pkrWUqiCZYoEFdCrAipeLkRYkxX0VyB8/so/SrpB+mz1wfWkCQAO4hrJ0nLXhJvekvoH133728zfN/9jqvWUfka9buZykdDrlpMZYPhE/16K/2q8B56fh7YKwv9TN/8NXCaYSbuDXEAeiBA/xRPskOjESTuKEytRYmTTKhy4jOr1BRVq2YSrzpXLVLL1Blqg+pQOXWVuk19Xf23spAfxZJC2gjR8wl6cir1vkmlVYY4za8prQ+A2AU3ECRaP65dTYyVbtQr9Ha/p/9MPZ1e0vN/CsoI+/XPBAXKS+vTSupfIHb4NPDBFZWKsHWQaBonbiesMqKP/XveH5QR8+tfDyIGhFKgqpyS82uoUl1SX+vIrJFYMTvEEAf5BNS3JHvcNjiQ8+Z6i0iQgxpLgeaTSKd+duH57Y7M4vHP14ugyW9jtncKN0IaoW0QDm7ry+R6jm/Ybzdj2vXrHY7IFvx6pyMsuF/Pjqv3OyJfKq2X/ZXvbHqL7xx8m9/Z9Dd+5+5x3zk07juHTvjeYr8XvkW/L32b/V74N/b7snH93jOu33vGXd87bn72jru+iepTqITU8Tg7Fjr/VcJk51L5Hltkhj7WeIPqi0rqIUcwRQm/oNLHvkU4gjh7hX9IovNtqms6uIcPiO943D+46zt08MtkeqjDYykjbSA+grzrZJeXji8peiQun3AW8OOazF7qMh/eTl0pp/OblQi+Susz6dfYtHBR8+KW1rYlmR0dndmdxXp65RlnnrXKv/9i+k2l33+N3EnIho61p56jcjKVr1EZpBIStvmEpBZRScIAtZRKeDCeS+U8KvdAEKX3qveZ6/u5Pk9fpTFEWh3iulbXmfIjpvxHU95qnrvL1O8x5b2mvN+082VTf8SU3zTlY1xa6nFT/5apf8fUnzD175l+/4Tr69TPqHSp/n/Mfa+Y+35n6r/nMqP+wGWb+iOVp9D9HuZYX6lOsuT55Zbc/y4ub1MrTf0MLr+uzqaSxB5qA9f/XbVz+T21ycJt31VbuP5tdRGX31Hbufyu6uDySbWLy6dUF5f/oQZMOcTl99Uwlz9QI1z+WF1lykOmvJbLs9QH+X0/Utdx/Wz1ES7/U+22ZXwvs828cNmubuHyV9bdXJ6i7sF9+mR1H5Uhgosv8/m8esjGY556mOsh+xEqSYqj/pXrM9XXqQxT/Qmur1Df5ftPV8e4fpp6issl6vtcLlA/4LJF/ZDLsPoRlZOpfy9zfZP6LZfr1Svm/a9yuVX9jsvtvMnjO/4o/VGvm/qfuf9XqkZavjOpP+upLKd2sA141P6HqGym8l+pjFP5JPY02v6eovJiqmdosz9ZN6rXiEIgAZkagdhW99cc4LKv5kouO2uuqsPrdtRczfWOmmu43FrzAS5PrvlgnfTnMJVz9GjskTr0azSmZyh1E73nEzNwfZn6JJePTr91hrw/PBPjHlY1M+X99abeZspzzPktVAatsNplzh8y5c2mvMuUD85EN8LqIS7frR4G4tAR9VUu99Y9TqVN4/2EOf8fXJ5R94x57sdcdqr/5vOL6l4w5/83l4PqxZky/q9xfUT9icsr1BumvVNAoenLp8/h8mfeXC53eudxWacGk5gfVx1MyngdmwX8NE01Ei5fQPOQmSfnd3D5h9kdXP6yrJPLX83Ocjl3zk4u6+fsmid4po/rdXP6ufzz7AEuZ84Z5HLGnJxp91JTXjGP4XXOASp30PMvzpP18oq5DproZL297tQGhr+6BlOm75R1/+47Uf/Xa8/l8uvXrr1T4O0AldOoPOmowNsiKpdT+b6j0v7lR3G/88H9R6Wd647K+67nsv6OG819H6OyksrP8Pkz7/gsl+vuuJvLc++4h8v0HZ8z1+/lsvKO+7icc8cXuJx0x78cFfz4Da43qm9yecYdj3HZ9sHHzfu+w/VL7viu6c9TpvzhURnfZ+V9d/7enN/wWZRH7EEq1+ljHwu+LufTb8p+U0+C6lN1vXqGypOo/BgJXaP6VHUblWVUfpHKIJVfoVJTORrXaiHhkcGEVpPo+dEazet5e7+Uqf9HqyQpAa+MiMpvpdkTe/ouyQ82KrWf9lYogb6kZFv36w8o2fYzxpCQKITzMueJdrefdFEk1SXVCFgPGFFmieWjjZsUe3tIZ90xAGvNftzKd3i5YdJukUoM0t2GxhY0Yg4bFjW2Ny1c2th4IcyTch6UsP5TmX5jY9qfXcaGkqXNz/MGh8GPzfU5nq58SUcyXv9w3w46kE6AvCp0orlnJTrQtLZrJT0h75o3zmSUdPf0BaS1JKWbtJRbZrTv0O6BwW1oYMF2Q57UoB4MmfF0ZxdYxgFSnV/SdSmrpQe4P6StFOpGTSayCmQXNF4gl0+gUeaBLtg4g08lBSbMMrvyy0jpne3o4asbz18zj8eJNdukh6U3+9a4xa+BNnJ4sHcgQzzv2Pf1deVYt0gvG4SlH0YCw3UJ9GPUOFsNZPcM0md1ytyTmj4DJp8HO8sNFk0i5BW4DzQvNTyPlN+khdvrZS7BUEJYMFT4KnoLTVzOO58tYaXdnH/1VN/qgTTxJGQfGkBjbLwAECGmfEe2IwOFateY4RHzgaF8YbqMMMIYSZBSOdsPBbUMWBdbNvBE9RKU+baiHZnc2MEbyrINAFsD4EpfV2dncZBFobzMA/nO30nQR2w6fYFohX3TcF9H4MGgitW8dLKfPoVkKT6g4JKab2DkZA0NpyrUu5Uw5H59YFw9q4TV9OuNWoQ7hf50kH6a9NH9PKaG4GdRRvEOAGmu9DrPQuH6YIaG03wQboIsaK/5ol1sHTzgwReA78+V9OUQ/RYX+iLWKP0F24+dvTRwcqUrZ3Tk/jXYH8gbzPvlzXgTTdoljI36eambdncWPQXylw0UPrrYl0eUKMkzco0gKsv8D1uKdOXxliGoi6VJWEMACzFcZfgvOll4v5zhD/J2kOoe99MRrBR4XfFkT/CGPJvoYCnnhvvG2YIo9d6wq2qojweUCJdK6zMEL/MbqCdmDqROK9rMIV4DK4kMYx/0j76BIbI4iKUwMMHQGgD2ITdX0o8dBtb8+m4Di13GVh9tkAyKlOnF0coMXZLdEZT7L6RfrczBQO9wX4ncrTPrr+eMgCNG0VjCFPlUBkvfVAeraadYyhcwPz6YDYZamr0dsPOArK8jTzxNxmOLFeoPDT0PE0veGBMQJh3qysoM+cin0Hd/PATlMwIZa7507fkbzkhvSEQzO3YMZS+VL8dA+uAIiwPYyAv+hQXVjqwy/94CGnwUO5G9kVcPI6ZeY/E1ziVgthh0XODImJ9h5mx5snOgAx+xfFe+r3c5MO/yHQOde5cnaVMTAx4PVq65pQsWXNKVb+jdSVNxNvVhzaoN3uAAj9Yy2n939HZBull4bz6X7d05rwDndDd98Dnta9fwYM4r7MA0AQNw0TF7c/8lvdkGXia+xc3b2uJKdzVYfcBWyQyvAXaBfrlSwMYlwDxI4wKxH0R959Ovl2ifSiNDWFFSh2yguaReY2iohob2pUtLzoOVgVixoT3vlZ5frkRUM7eBpKf/Q+KOW4IzzawvM+WFptxjyo+Z8l9M+bQpXzFlhZay0ZTnmbLPlP6rtxuy7tSAoL5vKsVkoF//nvlUv/59+jWV1P/V9NGv/7sSObJf/4ARmfj1BwwaWEC/08258w3oATE20Ew2ANOgk0G5Xmfa9Ou4VllSz9PvzJL6NQYFNoSl/iJAHGIhU/+qEgOh0nq6pP5902e/fkyJdNivY6qhF6mOyLJJGVLNr5cZkPDrs0177qmyirOdwBzYxEo8n1g+n8l1EHL8kFmOzYbE9uuAgTkl9ZwBNb9+tQElv/4B069ozFWTqfytmTuP5PfoT4OZi6Wm/nF8Y0n9EsBPSX2Blvb8evO4+hItKPt3pv5fpn9+/REzz379iBmb2TRvteZb2zGPjkjK5Y8DFDXiY0E+Tj/yCi2SHzgjvJ34O9wyb8GcOYIQaXgFEQCSMt77hRoFsu/oHciBJs10dnqXM8V62VAX8RJb3w8qS+wsQemZXQomrx4wTq6XFDXL/Ju3jrl5V0S+5zwlWoLbQvI9npa15ddnaYEjv/4dM59+/UmQQyX1Fw3c+PVhQyL59XuVSHD9+i8giiypv2rWjl+PaZlvvx4fV/8L/WBgdxbNR53BNdUl9febdVZO62C6ab+qpP4rwEJJHf05u6T+fgNffv2ace3daciu0vn2r/UqsWb06wMGtv364Lh395n7j1OqrRvjjpnp6CA6gu7zw8CFl7sqfeQ1Aq9vaZraBjBuBAXEPBI/+z4xEMS+jL2XtGmD1OjAUF8WxsXGirN376qoGCb+pxm/0jrW36Vh2EjS2tCyxt+uXm9pga1e19/B3ob57Ptpbi4ycFFploxvBAnSfh6PU/rVP9IXPWXpAmF7ZleOWJa9f932cbif2Ds2Qu3dqx4Pi8y/MyZYjvgc7zTQXnQ8QlhmLZXXVZ5Iv9FFygtQAKK3SMZcFqh/xxat4vH3d094/xPmfr8+1ZHd4YdBMcC8z6yCEkV0N5EkoOEGvKIXhjB+sIY+zRsG/7906dr05pJ2Pm6wvG9m+vly+S5f2fDBEOrpY2/QyH6a7WobGN7E5O38bG64Nz/e5K3f204KCWPyVmjp8bDgwa/T5EFsfWNc9pmHTQ9KqE/eInd2ERtsXCaB4OQEdpGcMtu7WoU/2mzm9O/u01wmW0iQdNVfqMdbtX8D/l3pV+JSf4DujppT0LdC0F96/2FtKp7Uv0b3h8wpC8KqF/COC54NFJsHsvebf9w0j0ZtCLe0HtP8Zss0vULq/073B8z9kJmlH3+Tmv+KbjAb7FEtBEU7ITIg4edjhq89DqQGWdJz2rtE4jOXuKH+bcAMIHGV+nRclPP3OScCSXl+efH5zJ4Jnn/AqNL6h3t7fXqY/UTERBxW2ip9+MDXVOz8/w/ovPQLaFnPp1XPB87/C3b/+27VHAQA";

// web/src/inlined.ts
async function compileInlined() {
  const characters = atob(inline_default);
  const bytes2 = new Uint8Array(characters.length);
  for (let at = 0; at < bytes2.length; at++) bytes2[at] = characters.charCodeAt(at);
  const module = new Response(bytes2).body?.pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(module).arrayBuffer());
}

// web/src/generated/rscas_wasm.js
function newBindings() {
  let document;
  let wasm_bindgen = (function(exports) {
    let script_src;
    if (typeof document !== "undefined" && document.currentScript !== null) {
      script_src = new URL(document.currentScript.src, location.href).toString();
    }
    class Call {
      static __wrap(ptr) {
        const obj = Object.create(Call.prototype);
        obj.__wbg_ptr = ptr;
        CallFinalization.register(obj, obj.__wbg_ptr, obj);
        return obj;
      }
      __destroy_into_raw() {
        const ptr = this.__wbg_ptr;
        this.__wbg_ptr = 0;
        CallFinalization.unregister(this);
        return ptr;
      }
      free() {
        const ptr = this.__destroy_into_raw();
        wasm.__wbg_call_free(ptr, 0);
      }
    }
    if (Symbol.dispose) Call.prototype[Symbol.dispose] = Call.prototype.free;
    exports.Call = Call;
    class Reader {
      __destroy_into_raw() {
        const ptr = this.__wbg_ptr;
        this.__wbg_ptr = 0;
        ReaderFinalization.unregister(this);
        return ptr;
      }
      free() {
        const ptr = this.__destroy_into_raw();
        wasm.__wbg_reader_free(ptr, 0);
      }
      /**
       * The requests to cancel.
       * @returns {Uint32Array}
       */
      abandoned() {
        const ret = wasm.reader_abandoned(this.__wbg_ptr);
        var v1 = getArrayU32FromWasm0(ret[0], ret[1]).slice();
        wasm.__wbindgen_free(ret[0], ret[1] * 4, 4);
        return v1;
      }
      /**
       * Once the entry file is here, makes it the one that calls start on, and says if it is new.
       * @returns {boolean | undefined}
       */
      adoptEntry() {
        const ret = wasm.reader_adoptEntry(this.__wbg_ptr);
        if (ret[2]) {
          throw takeFromExternrefTable0(ret[1]);
        }
        return ret[0] === 16777215 ? void 0 : ret[0] !== 0;
      }
      /**
       * Throws unless a call may start over on a newer version.
       * @param {number} earlier_restarts
       * @param {boolean} has_given_rows
       */
      checkRestart(earlier_restarts, has_given_rows) {
        const ret = wasm.reader_checkRestart(this.__wbg_ptr, earlier_restarts, has_given_rows);
        if (ret[1]) {
          throw takeFromExternrefTable0(ret[0]);
        }
      }
      /**
       * Ends a request whose connection failed.
       * @param {number} id
       * @param {string} cause
       */
      fail(id, cause) {
        const val2 = +id;
        const ptr0 = passStringToWasm0(cause, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        const len0 = WASM_VECTOR_LEN;
        wasm.reader_fail(this.__wbg_ptr, val2, ptr0, len0);
      }
      /**
       * Ends a request with what has been received.
       * @param {number} id
       * @param {number} status
       * @param {string | null | undefined} retry_after
       * @param {number} now_ms
       * @param {boolean} is_encoded
       */
      finish(id, status, retry_after, now_ms, is_encoded) {
        const val2 = +id;
        const val3 = +status;
        const val4 = +now_ms;
        const val5 = +is_encoded;
        var ptr0 = isLikeNone(retry_after) ? 0 : passStringToWasm0(retry_after, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        var len0 = WASM_VECTOR_LEN;
        wasm.reader_finish(this.__wbg_ptr, val2, val3, ptr0, len0, val4, val5);
      }
      /**
       * What the index holds.
       * @returns {any}
       */
      info() {
        const ret = wasm.reader_info(this.__wbg_ptr);
        return ret;
      }
      /**
       * A reader that has fetched nothing. Local files are not asked twice.
       * @param {number} cache_bytes
       * @param {number} whole_part_bytes
       * @param {boolean} is_local
       */
      constructor(cache_bytes, whole_part_bytes, is_local) {
        const ret = wasm.reader_new(cache_bytes, whole_part_bytes, is_local);
        this.__wbg_ptr = ret;
        ReaderFinalization.register(this, this.__wbg_ptr, this);
        return this;
      }
      /**
       * The next request to perform, if any.
       * @returns {any}
       */
      nextRequest() {
        const ret = wasm.reader_nextRequest(this.__wbg_ptr);
        return ret;
      }
      /**
       * Offers what the persistent cache has for each unit of a request. Says if that ends it.
       * @param {number} id
       * @param {any} kept
       * @returns {boolean}
       */
      recall(id, kept) {
        const ret = wasm.reader_recall(this.__wbg_ptr, id, kept);
        return ret !== 0;
      }
      /**
       * Takes the next piece of a body, and says whether to read on. If not, call `finish`.
       * @param {number} id
       * @param {number} status
       * @param {Uint8Array | number[]} piece
       * @returns {boolean}
       */
      receive(id, status, piece) {
        const val2 = +id;
        const val3 = +status;
        const ptr0 = passArray8ToWasm0(piece, wasm.__wbindgen_malloc);
        const len0 = WASM_VECTOR_LEN;
        const ret = wasm.reader_receive(this.__wbg_ptr, val2, val3, ptr0, len0);
        return ret !== 0;
      }
      /**
       * Ends a request for a local file that is missing, or else unreadable.
       * @param {number} id
       * @param {boolean} is_missing
       * @param {string} cause
       */
      refuse(id, is_missing, cause) {
        const val2 = +id;
        const val3 = +is_missing;
        const ptr0 = passStringToWasm0(cause, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        const len0 = WASM_VECTOR_LEN;
        wasm.reader_refuse(this.__wbg_ptr, val2, val3, ptr0, len0);
      }
      /**
       * Starts to fetch the entry file.
       */
      requestEntry() {
        wasm.reader_requestEntry(this.__wbg_ptr);
      }
      /**
       * Starts a search, whose requests will carry `id` as their caller.
       * @param {number} id
       * @param {any} question
       * @returns {Call}
       */
      start(id, question) {
        const ret = wasm.reader_start(this.__wbg_ptr, id, question);
        if (ret[2]) {
          throw takeFromExternrefTable0(ret[1]);
        }
        return Call.__wrap(ret[0]);
      }
      /**
       * What it has cost, apart from the traffic, which the package counts.
       * @returns {any}
       */
      stats() {
        const ret = wasm.reader_stats(this.__wbg_ptr);
        return ret;
      }
      /**
       * Does a block's worth of work. Returns rows, the answer, or whether to go on without waiting.
       * @param {Call} call
       * @returns {any}
       */
      step(call) {
        _assertClass(call, Call);
        const ret = wasm.reader_step(this.__wbg_ptr, call.__wbg_ptr);
        if (ret[2]) {
          throw takeFromExternrefTable0(ret[1]);
        }
        return takeFromExternrefTable0(ret[0]);
      }
      /**
       * The blocks and pages that have arrived since the last call, for the persistent cache.
       * @returns {any}
       */
      takeCopies() {
        const ret = wasm.reader_takeCopies(this.__wbg_ptr);
        return ret;
      }
    }
    if (Symbol.dispose) Reader.prototype[Symbol.dispose] = Reader.prototype.free;
    exports.Reader = Reader;
    function __wbg_get_imports() {
      const import0 = {
        __proto__: null,
        __wbg___wbindgen_bigint_get_as_i64_11da4b52cd0aedef: function(arg0, arg1) {
          const v = arg1;
          const ret = typeof v === "bigint" ? v : void 0;
          getDataViewMemory0().setBigInt64((arg0 >>> 0) + 8 * 1, isLikeNone(ret) ? BigInt(0) : ret, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, !isLikeNone(ret), true);
        },
        __wbg___wbindgen_is_undefined_be5b34249ff1fc15: function(arg0) {
          const ret = arg0 === void 0;
          return ret;
        },
        __wbg___wbindgen_jsval_eq_38d7bfbe4cc84039: function(arg0, arg1) {
          const ret = arg0 === arg1;
          return ret;
        },
        __wbg___wbindgen_number_get_934b640d0889af78: function(arg0, arg1) {
          const obj = arg1;
          const ret = typeof obj === "number" ? obj : void 0;
          getDataViewMemory0().setFloat64((arg0 >>> 0) + 8 * 1, isLikeNone(ret) ? 0 : ret, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, !isLikeNone(ret), true);
        },
        __wbg___wbindgen_string_get_7ce8eee7fd327545: function(arg0, arg1) {
          const obj = arg1;
          const ret = typeof obj === "string" ? obj : void 0;
          var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
          var len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg___wbindgen_throw_4c88d8bf264fd984: function(arg0, arg1) {
          throw new Error(getStringFromWasm0(arg0, arg1));
        },
        __wbg_after_b30f9e8224693b6d: function(arg0, arg1) {
          const ret = arg1.after;
          var ptr1 = isLikeNone(ret) ? 0 : passArray8ToWasm0(ret, wasm.__wbindgen_malloc);
          var len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_buckets_652ec9dbc0d0e508: function(arg0) {
          const ret = arg0.buckets;
          return ret;
        },
        __wbg_descending_1ef246b652ef9ab7: function(arg0) {
          const ret = arg0.descending;
          return isLikeNone(ret) ? 16777215 : ret ? 1 : 0;
        },
        __wbg_edges_2bd140b91e08e8b7: function(arg0, arg1) {
          const ret = arg1.edges;
          var ptr1 = isLikeNone(ret) ? 0 : passArrayJsValueToWasm0(ret, wasm.__wbindgen_malloc);
          var len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_exclude_58c1e5388cbd8d78: function(arg0) {
          const ret = arg0.exclude;
          return ret;
        },
        __wbg_explain_8623907c4fa78256: function(arg0) {
          const ret = arg0.explain;
          return isLikeNone(ret) ? 16777215 : ret ? 1 : 0;
        },
        __wbg_folder_70a233fbc095a127: function(arg0, arg1) {
          const ret = arg1.folder;
          const ptr1 = passArray8ToWasm0(ret, wasm.__wbindgen_malloc);
          const len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_get_ae1e2ae7d47d298f: function(arg0, arg1, arg2) {
          const ret = arg1[arg2 >>> 0];
          var ptr1 = isLikeNone(ret) ? 0 : passArray8ToWasm0(ret, wasm.__wbindgen_malloc);
          var len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_goal_e4fd942ed3cb3ef0: function(arg0, arg1) {
          const ret = arg1.goal;
          const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
          const len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_ignore_case_f72d767424abb2f7: function(arg0) {
          const ret = arg0.ignoreCase;
          return isLikeNone(ret) ? 16777215 : ret ? 1 : 0;
        },
        __wbg_include_16de45641da560db: function(arg0) {
          const ret = arg0.include;
          return ret;
        },
        __wbg_limit_7e01d36dfd0647db: function(arg0, arg1) {
          const ret = arg1.limit;
          getDataViewMemory0().setFloat64((arg0 >>> 0) + 8 * 1, isLikeNone(ret) ? 0 : ret, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, !isLikeNone(ret), true);
        },
        __wbg_max_bbd411803bb4b8e1: function(arg0) {
          const ret = arg0.max;
          return ret;
        },
        __wbg_max_bytes_a656fb46d2fb83a5: function(arg0, arg1) {
          const ret = arg1.maxBytes;
          getDataViewMemory0().setFloat64((arg0 >>> 0) + 8 * 1, isLikeNone(ret) ? 0 : ret, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, !isLikeNone(ret), true);
        },
        __wbg_min_923060834ae0aef4: function(arg0) {
          const ret = arg0.min;
          return ret;
        },
        __wbg_new_0a9056975cbeeb69: function() {
          const ret = new Array();
          return ret;
        },
        __wbg_new_4b09bd0c67eba15f: function() {
          const ret = new Object();
          return ret;
        },
        __wbg_parseFloat_899d25ce5582514d: function(arg0, arg1) {
          const ret = parseFloat(getStringFromWasm0(arg0, arg1));
          return ret;
        },
        __wbg_prefix_2d4a757610133afa: function(arg0, arg1) {
          const ret = arg1.prefix;
          const ptr1 = passArray8ToWasm0(ret, wasm.__wbindgen_malloc);
          const len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_push_2b4e647b405c62f8: function(arg0, arg1) {
          arg0.push(arg1);
        },
        __wbg_set_277ff272d2714529: function(arg0, arg1, arg2, arg3) {
          arg0[getStringFromWasm0(arg1, arg2)] = arg3;
        },
        __wbg_words_ba71b096e6203703: function(arg0, arg1) {
          const ret = arg1.words;
          var ptr1 = isLikeNone(ret) ? 0 : passArray8ToWasm0(ret, wasm.__wbindgen_malloc);
          var len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbindgen_generic_0000000000000001: function(arg0) {
          const ret = arg0;
          return ret;
        },
        __wbindgen_generic_0000000000000002: function(arg0) {
          const ret = arg0;
          return ret;
        },
        __wbindgen_generic_0000000000000003: function(arg0, arg1) {
          const ret = getStringFromWasm0(arg0, arg1);
          return ret;
        },
        __wbindgen_generic_0000000000000004: function(arg0, arg1) {
          var v0 = getArrayF64FromWasm0(arg0, arg1).slice();
          wasm.__wbindgen_free(arg0, arg1 * 8, 8);
          const ret = v0;
          return ret;
        },
        __wbindgen_generic_0000000000000005: function(arg0, arg1) {
          var v0 = getArrayU32FromWasm0(arg0, arg1).slice();
          wasm.__wbindgen_free(arg0, arg1 * 4, 4);
          const ret = v0;
          return ret;
        },
        __wbindgen_generic_0000000000000006: function(arg0, arg1) {
          var v0 = getArrayU8FromWasm0(arg0, arg1).slice();
          wasm.__wbindgen_free(arg0, arg1 * 1, 1);
          const ret = v0;
          return ret;
        },
        __wbindgen_init_externref_table: function() {
          const table = wasm.__wbindgen_externrefs;
          table.set(0, void 0);
          table.set(1024, void 0);
          table.set(1025, null);
          table.set(1026, true);
          table.set(1027, false);
        }
      };
      return {
        __proto__: null,
        "./rscas_wasm_bg.js": import0
      };
    }
    const CallFinalization = typeof FinalizationRegistry === "undefined" ? { register: () => {
    }, unregister: () => {
    } } : new FinalizationRegistry((ptr) => wasm.__wbg_call_free(ptr, 1));
    const ReaderFinalization = typeof FinalizationRegistry === "undefined" ? { register: () => {
    }, unregister: () => {
    } } : new FinalizationRegistry((ptr) => wasm.__wbg_reader_free(ptr, 1));
    function addToExternrefTable0(obj) {
      const idx = wasm.__externref_table_alloc();
      wasm.__wbindgen_externrefs.set(idx, obj);
      return idx;
    }
    function _assertClass(instance, klass) {
      if (!(instance instanceof klass)) {
        throw new Error(`expected instance of ${klass.name}`);
      }
    }
    function getArrayF64FromWasm0(ptr, len) {
      ptr = ptr >>> 0;
      return getFloat64ArrayMemory0().subarray(ptr / 8, ptr / 8 + len);
    }
    function getArrayU32FromWasm0(ptr, len) {
      ptr = ptr >>> 0;
      return getUint32ArrayMemory0().subarray(ptr / 4, ptr / 4 + len);
    }
    function getArrayU8FromWasm0(ptr, len) {
      ptr = ptr >>> 0;
      return getUint8ArrayMemory0().subarray(ptr / 1, ptr / 1 + len);
    }
    let cachedDataViewMemory0 = null;
    function getDataViewMemory0() {
      if (cachedDataViewMemory0 === null || cachedDataViewMemory0.buffer.detached === true || cachedDataViewMemory0.buffer.detached === void 0 && cachedDataViewMemory0.buffer !== wasm.memory.buffer) {
        cachedDataViewMemory0 = new DataView(wasm.memory.buffer);
      }
      return cachedDataViewMemory0;
    }
    let cachedFloat64ArrayMemory0 = null;
    function getFloat64ArrayMemory0() {
      if (cachedFloat64ArrayMemory0 === null || cachedFloat64ArrayMemory0.byteLength === 0) {
        cachedFloat64ArrayMemory0 = new Float64Array(wasm.memory.buffer);
      }
      return cachedFloat64ArrayMemory0;
    }
    function getStringFromWasm0(ptr, len) {
      ptr = ptr >>> 0;
      return decodeText(getUint8ArrayMemory0().subarray(ptr, ptr + len));
    }
    let cachedUint32ArrayMemory0 = null;
    function getUint32ArrayMemory0() {
      if (cachedUint32ArrayMemory0 === null || cachedUint32ArrayMemory0.byteLength === 0) {
        cachedUint32ArrayMemory0 = new Uint32Array(wasm.memory.buffer);
      }
      return cachedUint32ArrayMemory0;
    }
    let cachedUint8ArrayMemory0 = null;
    function getUint8ArrayMemory0() {
      if (cachedUint8ArrayMemory0 === null || cachedUint8ArrayMemory0.byteLength === 0) {
        cachedUint8ArrayMemory0 = new Uint8Array(wasm.memory.buffer);
      }
      return cachedUint8ArrayMemory0;
    }
    function isLikeNone(x) {
      return x === void 0 || x === null;
    }
    function passArray8ToWasm0(arg, malloc) {
      const ptr = malloc(arg.length * 1, 1) >>> 0;
      getUint8ArrayMemory0().set(arg, ptr / 1);
      WASM_VECTOR_LEN = arg.length;
      return ptr;
    }
    function passArrayJsValueToWasm0(array, malloc) {
      const ptr = malloc(array.length * 4, 4) >>> 0;
      for (let i = 0; i < array.length; i++) {
        const add = addToExternrefTable0(array[i]);
        getDataViewMemory0().setUint32(ptr + 4 * i, add, true);
      }
      WASM_VECTOR_LEN = array.length;
      return ptr;
    }
    function passStringToWasm0(arg, malloc, realloc) {
      if (realloc === void 0) {
        const buf = cachedTextEncoder.encode(arg);
        const ptr2 = malloc(buf.length, 1) >>> 0;
        getUint8ArrayMemory0().subarray(ptr2, ptr2 + buf.length).set(buf);
        WASM_VECTOR_LEN = buf.length;
        return ptr2;
      }
      let len = arg.length;
      let ptr = malloc(len, 1) >>> 0;
      const mem = getUint8ArrayMemory0();
      let offset = 0;
      for (; offset < len; offset++) {
        const code = arg.charCodeAt(offset);
        if (code > 127) break;
        mem[ptr + offset] = code;
      }
      if (offset !== len) {
        if (offset !== 0) {
          arg = arg.slice(offset);
        }
        ptr = realloc(ptr, len, len = offset + arg.length * 3, 1) >>> 0;
        const view = getUint8ArrayMemory0().subarray(ptr + offset, ptr + len);
        const ret = cachedTextEncoder.encodeInto(arg, view);
        offset += ret.written;
        ptr = realloc(ptr, len, offset, 1) >>> 0;
      }
      WASM_VECTOR_LEN = offset;
      return ptr;
    }
    function takeFromExternrefTable0(idx) {
      const value = wasm.__wbindgen_externrefs.get(idx);
      wasm.__externref_table_dealloc(idx);
      return value;
    }
    let cachedTextDecoder = new TextDecoder("utf-8", { ignoreBOM: true });
    cachedTextDecoder.decode();
    function decodeText(bytes2) {
      return cachedTextDecoder.decode(bytes2);
    }
    const cachedTextEncoder = new TextEncoder();
    if (!("encodeInto" in cachedTextEncoder)) {
      cachedTextEncoder.encodeInto = function(arg, view) {
        const buf = cachedTextEncoder.encode(arg);
        view.set(buf);
        return {
          read: arg.length,
          written: buf.length
        };
      };
    }
    let WASM_VECTOR_LEN = 0;
    let wasmModule, wasmInstance, wasm;
    function __wbg_finalize_init(instance, module) {
      wasmInstance = instance;
      wasm = instance.exports;
      wasmModule = module;
      cachedDataViewMemory0 = null;
      cachedFloat64ArrayMemory0 = null;
      cachedUint32ArrayMemory0 = null;
      cachedUint8ArrayMemory0 = null;
      wasm.__wbindgen_start();
      return wasm;
    }
    async function __wbg_load(module, imports) {
      if (typeof Response === "function" && module instanceof Response) {
        if (!module.ok) {
          throw new Error(`failed to fetch Wasm: ${module.status} ${module.statusText} fetching '${module.url}'`);
        }
        if (typeof WebAssembly.instantiateStreaming === "function") {
          try {
            return await WebAssembly.instantiateStreaming(module, imports);
          } catch (e) {
            const validResponse = expectedResponseType(module.type);
            if (validResponse && module.headers.get("Content-Type") !== "application/wasm") {
              console.warn("`WebAssembly.instantiateStreaming` failed because your server does not serve Wasm with `application/wasm` MIME type. Falling back to `WebAssembly.instantiate` which is slower. Original error:\n", e);
            } else {
              throw e;
            }
          }
        }
        const bytes2 = await module.arrayBuffer();
        return await WebAssembly.instantiate(bytes2, imports);
      } else {
        const instance = await WebAssembly.instantiate(module, imports);
        if (instance instanceof WebAssembly.Instance) {
          return { instance, module };
        } else {
          return instance;
        }
      }
      function expectedResponseType(type) {
        switch (type) {
          case "basic":
          case "cors":
          case "default":
            return true;
        }
        return false;
      }
    }
    function initSync(module) {
      if (wasm !== void 0) return wasm;
      if (module !== void 0) {
        if (Object.getPrototypeOf(module) === Object.prototype) {
          ({ module } = module);
        } else {
          console.warn("using deprecated parameters for `initSync()`; pass a single object instead");
        }
      }
      const imports = __wbg_get_imports();
      if (!(module instanceof WebAssembly.Module)) {
        module = new WebAssembly.Module(module);
      }
      const instance = new WebAssembly.Instance(module, imports);
      return __wbg_finalize_init(instance, module);
    }
    let __wbg_init_promise;
    async function __wbg_init(module_or_path) {
      if (wasm !== void 0) return wasm;
      if (__wbg_init_promise === void 0) {
        __wbg_init_promise = __wbg_init_once(module_or_path);
        __wbg_init_promise.catch(() => {
          __wbg_init_promise = void 0;
        });
      }
      return __wbg_init_promise;
    }
    async function __wbg_init_once(module_or_path) {
      if (module_or_path !== void 0) {
        if (Object.getPrototypeOf(module_or_path) === Object.prototype) {
          ({ module_or_path } = module_or_path);
        } else {
          console.warn("using deprecated parameters for the initialization function; pass a single object instead");
        }
      }
      const imports = __wbg_get_imports();
      if (typeof module_or_path === "string" || typeof Request === "function" && module_or_path instanceof Request || typeof URL === "function" && module_or_path instanceof URL) {
        module_or_path = fetch(module_or_path);
      }
      const { instance, module } = await __wbg_load(await module_or_path, imports);
      return __wbg_finalize_init(instance, module);
    }
    return Object.assign(__wbg_init, { initSync }, exports);
  })({ __proto__: null });
  return wasm_bindgen;
}

// web/src/engine.ts
var MAX_IDLE_BYTES = 32 << 20;
var compiled;
var shared;
async function instantiate(module) {
  const bindings = newBindings();
  const { memory } = await bindings({ module_or_path: await module });
  return { Reader: bindings.Reader, memory, users: 0 };
}
async function leaseEngine(compile) {
  compiled ??= compile();
  shared ??= instantiate(compiled);
  const leased = shared;
  const instance = await leased.catch((cause) => {
    if (shared === leased) compiled = shared = void 0;
    if (cause instanceof RscasError) throw cause;
    const advice = "a Content Security Policy must allow 'wasm-unsafe-eval'";
    throw new RscasError("wasm", `the WebAssembly module did not start (${cause}); ${advice}`, { cause });
  });
  instance.users++;
  const release2 = (hasTrapped) => {
    const isWasteful = --instance.users === 0 && instance.memory.buffer.byteLength > MAX_IDLE_BYTES;
    if ((hasTrapped || isWasteful) && shared === leased) shared = void 0;
  };
  return { Reader: instance.Reader, release: release2 };
}

// web/src/rows.ts
function field(text, spans, at) {
  const start = spans[at];
  const end = spans[at + 1];
  return typeof text === "string" ? text.slice(start, end) : toText(text.subarray(start, end));
}
function addRows({ text, spans, values }, rows) {
  let path = "";
  for (let row = 0, at = 0; at < spans.length; row++, at += 4) {
    if (at === 0 || spans[at] !== spans[at - 4]) path = field(text, spans, at);
    rows.push({ path, value: values[row], ref: field(text, spans, at + 2) });
  }
  return rows;
}
function addRefs({ text, spans }, refs) {
  for (let at = 2; at < spans.length; at += 4) refs.push(field(text, spans, at));
}

// web/src/pace.ts
var SLICE_MS = 10;
var sliceStart = 0;
var nextTask;
var channel;
function inNextTask(work) {
  if (typeof setImmediate === "function") {
    setImmediate(work);
  } else if (typeof MessageChannel === "function") {
    channel ??= new MessageChannel();
    channel.port1.onmessage = work;
    channel.port2.postMessage(0);
  } else {
    setTimeout(work);
  }
}
function pause() {
  if (nextTask) return performance.now() - sliceStart > SLICE_MS ? nextTask : void 0;
  sliceStart = performance.now();
  nextTask = new Promise(
    (resolve2) => inNextTask(() => {
      nextTask = void 0;
      resolve2();
    })
  );
  return void 0;
}

// web/src/persistent.ts
var DATABASE = "rscas";
var STORE = "blocks";
var BY_AGE = "byAge";
var PATIENCE_MS = 2e3;
function outcome(request) {
  return new Promise((resolve2, reject) => {
    request.onsuccess = () => resolve2(request.result);
    request.onerror = () => reject(request.error);
  });
}
async function openDatabase() {
  const request = indexedDB.open(DATABASE, 1);
  request.onupgradeneeded = () => request.result.createObjectStore(STORE).createIndex(BY_AGE, "position");
  const database = await outcome(request);
  database.onversionchange = () => database.close();
  return database;
}
var PersistentCache = class {
  constructor(capacity) {
    this.capacity = capacity;
  }
  capacity;
  #database = openDatabase().catch(() => void 0);
  /** What is kept of each unit of a request. */
  find(request) {
    return new Promise((resolve2) => {
      const timer = setTimeout(resolve2, PATIENCE_MS, []);
      this.#find(request).then(resolve2, () => resolve2([])).then(() => clearTimeout(timer));
    });
  }
  async #find({ file, units }) {
    const store = (await this.#database)?.transaction(STORE).objectStore(STORE);
    const offsets = [...units].filter((_, at) => at % 2 === 0);
    const found = await Promise.all(offsets.map((offset) => store && outcome(store.get([file, offset]))));
    return found.map((kept) => kept?.bytes instanceof Uint8Array ? kept.bytes : void 0);
  }
  add(copies) {
    if (copies.length) this.#add(copies).catch(() => {
    });
  }
  async #add(copies) {
    const store = (await this.#database)?.transaction(STORE, "readwrite", { durability: "relaxed" }).objectStore(STORE);
    if (!store) return;
    const byAge = store.index(BY_AGE);
    const newest = (await outcome(byAge.openCursor(null, "prev")))?.value;
    let position = newest ? newest.position + newest.bytes.length : 0;
    for (const { file, offset, bytes: bytes2 } of copies) {
      store.put({ bytes: bytes2, position }, [file, offset]);
      position += bytes2.length;
    }
    if (position <= this.capacity) return;
    const tooOld = IDBKeyRange.upperBound(position - this.capacity, true);
    for (const key of await outcome(byAge.getAllKeys(tooOld))) store.delete(key);
  }
  /** What has been added is still written. */
  close() {
    this.#database.then((database) => database?.close());
  }
};

// web/src/transfers.ts
var MAX_TIMER_MS = 2 ** 31 - 1;
function sendForEntry(host) {
  const controller = new AbortController();
  const reply = host.read(ENTRY_FILE, void 0, controller.signal);
  reply.catch(ignore);
  return { reply, controller };
}
function ignore() {
}
var Transfers = class {
  constructor(reader, host, kept, timeoutMs, listener, early) {
    this.reader = reader;
    this.host = host;
    this.kept = kept;
    this.timeoutMs = timeoutMs;
    this.listener = listener;
    this.early = early;
  }
  reader;
  host;
  kept;
  timeoutMs;
  listener;
  early;
  requests = 0;
  bytes = 0;
  #running = /* @__PURE__ */ new Map();
  #heardAt = 0;
  /** Starts whatever the engine wants. */
  pump() {
    this.kept?.add(this.reader.takeCopies());
    for (let request = this.reader.nextRequest(); request; request = this.reader.nextRequest()) {
      const transfer = { controller: this.early?.controller ?? new AbortController() };
      const begin = this.#begin.bind(this, request, transfer);
      this.#running.set(request.id, transfer);
      if (request.delayMs) transfer.timer = setTimeout(begin, request.delayMs);
      else if (this.kept && request.range) this.kept.find(request).then((found) => this.#recall(request, found, begin));
      else begin();
    }
  }
  /** Cancels what no search needs any more, which may make room for other requests. */
  prune() {
    for (const id of this.reader.abandoned()) this.#cancel(id);
    this.pump();
  }
  cancelAll() {
    for (const id of this.#running.keys()) this.#cancel(id);
    this.kept?.close();
  }
  #cancel(id) {
    const transfer = this.#forget(id);
    transfer?.controller.abort();
    transfer?.body?.cancel().catch(ignore);
  }
  #forget(id) {
    const transfer = this.#running.get(id);
    clearTimeout(transfer?.timer);
    this.#running.delete(id);
    return transfer;
  }
  #recall({ id }, found, begin) {
    if (!this.#running.has(id)) return;
    this.#tell(() => this.reader.recall(id, found) ? this.#forget(id) : begin());
  }
  #begin(request, transfer) {
    const reply = this.early?.reply ?? this.host.read(request.file, request.range, transfer.controller.signal);
    this.early = void 0;
    this.requests++;
    this.listener.sending(request);
    if (!this.host.isLocal) this.#watch(request.id, transfer, performance.now());
    this.#receive(request.id, transfer, reply).catch((error) => this.#fail(request.id, error));
  }
  #watch(id, transfer, sentAt) {
    const left = (transfer.heardAt ?? Math.max(sentAt, this.#heardAt)) + this.timeoutMs - performance.now();
    if (left <= 0) this.#fail(id, new Error(`the host sent nothing for ${this.timeoutMs} ms`));
    else transfer.timer = setTimeout(() => this.#watch(id, transfer, sentAt), Math.min(left, MAX_TIMER_MS));
  }
  async #receive(id, transfer, reply) {
    const { status, retryAfter, isEncoded = false, body } = await reply;
    const take = (piece) => {
      this.bytes += piece.length;
      return this.#running.has(id) && this.#tell(() => this.reader.receive(id, status, piece)) === true;
    };
    const stream = body instanceof Uint8Array ? void 0 : body?.getReader();
    if (stream) transfer.body = stream;
    if (body instanceof Uint8Array) take(body);
    const isUseful = status === 200 || status === 206 && !isEncoded;
    let isOver = false;
    while (stream && isUseful && this.#running.has(id)) {
      transfer.heardAt = this.#heardAt = performance.now();
      const { value } = await stream.read();
      isOver = !value;
      if (!value || !take(value)) break;
    }
    if (this.#forget(id)) this.#tell(() => this.reader.finish(id, status, retryAfter, Date.now(), isEncoded));
    if (stream && !isOver) release(stream, isUseful && status === 206);
  }
  #fail(id, error) {
    if (!this.#running.has(id)) return;
    this.#cancel(id);
    const cause = error instanceof Error ? error.message : String(error);
    this.#tell(
      () => this.host.isLocal ? this.reader.refuse(id, error instanceof MissingFile, cause) : this.reader.fail(id, cause)
    );
  }
  #tell(change) {
    try {
      const outcome2 = change();
      this.pump();
      this.listener.arrived();
      return outcome2;
    } catch (cause) {
      this.listener.trapped(cause);
      return void 0;
    }
  }
};
function release(stream, isAtEnd) {
  const cancel = () => stream.cancel().catch(ignore);
  if (!isAtEnd) return void cancel();
  const timer = setTimeout(cancel, 1e3);
  const end = () => {
    clearTimeout(timer);
    cancel();
  };
  stream.read().then(end, end);
}

// web/src/session.ts
var STARTS_WITH_FILE = /^(index\.rscas|[0-9a-f]{32}\.)/;
function abortError(signal) {
  return new RscasError("aborted", "the call was aborted", { cause: signal.reason });
}
var Session = class {
  #info;
  #state;
  #place;
  #calls = /* @__PURE__ */ new Map();
  #lastCall = 0;
  /** Counts the entry files that have been adopted. */
  #version = 0;
  #loading;
  #wakeLoader;
  constructor(lease, host, limits, early) {
    this.#place = host.place;
    const reader = new lease.Reader(limits.cacheBytes, limits.wholePartBytes, host.isLocal);
    const kept = limits.persistBytes && !host.isLocal ? new PersistentCache(limits.persistBytes) : void 0;
    this.#state = { lease, reader, transfers: new Transfers(reader, host, kept, limits.timeoutMs, this, early) };
  }
  get #open() {
    if ("failure" in this.#state) throw this.#state.failure;
    return this.#state;
  }
  get info() {
    return this.#info;
  }
  get stats() {
    if ("failure" in this.#state) return this.#state.stats;
    const { reader, transfers } = this.#state;
    return { requests: transfers.requests, bytes: transfers.bytes, ...reader.stats() };
  }
  /** Fetches the entry file. Calls that start afterwards search that version. */
  load() {
    this.#loading ??= this.#load().finally(() => {
      this.#loading = void 0;
    });
    return this.#loading;
  }
  async #load() {
    try {
      this.#open.reader.requestEntry();
      this.#open.transfers.pump();
      let isNew;
      while (isNew === void 0) {
        await new Promise((resolve2) => {
          this.#wakeLoader = resolve2;
        });
        isNew = this.#open.reader.adoptEntry();
      }
      if (!isNew) return;
      this.#version++;
      this.#info = Object.freeze(this.#open.reader.info());
    } catch (error) {
      throw this.#explain(error);
    }
  }
  /** Throws if a call with these options may not go on. */
  check({ signal }) {
    if ("failure" in this.#state) throw this.#state.failure;
    if (signal?.aborted) throw abortError(signal);
  }
  /**
   * Runs a call: yields its rows, and returns its answer. It works only while it is asked to, which
   * is what holds the fetching back. If the index is replaced midway it starts again, provided that
   * it has yielded nothing, or that `rewind` takes back what it has.
   */
  async *run(question, options, rewind) {
    this.check(options);
    const call = { id: ++this.#lastCall, options, search: void 0 };
    const { signal } = options;
    const abort = () => signal && this.#stop(call, abortError(signal));
    signal?.addEventListener("abort", abort);
    this.#calls.set(call.id, call);
    let hasYielded = false;
    try {
      for (let restarts = 0; ; restarts++) {
        const version = this.#version;
        try {
          const search = this.#start(call, question);
          for (; ; ) {
            for (let paused = pause(); paused; paused = pause()) await paused;
            if (call.failure) throw call.failure;
            const step = this.#open.reader.step(search);
            if (typeof step === "object" && "answer" in step) return step.answer;
            this.#open.transfers.pump();
            if (step === false && !call.failure) await this.#sleep(call);
            if (typeof step === "boolean") continue;
            hasYielded = true;
            yield step;
          }
        } catch (thrown) {
          const error = this.#explain(thrown);
          if (!thrown.mayBeGone) throw error;
          this.#release(call);
          if (version === this.#version) await this.#reload(call);
          if (call.failure || version === this.#version) throw call.failure ?? error;
          this.#checkRestart(restarts, hasYielded && !rewind, error);
          rewind?.();
        }
      }
    } finally {
      signal?.removeEventListener("abort", abort);
      this.#calls.delete(call.id);
      this.#release(call);
    }
  }
  #checkRestart(earlierRestarts, hasGivenRows, cause) {
    try {
      this.#open.reader.checkRestart(earlierRestarts, hasGivenRows);
    } catch (thrown) {
      const { code, message } = this.#explain(thrown);
      throw new RscasError(code, `${this.#place}: ${message}`, { cause });
    }
  }
  #start(call, question) {
    try {
      call.search = this.#open.reader.start(call.id, question);
      return call.search;
    } catch (error) {
      if (error.code !== "bad_pattern") throw error;
      const { code, message, position } = error;
      const culprit = [...question.include ?? [], ...question.exclude ?? []].find((one) => !this.#parses(one));
      throw new RscasError(code, message, { position: culprit ? toText(culprit.subarray(0, position)).length : 0 });
    }
  }
  #parses(pattern) {
    try {
      this.#open.reader.start(0, { goal: "rows", include: [pattern], exclude: [], min: 1, max: 0 }).free();
      return true;
    } catch {
      return false;
    }
  }
  #sleep(call) {
    return new Promise((resolve2) => {
      call.wake = resolve2;
    });
  }
  /** Looks for a newer version. If that fails, the error that led here is the one to report. */
  async #reload(call) {
    let isSettled = false;
    const settle = () => {
      isSettled = true;
      call.wake?.();
    };
    this.load().then(settle, settle);
    while (!isSettled && !call.failure) await this.#sleep(call);
  }
  #stop(call, failure) {
    call.failure ??= failure;
    this.#release(call);
    call.wake?.();
  }
  #release(call) {
    const { search } = call;
    call.search = void 0;
    const state = this.#state;
    if (!search || "failure" in state && state.failure.code === "wasm") return;
    search.free();
    if ("transfers" in state) state.transfers.prune();
  }
  #explain(thrown) {
    if (thrown instanceof RscasError) return thrown;
    if (thrown instanceof Error) return this.trapped(thrown);
    const { code, message } = thrown;
    return new RscasError(code, STARTS_WITH_FILE.test(message) ? this.#place + message : message);
  }
  sending({ caller, file, fileBytes, range = [0, fileBytes] }) {
    const onRead = this.#calls.get(caller)?.options.onRead;
    if (onRead) queueMicrotask(() => onRead({ file, fileBytes, offset: range[0], bytes: range[1] - range[0] }));
  }
  arrived() {
    this.#wakeLoader?.();
    for (const call of this.#calls.values()) call.wake?.();
  }
  trapped(cause) {
    const message = `the WebAssembly module failed, perhaps for lack of memory (${cause}); open the index again`;
    return this.end(new RscasError("wasm", message, { cause }));
  }
  /** Fails every call, now and later, and frees the memory. */
  end(failure) {
    if ("failure" in this.#state) return this.#state.failure;
    const { lease, reader, transfers } = this.#state;
    const hasTrapped = failure.code === "wasm";
    const { requests, bytes: bytes2 } = transfers;
    const last = hasTrapped ? { requests, bytes: bytes2, cacheHits: 0, roundTrips: 0, nodes: 0 } : this.stats;
    this.#state = { failure, stats: { ...last, cachedBytes: 0 } };
    transfers.cancelAll();
    for (const call of this.#calls.values()) this.#stop(call, failure);
    this.#wakeLoader?.();
    if (!hasTrapped) reader.free();
    lease.release(hasTrapped);
    return failure;
  }
};

// web/src/open.ts
function limitsOf(options) {
  ensure(typeof options === "object" && options, "the options", "an object");
  ensure(options.fetch === void 0 || typeof options.fetch === "function", "fetch", "a function");
  warnOfUnknownFields(options, "open");
  ensureSignal(options.signal ?? void 0);
  return {
    cacheBytes: amount(options.cacheBytes, "cacheBytes") ?? 64 << 20,
    wholePartBytes: amount(options.wholePartBytes, "wholePartBytes") ?? 256 << 20,
    persistBytes: amount(options.persistBytes, "persistBytes") ?? 0,
    timeoutMs: amount(options.timeoutMs, "timeoutMs", 1) ?? 2e4
  };
}
async function openIndex(source, options, runtime) {
  const limits = limitsOf(options);
  const host = runtime.hostOf(source, options);
  const { signal } = options;
  if (signal?.aborted) throw abortError(signal);
  const early = sendForEntry(host);
  return new Promise((resolve2, reject) => {
    let session;
    const fail = (error) => {
      early.controller.abort();
      session?.end(error);
      reject(error);
    };
    const abort = () => signal && fail(abortError(signal));
    signal?.addEventListener("abort", abort);
    leaseEngine(runtime.compile).then(async (lease) => {
      if (signal?.aborted) return lease.release(false);
      session = new Session(lease, host, limits, early);
      await session.load();
      signal?.removeEventListener("abort", abort);
      resolve2(indexOf(session));
    }).catch((error) => {
      signal?.removeEventListener("abort", abort);
      fail(error);
    });
  });
}
async function answer(session, question, options) {
  return (await session.run(question, options).next()).value;
}
async function collect(session, goal, query, add) {
  let items = [];
  const rewind = () => {
    items = [];
  };
  for await (const columns of session.run(ofQuery(goal, query, session.info.valueType), query, rewind)) {
    add(columns, items);
  }
  return items;
}
function rowsOf(session, query) {
  async function* batches() {
    for await (const columns of session.run(ofQuery("rows", query, session.info.valueType), query)) {
      yield addRows(columns, []);
    }
  }
  return {
    batches,
    toArray: () => collect(session, "rows", query, addRows),
    async *[Symbol.asyncIterator]() {
      for await (const batch of batches()) {
        for (const row of batch) {
          session.check(query);
          yield row;
        }
      }
    }
  };
}
function indexOf(session) {
  return {
    get info() {
      return session.info;
    },
    get stats() {
      return session.stats;
    },
    query: (query = {}) => rowsOf(session, query),
    refs: (query = {}) => collect(session, "refs", query, addRefs),
    count: async (query = {}) => answer(session, ofQuery("count", query, session.info.valueType), query),
    histogram: async (query = {}) => answer(session, ofHistogram(query, session.info.valueType), query),
    async list(folder = "/", options = {}) {
      const listing = await answer(session, ofListing(folder, options), options);
      for (const entry of listing.entries) entry.name = toText(entry.name);
      if (listing.next !== void 0) listing.next = toText(listing.next);
      return listing;
    },
    async explain(query = {}, call = "query") {
      ensure(["query", "count", "histogram"].includes(call), "the call", '"query", "count" or "histogram"');
      const { valueType } = session.info;
      const question = call === "histogram" ? ofHistogram(query, valueType) : ofQuery(call === "count" ? call : "rows", query, valueType);
      return answer(session, { ...question, explain: true }, query);
    },
    close() {
      session.end(new RscasError("closed", "the index is closed"));
    }
  };
}

// web/src/node.ts
function open2(source, options = {}) {
  return openIndex(source, options, { hostOf: hostInNode, compile: compileInlined });
}
export {
  RscasError,
  open2 as open
};
