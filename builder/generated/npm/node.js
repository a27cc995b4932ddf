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
var inline_default = "H4sIAAAAAAACAzRQyW0EMQyTPLn+6Sl1OAUEeuQrkBVuDdvKiibGwFDUxaEdv/9/GRH5uH72ImPnfBeHKU2KK6TgjW6wYr/TydQ8UAMfdFVZacS9mE9qKmFOSA6C2mGpKXrbCxc5eGvAPhAHEyPW9jcUOM4Axo5FTZZ8FVke6r2qbFF0qtlZ2hxMwSd1mvaiH30NQvxYv82ZYI5vDijYWTf9ROpZkBKE5qUCyg7sOfsgvH6/s9MKZXKsoIaucWI6CJZSY2cLhkHA7PX8fhFWFsquGz0A9tAPbQfKzMwLWnqBvoZGWmlzfJvYqe0cePpLLtdxDTukT7SCH1/54cdprjTjHc0n5MMPj+Z3EO/4gAddkNSqI00CSVzJrfvouvygdwhsCoupMSmTDa17c0P+h1X+2dkPctAB+xkvg2jrBxVkDezBQWnNtmpD98J1m7Mu6FJqzSUnLlkIrnQfb8h/9w+bw+XEOj2PsnjgCEZMzoVayt1/NzR8vGo40zTrT8eRFsyliAtVQ8guWJDukw3M/8Mw94d+WNb0zthHQGuFgIOrYkhF26b9b/6h6NF8S0fUX9BnSdxYodYMxpfu0w3+vZU/9qd+waTGio/SxERIwpsWP1iJfqjHiyjaKAohghUK0TxlXrrO6P3KhFytBp9zZcmS8spse3Y3TjIjU7JsStTojE/Gb3r2yUr0h2GcFCvNii05STGBA2J2Le1VzakfsDhvoskeSA1pg+6lHXm6R2YBa7PxzMBZ7Sq/XSN1HKRf+nGY0SQPyWv2UVyLKW2G8/5v2PFyGlBLlJQtO3G1+OZXZDtni94vM7bKsSikVnIJNdKmbx+uxHjWiQaZkQhKgFaJyUfwZjWzAy3jhDEFLj47E2xofKVu3l2h+Wa8Q2vJkDBVTtZUqnuFxg94puUGYwRviWtNZFx8yrywk7PLNI8TSqQCXHwpWZ+dex0sOlcdpB8OaLU5iByD01aI16K5kmqVg87oWCwYLlZN1sxpN55L/VmXGZ+pr0W4GjEaTO4+22A++lOpPSw6I8UQG0MU1zh7Cqul66PXUDEhlhQqq3Is3ZvXr+Z8mW/QMWiExGBCja7l7vPrwGGkIyo0KeBUfGWvzezVchuPohMmQ877xtWUQNalPeQ8aevv0QlQCilaY72nRrtW+uOiE2YJmRrlXMWSZre7MS4npCre2aAmiTRm3rt2as8ssDetaHYOYvEcZdOpt38vY5FSAhSNKXP5lyrR+/OR+gFzdL6YVKFRyi7ELac21ti8TP2wLutUNatqauJdCrBdMV/+Q8NyM413CDVnydxchCYlQ9dtjYM/Yf3QL6j3i07DpA0X4qN2r25An/4Jevrr1Fc0TzgdCx29gSAG2x7QrnLMLC7TcZn7/q9TbudPBIUTxVkY8LeTv3WKW/PAM9yeB57jzjzwAqvzwMu54NVc8Bqr9s2/uDLV70JSpJS4JyT2Ku3ojliWtojM/RR4H2VnBo3M7bI01KEccs3U0qOpeWq5d4nAEIHimYkEmoBtyCRhi9G3D1JaBvDAHjqgRwFSerzwgmGw8tKUDZ4qPGqyUGHXk7q0ZzhVnplJK6m60taVcAyGkmldhM7TAShCCQ0MuKUuBDOQsKriUDQHnAjAoGbD0M3WyTW/1JZ0FRRha02A6dpYgfA01CX4oWwIAFEJ1sZ/n56SHSEtG0C5kYyGOpMSuZgPsAxGE/Zjkdox6aQOHBodPDnxZzSgAGJxydcFgguNN8Z3Jj3nTWotRoeInCj0Oo+Wp3ZMvMPxou6Xr8jXdb95u0Li3TTH6uP7lVjo2Ebpw8cqruQKTLZRcpdtwgz/acQ+1UZsNqnXFrzrN5nlAKtHEATgmdv5a9uN60YNa8VlzPtx83jc3aegVszaRty4ttuoiBvXtrvv9BQsvpsbrkKcPTuADT0KAmFgt/G0GuevWXMJeq+G+Vu2XY773ztN38p79O5+l8Z189gLZIsF/dMbvuS6dpVkhk9iYIIkl8zlksDPYkA6NQ8Z3wl8duABDcyYE4R6sa9lC9yiwSms1HClfiUrXZIablPvTF2p1oXL2DebmgNO1cCM7HOtXxXAF8qseQ2urg1dboZHVq+UmWsYXuOgfNasV3LUYAzBV8rUSm4NCC5RvzbAtY0MS9skqhoUwxMcnIFESRLGdeyT4sT/y9RurhV8o975nEO4lqdCl+p5YRDWsoLv1N826QqktmtMzlyWAofaJkKjwq+wrVmaJ3JJsyOsge3OGc94HlTgthjUDkpO6FGjNKdJbZ7TcLvzFWEn0p9xaDvpXEYhDmv/iyOD0FZubYXhLI3sqsxJjZ8SA9qpSzIzoWcjwnzsPWvipOlTJq8Xn+kjvabP9BKnTnuPH/Cptaawt3Aand/iEd3F4+Kg9e8/41UV5UZyRbuoW6PujntgeefMqzZJDpOULKp8Ygj/+jPf0vyEmZmX17DMzIxhZmZmZoa9V1UDy+hbXXDrvfugZHuy+605Se/Xt9oz3Bnu1/YD5u/qX/Zn9uf2G/YL5t/qnxifZk4zt9gb1G32HP1be43+rP26PaB/bT9q/qF+bs9ylTqs+6vvzv3TvvVCZY55fYW/xm/MwgfySWs2ZaLCCWrsl/Tovv+K6ukTUAb45xW76kzMdg6boXmDEhPO0GNfAN+AwxZ4Ar5dUD43I3EhG+hMnNiexqgjNljuyoN6Ych8LoV3dVbilB7ojzgxYvr6BD3Un0jjvRh/IY3PwfgbjsbcoMI5etkXHF/D8QRUJnzCjX0NWkujcbvBdWrcdgf6A05qfFTL43ampzu+IwDrS0Lm56SgTd5pnrI7aiWWpJh0wHHrZKb5kd4BSyHGHFDmZA4nW/BP6CAQwmC2bM61JZy30g16V60qXZa08gzV5nbE0V4VDoUEMNPxMrAIzHagkKTMpM2piUPfeXaty0dwIZzrNpeaSkFJ6Qz0KRZYDvQJxLmBfg8wqIF+BxFxkiXge+y42fGI/BHT029Q6ZJg4BZ1WMKB1ZyIUWktuRgUuCuWQUJuwM28pxdaa0eY22uWveNEE/6j4TFFiFnCNUrggJOWeVFCDuqPPMEdVPKx2VsKfyjxw9ofIbzVeEu8xbTOvl4s1E2kdkJxqXBzqZXRazwnJd6g4gUyus0/+94sSNkSBirYhC/otzTQb9BAFf4AU54GNTW/+voMM9Rv0UI695Kx3yKOmaPCR+CWAO+AN4dB6BsQXw/8CXAr8CvAJqXr4cCPAFvgOfnYH8z9OH8k8ALgIcC9wFngFSidJwEvBT4ZSP6nAG8BPgqpm9ybo8tN62JsdlpE2NsKUXyK2L5eGOoMI2w5kvVoxCU3bd90huaaNMyG5hLDuN9h2g7xA6adgYz+eKzLYzN9VPYjy+HjFR7uH1joYc7RfkS8RPvtwiTQfp54g/YbGbEPaN8jflD7BeKHtO+nSG6QJyWqDKPIT5U3HJVdboH9o7LLiAtHZZcSe0dllxCPv+0Z8ZV/QjhPnn3+f4o2DM05XNk40GcQ5wd6L3H70JxAHA3NO6wePdC/0tsBsWZ21Fo6LAbKuKM2IfNM9z5aVsrud2hi3/xBUceqhV579lC1F3D2H2rPC32J1hLsS9quL6TjrcwH9Vx0g6IU8B0FKSLeAWTB3sBvdVR2TZq/Is1fkObPSd97iU9GgRM7wivGrUUE+Q28JOEZQCbwCcQPOHawWXly824tDKVrbe2wYEkM18xjcXFrg90Jv5wcIrb5r0o7WdFVTrMdzEu7P6DT7sguRz7wCRhwjkuvxQeQUXsdBDBM02pMgRdD/nzoq2TxJaF8ocUCZ504Qo7Wza6Qh2x3PS98ODhdS/0Aq0bq9H44NnugDR3uH8SXZHGgP+NkUTburF20ufmeKbGpYTsoQjNpC7YDhGqdfY72zWs+Y3rnQ5m3sGpeIcUDrPJ5owFGigc3E/eUTDCHqeYrmkPT4ykYrcv7W92l1d0ddYG2X1amzPgv9knb0zFVMOzrDImvQ9M8PfZf3pwBTB/TQ2057GHzQFdMNUYspRCQ3wiaWc/7BrfK+w8bPpCBuAZxzTMZwPQxD2IOe9i9SvwXG8P0B2DA5t8A6VP8yRCe8p9ululRSqIc7vMZDQt8JnGQ7yI1iwn4A+wIbpeNdYuJL7hg8Qmua8B4OFigc8r3axyCq4T5jn3xuM9LUP5fvZBprNKxRvKUxjyCZk6vPbxOqvi+ZhZjiD2YQn05jvuYQ1txlY51Av6S1/yBVoJfJ/6t9+HXiT7xkJ40JXdAHcucM+E3dsz3OFgE8WRGCwr6uhQn9Zj8EyYVUg124PAwDnugZH9PP4HsVH7HxHErCvNBnVqPu1a9wjY6C0+yEo2PoeM7uK6KYXucRIKtTSLFrF+ctroZn6+roU2sIbQNVPkmVjn9zmIlbZNtBJdqxbFW6vsW+n1XY734LsJeQJ4l2RSesBz+cMIHs/Fjsy3NxRpRixnduqkMrNyYYs2/DZfYPN20cRayidlZSJdSFUxOC9jG+4zwZnpZRUK4Xe1MGUYqzt3g/GKJtlJN6Vykc5HORTq3QlcxDhW1jBW8/rde0s2t0y2nbnjVJefvyKjYA3aXNcVyyQl1Wq3j6lrvyVPvKR6498C3IraeWq21m2pVzuLB5Sym/jMDwbySgaClDjnvr3ht0jO5v/5XGMWEMK2LhQYeVsjxzMp4abzH57HckznHXyxu8uypOXtRXU6KtRoBj3e0PZYxDWzr2FLR2WL8YWXNpoP7eXg8vTyfcpwL1+Z3yAa8+S+qVeTDEW/j+RgpFrC7h7cvgbKjOs+sfXn1Xnd1qyV192up7y0LLGyEugVIILClalZFZhAKh8OZfV+6valhNFkIEkY4ysSL7HjBMT7xQgJjS+eQCclREnwiL8GcGRLLDp6QXZlgh8zxIu/KHLJ83/3/6nrdagRZ6YPurapb9/73v/9+/1sP+l/Wio5HahJQY5Vs8d7/rrpHDJd0IpTvcPsD76rFjCiEw3ybFmYtEENXRAbIQACY6CEadPRJxB8Z7ClxGgjyjqhLncboApEDJBApCUQkgZzNI9LO6o8ySyI5Gs3L3KpYpltF5TsouGKuma74z0U1CeJFm9dxYTtiNYrNKBYjjN6tsBFh3LG6BZYjrbt1XOajEckFVaxyBHIRm+9PYrH5/m8sNt8fx2LznWEJC+/ZWCy8Z2Kx8CjVaeFR19PCc+S9dqd3MlERdRiq7ngicuvxRPTQC8oL55Q3vsOyA/0Ui346zHakQVCdcbqTC9SjV6s8mjnZZjKuOfjzbe+qMXtUjqKS1FPQjDAmI7daq6K/01BGLrb69qA0ucnILjkhhUwQ2S6KmOoiF9uP12rbkYw7sj507rBK95geTYOeCHh5wIbw/Ejuwi7lB5y/89mwQskFI19PlD8RFbw8RdpN71bd3LzoGwc+XjJDfL+wa83FZrSK6OjGhdgfHmHzumRzczFMRLSIFur4oI2V78k6fHulL1aYcdNftFcD2wKY0xQ+HUD7GpRPwc15LcrTuN4JwB5FadStulLdqVejfBrlpSjvR/uexie2qxu1Td0ri/LZmG6UuF9XiD8sbhievwLle1BuQnkaz68JHVDPBXVAHkX1TLA8XBA59nTePEMc8RavrENMnwjxiBAKS6Peo/iUg16kIL2CMiLa7QYKOtd9d3NwNy03Vt5cEYenPTjVo3iE0WZsKjGWGV5ttjmLSwmJkL2/I9hMSY9uz3kQTPNVEx3INToQMSpAZSqm52ZIIo7L0THWt6hVQbzQQWQAdDJvcyGKqnTPHWFQB33bm9/sedv16vvuxZ0eh0h3em8JnT0UEFdhPTNvdpqyvJNcf4XI1BmIxV6kyKR080FTQs+8jkyJKR0q/8yfxIufjkheAg0922V25DkBicipIocVUnZRHkY7Ise993phiba1UvYMxDAVM+63mlnCKrmEUTgGABARWH4ldMObSB7qPRNjkWgPjLqoRcDFIzR1cIss5O3Niu5zK3pVu6CmWVDDq3GbsZhatqDjyxd0WBc0W31BN1G1xAyKlOGLr2mma5r/Dde03sylzLmUQncoNjsN5wtIwEq+DF15u3BBscz7jtTDosgEd4fz5ipZ+lj/cbgo+c9Y+c5AjIZHQ/HwWD8eVmraqJtFqy2sOg6TDrlVvgAv3FDKduoMYMBYEKznpKjVycgIGY2TjMqGjKYuSEYG0tB0nOXRYTPnE8trubyWmkhMj5iw8BWB+ml1T4kqvM35Y1Hy81RH6Wi5SllsEgI/F7I3sbIudYSPiwAyPMdbxRLlkqSXUfiwXZ2Er2op2HSx0OU/dRAx/uc1UQWRSnQiKaecaDLdrf4mvHAxiaUu714sf4q00FUFJi+I9hp8TWMascYuHgp1IcrrnH0R2ty9Sum08o8NHg6r0nXmgCn39kV75Kasx8ldpmgk57Ap6qc8hqi9JWclXtLmsoIW/5iM7opJEAurds09/+6L71xEeEhYm8YcWSohI8K/owfO9VOLJFKLZFQN71xpdFgN8MJRaZfa8GIlul3lbwXWiQSnNvy5Q3Y3VYY04lX7jKS6e+4LP/u0d3svMcunbVNFUyECQOaKebIfDTirczFK50LivNN1AM9JadSDQq6TPb1UUIa3RX442pI4CeG6gsHMwRhwINFtOy7xbnuZmFvPDvqOp3kRSXh/zt9Bf/6QW8LL6r/Cf97enodqhOnUL+A6xTWWaauJgHo4mKO106MRLKvRnk9r47LCRjLOZzXWfUqF4BORuSyiBh03WxmfpYWWVTMcZxecBhfKn2G3nr1IejgdDUD6VNTwn+2bGYCEMcdu4HvLXzBjWGSWM1jkKCSUmBNJ8lkG8G90A2ypPfbWNxdhC0IgsZl0nuMx3a/sBjODxVh0RJuxGSOHXAoiJjwAqqRq0hUUnIMWVFI2LuCwGW7cOnZRfs0XIVkNt28Mi6xERMGHn0P7S7YfugBM4uw2LhSICqbMZgiMkuNWw5SAAMmWbL6A5vn8IDBFwbkKbn5/EJnPAD57Se2JbQH0xGSlwmw2uTMeJ7mqMS8X6u4baVPnJnY4oANdzBdVIj4SoRSULUMD5dGZSC0FYpdxqX8jkuH5qNrREteO5cTFBs9FdgI9zgIsJbO1XC4hs7Vuyc0OJTONYq2VKJaRKNYOvOTXQU23t7yxj3K4bzJT3Ni3k8DbhJnlVC4JXPC83rrTe4F9qcV/Tvs9NsgmRyX2RjeKLgi0mFwfR4nauUiCvqEGfUMx6YUW6rD8pHqsVeqob6M6rZ0QcJLY5I/sTNR1gFOGE1t8OpmYqBqPWhbnlWvM3T2TOtKpYnFDxduODbCKUuJdHfzFQvGkRLywYFMNf021BCmBlPXO70dtR/AoBRW6kClBGT7mU0zom7FE/eS1qjMUxB5HprbZemOPsHUojCcRXY9XhK9KRq8YoNEozlubwa8Vhq0Ssmw1QurEjWdi+yqTuDr6wN5MQg+wY15Vd0V/rIFVi1HskDOtYt1xWneTRHHdxbVmXXkm5A0AaIYQfy4ar28NaXqNxnHFWdtMCZnciH2sayTEBBgQQSrcyMA1MXQSGMqMqz6GKmNL5A4naRO7RkSkBKyuVSavQ+qMKbNer7vReS08eu6c/k3i0YMEN2pw5SjWYaOJ2+AKiNVuLEyDprehqYBHXzySAJiHe5jeRi7FRpJ3V+PTEcYRHSJ+6AcjWXiELkOGFqV/LppQevn5yKw1sxyAJtBS9Jpzj1jl2tBlniU1zpodNy0PbJI7zOx28hDRGZktEsF6JmqieM9CNhXmErNFxwiaMfBuMwZelyjWFo6yReQbZU75gOvjTCSiBEjqOnQ6fuB8ZYBYBqcYGTMXabhsC7tMjITJTETcJTLDizjKRWamnQuUS7VLZ3ORm82o2boc4F0C7EXsdSs72Goukw42sYMnGGpBdSuHe4W5BmJSa4w7B97yqEJ5n9jXwQ1L8b4vRqQsvY1gWdRsyyNGovUHUT8mdfREgI8CrkeqKRougZNKUTVBGTwqKHkoqiadVotp/W/xujRIQifDb0AZgzdE1kcaPVA29wFKYS6mbOJ+tNithJBhNdmgwG7myXav4jHy6yqbUtjfYDWARRUcrXaj4NU/7UNWT9aZKJuOY+8JbklQ83Rq7yaIq1GbikZeEqiXNpvO1ZCYNYHaWyN1dCvm1+n56CBzzkEvIf9QIJe1R34cgbYpKXBHGFcszZAZoYeACdWhGUG/VUZ74OACg3x1eGsfZWcPDFYUC7QOsteb5I02k92aEajM8k9pUZdqdCbqGo2IMcoVOg2W486ixG2r3Vg7uUILrClw8kiVqOwXszOrf/QW/ANVO3LLAbGGqCWHCfKwycwQAgzqMZKaxJ3584dPeRy0jlyWRqQAZQ6g7UpuxwM+UieBPq1cg4oKRyeBxQYmPMJXAp8SDa6GNBJcOroKqmHnCARVJt7h+p2eC+nFGtLzoKwHF/45AUJM9mE12UfUZC8VS0OD2BOlcyau7wu4nAL4nwSCIZt0/SbcdoXsZhWmwZ7soSOaXQwErIlOOP9twLpoX0AjiVQXjA5UGQHw2H7ZdpkpKGOdhChI1oVacys2Nrl0JIqOy4bRwLGVQSkCrGNdp0u2N6JVq6JsQjOlKzMB0cNyEsYIy12kGQ0exOU/NducPA5cDDgof1mFCcCaIbyUJa8Gl5ory5+hfS27kFZD+lbdzwpUUW/SUGXsFiJysTQ1dmN9KPj/OXakTy6VJ3VsI/FZ8dR0KVlnUIC+N5tXSlPtQl1LITE4anVWjzP47wI2NkMfMd4Vb8fdvN0mLPbRHb0k3Gx3OSbPJLKTYK1sWnsUCuoZGtrIDPHQajK0lhn8d3frqyAqprZ4/7oOaDtzDRFlULlaXBKUFKtSzYBlrXoUqQNzy2Ruuzi3LqnkdhRwOPcZh12JrwuiUc2k+iCqJaqcPpAzTgxeqsOPs8bRg1JqGV6TmqfWhjASR3meZaa8souBd7UXuvVzHmeLyvOugt0BycwS/V7FwIMYD+DfmBphmG56abMm9Cks6xRexl2WVHR4G882r5a1LA/7sktU5fV9mvOiG0YRZW2mOyPnbScOic/+bKjuHEpgB+/tCM6EMtGnWeZQ96HK87xlUEJlc3G/hygBh+gbiQNeFc51Tqg9TOE8b7o0Tzlc8OVEnptU3mnCCkPKpJS3ERg7Lp+M3C0zdGvPd3oo0V7c+JxqgjZcQTC4RGDYtyNvvkhrWAdrHXhhmaeBu592pmGXJtvdOiM4f7KxkXNjI5aNjcTEsrERu42NlNo5dTZPSJpB9RIgCUQj1WdQzaT6NKqDWxjpsi0M7pcmy7cvKBdLyjwGnxifSkEWCTU7/mRbbDBBo0ehRz8ikc0xFXrOUU8KtC4HW3clnWNBODZ2M5TtOt/EzQYd2bFkb6UZZm/DmsjnshIi6xjn92PZET1D4gXpStQcUx6lpCq4rIXcqZw0TgM1cJrt3EhCABmoNr1FE48GN4LV0gk0ItVulEio0szXW5kCVH7dUb9xEfOC44uuZpvxeTz/vpPG43aIxZQdNjkGG4Jtw7dJJhqgLgUykrNldMojRZBNHUGLTCM1alCohQcqChTRcRxghs4LVfZEvT6u6vQxlgkZOlMjn5K7ZejHYjI0eU1DF/Eypj7ORD1wm9+MFWvKIomAEzPDLmWxA6B+MTyvEbGUaCMmKVEorBpgHRbB9pCYI0K5Q0K5JOrjIOqHWeeWNcuc1LzKTMuXmunyWWLtZJYUlZynt+oUPJ2CGBzkYp2xc+3KF5tUz3Q4qc0oAOcmFADTyHzsLlyqaT/OqiTclqxKHm7GqqTnQrTQ3ZhBETPa3OH8mbMY6A5+RxKIeP0gienB/3/Kq3tq+Cifm4IhIyoM2Y5sLQOy+ir3TdSjrEK2nZX9MNsR6ZvRuNZIZ7YizAmPwiSaX8aoFR7YHLVxV0tQK12tQG3K1ZjMPKr2YKq6rWg2FkziAvhqJsquPbdEm7j9C361y+w2+P/2vt1drMItYonc6Si8u8V7haxnRtEtTAbiZjTmZhVYrgvuLnZcVx3DXmTeBZqKqElE6+SiRuhl0DdpPBP2qlqjSkW2wypsY9nSg4JKu5Q6KHPSt7AZSEo4n7dNgbfprzX9Ra4/3b+JVRXlMh/aaqqK+K7NisExZf9B5bqYMne7sW8RmTNTh3uWthp0grGJteuKVtCmeSSNLtts+KPBzYao2VVQ5kyEocF57e6CBIAKjfFgfWlcEeQ2TiZR4nU1JDZKThAFUzQGI2lVhmZOw3Lbxe0zFdg7AKUWkvDtO8KktgOu3K7CHX3Li12kFtRx27VcFlkrBOxzEd5LYQI4oku4qVGhk7Kq1UrEhVqJ2rnkuZr6ESQhmF1zf/bui2+nx0YrrySbuHq92cX10R34oR5/o6Ru6X4IKtmevob/B5eMvElykW2HOrmlv92FLMV8F84X9iX3k2s0k9VTYZmqYC1knUQsyFpJ0IfrpfJS1unLvsklLLWXuQbidroQgbhGNW+yZ+2xuFBvECbf8tuMyfPhkc3ETKkm041ETligjG5QsN4C4vT3cmNIxLhd1w0ENmYHSeToHBMj5bFz+CJG3UlKfgGa8m2kzLzevVEPH8AwtjQZ6mcRpvYPVMMc2I6KyBsB7dGqKapUYuLDFkLdJmp/dAgLF3i0SVKKVslOkDi/EHKsDksMcBOyNByXRYsrtKyY4cmmLkrpIoS7KSpiCQ4XNDrXN7bqiEkdZ1JUEDazHvTqIO0IpCNqoNohAJ0L0Ap2/vLA7lwI7M4qYOcEO18JdgurGWoElMNmSuE1hAnoxDiYCKfUCad17Qq6+KlIj9Zr5OGKqms28E3J5D4WSDYLnVtJ8iBdnYnV5ZBSdEsmOTdVsl1iE+pV08sSmaWiMCp/xZe0cBVq0vzFupUOhPz5qqTc6z4Aw+pX0+L1RAAyxEUcNBQ/Dvo2cR/STJ4zgKlzF82oYfi4HUzym+nzqprUeTT+eqBePla2fD4ASL8q7psGSd/GKBE5PbJijyg7AslXAckATq5tvCID4MIgDKLvL4ILz0Gmqi8PdKnziP5GcyhcaNOXQAdLBDrmGlBMwPhv+V6fXvmp2NYGO79mjldPxfdU1Axzt/ddLI4PIM7l5m7ePEYB40sXc175C75kPdtIM3zT9gQIGVfxFxSSm2kzs7P8DDvIQEAByggExDKFu8syhmvMMkGMjGUHhBWYqzmHfXPe/kWSDWkajjPKDEJKNBx5l3shukmnZ77ahCixgF8jWlYI9ehSop6PU2W8YHp5LCWo9zVQaft6TZZUqgliHbALdygnTKpSg6Fj8KCIDSZFkSFtjHApB6aLgmbNOqYQpwyqsoJ+xKqg/yhWRbrSqkg1wyaRTAni7SjLWDJwSGIah75OqMuqfLC5WhcdNyFMgQ6D6VCL6yZfcwonlyAHxgCJt0Fk6hdn98y7iEiHnl6s4SrhCWNyZwF4UkPwKGN30NxwSFzPahV8uA3btR5OBnNTdB/hX6Z5v0eywgSrGINS5taZLZ2QoCcteU3v+uhns72U4JFkJaGqrUJJuqL1wPi2bNpHfM6e2IvLprSTtbPKnWZLTM4ISUxDZYpO+bhdz6us2oDbG8wGZ52oX5OJX5ObSZcXPuzGG6vGI278j5/fEs8Zt5tjYWzN7hftCIsDdojFm+0on3l2F3t6fdU3/fN66TKxBFEa4hF6h1lQc1Iz86Z2NSCeEWjWxuYN4mqslfMMpMqWqxmWGvzwDahxsP9sM9yYceFShAclhMN8LTMiPX0T1SGpnkV1VKpfRbUvnT2PasZqrql6sStj5yRU4m9FhROdTay9XGYjD6ZAeeV/M2Atp9PEXgiKQUkSMbfRGTcee4t4Q+mHvUAk3aHCMNVtvahKsLWZSv7XHG3jRBgXm6VXBt4cckJc3KN/b3Nc70F/xXm9uV/8iTW347rAaSR1yNBoKX8olVkIN3KGy2j50z7bl98MRTgz3x0vqzY/klSRu980gByKmgaKmEBNQ90SLG+nJHpahWB51lWeCuVmYyi8ts2FR1Uz5FWzRYrLQiSaJNdIjquTzciVCSmTKQYpi5dk5OlAsnbtsDupiJrIRqs92RiNMwRk6S7ENCtA5IVdcfJNVFP9TCgZgEd9l9IkUlzynoL9TvTscmd9aUBlTbIbFRJVwfNBVVNfPeuLaqqhmnDTnSVxB0I1aZI3zvrwUE/J6/kW73U2ZZDiettjsRviMccfz6CqNFbbzFErepPDq+UfcK4INlY5y2dc5nJWfl+Q+CyFXshtUTl/EclmNNwHMjDeMs4AQnw3XdzJQjSxAqnAURmC/P/cFwXC03M3yZajahR6xGaEgb4RZjenB4WMCRr1zwqHnylnGW5joQXvco6VAvNqwnyu2fVxKjUTkPjgbMJ/v5PIYUM5XFg+3Oj5TPS8HRECqyLiQdyyHuIES/sQ2XwlsW9wFiOloemplSwO5ogYtWIc0LNVney3Ojk4LBkYPjfaADcrN1tQA/MNbEkxrkATyKMhOZ8wVqnCFpNJqw5FkgAdkfrYE3UelVArkdJBXuYQ0j3QWtMR0LxNx7K+XYMSoNrkpToyqeyJrdEIjo01Z3y4PSxsib6MNZ0OF7MJX2i6lBlWBmilE26of0z+6eC2JHQ0+fqsJESoiqGfxSX2kB0Sqxi1A9CVvhyhhWGFfKhCgLQjbHN9FTGNt2scEtk7d6Qp7e91GbxM/B6l3JyxOa9MNYbbY2bsvA2PYdPlLKkEoJT13F7v/GYFYwi77RyLq2zNvv+7b4dZ/oRvM5ZAecrH49CTEVeiWmvWrrLDEvHouFXjX6JQqtkUfXq4PAEXyyIbQeEb0c/KtSatrpmvhkTvDoneZU31LmuMeVMvDlHvQgSwVkJXSg16t5Aa9O6Y1GZUYSlcQ07jDksf1LiZVKlxU6lS466Vl6lxY1YlC6eSde66uXWFFiDXRhyJjEieqMyFGTcZcs4SyQIYAaH3xCDiNmJ5NY8rMUdohjjqkbxsKu6uwskMXdzWbOp2b6f2QDYJHTXVWWR3dTFg9t+srsYeg25V/UgqzxrOy0aqkxkrFYERLfFHhSVnEcA0u7WXQQHcYFCHd+xYCn6B6IAbEPu8oRDQlotCEdwBJDRAD1xenr/XxJqQx0CKCHEahwx1SkJeFxdFF65UwGR24KbbywvNaabsplqSHeb6jK+o46z1Hkm1R395hm6zMCJIA8ugJ318t63m/LkOhDpnb+Mmp8vNYFB+MvgNc1g1gmK5BUEJOm0JGktDRLeE3CsAXep29pUz9NVYocRDGl0OVMC0Uk7LEDbR7rj46R7ugLUGBeV4nTk0psUSJaAlbZb6XIKR28Q+wfoLTtscTtWOOZfITR0TiG8Nmbg1ZNoxuxFGhdp8JvQK+cNIh4G//iofFOHRMQD3T5o8CgIFPTxKh7Z8jWgPmeApNrxfkgXVcT8tBwXbVBWtPyc5ZJL7FTP/h27F8rFrp6LZ3V2GAPRBnEPQfD7BLZ8ENoVI2hRlxn4ZvKlPAWu4ckZeUqWKvD6DBHTSJFPKw2Ubfom5OG2CbCMGS1hu64ieh6CA1kvrx6hvMxylZentaPVvSfUrwDyqzz7sD2YwOdVxJtrX4FLITlJEuhGHORtBz+kZqAzXH8ewQ6HskvtVWR82t676ciLBFt8pWdzlgLeK0/8w/Hw1Z1qj5lGelHeWCxhEp31AmJr5qPDHrgWPoZhiKBvluIlccvYEDzqMGBRetWaPGeGzsor2LvYC3hyrxliU1VqKrbE9i72QLbpVDn1gJ80EfF97fUClePheBFAXMYq/1X80NkPqwvM8Mc97A74+uljXrzp6SX4GqNGBG+Y8cz3q6++up/9rFR1/AHX/QL+qzTpnDO+XOK+Z1DhRbkZ054cdBAfq7OBOz8WLcL4R5LNOIu0ouqRkDLfT+w332CSNv5Ko11WqDlIL4U/9wXOvNzHNdATv38hKySnc0OtSVdDc7hXcb1nLb4aMmbULdsw0mI8O1T7Go6obNnha3r0CKbbHDruFy+btc5EejfTdJWwBlTxVUChiKVb7VdHgLqZGXrBrGUNZSukFyWM9qrl9PVp5xRJyU6IRNwTDx6tdD6CO+DY6rPF4l7n+AXYuiGaPm2zJwjDYC1U5yQvMkcV4lXPWe/vIrq0i3MsX+K6c0/R+wO13LhBFu831t/OfOxb47/6eNwlUxEBVib8xfZ+X7v323aKKcMcUXFmg2+8mDt37mcCbmrk5/8cQYuFNWbf15Wd8+RYAs+p4uE9SiiHCg1YgPRpK/TuoS0Lq0yrloJkjSSeQsOdzse2xfJ57Usrg1S5NPIjnqDiHuXMktX/af6QKTGBiHHwZOQHIzkTqLH006g6pNJZO5vzbyI9zHhvRo0+De4PdgtR9UDQs7+QOAU2/XYLz15m1QJMZY/2f38SF2r+IkwqCSJfePHeIL+yeEydwX5+Yn2SnNPjKz4UkP1w8IxepuX5HeNWcX+wIdxeaae6pshwnuU6UH8GcG4DdfIqgkSIJpAjVowoSFVy4lkUgB4mlKZY7UeAXIrJonbpMLfoI17rbkPV4gDvaLe4z9smbMp7BX/ltX9FH+9wrRHDakviTRPERWW7bkSWyPV3MtP1YxOGo/VjEuVDqj6H+vNZPon6WJ+RgsOQozpfHplzSITorVYEtxZ0eoLjnBijuq0Jxqk/bgxOqaF9qFpzoevoO9Hyd2ZaCO8DFB5z6jOMkdSg+lsguaJcfeerZXOLBoTuibmM6/ZnJ5RCHP7C9+bbm5KKiiOe1j7FOvcMcgkjcuEdZ9rA2LDuaKzein/rRhO3jWn8M9cexoaQx2c8E3Lt0qA0HAlcJA1dp0Q51uAVBVkm65Sppt1ylog6YKCXGHroaYxXuOcbsSvV5tNss1bOozqCaMufCI/wGBcCfQgHoxwWOTONoKOA2iubWnQ7GeFAjLn0npimzJPGItnq/CbRnsMG98pdClwDKJrqFpR1wCv0a9fK7TsFEdpiFRwaUTYofsrXIhh/i1ZvtnFy9mYMewdBid8rNw7ym7x2zfJtvGbAqse/MM0ZzZhigQBrQKxt2+xgnTM2b2T33QHK2J+pTE7tAxTC5Eu/wn6z8NV/96fM+0uPOT9Slxr2HKTma1WRMVc6VUpuV/E6TMhGtymuV2OMlLohpozcvk+clw51HHwO1y7PFRpDoF488yqdAb+pbsnDM1RYeYK9i0JY/6Vd+dIiXaFdHjFxKS5VTfYlHPZAS388m5S5DTUcAg/rHm+0bT6wB14Om7mFOgxErzqJxY592d+qQA7F1EEmgr8udfT7CLe5LyV7UD+je1PUSFrOpOoP0bJfOm1Wyr9r6fiEE/o3i+8Xq++0W3+9G+H43Nq7fQM6AxAptrXoJnFtDvTBzZ5d8NAxv1xI/dGQVIAW/eLmhsIDBZA01caoBfTYmMwBMmYGDbw4Xc5ppES0Dj2+41tdp631sPWeuw2yuY+sVfmyT40Pb5SZz3ZyPa2i/O/vV3GFM5DoS/L37T9xzL97mcxw6vB+q4wSqY0fvMRFgECo0gfpXsv7Y4LNzTAoI7pV92tqHd+aQfdMAfgmo875vlps33w4TSqo1IcaTm47s42G9uw7YiC1bCG4ABGbPPfdUtdndvEJ9DRReN+ehb6+woEIasbegQMjjdSKtbkaBzJrrUYC0SJVz0OIobhTxdp0IPHC8QfEDO0LKNSj60oAY5QwyXahN3nDh6d833xheeii/N+JnKA8bhH03eVTz9Pr7Fomu7/mUZ2PV3h4s9r90YQI8/Tzd2x9/9FTz2HQ07OQjfldNmkm2d050zLukiYiG++tRgBP/M4s6wxv/nhNpYpsn4Qs5QShBY9g+KOr7Mhkkqo+NcNMnLN/udjaPjTAExtp7RjjMgyO4YsyRJbdTUNbPIj7UKT8RYi0yHveNaF2tbXwmDHwvy/aaoJz/x9f+eZXV4cJQ6nthnCVRViDeBjb/6hd/42MpaESuzn76Q59IcBYXJFTUsOwJ9dHJeYz+Np/si8oxVynfGwxM6B0vf0JP6YTY7GZGsFh5XdWRMFZaP/e9U5Q6ruQpapfGelOV9gsGq1xiILvLXqT7D/fnBS6eCEHPD/dtLPN/tM/zjO5LPeBDzY6VM7of7jPcckheLz8ayouxiQs23sqgXSQn49EL3pDu4OOPsn4J3sdOySjBN5021Ot648mN8p2xjMLPu0jfVcyu3HxwJfB/GCXyTEwG7DiKihi7zSTIgfpuxuRNhk3oSZMxh1p2QykC3bgimjOHp7kA5hr6o551/Z5s8FI/4as6YnbJBpTPpzCgWNEjpYc3CH5fmBL8nmMJ+L4zZbi/KLOTBNvyA5KJz7kicBqXV0LIHclgU6P+8dDFgT88PhfcxiYcXZAizcuf5cH3wfv1OV8mMbCOeg9j/TTNbzKwi1obBr45g0HGOhYTLqFFOcH/UuR4VUuN11ZZY9cKR7eov4o5UkKhuexKcwHydgHyZQvAMCfQWMVtfCx2Ue4Nir1CMHyUmM4RSGSZEvOrYGMA6S8DXRhTX4uBj/dGXIFjI+K0qeFtoleHD468EDIZUu7c2q+ZpUMyaLCZSqeD3aVNNUXP74sEy+yW3dmrQWy+EJu5+oUUnkPf9ZUtB5bwnMzsNvd2Zjfz+sHMXuEoJbPbWT6W2Rm+BIF3iaznFu+wExBhDUGILHsf8KUuFFPSkYJT1rcTxI4+ZEqHHIsh6U8DBLgjeTXK8kxevaL8WCiU8dW8UonCq+fzKiSdyNWp6cqSWuTqiemqrzRzdqKVMSpfO5KD36F9TYO7I66LSpmlU/I5LYBcbGqGlyFc6IgwBz9yH7FRkN/WdyB/Z4L/npvASbzuavcxjYK1s3lDuD0B9lxeZe20vpMvkX8zoX6jXgamoq9OQBJtFLl2dgKx0Y3kBEfB2TLBWTNSDubPXOpFTHHiyWvP4jX27rA9ISM7N3lEBZ1cA75asq2FpmOnYHJJO+iS9Azdj9oj4oQVc+FBN2R3uDA5szh7DFCISKk2uJWeqMZkbCCOYNQPbnRpdU72IvLD8qGNVebk+Hi1BiXm7L5+sEYiOtg5McML4AmEcqphiGt32vX0NCfgDlE9NY3uuma472A2GWrKpA4HeA43b8LhAK9BiHLJgBkz1vByDz5g/fW3fMqrX1meDWyMG2btVmD32//Pv8usrQOXPfQ1767FXlIn3UZff+t/feCDyKaI4UDS0Z+o/aVHf/KHX/p2wlcj9+p3+Cq/uJbg+SWeN/c8VP33v/aBX/5j7wE0yuZnce9r3gNH9kne0xGwalh+yIePEGuPf/rcJz+RSo+E7OxX/LsW0bgbaI9f/soX/vf/OfHgr3yZu46DXcQOuBEAF2FxUASNYEnQ4F0v21xgypJJIKCl4e1s97ZMLvZBgGbS9EhWpwWHLJyKLSBKmZi1VnEtcqiiRLxSib6kx8l/j/liypB6EhD5xeWtjhzGbayaZKJKl/SC0FIdLZoE/9RfVdfOEdQEQJ8WDnjPxI7gbaxzC4Ylp7fRsWpmrePJzFLYe+AKPF+KxT807W56j0gZPC4PZRP9+LRo7Sf14anBN0/y5n3BNf5np1ub79G8zeETQYgZ/1B5TsQJUlByUd8xAy6OLY7ntDMT185mLOBhk0W5WZoyW1q/UpDQCPw9YE7SsyL5cFMv0HHi8t3c0eyiLwZsROoVtFDl/xf/Y1eP59Ua1Z2mc0CYfj0ovqsCPodwB/uiuKnRAHsP3GWTFT0VNHhjP4rigERoE2qST0M2AlIb8+JTeZXyomecfjkcMEWgb3qLDDov2q6qp8tZHoOa6q4v+AStemwFQPSVxTowueqkDGD1q15dHmyi4NihT1Z2ZSaArJ7tdtcVKx7NAofHp+fL74ZujaZpxJHyfKGH+tFxCOIS+X6XwzObfaSK++gNGgYIcMgbt5l7cdwWbknH7UaRdNwhtmqU2CnUU272Yk7uY3pusauOW3rZqT2aVUMs35ZVsa71JtsdPJtuuL/Leux8i8jLgzwP88IMiTfxhc/Am8jkbFI34jgPgTi6JI7UdG/pwW6Sr5/Oel27o37AQdYBSqSDr/zhz38MEm1I5c+Xn/OdNHyL6y5AIyeEzn7hE1/52u8//g2ItSEVa18XsRbLxp/Lyt7qhKfP3kS0fkXk4xG2oNzolr8TdkcL05P9YpPYzNl7UXcMgIujciQbMOoENehccFVU/DrxNLeKF+pjv+nd6phueDsWQMqHWZ564RSPMaBKS2KaLgVvPzWNmFF94oFTakuXT/ugqKD8BVgTSiHPT9gZUSJCTIenKxDAfsNQqLmcxPAA/vF+sM+Yvvzn3U/5wP/O/ZV3+yI5CePOoDX+v70/BzbuV5fvQFduhDMYgVQh4uWFQdnznWkTN1KwA7WdyeQpPhL3AXsbCxYYNVF3gJzvlXPiBFQzcAM4PAlRGp+btll3xI2MW7Nm5hFRyRgr5Tl3dPOdaSd1avxh+xsPAZVNGfM3lCwzatiyL5Myb8vMklckGb8QAfwCQTd69jHGTW6SU1JfgMmyXkjWqE/+1Kc8JnNeITRnp5R5OjzGWZd2nWMon4yEuaxhCv87DkOlby+PcOHWUMc/Qx0/KTp+tPBWqv2yaHABsA0/fyPgx0ZwKVGjOtgDcZEQlhnMHtos5/xdWu6dklvpDhLZhWpU0mOdjZlRmnf0yEdmCqLI9QGY47qy4D8ZBF2x82r2TkrGRJTALMYSk7UO9mIQicVzsxKdmgJrUBVmdA+fpDzY5UllQcGX4VZMwj9vEpyCmfmnahW7tDaEnBA936iIid2qmczBB2rBk2oGAM8iajXj2nHp3ThZ00qfY00FBxnHk1idUhFPBKveD8pfjJTbZDAZY3bfDcJcs2aWzDV7HnNp7ft/5d3ZMtcs/7+jD9kM5polfIQeXObMR9x4CmX92DhwKIxvE4HDUVKGWbQY4rO4ifGYfCjwAhdp2wbSP9z8d+gBTGUuOO8mWvq8OQgyrjCTGc6kYBg9NtuII2pEkjDIISaKeuLXnRy3O1mCPa/BfC43sz9W4V1Kjzuh/04c5oYdUL2vj3HE1/f3OxeOlUXmzZy012ouSYYyFlqAja8f4GZ03mxDl/EJJPz+ZcCXx5mJ4Ba6ZO+z/7QXACIDWwV7w5gqnu008Ulz7ceqqz9qrtGfcDi7y1z9kY9+WK8878OfrDDXAYTIrB9oSMe6j3XGKnCSGxt5w6CuypuGMQtn91C6zDghoalaIlpMzzGAkirAay+QnCVJ7xmXTGQ2tHxscz22dLmk1c/8Uwy+7RFuozjaWez5XDk5SGn0LH0GpOHGobtMAqrg6/Iy1uIOmHDbgHB5GXTIt+V7WlkLthyhFJKws4V2uewkpd5r2phk8Chn4hABc1HYAyTgnFW3lUNV4ZPUOdlCcNqazYkzQ6ZF0BK34iZlFLViHD+mxvJxtW9MRvvmpYyZ+5YZMknNfRFdz0yH4Vm/kA5an/at6Yi6vxG/AzJdHxK7q5p5RBmn/Kd93mRkom83tc33VDF+MIRrncCQa5UCLVIn/O9XQFqlkDn1wW/hYelnJTF2PS3Oz4EuWP76tM1Zfhb0JdEGW7E8OW0LiTcUnFUd8U/wBSA+QTzlhJ74A1AsK3EiiL8PsyzgWk87t5k7STTn+MWhuJAuPj7dhvqeGmfsos3VQPMr7KzquFFSECA8BS5h3hNDjm5zNoAFt5Sw4hmXHIeLu028eA2uJWjIUUIEDbWkMUE3LOeHxqR+hPVnpH4uQ53ysT4NeUjkdZw07/DooovF8/xGLGkdUaWf93NaLeeTIZDpCWorPLVpI+Fh6v0VzTC0WsHljPIqm4KdYHnUhw8hn3sFb1NyenegSI/aGfovL9XNtUs9yIzFfsHf0Hz5eOh2rgF7QXZSNVSpAFqtx3i+CarEy3qkV8vu9Hs8oePOSMTLjpDYFQ6lxiEZiDn3lGK3RQ+eMUqVmljNggps4P/Tf1x80RBZ3ksOahLT20mbwjHkdDVMuQa1KDwO99pOO0vTE8LRVDdMk6IAZD1tNsq3j64MIqop6q0MpASdLLPkCDLTpwRE0cYa/38a/FnQhF19tqeb2drYzbeirRQ7MSk9uq9pNB0W0mOVc9az167oiWDN2ELgu6LqkJarGV5cqhK0Speg/vuHuFitQ4V4BbzsRZrUvikMoEpw3zMdVEnhhLmshpY+bqN8rGfVbEFJrVZAISxcxbIvbPu4zlirMuFliZxZqiBl4gvDeeFJK1G+9HRbolw5ZQPP3sg0GTOg4Cd5KhuaIeVqQl0pEaw+hHD1yu6Vq5VSEukINtH/8BuAm2jWtnugnjdy1I1mWJhf5d020MjttCUcm7wkG29bnY23KZmgAjKZwWCxnmRuNPvo8i7lrh3VrqvxBo+uV7suYD5AE4iSis3Vb34it2tYnszt2OrcLIajWcOsAjOGxFPZnMR0x+Qgg5xkBw1u8Rx9iXkFOfLwfe5nXXgivScneKpcT3azFUkwoTykXZUgnTEDoHRSqGZkzxaF00MxnYf4oM0vwHwFma/g8YGVJBjX6V5HHA2VqMM/4jaxMDgGWLi7/CM9senQFb6eXtdBfoSEnpNH4+OWfkMX3GyQUYcFImswv/4tLXrrw9/ABupI+Vs0gQgMtiFQBAsWseo6oIM2fKnHUJp3sxOss0SpswFPzP2Vf78zWjzSEK/hOCQn3mpmj8AozE8hGA98cieS9iF65JmDm2zqNjwYvufUC+dHpmANlx6aOxvDv2WRyFcY1f0ZqZ8mrBOAVdxYin0kMMSXep7CpxsoOhzVAKFdDtzMkWpGgQsm2Uf49w5dVGiXCo/iqrAzLw11Sh/gfKi3Ham2tVDLd7Fcc4G6WAZ1R6EGzMXLhTkudPwVMGPY7MQdJJgVr36Zr1qZLkQEjzTvXaWZ0Jc0I92aRPZotu2TPRrZJ03cDo0THQnVAslYv21YWHkvNaDw5Rs8HXmZ2zsdeTkv7BCemgS87NJ7O+wJzCadRWaIFg5cdHP0EZtSMhFIREfRzwVADy700L/AQ9LPiMuza+PW5MMqHwgPms4JFZjTJ+bMW7HSyAOclj3f51hCPJxhmeFkIctCjeMZDRbwi/4sY05OJqW6aNysK39Y5L5ZA+km44j8VT1BXo4R02QpcvkiM2bWMBNXGl+kDW+gf120iQu52wttumG86jsQpPVvei5gZYwZblqOmnGtatTyq6FZ3+P+0WAr8Xu3i1HqotvPYgZgS7cNWz+Hi46Z5kU78/iESQVnV7qASRfRdMZo4XNYpzA3uh+tND35+ASA1fjLlYzWmCsR+sFgFOG8tZ3/8xYDnUPlJ0Eugkf5iABXaqf3rY0op3d632TZ2+mdZdxGZyVr9sS4rNlJlvReWRbwXlmmDPDKWjEMYhEymvMZl2VaFw3Q7Wb7vv7c5eaKR/oM9ZtR+l8yZYSAZxzlcmgQySlcP2J7brN8HMH90TYxAR6aU47HXEzjBzF3RSf6bfBJzW62oUO5g2xwoUvposWtvcrtgU/bMVlxuwklKNK+EiUo0l6EEhRpDWNJEjXcBBE2Ru2J+kUoDVSpdG0msAmvexJ9e6W5CgDYHeaqR2xHnGGbaDqR7qLp2cjI+fnT272/mHCeC4IAO7zvav0h1N/el/rDqL+3b9Zznekoi5us/jEXuovdL7Stn+zPO4KphkQV4/j7Z9hHstP7NJ971/inNDnmJO9vwFKytFhKlpcD8tcGx131tZKnMyupDQDDe1t/h/c5rb8H9c+7+hbvof5O77f7XA4Mz3m2M3RftN8wsFv3DC8QVn8apZkAIaAkOKd4fSXAYjkGsFhuAliaKXKc5SuxZ8DyIlAcSwOKYwlCepAlpM4OLi924XWP8W28vU4TTsY14WRUEk5Iby7F5wrsWLMEYX+VJQj7eZYbIaxY9iCsWKaYi6YEPYuSWD8Muq3fslG+LiBDnmXXUwgAcGYZhuB1hS1SNj0lERRIQwJ4srk6s0GwirwD7/6NUj+H+k+yziQQfJT9p1DXDJWLJbNEUkfcLkJW3kaiQDpKLIkvbtehF5DgOnS907q7WJ9zGki6f+84Eo4lLct7aHy7984OB3rPuGwZlx8Kat+E5QfjKrzBhMyWgfrpWzAVz3OiM5O33YX4YnDqukWXIGHZ3UaX270XUgZd0OGJqNstViff80Nk3FV2tz7cNBPOKX+bIl0BbDsuCkG9I9hME8tyJpbRExBUaaZFlWs6LrfJc3G8nGejmRfj4lZIoptsUWmiG2K84sG1fdGrNpl0KDJ/ZT8CdjWm8fbu328iRteM/U0SMRT9Em57IbcbWL6nb9ezPNa34yzf1rdTkg5ju5JyY9exPDthx1waUiobz1XG5CPZ+IUtvl2+eCCouYTJBJrpELM8PDr4UZ3KNJAC/nVNdcqMt/pbU6cibDRLnyuTDt4GJn5oShbnyOiO4D3KoMdYNjmFst8opMGA3zozDpyt5/97HJJTVhfgw9MKpYohD01JoPfopOyxUYlPOaaavKPnu8jppHs+hcsmuSNelt93g4kxVhejrS/f4TdHvnzNhYwLTX8kc4eadMSfXWY5ynwJSSVQkmeqVbMFCaLSBK2kPnRjT30tl8QgLhRbfvxLH/+Sx6/KCJ/xcwe8UDS0shi4cVn7ra2pTQS8VqeLD7aXx+tlgrX4t/xmv2wWoLHtCC0XNODdSaGU1k3KWEd7CFvjr/phMpfkSsEpEXryzrKfy+FOpnYh25B8MZKqpM3M3efcZRBam6g6roldf0ZGEP6KSf7KyeNkC6XssO7qqWdJMPmszvkUy1Dsntqn3SND6YbKDsGjTxRKWo0u/Ad90hB3quv71BjWnJq0jrh3ys30LRimCuuAD0MkL7hIKIZYwE33+6nwdmM4RMA3gvKxTEGQvDBfhWyxp08b3WMjb3JZg4IEEeK9EJ0QyegsJH2ky2kDokzGMCErLQ10muS1DFXJaQt0e/g9mrd7jCXzkfqCaZm8WJR1lxFMikm119mCiBEvYRAtfJ8HSVRQdDTNLxYcPT6yDEepm+VIg6MU00pNR3GUiu6TjCrFUdrgqCM4ahsM4khJWAVgp2Dkne+rzMwMjXjA7XAgrmjsEJGRVJkCUegMfzk0PZGnfK3H12AvyUGSXu25m0ucJ7kOfKlwaZVAEGGA5VVpDjbxkpff43NqIhO6074xiXSK3MjDT/Gc+xx5TEJsfzeXK+WkxGf7NnMsjRrJmdyBEeiuixTpy65k+YSPtz4cNA57lTFSQ092UF2rbBahROkmNvfDuKCYE3P7SK4pwLntyBRFLurRGlFMZ/tUXhqrR/20q2/1PjR1jf/shBg8PzO10/vdCWjDiRttKCLY7hCpa2fdak3ZVzl0T1kjUtte5GzRKftKzabZVJf21aBz+GrwnKbgRnfhGK+zPYTPClO5bYA1+H+8fgx2mJ3SbyNW+H/Y2fqR29Dq0uZ37kK/m6pioh2C2yFfmfMI5k29CJRYG2IQClECce4nyH0Uo4jSCfWkNmZUWJJJJTkM5PsKpBBwQwIN3ROSfcrmeNR8lRrVPcK33dh9z3vpSIKksjUnFfBOTGKxGXus+Gktpufj5C8PjcWsjTXwkf/1p0JyxK3l186YXCZgZfoTbWRoxkQ2nIA7Z2d5OefjhqTbv1mkwQ8RLPzxGMyVSiZ9Yx2pPBcoqfAGyYU3iMiWkI73W0Ii8zxGi2tE6o+iTu5tLLFjUoemhAfZ3Ef9saY96idHhACFPfUzERIluRR+mt3CHU6lksuw1GbukJvZ1jrEWm0A1axHfJYsZC3W16obWVhq518aaWLZNRIPHx/R9ESWPlwxlkxTRKksT3ik0S+MiMH8P0dkV/LnWeKkBWGf83Q+dKlZ8qQmy0s1p3kLtZ44SnKmRIXvAINthHgapa8EbcbyIsDB0kCbsXwVtBnLWaCL5Q4MyTJHBJzlq6EqWV4GD2ZUPRpej8I5YrkGzhHLcThHLKfgHLHswjliuQ7OEUv4cM+w5A+EsMwQ0WFZ6ekRtVAf1Ppp1D/s6lshBK7xft3Vt0AI7PQ+x/orMPU1EoX4MMs+UMTSQuOzLCDbWPbgM7IcgQ/JcgjzZTmN+bNcD3yw3ACxyHIT5oFy6QNh59bozv4YHmLwh9YIgKSpY1onrR3VOmnw8Bpxi8zFQm1zPlMunE3cN5v75gqzDUV5W+Fsg1yS8kWgSpRCAk+Dt87mVdgG1CRw1TwvxPETi/sSeEJFHQ2k/OL4qXh/Tuf+kI1VRS25bvWRlMQiKaXWfdhLfr1Qzm5NykXl89Kn6ThZfhxjlPWptPycX/n4NJmc9N6MAr63kVOypfHVHAs93Lm0YT0dzSfVP56iDLBEKClrYol3KpyM2kG2OAhssBKuoAWq5ylMfsE7maE9ift9d6YUtdjVPbqIZungnFDP60Vc/Weh7X+PIiOkz8EN/F2H56zCmMbrsw7hj1r5l5FXvP01/oZDOG53+ouenreTPwIZVSkLr0r2ONPDBWoD5qusdVFeW/JQYpd3gXYBeK3AqgaxoAGymv1k5a86SDZLRsQmBsSAzxpH6r7ovVB4FJdf8LC/hMoTp1HZQNvpi6hM8NGTqEyysn3e9lmOIYLLMpq3oyy34NspLDfM23GUH+CbdFGfZqdr+OTzqExx/fhoo6q6QHcx+W1i5k2Zjin4oRERaKf2owzAZSxTcB1LJhWyzLHk+81a65uSdr4Nw931OFd/ZeqyeDEXunfhPxPS3Rqa8PwgRDx2w1TR6efZ5MT4+rE1aTI6ItzgEVyNg2kJ8Ja8iXO3uXvB2dugDMLuxYXBWYv6Bd8mThNWuMZSyo1AbkRcYK8KIDVvqzfgT7j4NnBxdBAUVpcHTADgsrsX6+k3g5bNgcVFmnXDSCC5qU8upA/k6zZLd1OBoWn7A38Vf7bK2clAIuDpc/zetDaV2254w728pidm0S3apDtJ6UATbj/tYjoENtCuEumfZiCBc7a4UtJWn5PBS/W0DSmU37HfBHchDoSki031GO4FN6AyUicmBvSAd+DLiLEcChrYJxPw4rtNApAaAGMC6L4+DgcqkYil7DcK1XAG2Ack6ZA7uJsiOI+Jc33PFxdyOfpoJRVq81Yhp9GlAABpYHTglShskJLW+JVQmavMqz4MZ93U1tU/hPxPI77lQj2NdoiRPbm7ofbav3ur//iTu93Lw/UQ7kwt1K/fQ4yYgsRDHfa+/VytSBfTr3/ogCkNphkA6PBgFRL3e+imhXfD7+XceYfPS+5rjrMXejn1+IG7mQanC16nBw4eIHLQW0AcB2YtUNA1nOlaG+r8Asx6b29j3SO73tjrTrKEJYmiN2+CnUs/d9PdWHi6igxq7XEmKRxCAOLyV3E7qN8S7MXDoVu56aBUFDc54o9zsCHmLzOFJZDPJwSSvUcAKZW3YrgAVBqjr3KxwIujPIyXHgAq5y8D0SVuA7HuUMqQnIx/kKImwcSZKH4qIifIYoMasZ4cRhd/xASD3YBe+AjyQL4Olx8sqoAqRKgLIBwkuh9zpOaWkFhLmOFFwzgHLl9RrGCVHCVEmx0W7JKVtoAY7BDm3CXEcIBDYgjoMzmxccjkcYOALqefKxd0gZsKb6FZg4lkEBNBg4nYYQKM5jARDGJCtzYdJohwvR7ERNBgIm4wEThMpO777iY9OCiCHfVzbQk7iO+lAbf5KqCnq4OeOtDT80FPl4Gett2sBD0l6HRimHW91eQmllnEmMVKgmYgSZcyZpKEDTh1Mjvvw60iu6MGxNH0YI9oyT5S9gHK5zw7C/X9wa095/+kFAeYl7Wx+6ieyoTUyQQ75ACvH3/ylBOfNgBeFIuMlQLcl4NMHqYRIcKwRWKGDtqU1G+GyPtY/nkboM0QfEfhtRSdMKdEBrls5SDpqqQ2/ve3Xutfcr2qwUUScRvXG4jIinLApkRmylcqdIXNKzOE7JAFIDR2AvY7QO4wGhCKlqdeNlILM8S+CcMAHofn7bCgNynqjY6khveYAv8s9jJeMHEgkB/JRKrhPEwdlPc4eydl99MgGJf9L3egaAwuUCcZMoCHQnQTicoYufDdxbRcBJI03WNGGV4LynsLVNEDyY6ilsikD7PCuhpW6ypXSSYqsuLC+iqAOXeRjKCqboOknEjySRRM/sEsCuvTd3McnF5A+KR/z8InX1DQAcZBQi8cfbHwcLLEw+mASCKyoYa8YgkTKZRWRdy1fM8DGsz93iun7pbU0nBrQDG/KRCedEaKzZsHJqBxYlNOeaVeCgUhhTOsCEejniAEHGpCRc2vRex2AAehw0E35VKL7VP5ty79llyOlxcMfjY+ZGKLLxN1thzTiiXtZQ9zweTcSOBs0FwIDqDKT4gIDYhWIzbFTOpiqtOFrr3McUABi272nR6W5Us5N8tEpBdVyqHOOhSlvEw+hFywsFXKci3yfLlSFiPdho1aptalWLCJzESonDaQTMoN6ObVsyGnBJkxyBfphfiidvCsL8JVD1zSQKJ5ewyGIMt370fuGmZTT9L8MzjEdzHg/0jAjzcyCXzKeWLGubSFvLDUQTgv2sWErgx5cAkXC7gTONuRsiRgNp90EoJqtR9aEe/fD0rYicL9nJFrwuMyMMbLN/I5tjEojmIypUzKFErf6QB9437KRYfRF5K6u81tw9ijS/11n3lKXoS645a6k5XUHSp1T5pwBXW730mNX4S64z09gNRFP/IBi2XLQ1LllOBCmHzQS4iV8OkTuMBpLRLdEX7OIRIKy7T8knw3dTVKT+9mT0rpKSmdX2QjNrH5w1rOGYOazkdJvJzmE6X52CEiP5/m4wGanzR52835NB8LzcckE3FU0pbWE6V1Ior0zAAthwrochr3Wgn/pOBG2FuntnufZcuo/izoBI/CA1Qt5Iu6EF4hHYndg+fiZAWAkiwjbhKjx4X7bcfeVDfkD0UOcodz/t6zX850rrkGVZTlKuRZCnn6dd6Q5+SSAOajQQL1BzxotofrcZ43S0JYxVmMUGtxVSuuwnoNOXSMn+U8/NTueUrNAzLZcGCyerBjxIbLpy2H9ccan+mG3mSd4qLDEwuT8g0CRotEyqhKgRunUAjIAUYUIRUD8RNF3emWRc2vNUhwgIHU21a4qQFarmv9c+aU0z+nQkIQYslPT1s/nd4gU91v7K0TISYfg8/cN5XpiJFtxCwMDee7LB9U0Or0fziI2GLA62aQQv0ioVkTMGohKmKwH71NvGpfopkB+VIWMFGG99RvX+8OgtYbiVrxoxgwS1wUaaylONo/gfM8b5Gf4KEE7ezh135Rv2WRcYA1ddeEdLPXkrMYuhArjfaDTZylZmPniwWWYSro0t5aMdyC1nDjHeZG4wL1ZMBmI46bCx8XQXMRcMTGYgvLe5sxeFZaXMNE5kG54SgIoLE958FX1KWmesNHR9PyXvYEq4U3XPRwwYZYzTVOq4eOcvkhfyFGvx4tMC/aKQXGLIpBZ17GJ/BCLkET42DgVHpivCbo4x/irvH7Rwqv5VSs/nJTaYBTR3BjaDVODcWgEIIKyakkRjH6RCfz7pI2rzNhlFEb/jV7fwOv13HWh6JrZn2+71rvu9f+0NaWtmzNWlGCUuxEnGNi1ckhWvsmtlVFPyscnxyTy++e3HtyT3339uFYiurrnsqWEstG0JSKYsBQF9RgagM2ddsAJtc0CnWpCwYMNa0LKQgI1EAAAQZCMeQ+/+c/6+Pde8t2gPR+Wt7vzFprPp95ZuaZZ54PnR6si4sOG8FTdZ3qGltZj8cGdrGkaixQbcUkkkJsEWFt4epvyAtah5iKNzjeBJp5iKsu7SmM1K+6hCLWeZfqUWEdPWiWfVtduJXQKgUuf0lqc+UvRW3u/H8DanMOllz+YtTmyl8dtbnzC6U2t6MyaySRE6paFUraM6giMp7/HNLnd2EK45iqe+1yU2LtVsbf5P8dMfrpGYwmv5Jt3RajpzKYo64fW3qR9L2gkaS2G1fqBFR5t3YiyK9QfQ4Gy7bdS/ruJb57TS5Xi+DeQxn1wPUWBBHJIW4xYWOPe21KXGD41VmNh2Pb8PSR2VASSTVpcoVVQlg52TJI0CfOagg9GZ1dVvSHuxKg75jI5Uy3bAOBsUJzVyvoONtzEYcYomMfNZHvBYQXng+G3Sg6XVA3wtaOHZ0Al02qCq+AO7OYY6vWz8YQexKAF6mrUQflq0Gon6ylP1Z4288eGuLN2w1EDcE5VPSCu2uUWTShL9ONqHhdAXncaDCyCAuAhSMM05Bb0+RuCUaA5tySXL8EGQPK1SLnaiOqPjx0NXsPr/LY1XynvQXTbjzcqaDFlLagT13Wb7qZbLoIUwlJaWDbtS733kjbvdS4kGczEueoH+8UgV0I4i3xG//YXy32ZGlIspRRI3Tot/joXQ3QB2e8Rs4fHcsVlqADk0cqXfKRM3Dw/pVuT5OJfAdu+66Sbl8OEFte+9pvePipy5c+dV8KyZ+Zx2z2MXCLa/d//YOPPX/hUx+Jtzxms4/l7COE286dv3DxzIc/cjYTTHwvL0m3kPyCfAiy2kLLaszrFStw0H2iG7asUuPcUB3hWlwbpMeC8IpqZ4W6hDdRBZNd/UXJzC2JwcXxkVVBLoUyFFikVr3TqM0q6CGJS2Rc+Fsir/X9eE+yGxFhkK74ZQFmB7vFEfc/Z/HE9U2uMx/qKHtBf6PoXwuunhNiCrujdqNVLlPa7MQkdoHe2ur9LuRQHOS/km5ByEErFq0J1+ZJqNTsEZUaQamAgnG0pyzt1KqdXv72l/64eu4us7/7ndadTu+VC+nLkVB3+wJn1Xs5ZeakmDeHtzv75bYUo9G3Yw98Hh5fUHr5Qwb3pGq9Hmb3rXdWxlPdJRUkoQ/W210IT0s7WuFTs6aGBmB5V21Q3Sh2EoP9aPOMDDTShCj6kIhMGEYP1vtg4JoPB2ADm9H9YjF7zeT1G0SO6PXf+mrlMtcLtGUd1ksgjmW9j9MStBXUcA2CqMpY2NZCscIt1VHznSGWZoucEyc3fMuVKiqKb+qxhD9lbjxBSXpd5ca5LtffAwtbY2PMmDb4QkFoRF4ON3BLelwECg5PMoDiDY/CeRc8Pr0RgRNjtqGYEEGXn1e6GIvNpPyYEfGRN95TvdF27ohH7g1u31fCtlgssTe+F3cZ3rVIpr7bQ0QLkWCJvB9blJfC7Sg+NZciqNmqKz/17fsnZy8GxITym8MmdhEgVzQQoO/qMjldQseTkH13uXjZQq2xijuX32qRRV5In/kQIr2mrSNJXZdo7FfKMQ1mICLANasKZ6oci8Ib3b412URWYcp5H/BE8EKbPYX3VISzzX+R8ee7rjxk0ZVf/9iwKwm7kmtdzng8BEo4kNDlJNEL5CZQone1KtgPWULQwJlM0iSY6lXVt/BGKQBoFGGJjmwQRsAwFfXJy/tsFcHyUTs9XAy3roXLe0OH8A8xkOKBnIF6Vgy8Rf5A5hy77Sa+qzm7zzGTEUUcnWb3R77PnzfqCDGqI6DEQnttO+HhLYd1sK/77p/89gdfeuGBMdRA5IPq5efNc78ngJuUl7zym0Q/iX7A/JesQRcFaYPm5yVN8yasTFExjw+yDMtgAk1F7jbS2/1eI5CJIriiCiDMgG+/fxGp83XkPSzrszRI5DLlDZZoiH2UTV5ZFTuIVVG5VGZCSSEf26jbTDrZfEk9Eqs+ePUGV8IgE2bDl7y3kVyr2PHPSW3N9WzJAlpS3LipfQuqTVrURtlQzfehf1X5Ij9xPF4JB56BXgbuT26cpKCrfvfyoeqqtUAqjxu52TEHgqDeJxZ1JolDsukG2ByXVS67ma7LHiM4Xb0BO96wCWUO3tStoL6AFsG1wTcYWMUXs9YImlekDV8t4Yu/BjNpt+X4csbUEULasodl+PL+SL+cghFVMSKA0/Z+oWFkdYHZcOOsurAtGctg6Ehjgng6fCqzBRzbJ0FBfwoRGGRSV1FgEYVdF+tx3BDHSzQYDYWYqTarxWpZGAPfreP6sfFt527CUgoppbzfKATEeGXlV/4VzAWp8K90PlQCL8JW63Lm8Ikb8NDPSnQRDo9HxVRHvrlakUlwlMuoJPukYu9qv5x+Bm2c8+vTJfmKtuHV7FLl2/ZSOFh1m//Hh7uF6jlt1ONRreGTkSIg290tP0WuOxnnHMwtRphzgmSqPm2bd95IQaMIhh8nUUveR9SrtqJX/YazgqkR9aqdhc609aaOmtOYVbNomWGWtfhrFHnfsPZhe+sk8OrQTJbitPCGY9DUlu1s2kTVyJ5WP1iSE/LHqa5A98oLKaI212gTcYzv2YxG+oC+YSq1fYlAR2lXwtk+1F0fdsOYVOESzd92CDCo2t4rSeUr6AFCXW+ZtND1nulMjj0Zh9Ijs8sEPoQ81o1biOD0lwEsLQWFV+XjhmPuovJ3rXodogNzwZh6rqOW4J8Dx1iqpLOKUa6bOx3IvBRVixS3AbwM4ZWp5QhnvcGreYCLTp9J4BjtmYzxGB2OmN7oSbzDkA6qxplNmGEushp1wxpBYFd6gSIiD1tAFsXl6gG1FayJpCp5OVCvD3PoW77h1g64fEnQRj1o+RpLpQB2ANbXA9TaEqid4x2gAwGXIXw5bN0FvhzKIhDi3efCVopiBQskyKIlCp2W9NVeSLAIGt3QB4mhR+ned+ArEnVTmFwzw9kCUmHOxe1ETWYHNs45GWB8Ka/S3j0BtKEwhpwa3fbxVWg2sLqDSWP6zQMGBLoJ819p4ucy8+37N80V3IzJeyPOmzhY8vtZgfW3G+0bHCfZaWgCG9Chk2XRWOFluRQ6H8s6xtLSSRF8mUj3s3vW/kRUSm+d2OY3f0tqe2NbG04Y2wH2RVtdrS6BLMhnuqGmeyO8PRPJSSNy+x6t9sphotpPz4NqZDgaOOOFtyMiEhbrRmafHzNzpaOHK3meMqrro2/MzHBGGM43tsNpVH3GAzWithCG9I0cUuNvT1wk9CVHlnMv9qshBtjoACdbJ+7syMY69VEdR5fd1YpHqHNmtNXabYFhaRsXtyM+PzviTIoV8pia8MNTpmeYnYgTetVSa6fs3ZtW0LHWQUFtX5FHa04IQI+GPaaaUJbauS4h1wR4JhojjakWHDx36OYRap+vCWwdKRgwBP5Gb6YBRQ6YEnRxPdqylxjZ+TkOKDVV0KM5vBSFaJUYH4Fah4gBBbOImOeDXWVuy64yBpQgB35kO5gYl/aYYV3qMeMKx9spzhvWBPAbPzEc2hejAYH6fITdOMUwCBovIJN6Nr4YgPS9iNf/9LI0YWdH/1riVgT698fwqRbyA4S7aluO3j2Zw/ryR48cqnbxaAwbOX4LtzI0KrplBWztFq53qe1exE8+oXx5zf29W6oMhmTeD0m3bHFI6MiK2/toy14zrwCPZgDO19xGEhdhT+F2MfW7NJRpZ/dp9I9GmabUi5yjs4tqqu/g7gI3qFM9j1s3JVdwWs3lmMiQEouwT2OnwrCMZQB4Xi3/NNQlMYJ9qAU3hrXn2kCnBDvQlDvQaGYHokUtHWvov/rsEYuubbsJ7pihKtRPoVsaOkuFZMyzkVvA/UK1W5ZVYEuIMQ36MTUcUzMcUzszpvjkE9LxVikEr7QGR2Q9j0cEdfND/5hEbkQiV7duQr4nci8NiNy5rQgisL/iZmYwAESNFlFmMcTks1N1mjelDBxkbdhA3Oea8tss29Y2qDao1UraH0CbnMWu9VIE9qilRzmLrRFW0Zbo3Bb++Z31JwKDXYSnej2qgKFjKUowuyQ1Eck3TNfcLbrl8uMR/H82kbpjc2PZrbAZ2UqQd6dbARaoAYEi2bJmD/rJtTqdJVFAXOr8WwBjbmHWOMECdG6Ait7Rek7MIp751hThbPNtS9hknXD4lXdArv3p9jsgjUhxxmSvuQOGr2cHpKr469gBSYKmPSR50DG3TszMKm6Z7AoAVxoAcynAjuikxqciKN2ASqiqJqtWWr/J4eyCrg6YAKg3eECx5aS/YiXl0MJ05pCEHrbwMQP4eBLwtWg/0/lp2wIf+ILaCqJxRxLm3WGQ/pgHW0/4VERUx4FdFWeins51ZqaPSY8MRge5o2vTro+m72P8BfTxtXHAuGSbPmbd+OYdHmwlgvyKGbkR2iWTiBQP9pud1Sr2COjWbiZ+Mj+AGSmcPS0x6Sq17TXVgW4vfnXLZFLzbnxTaVyLb4m9d7ulOptZql97Ae3InlDJnvHsHvsaK2ghrRyu/wPSJ7vCgTrbQvrgA2VMnHGZmnbDxI/1OHv+G0Xp2nrKZY+zdN6C3dOqv7Wj4E9auPG3XEiiJuEQuz3Y3WS75vbmxm5VxCKLUT+i/RSG2mlEtJYsURNjv/fHTLSm/Das2HxTG25s5Yf9sXMioR5ZIqC5wI+e3LFeSqnIGv5V7orjWVRFf5CHmLV545qkqJHbFUhDF/lWGLRAnfSVPxS6er2ucbfkQPc9+HsdSejb9YuhL1tm9Rxgv8tTLU8LyudSvpRVvQFmZki94M2LukEaWQOUZpnD2MzpIjF2O/F3ZLVaRQjz4EX46gtqvPkYOvs53bKIzw4xTgtu6d1gQy7BrblpEnWzLszRa4N/+I2NShmgP3L0G5Eye1i6/YDC8UJUreTqmhZ9hCPhiFc0F6PqzW5FJn/s+yyLHRmobyaX9Y3KYsUqCAsRC3rMXKhHzt1ECZnm90lho9G5wPTbIkr6p0DZB/Btkd+2IQYwwJ7S87hq16WA3Df9I9r0V8IqVbzlA52hq4PsUK7ZENebPTny+viLEn/Exy9J/PEWtSX+ccYFRqL+bFjmI4JOrWvkhyT+rE9/XtJc5Ht5R0JIQSblKN92r+QLuTN8Ds9vEnMrltc8IJ6as+G6v8SxzT5eNUJn/KLkAVfm6ZCOiZ9C+CVwvayXZd4f81U3BL+MUMxhXUJYCk82ZAPOWbmo1jg9vj7H99Ihocr4XjokpLXG9pe/aStUfbVnM+8H7eYCmSQX4N5Lnez22sy4/ib7o3nIsNGYbw+DovPHs4ckN3zMhxg0+rotfwx1SSqdtpIC4hXKQYdiBNWaJVTmfvkvw7wtVGcCCgQhNLEEV/l9xCE2o/wPYd4ztbkKrZc/ipu44YTJyRATHE7LXws9x8wIpq34G+UXfl3S5vDZEQ3L88Rq4RHsAzV2LhzpPyD7fNE8+ZvmiBSTqMgEuv1RoxcAhq2TlNqe9i4ZEyfCDYB+3yUCqHUslcnfkVV1JErOQINbWL1N0GtnPwUgfirObwY3DuCCksdfmWFKn1laojsHmmb0ARTFniaHxIEvhTY1ujKv0HAA3qyj+biVwRVNeQfq5utBwtz5tOVF9PQ/hnpJGMldff75/8a++XSEa/ozkaqNw+9kAIGjFfEMyGoUOzIQgy8ZPKh5r0uGcAH3O9istXB3/aYmgdjnmxrr+72/XhLIpAqZB1L62voMzi1UKi/Pei9G8wgcRfEhz6mizStI8YCm2EOrxCtMsdimKJHiazXFEpUfS6aYYwr0j9rmsPhnW4MK9nrckARKJu90S7DDe5JK50+GsOmlCutPhVQ2v2z1Ve0q3LzuaMpqd3glAYB5QMy4JegpU95ZzxpOZB0NPmKnjVu5KZy30/Zh4bArkGIJqlwowNaJW5TisHHMsdjkqLetxRJjvJ8pEftf0j6kh2F9jSUmNJsiP2D4xBAQKVFbWY1QCUr1nmjeyp4gYwklJkE+sFzGpPkgqUznDkLsvQWuUUDsjQfslNTlIJnHvUXdt5yt3uLG5O+zGcveIZC3nUu6dAxiT9tHyckxD/xvUVn4Vlsizol87bnlWtL0/kQxBpO8M8//ubCj68e+xde2LY77A9201Q8zfZOvPVtd253r2Eh/Ot3Ks44heR25rm5UnLu3wOruk/CZu5uJhGx5q7vWvVUM34NO/fGZT+Ttuh1YHN4CrnbozU/68CkfPomwFDtFoatUYI4Y694641LmrXAp81Y4V/lk+XtW7VKHFDB8JvQysF6J/1katdNd0TC8bHBUj9TMd1kZChe/dejHpr6WDXHXrr3za7Vtb31UieeUmai8t+vNNkOpjKJg3OSyvXAwIcz6/7VvCprWu3td3D4/W4zSux6B4hgXM4cEyPJ7K04GmzvjlyV+yaKR6FVrxBz6QbP/ZkvKwOgMrlSa6xoMxdMBAQVfS6Z1ap9gB1tQoUgaXKpdRAInQ5R0T0BzoRdCAFtuoBG+RS4PvFuWsx6zLqN+05qLFZJqwKnFBv4wXPLu/VutH9mN42DYJiawVm9C2tWMPuaxUngBCpgyV7hiWZxQ/PQF2c7/vvRWLzl25263m4j3xzt07fEWvVSxEcUchlUTVYjiAHc+9t0Eq9UEa6/q8CCxkPysGmQntZljWOEP6ctUsNpb5U5ah626RjRmxgifG78VXVCRt6+p4dn/pEhAu9jFEtwi/v8+bNdV4gnbKBar3K1KV99S/iAlrmE7wGtmjqxvUI4LUBmnQVsCtEX9EuVV+lfWJjqjALh2Clbk5fcq7DPvu9mt0rxeUf6hvo84QwIvGB9zFMt/BopjiGnZ8Cl3K26picTIJxYspdE2YUoKTElbTIGop8GO+VbzWOyC5ntVAKYpT56oqQMdy54O237wt3h8dZJiXb4RRV2O6nk/EUDVcINHI5GYbmlQDf0uysXK2w2msou5U9Ww2+zRG6sKOmeg2xCym0So8nu04JetDhbUkGydKiqpl7UdEsHdavlNChPVDCg/ZemM11YFXvooDjs21323iWRncCOagHQp9swcosQxsDqHu8i5D/E5AorC7BjUvdVuWZ0zd04dBsDhQliNFLSQ+ILEYk+9fJCT6wOkTcyQNkndiLR2Cm7wE4Ke+EYgAhdGOITQkNTTCA1B4wIProBgJBDV049lrpcR5lgzCEKPNT+k1BgUFr0F2/mhM9VLRqzOapNfggIDPBXo1jIHwU054F/rruXz+1fFz+VhvamPlUCMJXmUE7Vow0yXEa4pbDPXkrpruW9z4BcW7eAqG1sHzd7yf3NB+c9Db1rOL0SSWA8y+9dpJdB7P43lxyO+i6U0TMsJpuXEOwEhvVfKJ0miRUYzm3je1guBStMaZoulBY/h65bauUD52pNB7YnWnrxK7Wr/UVXIE0y+dx6REGeP5nOYiTy8cPwXmqwa0xxeAn8BsyZRca4E3UH8SAE+vAese4cdSjEY4cUgxA1dOLC0+qyCX49iXwIC/c/DehcEhkJP/e5viS1YEx2g81fTFu9tROc9ykBF/ldConIEGJC4p5Ng2vQ9NmGyP+uSPRv09Pt76piuxG5GsgWYquCGgbR4tvW4mricVh4WdE5WqdJ3ACM0IACtvBqprxF9MedSUOIjN3Jzwv4Z+enb3TSgnAQvsmquq0KyT5h9B7PPu3m3Q7JP2uxzyD6H7NwUUibPXax0v1oEWMWAIfnAeqWsNXnOeYg0G/WqZqTN2qz8WLvGvZmLlVB42Co1YEPjYXe16jGrzlj1CNajpaVjVD2zNeVcNKt9cAMNVYINZtTzyQ7hogluwZC76EL6Mj0QpG6dZwF3+HJ2w9tRzet5PVynFwAJ/xqsf0lYtZm+RNYngNefsmoX4LxfpWpB3FRf6haqlf5mwq2wI7lvYOwIJBzC99EzVuXcVbh6c7I1SnCV7pxudLT1KZO4+JbJBO8jUBb94UgStQ8jHI6u8sctREoUgYkLMXwhKi1OsQp5rp5SqMtkcdTpa/QUBmCLUc0pQjlUqfMYahtlVaJyaElNNVjBvKm6f9B7Dzf15jQBwczbiqkkIh/yqmAL6oTU8Y2+Ba2rIKyZifipH7gsktRMgmXdFWikdyTlWBbINefGNOdGMheg7gFu69JNOoDPH1bdvVh5q8sCLXmUQLiRCLLqjQgKucBNcn+TcDXuHFT0oYCqDgcErHJXdgOygPczAwKQlu1DDI3bqzkgxg/CG/CidLFCf8OD4UX/Nac3hOfDajdCSA4n7ktgBBB1ijXNOcx3lQeBYcMQgG0ObTjjxlp5+ata0Lt4IjrEtSyDgs4AOP3VIqctSOXykvHzNOY8rZOJUZW15mC/Rr6DXw+C1VNgf8oAEIMYWsjTNsRl+xXwOmY50GepM0Ixc9ccnYSat5Z4CzNgXgfAxcNuihQAYIQI9A32lj8lRcuHRUjkZCdxZPnzECTZCSHDrD8PWEn3+5DmXwROI05tkmpRgIFBAicjceWgXh1isCCm3QDvxtstAzydGeCsZUfsxXTSWbcOShA4qy57003HMT92MYfa+/HSSfHXyv8CWT+sc2OeCF2iHsykszcEY+nzl94QyLyDW8YMoMEsmEK6eODrKwQdRHu3RcQqVaOAfo92CTnegO+q1uNQHk1Ok8aKQWPx+bJVg4vyXGfIQzEk+GgHunlMu6a3aNW6ZwdYvfo/+OmamNj1GY9dl2w9Qio627vWy4AUXM1BGKGdfoRGwxFK/AhFHKGR09FKOELdMljMjNAtrkCKpaMioamQSDj9ZCJJwo26UE9w17aVu0I8wYEGvBasIM4FNZ1NtOKCBaBgBr9l4NuMBqsVjG+hN7i3wLOZFMNxAMkT5yyQJbR3UUSP16jq2nd0tWgdnLmjbm30DuLUi2qLYMBILUA+jNlBTTuLftlm9CPeZYp3MjDAtJFimgQJMS1rMY2NHrddMR12q5KVEW3q5sd/RwjSBSFI2eYaPN4zLTXa0aI73M72VubNbp+SDjz9LbvdkCNdhnXdTII3oCHLQFAc/tslCLF+CZLhdFjbEwRBx4sZIXxae1rJvRRaCjqTd08Z6llxGepZchnqKSW4FvdOGfodYVtj97EjK6m6AoptxdWAOvcxVvYkgK+HPre/uQYd3b6DLmmZ5NDyARpwmBAOczcB7WHi9WN2nR/5iZP2Eevt9WLSLikbm8cW9bag/bakAy5amKiPe5PUhZikxg21dBKG1pN38/THo5yLYK2cJ0CeB8ub1QExzk7PJgLooPPzmnQUOnl7hiw1pHw+ET6TxAHOS/7dRXkHCt7rTFz00QycQEZLXCd1y8u1cjhTrOKxjlFW3rmNV9UCqcDQr4Tc/L6Fp4EXwPG3WrF9LgGjC12kwwHWZgu8RVQWCybGtKjboumP4qKUSLVJSUEeVsvuegWZdQEgnwvTHMM0c1L9DqP1skxJa3gqKX8SpwipL6lNf8Vi8Oq51iUjRuRignsT2Gi3vBb1PLwMUbLwoBnyZOwHrvxX7ZJrhNi2TUSVwZb44hTwi7Px31VHCz9FWzHvUcofjVQFDj+l/4Se4O7FxdCU/P2/Zhd4AXMBh4N9wYyQ72lc+aFHCLLmpwMxDCzh1z52EbaBJSbBB/RR0as5rRqa0M2QVU5y6QKHd+OJVQNEqyzg2Qc/NSwAj3kVOChdNYA2KFlN6ZhMbwzrUtIiTdigLIcrWCOhkJWn+Hi3y/R8mKku0PeF8jaTUyKMe5xk/LZa8OROlxETcX3H2HtW60XYPl702AraL3uzvbPeLV6qAA5yG+y9M+TYbrGXXu8+ho3W7X60LjbUckux7sY8/IG5P21G0FTZebSB2eToZPMPlW9FQjVqAihLz9E8w0Qz455ApXRdDvIc2cfNziPgcvrMcp8fgaUJ6RboOLybR7qxGmxCQSNv2VXeV+O89fkfwagfgpAXESEUVJze+4U4ckStkYgI1d6woayyP1LrGC6HyTiLSiTOzkkP0M8i0kox4uN1kcrRxQubp0IoVwkDsR2/S7b3L92AKLwJcvEEEOD5xjpcrSLWPnK5C+G/Yv4WgAaio6FQGrvRSEqN7q52UU3x0IZAPlgbq2N4lA3n/jevBV+JFqLtBwDxkTaY4GDHkOxQvSqyOqfq3W71/a3ZD9I0uyTu68UTujgoS5JIRT2EpRC3a2187ympfezBzX08Aym9S9r3UuobiHoP4OegtHGVPr9DmR9SOlTI7z4uGI0NSvjVp47XEpMjBk50Es1BFY4P4+yLdyCP2jzgbEJtVUz/aL2A/6BIQAp0H9i65w1wfz/4Cy0Gqxdh4ZdepSy//cGu5sI3/MDH4pvAWsQ9vfOxxeYGH1vuYjsJFKAHgIxXK3i1MPNqCa+KmVc78Go682oer+ZmXi3g1WTmVYxX+cyrBK9GM69SbfWVlKKRIms+FWxMF810mk/j6XQaTKfJeCSRbJrjO6zK/3KAfSNs/lD8wU7wctx8VjKF4cROukSXJVHsExVM9J/baI5mFO1NVSRYk+dM8juSJO+S5D7JReDeuH8/brOG8n7Uvx+16fE+Y1OaX5MiM5b+Kz7K1FlbipHUqU/9y5Ik1dTShz8JKEDz+9vmu8h83fu0fW/lfcIOadakS5K0VSJJPGhgzNSXfZSp47ZAQCjyqX9VkkRM/bKPMnXUlh1zFdDUvytJQqb+Ix9l6rAtG6ntoCWWqVGN7VLbtuxEFwE334hsFm07QTggFRKr/E/WZW81Tr1KIlZX463oBfNC/05wJbYmTSMVRvkxQRQsrD/ZQsqg1YxaIASjYXONj0UzkDxD+XTNKIW/NMDNmEUQvizCx6IevBwNcEhYBNE79EVEfSuiroioKyLqikilCA6o1YxhlzrsUodd6khSR6yQQGfGzzDqM9ouo+0yhpIxZEZFLcOMv8Goz2i6jKbLGEtGy/Yp3gRd6qBLHXSpE0kta/3dVeQH797ukxQO5fCf/MUf/q5vefw7vsW9F1aG9dULv/nN//DfPP7i09fc71IhRr5MXrn7z8rt+gDOuxrZIJv/u8pJM9d/+PFv/IN//9mH//kvB8gWruPd7/z4T7Lw2eyhZM8l+9/S7M24GvuKn/+5b/qhb/iPT/5JwJr/W3n3+MVgNnMkme/SjD1MmP3HPvPdm7vy7370Z77v0dcqMelK9Jl+04NEdtkeL3JJlYEoiJy4slhWeMNqTIQJ5/AosQI7h8bmfGx/sMD9xr9PsZjv8Is5X2V4tTzzqpzZZPCK20cx82rCTWb4aspNZvhqzE1m+CrnJjN8FXCTGb4yeDWeeWWba6UfV9p3kCL0+05RjIu8KIqgKOJRJpG0yPE92rTv6MvY7zu5zZnI7zuRTzRmov/cRhM0g5uHn4TMF+sEH3VJRv2+sxv7Dt9z5e+m4ah736/8eJ+xKbqTJFr6pp0k3ZrPMF/7PmnfW65tKESzxj4JFq+ZtYtVYimJmPqyjzJ11O8kWKaYGkt8yNQvM8rU/TqFRSNial2TLVP/kY8ytW3LRupw0BLD1KjGdKkNU3OJsYPUAVP/CqNM3a9IAJDuOyvd7ud8bIIZo7Gyiy12X+dncD3qqKdo+GoW/flqbgb98WoW/fmqmEH/yNNQMuBOqUbM8eH0o6G5mfkRd6nC/hU4X2Nxe1jk9t5Xo9YiP2vm5/P5eH5+PpifF2pNItm8rvXxpllTki7krCltyUSbqLU5JsKsQZRE41w3azwhluicmXYJpt2cIUXGt5NuxhRZ/7bo5ovfuWNFAZarKNCnzTsU8Ft0rDNrrGmHM2vbXBeZy78dd/PK79WJZht1CUbdrCqiQcMypr3cRtMZMjDyOzJRPWXal32UadNuRhWWaXsaJ8F8YhRp+8kP+qpvQ6xpUQWj6QwJk+Q44zUroMWWWloMIpiCptl/a3bL4Ty8z00FqVy0ruJ6a+UDZ90cXkz8ixV5kePFyL9w8qJgdL9Ed50lMl6RoiuKrRRd3lF0jNqexA9nhhfjuy0VN+6oOEbDfiQ5UvG2lNuorw1RZhv1+3IRDai1rEuRdSkwrD2FlnYUGqNhP6xEbzugypKOKmM0nKVYMbA9JUbStB9NDudZFLh77fm5tc9O3Q6MyvI6VwgBr1iuC3VcTrkFfCr6IeUYzw2GdIIX+WBIR3gx5gsMLEYWLdqtgpzAkwgpFgaFFngx7QudRRy3GXGILWfzehfsd8lRvzz3qF9L335kghcr8iIfvnDygmvyTr7YLy/ANdF3V/PdAXk3bt/l+u5RAco/n/MWs/7TV+Cd8rZgsw/eDcu/ZyXyEGwMgr8g/C+Yn6lWyn9m4Dz2241DuyDmhUfxMpoPHh82Lho8/iPjRoPH74BIHB8x2x4CwqIZ/vN3osUHzz2qj04gIQlSV6BBaIgwP+6tRZT9lfSeWng1bpfb/f7VXN7s6sR2qqgxlRdCCaHpseQZlOjE7dWIvB7PdL0D8RKcvc8KZ++7IqQpK4NgqQrkdYZvl+TbpzV/Brt4zq5CttaZVbwqXCAvIGVIh2WDwtmCDFccrnSm/H6L6wO5RYdxHIlG5DCGymF04tLwowbpPJ/xv/FKC3rBEOB+x3uIC/AYqKUyeGOT5BcMhN4/+yXhVWKbzpyC2LtcZ9l9MDv36UikU2xzX0RNv4dCCILb5nMWGpRW5WDGEp6DHPlaWFVNWAnxLlCMRCXbVhOJXy1hyV6pVt68/O2Qv0zS16oR90i07q5ySfn1obPQYukZ11IHJKvAjNYolLoyRi9LtHQriF5EAkafRQJGn9cE1tXKQbdQ/HkJoQN7XsJ9qgFsoRf0PMIKEqUSTm4IPhJJWN4QfBihKK6dQbhXBG7xfUFuNhEuqiqThRr4ZxGC149wWRRsEEZ6gWDhvPDTCEeqx2KhKPMCwhz3XhIWqvdi4VvuWYRTvRCyuIS5iDBT2SWLW6WnEML0KsJUJcVWAbLHpa4M0TcL9CAvqwYSPi5GKyNE9wdP2rcFAZjnSH0+UnsMuB4UNAC+q0M/fPpoBCai3OmGXpJKVULllTermatPmN03RqfduPwdDJe0LXZZ7sRhOlCSvtU3XMhYtuFGiFkK5rdd2kUH+hGjmQyMj5YyVoiu8CaHUb3JYVRvciIdXVu9EaHIne1TJLGVUwyx1RsUPWxVIzwvSAlgfCRSM4EypFWJUI4ie/BdLM/sdVZlbhYQXg6h0w0l6WoO4UthtYTwMyHs+0CSAmYn9N5zJ0K5GRohfCGs5hE+T4t2EMEuEIpI9g6EIlw+JbiqDOFTkMywetEXInwSMj8W8rOReFy0iO4PIAwoUdhN4ei0i9HVuGC7GjoBRPDbiN/HiN43E7sPEbkPSuBn0QcYxSy6nVHMojuJ/HfzDSbTGcM4ZtM5xnU6nTecH79pOD9+w3B+vGQ4Py4Zzo9PG86PFxHC4Jbh/HjecH48hxAKaobz4xmEkOU0nB9PI8wF3xEWgu+G8+NJw/nxuOH8eMxwfjxiOD8uGM6Phw3nx0MI/Uz4XY3vt5gKv2XEPutZNbt3Vfm9QP3mmRDOzLmSTRu1U1X+p6gqAEXVPC1c5BeoS4MFyqp5HSuyLc1TVDKbKtbohJxiQgrc7XDqhZx6nGwTF3IKep+aIcQpOPVClaqQBJx6YV4lxKt6THzCaSfjJNSicqKbG/O+HXDYfN9u9XZf1xs0ma1vG040m7QoRvtSimKFh1VBWEmGdUyS1gxUeTYmbar4bymnbXVSWNxy6Sobw+waRwerLa4jIlyGSarr6lEnZYvnA5hxuIPDpG9FNXUtGMHkHFHpkSj00OcGUgI3tPoCHgwLX/2Yo8kpaznFZclYdgVWPVXbh0hjog7QU5pHEjNS7+bdRg2/5mEdQa875biprDYcElItnMyXd4qlcvmyVz5I8D8dVcFEsc4entDbe9umtJJScsLjI9Lfedhr3BcnmTBEQnleOCkAuRwcR56wy8M00XoOk94bMjhqGTvBXVzeXuXlJ5vvpAi6tWgEJCcCjWV3Saq9aFqO6/ocfDGLFNfeONEjErjO+Noc8B8uBfxCw7niL+2nDolVbljYmnllcK0DqFFiT+ULUhhbEVT04jsVZOHcRPECutgaebOMaeVmRxgfq7wffSwCujdg09bvF029U9dPFXxdFPwH3mPF2Kl4n/fTL/fLniL+TkX8i3DszltN+MNC8gxXo7EXfkn11hKyIgtuGW9ox2bLLEevMAmjio2KYBiazadQY+jatdpTPiFN77hYlVMq3Cv6VaSO2R/fu2jjCL0NuVgd3f8D320oe9ouU3Ta9zrSXscCIGidcN/F1I1dlKO/26xQo46ozbdZBkz5zeBOQNoa6IAqQXK+hB6rFIIpfzEq/6nR3cOshTBDLNHb6r1r4XvdXvFhTEe6Qi7j546+KtyC1yESn7NQyUaU8geMUv4AUcofIMt5iwp/qa3wvO0qvHtrheeMroVmUOXn2iof66u80Ff5kGWVWrSv8nmt8v4YJCxo8E3rGq4vY64u5R9EiFxTxzPr1/5qDt5yc652T1nugR/34ZMaulDVO5Zlr7NY6rEDGahbynnXwhOwbDoSKtQkXJXw5Ug0LjEGEhYSviThoi6CXIfnIKU2Xz4Qs7lV/JprsOvX4H2kcpwQKfPlJSHQOQcvcAWmJbaHIk4aSfG1sSrDEvc5EzwwVrhN7alClvA0SghEXz1ixY9Hfuv24SMaKjjqTOUynsS6FsHYPAAj4QReh7FIQwRr5Cdu6Hb4DfnNmIZ7/TRMQa4Ksqid8bQV5hmtqiX9aF0bh45ENyrMH5KN43cVAA/rDgpPknUpZCuU/WDgtpSY2+tGq3xc2gBZgdiKp3HL/gBS9geQsjuAMPpiBOxrbWIoXOPmIMXfI4q/K0VEMI0JHm1UnPv97VOh73km8D8Xs7/oD8GPQX6WMJUnwhpDo+dTP8hlNR5aysOrJfgppiB9dhOapybRx7hb+VW5bvrWx7/9h/5ARBhi1SGRr4wV9Bpp17CApxOjmoMGWoMqYsEKVN+r+e2fNR+iGluIm4vfCT50AgcPFDXyKX5UUujHz8lHeRuLndnardl7ZIab902M2/uoHFwnVtn/UM5VxmYhELwGogcSHkBY/koIHP/S0NVv+us4UbzpR6QAYXJUmZSA5XcRRe/H+GjMYdBA6kdVxl0jr9J+r3F7oFkJwwlWxQNhT6Ex/pQQSUfRzdnG3iZdY2MNuKz5qzfxRbu1iatdExFjE0m6ZCRd2ibyzLqbTdRo28SATbwEnUKVkwatAYtopCtTlYUNW294IylYmpp0opcOJsb/Uch5Aq3F5iDeynRUapDvq3SQYy3EdrbDE4k7lEgEpWrqUHFTd+qdMs9IoYJnc1D2rAT47lyCZWmPBCmkJhN0rZRgCTt4AmI/4lMggaXNin2I0pTFNRJduCE4AIQnaWvcvG/JvLZkDvIocw63gHm7Eusyb4Q0lPBJy7nl1/2vg66ukH1N5Ff9UFZ9LMcwJtEt+/xa1KFfYZAkpAX7DIR6Qq1znJbp6wPLEqYZzxIhcOHvhS7EkuTPFHXRlmX1vAkYK1LWGR2appgsv/yiTBbomWO+fBbzxbhp+a+lOcytZ6zCpQOr/rHKUYc0TKVVS4mEUAYIta2IwB2KVGondkmrAGfKb9lKDuDklw8OAF8ff0HEf7fr9DZikYkStsB20wIWVRI+g00dePMZo8XKe32WLLm041u3a+pvtk0FaeN5B2vmvUjxpWAfvMnJI4/Jb3ollWOzT46uXzn5zW3yY7kLhuQVRiJWjw8eJqbr5LbnxW6wSCHqLDf1GImnnrrF+ZmnOtV3zqjQFklQDE51km1r8dtQeErS/vgbQnc6IrfvvFVfFFvNqboQzmkjFd4PIAX500FVulAlLg9QwNLkzaq+W8UrFZmsDaal2lfZT7lJQxFMAxHM0pVeBDPCO5jCp02YAxIwJxLis2QPaBNE6oi08CpR/5Eq+onWRGhF+5a1WNmz60W36GtJ8Q5kPU3VvIOmAA8iaEr9fN0kIdgvyMM5kpkhmUhy6bzPhRDtSwVn30oR3fOGn9y+e06BJcK3D/mM7g3yVp6a+7JWkgNz7lCdqDsCY6MgzRtTJXj7rvI/mgoC23oU/Ugm8Vitfj6SVmMkuKPaheD2ag+CD1SyykDB8CoEt9Gc8q3VlCbar0bwnmoBwc3VkpZfrbIJoIQTqjGoAbSs2oGfZe98404wIqCIOw86kwkhg1FF5eVIDsuxKnQuu8irdEa6l0Xl70VqZaSzWSeLBzLscJmen6eUiFcrtIKyWkjkdgqRiIPXPFQudrtcEbvAYpC7AjUXcOk8UUWdUHAWq3fhdq07+bwB+fKiPG+F+psrH9QWJGgBlGlIXOk6P0J05JUYYMox1VUdukqnXaYKfVSwz2SZjunygqaHgY2pcpJo2EfV7XtFJ2jMoE/QWfNG8JYAror2VhArACaNTVyEYF4NChmXbHhrOc3DZl1XWKyx3xSp6SaPERf07Jx67e8Y5181uoNZH8O+fiTBPHCaBG2daJthLwYymjyCo190Eqr6MJnQ0DkFx0J0XM//Ux1erBw3QcoVUphKZKdAZpgDHNi0+GH3hhkTGm+ACY03qAkNoYz/ehg4RZYUzUChqsgHHTsYVmRTxqDbEm1BFVExFHMfWbINIMeXdqV827tY0Tv/Dx+UaYu5shdIteJGUgCbjczQznhDJzg6VuO71gSwZrDPzTQf8kd2y0uTrxm8vELPclkBVpx8L38kJJ7Pdo1aFvyn9siOCcyUkoOVybz5cAa0mf3XpC5UBxH+YPIhB6bSKpqeBsaGUZyAauRHBZfOc5lp6iop662Yuzd8ovyNSHXQQTrfUWVcJhJO41hXC7TqtmofgJfSKEwLORrHklA65zGXL1f8S6w+6DIeUZNuLmGDfRzhj3z3xUApjRBnlefwCscPhP9aPz2DT+Q/6KenEf4oPoHRwVmdN2H546gpL38ogoAWwbx/ZjlpexrBGhlb8hkUkGDrl/DJf4IyP43q2kamvpHfo5/QSFlZZTl2GdzI+ObGvrmPIBGbm/rmpr65/wif+uZirkpzYaD4B0kX78dYwFwXFLrLfyjfQHHryhwD6ImSXhmwBsLpWHA5u+i7KUKWXp0S4MaqQSvSapp9LRQFGFNYRCNEXagAItFP01yqJMnbEv8ZT0ic+4aPZZ3URelgO5rVVLtLcIUeXM/2YzqdBRKHm0AqPJAiD6R/1o7pmKMpw4jRTFzK0TyEyU1JfF2aMLxcNjPsJFRfH24rHZnHvP2Ey3UGlGKehXQtMb3gvjjmvjgi9FNCP4XIvi5qcEd9CdZZoEmvyvblv7HCGD535lNB8wPSBTBab60nq42sqW6yihk3wVAdUnAtbZkzO/CmHEwYmK7HO4exPY2xBEbEMua5mD7ycP5cD+eXDU3oXfafPtvPnZfwaYfH85B4zrlDPF+68mSc+IGL/MD9cD9w0ysMHC5riShNggGchof46HQPqyf+qDDBUQHcRsyE5wNsNDieYZSpsOhSvANGjjoeJVRHBNIEw2zTfqSfeMmmifeDmyeebSeeHEhT1fl5LgAabYs5NC7SmZjtMUde4/OoV8MaDfUNsY7+PQMUgmm8SvHrnN+VzxosqcJzxM+d+LkdPx8AnmWDpTXThnD/H1BI2eySxgWNC7j+jvW36BaqEReqc5ajfNa2CxWtOxYeo8Yeo/4TPhGjxh6jEo9R/wGfiFGJx6jYY9QvfffsyukRIfNY9dObV898sHqO/CD+WD+ImR/E2A/ip2YGsUl1CIe4teUY6nHr08Qt2IegamOu/WGp3/ooS+2whqUblA4Qn80OwxyIlEepv8ekriW3UH6bwXlG3faoG8MA0cdNLy6vzn1MXZBCAzUBDV7iGKwpRFCdpWJTr04EO2wD5ZagAT3V6suMoS8zVn2ZAjy+uNWXGQ/1ZWyrLxNTXyYe6svQOiNIwWrSEoeKbRMo76NxVJYOeOqWBgOaEtwEm1ssDK09dPMkybWiKupVuv3+oN5Ay0+ELtRbhp0InzZ6jACgC4DDyW1z1YCSHWutp51eicV6JUaP0dAOnL0SAxccV2IjCfRKbIQrsTn4Ot18JTaH6y2k55XYnBvplVjcXYmNtlyJMQ/S6JWYELrg+UJlCcz46HA9t4pYeVgDI8E8FqmdMBi4QO4McjhJBnO7oKjhMAdKX/OuciMeJAT6GDWaP4qQG5TKgou8VjiyebMnE8B1onkWPPNEz3mAnqwE3rYELc/qVr1EnHarfpq4dR0QqAg2Adcdh5995a9FOc6Sbq/ABhMx03nB7T/3pWQshfMQC175q7SUy9OF3p3TYKwRu6w0mckJUj6uaUr8LJV0iuR2+IUk9gvJ4/3WtLxpIXm0X0hW/NaU+EXkH/dbU7yJpni435qiTVvTY/95Zv2Pm5jTOy4fixT9VwcXWFfjSNA4iYsI0W7cmCG6x+1qUwCWYBrZXhiK3AF1WodHtTq6WH4lfEOYPhU5FUhl8GiQqlSRqcAl3l1oI1FZF1VbOHKBuv5CHKZFz1vlArGD7+CKdZCnzOvkLa3TXrde/oKCP6Nd1KKiP7L9kBkjsy6A+m4rM4ZX4E0HA5mxf7HPrp4eQVv2UthzcsiDt619972tfXcasS0750WF21tdrWwH74tLKaYx7UB2Rt1Db86ttVY+FjuQV5+tru5su49hB3J8Jd9FNNGfsN4YlV4thnojuBLqbJLPeKrK1b/qmVn/qhTLSwhDIJq7+ius4+MeBduL6NE+jRYSW5HwcwZwXhHTKAMlPBoZVraeLA5kBlj4DOaV4AqjuBIsGcWNZcYobiwDepI4488Np4i9d3OGOVpRRnSFhpTF0Buu6x3uxgHerlmXLdo1aA3G927abghxeQmwK36TTXCqUl59qsJW3n+gxkq0FDH6D9RYoO305Jk2Nmmctxuv9QCU5DbKRgOTXzig+DcTLEIUncaw9iZ4Q13F8AwnXTTmwf5g05OGwf1z7BBAxRpMtnFziZu6dhhN9zZ4yVVpEmd1wFwIQeon0B70XwxjqwMpNU03Bl32iq0ihQuS/pldFyloFIPlGEYDZzFmrBiDSt+4zkx11mYInUhZ7QMCXa+YMyauYLEKySF8xVt01pHMYMyELk3DddrKVpyCbRNinR/LH4GDqgJAubIfXEKYKt3wu3lA0C9TXpSaETdYWjK12W4AQSAaDWZnECAkpr3QGscOSSYi+efguYtxaRasgzYFxFkxQOy/DhMaqaPftUCeUCCd4MBaFegfrKREOoi4ZXQsV4+0Um3iCPXcff3QBQ6aKdm82BCLrRZ8EUXeOR8L1VR34calWHhfcIVftWm5rEU0UF+bRjTCiE5zVMgNxi1wV3EFdhkURKmYjD1VlfBMOgada/nWEuYUiI3aGF2ps+Gto3t6LYCddlPDQoS6YLrwG3512m5x2tofNBWbryWH9oKtSm9afM6bFl9E+KAldXfe8vz6UUvm7TmIKeHwYUmUidrRCsLPGZh+o+xmVs2ju0pL1RD8vUOQaf7dFMiJvesb7wzTgWeCcIorMDLdn0Q4J7fyluzxx+jFk1bnR7ACooSKtJkbPxzhQmDvQYQrtGCPYfkowpy46I1Jh0Nj0iGs7D2HEE7yLc3FX0SYUQJC7WfwuyJxc9ofbp6GpDE7u8XrI+jxtm7sZah+AhtXOUwmgxN4tRvp5gfPryG6pmfCtn/tZbzFFtgx9DQRLE+6iYgEkoOgaUGCYFtUCwqJ93WSeLdl7X6YcD9s/ZRBnnaLrxNWn6Hmfo/sHCu0zYv0e++LZi2AFTl0xw390bSpAQB0xVV7e680uCmiSWp0AmlgSW17hy3sxN6zqGW2E9l2TmlYbbq1Ewm3+mEn3V6h0/aeqh2MO3+/kHfN1V2HuSdEnLE4UjRB+Q8MV326ale5JlgfQio1bppsShE7EIIOlmuYkunK/2MdTTTPM3oxqa8vSnYenahLaTstSU7WekoLkyfh3wlXIzsRgMMqwe1kC32gcghuq2q8zKqShmjnUaLMTs72OsVYVe1YTfuxSv1YYZymrfegSMa3cikN6nhrDh0RFvuBijlQkQxUdRZGBP1ARRioCJZ4rzhQokuydaxGw7EacayqtYvBZtc6We5KN48/+AkR4xHVA8IpF/a5c/U9rjpXvbH17efyegV3CnvcPJapkJDN3apuNFjd6i2TeTI7mbn41VE7pTFMwnHbI6XMH4VBQkUZT0NNXDaDDDmH3rsaxdIaq5sD63LlJBIbYHBeccHFWDTVgC3MsegVy51KrSJZFTOVMtpVuHHqJjLaO5oM1smu1I7JyFde+sbIRrBTFvvlakmylsfrqzZlLt10phMjn2/Jl7OYQx9c8jrYOMYUd7Ws+QOknZPXxDpd8K5usW6uX/CwhJFFjZe6KERcInucS7bgXDzAOa5wszgHE21XWOFgV3QbnJt0i5wiHxJ07rYSrtZbl7eknzJc2kZsvkAi6Zs/t6X56aD5XNtmmw9XCJ4/vbn5oLOv1PyRTzLXLm/SZjnSmPvuwe85uUM6Vb/pVH315vWuwDr1Rrw9Dw+qe7u3TubU1TKrXH2q3uv2narfIIW+4X2rtRTt3PtWK63ArazKtdSbmC6XscjR61wMflaxR6UdWGmBUNBdwgII0n6cdzBvQT7jsSeb7dPmz+nsKrH5c5JDJwSb6W5MJt0n3e4jNKw93Au25Axn97vNn5G7eQaODbgofNwKJRKSwn1cCIsHffwRiX/Uxx+W+Fkff5DGtDT+UYmLpbwIjBTdCq+juqMa0V73TFoVcwgGxurZiF3l36mjdsXgylD+S5Qb603Mi4bRDAoQjJai0qJRuetWTgqXkUiZa9a7nbb0sduyLzohUi6BkksVGOjxR8in8z5+SeLnfBxHBD2EQhmMJN/d/WZWqtgDzmN/ZhDiTGD9Ya0xmw9dWJZR6luD+62avwxx5PpaUZ34fevpzghvzto63ua8hSZgRAHsV4zgJrJL1hukCC1Winy7FI1W3iCF8PD1Chsvhc8siHAt/WV+8fPrYm15YMEpZQvxjXp5xDF+6z9dx5sSUhPCtlAOne28eCH7wH1T/yFvwehR4gq0P+suH9IjTMAnOkpCs56TM9e/5yRjMq2PnYvy7VBhl6TZBrr5NmeMUPkBPmNhh09bz8N0mhZC3e/lVXvVadOaWIvBNHq9/8Aku8PZI5HGPoif2x0lweB2KGz0fH10daN51lC04xlTL9PP0mRRreTiUkcNhR0/IW8KKItWV0noIAItGR7qjdfh8eNAvQIc+kp7XFwbyNXMioshmgNzu/UuiAwtwLpsDLGXOQSHWmc3GZxezGm1aDPEyyuHF5FSXqFKlda5mhanheLG3FWPXYoDLyQdR61FWncrLFdnbgyDsQZLHAHefa4ylP85lI/yQtUEQGkCeQgtg3nFxFjVUTUsXUdtWbMJboOaTeogFJHTXvQdLvbqEoA7ySQqEE3lbwfG3+DEKI2PIGRZ7cYnMM3wWcU7Fm+haggBUvLGoJSigbulS6Q1AN4HJXYE30T/Wt3y6oz4Jv12O1wfgibWlX+qwoNwN3DayxAqdWNEaRA001Rd7dbJeuzAEIeN05jagKjUFwdZ2iGGjbu7YUjOugW8iOpV2IqNYQo4Q6CmgEUFH/LHhULooCQVc8H4+A6mUQvDK9Iv2B0vD9PKuT2J22Fvam6kC64e76AMBEpdmiYUBHpBrd0cbP/ISRDjhfYnJytBhjRHkB9mYtrvHSNauhwio/lG+e9MNQFsJ+i8F0OPJOciCI4GSvhbbSp7bMXQEapAJ2/gFlxQnQd5K9aLN9p8bG3MHMo4t+5cQ9hHRssh3r7kWz7vlhAsHXbzbcsjNefWNn9p3UkaNB/tnqDdE+it8GoEbSZ+J9hJE2SkX0qBnayYGI+PGozdanlJh+284Zh81MAmtJQ0apffvbmTRRaHocCVgjU43i/C19G8nltAZeqwoQGZDmV2eBXfk35k8TgN1fVW7CY0aR6qhV+Yvo70FOEyaaWExzkQBgVMEUzb7kU8588D4vOgYMZ5sM2/QeMb3AJCln+sc6KWlqK1RzC5dxyvdngMB0deWof5vCjw2g3CB5iH/tEPVl6lOI8aAFcPK/JChmI3ma550I9yaP1EFq1okbOGPdaV1l4ytbP0OrDZj+lwVqfDNQT9fkyHOT8yBsr6bmf5bvCFD3e59Z4vqSMgExaKOsf6lbiJm4cNlQD28Y+uonI/PUawJx/SbLDEC1q6nnPjzt4y9V34UMISN/CtXhCMWwb++IxqLRDFiLH6sWTpzdG7QWFzhyUZso7AB2RX6gWayw5duS6llxsgY9dx/tgov8HgepIqINoJJ5Wt1pv6wjk2h+VvpGsTuza+ZZKhHbCbLfGUXRu5ad+1kSu3dm1JuyadOArcQ9YYHMc24RhNGxjbHztk8PYDMDwGkqgS/skjuAo7K1G0ekOZ+LE/V52S75f1huCVQC7xrMy0ubb/GOuTtWLk3QKBaoTYnZ24A6YDuipltsCJ3EQBU02AfO/kdhSDlv0g1ItjRW6YOr2q/Je40Q5URpJWZZzoBkncrdwQfArhjsbIDLuIKLxDIkz1Qq9QFReEofAeEcbCRREnlxoV4gGqvcoMADZgYwdZHgLtZc+XwtXDj96UerzeV0UIHPA6z7cgdqF32fMSSvUV7n1XkPd+zbuHZMJKSyZEBRY10hn1mHRHvRMTQxevegoO8QoeHjZVifAhUy0hfNBUi1zZqh3ehulY8UhNmuavQU5BHZL8aAe+BGLwLIj1W7YSLN0RpWO7OZBg/WkfMpiOj7oFXPqFtenkOjxF6P2vy2UxgoKGvRFG5sWMbIBkpUw85RWh+rwK3Yq6F17X5XsqFZBC0DU0RDu8R71Q21HvYkuwg+Jxd9+WzqteJs2oV/FcytoKwLDHaIXwCyivCaIEC0wGAgl3MQuCiXt8B3QVTTV1TyIhQdgmUNqogFxHtQfh4wZMWPnqUtQebrjVjVrvtbD3qTYGxMGxDoSA0OSoxCfualXFhb+rkE6eU7SCsDB5jjECRCIPkZQQyTgyqSMw0FTCYQJywI/JCFWjQIX5RCDRjfwOCvsFVozPSsWyC2GDwNp+RDbNsOYu6HK57P0bE8nrlrDXcb/T74jiO1gaZTHFDgrrKvCgAr9j2hVPkKdHV13eP+ZHV0s16iKQDWVDAhMC9acu79+LrSD1hoTJWpTb7YRseIrzoJWh1KcM3DbZQhQBjyq1mXNoAGQdK5e3oMXzBVOHpPpB8V2FwW2sikajduwsXGww8biRgOx6u1F2hPigUhkZetuGe25VcABG53BoTDGOAhcPTxrdQa+0p+OIv+mwAZEA+KW1Ts+ph6FghVt1TBkDI+YSagfwAv5f2kVLlye5lq0cREX71yBOnRN2hTo+w22tLB5ctsrnoq3VB7oY3hAYsMr9GdvmJNCnvT1v8FYiFZXWEyjIbIRur5LbtPACw9rftM9mcurrfZ01f2huiRA+9/m/A0fgkkoe8vXaNHeLTE/z/Ld9KtCJDfWPvVWKHKJfg3Uqbt4ETY27/mYdbNwlayiqPbnRfMW6+iAaSD0/58uwTalli3tDJBYvQHXchHfVwV1SW6i+v5rTH9KS1mu43KyD5plv/ZQ8RGggYijGYA4CZck5KFykpg7oQeYF1oVt10xs1/wANGBwO9yaffxb+nIi6SQ8zITOVDb0R9uyDji6S4hQp5WWASyVvgIq8ixJd6ymWmV5qgcZoB2WHkkDtE45BLihQ5Z1KmQGq5Qsg7hFHeB1oK9RmsFeHGjppi1YMVxKozfqhIpFe7reoCvSULIuUukBYimqX3IB9Sb1qZQnAz6ENi1wgAqwRDXvLHoOZR9tcMk0Kzm7aCQlPyz5DwVydhCsMRjydxjNDyWldRKxLqiMzkbFAen7vS75vx9HP1BKE54QrEWx8OWghRm8Uf0fqE81UsDJOlL71yeQ4+Tx24kYpkMM0yNGoIiBvs8ihtmmesyKtvoYlqsMepGwAdoktZjR4lNtZW58mvHKDHA6Ah9NkFh2GrDm9T2ql2KkQgGOb2hIwhxvast3MB3QNR5zPVJMASDReOMiBuhDrpW7tG2SNk6WBEXwFsule0AL9pA8wEbP97btLGJQvAzZT6W9XTjoJwbadB0NNnXUaEfTvqORS7Wjpu9oVFHlCx2NfEelK31HI49+mYu6CcIgaueJC9HMHj/sLH4UhuDoR0j7kKuSJqa6UWvmOrHb69OZmW9p557TVfcErGa7lA7ZUMeMe29aFT0VfA914hPR60TFNNXfEqCIcwP4k0kdwtq+LiOtJaUlSYCUuGi46q4mOr6O+WVvWsXb1UoPHFCFsdieAIMTbaOsS7HySY8F6bPj6FC4ae2qgMHYPfX8HfjWRWgWgGcxEZNVB6nSOsKENKjBySt5krg2BSYkYl1z8jrQVnAX63AhOIrCpdBbYF7a9OugwYNfBw1XqsE6aPt1UJdq2w6z5fgiC2j02XXQbl4Hbb8OWl/wYB3EmEpr2ZyZtdBiLTT0erHNWhjNrIUYq24tNN1aaAigQ2y0NIBrIbtpJSU/LPkPhdkyEU0/EbtpaLppaBS/u2koMU5DlRRDUomVvwU0ntk+QfxgBkb9DLRcapRt3q81FmDGq34O2uEcZLe52PSDgyBsx4hz8IprtKTQyTYZ7vQD3DHkHb7YotIt+vhPz0SgLMq7DqE7p28kwQFswb54EqBNm8+gX+D/ihi1oMMGGqezQWSpDb6iRKkak/8lpEXAatDQCP7pFTGaS+1rqefj0nfMZqdvOGlqWf0smDC6cwS8sGouMxenoLNH1SsGXjqL8Wxexkh/fi+qf0oKdQYxFI/vggMSU5jj4UU8PMcHhP2XS3h4gQ8I+2Qv4eHTfEDYJ7uMh8/wAWGf7HN4+CwfEPbJzjwkDy/zAWGf7By+vMIHhH2yi3jQ2HmkOfsQXyPsMnx0+OUhPOANHh4cPlzAA97g4eHhw2N4wBs8PDJ8eBIPeIOHx4cPT+EBbxTkw4eLeMAbPDw9fHgWD3iDh2eGD89LiDccKTw8xweE/ZdLeHiBDwj7ZC/h4dN8QNgnu4yHz/ABYZ/sc3j4LB8Q9snOAK9e5gPCPtk5fHmFDwj7ZOfx5ey3+fEZJnsIDx/lF4R9sgt4eJAPCPtkj+HhYT4g7JM9iYdH+ICwT/YUHh7nA8I+2UU8fJwPCPtkz+LhaT4g7JNd4jTDSA3TvMglYb+3Xmlx1Ohog2a/xJrPIj3s1IAwytRKALavSA7gum4VsotybvcTHAU5757bOJz9/TLRsbY1XYItxC8RWJNzX57JfXIKEzFxiJUuYlao5x6WZJpZSY3c9/AL7xTd8rkNUFrZBtZiVduUM5Tq3kfalDergZxQ3jdP85ESpFip3ej6K6xYSOpmJj7y7FnnctmkdJ8UoYwEWioA643KAgmxH9x7HI2O8Fba1VGW3FW5nwE42M+y4X4GgfZA9zPb7WcYhhPM2O9nAUlKfdUeCUHF9PuZniciyuR7yt8wwCaHuyF21XELc2AoRAOyOGnm1j1gQ9LIAfR/wnYHoYnjT7cPkXZcD628pApJ75ryZ43u7ZLXgJ2FZJXJ9TvBBPrKdOcOuoGLCSS8AZCSzUCKN2/6xm/68QBIMS2M6av2eATCrwcSZO246cftph8yiAGkOCdGBnqcaydjt4eiuV5dwhl2YXiIAp82kKYPzw48U9lm7qg/PDVcQhnj5fmQvhDYzdD4SEgMRWYe1CLOBDs8qCFJ3xZoZpPaxSBv6gTHubYY6aidhJ5KYRuAKRvrmDF2a1XbLDWhn9LB5tLQWtP2cvbc0oPhhSulZc9Md6whldTRUwLZo5N2CfkLDJjOp7lcxy2/tGz2nIbVX2EG79mnA9dUt/DyWnAOTSkfhOQVYmDYjJs9kPKBTAG84GKm4BJNrYWIfq7HZdx7lJ+1WpWLgHS8+ojp77SeRxLEo8MfEu0sJD/yodXcYer1JqrYgFgxeKxF8CTNGJFingVbCYRHjGZ5da525QInQm/7mW2+0bIwyDH6RE/70N+KcIltW9/psKyi39JW1YuNTxGP8VXezB9dr7ekkjq7hEyk94OsMcIiqhXkKiqViaYsTkFddRELAtA0XscsJ2Y5VBlEvrYcGPvrcgMM3uYusyXaRusMuHYd3CSBJo998pjgMkB4Sb1RmTZJFdA4KeGqIB+Adp6gzVhysh1o0w608x1o531rR60UPkE7YlPmtdmjIwTtTCqClgmZ6FVAm7agnX9N0CaHB6BNZ0G7NXfWVp8dUS4Utnkcyomm3J1noUvY6SiH5Q1Yw4XZiX0MPaokRV5ZnXg8ijdWuoKTNu5G5iVYOFzvxZHYyDUs8NnNowJURvlHF1nIXxRYbFF4dhS3zHpv5+oQQQn5aZyP6oRG3DLC3N+n1yNAU77mejlWF/SoPHGFm8jbaXvzLvFM4lPJgedcQr38WqkXECzVc/TOXOI6UhKL/q1bknAHisefZEhQKP4G1Ra4OZTnCW5BQJQ5FyMr/uT1AtqOP4mHKBp/Em/7NCfPCxKWM9Uk2oTRTN6p0/bLe77T/qAJHKjcabfkMzQ9tVhJkvt3kKvUFkoc4RQt3QNHwU4f8RpJ8acQ2uG0Y0f6Igppu7YMLWTLtAehhIn2KHKFhFOWB4ZEjGhb25I8Fk5ToQ8ztSVOS/GlpVpDhGewMbAk6yNKKTA9nKbS1COnUOghSkqhAxx2vpGSGCp7Q5QKZlHqGqLUUo9SxDtcnbHnibZ5orII9ZQYtuimCs4F4iovZbdBH1z31stErp1u2e2UtyvE1V1E6N0w6S9vV92KW5XwKoH+VRJejRs+9OgAJrrTZgA0A/QqkAV/imqFW9CqE616ZYBuc2gs/jBAEs4B/VEt/iReomH4k/iykyfJv1NyoLG7AAb8Hd6MkgJ+P/C7FNdytyLhbjQbf5gV6Ar+JL5jdirqrMEzZtOq242uw5BWjOrxJ6/RfG2uZEFY6oxBQZJdixk5bQYxR4se4QrYzwqUij+tfeK0Np0hK05b26E3Z8UO4Mt+xVMFpgJ4l9MOHvEYriOeOa1NgVA6bZnOR77DczundTAwaAAm/hTwiQ7EkvROWytxhEvoHfGHFpOkzWgVWocs+FOc9dPIwz5BM4fTCc3AXzedCO/Cj9EEvdynk1MfUZtTDNPS0NGZKYbRZq1aCsCuO4hfQRac9lcrXnLaD+1PqsgBATLtkzYyRyN0hqIE/PmpHraLCbLhr13mhrWtDLJxQRliIwrHX5cTi8fsUlA0k7z8lHV7lRUa3+hsFcHac7tryhM3f+z8EOCGDU3c0MIubFBZ+k+lbI9FwGlRF4ptCZeWzEX99sQPKDrpDRaeagJOA+pm+cejq1ohSrxF90gQagV3y16yq7WHYCD+cVqag1RWuleHq9y0+cwiEA0Rk4Il603yDfv2TeDaa0drQ7bwHtcaiIZX8eaM+tb41hW7g8K2TxrV0Eano8pbCMwow0nCVg06V6lKFVaLuDrHEjlVGQ31qg3cpGZj2hQ3qanoQrLUY3RaNZtcZ4EMxg4AQ9XLhVLEBLoRcDzWsWwn0yQwYRjaMHeSxCCBEZ4oTlEQdtIlGvIBsT5nXLuF9Iz6z25SfqOwbiNtfGeHDHbj1QcMDYNPq8Ib9s68ErxXEbwYXN/aCzw0eHWQHV1qoqoMAQZwYiLfbCDomwUuK+LBBqYlVtT01gRzWdqOYAOGWRQyQn+i6/NNrHfGsDc/BoxFqJRQ9+ybEk7qM8qYqbWKSOPooPo31wZAiHBeJPJ8M+YpveESQCH1kArlGZCEbyKIRajrFTd3IwoVv/h4hF1frFcCIE7iOW/ecYJHJS8jWnkM1Ku/W/CgpV59IXKfkLLdLj16eE2rzHvNujriD7Fhl24B1+qGhlUj5MBTp8ArI1JEkIR4rfKRqVM64OPdtF9hvIT722HidX1gweJfQTQ9yGkJMWvmjiP2jhoSG5fF8hpE0Pw0S6huiZGhihJt0vEEKN6lT1SpN5kiJ01v668UdSCVBacq0nHeAOZSombXnnBRwpKDQytqmtzEZGjKQZfBpwlaXX4u1MbFDjMArXITAilTIB3KdSLWuVuSApj9OuBThtYqqKtYB6Eae8zK/J20Xr7K5PHgS1R7BKBbmQGdUD/sBKJ7qpRQS7SdGFa0EkPnzQfm2lxaDPQjhK9oKtYTLFTUFaDND8Ne/rT1OiKNkTNSE2Crnh5hnUsCnaJbWeiD+4KB9NSExgsht0F7LfZEVSpLq5qHkSKzLtMqwUfZrvFRiH58XOaC/zb7Lnpw3ywB1xQbtQj4qfGzWC3h6QKdb0D1L2LWU9Ta/9tYKm4I7u4gdhfYvd6eWJ2UT1vNYOCpXVH0AwxupRLyzUTYY2Du/SyEK2+T2M+bxsiPlPITwUbzx2LoSF0n3LIqsgaaTID51S6ENhKiH4QZL6n5O6yadn3Gu8OjSGSkPhdiaKIdb86cptOG5K4qxpfSe3y4IfjHesPWXDQnbggk144i1dXzLurnak5kgXero22ej2ke5oVjKZ93CXk1wXcxARNmvhifPmoW7mruZI4FrO7a4MdMv+SGFwzfG4CXMO+hzE/h1k91VN6lm7Llt4Tf5C3Ve+NtS6P57NaAlyDU9/7c9/5ccATbqR9LqFKAb567WLCQe6QqbGCBhY+ihGfuOG8t1gIf9aKRCtwJZ3+3o9CCG3qNWDFjI8zFerSRSYdsjcmhfsvNalhARlte5trgAPYXNWOZzVghc2n5N7vSEaS9CTs3Qkfk49dUU0nzCiwVyymddjKboIn6iRpwjeiqvhu6tSpWha7DYLzmivukLuMUmWI1TmiPMyME5EGtwZJ1AW4MbwY2tXPqTYV4O2607xDeDJTSCYNiDFGfy1RBLVtoxfKuH9g9ik6zeronoXJpxDqrFU5ebe+K9KptAbFChOLSWYBBMD7GaETAKL1Vl/m3J8cGwfGdsbjm4cdSB3YHITbAT9DdcVOYMqPyYaTzYRkVwJ4g0C71pjRRNgpQ9eO4M/Ti4sEalPgpEMsUSJ1fJ1Wro4ShVbhT0SUZihtceE7SUMKdIGJV/4UApbZYqEsjytx2dXm4XV3Ma60u/2iwukiusghfe3X5Ds2jebm6MO8c8mqC72QCJuxWF6bn6sIck8J69LkDawrviU5irSkiwhyp5j3MHzQd0B8y20P9kW7dI9ylzISg7sD+MMGuNpPdSHdJOOVzo26bpJ3jnKobg62SpoJlYIrWlqszWjj2SJpbGiMIgDQ5dsY6ouZOTsQkKU+7OEQ8LQnvQbMT77z+nQQRaagn9WDw73fZPTwYXMr0YAAtyBjSMU8KrTBRPcj/TlUF42qJG/bluJ5r7us1IWPyFZfI1e+ELqH67Y3MzrVGZsMgNDI0vH3xOogXEloXeTipSh2DpJrXYUlobeR8QgsuH01oreRcQpPUZ5PKIjyT0LrJKzGNU38urlZbzTRpH7XRRl4bbY+bQsVvIsEK9JaNpA/rq0CoFc6oE7ar4dGkipUsuEoF4wHeFEGgJFYCwzDuapwhaZJZAQ1lGoiOkdmftLrs4DuTypOcluu77g6Zm+CQReKf/0BjoySoo9AFD22uq+rZDp5Wlw+7UpgbsLpvUQcUOebdMtSul6EoBRMNEAzHvpBKH315kVvAUWyx9daDEqP2IgRHDxXdH4HxvQ4yEUWprWkLW9PgInhbTxqDrSfGYOuJMdh6YpMsVk2nq39j6FoERwj+678RCN6q8bi2zi/7MQoYNQeh+rhHX1HC6tlkaKsfL2KEXsFUPnN5fi7pNWdhKOZCQnNKZxNuTWcQ7hbzSjEt331OQuDuyzE1zy8jLGWpS2gj5qFEDc0IOtLaz/mEhmo+inCXaMkkaEO03s4bQeSQktnlzRDwa7JWp5bn8yYeKA3btm+xl+e+Gbc/iLxLN7nvlK58SLefGFqdwbFJgHC/WupC7ACMR4fvA+apTmws6SFvMCn/rqmvUCH+aV2oE1VVmWambB3rqXMlyfF+vxTJquAf99YTOR7OhfVePNv3SW0qCheB1qf+bYLg9hqnOxUauGVVJgEsX6TYHlKIRY6RGKZhVIMTarouwm8N9ooq9eIuhSZWE5BkY3ytEn2cRJoFKYVXIMbK5EF4D1Rcky52XyN8jfRr9G5FrrQTF3P5q8DSuszDH09CdGNk3d7yfWi2H2g57ZXPGK44LWbqRinavXG1F2YEFSteiddFuN6rYqvPwdSF8FV4MYVqdrrOlD6NVoZXF9P18uu4Qj4X17GsXsph+gf/9pEFpVFDYA2tq7eWmHBaHavPFdwjwabcRM+8QDCLux11amaHF5sYdz3n9YrUteUoQuoZ3KdWi7p1t/SMuCXUbkdcfwNv3STknkALe5YX+i2sdGLa8iAU8i/HmvjDPjHtV3+kfQqVJaWKpglirRounXVYfeENswQOTkTJ7tjmKxVX1UtQzhY9EnnbE1E3hkF5EMBguwBVbnXSevZGOWJsK20P/B7RDA3GKwUgjZ9yXQdFZQhHpWVTAjMjY1CAiVMhYK1Yy6U460yOeQwpsf1HorMfAoYxYF5FRBPJ9lCPKHxcb67RNxHZlWxG4GICLiofhBYJZ60Lv9w+FK/ds3YanbkQr9576nq8hlFLmr5KGGJZRHgZYSYGO/17LKetP67wIf/yPMJSCpLQGVhREI2VVOPn1emdxsU0Rii2t1Iit7MI23WzjtZOl79hdks7fUfLPzEDLHHd2LJvkUeK8vsjPz+hFMiM/xFWndjhz9k1c0o6M0A4dAzI8GLGdtSW2XqwZusskS2TOs7TyDo+mPIHaYBwiO490ugRDkcQrB7glGLOqkI/lqyDHCWo6uIRJgeSfo9Ewhz2ZLgGH/Nr/QV7rN0b6gixSDJiLcDKDfVLXRRBcezfkPUKRsdc8uUg/FbF4FW1t6sI+ehep5+WFkgp69q/MJ7EizyBl3XrGRc4kkrPh1ic1UghUQbTOgQhxNGJXbwFAfkJODigjWiHul3DuMaRIQl8FjqtACAIShxFtArIzEjH1oSLAg8lweq97KDVDtr+0NZj+15iN5CUG3fkcpDefvvOsH1zyp1lSPKgIHmghlZijzIjkggIZU4YmPhWMMoqbSBh4d1UDVc2kw8+oG/l7/kyYfJPWo3XM3gECTJa/KijjsTmCXfrTs4DcMzPmFXPG9pS8W52OtYWXEukGxLZ+7eOeyrcmk1U+HOmsmzA+ZDn7Y8ihEMatPHBcJ0V+G0KuMOJck6/fNqul/8tlHdmW9lO28BjhCqXh86WP89Vm1+N/2rw1fCr4bYFDLgyLSMvcJjxGmcSU+siGc4153bZnactzjVnrGA9hYquDd717t4mC3NutitynTqoQWyfOmjxMLxodMXCe1cL9sn1c2OFY9tksbNfbvdXqy7CbKxjuJblRIff6+veFvzPjH2ZMALlTNu6PwFTiemk0fAflrsI+sfBl2ks+J/fFlyHZQ4meyMc2PEU4QI5Fev3d8gfLGj9RqAKvjGO93ocieUc4lZJyYAQVFnCELdAuILIpM0Tbx5GplK1hz2jA4m22fJ01qzD93Mg60IEjOYjFKZX3Z5T6KswmXnKhfcHHGGB5jjkRrCOkQPzc1T8ZRusgoWrmJbLbkBMUkqBb/PR4F9IVCL+NIxex2hUFXvbBpBd1WqrBa0jl7vX0VpQoonYIEHyqPvSJY4uz6b3zVqfcQtu0c/HYpxzkCfQ/DfUv4RzuHaJ29djxFCiI4XqJ7QpaBZ9zo0wHNUOxQyY0IdE7Xqtt0UW7GyDNvvbB+tKCHimFPJyuSt1fXgxAOSsrwzagKC78ypjAw7AaNxRDuZGPcU1tZRyBD73N0QHCGKZECdBvqmUdYcqjhgKQ4R4sS6fY0asEqJU6jogjWIC9THXZrFtlpBpY9VChTjushNgbVQ7YVdADtGQKllXF6XTVsvJsd84QnEqaKOPrtbCXJC250fU+68bvVsPsE5WkBJCSC7cqHYRoFab4ZvrreOM1RR+5oWiY9WllgsQXLigupXeblUM/ng1T+KWCARn/JDP88b8cezWq0X/McWxfjcEtOi+0CDq/Zu4BCwsGuxNpDKcAyWGnG63RlEdDDFeNNfjEW4hiEX4OnW7gIV5NS30TBzpBal0TL2A4j7IyoCpF8AdnIJ1iCMMDAb59CmWSd8PFBJhJ7uV12LHXCQHV7gTAW7fzOBdEuzEPWaEneodEixzBZnTFcQVuoIQP3oou1ShPBIox6HysfW2kHCVVs5hidV53AMkgmmGd10fPmkQFbcmMLCAyCHsxdqbAudWXRaZuc8awRwCSGG4LpMixDO81DpyE9QKX1YT1KgsFwlw2zYGQ1xLqTOWOVPa7aidpX1A2wTKajh0th+6fGbonpwdOjQr6EYJ6xV06/IeyIBgrsteKbYiIxRT/hPMb6CoADHtRonD8xrjkklx/fCkqIOjy6Ih6rLR2LtquOzNNqT9X1NTv261HkendRhh4h868HB19Vc6ftlf4fil/fjNv77xm/+rHT/ClgAHC349dlMYuPEjKWOIZTF1Je6hBxtFSxTgdMYzHr4bLswqqsrlui7UrEEBbscIdehyOvXLaa1XqOOOgUWPedZDN+TZgI7zUjrOy8BJOFitgtYt60kTUuk706ICqc3Ki/IXospQKVzOc3uqotvQC7D+JCy921ee2EcIAjJMl9RAnafZU3+kVre6mV4BKyZzNatDICtGBzusuCKW3gGPIwmmFNpdvd5m3FZKCYobgj0SUJcR1OTSzGZMAo5XgA5dW61kpNQ/XsFDA1oL6Um0LfRtC3ncz/LtvvIuCq1HsxXPQkLXkx6xiiaulj8TYrezs+0J0RcW2BGrsaq90uVwUn4/TpV0cDjx5c9144YuAil44SPdV6QAOESEyQAZps4QD4yb6zJZTHPjJlglDPHTuAyLhcGacQhghV/QoD1TBKpaYHXar9Tk4OA+4l3EK+pNWsV5Qp76oh0jooB5Y9CIR8GIWMKrUtJfJ+3SfdDydq4FmaED07Z4ZwfOZolnkU9p81Yce0juAWJ6ExeCMkVjVZ4tLU8Q1ltIf4CZnWC6O3mkmMWcrSMV0CdzlG9bbCDF/rwU6pk2eL/1WKKTC6dU2B4jqYACOf4mZxGvN5/hTcwZi5PILy7bxdMxTiLnhQiy+yTbtUFWh/B6vUUQQe/erOoO81RnOGsNr6MDXHFneuvAxJmcRIAFclIB42wEpziYBJE3GE7LuHoTakIpFMZpQxhX8eacQ9qmNWKbdsdZIWLDi8wsnIY5721IMqUqJY77sNYLh1LjO+hBw8wYap7mWqi5T0pj3b4lOQod23tdPGgkS2NNybaNRO8Grdx5VoRZQ7WgG+4GL3jati/RMrY2szfoytaxLp/AtzWXQne8b5PJ6UmO8kdsbzRoL+sibaqiH+zvsn/tE+GLbc7FsAKWltcDcz4a09fyuXjWI++5BOtC1p6RnCkfC6WAiUe4x2JluFh4mr8QX2+f9fGHJH7Rx8/HtVxnP4WnUCxcIYzkwBa6lUexjIXesJtoY/1n30Nfb9jXq7XCIXWoJkKLWdCNtTXNU6G0FfQxuH3WSTQDA5DRUnmCVpcnXL0018hx16ABhqpeXknOCOaoDUldBd8sRV1vS0bPS3SF0Yck6hDFJSF9+ebdPRLkedSM/BBRIiJKKIiyfLZa7szIJwoD4EnYDpKhYI/hWG3GkyjHhdqtsxiBtzuPvdstrwVfieqa3/9t+Va231rTUq3Dm120Ii21eyvSAExrJH9XtYLitDExEKntjxm6vGHrht1aOVutdN3yPSLji9ajt1jCty5u69aKVwD6bPOsjTd3n2t9BocMnJYdusBlAT2sINBFtoRO/RkstUR5YDN4DtxEGlnJ5fUF9Qv9mKWpX+ncjkfloLbzUTnPLz9aLcqAY37s4vyo1Anxg3FVAOUsCrTNN8tNyh94ty2uUFYGsdUZvsdjoL4lbCe38riaS4KJch5yl4UjXC3DH7XAbiLhRQmnKD2Rs6yEv516mc/O7y6PnYmQo6BuL6qn5N8RYO1RYKHwJ20VEgM2/VPctbXiww6PDyRKOSod+ulLYoKwPnegxgE+jGfxYdzhA1ftseKD2Q4fZtCh6NAhb/EBaL554cPSfkzeoVNp7qYc5ikHfcKnCZ+sBOGTqYbBD6SE/9OJszK6ngx5KiHqYKjSlrKwoFpeThh+JqGaH0Y8qULFBAgFABMSxWLQYlwKIVtHaMKjhkF/ts6uIppF55EUMAPebYCbXBG4f/HJhq3B7di8isS5gqc2HlKRQwe6eUZ8v/I8O+Cn2aWU0wwAxcdwu1kWAZifSQnMS2kVAcifTQHk5u9pAUvNG7j6Yz5Fbs4Zvmg3r7nmVzm1uCOHkgifvjtaZwL/GeU/bl3CDe1xqf/D7cwo1apvc1mpX/A6sQ3svN5G3A3Q9sk6i+wKo33ehHOZk3cC2cCZcc2JWOVzYd5OQqz0mEyekCjA9fT0lCYzemNihu592fCwwVkBxJsMTyq7FjAykCjID+zgHiZvRjU7mEntJz0h7fSbZrsIDcQUbHMD+GCD9SkbbvVcU0Ex8DtBigxM0JwJsYGi+ThSLUmw63rdRvPhNhoChjsgkqvF4OkcjvodGb8Dd2AE98uWR4bLeF75CvsCwkUhMBDCmxHCedwT80jyjOXefdHne9qHD/rws4bhM/JLSfEcdvVnp4adfTQzj/kWCigiBSTJbA51DQh9Zi3t39taOq+c/m9fDudO5/eGp94QyAj+BSyJP2zqRK5GXOIvSvSOJDE2VSFgz0NJmHZ/N7R4Fl7FMTIa/YXCscJ4dp0zkJFWJhsYBeXfdjEcA2MlgqfupUf1SIeCEEEFYiK8mM9R6EodIQjqJbCQxOD3kp5ckKZsi8e+EtZj9cT4MYvCb61yBMdwFopZW4FkN+MaY4rYu2AamPdrEzw/HGLjg7FwbLtqlHw3Nro6o49wl8DxLATGy1sm+lS4lN5KUrAmVlwKTzQ7aGBwClPBeHObENM73e5boX62XD6P/Re6cU2AQF1gS9FjtR3sdsi/Xe+THrqVT0h05z2feFeg/11+54Xvkru9qZo2r2VrBv+94GXnCLDZ4Zbep1af9+KSTU+4R6J7obZEJ8lr5p56pzzuvHU1dku5W5biQdKtDqv4mEvE7fsFOJBHNlSCACouY13g105DI+9UvSQlrcpIrOqLPXyx51a5DcER7OvMarUHDlhwE1knyCknDewu76BY2UHen97G/QO8kdgZKgPGwlhX3gHuTVJ9cUBeOD/OqUMWt9489nnxO323jmudiudRsK6BsHuPeBWGVES4iAHEhimOh6BSS39SMTnYvE3psvLfGBhdRfImoJpcQj2yEDVjzcNw5c39iqOr1QJtls9Bh0b5i4WqTPmLsiWIxaH4XIWZ9VWd3TIZIVZqVjChcrWdnR9t3+ed/VjRY3OUtZY+jF2uwIAB3ox2Sw0Nh1elziXOxIO+cS2fX62SLpTnrQofWk6z6FEYEd2QHdTeJncQauw0MGFOlPzqOqT/2JCWzS3ApDI0cc4JlDqsv5Zi3iGtG7bXIqGkszmSqw1hHHfV7JU9jWbf6Es0LWxSFISJmGoxpd9RkMClubJvx4BgclJnl6si9BNOwXPlFHT4kJcfNrrMrImLvWM5fc4VNOZ5e70EeWmNf0AOhLgt0dbVy+AjafwY+XeJk6QrEkiqUgJJkEkg3wKXYO2KNIbbvR2MXbNOFfIEZr0tY/toNkz9OrqMsUM4Xo3oQGoOApBzus9OvU9atMFVSxy+KsFEickrtZwRVkcZt2o6MdhvXNXp1Gj2uBBwuU6gUn698X29PnTat2rJr7M6vuqXDllPgaWNXWqVE8/pPFuFq05OvLG+cBDtZoU1bOiDcYYJ2s8+ZAZMMc30jlLnWm21oa7rANqgcgZQi9EGsO1Xse23bmk7W+vb3vcENQAWrTffBzzM1NB0iU0GIkx/KCVhFmpQQhyrQxfjQkGXYUVqDZ5zPn5r8L++3UiLwTT5324I/pttm4GPIhvYnO3rDpqvxQN6S1s+eIlMs/ZscyWYwpesFIL9rFqGYwVpnF+AgzNqLXbw5ArcZahu4V4uzfKOS/JQln7c7BdZwLXT2B5P1RF3SYgQuWW/WGOhl5Afdrnle0BLQ/f3ttVPuL3fVf58VDk0pvkXv/7cLsjTqapAgkiG5ZK3bWOoWAz0PBpo63CxvFWCDOzbcYRiQqzH3EpX2q2VFLOuKKO2jwHcKKnM773yD9e2I8ztEVw+TACipY4LaDZontot4SzL/8TjmZx7injrS7UruCQnzImR4PPtf8F90g8t4/T9uSQz8Nm0Ui21e6b6UJl0O2a1BAmk3QNeJFdMm68JbTBbsJaJKv970S//ZNfBCz9SX7V2etA6dxWSSMr3Tqwkx7Y8LEaGZeketxNpqp2FVGSr3Zu7txP60EbJEAgpF+uCGVWFN4UboeniuiWBeOJOXakwM3YzlrWrl7uaL9z6mrTIOVd9zO29UO/17b70zguvpECYe4hPV93qF8L9QL0lUPqQWVYqoVblUr3pU4zbwyzLINRosP4YZ1qKaYYFOuPN8y7VEc3crkdlcq0eq1IvY5h4+8mFBCPakFpC7YEulVieAzVXAJZ+4FKQD4FMXnPg7cFViF0b/Dc3BHvpFPpATqP8tLb8Gws2ujcX0zoQF6lHOEBOMGUhC9/eQsBIeQoVuYwMC1jozvXePr8FCvAp9DOMbm1wPHkIIg+gaArQYdA0lMBhfkKivgzp+fk0eoRaavtmcHvXDj4AucE/D+9b2//AWUTPvJLet7aCtwKDz83dt5Y9cBYfsnP+hcRXzjEd3u8/p9mdFHXu7NmzkKKQ8l2wrlI3Y9QSoZaoryXqa4lmaokGtUSDWqKulsjXEsE/M49tX7R+jFH4F6v5YoJFLKQ3qiFz62peg/pIxZi7XvRtFEZX6BKtQBB9JfVE36fJ/edg5YvR78iNv0glh9r6923UfT9zqNihp449dZt7WqXaV5lkOJsgmD8Cq0mH5UtOjAael18cDAhw2RWddmnsIFrmxvKzkQvf6T0yf3QWZV9c/C5xovqidC37fy1yZ0TuhKOd3Iqf9+ELRnP/Fwevs//aeJ0Rr2N2MkYn4/cRpWHpQ5Ea2FwcATZ7TIM4CdGMZyBTZd7AGhAOizcZUv32AEvT8BYEC1c5hb1kI/yvMTl0Cpgv7hTA9vVFmwXm/7WzYEQEMVuX+C/yVDD/tacCSBL09IpLPEiXOqXAzhiTYnx4OClA4DjTzQu15Wd1QhhOCN0mIJ7n0dJN+D7/u0utIuV5q4qUZC+qPDyCqN7p9dYK6DdCOAB6jc1njPjYg5qQhHNQSZBwScLHJVyBfLWEJe2YUxRebDjB3xKp9FBtXEJZjlaSpB7wApB6Wo1nOJ3TJoTiSggF0rcGQfP7P24+hFs0ZZH/egC1Magowk0flG8K41UeRtBwSRHcWVv1//gLlqLnEYJskqqp24lB0eSisARfr1rLOCm1FJQ9NzbMG2+nr7CMGomC21uN8ZhTU+8UJfGhuj9SteWWy/q4oTby+aF++jnjBfkRWq+8buDZieL/D7eJSzg8IYsI9HCKSX/1o+ASXQ0ukZ54QhvogdaBZRPSwpeMO1VIQ+i2jl0ujNq18L2rVbTZnoQXgoVwiMYLlBK5CAOASwzEbqRi2ctm3eWy8kB3SSD7gvF+Ti3Cl+n5n6pBSAy+b/n3KZsAUp2ns9DSIIgK8GANX3RzuJW3GWO4PCJMLnkYfdq4EkL7Zr18APeWBOeLAwg9bxoDfTIZIEUAHX4Y6GieOfspuA1+2PBejVoHOc3WSOu+K0TLX5DMCF+EfjLcDKmMispjcFS0o1JLtax1SwzalChiN8TVftxsw6yntQYZbBxIKNBwHEs3HDtBtiSEq8m4oXGnGKy6dfrJP6DuhJrxYZc0vxzwITl84jgET7yxSZzoLPgJsco2Sdb2vtDqJBNk2VTYLYPCYrk/NCwLxqZU3BD4DEuueTV5Hc361JWbJU2ysy26UntYCtsDgPcNgt47m4ObmRISbBN1aqbYWP4JrrKWXdo6FAwQ0WixKN/zygLeBiSAmzirhtcsXQpE8gjZbgp6y4Ex3lCvD5OsiqQm2BmThKvVBCPU6nxmf7mBchEWFwwVVguoMGFlzeCoKtMy2W2UedUAPldtGi/qaKN6FEpXopPDExiQxTeI3FqJS+MTtX0Re++HWOH4ymUqdfaXHV+AkTM3hUlVIA6P2+gSC/ZqYq865K1KuEUx2iWsruiNRW/A4ERvMH6Ha6u9EvsJTmIxxiUBpWel/5zTtdwr+bkMjteJG6i9gWWCxv/QiQ3pQ/lxteXF+cxJL1q8LoGub8Zy6beV60LMJHoL2L1K6EpEDRRpJ6isktzVjO5wsNYkb2dercuWok2yjUWP6TVzeK2LhQ5t7dFaOWFBu+rKIGCxWmBzhOuC6JulC7paqrs9i/CcruJl+XnqSX0UQF6BpSykfllTa/QViWaMnrWQZgq1I9ilcpdjh86pzk71QbAalQp4u/kGC7xis8CnhmmXGFgMwkbNc3wDXIQDJjdil+f4+E7DjzFKZXbuGhyKV9lO0KOZ7QQMxW7TWJrdNJ72m8ZT3DSe4qaxZV+4737ZF67ivhCyf5tS/Cp2DtelCFVUp99zsK1jo8WPcyvlA8SPs5Ic4RntBYS+BZPL7v7c0nnuUn/bbSkpvSrJhOICmuUANK7pNSGT0Q4G7Ya3t+1olaYsP2Fz1Rnh1Xv5H+UDjTnz+6AcEC2W1t3163mV+fyepTA/nd5r9E6a+mczGxl+72V89q2zmM0yx+k/BlxZCzI2ap6367xYG1P4Ny/PG3n9IlBDhtvi9wVbHiORBGYe3rxo696RNV582lYFFG20eFe0U4O6VZcs7Azw1kQbAtwa5VCht3DKO1vnsxanS38hXhsohUF6QEpYLY9DMl8qn1uz73Vza+YrT8BVIe4C8Atv46t1ufbOr4X2EMgI6WkmqaAu9aVhiYvj/wsu0JqXLomYQF1eloZBADFSB3cPu+V/iAKWy38uckcDZjLKXhmynpdb9u6/+V+kgfLIhL900wdlAXSopU5Wqzkp5DTylsKMlmTySd6W/jY+QCcwBnOPUtMdTcyq5SJhs2k/oG32/3mSDJutZm948Jr7YW0wRnlLo7MvuNGwpyrwq+fvaRsf9I2HXdO5W5+QT1+lt5uwIHy/K938/WePYSCWf6Sea2u8+73yYm7Ika9L0TimaAlbVM2pfa9JOpPxc58P3iuvtstqJEecw1Sowg0Sd3MAl8Tumf3EF1HeJgpzAou4UczR45FivCDqGZtDDxYXn0Hr1m4qeT8po2EY5vLZ8PPy8E5ibvZOYk7vJOTKUzG/ubgNel+0qlhoyxu7qTTpBXs4lUCGtDMA80tkq2w7c248rgTPhBsgxcKRTa7Dpgg/Y6tRO/k5+ep4asPAqPFGaGR8qRyXrLH+RZVKWA0IY5eiIk1lbGDzzuoY5dhiNaEv1zlz2FhVLs9KCAEx4M4Y92HN03a9hN7Nfvk4oVBscwDk3OjIJAFWPWYF0/Avgio6TOY/US8IatVz998nMOzF5ubdwj1V2dszUz9XMlvYgNmSIfB9vm9H+efWl4JazsuqgVrmUZw8PwTNp3mpspoblB62In2+u3h0m/qr6lmXzbC/H237Kx8nUdeqFK2KXIQLvHoe91rzWPAhElNLrU+cwnS7VQLf68i3t9c5x4YIMxCsf7Zg6KFcMlfo7kv6e2m2nmpuULLJUSh+5tcMtF+x/a8Z6c+0+XxwvPzpkN19Dsj7JOtBmc8bXYTV953x3ZZEE11xxBnxErWnqh1uBOeKIzcSKagaxl42KrM2xrKI+xzap/Ugfdxg6NSp+jwmsTw93pYtH4kz59FKjJzAErnFVcvu3A+JoU6O5mX+j7b55eMkRr67OfB3VnNqfJ4eHIczSbWLnZX1AJrPuRtYK8i6PU20rLO8WyzoYiSTG7tqYbBi5dW8G5HRE8LxYAA8PiuLmA18i98hgYN5pSX0WR7e0Tb3HRPdzPZXCm1XwXgJs09iOteducaUtRdf71s7/V6ezmBCoC23/Hkt6wPVIoLb6zmVbuXdrcSRUYTOnzh1DxBTvsnGcMotukX5tHCPFCCP9eL7gDhYWxfPSmJZKl9XK54ftEK27wjKdhHEREoEt9WL+AKcVXy5+R63A+EhbC9ooyurObYTLUTj/gc3f2wVZS+6cs3InDkm7VrE6lfqco/3x2Q6LyqnwpkB1iPRvFu6HztbORim+yVXKdOyKmfQAFPClYPezTy8D5D7KjcnXV0VeNXDcXfDh1uRxkmKRemRWzyG1LyIp1xyiddz6NicdEyHxZUiWaDgN7oVyydXvnd1YjZfXS/IlBU6QiqEfI0MpGBjjjlg/RXtD8zb+dMTGiqgepAyC0OyDudU47OasDGq1EkZ6692tjXDYm8F2CZyKhFRhVLa16VwJeQVLBTMbiXncUpOYt68SbSkQ9mAXaGCNrWB5uHIzWOjGbspHAcvI8iqPQiC6mpleIk4Ro6XqwgC4UXmbzX7qgUqQ0aQDQQFqd7+QeBu/adqUUeh+OSt4h5Eqw34Y5ZMKApPv4AwAmMIUqFqbFtl/0yvcwezADTnic/t0Y+sl7awHkpgacl0R7FWj3nhGV/VOQmVi2VB2zdBeQlJwhdVlAPLaLUbJWozDCXI5UtcJRCVQJPkQydmvFQtspz2UKH1UaeV0duvl8WX0TuhZM6o2Ll8VtujltQ+oDFYV7tdY7C4didjK2KwFxkuyAJOELtQ6VJf07PSs5dYqBRei/TDJf/0lHxR8Fpq7ApodyB+XujugD3F7xlzP3RWDW5DIJmrkfuxojAVCsfa/t4JNibdnWRpWNTda/FWYZ/h6Z5abeSv/fBPmFvrcBUW/p7IBTQrKsRvakkMmQ+3+OjqKQGm0UE0kkEq332qEk4ehlTeYkxxgrOQ6EAD3Qp6kUP8BvpbC24sfhthhTKDA3mpYje1J3BwrnmKIobQZkurB0UTTSntN429aImEhTPl10NgqRd0PVTvPCZ0zGn0UdZFt/OMW7q33nmqvkreXCXCq4tKpGLiIdWKdMyew9cVfK21vfIe67A5R+mkHSIrskNA1+kM6anPa/6NmkTEbSU4cMe1wbd8YwPUPq5KiLtwAhH6GhPP6q60lnwE+wIiZ7RoPOFI8PGvW1RKA82WP1x942e/fIcDhUW3Q5q2LKHE0RxtmmwoKjiFHIso4lSb1C0dW62W9Qj2bm3AMhsDuIOOUf0lOfcEtFgu0c8ymnrh4RSgjQnTGDBdOjbJnMVms+rkxUEI656p9zgJ3J57ZaujzC2qlgPNWqDj4rukYjdWSulkvfB0M/omDfPI1Ot+S+K9t02M5PvW3/4qyJHd6Puy2ooCl4c+tmZwtFozIiAG8TC3+ImPvQK9iUX4sgGr5ejqE2egUgYiAx2VGq5+1GHMjivRvfOkkE+PV0sEhncP210AtU6DFBygRUezAPmA7Hr1LpXVRGzV7ULfdehFyPj9ExzydqpE3ilJtlOFpnfmW/uKla98XYghQt8KyZ3Sa/sARnoHhKXrHRz4ZUhLA0d6DCrxszKDQTu3waCdsxi0E6+IQfiMQgX6UI6EbCnaJ83D5Egw6q+Owwfwc/Avh8PpFq/7OKfB3iwg2ariKQXPVYMQpk1YYBPUyICBLJwIKAWvvfQP3tTO0N1Yr9iz3a/WMyfQxZLB3unymkkaAmoFgyGLiMbf1/dux2zvVviZ8B2+6sBND9OhW8YKXLpC+Zedqv4iCBMD+d+g9ZcwoSVOtMfeCkZggIu4DBtbS7Y8OW/3nk7u9ZJlGbSaQRd8CYKg2q8G/OdUd9vBboywed5uMgRgk825L3H73w/2m7x6G472MtGyRp27hxC52yPBdevVVerHuioRFNXVCLJqAUFZ7QVHeKVyCrjqzS5AyhUEpayOgQgIV7vxtEf6DOM1kEGFhNoOfPtyLF0VPq/U881fW69q8PBpz9XF9cQr6O2RlsatAwfcv1q9aEBNq1fUKBlhN3aSYVQXEj0hcbVWgCCoBVg0ipOIUZy8sbypCZws+YX3+uwCOgWFZy2sD4qYFvzBECnHN04SgR/IOfgln4pVNIHA+6WU/Uqp3QZ7h1axVmpxAYaUfgqS2lYBpdHxFne9ObALmCdfnRf8SyD4t/HEKUGId0ujUmgeqSMXKOHISodxS8nvzNwEUAq8cKZlq7TVqH1eHXEnWGpZjVrjQ/fYU5ik9fbg7NFJ5N7sSi2hbsuo1ZAe2id95RtsGaRM+KV8xIruuxu1G04hUb8NjQ5LtiXEpqJXAGtEL/PDWKKXGbWH3djhs15XQ0tE04tYqZOS4IBvCtaQ3Si/wWCT9gKxkxzb1obsCtgOyH62sLSMi44MWEdvJSt1i0EC7Lcb+OvO5UjrAhHE7Px6o28G08MSuCDYAVyUua54CM3NtPmwRaJuBIJ+BABh20JABrKFQCp3T4RAji72EIgJAQ+l2OFzinPmW81+V8vSB6Kqzv2mVr9Radj70fbj9Xi13idJLbaqN97v5PFNbp97062ryI+h4cs33kZYjgHLeZkz8LYlIK1HeFrBfRR8A5WXwvoNbiTAdG9YFYk3+TyFWMa6GuxIhf5D5LCmSxHdcKmku1ny57IcHa/lyXwIhIgUJ5/ejbbgT5bEN4oJtEzYy8Gmf0A0IlA9BoN3n2uxap+iU9BNZszgSdDDNu1hO7rFpYRtfBSTOMh78BY9eHOAt1CDzZMq3oRiKVAsB4oVLm9RbBomgUFp0CrZp1ePVu8Y3X59V++D4tNuLDM6LAL+L5GOGpW1E7phBb0vn9eJ9SGQJhOrjnOQgVFYDcRGWu2jFxSL4DqcLa8qvzHy/kgspDYE+vuoGALLe92d1jtc9W7O4v23nIBqPfUzAjUWbQnSUIJT9Zsw30Mdjyd0e8P77NQpFGohVhGolRWpC1exsDoTICi9hyaL/YR7S/nJ7n4TPvorFfTmkY9Xahn7TpgoAL5EMAHAWa3e1Cj/NGwPpbxOHHXi7QI7hwNg5q911iD5gERgX6FltMZhafV24lZv5LyHdxud52S8THSqBy7GiikNpNpiSrXFdsVsjJ/U4ZZq0fZjOUDkTtVvhBR55N54qwo57ERyYGv1RlgKj+TPLQCROCKSFbZvwGQBx8KV230yzmx5DVLmje7NUh0CIWTeSGc9CYL96Oae8gxx4hqX+DXYybAKMgpC7pN/+yEs7+TR3RCskOuAhW4vF7irdYGDaikWOOlUQMoPXW97Dfdux28ITjgL8fbjzgKCeuCFPV1dJHEQlh3oA51vmQM0szLBShvjjKgbsw5G52oBzC0hTXaCYvnjBbtKi5AX8l5AKxiK7tAX1rjRu2uAqucrBqAeGrjusTeurtdq60IF9iUWiS5zY3FHojYA52hXcKRHuQuWVqsjN4fb1l+xeItb3moEGthbIUnImPfelYhmSwiCKqdzpBtrsfwyNzDbvNIadF5xaIxQR6aVheLlM76EUHso9aadSXtXKyXkXXK9CD6fUYLHLZX/J7XAn8mc5I3+g1kNmNDCcWtiFSMZaiPbvU3ui2up6Xa+zuBd4upHqbQqGOZCrJnlP4xy9ESg2RRUhosRQdlJr0Kr0grEFako4lOAa/XzmXQylEeJsYMPImS9aHVl9bPE+PlOdS+QcXl7JCtf0cjDUnTn5kR9MrxNPiIK3ox89q4jHsugMqfRCxI9oFEpG5gfsj3os3MhEDlAh4ktq4S3748D1ykmCbqDTLhlGvcpUIzacfLmaAtvhjamGdrGeDO0hVvGwqrGaq3EKiQKmzkhS2mPvnkwW1f53DhsMRlGTOkloY4oBslWRnShID5WVrW2CGb3w5wOFGidlT4VIkUZiXnsQRtpzdzF5X+0VcSDk/fQkOYejyJQvkH5fWrBSc3E3M5YBg6WxkpwsLhqSvksIRvcrRHzSgdmCB0/UHCMPh5iOpESerjvHvvkoo0mvquOpO84gUXsiBiwWqcsFnB4d/cyryMWXsOmpkJmKu6WhAEokGqdWi25xPtEo4cX4og+FPpwJx+W9OFufZCB1kpMv2HWOhkTHIUAzhwmi0PYcBa+44VPWdpzVz1a7Xm10lp0n9fdP8kxtGrRfX4SD+gYjst76KjAu8l5l7PYmhRRICwqjj4EOXZCslTC3fBUklHy9HPisG+1eeqbPhUof7e56GN7XVap+wisQhMayNyDIIODDkT20KdV+mYrekq3MVaIMmrr26GENzLrfadF9ZRDSdck8CHr2aVYtIFS4TokkewreUDXT98X6SaGPk9YhKTnZYVBVuZZR9LO4wlWIm/9GfUSU9ti1dzHn6cQooESKAYJi22zgOWWQl2cOiyZsjYU34zrpLUk1ZbRrJwUm6V/U09x05sEZUAmdRkk5qVnE2xixiXazq6gnE2rr5JaXIIvXoznDOV4Vl1ZPqVySUIKAKE0dtv1FFCChWBd3ku/zE38KrhHV8Xd7ir0GHvqTiyMCMTTABKgreL2JieWnPW489K4k78JLyEeCbcSYSDc1vabE960f3fO53u5/2Y/679dHPPbg1wLIBr2k4Zrv543zofasHm3COwHFRG376yK84byRaWhU7eLG6G8AX6vwLSaOtHgIQ3TBcV2aFOAvAXOIRZVse6YgogFVl2YX7cYSmBwQhnpyPusgOSZOiXGPgYMiuhoMqEzyY4EuBFSwEA0dKSA4VbI4iFBhJ/Mb3G/YtQdgR9jvvQDwjsyoqVhs7nRwAanbmiwLYhR5RRlUp8Z31xPjGDHKZ+UBtK/U76FqAtzPWTQQvOO8lxEygQ0KmkSjMiYjh+X6KA2R2Z0kYPXnGfFxo24gKn6dSgYpLaDRkdhQbErTbKhFBBHWk4oNBYZRfLvgXkzbVUQ030o0qpFQNo4qiOHeaPGbZWJCWtrMaytnVZPUepT3Mr7a/H+Yi365VBXiZu9x3WStUnCbZLMdUmwejNBkx4XHfsTefcTuzhvfkmuAY83vyDClP/XIxAFPuTt8tTZ0QjxDA5mM3/3Z1y2Lq1sPnn6b4CqnjUnftpqemWloBVIXEUup4mBgs7jclnKCygVcwgLJwkoTebZjzRv7LBraac6OU/x8OxilXxUk1GtxeAcYsZ/pwpnRdHJM2IVXDf/tQgmqSDhxLb5Jbt3ajRyubfiACQrrgmMdPE9kwwpk3UkoVI/zDzk09AEYQKVULXm9ysBzSQ24R0Uo/sNeRGiuBGUDX7jGToihaCnJBrfUU1BF82xtU4gG+hWobygaGAgMOT4JkCBSKu6WMcc39CjQNwmCfsktk1CFLBAgUSdMW2HAlWYW51VsDs4EiriML3ahPB1hpjGs7tqwTrgg/fitCw9RJprIWYIgRQpAB9gosniwyWBM0QlqQku1q1+6hD9am56Z48DdunarwkePZ+Bpkxx8tlPXs91CJxRq7LXQFbDqispo5iSupDnSbWLoTMgo+aKfrL8hA9GYCCImAnUqrEEv2TQlbH030UnKPOHHGGfw3LiAEDId9ngWIRZXpwcZIiYQV4vnJSZcDk4jrxhl1eSImHswg3wK2XVOQgs9xbOMkAMZIMLMU3oWFkXXsowwxKqav+7sdqiBDE0xvkJWn0Up0WaCFH1Yig/OUqAPtQq9PcV5xFXj8yIgHzWryPs/fa0Hs9G66p8AroSlGRtGig+0yKIum6Sq16UKc0BCr1FZtBuZ4Zz0CCpQgXn+be4sTPl7xi9+apCBFnubds6gRky6jYUgverfuBYsJTF5pTakErilCJMjoJgQvfGLkU2cNlCnLVTqWuEpwTEARRuAjwZ8GZBjRk8RaBBgUnh2hOCZ0/G5WeMJZWnVB1YWlIeersBNrcavBdghZSCIL51plKKiCbrAGrdCbU7zQ1cpf7QYBUtbJcmQRoK3Ldp/sjcQl8dYsUGyf3BJaMMHNe9cCADR8Oe+bYWU2fl4LIZC5+ZTGdMGTb/U7L21OGnQPzjIPrhhCY8Yy+vFUJea4Szw4akkjTywHJ6AYMi9lVk/KSPkcieXamOiHb0ZurIiAWsoy2odwYD8GK7YZFd1ghZ0zZ1KPU4zJc+HzAFF+be4M922aPZ7Bidodi8MH7V5ZF1IfN12garOZD2uK6MdtaPBrE+Ba2mwbtcqt7ncCpBrIQvYJ3mzbd8RGZjCudZIq8W4OTgQOWmkATaQPV/S9Jewy/7QfWmLlcjxFgGp1ho9NOB6y1kgXoJ5pmNePABDVMuUP7snIVQtlAiTq2E8RSekYuS4QnOXTNIZdLCrmr41dirR1jwR1Aw4AhT4qMe88I+xm0VHWbs1IcvwwMmZtTa56ObjLGS+/JZ7bW8TR+uw0Owkw8HvUtYHKJCPIVQHRBaAjMfH+6iV2xgHxoywswtD/nrX2+UEJIQOc1PwM7UiN72sVDQUFcMtuVLFh3GnPRWzmk8RgCBmGoCEEDckscNktpbYEQpPAmMk1mLeYtzJI1PASMUhoYHMJ5g1UGZUgQAo/ojA3mFwg5jkalSLiwilzenU7nU656QtzsqcxKK5qxCQ8L7VSdRX4BjH3jBFDyu8LUMNiJ896IWUkPf0vly98Pxyal76inkJ938baugiglrICHOTCl91479yYwqR4C9GhANh8CPyofsJujHLpoBfDYL+G8KIc1JK7G46gy9F9k5F6Jh8sk3hhfOLBJbyAhBWYmoeFktCrjmObk7MTUpdkHpLWziJ9d5LShCbz/wdYvvV9IMTjYwzRakEugfOItcIgutUzT5GlkekjtuesJFg7tq3CffW0/dVAT0VNDNadzfRiNe4r2UUiJp9wq30WgMhFrXLr/l3lO5fJl/v+5zdNLLVmJMFiBJJL0CQ1uC2yBQM4XQnCTlzog8aqlYd0Bgj25CUSc9Y7Bh/b8ejyB6ibsZP4LJAIEwyvR5mBzB+uxkOqjpIFVDkcDQSa+yhIk/Y9yMqzpvI2ngfFUJE3Xe4d2ZJmEHB5cSCsn/u0EhHUIhbaGQilh0jm/ASayGLqcptyXwom1jcMsXNRnuU2Nwu8cq9AucqQ1hZlyiZ1aXo/wcQANUnB5VUtSGcgE/5tfcdUSDmiAVadDJ2+Jb4Rl4qUlc7u/om0RkfiDKDBJ04sbKScj0ihVBVNvyo2G9pGaR3nkf5otEl2ReAJUhBhqewXzQiYSIWxCZDJHh7ifO9AyEG/TCZgmvICdSTUM4Xk2gwr54Ss0Qh87yTGaxVHAtyp1Q6iQDU+CCJEeRWDjQgahREgyz3n+FvK0CetQCuvzjkLDRq6GRwha0YCnjJ9MNMI48jDu3THt8idScDAVSWKEgInyPQGqid5B1poR5z6nsAN3dUMDA8jiHNnnrlkcqUcZihhgYi1bfZPhpLSjhhIWd/Nfm7eR0iJ38MtbIbQx+zupjB1c08mksdb0jWI8yzXV+rw5AgkSt6ChuNiGbPY+C7oTiHTWxErBBJa7Mz9tc0DyG43GTQRsUUiaPGQiMxLtldZx3tr0dkGIinJrlPud/kRiOx283H2Qr9w8unAQaA7+QoFNVTVOadpESaSCvnmb0M4HEn1JqEcuEugmEfUO9EXChVzaA7p6Ly39rdKumhiYgClpQOJqYOOD79um8tepY51zsPQBrDB6AGYMHYMbgAZh1hbkvt1fYQNNDgVdhu2/GH+Ho+EwyKZwCXA/Xgk+YLdU8CGEAWwkiQ6degWwq5Q+GRUgNE3wvsWWjr5FTwpXr1HxJvbjA50Q8WjOSd2sDC8uKcC9leM0y1pKr3AVYyQa+GEg2ynBVBYWdJwj2VFPPZsPg3woyoez4OblMmFkcbbxEkG29ZFv1kh3JjbSxmLleZNC6xLtptg72MReoBZdiUq6rS7Dyew16VtaxMjMBLUs3uEttCZJjppB5zVhZLYTcbRhQY+o58YcG18+9q2hJ12WfSHbbZy/o2gH0DdYJC2uEkYoYIMi8NcKEJuYE92MZZZg1wzIoG/6xVdpKm8fL/Rx3XCfvb98d8LgAo5U6mUvYkIhNjgQz9uiotwPFrk+Wv6cH1FgRAQUMZfLreZGjA65CeliUJhSL3bzoHKhYAtBKAWnKj8FhhL9ocSBA1CgsNzBsGcRMy9ko3+nDSD0R2eY0J1Itzojv+xSMR0ZqkJp6Oi5SZu9FHz1WWz+XLcpAiNe30obkM3gR0jeZSrbdEJyE+ogUC3sXKAKCJ5Bk54J9xgDXVZr96vJ/o188+kZqLUmyc3Twg30dl6XtmnJHv6TczpJdqICeg/IJY+9ffdRFyt1+6r/AMiZKP1WHmDUxT+SyJR5x8eBwgCSYUxLcra6KrV5ScrmsyBKDRhVuhCfeg0q72MUeOkahE0aoQQozLuX0ohVZLCO3cAZ8tct02coglDivN5HVglqDEuIyxmLP68eAdjRbdNAAqDzPmC4RFDppWVMGXETjVzSL9qktRcLVRQQ2hoLukp5SRQO8vU3bRWfgTCiJaoM9BCklFTYRLMsTTb+fM2gf6kHPCArVyVENgrgrqtmH9dlXjMU4UmF/HssViPDxtZaJD1SENJYStWrXZxCX1I/5bxcQtvv0Q8apCjQGNtUOYJUlbnHTjMt/bPrF1PnVnhMCSOYMU+veCgoXH2HtFaOokj23YymYx0UxJgyLZepuo1zXjdLIRnk7NsZHTG25qXNDeNisl98Q5Xh1waj827Oq08JhhPElFu1LNdTrCng3K/FHDFr5VnP72430FQyt9RuCNZcgSfmzMK/idbG2jKPgLPfaFfzs8TwHHTcdQ58M8QPqttJLHqj+GH4O+Sxg1cSqGGQgsRKralBpFnBxcoZEDjeXkvuP5W4UU6IgQUCm6gz1o1Mlll02au0EgaiDhQG4AlWOPBCbLADCRTpZ6uoHDMwQ7KtgmgGCqTlETw31W2rhFTjW5SwEhkbeQxnsBCUIYDcMukXVtD2pqui0bocx2L4hnehSPQNXvHpCUF9Oer02SYqYL2Qopjeqwx/FHAQHKGQa0ydclVBHkNUixwiyteBkGcptyUeUyUtnfJwYtjV0vplzeD7Gtt8Kzk/MplvCEx3QU4NFL9FovQGev6nOVuVtBiot1q1uT7frOsTY0HmAn/qqB9FcG7upBJBcU0GzD9Qxr8QhqdbpD4QS1LIw6b0C6sRpCWAjuDjPaFvY85nATfo/gw2ssQ++LZD1zpcuepiqQ4YdC0BThnfW4O5CB2VOE+iXTOW9QHRhaHGBlKLWKtR1O/f2KTBoXBp1CHudVZfpmUWPujjl5YTBAt7rQLHddthuy9Yyhh4AEDCPjbs7tDV08yIuKSV9Dcy1rap5lvAoRDbyCodDla/LqVBW6K0aKmH58hDDyW6hhBKc7CIWLIqTXRifoqNdeUU598jl6ixWRmseyA8EoMut0Mt402IwbaJ6VBi5XFHBEhWSdyvSglZqMWI0ixF5iwqKkRijSTsnq1E+iwKWM8Z6FLBDFMBYzsAS2FRNOpAe6UB6szRT6wh3F1k35tm2Yz7ZNOaTL3TMJ36C9mPOho6Ggz5iCxlDC9H3xuRVxrv18Y1QFVQ79h51cYlKFb98FhsaQzPoafsyXXW0DSMA7QR4xq7oPRVDCIuHULVUywZ2MokTIIxFspuBMIgFR9QrM8QL9CarKHjABenb2RXJkE9ewOWz5NPYdZIPV1dcHdsVJwNkdaAtB9rWoVv0A00ob57rcAU8BGDYzZqQs4YuptUGYNsmYDiWUbQr7SZA2k6AHvlTRf5GuSuLOt4xmoTdY2uDDMG1XXOOMIbx7IfRw78xM/CH6T0P/3AG/iHbG3bwD7eFP2Ya7D9F3BrsFbeGwCe0WxMuziTUFldWm6dXKLwXbDJcK/YeEOm+0bu8jBgECHxvEoA0pAs6mgLUE5r3mED9XrEHZOjTD66YBzEyz9RrJmJELNm1uUOo+KeLZ7btMlcyC9yRf1fa5N6slbgY7wvIXXzX4L4sA++dbktx3WjxSljYopP0PaaKkJ6GpzUW4IjPGI74SK3MwXEjRI9kAPtWHuAH92vhto4NPFj+pq2nMm/LH4+qqSQAgFCM7fmdbiquTendYAoibVx+BRIa9lhayu9o4hRXEYYKOEo1qmp5SuPYRrIX3HTLJ6yyTmDJH7zqzf5DlRBCqmpeqvu3toqQXNeXoPy/5niIaoHlo8eBAmu7ztXJGqyUf/gjZ8+dv3DxjLm3ypCIniIMCYMWJDI5s/vrCOfQqM9xz31rZ9qH0/dVkeaIjmEC/e/wiStK8S6S9wCRG4klwrtk3XL58eap04JHc0LLbpTfGuoKMCfD5FIMwhyElZTo8/568ArOxfEKWEi3rJQVkA3eU2olOhoP21NHcGEjTekrria0yyg7MCIGEV6Bz2ZVGVB5ZR4A83NiNKWhjnUBPmChpVlMATQD4moQnKkNByJUHYFhidqIeoIFBkxJpHfJo7ByURe4Owt0sNQixQawSZ8LHd4CqQGe/Pg6cAnp8YpQNIAiZiYPAB0YjYCR0DMCPQVa0QvKh97Pp4TAQQM/n6xzj7MbvF83eFyRiwms49qceuKpg0a2FwnBMMAH9DvTI+SmXtfR4Om9EcWirE/bXIw2ANFXzaNHromwHCbYCHkzN4mbSD02RkflJVjfuT+Ng7p3w/yCswp5hRUvjqqYQko4ChQuFljh6IaFF5e8Y9BJN3Myv8uputycIOgAlws1HTInX2Ae49hfsFOzrQS+GbdNU4dzSNwc8SpBVySXow3QvoKhuybTCwUkulndkvFCQbvnxv4eAf2DxxKmCrVE0D9guvMsDPso1BF1E9z/4U1t2vu/SQVGRpGjwC2wAgqu+8Xym7TsQ7WR7mAWk+kb6P3pHDEpj04jzTucRTupQCfdHeCRrDWzU1Ia9lcIbgC2Su2hWbjXlpB38fsnOJ5WE+J3ATW9DZlq/2tdiptvrIiJS7A+bJnkrtCl1pVS0nFZKa6Q9m8j7bqK4vjJr5Ndbp+lUtgKmWCaY7FhrF0QNlTpBAui9Q1DwA9Ir/MZnzClQfkAd9R9UQ44cBy0rBgCN/nrADnceeR/McCTtxBAF3YPxvugDrq/9OByg0VGZDeKZNMgxTDPGWvTcXeIeRCjL8bFg3lSbOzHBiFnXCVxSA753TEgUBrtMAEzpUNjrz1jwIv4sTlbno5w5XJAlWe4CT9p1wyYqRIBjqimSPOnXH5AEkdqn/Ak7jp5da5SESGuNktaFSy8roJUT5OpBGeVulGlKPKKVaFDRMUKXLn5bocGkPWqvBXicKhS0I8uk+FSQwpxmYOJBxTzWXngXZc6XHGRsv8s7NUsyWA43d/l5jlRoFeTtioibAauuIoR4gYpNdaEQZJCevXLobTTi0WvOMrl4FLQPXCWrmxxsVr+ETZkNBstnld6E3wX6Ibd4ooT0ln1iDU9UU31wlQ1UiLVM3LD8rvi8tbdEkfAX7RCorNIBTPgh0keUahu0vDvigBfGqPVTiJYaKpkrYSvL/00RX5H3TpKmOZq9pk+HuFgvvxciDcl72YTQJ0+oMLOfeMSm0T9LKb1oh8S7IABWXkuv0kP0vhiyk/Z11ONHVRTSDXt+FwDWqaQJLT2rTo1K/iwr7Z69gN7SMHWRErtyv/14qOwybooxN5mUm8Hsjo9pyW6v8dO78thseD+ehGE3uKVCL16EYQVbozdIpc82DY93pwU9AGhghlZ6EblJpygWMXS8pKQejDijKm8KKWAtMK+gnvmTasjPlm9W6kTls7zhhQYbQi7lO7+C4We51DLZy8t8IegBXAFiCSVlTf5evMKXh6nUpYgaO+mOcaKBi8V6M/YOy9TXXfZHk5THgxghVVZ6kqovGFIBzpW4J5DHV0HzmqdK7oiwA67RWzsbPkDLXn1OevkpgRBAJuSmP5qgE+fn7fK9YVFzPLPkAOGL52lHgZuok66hRNCBIXHhQ9IDQyZqypTMAdzGmAM5Ig0stIh5MahAvRSCRHpZV/ZRVtHuGePuAOlcISp9By8tDqLaspfs3rVtEUK37b4lxHxJpsQr1rUO189e0Ci/wM5MXXOASNzxch6x2acXCZORjyYkkPJlRB8K4+dy68bOyOPnZLVzRE7kyF2Zi7psXOi2BltxU5/vJiiL0tb65mpQ6amzdlyRAwizuJ4MZuVBsKWhscLGS6gkawDwPmxlgbyWrdwPVpQ6l4eo22PFqkeLXx6t4NHCwsEkBc4Fczx9KCvAh0el/O0sZ/P1+gIX6PpASyog1A52iJ/wVi04UZvNzoTkvZhgCMbmgqbLd4W5aNRTkwn0j3jMfwZCxmNvEPO5/Trs5bkYC0jRM1iVO/X6UAP3zQi5qc8ODTYx0fYx/90zs570QmYotgqOgE+w0pjcQudBp4nsSIV7sfkggtiFP2Uxe/TthS2GHiGIV3nxK1T00ivBKrMIYvbNkvELKnP0ntRRe7Yha1cZ5SzrBHaoFa1ti0uYXHjvri0l6WACBKLy/tawmEt8sFqPbiOsy6h+bQxzaeNYD5NrZEdkwBSrhJkyqx0oWrcYQRU/JeaTAfoF3u/mhUAH41tD9eJKFQkoui8bHCCBH3tjva59kPSwjYr5L52JcSqWhgoKRC0N5JYmgX0K1qOAfZ4u9BQFI30NBgecQnXdl7FWiEvqwzBQVxwwgPiiGAeE5z0haTH15Bu8SKY2aflZrjEm3hRTnZ4iTYrSkKpcIYLpyzJaiI1ktVQGvDnXQMaq972Jmo5SstLJ6YrzRHKewjeFfYJloIVGGl/HUNbuvZe2sZTNiW2O95DkXKgMYEJRIVDUA4omAwvT6BAoUJ2NKwdEb2og7kocBiBpB6tCYXI66uhF/6ls/WS98If7kYJI58c3LqbqtKNscxEvqjWdXhEAyJHXSnqJQNP1jCArBBzKeTFvwO+5XfzvXYIZv9Oz3QodtKjuWF/MtxoKh4eJMZeR/wFBzvHejVHAf3ICzDvwQRosTLE5g7Eejfa9cBlqX8R9Wd52y12REFg7stl2Tf33YNN4Nz9bocYWHpUVwDoFxD0K8IK5MTdU6tNWGloiCXQele9GORcdhL2u5qKNGqhQ0Ctn4LMfJ5qXnMI7G6UlfrkHIJ5V3AIWNSWIZifHQJ0ldl9hr6rMEcC8d4ATDURCJzxlg8RisVjULKrFtX1xqMqlzvFc6h6TWquTLoX990bSvtX2evoHsppk7N7Cy5m91jUlu4tbMGwWZWFtnsOFqywy0KiV81LwYrUtsOpowmuyRUHdN5NEZ/eRHEqWlpcUZYxMjvV6qdoEJAYsxkilbQCBxoWu+PMsu1loLrFO5M5UGfNPtTQr+QZy/crslVJtEPFaOBkvIhUgk46ar5c9s9bAZynMM0W8NEOU5rBQ97CAV1vbGOlEZyRtqeouT6zE7Gsuyof2ncCS/BsJ2J0ImYnCouGoVashLmWovvsGdNdhLgEztBDFlnFIAciMj/DfvuXAAbxaJMCXr+xtKnj9BWUqh4h868tw4XTMc3SnwfPCtu/C7Agr1YiNPHgpwQPW26lvPxpMDG/9rGL7dvmtNaEuwJyVFT5Ce9CmpP3DFFdtJEOVxgUSlT7XHA6TS5OHSIo9SyGLqZHVzdqmWYRpRJV8YlSaQ6InYMq+WYcZHH/dIdL8VuPNyT4GvLj1RuRrp8qrguZpiqcubBEzhldGe9548pJ+7tNwYkMgk0qXCkfm9KNVp09SjVB7Yn1/Wp0d7lFuiMBSAnhYCMi3Tsi18NsoEX7aZ8rxd/hVbxgK9Ae6rtDmM7iLIjkbbu8mT+1jYRMUl+2iiMUGdCRzw5mrORWpiylASMthHVTbFfHFM3+qMFATmCeuRfJEYEcdJieCpRU6JAaT4eqlGQEL6AgUmR6kSIY2/woxNP2ydsL8ja5XghoQ8TWHV4FbnHq+QncLMh8zOU4k4MSoIIj6Otf+PWLgarVpPLwgjzgBioI4KJXkk/XIKPEYz48okNeAxupNIWSmGcNhTbP4P4TRFW1Q5X9QqybnatfSqQe0kUR5FqI+/N3TQLl6OwHf0iFp8V3CjwBw1pRogwjBG5JDRkZcMXRvUQ73ERq9gPMFV3fcmg5U2+7L99oufWi1nKqUkaJcxkWXCWZM70oLcGuhgwO3dNkapMpckuoNWIzDJLKqogWkA2EA9FAWGhfLbLkGW45ld+1ZqrlRjPdCHsYiRKZklOlKI9TYJjsXZjkhAd99c8f8oU38Kguy8pN9/+5wHXHJ6oVHRe42z+2mgsLxeImV80QY4FefpTGpwK3fB82TgvLg6D80JtSAvStCQBbmJqOV4W6cMuyK/H2ToVzqnkEx2gK8D1QmSEHMQRHq4haZaP2RAQUf9LUGj4GkTGKape/D6krXT5g1zyn8SoYiFhhY5dIjqJRIxoxCnULo0vhQO8LVLZu8lT5GzCVMadhDkW18lciQcJx53wGC8jYreD7HNad8nJUj93SJ+RF+Xu4+lv00RyTmINxRD2n1TMaVkpTj7DntBpWqfpiAWHQk9ER1tDKtuKRCu9P/HUVz85ob6p9YTGKth3MkTc5x5sM41LFZxCXToJY3YZDf+e08sOJqLHyqX/UKqevdVemT5BgBP7FDtqP5a+C1l8AiHhniRi8vBloDN4twflHLwZw9GbUeI90zaIaCKSa5px+u5337B+EQCJOaqa5T99/tTM8rOn7WyX483+C98fk/RzOa6YZAflM84f6/l24MpYjG+fqOyT4ge/G+4PyPgftbBr4UpbgdzX9Nbjq0SneWE7x39b3TkEg3f/xEBOHALHrvDs8m4G/GZbfqyt4Adx6iYYYS1W7K0ENcAEOPNuIuypmVIBH3QSK8nttDui0goGAqbLxASjuuDwm8SRmnIFux6e9BXEpzQWr5AcEEiv/PAryz5Q2Px2DC3DJyuwdkgEJyQAzSwYkJAPMZjIgUeF0v/4E3W6RUewQoI0d4IoAx1QcTKghd9lQKfGzhs8vSahH3OYlmZrfp5op10CgB3g04RSGFGqk0xVdJG7jjKti742DrrQa2Qm1VQ7sFZWCl/0elU+hFipXyuKxymVYzkqXfbkt6/n3U+BwBYuizH5KIGpDavgbN+UPSeNg+Vq82UwiCuDVEBrbrxQaxMyDJ6wQnYz+gERvZvRHJHoM0f3BM/Ztwf8o7+wjFjLIcGxRLSE8b6sS5PzjVvVr0eMLtiUhb3SWrMxnzU0nYOQPh0pfrSxVksnFsnJKoQT4BYSyhD6EsBTLIghjUIbSQkZvvl5aiCgMzEgL2bz/8W3SQhfD3neNhSBqPvFrQgZfXd6BhOfYdYgoDDv9k6br9M+ZrtP/yXSd/oxBp6Vzz5kqROefMeg8RJWhoU0/FAifxMVDyYuwUqzmBzmAwiEgwLt6w9fo9cIX2mv0tvz+EFdEWNhL0WUSvUlEFkTOvQ7VeiJ+yjraODqhYLibusjzj1626JHrWU9Argpm1/B+H82JcBR/ytyE8m8TwpEUMST8tGjYZKCFflKzLV2Z9HSloDXI5AQRsC9TRMQsxJE693RlQroSVOUIfwO6MgFh2FspgkYg5ghQPdd8yDYgMJG9JTDz1TrZTGCSeRm15fCpSoaUJkqlXrlS8h0FqWqKepn9lYiBllQmPRbkGF8yN4b52WcxSAbreYyPx/j0Hj4B1yA/iSVFURA+qrCytygcQ8f8/2FbviaQ8CmjCttiVIc+B6xeoV0M/HSSwj/tq3zRUuvyBdt59L+TsZuFLmbskNjpl8ygOnBpSWwlrkq9qO8h6xXE9YYiIpPzBbgXAnEneandKLVRBS/0y1/XJK86qe0i8ai0Xaz6UugTxAlhKwyxk1yeEYO6ltq33wBdnPublgg+ZlyEd+tOohrS7oxmbAICoNN7Q+8xOr6qY11Vt7IqxFjVza+/qlwFJyKV3+Foi1kpw9o/oPsElFBeNtSA1W1iym1CYYtrIcR1mLltKEi5b3zeKHAGftsI3hDhp20dKRoqzkmLj0ARGe1sB4PImDJTr5MSdeL/6OPo3cTad7BbENribViitwpAxxaUHHiONXgHXBhUJh3LwPukoNmF4b3HIREJ6WXZqnAfNksfxLDW6t/g/I53Ru+PQCQAPhZEQjqX99uv0e0XDbqOmi/QWv/2iK8APmr2KYSbsgXkb4VUNzdUorWtBvt1oCzoYDhwoCxq0xj4HYuVLSIvICtGKuOH523Bu4aLvUvk2X88rtV54yAwwDNbAdvrTxoq1Z3iUe5uKuPdyTvuO6qMRo0a2laiTooAhbq/tAg3OJkk8Bp7ZOLNMpaAGsSXqT+buVH5P7oQVWUI7u623on1jgdjLLWwE90mTJlwzIS8JothX1KPaNTwSGn3gCWMvFlHgwrp2jhR18bYwx/E25GeviUbjtKoDapdbC/KCFTA4TzenMUZD0imInQjZXw5xNTc4go4WAXP0dLuziQGdebJdcTUy1BTxKegz92XKOUolGDiVjOi5/Xrzb0JkiFdakKkSKNO+mIRVaXScxYzgvJXoyb28iIy/1VEQoKMMqMJKhsj0zkLTtdYS7WgeseQ/9lDdfoVHo9o1kMhGRHAQY81iRuDUsS6rZ3UazrFIPkRM6iRWvg0ELPQ6DmJloye6T19wuIj7keJdU6REXjHIxSjVap97gCUkjmQsIHXDFxYqzXmPVUGsX8c0FdQXroFud1m5P5wRq+t+9Yr9cvvle9SgWQdD699oFsX8YTYQSdS6PAaIVVp/WQAE1jy/EJg4VtHU5eDRuYEAEYAValARRNJ8b8qDZEIrfupAgJFDyAYAON90evt/JzOquaiOBnlxHrQQuzz1//xxcCj8TerbaPyX4R1Bn23gNIzz3oDXXN+vr18Pwo4Myjysr5Bka8YFPlDF4ZFWi2S5rBC6ommOtZPWoBVDZ8+ZVXgoeNtz1iNuxMqA7jAjYknkhrg1eiTEsUgZd0gsWYevdEdaNKGX7nqjFAHfD6EZ/CYvtGU/7RdwVK1T6ruODEXvxzrbKkTyVTzzujcHHE5ftDUGXa4kcKabo4h79gYHYASnCHxe47VREemltGFdxRwqLwFmxijFXu5SM4DDFOw3TCd02H6k+/YBqZp55r8Fe/U/WGLiUzP+2Iq0XJaP4hQR0dPAqGqHhIDysYLm5Dwg24E8AtN9FLmtLP7uOUC/Zil5MojXJykQh09xKUaDGpzEP7q+4UDBlZRjy54jeWmgfwR5Zce8eSegIZOkKUOMPEBI5bQtsMTe2hMqxnUGnnFu36hkNJpDdfUpq2j/I7IGUKMVRg2ox64p+y/Py5NYKfK67nthEBUnQGcqTpKAeivvt7wJTychkcpWvx80TDRw4NEFrsZ6+w2uJcHr54xHCDLznfaHs8ClGDL+TeBMqoZRRmneNFxN/1+nsSk0bkDjW+6Zq3NKmhzWAdwJUTu1ozDqw/ADqcBhIqIHMFNs4/TSlaCHJipDny/e2rnThtlkAQ96UI9HS90mK731rFgV8t0d2G80Me6TxdAzqryP74fjTQQFR+MhKHQilpZDHN82KjG+haTcfYfiM2N6chkQZbJX5DlpCFu4w53jFPhPbDxqKejcO37YU2wuF6yjnVF7Sx53goNNtrKpKVAfLL8hA+0FKgmNnURp6XAhJYCeS2DHGGXY9ZSYNxZCkxgKbDPEPkMSW8pcDRrKVCXQCsHT2HptZ7um0LnFK7XIHEFmQeLDUF3WNy/jqGUek0QKRhN888uCcjfGkS1hSSY/NxFYTBZHv8GUm7zqfnnvxLwc46SrC/ph39FSwq2LSne9lPzw58J+Jms1pEbr72AiTEVa3u4DqDH+kYspOhakMmRirGiTqg14BVKoi3olQydxicVLlhhji36AjNJenknV04gxhJ5iFaxJOryI3E0kYB32UxpaviyKw34Kw2YWHTKyx4NGpJtaUg8bEgsDfHzCZ2mvWTrYjBMqerI++OsnR6YXVWiqyamSOIy3HNYVpqwLI8DfwPCKrQvrw719AIp4LK+xxvG59MSZ9A13GD36zUSzqX7nKr5q2SpI10FEwUDQDelKunRW31GhITWEJhVOcwa6lmRkmjeYCI2Usz5qI7RuP5yImw4X6kfEKooEdG9wFKg3ErFkJtr+MnRC1Jkg1pCCqpeU0FOD4ulfgA04M4HDcJezuVVRQWLJtJ7gSQEIQxIg4i/qTVcbRCo2ISYr/njQ6T6lyDUD6eNdLRum3Dg0n9PpRYXIWCdqYG4HFIGiRo8aWUppq33EMOFKpKFCvLm0KxtDHjxtE4Cc6sQwN8txclDeRhRGSq96o8Or+b1XNueI9Fp3xo3N2xN7Lg3rtC4JszuqoHY5szpE2pcK7mrmrBwXaJyCIhGbtJcNLCqy8vA4q6qlFfMheSY20fb9BbpmQ3alj4bv4X8ZvUb8zNl3Czc1dypaU2OZ4lxsZvTVXEPMc54cbBMZwDQo71A4sa8VC/QFQH6CqmLgzrYC4/K1uHG6BKE/aBSOQDKQQpDYxfQX3BoYFVWlyciTQBa8ABdfcH5Ts3TgfLuZ00r5rwdp3Hn3yrt4sw9grN0CyoT4uOGLizkJF8ifNzwvu4FZX87CxuOYcaYiLu1p/9pyxLwSoE4Fyq2prgzXDlbrXgr80OrlRYCu1WhZuMXwFtBDho39YxK5KI9neyJcyK9dEwlL7PyH4QA8cFN5cWgbs5Yhud8eN6HBxgcZEDB19yfuXKcuZLhhV2iP4Lh1RwN+rcSdPM8iE2ZZyTfFV+VvXxepa3mqxQ2Alyut8iwQckr3BU3bm37tFZ7ym+wMm4qa5MiUVbvBnBTvV8wuFjV6EMGZ9AYCc8YCXeD9dbCc4QblJE/uw3FJHLc4sZq8sMKqJqXSZZp9+9kcLeu7y9ZFeLJaE0NbUXNsa6RNR7rFd4MtC28jfGyBpnG+Eq9hxzWFbDz2cYLCCXJYwj3gApnrfsZOLIns3riCuwghb8+lUgkkJ05AdPIJ259R5RqTCFHjTEpIPOnV6h2YLTsOUtLmsqLHgv52jGUwaUjM2qZrKmdWkRSjTBYtEizEz7RYkiqu2V/eZ8RDeUpQ1j+il49FRUHS4TbVdoeSuSftnz1Ig6BMKLKQYqg6DFWo5xYKSQnDR1J03BWQV4IqauT2glEvIUMTsRK3wOcPAkKSKizN+Hw6oX4ZxNdqTFxiAKZPURe/IpOlkT96oheBWJLYHloP6tEuRVoHn3Pl/KBl4JkgXjpcX9TWI88J3MEAXlJ3ZlBTCgZS967gvoF8uAFJC6DnQL5WE0gVPdftY1jwRk0YYITFIdyose5iMx7aSYVUyYqjslu0MnTBH1B2+U+HAKGWZ0gHuS0jTd4doE6VUhc0B2jPpuQ5VyQGY3luOgQRDLQ9pr9XMio5Lgs0ebJGDdTuVsU6sPtErn5E+UvGHjT4/vG6KPbpRIMnEMaHGBwkC05pE84TPm7AEzPwEVq5s6FmMQB7Am9i5U/ZLHYaPSCREtGH5PoCqNPStQ5A54EbdV81FRGiih1/Ql4C4o1ifFzFiuKRs9YrDEBVkQuQe3qE7glePiXsBSOKcIF4eBY7Zu0gh14CaG0+pJ/luHoe/S8RWcxtVnVnVjiGb0baw+jx7DsMHobVh5GP4CpplH4c77oS3ocg7FDREIQilbxxxHmYrMq5PdPh3319pHhw9OhNtA+E2qD7XPhABVeCHkEvuTH+pBAykcPXh9+zrdDdtPLPuoErD7BfumUj5bSKY2q5asLKPRMhCUdlpEeNh6qi3Kcj9mIVxLUy53fhThir8rlC16GDa4gDdg+LoFHrBuCB1I6PLs/7YmFZxM2/GzqwS/P6lrbyhDFjF+yAmDEY3K+LiVs4kUrtxMJrzRIbPxSaVLstRQF6LgaAdrv9TWbpzVa20jP6OIjQxlllXqOo9DbIL3EQaY449mP0LgAh08+SvRZpAKDUtWAqBHeJ3y+r/OF2TqfRoEX7GylfQYqemilkqqzXP2kMCiej7RaRPDqEdtV8ZidqeITFtyrzTUwPWsAH4w8J7QWrKKBZcnmktTxMxHSETWfDpGz1zcVNERL2relf/uINsXo21Lfovdh18oXw7aVqihSGW3st207BszmG/s8zlu0lIXW8VOML58J6xSd1qvQVLbPEIbp6gQJ6FtmBjC/GKLm2bqYNlffOYCJNtybYDS0dWOacEM+2aOr9Aao9HHNIZePVNcxvDnHp/L7vZPEbdLApAc+SePeoQj0jyPepDwTELV4GMOXj0dI6T3NsV3aHqXiDw56+Y6ZTn741Tt5XddJ1Pr8EFovzELrV4lGVyroPcQgX9DlYUEvzxb0Y5EzqOlKJd2BBksCdJBMTkcmWT/YwAOsj5AmO2M8wmE9a162REO0RNessJuiZzVzeZkobltARkz42T7h5WHCl8KZhFD2C7FDaprOHK3iGbN7LCt/D4mBRGzPQ0YRiQK03jY4Hs6YGhP5HJcFowwX+YVIMIxGbOhjeLhOV6sYnWhXEkvjpXJ6W6XNndBZ9XkBe3YG4sJgPZTfZ/VZHmdMhNOAkMFno5/NQHyZzWJl2nhJwV5eiOiLZ5O53Kfj2sBcrmnN5U4TY8MoinH+K79T+/k59PKVoWw7KoixfBUcz/PxcNU5L59+NsSgX4zZZV1qYr9gZFwwYDMQPZjFpkGmnO1DDknlR/DZqDa9+hh6+txMw5Al6hsTYvnDihVhISwiioaiP49Hg6WwCK/0wRIMhV9sIyy/sxUiA1d0toS9fT7yk4ZKes1MHiOcJr7eP1xjt06tvsycne/nF+GOah9EksF0OJt2+Hwubdcf4EU6XIAwTmnf3gfTQXtrLE+zZlGwIuITVkR0Z7adfVm5zhKpaTDrHkqH2PFw37wLqZ+tTDWcrbqTCh59t9GZnNSDfc3wFNMDFIkfSpDYoobTajsI+XTeGDXbhFfNxRSiFvmfT+ye03azbuTpoWbkPmpGJq1mJD0Hw4eVBFv1Et9VLyE4VM+3mpHhbtXOgH0zDuw2maodzLSrlyib7y/S591Sr7VI3Tg9sdTLcgAho9Itt1p/w+tfVgxwQqV6t4t5AF5AMctVpLfDC72HBpx+cGWAO+Rec4+5bDWl1HGouaYD5b1r6Ot1P1UB9/EldNKm1EkLVScN0NqtAlqhAvg0KoxOs/tzbOnE7VAN59gtgZe39R8VrAr1ZTD0GUVfNL161dVU33ch1asSUa+6+mx9tQsH6lWlT+4SqFctuki9zfii5GVK8TivXrV4wuvuMFObLPQ6Y1eDXwh78huYMni4ZbPe2Fzudnpnd83dx6tSgvR4BZGGlNyj4/Uq/OBf/Wi1opflpyuFFE6+TrnPCXxk09y2S1SkAarfe6H1vfeKWt97j2FewvWC26sa0SdkCSMvA7Vo6Xto3826wptxwFY9VJEqIeq0up5TPRT9dHKhVx5RqaXyqODonCtRSEUL3aGqQxJ68Kn00B9KScseCrtxrEX+UGo6LF+/H18X/NfcTcTqiUXB+YYIUd3irl77VHDrcUVnB0nqSfmPIhy46Y/WqmvtDWFCw09OrkYM4Hl3ih+VP1O5NaDfBLPjk6fh+JxpcvnxkncKEvG5dtilqJQmrJFDQC0ZIDNWHJ6MXYEKQmSWeFt66EsPWfrYJ2iLRhv3uZ3UrNvXqnTurxZgRX+nMhGoTu4WdTaBzNQkB5jlgNetBIk6BQJIhhWq4tHQ2UG0TjWz0EQ4rKLDKPW0AKuTMHZR7xQ/ABPI/Q3VBIstrtJ9e2Fmxo0Gbc69xrcbdWyP1m1Or0BaRcp46V+IRB4gNPuy8ireuujpCkAQxX7Nb7fHKTXwemXtm1t1aYhirjCmPGWrUIPmRlxFWlgRzqj1RX1dLJ0A7qpgA9DDdt/h+ptXidvV7zi73I5uq5nvX3crNN12tUu32c2GuU5PcQXS0xqDg2F+LWUAsbLs8MqA8YwyYAxVwIgl4j4scMtUBYyoCphcQRUQMWXwgyFD4DiqB+7r1QN/cGqn5OZfMOTmx9R/6SVCM93oqvl+EVY1FCbcP3DwQPEx2v4psQS0KcCu2UfRf6e9L9SbxKSVBtwDOnoCy3wLtJQ4ktsNXEcvbGufxajoNG3mQja+t86ygJVw4Ypm+BZ1LV0UM3xinELqokULee8mMpkXsDbCQ+vIm+HLhmb4Mlh6MK0ReyphSeDkQzlkJEaekRiBkThyBnnuVNW6O4vwihZdjDogqlNWX0UqBULgvGcWOO96beAc+iIDJzkJ5YpD60PQgHj7TVslvsMO7pYhzy0xuEP8wjoO85G6L6nbVvQDhJwhTGPvY0e/1qCpshtX6bcku8llFc9G1NfAJR8lbaIOgDcDd+fL/yUnNFOFZq7QrJeuAM8pDa/oPfmI/jXdVCG7/JeE7BSQpZWUlJCNBpCNoG8D7zMgbXSiCyhb0gn9WL6i3RWWWM1JBjTa211BRC8FdzPrrN2V5YHdFZrkHbvcu3fR0nTvwMY6sLsCm2Lb2l2ZU3LAp3dLtLsSwciK0XHwRlYkYhTPdeK8B6nVVCONsiA9XnWg6UcUqRJaMfMadHLOvgcyxYILihvywkusUm9hSaWrY1XqQADNSxVyLv+E7wv6WOrqiB2ns2rAF92ux622cPQBqZuZpPVe7aipTQTUwsED/3umvAkVfLAKKMlf8v7qdj0IBzTuApNHVYFLelWKRxDVsCxbh7QbHFGVVcXMmgy69L0yq4N41bxKo5dfZzupvGuDY2pANacCREjXxym+hc56+gRifp0PKiqW0f+ULiEZ9jftDsqfLfy8QekUGHdJ580pmdV1WAFRGKo0EZUlem2HzmrYHkUtlJNXFihqqez0UYNEEJBm084itJDWlDDV/fRuxkqsNhrL9DYRsQCXGIZ1lmdCb6LUjTBwGNOO9zN0O3RQX8iGSCY0roYfe/7imcsorKWQ/mBqJzw3Ph907ohUBjsB3UhJ26TbGoF9Bq8i9CXiUxD2O6qtc/qAoVX/sVreNP5Ke4x1D1dd9HidIhZBRri94yq8R62MHuOi1tzMqHzMYiFRY7AqtFzrLWVf4FJXYLl9gclMgUlfoN6x0Xyms178Tc9HEbKZdhLG0EhQ2UupCYoS+CDqhdDbkcg74DHiW6wLcZKIICoK29TnHvhUQF3M74OQaAQC+DnTSEyNZyJ4V3nZ1pZCvepYwXj6a+gSMgCmkDOlzfJ0E8WS8dqq6E7rd2Rl4AWjdDlAMzd0L+VyXUmaQgcJMDS7vcNESVuPvb+gerQ9KLMZUGYelK2pnRizWeGKg52XlsZxSy9AASmXeXn1DD9h+T8oOKoUzVMY1KPuimQWChDcpwwKIIcxOYhVQIHtRgJpPLkYnZhijPjxHVuGqsRQTdZh1Uys33K8runGa78r2/Ha/5cZL473/SH0dLxmRU4XRzHGDC1Gg9hEBBwhJCldsuFiFfOBXosgLwrAMqT5CwQrFD2LVTRmCuqqoC946HDzuKaF3uwo1Vwnas8No5YpGMrPhHCIzMt43zAg/lxOJYZQGRi5XkTHaqOITB2OFP81aq5T9tWB6RDxxgV3ULAxGUXGQkMekgPwYzPvkirFgeYjLAib+X0+anJix2Ypg39pgOmHJC/gDdHUGFI+CWVfIRPg5jEa7VoBBtkIRhsBO2iAaNdqdZGXIW/vNN7LhcMfkp/vaTvfRxwUDB2MZk4HM74ed4iUCSJhNFy3PCT98oBkzWn8c8UTwrq5t55/tB475HnCpfK48CgW8bErjqwK2eXOPbrq5hkALbcuI9lfyTKicAFeEtHigVuXiHJ+uojs6xcRuGL2FAa5WrCoFbbIis1WKBgi6551wGCArK6aINjnTaIAWSk/PtF5ihHDepOonFCkUoxY1nRijNRY2Du0wwrvxpY/ojrXegrMEMOxGeofGHyd+jO+iCudZzF6M9Jdw6mFH/Z1RJzn8rmhiv1z6myOsIEURQcb7YNufKhS5HiC7aFYGFqoHRQS93Pfe/P97MTO05vvpU3KZbC2ZOBMbOlRhEKXi6IpeJd4yiitc3Mdy/3NHRXkgQ30+d+kAqvlyRN1BJuWmTelZG+sxjwbTMmDxEkE8ioTq/59ZJUV792C8FIaGYUPwfc0nFzccW3wLd/YCMVEUT46jWetkZuqO4UEtp9QopCvIqGzFq5R/nL1XrcEkyAoTVJp6bzocUtikjO8VRBAki6DSBeXm8vAsajapbJlGgeaoJdVrI/o+AHh+OzUp/evaiBUuI8sP7qaS27P4chnFJPo/xCWUuBFQjrhrNv1/hPR6SaIcb0o7ZvS0+fIswYUmNVCEyjvdSdQXCGoZqTzblNipMpbg6TLMAaSYrjE4oieBUGCjxGUsKuvhidWxf5kHSG64aJVbLrw8wYtN162FRI9y+hE8mFkJiimUEcPNQQmqhVBj/Ta4OtUbzLFGCYYw7FbWYvOVTsEqgmURe5dM4ova/YcjsxO/m5dldgSQI5vUsmqJJeivt4AaW5k+/Xn4D2fUCkRlRq55xPvCvS/y++88F1u5RMfeyWtdgvjc1Dy+1YljFZj4frcIwfPQN4t3wYHujMNXHYrg695tUyE1/YCu/V6Qu+fKcPDASxFqgd4RjUnWMZ3k/JP1akR5c5jHt1iCipHlFAMSe/1GmM0loRdlNtiDF5YK63sYEWD0tQH14zUJfgZ6NQSyOw8KTeJj0tXAZ37pYyFdqqV0NqIVusVSQyouSX5LAZfbhVS67Qr5ZhynHZly7bVNARMqWRymFb46b9QxYqf9oDDtyIgnVPLNbgOBdccS135M7gM2uFW3su7/OeN9G4rwKDnghKQEt6M7xFTdzInwe/xA1YvqSCu3L4Z/D7X7hV6L6Ilg8ZH9M2SRGW2Qoc8CBdFFsirgr6IENJuCHORdkO4U5TfjY6tTAa0dET3EKDrEpchcqiOMQ+O6JSYcxn2jzlMCV1ukAF5b6M0ggpyY+NPvOD4IuWCZRhx5SETe0nEF2WJy7nczposaxDpeodi3z+xMMu3jB+xvYxJcHcd82iNJVduGdaefyBc06cDusrcuoo3ujCrJFG1JMj95SI2uYMDVEduvnzGALi6Dsar97agRhWE6OAGF9sZ1sWO685vgoC5s1g+rUrua8LyXEhuzyTA8oXlU+Gwv0oQXJNzVaYNXSzTKFitiUi/2lVYrWsiT+TMmoHgnOkX1zX7wNrFb4cCtEV42yrwGA9ccHXYA61Ljx1Ain2qDdn3KKfMNsUteqkn/vv9qV2kPtJ5OoMjfVEO6Ius5ceyl6ESBjtaByXYqxcRZPUUPZxKxRDpZzlwTjmFVlUE1LyTZh1cpEIfMvzl/039VWJX5NbZXUZ675VqrTMCOq+QVFhSxWpe3dYxTycnmf/Oeqk/mUQwVfMPcQPPou6GzsV+LQrEE2T8HJ5kBS/A+mAbs9Zd5d8362i8YAsbK1QhbqaxtkmO7/257/254AiWtc5cUgTaq3VHP+bCVuRVSDCoayGegELsgLwVK8PN/oQzV6I5ywIcADQFPtJvTIr3c9QXCUNP3WNie+uGk5a6n8iiC2mjmBaClfp4q8guwHt2CCpL+UnNihqyMkXpo++ezEnrO40wCxjmmKkf8YqlflsN8bbo3hYZmkZ4yODPCedHKuqF0FMeVEIqhtAtmPUHlZi1DbuysLUrw4PKgj+o7ITTsP6gEvcHFdCxHDFNLMVJODypnJTMwBVqhM3jlKmXYhOcVHZSebfgzafpTIygB11D862HKS/clV8bRALrKqR3QNCUYC7dypPeMQngt4M4cDM9oXJClN9lWnL9gwQOjnMHaBbOugQf7lBeD7rwQWklipe8dPJJq8LqXus2ksDHwK9CDFZF7myKajTwrXlZK0SZZ0xXGx1Qhje2hgtdiJvqU435UJ0qwAQYTQDzMOoYb3CG+GpakButM+E53Z0kSh3uAN3VO0M0FWQ+zcixdbdhR2y9kB7i2GHD7FYf+Z7Ljh3jIBzT1yvTIayVoxb4PohKD/1SaoGgGjCCIX0NC9bUO8G6I0sWc3vno0Qf2dcIFCwXHGs9wigz9yCOqDnL06L68xp6lVcxz70jzULp67RSy59RNa+FYddO1R4wJHdLCULYfBt1JTVWZrXNq9SNHWY+bROEbjTQzS4BwtIVPB/RMjY9IcO0MsDm9Liz1JuJ8CugC7tFEY7mZUFsUS2jb+eel5Ft5mWUAyYGGTep9wDumRm9wX5yMeh9Y9w2gcbJ3I5Wqw9nZkyA5hE9M99MuDf/AedmTgQenGloBqs2Ds5UqlckdB25YLyh9+YxKap5Q5/OT3/JLwZ2y79v0C/vzNiAoYuK8Ln5jw9orWcMamXpqJgVYJMx5d8NKzNzREcRkfa/1gaVMM2hoAz6I6bjp44NmPlWnW9ZvS8VNrp3DD9qpdg7pf/VqHcHQmbfaGqtCXL6XJxig72NxiaP0czhoSrxLllPuwn4KnIXgiW0VCdxGa6NwrWDD4D0/PPwvrX9D5xVKvSV9L61FbyVPn1u7r617IGz+JCd8y8kvnKO6fB+/znN7qSoc2fPnq0jqTo48MUoWRX/yVf64rW9OfjFKRzNFzZtLuwkg5Xzfas5PSWKxi5+bt7w/gShkhR+pYpgJu/Dz636RYZr5Ys2XDd/Ufr7Pu3nRt13UboMHTN00rWdjJEsvnWDHMRMDfO78REnP4flZe7U6nN02qUxtJVEUGIjpyzUjasVVs65DcigHcFNSofs+f+7ovj/H8WJ4Lo+1RFRIFJM+f86PCeW64I829NZZNeFux4B40fE+BRkjOI6lna84p0/ZKmA+lJ2rgIqt0wMHZBZPOKqyJ5USvY/yXuY8hsjyKCmR0MvEoB9LplKv9P84ESsTdiB4A12F5rjDGmO05Kj15rjDGmOk29hjpM+DXHiHFjlHngAtzjVqC2waxCoNUw5aNELP92h97I713mT3aY1UIhYQQemOS0MZvRCHqp7I9q8ztdh9rq5AGkZmJ6uEjUX1gSdyUCXrHYGA8t/Rb8S9K6vfIVMikbJ6cBSgB7VXHoLrWvg78hqNeednrMNOWWAMvJmce5cZxsj2it0MnB4i2uCvG3gGA0ctQ0ctw0crUq8b+BIiUu0qqWOXSrWhooYKsd6mcPGWZUorGGXwLpMOeQU/1EXx2KzEQ2S161Bk5EkLBw/F93niJ/xcuyjhI6dqTzKO8E8OQgAJLecaN3RLrmUZEnE0Qq1kpDKBwnEIuvO3jrHsAAZ3ZqTzOUORVJFzoLShBxdJE9qI0BiaIeLtK00vVr+aNiaSkdDO6PiyEfYJJra2dYspZQsxWCckNdbnezz5miDGNj0hW9nst3A5GAGbifGiYdqcDXRuG18881LUfN0h2jryKcTtbcNdHuzV775ze4Qhy/ur+blBdwhLlh0bR6CLSdFdPy4gAhzL0VTcvEC6Y/kEyUlovIXrdNPkFvq5VFSL4+SzsqjzLsFafSww7Ea/QMbRJV8rxNJR0xNtWiNC0t8drVt5o7XJQTAoS8K0wCQ6oMjvuN1Jq9pGR06+HNYwuCa043V4PUI1zcTl0FWE1ZqOGkwM4EauY5WqDZKGkBNFxhvhcVNbuoO3ta7sACOqAy+KMyeALDp5OZigKS47lG2mswWjvtxnFlyNRqHU+dQG2JKL88TCAOwZ9rqSd/qsm/1F9bu8tXaXf7l2i3FdrC1bqRCKSsOMQillIzBozJj6lGZ3lVyrzXM67WcJq2fVG4u/V33H8yMScgDNd/oNMI7q5ddNAmpJh1h6OzxTg0UuVqJFgrSHOAWcU0npUljj/t7Y480I4140ZuR/mdTu4MGHs+E6k2is0Hd7SWF+syqvILsNUzgfIIzRgVSlanKL+8ZZH0XX12w/TuY/FLiCXeerUEm1PpZq3tS85yEoyaiwGNtKZtkB6wgLGYjxYPmOvoCdglUgDmnXrKS7sP2Fq4vdr381Xbj/Yytxur9YeK3iyoEA9wlimjLMKkWnJJn7xZ/oASzLDd20a1oZeea1qj/16+PeEcHYsMTyxZvLqmFGolS9b9kFHrfmUaltRhCi4Y7CcZ0lZTple8+jeEwew1iOOBCI7D3bcv+wMJ0iPAhywY9ZNEg/QQja2zNsLLZJrBhfXO/wNZgP8PIKkPCT0YXw17swa+pQryUpRJDKAPgJcyQx5smZrsry8ZWKftTRQphoAFveBMP1Hk19E4PSUavqBCwIamLeEpRCSOdA3iLOaDBPjVbDmHR5k8EtQoJXwmgtWGEcqiWBNOmJAmrvOUS0+ZMSuIsq+nUCaVBpdOi5JSblrcFaHNV/CqhlqgyA9g25pknQZ4ILVZtypCY45IOfaVygSHWJNcXKJeLSyguQLHfGTlFvSV0LcDYFRgXuJBXcevei/yZkCsC60j7KQKmFwYN7LhFfuYXHQg11OoNB86pOwSDZVpvXEUFHo+mWdGuP2U4rUCeQOPZ2fIlM6tkhVvMz9naCmu73qHLGO6YlZChBDyI6iB8W/AThlEo8JvOsB+dujFlDC9+SvXiku5twZdpNPgJiV4Hi0x02/GMoWeDi4bOAKC+rTpZRs0K4BJY+gRrMM1v0Dktu6AQs+tqrQbd8A0f0QSgTigXbmrzN9muzeeBvaiM8w+K61gzMBp0+SEN8oIX2Ie+bINFskCdC25ED+dGTaD6aPBNEpWIJ6HRPc4fClNjyWoy+o+QsGx4hmB10vb9dALBBbZkC6sYuZzMr9mFDqWGAxVUXE+fqnbqIE6kT3P9KrntCtlZIHE7JrZdJY1bwMZf/rAVlrbQ2VjfFbSPG266OBC0j5g6O+GuJnjfJFTbfnSiImBKD6slHX69jfIyow7V0QIu7Rz75zEuI0EkhCUsj/D5Oauo6/eCP7M8B405YkW7gpfVNEejATSW3bqZ9/s2dsSd1YqOwC/lNqUf5Ysg8eSod9qZi6q31jzwm97xG2Uitv+HqtPj0ziAPq4AKAOYMbHLe7DA3jbJlHPhst5mPnLRs6gBWa/WN6YIz3nP3a4eHQiCulwLvkolkKnOvk9iNIXiXCnC49McH2ihcCRrIS14aZIKn955I60KghF0fCJ4RHU7I+p2c2erOTeiuh3aDwmhvDNjQ8/ppBBQKcyuDdR1UDGOzPotR2vmiCz5QJ9usinNjFLTViCl8urAFwqk8RYg1Tlr1HE2LaBCDygl4dZBtyIB+jwCkMYA0liBlLkxgTRqgTQmkCRlqiI1kLrXil4DSASAb47BN+5FkThIxExG0+d901li4dOi6SN131aVaDo+YqODBbechwVNhOFC8w2ab7T50j42fyzNL8+iHjZfUqbqQ1H6XGhlm5ufb9d836RR1/xCmz/vFD0X2uYXW9BzoZpH0/EBtbriNdFzPETP+bOo4y+KnptRD+gGczXAMOIWRKeK8QANm6B83oC7dJsUH944SYp0+NXMfo2LZPjVzn6FSHNzAUvHHrQmHeLB7ERIZmE8/BRfefpEyiP7asA3Q7X/xxuCf2kQfWvwVW83Txv9WrHTMzNq8yQqTJ8oa9NMnlCHiWORGipVSfw99QjBu7wHXIjqR/oBysgqxSWTShVHpAVS/dsD4wAOaRTM7xk0P1IOFytjPaTmTpLwu5Or/h0SRN6nEFUDLOwbGTcP+0YGBmugjlJCSc+4OdyBGmoxqzOgAy3+wZYhenYRJ6r8w4VdoaTG8zMOdk/zl+GMMvl4qEzuSFlc2qoYjqWpRODqSatNnkCbXMVYkOny9pnmmWnaq6B3Wwky1znkmuFdiwbiPc8wbJ2Ah1VG1W6l62MS+5l37f6srefU3DkO6KGLW73zsNU7h7XpiaXwuopsY5dG2QUlD7SMao41QGucCKoVORVUgDsYN+8Vp5akHpzns8Z63fCEetH6NVa1k8HUHGHfXwJrLbgJQiRy+S2x4/Uuiv4FlSZYWK93Qj1pB11cpkpeVcsKNppxxrh4Rd19VZFrUU3UOV+NvAvM/SwgUtjuEB0n5I0Adxgpby78trRrJ9pFk4VLvnDcAH8s1Fcr0H3bAfRmqQD6MtzLQlkcelaZSnjJo8WCnKnCuejyh4JKmMS7wDX+IdSzgnrGKiF/GMKqcOojTCrWG24c8RWDF+hNRbLxag9R3WGLLc8IqdRyudolkW3fRV6J2YVq7hQNJPsCV9o4hC8LHqx4I/jrbu4WVTIG5blb/Qdj1KnI4hbYBV2GI1mGd5+VnmS0SQz1dsHvtuwIWvmhBNBW4jqeQRE/PEGOKJJvQI5n+Qm3+9ahpj2gsvtROM050qEGX7P/IwpFLMDM6g5VSxu5fPuki5J4cb1eRNJcoFmpIhM4Qmm1pErs6PSKmzuM/YKoUCRD/WoYV+gL1jROkcqrGXN0APGOC9YLiE3dvH+rHv75njr37fvCEuGBw1Xiy08HGJxzScCgQ4EtorCUCpHOKG7HLt9OcZsv+1TE2Srp2u1c2HYl8Y1iQ5HbKkwgfKCq2urEEFUhX15F2/f1Sl11kX8Nqepc+zfrOJVuU2OmUsRzKamwVs96f6d77XLulmrEjprUUadJ7TpN6v2qSU0OFs2zybeVgR41RdM/XtiSW8BlsCyG3tUif50z610t8tc5m72r0WE8leL6gVJDQ2hmSQOtBQJ/oyMA5T1AyAU7VCO5avEYkKmtm6o7MyzyYlzPrFm9ExPg9ebWQyGQOwk/OOaAX9QP4ryFelZATQViIs+F2Pcze1ota9WJt+SsV0oZHd8ndFVIo8naAPpc+HcR3RJ0DuM7X74qpo9FK5OksAeLlQfkQ/k3atUDHAsmQp2vRQO0r70lGblIjbF4W9dsxiCxC7ThqoB9d2sZO97QNqeQoJUGQ1aocRS1U04hsEFWKS9KBEdElPl5ydCINM16q4pXJPu7AxzQqA4WcQeLwvOboyvCI23hkW6GR9zCY9zBYwJ4TACP1I23g0cxCw82hYmvDI+ohUfsIoUH6vuMoWdSsb6m5Bss1UNbkgaGBRaykQJK0FytxwTauDX6TPekgFyFBuRtDhZcldqI94PL70YolF7/yWDoSq0ir20wL+FD9KoO26sLqvEyUtE4IQyoJW0remGWIQS4OW1AmuyFRjDGovZWVvBsQQgULpVBz0iUJPS5Qs5dAQMcE97rTKBOECnJgy7OYTNOia71nCv8uX9OWg4KMVD4w5g2gqK1x2VyXCQp438egodwcJPzJkBjWJD4jjcGiPEWIYRlneco369y58j+jKHg/UWEGRhYfH6KThpgVHNKZIOPO6srYT6Atc7+8keBOt6Ou6Z3SC6EbZW0JhdBDgZAYXpgrFN/w5pQjrd1J2fyzk1Ld5FLDRgKs83e8jANqBFmksfTHxJsrzIt27Qlk5LKEN1UBHHa6oWL4KwHFWIEH2IEKWIEMydI29DhdZt8Aw9z1u+Wah1c2e8WrOOpc85kLqcuRMlluOjd7OCOEpcp4cAnZzjjk/NncpNA2OxJ7hnOqidW6J1GXPnlzWOtRLOLMPmjzuMrK1qiHGLJ7UGWm8L0XwZXMpCdbViDFyPUHtKt1VJeR1KrS1H7R3oxSh+9Q0r6MN08f9CpNcbyN0I0TlsFuGb+CnhdH/QGCrx5bPQqXazK4gFoXMzYXmzPe6an966hNW5ZmyHF2Ddm2IK+XVxptK++WYC7qi36MQDvO9TRpBHoyKnpOcpeV1HOCXUzwEdb/Emv3cJK+d/p61U9CppRm14v8TVAjOM6AF0+aHj848baSfKGdPPYfdqHQ5R+uDa4GRp0ys3uDEpeowoLNDUGFvPu5rSTOCR/9fs7ZGlRy4LxLas4IxsnBvNBD7YOJpZ0jHFKQDKUEeyezd8ZKswrI6WbQS7ZF/DpyCrYADGVnbY2Knx9jQpzJjfbV49WE3IvCIJUxu+kkbzGesR3kTckiQpXazxFR1c5XbBgRUPhf2CTKt8hAs+PnDKoFwLNGWIQcm63+FtnPRUQnbRFrY2Eooo7H0CPmHWmwEDjxXOQF29H9ZGh7LZa1byJztA+iHa2qU7VaTf2F9QLAwY/7Qb/rP6ewYwYDH8ygN+D8i1VAKYtqBOOf+LH/w783H7F8UcBiRaQzCCAz6bEtUuIACkRYLuGha+zYR0OXKkJaDrB+gLhRl2dY5UpIuABRl8budovYfiaU5daEz+uJH2C0X2EHr881mCMqeYKpjz95UFuHXpt3mQHZYhjb1EJfoH30CpyKYEU1h4V8E2TeMcilOV+UnlB9xVmHkv6oXWq7GxRCeayrld9VvV1FqFNDZn01glLNXFJNbWne4njlseijgIsvA2Q1cIb5kgpTIz6UNsl6bVdYmryqZg45PWb4mvIIR1782+21QjHsQ4wskjsDYm2+kU5BJljxMYUeANTxrIM3lVmKEoi5JBkGjARyx5aJ0UJrXUFl3uFHRQm4UhdVyBn5uawX9i70N5Ek8wNHM6onRT56U+L8qTmXixiUfP014sIuil/0srWmbe7Ddrk7dXSK1cOBZmxk+gG+oWG+gb5xiAgNV2l6sCEFGSddXVjZkGAlNXLA6KD+nMvh4JbFOjGY4YoHKJGDGjvdzSaUNvyrgqIKP59F6iUluIrDqfyicYWzvxi8Hazn29QYASUyeiOJKMmk2XKqC8Z5Sofhhh5YICR+wEBwG4M9GuitnNl37lV6PdD6KRAsJ+E2f5WAQNaU9TlaN56Q6B2WXSnVzM5qKscDhG4oPoqwk/Ggv4m4QNXNzd5nBu5BeiqodrKai0qvIn3YL/gPdqrDYKzGoPUKAw0Trs+MBUbCUYYmwnGK0hzhSQaqnSXRVMHJAgKrkbeQQfR3BLR62I47qxUXkU4vCOipEv524bq4nGfsp0G2p6WHAaG13Okl6mW1A8hSLtuCD+qBlD3gEGordsDBwU0HlD+aYg3TgXW3ES9TiTAhoKzGzNTvXcm9IkZUe5IHduPW+7NVCcZrvuhHGJaGY2IsqJRLyuqVDlaBdewb3eBJO+0VgoRomwi790JWzM2yEnzPR0Vi2byuIlZBcMnzgDVIZupN/pYs/panTdWol7kp7jeoaRSAmI15KmA/hdCqqANTFrQf8bAJyHAikLl/dbml/hZkuZTwKeXHpOwV5spMYmnKHFKLME4JN6Srh7+ZBP40dxOKdx7gEb1Auil6D4URqQAAioP5joMMJdlmvQOeRSFdwgK3uVCyGPCrlNT2NP0ModTnvwdWZWOz4nAUnNazXo2qSznG38Ta6QLdacwYgZDtjjsStnxJsNruFIq/71V7+T1GIFTFbbd9LZf0Pc+NIRGUlGkh2fjzCu6f7iQpqEKennB7Ta3SdgJ/GhnJxCmrUucknEP5yLMdV2htxHSnIMulouqHAJ+FNakOWg0WaC0WU5zbrOc5vDF/bhMSN0cDZ9Bnq45CVkmuvjQBdXSRh0w3oFxzAtzK8s9YRytBeX3GPn/0Xp6vLYQ1J+pvzymJrcyv/FUVgvgjufG2+dQ/JiDsbc5dDhxJRto1zUHePtUw0+2s5+mzt5g8GPa7LqrzrCiJtoNN6ZpNL7Sw7MuaxCWnrQP2f4ge1uQobHSsOslJa+UdRZUyiIzfkwdblZXpGMBmOLgolAcS56aki+4ZIQI1KXfqCnp000eyt/0mlU2AvloRVJB7luwy+ngh7TwTascc0CD9FxvKe8+gc/n//zP/vSPf/eXPvn54OwpHNWIB609Gu9JPxN0p6X0kP3R9UXZoorfzoJI50ad020blmt8qOm18YwK3YYqxoDXHlLQ3BJsqSZk0MG6kfF4YwEkjzfULnMWlRliTTSDNZmMqPKZwy2YMEfcSRQOCfpG2710in68NltzEHfCHqWZrsOYcDuMISFsN1wqPx+SHA2uoOQVvDYKCIAMwCXrhYiASxFxCa9kvkO39WQV6ceTFPnGNg4r3QHgYXgD5P3roTIEsBxASyWBGmxEENBtPUpqAW08QsjCLVWxDcgAzwDSFDSEH1SKhviLWD/eyMou+OyDnA6vyO4HUSRDCDrL5cBTVsPjo8AJC22EhTZu+K2AY3ocMGQxbA54BY2fym1Bjv4Fqt/riSGLVBmcLJ5sO/tuWW/fbYbMLyARAFZt2Hn35PnQpV8DXn9hvcV16xcFT/qLHoTWLMieaSSRiEt6zohlzSqNGfHJN2eFG94Sn0pwWC2N+x+vJqq3rqKMcdgaqEps27YJlLvDkBbpxJwQ/LlVcE/EenV/p2I3XTRmWBTAEaVXxJFn342URJzTba5dPeST2laTHHLRDlY7D1xT3bbpRRtN5cnGEwIISBEZGguwNINEWwGWtgjARtLTFhwxkC561lDzuSM/0V8lv0iKHFQSESeiKqYycXQawc2qxoz3QBKcLm1PwzShszDZCH1r8utkdFi0kj6AMwZqEubbmJYLSzbt30T09qS07HnTKpFLY6lFjq4b6scCQGcQxnClHIHdoGXw1gusCVUifxC9xkff7Qf7buPxFAUPI4izOqsK4uzs7arm3XUWKu38cDf1y/2H9Vnt8jOGQ5/IQOL5YRo/QRce9Orl5AWjDzq2vAvQJqL7VDQ/BYBogWdpT4wjzcBbmHgHApcOLQiWtErXj/T3G9BVVxjtPYTAfvy4wWhfw34SC17XaFs9RHO0rY42uGM62hhNtuUnIm/QLwU/9spDnG4zxHbTEF/jh9huGuLv336I0xt5J6fWO7zxADXYgd5hwDj86ZWHP9l2nC3GOe7HOR6OM30ga0fIPujGGbDwhcTawLyytPE1HujDq394ondEEMyYCSNl3qa2sEkFARUeU6h5v52FRwlblQcZmbOTcFEUF8wpmA/DgWB4R2t5Rxu1d7S19f4PeFlreVnLz4rV3X1t6jV9egU8GCPzAjWGNgqN+tREIEskzjEBZI3rUG8TtLcYDwmaM5kKzNC1RNh8VO1aSeS8Rspvhs6C+ns370XxUDlfQnAzrb6Al/htuGI1EDIKwnzNiqUw63bo2kOG9f3lj4SyNS4NX0mVkubz/j/IZuwQSk1+gv9+9ZPlb0SaPviqiTC6q2WJDlJisdNaqxitH8mPvFoLXrtOTBeWJ3Xl0g+JSbq8KroO11F0qgMDrqGtt55mvSVMC6h8T0TTabZxMx5y3NInYm+GS61XQY7olVToNEHH7z1EJZGPSsSihxMHvPyVqJqqV/cqQnBSvl2OqrGeZYjZqJw0YdsIZIqdcSCxlDknV5wPNk6Clx9s5CMYjypmfkyCb/snF6nyAly/me+h9PLPvhvvD2HgwRC15Y+Ham71Ib1ULX8Pa2m5yf9PCGtjIUyS6/1GtgogKEc0JgSpKoe2tzBE+8XK1ZL6bO3sWm0DOwEe0qH4Q1267sp+9RMA2ZxD+U8hWqoDGy9wgLcuhFE2MshegvBIWn5jSFtK8+T7ar4F9RNGpop1mTa3/HGj8wA/KvjteGFTaY5cU4Grj8DmlNZGy/9YQNjEvpoV2uFFdI8OEBvErNrMLnvJ7K8geyTZUW+Cn0yPItSqXJSlchHRJZSWbVda7PR28aP/xJfjDCk4nIsoRi5Z0atcLYCZZiRS5wjPK048b6iwon7iCr3rFTjg06y+Qkx9Be0u1StcTp2LJqEqRvPC7+HT4xLF5fFjeCVX048g/E3NdQHRj2TNfZmbX4Uvf3mUleohhBitt8n4UCz+vC/3owg/o5nP4dMcFnu25gzCX9JPp6DroNaZmlBFL5t/re/vpGz9HXx/uwQ/qu8/SIW3D7D6r5bgRX0Picwp582I8+an9T3mzWRm3vyEvsfxyurcaSY6c0LOJEcfejJYen4My+8Nc2/6RO5w9GiQ8qTXXfRyMVZVrgDxYCLPuPGFhKbe+MZzesziwh7pwk5DUkY1hMqfBwL2N75m5sb3t8fbcYZCpSy24QwZcIaiTZwh23GGyp4zZNEm4QzZljNkN3GG7CxnyHrOkH2dnCF7Bc6QfRXO0PntOEOYMS1nKN+WMwQSIazSnjOkSrzaZIHSF84ZSpS3z6M0jq9gj26IdqeUpNwe82rcHuPAjei4PUBY5Hj93B6zzhyvwe3B2X0zt8ds4fbwNA3uroGfHD6owY3sepyWO25Pe8NA8/S84SK3Jxpye0Jif+i5PXxBER776tweE/Had5bbQ42hyEWvm9vDsZ3h9hhyewwYZbY//Rs1cuetLgy5PaH3K38IH+powO2x5PbYDmy4HHNmQ6IdwwcGrYkMysRJlYmTvn4mjnJFXoWJYwdMnHAGEeyVESHdAFEsTJywY+JYobDBxEnJAdErFksUCYkiacfEwQcguYDmTpIsHRMnRVEuHDJxUgS8fumYOCGCgIT8EH7Gj7OLWl6N1QzQ1tvKxCFazjJxkJVd8NmRc5aJE7WaMyWYONGQiRO6sGfihK/JxPn53IxOc7G10LtqvPPOrPkSmmofY3MfzYcBbZSpidRX+8fuR2Lrwfj/wtiYyGzzX4GfVLvz6UA0OhD5fHxkkkjoDk/0MRB3TTDUZ0Vqy4AT+elLciWVFcnw1UsGr+Lhq8/oq2j46tP6Khy+ekpf2eGrn0LxeqtTftoAUXDfdLUE8n6P0kFLd10bPPEzh24I9upjdJeYGfBv3qBvssGbWt8UgzeVvikHbxzG88TflEtcGGWRI63MAdkc/1TFgbDlNn+oUaMS7XW4LuDCs23+TMI3ory+sH0qv2v2eJdPYm327aYsEooGR5gpiOj6EeEIFxyXqr7/H+U3wooFHptLPzm+8YTU+x2Xx3h5+T/kG82dR06cQMbLEv9PdxzRMuSa/B+dPILXz/8Tif/v+vYjBzeaP/n1WyX5iUmM3PcdPKzaOFiCFDawE0MeH7qDBcLgfPQvfvBQHeidFJ7+uTyF3pQI7p5jLCd1KB2H23BvHVlew13ZC4ZO+NQ9m2m+4YcuQpXSy9SjsIB2q2+cZK1ruECpF6w+MyXrmRye6Y5XpjGtvUpmStDea4JfeUqa6bepKqQU6+fY0uZXn5KaUV3QAI7ZyRNVwD6yNTjfyrEa8pEqxPQhEN3ITb95jX0dYPqFp4dg+vmntwfTc9uA6WE7A6Z/8iNXBFPyKmB6jmACdHBNsg2EfvSTWyH0iCWE/tUnXzeETAch5GYbqO0KAvXMffbtZslZyqWAM4IlCgY7IQnDSbufk/ZNs5P2zVsm7bVbJu01Wybtl26ZtH9tdtK+6QubtG+dnbRv4aR9Uzdp3yKTNm/GeS1pd8grkaVfchk39xBXs6HQPbKkz0fSaakNYMaSDSig+1je80+Pr3jJaoak9JiqmiFIaYttY9yT0qYjpZ8NWlraOt1uJYlpaWmziZY2s7S08bS0maWlR1eipbG1jaSilpa2npY2M7T0aIaWfnZbWtq+5i0r5ls17mlpS4M4ag7K/EVo6VF/02pBS8NVmjpK+7dWqenwStS0zkNomMoPGoHCQjdCjtdPTYfrzPEa1DT9DXlqOifpHIJUGpHOaF8JWSNtV9cfE8bRGepEUBOUF6Z2eNRxtiOhM39hqrx5eZq9MDUIMhBW2XYkdKiMgbAloTOOo/EEm33dJDSHtJdo1jWVJDTgZQYXaCChMfT40pLQmRtXUWu7GB9mLkyN06EyPazAn8Ooewo6wpm8xwCMDvDr1e9BLUho60lozDbcb9orkdCmRzim60bfXPnmPMQ9aDi8BwW+YiMA1gEvQi5gdnAPGnYktPSQfrjRVbqpjmDE04KIDpXqj/ik1LMLr3wTiuUrR1EdtnGg+4tQc6WL0ILIqIOH9Gy4ZZ5Bcmf728/QqeNCtao2/gtff77wOhkVWF1nGBXj7RgVF4O/ck7F6MqcitHr4FTMrq4XX4tTMd52dR3/lXMqRm485FTA7R38Afq11bzK2krtfdOvrcaNvmBOxegL5VT4hdRsWVt5ZITDt7GbMEpR6tfJnMhmmBPZdswJrqyvgzmR/SWZE1xZv3DmBFbWV2NO6EDZDlJVQeZEMsucaMd/9P8RzInR62NOJMqcOOT3uvwvzZwA/F4/a6IgJvb8iNHr4UfA56k6cR//hfkRvzo2ZS8d3rwLJhZRPnTF6BkrbcITKpxhT1RTzJQTMkUD+CcqwyvxJGwdT21oAl6JVkHL4+BlTSWF9A7pgl4WF0+angqEXn/bu/KLCZv48ITs7CrTR7p7ogeqtMHU8Nb2s84jQBJHoWGn0GlVuMJAikBsE/S38J1cbB2sVvgSO4nMNwZf9yGeuVJdwbhMqZDytywO+kpWFZQLyEI6etOJWj6pWcta5mKC2J5qAcEKrLjRl1mAWRo4+GCHGLczUK/3CB/okZTGUQqjF09iQOR4lciXvccr7Av/E0SMoTHqkhOa0rYpraRUJcMTmv5ObHwJwHSSCUMklOeFk9Lpy8Fx5Am7PCdqDMkzAa1IReu50pNB+bRtXfXFKhEBHQRHkYH94Gf8LO4+DuBF8/MYlJ8INpo/Fj8reMIqc7iOV7G3IiHunQEG1Zkuv8PWI1bp8MConp9DtfyHQAV4QhXgCR214jK8l5ap9A4MiugDJkkvKAyfAHoQl+41Z06fUMgldylczpQAjHTnhuC/UzfZF82JG4J3uGlhc5R6F8TsfT5kALPiaJvjK5CDGcWqKjNOkFG/vpNfkWjkS0BatG/hruZOTV1oK12A+FxeJzrjoHKN3vqew0oC+ttb28f7CnNaliksrqMBEKpAy8D0UhC1am7ywIDzkTOLsu1UJc6wkC7iGS/GsIygCO7NvBrUGVMEynxBYxJTAsJwaGI0IlX9mddfShO2uUKfC68rJlFjIZhH3JXhBREPklqNHKk+UE6AdtX4jIPamNm29dgvoHWU2mc+A2n3zAvS6xtA7+LIViRdnbSutcZC68q2WvQkQvNQKOO3G4uail+7EEFCXaUa86besV7B0oXspFcho/xxJzdYKlAaaXsVt7FViketaZXyzE4PNPWXSCzS2P6vlAm+w5+9PS7sODxJHQyQ7JAmgDsMegjkhgsRFLA7Iu3JsHajHDUtlTg9oklYIIS6S+Y96WqxGeXvv8Ttv5/7doJG5m4MrJQuqUkXCSIQwWNM4NKN6fwikL2qulqeLIUKQU/Au81eOCLVHqJvVzmj+CbOkrJ6p/dFRre0JW/mK0lb0F02cmDfecXW0+bCj14NoRojkEtapzaFMiXrJSR6EYcGRF6wcKkvl1tYiCtQxnNHxDJ1Z4vqJrFFpWoipVbeQA0ZlpB2go3m5mDTdZJKHUhxi+r1V4BVlTGFtmHeUocfhd8ExqDUIU97gcjQO5cBwgeV4JpgW4aS1YkqJ4RDOtFxmaZtzlBAMqBM3/xRqEx5JS7t2XPsmZvi4Vn0LkTvaBn4U8IYXGhAQC2IytzbBFZ4aKxsv7t1/wXxErlUtkpJA4s2UFWq1JLqSlWTLnoDgqzaR/8b6o9vOfRSpbvcPjFajZ3eA/0NbpcO4RsBzzdN08Ba3GlYTCl5Z+r0qEt0YIT5KrxaInoKGniXq9GV1E1Boyy4NzWpGNBdoFb28olqOddtTJq6At2WFTKAvUv7BQ99AYTEcHpDvmV9qmFjvUHXzSrqM3kNR3cCcSCMm6hb+RP1BBkBXgkxYTJ3NYYWvX9Z4Aq8RPyiAnwEBDjsbyifti4BUr3VAIekczdGp2EgC9OnvM/EzuRVgQxH1ewghjLndK8NGyKNMGhENdE2tWaBG/ms7VmVxk8QVqbL6RYRdmuLgbf1QNYfrNe7uQeMGwfZgkW6//pUJ3t8gIrhqtBdDBS6o145MHPEIXFkTIHLvHFHdJkAIHXwRy4DgOpYuLMwvHHNjSdWdT3JvKGR7FXvvOLmK0j5/DVQKKLl5VVUIxozguINl2vVAQJWUZ4Y/uonIHveyXy4Bosk/FMJmfzKJdQpdvWIVjFYVP4aWTqR6GL8Winva1OOclcAGyFYLZOZDuRwlBb/Z723uH0dsQq0l8Q/ECJn2nl3Syl8LW3ujIY4Kubv4dMKlkKOV4IgumWC+xfh3NMBFDUTMVgu0TPiNeBBGeTRhR2VUHt8oIot20aRvRYcY6jCrqhWFF47KQmQ7Iq9Uo8n7DFGDL1UuThwTljPCurxbQAgRmqrGp2H3qZLNIbj3wQxHKmsymrTzRTUsofAgPEk2v+Yoy7/5fvhhajUtjUPnLsImJb0QaSNrKkfD99CCSXuE8q9o+m9K6I0x1YJLpOQkvBGdO2WHEwz0q0h/kJR0ot4EZBSUpC3wxK2MRdNjI49R4+jVWczlZA+wkgSJKwN8wTVxb66GV3mwqXIM6YiAbLFarD/iC/VRZsI2MQ3YJPXqAzrqK8RIrm09JV6ExYoxVcX+lbA/IHe8ewXQn+EvRNjVP501Jz1Np+Ab/urOaaHGy4SzLONG/WNI1hG+NaDOhHjexgjTij0WmHnfFtWIBpMhGxdhKuKePMTGOXrtoxyvn2efMaFFOcwGkj3hENw57NrLRBWMmvrO++OET1+8nbqp8bivdHSJqCu4a1FwC22AJPeFiBMsKAOZ2HSr44RyiFwVH4Z5yTmIIyS9mb9OGVTl1GQMXZt2mrEtHM+LfR7ex+OMlfbORLmLKNoMlkDS0lXrkF4Gj29ro54OI5IL2HJouNGVdQMvVeKBirrYWNpfaqk6aneJNV+GtfYx+FzvWL7gXoR6Deq5t205VBYl1T9bnSvi3FET9RYbqu/DfZhlapdY1pnTnp7cstn62WX0KznbpQ38slpTi7XA1qV+KJa43IJHRsddfkJ0iptJp8sUZt7eb3TZaJ9/MT7ZozNZSQDFV5V/toNRvEssFqerUe+zJju3Ny1qu2aIaSGPVt6jZ4toWez1j/zJ9zyFrt5y4/WkSu2GMMDkbVTTOrJ3F0/LB9//Hfk4wI/qidnrASJW1C1Y5Db89IaRUTuZ3J9nzffBkHgZWYiruduwSXl71gHqjOC08d5WNrjPqT84KqgSZIJ18slWLSj298SFo0mUNjndhN6XwrAwkxYPzvwtMMtelNEg/7Yli5PZwzgSb+3M4A3+9Iv4ft4LHdsHNrTalGbLTbw2B/dzrBMOFyDaw8izQ1uz1yvxTHnRp29u3H/up+xygLjB64ALqRpO8Ro2q6IhiYHu4bu8yVsafQXVr9q4eftYmUH5vcymN+LmKnSY/bEK2TQwJ63mhF2BvbC1zSwF3oDe393bHadxqp53laxfpVYY12M4/uNwujCaRMk/kfl3So5yXIqI5d2giDTEz9cufgjaYG5IUtQNWpf2dM8Di4JWk5gRM3s1lMeHjck+9fA7w+Ys1oS6L0lYdbtoPrS+RC0FtY6udzK3ibPioIyMyPQ+hVcAQbKjB3Rv8hpTYOju4Wfc2pRfUaWfRDb0HiXBzfymkpnwypRDpvEaIBL1WpCocsi5fZDFypUcees/EELRhrF6mMKNbdkYyKD9GiUsyrl8vKQ7mLvP/KSRVK5rLEbSh3A5C6NplZTlWUTsJZ6/xe76Y3aDJxW//GPXn0YVMV0YMgcvBXq7cZIaCuVYivxrFZfyl+zvssZGM0GXCEkjJnQwCYYllxJnaI79AQ1bCRgAobFCl6+YKtdCF+01W6ET9tqFeFFW+1B+DLtx+K6TkgAtxPrEv4Et0fkQCzfgSVpzy2T0K26vD0o5vgoAnxu2e2+ZRLJ8XcZn5RJcJO8TlwOhlRCOSYYkZ7zGlHKjJmrUjVUz3/ojtrZUk4ox5tsyVjHO86rjH2aU75SrzB62mVcZFM3r5hpUdi83MRgvU1xmwQoZYKRXYcSwkMOGwSQS7qW02obR89ZN91QrkObMdaMYD8EOdOAcwPElL6pKVaUQqi6RAk2QFpqQmTmnE3wEaX9Obvq8C+ntddEAaYstEwhGOOSxajlEBrfL8uvjdDeRKFEFBijCjdS4Le6heCzuOQoO/ysRJXLYql5HCIwXn1L5bDUYE0EkzKcZLg8IFnPlBtMCW4dE3TTjLPIhZiQ9CF9xn90lstcgSVKwh2iPmGbEEaEi7mcA0H0rUc8lRuwISRu5GUsKKALU+wWnfwd1pVN+S8dEv352GYkLmE5LoEZOpqgS5SJRyvPB/vFW3oJdxx65514B0U3MwZT14xlsHadeAdFB3rXA7RSyfvNg3AScuAOIBqUziYIDlVTJDpVj6uYqKr236QYN/1K8ImF9Yl0B+5Xyx36JAXJ9/vPrgWaQhqH15P36rkEyB+Tq5ahOpn93MJxQJHa63xdXKmjctg6PG/AFVLllUSJYGi8gF93vb2AUF25QxtG4+cRfxhZHjbr5eclAncmdJcIs5pZ219M9Jz9kiNQgR0/cxI4VzhSdDUgwZ2PF5WSr2VG0+juIZyzCMKi9jaOMm9WaMyVd0xMi3m8ACEYoHhxEFercmGOZSKXOa4ZXIY7ftgsgnc1l+G3lm/+WFLIwkL+HsaBy8UYadB0XfdkQY80G/KMpMvPWtCn8kIy6haA3f1VU2CWxbCPmXbXiDmBVmW9KSdudZu7mbKbKE+7CRd1I1zA+G7G6haPXR2hq2mOi+j9cFYmCTAaTcnblhj4NTklX4gvQ4OOKY2DjlAYrHbvx3d5qaXL39dUmS9hDci3hwvi8VU8Sfn9DemqrwG9n61iDCuhLHj8V1MiMDZccRPV6nzfRFek5mq1WYHL+5ef/+b7PvLbv/DDLwf3q8kLvLvws//oD/7oJz/9z/9AZhIYJHz5yP1/8EePf9v5lzThMt89/81/98ce/7YfRsKzxygEdrUqXGG9uE2AjDuAd7mgswhc0M7zO+hdXZG5xiYTIzLSk3yM1WCE2wy5TcdRHt+qkZeGwC+MrkaoDe7s3Ejv6MPOmjjdicfqWURiuVB/VsXZxDCpGjBrptD4SpwBCQitL33zLgmgVSvBPLSuMKtXUIDGCokd1NjSOu057YPFwMe+U1hIiSBKHZbfDBrN95MCrGMXlf8iLO83vgncWdPyBWx+PUzQJBp5e3xsx/To4rzvzivqDfj3nKBR5LnxCZxbTOjcwlDrUs0zkStHj26TqgAYIn/Iw9WjHna9e0g4t0h0J1bnFlFrVT2Uo2Jxtiq8VXWkTNU7mW6yqIjOLai1FlGHbWiiHJUa55tj8W0tAMpisS0ZZAwCCUogbbFm76umCM4JfVY8qnx5Nz02iXk0tuhuIdrEuODWVvjS/VZcVJMi3lRrf1aFPpifP3pW0M9F4Q/piUrEVFnr1E9ZRQSPBXisgid2tgfP5CzUfWfBE1XWG//aDJ5sE3hGyjwdgK71sReWjKkxWlkIIGN13z2yKk/WwnP311PALZCH/+6BgR70ffLiK+AIZs2cO+uK++tC4eqQWgI8gcNQrJ23Yi+5+dWfkWbsoNMPwBYK0QXhOwF8jYdvPeohXEctOkWbmj7DDyA4R68LnJGzs9i2HTip0/Ua4CS2jQbgXHtGIHeP6piLD+BilkNhBRTKa5h7tJLoowNzKuAgRkQ0zis2oC26BQSAgA801a3gi3op/8xZdDVEV0Pv1ChkV23b1dB31aKr1mVVeAXMibCyzfY26UaAkFB3lolAvVCcKMUd1iw/Zib1jIsW0MgQSZDuuuIemW21lf0GD0JVPXGPs6vlJ707KluNMay8aupwdBZvaTCZsYCL4GBgXntCYpFfws9KU6oxNFApDqvl947NTgg9naeVYzAv3iZnSCgU/0xAR3tnIhHJQfjT8mJJIhfwBVflv43IMs2CVjuV2VytKO+h2oW74N96L22rNxewwC1VAy9aVPiop9PQBDbMGycJdlR5ThvZKwxKBhmDAAw6Lb2BIxqRHHWL8FGwC2LP3hhS8x2JWg1sLHaWMxQ/LCSCPGdGkqewX1gdWnC5bcHNojS6FKRbrtR7aQguoQYNLhcS+E5rD1pzOELPYW7oMTRCsdwg5o4AjV2GlHWmJ3pBC1ZmZi0v844RhpZP+egZ8ft4UnLvhB536FZod3kX9LilUFHiVskAU0WeQTwaOGaVRxpSqDMEd4PMC2n9NoIGeWfAGRVEiKFa2qBVH7bQPFfTuWx8dwlwznR2rs8YauMTR7CVW9rLR+JIrxVQyMhFAFK0LuXUI0VYicHbcYyDIPKgQRMXrVYTWrj1dtMhKRXxOi4WaNsbwWiEmxs/7NU8Tri0ZxiqLIF0E5EafQM8lG4HSTh3nOIyGH03Rge9w4cabFs26nTj3HjjruPyKjuJ258/h5zlXSfqGHo9f//q4y7Gr6hjyiuYRv0Xvx7gHYLG6ktzV/Nz32vwEoF080RToswKzlXGRykZDZUqKHWfdJlc4zcSl1GStNLJgqd3opCb0khmrIgCwVxYR9ArOz3dFFoYapHOKIgFkdUWqypRpd4hAwpJhalUxaCjRtIWi9NJDsDm1YSUzV1StrQ7FYnOdTIi0uaT0ZGJBZ9Da9BBBJMOLUKZcd2XCt/HVeL5wJj8bsybGhS9bcFBW7DLtDDl1TTjKsUUo/TInC6bfl3hklPnU5jGsp6KLRTzx8g786bgRaCh7b3oBskJhMI3LMMpjKUGuFOkiResledymg8+E3KtDGDANCN/9AD96sat99ygnZ5g/XY37pwft/HO5VYGxyhE3Tyv/jm/mk62QR3MQ2oCxxjPaG0t8nIydHfeTVn5Oyca4eXcK06oZ4aLVtZw3NnCSWqbCjlCLeYD1Yi2rzPaSHaLXvgWl2D0Ww6J6tbSLndNJy+F1zfSO03vVD07KhOTNz6aRk2400MDN3fP6OeaNoF6PLy7g4eAjlcFtn28GGF5GkJsHojNR3+zfiuNSX+1upZij3RRdwmgBLgm3mQ9BfVU8mlKyacEsHkaqipY3dUrDcsYFgZOqRthUPB3eLW8FNYlohuuFBGSv6FrxOfMoBD4F6dfn7z8+xFRYQyWSCFd5w1IpC6cGYtEQJ+xYp1FtQUFnjkJhCrQHZA07EbIboTaDdrvKz8ZEYdk+FAinhIFGnvpS+1gzHYh2FeV28iSKCOJjZYcaj4X2iroXEav6M/xScZegKIHydSVRybAX12nM71Qz7DjYOfR60gRqCZ2lf9MF3I4yIAHWJIiSkjhdjOibVmwtYFC7XX3AvMCL18L0iM38VbOBk5iINRAaGwDYwz11hbh7XAWDiccVVADSFq2qCP3xNYEXDkUMRVJNwSCX4MbeuPbrOdywAvVPI9D+WA8Dqjw1pYy3Zhjhx48z9aTF6vCb3DkHN7OWACPeZjKlJi9o4Y0f5fdmxKPfSGcKR1jV99js2vlHmMhHLAIAkSERPltdKQuYQ5EoWdOPcCYw5TbpsfmFFiTOpDw2j1ntQHwwkrWULMfGCThPoSd25Em4mu84yigVcg0Q//QKXL+PZlZPs3re+WwWrW1K0sc6iyrJQQF3YQuVTsoh7f86sYDvN3yxRsnJU1sB24ZvHuJR/XUgZLeAZkwLFzyK9yx5jqIney3DhdPUwhs7HQpbEDX1D6gykN22IV4fY363guaMdZGyAa+1WRCJadUjkrUrW151roEkikBghXZFGUMsfbO5+2CrFbaPfVGRHUZfGxm6mOT3Z9jv0sEkZ4WScUGG1D8kpEO5erHq1rXOeKpy2g2Hi2el4ewfVg47Eo3f/jEJHPAiDm5RXaFm5eb9hpLhfxxfcwR3XC5rI/vqfNV+YjFSCIqP4TGOgr4a/tRZ+YCBNhGgra2AHtK+xAflhSlgG2sFcVSI1AtdnNoQoAFqFJWVImJusvJ2eYkpfXFkBgUpgOnfL56XP6q8pKXCNdyM1zhjDDEK72qM+X9OgpFFSLImDqU1It6p+ANfxYu5tYWH51MWsGhuGv7sCPRYYp3LUlfplaJI+9wpHSRPyDoLufQkXF5SVu7j/U7GN3W6pdynZyR8vf60kMihgitSWkc0+joxF+uDtJFaESX6RYXKZYcFa/NKiby3Gf9wVbbUdsZ120Wd8cAl2IyGLaQSwvohUeVwqN1yAZMHefDnNd7ZfJQp4XbKROD/pUkD++cdT9EGt3gjaIKpRdevSGUxLzyPy5wsjCM8hdHNjkdz8j6zOrnNMBQ+kKIKBqLg5KlkDgmq15yqKjGCFT5aG18r0tVRuQUODI0PBlx6eTWE/qNXt110sT3xT+WXpny172ntwxGAjVW1oVo+60VwlwAl1VP9ylI26L8DUvnueIQDHEl1aRMu6VMfMCFwiD/WMteO/Nd8b2n8AtW1/irUNr/cHw2JRzkhAcpCXmdBM9Iqbrur73j+nA/3+/r3jt5f36Pnp6bkFJEn9IPWpfe4VoupmylhfopnUEoOAxvn9AZNaPoAPMC37UfvJdh68XB7L315H8AMx+M+cKN1B50CXAfuHGC1a+DWCY9xj04qSNOR/NuGSvzlScm0VqgakaJym6K6dwgCRL6hOb2st66gaOoeuD3gsiPfj/2fspzsGMK7EXQDIhypNcrb9rUxq0Va6DxQTLrtOFotqfTQpSo/qsilRt/Qq5X4rZTjBmJuUB68tv23rVH//BL76nH8hCdrnMJzoen60LCh0+fPnXqFEZXXt17z9o7v1Ye1j4TfHjtnefwOl+zD+hbRYi1z//62Tk17arX64J+NYvKT/myWMOYWbctcTxT4vUhDN6gOIn1jUbRUo26McMYdOe0qbWByTkg7kTzXwJARZJ//mPx/xgRc+CxCfhtt50zk7WV/34wYcK8zfPMcE5EVdQfmTKft/KOEyymvQQbtEiOJLz9Mzr4cTv1bTv81uWY+tZP/VzNAEPIXCK4mcbpZhJIonfMNg1v7nUTmTb3nqphfTO/hz2/9sZVNoZJGSPo1CpaIclPKUAxDqcIzF7q5htGdpmC6IfWec9MY8ZJJ4heUklppL4tuFHyKrP8ObMdBQSV6gEtRV/6CJaquRnKajxLWfGklSMoKNyO+T4BARWRgCrdkpuAgAJXQ81PtQSU0Q0jVmOQrqR9fJJPWUc+GZJPCQ4oqd9aSPhE+LbfZZ4prhMXSwsdUwPI8HbHXse859lJohVsD9AWuCXT5KqSERIQVPMxJMKlyAVnwP9YgfrrLhY+33w28Fv9fPMSo/ModQ67PJhwcJq6rmfIedl4lB6KSCzFiG64GIfJ1QrGKFc21IW7ItFC2/64rcK4mFUoUWS0iokuHlNUIJ8lO1bSvgLTVvCedSoG7wTZB9lYUhGF+AF2ElGAK3gAZup3mfKPQ2QJKTutYCNSSC2lMp0pOm6pJQdUpbl+nrVVlS9BmRrMfqMQV16RHQAJUPQVtHqzB4znnOunCJZgr6U/IYsFlfIhvb8Wq2cKDHakZDhIqFQOQryckEtawKD1qThyE+SR8tBlRUM9yemTtkXqwDrdOf7iplVNccd9sNrN2QPU85RIClGgag5d7evppeva42IdqV8Yf17SM2BJoz88A/IwbvsMVLBy/txUR6i4rTPCIf9mCebUvrYzNLi9G/t3BCuEB/w20/aL7P996L5XZXFGbU2HgLDU5TWQlO6RsAWXYe4QxHqoGQuXtzaeEyoPbyG6viuT9Si8tz+WoXFRd6QF7RBTtFY01CCvIsO+0wul7JQBBtzxGjXb/aBA4Jotof1OLmowA3ENPl4DasLSX/qYNG61IkuzGhB9Ys09cLa6WiUdsmqeOoWJSjNmiEHCEXdNmNl68BpTh6s7fsXaJn8EU9dAZZ+IpwO5zBicJfLKe5XN+nQP+FPEdHCKmGo6qGHohHBXY+RizJQF3iQn6H4hwXMBnY9Ntp5SG8V0kEU0hk1EBckdaWwXSiwFZWM0cxVBJAt36vX5Iz0Fypwp3QKE6Up1B4t45JbI2Ee5MCtctg/Lh90Otyqrjp5rIGu37nbJq2Wc5eaAkFx3MkQ3XLYq3KA6gx9A60onEXuYWISOF27R8dZT+vks+glWkXwHoFRuCd7lIjo/8EI32U2rumy8ewKCa4I/YUEWOvLeOWxx40SeXQ5oUtRNSTUn8RRvVV0iJYzgjwVBethZfFuqM+kczm+ROiFTNkaOL2Utj8pvV9lAxMDmUV66dVOpDMXHjZXXeIzUYgpI3HrP2p5z7irIUO15tEnEqho44LU3YzVy8iddsMpNGVEn3QqmE4+uWcf3jfLXFYmuo9Wc9CicS0A0H3xxLMcjlQhbM27PA2dVPEPORtueh4Keoerd5CVgzsw3GSe8HjQ7t1kx58s+/7WIsXCscAUBhvKoilaW32Upy3pIZJwRe7M9CBlnVtpO/P5Alj+Z2cnp5F4X9JoG++GuEmNA4x0gJUYISp0s9rReVvkXNNmPeHu0JeMor5PhmTg94rw404iW52RmyWGDpAA6D/CGgrHKlaZO9556jJfqNaZeeLTOcVuxsLbrXL2IK+beGMm9uPuEwfMpyas5BCtV0c5P1fyFSrHY5b6/noex9vk+9z33zdipmdcc88cglf+/CyU1D9Mv8/LeybUi1IPR1jEulGSq0RSqWwBOwQ4GLYif9jIqkO2PFEkJBRi7gHAK3w+gMxE6AFvCYcxneVDIBDAd1oEFIMEk3Y+xXxJ74+aBmXYfU3wtoSxdon3kSPMmfL8EFgWBJcDxDDnAtLStJEZTQFmAQ+ksWkYXRq3cyRINhUccmcTlcuW2xVDKPE2rWE+wV2FLGyojfPscisTAOuzfAnPAWPIy+TUBXbwApi7azspKjXOBmhOH2Q/bY7HTE58FU47sLqtiVmrnSh2hoJLFR2F8UG1E4YUModS7rhcO5f880+Pw9fU4HvY4vnKPZ7oatl1NqED0ql3FlcmWthvtscN9YNs5b04mxxbYp9mng7lPEwCFLZJ555PlhlvAoqWDISjcCWIL3kK3LqDIyc+nNjodt/K08RYGTvS3Xfi31w7d4yIRrVh9FJ4E/7Yz+sbyTQKqS0xX4ASfNr8U4CiHBQGWXgVq8EOhN9yXwKWvs/Kn5OWXi4Cq8F1auZwQl04C5Vvx897Vd0/0/tHgyxlZheWEXBk54VqVCllz5+SdTgEvKVPbM/UYqUCZOHmIJOKM/+pGqJ4fa4PP4VlVLrUs2EVSohufrcZaRUQxXJ0qkJwTWkub3DjthuOT1K3iIgfw46SRsrD9uVWJR0DKtc9gxuQIVvCT1RME5SlIRt36xCnMc+Ny9r5A7wv03ipMTtUAzBMAyalTEHNByifuqawe/LUH+T1qqcIvjDEuUje1G9WdN2oUK8MuCK7/sB8tl0jbeOxMPWG7DR4P1WwZ4jfXXfMwD9GcRNvCRoDRgTXvVD163xOnqjE4X8Z34n1bu7Alm3SozQkrEGBJ4thzBgd6NB2d+Wk097Jvfa7tpDAp2ncnfu52SIXYGQMGjrQG9eHFOanrlBTP3twuLUH4gRrNqYHR0p56Fq1lGfeIrRZXt8VTzKoWT1t0GpP6ICg8UoU5cvQwCzUhBlKSHdN+23wrWAuzTb41U43UjAdZTCNyNCylmpRDFHtZzR/K7FRkNV0AkaE5HpIKZ8pfDuvy0XoiC6wrsQPPb96BF7mvZC2Dw2ClkjrxMkYQ8f7JVVN8M5SXc1Pdlxfc4v11iX25vNK+XJcQZAvJCpgOnAMWEOPYINFRj3VhcWMqIEsTYA3bbFqf8mli48CEUaLc80jknydpEfcP6pNKchtsw3H3Oi7CPk2EWOYyiRW2fS0n5GEaeT/GqcyVoCFK6YPgiecoLGy3gUfYviP2qrJe+sG2zYa9qBhmJwL63YE0R0hXrmDg935cO2hjo8/5Tcr1rp4VNsoQL11I+zCFC5Vipkav0c2w1XayKEBPzPi+x1esliCgjI26YqczEOVSUR01Scz7FaJFH7zD+NeGWDV2k1dxHUnsCFWaEvupOv97VdeRZhuHkVTIPY3ptu1+akk6REo6RJ50CEAAZxiNnnSIlH+Ia7gNJadQyTy336FdzDFJB5k35Tkz09vsL9Db7HX2FumG1MOVe0vqYWvzA+00qQf2j2SBpx76NNfoQF6jCTjreLES5/82s0sU8j5jveAi0C9q14MQEV5XQExyBYGLwGoSerXOhSQh7aD2ZTwTFobe5iErY3BGVUfyqjp9wVCG5jMSTnEdbsAcDd9q5NJecr1JhCLJpPL/VMoM1x6/rxps9Q7PUQKcMujEMBpcjzXfUANB1v1Q/JPI49J680IrpxAI6wkL8C69oJGPfyBMwIBa2/Ayo+XDZrTBtoNbxFSiZBpWMfzFMJpBN9NNjFdsh0kiq6Lf2Px3ukVneQXjLFtTflcIgRKVKnjSIKqz7Cllql8yPRcudBPw1J+EqzFE4TqL0igSXEDOndeHD3EPUnZdjt1z3CTCeJDA3uhNyMXlf1FS2l/ceMSiXntEl+n+Zsd4SRGYETFKu8o7SoqYnG47oWPEm7hHECZsyZpBS3hTEDCJF6YM9XOAz6p9jKv5fW5JQIsLZXTW4spM54pvK2VyaCCB0iIlP/2pfio77eEEb+UF+BESFi4ja3dZtnaBvAS3VStuAXw5pXh+RpsCdliz82Sz9289Xu++X8QKVpwEK04it67qlcOqttZcoTNuFz6DaReCsMD+q9HzRgVdEX1Moi8Zxi9I/JKPPyTxFw1lbnAFY0RDh9govBkyMw9h1ObLvxvleHqX2sR4yEinmI0ZlMevkxu8DOA20Rrvd9wQfL1xBmKH5xDGkDbl2fEMwl06SQIycOiKi8rIwd81NEV/zQ3B3zdOj/zlz4DFNAfsque8lJmKg6H4Awhz7CNqYuLXQ2xBFvYe2wRB/q9Sm7X2fMC1bFCHkX1ulZqQS/QMOsuDgyBPHYNFHVOEJkRkA2Lf81FwUdjuPEKLcEBAC494gKWdmYTMHV9UobKcvM5ycIGTNRGV0jyD2hlvn1fnRgSxVl5Cmhqne9rJiXxBe+hXfIX6h0uqduNM+TlL7s6elhtql8ANZQXAc2YetGIJNfR1h31NqH5LZSEq4+Wq0vynVd7Ur9z6GjY+ADQKONOhkwU7nk3dk2/bQpN7U62qgw1tN13V4dafUKf1hcyNkC9DSZEEoa8Xg5WQDsFM/WXT3lKAvKDsBygM5dlmOdKQrGNxKYtLWVziaYwSmnRePzs8xOZoH3FblGv+YtA8+HyEFKvti6dPetQgMU/B5HWsu67UyjRsQswmxNoElf/H/FBtuqTlluVsP2hQvq1tY1XNW0pyMjcLgJ/GdkEwQXfIM2hczOq5k6aYaKw1ZTDRb94LnYDPxSws4r2VgpIiSYwRmYzibt552oWh3VirR86s8xAPhMAbFZik04XOUiLunu7wrEvcX9i7YKNRVcbae4ifSG3a3YVG4BE0hh6BXeYpzGZgmpRPkTxxT3aMqVZABNbeyE9aXJ16dm6+dsa8n4akQXADaVSUs/xY6CI9jNDXrssfpYFLsni4hBUul8N+8D4J0nNVju5tLUZfZRAjkkLeEWDhSGbKSHnZLDMP4//ldkUbJZIjf1WNgieMKzaMzepKIDSN3NrRFSzVez38jNekTUIWAu3SgXQUpaUyxT3lEibsWQKwa+9kbCDeiPK4oETOYupGoJLU/ejjFomg7GoQvEMZtyKxgofrOksfmLgiQ12rq7wTqAq9I2ykAJ0svRdg7qGc1tTwpzlpIAQ6ZFRXz4S6XJzAdzWsrN5EoMKLCxzwNe6Ccdoxii9bQJbtmCypAwQAczw7HCuSOdapZGiMfcRpYNuuoJDaqp09qTMRDspJqaf8pZCWdGOWbrTaKtzaKyxUdCvkYpSJw5thu6k9djEQUUZcgz7y4aaXDkXhtdVScQ5DK9gmloDP4Idq7cJHZafIxV3RxdAvZ2E/KIHm6vzBSuMk7K4VfyY14+5wlNVq6OSiWhXsKGwaP8GdGqi1aU25Y6s8iqakXQujtn2bU8ehxpzAGnkIU8GAqy5MkQ5YBKvanzz9Nwb7EY11os2AF9b05hV1zE2li3CQJ/R5hv3MZIECJaoK31hD4JtOOIbNRVVzl+CW1TrXxug524rKS3M5lcPRrFin2hyvJNLWiqmjnh7Su1woN0onGjlzyalJZ9irfMxe7WNxxY+Vx7io9eKbuHxDKdoR793hKejDImvpQoawLBjdIZKX2nPHiRzrDZ3Kl75ijmMFoEMLdulV644I2IiAfc0KccrAsQZDC0b8lYa3u9UuQh5OqW3ojMI6RsNw7S7Emj2tebSQOgR5EexWFTAp4wOH+RA1ICr/tyOr63kNqQ6UZwfogHVDt/sNNcYHdC3qEPYgQ1gOAHUHeCQdYl91l6CGOgkOjO3MxWbiMAuvYS5WEsG973GazYzI8PJCvjQKmmgAW1CmR1FIEeEsAm9FtKCpX5WdgA/w6KP0U7Kh2bGIk1DwxR4Fes7l25XHvQPtYHFoF0vU1S7/u6ld6JSyR/D21s7uqeT1bjVV3rt0OQ/iOa7CFyh2lFLeKHNTWt/HvHETwHjC85T696UAAfwuLyI4VC1ReGPHjNkbVOrFukMI00x5QxiioKqgGIg3KpI7Wmx34Qa6PAdfEqh0DsJjxgX+qI1jUS+fAxJDhZUCcAzwDtFLjI4Pu0Q/h2ppBl5A1BzgBjDOjQVn8MTL9EQ/uGSVhGPQvNzXdnlTbTEa09f20qba8A7H7+ALq1V1HS6+JBJ1NdRaIb+nwNCVCt6e5U/8UNNsc+EWpAK8cWFl1JWxyIepK+NFt+h23LoqX9pmGIDRqHKmm2e2pS7b0iDbkmRb2jZbyWyLmmXRZ1mW2LI4TV7ssvQyLBBXuj48JsES7KpYt0PYKkU8vCYfIcWKGyFF6UZIoeLztJLcrKhMEtgAgfwvYYVaIb7rXW7P3QoJ5l8BxJxXBLYtkgTOtkhiINmeEe9sO6yhs+2wWgi9YdwsHctY/AQQSVP/GgICPHG8Qv3gwlVlmjQf+Q2p+2qvnzyR1bA1TdOge9T5/VMQy2qh5ryl/5iYxFWs5vt1bqJjxyI1hfgGTAboCfKcF3eSOEu4ieSNPDY3b9n3TtBaiJykBJMlPwWMMs9SKb8JkrRgY7HifazYSZCA3RfjoIrrrPL/oDrLlUWwJ29W7qgTrK8ZBXTVL5w6TkibFTU2oG7IW54a0AREvToZzW5UOZ6Vr1HqrXAFfThNHO65VlvGF0RKWEiPajntKRxgsJ+Bk0DODbfx6VgPlPBmvjpE8wsHKYZqqTYwFvJp3Oy5A00F5Zm3xKQ/qOxBJ3AjrmR11bHZjFIVwU1xY3OKgQcVQGi1tDqhJq4C8Zy+B0OF4RkeBVWxtVj7+Nct3oMbNPT6/asyb1LpMdpK348Z8rWwqNPWkqW8amtMoQ2M1NG6cgdvxwNpCGgg42FJv9i7PU6EQCE8CO67GMhe/lOV+na8soScu4EqG31yo15adsLkkCgFEr8/8pdu5X9mtvLHImzfMwkyNROxh8pCPn1tNIc8wPrIGctWaRG19UplMJbKzSPmZhMrD0DPrNchgYvBpyvw/tYW29ECjk9et7J71MW4Q5Gfwn7cI8BtHyp9neQ1R5stOq3zphX5C9lyVg2ewg3Be8jGuplmi98lgQwVCKiCnGEV3QfJDUJchigfKPxnzQq1qc5bTP4fSG18OvYCOJ0YDoWc33nU20CpbLdlMhFjFE2wTLRSq0GHUWvQwepCixUC9AINpayA+MU44WMVehn51qayVevT1IOPvOmKiPYcYrHnkJ2FiIZydZAyVWmHjn7r7TmwykRq22K6wjdHW5KtCbEo6/OswYpQlkjZRUY00zFuzaCgDp+XBxmoFxTxpjIHVhfglMqowWf0NMKIk66MW0MdGIJt7Z6wt6OzaMRsb8PO6/9r9TZCyyJ+C/HNGdy7qnOWR9VkjXLwBMsOT2Af4p/+luRckpxsdzibfWvHTD6LBfvqkFhwh3QuFkm0RAQIILioAvbKVdGL5YyiMfEQUwhcmIL2fARHLOlgJ5CiuTmLpYmws4BdTItsxJSYsLMtpsSzlj/CKt4KO1SKGeS2YErEbyG+aSeztexWl2FZz953ApYW3Ri39WPBIEjj3wabqb8JKL6RmNQCXFJ+BbTB3RibRYAZ6iTIefudKLupZCxQ6gJ5Z+rfDPwco3cxNilOI3KaTYBa8ZXcDbnwFtkTEW6QVsgQP7IqCyVuMXAmVvuOQCI5hyZYG12i+tySLWtCAa4yViEgDuUuCPtj082JzDo6DVwXqnC/PEhpfIxR5tEJihyrQW74jsrodAWHak2UKltBLUt0X6x+AbvT4ov1X+Q5xHPon1E1eEmo0o0gUUohKKveXin/oKxkLLxGCFpkUCoqkRdeUU0Ldwn9zgHfpAjkxrP2GvoAkVITnn8dst2om2vWKbQ1FKBJWpYqrWidDdKmNpoZgpdTjLYRx3wNN9aRPwCGgbHTXLnukzGap4wiNKa1HYS4RYKjkxC9b9NZnw7zxvp0EdPFSIdB6uBB4LJEy65qTVLi4cloa+tRACCsazHYu3g3W5q+iPEial/kf5TALhdZtPSbgDW04O6V2dNev9XfY1PKIMbiYKguaXCENpQNiLHmKJ2mqyt1h+1Ad9g2bpaIa/QTP8a6h+PORGYCyHraoPRG0K1TmfvG+c3aVVHOWiPUCmwjSx2uzYB+Bm1QUzIMMgaBUpIgAoMtzVGLYfKAoi2SrGxfQn8H5hQ8OQBA5qlXWrE0VhOdqEbaSG9isF8OMj0US2L0NduQyNdA9Nyrxlg9dFCQFEcRRi20Q2NRDTU4N9CacgEOVm9p2aiZaCWMGexn4CQA3YtTE7ICnLz/IfRyiVnEaCoC+4ReIe/H1br3/odnd6outTR4ixEBrYmbnjqFWiKQIIFSVtHJioxEcnJLHYmQWrSg7vGTwc6SwR5CwlatI5XetTQ9btGHPS0xs6/XVWRnaFkhLob+1+HXXlA61DVD9fBXGKNFIXAdJlgGj6r11zE6DBxboq3PaIipNLwcuYkiCo5FkgpFCFc0YmwFBpmTyoJsF6HyR5s7j6+j5QUo9Ey1Zj+Lc99ujozRtUzZqc7k/z61o9mrka3/OHfAczJKKQDFrKNqVuo9HzQJlr0ENj5lH/72b2yq1Enk2ySSIfKQREaIfKtExtTnsjJGfq+ifdc88nf8SkxnONogS0Gmp8bogRifI1eoLLILQZ3SexXj2tQoDrWpBRAhQQzHUWrgxJ5LlNAWDW8o0idcproh9NS2X/HEheUZ4yKVwgE4YeJBn69Re+0caLJrWnH4MG9Vl4NhmVGR+XuLa663qpCjiiuCbWgdcc87xNuDn+sgPU+efUo0zugjL27bAW8PVTIrva8mx4p4m54r79L6Xm/Xv9Fs/1pfGf561vcu1xXdBbwno7IA+kl3HDP9G6F/6Ayyt3Bgx37XbO64GmlF4KqYkzjtmpNvo6AAkjbxlpApI6xqgDjzwljQqPxQYTd/yfAllS8m12boxzrWz3UyyKr3RrgpwWwOO+sys60waAVK+nIxtTnRAkEqDephMZbFxFcoxlLMzSOSCv94UGvhenfFuzRLQTZCHOlk2fMgjQBSdKpXvXoiCUeyn5pTb9AFLaWly+4sh3Mxj2mcizoTc09Up3RZlPYui5zVK66kFTiA+1wJcTaawA4fr95BV+Y3nohOQ/scSrvoGBwYYh/CQIdNEOuQwyoiF+B6jqyWKSzfnboHNuxXTzkwIaZiGE8e6uIU+DAibQztwO7uETIC8CeQ8hpTrVu5yVfAYMDgBrMQAAFK52A2MgGFluDd11YFJRqZ3bqRbNZYPmHVGLdGWo/1JvYbg8SxvoQwdESiwl9SJOBuyCvcZDQRrp+xnYwp5E8Dd3qRodAw/dUFmkNehBv7Oz9/vi5dSH2i0B93bpykqp5RJ3JpjTtHPb0o7YjPNHaakCwd3DShqO4GAfKiVLtpaQfeba8who0JMwbV6DCbBmXy6M6rWZdQkCpvAdONPtAU5wZBCWzoR1drkGRaljNQwQGyNCGT3bIKYT0c84ejUzj75TYgQsPCp2bSEVMQ9arPdD8Yn5Rd9p8LvWL+FjSwU1Hqu+6BT7oJKjjyxFlXlL9sP4bZtdH85F5+/FhdfrsrBaH+Os697IGyiErwPV6Kbd7dQCRbtAiwpUfHla0tcS97VSoC369mROpgtZ6XjyBZXCnvVuvyfbCN8r4N74+V9jas1yuLO/0jUOuq3oSgrPPDuEHTY0mELCPeghVQySGXUK8HImSZcEOYHnZjVdeJ7Ol2VpV9Mxd8C8er9aJ8XtA21vP3O3mx8JUR1JcXb8XP+zZUwhTOVekePF3nbjznCqxtqSAWjAjIaoInMphH+gHzFPMiFlEl/NyMorT7+Ll1A78ibLybZi+nUCXKXI7yhHKbKS/T8qAU2JeV1zFEogKI2q3KA/0eYX4nlEJJuIwmJJagtAllyVo3l7jRu1zOR9UZh4ocKA0gMvVaV/C7ruS3y0jWINzjXSVS7JAkil4KZdQ4z/S6o9Ln/Zi0oR4cejGcTv2GSplV7CVhVioDOHdCOJhmE9MY2Ic83brQowdHjLMGe2o8W8/WRxRs/doASoZQMhvOeCipUT06potndXH/Iw5aptXDjSRBBI2c5Rl8NzS0Z3rnh3R8aKjmzYukZMb4ISx8SXrvZYlOI+mXIAEQDLo7NCRmqImm97d4jrU09WwAMzA7C8TA8jp0cz2SZzfCNyGQT8pa/TdrCzGqANzjj4b03SffZLqHhwE7XQbzCiUE1EAy6oJRuY5YDVH0wBtjbbyYStTslNh+jS1DNwnNbY1BuHVYxkNWdV9OcRbo9CpilZ/2EiMjCupYKvVaUkyZHvAif960yrlS83yypNO0Owgm1KLcWnmmf+AIVx5KVq3UU2pyg1oDt1ffOlwmTB+tLF1RT5RggExiR+5ZqnJ37Tb0SzwZNjqq2nUGKs2QwkIunoypsI+s4EsXuO6xpBC97Mo1YJhzRaXAxwFKyHHXYK+6Pfk6Vf7EGGs3OxLjGsBEsU1QLzjCW9/PKcFu9YkV5eURHLPoIxJcixA2QS2eYbfPwBJk9zXma2dV+Nk6j7KB9w0hIXQtQEGXP2kGNWyb9EYodc0YEXIpHUl4Y0I2/6HExNsYE3cBxj2lY++7j9dqDsBB3qSOV2WDvIULp6DHl8huByMNE6OE2ghfQKL/GwMBSNyu0xZJ89zn/44wc5pSovm6lIlQvE1g9mdKBaik5rsdpJMPnwAD8ZYTkxGmwYZANBNN4WJENgPOQvhOs/CXvu1TAjKQbs2nGSV3hSJZjT0+yZ32IYOKeAQWkEqQlT9rtPA6pngN5LnQYcGmE409ARCqN1oDhpk8RqgbBQD3GqNv5Fv5AwaS26mLNueOmNt0yaX9zQtsYtcUdRbOVswdRStIikdXLIRiaNRTQpOz7dprhu2N8ck3+97j8iFXQOnGo+3RFDzqgbssDZmkVyo7IizAYx2CIQIY0rx5caZ7YkYRxYZU14KgrSKHoDvJMsWvEGMjtSmGhcCwcHUdPP3w3Tidw8JHWGQdDm/fsJhtN2yQNoP9u+T7B+RX644qKA2alKasTjV3sxlWal51VhoDnqFFc7nJgSRjc41ecpXfiKUl/5nETjrmn9+SpGpgJiT4pt1JFM/voCu/Q3UIrwQwNEqBVvQxoJ7GnID2r3OxNnWINyoXfgAuafVYIqWqxE+G3obefsZY3gdf9rY2dt3bgpCeyQ9iEyh/09aJblTlv7VVSeH23JWPQmoMamibldAWVBpepbQmeolKtW8xjvda6mVV6cXIRb8GujXVolfaki/ccQq32Krr5scFDBvo5Xr5rQABVH7C8hfVDpgaUVQPnBtk6a32akTzbn6z2hd9ukwAlgnLptgwgIv99h6sxPR5SedUQF6soqhiSVyrqtGmsgkxVNj2eTb9Tpu3C2roF9SQuZLyQVqMbE7TMmSKopkoahOlvmgv8lgYjSL9COtZchfkk9UwCG3BcOHWAr3sUOoLTFlg0BZIzBjIgExdRp8YYL3RiZz15+QQCICDnuJmwY1a5g4W3a7PAfucyfVvSGLAIsjoUY0WHz0EJFRmQPkvw7wr06FMp7Z+DMv5PjAZ0BYcEdkpPwCB71QwOwBkAuQPJSY/zeNMx9UD+aacczpfoNojrjj1GMv7tRAScRBl8xJb8gQEuRvenVEXRSZDF2xg6blRliGSNYkazsY70NJtHuvvOlzi3W5KPX2RWENIViXKKKpDWRChLSGrkao8GXhtJlBIyUV6OVx4vHrSKIxr6YIli6xAsAQJEB6NaFQSpPlEXcShdzX6p1CAyWlFRSjKYYEwEMzFQWPvcd1L/ydAC75QXHxCU9o2pZWULpYvJzT9naqbjOPCSSYMkVCeF07K2nU5OI48YZeHdiifCW70AMohaFc+bcGw5h2uVYBIiyWhwY4aSGbIaKNdQPkYX0pUGzmRYL9KAsgdnFAn8cr7aoq7wHH1+ZABRP3RNsfVyKEZ4W2HGaF7wK978ZWJRr4EphXji3c1d2pqSB7iDeJ5rs4fW0NC1mVqc1ReFv5K67TSmxSwCzdkuyZt4zpJYXzhGS1qHdHoQ14lntHSOFL8EAL55YCG93YfXnXph1QnENyVwDNZhgI6Vg+JxDSZGb+QqHyTygzWCY82ZWWtRvbQ642e26gBJyv1zNqcUSqH5huzY4r1IQy+s9aLEZaUeJPOY50Nnt6LNXr44n7Qy1KYakY2T52+Yx0su5hul9KB0IuLeAWeYTfI0Ba/oiGtLKWkra0azrmj+ekApKGeCgG80bquDwGOv/HQnBQMyCA4SJJCGJnaQeMvzszAEO/WFRP8PK6YLPsUyzpjfGH7Xq2wA7NmpJDxbi3vAL6r2GrMcSnUqi0FWq23q8grQUPa2cXwSIWScCyELbU6gfE05sB3+YOZu1Wxz8g5QEEMA89SvpHivkif0SxKB1A0XVFiS5KtYLgEMJAyiNnaQy1ivec1EWs0RCw/0KO6w7CgxbAzimHBF45hLdaMWlw72VxMj2+AStiyYyZ+c0mGO6ZHL13Dmn8j2HXoeK37QNxiV/5AInw06yk5i1ORCg3SLqAaflFJKygbUI0hIldaKw118mIOpHdIFI415cVdfq0QbGkirOHI58lgSWGaOdigP+0MOpR+jTT8b4IFK8+QuTRH9ZoyAltdfDHgtRyw8vLfS1PAl08QHNAtZDeiB6uM3rOMS6RT6vcJl0ouUpkAdIeXCeASWFy37OMC45xdO+tFH1ec3iPCUA2OF0TgETBC5W63GXxQiBMdajQUyDWWAElnR3myeZQnM6M88ULWE+pjw4DzwCCBrrEFFpZMDTy7RA8e9NstVhUerQs5nW7R8p5Ku3h91LqS0NUuphmO7XPopJgA4SbSOegIs0XROnOQygBst9MOV18hSFs0u8TQDIU7Im8PB4PYvoJuAJgM2umcT62sBV0IAUZEvuHgOWD3fqVXUvKzMLVUkrZxfMHjUIggVRWlhu5iIMJY/qbezlAjuvx7IKhzwZ7B9cu/TmxBLtslK4xxUmDEg4SXnzB5hNsCWiko8BOJo1rzNXWInsmJCdjnEmz+EREnBFXojViE8EbNC4BE+bK34NpFTXNBBrl5VvfU0Fe54bUA8ipqJesz1T6FrCBdtIK7e8RJlg1ZSsHqxiEc+VIp6w5dzUlLuxgvcKuXMcIDKC/mMmkUE5Cr57OEbZaYaaUHuS4FzlAfGBOGUooSHKSdv1R15bHQJ5jwEdd1LPMh/dGr7ACvp0sK7a/UOBewuipDCvTANi/gSgYJHNZ8WBTKeVYQgHNVzSgd3xmQpGzwFKrXahGy+ahhOzHln5fK4ObrWXA9cpDxugSo6UasBLqovNDpM1nI95c/qiKp4LKpGPE7cMbyxRJO8M9iUGyg7aENYNTuJkyGp2eMzAp80Kb3LvAt/YYaONHrlGPkkcOAkVoHQKg3ZvJ8tsXySLkGDsA7GLygM8J3V56luxYtlzqeMxw+i4LLf+8tvYSvM6vp8rHiWgFQaBegOQiIqTjqz2EaRTqNaDRyVgkaDlQy1VxG5fPqmAQcc1rMUPp+vimrucYoLyCrCnuv/JNxF0KVPj2VHa9rM5xQF1w1xvRQIgZ4M/U3DlM3uJLIuWaBG68SiFP1mYnSaYUgF17ImI4qcMGgdvcln8v9zRkcBKOqkStw28BK4Js5hYjLAgJX7fCHtfnGtH4eFjqvc1jkF5HuwPAVVC2K+HWls0WEdJ/3/0FGcgHMiAWRbV31WWp5+KqJmU1WWIJiRBiM2PGMHR+Bi82Oo38ZAMY+jyCURMP6nb52RkMs8GlLSYKS9+kF+oDW5NJQk8Pft+dkwrfjIeAYrIuCP1h+GA8Qk7wNTHGNHYO0kcZuhiiQxg5BSkjVuCedGvffi6gGPQdOSSkrOw2NpbD1ucRYue7fYR4uMubWUaDDQwIJnkUEB6olBDp4YsJA7rYomQgrVTn3juckOmb0WYlmGkU3drDc/V1dB7r6D/pak84xfjlEc1cqBVo62FomwmPD3R7O7RpRAHqX1Mzi/YmZdswBJKEL0bUAkhvIUCrtqhcjzuD5llU1JsvDadTr/pMdFaFp2FXEcjQIHu4xK6CqOLN5k7QEYQsS6/CSq/tWSL9i8QbJehzzlFmCJX2Mw4hKsWEVRqyQWKKxmOwVXoFWUy/QM6pCq6w2ZVq3BqjGN7oxiE/I6Ne2wgzlMXGEYlGWiiFnQgZVKXfnTIjwZiRN8VrKhtOVPBs1GhXUwkbHNQqyCZ3FPTX3RpJzNZKcexdp+j6Sh1CduCW96YGcBuaT1qZu2uB6VbkvYEehRRYMuV5nOg1nJLO8SL6I30F7UCm7kLtJTL0hGkIIER/xrk6nMPw6oLQBl6oEf5MazK9q97fzuFKEA8cQW4uyX0hR4FjQhsrwqFieGLR9g23X+6ew/H7SP9Q9t631YZ7xXTqXt/rJFnYIbFshLQl4K6gfTkyJaVB6Hhl4Cxlt+vLsiSACqeBygBEmG6h1q1pfp6n3RVvw9Zww7eq0l/IoXADCIaAJ7MrLlRLx5NRU5TjAAnVyVSsMcdvD68BEF6pI8Y2OR2RiBhkDGTWyicgwBC5lfMJ+X6gIsprVwvIQU31bcT915D1SXQ3Wj10Cfp53rULl4sCPw+F6LC/At2lbWU/QSQvMh75vj4DTxJowDANB94leeyplC9vM8hh5C57lN9oJrMj174QNj7qkVIMyJ6pDNp7QJ6sKLc7UPp6pvTHVqK8/QP02lOxtYTdWIxQ+7iqjgzL0eTxsY4DHQRurEeoUJMPBFJa6ZDbRN7mCCdK2ajaVd6Yu64wg/LG3p5BgU+I096JdQSvAmWHcKVcFvLBOQBC16neuAKGtIKF7spD20AOyVMkJErQWQfzAW+XqHVD3Ngva2RU0IOrBLIOjbjeFZSrUMCeiyV6ytcQ0mebfBLkXc2977B+jkbQZi8Nakx6XC3LMIp4/KFDtdeNwhE3P9XcYcIf7+T//sz/949/9pU9+Pjgr4rit/AOmIlc13UNgyFePd3CPDZRWfg59K2a9m+nmVKvlgTHxOpA1vW6cAVeCOvS5BNaf/DCTQl4zReUrYTVp+QqTR+uR3LZWlgUlbqsl1AlPuZn2UFudofEqXAKbqHabHK337876GdL1Z9tk27OtVRbKhirSfsjBQSS0ha3evEH5IHaj7tSb0PZZ2J961ZNlDvzoew2RPl7xh/thVA0Q4SEYxSIIsewBTtGM+jnQjxDBcEgpqJPbhx63US1fo6SCZepoSWvZTMtmhn16h1dUA9ehj9QHNsUJtGjQFD2fx4DPEzf8VmyAU/ursdyje8OB/SX6jAxywu1ECTqvVY42lLeD6J/LsUBAHuSwevJQGSu48pB0aoobb9GqEE+ZryB8K9T44bgzhM9OZ/Bs8GzwTK13VbvnShI3n/mji4H+uFjdREEyxzRQq3FGbZyb1do2//qSJMh84FKfLmzUHECo6cJVVds2TjIgSOX9lbR4J+GWzlvguzPsPHT3v/AG9rX7VHjhUwGTt9ao2Zqu0pyVbd/ZgJ0NtM5AuqZ9DPrqbGNwo2S1g3ZzdSxa9YZZHUzMNmZOyUUyR7KhknpKJfVUldRJgMo7Q6KS4LJMmSEKaTOmTFwKSGFPP8LveMR3tEu3HUlD3VrbpsEjAQozXQ26onZltJzIp8Ej07xnVXYZeJ6KxYzJQN2FzJDn9SQvwS2r5eNGzcRVGpTQ7CVzpHPzewAnWcpSjdQoIVikiuN3YcvStbu9XRmBFINoX2uJsjshR5iNvK7yN2ACU9yACUR5AwZ+r0tOaErLlP4GLMFtFtLzBiwBCXKSCUNNGHc3YMgTdnlO1FF3AwbSMIeAmLT1zz4f4s9FaJxc8VSHVyXmhM8LrdfD2ER2NwJ63H0hKgubiuGDp4uFD7cYY9rXOwCPc3IteVrhogcHwkJTwdAmIkL+gyUGtyP9XZlgAe7YMtYDSNHjK3ZxvWNTOinGDRtIfObS5LxhY3qL9MyW84YN2fgt5Der35ifKeP2fo3rrK75xPOxsnZMa24l1G7QhmX4ZnvAO91qAkWfIzK1wesUe5Q/o3MHj3DXlQqLRgJVPgglsl9LDdUCnvqpbX73kYuBgqx8TjFvBT97Wl5WiMkUDK6P3Mh/apVK8vtik5z2plNIo9HUFw54CMBHrqHSZWs1nRITG2PFRtoj0b4TG0E5Axsx6IqNFtgYntCUlik9NobALKQnNoag/fVF5LHRdtiIPGGXR9MAC2s4wCBGhI27EVT5RhPLBgKIwAOd1S/ZXbW0qbMzFzfLN+H7tTeJDC4xw+kBtDmg7y8F/ODVU64NHvwpOVsfp/mF4TuubNi0McZgT9GCn766UY3IJfTxmABwIRdn9MOehridvNfb0YsQBwFMU4EcsndJwm2SzHVJcDxiAlB+Api8+6nCfCtQ8AZgQawFTErAeMMLyzgIADQgdiFuLQXgg0BmYgkb+GqzW8BgtoBrQoHQDb2CKHow5U7Ja8pCgGZXx/3fnYCCV0LYqABeJx4FdQQ2l0e9UIeC1gWw07Y2XWrKwPFArzfRWFLhJYKCXkHHdvWiYA4VUYjL6te5HAWVP0tl+eZlyTWQgkXGWitH8b3onRTZVYzjuNNWWykGFcBlHmvR3q6zGV1T+9axfuTuGzebjT44RLZVP5a/ZbSF+kNaq9ayg0nSPP2t+q4OJkJr7pWBRHN5tFH5sE5WLVhnpq62tmEOnBNtWoMEeI0YG/FZpqmhgNoCogZPg+XqyL1Z2tl8XNqhPIWAwxWpaISjYV8RdEty2ic0OOFvFs3Dz/aNJEgIsoYVUCmQpAW0AaXbuHKU4OhqrgllRJ9jgSRfhJ49WYcYTX0P0EOmDqZmRE7hGWm5VMtFUF/Vgb6kzuFziIHn0N4xZp4linWUQSAv53KOUTce0enX0d5YftFmVf+eENzNacA+/1Rs49Oht/ew9Z8z4M5HkUYObFLUj3QhwkZieNUQYQMZVWO956CMkV4YZq2ifuTSKynqp6KoDx8GnaJ+2qiZsKhz8dsr6rNKCEgPFPUriITKa9+gCF+p4g75gBDyAU+Ifr6MDi08MEumooxWbTxE6F0OGw+YaajUFyVNR89y2niYqcJr47MwnP7R7ZiStQm5dZofXk43WbMIXdR1nfYdotmuh53huM1dT7Z0PUS7Yn4NdRjWoPwpxh9numtnk8023+QUr4zc6NE6VKF/X8esJQjcEYKKMJTOlEeV7D6Ix9tqnAXH4mdjfb1BCyi79PRvSjGrM8WARY4TvV66lr+jxzcXQ4qISowSoDzI2HmuVMTMpovT9sHvRza9N/Xs7Ok+tYud0V2no2ltrwlTjTpVUZmasLJeYnTI8r2ZXmigygdUr+a0c1WO4JqqcNNmFazvKS7fliSQqgs8wbawuuZfwUs3gSIduPVTuLB5xcBFPnan963ynOlKv2smgC+kDvQtqiS3HNXVOe2N1ZN1tXR2SfEHtsxEtJXmzSQOij+HTSjypSUvMiHlHFO6osqZq57Q8jHY0LfXEwR3gGMtNLTRKXBMJkACl6XiDdVILK1hcj/SDIWWARa3WKV2o/ulSxK7DTE9c4kJrsgV74aprhvVZtWcapHn3sdryzUnF6tQVgRiE7V7HUETAXUUrKNgHTB86+uQFUGm7WpfV971M8fkyP+f7P0JvB3HXSYMdy19Tt/b90rtRBCRK3Cdg2CUwSEKn4I1iSHq+zleUEzs4M/jycdO5jeZez3Gko0n8GqzLQuZMYOzgQNZPGAiZ9HEYd9RMg5hjxJ2CJB1SMLmsC8mfut5nqruPvfoSk7g3d8ovt2nurq6urq76r88/+cvI8ypiWPPvdDjkbTJc4Ff4Z24mkxeYYzT9eqZnkfWi5ljpAAzMnBsoR15K46O544W9a+VjJqeCxcTVNS2lh5kUsV2h2wXdBnoYyCcuTWkVVG69BTwauFP+3EXFrg+Utm6bDpGm04vik3kRwdUsGfi9SXaxOSLCZcSh+f8O12k/VAy+61Qyr98JdoxRinVnLyQy2XyiTiRD8dPWsNj4By6jKmLXJqCdqdU2Ah5tc27zTAfdppklNhZiZQ0aVpZvu26tBgvxt84FdWBGBv0u7TYedNvvOk3iv0ySNtQisu6Qnhx2bsZHWNmoBvTtVvGnxq/lKKiG4D5e4cVyXtjHa1UpKoC8QDTnLR3qg1EYt2lXbkdt3U8mpkys/kZAyfb9kmtjH9Q7WC69Vqy5fIINXmRUd5RIi/SxZwYJhdiSwSldw/d6qGjPL8wSmQyGzss1nxRIIOseYnOPhq2AcNw9aAuZWmxSjmJFpXO07UUKFa/q8zEb4G8b3xke2+aguQlv9w3xqeBfZcIPgT83wv2Jg/MhmX8wuvFYgHEvcPNgeAQjg08MxgLhLcfIZfDbhQQdv9M7gF2vyeU+i7KMBJLrAeSKqVpmXpk/7Qbr6fLxeHDsTK1VGMPrdtKnFcOg0gGOdci0Hov7AFkkcPizfuFQzh1Ebn30EVyflXoIvaKml3k+0xKK+Hi5gnwMN64Fr7gbzfN+/kq9certqJ8UIaKiLj+5szczRHQABKlGpsG6a4xTWNE+M0wbXZYAnwfRvXg45+7Of/yl7Z3I7yZ68R2FtfXiTIh0N/QhkSNVvNu5d0omauSQ7QkhtKKbBWOvaHNgR3CnMm9CrMl9xhmvIDGQZEL+AnNzdVp+rsqcUTWDL1hbDh+OQHCQn1ooo4N/Ry1iJIq0SYV7CVpFwKtD2Wasov6LaVAiErQ3M3OScKVn2+ptbAlj6l/RIv1UrASaH4sbhE11jyTGtpknKJGu/h9LCKc0hAROUXi24mXPinA4X5kEok748TgKLyWxzRWQQRRbDhl5PhNLHA6U2OTxYS/qZCAiXqkAGiLVKYnThMdXNzL9ojA7CPZANLULQJ9xGUnctaRREwfRczl43HlH0nEfCraGafqeNmuhPmQGVn6KPWxotRJF3BNWDooN206KVcbMWdrPd2CKP0tEK/f92eZOmtUc+wSQqr5a4G7af4MNZxkmdWkxpdU474XwbYi9tlONGXkOqwXsfGeYsazbanf1SC9bg62ThVqvkGduQovTG+uEtiLnsle0q3nm2YTqlvMNGGBjjB9Al7bPBR7proTTsEOr1Z8gonNOpE3iHGNDPX1L3ayxG75oVNuk5VJBEm9EvpuksyLWPjuIpZ+60NncinVuGBg5lCETaLWS+88GI8Z9yaOdEOOdFQHygpt/pCZ2hS9crTFS8sQdcWmNL/nhcdfQp0d4OeIcO65bDAfzI+VoyaY3TZFgwdh2BPsYIwQYVbezsWSQaRT8K0plHXntOaEolffCTTjsIJWYjbEFFMh2oDcUKhZal0AHuB3zIREd+xvurJNV7YMTtYK9mNmykGxkDTL+OeF+vESJlbDD52cQ5UohDASCVQLb4WqhWZOGsIGC3JqJra746bdOU861aMAd8eDPWhcnYkjkR+TZXVGNqvTdHKyVryuNLe435r4Tic6cxoJ0SHJC7pbvQiMf8BPQwRV8yYu/1bvIc3EK4oeir+4XwSvlAk0sw1fGNGBeIo3zfvEy00/VbGiSMgi7jWf9DG2whsPkJgnxdwVsJuKk1asbGUoSCY3RikxqTg0CjTjeBFgeODxYfwh0SJ+kKhGOyTkTEZ0VE4HSF3M8ywLdVoXbEh3EA87NosDgq3iZnnipOjbsl19WT5U3aspkGP3V7Dq0VZ1qLsJVVC/RrpwLOwvoWvTjcrr4I1kKCdvVS0+0TZKtaFbVxNzt61O0yTfd1g9Henu+6u5vle+b3F49y73oW9sBLboik2NZ883YTw4f8wSjGi1rhbG6S5yP4vNnnpdv7m0ozhRdp9LO0bYo6xaeKcSn38w4k13GSiFFgnRKc+krGTMndY6URmOI0meU6VpJ+LHPwdzEJujHMX8+FoCKcHdF6Tbzf6DbesHfiiaq8XPN054Hx8djrIyLY3mi8r5IjF2riV6+mU3KJC0gREz64l0A9jGJQs1lyrN1x5oHzh6hU7y7et5PoElF69xNV/C5zaKduH2ZsxqPlIscA3UnkHdmWul6z2KlH+mKArpDFvVWIzO96kJXe/RQgd2w7jARr8j9oD2eqX+i68d79HO3GMs5LCe0SHUYBydcnSbXJUXUs33o6bJNW2qWQwajRTlfaM1KendaXBxhQIKRsdWLweE9gRkjtB4vRNsCatHVmAdY1B5O6RwHMyqUsaktX/A21FWpujg7XhVLIPT521rRmlwGtpUfaY7LpljQSthCbiMq7QHQ8SQfZdkPRs5dy9aV1NlexGXBjGp4gDJt4ZMqhyIMtjNOHftRs5dManCaHQOA60Xk2oxx6Sqe1McfZWxyc31jDH6HyBMfVI3IL6mphJM8weGPkho+7SvcLI0rDXX6jw5bWIi3J5CYKv41Ji5hY3bLj+cKAe5Aik0TFbq3RypTEjchx0myXgR6BLlMGJEfPsbuInPGD7VgiR902hUNc8xQT+bS4tGexWgfUi4u/fkZcW/4t72k19afG7cEz1TO4Wppbkd4J+i5psgff0j3lazRii8C1A2YUyC6bM3STkIAWIk4YhhNL1gry5ZX/QmdJYjG8BxIuhlsp4sJMtRyYwTneXI1ylRGcgbiW0bWI52igQ0vRbbk+UIrHCusxyV2XJkahF/Z0NRGBqKdshQVKKrxmKnMxSFPuEZEy8j/5j0qhIL65ivaeWIlnDJTOTmzUT9jW5mJloEwrg3E7neTOQuaCZalJnIdWYiKXcEZUU6YO4Rv2lgJjK93qvRs3Es/zcwC5XC55eawcbpvKFZ6JPeGFjXj5kUgYHKtOOIbKloP5PogiUCLN50/O0FfjIuo1HG+O8wehFp0ms9cEZ4RAWFnvbP/uDH30yQ2ghmnmvDCJ6u54vM6SqNasHyDHu5ishaoLZBcGhbQy5RpV2yra5+Y9x/yx91yIfr48+P0t9QKtwxbj22jRIFkhzhNjBv/t2r2i+2h2iKsh/FfkzKLNDEiKAJ/boEQjas0DBmjuhKYcmvowS5S99XxNgcAClG7S4CKUbR8o4/NyV1APtfq5cQuy+eemyuCgahTQzgpdgkyAqPPX9SYHOtND+v4HmJhD1oMjVbE6Yksp9rUfaVweULl2TF0kpjZTxnu2DoH+FVvQrE/bzNy3XTl+nXHv3ivUODRM81rhqFUR6FRoOAiP44H97Rj0JrQ9H8oDvnYDT8PLoCqNWy5vyNdxD7yGR4n6FBR7kwgmn+S9k702/pI2yDR8FtzV+miEfXae8yx3AxV5i9waTEzTZsguN7IFJdWXUIrOQFBUl/q6FlF43EvN0x7ta9kNZIr3BhrKqxzRQo+HbXVtTWyh7JoUvi7JciYoV7yA2xl7vMyLmvPYYvJHEzVLCSOBzbjeWfe3tlcbMMcdneGiVKxNPhre1qPZ8xiMPZrN2BRBTc24Y0FBYhyQab66fjTAIc34tN7tXu6+72Or9P91HS7vcS7cU+fq32CiS+sLuQ1v+KFALO9xh2upcr+k58h17U8Lq9UbCM5am097W4Pe69hPTHYjoGGVYNyYKCBkfy+bwU7lXtIrKswLjLSyhtl7MapQMuMc395WShC4xRLNJjqISz78vv3W92EtyjRZdEGBQynPuZghaBPwtKIvu1sFvgzvlMGgw29yoMNveKaeR8V6Jfu+dS+2LsgdwTJPmETjFO8rfj0EeU+gv9UWxeVAYXH1T8g/rxI516bF4yRDtW2E0YxnrqV6Z6Lk33XKruudDmjlnGr7Q726W4idpZb6KolavZXNflI56StJ77QXzLpjP7Gl2GiLDoMZanlciFzYcA7aW2GwzHjV2LX5uughfKaThGc8Nx49xwGA0HaZM0HCV210PJ4QDAVebpvZ15erf2RErN/PtOs+0KRgLDYlbCaDAseDz64Linj5B7u+KQ1qKA/hW+cFZjwj0OPfc49EgdzeCrs976I4knTJwT1HrBKmQVJTUO9hRQmPYcrEKeKFYKM6NAqz5s8XdPLYL47KaMQjRKXUsh8FvwsSAy28biYODuAy4diO7xAbFP/HyxTi4hyOBEGp6LKEi5jqYLOnEyEtGHyA5m7+jyC9/RPqrsC5/qXclpApak898WKZIWBxRJi4n1YATWA0uDGZXkT+lmGT8lsgvwYZH9ejISC0bB93pi+aonN02R3DRxwQBKoWCd4m6yBvEXtq5z0xTJTWOvg/ZcwHxY4Bpy0yCgxdAlU/+GT8HmOOZ6f8ect2M08HbQ4eDx1SGy0dLxYeX4UFaiKgVe9Y6PaiKljB4Nwu1/InERjVioEAxlJOSVo0g4rTExiHpXEyjSTkEuL+0Rpc4by4WhvHG9C2NrW9C1O5b+uRj1z63Hp1vDeODCqFL1sAgXxhYqrl0qv1g4Rtj3OLswthyU0zWflKqN5cKITS+fvnHZDjLAjObdDqIB5V2LQ7Z3O2hguPGpHjDJC733gY6wNNV2oeajpfHA2UHQRdgaiYwVpDbjmJi/uFqXaDNs3QU7cEzE8+CYMKo7GQ0cE/XQdMGQ83iyHBOv9tkx0QxJpIZMtqOOyVbeLrETLKAlGTscRNOSSVzlFlCwfoXz4imZz2BEM3HVVVZmhTFn0cmS6lSaHEVpIKVnCb7JOoj0R9HEwqkRyUwm5eStHMtfUKES1+tG6ZEq/fLyOhSBtC3ijy1gzF9ITPXUoZWiWOt2wDsPYzYM2QnpMBLuoRKrlqfquqgMF1v4o1qLMSXPMUuZeJYCmDLxmZyoDy3AQQbANywbHI7YVkwM+RxTYe/pRQwyXlRNboLCa7fTORmzVCt7lHLnFD2NrQmLMpPQiGDQZIUmDZpcRJNiAJMe2ocJdfFiPZHsD3hDxNVuVXfKIQ2TflvQDsvomfbP/9beCtWVloKfNbceJHyHi/WKdPhgAyQWgT1KGQDKNWjqOGUBDIpP2d/G+re130MKZrwywjr2/cOpE0KYvTDv9/7lmUJw9xLyr2u/lQWBBUz3ficLtqtgW9z801+goAG4mWlH2r9iQZWiLc4y9zVWell96bZP6Z+n/CI8xyAxiciiRuldM5LFpup9q7IwyapUkdeqat/eU1odxE4Y88B47sAVfCbKQ9sSptNeyuf1lKs5jjRLyP8bhw+421PxdhOAJ6RU2vfFImEUcwpQXk3YzOElQ8mL8uhos6NXpBXpD3ihqBMKbWIH/s53DM1VpaYT2TgRfMHQzs445SeW04piYWmcGhimXFyI5ZNP9ppqYJhaGBqmuime8TVTNzBMIWWG7wxTBZEOguyMYZgi4MEr/bnVezmSEuIQoyZAkwxTnvRmKRy7z9JjMfDbE+u0lIYrRWm21P3SDTBzgqxZ5P3j3IGbdqLXHNGWpaIqjPDACBypemuWmbFm2fNbs+zAmmV6a5bprFk0MQi6kmaqYHtrVilrVsnYJNG4aFaUbTJbs5ziWCtYs6o+BHTJDk1QuLrHW0ibhmxRSWsbDW1RpWxR3+XNRUd7gFIpMpAyW4aqHoSjEnzawrD8qg2edzRdxH4JqjdhgqaEJywi/zZvSfiX7dOtIJp/D5Mf8S14kt6JRmkAl2YvRTKE/AoI7rKMd4Qi0ZPjLV4kEjTp1VNaJcT4rkQ92+LhbaGa2l4VrzhpEBvWpwkdKU1oYpEfqbUt7Q6WfEZcQXzYEpcvlsLztlXMPqOwjDjVFB6HXYXHfTnb/qu+7UcHbaO5MjRhHLaAcVQNxc3SfjWDsq4ZwasWOnjVghihO3jVRXUkHF3AcAgcV6JG/I4BnzJ1PTXhyQmOyWeTsovAWGELCERZF3tSaHpDVugWpTd6M1LIaAbB026TZ5jz+9cL5oeUoWPgn1dr3BZdxgCRSZU9w0VHICj6ilJSiiUrnQXqnEQXdh0/EVhvAJfVGbA8kvGCFlFlsRpxRRXJRWKc+15PqOUs4ZxsXbM1ZlnraP5p96Q+B6liO6eeL9gjxTwvX8/NcLbY0FahdD1VPJLa26UxIIVaGoNLNAbaC6WYBgsORKGBgDjDm44NgxO4CLzroufi++2ei+8tnr9ne4Lhgo9vhACdgi2PrsGI2vOeJXq+3yZL4Xu9Wc72bCPahxm4TaGbmIXbqFRRE4oq8sEP4DbBdnx/8gDy12UkICSnXNHB/va2VegBRdOFyFLYPOoBseQrsiCqZMc4N4a3U5hA1lpIz1miJ0UWaMpgM0Yx86qyYgGjtckz4C0Yj3gHMASb1Qdi4ehSez3ci/jYYUArgwFJzbRsfsksKw0k/rxUwHikEDLR6PETzcf8ZJms5x8EKm6kz1DcWSSGbN4cf3R+iaXmIx62LQMJ6yVx84ffj068GNxLMJeZNk7wXxk3f/QGlN9IhyE6Ji+AaX8Y9dG91jW/6ABPb37UI4yz+YQn19rUhjpx1IM9P0riHXdvEYoeD6Mn1cczkduMeBgjK3NY1CSSc4EapdkyWl0Mxx64FzPAvZgZ3Ms/OlMlJpGR0pcTfI4ryY24bHIUgw3iNGT+c75V2KWmS3lw4HE/Q8VYgZEQdpDuiBGo8NqPpLONFAA2Sk9WUKkklaKc6hpzsMfWyXUfvFoExX/sAfsIoRDu+1ilZCeT4/0ZhZmv5lDNdwQrIuRseX2wmqS0B7sKE3/ZFtF6DGVUiCLGhNHpSp70jIL7rV2rKcH6A/4oLhvrY/FkxloRDuIAquOKPOB1RoOrubCAe36GIbpwhKUB9fGZqbgMVf0cswXkeNC/RtR7Z8ewNd3QeQ2d19DB1qB7rfPTVMLskXLH/JgnLqX9AkY0a/Xh5x3HeLQSa33G7XRDhZLKgz59r4FIywYGDNBLGTzCKGEiMLziB+pB4zVAybGhun16bHNCi1vUDUHstl/Spy5Q8e2LpesEnI7Ey5SOf/btfRLJAkwpkvgW208+jvLbJ/TwgvfrgPTuOK7ixGEMKqkQguHmBXix+n7yU+zT/uM9ga0rDsnSKXTr8W8+0D4ct+Cbr3iiODFz4sKaHsM3+WWHTrP/vMzEDC4cr9mPy+5QDa7najUaFvqmrF76sKBvbpl8Umq2J3hKjUdoBvIsbHY7GCu2VaW2DNHItsJJ/e0Y3U7R96EIhucVOk+Gu5ePrDk6PhLMaRv/KHDWYP1ffee7f+cHPvGRn/j4vzpEX8vq33/87Nk/+oX/9uEPFIew2K2+7Y1vefvpH/v1N3zJYZo9f/OP7/yzj//TPX/9/ng4E3uDvCIwmBXEJe/+zV/7mfe+682/s3okjA6tXnzPdLz6ra9661vv/5E/+J7XHT2Ck2RtHFb0rFjNVPScDTdUtKy4MFPRypw5W7FkxcWZimVwxMi0FwNOE+Xp8T1xOjP3HIr3tRT/+tUnxb/j1Tf+zkf+8b73/+bff/WR2MawhbuHP1Zf+30//PG73vbt3/YPxeGw+OmctPDpnFR9GifV4Ep2pMNJj6uaf1wbWwv27tWVezZrUg1iMMfCJjkwvkfBGIPsIVoWzyqKje095Z7h9f7+L3//E6/+m1e/+TNJ5SxuhuQFNc8siv7V5Ln1PXNP3WwQVe3q5CSq9teY2tXPZlF3LRQFFNV/6Iw/Cn/mLLCuTbrOKGu1o6zVjgpjRyMHXJ1i1pxEwSn1aPGAByubgDJ5JrwpaxfKPs7J17fGHnX7YG5iSoun8mwG9Iz683mHNdtMmTgY9DkOTlkzCpTGHGhWBpgpYQ9GMQNde2O294Vsjxl8DS9CKRi2aXK44BcFDTQtjhOXvX4j7K6HEShVJLQ1qryNtVxmJ6GKoXrPR8S94EDm6mhUsIJGIjyHAiVIqUaQpXkjcTATqqIfPa604m2+MqOeiPxh9AuMejSqYyexs1kY/Lo0kR66/F9LVkrEJ+qPh3Q7yiFgowGyp+yQPZMR8SodtgdGFhx8+BVvzynuaANcEk20z7zQfgMvtJ/lhfaJF9p3vNCOKQREulJiI/Lx5MAnBA3sOmCHXiS8HvTQi4+lFNGi00j8GjREuyCzJOgVd8aNv9Tu0K9tPa59lJIdR6A9wu1wG3z0kqdt8zXBsWO0Z0aVwu9TwW7RdaEzIwVZXoLuKIM17q4jWvKZaIldI5VM3V2n4avD6wCVZneCxJp7Oy61DfegilfaI6iIFy/SNQPwM22dCeeLYEQJ3rOCvBkaeueiEoS/ktXIp1S6yukgUGNwzAyv5ndODa+Cb1JGFn1TAlTEN4JoGN3UNo13oysssTq+MKHcyI/T/KnlY51YPWSvRz5KaQf0txDJVZnxgU7JcTJQZL2116QmYfBWk31bRpbWqW2/+01nCgqNYHux7f3xJ4ilRs8h1ZaBoG3Zawysj8OuiC4NyHYMiIYCSdM4CLyjflCWgl3PN4eObeyJnb0rCvFhPLwrqx7EKqm94b3Z+XuzNRuJl+c9mZDuxeZ7Ea2YXtfhKwN8MoQkvYR9+lhN6UPX06v8bHxtoAGG3sXkm/SMNcF0zVCyzksmJ67Ac8ty7Ci1cMo/Vgzk4BrPZSFx7I4Q6keZHlY9wJhqRnWPyOLY/sM9Z5RZsHmVa8eEMcXbSQ0tY6IC9HYLobe8vl3X1evWrgmXx8LJeDXyBosQQQSks4QILhMimOjv3HJ8sqUjRDDwZpposi2TMVV4W731HtcM6PEM5LbEWIx7/9aS2VAwE2UVfaxhS8+QoEIkl4vXwxuN20dqoZSPsCR3MtfJItCizuSrNGbp8Vp5h6NAwkvy8LqcT4vxnW1fhutsTQ8Nuj10HOroWA8KUR21PRTxjd4uDkOl6IibjDqPAU1z8sXFtoALqsWOKqCdG2jlOWu88hHMmsyjeg2U0IdTgA+XmtHzoDQyosXonYjDF0QOTf9nt2axwPMpLSHihOuXJU8yrflW1vxxDTu+TAw5/Q+jcxMbVVswYDJx7eNXsJTrPbGLsPYwT+GIs0YgBy/pT1vb/LTBJCgzKvZkRhU/aJkN82NRUlYYY1SuepiccLjJzYHR4abARnS3zK5L19ECp806O3MaDCoNoIpxh36kVoU3Hf5ydTf+24iTAT8A+imUHi4vnTEFxRu+FHgstLDJIse3mGdjGOjx2c1XRahBe0j4LaEGGYvbfLugv4fkkU4CpaBqe3H8jpJE5KAFsZPqclPofwhw+wKyUNMZIp8wq+6YuuY+3EpgaUUfT3MFNiG3fmS1IGscmbqu0t4u2Ou4F4j+a2uCwWSehdEsXgcWM8uewWhmgTBtX33nmYKxMUSWWrBueGy+smF3rg++Qy49KxJbVLwdZrVI5asmVCd+4nsnC2DZrmSuSukY0sLav64+xdsruClHHbkaKn8oe4hUQhoinA/jFOrJIj1/lCMW/w1BUQvIvVsI8Gfa4yS+NM2bFHShwb8TAqCGP9YhvnFaNR/3cYgfg5xwXOyh8aSaNVKBQYGabkhkjQuBNVwWttlaq464LZsAWX8BgVRwhTLRKQvBInetBVMZ+UpJ+nxmSvrkgoLI/L9QzQQALdXt3wMGzFWX7gDGsHz5cq1sUovzx2niqhjdk1BFywxRPWfNUagUl+OdcyUJthj9c+VyBWPfmNE/Y6wDCzPRPwuK/gnj2JeDrMDdCEbxqNrF9oQRK5SKH+pCeyJxB5HZDO3JPfOKwrFd9xS7ZPuj7hxHKfYtmU3bQK8Mz62nDn6V+NJIvOh1ClEyKtaFA5TmBBLVLKEuykCflMNzPuTs6MjoaEosUGEpWX38zvc8/tbxjfDfrX52xCbGzcUAMXJzVdx8Dr5X/tqrX7v1a5c2QYXb9avRr0q/4ju3un3VwSz/feWxqTvV3vOb8cKLYbF9219X/2m6hM1Nkc3kLVO7GncPMSq6uGol/nzLa+2xYFcf/uvqMPYjF4pf/fUPHobZJR794fpoPHj6tfZw3AVPyuov3ZYO/anFoR+qD8e9eGS0+gqexNTti4LOgaofmLPpGKxHNoxhQliQaKIMNHGAuArXiqCyp+LBZxclif/+1sDRB3d83Cx9WUwx/exiFKgA4z6PHI60u+19O26eLj+78DzjslsgMhbx+InfLA6vju+YmtXxIdjYV4t/u3JZIcvdcjzpJhno2stuBltiAdmkjiw+yJxwn7vpdPCrHy6OHArlqj1xKJq0Dq2e3XroS0yBL6dIbsE/csYd3QhfMsrNC+cIJQHuhgPKXdx8wtBQTiu3DJ62XeCyS4bcEQTirZGS7vR79sEx3AFm/O3E0uNMZjT7mUeiZGN10jiqQvFNbB4ypLU7b7s//Wm1u2xSZMhP8TD2veyMnM3lloN7s7jwAKC6/XTuffP+sQefzm2ft8mOxdrWv+TsqCN8GPNRH9HDjlkhhGceY//G6VKXy4EtNq8yweDIfY45OCKJwaXYL8PyIXAQ3bCcE0DeNEXGi+Su+Vol8XkJuPzbApBV5DNYXI+/F64Wzm9d1BYL8fMitQgy0oRF/J0yQ69BzEesxyyllC+RNQDHaY6OM3/Jk2JdGKAfAQD15/FZMlo/wW26GousgeZje6qBWXIVIheEbsxK43YLzBDc7AxjrNS7sCHxZxAruWk/9sAZDhD1nIVgop4zGcpwCSu4xOHfGzsr+hcid5l2ZYSfo4BZZG+cGEBfQtqPSEZ7up6UGu5jLpqCL8WmSA/i+thPSW4ft3YcKelml1WZ1fkHpK2g86XSCxtExRSNa8idIqf9Mwuqhop8p8patJID6BFm0bSAEwFqbfBAJSg5Eu7umlTOZBU6wqzMKKyAAL4aCfgt4obZlCdlks1dWAoWLiyZHQvk2erbIXk848mvYbnN7YPpORTM+z8GB0aEPR+Z1mEpbsPikWnEv+9D8fX4c8P6VmXHYngq3FTwhBbQnbjoZcZhK8bhaYEM8YhhjecVG/693Bt7FOcmTky5LWaJMTNBuPgF6Xc/PzGmmSPGjGUdMabJioCYMT99MsxkszRDCkdeuute36MhGaYqz51Gb7AVn6SJZJhzBI9mM4JHMyB41FSnoqnpCB5NT/DI0JlCulUh6cRqYyihiFmzmGPWNLQ9FX3X5+9zyKzJO+a+2hIB5uZtdcNQf9gZCUaKtUrTH3Mfa+5zmvsgqlGywtznmUSMHNDMGpZJ4hWRc8xQK9CkN1L404hpwhjYyV9OScOgDPK3529PhqVGtDi/bUKZM3qFRC6sLBzi4bVshGFCjXQ0QJp+G+FxSJZF6HT7CHea1zheH40llpNq6slVJQqRRCOT8Hs7GBjllPHe5slwO4SE7qK8rfNfMV2pGF7J1yjsmgye9LeFmiFye2+OWA0F/M+/bRAAelRa8vvwzATaK1WNljXmpTs9SFIXu0jFjbnIMMv+NxcRvFkgWuqerhfiudJDJjafFAlRrsTqBp2Pwzpm2rj902oFZhQSNojDYT0sIH6E1ECsPr56BeUawLaZ5QMMlihNhuF0OFQ2lJDHfJ1wPjAeK0pmtqD2N2vPnbc9KYVb6T3QC1uEdMsljJqF7huvdgFeiURrsRb/JI6fEdMOrk1pIyUKGWcNThBsOLZaMg/F/ZD5+LvaWBXrBo6bvl8d8+hS/Rpn3VE7SH4mS/ZxhFX549dGU9RqbOYwfkXS0uk4EsvHAnMYlVBQrUwWV6lSxXiS04cOx71Yh7r63ZN4io02CXyU6ajFABvGCDn+HQEHBsoEGOaaT9LNz4xbE8N0W0s25eOKV0G1WCWMQLVuut/MlBXbx3b3lD+vOoS16fqDaosSVbocpDLcga6m8GGn36mp7ampRk3tmmkqUCAa9rfQgUr9LeqpxV36fmw0Urx7g7tfiCOD1GeFImvipckzFsaaLBkMl3NofdBltryzxbmBZPr8tHx8koRgM4gyHSbo57ygshgmSuxVGX23dg8RJAX4h2haZBtkHmoS8xACjKpDk2qOb6gGlOEQm3Jo9QHD/RH279c+kyRgiqcIg90XR7BXJMGvaiCxTFsRbtaeOQVo1uWCbO0TxOuyuPlJlu/tKHLbRfi/TPs2ll8io+KuWFBDBDXtG1geyNzAMIUFwq/a17IcCKxtSApeRvwXIlh8h+tavxCu66x0QHlX2XZwajs1XK2x9eZ35VodwLqWeljXQ854LIUPd2HHDWxUV0tkeXqxjywLiZtrmMZz781Y+GgPPdqn+0Q5REAxzbzsFx58Elkule0guozpogDjok/xEG3VE8W5ZTpUubQP4YSQVn5AjknN9HuVp7Ile7SVGdfK02KZjM60l6BKuxcOb3p4CTjW0eZq3NhDRndm6YG8Qr1hzLAKGeB7Le+zFJ48GFog/VFsXoI/X9vdbrkW7yyTLSrNtyRYXTj3WJ5ldpv0h8yOpF7FO9R6t8SbT9ZeLmcPczl7E5azBPxtLU2EcrUrmzHuki/qR0mXi9TT2BL/C7To0xx2AraIvGOCZ6F+d2Grej+f6zV9vb0K3CPbIjCQ/DXLtsiXkeVE2LDM8bOfYn2iGkOf2zrXSMIy6a/A/gOG/R0FT2ZKZAPq+n2fYX9su32964+EDgb3d/0+luvtUj1RRMLgGpfwGZ7I8caenzRrqhpwZ9ctixwnPTCtrjVHYRiOkyOvt3aHvG5XvCD1r8DemlW6lL/EcD992IbIbBznnwi7BohAHkgFyPp9yRFyv4ujMptgTong9DGKoi5BtzO7Y/tTlqW2tSxtf96K6USCOg8KPp6C3MKIm9S7kcQNUQTqos0pT6fALL+bmuQ08IglGLtKvTiLC/26emHUC1EAJ35gSV+XNLG3jvQn7ZPpWXfrGP7kWWfD72MC89n7icQVKP0TlYrA0Iqgzp0PCc8KeOiuuydlkE3x9noC3OILreLgA0/9Tnx6Pc+RUagn0S8cOMAeYcuoUNxhssXjMprlcUlADx9o+C6xk+AemsgBzmQUFRUnOjIrufu94p1kvCcphAz68kAGn1zkntQQfEeUB6aajAUFEJSAbvKxEmLDDjODQPKh3CSuxljnMa2LJlbMhIRjNyIxStEuDX0q7Z35l8Wvu/IvU1OeZYpCDlsXcVMrbH+7IKtkD+q9eSNsFJqkkLLE6sFx4TfAtMKVHiHa0RwquEHPJvQGZ7ekaE/a0GA71iNZoPEEKx4dmiAt9eLGmmxFUk2HH1tJyTtZ7m2sg+dKT2GJs0dqcrGL82r4iBc7tp6Cz7+ki9yHUVyEzs3Xg8St9XwQ2DDMqU5hTheF6nykPWPSNKdBr/swp3EErcZzx7Tw0D0dZwlR9lQ45SIMXqLy2YJh30JDV4nKifB5mQ8FBm06TUei2RkpDnOktpZw6pLseVjQkoFIz2hhkEJwLLTxK13HghfccUjOyM6vbNkF3fIsInUjV23BZHL6K4/oiRLEOTAzjvmiKW70k7J4b594UYnhXYy7iUqQLjVtilBoYqDQVrBdftbKUtvgdQQdg2LtYJ5iqA+U9/gfMhOhgtJFTcFxpG6I+QYiaNU2bYMPtCDpl7qVACA+VFrfy6iEhZEYS2Z759EF369HzAkDacBsvA9DkC/z5gr0sRBRYbraAq6mZGGk7oj+FN25jWz0p1FYBXfoUGyshph5AtqAkdG5EAOpId/Fqn3htAKWvhwkcrddIncXbIbKUUpbnxKvaUuMcbxVKJ+UmlKrhHDOJnIfk60uWIVnlWGE2BplynEpkbuiikY9TWSK2UcBtXntJNpIkYRrdkqkmUU+xeZTHOuClJg0CDDEMNOBA+G8ZbJ2q2TthCfhByPgV+11OUGt2sJ1WGpZumTSTzOoxMRMCzmhJKe0KLWhB1LUqKOB0rZ+oyT2eFLv8yEhKcycunOGQry7IFTx3VBLqI7BAyn4IvJmUYGrpwwiJkZjZ2s2BgCJJpZBuCjjkuVDGc+OG52JijgcTy9qwTuuFdjj+fwFJhZgajxky6lDAI0nbgPq317sc9bfo3N2ZzNRRKEYHdwbI2awB1QB2mwvw7MxzX+3OHoZ/uzLLnrfWlxwRJvSF82GyOheZlWpkqqU791paUpAZrAHefUGoh0RYTkN9M7MD1vBkIIMf0ahD57AMmYADEbK1Y8kueFYUq6MVmOt4Nh4pcyQfW/qQoXwFyPL2rTklEjjD1c2vKQItn6pbGsUizHjktuFQVOCIxWHvrh4sva+GTMkiemNaGFHXXCVB+s7NZoGrO/YK54M1vdOrTIysykPieACuZOFujgpu/4Z9WyUeka7yrk6tr/rGAmafGZQ8mJQGmpQnNGlFDi1qLYAJUXnaWi8Cp3HXrGfnc8sSjRv1ufSqJbMuVRM2XDTa/A9murExqWPjM9OYdydp6jSojNOSYKqxAdBarPYacyOydY4sVxGuWi2l2UmbZzi+dFjORIUOWEq9YaQrQu/Cr6zUHELiZ9T6GqCNcUdDrUmC9heDOB/WPQVK1/KjWYTcpvRhBXKpRpj9NjhuGPwn36U2EASv89EUdyeieDqtakq6loUqm8Dpu8gVCNlNK55Ybcu7JlVzM3wAsMG6q5Ad5HbdfzA36uMOF1dL96q+jXdw3nYfloP535znodzr/mXeTr3Gz2duCNL+T/j6bDHfDoldvFQHrYs4JHmL/PT4c/451N+OvkCwwbqrkB3oeL8dN6jp9PV9egSZTdNeWeLf1boqQtuzkqIb/Y+EwpZ9lZNlEwe4Gwp41dB41e3Hm1rftFPPGdWBLklzvKjDDVXQIFUdh4FyC0KiaQLB24ylBMr2S6/Tnz0MOSNaEVp4Nclt/y8ookJjcean0kUbXF/djHS7c0uRm7WrhfM6kNnz8REjpfGK81Y+YpzWvnedz4r3yesWThKniqUxVkT1uFymC4C/i/LDwgOLActX0I1f1M6o2MMm5fMOgPG8S7W4cpikb06xvtOzZoSFaEYET/j4JgFi7G/WC1A8QDTAd/56mCkeXhq8ETWkui8wE4ZLFqB74kFXMTYJxTJ6KILwO9kiehMARzoz81Ul4sg1MfbHD4StG50dq+op9yTDCXViYYnWvw3ONHyRJsCbniiNBEmUaI8m2vX9cesKclV2/7K4/9L2wQifmPMTLEO9STuB6NgAmxj8le/FqcfYGcTw+M6pwm+Iy7IaWz0nVjwMJa01+B0mktii+sH8OEwNpvofVyNzp5YKNmYmfZT9mv44A62NnlGHZZYx1KW4HPAFbpK9CPMVkJJ88Nd5gZ5zlGuuglUrGzY8dI0gtGzTSEL8jyzGg77Ich9rABSHKcyBe3Y4WV9vGzND51WVuj1PYtTSQONNDQJbmQCHgs6XfEj0cTvhaAmmw3tPlkUsyRJxvs6BFBvy37NHq47AlKX3K0Uz+CWiYKrODaXEqd1RSwSCcFarwgQ+Uwrbhfwx97cfF0oacxR60zwA+V8ELBdn2LkgQoabEIdA8pOUe8eY2rw0rWS4ONnUMNLtgMwB9wUbXE0wT1RAPPODGCuZwHM9SyAOcwCmGX0kF7/K4C9+CPJcJX9r4Cd6DUpOVRi2TIELvPBgKrDEpMCr5s4G6VkgoGpI19qbjs4NSkP3nQRtmoEgK9Ml+hfox5JPbe+O8TSxRfxQ2aUcjy89MKDSScFpN5iE7AM26N8LnScopChN/giSY3BKVBgFI+bWAfTE3WwDpAihFR9A/5cv46/0ez8VCpzoaLrdzZdt1O6bjcEtdTT2DLN3PYAqEhqoVz+1BrfR+Qn2mngpz8R0WSj5mVOvLvV1MiLBukjE6kz4muLdYVJwDsAf137BRHSa41V+uuUdiOWXjG1abqNt04qLPFoJyw1Y/l4BlV2K9bwm2DKv53KOWMZIo/4smmNgvBta1icCMZXiEYcBlZOnNpRBu+1qX4QUtBaIVDyxbsQ87j0Km1IItfSZREzjstS1rIMzskXsrGXDPhn0EQ8AhVLWgNSVRdMTZ1j4P/cJiNwp8v5rMtVirgRhwVFK6JNqEa1AIOg6e6i3XwCyqAH73u7UPvNqYSdrPmTFG1t1bzatAXhGYLyY3lsDWEbWCGllBUKwZC/lV4nZVAuQD1oxLBgBhmUGaxlzkwBfOYhZVAe5SruHFW2dlWUQbk4ZwZlJa5cnxQMx+LCKmxL8BoMktTNjsAjx890I0AsDY21wdW/bIXS0aQ+C5YT0Ts3t+u29QYzC0iiBTMpy3XimFBizGMUz0bkWUDat5FQl1YJlwXhjgvpS6dIAsaJzR8IVTu+7WBkFFgjsUVrD2DHcoeW/DCODnrhgXgVNBx3mSE1FrJnInFzYYz36WqAz0YQ0JHgmviQZX6JvnuKCvmzKelaBViQVmYnKq/3vekMF1q+N1ZYtyAep45ZiIxuafL9kzya1Jk0PZ/hRPfLNjG6xD1J2iTOdC4ltJx3XXVYFDdwDjmux0PzPNv8bV7jkqlRw3T8wOtTcKqVGx6hnSY9omAY12mD7eM6bR/XuUutXpJa/zur7YcTryxgiAywNQyBdfvj7T/WZSqjHbdPuDhKRHIkJCh7FrIuGxD1Ri+pBv0r+erE85POw/TF0oPiO1Q0+6MMq9H+OxtFkvKI2BIXssWUc8AqOraVTMBT8j5iVTo8rUOtIy9aiQs9yrXiVMyZwogvYDQRCnkQy1pJVG7csc2XwVso27eWRcaB/A6Vj7EWYQVYFlm6EH+LTQExbSAVVxcXk0O5bB8bYxUbk+yn8vvF66cIGPSNJvaqucvXKb0BYRDK50eC2GVsqhjtR9V7K+M7Y8URbdCLMAZSZtkj18BuuQYukeF6lxLihbjZKhv1FjEPL4uKGFm14OYorqz/2OZQl4nX7DzC3FBNHZ6DSznRjT0qKY+OMNKHlNBJOgo+d072PY+R7Nn3XK1IM90wOVqXRGGCb3lBLHxVTnzi5VJwdCMw4j44OU0Ys1kPP56wgF5y0ut7KbNAMehliXjdsfTP1FU76Op4tqub5j6tIDqmTvY5TNVFiy4qWYLs0Pwa+GJBBCEqPSuSFLUVYUS+Y0W+K+m0wkblQ5ceq6TT2xFG1THWjpVOe6HP1jLaLFvLKKXT7rK1jBA9yhS/s9Gjpi10QUBv5rK1jHWs1LFjSLO/MYk2KVFWzY2x7LeQ5flpYsklwWxGi2+t+5SjsRhHrY5WMVc0IZ60QbZnTFw0b1dUcSzct3VDJwbJXSajfA1RBda/bo2bXRGDlQibvmijpMsGyZKdhBLSqLkuQ5RM+IKhyEI1Ef4/QFqDyDwGaIMTg2dlzouuS/+51DMP+tZgDkU9cBVzDuzzOZRivS2BNLXD08OoX8/w2mtutRLdKbwxLN0BFWJvTUETPdZxqH6PvSrHdQP1VIHLoGy9CaYxa/JV53u15E44VDhBZ/m4x0kTHssiAC/liGybRIC3IoJbEF91ESUVFNjOfq4rU5xjphBKbEz4bqYWxZbFSbLzwbJ1kxvOgybjv03uT9AQ/NB3EopN+AgETqL8Cxi3nBLbWeXGUlQrvP4Ub3iwiQdN191CGcSL3Gvl4Cf8O2PD2yNEhv/nAx3GHJ8t1xs+OeXQk6Jaa2wKYTBooyp4YGsdWz2LVs/mVnk3bLX+sDV+xhp1SUcp3e7AhEcjBcci8Zy2e+TuZwZVnVMonpID3vy2SUVysVo9S5PyNDcnjJj9DBngdTMYYzAS3CQQzlJsRlKQoEZS67E3q7KV2E10/NJIWDOlR+RKMgxbGOHcRFeiaXm7Xu7tskZRICH/IJyoEpPkEt1NqVuvED8PymG0br0fbMzdFG/SQnKNbFRba1E31X9lrZOhZN8apUAfwV9pQN5Kf9puMgcwEe+u6Tg6KZV5Z0NkjKFkgaijozhpD/MJeiYQCMHLTumDEdZ7D02BuEnL601chuRBDhi3VZxgSvIIt5RcnYB8/EWv5+reE/HPsU+6u1Z3nTiO3WOPje9a3Y7S2LG/23rXanXiOA5UJ1NB3N9+UvVQvuskT0dTJ48fP35pUWQoEz5dGiPxLtHLeAnkC+7toRudXkZGsMcnUuqtrDUWTLHAGZ9pF+wS9uBPs9uYaG5d3qT3WrM40NNt5oCx8xww/EitpNEseo00bY44kwlS4TsliLMU7b5dal6k652Os9Q7EflPtngtKbd+Al8qCt9TsFjk/AAu+UEGcqAVmEtwKWcxdEBDeiUupUe01J5fw+rXoUUW8P4tEP9PyYIKsLBH4nuRZG2ko2QbIvuYQGTK+lmk4P8iueyzMv64zfkAzljq4/zsd6GPClevNau69ainTUvlyFnCxsNYfb+5WUCCq1cY0TU0Cpad1BjPYbTa2GkBACV74pdfTKbxCgIw3uMtwbY/ZDDP906kgj5SjAE+Mx5Phyy+21qgUzlhcEnOGrRpsu50mSemU2CzETyLJu+AZRpScHoMi3nww7JOwK9HUsSLHDh9gNsCzY45Zy2t2uM+GZcm+G2avj3UgO93Crd4A7ZnLCPKMWFrIikHIIRyHoQQx5kghJ09CIFlKyjqQAghkQ3PgxD6pL9jdpe4uQDEQdzoTFSUDbRVPnRgtakp79UvpFsn7mzPGhAIpViRmdOK+w00jVLQbTdAIIw5lRbRH4TsTv+wwYujns16cZSFtuw+fmLcdPqDSSZKzNsWl253wHPDxzoLJ0CR3wAneDtU+Pb0e84UYjQQ200h093jxZViQTOtk6HNtwYtguDStdVtmFFvP6iIY9r7TXBX43L+aohvBtz2Bq05rDaxioIJuXSh+QPyUBbBxFAZBECxJ+1Pxz/BQQSH35IpPscMdmcHIMNicUAhWP5L2DyKhCyltCToDDoqwbF3/pcJnT0p5MahwVSKwNYDkGVxUxXmntvx6yAoesRpSJvwLF5X4lj9RzTi8bU1Ozl2O6YIUUTI5Zk3Uo469sZ9oH91nYstSYwEGi7pC6fdmkJDc8Ylc/WSjNVyO8wSyLZ3Ve2dFex2t7UPx5Bk8GDsj5kCeNsp3Z2onX+s+VgORtgL555iDH7wDgQLEK7BGIN2QTEGb2L5TikQIRZIj2i/j+VwGjg5CT0FtPb1LNd9xNv2CDqwzY/wTqqOUkPC1Lbz4Gh5nBZKGH8etxTDIl43mO69/wPLsEvggpPpB9YmA1Cv8rU8YmCsuZpeIXjtKMv9lFlLriRlsU5CoN4Q4Xyxmsi6oXYetedo5322b+e37Uw7Q5prmo3ajw6xxV3rcjI2D+BbeDTv/F3XbvsYd6fWy+y7xBdSsRLNL7s6gdxNr9L3p2vp+Ct2JdZiX9r7La6Be4KTutBM45PVzXeA8faYwxjWv9GZ8xQNHmw2ePF19kOrl0+rvISLMvh+hR9LuBgHLshjil5oTHcVFphbBOzmgFN6TpvE5AqxBMEu08YpWB3xCMRHlpobaWWIJRKbUxLKMkOymC0dsECxpnsUijM9WJ5oBV0cZxlAqmPRRsr6yzEW4J5pgotLCX0umPYLsc4VHWf9kor2xE2U0S7Rr50D7M+OMO5yf7wTXtu2aTHSb36tjzOdhah4cIpHXt82tQx0jqD0d+yLPzF94iHi8LAcor6KNj1i1j7FI4MCWASvwLS6fy1gwsUDjzHE7zhTMOshq0VG3kl8JUqZAMi7yiUF5UapFXOCyESC65IZAJF/XFdS2hfCSttCszBo+t98hhEmjPMjq+Mw9IGG+fo3rR0NFQ3JB/BkKBM/XGCQwFuPshTScsWKPDF2mJi/YGJ+vGibZuUfs96kSnq08m/Pv2ezWfkrwOv2StBnzrbdHWsYBVnmukvaiNgLh1n5mUxRoopnpI2QaYoadoomxmqAAPxhFEXwWikcUyJEhal5j+LYDaIWDeyXM350dKRXJIr6F2VvGyZFptBKYkRFdc6kRx5xAZQpT/m3+xTJPDgROz9EXCmPXumRnYQKGdzchvTIbjY9Mp6UVtonlB45dcfLpng6VBttbWAYggm83K+ppW+Afr5zMeHkRCxLdniF+VTJhaxDvPbvWeszo4aU4aQJv8LoQ7iiI8O4TI6+3VIK9k5K2fVdgtLKRbBT0Ngd+MXMqbLs7kJxGANrzfQ8UOQg9T1mmkfcpBLgZ+ro2ow/7k0+Qrcey2+m+cFo9kQf9MHSgdlwzyZlpe+JTT0Jo3TJvls2jNWtEt0iGHvQl+kCJuLrV1KfZhlus47rKu0RW869hufxTNjiEzfZB7sJIHQYPS55Cilu3ua5iBYzRgVUedSStAqBYMzpxjU7xTrHkptaIXxIA/mArPFtkfxUWuU5jeB66acmEzM7mdD29oTmEyca0rn5xGo+KesBnrnRfLJNOSWN5hOj+cRoPsnoDc4nelc7OW12PFw9wKwqMHJVEYFe4Sw/KU8Ho+q6HGO6gUJeaSODJlWCTtcUugrUU5MFoRoJREgmLTokcgq2imm1AgIFA34DCR0Zd4Q2dKxqUWucy2U2TtRCwbOGEVJE9558kg5qAIgZhDPD4GR8ogmQGXKX2ILfcA0tTqlx3zXue2OCwzyfT5fU0KV+5uOof7QHT5SSnxIbm+4KfhxoV/KzZAdocrEYulhKY60tIFLpq4RZh1Z0/KAZu6NFdnXOeG31mPSe5bxCBVkEXPNBoxgZNgLfveVHkhzdytDfhlvpG/3D4sAwR9VEQE4lPVhraQ0vg4GGZA8iHYADA+eyjkDFxTQjqERCdsneXhyMx9HntKbHilrWZSsPvv6luS97+G3L/Mnv223yRQsfvjd90F85/KDXZr5n23/PJgxEeMOmJSHoweCjLvVRm/RRm+6jnkVqJOpGjGgKfczKfGKZxkc96j5qs/Gj3kRIQD2MsYQE8n/IEI/xGHjNZC3rsvo8JCmeyZ4Sam4bVjf5SYz8JKDy4wvK9QjlaSVvMPJk7NNXwUNWh3AAmA/S5118gPadPzSYfMfR5RpGBydVbsz1Z1jgO0aEcoh2L9GdtEu3DU7wOiEWPwkQiUeLAzjXdefGqrTCBEGvtyN6pkvWxhAHOPloNJxAIUiRe4aCCKBe63mZ7j2N/Wu3W/Y+Pkch9wi+8vuBaO2CKYKfuhRMkUcL+83DhPi0jYzOFsOb9FqZvEoRqwiuAvtkM61Af8f9uBe0V5AE75S+6Esmo5YJCRh5YmBVnIzZjTE42tGNPvI7NsV4mNSTYCkPMggC1gXXJ5WyZOeu0cVePbK6H9dxEHOV6gIcluYDHKQF0Qq5O71232ltKdEnJMCkkDJeWGmSMkpVQ3iHjrXjaxQvjGnCi7bIDKOBl3xn7vKUo/7M0N7VGiIDSyYYOU2p8/RqOHEc9Nsl3AK+1lWt1HiLBW2kyyMNCt8dK7c35b2E7BLMbAEayOLq4pFgmeP0UPTlm1lAF9+sXiAV50W1asj2J4B/mch3rcK2hUvskh1quq7wkvfQUSg0EJox8YRFjIc82vLmE3J/BXiDPd2YyfXPiQbm8VunI1Eij0mSM+LEHfu3H528er2GSB0/i0H6PuLePHMITkeUi0gjb+T71VxWysCNkFJUXCYTSpJadDkbHLsKDXqJ2brwZz9hiipsjS4+0sVTaV13fm1EDsX0mNYuksIsqR1SQyqKayQRA3PaokaupnKxm2Ar5n0bY7H5WjpBEGfrImXKZBmbfZMtmPtvnCzh17WTrVqiGAlaQ9Mlp4EkBC8yg7D1hfxBFoOwpCMNj2zhEUT3jxDyT0M5f81yAPiUhHj5OhgjFrk4ZW221HqV35wufgpLVPFiRBxx7+tiFBJW+fHUdZOZS8+srAUk3F2flvbG6Ah+d/rEU0KVkdankgFu1I6b54HU5SWTGpuvnSx1Kl+s+tLnaSp/AfMlaW1sYzcjQ/2BqEYeZJKgSGaRDuXKoq9hyk1zZSSIqWFRPQTmdUuI0bJlIh3ohwKU9WJljc7BsX4ZZkHuXR5nRuzF69CUDn7xaGoHHAd1l/hpwTWxHZ//s4tn4b3SEldhnlWuGKYYDCax5F0eSoVA1K9OttqGUfftIn24siJFoMC0uDUUIGr76FjZRRy5FgF99OsBlAYxeutXi5un3ETe0bFM3x+ORVUUP59RfM8P7IPJGJBIGMDikUzI2R+lcDex+EDf8kGvhCMFIaWcp6aWl12Dta5vvjhnUwh18KFYEf2bGZwbKz29eM0PgB+yDobcS+3FEYvRFvmm2sVgQQkZnNxfPwHptb14YmXNaqTsVMJ+fD7kvtv/Q/R9Ac9BWftg+6W3JpGYZGQdhIBOApi/s1c+RdMmRcSL25g2Qm6qGRe+2OG2JmS5pmyoCRHmT9d0Zor7LOI0mR+wvfjKldsy1RiSNPkDFPAbmJs5WcWjdIFaNRSSAGqFrSh6lIIWue0b2eX4+ecbcHM3UN9NzqmhExxDuEObbdyQ/OHHYtIN4MVjxrHd8eeZ9HMc09shtAjUauCseR5Nzm6VEoHLRkWHNLspue4ddB+4Qkf1v6OX2st4knL1MxvF5dq7BGGu3NuDLHYuOaC/Mu7FrgRIoKBFd6F4jA4uXucl2txvsH1O8Voz6MpJoyvdF7f0Zj27eI2K7ANp+5DR+Q/n83yEYY7hetOvF0Xd/mvVqWhDvUl70SVym/a2X2oPqaPhi+3x1NYZI+PZT6HNeNYPGZmyFPtQv6lXwFw2EOI/WV6E2O4cw90sJoBigpv7uJ/QAx4SX1ZdnCJYefUKV0u0jKT/jI0kEo2OCT8Y4eSwPnUhqS6HpCavlFLC1xJdR9Si+ljT1HbQqqG6FpvZfK8yUaXjXsc7t4u6Iwi18sx2VunvUyyRfP5MQtEeOjBltLkPUP/JKGEgRDCRwaiXlML4Cg0Ou8qlqVQCpdF+BlPxBzQent7ecefx6iaI6u2xuAfxQQDD4G+NrK4xUovlRBam0nGcPQ9GYHU886XaMAkwBEHkTyAGxYpZkLRACPBnuxPbd1vBlbnTvDH5El3KwiNcIBFnCmVQnr9BTveflT2vgzjPmICG9K4C5HSJAAJLfO9dEnTFsx4BiRY6nj0FvMQ5G+TN5rNJOjKtYmTOdOEU7HrYs6emRv5W8sHYsPAiIdcUpyz8xCiY9eZ/Wn1ISzohKjX8iVcP+saIQjrJnrgEu4Jw2uNcaQFpodI/a7sj5Fz9w5B18dA+MUxlzPJ3YQAdtQKtuAie0pwXrzte/ej4RWmhXeJCW2ChHYEgeDWusMem3IAQ2/dLYTlcSwustD6U511pq1WstDeIGXF14YZupeV14yidmj6BxTYUp/GGjK+NItS1iXHVDBuZXXP5mRf5ztptebWVWvBtmwkikyL4/9vJH605n+RxDBYLTkTCpie/gz4VJTjM+GR9aCPMQIXyOFfgE2bKp1FE2a2BVGUU76nPAs3PXIxhCQsjEhSfqIrUpM+XRMM+NTxWw/4cDcueWPZKtNDadbqEvCSjnJpZQoQOqTsZLI2pGMpzz7/h0moWii52vWWmV1qEsHgjKW3GasWLyCJohI/IBji1oDhVhcNbbEIxG3zvE60AC2hpLWFbZKd1mukj6D164WFmtQoB94xYH8HMim2cVuvuwmrYpoYVmdl1RC0amWRUzBP7OxZb5G9ZUw4X9PbeKGASgck9Inra16gMAfJpjyBGM9F0fZ8KqX2d/cb2GKnL4ybGzfrHtpopA7htbPuBfDYGFD+CVaCDgCKW+W18315/ufW4ILH/PMhbgr3lryxX5fYOyQTdCZMiN5Lk56hwta9USSj4Shkp2DwjEKhEdV1E27rl7oxEk40KGpU0SGoi35Y+NtwJXrk3AUoxcFO1VcZs3qalwWUGmGgbSGCUPRS9abc5c/xLqMLi7igR4sNAlancWBz/9pK15l5f08uVgjIsZMYmcFNpU2izO26OQvXjrxA3DYRfLIMK2N+jNW0rPVLto4+fIVcMC3bGzV+xQPl8pqb9y5PIipH42LcmPnY5Vy2If4x65dArfDM15l8t0XrscjqJuQNxN1Kx9Xl2md9k+Q1GHEPt9ps1jSTb/ojutuk4eLD5Mp6mVPQCJ5SJodvuLD4TfGsM7wKWdZG53zA5KV1XregWwDVFoojB449KP0SMKKCig4aMVHq1cugtYUwdzl+W8Ao+k0UcCMvXr+gk9kIo+O2EOPFnzpelOSxfoK3a7Vj0XVKovx1zd5q3kfOl1cd1dfTGtxa7DXdd6yk5IVnglLp/AXY58jH7hGl6uWc7ZRCM3HcuN/OCFGzYHjt6kNLIKAboqXElpYIRyeK9NPA1yMS0dDtsQvksp7y71+T6FvV5Gmic8mk65nTM8pjOV03TPun29hbW5YtkuLop5R302H/R4XjF/w2G4/tlnZKHe5TdOpcp1vlB/n2Lm4pmsGgfdGuBIG3SmOlgSh6ZEhX628hljUMPueDjb4i4KXTOJLCO0tbEc+Ou2MQgcd5yaBpNtLeQt3rxhtM4UpElGGxkL5WPplSwkWNvALWqeE05ehoS7Dm6Nj0/Kfypmp+ljVZfb8MMYW3TfzaGMN3mP3N2pMzcJLbJbfB/8Vf9Y2k2flTMQGKPYgxA5qT6Wvx5cdbqfLsl2JXgMKvFw6z3oyk9Hz3pkT4Nsw0bEjYY599vesudT8zwPiMRzxrUvvftsfj9KE6J0T8c9zE/YC15X9wn5a1v32fWkPbey6f123Hi/Hkjn9bZaB04Q2GkFkUU3vTf+59nClDaFGMweMYf0TZ6KSeeOp0ZW3jE6PcZo5fIwkISr/NfXHO3Zm5i6Dygcxm8cs+/yPeGVI3/l//W/tHwW5sxf2hkRBarcFGankVJKkaPvytulsDIwFOpK/6isvCJ95c+APCiandEBJJbPQoNEG6mMsOODpHovroh+qmYyWEWqVirM0VGgCrRN/221C0Z7xJRt+gLG8eXO2iSS99Mg1mgGeNNeKU19azlR5NNJ9r76cKVWQEYy+uyKN82XQmGCutUK38C41Yybi+Gqt1903Tp6cWrXtZCsPEaknLO0+upcw+4b5fT0WUdpYN3Sb5cr9WYk5VoO5i4r330vrcDCff5Ecm/XCJrJJD78RYWqC2QbyCb0QFfQIPYI0xBUWq9mad+gOLzEC8j3iQz4E2SqDLDtG4GBEom5Fs0PXvfdMwUiCit6DOC/CFgqPximf09wUPa6CeOH337Jc2j8Rs2iuAj0CiYnpi8TA8X5xk86uVCbHq9ZDYicH3W383Jg1gkWm69ENaJWU9U5X5AYuRnSIzukhVM34nNjI2T+Dmn/PaEsjEioflVkm9SNOs44ZIliXy8e8WALKitWG3ImcAQe0FtXbuNFMQ6PQ43DfPBMiYMz0ffBUNwbbyg9Go1nImmgt3YMErZsJzpHkItgiqKGb5p9XwD/grG6/qt1pijvXjb0W3AZtrpc819sl1QpSEfbnMtNiFjKlT5XYyLde23fYBwcU5sDMtOa1c89I5U5T2pihh85y7SMOFQcwCrbFB+hfZX0qnv/ODg1C9S2StUhpJHijh8bO870N6YeaTbikmgGRvHmIxgCZ6DZ65oPwSFAZdGbsh44cvx56q84Bpmru2E3jvl694ImHQZMGkBmKwEmCxCJeCW0xNL0FYR4bCQM7GjNYKHYKAAXtLSuZrwklZ4yTLiJcfHgWhIeMkSeMkSbpHEPbURLzmS3tgDHkm9KNikVxUnv8YYrKyyj88e6hGPOrlGk3dZ6wbEx/hkq9ZLyIvdDO70kekCuISQeuRUTpKKVZe+ZSOM94gJtMgnnHiXQ3kTSmHOZ987Kz5pd5c8N+KfCR6CoQdBQoR6WaWVMShtjhuOLitNkJ0RdaKaTRIMXA6V3mWiMCDLRBeBOBKkMw5Ela3CjuVreZiqAavw91prNAhdstRQENPYaI9KLPe2Q6vlXoBKFrcFlGxKSYxuGgpJxUBIwvSqZGwW4Y27Uh5UtsMytr1Xew01admLbBbtrg2Wkh1ToSbBTvlR8T7DDQQYB1JGFZTqnCaZG7EioVV7bdQxW7xE+hwEJ6t1mK8Zf4lPLoprxGZpdpb6LG7FjuocUp34gT6s+AoCtb4CjRK7PQ+87O3uPcngPALTPXEEpufb4zdDYDKs2ZF4QCAsdyEEZtkjMHt6LS+wlu9XMNkKnRavcw/OWZsG56O2H5zn/z9xcF4zPzgP5zfnpwZvzneKwO7/fXU+mkfn3sGr85X/Txyc7xOrRQL2zSZEfI2ZAuwRPKObxusHtowKY713aC+CYq4F7T13C07cLyKhD4b1f9iEQG1+zkirIt+QZyA9KBjFS5SsenSF7VJZNSWan/tesaniaoDE8RYbrKQsp/TYijduPmw5qN28q4jjFO5hSc0jrCKt/CQOEMahj7tTKP96cGAGmLgM2COULYJhrD/i+3Rm1MyaX7CTjLwK7hRQnm71s05C+liNftiT9z1w5pg5IlNJ5q8dA+sEsva7pw65F11f8/Bdq8fyj6N3TZzocq4FqcS34NVaNYeDi+V4VeFCc7eTxQ4kYJH1JgrezXcJb7coEPTUQAx20hw8FRG8AGNIQ07x9qvmxMxFgchC2FmFGDA2Hom1sDKJT2U3aVassrPohdpbf8xYd6TcyBQmolJPZlNqwoSyKq+HtOB9ig/cBp4tJ0enDZ4xnDGE/jSGB6/xIXpikV0YW3dD3L5o2cAfLGdqh20dBbvqTp6aVteA7BHKcGwmm4C9kJHgTDsIp1RxJaxQBURI5egyh6b2hWQhOD0x1BtXpZAVHfja1HdYs/gpq869ylxvqjJ/GgrzUjq69AQVZsrInZ5cf7p68n+FFijNz2LDaMzVk5nHm4YShc7wWxarp0Al4sjCZJANLEnbFCTyrBIB2MwIXHBmoKrLHeYD4OwCpUWfk6D/0ozFWzAfPKOrKppg43WL/rrF+a7Lr0WcgsjGMPjxPmNd9NrjWY+muCahpPEhEwz2DFNMoY487u4iQt7d9jR38lUtApmeWZSTcQcUxm+LP271Muac/lN7JHbgbVvX28fgR7a3x19/umW98zKvx99vX0q/73M3r+kqSFQdxodo3bOtOwCLXhFsPOMWBv3FqrcgzA00FVcfPH2YSbQP4cJ+9b4dRw6tHnvd3//oH5nDzBRY1H9jTEVYUBfhWiDC1Z87wrVsi5xLrGR8a47rKMmMOnbiNBIV7KI+mypUc++65lSk/J4/pBc9YQUWtVet4QQWEza0wD1ZmFNQrExiQzfNbBqUsov4432fSmr+w6gOwxmdcdpU2qhQ0atYavELWY9lWR934a17wliBr2N8mrcoyPcm6XAvCWOoSi+OZ1loHGP49a5S+/vU1I3YPMfcxlbctbD2QQvhsftxQ7GZB7BNcJgHsR8NiiQLGIN3AiyXZq15q0P+faR3MrhOc3nkHGh+1umb350idKAzWZbswZ+9yQbP6B/82d42qSBlRbvfGnuE/xi1jMX5irYQDSOhDjPoQIZQKQclV0FQy/ieWsb31DJ+hlrGD6hl/IBaxnfUMl7UMplEOGbfOd6QigVpcm9Hb5C3x1qDL3mAA2SayqVyvtBSEUaqRhM3j+f/FXeRuWnV6TZ8XMLrWNvUE6biVIBeGQ/W/2TMOCU4MltrBu+Omd1IAVXTSvT1o7gPYJ0ShlYpBACoCGy8o+afCfHKHAJVIgQKUJfg5xNGRfd5WpjKLkqKXwmbyEvClVg0MowsbcvmZVaETGLZ4xEiwgZce6KY6flK6tbACkGGEHj+DZBD9XvNkFFKmbL44WdOZ09hhM4ikwH0NlMPT5yMK5Z2mhRsguXSbEynbUNf3iW7dkymzUlhP1Np06WU0S94VOQRTuJwKJUek35updkWCEUBgX1O648N70niqdbAq5kSSZTYsXM5VCIl4rEKtemCgN2Vopk6d3043M9V34hfnYHjnERJvUpEA5Aqfp2uibwiczwVsGK4YYWUor9fGxNio1Wa5v8Q8SoRqdw8u65/F28vrxGMLK7ChurMaxLLe59zHwgoxclMfbqyD1bEilOfUyHgFQiZ+SSKP4WDMdgSqCgfUdE9RMJqtHv1msAfvmt/Wuaaol+sgMMfp/AuLRB25rIj5Ypy+HvWWDNI/46WPP2u29PitC0BqRsSkpE5FAEA9GTeyNzQhm9xuye7WbA0xmAvK5lkjew7Evv7pkZ9U2QS9WF0/UpqlGxIcRBuWKHjLMy6bzSzNBgRRs6Uq0WdFmj9+3XTyaVK+sDLKm6ACJ9ksFtvl24GuaMy4IVS8ZlM3pFyNiFXwKRiDb3aQjoVmjPEmJLk0EUpn4uZotITLLQV3w4MDZbPDHMF8zTNThlAUa/FQplwhfFK8iiXahIQ35sVU94Vrvwcsyj7pv4l0N3Uti9z61sWnXHWGOONleTRvjGWlh5FDL96AB9S+/MfOoN4pi+KUwyMne09HzlDd0f7V66Trq6eFsiY8Uw6P2LFGrnd/kEnfmn8DRRx+2Mf5u/3FKxg1BLOwm9+rImWj7ZaWtaBxRdhjCED8y7uLca9oEy0tr3rTvAKJ+O6hSXdKKT79wzxtfgmIX0ZOEtRUzrOZNyj3EpIfAgwxmuGT1Up40Xih//SOZRHMXc0+HUjrq4DcCXeyPOk3esqoSICaXB5S1LyUQ4d9goMGqdLqKUX0WhscwOa1WUndiwcY7E8kUB9Z5VUi2sMIVaXUiOUqVy43BkMcJHCgmSTljnlEia9Eqjf7dPeDlh9FUcarb7tJUKti8gKjlnleSxTrABWQmADYsarRnt7ES3HvX2IAShxnatELuCav9XUzaA5WnkcnV8V7yAnPDOSgngddVhSJ+SRPpfw/Z2n4IEuIbCkW65OGICLaOYWaYfnzhKWQVD8lkKE3aLNS7T5WuHDXopXgkEI3J6kznupO2b6FbpiLqlIQV+Qgp5h/6Ecyj6hhMmijOmtV362+YSVe70cSk7TEldE4XO/NXZBdOJqKjnZeth4cphUOL494xnRZoft3snPloKmi8P4EfO/rx9l3ovisJhvcJ5YLiv0nVj6TP6ZnhLYmmy8TZlODDa3ND/oaVAJJmWfxa+X6uChdPC2mYPHjY6eNOnwMTM4DvJrt+quCy5yTGZq7t2k5JQ1TEa9ffOVrsWf63Ml/LgvXemVphGh+b0mKJOYenK/mQ4MpzIqst4D7JpRttTc2oMztQ3hSyZfLgI3zGhogOnou/Yla4MWsWxfaI897G6NrT1SrLfH7vupo1cn5iSDCNrYpuL76RsmLpdVGS6rqaVmwcT2JgTRmI5ouJr4QWNBWZmTsTbuEXU4WnuGoYPVNBHCVXJVV5+auNj8+f8o4ptJL7ECSfsumHzpDrth6782s1bsfhmMdqbWRvXGmWypq2Catjk+X6bpJx6fv7lpmtgvs7lp2so0bZMMJtN0DuuWadqKmdTSNC2GZQbnICp51R5nSERvnS7qt/VSN4ZdMOIUfb4/G5UgNZUSDj1ZKZTZxMigPIpagMmqQhksqzpUTfywjMNFrZQKBalwSHmr7KIFGWEGtuOpla3YDvOE9PLYH5ouuMoyz20BQ5BiJSXlpuAEn4IT3DlDNhghfO54jS0C6IKeBxarRUC31DAb8ec+x9UTJY7y1M0lzMMjucZYq/kwBB4D828ZHMMQrKaoH4AIbYZefXc6mDj9lmn6Lfvp167zJecnYru4wRRGpn1gpZmHgMNDd3Ms0lwq+nWPpORIYxQd1TI5wcrAVAVdeJdRqxZFro/4qpMX/hOGoRPJ7JSkiGj5m80rxGAVhz/CbKemE3GKT6cpfVkftiS7eFfdqnostVLmpXZq1bZsF9ZsMouNGFA0DiW5WEz2UwuPeZdErsSVW82asLAA9YFFo6EhSyQr9c8Za464tPIZBooCMVbAqm6xidZ02y3wF8eoH9jQT7CLsMOfXh2dgDWa57jgDx0CHJVG+AL1HF7PG1ZC0beBQ5D5aOMzySw/imb58TWM0R9n4dOenLpr8bhX9921uu8w+nN9ijVz3xI7GH+Cx6LaKuiiPco5y+5jNoO4IOka6FDcHNNSEtfE4Ab52U8aHb43Hz5uZo6/Mh2/Px+/b3g8CoBknccB/rk8r0M4dm137Gvx58X9MaxsavdBLInYQcBnXhJN+5BZa97J6/2QyZ8JbNHKH2+6lmz7Y4nJFiBB7ta/P7MCapjtBh/ECOsh0ni1e2/WIlApz6FF6t5xLM0vYRkVfCjeOd95Z7WUbSiY5p9scLzGMGpSrY1pNA+jxE3MIGPyv4mzjrI3dBgVwBslBU/TQC8HDt0LH9dkH4pBgGiRVnNcTv5BzeA5eFHhzFNRkbMGuIDkP6S9A9/U4AuQuEh7YGE4ByWNnafI65MLO29FQS6mtURMNBMXm8M76BMEz5CV3stSP6hmlDNdbhdq7V5ZA0R2z1Nbw9uS0SVYMYXeeyKGqtjmV+xy5vtorYLRMNypaxjxDjkqtT2PhVa1lDIKbeBSTmxImscyF5JvHsI41xgrdKWz+48PKKkFhA2vjBa8S/hV0w2RSaR+t8lxSHInb0w3Bv1UrgPOtMGLhhnPVMHlHWcKBe0+L8xMJU13NpTkl06WxCpNOD6utvS9wGIECexWZCeTDwGhbNm+Vvb2Nb2Ws1zXaa37oCGVKgiYv9VYUakml/Z8ap7YlCo0bxWt/U+ZTRL48JhSVLY/tIF31YvSdN7HpZlhzkI0aIIXfVgSeIh1NzKa8kvkeKEIQfSgM33UGCNsOL+1GSbacIF7DfTsN//N1yl1wAXqX9J8l4bm+HmG5nhE86vWI5vV4rHmla6eVzKM1IzWdkyzD27UJH7EDOPfabVLzP6lsBv4GhRE3Tax5/ST9kl7htl6luwwV083l0osIXQSDWs+Ze7yxKKRWSnFzNxfivJLFybs9FLmCfKd8MgF6TwUCZofdVs5G521U09ue/z4ZeRWE1/iz1uQOoy1TErCvwW5eLDzmCWDQgI3/x0QDyIabXdS4LIpm1rqaIoGWIPhlUEfkLW4M7Aps6lft/j7iAUzIcjSoeqWCGhdWwMNb7Qv2zLx1+CxKFSljLM6+wwtcJzTP0hEl1s9DPKQjKAGjSQyYGD1ZoNLYZyUAYuERwuyjSwS/DcBSN7zoEGBcvSHivFzT1OCStATKWSN5k6pNd1MT5BqF/q29VyJTX5e9uUuEn7VZGYse4SiWCwYrdLSIRt/0awGT64LpqXHflVPxskw7UU6leuUqGNZJ8pl9WoBIxaAG1NDBkj6JQP2Kbiehs3N1vR401VvRR2p7CjnLu9C0t+MufxCLhzbSR4N9gDDgTUeozwd4WiTdK2y07XKYOWasSE5dxREnHBSlulcnfwzBPwmMx87sUbQ6Lx/5heMtTG9pSKZaP1mWATsiyrbBTgKNiW+cvBl7tKB3TqwGwcgzwIYWqwelZnEo0Y41B8L7Ml4EBdVIS6qUkAUnaAIhHLSlSVKp4y2eueCVSxUnwaxEZFXkz4gfB3+iO2TVmD4f3o6Y4qbdg7Lv3vu9ZDD8s9H31WQ3IC2TBx+PMrjhga5qRu0cDcuGc15gmmNVtFEfWJgyzvefhJle06eWgf9fPOrLtYZEaZzOFhaAafjlUkqZZ60+BaePnQ4+BDLpYZp8C2jMBN3Dt4pDgrVh5Ro1K3jfJIqr0zjHIns3EKvNSC4FYMFPEYkn5UZx3acuZo9lLCKScZTrEFuQfKZ/FP8WPlsglUUSwcz345isWOuMaGgMOFNSuTm6x9k3xVCRaGtNUi3mPOnUkFrbXID2XWKIe0IWxHMGXFv8ObIHJJqrqFmmf1nOlPsImaXKb7YFLpR8lj6Od+Qk7cyHXK8GbBQig2l/l5Dwh3YIDCxv6Po0rX2oQv6ZMogxp0bMKVcH+0ZXQwi3230usBPz5w++MillWo0HaZV2XML/OY029xppvacrStwYkVf73+fWY2HyVUsKXPWxbJNYVACbNGhnSottT6lBzQpxpGlovfItXvJsg6CiogU+3lCyRh5FJFe06CIb0Pd7Nc885jNjDC0SZEOcaMlMiUOFDWM1C6p/iO2RcrRLpVrlFylpFRccokV8vwNKxVNiOMgH17wvWemas5KF5MIUFJUWDXNj5zz7ei7/C7YAnz88rKjWs8jzgBDAKDytF/rSeI4dapHsgUs8ag/qDy1g1/XQXAZFtydIva/BUjF9jbw2kJ7Gg2Y6H2S6LzuBYfIh5NzWlpAHu1dMzm/63dAVp2FqdJtYY1YFvd2+k4hfcchcGVdE/JutrU3RdHRsS4BcklzNjWmZj2fqlkZ5cDvKeHnj1NBWrKf8mnofcoE9aPQ4nm+Tm6YtY/mnwErLMeKOksv+2eVcDv6nqPQE1lPmRQZzXWe0eeUuOdk491ZDtbVlOYbHkgputs3u2D948YsUGeVJUvh/JgYAJugcVGWI2BSJXN6iZwF/M6Zs7LCKriAL2URGBhRCYpF8Fm2OPQi8OTB7xIWYXwMPrmOakX7k75It0+6kAE41ci0oEg8zfzdyT82Y5Rtf1eUoYY5ZbHKi/ffRZr/9783jkik/jEp23QLzgaxrM1UuWaNEwWL2t9+75lCvxNCWTZ/2xn3adDHb3ILzbkmkGMg2/4DFTmbYKcQKPsE6zZZfTS6VR7dZGNc6HKpa30MxKOKPkYee8s06Ej92zxTFoBMW5nJN0zws2lMvRyVg0xkTMlI6pY7KRfz239W7JS8XUJvnA61iEZ9vhesRWW8E01CYm4QAqMUM7rPhDFCaCYsqIMh315Nuy8ZNOMv1BeP/9TqlRjRfgEuyzHftEq+ZYlc40OTMU9CJZzW4V+KOuMPZMfAe2J7PHz/ML/XzPldKZySUzYgKa4SLIdgmThKTH/NWvtbyrC8Ay79eEHuTh3yt/B12v6CFcTexeuwCTaoEz96gifuwoldEurQfbolawEiYAUR+ElM8YZTfIIChWJm8shzZms5M1GWi7PzerCr9saVPINKwYA5TS3sHLTAaY/91zHWaV7Lu2F1lCdLJ+41FfOcvpVYjjm4GE7r303ZCuOgnEQmJUYUZwtcbim1irRC4eFynr8pmZIZ1p5ns7GAT3zhyQQrCBSJcKt0TrwwK9d6wWUXkulTUmRiHfohM0z1DlM0r86EU7DTjIVWY3K4pTTpEQGghKo3AR0odFJO/k5ZBR/fOFFLM7EWv0rFplY4AbLiTVPfHDdERud8ksKW+FqfoxhOh7bUJGk/zBGlzWUv5WyS5e1VyWUkn+EUskav5WXKqW9TqmThK5ZikJtl9UnJdia+X7UUpFJk4RklSs2J4aeMRpfbynq7h+RIe2jLLmFOrK9BxfjE9h/wUQSLbTf/xdT1KWPMcJzh46H+x1SMT+VSOCS8DVZU9qwUFQfbVi3jfK9Y6cpIItW8xmK4s5yBO2BBxccmVV8RnBpir6GtibGxA7iChvZ/w47e+S/b0XuzoOHzkxvnSYDGrrFc1771DFLPTt/EzU5VntdvQkmrCRdtT2D21bD9J4SlxFDyi1XDFLEtFzKTVfQ3pqk1bJhaX20IL7RZqrX7uEKI4BMRvUohnDKfWqZ/YQ3ctfwiKt2h+VW1s0Vmm9KZb2PuuZz6zDcf8aycA4SaD3KZkt9Zc2nHZKT4L1KzDEz+Ty8u18oeLK0IilqlocEpltUw8rTR3nb5xwvuXaW9ZuoVmapI2L3ay7SkL1yWrQB/dt8drKZsiLjY3n38WsAECqp+rBjw56rrVrDMms5+oJFu5HltMOiQxP1q0bzRxP9PTBd+S7LOkAuZDpQTeCwkK8jsCWHjCUyainNUWYXwF+x+doFCw8IsCjyg2SnZvZvjPlMLlJl/w5ErzISSXHnBxiV7f2L+Y5zWC0SWGw+wu++HKJBgjKiBgjV8U9qxPRJLDHMo7nkMpkU+o0hV6++Z7eF9/+we7tnQwT3qH7fz3duzsXd7hp17Wf6UOAPRfmMOY06AWaZcWeVLmewxNrDAHcZL1R33waXjPh5vvolWHNxpNvOwvg3+bp1CUw4u051n4nm07Iin8S3GuKOYV1qvQXAZlu4IV+drMQ9jjwJnxhB0cHUBTjV9Zri6y8JMMGnrBFenOCG4uslw9R57arAZ6MStkZ/qQQ7gUKSuNFnDVgNxzxHDybWNMrYHDuIZYJ61oUDkQtFHLhR95EIxE7lQDCIXikHkQtFFLhQpKa6r+Gnye/oL230ls+5ey4kcmw4EmPJStCaR9gufLLYYextknjGnd3n/eOoMO2+k7ZUnQitL3GluJ6GZ72AGKWNfjy4YDTy2r9BTl80mRVhYyPUw80C1GoeS0nUos+vfAeYMG+o6gnvkyJytcGM8Q2g9q5Q5Rkwi5TUgJqbbua9+vcSQUc9IVz+UHu7DZkASiRG5P+ZujX8S/5ulu4B0Pg9iWyCWpsu/V/CloVOb500922n+koSQy7ZrMPi+ScMmzTRp++qaqvHsrqYCaPgaztNZioGy53gMdp7VMndTZ/R9FZukF5ukuqnWgu/bM2hvrpebkku+UjbELjWlbBYpbtohwEpGB5L18SjOPatbkEtJM4KCHmUH10sRAztHMtutfuzlnx959kxwYNGH+o3Fl/jxnL7aKEd3EimOGeM2ogGrPMHa9q8KefDJscBdmxBh24gHo7zq2jveEXHlW4LFnW9Za9k7pl2NBkjGCZuOD1IUugYBwhJp3pB6EDrgvViDCrEG2RwgIbKgQmRBKgVFkM0sOMqbmeDMSBL0KhNsEvOSSBJIvt5Hdou7R+bXdhvT2JoBd4+Z4e45YQgplRRzOthZpJZpX7o/mS044Y7XIvH7NEqECNQA9ESRfrFKksiM+rqk104O5Y5MrpCjA0a/8U3o4NUrXNKE5eNkoZdhSA+NaefnHcqD3OA7RREje2TzU2jwATvMd0JDF9Ot+ngkqZs8NQd0c43mUx4UbOdZg4KdFFtSQXJnNq/zcWf3WvPTPspSw/D4UNgjq0WHaKDMS0sxUdh5vfA9bLv5btPLtbIayL6izGayr1BVlUewSMQlQXsBgmSRiEsa7TUMAqkFDdutz9O47JeQ9NxJKEABlbdP+VZHG5OlXB58wkDSmiIlOXCds51Hk3iL9Kg6siebiLGUVpxVebfPo3//4HJXVAdX34Ne9UluyhkRZbRRRBnNiijjjSLKGCJKGcdBIgp2m6nVmb1oYlN9w9IqZ5Z5BaE2R0PnnRtL/0G9qPhIxMADqrJoETyT+ts6+5XGVKmmNArkbBnta45HYM6W5jVmEmst2UwJ1BZzR5mKeWYB1SIliYhEUXY/nt3sPzHiKysaMoRtqYDOH4/HozH97DSYPQO5YkbD38sWMY0J0x8P+hopX0yucYWkpnQcN+n4dCUc9ZqkT+7Vl0ESbo0ef8r/41L+H2lCBkV+psiiqJwpcigyfRFPAFQ1qLWPjhF4HZEL7SfNgbXAmtH0kxeo0XMMV7PnmKJ+nWIB2mMmrTfyJq63o2+awhj+tIJx9BsJDuiMCPIPkKYtpr8wm9T9ZtRdY+KlIOSZhMHYK+UxjUZnob61J5waXRpL9bfNrE2tm1hlCi9IO7AI15abg+uaGbQuriK07ixp+PJmaF0cI2m4myUN/05j/dBblbEotrkyofr0oi1R6CIqAIYyCnHD9KnNvU6GVCFSZ4m7xyn2FYCDlMchheT34SvJMJj79e3Qsf3Arm25dJhvDsU3R0goJ4foDT5F9/O7XSCegxuMYjKPu9X6ZAROFNlz/dF3YarZc+Iw2jp+7cqhFL4bBXC3+qwTU/q5o8QdRohlKVafe/Kuw/HPoZ+tv8m4nt+uZUCiwT6FFoiFkKuDi39uXS6yv0+f78HnoUMEJy8XQMJJBtFdX5nW1iSpYV6hCqIl8b9iakoZ1qca7VmHj3JbyP9Cdbx5gM3v0ot/iTJlCSuWvgNu5Ftjf70ONb9rOh9hL0tpEbRJyI+igrH9rC0ZE/IZJ5YrlN3dbPAylspUUyqPZtlaZRcaMbHWzfF7jIkQ4yeNZxs3L1g52N5h155jPocp+D9njZIEohHJ75Km7G/Pa1oGfa4HGnkpvTJbeGL9nciB5+W3VwS4MJUCnhIe6jlrBCY0831iesZgow5XMwE7VbXzuMu/Ptcd23UnpUbvumPVHcW8TdxcdwgGE4MA/auufxb0+qGO7buTqspzlsGz9fHuKUkvRKt2X58OHPeRYqfp7n/cEH5KgIXvGUwFjzBK+yHSDOZO5DN+dnExOQAvZlpE9FYPqAvOkHVRmXxGnQ6dblVGDhfdsWvwvsbT+CBgFQfPtzhkMNjaI4trKmuL9IQafHM8uUx64jlR+SPmtalfqpgEc4ovZrtEFllSbrz/b/l9rbqvOH14albvc0fhfwHHxqFY+pqjR7HxR6dF3AYXjx85HOEyKPxwcQcmh0CE1AmWHiJnxuqx3/jlX4pEGRiG/zTLvD+AXHa8P4rYZghNwcFN8weZUcDSSX8HPmN+5ZOyi/spt+IdeOjsmWOPgnwisglSbLCBT3f4fezX18F5d2n4dahxj5MQ0bKePhcIFfKlIMec3nh+5/ihjxyVZt7QMrga798xdALvL5HLCua8HRYeOGj4c8dNEccTXPMnlgw7JnDJyUUk50SR7Yr0cktwLTh10kczdei9tLdbV7hoYqc+bMzQMCKHOQKCCrEXDAEZMKoocpX1Uqb36pq4bf4r50sZ3LkaPpVLYdGlERIrSBaK0tJ1YmZ5Txwkmb/KNK/1Wk8tG5mWkI3QSWW0F5xczwtnDTnMYS8fGglpIRyaB5mltMr9uIPPYSZH0/wnwhxhndd+FsFqUjonxqkQxmoEY7XyG+cr2+xiULO9p6G+NfaArc827NgwW3R9i3yYXYu+DbigcniZUJC5TIptl6hZLjWBaXkMHvE7wTkFxDJwcTZi1Fbj+j51UhcOT31MUhO1HmgYGfE2vqsXEeLoXbtyHN7l1YvvOiE7p7m8SP/7hmQ+XTUnQxFzt7bPvfX0STzJgTU1ovfqb8aCYKTUMemKBDzfbj0Qlzt8hbcfbN9+J5WHRDSlnLdILm5AqO1K+oXy82dDNZNuTgVApxQVJeLnFDOu0iPW0837NHcfpV9unT0qgJVPcCvQmgOySLBjpmpYEiNacU5GtOlIUW2jYVRbPaWycz3+3ADjR33nE3V+JdfXE3PAuaFz84J+rUOdrLZ3JrZ031RTLdAoho5LOpqFMhhyDkurRZiDgAjxuljGUgpo+UIxi5Oahb9BGoZJytYvNcBRCdKagxrcjGygT9sSheNnJANGyePZw5ft0ocu4BnecmwpKmanll+Pn38ZLGfdrzJ2w0Jj8M1h89d4x1/AW6/XFGBxIH5bzOpnu7j22cQdPTqM/75ZhtxNpZzZe2HHs5jCH7VuY+JTsljPJ3YuMhOMzFCauUtvFB8AwfgL/PbbB99zptDnn4xdEb0n49dWOKy52dNxKxC4BAc39rbFvd1DogWAFmKYBCAVRpCK1omq2Eh8uCgbrj5aRAb35vVlX/JoZIdgyTeZsoNXpBTodJ2ORI7hM8kOa9iZWdk23+PrHGbTC6A6s6ZJqIuETkOVESl3ZBi28FYjvXuAzCKUqzznm1dS1+qeFmGQYaQcT9mcQ7AcwEBebxvPS+4O/clQjvpmMzqCW06qFF78vDs6MmX+9GhPxH4FUz72F44cgpHxBJNJkDSZySRGYeEIEpBej3jfACvk8UOQr/wRvBVHCKWubzEmWUZst6DFIYtmSX4d9iJT1BsjW6Y2sUZbhpq0Pi13GNW40luBx2HcBH/+gRTOHRQAcyK9gWc62oUCNBJWIfRfbJ+vtNFG+WfFrHCtNqz87OJGzTA3Ejcl7oROnPnK5iY8AJbybxpvlTRnDCjI6Q443ntT1F6hqO4ky3WRcCbFiprmDjfH979k5uoX56vf6U9eOTbq9ez4nJo0tIN5cKmj9sPtCcYav/hCwfAJlqOZSJpmKFNSsCBjfr5s4MzzH4duOF4Uqohr3aRIUB7m5caqejpOB2tJPi2gJtGScTutwbSB/MwjZ4rW6qRlmEGKYdDysfSMdyeZTRJGVoUEv3IwzIvzvB0nEnTOIIHx8+3vD7nPFS+liPrOoszAeEIPGRbP/PQiEi3qb+wzcGS+nZKOMsOpxHZTSdEBzTAGzbs9LzOMsgmqV0uiKPLEoTTnKcYQKzVklGF883kWqu2zC1U+wws/gg8ARshEHxsM45K89paQs1VgfuZxb023Zt1tjO1dJO13/El8RCuRHn2SRf2UMCH5NjD6nOGfKinQaCXwGnq+ukLDQT6aHXrBUVHfqneUGIPIE+7IQ1FdeCiq6KS70FjQIdjFeBmFEvFd4ZLT3is333Akbp/BnzJvWN8hgUpis21/tSiIUnqmJJADHyUZypBsFaN7kkKSIsb6MMaNr71MBXyNafv7x2T120YBXJfMC4UjFIzJAkKyCFg8DyczlqA0LoUOSdUZaAZ1L1+EvgdD2I/QPIUeNgvw1uhh2/SwdQObf2e64aa74aqXOXvoctCHt25cCr3iJEb6k1A8y+46JGw5pUfMxZQD997U7mXsNKPx6aojwTGwyVMKtNGBbecxjHg6h+sjsxgnDnfzcsYOzg62Ao1F9wyBv6fGoB2N30KPW9J8ngHEKTYwDbYo3jTYL45jTdW8uCopeKJXsFJWeLsirukYFsRdR/oElgpNiExvWGZ8C4R1St2oa9WHZh8oCvE5fqZuwubnig/hlJ7k9vwkC8R63cQoRPzUV5YomjlC0V/Cm5zhcq6a3+HjlO5dzGm8LvnV9TberxRJ+JzwOV6iT7E57bYmP7fqsuY0mXJzahWFVuoYDaZdEo+OJxo38w5f/weMtBhOOTmmVPk+mN6fZDb4k0zG7OOMOHqKU+LEmUPFSvZxQBB1M9SNzv1WpIWBGsSklOlP4qO5oucaLFsvCVO6SxCgs/k7l1qKxR24xSrySI+2vo3OgnMb8xy0k86Yx4BEwE66UEobRtgMLHj383W4kAmv/nqMJTXoZmpaG5G5Qaz1hbBAeGlSOKppftNlbRbu0zk50EgO7EKOlUgmKk8GPiwnQ/4Bz030jMIuJre2nTNRlG0xQxPrhjSxUg7iaw0x5kXGds4Dx0md7DS0+SynF98/o5AJOgVgZSeBw8YpaFXM5il0SprZTd3Y7A4m/sFNYQojvPCFlOWh4MQ/6UiDIw2PZCKRuzmK/IUt0IOrRaqxnejE66Tb3tabueWw+btiM1f6DimBAW8jv/D5eHWxxaZ49VnXPeeHhjHq9UFelP5qjYk4pIVI6jOGB7PRM0JoOvW54dXiuXPyLR4f68SDuOR/Nkb3uXl0eYEQ9ET0eYGYds1iiIHnIM3F22xLPC11nDTcET4W5SkpvsBVzceiK2hVT24KDzkfypRu8mIlG7C23rDBYV6sTGGSgi2LtKk/znb4Sn7A1wdxf13OqCmx59IhXc+r4ePn1jrukb9Cy1GXD5Vnk9UZB7BvW9N9D5BJoQAQBoiZ4+uKQeRBGkU9ML58/YOTG4tjcCMr7UqVLrlAjMBafjmnrh/gnvGrEnOCFAel9mPzTWp+24bmA5ofBst1rAl1fXO61N72BC4EIwv605zFI27e6xhFpQ9gzwU/AJoY5j6AS/gBnOHr+O/JMfH0YudUrqLB7KfbkzW7v+tkj7kAzMW2luxECuSpv7oz3HnRUsldJL5FxaMntmZ3E0rJiAcBPZMvEgmi0Bx9DxZTaw4X//fZJi4rzrwRPpngLU3vFqZ309kEDU3vhqZ3/simvyLPu4ZX4U3YfUN787Ltzcx9QL5OUhMbJ3ZN6OeM3r8hkbLI5+C4EqXw5Mh8krJalzDxCL4QyluWDao/w4yiHzFlyBeJwwDssXaOKe5+k6e4CxN+LEHkCAAibja1QW3hm/2S7lI2XQrtd7r6E/ATv1KxpJteKbmK12elQC1KlKpj3KYMI1soEWKzLSimSCL+U6TMKDGBEG299P7zDJgC1PKUyULfN15Ihdj+L6JCdBrDN3D+pMTBWW5iZ3l22F19D3MCJFeF4YKFhWEOiFzL7Enx5bj8aGe/8fNNl7fb9Hm7g1JTp6AlQyv9tMg5sudSYuc03znjd9gk3zVjm+pCHsnmgTLve+zflhlh+JVdkImFsvIcg0woJCuLouXCrCyaBgcvb4FIpFjU/KJ+JpMWVGrew5JqVwkbA5XcKp5GCqm0dQH7TTa8/UcNuxvqEO02MLjAsOZ7a7kPjvJphb14FXEBIKEoQHniL5QJMHG+Sf9WTQzujVnKkHieOah4D5IPZV5TDQ2foZ1F83mkzjMtzWT4uOQRAuK5fpG19H/FHzm+3mGxg5MGfxC9f2F/j5e/x8/4e77+AsIYxa3ZmepTFb76dSipjynriE36wKxfMDn9gtUx7VWwOM26DHO8bGxeog7am/XMKH0yH+yM01WOjGBpH3fZPi6XtVwxHby1qvclUT+FHlqAZV2r9Q1s1CvBrJG6oBVW5V+t7V/BR9u8LAn01xh7ROhjc43W+NX0KB2Y+TyuBKYRfQhiX56ijk21wN6Hh4w69Vd0rrCQyXy0+O8Q5l8rGfI/Z9aoMI+j3cZxYFCtWVtLEwFE1rL+//N2hzjQqjcLSwhYl0wogrQE955V0On8KHhwKNDlCQfXSfsG+/hu0jV7GbuTOSh3vM0B3h5R4ul7qlJFiSmsyP8GFYOBdWRA/H6KvAGu4MM3YEixdwd7uBe5oZ5vcuxG6vLNxylz/2wUvwNE+pUohNdXG0NhrpkX5rCovdk/YZ31a7pxqC6ggWja7Vm4tl2g/jawcNX/LslSszgrm3FWdphsXhgpKy2h+0Tc2oxUFVxKsfxv8yzSvSucOsR7IcOapA8tfa55k6tTGEr/gszLHHSBJsfvEEDe+WuXzTmH1KQh1ax4mRaXfc0vOdmckxSe3ju1P487m3WBajzUusR0mVEgzczBx64zhsxESSNULmlDpq1PwKcBSVwfePNtoOAEryXmcvHoxNobLY1P7NG94tN5dByE83EL853ic7IyPGLeFITE9IS+vaNZggZEa3NUhuxK0zMXD7FHxJ0hDGIIyBOngno8E++pHtdfqVet1wKHkQMP+3NPeJx2qOsljV0fxYckX3QH6/36As1/TFJdW2R68mDWocVwOP2+IX9tkfhrC1hXdQ+c+a8nVgccbab5M9IxKtC1j3ZrXlmSVUfPtAtz+3OFqm4dBrXFOZeZ2V7ARtnILNLBaoJJSZBzSl2n+1ASZGEfZt4s3rBU3Qccnv5N59JIX6yh/trpcI7X5zHUN69D3/Qxqk/dJCAD6E3IPrCNvc7LKesNpcfZ3l3D+Tsg6XRi6iUZBDA1p0/gjTg99SePE17mT8qbYWPhyYlZTSBy01NSbdIaG4mNqdXYGsneT9Bcz0ucmNjYmtnY2v/vAl8kU+d/yl/jakHeuMz4p6wklOpiWgL26Fn254Hgf6E/2r485qhoP6/5NVztIVe2+vK+PEuhm0TH9HaEHVOTJlM8zNvap6y1txyYFutEJ7cLa1yUGi3Uo/adUcNqvresV+e9Ab1yRy/A6VVSk5njjIvGjDssaopzNVGpiaUn1gRWHNPJKVmwPtfyZ3goqitb680raahgAOQaPMPF/0MDLv5mIxf/R1zm4u/5d64afCSIh2te7ZnkwEQbr8/DOW5/9R4N5wt5wXmF9Qku7Jlzo3mcS0fAM/sKoQRFH9BRUhc0irg+rbyMf/zalJHepWgfpJavZ5FYsZsXanPt/G2+cK7JC3dz7dPopjtK3x6GnbbG5g2eD1LWO6GwbEJH/JyfTyBY8+kH26kv1z1B2zF2/OZ1eqNx/WW0NpwTzatlcRbN6492c4bNyN2MzP3/Gpe9Uh0kMRhsSl5XSMRZDL+cUD6U67iAi7KFnZEAyK81Zmi2c6YeIsAmOBd1DCfE5FuyYIMH+c/qq/7ujf/wXT/6B9/zuqNHVp96T/08zZEdSlRTYYoqZKfnzXSzpjxMaFv1yQSiHr6vrK8+h8q6NOs+iAoIVs1NVVPhJ3LL2zHoaPn58y1TdBs2TcNcLN207eREOWc3d2xo67sdoWqbd3PHZi3t3dDSh8h0tnlLAnatbr5E9zpdpSWaQJR5Je5LUhNNXjyWkjGe7fJVi22YdeKu5laTy+e+eRnXsh92YpQwpXs7ZHLOH7mcltd3c/+uqRlQdNDMPnRZDY92fDWpgqqHzhi1j5+5vl717QqR1ZicDV6Rk03c6+0+4tOu6UotMFqtbx4stb+3rbDPhpOrRI1bbvIs3M8iojdu/YYR/1J6WtD4+WQnmozlBJ/XutugvnxpGjk5Shj3nOZWyfY0XLxwa938ky9IN761bn/+VJQynsvA4ucOT682Of1NdrPz2RX6xr6/zN3y3X412PeD/b2D+kuD8kb7z9IzIxp1PfNDDVOHQONMnhWZdJsPOLVgWzNoren2t6vlpYK6GC+vH48WOrLa6SC200H4amhdwdJzLicoeymXk9o70zXONWtwo7tnBqnft63tTnjADvp5zAxq7R0cuF8Hugs2wwv2P35+2JWzxWA09gzHXJWeY0yfATrlWs5Rss0jNpQw0NyRpCD8WuryKp//3Hee/9z9jPlp76gmpqc228Brlpj+bT2wk7wLyhSrVs1PO9mGLt1olWzuKlMmRdIK2+ir/Td9/r0OYDV/3r1P6Lznzsl5chI/UePQ041T4CAnaZqIkjXFwJrSGim9EyYFj1ebf0M7secPCAo99+uZQKH7ZlFk4ULosFiHnEYZBXb+DrybX+JmHeDS/KX9rDnvDJ3luTuXqfHzCouKzF2JGCDlo5lN+3uBTv4EV9TNOsnl9Lznf+jC57fnO7+XM+Yb6ISMvZyRzwuNVozAoQ0Q6CuK8+mInKSGrmU9lXkGhf3dep4oKe0wS3pafjNbqwl2yERaz4p69fPUlhpRA66z+ekigrF1zaiVWePTpXjyLhlwSFGqNoKDAcelMaBkcdzIdsy34Us6O1ibDEsGc4pp7TUrmlC0yP6B25osu+/1pEtsXu/res+Fn0MiN9TD4DPYQ1FKPNJFAkAbUZfw06aO02XeaC8jzHdaZDNSWt8aRWTQQqDXei+qKLeYeiOs2UWuC4JxhAJsTX4O2hcu8kV92aemVL/VJ6Wa5p9/owlO51+eosGZRG5zpehaiDz1vmKW3tevb/GwQJq6V5zyi8PB95Gzw/V79f8Hl+Yzuf8JzKeXaPC7c37rCZzzAL8azUqqIXXuMdubF5c2mhd1cKk7WD/T2D7FafvuP43L8efCfGNkH0jhBqZ5qMsDql5mglZ5DHOUxowUvr0vz76VpeYNZd5vsP9MYOJ2Dn1tjzwWu7CTV43bHtOrX0W9QGmiOVVq7xLs/euZUEz524SpXxLU+Ic6KoIvjlXnUwlQnOZFuIurbx2mgbzwFR6w+QpPo2zMDwvTJqvGb6aXon1eEZ6ORjmR+p14593nmyR4+GZ38Ge/sTWPXSRy5Z2uG/cdA3DXBVWI7mHNIcJ8a+fRO/MnUez5su6ked6aJoVsfEG6GYyQw1yWbsY1XxVcvhWnW/nCjaPJIfwpJRnHH+51MaZPZ3+YK55WsM0+3ZtoLvuiWWMj38DZj+BR3XRnLlbfZ0kgmi/umRrxp8vG8wxj50e0T8VdbUgpWV9SyOYjzoQ9oeiz2nd+z+15FKW+NAk01nxYX1Tg78Df/ZuYcxI332UGwY4KnEpv4jmH+ZNmOMyq+bmxJgEIhT7DAgFFTSgGcXv1xVqe0Rd1bLaj6ruOp/m3o8MSUBYiUE53yd6KqRb+OOHJky69c+4O/93wBtXjXYN39HgHkGvuTl+A78Z/53mlChWo0uyXxE9t5mP6fF6SBlA+tGSHbQZ22BjcVE8z8FHL7Vp3u5KTmm9z9VMLNiA4MREqP47Rwt+JqurWun6ytbQiTjZO+K/xsxN+vSPu96up6W+t+Tlbb984ffskfq0Um6Jn2OEUn/zocwe737BSX4RXJwxenfopxnxjKD7PNAsT0/wV8O0Gc0FfvrhJ+fIm5Vs2Kb9otvyzrPlGGUyap00sjmgWcjyD5V+g8kKzU19+ySblT9+k/Au7cl05QVDOnI1rV9k/rP7IO3GkHh7ZkkwoafSfkjrf7NJNWd6U7cv/9Wz5k+df63qbyvjEdR1XoOKcD/sz2GhjJgWajNVjk6ZuCoyqFN84ul21ldlqT07DHwz+iytbswOnmoFF+VtQMGsgU43c41jjIjbTfP0UTWGBzCXX9CVPUsmPm7miN/RFvFb7vjed0fR2yqjg/fe+PRfQgsDu2qbgD/W+GdfLIsprxVK3IGXk81lJQ9mccoMfv2TqxdRW4/vdUb9b9bt1v7u132363Sf1u0/ud7f1u5/Z727vd5/a7352v/s5/e7F/e603/3cfvfzuMtIxwN1xfFobN5ZyjufkXeeknc+K++EvDPJOzuZINsXreGOMLKMqklhCJzuRbJfhpTaEIQ93CtJsC+KdlEjktQ2S2SicC/XOi35G2bj0FE9hTyAF9ofzXwYTOnTvEMsGF16AVaOnai7qdkPg9ET/cYNBBPPMlaxue+dSUUp6UOncDMp0eZMMtTUvAxG2YyhPPOqGSuhpm/HMGpgxxNV6qlmkVJF8UtWEeNeFo3nFfNU+6yd7a8qblKxS6DTjcZcYzYyiWQrKo1Jj8wMX3+zuqELnv7O85/+hcUm6QLO3dmnxyffVl3OkHkIj7KF5Mj1/5UVq1xwZbfBOXwuM5PLB3aTTZmZmbnNUWwl48ZjTy15s7mv0ReawruU36GynSx1ijc/ZuMR+7PkleYPv7nyUm7j+9Ejf78zBzPrgBmjz8t5SN7kBcRlatFzXlvfJfaBZ4vMzQvwQjR4okOMqWOPa4zCjS1woc90A36JhkOYteA3s/mGkWKmzZKn1HUhMpqGufPI6xBXLugVGhtONZYxpI50MNgiESyxhc1n8UvBYxfIsg3+VnWo+scOVIlAsXhVveyLG1Q6uNTK6xXVv/wxlSkltPfQlkMKImbppzOvCcQKPIkZNJnaX8F+9Ngcl9arTyr0Rt3pr8mqf/KuWjfoFTmrrV+qB/2VB/3oKWKIrPI+qx/VP68sqZBYhYUquFJeVfEnxOB/Jzxs+91Z3AdWoATqWFUgbj6mLGeW9WQNqv62ulOgV/3NuwPe92Puyljgun2gtqwrh/3oDW4snRr1KpIG2nqbJ1b9aLpuQFgx2mM0Z+4X1qFYHtZ5DpSY5bCM0KpGmFPFQfWPC1uyh0nyIGS55/PZ7DZXwCNVEqXYQW/q66hKXIT9oyVVHPocU/901jhLnkIbXc/v/Y0SQf9c3XbNMGdby1Xo0fy+rSx5vf+vASkgb6NcW26UpGQplUrcndHbd3FWniR/ScGCloS7LIpPViZ68z+pvT6PoFGCQxLZY4xnuxE5EXjFBKyxM6xQlc3IUTHGj+ZzEel6ckI20IKUfqb3V/Pfh4VbwS3FOHo2v9dSKxAWf/2rqla8kgDRc7RIB3ldue9S37CfzaGIro3KQ5sh9xBjWJdYf50wbkaPn52UWC6FnzrJFoNbwDmoiCDg8OhxyyoRksp3jP73sjpEnFDUk3rlTHKAm3Gkf2JQalu4xCKEqJsJg3MXGSsctAHe40lmTGIi1pMPfOTDRx/64PSDOF3Aez/w/qMPvff988Uc9PT95kMf+dAHzYfw/fC+D3/waOLsPIrzyZnnfNCTgkdxFIGRJoJMMxfc/OHRePqh8XuLaIT1UNA6EO8xFApRMGogoplQK4AI4S3ZFxNBV/BaHtqA7JMyfQ3UFnohDAiW7LvI2VavbMKb8h9nULFcYeCGVZ2VH2EO5gpH65eDrHKlvBVciE2NcUPyeD0JXuD3YcZNzmnaD+bEcRCRUttDnHpl7DO3ediRDp5S+y+DcBgHj0uw1w3Gc8XSWm/fnIUTa1DK5SPjaZG3fuGEPQmJu8SzeVoshn25EFapG/QFiYP4C344/pJyw8wuhl+h/ldcQhyma7hET+2Q3FxCbiGuhnhrcKvBfM3t237ydZurs2JxX1kqdTYIicVjvLgfZKFHbAPj+SuTuTOyOpyOj8bvL5L5dfBcO4h0kaOB8L9Oqay1lwJJ3upgULLFeoa5G9qoBkn3oQPtYIl7Pc/91DzHSRvM0FEKeT/ZooNztbhocox6ZlBai2J+f7fW3oKNsJ5JkPszuDV2MbEx2kuk0s0N5c3K+j1GQp0cwCKGdmYZ48wjMZ6ZnxjsaGJcW5SklN47ntZa2tH2E4nkcLH09jY5tp2zaFRIfKDOdfgkC8pjUZ0GRi+WMWCold5JPAu1Zy2NKrBqA7HqX1BnzYYCb5RugtVItZV+aax+1AQnXuuwEJIztSHvX6xmD85cauiKw+99VCVCBXXE5Tx1EcZjpDoRiMo8WWfq6AGqtGVi4vAwOzkk+yaWPjyCJdwZ/hfRPyIhRUMHxe9jNSJlvRKLo5eyatXxiKZoOQTi3QhV99vCRpW7qTTk2wbfcglBzMhLGyJm/8QxaU4Rs7ecd4LegVo3VnQtqeRXPqy9alDE33bhqMRPDVSiP8bthPEzAcAZDSX+inqVjNghMGUvwaNiPGGBDMtAzIIpVkzFw6YObHWC2QHq7ApH/St1i2fzrledA40Fqbd/TJ0foHRiRU2ohsAxRjSjd+vQbWotlDvko4pCimKgvO0muTv9/bvqdFQr3YwySGw95JS6LHzl7qjvr9bFcw+AHyiS9N5NnHcsCaR3JZaSZ3NUH/9E1q0MUXme1tDNIraC4Hmd5y/oXFC58va+l8/UV67KB9HRn24+OXpSfsfyPHfu/UieT8tDHXg6BpeQysCn0bmyykjlE9cheW6tb+GEUrvCTZX+/qbD7TeegrrDY3RUb6gfYiRBgi07dNav8vN9bOUwGJO3XAz8QBYsRrafFfAENAN/HYHk5xuBeDugesmFskiE9KUILUWUFCem0hBRjugzRSEsFoRsjS7FleP/7O6LWHFLC7AuRSSDDjbfoNpCl3/PXxZuWZiqkq/e70fbkQ8GRc+5OegVMMsuGI3iUK8ESX6M1NhyC3w3EauyN6mQkmes1kBqHnKBoYmoUyRJTZVo9/0lzHOXqQwy6my4lla9dBxC8ZQ8wQJzlgNZv8x5HcXVP5i6B5hPjjCO48/3N7PeP862bdv2XVDbthHUtu1YjWozdqM2rhlV9+zxTfLJaG3OmI02s9pFN8aNdeP8O01va6d6ETw13lWucHUT9ohnh8KWa7teLrrMpU6u48y6Vrm+bqSb5Ga75W6d2+VOcOe5693N7jZ3j7vPBTNLXHRPzenas+4l98u7b9uql97wad2GmU1w37a7tsnD+zCb7eF1ra7t9HCoS9zXnt7q4RP5wcme2GMBTHKT3RRb9U8z0DdLPDXVnTzy4GZ5WbPwLvNjrO98vjGe3jx6PbjLXnK6H+Mu8MXva+R0X1mXHHz62BwwfEM4/ZLzrvZem4Ph6f5M7LSzT2v2fLNbfVfaaGb36uACtIsss2mAEGysZvbrcnqmVCKOYfiQY6vFRcHASEEgmRKWFJMHMnIBEPNIyEoNYzGgmFNQajDSIqKiFALDFaiadIIifdU/hcUgYk4WSg1nCVBTMJHAAghJIGaqmqEiQTiUHqpFOjqWYWwkogA5u1BW56egoso2aQgAC9okKKkYW3BGJEXSIMXQjS2klA4WLA4NwzRcK0WWo6pgWoDLNZorQlRBGr6RWAwZgPK0FDOnq+4bZ5YxjC9qjYxKF4ICJAtz6bFAiyySEvTJSuPDURbu5qSRlp4ti5QjtVNGIDJICY9qcO8W4/NBFUwNM1GUxFjWpB6qJmcGcyBIiWCycn5GRAzrdrsm4zseTiygJE4MkZdlcVVi2paur2bFa5nfmYRUhllRylgWxibky6k1t4A8ihODYop4mpD30yJxaE20s5CsQSkIQgzQ1r5cHg5gF4fyhX5AMRUa0pSCzgGUnw4okliB/qKMkfuiFBlZTkzVrL1UYXoLfQIBPs9IYXd/ZQhdkwYQGWxUAEyV5iZJGICRdqwOwZIlmbEi7qKSyaZrgCUhzXNlw+NDwRbE2Tlt+id0LKOXMkRyGs9lxrJo8T/9gciUYNn5mZ3kdfQfO3369OObY6/vRyftuKjZsRYvvvyCKy85+aKJk07aT8x5VEUABEH0gZKV0LmqTGCBnASAM/zRS0bBzm3CZdKvf+rDfrPrw9XFxvvVJyTNzC0sraxtDEaTm7uHp5e3j8PpCguPiIyKjgkEQ2npGZlZ2TmJZKqsvKKyqrqmUCy1tXd0dnX3NJqtsfGJyanpmcFwBIMjkCg0BgAhGp3BZLE5BEnJ5AqlSq0RtENfqbCkXjS8rrF8SsnReB7Wpf5M7+HcvmwIfireZvr185Eu/9efnbhtxee3xWeev/NhDfCNZWu89/g6t22c1HZHNRbVoBjbto2TtGPjaWzbNrtox561bW9e+sz9/3h8PuM3Af8DqAEBzx066j/6TCcNGokAphQwJgIJy0BDJr8WBeIgV7BgBlZgV13YzUL9RjoYDQHDwT54AJwGdeAmuKPcFe+B++CR8Dp+A7wrvIfeB5+GfY6+Bz/inwQlNie/vGLx2rXrpsxf/vuNB0/OOkCo2Cwvv/1X9TdRsK1ZRvsOM3bu3Xem6euBs+cuWotUzQiMT2+SXVRc1ry8om+/eQsWLj564dLlqy/d63r0mNNFmSQHW5tlZW/f8eChmLFk6XYq5eT3H7R4mTGix7lPP+vc+8TJr3/2tWm7clVKamxcuzXrN2zavG37npOnLxNZMbuzC4qqtm57+ZX11O6IiM4veO29jz/zXbmKwiKjY+IaZ2aXNm9Z2aZd+46du3bv2adf/yFjJk6bMW/zzn37z9fv3Td8xLWnz5Z3j5iCIUqG/aGQmsK9bpiuu1CUGIIT8YtIS+A7SRSKQnGsiVwOmyieDNEiMVtOURbsw8Q0Cw6HTuyMyUQtcCqSqEgLw2KRIjaD2dhBkUIryzIaq41pCpNIDHQzwOtbmwgTw1NYgsUR4wq2iuX+x15U7VQipSxWHCc/n59AcrBEqoiATRDLnRhw9w4pZRLf2j2iSJaIGpRNJBLsSkJWfiK3bxulVJSKi5ylrI1aRqX2rGOEJpFiyQ1LyjKg5n84y393EpL4t3aaA93tBL2RWr2q/ziZX57Xso9ak2aySItXYW/JyhPZs656s2gC6kpipGIpDgd59mfzq11wk6QWKIsahVim4up78WG9xmz4xdNYF9xEQ8yzYC4aglUoUtPinvwX6DlMrLqhl4hjc/m30hg20lw8OVgJVjqIdj7bUwJnPq+baypDCeF3E3F+uDAyGToQ8BSGGtlY8NQn8HuJSODnmzHAX+ffxbdEEgLVxost8/jFXCKgdtjZBHi0JNRXaS/xvZluNQmJFGiEr6x+CA2oQv6IKEjQFZTJJBLHkhDQxFhPR+aGMsxBIUii/KcaHCBAjAkBlDAqGpJLtit21aQpOjLBwMAg0SJYkU2wQ4foFFwg1BIGE0GynCKkoXTQSNgBdqJd7EfwE/4V+sQ9EyfNX7gxrUPH+QuWuJ5qeouWP/2cklrQtVuPN2sWLlq6bMeBk6euXL1R++ztd3wB6C8mkZGdk1fWvFvNIv/i4ZOnrta+Wvf2OwH/MJicBovp3rdfzdJVa268Wqca8f6psg5duvvbNQuX7vCfuHLjtbff+Vw1isr69uM1B0+fPXf3/udfVM+cv3nr2XNXrtU9elz6xzOvXH21rqy8okOn7j3mLlp84OixcxeuXrtvWKxdun773a8+PmzUs9e00OEjXO4e06bv3ffstVanTlusIaHFJeUVDUYzfcaRK3fuPvn8i29Gj1k8dlxMSuq2fcfOXau7/9rKgMI//DFtceirvvKKzl0o002xqZ9+NnxERl7B80VtBoy7fqP+5oOH7/3qCwjrEeF9DXlfZE5EDM9uje/CYdTjgnYmoFTUBFEoUEINqVIPpO0oRC5JhAxSCCCECsJQJoJmxuXUSTtQgG1KJXoBJkMBGURXspE7ukfYMDQ4ml/H3v3QQby/wE7UItrEBpUbTCTiIJ1oIi6WkpCCBJguJyEHkSHf7V9qGcy/ZrlQh/k4kyVir8+wsVQjGUZo4TpfgLwrLbJ5zgqcinMo0GwiPxsxVuH3HB4T5m+IX66FGaKnazA/zvjT4FwokUxWzBQyVg6BnVEnkVfbXJJFbIn4PLJrs2JF6RuQ51EMVTD2HgpLIP6FhYif/TOl1gAkSxJEs3psfmNq1rb9bdu/d7Znbe+eL8yzbTt4ZvAYvsDZtvG6e1B/vRX7IuttT2Znu/JVGVYZPC6i6x1eOkREdm0QneQrgQpg+neueZxPKAO9C/3CyZrfoDrfGNUcEdRAdKmR0+Wms3QqcBv5l/GQk58NfZd3Njen6P3c3ntuy5Pu4/lr/+IF9O/Zilv+u63iHxauZHa5Ms0VrnrQfXt14fJwzU9rwzuaym4/sFb+4OD3HfKhPb0fHLr5GfkwvSkfUd6+/Qi9Gz5K799+7JEPwye+/viDk299Lp/i9O3p79mFZ1CMDeRD7lcPqQXSUDc0GWTZw6PDPZpGmSz2I6jkUKd1jScLCC7juDHtCB0BB5qJkuAMEZ3EcZlgCwqKxrZiKpBr4rCq6siR9qHxxMf+a5NXq+LSgSwAKjLUE0TTqpAarqgcWQ33DCgoT/UgKElDuDZhIroS8AOqUM67URRCDcAf6h2Fj0O05dVoRBT/fRXgAm7CfvfA/o48y2BX2LxUDpsP2AReCQSALvjnweZIap7rbnoNn/lLrQxNQosPAExohIZ6AEdvJgtZEc2O6tFFHvIh0jJaRSFKpVwqpVraQAcoQoN0Kd1JL9NHJDGSSNKNHsMCfxc8VyD7YlpHMl1MLxJjF2PH2ujfzKzMybwMhRQrYk3sbDzTW5HpGiHzm83IXOAPgFdM4SsF/oSFqAHW6/MT3s5mjGGMToNLcjNP4jeT8MkXfF4G57CMMTIK/98JEhT4LnA/LNRMZUC7w1RlAtP5quR5BktveC4vhagDpgtRBZB3srIT/mfh75rRP0sXrOIxsnmGFgRzZ2dUkRGrfgY7pweOx5VjceM8Ap4i8BbwDIErU3gPeOoU7p7nOIvnOM6+BR5n8SKPs3/KcQ5MOU5wbJ8775I58h5ZYN4li8x7dEreY1PyHpuyfRw8YwoXtx8GX6Zyp5d2wO4zQCMU3g5/g5cK3GLU3whSstG6Z97Au8CKntrAf1I5Q+f6N9UOo3VPxTtXvYXOx2zdQIRrqqIykHgRBrMgMAkK0LNOPdVN6ntwpzyOM6J195yzekuOQEAeHER6HiLaHhO7RB4SuAKkCrwf4MCAEsVLFvNnRcUlpWXlFZVV1XJzpEWJJvm69Rs2btos+O4FVgAfXnSPzKGLqpqyuAYIa7LfwcHekP6jTXcYBuqBON8JZPzPcj0AR6JFQRjuc4dr78Z2Zta2bdv2s23bxuDZtm3bto2urhN99V/GyfB1FV8LrQLv0670dxqnZuBjckMfGqWDaVs6habo3hS2D/b1+YPUKTuMBvbRasPx7qnuOe4lvi/vfY17vXuzn3OH9z3uI+6jMuBx7ye8n/J+2vtZf7/fUc/Ae7Q9+0df95Ov+8X7V7kKv8mB+IPWcX1FAPtQVFPux1C1YZi8DKO9x8iHMIEmuW6O+kXMlc9iPjV7BovUT2KJfAor5TNYI5/DRvkCNsmXsMPdVb6CPeSrOFi+icPco91j5DgcS83ewPHqCThVvoVdItDndy+qr4uci/PlZ+FqWYdraLBa3EATVoE7KGx33EmNfbc6EbmHRtkPqsvxEE2yn1aPxDPUbASeVw/HC3IQXpE98Krsj9dkEm/QrsHwvXo+fpAz8ZPf/7Ncil/kSvwuDX/IBP7y/ocGOxQ9o0C5VWAmbcdzVtGKYDiO9qUP0tb0OQprhxfocvaqGFBrPfF7JyBmSRxcAsC2FxwitxUcKtcWHEbNVhccoV5TcKRcWnCUrC04VhpOpk12f6t7aKBWBpweDOdR2BBcKO8rvYTyfiTLgQTvLaAx2uA90J3o44toPCSx0cePds928+7t1OidcjLuprAWuFfuU/I4jdh8PO3jL8kxJa/7vjflWnxEYX1KPvfxL+VOfE1hCfyuPhh/ygPxt59XVwl6QGmTfK+iWa6vmC5LsJO2s/Y4XG14vgYotCL0TAE9rCdWUZhhtfytcY38tO1a+VnjOtnctF42NG2k0WDYpi5p2i7/adwhy5t2yrKm3aRhT/dAajai6RC6Ohi+poH+5PNIA7W2sqSegqbdUVn93GMyhT14zBT50DHTaAXHD6FFtDoHtKZ96FC6Lw30AAqLHnsQTbKPVxtOkA2ZU3zdWbQjvZLCxmaukjMyV8spmWvkqMy1Pn+97Ji5QTZlbpRdMrfQtsHwsLonHpFjMo/Kgcc+7vc9pd6QeUYaXnBfo/z84m31qOyv0jDnKtCLIzvpDHv+rPhfGseo//T3Bg1RQ7014HVaTc+KGVpaPS6jbelNNE7vokbvb23obSOxs42hC/ffX2Aop//XchVQbitJ0A4zH5N+GNbhI9thZuZ88MbejRMZ/tobPGZmZr57eMzMzMzMzAxV6mrvrIJHeVHkkgZ7Wj090zW5pZ7cM9N/nM3cgKjjsbEWX1yryfd0rbfdXIzhwsTOCNN7MuZTOH6v4pIlm9M5j+4s7bRQdB2hLmwVI97C9Q3e1CtYR8JrQOwQnOMKw/h4yKRJCkzECJ4h4sYt49zie7AQ/cwtW7x/ydL84sVHyRZrRYwYKxfqETe6XikwVDSo+K4I5DOkXODLqmo7aEgpqvfXuvHDGkEfrtOI5afXsgFLQKpFDqurK0V1BtEAPWjGWCarpFZBVIFq21bNuVyyW55jrDRqV2sV5i5XuQ5tIM7fi3giY+iNpD0IhpprlfklxoG+3VI5PVcIfyeC7nDzufjtg0dFRkG7ECEeeuJ08vbA3u1dlJOF4RHqRc1ikQe9YbCzvxk3SlhID66vVm0xdMnKmmRyUhIUVy+Cbiw8oThUzjXRrbKNPTgFKKaPmUllYIEDdA+rgunoWKPgLkTqozYaVeqlKLkD0dfpFWppoFfRXjpmKrflb+eIomEnFc72NVhYjdmoIvF5DPuJEuO11VA86JwIIoXBzA4xOhCzrtQZAzeBVRMaRjJQMbRMZGESoAcLr69CwoJRF/imVi2XXchO5y5EWCNYP7Fb0ANRtKkVRpkoRQxYo08Whpab3AlFRKScsSl8WEfn2o2O6vAVffxxpjcbshZSdVzTToDjvhQ+iWtagHdnbRfJWwRlgpjgZlPOcpVtz8RTmOLaOISutL9HCyFidYmJuOl0Xn2i/rQbjYjHWpL0raAtT8J19wBzSsgH+KX0vXFZWagJDr1VwSJjqIS1wYg49Q7tBWRCf0PF7AnfkTqh8qzlqQJp28AdGCi3Z+B0DQ7rdMTlbfy64vslewPtrLQoJlBkqJusA6nb1hzj7uMnn+IZ/2UTvXZ7Yt2JcPooSY9fJFREDdOFy9bQhqqYWYCIUiQY7ORhcXR7tLGotjpeobnAlLgOZY9LKCEiJt8kEV0EjoTnEV9lkWP95lr3HmMMZ6BfK8PFW3rAOi9ELjIDr06qASU/wBSaMSWBvKRhwqGKKV9L72jfpL0UFCkpJf7LPKjWvkb2NNVIe9H5PltB/87re6rqLA3zVEpkIgyMJM6PVR420tJXcN0Jl3dpYHDKFbdbmq2CEyH3WB51o8Ul+/Y49OItpZazTqyi8eix0yvqTupjRusuLye1ymYx2sQUfYxtBAMIS8FSlHCJNESUZ7IrmhjQckQqkCmjbPaAKCTOK9fxyL371q3ZN35Mqbu7r3LGBMlx8O8Of/EJaWpD+2n8M/pzFcXXzHRZTlk0F78rsVh9qeM788SymS0d36oxL95QbpxgL4on27W4yBmr2N0ony/eAGfAuFUR2dKt/KJFvdV2Lu6BgDehEds37ouajURcBfgt3XG1dTKoGCyruKfLv2mmRo8379+xPZFmV8dzKUEqPJInn6beG1dyTBE5Eeq6XIPQG4AfCD3l/upuUXlCfNcAr9a84niGbLXjmZKRTGpK/S41tJ6Pey20o47nagPH8Xx9P44Xpt4vViQkxGsCvFx2jmSjGC2RJskA0CL4G83OwWdP27ZquJVzAtde1gX/eIo2tFYHeKLqcnx72dZcbn8+Hzy/s6I2uf3tKHxelB1dkMus+dEfsUX1ugnMzj8F3Y/qfk73p+v+et0/p/tvdZ+ctfti3XfqXtPdq75Frv9LsAV2FwUjZgV4pZosrP07YbWrEOBDSj9xhE2Rn8A1KcBflOgcfwPXkgB/VOU5/qra5PhxUgHH75JqcrLMQeNz1DbgT+k9086RTJyVlqMq6fJ0j8K1MYWPBvgxktNXRhvOZK2v7xG+k9KHeGqIVf5dxxj+u9oV4jUBnpa1tjueCDw3wCsUFPw5pyapz4wAT2CeAM+TLCbNMbNZKcNU8xMNTpZasKoEumm9fFTmb7mWgo6P6rN0/FCpr+OHqx1vgotE9+0++swd309tWT9qkn3KkpPjpvTL8a36nBy/R27Hd4WfoPY4fqL01/GTld/xcVyRY+nrXQPcwwBbiNX/m4Sp210BfofGwvFn6KZL34bxUnsX6/rzCEv3MJXj+BHK57gqc0E9W712Yuf5LD03s6WTo7CtjPtS9btk0LqiznKni24X5w2f8L2sldIbx2tx7ce1a7Th70h2jt+Oa12AX6CxXApzeyfJifltY37T5i1bt23fsXPX7j179+0/cPDQ4SNHbQu/92T11Om4Vm80b8War//M2XPnLwxs6+duHjLGyluh9lFfydJFF3yethWpPHytloxkXzAuuhad5I1rskVVWk95+RvU/mTVpTULGcQQqOpDTpsXKGNb6bdEtTcKfb3BdQnK+OAolKnxWpTC2wP8ZVybUvqxhDLUtUwy5/PlWiLdQzrpZfyMU1OAfyE9dg8IQ49P+tI9i9OVSpMFV1si87cafAvmdilmRnmiOqsdJsGuSxviNHc9lZ0S4wtbBT4cukH9bMguOH6v7HqI8yk8I8BvlVyijP0zFTrG7/Sw5EQJwU17gERpv9e89GHvzoz91Ag8RcN8rVCIFs2fb15hpSVniJ9KKbrINHU+iU7EjRb3M0rlcnTfRLfOwm+uRMcvwmuxzBH7Ls+/Wucijc5wDCZBwRMfH5R4zVjZGLkpf9d43Str4+y4KNvu+LuyaY5/yLnKsebAezuWDZzsWDZwQYCHaS5x3CfZO74gPXP8Idlsx3/XUtzxuKzZIMczgKcGeGYK3zZrLuXOkTa25+QuOr5I+46rKh/id5wTHKv/+QB/n9+QY+XfEOCHpcp7mVzUUF/8XYzrhgA3pIeOm6m6a0p/CWuE4zwBpHuNDX0rqECOJgPagg1K7JleMGY7FjH8wkgLaSIzePBYk3QOIsTn7zbOGPVflZxCvIT2F/ZrD+1Eljbi+gkq+c7W7S4uwXmmo/J8jMExjf8U6qb7SepH3o4vPOCx+LA+PyTrAdJofbWFbbHz1yTtoxHYQkzOUcTnMy8cY0Ht8ljzUHhE55L//6OGBq7kmhdaj7MFO+h9TblS8L4aFSOuoCwo/8lxNgIfRYBr9GXTn7ps+o8pveM7DDNJ/HWknSZ4tb6AgFV1Cks6yBO/Bg5OmqFFyWh/P/ed8/kdaw4H5TxLXptH1B81kv1a863HQ7qvzmZlI52vvRfna+J2mq9dj25B1F187U5JHxplc9l7o0wSHl01wfzEz6vGYLmeuMrJfKj/tIHG0B7QC2wlu0E2ddmfjQ4mGS5u5uETPlrz7Cei5cez2SD1gzz1OMObkJotsDSMvOIK0j/BM0eG9yD9SD0C7x669yTUcehrw1W8HA8v/rCKZ6FDGUzh36D4w0NU9GrD3Ug/XOkRo4HwWfwcJcccIyMxxHBvkHw4CPprnvBkJF8wYqy5u6/SdH8Opm4n7t8ba6b3n/rzqi2T8J+KMcubs5cqY5M6Eq1cYTGKBRFOdN1Me8LNhUzmDRjC+VS+YVLmK+QvDuQvnbtM/jeKYVLvj2PfiYiaLI0nmezY0itw9ic8B4QsA2eE0Omnogf9/6c16bUqf8TTUHm2CKpK8mPYvwAkSo4j6AkFAA==";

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
        __wbg_by_dd99549e678b98b7: function(arg0, arg1) {
          const ret = arg1.by;
          const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
          const len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_by_path_66431abcc7a026ac: function(arg0) {
          const ret = arg0.byPath;
          return isLikeNone(ret) ? 16777215 : ret ? 1 : 0;
        },
        __wbg_column_e96d781b2d2c93f3: function(arg0, arg1) {
          const ret = arg1.column;
          const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
          const len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_conditions_073473e836d2f677: function(arg0, arg1) {
          const ret = arg1.conditions;
          var ptr1 = isLikeNone(ret) ? 0 : passArrayJsValueToWasm0(ret, wasm.__wbindgen_malloc);
          var len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_cursor_d6a94b93998e9399: function(arg0, arg1) {
          const ret = arg1.cursor;
          var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
          var len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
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
        __wbg_filter_8d58afa88cd1ae82: function(arg0) {
          const ret = arg0.filter;
          return isLikeNone(ret) ? 0 : addToExternrefTable0(ret);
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
        __wbg_operands_aa4954fcaba36430: function(arg0, arg1) {
          const ret = arg1.operands;
          const ptr1 = passArrayJsValueToWasm0(ret, wasm.__wbindgen_malloc);
          const len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_operator_675b93820515fbdb: function(arg0, arg1) {
          const ret = arg1.operator;
          const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
          const len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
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
        __wbg_show_11a0adbacb710cac: function(arg0, arg1) {
          const ret = arg1.show;
          var ptr1 = isLikeNone(ret) ? 0 : passArrayJsValueToWasm0(ret, wasm.__wbindgen_malloc);
          var len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_sum_acd3215e07ddfbbb: function(arg0) {
          const ret = arg0.sum;
          return isLikeNone(ret) ? 16777215 : ret ? 1 : 0;
        },
        __wbg_texts_fcb69e47f9895c6a: function(arg0) {
          const ret = arg0.texts;
          return ret;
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
      ensure(Object.hasOwn(questions, call), "the call", `one of ${Object.keys(questions).join(", ")}`);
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
