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
var inline_default = "H4sIAAAAAAACAzRQy63DMAyTnPeb7M3hDlDo0KtATtidKpqIgVDUj6Edj9czIyLf1/9eZOyc7+IwpUlxhRR80Q1W7G86mZoHauCHriorjbgX80lNJcwJyUFQOyw1RW974SIHbw3YB+JgYsTa/oYCxxnA2LGoyZKvIstDvVeVLYpONTtLm4Mp+KVO0170o79BiB/rtzkTzPHNAQU76/YTUT0LUoLQvFRA2UHacx+E1+93dlqhTI4V1NA1TkwHwVJq7GzBMAiY/eGsLLCcN2IA7DIzMzMNaOgCvYaeNNJk/Tdrb21n4bQ9yk8u10nf28T2I31iePS313569cefprnSjFc0nyPvfrwzv4t4xTvc6YKkVh1pEkjiSm7dx8flB71CYFNYTI1JmWxo3Vsb8j+u8g++/SA7HbCf8TCItn5QQdbAHhyU1myrNnTPHrc564IupdZccuKSheBK98mG/Pf/sTkczlmnh1EWDxzBiMm5UEu5e2pDwyerhguaZv15P9KCuRRxoWoI2QUL0n26gfn/GOZ+1w/Lmt4Z+whorRBwcFUMqWjbtP/tfxTdmS9pj/or+iyJGyvUmsH40n22wb+/8vv+vF8wqbHiozQxEZLwpsUPV6If6v4gijaKQohghUI095nnjzN6vTIhV6vB51xZsqS8MtueXY2TzMiULJsSNTrjk/Gbnn26Ev1uGCfFSrNiS05STOCAmF1Lp7rmvB+wOG+iyR5IDWmD1bMj8nSNzALWZuOZgbPaVX67R+o4SL/04zCjSR6S1+yjuBZT2gzngz+w/eF8QC1RUrbsxNXim1+R7Zwter3M2CrHopBaySXUSJu+fbQS44VONMiMRFACtEpMPoI3q5kT0DJOGFPg4rMzwYbGR/rmvRWaz8YrtJYMCVPlZE2leqrR+AYvaDnDGMFb4loTGRfvM8+eyNlhmscJJVIBLr6UrA++pyZYdK46SD/s0GpzEDkGp60Qr01zJNUqO53RsVgwXKyarJnTyXgO9RddZnygvhbhasRoMLn7fIP5+G+tdrPojBRDbAxRXOPsKayWjq9eQ8WEWFKorMqxdG8dL83FYT5Dx6AREoMJNbqWuy+OA7uR9qjQpIBT8ZW9NnOql9u4F50wGXLeN66mBLIunUIuJm39NToBSiFFa6z31OiklX6/6IRZQqZGOVexpNmdvBiHc6Qq3tmgJok0Zj5VdmoPLLA3rWh2DmLxHGXTqXf+bGORUgIUjSlz+Z8u0euLPfUD5uh8MalCo5RdiFtObZyxeZn6YT3WqWpW1dTEuxRgu2O++o+G5WwarxBqzpK5uQhNSoau214Hf2L90C/3nb+fneF+4XAh3mv32gb02d+g+69OfUXzz5/tvrwd6Lqvbgf67uvbgdC9dDsw3BaMtwXvsVUNsLJdUXTttfc5vbf3afSNsLbtxmXMyfyZ8/LmafgV1IpT227cqLYVFXHj2nbP8HMNVvbauvfweEzrX/aH0XumB4Kk86THQYRf1TNTpAY3SRYF3q/2hByMGC7eiYr4UgxJEP/oMz+jTLy5hIl5TqYpKUDmHGK+eA8PJARKoJJEUVxaWuPJSQCH6KEG8DAHEfJweADiFEqlKH0C84zpTrwjPJHyiEhcpTiS/ihVcsozktccPQyZIkKZo4BHewNA5+jBTBxMPY8hVCGCmASspagBJnCAgolmWaqaE5mxY1kkj3NCgc4kBJTHqyQEcYJjSsLWUjMHwJHATP/ZB6Wo6+DVJ4DQVERcgvjvhRRRhQACrypKrHYQQNeLmAjXGNiPkA0b7ERRICYIekTLEQLpoc/o1xngJNkbksT1IyjwgyykAlk3KX24Qb7BcHLkU04VOS3y6WdMieDMQR+NHzlryvWwXvvg2edEccpPQan5CDNqAarYA/20c+MPrpCQafwRlrIpp57awFWJU0HOb7RL5czLLnsJ2aU487pbXu7z37dH7ulJts+7tsEvhaVGezsxPbzhK4uL5dl2CPhJcwOpHSrxchmIP+vM0KxsqizXGsuhhg8sN9JqjWb33OVuezvessJQrM6F6sLFodOttLt427JRuUp9ES/L5MisL9c7czhm5K4vzzbwi426LW1e7Nabi2EbPuK+Qy1ew/ha8mNrW/fi0NocG+FXG5Vth94L4SWb2iGE+paA83dEzG7uBHwihZEwKDJ4jddlYigPnv9l28nudvCbZWM7NPHaeCi6lYVwdqNZDx38bnFsK5sa7W55Lo7ZYmirlMrxDWOJ5Wood0N7qb5c6YaaMrfTObMUn7xRxdua30lsh4H6cCw6Vgdz87mtLO9+RZQH0T9LaafocUxHZMXOKbV2o1nuLNarAc/a6j2L1YbNn9CZHeWGI7N/uqW3uLNTDjjwsIMPulJ/th/ta/vZvpRDDv1efpBPeZm72z0ptb/1I3tXHtX7+Z/d6L7RG3gHn7a73F3uK/uf8XLwex4J4nh2drZKe28fnDWb95CemZyv+xr/Sfqcbdu2bdu2bds2fpPmzOo70eA3i09vtl+Zb/lNfouf5oftd+Yb2EfaI+3VfLm5lk+mD/hieoCf4uPoPb7Dfm3e4hNd2yzY+vSF0W94jzOMXWenNv7GT47CzbVBYpeIxISDTeEXp/6f32JSOtiEnfHaemYnEjtFzW5udzZiw/FU+Dq4Mx5m8GAcu2B8zfbFhSijSJxwSrAawoH1rlowm4TI16TuXSeK8RRldLsTK7ZHB1NOd1f20bAfruyTYT/tNJnLTTiZJhAV9sVqD+DKhrtd4Ttwy5o0oluEM0XSyuhmJx0ctCeKpJlSwzcEYB8rIj+KNJCTd+VTPL1jhEunLA4sEifN7qs0HZlCjFFQRmUUTybwP9ACwZnl2bh7CsconqUVaGbHtCmONcvjTVLjUsijTVgAEiBNp8FSlQeCwYVUygySmmriws6NuR2K/0dAFNfqnmPbBkpKI6PDGYwzOlg5mtH+YDAZ7a1En2RxcH8uutP/Vz1iU9rZVEGCRVmqw+J44LcxUXYlgXaleTHKLTWcwNhAmbWUxhOGAByOthPe6Ylu+J5QsYowHCV6TSVw4CDRcRFDDtUf4wQxVMnlo93rfgHlbeQXLqNaz8qrbeJ4J2GoWznlgYqrCnfPYelv7/u/iIzhOQwg/Wv93D96wZCNkaBBTjiCfotntDOBJnyMVNaAmuVRj463Oe1Oou7c5oVfSpyOHBNuR1kCXo9qFoTQl6O/HnwdXBp8HOxWw3Uh8HYwAU+uFX4+vR/PLwKeDs4PHg2OgOdz4VcBzwFXBdX/auDV4DwYulV5o1pyN3HD3sxgdNhzG11cTbhH4zlFaqW0iM5HK64qk3u2kduLKzPK7dkwU7reJg3lzTZpQka/Pq7L8hGtFb3Kaq5osHG/zNDDnkxQGDyb/JRyEJAfU15OfrJ27GbyqfIW8uPKW8n3qk5OklUqVxGsoX9VedJa0XkaprdWdK5yfK3oHGW6VnS2cv1rpw13+ZXCqTL3tO/rScjtyXplckbHK8cyOlo5JbflbOjndm9dH/7mLel0iNWc3iFp6GRQGad3LGaqDvcelqxqdO9NIAr92KiO7QR6/czbl0BpcV1n1r789f/d1QvQzd/Q75WQjGxhupEEEpIN1RYgImuEFB0dndn3pXEWEOPljCKQjRIy8YLjDcfyCbGViLHhHDJRckgin8FLbJ0ZEmNHmZCdTGSHzPGCdzJDlu9791bX301L8qz0od+rqlfv3Xff3d991Q8/TKz9Y9694j+8z4JW8zo6UHUgpDKQ1ljt3wtpkFLUeVuBCimfDYRhn+G1v9U7rfdP6v2n9P5xvT7G8mYwuLt2Q8xXEVaQ1yhPaPmk6wcCgOXZmBJsxNxc/lTgljKuol6MBxE7xtTCDRi4AsPs7FFWrzJR+Ve+tiRHdxOCHRM8aX22aS29m6ll3yAAx2PVFmdBUcdiIMCRaXeeCF5TJ/cBv75Zc6Au9kUiDQFqzCKB6KZUSGrv7t4Y2dm90zO9ZZ6Gpqf6I3bCnpI/Y/vNoknWbA7OxWaNuW5nLxaYyz8OCzQqKQ7SutxbpRQHWKoB+GLCNxZQjQU7Xwq88QXwUpNe+1TU2zkCkr44mBinIIHFuFU+T20DhPItAB0U10LdIdSdHb0UYr/ohoXnftBnBQ2npFLdGHgg/KAuy9tF/nJkD0V4Y0g9G7EKpQT4uiQ1rpiSUCzXWLRwsN9D8UK/V6L6rIeOe+gY6pUd99Ax7rPjnlMb8ULH345kmS6jrNH4K5HMSUyG+parHc8DDoSIEkyfarQed2oydHqROBMCvIgWdbwrAtfKjfNxHeESfZ1Gj6vRC/Cs9H46xuL6jt7RTl63CXXL3/j7SMa+vlaahGSsr0CYc9aWsxasWDfrY6iiDW6Bv8Q0wT2IlbgbCJ+g/4LDXCaU6D/Q/l+xpP9Au2c/2j27ob4ldqKdbkJfieapj+sIi/gerhYwaHuFiU1vnv3vNakjNcCBl7dIdT26pHxXEyhy6I9JOHGDYSpUBz3GWpgVmnGymIlXQPBx6agHB7gYsMtNEFh7EyQW2TVO1OU2GeChdeQhiA1w+TpyOeftCSe90rySRay8EpNXeoOMvtxT4RfbwbKnQM+0WVfPvKG+fPST3vwG74by6QCrJhRdxQ4N5FwhsfJ/hnxE4Rk7wZmadaTO1HSIqpTEGaF4JccLDUfmLLvSIabd3akUxq5475nYrikgVrquu1i6i6W7WLqLm+66XIcucakcPGjrCd7iAbwlxBu0ukloRwrGlpUuLcYSk7Do6dOePG1lT6KyJ11e9mBuqYient+Km+4COtMXR2fq5k8KRM8NBaJb4iHh+F0Oq/jU6Q9aYUQmEFPFwmjsBxyyTaiSg8o4NhF2V3C2PW3ivfc4cI6Bu2KTtjyCfmxM2IWNCWDVU5H6ZCzrDyh7EDocny/Pu8ET18fPYWpjO8wwdP7+ni/94RUbyfuyUmTgGPpf1oqOR2oSUGOVbPA+8O66F3KidCKU73D7g++uxYwohMN8mxZmBRBDV0QGyEAAmOhBGnT0ScQfGewpcRoI8o6oS53G6AKRAyQQKQlEJIGczSPSzvKPMksiORLNy9yqWKZbReU7Kbhirpmu+C9ENQniRZvXcWE7YjWKzSgWI4zejbARYdyxugGWI627lVzmIxHIBVWucgRyEZvvz2Kx+f5bLDbfn8Zi811kCQvvQiwW3vOxWHiU6rTwqOtp4TnyXrHVO5OoiDoEVXcyEbn1TCJ66KrywhXljW+z7EA/xaKfDrEdaRBUZ5zu5AL16NUqj2ZOtpmMaw7+fPu7a8welSOoJPUUNCOMycit1rLo7zSUkYutvjkoTW4ysktOSCETRLZTf4pCz2n7ybXadiTjjqwPnTus0qOmR9OgRwEvD6QhPD+Su7BL+UHn73wmrFBywcjXk+VPRgUvz5J20wOqm5sXfePAx0tmiO8XdoW5wYxWER3duBD7wyNsHlVhZG6AiYgW0d46fqONle/JOnx7qS9WmAnT329vB7YFMKcpfDqA9jUon4Ob81qU53G9FYCdQGnUrbpV3alXoTyH8iaUb0P7nsYnNqsbtUndK4vyQkw3StyvW8QfFjcMz69D+V6U61Cex/M7QgfUC0EdgEdZvRgsDhdEjj2dN88QR7zBK+sQ0ydCPCKEwtKo9yg+5aAXKUivoIyIdruGgs51310fHKDlxsqPVsTheQ9O9SgeYbQZm0qMZYZX623O4iZCImTvbwnWU9Kj2yseBNN81UQHco0ORIwKUJmK6bkekojjcnSM9U1qVRAvdBAZAJ3M21yIoirdc0cY1EHf8ubXe95mvfqee3GrxyHSrd5bQ2cPBcRVWM/Mm62mLB8m198iMnUGYrEXKTIp3XzQlNAzryNTYkoHy7/wV+PFT0UkL4GGnu0iO/KKgETkVJHDCim7KA+hHZFjIqJCWKJtrZQ9AzFMxYz7rWaWsErOMIqMAQBEBJZfDt3wJtKHcs/EWCTaA6MuahFw8QhNHdwrC/lgs6J73Ire1i6oaRbU8GrCZiymFi3oxOIFHdYFzZZf0HVULTGDImX44mua6Zrm/4trWq/nUuaylKA7FuudhvMFJGAlX4SuvF24oFjkfUfqYVFkgrvDeXObLH2svxwuSv4aL98ViNFwIhQPj/WTYaWmjbpZtNrCquMw6ZBb5XvhhRtK2U6dAQwYC4L1nBS1PBkZIaMJklHZkNHUS5KRgTQ0HWd5dNjM+cTyWi6vpSYS0yMmLHxFoD6n7ilRhbc5fyxKfo3qKB0tVymLdULgV0L2JlbWTY7wcRFAhud4q1igXJL0IgoftsuT8G0tBZsuFrr8uw4ixv+8JqogUolOJOWUE02mu9FfhxduILHU5YH95XtIC11RYPqCaK/B1zSmEWvs4slQF6K8y9kXoc3dq5ROS3/Y4KmwKl1nDpjynr5oj9yU9QS5yxSN5Bw2Rf2cxxC1t+CsxAvaXFbQ4pfJ6K6YBLGwatvcpZ++4eH9CA8Ja9OYI0slZET4d/TAuX5qkURqkYyq4Z0rjQ6rAV44Ku1SG96gRLet/O3AOpHg1IY/d9Bup8qQRrxqn5FUt8994efPeQ/2ErN42jZVNBUiAGSumCf70YCzOhejdC4kzjtdB/CclEY9KOQ62d1LBWV4W+SHoy2JkxCuWxjMHIwBBxLdthMS77avFnPrwqDveJ4XkYT35/wt9OcPuiV8df03+Ofd0/NQjTCd+iquU1xjmTaaCKivIztaOz0awbIa7fm0Nl5d2EjG+YzGus+qEHw2Mq+OqEEnzEbGZ2mhZdUMx9kGp8GF8mfYrWevlx7ORwOQPhc1/Gf7ZgYgYczxHXxv8QtmHIvMcgaLHIWEEnMiSV5gAH+nG2BD7bG3vrkeWxACic2k8xyP6X5lO8wMFmO/I9qMzRg55FIQMeE+UCVVk66g4By0oJKycQGHzXDj1rGL8qu+CMlquH1jWGQlIgo+/BzaX7L90AVgEme3caFAVDBl1kNglBy3GqYEBEi2ZPO9aJ7PDwJTFJyr4OYPB5H5POCzN9ae2BZAT0xWKsx6kzvjcTVXNebl3rr7w7SpcxM7HNCBLuaLKhEfiVAKyhahgfLoYqSWArHLuNQ/EclwKaq2tMS1ZTFxscELkZ1Ej7MAS8lsBZdLyGyFW3KzRclMo1grJIplJIq1BS/5dVDT7S139lEO901mip19uxp4mzSznMqNgQue1xu3elfZl1r8V7Tfo4NsckRib3Sj6IJAi8n1SZSoXYkk6Btq0DcUk15ooQ7LT6jHWqWO+taq09oJASeJTX7IzkRdhziNTKfFp5OJiarxqGVxXrnG3N0zqSOdKhY3VLzt2ACrKCXe1cFPLBRPSsQLe22q4a+pliAlkLLK+f2obQlOUFBJF5gSlOFpn2JC34wl6ievVZ2hIPY4MrXNxp09wtahMF6N6Hq8JHxVMnrFAI1GcX68GfxOYdgqIctWI6RO3Hg+tq80iaujD+zNJPQAO+aVdVf0xxisWoxih5xpFeuO08pdEsV1F3ealeXFkDcAoBlC/LlovL4x0vSYxnHFWVtPCZnsxD7WHRJiAgyIIBVuZOCaGDoDDGXGVU+jytgSucNJ2sSOiYiUgNWdyuR1SJ0xZVbpdTe6poVHz53T3yUePUhwrQZXjmAd1pq4Da6AWO3awjRoejuaCnj0xSMJgHm4h+mt5VKsJXl3NT4dYRzRIeKHfiiShUfoMmRoUfrnogmll5+PzAozywFoAi1Erzn3iFWuDV3mWVLjrNmya3Fgk9xhZjeTh4jOyGyQCNbzURPFuwDZVJgbzQYdI2jGwLvNGHhdolgbOMoGkW+UOeUTro+LkYgSIKnr0On4gfOVAWIZnGJk3Fyv4bIN7DIxEiYzEXGXyAyv5yjXm5l2LlAu1TadzfVuNqNm42KAtwmw17PXjexgo3m1dLCOHTzLUAuqGzncdeYOiEmtMe4ceIujCuXjYl8HOxbifV+MSFl6G8GyaGFbPjym9WOoH5U6eiLARwDX09UUDZfASaWomqQMHhWUPBlVq51Wi2n9b/C6NEhCJ8N3oIzBGyLrI40eKJv7AKUwN1A2cT9a7FZCyLCabFBgN/NMu1dxmvy6zKYU9jdYDWBRBUeq7Sh49Xf7kNWr60yUTcex9yS3JKh5OrW3C+Jq1KaikRcE6k3NpnM1JGZNoPbWSB3dh/l1ej46yJxz0EvIPxTIZe2RH0egbUoK3BHGFUszZEboIWBCdWhG0G+V0R54414G+erwvj7Kzu5ebFDspXWQvcEkP2wz2a0Zgcos/5wWdalGZ6Ku0QiNUVmh82A57ixK3LbajrWTK7TAmgInT1eJyn4xO7P6392LX1C1I/fuE2uIWnKYIA+bzAwhwKAeI6lJ3Jm/fOqsx0HryGVpRApQ5gDarOR2MuAjdRLo08o1qKhwdBJYbGDCI3wF8CnR4GpII8Glo6ugGmb5VFBl4h2u2up9W7faLqsi+Mrgwr8gQIjJPqwm+4ia7KViaWgQe6J0Lsb14wGXUwD/s0AwZJOu34TbbpHdrMI02KsyB2tsioGANdEJ578NWBftC2gkkeqC0YEqIwAe2y/aLjMFZayTEAXJulBrbsnGJpeORNFx2TAaOLYyKEWAdazrdMlmFa1NVZRNaKZ0ZSYheliuhjHCchtpRoMHcfl3zSYnjwMXAw7KX1VhArBmCC9lyavApebW8mdpX8supNWQvlX3swJV1Os0VBm7hYhcLE2N3VgeKv5/gR3pk5vkSR3bSHxWPDVdStYZFKDv9eYV0lS7UNdSSAyOWp3VEwz+u4CNzdBHjHfF23E3H7QJiz10R28M19ttjskziewkWCub1h6FgnqGhjYyQzy0mgytZQb/3d36NoiKqQ3eP64D2s5cQ0QZVK4WNwaliFVWM2BZq54Tqe3cMpnbNs6tSyp5EAUczj3GYVfi64JoVDOpHkO1ZBXTB3ImiMGbdPgJ1jh6UEotw2tS89TaEEbiKJdYZsor2xh4V3uhW7/gcbaoXHIV7A5IZpbo9yoGHsR4AP/G1AjDdNNLmzWhT2FZp/Ay7rKkosPbeLZ5laxleciXXaIqrx/XnBfdMIooazPdGblmO3FIfPYLobpzKIEdvLcluBjKRM+xzKHuQ5XnecughMrm4n4PUQIO0TcSB7wqnOucUHuYwnnedGmec7jgy4k8N6m804QVhpRJKW8jMHZcfjZyt8zQfT3f6aFEe3Hjc6oJ2nAFweASgWHfjrz5Iq3hdjB14IVlzgF3P+NMwy5NtgM6Izh/srGRc2Mjlo2NxMSysRG7jY2U2jl1Nk8ImmH1RiAJRCPV51HNpHoO1cEtjHTRFgb3S5PF2xeUiyVlHoNPjE+lIIuEmh0/si02mKDRo9CjH5HI5pgKPeeoJwVal4Otu5LOsVc4NnYzlO0638TNBh3ZsWRvpRlmb8OayOeyEiLrGOcPY9kRvUjiBelK1BxTHqWkKrishdypnDROAzVwmu3cSEIAGag2vVcTjwY3gtXSCTQi1W6USKjSzNcbmQJUfs1Rv3ER84Lji65mm4l5PP+ek8YTdojFFOJfOQYbgm3Dt0kmGqAuBTKSs2V0yiNFkE0dQYtMIzW2QSGFByoKFNFxHGCGrglV9kS9PqPq9DTLhAyd0chXyd0y9OmYDE1e09BFvIipTzJRD9zmN2PFmrJIIuDEzLBLWewAqF8Or2lELCXaiElKFArLBliHRbA9KeaIUO6QUC6J+iSI+inWuWXNMic1LzPT8uVmuniWWDuZJUUl5+ktOwVPpyAGB7lYZ+xcu/LFJtUzHU5qPQrAuQ4FwDQyH7sNl2raT7AqCbelVJmHm0mVaUMQLXQ3ZlDEjDZ3OH/mLNIv0H3UJ2O5PkZiOvY/znp1Tw0f5XNTMGQkCoMbgq1lQFZf5r6JepRVyLazsh9mOyJ9MxrXGunMloQ54VGYRPPLGLXCA5ujNuFqCWqlqxWoTbHmkplH1R5MVbcVzcaCSVwAX81E2bXnlmgTt7/qV9vMdoP/D/bt9mIZbhFL5GFH4d0N3nWynhlFtzAZiRvRmLtVYLkuuLvYcV11DHuReRdoKqImEa2Tixqhl0HfpPFM2KtqjSoV2Q6rsI1lSw8KKu1S6qDMSd/CZiAp4XzeNgXepr/W9Be5/nT/JlZVlMt8aKupKuK7NisGx5T9B5XrYsoccGPfKzJnpg53L2w16ARjE2vXFa2gdfNIGl202fAng5sNUbOroMyZCEOD89rdBQkAFRrjwfrSuCLIbZxMosQra0hslJwgCqZoDEbSqgzNnIbltovbZyqwdwBKLSTh23eESW0HXLldhYf6lhfbSC2o47ZruSiyVgjYVyK8l8IEcESXcFOjQidlVauViAu1ErVzyXM19dNIQjDb5v7ip294kB4brbySbOLq9XoX10d34Id64ocldUv3Q1DJdvc1/D+4ZORNkotsO9TJvf3NLmQp5rtwvrAvuZ9co5msngrLVAVrIeskYkHWSoI+sl4qL7lOX/JNLmGpe5hrIG6nCxGIa1TzJnvWHouX6g3C5Jt+mzF5LTyymZgp1WS6kcgJC5TRDgXrrSBO/x5uDIkYtyu7gcDG7CCJHF1hYqQ8dg5fxKg7SckvQFO+jZSZV7k36uF9GMaWJkP9MsLU/r5qmAPbURF5I6A9WjVFlUpMfNhCqNtE7Y8OYeECjzZJStEy2QkS5xdCjtVhiQFuQpaG47Lf4gotK2Z4sqmLUroI4XaKiliCwwWNzlWNrTpiUseZFBWEzawCvTpIOwLpiBqodghA5wK0gp1/f2B3XgrszjJg5wQ7Xwp2C6sZagSUw2ZK4TWECejEOJgIp9QJp5XtCkr81EmP1mvk4Yqqa9bwTcnkPhpINgudW0nyIF1djNXlkFJ0SyY5N1WyWWIT6lWLl0WZpaIwKn/Nl7RwFWrS/MW6lQ6E/PmqpNzrPgDD6rfT4vVEADLERRw0FD8B+jZxH9JMnjOAqXNXzShh+LgdTPKb6fOqmtR5NP56oF4+Vra8FACkXxf3TYOkb2eUiJweWbFHlB2B5NuAZAEO1zZekgHw0iAMou+vgpeeg0xVXx7oUucR/S/NoXChTV8CHSwR6JhrQDEB47/l+3x65WdjWxvs/Jo5Xj0XP1pRM8w92HexOD6AOJeb23nzKAWML13MeeUv+ZL1bCPN8E3bEyBkXMVfUEhups3M1vLT7CADAQUoIxAQyxTuLssYrjHLBDEylh0QVmBu5xz2zHkP7CfZkKbhOKPMIKREw5F3uReim3R65qtNiBIL+DWiZYVQjywk6vk4VcYLppfHUoJ6XwOVtqfXZEmlmiDWAbtwh3LSpCo1GDoGD6rYmDExGdLGCJdyYLooaNasYwpxyqAqK+hHrAr6j2JVpEutilQzbBLJlCDejrCMJQNHSYxx6LuEuqzKB5urddFxE8IU6DCYDrW4bvI1p3ByCXJgDJB4G0SmfnF2z7yLiHTo6cUarhKeMCZ3FoAnNQSPMnYHzQ2HxPWsVsHxNmzXejgZzE3RfYR/keb9LskKE6xiDEqZW2e2dEKCnrTkNb37I5/J7qEEjyQrCVVtFUrSFa0Hxrdl0z7ic/bEXlw2pV1dO6vcabbE5IyQxDRUpuiUT9hVvMqqNbi9xqxx1on6NZn4NblZ7fLCh91449VExI3/iWtb4jnjdnMsjK3Z/X47wmKfHWLxo3aUzzy7jT29oeqb/jW9dJlYgigN8Qi9wyyoOamZeVO7GhDPCDRr4/MGcTXWynkGUmXL1QxLDX74GtYw2L+2GW7MuHApwoMSwmG+lhmRnr6B6pBUL6M6KtWvoNqXzi6hmrGaa6pe7MrYOQmV+FtR4URnE2svF9vIAylQXvkmA9ZyOk3shaAYlCQRcxudceOxt4g3lH7YC0TSQyoMU93Wi6oEW5up5H/N0TZOhHGxWXpr4M0hJ8TFPfqPNcf1jvlLzuvN/fJPjj2I6wKnkdQhQyPJH+KlzEK4kTNcRMuf8tm+/EYowpn57nhZtfnhpIrc/aYB5FDUNFDEBGoa6pZg+SAl0TkVguVlV3kulJuNofDaNhceVc2QV80WKS4LkWiSXCM5rk42I1cmpEymGKQsXpCR5wPJ2rXD7qQiaiIbrfZkYzTOEJCluxDTrACRF3bJyTdRTfXzoWQAHvFdSpNIccl7Ch5ACycvEKmgAZU1yW5USFQFl4Kqpr664ItqqqGacNOdJXEHQjVpkjcu+/BQz8rr+Qbv9TZlkOIu22OxHeIxx0/ExRZprLaZo1b0JodXyz/iXBFsrHKWz7vM5az8niDxAoVeyG1ROX8RyWY03AcyMN4yzgBCfDfdv5WFaGIFUoGjMgT5/6UvCoSn53bplqNoFHrEZoSBvhFmN6dvFDImaNQ/Sxx+ppxluI2FFrzLOVYKzNsJ85Vm18ep1ExA4oPLCX9/O5HDhnK4sHyq0fOZ6Hk7IgRWRcSDuGU9xAkW9iGy+Upi3+AsRkpD01MrWRzMETFqxTigZ6s62W91cnBIMjB8brQBblbutqAG5hvYkmJcgSaQR0JyPmGsUoUtJpNWHYokAToi9bEn6jwqoVYipYO8zCGke6C1piOgeZuOZX07hhKg2uTlOjKp7ImNaQTHxpozPtweFrZEX8aaToeL2YQvNF3KDCsDtNIJN9Q/Jv90cFsSOpp8fVYSIlTF0M/jEnvIDolVjNo+6EpfjtDCsEI+VCFA2hG2uauKmMbbNQ6J7J070pT2j7kMXiZ+j1JuzticV6Yax+1xM37Nhsew6XKWVAJQynpur3dts4IxhO12jsVttmbf/963wyx/0rcZS6A85eMJ6MmIK1GtMCuW2WGJeHTcqvEvUSjVbIo+PVyegItlkY2g8IfRz9K1Jq2OzVdDoneHVO+yRr0rNca8qReHoHcpAlgroSulBr1bSA16d1xqM6qwFK4hp3GHpQ9q3Eyq1LipVKlxV8jL1Lgxq5KFU8k6d93cukILkGsjjkRGJE9U5sKMmww5Z4lkAYyA0HtiEHEbkacqd/SYIzRDHPVIXjYVd1fhZIYubms2dbu3U3sgm4SOmuossru6GDD771ZXY7dBt6p+JJVnjPOykepkxkpFYEQL/FFhyVkEMM3u62VQADsM6vCOHUvBLxAdsAOxzx2FgLZYFIrgDiChAXrg8vL8e0ysCXkMpIgQp3HIUKck5HVxUXThSgVMZgduur28aHKaq0jUktthri/6ijrOWu+RVHv0l2foNgsjkjQO+3rSx3fbahG76kCoc/Y2bnK63AwG5SeD31EVq0ZQLLcgKEGnLUFjaYjolpB7BaBL3c6+coa+GiuUeEijy4EKmJbKaRnCJtodFz/dzR2w1qCgHK8zh8a0WKAEtKTNUl9JMHKb2CdYv+q0zaFU7ZgridzUMYH41pCJW0OmHbMbYVSozedDr5AfjHQI+Osv80ERHh0DcH+nyaMgUNDDo3Roy9eI9pAJnmXDt0myoDru5+WgYJuqovUXJIdMcr9i5v/QrVg8du1UNLt7xBCAPohzCJrPJ7jlZ4FNIZI2RZmxXwZv6rPAGq6ckZdUqSKvzyABnTTJlPJw2YZfYi5OmyDbiMESlttKoudJKKBV0vo09W2Go7QsvS2t/i2pfgWYE/rsuD+YweRUx8VoT4NLITtJEelGHOZyBD2nZ6AyXH8Mww6FskvuV2V9yNy37MuJBFt8p2RxlwPeJ07/U/Dz1ZxpjZoTPCnvLBcwiE57nzA181Hhj90JHkMxhdAgywkTueTsSR50GDEovGpstxnhs7KK7tnfC3hzvBpnUVYrKLbGd+/vhWzRrXLoA7vaTML3tXcFVIqHHkMAdT9G8Tf6J2IzpC48zxPzvDfg66OLlf2qo5fkZ4Aa7dsx55m7UF91oJ7+t1V08gnU/X39qjYrnTH8gMR5zWqNE+VmRHd+2EGwr87euNVz8aJoqwfyWSmRdhRdUjKG2+r9pntsksZfSdTrKlUHqYXw5/7gudddTDMdwfs7WSk5hR29LlUFze1ewf2WFfxmyLhZsdeOmwbz0cHaJylmUGcGT8sDS5Bie+ywW7hs3j4X6USk7y5gC6jkqYJCEUux2q+KBncxNfJeu4IxlIWUXpA81qOa29OjlVcsIDclGnFDMHyy2vYE6ohvo8Maj7eZu55g54Jo9rjOliwMg71Qlat5gTmymKhyzvqePrJrqwj38r18V85pej/g9jv3EkXbzV0P8tdDe/n7gZ63GqiIgaoSP+P6Pi/d++27RRXhjim4skC3300cuh9gAm9q5ub8H0OIhTdl3VaVn/blWwDMquPhPkkphggPWoF0IpT6tymoXItzKuWgmSNJJ5Cw5wux7bG8xD0pZfBqmyYexHNUnMPcOZLa3+0/XQWQ7zEOvoycAmQXI3WWPhJ1h1QaSydz/v3kxzmPjejRp8FjwXZB6h4oGpYPc4eApt82wfnrzQqgyYyz/vd3caEe2I+TCoJIl948d5AvbJ8TJ3BPn5hfzU5p8JWfC0l+uHheLlJz15bwtjm/2BJuLzTT3FNlOUFynSx/DnNuAHbzKYJGiiSQIlSPKkhUcOFaFoEcJJamWO5EgV+IyKJ16jK16CPc6W5D1uMB7mi3uM/YJ2/KeAY/5bd8RR/tc68QwWlL4k8SxUdkuW1Hlsj2dDHT9mMRh6L2YxFXQqmfRv2S1s+gfpkn5GCw5CiulcemXNAhOitVgS3FnR+guBcGKO4rSnGiT9uDE6poX24WnOgq+g70fJ3ZloI7wMX7nPqM4yR1KD6ayC5olx956tlc4sGhO6JuYzr9mcnlEIc/sL359ubkoqKI57WPsk69wxyCSNy4Eyx7WBuWHc2VG9FP/WjC9kmtn0b9GWwoaUz20wH3Lh1qw4HAVcLAVVq0Qx1qQZBVkm51ldgtV6moAyZKibGHrsZZhXuOMbtSvYR266V6GdUZVFPmXHiE36AA+FMoAP2EwJFpHA0F3EbR3LrTwRgPasSl78Q0ZZYkHtFW7zeB9gw2uFf+SugSQNlEt7C0A06hX6NefscpmMgOs/DIgLJJ8WZbi2x4M69+1M7J1Y9y0MMYWuxOuXmI1/S9Y5Zv9y0DViX2nXnGaM4MAxRIA3plw24f45SpeTN79FFIzvZEfWpiF6gYJlfiHf7Kyv/kqz99zUd63PmJutS49zAlR7OajKnKuVJqs5LfaVImolV5pxJ7vMAFMW305mXyvGS48+hjoHZ5tr8RJPrFI4/yKdCb+hYK9oGRhQfYqxi05U/5lR8d5CXa1REjl9pS5FRf4lFPpMT3haTcZqjpCGBQ/0SzfeOJNeB60NQ9zGkwYsVZNG7sOXenDjkQWweRBPq63NnnI9zivpTsRf2A7k3dJWExm6ozSM924bxZJfuqre8XQuDvFN8vVt9vu/h+O+H77Wxcv4GcAYkV2lr1Eji3hnph5s42+WgY3q4lfujIKkAKfvH9hsICBpM11MSpBvTZmMwAMGUGDr45XMxppkW0CDy+4Vq/TlvvYes58zrM5nVsvcSPbXJ8aLvsMq+b83EN7fdwv5o7hIm8jgT/2AOnHn0Mb/M5Dh2+DarjFKrjRx41EWAQKjSB+ley/tjgs3NMCggek33a2od35pC9awC/BNR533fLzbsfhAkl1ZoQ48muw3t4WO+RfTZiyxaCHYDA7H700ao225tXqK+BwtfNeejbKyyokEbsvSgQ8ni9SKu7USCz5i4UIC1S5Ry0OIqdIt5eJwIPHG9Q/MCWkHINir40IEY5g0wXap03XHj6840fDm86mD8W8TOUhwzCvus8qnl6/X2LRNf3ftKzsWpvDxb7X7swAZ5+nu7tT5w42zw2HQ07+YjfVavNarZ3TnTMu6SJiIb7G1CAE/81izrDG/+cE2lim2fgCzlBKEFj2D4o6sczGSSqj45w0ycs3+F2No+OMATG2ntHOMyxEVwx5siS2yko6wuID3XKj4dYi4zHfSNaVysanwkDP8ayvSYo1/7wtb9fZXW4dyj1vTDOkigrEG8Dm3/li7/50RQ0IleXP/Xhjyc4iwsSKmpY9oT6yOp5jP52n+yLylFXKd8XDEzond//hJ7TCbHZ3YxgsfL6qiNhrLR+4btnKXVcyVPULo11V5X2CwarXGIgu8tepPvj/XmBiydC0PNTfRvL/E/0eZ7RfakHfKjZsXJG93if4ZaD8nr5kVBejE1csPFGBu0iORmPXvCGdAcff5T1G/E+dkpGCb7ptKFe1xtPbpTvimUUft5F+q5iduXmgyuB/zhK5JmYDNhxFBUxdptJkAP17YzJmwyb0KtNxhxq2Q2lCHTjimjOHJ7mAphr6I961vV7psFL/ayv6ojZJWtQXkphQLGiR0oPrRH8Xp0S/F5BSfi+PWW4vyizkwTb8oOSic+5InAal7dCyB3OYFOj/rHQxYGPT8wF97MJRxekSPPy53nwffB+fcWXSQyso97DWD9D85sM7KLWhoFvzmCQsY7GhEtoUU7wvxw53tZS451V1ti1wtEt6m9jjpRQaC670lyAvF2AfNECMMwJNFZxGx+LXZR7jWKvEAwfIaZzBBJZpsT8MtgYQPr3gS6Mqa/FwMf7Iq7A0RFx2tTwNtGrwmMjV0MmQ8qd+/o1s3RIBg02U+l0sLu0qabo+f2RYJndsjt7O4jNF2Izt19N4Tn0XV/ZYmAJz5nMbnJvZ3Y9r49l9hZHKZndzPJ0Zmf4EgTejbKeG7xDTkCENQQhsux9wJe6UExJRwpOWd9OEjv6kCkdciyGpD8NEOCO5NUoy4t5dV350VAo4yt5pRKFV5fyKiSdyNXZ6cqSWuTq2emqrzRzebKVMSpfO5KD36F9TYO7I66LSpmFU/I5LYBcbGqGlyFc6IgwBz9yH7FRkN/edyB/e5K/r0ziJF53ufuYRsHa5bwh3J4AeyWvsnZa384XyL+ZUDOVCwNT0VcnIYnWily7PInY6FpygqPgbJHgrBkpB/NnLvUipjjx5LULeI29O2xPysjOTR5RQSfXgK+WbGuh6dgpmFzSDrokPUP3o/aIOGHFXHjQDdkdLkzOLM4eAxQiUqo1bqUnq3EZG4gjGPWxtS6tzsleRn5QPrm2ypwcn6jGUGLO7usHYxLRwc6JGd4LnkAopxqGuHanXc9PcwLuENVz0+iua4b7DmaToaZM6nCA53DzJh0O8BqEKJcMmDHjDS/34APWX3vrJ736FeXlwMa4YVZsBHa/9d/9R8yKOnDZQ1/1HtnfS+qk2+jrb/7nD34I2RQxHEg6+pO1v/Doz/74d76V8NXIvfptvsovriV4fqPnzV2Cqv/eVz/4q3/qPYFG2fws7n3Ve+LwHsl7OgxWDcsP+/ARYu3xz1/4xMdT6ZGQXf6y/8h+NO4G2uOXvvyF//JfTx37tS9x13Gwi9gBNwLgIiwOiqARLAkavPv7NheYsmQSCGhp+CDbvT2Tiz0QoJk0PZzVacEhC6diC4hSJmatUFyLHKooEW9Voi/pcfL3UV9MGVJPAiK/obzPkcOEjVWTTFbpgl4QWqqj/SbBr/or6to5gpoE6NPCAe+d3BK8nXVuwbDk9NY6Vs2sdTyZWQp7D1yB5wux+Cen3U3vaSmDZ+ShbKKfnBat/Vl9eHbwzTO8+Xhwh/+Z6dbmO5G3OXwiCDHjN5dXRJwgBSUX9R0z4OLY4mROOzNx7WzGAh42WZSbpSmzpfUrBQmNwD8A5iQ9K5IPN/UCHScuf5o7ml30xYCNSL2CFqr8f/EfdvVMXo2p7jSdfcL0q0DxXRXwOYQ72BfFrkYD3LPvEZss6amgwRv7URQHJEKbUJN8CrIRkNqYF5/Mq5QXPeP0y6GAKQJ909vPoPN+21X1dDPLo1BT3VUFn6BVj60AiL6yvw5MrjopA1j9qleXb2yi4NihT5Z2ZSaBrJ7tdlcWSx7NAocnp+fL74RujaZpxJHyfKGH+sQEBHGJfL+b4ZnNPl3FffQGDQMEOORN2My9OGELt6QTdq1IOu4QWzVK7BTqKTd7MSf3MT232FXHLb3s1B7JqiGWb8+qWNd6ne0Onk033N9lPXa+ReTlQZ6HeWGGxJv4wqfhTWRyNqkbcZwnQRxdEkdquvf2YDfJ109nva7dUj/hIOsAJdLBl//4Fz8KiTak8udLL/hOGr7VdRegkRNCl7/w8S9/9Q+f+TrE2pCKta+JWItl489lZW90wtNnbyJavyzy8TBbUG50y98Lu6OF6cl+sUls5uy9qDsOwMVROZwNGHWCGnQuuCoqfp14mlvFe+ujv+Xd55hueDMWQMqnWJ69epbHGFClJTFNl4K3n5tGzKg+9cRZT43jcz4oKih/CdaEUsilSTsjSkSI6dB0BQJ4wDAUam4mMTyBX94P9hnTl3/e2ygf+O/K33gP7icnYdwZtMb/B/tzYON+dfMWdOVGuIgRSBUiXq4Oyp5vT5u4kYIdqO1MJk/xkbgP2NtYsMCoiboD5HyvnBMnoJqBG8DhSYjS+Mq0zbojbmTcmjUzT4tKxlgpz7mjm29PO6lT4wfb33gIqGzKmL+hZJlRw5Z9mZR5W2aWvCLJ+IUI4KsE3ejZxxg3uUlOSf0STJb1QrJGfeY9n/SYzHmL0JydUubp8BhnXdqVjqF8MhLmMsYU/ncegkrfXB7mwo1Rxz9PHb9adPxo4S1V+2XR4AJgG37+RsCPjeBSokZ1sBviIiEsM5g9tFnO+bu03Iclt9IdJLJ7q1FJj3U2ZkZp3tEjH5kpiCLXB2CO68qC/2QQdMXOq9mHKRkTUQKzGEtM1jq4B4MwfiyblegUnZn5qjCju/kk5cEuTyp7FXwZbskk/GsmwSmYmb+rVrFLa0PICdHztYqY2K2ayRx8oBY8qWYA8CyiVjOuHZfejZM1rfQ51lRwkHE8idUpFfFEsOr9oPzlSLlNBpMxZvfsEOaaNbNkrtlrmEtr3/sb7+GWuWb5/6E+ZDOYa5bwEXpwmTMfceM5lPXpCeBQGN8mAoejpAyzaDHEZ3ET4zH5UOAFLtK2CaR/qPl38AlMZS645iZa+rw5CDKuMJMZzqRgGD02m4gjakSSMMghJop64tedmbBbUZI978B8bjazP1bhXUqPh6H/Th3ihh1QvaePccTX9x9wLhwr+5k3c8beqbkkGcpYaAE2PqmVg3DrehO6jE8h4fevA748wUwEt9Ale5/9u70AEBnYKtgbxlTxbKuJz5g7P1rd/hFzh/4Jh8vbzO0/95HjeuV5xz9RYa4DCJFZP9GQjnUf64xV4CQ7G3nDoG4jb5QxC2f3ULrMOCGhqVoiWkzPMYCSKsBrL5CcJUnvGZdMZDa0fGxzPbZ0s6TVz/xdDL7paW6jONrZ3/O5cnKQ0uhZ+gxIw42Dj5iEPMXX5WVz80Mw4TYB4fIy6JBvy/e0shZsOUIpJGFnC+1y0UlKvde0McngUc7EIQLmorAHSMA5q24rh6rCJ6lzsoXgtDWbE2eGTIugJW7FTcooasU4Pq3G8km1b0xG++bljJnHFxkySc19EV3PTIfhWb+QDlqf9q3piLrfib8DMl0fFLurmnlaGaf8u33cpM2P5uva5rureKt3gmudwJBrlQItUif836aAtEohc+qD38LD0s9KYuwqWpyfA12w/I1pm7P8DOhLog22Ynlm2hYSbyg4qzrij+ALQHyceMoJPfEHoFhW4kQQf8dZFnCtp53bzJ0kmnP84lBcSBcfm25Dfc9NMHbR5mqg+S12VnXcKCiIEJ4FlzDviSFHtzkbwIJbSFjxjEuOw8UBE++/A9cSNOQoIYKGWtKYoBuW80NjUj/M+vNSv5KhTvlYn4c8JPI6Tpp3eHTRxeJ5fiOWtI6o0s/7Oa2W88kQyPQUtRWe2rSR8DD1/oZmGFot4XJGeZVNwU6wPOpDB5HPvYS3KTm9h1CkR+wM/ZeX6+bOhR5kxmK/4GdovnwmdDvXgL0gO6kaqlQALddjPN8EVeJFPdKrZXf6PZ7QcWck4mVLKNglh1LjkAzEnHtOsduiB88YpUpNrGZBBTbw/+7/X3zREFncSw5qEtPbSZvCMeR0NUy5BrUoPA732k47S9MTwtFUN0yTogBkPW3WyrePbg0iqinqrQykBJ0ss+QIMtPnBETRxhr/Pwf+LGjCLj/b881sbezmW9FWip2YlB7d1zSaDgvpsco569k7l/REsGZsIfDdUnVIy9UML25SCVqlC1D/34e4WK5DhXgJvOxFmtS+KQygSnDfMx1USeGEuayGFj5uo3ysZ9VsQUmtVkAhLFzFsi9s+7jOWKsy4WWJnFmqIGXil4bzpSetRPnS012OKNspG3j2RqbJmAEFP8lT2dAMKVcT6kqJYPkhhKuXdq9crZSSSEewif6D3wDcRLM2PQr1vJajrjXDwvwq7zaBRh6kLeHY5GXZeNPybLxJyQQVkMkMBoubk8yq2UcXdyl37ah2XU00eHS92pUB8wGaQJRUbK5+87O5HWN5Jrfjy3OzGI5mLEIvZhyJp7I5iemOy0EGOckOGtzgOfoS8wpy5KnH3Z914Yn0npzgqXI92c1WJMGE8pB2VYJ0xgyA0kmhmpE9WxROD8V0HuI32vwlmK8g8xXzJr+GBOM6vccRR0Ml6vCPuE0sDI4B9h4o/0RPbDp0hW+g1/VGfoSEnpNH4+PefkMX3GyQUYcFImswv/69LXrrQ1/HBupI+ds0gQgMtiFQBHstYtV1QAdt+CaPoTTvbidYZ4lSZwOemvsb/23OaPFAQ7ym45Cc+nEzexhGYX4WwXjgkzuRtA/RI88c7LKp2/Bg+J5TL5wfmYI1XHpo7mwM/979RL7CqO7PSH2OsE4CVnFjKfaRwBDf5HkKn26g6HBUA4R2MXAzh6sZBS5YzT7C/+vQRYV2qfAorgo78/JQp/QBroV60+FqUwu1fBfLNReoi0VQdxRqwFx8vzDHhY6/BGYMm516iASz5NUv8VUr04WI4JHme5ZpJvQlzUi3JpE9mk17ZI9G9kkTt0PjREdCtUAy1m8bFlbeSw0ofPEGT0de5vZOR17OCzuEpyYBL7v03g57ArNJZ5EZooUDF90cedqmlEwEEtFR9PMSoAcv9dB/iYeknxGXZ6fRZtVOmEgbHjSdUyowp0/NmR/HSiMPcFr2fF9gCfFwkWWGk4UsCzWOZzRYwC/6s4w5OZmU6qIJs7J8i8h9MwbpJuOI/FU9QV6OGdNEKXL5ejNuxpiJK42v14Y76F8XbeJC7vZCm24Yr/o2BGn9W54LWBljhpuWo2ZCqxq1/EpoVvW4fzTYSvzezWKUuuj2BcwAbOm2YesXcNEx07xoZx6fMqng7FYXMOkims4YLXwO6xTmWigCIL0nH58AsBp/uZXRGnMrQj8YjCKctzbzP28x0DlUfgLkIniUjwhwpbZ631yLcnqr9w2Wva3eZcZtdFayZs9OyJqdYUnvlWUB75VlygCvrBXDIBYhozmfcVmmddEA3Ww27+nP3WxuebrPUL8Zpf8lU0YIeMZRLocGkZzF9dO25zbLJxDcH20TE+ChOeV41MU0fhBzV3Si3waf1OxmEzqUO8gGF7qULlrc2tvcHvi0HZcVt+tQgiLtK1CCIu31LC9AuTCWJFHDdRBh49SeqF+P0kCVStdmEpvwuifRt7ea2wCA3WJue9p2xBm2iaYT6S6ano2MnJ8/vdn7q0nnuSAIsMX7jtafRP0dfak/hfr7+mYV15mOsrjJ6h9zobvY/ULb+rP9eUcw1ZCoYhx//zT7SLZ6n+Jz7w7/rCbHnOH9NVhKlhZLyfJmQP7a4KSrvlbydBC2Oy5geG/vb/E+p/X3ov55V9/gPdnf6v0uu7+A4TnPdobui/ZrBnbrnucFwurnUJpJEAJKgnOW17cCLJbjAIvlOoClmSInWb4CewYsrwfFsTSgOJQkpGMoKXW2cHmxC697jG/n7ZWacDKhCSejknBCenMpPrdgxxolCfsrKEnYl1iuhbBi2YOwYpliLpoSdAElsX4IdFu/da18XUCGvMyupxAA4MwyDMHrClukbHpWIiiQhgTwTHN1cY1gFXkH3tvWSv0K6j/FOpNA8FH296CuGSo3SGaJpI64XYSsvJ9EgXSUWBJf3K5DLyDBdeh6p3V3f33FaSDp/n0TSDiWtCzvyYnN3rs6HOi9E7JlXH44qH0Tlh+Kq3CHCZktA/XTt2QznOdEZyZvuwvxxeDUdYsuQcKyu40uN3tXUwZd0OGpqNstliffa0Nk3FV2t443zYRzyt+lSFcA246LQlDvCDbTxLKciWX0BNocIRMDFZqOy23yXBwv59lo5sWEuBWS6CZbVJrohhiveHBtX/SqTSYdisy/th+CXY1rvL37fzcRo2vG/1cSMRT9Em67mts1LN/bt6tYHu3bCZZv79spSYexXUm5sStZXp604y4NKZWN5ypj8pFs/MIW3yxfPBDU3MhkAs10iFkeGh38qE5lGkgB/8qmOmUmWv2tqVMRNpqlz6VJB28HEz85JYtzeHRL8F5l0KMsm5xC2W8U0mDAb6WZAM5W8f9uh+SU1b3w4WmFUsWQh6Yk0HtkteyxUYlPOaZa/VDPZ+XYavd8CpdNcke8KL9vh4kxVhejrSrf6TdHvnzNhYwLTX8kc4eadHQdpsNylPkSkkqgJM9Uq2YLEkSlCVpJfXBnT30tl8QgLhRbfux3PvY7nnxVhnzGzx3wQtHQymLgxmXtt7amNhHwWp0uPtg9PF4vE6zFv+U3+2WzAI1tR2i5oAHvTgqltG5SxjraQ9gaf9UPk7kkVwpOidCTdxb9uRzuZGoX3IaUFyOpStrM3OPOXQahtYmqE5rY9RdkBOGvmOSvnDxBtlDKDuuunnqWBJPP6JzPsgzF7ql9sXs4lG6obBE8+kShpNXown/IJw1xp7p+XI1hzalJ64h7p9xM34BhqrAO+DBE8oKLhGKIvbjJ4/AxvN0YDhHwjaB8LFMQJO+dr0K22N2nje6xkbd6UYOCBBHivRCdEMnoLCR9pItpA6JMxjAhKy0NdJrktQxVyWkLdHv4vZq3e5Ql85H6gmmZvFiUdZcRTIpJtdfZgogRL2EQLXyfB0lUUHQ0zS8WHD0zsghHqZvlSIOjFNNKTUdxlIruk4wqxVHa4KgjOGobDOJISVgFYKdg5J3vq8zMDI14wO1wIK5o7BCRkVSZAlHoDH81ND2Rp3ytx9dgL8lBkl7tuZsLnCe5DnypcGmVQBBhgOVVaQ428ZKX3+VzaiITutO+MYl0itzIw0/xnPsceUxCbP9uLlfKSYnP9G3mWBo1kjO5AyPQXRcp0pddyfJZH28dDxqHvcoYqaEnO6iuVTaLUKJ0E5v7KVxQzIm5fTjXFODcdmSKIhf1aI0opst9Ki+N1aN+3tU3eh+eusO/MCkGz89ObfV+fxLacHKnDUUE2y0ide2sW60p+0qH7ilrRGrb650tOmVfodk06+rSvgp0Dl8NntMU3OguHOOVtofwWWEqtw0whv8T9WnYYXZKv41Y4f+ws/Ujt6HVpc3v3IV+N1XFRDsEt0O+MucRzF29CJRYG2IQClECce5PkPsoRhGlE+pJbcyosCSTSnIYyPc6pBBwQwIN3ROSfcrmeNR8lRrV3cK33dh9z3vhSIKksjUnFfBOTGKxGXus+Gktpufj5C8PjcWsjTfwkf/1T4XkiFvLXztjcpmAlemfaCNDMyay5hTcOTvLyzkfNyTd/kdFGryZYOGHx2BuVTLpG+tI5YVASYU3SC68QUS2hHSy3xISmec0La4RqZ9AndzbWGJHpQ5NCQ+yuY/66aY96mdGhACFPfUzERIluQl+mt3AHU6lkldjqc3cQTezjXWItVoDqlmF+CxZyFqsr1U3srDUzr8y0sSyayQePjOi6YksfbhiLJmmiFJZnvBIo18aEYP5P47IruQvssRJC8I+5+l86FKz5ElNljdpTvMGaj1xlORMiQrfAQZbC/E0Sl8J2ozl9YCDpYE2Y/lKaDOWs0AXyy0YkmWOCDjLV0FVsnw1PJhR9WhQ0jD5CssxOEcsJ+AcsZyCc8SyC+eI5Uo4Ryjpwz3Pkn8ghGWGiA7LSk+PqIV6TOvnUT/u6hshBO7wfsPVN0AIbPU+x/p1mPqYRCGOs+wDRSwtND7LArKNZQ8+I8sR+JAshzBfltOYP8tVwAfLNRCLLNdhHigXPhB2ZUx39sfxEIM/OSYAkqaOap20dkTrpMFDY+IWmRuE2uZ8plw4m7hv1vfNLWYTivL+wtkGuSTli0CVKIUEngZvXc6rsA2oSeCqeV6I4ycW943whIo6Gkj5xfFT8f58vvVmZ28SqgXXrT6cklgkpdS6D3vJXy+Us1ur5aLyeenTdFxdfgxjlPXZtPycX/n8NJk76b3e+PS9jZySLY2v5ljI42Q3Nayno/mk+mdSlAGWCKX7Y14S7xQ4XdSOG1CEwAZL4QpaoHqewuQXvMMDwO77In13ptTZq6x7dBHNwsE5oZ43iLj610Lb/xwFT2rwz26Uvx/KHxbg+SuvzzqEP2rlX0de8Y7X+GsO4rjd+S96ct5u4JssUZXKSbtktzM9XKA2YL7KChfltSUPJXZ5F2gXgFcIrGoQCxogq9lPVv56KJ+nKlisY0AM+KxxpO6L3tXCo7j8gof9JVSe5WfB19B2+iIqk3z0WVRWs7IZn5BhOc6IMMqIH0NGuYHfTkG5Zt7Sfv0g36SLeo6djvHJ51GZ4vrx0VpVdYHuYvLbxMybMh1T8EMjItDOPoAyAJexTMF1LJlUyJKf53zArLC+KWnn2xB/Um+Cq784dXn5FGne+35/TEh3a2jS84OwF3XXTBWdfp6tnpxYNT6WJqMjwg2egOviYFoCvAVv4sr97l5w+X4og7B7Q2Fw1qK+6tvEacKqcGei5EYgNyIusFcFkJr312vwI1x8P7g4eiM/cVTuMwE/KXJgfz39o6Bls2///r4J+dnqbFefXEgfyNdtlu66og6d7wz8VfyzVc5OBhIBT5/j96a1qdx2wxvu5S30lOAMtk26q4tazvE8QLuYDoENtKtE+qcZSOCcLS6UxA+5Vm4x62kbUii/8wETPII4EJIu1tXjuBfsQGWkTkwM6AHvwJcRYzkUNLBPJuDFB0wCkBoAYwLovj4OByqRiKXsNwrVcAbYByTpkDu4myI4jx3O5T1fXMjF6KOVVKjNW4WchvsreiANjA68EoUNUtIafyVU5irzqg/BWTe1dfUPI//TGPlKWD2NdoiRfXZ7Q+21f2Cj/8xnt7uXh+sh3JnaW79hNzFiuIIhddj7H+BqRbqYfv3mfaY0mGYAoMM3ViFxv5tuWngAfi/nzjt8XnJfc4K90MupJ/Yd+Fv2/gZer+OsD0XXzPp837Xed6/9oa0tbdmatawEpdiJOMfErpNDtPZNHKuKflZyfHzcXH735N6Te+q7t0+Opai+7qlsKbFsBE2pKAYMdUENpjZgU7cNYHJNo1CXumDAUNO6kBYBgRoIIMBAKCa5z//5z/p4996yHSC9n5b3O7PWms9nnpl55pnnA2JwfsCb9Nhdx3Relc4CxhbGbEzh0NMdyKT9s9Lrw5Mrmwmm642TYjfCQ5GKP607e0Pn7qa4UslK75gpOqQkae7G0hCVX5XXtvmoPSwfpzfrpQOxKKaMuHbONlPIL0OExdJ8gqX0HhqIVVmE0Z0VLIX+dnk8l4wLUMZLjwko198sSJfoBWIzrtRpD7LchaUmkY5DUPyCOoTjYAs2GnoP47Obd3ZYjFptVfYLrcON7spriy2E2CVNuEudIymqYQgVagkkvEAYjwSWV+Wbpgp2alnaqjlCt7IqKPa+aip9LtBiOQCHgBA8MIwAjVNuFLcAKND9kZ8FhcCmllxu1EEiGULCtpCgRTWZaAoJOwMJXm0qJBTgfB5CwraQiFtIWIVEqvbdXXrXcAlW7MfYou2Yw6/Z8Gq0TdPT7ZueatPTrU1PZ5qeDouZbXqKpuMQA6nrt8A1FHsRSy9mEZqMJD+UMYQkKouuY7LjvRyrMN0lJoAD6YESjQQTWisE5qOf4iPwPnvzRM8/KZYD6VdVxWpUz68Jqa4J1VQb3nzixy/o8llZgQuhSN8cb3ldwIQyDRcRsC0SN72rSoH9boq5L8O/XllJM8XNsc61VAqBTAkrefPmStJtUW3lL2+8dr7meNXDQeJyGzdXAJA11gEpbZzjvcHIGLm8clORDtmAWWldYF8W4M5JArSin1OvG6i5m6JstGEAxzkYdlPwJnlzpaLU3CGXy8/xSYYHCA5YOskcN+G6kDoSnlR6J0XxewVhVPpf32CjcUAhq2gIBp4E3JuAVM7xwejDXj5YCk1PXK6K7La8N5eolAC0w1ILYOIMs4m6mvPU1civZNwiawysaRfggkhhgFVFC6QRgGQUKSD6YdfzyuDspjM4fZXFJ/1LXnxGG77p0oy70HrO6DdyDifdHE4HSxKALdtQkHeQSKsx6IB0MO+hoAHZ78PUuuu2pbmegIJ8k+WcVCKlGrUfnAVxUqXo8uZ9KSRAciWs0I52e5JFQEETetB8KkKxAxiECoMixVCT9qnNzZ0vuZFk3nDiNj6EYIthR5WWg1gxxV4OQRaMeiNWadAREU6aShcixAHuaoAmyaRCuro392PPPg42YO7NRvdhDl+KvlUQRLrsphz6XofclGfWhxADFvabMp+5ns9uyiTSq7DdlrHrYlmoEvaEWA4aiJ3SCrVfkypEl2TNGM6L9NXmRaPt2ZmH2ypcgkACeXtOCEGEf/99IrsmvWl2g/xzosT3Rmn/P7Iw3ggh8D16EnN6pM2ZoSsgXOfu4kINQyguycOGvLFKO2ItsZDmYyGhYK0vB1TEt71PMOEGCdSdkSaBuowQ4+WH8F2uMbAcxZiU7JTLPX6nA/yW9ykGXYi+ENhdtK8deI8q+qtmnpLLYHfcY3eyGbtDj927XbgJu9VPanwZ7I4PTaRJhZRDAxYzwwNURZfkCOFGw1NC7BFfIpkyThuu6Ir4I1SRYLFMy5+n3dTtMD09gZI8pqfAdFhkAzTl8gexEXos2LQVJPEszice52MFxGgrzscDnN/tRn0xW3E+Js7HQBMeVNIe1xOP6wAU8BkMWlRlceR0mq2U80mOi7AH9rw1eAYpo+YZwRP5FB7D1oJ50eScK8Aj0j3ynYcsK63ElOExCdzjXH07TvYUIRxFDmeHHv4efB91OhffJlEJy23QsyR6mmbUoufubgHGpyGCmsEJGunl6LHlNAtE2OawGEmsh1XjYRU2i5ihSzDLefrZg+tYNY+xs+Ggs16xY74KZ7tNZf2l9sz0rsnuJpWHMTQWdtMGAbhFXGX8liLHON8KNtlKjVykYgH8rrwZF2XewFoDmQNgpL530zHVSsrl/nwOmXKcz7EhCROiO6en/Tkdp0GIut84WeYiRmPwmdpUxkEM04ZkYejQ3xl5UIJV9/9wCNh8cOoGk8Kfi4izzoJrwS1iWI5/Dbj6srgzS8s7KWCATPL5c/tOVQRtrgRoeY4CwyxRLtJSj3Ggf6yePI/QBQ9W0PEhWPuV+JHj4AMsNoULcczegZkF1gWpNNAPVaKUWhXrWcxWYFPJXjrZQcLN9oQb3kA2Wh4kngxoNsC4fTDyYNsHixpbii0s723rgK40j4YJ+4F1QzFImob06Aey+CM1tjcxOpqW96IkoVrwQrmHG1Uoo7mou3qomAtD/kRG0yzk0i/QKbnUmefDwzzrR+OJLrblcYBxypLAr7Gr8gPYtef++TzoZ6qM/oBUmp2p8/Jiut1MDUlQEKFCzFQgI4k+7sl462ctMI4TZaEKdXqwLi46bARP1XWqa2xlPR4b2MWSqrFAtRWTSAqxRYS1hau/IS9oHWIq3uB4E2jmIa66tKcwUr/qEopY512qR4V19KBZ9m114VZCqxS4/AWpzZW/ELW58/8NqM05WHL581GbK3951ObOL43a3J7KrJFETqhqVShpz6BAA33+AqTP78IUxjFV99rlpsTarYy/yf87YvTTMxhNfiXbui1GT2UwR10/tvQi6XtBI0ltNy7XCajybu1EkF+m+hwMlm27l/TdS3z3mlyuFsG9hzLqgessCCKSQ9xiwsYe89qUuMDwq7MaD8e24ekjs6EkkmrS5AqrhLBysmWQoE+c1RB6Mjq7rOgPdyVA3zGRy5lu2QYCY4XmrlbQcbbnIg4xRMc+aiLfCwgvPB8Mu1F0uqBuhK0dOzoBLptUFV4Gd2Yxx1atn40h9iQAL1JXow7KV4JQP1Fb6ZLwtp89OMSbtxmIGirnEOgFd9cos2hCX6YbUfG6AvK40WBkERYAC0cYpiG3psndEowAzbkluX4JMgaUq0XO1UZUfXjoavYeWuWxq/kuezOm3Xi4U0GLKW1Bn7qs33Qz2XQRphKS0sC2a13uvZG2e6lxIc9mJM5RP94pArsQxFviN/6xv1rsydKQZCmjRujQb/XRuxqgD854jZw/OpYrLEEHJo9UuuSjp+Hg/X1uT5OJfAdu+66Qbl8KEFte+7pvfPipSxc/fV8KyZ+Zx2z2MXCLa/d/w4OPPX/+0x+Ntzxms4/l7COE286eO3/h9Ec+eiYTTHwvL0m3kPyCfAiy2kLLaszrFStw0H2iG7asUuPcUB3hWlwbpMeC8IpqZ4W6hDeRpEvy/qJk5pbE4OL48Kogl0IZCixSq95p1GYV9JDEJTIu/C2R1/p+vCfZjYgwSFf8sgCzg93iiPufM3ji+ibXmQ91lL2gv1H0rwVXzwoxpbsjutEqlyltdnwSu0BvbfV+F3IoDvJfSbcg5KAVi9aEa/MkVGr2iEqNoFRAwTjaU5Z2atVOL3/7S39cPXeX2d/zDutOpffKhfSlSKi7fYGz6r2cMnNSzJvC2539aluK0ejbsQc+D48vKL38YYN7UhjXULP71jsr46nuIgVJ1Afr7S6Ep6UdrfCpWYOhAbW8qzaobhQ7icF+tHlGBhppQhR9UEQmDKPX1/tg4JoPB2ADm9H9YjF7zeT1VSJH9PpvfbVymesF2rIO6yUQx7Lex2kJ2gpquAZBVGUsbGuhWOGW6qj5rhBLs0XOiZMbvuVKFRXFN/VYwp82Nx6nJL2ucuNcl+vvhYWtsTFmTBt8oSA0Ii+HG7glPSYCBYcmGUBx1aNw3gWPT29A4MSYbSgmRNDl55UuxmIzKT9uRHzkDfdUb7CdO+KRu8rtex9si8USe8N7cZfhXYtk6rs9RLQQCZbI+7FFeSncjuJTczGCmq268lPfvn9y5kJATCi/JWxiFwFyRQMB+q4uk9MldDwJ2XeXi5ct1BqruHP5bRZZ5IX0mQ8h0mvaOpLUdYnGvk+OaTADEQGuWVU4U+VYFN7g9q3JJrIKU877gCeCF9rsKbynIpxt/ouMP9915SGLrvz6x4ddSdiVXOtyxuMhUMKBhC4niV4gN4ESvatVwX7IEoIGzmSSJsFUr6q+hTdKAUCjCEt0ZIMwAoapqE9e3merCJaP2unhYrh1LVzeGzqEf4iBFA/kDNSzYuAt8gcy59htN/Fdzdl9jpmMKOLoNLs/8n3+olFHiFEdASUW2mvbCQ9vOayDff33/NR3PPjSCw+MoQYiH1QvP2+e+z0B3KS86JXfJPop9APmv2QNuiBIGzS/IGmaN2Jliop5fJBlWAYTaCpyt5He7vcagUwUwRVVAGEGfPv9C0idryPvIVmfpUEilylvsERD7KMUGs+q2EGsisqlMhNKCvnYRt1m0snmS+qRWPXBq6tcCYNMmA1f8d5Gcq1ixz8rtTXXsSULaElx46b2Lag2aVEbZUM134/+VeWL/MTxeCUceAZ6Gbg/uXGSgq763UsHqyvWAqk8buRmxxwIgnqfWNSZJA7Jphtgc1xSuexmui57jOB0dRV2vGETyhy8qVtAfQEtgmuCbzSwii9mrRE0r0gbvlbCF38NZtJuy/HltKkjhLRlD8vw5f2RfjkJI6piRACn7f1Cw8jqArPhxll1YVsylsHQkcYE8XT4VGYLOLZPgoL+FCIwyKSuosAiCrsu1uO4IY6XaDAaCjFTbVaL1bIwBr5bx/Rj49vO3YSlFFJKeb9RCIjxysqv/CuYC1LhX+p8qARehK3W5cyh4zfgoZ+V6CIcHo+KqY58c6Uik+Aol1FJ9ilgL565nMp7tHHOr08X5SvahlezS5Vv20vhYNVt/h8f6Raq57RRj0e1hk9GioBsd7f8FLnuZJxzMLcYYc4Jkqn6tG3ecSMFjSIYfpxELXkfUa/ail71VWcEUyPqVTsLnWnrTR01pzCrZtEywyxr8dco8l619hF7yyTw6tBMluK0cNVRaGrLdjZtompkT6kfLMkJ+eNUV6B75YUUUZurtYk4xvdsRiN9QN8wldq+RKCjtCvhbB/qrg+7YUyqcInmbzsEGFRt75Wk8hX0AKGut0xa6HrPdCbHnoxD6eHZZQIfQh7rxi1EcPrLAJaWgsKr8nHDMXdR+btWvQ7RgblgTD3XUUvwz4FjLFXSWcUo182dDmReiqpFitsAXobwytRyhLPe4NU8wEWnzyRwjPZMxniMDkdMb/Qk3mFIB1XjzCbMMBe0GrphjSCwK71AEZGHLSCL4nL1gNoK1kRSlbwcqNeHOfQtr7qlAy5fErTRELR4jaVSADsA6+sBam0J1M7xDtCBgMsQvhy27gJfDmURCPHu82ErRbGCBRJk0RKFTkv6ai8kWASNbuiDxNCjdO878BWJuilMrpnhbAGpMOfidqImswMb55wMML6UV2nvngDaUBhDTo1u+/jraDawuoNJY/rNAwYEugnzX2ni5zLz7fs3zRXcjMl7I86bOFjy+zmB9XcY9E0dJ9lpaAIb0KGTZdFY4WW5FDofyzrG0tJJEXyZSPeze9b+RFRKb5nY5jd/S2p7Q1sbThjbAfZFW12pLoEsyGe6oaZ7I7w9HclJI3L7Hq32ymGi2k/Pg2pkOBo444W3IyISFutGZp8fM3O5o4creZ4yquujb8zMcEYYzje0w2lUfcYDNaK2EIb0DRxS429PXCT0JUeWcy/2qyEG2OgAJ1sn7uzIxpj6Wh1Hl93Vikeoc2a01dptgWFpGxe3Iz4/O+JMihXyqJrww1OmZ5idiBN61VJrp+xdm1bQsdZBQW1fkUdrTghAj4Y9pppQltq5LiHXBHgmGiONqRYcPHfo5hFqn68ObB0pGDAEvNGbResiB0wJurgebdlLjOz8HAeUmiro0RxeikK0SoyPQK1DxICCWUTM88GuMrdlVxkDSpADP7wdTIxLe8ywLvWYcZnj7RTnDWsC+I2fGA7ti9GAQH0+wm6cYhgEjReQST0bXwhA+l7A639ySZqws6N/LXErAv374/hUC/kBwj1VO6fvmsxhffmjRw5Wu3g0ho0cv4VbGRoV3bICtnYL17vUdi/iJ59Qvrzm/t4tVQZDMu+HpFu2OCR0ZMXtfbRlr5lXgEczAOdrbiOJi7CncLuY+l0ayrSz+zT6R6NMU+pFztHZRTXVd3B3gRvUqZ7HrZuSKzit5nJMZEiJRdinsVNhWMYyADyvln8a6pIYwT7UghvD2nNtoFOCHWjKHWg0swPRopaONfRfffaIRde23QR3zFAV6qfQLQ2dpUIy5tnILeB+odotyyqwJcSYBv2YGo6pGY6pnRlTfPIJ6XirFIJXWoMjsp7HI4K6+eF/RCI3UiKXWzch3xO5FwdE7txWBBHYX3YzMxgAokaLKLMYYvLZqTrNm1IGDrI2bCDuc0357ZZtaxtUG9RqJe0Pok3Oyl4iTQZ71NKjnMXWCKtoS3RuC//8zvoTgcEuwlO9HlXA0LEUJZhdkpqI5Buma+4W3XL5iQj+P5tI3bG5sexW2IxsJci7060AC9SAQJFsWbMH/eRanc6SKCAudf4tgDG3MGucYAE6N0BF72g9J2YRz3xrinC2+bYlbLJOOPzyOyDX/nT7HZBGpDhjstfcAcPXswNSVfx17IAkQdMhJHHQMbdMzMwqbpnsMgBXGgBzKcCO6KTGpyIo3YBKqKomq1Zav8nh7IKuDpgAqKs8oNhy0l+xknJoYTpzSEIPW/iYAXw8CfhatJ/p/LRtgQ98QW0F0bgjCfPuMEh/zIOtJ3wqIqrjwK6KM1FP5zoz08ekRwajg9zRtWnXR9P3Mf7S+vgaOGBcsk0fs2588w4PthJBfsWM3AjtkklEigf7zc5qFXsEdGs3Ez+ZH8CMFM6elph0ldr2mupAtxe/umUyqXmXfoM0rsW3xN673VKdzSzVr72AdmRPqGTPeHaPfY0VtJBWDtf/AemTXeZAnW0hffCBMiYO15UQZMfEj/U4e+6bROnaesplj7N03oLd06q/tSPgT1q48bdcSKIm4RC7PdjdZLvm9ubGblXEIotRP6L9FIbaaUS0lixRE2O/98dMtKb8dqzYfFMbbmzlR/yxcyKhHlkioLnAj57csV5Kqcga/mXuiuNZVEV/kIeYtXnjmqSokdsVSEMX+VYYbQGc9JU/HLp6va5xt+RA9z34ex1J6Nv1n0JftszqOcB+l6danhaUz6V8Kau6CmZmSL3gzYu6QRpZA5RmmcPYzOkiMXY78Xd4tVpFCPPgRfjqC2q85Rg68zndsojPDjFOC27pXWBDLsGtuWkSdbMuzNFrgn/wTY1KGaA/cvQbkTJ7WLr9gMLxfFSt5OqaFn2EI+GIVzQXoupNbkUmf+z7LIsdGahvIpf1DcpixSoICxELesxcqEfOvZsSMs3vk8JGo3OB6bdHlPRPgbIP4Nsiv21DDGCAPaXncdWuSwG5b/pHtemvhFWqeMsHOkNXB9mhXLMxLsSIHHl9/EWJP+LjFyX+eIvaEv8E4wIjUX82LPMRQafWNfJDEn/Wpz8naS7wvbwjIaQgk3KUb7tX8oXcGT6P5zeKuRXLax4QT82ZcN1f4thmH68aoTN+QfKAK/N0SMfETyH8CnW9jMsy74/5ihuCX0Yo5rAuIiyFJxuyAWetXFRrnB5fn+N76ZBQZXwvHRLSWmP7y9+0Faq+0rOZ94N2c4FMkvNw76VOdnttZlx/k/3RPGTYaMy3h0HR+ePZQ5IbPuZDDBp93ZY/jroklU5bSQHxCuWgQzGCas0SKnO//Bdh3haqMwEFghCaWIKr/H7iEJtR/vsw75naXIXWyx/DTdxwwuRkiAkOp+WvhZ5jZgTTVvyN8gu/Lmlz+OyIhuV5YrXwCPaBGjsXjvQfkH2+aJ78TXNYiklUZALd/pjRCwDD1klKbU97l4yJE+EGQL/vEgHUOpbK5O/wqjoSJWeg0VtY3CbotbOfAhA/Fec3gxsHcEHJ46/MMKXPLC3RnQNNM/oAimJPk0PiwJdCmxpdmZdpOABv1tF83Mrgiqa8A3Xz9SBh7nza8gJ6+h9CvSSM5K4+/+J/Y990KsI1/elI1cbhdzKAwNGKeAZkNYodGYjBlwwe1LzXRUO4gPsdbNZauLt+Y5NA7PONjfX93l8vCWRShcwDKX1tfRbnFiqVl2e8F6N5BI6i+JDnVNHmFaR4QFPsoVXiFaZYbFOUSPF1mmKJyo8lU8wxBfpHbXNY/LOtQQV7HW5IAiWTd7ol2OE9QaXzJ0PY9FKF9adCKptfsvqqdhVuXnc0ZbU7vJwAwDwgZtwS9JQp76xnDSeyjgYfsdPGrdwUzttp+7BwyBVIsQRVLhRg68QtSnHYOOZYbHLE29ZiiTHez5SI/S9pH9JDsL7GEhOaTZEfMHxiCIiUqK2sRqgEpXpPNG9hT5CxhBKTIB9YLmPSfJBUpnMHIfbeDNcoIPbGA3ZK6nKQzOPeou6bz1RvdmPy99mMZe8QyNvOJV06BrGn7aPk5JgH/jerLHyrLRHnRL723HINaXp/ohiDSd6Z5/982NH1Y9/ia9oWx/2Bbtrqh5m+ydecqa7pznW+kTydbuVZx5C8jlxXNyrO3ZthdfdJ+MzdzURCtrzFXePeIobvQaf+xMwn8nbdDiwObwZXO/TmJ334lA+fRFiKnaLQVSowR4x1b5lxKfMWuJR5C5yrfKr8Pat2qUMKGD4TehlYr8T/LI3a6a5oGF4yOKpHaua7rAyFi98y9GNTX8OGuGvW3vF12ra3PKrEc8pMVN7b9SabsVREUTBuctleOJgQZv3/2jcFTevdvS5un58trsygR6A4xsXMIQGy/N6Kk8HmzvgliV+0aCR61Roxh37Q7L/ZkjIwOoPLlea6BkPxdEBAwdeSaZ3aJ9jBFlQokgaXaheRwMkYBd0T0Fzo+RDAlhtohG+WywPvluWMx6xLqN+05mKFpBpwarGBPwyXvHv/ZutHduMYGLaJCazVmxCuZq2PeawUXoACpswVrlgWJxQ/fUG2878nvdVLjt252+0m4v3xDl17vEUvVWxEMYdg1UQVojjAnY99N8FqNcHaqzo8SCwkP6sG2Ult5hhW+EP6MhWs9la5k9Zhq64RjZkxwufGb0EXVOTtQzU8+58QCWgXu1iCm8X/30fsuko8YRvFYpW7Venqm8sfosQ1bAd4zcyR9Q3KcQEq4zRoS4C2qF+ivEr/0tpEZxQA107Birz8PoV95n03u1Wa1yvKP9T3EWdI4AXjY45i+U9BcQwxLRs+5W7FLTWRGPnEgqU02iZMSYEpaYspEPU02DHfYh6LXdB8nwrANOWJ4zV1oGPZ02HbD/4Wj61OUqzLN6KoS1E97ycCqBpu8GgkEtMtDaqh30W5WHmbwVR2MXeqGnabPXpjVUHnDHQbQnaTCFV+rxb8ssVgqRqSrVNFJfWytkMiuFstv1lhopoB5actnfHaqsBLH8Vhx+a67zaR7AxuRBOQLsWemUOUOAZW53AXOfdhPkdAUZgdg7q32i2rc+bOqcMAOJwPq5GCFhJfkFjsqZcPcnJ9gLSJGdImqRuR1k7BDX5C0BPfCETgwgiHEBqSehqhIWhc4MEVEIwKRHr6scz1MsIcawZB6LHmh5Uag8Kit2A7P3SmetGI1Vlt8ktQYICnAt1a5iC4KQf8a9w1fH7/qvi5PKQ39bESiLEkj3KiFm2Y6TLCNYVt5lpSdy33bQ78wqIdXGVj66DZW/5vLij/WehNy/mFSBLrQWb/Oq0Eeu+nsfx4xHexlIZpOcG0nHgnIKT3SvkkSbTIaGYTz9t6IVBpWsNssbTgMXzdUjsXKF97Mqg90dqTV6ld7T+qCnmCyfeOwxLi7NF8HjORhxeO/0KTVWOaw0vgL2DWJCrOlaA7iB8pwIf3gHXvsEMpBiO8GIS4oQsHllafVfDrUewrQKB/Iax3QWAo9NTv/pbYgjXRATp/LW3x3kZ03qMMVOR/JSQqR4ABiXs6CaZN36MTJvuzLtmzQU+/v6eO6UrsJiRbgKkKbhhIi2dbj6uJy2nlYUHnZJUqfQcwQgMC0Mqrkfoa0RdzLgUlPnIjNyfsn1E3ff1NA8pJ8CKr5roqJPuE2Xcw+7ybdzsk+6TNPofsc8jOTSFl8tzFSJ6qRYBVDBiSD6xXylqT55yHSLNRr2pG2qzNyo+3a9ybuFgJhYetkoE2NB52V6ses+qMVY9gPVpaOkbVM1tTzkWz2gc30FAl2GBGPZ/sEC6a4BYMuYsupC/TA0Hq1nkWcIcvZze8HdW8ntfDdXoBkPCvwPqXhFWb6StkfQJ4/SmrdgHO+1WqFsRN9ZVuoVrpbybcCjuS+wbGjkDCIXwfPWNVzl2BqzcnW6MEV+jO6UZHWp8yiYtvnkzwPgJl0R+OJFH7MMLh6Ap/3EKkRBGYuBDDF6LS4hSrkOfqKYW6TBZHnb5GT2EAthjVnCKUQ5U6j6G2UVYlKoeW1FSDFcybqvsHvfdwU29OExDMvK2YSiLyIa8KtqBOSB3f2LbAuwrCmpmIn/qByyJJzSRY1l2BRnpHUo5lgVxzbkxzbiRzAeoe4LYu3aQD+PwhIIKLlbe6LNCSRwnAjZQgq96AoJAL3CT3NwlX4s5BRR8KqOpwQMAqd2U3IAt4PzMgAGnZPsTQuL2SA2L8IFyFF6WLFfobHgwv+q85vSE8H1a7EUJyOHFfASOAqFOsac5hvkMeRA0bhgBsc3DDGTfWystf1YLeyRPRQa5lGRR0BsDprxY5bUEqlxeNn6cx52mdTIyqrDXX92vk2/n1erB6CuxPGQBiEEMLedqGuGy/Al7LLAf6LHVGKGbu6iOTUPPWEm9hBszrALh4yE2RAgCMEIG+wd7yp6Vo+bAIiZzsBI4sXwhBkh0XMsz684CVdL8Paf5F4DTi1CapFgUYGCRwMhJXDurVIQYLYtoN8G683TLA05kBzlp2xF5MJ51166AEgbPqsjfddBzzYxdzqL0fL50Uf6X8L5D1wzo35onQJerBTDp7QzCWPn/lDYHMO7hlzAAazIIppIsHvr5C0EG0d1tErFI1Cuj3aJeQ4w34rmo9DuXR5DRprJg0Fp4vWTW4KM91hjwQQ6KPdqCbx7Sre4tWrXt2gNWr/4OfromJXZ/12HXR1iOkorO9a7wMSMHVHIQR2ulHaDQcocSPUMQRGjkdrYQj1C2DxcwI3ewKpFg6IhKaComE008mkiTcqAv1BHdNW7krxBMcaMBrwAriXFDT2UQrLlgACmbwmwe+zWiwWsH4ZnqDezM8m0kxHAeQPHHOAllCexdF9HiNqq55e1cL6mASN+rWRu8gTr2otggGjNQC5MOYHdS0s+iXbUY/4l2meCcDA0wbKaZJkBDTshbT2Ohx2xXTYbcqWRnRpm5+4neEIF0QgpRtrsHjPd1Roy0tusPtbG9l3uT2KenA09+y2w050mVY180kuAoNWQaC4vDfLkGI9UuQDKfD2p4gCDpezAjh09rTSu6l0FLQmbx7ylDPistQz5LLUE8pwTW4d8rQ70iCmN3Hjqyk6goothVXA+rcx1jZkwC+Hvrc/uZqdHT7DrqkZZJDywdowGFCOMzdBLSHideP2XV+5CdO2kest9eLSbukbGweW9Tbgvbbkg64YGGiPu5NUhcwSS031NJJGFpP3sXTH49yLoK1cp4AeR4sb1IHxDg7PZsIoIPOz2vSUejk7Rmy1JDy+UT4TIgLOC/6dxfkHSh4rzNxwUczcAIZLXGd1C0v18jhTLGKxzpGWXnnNl5VC6QCQ78ScvP7Zp4GXgDH32rF9rkEjC50kQ4HWJst8BZRWSyQmNOiboumP4oLUiLVJiUFeVgtu+sVZOYCoHwuTHMM08xJ9TuN1ssyJa3hqaT8KZwipL6kNv0Vi8Gr51qXjBiRCwnuTWCj3fJa1PPwMkbBwoNmyJOxH7jyX7ZLrhFi2zYRVQZb4otTwC/Oxn9XHS38FG3FvEcpfyxSFTj8lP4TeoK7FxdDU/L3/4pd4AXMeRwO9gUzQr6ncOWHHiHImp8JxDCwhF/32AXYBpaYBB/QR0Wv5pRqaEI3Q1Y5yaULHN6NJ1YNEK2ygGcf/PSwADzmVeCgdNUA2qBkNaVjMr0xrEtJizRhg7IcrmCNhEJWnuTj3S7T82GmukDfH8rbTE6JMO5xgvHbasGTO11GTMT1HWPvWa0XYft40WMraL/sTfbOerd4qQI4yG2w986QY7vFXnq9+yg2Wrf70brYUMstxbob8/AH5v60GUFTZeeRBmaToxPNP1C+FQnVqAmgLD1H8wwTzYx7ApXSdTnIc2QfNzsPg8vpM8t9fgSWJqRboOPwLh7pxmqwCQWNvGVXeV+N89bnfwSjfghCXkSEUFBxeu8X4sgRtUYiIlR7w4ayyv5IrWO4HCbjLCqRODsnPUA/i0grxYiP10UqRxcvbJ4KoVwlDMR2/C7Z3r9yA6LwJsjFE0CA5xvrcLWKWPvI5S6E/4r5mwEaiI6GQmnsRiMpNbq72kU1xYMbAvlgbayO4VE2nPvftBa8Dy1E2w8A4iNtMMHBjiHZwXpVZHVO1rvd6vtbsx+kaXZJ3NeLJ3RxUJYkkYp6CEshbtfa+N6TUvvYg5v7eAZSepe076XUNxD1HsDP9dLGVfr8DmV+SOlQIb/7mGA0NijhV588VktMjhg40Uk0B1U4PoSzL96BPGrzgLMJtVUx/aP1Av6DIgEp0H1g654zwP394C+0GKxehIVfeoWy/PYHu5rz3/iDH4/fDdYi7umdjy02N/jYchfbSaAAPQBkvFrBq4WZV0t4Vcy82oFX05lX83g1N/NqAa8mM69ivMpnXiV4NZp5lWqrL6cUjRRZ8+lgY7poptN8Gk+n02A6TcYjiWTTHN9hVf6XA+wbYfOH4g92gpfj5nOSKQwndtIluiSJYp+oYKL/3EZzNKNob6oiwZo8Z5LfkSR5lyT3SS4A98b9+3GbNZT3o/79qE2P9xmb0vyaFJmx9F/xUabO2lKMpE596l+WJKmmlj78SUABmt/fNt8F5uvep+17K+8TdkizJl2SpK0SSeJBA2OmvuSjTB23BQJCkU/9q5IkYuqXfZSpo7bsmKuApv5dSRIy9R/5KFOHbdlIbQctsUyNamyX2rZlJ7oIuPlGZLNo2wnCAamQWOV/tC57i3HqVRKxuhpvRS+YF/q3giuxNWkaqTDKjwuiRBL+VAspg1YzaoEQjIbN1T4WzUDyNOXTNaMU/tIAN2MWQfiyCB+LevByNMAhYRFE79AXEfWtiLoioq6IqCsilSI4oFYzhl3qsEsddqkjSR2xQgKdGT/ro8xou4y2yxhKxpAZFbUMM/6GjzKj6TKaLmMsGS3bp3gT+NSMMXXQpU4ktaz1d1eRH7x7u09SOJTDf+o//ch3f+vj3/mt7r2wMqyvXvjNb/kH//rxF5+++n6XCjHyVfLK3X9GbtcHcN7VyAbZ/N9VTpq5/v1PfNMf/LvPPfzPfjlAtnAd737nJ36Khc9mDyV7Ltn/pmZvxtXYV/z8z3/zD3/jf3jyTwLW/N/Ku8cvBLOZI8l8l2bsYcLsP/7Z79nclX/7Yz/7/Y++VolJV6LP9JseJLLL9niRS6oMREHkxJXFssIbVmMiTDiHR4kV2Dk0Nudj+4MFv9/wfYrFfIdfzPkqw6vlmVclN5nBK24fxcyrCTeZ4aspN5nhqzE3meGrnJvM8FXATWb4yuDVeOaVba6Rflxu30GK0O87RTEu8qIogqKIR5lE0iLH92jTvqMvY7/v5DZnIr/vRD7RmIn+cxtN0Ay/eXASMl+sE3zUJRn1+85u7Dt8z5W/m4aj7n2/8uN9xqboTpJo6Zt2knRrPsN87fukfW+5tqEQzRr7JFi8ZtYuVomlJGLqSz7K1FG/k2CZYmos8SFTv8woU2Od6heNiKl1TbZM/Uc+ytS2LRupw0FLDFOjGtOlNkzNJcYOUgdM/SuMMnW/IgFAuu+sdLuf87EJZozGyi622H2dn8H1qKOeouGrWfTnqzmi//AV0X/mVTGD/pGnoWTAnVKNmOPD6UdDczPzI+5Shf0rcL7G4vawyO29r0atRX7WzM/n8/H8/HwwPy/UmkSyeV3r402zpiRdyFlT2pKJNlFrc0yEWYMoica5btZ4QizROTPtEky7OUOKjG8n3Ywpsv5t0c0Xv3PHigIsV1GgT5t3KFAkTKsza6xphzNr21wXmMu/HXfzyu/ViWYbdQlG3awqokHDMqa91EbTGTIw8jsyUT1l2pd9lGnTbkYVlml7GifBfEKUafvJD/qqb0PMtKhCo+kMCZPkOOM1K6DFllpaDCKYgqbZf2t2y+E8vM9NBalctK7iemvlA2fcHF5M/IsVeZHjxci/cPKiYHS/RHedITJelqIriq0UXd5RdIzansQPBwPF8d2Wiht3VByjYT+SHKl4W8pt1NeGKLON+n25iAbUWtalyLoUGNaeQks7Co3RsB9WorcdUGVJR5UxGs5SrBjYnhIjadqPJofzDArcvfb83Nrnpm4HRmV5nSuEgFcs14U6LifdAj4V/ZByjOcGQzrBi3wwpCO8GOMFBxYjixbthiCn4kmEFAuDQgu8mPaFziKO24w4xJYzeb0L9rvkqF+efdSvpW87PMGLFXmRD184ecE1eSdf7JcX4Jrouyv57oC8G7fvcn33qADln815i1n/8WvwTnlbsNkH74bl37USeQg2BsFfEP4XzM9UK+U/NXAe+x3GoV0Q88KjeBnNB48PGxcNHv+hcaPB43dCJI6PmG0PAWHRDP/5u9Di688+qo9OICEJUlegQWiIMD/urUWU/ZX0nlp4NW6X2/3+1Vze7OrEdqqoMZUXQgmh6bHkGZToxO3ViLwez3S9A/ESnL3PCWfvuyOkKSuDYKkK5HWGbxfl22c0fwa7eM6uQrbWmVW8KlwgLyBlSIdlg8LZggxXHK50pvwBi+sDuUWHcRyJRuQwhsphdOLS8GMG6Tyf8b/xSgt6wRDgfsd7iAvwGKilMnhjk+TnDYTeP/cV4RVim86chNi7XGfZfTA795lIpFNsc19ETb+HQgiC2+bzFhqUVuVgxhKehRz5WlhVTVgJ8S5QjEQl21YTiV8pYcleqVbevPztkL9M0teqEfdItO6ucEn5DaGz0GLpGddSBySrwIxGVJW6MkYvSbR0K4heQAJGn0UCRp/XBNbVykG3UPx5CaEDe17CfaoBbKEX9DzCChKlEk5uCD4aSVjeEHwEoSiunUa4VwRu8X1BbjYRLqoqk4Ua+OcQgtePcFkUbBBGeoFg4bzwMwhHqsdioSjzAsIc914SFqr3YuFb7lmEU70QsriEuYAwU9kli1ulpxDC9CrCVCXFVgGyx6WuDNE3CfQgL6sGEj4hRisjRPcHT9q3BgGY50h9LlJ7DLgeFDQAvqtDP3z6WAQmotzphl6SSlVC5ZU3q5mrT5jdN0an3Lj8HQyXtC12We7EYTpQkr7VN1zIWLbhRohZCua3XdpFB/oRo5kMjI+WMlaIrvAmh1G9yWFUb3IiHV1bvQGhyJ3tUySxlVMMsdVVih62qhGeE6QEMD4aqZlAGdKqRChHkT34LpZn9jqrMjcLCC+F0OmGknQ1h/ClsFpC+NkQ9n0gSaHG53DvuROh3AyNEL4QVvMIn6dFO4hgFxJCJHuHhBAunxJcVYbwKUhmWL3oCxE+CZkfC/nZSDwuWkT3BxAGlCjspnB02sXoSlywXQmdACL4bcTvo0Tvm4jdB4nc10vgZ9EHEOUsuh1RzqI7ifx34w0n02mDOGfTWcZ1Op0znB+/aTg/fsNwfrxkOD8uGs6PzxjOjxcRwuCW4fx43nB+PIcQCmqG8+MZhJDlNJwfTyPMBd8RFoLvhvPjScP58bjh/HjMcH48Yjg/zhvOj4cN58dDCP1M+F2N77eYCr9lxD7rGTW7d0X5fUD95pkQzsy5kk0btVNV/seoKgBF1TwtXOQXqIuDBcqqeR0rsi3NU1QymyrW6IScYkIK3O1w6oWcepxsExdyCnqfmiHEKTj1QpWqkAScemFeJcSrekx8wmkn4yTUonKimxvzvh1w2HzfbvV2H+uNNpmtbxtONJu0KEb7UopihYdVQVhJhnVMktYMVHkmJm2q+G8pp211UljccmGVlWbIE0cHqy2uIyJchkmqa+tRJ2WL5wOYcbiDw6RvRTV1LRjB5BxR6ZEo9NDnBlICN7T6Ah4MC1/9mKPJKWs5xWXJWHYFVj2o7atIY6IO0FOaRxIzUu/i3UYNv+ZhHUGvO+W4qaw2HBJSLZzMl3eIpXL5slc+SPA/HVHBRLHOHh7X23vbprSSUnLC4yPS33nIa9wXJ5gwREJ5XjghALkUHEOesMvDNNF6DpPeGzI4ahk7wV1c3l7l5Sea76IIurVoBCQnAo1ld0mqvWhajuv6HHwxixTX3DjRIxK4zvjaHPAfLgb8QsO54i/tpw+KVW5Y2Jp5ZXCtA6hRYk/lC1IYWxFU9OI7FWTh3ETxArrYGnmTjGnlZkcYH6u8H30sAro3YNPW7xdMvVPXTxV8XRT8B95jxdipeJ/30y/3y54i/k5F/Atw7M5bTfjDQvIMV6OxF35J9dYSsiILbhlvaMdmyyxHrzAJo4qNimAYms2nUGPo2rXaUz4hTe+4WJVTKtwr+lWkjtkf37to4zC9DblYHd3/fd9tKHvaLlN0yvc60l7HAiArObjvYurGLsrR321WqFFH1ObbLAOm/BZwJyBtDXRAlSA5X0KPVQrBlP8pKv+J0d3DrIUwQyzR2+q9a+F73V7xYUxHukIu4+eOvircgtchEp+1UMlGlPIHjFL+AFHKHyDLOYsKf6mt8JztKrx7a4Vnja6FZlDl59sqH+urPN9X+ZBllShaohxqrfL+GCQsaPBN6xquL2OuLuUfRIhcXccz69f+ag7ecnOudk9Z7oGf8OGTGrpQ1TuWZa+zWOqxAxmoW8p518ITsGw6EirUJFyV8OUIGpcyBhIWEr4k4SIXQV2H5yClNl8+ELO5Vfyaa7Dr1+B9pHKcECnz5UUh0DkHz3MFpiW2hyJOGknxdbEqwxL3ORM8MFa4Te2pQpbwNEoIRF89YsWPR37r9uEjGio46kzlMp6MsGDD2DwAI+EEXoexSEMEa+Qnbuh2+A35TZiGe/00TEGuCrKonfG0FeYZraol/WhdG4eORLJ64DwjG8fvKgAexg6qniTrUshWKPvBwG0pMbfXjVb5uLQBsgKxFU/jlv0BpOwPIGV3AGH0xQjY19rEULjGzfUUf48o/k6KSME0VvCwUXHu97dPh77nmcD/bMz+oj8EPwb5WcJUnghrDI2eT/0gl9V4aCkPr5bgp5iC9Nm70Tw1iT7G3cqvynXTtz3+HT/8ByLCEKsOiXxlrKDXSLuGBTydGNUcNNAaVBELVqD6Xs1v/5z5MNXYQtxc/E7w4eM4eKCokU/xY5JCP35ePsrbWOzM1m7N3iMz3Nw6MW7vo3JwnVhl/0M5VxmbhUDwaogeSHgAYfkrIXD8K0NXv/Gv4kTxxh+VAoTJUWVSApbfRRS9H+OjMYdBA6kfVRl3jbxK+73G7VHNygsWUTm8w55CY/wpIZKOopuzjb1NusbGGnBZ81dv4ot2axNXuyYixiaSdMlIurRN5Jl1N5uo0baJAZt4ETqFKicNWgMW0UhXpioLG7be8EZSsDQ16UQvHUyM/8OQ8wRai831eCvTUalBvq/SQY61ENvZDk8k7gCRqJSqqUPFTd2pd8o8I4UKns31smclwHfnEixLeyRIITWZoGulBEvYwRMQ+xGfAgksbVbsQ5SmLK6W6MINwQEgPElb4+Z9S+a1JXOQR5lzuAXM25VYl3kjpKGET1rOLb/ufz10dYXsayK/6oey6mM5hjGJbtnn16IO/QqDJCEt2Gcg1BNqneO0TF8fWJYwzXiWCIELfzd0IZYkf6aoi7Ysq+dNwFiRss7o0DTFZPnlF2WyQM8c8+VzmC/GTct/Jc1hbj1jFS4dWPWPVY46pGEqrVpKJIQyQKhtRQTuUKRSO7FLWgU4U37rVnIAJ798cAD4hvhLIv67Xae3EYtMlLAFtpsWsKiS8Bls6sCbzxotVt7rs2TJpR3ftl1Tf7NtKkgbzztYM+9Fiq8E++CNTh55TH7jK6kcm31ydP3yyW9qkx/NXTAkrzASsXp88DAxXSe3PS92g0UKUWe5qcdIPPXULc7PPNWpvnNGhbZIgmJwqpNsW4vfhsJTkvYnrgrdqYjcvnNWfVFsNafqQjinjVR4P4AU5M8EVelClbg8QAFLkzer+m4Vr1RksjaYlmpfZT/lJg1FMA1EMEtXehHMCO9gCp82YQ5IwJxIKJ+RPaBNEKkj0sKrRP1HqugnWhOhFe1b1mJlz64X3aKvJcU7kPU0VfN2mgK8HkFT6udrJwnBfl4ezpLMDMlEkkvnfS6EaF8qOPsWiuieM/zk9t1zEiwRvn3IZ3RXyVt5au7LWkkOzLmDdaLuCIyNgjRvTJXg7TvL/2AqCGzrUfSjmcRjtfr5SFqNkeCOaheC26s9CD5QySoDBcMrENxGc8q3VFOaaL8SwXuqBQQ3VUtafrXKJoASTqjGoAbQsmoHfpa98407wYiAIu486EwmhAxGFZWXIjksx6rQuewir9IZ6V4Wlb8XqZWRzmadLB7IsMNlen6eUiJerdAKymohkdspRCIOXvNQudjtckXsAotB7grUXMCl80QVdULBWazehdu17uTzBuTLi/KcFepvrnxQW5CgBVCmIXGl6/wI0ZFXYoApxxSruuoqnXIZFfpUwT6TZTqmywuaHgY2pspJomEfVbfvFZ2gMYM+QWfNG8FbArgq2ltBrACYNDZxEYJ5NShkXLLhreU0D5t1rLC6xn5zpKabPEac17Nz6rW/Y5x/1egOZn0M+/qRBPPAaRK0dYI2q70YyGjyCI5+0Umo6sNkQkPnFBwL0XE9/091eLFyvBtSrpDCVCI7BTLDHODApsWPuKtmTGhcBRMaV6kJDaGM/2oYOEWWFM1AoarIBx07GFZkU8ag2xJtQRVRMRRzH1myDSDHV3alfPs7WdE7/g8flGmLubIXSLXiRlIAm43M0M64qhMcHavxXWsCWDPY52aaD/kju+WlydcMXl6mZ7msACtOvpc/GhLPZ7tGLQv+U3tkRwVmSsnBymTefCQj2gz/NakL1UGEP5h82IGptIqmp4GxYRQnoBr5UcGl81xmmrpKynor5u6qT5a/EakOOkjnO6qMy0TCaRzraoFW3VbtA/BSGoVpIUfjWBJK5zzm8uWKf4nVB13GI2rSzSVssI8j/NHvuRAopRHirPIcXuH4gfBf6adn8In8B/30NMIfwycwOjir8yYsfwI15eUPRxDQIpj3zywnbU8jWCNjSz6LAhJs/RI++Y9R5mdQXdvI1Dfye/FJGykrqyzHLoMbGd/c2Df3ESRic1Pf3NQ39x/iU99cmatoLgwU/xDp4v0YC5jrgkJ3+Q/kGyhuXZljAD1R0isD1kA4HQsuZxd9N0XI0qtTAtxYNWhF2gKp1kJRgDGFRTRC1IUKIBL9NM2lSpK8LfGf8YTEuW/4WNZJXZSub0ezmrK7Cq7Qg+vZfkyns0DicBNIhQdS5IH0T9sxHXM0MYwymolLOZoHMbkpia9LE4aXy2aGnYTq68NtpSPzkHc44XKdAaWYZyFdS0wvuC+OuS+OCP2U0E8hsq+LGtxRX4R1FmjSq7J9+a+tMIbPnv500PygdAGM1lvqyWoja6qbrGLGTTBUBxVcS1vmzA68KQcTBqbr8c5hbE9hLIERsYx5LqaPPJw/38P5ZUMTepf8p8/1c+clfNrh8TwknnPuEM+XLj8ZJ37gIj9wP9IP3PQyA4fLWiJKk2AAp+FBPrpIyYCJPypMcFQAt1GAKPiOjQbHM4wyFRZdinfAyFHHo4TqiECaYJht2o/2Ey/ZNPF+aPPEs+3EkwNpqjo/zwVAo20xh8ZFOhOzPebIa3we9WpYo6G+IdbRv2uAQjCNVyl+nfW78hmDJVV4jvi5Ez+34+cDwLNssLRm2hDu/wMKKZtd0rigcQHX37H+Ft1CNeJCddZylM/YdqGidcfCY9TYY9R/xCdi1NhjVOIx6t/jEzEq8RgVe4z6pe+ZXTk9ImQeq35m8+qZD1bPkR/EH+8HMfODGPtB/PTMIDapDuEQt7YcQz1ufYa4BfsQVG3M2R8t9dseZakd1rB0g9IFxFLeIZgDkfIo9feY1LXkFspvNzjPqNsedWMYIPq46cXl1bmPqQtQaKQmoMFLHIM1hQiqs1Rs6tWJYIdtoNwSNKCnWn2ZMfRlxqovU4DHF7f6MuOhvoxt9WVi6svEQ30ZWmcEKVhNWuJQsW0C5X00jsrSAU/d0mBAU4J3w+YWC0NrD940SXKtqIp6lW6/P6g30PKToQv1lmEnwqeNHiMA6ALgcHLbXDWgZMda6ymnV2Ixr8TUYzS0A2evxMAFx5XYSAK9EhvhSmwOvk43X4nN4XoL6XklNudGeiUWd1dioy1XYsyjaXAlJoQueL5QWQIzPjpUz60iVh7SwEgwj0VqJwwGLpA7gxxOksHcLihqOMyB0te8q9yIBwmBPkaN5o8i5AalsuAirxWObN7syQRwpUmbBc880XMeoCcrgbctQcuzulUvEafdqp8mbl0HBCqCTcB1x+FnX/lrUY6zpNsrsMFEzHRecPvPfSkZS+E8xIJX/iot5fJ0oXfnNBhrxC4rTWZygpSPa5oSP0slnSK5HX4hif1C8ni/NS1vWkge7ReSFb81JX4R+Uf91hRvoike7remaNPW9Nh/nln/4ybm9I7LxyJF/9XBBdaVOBI0TuIiQrQbN2aI7nG72hSAJZhGtheGIndAndbhUa2OLpbvg28I06cCp4KpDB4NUpUqMhW4xLsLbSQq66JqC0cuUNdfiMO06DmrXCB28O1csa7nKfNaeUvrtNeul7+o4M9oF7Wo6I9sP2TGyKwLoL7byozhFXjTwUBm7J/vs6unRtCWvRj2nBzy4G1r331va9+dRmzLznlR4fZWVyrbwfviUopp3NmBpFH30Jtza62Vj8UO5JVnqis72+5j2IEcX853EU30J6w3RqVXiqHeCK6Eet8gQ09VufpXPT3rX5VieQlhCERzV36NdXzco2B7ET3ap9FCYisSft4AzitiGmWghEcjw8rWk8WBzAALn8G8ElxhFFeCJaO4scwYxY1lQE8Sp/254SSx927OMEcryoiu0JCyGHrDdb3D3TjA2zXrkkW7Bq3B+N5N2w0hLi8BdsVvsglOVsqrT1XYyvsP1FiJliJG/4EaC7SdnjzTxiaN83bjtR6AktxG2Whg8gsHFP9mgkWIotMY1t4Eb6irGJ7hpIvGPNgfbHrSMLh/jh0CqFiDyTYW0gsIwQ6j6d4GL7kqTeKsDpgLIUj9BNqD/othbHUgpabpxqDLXrFVpHBB0j8Tjua/1WKwHMNo4CzGjIkxkvIN68xUZ22G0ImU1T4g0HWKOWPiCharkBzCV7xFZx3JDMZM6NI0XKetbMUp2DYh1vmx/FE4qCoAlMv7wSWEqdINv5sHBP0y5UWpGXGpE+MHm+0GEASi0WB2BgFCYtoLrXHskGQikn8enrsYl2bBOmhTQJyVA4T+6zChkTr6XQvkCQXSCQ6sVYH+wUpKpIOIW0bHcvVIK9UmjlDP3dcNXeCgmZLNiw2x2GrBF1HknfOxUE11F25cioX3BVf4VZuWy1pEA/W1aUQjjOg0R4XcYNwCdxVXYJdBQZSKydhTVQnPpGPQuZZvLWFOgdiojdGVOhveOrqn1wLYaTc1LESoC6bzv+FXp+0Wp639QVOx+VpyaM/bqvSmxee8afFFhA9aUnfnLM+vH7Nk3p6FmBIOH5ZEmagdrSD8vKly62U3s2oe3VVaqobg7x2CTPPvokBO7F3feGeYDjwThFNcgZHp/iTCObmVt2SPP0YvnrQ6P4IVECVUpM3c+OEIFwJ7DyJcoQV7DMvHEObERW9MOhwakw5hZe85hHCSb2ku/gLCjBIQaj+D3xWJm1P+cPM0JI3Z2S1eH0GPt3VjL0P1E9i4ymEyGZzAK91INz94fg3RNT0Ttv1rL+MttsCOoaeJYHnSTUQkkBwETQsSBNuiWlBIvK+TxLsta/fDhPth66cM8rRbfJ2w+gw1d3tk71ihbV6k33tfNGsBrMihO27oj6ZNDQCgK67a23ulwU0RTVKjE0gDS2rbO2xhJ/aeQS2znci2c0rDatOtnUi41Q876fYKnbb3ZO1g3PkHhLxrruw6zD0h4ozFkaIJyr9vuOrTVbvKNcH6EFKpcdNkU4rYgRB0sFzDlExX/h/raKJ5ntGLSX19QbLz6ERdSttpSXKy1lNamDwB/064GtmJABxWCW4nW+gDlUNwW1XjZVaVNEQ7jxJldnK21ynGqmrHatqPVerHCuM0bb0HRTK+lUtpUMdbc+iIsNgPVMyBimSgqjMwIugHKsJARbDEe9mBEl2SrWM1Go7ViGNVrV0INrvWyXJXunn8wU+IGI+oHhBOubDPnavvcdXZ6g2tbz+X1yu4U9jj5rFMhYRs7lax0ejqVm+ZzJPZyczFr47aKY1hEo7bHill/ggMEirKeBpq4rIZZMg59N7VKJbWWN0cWJcrJ5HYAIPzigsuxqKpBmxhjkWvWO5UahXJqpiplNGuwo1TN5HR3tFksE52uXZMRr7y0jdGNoKdstgvV0uStTxWX7Epc+mmM50Y+XxLvpzFHPrgktfBxjGmuKtlzR8g7Zy8Jtbpgndli3Vz/YKHJYwsarzURSHiEtnjXLIF5+Ie57jCbca5pIovs8LBrug2ODfpFjlFPiTo3G0lXK23Lm9JP2W4tI3YfIFE0jd/bkvz00HzubbNNh+uEDx/ekvzQWdfpvkjn2SuXd6kzXKkMffdg9+zcod0sn7jyfrKzetdgXXqDXh7Dh5U93ZvncypK2VWufpkvdftO1lfJYVedetqLUU7d+tqpRW4lVW5lnoj0+UyFjl6nYvBzyr2qLQDKy0QCrpLWABB2o/zDuYtyGc89mRb+jTzOZ1ZJbZ8TnLohGAz3a2TCfuk232YhrWHe8GWnOHMfrflM3I3z8CxAReFT1ihREJSuI8LYfGgjz8i8Y/5+MMSP+PjD9KYlsY/JnGxlBeBkaJb4bWq7kgj2uueSatiDsHAWD0bsav823XUrhhcGcp/gXJjvYl50TCaQQGC0VJUWjQqd93kpOgyEilzzXq303RsaFv2RSdEyiVQcqkCAz3+CPl0zscvSvysj+OIgEOoKoOR5Lu738xKFXvAeezPDEKcCaw/rDVm86ELyzJKfUtwv1XzlyGOXF8nqhO/bz3dGeHNGVvH25y30ASMKID9ihHcRHbJeoMUocVKkW+TotHKG6QQHr5eYeOl8JkFEa6lv8ovfn5drC0PLDilbCG+US+POMZv/afqeFNCakLYFsqhs50XL2QfuG/qP+QtGD1KXIb2Z93lQ3qECfhER0lo1nNy5vp3nGRMpvWxc1G+HSrskjTbQDff5owRKj/AZyzs8GnreZhO00Ko+728aq84ZVoTazGYRq/3H5hkdzh7ONLYB/Fzu6MkGNwOhY2er4+sbjTPGop2PGPqZfpZmiyqlVxc6qihsGPH5U0BZdHqCgkdRKAlw0O98To8fgKoV4BDX2mPi2sCuZpZcTFEc2But94FkaEFWJeNIfYyh+Bg6+wmg9OLOa0WbYZ4eeXwIlLKK1Sp0jpX0+K0UNyYu+qxS3HghaTjqLVI626B5erMjWEw1mCJI8C7z1WG8j+P8lFeqJoAKE0gD6FlMK+YGKs6qoal66gtazbBbVCzSR2EInLai77DxV5dgnAHmUQFoqn87cD4G5wYpfERhCyr3fgEphk+q3jH4s1UDSFASt4YlFI0cLd0ibQGwPugxDDCsehfq1tenRHfrN9uh+tD0MS68k9VeBDuBk55GUKlbowoDYJmmqqr3TpZjx0Y4rBxGlMbEJX64iBLO8SwcXc3DMlZt4AXUb0KW7ExTAFnCNQUsKjgQ/64UAhdL0nFXDA+vl3T0MLwivQLdsfLQ7Rybk/gdtibmhvpgqvHOygDgVKXpgkFgV5QazcH2z9yEsR4of3JyUqQIc0R5IeYmPZ7x4iWLofIaL5R/ltTTQDbCTrvxdAjybkIgqOBEv5Wm8oeWzF0hCrQyRu4BRdU50HeivXijTYfWxszhzLOrTvXEPaR0XKIty/5ls+7JQRLh9x82/JIzbm1zV9ad5IGzUe7J2j3BHorvBpBm4nfCXbSBBnpl1JgJysmxuNjBmO3Wl7UYTtnOCYfM7AJLSWN2uV3b+5kkcVhKHClYA2O94vwdTSPc4tSmTpsaECmQ5kdWsX3pB9ZPE5Ddb0VuwlNmodq4RemryM9RbhMWinhMQ6EQQFTBNO2exHP+fOA+DwomHEebPNv0PgGt4CQ5R/rnKilpWjtYUzuHceqHR7DwZGX1i1iBgq8doPwAeahf/SDlVcpzqMGwNXDiryQodhNpmse9KMcWj+RRSta5Kxhj3WltZdM7Sy9Dmz2Yzqc0elwNUG/H9Nhzo+MgbK+21m+C3zhQ11uvedL6gjIhIWizrF+JW7i5mFDJYB9/COrqNxPjxHsyYc0Gyzxgpau59y4s7dMfRc+lLDEDXyrFwTjloE/PqNaC0QxYqx+7OYG5ujdoLC5Q5IMWUfgA7Ir9QLNZYeuXJfSyw2Qses4f2yU32hwPUkVEO2Ek8pW60194Rybw/I30rWJXRvfPMnQDtjNlnjKro3ctO/ayJVbu7akXZNOHAHuIWsMjmObcIymDYztjx0yePsBGB4DSVQJ/+QRXIWdkShavaFM/Nifq07K90t6Q/BKIJd4VmbaXNt/jPWJeozgboFANULszk7cAdMBXZUyW+DI0qCAqSZAvndwO4pBy34Q6sWxIjdMnV5R/gvcaAcqI0mrMk50gyTuVm4IPo1wR2Nkhl1AFN4hEaZ6oVeoigvCUHiPCGPhooiTS40K8QDVXmUGABuwsYMsD4H2sudL4erhR29KPV7vqyIEDnid51sQu9C77HkJpfoK974ryHu/5t1DMmGlJROiAosa6Yx6TLqj3omJoYtXPQWHeAUPD5uqRPiQqZYQPmiqRa5s1Q5vw3SseKQmTfPXIKegDkl+tANfAjF4FsT6LVsJlu6I0rHdHEiw/rQPGUzHR90CLv3C2nRiHZ4i9P7X5bIYQUHD3ggj82JGNkCyUiae8opQfV6FbkXdC6/r8j2VCkgh6Boaoh3eo16o7ah3sSXYQfG4u2tL71Uvk2bUq3guZW0FYNhjtEL4BZTXBFGCBSYDgYS7mAXBxD2+A7qKppq6J5GQIGwTKG1UQK6j2oPwcQMmrHx1KWoPN9zqRq33Wtj7VBsD4uBYB0JAaHJE4hN3pariwt9VSCfPKVpBWJg8xxgBIpGHSEqIZByZ1BEYaCrhMAE54MdkhKpRoMJ8IpDoRn4Hhf0CK8ZnpWLZhbBBYG0/LJtmWHMXdLlc9v61ieR1S9jrdL/jd0TxHSyNsphiB4V1FXhQgd8x7YonyNMjqy7vH/Mjq6UadRHIhrIhgQmB+lOX9+/FVpB6Q8JkLcrtdkI2PMV50MpQ6lMGbptsIYqAR5TazDk0ALKOlctb0OL5vKlDUv2g+K7A4DZWRaNRO3YWLjaYeNxIQHa9zSg7QnxQqYwMvW3DPXeBdgGjczg0phhHIadf6YTuoJfb03HE33TYgEgA/NJap+fUQ1Cwwq06poyBEXMJtQN4Af8v7aKly5Ncy1YOoqL9axCnzgm7Qh2f4bZWFg8uW+Vz0dbqA10MbwgMWOX+jG1zEujT3p43eCuRikrrCRRkNkK3V8ltWniBYe1v3mczOfX1vs6aPzQ3Rwif++LfhiNwSSUP+XptmruPVeIs6ts/HejEhvrH3ipFDtGvwToVN2+EpsZdf6MONu6SNRTVnthovmZdfRANpJ6f82XYptSyxb0hEosXoDpuwrvq4C6pLVTfX82pD2tJ6zVcbtZB88y3fVoeIjQQMRRjMAeBsuQcFC5SUwf0IPMC68K2aya2a34AGjC4HW7NPvGtfTmRdBIeZkJnKhv6o21ZBxzdJUSo00rLAJZKXwEVeZakO1ZTrbI81YMM0A5Lj6QBWqccAtzQIcs6FTKDVUqWQdyiDvA60NcozWAvDrR00xasGC6l0Rt1QsWiPV1v0BVpKFkXqfQAsRTVL7lA9Sb5VMqTAR9CmxY4QAVYopp3Fj2Hso82uGSalZxdNJKSH5b8hwI5OwjWGAz5O4Tmh5LSOolYF1RGZ6PigPT9Xpf834+hHyilCY8L1qJY+HLQwgzeqP4P1KcaKeBEHan96+PIceLY7UQM0yGG6REjUMRA32cRw2xTPWZFW30My1UGvUi0AWySWsxo8am2Mjc+w3hlBjgdgY8mSCw7DVjz+h7VSzFSoQDHNzQkYY43teU7mA7oGo+5HimmAJBovHERA/Qh18pd2jZJGydLgiJ4i+XSPaAFe0geYKPne9t2FjEoXobsp9LeLhz0EwNtuo4GmzpqtKNp39HIpdpR03c0qqjyhY5GvqPSlb6jkUe/zEXdBGEQtfPEhWhmjx92Fj8KQ3D0I6R9yFVJE1PdqDVzndjt9enMzLe0c8/pqnsCVrNdSodsqGPGve9eFT0VfA914hPR60TFNNXfEqCIcwP4k0kdwtq+LiOtJaUlSYCUuGi44q4mOraO+WXfvYq3q5UeOKAKY7E9AQbH20ZZl2Llkx4L0mfH0KFw09pVAYOxe+L8TcgA3GgWgGcxEZNVB6nSOsKENKjBySt5krg2BSYkYl1z8jrQVnAX63AhOILCpdCbYV7a9OugwYNfBw1XqsE6aPt1UJdq2w6z5fgiC2j02XXQbl4Hbb8OWl/wYB3EmEpr2ZyZtdBiLTT0erHNWhjNrIUYq24tNN1aaAigg2y0NIBrIbtpJSU/LPkPhdkyEU0/EbtpaLppaBS/u2koMU5DlRRDUomVvwU0ntk+QfxgBkb9DLRcapRt3q81FmDGq34O2uEcZLe52PSDgyBsx4hz8LJrtKTQyTYZ7vQD3DHkHb7YotLN+vhPTkegLMq7DqI7p24kwQFswb54AqBNm8+iX+D/ihi1oMMGGqezQWSpDb6iRKkak/8lpEXAatDQCP7pFTGai+1rqecT0nfMZqdvOGlqWf0smDDYOXQOYOG4xFycgs4egVcMvJQ4xrN5GSP9xb2o/ikp1BnEUDy+Cw5ITGGOhxfx8BwfEPZfLuLhBT4g7JO9hIfP8AFhn+wSHj7LB4R9ss/j4XN8QNgnO/2QPLzMB4R9srP48gofEPbJLuBBY+eQ5sxDfI2wy/Cx4ZeH8IA3eHhw+HAeD3iDh4eHD4/hAW/w8Mjw4Uk84A0eHh8+PIUHvFGQDx8u4AFv8PD08OFZPOANHp4ZPjwvId5wpPDwHB8Q9l8u4uEFPiDsk72Eh8/wAWGf7BIePssHhH2yz+Phc3xA2Cc7Dbx6mQ8I+2Rn8eUVPiDsk53DlzPf7sdnmOwhPHyMXxD2yc7j4UE+IOyTPYaHh/mAsE/2JB4e4QPCPtlTeHicDwj7ZBfw8Ak+IOyTPYuHp/mAsE92kdMMIzVM8yKXhP3eeqXFUaOjDZr9Ems+h/SwUwPCKFMrAdi+IjmA67pVyC7Kud1PcBTkvHtu43D298tEx9rWdAm2EL9EYE3OfXkm98kpTMTEIVa6iFmhnntIkmlmJTVy38MvvVN0y+c2QGllG1iLVW1TzlCqex9pU96kBnJCed88zUdKkGKldiOJb7tiIambmfjIs2edy2WT0n1ShDISaKkArDcqCyTEfnDvMTQ6wltpV0dZclflfgbgYD/LhvsZBNoD3c9st59hGI4zY7+fBUpS8lV7JAQV0+9nep6IvEw+KX/DAJsc7obYVcctzIGhEA3I4qSZW/eADUkjB9D/CdsdhCaOP9M+RNpxPbTykiokvWvKnzO6t0teA3YWklUm1+8EE+gr05076AYuJpDwBkBKNgMp3rzpG7/pxwMgxbQwpq/a4xEIvx5IkLXjph+3m37IIAaQ4pwYGehxrp2M3R6K5np1CWfYheEhCnzaQJo+PDvwTGWbuSP+8NRwCWWMl+dD+kJgN0PjIyExFJl5UIs4E+zwoIYkfVugmU1qF4O8qRMc59pipKN2EnoqhW0ApmysY8bYLVVtt9SEfkoHm0tDa03by9lzSw+GFy6Xlj0z3bGGVFJHTwlkj0zaJeTPMWA6n+ZyHbf84rLZcwpWf4UZvGefDlxT3czLa8E5NKV8EJJXiIFhM272QMoHMgXwgouZgks0tRYi+rkel3HvUX7OalUuAtLx6iOmv9N6HkkQjw59WLSzkPzwh1dzh6nXm6hiA2LF4LEWwZM0Y0SKeRZsJRAeMZrl1bnalQucCL3tZ7b5RsvCIMfoEz3tQ38rwiW2bX2nq2UVfEtbVS82PkU8xld5M39kvd6SSursEjKR3g+yxkgXUVSQq6hUJpqyOAV11UUsCEDTeB2znJjlUGUQ+dpyYOyvyw0wcNgTZku0jdYZcO06uEkCTR775DHBZYDwknqjMm0SwTvgOeHKeTgA7TxBm7HkZDvQph1o5zvQzvvWjlopfIJ2xKbMa7NHhwnamVQELRMy0auANm1BO/+aoE0ODUCbzoJ2a+6srT47rFwobPM4lBNNuTvPQpew01EOyxuwhguzE/sYelRJiryyOvF4FG+sdAUnbdyNzEuwcKjeiyOxkWtY4LObRwWojPKPLrKQvyiw2KLw7AhumfXeztUhghLy0zgf1QmNuGWEub9Pr0eApnzN9XKsLuhReeIKN5G30/bmXeKZxKeSA8+5hHr5tVIvIFiq5+iducR1pCQW/Vu3JOEOFI8/yZCgUPwNqi1wcyjPE9yCgChzLkZW/MnrBbQdfxIPUTT+JN72aU6eFyQsZ6pJtAmjmbxTp+2X93yn/UETOFC5027JZ2h6arGSJPfvIFepLZQ4wilaugeOgp0+4jWS4k8htMNpxw73RRTSdm2ZtpAtQw9CCRPtUeQKCacsDwyJGNG2tiV5LJymQh9makucluJLS7WGCM9gY2BJ1keUUmB6OE2lqUdOodBDlJRCBzjsfCMlMVT2higVzKLU1USppR6liHe4OmPPE23zRGUR6ikxbNFNAU6ijyP6rGyDPrjurZeJXDvdstspb1eIq7uI0Lth0l/erroVtyrhFQL9KyS8Ejd86NEBTHSnzQBoBuhVIAv+FNUKt6BVJ1r1ygDd5tBY/GGAJJwD+qNa/Em8RMPwJ/FlJ0+Sf6fkQGN3AQz4O7QZJQX8fuB3Ka7lbkXC3Wg2/jAr0BX8SXzH7FTUWYNnzKZVtxtdhyGtGNXjT16j+dpcyYKwxIyR4jS7FjNy2gxijhY9whWwnxUoFX9a+8RpbTpDVpy2tkNvzoodwJf9iqcKTABYAKQdlCTEXQA6c1qbAqF02jKdj3yH53ZO62Bg0ABM/CngEx2IJemdtlbiCJfQO+IPLSahzdIqtA5Z8AecbaeRh32CZg6nE5qBv246Ed6FH6MJerlPJ6c+ojanGKaloaMzU4yjjVq1FAU7dhC/giw47a9WvOS0H9qfVJEDAmTaJ21kjkboDEUJ+PNTPWwXE2TDX7vMDWtbGWbjgjLARhSOvy4nFo/ZpaBoJnn5aev2Kis0vtHZKoK153bXlCdu/tj5IcANG5q4oYVd2KCy9J9K2R6LgNOiLhTbEi4tmYv67YkfUHTSGyw82QScBtTN8o9HVrVClHiz7pEg1Arulr1kV2sPwUD845Q0B6msdK8OV7lp85lFIBoiJgVL1nfLN+zb7wbXXjtaG7KF97jWQDS8ijen1bfGt63YHRS2fdKohjY6HVXeQmBGGU4StmrQuUpVqrBaxNU5lsipymioV23gJjUb06Z4t5qKLiRLPUanVbPJdRbIYOwAMFS9XChFTKAbAcdjHct2Mk0CE4ahDXMnSQwSGOGJ4hQFYSddoiEfEOtzxrVbSM+o/+wm5TcJ6zbSxnd2yGA3Xn3A0DD4tCq8Ye/MK8F7FcELwXWtvcCDg1fXs6MirViVIcAATkzkmw0EfZPAZUU82MC0xIqa3ppgLkvbEWzAMItCRuhPdH2+ifXOGPbmx4CxCJUS6p59U8JJfUYZM7VWEWkcHVT/5toACBHOi0Seb8Y8pTdcAiikHlKhPAOSqfxALEJdr7i5G1Go+MXHI+z6Yr0SAHESz3nzjhM8KnkZ0cpjoF793YIHLfXqC5H7hJTtdunRw6tbZd6r19URf4gNu3QLuFY3NKwaIQeeOgVeGZEigiTEa5WPTJ3SAR/vpv0K4yXc3wYTr+sDCxb/EqLpQU5LiFkzdwyxt9eQ2LgkltcgguanWUJ1S4wMVZRok44nQPEufbxKvckUOWl6W3+lqAOpLDhVkY7xBjCXEjW79oSLEpYcHFpR0+TdTIamXO8y+DRBq8vPh9q42GEGoFVuQiBlCqSDuU7EOndLUgCzXwt8ytBaBXUV6yBUY49Zmb+T1stXmTwefIlqjwB0KzOgE+qHnUB0T5USaom2E8OKVmLovPnAXJtLi4F+hPAVTcV6goWKugK0+WHYy5+xXkekMXJGagJs1dPDrHNJoFN0Kwt9cJ83kJ6a0Hgh5DZor8Uer0plaVXzMFJk1mVaJfgo2zU+CtGPj8tc8N9q30kP7psl4JpioxYBPzV+FqslPF2g8w15V0XMepJa+38LS8UNwd0dxO4Cu9fbE6uT8mmrGQw8tSuKfoDBLVRCvokIexTMvZ+DcOVtEvsF0xj5kVJ+Mtho/lgMHanrhJtXRdZAkwkwv9aF0EZC9IMw4yU1f6dV067P0B2eF4mM1OdCDE20Y83pU3TakNxVxfhSeo8PNwT/SG/Ymgvm+A2B5NpRpLp63qX6ucyJLPBudaTN83HNw7xwLOXzLiGvJvhuJmDCzBfj00fNwl3NncyxgNVdG/yY6Zfc8LzhewPwEuY9lPkp3Pqpjsq7dFO2/Jbwm7ylem+8bWk0n90a8BKE+r6f/76fDw5jO/VjCVUK8M1zFwsWco9UhQ0ssPBRlPDMHeetxVrgo140UoE74ezvdhRacEOvEStmbIS5WI82MumQrTE51G+5WQ0LyGjLy1wTHMD+omYssxkrZC4t/0ZXOoK0N2HnRuiIfPxQNZU0r8BSsZzSaSezCZqon6gB14iu6ruhW6tiVeg6DMZrrrhP6jJOkSlW44T2ODNCQB7UGixZF+DG8GZgUzun3lSIt+NG+w7hTUApnTAoxhD1uUwV1LKFVizv+oHdo+gUq6d7EiqXRqyzWuHk1fauSK/aFhArRCgunQUYBONjjEYEjNJbdZl/e3JsEBzfGYtrHn4sdWB3EGID/ATdHTeFKTMqH0Y6H5ZRAewJAu1Sb0oTZaMAVT+OO0MvLh6sQYmfArFMgdT5dVK1OkoYWoU7FV2SobjBhecEDSXcCSJW9V8IUGqLhbo0osxtV5eH29XFvNbq8g8Hq4vkKovwtVeX79Q8mperC/POIa8m+C4mYMJudWF6ri7MMSmsR587sKbwnugE1poiIsyRat7D/EHTAf0hsz3UH+nWPcJdykwI6g7sDxPsajPZjXSXhFM+N+q2Sdo5zqm6MdgqaSpYBqZobbk6o4Vjj6S5pTGCAEiTY2esI2ru5ERMkvK0i0PE05LwHjS7xzvq30kQkYZ6Ug8G/26X3cODwcVMDwbQgowhHfOk0AoT1YP871RVMK6WuGFfiuu55r5eEzImX3GJXP1O6BKq397I7FxrZDYMQiNDw9sXr4N4PqF1kYeTqtQxSKp5HZaE1kbOJbTg8rGE1krOJjRJfSapLMLTCa2bvBLTOPXn42q11UyT9lEbbeS10fa4KVT8JhKsQG/ZSPqwvgKEWuGMOmG7Eh5NqljJgitUMB7gTREESmIlMAzjrsQZkiaZFdBQpoHoGJn9SavLDr4zqTzJaXV95+6QuQkOWST++Q80NkqCOgpd8NDmuqqe7eBpdfmQK4W5Aav7FnVAkWPeLUPtehmKUjDRAMFw7Aup9NGXF7kFHMUWW289KDFqL0Jw9FDR/REY3+sgE1GU2pq2sDUNLoK39YQYbT0hRltPGoOtJzbJYtV0uvo3hq5FcITgv/4bgeCtGo9r6/yyH6OAkVCIMmh79BUlrJ5Nhrb68SJG6BVM5TOX5+eSTigZhmIEvWhO6UzCrek0wt1iXimm5bvPSwjcfTmm5vklhKUsdQltxDyUqKEZQUda+zmX0FDNxxDuEi2ZBG2I1tt5I4gcUjK7vAkCfk3W6tTyfN7EA6Vh2/Yt9vLcN+H2B5F36ib3XdKVD+v2E0OrMzg6CRDuV0tdiB2A8ejwVmCe6sTGkh7yBpPy75j6MhXin9aFOlFVlWlmytaxnjpXkhzv90uRrAr+cW85nuPhbFjvxbO9VWpTUbgItD71bxMEt9c43anQwM2rMglg+SLF9pBCLHKMxDANoxqcUNN1EX4lXaXZP4i7FJpYTUCSjfG1SvRxEmkWSQlegRgrkwfhPVBxTbrYfY3wNdKv0bsUudJOXMzlrwJL6zIPf3kC0Y2RdXvLW9FsP9By2iufMVxxWszUjVK0e+NqL8wIKla8Eq+LcL1XxVafg6kL4avwQgrV7HSdKX0arQyvLqTr5ddzhXwurmNZvZTD9Pf/zSMLSqOGwBpaV28tMeG0OlafK7hHgk25Cc68imBW73bg1MwOLzYx7nrO6xWpa8tRhNQzuE+tFnXrbukZcUuo3Y64/gbeuknIPYEW9iwv9FtY6cS05fVQyL8Ua+KP+MS0X/3R9inMaTMQhisRa9Vw6azD6gtvmCVwcCJKdsc2X6m4ql6Ccrbokcjbnoi6MQzK6wEMtgtQ5VYnrWdvlCPGttL2wO8RzbTBeAUA0vgp13VQVIZwVFo2JTAzMgYFmDgVAtaKtVyKs87kmMeQEtt/JDr7IWAYA+ZVRDSRbA/1iMLH9eZqfRORXclmBC4m4KLyQWiRcNa68KvtQ/HaPWun0Jnz8eq9J6/Daxi1pOmrhCGWRYSXEGZisNO/x3La+uMKH/IvzyEspSAJnYEVBdFYSTV+Tp3eaVxMY4RieyslcjuLsF0362jtVPkbZre003e0/BMzwBLXjS37FnmkKH8g8vMTSoHM+B9g1Ykd/rxdMyelMwOEQ8eADC9mbEdtma0Ha7bOEtkyqeMcjazjgyl/iAYIh+jeI40e4XAEweoBTinmrCr0Y8m6nqMEVV08wuRA0u+RSJjDngzX4KN+rT9vj7Z7Qx0hFklGrAVYuaF+qYsiKI79G7JeweiYS74ahN+qGLyq9nYVIR/d6/TT0gIpZV3758aTeJEn8LJuPeMCR1Lp+RCLM40UAmV0WocghDg6sYu3ICA/AQcHtBHtULdrGNc4MiSBz0KnFQAEQYmjCKuQU7l0bE24KPBQEqzeyw5a7aDtD209tu8ldgNJuXFHLgfp7bfvDNs3p9wZhiQPCpIHamgl9igzIomAUOaEgYlvBaOs0gYSFt5N1XBlM/ngA/pW/p4vEyb/pNV4PYNHkCCjxY866khsnnC37uQ8AMf8jFn1vKEtFe9mp2NtwbVEuiGRvX/zmKfCrdlEhT9nKssGnAt53v4YQjikQRsfDNdZgd+mgDucKGf1y2fsevnfQnlntpXttA08Rqhyeehs+QtctfnV+K8GXw2/Gm5bwIDL0zLyIkIXqHEmMbUukuFcc3aX3XnK4lxz2grWU6jomuCd7xraZEHOzXZFrlUHNYjtUwctHoYXjK5YeO9qwT65fm6scGybLHb2q+3+atVFmI11DNeynOjwe33tW4P/mbGvEkagnGlb9ydgKjGdNBr+w3IXQf84+CqNBf/zW4NrsczBZG+EAzueIlwgp2L9/g75gwWt3whUwTfG8V6PI7GcQ9yqUjIgzShLGOIWCFcQmbR54s3DyFSq9rBndCDRNluezph1+H4OZF2IgNF8hML0qttzEn0VJjNPufD+gCMs0ByH3AjWMXJgfo6Kv2qDVbBwFdNy2Q2ISUop8K0+GvxziUrEn4bR6xiNqmJv2wCyq1pttaB15HL3OloLSjQRGyRIHnVfusTR5dn0vlnrM27BLfr5WIxzDvIEmv+G+pdwDtcucft6jBhKdKRQ/YQ2Bc2iz7kRhqPaoZgBE/qQqF2v9bbIgp1t0GZ/+2BdCQHPlEJeLnelrg8vBoCc9ZVBGxB0d15lbMABGI07wsHcqKe4ppZSDsPn/oboAEEsE+IkyDeVsu5QxRFDYYgQL9blc8yIVUKUSl0HpFFMoD7m2iy2zRIybaxaqBDHXXYCrI1qJ+wKyCEaUiXr6qJ02mo5OfYbRyhOBW30kdVamAvS9vywev91o3fpAdbJClJCCMmFG9UuAtRqM3xzvXWcsZrCz7xQdKy61HIBggsXVLfS262KwR+v5kncEoHgjB/yed6YP47derXoP6Y41u+GgBbdFxpEvX8Tl4CFRYO9iVSGc6DEkNPt1iiqE0OMkvY6PMItBLEIX6duF7Awr6aFnokjvSCVjqkXUNwHWRkw9QK4g1OwDnGEgcEgnz5Vcp5NRSERdrJbeC121EU4uIo7EeD2TQzeKcFO3GNG2KneLsEyV5A5XUFcoSsI8GMIZZcqlEcC5ThUPrbeFhKu0so5LLE6j3uARDDN8M7rwicNouLWBAYWEDmoezF6U+DcqssiM/dZI5hDACkM12VShHiGl1pHboJa4ctqghqV5SIBbtvGYIhrKXXGMmdKux21s7QPaJtAWQ2HzvZDl88M3ZPDoWOzgm6UsF5Bty7vgQwI5rrslWIrMkIx5T/G/AaKChDTbpQ4PK8xLpkU1w9Pijo4uiwaoi4bjb2rhsvebEPa/6Ga+nWr9Tg6pcMIE//QgYerq7/U8cv+Escv7cdv/vWN3/xf7vgRtgQ4WPDrsZvCwI0fSRlDLIupK3EPPdgoWqIApzOe8fDdcGFWUVUu13WhZg0KcDtGqEOX06lfTmu9Qh13DCx6zLMeuiHPBnScl9JxXgZOwvXVKmjdsp40IZW+My0qkNqsvCh/MaoMlcLlPLenKroNvQDrT8LSu33liX2EICDDdEkN1HmaPfVHanWrm+HzimIyV7M6BLJidLDDiiti6R3wOJJgSqHd1etsxm2llKC4IdgjAXUZQU0uzWzGJOB4BejQtdVKRkr94xU8NKC1kJ5E20LftpDH/Szf7ivvotB6NFvxLCR0PekRq2jiavmzIXY7O9ueEH1hgR2xGqvaK10OJ+UP4FRJB4cTX/5cN27oIpCCFz7SfUUKgENEmAyQYeoM8cC4uS6TxTQ3boJVwhA/jcuwWBisGQcBVvgFDdozRaCqBVan/UpNDg7uI95JvKLepFWcJ+SpL9oxIgqYNwaNeASMiCW8KiX9tdIu3Qctb+dakBk6MG2Ld3bgbJZ4FvmUNm/FsYfkHiCmN3EhKFM0VuXZ0vI4Yb2F9AeY2Qmmu5NHilnM2TpSAX0yR/m2xQZS7C9IoZ5pg/dbjyU6uXBKhe0xkgookONvchbxevMZ3sSctjiJ/Kdlu3gqxknknBBBdp9kuybI6hBer7cIIujdm1XdYZ7qDGet4XV0gCvuTG8dmDiTkwiwQE4quTyO4BQHkyCiwXBvGVdvQk0ohcI4bQjjKt6cc0jbtEZs0+44I0RseIGZhdMw570NSaZUpcRxH9Z64VBqfAc9aJgZQ83TXAs190lprNu3JEehY3uviweNZGmsKdm2kejdoJU7z9Q7pZVYCcLd4AVP2/bRmtrWZg4NuqJ1rMsn8G3NpdAdt24yOT3JUf6I7Y0G7WVdpE1V9IP9XfavfSJ8sc3ZGFbA0vI6YM7HYvpaPhvPeuQ9m2BdyNozkjPlY6EUMPEI91isDBcLT/Pn4+vssz7+kMQv+Pi5uJbr7KfwFIqFK4SRHNhCt/IolrHQG3YTbaz/7Hvo6w37erVWOKQO1URoMQu6sbameSqUtoI+BrfPOolmYAAyWipP0OryhKuX5mo57ho0wFDVyyvJGcEctSGpq+CbpKjrbMnoOYmuMPqQRB2iuCSkL9+8u0eCPI+akR8iSkRECQVRls9Uy50Z+URhADwJ20EyFOwxHKvNeBLluFC7ZRYj8Hbn0Xe55bXgfaiu+f3flm9l+601LdU6vNlFK9JSu7ciDcC0RvJ3VSsoThsTA5Ha/pihyxu2btitlTPVStct9sgzvmg9eoslfOvitm6teAWgzzbP2nhz97nWZ3DIwGnZoQtcFtDDCgJdZEvo1J/GUkuUBzaD58BNpJGVXF6fV7/Qj1ma+pXO7XhUDmo7H5Xz/PKj1aIMOObHLs6PSp0QPxhXBVDOokDbfIvcpPyBd9viCrIyFFud4Xs8BupbwnZyK4+ruSSYKOchd1k4wtUy/FEL7CYSXpBwitITOctK+Nupl/ns/O7y2JkIOQrq9oJ6Sv4dAdYeBRYKf9JWITFg0z/FXVsrPuzw+ECilKPSoZ++JCYI63MHahzgw3gWH8YdPnDVHis+mG3wYRYdig4d8hYfgOabFz4s7UflHTqV5m7KYZ5y0Cd8mvDJShA+mWoY/GBK+D+dOCuj68mQpxKiDoYqbSkLC6rl5YThZxOq+WHEkypUTIBQADAhUSwGLcalELJ1hCY8ahj0Z+vsKqJZdB5JATPg3Qa4yWWB++efbNga3I7Nq0icK3hq4yEVOXSgm2fE98vPswN+ml1MOc0AUHwMt5tlEYD52ZTAvJhWEYD8uRRAbv6uFrDUXMXVH/MpcnPO8EW7ec01v8qpxR05lET49D3ROhP4zyj/cesSbmiPS/0faWdGqVZ9m0tK/YLXiW1g53U24m6Atk/WWWRXGO3zJpzLnLwTyAbOjGtOxCqfC/N2EmKlx2TyhEQBrqenpzSZ0RsTM3Tvy4aHDc4KIN5keFLZtYCRgURBfmAH9zB5E6rZwUyAZvOEtNNvmu0iNBBTsM0N4IMN1qdsuNVzTQXFwO8EKTIwQXM6xAaK5uNItSTBrut0G82H22gIGO6ASK4Wg6ezOOp3ZPwO3IER3C9bHhku4Xnla+wLCBeFwEAIb0YI53FPzCPJM5Z79wWf72kfPujDzxmGz8gvJcVz2NWfnRp29tHMPOZbKKCIFJAksznUNSD0mbW0f29r6Zxy+r9jOZw7ld8bnrwqkBH8c1gSf9jUiVyNuMRflOgdSWJsqkLAnoeSMO3+bmjxLLyKo2Q0+guFo4Xx7DpnICMNFoAyCsq/5WI4BsZKBE/dS4/qkQ4FIYIKxER4MZ+j0JU6QhDUS2AhicHvJT25IE3ZFo99JazH6onx4xaF31LlCI7iLBSztgLJbsI1xhSxd8I0MO/XJnh+OMTGB2Ph2HbVKPlubHR1Rh/hLoHjWQiMlzdP9KlwKb2VpGBNrLgUnmh20MDgFKaC8eY2IaZ3ut23QP1suXwe+y9045oAgbrAlqLHajvY7ZB/u26VHrqVT0p05z2ffGeg/116x/nvlru9qZo2r2VrBv+94GXnCLDZ4ZZuVavPe3HJpifcw9G9UFuik+Q1c0+9Ux533rIau6XcLUvxIOlWh1V83CXi9v08HMgjGypBkDhpoC7wa6egkXeyXpKSVmUkVvXFHr7Yc4vchuAI9vVmtdoDByy4iawT5MRJQ3aXt1Os7Hren97G/QO8kdgZKgPGwlhX3gHuTVJ9cUBeOD/OqUMWt9489kXxO323jmudiudRsK6BsHsPexWGVES4iAHEhimOh6BSS39SMTnYvE3psvJfGxhdRfImoJpcQj2yEDVjzcNw5c39iqOr1QJtls9Bh0b5i4WqTPmLsiWIxaH4XIWZ9VWd3TwZkb+QejuxudrOzo+07/POfqzosTnKWksfxi5XYMAAb0a7pYaGw6tS5xJn4vW+cS2fX62SLpTnrAofWk6z6FEYEd2QHdTeJncQauw0MGFOlPzaOqT/2JCWzS3ApDI0cc4JlDqsv5Zi3iGtG7bXIqGkszmSqw1hHHfV7JU9hWbf6Es0LWxSFISJmGoxpd9RkMClubJvx4BgckJnl6si9BNOwXPlFHT4kJcfMbrMrImLvaM5fc4VNOZ5e70EeWmNf0AOhLgt0dbVy+Ajafwo+XeJk6QrEkiqUgJJkEkg3wKXYO2KNIbbvR2MXb1OFfIEZr0tY/toNkz9OrqMsYM4Xo3oQGoOApBzus9OvU9atMFVSxy+KsFEickrtZwRVkcZt2o6MdhvXNXp1Gj2uBBwuVagUn6D8X29LnTat2rJr7M6vuqXDllPgqWNXWqVE8/pPFuFq05OvLG+cBDtZoU1bOiDcYYJ2s8+ZAZMMc30jlLnWm21oa7rANqgcgZQi9EGsO1XsO23bGk7W+vb3vcENQAWrTffBzzM1NB0iU0GIkx/KCVhFmpQQhyrQxfjQkGXYUVqDZ5zPn5L8L++zUiLwTT5324I/pttm4GPIhvYnOnrDpqvwwN6S1s+eIlMs/ZscyWYwpesFIL9rFqGYwVpnF+Ag9NqLXbw5ArcZahu4V4uzfKOS/JQln7c7BdZwLVT2B5P1hF3SYgQuWW/WGOhl5Afdrnle0BLQ/f3ttVPur3fXf5CVDk0pvnnv/7cLsjTqapAgkiG5ZK3bWOoWAz0PBpo63CxvEWCDOzbcYRiQqzH3EpX2q2VFLOuKKO2jwHcKKnM773yD9e2I8ztEVw+TACipY4LaDZontot4SzL/8TjmZx7injrS7UruCQnzImR4Ivtf8F90g8t49T9uSQz8Nm0Ui21e6b6UJl0O2a1BAmk3QNeJFdMm68JbTBbsJaJKv970S//VNfB8z9aX7F2atA6dwWSSMr3Tqwkx7Y8LEaGZeketxNpqp2FVGSr3Zu7txP60EbJEAgpF+uCGVWFN4UboeniuiWBeOJOXakwM3YzlrWrl7uSL9z6mrTIOVd93O09X+/17b74jvOvpECYe4hPV9ziF8L9QL0lUPqQWVYqoVblUr3pU4zbwyzLINRosP4oZ1qKaYYFOuPN8y7VEc3crkdlcq0erVIvY5h4+8mFBCPakFpC7YEulVieAzVXAJZ+4FKQD4FMXnPgbcEViF0T/Dc3BHslluBqkkb5aW35NxZsdG8upnUgLlKPcICcYMpCFr69hYCR8hQqchkZFrDQneu9fX4zFOBT6GcY3drgePIgRB5A0RSgw6BpKIHD/IREfRnS8/Mp9Ai11PZN4PauXf8A5Aa/EN63tv+BM4iefiW9b20FbwUGn5+7by174Aw+ZGf9C4mvnGU6vN9/VrM7KersmTNnIEUh5btgHb2tx6glQi1RX0vU1xLN1BINaokGtURdLZGvJYJ/Zh7bvmz9GKPwL1fzxQSLWEhvVEPmltW8BvWRijF3vejbKIyu0CVagSB6H/VEb9Xk/nOw8uXod+TGX6aSQ239rRt1388cKnboqWNP3eaeVqn2VSYZziYI5g/DatIh+ZITo4Hn5ZcHAwJcdkWnXBo7iJa5sfxs5MJ3eo/MH51F2ZcXv0ucqL4sXcv+X4vcGZE74Wgnt+DnVnzBaO7/8uB19l8brzPidcxOxuhkfCtRGpY+FKmBzcVhYLPHNIiTEM14BjJV5g2sAeGweJMh1W8PsDQNb0GwcJVT2Es2wv8ak0OngPnyTgFsX1+2WWD+XzsLRkQQs3WJ/zJPBfNfeyqAJEFPL7vEg3SpUwrsjDEpxoeGkwIEjjPdvFBbflYnhOGE0G0C4nkeLd2E7/O/s9QqUp6zqkhJ9qLKwyOI6p1eb62AfiOEA6oFCT9r4GNP1IQknINKgoRLEj4u4QrkqyUsacecovBiwwn+lkilh2rjEspytJIk9YAXgNTTajzD6Zw2IRRXQiiQviUImt//CfNh3KIpi/zXA6iNQUURbvqgfFMYr/IwgoZLiuDO2qr/x1+0FD2PEGSTVE3dTgyKJheFJfh61VrGCamloOy5sWHeeDt9hWXUSBTc3mqMx5yaeicpiQ/V/ZGqLbdc1scNtZHPDfXTzxovyI/QeuV1A89OFP9/uE1cwuEJWUSgh1NM+isfBZfoSnCJ0Egb2kAPtA4sm5AWvmTcqUIaQrd17HJh1K6F712tos32JLwQLIRDNF6glMhFGABcYiB2IxXLXjbrLpeVB7pLAtkXjPdzahG+TM//VA1CYvB9y79H2QSQ6jydhZYGQVSAB2v4opvDrbzNGMPlEWFy0cPoM8aVENo36+UDuLckOF8cQOh50xjok8kAKQLo8MNAR/PMmU/DbfDDhvdq1DrIabZGWvfdIVr+gmRG+CL0k+FmSGVUVB6Do6IdlVqqZa1bYtCmRBG7Ia72E2YbZj2tNchg40BCgYZjWLrh2AmyJSFcTcYNjTvFYNWt00/+AXUn1IwPuaT55YAPyaHjxyB44o1N4kRnwU+IVbZJsrb3hVYnmSDLpsJuHhQWy/2hYVkwNqXihsBnWHLNq8nraNanL98saZKdbdHl2sNS2B4AvG8Q9N7ZHNzMlJBgm6hTM8XG8k9wlbXs0tahYICIRotF+Z5XFvA2IAHcxFk1vGbpUiCSR8h2U9BbDozxhnp9mGRVJDXBzpgkXK0mGKFW5zP7iw2Ui7C4YKiwWkCFCStrBkdVmZbJbqPMKwbwuWLTeFFHG9WjULoSnRyawIAsvkHk1kpcGp+o7YvYez/ECsdXLlOps7/o+AKMnLkpTKoCcXjcRpdYsFcTe9Uhb1XCLYrRLmF1RW8segMGJ3qD8TtUW+2V2E9wEosxLgkoPSv955yu5V7Jz2VwvI7fQO0NLBM0/odObEgfyk+oLS/OZ0560eJ1CXR9M5ZLv61cF2Im0VvA7lVCVyJqoEg7QWWV5K5mdIeDtSZ5O/NqXbYUNAnsCvSYXjOH17pY6NDWHq2VExa0q64MAharBTYHXBeJvkm6oKulutuzCM/qKl6WX6Se1McA5BVYykLqlzW1Rl+RaMboGQtpplA7gl0qdzl26Jzq7FQfBKtRqYC3mW+0wCs2C3xqmHaJgcUgbNQ8xzfCRThgciN2eY6P7zT8GKNUZueuwaF4le0EPZrZTsBQ7DaNpdlN42m/aTzFTeMpbhpb9oX77pd94QruCyH7tynFr2LncF2KUEV1+j0H2zo2Wvw4t1I+QPw4I8kRntZeQOhbMLns7s8tnecu9bfdlpLSq5JMKC6gWQ5A6zU9EjIZ7WDQbnh7266tQsrykzZXnRFevZf/QT7QmDO/D8oB0WJp3V2/nlOZz+9dCvNT6b1G76SpfzazkeH3XsZn3zqL2SxznP5jwJW1IGOj5nm7zou1MYV/8/KckdcvAjVkuC1+X7DlURJJYObhzYu27h1Z48VnbFW4xItEuKKdGtStumhhZ0BvTdgQ4NYohwq9hVPe2TqftThd+gvx2kApDNIDUsJqeQyS+VL53Jp9r5tbM+87DleFuAvAL7yNr9bl2ju+DtpDICOkp5mkgrrUV4YlLo7/L7hAa166KGICdXlJGgYBxEgd3D3slv8BClgu/5nIHQ2YySh7Zch6Xm7Zu//6f5EGyiMT/tK7PygLoEMtdbJazUkhp5C3FGa0JJNP8rb0t/EBOoExmHuUmu5oYlYtFwmbTfsBbbP/z5Nk2Gw1e8OD19yPaIMxylsanX3JjYY9VYFfPX9P2/igbzzsms7d8oR8+ut6uwkLwve70s3ff+YoBmL5R6VPvr673ysv5oYc+boUjWOKlrBF1Zza95qkMxk//8XgvfJqu6xGcsQ5TIUq3CBxNwdwSeye2U98EeVtojAnsIgbxRw9HinGC6Ketjn0YHHxGbRu7aaS91MyGoZhLp8NPy8P7yTmZu8k5vROQq48FfObC9ug9wWrioW2vLGbSpNesIdTCWRIOwMwv0S2yrYz58ZjSvBMuAFSLBzZ5DpsivCzthq1k5+Tr46nNgyMGm+ERsZXynHJGutfVKmE1YAwdikq0lTGBjbvrI5Rji1WE/pynTOHjVXl8qyEEBAD7oxxH9Y8bddL6N3sl48TCsU2B0DOjQ5PEmDVY1YwDf8iqKLDZP4T9YKgVj13/30Cw15sbt4t3FOVvT0z9XMls4UNmC0ZAt/n+naUX7C+FNRyTlYN1DKP4uT5IWg+zUuV1dyg9LAV6fPdxaPb1F9Vz7pkhv39WNtf+TiJulalaFXkIlzg1fO415rHgg+RmFpqfeIkptstEvheR769vc45NkSYgWD9swVDD+WiuUx3X9Lfi7P1VHODkk2OQvEzv2ag/Yrtf81If6bNF4Nj5c+E7O5zQN4nWQ/KfN7oIqy+74zvtiSa6IojzoiXqD1V7XAjOFccuZFIQdUw9rJRmbUxlkXc59A+rQfp4wZDp07V5zGJ5enxtmz5SJw5h1Zi5ASWyC2uWnbnfkgMdXI0L/N/rM0vHycx8t3Ngb+zmlPj8/TgOJxJql3srKwH0HzO3cBaQdbtaaJlneXdYkEXI5nc2FULgxUrr+bdiIyeEI4HA+DxGVnEbOBb/HYJHMwrLaHP8vD2trlvn+hmtr9SaLsKxkuYfRLTue7MNaasvfh639qp9/J0BhMCbbnlL2hZH6gWEdxez6l0K+9uJY6MInT+xMl7gJjyTTaGk27RLcqnhXukAHmsF28F4mBtXTwjiWWpfF2teH7QCtm+IyjbRRATKRHcVi/iC3BW8eWme9wOhAexvaCNrqzm2E60EI37H9z80VWUvejKNSNz5qi0axGrX6nLPd4flem8qJwKZwZYj0Tzbul+7GzlYJjul1ylTMuqnEEDTAlXDno383ArIPfX3Zx0dVXgVQ/H3Q0fbkEaJykWpUdu8ShS8yKecsklXs+hY3PSMR0WV4pkgYLf6FYsn1z53tWJ2Xx1vSBTVugIqRDyNTKQgo055oD1V7RPzdu9p5J7/RVtBvUgoQeqr0AQVPvVEu6cKkE5KGALvfQ2kyEAvTnnvsLtfz/oWHn1VuyR1U4cFaHbFeLueo8E165XV6hDyKpEUFRXIsiqBQRltRdHq5XKOYsK3+QCpFxBUFa7oKt0bbUbT3uqRWqBy3aMq94d+PbVsjZUFT6v1PPNX1mvahyGaRjNxfXES7rvcVjQvCVkMDKtnthR0+plRTNHILecZBjVhUSPS1zV/hAEtQCL2uWJaJfnjSXLI3Ditbzw7hNdQO9acFEBsUVMuMqC0A6RcnzjJBH4qRQB/OuLeRGBwPullP1uKrHbYDjI0vyIS1yA0xYN/ia1rQKKdeEtmKY5ZqNkcvLV+Rv0BDfoG0+clCF/lzQqhQivWkSHNGvqEoxbyoND5iaAUuClHKy2iq1G7fPq0TIpxm01Mq+4rLGnsO3mDavYI5PIvcmVVPdry6jVIg3aJ33lGysTHS+s/1I+YtXFOKwWqoKpRF9idHRIsi0hNhUBPaj1v8wPY4leYtQecmOHz8r3hbilphf5DCclwZPNFDSW3Si/0SjdQskSqXHVxRuNAVMv4znOwmQhOAYZsI5mv1fqFoME2G8zcHyZy94AR82TzkEm+mYwPSyBa2k4OUOZ64qHUIFIm49YJOpGIOhHABC2LQRkIFsIpMLEIQRydLGHQEwIeCjFDp9TLNhvMftdDSqgPHFcsGHnCdlcH6/fgFn2gfvR9mP1eLXeJ0nlzW3uDfc7eXyj2+feeMsq8mNo+PINtxGWY8ByHkfAqYsFpPUITyt1jCe6a7/KjQSY7qpVuTqWz1Pcb6yr5msqfBFE6LY9RXTDpZLuJskvQs72WC1P5sPHKiQbyad3oS34u3XVvUFsiWTFaIvHciAaEage46S0z7VYtU/RKegmM2bwJOhhm/awHd3sUsI2PoJJHOQ9eIsevDnAW6jlw0kVb0KxFCiWA8UKl7coNg2TwKA0iGfuUx6eVWad26/v6n2QIN6NZUaHRcD/FdJRo5fWbpdbQe/L53VifRiE9cSqBXpkYBTmdyxEoffRnLhFcK36kC+/KfKGvS2uPwT6+yhhqSZsyBwCdVG9i7N4/83HoaNGQcdArS5agjSU4GT9Rsz3UMfjCdSZ4X128iQKhdNl76VX6qoSugwPEJTe1YHFfsK9pfxUxyiEs9tKJabINiNvKmPfCRMAoNHDR2i923by4kadbJjAy4Ftl3meyBquDZAItB9aQ1VWS5NxE7d6I+c6TMPr3CbVMtHpHbgYq6Q0ijL/KWX+21WyMX4ih1uqRXuP5gCLO1m/ASJYkXvDLXpDsBPJgaHVG2BmM5I/t8BLGqqWWyiOg0LBdu/K7T4ZZ7a8xtH7De5NUh0CEQB7Ay3dJwj2o5t7ytPEg6td4tdd9xUyr4Bq9ViEzAQVBR33yb/9IuorL5y8cDcEKxKU9PC7lwvclbrAQUcDC5x0EI04sA4wdBAAYXy8UXcpx1ZvCI47C3mxY84CqndSL+kOLpa3O4ud6AOdsfYD1FueYMWN1bA8NmgdoM52MahFIVF2gnL5wXk7f2pCE0tUbNZrzpBwmlNbFdWEZJSaowDMYMbctgbk7C3YQifCTxUip4RVJKZg12/j+n0L70ynvAPNmzeKfRdB6TlXqIhwbWAzQZZCHJHH2LjLahlBBmOvGPIr9apO6JwcL1cRBELZ5G8x+6oFmnGIMDQVxZCrDHi+9Z8qdB+Byra35389Wm1ws2d5fUbwvoAwwpUW9FnUTYhqLZjeWgAMGtEQOT6Tad1eGvWFtVDCZVyQVyjWKoM6PO2rOiuh3r9ZcCWboLyIJOGLKoSKA2C1GyVqMwx13+RLXCUQ8kST5EOnILVULbKclh2q9dEaB6O3Xxc+5aN3wjwOo2Kh+1ltj9qA/YDGYBcW+GXUVqzindqPvRsZzsvRkyB2oS6lvqZnpWcvsVApvBa5zYv+6Sn5ouC1tDUioN2B+DnhGAbsKX5Pm/thbcOsk6w5q5H7cRZiKhSOU+l7JzhSF/hxS25Rz92Lt8jFH57uqdW7z9qP/KS5pQ5XYZv4iVxAs6Lqh6aWxJBWdYuPrp4UYBodRCMZpPLdJyvcQYY61TGmmEQWsqhooFtBL3IIDkPzfMGNQRvABKDkWJEqdlPvEyz/mvxfYgitzbUa3DQumdLy5NgLxUpYOFN+A0StexWdg/XOo8KBOYU+ytrodp52S/fWO0/WV8ibK0TtZlHZa5h4SLUiHbNn8XUFX2ttr7zHCdKcpVz1DlnkdgjoOm1n5VeHRKFRI9R3KsGBO64JvvWbGqD2MTWfsAu8U+EMYuJZPU+vJR/FiRaR01o0nsDM/MTXLyqPBM2WPwjt4We/fIfrp0W3Q5q2LCHi0hxtmlDFKvK9iFwo4mSb1C0dXa2WlXn8Lm3AMhujcDcuUs1r09IisTMdheLVnlKANiZMY8B06egkUzoHlKts/lAzOl3vcRK4PffKIZ3aQqjaJaDlMC6+SyowbKWUTkodTzehb9Iwj0y91RpJvPe2iZF83/bbfx0Hoht9X1ZbJaby4MfXDJjCa0ZE2yHY7hY/+fFXoPG52KhBHSGtV584DWV43XVf0hqufNRhzI6BqvG0abVEYHjH9p3oSuvuUMEBLtpoFiAfkPN6vUu1TBBbdbvQdx16UY96v+6RO1WX4KQk26nqXjvzrX3Fyle+LsQQdTWF5E7ptX0AI70Dal71Dg78MvS8gCM9BpX4WZnBoJ3bYNDOWQzaiVfEIHxGoQL9LOe2i/ZJ8zA5Eoz6q+PwAaUT/2I4nG6mvnmlnum51tCIABVMuGoQwt6aPbAJCvDAQBZOBJSC1176+29sZ+hurFfs2e5X65kT6GLJYO90ec0kDQG1gsGQRUTjt/a92zHbuxV+JnyHrzpwqxCFdGUZK3DpCr157YwMLYL2NdBcClpPTxPaEEd77C24wpQvSi/RGAvIlj9esKu0DHk+7wW1gqEID31ijRvcYes86PmLAZgfDVz42BtXpS2weaGC+xKLRKe5sTJMtAU4R/uCI10Yz1tar47cHG5df8XiLW57qxEwylsjScig916WSDEvIQiqnE6SbqzFAszcwHzzSmvYecWhMULtmFYmipfQ+BJC/aHUG3cm7V2ulJB7yfVC+FxGSR63VP6f1BJ/JkcK3uw/mNWACS0dt6ZWAdhQG9kezeXeuJaabufrTLxMyEpD5dWbwGLF6lP+gyhHTwSaTUGluBgRlJ30qrQqtUBSVyqK+BTgev1cJp0M5VFi7OCDCFkvWl1Z/Swxfr4Tr89LDxA+kpWvaORhKbpzd6K+Gd4qHxEFpSOfvQuJxzKozmn0vEQPaFTKBukesj3os1MHVE2ADhNbgL290JoDDReTg7aDJO0yjfwUKEbtOXmztIU3RxvTHG1jvDnawi3jXKhGa63EKiQKmznZ62mXvnkwW1c53ThsMRnGTOktoY4oDslWRnSlIL5WVrW2COb3w5yOFGillb4VIkUZiXnsYRth1dzF5X+wVcRlyHtqSHOPRxEYd0H5/WrJSc3F3M5YBnpQYyXoQR4ApXyWkA3u2Ih5pQNpQQcQFCCjr4eYzqSsPdV3j31y0UYT31VH0nesZxE7Ioas1imTBRze3b3M64iF17CtqZCZitslIacFUq1zK9nI6RvNe3ohjuhDoQ938mFJH+7WBxloyi305/1aJ2MCTi7AmcN0cQhbzkLFn/+0pV131afVnlcrrWX3eWVeJDmGVi27z0/iwUbAcXkPHRZ4dznvdBb7PR04VLvg8EOQYyckTCXcDY8lEi7gFCKO+1abp77504GelpoLPrbXZZW6kcAqNKGhzD0IMjjqQGQPfVulb7Kir3QbY4UopbY+Hkp4JbPeh1pUTzmUdFECX7L+8AEyGSgVrjc4S76SB3QB9f0RzuPa5wmLkPS8tDDIyjzrSNp5PsFK5K1Ao15ialusmv34QgphGiiDYpCw2DYLWG4p3MWpw5Ipc0MxzrhOWotSbRnNygmxXfo3lAk9fbegDLg8XQaJeSnaBGdv4xJtZ1dQzqYJsS3olLAxBo05TXmeVVeWT6l8klBOQCiN3QYBHYnBUrAu76Vf5iZ+Fdyjq+JudwV6jEPcTiyMCMTjABKgreL+JieWnPG489K4k8MJLyIeCe2PMJCzS/vNyUnPvzvr873cf7Of898ujPntQa4FEBH7KcO1X9ml50Jt2LxbBPbLZxe376yK9YbyRaWiU7eLG6G8AX6vqIk1ONMgjxnTBcV2aFMIcirOIRZVse6YgogFVl2YYbcYSmBwQlnpyPuugASaOifGPgYMiuhwMqFTyY4EuBHSwEA0dKSAAVfI5CFBhJ/Mb3G/YtQtgR9jvvQDwrsyoqVhs7nRwBYnNjS1MYhR5RRlUp8Z31xPjGDHKZ+UBtLPU76FPxXmyiOlpeYd5dmIlAnYbaRJMCJjOoBcoqPaHJnRRQ5ec44VGzfiAqZq2KFgkNoQGh2BJcWuNMmGUkAcaTmh0Fgku+TfA/Nm2qoipvtQpFXLgLR1VEcO80bAQ4I1hNW1GFbXTqnHKPUtbuX9NXh/oRY9c6itxM3eYzrJ2iThNknmuiRYvZmgSY+Jrv3xvPuJXZw3vyTXgceaXxShyv/rYYgEH/T2eersSIR4Bkezmb8DNHKQl1Y2nzr110CHz5oVP2U1vd4EoRVIXEUup6mBgk7kclnKCyoXYwgLJwkoVUZi3ps5dti1tFOdvKd4enaxSkCq6ajWcnAOceO/DagO6VleebEKrpv/SgSUVKBwYtv8kt07Nxq53FtzAJIVVwdGuvieSYaUyTqSULkf5h7yaWiCMFHVUFj1+5WA5hKb8A6K0/2GvAhR3AhKB7/xDB2SQuBTEo3vqKagi+bYWieQDXSrUJ5YNDAUGHJ8E6BApFVdqGOOb+hRIG6ThH0S2yYhCligQAIUiLZDgSrMLRI72B8cCRVxiN5tQvg8Q0zj2V21YB3wwXtzWpYeIs01EDeEYIoUgA8w1WTx4aLAGSKT1AgXK1c/fZD+NTe9s8cAu3Tt1wSPns9AU6Zg8+3nVdW1CJxR67JXQ2bDqkspo5iSupCscbWPoTMgowaLfrL8hA9GYCCImAnUqrEEv2TQlbH030XHKfuHHGGfw3LiAEDId8ngWIRZXpwYZIiYQV4vnJCZcCk4hrxhl1eSImHswg1ct8qqcz2w3Fs6ywAxkA0uxDShg2VdeCnLDIuoagXAjdUmJYihMc5P0O6jWC3SRIiqN0P5yVEC9KJWocevOI+4emZGBOSzfh1h77en9Hg2WlclFNCVoCRr00ABmpZB1IWTME5RpjQHKPRmmUG7nRnOQYOkChVcTbzZjZ0pf8coH6kKEWS5t3HrBGbIqNtQiKtr9QfHgqUsNqfUhlQSpzRhcgQEE7o3dimy4ZIwxFVBKnWN8JSAOIDiTYAng6tlUGMGTxFoUGBSuPaE4NmTcflZY0nlOTQPvB4pD73dECqchu8FWCGlIYhvncmUIqLpOoBad0LtTnMDV6k/NFhFC9ulSZCGgvdtmj8yN9Nnh1izQXJ/cMkoC8d1LxzIwtHAZ76t5dRZebhsxtJnJtMZU4bN/7SsPXX4aRD/OIh+JKEpz9jLbYWQ2xrh7LAhqSSNPLCcnl1fxL6KjJ/0MRIZtMvVEdGe3kwdGbGAdbQF9U5hAF5sNyyyyxoha9qmDqUeh/nS5wOmgP3sDf9slz2azY7RGYrPC29aXR9ZFzJfp3WwmgNpj+nKaGf9aRDrU9BqGrzTpeqFDqcSxEr4BNZp3nzrR2U2pnCiJXJrAU4ODlRuComgDVT/NyXt1fyyH1Rv6nI1RoxlcIqFRj8duM5CJqiXZJ7ZiAcf0DC9vMqfnbMQzhZKxKm1MJ7CM3JRMjzByWtG6UxY2lVNvxp79QgL/giKBhxh3p/UY7K/Acpr6Thjpz58FR4wMaPWTh/dZYyV3JfParflrfpwLR6CnXy43ruGxSEqxFMIFQKhJTDz8eEuescG9qEhI8zc8qBnpnrjhLhXwG1DSuf+I3rdx0JBg10xbmBfsugw5qS3dk4jMgCExFQjgADiljxukNTeDGNK4QlgnMxazFucI2mEChihMDQ8gPEEq47KlCIAGNUvGcgrFHYIi0yVcmER+bw5ncql3uKEFE7RG5xQNGgVGhLer7qJ+kJQSEJe8+Bxha8x2BLhuxe1kBp6l86Xux8OUE7eU08hR+nmb1sFVUxYAwlxZkrpw3bsT2YAKqJ30ZBoOAR+VD5kN0E/dtEM4LNZwH9zCKlOWouFpFbovcnOuRANk09sjGffskhsISMEZSUi42W1KOCa5+TuxNWk2AWlt7CJn1inVJMIv/3g1y++X0kzONvANFuQSqCHgEkscJc3mKLJh2R5SO549xMuGnB+wZ29t566qQjqqcCb07jn7SJe4r2UUiJp9wq8XTQGwq1rl95878lcvsy/X/c5OutlKzEmC7iXk17hbl6C23A9NYXwnCTlzog8arEYO6Bij25CUXcXZbBh/b8ejyCCCdESP4LJAIEwyvR9mBzG+uxkOqgJIVVHkcDQWa+yhIk/Ywj2qVpvI2lELpGEiTrx8G5Nk7CDg0sJheT/3aCQDqGQtlBIRTw6xzfgJFZDl9Ok2xJ40bYxEFKKmgziYDG43WMV/gXO1IYwMy7RM6vLUX4OoAEqTo8qKWpDuYAf82vuOqJhTZCKNOzkbfKt8Ay81CQu9yKGTSI3aBBpBgk6cWPlJGQqIYYgqm35sbBeUvNI77gP80WiSzIvgMoQBw1PYz7oRELELcgNh8hy9xNnehqymSp7soRXuHWppiEcsCZQZV88qeaIQ2d5JrNYKrgW5U4odZKBKXBBkqNILBzogKQBCYZZ779C7lYBPWoBXf5xSNiolMtIYQtasJTxk+kGGEcexp17pj2+RGpQhgIprFAQFb5HIDVREao6U8K851R2gO5uKGBoeZxDq7x1zyOVKGMxQwyMRatvMvy0lpRwwsJO/mvzdnIqxE5+CWvkNoY/Z/Wyg8sa+zSWOt8RrEiZ5lq/VwcgQaJWEAOCWZDRnkdBd0IBjxpZCdigElfm520uaB7D8bjJoBUKIdnHDORd492yOs47294OSDERTs1yn/O/ICbH47eZD7KV+wcXTgKNgX9I0KmqrilNu8D7XZBXTzP62UDiTym1iGVC3QXCzqHeCLjQKx1Ah8/F5b8xulVTUxMQBS0oHE1MHPB9+3TeanWscy72noARoydgxOgJGDF6Ata6wtyX2ytuoOmhwKuw3Tfjj3B0gCaZFE4BpNtqwSfMlmoehDCArQSRoXOvQDaV8ofCIqSmCb6X2LLR18gp4cp1ar6kflzgcyIerRnJu7WBhWVFuJcyvGYZa8lV7gKsZAOfDCQbZbiqgqJDEwR7qqlns2HwbwGZUHb8nFwmzCyONl6g2bbesq16y45EuM5YzFx/AW9d4t01Wwc7mQvUhksxKdfVNVj5fQY9K+tYmZmAlqU73KW2BMkxU8i8ZqysFkLuNgypMfWc+EWDC+jeZbSk67JPJLvtsxd08QD6BuuEhVXCSCUkEWTeKmFCU3OC+7GMMsybYRmUDf/oKm2mzePlfo47bLDtb98d8LgA45U6mUvYkohNjgQzdumovwMFr0+Vv6cH1FgRAQUMZfPrebmVBq5CFkeUJxSL3bzoHqhUJdBKAWnKj8NxhL9ocSBA1DgsNzBsGcRMy9ko3+nLSD0S2eYUJ1ItTonv+zSMSEZqmJr6Oi5SZu8FHz1aWz+XLcpAiNe30JbkM3gR0keZCubfEJyAGokUC7sXKAJys5AL44J92gDXVTbsyvJ/o388+khqLUqyc3T0g30dl6XtmnJHv6TczpJdqICegxIKY+9ffdRFyt1+6r/AQiZKP1mHmDUxT+SyJR528eBwgCQypxDcXaX0ii6vuVxWZIlBswo3whPvSaVd7GIPHaPQCSPUIIUZl3J60ZoslpGbOQO+1mW6bGUQ/ZvXm0jZnuRJaGcXY7Hn9WNAe5otOmgAVJ7XGJcIysy2rCkDLqLxK5rV9sGmIuHqIgIbQ0G3SU+p2B7e3qbtolNwJpREtcEegpSSCpsIluWJpt/PGbQP9aBnBIXq5qg8XtwV1ezD+syKcX5DGqlXj+UEInx9iTdfew4hjaZErfr1acQl9WP+23mE7T79kHGqCo2BTbUDXGWBW9w04/IfmX4xdX6154QAkjnD1Lq3gsLFR1h9xSiqYPLtWArmcVGMCcNimbrbKNd1ozSyUd6OjfERU1tu6twQHjbr5TdGOV6dNyq+/6xKiHIYYYSJRftSDfW7At7NSvwRg1a+xdz+NiN9BUNr/YZgzSVIUv4czKx4nawt4yg4y712BT97PM9Bx03H0Cej30y4r2wlD6BHhp+DzALTOFxHLxkI2sYqaFuahVMQsyWRw82l5P5juRvFlChIEJCpOkP96FSJZZeNWntBIOpgaQAuQZUjD8QmC4BwkU6WuvoBAzME+yqYaIBeTQ7NGUNp0Vp4BY51OQtZ2pH3VAZ7QQkC2A+DpG41bU+qKoik22EMtm9IZ7oUdsQVr54Q1KeTXq9NkiLmCxmK6Y3q+EcxB8EB6sjE9A1XJdQVZLXIMYJqEDhZhiLo8hFl8tIZHyeGbQ2db+Ycno+y7beA8xOz6RZ9JGT11GDRSzRab4Dn311nq/I2A5UW61a3p9t1HWJs6DzAT73V69FcG7upBBC8V5n5D9Qxr8QhdN9J44US1LIw6b0C6sRpCWAjuDjPaGPY85nATfo/gw2ssQ++NZD1zpcu+pgqkY0dS4EGhnfW4O5CB2VOE+iXTEXXQXRhaHGBlKLWKtR1O/d2KjBoXBp1CHvdVZfpmUWPujjl5YTBAt7rQLHddthuy9Yyhh4AEDCTjbs7tDV086LtISV9CGbbVtVMS3gEIht5hcOhqgrkFM8ucIGllbB8eYjhbLdQQgnOdhELFsXZLoxQ0eGuvKLUWORydRorozUP5AcC0PVW6FXUaDmYtlE9KoxcrqhgiQrJuxRpQSu1GDGaxYi8RQXFSIzRpJ2T1SifRQHLGWM9CtghCmAsZ2AJbKomHUgPdyC9SZqpdYS7i6wb82zbMZ9sGvPJlzrmEz9B+zFnQ0fDQR+xhYyhheh7Y/Iq4936+EYVvIc9e4+6uESlwHw+iw2NoTn0tH2ZrjraiBGAdgI8Y1f0HoshhKWHUFqsZQM7IfgJEMYi2U1AGMSCw+qdGeIFepNVFDzggvTt7ItkyCcvxPUz8mnsWsmHqyuuju2KkwGyOtCWA23r0C36gSaUN891uAQeAjDsZk3IWaOupmkLsG0TMBzLKNqVdhMgbSdAj/ypIn+j3JVFHe8YTcLusbVBhuDarjmHGcN49sPo4d+YGfjDBJ+HfzgD/5DtDTv4h9vCHzMNdqAibg32sltD4BParQkXZxJqiyurzeMVit4LNhmuFXtPiHTj6F1fRgwCBL43CUAa0hUdTQLqCc17TqC2jNgFMvTtB5fMgxiZZ+o9EzEiluza3CFU/NPFM9t2mSuZBe7Ivy1tcm/WSlyM9wXkLr5zcF+WgfdO96W4brR4JSxskfD9XlNFSE8D1BoLcMRnDEd8pFbm4LgRokcygH0rD/CH+3VwX8cGXl/+pq2nMm/Ln4iqqSQAgFCM7fmdbiouTunlYAoibVx+DRIa9lhayu9o4hRXEYb6w0o1qop5SiPZRrIX3HTLJ6yyTmDRH7zqzX5ElRBCqmpeqvs3toqQXNeXoPy/5niIaoHlo8eAAmu7ztbJGqyVf+SjZ86eO3/htLm3ypCIHiMMCYMWJDI5s/vrCOfQqM9xz31rp9uHU/dVkeaIjmIC/e/wjSvK8S6S9wCRG4lFwrtk3XL5seapU4JHc0LLbpTfFuoKMCfD5FIMwhyElZTo83578ApOxvEKWEj3rJQVkA3eU2olOhoP21NHcGUjTekrria0zyg7MCIGEV6Bz2ZVGVB5ZR4A83NiNKWhxlIBPmChpVlMATQD4moQnKkNByJUFcdhidqIeoIFBkxJpHfJo7B2URe4Owt0sNQyxQawSZ8LHd4CqQGe/Ng6cAnp8YpQNIAiZiYPAB0YjYCR0DMCPQVa0ev8hd7fp4TAQQN/n6xzj7MbvF83eFyRiwldx9GceuKpg0a2FwnBMMAH9DvTI+SmXtfR4Om9EcWirE/bXIg2ANFXzaNHromwHCbYCHkzN4mbSD03RkfwUljfuT+Ng7p3w/yCswp5hRUvjqqYQko4ChQuFljh6IaFF5e8Y9BJN3Eyv9Optv+cIOgAlws1ITInX2Am4+ifs1OzrQS+GbdNU4dzSNwd6VUCVySXow1QHofBuybDhYImuonuyfRCQbvnxv4eAf2D5xKmCrVE0D9guvMsDDsp1LhwE9z/4U1t2vu/SQVGRpGjwC2wAgqu+8Xym7Xsg7WR7mAWk+kb6P3pHDEpj04hzdudRTup/y/dHeCRrDWzU1Ia9pcIbgC2Su3BWbjXlpB38fsnOJ5WE+J3ASsDGzLV/te6FHffWBETl2B92DLJXaFLrSulpGOyUlwm7d9C2nUVxfGTXye73D5LpbAZMsE0x2LDWLsgbKjOLBZE6xuGgB+QXuczPmFKg/IB7uQYxxxw4DhoWTEEbvLXAXK49cj/fIAnb0FWcCwoY+iOY9D9pQeXGywyIrtRJJsGKYaZzlibjrtDzIMYfTEuHsyTYmM/Ngg54yqJQ3LI744BgdJohwmYKR0be6VfA17Ej8/Z8lSEK5cDqjzDTfhJu2bATJUIcEQ1RZo/5fIDkjhSO4UncNfJq3OVighxtVnSumDhdRWkeppOJTir1I0qRZFXrAodIirW4MrNdzs0hKxX5a0Qh0OVgn50nQzXGlKIyxwUJlHM5+SBd13qeMVFyv6zsFuzJIPhdH+Xm+dEgV5N2qqIsJlyxSHzhBuk1FgTBkkK6dWvhtJOLxa94iiXg0tB98AZurTFxWr5R9iQ0Wy0eF7pTfBdoOZ+syuOS2fVM9b0eDXVC1PVSIlUz8gNy++Ky1u3SxwBf9EKic4iFcyAPyZ5RKHYpNXPKwJ8aQzeC2RgqamStRI+v/TTFPkdTQNQwjRX88/09QhH8+XnQ7wpeTebAOr0BRV2bhyX2CSqlTOtF/2QYAcMycpz+c16kMYXU37avp5q7KCaQqppx+dq0DKFJFGr39SpWcGHfbXVsx/YQwq2JlJqV/6vFx+FbdZFIfY2k3o7kNXpOS3R/T12el8O/b/760UQeouXI/TqRRBWuDF2i1zyYOP0WHNC0AeECmZkoRuVm3CCYhVLy4tC6sGYM6byopQC0gr7Cu6ZN62O+GT1bqVOWDrPG1JgtCHs0mpEUAJ6nkMtn720wB+CFsAVIJJUVt7k680reHmMSlmCoL275hgrGrxVoD/j1i0mTPVUqT1FeTCAFdZlqSsRAfIhHelYgXsOazo6cFbrXNEVAfbYLWJjZ8sfbMmrz1snNyUIAtiW1OkPQ3z6/LxVri8sY5Z/hhwwgOks9TBwE3XCLRwXIig8JnxAamDIXFWZgjkop4IxkCPSyEqHkBuHCtBLJUSkl31lF2wd4Z494g6UwiGm0nPw1uosqil/zepV0xYpfNviX0bEm2xCvGpR73z17AGJ/g/kxNQ5B4zMFSPrHZtxcpk4GfFgSg4lV0LwrTx2Lr9u7Iw8dkpWN0fsTIbYmbmkx86JYme0FTv98WKKvixtrWemDpmaNmfLETGIOIvjxWxWGgpbGh4vZLiARrIOAOfHWhrIa93C9WhBqXt5jLY9WqR6tPDp3Q4eLSwQQF7gVDDH04O+CnR4XM7Txn4+X60jfLWmB7CgDkLbLhb5C8aiDTd6m9GZkLQPAxzZ0FTYbPG2KB+NcmI6ke4Zj+HPWMho5B1yPqdfn7UkB2sZIRpJQfV+nQ708E2THH7Kg0ODfXyEffxP5+y8F52AJa2tohPgM6w0FrfQaeB5EitS4X5MLrgiRtFPWfw+bUthi4FnGNKFTtw6N430SqDKHLK4bbNEzJL6LL03VeSOXdjKdUY5yxppG2CjYtviEhY37otLe1kKmb6+uLyvJRzWIh+s1oPrOOsSGiMZ0xjJCMZI1LbHUQkg5SpBpsxKF6rGHUZAxX+pyXSA/rH3q7UA8k3R9nCdiEJFIorOywYnSNDX7mjtYj8kLWyzQu5rV0KsqoWBkgJBeyOJpVlAv6LlGGCPtw8NRdFIT4PhYZdwbedVrBXyssoQXF/FCK6tRgTzmOCkTyQ9voZ0jxfB3D4tOMM13sSLcrLDSzTZUhJKhTNcOGVJVlOpkayG0oAvdA1orHrdm6gdBi0vnZiuNEco7yF4V9gnWAxWYKT9dQxt6tp7aWlG2ZTY7ngPRcqBtpAmEBUOQTmgYDK8PIEChQrZ0bB2RPSmDuaiwGEEknq0JhQir6+G3viXztRL3ht/uBsljHxycOveXZVujGUmaovyLsQj2j874kpRLxl4tC5GOSHmUsiLfyd8zO/me+0QjOicmulQ7KRHc8P+ZLjRVDy8nhh7LfEXHOwc69UcBfQjL8C8BxOgxcoQmzsQ611o1wOXpP5F1J/lbbfYEQWBuS+XZd/cdw82gbP3ux1iruBRXQGgX0DQrwgrkBN3T622YaWhIZZA6132YpBz2UnY72oq0qiFDgG1fgoy83mqec0hsLtRVuqTcwjmXcEhYFFbhmB+dgjQVWb3GfquwpoaxHsDMNVEIHDGaz5EKBaPQsmuWlQXHI+qXO4Uz6HqNanxD+le3HdvKO1fZa+jeyinTc7uLbiY3WNRW7q3sBXDZlQW2u452IPALguJXjXWAJsM2w6njia4Jpcd0Hk3RXz6bopT0W7RirKMkdmpVj9Fg4DEmM0QqaRNFdCw2B1nlm0vA9Ut3pnMgTpr9qGGfiXPWL5fka1Koh0sRgNn40WkEnTSUfPVsn/eAuA8hWm2gI92mNIMHvIWDuh6YxsrjeCMtD1FzfWZnYhl3VX50L4TWIJnOxGjEzE7UVg0DLViJcy1FN1nT5vuIsQlcIoessgqBjkQkfkZ9tu/BDAvQ5sU8P6NpU0dqK+gVPUMmX9dGS6cimme/hx4Vtj+XYAFebUSoYkHPy142HIr5eXPgIn5dY9daN82p7Qm3BWQo6LKT3gX0qy8Z4jqoo10uMKgUKKaF4XzaXJx6hBBqWcxdDE9srpRyzSLVCqRik+USnNA7BxUybfgIIv7pztcit96vCHBh8iPV69Eun6quC5kmqpw5sISOWd0ZbwHjssn7e82BScyCDapcKV8bEo3WnX2CNUEtSfW96vR3eVm6Y4EICWEg42IdO+wXA+zgRbtp3nRFH+HVvGCrUB7qO8OYTqLsyCSt+1qjebAtCMySX3ZKo5QZEBHPjuYsZJbmbKUBoy0ENZNsV0dUzT7YwYDOYGZ5l4kRwRy0GF6LFBSoUNqPB2sUpIRvICCSJHpRYpguupjEE/bJ2/Py9vkOiGgDRFbd3gVuMWp5ydxsyDzMZfjTA5KgAqOoK9/8dcvBKpWk8rDC/KAG6gggKteST5dg4wSj/nwjA55DWyk0hRKYp4xFNo8jftPEFXVDlX2C7Fudi5/KZF6UBdFkGsh7s/fOQmUo7Mf/CEVnhYfKvAIDGOLiTKMELgltcNowBVH9xLtcBOp2Q8wV3R9y6HlTL3tvnyj5daLWsvJShklzmVYcJVkzvSitAS7GjI4dFOTqUnJyC2h1ojNMEgqqyJaQDYQDkQDYaF9tciSZ7jlVH7XmqmWG810I+xhJEpkSk6VojxGgWGyd2HgCp701U9/yBfeXJK6Lis33f/nAtcdn6xWdFzgdv/oai4sFIubXDXqhwV6+VHazgzc8n3YOC3s+IDyQ29KCdC3JgBsYXI6XhXqwi3LrsTbOxXOqeYRHKUl4/dAZYYcxBAcrSJqlY3aExFQ/ElTa/gYRcYgql3+PqSudPmAffOctjdhIGKFjV0iOYpGjZSfzCtMS9fCgd4XqGzd5KnyN2AqY07DHIpq5a9EgoTjzgkNFpCxW8H3Oaw75aWoHrulT8qL8vdw9bfoozkmMQfjsHpQq2c0rJSmHmHPaTWsUvXJAsKgJ6MjrKGVbcUjFd6f/Ksqnp3RdGb7wmIUbTuYI28xlzcZxqWKzyAunQSxug+H/s4p5YcTUWPlU/+YVU5f67ZMnyDBCPyLHbQfy18Frb8AEPHOEjF4ezPQGLxbgnOPXgjg8M2o8R7pmkU1IpAqwVn9djvv2T8IgUQ5qUlwn77/Wmd4WNP3t0jwhX+M90fl/RzOa6YZCfJJ8If6/p24MpYjG+fq2yX4we/B++vlfQ7a2TTwqSzB72r6q3HVo1O8sZziv63vnYJAuv8TISYOAWLXeXd4JgN/Myy/T1fwArj1Eu1Il6p2V4Ia4AIceLYRd1XMqACPugkU5ffZHNBpBQMBU2XjE1DYcXlM4knMOAPdjs94e5xSmgtWyQ8IJFZ+IQryz5Y2PxWDC3DRyuwdkgEJyQAzSwYkJAPMZjIgUeF0v/4E3W6RUewQoI0d4IoAx1QcTKghd8lQKfFzhs8vSahH3OYlmZrfr5opV0OgB3g04RSGFGqk0xVdJG7jjKti742DrrQa2Qm1VQ7sFZWCl/0elU+hFipXyuK5ymVYzkqXfbUt6/n3U+BwBYuizH6VQGRDavgdN+UPS+NgR1K82kwiCuDVEBrbrxQaxMyDJ6wQnYz+oERvYvRHJXoU0f3BM/atwf8o7+wjFjLIcHBRLSE8Z6sS5PzjVvVr0ePztiUhb3SWrMxnzbuPw0YxDpW+WlmqJJOLZeWUQgnw8xJiCX0IYSmWRRDGoAylhYzedJ20EFEYmJEWsnn/41ulhS6G9cwaC0HUfPLXhAy+srwDCc+y6xBRGHb6p0zX6Z83Xaf/o+k6/VkjnUbnnjNViM4/Y9B5iCpDQ5v+KBA+iYuHkhdhpVjPD3IAhUNAgHf1hq/R64UvtdfobfkDIa6IsLCXosskepOILIicex2q8Wf8lHW0cWRCwXA3dZHnH71s0SPXs56AXBXMruH9PpoT4Sj+tHk3yr9NCEdSxJDw06Jhk4H2bknNtnRl0tOVgtYgkxNEwL5MERGzEIfr3NOVCelKUJUj/A3oygSEYW+lCBqBmCNA9VzzIduAwET2lsDMV+tkM4FJ5mXUlsOnKhlSmiiVeuVKyXcUpKop6mX2+xADLalMeizIMb5kbgzr+c9ikAzW8xgfj/LpPXwCrkF+sh4xWwxfVVjZWxSOoWP+/7AtXxNI+JRRhW0xqkMLvhZLpxB2fjpJ4Z/xVb5oqXX5gu08+9/J2E1CFzN2UKzeSmZQHbi0JLYSV6Ve1PeQ9QriekMRkcn5AtwMgbiTvNRulNqoghf65a9rkled1HaReFTaLlZ9KfQJ4oSwFYbYCS7PiEFdS63FboAuzv1NSwRfMy7Cu3UnUQ1pd0YzNgEB0Om9ofcYHV/V0a6qW1gVYqzqptdfVa6CE5HK73C0xayUYe0fwD6hSigvG2rA6jYx5TahsMW1EOI6zLptEKTcN75oFDgD/20Ebyih9K2OFA0V56TFh6GIjHa2g0FkTJmp10mJOvF/9HGEPiaQymC3ZLXkbViitwpAxxaUHHiONXgHXBhUJh3LwK1S0OzC8N5jkIgU6WVsVbgPm6UPYhib929wfsc7o/dHIBIAHwsiIZ3L++3XYPvVBl1LzRdorX9HxFcAHzX7FMJN2QLyt0Kqmxsq0dpWg/1aUBZ0NBw4UBa1aQz8j8XKFpEXkBUjlfEj87bgXcOF3jXy7D8e1+q8cRAY4JmtgCXTJw2V6k7yKHc3lfHu5B33HVVGo0YNbStRJ0WAQt1fWoQbnEwSeI89PPFmGUtADeLL1J/N3Kj8H12IqjIEd3db78R6B4Qxllq4uWgTpkw4ZkJek8WwL6lHNGp4pLR7wBJG3qyjQYV0cZyoi2Ps4Q/i7UhP35INR2nUBtUuthdlBCrgcA5vzuCMByRTEbqRMr4cYmpucQUcrILnaGl3ZxKDOvPkOmLqZagp4lPQ5+5LlHIUSrDWj4za8/r15t4EyZCuNSFSpFEnfbGIqlLpWYsZQfmrURN7eRGZ/yoiIUFGmdEElY2R6awFp2uspVpQvWPI/+yhOv0Kj0dq1oOQjAjgoMeaxI1BKWLd1k7qNZ1ikPyIGdRILXwaiFlo9KxES0ZP9x4/YfER96PEOqfICLzjEYrRKtU+dwBKyRxI2MCrB66s1ZnEniqD2D8O6CsoL92C3G4zcn8ko/fWfeuV+uen8p2EsfBEhtc+0K2LeELsoBMROnqNkKq0fjKACSx5fimwYOu8qctBI3MCACOAqlSgoomk+F+VhkiE1v1UAYGiBxAMgPG+6PV2fk5nVXNBnI1yYj1oIfb56//oQuDR+FvUtlH5z8M6g75bQOmZZ8H/1fycby/fjwJOD4q8hDda5CsGRf7w+WGRVoukOayQeqKpjvWTFmBVw6dPWRp6bXnbM1bj7oTKAC5wY+KJpAZ4NfqkRDFIWTdIrJlHb3QHmrTh+1adEeqAzwfxDB7TN5nyn7QrWKr2SdUtJ+biV2OdLXUimWreGZ2bIy7HD5o6ww43UljT3THkHRujA1CCMyT+z7Ga6MjUMrqwNQ4OlbdgE2O0Yi8XyXmAYQq2G6azOkx/8p3bwDTtXJS/4p27P2wxkemBX0wlWk7rBxHq6OhJIFTVQ2JA2XhhExJ+0I0AfqGJXsqcdnYft1ygH7OUXHmEi5NUqKOHuFSDQW2uh9/6fuGAgVXUowteY7lpIH9E+aVHPLknoKEzZKkDTHzAiCW07WiJPTTGawa1Rl7xrl8opHRawzW1aesovzNyhhBjFYbNqAduKvvvj0sT2KnyOm47IRBVZwBnqo5SAPqrrzd8CQ+nxFIowgBeApjo4UEii92MdXYb3MuDV88YDpBl5zttj2cBSrDl/JtAGdWMooyTvOi4m/4/T2DS6NyBxjddtNZmFbQ5rAO4EiJ3a8bh1Qdgh9MAQkVEjuCm2cdpJStBDsxUR77fM7Vzp4wySIKedKGejhc6TNd761iwq2W6uzBe6GPdp0F9Z1X5H9+PRBqIig9GwlBoRa0shjk+bFRjfYvJOPsPxObGdGSyIMvkL8hy0hC3cYc7yqnwHth41NNRuPYDsCZYXCdZx7qidpY8b4EGG21l0lIgPll+wgdaClQTm7qI01JgQkuBvJZBjrDLMWspMO4sBSawFNhniHyGpLcUOJq1FKhLoJWDp7D0Wo/3TaFzCtdrkLiCzIPFhqA7LO5fx1BKvTqIFIym+acXBeRvCaLaQhJMfu6iMJgsj38NKbf51PyzXwn4OUdJ1pf0I7+iJQXblhRv+6n5kc8G/ExW68iN117AxJiKtT1cB9BzfSMWUnQtyORIxVhRJ9Qa8Aol0Rb0SobO45MKF6wwxxZ9iZkkvbyTKycQY4k8RKtYEnX5kTiaSMC7bKY0NXzZlQb8lQZMLDrlZY8GDcm2NCQeNiSWhvj5hE7TXrJ1MRimVHXk/XHWTg/MrirRVRNTJHEZ7jksK01YlseBvwZhFdqXV/c0eoEUcFnf4w3j82mJM+hqbrD79RoJ59J9TtX8VbLUka6CiYIBoJtSmoiWkpleWe6DEHd2Ocwa6lmRkmjeYCI2Usz5qI7RuP5yImw4X6kfEKooEdG90KUA3ErFkJtquPnTC1Jkg1pCCqpeU0FOD4ulfgA04I0QDcJezuVVRQWLJtJ7gSQEIQxIg4h/d2u42iBQsQkxX/PHB0n1L0GoHy6Q6HDdNuHAtf+eSi0uQsA6UwNxOaQMEjV40spSTFvnZ4YLVSQLFeTNoVnbGPDiaZ0E5lYhgL9bipOH8hCiMlR61R8dWs3rubY9h6NTvjVubtia2HFvXKFxTZjdVQOxzelTx9W4VnJXNdHCuUTlEBCN3KS5YGBVl5eBxV1VKa+YC8kxt4+06S3SMxu0LX02fgv5zeo35mfKuFm4q7lT05oczxLjYjenq+IeYpzx4mCZzgCgR3uBxI15qV6gKwL0FVIX1+tgLzwqW4cbo0sQ9oNK5QAo16swNHYB/oJDA6uyujwRaQLQggfoOAO+A2ueDpR3P2taMeftOI07/1ZpF2fuEZylky2ZEJ8wdGEhJ/kS4eOG93UvKPvbWdhwDDPGRNytPf1PW5aAVwrEuVCxNcWd4cqZasVbmR9arbQQ2K0KNRu/AN4KctC4qWdUIhft6WRPnBXppaMqeZmVfz8EiK/fVF4M6ua0ZXjWh+d8eIDB9Qwo+Jr7M1eOM1cyvLBL9EcwvJqjQf9Wgm6eB7Ep84zku+KrspfPqbTVfJXCRoDL9RYZNih5hbvixq1tn9ZqT/mNVsZNZW1SJMrq3QBuqvcLBherGn3I4AwaI+FpI+FusN5aeI5wgzLyZ7ehmESOW9xYTX5YAVXzMsky7f6dDO7W9f0lq0I8Ga2poa2oOdY1ssZjvcKbgbaFtzFe1iDTGF+p95DDukJ2Ptp4HqEkeQzhHlDhrHU/A0f2ZFZPXIEdpPDXpxKJBLIzJ2Aa+cSt74hSjSnkqDEmBWT+9ArVDoyWPWdpSVN50WMhXzuGMrh0ZEYtkzW1U4tIqhEGixZpdsKlawxJdbfsL+8zoqE8ZQjLX9Grp6LiYIlwu0rbQ4n8M5avXsQhEEZUOUgRFD3GapQTK4XkpKEjaRrOKsgLIXV1+TaBiLeQwYlY6XuAkydBAQl19iYcXr0Q/1yiKzUmDlEgswfJi1/RyZKoO0DRq0BsCSwP7WeVKLcCzaMP+lI+8FKQLBAvPe5vCuuR52SOICAvqTsziAklY5X3TlC/QB68gMRlsFMgH6sJhOr+q7ZxDJyRJkxwguJQTvQ4F5F5L82kYspExTHZDfqrnKAvaLvch0PAMKsTxIOctvEGzy5QpwqJC7pj1OcSspwLMqOxHBcdgkgG2l6znw8ZlRyXJNo8GeNmKneLQn24XSI3f7z8RQNnwHzfGH10u1SCgXNIgwMMrmdLDuoTDlP+LgDTM3CRmrlzISZxAHtC72TlD1ksNho9L9GS0cckusLokxJ1zoAnQVs1HzOVkSJKXX8C3oJiTWL8rMTvZvS0xRoTYEXkEtSuPoFbgqd/CUvhmCJcEA6O1b5JK9iBlxBKqy/6ZxmOvkfPW3QWU5tV3YklntG7sfYwehTLDqO3YeVh9AM61RCFd8QLvqTHMRg7RCQEoWgVfwJhLjarQn7/TNhXbx8ZPjwdagPtM6E22D4XDlDhhZBH4It+rA8KpHz0+uvCz/t2yG56yUedgNUn2C+d8tFSOqVRtXx1HoWejrCkwzLSw8ZDdVGO8zEb8UqCernzuxBH7FW5fMHLsMEVpAHbxyXwiHVD8EBK3633pz2x8GzChp9JPfjlWR1VWhmimPGLVgCMeEzO18WETbxg5XYi4ZUGiY1fKk2KvZaiAB1XI0D7vb5m87RGaxvpGV18ZCijrFLHtxR6G6SXOMgUZzz7ERoX4PDJR4k+i1RgUKoaEDXC+4TP93W+MFvn0yjwvJ2ttM9ARQ+tVFJ1lqufFAbF85FWiwhePWK7Kh6zM1V80oJ7tbkGpmcN4IOR54TWglU0sCzZXJQ6fjZCOqLm0yFy9vqmQENpSfu29G8f0aYYfVvqW/Q+7Fr5Yti2UhVFKqON/fZtx4DZfGOfx3mLlrLQOn6K8eWzYZ1qp3EVmsr2GcIwXZ0gAX3LzADmP4WseVgX0+bqO0dhgoZ7E4yGtm5ME27IJ3tklY6NlT6uOeTykeo6hjfn+FT+gPfxvE0amPTAJ2nc2xWB/lHEm5RnAqIWD2P48okIKelpzrdL26NU/PVdL1HQsJMfefVOXtt1ErU+P4TWC7PQ+lWi0eUKeg8xyBd0aVjQy7MF/TiGWGq6XEl3oMGSAB0kk9ORSdYPtuIBbhabTFZ5j3BYz5qXLdEQLdE1K+ym6BnNXF4iitsWkBETfq5PeGmY8KVwJiGU/ULskJqmM0cLPGuzE8vK30NiIBHb85BRRKIArbcNjofTpsZEPstlwSjDRX4hEgyjERv6GB6q09UqRifalcTSeKmc3lZpcwdSw6rKbWVVgLgwWA/l91t9lscZE+E0IGTw2ehnMxBfZrNYmTZeUrCX5yP64tlkLvfpuDYwl2tac7nTxNgwimKc/8rv0n5+Hr18ZSjbjgpiLF8Fx/NcPFx1zsmnnwsx6BdidlmXmtgvGBkXDNgMRA9msGmYKWf7kENS+RF8NqpNrz6Gnj430zBkifrGhFj+sGJFWAiLiKKh6M/j0WApLMLLfbAEQ+EX2wjL77BCZuCKzpawt89HnDReSa+ZyWOE08TX+4dr7Nap1ZeZs/P9/CLcUe2DSDKYDmfSDp/Ppu36A7xIhwsQxint2/tgOmhvjeVpaBaFKyI+YUVEd2bb2ZeV6yyRmgaz7qF0iB0P9807n3K2+lTD2ao7qeDR9xidyUk92NcMTzE9QJH4oQSJLWo4pbaDkC/ywhMCN7xqLqQQtci/MLF7TtnNupGnhpqR+6gZmbSakfuosSEFSbBVL/Gd9RKCg/V8qxkZ7lbtDNg348Buk6nawUy7eomy+f4ifd4t9VqL1I3TE0u9LAcQMirdcqv1N7z+ZcUAJ1Sqd7uYB+AFFLNcRXo7vNB7aMDpB1cGuEPuNfeYy1ZTSh2Hmms6UN67mq7q91MVcB9eUidtSp20UHXSAK3dKqAVKoBPocLoFLs/x5ZO3A7VcI7dEnh5W/9RwapQXwZDn1H0RdOrV11J9X0XUr0qEfWqK8/UV7pwoF5V+uQugXrVoovU24wvSl6mFI/z6lWLx6m702byyUKvM3Yl+IWwJ7+BKYOHmzfrjc3lbqd3dtfcfawqJUiPVRBpSMk9Olavrld7xKtotaKX5acqhRROvg7cZwnG697ctktUpAGq33uh9b33slrfe49iXsL1gturGtHHZQkjLwO1aOl7aN/NusKbccBWPVSRKiHqtLqeUz0U/XRyoVceVqml8ojg6JwrUUhFC92hqkMSevCp9NAfSknLHgq7caxF/lBqOiRffwBfF/zX3E3E6olFwfmGCFHd7K5c+3RwyzFFZwdJ6kn5DyMcuOmPVhnx0w1hQsNPTq5GDOB5d4oflT9TuTWg3wSz41OnxJp1yjS5/HjJOwWJ+Fw75FJUShPWyCGglgyQGSsOTcauQAUhMku8LT30pYcsfewTtEWjjfvcTmrW7WtVOvdXC7Civ1OZCFQnd4s6m0BmapIDzHLA61aCRJ0CASTDClXxaOjserRONbPQRDisosMo9bQAq5MwdlHvFD8AE8j9DdUEizzY/I/thZkZNxq0Ofca327UsT1atzm9AmkVKeOlfyESeYDQ7MvKq3jroqcrAEEU+zW/3R6n0MAbKmvf1KpLQxRzhTHlKVuFGjQ34irSwopwRq0v6uti6QRwVwUbgB62+w7X37xK3K5+x9nldnRbzXz/uluh6barXbrNbjbMdXqKK5Ce1hgcDPNrKQOIlWWHVwaMZ5QBY6gCRiwR92GBW6YqYERVwOQyqoCIKYMfDBkCx1E9cF+vHvhDUzslN/+8ITc/pv5LLxGa6UZXzfeLsKqhMOH+gYMHio/R9k+JJaBNAXbNPor+O+19od4kJq004B7Q0RNY5lugpcSR3G7gOnphW/ssRkWnaTMXsvG9dZYFrIQLlzXDt6hr6aKY4RPjFFIXLVrIezeRybyAtREeWkfeDF82NMOXwdKDaY3YUwlLAicfyiEjMSIjUfXfZdEwyHOnqtbdWYSXtehi1AFRnbL6KlIpEALnPbPAeedrA+fglxk4yQkoVxxcH4IGxNtv2irxHXZwtwx5bonBHeKX1nGYj9R9Sd22oh8g5AxhGnsfO/q1Bk2V3bhKvyXZu11W8WxEfQ1c8lHSJuoAeBNwd778X3JCM1Vo5grNeuky8JzS8Irek4/oX9NNFbLLf0HITglZWElJCdloANkI+jbwPgPSRie6gLIlndCP5cvaXWGJ1ZxkQKO93RVE9FJwN7PO2l1ZHthdoUnescu9exctTfcObKwDuyuwKbat3ZU5JQd8erdEuysRjKwYHQdvZEUiRvFcJ857kFpNNdIoC9LjVQeafkSRKqEVM69BJ+fseyBTLLiguCEvKLHq9RaWVLo6VqUOBKp5CSHn8k/4vqCPpa6O2HE6qwZ80e163GoLRx+QuplJWnq185raREAtHDzwv2vKd6OCD1YBJflL3l/drgfhgMZdYPKoKnBJr0rxCKIalmXrkHaDI6qyqphZk0GXvldmdRCvmldp9PLrbSeVd01wVA2o5lSACOn6OMW30FlPn0DMr/NBRcUy+p/SJSTD/qbdQfmzhZ8zKJ0C4y7pvDkls7oOKyAKQ5UmorJEr+3QWQ3bA9TScvLKAkUtlZ0+ZpAIAtJs2hmEVqQ1Eaa6n97NWInVRmMZrjE0FuASw7DO8nToTZS6EQYOY9rxfoZuh67XF7IhkgmNq+HHnr9w+hIKaymkP5jaCc+NzwedOyKVwU5AN1LSNum2RmCfwasIfYn4FIT9jmrrnD5gaNV/rJY3jb/SHmPdw1UXPV6niEWQEW7vuArvUSujx7ioNTczKh+zWEjUGKwKLdd6S9kXuNQVWG5fYDJTYNIXqHdsNJ/prBd/0/NRhGymnYQxNBJU9lJqgqIEPoh6IfR2JPJ2eIz4VutCnCQiiIrCNvXZBz4dUBfz+yEkGoEAfs40ElPjmQjeWV6ytaVQrzpWMJ7+GrqEDIAp5ExpszzdRLFkvLYqutP6HVkZeMEoXQ7QzA3dS7lcV5Km0EECDM1u7zBR0tZj7y+oHm0PymwGlJkHZWtqJ8ZsVrjiYOelpfW4hQtQQMplXl49w09Y/g8KjipF8xQG9ai7IpmFAgT3KYMCyGFMrscqoMB2I4E0nlyMTkwxRvz49i1DVWKoJuuwaibWbzleV3fjtd+V7Xjt/4uMF8f7/hB6Ol6zIqeLoxhjhhajQWwiAo4QkpQu2XCxivlAr0WQFwVgGdL8BYIVip7FKhozBXVV0Bc8dLh5XNNCb3KUaq4TteeGUcsUDOVnQzhE5mW8bxgQfy6nEkOoDIxcL6JjtVFEpg5Hiv8aNdcp++rAdIh444I7KNiYjCJjoSEPyQH4sZl3SZXiQPNRFoTN/D4fNTmxY7OUwb8wwPSDkhfwrqCPDSmfhLKvkAlw8xiNdq0Ag2wEo42AHTRAtGu1usjLkLd3Gu/lwuEPyc/3tJ3vIw4Khg5GM6eDGV+PO0TKBJEwGq5bHpJ+eUCy5hT+ueIJYd3cW88/Wo8d8jzhUnlceBSL+NgVh1eF7HJnH1118wyAlluXkewvZRkhXICXimjxwK1LpHJ+XET29YsIXDF7CoNcLVjUCltkxWYrFAyRdc86YDBAVldNEOzzJlGArJQfn+g8xYhhvUlUTihSKUYsazoxRmos7O3aYYV3Y8sfVZ1rPQVmiOHYDPUPDL5O/RlfxJXOsxi9Gemu4dTCD/s6Is5z+dxQxf45dTZH2ECKooON9kE3PlQpcjzB9lAsDC3UDgqJ+7nvvfl+bmLn6c334iblMlhbMnAmtvQoQqHLRdEUvEs8ZZTWuamO5f7mjgrywAb6/G9UgdXyxPE6gk3LzJtSsjdWY54NpuRB4iQCeZWJVf8+ssqK925oED5ERqGEG1UCJxd3XBN86zc1QjFRlI9O41lr5KbqTiGB7SeUKOSrSOishWuUv1y91y3BJAhKk1RaOi963JKY5AxvEQSQpMsg0sXl5jJwLKp2qWyZxoEm6GUV6yM6fkA4Pjv16f2rGggV7iPLj67mkttzOPIZxST6P4SlFHiRkE4463a9/3h0qgliXC9K+6b09DnyrAEFZrXQBMp73QkUVwiqGem825QYqfLWIOkyjIGkGC6xOKJnQZDgYwQl7Oqr4YlVsT9ZR4huuGgVmy78vEHLjZdthUTPMDqRfBiZCYop1NFDDYGJakXQI70m+HrVm0wxhgnGcOxW1qKz1Q6BagJlkXvXjOLLmj2LI7OTv1tWJbYEkOObVLIqyaWobzBAmhvZfv25/p5PqpSISo3c88l3BvrfpXec/2638smPv5JWu4XxOSj51lUJo9VYuD73yMEzkHfLt8GB7kwDl93K4GteLRPhtb3Abr2e0PtnyvBwAEuR6gGeUc0JlvHdpPxTdWpEufOYR7eYgsoRJRRD0nu9xhiNJWEX5bYYgxfWSis7WNGgNPX1a0bqEvwMdGoJZHaekJvEx6WrgM79UsZCO9VKaG1Eq/WKJAbU3JJ8FoMvtwipdcqVckw5RruyZdtqGgKmVDI5TCv89F+oYsVPe8DhWxGQzqnlGlyHgmuOpa78WVwG7XAr7+Vd/vNGercVYNBzQQlICW/G94ipO5mT4Pf4AauXVBBXbt8Mfp9r9wq9F9GSQeMj+iZJojJboUMehIsiC+RVQV9ECGk3hLlIuyHcKcrvRsdWJgNaOqJ7CNB1icsQOVjHmAeHdUrMuQz7xxymhC43yIC8t02MJgZcsPEnXnB8kXLBMoy48pCJvSTii7LE5VxuZ02WNYh0vUOx759YmOVbxo/YXsYkuLuOebTGkiu3DGvPPxCu6dMBXWVuWcUbXZhVkqhaEuT+ahGb3MEBqiM3Xz5jAFxdB+PVe1tQowpCdHCDi+0M62LHdec3QcDcWSyfViX3NWF5NiS3ZxJg+cLyqXDYXyUIrs65KtOGLpZpFKzWRKRf7Sqs1jWRJ3JmzUBwzmjH2EX7wNqF74ACtEV42yrwGA9ccHXYA61Ljx1Ain2qDdn3KKfMNsUteqkn/vv9qV2kPtI5OoMjfVEO6Ius5ceyl6ESBjtaByXYqxcRZPUUPZxKxRDpZzlwTjmFVlUE1LyTZh1cpEIfMvzl/039VWJX5NbZXUZ675VqrTMCOq+QVFgCcjte3dYxTycnmP/Oeqk/mUQwVfMPcAPPou6GzsV+LQrEE2T8HJ5kBS/A+mAbs9Zd5d8z62i8YAsbK1QhbqaxtkmO7/v57/v54DCWtc5cUgTaq3VHP+bCVuRVSDCoayGegELsgLwVK8PN/oQzV6I5ywIcADQFPtJvTIr3c9QXCUNP3WNie+uGk5a6n8iiC2mjmBaClfp4i8guwHt2CCpL+UnNihqyMkXpo++azEnrO40wCxjmmKkf9YqlflsN8bbo3hYZmkZ4yODPCedHKuqF0FMeVEIqhtAtmPUHlZi1DbuysLUrw4PKgj+o7ITTsP6gEvcHFdCxHDFNLMVJODypnJDMwBVqhM3jlKmXYhOcVHZSebfgzafpTIygB11D862HKS/clV8TRALrKqR3QNCUYC7dwpPeUQngt4M4cBM9oXJClN9tWnL9gwQOjnMHaBbOugQf7lBeD7rwQWklipe8dPJJq8LqXus2ksBHwa9CDFZF7myKajTwrXlJK0SZp01XGx1Qhje2hgtdiJvqk435cJ0qwAQYTQDzMOoYb3CG+FpakButM+FZ3Z0kSh3uAN3VO0M0FWQ+zcixdbdhR2y9kB7k2GHD7FYf+Z7Ljh3jIBzT1yvTIayVoxb4PohKD/1SaoGgGjCCIX0NC9bUO8G6I0sWc3vno0Qf2dcIFCwXHGs9wigz93ocUXOWp0X15zX0Kq9inntHmoXS12mllj+jal4Lw66dqj1gSO6WEoSw+TbqSmqszGqbV6kbO8x82iYI3Wigm10ChKUreD6iZWx6QoZpZYDN6XFnqTcT4VdAF3aLIhzNy4LYolpG3849LyPbzMsoB0wMMm5S7wHcMzN6g/3kYtD7xrhtAo2TuR1eq49n5vdI8IiemW8i3Jt/j3MzJwIPzjQ0g1UbB2cq1SsSuo5cMN7Qe/OYFNVc1afz01/yi4Hd8u8Z9Ms7MzZg6KIifG7+wwNa62mDWlk6KmYF2GRM+XfCyswc0VFEpP2vtUElTHMoKIP+iOn4qWMDZr5V51pW70uFje4dw49aKfZO6X816t2BkNk3mlprgpw+F6fYYG+jscmjNHN4sEq8S9ZTbgK+ityFYAkt1UlchmujcO36B0B6fiG8b23/A2eUCn0lvW9tBW+lT5+fu28te+AMPmRn/QuJr5xlOrzff1azOynq7JkzZ+pIqg4OfDlKVsV/8pW+fG1vrv/yFI7mC5s2F3aSwcp562pOT4misYufmza8P0GoJIXvUxHM5Fb83KJfZLhWvmzDddOXpb+3aj836r6L0mXomKGTru1kjGTxLRvkIGZqmN+NDzv5OSQvc6dWn6NTLo2hrSSCEhs5ZaFuXK2wcs5tQAbtMG5SOmTP/98Vxf//KE4E1/WpjogCkWLK/9fhObFcF+TZns4iuy7c9QgYPyLGpyBjgOu6tOMV7/whSwXUl7JzFVC5eWLogMziEVdF9oRSsv9R3sOU3xhBBjU9GnqRAOxzyVT6neaHJmJtwg4Eb7C70BxnSHOclhy91hxnSHOcfEtznPBpiBPnwCr3wAO4xalGbYFdjUCtYcpBi1746Q69l9251pvsNq2BQsQKOjDNaWEwoxfyUN0b0eZ1vg6z1815SMvA9HSVqLkw+daaDHTJamcwsPyX9CtB7/rKV8ikaJScDiwF6FHNpTfTugb+Dq9Wc97pOduQUwYoI28W5851tjGivUInA4e3uCbI2waO0cBR28Bx28DRqsT7Bo6UuESrWurYpWJtqIihcqyXOWycVYnCGnYJrMuUQ07xH3VxLDYb0SB53Ro0GUnCwvFz0X2O+Bkvxz5K6NiZyqO8E8yTgwBAcvPx1h3tkktJlkQcrVArCal8kEAssu7srXMMC5DRrTnJXO5QJFXkLChNyNFF8qQ2AiSGdrhI20rTq+WPha2pdDS0MyqOfIRNoqmdbc1SSslSDMYJeb3VyT5vjjaIgU1f+HYm2w1MDmbgdmKceKgGVxON28Y337wUNU93iLaOfDpRe9tAtzd75Zvf7A5x+OL+ah4vxB3igkXX5iHYckJEx48JiDD3UjQlFy+Q/kg+UVIiKv+TdfoJcku9PErq5VHSWXmUebcgjR52OFajf2CDqJLvtSLpqFMTFq1xYYnPrrbN3LG6hAA49EVhGgBSfXDEd6zO5DUto0MHfw5LGFxzurEavB7h+mbiMshqwkoNJw1mJlAj19EK1UZJA6jpAuOtsLjJu7uDt/UuLIAjKoMvCrPHAWw6ubkQICmue5StJrOF434MZ5Zcjcbh1DnUhpjSy/MEwgDsmbZ60re67Fv9pbW7fLV2l3+xdkuxHWytG6lQyopDDEIpJWPwqMyYelSmd5Xcaw3zei2nSesnlZtLf9f9BzNjEvJAzTc6jfDO6mWXmoSkSUcYOnu8UwNFrlaihYI0B7hFXN1JadLY4/7e2CPNSCNe9Gak/+nU7qCBx9OhepPobFB3e0mhPrMqryB7NRM4n+C0UYFUMlX1y3sGWd/JV+dt/w4mv5R4wp1na5AJtX7O6p7UPCfhqIko8FhbyibZASsIi9lI8aC5lr6AXQIVYM6pl6yk+4i9meuLXS9/td14P2urMa5aUN2YLiPAAHeJItoyTKoFJ+XZu8UfKMEsy41ddAta2bmmNer/9Rsi3tGB2PDEssWbi2qhRqJU/S8Rpd53plFpLYbQouFOgjFdJWV65btPYzjMXo0YDrjQCOx927I/sDAdInzIskEPWTRIP8HIGlszrGy2CWxY39wvsTXYzzCyypDwk9HFsBd7/YeqEC9lqcQQygB4CTPk8aaJ2e7KsrFVyv5UkUIYaMAb3sQDdV4NvdNDktErKgRsSOoinlJUwkjnAN5iDmiwT82WQ1i0+RNBrULCVwJobRihHKolwbQpScIqJ5e4tTmTkjjLajp1QmlQ6bQoOeWm5W0B2lwVv0qoJarMALaNeeZJkCdCi1WbMiTmuKRDX6lcYIg1yfUFyuXiEooLUOx3RU5RbwldCzB2BcZFXchD3Lr3In865IrAOtJ+ioDphUEDO26Rn/lFB0INtXrDgXPqDsHoMo0bV1GBx6NpVrTrTxlOK5An0Hh2tnzJzCpZ4Rbz87a2wtqud+gyhjtmJWQoAQ+iOgjfGvykYRQK/KYz7EenbkwZw4ufUr24pHtr8FUaDX5SotfCIhPddjxj6NnggqEzAKhvq06WUbMCuASWPsEaTPMbdE7LLijE7Lpaq0E3fMNHagKQE8qFm9r8zbZr8zlgLyrj/IPiOtYMjAZdfkiDvOAF9qGv2mCRLFDnghvRw7lRE6g+GnyzRCXiSWh0j/OHwtRYspqM/iMkLBueIVidtH0/nUBwgS3ZwipGLifza3ahQ6nhQAUV19Mnq506iBPp01y/Sm67QnYWSNyOiW1XSeMWsPGXP2KFpS10NtZ3Be3jhpsuDgTtI6bOTrirCW6dhGrbj05UBEzpIbWkw6+3UV5m1KE6WsClnWP/PMZlJIiEsITlET4/ZxV1/V7wZ5bnoDFHrGhX8LKa5mg0gMayWzfzft/GjrizWtER+KXcpvSjfAEknhz1TjlzQfXWmgd+0zt+o0zE9v9QdXpsGgfQxxUAZQAzJnZ5DxbY2yaZci5c1tvMRy56FjUg69X6xhThWe+529WjA0FQl2vBX1cJZKqz75MYTaE4V4rw+DTHB1ooHMlaSAtemqTCp3fcSKuCYAQdmwgeUd3OiLrd3Jlqzo2obof2Q0Io78zY0HM6KQRUCrNrA3UdVKxHZnzL0Zo5Iks+0KebbEozo9S0FUipvDrwpQJpvAVIdc4adZxNC6jQA0pJuHXQrUiAPo8ApDGANFYgZW5MII1aII0JJEmZqkgNpO61otcAEgHgm2PwjXtRJA4SMZPR9HnfdJZY+LRo+kjdt1Ulmo6P2OhgwS3nYUETYbjQfIPmG22+tI/NH0vzyzOoh82XlKn6UJQ+F1rZ5ubn2zXfN2nUNb/Q5s87Rc+FtvnFFvRcqObRdHxAra54TfQcD9Fz/gzq+HOi5xbUA7rBXA0wjLgF0aliPEDDJiifN+Au3SbFhzdOkiIdfjWzX+MiGX61s18h0tycx9KxB61JZ/FgOBGSWRgPP8WXnz6R8si+FvDNUO3/8YbgXxhE3xL89beZp41+rdjpmRm1eRIVpk+UtWkmT6jDxLFIDZWqJP6eeoTgnd4DLkT1I/0AZWSV4pJJpYoj0gKp/m2BcQCHNArm9wyaHymHi5WxHlJzJ0j43clV/w4JIu9TiKoBFvaNjJuHfSMDgzVQRymhpGfcHO5ADbWY1RnQgRb/YMsQPbuAE1X+kcKuUFLj+RkHu6f4y3BGmXw8VCZ3pCwublUMx9JUInD1pNUmT1SbHGIsyHRp+0zzzDTtVdC7rQSZ6xxyzfSuBTvvnmcYtk7AwyqjarfS9TGJ/cy7dn/W1nNq7hwH9NDFrd552Oqdw9r0xFJ4XUW2sUuj7IKSB1pGNccaoDVOBNWKnAoqwB2Mm/eKU0tSD87zWWO9bnhCvWj9GqvayWBqjrDvL4G1FrwbQiRy+S2xY/WuiLYBK02wsF7vhHrSDrq4TJW8qpYVbDTjjHHxirr7qiLXopqoc74aeReY+1lApLDdITpOyBsB7jBS3pz/bWnXTrSLJguXfOG4Af54qK9WoPu2A+jNUgH0ZbiXhbI49KwylfCSR4sFOVOF82q3CwWVMIl3gWv8w6hnBfWMVUL+EIRV4dRHmFSsN9w47CsGL9CbimTj1R6iusMWW54RUqnlcrVLItu+i7wSswvV3CkaSPYFrrRxCF8WPFjxRvDX3dzNqmQMynO3+g/GqFORxS1oF7gMR7IM7z4jPclokxjq7YLfbdkRtPJDCaCtxHU8gyJ+eJwcUSTfgBzP8hNu9y1DTXtAZfejcJpzuEMNvmb/RxSKWICZ1R2qljZy+fZJFyXx4nq9iKS5QLNSRSZwhNJqSZXY0ekVN3cI+wVRoUiG+tUwrtAXrGmcIpVXM+boAOIdF6wXEJu6ef9WPfzzPXXu2/eFJcIDh6vEl58OMDjnkoBBhwJbRGEpFSKdUdyOXb6d4vbwJVIRZ6uka7dzYduVxDeKDUVuqzCB8IGqaqsTQ1SFfHkVbd/Xy3XVRf41pKpz7d+s41S6TY2ZShHPpaTCWj3r/Z3utcu5W6oRO2pSR50mtes0qferJjU5WDTPJt9WBnrUFE3/RGFLbgGXwLIYeleL/HXOrHe1yF/nbPauRofxVIrrB0oNDaGZJQ20Fgj8jY4AlPcAIRfsUI3kqsVjQKa2bqruzLDIi3E9s2b1TkyA15tbD4VA7iT84JgDflE/iPMW6lkBNRWIiTwXYt/P7Cm1rFUn3pKzXilldHyfqKtCGk1mA+hz4d9GdEvQOYzvfPmqmD4WrUySwh4sVh6QD+Vfq1UPcCyYCHW+Fg3QvvaWZOQiNcZCm46+GYPELtCGqwL23a1l7HhD25xCglYaDFmhxlHUTjmFwAZZpbwoERwRUebnJUMj0jTrrSpekezvDnBAozpYxB0sCs9vji4Lj7SFR7oZHnELj3EHjwngMQE8UjfeDh7FLDzYFCa+PDyiFh6xixQeUp90kp5Jxfqakm+wVA9tSRoYFlhgIxUoQXO1HhNo49boM92TAnIVGpC3OVhwVWoj3g8uvxuhUHr9J4OhK7WKvLbBvIQP0as6bK8uqMbLSEXjhDCglrSt6IVZhhDg5rQBabIXGsEYi9pbWcGzBSFQuFQGPSNRktDnCjl3BQxwTHivM4E6QaQkD7o4h804JbrWc67w5/45aTkoxEDhD2PaCIrWHpfJcZGkjP95CB7CwU3OmwDEdEHiO94YIMZbhBCWdZ6jfL/KnSP7M4aC9xcQZmBg8fkpOmmAUc0pkQ0+7qyuhPkA1jr7yx8D6ng77preIbkQtlXSmlwEORgAhemBsU79DWtCOd7WnZzJOzct3UUuNWAozDZ7y8M0oEaYSR5PfViwvcq0bNOWTEoqQ3RTEcRpqxcugrMeVIgRfIgRpIgRzJwgbUOH123yDTzMWb9bqnVweb9bsI6nzjmTuZy6ECWX4aJ3s4M7SlymhAOfnOGMT86fzU0CYbMnuWc4q55YoXcaceWXN4+1Es0uwuSPOo+vrGiJcogltwdZbgrTfxlcyUB2tmENrRgheki3Vkt5HUmtLkXtH+3FKH30DinpI3Tz/EGn1hjL3wjROG0V4Jr5K+B1fdAbKPDmsdGrdLEqiwegcTFje7E9eqb33ruG1rhlbYYUY9+YYQv6dnGlQV/bZgHuqrboxwC871BHk0agI6em5yh7XUU5J9RNBB9s8SdD7RZUyv9OXafqUdCM2vR6ia8BYhzXAejyQcPjHzfWTpI3pJvH7tM+HKL0wzXBTdCgU252Z1DyalVYoKkxsJh3N6cc4iL5q9/fLkuLWhaMb17FGVkKOLQKerB1MLGkY4xTApKhjGD3bP7OUGFeGSndDHLJvoBPh1fBBoip7LS1UeHra1SYM7nZvnq0mpB7QRBEmhJwsOQ11iO+i7whSVS4WuMpOrLK6YIFKxoK/wObVPkOEXh+5JRBvRBozhCDkHO7xd8y66mA6KQtam0kFFXc+QB6xKwzBQYaL56DvHg7qo8MZbfVqua76Qztg2hnm+pknXZjf169MGDw027wz+jvacyIwfAnA/g9KN9SBWDagjrh+Cd+/O/Az+2XHX8UkGgByQwC+GxKXLuECJASAbZrWPg6G9bhwOWagKYTrC8QbtTVOVqZIgIeYPS1kav9EoavOXWpNfHjStInGN1H6PHLYw3GmGquYMrTXx7k1qHX5k12UIY49haV4Bd4D60ilxJIYe1RAd80iXcsQlnuJ5UXdF9h5rGkH1ynys4WlWAu63rVZ1VfZxHa1JBJb52wVBOXVFN7qpc4bnks6ijAwtsAWS28YY6UwsSoD7Vdkl7bJaYmn4qJQ16/KT5EDunYm3+zrUZ4JXHAyCKxNyTa6hflEGSOERtT4A1MGcsyeFeZoSiJkEOSacBELHtonRQltNYVXO4VdlCYhCN1XYGcmZuToLF3ob2JJpkbOJxROyny058W5UnNvVjEoubpbxARdFP+lJWtM293G7TJ26ulV64cCjJjJ9EN9AsN9Q3yjUFAarpK1YEJKcg66+rGzIIAKauXB0QH9edeDgW3KNCNxwxROESNGNDe72g0obblXRUQUfz7LlApLcVXHE7lE40tnP5PwdvMfr5BgRFQJqM7koyaTJYpo75klKt8GGLkgQFG7gcEALsx0K+J2s6VfedWod8PoZMCwX4SZvtbBQxoTVGXo3nLDYHaZdGdXs3koK5yOETgguqrCD8ZC/obhA9c3bzb49zILUBXDdVWVmtR4U28B/sF79FebRCc1RikRmGgcdr1ganYSDDC2EwwXkGaKyTRUKW7LJo6IEFQcDXyDjqI5paIXhfDcWel8irC4R0RJV3K3zZUF4/7lO000Pa05DAwvJ4jvUy1pH4IQdp1Q/gxNYC6BwxCbd0eOiiA8YDyT0O8cSqw5ibqdSIBNhSc3ZiZ6r0zoU/MiHJH6th+3HJvpjrJcN0P5RDTymhElBWNellRpcrRKriGfZsLJHmntVKIEGUTee9O2JqxQU6a7+2oWDSTx03MKhg+cQaoDtlMvdHHmtXX6ryxEvUiP8X1DiWVEhCrIU8F9L8QUgVtYNKC/jMGPgkBVhQq77c2v8TPkjSfAj699JiEvdpMiUk8RYlTYgnGIWkt6eLwJ5vAj+V2SuHeAzSqF0AvRfehMCIFEFB5MNdhgLks06R3yKMovENQ8C4XQh4Tdp2awp6ilzmc8uTv8Kp0fE4ElppTatazSWU53/gbWCNdqDuFETMYssVhV8qONRlew5VS+e+seievxwicqrDtprf9gr73oSE0kooiPTwbZ17R/cOFNA1V0MsLbrclSGgn8GOdnUCYti5xSsY9nIsw13WF3kZIcw66WC6qcgj4UViT5qDRZIHSZjnNuc1ymsMX9+MyIXVzNHwGebrmBGSZ6OJDF1RLG3XAeAfGMS/MrSz3hHG0FpTfa+T/R+vpsdpCUH+m/vKomtzK/MZTWS2AO54bb59D8WMOxt7m0OHElWygXdcc4O1TDT/Zzn6aOnuDwY9ps+uuOsOKmmg33Jim0fhKD8+6rEFYetI+ZPuD7K1BhsZKw66TlLxS1llQKYvM+DF1uFldkY4FYIqDi0JxLHlqSr7gkhEiUJd+o6akTzd5KH/Ta1bZCOSjFUkFuW/BLqeDH9LCN61yzAEN0rO9pbz7BD5f/MKf/ekf/+4vfeqLwZmTOKoRD1p7NN6TfiboTkvpIfuj64uyRRW/nQWRzo06p9s2LNf4UNNr42kVug1VjAGvPaSguSXYUk3IoIN1I+PxxgJIHm+oXeYsKjPEmmgGazIZ0cqgiVswYY64kygcEvSNtnvpFP1YbbbmIO6EPUozXYcx4XYYQ0LYbrhUfj4sORpcQckreG0UEAAZgEvWCxEBlyLiEl7JfIdu64kq0o8nKPKNbRxWugPAw/AGyPvXQ2UIYDmAlkoCNdiIIKDbepTUAtp4hJCFW6piG5ABngGkKWgIP6DgMfEXsX68kZVd8NkHOR1ekd0PokiGEHSWy4GnrIbHR4ETFtoIC23c8FsBx/Q4YMhi2BzwCho/nduCHP3zVL/XE0MWqTI4WTzZdvbdst6+2wyZX0AiAKzasPPuyfOhSz8EXn9hvcV16xcFT/qLHoTWLMieaSSRiEt6zohlzZaW5fDUNmeFG94Sn0pwWC2N+x+rJqq3rqKMcdgaqEps27YJlLvDkBbpxJwQ/LlVcE/EenV/p2I3XTRmWBTAEaVXxJFn342URJzTba5dPeST2laTHHLRDlY7D1xT3bbpRRtN5cnGEwIISBEZGguwNINEWwGWtgjARtLTFhwxkC561lDzuSM/0V8lv0iKXK8kIk5EVUxl4ugUgptUjRnvgSQ4XdqehmlCZ2GyEfrW5NfJ6LBoJX0AZwzUJMy3MS0Xlmzav47o7Ulp2XOmVSKXxlKLHF031I8FgE4jjOFKOQK7QcvArRdZE6pE/iB6jY++2w/23cbjSQoeRhBndVYVxNnZ21XNu+ssVNr54W7ql/sP6zPa5dIgDn0iA4nnh2n8BF14kGrBnheMPujY8i5Am4juU9H8JACiBZ6hPTGONANvYeLtCFw6tCBY0ipdP9I/YEBXXWa09xAC+/HjBqN9NftJLHhdo231EM3Rtjra4I7paGM02ZafjLxBvxT82MsPcbrNENtNQ3y1H2K7aYh/YPshTm/knZxa72iNB8BgB3qHAePwp5cf/mTbcbYY57gf53g4zvSBrB0h+6AbZ8DCFxJrA/PK0sbXeKAPr/7hid4RQTBjJoyUeZvawiYVBFR4TKHm/XYWHiVsVR5kZM5MwkVRXDAnYT4MB4LhHa3lHW3U3tHW1vs/4GWt5WUtPytWd/e1qdf0GSjgCeXvBWoMbRQa9amJQJZInGMCyBrXod4maG8xHhI0pzMVmKFribD5mNq1ksg5jZTfojoL8Pdu3ovioXK+hOAmWn0BL/HbccVqIGQUhPmaFUth1u3QtYcM6/vLHw2rkVsavpIqJc0X/X+QzdghlJr8BP/96qfK34iQXiTxJsLorpYlOkiJxU5rrWK0fiQ/8moteO06MV1YntSVSz8kJunyqug6XEfRyQ4MuIa23nqa9ZYwLaDyvRFNp9nGzXjIcUufjL0ZLrVeBTmiV1Kh0wQdv+8glUQ+JhGLHk4c8PJXomqqXt2rCMEJ+XYpqsZ6liFmo3LShG0jkCl2xoHEUuacXHE+2DgJXn6wkY9gPKqY+VEJvv0fX6DKC3D9Jr6H0ss//R68P4iBB0PUlj8RqrnVh/RStfw9rKXlJv8/IayNhTBJrvcb2SqAoBzRmBCkqhza3sIQ7RcrV0vqs7Wza7UN7AR4SIfiD3bpuiv71U8CZHMO5T+FaKkObLzAAd66EEbZyCB7CcIjaflNIW0pzZPvq/kW1E8YmSrWZdrc8ieMzgP8qOC344VNpTlyTQWuPgKbU1obLf9jAWET+2pWaIcX0T06QGyQZmUzu+wls7+C7JFkR70JfjI9ilCrclGWykVEl1Batl1psdPbxY/9Y1+OM6TgcC6iGLlkRa9ytQBmmpFInSM8pzjxvKHCivqJK/SuV+CAT7P6CjH1FbS7VK9wOXUumoSqGM0Lv4dPj0sUl8eP4ZVcTT+C8Dc113lEP5o192VuflWc/+FRVqqHEGK03irjQ7H4c77cjyH8rGY+i09zWOzZmtMIf0k/nYSug1pnakIVvWz+lb6/k7L1d/D97RL8mL7/IBXePsDqv1aCF/U9JDKnnDcjzpufwXudN5OZefOT+h7HK6tzp5nozAk5kxx96Mlg6fkxLL8vzL3pE7nD0aNBypNed9GrizFVuQLEg4k848YXEpp64xvP6TGLC3ukCzsNSRnVECp/AQjY3/iamRvf3x5vxxkKlbLYhjNkwBmKNnGGbMcZKnvOkEWbhDNkW86Q3cQZsrOcIes5Q/Z1cobsZThD9lU4Q+e24wxhxrScoXxbzhBIhLBKe86QKvHy8F3bL50zlChvn0dpHF/BHt0Q7U4pSbk95tW4PcaBG9Fxe4CwyPH6uT1mnTleg9uDs/tmbo/Zwu3haRrcXQM/OXxQgxvZdTgtd9ye9oaB5ul5w0VuTzTk9oTE/tBze/iCIjz21bk9JuK17yy3hxpDkYteN7eHYzvD7THk9hgwymx/+jdq5M5bXRhye0LvV/4gPtTRgNtjye2xHdhwOebMhkQ7hg8MWhMZlImTKhMnff1MHOWKvAoTxw6YOOEMItjLI0K6AaJYmDhhx8SxQmGDiZOSA6JXLJYoEhJF0o6Jgw9AcgHNnSRZOiZOiqJcOGTipAh4/dIxcUIEAQn5IfyMH2cXtbwaqxmgrbeViUO0nGXiICu74LMj5ywTJ2o1Z0owcaIhEyd0Yc/ECV+TifMLuRmd4mJroXfVeOedWfMVNNU+xuY+mg8D2ihTE6mv9o/dj8TWg/H/hbExkdnmvwI/qXbnM4FodCDyxfjwJJHQHZroYyDummCoz4rUlgEn8jMX5UoqK5Lhq5cMXsXDV5/VV9Hw1Wf0VTh89ZS+ssNXP63F41an/IwBouC+6UoJ5P0epYOW7romeOJnD94Q7NXH6C4xM+DfXKVvssGbWt8UgzeVvikHbxzG8/jfkEtcGGWRI63MAdkc/1TFgbDlNn+oUaMS7XW4LuDCs23+TMI3oLy+sH0qv2v2eJdPYm32baYsEooGR5gpiOj6EeEIFxyTqn7gH+Y3wooFHpuLPzW+8bjU+52Xxnh56d/nG82dh48fR8ZLEv+PdxzWMuSa/B+eOIzXz/9jif/v+vaj1280f/Lrt0jy45MYue+7/pBq42AJUtjATgx5fOgOFgiD89E//6GDdaB3Unj6Z/IUelMiuHuOsZzUoXQcbsO9dWR5DXdlLxg64VP3bKb5xh++AFVKL1OPwgLarb5xkrWu4QKlXrD6zJTMM7nIERyrTGNae5XMlKC9Vwe/8pQ0029TVUgp1s+zpc2vPiU1o7qgARyzE8ergH1ka3C+lWM15CNViOnDILqRm37zGvs6wPSLTw/B9AtPbw+m57YB08N2Bkz/+EcvC6bkVcD0HMEE6OCaZBsI/dintkLoEUsI/ctPvW4ImQ5CyM02UNsVBOrp++zbzJKzlEsBZwRLFAx2QhKGk3Y/J+0bZyftm7ZM2mu2TNqrt0zar9wyaf/K7KR945c2ad8yO2nfzEn7xm7Svlkmbd6M81rS7pBXIku/5DJu7iGuZkOhe2RJn4+k01IbwIwlG1BA97G8558ZX/aS1QxJ6TFVNUOQ0hbbxrgnpU1HSj8btLS0dbrdShLT0tJmEy1tZmlp42lpM0tLjy5HS2NrG0lFLS1tPS1tZmjp0Qwt/ey2tLR9zVtWzLdq3NPSgHFlaQ7K/Hlo6VF/02pBS8NVmjpK+zdWqenwctS0zkNomMoPGoHCQjdCjtdPTYfrzPEa1DT9DXlqOifpHIJUGpHOaF8JWSNtV9cfE8bRGepEUBOUF6Z2eNRxtiOhM39hqrx5eZq9MDUIMhBW2XYkdKiMgbAloTOOo/EEm33dJDSHtJdo1jWVJDTgZQYXaCChMfT40pLQmRtXUWu7GB9mLkyN06EyPazAn8Ooewo6wpm8xwCMDvDr1e9BLUho60lozDbcb9rLkdCmRzim60bfXP7mPMQ9aDi8BwW+YiMA1gEvQi5gdnAPGnYktPSQfrjRVbqpjmDE04KIDpXqj/ik1LMLL38TiuUrR1EdtnGg+4tQc7mL0ILIqIOH9Gy4ZZ5Bcmf728/QqeNCtao2/nNff77w+hgVWF1nGRXj7RgVF4K/dE7F6PKcitHr4FTMrq4XXotTMd52dR3/pXMqRm485FTA7R38Afq11bzK2krtfdOvrcaNvmROxehL5VT4hdRsWVt5ZITDt7GbMEpR6tfJnMhmmBPZdswJrqyvgzmR/QWZE1xZv2TmBFbWV2VO6EDZDlJVQeZEMsucaMd/9P8RzInR62NOJMqcOOj3uvwvzJwA/F4/a6IgJvb8iNHr4UfA56k6cR//ufkRvzo2ZS8d3rwTJhZRPnTF6BkrbcLjKpxhj1dTzJTjMkUD+Ccqw8vxJGwdT21oAl6JVkHL4+BlTSWF9A7pgl4WF0+angqEXn/bu/KLCZv40ITs7CrTR7p7ogeqtMHU8Nb2s84jQBJHoWGn0GlVuMJAikBsE/S38J1cbB2sVvgSO4nMNwZf9yGeuVJdwbhMqZDyt6we9EFWFZQLyEI6etOJWj5paDZd5mKC2J5qAcEKrLjRl1mAWRo4+GCHGLczUK/3CB/okZTGUQqjF09iQORYlciXvceqWIL/CSLG0Bh1yXFNaduUVlKqkuFxTX8nNr4EYDrBhCESyvPCCen0peAY8oRdnuM1huSZgFakovVc6cmgfNq2rvpilYiADoKjyMB+8DN+DncfB/Ci+QUMyk8GG80fi58VPGGVOVTHq9hbkRD3zgCD6kyX32nrEat0eGBUz8+hWv5DoAI8oQrwhI5acRneS8tUegcGRfQBk6QXFIZPAD2IS/ea06eOK+SSuxQup0sBDLpzQ/DfqZvsC+b4DcHb3bSwOUq9C2L2Ph8ygFlxpM3xNcjBjGJVlRknyKhf38GvSDTyJSAt2rdwV3Onpi60lS5AfC6vE51xULlGb33PYSUB/e2t7eN9hTktyxQW19EACFWgZej0AohaNTd5YMD5yJlF2XaqEmdYSBfxjBdjtYwABKeZV1q5jSkCZb6kMYkpAWE4NDEakar+zOsvpQnbXKHPhdcVk6ixEMwj7srwgogHSa1GjlQfKCdAu2p8xkFtzGzbeuyX0DpK7TOfgbR71grS4w2gd2FkK5KuTlpHayytdWVbLXoSoXkolPHbresexK9diCChrlKNeVPvWK/E0gV20iuQUf64kxssFSiNtL2K29gqxaPWtEp5ZqcHmvorJBZpbP/7ZILv8Gdvjws7Dk1SBwMkO6QJ4A6DHgK54UIEBeyOSHsyrN0oR01LJU6PaBIWCKHuknlPulpsRvn7r3D77+e+naCRuRsDK6VLatJFgghE8BgTuHRjOr8IZK+qrpQnS6FC0BPwbrMXjki1h+jbFc4ovomzpKze6X2R0S1tyZv5StIWdJeNHNh3XrH1tDn/Y1dCqMYI5JLcj0yhTMl6CYlexKEBkRcsXOrL5RYW4gqU8dxhsUzd2aJ6t9iiUjWRUitvoIYMS0g7wUZzc7DpOkmlDqS4WfX6K8CqyphC2zBvqcOPwt8NxqDUIU97gcjQO8cAyQeV4JpgW4aS1fEqJ4RDOtFxmaZtTlNAMqBM3/wRqEx5JS7t2XPsmZvi4Vn0LkTvaBn408IYXGhAQC2IytxbBVZ4aKxsv7t1/wXxErlUtkpJA4s2UFWq1JLqSlWTLroKQVbto/8N9ce3HHqp0l1unxitxk7vgX6V26VD+AbA843TNLAWdxoWU0remTo94hIdGGG+Cq+WiJ6CBt7lanQldVPQKAvujU0qBnQXqJW9fLxaznUbk6auQLdlhQxg79J+wUNfAIGYnN6Qb1mfathYb9B1s4r6TF7D0Z1AHAjjJupW/ng9QUaAV0JMmMxdiaFF718WuAIvEb+gAB8BAQ75G8qnrUuAVG8xgkPo3I3RKRjIwvQp7zOxM3lVIMMRNTuIocw53WvDhkgjDBpRTbRNrVngRj5re1al8ROElelyukWE3dpi4G09kPUH6/Vu7gHjxkG2YJHuvz7dyR4fUMVwKnQXA4XuqFcOzBxxSBwZU+Ayb9xhXSYASB38kcsAoDoW7iwMb1x94/FVXU8yb2gke9U7r7j5GlI+fwUUimh5eRXViMaMoHjD5Vp1gIBVlCeGv/oJyJ53MB+uwSIJ/1RCJr98CXWKXT2iVQwWlb9Glk4kuhi/Vsr72pSj3BXARghWy2SmAzkcpcX/We8tbl9HrALtJfEPhsiZdt7dUgpfS5s7oyGOivl7+LSCpZDjlSCIbp7g/kU493QARc1EDJZL9Ix4NXhQBnl0YUcl1B4fqGLLtlFkrwXHGKqwK6oVhddOSgIku2Iv1+MJe4wRQy9VLg6cE9azgnp8GwCIkdqqRueht+kSxrIN2sTAkcqqrDbdTEEtewgMGE+i/Y856vJfuh9eiEptW/PA2QuAaUkfRNrImvrx8C2UUOI+odw7mt67IkqxEqfgMgkpCW9E12zJwTQj3RriLxUlvYgXASklBXk7LGEbc9HE6Nhz9DhadTZTCekjjCRBwtowT1Bd7Kub0WUuXIo8YyoSIFusBvsP+1JdtImATXwDNnmNyrCO+hohkktLX6k3YYFSfHWhbwXMH+gdz34h9EfYOzFG5c9EzRlv8wn4tr+aY3q44SLBPNu4Ud84gmWEbz2oEzG+hzHihEKvFXbOt2UFosFEyNZFuKqINz+JUb52yyjn2+fJZ1xIcQ6jgXRPOAR3PrvWAmEls7a+8+4Y0eMnb6d+eizeGy1tAuoa3loE3GILMOltAcIEC+pwFib96hihHAJH5VdxTk4RuHrcm/XjlE1dRkHG2LVpqxHTzvm00O/tfTjKXG3nSJizjKLJZA0sJV25BuFp9PTaOuLhOCK9hCWLjhtVUTP0XikaqKyHjaX1qZKmp3qTVPtpXGMfh8/1iu0H6kWg36iad9OWQ2FdUvW70b0uxhE9UWO5rf422IdVqnaNaZ056e3JLZ+pl11Cs567Ud7IJ6c5uVwPaFXii2qNyyV0bHTE5cdJq7SZfLJEbe7l9U6XifbxE7fOGJvLSAYqvKr8tRuM4llgtTxbj3yZMd25uWtV2zVDSA17tvQaPVtCz2atf+ZPuOUtdvOWH60jV2wxhgcia6eY1JO5u35IPv7E78jHBX5UT85YCRK3oGrHILfnpTWKiNzP5Po+b74dgsDLzERcz92CS8rfsQ5UZwSnj/OwtMd9SPnBVUGTJBOul0uwaEe3vyUsGk3Upl3CxZG+FICFmbB+duBph1v0pogG/bEtXZ7OGMCTfm9nAG/2pV/C9/FY7tg4tKfVojZbbOCxP7qdYZlwuAbXHkSaG9yeuV6LY86NOnt34/51P2OVBcYPXAFcSNN2iNG0XRENTQ52Dd3nS9jS6C+tftXCz9vFyg7M72UwvxcxU6XH7IlXyKCBPW81I+wM7IWvaWAv9Ab2/s7Y7DqFVfOcrWL9KrHGuhjH9xuF0YXTJkj8j8m7VXKS5VRGLu0EQaYnfrhy8UfSAnNDlqBq1L6yp3gcXBK0nMCImtmtpzw8bkj2D8Hvz8SlLAn03pIw63ZQfelcCFoLa51cbmVvlWdFQZmZEWj9Cq4AA2XGjuhf5JSmwdHdws85tag+K8s+iG1ovMuDG3lNpTNhlSiHTWI0wKVqNaHQZZFy+6ELFaq4c1b+kAUjjWL1MYWaW7IxkUF6NMpZlXJ5eUh3sfcfedEiqVzW2A2lDmByl0ZTq6nKsglYS73/i930Rm0GTqv/6MeuPASqYjowZA7eCvV2YyS0lUqxlXhWqy/lr1nf5QyMZgOuEBLGTGhgEwxLrqRO0R16gho2EjABw2IFL1+w1S6EL9pqN8KnbbWK8IKt9iB8mfZjcV0nJIDbiXUJf4LbI3Iglu/AkrTnZlnNV13eHhRzfBQBPrfsdt88ieT4uyyfkBOmPmJpVw6GVEI5JhiRnvMaUcqMmatSNVTPf+iO2tlSTijHm2zJWMc7zquMfZpTvlKvMHrKZVxkUzevmGlR2LzcxGC9TXGbBChlgpFdhxLCQw4bBJBLupbTahtHz1k33VCuQ5sx1oxgPwQ504BzI4iJvqkpVpRCqLpECTZAWmpChOfsGfARpf05u+rwL6e110QBpiy0TCEY45LFqOUQGt8vy6+L0N5EoUQUGKMKN1Lgt7qF4LO45Ag7/KxElctiqXkcIjBefUvlsNRgTQSTMpxkuDwgWc+UG0wJbh0TdNOMs8iFmJD0IX3af3SWy1yBJUrCHaI+YZsQRoSLuZwDQfStRzyVG7AhJG7kZSwooAtT7Bad/B3SlU35Lx0SfWFsMxKXsByXwAwdTdAlysSjlefr+8Vbegl3HHrnnXgHRTcxBlPXjGWwdp14B0UHhi5PYaWS95vXw0nIgTuAaFA6myA4WE2R6GQ9rmKiqtp/k2Lc9H3gEwvrE+kO3K+WO/RJCpLv959ZCzSFNA6vJ+/VcwmQPyZXLUN1Mvu5heOAIrXX+bq4UkflsHV4zoArpMoriRLB0HgBv+46ex6hunJXbRjEzyH+MLI8bNbLL0oE7kzoLhFmNbO2v5joOfslR6ACO37mJHCucKToakCCOx8vKiVfy4ym0d2DOGcRhEXtbRxl3qzQmCvvmJgW83gBQjBA8eIgrlblwhzLRC5zXDO4DHf8sFkE72ouw28t3/yxpJCFhfw9jAOXizHSoOm67smCHmk25BlJl5+1oE/lhWTULQC7+6umwCyLYR8z7a4RcwKtynpTTtzqNnczZTdRnnYTLupGuIDx3YzVLR67OkJX0xwX0fvhrEwSYDSakrctMfBrclK+EF+GBh1TGgcdoTBY7d6P7/JSS5e/D1WZL2ENyLeHC+KxVTxJ+f0N6aqvAb2frWIMK6EsePyXUyIwNlxxE9XqvHWiK1JzpdqswOX9y89/y30f/e1f/JGXg/vV5AXenf+5f/gHf/RTn/lnfyAzCQwSvnzk/j/4o8e//dxLmnCZ757/lr/z449/+48g4ZmjFAK7UhWusF7cJkDGHcA7XdBZBC5o5/nt9K6uyFxjk4kRGelJPsZqMMJthtym4yiPb9XIS0PgF0ZXI9QGd3ZupHf0YWdNnO7EY/UsIrFcqD+r4mximFQNmDVTaHwlzoAEhNaXvnmnBNCqlWAeWleY1SsoQGOFxK7X2NI67Tntg8XAx75LWEiJIEodlt8CGs33kwKsYxeV/zws7ze+CdxZ0/IFbH49TNAkGnl7fGzH9OjivO/Oy+oN+PecoFHkufEJnFtM6NzCUOtSzTORK0ePbpOqABgif8jD1aMedr17SDi3SHQnVucWUWtVPZSjYnGmKrxVdaRM1TsZNlmtiM4tqLUWUYdtaKIclRrnm2PxbS0AymKxLRlkDAIJSiBtsWbvq6YIzgp9VjyqfHk3PTqJeTS26G4h2sS44NZW+NL9VlxUkyLeVGt/VoU+mJ8/elbQz0XhD+mJSsRUWevUT1lFBI8FeKyCJ3a2B8/kDNR9Z8ETVdYb/9oMnmwTeEbKPB2ArvWxF5YaozFaLAQiY3XfPbIqT9bCs/fXU8AtkIf/7oGBHvR98uJr4AhmzZw944r760Lh6pBaAjyBw1CsnbNiL7n51Z+VZuyg0w/AFgrRBeE7AXyNh2896iFcRy06RZuaPsMPIDhHrwuckbOz2LYdOKnT9RrgJLaNBuBce0Ygd4/qmIsP4GKWQ2EFFMprmHu0kuijA3Mq4CBGRDTOKzagLboFBICAD2qDjOCLein/zFl0NURXQ+/UKGRXbdvV0HfVoqvWZVV4GcyJsLLN9jbpRoCQUHeWiUC9UJwoxR3WDD9mNvWMixbQyBBJkO664h6ZbbWV/QYPQlU9cY+zq+WnvDsqW40xrLxq6nB0Fm9pMJmxgIvgYGBee0JikV/Cz0pTqjE0UCkOq+X3jc1OCD2do5VjMC/eKmdIKBT/bEBHe6cjEclB+DPyYkki5/EFV+W/jcgyzYJWO5XZXK0o76Hahbvg33ovbas357HALVUDL1pU+Kin09AENswbJwl2VHlOG9krDEoGGYMADDotvYEjGpEcdYvwUbALYs/eGFLznYlaDWwsdpbTFD8sJII8p0eSp7BfWh1acLltwc2iNLoUpFuu1HtpqFxCBA0uFxL4TmsPWnM4Qs9hbuAYSmFHbhBzh4HGLkPKOtMTvaAFKzOzlpdxx0hDyyd99LT4fTwhuXdCjzt0K7S7vAt63FKoKHGrZICpIs8gHg0cs8ojDSnUGYK7QeaFtH4bQYO8M+CMCiLEUC1t0KoPW9U8h+lcNr67BDhrOjvXpw218Ykj2Mot7eUjcaTXCihk5CIAKVqXcuqRIqzE4O04xkEQedCgiYtWqwkt3Hq76ZCUingdFwu07Y1gNMLNjR/2ah4nXNozDFWWQLqJSI2+AR5Kt4MknDtGcRmMvhujg97hQw22LRt1qnFuvHHXMXmVncDtzxcgZ3nX8TqGXs/fu/KYi/Er6ph4JaZR//mvB3iHoLH60tzV/Pz3GbxEIN083pQos4JzlfERSkZDpQpK3SdcJtf4jcRllCStdLLg6Z0o5KY0khkrokAwF9YR9MpOTzeFFia1oDMKYkFktcWqSlSpd8iAQlJhKlUx6KiRtMXidJIDsHk1IWVzl5Qt7U5FonOdjIi0+VR0eGLB59AadBDBpEOLUGZc96XC93GVeD4wJr8b86YGRW9bcNAW7DItTHk1zbhKMcUoPTKny6ZfV7jk1PkUprGsp2ILxfwx8s68KXgRaGh7L7pBcgKh8A3LcApjqQHuFGniBWvl2Zzmg0+HXCsDGDDNyB89QL+6ces9N2inJ1i/3Y0758dtvHO5hcFRClE3z6t/zq+lk21QB/OQmsAxxjNaW4u8nAzdnXdTVmNWQCO8nHvFcfXMcMHKGo47WzhJbVMhR6jFfKAa0fZ1RhvJbtEL3+ISjH7LIVHdWtrlrunkpfD6Rnqn6Z2qZ0dkYvLGR9OoCXd6aODm7hn9XNMmUI+Hd3fwENDxqsC2jxcjLE9DiM0Dsfnob9ZvoTHpr1XXUuyRLuouAZQA18SbrKegnko+TSn5lAA2T0NVBau7eqVhGcPCwCl1IwwK/g6tlhfDukR0w5UiQvLXdI34vBkUAv/i9OuTl38vIiqMwRIppOu8AYnUhTNjkQjoM1ass6i2oMAzJ4FQBboDkobdCNmNULtB+33lpyLikAwfSsRTokBjL32pHYzZLgT7qnIbWRJlJLHRkkPN50JbBZ3L6BX9OT7J2AtQ9CCZuvLwBPir63SmF+oZdhzsPHodKQLVxK7yn+pCDgcZ8ABLUkQJKdxuRrQtC7Y2UKi97l5gXuDla0F65CbeytnASQyEGgiNbWCMod7aIrwdzsLhhKMKagBJyxZ15J7YmoArhyKmIumGQPBDuKE3vs16Lge8UM3zOJQPxuOACm9tKdONOXbowfNsPXmxKvwGR87h7YwF8JiHqUyJ2TtqSPN32b0p8dgXwpnSMXb1PTa7Vu4xFsIBiyBAREiU305H6hLmQBR65tQDjDlEuW16bE6BNakDCa/dc1YbAC+sZA01+4FBEu5D2LkdaSK+xjuOAlqFTDP0D50i59+bmeVTvL5XDqtVW7uyxKHOslpCUNBN6FK1g3J4y69uPMDbLV+8cVLSxHbglsG7l3hUTx0o6R2QCcPCJb/CHWuuhdjJfutw8TSFwMZOl8IGdE3tA6o8ZIdciNdXq++9oBljbYRs4FtMJlRySuWoRN3almesSyCZEiBYkU1RxhBr73zeLsgxgOGpNyKqy+BjM1Mfm+z+HPtdIoj0tEgqNtiA4peMdChXP17Vus4RT11Gs/Fo8bw8hO3DwiFXuvlDxyeZA0bMyS2yK9y83LTXWCrkj+tjjuiGy2V9fE+dr8pHLEYSUfkhNNZRwF/bjzozFyDANhK0tQXYU9qH+JCkKAVsY60olhqBarGbQxMCLECVsqJKTNRdTs42JyitL4bEoDAdOOXz1ePyV5WXvES4lpvhCmeEIV7pVZ0p79dRKKoQQcbUoaRe1DsFb/izcDG3tvjIZNIKDsVd24cdiQ5RvGtJ+jK1Shx5hyOli/wBAdsVdTHG5UVt7T7W72B0W6tfynVyRsrf60sPiRgitCalcUyjIxN/uTpIF6ERXaabXaRYckS8NquYyHOf8wdbbUdtZ1y3WdwdA1yKyWDYQi4tUC88VAqP1iEbMHWcD3Ne75XJQ50WbqdMDPpXkjy8c8Z+qGl0gzeKKpReePWGUBLz8v+4wMnCMMpfHNnkVDwj6zOrn9MAQ+kLIaJoLA5KlkLimKx6yaGiGiNQ5aO18b0uVRmRk+DI0PBkxKWTW0/oN3p110kT3xf+WHplyl/3nt4yGAnUWFkXou23VghzAVxWPd2nIG2L8jcsneeKQzDElVSTMu2WMvEBFwqD/GMte+30d8f3nsQvWF3jv47S/odjsynhICe8npKQ10rwjJSq6/7a268L9/P9vu69k/fn9ujpuQkpRfRp/aB16R2u5WLKVlqon9IZhILD8PYJnVEzig4wL/Bd+8F7GbZeHMzeW0/+BzDzwZgXElHtQZcA94EbJ1j9Oohl0mPcg5M64nQ075KxMu87PhFL0KpmlKjsppjODZIgoU9obi/rrRs4iqoHfi+I/Oj3Y++nPAc7psBeBM2AKEd6vfKmTW3cWrEGGh8ks04bjmZ7Oi1Eieq/KlK58SfkeiVuO8WYkZgLpCe/be9de/QPv/KeeiwP0ak6l+BceKouJHz41KmTJ09idOXVvfesvePr5GHts8FH1t5xFq/zNfuAvlWEWPvir5+ZU9Ouer0u6FezqPykL4s1jJl12xLHMyVeF8LgDYqTWN9oFC3VqBszjEF3TptaG5icA+KON/8lAFQk+Rc/Hv+PETEHHpuA33bbOTNZW/nvBxMmzNs8zwznRFRF/ZEp83kr7zjByrRHsEGL5EjC2z+jgx+3U9+2w29djqlv/dTP1QwwhMwlgptpnG4mgSR6+2zT8OZeN5Fpc+/JGtY383vY82tuXGVjmJQxgk6tohWS/KQCFONwksDspW6+cWSXKYh+cJ33zDRmnHSC6CWVlEbq24IbJa8yy58321FAUKke0FL0pY9gqZqboazGs5QVT1o5goLC7ZjvExBQEQmo0i25CQgocDXU/FRLQBndMGI1BulK2scn+ZR15JMh+ZTggJL6rYWET4Rv+13mmeI6cbG00DE1gAxvd+x1zHuenSRawfYAbYFbMk1eLbAE/KOajyERLkUuOAP+xwrUX3ex8Pnmc4Hf6ueblxidR6lz2OXBhIPT1HU9Q87LxqP0UERiKUZ0w8U4TK5WMEa5sqEu3BWJFtr2x20VxsWsQokio1VMdPGYogL5LNmxkvYVmLaC96xTMXgnyD7IxpKKKMQPsJOIAlzBAzBTv8uUfxwiS0jZaQUbkUJqKZXpTNFxSy05oCrN9fOsrap8CcrUYPYbhbjyiuwASICir6DVmz1gPOdcP0WwBHst/QlZLKiUD+n9tVg9U2CwIyXDQUKlchDi5YRc0gIGrU/FkZsgj5SHLisa6klOn7QtUgfW6c7xFzetaoo77uur3Zw9QD1PiaQQBarm0NW+nl66rj0u1pH6hfHnJT0DljT6wzMgD+O2z0AFK+fPTXWEits6Ixzyb5JgTu1rO0OD27uxf0ewQnjAbzNtv8j+34fue1UWZ9TWdAgIS11eA0npHglbcBnmDkGsh5qxcHlr4zmh8vAWouu7M1mPwnv7YxkaF3VHWtAOMUVrRUMN8ioy7Du9UMpOGWDAHa9Rs90PCgSu2RLa7+SiBjMQV+Pj1aAmLP2lj0njViuyNKsB0SfW3ANnqitV0iGr5qlTmKg0Y4YYJBxx14SZrQevMXW4uuNXjDa1RzB1DVT2iXg6kMuMwVkir7xX2axP94A/RUwHp4ippoMahk4IdyVGLsZMWeBNcoLuFxI8F9D52GTrKbVRTAdZRGPYRFSQ3JHGdqHEUlA2RjNXEUSycKdenz/SU6DMmdItQJiuVHewiEduiYx9lAuzwmX7sHzI7XCrsurouQaydutul7xaxlluDgjJdSdDdMNlq8INqjP4AbSudBKxh4hF6HjhFh1vPaWfz6KfYBXJdwBK5ZbgXS6i8wMvdJO9e1WXjXdNQHBN8CcsyEJH3juHLW6cyLPLAU2Kuimp5iSe4q2qS6SEEfyxIEgPOYtvS3UmncP5LVInZMrGyPGlrOVR+e0qG4gY2DzKS7duKpWh+Lix8hqPkVpMAYlb71nbc9ZdARmqPY82iVhVAwe89masRk7+pAtWuSkj6qRbwXTi0dXr+L5R/roi0bW0mpMegXMJiOaDL47leKQSYWvG7XngjIpnyNlo2/NQ0DNUvZu8BMyZ+SbjhNeDZuc2K+Z82ee/FjEWjhWuIMBQHlXRyvK7LWVZD0LGWWJvstdDxpmVthO/P5DlT2Z2ciq51wW9psF+uKvEGNB4B0iJEYJSJ4s9pZdV/gVN9iPeHm3JOMrrZHgmTg87L840ouU5mVly2CApgM4DvKFgrHKlqdO9px7jpXqNqRcerXPcViys7TpbL+KKuTdGci/uPmHwfEryag7BSlW08xOav6pSLHa576/nYax9vs99z30zdmrmNcf8UUjl/+9CSc3D9Mu8vHdyrQj1YLR1jAslmWo0heoWgFOwg0EL4qe8jApk+yNFUkIBxi4gnML3A+hMhA7AlnAI81keFDIBTId1YAFIMEn3Y+yXxN64eWCm3UcVX0soS5doHznSvAnfL4FFQWAJcDxDDjAtbSuJ0RRQFuBQOouW0YVRK3eyREPhEUcmcblcuW0xlDJP0yrWE+xV2NKGygjfPociMbAO+7fAHDCWvEx+dUAXL4Cpi7azslLruQDmxGH2w/ZY7PTEZ8GUI7vLqpiV2rlSRyioZPFRGB9UG1F4IUMo9a7rhUP5P8/0OHx9PY6HPY4v3+OZroZtVxMqEL1aV3FlsrXtRnvscB/Yds6bk8mxBfZp9ulg7tMEQGGLZN75ZLnhFrBo6WAICneC2IK30K0LKHLyC6mNTsWtPG28hYET/S0X/q21g/e4SEQrVh+FJ8G/5Yy+sXyTCNUF0xU4wafNLwU4ymFBgKVXgRr8UOgN90Vw6eus/Gl5+dUioCp8l1YuJ8Slk0D5Fvy8d/VdE71/NPhyWlZhOSFXRk64VqVC1txZeadTwEvK1PZ0PUYqUCZOHiKJOOO/uhGq58fa4HN4RpVLLQt2kZToxmeqsVYRUQxXpwok54TW0iY3Trvh+CR1q7jIAfw4aaQsbF+wKvEISLn2GcyYHMEKfrJ6gqA8CcmoW544iXluXM7eF+h9gd5bhcnJGoB5AiA5eRJiLkj5xD2V1YO/9iC/Ry1V+IUxxkXqpnajunNGjWJl2AXB9R/2o+USaRuPnq4nbLfB48GaLUP8prprHuYhmpNoW9gIMDqw5p2sR7c+cbIag/NlfCdu3dKFrdmkQ21OWIEASxLHntM40KPp6MzPoLmXfOtzbSeFSdG+O/Fzt0MqxE4bMHCkNagPL85KXSelePbmdmkJwg/UaE4tGI321LNoLct4i9gwt7QtnmJWtXjaotOY1IcHBZEqzJGjh1moCTGQkuyo9tvmW8FamG3yrZlqpGY8yGIakaNhKdWkHKLYy2r+cGanIqvpAogMzfGQVDhT/nJYl4/WE1lgXYkdeH7zDrzIfYVnU2AaViqpEy9jBBHvn1w1xTdDeTk31X15wS3eX5fYl8vL7ct1CUG2kKyA6cA5YAExjg0SHfVYFxY3pgKyNAHWsM2m9SmfJjYOTBglyj2PRP55khZx/6A+qSS3wTYcd6/jIuzTRIhlLpNYYdvXckIeppH3Y5zKXAkaopQ+CJ54jsLCdht4hO07Yq8q66UfbNts2IuKYXYioN8dSHOEdOUKBn7vx7WDNjb6nN+kXO/qWWGjDPHShbQPU7hQKWZq9BrdDFttJ4sC9MSM73t8xWoJAsrYqCt2mIFaLhXVUZPEvF8hWvTBO4x/bYhVYzd5FdeRxI5QpSmxn6rzv1d1HWm2cRhJhdxTmG7b7qeWpEOkpEPkSYcABHCG0ehJh0j5h7iG21ByCpXMc/sd2sUck3SQeVOeNTO9zf4cvc1eZ2+Rbkg9XL63pB62Nj/QTpN6YP9IFnjqoU9ztQ7k1ZqAs44XK3H+bzK7RCHv09YLLgL9onY9CBHhdQXEJFcQuAisJqFX61xIEtIOal/GM2Fh6G0esjKGZlQfkXAi4XlDGZrPSjjFdbgBczR8i5FLe8n1RhGKJJOq/Qe5JFx7/L5qsNU7PEcJcMqgE8NocB3WfEMNBFn3Q/FPIo9L680LrZxCIKwnLMC79IJGPv6BMAEDam3Dy4yWD5vRBtsObhFTiZJpWMXwF8NoBt1MNzFesR0miayKfmPz3+kWneUVjLNsTfndIQRKVKrgSYOozrKnlKl+0fRcuNBNwFN/Eq7GEIXrLEqjSHAeOXdeFz7EPUjZdTl2z3GTCONBAnujNyEXl/9FSWl/ceMRi3rtEV2m+5sd4yVFYEbEKO0q7ygpYnK67YSOEW/iHkGYsCVrBi3hTUHAJF6YMtTPAT6r9jGu5ve5JQEtLpTRWatXZpgrvq2UyaGBBEqLlPz0p/qp7LSHE7yVF+BHSFi4jKzdZdnaBfIS3FatuAXw5ZTi+VltCthhzc4Tzd6/+Xi9+34RK1hxEqw4idyyqlcOq9pac5nOuF34DKZdCMIC+69GzxkVdEX0MYm+ZBg/L/GLPv6QxF80lLnBFYwRDR1io/BmyMw8iFGbL/9OlOPpnWoT4yEjnWI2ZlAev05u8DKA20RrvN9xQ/ANxhmIHZ5FGEPalGfH0wh36SQJyMChKy4qIwd/x9AU/dU3BH/POD3ylz8LFtMcsKue81JmKg6G4g8gzLGPqImJXw+xBVnYe2wTBPm/TG3W2vMB17JBHUb2uVVqQi7RM+gsDw6CPHUMFnVMEZoQkQ2Ifc9HwQVhu/MILcIBAS084gGWdmYSMnd8QYXKcvI6y8EFTtZEVErzDGpnvH1enRsRxFp5CWlqnO5pJyfyBe2hX/EV6h8uqdqNM+XnLbk7e1puqF0CN5QVAM+ZedCKJdTQ1x32NaH6LZWFqIyXq0rzn1J5U79y62vY+ADQKOBMh04W7Hg2dU++bQtN7k21Qgdbtd2wqqtbf0Kd1hcyN0K+DCVFEoS+XgxWQjoEM/WXTXtLAfKCsh+gMJRnm+VIQ7KOxaUsLmVxiacxSmjSef3s8CCbo33EbVGu+YtB8+DzEVKsti+ePulRg8Q8BZPXse66UivTsAkxmxBrE1T+H/NDtemSlluWs/2gQfm2to1VNW8pycncLAB+GtsFwQTdIc+gcTGr506aYqKx1pTBRL95L3QCPhezsIj3VgpKiiQxRmQyirt552kXhnZjrR45s85DPBACb1Rgkk4XOkuJuHu6w7MucX9h74KNRlUZa+8hfjK1aXcXGoFH0Bh6BHaZpzCbgWlSPkXyxD3ZMaZaARFYeyM/aXF16tm5+dpp834akgbBDaRRUc7y46GL9DBCX7suf5QGLsni4RJWuFwO+8GtEqRnqxzd21qMvsogRiSFvD3AwpHMlJHysllmHsb/q+2KNkokR/6yGgVPGJdtGJvVlUBoGrm1oytYqvd6+BmvSZuELATapQPpKEpLZYp7yiVM2LMEYNfeydhAvBHlcUGJnMXUjUAlqfvRxy0SQdnVIHi7Mm4hsSIP13aWPjBxRYa6Vld5x1EVekfYSAE6WXovwNxDOa2p4U9z0kAIdMiorp4Jdbk4ju9qWBneRFSFFxc44GvcBeO0YxRftoAs2zFZUgcIAOZ4djhWJHOMqYTGo8UjTgPbdgWF1Fbt7EmdiXBQTkg95S+FtKQbs3Sj1Vbh1l5hoaJbIRejTBzeDNtN7bELAUQZ5Rr0kY80vXQoCq+tlopzGFrBNrEEfAY/VGsXPio7RS7uii6GfjkL+0EJNFfnD1YaJ2F3rfizqRl3h6OsVkMnF9SqYEdh0/gJ7tRArU1ryh1b5VE0Je1aGLXt25w8BjXmBNbIQ5gKBlx1YYp0wCJY1f7Uqb822I9orBNtBrywpjevqGNuKl2EgzyhzzPsZyYLFChRVfjGGgLfdMIxbC6omrsEN6/WuTZGz9lWVF6aS6kcjmbFOtXmeCWRtlZMHfX0kN7lQrlROt7ImUtOTTrDXuVj9mofi8t+rDzGRa0X38TlG0rRjnjvDk9BHxFZSxcyhGXB6A6RvNSeO07kWG/oVL70FXMMKwAdWrBLr1p3RMBGBOxrVohTBo41GFow4i83vN2tdhHycEptQ2cU1jEahmt3IdbsKc2jhdQhyItgt6qASRkfOMSHqAFR+b8dXl3Pa0h1oDw7QAesG7rdb6gxPqBrUYewBxnCcgCoO8Aj6RD7irsENdRJcGBsZy42E4dZeA1zsZII7n2P0WxmRIaXF/KlUdBEA9iCMj2KQooIZxF4K6IFTf2q7AR8gEcfpZ+SDc2ORZyEgi/2CNBzLt+uPO4daAeLQ7tYoq52+d9J7UKnlD2Ct7d2dk8lr3erCc4vJEB4EM9xFb5AsaOU8kaZm9L6PuaNmwDGE56n1L8vBQjgd3kRwcFqicIbO2bM3qBSL9YdQphmyhvCEAVVBcVAvFGR3NFiuws30OU5+JJApXMQHjMu8EdtHIt6+RyQGCqsFIBjgHeIXmR0fMgl+jlUSzPwAqLmADeAcW4sOIMnXqYn+sElqyQcg+blvrZLm2qL0Zi+tpc21YZ3OH4HX1qtqutw4SWRqKuh1gr5PQWGrlTw9ix/4oeaZpsLtyAV4I0LK6OujEU+TF0ZL7pFt+OWVfnSNsMAjEaVM908sy112ZYG2ZYk29K22UpmW9Qsiz7LssSWxWnyYpell2GBuNJ14VEJlmBXxbodwlYp4uE1+QgpViSQFKUEkkLF52kluVlRmSSwAQL5X8IKtUJ817vcnrsFEsy/Aog5rwhsWyQJnG2RxECyPSPe2XZYQ2fbYbUQesO4WTqWsfgJIJKm/jUEBHjieIX6wYWryjRpPvobUveVXj95Iqtha5qmQfeo8/unIJbVQs05S/8xMYmrWM3369xEx45GagrxKkwG6AnynBd3kjhLuInkjTw2N2/Z907QWoicoASTJT8FjDLPUim/GZK0YGOx4n2s2EmQgN0X46CK66zynaqzXFkEe/Jm5Y46wfqaUUBX/cKp44S0WVFjA+qGvOWpAU1A1KuT0exGleNZ+ZBSb4Ur6MNp4nDPtdoyviBSwkJ6VMtpT+EAg/0MnARybriNT0d7oIQ38dVBml+4nmKolmoDYyGfxs2eO9BUUJ55S0z6g8oedEJvxEFWVx2bzShVEbw7bmxOMfCgAgitllYn1MRVIJ7V92CoMDzNo6AqthZrn/j6xXtwg4Zev39V5k0qPUZb6fsxQ74WFnXaWrKUV22NKbSBkTpaV+7g7XggDQENZDws6Rd7t8eJECgkD8B9FwPZy3+iUt+OV5aQczdQZaNPbtRLy06YHBKlQOIPRP7SrfzPzFb+eITteyYBKPpEgEjajelroznkAdZHTlu2SouorVcqg7FUbh4xN5tYeQB6Zr0WCVwMPl2B97e02I4WcHzyupXdoy7GHYr8FPbjHgFu+1Dp6wSvOdps0SmdN63IX8iWs2rwFG4I3kM21k00W/xOCWSoQEAV5Ayr6D5IbhDiMkT5QOE/a1aoTXXOYvL/YGrjU7EXwOnEcCjk/I4j3gZKZbstk4kYo2iCZaKVWg06jFqDDlYXWqwQoBdoKGUFxC/GCR+r0MvItzaVrVqfph585E1XRLTnEIs9h+wMRDSUq4OUqUo7dPRbb8+BVSZS2xbTFb452pJsTYhFWZ9nDVaEskTKLjKimY5xawYFdTCvP8hAvaCIN5U5sLoAp1RGDT6jpxFGnHRl3BrqwBBsa/eEvR2dQSNmext2Xv9fq7cRWhbxW4hvzuDeVZ2zPKoma5SDJ1h2aAL7EP/ktyTnkuRku8PZ7Fs7ZvJZLNhXh8SCO6RzsUiiJSJAAMFFFbBXropeLGcUjYmHmELgwhS05yM4YkkHO4EUzc1ZLE2EnQXsYlpkI6bEhJ1tMSWetfwRVvFW2KFSzCC3BVMifgvxTTuZrWW3uAzLenbrcVhadGPc1o8FgyCNfxtspv4moPgGYlILcEn5NdAGd2NsFgFmqJMg5+13ouymkrFAqQvmHdS/Gfg5Ru9CbFI5jeA0mwC14su5G3LhzbInItwgrZAhfnhVFkrcYuBMrPYdgURyDk2wNrpE9bklW9aEAlxlrEJAHMpdEPbHppsTmXV0GrguVOF+eZDS+BijzCMTFDlWg9zwHZXR6QoO1ZooVbaCWpbovlj9AnanxRfrv8hziOfQP6Nq8JJQpRtBopRCUFa9vVL+QVnJWHiNELTIoFRUIi+8opoW7hL6nQO+SRHIjWftNfQBIqUmPP86ZLtRN9esk2hrKECTtCxVWtE6G6RNbTQzBC+nGG0jjvkabqwjfwAMA2OnuXLdJ2M0TxlFaExrOwhxiwRHJiF636azPh3mjfXpIqaLkQ6D1MGDwGWJll3VmqTEQ5PR1tajAEBY12Kwd/FutjR9EeNF1L7I/yiBXS6yaOk3AWtowd0rs6e8fivvsb2UQYzFwVBd0uAIbSgbEGPNUTpNV1fqDtuB7rBt3CwR1+gnfox1D8edicwEkPW0QemNoFunMveN85u1q6KctUaoFdhGljpcmwH9DNqgpmQYZAwCpSRBBAZbmqMWw+QBRVskWdm+hP4OzCl4cgCAzFOvtGJprCY6Xo20kb2JQb8cZHoolsToa7YhkQ9B9Nyrxlg9dFCQFEcRRi20Q2NRDTU4N9CacgEOVm9p2aiZaCWMGexn4CQA3YtTE7ICnLz/IfRyiVnEaCoC+4ReIe/H1br3/odnd7IutTR4ixEBrYmbnjyJWiKQIIFSVtGJioxEcnJLHYmQWrSg7vGTwc6SwR5CwlatI5XetTQ9btGHPS0xs6/XVsrOYFkhLob+1+HXXlA61DVD9fBXGKNFIXAdJlgGj6j11zE6DBxboq3PaIipNLwcuYkiihyLkApFCFc0YmwFBpmTyoJsF6HyR5s7j62j5QUo9Ey1Zj+Hc99ujozRtUzZqc7k/y61o9mrka3/OHfAczJKKQDFrKNqVuo9HzQJlr0ENj5lH/6Ob2qq1Enk2yWSIfKQREaIfJtExtTnsjJGfq+ifdc88nf8SkxnONogS6FMT8bogRifI1eoLLILlTql9yrG0dQopiXPAoiQIIbjKDVwYs8lSmiLhjcU6RMuU90Qemrbr3jiwvK0cZFK4QCcMPGgz1ervXYONNk1rTh8mLeqy8GwzKjI/L3F1ddZVchRxRXBNrSOuOcd4u3Bz7WQnifPPiUaZ/SRF7ftgLeHKpmV3leTY0W8Tc+Vd2l9r7fr32i2f62vDH8963uX64ruAt6TUVkA/aQ7jpn+jdA/dAbZWziwY79rNndcjbQicFXMSZx2zcm3UVAASZt4S8iUEVY1QJx5YSxoVH6YzRx+yfAllS8m12boxzrWz3UyyKr3RrgpwWwOO+sys60waAVK+moxtTnRAkEqDephMZbFxJcpxlLMzSOSCv94UGvhenfFuzRLQTZCHOlk2fMgjQBSdKpXvXoiCUeyn5qTV+mCltLSZXeW47kYxzTORZ2JuSeqU7osSnuXRc7qFVfSChzAfa6EOBtNYIePV++gK/Mbj0enoH0OpV10DA4MsQ9hoMMmiHXIYRWRC3A9R1bLFJbvTt4DG/arJx2YEFMxjCcPdXESfBiRNoZ2YHf3CBkB+BNIeY2p1q3c5GtgMGBwg1kIgAClszAbmYBCS/Du66qCEo3Mbt1INmssn7BqjFsjrcd6E/uNQeJYX1a89AFR4S8pEnA35BVuMpoI18/YTsYU8qeBO73IUGiY/uoCzSEvwo39nZ8/X5cupD5R6I87N05SVc+oE7m0xp2jnl6UdsRnGjtNSJYObppQVHeDAHlRqt20tAPvtlcYw8aEGYNqdJhNgzJ5dOfVrEsoSJW3gOlGH2iKc4OgBDb0I6s1SDItyxmo4ABZmpDJbl6FsB6O+cPRKZz9ahsQoWHhUzPpiCmIetVnuh+MT8gu+8+EXjF/ExrYqSj1XfvAp9wEFRx+Qoxxlr9sP47ZtdH81F5+/HhdfocrBaH+Ks697IGyiErwPV6Kbd7dQCRbtAiwpUfHlK0tcS97VSoC369mROpgtZ6XjyBZXCnvVuvyVthGuXXD+2OlvQ3r9criTv8I1LqqNyEo6/yQyxxeCyCRZcRbsAIqOeQS6vVAhCwTbgjTQ26s6jqRPdXOqrJv5oJv4Xi1XpTPC9rGev5+Jy8W3hdBfXnxFvzcuqESpnCuSvfg6Tp34zlXYG1LBbFgREBWEzyRwTzSD5inmBexiCrh5yYUpd3Hzy0b+BVh4900ezmFKlHmcpQnlNtMeZmWB6XAvqy8jiESFUDUblUe6PcI8zuhFErCZTQhsQSlTShL1rq5xI3e5XI+qs44VORAaQCRqde6gt91Jb9dRrIG4R7vKpFih0qi8FIoo8Z5ptcdlT7vx6QN9eDQi+F06jdUyqxiLwmzUhnAuRPCwTSbmMbAPuSp1oUePThinDXYU+PZEkohomDr1wZQMoSS2XDGQ4lG9dQxXTyri/sfcNAyrR5uJAkiaOQsz+C7oaE90zs/pONDQzVvXiQlQ+OHGChcehF3UjqNpF+CBEAw6O7QkJihJpre3+I51tLUswHMwOwsEAPL6+BN9Uie3Ui+gUA+IWv136gtxKgCcI8/FtJ3n3yT6R4eAux0GcwrlBBQA8moC0blOmI1RNEDb4y18WIqUbNTYvs1tgzdJDS3NQbhZF3Hak6n1hnFWaDTq4hVfsZLjIwoqGOp1GtJMWV6wIv8edMq50rN88mSTtPuIJhQi3Jr5Zn+gSNceShZtVJPqckNag3cXn3rcJkwfbSydEU9UYIBMokduWepyt2129Av8WTY6Khq1xmoNEMKC7l4MqbCPrKCL13guseSQvSyK1eDYc4VlQIfByghx12Dver25GtV+RNjrN3sSIyrARPFNkG94DBvfT+vBLvVJ1aUl4dxzKKPSHAtQtgEtXiG3T4DS5Dd15ivnVXhZ+s8ygbeN4SE0LUABV3+lBnUsG3SG6HUNWNEyKV0JOGNCdn8hxMTb2NM3AUY95SOve8+Vqs5AAd5kzpelQ3yZi6cgh5fIbsdjDRMjBJqI3wBif6vDQQgcbtOWyTNc1/828LMaUqJ5utSJkLxNoHZnykVoJKa78Idgj10HAzEm49PRpgGGwLRTDSFixHZDDgL4TvNwl/89k8LyEC6NZ9hlNwVimQ19tgkd9qHDCriEVhAKkFW/pzRwuuY4jWQ50KHBZuON/Y4QKjeaA0YZvIYoW4UANxrjL6Rb+UPGkhupy7anDtibtMll/Y3L7CJXVPUWThbMXcErSApHl22EIqhUU8JTc62a68ZtjfGJ9/se4/Jh1wBpRuPtkdT8KgH7rI0ZJJeruyIsACPdQiGCGBI8+bFme6JGUUUG1JdC4K2ihyC7iTLFL9CjI3UphgWAsPC1XXw9MN34XQOCx9hkXU4vH3DYrbdsEHaDPbvou8fkF+tO6qgNGhSmrI62dzNZlipedVZaQx4hhbN5SYHkozNNXrJVX4Tlpb8ZxM76Zh/fkuSqoGZkOCbdidRPL+drvwO1iG8EsDQKAVa0ceAehpzAtq/ysXa1CHeqFz4Abik1WOJlKoSPxl6G3r7GWN5H3zVW9vYtW8NQnomvx6bQPmbtk50oyr/ja1KCrfnrnwUUmNQQ9ushLag0vAqpTXRS1SqfYtxvNdSL6tKL0Yu+jXQrakWvdKWfOGOU7jFVl03PyZg2EAv18tvAwig8hOW/0ntgKkRRfXAuUGW3mqvRjTv5jerfdGnywRgmbBsig0DuNhv78FKTJ+XdE4F5MUqiiqWxLWqGm0qmxBDhW2fZ9Pvsnm7oIZ+QQ2ZKykfpMXI5hQtQ6YomomiNlHqi/Yij4XRKNKPsJ4ld0E+WQ2D0BaMLtws0MsOpb7AlAUGbYHEjIEMyNRl9IkB1hudyFl/Tg6BADjoKW4W3Khl7mDR7focsM+ZXP+GJAYsgowe1Wjx0UNAQmUGlP8izLsyHcp0auvHsJzvB5MBbcERkZ3yAxD4TgWzA0AmQP5QYvJTPM50XD2Qb8o5p/MFqj3iilOPsbxfCyERB1E2L7ElT0CQu+HdGXVRZDJ0wQaWnhtlGSJZk6jhbLwDLd3msf6uwyXe7abU0xeJNYRkVaKMojqUBRHaErIaqcqTgddmAoWUXKSXw4XHqyeNwriWLliyyAoES5AA4dGIRiVBmk/URRx6V6N/CgWYnFZUhKIcFggDwVwcNPYe0730fwK04AvFxcc1pW1TWknpYvlyXNPfqbrJOC6cYMIQCeV54YSsXZeCY8gTdnloh/KZ4EYPoByCduXTFgxr3uFaBYi0WBIa7KiBZIaMNtoFlI/xpUS1kRMJ9iskgNzBcXUSr7yvprgLHFefDxlA1B9pc1yJHJoR3naYEboH/LqXX5Fo5EtgWjG+eFdzp6aG5CHeIJ7n6vyxNSRkXaY2R+Vl4a+0Tim9SQG7cEO2a9I2rpMUxhee0aLWEY0+5FXiGS2NI8UPIZBfDmh4b/ehVZd+WHUCZRwBewThUEDH6iGRmCYz4xcTlW9SmcE64dGmrKzVyB71esNzGzXgZKWeWZszSuXQfGN2VLE+hMF31nohwpISb9J5rLPB03uxRg9f3A96WQpTzcjmqVN3rINlF9PtUjoQenERr8Az7AYZ2uJXNKSVpZS0tVXDOXc0PxOANNRTIYA3Wtf1IcDxNx6ak4IBGQTXk6QQRiaNbPmLMzMwxLt1xQQ/jysmyz7Jsk4bX9i+VyvswKwZKWS8W8s7gO8qthpzXAq1akuBVuvtKvJK0JB2djE8UqEkHAthS61OYDyNOfBd/mDmblXsM3IOUBDDwLOUb6S4L9JnNIvSARRNV5TYmmQLGC4CDKQMYrb2YItY73lNxBoNEcsP9KjuMCxoMey0YljwpWNYizWjFtdONBfSYxugErbsmInfXJLhjtmiF9aw5l8Ldh08Vus+ELfYlT+QCB/NekrO4lSkQoO0C6iGXyBppcoGVGOIlCvNSkOdvJgD6R0ShWNNeXGXXysEW5oIazjyeTJYUphmDjboTzmDDqUfkob/DbBg5Rkyl+aIXlNGYKuLLwa8lgNWXv47aQr48gmCA7qF7Eb0+iqj9yzjEukU/D7ppZKLIBOg3eFlArgEFtct+7jAOGfXznjRxxWn94gwVIPjBRF4BIxQudttBh8U4kSHGg0Fco0lQNLZUZ5sHuXJzChPvJD1hPrYMOA8MEiga2yBhSVTA88u0YMH/XaLVYVH60JOp1u0vKfSLl4fta4kdLWLaYZj+xw6KSZAuIl0DjrCbFG0zhykMgDb7bTD1VcI0hbNLjE0Q+GOyNvDwSC2r6AbACaDdjrnUytrQRdCgBGRbzh4Dti9X+mVlPwsTC2VpG0cX/A4FCJIVUWpobsYiDCWv6m3M9SILv8uCOpcsGdw/fKvEluQy3bRCmOcFBjxIOHlJ0we4baAVgoK/ETiqNZ8qA7RMzkxAftcgs0/IuKEoAq9EYsQ3qh5AZAoX/ZmXLuoaS7IIDfP6p4a+io3vBZAXkWtZH2m2qeQFaSLVnB3DzvJsiFLKVjdOIQjXypl3aGrOWlpF+MFbvUyRngA5cVcJo1iAnL1fJawzRIzrfQg16XAGeoDY8JQSlGC62nnL1VdeSz0CSZ8xHUdy3xIf/QqO8Dr6ZJC+ys1zgWsrsqQAj2wzQu4kkEChzUfFoVynhUE4FxVM0rHdwYkKRs8heq1WoRsPmbYTkz556UyuPl6FlyPHGS8LgFquhErgS4qL3T6TBby/eWPQSRVuWwqRvx2nLF8sYQT/LMYFBtoe2gDGLW7CZPh6Rkjs0I/oOm9C3xLv6EGTvQ65Rh55DBgpNYBEOqNmTyfbbE8Uq6BA/B2Bi/ojPDdlWfprkXLpY7nDIfPouDy33lLL+HrzGq6fKy4VgAU2gVoDgJiKo7685hGkU4jGo2cVYKGA5VMNZdR+TwckyjHnBYzlL6fb8pqrjHKC8iqwt4r/2TchVClT09lx+vaDCfUBVeNMT2UiAHeTP2Nw9QNriRyrlngxqsE4lR9ZqJ0WiHIhRcypqMKXDCo3X3J53J/cwYHwahq5ArcNrAS+GZOIeKygMBVO/xhbb4xrZ+Hhc7rHBb5RaQ7MHwFVYsifl3pbBEh3Rf9f5CRXAAzYkFkW1d9lloe/vrEzCYrLEExIgxG7HjGjo/AxWbH0b8MAGOfRxBKomH9Tl87oyEW+LSlJEHJ+/QCfUBrcmmoyeHv23My4dvxIHAM1kXBHyw/ggeISd4GprjGjkLaSGM3QRRIYwchJaRq3JNOjfvvRlSDngOnpJSVnYbGUtj6XGKsXPfvMA8XGXPrKNDhIYEEzyKCA9USAh08MWEgd1uUTISVqpx7x3MSHTP6rEQzjaIbO1ju/q6uA1391/tak84xfjlEc1cqBVo62FomwmPD3R7O7RpRAHoX1czi/YmZdswBJKEL0bUAkhvIUCrtqhcjzuD55lU1JsvDadTr/pMdFaFp2FXEcjQIHu4xK6CqOLN5k7QEYQsS6/CSq/tWSL9i8QbJehzzlFmCJX2Mw4hKsWEVRqyQWKKxmOwVXoFWUy/QM6pCq6w2ZVq3BqjGN7oxiE/I6Ne2wgzlMXGEYlGWiiFnQgZVKXfnTIjwZiRN8VrKhtOVPBs1GhXUwkbHNQqyCZ3FPTX3RpJzNZKcexdp+j6Sh1CduCW96YGcBuaT1qZu2uB6VbkvYEehRRYMuV5nOg1nJLO8SL6I30F7UCm7kLtJTL0hGkIIER/xrk6nMPw6oLQBl6oEf5MazK9q97fzuFKEA8cQW4uyX0pR4FjQhsrwqFgeH7R9Q9vO+6ew/AHSP9Q9t631YZ7xXTqXt/rJFnYIbFshLQl4K6gfSUyJaVB6Hhl4Cxlt+vLsiSACqeBygBEmG6h1q1pfp6j3RVvw9Zww7eq0l/IoXADCIaAJ7MrLlRLx5NRU5TjAAnVyVSsMcdvD68BEF6pI8Y2OR2RiBhkDGTWyicgwBC5lfMJ+X6gIsprVwvIQU31bcT915D1SXQ3Wj10Cfp53rULl4sCPw6F6LC/At2lbWU/QSQvMh75vj4DTxJowDANB94leeyplC9vM8hh5C57lN9kJrMj174QNj7qkVIMyJ6pDNp7QJ6sKLc7UPp6pvTHVqK8/QP02lOxtYTdWIxQ+7iqjgzL0eTxsY4DHQRurEeoUJMPBFJa6ZDapb3KCCdK2ajaVd6Yu64wg/LG3p5BgU+I096JdQSvAmWHcKVcFvLBOQBC16neuAKFNkKh7spD20AOyVMkJErQWQfzAW+XqHVD3Ngva2RU0IOrBLIOjbjeFZSrUMCeiyV6ytcQ0mebfDLkXc2977B+jkbQZi8Nakx6TC3LMIp4/KFDtdeNwhE3P9ncYcIf7xS/82Z/+8e/+0qe+GJwRcdxW/gFTkaua7iEw5KvHO7jHBkorP4e+FbPezXRzstXywJh4HciaXjdOgytBHfpcAutPfphJIa+ZovKVsJq0fIXJo/VIblsry4ISt9US6oSn3Ex7qK3O0HgVLoFNVLtNjtb7d2f9DOn6s22y7dnWKgtlQxVpP+zgIBLawlZv3qB8ELtRd+pNaPss7E+96skyB370vYZIH6/4w/0wqgaI8BCMYhGEWPYAp2hG/RzoR4hgOKQU1MntQ4/bqJavUVLBMnW0pLVspmUzwz69wyuqgevQR+oDm+IEWjRoip7PY8DniRt+KzbAqf3VWO7RveHA/hJ9RgY54XaiBJ3XKkcbyttB9M/lWCAgD3JIPXmojBVceUg6NcWNt2hViKfMVxC+BWr8cNwZwmenM3g2eDZ4ptY71e51JYmbz/7RhUB/XKxuoiCZYxqo1TijNs7Nam2bf3VREmQ+cKlPFzZqDiDUdOGqqm0bJxkQpPL+clq8k3BL5y3w3Rl2Hrr7X3oD+9p9KrzwqYDJW2vUbE1Xac7Ktu9swM4GWmcgXdM+Bn11tjG4UbLaQbu5OhatesOsDiZmGzOn5CKZI9lQST2lknqqSuokQOWdIVFJcFmmzBCFtBlTJi4FpLCnH+Z3POI72qXbjqShbq1t0+CRAIWZrgZdUbsyWk7k0+CRad6zKrsMPE/FYsZkoO5CZsjzaJ6V4ObV8nGjZuIqDUpo9pI50rn5PYCTLGWpRmqUECxSxfG7sGXp2t3eroxAikG0r7VE2Z2QI8xGXlf5GzCBKW7ABKK8AQO/1yXHNaX1KXkDluA2C+l5A5aABDnBhKEmjLsbMOQJuzzH66i7AQNpmENATNr6Z18M8eciNE6ueKpDqxJzwueF1ushbCK7GwE97r4QlYVNxfDB08XCh1uMMe3rHYDHObmWPKVw0YMDYaGpYGgTESH/wRKD25H+rkywAHdsGesBpOjxNXIZ79iUTopxwwYSn7k0OW/YmN4iPbPluGFjNn4L+c3qN+Znyri9X+M6q2s+8XysrB3TmlsJtRu0YRm+yR7wTreaQNHnsExt8DrFHuXP6tzBI9x1pcKikUCVD0KJ7NdSQ7WAp35qm9995EKgICufU8xbwc+elpcVYjIFg+sjN/KfWqWS/L7YJKe86RTSaDT1hQMeAvCRa6h02VpNp8TExlixkfZItO/ERlDOwEYMumKjBTaGxzWl9SmJjSEwC+mJjSFof30ReWy0HTYiT9jl0TTAwhoOMIgRYeNuBFW+0cSygQAi8EBn9Ut2Vy1t6uzMxc3yu/H9mneLDC4xw+kBtDmg7y8G/gPVU64JHvxpOVsfo/mF4TuubNi0McZgT9GCn766UY3IJfTxmABwIRdn9MOegridvNfb0QsQBwFMU4EcsndJwm2SzHVJcDxiAqH8AJi8+6nCfCtQ8AZgQawFTErAeMMLyzgIADQgdiFuLQXgg0BmYgkb+GqzW8BgtoBrQoHQDb2CKHow5U7Ja8pCgGZXx/3fk4CCV0LYqABeJx4FdQQ2l0e9UIeC1gWw07Y2XWrKwPFArzfRWFLhJYKCXkHHdvWiYA4VUYjL6te5HAWVP0dl+eZlyTWQgkXGWitH8b3onRTZVYzjuNNWWykGFcBlntbC3q6zGV1Th61D/cjdN242G31wiGyrfix/y2gL9Ye0Vq1lB5Okefrb9F0dTITW3CsDiebyaKPyYZ2sWrDOTF1tbcMcOCfatAYJ8BoxNuJzTFNDAbUFRA2eBsvVkXuTtLP5hLRDeQoBhytS0QhHw74i6JbktE9ocMLfLJqHn+0bSZAQZA0roFIgSQtoA0q3ceUowZHVXBPKiD7HAkm+CD17og4xmvoeoIdMHUzNiJzCM9JyqZaLoL6qA31JncPnEAPPob1jzDxLFOsog0BezuUco248olOvo72x/KLNqv49IbibU4B9/unYxqdCb+9h6z9nwJ2PIo0c2KSoH+lChI3E8KohwgYyqsZ6z6EyRrwwzFpF/cill1PUT0VRHz4MOkX9tFEzYVHn4neoqI8qISA9UNSvIBIqr32DInylijvkA0LIBzwh+vkyOrTwwCyZijJatfEQoXc5bDxgpqFSX5Q0HT3LaeNhpgqvjc/CcPpHt2NK1ibk1ml+eDndZM0idFHXddp3iGa7HnaG4zZ3PdnS9RDtivk11GFYg/KnGH+c6a6dTTbbfJNTvDJyo0frUIX+fR2zliBwRwgqwlA6Ux5Vsvt6PN5W4yw4Fj8b6+sNWkDZpad/U4pZnSkGLHKc6PXStfwdPb65GFJEVGKUAOVBxs5zpSJmNl2ctg9+P7LpvalnZ0/3qV3sjO46HU1re02YatSpisrUhJX1EqNDlu9N9EIDVT6gejWnnatyBFdXhZs2q2B9T3H5tiSBVF3gCbaF1TX/Cl66CRTpwK2fwoXNKwYu8rE73brKc6Yr/a6ZAL6QOtC3qJLcclRX57Q3Vk/W1dLZRcUf2DIT0VaaN5M4KP4cNqHIl5a8yISUc0zpiipnrnpCy8dgQ99eTxDcAY610NBGp8BRmQAJXJaKN1QjsbSGyf1IMxRaBljcYpXaje6XLknsNsT0zCUmuCJXvAumum5Um1VzqkWeex+vLdecXKxCWRGITdTudQRNBNRRsI7C1wFzt6xDVgSZtqt9XXnXzxyT4//J3p/A23GcZcJ419Ln9L19r9ROBBG5Atc5CEYMDlH4K1iTGKK+k3hB8cQO/ns8+djJ/CZzr8dYsvEEPm22ZSEzZnA2cCCLB0zkLJo47DtKxiHsUcIO2ZchCZvDvpj4q+d5qrr73KMrOYFv/6L4dp/q6urq6u6qd3ne561lhDk1cey5F3r8upX4l4EhvBNXk8krjHG6Xj3T88h6MXOMFGBGBo4ttCNvxdHx3NGi/o0SUdPz4WKCitr4huFRkiq2O2S7oMtAH8MVSgFLWhWlS08Brxb+tJ90YUHrIxSny6ZjtOn0othEfnRABXsmXl+iTUy+mHApcXjOv9NFjHcK570ljOMks7LFFqOUak5eyOWyTpZrkQ/HT5rDgy4+o7iMqYtcmoJ2p1TYCHm1zTvNMB92mmSU2FmJlDRpWlm+7bq0GC/G3zgV1YEYG/S7tNh5w2+94beK/TJI21CKy7pCeHHZuxkdY2agG9O1W8afGr+UoqIbgPl7hxXJe2MdrVSkqgLxANOctHeoDURi3alduR23dTyamTKz+TkDJ9v2Sa2Mf1DtYLr1WrLl8gg1eZFR3lEiL9LFnBgmF2JLBKV3D93qoaM8vzBKZDIbOyzWfFEgg6x5ic4+GrYBw3D1oC5labFKOYkWlc7TtRQoVr+jzMRvgbxvfGR7b5yC5CW/3DfEp4F9lwg+BPzfC/YmD8yGZfzCa8ViAcS9w82B4BCODTwzGAuEtx8hl8NuFBB2/zTsEXa/J5T6LsowEkusB5IqpWmZemT/tBuvp8vF4cOxMrVUYw+t20qcVw6DSAY51yLQei/sAWSRw+LN+4VDOHURuffQRXJ+Vegi9oqaXeT7TEor4eLmCfAw3rgWvuDvNM0H+Cr1x6u2onxQhoqIuP7mzNzNEdAAEqUamwbprjFNY0T4zTBtdlgCfB9G9eDjn7s4//KXtnchvJnrxHYW19eKMiHQ39CGRI1W827l3SiZq5JDtCSG0opsFY69oc2BHcKcyb0KsyX3GGa8gMZBkQv4Cc3N1Wn6uypxRNYMvWFsOH45AcJCfWiijg39HLWIkirRJhXsJWkXAq0PZZqyi/pNpUCIStDczc5JwpWfb6m1sCWPqX9Ei/VSsBJofiJuETXWPI0a2mScoka7+H0sIpzSEBE5ReLbiZc+KcDhfmQSiTvjxOAovJbHNFZBBFFsOGXk+E0scDpTY5PFhL+pkIBJeiQBaItUpidOEx1c3Mv2iMDsI9kANHUnAn3EZSdy1pFETB9FzOXjceUfScR8MtoZp+p42a6A+ZAZWfoo9TGj1EUXcHVYOig3bTopVxsxZ2s93YIo/S0Qr9/zp5k6a1Rz7BJCqvkrgbtp/gw1nGSZ1aTGl1TjvhfBtiL22U40ZeQ6rBex8Z5ixrNtqd/VIL1uDrZOFWq+QZ25Ci9Mb64S2IueyV7SreebZhOqW8w0YYGOMH0CXts8GHumuhNOwQ6vVnyCic06kTeIcY0M9fUvd7LE7uSHVm6TlUkESb0c+m6SzItY+M4iln77g2dyKdW4YGDmUIRNotZL7zwYjxn3Jo50Q450VAfKCm3+iJnaFL1ytMVLyxB1xaY0f+CFx19CnR3g54hw7rlsMB/Kj5WjJpjdNkWDB2HYE+xgjBBhVt7OxZJBpFPwrSmUdee01oTCV98JNOOwglZiNsQUUyHagNxQqFlqXQAe4PfMhER37G+6sk1XtgxO1gr2E2bKQbGQNMv45/n68SImVsMPnZxDlSiEMBIJVAtvhqqFZk4awgYLcmomtrvjpt05TzrVowB3x4M9aFydiSORH5NldUY2q9N0crJWvK40t7jfmvhOJzpzGgnRIckLulu9CIx/wE9DBFXzBi7/Vu8hzcQrih6Kv7hfBK+UCTSzDV8Y0YF4ijfNe8TLTT9VsaJIyCLuNZ/yMbbCGw+QmCfF3OWwm4qTVqxsZShIJjdGKTGpODQKNON4EWB44PFh/CHRIn6QqEY7JORMRnRUTgdIXczzLAt1WhdsSHcQDzs2iwOCreJmeeKk6NuyXX1ZPlTdqymQY/dXsOrR1q5DuglVUL9GunAs7C+ha9ONyuvgjWQoJ29VLT7eNkq1oVtXE3O3rU7TJN93WD0d6e77q7m+V75vcXj3rutD19gIbNEVmxrPnm/CeHD+GCUc0WpdLYzTXeR+Fps99bp+Y2lHcaLsPpd2jLBHWbXwTiU+/2DEm+4yUAotEqJTnklZyZg7rXWiMhxHkjynStNOxI9/DuYgNkc5SvnxuQRSgrs3SLeb/Qfb1g/9SDRXi59vnPA+PjocZWVaGs0XlfNFYuxcS/T0y25QIGkDI2bWE+kGsI1LFmouVZqvP9Def/RyneTb1/J8AksuXuNqvoTPbRTtwu1NmNV8pFjgGqg9g7oz10rXewQp/0xRFNIZtqqxGJ3vUxO63iOFDuyGcYGNflfsAe31Sv0XXzveo525x1jIYT2jQ6jBODrl6Da5Ki+kmh9ATZNr2lSzGDQaKcr7RmtS0rvT4OIKBRSMjq1eDgjtCcgcofF6J9gSVo+swDrGoPJ2SOE4mFWljElr/6C3o6xM0cHb8apYBqfP29aM0uA0tKn6THdcMseCVsIScBlXaQ+GiCH7Lsl6NnLuXrSupsr2Ii4NYlLFAZJvDZlUORBlsJtx7tqNnLtiUoXR6BwGWi8m1WKOSVX3pjj6KmOTm+sYY/Q/QJj6hG5AfE1NJZjmfYY+SGj7tK9wsjSsNdfqPDltYiLcnkJgq/jUmLmFjdsuP5woB7kCKTRMVurdHKlMSNyHHSbJeBHoEuUwYkR8+1u4ic8aPtWCJH3TaFQ1zzRBP5tLi0Z7FaB9SLi79+Rlxb/g3vaTX1F8ftwTPVM7hamluQ3gn6LmmyB9/aPeVrNGKLwLUDZhTILpszdJOQgBYiThiGE0vWCvLllf9CZ0liMbwHEi6GWyniwky1HJjBOd5cjXKVEZyBuJbRtYjnYmElC9FtuT5QiscK6zHJXZcmRqEX9nQ1EYGop2yFBUoqvGYqczFIU+4RkTLyP/mPSqEgvrmK9p5YiWcMlM5ObNRP2NbmYmWgTCuDcTud5M5C5oJhJSe+I6M5GUO4KyIh0w94jfNDATmV7v1ejZOJb/O5iFSuHzS81g43Te0Cz0KW8MrOvHTIrAQGXacUS2VLSfTXTBEgEWbzj+1gI/GZfRKGP8dxm9iDTptR44IzwiynhF+6fv+8k3EqQ2gpnnmjCCp+u5InO6UqNasDzDXq4EJpSobRAc2taIS5Rpl2yrq98Q99/0hx3y4br482P0N5QKd4xbj22jRIEkR7gVzJt/+4r2y+whmqLsx7AfkzILNDESaIK/LoGQDSs0jJkjulJY8psoQe7S9xQxNgdAilG7i0CKUbS848+NSR3A/tfrJcTuC6cemyuDQWgTA3gpNgmywmPPnRTYXCPNzyt4XiJhD5pMzdaEKYns5xqUfXVw+cIlWbG00lgZz9kuGPpHeFWvBHE/b/PZuunL9GsPf+neoUGi5xpXjcIoj0KjQUBEf5wPb+9HobWhaH7YnXMwGn4eXQHUallz/to7iH1kMrzX0KCjXBjBNP+l7J3pN/cRtsGj4NbmL1LEo+u0d5ljuJgrzN5gUuJmGzbB8T0Qqa6sOgRW6oKEpL/Z0LKLRmLe7hh3655Pa6RXuDBW1dhmChR8q2sramtlj+TQJXH2ixGxwj3khtjLXWbk3NcewxeSuBkqWEkcju3m8o+9vbK4WYa4bG+NEiXi6fDWdrWez5jE4WjW7mByE+xtQxoKi5Bkg81103EmAY7vxSb3avd1d3ut36f7KGn3e5H2Yh+/XnsFEl/YXUjrf3kKAed7DDvdSxV9J75DL2p43d4oWMbyVNr7etwe915E+mMxHYMMq4ZkQUGDI/lcXmpSdu1afDpx3OUllLbLWY3SAZeY5r5ystAFxigW6VFUwtn35vfutzsJ7pGiSyIMChnO/UxBi8CfBSWR/XrYLXDnfCYNBpt7FQabe8U0cr4r0a/dc6l9IfZA7gmSfEKnGCf5u3HoI0r9+f4oNi8oIfE8F39eiD/XTD02LxqiHSvsJgxjPfUrUz2XpnsuVfdcaHPHLONX2p3tUtxE7aw3UdTK1Wyu7fIRT0laz/0gvmXTmX2NLkNEWPQYy9NK5MLmQ4D2UtsNhuOGrsWvT1fBC+U0HKO54bhhbjiMhoO0SRqOErvroeRwAOAq8/Tezjy9W3sipWb+fafZdgUjgWExK2E0GBY8Hn1w2uNHyL1dcUhrUUD/Gl84qzHhHoeeexx6pI5m8NVZb/0R8YQlzglqvWAVsoqSGgd7CihMew5WIU8UK4WZUaBVH7b4u6YWQXx2U0YhGqWuoRD4bfhYEJltY3EwcPcBlw5E9/iA2Cd+sVgnlxBkcCINz0UUpFxH0wWdOBmJ6ENkB7N39OwL39E+quwLn+5dyWkClqTz3xYpkhYHFEmLifVgBNYDS4MZleRP62YZPyWyC/Bhkf16MhILRsH3emL5qic3TZHcNHHBAEqhYJ3iLrIG8Re2rnPTFMlNY6+F9lzAfFjgGnLTIKDF0CVT/5ZPweY45np/x5y3YzTwdtDh4PHVIbLR0vFh5fhQVqIqBV71jo9qIqWMHg3C7X8qcRGNWKgQDGYk1JWjSDitMTGIelcTKNJOQS4v7RGlzhvLhdGnSpQLY2tb0LU7lv65GPXPrcenW8N44MKoUvWwCBfGFiquXSq/WDhG2Pc4uzC2HJTTNZ+Uqo3lwohNL5++YdkOMsCM5t0OogHlXYtDtnc7aGC48akeMMkLvfeBjrA01Xah5qOl8cDZQdBF2BqJjBWkNuOYmL+4WpdoM2zdBTtwTMTz4JgwqjsZDRwT9dB0wZDzeLIcE6/02THRDEmkhky2o47JVt4usRMsoCUZOxxE05JJXOUWULB+hfPiKZnPYEQzcdVVVmaFMWfRyZLqVJocRWkgpWcJvsk6iPRH0cTCqRHJTCbl5K0cy19QoRLX60bpkSr98vI6FIG0LeKPLWDMX0hM9dShlaJY63bAOw9jNgzZCekwEu6hEquWp+q6qAwXW/ijWosxJc80S5l4lgKYMvGZnKgPLcBBBsA3LBscjthWTAz5TFNh7ylFDDJeVE1ugsJrt9M5GbNUK3uUcucUPY2tCYsyk9CIYNBkhSYNmlxEk2IAkx7ahwl18WI9kewPeUPE1W5Vd8ohDZN+W9AOy+iZ9s/+xt4C1ZWWgp83txwkfIeL9Yp0+GADJBaBPUoZAMo1aOo4ZQEMik/a38b6t7bfRwpmvDLCOvb9w6kTQpi9MO/3/MWZQnD3EvKva7+dBYEFTPd+Bwu2q2Bb3Pzjn6OgAbiZaUfav2RBlaItziL3NVd6WX3ptk/pn6f8IjzHIDGJyKJG6V0zksWm6n2rsjDJqlSR16pq39pTWh3EThjzwHjuwOV8JspD2xKm017K5/WkqziONEvI/xuHD7jbU/F2E4AnpFTa98YiYRRzClBeTdjM4SVDyYvy6Gizo5enFel9vFDUCYU2sQN/59uG5qpS04lsnAi+YGhnZ5zyE6tphbGwNE4NDFMuLsTyySd7TTUwTC0MDVPdFM/4mqkbGKaQMsN3hqmCSAdBdsYwTBHw4JX+3Oq9HEkJcYhRE6BJhilPerMUjt1n6bEY+O2JdVpKwxWiNFvqfukGmDlB1izy/nHuwE070WuOZMtiURVGeGAEjlS9NcvMWLPs+a1ZdmDNMr01y3TWLJkYCF1JM1WwvTWrlDWrZGySaFw0K8o2ma1ZTnGsFaxZVR8CumSHJihc3eMtpE1DtqiktY2GtqhStqjv8eaioz1AqRQZSJktQ1UPwlEJPm1hWH7dBs87mi5ivwTVmzBBU8ITFpF/m7ck/Mv26VYQzb+LyY/4FjxB70SjNIBLs5ciGUJ+BQR3WcY7QpHoifEWLxIJmvTqKa0SYnxXop5t8fC2UE1tr4pXnDSIDevThI6UJjSxyI/U2pZ2B0s+K64gPmyJyxdL4XnbKmafUVhGnGoKj8OuwuP+Ddv+y77tRwZto7kyNGEctoBxVA3FzdJ+NYOyrhnBqxY6eNWCGKE7eNVFdSQcXcBwCBxXokb8jgGfMnU9NeGJCY7JZ5Oyi8BYYQsIRFkXe0JoekNW6Bal13szUshoBsHTbpNnmPP71wvmh5ShY+CfV2vcFl3GAJFJlT3DRUcgKPqKUlKKJSudBeqcRBd2HT8RWG8Al9UZsDyS8YIWUWWxGnFFFclFYpz7fk+o5SzhnGxdszVmWeto/mn3pD4HqWI7p54v2MPFPC9fz81wttjQVqF0PVU8ktrbpTEghVoag0s0BtoLpZgGCw5EoYGAOMObjg2DE7gIvOui5+L73Z6L702ev2d7guGCj2+EAJ2CLY+uxoja854ler7fJUvhu71ZzvZsI9qHGbhNoZuYhduoVFETiirywQ/gNsF2fH/yAPLXZSQgJKdc0cH+9rZV6AFF04XIUtg84gGx5CuyIKpkxzg3hrdTmEDWWkjPWaInRRZoymAzRjHzqrJiAaO1yTPgzRiPeAcwBJvV+2Ph6FJ7HdyL+NhhQCuDAUnNtGx+xSwrDST+vFjAeKQQMtHo8VPNx/1kmaznHwIqbqTPUNxZJIZs3hh/dH6JpeajHrYtAwnrRXHz/h9EJ14I7iWYy0wbJ/ivjps/fB3Kb6DDEB2TF8C0P4r66F7rml92gKc3P+4Rxtl80pNrbWpDnTjqwZ4fJfGOu7cIRY+H0ZPq45nIbUY8jJGVOSxqEsm5QI3SbBmtLgZjT9yLGeBezAzu5R+cqRKTyEjpywk+x5XkRlw2OYrBBnEaMv853iruUtOlPDjwuJ+RYszASAg7SHfECFR47UfS2UYKABvpySaoVJJKUU51jTnYY+vkug9eLYLiP/aAfYRQCPd9rFKyk8nx/tTCzFdzqOY7ghURcra8PlhNUtqDXYWJv2yLaD2GMipEEWPC6HQlT3pqwf3WrtWUYP0BfxSXjfWxeDJjrQgHcQDVcUUe8DqjwdVcWMA9P9UQXTjC0oD6+MxUXIaqfqbZAnI86F8j6r2zY9iabui8hs5r6GBr0L3W+WkqYfZIuWN+whOX0n4xI5q1+vDzjmM8Wom1Pus2uqFCSeVBn75PA6FlAwMG6KUMHmGUMBEYXvED9aDxGqDk2FDdPiW2OaHFLeqGIHbbL+lTF6j49sXSdQJOR+JlSsc/97Y+iWQBphRJfIvtpx5D+W0TenjB+3VAenccV3HiMAaVVAjBcPM8vFh9P/kp9mn/8Z7A1hWHZOkUuvXYtx5oH4pb8M1XPFGcmDlxYU2P4Rv8skOn2X9eZmIGF47X7Mdld6gG13O1Gg0LfVNWL31Y0De3TD4pNdsTPKXGIzQDeRY2ux2MFduqUluGaGRb4aT+doxup+j7UATD8wqdJ8PdS0fWHB0fCea0jX8UOGuw/q++/Z2/90Of/OhPfeJfHKKvZfXvPnH27B/+0n/7yAeLQ1jsVt/y+je99fRP/ObrvvwwzZ6//Ud3/Okn/vHuv/pAPJyJvUFeERjMCuKSd/72b/zcu9/xxt9bPRJGh1Yvvns6Xv32V7z5zff92Pu+7zVHj+AkWRuHFT0rVjMVPWfDDRUtKy7MVLQyZ85WLFlxcaZiGRwxMu3FgNNEeXp8d5zOzN2H4n0txb9+9Qnx73j19b/30X+49wO//XdfeyS2MWzhruGP1Vf/wI9+4s63fOd3/H1xOCx+JictfCYnVZ/BSTW4kh3pcNLjquYf18bWgr1rdeXuzZpUgxjMsbBJDozvUTDGIHuIlsXTi2Jje0+6e3i9v/uL937ylX/9yjd+Nqmcxc2QvKDmaUXRv5o8t7577qmbDaKqXZ2cRNX+GlO7+rks6q6FooCi+v3O+KPwZ84C69qk64yyVjvKWu2oMHY0csDVKWbNSRScUo8WD3iwsgkok2fCm7J2oezjnHx9a+xRtw/mJqa0eDLPZkDPqD+fd1izTWXiIFky4jWVNaNAacyBZmWAmRL2YBQz0LU3ZntfwvaYwdfwIpSCYZsmhwt+UdBA0+I4cdnrN8LuehiBUkVCW6PK21jLZXYSqhiq91xE3AsOZK6KRgUraCTCcyhQgpRqBFmaNxIHM6Eq+tHjSive5isy6onIH0a/wKhHozp2EjubhcGvSxPpocv/lWSlRHyi/nhIt6McAjYaIHvKDtkzGRGv0mF7YGTBwYde9tac4o42wCXRRPvMC+038EL7WV5on3ihfccL7ZhCQKQrJTYiH08OfELQwK4DduhFwutBD734aEoRLTqNxK9BQ7QLMkuCXnFn3PhL7Q792tbj2kcp2XEE2iPcDrfBRy952jZfFxw7RntmVCn8PhXsFl0XOjNSkOUl6I4yWOPuOqIln4mW2DVSydTddRq+OrgOUWl2J0isubfjUttwD6p4xT2CinTxIl0zAD/T1plwvghGlOA9K8gboaF3LipB+CtZjXxKpaucDgI1BsfM8Gp+59TwKvgmO0aR1iRARXwjiIbRTW3TeDe6whKr4wsTyo38OM2fWD7WidVD9nrko5R2QH8LkVyVGR/olBwnA0XWW3t1ahIGbzXZt2VkaZ3a9nvfcKag0Ai2F9veF3+CWGr0TFJtGQjalr3GwPo47Iro0oBsx4BoKJg0DYPAO+oHZSnY9Xxz6NjGntjZu6IQH8bDu7LqQayS2hvem52/N1uzkXh53pMJ6V5svhfRiul1Hb4ywCdDSNJL2KeP1ZQ+dD29ws/G1wYaYOhdTL5Jz1gTTNcMJeu8ZHLiCjy3LMeOUgun/GPFQA6u8VwWEsfuCKF+lOlh1QOMqWZU94gsju3f331GmQWbV7h2TBhTvJ3U0DImKkBvtxB6y+vbdV29bu2acHksnIxXI2+wCBFEQDpLiOAyIYKJ/s4txydbOkIEA2+miSbbMhlThbfVW+9xzYAez0BuS4zFuPdvLZkNBTNRVtHHGrb0DAkqRHK5eD280bh9pBZK+QhLcidznSwCLepMvkpjlh6vlXc4CiS8JA+vy/m0GN/Z9iW4ztb00KDbQ8ehjo71oBDVUdtDEV/v7eIwVIqOuMmo8xjQNCdfXGwLuKBa7KgC2rmBVp6zxisfwazJPKrXQAl9JAX4cKkZPQdKIyNajN6JOHxB5ND0f3ZrFgs8n9ISIk64flnyJNOab2XNH9ew48vEkNP/MDo3sVG1BQMmE9c+fgVLud4TuwhrD/MUjjhrBHLwkv60tc3PGkyCMqNiT2ZU8YOW2TA/FiVlhTFG5aqHyQmHm9wcGB1uCmxEd8vsunQdLXDarLMzp8Gg0gCqGHfoR2pVeNPhL1d347+NOBnwA6CfQunh8tIZU1C84UuBx0ILmyxyfIt5NoaBHp/delWIGrSHhN8SapCxuM13Cvp7SB7pJFAKqrYXx28vSUQOWhA7qZ5tCv0PAW5fTBZqOkPkE2bVHVPX3ItbCSyt6ONpLscm5NaPrBZkjSNT15Xa2wV7HfcC0X9tTTCYzLMwmsXrwGJm2TMYzSwQpu0r7zhTMDaGyFIL1g2PzVc37M51wXfIpadHYouKt8OsFql81YTqxE99/2QBLNuVzFUpHUNaWPvX1ad4ewU35agjV0PlD2UPkUpIQ4TzYZxCPVmk549yxOK/IihqAbl3CwH+THucxJemeYOCLjT4d0AA1PDHOsQ3TqvmEz4O8aOQE46LPTSeVLNGKjAoUNMNiaxxIbCGy8I2W2vVEbdlEyDrzyGQCq5QJjplIVjkrrVgKiNfKUmfz0xJn1xQEJn/F6qZAKCluv07wIC56tIdwBiWf7NcK5vU4vxxmrgqRvckVNEyQ1TPWXMUKsXleOdcSYItRv9csVzB2Ddm9M8Y68DCTPTPgqJ/wjj25SArcDeCUTyqdrE9YcQKpeKHutCeSNxBZDZDe3LPvKJwbNc9xS7Z/qg7x1GKfUtm0zbQK8Nz66mDXyW+NBIvep1ClIyKdeEApTmBRDVLqIsy0Cfl8JwPOzs6MjqaEgtUWEpWH7vjXY+9eXwD/HernxuxiXFzMUCM3FwZN5+H75W/9urXbv3apU1Q4Xb9avSr0q/4zq1uX3Uwy/9AeWzqTrV3/3a88GJYbN/yV9V/mi5hc2NkM3nT1K7G3UOMii6uXIk/3/RqeyzY1Yf+qjqM/ciF4ld/80OHYXaJR3+0PhoPnn61PRx3wZOy+iu3pkN/YnHoR+rDcS8eGa2+jCcxdfuioHOg6gfmbDoG65ENY5gQFiSaKANNHCCuwrUiqOypePAZRUniv78xcPTBHR83S18ZU0w/oxgFKsC4zyOHI+1ue++Om6bLzyg8z7jsZoiMRTx+4reLw6vj26dmdXwINvbV4t+uXFbIcrccT7pRBrr2spvAllhANqkjiw8yJ9zrbjwd/OpHiiOHQrlqTxyKJq1Dq2e3HvpyU+DLKZJb8A+dcUc3wpeMcvPCOUJJgLvhgHIXN580NJTTyi2Dp20XuOySIXcEgXhrpKQ7/a59cAx3gBl/G7H0OJMZzX7u4SjZWJ00jqpQfBObBw1p7c7b7s9+Ru0umxQZ8jM8jH0vOyNnc7nl4N4sLjwAqG4/k3vfvH/swflv+zNosmOxtvWvODvqCB/GfNRH9LBjVgjhmcfYv2G61OVyYIvNK0wwOHKvYw6OSGJwKfbLsHwIHETXL+cEkDdOkfEiuWu+Xkl8XgQu/7YAZBX5DBbX4++Fq4TzWxe1xUL8vEgtgow0YRF/p8zQaxDzEesxSynlS2QNwHGao+PMX/KkWBcG6IcBQP1FfJaM1k9wm67GImug+dieamCWXIXIBaEbs9K43QIzBDc7wxgr9S5sSPwZxEpu2o/ff4YDRD1nIZio50yGMlzCCi5x+PfGzor+hchdpl0Z4ecoYBbZGycG0JeQ9iOS0Z6uJ6WG+5iLpuBLsSnSg7gu9lOS2yesHUdKutllVWZ1/gFpK+h8ofTSBlExReMacqfIaf+0gqqhIt+pshat5AB6hFk0LeBEgFobPFAJSo6Eu7s6lTNZhY4wKzMKKyCAr0ICfou4YTblSZlkcxeWgoULS2bHAnm2+nZIHs948qtZbnP7YHoOBfP+j8GBEWHPR6Z1WIrbsHhkGvHv+1B8Hf5cv75V2bEYngo3FTyhBXQnLnqZcdiKcXhaIEM8YljjecWGfy/1xh7FuYkTU26LWWLMTBAufkH63c9PjGnmiDFjWUeMabIiIGbMz5wMM9kszZDCkZfuutf3aEiGqcpzp9EbbMUnaSIZ5hzBo9mM4NEMCB411aloajqCR9MTPDJ0ppBuVUg6sdoYSihi1izmmDUNbU9F3/X5+xwya/KOua+2RIC5eVvdMNQfcUaCkWKt0vSn3Mec+5zmPohqlKww93kmESMHNLOGZZJ4ReQcM9QKNOmNFP40YpowBnbyl1PSMCqD+O3525NhqREtzu+aUOaMXiGRCysLh3h4LRthmFAjHQ2Qpt9FeBySZRE63T7MneZVjtdHY4nlpJp6clWJQiTRyCT83g4GRjllvLd5MtwOIaG7KG/r/FdMVyqGV/I1Crsmgyf9baFmiNzemyNWQwH/8+8aBIAelZb8HjwzgfZKVaNljXnpTg+S1MUuUnFjLjLMsv/NRQRvFoiWuqfrhXiu9JCJzSdFQpQrsbpB5+Owjpk2bv+0WoEZhYQN4nBYDwuIHyE1EKuPr1pBuQawbWb5AIMlSpNhOB0OlQ0l5DFfJ5wPjMeKkpktqP3N2nPnbU9K4VZ6D/TCFiHdcgmjZqH7xqtdgFci0VqsxT+J42fEtINrU9pIiULGWYMTBBuOrZbMQ3EfZT78rjZWxbqB46bvV8c8ulS/yll31A6Sn8mSfRxhVf74NdEUtRqbOYxfkbR0Oo7E8rHAHEYlFFQrk8VVqlQxnuT0ocNxL9ahrn7XJJ5io00CH2U6ajHAhjFCjn9HwIGBMgGGueZTdPMz49bEMN3Wkk35uOJVUC1WCSNQrZvuNzNlxfax3T3lzysPYW267qDaokSVLgepDHegqyl82Ol3amp7aqpRU7tmmgoUiIb9LXSgUn+Lempxl74fG46U7t7g7hfiyCD1WaHImnhp8oyFsSZLBsPlHFofcpkt72xxbiCZPj8tH58iIdgMokyHCfo5L6gshokSe1VG363dQwRJAf4hmhbZBpmHmsQ8hACj6tCkmuMbqgFlOMSmHFq933B/hP37tM8kCZjiKcJg94UR7BVJ8KsaSCzTVoSbtWdOAZr1bEG2ADkryQfb/jTL93YUue0i/F+mfQvLL5FRcVcsqCGCmvZ1LA9kbmCYwgLhV+2rUU4E1jYkBS8j/gsRLL7Dda1fCNd1VjqgvKtsOzi1nRqu1th68/tyrQ5gXUs9rOtBZzyWwoe6sOMGNqqrJLI8pdhHloXEzTVM47n3Jix8tIce7dN9ohwioJhmXvJLDzyBLJfKdhBdxnRRgHHRp3iItuqJ4twyHapc2odwQkgrPyTHpGb6vcpT2ZI92sqMa+VpsUxGZ9pLUKXdC4c3PbwEHOtocxVu7EGjO7P0QF6u3jBmWIUM8L2G91kKTx4MLZD+KDYvwp+v7263XIt3JrLFnOZbEqwunHsszzK7TfpDZkdSr+Idar1b4s0nay+Xs4e4nL0By1kC/raWJkK52pXNGHfJF/VjpMtF6mlsgf8lWhQfjWkDtoi8Y4JnoX53Yat6v5jrNX29vQrcA7kiMZD8Ncu2yJeR5UTYsMzxs59ifaIaQ5/bOtdIwjLpr8D+/Yb9HQVPZkpkA+r6fa9hf2y7fb3rj4QOBvd3/T6W6+1SPVFEwuAal/AZnsjxxp6fNGuqGnBn1y6LHCc9MK2uNUdhGI6TI6+3doe8ble8IPWvwd6aVbqUv8RwP33YhshsHOefCLsGiEAeSAXI+n3JEXKfi6Mym2BOieD0MYqiLkG3M7tj+zOWpba1LG1/0YrpRII6Dwo+noLcwoib1LuRxA1RBOqizSlPp8Asv5ua5DTwsCUYu0q9OIsL/aZ6YdQLUQAnfmBJX5c0sbeO9CftE+lZd+sY/uRZZ8PvYQLz2fuJxBUo/WOVisDQiqDOnQ8Jzwp46K67J2WQVbx9egLc4gut4uADT/12fHo9z5FRqCfRLxw4wB5hy6hQ3GGyxeMymuVxSUAPH2j4LrEjuEeayAHOZBQVFSc6Miu5+73inWS8JymEDPryQAafXOSe1BB8R5QHppqMBQUQlIBu8rESYsMOM4NA8qHcJK7GWOcxrYsmVsyEhGM3IjFK0S4NfSrtHfmXxa878y9TU55likIOWxdxUytsfzshq2IP6r15I2wUmqSQssTqwXHhN8C0wpUeYXDdHCq4Qccm9Dpnt6RoT9rQYDvWI1mg8QQrHh2aIC314saabEVSTYcfW0nJO1nubayD50pPYYmzR2pysYvzaviIFzu2noLPv6SL3IdRXITOzdeDxK31fBDYMMypTmFOF4XqfKQ9Y9I0p0Gvu0GP9kBbxXPHtPDQPR1nCVH2VDjlIgxeovLZgmHfQkNXicqJ8HmZDwUGbTpNR6LZGSkOc6S2lnDqkux5WNCSgUjPaGGQQnAstPHLXceCF9xxSM7Izq9s2QXd8iwidSNXbcFkcvorj+iJEsQ5MDOO+aIpbvRTsnhvn3hRieFdjLuJSpAuNW2KUGhioNBWsF1+1spS2+B1BB2DYu1gnmKoD5T3+B8yE6GC0kVNwXGkboj5BiJo1TZtgw+0IOmXupUAID5UWt/LqISFkRhLZnvn0QXfr0fMCQNpwGy8D0OQL/PmCvSxEFFhutoCrqZkYaTuiP4U3bmNbPSnUVgFd+hQbKyGmHkC2oCR0bkQA6kh38Wqff60Apa+HCRyt10idxdshspRSlufEq9pS4xxvFUon5SaUquEcM4mch+TrS5YhWeVYYTYGmXKcSmRu6KKRj1NZIrZRwG1ee2INjKRhGt2SqSZRT7F5lMc64KUmDQIMMQw04ED4bxlsnarZO2EJ+EHI+BX7bU5Qa3awnVYalm6ZNJPM6jExEwLOaEkp7QotaEHUtSoo4HStn69JPZ4Uu/zISEpzJy6c4ZCvLMgVPGdUEuojsEDKfgi8mZRgaunDCImRmNnazYGAIkmlkG4KOOS5UMZz44bnYmK8TBOL2rBO64R2OO5/AUmFmBqPGTLqUMAjSduA+rfXuxz1t+jc3ZnM1FEoRgd3BsjZrAHVAHabC/DszHNf7c4ehn+7Msuet9aXHBEm9KXzobI6F5mVamSqpTv3WlpSkBmsAd49QaiHRFhOQ30zswPW8GQggx/RqEPnsAyZgAMRsrVjyW54VhSroxWY63g2HilzJB9b+pChfAXI8vatOSUSOMPVza8pAi2frFsaxSLMeOS24VBU4IjFYe+rHii9r4VMySJ6Y1oYUddcJUH6zs1mgas79grngjW906tMjKzKQ+J4AK5k4W6OCm7/hn1bJR6RrvKuTq2v+sYCZp8ZlDyYlAaalCc0aUUOLWotgAlRedpaLwSncdesZ+dzyxKNG/W59Kolsy5VEzZcNNr8H2a6sTGpY+Mz05h3J2nqNKiM05JgqrEB0Fqs9hpzI7J1jixXEa5aLaXZSZtnOL50WM5EhQ5YSr5hoitC78KvrNQcQuJn1PoaoI1xR0OtSYL2F4M4H9Y9BUrX8qNZhNym9GEFcqlGmP02OG4Y/CffpTYQBK/10RR3J6J4Oq1qSrqWhSqbwWm7yBUI2U0rnlhty7smVXMzfACwwbqrkB3kdt1/MDfrYw4XV0v3qr6Vd3Dech+Rg/nPnOeh3OP+ed5OvcZPZ24I0v5P+HpsMd8OiV28VAesizgkeYv8tPhz/jn0346+QLDBuquQHeh4vx03qWn09X16BJlN015Z4t/UuipC27OSohv9l4TCln2Vk2UTO7nbCnjV0HjV7cebWt+2U88Z1YEuSXO8qMKNWdAgVR2HgXILQqJoAsnbjKUEyvZLr9OfPQw5I1oRWng1yW3/LyiiQmNx5qfSxRtcX92MdLtzS5GbtauF8zqg2fPxESOl8YrzVj5inNa+d5zPivfJ61ZOEqeKpTFWRPW4XKYLgL+L8sPCA4sBy1fQjV/UzqjYwybF806A8bxLtbhymKRvWoa43vNmhIVoRgRP+PgmAWLsb9YLUDxANMB3/nqYKR5eHLwRNaS6LzAThksWoHviQVcxNgnFMnoogvA72SJ6EwBHOjPTVSXiyDUx1scPhK0bnR2r6in3JMMJdWJhida/Dc40fJEmwJueCI1ESVRojyba9f1x60pyVXb/tpj/2vbBCJ+Y8xMsR7VE+wHo2ACbGPyV78Wpx9gZxPD4zqnCb4jLshpbPSdWPAwlrTX4HSaS2KL6wfw4TA2m+h9XI3Onlgo2ZiZ9lP2a/jgDrY2eUYdlljHUpbgc8AVukr0I8xWQknzo13mBnnOUa66AhWnbNjx0jSC0bNNIQvyPLMaDvshyH2sAFIcpzIF7djhZX28bM0PnVZW6PU9i1NJA400NAluZAIeCzpd8SPRxO+JoBabDe0+WRSzJEnG+zoEUG/Lfs0erjsCUpfcrRTP4JaJgqs4NpcSp3VFLBIJwVqvCBD5TCtuF/DH3tR8QyhpzFHrTPAD5XwQsF2fYuSBChpsQh0Dyk5R7x5javDStZLg42dQw0u2AzAH3BRtcTTBPV4A884MYK5nAcz1LIA5zAKYZfSQXv9rgL34I9lwlfyvgJ3oNSk5VGLZMgQu88GAqsMSkwKvmzgbpWSCgakjX2puPTg1KQ/edBG2agSAr0yX6F+jHkk9t74rxNLFF/BDZpRyPLz0/INJJwWk3mITsAzbo3wudJyikKE3+CJJjcEpUGAUj5tYB9MTdbAOkCKEVH09/ly3jr/R7PxkKnOhout3Nl23U7puNwS11NPYMs3c9gCoSGqhXP7EGt9H5CfaaeCnPxnRZKPmJU68u9XUyIsG6SMTqTPia4t1hUnAOwB/XfvFEdJrjVX665R2I5ZePrVpuo23Tios8WgnLDVj+XgGVXYr1vAbYcq/jco5Yxkij/iyaY2C8G1rWJwIxleIRhwGVk6c2lEG77WpfhBS0FohUPLFuxDzuPQqbUgi19JlETOOy1LWsgzOyReysZcM+GfQRDwCFUtaA1JVF0xNnWPg/8wmI3Cny/msy1WKuBGHBUUrok2oRrUAg6Dp7qLdfALKoAfufatQ+82phJ2s+ZMUbW3VvNK0BeEZgvJjeWwNYRtYIaWUFQrBoL9VXidlUC5APWjEsGAGGZQZrGXOTAF85iFlUB7lKu4cVbaqSpdBuThnBmUlrlyfFAzH4sIqbEvwGgyS1M2OwMPHz3QjQCwNjbXB1b9qhdLRpD4LlhPROze36bb1BjMLSKIFMynLtTgmUmLMYxTPRuRZQNq3kVCXVgmXBeGOC+mLp0gCxonNHwhVO771YGQUWCOxRYRwYcdyh5b8MI4OeuGBeBU0HHeZITUWsmcicXNhjPfpKoDPRhDQkeCa+JBlfom+e4oK+bMp6VoFWJBWZicqr/e84QwXWr43Vli3IB6njlmIjG5p8v3jPJrUmTQ9n+FE96s2MbrEPUnaJM50LiW0nHdddVgUN3AOOa7HQ/M82/xdXuOSqWHDcvzA61NwqpUbHqGdJj2iYBjXaYPt4zptH9e5S61eklr/W6vtRxKvLGCIDLA1DIF1++PtP9plKqMdt0+4OEpEciQkKDsWsj4bEPVGL6kG/Sv56sTzk87D9MXSg+I7VDT7owyr0f5bG0WS8ojYEheyxZRzwCo6tpVMwFPyPmJVOjytQ60jL1iJCz3KteJUzJnCiC9gNBEKeRDLWklUbtyxzVfCWyjbt5ZFxoH8HpWPsRZhBVgWWboQf4tNATFtIBVXFxeTQ7lsHxtjFRuT7Kfy+8XrpwgY9I0m9qq509cpvQFhEMznJ4LYZWyqGO1H1Xsr4ztjxRFt0IswBlJm2SPXwG65Bi6R4XqXEuKFuNkqG/UWMQ8vi4oYWbXg5iiuqP/I5lCXidfsPMLcUE0dnoNLOdGNPSopj44w0oeU0Ek6Cj53TvY9j5Hs2fdcrUgz3TA5WpdEYYJveUEsfFVOfOLlUnB0IzDiPjg5TRizWQ8/nrCAXnLS63sps0Ax6GWJeN2x9M/UVTvo6nimq5vnPq0gOqZO9jlM1UWLLipZguzQ/Br4YkEEISo9K5IUtRVhRL5jRb4r6bTCRuVDlx6rpNPbEUbVMdaOlU57oc/WMtosW8sopdPusrWMED3KFL+z0aOmLXRBQG/msrWMdazUsWNIs78xiTYpUVbNDbHsd5Dl+YvIkiuC2YwW31r3KUdjMY5aHa1irmhCPGmDbM+YuGjepqjiWLhv64ZODJK7TEb5GqIKrH/TGje7IgYrETZ90UZJlw2SJTsJJaRRc12GKJnwBUORhWoi/H+AtAaReQzQBicGz8qcF12X/nOpZx70rcEcinrgKuYc2OdzKMV6WwJpaoenh1G/nuG119xqJbpTeGNYugMqxN6SgiZ6rONQ/R57VY7rBuqpApdB2XoTTGPW5KvO92rJHXCocILu5OMOJ014LIsAvJQjsm0SAd6KCG5BfNVFlFRQYDv7ua5McY6ZQiixMeG7mVoUWxYnyc4Hy9ZNbjgPmoz/Nrk/QUPwI99NKDbhIxA4ifIvYNxySmxnlRtLUa3w+lO84cEmHjRddwtlEC9yr5WDn/DvjA1vjxAZ/p8PdBhzfLZcb/jklENPimqtsSmEwaCNquCBrXVs9SxaxR+2yrthq/VHrPEz1qhLOkrpdgcmPBopOBaJ57TdI3c/M6jqnELxlBzw5ndNKpKL1epZmpSnuTlhxOxnyACvm8EYg5HgRoFwlmIzkoIENZJaj71Zla3EbqLjl0bCmik9IleSYdjCCOcmuhJNy9v1cm+XNYoCCfkH4USVmCSX6G5K3XqF+HlQDqN16wNgY+6meJMWkqtlo9pai7qp/ktrnQwl+9YoBfoI/koD8mb603aTOYCJeHdNx9FJqcw7GyJjDCULRB0dxUl7mE/QM4FACF52Sh+MsN57aArETVpeb+IyJA9ywLit4gRTkke4peTqCOTTL3o9V/eeiH+OfcrdubrrxHHsHnt0fOfqdpTGjv3t1jtXqxPHcaA6mQri/vaTqofyXSd5Opo6efz48UuLIkOZ8OnSGIl3iV7GSyBfcG8P3ej0MjKCPT6RUm9lzbFQigXO+Ey7YJewB3+a3cZEc+vyJr3bmsWBnm4zB4yd54DhR2oljWbRa6Rpc8SZTJAK3ylBnKVo9+1S8yJd73Scpd6JyH+yxWtJufUT+FJR+J6CxSLnB3DJDzKQA63AXIJLOYuhAxrSM3GpPKKl9vwaVr8OLbKA92+B+H9KFlSAhT0S34skayMdJdsQ2ccEIlPWzyIF/xfJZZ+V8cdszgdwxlIf52e/C31UuHqtWdWtRz1tWipHzhI2Hsbq+8xNAhJctcKIrqFRsOykxngOo9XGTgsAKNkTv/xiMo1XEIDxHm8Jtv0Rg3m+dyIV9JFiDPCZ8Xg6ZPHd1gKdygmDS3LWoE2TdafLPDGdApuN4Fk0eQcs05CC02NYzIMflnUCfj2cIl7kwOkD3BZodsw5a2nVHvfJuDTBb9P07aEG/KBTuMXrsD1jGVGOCVsTSTkAIZTzIIQ4zgQh7OxBCCxbQVEHQgiJbHgehNAn/R2zu8TNBSAO4kZnoqJsoK3yoQOrTU15r34h3TpxZ3vWgEAoxYrMnFbcb6BplIJuuwECYcyptIj+IGR3+vsNXhz1bNaLoyy0ZffxE+Om0x9IMlFi3ra4dLuDnhs81lk4AYr8BjjBW6HCt6ffdaYQo4HYbgqZ7h4rrhALmmmdDG2+NWgRBJeurW7FjHrbQUUc095vgrsKl/NXQXwz4LY3aM1htYlVFEzIpQvNH5CHsggmhsogAIo9aX82/gkOIjj8lkzxOWawOzsAGRaLAwrB8l/C5lEkZCmlJUFn0FEJjr3zv0zo7EkhNw4NplIEth6ALIubqjD33IZfB0HRI05D2oRn8boSx+o/pBGPr63ZybHbMUWIIkIuz7yectSx1+8D/avrXGxJYiTQcElfOO3WFBqaMy6Zq5dkrJbbYZZAtr2zau+oYLe7tX0ohiSDB2N/zBTA207p7kTt/BPNx3Mwwl449xRj8MO3I1iAcA3GGLQLijF4A8t3SoEIsUB6RPsDKKfTwMlJ6Cmgta9lue4j3rZH0IFtfox3UnWUGhKmtp0HR8vjtFDC+POYpRgW8brBdO/9+yzDLoELTqYfWJsMQL3K1/KwgbHmKnqF4LWjLPczZi25kpTFOgmBekOE88VqIuuG2nnEnqOd99i+nd+1M+0Maa5pNmo/NsQWd63Lydjcj2/hkbzzt1277aPcnVovs+8SX0jFSjS/6uoEcje9St+frqXjL9mVWIt9ae+zuAbuCU7qQjONT1Y33wHG22MOY1j/VmfOUzR4sNngxdfZD61ePq3yEi7K4PsVfizhYhy4II8peqEx3VVYYG4RsJsDTuk5bRKTK8QSBLtMG6dgdcQjEB9Zam6klSGWSGxOSSjLDMlitnTAAsWa7lEozvRgeaIVdHGcZQCpjkUbKeufjbEA90wTXFxK6HPBtF+Ida7oOOuXVLQnbqKMdol+7Rxgf3aEcZf74+3w2rZNi5F+46t9nOksRMWDUzzy+tapZaBzBKW/bV/8iekTDxGHh+UQ9VW06RGz9mkeGRTAIng5ptX9awETLh54jCF+25mCWQ9ZLTLyTuIrUcoEQN5VLikoN0qtmBNEJhJcl8wAiPzjupLSvhBW2haahUHT/8YzjDBhnB9ZHYehDzTM179t7WioaEg+gCdDmfjhAoME3nqUpZCWy1fkibHDxPwFE/PjRds0K/+Y9SZV0qOVf3v2PZvPyl8BXrdXgj5ztu3uWMMoyDLXnbSRxF44zMrPZIoSVTwjbYRMU9SwUzQxVgME4A+jKILXSuGYEiEqTM27FMduELVoYL+c8aOjI70iUdS/LHvbMCkyhVYSIyqqcyY98ogLoEx5yr/dp0jmwYnY+SHiSnn0So/sJFTI4OY2pEd2s+mR8aS00j6u9MipO142xdOh2mhrA8MQTODlfk0tfQP0852LCScnYlmywyvMp0ouZB3itf/AWp8ZNaQMJ034ZUYfwuUdGcZlcvTtllKwd1LKru8SlFYugp2Cxu7AL2ZOlWV3F4rDGFhrpueBIgep71HTPOwmlQA/U0fXZvxxT/IRuvVYfhPND0azJ/qgD5YOzIZ7NikrfU9s6kkYpUv23bJhrG6V6BbB2IO+TBcwEV+3kvs0y3CbdFxXaY/Ycu41PI9nwhafuMk+1E0AocPocclTSHHzFs9FtJgxKqDKI5akVQgEY043rtkp1jmW3NgK4UMayPtljW+L5KfSKs9pBNfTzzSZmNnJhLa3xzWfONGQzs0nVvNJWQ/wzI3mk23KKWk0nxjNJ0bzSUZvaD7hu9rJabPj4eoBZlWBkauKCPQKZ/lpeToYVdflGNMNFPJKGxk0qRJ0uqbQVaCemiwI1UggQjJp0SGRU7BVTKsVECgY8BtI6Mi4I7ShY1WLWuNcLrNxohYKnjWMkCK69+STdFADQMwgnBkGJ+MTTYDMkLvEFvyGa2hxSo37rnHfGxMc5vl8uqSGLvUzH0f94z14opT8lNjYdFfw40C7kp8lO0CTi8XQxVIaa20BkUpfJcw6tKLjB83YHS2yq3PGa6vHpPcs5xUqyCLgmg8ZxciwEfjuLT8SObpThv423ELf6PuLA8McVRMBOZX0YK2lNbwMBhqSPYh0AA4MnMs6AhUX04ygEgnZJXt7cTAeR5/Tmh4ralmXrTz4+lfmvuzhty3zJ79vt8kXLXz43vRBf/Xwg16b+Z5t/z2bMBDhDZuWhKAHg4+61Edt0kdtuo96FqmRqBsxoin0MSvziWUaH/Wo+6jNxo96EyEB9TDGEhLI/yFDPMZj4DWTtazL6vOgpHgme0qouW1Y3eQnMfKTgMqPLyjXI5SnlbzByIuxj18FD1kdwgFgPkifd/EB2nfebzD5jqPLNYwOTqrcmOvPsMB3jAjlEO1eojtpl24dnOB1Qix+AiASjxQHcK7rzo1VaYUJgl5vR/RMl6wNIQ508tFoOIFCkCL3DAURQL3Wu2W68zT2r91u2vv0HIXcI/jK7weitQumCH7qUjBFHi3sNw8R4tM2MjpbDG/Sa2XyKkWsIrgK7JPNtAL9HffjXtBeQRK8U/qiL5mMWiYkYOSJgVVxMmY3xuBoRzf6yO/YFONhUk+CpTzIIAhYF1yfVMqSnbtGF3v1yOp+XMdBzFWqC3BYmg9wkBZEK+Tu9Np9t7WlRJ+QAJNCynhhpUXKSFUN4R061o6vVrwwpgkv2iIzjAZe8p25y1OO+lNDe1driAwsmWDkNKXO06vhxHHQb5dwC/haV7VS4y0WtJEujzQofHes3N6U9xKySzCzBWggi6uLR4JljtND0ZdvZgFdfLN6gVScF9WqIdufAP5lIt+1CtsWLrFLdqjpusJL3kNHodBAaMbEExYxHvJoy5tPyP3l4A32dGMm1z8nGpjHb5mORIk8JknOiBN37N9+dPKq9RoidfwsBun7iHvzzCE4HVEuIo28ke9Xc1kpAzdCSlFxmUwoSWrR5Wxw7Co06CVm68Kf/YQpqrA1uvhIF0+ldd35tRE5FNNjWrtICrOkdkgNqSiukUQMzGmLGrmaysVugq2Y922Mxebr6QRBnK2LlCmTZWz2TbZg7r9hsoRf10y2aoliJGgNTZecBpIQvMgMwtbn8wdZDMKSjjQ8soVHEN0/Qsg/DeX8NcsB4FMS4uVrYYxY5OKUtdlS61X35uT4KSxRxQsRccS9b4hRSFjlx1PXTWYuPbOyFpBwd31a2puiI/jd8RNPCVVGWp9KBrhRO26eA1KXF01qbL5+stSpfLHqi5+jqfx5zJektbGN3YwM9QeiGnmQSYIimUU6lCuLvoYpN80VkSCmhkX1EJjXLSFGy5aJdKAfClDWi5U1OgfH+mWYBbn3bMyMcS9eh6Z08ItHUzvgOKi7xE8Lront+PyfUTwd75WWuArzrHLFMMVgMIkl71+HUiEQ9SuTrbZh1H27KB8urUgRKDAtbgkFiNo+NlZ2EUeuRUAf/XoApUGM3vr14qYpN5F3dCzT90diURXFz6cW3/dD+2AyBiQSBrB4JBNy9kcp3E0sPtA3fcgr4UhBSCnnqanlZddgreubL87ZFEIdfChWRP9mBufGSk8pXvVD4IesgyH3UntxxGK0Rb6pdjFYUEIGJ/fXT0F6bS+eWFmzGik7lbAfXwi577b/EH1fwHNQ1j7YfsUtSSQmGVkHIaCTAObv7JVP0bRJEfHiNqaNkJtqxoUvdritCVmuKRtqQoT50zWdmeI+hzhN5gdsL75i5dZMNYYkTf4ABfwG5mZOVvEoXaBWDYUkgFphK4oepaBFbvtGdjl+/vkG3NwN1HeRc2roBMcQ7tBmGzckf/iJmHQDePGYcWx3/Hkm/RzH9HYILQK1GjhrnkOTs1ulROCyUdEhzW5Krns73Qeu0FH97+il9jKdxOQZzEbxbO1dgjBX7u1BFjuXHNBfHfdiVwIkUNCiu1A8SgcXr/Mibe4z2D6zeLUZdOWk0ZXujVt6s55RvEpF9v60fdDo/IfyeT7CMMdwvenXC6Ju//XqVLSh3qi96BK5VXvbL7WH1NHwZfZ4auuMkfHsZ9BmPOtHjExZin2o39ArYC4bCPGfLC9CbHeO4W4WE0Axwc193E/oAQ+JL6sujhGsunqFqyVaRtJ/xkYSiUbHhB+McHJYn7qQVJdDUuWVSinha4muI2pRfaxpajto1VBdi81svtdkotJxr+Od20XdEYRaeWY7q/QPKJZIPn8moWgPHZgy2twHqP9klDAQIpjIYNRLSmF8OQdHXeXSVCqB0mg/g6n4AxoPT29vv+N4dSNE9fZY3IP4IIBh8LdEVtcYqcVyIgtT6TjOngcjsDqe+WJtkPaXgiDyJxCDYsUsSFogBPiz3Yntu63gytxp3ph8iS5l4REukIgzhTIoz98gp/vPy57XQZxnTEBDelcBcrpEAIElvvcuCbriWY+ARAsdz54CXuKcDfJm89kkHZlWMTJnunAKdj3s2VNTI38r+WBsWHiBkGuKUxZ+YhTMevM/rT6kJZ0QlRr+xKsHfWNEIZ1kT1yCXUE47XGutIC0UOmftd0Rcq7+Yci6eGifGaYSZvl7MICOWoFWXARPac6L1x2vfmz8grTQLnGhLbDQjkAQvBpX2GNTbkCI7fulsByupQVWWh/K86601SpW2uvFjLi6cH230vK6cZROTR/HYhuK03hDxtdEEeqaxLhqho3Mrrn8zIt8Z+22vNpKLfiOzQSRSRH8/+Pkj9acT/I4BosFJyJh05PfQZ+KEhxmfLI+tBFmoEJ5nCvwCTPl0yii7NZAqjKK99RngeZnLsawhIURCYoXVVFq0udLomGfGh6rYX+OhmVPLHslWmjtOl1CXpJRTs0sIUKH1J0MlsZUDOW5599waTULRRe73iLTKy1CXLyRlDZjteJFZBE0wkdkA5xaUJyqwuEtNqGYDb73iVaABbS0lrAtstM6zfQR9B698DCzWoWAe0asj2BmxTZOq3V3YTVsU8OKzOw6ohaNTDIq5on9HYst8nesKYcLentPFDCJwOQeET3tq1SGAPm0RxCjmWi6vleF1L7OfnN7jNTlcRPjZv2jW82UAdw2tn1/PhsDih/BKtBBQBHL/Da+b6+/3HpckNh/HsQt0d7yl5arcnu7ZILuhEmRG0nyc1S42perJBR8pYwUbJ4RCFSiui6ibd1yd0aiyUYFjUoaJDWRb0sfG+4Er9wbAKUYuKnaKmM2b9XS4DIDTLQNJDDKHoretNucOf7lVGFxd5QI8WGgylRuLI5/e8lac4+v6eVKQRkWMmMTuKm0KbTZHTdHofrxV4ibBsIvlkEF7O/RmraVHqn2kceAOtmlgp1x85csUD6fqWn/4iSyYiQ+9q2Jj13OVQviH6NeOfQK30yN+VdLtB67nE5i7kDcjVRsfZ5d5jdZfoMRx1C7/SZNI8m2P6K7bToOHmy+jKcpFb3ACWVi6LY7i88E3xrDu4BlXWTuN0xOStdVK7oFcE2RKHLw8KPSDxEjCqjooCEjlV6tHHpLGFOH85clvILPZBEHwvJ1KzqJvRAKfjshTvyZ82VpDssXaKt2OxZ9lxTq78TcneZt5Hxp9XFdFb3xrcVuw13XekpOSBY4pe5fkF0OfMw+YZpe6tlOGQQj953LzTwvBRu2x44epDQyigF6alxJqWBEsngvDXwNMjEt3QabUD7LKe/u1bm+RX2eBhqnfJqOOR2zPKbzVdO0T7itvZl1+SIZrm5KeQc99p91OF72/4Dh+EFZp+ThJvE4Xd+KdX6Af9/kpqIZLNoH3FogSFs0ZjyYkkemRIX+VnJZ49CDLvj4GyJuCp0zAuuktDXx3LgrNjFInDcfmkYT7c3krV68/jSOVGQJBhvZi+WjKRVs5NgbQK0qXlOOnoYEe46uTc9PCn+q5udpo9XX2zBDWNv0n40hTLf5z5wdKTM3iW1yG/xf/FX/RJqNHxEzkNijGAOQOam+Hn9emLU6324JdiU4zGrxMOv9eErPR096pE/DbMOGhA3G+feZ3nLnEzO8z0jEswa173lrLP4AilNi9I/EfcwPWEveE/dJeevb95g1pL338mn9bpw4f9HIp3U2WgfOUBipRRGFN/0P/ueZApQ2xRgMnvFHtI1eyomnTmfGFh42+n3G6CWysJDE6/wX19ylmZsYOg/oXAav3P3P8r0hVeP/7b+1fzD81mbMHxoZkcUqXJSmZ1GSitHjb4ubJDAy8FTqir+oLHzi/aUPALyo2h0RgeRWj0IDhJupzLCjQyS6r66PfipmcphFKtbqTJERoEr0Tb8tdUvGu0TULfqCxvnlDprk0jfTYBZoxngTXm5NPWv50WTTifZ+unBFVgDG8rosyrdNV4KhwjrVyp/AuJWM24uhanffOF16SvGKl7QQbLyGpJzz9Hrq3APu2+V0dJlH5eBdki/XazXmZCXaDibuax+5961Awn1hRPIvl8gaCeR+vIUFagvkG8hmdMAX0CD2CFNQlFpv5qnvp/g8xMuIN8kMeJMkqswwrZsBgZIJ+RZNz943HTMFIkor+IwofwgYKr9YZn9P8JA2+onjR99+efNI/IYNI/gENAqmJyYv08PFeQaPerkQm14vmY0IXJ/1d3PyIBaJllsvhLWY9RJVuR+QGPkZEqM7ZQXTd2IzY+Mkfs4pvz2hbIxIaH6d5JsUzTpOuGRJIh/vXjEgC2orVhtyJjDEXlBb124jBbFOj8NNw3ywjAnD89F3wRBcGy8ovVoNZ6KpYDc2jFI2LGe6h1CLoIpihm9aPd+Av4Lxun6zNeZoL952dBuwmXb6XHOvbBdUaciH21yDTciYClV+B+NiXfsdHyRcnBMbw7LT2hUPvS1VeVeqIgbfuYs0TDjUHMAqG5Rfof21dOrbPzQ49UtV9jKVoeThIg4f2/sutDdmHum2YhJoxsYxJiNYgufgmSvaD0eFAZdGbkhc+Nn4c2VecA0z13ZC7x3ydW8ETLoMmLQATFYCTBahEnDL6YklaKuIcFjImdjRGoFDNFAAL2npXE14SSu8ZBnxkuPjQDQkvGQJvGQJt0jintqIlxxJb+wBj6ReFGzSq4qTX2MMVlbZx2cP9YhHnVyjyTutdQPiY3yyVesl5MVuBnf6yHQBXEJIPXIqJ0nFqkvfshHGe8QEWuQTTrzLobwRpTDns++dFZ+0u0ueG/HPBA/B0IMgIUK9rNLKGJQ2xw1Hl5UmyM6IOlHNJgkGLodK7zBRGJBlootAHAnSGQeiylZhx/K1PEzVgFX4+601GoQuWWooiGlstEcllnvbqdViL0Ali9sCSjalJEY3DYWkYiAkYXpVMjaL8MZdKQ8q22EZ296rvYaatOxFNot21wRLyY6pUJNgp/yoeJ/hBgKMAymjCkp1TpPMDViR0Kq9JuqYLV4ifQ6Ck9U6zNeMv8QnF8U1YrM0O0t9FrdiR3UOqU78QB9RfAWBWl+FRondngde9nb3nmRwHoHpHj8C0/Pt8ZshMBnW7Eg8IBCWuxACs+wRmD29lhdYy/crmGyFTovXuQfnrE2D8zHbD85z/984OK+aH5yH8pvzM4M357tFYPf/vTofy6Nzz+DV+er/Nw7OD4jVIgH7ZhMivspMAfYIntFN4/UDW0aFsd47tBdBMdeQ9h67BSfuF5DQB8P6P2xCoDa/YKRVkW/IM5AeFIziJUpWPbrCdqmsmhLNz32v2FRxNUDieJMNVlKWU3psxRs3H7Ec1G7eVcRxCvewpOYRVpFWfhIHCOPQx90plH89ODADTFwG7BHKFsEw1h/xfTozambNL9lJRl4FdwooT7f6OSchfaxGP+zJe+8/c8wckakk89eOgXUCWftdU4fci66vefjO1WP5x9E7J050OdeAVOLb8GqtmsPBxXK8qnChudvIYgcSsMh6EwXv5nuEt1sUCHpqIAY7aQ6eighegDGkIad4+1VzYuaiQGQh7KxCDBgbj8RaWJnEp7KbNCtW2Vn0Qu2tP26sO1JuZAoTUaknsyk1YUJZlddDWvA+xQduA8+Wk6PTBs8YzhhCfxrDg9f4ED2xyC6Mrbs+bl+wbOAPljO1w7aOgl11J09Nq6tB9ghlODaTTcBeyEhwph2EU6q4AlaoAiKkcnSZQ1P7fLIQnJ4Y6o2rUsiKDnxt6tutWfy0VedeZa43VZk/A4V5KR1depwKM2XkTk+uP1M9+b9CC5TmZ7FhNObqyczjTUOJQmf4LYvVU6AScWRhMsgGlqRtChJ5VokAbGYELjgzUNXlDvMBcHaB0qLPSdB/acbiLZgPntFVFU2w8bpFf93ifNfl1yJOQWRjGPx4j7Eueu3xrEdTXJNQ0viQCQZ7qimmUEcec3cSIe9u/SJ38hUtApmeVpSTcQcUxm+LP271Muac/hN7JHbgLVvX20fhR7a3xV9/smW98zKvx99vXUq/73U3rekqSFQdxodo3bOtOwCLXhFsPONmBv3FqjcjzA00FVcdPH2YSbQP4cJ+9d4dRw6tHnvN3/34H5rDzBRY1H9tTEVYUBfhWiDC1Z87wrVsi5xLrGR8a47rKMmMOnbiNBIV7KI+mypUc++65lSk/J4/pBc9YQUWtVet4QQWEza0oD1amFNQrExiQzfNbBqUsov4432fSmr+Q6gOw5mccdxU2qhQ0atYavELWY9lWR934a17wliBr2N8mjcryPdG6XAvCmOoSi+MZ1loHGP49a5U+/vU1A3YPNPcylbcNbD2QQvhsftwQ7GZ+7FNcJgH4j4MiiQLGIN3AiyXZq15s0P+faR3MrhO868j50Dz807f/O4UoQOdybJkD/7sTTZ4Rv/gz/a2SQUpK9p91tgj/MeoZSzOl7eFaBgJdZhBBzKESjkouQqCWsb31DK+p5bxM9QyfkAt4wfUMr6jlvGilskkwjH7zvGGVCxIk3sbeoO8PdYafMkDHCDTVC6V84WWijBSNZq4eSz/r7iTzE2rTrfh4xJex9qmnjAVpwL0yniw/kdjxinBkdlaM3h3zOxGCqiaVqKvH8V9AOuUMLRKIQBARWDjHTX/TIhX5hCoEiFQgLoEP58wKrrP08JUdlFS/ErYRF4SrsCikWFkaVs2L7EiZBLLHo8QETbg2hPFTM9XUreGVggwhMDzb4Acqt9thoxSypTFDz9zOnsKI3QWmQygt5l6eOJkXLG006RgEyyXZmM6bRv68i7ZtWMybU4K+5lKmy6ljH7howKPcBKHQ6n0mPJzM822QCgKCOxzWn98eE8ST7UGXsWUSKLEjp3LoRIpEY9VqE0XBOyuEM3UuevD4X6u+kb86gwc5yRK6lUiGoBU8et0TeQVmeOpgBXDDSukFP392pgQG63SNP+HiFeJSOXmGXX9+3h7eY1gZHEVNlRnXp1Y3vuc+0BAKU5m6tOVfbAiVpz6nAoBr0DIzCdR/CkcjMGWQEX5iIruIRJWo92r1gT+8F370zLXFP1iBRz+OIV3aYGwM5cdKVeUw9+zxppB+ne05Ol33Z4Wp20JSN2QkIzMoQgAoCfzBuaGNnyL2z3ZzYKlMQZ7Wckka2TfkdjfNzXqmyKTqA+j61ZSo2RDioNw/QodZ2HWfaOZpcGIMHKmXC1qLdDp32+aTi5V0gdeVnEDRPgkg916u3QTyB2VAS+UDLZUiqeUswm5AiYVa+jVFtKp0JwhxpQkhy5K+VzMFJWeYKGt+HZgaLB8ZpgrmKdpdsoAinotFsqEK4xXkke5VJOA+J6smPKucOVnmkXZN/Uvge6mtn2JW9+y6IyzxhhvrCSP9vWxtPQoYvjV/fiQ2l/88BnEM31pnGJg7Gzv/ugZujvav3SddHXVtEDGjKfR+REr1sjt9vc68Svib6CI25/4CH+/q2AFo5ZwFn7zY020fLTV0rIOLL4IYwwZmHdxbzHuBWWite2dd4BXOBnXLSzpRiHdf2CIr8U3CenLwFmKmtJxJuMe5VZC4kOAMV4zfKpKGS8SP/yXzoE8yrmjwa8bcHUdgCvxBp4n7V5XCRURSIPLW5KSj3LosFdg0DhdQi29gEZjmxvQrC47sWPhGIvliQTqO6ukWlxjCLG6lBqhTOXC5c5ggIsUFiSbtMwplzDplUD9bp/2dsDqqzjSaPVtLxFqXURWcMwqz2OZYgWwEgIbEDNeNdrby2g57O1DDECJ61wpcgHX/I2mbgbN0crj6PyqeAc54ZmhFKTrqMOSOiGP9LmE7+s8Bfd3CYEl3XJ1wgBcRDO3SDs8d5awDILitxQi7GZtXqTN1wsf9mK8EgxC4PYkdd5L3THTr9AVc0lFCvqCFPQM+w/lUPYJJUwWZUxvvfLzzSet3OvlUHKalrgiCp/17bELohNXU8nJ1sPGk8OkwvHtGc+INjts905+thQ0XRzGj5r/Y/0o814Uh8V8g/PEclmh78TSZ/JP9JTA1mTjbcp0YrC5uflhT4NKMCn7LH69WAcPpYO3zhw8bnT0pEmHj5nBcZBfu1V3bXCRYzJTc+8mJaesYTLq7ZuvdA3+XJcr4ce96UovN40Ize8xQZnE1JP7zHRgOJVRkfXuZ9eMsqXm1h6YqW0IXzL5chG4YUZDA0xH37UvWRu0iGX7QnvsIXdLbO3hYr09du/PHL0qMScZRNDGNhXfT98wcbmsynBZTS01Cya2NyGIxnREw9XEDxoLysqcjLVxj6jD0dpTDR2spokQrpKruvrUxMXmz/5HEd9MeokVSNp3weRLd9gNW/+VmbVi98tgtDO1Nqo3zmRLXQXTtM3x+TJNP/74/M1N08R+mc1N01amaZtkMJmmc1i3TNNWzKSWpmkxLDM4B1HJq/Y4QyJ663RRv6WXujHsghGn6PP92agEqamUcOjFSsHMJkYG5VHUAkxWFcpgWdWhauKHZRwuaqVUKEiFQ8pbZRctyAgzsB1PrWzFdpgnpJfH3m+64CrLPLcFDEGKlZSUm4ITfApOcOcM2WCE8LnjNbYIoAt6HlisFgHdUsNsxJ/7HFdPlDjKUzeXMA+P5BpjrebDEHgMzL9lcAxDsJqifggitBl69d3pYOL0W6bpt+ynX7vOl5yfiO3iBlMYmfaBlWYeAg4P3c2xSHOp6Nc9kpIjjVF0VMvkBCsDUxV04V1GrVoUuT7iq05e+E8ahk4ks1OSIqLlbzavEINVHP4Is52aTsQpPp2m9GV92JLs4l11q+qx1EqZl9qpVduyXVqzwSw2YkDROJTkYjHZTy085p0SuRJXbjVrwsIC1AcWjYaGLJGs1L9grDni0spnGCgKxFgBq7rFJlrTbbfAXxyjfmBDP4Eu0g5/enV0AtZonuOCP3QIcFQa4QvUc3g9r18JRd8GDkHmo43PJLP8KJrlx1czRn+chU97cuquweNe3Xfn6r7D6M91KdbMfVvsYPwJHotqq6CL9ijnLLuP2QzigqRroENxc0xLSVwTgxvkZz9pdPiefPi4mTn+8nT8vnz83uHxKACSdR4H+OfZeR3CsWu6Y1+PPy/sj2FlU7sPYEnEDgI+85Jo2gfNWvN2Xu9HYsUuKURQ/njTtWTbn0hMtgAJcrd+78wKqGG2G3wQI6yHSOPV7r1Ji0ClPIcWqXvHsTS/hGVU8KF453znndXSy5Jqmn+0wfEaw6hJtTam0TyMEjcxg4zF/0bOOsre0GFUAG+UFDxNA70cOHQvfEKTfSgGAaJFWs1xOfkHNYPn4EWFM09FRc4a4AKS/5D2DnxTgy9A4iLtgYXhHJQ0dp4ir08u7LwVBbmY1hIx0UxcbA7voE8QPENWei9L/aCaUc50uV2otXtlDRDZPU9tDW9LRpdgxRR6z4kYqmKbX7PLme+jtQpGw3CnrmHEO+So1PY8FlrVUsootIFLObEhaR7LXEi+eRDjXGOs0JXO7j8+oKQWEDa8MlrwLuFXTTdEJpH6nSbHIcmdvDHdGPRTuQ440wYvGmY8UwWXd5wpFLT7vDAzlTTd2VCSXzpZEqs04fi42sL3QosRJLBbkJ1MPgSEsmX7Wtnb1/RaznJdp7XuQ4ZUqiBg/nZjRaWaXNrzqXliU6rQvFm09j9jNkngw2NKUdn+yAbeVS9K03kfl2aGOQvRoAle9CFJ4CHW3choyi+R44UiBNGDzvQRY4yw4fzWZphowwXuNdCz3/w3X6fUAReof0nzPRqa4+cZmuMRza9aD29Wi8eal7t6XskwUjNa2zHNPrBRk/gxM4x/p9UuMfuXwm7ga1AQddvEntNP2iftGWbrWbLDXD3dXEqxRNBJNKz5lLnLE4tGZqUUM3N/KcovXZiw00uZJ8i3wyMXpPNQJGh+3G3lbHTWTj257fHjV5FbTXyJv2hB6jDWMikJ/2bk4sHOo5YMCgnc/LdAPIhotN1JgcumbGqpoykaYA2GVwZ9QNbizsCmzKZ+0+LvwxbMhCBLh6pbIqB1bQ00vNG+bMvEX4PHolCVMs7q7DO0wHFO/yARXW71MMhDMoIaNJLIgIHVmw0uhXFSBiwSHi3INrJI8N8EIHnPgwYFytEfKsbPfZESVIKeSCFrNHdKrelmeoJUu9C3redKbPKLsi93kfCrJjNj2SMUxWLBaJWWDtn4i2Y1eHJdMC099qt6Mk6GaS/SqVynRB3LOlEuq1cLGLEA3JgaMkDSLxmwT8H1NGxutqbHm656K+pIZUc5d3kXkv5GzOUXcuHYTvJosAcYDqzxGOXpCEebpGuVna5VBivXjA3JuaMg4oSTskzn6uSfIeA3mfnYiTWCRuf9M79krI3pLRXJROs3wyJgX1TZLsBRsCnxlYMvc5cO7NaB3TgAeRbA0GL1qMwkHjXCof5YYE/Gg7ioCnFRlQKi6ARFIJSTrixROmW01TsXrGKh+jSIjYi8mvQB4evwR2yftALD/7PTGVPctHNY/u2zroMcln8+8o6C5AawZfLwY1EeNzTITd2ghbtwyWjOE0xrtIom6hMDW97x9lMo23Py1Dro55tfd7HOiDCdw8HSCjgdr0xSKfOkxbfw9KHDwYdYLjVMg28ZhZm4c/BOcVCoPqREo24d55NUeWUa50hk5xZ6rQHBrRgs4DEi+azMOLbjzNXsoYRVTDKeYg1yC5LP5J/ix8pnE6yiWDqY+XYUix1zjQkFhQlvUiI3X/8w+64QKgptrUG6xZw/lQpaa5MbyK5TDGlH2Ipgzoh7gzdH5pBUcw01y+w/05liFzG7TPFlptCNksfSz/mGnLyV6ZDjzYCFUmwo9fcbEu7ABoGJ/W1Fl661D13QJ1MGMe5cjynlumjP6GIQ+W6j1wV+eub0wUcurVSj6TCtyp5b4Den2eYOM7XnbF2BEyv6ev/7zGo8TK5iSZmzLpZtCoMSYIsO7VRpqfUpPaBJMY4sFb1Hrt1LlnUQVESk2M8RSsbIo4j0mgZFfBvqZr/mmUdtZoShTYp0iBstkSlxoKhhpHZJ9R+xLVKOdqlco+QqJaXikkuskOdvWKloQhwH+fCC7z0zVXNWuphEgJKiwqppfuycb0ff5XfAFuDjl5cd1XoecQYYAgCVp/0aTxLHqVM9ki1giUf9QeWpHfy6FoLLsOCuFLH/bUAqtreC1xba02jARO+TROd1LzhEPpyc09IC8mjvnMn5Xb8NsuosTJVuC2vEsri303cK6TsOgSvrmpB3s629KYqOjnUJkEucs6UxNev5VM3KKAd+Twk/f5IK0pL9tE9D71MmqB+HFs/zdXLDrH00/wxYYTlW1Fl62T+rhNvR9xSFnsl6yqTIaK7zjD6nxD0nG+/OcrCupjTf8EBK0d2+2QXrnzRmgTqrLFkK58fEANgEjYuyHAGTKpnTS+Qs4HfOnJUVVsEFfCmLwMCISlAsgk+3xaEXgCcPfpewCONj8Ml1VDPaX/RFun3ShQzAqUamBUXiaebvTv6JGaNs+/uiDDXMKYtVXrz/LtL8f+DdcUQi9Y9J2aZbcDaIZW2mytVrnChY1P7uu88U+p0QyrL52864T4M+fpNbaM41gRwD2fYfqMjZBDuFQNknWLfJ6qPRrdLoZhvjQpdLXetjIB5V9DHy2FumQUfq3+ZpsgBk2spMvmGCn01j6uWoHGQiY0pGUrfcQbmY3/7TY6fk7RJ643SoRTTq871gLSrjnWgSEnODEBilmNF9JowRQjNhQR0M+fYq2n3JoBl/ob54/KdWr8SI9gtwWY75plXyLUvkGh+ajHkSKuG0Dv9S1Bl/IDsG3hPb4+H7h/n9Zs7vSuGUnLIBSXGVYDkEy8RRYvpr1trfUYblHXDpxwtyd+qQv4Wv0/bnrSD2Ll6HTbBBnfixEzxxF07sklCH7tMtWQsQASuIwE9jijec4hMUKBQzk0eeM1vLmYmyXJyd14NdtTes5BlUCgbMaWph56AFTnvsP4+pTvNq3g2rozxZOnGvqZjn9K3EcszBxXBa/17KVhgH5SQyKTGiOFvgckupVaQVCg+X8/xNyZTMsPY8m40FfOILTyZYQaBIhFulc+KFWbnWCy67kEyfkiIT69CPmGGqd5iieXUmnIKdZiy0GpPDLaVJjwgAJVS9EehAoZNy8nfKKvj4xolamom1+FUqNrXCCZAVb5z65rghMjrnkxS2xNf6HMVwOrSlJkn7IY4obS57KWeTLG+vSi4j+QynkDV6LS9TTn2bUiULX7EUg9wsq09KtjPx/aqlIJUiC88oUWpODD9lNLrcVtbbPSRH2kNbdglzYn01KsYntv+AjyJYbLv5L6auTxljhuMMHw/1P6ZifDKXwiHhbbCismelqDjYtmoZ53v5SldGEqnmVRbDneUM3AELKj42qfqK4NQQew1tTYyNHcAVNLT/O3b0jn/ejt6TBQ2fn9w4TwI0do3luvatZ5B6dvombnaq8rx+E0paTbhoewKzr4LtPyEsKYaKX6wapohtuZCZrKK/Pk2tYcPU+kpDeKHNUq3dxxVCBJ+I6FUK4ZT51DL9C2vgruUXUekOza+qnS0y25TOfBtzz+XUZ775qGflHCDUfIjLlPzOmks7JiPFf5GaZWDyf0rxbK3swdKKwKhVGRqcYlkNI08b7W2Xf7zg3pXaa6ZekamKhN2rvUxL+vxl2QrwZ/ddwWrKhoiL7V3HrwFMoKDqx4oBf668dgXLrOnsBxrpRp7XBoMOSdyvFs3rTfz/xHThtyTrDLmQ6UA5gcdCsoLMnhA2nsCkqThHlVUIf8HuZxQoNCzMosD9mp2S3bs57jO1QJn5Nxy5wkwoyZUXbFyy9yfmP8ZpPU9kufEAu/sBiAIJxogaKFjDN6Ud2yOxxDCH4p7HYFrkM4pUtf6+2R7e+0/u4Z4NHdyj/nE73709s71T9a5zL8mfEmcg2m/MYcwJMMuUK6t8KZM9xgYWuMN4qbrjPrh03MfjzbfQioM7zWYe1rfB36VTaMrBZbrzTDyPlh3xNL7JGHcU80rrNQguw9Id4ep8LeZh7FHgzBiCDq4uwKmmzwxXd1mYCSZtneDqFCcEVzcZrt5jTw02A524NfJTPcABHIrUlSZr2Gog7jliOLm2Ucb2wEE8FcyzNhSIXCj6yIWij1woZiIXikHkQjGIXCi6yIUiJcV1FT9Nfk9/bruvZNbdazmRY9OBAFNeitYk0n7hk8UWY2+FzDPm9C7vH0+dYeeNtL3yRGhliTvNbSQ08x3MIGXs69EFo4HH9mV66rLZpAgLC7keZh6oVuNQUroOZXb9O8CcYUNdR3CPHJmzFW6IZwitZ5Uyx4hJpLwaxMR0O/fVr5MYMuoZ6eoH08N9yAxIIjEi98XcrfFP4n+zdBeQzucBbAvE0nT59wq+NHRq87ypZzvNX5AQctl2DQbfN2nYpJkmbV9dUzWe3dVUAA1fw3k6SzFQ9hyPwc6zWuZu6oy+r2KT9GKTVDfVWvB9ewbtzfVyU3LJl8uG2KWmlM0ixU07BFjJ6ECyPh7FuWd1C3IpaUZQ0KPs4HopYmDnSGa71Y+/9Asjz54JDiz6UL+x+BI/ntNXG+XoTiLFMWPcRjRglSdY2/5lIQ8+ORa4axMibBvxYJRXXXv72yKufEuwuPMtay17x7Sr0QDJOGHT8UGKQtcgQFgizetSD0IHvBdrUCHWIJsDJEQWVIgsSKWgCLKZBSflzRScGUmCXmGCTWJeEkkCydf7yG5x98j82m5jGlsz4O4xM9w9JwwhpZJiTgc7i9Qy7Yv3J7MFJ9zxWiR+n0aJEIEagJ4o0i9WSRKZUV+X9NrJodyRyRVydMDoN74RHbxqhUuasHycLPQyDOmhMe38okN5kBt8pyhiZI9sfgYN3m+H+U5o6GK6VR+PJHWTp+aAbq7RfMqDgu08a1Cwk2JLKkjuzOY1Pu7sXmt+1kdZahgeHwp7ZLXoEA2UeWkpJgo7rxe+h20332t6uVZWA9lXlNlM9hWqqvIIFom4JGgvQJAsEnFJo72GQSC1oGG79Xkal/0Skp47CQUooPK2Kd/qaGOylMuDTxhIWlOkJAeuc7bzaBJvkR5VR/ZkEzGW0oqzKu/2OfTvH1zuiurg6rvRqz7JTTkjoow2iiijWRFlvFFEGUNEKeM4SETBbjO1OrMXTWyqb1ha5cwyLyPU5mjovHNj6T+oFxUfiRh4QFUWLYJnUn9bZ7/SmCrVlEaBnC2jfdXxCMzZ0rzKTGKtJZspgdpi7ihTMc8soFqkJBGRKMrux7Ob/SdGfGVFQ4awLRXQ+ePxeDSmn50Gs6ciV8xo+HvZIqYxYfrjQV8j5YvJNS6X1JSO4yYdn66Eo16T9Mm9+hJIwq3R40/5f1zK/yNNyKDIzxRZFJUzRQ5Fpi/iCYCqBrX2sTECryNyof2UObAWWDOafvICNXqm4Wr2TFPUr1EsQHvMpPVG3sT1dvQtUxjDv6hgHP1GggM6I4L8A6Rpi+kvzCZ1vxV115h4KQh5JmEw9kp5TKPRWahv7QmnRpfGUv0dM2tT6yZWmcIL0g4swrXl5uC6Zgati6sIrTtLGr68GVqXx0Aa7mZJw7/bWD/0VmUsim2uSKg+vWhLFLqICoChjELcMH1qc4+TIVWI1Fni7nGKfQXgIOVxSCH5ffhKMgzmfn0ndGw/sGtbLh3mW0PxrRESyskheoNP0f38TheI5+AGo5jM4261PhmBE0X2XH/sHZhq9pw4jLaOX7NyKIXvRgHcrT79xJR+7ihxhxFiWYrVZ52883D8c+jn628xrue3axmQaLBPoQViIeTq4OKfW5aL7O/T53vwOegQwcnLBZBwkkF011ektTVJaphXqIJoSfyvmJpShvWpRnvW4aPcFvK/UB1v7mfzu/TiX6JMWcKKpe+AG/nW2F+vQ83vm85H2MtSWgRtEvKjqGBsP2tLxoR8xonlcmV3Nxu8jKUy1ZTKo1m2VtmFRkysdVP8HmMixPhJ49nGzfNWDra327Vnms9jCv7PW6MkgWhE8rukKfs785qWQZ/rgUZeSq/MFp5Yfydy4Hn57fEud5hKGqIID/WcNQITmvk+MT1jsFGHq5mAnaraedzlX5/rju26k1Kjd92x6o5i3iZurjsEg4lBgP5V1z8Lev1Qx/bdSVXlOcvg2fp495SkF6JVu69PB477SLHTdPc/Zgg/JcDC9wymgkcYpf0QaQZzJ/IZP6O4mByAFzMtInqrB9QFZ8i6qEw+o06HTrcqI4eL7tg1eF/jaXgQtIqD51scMhhs7ZHFNZW1RXpCDb45nlwmPfGcqPwR89rUL1ZMgjnFF7NdIossKTc+8Df8vlbdV50+PDWr97qj8L+AY+NQLH3V0aPY+KPTIm6Di8ePHI5wGRR+pLgdk0MgQuoESw+RM2P12G/96q9EogwMw3+aZd4fQC473h9GFiuEpuDgpvmDzChg6aS/A58xv/JJ2cX9lFvxDjx49syxR0A+EdkEKTbYwKc7/D726+vgvLs0/DrUuMdJiGhZT58LhAr5UpBjTm88v3P80EeOSjNvaBlcjffvGDqB95fIZQVz3gYLDxw0/LnjxojjCa75Y0uGHRO45OQiknOiyHZFerkluBacOumjmTr0XtrbLStcNLFTHzZmaBiRwxwBQYXYC4aADBhVFLnKeinTe3V13Db/lfOlDO5cDZ/MpbDo0giJFSQLRWnpOjGzvCcOksxfZZpXe62nlo1MS8hG6KQy2gtOrueFs4Yc5rCXD42EtBAOzYPMUlrlftzO5zCTo2n+E2GOsM5rP4tgNSmdE+NUCGM1grFa+Y3zlW12MajZ3tNQ3xJ7wNZnG3ZsmC26vkU+zK5F3wZcUDm8TCjIXCbFtkvULJeawLQ8Bo/4HeCcAmIZuDgbMWqrcX2fOqkLh6c+JqmJWg80jIx4G9/Ziwhx9K5ZOQ7v8urFd56QndM8u0j/+6ZkPl01J0MRc7e2z7rl9Ek8yYE1NaL36m/FgmCk1DHpigQ83249EJc7fIW3HWzfegeVBxFNpZy3SC5uQKjtSvqF8vNnQzWTbk4FQKcUFSXiZxYzrtIj1sebh0/hXkq/3Dp7VAArn+BWoDUHZJFgx0TVgKHEn+KcjGjTkaLaRsOotnpKZec6/Lkexo/6jsfr/Equr8fngHND5+YF/VqHOllt70xs6b6pplqgUQwdl3Q0C2Uw5ByWVoswBwER4nWxjKUU0PKFYhYnNQt/gzQMk5StX2yAoxKkNQc1uBnZQJ+2JQrHz0gGjJLHs4cv26UPXcAzvOXYUlTMTi2/Hj//MljOul9j7IaFxuCbw+av8I4/j7derynA4kD8tpjVz/Zx7bOJOzp0GP99qwy5m0o5s/fCjmcxhT9q3cbEp2Sxnk/sXGQmGJmhNHOn3ig+AILxF/jttw+860yhzz8ZuyJ6T8avrXBYc7On41YgcAkObuxti3u7h0QLAC3EMAlAKowgFa0TVbGR+HBRNlx9rIgM7s1ry77kkcgOwZJvMWUHr0gp0Ok6HYkcw2eSHdawM7Oybb7P1znMphdAdWZNk1AXCZ2GKiNSbs8wbOGtRnr3AJlFKFd5zjevpK7VPS3CIMNIOZ6yOYdgOYCBvN42npfcHfqToRz1TWZ0BLecVCm8+Hl3dGTK/OnRnoj9CqZ87C8cOQQj4wkmkyBpMpNJjMLCESQgvQ7xvgFWyOOHIF/5I3grjhBKXd9sTLKM2G5Bi0MWzZL8OuxFpqg3RrZMbWKNtgw1aX1a7jCqcaW3Ao/DuAn+/AMpnDsoAOZEegPPdLQLBWgkrELov8w+V2mjjfLPilnhGm1Y+RnFDZphbiBuStwJnTjz1c2NeAAs5d803ippzhhQkNMdcLz3pqQZK0V1S5brIuFMihU1ze1uju9/yczVL85Xv9OfvHJs1OvZ8Tk1aWgH8+BSR+2H2xOMNX7xhYLhEyxHM5E0zVCmpGBBxvwuaokzz38cuuF4UagirnWTIkF5mJcbq+rpOB2sJfm0gJpES8ZttAbTBvJzD58pWquTlmEGKYZBy8fSM96dZDZJGFkVEvzKwTAvzvN2nEjQOYMExs+37x1ynyteShH1nUWZgfGEHjIsnvnpRSRa1N/cZ+DIfDslHWWGU4ntppKiA5phDJp3el5mGGUTVK+WRFHkiUNpzlOMIVZqyCjD+ObzLFTbZxeqfIYXfgQfAIyQiT42GMYlee0tIWerwPzM496abs26yxjbu0ja7/rj+IhWIj36JIv6KWFC8m1g9DnDP1lSoNFK4DX0fHWFhoN8NDv0gqOivlXvKDEGkSfcnoeiuvBQVNFJd6GxoEOwi/EyCiXiu8Ilp71Hbr7hSNw2gz9l3rC+QwKVxGbb/mpREKX0jLmiC3yUZChDslWM7kkKSYoY68MYN772MhXwNabt7x+S1W8bBXBdMi8UjlAwJgsIySJg8TyczFiC0rgUOiRVZ6AZ1L18EfoeDGE/QvMUetgswFujh23Tw9YNbP6d6Yab7oarXubsoctBH966cSn0ipMY6U9C8XS765Cw5ZQeMRdTDtx7Y7uXsdOMxqerjgTHwCZPKdBGB7adxzDi6Ryuj8xinDjczUsZOzg72Ao0Ft0zBP6eGoN2NH4LPW5J83kGEKfYwDTYonjTYL8wjjVV8+LKpOCJXsFKWeHtirimY1gQdx3pE1gqNCEyvWGZ8S0Q1il1o65VH5p9oCjE5/jZugmbnys+hFN6ktvzkywQ63UjoxDxU19ZomjmCEV/CW9yhsu5an5Pj5O6dzGn8brkV9fbeJ9SJOFzwud4iT7F5rTbmvzcrKua02TKzalVFFqpYzSYdkk8Op5o3MzbfP0fMNJiOOXkmFLl+2B6f5LZ4E8yGbOPM+LoKU6JE2cOFSvZxwFB1E1QNzr3W5EWBmoQk1KmP4mP5vKea7BsvSTMWpOcAJ3N37rUUizuwC1WkUd6tPWtdBac25jnoJ10xjwGJAJ20oVS2jDCZmDBu4+vw4VMePU3ciyhQTdT09qIzA1irS+EBcJLk8JRTfPbLmuzcJ/OyYFGcmAXcqxEMlF5MvBhORnyD3huomcUdjG5te2ciaJsixmaWDekiZVyEF9riDEvMLZzHjhO6mSnoc1nOb34/qmFTNApACs7CRw2TkGrYjZPoVPSzG7sxmZ3MPEPbgpTGOGFz6csDwUn/klHGhxpeCQTidzFUeQvbIEeXC1Sje1EJ14r3fbW3swth83fFpu50ndICQx4G/mFz8eriy02xavPuu45PzSMUa8P8qLyV3NMxCEtRFKfMTyYjZ4RQtOpzw2vFs+dk2/x+FgnHsQl/7Mxus/No8sLhKAnos8LxLRrFkMMPAdpLt5mW+JpqeOk4Y7wsShPSfHFrmo+Hl1Bq3pyU3rI8VCmdJMXK9mAtfX6DQ7zYmUKkxRsWaRN/Um2w1fyg74+iPvrckZNiT2XDul6Xg0fP7fWcY/8FVqOunyoPJuszjiAfdua7nuATAoFgDBAzBzfUAwiD9Io6oHx5esfnNxYHIMbWGlXqnTJBWIE1vLLOXX9APeMX5WYE6Q4KLUfm29S89s2NB/Q/DBYrmNNqOub0qX2tidwIRhZ0J/mLB5x827HKCp9AHsu+AHQxDD3AVzCD+AMX8d/T46JpxQ7p3IVDWY/3Z6s2f1dJ3vMBWAutrViJ2IgT/21neHOi5ZK7iLxLSoePbE1uxtZCkY8COiZfJFIEIXm6HuwmFpzuPi/zzZxWXHmjfDJBG9percwvZvOJmhoejc0vfNHNv0Ved41vApvwu4b2puXbW9m7gPydZKa2Dixa0I/Z/T+9SJlST4Hx5UohSdH5pOU1bqEiUfwhVDevGxQ/almFP2IKUO+SBwGYI+1c0xx95k8xV2Y8GMJIkcAEHGzqY1qC96lF3WXsulSaL/T1R+Hn/jliiXd9ErJVbw+KwVqUaJUHeM2ZRjZQokQm21BMUUS8Z8kZUaJCYRo66X3X2TAFKCWp0wW+r75QirE9n8WFaLTGL6J8yclDs5yEzvLs8Pu6nuYEyC5KgwXLCwMc0DkWmZPii/H5Uc7+81faLq83abP2x1SamoFLRla6adFzpE9lxI7p/nOGb/DJvmuGdtUF/JINveXed9j/9bMCMOv7IJMLJSV5xhkQiFZWRQtF2Zl0TQ4eHkLRCLFouaX9TOZtKBS8x6WVLtK2Bio5FbxNFJIpa0L2G+y4e0/atjdUIdot4HBBYY131vLfXCUTyvsxauICwAJRQHKE3+hTICJ8036t2picG/IUobE88xBxXuQfCjzmmpo+AztLJrPI3WeaWkmw8cljxAQz/ULrKX/K/7I8fUOix2cNPiD6P0L+3u8/D1+xt/zjRcQxihuzc5Un67w1a9DSX1MWUds0gdm/YLJ6ZdG2GuvgsVp1mWY42Vj8xJ10N6sZ0bpk/lgZ5yucmQES/u4y/ZxuazliungrVW9L4n6KfTQAizrWq1vYKNeCWaN1AWtsCr/Ym3/Cj7a5iVJoL/a2CNCH5urtcavpkfpwMzncSUwjehDEPvyFHVsqgX2Pjxk1Km/qnOFhUzmo8V/hzD/WsmQ/zmzRoV5HO02jgODas3aWpoIILKW9f/C2x3iQKveLCwhYF0yoQjSEtx7VkGH84Pz76xAlyccXCftG+zju0nX7GXsTuag3PEWB3h7RImn76lKFSmmqCL/G1QMBtaRAfH7KfIGuIIP34Ahxd4V7OFe5IZ6vsmxG6jLN5+gzP3zUfwOEOlXohBeX2UMhblmXpjDovZG/7h11q/rxqG6gAaiabdn4dp2gfrbwMJV/7skS83irGzGWdlhsnlhpKy0hO4TcWszUlVwKcXyv+1mkfSuSHcX74UMa5I+tPS55g2uTmEo/QsyL3PQBZocv0MAeeevXTbnHFKThlSz4mVaXPY1v+Jkc05SeHrv1P487mzWBarxUOsS02VGgTQzBx+71hgyEyWNULmkDZm2PgmfBiRxfeDNd4CCE7yWmMvFoxNrb7Q0Pr5H97LP4NFxEM7LLcx3is/JyvCIeVMQEpMIfWcdzbXmvetjwzJkV5qeuXiIPSLuDGEQQ0CeOBXU45l4T/W4/mq9ar0WOIwceMife8LjtENdL2ns+ig+LPmiO1jv1xdo/mOS6toi05MHsw4thsPp9w35a4vEX1vAuqp74Mx/HbE64GgzzZ+SjlGBrn20W/Pykqw6eqZdmNufKVR16zCoLc65zMz2PDbKRmaRDlYTTEqCnFPqOt2HkiAL+zDzZvGGpere7/D0bzyXRvpCDfXXT4dzvD6Pob55Lfqmj1F96iYBGUBvRPaBbex1Xk5Zbyg9zvbuas7fAUmnE1MvySCAqTl9Am/E6ak/eZzwMn9S3gwbC09OzGoCkZuekmqT1thIbEytxtZI9n6C5npe4sTExtbMxtb+/xf4Ipk6/9P+GlcL8sZlxj9lJaFUF9MSsEdPt78IBP/z/dH2pTFHRfsFzW/gag+6stWX92+yFLpJdExvR9gxNWkyxcO8tX3SWnvzgWmxTnRyu7DGRanRQj1q3x41rOb7y3p13hvQK3f0ApxeJTWZOc64aMy4w6KmOFcTlZpYenxNYMUxnZySBetzLX+Gh6K6srXevJKGCgZArsEzXPw/MuDibzZy8X/UdVz8Hf/OlYOPBPFwzSs9kxyYaOP1eTjH7a/freF8Pi84r7A+zoU9c240j3HpCHhmXyWUoOgDOkrqgkYR16eVl/GPX5sy0rsU7YPU8vUsEit280Jtrp2/zefPNXnhbq59Bt10R+Hb47DT1ti8zvNBynonFJZN6Ihf8PMJBGs+/WA79eXax2k7xo7fvE5vNK6/ktaGc6J5tSzOonn90W7OsBm5m5G5/9q47JXqIInBYFPyukIizmL45YTyoVzHBVyULeyMBEB+rTFDs50z9RABNsG5qGM4ISbfkgUbPMh/Vl/xt6//++/58fd932uOHll98t31czRHdihRTYUpqpCdnjfTzZryMKFt1ScTiHr4gbK+6hwq69Ks+yAqIFg1N1VNhZ/ILW/HoKPl5863TNFt2DQNc7F007aTE+Wc3dyxoa3vdYSqbd7NHZu1tHdDSx8W09nmLRHYtbr5Et3rdJWWaAJR5pW4L09NNHnxWErGeLbLVy22YdaJu5pbTZ49983LuJb9sBOjhCnd2yGTc/7I5bS8rpv7d03NgKKDZvahy2p4tOOrSRVUPXTGqH38zPX1qm+Xi6zG5Gzwipxs4l5v9xGfdk1XaoHRan3zQKn9vW2FfTacXCVq3HKTZ+F+FhG9ces3jPhX0NOCxs8nO9FkLCf4vNbdBvXlK9LIyVHCuOc0t0q2p+Hi+Vvr5h99QbrxrXX7i6eilPEsBhY/a3h6tcnpb7Cbnc+u0Df2g2Xulu/2q8G+H+zvHdRfGpQ32n+6nhnRqOuZH2qYOgQaZ/KsyKTbfNCpBduaQWtNt79dLS8V1MV4ef14pNCR1U4HsZ0OwldD6wqWnnM5QdlLuZzU3pmuca5ZgxvdPTNI/b5tbXfC/XbQz2NmUGvv4MB9OtBdsOkvOPzxi8OunC0Go7FnOOaq9Exj+gzQKddyjpJtHrahhIHm9iQF4ddSl1f5/Oe+/fzn7mfMT3t7NTE9tdkGXrPE9G/rgZ3kHVCmWLVqftbJNnTpRqtkc2eZMimSVthGX+2/6vPvdQCr+fPueVznPWtOzpOT+PEah55iHAMHNUnTRJSsKQbWlNZI6Z0wKXi82vwb2ok97yMo9NyvZwKF7ptFkYULocNiHXIaZRTY+TvwTn6Jm3WAS/NX9LPmvDN0lufuXKbGLygsKiJ3JWOAlI9mNu3vBTr5U1xRN+kkl9Pzn//hC5/fnu/8Xs6Yb6ATMvZyRj4vNFoxAoc2QKAvL86nI3KSGrqW9VTmGRT2d+t5oqS0wyzpafnNbK0m2CETaT0r6tXPUVtqRA24zuaniwjG1jWjVmaNT5fiybtkwCFFqdoIDgYcl8aAksVxI9sx34Yv7+xgbTIsGcwpprVXr2hC0SL7Prc1WXbf7UmX2LzW1/WeCz+HRG6oh8FnsIeilHikiwSANqIu4adNHafLvNFeRpjvtMhmpLS+NYzIkIVAr/VeVFFuMfVGWLOLXBcE4wgF2Jr8HLQvXOSL+rJPT6l+s09KNc0//0oTnM5/dooGZxK5zZWiayDy1PuKWXpfv77FwwJp6l5xyi8OB99Hzg7X79X/P14az+S+xzGfXqLB7875ncdxzv38ajQrqYbUuUdtb15c2mhe1MGl7mD9NGP7FKftO/8kLsefD/ONkX0ghRuY5sEuD6h6mQla5THMURozUvj2rrzzsyw1ryvzfoP9pwETt3Poa3v40diFnbxq3PaYXv0q6gVKE82pUnuXYO9fzoRiyt8mTP2SoMY/0lERfFmsOp9KgOI0L8JdXH3rMA3kha9wv81X+CLKxvywMG2yavxmeina5xXhKWiUE6nfiXfefaFJgodvdgd/9ptb8+hFIlfe6bpx3zEEd11Ihege1hwizLd2Hr0zfxLFnq/sTprnrWlSyMYXp5vBCDnMZelmXPM1weVbcbqVL9k4mhzCn1GScfzhXhdj+hT2h7niaQXb7NO9keayL501NvINnP0IHtFNd+Zi9X2WBKL5sp6pEX+6bDxPNXZ+RPtU3NWGlJL1JYVsPuJM2IM/XVZ7Wcv6rPa11Jcmgcaaj+iLCvwd+Lt7E7ucxM33mEGwowKn0pt4zmH+lBkOs2p+fqxJAEKhz7BAQFETikHcXn2xlmf0RR2b7aj6ruNp/u3osASUhQiU012yt2KqhT9OePKkS++cu8N/N7xB9XjX4B093gHkmrvSF+C78d95XqlCBao0+yXxU5v5mL6Ql6QBlA8t2WGbgR02BjfV0wx81HK71t2u5KTmO1z95IINCE5MhMpPYrTwd6KqurWun2wtrYiTjRP+q/zshF/viPv9amr6W2t+wdbbN07fPolfK8Wm6Bl2OMUnP/Kswe43rdQX4dUJg1enfpIx3xyKLzDNwsQ0fwl8u8Fc0JcvblK+vEn5lk3KL5ot/xxrvlkGk+aLJhZHNAs5nsHyL1Z5odmpL79kk/KnbFL+JV25rpwgKGfOxrWr7B9Wf+TtOFIPj2xJJpQ0+k9KnW926aYsb8r25f9ytvyJ8691vU1leuK8jitQcc6H/VlstDGTAk3G6rFJUzcFRlWKbxzdrtrKbLUnpuEPBv/Fla3ZgVPNwKL8bSiYNZDlGupxrHERm2m+cYqmsEDmkqv7kieo5CfNXNHr+iJeq33PG85oejtlVPCBe96aC2hBYHdtU/CHet+M62UR5bViqVuQMvKFrKShbE65wY9fMfViaqvx/e6o36363brf3drvNv3uE/rdJ/a72/rdz+53t/e7T+53P7ff/bx+9+J+d9rvfn6/+wXcZaTjgbrieDQ27yzlnc/KO0/KO5+Td0LemeSdnUyQ7YvWcEcYWUbVpDAETvci2S9DSm0Iwh7ulSTYF0W7qBFJapslMlG4l2udlvxNs3HoqJ5CHsAL7Y9mPgym9GneJhaMLr0AK8dO1N3U7IfB6Il+43qCiWcZq9jc98+kopT0oVO4mZRocyYZampeBqNsxlCeedWMlVDTt2MYNbDjiSr1VLNIqaL4JauIcS+LxnOKeap91s72VxU3qdgl0OlGY64xG5lEshWVxqSHZ4avv1nd0AVPf/v5T/+SYvN0Aefo7FPik2+rLmfI/8aqVe65stvwHD6XmcnlA7vJpszMzNzmKLaSceOxp5a82dzX6AtN4V3K71DZTpY6xZsPc+IR+2/JK83vDP0XHoFM/H6piP/hN1deym18P3rk73fmYGYdMGP0eTkPyZu8gLhMLXrOa+u7xD7wbJG5eQFeiAZPdIgxdexxjVG4sQUu9JluwC/RcAizFvxmNt8wUsy0WfKUui5ERtMwdx55HeLKBb1CY8OpxjKG1JEOBlskgiW2sPksfil47AJZtsHfqg5V/9iBKhEoFq+ql31xg0oHl1p5vaL6lz+mMqWE9h7ackhBxCz9dOY1gViBJzGDJlP7K9iPHpvj0nr1SYXeqDv9NVn1T95V6wa9Ime19Uv1oL/yoB89RQyRVd5n9aP655UlFRKrsFAFV8qrKv6EGPyvhQdsvzuL+8AKlEAdqwrEzceU5cyynqxB1d9Wdwr0qr95d9j7HsxdGQtctw/UlnXlsB+9wY2lU6NeRdJAW2/zxKofTdcNCCtGe4zmzP3COhTLwzrPgRKzHJYRWtUIc6o4qP5xYUv2MEkehCz3fD6b3eYKeKRKohQ76E19HVWJi7B/tKSKQ59j6p/OGmfJU2ij6/m9v1Ei6J+r264Z5mxruQo9mt+3lSWv9/81IAXkbZRry42SlCylUom7M3r7Ls7Kk+QvKVjQknCXRfHJykRv/ie11+cRNEpwSCJ7jPFsNyInAq+YgDV2hhWqshk5Ksb40XwuIl1PTsgGWpDSz/T+av73YeFWcEsxjp7N77XUCoTFX/+qqhWvJED0HC3SQV5X7rvUN+xncyiia6Py0GbIPcQY1iXWXyeMm9HjZycllkvhp06yxeAWcA4qIgg4PHrcskqEpPIdo/+9rA4RJxT1pF45kxzgZhzpnxiU2hYusQgh6mbC4NxFxgoHbYD3eJIZk5iI9eQDH/nw0Yc+OP0gThfw3g+8/+hD733/fDEHPX2/+dBHPvRB8yF8P7zvwx88mjg7j+J8cuY5H/Sk4FEcRWCkiSDTzAU3f3g0nn5o/N4iGmE9FLQOxHsMhUIUjBqIaCbUCiBCeEv2xUTQFbyWhzYg+6RMXwO1hV4IA4Il+y5yttUrm/Cm/MUZVCxXGLhhVWflR5iDucLR+uUgq1wpbwUXYlNj3JA8Xk+CF/h9mHGTc5r2gzlxHESk1PYQp14Z+8xtHnakg6fU/ssgHMbB4xLsdYPxXLG01ts3Z+HEGpRy+ch4WuStXzhhT0LiLvFsnhaLYV8uhFXqBn1B4iD+gh+Ov6TcMLOL4Veo/xWXEIfpGi7RUzskN5eQW4irId4a3GowX3P7tp983ebqrFjcV5ZKnQ1CYvEYL+4HWegR28B4/spk7oysDqfjo/H7i2R+HTzXDiJd5Ggg/K9TKmvtpUCStzoYlGyxnmHuhjaqQdJ96EA7WOJez3M/Nc9x0gYzdJRC3k+26OBcLS6aHKOeGZTWopjf2621v2AjrGcS5P4Mbo1dTGyM9hKpdHNDebOyfo+RUCcHsIihnVnGOPNIjGfmJwY7mhjXFiUppfeOp7WWdrT9RCI5XCy9vU2ObecsGhUSH6hzHT7JgvJYVKeB0YtlDBhqpXcSz0LtWUujCqzaQKz6F9RZs6HAG6WbYDVSbaVfGqsfNcGJ1zoshORMbcj7F6vZgzOXGrri8HsfVYlQQRlxhSO+COMxUp0IRGWerDN19ABV2jIxcXiYnRySfRNLHx7BEu4M/4voH5GQoqGD4vexGpGyXonF0UtZtep4RFO0HALxboSq+21ho8rdVBrybYNvuYQgZuSlDRGzf+KYNKeI2VvOO0HvQK0bK7qWVPIrH9ZeNSjib7twVOKnBirRH+N2wviZAOCMhhJ/Rb1KRuwQmLKX4FExnrBAhmUgZsEUK6biYVMHtjrB7AB1doWj/pW6xbN516vOgcaC1Ns/ps4PUDqxoiZUQ+AYI5rRu3XoNrUWyh3yUUUhRTFQ3naT3J3+/l11OqqVbkYZJLYeckpdFr5yd9T3V+viuQfADxRJeu8mzjuWBNK7EkvJszmqj38i61aGqDxPa+hmEVtB8LzO8xd0LqhceXvfy2fqK1flg+joTzefHD0pv2N5njv3fiTPp+WhDjwdg0tIZeDT6FxZZaTyieuQPLfWt3BCqZVxqkp/f9Ph9htPQd3hMTqqN9QPMZIgwZYdOutX+fk+tnIYjMlbLgZ+IAsWI9vPCngCmoG/jkDy841AvB1QveRCWSRC+lKEliJKihNTaYgoR/SZohAWC0K2RpfiyvF/dvdFrLilBViXIpJBB5tvUG2hy5/nLwu3LExVyVfv96PtyAeDoufcHPQKmGUXjEZxqFeCJD9Gamy5Bb6biFXZm1RIyTNWayA1D7nA0ETUKZKkpkq0+/4S5rnLVAYZdTZcS6teOg6heEqeYIE5y4GsX+a8juLqH0zdAwwmVxfG8fN/7h3Pi7Vt27a9G3yobZtBbduO1ag2Yzdq49rWmXWSXy7O2J7mnwpmtYtulBvtxtiKX/1fO9WT4KWxrnKFq5v0sHy2P225tuvhostc6uQ6zqxrlevthrsJbqZb6ta4He4Id5q73F3trnO3uNtcMLPERffQrK496p5y37z6sq146gUf1i14aJz7tN21DZ7ehtlMTy9rdW27p4Nd4j728mZPH8j3Dfb4wybABDfRTbIVfzYdfbHES5Pd0cP3LZbnNRPvPN/G+srnC+PxzaXXfavsOcf7Nu4Mn/w+R473mXXOvquPzQbDF4TjzzntYm+12Rge79fEjjv5uGbNN7vWV6X1Znar9k1AO8symwIIwfpqep8ux2dKJeIohg76b7WwKOgfKQgkk8KiYmJ/hs8DYh4JWakhLAQUcwpKDURaQFSUQmCoAlVTTlCkt/qmsBBEzMlCqaEsAmoKxhOYByEJxExV01UkCPvLg7VAh/oyhPVEFCBnB8rq/BhUVNkGDQJgXpsEJRWjC06IpEgaoBi6sYWU0sGCxcFhiIZquchyVBVMCXC+RnJBiCpIwycSCyEDUJ6WYvpU1b3j9DKGsUWt4VHpfFCAZH4u3RdokUVSgt5Zbrw5wsLNHDXc0pNlkXK4tssIRAYo4V4N7NlibD6ggslhOoqSGM2q1FPV5ExjFgQpEUxUzteIiGHdbtdkfMbdiQWUxPEh8rQsrkhMW9K11Yx4KXM7E5DKMCNKGUvC6IR8KbVmF5BHcWRQTBEPE/I+WiD2z4l2FpJVKAVBiAHa2pPL037sOFAv9AWKqaeDmijoFED58YAiiRXoJ8oYuS1KkeHl+FTN3EsVprbQOxDg/YwUdvZVhtAlaQCRwXoFwFRpdpKEfhhpx+oQLFmUGcviDiqZbKr6WRLSPFc2NN4VbF6cmdOmb0LHMnooQyTH8VhmLIkW/9YPiEwJlp2e2VH+jf7/Tp069f//EnOViFcEcZid57i7RWg/l9e4ABwBd/db4ZA4A+7uUJBIZBb3+v/a7rh8kqbV3sqjDesOtMQaj4/uO35o44FVqzesrDTbuHLD2mrvG76IJAAgEDAIKBg4BCQCIhIyCioaOgYmASERMQkpGTkFJQMjEzMLKxs7B6eAoJCwiKiYuISkgqKSsoqqmrqGpoGhkbGJqZm5haWDo5Ozi6ubu4dnQGBQcEhoWHhEZEJiUnJKalp61l9fXaEqdZWGYzWxfAklbeLZVrPUT8V1czYfrSb4JeJVT9/YGvqhX+s3E4z64vP5Kp9c/ovOb+i2mLTm7IXa9NGMftNSs/QGgzIcjsrk3pQyvTuz3qLZvTlL5zbzyoKyaNrS3rLhikrSXd3dZV852TldLpbL5Wq5MfXm6Fa5Xe41T3pPy6vmdfdNebfyQ/dj+QTbACT/+gX7AQwnOz5OT4+enp97i5OWorK6hrEGBwk2PT5W89DRBBQYNjdWV3+qrq+9NeASh4mOngQNDhESKTE0OkVGSUpOT2RlioyNj7bBw8TGy9ZctrcbHAcICgsUFzY5Oqip2NkJN5CRqAcKOz5maY+SEW9fv+7vWmK5uvT8/1NUmpsuLycoVZ2goaOkp6iturzEBgsMFR06P0VRpqfMzaAHGRoiJT4/3+fs7//FxgQgIyUmKDM4OkhKTFBTVVZYWlxeYGNlZmtzeH1/iqSqr7DA0K6vbm/H3d6TXiJ7PBgDlBzLdrqLXa2ZxVhrK84qXsS2bZvVsxPbtm3btu3k6P9nY198XLj2RQCmgM5ASEvlAQ/I0N0wWvKiJFQVaol8E46G0TCelpJrg1KKUVayMmrPqlYedKBSuhVFABdyxZaDNVAaZEQiFf1xUJHKgEzkJFAhdQvLllRLklTKcCzwUJHfqG/GVIpIpYlWZ6w7zCbV/kCsquogDBfQOGmQXDk3EWchhuthAZkBkptR0dPeW0AZX9c6sprMsBqaiRkOcydDGz+Y3bGBUiCxvGquAtpALSSsMW0aqTGcxzwgv7As0D4QLv8BdzJk/FcHyQKeRoJeQi1a3HmQzM9MqtlBDaabrWz6YhTIX3Qwc9y5QHmSCFviWJbH4lGosSOTn2uBSiXXgOWJpSKSibTkXoK/3YCV/xgldcGDNUiNKRNhD6QCiZint+X/AGMPtukWPV8amM1/ZQNo3/C84WFKmNJEcvDxRj4YW1kPD9b1YczvJqHcCKFvCnBC0ajos2QiwbiRyO8lQYGfKENF/oL/llATMigWWarWzOGnsrEAGyFXKdHQkmFHpTHj28p51GQoEVHDfFHRQ2ABKuCPsAIFXYHlKMPxNBmKmhRnNKUeIIMs6IWM8L+CyCQAhDAWCaZEsjC37FAcqllTdGgGISGhklWwQbvgAE7JJbhFn9UPksQUOVVIhxliCWGjuAlupn+Kf6F/QbG0deiwyVNXpTdpOnnKDPdTTa9R86+/U9MqtGzV5lVw6rSZszbuPHT47LmLl569eVtsgp9ComxmVk5h9VbBaR8e9xw6fO7Stetv3pq+BUzWx4hp3bFTcObipRevXVctCR+uCpu0aP1hXTN15sYPEGcvPn/z9nvVUq2wYyce3HXk2PG797//oWjs5DXrjh0/e/76o8cFC45ePXftemHtOk2atW4zcdr0nfv2Hz957vx9i9XWouWvv/1bzHv1e/Zc8/Xu4/a0GTV62/Znz2sdPmK1eX15+bXrfAya0WP2nr1z98n3P/zSf8D0gYNiU9PWb99//Pz1+88XmSrOX5A+3XetuHad5i0I1c1xaf//rnefsjkVKldr0GXQhYs3bj54+P7fYpO/TWTgOQxUpS6ILcYWjW9GfmK4gYMKMA2WggQIBBMLq6uHkEYEQDeTAAUEiAAABSIgY0ELR7WJizQhIrIrdWEVkAIEaMG6kgk9MW38vWD3GH4BBXYAJw78A5oRq2SXPrpcd8ywEzcjSSiPJUMFCiBDToZOLAO+5cNTzTD+M80GOshF5WgSChRb7DTNkgIitQidT4GBRVY5fMIclIayiKjZJX4scqDC7zkNM+IvpR+XgbKS0TKMH6D8aVg2YLgczaMKHih7QXPYTOJFdjezSjUhn4Q3r1FsMGMlNB7FEgWhwG5/Iv7wMBXyY8AFdNVkWiibTY1M/1FqDdDRJEG4emPbP3r/2LZt2+lMZs+xc75nnm3bj2c+Hp/v4Wzb+HpWfXE6qVf9ZbdqqpJsT39fD5G3sYl24mhYAWznfW56g2/qi3OHvcMJI25JnjdajEAkdSG6xJXTZW5TNB5yKwVH8JO+fOrkt2lTqSlZ76XO3X1rmulenn7iT55B/0wV3PzvrQV/M3Mh8xaFcX7mogf8byvOjDSX/HjC3FqVd1vvCfF+33dniv7Ouff7b3paDNAbYlB/67ZBesc8RO/dNvzwB+bRrz56f+zNz8Q4p28mvmMXTIKMLaZD7pctzUAaOgeaDKqc5ZaVWUOjdJJ9DUwOPO3sDSeB4AJ949gROgIaTQQlmCSiMRcrYcnIyFpvwlEgl+KwoeoI7YzlDcfN/iu3QIPFxdvIDFRkqCfIZrCQEq5LjKpWZhd10FNrElDSk/jbmInoClgwTArl/ByQQqgB+Abf0fkGRFtejEFE9vcX2fjejbhuJ/xvqDMPPsorkPLh02FeCi6EhcDORnwafIpJ1ll946u4zV/iyTBMGPYNgBsGYYAPoHt38iBPZPMmH1wzgIKQKYJi6CTFUirlUinVUi9ptESX0B30En1IJkYmfElny+GBeD9ERqH6bKomQRfRC8TYRbiwsft3Z57MlwUyECmWxarYlL3SW1DpcaXym9xRuYLvBy7YhqMV/LgHUQV8YFAwYXV2xx7G1dfFz+TPAhzv2UJMuhLzEjCHZ4yRq/LzNoBQBbcDB8NDzdQXjf8wqUzgOF9KnpN49Ian8lyIOkBWISoD8k5SsiN+CvF+u8YnWQUre45knoAkxtnZpBQZJ88RS2ftTGzPK2x57VgDPqXgGeAEBevb8Cxw7Dbsf0Cf2fv0OX/IPrOP2OfCtj4Xt/Upsd8BdefsU/fqIevOOWLda9vqXt9W9/q21zeAE1S87fUB4AiJfQOpFb7bhShMWR3+As5VsIerdUUwOQdVP/061gJPzOQA/lFihsl1b8gJo+on7ZMr38TkI1a9qHFDVdQXHQthaBIEJkUBesbXWmq9XAfbxAZ+I8a0839PbwkNAvLSEsoLIKIWm9il4pMK1mGxCl6AcdiibsEiO6vpWdk5uXn5BYVFxWJam9EtTlxdU1tX36DEdsGiYB9ceLfg0EWlpqw+A0TVz7+NZq+P/8HLGrACK4fZcZtNnROwKMbpPfhw+N/g3eEZI3By9h9L9QDkDBoEYbgnWOu8NoOzbdu2bdu2reCM37Zt27bZ1ZnSU+/HODiEhujRtIieQ2P0SQp7Ck/7/AvqmL1CA+w31YZ33Y/dr9yffF/a+y/3X7e9n9PFu4c7wB0oAxjsPcR7mPdw75H+uGeoL8AsWsJe6+vW+boN3hvlTdgkj8QW2sz1tQGwX0YD5X4cqzYcJ3/Byd6nyH44g+Zw3SXqsbhUjsTl1GwErlIPxTVyGG6UI3CLHIU75RjcJcfhAfdhOQGPyYl4UU7FK+6b7lvyNLxNzabgXfUZ+FhOw0PBzOv7BNX7Ii/Ft3JR4E/ZjL9owJrwH822WnShsEfRlRq7uzo72IOG2H3VNehHc9jD1SdiBDU7AaPVx2OMPAoT5AGYKA/HJJmDKXTfgGG1+nKskRdind+/Xl6LDfJGbJaGLTIb27x30IC9jANDQI3V4kJazHNuorUBwzv0UNqXFtBRFFaMMfR69k1hoMkOxOa9gLDl4MVKAHZ/6UvyvtKX5a2lr1Czm0tfU99S+rq8tvQN2VT6tjR8SCPWO78HDVCrBj4NGL6hsGPwvexV9RPl/cipAbJ5bykN01bvI90zffwqmhXIwZ0+/qb7pZt2O1OjXeXZ6E5huegpn6ocTIN2OYb7+Dh5SuVk3zdV3op5FHZI5WIfXyofxHIKy8Zm9YvYKp/Hdj+vuQ70uaqInFUblbfXni8r8SAtthK8qjaMbgTKrBwHxoAD7EDcRDmOm+WmtlvkwqJb5aK222Q0crtsjdxJQwHDfZTnR+6XO9oekDWRB2V15BFpeNx9npqdEHmJ3sz9y2mArvN5xIEmu7GyhYLG3ZOSme/92RTW961zZL+3zqO1HH+JltOGFFBAD6HH0qdpgD5HYaG3X6A8B++qDe/J1sRHvu4Luif9ncJOTfwhL0j8Kc9J/CVPSvzt8//KPRP/yUjif7lPogMtChj6qw/EAHlKYqA88u3Bft8w9R2JEdIwxp1E+fpieua+5EYfv+QP0B+DD9ILbPQXWdsy4yftyvzftIYMLdaKybSBfhE25FkLfqFFtB3Not2o0d4FhoPtRDxYaNiH+3uXmr7Pu2u5CjA3ehyalJmPaf4ybMpHScrMzP0h22S3aSfwb7LFY2Zm5rsPj5mZmZmZmeG90VPWO8WjfnUnb8Ygy7IsW3Jvqdtz+o+zmRvgdTw21vyLa7X4nq71tpuLMVxY2CcDvydjNoXj98ovWbI1nevoztJOc0XX4erCUTH8Ldzf4Eu9gn0krAb4DhFzXKEbHy+ZNcmBhRjOM3jceGScW3wPVqKfuWWL9y9Zml+8+CijxVoRPcYqhXYUG12vFOAqGlx9V4TgM+Rc4NuqajsgpBTV+2vd+GFE0IbrELH89FoSsARBtShhbXWlQp0RaIAeNGNsk1VTq2ChAmjHds25XHJanqOvNGpXaxWWLle5D23Az98LfyJ96I2EHjhDzbTK/BLjQNtuqYyeK7i/E0Z3YvO5+YV/FI5WNF+I4A89cTr5emDv9i7yydzwcPWiZUWRB72hs7O/GTdK2EgPbq9WbdF1ycaajOQkJ8iuXjrdUHkS4lA510S3yjb2iClANX0szFAGVjgQ7mFNMB8Na1TcBU991AZRpV6ykicQfZ1eoZUGehXtpWGmelv+dY5CNOymwtm+BiqzSAuKSHwew36iRH9tNWQPOqcAkcLgyA5FdMBnXanTB24MqyZhGMlAxZAyBQszAHow8/oqDFiw0AV8AdvKZWeyh3MXIuwRrJ84LegBK9qJVKBJ8pQOa/TJ3NAykzuuiIghZySFL+voXLvRER1+oo0/zuRmQ9Zcqo5rOglw3JfCJ5GmBXh31k6RnCIIE9gEM5t8lqlsZyaewwTXxiE0pf07KASL1SVm4qHTefWJ8oNrLRGvtST5WwEtT0K6e4C5JOQD/FLa3khWF1qCQW9NsMoYImE0WCBOvRP2gmBC/0LB7Am/MXRC9RnlqQqp2xA7MFBvz8DtGlzW6bDLafy6/Psl+wLprCQ7DoTIUDbZBnK3jRyL3cdPvsU7/ksSvXV7Y92JcPsoyY9fDKiIGiYLl22hDVExtQAWpYJgcJKHzdHtQWNRtDpeobXAhLgOYY9LqCEiZrxJwroIMRJeRvEqixzr93Ske4wxnIF8rQw3b+kB63xQcJEpeHVSBJT8AlOoxpQF/JKECYcipnItfaN+k/SSUQxJKfFflkGzNhvZ0xSR9qEzP1tB/85rPlV1l4ZlKiVGIgyMJO6PVR420vJXkO6E5F0aGJxyxfWWVqvgRsg9lkfdoLhkcw9Dr7il9HbWA6uoPHrs9oq6k5rMoO7yfBJVtopBJ6bDx0gjIoCwFSxFSSyRhoj8TE5FEwVajhgKZMIonT3ACrHzym08cu++dWv2jR9T6u7uq5wxRnIcfN7hL6aQljbQT+Wf0Z+rCD5XpivFlEVz8bsSK6ovdX1nnqJsZkvGt2rMizeUGyfYi+LJdi0ucsUqdjfK54s3wBiw2KqI0dKt/KJFvdV2Lu4BgzeBiO0b90XNRsKuAuyW7rjaOhk0jCiruKfL5zRzo8eb9+/YnnCzq2O5lMAVXsmTTVPvjSs55og8EOq6TIPQGoAdCDnl+epuhfKE+K4BXq11xfEM6WrHM8UjqdSU+F2qaL3cbCTqUcdzdYDjeL7mj+OFqe+L5QkJ8ZoAL5eeY7BRDEokSVIA1Aj+RatzMO2p21YNt3pOIO1lW7CPp+hAa3WAJ6otx7eXbs3l9ufzwfs7y2uT29+OwvdF6dEFucyaH/0RR1Svm8Di/FPQ86ie5/R8up6v1/Nzev5Wz8lZey7Wc6eeNT296Vtk+r8ER2B3kTNiVoBXimRhnd8Ji65CgA8p/8QRtkR+AmlSgL8o1jn+BtKSAH9U9Tn+qmhy/DiJgON3STS5WOYg8TlKG/Cn+F1554gnHpWWoygpeb5HIW1M4aMBfoz49JXRhjNZ6+t7hO+k/CGeGmLVf9cxhv8uukK8JsDTska744nAcwO8Qk7Bn2tpmq5p6XgCywR4nngxaY6pzUqZqhpTNLhZas6qEsJN6+WjUn/LtRV0fFTT0vFDJb6OHy463gQTiebbfTTNHd9PtKwfNcmmsvjkuCn5cnyrppPj98js+K7wE0SP4ydKfh0/WeUdH0eKHEte7xrgHjnYQsz+3yRM2e4K8Ds0Fo4/QzNd8jZMifQuVvrzCMv3MNXj+BEq57gqdUE5W712Yuf9LL03taWbo9St8PtS9Luk0Lqiznani2YX1w1f8L2ulZIbx2uR9iPtGm34O+Kd47cjrQvwCzSWS6Fu7yQ+sbwdzG/avGXrtu07du7avWfvvv0HDh46fOSoHeH3nqyeOh3X6o3mrdjz9Z85e+78hYFj/dzNQ8ZYfStEH+WVUbrogq/T2pHKwrfdkgXZFywWXZtOxo1rsUVT2k95/RtEf7Lr0p6FEcRgqNpDSVsXjMfc07UUam8h9PUG9yWo44OjUKfGa1EKbw/wl5E2peRjCXmotEw85/vl2iLdQzLpdfyMS1OAfyE5dgsIQ48pfemZxelKpcmKwTXbmbYa/IrI7VLMgrJEdVc7zIJTlzbYaeZ6qjg5xg+2C3w4ZIPy2ZBecPxe6fUQ51N4RoDfKr5EGftnKmSM8/Sw+EQOwUx7gFhpv9e89GHvzoz91Ai8BWG+VyhEi+bPN6uw0pIxxKlSii4yT51vohNxo8XzjFK5HN03ka2zsJsr0fGLsFqscMS+y/Kv1rlJozEcI5Kg4JmPD8q8Zqx0jMyUv2u87pW1cXZclG53/F3pNMc/1FrlmGvgvR1LB052LB24IMDDtJY47hPvHV+QnDn+kHS2YTy1FXc8Lms6yPEM4KkBnpnCt82aSblzpI3tOZmLji9SvyNVZUP8TmuCY/Y/H+Dvaw45ZvkNAX5Yqr6XyUQN5cW/xUg3BLghOXTcTLVdU/5LokY4zhMQdK+xoW0FEchRZUBacECJM9MLFtnOTQxmGMNCmiiMOHjsSToXEeLzdxtnEfVfFZ9CvIT6F/prD/VEljri+gNU8p2j213cgvNOR+X5GINjGv8plE23k9SPvF1feMBjMbE+PyTrDtJofRU3ZtCPawXtgwgcISb3KOLzmReOMad2eaxZKLyic8n//1EDgSu554XU427BDlpfU67kvK9GxYg7KHPKf3KcjcBH4eAafdn8py6b/2PK7/gOw4wTfx1ptwlerRkQRFWdwpYO/MSvgYuTpmhRM+jv57lzPr9jzeGgnmfJanOP+qNGsl9rvvV4cPfV2ax0pMdr78X9mridjteuR7fA66547U5NHxpla9l7o0ziHl01wezEz6vFYLuemMrJeqj/tIHK0F7QCmwlp0G2dNmfjQ4mGS5u5uUTvlrz7CeC8uPZbJD7QZ57nOFNyE0KLA89r0hB/id44cjwHuQfqVeIu4fsPQltHPracFUvw8OrP6zqWelQOlP4N6j+8BBVvdpwN/IPV374aMB8Vj9H2bHGSEkMMdwbZB+OAP01T3gysi8YMdbM3VdpuT8HVbcTz++NNdX7T/151ZZJ+E/FWOTN2UuFsUkZiVauMB/Fggg3um6mPuHhQibzBgzhfArfMAnzFcoXB8qXzl2m/BsVYVLvj2M/iYiarI03meza0itw9ye8B4QiA3eE0Omnogf9/6896TUaf8TT0Hi2iFCV5MewfwHy/j5H8AkFAA==";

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
