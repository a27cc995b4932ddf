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
    isMultiplexed() {
      const records = performance.getEntriesByName?.(place + ENTRY_FILE + folder.search) ?? [];
      const [record] = records.length || isCrossOrigin ? records : performance.getEntriesByType?.("navigation") ?? [];
      return /^h[23]/.test(record?.nextHopProtocol ?? "");
    },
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
var QUERY = [
  ...CALL,
  "path",
  "exclude",
  "ignoreCase",
  "words",
  "min",
  "max",
  "where",
  "show",
  "sort",
  "order",
  "limit"
];
var KNOWN = {
  query: [...QUERY, "buckets", "edges", "estimate", "by", "after"],
  list: [...CALL, "prefix", "after", "limit", "filter", "sum"],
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
var isRecord = (given) => Object.prototype.toString.call(given) === "[object Object]";
function termsOf(where = {}, { columns }) {
  ensure(isRecord(where), "where", 'an object, such as { author: "Ada" }');
  return Object.entries(where).flatMap(([column, condition]) => {
    const name = `where.${column}`;
    const term = (operator, given) => {
      const operands = given.map((one) => {
        if (one === null && operator === "any") return "";
        const isTime = (columns.find((own) => own.name === column)?.type ?? "time") === "time";
        const fits = ["string", "number", "bigint"].includes(typeof one) || one instanceof Date && isTime;
        ensure(fits, name, "a string, a number, null, a Date for a time, an array of them, or { contains, min, max }");
        return bound(one, name, "time");
      });
      return {
        column,
        operator,
        operands,
        texts: operands.map((one) => typeof one === "string" ? toBytes(one) : void 0)
      };
    };
    if (condition === void 0) return [];
    if (!isRecord(condition)) return [term("any", Array.isArray(condition) ? Array.from(condition) : [condition])];
    return Object.entries(condition).flatMap(([operator, operand]) => {
      ensure(
        operator === "contains" || operator === "min" || operator === "max",
        `each field of ${name}`,
        "contains, min or max"
      );
      if (operand === void 0) return [];
      ensure(operator !== "contains" || typeof operand === "string", `${name}.contains`, "a string");
      return [term(operator, [operand])];
    });
  });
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
function ofQuery(goal, query, info) {
  ensureOptions(query, "query");
  const { path, words, ignoreCase, min, max, order, sort } = query;
  const { valueType } = info;
  const show = typeof query.show === "string" ? [query.show] : query.show;
  ensure(
    show === void 0 || Array.isArray(show) && show.every((name) => typeof name === "string"),
    "show",
    'names of columns, or "all"'
  );
  ensure(sort === void 0 || sort === "value" || sort === "path", "sort", '"value" or "path"');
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
    conditions: termsOf(query.where, info),
    show,
    byPath: sort && sort === "path",
    descending: order && order === "desc",
    limit: finite(amount(query.limit, "limit")),
    maxBytes: finite(amount(query.maxBytes, "maxBytes"))
  };
}
function ofPage(query, info) {
  const question = ofQuery("page", query, info);
  const cursor = query.after ?? void 0;
  ensure(cursor === void 0 || typeof cursor === "string", "after", "the next of an earlier page");
  return { ...question, cursor, limit: amount(query.limit, "limit", 1) };
}
function ofGroups(query, info) {
  const question = ofQuery("groups", query, info);
  ensure(typeof query.by === "string", "by", '"path", "folder", "extension", "ref" or the name of a column');
  return { ...question, by: query.by };
}
function ofHistogram(query, info) {
  const question = ofQuery(query?.estimate ? "estimate" : "histogram", query, info);
  ensure(query.edges === void 0 || Array.isArray(query.edges), "edges", "an array");
  ensure(query.edges === void 0 || query.buckets === void 0, "one of buckets and edges", "left out");
  const edges = query.edges && Array.from(query.edges, (edge) => bound(edge, "each edge", info.valueType));
  return { ...question, buckets: amount(query.buckets, "buckets", 1) ?? 60, edges };
}
function ofListing(folder, options, info) {
  ensureOptions(options, "list");
  ensure(options.sum === void 0 || typeof options.sum === "boolean", "sum", "true or false");
  return {
    goal: "list",
    folder: bytes(folder, "the folder"),
    prefix: bytes(options.prefix ?? "", "prefix"),
    after: options.after === void 0 ? void 0 : bytes(options.after, "after"),
    filter: options.filter === void 0 ? void 0 : ofQuery("rows", options.filter, info),
    sum: options.sum,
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
var inline_default = "H4sIAAAAAAACA0SP2VFFYQiD4ezvlmQjWICDyytDyrIcW/F8g3o31uRPsJfPVzcz/1qfY5EsXBarJKN1UZOcsEmzSKMWs50ML+/m0KNLVoMxF68xUt8fVLwJGWbDGuAqAU9kbxjxBi4qVEXZjRF1y8IWYTCxnJmDqVgycZyUTL08Id7RCaf4lCwu8dBojws08I36QjiEY3Gwmp6dxoRmPlarxJktMMzA7BoW6hXEjnVU4KXR4ZbEghPI4ZMIC+3E8iKIQxh6Ld9PP5yVVZq0VhCGuYq7u7selw1kG/WUnR7+9MAE6JHVx4iH5qKxq+8t59T3L333/TQzznCH8zXQ4btH81sAd3SAgy6AzBJdimRjCb7Y7r3z+kHvoBXxAZ2v2QcJWrrXNvTfrfrfvv0gBx2gn+E0iLZ+UAHSSD64UFuzjW3snjrvc9YFmJiia8kGW4L43L2/of/mfz6H0zXp9HuW1QdKwYgppWLLpXt8w8KHq4UbnGb94TjiAi2h9UlrcaaanH33wQbm/+eY+kM/LGt5Z+hTAGsFA0XHYlBF26b/r/5n6NF8i0fQn8AXydRIA3MJxtfuww3+nZU/9tf9AiY362q1oVUXTUybHt9biX7g40kUrGEnxWGxBrNR3z1zntH7lYkmuGqyF/RIXNzKbEd2N04yA0vOFFq2XI3hsF2Lj1aiPwzjpMA4K5CzrXpvpXmbuaS9qbnuByCtxksOOSObgrF7ZkeP98CmtkDFpuwp55ZW/faM8DhIv/TjMAO2RIlyiS1ojZY203n3T+x4uh7ARWbfGolV09isyJmaLXq/zOAlkLUleAzMlHgztvdXYrzRCQeZgakhR4mY0aZkZHWzAy3jBLZGLCbmaCnnUPMm9PYKzVfjHWiwnByrD9nWwHlv0OgBbnC5AvTSrEo2JWYKTrqndmp2muZxguDQ2hotq4mEuPsHi86sg/TDAZIWExqmSl5SCXX1tF1qlYPOYJKLzRdvW1KKye3mc+IfdZkB0ZRYiqEQDftmu482mA/+HjV6WHSGzFIwSavJUHUaV0/nj172nJBzrkKtlhq718635uY0X0ESh4lctmzQmpS6j88DhxGPUHNxxhZ1ZLGQxL1ZbuNRdAKujVNJVkkEc6Q95GbS1t+DYsuOPMdsG1PVXS/9cdEJnDRiXz0VRW9QdzfG6RqqqI3kg2UuMRa713Zsv3lAZK8+SWBiJ9ZsBvXmX2PsfHOsSX1obMjuTone3xyxH0Cx5kCNk3qXWtpcextrbF6mfliXdWYtqpqbeJdj2O7P5/+zsFxN4x0ELkUKNZdCk1pC120eB39j/dAvoPeLTsOkDRako3Yvb0Af/wP69dWpZzD/vmz3yWWg6z69DPTdZ5eBoXv+MjBeCqZLwfwLHeYQH0sWhfHv6E5VKsYzlnkc21yNte5fT7oyqaD9tBnbtm3btm3btm4zPfqK59+njtqFLjnZTjR2joNBMBsH7Bh+8QevQGEdDMduqt/RPCg7Imckft/PGoRgL+VQXLeEasyhckcQ2PyIfVSCgZkcJHRAyK5jAVTQDwgzw4L+acwdABaKJ4t8YGZ1i+GdA6ogJ+BAyZ8gXJl9dKNqTF1FGYHjVQHHgtW8I4fCnU5EnPQ4aNQDCKqtQFzlpBLVTFg1IjGopywshGo1DhIE4OmswlCYhyAfkyiiiEW0h7y6V2eeSrQG25qQ7pAJDGFaCxwyWLE2B8asZNNZIjYAztsAczdgQuoRyww4CQFWJSFiUwKROGIWbxMEEBYShgUEYCYpEU9TMAlAmDVLKy5UETxQ6gExiJioDitb9eC1Dv2/whCG+pUOtXgBPJnRQVUZUS2VqmJdovXWpw2INtyIOok2JqpWTrRJp1U0U6riTTcjMe7kTgiL9XqpsvRBRPAvmbB5be43qFhfGDIHzAwNOU9JksN+gQmhx83VPWmzvfa6C9Ge2Oyq0++uHs87u3L0PIhWelTnuIl4Ildcweiqf/+nx8dTw8U4xoHaU0PFOO2/emrwIO2um+nd0tlMLhtn8KH2NFgmly9vlS0XV+Bt7avDoZF4aGynuFROF8t4R6NGuHQyjruoo2Em2aQ0gjUbDyfZ4RyOsEa2iSXj5SQ/Hi/Hm9xWZ/5LGl9Rb9NaXt4pLizxiXCkNcIW40pDeFU7J0GcLI2xzaTH8JJSjOeorwkqQept3EftdVyr/zVtscslHGVR047zeKM5inJ6LN4il0/iEo62rpQfV65YTo34mY3HRaGBlO/Qh8gOxalyXJxIsulynBHuafkUmvCV54bwivS2QB++Su/QrhZafW7+1Kmpf36BpGreP9FAi3fTp0Q0pfWSTDGXT5XGk6EYL+r0fwfL1JPfLt2T4eqTGQwfIMJmFI3Mm7/ywpPsB1pwohxmh9i+dph9QYsXfUsn2418pTxMt9qHdA2lj9Bb5BH6nM/nU+wLPZr31nspd7nd5JeDaMdz6Fjax56WX+hY+13/0C/1bfmDjvHn+9nGf8qJfB3tb4/SRXKRXCWX6c12NO1+pV3PP8llciifRsWbbdcr7HL5WI/nJ+hiPoOf0onH9CS+2U6nZ/lKu8Xyz+tt9Jy+Sy/oebyPvSC/0h96m7XTtLaLT+890e7JyuCebf5mwV+UV2V43DoWtSXZ4xnbqQN9nTZ97ZVLweWddHmVr2mWmfm3Z5k5ecu/lhkfMywzMzMzMzPvniMp+R5D2+TIgovnXqkHEneyGbf6YCLavf6896Nv7RUtaqSGgNS9PutGSjD4uOrsbnXLS/6VdE59XLlN/Hn8ep2EiS+rNl+rEw4/r9yws0bfUsycSiTrbCbGCaYkd+m4zeuklMydVNwa+/Xq5//y/s3N5zyvWFEP5+lfK3eyerDtcfxzjsc2h5W/TzpbuMSLLSBOPbqDcGuwBOt/nMJuM1LfT6VHNTaj9rXaiKEETGXArs2w/ftp17xZw9bSpVgYuPQRGAw4UQYDWhM9+TmcEkN7OtuDxHxOzbTGQLR7uX6wzTjRuH+r6C0tSfwafc2A4zbzYnNqh6zeetCynJydOXW8Vhx+WNm9ks7r12f2Wj78JzP8SxyO1Bxg90gdpDlvVlCZQgtGOKDOV3ZB0tVN/klX8Im9Cyt6UwOzkXoOfq/ViMyceoZup2DQEH5YmXIN7FtN7II32oyZJaaq+ZCRhSdDpnHD4EEaHIDSt8PJw8DJzu5CED8PF48A3wCcAX4buEcW3mlvAJlTruraEymVqtp9UbSmk8WK/nkahsmK/j6Hu+YSuPR7FYZ6lPxJCU+3PdlH2AG7W7Bo/zuPhRvjOu5UucFp/+7B0okWWezsBDTB5ClG6WzF36cr2xK/nVohfj21Oxnsxp5AFqkNfUuXCHw8Xqd7gL0ueg2LoXQ5OegUk+WX3HBc2kJteP5vXKYeTnDmuIE4ELWA0F3LuLKBxWxgrLolYhI0Xb4ifXFFNi/dsDnaDpi6HWugSCE5ZLVYFwNADO0i89XYgjADVmeMU45IkIC5S25VT3EJc5IT+nGpv71kSH2yZAZQjFQDWFzRBQB1xLUcB1xa9Uv4UIUyOxvM2qbbydoVNkO9QZ9tNAOxX/LWrLM+6GEuwUeoX04OwZHdgsHh5jzFQEQ3aP9ABtw1HY2cppEzXMKcTBNm49Ls9pKxsyA2jJAKsYd5J+uueZXh3OnaZmgwUpHvLVyhk0b6cBJAJwGzcBIwTamQAfltRQcrVTLqCDYtY5TX6ozEObpW98laxACzFfNwr3twak69XwPx/SBfxRqziEWx5ilhqrSUwmfJy+oJEKfdnxMfGgbp92HYv7XkXN1720fWBQdDO4BjJ30wuUn6+ZSypC+DjtWXdk5hc3/MBDt1x9nmd7rtcziWPoJ0mxr0Y4SXqbuxkxI5YmIgTQhk4efEXIY+fsnYOclsXXL3epttxXt8262ASyWZK0DX8xh4RM9W2IxAhTTEDGRSMwOZTCIDgGVkADCHDAAMdTL+tgLXLo8XWTQsi+SNvLicpUqaW9e9K6FHGQyDSQ1NY23y0O3rhDBmoznA3k/+ipED/x4kqMxrSCFp6E1TJeUl/0ojVfMjnUQjkNxqTXYie4+slQ+VRXp9b/atRNAaeI8xRqFRxMqKFykLrI+G0fbrtDJl6BqGXcNXbwj9vG5WNG3GqAhmZ77zRpNBIJq8fSDHAYQfUNglyTjgZoyWQtbgexPD+QZ4b3F9lhaCKgUPQ8hLO8uOEFrGyy/eMp6v0SuzdTidrD/CHohOu4pXaeuqsd2BljINl3vMTOyb+9k3o9tMTik9UnooGQKwwxa8l9kmcwpgB8bl43ndImQyZNx4CFOFnScYnO1j5+DiZ4f+LARLQVWFDCezJGgLjPRKD4a2ELtqEdlXkH0FljgXaupQXDq0vWTsIYYHIWgCI5+PEJ5uOPdibadLmQZv5pCCHjsvFMnBkRIAIj4EHAIFAWzVgPmRKgBDUBDQUlXgXdsw5mw6eyAaQ2zkcB6aV7DLX8vxRoZXM9z0ezVKEj9M/oShhqjyxsmmAZ5w4+T1zCC483ciyPD7rYy+Hx8/1yHNX79YmvXnKUFG6sPEnSP0x/AweTsQlujvY8/JcfxzjHmt0M2Pa5YjgjMIvI+3B4K3F8kBDG3hJLBciaGRe9mbQnH2fHGGZ2mozMyHxaUwL74Pvwzk9+eJ4DDv1tBP8ftg17wwlYzpz2Jl+dfaETCd1RK8lAHEEGchBuh+nnRBGEbsF/5GUK0hvl0x14ebM03Jz3fDaux6cBeObR8Q35ZxSqbErte6ylhMxvZiD4nG7o6v1+OS0IkE22SvXGs1ucsj8ShLuebLbhPMeqnB4HyNNxHw9cCdwNOBJwL/jo37gO8G7geejXmhgX9ObU78fWoNBE51dnrrlcNSwas7ZMYwO2ZsQ2vyN73xbQkPLKdRsFVRRo/txMVfTVvBMRsyEWNhh5CId9ycup9/W2NwrzbD4nWwVlAbKy9nj/f3B+u4T6igMNvuLQUzDBO/D5EtuPBtpry/nXqkXPliT3hldbYPwT6a7QCqvusTEU3kZ4c3XDvhlG+5kBleM9/z89bErA/iOSq4cfIxKpq4cfJR4HLy+rRmT4yHTRWunrenrSG+P20H8OrWkA6ssOvvMHteH7ULIrLPHY1iF0KhoBBkq+veiednrCGg4B+xRgtZD8yES9cxIpV9RmQ/S+zxiNJG85V0TzC7+YeuNKyRPNRDnAtl0PxTV5PbjIs0/X7wknloDaEgq/vNy+FUFsxn1MOZ7d2R1E3JR2H4nw/7enmxSgwKkZDr8JVQcEspJXXaCeDHgTX5cCenH21zjm7n+ZcbkrFgy4Z+bxmKJSQ2k8b36kmd+NuwqspSeVYda3cg/asbdiF8Cx7ebVUnnnE4RwZaEz0v3UxzLF7UPeLJvLDJTxLTFlA2B1KEZw+vsYzOxdowuDXtosKAIZtkinLWSR99OY5k0uW3hW6+iEEzjHY7hacxCTqQnn9VvYWNYOvqW5QF/F28x2y7RFz9xQsP321Wlijg0CxokyOIjAdvMsTSXWfcFnValheTJgurnz/j08k9yMyLzyPmrK1jjMD/mXsXGDuu8z583jP3ztzd2Rd3uXeXPDNW8pds0qScWOSfVhPNNpJCyKokVhCEoACMt3opBOKKIFJENWmLSteGEjCJkNCJ0tKICjG21KitmiiF0tCtmrA249CuU6iFHTCJ4iipnAqx0gioGvX3O78zd+4+LDmNgcYC95yZOXPO933ne59vrm8WIW7BivlYtm62sjVtzRPU32u+AsxXx1E3RwaYPtioAaW9+qEh6eySACCADWOfCalIZVMcc0fYNFIkNuyb0Q0BzMqP2IslXTxkL0pdPGCczlU0gpfdhsUzlBhwozYlq1M6rRmR+UHLQ3VsHdeBIXWwKp1W3mewAM6ERiJ/mRi8NsJ7CW0IbKzcS38EBzq/KbjbycufEaTrbXRxuyVnbq+rfi4L8YrvdPWroeO+u5VViMjKsVi5ZRchELkwnNGFcAGG4jzxIXbrMHaLbG41L7mdHM7VhUlfG3m3pk8t7tUuk4/NtaXE4SrSuMMmvyE4CN4Z73R4UPtyOXBKM+A2PCiSXgnAtvl+7yPVQHqS+MAHHVXTmO8rENYCvkif9EPA0bO6O2zt8TnnKJxFSxcJbgryFCkjcdOngFgkN+CuvBlYzwCP4WsEzj9ydr1iECL/hrwV4DXdkJ53bk54VdR3NKVBlD7EFXTnTEDigmtrJKE4620DT+++Al5/ULz9gDw0KSm36T8emBlL9jpym4558JKU8VVfMNJkyNEj6Ny1jDLm0jA+Y0vf+HRsfPjfZC+fajvSAFGh/HVZjI4Om+kjmmiZDgtHixwZmVl0MRLOH7s3YIJD1kUcHPGsFzYv8eEeP6V0EdjM7mosLLqo6ZvWmyxMVj4f2J1jVLwi079UzTemCzto4QAhnDIC/hwcznl1L6JbqHsBXTpn2dg5e0hwPMgrEj43DBZJ8rFXltMrp1ROi/C0UAnjYeaXelXs0jkEY5kcazN+3Ht5c0yy+LQu1NpI5Uw7h6ZHl4Wgy/+XqkUoP5GXYTYADLpuRbc8DtK2LF4w9RE6Klmtzj8kipPeC3aLXMTZkzzXUi/LNwUnhTWR71l2gyo4TZgwB8WHOjFrDRUNhOxTLNH9B0ztyXIp91j+YUTLtCltlzeXPGwORlKTZdvi/12gH12hTkpt6nBGPMYdeoPttJVWsKCLykS8jiHPhx2jWjG/2kne68E2yaOk1CuOZ63g9+zmI4fstzw9KUkEiqIxKUkAjJIU7ChJgQZIAihJgSQJ8x9SpniFNkt6QWIudUEBl3ibgluvtyA64TXSwUnUq4HAqSIB1+ICznS4gM1I+cshqb4NPB93ZwiWn4uCVWUW2HuV4souIqROXF8kdStnOiMntitObKcptu+yffOT2/c33rjs/+nGZd/RjXO4cOF241ah7trdy53a/6WwSNxWMZHWbtVhdrVVB20Xuu9QsMSudF/JrnRfxq50H3QSt/Vm5cP2KQN2PZqMUX9MzWywcIAIJpBifjnQ9VcCyP5zj37Oawa48ZWgi1l7ZtmivYy4NZcmFeAmIVUSUYX4XA6Yt6EOK7+K6B4uYGT3humbd3ye5wrMMquG6h6c4LpPhzO/IbweLkQmx9zELgFMVRTTJyIHMf3rG2s2BspcT8t6pGwK63QjT/DcJIunZG3ndzK6cBKQmkGTnBxZ/s+dhXrbrzvvGN7L9YUvn5/RaAzU5Z4APptU78M3rvqQTJA9I5wZfHDQp/ytQDq2x5eRMmdakH4VGjFb3uxSUADrm8nYMjggDUoYaZ/d7ogj7444UmyK2PcBXZ0cB8QpqCUzOBlzMXvrlV8T99Ju0M0OmOW4i2qGR2DjBB9RpsOsFN9D6nn1++AsY/73Po2jBBcvMFhUQhgTQeJ4hR1i7ILZYAObpR+2Nk3Wsx6gMzg6xGjZ0e78jqRP7DFcHaFJ7hzqBEfQy82TFqFWEs7POxfwOV1rPzNtt2RaWo0yzfcutCpJu/zfsXPKVt0BHyDOmwi2Lb11QJ5gEpmneQ0fcHY3a/ZOMzrd8Zd+EWKyCvECM6+4YMplO4hSdHXLlymvX/Zr0kCAR7c6SH8mbC75d6yD2FKahY/5ZYhj6Y9rAQDWQytiEUSM8JsYYPi58x+zNm6LmukTWAZMm/K44O233/ZP1AMuXE3TZaiZyYUdH1QZnRLnGmcEoI9Jp9vj0IAqfcI3imymi7qBJEAMRhIo42ySEcf0blu3YhxBt0IrKpNKPygDL9xiA3DmIJw33JNyiO4CntQWBmpCTIrDRmVuEsffMdK0zXU2UwClfZzqJGNWySYDTMYHDMsiMlxEfydxfukgVuriYhdCzmpOTac9gDsEcAhtS94cCaclwt+mpZSKAso5CDLHvE5s/AN+6RKafpfQxC7p5quTN6/5zFCeXK+mRdpxPmuG+Sw6ZmmALBcJ0pesTTFGG4gFkfb2GMXYuz9AX24KVHoaLZMX1HhVxG7R7p1vsyzcPLizP2him1eK5dbuNLMuxOP2eT0YkkVuzYHnQNB8uIZ8W2c2dwP1UjysM7tZ4ebgVP6Ai0+VGymoxFrf1nqtJrFxdo/GgCEr42zNRqggA/zbHH6w3gWs+QS8hkseJu3SttNaJjBbdIfcIY6LfVsrn8ue9bEO3XFmCnPAKnpJrTJQ6SvdhzwSJbtL+ZsI262UHqkI+MhmGSk5sEEtczM+5rf7QDz+E4fptMC3G2D9n8geVx9Xz6Nyd9RqbgRHExlSJKszNp5NmnEpUYUMSuRxwbSKXnVvgWGOeAc1egQySPM9cJN3o+15x29CZVHLAyYhY3TYFFZ/pUyqpS2lpigg9ZSZ4WWzBP0Eswot0sS3DZ0ii1WLsD4IlwvCxpgi5FS6D8SpIba8m1tvyIfIAzkFwynp73RbfNxETHI6tgKEQl1LVjE5gryNv+QIpmelZi2HjLC5iViiFb/IlpPkmr7qabC00ClFodQY2ioOLtecCmlOWzXnb3uVSFHbx06lJM5k9KTnu/R+qcAbuT+h91CdNgHRRgPqNz7TblwZj6kJmCqmH8QWa6P7socULzuG7THe445RZpyjpHGX23FlN+7w6AZOhz+PmQial1cUBt44u+YGXfU0qlliy3vMXNFnCKlEbBFNLxCAF3wLYCZKA5fs+BjQc74FIIVHMAbgvG8BTaH8x4Ceacdd347rYV1cHz5e9y2oPYFo+ltB3fBHGmqIyj1kgdT0lPgm1Nxlot1VDclK8YK87h6ldmwdi8tTxxoPaHuv+WJJpzyIOPNtPKU/g9IZthtB9T5tL7RKQGqUP+3TrUfwvg+1NacNHvPQ/5F6P7r77xsewjt8AHdz3yPW73wfbmJCpjdAeM6x5pU/5zsFGUmF1WlbMOVTrB1I9FbK8msRJozoQKLloRpbmRn6jzpIssa5b8t/cOWMWCIjVnGC7BDufAvjZRJnnOpiS/o2sRFVpAxcMpG4/F8s74gmYKWgFClrgc4FzM/r2GiA2+AdSRzdTiSB7xkEY9s8YAjSHgqQbqT6m379XpL1cthREDdJqbfCOr91kLioLaTvwKzvVve2HLu8S6C9T9/CVNNsrqtKKuh9OPiis5WTd3JaCKlW+uU3YRUn039iKXk+qGO25+xx3VT54zyus5yFINmOeCJQYhjjStUtTNuwlbrxSRzbrR9hI6XX5yQ63Ph01IbHOfF9qLJo/0hFpgLYYDGwMCbl5QPjc/al9pw9JhEzZpTJ5H27sSkr6aAXqWEU2UkuVH+ROHbiVr7ho43gl7NN7b772ne0GbaabY/7z3hJM1YFdWHBh05RxmN+mOCFNkt4fCqIPETpXhORHB6XixAtN17j0XpMKtaoDeiATXyyToA2HezARmUgJd1J4NrcDPTowbYnA3Wv9fx86/4W9iAAq/FiXheZvVjhcJw4SXsf5lqWew4azAtFDJj+POhKEU1biqgiHd3Px0lRMchbYXd4qbo9+XKLcnspwL6KJdB41fs5ptTui2/EX+VPhWJ8cABZhuLMgrDAysMtd1P+5IH5NBNQIMdkWau0yzFLp23J3HZkTZv0pMLkSav1Nd9ytn8rcdQDXD/uM27TE75WXvNZyJEpc/KAwlZZuYgcozcFSp2S2nSNsInlrwVWe6zhwItsmMrb4qUsodvEtCsG08EntCl6BV54057YggpWx95b9ax7BuJCWRwweHA3tASGH7h3WB0AFl6OB/tNbwgxci6PXCDZiKA9vLSkfwNqDC1VSdCkR+toaAJmioflPZYOkvu4PGuJsRHrposZjC+xugkj0FcGB4OsvFFmr0JB3y1CvYyNud+ZlPc7E/MBkgH/9uHf/sbnDry32o8Te/8eEAAGBP/w976hqsiG1X7LTa+GNYawdy3Ead++Nf/+YX3jmfoD5v3mRvOBjx579hHgjwewR3WERx8F+wlnuSi1bR6iKdsRTJm06qAzdPu3gm1tqAmcsK+dtvQ+sPb229//KOz3s+jObzzySP09uPs9SLnsB1T7uqf7+BQUbgcALUywz+7mwUeIkDl477CG9TzILp7vs3b2RtxAwxvvc0rnBbjHeOvGs3efyOFihTpI95vgCAQRHatbA2sU0eP1FUqMbzVX1FrR4BBuWxEJmkSaR/n3dHz4wExJYL3P5gVYNcsyT8ZVz0pvXPWV86bCETe3KimwzlgVcBbwdZvDoqkChcca6ILL2Iya62WECPC1Li/Sev/Qxzw/iJCop7bTgUpTNiWZMbB8fsuo01pBrqrtB7cOVf7vP4ZbFHOcC1xpuXGisA44lGR8KcKFdWPK77ecxGjKcgM86Eddald7o5rsZh/xYWzV1cM2mFv0eRgd7+8NYYKnwjDwWgWkCdyrcGKIh+gcie40Ogpf/PLTvmhjFZyNDg6PfamhLZdUcpo+VjTeFqpsW/4rz4bSpTIzdF8MbWAbM2iPWTQWs26FCY1iRD9evmTg9Ofn4RsMIgmvKy4VFnKAWixyVih1hopg8s/NDfQqHT2f1eYJLCXtYeY2BE1itwcra1JNBwuqyUTvrZNxF9uVOtvLiSkeW0iZOvc2trR0zj8GS7ONSVbHQ8bMBmUTpFjMP3ReYE7Gq2offPHHh7b4tzEzrf42T8DEuLl5orEhqh1sTbYOq+E8/4insR7P9VPdbCcThh4w1MYCwKD8mF/76IxX9cXmKpDSWFldmWRn+gITTJi+N3x5q4c7Dfm943QfpOugKxSKRFnLmiIuvE0wnwqtDPNjArcJtalRWxJzRQ/kHgbOuCjlFllPYuDLDUDLjyt8thTUqR3zTnL+69QVUyX07OuIpV4p5XWcL8J9l+y728TWu4ttRSPDbOIU8uReCq8AKAMhUu3m6QLaRUwkTk/bvDeSUoqvSiVZmNxKIhcOZ+TG0sb4S26bU1XWtBrxXKQuvPfzETOU46wzCy7gpDcHkTf54TphxfsdQ2UEqQhYrsnB1QzghCa1+e1qHzE1GTxjMKRyjAVMGuam18wuVqRXPQ2X83qO4H1eGF2ACvS3rc7O5TmREV527WVXl3iBbY/lfp0727wcjlRZx/jl3ro/JAD7zCKq9PpDHt6CybFWgat6gasJe3QzYs+38Ii1tiZmJ24reHpoWB/kjrypjSaoSnkqgsk7qsGCiTqtCq0ZF/oOmIZzunpgZjD6mqfUC93KgXw5btIMmYVX6A/sWUtVUqPbHEoffM/DE1fbuq3oOiIcIv64cK5aQPdr6u5C96vqzrcZDfptohZzInIKTW+HqRHNQHFxi3AL73IzVL/H7XEZD9J62R5QyMK6FAJhMQtH2CUsZpe6gMXMq4uluavoEkGTqYsZzTK7iSv7GzAZQQIikJzR0YcZWJlMnRKbdadrIm13rso613M7F8iukV74KyZDq+LYKSsbz6krH0Jd+RAuUaHTKEQz/6g9s1W8QIVFQ+wSejxZEhIRFYMiquMfDLy1cM23Pvbwo+33Pmf8TZUDqOF6/hNz9w3GFpsSmVpteTUQT212NeVNv+TUl/OmL/m62XnTIhBGoC8CcdAmbzPnSuVjrqSG2QMAx7eJXlhzNIjZDsCk7QD3sQWAt5r2/puCH2QP4cMhoI79POLdiSY+4n0YjdX3HhnqIBpw2PVo8GWCQfN+hOBoPoAQXLZH9ZDR6Dov3/iH4dLpnr6huzREYvE6+wEcP/YYVqD2z3/OU1rTFz//FQ5rUghi8zseHr/wzKX2sXG8TgSOt98zJIzzLSNC9enbgnvR+KzpijgSb3w4ADbOv2FB6QBrczq+Naevdj6WaRGYpMJmF8qnbbnOpYKZM/ZeKrjM5cJEeANXtiAHz61/aOLy34HHsRrFl8WAquGd/O+0/u30H1/5ARa6HJ9KfS+Me0nU4xEF3KTXvvzbv5jCpdHV6//+Fz6b4PQdnlGBf/3GKwY5dcLuEVY/axOO6GzYTvnTwQQ+F79tfGisiQ9HHYR0nGbne2sejmFNHKi/fckrfLWNT0/Qaw7cXufDvIo1yxXNqtlzN3vsZn9udiSwyl8OOPPzs1VPJHhhtrZ10iiQg1jZaemv8dFzyE3dFp3W6+WvhHoRI6HLR80BqqdI/IFZ8IamQ13HgP0b8D6ShQOCzwJ251bZ2USdX4q1CqmjueuMU1k8cGXxwnOmnUUd7iVH7qtjeOyR7V/P5Lh1k6FecXyZD6x0ESkKaazMfJzTIK+h1uIS5qMms/NebumCInMOpNN5xLswT68EMc+T7LSlgfOi5+Pzou/GvOA7yzKwFjsdKpT/JuYpKme7OE/IPwgync2QhUf/1+kYI7CdZwbS0+oiioaXF4OxUOg+CuGFRLeP7T2s9StYq6H4kmG5H97txGBSrD4TEy6xok4v3o0bTceN12F658ZLnjvSGx5piENTeyRtNyDtNiDdugHXg4x1r4sZerz1xHzru4vC5913Ek+IwqT8dmpMEP1dyUUydK+F5b8ge4aXCiU4IlAP5DPR+8LLxVs8H4x1564hJC0ekg06aop9Ezcd8Zuc+ZcjUZnTcrrqu8BsvpjNfNdbKQzo7E7Aan9Qjz9FcoYN9Np+7yf9msY0wNnXgAEBSj2GVUls3cOq5GOKK1l5GVNi2FTds3SequfLXw21009O8ZjyxVldnZ+SnOnq6nLdp7Tp6spyXTiZ21gWjNQZTmUmTXpn5I4XM/qC9nvj2GmN0J2ImJQGOtVBlrydA9QA5Z/7tp6m8R3IZ4YCedkCvFz+z6DY6T7QyNm7MDVmHAF7caqOO7SemqpTh1aLUIvKm7s2o2Kk8tItKq/xNVvzysVLXkehM4sdfd7aJfpIVttJBbfuaIzeA0a4T2bbWBYTCKM61uyOm1K9W1ssn5mvp502nLH6kV8YxvS+77DfT84aXB43s/zIFOEwv9CgjCwTbWaZsZThKVVM9x6u/Qx6Y92LDOMuU3TiJnBaYFBjNzw0pufGEEoBfYFfrxABjboMZN5caNkHpTO70F85FJxFi+fg8UPB465/Cf0n0AdiUxXfCY94n+azBcgV27IJqbDQvYECsyLRrFbZXi2gJKVrzu+qSBbMVZEsmL/qWyh3VbPFjFWp14rKsH21qCpH2T6d7wJudfn/O1sTW06aq4tWqU2ZFVOZ1afrdFitwOM0Bp1V7UgTrdeLpo+mec2TfbCYzCGrvSBaPDV3KHiS/QKKiy0jr3lKM2GrZwVz7WAmQMQFW9w300fthhbsHjfFEHqVqhl+OFiIgP8FuRAbRogXiNnLu6myTtsdsTeu7b7fYrybf88t3H8CEpjfypqe1s4KEclAeRvYiPwzY6bLT/k8Hbfqw8rSfBXnsgSPD6V3N9jOw8Kx7WGbh5x0OJKEguu7OmwetNL6D+uwOX0bv6y1551MZiVywDDyM7/7md/17iBsZO8hj4d4QYQhKyZq6/+Bsj1CHRvzbojJRRsTkzANI+P4KKqpcyGIG1wYnnyBGFKyWOWSRXtsYM8PEZfBIwFs1FWhPt5qrbzqjUwKrUD/JqVCS5l/49i2/gJT5e0UzcfbFyN1JUxrrNksD1lNofIIwi918b/DVq/UPOcSIwEdHGegjwh3oUqAwGF4f4O+PJInF51pZJvANC5KW51b1FL63+lDoqNPEsokuI3/p77lSEhuw9FSoVQGFdCFexnR4dyPZepEX5PBtj5cJ1Y9LB6HxbafUNw1rGnwQe/mtEmEgoh8HJtNi3x0CE0od8xb3jQgF0OcZtVOTCLficnIH73NvMHzW9Oz1e7sdDyQt9omQ1dKyBLdB8GXxRnPs42hnpdFaSGvZHZTsGZN8eXYtJEwVlA3kYXvx7epS++UQ/FCLBp9ZbbuiUY90qhnyTqLSoLG44fvoFHPJI5GPbnEUuegUUIqtjRKRKNugGiUkLbDjoWBVZVToecjtyGWBglpsCEauOoCS4iUrJryqNRh+AUwvF2Fr6FLx5yvYQg/CbY3x5LniWR4ia9fWxiV/1owzNeJjBPpslh+Isplm8AoMc+byaQrdIFuYm3xWmTrismImWqGLYyUEvoY81VqRRo9sjOlAyuYFASx1JzX55vlr/n6QZRJl0LrDi1QrV2TeySviAgsjEy55pmV8lpQxcJIatClOGWZ3pzHmfxQ/TMLsJt20jcAnPRrtUdKtdprdfaC9V+h66tcCtnaH9iBqmdBGlQKkAaIEl/7JOLr6WI2dy79F4OizJugee4TKIv+/8q3AVYxhWDzAPjym3/qP2ymmoDJp+Yb3sPrg7RJijYU/fPPf+rn8VEipJLfsFdguaLvHv3h7/3uNxO+GtlX3+CrCGeLFM9RrLL2KqLYv/zGp37t973HMCgb3Yh730Bty936wZmryQgO6wW/Yf5bM/7xK7/+2VQzErLXv+4/vI7BRehm/KOvf+kL/+XZ8//2j1AdE0xOEVvgyiK2RamEU+GAnOYEgz7bRsLZOPboudgjc7FHz8Ueh5HHQeyhcTfTcX050cVhHJ+xi1tX4YrmVd+tlVcL8vquME05tT3U/KC4mYxy1uffDV+R+puLhC9uHYQ3F6txrPTqUp21ToLkgv6ASbZ6A28soYhhUUr8taVDwWuLQupVtLJT0uE/tuTsGNrO1FGRfyz4kH92qUtZuP+ksee6L50SQv5Q+UlFPNCGcwozrZ1NrWjNMR2icVXG5kGWHNqUplEYrh/SSZir+OOA70Da2JRwy51VkM5e7E4ARChI5FOhO3+innECqcHVlF6tpzt4p2x+ZyteHW5fmasXnf9geqz6ZpUFEzJxFoZB5FHPg1zVe6h3/2CuBvefqGJe/P5cnfEiCT6qj/GbMwHNztAk65gxWrdxEntUtLxbJ+2Q9SZg4t7GVdTkw7psylOmpDuES65QAsEFIPAe5UI/8qhtyzW+frZ6T84OVXyO+9pJ3CHNkY65Th5wtZctzEfdpRAuL3Fp/CsAkfO+hvUSe3VCT2yWuF2bA0uHMHz6fj2AMgPoJ4RDduqIi32zk/Zub/1DysPI/DWhM3+hzCJlYG4ER2Fo+0+x/7j659mn0uPYs2w3hjpi6YWgKWlz0ma9WRFtz0/QiWp4bdZ16mNQyif0bp6tVngRVbFMTUUCv+0h4xG2FjUhR9CSMpVEpiG8UCArTzdnTq8TK5mCOrGQr+Ck3rsPTbpRrZDN3m2am8czCHPZbFqfUflbIfmVgVbfJsEFZB1rzp1mjOFLdgmubkaqFk7XI6TYJk43Rpke+mJt1s7492JKU60iUYhm5TtAg3rVUqEoqF+D5ioMTLMsQ8KJHIdRdJUbiOWiyDDGrfyugU9pFBNroYp0q00Kcr1OE6cU5NWEgtP5RtDFUj7QxDlV+DND0uJ4c+6L2G0il4CZltS+ReX2+uOf8wiY5blnhiMpQMYRddD85GOXPAFXXvEhGEH5m6HgAC1fX2A0iFOihSq2wc5ivWft9DEWy91u9hj0H8Mf7+8PQSb3Pw+Sqv+9+bZ37zp1CkNTjMa/e4dWgOs9hzBVvlkhmQ5LIVclwtYWNGbS3BSW8QHnmWGTVUV7Ph/rJydE5wQgeuXfJcxQiCttDAshq5QYWHK/IQTdtorNlxMJXyTjYZhLgGSsSuX33y4YZ8yRNIa6F2HqeEaTseDPrPKgiZLIYW30FrN4LHZ5GIaJJKiYdO/dt4qOe81e0nHvt0fHvfx333DNuvF7D2EmrobOtWVZ8BepW0Dgc8u6v7FMvbIEsOR2V4loVMVMGrpqzGoFalzbkE8FXgBoV9z6jGoeq1bXvCLYfjMoOHISalwBmRUig+d+DnwTWcSYJMrQrJBSKYwHS0KZxbISbF29JRx5DtXfQF86k7sk51D7SacRgPZIEdBhj9n7j2ssSAa7H7Lw7Jk1/5F6xazcPUT221HlyWWeVIqJzksrv748Qhin/jX2z6n/4pAaWv0z7G8s86xcVBMN4R79q8D9tpKMLqMlfSHTACFqcPwrilQBPZcUs600Rl8jsWqHhKD7NBFDpc6IRDIiNL/nmfkBOewVgAT66jP4ADlACjCwhePxpTq+a+AR2Db0XNwCLCNQ8hIMmD6RFoCcHtmeZck7lu6NFSW1C+WgC4ZS1WCD67WXkVPGxIET30EN78Y6DQ9aJNY1HUth1hj77USmjGXBc2R3sNgERweB5Ut9l8je/SpftcUAFQ5YFaj2yX8F+avHK1pNfXVteZrRZlNXgFWTmxWVHq/eTxfDsSXUuottmoCAU58QoTMBJsVkhjmsmaN8kpk+qKvOcQe2ltsCvL8T8AEgrRjCZreKcym8+gQn0pd4rWqARjKrqJdb4QirXjS/RuEpn987bM+4hYuqGh15Y2msvHJ6rUu2RflY4fYAaoTGUpElZccRRARMtnA5QZ8RD4sCRoJMGMK9v2vAKt/0uC0wLoV+IhRiUaTOABLu3If3MrFJnyTr5y3hRXRHmQw3MDPZKB3pFxUdYPZbzJwmQBaowhL6dE2s03O7SoOP/SJGWgCPTz9s+ojFx8BpBqISO6290mnt7YABrEFQhOMHvTqT+2L6GK7J2k37IQC5Bp6zR1u4j9bXBnPomPwhXUAW/5dXQlmJC0vyHZ9kyxQm21bgyyPex9nmR7yPoeXXPjZ48Sj4OAY/bL1CaXRX0dBcpGORyUt5A6a/uQ6uBQ8pZeEKynJ7ZgO8bIgCxOg816lMbx3L9NY9F6FAOrsAgjcyxipiIh7fRvzt7yRkGZcObL/0H6BeYuV0WF2V8OOSROHPSUTLzAU9xof8VsC99fXf+5e/iHA6dsHvH73iI54OldMjj8Q2An79S5/9+je++vz/QEwdu5j6zxRTB6o8JGLxARu5+5xNcf3XGZz7zVmOIDGS8k9Dbe0nSaObyk+FTL9Om6k26EqttjLpEe/abinJr7Llh9a7J/Mddayj6CakhDKgUNyhKKRz9giXApMVDahWm0xfe/p0DMGJYo7Gt8zR+JPMweuOOc6xXRWTNN52pgAxduCKXAmTK7NVrpyZZOoSIWKSfE4h7Lk55WwW2vTdGZ9TTNKmT13+TgEBgxT4RDdvcajBMJKayrnoVbVKulTfykUfWxxy0F/DTX8n2L4lZPhmGAlhFamvyMlGLqHu6dOnqiCIm7zQkk4oHQsKwgeDiI4HPRHWKA3rVeD4QzqbtchhrOChX0F4pKzfCTkutR05k2g2GPB8PJlT/dsJr1l6rGqIBdv31n1GjPUKL/a1hZ3ZGOLvLLT5TpM5aLfAyhk0pPGpopWohuVAlzEk4S0ZlbNT1Cmrud4xEMZ8k4Hwu0Dy7ih9Wwit7ITQOwXCG8BTc+4049ZAuCORAmFtu8MW0eVnfAdf3Gbh9jxS7eE3c3DRTLEpXt7jxHCP5fd3jZL37Cx+e0SgPdzzlWpPJ371zOapdLeaaZXEfEsuempyUXd3ofRTy2ZxnMrCxwU+QyV+4zD279e+x9RPD6u9lFeKIRS6nHlrvubqZbPM3lfnaqThPxPI6bcHPMv1kO2ry00CJfwXfnB6XKn00YmYdLYJH6RLdwoxeEIX0bOWbFjL7V++0yaIhmgEKKzauTdQHzRT/gHMiYLsooDE8MRdv7urJPYbyzUurOu2z/M5MSs60mfX3vYfxV6E+RglHr2EeoToKnn2x8zKWbL4JR5W+nAmBxkdGH1pf/h2WwtQuc8d+5aqqepiU5vv8u9cVzjKN8FS+zzPrs4YWi6tJsP6q2795qtEaTdQKpItoKyerVcdKMEyZwz/+rB003P79HoLiwiSV6vcGc7vBR8dw8xvqydhJs32EObNMO45W+/pYMwJY26HWxir/iYoey2UBR3Sd4Mz3wInFsqehcfb/AWHVhhKv2UPo7OctX3iDd22GCXa9z13WzORNV577JrpyI3eHYjRft2cwILjLXSOj1lG1T8KN7FYitAqxQQ9OwEeMxdymz2Phh2jvKWaS7UZ1G5m4+mqgPKrYkW/2OUOUvhKLWs7do7e8WnwTk9zxrfe2IvE8uMvZLiXcMkUDfGb6qGi4SeHLoJ2R+JPsO0zneo8ILaFOyKPdUTOqV8cQoFsOi4382Z3ed6nVOuknJmm7UdZhIDXlPFlM4v6ADcocQPgW+W0SO7S0GcCuO5S2qUa5mOFEDQvPAYP84ueMnycXgCxtiG5IShREcdQH90M1Umuy/o4mzS4gKKI3Pomy1IcEwsh59OuO/kdiMo+lhF+LKv/AvpXXf859C8vK49R/tdIVNtwuYen3CAe7T7u+lfRf0J9TFivotpiWV7oRU5zDpRdfdrSgHVCqlWx5RtPDmlSxWB8wv0an/chj8G9K5FPB98tIRskDeQSXavG8N99Q8ZQFAreqvjv3iHDK7L6GIUZ09avuUzm89GEs+oqE3gEmLJ/kQdOfC3RNuh02tbBlMjtf9keGh3xvsR26Yh3dfHdTQ/zDEwvtWcpClhTxn54livId4QR8vK4Ly7LGjyzXPVESl6RvI6aoiIzkbzgs7HEOO59ig4Ohyvoh5xoyieGcvLPDRFFB5vAsSAzGKCOz0Wyukei9UTTMUV245hvSSUoV9jO8ATFFSu6yOTSkjjnRbYsamPLSgC2fWgYtuQVF7FcWFrzq9quiq8WlBdvP/tGjXoXvLzHZRV/48zpR811Z1lqnZgp/oRzwm+qSzR7v88ew9eInHgFPvu+oLApWhO7KXH1eX/ktpajyg/5l33qXYCG1h0DAj5e+IDPPhSJzQJLD93o82jHhfnneMFKL7RM35IXwNtu6Etsr/7c5zzW4wfP8+rl9upFvwuxFHJNhmAKyRSibQ/BABaPtfu5I7mrh32BLUnOlvW6bElyW7U5P9JEbgrtyksL2sVLC64Ucpc7J28sFMhTqQjMps71Owx9znMFda8vBJpnv3d22qZU/3nKR49Nj5o/HD96dcbq/N9L+OhPZkbNb2k7VBFxITBh+atxHfKXkFjoCQOlQEkfv6H+zxtp0fFyrMt/kgLxC+FIi7rlFKOfISQf43JctFvuSjIqfzOS5Gvp7iaTJCJO+Z+jXMT8iGqU76fMsNz8dGMU7NdMeQytFMWyYDYlN8/qLdZuV4k8iJzugCsPv015JP5SpdKyPZOP7BNKb87heKQ8LEW00EhfKkuljAsuNthVJ6wcK79JBM7yLMkkLCPTDewdn0plPI8LPuEF9hEMwqJr9Z9D/wXXv4i+KgpV/HTZ9c8swly4/gb6L89KTEVC/T5CcLrxxzX3taqN2lp8INUFZnmdoP6U3hZiN9ytYvYKxsRd1bh+jDjFCJNydNr9/6r0Tc628XOn6HZZzvqrpZavr5Pq8MapFFu9ax3RO4euehd1d8WJGoWPMyy2YorpiFeCggvPQqHrVCI0yYlnlVJV3RISMe+1U3v0ESnXHzbx+EPhHzAxZRAswDrKm7VhIpOrcWnCKmydgLXT1d7m5U+wJoVa2P6KnvPBVOEZQhbZrrodWfm+4AXbWqX2oquU1ypufleiPYd2GvqZbQz9zLaHWdn2MSvbHMqCLfUz271Yhe0eKAm2PJuA/jrv+hvoX0Dffvm0ywlOo1B1SiXOE07IE/bW+clbF6bqyV94tHaqfZ63ZaXH8Ii1oZTJvIlMO4DP75fisbryI1Xs6likF5pXYqLvzklD9wuR7vch8X2MLmqflz69ibnyGSywQbdav6pLOi2hgY4sja8KLN/VC4Ye7qyoaH28lM+a2bMJ2gAeJlqbdZe33kIYl/+NQSyXr4KtQAUdRAPPAeTnvJMZchzuD+2nqxQJ2/cIwRBfEk23rJLoG5/YfuMjdoyoy7xR+ZolsVdjQeMN2ccA9Mqfjb38x/+Ov3r6PZCQL3vuMyTngPsqJvD5ZnKU35gftXFCgCihWqASO16BPkjW8q5nSkG7IEBdkC4awORynqz8ooXkevke11UDPNo3avCl0Ze9t3Li9MyXPHwtxEDjKjp0Ex//Mjq7+eg30Vlm56ZRNWQ7P6pm2PKbVbb78bEp29VRtYT2U3xznjTgpHN88jvorNCV4iMGgyH+Bc778XVmcII65Y71QaBa6EvH0AaQELasX2frw5yy7cGcHjMLlW9KRqVVCK21JG9v64dOane+9+7/mZCh5tRuzw9CFHytruT9YS9b3r20OD+XJrMzEgJP4NrvAF0L8Ma1rm/eY+8Fr99D5VN8Nw8wppq3fP3qVFHjGlupG4FuRNxgrwb+b9zTrOI/biAmgABHp8DmTXnCfuKenVxv9j4ERjYn1tepVqdPNNntQ8ofQ2DfBe7FdTmWpsUC/aD5w7tckHUM8Axt0mGvG6rbdnmTnFzvZkJGZh2Jh+W8USR3jB9hsFy1CtxUiebngT+Bsykmx0kHfCKDl5q9LAc84P/EMRM8DCcDhSLXNfO4F9yKzkwDcw3oAa+jv2p9+HUFgQwckAIvPmkSgNQCGANA/RgYPkBLXG6OJ3CxuIYYIGNE1qF0MJYXzWPS3L3HifnqJvI1nt1nFW+HRKOg9IM1sDroShK2REFuIjwhXIVXcwYFTKapbP8XcJhpyNCYt9mLcfu91z5/S8vtjX/ygP/4F26xL083U7izcrx58CgpYnIyD524nznG3YrcZvrNj5wwpQGaAYAOT9UhaX+UBefhSTg6xJ13+LxkRmyJszSnadFPnORZnNvwJj1x6gSJg9kC0jgwCyBBYYjpAl4SfgGwvmOwpxlQXG8bFMtscbyHZjAyAWmnE8ViD150u5g10VHracFxACD2MBa3g+bjwR14OHUX40vHRTFLbIQcRk6x8IOH8axpAJD2+DdTwo4/+IjlAnBpjLnK9RwvzvIrpfQESDl6P5gusQmppk8tY90C/xRVTQLEWWdzKaIkaLPBjb7NrLlrOGvB5DTgFzyiPuCYpOmdyuuA9kPcBRBOkdzPWVbjFlqqJaxGowPUAy3fk28RFRVCH6umRV2K0n4wQzUFnAtC3BRVSAqBfKZHaqB4Om4JUBD9npOCArSp8RaGtZRIJikRtJSILSUgaJYSwSZKKHFmKUGCu+tJSgQtJeKWEoGlBE6de8zCnppUwZb7ubeEHcz37oBXvR1AT3cGPbWgp9tBTzeBnnbTbAU9JehVTBa+a3CAqThhEQOLLQxNR7jdypjH7VVA1CnsvI9ogeKOHghHvwMzciTnSDkHOJ94okLh0eCuQczT15TqAHhV0CB9TiadkFqdABYg4M3jX7hk1WcVgC6OivShAe63Q0zWA0iJIBRgqH6qSsn9Zoqyj+0fVQHGTOFbBslayhN10EaLvH/rIumOrLb0nduvxXfdr3pyk6Ru42aVhKypB6oUxFSKGDP4p+op+LDe7cdB0Ngq2CtfuKWaxgBC0cnUt03UHNNhbsIwQcfpUTUt8iZ5s8ey1PRRk+PP+iDjBYsyAtZF+qzEGMHVQfuI9XdSTr8XDGNS/NEdGBqDC/TJhjWYD41sE5nKGF349mKvLgIbwOAa6OO1oPzRHF3MQLajqrXEhEu/xbuadt5Vz2kymciaG+u3CrgQU/jkqqIlUo9E8skUrOYBFnnlM3qyEpy+g/JJv8PKp3fcgQ4wThF6SfR3S4aTsQynEyqJxIYZ8vIxJVIYrZq06+Qe4sGccmhrp/Bya5amOwdKpdxkHzkpVW9syAI6J1VKlLfapVAEya1jRTha8wQlYEkTOtL8RsRpJ2gQWhqoDkK+T+3f1f44KqiBCUxydBDmLP8SovLlTLyuY5SjDHZVSBRYH7QnhgOo+v8iFA/IqpGacpMKoLo3d3svHCcMsGyzb+2wti8lblVA4nwroxw6rEMZ5U36IeSGhZ1R1jX1+VajLCe9CluzTKtLtVAlwkRcTh/IIcUFLV6DKgRK1BmTcpG+k1w0Fp7FPNweKzgHie7tOTiCbH/qGLLawKZZpvvH4r7vBvyfDliplQLJFUZi3eEPXxhPEI5kXUxo2/AoFQMdOSoS+o7UJQEjaU0SgmvdPPQifvYYOOEIGvulsYYgZwBnvHyQz1GUSHUUUyiFlMkdf6cT/I37KTcdTl9I7i7a29jfmJ6Z3UKew+zM3XHH3clW7g4ddy/jejN35+TueGfu5peNAKnAPPqyv9sex6pECSGE6U1GCXHL+DEZH8A3VquJ8XtcIqGyTMtXQjr33k6cnp7kTI7TU3J6Cp1Lau6uQvZ6xBjctJ0k8WaeTxzPx5YQve08H3c8D/r0umm283wsno/JJgpU0o7XE8frJBT5GcNKLhUw5DT2tRLxSc7PNH9s5SbvJYxE/yXwCXN2J2haKBdNLlkhH8nvwXMFWQGgpMgoTNKPVMWg3WDFloaGk9Jhg78njqkkfu5D6KItd2DPUuzpN72WPZfHCpiPJhnUn4igOR6hx7ZoloywQ7AYodfRqnG0Cps5Sug8/68AX75yy4ha84SQDTtkuUUEdaYKt6AdMWaadzETwrXlJsUFc6boJkVmkwbSMq1JQRgnKBzIAVaUkopB+N150+encr1iuk0O3IR0wJYwNcDIXV18ngBsxuc0SEhCjOP0dBynKxpMUFY82NUG3CAkY2NsHQMxio3cQnCKq08It0ThtP/hJGHziaibSQoXF4lnTcCshUzE5DzuNunq5pJlBuRdXQvQwnsubl/EDszS2wJpFUcxYZbYLNJ8x3H0fwIbeVLX9O0pPSpSAY2H/p3rzAPMNYUJGWYvULKYupCXRv+hSqynVsU2FgsqpqlgSwcLctyCznHjHVYr4AL9ZMJnI43bCx8XQXsRcMXWYwvLH23XKOZzFxomwoN6w3IQQON44sFXXEhN83bHsE7LH+VM9FpwAziyGjjEbs5Zqx5azp0DCcWMfjPLagD6KTnWzPPJYF7rE3ixS9DmOJg11UzM1wRD/CHt2rh/Jvc6ScXuT7pKmyR1BjemdpLUUA6FGCqkpJIZ5fTJJvOuk1pynARltgopHm4tKR0Boai6Tq2OrQLHx1jAZFiaCsotLCeJs8M61QHLYydzQayf9nkwFPJgyL48yasm7TyM1GldUZF63qQ2VBgRg2aXg9WE2x2tEnT5G3qbS38jb3Pxb4G3OQ1UB/933ubSd87bXPzreps7eZk1hyBCHQyIahuDipFx/VesZTpFEWaYam3trqak7raJv8HfRo5+cQtHM18pWHfkaH7w2uvw2IpF0mFB3sZmOTS+FRIJA+NtSHj5t1g+Z4JlR/SSDr3EodfkOLZDu8ay9YOHAjpEcodkYsImOOG+AOUBxjhxFzYlzQYdGaVy3pbzxNiCtEpEKwOTIYc+cekjfu5hpQvJxGQ8g/7fM3JvrLbJwNTQsmpFE1BSXRZxkkPc73ZHDguW81/1JtEoHPQ1gmWadlp0ERxGqgp35p0tnANPw5nkSe5JSF6OrnpjKu+ho36yBj4Bctu/fcsk33zI9/S9Ss+yF5YqOGfRhG5OPOUHIZhP9WfdzrItSBbtcEYG2zYGx/Zws7xpM4/jFy9T47W+VzNses1QQVez9+hQYVfzz4K7KHb9SUuV6nsIl+E3WWd0MxhdtilaeRo0uwF9ECrDsLWlsGOKzeScc33eIy1BMjpviTP8fXeu2LmlodxSdX34oT/juqcasg9jvAbxxzjlyt9r9vw8opd54eNn+HMox8xKkzXnfJ72rQLt1z32dq39k5948oXXr33u0fRQUG6+zDZd8rh07bFPPnHx6oXPfTzedpltviw3X/IriI1zFy6d+djHz2bgRPhzTbaDyw/mY5PVAety+zpeCUAHayfG25ZVIfa6YR2jdHHtczwVwltoQxOqPjbCuCTvDko2nZL4PDW+YwjmslRmXQlWtWcatT+kP4Q+Ov3CnRLlqj97pnPZQdfX7mkNPD3cM2PlyPOfs7ySfsNx5vmxZw/29y3788u8DThTtI7uU3cLfmJ9s/X/w93fAFp2XfWd4D1f9557z73vnfdRr17VK0n7HJdNGWRcmVZsRbixbo0tqSJrJBi1WmHoGU2PZ+Ku8jCSEGqlu6Qqo5IpEgMKcRIBJihgIkGktJJAYhwTyrSTKMQEEUyiEAeUoBAFTBAgwBAFZv3Wf5977q0PWyZxf6n07t7nnP259tp7r732+pgVYeC3tn6/i9BHwDrJcLEgVNCKcjHPceM88p2HkHBOwkAqPr1RZQoKfvnb3/dz9by4yX7fW9Kt0/lDdiH9TGHU3eFBSH2JkLq0FWMeLkL6R9P6lLnzqOTvraWFVljCPSkC2u4WI3MZApbDJXmvjDvS92DY86Z2bSGOJ+3VFCeFYYREyIl2cCTaXrYwNrXzI5ldj4SXote2O4h56eEoMl6KHjHHIqbe2u43VyOv8YaXim2eT2mHyR9lLrSbcD8dbYZzxZy6n0OCvEl0hXzxVTIr3LadTb8nY2lO5ffebvh2XFLl2eQG11n5x8kN97pQ5WO+yk0qt/PzA1h3mCRJMvFT5OOZITSRVzLbSGyXMBGL47MSUOx/okno6m6zSxAQkXmaDp/RSs3aUX9/EnYfbHalUCgLozth/1cjzVkaUbP7VdxjgEvytd05cJ6aYF3hZu1lKXu8cAX4WIGCOrEnc6Pd5v/y7Pnomrn+K9m8CAmQw2ZKVS3qSio59CtnmfodJvc0I2p1W9NF/Z0pWeyF9VcPGek9bVtY6nZEY78aFbEB0z211sJibsYsCLu2RCGiwZXxDjhiOOHNrk1TOCNcbf45xc8suvLZhK68/P1dV9C1H6orY68r5MLBTlwhcZ/Do5mrNCRz6UvvNYn6MsaOfLGa0b1yDmQrK7sBEZRoqHctTwdZnlQyxB/G9TelTYHBtm56hPIeg5vV2E2DKZjSfWXEXLUs+rZ7EuvUA5tz6noYxu7GEdS4yY+3Oi4H3rHf70vdnnzuolrTuru2HerwNkbD75u//ye/84Mvfer9E3MPxAekaa1t3/07Brxh/WuSvx5b9O+lTW5FhKGtQecNaQfz77c08zewMuWceVwr1qAJ+WXGrkZ+u9+LpyvRaP6qaa+YMIPpxs7/EZWkJs1H3uNtumcNanbQjQ3pXpO7Y7OqSV3swI3+cCaMt8IJdZmloM6ZzavuhtMVcpr9oUC7uABfv8ptoLDj/wzNfeuiJZlMuqQm1AWM8/kUOFr02NBkrnNsif/eeSRRiQ6+IjmXq6Kz/mxgzpdMR3/WoO++ogjxFUXYCbu+kAmHn1/yCXw+JrTBYp5jfBrW3Sq81tTK2XIruTSinWxB07Z0htn84d92BYh/s8hkvlPP/LbJH3xzjgCGgaXZCcXRwaDdb6YCZkMv1u4Gh4ti19T5/c2OrVywx26HAET9wdzEfmuC8X8z3kwwfxVH1xa+9MuA586KL2eSNidEs8A+fda2/u/I/cupkOPmCfoJz/xyDbUb0uguqlasRCqQmOy/p+D5EVAD77spW11gr5RdOdjIvpYnTRqnWa5ptsZUoqHGtFOzuolla/Mgduse/ziPbdeGplISK6U+mzgIcd0IaFiRmY6sFP85p6Qh8UCw9bpCfvze63joFwa6CPuxtBViBS3GFQ2ZX+nobbNGi7vl+tOfZT7t9Yv8B2nBkHbSKvtKU3m1uoDGpr6aLu0F8+9539Ly6Z4iclkVfyZ3RFM3QtotYyVjkmoVKF1zqzSDsmvuFS6MXC9cN3/kefsNrgfU2oubWQ4LKRClpkC0cxZclQIR3FIusvOFk1s5DKT/EXVH4O0qfFxWaIHafLcN5X3p7bMkagopWX5Rsl7nqHEjYDvRAdRncMUQdp7wk6t2yrQjleqnUwGng0jvhSYXtCAWwlK6bk2uel2c0WJfCak6oJwzwleydkL4mYyk0/o7c/9sS81EzobpRCmP1bnkZP0uGeH9AkZrbYEdfqeBHIaOVmJv2tH9Jlsbq2XbMK6Tu+P+bvO2Wzf+BLDQMOSCGuPZrxudF8DcFZ9cuirtxnx00Zjnn2/MuYbKvbKLxry8eMxH8p2zjBM26CkKwctjPuQtxmQ0jJjsN+LwuxINiSyCaZQoUtP/I7kt3bniz1j8uZzY+bzdOVY+eOx3TZ6eWn7vZavl9X1jTKsnb/ZbBecysAV3T+70gqgV5w7kjiVxA9j5yvQZbQhyLbBffgWc8MniCGnUz+ZurqO7mbz8QDnsLj1MfNK0LGxkGKbLT838P+/ULC+acwzIxoXDNKKYZ3JkL2zW4V1klsEe3+AcpZHTyvQE0jNam7rplyIcfykyXnOqdW4zhFo6SMaVnBAt/PbQQLwhZLOROnKu6Dfy9EwBxK01HEInC7UEO6MNOGqc58O/ZCver27gr0igzNmlX+FTa4vndKIxwDJNCbT/1ZPXu8htyrCkrqmqgwfaqjl8Th/n7vCSS3F1JyoRXzBAuXRVsbc56fxypuheltK9zDsBjG4Eo9ZlKO+N5kFGT4ed25eGhAbbQLR1GK7oVfJao1GEun4qiatW2S10wNzHZNpTt6mkgsqFGXVfKKb+TrZ68lD6kph2/qbLBp3eUGtpqU/4CspgVAZ1Ef71n8l9dhTNxO865rk7hdy8bjCVPc5SCyMFTN3Jd9QH8RHOrd8qss17f6ATG8HtZT3UUcQNqOmM6IuZiFPOtunK2dYeaWfvugP/5Y41jj3yicEENmQVHmm0u/vkkEYDQr6gLo99Ecc+fooJhQmXnqoJteQxvTBBGjOauVQTMaHoMGEUtZY1um6YGf29+i+kcbIVcWCt5MlBPOo4Cfd4oeiA89p814YT/8TsfkA+ZcJrAbTPLIAefdyitXztu2ef1LQpMj2fj2vgRzLbrFc2Z+6iLjxa4F8nDss8jw7X2PdeIpy8xV77mmOJUBEsVjRnczSVHYYTBnOyOpgTBnMSnZYaZCKyCONUF6wrrUmh8Jur+gkvVm5qGAEEET43xVGs7GEXfc6rxU7wGpf/dnipDSC/9AbwvyZtlnzBtJkgYBRabhz4Ajo7Q3vBdgvczn+gAOi291pYs7xcKNUjSLonKwFvBPB2OuCVPfBGDpaFDvoQaAF06JMv0rYZyhMXA25tAZGqAwl5LCyWzqHnCs2YM0VPyoV8pW/U2gE2osWCdCu73tG+/0TaTRTmRb3Lw/ASvZv4obUDwGXpgjE0+Sz36wRR5FvWYq4J1mWQ7ALiYJUyZ3MZd3tUhwUfytvU19v0PvkhfCxS6GfzZjuUfie4zwreJ8ZpZapy7DoVfNftW2aZ8zm1eOZa6rt1oAyl1gH3gK6bX8v+ersF0byNbtYLmJVLS79ssL+GpV8JP+/SP1xZ+ssw0tKv3Bct/eWq8QVRMYJqFUbaA1ahmkJnZO7pMrfTcaH4x3J3JCx81M6QRy5kqgOqC2zV/9BTP86R6i0WhBQWd4Bc+vs9JaWDav3vM28MDmFl6aSuv8tb8YGiWa+0rzQ72lSM9l4PQz8gpe5YtRCzYb9vPLRpELq7LiZRFbaiP+eF6+ZQXnYtHn3u9am6aNHD+LlaauxjwyG3svZhEYSkUYUzt0TwQk7U3Vy8lGuraXJ1uz9cjiK9U0YHZ9aIz8ZDygswopQx7tSf9aPjhkGrkjfvUAgydA1wlBds0Jb/renUomS2t9vdJgLbayrXalpDKxupv2D0wXxrccKipRbVrQHj4QzZEesyZ6H5WalG76BzyNl4FN+Q8Uj9aiq/rc6q0GLmWkTp/DH01QdQFINefRCflJpw80djKQGHEgncQ607n00gw2ufdyEl/aj+Z/JknmjO20WQ9SfVFM+jHmE8Dqb1c4yNCgUMXmAhwUnvWv33fPjq+q/nLiEWl59fS6slbg5va9N8hpTpE6Bj+SsGvEoG0ZR+hTNdaXzval2i0aByV4piyzO/nNyM0VmuI51H94FErq+7O5zE6+vuaVCqLGBt+fcDJgHfjkNCdceNXfTujp6Yc8PhbDK/0om0MKJdZhxuiZXGciTmVZMsp4yZ3byEwZOmJf7A7nFoXnGbF0uRGvaizMs0nImfnKD5sBvhPdb/HXXr9VLCKsS09Y8lbtrET5AFvuGe/LL0S3UF9njmKpm0/AeKJoSBu2J9HeFjBYasdW1SuHN28Dd1t/+dBN0KrY4ZvyNmTJwFPYkdP9LuuPCqbukMtQ4H9/dpTX2dTXscCI9mI9f4SzhEDCu5Xnr7zW5RtzWn2/Y00phiDS3Beai7mHINAL3akeBvUj+S8uaQZBXcpgdbes2nc9HS+RZB7Y0KZvxAtF9Jim+Olga3CUql2FYKvC3ix4T9/zv+5i9Nb6bf7rtkXjf7fCeyO5GaO4Gk3QfO6Q73qVRubp5MdWH/4TTYRoRUQrPGhXCKDZbmgLxSWBn1xXd2gH8YdlArdBkGR/oCuZCEj7l9LBZmuhG+04Nr1Bak2JbmhXUaHtQV9AHBwKlxTdqDOrvTgSs4Y1fBXi+Mm27w3l6ZZUH5SLI1zs2MVOgqOOtv2Ll+iuYHVnykBCQlrkCSaej3vl/XFicwWv77CScCC241S+zvMxhw7WemDaqKfqbtGCXm0sVS1fvxLbN8qeMF71c6vn+54+XxsJ8UdHzIJeANK5cIJYTjfi7I/RZ6SmWUHo22HiVr3U5CabXBbBiLBimBT0n3jQB5M1yRsYiPN8uqlrfGum9fBiv/nCEyhF4cQ1E4uZhgwRVYjXszUW8+a0WNz6s2Wj0bRcOgbhCqEagblFPU/lXbWHSssMpWmZa64vhyUbq56GusEWcLa26PZQtadxx79+WxwSJwSxG4i9HtW/zlZxvTmhKd27Vx7DWIxq1WoO5WQxZ1U3EV3nwbcie/b4kOeiLI2aPhy/G+/kfuYBv9g+VPHQMrBG1cbz6WfPUskxby+VThR2L4DGFtJiXSEFxwR9MtHF2xFX0UW9FHsRX9Y/U3Zm74JJWNymfTaDk4lUzeJ1A5UtEvpwpfSvFSw7YkQUaXVzi6bKC6/XI1xBzpv/2bvG1HjWNOYmhzLnqHGLlxu0uUStQLZki8vRjpt33xxGpT2mG3R4wvnb/vwaJHBnfDneiMzFIbEZF63JLH25xJbNnQTURkq7g1MoSfDS6Xe2E83e/al8ifkiUienuH6tvQCjN2VzlTs49RIbUtCxCpg4i4lSjIHWHJnEna7MPpifr75fUtbfZVYV+YsSybFJVc4k7dupSZxsgV/YhFpxYd42AVreLEF7lwkErfkr7DvaClHsds8x8xD6sWmIjFEQvejIfVqR0iwuTpY+H9mP+xxyF0n1gY7cyX91qzYsdOPO1OWAPtYwuTbs9TL9pxf7mRNCPgyV44Yx/c9X2QD/Nd2TJedtIRoYdJH/fzWzPFaipC9qy2t7IWq9w6pCp3sZS78NzFpXOraeBw52vLsEz6QecJ8bGX6j0j1NkeZYTw8PO8ZkT6HGHHGraZ5xegoX0j5MUb2v222ryQui/kfkO+vYny67f1G64oqcPRGwlCBYut/V3tqNkjctNMqV6vVHiDXWzh77BEVxK5nkRsEs1G2ESzdMbuJ+JkkxErDJwbBiwMLJbNKMzc8cXYNyTbAoa+64YxjvdcCTJfMc8cSh+rmZLPQkHyEbLwJs5qjyTveBok35wPeUFF1hqbxW509pCybyn7JEzCltV2qMuu2vrsIIdyDLsKrUmWY0iO1f13FsaSqQFJXx/GzUzu/V+v+g/J1NFLNidej2RS/VdSJ6jS5kuj/5tUsII8S5s3WEWHVF7roqhbxlM2Uuwgek2uZLQvNi32ybI6Mg7kVK1ebdwWc9hcdtum+SWMciojHB+zcGrhRyy8osv8RsawDDaKJ0SkHsJpWMfCojcQP7PYuFF4PZL96J9hCLwRsbD3TjPmHPZcCigUt8wSmUtyw9Ap73NA2RERWBnv6arjYUIKKIp1IjVFyJy9TYhmw9oA5Tt/AyIZEiTT8j1ERwGjqw54P1xjoBxix504gi7IQvtd8AhPeYwvNoB5nAS/fCgcgxaWmwDeyPLa52FjEftQNbWa0g61U9wQW9DbT03DUB57excpaWxkbU2paWQQs6bpyuII3IQNGVnpqJnun3BofYESo7APqON/jKuGXQOcPVowbWqCvGkJSiMrhyrGXCeI0GxloO5Kjc36LTYe64uxSXi/MjYAdb17GKEHc6XGZjuOR8uLOowc/icjIP5poq+VvEc+lwpmL6Twg468aRDM2/sbuRag6uZqm6YT2e2XQyobPKp7U/2Sl/M2revXatUqfEHvYbNk0kPzKwlvql9M4uwaaW61xmCf0RXI+qrv0VooAISj5ZpMdFk863zvVDEdr+17DwZDFIEhV495dCBUBoT6f4Yfr83p06kbdzvaH3quUZuOcmKa6sxR2DhQabga4ttPGhbvqrvKPvQNPh6u6k4aMqKFv+Z+jb9apR/pS6fsITGgLcI7fEn9cymmodDQH9kxASMEv29LV3n/vV+RvJQKkPPU0j2chTWExj2m/ow0pG0hygf0P1D/6bwSAeTusU4YYN903WAS1sKXXTcYA9rrBqU9+SXYGvciCxvHVhSKICv/uuV/AldzAkcs776g3uH6GPvtQDxPOJ4yf6kn+id8Wbupjb6eX0pl/+iVtF0jj1i1MmMUJhHHDvcGJngMwrWhdkjoISUWXj0JEERpFLnOppDy8Uaximt44WeEiHT9GDKgw4h0NgQ6aVm84C1IVywj3VXdQ3FrqEixfYsdaQQjBp8rlFCxulVuD/vLu8qDGZIxOTmjh5s3Z3GHkZ9FBldrlU8RKyK8ubf13Hk3BIxvlq3nN2Pr2YrROOA4sKhUoEroZHA0ip+nqi9/26IW6lCSwE5e+bIoLqiou0iYK3M7UtdsdsUqRl3FyWKyOR2YmCrS/Od+08jiTSOLVYPlTswqYjRoF0b1j2TNCK7rwe627kvDG3xjFn23iwWsqQW2IpcWtCDurpwqssmxnW/H2ZXwBqWN7eVJpqH4hOaJkXQSn/nLmifn5cWIntbYJ5tQz7YFVk9tgR1mSgvYFSwYLU0XK1H01GYIwEgbjvDxmeiA0SAI/X01Xb10F0PRc3J9/4chFzPIMY1IUcjOHWftZRLG+2OzQTzolFoG3OlsJi/V+CrjdG7yf2Uo8VxXvlNII/pcdYbDGlao8e2NbIAr4MIXzEGcOoTGTzX5VTWJw4w2lo/m03TlqKsPFw5vGQe4Ox6EmQH/NZHsM/b/mXCPCd7T7bEPrivX0fBCdu01yTzFBK0knvmpl73UF55b4lbOTID8YpzUU/WT82A/MnEk7tJAfK0M4i1GaTB/NjP4SuLwuaz3G7bgEeIFxSyPEHw5MkcpZvQzkn8qa0c81u2Yx+fdC3sYy+N14gZrQoLHaynsfnl4852zRBndpgFl1/ABFMWScYyKGzDsp2ZWScrdQjMjl3PI/rSJZ/5E2gwl0pz1KT9vwVWQD4uUyxSi9pmJ4tFnLDq4qBIgTT389J64U0OF+nczNFkyY9KGIeoKv/Gl6Wbk1EI398bzZC0+DHKHNUE5/ymjld9j4UeeQqzx3fLtepc/TlP6etrVJBBHHLuLCF/WeDeZpW4FYE8FvPBdH18ugMeqGYSMK4eE1pdh7CmDkvmVQ1uDF5lzRBwoyKWGEg2OU3p8IJRu0bFEGhb/ngalI+nXomF7n+J3tmbp9+5QCjHh8yv2rr3WHG6/N2z5I/z2xJDI/MUcfEJSR87VWU8fWiG/DprtyvbgbWyv4eAT7fSkq09PTddZxzy4W2vzMfJ0+2+ZY7swv2/+XeYx8p490aV24EVjaV06kjPPbHNR/jRFj5N9Mt9/Mxo1MfM7nQIzrkW8ZXxn50sotUAeg2Rezd7jvzQyYHMs6xBYjcjEZNzdBr8gyDDvmneamjnVXnfSmYm/7SqqocJuS0olFlfnOEFMpD0gnpydQ+xKFWadr37ytebKhGYc9ICRQ19mylTJwPZxszk74PmGNttrctU+DhUGObL5xq2AJuQGTKMvDnojJzf4EfCAywRwEj9obgbNunP95zLKZr7fdMw9xo5p+1EgPvYGCxzqGMmuxy3C06dasyv+NZ3AjSiZAxbv6z1AF5fKsiRWUQ9hKyQcODZ56JTVPong1u5dQvcesPa9NIoNpN6j/FxrbdyTrWo8fVjp6HE9cI9htDOIT8xP3dNa7GSwnxv2LFo5LXiccy7vIIq6PEXI2RFz07/3eoH/UpFAChrZ4Fp/SwLuH8EXXYfBvLi63Zhf4YvzkcGB+ePf+sPfW9wIJ5+LuxBjW/PrYmxnEdsvoIAeAJlXu7zaXHm1zavpyqt9vFpbebXBq/WVV5u8mq28KnhVrbwa8mq88mrkrb6cdhIpyvnHByfXtpK1tWqtWFtbG6ytDSdji5RrFd/Hhn//aoDB42z+W4MbZzNeTuafsUxZNktni0QvW6IiJpoq0b/tohXNmHZs2tywpqqU5N9bkmqRpPfsakkm/ftJlzWz9+P+/bhLz/tSTZn/GyuyVOn/WtGYuuxKSSz1KKb+V5Zk5KmtD7878Du0+W9cMt/5Pp+/H3XvU3s/VIc863CRZNhVSZJiqYGFUr+saExddAUCoTym/kVLkiv1K4rG1HlXdqFVwFP/miXJlPq3FY2ps65sUqdLLUmVmmrSReq0K3voi4Ax7PYfn8nAAuclvNnUv5yG8s1J4IQ5INY2k4vRCx3/nzFcKdJkNMr9VvrvG6LkFv5kB6mEViuaghCKZvOrYyzvIanROxhHIbHCX+pxU5BMe/hShGJ5D16NxsE4YElE7ywWkfetyLsiFMtXYH5mZEVoQFPPmHWpFct7mAvlD8YBTQR0ZXxRUWVULO/BL4Q/GMc2cdRKlPHfKaqMinnGZJGxsIyp2ud4M4ipFVPqwSL10FLbWv9Ak8fBe6gHdxihofWTP/8j3/cXnvpLfyGYafiDevWpX/7z3/UPnnr+Y1c/EkbRK1swp2z59corrJ/bBjn/7xvodeX6Zz/xZ3/zn37mQ38DB+kjW+B59+9/4idV+Gr2zLJXlv0bPPt80kxixc/97J/729/6z5/53YFq/i/snRFcq5lzy3y/Z+xhoux//8Xvv7ArP/PjP/1Xn/h8JQ4XJcZMvxxBYrtsjxeVpSplr99M4O84vFHdzplwgUeLTdk5PLYeY0cGm3G/0fsRi/m+uJjrVcmrnZVX9comwyttH9OVV7PlTUav1pY3Gb2aLG8yelWtbDK80vY/XnmV8Gqy8iqdv8n6cbl9hxRZ3Hem08m0mk6ng+m0GJcWGU0rvucX7Dv+soj7TpVWShT3nTwmmijRv+2iQ5oRNw9NQuUrfIKPuyT9PjKwJAyd3rPy99NwvHjfr/y8L9UU30mGXvoFO8no4nxJl0/vh/1OwtqmJpK16JJo8erXLlXJUpIr9cuKxtR5v5OwTCk1S3ym1K8oqtSsU/2ikSu1r8mpUv+2ojF12pVN6mypJYlSU02ySJ30OwkLUp96oNT/WlGl7lckAOT7zu5i9wsxNmPGeKxexLYWXzdWcD1fUE/58qtV9Ner9RX059Uq+uvVdAX980hD2YAHpxqZ48vTT9ZeVuZHsUiV9a/gd01wN1hBjV6eWsvjrNnYqDaKjY2NwcaGUWsWKTd8rS8umDW16ELNmjqtlegCam1diZg1REU0ri9mTSTEhj5n1hYJ1hZzRhSZ3s4WM2Za9m+ni/kSd+7CUUDlOgr0aRfLNbfaSsvMmnja5Zl1yVznYy69nSzmVdyrh55tvEgwXsyqab7UsFJpX+6ioxUyMI87slB9pLSvKBrTjhYzapoqbU/jDJlPipK2n/zQV30bCk9LFYqOVkiYYcUZb74LLbbd0WIufZWH8r9IDtrhPHs4rBlShfyEC80cq99/NqzzYhZf7NqLihfj+CLYi6miRyx64KyQ8bIU3XR6MUVX9RSdR9OexM9WhpfxvSQVN+mpOI9m/UhqpIpLUm7jvjaiyjbu9+VpvkStlYsU5SIFw9pTaKOeQvNo1g+r0DtdosqGPVXm0WyVYmVge0pMpGk/mhrOsxR48Nhz68c+sxb2MSo7J7RCGHjNfEzm43IqbPJp2g+pxnh9aUhnvKiWhnTMi4leMLCMLC06iJyF40lOis2lQqe8WOsLXUWccCHiCFvOVu0BjGjYUb8+90RcS7/i5hkvdu1Ftfwi2Autyfv14oi9gGvi767Uu6P2btK9q/zdEwaUv7Eer9j/5VfyznlbGM6Bg1p/a2qRxzD0A3/B+F8oYDe79V9P4Ed/ZxK8XWxR9mg6l9XSo/l9ypcevxtB2P7xL2FcWY/MtsdAWJoRP38PLb723BP+GAwSlmAUpjSIhhjz46H2QCheHT3YGq8mHAgHv2avsjcHxEj7mr0nmnyeuOkvuCFcSnQuzujEe5qxeD1Rd/+9xGs4e58xzt7HctLUTUKw3Qzsdcm3F+zbr3r+EuM0Id3Dnk1I9ng1DShq44hEXkOWCqcF/pxwV53Ufz11P86DG1EPt2guDmPmHMaQfkXygYR0kc/4f0KrXMxOWJ0d5/NkO+Bx4Cbb8YdiyR9PkI791iPZFadHDyWnjOt6xi6x0sPYfvnNvME08cMuYpEildXsWvjZFMagudiz58rCc/Z9+1jWNPOsMeLd6O+82TdPmzWLH7RwT71qDtn7K+xv0/5KS99mCGJ/OMdx0rD+7gze8IfzXojY6pAY+0DRlyxaKvqyReuwS/Q8CRR9lgSKPucJ0tAiJWbh60xEjDCYYD3hYdPmJXy9afISNjZxMgvXzPl3buGeOf8m3DEvV4RXYd3BwkPoTaNAYJdmhPvsfpNw3e43CWvXMEvx4vYC4ZXmwTqTCYPnCa94S/opwondtxJOzZAX4SZ6b5K9/wQhfsIIS5NCItwy2QVC7J8RYnIzC9uA7CnLUxJ9o0EP400Fgu4/ZJajcqJHBs+kb8F3FHcRruWUy4tlLuXLzF3q8OkDOVJzdpObzXST55pC9iratqqQvghbN+SnQ1UDpSPWtiKUtpKdaB0lQfv8ZMgUK0+GCbG0U7BQl2bcIti4KlrawMRobWNFdNcTnFeUBM/GaO1q14xu2rye8Pm0OexIkjbBMSRtXufokTYt4aOGlAYMG9JmjfB9ebNHaEeRHb5/NmuuCinK9c0hwpezZj/hZ7JmH+FLWbNOaCqeNeELdiIm/HTWXEn4vEzJcB9zBeFzWTMh/GTWTAmfzZpNwk9kTQSXWxuyoWy2LLShbDLCZ7gjc/H4/DobOaLGN+XWj6/nco1Otxgd5EYP8rwSgt8p/L5N6H2TsPt6Ife1FsRZdJeizKL3KMosulvI/4DeMJnOJIozm84pbmBnY9H8+OVE8+PfJZofLyWaHy8kmh+fTjQ/nk80Pz6VaH48R1gbvieaH88mmh+fSDQ/zieaHx8jnBi+E04N3wk3cR2o+fFUovnxZKL58eFE8+PxRPPjQ4TYOCKMM+HXLA4QmQq/ktix5qzbvtmofxTU54aGAZ5/IkPDUyvalMuQkNSv5M3IF6oXcu7H87hQvbBYqPj2XHoCxSrznCftk6ljj0/MKRPT4J8uT8HMp6CGlbsWTcVCUzHDq5qmYCaJhc68XFY1Q+FXWzleyZatT0YVVQntQuXSH75BcC+H6q0FQ01HRBR83aHJan3XcKHbeu/a0/UeQbVRhNlIMLMMOIjyzC1w+kudsmEqqRRUnVKfHCm3Xay21gx70iix6nItkXMpluIffau/cE1xnG4rGndxTP5O+PJ8rqF+knDbhj7PIvS1kdTgiFc/xZ3QNFZfnpC2tU/dNE7d1JaAaZNF2d91rs6bCaIjdMJvod6pO462wLpAm3dem4GBKwQO/ZLFgCMmzNvNbKh9uco+WPD/QIdmODdTqdm9rsKddilTS2k5cb9E+ruPR4XM6X1KmJHQnjfvM4C8PLhH3Jouj9LkJyrsa560wXEzlUPu5Mbdld74vvn3+JUeVw/2DUmMgcfK+y3VVTRt7F5r4I+lpHiTHUd1lRTAaDsfxw8vDPRFVuzMeck/ud5MZM7AieVXCdc7QE3+AzEFyxV1xRWXLAPLukhYBy/A0dwjb7QxbcLqCPOxGfejH8auAqfN27+fT9r9vo66IOym4T94z8qx3/F+3E+/cVz+HPH3g/iWu5LA23rAOQXJ/Yq0CFP5itftZdixf1fyxs3wXTzLp4kmYd6oUTlWGtV8STNmvYUxUUCZ7DaEwuWrG+4X4yrSFupP7F1+8mY65sIm+Xxa/2DsdkNHF5ny07HXufe6MACllkP7L1O3CHlFfy9u+xJxW128DEBwFq3chIIOVAnp+VJC4pcT5Nx+K6//p8R3keRY9tUkwoXgVceyrwpXmU6fvNoZ2exKUouqapKdSxEt9ygC8DVRyb+Xir5sUYf4oylV/XZX1aPpoqoHLq6KzQqvoX2//GCSkfxJr9Kjj1Oloo+lVJmp6Fjlc17l9xjcmzWo8AtWNC4wC60r9Z/xyNVtsbJyHcEXTZP5QCFxyq6JII/CZzwMGfJk7TYy5izy7D0JPvrsxJva5s52Y+F+9iYL9yx8JTcve0DfwistfMnCK3z50wq8hnTaRv14oeY2xeddfUO/+h4WnRJs2m3Uv2PkO7NPmridVjkm0Hy6WIq/XLjohrBecyACY1cb1KEmUwkfowQc8uaq+Kk8bt4x/LCHDg5bpt2SfM5Sjc1XAOPHialEwBHumsYpm4V92oo1Aau4akziRNwKWZga0rjZz25jaafYMZdII+msQ7mtH5xsbOt42DvyIbu2wDfFAVN2mA9YF9wv5Mwyof/isZP2oeo+QOVuKTYV5UvshIgpZdj2p2fj0yF/ei4+Hfan5/0p9Tnb5g73Yn6tZMdzyY477SMwjgQ+b2xRxZ3vn2QRMhMbn+8tBAf6KQi1mdZSdyOtsfCh4wQ7iUhQN1FGud/It9uh9I6wCUjz3HJpxe3LL9qF1F986jv/9m+akEPhMlz2VbGpnDulx1jaR7OELSq62s+rroJQmZbc/Ff/SfL1iPfaiHK38e8HX38vRxOKGscUP24p/ONn7aO9xXhcG46lD9oKkNwxS8JVT9jRdpb6BQHqbc76vNIgeDXCCRYeJaz93FZ8WRbaN/wxzhxv+FErAD/8pZXg6oChcBujpWKBMeEwkDel9pOqGfW7UDjkikfnU6Kupv2sIZvOCS+jAkw3Vxt7p3VNjU3gw+7/3E18Pr24iXuLJhJTE0XUlCJquibqVHtQTfRo18RBPMq4wlVhb5vMtUsnojhHbtM465zWTDAVgN2dqiMJi5DXfz3T/EF5f34tb226Op2o99aIPsexjI1uXyQf90E+Og2btJq9vofv2PzTJIarc63tZkPwPYQhy9YhC0bIZw7pWm3BJnv7EMog19PAgtRl0tLDFqUkMyVwtUXr6wZHQXgRvRcQ/3isR0p6G7qlW6l9G3DbEilCjZpb2he+r3Bf1KfnedwVMgxNSZ88W2wL+jptO5NSJMmi8VBIeKlxuppjNMltEGSa6ZSRgQuY/mKpiqeNXuc/9RNp3kQip53I79iYyfKvnrfJgq8u5stnmC+JrYO/YM1Rbj+F4c2rN77rktP4/2ggpqnaShSEJkCoa4WssLlcT8EiKiHLpP4bFxMKnA2rpaPBh4sv6Fiw2JXyNl/ZWQ3yju3Jqqdj4LO06YM3LyZerL33Z8tSWTv+5sVN5Tjb7/p/LXIXZBwu/TIYDG8I9qiD9BteHdnBuk/+P10++U1d8tuqMFgmvBiJwg0zR5gki05e6iTZD5ZoR5/lSVtJill0Lydsnffc+3QpndPcgtHSec+yXVz8JWg/J3Z/4nVZOJ2LH/ho6iajL3azGzJ8yOUu1D9ATvKnWFsyl8k86iKYsFL3/N0er1yosk2Ylm6S4YgkKxMJaSYIadahjkKaOe9yTilZqC23BcpJQvtM9oHMC1gduRfeDN3NkwuH0pqcVnRvVUtKLfJYTS0OoZGb5WAbf5sMk1xLMBc9cs1sKLB/1vDpXOIjXojN9CTmAjKE/+ALvFlqnI8m+hQOP3gKponePhYzhtfZW3uaP1w2eW+F6Pp26FaDkzQfjFBXG/L2Hbi3xpiGH1K/sbR44cbkXi2aCQne2xwgeE9ziOCu5iDB1zZXENwpC2y3N2syY3olwbuaTYKbmm0vv9lTEyArC6k3AM4zZbOPn51oI/tumaB8t3ODP6OESGk0eX0OUyuFS55jkUAC3Tnr1+/m9TcX9qq2ZL1CIBn2hdJP1mthjOx9s9/P5iMvJA/7jYhE/2cDVYyDEbGnLAZVmFLzFLWfmev8ZHAh2vUwxbmvfT6JRbNp/Whq1OF6/bS3YEgLbMGNxJWv82M58il5qDDINvJVHe8UJhopFb8RqFfaMl2gtJwLYz8MNo6c1yRLNsnCKzWZ6VPpfRqHNV9Pc6P+WLgqIOGxKWDy2CzkBBtugCgJw5PR8Mb8Q8kJX2FZY/9qzucPR4x43E/VUS+slUFPGbMrZewzt2ADnBah2w5psyvZIMXpnS/pl3x5ufp7aTR2JdGyjI5XdHzNhxctkBuRg0VOEyIcREeQ/XXLKt8/El63omH+OjTMX+ca5mG898eyQXBkGXkzmrw3h2eVj9WUCXTb0FvQ5FSXuVU8spRu5OjLFqV8xztU0dv/z++2actcuQqk2g1jK0DNJjOaH69biJZO3NRjmgyqYwObsyvNR0IpvehlUh1LeHmZnlW2AuwG+17/VCY8X+0aWsWLf9jAuc1gJkrudU80psNQgjar/+Yjt9aTdFv91wfYTXs0fYSL8rwYwlLRRweXz3Obae7RoIz7BIvd6z5an7FZOS3civN7m1LLxFDTuPDVglbd2RwGeCPZTVhAzs2DWGidi5irl7vxJasPXeaRmnxzyebs44Q/+wPnB1Aasrj3SV5x/CD8l/7pE3wSZ8I/fYzw5/gEC0Szuppn9Y9RU1X/kxwRLoH5yMpy0vUUie3DxNj6Zdr4BcJnf5AyP63ZqkaOYiM/7p9opK2sthy7l/q92NwiNvdjJFJzR7G5o9jcH+ZT31ybqzQX+4g/Lbr4CGOBmR9UWuq/Zt+guH1lLgD60EmvEqxBfJ0FV7NLLhZysvQKloCbVcMROUlBqmOZ6WWghSer4zTFASSiX1Z+XOdR9ynxM08krmLDJ7ZO+qJ0bTeazZq66+DKIrhe6Md0bRVIGm4BaRqBlEcg/cNuTCcaTYbRRnMYRhrN65ncktX3pYnh1bJZspNI0X15W1mQecrbT7jKZ0Bt5ldF1wrTp9oXJ9oXx4L+SNAfIdTvi1rpriygn2yHdMX8+qe5vjz7gY8P5j9pXYAFe3s725vbmhpme7VZipoxVNc7uLYvmjP7eFP3E8btX/EuMLanGUsworAxrzAoJTh/tofzKwBzBwtE+vSZfu68xKd9Ec8z4bnmjvB8+/KTcRYHLo8D99P9wK1dZuBsb4jb7HzIAK5l1+sx5E4GzOJRYeZHBczntxg78I3GlmNGuYiqlbwDI8c993ISpgZpgWG1aT/bT7zhBRPvH1848dJu4j2TM6iGBp8cgEaXxBx79wJfeyMDEXPsNZ/HC1NUqC/0pDfr6LckoBBWthrZN4u78lk3IGY8SX7u5uc9/NwFnpVLS2vpDdH+v0QhlatLmhY0LeD+O/Hf6WKhGmuhOpdqlM8SaqE6k/ocFEZNIkb9Fp+EUZOIUcOIUb/GJ2HUMGJUETHqd35gdeWMiFBGrPq3F66e1dLqOY6D+PP9IJZxEIs4iP98ZRDnIx/CC3CrjLhV9riFQllnDCCqUFbqj5f67F9VqT3WeOmJlQ6IrbzjaEdaedGsrdW1HTbrv5ikp6OZYvc2NCD6VNJMVqxGJ+0UCk3UBO6shGOYAcaGalR96hWO8MO4pP4ymENPdRo1EzRqJq5RM3WbkZ1GzWRZoybtNGoKadQUyxo1MvQGKdjMOuLQsW2GFz4aJyXqgU7d1mCgaYEJUk0TFUZrr78JG2RU5ItxrsU47g9uZbP+ycxNZCfYMufGwY8RAHpqJXJ50jRzKNmJ12oLnCxZclkmo5Iy475yWbYeCi7Lxhb4ZdmYy7J1/HpceFm2zsUX6XVZtm5JuSwrFpdl44suy5SHNH5Z1nCITucoNcGsz4+363vE6uMeJBZssEjtx+jAprgz5AiWrD3RtlDUGyE/GcbYl23CWAeJCnBDFQPknNxQKtjwlrY42UbAdQTfuFNo3YzMEz/nAT1bCaKxiWC1C3EDdwOEe3GahBMaEOONzAdadwI/h+tX84qzZLjKYMNELH1eaPuvYimlSonzECvbv5c3u6Tw04XfrmM20g4iZn1e1vc0QerznqbmZ7v+D3lT+P6jhaSIC8kn+q1p54KF5Mf6hWQ3bk3DuIj8SL81FRfQFD/Ub035BVvTRz6zsv4X80LTu6h/PHf031u62rqSI8E8WDxc4QrYU6KHwoEuBbB0o4+9uFTHHXCHKwMZMNyq/xvsMiZ9KjgVSpXwmJCqdqGqgVwxsNBbdI4Lsz1OZgN7zAPxAS4HUucCqYNv04p1rU6Z19hbGbS85kT9Kw7+UiYWp1jFxIcKUmVi1lnVYdBJlfEK3vRgSarsbx5O906P0ad9Ies5OeLBp3BvMJd2VWcYOHW7l3WQy1+Ol1c1VzrbQdaiZbZvsjCVlss+dDSV1pmhn5iptCvPYpEomkqbYCptEne5i0ylyQnYUPUWVHql2fbMb5+lveHfFcNvlbtBO7PqBk2Ce0PBEEQLV35lGvR4yMH2PD067NGpxXZluTNkqCG/mC4bhuY60tl6tjiIGeDu2XVluEtUV4Y1Ud1olkR1ozmQ5fIz8dxwStj7gGZYMFGyVNFdpNO4zk25yA/cmgPeRbNeTmnXUmsY3wdk0yHjchOwO36LTXCqcV79yMWxoo8dj9ULTe1yoag98HZG8swbO5wHWZGvvB5A6dzGiW00GA/ggBLfuA04CVczrL0ltMxXMZ5tqdmWkQ/1h03PGoaXxiIQuIn12k4gRnqBEOowTY/mPMVVwQuxD1jIELV+mvbkDJFZEhFX6+UUCt/YYmmTO1xI+h+No/kzXgzLMQ6tVjFmIoyxlK8/oUxt2WXIgslhHQaB3uqYMxGusFhF4/SvpuJH+kiWRl5pXj6XRec54JQMa4B13Vj+z+k8b6YA5fIu6wRhV/qGvz0/auhXOi/KbdsnLtBjvbdEQNAR7dOZWuG+pXJEDH1ht5aITCT5Z2XAzuMvy/zdFIFXBkj992GikT76ixbwZAVOhHSfyk44WcxKKqR7XuYfMB459kq9iWPqeYAWdrZEvJmWLQoUqdhmMxYxrdR5N6KQw90Ok/pv57aZTr0ubWibC0SD+lodUdbRaCF9og0mbGpXCVN2GQqSvEypnrrSeGkdQyvbvnWEuURm8y4mj6dqeOePdgi+ymZwmxuk3LPHM/8+rk6XWpwu0R+aim0LcWgfT5vaOYFps074WNpsEX4wFXX3aKrz6wdSMW/PpbL5fzYVUWaKSbvRmrF8Svjl+QbddVqqRTT4vYZMG++UqE6BSR4tUC8SwjMh9CswMd2fIVx3o3+Zy10RzrDpKk9Xj6dOqFibtfE/Rrj/LdZm7faPRhvOHyCs4pEFaiDtrNXbdd2neDBc/iQhvmwthId5nhD511RI/hH/LiSen46Hm4/JhNqFPtNAL6fHVbduQKh+hrWrCqOicAKvDGPf/HCHltE1PxN2/esu41O2wAVDzxM1I/f43pTiIJBW7D9MnrItDqMF0aH2w6LbD4faD3G879sllLpXumQiX9WX1HwJtwld83L/3umFuL2Aq2TkP3R7OSV3qQEAXQnNVbZG86n3yaVOeJqmVCfyfm/PQ9534qqz1LLaiXJxfL2oE6OLOyH3FyudDFcZnXbVqTZg//TvfsbSXtl32PeEXDOWI8V8UH9bolXfL/vli9vNSuWO/2k7XE1h3yEEA1bglFLp6v+6zWee5xN+Memvz1v27ugkw3adHqUma7sm44D3YYGZq5H9BHBYLXiP2EJ3NYHgzqblZSmja8jSc/RpKs12OZtourFa68dqFMeKcVrr3E3gA6Dp3U1oSbqMQ4bcBqo5a8kLDZSlHPnZrikuO1CmbXLxWI2Xx2qssWqOnR9c6JGhRLBrgz8zyrhn5iWa9xun3NjnIbQPhuZc83pr/etAs1C1u9wpHAobLFOZIFuFPd9oWN3aiybzbHUya/Fr825KM0zGcTtkpWzcgt1nR5lIQ81CuYIMlYa+KYUImKx0s0qp/LoUwgYs8GWyDsWiaXgHpt6nK5a7nVolWVMolTPa3TbmWpjZaO+bl1gtu1w7ZuNYeR0bg3FmW+x3mm3LWt/TXnFB5jqsrXRiHPNtx3K2KjTGLW/ARz9TPLS25i8h7bq9Ftb5gndlh3Xr/YLHEiYWNS99Uci1RPY4N7wI54oe57TCXYhzw6a43Ao3DuuXwLnZYpEjMiRBt8SFoVbri5e3YT9ltLSN1XyDxLBv/vpFzR/1zdfadmHz15si8qcvaj509mWaP45J1rvlzdpsR5rk4Qf5PWd3SKfaN5xqr7xwvZuyTr2et4/jSO6qxdtgc+pKm1WhPWVm6w6fal9nhb7ujr3Wig7hjr3GKwi7e3Yt9Qalq2wsKnptgk3vbIqISvtYaUEoBEBZACHtJ9UC5h3IVxxZlBf16ZJuMDSoF30eciQ5yGZ60CeT++86eLO8jC3vBRflzFb2u4s+k3v+CQyQa1H4oRRL26JwnzLC4oMx/mGLfyDGP2TxszH+QYu/mir+AYu/ks5zGCm+FV4DB1iTMD8RmbQu5jBYMvWsRhyoH2jzbsXQylA7EVP4TczziaIlKhKK1jgUIGp33eKk+DKSO3MtLisveFEvphzvVizFaQm0XK7iQOutsLemj8b4CxY/F+McETiEurqYSL4H+s2sdrEHzmP/Men8DafxsDZPLjx0sSxT6psHj5i6GQcbjlzfZMoVv5FGujPnzdm0LS5x3qIJGtE34mjjSs9uWa+zIrxYK/IrrGhaeZ0VosPXq2q8Fb6yIFrj6j8SF7+4LrZpb9ntIuKbenXESeLWf6otLkwo92QdlJHES5atp/USR/2HqgNjhxKXpv1Vd/1X/Qgz0NP8cFTpmH8yMWaOJpmSeX3qXF5dChUOWJpLQLe6xBkjc35AzDhNl58ucR6mCS9kKAT+ucNpeTpZqB9b0t9Kbs0JP/kH/yPu/wbr5K9wsf3APY1tk49/fOBMewSBrmpG5DBJK3bSYv4GZHbu/5Pt4OT9ttvap+S+k/OvlNuipfvvV2IZ6bz2ss2dF4mr43ttgVv/wf1WW8bWmpiLfS/pBAKq97Um7PaXPm4PMNleIUYxCUqXmc9j4DOVa/1S5oVfVV3YZE1m6aL5AyzjDt5j/Nv5p7+7Lye3TmJ+OAsJbtJkyLRuB7MBkW0ikn6W9kgq8b+BRLq2rTupp9pTeS4RK+/4NNEwhtY5rnBWI8sJieYO9nTHAOOtHfB64K8pLbFv9kjpSVewm2zl2OrmQYcSMTu06A1dsYYKiTFaS2xE9dthIAlafzLwywumN20QgAqYiwymDBYi9uUNrpVmt1IXE0upD9vxw5ScCwi2DIb9Haf5maVMg0XSMGgSFzxzHLC+PxSG//093g/mU3av80+D7SEDFZb4GyTBEKSbWwH3tbnbSruXHPfd8x4hRrJAjKRHjIEjBn1fRYzk4upZFxbVF27fkl4M1QBvkmtVdfiEG7H52b/s8SZZwumcFdWQ+L42g0jz91RvxViFBpzY0ExitLxpU71DvWTR+IarMMcUAEnjk5AroA+VVx5GXZNoHHY7HcE7LLfugRbqoXaDec3sTrvOEkMEN1M/2aVt7V3qJwOdLDo6uKCjiXd01Hc0DyPvaNJ3NG8k/EdH89hR60rf0dzHXvKM/QQhyLt5EjKa2eNHuoof00Tg6EfI+1BJtg8fUm75zid2d5BemfmpbCL6dBV3mdXsACTm/WgBmLbXjXsmscT3zCe+EL0d+oVdsOAkULzV4uxUQwwgWmKWkU7rdtsSkBKS84r75/k9J5hf6Y17vN1rXJEHoagUljkwuLdrlE1hVj7rsSF9eQ8dyi5YuxowOPq0tG+xdTnNAngpE3G4F7hfbHMmZEINwV7Zk8W9KagZFb7mVO3AW5H4feICFwa3ULgVeiumyJJ+HUx4iOtgopVqaR1M+3XQl+q0G+Y0jm/CgpdcsA6mF66Dab8Opl3B/TrImFpr1ZyVtdAdtrqt/+RSa2G+shYyVou1MFmshYkAdL0abQ3QWqhuppZSH7bjh2ly0URMFhOxn4bJYhomjt+LaWgxTUO/MyCpxepfA41Xtk+oJWZg3s/AVEuNE1D9WpMCZl71czBdnoPqthabfnAIsm6MNAcvu0ZbCp9ss+Wdfgl3kptzHs9oJWkHt/rj/3Qmh7Ko77+e7py+QQQH2MK+eB+gHc0/wNROjIaxC3VDh5M0zmeD3aonfKVEq5rJ/yhpCVQNDc1v5ibOCY9z3Wur59PWd2Zz8DeaNK2tfimUt+8czAEWjseUS1MwpLdgQZWXFmc85x+y6PwPrqL6F6zQkBCjeL4bDljMYc7Dme+xh1f0QNh/OceXV/VA2Cd7lC9nv4cHD/tkj/HwAX0h7JM9zsMH9UDYJ3uShw/pgbBP9gwPH9YDYZ/sJZrjsY/w+im9Juwz/NDyl/M88IaHjy0/PMsDb3j4xPLDczzwhodPLj88zwNvePjU8sMLPPDGQb788BIPvOHhxeWHl3ngDQ+fWX74rIW80Ug9zhDogbD/co4vr+qBsE/2KF/OPh5HajnZYzx8QF8I+2SP8/BBPRD2yZ7k4UN6IOyTPcPDh/VA2Cf7CA9P6YGwT3aehx/SA2Gf7FkePqYHwj7Zczx8Qg+EfbLnefikHgj7ZC/w8Ck9EPbJXuLh03og7JO9zMOLeiDsk53TNGOkltOc0ZJwJFo6STlqLGiD+RGLzT/IrESjEcKodH0Rtq/cBMp93ZraLqq53U/wkFIAThKtdCupybRM+OqhrZV0Q7aQuESwJlexvKSKycVWVuKMlS5XVgS1j1syz+ykRhV7+IV3Ss5OwkkorfIka7EL8NoZyrUwcm+KMSaasTwnvqhH3SWyUoexxS+5YpE0rEx88hw6oeVyPpKp7ZwyhsgrAVb3UepiCfOH7qHROW+tXQvKUruq9jOAw35WLu9niDYMfD9LF/sZw3CvMvb72cBJSr3qjoRQMf1+5ueJXNIZkfJPPKAV7vBLXQ3awgJcxXxBFgPY9RMRsJlo5AGSYFm3g8gc1tnuIfeO+6FVoqyZ6N2k/pnE93bLm9ie3pJMXj4TgcnPHcni3AFzwkIBiTcAaXghkIoLN/0kbvrFEpAK10LXq+54BOHXA4lbF236BYF2ewJagcc9YeTAj3PdZFzsoTQ3Cs6ERF1YPkTBSBtY05fPDjpTpfP1W3R4ArVEsCsGVbFMXxjsVmh8EgpDyUxtnfpQSJcPaiTp24KMvqhdBvmCTmic25SRzrtJ2FEpaoNVefIEMya9qKpLLTVZnNKDC0ujtUnXy9VzSw8Gfi6ZVj1LFscaUUkLeirB7VO3hPwhBszn03rl41b9/FXpAVnmP59ESaJL/2N8zqHHELBHmriE7HZI3jR4BodZCYIqOwQPNBOCu5uK4L1chuIPDRwpokJQQa9zXa5OV32L5XMzfmgGyCRvUtu1c2Kxx7mgt/CDFhZua/zWqEEzlpBkr1SYSuITTxkIQ4adRdIiJq161bxxsGvFDN26ToqskEUwlWFVRqM0YpUnkWVNkwbXDTohvB8iLKK4XYUxGzXeb/qtY5Mo2fYUV7HRn6XMh0kFrnSW8hEwZIqZGNgtRc/Gg4BN5JJSQhgwNfU06HP3JVo5Apk5DiKjut++1uwXAjSTVCjWdz16NMpAZa60/MAcMI3mEtqTqhG38RKXqwAbTz5zK5enxplh1cmUbKNFfN2Aez7kcXpRrw8JluKGF6BBj0bYqw9yN+L9XNVR+5qA3La1+K3prqLPWLRW9EmLloo+btFBJwJSeIFhJKtWkgQhihSM7hUSAQkIcQ3lrUTEb+En8Br6dDXKT7LCskuB5UX4Hi7E9/chv+xigRywQym3wRYWcL9eXXIb3JsQ6kFURBCVDqISNGnyJcAM6r+afEEAUQs73ae+oSNBgSQjaivdogMV/Ja1Zk40RA8tb2txWEPsWgiJ4rVCgEsjws++H8LPZ9k5VuX5yx8+P4go/ckEIcj672ft+BiNkdzkP3c2OCVo8r3wrZTw5HKhn+aVCn1pQKEf/77lQlMvtBn75MG6rO02PjN2mfN+0RPci3k3MVYvQ+4ORmKJ+CQ7WvzptcQQ2PNJPpaeKyqucXASgwSdscRmAWXPnq8/qefreUYn9JtNv7lb0Hz22MQ8dCxFaLBqpn5J90eRab+Cb89wA5Ow5LRDKfA+mrSzMETzvjkYZg54mEwZ6wkjUZ9EMymz4iA0dIa2JeOWPfh00VhFwrAl/XhxOC/lIN3gefvSBHhXSBGhsIaz+m/HBW/XDcY0GwTvdjOB+LyYQRutE5TtVlOu7DNb8wwHzZhVW0f//Td+wvTf16P++y+h/z6QXa1mv48WTKPNsBHWQ1n/W4fWtnSEajlqm6J2mlCeZdtPVlWkK5X7rNgpClgZ6nhstJRcTlNFk8ZZyKlljkTUVlz/1nX9liIDCiwM2j0w/LZOyMHEdG72DLlI17Q0exHZSczc3OmKgGlmGz2wCHBgM2KH3GcUA7fPRivDUY1hkg2VcfAWgBq7GoATocSnUvT1VuvSP5lzU+IxYJryXqwaaZwNskqQM5i/apPOLqe/JzG8qisvryk8tEUlrjghdrC2lSS2YT97GWZj0MYdYlgJyAdttodc8FRyz9thr342uYTCecGOH53Ty1s55izg4Bos7IrZObUsaQmHIJCgxY67my+dHA8jM1irh+Hxe+9pkhWl4PS0PSZYaqBxCxEIXQeHkReWLAq7NSSLwgr3bl1ECwknQPyi89xSNfVraNbHL98sbqdWW3S59qgUtYc9oG8QwrtqDlRo3dShiPK7+J6vP5Ahkzpf3HZiAKdqEoA8hkALNX8377W52JNFQH2l9dXVDs/2Hl2W4ubZ2LBgjtu0iSXcoxrOvt76ZvKfNjqhYMdjfGTvDKlNzPMMT0rnJPaVMneWgLKzOkhOfDQjqqdQ6VLXuKk7P+Cb3S8G4tb4hHqmRZzksPj1KkxmaHX+pw6qdMJ0PTthf6AwJgBdigVP6NJkteBbKXilSzLRp2JQVLeS6E2+3BtrYQ2Dnzabh8FgsRHjYgNuhMPxWerzsp2Yi0Cfi3DEcUMowctAo3zS5ietAzZvOwmCXZ/ALW7KUMyZqMh5gmSw5nSc4fQsvkh0HeFY4Y1XB4f3z8fvtc6t32NvV16dsIWXxrhaULNwyp4AHW48oyxriJQsDa3/dhbUNvcaKFF7CADf57xt51gKRTXU36lr9g8AzF2T9kp6EifpCZ+kJ4eiPKUV1untQMMB7lDGMn8yYYEedGIH9ffaJJtOSXgtctL7GCzPHLQS4z3rTYOjbWKDZU8WrJaUrpY07lfjv/NNthpfodW4VHGLb9/FtxC/9bRgtzRDB7KD8BN0ZqofYagEKWgV6BIDFjZDF8TtnZ7ACnLvZ+jMrjkw0bus/2wuexO2iuBh61qH51SXGfvFQENBUhDFuITfIUOgHbZggMB90jVvW4nvfGt6tRLf9RZoZ7mIXYOkmAHOWTgIOFXv1FvU22TD8HiUui/iaF2afryeJe3h770EpTdlng7o/bW0yWNHOZt47Mhb/cC8xuY+oKf3WVCIzjNBu3DoCakAAcJBqJ4OV2D871gSeHVXTxe+y6ID1FMGC8rgUP8VBoKQtE00OvXPSxSSSW5424mj3Gbf1+pfTzUwfMJA0wr9SSt7chhwnHcr0N+xl+6Z0Ac2X5CF5Hz/+f7BJntv4BKH2Lv5eU/gWETsLl3Jh+EteyfnzySGCRVqle1BXEdkeDvAKpUlSt1v3D14mrYTd4Khuwqrgdv4w644/vXSNxWI1+SEj0G7rFXIc9/XXOlUKCVO2y3YMju44i1wWzwjiG6LZ7aq15WoSUjfFHHdq0RkTiFdb2jXmEEuBKxVtAyTaCMyjDvPvVfdvoex5AB7aJ4gzObSN/1nCn6PFUxhbjdjSFFjdHPcV/8i5R17vp+NXahABY0swWiR4E7sAE5OcKguREcXcX6IjH5AErOJUxp7CCBCW7e7IXeicJsvWNrgK7sKaoozSEIBYZ+29H1WMKv0PlqSA7B3Wcwv55jWljrvVvaCaVYT3N6MK/tSSzLUeJOn4z4MAPEt+CqzrYZpYhA8YUu+bZws5YWk66k0FldFEm93ofZfYGpxhxd5u4574EJulYvoVnlLpuUkznPUkuLYuZBj5yI6dt4M+yBHzE33HtqpqMraQMpRati4YaaTO7s7gx9qW1Vs76H18ghdGqis9Ras8cL7MZxH9eQwJBgex81p5yh9l2jN1mafT9b/yhbeKqyFKZ1Gx8SqxzH7ftaredIJ6VIXQGOYBMFSQ7rm9lkGItFLO9Sv+aE+EiRTkYKOyrfOhoFBYO7dMhuptaYxvRFbazsCwcbxsNm1FsGKtRNdkzf8ZESTaeuUtk7phCgWb6dDbeyq8WSU20GDF0KRXOkOGK91nDMXzFmNw6l2zEHFUPikOyasXRLdx4IaJu5zeHJ8j+/jfrh4rDO3Uxvt/oyCddLyv3O2EXKnEVxq3cJ7BN2EAmqCumt/JI4OANIDUSd7H9syh4Z9jp1lWOuMtNrHXU6yu47bTHkaaiLtZdi7p9mLmOr+6vczjwwSB6VAtOYdk6JT3kCzzRPA5oOJ3fTtsIt23Fq1XKE9Di7zjzFPNVlBC9GGW+7wd2zvr3Svb7wHQHD+AxPgEZ8AhwX4QJpM44Jl7foGrPse92wH0GBuphev55n/2teZL1dYVjJkNGCVYXrLHnIscWas2zlZHLAyWDyTu/SNUHaOsrew6t89bB8PW4527Zohnn1gIm2SMQ+bi0KKsJR/3R42u4fyuE2i9eP3OpJvqk9WGYhrs2n7BNLMJ+1TeYKj/cn6OxIo5Lbcg8lFJyxTudde2BdGx5ox5jUUxaJrI9oRW1WqazvLXdsJaxd3rfSurYfNW3BtRdaJJcz7Du30HVpj1aBDlXfC1W4ScyxrwYtPnscFrdv9XjuJx+EilK6ecWcocDYRCgyW1/9TCri6zjPid8uP/n3WfQpkZ+5QjRlDP7FPFSHDNrQWLDJFp+ntxkg3+vSSyBjGzuTxWfGW9CZib0zfhY35Q/Rl3G/O42A3Fwk97LwwV05XV7gGWTbfYgju1tTkjia41XmrwvhZb/X01HUT7BBUd64b/AChMUBspj9JdD/kmxjBjxNiiotwCIvTytYZj90LegBG8Cw9bXSCFeRHY7gQszhdDrUjAnfekxysBF1NGDSHxBB/S3obD87uHkKrFfOaIiAxGHsPap+VB6MT67yz915yd8D9Fjcs41v2uBOp4L0ROjUzFjUDkco895dtfNlOl7IacXRz1WxwFFvoo7yXhs0/kJyAAC20XRuV5zv81DdwHA5vwbx29LizQS2XLXCKqNCJlWVA0lKSDg1M8TRuTreiE2HzppvpFl9MTvuQdg+zfjvUnonN4uS+E29O4BgOGZbjzMptiL7SPAZz7c4UsLnrpAPVr/nyfiIuo0UV0FnUrI9TIK2fT7S7rIcCiyxORc7Kg8xpV4WCMnbKj8unPO5IE5nYwPfWhBZZA6zRrDzrjFN5y8y+csyc8AKdVm1vOqrxbwGjpY07pIDZoZNcBJ3ZMnTy42HWQ2eGa19/rp3hvRiD7chzSztszC3tsP5b6Ww4xVv+PPHDsE1bE0rg1+CmI+Qte2EYH0V41+/x+T4Rey+3zCqsew8dznwMKVNnWmrCTyTB/1pAXhycn26GAnsSwV5GsM+WwD6xsZ6lArstxg72tAP2psMfHoKDfVNg11Q4ZxXpEABVeMjp0NQt49FsdnitJNSo1ba1Er4iAV9NU0EGLWljxYSQ2Y6Kg6avFFU7mqWaaZp3xxuXAkhYeF3K704bEB3lITwjQ3+glkkOsjzRLTO+pJiSPYpEi3eQpeYgIz3F7ETvnoY6ZOtfgl3jYvCiuOvFAlmwYh62Bqz7iLxyKD2ko9kzI796lfSv7DQ8XhgItj36LLsWl/UwdOwZObrahu7tYr/si3wb294f7rUlCt0o79N974pJuizMOmN0s84YXTbIE/etPpBssSxK7sqi5AbB9VLrfpvMU14rReZrpK92tDmo26/cAarz+uFmT5yiQ9xFnM8kO5ngMQVj/n6QuSJMjcqBtrOu6eI4tFdC0q8RP+Q+HPLItb7ynfJ5hMHqAdFo4zGsuVJXaknd9T7O7DqOkiGVxB9zmz8S4HEKy2+ohu4EPdRwAMneX0GENF7Ml6wC26GU641IMzDr9x8PG2HHNvvIrWND2Az7oZb3Q3CjJ8zaM6JV1rlYXhq2IKy2Q+olDikxXRw6bPd3G5hjKCKbnTpuuOJ8bveBZB9FExDE3ASEYpiAUAwTEGoS0q5AdyQ9yIolb9QTAP03gJDylIaSBT2awaGAyNq6gleORwzLYyzoumCSuwJ/+EDCic2eclv7NjIbp6+3QahgDxq7x9zXE97tJi+IPYAVxuwOFoQEDgKjwd1OqOv3iTvmWNzr++SVX5F1NhZVPw3xupuJiumklFli2zUDx23tem6O4AsXSrAqVDe+6W6/t+LBbEBdxXN6h9XuG0F+/ZRWOWHg+Z5kuSp8+S1u3TNMOsmpn6VtZARY5/cexWkmuXFFQs6vpYOpKWoj5G6/TLy8is+6GeW6nDwktYPXXWFsD3YG02FDJ2F9zfma+1cGAKbCQgI3rF8evhqhyeroSMTiseJEWAtX1V899ceXMtYXGJQ/LhWsrO1d4rhSGs6VTEN/iNbWK9kJc74nlSeZ9CksvMoMERYo8VnRpOzSqDYM/BQn6g9llStyQkkxRkxGQq0QztAlms9HiMnT/maocXa/PkXXETcqOoStcDKMrFfmg8ym2R/FVdWeaZ+zZMN7AngWyta1xhbSDNmYAVukQxDFAOEQVTsw2lSjt8AB4USPCeKA5dia+Q23IhJyCqj/mYMvb1KCQdRGzrQ++z0aW/MuKE23oHPLkNTXIXZ+6WSZa8LxUnpv39g9pZUan/uvn6nFakm1tPirPNo3wkuYKIbLfL1plrmUfWxO3qnT7KpNbh2GlhAVEGeJ2qLnp+LAJdLtZlovgKcjoSA48SomBkG/pheQ8whNw4neYJ/DsymENz6KIJMwyx9PzK/2N4VusFUvnRHDqf5HqCJonnNb/ujw2IPHTnMP9thw76FTb7XXUkQWsD9oNR2r7S3hwMxmEUZvGdnj8eVjRadG+UHH6A9bU9DSLITjx07XP5scdNa6lWPHoNzjVhYO5xR/3OIvx/hjFn8J3WNNQM0QU8BkeFZ7hI2UtH6WHV19+ogx2U/JTKjtq8PFXKWoXPOvg48QOlfxPRh3geJTenIIfAIhxEvWPbC6P50s4+JFtVJf/ct5FTvhPhNUydBR6keTaXZR4brq8XVXFWVUREo9pupzyqYlEHFRUSCsQOzxoh3aOnGifi6NWGIh/t7aVGuYrW/fKQDpwhF5pqIt+2ajqSvr2+7wr/N/kOC5oCl8kbBYKLQ+fMLVBWMXQn4R0umT452oj96gqZrbDNWBJtciCMtaFixTaba7QXNbxI5lxxLEQAZ7D2kxS8H35QJ71L7KUdmNzBRNtLry6aEkgz5FyNASjsx+jofOrmvHbsXned5gjM3DADzb6oT1esgN0JBTJq00shSVe639YlW2kMrAYAmeuTczhzCmf1MX82vTuBGoTY78Vznij6WFjPvE2IzzwyBjDlnH6sigeuvfzdxRrQxta6y7UjubfFqE0rjODBmO9fr5+NwM9b3xNYGDspaofo1H3Sz1FdB+Fwt8SotLucSzL9Yb1a66STujoN4jw5nEjS7CBPB9p5olWHoUXKQBv9RZpvMq7jEG9SO5hhNNdcvJ65W9YSTtozjrzKXkWv13sqXZ6YWGNu+PBRwTmuRiukrXuPpcYHMzoYOHT9hw07+FtWJMZo9OWuSqb7gnnhrSZOXUoOmhjr1MiFnStLNMBOKkJ1RBB7uETvPuJb5g/Kf+L1BFXW1lt2YM4kwTE0HrRLFYUZL4NeFrqq+pdnu2sstTlvYi132cEosUwGzVqo445q0Wx7lk4X8jZmMLZF5Hu4g3CQxXy1gV0oN7slR3SOO3TybsZjaMso70Dpm3YjIckP3ALfkt2NYV6UEXz2Q1RRcNcoe7/7JTIU8kkpbQEWLLfQRLnhlxIfjCTnLo9OsGjpaHuA60fjS3+oUWLgtJX38w1e0oOp+2Vx/CwIM9ThCXcgRJ0K48LUkE8kh+pP4PqVcMcSSFiIk2ZdNEdP6W2CVfb4Y5SX7z1+9VAVn73juRGlC4yPrEixCXXDH/1G6oYAbcuG40K1ry9N5qxR1AfA2VbWPuZXF9WNAn5yaUfiDkcit1Ktwe8VDp30adlU81fkS84Ku92bjlRHtRKquzS9glshoL1Zi71gQVVCyJ+IThsiFfVJerIIDm8bZQOYXKkbVY8nXl4AFukTtVbpYrZRuSjQUQTt8CbpbAkxcxeSFwaRFs05NN0iVpBvJYKbg6yJdAuyHQlip5eCnQjhag3ViAdiO2dhyrHwu0YzVlw5s9vlmgXUkl0CqhEn0O0I460G58XtAOjy+BdrQK2otzl1315c2udn5cYriDiKZg/Cp0O9gxyln9Nuhhs26AICU9aixF1aQ+8bSJz1PrCns5NzQbFmweb6+CnZ/Y9R34HDaogMp0agx5yr3sFO0KCjdOQ3JQNHBoM4IaWg+FyHYo/11lRGfkd01zaAw07WslfvmUIG9nYRpm9nYtlMFTWrzkqsJy8FxZuOWs9XZTXPJ1grKtw7rLk5np5bBt4T6K588yDCmUv6Vqp/a8z55n9mULLawQCrLyZ683aTt/Fs8omj+Ld31a507GwnqlmqE3YbySdy14++19986eaYIGqgreLfuMkV8v1pJU8R0mdbyFFrcQMLBoF1aqP/KapPw5hPYF79jNfRFTa7u3jBaqZd6DzMIhPYLJbOGaymMzKIh2tW3b4zR4KvqwUtsweCmxtJHXkPMMF7EIC968PIqMgqfy1OPgUOgh6qpBPeBQdUEYWih1VCg1WEWpq4VS2z1KCe/gyarnQ2/zzK/3dY+VG/asAU6hTxD67F4Cfbj0bHeEXPvhqtnbXeHqASH0Qfy929u9sBv2LLzCoH+FhVca6K6kR0eZ6MGb4aDp0WtKFv4c1aZh06seetW7S+i2TmP5Y4AsXAf9qZY/i9c0jD+L7wR7svz7LQeNPQAY+Dt+IUoa+OPAH3Bcq8KuhQdpNn/MCrrCn8X3rU5FnzU8M5v2wkG6DpFRUD1/9prme3MtC2HNjLHiPLsXMw7eDGGOFz3GdlecFZTKn9c+C16bz5Dd4K3t0ZtZQYugb8BTByYANgB5By2JcBdAl8FrcyDUwVvm81HveO7mtA8GgwYw+XPA25OF29Y7b63FCbfpnfBHznKszbSK1pGFP3C2m0YR9kOauTydaAZ//XRyeE81RsAb8o3J6Y/UFhzDvDQ6ujLFGG3V6qUAdt9BtIIYpLy/XvF28H54f0aOHEjYeJ+8kRWN8BlKCfzFqZ51iwnZ+OuWueXadpezaUFZwkYK56/PyeKxshRM57OqftZOP277oLghpLgRaopu17Qnbf7s/Kmz58Ih5IdwGTrgtMzxzvdx0emaFq3cbbKW6Max3570gaKHva+6U/OBpoEkRuPjLXteISXe6nskhNo07pYbHJQ3aGc0hZ8gMXbamkOq1LrXZnvatPWsIohmxKxgy3qjfWPfvtH1cOgopwhgcSh0XoOtikNGU0Nh/8XddF+815FKnXPbmireHEu0S4Ste/mFCQ8lsWUJKpbINbjaFZe7Q3BTRm1H8ymHkK0wtSzthE5Lnm3hfIqLBWDoJpmNa8DCa4HxUxYXG7O14SDJsizNqmBJEhIkdoUHy4fbDV+iuVQs/LnU2m2kZ95/DrP6d1LjWnvjFy6oKncqYLi6xlNYa6aVvMWW0f55rxzRuYq7funVtero9jx3CSHggSifmg2CvtHgsvtEm6MpsOtel2bMZWs7wUl8cjhkjP6k6xvzwo1E4YR8Aow3w0RQl742YmHjyLlYd0cFucfpoAvfeAOQR9owpltsxka8vx0ChVGEVGbPQNKq5dBZ+R1VWHelDNPA4zF3TQr3T61JvB49+814NND2nv38giZsRtACSikFcny9VHq/duvsOF+Nyl/lF3JtHTYRa0vkUzMnB08L2802ItOci6DPVz6Zentz/viAXBck0bjZfxkypDR75wWfypxZJyd4pYl/SysMX2AvGwfBrqjHcZqJ3TVmZKQIIXdkOgEiSNCMorcMO2lGN281bJWCm6AijGCt61rPSvTs3hMtShPde+TUNLtRyfzyMpQ35Ke91fUHcm8cYowSBgozAal0IF1f+URsK7yJJsp+DfhU0lrdfRa6+5wIs+T0U+5DuN8rI/iGrk4G6HaXQQfPRZ0QF2YkqA29nQwrrWTooue4ypsrKaw4QnylqVI1KKIqqxSjEvXyX6TRPKAxRnQbNjViU3VuG3Smi5WFRVIKt8NmJr91GGqTq4703qZ2HfZmA7Z3csKm1ZCPtl3z0Yh+Pu5owTeGBid7/pb/gdsn26nNLVhIhTtB8wW6OmnvmlxZT8lg+5+Squ0DC4h9AzLv0ZVUO6x/PPUMhpTvEYrepeB22Z++SQh7G5YG/xkiWHfiWCmZJ/Zjpfwj07r4HfNx4/70b90z8VxPdgI5gYw7LKLvhl9lNX9v6pdhnxiI0y0R89wd8RcYIb3HtDDkyX94vy6c6uOOCcPrBn/ZdTVNJNuUHizXPpvmgOF+mWZWzsIZbNktXZ7v9Twxbzl/IebdJq8n+D4lUMIyFqP0VtTm/fO7lWNz2ilwPbmkoma6hHqfAF7BvIeyPmUXf2rz+ht8U071bahv9laWnYtLlSbPyZqXUlr7wZ/9wZ8d3Mx2Gsey8auhsqlCYVioPTJvhuJFoPo61Jm7qDrdMfBRloXQouqEuxc7ipx30Wti02X3UNLlck0msnFJPQ65NqvlAkppGyemw8H+4peN5Yq2cRjV716UTjBaYvaP6Yh9/LpmLURNXjuly0UiKrP9RB1ojVhU/YAloYmptH7L2cBzFX3SUPoUkYbCUK4YS0HAHlxsQ6wLuDEyBXJBO9eil4jowkum/TN4loVPGIpJhPpapqYysIxBZBn3ArvH+WlVn7OCR7vCuepsdjV5vb271quuBcKKP52E0SrA0ORykYEcjHIBEJt/hwySnfD+irOtDn4qtXc5xw2mPnHHGNbwYiW7s7nPhx0qwJUcaDeKXhSX1c0AdBgJwMXSGjSMU6CwKTAKcZ10qe8axXfu9cmGeupYC8990mK/GyLWpfoEUBkKzXxppMxLri4f6laX5POtLt+9tLpYrnqaff7V5S95HuXV6uJ518nrCb7HEyhhv7oovVYX5ZhN04g+72VNkRrRfaw101wwJ9VGhPkHkwXQH0suDfUP9+secGfEhgK1wK5NKSoHGUzH2iURZxsvtkm5uHU/cOPlrVJeYm1gpp0bz5B44eyR8rQz6e7s9yp2xjYPWz5HhJgi5aXlJcTzkiRjUXV4J9OrFuSioZ7xg8FT+9PXx4NBagcl6eLInB5V9nJoPs2u6iZdGrEhXawPH+QhN6lawsRlz1IUvZodKw81A+V5cjnP42gmdI5wDy4nCQcd6FxyWSobkqvCfpc2ohnttgwS5Ne7NbttnV2myv1DyxU8RQUSewhhW/WsvZN8qxlYs54h3ObOLGOZz1MXI/oQuuVuFw6mPaWFSNM7QNa9cJkBR+LlnWG7kwUTRd0Ubufcr6mwzmMI0WTRAXovUZDimsdPlbpImLDWEaeI+tctAY432kmfY8Krs2nvbTDRKja1hoUiqmjGRrR2MboX1uWBpd3tPMtNSI6BofGJ5cZUFX0VbM4vARMvjXlzyD6aVo+8rzGqs7AXxi2u4Q/6HOfxpG0wSF2ygwGDDDr+RNUOaeXMWymQrYABZv8nEt8o/EOJk83/u0FVXvz3OQz9fmWfjWSbafvi2f35u2u42pqVaZ/e1HBlNuSbPuRhX9Vk6hc+ysOme2+RO3ijf+Baz+2rK/3uWbi7F2Z2aNprWoNbE2q6Yke+5kusjDdfN3hh6W7104nKfXkZXi/xMnEvJWn4EtO/T/V8Ng3EPp3YUOG7RE04w7tXkhPChXlWf9Syu+OXoWMf0xnj14VMJSwo16EcCRbA1Ea+h2ezZc3eciK+n8g8eUorAybUkq7wUKd/2EYuoDV/PD0Bq1Vj2G6BhsPg7I/UTfy/bgl/3b/MYfolO+iPwWBREen8Mbs/fUauD5Uz0yla2dpiLS0GjBTk95vNmpW1ze9P2+sGT6VxTbAwaqPJG0yh0utHusoPaLa2GfO1fb0vOCzoGKJQ/El342SoY3PyCoAg+iB9k9XSvEEnpUhHXWkQ6ajAcCBcWf9axgvO3m8wUWT5Khb1JnKhFrnAILl5IM5yO/WfydUGq6/ymg3WBiFrCWqpHn3cogMwwEqSzmwzcgJToFo4kJu7OZHXhcPxeZpflIIpH+j+jW1m38C/yjXr0vlLhlfegnnNRpRi1p2dqAPTZyypN893OytFm4Ts+jMUFbjd7U9b8HnorTC2/pu5Bv4l5JEspvIZNKF5/TLODmtVEA/86C3Sd+ryseE+oAYbayktVyrzOSuTqYGbICaQe4PccIkW3PIJxHiKNJLMnH3EOtJFHWf6Os5RB/Ks1LLB4qYFp/7hPLK+6JxKy1VT1QzRqougsTxTgUZWmChY3Yl8pu2+4Uh8fEls+tSbfjDsX23dl6hlU0rdTwH744VqSWO8LVAQDGanJq7KtYy8x0recTL6AWLdqT5FMaZ+jB7b4zs1/IiAZ9GUsbkFsJYZVuqhxKS/orIRojUqidNpk/mShy95oh12xovF0GC6TiXTwFqNBEMOHySP6zcTpJvR4nIkqOMm0QjBbHVeixxIRbePg9e6rtPXrqX8gHFwt1yuxkR84MfFw4h6q775BN58p9TVkIy9sanCulsfyvxbpsndrK06QUNMKPdD20zGGLLKoq61ZJtJVJAcaTMpOx99paXnvFJK1LSs2rX6txnrESS10xOMTwmdba/9HPNoquh7hBh6uPut2bnUwBvXZxl9yILLAoxkABp6YJ7dumehWXvOggUnISRG7w2Tr0OoX5LT/+MtLm9k3Od7ROH4Mc0bS1ORDhgM3oJkkE4BqTTAaKAfBGg8rd4CYaT3xQdQ1ztyNj6fSYXh8kuoqPwSEpVfQlaM6wbXWGAZjkIYYqoqRVAxWNAJL9rQoneLBa36lx3jwvx9foBO6zOOr1riZprvj6eu9q/1vuY6YobEPnL7ncgT02gGWlU9SQQihiFL9FCYyGFb1sG086XCdePEEJXtgdsU/YBFb1L0rEWtFd2i/bVEtXC926KJS7lfS1tOtEl9h0WuP0mCu9zKUH1eorz1H9Atd7aXMYc8/fyoM+xT6WO6Dv2nH/74IFpiluH2Z1Ko9X+8Lz14OoVafzmNlvHC4CJmFofUXkQoweDV1IIj0F4J3Od8lhE53E4kAzyQL9VuXCBnJqZb9l4J0AbD/rKpIiv0ClLlX2P55ADSRLhNLJCdlV3G+RNxOK4IV55i9z1CeblOROwGj+byMNhUfudyQjljpiySJLTIJf1hrIahtSbaQJuuOPyA86aKkS0zTzxRrPIzLp/LHtimvW09NaXqBNoK2LQd8wbpHz+J+t5YSsLysAstyh1U6lOA6WdTc12+QkIePV5P2R/Fp3jVQ2fctrVpnzKDYCAD0HbLze1Rmxaq1JfTFEgODWFcdbonq4Zw+1A2BnccBhxTw6ZTixvSPIleeFGc9MUtZOCKpT4/EEBJVjIliLLIs0e7yEchbBgSHGn9zDqr/2nqj1YrH9Fmoh3OnOfN1fwcDUNML4ydWB4jkvj8AM0R1d3VPGTDtHazGN5mQaYd/x1ENXFQRMpRo2bNYYRT7X++qHUdrgCnlh0j+ROanR07J0y18WV1O2kpvw6rjjDRo+ZdboHjeIq9wHWgz9KdSZ+npEJrM7wzRUa02f06AXSp7kdqcNjDOTZq2HN2VFu2VFvS15Z8ztq0crP5ruMv1h77BxtOJCdXMbaK09dV1iTP7sPiY9KmvqZpMG2/QrrChdmPatxSDVIKK7/oDcYp1uRaN3YR96cV0S3xrgrfbn3BHIkxUOqW0wvf5hUM+GusbIvKDiG6hMk8jytbSGnvtP6RPEwXMzdWHHqjjgfdUohyx4x5JIRva0ayUgMoe8yOXpxZkt9hjh09aupt0e1zAN6jqPdwuEm7DT9IItp212X5zFS2fkSsSHuBwgYM4pRYx8SkmiOcGBM7Q9T3wGJONC6pYD+E+O8n0tA/cmtrIOyHywHMPLIvmPi1u+70wrFK1GlDmSiWOrKZJFlaqvXGtGM1BzsesnZaN/sJpiKgtptdH1i3cTcOOzYzPq+xlTEW4a7gRtOacACe3hVPtHWwYoObH1qf05h1Jj7DXkqH10/IJjJij4cslfRTk05Zl27lppuGiNkEvctmLyRvTsrmUCgBU6JbqNTV+5Glm6Lk6PdPRXcjNVu3xrn0jdusGorxM9SxdYbKWBJm7HIFUJAwWLNFkHdmBlFuOWlUVZCjYFRyfcNZI47tqV7hPvApPuxD+37bmg/RlwSz94GvPfOjh6cZqxZpDTskWjEcusKa8Q/e1a7ttX5kDhZxQ9U0VjqeYJ3qtzlFwBVs0tWWLFddHLcUW6aDh+iObOtaWUhr0ITEan1nM4w2B6fhUNgzxwX3tggCvzq6x1wbMFZwDttJ/ZIu1wTQ2gHqhHIYyo9gaSXU70/F5PO0sn6HN+7pBkBOohGQyZIRkCr4WFe9GYYhe3GviwzMpYs89X0W++VaNvKost3k2jrcs9SLibysqQXPpJBt3oJN14tm4eNUSwN6eEXl8XXa6ATELbNawl1L6azqJSDfGnLHkFtMoZhzreMoRnpNyjwkkhsrTpAIG4J8DaG+xarwdDlHEMf1cNCwHa5wSdPcApUEX0nns9UGrJ7/3G+a665Nc92lrrYcRJnccYmsfyRzIM8//euWrvk86epq8Dn/RXfCsozn8oQXyaIn9to1QjK4Z1pMtMs5BfrwqseyaXpxKVpHL1eIdLCqTkyXxV2dkAdup2d/fifdOl24JajSuc9hYBYX7YiM16QL6Fod4dKIO6X0KnLoFF3VDbj+K2E250pc2h0ZhJPtw6DN+OrBwEoe3JRHP7qFXDjmcWFI8NmYucU7eTnN5LIxMZeN+87aPXJ2nsyQbqCZZ7VMI5egZT3rnNNPgfg+OZZPVvyXrlVeaPKwlaa6Y0sqCp2kD4ViqZEqTTUNL9lIerfUyv1njYWQuWPJ7CDqxGtd+4ZexsXN7P0cqnWqq6tZba2s0H13XOCJdVZR/ljtzfv2qi61N/NrcfV3J76OifiSzs8V2Hsa1W9l1f9A0YhLU7T5gmIn0ZAdpxTmcDXCBEhogM5fhTtL17GseGv6bIw/ZvHzMf5o0e4a+5qnzPj9hLnx+7Ow+wQEYRbtPyTzT38m9jDWm/X1eq2cwzL3nDddBd3EWzP/SGZtdRL73JAzodvofTRGa1PS86g7Y3x8OL+6vlbGVRPZvY8eA5JjLBm1rAJyth5iCtCjj1p0V9HHLBqIHrGi3oKlqiWjKvD5QZR8GVFyIUpmiLJzttlZeFceOgzAk6wbpERCD4nG6kI8ybHetXP7Kkbwdv9t7ww7xwZfTXXzb2S5q7tvmr9S2MK56gE5V7Xao3NVANP5jj7QSA2VxhQgUtefpPcWncXWLXdr92yz23Wr65FucuVU9SIH0Wkourq94l1AX144a4uLuu9HSj9TaVou0IWNB0eXRSDwNbI+wV6cUL9QHqpOuo58hjfT8cmfTOUB0zq374lmI+x/wmiYnSfgfL2R+XFA86Op4Fl/sGimoFxqBVr4503z6zedTEQ2DYMZA2FrSOL7eNuVLl+PpQsmfAZVsmOam80OhxWD3QxK28I1Sh+aip2FvzqK8nBQMr0tJz9tckl2Hv2Lb2fkDzmwQsoG3mTCgNV/3WWA48O+Dh8yHy9GpUc/fylMODbAtsQKPkxW8WHS44Ov2hPHh+RS+LCCDtMFOlQdPoDmFy58LO232Ts6NarCmoZ5TYM+09NMT87uembk4eCHR8DftRlTG11akZkN/qFQh6EaLbZ4aIlXhgpfHEoFihEfNpljwrDZ75gwFBa7S3Hdb+RB0MTRfEJ/Lp5d03wVncdWwAp4LwHc4WWB+4efbGwNYd+Fq0hROXjaJELKOnRyZZ6B75efZ0fjNHthpGkGQPmYXWqW+f3LiyMB84VRkwPkz4z8jvBbvIDt+eu0+jOf8rAeEr3oNq/1+S9qamlHziwRn74/P6EE8TPl20XWUBvaU1b/n48zQ1zM4fzleNq7bsA2sJ+LAd8NaPvshBfZFxYdAmgua/LOkJtaGddKiFX/y6zqJiErPZMpEhJTDmGRnvJkiTVjxa56pYbDOLdPcJnQdIV16Qxmaaizg0eYvJFq9ikT0Jw/be2Mm2a3COXLt73XOb+iX5/K5a1eayoUg74LpGRQgvmZjA2U5mP3cNuCA2/1bbRa3kYzYLgPhpiKkTGJUHS4EfaZBnwqcL9iIZPuZZ53vzL9FOGWERiEm6akTLhhTIdUZ/FPpNq7z8d8H4vhB2P4mUThJ+xXUrQVxphXp0a6+pisPFYXUUC5KCBLlnKdPUAgruw0UnvHk4+W0Ncv7U8Pnx5BXz+ed+Z8Ujtmz1+IIMWG0JcRDBrjOnA2PEhQN3u6yWwOET6KWxVotETDe45bVXj9SfNGwgeaLw0Z2uK67myvjJdHV9k5cmMwkGcNhGGHRE/JS7jh2hqm96G/voMTqlPiachW6X7MIEr1GTOIC+M5sgWpQ11i0lKtnaGZ8c+x4xnDvZ2GXBeuEqqwp5KwfiULGTe5hjKfjg66P5UZlZYHcdsMgI9ZQ4ibqu14ga4HbXNDKNkXW1wqoeqUnqQtwVUBcyvKimHuSkkax0+6IPxAvFE9l0vo6izhpzLjI8633QXAhrx6Wqd0xCrEmVB30FWnJ0XsSbHck6LviaR5P0JUMr7ns4t6EVXS7T2N2BBT/mx+gktR3Q7LanUO6uWh9FpPqoN45LDi36oo5pN0Ear7VHrJ6ACRkjuX0s9BKuyAKqyaEBJZ6pJ3nqGL7yDREba5ynGR+QnGsRvTDZJ0XcsVCcuJA+adLs2M/0+OtmIXTZ82mYypmRZsZkhvO31QmOTGTId4K65JiU1p1sit8lmqh5DrbsbHBsDdMWuXto/5OoJpbkfRw/NiIeFtU6UKX3LuCSSjw+xeXq+Faf3hzAHVi8XvGD3tiLwzf95ucVyTo7SH5+xBUo/ewzZvajDdHkzu9Eu5eqidTMeK/WxeNvslBoAY337JmXagmZELqFlnw6RZ8+7O6G7arEcHBrV0VL1sl2nF8IGBaUzVfqlZNlOvAdEREjNuVtfU6+K87DcUgCKKwJdeAyvGEa0Ru/Iruxk2qauKJlsqTLZMNFxbYesSn0bBpde39CoX088f4ECZBx9itVmM9Xd4Yd0kNtLIpARplNHzXWpcxVGVsBVf91sEE+s+N2vUMeR+bSRtgi+hjjVKWPMSJlWzyTp0d7PVLUeaGjL0Pqv/NOoo4P9dKy/NOBCs9No+LtlUPcMO9EL0df+8QvfI1BPeS644Pkb8xUWRfAgQSsr2oRh+djn7y0vZz+gCj+NsbxXmySxahYnh45kW3qmW4s5X0PkuT83xWO+e799xsLaFnWNt/XNpeKPWo7bgITtiKds0LjBrsmuDWX+eGxgd2CVo13Ed+NOD67QJUAe21noMzuZP2jLYuE1kzjWMXqvFpXmdM+5cUKzkjOE2jRA3XczpvJvTPuWh4JjK3UzOhS/5ykzOuQfOhcRjw5epruC0mrDW2buUC80v6baaI4tJ/yXH3n6Hz/ucjTKVKOizwOv0WzOHZbf+tmZhIpNDlpcIX2fXmYQzwwtCSB2TGlsFucYWZoYmpIU1oUZAwJ9vmvf/b0wOCrxNhL9GwxVmABmTBDkxGubGfLL2S+JeaYZPT7XWo3Dkjj2hh5I8ThL7elv/1d7N06aWl4TXG4OkfQPriDdDcuwiwxKIWPt+gxweGOqVLnXUcNvFxZX2FEPQpqy6i0cVZYSipXbb/bkKXhA59XWDo6FcuLsqHcFHLhURJY9yN/zKqli5Ho1ifETLtBOMnHWRgZtOShQ+E72F3d1+SW//6D3tkd4A0l3tmzAEYw8WAmHWJQaKtYMx5BzRpiJ74o2Uyv5sovBMSujiHUk0DprgPqlJZFhkpcMDLCp6YXoELZ4rVMCzMTxvofX75Zikt/SB0p8Ro4TbTGrZWPwY4RV2xiR8o/WZ8EsNBoRbpotmdGmqms5buFg7PpJKVPiHCPcb3C1kAX6KxEh18bzDCqXnx70Qk6iOhT2mwqTQ8SgPuYE1AuWlZKmmF+wBQd9PE+7ZPOBjbeBOYseTpZLOx5cfWS7h8STWGcNHlz+e6wYihjgkwPxVxpB73GDhIz7QFPABH2jG+CAPsPCjBX/+iQ7sn/BXLy694kjwEoNzwKY5YbBpXnjH00/x/GXWbMKrMeIFyT7P3LBCesOenFuZ5eFCUHwyDvbjpL/KJAIJr7QeFrGHxRJMzhU0LofS/3ebaf5QhRGV5wZ2Mc1xeBYGctgk0Qp5YRmhDCURhBQDrpXT1tWtqDqPIEISd9aN2b/rjQYbY1ZzyoWg6ZQRhGYoEqnO5C3pdBjEKZy+Ed71sWvfz2r2+9nDx468/yxRu4d6+NiuvaXdn11/+Fj5/rN8KM/FFxbfPad0vD9yzrMHK+rc2bNnkUm08sPgBOfTdkItObXkfS15X0u+Uku+VEu+VEu+qCWPteS4HNMh9IvWjwmFf7Gaj1Hp+em5S6Xcvle1nM5NDOCP83PTScbUaLeaVhDkXy2NwDs8efw82P1i9DsPky9SyZm3/o6Tbd/Piv2Bngb1NFzYU8mWpC4kESYEGzdjH+e4famE0eB5/UVpL3MljPLTYVTAbDoaJvZzsjpvt8U2f3wWlV9c/K652v+idK38Xxe5SyH3UKM9vJ2fO/jCaB754uB1+b80XpfC60KdLOhkcYdQGpsOjtRg8/RmsLnDtPVQdmj2f/EVvuxMaSE9WXbSk/32ENImQWb0uDxyWBTC6n+JySE/Tl/cKcD29UWbBcn/urNgLARJLl7iv8hTIflfeipAktDTyy7xkC7tSCJZk5vd+cvypIDACcliXsxkj4wJkWhC+DbB6SOiZZjpffUD21llTNXkVBTDzVccWIl5+VAf72Mh5ZoALShnuuPoNKXlJhOYyn5eO5EQXlV/S2Kvn7fXuR3wUn4/lda3iOaHfuPN82nbO6zixadT9y0lnn6YdqoiVcXHF5Bwk+9QNQTb+2P75EePSVipExb3NHQ2b91bHE5hEFLaq7+Ok6JVvm5uX8P6seSr3cePWWJO+X0hDdleWx97+zc1Jidm90v0tLRUSPF8meHlTtj5b13Z6rP/xvjcbf0H1rDpRDo1YedDYee7KGCn/qhdnGEwWv8NKHsXpNF/pl/zjoH/98I/+P9YA+1RCX/hxne36V6glna416xbIafJWx9zd3f2yd7WiDMxAnSCMVh/QhaRaWLZ7EyHarZMV3fN/n/OhsvNdn03zbX1H/EGM8oXNbr8ghuNsSSDX7vxYNf4wVLjcWhz+9MP6sY0eyfmwR4Jddh45OxtDMTOj7brXY0PfJW9WF9qz8NtbTwr3Y2oRc26K+/PRisZP/sHg6+yV5fKmliOosIOkMONK+N1AxexB1c/6UVedYmySsASbkzXK8d5x3hD1G9Mq4aTGvoDus8oEUlZ/zEbjURhZZ8TfRYc+e9xmn16Gcbrdv2594hpJDjmz89fAr3P+5T6RFq/czGVZj2TXFMJ5nTZi6LkdjmYdjPnBqxjVDi46CZZ4pPspbRZI3zR/SfpnyYfam7ZALFmeZ38MjNVmiZpfMHCNGySZf8oXhGpklQOOmRSQBexBfYxDdXkjMAvllMLueEEdyaGLrnbLf1bmKu2jzNJdcyPckE7vtkeczv+poZp/MsRzcYe5tPtpqFWu/7IwwbDxb0vLpIebOreWAGDih6MGrBaMhJLj/btqP9cL6qBzki7Ti0bVhzPj6WGLRtWZbO+VHrW3UnH7vIYLujvB+jvy8lyfz/Q9dc+zvJFq0a0Kqe2zybtxrHTj1h3Nnh8OWmt1qdPMd1utyD2Oo/t7a0ATFO/ZR+o/tWCM+wkJ5fp7kv++8JqPdbVvuSkolB+NmxmbbIXJCeOJcdgT//B4J76hUzd/aTbIlc9lPlc4oswbz+ZxG5bIpAXE9zNNuEzdl8HH3+ILS8zkNviauBkkxybsCxyhJfxqQjSpxKGLulcV9dY4e7Kto/CmUdpJSNnsJTA9OhgFYfEEnJG97zK/4Euv30EM7grrAnubtbdsmQjrcKlmVQxWUNq60GD4YWwZMS5XOxp5tG/rPrFomCxKKtjp5vNpRULD0Zj7e3ZO1HuAo/P2iKWDmKL3+ZO5bl9os/28LauuW+b+WZ2pHFohwYDBso+c1/d5Flac2zt5evDx05/lYStYAt25da/5GXd1WwRvKddd/EM2SOyOBlNaurpUw+CmPbNNoZTwa5O7NPmg1aAPbZbd4A4rK1bZy2xLZWvqRXPLbXin1srUEqCzdvWBHe2W3wBZx1fbnrQEsMjZnuhjaFu1tVOWkjj/quwcdseZW+F+lhic+Y2a9cWq1/tyz3vb7PpvFVZzIZ4CetJtBG2H2Fnq5eG6RHLVdu0bOoVNGBK2Pu+dysPdwC5PxHWrat7Bq92edzD8sPtpAmWYst6FLZuI3WzLWlS+lHzep2OrVvHxEiuw/btDv7Et2L7FOqv2mPBX4G2IZtd3VawR1F/s4F8awZmSbgVhzr/YCPbOD0Vqfhoqhv4BDdZuN2MnrtGc9qZ3BzyqNAui2440CpCtDkz6W3OTHQXOJL4xQQlZNms4CKt0EU0Li07Q7GyF4PnSiuud5k/wqWmDgpwZxUtYdAqOoA9K8sg7p4w80Uu3RgOuBrEKtGTdrWYcrWoO8VCd4ozV6XF5Bi1Wntn3l5ddLxXVyDRLNK7saEiimD/sbe+H6JgL2SGhc22ZHrX+LiLCplhbHOlt7A99NG489fXf+8xue2FNDuW3Ln30e+rf90NPTxhonOtXPOtmxnbe95pmOQSBpvuIGpqzY/KKluSXU/cwZ/NWQzfue5ECgm/+g+LTOktyCW7HOPQDgXWP5ylqHcOukKqdGHIDaDuKnN2dhnI1QkCD7KMhgzs572L6SCz6yqsv86zklDu1p2FPRhbnXjifG8NTMa6PR/U/z51lygJdm7YeJqDlJgyjBJ0tlm1a4NfWHgQrFnIAG03+1VKyNnbeoFbrklgvyv6AGx5ReGxPxfj5xLddMKhcFY7MfDpAcVq2PCK7jpnPvPdaVtQDokT36rNyvFLFOJWfrsP/PQnqxkEVfy8LhD2EX/cDhcDddiFMJJHpBRobcH9hUceYdlUKgo34if5qhm7r2/Btv7tD5UtVvtvN1EPnh6UhddjP/KPkttZMnZsLasMRrt+kZm0lhhhV8O0vVPNbjeWlsEqP3iqOThPoCDsLRu9S0KEg5pTYZde2Ki4dx43XLlrBR9stoUkrY6HHXIwdp2EckjqsylNwf9y6YsEvo5rzCxayIntswNnImbXt/tum+W29O0H6LeFfWfCzkPtvlPtAXtz4I49KQndvuLYhMvAXRNdT8+davcZaHdv32u9sfZ+mzlm73eIWfZtxDsYPg0hN263sC28afCG1rYp1y9Y82Eldwj7P/q9r44st2m6Y3uYW4+nzxxL309NiBMD4Q0TUWP1kzagrEpLv6Pz6JB7Z6fu8Dqnw4k6nHAzv/eIlYVjJ2IHwj66GTb3TITTWrDDl9uWaqt8dFwNwEJRnlKjsVV++I3syETOeBaeOIz90DdvOY1HgTycareBh8FpB1DrMrXmZ9ey7PnX/fYVoHv8jj2HIvED9n4byKqg/fps4qX2WkD2S03RnftC2lnXlN/HDi7PKzoCMPIh2gMFLDhw24zV2xwtHQICJp8SDpxprwoWhKseMqqjPWCxQ1bxAZmlwluRYVnsprXPp9hR0gmimZVC56xNEYK9MAb2ge+YpZXU7wCfEObYkKouDckObIGfIytg27kE2HZWwKbiBbYKC9/YoYESPPYXf/VPhIortgrg+QpYRB3mHLEpZpc6sLIx5kYu0+l+dPfdbl099tK3v8HhY+QuU5mebQdbKbxnjN7+C3tmZQC+XfXOV55y0Tum1kGbbB5f6t3B1d7t6nPYD1KsdFhNMxwZXejQN8fQzTbWzV0ExiUbUSDYhkhxeceFwQqZSZV/+XcjmeQu20sMVLoODzuCK+q8fyNZ6y4XRxAxIT0hexBuUygPyMuAro4JGVohBVohp93al9uFh/x5E+/Po+oMI7qYX3WPFH1jkuwSSdYXSSBxlGBuim3D++6tFj9FKKr5Lxi1d8/8X5j9xP/3zTMXYZL8cFvekhMvMRJcRhIvCeUJa+X8x07/8dmqRnnidgFJ77ejtILEuIKXLYgoNlV1wlIWlTu8UDl/sNNYCFOk5wKauN6p+cetaRzqzUp3KO5FJqZyuy9YT6KUyqin/7HJlhmHxIGxqrBiLMPPGv+JHcHszHb5O93CKd5dgFclHuP06kFiXXzXrCTlEOkZRp5UOIxey5JBNvTLXrSO/rWZM3VYZ++VR69/Zy8y56W+2UD17z4hY7LRT+HkvbgNryRx5ja+ZgOX1/O5lC8pMmUaXzkM9arOt4XGN4soUHRJsj5J2iURCqSgwBAUyC+FAk1WpSQO6EeZBariuFznZdirI+bx8v7WsA58iAI/O9ZD0rzJZLfFdwguN4goecqHFwzO2N6RjLfxgP7J9drVLniX3uMadcf+jeHRcyV2LkZQaEcsGJrWLwG4ODa76BzJUxcRTBxTRhrFwtR/aSTdL8WT9k+pPvEhMRgYIpYGtWZiwS/4njux/of8XrF2yZH1OVJNHABEvpeT41KQn0/vW8qQK4O93rzPZsLLg3vImy3yWlISFiE7GVL3znQtWB41MVwwcMSCnzFNKK6R2WfJRaLh6jrzYeI6c3ALJ4hkcl9HAucMhpyoW6K0n4oSuOnAK/rQcZ64W9UmgpsB/yrTa/KxMTarusAVTMJKQzJHpIGWogSLlCfGs7Dh4BTVl9sMOhiS5TmYkNShgoDTl4dJSOrfSHxXbTKCsoqigcFgRkarnCfTiXVbCyrYylJzapnMsjh9xFOuDKxhxm9EtjDZazPU6Eccs3gaslqP4E/wlGCZfYRlJJ5we+eYlB172vDsmaL+d4ncAxvYJTo8tvLo7UkYme6GwoDVOdIRvmVax1AFiX5zZNpKFlPm12mV+q3kZrG+ujRD0gxJM+zS/HbSOQvhBMss01IgVqfWvWyJ1SkFxOqSmp2r7M5yRROxtOnMlFHzP25rT5t9vM0DaqLz9w2lalhEtlwGW24c7OtJS2Vp7EHl9Nv8tIhVlPrEo1sBulwdufR9VuoohQWqo+zbypYTmaRsNypykTUn66hLnVk9wedLnw+hNllJYvG9VPZ8NTuj03VNNOx9ZHxfGrKYT8Nlzg2rNnPv4Z1no37jE9aPscrhwTvCyEVucRpFrMaes0/z+e+9z2bjyHhJtbElLfbGNEA8jGD4nKT6b7C0V+vLEUydjRD9vRGLQCOsgRzVp6NvTWH59BdVKxvx0gca9twAOuTbt9IrZADnmZnYKZIzNgHPZlvGcJx30PMMuebetQmxDSno6pk1WiKDYDGE9edpdL4ZMAwlIx5jZ2o8nr5XnJWwhlfqH8rYNRom8gKdxHKPRtFpSikFiRzjijoL7Vi9bWq2S9Mlf5678vPJbKZBiMUvBEBrtzUjey0BYy2RJ6BXMRnvq55ECBNJK09OuIxR2Fd/jctiYt9HRi8+PGlpXlvI7boY0JLfp70IgbsIlwEzoBCj95gUs1Y8IV3um1xg97MpFt+qsON8Axd5x/Q+EUovQtEPYSpj76mrkOvJac3HJ01w1QiLqbsfJlTN3vAm1fcn9Z1mIENqvXDjAJP62/zFU5OQLmwWu3AzGr7k4ZyfvtUSREuwH5kY5yJV/BmLn1fcKnCRx0zNovPPpNGOzYCeC5H2NAj+gEgkK3gh00rR2MZuZys6k3UbrHl8qJSt3Q9aCAgeLaM+iL8Pu1g0NSaOAchibGn2+XsMn0YGF5J+2LbNUrK8cZksJDdrJXaOUJmPg6hxYsN7455XZwOKv3V7a5XBOqBVVn+U/LZYxCo1cv4BQ5qi/jepq33IZqQ1gVspYVUecGFQ/1XxcNIBA6VoaZydTNHaODsedQ3nR6kSkE4XF2tCRUwEysWl1e166Gomy5l09NLTfR/VsZAbRXc/Ho9dVyNXb2xNOeErJK8HBxcvqzZX6a1Zy5jJY72ZUjcOmYGrM1j/Ybe+4poBMt/coQxPU56sY3ra9qdzerIx94oyx2U5K9N8HdpYuDWSCqOX2XubHEbG4x93LqmqbEpBoLE+iGEqU3ZFxTA7g7ee5YvTnEbo04C6NvnYVGj0qdSt0whtMO2azc8bphxAotjCQxY+ZeEG1mNm5tB8/tx3fnyA+keYPx9jDUaWMlEOzZQAE16jaNKWyCE5S2Sd3jYWUIxOjYWVdm66sS3bpN2Zup1pWGWBGNdaUcEQigcUGxqiGgf11WogC+9/Zxhwc0G/pyrC0keHq2RVnhMkXRg2Zp2KpjapV5jbFevE6LeCrfbKMlkeFuf5JsszyQE1U0klh9wbKJ+8sk0rZFQZ8937zD/an3T52NmNe1gqaYeLDBZLZHlmiGFoDkS0c1FQpaa1V1ktYajGJDTmjGxcXRHW609mYcO5liCdoi9ZtCR6xKAvv/vrcRGcxkXySl80D4Wr6DQs2gOsmwQNB/zMm2uWU2dClg/OhESfncbNA34/8dxGlRBOf/ctGBc3vnss5js7W3xLX43fnpvq24dnWh7atP6pRFtDW6B8mHnD6rDJNLDPoejepb76ZPbFPTWMwp72TnvjiH4QOsx9R/p6txv3tR51KsNRxztiueEOGyzualiL0RNJc9kIgnokRR79p3Nudf9j7HRgUS6fMkP5jVkyRJzJmi49mbo6mxPHVhY/pdpT/1LijlYqdVsvNSKy5Kf384R3PErTMGWIpGio4WVtUUrl9V2ud/Cpnaj+h3nlW/xELotYc7S9yjv2fnspm+P76+/JIzFThTURMcB/n7bhidyWbikzixzHnEdVc2LJKfewfcqQ54cx1JVhickLFVVF++GzeMn17HpaSck02NTUDVfZWdArecJpQimBCLeciTxVC/9kzFbDTdEQGtfZlNI695WE/eCaE261cr8//BEeOCzlC93uHM7mxOeXfXZ7Pm/xh2t4GOzXw7VLxnoznjLDl2ujD1w+2NaiheekN2TMalcfkzWCTArt2KWD9AsjOcsay4sVhzdnT4fCxrJGldhtxnVGBqWDCCAs5uZWBSCxSSZzkqYmfl9yI8gpQLeBIMXKbWDeJFrxfNuQVpRzaQDjDIxzltdQbhvHzUiHPbsSX/cFr/bbEC70iOgmZDBwaFj4iGOCXlx/0sLFdcl8V68hwC2id897IS07TIjlHsEM5KkH2zVEF8LGnXvcVgvWHAxYoUbyCTFZtjqdA/vM736WgZ/XH0pXoc/NyArgy1XAf3+GIEV0CX2EWsUst+2MhtknNWZZcbCAcJOHwMaktOpmy8C1oQPX4obYit10HljIuDc0o9B0ffPYD3/z1tc4u8zOmWyGYdMq4TokpOQyMSQ/Ng2/zhb94XtvfNrsHTiL19nEsHIfkvu+25d840VGMPGa91ZKTdLFq7B9m5OiyJMce/nLHzpV2ZeNrwF8Qc4v1ErGZJP7LetVMAVNC2xEzG2g3VeTVNwK8riVG+dKyD4LxsVXTYv/r49HSD3cMUviCH4us+XzYNNBKyWWuCxI5PzCz2zCn4nhzxyqp0AXm1OjM4tGzujNXQ152BtZDyNBYfi/NSiMlqEw6qBg9vCzim/gJKthqNgXmCLchsyTMNqDuY9SXsFBdOLyNroRX7FeVoSK8iuABlSCs4+5JfNygZ/ye+42lzEG2HfYlBOoE03VysA8H4bqZJu6is3Q7v6QIoItOAsT37ZLNxxHkLdp/T2ZTxXz8vBwvIjbtnkBKiOBkZ1hPvhEkodGuw4x8al+4qydaWoIASQ5eMUVDXrSFh8iMLx1yulup97djTZLhdaiKhj3VKy5EbhgySmShYMOWBrYYsz6+LXZEkB8A9Za9C0Rtm6lc+ywzSHhbfxsusmTmWC8cP5xKJYIjFM4VykrFNI5DxqkZq5d0ZbOLC3640EH6I4rYGDOGZFpf4NjlTgxXxKDlk/9TSmF+FKJinmAu/IzdTp8qOzueSaHB5o/71ji0pXsLplLVcPkTHlli7RdeP2gTRjSG0iwC01sUELueMyoRk8N1qPGHnLLwAIVJthbrb8To15ixFxbv5q6l476xRwyZsIeSzFpP6PDGsbEM8ZujS1gUl9Pwii6bS3Vd5q4xmabyCKS/bPrWTBlRBuhedakbGs4h6JjdO/DaszLLBJaWXcPRKpmw6r7lKEMyUtnotX/bcUDRhDzJ+5B9/jYgXPtEGM5x973jWfPPfr4+TPJQ52L6gxBDN2ddSDBmfYjbY5wYt7nePDhY2e6h9MPN7nnyG/D+87/gHsok7gKub0HRGH8hHlGD6lN83vmHzltVN+6rU4n6x9kc7W1w4YpjBiEdWjfhHZEaya8qm0MeZXIf5MBRjcU00w6UdE4QbHcnja/zd5ZU/qKmxnmTAZMLiIJETHeV7M6m8FeJe9nes8ST5kg4pKGqRv/9NJgfVFcitwQ13VtooHI/EZ1uURvROtHTqYd6cPwCUQo2ynU4cAHywVNToJN/jz14Z2S2sBjNZ4Al0jPK0ExAYph0ulQLsCYGBgFvcSg50CTAd9EiCMbiRaCgwk2ElXnoZCeFFc/4XHXtl6IDW9OO5NF01TGGRoZu6a8BNJJglmrQ7D09FW5LmPTmHZ+Pj8JRD9nHlYZ66oZrN2zjKI9Z7YxBrf2fou9ZHGvRIzaF2v1cn7DWYe8w0qkUVPoapTT1jQUBiu2X1zOwFqecI69SZP5HWEGLbYO9dfj8hS5VHeag+zlbX/ITq22EnxLwqWaujSHzD+Zb5ZakQJzBtaOwSbdm5dsmZ7oJhlt8i3Tuxcmcaekf+vU7akyL7FJ6eT9slNEnxK6g51aKFxJfnUU7gzuYTP1DfkiWIGCJ7xp0LqUfX2bWHesAsoGS/yEsC5MqvLTpHlbSCM5iAh+EZbwyNaa1SlpDfvPCG4Ai2GGVbi3qSAfCqNZ7Wa2mXnL3fV6etKm2v8Xm+kbrIjDMGR9uGiSh6kvtaG2ku6xleIyaf8UaU/4BWCc/D7Z7XxllSKIOmOas9gopgXBp601hQUxjQ0j0AfS+3zmE1MaggvcqRjHCjhoHLysAiZx9RpA/hBOdv9wgBerYQCT6BDjfa0PetzWtdywyNiN0XR4wSAZ7sPDpulQx8yDgr4koViaJ1O3gL5u9nhcTltkR9wdBwLK3DsswKw5VCa6rQkJ7IG/v57Wp3PYA0d1Y+Ob8DMpu/AW3HZwxK8m5v9By49hh/yrpvjrinZCOPfLiWMt8dEp7PDebXHHhnSDNY4ir6YSdRjAS2vqC71+WuIo4p93bIpAlYZ+0aAsJ81XcZ9hklW+2X/GHkTNsXjAhrAOQG2YbWgbjFA6nmFHGqA3s64qIWwpD7vRyegoSZNsMByBRH80zZvtns22G3QbCNkb3n9Whj45OtTnMl2VF7R4w3lSbu+rNP52mN7bjIkdD2v3Nmt+JHDbGblfdIWl8vviqjAWkDQC8SiBHMl0VLnPwHV7pFA2abd+ScCXecJ7gwzi/42tlbDz/NMa+YMc0kmuxRnu0zCUUZ1p5+K21ulDjmPL3nEsd+DbapJkJ5U2Mjcs2IePEHuuv91vx/iSmDfw11JNulTN1KrpxudqaJmpJZH2oPNbd/lwuO28d7cjB9s8d2rX/m+3jNgrwpYRexeSevvIGtwl79D39yJIMdSEth5ptyD0ti5H6LVbEFbu2HNLS15h7b5nfp+hzyw6pZr6RhVmmqCsYiMsgXP422Iqb1kpfuasKmTMLlwd+SRvO+1QpcsgsBWYn8Qg91igBHrR0op9jufh34IWcE+PLiltb6oTkl2/R3eAhqC9EduCFQ2td/oz6YwFjhHHHqWndSUKWLEZLPZ7DuQ5A3MWMrhXVsfQB04XSLu+IqDXmRKbhLR+NovklfHf4FRaMEBh0ac/2l3+/FwK1AaoW9bflle84i5FrH1E5e8Lm/fO5ajvBjH1B+4UDpP3+OQd7YWKyHwgWUltHM6OtUqESK/Eys6nbc5JMtcONMLMitNz2LAMKdXUr6TwtYqLeLpph3+lEG92AeI1W9RwRBf44UT9tZUwdT2AkZVjZLvvQpzcEU5yDYKYzJr8j+hQEaqInTuvGTvziJ2WNawLO4fL2FmGYY+dM8fO/GLsjMeLNfqyfXE9K3XY1EwrtZxIQkTW21azSvtkuz9ekDIBjSq/H28nlObktW/hfrSQrJ895pc8Woz8aBHTh306WqQggL3gVLCu04O/GvjwhEqnjSN6vtpH+GrSO7C4XZDGRkr+qWJY2/uKxGfCsHtYwhH5qmCz5e20/nheCdOFdJ+IGP6JFC5E1SGnfefrs6nIwdZGSOYiqZ512v+Jc81GGKc8XHb28TH7+H9YTzdOZ+57aBA9ha7+w3b7rsn4raXJaFDJHjvOu44wuTDQStF21Z6gj1j/kZBiRj+TKY5CXi1MCI9nXBuTJVwyS64sI2UR08Viyl2ErPeQp7LG3gbMhl6yuKGKm/TFjfrrF5hsKq7qa8mWa7EPqdeDn+8Utg6eoSZyJjXG67dbG79N7rXeJV9aN8kU+TskGeFCR7oZOyqrwUfcfRSXlWp7JtUe3UtRuQufTQ0J+tqD/G8dcbdarKdGM/UlFH5pPXBSYEABstfrBh53vZwE7HGOoix15vJZenMYLuklUdfbmpLg2qYguKYZC8wTgVO2VZqp92ko9SUpBSHW5ApBqbAtFU2XohJUC0rTkGjhtCXZ9W8xLW8N+P2uARheHkkCNad8/LHNkkVpQVA+JPDuqk+ooTswRiIA2Y6lqI3qAjeszgL07e4GYqIceFNzVGDx7dz1UnBHoCDGaTuaW8CXjekJtNTEfQNhWLLZpuJsxfT69llbY/Noo58SxjE53L8bmzpMZHtdRXWGlaMh91tCjf253s4v2vUOsTBCFuevYXn7oN6rQ+v4olnuUBGsR+t9fxwd3yY8vFYYe43w96gFFevVusQC83hFd4gJ0GFl5scV3OTQrr/wW1b/FvWXVexW15E8+hKw5f/hB9kEzj0S9plCwBO+AiDV6KCHKv12TdxDrSscW0MzlsCUBxeNCaGynUT9btbsvmXaOyGQePM0nmo+7xCkBylrFJNrCDbCVEOgoi4ago3VIaCrMbsy9F0NRoRzgTWAqWYs7xVb4kgTbtlxO+wz9cnM4k/4zdMaz5lLU6eoD1j3LvKxUETRxdfQPcrpkqt7m6FQ91TURd3bvAjDVgUlu+4FtCPYZe3OipOcq1ZuXXI4fTThmlx2QDfCGvE1529H/4LprrOMyRz89hpis9CszGQTUk72oGHZHVeW7aGM5XaLN4cvnNUdpoZ+JS9VflyRU9ddu9663JtgdkcETWYdTf6o7Z+3A5xnO08uK7abVyw3Vx0c6LoRkKk1QjMy7Slqrc/qRGHrrt+A9J1gCV7tREEnCnVimtIwamUlrLwU32fPdL5iOOVgKjpTkcikDORiwj71278F1vHrXSiS1t3E0uZmpXcp9WWXu/ymOts8XURFVnhWcj3IgrzXmL317/q44WHHrbSXPwUT8yNPne/ezk97TdwViKPCcEuCSrZKxBBFIpLAzWM6boum3m5RgyJWthlB7Wcxuji6Zc/u7nCmNDwuoNm+KbkcELuCKvnz7vwe9c4w4rednLTg68SPn3Kp7uunX0hxG9dk4sy7klDqOVckdG0kSH35pL2Cv1mDLZtC16nvtI/zOoz3QnqLlBO8J2ns19x3l1utOxYEpNPCkIh17+a23FMDU9pPTdY9/o7v8UKtoD1RhCqtvynjLEjyrl22FNEgcp0kk9VX7nGEEgM6j9lhxlpuZ8o2qXR6KER162LKx5RmfyCRx02LiK/zHlsM3pq9hw5LNdBJhR6pcT/XjERGZBIROZeEpLM4e8bi84/9BZxfHra3j9tbc3RyJCRCbNYKFhWnDeuf4GbB5mNlx5kKSkBqFdDXv/Ir5wcuOMIV/Iv2wA3UwPCqGVryNavuvA6b3NDf1xYYn03csPlatNY5Wliqhqhq9rmKAS4tpOjsp1U3y3G9L4qQaxk23d4xGzhH5wj8Ib8elOFwd7MydIYRQdg2MPl9xFu8e0PvMEffwBXqPPH1rUK3SmJAffmJl9tueS2npCwd5PkQsICm81KmvJFmboYMeSlj6FICy9WMhKS2KtICsYEMJFEWupYktN2WljgKd36XabvvzD0T9tDD0InMMJZf9ntkcTaKRyzU9uBr6YXtEOj0WWlcny/PkVBWKK19tNn1cQn7XJkPSWpk6u4UhXgTnlAKX6PDzsNsnGnYcX37lN7UFtC3+QDYYseg2DPqIuzYrqTbO3Du9mZD7gQ3Cd6FUIg4iBkcrWneidN0JyJQ/Jmk9fDJREerJ5MT9ftzjqEsHxjNqBDDbN1dx64auy1ytBZBNRU5WlqwT/Yq3CC2lRxmH6nPFM0srHtYIR5f/67desIoics+C8gk7PJ9nXWnNg9Jk7D9UXtRf3NhCbditPJJLCf5bvy+XZEhcpp6zJ7TyRCNpKdfhqwno3PWUHg6ovYc3h/9Y9nAKT1Zx4wvUkYx7QaTS3+k/3STkYSR4zPEZbCgAMUKJFROOz9ciFo4n/ofps7p0/Hrxln0mlg4/hUBnYv696D1NwGR7iwtZiWeslKsmgcsePKv4sn4PvuWmkNj61pKNWZwwILH/dt75Knh3fbCst5lwXf5+68NiQ5r/v52C/6Cv78NB4ec1xJ0IW6y4Fv8/Tu4MrYjm+bq2yz4yR/g/bXyO3GNvRi6G8f5N3n6q7nq8Sk+TzXFH/H3wUFg3f+xjIkjgKQndHd4toS/mdU/ygrOno9HZiCLsxDmtny0+WYb2UbaVZlRAx59E5jWT6HpaBs2h/hC9pacjQ+gtOPqmKSTWBISpBd+NSOds/fDYE/8gIHF6r9YDKoX67SSx7YXUpu9y2TAUGRAskoGDEUGJBeSAUO5VdX6M1jsFqXL/Q0BbRGAKwHHVA4mkgF7OZHY3WcSPb9koR9xUfmv/24WCs6hU4IjzUxTGPn63KcrXRRuc8Z1kdB5QEPLpbczb1VIJFo037b9nsrXwgyBZvkBZDmrQ/lH07o1ySt7YWwPFkWb/ayMmRqC6flg89cah0EGM5U2i+rGLQJwR2QIwj4Onk6N6FT0hy16k6I/atHbiB4xM81vGfzX9g758S2KeyxttgkfTZsacv6p1LV6QuEOlYaRug2pWJnPJjfeey+7Rph01dpSZZlCYSunFSqA4xWYJfQxwhrTzdQOZWgtVPQm82MUo7e91Vqo5v3Xb8GQdOHuWVkI8vlP/LKRwVfW/x0Jz6nriCgsd/onk0WnfzZZdPpfJotOv5jQaevcJ5Mmo/OfSOTK83yCZK+MHBE+w8VDrYuwujE7NRVA0RAI4It6s8/T680vtNf0tv54xhURC3tt0jomGUhk82v2nmhdFaLkp27zk7fAsmOar4U88o8ecWQNPesJ5Gpqmyu8PywlZo3iP05upPw7jXAURTyCQiv9doNg2qxFarajK4c9XWloDZk8JAL7ckTElFFvbqtIVw5FV0JVjvlboiuHEIa94Dsyb8wRUL3yfGRbIjDJ3hGYlekzXkhginmZd+XoqRn2lKZaI202p+QXFKQL4vll9lcTg5Z0Jj0LcsGX0lxUnULRR8Jnt0tC6jY9vUtPN5EUN+1jZSswgMjK3qFwgWbbx9OOrwkSfiSRttOZVE773PFPNPsuycJPxyqfTyVX+CmhTHob1lA8dpPRxYpd/9bsLssM1cGlpbBVuGr1Ut9jaRSB9huKXEzOT2G7DuLO8kp+z2qTkFkWl79Fk6JwoLdLxCO0HVnu4lBF5G5zZqMq7tPyTEy+VN9jJyro4iretOQYMAs5704Ei3oobXdpbw8EgIXFGnrP6MSqbltUdbuqIqaqbnrtVbnBIvsEKaXRxpSMar/L9wm0FV9JJOPp28SatgnB1n22FxpmbRsOUu0b70sdOBLUqH85qyJ4maHWtzZ3NHSca0fu4GBMO7vBEDKOYiYph2MDrrPzldNHXKqQ8G3qFkJbug0b+q0C6NiBUgOvsYZ3oIWBO48Ry8AdVtDqwvBV96CtNcWHe5jWz15IHxRWaxvfcH7nXeL3RxAJwCeFSBitV/32m7D90iB2XoOty2X/jVyvAF8oMOfjEJ7XHSDP5BKoTiQmmnYy2tdAWfCutHZAWeBIFqOWhbNF7AWyYqIyvn8tXT+dOJXBqhLvGuQhSTf3Bq5esRWV2GTBUBJXHGiwRMpUxZDMGLj3ACffSATp5scNJGQVH042E3+LrsLqP0bs5No4KQdlaX8DbtaB052SSbjNAledzeZ/z5eY7NhfwxDA9K3ydJLwPWqK3Y4FLZm5kJI/n1J94oOU/N06BjtdVPIfSslfvA1yZH2OFSX/YqHkP0TJv8+QxwzDXsl/vKrkX5AwtdXb6GIuBzNnht8w0xJicIw+UVi2ndKHiTnBTOTVg9zBmMz/+gsG8jcP8jblOtV+7teN6kmz30vKS3ya/41/PdDnipLSWNKP/GsvaXDJkopLfpr/yIsDfdZ5ZRwmxz6FaOyaKcrPE13Hc11348wlA0pblxSbtkOJ3kWpzPwi9BpGVb8odQ6XEk3q/AvMZOntnfFtGjiL9pDvcWXuegkWp4kCfChXSnObFYvSwF9rwCylU/ECb6kh5UUNKZYbUlhDNJ96D+pcAXDqsEA+8ClmMT1wLTX0pYEpMgw4l/aFjdwqK+LAH+fGRzrBTMnEuTAD3eofki7vrp62NYOutsBZEPLvwiEp43Tl4hnBkh6Ohnv6/s1rayIt1YnUERLRWyi+CosEvuDqOjfaOnAty9xetwWN60/42VzzVUJ2md/HCd2nLAVO8juG3NTKY7/NLbIh2zdCYcJTcdnNUs4HoOG+4WgQVlGkJ+D37dN53qTRYt90DqQD6rmdQmFCYF3lCuKVP7hejtq3kYzD8Jy0xdK5aEd51TnUuLEEpJRK1yOqTvrlabWw9TINa87nBapaqHJbqORQM8WYeBLW5GgeSylIsR204uyhPk7Uhsr55fnxvapd79pzc346tiasL7emCBLC2ZVdDCzmuG2X+ZnT97oOxvD+ZuaFa4mqkLLIw2x+PsEgjjhq0/ub2l4pF8mZ27d06VPSK1s9f6HLpm+ZvqX+TflJSQ8275/f7WmTimeLabFb91XxkDAuiXeqpc8A0KPjwkh/b7u1I8JR4txPjWx/9MHefMK2jjChS9yYY8tjCSjXSqKIXYBfJ3MwCOPLk5Bm4Ca23AATme2CXqr5HIBXrSJUYjFL8+73Z+mh0+mFV/Knly/kD+tCfthdyB/WRUEeEgsuvg5/R7tNcH270V3IZwf9UsCQijzYE704U7NPmQ70B5mNxWU5Nj/7y3Jdyba+F+5w0exTO+x0l83FBZfNN4kR+0k0pgvdJm9SzE40L7nZq76NuSse48WgWLowVq60WROzK/Nca0t3xleHFN3TI7qBPqyXXIWu6So086tQoHWQc8E/ln/K01SYn1b319XSWdjngjV2oAT7L/6ne72pK4ktG0iS4ZX+Vu9KSY11vt2Hdqt35Vnzqpkt3erVMTlHmRuxLCvf7irKXo50Kou3elv36sqoy6RkCw/vVzLDQoGCi+E2D7deeF1phOF+Mm3ZlHjgHjcGPbqnmcKoFJfxnnYP3fMrn2h2af78dOOQylgLWa8tmHBhnMjReGntQ+LoKoSNrrqssNFVtzEf0WkLV7kgzr0uhxam2ri89EPsdpzJplF68AL/w9MaCnvvRCWpBPoZdk+09c1OLNe3zDIMvJ5wADrRmPktvKCHAaEX/6OVtBOhcBCpdvJnVtNx+/p7fN2MX6swM2HblIKrk0a732qmCj8+uP0eR+cAA29W/60cf43gTPRquXbSlm2MwlQuO2drUljjp+r8EHAitYJDYRvszfdaQtIgod4d+BwkZmDseBhRqVc3JIeB2jJwVJken03C1ElRMlu8Kz2LpWcqfRITdEXTxsNhvy50D3eSBEeaTdST9rsogaSYwpbPJvwuZARHleXo4kr/mnYNBLAMu7oBln7NtbTOLwRpItaZZB3JVdgaGztkLNv9pmA1q1a90U+n1eDCf2ov0s2WoW9zFQWNwthbjPpVp4/cyy00OcOf9C/sIAiEVl82UbLIFz1fAQSiIt7rdlvGmi5+exmhmzopHTgAu4od5UImdahxYVA0uRe24iW40kvVpdIF4EUVagA9jG2otP5Wtggc6G/fzITj4jJ5o3/dr9CuSKkPcrdLmWFxPb4L085jJfugf61tAFlZ9sU76GLlDrrgBjpXiVCQ7jqu1EV0bsHwMjfQxHxL3CXmwAm6lT7c30r/4lq6qWPio4n74Qi5rl3yhUJcmXaavNJWQwa72dZiLEs9WwRlO2Nm4AMASkvlPAA1wbVCDmbfLZaVTJy3RrnXRuBxiVQS3NQ72YUIyeF5ZK46CXG7KyfB21DOIbLXx/XtJLtP+e9us5jfa9/Gxo7Tq3x8AN2SIyrqsAVWcOApVNYdW4fUxtLbaJm/jUn1AKqHamz9HSlig6zGluMHzW7zAIsk/VVQzr1Qr0wum4aywMbhX40/SsVMcFMtQcUru0CeHiYozdln8xiAQho7P2cShrxfMx2CXrV6nvtEb6dOearrXx8K29/21tJBkSBNo+PUm92r+hpDF620zXd1XzWtFbXZiXOJhdZyCgwxlCCzRXZaUvlSyZku3iK6MxQ8OCKt2WWAVWQFbggEXNlKjM3N/tuEtqOwSBxd6acrXXEvuNOuK1O6gqB/nidphgV1649Zzml2wrQprLlqhkXTav5wjCaVRswTW3EWytfz3+HS13Blx3FFB/UNg55WXkAVdiTYN2V7XXe9KrFP6cGioZNLgjtJK3a83GAtk2NJw0rALcHtUlW9zYIJ/A3HgZvs24tMBSZE/VeSzsvFuwUcGKVHJQmehoIP7xXLLpeVUYqHAoFrl9ODr7WnHF5KTpLbsBpNDI7p3fOpG6rJWVMcOFRImWeSRW083inhPWcyy8P3qXny9W3hADvJfOX02lkBmkKb25evBZRFGLn8N/f/NBQ/B1Y88MyjcUCaOgK2kPKVWnfnW7NrNT/vsjOjxm5gscXqY9+r9LQULplnJCWdhzDjQVH1wU5aUr9XgW+TOTdfrVr8erc7sJGdy1gyt3cWJrkSAYXlQmNN/mtnsnpR/+m8UnleVG+Yi16h/cO3ZuRZXK8YkSIQMm82vLBK5iu3LdiQXcKM++zRoqR52hTyRD8O+4BiIQiOWN6ti1RWA8JazllDLqnfWPnRAu/NpZuxqn8471a+kC0W0w63LI2L/ZwMhR8dXeUhFEtjWeucZVjHr/XX+a18ocHW/VB2/Nbcx1yqRGVnP0w3rWFb3BVn2TrGzx/9NuRRbhKg5//qL58fRMz/ZDK3qLjmLNPmE6gtj4E4jnUhibuqjwxSsPMPWlHz1/Xp4ny3/FthVrsDDZtmZy3ksH4moSI+z3/0/V7rmYRaVToVxwqsZ0n9l2A49ydF+dDJvf+tN6jGaJqDchD7DLz0KW7KMlBSyQ+IDpmfmXaeRWsjU2XeJW+mWlI63a1yLU2TQYWAyrXNmgSCZ5KcKQh2m6EEBtYXbkOnoUQxsmbp3HC/b+MvkuPNHNeW5Rej5KzzKFee+KK1ff2LVHK24k7ujku6kxtGb3/RqeId/HSe5Aa7X7SxCv+LepKTX9uukwXJit6JHJoGHI7sR/7jJmFjyYeckeAnK52yb9jjJjbYLCllJKJaYPpErj3/94rf5RcTv1kW/ldEcfkN9TXqUh4Ty//j4Lmch/qifGmPifIf6ot3Owbjx8J4rKe5C1Ff3nk1H8gAlbyUoYPnrtxunSWhcjkxHm1l56gN+frP7L3bWiIo5VRxrAMg0j+WqY67zWdn6brkix6/1JEOqqx03mWnXesnGCU6snTuC87YkAaxEfbJIkVY689QuitxqytVt5cdgmaosO+xJZeMI9epG15Gy5N+SqrOWVHj16rj2Wz5CXTLjHmYiluz0+nFWa2YmtqB1YUE8Cga85gsG/OYoC+GoRWXvJcopwXBPtQnZUdnSFB0l7/oFI5CQp67XUD37ml2Wb3QJOoFqfpm6BJjAs67VoHzjs8PnOu/yMAZ3ocRtetPLIMGjHs1tVapw9yy3WhSIcQw5f6FdTzkZoZG+j5OnL4va9ZdToWEVefQZwGSm8DGWf3/qgSfscOnuJxCpiA0ksUU1/+Y0HOo004d8wuE1f4VWI3C/k5/eCxYbS7BahM5PDf9afUh7chFSuRtTz63PqZKbKaWgUZHfUwioX4N+pikTFxOK2wA8g1KkwYyvEDXxyx0gTcKo0vqY06dX1sofaeP6YYAEx+HUEj58iY9v8unwrtIzeQZS1mT9Lxy0CDK3Y8oqQAJ2Av2I608f9CNE7hdyXZkL1jCRlEZc76N1IVOKQVBeUM8p9SP5v5+GgrWmkUdedAErWFvlAu2ZJTKDrJIn2m1zGVjWwtmKQT0wvFG+C1JfaOfv5uBH0fjapYjyJMi4yG1z2YUBr1TnVTdmFqTjIWk9VxC7oGWz0vXspGYO+czDncz1kvjpvqqaVrdHLNvc9NKlUSj0PElDd/g8ouFbOPtNtvED8ucH+Y3wK7jPuYErw7NQrla+KMJpXPggXnW8cbCsJeC4tMuB1WqQ6jGS4oVh3xhT+AQyOXlVE0JHzwVg4MzF2A/R5jFs1eps1dkeT6gWK0juJif71FsYJJcIVGd9Z/PugVkJDFoG7jODFd3gp1Gu5BYDu9OWPr307O0Pj120+byFMeSC1Wyc5s81dr8kVu/hDvFyKVtJtYvvpeNseJBhrpFpTCF08HKQ+LWroNMwkpXade0dbQkBTE0hlRNOdDjXtR5NTpmNoDKDJgj6OGXoV19UuocSGCvpuOyJGwTxmzWHcuOJW4reu+hYFbWtrxkMM/yRxsprGVnMuy/yIKuZcB7TmJG7vazmNAd9CZk7lJXdL0vtMMIrltON1foTF0+5agXeORr9jywTSJGtp8wTztuIXH+EWtJLft5U9cH9iUXTc0djqUO5uaAA8l9LE8WLNklYC9xPPffFkU2262ww/5RMskrAtaAcSgQpDTN9zYnejLke67dPx1xEfeSPDfNcMuh6Jo7cUrDGsXM5MRpaN6WYFhDgH2DRDBLG6R23Yfn9fbG101bXfNzBrOkKS78zqLdbDug5dM4ta0IeOE+qLUQ0Nu3A7hAxquT1WT2UJUTopGf3Qc/isTdXfzc+WDng+/ltz/+fWEbz17NXhX2KNlKVckW5qb+ofWzs10uBC3sSpJ7KLHLOrPEeJVqtuRwomQtWKu/lStE2ZnQfqBS3ASJGNYy9Mudbi6mbSHRp1CI01NwA9JJdQRE9iV1cu2xxN1WIkZkW9B9c1bw9Hibm8AqsWARk7YaHcPcyP77zHnqU9Y1oPEIK9k9JNy1j4AmbD1C8n23N0V62r0EMk3lSky9kBWSIcG2CNNdffoW/7SrT4cqXMGhuiItGdy9rruaV17/8wR/bF89y+V+jmV2qijbwdSt2ouhlEEKHuXuwJDya2YFWrD7XUToYoB3Ht/k6y1sPWh6uTZtISvjKLYU5kaJEze8nywuivabmk2Ljk+zLuvNn0gkBHeesDKPxIlk4z5CuGOWfpxPTKvwqY3anY/f23ymZM4ShUi82ScMYsjDk2HkE4b1hwzkvXOWeGKB7G1NEWVxNgmuZXnCACU2MIy8spVOzv3WbW2RR5oLdCpBuXDgNnD+LvDyRmQGjj33/syysQwBKvO1zxtfjTVHtirk/+9stjVKNr036h9PnMZh/Sv2Hup0YyHPNE79dZvLiLDIgqIrjgWurULKspm62JMnrL8r8zVc91cHb5c9HLeDQHCEA1puy3tnHVBnHVZzt9l/V7cARxX/XXud4ER71wL6pl6m7z92/juRwkwJ79wDn3nQivrWjK3Ma3U+Idh2GGpk0nfKjaAJpgDFvYb9LQ5zaXeYK7SlSVkkk7KInG8slEUyKYvorZRFsLhHU5Z0RnXskzwc91IuqXo1getq2DHPbQYW8vDbG8e8JiqUJp34PLEpP3VbSf69lPHqzAkTaWRWNg62mT7OKQzFyGbowqz2rRNoD8O9hTh7/SlZPQipCzq4yIUVTcmjJRE8X7vC6FaJrfJ3s5l4lSeJodpQ6WxZSoQCquyE2phLmh6XKrzlFqjqGjihgeOugZOugeM9i/cNHMMW91Z19xumSOrW0ME/zCGocakLHnCBF1IqGsvuV07fw9g0CmiQvbYAVGbKhmnQ5+nic67PvJzEqKCTrlSeV4v7e7vKASS33ivxXd0/OJ8512hlXon9oi07RHqiXWgDN6XAaF87ZYfq5r1gqfKQHpffhJDbkwvfWYx2hNzbKsWg+meyTpGXhi5UXskn2Aw9daeMO4QWtGIYJ/JGnYg+b0UbTP2jL/wiheIEgfiSDZJxkkI72yCNu4TluA0rakPG+tI293SsIngCush+TbtxobG+5RePNBu8SMzMrG+RGxyv7pufH91jIOoOiK0x0eh5ZXHZvM7rz9gICRtOu8/8kF/iVJTrVIRXamv0iga1i6Rzke0qEdfYiqSp+UwCw2bA59Cm5vytrZETQ58LmTsu/zETd0/rJyZNk6cSv1ueuL3viatjjhE+n4VSDpLd6oekQQOoUfloZfLd61BjgZF4M/4TFlenndOplFH3K9nZDfcCbJlgOT+IVsxrVyGz2cK4y0Fc5ezjMoxlYXYhFRImrjON9JF65q2e9a2u+1Z/Ye2uP1e76/+0dluxC9imcMx32UOIcTCqFcPer2LY+/WOQs/PvMNhrVMOnaD7ytLokJj0H5IVhYWjrd74NOKd3CdJYcEVDrAvcd5tHNMKcnWnKqkIsjekvjeI+xdVEY70qghSciQ+7ZUcv20tnbFvyQ5yLrlKd3Akx88Dv+Nc7CsDnW1LHSRzPQ2y/pyQttVamqTagaXdbVE3DCexRamFuF+LEbHcj+lIHXFzGU15lzJVn3dWgMb1t6Xv1F6S0ioMXDAh+wK3FwXWly5wuFLgsC8w8E1WTUMaFSoqZwSQLelme+ou9GH3Wk3or/DBNnLUqdybfpuY8EnIwHW/Tr3Ggle+9eMDqcj+sK5Sj/Y3qdfrJvUd3JCmi5vUty1uUlfvNzEIjQsPT1QurjAZEl6nLgwuWXDnOSz52KoAzfqyk017xZI1nwrnIDsPdp4auEvW6Tlvy0uDcrICykkEZWcBqeDA7HB1a3g8ya07s98hxT20204r+ckkHIRGEf1vZ4uT6CoERhECuUOtdSM+OW+vkezSUZ50Gb7G+Ojj25aHKdNA1QyUodD0eDdWV2usfOLU3Vgd+U8ZK431D8cWz6hd7VGgyQIDLQy7a36m+XDlmn8ba0J+Zupv+33DkJwR+/2azn5e6E0WwNFth25Pj+Epvcf1b2cscaYFyTh5wQUYvl7J6KibZwlVM4Zh5kRRFP0ZrYj+JKGI827YidUMLxT9KaPoz0YYNqNe9GfUi/5w/7JAA1+uyxXJn+str2Q1WNkm1huZb8LMTdgA9N2iYPW6CJcv7giAeNfgVUsGx13A+NMSW243TuxRN7HHGpSxBCfataWp3U4Wk7s0nGmmAFjJC42AEpNsfpp/Yfq0yTA/1G48YWs9eZ4OI3vcfMKwDTlUo842j4VzT+yFDQUZ3IGL1ovyP8t6IbiAhB51QyP9wnAIpphvE5LkxnhZ1uGlfS1OugKIvIDR3R4vQzMjOBytzzhe+lXCzOefrwosxm7YI3ddF1+qmANjt8v2Nu+bg3ae1h9NJDt17UJ2yhUEJIVEkSvOJhufUgW9Yd9ux9pUfRGEwk2w4WuwciEbb6dvWBR7iK26A0oiKpyEDh+5Xfx3s/QK2fA9I96kWAlv41rSgGYBvgcWjAUsqTEY1+iD2HcC8GFgKVbbmaQNMNAyTGq45Nr8mu5EnCBfhms9t7Gza+GHEjycuTEDzvpwz5qD9vwT9rwnR7QQjFvzM+HWSxUqp2/XOgvmxJzGcPhKzLkcVmT6KQ2H6lm4znz7UNIeiitvx3n9YNJOWJFdlu4QZVgIPxvCqGLurDmZ3K4f50ttCdfMFXHKy+12m6Bu9x030G/b6yxUsG4b56yn7zRuVPJsEvaQe6zvu7d1q1zWlntbYwnNEApnv0GIsb2CAR272PeZhyzNvQz/XjtVDihyRBHze94ZZjAoW+NnNGEqVlZ75VOPhCmcjPZ1X+1KEjOK5LSEYH9T8Fy3V+G3VgdQX2dhLlR+EWIpcoIcvomvawQ70TtsKAnKgEP/K7+eBrUbXBHY486ts4kvsuEqk3GnnCnsMlPg6zxw3MP8W6qnBhZwgmsKra001NOqypf+MbjShtfdPivd9TxTwu4XT7ryURw5ndgOMIXqr8dQU47Ft0QYaOceXD6ecUy4O2aYuYfi/oVb1gnB0pLSvumg8rZeJz3hTr29TbEQmq8mBrZxEaBLvqFfCOpwek0Yu7lebhpu1CG3DUNaaC9NYf5pq+gIS8ioUsWxkVUIt9F2t5TRUNdN1OSEyV2xpveopvdaTWMiX7tSEyuS1zKzIyUF3AavL4TgboVoVtitn89oSthPJMGr3E3HksoMMzCHNK82648n0oI6n0gHNsMgg6VR9JnEMin6pEWZm9hvSJXnBcvzgL4+b1/vVvQ5i75H0WctepcYTnfa9RgxbC+I9YRBBq3mx9AZWtdA0gc9Y3gBktQU1tpUZk1CSJ/2sVP+u5Aq99h7sIvtsbuxMuU12l5xVNajP5pPx72a4DT6Vq3qDydV2q0F7DZ+w6TloFt52jzCKN7TPSu2x0HKTCotO84GF7fallKJ3Q7dIpR9tLexaPsGkcFLlR1rHsVC+2uSzybidL9COEID3u8tUyMIJO0tq3kqRebD3JwDkpEENv1ZXusfTU3P6F3WB//WDvXCme8y48n2wyfPHU3N5dTvRoYQf7oXyoL9yS5AmPkW4geyr1pFF7FoR2JVR9Eqc9jkVf/ac8ZPVTfmsiHMqOGG56JFP2yt+vZXgjgG8UkpnQebuqW7tXQnmrlN3c5dGEhidaCbqAFbfEpwpJmEQb+xyYrOo+mSK99zqV7akt6/PJ9wApazHyynuVsZDTJ+1RVc40f4vCntL5eNvPmnU+MZ2XMVhzHBkHSbdr5JhJLPp9jSTV2Ttz6TRWQz6QSZy2cFsFvSJuVSICpQ7YdrZ/oa7nLK9tzU+QHSogr77a4uv92XFroTrYydS0/Ufzbn3QfSxi86S+9OyqvnXMU3xbPxsylnLY+et2ip6Ecs6k6IpQ4zjQZbnRo6rFgJ1ZD6tYkBY2GpDPiqS4BxpMacT9QYX2JyJ/u/yI2RnQHGtQL6sDBm0dH9jCEUXErBzO9gLWkz7Zqo5svovpnwSUHRw+y8CUYSficT0tjjssgTbEvv1qafnUPhtqWkOU0AAsJ29TRTmd3CrxRvAYEH225LCUmV+b8zbFqz8DODE5iQowH75rmz0bAoOevUO8LM5avEk5+2YoFSGv124K7YrZy5xantvhvbTP5N5SnJk9NiDkzNkA7rxKNZiJC0VcXI9OUdtJ3dS3P/PUs36InNUOf1qJh8UUxIqya6MXtP2OZr90Em/iYhkZG/dsMMADEdN8IE2QHzaMpTMi/l0jeJc4y6Hk9wAv6ridgFy9TiSzblcPK9884OHdt04Z8yMZb5IHvL4O8kig64DzO1ZamtZH4poJQjlJKPWpD4rd7gj3h08Hcseg0a7NoZfohyRvDPZIHsKW8w1ulYf52ssS6Zi1cbYQl7qAtjwOV7hyWzbsSGZ5CKqWZ0GF/Q5ofTRZvPMJmoLNWcewpozBOGQnYGrUE6m464D/gjJ1WkCvRDKcaXLOZWFdO3xOjgYYtCZOhmxLtXcD1fuOxVXKRG+LuUPIrQUFzisTwEjDUvmkwtbEbkwquwlra4qA0pdbhkl9O+HTjV7PogTlxh+aglIO9qPrFGJ+SbMMV3Zmm3KHLhtx6q+nxqmibwNLB5AGA/lIiTyl7ZPTIxdgPOl++YYVVWzMA6GJBGx934jb7a/aZbUFpgOSedbiWXFwHN7I8QZnbtGp8/ljriarzrR7NQ2xyTQ6Oa9ZEdS14EK+ClgqMk0iDy+lhTdpsDDvxfqNKRznznOWMedtf6tlnfhMLkr3WGpiGFLvcP+3z3rBWDJM1yg07pqjk4w/ofmP93zkpncoSyt9FFLnkySCTn8IGkWSM8Fz0FhXZ8dDAwx5iDPxF9+yduMQIck3nQulmfrlX+wSf62GQ9ZOzAkzR8evsNMsCC8Ms9NgnH0rNOTM96/WyzHsbSs6b9dmiGBxQRQJ6aIAVUKevskp4mFQ/CRN8qWrMuTKmWFKlnF6RZ0Wa9GEgje3X0CwXS5CIgtZVqdI570gEqi4BypvwJeJEkoM9jgDSRM16AVIaJgDTugDSJQBoDpHFgWa28os8DJAEgNifhm3eowtMqeyBN34hNV4nTmFauEjEX3dQ0nY/sqhi7qHT944kYLpqf0PzEm2/tU/Mn1vz6LPWo+ZZy5Dbbrc9Tr+zC5leXan5s0njR/Kk3fyM4em52zZ9ehJ6bzQZN5wO1hunnRc/JMnpunKWOPxx6Xox6oJsR/I5hwi0kM6eTJTScD+p/knDKv9OKz26YDaej5a/J6tdiOlz+mq5+he87f4al4xCtGa3iwfJEGC7DePVTcfnpk7vk1dc6m51q/2/XDf5uQvTNgz/xFcnHEv/aqNMrM+rCSTRN+kRll2b2tAR0TXCodgOX72rHBO8QUx6/bB/M/QNWKFx2KwkSSLUWWPVfMUgC4LBGYakkofm51myvTPVokb9P5MvdIvTea0EebZhK4NCMQ94J3cKJO8FjBGKuNSftJKwj2JPIfEWiSwDhn5t9oWfnE04675umu9Kefm7Focdp/SpcsSIyWbYiEkQXvXCxRRCWppogtLPOjMjwoIwGDIMTbpfOtKFMa73tkcVWQua2go8va74IukUpkCw6HZKobCqXqBD0EP5yEw0Bnrbuz6/gyjULRWdwJIsGR+DFZTPOXFO3FVTACPWypxIs8zLYQFPdJaZC0HhyMCeGBeYnw0YUyN62erihLedpNAoylEEM/1q4MOvS1BxDO21z5h7cGEouYkYWu6c9YB10EW1PsHmi3Q+nbZ9M6o/kNHvHwSYrgYxLtNBwGFeCFDXPF84e8nhyOaIC5OF4n8lOkzcH7iWevp75DWvXftpVVaTcjoVD2P+tzF/tBit1H+itUgH6Du4ssBKC/HbpV2j2mLIgl25pxDi2maESk/gAF2P/gHp2rR7WnBxegRWGEVETO1C9mZvao2J4GtGqjhoPI8JFTUa37uG+3Vtl+TLrrW37IY/WK0LmlqFooC6kOXE4f9LwYDcUjhUmaXerrEvYMn4w+pQbVJmTh2HTu6BlOLdl+OBZ60kpzgV2TQy/u7JzzLFYjazNudbxEgss2b2ScSH5SfRld542aa5lEytA5eAT6AXf3KOGXnv/x65C0W5ikWqfi7uPQ3XppFuWeOtEu0XSyqDZuHg0hOyo2XbrJXR6N6w7c0aoMB0uG9bAqk5fsKcJjlTRvoRGB4j31i46diseq+NbPIr172eh7t5PUyE8ONwMY/mjJQyutCQw6ClS3W7AQAr+KxY7ilBdymLH6ssGwEjOsmt3CFnXlWFslBpK7tRhwhncbXS40XSqIh9ny0v29XJdDXl8jYJJ5f1bddQgNw2FUsmR90hUWGdg40hndEOCeEl05ywNqnxhQiMsTGgc0VnfDU0Per9/vQEN3ev80DSttQW8jLr5sjXnPArorVpzznsBvRVrznJQJVH7fqDc1hXNrGXLakoQZfQMoJLsyrRgZ25PTMbhzvgRes3NJ7PIO6c+dZU1N5MtKTLxhxeK4pjGhL3/bg5bmRsDbSqOVA+Q7mtRbiByV9vJr7uQYOmXdbDExp19OTVAHhJ/JSfPmWThoGrhO8SvTVi0SkvqzIQR4bmkvonb4zRMDBM5D3doQPs6ubexOwzoPNh3zegTh4E33FW1HuiMCBYnvc2jUDoPD/19d3c/Zu8b++WmBWVU78fwqeRxX0pkb+/FRF4FXJ8PQWULaNQCFsUCFlOeWQQvC49RB4/RhfAoOnhMFvCYAY8Z8BiFyaXgMV2Fh5qixJeHR97Bowi5w4P6XkzgUdLmF518w6in/N3TcoMFG+k4uvHsXIp39vHEZARy0kXqcqjgpvZGfI27lR9TqLyMSaGgK1Uylc9ZtzYsfExenLiP2fRrXym74NjNhevSRtwzG0LArWkDaXIVmkaMRRvNa/GcQghMw8gGvYwmSppCt8kUO0XVYyZJvRlXeLmTPHRx3TUAha7tepjGc/+6tRwKceDwx+4gwbRjkyQVooEuyrWBrkyJlK9ku4hJ3ouYZMCISS5MAuGfBPHE/s7I7gLiwyggXkYB8aEExK0W7mfWhGzY1E59JayWYO2zv/4ZUKfzLUr6QHJ87WLkVQ4bYHSDwrL43o6izOxQ+kOd+epEek1NvmJYM7U6pa2zKrenNFAjymSPp82EihESXnbSlRy1voheUIRwOvWbYi70BSpiAh8xgZSYwKwJ0jV0WYDSvsEGXLXz60zqz2HnN7OFHju/w/VKdza1luGpRqr0Zbh08bhsyQdAtuID4KerZHgaPSXtGSF1zw8IVOVa+e3Nk52VoZC7qtXCw0Tvynek2gurXZ4/9WVJWGCquxzV0Ila0ENWejS5WnvHtVVbSKTGIaAop6as80L6btYDO6D9x4zGeav8ijoK9Z7wB5cphHHMRu83I7n7yoLGZcb210jyhMXokn4IoIcS85WT374xyy3o26WVhr52zQLuLqbjY8Clw5TRB+4scmAbfFfZQ2ryShPqJsAnGa5hr+CiSvXfaUlfoDd1wettvQbEHNf9wvPRRMc/bayddR25ec37T4c5RPHBdtubGhcLyIAJBA46Aq6XIBuTcJcPmgQQcbPG49/fhqol59zi1j3OyAlXtdCDnS3ebR9jTgkko4zBwdX8OR+Q/q6axEpPlnLZvsCnm/dgAxRSYrq4Udlra1RWKXly6epptSD3GfzjJXEnze0165He5dEUOxXutTzhVp/pIg+HKwa5cvk2LIhgaV5ThnoxMlQSw/BQt8XfvmrUVejkLeo0L6dNISPz9vbDyQmlYKB58UnuprtR/fCyPSVevOvGWUb4btrZpTrVjhZj/7gbrPVbjMXgn/XfM8yIpeEfLsHvg/Zt5AAcdaAeavyHcfzfy897Ljv+FDD0AoY9AvTZIK7tkxBgJAS4VMOy19awHgcu1wSaLrB+RnCTatJtTTLNwQNG3xu51y9hfK0kO+iJn5LhKUb3w4kPb8Qa+TCYdjcilh9mByaI2SQkGpZIpE+m9PBDcsho/pzLzgFTvDsq8M2TRBvMsrP0TOQFJRss6defQNz5EnJxWtb9Fi9liXNVwyF2ojp71c0sDJs18KR36C4eC5fOeDHuHInqNjl3ClMSspKF7TyETqImn5T5mClMl5Pz6deJQzqJdj/TTgKysTgwSkkc73c6m38VRoYKyYdWHCVhyqRdGe7pnaIs0rnDJFAiyl69NKKETmw4VNGIHoVZ6MJIE3KWYZ39Ir2f9g49yfqSbW53Vmg//WnRnkqmUEosnz/55z4+qL8r5cpIW403qE1FHQOXUGGxbhIsepJO0crYmtgSApHSzcgNPYt8bMtFxUwre1uqbnsguqjccL2KegXcoSAJyvwACpDb1w2OBMkDt2n9DQ1oaN5ENqV9NuIrR1P7JDniMz8/+IrkiN5QYA7ClLLbXEpMOVXKvC+ZcqdJNOZNoh4fjwACVzsD+eZ517u6792eZKePtlOCIyLLjnQm0ayuKXhsmPVmTEQXYcQ+L6+f1FUvDxA8UH+V81OqoHcLPtgEvzFi3DhsItFDtU3qtbhkL+9hvuh9RgKO9Ccl/0NhUDjd6qBUaiRsMDUTtiuEuUOShjrVldLUngDxgl0qkBtFIXkqNG+nywOvSu1VztGdiBMu9a8nXkRb9Cm7SeDt6Yhh8LtdF7UsPfp+CCHsGEJBO4EWPQR7sJII7eyGKD9b/xnJzboCUpi5g7oh2DBlQq6YkRv7EUV6JO5Ga9LxbtZ8iuGeE6nXRAow3iQXSe51/5wmp1XIWPyXYWDJe6V8U4qb59EMPhsz2+Ns/gM9DUsz/bDJtEKePySgesrFFysyK1Zfa5AcvpzprnG5I82TIaQqu7NWG3RUJBm+JMA9gggd6c4uYcIDVgq19xc3v+Zn25UOQaxeG8jC3q6dO2pbo8S1DksOMa7uSMyPfrYF/HiVrknp5ajraro3odZ3oSzX/j8AXyrdFacY4Ujmo/faY2midiNbZ0OGbHSBY7NpelpiMpzx7O9m3PCtm1iSbYQZCmYjW8xP/klWSHtmn0hucWeO7EmlCYTyGpvz9b9K3RdSOyEIHJXTg/LtNSVANGsyH1tFuR+dk5C86rtHcPOrhfvRl9z7tjbJOhTHPrAQrMFtTM0ZmVu4kDPXfX2+hNLdehjB2W0qFLakfJcgTpPQZIPShXp36xfq3S2/eISrhFFYlzkV9KMWTuG1KbHol8TB+ADbWNflqa33gnF+bFD/YGL/P9GumS96LMas1F/f5mY8yrjtNKkXoP0uTC6dw/FjHRMy63R4GGo1MD3hOeDsSxRweCmrLCxb7rh0bX7g/rZkRR16N8JEBlf0yo/Ovqyl2FXrHsojg/Itg5LGyl1nvFD2WdA4gyyJYxq4V93NuGMdy3MuIxMKe5rXeqElIyNw3yfjeS3nF/ZQ/340fZjmEI+pySnYbQu7nA9+5lM2kdmNddBgdK63v/OwwecPfv8//off+bVf+LE/GJw9xUFNeNBpX0S/XaX8aeAmW/3x9UUOIcDvkEKia6eu5N+C5ZoPrdzbnGFBg4vnjqgXYMMpqWFLMxN7LswgMIU3KUCKeCPzjyGlskRYk69gTWkj2iQ08SJMWBfuDB0OQ/omk+1ywXRPm1ycQ7iT9Sjt6XqMyS6JMZDB+MoY2c/XW445F1D2Cvc2BgKQAVxKQZzMuxZy4RKvbL6jmGPa73xkBskdNhdouB5BbEr3P9ERCZUR5KBE7rflkKI5gZwVV5TUATqJCGELt1XlbdAqmLvBExqiDxQ8Ef4S68ebrOpCzL6UM/AqMvtTV0aCzpKhVFWjw6PBiYU2Z6Et5vo2xQ0WxwtbDOdHXQ4Ofn4yPs1X23/nV2sT0D45gDe4ZIMgsQRv8wSl89bk6jS1tz+ULm8eJv3jzw0ZPuHRNs218GmW1H89t6dde+oVnpeyecGSTZrvqsRP6lPBl+cM1VlJnYn7Epfmme1w7VBVwlmNNXpV/z67uColdV7t0b4WbNovSuFyvm94HRuu0o5ctrS3eWlHvDSOym1i3+DtSo/+0/aau37eRgaleCl9tZ8erLT+FwHU0cvWd7vXd5RydPaTGaElgDks8W03x3pMHNaXGZlXElJ0MmOo6ai5Fj3rmeuzjuKvJiFZxYrHGfMPd2NeKvuHkkX2xxPP/ohnfyxmL21lspQiCT6WtLkb2u2Yr2GApR1fgcKCqWL9NYLmpD/mx9vRXpOBbJ4OiLDfBS6q99zjsVTqc1+cn0lsJjp1U/986s9MlxwY5lpzrHogzOeEz0Cfzxmf1SxV5o23FOrmp/puPp8sQem5C6A0f6FP+KISnveEn44Ja3lpEzyeT5eVNV/op8+L6Qo6/EPQIayiQ5++8vLpTz4PasVn+kF9WYP6Wz6EL6Xeij7hZ/s6X12t80cSRFnTlUr7DKr0Fa/UUollDXBMoPClnGo94iiZLdryXOZt+fXUsTPr2iJMNL5S1q86oJDjV7bEFlciPCsvv6WSR22n/hcJ31/ILly8Xrww8acWic/koH2+OiM+VPQoXSyN9WPFhTPiqYKEDjP3+2yIuZFIACRfeplIIzvFvgHtKQRCH5ACktn3cpUkEwlpSCkCxJUyrO/uqUwkAPNlvF0us3IQWJU9Rr7Sd+ez6s5P5b4aLLpTR4RU3QM+UrOogoRX83NDaq7+SpVWp5Mlm5vOZSpz2l/qWqC8lLJ72Su7r7CG/GovWzjOEz8xjL6uhdXfw0QaJVHF2hTpqBW3YaVHCouEJbZ+qlpTsbJ46pqyqyPStp5qbuRSP1G4f5oR57mZVB0utN3vYnhrWSbVfNPBxJMPWsC9cf5kYZzfvahDRnJ/TQ8mYRyve8bOVJBhh47eZGwmTtaOTSLLr2YLvs2kqe8sA5oqTlg8OirgDJ3IWGnaadQGHmQ/j2sH587hx1In6b+fuPX6forQXz+w6/B6rTMV4KA1QxmEz08T3OQ6tLyHrEC6Ku1PvfMssNpmt2AzX0rwnb84TsAOZz/7ZtUldOyzWk17IXdZEvEPHk06ZVZrrHsC0EIeze4V0ezeEOfeOXuulyEpiflUdzLzD9JrPsZuf7DvNo+nQioOw6uWPXUj/+rse9w24qKzmLrThwfkIyB+OLHiIcAa5Aw3YDPm+UPehTFd+KD0jTvhdfrA2DofofIm0n0p2Z4CIF7gWelba6QVRC8hbyMIo2VTCrUsKfQj/dcSTuKXGe1DgsARfsLSaF+tfgoLXtNoM5E7QYmU0RZvltFmNNWWf8MFRymuyDS5/BCPLjHE6QVDfHUc4nRliOnvJYd4dIOYne6BpXMAgdMVeseAafhHlx/+4pLjnDpHvh/n4fI4S+3HOyJ282KcgUUspPQGVk3a6VqP+sVS/V4oW1eRaSWC/5JmLHozkQb1s7Nsy1TTklP4RWUlX5bXSSWvI9U2LbBygibBnVSCO/rsGLuQ3Rl1dnx681qnXcM0k3ND6abJx72L78DVGqCkIq8WA+8UsLZgfqZ04Un5lzNX9k4uWeScR+o/l0r5+3ozZpl77LZmm+CmZp9V7PdKf9ZVIxE4HZiBtrTZOZaGfb6u6PLykfqnMHK1vfyKKs2+bvwPOb19dm63n8H/de/H6jMF6U0qe2aXns2ORZdSspB5rU1B68f2M8Vs3Oevk6mg8qyuyvphMUtXNVN12MGan1qAwYbdNe+we5pGcx8pUPmf87B9yvKn890V0tZsKxbR1KIbM0Sm9FXztGaZzv+16+UV6pMWSenhLIBzv5s3ayHDSYzu0uzbuaKZOGdLWOuVl6pcjSBTEZLAgdsvauyg8F3zYMEHPjS3j1xCubbRbRb89R88P+Cu0SWTb9L7d1jwD3/A3jO4fvKap/WPZW5T5hkXsKm/uRAjcpVwN2OS/IRjftdd7gEETlVNIQjKEBZt72BI+011edutr2KmcBszhZeAnQGPdBR//SLdQnxr76OAbD1Q/keI1n4WDJlJbqvWkLGE6L7kL/yOCRKO6u9z4vYIkj0IjHu+TSfixWJPQ+nNrZ9NfB7w4xpAQZf3jeeoPBU3vARp5UfakOK4yUA7L2I1uzI2RPSQD5Aa5FnVzEX2Wtk/SPbcslPvkJ/Sz+mymbZly6BMmlNaeanSiuCSJh/uygmJqDO4ZCnRqWWlV5X5OeckMTY/54RPOk5wbGKd+ySvplJ7nT/mnz6RCF/O88rCjxHSXaR/JAr/Q7waRs22pz7LJ1du24yKeDNp582/0XM97tFy/nAZNvbekn6Ix5HrSCeMlqX4IJlr0xiN5X6A8FVH0nN8WmchV2vOEP6OfzplX6buPWueuRj+/F/6+7ulZPVevX+PBT/n798tfd27VP3XItvu75HOX9O8GWve/Ft/z7yZrcybX/T3MNtSnzvzmc+cTDMp6Pxm2O/cxKz+0ayKnmrsPt/5AyPx/RZCP1qM/Xg3ID6Y2TPSP0jru/RPsV71Sse5L+xy9JVIBfUzIGAv/ZOsSP/86uRS9wSZUw2XuCdIuCfIL7gnSBf3BHV/T5DSJrsnSLt7gvSCe4J09Z4gjfcE6Wu8J0gvc0+Qfo57gkcvdU/AjOnuCapL3hOw/WfNqL8ncBN93mSD0hd+TzD0q14xVmFmcll20my3WUnO+08+F+8/CbDqFrx/EJYcr533n5xQjs/D+4eTeyHvP7mI9y/eKnd9Cc4y9eC+Ucq3wjvteP/9fbNBMpe0g8Yp5Mu8/0zYn0Xev15InDP93Lz/JJcI0CrvP5UhkpC/Zt6/xnaF95+I95+4y/SeF5y4EdfoIGOZ959Fd8zX86HNl3j/qXj/6QJsbmM/OWnRBfs/tQsAIYOz9EfOThu9dpa+88g/B0s/XWLpZyuIkF4eEUYnoX2NpZ8tWPqpUc+w9Efih/uFeyoUyYQiowVLnw8guYHmbpEsC5b+iKJCtszSHxHoMn7B0s8IBiLSl+GXxHEOece5Tz0DRkUvZukLLVdZ+mRVF2J2cq6y9PNOi7KGpZ+Lwu+qyXqWfvZ5Wfo/VxlLX4stKlrusJv2l/MvEUfKjQyNN7KBfMilrMCf65+6nxsLI4n/ZUWS5Mkl/pvyM/LufHpg2n1E/qC4eTa0MByf+ePAfLbiSDE1Cd6Ee6lPv2ACCuV0uPzqpYRXxfKrF/1Vvvzq0/4qW371EX+VLr/6x148d/z1zycgCtIHV1pg7w85HbR9/5sGf++fXn/d4Cp/zO83I6Lxzev8Tbn0pvU306U3jb+pl94ExvPeP2kCPfjPseOqzQHbHP+Di4ay5c5/y6Nw77CPdcLAxXM6/48Wvp7y+sIOuy5Hcij6fX1zcvgrkno6lJpIzkwh4utHzhFucI9V9de+u7oBG7U8zl/4yckN91q9f+nlCS9f/mfmafjum++9l4wvW/xfvvdmL8NEpr77vpt5/dxfsfj/4G+/8dqT89/9pdst+b2zgtwPX3vcNTNZghw2GGwS/47usEAknI9+86PXtwOXUODpN+wpi4aCEUUqWE5arjxMiilqhUPy4bP4U4k8cbuP5mT+j//OeazfRv0qChuEnEpvmJWdf+iBUy+sPisl67xtMmX3NAkagDJyqkxD2nv14Ht/1JoZtymvxFa5z6ql8+/7UauZ6gZz4Fjed28zUB/VGs63dqxGVt4FWr8eopvccp49T18DmL7r48tg+s6PXxpMn7wEmD6UroDplz5+WTANLw8mSgZMQIdL80tA6Bs/cTGEPpwKQg9/4jVDKFlAiNxqg8weQKCeeTj9imQ7pJJRhAHCEoVVRaQiNWmPaNK+YXXSvvGiSfumiybt1RdN2i+7aNJ+6eqkfcMXNmnfvDppv1yT9g2LSfvlNmmr+aRqLe2+kGLdYjuU2twzBHWyk26nbSO3TlttgJklGyjQfZb36tOTy4rcJMuk9ERq+xmkdMq2MelJ6WRBSj876GjpNPh2a0mSjpZOLqClk1VaOom0dLJKS48vR0uztY2too6WTiMtnazQ0uMVWvrZS9LS6eeVuWG+NZOelgbGTSorLckfhpYe93I3KbQ0DrbcvdanUqems8tR0z4PsTZgPzSCwrIwJsdrpqbBDnJ8PmpaHm0iNV2JdM6WXBd1ryBrMJAlQRrFOwtavdWSvEmXjzohXZDQZRSfceasPa2KzyQEJYRVeSkSOnPGQNaR0KXGMYkEW/qaSWgNaa/d4muqSGjglfS0F1e9PvR86UjoMkyavPMtzYcV8Zkk+FAlPazgzzHqoqDpZpj1GMDogF+fWyomhYROIwnNbEPaJb0cCZ30COfp+tFPLi9HlSEVky1LxYCvbARgHXiRaQFLl6RisgUJbT3UBbojeJN4TyubtBDRmVP9uZ7eIir28nIxLF8VRS2wTQPdi8UklxOLmToyavBIr4anyrOUPKS9LEwWSkbDfSZM/tDCMJ96jYwKVtcVRsXkUoyK84P/7JyK8eU5FePXwKlYXV3Pfz5OxeSSq+vkPzunYhwmy5wKXKvhcy6urcnnWFtlySXp19YkjL9gTsX4C+VUxIU0uWht1ZERl2KTMFNUajWvkTlRrjAnyksxJ7SyvgbmRPmfyJzQyvqFMydYWT8Xc8IHKl1AqpmKOTFcZU504z/+3wVzYvzamBNDZ05cH/e66j+ZOQH8XjtrYipM7PkR49fCjyhtJLihDJM/ND/iFydJ3WsKzd+BAxXKR29YVsFH8+zeZobdhnubNWbKvTZFB3ijq7PL8STStlhLs2SgK9Fm0PE4dFmDw7fe6v6g18zgydNLmTza8oj+CgrBpjg+Ezu7Kf1R1rBlkns0Z2pEs+3lwmz7sMizRJ2i0658y0CaesR80N+wL7Qk2sFew5ciWGRjnrh9beJlqN0TWCidCql/L+Wg72TVVHfCZSYj93IU+YxnrVubi7rQbzYJdnELKjvunCZYHkwBC62ekGBqJSL8wI+kMpQ1TfziyYxJ4Z51ML/KfAFa8P9A4QTrAWF4r6dMu5SppXSF83s9/d1sfEPAdJ8SZiS05837rNMvD+4hT7bIc2/LkHxiIGOC+YnK6clB/eNp9Ekge5U5+mhB4gBHnHVxXoo9c7tPYVD+0eDk/HfMLjVPrDLH22KPvZWE3DsDBrefUX9v2o5VZeBB0Xsd2u7Xg8CFczIXzsmCNKRL3lvLXDKnc0I8Z5L0aiMG1sIP4ta9+ZnT9zrkhvc7XM7UACbHVuN/6d4lzyf3Xjd4W1ibphWl3o/WVcxHBpgVt3Q5vpIcymg+k5RxRkb/+na+KtE4lkBa2rd5//xuTz21VvKG+HrVDn3GYX6D3saeYzGH/vZeE3jfMKdtmWJxHfdAYK5RBtPLQdSpPNuDAs1HzSxpOsmsRMlCusUzLyZYyXEEl8FkiccVEm9KvqAxKSQBkWhoChoxcl3K117KPOtyZTEXrxslccNRzCPtytOT2Ovw1G7wznVDKwF0UU3MuFSbMqddPekX0DrpcClfgu5T2UlC8gbo/dg4bUS6BmtdZ5lLvtNS+S0ccLea2fgd9HUPZZyQEQylt9oyb9p9J5pDbra6uYKM9qedPGGpoDTR9i5AlDYjHr2mPcmLBj/QtF9isdxjR77aJvi+ePaOuLDv+GwUMEa1z5oAdxh6CHIjZARTbFBZe0rWbspxM4PD4Ec0C6eEqD6W8tUqFCuljfUl4cgj2reHNLIKE7DSuiTzXhMZtZ0wgWt7ylhXB8hYX2lPqQQGoSdaM5Z/FeZlvYf07Qr5rGnNcn3Z7pdOcyLfO7Vu5hu8s3BBI5tdLj6dmnGyx3/8ypvdcopMwUuQ0JmS7bbkf1kiBlhdDtvzxC63WIjdUun6zWb1dWGX8EazS+hKg7VXPnfL9qMq7IeNFtbx2DQbWR2kMPlICxpg1ZRK4W3YSGXPhcJvhDFoddjTVSAyNkgq3twon10ztmUUbu9tKocws8Ot0Jae1qTG7V3K/CX5xi2oz0aFXu/ZJ9WzsOaSvvQuo3fy+/XxAd6lIaA2TX36LQYrHuapbb8Hff+FeMnDyLZKS4N1MzRXm13K2m1a0UWvIyibwwb2Nfuz8nDNKmrgQDhsLunY6SPQXxcO+BC+Hni+YW00SFPuNFKmlL1L2tEtYegDY8xX49UK0UfQwAdCS1dGYQ0aZTO8YT4y91ibstCxc2+zs5DH3UXTcVcM4OgIfTNC3wBBzE5v5NvxpxZ3+HO6nuxRX2KLtCGXQRyECTN3Rn5vOyMj4LWQCVOGKxnaKH69DV4SP+8AH4MAx1m2pUoxBKnenIBD1rkb8tMYS2T61KeLkFTNlPS3uPlZRrLSbG8TtcPakNCGZuZN6nx+ze2zN2fP2j4jbJJFzrBFuFhaEoytD2z5Ybk+yHxlYgZEC7bk0PgfT9Kt3oNWphUMVLrIpuCwtymYsbOXrDqYBmyLkNLddlz/EVmdWCMI7aQ3Dxg9YIZSQjBF6NI2Y6Vdj2nz3pnvjM1qLa642h84ec9Lk26sLV2Ny5KBPCXnIqxyRlvXDXIbsxB75Z8tqjN4yLJiVcuEVW/a6oiMdByWjYbQK8gfbbdAgXGzEdY66jbFP8yCLn4oFJB3Qze626mCc/R0I8c7NIeltLdLt3O23QlDmQc9SHnjmFxm6Srf3JthV1Q0UjdkcLFRV90rPO8yxWRDt91Xtfux5H3y6TtWjNaVWkLkNLn6/A2meBXY7KzWY19WTIBe2LWm61oiSC33bPvz9Gybnq1aEa2eDjsX2d/bwXfE9CKjekzQ/Waa74RtX8ft48/9pn3c1EcbzB33jD8Mm67AzFK9wWQGEcOQeW1XP9X8B7BGt6NMwvXKVp5h/ftpYMXKw4Y5wsdinyPk0HkJzVSmTWayabWNZTx5DK6xjDTrncZn0cseWFjasWGfPeHEt/Pe3fcn7db00YohPev3pQzp9S+VqtL8SgiCGkd7Os2E5CJbeuqPbP1keLHPSvUg99ycFNZ76d71MF7odEz61/2M9eOTPmgFCJlM5BGTibxpvmK6sGvo4VjCxY3+gup3ff6qW6zSJTN+JWb8cmVqnESbRWFeGeqL1jeyhaG+7PMa6suiob4fq8yT7sidw2cyujRwQyMENzW5Za2xAYs52mZMeW4VSIufQD9Gas2XoHcruIsgDK0CxM3fKxO27lbdpfzr6Fk+pKSQ3/TaqGUO825crVnj5i+DbrC0qkoKrO7wplNzpU3Bfd/wc1P9Z7IwokQR49NmqNPJlIzLLV7H6kW/emOHpk0J3tu7Y0+d7JY1Q/qVSoU+pcCcIG/GMppGOoTfQmG9lI8AlbFcGAMbpgCFPzlunxE9GWa2K/7xmWRC+0Lc0ZOsVlb19+caDKwn46GtcBafFP9zxWDTeMzaqaK6ggYL4fJ3hZLuNCuTRNtZLX6RD0T9c7mGcVdjuw0cHG7qaFdwB2s1jeBtzWxZRIS1dBBbbGnRFcIDC2LBnPZ4+qSepmFoEIFY4K7pZiP6WefZsmbxMp69sTDOUEjqj6Q8DHvbCEM2BMqwZvEImWJ3H0cl/X2k2UcQmh0C1i8LcM2d0O1Z2HAhWWuFhYcIa/PHnTG/Hs/k8dyNym2+1XwHRb9DWbv/rdnz8enxrDVja89hYG6/zS8LdrGPY6QfHPM1KyD93KNZhqEuslE/smAq9i3j6OA+rBUgbGODuQz7sMFc4vX86PLYViFhcNtErlqFlDz63Hphechc2+veRl7XU/AAYkjT5YVEE4252httStzuC/iKsSIuchA9cuyXIzcW7w7tHZc/4U4fPvk5cbmg9+Nelk7ZlGkVbwuvo1CDFqiqCW1NdnS1rqgj+O07aRm+zrlx+Y2cNy/loN0eD/Po1kSkalnrtXdo2ccyXta99GfSeW2fSQZ8mSu663lbm9DaFFkM2p7SbHsCGvQ3JL7WIQ0NZUWdYD5tIOyblOv1xe1ZcfLtjtAzW76NhfqnJ8mB05C95vCl8OXdYvM0FJzdb8C9m/ufxXFMsAdnI9vSKhbtjKDUcX/Tpy3QcldvRkM24+5Velpnwe2wGWZY00wO+hGPx5OW/etw6T0LI0pSY7dPVDbzclfcyWAjQazevOeedjKnIWx+5lD6zQxPtc6JlcPM+WlPk7o/bS7MHNleTNvC+V22KNlDGMM0QesJv+mw1ywmS4yuL5PZLpI7qx8lp8xlncva8Bxjx0OeCkk0d6bchqGsP55XqqopoqGj6NuIty8Y/DgfIdNR2jtsr8t6drNGq/GiVPvlXxHWbvBmcFT9yz9+5XH3JLrk0QLGyq25ByRMGxdhq3l281/1K2nscgmXOYElRMJCCe0ZF4YlqUd0R07elxvpMDmKg8PcnTQdIHw+bQ4SGhT2CM+nzSHCV2RInLu6XRu6/RCW/IVJGIv9sPNeaEpzSpiFvVB1p8SKjya9F3bCwVtnuZ19d/hkOVFAxSFcBTdqKCEmvAmsa1ZL/Xy9Gbm7Ev0LpXy8yDurxlurTuHjXVRNqT6tO1Op1wQ9HUpRyaOw4ZiZUtiGXcNAMI+4SgJKpWHkokNDwePWWSEAheGi5TLfqdELqfkSdJZDl7HwjPAeBpXSwLYBMa1vbpObUgTVMOS47ZC2mojokL0CPqG0DtnNAv3kwRqz2gSwz0oAyKJpXZQHlok8sHx77kuzA0kYMKGGMHbYOyZ7sZ+0qm9Rf5+1qHNYUtmgyAiSqLrlMlhDETnoVPkc4+LAPoUkpjyplHDqlGAxyzSJQsZ8lLPWM/FjSEWmTlmhLNxnqhPpPMOY/HS90jgIe1u3bm5RWBAWT+xlYRjg61IRtoL9HfeFzXkvCxz6/UlawhyQBdEh5khlinToDDxZ+7+2J76HrtvTOpUzjK7Hb1IMlweKley4HhvYptu7oJG1YsCSYux2ND/qLrFROJsRXI8XLOwaTppCmOp2QK2YsIZzxcLYnqQ7+oiTcv5kBdn3R866+zm8kPvr2Ve5y1dwv4guMKnOJr+OYBjwsdrbyiw+HaZybN4+msif+GMWOhPDtF2Izt6aPk44xIQwmjAef5T4hyyOhYb6fYYf7khwBCsL88pl11/meaV+mULjlBNbGSwIYRp0Im+BhE4uuqS0fKFcnH1SJ+E7R4fTNtq6K2Vhzs8GBMK0qMQ9CvaJ4m8xaw+uWFixSlQ2xT1DKLnfL4DRC+ZtsOS3tW+lBJmnuB8ddT7vtVpMSEPTfdmz9Tz3bOTBheY/YTMd2QvL6DsAp7PPmYJZVmALZbS4QqwEtKbsTfppp7uwmyN1k/K8mxi1GHP5ErtZnKS16uqYro4MjtC2s1BaAkZjXuumpQC/Zqfsi/Bl2bDvSEaixxSG94YjfLeXXrr9fV1TxhKOgXyHWMng1/Fk5fe3o3uqAWivVuEOr6YqePKfp0QwNtsNM9fovGPmK9L8SrdexMX9K8/9+Ye/8Vf/xY+8MnjET4W8e/yffPdv/vZPfvpv/KbNJAhgvfzwI7/52099x6MvecIdvXvuz/+Zv//Ud/wICc/eJgGwK13ZivXiTgMy/P93hEFnGV7e3znqZNrH5SjaEIDI2C/IClaDsZtcOT/gkoxvoqAT0MRv+GXYpLCSwtjv57OFVwkmrZXiHqYsVtkRPHVRNjNQ7crS8xrqciiKH40vf/MOC3CubcEGGlfM6l0K8NjUYtd6bPuELPsdxnLs3/je86w6R01+pP4rkGjqZxRenYS8/vtZfTaJTdDGOqp/kb2vhwlNkrHPpybpRJ69ggtGiTN78b/+vSZonkdO/BAnRzM5OUqkcemG+hLd4PgGMmumgCGPTLowFElNAiRicHI09I3YnRzlnXeNzFh907PNNHrXIOUIgTBOPlq25ORIGmu59NeWXVVQaRJic1K+HRuAsiy2tYJSwcCCGqSdHksfbtYIzhl5Nn3CefJh7bZZIdZmSnenpknM5ba3IpYet+JpM5sWF9Ta8xrRBYvzx3k9/nk6FZOVazeWvVLSi15kkws8KeBJHTxFSHvwzM6i6rsKHkxIyAzkheApLwDPmIYOl0DHRbEMkHtMRsltIUC+6uEHbVWeHcvOPdKuAbeBPfyX71/SgX7YXnwlDsGOJefOhukj7dThGkhtAU9wiKfHHk3Nbv78P/xTa8Y+OX8CtihDTwXfGfBNInzbcQ/hNu/QKb+g6Sv8XIFz/JrAmYd0FdsuBU7pc30ecArbxkvgPPYJg9yDckX8cJiucphTA4XzitefaCz6xJKZlDEUphBN80oN6IruAAEQ+ODWKAW+vJfwL0NKVzO6mkXndpm6mnZdzWJXU7qahrLJLoM5OSvbam+H/QjIUG4Jk92gPpXnd/OJuMpPX0m94qoLGhlxBOtumD5os61Nbb/hwaiqpx8M6V79dxNJZqbYu5MxrKrH0VW8leF8xQZaBJcH5vNOSBb5bX5244keKiWwWv65Kp3KOs7RJdf30yUz9Xlv8jiSMsWts4GQt5qHm5upo2IUahoHP3sYvP8jsivzq2+4d88Rv4yclPLyuluW/CtvyQm+1CRtLHhzNLudy0ET5kQlduCWTbkdFQNGSw6SKcqHOldu4X+wMKs+dwltgVhKLtV5FTX53Fl6A/jT8edL+bBSapmA+prKNSpz8TBSV1V9UjcihW4Bh711rZElftaxcuQ23uHQjZxDZ8Fw4QglyNnAIT3tQt9FSo4gv3UGqZfPjcuaRccAQx+qUDghdDWy1Al5QtHLckzBfI6h5eeBnhv13oW/OOR1sPzAry/sMv2cdZy6wvsmqw67Yah6dqmHNyZ44SQj3kzW6DIWqEOhWHlS3j042qVuRWgMixzD0PkyCHAD5Veh86HuLT/9rR/HBbG3bf7L33R+IKbzJ5O5bi1aWfqv/yBtC5k2KYCt7rwWl0Ca5qNboKnnv/JtHx/M33RRDtLQfF3ffYGIGA0UCJDToVumiRR8HCPrldX9t6n7movqrgCkLLEM+jJlLV0N+Ju4xVqAmda15Ur7/F1T8s2hqYYysWjpsC+1N+g+DSPyTMR9J9swWKFQpV5qIN+y5FbR9SVxG/n8Wi3ibsUaOVuKyBtFPx6UEqvL1Aq/g3blpiOpndcNTj689ctmXGBxWfdGnMQqfYXIivdvtXHjvnG0qmLrWhkl2buSQXrNJ4YxqC0CuNfVQ6RaXT2Pa6X3CvwGjXblb/UBk+bUD06S/UihPioXJNwIvkUetF/86YExSXmRm4wk4U9FD9eP8wXZpV8lsiOb/c1+B0Kz6xd6zQGEc37lq+T4aP44VOd2s+TiVhp47dpalgxSQ61gCfY1VSUHNrsKagWlAjnop/T5gFuZyoQkcCB2AD2UaKt0/peGsIGYpK1dIEoefGoR8pwZW55p+oXV4QXXlyx4vmWNrptp2GkqzrcZV+8ezA3LucYOax3zax225joEC6xBMcVFta/fPMvkyATtfeey2miqsmTVLQpbpbygnIrRM+Z0/T7LvR/DGlnYlVOUA7qizOwqz0W1ksaKkkF78QS6ye2od19bEjzA2TuTa4ockx4L7ypUkBOjWjmIKLkvd1Mg3Cd643vkPJcsnNCcSWRvRjgS8vrvpHJmReLc0Z1CxiEHSPkJK6fVzZ7FbLa0hW7G5HdiFvK9Zib3E9GpEaKrufaVwqCd3sDtPT4o47A3G3AdZW48c+Eu6yaRlr4BD5gpvj2t3yP5RUY/TOhg9MbWssGoUafnIUxO3n+PvSrvY/38fQTf77+3LVC0/LYr7wkFv6Yfb6/wW/A3f2nAO4J56i+T++c/+4MJLwmsm/fOa8p059gTESX4doBmG98XSpOrmlvcRsnSNn7zJ2g7Zq7Jhn1hzzKrh7ka34Wc5TT1wqjFOuMgNkR2Rwmu1TqK3tIoZGSMfjfONx9bW1JYRhWArZqZjpv3W9nW7pGJ2J8Qc3g0/7H85lkK79lr8EHk4oQWUWbRLkq1HAkS1BKuYPKHiZYnir5kwYOu4FB6Yc4/n0+aEVNM4nzrTsvGdUVLTlutYYcwjayFqWP+hLwrb6b2hjOHTGPn11lOEIpvrJgjfBlYnW5q2FZH1sqPTrLJQ6YJdUoH/nWEB9LTqrfUrYrbpcRjabNGfKD711rGi8bNflnCHrI6OO5t4/iwqcOmA3kGsm2Y8bV2K1hwZ7vPLm3tqsnML42Cxadhy/3hvjG7ts1slqJ7cbvdcdn3LIxPtRnB7XthjNjMf7PXjHEGwIVTjexdDajc+yF+NfBumUCAbLjh4r+ShnWuyfcRmLCli3CwW291rcR35w5ZDrumxiZtndHWtTCjrTO1lYdpWJPf3pm1tJkEC+7CdYd0YjZ4vpPW17+YplSD3yqCEl5ZW4cNqH4QswjVHdi3nXyU/fnBj0YTXi+//fHva/asqBrR3BkSFDNz0+kwXAPARcjumLFe7FltNRhX35w/FPByUMJxNoUnvOqFye17ltQvXfi7Y2+5iu8Nsy/LBo//sWzg2aiEYBasgTpCbaKLshl29ATJPAqlNTgPGz4Hhg+22TGnWO7c+2jYsMY2m7H8wRnrwBYX8s2atXpPddk71dE7GUCAM6zLuOG61vwEp1PIvWk8rml2NSwH5sFQae/76l/Pm0O+8Jd+sh12dQ6avcyE4dwm3Sxsyr3dgRPtQUQEsjiJ9rvFuDSBRlg20obk2bS4+GXqAuWYhEssWDYHl1aUgUU3S5ZwG4W7VhPSc+U/CKGDi+FoMthLMijat2KQpNiFK1YL9jJDhkW6tvyxRece/1E78p9eal2YksRSfhU7CGNeLhfDyDwYStLgQQUDeRd1r6yQcDBA2RSbhR0a205ttA45wtmQfe/j7V5swQtvf/zVUZvZqJ9quaSc2tQc+nTS/ShTrv5wrnnG8mRkhU2e4VuFYCdDqVhtpw7Fdk1vVbFgSvDE1qUYXs+POJHGWaaBzgBr2tmNLvYM1C9GGL969Ck9IDJgJdptxwQDLRxm1C1zMZE9q0kHT8nHk8mOe8Rw4ZrWwcThorlze7n9TneUFHLxDcbk9sNoBed1XYf/58fp8HRxgRxr/881OmfRX1AukWHolVTC874/cwHkYohjNsfxsclDYeTyj6fgVsnYZi5RegmKZTq95e7SWo4wPnDGzi9J/ZnoDbXEeKLH6nZqCHJsevuMLjspCGttHMxSWyoH8+Y0k7goeZ2rV8vkg1+29PknXvaxM99XPHSKX9iAkz9Baf/VPSspwU8u3vxkfQ1bjpVq8LP3b3trdkTvDy/eB3v/6CEnYueZTprf4h+8Lr/eTnUBpFamqOXKYZKDI9HNHJ1x85IBmE/57v3QnZVab07YH2pn/xUXHVxaTMPYvSbUgPuoMT3YNbt+lPiUEqeiO4TaTaqNVfLV987MX4KrXw2dF2DmggfDAXwwmHCF+NlylRpF+AfRz1MeR78f+0IHHg12ofNcjsZEXnl6pAFkmp4bPdUgo4xiZHrD5aBAzA1KlEFnl6d/2q6eiq5TiiUWA7mP/Wr60LEnfuvLbP+wh/x0W1nwaHa6nVr4odOnT506xejaq4cePPb2b7KHYy8O3nfs7ed4bUvM+/2tI8SxP/ils+tuztYlD1ifVFR1KpalGibKeskSJysl2gS0aU5xFusbTdFWjbv6ZAwW5JIt84Ok0oCEe+e/NwAqlvwPvrf4r3NhDqKJ4Hd6yTkzO7b7f12aMFnV5Xl0eU7kTa4aeShj3ia6F0qZ9haclN8OkuhmNPHBL7qpn3bDn4aKqZ/GqV+56WOk7y3CrT23/5APx9622jTePBRmNm0eOtVilbR6UD1/0w17aoySKibQubW4qSU/5QBlHE4JmL1E6c+O09npoYx+r0jou/uIdhadlNXBdzyLTUPi1JF2O6ULNi1zvzm8s9nmvCYdwc8MJMhj0ZcUrY67ZeND/jC2gw7sr1f0bWjRlxWdHA/DwOfUGW4jyfyx+JyQ+uOau083JM7dQCZPN7uc5nqYIKe5bnKa74ITBgBwuFSGyq4oiUiesyJ6MlSW7qa25PyGHuKX+nDV993LOSS9p624+hzO9983v+obnmprOnjXI/YCHYi9dsM+0uV2O9T2ds9oqY2weTt5UMyOL+s77kXxmrHYcwkMEvFnG1Z9J0ofA2jajbBNZNBu3i4/YzcF4Ux6g507dOUuT4g0Airzzra8IF07vCfkpsaRHwwDWIdyyAkRuwVmO+xyebuyJhv56hhtiTSfGN0j0K52tJ9GxZSR+HiF9HtqcNVbS8DxIMNG8yWFMhHCRLZ4463ZeySUerdcJi47FcuQW9A5/kMJQo7E7nZPlkyz9yDg4bG7TMBDl/ByJkwK8P0mBcgpMwFZ7NCowG17O3In736ugXb5vlzO38OIK1xp6N0Gc3Pg+4SmCFZiNXdqyWxus30NkCwNEt12WkH0RGFblyNo6oI/9m1adMogeEVMbNBcDwelBM6S1ha55ZPwrkuSSPQCFqCBnKGn/TnQrUmnx8ALhvK2U21t7XOk2Q0110opBXrCq32KhYpgvLBBLxtNnGFqgpsMGWaS1iguTngM47ADFsd9p9oti+8zMnCLTkojeUJQdr6N68ckgjeVgAZA3fIdgXMLB4079gTWzbDNH48Dd8lO/9V1e2YuvvOe6wb/d4kb/TcWdDh93eBrBeg7LagwpOqDcJvOuDeFPBrbZ0WTiewwRvXoX4/T/VrWzmhZ4wT733FoXf03dxa/SSd32t8F2t9t6kgz9FuVIAeryDr4eYWfr5W/sk+Z5PaTHzQ/ifcrWWmBJNSjcQd3RSpmU07L59eSLdTfhFrz+8WNPepeXUMatRCmKWwhE9TT4ZwaXdQBPHBB6T0JSh+SoPQVYXleHtS8vBIdkctMyys1LQ+uTsvtNl+alYZbVlQ3GevFZCwXk5He7TFDsnDICbxwBTMkkyKmF78bDj4BYl6KT6kA8vA0uXkit9/D+yVMjT4IlYzrB/Hi0YEKQk8Xc150SHS782wcm3aL4N1s+39Gw8IRv8QQheGYHKrb+v2yRUbsPvLTuiZ6Uy5Ia+1epVGhdRjWf8+92qSRIfi16uGdFkzAilIGna9v4ol2H0Gug23Z7NfYrBNsM/vmj7j4TLPrI9wcoJawtnBB2hb5aXkZTdD0LDgvgTz2CVsMqFV174v4vp0F21NnYb/1Zoignd1ihSrsIDNsn066C8NdGR+wRTts14+mjvep++FqDz6BwZuT4eCx9E7bwOKxNatE7Uw79xypNN9GAAp1WD9J08UkpL1Lb2aNSyxH2RhLl7Jke10liCvly8Q2jsp1mSgrJFamvrgTRVdXSyiKFquopE0RPNwXCl+7HfMPor+pniWgiXANyRcLHYdbQ80HFK9bw8+7FS/bK4X8DoGrmA958NNIDhbXFliC0gL7Ngg5k/YgMeRZw55iV0tAUg40Rx7j/m6qWDgRNnt3+p3vzN4OV9mkla4zbn+rXPH6/YbwIy4JN4W1uCRU8oYvwxv9v58rpVzpRjhKW+JK3Uj3TlosOy7S5X4OEVLhaY+SQtcNAhA+b3wfKdvNZgvRt8vb6QByu8fCOUMf3wDgvvfURXJCr5E+cOEkE5GbX/NepyFC2H2izUwt1S2ah0x3RbJA4hvS8LgO8ldD/4UJNIzsgnHe4awF3w85IgRKMz9lbYRMHDsXJZrNUxbuIR3xIG+RYKfgJEyYKJZhKCJ2pjIiATS0mSfmEezMkMA13sGKy34Vv9aRtMOw1pG0a9CqtZU64SIjGLfLsCBYgpN0iMOZKM4h0ZNhiAYRTMEk7Fhtxu13mn+26EGsgpbHKtRwqhgDAlWgxiJ41leQdBW864Ts2+wzSTHxqZ0TVyyr+6ifYSS3pOrrNBTcGlSL5QWHnUA8TPu29p9ppG1UakV23AUdvT4KLlCDTFiQXOsodwE4ocBNrQ/w9TfkMm5efyiXXbYEATkpiTm6BhPwcIGFEmppuKCWuCm+2codQtvaKkrxY0rDkBKqkSX47E0d0VRWQfJA3I7DCIVz+YKGUwPY4iojN5ElkjUuZyxt4IIFqfC2aHZkYUTnRmby1l4AJeoe1N+dy5aOVHdUq6VFf96Ck7yUCDKgoN5RV++Bznmk91SdZEgcHPLtz5Mj6ey6wbWsHbRxy53Q2NoJ22z1H/1F9k/RzKMhDdsyq+BmLASmkd+hdDqQpbzA/sI4HZ/OJJsti8N+KHlWbti1egwlI4TiVjrljmDBrsP4wk8kfpc/CoM3J88mbmhuyOWahdVbszMWQsF9O2H2FcmjUJ6DN/J+wFmgEzRtpt0Z8+6ePkGFp39KQyL9nYEtu5CGaUglIX1Tt6fLoyNBqHzRKuUK36X1Q+rkQ17/gyQqJnDSZQ1vcrcVGIYS1u3TgWkh81PRKORRDomY5JCISQ7JYxA8qiurunJ7X+L03y8d08VHZ8P6OA0tiwFmCmiOnIK2d77sdJromzr/WOJ9PiOp8L7/H7Q4RHHkP69bOVPFvmbviZBydJs/ec7ppNR8mSUtXWKVkCvet2ON9rMilYCMpfmw7dOE5vJ/Ik/jJecuufDO8FZr8yWP1ICOaWnINTylBiRjx+aKyaAjiTUdRlLuVbmBSf2ytHDoIs+F1KZ5weEYpbuonPMDIlqdDx0Qyn12e8Asminm0GQyO6cwl0XBvJNVTsOYBk565KdynQmxWpn6mTDlulaNmpfyrIckPD91fCH/PRmJah0CUsY/1TxhMFFtSaWNmx6zL4ctwJ2+BfFKfNuiNnPepg/X6INv4lc7yDQ0XqvjbuoEvmHjh5Mep0KHU0n90Twknmh+jeyDyWYFDWKtAqHOJcYTbg12TEqR0Ersc+nZxA2WmEWG73VLh3Y5+hXJ44ncP7YZ4aOJr3sgW/24r30c7xPocd/KNC4s2yo/lj6Uj7O4hHVKD+mbrfSvSK4n+iar87rBsZCQqP50OpVwvsMzR6jo0qNgKOFEhQum6MVhpxZ6dQZbzqSI90zpfC9dgQowR9pcAya7ePLrRwWulZOedrGD+EKerogj7MMeI2VAbDHphdz73xyitsBYc2gEdyq7UdQPojlMf9u9Z4num2h+O+Glu+dtN59oK+6dN48dONduIcHZ2/l7qNknN6hrXpiIul2tmJBFXOK4tR5zefNIu8Gt00af+8GHV0xAboiQug2jBf+DHWA2sKq4Ye/DNOxgeYe2ThANsOtmeRkIm6i95NHLcJ6fjiLgmD7I2VOWzy6jkHfv8/7sMjoexmF2HBPk9uCQYXNfX4AFkLCAHOHEsW2ufJL3r7T7Nl+xa+6Patonp2sSND3CDHArfFhT8PHMNMByYiPyYwrBoKEMKS0TEdCJdW87UIUZh0BpE564yAbhhqwWppHn2ywo1hyC7dI5mKeOdSjKGcyBseVVcqxncPQCpiG/lAHDFtaye+rBol7aY3HwS4O03/FS12JwE7LuP5BKtp7ArrebX+WFDaHV65bd1uq7VnqcvbYeF8s9Li7f45WuZl1Xhzplfs6uNsPq4rYn3mPnyHadi5YaK1adPs1hH8zDJHAUTklWyqFkfRJe5UCDYSi8UHM0vEV6z/l9dtwapfnpoiOJiovuAPM/FbI/dez6B0Nukst7T8B+/FMh8Tep3gwhLEz2lkug0fwXBtwGsCDgRMGgpq0a8/42B2yTqn/BXv7R9HGW6U7sPbu9HbKl3s7PV+29c+aSJAlfzrTjYJcsTWKXJKkLXRupY+98CkRB9DY9005IdSy8/2ywh9wiIYlfw5jq9bFN+JyddXnXVAWH3EoMk7PNxKvIpeXmUwXFFBPz8ibPg3cj6ClkYpMf5SdYI4+Z9zdSYezQPnXP8K0qgl1+ynZGUJ9C8eD2p08xz5NQqfdTej+l96nD5FQLYJ4GJKdOIUVOyqcfbFK/O/IeVA+6Ebi4MBZsWavt9hY8mjR+MSBrv9DofT+6i0Zv421n2pnanfB4fauWOX+1XTSPeUhzht4WNYK7Mta8U+34jqdPNRMuT5PYiTsu6sLF2axDXU4MrEH0QRSe4U6IptOZFzJdpai93k7patG+u/l5ICgVBDd3gNYa6uPFOavrlBWv3ryHlviNA81pwWhrT7uK1raMd4jNVn1JPGVWdXgqdFKfbIwiKIRUTtPmPcyymBBSZXyb9zutLgbrNLlEPpO9GLusgHjSYzH2U4j1eMlYRFWov12ma6YK5UeIZl23J9OQ1L+etfUT7cwW2FCzA29cuANvaV+RxCqYxkolJgr6/bwcEoRmjW+J1FHCmu/Lm2HrkbZmX64vty+3NXoi2fXSUw/1wnr4FIG8kyI62okvLPIzK/O1lZEYF6xP1dowLQZJliMn7yfmG2ejadE/DBkiy52wDReL18U069PkxMpQWmyadq+xV7eUxt5P4FSFGhqitj4YnkjiKGxeagPP2b5z9UoGI7gV7ZoNT7LAottAtxzI5WUn5wmyhu6UIsoh99Bmo6/0zcqV/07xmQzlnZ8t04vTYM+WRmLeiW+GnS2BlAIGcKj4fihW7EbWEPemriIwA71cSdFTk8Wiy85BJ9mvG9JEWDUJM9u7Lmf9WtiR6eRZQkgkXHFcOocoiB4nlI79NBfpkFzaqnybinTInXTIRTrourdkNHrSIfcraM66J52copINbb/LJucnIh1s3tTfnKz0tvxD9LZ8bb1Vup56+Ny9hXq4qPkD77SoB/VPZEGkHvo0V/tAXu0JNOskm1NU//MoLTutIFTY5wntMOTck3WA7WbSWypcEOY2V9rCGWfiQGRErMww2cgH541/J7q3MM6RLB7zgMbOSkLlLs67SaJKx6o6DBcHx1JueV2sW1a7o716tx+aw83XXUfSQpKL9Z7Hgg7BCOGac6grnaGfN+s/nXFd5xJVJTGXqBrECqzYLnPfim1q6OvO+pqo/qLKMiqTUI1v1Kdd3DeC219zXD8hZ8K95RfkYdTUQ9UlW5hU0XS5myVBA5zLJeeACeqyKFeGcXRUI/s+WayXwRpq8YDJ8W/YcKilZE2g1yVaILyZNmVFGq3FKm6k4kYqbhgXhhoWezRZYn315ngfYcVWnn+61Dz8GyNEnPbFF4EE1GCxuOxUbdHJcyqNmlCoCYU3AeQSjxPoDrsjbqX2s3HobWvo7pZPrKRgzKIp4JfxeVY5ODPxVBUKVa/tcMQGrFpHCmb+LXplNfCFQoXlYio7KFl3upiQKXHcrRYe5TE8X1A93ZFAWGdRy8uashLL5s7CcjCc5PdGfR5s0qf3Y7MYNerFhcpPj5LJYhEs28kc1HX5hzhnO6uRuqB/c7LWlrOETcJpkXntMPKJb+6DTt2DNYAhBv2ze5x57lBOaDeYgGH6Hzv9x5dQWPZu5TrJ7XyW81fdb73E5LOlPJnyrDAQS+sT4mpuNwHlgKZEP6iYn3drERbcutdW3hj2U5jf4/nLI1sEe94o2hK6UbGIatUFjjtLGd2PStj9985tbbXVUbaZLv+x/Fwfp5f7qM7VDOFUQzjkAnPInBQDD2db7zO/xyFTiFJj/l7z9uQ993mkuwlY29bRVxEhQNeAbqlLn7PuXIDNBdjPV6FE8t3mJcsQNVx6eDOGKpNqnW9CUtoNicO6oGGtW+uyU7zn8ULajBVpcNCVdqyMu47rIZ9n9vT/u3nvRIU/gJOUly6hg6RgsDbkGoGg67TNbo13EGwIDo/hArGvuN9Qo5NXXlhcLs3nHK+xuGyJEDm+R5ZncxG2g8aVi2RXd+gBJjGTHkUHwT2b1Dj8khVa/+pkAx9wiuVL7vBk58ttoLUlFusKg+vVpcoDmiIHVRztUonuMan6M6N0c2HbYIzDxG52r1ne6JnWbXXVoeKSdsOCa9EYG7Aajgi2bR6tyYEF8ybMgPFM13Ryke0+IHBdvkWAFEDKjdS+FeNRuoZMqTHjIm9NnMCMgmDWwe6MtnmqIKcHRm/R5XXcsVDpOnKGSRh0d4MGi+5usDgOyeSXmgPMMfKO6AtJL0nH58ztNYWRi9BhiiqXCF3BU3eBmC8uEJ2v+0pf28sX1FbQmL62ly6ojXdYTxt8YbW6AeLnftUUtFu0wxH1dGD4SoXDdPszV+6yfD5FpWPAm5A1iXsD3+cidL3g0r5FMxLAmLg6XdhQtu1Ftu2lbNuWbfuS2Wpl2/IsWzHLjsV2TGdiq8vSz/YqpEhDcQPi1gBTtwY4LZbv6Mak2LXAUtQWWAomqMsOIycF2TF265n2v4XNQPoGnSLA+u3oWPwGEAtRnz7tkGQQ0g5JkuNQ8fEWpxvWLKTdsKZcuTNuqXwzpfzgwaV1KSYDAU8ar8w/hGzPqe75t/97q/vKqOY/s9Wws/A0p3uSnv/TZbqjyfhyGoWxZJozHprllwMC221YHiYIuZsFWjd9ZpOHiDp/YexWdWTavUbiC+N4CCFaOEVw18IolNjMpPmE7OObk2uaUn7nGVvDm30XijZYjWtImf/8wLXydzS5E+PS8Yx6KGIgXNxKZs1v5GBK7CHAlJgmPYqS7mn9eQeqX49+StGKjIqO5gkXqTVmuE/qpICom7RWcohxGDXi7qRQqSmMsQNhM6TaOsM2olx/OwuZSL7s8YSo04FPukDTo2m7sIybhJnbvUygvyzKNZ+uqCx4lJwHuP8xxElPs1XUYV8nApsgAquVqmQKD+tvyST0I5XfKMWoT9/qn+qFMd+Ct1KpIpyGkdbNXeQQDwQL7mwO2tyx/jL/63+eOJ/wQEg6adtDj7QHwsFgwcFgEdMLS9Cv8tayxMta1kKnNPPO6HPqMpDbbxq8Xppgl0hLbUor5e/YP98mMvjeSTxUuuATO2Y0Eb4LRadLTntGte8ayGkpDS7ElQCAg5haQ85VrPQ5vObEa17KL1mkx+z9Y6nHrYXWyhg/R3oUz0DBDgEzcYvn59ITNsuFkwgy5gRHZWvuCd3JXeNXVCPkppSty5AArwcs2H/d4L+3YOe6gflPok33WTCUt/vKvd2HEUq5UuptE6wTFX77+CtpWA9roGy7Jr+s6hPhhDO1q5b/XmbhyylrwQ+P0uJ0Ee/dFrdvEvd8O0ezpHOIpHmpRIrpRiJVot3WzaSMOzMpqa+7nCUTtTLlQGm0MAPHxyaL2hWy7uBUE1ZSXJE5jwZhcllJKcxKSnmWmxk/F5Jy5JccC3Ju2UrKIUFr9yKDMLE53pLymNGOtlyvmIHBj6FhIiLEdGbSGReiDuXVLdQuiinT4oIyl2yZ4OYtQYGFnJCjIROZWXTmbwz9Lm1NSL0dn6URq73F/aFObJ+vt7nPY33L+BYS2K3u7ugJRsIy+6Xb3ceteCOQX7ac25ZT7c5Ws1/csaRaxYLDbSYseG9IXVBgiMjqNAwlIYAsrPOTS92IFSuYIuAeXpjeCB2WCHZMVBlxTDloCnYpsCtk51CYUgh2aYcpxao9nawpLgG7w5pJ4SJMyfUt45t3sjxW3i5JvvKOe2WZGSb9xDAIPY47sST/e0Dx9cKkDuCW8itTBNcnElyfSnC9EtN76HIptWIDJzbIu1L/hcCvGL3zRTKywwmH2yGoVVxOMNBk/Yy5Q3hSpENJ/OY9Y6H4ZoK0KRw7kMiOpUNXkx3ejLavZSvnmQHX2oGslo05VU0ssG29EjL76MxxBsplcmoPVpoeC8q8ZTaUreKRBZUdwuXGyM/YJBqFETHU5xdfUv8CwyTlSxq/2HPGcxafqRqVWaoMY6TqdPeZuv9kXXs4MwpuPGJ5ZHCiamgv6As9kbsbeXIE36wIcvPsvcYWXe4GwSIHLFO7qVtr1inamhnQLK1KtVbIzRyZgmRd2gzGynRcDS7693kcw+fxPJgNknStcr7dbELz3PcTjekschFPSXDLLKP3Xbo0pmPepDFdrnQF6RikHh4OXJWYqqtek5V4fDa+uPUUAIR9LYZBxLvV0vxFwYu8e1F9+0jW7pCWlf0m1tBpFNxPT+t0mIt9rcsFZkWIZqkJUMPzK4GcNceoBt1/RzPQaW8G2t4F+9gfH6q5f9JH8VxZH6Cwh9D5su1qj94x8NgSh3ipETjQU6+EosA3seVwF8iOBt5dE00qWD4X9E9dzl6BT0E7mErhEr1MvTjKUnBhU5mOJ+yBSlMXyFch9aIslRx9gTmIAF0l4ORt2SmIpW6LAuvlY29+NOrZLxWln58tMQfC8qRFvg6xMh2tZ6mfT052R5lXFE1vZVxusUViIG0gSFGYXb1vioSNUgoGClYVDK6F+0FW8EXc5YHDtbJYSgzOhrSynHg+gp6ylLPWeQ7o4FAavpnsznYW1k6d8tXWCUcfmByFA/dolBLUnDRlmkMUPT8lls0SeWT0s0nKsHfGUriKtI5XUglGT152o5oEzofKgjKvLfDXnqgziyVzXmYGNy191IkxiI4HzYxLJUSwR2Hi2yfcDuHhMhZHVxVpmGnAh7KTliHmmOaK7SLtWVjTMRB46NwT87vvOUHLp8YqkymP+ascEQ9qZBJf51zGNCTV08NsbHMywSSFdXwkG5QLejC5oSP1JlGui1GKG/NIwu6jXtg9pG6wddhde+DU1kLoqxkW8nQBwN5U3XBvftqacR6VUY6JuBUEXxkFmyGFjwf2CjVQ7bok3tewSXfqQbyD7J0KVmhYM5N19tCaluUsTE1QoZFZJ10LjKI48sjviGFoIpv4lRjY1+wp6MIUGYyZiVZg0FGqArz7pmaqy1BlT8OY6W5gxt4wjGjqWagNzRMSF/6yER+ZhSnyPYecHO0VzNF5DhMctJsAHdbRtLO679BIem4ozRFCGjAdo4pIo9dszXD2MyeZuJ4auWRXi7MHJoFTQL7/8Fnyx0NtbT230otaMCW5apZ+f1xjoORAYMVAYMgVqvFhTuaUKfJfQumdX4lqAZhu9EPOxobkDxid37LXFkx+ygoJ0nsgyzxTslv3uOfjqLA8OtOQ/lGO0faGoUo9k4+Yg6hXvJVTwOK+djD/G7auJd+A/u/oxNPHrnn/j4UZFdz8tJnJrF9Ov5dF6OT8J6/Sx+9t6+8MtSHUH4N2jj1AiL3m7PRSkVYLpubwIgEkbJflEFmGl4NeaRUEfsQdr7YDKa3m9ibU9g7tVFfTOxm9pLrZLYKBSbeHYiG6yI7vkpEEtdR4eW2AJMtYjPUp0nwZWSbOcczJMiOoUZOYuKSf3Td3s6rum7kZWzjZMylH9AVzEmw8EuzF5lfbOJmsxO383HHSL6dxeUrNEzhVGbF1FH0N/9lLxugrjHgSz2rsH5inzIvCLkz5uYmivPv83H6SX5NTOCiDlChySG24YIVfKa9UeeVe25dVtQUXswO4Jnt+Caf7yKkuNUsLUi6khlpUMfeLHZ3WV/5i7tdDmo+uM426X+XmpFNdtkiX74S0w+xzgFCy8FB0YOhA8E1gID5zKRWa0jmoDc8cxxFCZ2D7y8CF5B6TEMtK8T5ut0mA8+IqkGmGhxd0uk53ju1ErDDOHhxqeU4FpYwonMI2AUqJoJSctNeCkltWkr+4YlW16Z8PjVhLOnsbuSXIEebbWcH3RNaWkt4lodwRJnJHKN70cMUClpRhB8KdkVw5ymHAECAkdHfZH04iIVa/EuK58NLc5QAOKPdPiXFsvv6mdmzPYcy3dL57n63Vf7JNucwdwO/7QCaXevbNpnt23GHHMlg1lDCQ8GLijhGdc8FqSNFLPhJbVzH2BWq/xY54bAexRprbmSIItq6zmsvVdGlFSSR+4ohVv+RTdip93pIWspWk0NGulkYbIs1qpcrbxry2JV1G1+W4KJeZD3uW194c3i3Sm+kuBoKvJe4+rW7S2wD/e+2JJpVCnC8Jb3PJiCLriMGJrcZ9uxN5C54tNzpvunUGy8zcBZNL1LVUIsiK5M6U6xTPc7U2YvT16IyvqH/VW3dU9/TaNdSrxZ58Dd5XfYy9m70oPjBxbDPUG9ysi6TPui+d1J9UUVUfhxyT50ZOPhmG4VJ328hZE3Ngi6+FXofU+cdpiCg7iF4bcM4h75+D+qeS5RoulfQGlwft5xFyFXLxIHMPIa3+9jApLmHmOwwY95HcbT9wT8tFYxm4wm6LPdsgb9XCaejxJe4l4/jeLHFCbazL7wxN2ZRb8fWo8jn/5B/8j3YgnNcWrU5YmYTmB4LZXzoV4PIi7wwwmo/fywHrVlTcOBUZRMtbZuV07M4ynN3AdxlsP/eXP24gg3Sbn1U0+FZe+Oljnt4zq4L3oQyGSTnHSJa8sv6ZREeuQjf2I5k8YN+515yUA0L3EZtw6LbHXLYzLXCtA39j3+q/mWC4dRTyC3Pnyp0sklv7568+riZ2TXEX3mrF+i3eCuyGhfyyhcjVgkQcaXJ5qfYmy+0t+BSb/dA99qECUKLmvT2kwNyNGpJbQ2ajy5WdCxbwaZbBkAOGUTU/YwX33bt5VlBsJklPxH0cOQzdo1VS350YG6vNMSwDw7K9E/AFjRlagrEmDT0texy+ZMMKtT1Rg2iG+gd2qH+dkVRukDNoUhlSOjV/QM1Irea9kFpj4DukNFebHCSZmpu4GGD9rSwt1d8dpmuo2/pRpcJ6Hpo61zrZVTOJr/c1OiQ837r3lu7CGclDqQLOf/Bnf/BnBzeD9lEEayi9qZlfKQxdb6qzNaMjfiYW0dDPj5Utb3Ojles/C4ArWUUlJquo8pmf9L6wQtbpW48oAfgmkRFZ9tp6LhwlRxdWuOxiaZ2Dxy4RkTQiIC+nvuNKi8L5eCl+PlK/1I1O0U+6SQqx28lEu9bIVEOcoQnc+G2JxyYWSz0mkU9dt9fNerctWKDKOVWFAjl0xJPbvPGdeB3x+JrCrATxe0tAPpaCcYnjyjFwWTe6nTt153XIeZBWAYu3tty4CUqnpZAKw2F1dOFduoJqGaaS55S+6dQVVNdRN1cT1jv4j/ElPpaEAp0/ZFOj/pHcHYgMtKUMUAK7Whh02IJuKA75GEnKQicLGYKK8jYDYEHEVe8+/evxIsHKHSqdfesSx5HsGiWnCTSqcEBCEpAcN871PVWXTDvoksgKKCla6LVXgTrzsFPCqvzsEibVjw7TmVRKddTnKqK2fvT8kDubceV2vyfu8sX2yTJMZLx9AtwG8CtsAKiJl2SUzEXZ7MPaCpiDCeS2oimMJRfIVs+4rV1xFS2zSbMhd0lTgk4SRrOuxuwNDStbrLHCeJ+GIfb/M6Ouej1xNqKpTzOxQ/3UPQtb4MEWe3vUL2cpUWQt5BvloL/qzbTAyfDzJNBMJJDHCIdfNygtmHoXkdND96ot1f+KE4UB2FFXtqfFH5hgrg2pwYtLKlXSkEU/Xa3yG1OAvKhs2Fcy9UVgCyWy48gSWyRxRv3monegaLRLu3nDLGpazsK+kHIHboPzNTihw/OIP90JTwpwkHHWjiXmFabIURuQnzbQTXOJfIwB8FaYxdfBVTMFQy7WvfFl2PiKxAY71HS2VGdL74kFs74ncv87k15PqJoylbDlMBQbeT8keWFf0475SAw7bsgNSBMw9TEW16X6nOAPpcA/FPjHgi0tqmgSRGYJhFO1Bzp0Fvk8Kq2bOzr3y5n2J4fpeu9Ke3H6xwzxwr44LOLOp3KCoysbozU3JGfAQ37YXvksN/LXde1EQh52HzOIymLLBZFcd1mzWJXeITGmq7UblH43VnTCw6nLjUupz9bA1O1KENSaZzjxdNBtkYvcaCZax3x5hYH5iEGKXPlC7hT63hVH+0TvJxHnFoJSp5axWjBcJDpHImY25Yg2kznfrbBZf3fauvpZqIluH5fSguypZyuKEq2NGXPEtzPuJcjonvfFcqg6BcacU5UeXIgmJ8U2fBH2Pkz25xiCTp3859wzdi1DZ9XLZnTqkhucEXaI5SFlW4HXuM+4qViq2/eEiSkifwd3RHckRUjxzsh+aXEpf7gTS4cG/ntJcLL+LQfHu9xaJ/xeH+ybWpi+mcxDuzRR2Pf/Z+9PAPU4zjJRuGvp/r5z+jtSO9EMwsfg+j5EUAZnosw1sXA8xH1uYls4xkrw76vJDdz8/7CYc3yDJQtdw68tsSxktjG7M0kgC+AsFkkgFwwkRGaSG2ebmCXBA2HfzG72ZDDxX8/zVHX3dz4d2Sz/fqP4fN3V1VXV1dVVb73v8z7v6VO0FTBGY4vmIaJ0xLpxuRhuJ2rxB7AesDSM8hLgp9yjjLnnJK+xcvS0Qr4WgJoe9ox8FDyjHMX1Mf7Zvc54as23W+29Ct2XpqxCw5SIbg5TK6K7LqpFKFCoR7bduUbBwPEnpGaid0R79/NYjJI1KOsX4v2yLu+dbctR53h+lRjpr545sM/EIThOGGlHLCG2tNuDb79YO28zc0gxCL+yB1H/qWOOpRIROka/u8TwsBzTi+c8Nx9d/tyC/maR4AE7+uZxO6uodWhiTMiGUZ3jSGzuA6oY7kibnZEIXryaKN4VYqTl/hu55p7MzWjaJM+E6GcBH4s45cp5J16R+iCSN2e3zfpg7IYNPOV681Z0AVw/XPMnpBRlgFSGidjQVLrau5NcFC7a7P6j0Hnif1XZQqJbib7tMWyrnTR8CgHKXToDikUAwUOO/I9N6/CqUvxQH7nebJ13xy7tjp3uqpoP25r6khMYISNOuimTz5lGKhoLkYY7D5F/CZvT6ggg75xKFeeaspkKTNjSUSpwpAKLXCBHxhAjuC2MGXqMVkPFWrfJ6OEwAArOX7BUUuuCqQ876O6ZMe+Ji+2XnTQ7Fj9jBR4vtJ9XD8Rf8ZQ87OquTNGWkdvFqJz3Y0JkW+rg9FDpBRTpoYr5F+BFGXJvZeoT0k37bnUyraMpVTGu6P5GzAttEtrdOCCmAXVOiN54hgFyR1wCWtQlSL0LxUYA08pqPDS0SpAKH2mURdM9Nhm/Q5WjR1TrfZHcAFFHVgUPwdzF3S0ccOLWcrqM9hya1qlTpJaTUXWSxtU7xHY0cyDQ9fS2p5abMgX13IAmC7ewwkC8eLpZITAZZQ1BROkw5SBiPB9fc9FeepCKkf8FvYWQc6E8xJw257QxJ+mvDjH/bfRRheh9WBkdM5r2aYfj3PVYcRD3uO6eQzNMqO8rrkkdVAOI3fycjbd6gXosOyS2OGY02HoW8eb25IlDaBeGPHXbjXZ4Ub78nPgDF4NDoE+GUya2eUcQ9FT3sZnQ0N6Q7/hc3MEbEdRQN9KdhVcv5VVmWkolMC/wmkfa25i70i6wwHFdNx9g7G/5CthA4Q+u/lxAYEikfC8AttuIuhcpqlJYmrd5XpHC3ed4fzypp1WymrWB6luyN/5WIQ7fi/ethtHt9A2DvJupXQbGflG6QL0i/Ov7RraUNvs3pc2+MACDzaZIamyRjDI2GKr8ZQgNlqbQSosQ55sUewUcpyBoXBEx7kR2HR1htV6ngBTG5FYIpVgWuTjzmLWWI7yTvP5ylzSB+rum73wOrG8nI2pIqajtRMU9Xe6lhdxooLxNeDSLA/QZqBxDR6ReBgpbi5H7Bfizu7lTmDbed55cz8Sff4NcIAcQhQnE0Yp54IGvmgwKNCoweIhEDj/XzVKUck6LQ1kCuDSW+UV2/3QpFV0FFGhQrVG1KsuoLLtFWTK1JKGE6CSXxBHWEDwpZ16mWecAJ2bQXCLf2bBER30PIHHz2wA2KP4JJx3YDKhen5C7To9PVezp1KQqNWmlUMYXXUGrQQWwlxAHeW7biT+7IH7BMx/GWVRWpwdcfCBOfvmZeMaJsMlP5tlQ1Hn5dEnq9uq8TRwtNBG3SUIk315FLPhVeHy1edBCd6EW9kgIlHFfbpmjdInb9lKeRKV7sjypfs3Jk5hcE4iOr/g3JTL2X7FGfxN8F8sG26Ad5C65iJSuKA2fJgfNdKI4B9s5EuF627QNw9uYHNaAIUGocDOJ2ZjbTIgpFTUa5Cd+dmR8NjUtc1CXmtXZOPFnAGRTUs80Fm65Fm4ZLGY1tYtkrBQdiFnNsaKI3anEfQUDoyph1H+gXy7CT5juSLPTpI+wcNFctIGnkeZhLunpCrrw5PkUh+GiuTgJYqxhgAPdMruIcRrms02suiJ5AVcdUyWjr/bklJV0fRkgUBGvxDHbvW9SNgnmov1Eo7FEuku0po4NNTW4cgI1V37NkpdYMhAE7uZYLRqTAzCD8Wg/cEg4AscwjXbkGA6iSlzquHTf6CW/rdSwN2ObEKmTFVYaXiKKwcs0ae+epqOwjgIDTjywPTSd74kCvE/vDnNHWMZ6JUqLsSyhH4mHNQ/1VfIQT7FD5e7u6trT1b831eo7hrxmOOIJBIemd6Txu0PawPN3c7e+9F/Yr1a2jioOaZeJmSS1reXBJQzCK2O1o+ovvpDhVgL6PHxKipgw2U/p0M1K3WDac8TvlZt8xGeTwdmLqY8aJNwF1tFYGD3J2wdO3LrOqUdRoEf8ScK1F3YYYRjCBG1Jkj/yNh/WphYqIVBjtR8rYA+jKRxCxtI65WhSPZfdzpPQfcHH9sqO0l7eqYM3EhtWkaitFncW1KprZ6Gyj6qskyYVtutChe1ZHxbG++9geXtwvSDLvd7LRNzvUlknLb0MH0YGw1AiQDZKgi3cRSPBrAIBpu4IRp4E6+BKJ9DSh4RgN+SUViNjNOXkGZOdiNksxyGxkGWxG34T3aAddKnWXp0H1ouedGCtDAdWetErs26EFXmEnRRC9B8/wvKoWclj7XB7bnRwA7vphZ1llTZh1XBnmYYXZf32A3F0XX1wxv1SmUdXfVoflzQeFup3Tm18hVMSZTHsdMNNG5w8PKF4qtRRyMU3MLoV4ss+OPKbI0mmjqOl9fZEB9slGyhQH9vjPqI9QUBGO3pFbPjXAncWzzF1mxuI4fTgvYxRyJAcrcp181s2WCIZqabkVutiHO6VKvYqrFXxoWbek6fQBA8wNR+HciGZv2wScohoD3btVJJPd5LbrgGxF1dZDuAljAj6Ly6+fEW20qs2xIiE5fijrMO3vLL5La/MveWV5Ky6Iv4K6BQHBC4+ic3UBVbYetDaqkiKkYXmvtkkmuQXWDG2kUeDOPEURI2zXSnaovPfIfsMBtwKBpwL29Qiv647tBtH356PTYNR8pB30n52JOYSKt4n/jC8xJwEH2sgK/jQtc4ySF0RjdFHGnzDlxcMqDi4rx8JxEN6AQvJJChBNmCHH6jg4xSsQIlk+f+MoyBHUbH5Viie6jh6qKEQxOiVlWlOyAjlM63pWApnTWuamGrYW/G9Q6cvx3g6Zp6Qa6Yie8y2R73JbNSjJie0dc4Ktgd7bG6/EnS+2CCDd4F3WlNH7YieILyG4lfrKXu5gziJtsFirJ+ibrVTl84GY3usM7zxCWViMdyAZZwadizBFn7MVP/Qo1TxUIE3d9JYFzLuJg2r2zdbjgnYOudWzlbwkNzzwFbTb1C3VdY45wpXI5bAWNvTqBp2OPWJTK/5O7tCQqcuLW5LUVcs1aBMRHyqw/KKoo8TLDxX+/Jc7QhC0NdfoH7r4u25sGumSyh8uauMRmg+8/KwjYWydG2cLtHajdC5hoau+AnS2qVugqsYGQyFQQop+IGPeyUvTVtFEwRV6gW1yBk47RXLWThljAsbYhf47CEbuCdXl1R4i07Wi0JaLUoX+Ayipr9IBDkoUPSlPdt261Moq3aMEFNUhd+4GiVIxLJn3Dp7o6j3ZE3aVn83cKTmeFpRaFUQfSPngXZ0MALOAE7knOjk5CAA9Apmx9GZXo2MwO9PfOYf/v7v/vw33vtEcSrC4Ds8YWcOpksJOTU5c7g4J11BRlIsqHoyXKFc3h7NnldaeuimPFMMpZNc8EhzgUnIpkkFX5ITbMM33wETXVqyVu6bLUX0EsUexZdZmA5XNIGO+YRs9RiNJ1gT9IT2PHckaoqVTESkfN20WZ132rQ1TTIER9weEHUTDv2WSBY4BAEWkSfUSjRErp9QAZTjdFL1Tw2IvCBzbrdiJger+RXF4icx3lr8DBgihEpQ1/r1WArqlDjGmZzVKhmGYZU5MUJiqZlWzXR9/oAkMTXw1fsNWDsEz2PRBMZ0IoSBCFG2aQXYgLLskTKSsAy8c9qJ3K0x9OLPjavN/YbOxVP+NGQEofYpu/XSTdwItrkkf/A964Ss2SP4mjmss+5vaWqonzUdX1YK6sv4bUbKVOlnqbm4FGpaT/0spaxQHWJOq5xJP1tRP4v81M9WmJ0PK6NjxrLTz+Iep3uon/WdftZAPwssamzrPzzh8F/waFxUQE73rcajEKUrUP/tw/d1cWtDCc0sDl0rXRMkKTmMRDSFvLL3hOW4SsOWj35BnKTUF8wFOjAcwI+I6Fc+Z9LkjvDIRwD3zxpgRhjlBEcNMJeQEvpf2AB1F7NL/6v8Fvl1W039r27jNadrltd0v3KWWfurIcjPoaaAtLyOl28yWYzjYyjKu4NKR9Hl2oLD5/qZWSXBQPupT5wjS9eqvJOXoGhy7TLD1sWD3SzV0SkcZvGi/ZU3M+z5HoQ9pwc4HcTTVklRMorBpi0spUvZz6W+szQV1hWbNbaJ20i0xpxe/QweaHZG4peSo1EK2cSmwmfXaIRQgdGIl87RaDEa3SHmtMqZRqPDyGJ+jkYHEZ8JPo1G241G3OO6e5THr8MS7jc0IlwbrkF/bbTlPuBiHMbfiuWV8ZFZbFNHrFW2//paXH/WtRHur5ERCNBs9zD9N4t8weEZn1X8yS9E7NxBkUcM00xM48xJNnQFwUqoA/DlYKGsZpzYqsSYc12sBs9hEUjFxnTq7s/BWIk+HcWeUx0piztPlu1dFqiwlSEuiuiYWn/YrfVipyAF3YKj3DEjdcwIHTOKHbPi2DWQA+DZEQvghT3AnLBvEJTQLnSDWeiuFWHPNyj4T/puqgMlD1nqIM4A+l7/cAXhhjKCIda3Q2ICjqPmSgp2fBUmGC0RRWakmXVw2xwqGFMquKyFKS3kK2Y71Clx/sKLWl7dTt/N5hfl29++NpbWA+5l52DlKL5H+cYiu4rhURrYahuLEVRzfcZa9LTrakbX1K51qp9358Yt3EbUQYTR82Lz54Yt5B8ZZGYsu1ip2t/9AabNipW4DF8aXySbS6mPUNQOFlus66autg6yDFssm0ZkG5Pb3IjvUZ4Z/GVzR8CyWKpcvrlnxna2n4ztoGqi0OvyNNwFMatETG1Vi2rFUEEwjwLWn8VGDruEYG5WID9FKXaKOMriY2OjH39uWK2ZMb7Rv1aBM9uiKHfk8MzhbTIdXQ/4LohyoqHpT2LLY7WaBJk0K5Q4taAewhG2Y3lnP06qWMyj+gGKdXutd9S9D3/iKbS3jH/RZnqrr6i72xPo+/rBMprqXKKnWPynIFPe82DPJl4Bz4kIC4npfGP3kLLG1VIbVdqmj8UrwFAPW/EKjM6eJtNyxyswakly5hFslBX1vAKskr4YA16BKdDnMTk1yOOqPPKhlXPQyp0NywggJ0IK3TImatqSkoL8GjUoKUwwrDQV1RoujTUpKearSOQBKqyqeRcdWSrRUYwy+QbAbfPkGy747tFFR+HnH911tHebH71aeHRH/kxddXwNa/BHjfFx5x7Xzmebb76pBf7x0Xo0c/QvynXME1eQHvUqDC8xsDg6kezF6QHG/VmObODr6/SIlWX9I38ei1mdKwa6+ZlwjqOoxrDBkRjnAwST8ptkeUCApA27181Gxx1Vwy+WMXSLWfQSFKjEEgeruAFL/dzb+doGGpjFfcRoh7BZZdsmuX2Xmg+7sMS5ioLvVbMRynT6JCjbIJShEi6fevWKTTSSGPyc/T2/hdmylOgp+t4I0fe22aKCXqD1ydy1UtZJwSLmy9i9WugMgK5XkezepeGwhyggosGDbX7eCDXo8DPmC6dpOCaIel8D2EpBYzckUXrRTcZhURNeSQR/OY/gp49LKRT/GMbtEj5SMjU5ukphn0JAWBlP1X8J4d51wOKzw7bmvbGOm6movyN71IjE2ApqTdJJRajm5Clm1sTImMkXm58xwMntnNaCVkLMhobBa/pMgY/qgdOA+Dj7EGXo0KVYEuFr3Uu3eulIzwNG1NfzVu+J57tJo1aGVBzJuIqi+7zygJAGStP8WPeprkoQih8o7UoHoejU112EFYRWEn40STKv/vHfn9AjC8H5Svy05Fr1CvFXYTLJYYGa4OG8VFHoIRA1Ba+ZSI1M+gRJMZZIGVLXtyfiwSWRj0nxHy1uVAgYRhnlIkFH5bp9CBbZUetCmbm+oHhVGBcRE/Bnt372iHZhbxoebBKpNNaMaORG8CxmtzfrdE4XyVz8uS49/wq5Oyjgh+ijMGdV3Q6r6nZYVd/bvArPj1uHxliUF5AYAzPHRgGyLJ8DtsOTgjGM6SThEeyDELN9YYQLogYsqSeD/il5kdsuQJeF4uyHmSLFGahaYIHcYFvbc2KmKsOIEmxBCTxs0xFcqXFk+wBdYRnzJmLzQ1KvqQZORbsc1aeA/b/52osD9Pz0uyUKLdm93IDwwLEw1yuohb4BXDleQQ4G1rGyV7aDeHwfLO3ohNP4ZHCItRPU8NIYRIwjIXvRS15WVtptXhBKGKTG+Lmu3XmroKUVAfXVbHRtbm5FILjc80dSw73r7qcfAx0BTMUvXQX3AJgBblZoqBoFXk1g4U458+Bfwgf5hBgCOBJqlJgZwy3EnwJ75jJjeVyjpDG7CDoAqDkx9hz3yOT2vRypcWOtpR0n0NKPNQ97hXnOCA9OwgVEGj4WCSn286TRyXU8Gevk6nYX1OIA2lWiMK6whEPPQwplGNHtREfXIX4Sj/bDh4ZNugrqJ0yNZQSPrCWb+aT5uIJ8LXpOIrX5AIFQl603f+h4Q/M7HitEyr6csi8Psy+lvX8YQU8yxtTShuQ8Yzk2+hJDSUv9AR3txOPzqNGzlyQ7oN7zZYqwdBPnVaJ/Xs3Q6IqR9zJcOwClBGPusi/EO5ADGasvXKOjA6RQ4LJ8ZXGZIunu1hS7S3I1g/rJCv8BDGWb5IeSM62LngQzUDFlOeJA7EQcu0TDI9e6veBY88DFWnoIvtFQUQ0YtMM6AlZSvVMP9HcCQVcgWt+DBGKhn4MjYqHj2KIIove5E1MBAy6LNx7ge2wON9Wn6uJKhWulSsIrUOmW39oOBewrMTpci7Bee6EGQ0gxzkl8XoZ268MNooma4tBEHBU1m5isngj+nF52wTZ3kLgdeG+oC8LSt5vmz7hq99fjZ5q+nTHNr/3DmYWHIz8/qM5q/DRRx7mE2QE9wmUPC0IRJphvoGYPPv65ixp2nun3rlOckaDiYnL9YpLFABXr8P0mBpqaT0t7h76FN7CLJqIVHpM3xnXR71wX/c510e9cjn4HIlBObhDixpyhxmc5P45F7FrTuZXsKzhzsj6G+uhUDRtaPmrRmY1FblaolaMUBIy6pkTsfX8pi7cC8HeCcK9xKBDn3AJnOeK2O+qwseRTCngg/sIvu3mOvFfSIjjuQX6jKecGA86BGcJVJgcWJ+v29cHPB89jRBB50EB3LfYVbg3jN7FEyVGFTZeT/DFwHnKcd6hDmjrJlA4LvT0uhHGVVF+SkkWUD+aTxKhcaWfl485q5VRcLSrtrC5GOaOUHYPtWmjNGS6h54EZiQeGgssNYXJIE1u+KWWr6HZUz7aBB2cbdpV/8leZ4K6q2XdymrLRl1I9ulSDyA5mM/ELWXlG1XjuZfAeEd/X7ciE3IPSLhbekz15ls0SE8JP83GmM0kZao6gTkuLAdNraYUTpK2y3+DVi0WzCOUt5oqwAH+YHLcz3tf8VGyZ8hK42joMrULei9qtSd6FvEIm+vpD3bZtT7JMy0l4dRrFjddAzZOj4MXEjxUx9YH7z+VUai+CgXZPa1UiwMwwfAuriCeyTTjTBj8tVINEJb7LzGxyKTjRYtAKtst1rvlLL8F2gjyXTMdEinZ0tFaiSfPXLr1WeVUuUyIW30oQYCqRcIxAwsHMO7kvCZ5Y3Q7NumtWc0Lh0BeNaBF/asArnVB5DraCS8TghpwpED9wpb9ipkCfqr2pZptqtqjZaAV7wMzYKTaujlwiX6KTlzPaEU50c/Yf4X6P7iEgM/qQNAwIWUnkT8HIpuSkZKDIXYvUcGmw8HUPPWzVmNgT+TVZZid3iBpNsydzxXqlsIjHrYljOsUgoG4cDdLWTE+rgUBQOk4l9zT3c6dlNQ5pHVmVS0c84zHDXHMGxUAeDhhtiTx3ks2fJjL9Aqq+VXENFPGo+f4yAvm88cAOeRJB0o1WRNLiTixDQU/SEVIxiRS4VAVqL70opkT/XLxQdKg4IXJYB9wkJNsRMqcL5BvnfZaJuq1z56fxlZedii1ovcW17bVunBZ9WbbLL4WfsnsVBUb7vgarFm3vGqSHUAa1q1LFMbGvQnXTsMp6MCJJlsBHVYlPtYxSZejRVcTCY6vRtET1DVZLKz19X5vrW+X7EodP77o2dIVVoHgfs6jR/P0mjAb3ExLNHh1vqIRReorczmKrt17XbyttFSfK7nNpR/BFkzIXYyoF4QhGwQ5c9u1EiQTtlOdSyCAGNmqdCEdHkcrSKdOs06bEP4eyZ5GjHIXgz/u0BFKCuydIjTb/Dyrdv3wgWmnEojlKCCAf7D4pVyfVYlK5mCRe3fUUU2LFDRIkbaDHoBH1OIJT+MSKRC349uUH29efuEY3+fYHeT+hJpeuczWf4HOrojmkfQVmNR9JjLgG6sgg71xdqb7HEI/LFEUh9cx2FRb5b3wqQvU9VujCHjraIuU/xRbQTKW4XHHY8Rnt3DPGRHbrOV1CDphx2SvA5aSsrEg5fxM5Tc5pU85iUGiMK9AXWjOOhDt7ihSGVCjkEBOyu+nIsKExAJPGBEvC6pF1hY6OgXochUXvZlXpvaQgfcJrM9URWbWmA3sp4Fhr5jBdvBlcd5nGGNeouR2fJXxcjL5ejL6ealzxKCGyeXYejmPTvFR8SiIjzJiln3AJsySez1DfJ1N7z35EfoGoMSpujj+jM9OaD7dQDJPGBNWE+qpN949wNGrZR7xhVkpRV5ECEUptJgQmQMPMNJ/Q4TvjkdPKY7ny0KWZsWFM83bMy3K4oe8H4+QSYg+HZJuX2ZLL2MzCPH6IhQO9rjbjZ9KO26r5G4NjaAjJSMUS5adbkDgrI0sajHzqxLHCCDYhULDYQ0AlGecPyM6Pnmqn42R+khMHu7y5hgCrRjtOlcDLZVBfxv3hWO/BifJ7yJI46h+s4F0dmJ7qEC8llXJkricpp04DfNDt5futz5yLWSHvTk16hVTIUosH33w1PmMy1cRxBgASHN3jn0OZqESkZpx5LbBTHmf6Fqkx4Kbo2eyl8WEaxQ8Fg3ODc4NzBYBhBBqIMtAzveOJcwX/hDEZ0MAoZ1oIEcGsxk9xZoBB/vjvxQzL6ScspXy2VWQc5rOrM/rhwlHGxJ+lmD6kqRuJpm60ii2RC5u7wckgoG7gVPaPaKBVy7ralQsSI0NocNO2UKMNhre1Jldas54tHtboYfs6+YzD6mICq+Oeb3N1Khovm9URcsE3TS2FGAzLHM1LiNPkLBIKavZ36sjHrwQyM3C3b7AaM3k3Hqr6VdIqCeCVrFKilxyRhODFcj+CPnuCzX3FyLLqDocDfCIXVbEvkakBzG5v3GtegcPgEU/V49iHyc2wV4ygNKgT6HVsSZa6W7Q5BX0ikbALxJB97G64W5N5JtAoVWZtX9wY0a2VSr9l+I/n0uI7cBHKYlgYlpZR+mihXlPZNGKPkwqWCpBt1hXayVEXmqwOnvFp4cS64Opuwlggf1PXVE3BqRLKNpleZoZoONeBb/bSkBNv2gsuhqWLHOzf6redkaAmrhtYt3eRElB9O0HHVnEbxrj8JFEQM18Yi1dN/uaMWNi80k2tOoDPHdArNWNojzjt4dnRH8Hg8WnGQX+rgo7CYRdc7lydY7eNgRgcU4MGfTDUt/y5PFRUCZMpgppiqZZ3IlbLX70J4XuFzGrjkG/+Dzclt+S8JyBKJBDrt7ytsmaTIMOORtSSi23RvmtoHSQpszAjRiOjoXGfZnSgWd1YR+DWnwtYgYV+c5iKi/hm8aIu4j5NwQd4AdNrH3xAlnK+7C3CVNj5MBVd8IFy6s8DEvAKPlAsBB/Qs4k2bpxNQc1N9C75RcQYeFrXIT6FSzHNbxji4GDlpF2ZOxfDXAulni+eg6O5IZEEjGGrA2kwC7ddHBUqr2RJk1OQkBJ72FM5hkfvmJ3UVMtYmxQ4kARw7e/hIf7V8K2Ku3oWDfuRZSpkUuui0dEYyHuEpt575qriC3i088yXFJ8Xj8RG3M5gYm6OAJtb1BwJslP+oqcWxzJM4EMYjB8y6zmiDhF9CPxzLcUIsPWuEjSGJKylrzWzbE7olIaciPtIYpWSPT5T8M2NErOdSrQH42qa3bqvPbgRJxiDsYAvjHpDj2BI4hXA7/LtaBjanyx1wgz3ogfGMJlF48+/Iud8qJrvEnIRQ6x5yAoxApUwKdTxIZesdTwMujd6XqoWat4jsWKei6qhhm0oh9+bpRJGkq/bovXZkJf7hvsYklua4SUp5tReLPRVdHsQntu1CloZfzf0+BV+oQnUA+fINn49dlt2LO6gK4Ly+o1UhrpO1KEAn1mVJdC+KZ5rcmTWOpU+9Fiz+CDGtNsr6nooGIQbNOA8f2mMqF2gwy0RTnBgecDb7R1zmhdJuuRpbvZhI6jIXI/XLZuekc5awamFdZgI+bBCgAfCUYM1fjuU4F+HJ224g6gXQnu0yfhlM07BEqfgJTtqAhdSsJwLJbYk3piKeBYqf5qfNIl0NiLZ5OvqpEneoRIoPMwVMuaNU8dCCHegPyzzhO3YD24LVqRbwvzb7vYV0jB1t0/WpWykPNF8mi3x2kIUQKuUF8PIgc0TaKvWTkAXGBDfK8as3r8qi/hFSNwdUyKjzk2M+5XS9ijt5pi2Rzxy2PZ77iG38mmm9d3V2bPi6fNO0rOLYs3UipP5+iwyRcKzaJJHqIFxsixSCgwI4yoW3Jr2aW4zJP//nrfjTVigE5Z7FmB6EP2gRwY5zjhk1kK7OEq8dmkugWC0MHUAHhvA9iQbbxocSwnAUzKEZAfg8XX6JLCToSfMAMCzS2E8cMZdlwA8oIVyHYCnTAAeTTycoITXCUO8ziXC65SZcbNcYNykYzhQkb1jeMnZi6vm2NGBwCW0jltE6/QPuhVaJ76SqevROq5H67gnRessC63jOrSODD9ETcSAPjyit5cBWsf0NjH1no19+f8EdE4pV/lSstso3TdE53zGG4NN5knDUSaiL9p4RXVetP+agPsJN6n/x3c8WPB0TIGOH+S3GQ1ECuit5/al2Sv9b9H+2a//1Nvo0lLBBLw/FiyGOrTiOvVqwfS8X79OnKOlInHY1kwL4kK5mrWq/UA8fvefdM4AN8XTRwnBK+V3i5kNv7FtoSJGE+utj/H1Xtc+1x6lmdqexPEdcEilyCo/Ap5dFirSJCbR1SWOPdjyISFXiBjYfst9lGB3Q4LFu78Ff25NG3kcv1yDEIdfNfPkb0tRYqpEpuGTMkFUbwV+9ie6VLEdSV3cu1ilYrl8BlFt70fay4LrlCfkpJfga+XvxHIREY48gRFkcIse8wV66Kt0drnOLstSO1qufk0CfO6FJnXCJVhAf+qVfS+0NhRRjj9vZzT8PLoEmNw0zf2td1AJM47IPYbGXgW3DKb54bLHl9/Wu3oHj4TDzbeWMhW5ToCQ1EXth3iRDCYl/uzAT3AcB1R1BSk3qGlLFWLEvN0QYDdlrJfbZuM19xIiFbykAAkBO5PH6i84hMKfo1RMVeLuO6Da4hEgOXt1eMYAH3MSX4jItCCW0sLCoD5jHe2VNd4SHbKzNQqWjrfDR9vder5jL0dpS/bH/TraAUCKhW+8wc9NAiOJu7Pc4lnRxelp42ZezyFsyy06im18uY4KYGAs9oiYmshFwHEMG/5bPSklFW3EK7ibHq+isY7KAVrq8Hg8uoVBipIEF5+P/CZYYNSTL2JV07Ir1+LTif0u4KwsYZrVyrRZNc27yunS/FZy6XFkwt33aNxRMIMjZRdleAgUx47ZJgLBbyNRcpw5zKyOJgrLxPsN9RE4/KF4CEJ0SThKsFKRvt4I6vdmg26IxcS/4FNYjjPtRvsOc2tbMIDabBLVXJQDwzKSIXZGHQBjoYV4rYR/ScWgfhWthVAhHwISB6K7XyUgu8DBKNhYwHrMbJmAb4ZyWtcbY24DkYlLVKn6xCtMP5/g0bRXpHhtnmrE9znEsEc9XncO9Zt05+Eb1o2eN1J8G9xoeaMditNkJo5Nx399TkBw0WkPuy4ekiKZBtM+5BgHc5U22OLakDJce1BbK6p4q1UcdOXZmjIa+DvbZsHyjVisRQ6RtMQBP9bRTsSrMcOO60LiPuytP554+EVvQpsXiB6t+E9Gwd4H10N7HqJHjywNxZUqENMDJfNdMwvp0m5J8kiT9H6Ked+EzwEkADYmB4OBAj9VmARGB0l0Akwm6R2x6ad73fm4GxWeeLakG6eVuNfEqzH/RC948ie6mga7pX/sUwkyBeLKCz8WWSuXB6yVy4lgowLBhuU2hyP9H/WwQD6KV0UI4iqC8hT76yjsqQBrWfw0CaRVJJCWIyg0PiStPXdRHcsz/LoOpFUkkJZ98YpNgY+p8xJIi+zuBGTVH/d20uFHXI92WsA6VQOsE+FGnt9FiAObsCebYE9OWgY3xHDCZjqVFoh4Jn7ZH3UJUcpEuWTHbF77BBBoz2phWTlB0U0AkaIheZf2uKLdj6QLV6j3HsC0vS2IoR9J4bUcFV7bT822h9EAwDRO2cMyAEzbqCnro+8vQyUG+HUCMG07JHR7uilnGwnAFIteOXtgxQ6itFaLoCOF2cEf6SaGoCN2DH98ygdH3KUee0QYnIBDPUdZNRkNoU4epBHbY6AwDrGhxq4eVr6o/Zgr3QU7gCXF+wBLMso7rQawpHpouCQJeLxZsKRXU6E11D3g31ykqKqLFJWwbgUJs1GStKsOwmdJE59AQYoiNcZ9IwaX4h0VQSLjLjNSA5YjmkGVZ6zJkdcm2tZMgEzM2FhRd8k5i+67jFSWsIojoYXGyORCJSQRrQ0888IcFbT0FYrPVADKo0gCgvWLZUN6c9ovHaAsgLEklxJxD3Juph8IhK5lRaGMQ5OyZ7R9Pc9McmAnilgKnm9ybH2UAHgc4PFQtGXz6LPNBHztHmM88p0vKyd/gsIy7CQ0sfkW9ohJ8W2LPkyUCcvSy1JraVDkGEUaFLmMIkXKmnaaw0W6Vyvo3495MzrB+YbZHQPBtAD0tAVRGLTytX/+d/Z2bE6pC3ivuf3QKhwsPGpc1S492Hg4Z5wxcQQk22q7hAgln3V9G/Mfbl/DEGcYMrKw9u3DrVNDlZscvc/8/blCPt4lY8q3dzIhKOGS+POZ/46EnUrYEX8+zYRGbuETxKxmwjhRDDxcXGETE8dSQj+XeEmk/uAX4dkHibRGKnzK55qRLH7GPbJSKm2pscekGh23D/Yso4dwEEa8MFq4cI32ZZB5q5b+UO0VfF+ftY/9SMWD0J+x++Bs+qb4/FRNcN/Hqe/bYpIc81yaCFmbHBKHVYaSlfJqtdXVa9KK9CusKO765NZjB2jHn5NCas4gLaMKGAdI9ZLVT2IHyzrviuqngerJxYVYiNykkRkPVE9LQ9VTN8WTVGLmBqqnuDZNfad6kpOAfKNGUD0R7uzxM55mnbe2GQ6cFTKRS/XkyTirudH3kXQtOn5niuomlRAMethydmd6ANGpSl+1YjBuRP9EabaLDsMk6P7xwggbH/f6KjOnr7IX1lfZgb7K9PoqI32VDo2Us8wribfTV5XSV5Uk5KjzbOFkGnadvsqJ12YMfdV4EITEDpVMqN1jFFJrkYgZk6VwqG0qJTv/gjcrWdtkROE0B5SVuXEzUFapAsrSDV4avQyUDbajhRN2h2dXwTQg6rE+SMvedhx6KPBsKW44mjMloA4tfZMURsiRmIFUNZwIDIyGZbB5NWYsBrBZQaOD5OT2oqF4RzBZl3VbTLn3LOah/THx9TGxusLeBFskNuHY3pbBgM5xFnGpZkVh1vHnDhkAEInWRL3ATzcny+kKI4J9GraBjBehxEn+wOZn40mnNZw0j3vG/sfseEv8+bu3oBFfFQxCWbwcLNXREwUu1W9F+gFaF9Ew6ehM+1HkR/Na17zXYX/b/IIH70hzd0lKrpkNddJcI7LcanAdFXoRih7JqjfVO+CTepNIViMdUFjWqpTi4ss5fId6smFPNUSsmgFi1cwhVv/emTFZwaQmP5HoEFCTbI4rJrvdWlw5IrO556jCIaVUzuUDrNw5CrWyx2GiMrCgx0ckirhKNLViLKjSmxXIOa0oSKeodZGDJrQlzzH6QyXasBxbwDZiQgfwLmYp2cgEmXt2YRazuZqWXHyOcim3mLVZP9zBUkjA3YWJZ7YFvQS5N8SpQYd+uofza312weO4vNdcffxBfwLVxvwM/l0GW4uXDheQHTXygtcdDWpzYQnP/GxDv4AKnzry4zNTchnG9fPMNviCQXaqKLPO92Fruq7z6jqvrsM+Qc+qAC+SF4Q0wITygCeitP1CUvBQ0NSyEvu4WoXl8wiVxKHkwq9P36sjtC6QUZNepdyshCqhGRniEzVXvWdtDXeiWFDdPiuWOa1lK57MGPWGA0cVjDn6Ymq04uaQ1TZf/5wjfZD2Aqxnmq2X2888gfQjU9pfYHM6KJk59qv47UiaQrhVMPy5EQOrbyc/xSg1c8gVNcYJ9qkIiHUfmvXENx5s3xF/EYttzBtFnZiDf9fU57/Przg0mu1nNVMzqDjW2ffLnjAe1OdqFRqW+qKsBn1Y0jcXz5eDycWiGoI0VXjEccAxc6vHQV+xrHEqy9CPyI5xU/84JmHi+jYUwfC+Qvdp0/1dlTUnRseDOWvjHzG9GKz2a+//2H/7sb/4vZ/+oy84Sk3o2qf/6OGH/+CDb/jd3yqOQuhbe+db7n/w7AO/9CP//hhVFp/441f92R/9w91/85vxco6TAIBcIPsKSMg+9olf/Nlf+MDb/tva8VAdXbv07tlo7Zu/9+1vv/cnfv01P3DiOG6SpmCY0TPjeC6j52y4KaNlxqW5jFaqiPmMJTMuz2Usk8dje+n1jB+/Nro7Tmfm7qPxuSbxr197Wvw7WnvLf/u9v7/nNz/x6a88HssYlnDX8GTtdW/63//oznd++7f89+JYWP6n3LT0T7lp/E+4qQalriO1XXpd48XXtbm0YO9aW717qyJVIDpzJFSxQwCNE6Eo6bAMceSLimJzeZ9197C+T//Vr/3Fq//21W/712T8FZlYslGY5xRFPzR5b333wls3myh07dr0DLL2dUSd3OcwqasLSQFJ9d9oKU1EbrItE7tbZRqFamCWLTuzrIIhlp1hNnvrP/SfH8zRwbm9m4hs1md2Wb+JXdbPs8v6xC7rO3ZZx4Ad+GkwdjOFcbK+EM4EvB84ZpfpNwWS2WWQzGKZEj3YWHxh1DG4oB0ng/nFHw8fZJ7t6B2WKm4oscG5BJQVeAyKIBK3bPM/B8eGcasaJU5/tRL2iJkRjankun0ZmlOxOXi6jlPPZ049No3UeHVXT0PzLuspgiP8biePEEupwRGMPjKFyCKsyotUZ4Dxs60zbXURjIiFe5azt3kBjaV9lG/WWBsCT3RUcIqgIoAcSg2zUsXvmhnWEvWnF3cMaa1J1rA4ImjK1EPtUH83qmGSPDssTKIcG9A5/4Pla51avWSvV16lIB/6W4jPsMxYM6e4otnKt9HaG1KR0GWoyL4sU8t4attf+dFzBWUKsNfFwHfxFNjm6nlgVcStMZNa7QiS3SlXXXXITnSIugKWDHYCn6jvlEmwG/nh0LDNLbHzT0UZL4yGT2XVgpgllTd8Nrv4bLZmIbF6PpMJ6VlsfhYxSGq4DocMHE+whnIQ8gJhAJ35o9cqfq+f56ihrspTcZzUzp7wWHvCyUe4U4BKPy/kwwqHljTUdXI+KAZiUo33spRiFVTw4a5hcobyBzbomij7ioS97a/fDRs0XsiPuHZEG/SkY05YwUQFGOc2wjhZv91Q7XWUZQWqYOJ0FLXW20TwRM3hJoInlwmeTFRlbzs13dYRPJl2xOih0zLtk4Xd1Kj3qDOgxXPwzbLWDJNVlxOzKWHOfTaqz+WbK+W2EhGXO9aHEY3HDw7IToZyL/GzE98kXg81xQA4E5uh12ul+I/rFavkZWKmDaPStW9APdvTS8PWDyIwt3BYDwpRN7Y9juQt3i4PfWCFUas6ZZCQQFSzLiuYhuAuLxRKwg02bbJEmsRqPtSGEEAIE+/fJs9NoRxfiD0FXRWNxkTsvsCN4DJV292axQSPt4T4ok7rl2W8CSpqrBQ1I7gc5wghnKrk1UIwupYbwgDF2I2zYAXRJPAEygAFa+GsERRnwYMjxTY/bQSrvERTrOfcXYgKusw6l5HYh8dywsEzdBgHgaiSBgu9w58CP4yAKzceagWXOG3WWU/XoFOJPBRP1IqZj9Q3PHO1+j8p5W18pBlXFkEsUL22FIlYynBQ4LVQASOFDUcx7mA3UJm3h0NFkA8LyMdjmRKIJAvN64XbOipjQzaxUDm9F9dfU5JOHjRndjp+gSn0P3gufyGjeVDPJXU/s14yc823GxLUsOVU3zUvxE/IpR9fK0phJ/YQO4Gj3VDn8CgQutGuRH0KEuDPBJ2KbZehULFsGXQqFvCg9h+Ah4HTI2FBFixiHMAva9icm4LvnIm/yF4nWvy95MZP6WsmjE//9BunS4hWMpY2I5G6p4W1H64+cVbJazW7k7oaO8JQdhWFBBOBnzb6KdTTZSp1KUcsfzGpRpa+2I2FkSYFIzmOTfMeedOp818LAVDdH/MQnDIbN68sYxd/L4buKRFFx5tq5kgJBgksGhWJlqZA9BWOkk251lxMrwlSwVD5SwikskSVGr6FjJPSxFswr5KamnGgz82WGI3u4i2Cc43nPDsndfu74IflqmtBqkfnxC9bqRW7bfl818ETQ7fNZDBeEffAYk45GtHh0jvnShKG0q3z2pUxdEEjunWOsA4szbl1LsmtM4xiWw4xAw+jndEja+e0GSpmKOUY2vls3riiyKr02cwt83KvtF3z5JRq+6vuPFcp9k3MlmWgVYb31jMH1Ms+xsLtIDleE1MZtOAadlCaE0i8N0FepIEOMvtd/o6z1fHqROJjGmMpWXviVT//xNtHB2DDXvuciECKP5cC8cSf6+LP5+J75dlene3R2W79BCXu1Fmjs7HO4phb27nmoLV9U3ly5u5r7/5ErDi6ErXv/Jvx/zqb4OfWyFB1f9wnxcOjpLsorluNp/e/zp4Mdu0dfzM+huObIuJm7Zd++xh25fHq/16fiBfPvs4ei4fxWrn24cPp0p9aXHpXfSwexSvV2nfzJixG0EaL1Dws0yN0BBZHG0bYYS5JNFEci9hBXIVrucba++LFK4uSRMZ/Z0D4DUtL/Jl86Wx59cqiCjQl4zmPH4sM6+09l7xitnJl4XnHVbdBZCzi9dOfKI6tjV45M2ujo1DBrhX/0+pVhRQ7K/GmW6W/aa96BdifC8gmdXvpN4Qowt/jbj0b/NrvFsePRm2CPX00ajyOrj28/ei/NwW+nOzd+AfOuGEoh86nTGD1hpIADwN8vAus+YZ6VCpBpQ+z7VL2U1hvKwjE2yPF7vs/cTVp0bMt1B8hEBJ3Mn7gZx6Kko3VTaO4FYojsXmLIU3vBcv9+D+p3BWTYL2P8zKOvdRQnM3FoQp0RfHkHYDs9p/y7Fu3jy34pzz2BYvsAhbY+ru8sSfQ/ERVLOXcPF9xprQX7Sv4iosL8xWbBb7imNbxFZssz4iw+J/OUVxoB2aGzLqsumvesEU9R7EyL9xGm4cVza+JHMULvLtmK95dM+Dd1RtT0sx0vLum590lfLOQiFhokrX6MZxoRXhcLBAeG26hi77pi885JDzmE/NYZSVe4i3L6rqh/qgzkxPJr76UFZAhyj0PdsO1g/HPIWF/sBDprsV2wotcKVCyg1Ve+h7b2fd2xrKEEwYGBHF3K3jWAKWK+O/JpL6X4oJTeOeS+i2k0rg3ZjRoRk7QyVU6caEE2dl1FPrpSrVfNuZ4oY9qHkbJDIb9XQYYc5fLAKU4YsC4P8Jkw2eS4wuhH5Pm+33NRwuMVs2mZVpFmzAyQXouBXYSAk6WNvFiKNh7Rdgsylyhd6c09oQPIwpnRe9OJzm9UAS82LfA18nMMXwQSn+duS8Uzc0irCnlqh5c/QYXwSR5Ap8o7rWh2UITmsMPYWLk6lidgWkkQEYdKzInNqHXz8ar2PaROURkIhthCVBGclQx+2jfKtKFTW0bvEV5SxBVxViovH+9g0SwoASCQQGkLIHJEpgVQK5U/lbluQuWJyEWX3H2NCtCeuQSShgRe5PgpADBSeJXWY9/EtlUxWBL6zPqdAiIwV2DG4RggT8yQ6R8H4cNzsebs4ZxsLhu+nZ1zM+T+rXOuhNWHJfU2kjzdmo/5u5T++PWeS0Wcwxn0cFpNlqdLsUEcwyZkDBenS6vUQSM0MazR4/Fo5iHe4u7pvEWe3yNzu/pqkUHG8JVHf8ydju4O6BIaL7byWoVIeFTg5/9lGHBrRlrQbaYJbmRd+d0G4/l43fPzOLnuqMAYN10SGVx+5eqw3YPT6Da5KviBudwp1ZRjYraPVdUoAQ9bG+hC2O1t6hnFk/p+75hT+npDZ5+KfYMQl4WAnnGqkl4F0YJkS5HedE2/qAzPglDo8UIw22VXZcTHqTMeJDKFK6qPPhoxGeRleFS2sQseCihaaSPCh77Ok8kPTnwuNcSG9zUg0oAarv462eG2iODi/QF7otBYpT4DaZBd/0qPd4ZxAb1tQVSb1idyW2T5bi+mIrF/FsVEyzgMiibYHQIGAk/1OBUeEMHXf31pHtgAN6NUK22BXYn0mMkOB9zlvuUD4fKJw7yMRXpY9oDv9WFkebtUeKVluaTnMKbNy8jWZl/2/VUMOcHrnCfnBbyz5A6cA7BossEGVwQxBKdRoj1KKOtCOF3tTSeMdRVsQxylDWJowxg5PHR6XiBmayG6fQoi3Io9fWGxxWO79XxKFDuevnMwuqPw6+K4JI4yMY1kB+mHRPe0v7F2wAFeYEgIoC4lCRMb/+E6Xs7DnnoQ/bEn99m+mXSUu2OCbE4EAr8MtMD3coJaVwi3KP9r0wH4mMHYrqXEW8SXPNzvsORbDwZjiRRpmhEsezgVLYK5uuHu86fOM3OPYxk0sFIIJQsd0ETFYpI351JTTBkc+N14gya9/haYH6eM1pw0gHe6wDXpBwk+FXr2wnWUlRJZZnSPNPEWNm+2zLVtpap7UNWHpoU7j7Ci7PkrqSYWBV/UusqrVyiPVSlzYOe+rB5zjoVya/sfRZZSY9IlwtU9EtqhVErxCCf6OW1kF/WvDcWR7fN9uk0KrkNYvpkVGLBn2QE0OHzIPVRi2GjVJEyWpHuudmF2fNOoTvOuO6ZxFYkP6H0BvgLeW8cOx8I6vdDKOnpIowA7JyU2HGYdEhZjOTOK0X+p9W8/2mycfpAnU+Jg2Tp1JADbIXYUArb1OGPZenyQnFyHMk5W7osCYLBJ+uQp0sbx4hCOkVWWVnBZEWjhWikiJIATMytDj6UW6AFjXU+tlACamJbJFCtkRNQwvA1VCcSQ8gzi7M785mpKRplX/FQdjhCsu0mPqNKJAy9IrvCjwCXAsomb0T1y4Qf5cyEsV4hH1Z2CVnaOlKGH3F2m8wKWhyhNtErWSLmEBs76vJBxOrF9xU94+104nCynTTD05VevTB8rwWEd9xdqcjlDr3a8BUvd17GBd9/SeuQD1UUVM/vZxziXqJehLYOwZt1Am9eFMYXcjYekeU/dXrdgzdHEc4T7x2hlY6WGTDFOPJ/4JaL0HnJBXkbun0bdXIlMqd4ASt8KdDlYEBhVeUrFLq8UlkT3DohKJgygpCdVu9oKe3nBivkB6wt4wo5L7mkfT3irhQy8xYBxv1knxbKMkpbMxRq8snSS0jvt3Qz/ty0EeXrE3QuloWzENTU8Itl0qwAxb6D0OATaw9ga6xK6aAwS1ew09vHgSufhxWWQZZULIMSmQoEcu3vgU1Uj38D021Kh4C/LyajmBGVIBx+5JuYQZOG1Qq3SXoxWGVB9jQrovwSwEkXH67Y9O9tnLeGTLLRkVYWZoPVusTPLXhp8h68Ie4SKu6nsAHBXgqUetzsyK8vQhfFz2rgh0w/Cg8YGz3/sFrirMTZDDE9sGIipWLKOA6PjkB0F0ELge6/JSoqmbCLG8tB1J1EZ8RCmYkYDkQlr5qftSyZc4OwehbQc1JKiLGDkw4HdjxSM3GBBN/nKVsFj1DwCAXPqumIssKwaJ+L3qmi8xG27VrpS8qGV87MitGXjc+xcwzSWNfnSfN4smR9j+v4LIM7xa1HEQUNuokWtMMyiSSsbSFuFY5erlrR5YAhBfxhouBGnF7lA/LdWNDwyF48RAxbkePfe9pQ9IPxpeUQr7Jgufw0Yo3c9hDH5/cJN4+ByfgLitxdIrQeMije4QyMBGqG/NQhIo4RYAHLUkHGIDUrWfx9vEp9Vhl3saGif/F869jyob8og5rFE5Q0n9MQ9EeyKVn5lzBTsLYl1Ib5gjEZZstRga4ntzEK0lkkjoMjuUaND+q0syO+lRzlvASIGkRO9iUY0bE5YquVvH59dmJywabtADbT4EMlfsuWocB4ZyhykgemUgnp0myDmjijkHcSyvoN7laqWMb1CvXmboReD28R91U94Wvyv0MC1SE6sHrXiqyiNTnR3xb5FptvccwLenG6NJJjJvYrnbGoTKNpCvoE4lFwQm+2NRvp41laKgv1MNUydWLSqRlkYmTBpRwslgt5+wgVGtrpcpMLcur6LdrWxpt6JT+phaEQ1pMTGv2xgpPEx7Bt4HYJJqdVpq0iCRusekaHIM1DrdnsECDCZzrUII2Cmg9lvDv+6E5kjJdxe1HLnr9f1v0X6ew6UnIGD5XQzAFQ72mox/Zsr453YqfDe/YEm8zHh1iVZwDLm3AEMzLKbK/CuzHNOy0ZKslW2fM8WlRY0bPv381D5vUs81udklsd39tP0pQAArWfYe0NKSsBAcrz7S4xPXPDgxlHFIpmlXNtsDEBe3Vtfl6jT0YcDP3CM5ZrT+8ErclrlKKlJRI7R0IL7HjgaS0NGJsB/BVwXVdlbnVOnRw8mNYSrYfAWJSQxdGAswLPTrKFQsL7zMQ6hIcge4aLfznosMc2wA1BZJL/VCkDqE3qCCySdE8ukVHu6WxwPCAXsk5K/MTawRHQvMfCf3x9poyqi1uSw1B3HIL3mqJe16zYbQi0YoXlHlYwLKDuEvQUuVzHgfJJhQbr8nq0RKtMejkn7T/p5YwOb/1u/rr4l3k5jPAscWOdkTT/GS8HDea7KeMR3shJy3OkN6ec3gxzsZ5/5ItJhQ9ur/O5mq/U/Fb+WG8lZ8WRxVv5fWv9cZ+FHpkwKHbstn20grUTWJ0arUDXzaqjM8ZOo504U0tdejNmkDV3ekZkezNbPrtWnY5LySje7QmzCBbKzlAdOwr5NVQ3r854Q4X14ubVMCgMl166YoiRp+FkOZRr1Zn7ZnUMSAkcWuIZDuWZ2Wg/ppa1q+9cu/oYVNY3Jfq00TdFsHhAMQhev6TYpZSmJI06yaBR+HU02Gj/eQll4mU4BZOfZTYWb4vdB0s2Kb0KhHZbSixgidnGbIidfQyasVcbVMX4EhKNMfrNSMaif5bLmAtuQduGxeQeEwppyMCvGX8wyKVEKqhE6taNHc3veqz0iZlZGjjQDxhFJ7BBHqG8CvRRFOZI0A9AGwhCJIPlz5XfFiTzih78zfeyLxHNYUENApmQ15qHE/FJPJ5fNPR484uGm9ePAeDw8XMn7zERDlHMacuK82rL/vRC2rI/tAYUGHAVe+L/3jaBuMCo9S02blzhcTCCHON3H/hN4Oy9Nyl64gvhpMAGuyCbrNFLs6DaKblVw+3QLKHajYN4i3Two6oYtdHEEhMlUDlY4HI49CjYH2qtDI+xBL5+pDKF74bdpUyCz81nQkrz413gDhmmka68gh4mZWHrtIug4ZgrM4RAxnIdtkPA3JgBXtEupVkSXQ+r9bHamqOO/qNQgfRu/CV1WRLrtdobmUINv3e+MU3zXjhLujNTRZY3Z1a0nDaMhjDLHRp1fgDqq4DnIz0XAyPCGBKlHdEoTRKL6jiRAjoqiKjL2i1Ha/4u4Y99RfOVDCyXiQgZ3wl6jIHXX30f8clKaPAT6uiVcB9VFCPuUyWgJwSzn8MWTmwHcwx4KKotqa18qjDHXRnmWM/DHOt5mGOYhzlKPyQVyEdtXKb98aTjy1ZPz0mSMwK7SjQLYlTni5mN9sE+C95TWJHAoryUHJmezeXVdiSkpv2swxFnc/9s+S6OLPBjT2jVUqxc0sffFWLq8kupNaarW7w8ecmhtJEB8NbiJ2DRtSf4XmiuRCIB+vgise2i7sJJd+HxEBtw9afg3ukvuEMI9c34c9MG/r4kwu+4AwhjGly1bUuE3SiZe6GhDqSeFfRKAAUqLDa1Zv4/tcb3bp3U1PJl3f+piDmpmjc5UauNZ0amEcgambqXfiEiaxY8R/b+L4zAP4vgikxQ1JWYes3MkvAdkUwcuRBQlusQl+XE6Q7u86x4auPmLfK1ckdHXU27TOZSeXLa1jA5UdquErM09M6ZOpUTPP6uz3RCfUVrBfDIlXd+inEdUNSYxK6gauF4iGopWVlC+HNFNraSXqOEVscrpM6hHQoB+gsG5M+OlH9t7fhESVg/ZUwhNdNPw/Uyq7pHsBX/D8VFa+bOY9Nt3H4jKCa4tsdZ2Z3oQ4jTYFihRmGF5E8vXU+7S+qnUjonR5w1WK+4zcS0QCg89IKYEqTWbJ4A4er2EP+Los52sTaPV0ht8AwuLqSEY5Ush0oJohO1Usucb8HhR3v/tbpn/6wSXBc3xiEAGN2aYQ+wSBACYo/DOEPb7ppNyGiGoya2pblpNaasIJDjTavxb70KfnP4WEqBWtRZ4z0SjMJLvf3nNlkphILuqV8ZLx9rpNzPKcISQsPQpi3U+Xih3avOszgJ7U9GtysR1L054dpqnpIZpR033w/JG6+GMGvogMgiT8XOasLXFoLHy3RJ5aai9Rdg/DFyjjaDaP10pDHnZgCl8pKi9Vc5iztPlu1dFkXrL84brV9BkkEITFcZgqwwHqwsCVaGxPkeePOpc10PiDYuCKvyrc4szXf4JZqHQ9QxzRDiLi+T5GlAjeh/MHY6Lbuu+W0IMYkmqJQWxHEiau52YiD0HDJ4k5wfxr2vUhtE/GdlCCmyy4dVuMSYzIfJ4RJ96zh+RXikZsFsgqGcxYDUngy5sTjoG0PyEkoDbAxt4UupMXz9icdPLgoG5kDquPip8sXjm++4Z4RfyIR9jJbId6LxlFxL5NMgCbxgGgFa54qYqnchJcZHrPzOJNfM2w5EZ8ufIxqDmsT5QhKOSx77wclXX9sUeOqL85lhK9BDhCfader2hHWOsuQdM4RB5NruD4Zx3P0dip7Z6yQIiCBBHFge0O7HCKHUHasWFBwPGRo9JrJlIrJx1J03+wBvrLArdbFxBCatcDHy3Scl3zibwk6OFbCBOH7Rmbz27ecoa/IjtoVmEcVMVD/TmMesnMH/xlp73Gpw90tmIUG2WxohX/g1y5gNmJWtlk5gWUxcu5GBWmewnpXtWBTlBGms7T2N0JefcXeu7T59ilEwHx/dubYTqbEXP7X9zrXx6VO4MD6TEuLxzjPKh/TdZ3g7ijpz6tSpK4qCFYzEQe5Rge8r8H0Ffq4CP6jADyrwXQW+q0BfJn+IJXXNf8a7CNo3jfkRY1pEMNaW7FKF3D6LtTPCFA7jAo0HzLnBSk75NWvd8Y6AYkjeJjDjcrd/uxxiciGVQDGjB0h8F0eFXLl5lWsNDWPc9yvTUYpenlcxaiQGNWeshJwxfmDFAFYHUw+RC7Rcadn1GPiG5U5rNmI6kRS4whqIfTORBF3hoMc3Mr7rSljGme+jEvngm99hpTngrkJIT2AqQ4MdCLddcPtXZw5PUuveGZQYChNC3cd+PEidaEeh2O+CNfMjkEPZkKvqT7o5QlIJsp2jBPsRm/he4lGmgHlIflgERi7CNzponxsAJBw3WkMTNct8xAqUalQwwQ9APhTsPYFm4Nlr0sQTDN16bbC9W6/t3Xp3q9TLUumfsvr93cQYyRdWcj8NLU60GZTt410EUmEcupj1VUZ4Gdivh/xCxTAelbarxiv8EcNT5KByBur5oMgBbdHsuzjhtetPWbsUpUDxoC1l+wnFjER5b2Ci5RDC8Dk2q0Pdk9/zabSVGDMWGh3+oLOCJ+wh7FdK8qDGA9tcB8SMLGHa79AN6I+o4hhpdyX/2qLjyONnZYl0JUIA0KfOLSp78tneNcom1yhZU4R9ifUnByhGgiExIpG3oiYnaIlxekX9uKJYXtsU2Ws73XtDCaF0xqCge7UZvVzm8T0yjyNQc8W3rphfRdguUXKbGEYZ/KZgILCaEYjqP7bZ02nqkwiNFW88c3gPGNP8yu0Jbd8JBiG5SAlBpSPXcufl1fLoyZ5Xy9VyNNQDk31xIoITrFBL4tcapxgqOTqYo1GRGL7gBBygy249/HjCElrJObBvpbS7xaCVJdy1R4uhCVJTR5uaashDRWjJrBxQgI2hE8iNdKKVT00Urbyma1ql+DVoYGFvyWgy2WQtMZAOZmQyFfEBg7/U8hoWWZ20ZT7F+KqJF+EFmJzJMNMHfqm2CvxSRefh5VPT5Rz4Bfr5dTII+3nnYdMWqhDy7ULgl5GulbiGfX60x58Ny3MewiRMWTMHYtof/HlMe6b4L0kdmQPsbKdnnromJuOq5VXobO+Lbz2JdO05E+XyI3Iqj4lXb9/UiEGcmGmV6xAJWP0qGAI5lXRb9M4TgnImk4C4lgG9bTQr2lWRLK6YFCxVEwtVRIz2nIweBfc25PddlWiITfDMItkyWdscyOUs3eSCqb3JCq4Vm8z24Ev45OvobIHVggFCiC8pIHc7hVa1is4o91tgtChe8mITL5quufEiCihyqws6YdDBI3t/tMfp+/G/HZQXiXYBmhmNmI2TTgxvW31TCDFXUGThhe11LPVTKBV/WCqfhqXWfyl1CiD+5cAWWy7YYjEUaYvd1dtimbaKpM4WG1K09EVbbB/FmHuFEeEaAYbX+KM7kVFavbZIkcqukuC7V2eIH0/Q2eXrMMSWJKvDYNyj4wZTbCmEqRsYYhkQDtTQJSjp/2GTklwtm1eSK6xuCSIMyhwEuOn2n0n0gYlM0DJE2iVQjCOhmLeqIslvsqo+Ye1YsOHHhLrPruw7sHAV2pwt4clioLLP1yfiQT7urykRI3hJEswkrlNgf4tmdtBDjJtr6HI+ijzNPTXtKJqCW0Y8e0bkLl+dwowDHrllSF+3TLfh5+XT7VlnjSBgPfPsCnpi9KzicsVf2x2bV2MOVRAvI+Z/FxcrhRA4cIW9SkcvvwJRBMj4r6gO28Tsvl1U72PFE4D8Qzj98gsPXlkgBkSJRZExJvZCw3xlcYvufbnuPRAmiah7IqysHp7SbztrP695lSH2QqI9BdmjRJvEA/nCxr4uD9QPQnhs3/+Jc0VypaZ0XEgb+ERxrdh5TOuku/MtI9uCeK2PdyhXR5oQTHD78L79PtCSGfClGpTm0JiYhcuSMF8o/qBMnEUw0edlFPfvbEn78fgnOEz+MHwyaOyIXrZsAGZPWJKQyGCb2ENq4CQBXxAONLSLZslRWocyB5gqHFFH1MFqCdp+ECsqHgrgJX8EZ4fADZK4tgz3CUPKWE2vMHMC4qSZo0NxQH+koONQ91q8Fo80+S/aa1YlUtsUg9xILnGIQV5xrdbbdX0AckfVF/OJ4EcRkpIxrMzYCAUgd0k74QVvKBNAA+r7Jbj+GilVTBjLtrOEXVx8Os2i1ZVFjxHnZA5JWhMZm2HtcTakg1Q3cXanSie6oCBX3Lk9ZGtAUMMS5cIXx25o3/hofLufH1dABWjvYsqDutnhzQ5tSAS1d7NOUf+UNeMFdTf65rS2elokEwFPlQO8q8CitWwVN7tAlRmZIhGpd4WpVPFn2KIfYBhhfXDUAu07lNGScP4yh9dF1+H5QgbKdQ+lvhMzi8TSI6CHj9DBYBW0ADfHHeX15Oln7taIEUsZbM6wLocLQ43GREeT5B8TPHIlRUdwOvFtUV9ZNJu2iD9vjZtXIwUr04cM1js4J15DEK9JDoKuiyktqJBBbyUIQ/yUKBkiC5T8sLSMYl9q2+F5A3ddluuFdl1l5vyM7cYOjfkuplUMJ+lT1YJScUGZmP7mUPUaIIjU2rdZ2Xuo8QfjEcmIg709+eP2bmmad4wYCj0zgw0A+ZSBiqOErBZB67x2Tk3vbVl/QL00v3mzizPmJTMMGYB5T/4opaFzZ68GGanrDMe5lAmBJWT35mijHNP8vEt2r4msXrJfztOZtneO21eNoYo+3L6jiZYr29bXR85pTnbpe9Qi+UD0YEmuKnvxrckD5dvIWrpHH/VldDGhB8qdTN+laSHEBMmt7eOR1kCTgJPpG6hJeNYyXc8RH9vDJcU2Py+3j47BQ0vpjgv4LvA6le74kL+H0ZlC8xC6LH346miRPBoWLxePzKy8ddmaHB7ynS6l9/BQafwtujB7Er+9lcidgKlZAZiOgk/aCEIGjSCDI4SJLvXZw9vLZLvxSDEvR+3lt64TucMAZqa9HK1RCMuE+C+Jcw0uQ37KG1Zx64Vukj/E5Ww4Nmemk3SkjbFUwzTv9fpGI8aBWRmIiNd2U30TrzyCK3X965Z+6HB6STodqJEMPFYUYuF9ZmYULtG0LtbDUAvvNvKoRvYHTN6tyhpjkhML+o9qC5XzmD1POZ+0fTmP2PlyBm+I+qD20d5xpi8dpTxk1psfx1M+lg8+1ZXbPs5DLJo0GU243iuKTfNrrhbl8NT0e/X+dg2Av1ZTHks9ea9FHXgmYFwKSdI+qdN85w3VnnTow/pXralP9JKujBBLUa0+A6D1FdpUy4Iqy6CchR3jkgsURrjyMs4cvTrYNnkwSQQcazvXPirMWp0+RJkMlVbSvlcqekKsJDOGd9rcQhNV0uwigwifN9pRtDPIb1zIngYBRtAO/OaqbPNpp8Ln3e081sewhM91FMaC6qLXSBeVGMg9rC/BNScN+r/o+dUlphQMvoPOInivebfLomz9fqBt2qZFf7/tdfGzZHD08aEZXnx9eGap8Y1BSD9wdTyFjIpXicvDdDgiKGnLK2b9H3dlmACF3zWQXa9fDxA9sFzY9rUfOKcXwmyRjncabd2l1mGSrnLjhHSjqGc5dltiwHW11mH4SVN4T/EaiCFvC4m6gAW84xwNuvSKplupJCBFK6Q1qf6Q1D7DML8ajJVP860bBvzVfFRytEu95AdBfyua5GQDGrlESOQV8NdphyG9j9sU8NfNB/z1XczWpxTwNzXHS7V1Now3q3xgDocmtrxevJh9ARqFi3w83Uic2GENi8F/CwkSrPuRJHT9pjk/aeTORBr5o/G7QH8cSSErk6k0CaUbmAp/6a0f/yb6YxGdeYRjO3oQ8+3hS+rVuSqY37pEoAVOSTXgqPg974g5pwRl8P0ImfqpAo1Ck37dsE2JWfGajlYRCUfx5w5MCrEZHfJfVIvij1SBXVs02rSZ4BxktqJaXJC8OC0R4E+47wet2QQrnVv7Cq7cWTdoqfxqPmHkn2GlUMs17FYOwAvvYo7LoUybJL/VZIeOxq+puJFjSTKfaO4T0AtH8yAej0OAgSIOV7p35uRXq94rhn5PlfyeKmSXPnenVM87tdXUqBPxR9wmyDrlZArDVl0GcH5TfEdiT0GAlk43nFe1GzQXb6/FCA3bXDUffTeYnlOuB4KlNncce3ptvl/gO7364r2o/L4+p6wrjB2DBQbujDMA2WbL9wETiqPJfZhK4aw+dfYE4FkgthIAJpbFQlovbGzzN1a+UULy11Mg5ehf5CKwC8QNwYFEd7zBLtVRGUbi1ebelIQFpxhkkDyiyps8Xw1+YltmS7qRxjhCKPRE+Nw730yvHUSdrUVPmLgsSY81b72nw57E46kfOOw5JmmHqvA+2WGPL1Hpmxz2oHTR+JDDnpV8W/UOewVuJL/30GEPQ1Hp/WY33guwHYrRzB0K/DEUTTlMOXCNBi63HRvBbu2w99udciR044uClAg9mg97imZFH9A+4Ukfs6C4I56Iwb0oCSZoUky5tc1iSSzkTTLetGmUpgEMFYudG89StGirkBQt7Y6FkHfQtVjpWqx0LZaqVVbnFnQtVkiQsh44wzTUtcSbSGKxha7FzulaysE2a74/XN2hOAv5XhVrOO4gUj8jwxj4Wcsu2JQeoJBuwkg3QT2eHBfS1hoV3xipTOTLQECiJjLFnc6xuMaMrxRAnhRwDjeayM8lNwPHrBa5RjldeoBERBY8cxghRvXsAmZQa0H2KMiKnCWXsmeCCTBk5SaxBL+pDgk7qXDfFe5VOCclBenR7bS1DKL8Eqvwkz2IUkRLVu6OugWyLQEDySwne3m2yBla5EpjrUWYAqsJHgY9brlwIixiJnx2dQ5urOD33ThTgBlIxoBP/b6RWzELAZrM8iMR2gdjDsWH22lK/43i4DBY0VQuHIqgsd5SwVEGA7WmPYTYEg58vSu6ogWaQiKbSYS3VCjFoXgdbU6rdvJeyeqP4OuP2zi92AGdrcQl13zQsBfFxiGgrwDYmZOcjqry3nfEONIHzcl9thLi0XGfIq5WEsWGkVCOAZfiXZcA59h83JHaw9DxAp2odU4k6Qe5VEtLoBZYtcCqBVY2i64Fdq4FdusWxCrn2jBboiN2VFajp+dUDRz+jA471hEhozxqeBtvhEkgOcx+eGHCHE6ZxLtq2nRbTJToChBSaZ582XCe/Jq5adL206QJg/22YdGYK10a75grS82VJs2Vppsr5yGZ+On10kPyLc2Vhl3fzZVm81yZ+Z01VzrNlbEOya8l5kpH5+RkZER/1PMhboPv4HNvJjRG4bg4vDG7lhKDY4I0igDj9CMW6Wkj06DnRZuqyYZrri7hAsCd5DC99CBJT3/DYE3DKAnVoek4F+b6OyyAnBUxm+I+jbMxB9bk8OAGrxti8tMAv3usOIh7XXdvzEqTYJAb2054tHbB0AB8pKmdEtKUsWLEIWG4DwOSfqPbpXT2/g/ZHLrs4cw3DKPTzhDjkxLdnFhpn0mcpMVBcwV4eREJC66elKVth2IMso5cNgwDQO0EOJ6f1j492qcuHkQuDqIf3M25VuEJxxRwEBaCjCLyypCNBDtQWk40R5JsvjMmuGiByEEDXRc0kIHpRNj2Njx8RyE3q8Q7VXWtUzFFZpMTt/pe0dCnTg2G7ZoUUm8n7ZSNfTf/Ce9RV/KbkJOJwGpR8V/2TADBQxNitIXOgwUMP0Sjt03c3TGMf5nj5YvGn8YaAmFl6o9vZDYGnyuP41HQUUFW1/u06FwWNe8KwFIF1FjtY8hmR1f2mScAPOky+ELp75taIpQ39VFYsNBaPrrsaw0+xFLyqoC7Vs/jOlJ9ClIdAnZyQQTsnvQJf59oM7qYeoC2ijRQXmRyZKadJvsfuHZ0g1iAsJJ5EVjOqaMmvrNje65Zf2kSRyGdWEoGVDpLBcbZtXD6FOJJlBiUvlatVvpLC5mrUvXAEfI7tALyUHWQnBDkEbEEpcvy2vLxYBmP9WhEJ5l53wN+pb1uQ6Ro4zUj+lp6nqY4ce+0djlu3GxWy2ilHVNMlmJxb0Q/ScCgFUq7GQciwxHW+L1E04ERJn4xAe4JgHRtI/PIdIKz3QxQa/nl2VBDYbUHT0TBjLMs9k7bX8KT3TJG60rDK9t4BfF9q/jnLsK8eabfHATYpyDAKy/G3nc5sSkmaUPrWdcbVf917i6uem5xuY6++LnFcyBcjWaum+wcdUOWywMWjj31q5PJpqE+pl2WLoDIzWhDmhW3c3fTPjpSyBtHhleA+v1GAC1KdP3+r8UrZvyJbMcj2b1/NyaNoxj77OJXf+Jq2IsB9oeKM15JNMDDqxYzh0U4p/t/28vmV9BFhYNpZlktdl1FX3xx3qJqWM1CsSq2VjO4N2Z6VvHJnwArLXoCDIrtpVFN0xb5odrYzSCiDU771J+GFNxeih5BaJdGm6bxPjohPANSzZGvjfg2GPoosx9qv+T2JFoTlN/hgYgQgBUsQ2wSpUPa0HgxqtN2xJ/xHB5HZK7b5amWPmuqGe44SMVGJnb9bILeN1p056XXrh5OsdhLRA7zB7lRaGAZsgQHYImBNKSCQhJkrbRsRQ850ky0czMZLMdzfgC38AD1XR1zpOz/pOuwl+hnB3/Iu/Vw9DkBULjCgunbR9LpKC6j8JuNzvWGng80iLg1Ttsuq78cNAEpWusraUV0ha7qfycAOOFNDNnDGDgv0NFl4Frg0eUIrejItYDghi7EpgSIXAjG4ELxOOFFrOcW/dxr8Pu84nVm0JQzRjXdE3+JJbqyeK2S7OvT75uN7n9Hvs9H9O8IwCedvXQVSBY2anyFvRVHFCgO62jnFfaoGhqea0+lss4Z6SzfjTLjXe8yCR7Aua1+a7+RcxmEIUULNZfyAMvOqp20K1xscl/z8Xis1dZjWU5bIKlRJ6p9jNrojyLjp7mWk8WgUJI5curXLsfLf0QkZq3Jdm7FGK8lq1XcjXU+I5NUdtA0qLwWP/MBRJNKWte9rnfWVzVHzkEKXNphAt4k32QBARj6pj16cAbKE+KQiUX1QZ7mI1jr++UsjK5R57CpnGtLRfWqrl/h54kTiPi8vY1B5se3QnxrT8YjSC3CtQZ/ewytEsaHmE5Aa0odxdnzUPRSiXfeoR/EkeVqPQOdU9IPOLirFfihryDApbZvtiynudF8MDYY5i65exGOSiiC/DsUfHIQJPz7rfVSjQYtGPAl1icbX+xo7dHRS9M6MeE6UWCdqOBwsBYXiJMz/oBF3vczeTlcCoo44aMZF1woxmtYKG4WPe/a0s3dQsF648i5b/YU1opQnMUDjvbHQDD7E7+3GRYyv2RwlBb5ydodebGQ6PE6a6r5Ly1gpMo8oailMw/DAEhnsp0CjMqdIMtwfhyS81+WZB+R7yAwrMm0p+1JCFqkGUwcGNxWdN+VCZUMERJIu69LfrZyI+vE2gki04OQlaOOETsfBYe2uC1YI4WIRdq9rSXWwcf1rRIzkkZpEf0y0DFFY25Lz70aod4Ox3WayrqlgQ8rAjsfBuluCgttJdoSS1nh+UvYkH5CFIYKL7oEDCQEtiNhfFAKIEXSRjvoXE+9bwKJ03MNj8tWLRZcs2QogdmGjcNzhSY3iVLd1GNoMkzmW7aSuaZF8P8/J2q15kJC1kl8N/xc5P2RTKoCuSrAaPYASMTlmGwL7NSS35Hhy4EvFnx344QrkCHAY6ZObgiZMHPqRDrmRYiZivS5ShTsU8EjFewXC+YuZxzKflMnf4g6VTEEpMRrkpd0Sc3J7giyCvyyNeVw5mjf9TrKfSsFjwiRbt+HNKpZz6UjWrXMVMapB5TIHcLDXx+/2GA450RqDf/4djMj4YiNZT+U736h10mwcpkR8NMyUJbvy+ur27hhRUIFL2JZ4LRyl+O00r5Sy3x3w7TIhSSROBpp2ncrRRaXYKQF4x2ByG9C6kXBqEfu7kh2HWRQr6ROUhH5sTSo8CSxayH82J4TUQ610sbGAUDmtswsFnWECWZ2OaVp7pfPnfr3ibpGBjyAEZlFZIqXsf/by9abN3nKT3uSew+1Qlk5pJ9CP3ukONqtsxB/GsizicEdsGkZ8SqqXts/+dYHE3sZUfARY8MEBQabRWrkM+e440TMqHZ7MDGAHczWCdMJGjy2yjEouYFxy3Y+iXI/8J1G4dvxGaZPEPGRWo2ffQCoWhw2PHSt5y4IgTVnFWct0tGewHhIgLy3CvBWBitMWWdwMjcm5+/25IlD5BuogJ1h4QrgBk8Si6430LQrSv/kCLbm+S6nEMY35PwW+XkbGPDybbrmdM3ymu5XTtM+7Uh7G/OyrwwnKoWHxO7rX7Q73vb/A93xGonG7ev1mb3Q61BT05uVCM1Je7+OaRcsZYWij1LSl8gthjoiSbYGJ05wFuw3MvEvEZShygKHAeDTtj+Uv/KI5+RJ8yqfqy9DWSezVyYl01DXNpstCy4TOeUvJN+tO1MYnfGNwSKUmUTC5ttj82s+L/90k0725H0gTTOPiQKPdHsQyouOxO/l+PNVeQfi223BrgaHz5XYyRCTUwBLGkMi3yS7zyeUiHS89w6wjJ6upib4LD89jG3fu78P08NvIjlFlv/deIxNNtr7yXgMFEv8+0mz3nzIrHgZHB6J3fSQkcHh4biTPWcg+9dy4cb4/uM/PlcwmMkonvxuPImKqSuIEa55Jzv6fUbn58S7QF//c7GeH3DNKU1JQCNiEjMdBvvuf5GvDMFM/7/+C/t7Q4zZ/Aai6D2z5VFLvZ+Yy1EKUX9CKdE3V3sTf1FZ8LkfZlwfgiIe0WEFkpIVB99qegeEkuwk0ThwlKFVxjdHxXedkUgD52Y1pgMWK1K6jGoBOYHsiZ2LtqBwAkgGRRK5PFdgXqlHGAmvpwQ0REOIqs0MqNoM2z8XJMEMONtMyDY10xN7zkYMh4nUsUBksQXyjZZKOUfWSMb/dtz+eRze7b9vnrDNrxgB7gviyE0fU6BMj4H7DB5qpRDRZr+4VnTmmje78TOhEZX6NC/4u0g3U5QBP+BN83O8aXdqAtaIsJnMdRoHbgqFT1gKvfSah8nLiw6vOsaNtL8nQf1ehQQQPNclRB2fjcIpZ+R2B9C5vJ3CM9Wl2Jo5gcw1AuiPa2OF2gKo4MxtF+zmgpHKgmXT8wxWZBWpqPc4UMs3GYuhUqzfbo0RpZ8+kUyqlDB4Yq1ovl1bckql3Kk2N+AnZNOuMn+AQDjX/uffJ5afnzB9tDNi17U/l7L8VsoiSvuFShpC9ZpX0GKg2DXtR9OtH/+Dwa3/TmlvUhpSYkzQmWV534by6ADu2mUGBCfejX6KwdLADwNA0X4AMp+TzIeKX4A/1+WlxTCKcXC0uWHUWDdgwcdwHYMIgJNLeTa4s8dnS2BLQ0ij+3KwWMytcJkPRkw+NMWuk1w+kfCH8lakQsHIr6jTK5KNeuLxw5mLqjNA7sAUEEEshL7gc/LEM+PMMdMUUSqR58YVcZygOmR6v6mxk0paKO1TKoFKx/F7zXoqx3QFpxKIpaOY/0tj3fFy3tFHX9J+OZkc4LRIo7NiQWhKvFqw+5sIsMkQPydeThuoTK8icO7sDNOpQXhGg5+bVvnrbo6/INS0902FhevM0VWway4ya47BM19iihRbhlitZYADn9Eh2MmKayEPFfg2qBwBH4Z9Cf2Nzk4Nw2+vafIqOhiKifKaqF/7OBZYi8Vo9rvyLyD24cvqYOWBtwgR60FiPRHqIlbMPXWsmOdo8FthxegF7ehRL1yDy/iHp+aXlwgBMwPSYDaWpitPxOfrnIdt6pxHbd85X/r/j53zRmuNOqcLsRwKQnUaHXHHyqOd3MLiKGBPK1oYezUlR/qGDwXHYiA4YiFeMy8WHCZaVFP0ZJbDNJa9l0eoLyEpDgSbxd39wVLaZQDlJOwqqjJmPphxYCsnWxslXafl6AC2BSjV7o978rYO2T9DkIlalwmj55nITqMISzBRJ7a+dnEAvSN/Xe8efF3fw1L9//l5PZp759sGn9eB/3/snJNzVgLJ8DtfwRWZD02rXBcSKKvStfAlYwGJEeaDBslE4MQ3slOY0Ab4fCsxsiE/XbxOijmt6pYiTwTTIxOhReyeZxW72lL+rLGRhK1lhld1m0+8ZCPpP6VHkk4z7dd7s0DSfvZmABoC7HLc6IgrBbgYbtZc5i+yQ/4i037IyGQIrqmHzHQk9toxxtLngOcAA2FZTDsTMe2s5EA/sgHCEWw+5Lm4fcbi9kGOktyu9nlmb4bnk4EHAKfPB9bkymKXHiTwfTJeRi2L96Sj5YnPitZ87pXFM6DdFJvbYTlMSUaN8sDzTBMvPg2az+YItoCv7sjA5ePK3VXzS3aakSvB3QcYnVv77DPwBlqLdr8z97z+3ElzXG7WmW19BLAIPLTvgjhyV3B9zmN3rp3MJyfunDqxAu3HIPomfERr5lhwMR2DETYvd4QsrKBT3JghtmfzVoFwlgXenRkI+E57Is8tFob6CGhAh3EDSrjTc5UC0mLCEmyVSyp8OiJMTLQxe8gmYxVJVZ/O3vq7NY2oY3ofish9p/Ho0vwgKEWKl9Jx3JkOSq3bSJxoe98M1dhlt8oeU3E0W4ZMnN4BApzeZxN+KJMkMgbhqkKWQgjEbIMfg+EUfMI3axdE0vT4505GK4EZWGbbxAE5ha4AkUy1K+79JxIs2w9g2fUnjXXR+oqRVs2wQyKk2beTfT7RsQFE9UR8nSUJGCM/+WtbfD3PKRC5L5vocG7xx61dxYDbfxo/SNu+c/tG+zhsPPZIPPvTbRudBWgjnj84Sef3uFesqxZE6Q6jo1Dc4PkPQllTBBvvuI38DjHrbSCpgq/JvkNnjzGC+FFU7NfuueT40bWTP/Dpn/wDc4xhRyMTocnk4OT4AciAoDEZ/mjpi2V+6jsioqZ5jaUvMqb/axNSXAGr6JskliqPaPeeISQzfF7DhGpJ7/pQU4Tm43hMnDqOupdo59DpGkWqEZaE/0QSzUlZQxXQTWSjg6KkgmOvFx8VHdvhc8I5sqX3rKG30b3W2OP8p8nJRrhqW4gwksa1OegN/RwUppWf/L84+2Fm/I5hi0419BJCyOgjnMXMhggcVHYC2TCS66RcTLTc0yGaqRmEGojTGDmO1pwew8f5qo65TT1ltFpNqSX4/n7BDF3ahFnHj88M5HRDFHk53LQtc2Si7KkTtMUq5pfwpjfifW6O+WVDl947/bgADm4Wfj04Lnj98mxwRFvJep2W+VCyKWzMHkUok91Pbiu9/88fDp9JahRZf/dpQJPAPTYuoyVTrCHbgWwTfvRaucCdPz9sP+fLjzFHsAc/FPrnSiFqD4dinZZhp29COj0Z3IRa7kzHCjvfK2iS8bBVzO6vjcbfiINrrqrrh401RGPqHwr0XPgb1I31jq+E5zY4+nWDbcgHhxC/1LMJ87BL2sidt7Y7KS/x04zNIPuUFsK+qKovihSCPlQ3raZCGV2pRCSMKfEW81pODb8Gw48A03KtqDU3pX+/YkC7gF4LRrowYqnUF9QRw/muj4wPM7rAvzPPvqRmXPx3M5+Dj9BjLNMEVRGDQOZeS4lKeuqiG5ZoWzrcty7Lqu/Kn5U5p1jyxnCMGyX8vwRYO1dtpQBfeIvAFNsTrgdo2xNYZsQXg6PlqWNAdLLkk6Cx+U6n3dSumeeuUB+vJaQaoctKBPmPaty1IrnziSGxFEOi37q4SsVV88VZ+HpHUM7tcPsrQhKn4vby8/hjQwc+we16iXqlovx3Y0D6OKwbUi4CzP/FYrDbq7PLKZ/hqBDcmqZAn7WOMu/I2be5gkqgpE3zGHKjoaNnkcC5Ultp93EZw0UJieiu1tEl2OrK2yNuddvLhAcS9xk09BLxSwEcCSKBkWgP8Kg82kscNo6uBnCRMe+uk3eOA5mzFymk56aIErBQ/Tn8VyEidUWbE2977w4m0FfwfbDcPzdD7MpwqyKPZE/beHaN340xzKD8Ua6hv3vJeHDSQEIrK4BesH1MU8twrHs3xTSlXV6u/gSwZaeiUbAsXxKCkRCZ7A1y+bF9nFZt9OTpAn1qeQFMUwaofEfHgCd1yGB8WIxAq6Fn+6HX2fw5NvET9xbojb38hLothsW85jfF7HbZj87Rj64qjDHWwTYhBnB8NZeTRTpXQp41cv9dprPdtKOiifGzvYX8/rgQtzPJkHKVZtP1GORffO6mc6EINGVFRDM/iV47bzvqmV8yZlkDIMfVESpHNiH5n2DgbLSTV4DZUiFwQ0nTrNxxJWsB7TSajplDS2ASw0TcIfqe1is8kDbfy5mf0xPfsn1dlBevtlMrAUvuuwoxiLCEmt4Id1uXz3faqi5lPtBGBO/flngJ9vCpUPPzzLJ02vqX8FAz236n29i27IyzxhhvbKFgsm+JqaVHEj01Xo8Ft33k0XNwffh3U9dCwd2++o/O0bzT/rXrhOt9swJBiZ5DY0/MWCO467f8IW/8kniOfWz7kM5/vmAGo5JwF84F7BfTo2CyS+Ix+hyxFxky3O/m0XI8Cgqabds/eCWowpMxwcJyYDTn/Z0BAZ6hOs+HYpFxdWaz36fP6R7peOgiEXPabWVhrTVWYjCxxNdC4s0cfCWFq3RLKDurloJAyG0k++UoXC+oNXEnPbQ0mmBVSqAxnyV30XQVcZOw4rIHpEZHPxXUyYeTfhvJhODqXzXWUzuBRRKxdbTSSEGvGIkCypGQ2MJPGDIG3bY5Q5FWBPc43YMaHYWrBmcH0O26AOvoAd5H5EOqJYz1UffVc9VLKzUWGjmajFRFKumltJDYXIDE3hSWnokjiNP/xZilzohYsSOkCyo6LqdlOd/zTG+gyGENYLjcgOQDcAMma9H7hgqi86hzyafRt8wnSwjiVVN+dqRnW44TN9w7twrwErVLM4R5If1yPPD7SDyR5K8QfedhzqkGlHfaMj1cRMJgjmXNJXs4FhALnxQRerBdeDC8x9LpPQY0MnmHIt1rbaTDTTwQ37oTg7kcofAMFdf6G+iSINL1khzmDNBWcpufWcx5dbRAyV6zxWjqOP5qnkoM5hANf8/8v9Zut2i1c9hwbDLWWQqKtNVZ2uj+uZa5V0PiNGSbvXVm8HNb8189fm8JJoW+x9kdung0XTw8d/GU0dUzJl0+aQbXwTru1tyLg4uxCzIn+h6OjKT654i4ejHTfhr/ciac3JNq+p4ItLM4iEZbQ0lFLbnXbKIbe63R1u71bJpRqPZc2g/N5WbBbza5Omw0xt2nOk4zbceqrk2jzVGWShJRhZJMKYlCq9SsvSS6LM2LQ5KKkUgqRukeBTeTXkvXccrrcPJtDfk3ESVkwNDicSpCly9dKRi9iK7DLCe1rUih+lDPKtD2VYS6zCPlO44+HkFF3fPaTbDuvMPdHnvqfUUEvN/z7hP7UkATAydG0xqxABBjQLw2s9JjUTJ4zQTNCk1ypZWru3hGBoWFglJlMgLEIwbZq0A6iZXCNA+4UFJ2UpuauIj/+X8pgAt1iqfwwmETTK66Q7vYqOOat4704gX2WjbqV5zJetExTB42u5vL5PHU3c23NnnQ3dxsbfKwKbZM2jHK5JE9a2XyiIUw4AxNHqLtph4VjqFr9lQC/4dO6//OrPXQ6xaiODkAYy3p2FtKbWX9zKjpviNxqRghUqoajFZmdfoURBPLgGhca9Jo9+uM4oe3y/UGfC18yVp0LA63JGr5DdO5Tmk3XEC/mjwh9SEIj+8THt+d16NlgmrP786yTVhdbI5BQrMMsJsKZiH+/Pe4GootTLtUDkr1AHvlOj2pFpH3vIZwiGVwRN5bTb8/ZmjqHZCaubPBxKWlTEtL2S8tdoODnJ+I7bwCk5OYjgGbZnALdg+hGzFJ64Q4/f1GtOUg6GEEfXCaJesC4190zltGpVokud6fC3pSfMsLc4fBfEzNWU9Ydl7ynFAqwG3MjvmJ07nFdxEP6BOtz+dUUj5XFy7RqkS7ofIgEnYl0QDI2cMwJvBvGG1g+TOmfnKxfQUc65Yg1vJLGqK00+xBuCRW93hir6YKJS5Xmu+PalU4qYUmrpjB5SXQYGnU5W/jZT5kf10dyN978/V7htejroHBAHCBf16QVylc299dezn+fFV/Deueyv0hLJg4gENkXjAj9BZ9g/oQvdT1rOK85wHTlWTbB4wsQ+BY5SFUi+N5uGTHscGZQdaxph134mAlcXAkcXAscXBJ4uCyS/gxcI9YhkMMNaQ+lwmT+QbBuH1jisWzDCDOcliOcWvElJACXnlIfIpbg0IUt0YoSeyrQ6LJFn+p3mvLOfIhk7xAOoITrsCyTXSW4RyrpfObIoTqwrFcsLzNXAoiyIGuLRof+tFTDxbZgzGpigEq7PdEwPhBQZadXOjVlpWl82beRO/1R5rrQzHw/iy0mBO5KLpaTeCdZ6Ki7RXoJ9cZYgQ0pbo5XlbEFvlBSxKmPaIwnIKSMpi3CBCVExmJismy/CT2ojmn1+zoQQMszD1WG0am+kE2Q31CMuJgN0J62PjgzRmjZz5nJGQsxhGKNylD8yGxbbzbbBFtiNcUtbd91yYuWS+aVhl+E3ue6alGtQfqtdrDIljpOyS1hph3M0srbuHEY5AE12tQtH7cdDzZUoD5wcxmZXsRgfzMzUUWH85vNjHTNfcbZh0IyjiX6q0j9BKTNi/MTPoARBfltOSkcHn0DdfIN1S++xyizsCuky1m/AwyA6WWP26yQPK32bQEr2ir8UNBL0H9sUVJ0pTpgMYinQJRxJigpekS5v9ISYqfb5hW+KFtGLQRywprnZDJLhXiUiFxzzN15Hih3jnbwiFtfYVWhZfpMzug57hJT7UfAAWZLBKb0hInnAIQ86/EvPITZugBLtZn76hHEG6GExOl3rZJn33ZR0sahkma2HkwRVL9aul2XKdd53paKv47Oi17eygwQV/VBdWu78cOKGhfQKm8+aDbzk/2YTsDd5qm+I8gWqk0Rg9Z0BqMtBBKCr4NQZBw8LiduZ5861PoYlHAtrsolNgUKTM1NPkYrEONAeQX1Ys8GNi9WNQvcdS8z4YxPUzXMVuW8HNcXwdNctzI2bJjJHkzJBUIVlihKi2Ns1Gmz5QYe61CVA1I2isG5hOAGx2rrxRsAqMkMMO0gbEHq8qyRiK0MJ4XOUILaSXGdDd7pkI+a+CkyP4mSPTvpkOOqE4G2X4+1vffMi4+2QlztFPGDC210HoI5RePmniEGZcPPcEVbhaK5rsdYwsCISJwBVbfEmkFhJrypXzufAUr8BdCwf5AnpcfeNNs/EYkjl9Q8H+PPT+M3/DG16ezonj9e4CIGVimoTj/8tW7qLDxN60mLZkIZXwyAXbhbR+SCbNbl2OeMq0/xzklxYRqjfozmVqL5n8MnoQWEM4Mjsf1dJRsn170PzlPiTyWecq1E/Ua/YeBlpmZVX3UiJmLY4qEZ2PDGItS0WWKNSvLluIZnT+9I938WYIr5r1sm4j2giGblEGyoIiyJqaHUhRBe2hAGRiRa6Bkmt/xKVFmG7nUeuWXs1dfVK4KXzLuRFuxld1zKye7TMrLsA4qYKim1T6g/q+ax5JxsovJEo0ZUoy86MbkmQILG9SB65xPdistzMikx+NLFIdIYZ6g/H67pbYPNREOOJNVpPkrqxWoVPwBy4hzfJjBLpKIEBjo8vqr4Kj5zGmP6aD/SM8ng8ODxtjhjpiyjLHi4c+sgR9yCTy2Xcl0kLJodtSbSg9dcC9ob1gNrj+N9ALDe6lfV7FdjD3s3bP6yHfqI39CWSbqqmZIyGuk7jGrkTYHVKn1W9IrCZ0IzlUSP7fMzD6JfFXsZk4HCBXyQhExRfuzFkO7D/ZNbuyd+KW1oAQ5jbhg+SFyHVlPPNEBR9SxkxJlp46aK6TEgCT2Bpt0D+gAbegj/aKNQdaJDHO0VnGCgVpcabsxivBTBg89LhHN3Pzowh5dgPZ2Tw7GGfCs8edofy1gyQ6jm88Sk0jk9NGjhJFi3Gl34g9PnXQwgpxQkiuC5mmaqZufNX0w7kYcXU1adOqfljg2hJDOPB3BODPB7e5Pf+JXj4EZW7sGWeAWDbWKQrcXPNmWK/pcvsTLLVpvISXmLKwyrWZXsY77ZBEB6nsEKFZDf9wOg54G855ZOcQGzToU0aeefxM0k/n0sQ8UkVoknr8yXX6igH9Fufb8b565QQl3xVYBAykuyGoNRdSnBwvAqfYzSLv8zH0biLbU/IZbE9nxzB6DmisuD7PR6jSl8mOJU/LZo8eCDzFdqomEKWC8qsQWhQmWL5RLSwrV7zb6j21Wxg4iUk/U414s9TShFBz+Um3ajhVe0oL2XR62luTHlUvQpkW2Fy7OHFcgjbCJYlpBB7kiKxqO4hHT+62pk52//tE5ITEbuajIIZfRhmj5GTRUADsNEm0znUCKChdqUrhQpipazSKcuQ4KpqqIUC8UbtAIuoLYrgZJbHTd7JPk8bgdwIjfYMguBZUcZLif4xaWeNuBR5iRKCF6qZuxtN60gd0jLeDSTFyCt9GvIZcAL2MpbaojHSQoGqSpM5ZE1Ryf2fMWLne0Vc04H1KXZmc1PkwS/rXX4+PMvAzxf+mkgODKc79pfjnpjHzWzCWTHcJDW8i33caakAgy5nkWjW18jr9E0YkgVU/n22w46HkTqJzu4hRbrAOWbaTzYvYj+4Cx5jiWhoxP04PHj2yI8pUAsV9MLDOX8sX5ATHYHfIPMs/s4OzF1JoPEu5Ss+w3AY7cHgbpMnbtVdpQ8Cf1ou/iChckWcrxeS1wzTY2ahDkqP45YwwX3fMuvBbsgK4zIcNxzcHvjoEjoEPi7JfcXYmnkylnoimdWotmI9+qSRvpeM+Kp31OaFH7j74NrU/k9D+VrLgmAZIpoWAcA3RI1bACJQG/rd2QT1FUgMbIpI+QpsMSxsMyCHTEWyjKwi+yxdGXIsAoRHcYbB0Uy8KB1OJKJLWUKAWp+hkAuY0WDvnjao7qbn5gTqXe/ops+0bBwHxIsULc4cjf+8tXB0QCM5hGukhgfGdzWW5Y51zBpPbRXz5X6DzJc7LY2M40Q3NM0ioEs2BYQlySbLkJVJfY5FCHfcCSzDZqO7tdvTvOvetSKH0t6j7P5GGJBj597sSxSBcCtvzmOdJklFKfVGJRIaRhPrKxD6WoUZQjHjNKK7lmXpV2bIwvN5nKDiut3NlQi6nTd2qPN2JDao7rW6arrXDQyRV85rkd5sSiAUZrDLn0bRLgAolZLfIHh78zyyEBKl3uZq4j0ovvgBIWBZvR0emINyETbuvQo0WdUTliIcQ4sb2s37/MH5aiSdGuxFRdEPkkMV8AqCUK99x+wFeDkX9+5tQ5FHMJgC6xQh7OqG7hcNp54yo8cG27zCJYoG78yGneuBs3clOAPyGrptuSuQCcSWDBn8FMaThTJiBt1imkezqkl+UHTqkjTnJx2l2zB1bzRKR9IbShKmHXoATOHmw/rylP804+DbMjPWnZ8awpmff0pSA9TmXFcHZ8W1bcsoczHGfmpWrM27lnULDENs104Us6sQT7QiWSUQr7QgdVhvJzpPUFoRxtB7HucTto0nZQs1SN8wXmcEtn8P8scQs5CR0U2VpITEHTKiFh476hD+1e5nAjM3JMk3NCcYAiVIMgON4FU/DFGe1c0j1D98QGMHOdvkZBrFEogTAdp9O7+nmuEpCWtTNuLFS3I4FhK4Xu0AxN5IkCQt8KJLxgu1ZOyTPKVgRDJlJuxsflFEJ3ehzRhO/jBgyRorCSdFGGDRWgteYOcb/6nho8C7DvYI/ype+l+ErWxb1KuYqwTs536zSQX6WAcBY/isdFjXnzy5bZpVbYCyUsKe2ZO63qkkmRooDN6H7KlLTurm4gMhxiuykyFxwq6huQMb6x6w/6KDLGsptXmrp+M5dz2s6bhehpHMUM1SPlsRp6Pq28nqH5JMbw1rmMcj3E8YpDTMxPHueMRAr1D/ef1mTI3yCUhskxabu4rzRXrweFEpmZuHfwQYSN8RxDLpb8SHFrUmI2H/U8nwO48e1LKWIGagLJGbjD8Q6UhOucAe4zxgwHLuyziWHvekjkFXW7PbVysApWwUyxkQipR66Ha1a7NHKeNT9ICFUvrE2mTKDeigPbJnZijVmvsSqgt6Kd6WrVaYddtjHNhrF5QM/339itQSaTXVwrjITT5qcMsJl2PgobRX+Chl7fhc5DWlbi8K1xuA4SdvKuQcIuWhaHgKHDerF3NH9hCW5iFUILtXtiM/3/E/v7zn/Z/n7jnNJhS19V6RVEcSOuy6RfwGS1hWZhz5aahZPmKWsWMOu+JUkNYZPU8P2GXho223KTH5jp8dRk61D0dCFbdiRzUpHMSUq9hE+m3J0r+g5chC4RAcdzuGXfPK5uyHrDyF+FWwWIkZhwwqbAAnJ4Jj48a9+J3H6BhNZgqYais700VYyozeMgt3xDh/lx55Z/nY6amZdDvRz49+oosyG/RKBHWq723BUspRH2Pn7vOrUf+CX6mbXMGPDnuhevDlc3x9WtR2BaSRUVMd1la/L+lXj8vNcqrKl7dNX7ioRleogHzU8mmAS2tdwDk1dRLlbNp5nk5TRQYDvsIrMIxHzKCg+LtUjRGpKFNrhO7jWd6knjoxGQpeFQmbnWrxXNW038PwpJXAdkNg5KRD7egmByuICa524Im2/gnKBh6rtErFd7riyQaJiYZfPX94GxAF++V2FXhZRO6yxZGE0oybYZLGKrJu5QqplvTMzilt4PjCdpE9oeORi7BT2pA7lA95zeTjd0kl+R7yhS1s0t/IF/dgsf2dRCJLCFOlhs4SMLLWTGroWvmW/hW/7ZLbx8UwMvV/v4u9i8y+dax+xbd9+b/9mNe4eZbx0S2DweLLYPyfMNVMauhd/ZTaKKJw770zHM9dCKlqtrnI6SOtQGJrhjmE666z64dN3H681hKlHxuFnLyvw2+Lt0CzWpqKa7z8T7qFgVs/IPsUnDnfdYy6EYUMnGa1JgEm7FPcBuz6aLTijgH1v0/rFF7x9bzPnHFgP/2GLgH1t0/rGF/GPRMkwY/MrvdP23O8/sQNdx/BSd87gM0MLSkjAxB2myKabLiDsKEbrx1jmC9QgQkyldazcknW/ARqH12XvcdyGBQ9m7b2kG7PvxN6WR1BSMyh+KH1D8kwNSAmMAPjnS4scm7McDcD/b3WHgCDAzvHPmm/fYc4AR26604PvyDMozeT7WFkC5WF7KyLkHrfw2Yd+zgssNFFwlDY0UiLgEYNhFM5jbuFE6z4JBKRW6yzvBQZKmFg6fOKmCpTeozc6f5dCyOeCQT26fPwkBjZ8oP8+BuHfr1tCdW5sPCN9z29Z5bmMM7gLK3q0yURH8YctcJxfQ4kQq6m0Lik6Eegcg/5EksIXOS0uUeoUo9Wz2URWTXiEmPaWCjcBmijhtpRJaET5k30vLpNopcSYwXkRPgyJiOynRIRf9Kd9hR2xn5ojtfhQd3P5JQcsCK6sQx6/BzAPYcdXBDeJh/NmjC7tDlUNHwARYtY/kkwB/Q1hIL+OwqoBd+7pQ0UC0Hc6/Onrp6n3tCXqTHoyq7q8Ci0PrwoCtA097wyrO5Il/zZXFLaGqTxv6LEioORvsPFzWtHcAJyt5AgHj12NsjaiCYDRKoBfFbRKzJOkz4Uon6auamSR6y8gpqyBU4KNb0aH7YlPHMi989yaLTShyQMj0ZhVZWvtKhv4JBe0E3OTyw3s2pkcE+XHybcmgOUNdNDGxs0heENMDOQzY1muzAln5hlSOpv4W7cpkP5pV4gqIRZEV/QhDwnOlK7NvlKMfdoUY8TGH2MjnMxyI0iSmzJLYbix9VC3r8k3SZVTac+MIDSwPxq7TjqXXIRb2ONYY6jJF8J0sTJPOR160TzL9RN8x0+8YpGqUUlYhL6WUpcpI6I8iMVkFHQV5IIvJqtFRQ4wJHMqztvB70MaMyOCI6sQAhPQuEdPYwEVqZqmjCz7B3qmClbIqcNWzHUCHxv60M07rvIaCSBppFVVWUAFRT3FopUuCD9zd3dQhqv45EaDaLAJU8yLAaLMIMIIIUAKSJBGgJH+e7uyXfpvyG6aOUzwnjfJuh+EPKyqXxkAk9pSjKCOZScmKVjDGr62z2XTELeyMyjmhKkBvHjlE2m3ND8Zx1eKDyLFmi8Wr9bSaX06hdcoqPXJM2jgs7aZ/3KbIWZWh2baNXWHsaDSqRjLDxTR8Wn5SDc9X7KTk+Zhhu8CfEe82OUf8Bieuu46HdHy7tUinup27F+OEvgEpG95JRVziNHyBdCKEFlAt8meOSu4FrchVhIruTovMi6TP2N98kqfXUZ8xThcPqOiXzalbfod63cVyb2K5e+KtEDhLuJpyiKbIYC5FBtM+2CDJzyVZJJVzSQ5Jpk/iDfCgCCrt0VEUOMoIFmw/Yw6ua56Pc0uWSKrnGYovzzORwSwJSvfkGOX80EbRNH3S9ELSGSPh5pSRmHTSZDlpKCLhNsgqzSnXy0hIDL4vzbC0BRkJuVyXKzYHn8QPSD6KyTlqhKOLVVt9wwxqkmcWNDNvpmCiJTXIuEkWohgQymyR9xuRd12LhuDakq1jl6FpPkRTnzyldCRwNyfhidaAPraFQyuxkhSksVwGpsAtuLiYOQ8X1CIPl/nYEitbebjwGmJLuPnYEt8Hb17TewlkbKptrk3RgWxC9pcJHOqh8SejrlQ5mlaaH3QyX4mwaT6+wygR1gCdlyIb5c/CJGy2T+aYXheR5v2vkv78luZjHr8vp4tgk76o2/SCD8vYRSWZCpwzKA29weaTKd/Of3e3soKdqYKrs0QpS2CcI2ImBrr/Pl9/O1RUfmDxtJRGzDeG4hvXrj7GFSAiWu4jhOY3XSAGlT9408lw6tbqMxEJWWT0zaMfwHpy+eljKOvU/tWjwUscuzNm/aLTM2J14iYrVCAxK9aef+bOY/HP0ffW9xrTm9XIDi+bljzgft1l1gC+t+4ZY3SGge96xvjumbeDCaAmO1mXvoXx7TxWs9djjRKeSwAsQr06qZzuNWArR7u/zawHun0o5KauTqkqhDBYM1aDaMUozosjGfJTQrVL+ZgExHgvW50+xeYb4eDXnBPVUShZCx7xdL+nL+UwrUiXXHOuUTh3s4kJp2RUOkbXZFmIy412IHCMeUWcaWLw5DiTYkTEnxtXD7WvtOvPM58LCbv93HWKtOB8ILoyrebfnod99gHZCLTDKQyRbS27hCxbEmGFWJISMbGCsefpLeI5WQdGmPRCRZcpyOE68kiPz15V1g5jKkTpQnNs1xzL5WncNceqOXKwn7qF5nCzKToOwl5ctsJI5GBzbN8cZU2CdGfRPNW9JSkQEkGZXPQ1RlRqICdifA30RiG0zPcM8AKGGYX40gTAwMB8x1cWlxIkeem6KF+cXtDAVfObOZqzq43rgDLk78BORkgkVjDzom8AxEiKWTw5ftLuGwQMpmNjw4/v587kHo4f0/NyWIAvahByUJ9C2pWq0/qoz/P+H7wvQOdYsO458doAZyo7At66jkjHn9LaIg2VZi1Y3Vymncd5CQQr8p7Ud8hV0tzHL6SdMBwACfbefLJF9jX35WePzczaPe4Evn0w6h2Nqa89cQI//sSsiL/BxevHj0XEIhJ/t3gl5rZAxPZpph4lQ97ayY9/5MORFg/v404KmwJ5Dj8dTSjoZDrqDT8cmcJxE1xfNzh0Fd9ClnCy1/Bj4BSAE33/yDQ3eMvgagzNk2gEhjZ6X5RW7ggU5jCv8/SSWyO4Mbjm7y1pqk3gOpuTyIOIJNsladxru1NADykLe+y7zPG67/ZVSgo4qP/X+RBJA7Nrx4FJTjE5OOuBVLSloQpwNvYLFlKa8adlt3EtoRmNnX7u5D0mLuZFfcyYeYQtLNTwU6Y5weeS2bNQA4qvwyZWSPpX3RB/mzeIXb/zIBxfTGmj6GIXKgZhFtyTdHB6HuDrUtgivfio7vQSWazsJCVkY7LeRCoSqyEiRAQfeBiChoimgbKYiuJeSczHHIB1bwdA/cSCK1D2wOpdr6ymn1yQrae+DQwfwh4zoSBLbtILBasJStgHKdx4DRqE7+L0w4d4igbYsRY5uXXy5zK6N7hOYMoMtjbp1yzfBy9Fm38tlygzNJzTmuuSMrXemHOg0oATaYCAghyLUo/IvZ507RlsWWj0+VBo9M2rTDaPvFeB3QQaR+CibcQor0XZaOa0nz428zGuYVQLYAueEc+jO3vxahzc/tVTwGytXXrnaSnaTecJ8x+T/n7NnAlFDM/ePv/2s2cwjAbq/Ig8r7/ROEE9RXiJ55MqaPvBuOhjwjlyqH3wVdxdJ2J69XBwcc+DsCyupKE6Dz4WVDMW9AwrL849poPyecWcKHXU+vjw0NjegY8DPw7ulfL8EeQWoXEAtidMP1HtCUSjEbLooTGr5INRDf38a7ozuJvw52Y4NcSuf4q2+GSJf2qwBjfE4Dypmf2QcfrgiGQHG7JH1ODHstoQ2xV8hY3kARsVFA097WkuzSqgeXiPPk9pzjrON4kcWGCOdkCKvXPkJVfPNKMCVGqoC6DkK7DgMICI9EyQFoQnJPlanC61xAslVFCTTGuyeL6uxQJg6zsoOiuUCD9VYD3nRDJNZFZf45xARiYkDLZWW6QkoimynEgRMXPqiRnhMU52ZbBc0b7C2E3rSXYzbf8GnU2LQluvi436oCAMNtiOhW/eRX+O4brgFxQL3VK4nH8WNjxLhzyp9RhTn4Kmew6S8zF6omeGQuRtdCpClhvxTjili4yFoCEDFQnHYgQClS1XTi7WUj/RxqLolx2iL0U2JHlI8JrJMFfymPKJkZgGO4Oox5r48+5PnCs0wSdrQAT+yzpQATvGn8s7prIU+nQvj3bEoz1D2jKAHYv2XkAxjaCYrVOgEyPp7KKsKX+0gCnhPWWf8ljkWmPKN5iy2z/mOGHA7VWimvPaPgJolzb/gz1j8+O+zpS//UZDd9bUCnfcPundZCTrK02KKSwzVpU00Fiz90aakPMO9ZLagm54cHMYg49yI5M1uiI9hPjH4a37kv1TfzIEtH567oqxzA/Nz5Z9mucAZ9orTAX/KJc25Pgi82F1fDaCJSUaOnA8xijB8dLxo7B+nD4qDoQCcPGbzyLY6vGYZXwT2GACzCOnjkLM9ccxXI/DIQoj1SQlqu24u2PXRnsJP1t7kSkW0XVcwvn06N/WJxA8HiQKXHLgXofVBWxiBxPZT5Ab++k0Us+ZjP8owMZpRR71XPsiemL0CFRs0vbrh5mvLA5o6jtAXLaFvbKXYV/WfB1eFFP5N70XpTTvNaBSpAJvI0MAMiuT7abGDik5zvG97BHGby6SvCEMqyYnCS0i/CeSkgtx5/XPyejrhpZzVopNoWvdtEi4V5CZOqzs748f7Lq2A7LtUFt2hLoj6tk+89C5orW6aQWqtmJIJnOqN/2kBSIzGWkVzMBHkwWz5l5HldVQ7TAxC/mLC+XvtARSmtXYqBgZfSQ6S9bMW2PBu6kqUmSldimFWuJME8iu1D44iLDE1lDfNFQBkTZJrg0OrK0UmenWWdR3GWN7u2v7g38RO20VDDJ5ryPL6XIymKIlnBU/V7Kx0ezp1Qw+sJDnkJrmmyHXD3EyGWLixH9HmqmTeB36OjLVwpYLa6TWN/Mra75ForiXKnrWOfob+ZOz2zhLxym2Q23nFfbInKsHY6327RHILdbb9pVF6ZRbCq7WMoraIHFR5hcRTzSvceejjEjjUCOg06LwjVLh+z2lVL07uCtRlXludQQyMzqXaK04bnZo5+UStM8l5+q0+erZiupeBgjzLdA0o3dt06jbiQQUbvWubXrXeoCth5weuOkeeNyLot2A0MvHDOOSczpnFXLgheKL7O6j8oaSwvc3OWGYuI5ENUhcjYTCpPkfltcCbkAzyrnRSGsXFZ94O8fq4/OYS3Z3cz8JJOY7W9ZlxVvBLqDnEKOKkZ/CEEfJSUC+OgMSjy5sv1VnfxUA4CfIosHNqWnFQ2W1g+Hjir2wo6ISRQl5ppgqYRnRcTE3+RbOTArrnOqqj86/UCTia7xUD2Hze8WH8K16kzvzmyxmIEWiRzRO9ZElT3L2ULQyCiWa3rWePZqX8xN+rSDuCrzImC5SCwbTWz/NJuunqXtu852x1ZLlqBbOPsdlby6UM8MruPEe4gYoVDNCSyltpCQdc01PRl+2PhEaaW6RGwBohVVSTO6AWVZuqurS+jAtM+dX6zlI7p1aj1QJpB9MPBYiBp/T5b2Wr+HJlHlR6jditaVR6aDnTzSyQ1kmPIZdUGaUHBnsrCGVjEmkGMgZ3zUW28PDmUdgGdkIr6RrdSH3UPbpJZpsXFtz6DgMnQd/iOuOho7TFpaRBX/PTTXrhJ4Ty+Vv/T8Y27vscHoVoR6D2ach6J9NzafNTrIZ++fw48QhIvIDubdqG3MbVhAtw7qB8walEsdAnxmY7vjTObV2ypU8LJv3+JqjdWHpHrN9yVpW39o5c0TpP/6BZhmTF4HOQCtDxUNS8XSlwZXmJTqRZ/9dnGZ5hl/gmNeKlGMncdIv1s7z8FD37yEbF1spmi6ZZgoJDpid56FeatomUS8t2Nw4MzSkW5JmpXN7SfolMYUOTXGvNevNH7iaJqjmXdlKZBPHqFoxZitII0bs9GK991C8iJdQ852m6BZjLcS3dTWKTO6kYexKq+QhaxOLxy2HSS3X3Gvq867AnW/iHkFMTqazzvXwa7EuFR0tTBFJW5qTUfm6prc5A8qEL2pGqEmxmnVc22/eBDopVmfQWkHdRW+0n2I5/BY/5euXZbYxjDB9DbR6y8HRZr4ffTT6RvK8VSfdMZ9MN+UgV7V42r6e7xCf6S96oiD0Yl70pFZamhG5gZ0bMQ+f59W9gEPmYb65/2uhXeuQJVVFc6jPWzJ3YsiLka9QRbSBXtjtb51PNIyplPnZJYyIckw7hi46dbK80no6X3xA8cNAvx3dWF1/NewIoISZyXw29NZSfQvmWilLLqwDtq1VTCc6y9b/t6TSkpdhBPMF0x3enqHPLq03h16IheaFcWt9iETktvPFSsYt+eXjT4HFVdPHV3a6Qi9uUFnpFB0iOTTKBupuRSoplyH751ARxGb5HM2XI/ch15H1fHW2AEipsmhySAYHS0ODhaHBZDUkGy5oW1HzJGsbi7x8GdXylZxwhwr+Fdvr9Xttom5SEZvXR62L56WHulkub8me4+icl/gwIhN8XKXxW0LjIrBOKG9bMcj+bFNF821rSCHNOtwAfvX1TyZeX/wvIl730vR8fVqSKE2vIXIVS06OxqyYn4DqXtUmhh1jhY7tpfb76ZMMYrM3myzs3bL1mmuf0poLvDDHy5ZrLT8mKga2qGgUK7ogwyAvNp929NDasiLuKrnypGW9PSXz4cNf/wzTvkuB9Fd01J4QvPghptLT1oRCbovnlHZjzPpuHYaCut336SzeycPAI5aWChfFBZXcdaF5vXlvWX8Nd8aM89WcLiVOd8wWFJead5TkARm6bzePG2yAm28ug4tPgga65j0KHLq9iz2hSGGToq/So0pNe4P+LuAwG5Oaj+s0KTywd2arJxl3JeQT9t42u/x1S5OVb47JyqYDCapeSErPZJksWcug1E3KoVdlGC5Ss2qk+DVa4zDGZaUByLb+j6ngy6aOcBjxhJPNj6lJPDKckWO9Wh6/ZbCYhuRiSbUrA+2M5w0g9UutPW5k6snsKg7rDMwz+APqlie39HhZevycpeflW4/1imN9a5FOGuathnjC1/SLgWYIzrn68rXxmLeGJlNnsLqmo0i1N5k3lPbcE18pojA1eU6LI1gR8bZzdt7EeGypM5YjvyxuQwuQIETj+uq0g0ie8RaIdddqkUG8k9Vg1skE1Aqn8wXr16/i82y+w2ij8OXdchsyyaKW5UsELzUJk3V4PTOThkVE6A62nJQSZn29fqlx8swXD9otKc6h9pfSIt3rbk3cdaLAedwmYkt1MDJwixp/tUedAFji6/+ZzzvER497TayW4g1t+EQWm3ys5ywCBS0C+uiHolT66MfNuTIf+8GxicdQWQxCot1Hl0hX8IUZcFnZu4I91ku+2Ltvce0AN/rNKyn6vjdKwQGS9WqUhet9xlDQahYFLaw47/dP2XP9PyQhYR63ZTNuSzbet6aBp/lQMZq6YefW58SF4IglLer/KS92XfensH5Y7PhBSnDQwsHpVjuSIafP4tpG216yaA5dwztD5Io57yOb9MiaZ67SZHF186tOetr0rXOWZX9shWOjbW/YHyq901Wn/cQCHO3FxpCfLjn4bJDSzRBd8GvUzEOhd4I+G6fsmotGF8fZUYxkMfdm9dxTe3Vv+6e8OnXC1pELpJ3ke7LS1tnMS0UqdbdIcq655GaMW0tRUlMe52OxG8WDIaBgCPAT549aPOe0rRbXL9NQ67c0Q5D6B/35pyR+vdy4pNARnKeav9Fa3V2sr5eAY75OHw45HBJtvtmAeM7u9FcP2fGLxI5fQCWpZ+BseqOxmWZr3tpu9a3axLOcBq5TlZYDV/b3+Qnpy43vUbNiw3ayualc2dmkCerSXKIkSmWO5wcWn5fta37c4eXfer7N3Fepp18+G86a+jqGW7XrE9YkB3kVFwv1jH5+A20J+m13ijcYS3axydZ6AyfWAPpyOslCEapVa+PsaQyFszN/5hTBaP6MdP82Jp5hfELRoPWsfluUxkJiYSo1lsb4OKep3GYVp6c2lmY2l/Z/eZJPsfkH+0/4DBstK1X7lrjDaR4s67VFTXW/AWEXnuX+7DeLU+QQwMQ2TGqK8xUxVhGTp1pEatao/bG72SxKCIq2YjkNP6mupFnUiTQDbHy0BdZfZtwFgWIaaOJ7NWn6R0WH289ab287OCs20Mj1dmmdy9z+bjFyaW3YaHe/gq8Xg1ptYoPhLAMtzlZSofxlYoFbSp2lpE6fC/wrag63LDBNMy/hZ7e4e9Wg2vEkpPM7Mr69+R5pafDUL0EbMwE04bu8nTt81+2gEroruScqWJucyZqvqOtNcvyXP2mRGxcu8n77Tyhz/R9bJlZbDcmtvW93ZBfdYus8Gn3QcNf/o3HZUNNB5oLBT8nMQsrNI+1ll/Gh3FD4uRsGqrhTmDa/bCtVHEVQjoRFbVuKMkXbwHCVJv3GyFpbWOdMPYQf0S0UeQznrmS8sYgHAwK5te/91Fv++/f/5K+/5gdOHF+7+O76BdYm681+oS4OMPbujULIkvSEytZnOjJAyRV4Z2K1F8U2XqtJclrzJINX+nL0MjtnwRWaUd35yC/UPNuBVTWdJl9bvptF5dW8ggur8AuL8xG4qVvZ50puUrJXcti0Tu47z5Qy6acUfPp4h1S1bPXps8rzlrR3U0knHWy5W5ckMNANi1vV6xImU5y1LyJ1NjUQfGWiOpg23wyx7XTS6GeF/ovSR3TT1h/ITdkX/sDWeQ7gQ4uFLT7kbxbzT0mtU0zdevKNF/Gc5yvs0c2F/WE8i6lbFxYvqvvtFhsVTOWm93QMW25NkgJ8jSWxPUxnSZt3nOPM6vWYO88Ws03woSavapM0M7Bczi+xDLNBCNRwmQNalEvdtewbbAN/P8GmLfU4/arcDaeFZRgc6nksvWBhWk7U/wnvPjVy8ei+OwmUeR6WIfhqDqH5ABxkeBOPDyd2KW+TsYm6FY9fX9OSXKCTWt/8XKnjve0Yxyw4fcVbg8CLpDPlRz7f0V9SSBDvNABJO1TMeYNJEwooy3lUAW1QW74kzXQoDuwKKoRDjm2hOuUrttfN95WKZBKJXj/9togcej45Ep7/VG6/3255f2qKb/5L2XVXd9wMjv3geKzjL9K7ISB1I5MnDkO4jW/s7DfS7zV/4VSCbY1K00sZHKsW5bGDljQ4nhR0QtQNPHms0B1r3S5OwvJmU+g7/fm9Hqlmp0egyjvXFc5986BpewbHO1Wpjgfp48HNDw9LemR48nqr23ny0LCOMF95/8zndKJcu+dr6XM9OqzlpBmcvMMMarlc1T8vz/dy5acVK3vBNx8l1fNYZluCf2UzKjm7X/jej1343i9HGxj2uujjXVPx+4z4Y55ndp0/ZLshTUKjI0W0yXCz+nr6YLWvZLyhzKG6iUA1RYSy/dw7aX4eCnpmHTcfc5BvIgnD5nWweV2p2aVglAAbbdNfDLqGcq0QY4Oea/G+H3lK9z0r6TM1xYuZUmotA7VWa6R9mEJZW9fPP+9A77YfTzrKr57HwIUnw7bFPOztjGG7cAMeowXo/A1IAsuXJsFg/4KodlM3dUb+Q+ro5FugVBq/aVVPCRfuC4lPF27K5xeWVoQbtNBGG8f8CiS905cMV4tFj2E/b+NeXJS3bmQns2zxxuIV9Zg9sSDcSthgic17vfSQggVo5fmIHWx4x3ECYo9dU2y5L2a2MG88Vz8tMli+UMt7Zg8Z4AOykZkLPBWJukXMBfNqves7IcF1hQkPP3jWTMBuuqLqXJYblLWX6+AFIeFy2ji6Cfp9BR1nkn6ODOmqNzjo51zKSgnlpJFpnuPiiiwCvK9YlAHSnoPz8/xw4KIpM9jibdmwtKiru/wpPJ7ojfWMfLTLOW64BraFKgtGTu9pgrGYYOQzX7RXUVU2IwYo7XJp/aPnCSMz7dUHsRdZFMhWrRFu8CLXOfs4Qh62J1MSzXIX+aK+ypjOvJKG8NZ0uj5GwkuhbagOvLqYp+b3G9s81Mqm7tGTeYTgPnCg/Zjrj+r/wRh1R1SqPLmFYxe7sL/nbU/hnst4D+cLZdDn+Z9crzKebFYZ6+Kku8hXrSr/3D55lfdqFD8nkaILWf4bfxnlhc+LyPJgJH4mvwXT/FQXxj+3cq92bl8mvTKQS9A8/wFbtUeNvBy8AQUpnju75hfrdr2MF6Txzml9673cfkjT2d41ad5X5uMGx19YCP8zZn4cLefQ81zKif566cE6gjPrJcqKzftLHV2Goy8q/lG+oUqo/82cOy8zUJ0p/Do2b5kx5MmzvvupZ/0hm7M+k/MBP11ZdIiKdP2mw+c54FkolKuE34Wvyj3DJKHLN3uCf/jrW/P4RYaMuLs0jPikmxYN6Us6dSrOOs563aSVRtLbl3ZqlEU24yY5Vnxhahce1mGiTO1yzX8ILrfKqVX/dnPHsDceEWcr/vCoczP+d8bMIzH3bv58TolEvLMeqDXzxCTNc3vy3eQuoeKf/WQL63xo9lq7qyZB3Jq/FRVF4Hngef/mhc4KRfO9ZuAZKg+s9ObP2xcnbd8Xw+GkKeEBLyW54atN3+WOwXf5eYAx74hKrUKQAsrVTSgGzon1pfpS0Gw9w/wz6TF1PU2+7A2dTzgZ71p4zC8fPqWavespfJEpU+C4Gkwjl3H+SQnzJdnzY/7qGeW05FudONvYIIlTzetcfbHiuwviSSTKh/Fw+DvdPGv/pJ+fteupCtOA6WpnfWl929mPp9R5SchYLRZ5Iln9p9WmPj5hf/gfV+uL8DLD4GXWn2XM14fi802zNDXNpwxgLvja+vTlLdJXtkjftkX6RfPpn23N10sZ0zxzanFF37njHUz/QqUX+v779Mu2SH/WFun/tktXzQlzc+/H45pW9r3dX3kdrtTDK9uSjJV6/7NS45vdeijLh7J9+r+ZT3/64ritdyhNkyHrcTJmPav4Avx55iGsS7JuZc6d06b+V6yiMdMCFcSbYwWG2T4/HsT/bOxrl7Otzmd7OrtEGbkXbC7BrWqCBun/hoR5rVnOofbHHBhFLBZlseCLWHDzv8xQOFabnHJ9n/I0pTxgFpLu65NYe/vat5/T3PVmo4R3f9+DOYHqBz1pU/BEz9OM6hXxjbYi+1ySSP6MIqZDBv9gfKk7Y+snueObD5nByU+7ejmV3Pj+sOoPx/1h3R9u7w+b/vBp/eHT+8Md/eG/7g939ocX94ef0x9+bn94aX846w8/rz/8fB4SgfwV7AKC7dEFfaTkesxea2w+mOSDf5UPPisffHY+CPlgmg921a4oal+0/R/DJEF96XjUIeInGRFfBiEDyIbLo5LhfhQwhtEZRUmd9mIyJNLfOG2fbxnyFpjrSY2DYq9nwKASf9y0Yvzg6SgwjNwmiHGlskcJYjwfTK6P+vIf5/32k5ePYk4W+/yJzJbigwWyQxwpXVQlZo7Nqrtlww+d9xM5y83xYRYo41Dcj9jEGjdkdeEtiai+DzhdqoZB8YRNSCnjY7FeOWMm5PTtElQ0OPBEMXtu10jvI4cgK4d334Yk2G9miMlKYSqlPjr34F0z1ZQnv/1jF7793y6ax+aw1Jt2w/8P1q0zu5Ec92s6T845cfL4P7ar3f/NOeecsxoqQiqOWGQtgbKsOcV+3gPst71D3WkvsABpjdr9St6kfo8tkgB+AEGALNQrH8meyR+Abr7uGPumSz/t2HzG8Y+/PvCCJsYwefjvRzOw0w6YMQXtzmIfrHYgLfoWA2vfha7nEHk6V6p2IMikxbM6ptR3HHCFSaipBc7z07qBsEDLMU5bCOvpbM1ISeemfaC+62JitA1zF5BXMS19rJdoXfxYYpFi39HNAmqGRw9N1mJYkM0gtnODpo6+b2X4gBle+rzRmaz+PTqnkIGEyv2U0ppIbCCQwKDV2eEBHCaPznDhgvmSwWDN+8NV6Q1PHJhVg8GQd7ULC3N3eODuMHmSGBIbXUvRY4bnjCMTezZxbrLvSHuF/XEB/PeYx7HfVfYQ2YARd6YiAmn9eeNYSS6Qs2iGW+b97F4z3DgY0b4fuAeOxV23Ds056YGjYfI6NyK2AQ0mUQ10rm3WsxkmJ6sGhJSSO0W7VT93HgV5XOZZMALLcZGgNY0QTwxHMzwmZIkQpkMFEb7ndG82i8vOI5MDJeNgsGU4KRwX3f65HCoeg9o0PKUS2+DJc5NrOh6uZwuGZ8uyS4R51zouTI/o+Dx7ZPjBboeokzdWrhw3RkIyp0OZ3OzRmxs7C02CP4egekvNXWTBJwoRg/2PxF6bJahRjEMS3lNM29UInzC8bCMW2xmWaHQxulWM6XO6L8Jddk6mLbQg6a3zwxX9/yGhFufmZJw8o+OSaurCom94xZSsNmIgBk4O6VD7hfqO+aH7mpoisi6ZAK26PEBKcZVt/XOPaT15bLtTiqyJ33cSLRaLwzVcEoI4hyePOTY9oR4HFuvLeeuYsKJUV4SQ6qaqo/dYc2XRO7FvfZxoy1OOpYr6toVC2iXO4P1FhiWOYkEIeDaG5IFxS61ST1xXn/zsZ25/+lMnn8KTOdz55Cduf/rOJ2bzGdQnn7Cf/uynP2U/jZ+A///Mp25X3s2SmFhtUTUyKnHguDaqIVQrIcdVJidgpEo83cxkH8LR7eOTTx/fyRIJVmMInYcg6ogvIQYB5T0uh2LiihpIaCtqxeU6MeZli1Rj+J9UC3qsC2a7e40MaYF8WWR0KX6I9aUs4nFS+gqoVXqZ2KVSUwoC02WI5RS9lKXk6AWOcsbljbOOXQy7jehSHzCRoEA7ylWOlKpG73ej5DsD/LgV3skP+Iue+ZBGE5STC4tRkh7pOw0oYUX/S5gQ24K6JmmhrmKQQA1xyo0eObSfECRO+zwVGNNloeGCbgCm0W1pgetGaNtTo3XBfTSNZ86inBufPT7J/C7M85EWe+56ns76+XwHIvQcBTWGizb17dh+ejxFv48NK/tTiYfBjzkjJoupmsW4bCEtd0bQCvxyNO4EeLkHO7dBNRXEUTvKBVzNdGN2p2KxaFrmLtt974glm3beUStwSt9bYN+va44sqhK2kfHeu4m5s9I7Ojm+ffyJzKnD0YjqINFFSg2E/3bIqtTohrsOvQu4l1Tsg6ujxapLLjDMPI44oYa6wbHo6mCBew2u/ZwunKo22v1ERgnHfAtVp1hPLcqDocLv8SDcm7EJVlMxcn+AG7AL0Y3J3Telz+J71EidOHqeYjt1jGkakBi38JXFjirr2ywkeXPn+KQkzmZuP5ZoUCrSm23v2XXeodXK59DcU4eRdEiL11KzTV4oxdpIwbPheAZKZZHLCWDTRmIzPG+2DzsGgjV1E12NVAqeF4/Nr5voRWsp6WLvbSmbhhcK7OFWZQ1dVvjzz2kxYqC8iGCtjQnTKVKp20Rk1jtvS4EIhtR1AnF0pEqOyH2EuVpK4Ag3wDusf1hMSlYQVe+jxSLjghHEyYsqWmQCYqmTPQLxptAt621hbfJho2XTpgxzrCYojAzamFD1E6e+5j6halu6YMV7h2bVOJF1ZPqwDHEVTIPC/saFrRI9xVCx/hSLx4bfiwO8rSHbX7xeOBN2CEyqJQY0jGcsLkNyVt0RCYtPRcO6lNWlztw41LslToaXyxK3byWC6TyUWnl48/Pm3jK37tlQEwsQeMaEdvJuHbt1yYV8VnzOUOyTAOTRpt5+f/jgwHxcULegfrSo9ydoSN3P/MDBZBiulM6zd4HvGpLw3rwXeN+RuPRAbdE4m6H5whdVthBE5BkXCJMC/7sST+k1egr+Xv7nLvBfYH+OVtBNswz+myIPvDkMD7w5eUD+9lb+DbeemDwmv4fS9FdvuBaJYIESaF/Db8eAXaScb3+7+cTkCeGppD0rbTM+kfYVadRBILG9RwogIFpK5J7um8ZfHfvArQstnFHfSr1duH+x7vD8vWCOgfzESOXi/BUmEtXs2OtNvtT2C2wlNBj74DgD/FI6LCDnRRSeQc3AP0Ag+flhJD5/qREkMnOnJ6RvayGU9I4ipvyoRWrRV7NAnM8J2dk6p7ra/7XNm9KslubgfJ+QLHpY/5Am78n6/yLtlrT3pR1I+z9p5VEvPxZ8R8RyxxYsvQl+kVxHIVoUQO9nUC+BWZbHaA3HcnJJjmKixuXD6mc9scmL1kTWdGCzAjKzqOcA2oR1n8hJNPS0eZkXZ1rPGouMtQKXE6CcjR4ha+oDwRw1GYH0zeo/mTJnOOuuKI7u9T/n6t2Hz7Y9dmw7TTiKbauKbbsLqthO6pSpgipmE+83LtbvmFsXbn7NsGCfV2bZoWb2h8w2eLrVqTpxQme2Ozts91ef9y+/T8OEdpROMdGzmJHPJtLahLbNduJEferIaThms6x05jmrnM1Ou7OLs7dzuHOCc6ZzlXOdc4Nzm3OHE8wsmdxl9yxrcTqdn955y3b/5gXf68GYWatzxqxZtr+nd2DW7umKxiw7zNNlE1Oc4+WDPH0oH99224wLaHc6nE7/K/iiT/pyBS91OUOrxtX3wuZd+tt/02W40p7U/HQ/7mjOP8k989kuDRfQSS6788e/bDfdnOvFSeefeZkPbbrwk/x76+hpo01/ZfZXOsv2M7PbNX6Bdq5lth0Qgv3K1vmzOClTKhHXsmLpsWV/UbAoUhBItoaBYssiVvUAMY+ErKLl9AOKOQUVLUHqIypKIbBCgbJZTlBknhak0A8i5mShohUMAFUKNhHogZAEYqZybFYJwkR5mfo0vcpy9iOiADmHo6yaD6OizPbXUgB66iQoKVlXcHIkRdJixTAr1pBSGliwuCws1wrtJrIclQXbA1ykNVwcogrS8IVEP2QAytOKaN2h6rzYWolhQ1HVqqi0FxQg6c2lBwI1skhK0Me7GR+stnArg6ssPU0WqazSYTICkcVKuF9L5tTYkC8uYVtoRVES69gz9VRVclrogCAlgi3K+RERMWyWq5yMr7g3sYCSuClEnpXF3RPTwek+ZVu8gu7GZqRKaItSxs5hXUK+C1V1FpBHcWJQTBGPEvL56hMTkqhnIdkTpSAIMUBdR+fydCGHM1Ev9B2KqdDSZivodED5SYAiiRXoDyoxckeUIqsqm9Ix6aUKO2roYwjwWUYKRyxQhtDlaQCRwX4KgKlUZ5KEhRhpw6ohWDKQGbvGwyllsh1aaElI81zZinhPsJ7YnlNnQULDMmYrQySjPJEZO0eL/+o3RKYEy87KbPDan+3YHTt2HD/mo0dXDR56btOw+vsvOvuS84fO3bR5cJWb2dCqwUPOOft/Ys7aoKIgCIB8N9ytiHUJqQQnR4ujLCxmH+4pE577TbTHe89vJgAgEDAIKBg4BCQCIhIyCioaOgYmASERMQkpGTkFJQMjEzMLKxs7B6eAoJCwiKiYuISkgqKSsoqqmrqGpoGhkbGJqZm5haWDo5Ozi6ubu4dnQGBQcEhoWHhEZEJiUnJKalp6RubLJ1EPdz0NV+VZzyrVeNpJGeCH7Fqcw8v6LJ/FtERhv7GEs8/lW/9MRS66rueT23/S+UK3YWrntqn6MNdvTmS33RsM2sPhqD3uTdqz3fk6RYu9pe3l1kp7rf0IDwHw/hkNHAUdCB8BJAFqBGsCbgKvA7ECvALPAtEC1AzVCdYC1wLaAeAF4QLmAecE6ALuIPAE+AL6BfsBDCc7Pk5Pj56en3uLk5aisrqGsQYHCTY9Plbz0NEEFBg2N1ZXf6qur7014BKHiY6eBA0OERIpMTQ6RUZJSk5PZGWKjI2PtsHDxMbL1ly2txscBwgKCxQXNjk6qKnY2Qk3kJGoBwo7PmZpj5IRb1+/7u9aYrm69Pz/U1Samy4vJyhVnaCho6SnqK26vMQGCwwVHTo/RVGmp8zNoAcZGiIlPj/f5+zv/8XGBCAjJSYoMzg6SEpMUFNVVlhaXF5gY2Vma3N4fX+KpKqvsMDQrq9ub8fd3pNeInuMGQN8HEt/dweLW1x0ZupzbFTBe7Vt28bcJbVt27Zt225/qs18l3z2G9vzJwLQDdoA2ushATOIUkywOG9BTlQByg6yGheHxWFpLlZVBcSK/gReI3C6lIpJoCXH+zTIDozIWDIR/o68UGB5NtNWCop8PEhGBhaKbLXchBgphvVwAi4JzBxDLtZQY463eziHxlDSFK7lqwQnqyDpWQHncKX43qpy6Q6cggRcHdNIDZCqPseYW1hyOIEsbxJZUSVgKSwZCzjc5IJasiu1VU0xhxeyKhpzuJpSLivU4epFygLOEswgOzcByMGJk4Jju6BAPunZFGCuTSvRUt6cNr1V5OjoSi2lfJ9aI0yYgwLZs3clDz8eSGIdsBEuKWQJpVGYf2MyOd4Qxbp+h0lsSCZSsfzc62VszXsu+umPUWgzliHnHzsKdkQS4Fn1hGbkJ/BvxVolRMnme6WST0JPrltE1oBwMVysy+vJCH82GFZOicivZsWYXHOidDvdzQ0MkPFnWkOSEe2/6CDXnZAmB+M5hjwkn8tUggJk8kIqVEojh1MxDWsjYyzjl12wlVhHIOsTzZIL8iwjYzI77xYIARIgt7EIaUWEiZyAS3MuyMh8KX89zgxUIAVaoMCS7/mIogFCGDMs5lg+RDCp9KJeUsuiAtUgNDSM19BaqKP1wMAbaRNj1diAk3GrPLQPRjHR9CpmNVzDfWO+o1+ggF/Xr/+YcYt9deuNGTvRdE9Wfq/0/YfHm9GocdPH+ePGT5q8atPuPceOnzp9/+mzAgoWfYmE5JS03N8a548PVm7dvef46fMXnj6j/vZhUgp/TJNWrfMnzZl36vwFKaRMsCi3bsMmQWHSuEmrgj2OnXrw9NkbKaRibqvWJH/z3v0Hrt148zZv2Jily/cfOHbiwu07OTP3nTt+/kJulap16zdpOmr8hE3bdxw4dPzEjRCNtmGjT59/FZDO3e8/kK1duprMTQcPWb/h/oPKe/ZqtBZrVnaVqoWfZsjQbceuXrv75u3HHj0n9Opd0uNdsWHHgRMXbjyYTWXOmOmbYD1fUKVqg4Ysp6hLeV+97tI1IS2jXMWabXufPHXx0s1bL34VULamkYEHMFCBM0Ic4l8rkzXIxvpNQM/R0AtjIQtoFrMhQjUllK3NAmgSeMABFjAAABEioMK0HIGqsEa2LssgnVgNlgduQMMQrIjJ0Fyiqa0z7FCCnESBjcCAAz9BfVbD6/jCJ9cBC9iA67NOlCW4oAhpEKVyQQNWAbI2WFUpnHzgUoEC0lEi50SBghAd5w1xg0jZrpCxMDBbo4oYORV5UQrLyDqe7I/sJZLrBr8akUf8u/kggfc3Cic7OXIvPBUIOJHL4kTcS2UBDWB9nuTpTIKGrwTJaLxmqaiFUYug/3ZJVkQosMXmwMGKcZDsB0agSBRVQ1JTtSmKEoo4i7/nDUEfH/T/juda9LcNaN2j6x/FcM2L+vUs1GW3KeoYHBRQVB60UZNQM6px2EIqVGuzirZm1teuZk6H76Gz6/KFLmalzW35bvNQv5rFzy9YGP+TtifQQvOE4pI9cY28KMmrsye/t9h/z4xdVNPyJ0qtIUyaJApG9theI/u3bdvWGDk11WPbuu5t97i2dV3vntbmZW3biCz05I4nv3lfZRTexGu8rogs9f6Z76rU2eP175+95mF1Di+qbPvlG7LxTjAH792Qe+8HwfyvPnq/4KXPVKHEN0Xfif5iarOmpVxn1CXRwaqvpZNElnUy1FrnOKgjFoVFYUfZVtM5IiCkYt1cv5bOiscAJUExgIIIV7AsW7ai45Qd2k3xTTmnl0w6w+rwAJeLpeNda49KWZUtneGbAMk8swDM9RSsu6akalx1sknaGpNtax1zWhVuEirXhxNTEQRwJSOdoT1+WatlaqnNP+ogW3bSjpcbOQD452/wdOADUa7C/I3813B7jopzracs4wy8npGh9yWlOspzUUDz3PnTM/z5H44VHAEO/8YgigOA1gmIQjRiEMts8UhAElKQxkzn42JcjtlYjNXYjN04DQvNGMZNeAofIiAQQMDduDlieH0Sr7yQ7FdiJxQG8QSEGOQ/dlRBtIgViSJVUGCJFWKHKPGZXkemlxrMr4kmcwPfSbxuFL7IwA/GANu4TU1LB7t2NO9tIhMjkgLJIiV8Tne0+4r5+CliCZCfQKSx/whBpoGPEut3TTX7RpV2NvgIiTZwi+n8yMVytdyikWurLaOXtGBh+PoSXp807vULXPvNz7FQzpP17rJisbZMi2tVc/XYxH5e5eX1sUU8y8BlxPMMbI/CdcSzR+HkKepcOUmdDdOsc+UM62wcVWfTqDo1TpqC96pJeLdNk/eqGfJuH8W7YxTvjlHHO0e9P52jjp8jPl93n+RUHOb2ZASQZXSHv4hXGzgm0u0Ihj7AzqteZS+I5UwP4mc1Fpx870wEdl7xmjf5Sk9uDuxssqTjStpN4UZYs4jGk+EMPZLoUt2r++AR1clXxJmuZyO7HMAyhmT4eAUjaOBVjEwDL/JMruP/e+JQWRZt1yqWp4+d80w0E19u4EbGbAP3ehya7BCbNJcHV6xctXrN2nXrN2xUpVaZHRrBO3ft3rN3n3FtAeNCxgcDtypJX1Y77OZza9j50pt8sW647M5494IBxlaGj4/CfW+VTiTkfyzVA5AkVhjE8e43PPtubTu2bdt2MrFt28Yitm3btu3zbVfXV/rV/3E8+EJOldNlXpJATyIWkFm5uBwr15Bd8hAJHorDYv5odxePl0l9ips4IzwvvDS8NvYNRd8a3hHeE+c8GP1o+Gz4nE14IfrF6JejX4l+LR73p+518Lkcr/4r1v1tE/6N/s9uh//topghWxJRl6A+Do1S+7Gkm1jKXo/lo1ewT2MVWUzEBu63sKF9DRtL8lVs5n4JW9iXsa19FTvY17GrfRO72bexT7iffRcH2vdwjP0Ix4enhKfalXCaJD/EGe5VcJ79GPtm4Nf3YOn3xW6IK+z36RbbgltlYjPulAXW4UGPH4CHJNWPuAuZR2VW/ZS7Fk/LovoV97J4VZLL4A330njTLoZ3bS/eswvjfVvEh3JqIv5wb4w/7br4O+7/x26Jf+22mG6JGbaAWdFzZOJx6MsCtazDunKcztlO1iXidLmgfEqOlq9LcBzelFurt8sBzezD9ElAjkUcUwWAe5cda/cqO87uWHa8JLcvO9G9Q9lJdsuyk21z2WmWOEd28IlRj8okWQNckIjLJbgErrKPV18rdT+KtUCBRZTJnGyLXjRcNcY3k/lUxK4xfkp4STgUPiApH7Kr4xEJjsBj9tCqF2SGG+OVGH/brlD1Qez7yO6Irz2+QNUPMf6TLeEXjxcw3X0MZtqjMDvOa6mHPLK6w35e12l3rlvbVqEkx3E8TnATbzQB5axAXxfQyz5sJ0Fie/t/+w72u7E72u/bd7KdHTvbto5dZTYRe7mrOva2c9r3sbUdJVvTsb8lDgqPkuQyHcfK7RPxi0zy75hHN9DMbataJWR3uNyAv/dYXYJPnbqGffrUtWSdxo+VFbJxEBgtF5BLysNkkkdKMHva0bKoPsNNnGnb+s+NdRfLifImj6/Yf7Ndp/8Wu0b/rXa5/tti/g47sf9O29F/l53Sf68cm4hn3H141q7Q/5xd9LQX4r6X3bv0v2qJN8P3ZVbzn7iXG/jPEhvcDHlNpiTX4RsX52d5HMvN8/8N2rJEK9vwgWyUF+eIkWzF9XKsvFvm5cOS8onRxPxcFqUxxBTtf6KMqJXb7m3R8CNRzwZMHz1cy1VAt7EkQcsB02fmv2Gywig5zMycD3Ik24rXkmLJwWNmZua7x8fMzMzMzMx3VdvV1kTBg6+XiVS7w9PT0zNTbbvfXKHFt3+gt1bB6v4pXAnx5up9uv5x/H7di+ZsTec6uiW3xS7meQGMI2jc43B/RC56AftTWB24uwRPvkBSAx4yahIDCzHu6HCxx6Po9Mz5zEQ/03Nm7po1OzNz5oEYXLdqxPtzpUI54vOXCtmEbx5m3xmB14eY03xbVqwFFclFpaGBbvywSsAGrFdibv8KVmAWiOBIYWV1NtDzQbtACyoxtt/KqZo14gTKsd14Op2cwqd5VxvVigMFps4Xub8tg/XQi2tLMgrKSX1wGWumWdOrYCPSNpwto+c8ZICko92fJNlU434WF70oPhvh2vVwf/J2945NnewnIyUUSCF3z4egNbxTHarE5Rw26GeWN1Cs8oaUhVVIhmVPsLt6eZmHzBPCR+FEBc3K29iDYYFsBpmYxA5mWCe/WBGMR8McGXeCtxDVUKlcL7syRgGDw61CKWW0KtpBw0z5Vv3tJBFWzLvm+GAZmRnvhCISn8SwH87xWrgYdg8aJ7pM9kyei/gtuDMvlHgHbx1WTEgpyUDFkDLx1UnaP7PzBgukbxiRA2/Qbfm8d7K7IGQj7DGsnTht6EFX1BKpQJHsU96Lo02JzMhMrl9xRGTUsSp8WELjamUXneQVuQ2SmzUpu493XEK4NsDVBlyUwe54e8pOp7xGECZ0E8xs9rNMZTuL8RgmuDYOoSnt78m06fMmMRIPs06qTZQfuFtFdLdK4leDujxVF8yOqSIzAeYScQOC5YWSYNBbEcwyhkhYHVgKtZKTgMCj9DcUzJ7wHakblp9q3pAhdRsoCvV8e+oeYXAiG+4ur+M3EcazjvYG0llIdhwkDEG+WAZi11SdhEqCn3yKZ/yfVfTS7Yk1J4JXXBIfv0joiMomC+csoQZRMbWALmqgBDU1ncLm6Cbuc1RXx0u0FpgQg1CCCYocImLyXZKui3DYFqSZoeB4JsJYhO4Owy0p5Btu3hoHbPiFqFam4NVIVSDnTnehGlMU9JckTDgUMaWr6h31m6S3iEBKTI7/Mw2KtdnIljZUUtPU52c1aN8pzaei/L+YppAjw6E+kvTK+Gmrxe9BuBXBm1QfnHzB9ZZWq8CLaf7cqBs1ztncw9CLxdW4nXWaGZVHj3lcqTkNkzk5AE10Xb4p+aQQ+Fnj4CrD78qQrcJHy//2Bx4r4PY7idLsvWILHtRnI+8uFyVkJ40hOzwoNSJXyaTVlbr3FR6fexD14/wlsgNBj3r0jp0rl++8vN2GgCPoMxb/MPm0KCJzLhtN+lxgymhNOyc3L5qM34VY7MgGZ7UpzRzq7u7BwjFO3XRPESta2N0PcXCZ4dldVzW12yME7kkR8JHTl6UToycBkeEK0rXoUTPNx1f9BYNVpkLzQvn5+qh6sS9C8GJfpWJZ2Aian/yH34lDTVDdfc0qcpnhHyPdKKWjdbv8RX9FsY8YnWiPIN0ddrJiEZnF4nq6UeBOeNRPQ9qWIc8TCG9G+DXCZMTtGpMvH+awd/XVBuIu2gZd3eX8ya4xMLuMRReRkl/NzJjRW6yl4x5Iy1oM2qY1O6NKOZG7LCzEbrgT9AUDBT5d3NPp2pOxISHrdm3elIhl57CNmIMU0WFX1mOpNy6kGSNyZtslGWGh3dXU9NZ20wgLdUT1bdxR8GT8QAPeLC0d4jkB3ouwlpZ6q+Ft7NMGfIdjDd21jmV1ZgI8XhpNi2GD4jh7ifR0ExG4AjqerHY4nirN53h6+F4rB79DvDzAc7VikX4WoyaayVLd1OX+RnZVoLBnsLxRlk8/wg7e1WBnc42OIpcF+EqV5fgmrYrp9K5MJnh+m+7x0rtqUfi8SyvgtDT+eueD3tPU8eUrmJyfrL4P6PuEvp+p7zfo+/P6/p2+r9Y8mqnvLfoe0LcXfa9E46lo6u0ypiYFeIGa5nihmuZ4karup7k9Ep2VEDU298NaFxx/QXk4/rI4hI4/INFy/BmEpQF+uUTG8eu1yRzRdhXKtfqMcyxxuTLAy/VsVQuw2tbOfhht9f+LrvwS3YsZmab0Bu97NbxUM/PVPwsleq0qP6Nx62KAKE6QIboiwL9XPo7X6v1DgCMarUr/phbD12lsHN+iOCnU6w7JwT4EO85eu279ho2bNm/Zum37jp27du/Zu2//ATv47u0rHumPB0rlylGo+KFjx0+cPFU/DE/fM67DriM3SC6onUihLQ8GaxT3cbKLtccwon5WfHbbqpF7LsWJorQL8fx3iBT8CeA7NcbXBniV5MzxavWX42eofr8AnqhxWBzgg5Ir3vahpraHqpa5KoPjnIupAWQzyRM+jELPXzTBDMuG5CQh84XtV7pbrT7zNV6On6N5FOKJDfjyAD9etyS+wo5Ue5YoPKIF8bQMr2vABwP8MKlJx7epHutHmdxM1HvHuzQnHO/R/MG4mUaU5i5i1yFnCXOCKJW5l0rGbZtkfxnzkhyv5Bhq3NZIvj+teOtYnmRsI8ImLVFbELZqPrUq3+2SlZ3MT/XdjZDscW0XphHJSU6tDbH6cK/mxX7p0IO64bkL4W8tJovHpMNMXCzcjXCPgscrqf9CvCzAfepvGibLVlyp50gjWbWlxvyW2atkb1C9dGoR6oyGDxc6ucnhLHML1vNaoLo6zqpPvgzM52tFI79qko1hId9bsIla/3sVRkfI0cM8f1jpnKTvmDIyzbFk+w7HKmdqgDdJB7ZDjsZpPs+gjmoHVr8caMDXhlhyMh+bYi753ZpTblWja1D9s0/Q+guFCuWWwnt7K3Shypmt0WyWFYmP/V7+5CdigX13C54iF98JZqMZU6ea5Y7yaIDZ0OSi04xT4pPocFyu8rQql89H96cOxKES/MyiQ6dh2Vhievz4vq5Y4hacO5kYPJOsRz50RuRvYt3kerRPOj3Tbu1fmDKZcdwFPDnA31P/O/6RxszxE3wtEn6S5MLxkzW+jkembF10PMjfAT6l9cfxhyXXjv/BsQzwZSkbU8fjgK8N8PgGfEPK5vtLW21dP6E1z/Fpzf/HIf7tWj+vdaz2ZwL8A8moY6ZfHeBHNOT3Cpmxobz4u1i62XGZ7QlwpaHsAcU/i1OEZ9+B3XW3xuaaQO8OIUShDpJtllPw+f426bAwXjfLUrgO8jRWOm1ygI9qPYHIpanMIZ047sYJ/Cnzv+DGltMMJCW4adJbA/vUYe+Z+OSXLze/j69pXEI8i/2LdZe6+qYUbapLp0tlhi8CtvJAhx5KhbGw1Q5S3pxCFayJBYQec7L5+jMwkb/Q7E42uWhVEd5oaMfFXEtQCRxIJ84/8cmmveihjSylwygxdH876y8gDaCCS3iCglUMlIzNHO1rzkclKYInwl2iUUSOXmEj/jHsWdvOGf/IOeN/XPEd3zzSVsYHtJnPy2s04wLu3xFsW9Gf+FV3PjZFiZxR/yHeYmQym5fv83xkibQH/I7HtKBd8OB5Nnr3mamUbF73KtgBb7G41uhVUIruBQdEXgXDOX241daU90Gwedn+UvT0Tax5ykZsdYfN7T7Z8L49fbDwh1BD2gTf7zBd9S991m2+Cn9O8Dmo31tSZ/dmhY2MliyOku9pERzs7uEE5AkA1mXUbSrrMNJH49zpu+rpcyfOkf5NIuyUhuLYjwsSl17zVEucxRbCxSp0t0KSwBVr+auehxYM3UcbvYsW/nwU3jZSmfRhvPkgNfLfVIscpK/tBAA=";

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
       * Tells it that the host speaks HTTP/2 or later.
       */
      multiplex() {
        wasm.reader_multiplex(this.__wbg_ptr);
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
        __wbg_after_aac3e36d4cbc2d10: function(arg0, arg1) {
          const ret = arg1.after;
          var ptr1 = isLikeNone(ret) ? 0 : passArray8ToWasm0(ret, wasm.__wbindgen_malloc);
          var len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_buckets_aa085880b450c3f1: function(arg0) {
          const ret = arg0.buckets;
          return ret;
        },
        __wbg_by_23f2ce6e34fc0b12: function(arg0, arg1) {
          const ret = arg1.by;
          const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
          const len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_by_path_a3df1ed70857b42d: function(arg0) {
          const ret = arg0.byPath;
          return isLikeNone(ret) ? 16777215 : ret ? 1 : 0;
        },
        __wbg_column_25cc3ffbd1e0fc0b: function(arg0, arg1) {
          const ret = arg1.column;
          const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
          const len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_conditions_af6b6b785f4e951b: function(arg0, arg1) {
          const ret = arg1.conditions;
          var ptr1 = isLikeNone(ret) ? 0 : passArrayJsValueToWasm0(ret, wasm.__wbindgen_malloc);
          var len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_cursor_42a11951ce05baa8: function(arg0, arg1) {
          const ret = arg1.cursor;
          var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
          var len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_descending_6e804fa69b3d6849: function(arg0) {
          const ret = arg0.descending;
          return isLikeNone(ret) ? 16777215 : ret ? 1 : 0;
        },
        __wbg_edges_0625f3831f6eb562: function(arg0, arg1) {
          const ret = arg1.edges;
          var ptr1 = isLikeNone(ret) ? 0 : passArrayJsValueToWasm0(ret, wasm.__wbindgen_malloc);
          var len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_exclude_50429073da3abc82: function(arg0) {
          const ret = arg0.exclude;
          return ret;
        },
        __wbg_explain_ea974bfc6e326f65: function(arg0) {
          const ret = arg0.explain;
          return isLikeNone(ret) ? 16777215 : ret ? 1 : 0;
        },
        __wbg_filter_2dfbc393b8ea30ae: function(arg0) {
          const ret = arg0.filter;
          return isLikeNone(ret) ? 0 : addToExternrefTable0(ret);
        },
        __wbg_folder_c9fc6861ebdda75b: function(arg0, arg1) {
          const ret = arg1.folder;
          const ptr1 = passArray8ToWasm0(ret, wasm.__wbindgen_malloc);
          const len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_get_accd5265b1584381: function(arg0, arg1, arg2) {
          const ret = arg1[arg2 >>> 0];
          var ptr1 = isLikeNone(ret) ? 0 : passArray8ToWasm0(ret, wasm.__wbindgen_malloc);
          var len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_goal_9782018e2b1a8bd5: function(arg0, arg1) {
          const ret = arg1.goal;
          const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
          const len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_ignore_case_b21f9331df317c86: function(arg0) {
          const ret = arg0.ignoreCase;
          return isLikeNone(ret) ? 16777215 : ret ? 1 : 0;
        },
        __wbg_include_10c2d82a810a70e3: function(arg0) {
          const ret = arg0.include;
          return ret;
        },
        __wbg_limit_07f129914f925056: function(arg0, arg1) {
          const ret = arg1.limit;
          getDataViewMemory0().setFloat64((arg0 >>> 0) + 8 * 1, isLikeNone(ret) ? 0 : ret, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, !isLikeNone(ret), true);
        },
        __wbg_max_bytes_7cd8a6df960b92e5: function(arg0, arg1) {
          const ret = arg1.maxBytes;
          getDataViewMemory0().setFloat64((arg0 >>> 0) + 8 * 1, isLikeNone(ret) ? 0 : ret, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, !isLikeNone(ret), true);
        },
        __wbg_max_c09f4b81673b77f6: function(arg0) {
          const ret = arg0.max;
          return ret;
        },
        __wbg_min_be903d7477ac08a5: function(arg0) {
          const ret = arg0.min;
          return ret;
        },
        __wbg_new_c3c6ac779dbf9895: function() {
          const ret = new Array();
          return ret;
        },
        __wbg_new_f8d34a239734d4e8: function() {
          const ret = new Object();
          return ret;
        },
        __wbg_operands_cbfac5d5a7a1660d: function(arg0, arg1) {
          const ret = arg1.operands;
          const ptr1 = passArrayJsValueToWasm0(ret, wasm.__wbindgen_malloc);
          const len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_operator_195a805751b77497: function(arg0, arg1) {
          const ret = arg1.operator;
          const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
          const len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_parseFloat_f6a136e982090773: function(arg0, arg1) {
          const ret = parseFloat(getStringFromWasm0(arg0, arg1));
          return ret;
        },
        __wbg_prefix_eaf72b3c571fcb9e: function(arg0, arg1) {
          const ret = arg1.prefix;
          const ptr1 = passArray8ToWasm0(ret, wasm.__wbindgen_malloc);
          const len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_push_6d2a6b271c0a1066: function(arg0, arg1) {
          arg0.push(arg1);
        },
        __wbg_set_cbcb52f614184d37: function(arg0, arg1, arg2) {
          arg0[arg1] = arg2;
        },
        __wbg_show_e41c62ce347194c7: function(arg0, arg1) {
          const ret = arg1.show;
          var ptr1 = isLikeNone(ret) ? 0 : passArrayJsValueToWasm0(ret, wasm.__wbindgen_malloc);
          var len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_sum_9de15b341cc85581: function(arg0) {
          const ret = arg0.sum;
          return isLikeNone(ret) ? 16777215 : ret ? 1 : 0;
        },
        __wbg_texts_3d4b11843a4ccb6c: function(arg0) {
          const ret = arg0.texts;
          return ret;
        },
        __wbg_words_cd77b4f71c900c4f: function(arg0, arg1) {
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
        __wbindgen_generic_0000000000000002: function(arg0, arg1) {
          const ret = BigInt.asUintN(64, arg0) | arg1 << BigInt(64);
          return ret;
        },
        __wbindgen_generic_0000000000000003: function(arg0) {
          const ret = arg0;
          return ret;
        },
        __wbindgen_generic_0000000000000004: function(arg0, arg1) {
          const ret = getStringFromWasm0(arg0, arg1);
          return ret;
        },
        __wbindgen_generic_0000000000000005: function(arg0, arg1) {
          var v0 = getArrayF64FromWasm0(arg0, arg1).slice();
          wasm.__wbindgen_free(arg0, arg1 * 8, 8);
          const ret = v0;
          return ret;
        },
        __wbindgen_generic_0000000000000006: function(arg0, arg1) {
          var v0 = getArrayU32FromWasm0(arg0, arg1).slice();
          wasm.__wbindgen_free(arg0, arg1 * 4, 4);
          const ret = v0;
          return ret;
        },
        __wbindgen_generic_0000000000000007: function(arg0, arg1) {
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
function cellOf(cell) {
  return cell instanceof Uint8Array ? toText(cell) : cell ?? null;
}
function addRows({ text, spans, values, names = [], cells = [] }, rows, shows) {
  let path = "";
  for (let row = 0, at = 0; at < spans.length; row++, at += 4) {
    if (at === 0 || spans[at] !== spans[at - 4]) path = field(text, spans, at);
    const own = { path, value: values[row], ref: field(text, spans, at + 2) };
    if (shows) own.columns = Object.fromEntries(names.map((name, n) => [name, cellOf(cells[row * names.length + n])]));
    rows.push(own);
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
  #host;
  #calls = /* @__PURE__ */ new Map();
  #lastCall = 0;
  /** Counts the entry files that have been adopted. */
  #version = 0;
  #loading;
  #wakeLoader;
  constructor(lease, host, limits, early) {
    this.#host = host;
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
      if (this.#host.isMultiplexed?.()) this.#open.reader.multiplex();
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
      throw new RscasError(code, `${this.#host.place}: ${message}`, { cause });
    }
  }
  #start(call, question) {
    try {
      call.search = this.#open.reader.start(call.id, question);
      return call.search;
    } catch (error) {
      if (error.code !== "bad_pattern") throw error;
      const { code, message, position } = error;
      const { include = [], exclude = [] } = question.filter ?? question;
      const culprit = [...include, ...exclude].find((one) => !this.#parses(one));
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
    return new RscasError(code, STARTS_WITH_FILE.test(message) ? this.#host.place + message : message);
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
async function collect(session, question, options, add) {
  let items = [];
  const steps = session.run(question, options, () => {
    items = [];
  });
  try {
    for (; ; ) {
      const step = await steps.next();
      if (step.done) return [items, step.value];
      add(step.value, items, !!question.show);
    }
  } finally {
    await steps.return(void 0);
  }
}
function rowsOf(session, query) {
  async function* batches() {
    const question = ofQuery("rows", query, session.info);
    for await (const columns of session.run(question, query)) yield addRows(columns, [], !!question.show);
  }
  return {
    batches,
    toArray: async () => (await collect(session, ofQuery("rows", query, session.info), query, addRows))[0],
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
    async page(query = {}) {
      const [rows, next] = await collect(session, ofPage(query, session.info), query, addRows);
      return typeof next === "string" ? { rows, next } : { rows };
    },
    refs: async (query = {}) => (await collect(session, ofQuery("refs", query, session.info), query, addRefs))[0],
    count: async (query = {}) => answer(session, ofQuery("count", query, session.info), query),
    sum: async (query = {}) => answer(session, ofQuery("sum", query, session.info), query),
    async groups(query) {
      const groups = await answer(session, ofGroups(query, session.info), query);
      for (const group of groups) group.name = cellOf(group.name);
      return groups;
    },
    histogram: async (query = {}) => answer(session, ofHistogram(query, session.info), query),
    async list(folder = "/", options = {}) {
      const question = ofListing(folder, options, session.info);
      const { signal = options.filter?.signal, onRead = options.filter?.onRead } = options;
      const listing = await answer(session, question, { signal, onRead });
      for (const entry of listing.entries) entry.name = toText(entry.name);
      if (listing.next !== void 0) listing.next = toText(listing.next);
      return listing;
    },
    async explain(query = {}, call = "query") {
      const { info } = session;
      const questions = {
        query: () => ofQuery("rows", query, info),
        page: () => ofPage(query, info),
        count: () => ofQuery("count", query, info),
        sum: () => ofQuery("sum", query, info),
        groups: () => ofGroups(query, info),
        histogram: () => ofHistogram(query, info)
      };
      const isKnown = typeof call === "string" && Object.hasOwn(questions, call);
      ensure(isKnown, "the call", `one of ${Object.keys(questions).join(", ")}`);
      const question = questions[call]();
      return answer(session, { ...question, explain: true }, query);
    },
    close() {
      session.end(new RscasError("closed", "the index is closed"));
    }
  };
}

// web/src/escape.ts
function escapePath(path) {
  ensure(typeof path === "string", "the path", "a string");
  return path.replace(/^\/?/, "/").replace(/[*?{},\\]|\/$/g, "\\$&");
}

// web/src/node.ts
function open2(source, options = {}) {
  return openIndex(source, options, { hostOf: hostInNode, compile: compileInlined });
}
export {
  RscasError,
  escapePath as escape,
  open2 as open
};
