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
        ensure(
          fits,
          name,
          "a string, a number, null, a Date for a time, an array of them, or { contains, startsWith, min, max }"
        );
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
        operator === "contains" || operator === "startsWith" || operator === "min" || operator === "max",
        `each field of ${name}`,
        "contains, startsWith, min or max"
      );
      if (operand === void 0) return [];
      const isBound = operator === "min" || operator === "max";
      ensure(isBound || typeof operand === "string", `${name}.${operator}`, "a string");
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
var inline_default = "H4sIAAAAAAACAzxQsZECQQyz9/6BnJ6oYymAcUDqkaskphUseeaCk+Rbr6RZe75fbmb+OR57Vdn2/o6i6tGLmuSEv+KBiOM/WYth+0Itg+gj86II7mhZbhwBgCkO/QJlbFMoThuFATTnX+tDmo4fMNuyyF4BGLmKbYP9I2L6514R00Wyk9ODNxqdcFVelu2blMKpgdFnJSh8SgIqxyMU1Ja1RCUqlsycJ9TKJM1jzGVuQSM8hZj3hhzCOLE+qT+9otiHCEujMD0JrUAoz/W9/zgrq31nrSaMc/hJ3d1dl8sN9DbmN7ayeZsNKZAtV1+jXsJBsKPnP86ab1/45ttpZpzhHudboMM3T+Y3AO7pAAddAJkluhTJxhJ8sd17l/WD3kMr4gM6X7MPErR0b2zov1n1v3z7QQ46QD/DeRBt/aACpJF8cKG2Zhvb2P3/ss9ZF2Biiq4lG2wJ4nP3/ob+q3/5HM63pNOvWVYfKAUjppSKLZfuvxsW3l8tnHCa9bvjiAu0hNYnrcWZanL23QcbmP+XY+oP/bCs5Z2hTwGsFQwUHYtBFW2b/r/4l6En8x0eQX8AXyRTIw3MJRhfuw83+LdW/tjf9guY3Kyr1YZWXTQxbXp8ZyX6gY9nUbCGnRSHxRrMRn339GVGH1YmmuCqyV7QI3FxK7Md2f04yQwsOVNo2XI1hsN2LT5Yif4wjJMC46xAzrbqvZXmbeaS9qbmth+AtBovOeSMbArG7ukdPT4Am9oCFZuyp5xbWvXbM8LjIP3Sj8MM2BIlyiW2oDVa2kzn7d+x4/l2ABeZfWskVk1jsyIXarbowzKDl0DWluAxMFPizdjeXYnxpBMOMgNTQ44SMaNNycjqZgdaxglsjVhMzNFSzqHmTejNFZpvxnvQYDk5Vh+yrYHz3qDRI5xwuQH00qxKNiVmCk66/+/U7DzN4wTBobU1WlYTCXH3DxadWQfphwMkLSY0TJW8pBLq6mm71CoHncEkF5sv3rakFJPbzefM3+syA6IpsRRDIRr2zXYfbTDv/Tlq9LjoDJmlYJJWk6HqNK6eLh+97Dkh51yFWi01dm9cbs3pPN9AEoeJXLZs0JqUuo8vA4cRj1BzccYWdWSxkMS9WW7jUXQCro1TSVZJBHOkPeQ0aesfQLFlR55jto2p6q6X/rjoBE4asa+eiqI3qLsb43wLVdRG8sEylxiL3Ws7tl88ILJXnyQwsRNrNoN6/Y8xdr451qQ+NDZkd6dEH05H7AdQrDlQ46TepZY2197GGpuXqR/WZZ1Zi6rmJt7lGLb78+m/LCw303gPgUuRQs2l0KSW0HXbx8EfWD/0C+jDotMwaYMF6ajdSxvQh3+Bfn516hnM3y/bfXId6LpPrwN999l1YOievQ6M14LpWjD/RHY1ADmShtH36e8OxjwXz7ZvWa4zS6ncTC+jS5Zztm3btm3bNotXOt+X6WQ2tfvSei/ve18b6JGf7UfjEJijDcA+5axTBoeI2XjDSIdg3RwANyFwoMAbQX2ugYQIYVij2P2OmBkSqJcl1tgkYkKsxNwdxdHGpuwJBEPsZgqRW4GYvfMId6+xCRCpYBgOYWZYNLyml7LzUUHgTW0zkEdo2BxeKCTuE3CkJBzQbB6TgbdQRMH9W8Ingq3Yp3Gc3Vo4j2AiEqTPA/o1Cwgwucp98AW3Z808UzVLYlAJzE6JsA3Q7CxRBKzFYBUoAwZIRBxnKetOkT5y9G7LPETbsa0B6Y0ZYIIw0/bMzlixA0fG7AvGnkWSTZMQXAVzrzMhtVGApZ8R+iWG1ykJEZsSiCQQszgnCCBDo0wiDIsIwNoEdeeaCiaHwEUaGVGBW8kB5+lACuoTAfsiUwsGOG07HDs6oZXQqcQxDK2EkJaCI1f6u9uRlLaGqmInEO28C9GuRLtNy7s6PY0TamJG3ppYWyZhPHMW+TTPeQgL8jbgUPXlQYgIVoGZsDlm+whTGYxjZo7YAc1wjSYmqjguNiH0hXX0SJp+1FFPIXckpl9109OT8/Nua85dj3PRq7p2KCflan05o6f1PlEslQpz6kmCF7QvlepJ0R9lqfii9rZo8WB/i6r69wput762Nl6tLZpdWVRfjhttoCWOzUvGFu6dNBYV64twk+XaccX5JXxJXW3qt9PGPGzT/nt+ZU4Vn1i7W3lxadH8WilZhqMk29L8oY9TuH+KLVu0d3LIYm+ET60dW0+aG4SrrHuFkMxfkmCPFY45ixsJfqeBtpCGpJvxLeVbcrr+V1sHX9TAZ5ab4kkN103tikXFhcnMam1+0sDn1lPw3VWtLyrM831WSupCQwXfQo+ojCUFf4L4C3lxUTIu3NdxVyv7mlfHcKr2d4j1JFWP8dApNT02L9tIYeUHUiF1n89DHe4pT4NouLNkvF6tFRql+WMJLrXVVg0bbzX/SXo74tI9s17mRyJMp9zy9TfYdKPv7Vze8En5wN6z1+0DO4k32fgM/sHephPDf/QmzX1dv5ef6Ex5nn+0++wj/kRup9vobn5Sr6XxP+2EcEK4mPZ/gm6g1+w/uZi/tBfsRXvIztXL+QtffsOm/2VX6zX6kl1Bj+qdcru+aT/TDXqH3KZ30od2q12vX1ntQ3tX3pVP5XE9KVxP5X/sA75XP5Qr+QGaOCkc9Ld9JHfaXfwbvcxP8Lm26Cy7gE8KD9L7/I+dHJZebJ/SRfY3XWL/c1oV4bEzR3A0IMkrjZ8Wfnt/Y/c8MoazhpDnfVk7nFwCxxzzacPMzMx0CTNe8y5hxlvwFmZmrNZsmH9T9fB0VfWsP6Q/5Z5sX6k/6p6Z19lK733fH33TfeXh5iaPKx+rH31exfe5WTAXFGX76slmak9Ib+ly26i78F5FhrKJvoFA/JVrJ/omXfgj24ZLE71H2Zb+mWaHLjVBRNm2/p7mQ8quPF6+sgM0seLwwNwL4Cb6/vrkz9/kpl6R2dL3DteQi+N7t7xP18SmZWtOyEY729KKLP40T3V08Gg+QOcYo5iczYLzqpJb6ZavB+y3HMjEJ5uWLwN/ZVveAr4HuA38AvC8jLuWLwDfjWXXp4OrfCtzgkPrNlwrp8nxYTUdefXWqvu6QXwt3ep1kuq3XFiOH1P35nPS+prjhmQu90kW84J+XFS0jKxW6Bwhj0XqR/dg9rQgWdXUcGEk8QKzY3bmlUSWe+SRVM25fiwuk7O7grSnPltBvjTr8qWWc3JYtq8uRIeVFTqb2bZB0HvH098UswdMqRdvdfsHeuxc64oKXLQNBS3K5KgqvsHvCgizFrOWLyJPEDkWyRteF0m3TXlgnp6lUB2Yx0sYthRkfXiKzEQ9StJ+vOZNwSdr3ulo0HzDjhzNN4qKh2TECy+H7H/xwPM1LXRUhMWWdzHJ6hORmBZPfQZYaCVTKAua5jnqLkcZEgqGFQzzOHwn46xHe2pPsE9FQzAe9pVaBQ5X2SXG8785I/+3Z5i/O6OqIjW3CMXUa+qDfXIEklcDxskCtvQYStp9NYZgFiTBj+hsuBIYBdfpE3IQPNGKcIXb+AUZKkNOuQzV86H6L0M1WyqkLEaAaqIbgJ3oGpBPdAk4ODAKWhrykPeP2QOiOV2d6HFtoCmXiet3/y3Xb9ax5IEoe8QbAoe8RAvsMb3uzLdLPlRnKPNK6PBUIYdQ7KtLXmt0Ij+cEVamtmus8khghXNaRs85MNywlY2ijak6A60Gpjz0zoimD5R1I6neFqqc+awu4FDiU5+DJ/Gk+BmYCrjC3I1TWor27IFTymnp7IHe1llFlwhXuth8UntdyRXHco9EevU3bNs5pVYolYmJ7X89VEM4swWGqIR9wN2bddt8zErf2zUPKhpQCfe0WGpwrxUhmmySBzpBHkBP5LFJHpvkMVTirFCKEii9zqJ9HLAgFxWLTH0jShxPafmBXkuFfc518gf46B53QxfwntL/BSetoX0cDf+6uJ/m5vFnSqyL3PP4oxTmt6Vup7Xby8adRy0Se8IH1M2yN1upDrlrK7naNmrC0lmw4ETfebV5sw1Owhk5lM8dVp08EzbNlZHmWSaRRK55PcIt5MclMlT4nrNWdNluRn17r6gU8YtEIg8S1zzEgq6Lcyq61x1WdLSDCmSPCvVkUz2KJ1OJkgOfLGnSLOTwkJ4Xp5UpUjGdTG7bjA+MSISoOTBNivCQlSlSXfGIOrPguyU5hmEhQMNHAmM+FlLSXETH2BBwhN0AB7KVIS/Kzv3yM7DHBVytqn9MNQyp9PmKVCYKmetY1vncvPYv5v33T8Xfmrc3H+qloZLqOyP1f+/hKhqycCzPdQkDquVq8grK6jt6JTBDXxhN0RCisWL0u57q3sDqOnidaoRco1wrqqlsXmJVskYhKg5iVvEwffSVQkksmalIj0cSuu6e0zDCc+5VZ2O+scCINwQaJkJanTYvtymEuK+GAtdX12KLVXljYvPgB/ISDvDzTweKF6Q/2EWrlcoUuOnq2cbibJVG8oKyx6Vjxr6ija7EjGC9bU74ADv18bo5PErlQ9N0eXghiZNbpn8DLDj8EzNfA2PHdZ03M29m3s/M2ze73OX+vPfIOyNKpmKxUhqbXC4V17MNLQuyKtllBcFwAQMwgGIpBBItCAaqiGtrlW5SoaVdIl2jdEDUSkXYlEs3bMsmSrpq1IZ1GJtu5ZQFVJdOZZd2ZJu25ZhB1arfd787b3bJjeQWARARq3Nn5s695557/s+dhw7ZY9T+1iWInEvA5W3SjnHfdO4qeiaWbkwq3QizRMnodaHtZJTkE+AilWyTH/Ae6MHbgCH/l5keJJdmPh9Pgy2VqszCcgSSbV/wfhyShRe810Ldf5XXZm9whXCw4B1jv/EF75OE2ORrrt/T0QazshLx5oL3KcJwwVsPBS+HXLehZLIxKDrUKGC8d4COPWz5OES8U3DNeYcEodEeA7qtPAad/r8cnqRyeBI5PG68SNIQHG3ANdg8HgfSoNHG8e44nFgdtwfLKUPoH+m+7LMhHd/GrY31YF+DK2X7HNrnXPsM2mdc+xTapyhm3bJBBrF+ZJ+72SohV9Bv27OvBOIYq6DfKSdi7yYnYu7PdyI6m5yIafdoevQoldBjh3pUCbucSVuN8vHEjJveyKS90+wFiput2pwkPdlK0nuU9B4ZIfXJUz63n9b8HaRfInKLZLBH1CSYl85eJtV0DKrp2xaX40FOJG+FGGPBucnKY/5DQIq3ToZUspoU4Of2BgMACN+jZvKIcN0hXA1wleLizPWcJiOimXU6ofeKEG4H0eO8CZzw1Exwbyes/nvMRhcp9tikTgfRPIRcUdnC5TbTxM6Z7HKDOkWi8MxGD+tEYIZgIRi96JHSu+uRvKf1wB37q2X6UN40P1umhy3jt6l/nR/6dvqhzr71DpIB29z4jmnSa81jdIroe0Z4mbaPMYnd8QQsazo0kHyJWiGfIwjzzHL92IZ3gYd9WSPHuKQcdUw2HnnVnDPo0CYHDkxbHGgRmSCY3NIAxXzUgmh3+Gibe7TNPgJfRWZgleo0u6V5G5QnkbrighPggv9queBkkKe0FN3yDmx+ZKb3BrtNRKbbBTCxNzAAbe5/RNMzIwOcAYBLWwDY4hAg4exQadz1LjeH7Dmlpdxey1/29wKzCxwGXPYFHpu70ZcjUc1BbtXVRXt496ZKzDM2JeUtNiXknrmVQ3xsr6eW93f3eg2MNVzwqBcWaZoiQFqrSnWu4+JYRIen1smOkaRozc/sDV4i3Lk3uEh4x4J3nnC+1jzse8q1V31qHq3gahgcJUZr1C42HorhclhzQnZsO8nL8KDZoGOWUQ9816P1yafQ61U1B2hetv5kvg3NVd/e3Y7mK87hxEZupZla6HJFL45z1mvOKUX3rdioxT6/otFhvunDctP2gzRrDYZnyz7fR2OFDW5gGeYp/nq4N79UjNGsT0hTj3HWMStQTo2Wd1hMumi9g62KX1sOh1aF8m77FHbkxqfg5jEzQW62c95mR7R4/6rw7qN5CYH1JFEZCpVJdqIeefdhojKP1kVRhQboJRFljBgTe0034ZCh8bb3zcQN2p2PL2igaSCWmiERowy9jWy91iBbownJaoitY3AYWXIKVj+QdX+NcHxvcJUwgvUn3AbrH8g7OMb+s7D+hPvBlLzfh6bnNZT/Oq8hjc8HcoTPEcL9O0uYyDF24gQU9waXCcf2Bi8TQm4vEU6DyQknwOQuH3Q+kOUwYWVHQO3s/Qi2m9RaRZPajmu7FuYR4XKUx4Svh0kBS5V9JjKMXlroDV1tdksSSIfdpM4xK/QNjqWJwF00FzaF0ShCwmsBVdRfyb4TJrx8PaCP+OiSfavubxRJgrA3Q1RmkKzac1e3keKdMG+ndHgTXvjlKnJK46ZBkcj+iMs6C6dnGvAqtPCUGzU8ks+xiTzUduah0GUWcBWwT0QbtovhLXSZFO68xazWC6GyXOuBsluv+Mxu+VS3eUi4xmRcQNswIPDym4HXxFL+MzJC8MyUXAuVYKtdo9C6RhldGB/JBUePPHM+tSMa4tJMNMrfjmGyorU7eLzgaGh8DLYjpGrP23hGE0RLRK2XyWp1CJjyiEe2lEwLHKB+YBGa0OWhuO0kYQiLHlZ5Qqg2eJANF/LYwPW/W/vvMOSldfvTMlAkeZluseOAyHUmjy543/fp813yS9854a5zGlqOu+wXEeEVv0ixirsxGmCKQa4BzVsb89A2s2Z3Oe9G3Cf1TMdk3HmQh/j+LjGuoa8aVhbaufmB5XdLeBoTuEE+yHI0+5o/J5SzsyH2QVQ4EY7uUVdi/H8Zpm0wnmZznHVZKyThi4jARoid7FKYWMI7Mtt36t64S+7OGARK5hCiVfPW05kY6hUb3Jbr16Kupv9BZs9Tbv/DZYMhPloPWR6zVqBsHca90CVyEThTYrkt40x9ZuMNrwBZfBA+CSwTfcQ6yuSPAFTGjd3QscXYQcdioChZrspSYP6J7Eu+jXk5OCPjEIGgOJzMCKaLoPClOs6EyDIj2jiKoRWIirnokE+WgQ1CpcFpvHYH783bHIoETRhtxDbaaCMxZfOT5pYyQIaKA3St0zgDRcSQ36Wp580+/Jt/oF/sJ1z89qduOdQ3+znALX2gQJLm3IAZ+mwdhCNFh55rPRp4a/Grv3HBOwR942+8zyUklkroEawWmMhefZDjkozcwxZl7yO8/BD/92GYxtZI8j4k8rSRe44dvWIQipEU0YKnaJ2GkCIVy84xmKJO6ZE7gDQSMEHmgiI0W/JM2PScwxLbQLGwGpS5ZM+zF6EuaGFugaz7siQnCMcWvGd8ydQxQG0z9ADaIKqT5t64Qo1B3iOYKWL44cUMF/l3LCsW0eF7KLWwEDMlOC77Xmjv5xGoAs48atnURGDZJbzXo185Q+vpWXGAZQE+D5NCUiEKCk2TW9SUghQjY7NBQUYy8eHyjl/MIyWcqa6qOgZf1EB13QJbWYLM2EjH9g+7+JAyFNUyFFUhaS1CEGS3ehKb/C7ux3jzZJiIIhc5MTuo3JnW3hNDPGzJlN+kWfBs5Kha2t2f71K/+3l1KO8QPJiDuHBwg0NyClbclqFKMGN9zQmrg2eobwzMTW46zDZX6onKwkZbjMuzT/hOTiOFrfBJicHH3gOlaMzbykvSTEjVKJfHlvJz0koroTyZUw1MSceAzq9MZ/Y5yglJSru0jSTdBprnTdmnMW5DRD+Z+v/HjXxI+FoDUkBFz4zkHjNWpXBGnuJOaAI8o9n3mOzc4x0qdijYbxdd1zA7EHWaNhVDwC5/ywzvknFB17vYgx0hxJFFwjSFl+OMbYaOdRHrlQRU+qeRuwlGdvhEDp/Q4eNwFlYhsdqGOexETDUBp21Ehjgx9LQ4OYOHjnexI9LtRAmzpYBjJqb9JooyDiXDx00oF03pfwrL44SpKO/cN4R31ntLTW4NBWg9tqEWM6FaTGfJhiibijE++9tnNoYd46sRX32rF1XFGeNe92x+rUepzidGY4EqZglbPebqHXl7xJltjMH/MS/jpEp8KZkqQslZEVtFsdN5vRG9XvHiaQdPBbR3HNdKXhHzkUxeSuAxUS5zRnxlxCIJ2uOyQeRQrRa7cYPGAFPDjXQp8KZp2rDMBQsRg4XM6UYJWxd9Uidpx/w8kqS86oNvJWtU5xzwx41qNKZBOBog2YXvL1uumDZzlUxuN1OSSbWcTO5gisjRJZT3fyrchM7wOnQcMk0hQyadhehWGLnMUvYSjamXKB6skQgdElfIEcLiMpvya65VnZqIQXg7smoKImYrmWUg51Luja7XQvozv/qCV3bl74iZPwOPDBywk/xVo2Ta3N+2mdDtjplhJIIETRWJpP5Wd7XHYM7sH4RIKSS0SuwcJjfeTKStOtJiTYhkkcCpNijKvxfmvZNHDQp3VMgqSzidsrKq4RYKC81jquRiV4nHWNlCrhrEOCcqaMtibRnI1LVOIjjd3oY4x4/i6jRI5OzgrwdF7djATL8XC1bNq8UAgrlVoJewgprAXuagBtjedIhmx6J3MyintbXZq01NGLs1Vxq6aTpOa9QL45t+pYxiveXkhFGjCxqt5wKcJEd64HSoiTaORZccXbRfzU2Kj+/kzWTjXEXsFF+Tio89WFOhYQUQl7fKSeeMrqC0QLjqMwvDjaOfFKhJP8k1PcXNTHod9xVfHyNs0xsiTUcl77Y1cb48odrpN10Mkr3BMaSpQowQsKZ9X9cOSEeNyTZgwM2ir+VqZGuu6RXz9LUwx75ni85B56faiKVL5sFY0Ai8onsIimJAOH/lzC/avKMiyCJFI727b1XWzGaaAdPYhp5FCBDf28figLAWgDZaShNicQ0t/nmVIMSjbceMXfGqskVkSY3B9065QMWx6FOB6SgJeQ/MXQS5guKEhYBqIsezdBKWfMDR3ajdNxvRSf/xgHX3UCat9HDB6H8LFDl3WEgPclKmaMKCNBDi4UGH6e8ilvfvsdaa6Ysw9YVsRMGIlE4HwnoICwbfmYlpn3QGGj7jVaq3bhUvhGXvEUwD9hujOn3jDZau2pzYOmTNIpHf0c47TBwHkosOEdAhlIh7ykj1xvyA4kOSoDbN1uG1Wbvme45YNRQyybjusSuEPjts89DvpqxGDISdg9OUAgjvw6ZQ8iWARaRcXsR0QTyK3dOlcpfT6slhqsMOZddKp+nwAeVSaXya07jyJ8lNsdsSBenTGlPDaQ+gAoAOsa3Iywo3MQxtRdNk5u12MS4jolyIauWsYjO369/uZ1uexeBNymx9kwIe2ZplKicTS6lyKi2T5T0QtUdXYCI4igZo5MSvRx++K04kB8rRxd2PWNcHhHsWcAIiSw2eh2yOttO3KQ67n3u899pMADZUTtdWI+tCxLLPi24f2dbuwYSnlYTNQwWtBX2tGddRL3X6RdPuX2NT8ELOAHTxiyJ22Q1prsgmSE1sI7cxJiYY0jBy02jEimJBrTz/kJz7pq2J4nLJwKcVJzRZUrAeWMvFR4liI+eaIdKT6W7bmlDbZqyS61ZAH9HSsmhaakaiZmjxbXJqlV0ReNqkFHgcnIB80hLZ3VI3rv1l0+UbHeQPgL5qNb4G0Et1lAfd6dJKbdX8SBM+H8u+HALler32BWDnehsl5lujhLPl33/MFdv6RWgLGiHG+YI/yneZyDJFlFo1NsEMz4RJRJ0eTVqBmJGX5QzUlEntAaQIKeimDgt2fZsEDF0yKAS3gprUAs6X5UobjDxu0ypZctXj3c5yyxRzWynDGSfTQZOuT3gcmi4NWJgLNSV63oBMUvUkXGPyronTKI61IIQasIgPm4i5PO1xzV96fAODcZd1mMJRHIwoDmtYDqOsk21e9irz8DvOvzVVMM7Lj6g0jgQfElqEp3g+sjpjczO7fJiJUzNA9W089rRbKIr4i0fNvHbt8WIBzYUH+nQX7IN9Zv/j1g2bx00MDYwCg1EWvexfVOmwSOy/0ctuMBUUO+y43vHssxEGDOEOcGBWqwirCtVqoDS5C5p5yhNXThOG0oQ5rpkaeN0pu9UNyo6miU5lAPVWNJdcfjfa7IITrqEPbZDSjf8KBMwjYUv6OISBA3OiQOMcFFUb8CJgB/BFwNRl07u0aBzVMnBg5wjp5iBR9v5una/tcpuqeIFE5eaATfaR5lfDmry46ZwwFhAjlrfUPhkV5OQigi5U/S1JZZEvhkWmnFmGzJS7XZcinJ9IZoWlFfcWEXKQOd+WhXD2nBMwa4WWPe20HrBZ+5Nh7U+Gzp/kO0biuCsfs9KXs8AeOp+MCs/5uTSPWJIzhH9id/ZCoOLIi7Y4kmZ/EiZVDQTP+OQ8poDChTUvwgXPk7sA9HEEzblEoA+uTZGICBER6lm/U8Z9Jh8nGNAjvPG8Ax9lVSF6yj2aso/ELTZDOO4yhzHta50x5MuTSiaWyFWZREceTvnaAyB8ig6/tgPH2qxdX3drPmfX3M4u1GvGMz55Hmu2SYCQ4S2JmRErn1oJpa7WkQUAufxFLKcMQykw4PksRQUm1mGMuqQc1oXmsC4/s4mt1lm0aGN03pCip5SFTqdmfx/8QXGEoNPgUJe64CN0wUgkjPJ4JGA3CFflNR0eC0IPis0rI87nGYAQcbisdB46lWGFF5Th4zXCJkKYwIxblUc7hNatwYdQg2N4WPthNnFnoQl5GC2miMJ5pidEhevTVWwCzRe9JQWAlAWb9moLQWWC6BQyzwwUeTGpi5a9GLA7q050zCmq7izgvOHA88hCZseZKDUbzhh6JCFjQXffann66k42/nXIUMzJR1B6f4Pn5Cn0IK6NBCQYoE9A9x17wBFDOciB7EaQSGfCelG+/BL/SHnfgATnfUtM3BZx1238Vx97JqMtx3IFb9OxWp/ydIDAy+/kc/qg58Ml8av4Ovutho4kkOiEZxw8F+pEz9cAxcQL3ktsSwsuQNVggzibz4J3Dh3IR+9e9N9f8bUJYG7eR5q5y2w5cGfPTtVGgEHnIp16TksRJVT06VPXHaQSOV2FzTQiJ31ocbwyX3pOojpwI+aMD7tPPY/ozrrLmQnoZNpoKIYO3uMh8W/3wYedF41NZMv2YeLCuRQbPgPLm71LQVreVGxVjNWJMap24gM944SDyOi5k4STYd5e9PP9dPs+XMnhPw/y/ZZvmHoAbcx+0Oe3UauhNFvD3lr0PtCn+cc9vsntfMK08de03pClU9s67TjQ8M7A00cPEIkNqUDWlX4J1syjfXqwH5n5BG2fdUt7gYlA5mJfbcEs1Xl7Dbev8x6Ix2N9bohNGiIyRMYHQRHDVlab1j0pBxrTkAkXOWlpUB2RC51RovIKZZXktcgsyZ8B/6kdXKCvgRap+FIIHd6QU0TnCBTHjhKeDLQx50NVZeUe+3jF8vUld4haR6azL/pS53Knng8hoC221hlzN+8uIp7a8AzAgOFHbKn1ipXFK2H2e7ZxOdRNFwMaZ595TJLtW8Gp+9gJdyE6QeVDUVG8E+Z70fwy95UkJqvvAUfnoYx5wqUYTeIffETs7tixS6exK46i1uzagx0h1Roaz5DD+AxjRGT77MVQmtwisKzE4ibG1dm/C6FLJXKb7pTILpgD+MP/sedceNTPF5xXUsRvRlrxDUZxjHXAHFj0H+wXP79cvMvcaX7evOuJDzz3OEfm36Ei6BcLT+QHthAjE2OH9j9btCEZZvXZ2uUFdejhNp8r5leK/Sv3PyK9ZFl14fHiToA7mW10xUbCYDP7bc1aHAKDCG+WYN944689CRl8DghMrj7uhIAjE/X66QE+NUG/7iCfUcPtdyShEAHr/YdY4D2w4aI+omW5ntdBxdU1lzuud1zOo2+OTIzPnKmjAXauwDybchDuYFNuw2425UwYNXks6BfY1LGg96EZ0gp6xGcGIOZpSk9nvL0SXbw0qu0971PkcAOv0SAHCzA8tHC3MWylDbifkBl8QmqnTBy1+SC06pd08G6rIpAGr+brK77hAsIqog5VXt0ym6LAo2i74yg2qgh5tKbNCked6Vj2XebqYRPZ2DQ6aA28jejKH4fKWFwBHAP8Q8AW4DogU1upO7kzweAOcBvgBXeS5zXAOUwkddOWI6/oM3DFjV6VsbX5LU6pqDRmM4CTX4zbghxCbCvFMy4Ua+t4Q4N9phe8L9jm7d7UAf+0bcrRt024x8iNsqgTj5Kx7vBNeQfr0IX19u/pF6GCbiQKqLrR2Z6U73A05H3z/VgK1AozdjPuGF1iOSuib0pLh2mol0Cf24HHAc9jcw+wW/ACm2LczffovvLC6MIj0ztZ7dK70wHzC4RVkWheAkWmvOzgRUCy3yXA8rLNup4LlyiAh4qwr6OC25CyCfs650cTleCqGMczR5txpE1IGzNnpvGItn8ct1G+ZsfZPV7gSDt7u+eRtBwej3jmw0RsRO5chkxyE5WuDj2GDq1evWWYySYgAlfkrR/Ag7SfaQRHFceMuyREysSWSz6keLuF3EudfUiVarAxOZhYV6ymshqT9xh+80wN9ypwGZ4tv4GypsltZeCOROXb0fy6mrNo/jc1+2i+rOYkmpk7jBkQzOPGJc0Cn2CLWWLTA9dwF3EL73K/2Wphv9gKqiOQt9iklgnqzFZItHD0kE2iZWbVBFqmryZzKpNqAgvyBJtYtonUxODmFjZdrk2fooCsdJLGVXUwqVUgbeu6tM2Uq+OJ4IygZDWoOpd96RtwYu22XnKe8kVBHcfNFHq7JiXSNeViK68TyCFGnPG0M/RyleVy4nHgKgJM+9IZvdBYPPsr2x4MnWLB8yj7QeCY5eYqQSBFstGHueL0sPNhXvF1s/ZhtFb0QFtrZac6xyBzE5jQeRZrYe1Z8PrlsLDdL7sOlE2/6pDaIMcj4QChQKOlXV4P9y4uNWaOtp/w+XXxxSGy8rs8Rg8Ml/pImV78Zy94irV8lbH/D8oUTUhH+RUPj5/5wnr12LgSN+dEHd9sq5IFRYt3WzQvLOx+CACu2oPGYoc3DtHgVRHbOb/oYm7FVx6PVQCUH29pEhxb7i6RuNlr1hBd61JVsvV6l9MsQ7HhDVwB4vpaV5YKW/TtBgsvPMjJPGY+Rr2/6d9R/W31j6+8D2tvHB5r+l4jasdhO0G6FwnhV//TH362ichLV1f/3Wc+HyN5hzAnxV8H0WaXWF/pw310J6XRWLWN7DeDDQv68U+/oHm3HtrnPA6OsnFn0VKEm5TLn3gBgbxg6SvZfftdRdKHY6pRVjSqRk/c6JEbfX1ySWhlXw048ouT1cm685PudHl7CaJrh+UpGT5anzTRe8Kjej37RkMvomeCoK683aoHMQhGwRsaDjLfY/tWvA+R7BF9HldxwbYdTdT500iziDocu2hxKLsOXNl14TntqqjDvWTPdxSRMgBo38EagD3bOWcihP6JQn8uKqFJUegfJUzBLQbQJhiP2sSOe6miS/m873Sjt+Cd2c7tbSL7gIacJTiz20XPE4Ck7xog8Tu+3USj1SlLmT0ZF5FqFOe2E/O9INNK6z4bpF6hewk3crvNhmp2EUXds9+nEdp4v7zmaxH1Plb3MNcK5iopv2RY7od3F1ewUa5+EhEvsaLcoLfixt01N96G4Z0zLIGuSb+bNUVxaFM5GG5As96A5vUbsBtkrPJIxLfNW89sd9RLROFTpCzPIovCeGULamwg+k9BriKqX2tkP7AJ6WtdxWUhqAfymfDtjeWx1xu06rpzXx+SFvXJBjU1xb5xNVxsNo38w1BU5rAcLr8ZzOaL2czNrzdx7H5yK2S1P3u8Kz2Sk4nT7h7vk37Bcnjwnj4PAjyNxd7bzzOu1j3MMz6muJKVB0tWiHpF2wpir5jM/rihnX6px3LchUldXexJznR1eVB0KG26enlQpE7m1gbCkTrDqcy4bN4bAtBBatFRs0dUI6c1GlQGm86paWcMlAU1QPa0UuOl71A+NrQonxhYxhhkn26kW93HMhK2LvVqxhHqvSKql/Vyr2i6ZVULqpayOrt5KUYqr3mdyit9jVb+wefWvZpCx2Zr+jw96+hDWa0HJd7ujvroPazI6kUEhQMxgVZURG50cVNT7xZ2lc9vL3pOG44Trm8vOkxCm8499ovxCYPLw2aiDz8QiZWiQ4cbY3LZzMFiKmOLsHTS4RaPo+UEhcOtzpq0FjehUyGDHMtw34iea0N8NIK20C+4ANfrEtqrMxX74MAL24N9wXFAPAeP4yM9176I9jNowznq5VNMrC94X+SzKcgVYVY2qLDQvJUCM5Bo5kPC1TEoSemaUzM5yYKxcpIF4+cdi+VMPpGOJxbJsdwQnhzLc0fZDjd/DM5utt/ZmojwzFSRVkptzAxMbobPFs1+PkCOxRg0htqRMjxSTJsOQPmqO9Zmtwi4n50WLc5O7QtOs51CcRFGiH62U5qJWzEhnAuHMxHiWrDFHdO7225oyuZhk/ahV61BQFh0fJYIfI9cuMom4NOAwHyaK7zSp+o6ahdtb1ztP2jp1rfrn37wEUhiou+dnb3VgiQL2UGwE/lo3PSyM77iKJvW3w3ckXuXRTgxlP5dI5yEpSNsY7uHHJQyCkmVSFVJMLj4VvkMi0Z59D3dNlPcVL7pQ/Rp3CHaz33tc1/z7iFuZPNhDishRD2MjVVW56GxdNqUeGTU6y4mEUFMRAIxTY3SctefS7RA3sDEcMNTRHiSyTyRTNIONejomxYPLbSAG3VWI29RlTlr747cmCa0w8LoPBqLHuzbon5rdT0MlVRDlJ+oXgzVlFAtfhztbJ/VGHxvifg7tXEurPRLQT9NDIXl4MPCad5/bRquTYrVtw52O/JMTrs1nyJk6RCQWuskIKfSf0f3iY4+SehMgzb+nC/OvDQo2ZuqVEohx3LhZoZ0PPdgGli4gA9hYz9axFZNzB6G5abFa9/XL2j4Qe8SaXQtQUQ+jM2mZb67D40ot8yb29QhEUMgNu9bSxvei8HIH+3NvGE/2bTHE2M2ah5IKq3TQlPKSIdmQfCBOOPFgai0PhClHVPspgSXaY7NtBn+2sSRMFZgN5GF70dM6zovlV3xQiQavTJZtEWjNmnUtmSdPFx0Sp4G6YBGbRM7GrXlGkutg0YxqVjRKBaN6g6iUUza9msWxqpye24rWXIbYmmA5q3A29XhLHEtIZpk1SZrf26F18Dwdha+xiYcdL6GLjoGjZsjyfNEMrzE169OL2V/Khy2F7GMFOkynf3HMJGNcoXViEw6oCtkPx/GuYYgA7AfmkXUJRZHSgkN9va8aUUaLbIzpQMz6HgPqQlVRJnM/gvj0GeCTa6F5h1KhTiDJjdJ3hEXgLRHhsrMIPt4I4+0IqfXLzhtbo3MNOozQ7WPob1mB12ZJnLUr/kOKdV8p9Xd09aPhc7PEylka4dgD/I24ZWxvEH46hiixdeOI9DupRPOOci+H6RZUgbluX+EKO5t2WeBVjqGoBOpsPJH3/E/asbKwB5J+q730SPdZhmnVUj6wy99+p/g9B+kMu+AfcFyacc9+h9f/9qPYr4a2ldf46sIa9Mmnt/qeYtXEM3+5Luf/jff8J5Cp9bSz+Led72nVu4/2KUDcqaJPF/2237JIrNG/J+v/M7nmxqRmF39lv/RI+icNtyI3/zWV//gj55b+61veh/oBhuHiCxyWRrZQwjEU2GBnOcYna5VEXFrFIO0XQzScjFIWzEI0tomRgyifr9AB/ZcUxfvhvllkyXtZtlM8o6bK8mn5P2d5iG0sRtDzr3iZjLKChiFtU1F7KtzxC+qHIXVubyOmeaKVuUsSC7oF5j4eq9gpY8gfE5K/PU5nMeZdQHVyE5Jh//anLNjgLWp482PB7D8c3Xqwv2Txp6qy0wxMX84+025y9CGUwo3rZ1tWtGaYlpE/fIWwUM5Dr4pFahwXL/uFjNnsWo5diDfaEbVVEsEq7PnXDZLGwlCQSK/wopkqiRt6gRSnfMxvVr0anzHbKLnxnVVa3tlqph2/oNp8+AzbneYmIlajUYQetTzIFd+E/XuD6d4IPORPOLFD6aKFi/i4Am8k8JsLAcqNMZHMGJ4xMZLbFHR8m4RV12OlDyx1bLxFTV5v8jK7DGTubQyZ8iwwCks4CblJD/8pIXZIl9fyW9K2KCKT/QcO4k7pDnSMrvkCec7CWE+ijqVcGmOU+MvBUbO++oXM2wVMT2xCa7t6hRYusHDDLaGEECZAfVHtIbWYwsuBm49au+2jxxQPkbmj2WldQdpFikDU0twFIa2fZbtE2qfYptKj32PE64Nl6C8PHsGMyVtHlW6256I1HGiEEELzbY+CW7yCb2b5/IBL8I8kqnJSeA3PGQ+GpVFjckRtKRMKSUybPyFrMGz5fLRI0oq6Vssi/kARUHvAYDmaj4gm73VMHeORtDKZbNpffDbUQ1rF4F7xyajhWQRacytRozgS9aJrnpEqhYO1yam2CYON1oyPfTZwiwu+4cwpMmHSBgCDP4CaFAMLRXSlPoVJQIYmHJOhoQDOQ6j6CpHEMlFkWGMKvldBJ/SKMbWQqXN621S4FIMNHFKRZ5pUnBq3wi6WMoHmjihCn9+SFocLo99mbuNiWIw05zg04RXfu0FzyJGnnt+uCQFyDiiCMpPPrXuCbnsOz4EI8h+5PBgVDiT20zA1ek8ssHObLFj8egHeADuLrPDoP0U/uf9zT7I5P7zJKn479ob3qEj1CkMUdEbf4f6VoCLHfswVLJZIZl6lVpcHmu19gRmi5pbwlIfJx/yV2vcx+VwguizODrHQNHL/jpxhkIcVLEshCxXgmCO9h1PoduG2Hw5kfBFWixVuURIy5alW3ICMTVjjlg/z4RwtRoR7/B0nBmy9kNJZLcqeot4xCpy+RiGidP5wDHpzvsPio47zU7ScedPR8ed/Hugv2jd+J37MBJnQ+PqQBb8AnULCHxyoPtrA+qVOaBFOAD2ohHPwNskUsyq1wBqXNuQjAVeAGwHbn5GNU/lw0UvDW68GaTsuRFrXGExAy4Gz/0E641lESOSqAUwIKWaMB782InZLCvB1tWbQ956qPYa2tSZ2iU5h9pPOo3uu6AQdNhhdv5SgQnJYA/CoDy3vOg/XkB27++jvOUi59MD1hHFRKeklZcpCc+ofXVADa32Bd4/ofYxttcGqrCTai50ibP/HLhvRGV0GS3pFwJ4fpcaHH9p2lRAzynFbAP3S5vo37SEoPu0IYZqOiMSyojQ/J5iBgjk0NVJtCm+LvgAOUAKMLDF48RcEd3Hj9Dq0HPuBmQvDchLkXFf3ApBDA8ELw8k75i6PVKU1C61HDAYajIYapPrtZehU8ZcAwe+x2l49nUaHrSIrWs6ksJWafhNgEQmMimrvO6kVxnc3Q0sX1reKdh6kEKkb8bLHIVOBaod8l9K/mrzylrNDhGzPG1PKBY5cNXgZmAHLYYP0sVwbAm17mKbMiDi1Cdc0HKAQTGYYS5r/G4+aZkOqKvGYYe2prsOeX8r5FnTzhnCtg6Kcym8+uQk1NdolWoYAtEhTt4M2MOqF42vXnjK54f6JD1PiGotOsrpyBtJYyW502t10i103iAFCKiGAJaKpW/ahxFEBEy2cDph3+I67BLQk2TKO9x7frvUNk2eV+Xn/uqvJUSiSNECSrjzAN5riU06JFkncYR3RHeUaeFGx33JuOR+AleImQ4/TKAJkAXKB8SPEinWabtdpcHHfnFFmgCPj37UdBCL18jZEbiUyGntQa21b0QMaPFc9+hBu2jJfTEddNdg1aZ9EEgugudsiQv3AX1tMLuOyN+gCwiZbGV/1pCVOENh5nlbQqYyCSuBz/BrRIQJfqUIkKdWbfDiUfDLeagSeoVOo+uQQXmGjkVLXsqrMP3lLrgWLFbKwqVWll3tBntnQxQsjM5z0ZTpLSKZ3qLtIhTkYOoAgjcyxipiIpZxQy8O4rjBD+ZVuP3q70G9RMrp8EgVqHpfN1b48yiiZeaCnuJD+BpN99a3vv7FzyKcjlzw+81XfMTTDeX0yCORjYCvfvXz3/ruy2e/j5g6cjH19xRTB+WT7MqFRbfbyN3naIrrv8Xg3C9X2IPEiLMTobb2U6TR3uyFBtOvvfpTuKbVVqa54F3tS0m+2tdWXXFlocrTU0m6bFBCGVAo7lAUUjt7xEuBycAFJvBfRh88cks9MUfpgzlkE2rm4HXNHCcJh2KS0ruRKUCMLbgiUcLk5ck8Uc5MMnWRGDFZPqUQ9uSUcjYzLn3nfg5qI2061OVvFhAwSIFPdOd1DjUYRlKTOxc9z4ekS/7nuei1xQEH/fRu+psHK1tjxofLcwXLqhRkOdnIJcA3tMf79BnpZjc0oxdKz4KS8M4gtJ7Hov2EzesXQyzygyrS8k2KHxGSf0mEpK3fbHWc6sbVmVij8SzdaDCn+7eiPEdps2AfCbd3FB2GjMWAF7c53VS0Rhj/xWKbbDWYw/Y6XDmCupQ+dbQy1TAdaDKIJL4Zw3I20oJ1gZk3jYQx3uZI+E0xeesl/VQLGmyxoDeLhNGncOp5ixFviITdiHUkXB8sFWHeXUSiAy/upJA7OkR/GejQcnQYMazbJwTG/8F3I0ZVAnHH40gCt3noCGKYbor1dzgVssPK6ltG+Du2Vh07tKYdZNdBvqNWHcX45qGcHzteKbjJaoX0MuVez9ZpgLMDMz1Kw+HotM8wj2fHR7HJ4s+Z4tl+vpO6hhoExkiBiM1lTxVzZs5ms6eKiaXsS4ECFlucGhR9wmuDMoYBORboOxn+KYjTP/6W40N0Rx9D/iCme+tZK9wvFLIM77XJrT6AEIVFvvzGuleOZ8chO0oQINvBpaGeCBAcFiutDAtcWLfzNs/nwDyV0nxu8Q3/yXyAdYyWxLJRQ48QGcbP/bIZrFA61/EKjB6qay06Xxw3LufvsucZ6H9yezqWqk3sO10ym6vz7z2iUJpvQhpu8zw7O+N/ueMaDPMP3fzl6WVY91ksKY2vQ2W4UgwdKsEcR2z8v+NSD8/tc68LF0eQJB9yZzi+Fzwxwvm9lvg1zqTZDuK8GccdK8WOGseEOCa2u8Ux72zCsl1hmdKZfis8k+vwxESt5+Ctl/+eXXN25S84MbJMkBNxvKHbdkWx9n3H/dbCoZBVlYxbKhfSM6WsxzoTFMP7wFtoHB6xjE4wKVTGZE2EhU0M0LYD4DHzONUPOkWUt6bG0vkSKCR+S5Gn0Fd5pMgdu1xjCj+vYm3HzuGbPg3e7Gliz+LWHvA6LG2daI/oTvqJkg1nhorkTxMy+nfl/GcIO0wFO++NMHXl/UjlfQ59YQgFsqnUbybNbPZ5n1KtKj81/Y1lOGCg6yKG9pjAGQfXKXYd4BcmNKbu0tDfA7ruUtol7ycjhRCUJ/4huOHLnrKTHF4I8XxGbH8D7yLTFGi2cMLKNXnGz/q4Z+AAWIyWVdnbOBHyVf0RGrX50tEVRr4Dtc+jfdm119G+NFAOJvv1SFRbc3mTs64Ty9InXPsy2s+ojQGLIU6M8ArDnOMwJ0HZ4bOWBjzrpPM2OSl/ekgrKAazT8ywrlWeHNi9y1ALAN/NIJMlDeSSdENj+PdAn/EfhYK3cv4d6jM0BJ/VSxg3k44KLgv7k3CDo+1OVbB82WT73CzsFl+L3TbsdlUwFlAWvD+2Ba8F7xuEMwve5dm3Nj2++8K9qgMp2G4ybsUztLnrjjBavKKFcwNZg+cHeVuk5BXJ66gpKjKLygs+cxJT53jpk7C7EhaQEzsk5MQGKJATZACCTehYlBnIUMe7qljRJtHalqY1RWZxpn1Ox2deJhxn9Ufy+JKLqi4SgnMuEPJgHiFPMRB2oGEIySsu2jozt+jnhZ21j6qmZnc/J1pe9OvA6yaXEf23y0efNLtW+PFRzI+nJwF6e4MMYOe7ghZAwagPV+CzdwWpTS+byA2Jqy/5S25r2Ss74J/3qXehYgBHv154ihf2a1M+FInNFH9syPVeAxwd7j/GC8aKgEw9kxeQKHVdXyRc/40XPJ7rD87y6nx19bxfh4cKF+vw0YWTLrzcInwsV1mS7ySO5O5M73lCkpyQZ44JSXLA8uL2JQ3khtCuvDStXbw47Y5zbnc1/r9tNQ1KnjrIVgyqc77LCcdZGcOZz0Dj7PFez2w6+KkWH/3vbKn8X6NH17ZZnf+7TT76s21L5e9rO3Sag5/cZU/FRYM/ZMTDqjRQOojr53Gi3xbXpKPp+Gugr1AgvtlY0qRuOuUXLhOTb/xf7v4H3rLjuutEz/579jn7nHv3/dPdt/u21LW3206HyLjDCEvjeBKdfo6sHlkfyR7hJ/IyM5738t6Ybr08dUdoPA/ZLdstRwETBDhEAYeIxIlEkDN64AyOcSbtYIIITlCCAQGGKEEEEZwgiJIRREne+q5f7X3Ovd3tPyEaBtS6p2rXrl1/Vq2qWrVq/SnPqNJldU+MzzR/FP7IsuohEQaPgNP8maIWMN8pOet3MGcQmb+wCGJUcC7CXAiiPdrBnJ24jeQZ8udtKQqihhwIpQQzowGXOmyLpTwJ9Rl/Iw9KZA/b0WojO7hyJlqyJI65E481O12J1FvzZ4DBh+wlCxgicCQwdrzVkvFpe+ANDzaOhiASHCd+yeJPKW7SckupSAS3nunlKC3+bIw/YvHntzVNBUIZfzBnZcmgN9BJUqrXJ+jqlTNl3aEy3boR4cZvmIjNOM4Pku9c8QA2yyHvL+OlE69pqAlxB6OFbscx69t3e7w+rqVjNLCBXAI5CxUSx1ECubk5zM511RtGG4u8zUKBIQc8Axz4qC3oulEpQ3Xuo2IHb57R8rT4PRQNU5wDNMqQhVaAFB3JgjkICpg85Rs1YAJTlM/pCQAztnts8eyfRpbGpdRGSydIUC6SUs1sLhJeE0fk6NemT3noi9pnorS/aonlRzHzAxau2/pMWNj6TDixUgmnViphbYsFIesz4TGrhfBaWyQIuVexmh+P8UdYpw/IzE84GCfOf6sznaR711eIkM940tPLJGSdu2y5S3nS5/r3dS8a+zZ7hXwrc7Je5EuBF7xZaeFJ+PKdbRFlcLQuLD7p1HC8481C4npA0cCFK/nw0CU8JlATW81PQZVCVieceRLgtBMS1sgmJJIeSyTrCAIkZgJCFfZVJcj9fq6UqYVnLPQbA1HrfQuLBuvpXn2b7m9UumzRfBQblNSkVAGMs/RdxMtGTAniUlO7RhpRQpVSikqFKyrR6DulMIdmm5FBufy8oF8z2iU+W4ws1jxXjOqH/6vkmgtoU/3sKKpTLQ2zIwuRyBkY+pOn/aiQhhLFWFvHXDvXeM2kjkKjBh9QW+M5XWCwaUs5VfMb0exMLRMyc3eEsDCNqZ8dvVz7kvwzI1d6WnzyaYtAKX7wZy1ymFc/YZEjRF6PQXsLtzGKbyEatYSvRZPWqaJ2x8Lv4sttzi0UusWbv2ORo5B2vOI8mNlfGgmgRFce51hW5PSMob30NgtTEwMgHJuoFmFi5DAhh5G3hQNtEhoOpm1mC9eOCL79+loK96d9qf9Cxmlz7fAoSbN5PrvmaD3dnVRHDu8c2t4al5sbmgcjNdeNcMTQmjeI6r70Vk9LX3jrImuz2Wu4f1lbvJy0JVTqrKv96kwJqRJyBniEIZUX37q4xv4xgFaAzeH8PowcNedQOTRZnfOLY/cYLodz58/byoqtwOrNu0xBTsFJPLvPjtdWNZuWwQ/bt7c7pWpAtPbsOt/hWMyqZK8+lPeeH0risuh8W87MGZpE1t+GLgnStm0aiypVPvIKNM65TBGTXpfQGftocQxpxtcl3/62kH6L0Rkm53J8sW1p6ddbZGNRhsJab+0V/KVX4UoiNDKNjVTzintDaU3qG1jQQDfzYqt+GTmLXCAWwhp6YEwjUIfZwXFeMC8Ec77zgvl0D/gWIx9nyZ5ndMPtqxlqWO0GV0DYA8XYE9k59VX9Wjxg8ldh0Xr8u+0uNoDQSLYcs3yvHT35mZt6bF8k974uefozN/nH64s1Szl6dnH3aSASGEG3vPZn3sZo5XEwk8W7zoUmWDdTa3R2X5cB+9O7XWYXgUbr0HdSeN/AFNuhlMUFa8LOuXu5SowDvhifu++cz6smpMA4DQcMBLNATw/wkfcvtV7fOr92MWe63jyfHSG020kLbDdIgZ0uRGfX1iONItM7Py0jsmFqDfG7ZEtOF+9Lb7WXa7f7EVNYVEhCiM5ZzjXkVpAlcJGMZOG315V4dlhptOpSw9ICdefztX24CTd4fM5Aeeb3GtKVzpNaTFllnDJI7mOpKa3jiAldypkJGmzDxkQ24/QcNkK6WoxbYXLdBvKUi8l9dZeyhQi7rAn3Ae4nHdV8CIFaiTCdG8U1WL6q3jdVJhba0tauC7pMpdcaMrRrIZFzz8WszYCQgS9MgIbJfhc9AGZ0fxJnwcxg09lXYTJAolyFRNpDoqBc9MwcEukeSIh35pBwgOt5FRJpD4mih0TqkLBL8wmM2PtWl2DHfsaWtjOHv2jD28kVmj6+ctPH3vTx5U0f72n6eFnM/qaPaXpbgMK3z18HN069KKwX+xAaWrgfysJ9fKV0nclOuh0YmO4WM8BBelCi5aSMMWUY5tNPE7B4f3r7vODyeMxyYP1qbQWZUpjWhLGvCe2aN3zx9Gcu+fLZGj98CcXkNmvulwJMxBm0iHAasNP6fe0Y7A9rzH0b/jNtannWUMXwuTZGIADYeCW/d38l4yui2s7v3ngd+qLj1a0OkpbbYnENgOxYB6y0aU16wsgk9+GnyVRYzxpAC19gH/6pm9p1y0ArlnPqSwZqHdYomzaswHHdTDoIvGW9uLYtXBsr1PZzfl7xgExJilhngiDJGSN1LLzf6Z0xxR8zhAlj+/EUNpoACqWOhhjAtEB7E0gVgh4Sfzimh9TPMPZs3bfP0ubbktriVgR4x1oLNHHSvI+8Wo/k1SQuZdojO0Y26VfgmbAiAa1mPZQmQCkBK5BGsm7UbcIJyqfw+AusPuPf5dVncjY23ZpxH63XlH6NJnE5TOLxypoEtG0fGtUDJMbtFEJgvDLxMUeJTM2tstg/7EvrSwpKoujgj6iUdtK/CG4VSC7C929MmQBSO2VFO/r9yVYBB00WQfNjOcWuwCBzGEiOQ8RPl9weL5Ayg4YVYPpS86xGfE0dFTEXivO6SjnNgVeCUKkTodHYujVVnnuEA9rWgKbopJl19Vgdx159XNmBtTknvhFr+Mb0rcV98lV35Sz2OtOuvGeByBiwbLkr65kFff+uLCq9zfp9mW2XdaEt1RNhOUSQOuUVer/mbWZdYtFYnRfjLzQvFt6eQ3V2RQMQUEjQtw8bJUj4p95mnG3rzeII9B/Cia+x9v+FFEmzsXXyKEex4QKID5YFZGe0vYTMwwzpQXs4aympE48sJimnaRWSGdbGciAjvvNthglvsEBKGmRBtcao8eZb5Ka3YD0qmJTqVKgjfo9X8NvSxwy6UX0Z2D3rk3FzCWnmQ4jewZWxu1hid7kfu7OI3XjI2ovdtWv8Xxm70cy0Js2sHFkoWBkeoSpdsjNEmKweE4oe8QsQH/lrX9WE+BOqKFksx82fkdfjK2H6+F5Kipg+BtPHtugCzcNtRmxCjw2bLgdJsRfny4jzhQNicjnOFys4fyRMlsVcjvOFcL4ATXRSGS9xvYy4DqDAZ8vW3N7bugz+WWMHlBo10w8cff3o0+Q0hqXhCXy7c+wtzItFrbkCHonwsfc6ZaXWSqaMzkkyzVUY7OZHXbQ1W50dfvr70Nsk0r/1NRa1sLkCejZCz2Qx6dHzyLAA82oVQZOVIzT57exx2XEWRLjCaTG32BJWC8EKfxrM0G0sY334p286w6p5Tp3Nlp1liGjqRpvt63bOoWk7HprsvHZkMbYH+KYWLWeVNI+1ysQtxc5xakVscmo1apEqDPCH68UUVb/JbL3nDrze+AH7zqmp5Ty4PKCXoeSA7huScSGGg/p4OKjrOFiaWPT8YH/ids9sbrONkxjTRnRhFujvHokCgdX3/2wVsPXKsRsuRTwYCWdDCttCW8RqOTEZuMaytDNbywfZFkBm38WD+yEbgU3ILUDrByk4ZqWzkbZXMA4TW370ZK2Z+k29SdRiIMrit+EwabG1mIWMc/YBZha8C5Fp0A9t6aRaW/hhLG3hU9leOj8gyi1dUm6kILFgDxYvV4g2YNw/JPaQ9g8pNfYkW2YkW1/JbLtWn9pSHWHhcBSytvEBHeEb75lMUJl9uLEVQVnQLZZivUSeObPx3PJ9PXPc3ZKPlJr5tYlMAJRKbZXW9ep5Xg2g+UKYtGdzwDtVSbBs0l37AXr90X+jHi3nqo3/CrG0d65uoK96pbmaiaQQSmXMVdBRZJ92ZVLjvAXnNFU228wniOrSsqNG6GDdjX2VjciH6XmbO1Y1S1RfscikjE0i61IEfFfZQUiAJ1wPZVwP+cer2BrGSxpjHNddQZGVPoz9tHCGHiwOxraG7HJSqzG4/AfSmzv/QfTmof8T0Jvr1tX574ze3PndozcPfbn05pXozI4sdkidz+lqfwwFDfz5t5Bouo85zEnVd9uDi4bV23l/8/8zYvQn92E0LEu19YoYjcruZNmP/b0ol70At22wYjeu1omSs/FlnRjVV6m+hsdyxe6Vy+6VsXsLLudg4CN4f/KGFJJIBJE2mWyRnos6rNxhDLy7bIGf/J5CSs46keSSbLXDqhSsgm0aIunLkHqIworPrtTUXYYSznDZY/czw7INArNCe324xWWmDozEJYZk8nWYx16gkPD0aLUbM7UeU5ATNnf2dAHctqk2uzLu7MOctM3ipryKPSXgJXc7GaB8LaT6vZ31JzX29k/ftIo3X5OMpHEzcfRC9YgyZ4sslhkmUmlpJ5JCW44s4QywaIQx/nd5njpsG6E1Wg/bdgMzqhSMeuprsbuYLHZ17FocO72rg9fie9LbmXbT1Z1qLI2OyOQP1XLXrWzXJRxbKFqDbTcNdfQC1e+lSch0OhN5Tv2kOQKHDPKtjDv/NN4uLgnTTISposk50/mP0fsWoA+nvIWdQETCOe6tZaOkzmtEmN73QGJCeG8LR911HRd+11i3XxgRO3jqW7/9wx9/4dlPvX+MZY09j9WeRy5NTz34Rz/0+NOPfup9xWWP1d7HZu/jjqHhQw8/eumB977vYmWY+FbuSa9A9BvyEVRdinTuVDcsqcHB94lh2Ko2s7FeoP6jtbhLyJ+GxAbLvURJSja3fGW9vCvZc1GScHd8664hl0MZ6RKr1a81umQXesjiFplSEjhQSwrtiSXRnpjyzFv7DR4a94FhceQK6CJPWt/sRvORgbY39E8c/dEtfMiIKd8dpazvzS+dNjOrG2HkF7d+xYvoR8C+SjksCDXEIndRMo/xMCKuR5FzTsJISkqyAG3t9KqD3/8ub/25fR7us5+7Pt28kL/H7qSfLIy6Oz4KqS8RUvi2Yr7S/Mmmvz9t7jfHsu4hIIMxaaU3P5twVeomEzJTr85ckoDlcEXqK+Oa9J1YHL2lWxuE8qR/m2LcPIyRCznTjU7QZvmWik0dbNPftLR8f2N3CGEvPZxE0kvREzdk7zIF3e7ADdk9X8ZFL5XbXJ/RljMoiyO+m3BNHT3ANK21011GERiIuUm+0o0yq9y2bUffk7E8p3xZYgL6oAtFP5Xc3LGk/XRy83m/z3zEV7qpSLq/iI2KaZIkU2c/PJoZUhN5MbPNxHaKxXOj0/MKcBx4rB3T3Z32IEHAIcdHux0Zt/W5FcrmUhIOvrs9ILVIsTwPhZ23IddpJYSdt3KdER0gVF3CmBGdGeoWFk0MoZlgE3u2Fwx5Ib/5soqbLP7JxUsjYULzM9miCAmQw/JLXQ91JbU889XzTP0Oxbm2otbaFWWbH0n5xBKsv3rIyO95u8RydxWNfRuKbqNa7vCrNnFn/Tn9OGTqP+Nd5uoh8MTwwpvdmKGATOFq8x9S/Om878pLCV35B4/1XcFiQKmuTLyukAsPe6kFLvPyUM1L+S6S1vdum6gvk0WqRq58yHR5aiSLX9nNCKNE/w9reTrK8oT3L9jGPGkeQwJgqw79FAn1OYOb1dhPhQZM6d8yYogbvCRzx3LEMrJ5p66HMnZ3GEE5336YOB0XCMax338hlYMpeXDf7G9vSx3gJugpftv3/9Sf/dDzn/3A9K3zlBfI1VrbHv83BrzSBLNdEnuCnZ20zTnelLYOXTKktVXF8ixew+qUc+Zz3V6DJiSYmewac8m/Io6vTOPFy6bHYjINpuG7+PtUkppcH9+e7tJda1B7EA3fkO7qlt7ovNSlDyroLs6F8XI4oS73diiL5S9bljB23Zz2QCjQkS4Mkw6+1S25sOv/U5p7w9CSTIZpUhNrzwOIPAOOGJKub4ju/H/9EjKpRM3g3kO5KrrozwbmVUPUL2X2kJvQdKbhe56wF3vFTnM4aKJ/FvbyPJdiRhss5rnNciQm9sFrplbOcZrYt5K7I9qJK9dZlzrbbPGvfsU+aptH+o9YnZ7/FRND+LYcg/sGFmBycjTqDprBg3npxa4ZaToUu6bOH2wPQCVl5qkaInDNkMU8OH97gpcD8zFOsHjZOv+NFj71ecBzV82bB5IuJUTHwF69ZNv/P8z9zf0hdbeRQO2Etd1dZO1Ik7yRI6VCDosVk3opeH5CpN9xiQmFMBJb0uoyNPS1PGnTOM1yTTOmkjfUWHdqVj+xbG0exW6d85eL2HZtaiolsVKa70ismJDhZh3QsCIzHVkpfjenpCHxSLD1ukJ++vwbeFguDHQRJuTMsHUPWlQ1DVlc6+hts0aLu331Hf+W+bS7XOQ/RAvKuGp+zN7SVCUNC+iyqS+nK3vB4nveu7J8RmfbqVxMOaKpGyHtl7FxDYi0CmBLKWcVMCTjXiFU0m73+z+++bqbXSOos4RbWQ4LqRKlpkp04CK4KlUieKbcZ+eDt9rFBaY8/Y+oOwZv98InkzMrvc95Hw6cem965zyJOkPKll6WLWof6XViG9Edcnj3eaPp2aCRtR38AopcSpufTgWcHiKDWat5hJYLtqzkiwiwqpWzPuwrIVUH9GVB+GLWNYSfz8haN/8o99e21DTuOHgeKvdLQx9yC9YhEecsVdsWpIjxzwHTLPCFoaOVGKZAcxpdOVp/y3rVwo1rFh9wI/R5168bfxBYMAzL5Yjx7NcNWs3LNncVKF++037Mx5eNef7FxpzLqNwru2zMq8vHXP739uCEDXqKVvPqmOfuTsflHA/INI7cFm02fyXRsMi2mUaKYpduk57Jl26Tnpb7t9zgUr371L8z6Xpq+smXrUGvXjbIlIJywLh4CEyxZ/uO5Y2oFceal51K4iZw8GvTJ3tHYDwbufuop7vHHI1SdFKXu+GR/o7y6oPl8LvKUPHKzaoXNjoM1dWnZ/67Oz3Ly+YdQ7Wxf6gKivkU3iLjgmSm2raYhO5+N2z4qVCDJ6A0TyFRo4Wqn4v4k7mCubylR1sOaVBt6SiZOHAvZYMPu1nlKc9n83Fc+Yvlrm6uJQE9CgVInA/aCjNzx8W54xIv/vUL1u1D6k9dh1QwzdmyPwA10tlKyn7reI6WKWB/6gdvahtLShmf1BVYdQpBiRXfHhrw/iSTS5/1QNQt3jdSeVRhLTEQyxhRJiqZY6lk5lEmYxjKqIxpN0C9xZOPhgN37lG3nLIWole8VLdUssYDhY3mqSQuYdN+1RPMV5ydcpZqK1lO6VUz2yn8N0+TVds8TF09M+29SE+l17+tdWabNrufzzCTM8dHC9NCzuUHFGuoXCvn2B3FRsksFMjrLy2Nym9JFnlUPsK5I7Bchw6n2lDbCG6uqqeOI25AWmdEn8tEqXLYTfccdu2xoZ2Dezh3wQnWOPaMfLOJ3hWFRxrt/oo5pNEmkq+uq2NfxLGPr2JGYcKV52xCLfmQX5hQykV2qWoiJhR7MSGJo+s2p1Hra354OFxAWNlaaL02Fs+RkCGg39jELoi6xuVDMQrFS3R+YsQKEaPZ60ffWbjBKXmHii5knPVgvKZc0YcsOgvy2OabW45Mz46nWFGvHx326Og7LXpUnvifyrTEfDrT86W4sH48m+Urg+kHm9HeVWru4/tsHNpFvmgaHmBQQtyj7vGcSrdMaB8We5Ry8zCzrjAONQhR70WIGoQwzAQhZgbdiHDCWuoSQSUaIxR+Hdb8bEaxGwzShuNKPcu/MAmT7d0U979O62Fb+RL3kq680m6SX2E3+Y9M7CW/E2IvN4Z+AcmeAWF2muhmbB79FjfM1/1iQoJhh6MbgW0M2A70YKsGsMlE+FKxvQROgBtS55XZfSG8LwfZZIBF3QND33x89Uj7ZK658ni+pApDvqdv1NqDNCLEQAVO+97Rvv9AMlDE6mW9y43MvAp5Me0BcHXyghGfZ9ErFaNdyzKb9pAVoiLuJbnmKCRFEa/FQ+YrYIGzjA8X0U02Yaq1DVdSdjHTyi1UrlnR5X4flKOMN2wWbeoO2GG+MBfZC0LlC3D5Zl06iOxzvcXMSy58t4IitbqMVownEjV/MYpOcR9MfE2djVmKaEVhT/KQuTAyBkrkh/71kkipan1vvx/i96ogGPd9txNl7PnF2PMHYkt0ulwkqy2RUFavb6hZOb3qApV9wUlLQXSEUol8DHNfptMIx2rxQTrVNaKZm+bFWNjct6Bnc6LuFeN5UYqWbaAIV09vOq75Tm/1vxRPAM/C6ZGbT5vuhC/52Wyj+cei0F+23vjZrAryzQdccgty94kl9+XsZpV/bKnbAEDsjTzMwjrg0cpScwX8i3R7K3ZHh/I/lUU+9kNZq60yaw+I4WC/H+TEsbgodeQDxr6Xwuunf9nAUrsNMQCSKv+Qk+JONN+TyR0qzAKtAfAvDFMeQXV8BIdnqcg3gjXtLVo8HMsII2PHJXDvNFlfShAgwIsHDGvyp82Dufdcfq8td2vdjW7s0qjRl+ooNm5+M6v7Qi0svEBWj3lsfvNQgaD0EjD1CheF1OZM8162AJL3MX7ttfz759Ey5DtS1Eee/KXkVstbcuPnLDB868Bb769JEi+2vwpBe7GAc+TvjQ4xp5fBvUSfNm7MNw12DLlAcC6U35pE6hL5KbMgt8KpgrYTb6hNVnPGj92OQy1v/DRLrt2PLmqQNpYifeehzKs1PLMxPUPz4ebB2mv+P9St5JWMdYh5m3+auA0R8jyJM7n6r/6+LFzI5Unu4dzvmb7o7QxmWTKE0eUDemRTFsdyTcgseH160h3McUu362m7JOGSzrU5rxNWnVgkkl+/MHifa0JjhTGQOWm5L3Whsa8t0JdktGnJ5yOB0OrIe39367UvyXJzl9OKPlW1pNSyHbZjLSVppS8/mG94o9a/GwmoxRa26+froaLMp+ESJnhufLxsX0X4QNke95wPs4t9nnH58Efh0D2fiMXxXKKDAAvE4DtFCReL6Kt08VJ+RncaDxRogOcyLzWCDoN9EiwpEgcSZnxvdZrmnjIq/oEH/uK329Xt5zI+/zDuE8wFC/FHiMvF++cyOVylXNYPSRm0uS7/vjuL63IWd2XCZOE3vse7HLf+MALNY+SHs1C2uQid/gRCHXmgLrHTHra5+3MZW8QiEaF7ziIbJNRqom8gaiHGoWhxtJppRunjvvpIdre037fhZwogtG3k7wBHYaHOYZAq1F4GLhJ0QH/Izaun0cvj1MLnDOtfFz3IlnLMaH3D7Yd2pzdZHtz3irn0Av419LUJuS2e6m0k5FYoO5bKncT+fr0fBX38UugBv1hIfcwTjevLwCIdVOK5Fwr0oXTH/GMjPCLv+ZFhMJYTDfaxUwKJDaOXVrQzL71o59FY8PZlnvtxF+x7up/iHvUanUX/SIzKSTz4sBPtmGj8n07UlI8kYR5BkISZjc1GPupyTLH6ZpssGp2mCkfOm84IOceiw736vD+5ZAJUlzf/xqL2ymD0gj2P48C4D+s3aVwwJ/f+fvPOdUG3uC6aF8h7mCwGf9zf4o7qdl22IktHSU2Z2RnVGD9MdXYQyPIIwsJb0k3CtPlkoo66beGRL9aD97pdzOAf3UhHQpolaSEvhZSVRdruyQTHDLmTHIZlmiRwY2YGC87nVfSm0MtEjVVt82JqwCu0FEYUVS+0XPe94OS4MsQ0k5+3LO0xMedEbvEqFI7XcktNZxez8ypXJTqhSKYP7R9UQY/R4uvl5ECacLmN7W8AS9Nyp9IncXbNkv3gL9X3rnD4M6byHS/nq7GcLt9lFQgb2QgY5/z4eyeek6HevfP8hsvnue2kaslqV3ISLytNW+fH06uuACPWCI07qh/Nn05YtZb9zdVfyqlChUt07RTh+LvvZ84p9ZG4j4RXWao9aeFJKOLL/CrFWXn7avv6s+ia0HX3S53SNRzfNn8c8vfVxsDJgrzNZlwdKf5Mxj77QD9FSw2T6AwNlcmmGPqzsyXc8V7qiY5sQKv8vCDV29vAL3wWehf/X1Z/ilpFVudDEaHOwC0R+csC6uL9VbyAWMuTNBuV2pVYbdwIBfweaIT3VRbPfev4bNn6JLy7PUzwzvaok5btEYJvbK8huEsM0Tvbua4Yr/VZ0G75jGgPaDXbHcS+nip9dS6hUx6o2g1+Dsa5fk+7RvBN7aZl/LQyVgjq5c3PFu3BUPpmiw0IOXKBLmh+vGj+Lt1qLNuSIckHG2EKO5v9lPsinDW1h+hiqLRrh0O2kiMLv2nqrmiw4Nyjs+U9t7QZtc9Oo3lqsvp5nKHrYYYOvr0+C4k6a34odaM5L+S0oqAVMhEGycbCxhloaXIUHmlJk/D2kl/Azd69Ml6VWDy9t0B6JO8PGRrsFxON9gvJYESIj+nT1PtUhXmbL3e+dgI0PDYDVMTwUEMAD8AKCsVZUe6+u1uzhZ6/snqEsXrb0r3JWrvowYQLtzHswsqCNTv+WbApbjOWozudYyDROgOxzPDQr3aMRcHIDK9alDTRXKDjEzo+9yF2lwwobKLLIBrId+buVaueD34kvGqPz4NX4fPgVfg8+LFQ7f6X2ai3GC5KcWlRHPluNaVGgE220tlD+r2JTyrfm75qKOW73qSKvu7/8k2RijsGYu2EygpQs/kYk/evWrpx8NuXNBlhMu142NN823lPpZclJvWphMSr9Kw28non2Pvm5Qws2981dz2lf5ya7zCIYZxxGl71WDvB5fR4/3FlwREfEYeqpxuqnm4YY0ckL8pxvdxebUB8pttcQ4k2TPvdwfDjVZ9oftJSrQ2c5O5up1ooCk3k0tcLWnVXexzQjd1cRtnDTd7bLbSuRbxV4k6faMX2Pv6pye2vZQsMcxP+2F+6xC0WM6SGStNK/Cjh3+QVdthES8ZXHyL8tL96OIlzGo9Dv0RNk+Y70GKuBeQTexaUvqcwTI6rJU4p4aKL8GNPUObHNFfVyHFs5Ef9FY20tdVW4TBFFis2t4jNfZxMau44Nnccm/sXeLVsrs1UmjsOefMh9z+wOMFY+Jb5NGIq9o4d3dfmUkAvkfAFtxFXZ8ktHPrRnBKfFMN1OeBmzXA0TlKQ6lTGtjJLieaSb3QAyfeqSDU8VjNKJPSvRVfXseG1rZK+JN3YjyZ7RujHNIvg+snlmM73AknDLSDNIpDyCKS/2o9prdEsQq3R1PbgJPjSiWWYMrxaNCv2EnFmVjeWgZ7St8szZ+0zoLG9X2KfwvSZdsZKO2OxAv06lMM2hG3YZ0cID9keSTV3NL+atvPFB7GE/9esCxw07+zWTFsJ21a7zZ9LWbpNqtTBtXHZnDlASrM6YQ7qRBMY2wuMJRhR2JjXZt4rwvnpJZw/AzAP2sVSfPXp5dy5xKsDEc8z4bnmjvB84+qTcS0OXB4H7oeWAze/ysDZzpBHyqlkAOcGrngQcUJgLXoTX5M3cQx554bvvs3UYc4ox6221IEiGxy0GhyqMDNICwx7m/ap5cSr9028T+yfeGk/8X4115QyIg80uiLmyBLaFTDHknm9PB9webskuFlH/3jCQgqTrp04RzTuyReTtmQ1fRc/9/DzTn7esX9pHXtDtPuv0EjV3iVNC5r/Fv6rlNn+herZOMqfWy5Uz2gOCqOmEaN+nlfCqDpiVBkx6h/zShjVr5xFxKi//Jf2rpwREaqIVX93/+o5WVk9J3EQf/Ly1bOIg/g39gziYuxDuA+39nmqF259TrjFOdUgF49WZSz1Yx9VqUOFKj3R0jO28vBFM7byhiNUOBC2mh9MOCk7l9/1B0ZEP5n24hZ6dSntZqLPat1CztpcRIquiOJlt92nc7Gkq+waPx7oLrzrnAmyQk3Zyfb+c53Fzgb7MWd7OYIDhomnsUNPGn3vv0kdWSxPeVp8JF73RYpPDCHYrvWkoWPbWlsJ41Jx6Tr8mEIkAs0xZuPHs0QOXGntTbfMy9or8sU412LcH1m5uGr+faZjaHtIB1c/SADoGeAIxjFoF9Cxtdd6IQCFwaq167yNnfqOes/J4uvOuSmVYybQbcF/L+M0pvm3ft5zpn3O1HKGdXtz3vPfg4LpOkK09ypjRkZ73rzX5u0Lo3N8kw3fkId+1S0zOV3Y+uK2lfPT3fousea0B4kFmyxSh1De3gpjiGu+CJatO9N10NObIT8bKkS62lDpGFEDbmhigJzzNWrzWwMDk89K4FqGNeC65t9s9caMMZAK9GwlmGWiFK12IW44IJwOu3GahDMaEHNEuhiJhAv8HG/+RlHDdgrHXGFosuLPBiJLpUy9FEJKh6P0141iJgdnC0QWUt3xvZCY2ELqPHlNkOZfeZ6Gn+3m086VChtxISniQvL4i8NCcnDfQvJ9y4VkJ25NZVxEvnu5NRX7aIpHlltTvro18epX9q3/haZ33jxY+Pq/Gw4MZMK1HAgWweLhmoD/0BnRo+Fwn4OTJxdUqXjtjFjPeHeh7ZHuP7ab/xvXOskyVxOay6xTNhiDROFmaQsyt3Wxu8wgpKQDUaBRB98oENyoM+b1lqrrruvPNN/tx79KNzQzXRMamdR8j6ePulHASCR6TFY0SXlILWFh6TIY+be+Kr1O6jmPZm4xkiuf95aGxyNbM4r2WsIXCtyDSp2j4FTLgxOSzyfi8O4RGsJF0nHjJLx29JpFEu+LTnQn3LCG9IdsQI4BrpnUtZ5PzOOEYREc2nLORmh1INNUsoJxmLvVfRZ25eIlexrrQgx/D9jaKDmNz7l7G5Kgrbz8bos7kKT5/lSuY0sCt0GeyUBE0jyeymfTNkFjrxjQtpRASUWOv+g5Zm1CUClHohyFkTN3c1iz2Hf9lV+c3QocZKq/cWm4UNjq0oRx81zSHWBJ1kXAE1Ykk5jK3dh9Gma+WMs65pOpSxoelAdwK2PtMs2i0gcjzLCB6KYUIi1V3IagnfghxeASFW3I/mF8OuhuAjNRRKx5Z9jNKOJsd8jkOrsjTv7OfZdC+G8eLNnutuRIriHdks6YCp2MHM+lsjp3Z7QTp2YKGUZ27RRJ902YDxM26LkhYO2WT3wD+OauOIOD2N+CrCosuN283r7XYIBykplintf0M+3GzL2KVThR78e3zfOVjhek7+n4dLXjxWlU79TxEiG8m/eoOkxQyJiGwtrINj+jMnaE6CDv9/Fp0+2G4kx3FCnIqndMkcqhHgoOJ+FJVxKIO2kd9huso+SQEerVf371MUYURUIWSKKw+u4Cq0oCKWMTSDl50YqqLqm2ibXaZsgEiNI1GzmB2oUYaf/Eqlz68lDHinqvVhrNRojmqyVEI8aEC5BkS8c5eFL2F20Ve/fVanCUnZlIdmYY3WWLv/pi+9VhIhGavo06x0l8pt4DdbdyPtRNxXU4iZ+MT17Ea6wyTerw+8JXh993f/fVuN34+3teDde5m7reP3kqeds8k8nUS6nCj8fwScLGTGOnlhtZF0238PtWOTn2dOFB+4FH1Twm48ep/IE9lcri6ZOptKM/jX206McuVfh86qrPAA2TC9Ks/H2r7KPuv1BDwn9x6uu+1dv2+4zvQ2ZJn9aQJuGgSy1SKlEvmCHx9uoisTm3tymDOP98cuXvlz0YemRwx061nIpabhO0SD1u2aPOyVQtc6G6ySzbi1tjjJ6Orvb14K3CNQJXREgmLBHxugZOVKMVpkKZPhwye95z07vzkqxEQORxK1GQO8GSue4MAG5Pm+dz94mQtgdQ3VtnWUbwZSJRF7xrpMhwErWyJPVyiFumyhajxBe5cIRK4dQ7PUjcLzO++obspAW/74bshAWmExosKD4aph89FT6AuwJ7HEsUdJ2FaN2X97Xo8hIK3fjPoH1sYdLvgerFcOsZd5Vxzd4Y1sO18c6y5MViR5fMYx1aXUglQs/SMK88pkpRkQEt+cZSJcGpryX/pq+Lla8L/7q48tdqmuMw7XefB6k0o5hYfjBMlc4I9W7efJKZ0+FnNCPSp9MVH/JP2QNUReheDbHxmu4rz9h51RJpiHbt17Brb8Wt+U5UTYncoa33gAsX8+nxyALijjVsxU3+LV3ZHiZyy1y5Xh1zcW+7pc0cP/3tESI3Daekqe+l7LT2DNmiseOQPjWw4RpqAqnu1iMq35o6G3j23zlYZDY1KoaHkVgKO0x81NaUvQwF2deCFXPrLqYjyV4s2cJWZUkCFWnHk6KBPp/rczRpGqttvf98WZs+B032VGgNwo6A78T53p14LVTSAQZdQ6jaNV3DBtW/3o5rCDSbHcGP1D+ROpGVtl+hMXk+Fawg2dK2DeOwrvI6N4F2UJcl29BUbhptHpsW+2SfOlpyGLKg2du4g+2c2j9r22fHKFv4e7AmbuFX4QrBwuv6j1/NGNruyHHztWEEsXdINiv0T5SSofnZHjSB42IbSnfAuiv76Ie/nnujw+5BPoiUkrOH8rZ5SjqZyp6gKFnDVsiqkhxQFxmRBvSgQzmcAyewoIoXr0aJVOrvWsptBOXjzUHv9TFgRvhUhDa2ocSCixzHtuP0AiOM70Uep4HVWywiRG17gqym6e6BtrWIvWBT8aZ0jXaNm2MLBt9vH0uDCVu9ThbJXEvLcisLlFqY0sgg1vquykL4I7eHGuvw+ZK22QP3tKsHtChtpoAN8m3abbqkU7Bg1jYEeXuUoGpfNSv7Yi6EIyI8j8rBzhGNT32bAdqCYXyOXGF86j3jc0Tjk8QxOUoC5K/DOQLj1+Jb7nDwd5C2DeGzLnB6/LWje2xYXo38LRW31+B5NxximjubPCQSINxo/plPlTcKAW7U2lXY2lWtQGfFHrlmWRI2mu/I4hwrNcM6Ez9aC/IsFjaGHoGhAGIDmzUbspqyAUgKwLATNvp8G2FnBSanLW8hMOQ9AgKE8gyFnG1ewAiGNqvPpe3v9TuCYd28Xm06yQlq3p9BGAcclkOMl6r7muXJY2fZ4J2Vk4dHmvZ1fusQ+rX+OpV/Ylk+pZdebKgjKR665mX2ECsbefPqXsxh/5YtYdV9578meT4VKBep5Xs8s/pfx/B6XH3a0bB2haghpsHvaT6V1yKKQuFXymXYeMNoysx8w2gCcN+A+AtcityC38uSEyllK2o23kfbayPQztFN9134lYhFshx8pR2bF4n8EqumkTzXvpBGH7qpnp9PLfdrTJgh7a7hG5cRlyeGrTBt/qT37Pjy0pDHIIwba7eESlLmH8giHVJG+qOIzuUg8GE6+bWr1vPCTw496hWrqDf2sYenZSM5nL/GDH+1evCslqhX3R48x/ZtdtARlEC86O++Ohsdkn51X7l7Ij1tNXx1ezKLu00obtZcGVYtgFScCSdXPFYW3h4H40l5rDyJx0orRvoqiEsWtQpUCUv9Ydr1Rar66jcOtVCHsoRSq7jUWnGDfo0fdTTF9HFXqms2x2IVZV9xMkw5pw4TY0UvfpBD0qYRy6rBvn4NbnjklieUzXMZt/0Hw3avGPQVoWWTVkfCJkKnMwteZQwnC44a6nLmAXXZ7tjaD8QZlpDCuB9YnWjtSR0rNFM+6TPlq5qnNFMupc6ToVlWzw6OvOSz66j77IJQ9u1LE6ZamTBWYk8XvxYYaeuJTn/8cCLjGeE6yXlduYvLy5ixaAHDu0QfRMNvIlAhRllP7EQmQwJfMx/F489EC4HNd9HWSDZgj4Ebc6TdJki7TaKSk6h21RmOaVih0bc3MpsPu24nSsjDEBM6h7xSkzjiaHv5zXyW7jkA6wX93VoOL0S4D3B/aAjrBvwviZBfhxJYF+4xwZfUfOyD2/rrKXsheyLW2SKVxBPMRH6aiJ7apPQ1SFA6iwFSjHFSTwchx/FyZOJIvEMD8Y2W8TlIfGXFeoMtkomFD2Uyoj2y4cgH0cV84CgiU3IyJARfjb50yiEhI/tnc4l8NV3B4zN5Z+WG4tbd5nEWIks0tvyubA3CVwhfbb7n9aGbXqLsBi6BohUnTUXFK5gsp2gWLfVYOA7cNSH42I5lkiUbcn3xQuuQuH/G1L0SxRNpVin6pEVHqxUAadVB7aqGphgqNB/LscSVnTluX9T/9vf0lpYehdWylICXw9swyh3ABJVLuL/TQqTLTTnAYha8wx+hJkcSNR8haj5xB92+ppE2naduRWhXBSC0vlIAj3U7CsgWSiCUQzg5A9kIONs1IEXmTBJyIMGXWGg31vfr8V1W4DMjpg9mPP6lC+HZLX1nOe5V/K7OpN3vCZWwEsa3Ym/Z7eyW5O6wFdEVaq/6SnPXf8TkawCHM3rWB++/QrEjJn/THbmDvTUceayzNSDzs0SYws5kOeA6e4IhgEO3LfC9lN+7+HN2WXRuV6SpnYExt7YuA49z/9g9x8Z7OyuAz6eLQ7diDix+7MeNPMxvjveDrDUQlIyBeHzRPYylt1gabGufeHgGIMik45ZxORpc9SLDQ13em5nMqfYNZ52/+OtuXzPUmJ1PqcTi6pz1gH6yM+rwZZT+8qZSipmhdqlf83F22I6zX2XSysnINnFzmzfi+eYu221z1T4JNfbEs8XG7YAm5AZMIy6O0EhnuoYjrbv6rOxIbpAfnTIHlc1fyygbKchbTo3eRgtp+0kgPvEGCxzqGNluwrPzR+/vjoTdb+iVg0XGHLb4st7DdHGlLMtiFS0hbIWEw6em77nfap9GcGvrriB9D1v7nh/HBlLvSX5utDbuyt2m9XnlIpdbxMlwkTvhInfiF7m1k4L9Re5k9SK36C9yp7rIBf4rRQIpiGSDa/NoAu6fgKHaYzAJ13UbC3eHPj4xOrx49Nt/+HtNZDiVxlOIsa3FG2Ls4BA7JKCAHgCZpB2SNvckbZM025N0gKS1PUkbJK3vSdokab4nqSCp3pNUkjTZkzT2Vl9NdYcc1eJTo7NrW8naWr1WrK2tjdbWyunEItVazftJZ8INI5czX/yaiQXMSZyaWznk7OfpfMj0gmUqYqaZMv2LPlrTjFnPuc0Na+paWX7FstRDljpmuQTuTZfp0/7TzNIny/RJn5/0Sk1Z/HMrslLpv6BozF31pSSWexxz/7xlGXtu68O/G/k12+LfXvG7S8N3Sh/36amll+qQf1oOWcq+SrIUKw0slPsFRWPuoi8QCOUx9z+zLLlyv6hozJ33ZRe+Cij3v7YsmXL/uqIxd9aXTe50pSWpclNNOuRO+7JLXwTsDHzo9FzWoTksGXFn/kCzUL0uCRwxR8S6dno5emGg+O8arhRpMh7nrtb3E4YouYU/1UMqodWKpiCEotniuhjLl5DU6B2Jo5BY4c8vcVOQTJfwpQjF8iV4NRpH4oAlEb2zWES+bEU+FJEPReRDEWMrQgOa+ofZkDsbcmdD7txy56pQQNeHzymqDxXLl+AXwh+JY5s4aiX68F/GqD5Mhg+T4cPCPkzVPsebUcytmHKPhtzGxWWtf9egWfOe4ZUVjmm5n/qnP/J9f+aJP/9ngnm3PaKkz/7Sd/y5v/nEM5+87kFXBP1qSwoPXrQbpxU4H17YBrn4n6R441/9g5/8k7/69z//4b/88yM+y86Q9is/+VMqfO/nmX1e2+d/2D9fTNtprPjpv/en/+q3/8Mn/91INf8XlmaiTns/zu3j+/zDJUz0+U889/37u/J3f/xn/tJjX6zEcigxfvRLESS2yy7xorZclVwOb5xZHHR4Y3c2Z8IFHi02Y+fw2HqMnRhtxv1G6WMW8wNxMVdSRdLBPUmNNpmVJG0fsz1Jc20yq0lr2mRWk6baZFaTam0yq0kjbTKrSQlJ0z1J6YIT6dX2HXJkcd+ZzaazejabjWazYlJZZDyreZ/v23c8sYj7Tp3WyhT3nTxmmirTv+ijJc2Im4cmob4rfIJPhiyT5b5zhH1H6cPKr2k4WaYPKz/plZriO0nppe/bScaXf5f03ym9XO4krG1qIp8WfZbl4qW1S1WylOTK/YKiMXe+3ElYppSbJT5T7hcVVe7lOsWikSu3r8mpcv+6ojF32pdN7mylJYlyU00y5E6UW0tMupJ7pNy/oKhyL1ckAOT7zs6w+4UYmzNjPNYMsa3h7cYeXM8H6ilfTdqL/kpaF/ovk/ahv5Jme9A/jzSUDXhwqpE5vjr9ZKp+z/wohlzZMglm19T0X2c11OjVqbU8zpqNjXqj2NjYGG1sGLVmkWqj5n2xb9Y0ogs1a5q0UaZ91Nq6MjFriIpoXB9mTSTESp8za0OGtWHOiCJT6nyYMbNqmTob5kvcuQtHAZXrKLDMOyzXXHQrLzNr6nlXZ9YVv7oUv1LqdJhXca8u/bPJkGEyzKpZvtKwSnlf6KPjPWRgrh05ovpYeV9UNOYdDzNqlirvksYpmU9ElXc5+aGvlm0olJcqiiFvMcymmjPeYgdabLunxVwgKw/Vf5EcscN59v6wZkgV8jMuR3Oq+cDFsE7CPCbsWEJNwiQmBEuYKXrCoocvChmvStHNZpdTdPVA0SmaLkn8bHWgNL5XouKmAxWnaLYcSY1UcUXKbbKsjag+myz35Vm+Qq1VQ45qyMGwLim08UChKZoth1Xona5QZeVAlSma7aVYGdglJSbSdDmaGs6LFHjk1NPrpz6/Fg4wKgfPaIUw8JrkbObjcn/Y5NVsOaQa4/WVIZ2TUK8M6YSEKQkaWEbWr/8QvXA8ycmxuVLojIS1ZaF7ESfsRxxhy8W6O4zSix31m4cei2vp19w6J2HHEurVhGAJWpMPKeGEJcA18bRrlXbS0qZ9Wu1pj3UmNh8vQRf/5GtJc94Wd7YuufuEm+1O4IpXaAtUaHu1O81PJ1jZ/bNJ8HbZxsTjn0tCvfJoorD5yuN3J2Gy8vjnUVTUI7MNeVma0b/+Hlp840OP+WMwSFiGcZjRIBpizI/3dIdD8fL43Z3xasLhcOQbdmtLOSxG2jfsPtbmi6TNnOkCd3QrbPf6FBWKZRPxeqLR4buJN8bZw8V789s5eZo2IdhuR5Zc8e7ZEUKsJFZY1g9pL8RK0gwzvEsh1tXCaYE/J2dCgw1564TfnmPX1qK5OIyZcxhD+jXJBxPyRT7j78Mc7lKKt+d8nu1GPLoO9wQpXoyoJ9gd+WsnsmsujGV35AGTHEyPY7j+k0XbhHTx/lymtLD4MMFMRmruPC38uD1fa+FD9v7QqawNrmFatWuLtN2wcNPCqXrUbtu7A/aHFupB+6ssf5uhlfuRnB6Om59w0xkfyZd67VaHzAONFH3eopWiL1i0CROil8ig6FNkUPRpz5CGFsExCzukxiw8ZgaLCF9lJkgJj5v5UcJgE8cawGXp+3ILp28YvZdw5w2jBwhf7WapUyyTvEh42G7MCA/Y5SbhEbvcJJy5JbsULaRnCXdNdYVwy/RWCNGEIpzbdSvhUVNaIUQNivAat6+Xct10ibAywSRCdKAIcRtGiDe/LBwCZE8giE30Kw16eJ7I0Z/+mJnzk/b56Mn09aORrCTIFJ1UFpC70D1pvBL4oA1PKFwKmWs86fQEC2W0pqhbN6F9c34hXNt8iqKtbUWoatQKslBI5Ds/G0rFqrOhJhY9tvZdWuf6wMZV0coGJkYbGyuiE89wSVEyPKUoGZ7OfXRRZLXwmVTmX55N22OOIWnbESLCQ/iwISXAeF/ebhC+N2+nhHYU2eH9S5np66dYBW63CV+wEy/h59Fus/B5O18Q2gXWjPDZrF0j/FzW7hI+k7VbhJ/NWiBoQ9rOCT+TtUcJn0InzsJPZ+01AldbEX48a8F2G0rZLXuSC7LUafM32MgRdZuOT6a8fSjX6PSL0SbXeZuIyQrB7xJ+3yH0vkXYfZOQ+0YL4ix6h6LMoncqyiy6R8j/LlI0mR5IFGc2PaS4gZ2NRfPjlxLNj3+ZaH48n2h+PEu4jaqW5sczhAfQ09L8eJpwhpKW5sdThLvoVmh+XCKsUazQ/Pg44VG0KjQ/niS8Bq0KzY/HCZE5J0T1lrBAn0Lz4xHCOBP+tcUBIlPhXyWhiUpXDUpXKPxnGKDTSlbKxV7zo0U79gXq2RypoSIuUM8OCxTvnk7PYPfTDHkmusx2rPEJWTIhDe7p6tTLNPU02WYh0xTMNQUzbHZq6mUuzWwZNPWyuq2EV10tfHIXfD4JVVQtdAu1C33MQ7bHinWlaYigj683NFmt7xsuNOuv5aIstKPYOMJqLFjZB6z+fMykT5p/1dsFAP/TaFXIJ0WK7AKrrDXDnjQ6rLZcR2R2GUau67ut4ZaV55NtLcs9TPpeDvNSLhR5nBAtyjyL0NcG0vxUEqufYgtkGqtfk+Hswqes7Uk+ZRGDmraSasYCJaIlc9ZBqcCF6mYbFNkWxAJyV6DlpXGLns2kCOBKEdLyciMqx3iRSctrvChxq+o505hTWl4lGlvkl5ZXCSv3XmXMPON40PLim2z4xvOg5cVKe/aMyzHz9YTjcLzKm9y7+B6/yuPKQSpf0uMwiSLLdYymudmDCXyxlByvtWOorpACGG3n4vji2ZHeSLPNnK5/9qZFaqcbtXFISvxaJ4s2F+YGUzfdULVZWGvJ3Pt7nYEX4KgQ5CttTFmzlyOsl+1kOfph4iYFtWn7+0tJN/H1M3FD7y7sxLKaRPsZm8vpt6llj/1Qd24sMHVvoRKf2ljfkBvHKBBY6tYSpaewQYr7Drp8ls8STcK8VaNyXEup+RJmzJYuUUT9ZLItHQoXtW6P1WHdMh1rfiW7whqyFer4dX2FiZo0vw3/APUhX4JC5kTh87QJixqW4X8rGtZYW9+TU5lp2RO9qzt2KntrOHYqfStKR7T2na7htKyKe+ouI/NDKdLgRF1mvVEUkfVKUfTnHDIPp1T4Y32FD6dDhe+6vMKHEl+tkpUqX+qrfHxZ5aPLKh9JVSVFW1SD4VV+3uaCroz3rTxcMOaa/83fK4hc1+V7VpgTqAtAXYuqStnNkLJR+KSHIXPLI2igpyzG7BGGOActfC5Sv89aeAioWdhY+KLtHRuMgYU7Fj5v4Wa/TOH6zI26NL9cqLlt/kVXybBcJY+LPglGnsyaS0U/Sx61Qnobs/hWcbS2HL9SuFyFsFO4GoGxI0GPo22mEj5pr5Fs/1gucDyRx801hh/x0MHRVbaxGIByllQ0pQGMk/vSEUZc1ItlajGPtGX6RDkSZ/eumuQaoZkhjfsUK3srU/Vue1QShzSSDiG6xsnDlvgf9458OG/X3Bk5h/MRArvSNLSPUFkRAYrsw/CiGujR2dlwNMbOiNjRB9v+9FR8OupPT8en4/70jD+lvUAecEdGdlWT2MdNYJwLfN7YvI471AMaHTBh1vzrQnCgn4JQV2rNA+afJkQzgU+aJRI0bbXf9v7ymQzbxnit8G1XJ1lNY+HgVFyV/DO7PfrOJ/7sX/1Vk0iYylIAL4nN5LhzfIr1uJxzHEjixxN9/KvPP/in/+avfO4v/Uu7nKni5cyLTycPXkS+YTKUNlkpLTtVeGmGYzV21thvYT2u4blwPLS5Mt25xS//bIIRGCYJ1xu/MvqW8/lNasAs5vhxy+EvX7KXlpqbHxlbX9J3d+FU8vZ5EsJjdrqdp7MZLcdJHBcNO+5BT8YIThI2/wuQzb8qC91r/kuOHa/50S64wZrMSqDbmyF3H2mVYoFh5zxg64W2FuvNckMKG66OdCkl6hZwnzJ81pHgBaza0829jb3LuqbGJvB1D33hJj6TXt7EZmhiMzRR9E0m+qZvog6268smrvdNHKmJz2JDkUFjt0b7tBbxWbq6uyWJ+Kx5O8v25Jwvc86XOee8dV2MwQ5FKBrOv0xm1FAXN5KatbkTl0pvy5UvTmXsjpNIc06gOZ3wTbqxTxTf+A/aYiCCFznHG++Op88gNeOjsl21ww6rnWQbgiDjTJLraWRB6pJrKWZDKSmVRdOtN4xOxgOrn1RmsSUzWoIYNBKxByB2+m3D9ySZhET8URNdm9QLEGlGRS7yuEVleNAIqas9D3uU3s663lcGWTKRFhW6DmNp2qOVI+ejTm7l/dEkA2t+MvMlsI1HlK7sy0r9+GrgFvp2PgGTUDCtfv4Zm1YQqMyszzOzklA3329Z9TVHNumNDG4Gc/k6lxlyqWaXEUKlQ0itWLVdlIdxb4AuaR4oL6NdOEjWK+eJf1N8WWeJYXXMVwDIs0He58VgKpIqC4fPCgUSMmzDerGW7s/2SW3teO+VmvpLfVNpaGRFyPVN+lVwI14T7FGn7te8PLZT+DL7v7169lv67HfUYbRKCzIShWvQR5gk3TR28srHz2Gw5MGc9SDp5nJ1dMnnDMfxuRPL07DGvJgCydyCUofEOahvn11e/BXIUaeQ//ar06MXUgQ2nx67yWIZCK4IFi/hE2tGFMqo2/A56Brr7sjHyBqZHd1GO45I063L8Ki8nxXOsYSPwGlijyWxLKz3NsTWB9ujozxJa3kkQ1jZTZm2OwRvlJnAG9ttgutlV/CkjHxcJ/N0J2Re8Lgs3oR2g+Bou0uwY7RJYnPILbYnRJ8ruilmBUd3oz6zgWm0iQU7dsDgdeiuRZerCQllrHGklGZDuPbrw1SbJo7ULJrH41xjOLsmy/aOwqDe4Egkd/8E0Bu5K17U0GEu7C3tZgQuqzDj8+G+aMuLCaWJP5i8IJuaD33OdDkosymHTod5OHiaye+nflBh23Tiw8Fw6GzzoYRbbVwbwwzhwiuWZ+dxFNg3Q7osMVWJ+WnQyPVypvYt5FXIKcrVfiRsD09ezus8hvM6xXBepxjknJpUSOzJelezrtS2riw1Vfa881U4OKBQq4/mXSlgauM0aDM4JjEuH2JFJvJwkl8QrBKOKLYZ85RjzCEbmUVxawdrcWInKROuJbzHJzKxd3GBkBkZUvPxEz4c38LIbmOTNIEjMeBxAh7nlhHLXmtfzLa3WuaWbdSudqIq2kqv/cxWG6zu6Ga5ibAWvL7Hqle7uFW783zNw5NJd4zn9O3WMvsU380ztfjRpCsJH0+wwSNvc7fvGpphBLyCTVGF5qx27NzVXOpQ2gJgV5v8Wr7Wv/9IYvDNZZSq5MxX8Lot/XGe+zdknb529I4wdUbSdJFE3wXD25y3ub/N9dZG2GG7uOSsp4Q1zFgiVMqSqPqAMuaPKcEmeTSd5pbyb/YyErcwm9jCYCGTZs2SYBZuhKR5A3vNHD+zIkxnVx9jjLMUZ8J6mCC5/rVyH9Hm8gexVFyfyb2D2unbUdVjVDth/9zXaDtRsW4Ushdt8zhMDPPciieEk0y+aSDbYzTi2exMqI2H8BYR7Cu51EIW2MQ0fhI1ZHUXzOxkDX3uzvjs9yPFGbsZjazGwEZbWggFWWK2vDyjnDGP6sbiX3mm+XTGxNiK6ConTjNJkvPtCA7Oip+vZ3O5AOrGYYZJXJngmNkSIouc+d7v4AA9l8vc175PuzkuZCp4AMByGBWb9WeuNDCbA0UkeLh5WAot3fY4pBTs1MyppYlkl/Gsy7TlkBdyxaqzMjzau3f3hk7hyE/DHI0RToiOtQDNWcdN829TTVdoDwGnP0TP3bjUzEbnRkAwN7dltfov107mpyGPfhrUOMyClCy53nNrp/dePiKrN+8OvEvsa+Qs97JdX0lzzTlcvlZzdC2hKnuEJs/iRgZYc4fqqLQWfF4y+Pw0adYg1JnnoYby1sfxu0w6rDWNF+9s3Y2+5p2suuYhbd7E7hUiAjf/KHVnjHkoehpRI/FYPmvIc9Eaprp/1Jxhg7K2ChatXHUUbSWyiM2CVXnNwsf69bxzc+2FoUr0DdOuaQ1lzWzzYTLOHXzXQgSzZq2hyHk2zG3ytZunDBa/H6tYu+HY/Uy7nPFtc8a5J3AFAbYsn45/OekRz9om1CsGkk3Q0EqaCQ/3+tUKBZdk+8HWrQlw7hxtccng9sOFnBeiW6hDVb0PkHVE5cQPacnl7tT6xSIFRdJVS4GaF0lvR0qzLtHkbj6d+3voOW6nLQPn2MQNfj9sXzm+fyauVPd3x26wAEKE4YEcSkPhC7YTUSmee9KlwUAW7FvcNl3tG5m9SyCQ77GAvUwrcfqBU5f+7CwcC8cI79rlUp0HcnzDrt1l1Wpim6oroDI8rg/msg32UB597MQV5uVMji1eIky54JVpvc+7H1fcHPT8ayYe2w635m3FyJcs2r6CtmtaK9veII6mXNqvO8jxZqBw7eLb3fqwnIZ0dcVlV5iHCd/Ol4gz8RUGyz4TzqBbsqiME7g2GM4uC9OkkcskIUv0HRcew6KHlQ96OUuB+W+HqdIzPmwf0YpZXNjftnSv/JFSbXy0UBsfMawT1je/ZUtU2OxxCfiwhUvf0C8gkAtp/LjcSAPME9txLdA/kAvUpqyNryYRN3lczUVTRMokjZRKsXBGnNEnEBfmribZu9DjfkcAnyK6oKic31sHbkg/Hmfbx+JgP+nefDNZDhlFYmBME9wYygJN90m9yNpSFMS86pvpuUR7+6Vk31K/7K5icyduB2ZizeXCck+/xt6BjoCh03IwWJlBUIKaNRyATbnYiXn8YK+pKCxs/tfCIs+X6B++B17Zk2MZtLCg+V556f/96ePjU9l7asPBRPMzHHu3z0+dp5iP8TyV6jwVrfAuXVJhceiZ6Fj16WzFwdlTMfGSGBHD0v3Jsf3a3UEpXDx1ofl7yREfDSvH6i4Uf9rij8f4UxZ/VHErztFtLQJOqPkh+Er5Fbwb5c0Hi1oGY6OT38GMkODWPIl2q3r/cVtZ7r/Bgr05AWOD1TJ9IRh7Ywx1OKp79EmL3iSjx2pUHB73JbnuVJQz244SgwOHTyppbgzOgpKVVmrQMU+D6moY71ox81oH5TVHys8lOvKQ+KT15Dfy2FFo575zLHxMYnwLlCtsG8HtR+K+U9pXX3TIL4cwF4MZMgsGZRWqdlBo0fxVVd50KV4ech3p83o4+YBBcvQZppr3WgokR7OnxY7IKIX2HfsXmQ3tt+XD3qetTzRA3P727X5MWJpoZ8z2mNpi+eHT+TAsnmS0Vkz90e88HRVZMvAOytpXO7ntKuSowVE1uUE+vkFhrl1i/FmLPxrjz1vczDQk0YUN4QOpTwpr//VdusLZkDOzBDiWtcKsVo2NGrANvmLMMBx7LBxj4VZPuhTEwKohvy8WzekuWS04oeDUwOhoZAMEO8S/XE1La52D7curH1ctIQcmWczszrJcxzldkYbwk1muQSTnwEXM69V2ttFK5k3q5XFZ2gwW7GrCHBXz9oAcua0LEHPZj9zGfqSzcq+HWytvVJvi3R7Bzb14S1Jnb5MFdE40jZnMfXATOkJstY8OmDGScD98PN29MIGZ9WzmzKzVKxa6jb25Y73TRhBH7UucbWZUSXstcE5lPVd2D6eDrblcXjsjW6N3MDw1W3PXXmyvjQ6GU/tgzHlCNNl+W3NL/5vUW1DpteZCLr9zni6dMu6xnFejnK7RWHaZHP1hSzaVr/3aNPgjo2CRZ+jRcY/OLLbT+8PjePXgqmMkFvjEj8pQhP8V/Aq/NNQF7g5RXeA2RHW/XBHV/XJcDB+IFo3vt0c0p7XSBhO8SxXdQZZPU6nNF4F7JcA7NOuFlHYtWwO5bcXIuRRXzYDdsUHeJu6X9+Mxu3UeuVEegxtFTNwoxXS52N8A0thyEeQfuPZ6ACXsVkRQEuwsVO24T3EjepKmYFiHTV4OqzKeK8N22UNRf7rcD6C2p46KQIDKuuF2N7UdBIRQh2m6JfSrGYe6kPqA+cVm87dojx/50xdTOUh5IZWB75e5gwYuZP3N9IxJlcfTXwr9sRdjpsKYkJnZJ33UVf0HWTCpteMg0A1gDnl3og+rSGS9nIol7CNZGYVNaDMuOyOXN+CUbJCAdf1Y/ovUaKAZQLk6h0wQRkXeF6HFSXm6diV8TtvuMJLes1RHRPtcplY8Q71cJ8gFj7XEzgYR116SBUBZC5b9wBn8KAZI/fdhopE++kML5HRH6uHyBDRd6CgF0rnIYCU2WjfxSr2JE+p5Fy3sza7QTB3fgXutYtvNWMSsjp03ELvXo1mYNv8+D5thFo9tfpu5dLltjd87otqP17QfcynAMioD6jMufijI6saIjnrqKvYVbIXUzyC9hXcJGOd9DDbWJDacWz3wxK3iyzVllxuk3Gf7A//+klanKy1OV+gPTcUMiMyAP4oYF4R/2q474Z+Kkf+hVFz+h1NZr/9gKnb/Q2l7kPBiKuveD2A+SR5n5C3cRRk26K6zOTsEqY0jg82qfj9+PtUC9Vyq5fdZwjXuAHV+fJJQVhMzl1ZLox8JQszFp76BWZtlQfoRwkN2VEt9Q7Q2i9D+IGENLmoWfc7CwWfdZ3kwXP5MqkPtp1Ptn5cIkRZOheQf9/dC4sUFufRxi3OH1dlVL791HV1S93Wzl1H9HLZtjVVWHMpcGyZx8/tv5hldc1Ntff/kKZJOsgWWPXOeTO65ZR6F8TIOs2KisC26RYoymmAttR8W/X5Yaj+0nDJAx6HSK11xX6zqK2qu9/SqoFd983J/v7QbCzNJDphDv5dTcp8bANCV0B6L1mPlkRsTsOqE52krdSJf7u15yJedOHaRWvZ2ohrcMlzWifHlnSi11a92MhwL1xo7qgsYkP32lyzvtUOHtSfkmrGclRej5nsTrfouF2F9EFMp7cTgS7tyX44iYFE8cAugnMrX/HddLroeQ0rs8HIXMNjglzXAXutUk7Vbk03Fe9uDBPdgChWfXhXBO9s5O+s72kBwV9tJwqAhyNsNSrTZqdkuR+BtP1Zry7Eax7FinNZ6V+A49m+XrsC1JF3FWXZuA9VebNvBWXbOQOVwVq86UGHN67yyK/DlfK9De+rSaL+37KpGwJA/s2W5a8Y42g+Ymd72eAihe3doH2pfba1/FWgW6m4H11RHw4bYSrJgEna10dhs7S6bzPO9k1mLX5fHKQ1Q8SN+1ErZuA3D2Y4yQhgkhfcgQ62hbyshgo1X4RaoUl3EFY4N+NEWLoSCRROHfRXmbQoWv3ugejxbWyhXW7oROWx0hrmN9oFFhYG3q7VjPomVN2oM8l+HbLE/2G7bp8257pp9HzdhbU8nJvG77VjOVo1+vX0bzhnsmOKh40JwibSYqBLW+YJ3bY9168OCpyUMqRhP9EUh1xK5xLnyMpwrljinFW4/zpVtcbUVbhLWr4Bz82GRI1KSYTCNXWq1vnx5K5dTRkvbRM1HZGvZ/PXLmj9eNl9r2/7mrw9mT/c3Hzr7as2fxCzr/fJmbbYjTfL+d/P7kLkiu797zf3dtfvXuxnr1KtJfeE3LPXYkBpsTl1rsyp0xoAOx+/vXmWFvurtziUO4e27rVcQdnZNe+Q1ylfbWNT0ug7XfH1bRFQ6wEoLQqELxgIIaT+tB5j3IN/jSb3a36e9r8eXrRL7/LBj3pPN9IhPJvbJcORWXZKu7gWXfZldtt+tvhbH5tPpGTrnfJwUU+WicJ8wwuJDitvnximP8Q9b/GKMf8jiL6eKf9DiL0Kd59Hv7fXwWDUJ8zPR24+7oh6t2MpWIw4370+6vF8ytDQ0kFZilBlPRdEKjRJFGxw0iKe2g9sGfSqO7ye1rkCMcVGR9qf9Vdfz8jzIve+SPfNwsmTbPJQM7BydQtGuE833ruVu1rj7Xw5kv5kQcihI42ltkew/dbEuU+rrRg+adh4nG85c32q6KP82jYRnTsrFtCuucOCiCRrSr8Rr8bX+uX36BivCi7Uiv8aKppVvsEJ0+npZjbfC96yI1rjmq+PqFxfGLh2s4F1OfVOvzjhJ3Pv/aNIV+3JKbGi43oCJl6yamFsyhpYv6h6OPVJcmfpX5c3fz5xPo6fF8Xg/vfiMnbr+Cm4IhmzUp97l9ZVw4bDluQJ46yucMjLnCMQPZ+nq0xVOxLrGhG30dJcekdG6p5Orum2HL/UQFwQBMx2J+9Tahrf3JD6HEjgSOwTvaqe6/poR3A3VC3uOWVVgCJUV2q/MREXP9hrPzhd21W56uWIsNNHnzJOcxLipsrDAiWjzB3wViF6+TDwk33ND/nHc9lR4lwg7Q9YiZp2tXEyFsvk4ZOUkgjAUUpRVGZUvWRbTYrd0tSWn537erFwHTHefhDN0wNR435CtY9GnF3Ya/dK39MmFVq34gZUvHSfhac3s0IbLlVAsRyuXpqO1Uadtx109jZZfL0sE7wAZIgF8qO53X+rn+wHKAmTtb9k4iN74+mH5OYmOnVVRSUcS4Shr/4xz1wzAuSCIDsQ5tc2cf5Zg+H8m71RwSWfh0BtGRy0wOO0suXpPCJqrzocGRELZK7gRTvV0r2fb/yEUrDxPWUU7il6yaKPoxy1aKfqkRUf9ab/wAsNYkhE69BOF4aGtJRGYgBEUh1r5phX5kDdKNG8SKqkp7ejEtB/jw36MxxM/+PFG2d+sorOdysBpw/DyirMdsEPCy0sQFRFEUiasQJQ2XwHMqPmbyZcFELWw95a6bOhYUCDLmNoqlwShArQqLJJrwcJxsTzzIr64OGqFfakQwGAs4ece/tRI88yV8ZPFP/iBS6OI1L+UoHPe/GrWTWAlkHzyTPOtkUYo4/R76Lso4eOrhV4kSYW+PKLQx79/tdDUC20nUbzBhEW73OeGS2b7ln7ChS77qbF327snjMJkuHrJkHJPb1Is3MCs4u31WkBOxsFJDBJ0xrKY6tGuy9Xp+Sae0f/8tqT5bL+k+fR5MjGSPoU/PGvns5ybUetxe8wvHHEZkLjv7jLv5e9AY5N1sbW6XgSp3iUZKwoj0ZzFm2kG8zvxIepyjl+37bIZmVgPA5UwbMlyvLgbqW6dZ8LBb1yZAHeGlNPyEYJ72l0teSgjc1xuCL7JuFR5e9TwoeaYvEZQdZssi5f9kycZ227RO15D5vvf/qTJBq5Fme9fROabO8vD9MX+dEGI5tCGU71V81AmEdg5gds3GeO2wY58lLlI7NORPlWF9uEcg/hY6nFx3CTNXFDVOWupookz2RapGEK1WI8X5bxTBFiqawC5QFtCB0JN2AIx5yLANTzxEou61zxmbpzCNafSuyQJnGfpqDcPfBAoBS63xsSOdpOQ+JAeyiikQrt8xwZxt0160EkEA22S3OMz1+1T+3XySxAtTDwGlNNBibTQNerI3giOm4tnbTraCeVHEsO4uvby2sJDW260FnF51atDhtiGw362DVjltumOTqLElAuC4377oBuv3XCk+RfJ5YpBoYAauE3Oy/AK5l0wcWl8nWV2zuCOzBe7xP07ctjD9Jlb/JieDmOz8aKH8vT5cy3L4NLBeHrBHhP0FWjccA7WmSCMvbBkKOz2kAyFFfiIUlkmZ3qGKVH0xk5ra94Xb9anrt4sa1K6t0VXa49KUXvYHZYN4gZHzcFPUIOTkniJU3Lb/cNZO7cFeyB4t908QgKQNyDewjp/t+7aQtfcroLD9GxnnaJDt1k6BlWLW+eTtrDiwzRMLeMu1eBczVvfTv/DRkfi5iGJPs1KWPcj5PzPhqmXqb5S5s4KUHb2DRJ0STumegp1h+phHbPul0a8u69LAnFrfEI9cuVfSMRRSWE6x0f0f+igAkY/5tIVdg4KYwLQpVjwlC5N9xZ8uwpedkms21zF4PTeSqI3+WpvQm697HLvlVnkDxYbMy424EZSnJ6nPi+7qZnU97mIJBBm+8V9P0GjfNLmZ60DNm/7U2TwCdwVZ0OCZPVURS4SXQ8xpz2DluKYkIATEADRAWuEXHnfYnK3dW79nKXuSTpjS7B8COCybXBtlgCdpPdQbK2MVC4NbX4hCwe8aojOA7p6hTTwHTCXJ2BdaiFW/I900vogwNwxll+yJH6SJUmULAmlyFS3wnovoFB3gDtUscx/5dIHIxEXIWl+yiYZ7JJDYQIpMXlzL/cv0yVxZbcpVXJHcbJLdl163YK9JZZ7S8yXq/KP/0lbla/Rqpyp2OHd9/DuVcM7zvM6PoXaCLLOZRZrUGBsMYNeai1iSviuEZfd3Y7RRFYs8SU4uFNQRlYl2dCebf5i5h+1RT8aXrQGRF9rRHrScRgBDcCXAPpF4nBPVYE60DdfjbfMnO+u0cmlPTjL90Hjt9m/gqBBOa59nCw3rEcS31f5CSI5mz+TDLuvf6LGCqGaPxExysVMd3rWwF04D2j+eUr8Tn/11EjO/uUrVLucDhMPuVxopvJ6cQFrB4ZOJFtrqe9kRZ6I01K1icrdinezxjuQUPld7dE6HA1brsqDZx/5ejjsnm3d3TUQLf2i151CQDUft2DEhXfZw2Bbmd9xQ3qdMr8TcrXkdvzrLTDPK2+y4BpOOWU4qIPrFgvcFjRgDY7XYRssV6Pm3txu4GTlrK05G09bRB9FVyb4n3La/Je+7wq0+XwvvU1Xl+Q/xDhAvIm+eOxGDpoeO4nbuVHYAtL+2b0WFCokwE59TD5gMS4zMit24RimDk4lgaR3LCt9i+SrjofRQNUdXb4dSUIJjsrnjxpHJendAOTiqHzxf9i9ujskaDvlCEny/E38vDMgjErsHS5EitfNKETa1YiR5iASTHtH1KIXI91wh30cCIzBdo8cQdxtQQF2Fb2E6VqQVSVlvgdBQY+9EznBmoYYMV9b0xic1uYJlSxZZDWSo9z3wO6wTXS9Zkm7t71GvphwBycXsDvN49Ed09qKO6Y1owQ367DGSYATfsqt2rU8S4CiZKe+uZszo+OlGHtdFaYygjELk94n0bV37rZTubGxPPCdnU22fE3h77TCKQwdFhEBE3TCCstZDDnfvku9YcJlRiyohKkxZLgLgwpTo3OiR75vGhzv2XRIba510URVY39HEADgbNQdCoV07rZ5hStHXrP5h4O3z9eg3AWJA7f7eBywkkHtAzSlAGrfaDFHEHxTwM6JGzDv3qH7x2+SDkgjt6/p7fmFqNMqkVqzicXs4/w/MRCeMWQy+sZ3XN2EU2ksro6U+CGk7tlC5SoKJQvS8m69+WeXOY06gHelBT4s5Lhq5wqOq+z+C8IxHDAnehthGh3HyQVM2DAVJFqq46pFrS/d3KgEOiCPV5VByzpgwToJOV0ZS6gDl2/R2VjVe7pqwqHey26w1yj0YXdoHmb0G5EQq76wKXaQJcydZqx4+PVzx0RArDSsLGTuktXt6g1a5ZF8nIGl+hjtw8A4MINvm1dq7cy0SWNrN8MGwcbpsNm31qrCtkts8saZYHloMm2d0dYZnZCqjrfToTbhHmPCh/KpgFKIZdBSoiFbl1+z1bVigmKGofJZ97wg538+HtQiQnB6epf3k+WQ8di41wobqJmcUVlH62D88c1Q+L1bKK0pFp4ThBMKaAiavg+RsjsMWA9bSx3RIaJsYoQDIKk8g8oajb085AvQIcdx5j4tvRUPfUfOtUcixrpjvoPMJwPHEQn9rHvPJJxUtJDYUs7zEa1b1xlFom29Xq1x5tivMzFWFsfnJF5s20VnKwDCrM3T7LXO/NIHwAtwjKLosVe07nIDSB6vuyPHkUser9Wjq/wDrVItCTq0A5gteUuy9Gvcaj7pwD+RC7Ided6E5CYI5Mk19Fgia74eK0mnxTAJE4PC7PLtJ/Nfe7umVXEWDvfOYGe37Zrjkn7yrXNrHlUFLJ7J49xGqHovY1thY+nyeft02HLM7tCr3Qpj5uomH+ZhcyikCCvfr9vDZv9QoeS7bkq+rMib6pNVxtzAG/UZ7jfPwpNEha462zyZcFzqKnxteifso2q329cXzeZN1tWKRsyHro1pR2xVpa7trHZtJ8wv71rlXVsPm7cxe/l0ahmLZYd2lh2aszDRoVr+9yo5mLvXgr/9g7gCYqdeD/Oz2qwrm0fs17kfBIQ/P5MCrqHzObJ43ZzwYmIAkIzK/QMqMyXp6TxUPWzY7+bBIjNET77uVkP/WX1FdAwT91Dls+716V2iDb4Rm334K1vxFIVzFMyoWmrvxKpG7cRSP6zU/iatZsv8UBJk0DfYpa3FEaS5Q9Q4dd0FkW7Ra94w+mHCI4bSZmCQKAb1CKd2IiEUD7z2C2RJBkMhsUtCfLRFegGK5IdRX5RbehRWe3/03dIffXJE87OfMnmo/TJkIvdZtTRn5ESrUSm96/rOg8anpi1F2E6l3qjjFya4EE1d/Wdy2y43aDVEPqFTT5NIPc2kEOuJXUzsZiufmpDyrTXyRS7Wn9CqxSMuHkPciQJnQ+a+4Bsn0kmKWYTF3d0W1x1zSTAhs8uGO+tStyy217e9268AQQOznZicDaahsCnUT3qLD/PUXqT9w9rq5kvkqL1L7j0jB7Bjxuc0E3R7kd5sOdduRue8lCtCp1Wofu4byZm4XhsSItCoBSDOhrT5t0ncyGyVxQhvV1iJ88rYenEJBANFcNqeX8Tdb8oGzdZgPzTJWmCtZhVaZ7gq3GhO4T9MSUDiNe6msyzOigFIK3RCSIGzgye5DDxrAs/gBn9tCR57ZQr16n4B3vSDsB2ZsWmPl6gTjZt/kM7xUc0BzG2gwBQ/vcsvhO+IXOa8exwfdVpovtln/lR839w+VmHL9DfPmZkhZRJFR/lhquv9LwnmxZHFhXYsuCcR7lWE+9oK3Kc22vNUcLeV2eGe9tDeBN7o7Qvum4I7U4JyukKHDwjRXWpinTHil3ZDTWhRoSYtvZZ/82sSMNbkGGTwgzbWTAnpOdecg33RqLtynmnGaf6dbstal/rfaEFpS5+NiJg8ELrxEmiklpGM6IivOFpdXAYfxYghDTIYUQc4T5LLty8F2+aJovYpa6SBr2BQz07u9/7/htdE3PJxKNd9lL7jmKl9ZH7arIb7e67m7/r6PXIPbjIB/86bwe16KhtLIK5HPc71lthYuj4blOR0OMf1+MqdBndtOW7e2znfXmfEfltwhk9QQmsPkHhju0XwRl0LGRlNkLdO5Czydu1yIiRcK9sPTKXf7zqiGWcOyvKSQmFKzl3efMPqZxoTVl+ZRGHJzUMtGxiWaDTi7RIYHCNjuhUq0wDDPT3GGuTuUQ1nw0XIhN8X0+Yb4/V3TvixvFvRf6hgdQCCMejol13N385JxNbjmp0O5RVbYp6CnGqQyrmu9bpcfCvKEMPjp1WG7XQ51zz6SJ8MnMiPM4WlXY6iv7km1WtTDTRTaIsHMMfaQBw2wS1KNqeQmGnQA2mQ9Kn6L5pwDCUVC0tXbVALG2w9Nv/a5IEw64rMZK4CZKI5XiZXRLFiAV/pCqAQJNq1milv3d4LjGElRWD3/vbawXfmlNPBtOfdzy31rJ+u6ti4VNDpDgmAp0ZRb/0zGiVr2lJxOWoovzTWzesLMXzRQzXe14na9DzGwv+DtjPNcxnbOBkHsxI12zaO5ja2Y7C+2+V2k47DfRyjuOGC3ilzV31Pg7M0YFtwjujtGOA90ePxmGAhKwnvm8+k9WU+6XtMS+NJQygjOPRKhDZM49mEeTXt25Et1b8YgW5mC8iKbrb86396dEbzchp2b/YUhmENwDmg5uhFyNtr0xbynN13Rk6T2y1ZV6k5gOYUtiVnei7TNOPQhq73tRo/S7gk3ZuJ/LQsK1CzbDHhXkMr03roG9vtwN7k9iaUYZPKZ+zSs7COc/YdbjVmhlN9+11Ol+0k7CxwYwmLZBbLjDZfmlomaXa6o8F8lyOgctROovbJYSvyVjaJs2ZNxm/XJpbW2lnCSrq7m+h2fdvqnZEAM/yoIhNJeiWIruzQu1JfMOj7P1HefrCT6CJ0x5vWqWXeYPqNLrb9YtqmhP/DA+M3X8rpULyqOwMCDm9Sf0NbhqRkNbNtfBqZflxKOKV3WHAtrMAyHEHOBc4ySrcz3yvVLpTtjBcAwDu/jgoHmO0Rc3CLPD7bWqI5/Lc839yuB3NP4b5uOJ3nIc64ktbXPqMwE6E5loaSFKb7WJGcxrmkPDgrUkJyP7JIJRyiObxduuBVbdlKbcmytuQL1+bCNiBcbZ1FRGv5wIVawxA0Rr0t0vtoUD8t0t7426oW8pXnuG79aKbE1A7ZiSdUcZ5rv2p+sZ/wh+JkF/xdV7Ee1PiPhkTY7LymnHijgwO3tpZhR6Ne+Kh31pCblmJeCQ27A6NhHF0MHkWPDZLHjdKsb4JYImoUjQSQFgGgbTQvJrrxq4bLQvELN8TeSgQF1yCxODTooNKiFdFyLalddU9dKChms3kp9dRWqRxJxYNYdhxI5qGg9TmdPr3bpUOvU/U6UQdtjGWRGPWjOyRO6v66aQd0HD2gpxCCIWnus+VESd2WEuEE26qfuBwLwUjyj1V7hGDWNtkX4/ZvhWuEP1uIgLh2dJfeNk9NV9pWoTUsz9OXHR/CHaxGXG892PYTWWZL0ezu7kDY9gUi1WHDEW5ymsTrQmEcBoRcp9DQGBd7XVK1Je9OtKkkZSo+OwRv/iAEawZ880FaZk1O7Ktu7jgqCZIpkwBmQrvOiZSrgZzxOEqw3c6kALMZj5ZTWwGMmRTGkOLz2+dHxAidEIeZM+kPRLk9FP1DehoD8nY08oMzh3Guz6wvjO+63267b+mU6Fl3Q/KWLt3txn4lbRF8uGonxPyYzw/VfziMCTCROh5qW6la9t+oehLoX37WGgNpryakVuvXt9Mot3KQpWDR3Hve6Y2Xx+cWzX2MlcFut5s0fzKLhgQIGgcoNuXMFuM5l44Dyw42P+Bgn7UeVLoSSdscVqGPZ9WVt88nAlsdLD6VwUiqVptJDsXKydKGWifLmvUo1C7H7GfLeAJvteDTg0nzA1kknlIRT4gYegsaP+Vy8tepthzqE1akDGdNu6yhsONlR2/ZlDKkQyMtdygdRW6z0yFknyNpW4Rtt1PsSNSlxCQqBJqHw7fN58qXIiThyB4O2H6I/K27KdBtJ9rwnq933L+2dNyvrnYsnkvP7vh1F5CRvuuuRYzORAXCnfNtnxQcY1ZOHDiZslqbbwiZbB9atoxs1XCiKFZKF13uru+lWuR6At8oo1TCh+fGe4yaLS7SdTs0rVDyz4/bY2o829NwADiGpxHJQHyeEL/dSKlfz81G2vwtazcUtRlHCbMDNlTztdm26dP/poGj/SLgmF+VJR24wIOs4yxe71/UEyCSWDIbm66vtVhqT3bp8/dfrh7AMtmlbo+B8bxL8Jj5lpYyZbEPQC72MhDO179c9uiSUNhMsq+UGRglatOIFN/wKpUYYsiFgN8XQ532XUea7/L+sHVdtTuL91Fa7Z2xgrxIlWa57QzuRk9H9R+7Ntu6sCa/RC/Y0lUeH8nK9EzIvmYb0d3duh3HRaXHa5x1N7fEDVEN5YxszIQNM3X7KxyJ6sU/9XT3JE6aTBCOXHeiHMzavMAWu4C3qNLIWbcVxgqNvU0xO7HZrGMnRm95/eivpIqeRiF48Sz2EKa5r+LKaLGJGRm2oJQ/kq/26OivWPR6Kxg9FYqYohhszzmKwTQh8x6yvXZjWfaJXaudFohdqyyMXctCJQ2G8iutCDpDHF1peimJrFqfeZ/C2Dvwr1KP0oHnLcrhPoxX+olydZgwuKXb/zfIQlJxOChdAXta00e3yzzW9/FTgxc9H5PveXruUavQe66L0wndn63wB9fgD14Is9eO/jvfPd1y2BFuzO40ZiyYR/S1o5sW+Zvh6trFiw5lH/Oz77p176z9fbN7sN+wksbazVcL465ThXk0FtZhOmCDy9Ul2vT2R+GjctoB1u2WlTzvGjnMb0zm3O7X1g2iW/bFzOutcrpS99bNpKKnRoR0nkQ7hhP525ie1Z3ACUjwiRpj75Llu6m0Qix4J9CehMaOXn5CPXSGl9vdxGZHL7c6wcf8kTscRX56hLhye7QvCr3bw8Fy3NFeQwsoBPpX7jIzlxi0LVkuN60d/rxzHxywSc2YyQGdOXh/6OFHLz2QvKfbNSNQIJqFHye8xoxDWQi7LRwJRz8Rjnzie8PhT3zfy+PuKAl37p4aGbl+5IHuiDunD74xPc8s/IWf/ZHM7ExRypHHuh3TuCf1guFz9mjC7+MJ7uu7I641VqJU1W0b3rUHeHgxaafwfxmnKTueoaT577VHRM8AQzjyNn9ogETYoXMGdX9zDW8OfiX4jqmoB8NBW7z9ESuklgPr9/o6nLV0b6ueq7POb81qGmFzbltT5QVnS/UNq71JcXZoWyphVZ/xqZnWrkCvlcnmaAUSt1WPhm4QYh42xH4t8cfRHrGuCgK2Uqe3UWWoMAsA8Gwo4kzWyrUYNQ8boF3c/Rr1sA1WqoE5VABwKxyBlPYreojAypRDrwGP7R4N0Uq/T8iYZ4fbIypzWN9KtcgcRqWK4zjkEY/L3sujHpcZmMeJYxhPyxPRCsU6RRvsFyi6Y4oyFnWfX4flFzPUroysGq0koYpjR9odBe30hBGaS4pbmxwtjxJ/KmXAvPf+mz44jC6RdDnM5KJwftO32jZ9imOtOxHEieP93ZE7ubKyJ/MtiJTaqR/528md3djUu8P4o7WByKCMXlpnmYMhvAF69/72GsuYPAjnLrAUw1FFCKyCEGByhWEK0f75cHC9xgp0VyBtla1uCMMG8FR/4cOcb/6XtN1lrWYdD6lZg7P6d32u2Vw6ovn0cOKQ0nw6itrskXDMJHhYG1lo32HrpOW8Jhw9lT50f3fUIHiNSQpdY2mHrbDE0naJ2SeHHT0TGPfHCEZtt9ePKYlNZxIAfpHqskGu59LZ+vjqdhwqhpX+WJ0I7v0hvw3R2igiqUPYjLclXTYPjuX7rOEfJfKAN46nd58anfrYt23FRQWhpVcRvKN9tTX62CfeNPL/mpu+91QSClq0S0fu2v3E9zWfKLqvYJ2yNcoGc4Gt4DVUOj76gBmfvL9rbYhb6+lu3KBC35HzkTnx9YQAoI2stLEx5G/4wKmv+9b2Wu8em4IkbKrBUuTclmz4660Nj8VnoZI2fWVtDtc+2B0PFruL2GvC8fCat+P7xJSfrTO7vLnjfsuxG47TLu3qw/bXrWuhoCnW2a8Ih+kari/pr6UgbrjbAT0j4w9bW8v3vM2w+lqL7QMktQlj7uDnLseXw4z8nbsOF4+/XRhBvLX0w2AJRQxIEq69Y7fbjej36vCqoZgjlv1awz2PrxRz7d5ijuh1OGrFxBq1YkItCD3a9TAzAKz52rULuOm+A9qizyjaRJg3wHsueM/ZLo/ewe2su988FizlRmvV0QdMkdyC8CqgA5oxRex3nRnNPIsgAki+2CXkshyWi/XOZ1e7q8ERokfnMbvMiZ2326bBTiGUfkDA0liAnPvHYjl77+HnXXuAePQKQDx6ZSDu3rEbLxJOfecv/0F7zzzkNrRubSK1h2X5jJl4RtPOnGRzNRaYpMfi7LHSjoBNhA6WIxqGXedrwxQpCHZcDWrL1TlL1H4+TTizjYoQuzUehkLGST+ZaNtq/nxat7s0YWeR9wRUBqGTOKGjcxBaXzLrf5P1gM3pDhnYPgvwAPEdtrAdfsChZ0nm9fX9ANWimw/d30Zg3sTPLT5Uhw0uVgj9LG3Ts3zDB7nB9PJCVcJJfm5UCacQXQS6/DC6gWJ8otksuPrgWs7mDAsVKT4VwzEnlUQlMYqqLPBzgsr6AaU5weN3Lsf+2FXH3l6XGsCILzzuqPV13Gkx48IlhMzfsOu4B2fkGbXjCKHXQOg1ELoCSxxnblzkfjzH1V/i2t+Fj5a+tmw0KhwdMLTdtZU+du9o31joROufMh3xTMmXkOnU83/qNUJDqPwyBAB/OIRwWIDno/2AZ31jpxN0feev+pnFntcF2wU9vjKzwl7oXqPX4QjQXQX4crVKnKwKu/gRHwXT69+2oOIWcITv4soCo6BHLAdpPAz/6eNpZRLRS0nnxa8lt+eEn/ntP2L8pYXlsoca4e93nWuLxfN/6VOjeF2WLo61Y74wGbzb3dXDa7DgfN//2I3O3mfwsVfJvWcXXyvqcsXJxnOxjHTReNmLlzIy18YYLhbZfd3oPqstO+cMiAvf4iWd6ZDx7UaLz/3FT9lDbtmfI0YxzoRAfEJcl1nI3VXlzJn5n1ddt81LVLiG5o9Q4Ri907hgi888viwnt04i9JGFRNd0YnWP+lsiIvJ4JuON8rIzkueUbetO6rl2VR7Sti3ytmIYJmFE61x0AfYGn5yRO67RrrSnuADrRiSPPNlXI3tnj5Se9AWPImPBwrH1ROJMR4fe0BVrqAwljK0HxMZUbxgxT7EqxBOIoQtzb9ooABUbbgS2diixwfqnGtwoz06tLiaWUy+244sZXw4Q7BgM+ztN8zOwMVgkDaM2kbgHOGB9f08o/6dz9INSFtl5+IYjpOpHKiwhBaw6g7+ahRWA8jU6dOf54t5z7xRiJANiJEvEGDli0Pe9iJFcofpRKIbqC5gMCb0ovQFqkjuz6fEJe6uLFxVvkxWctiaH1JD43i6D4PR0qrdirEIDTmxoJj0zUrpUaRiQHxrfIlgyuLyh8UnIFdCH2isP475JoZRvGkfwHsute6CFeqjtTaqDad9ZYlxjZrGfWcAxw2o/0RMbOjra19HEOzpedjQPY+9osuxo3iZ0lBT7Rh21riw7mgv9EFsYJoiCvJ8nIaOZS/xI9+LHLBE4liPkfQC6leW0HriWsE/s3lzbnpmf6g7Fp6tWUVazw66GYGqAFh578+69bc77zCe+EN0gV3ANYcFZoIj8ago10mWI9PoyIk/YumImJ4aNrrlvkZ8745z1N++Sutu6qqBVEVLoamBwvm+UTWFWPuuxIX11jg5l+9auFgyOGn32LrYup1kAL2UillzVFOgf0i5qCJZkTxb3puCtpvA1p+5GtEJSVcWAC6PbKNwKvR15nmS5DiY8xHUw0Uq1sg6my3VQ/OJ+mNM4vgkLXrJvHUz3r4Ppch1M+4KX6yBj2kv9JXvWQnngYRVIrrQW5nvWQsZqWAuTYS1MBKCb1GhrgNZCdRN+n15sxxez5LKJmCwn4jANk2EaJo7fwzS0mKahW6Ylq8Wab0OAZc/2mYTMZ2C+nIGplhq30rNca1LATNJyDqarc1Dd1mKzHByCrB8jzcGrrtGWwyfbfHWnX8EdtKfs8YUelW73x//lgRzKornvJrpz4WYRHGAL++K9gHa8eJl+odh0v+G+MdZonM+Gm3e7hLeUaFUz+R94wvISqBoamt+K104nPF7q1y6r5zPWd2Zz8BRNms5WvxSWPjuHzwEWjodUmKYgVxgAm0RgNDJFLIsufvsY1T9thYaEGMXz3nDAYg5zHl7g4Tk9EC7fvMTD5/VAuMz2wA/aw4t6IFxme4g3L+uBcJntYd5c/EEeFA7ZHuHhg3pDuMz2KA8f0gPhMtszFO2xx0n+sJIJlx98ZPXNkzyQwsMTqw8f54EUHj62+nCJB1J4+OTqw1M8kMLDp1cfnuaBFAf56sMzPJDCw2dXH57lgRQePrf68LyFpGikeHhOD4TLNy/x8Hk9EC6zPcCcf1EPhMtsD/HmZT0QLrM9zJuL9uMjtZrtER4+qDeEy2yP8vAhPRAusz3Ow4f1QLjM9iQPH9ED4TLbx3l4Qg+Ey2yXePiYHgiX2Z7i4ZN6IFxme5qHT+uBcJntGR4+owfCZbZnefisHgiX2ZixIfWRWs3zAskJ8qY8hpSjxkAbLE5YbHGRWcmNm2WAxEXaBkIMhhrze2a7qOb2coJTUDAmBWUmVlKbxWUi3gJmWixKthAtEfKaF8tL6phdxkuVOZPGoBYYo7VOWzb/2EmNuu/hl9+pkHPyPwulVdknlgvtBztDZYtd8tIU5Psm8j7xWT1K2ZuVOkwsfsUVi6xhz8SXE2Mtl4txvGGlDOuOfHncPB9LRTpfvOccjc5JtXYNlKV2Ve1nAIf9rFrdz5IFZwD2s3TYzxiG8/pwuZ+NRFJ6Un8khIpZ7mecJyRhO+op/0QBmxwSRepq0BYWuCPJB7IYwK6fiYDNRCOPzsqCo9rq9rdEFvOQe8f90Kor6kz0rjn0TNjbZa8nO9ORrU1qfy8wucLTcO6QxEQhIJECkMr9QCr2b/pJ3PSLFSAV8hDvSf3xqM2WxyMZB9CmX/SbfqagAEhFLYwc+XGun4zDHurHpFSImqgLq4co5BKwurR6dtCZKl2s3xYPTwstoX0MqmKVvjDY7aHxySgM5WMd1HLNhHT1oEaWZVu49xK1yyDv64TGuUsZ6byfhD2VojZYlWfPMGPSy6q60lKTxSk92l8arU36Xu49twxg4OfKedWzZDjWiEoa6CmD7G3zfgn5HQyYz6f12set/nc7afWegxei4cH6+EiKYTuhHtQOmv2ewu0qHf3Ec8Ru6WZ2qXIuuui/o5sT3NVtOGM8CRtLxrixNFvZW2r+gasFbFvmDB7V3BqCw3ndZNKCxCnumRuUpkbsGBjH7x77Iom6KTRAgqq5lFz9GnxrMYLK95eplcAN9xbB3bZ2jyjyxBkS+vv+mYFnBz1yS8OxKKr11lo0XGv3F7mDvnqD8LhlOQrjacu69trRcbNc1ZhsRopk/hadkRYugDkD4NfwY46BhkCFxtqXY9IZ71zDhzu7VH09apKE1Zvba9h4eOlqkRg5cHMYmxjE6qwZVe8Kcn1lNK5hZcAs3RpHk/XFjPluYUOIyNi7mz+Vduk8bZ4prL41y/trGTCquSe/Ea0drOp5cCLsLC6+r9877OGD/UMVsFRciaVeR82UelBCefLymmsURmq0KRbXmuWqP5UcCbVL165Jo689YKGVAgTzsCa9LA3Smia+ZaG5Z2pMEbQbiF/4UcjG+jLV2QtAUHIbqYsyw7Rn7sRL5dSxTxiVSsHPc6ZfMGeySGtE4ZFoSAkaFnxQmDGS27Jfyf19m9aECLmWNlozYfYMzKaGWLjNBWDuun4p8qw1+e4Jh4ZMasEtaCNiEODxRKK2RxbeZx1Ct9dSbJNJfxG7ENy8tmPCh9D32m7nmRDEbnjCHE3iY4gfBW9aY+IGXXbqxg+gRPRb2ftPnfjARYsiPfn+Uzuk2qC+ZBcV1Qcu8qJ6KCZYfOch5SP9xEP+ebCiHrp48WKXU/+7XomS3TjeKDQGzFeu7YsH/Ob+lWk/aq2LCwvnWr99t4a9wLn2v+bnlrNgYxUaLlGyt8ky6dv5udPf2HjtvGLj9XDyinT47d7Rs92yj9ZnpIDpZeh7OSbb+M6zYlk02LVKw+6twX5OWyKGQ0KIrKrGLDRhKUA35TfvtqhOHzOtJNkGoQBNQ9uUB9SfOcLP/1NF+Pl/zgg/d3TXmtXlQojc8eZOvf/PCO3njvRap/f3Vcg/d+TXit41TIFGUyCi/3wF/V1LahsaqPbthQt/CrgRBZDaBdkJejEYp1BSyUwrlve0SipaxZs6X+PGMkzu7zKuBjDjM8tccag3rYGAhBzTz5Hx2pYuiFGHYe4WQ8K2USnIyM14TCUjp06/jQTJyamPbyZBsnJCAXLMDNl9Tj0YZkJ9YemKHFUqcTmNoSW4bRoo+uE6OBykkvnNBreDCMzRyCI0tbUuHIoEJsJQ9DzwOZTA6M0C/tGwiWaXWzgLmxS8aOIOf7zdtJy8W6HJwnSFqsOQBpnqAO02S4ilTshucIDeCNdG3/FhPay78lyUdZ7pILmO+0kvXjTS8W7O0K1hykbjhYw0QfxuQ9/xyj+dIVY5k1+dOVWlq+NHrZc7vVStqi6VxkYa21ALImsAge/RqNprxJzuScPXaZ/ejyt44+O8o1N5jQn+dARxJ6lEWeh69mBylIMHrpCPHvcz46K9PXfmC4iLTPzHUhWWcFc8XRzFoYE9TgG/H9IT7nkuyOgi38hUZvPnZfvd4oVYM9NQSDWj2yCL9Ey+ZTdskP3Wb9mtA6f+QSU7VQMKPzxPvQhd4imm8+iGCmZu2R4km+4jSuyZJm1K/rwt9dnGwsvifFlYbqm94hy8yzEQlbphLXsMhlf+bhy9Yo3V+DHxgrcYaLrtTHdZLqtzyBgzYY1LNebwb7yCugUuRi9jqCcfqstVEEDzeFeonELlSKGU7/pyrMx6+DrV1/Zc6rPS25iGhIPgADfL4NmLmL0QuHoNgrNt0mdpbXZr9IGrg3wFtBsCbaWSyyuBdjyAdmMA7UZs7SRWPxFoJ94U3rIG3gpo9+USaJVRmb4AaMc9aDe+KGjL0yugHe8F7eVfV3311a1+AQ6HkUkZ0RSM3wddwc5HOWu+DvaRyVnAQqNHreWo29Qnnm4BF65rlYSEU8OGBZunu2PcxiVm/wp8DhtUQGUyBBfy9AIW3OHzUHh1G7IyBWANXUbQoF/P1UxX8jjrqojOGAwyHuYEaNrbmuSj3Ywg7+Yclix1LVTBc1q8sviafcFzbeEWWXe6TYLtbp2g6pqwHhrLvG0L+LaFByieP/ugpFD+Vqqd2fMBe57bmy34wSEUfMqfJW/Sdv4snlE0fxbv+7SOxSELmz3VlN6EyZ5v14K339L7NHumCRqoOni37DVaeV6sZaljGi5kvIUWJ1yjpUfdfog/kkxW/hxCB4J37NZlETNru7eMFtIC9UD7vfcoDzML11QeTKCCaF/btj3OgueiD3tqK4OXEksbew05z9ygFkT5o5QZ0yN4Ls89CQ6FJUTFpBwAB9MN5QWh1Emh1GgvSl0nlNpeopTwDtUG9bz0Ns9JPtGtCcO2whrgFPoEoc/OFdCnYG88KOQ6FA6GQ5a6I1w9TDCTcJal7oadsGvhNQb9ayy81kB3LT06yUQP3gxAs4JeMz7hz1FtFja96tKr3llBt3Uayx8DZOE66N/L6Vm8oWH8WfxgsCf7/pB9QWMPAwb+Tu9HSQN/HPjDFkKw7Fh4hGbzx6ygK/xZ/MC+qXhAU5HZhJwzXceTbkH1/Fkyzffm2ieEjc8YK4jPvZhJ8GYIc7zoCb6q4qygVP689nnw2nyG7ARv7RK9mRW0COPJ4KkDEwAbgLyDlkW4C6Cr4LU5EJrgLfP5qDSe+zntg8GgAUz+HPD2ZOG29c5ba3HCbXon/IEwKqyj3ipaxyf8gbP9NIqwL2nm6nSiGfwN00nwnmmMgDfMQSanP1JbcAzz0ujoninGaKtWLwWw+w4SV5DN4P31ireD98P7M3bkwEql98kbWdMIn6GUwF+c6lm/mPAZf/0yt1rbzspnWlBWsZHC+Ru+1OKxuhTMFvO6+XwajrkURnEzSrJh2hb9rmlP2vzZ+fFV5YrLbRmOIpiGmB/+Sn0fDymBpkU3c2wro3WQkC+3J72g6NI907eYf7l/MdI0kHHs+HjbrldIibf7HgmhNou7JTR7tyFbkDmfJegZX7DmkAtN+S7b1aatZxVBNCNmBdunb7Z37NtvRmDIO9olkkg5GpKltYSjiwecwv7OnfSAbOA+Ka9C0fBPNIkm538ibNnC74aH6LZDUnmHgKfMGWwGCO2dnLiOFzPjtMIxR/19SqfdiSNYLSoJ3Xhg6C6IUTGUFTGzbjVIi8zXylGSZVma1cGyJGSAN8sFDtq/vkRjoqDw50prt5Ge+fJ1mDd/NjPusTcecshNfPu9ARzYNZ44PsFRl8ALwfUrxpOuU9JNK0k3qqPbi9zNa9YysdI3e8ZhJu92HutydKR2pOXEXLa2E6BmVQIZtBfp+saisG5IfnkKjDfDVFCPN8cNmmWVTBSichcJTTrI0MrGi5WEvlbSe8mQjQYZMh1HSGX2DCStWk76htrOj3f/E+aIiMfcnUaEdQOQJvG6N9QgyaOTl7kFnB9kKX0zghZQyjdSbsVdIb9sPvV+i6/D81EtXy1N2ESiN+GLMuR8wdPgq9hGRNaov1j5fDS4V9Pju2T8IomuvG5ypzGDmfzjzftyP3RKPagyS/fE3tiVoVq8YOZE7bZ0EqdZKc+yjMzg82EcMGUhdsL5diwiPbeTJtBwvT8s0hrjXnaCzkn4EHV7/9x7okWJJac3qjR/s7K5J6dQwaig1RhronFFYAbQqmhc2x4A0k21T0SZ+E70+fXgU0VrHdRt4YMgKyhAL4rDclbFOl4EX+k+dQDdzh7QGfWjTsgIxVhQK72dDCutZOgWuQy+eXNlkiCOEG9pqrwqFL1HL/nUVy9/M43e8FCzvbAYsVWv3ao6tw06s2FlOUOvUPvsSkyZY7+y4wYTJxeL9Hzb+G16uyFb+DatSl5u0yDsnpW8PKgF34znyLLP3lsjcPss94pu9aRI0iwvfIGuYSe1uT69Xw7K/2d5HHvXALELs4q81VmfoM0vpv6BjMaDou9QcKf8Ld8ihL0D++T/EAOjd1nsHyWLxH4wOmpKxv+7abu4ztDtuybm7NnOuHcfHC8S/SbZZm9+PHWjMZ8eMb4ypU8ZGF0ocLp5zhxOnHf3oeV9bcGb5rTcB7xh9Bes+RiWScy/g311wKY5YLjPXRHrSz4xa7vZbf033+vf6Ft0SeO323zrGb5PGZSxisUovxW1ed/iHn2xOet91Ty+YsLOlHGVngBewXwJZb3KLn/V5c0F35RTvSv1zlLlybi4Yml5DRb4vJR/nh/8ez/490a3sp3GsWwr2ZCpQ2FYqD0yb0vxIrhoLXXmLur+7lEWvuW3B08pmv3DjiKrhPS6d3U2WBWT2xp32sJniwRzWLk2q9UCKrlcS4wLzP7idl2qPS7Xwrg5O5ROMI4Gx7VU0ZHF7JsxAil3ZnZKd2bfBL9hy4k60hoxVP0u2T62rtJ1lM38q2KZNVSaImusxiXtHIdKELAHd0Um1gXcGF0s72vnmiyrFNq8M7myz24BpXzCUEwi1NcyNZND4Qo26SAPMMkvqPqcFTz60c1VZ7ujyevt3bFe9S0QVvy5JIz3AgyjRgWjkYNRg6Wtmg1C4yugR3qnh59KjS5spTPZv6ow/4Y+m/ys5j4fDtZaub/JytB6+862XPWsA6DDWAAuVtagMk6BosHcZ1wngZ/LJNRwqaUv4O4ZZdnYfcLfAxGLTeNCAJVbTJmGoMwrri4f7leX5IutLt+9srrYV80s++Kry5/3b/xbrS76dp1vPcP3KIMyDquL8mt10Rd4FhH63M2aIhG1e1lrZrlgTq6NCPMPJQPQH0muDPWPDOue4I7RAIFaYNemFB1uGEwn2iU/j1OAYZvk1T24bmQaLrfKwVrFvdFYBXuHF84eyUd5mBKMQJqanRGbmT5HhJgi5aUWKMTzkkiHZhfeRUejEo2TOw8OBk8dSl+tg8HTqR2UZK5Uku9UORhW1TQ7pkk3h4x2Tct0WB8+zkPuAiAp29zjFqJw2R608nDxoG+eXf3mmUSG8HJcVR5ZzYKZu88Rzl9vuWxIjoVDSOV0NKPbklfG/CaXq9/S2WVNX39+tYLnqEDGgULYUj3V1/Pd3g9Yup4n3Hq9fZOxzMPMNABewsHezV5BI2mRENacVHaATFT41L2VYYIfM8BvPj934yxki36s3WY9coJnwrTNrD9L4HImSH2BjPS+y4LoHEAJzR9LdUarl/l9bGe9PXF5oXKvwTDFoiuq2IIuwyrYpK2ptNthQWBzqsmOnOP0zGpL6pqOCjAvrULyhQRfgQuXOGKRkBujdSwOdpmRoUd8gvN41nYXtyHsB0k/JpvD8bobyxU4rRS89sAATv/Lie8S/sIvkP6fOp6aZ+MDDkC/XDlgw9hl2rt4tgwPpG1rJW5bszJt0psaKyyvbvp4hwN1m6lfDxs8uZj7IGHmvuwP2EeYL3bLMjfvWrizy+nIpAs6g1sbtumKnffar7AyXveG0SP2rZqOcR2V+3i6Aq9HSXSBrjR8hUnO6WkWSP5QauMED8SrryzlifSMJI+y5hmDOj61cb+iO02M+7SF3EQOBOvYzb/IZ6+N+RKSEo9aku/9FObJMy8SzNCsOkQbx3N/MHhamGKxAiarBrDbMAzkAygaZkTavWoFc90h/3H69ZUWs3UA1oqKSLHm0fyU29KMX2Y6P+uzrlhLixHDBOH9upvn7v6Re6TOHPpGqD5lYXTmYgWwDKv05s/0lR/WPO0yZmr3agkgygxs5nErA3unhjc2G6/xBdLN0qevtVra1+iMJArKb2Z7+g9rAWZjjgRO3a8xq9ossI19L3e0WHprRCj4jMRGs66bfzJXG6y+2ms2WAOhp1Ik6Dx6yaIjUMBKkr/iSFoKVOFw72vDvUe/KhyPz7P8shzM90D339xl9g7km/ntdbp41MZhRgv8+pqXj6fwQXowfcSyevOcbJYJM11EnyGbvQWx+51pg/OtegvONr+ea+AfxTCKxVQ+gyY0b34wh7utCuJR3/Jn9J26fGyYFttgo7mh8V1NZT6U6kZ921Wv3ABOI5VbDOAIwC8mcrjVxBrSoYZqqKDRtGuooWFV00rTvJRHhhcdU1m56qkhXMNaBAvfCyyViIE8xK4g4Ml1zEqjn0u6r1Cz12j2kXBob8u+Qs1ao8xDfH4ozPk8zL0ptMQ9atAH2/jAEFWt9eMh9qiDTjs/4lE/yz9Klx63Ll3S6Cc+tu7b7bukbwop1FjL0qOKG3S2PUZJM5Vd8W3oaqZJHr7isW7c602Kg8EsnUlyhPXZ7VDD+Mjjms28iBNZbA0OKduys8K+sTqdtUiCw2OdZ7zWqY5bO+BOgtXj1E1vzbSey/MKq6R65dO2xgW83ae7/bm2CVOosTbzd5mmdDtfNUwug1i5H9LQUJQD1sJtF89t/5jIo1Cl/WMCvUBPJ7mbLOqtBE/qrmy+KxPh8ESim+7HCSd4wxAufBxrRYrbO/Diofj0JDaNEoNxXJvl1RJKMEejtEQBFT7/Irt910LTNs2CBWchH8q7Q/XN+GuVEYg/chsnCyMzbzsnuibvmwyPbQ67ZzR6/WikMf4YmCK3Jk8Szfe0fi2i0c+kemVN9A5+0LOCfcJy6xX2hBR/2OLqsbsTzx4XHZg9TThy20npYAXvUsRUbEQbl4exvEhlJzCcXkrqFTS8ZfFeP0dXzScYaq13YmBq8f+ZPC7+m25W2k3ElRS0NKLXvMFtwW1w52bfMtnWwb+a3RGpAWFsGLOEj4WyHMPlPV07Y+pzgvOsj9sOEroea/BO57EKp3Rpv6DfT1SL2kWAkrhBqrsweIuCfmPvsXDhRIu9dw8xvyCri81fo6uLkzZ+GbNN36g7s1SeiNx447N/FHUo1xeV9M7TKZT8+7bS/D21y++PcKPTsDaN5J1Y0k5yOTqGHTbRLoxTitot2taGaevmmoKWSBCtMsl4fFvhNWCOXSC4ihYE3PkjKt8MosWjaKQvfYVkFG2QrPxg0HgB49bUklNLvqwlX9aS76klX6klX6klH2rJYy25ZC1ZYV6xfkwp/JVq/qqo5Z27tTvwGyOAOO5FLdFgoBUEV5C0TF8xScspJb+SgpbLftaw0+hpUE/DZXKW47iknMBGMcHGrUhInbY3vcRwBYReifYyV8LYaMRxAf15EslBgrGJiYaxtd6sJ9tE8uk0eWURvXmlZH7D5D8ulk+E5aWGvbyTn7fzhmE98cog+OT/aASfCMELdbKgk8XbhdvQKY7dt7qQBGjdo9wsTIRt9mb2X4NtuBpN2kkUrgTvWMy1ES+3CwxcyF23Ozm0aG0b5Cs/WeLGkryyM4Ht7BWbDMl/3MlQCU+Sy5f8V3hGJP9HzwhIFHp61SUfUgYbP8yNKXNjenp1bkDw8JoJUjFBqlt8gswlqsrMSDQzKCzFbG3Ez7Cm9Povbmf1hfHSyvReZ8O6dHyP4vtVKd3xVymTw1CNp1K6kEPcSddrKn8SdeNXfM+k7t3q6ZTfz6bNHTpK4PGBlGfSbukUmITPpe2MC1EvPsx6XkJd8/LZFFXlVmZ3aAiOxibwOp6yaqZhT50c4WaDFW98ped4wwxWwm7zh/GkZZWvn0rfGtZPJW/DbYAlPZ/y+2wast2uwXrluh2wJjLuabnw/PFVhqAHw8H/u7PinvkXZiG9a74vs1PfVEyXcPDD4eCfo4CDzT9Ozc7ab/f/jSh7B+zRf8aAiTY5n/2b/y9roD0q48+9+Zu6dDdQS1fututWyAW+bU65s3d7ZanNbMPbNaITjMG6bISmNLEyF+Rl32xbPIZm/w/zcrXZzg3VpFv/EW8wo3xZo6svu9HI0Rn8uo13940frTQeT553YoTuD+aIziM5+mBowsaDF+9gIA7+aLfe1/iut1rC+kp73t81d2Cb9b1Di9p1v9edj/d8+NJvj95qSVf6NLEvihoRMeBmw3+/JZQ1sXfvf0VCXveZslrAEm7gCgCcj45Emu9L6zYJNiXQpIyW1Nbs2x+z0UgU1vY60WvgqP8epdkXVmFsQ/7f7D5oHBrH/MWly9Gbg2buLgJuHqbSfMml1lQq7VU/A5hfrx19Pu1nzs2GK74Hl/0kk93K51M53nvOHcfqnyYffNAMPijCPbasfdXZtSxN0pjQji3E2tgK75eKyJWkyP7otpn6JM2N6sQp47hkN+kG+ZOphTACwZ3pKfibn7Qz9N/FP5S9xEgefJuTOCic3GqPOUaQDdP4l2MEGVWJj3abhlrd+oPvNxjyjVeHb9h3t83yHptBxRWOGrC3ZDjKDy/bgY1ElUItD9uqQS0bFJdjbNmwZcOqbNdXSs9id4vYXR7Dvv5+kP6+kKz294N9f+3lPB9aNaZVObWZueuNUxcexPkAjy8knIbNrmPDhLq/73Ue27u8IIY3i3tM1b+34AzXo8lVuvu8/z67tx7r6rLkpKZQfjZsZm2yFyRmdfcUjMffHp1r/lSu7n4G5H1S9VDm04kvwqR+Jondtkwgr9vn3iZE7RqPxSVinotjf7hLviUYWJNTU5ZFzvaSS4wgfSJh6BJ3fs0ktqcn+rLtpXDmYW+lq7ZtyK/Q+Egdh4Tv0U7jW33/wf57ewlmmLaXBv6edt2VDmQ0cHUm1UzWkNp60HInH6rlFlcNe5qxBKt6WCxk1aIyE5/t5sqKhX3/ifb2DFt3I/D4oi1i6Si2+I1y5Ww+feizPbyxb+4b576ZnWgd2qHlblufz91ZKN+srDm29vL2/acuvBUWndzR9uU235pRyDvaLYJ3dqxPsKLot8X5ELOi978bxLR3tjHcH7aCGRi1aWcF2GO39XYQh7V1C904Wyq/pFY8vdKK30jlkjzHBm1DcFe3xRtw1vHllneHA4Q3sb3QxtC062onLaRxfyBs3LFL2VuhOZXYnLnD2uXe6Bpf7km/w6bzVm0xG+IVrJfbj+0H2dmalWF60L5qbFq2zR40YEqEZqV3ex7eDuT+YFi3ru4avLrVcQ+rD3eSJ1iOLetR2LqD3O22+MT0oyF5nY6tW8d8WNBtvNPBn/hWbK9C89ZdFvw90DZkS1qjI6xCmWDdMGwEswYbrD+xYey6jQsQirDrjrtNmtBOgltFCWFk7EaEmAfjGzuhgrvcWJBTJppR0VxpCiHinG38QsBx5wB4pxuBD5PmO5G/gTy+kR+bK/bY/FAC0Mmh5x9N5Afxpi7xSixreiP1VNz4TyFTZRlwxAXa+sKdFLYptwNycT/HR1NzMQFySZjr+ulGZJ8npmcUWPcsq/K4GxORzqlIZ5UxqftvEpbBhNNmbEBw3/iTllHoM827SZDveOWJ/cms8OiJskLIM1L+6YrjGTraZqHC4exJXPWgLFDxHY3C5MZRe6wZCAskeN016DRUrApTVA0zCUJ2yN43lCqR6YOxEeoXo9q4vl8ig4ZrwEymkNfSNEHcA1muLfeZamtz5hxWgsaNjk8GLisrlqliHcJAzY5sS7xC58oiZK/sgRul3leu7f+HHLjzUFxZnX0cZsNZOzfLBvzorG3DtfMKdfkVKjmn9cUV9NhLOhn6TpZkK3sN9pk02LfRXd+W7vpOSHr99ZmYnlvwO7esOCsTY6STcMgk5WTCoR4QPnE0n/yniuaT/4zRfOJIHjICZ0KSk5879fo/H1yH06qehv09FcJPhPAZwQysnwnrB5yfCOczggzEz0D8B+wQN77vDDlRxw9riI6sYxKLPaMIG7VMCEHPIVCAneG1kJ61NPk0TSDZrBLdSdcoFVAp20/cfCSjIHPdB19vSgbzLgubvmPWbRM2a272QoMOWYWo3Y55N60X2k9tN+y9GVeQ7pAtIaESvw6m75DnP7SVXnshdc2i+aBZNOq2MYx1ANvy6ORbypJUp+G40TxgZ+VdeLvYBJhZssVyk49YAFS+CQibETkux2eLj6R3Sz4zrOP5/ucybvFlnaKAfHDFN8vVq6nQFOPYRAHJkAVr1au7Q1ZvV5g0aZra55ArsBnggMneGQ1q25AMYgqNBJAfTy1s8Toku7ojJcVspNcrVqhqlwB9dHom1PIt+T+4q9KpHTEkh/CRaVdI9Qo5LsmcSshEKk0SvipMRKNr8QqudFQ3rBWPye3dLXO3+euSOHU45Ow9152xI2lOhNIpe7DUUEjUw3Xtcz1ZESbBM21bl2uxmLr7EUKvWQ1vC39vMb1/QH5wrReEH5s2H/eEJ1bUPUiwfK+3ty6Oa2XdYBmibO7HpyYdkCr+pMUvKW4VuJepTM2i80+myKvibYqeC5F2fRD04A7yRjVDiMHKHfl8PSxxkpmaYQyN0gSYAe/MZPYqdeLhSp36oKeHw8iYmt+4KpQWa8d8uvgewyekbMj6kakRqVIR0kgLgZAitpEkxrGRhuaWaAWZMPuuV5cjmJnVpH7QPYzTKqu/zR2VLBaxSo1cfNCQpmg+kCHJmUuWz5rQVnXEqjygT9f8zQQJYkMSBkrRynxdZYo2JnPiUUNwq4IqAemSnyVUxI+WXGtY3ZKz8WYy5M44KtMLyz6qYyE/uyjuw9q4O77L1RuTwjnjttRJHh0ZEusuV+ldYX49AI+tZ7s2Zw1VglSIXBZtLBW0KFDfowxPM56sY3ra9qeH9GRj7hVlS9WjrvTJOV6E6OXMUh/J7nbBvacf/VSKmoeqbCeCAK5zkf2pnFgvZkXNMLuuw8Y8H3xvaoQ+B6g3TDQ5FRp91gDofslLmQ60XJcMU46g42PhNRY+YeGmhQ/Nz7TXLi59/6dGOLRqF0/FWBcmcofCWjUnGLXHCKq2CRmRo+Yyn/rsYLZ9Q/Z8jM5ugK1e0dEqNKiBlVFpLe/WNKySCUd53515pa41BoqVZxaYZn25Hknn5q+VobH89HuuIuRZkMWJT/XNGbIOouaIoEYRSOoV5vbF+hHp28FWS7KP7BsW54VvQWQH1EwlL5lsst7Dui6BYSGjyljs3Gsnyf/Rna+vvdmwB8sewwcWS3TPM0ZUPwljb+dQUK2mdcFqCWPeSATWWkprwrWhaf6d7Y4g1rMgnaLPW7QiapKBbgU+C01cBOdxkTzmi+Y1IdBptt0jrJsEHQfozJv7htETcyHLhyx0+epZ3Dxslr5APLdRJRzZkPbvgnkkjGmPxO8uzod36cvx3dMzvfvIXMtDVzS/nGhr6BiihzNv2EbYYhq4oZI+rfDVJ7M3CfYpq3BUe6elOKLvholP0mczX+8Ox31tiTozw1HHO2I462WDbWHIHZWacMlwgshjgtwl5avol63geMROBxbl0vIdS5N3RTo8A8t8f7dsbQlBNSJDzk+l9jS/lbjqa61uK1EjIvkppS8SNVubkM1cDVEGX9+Hl7VFOfWt73LpQL5oJ2r+eFEjvzFvC4KZIb50ber91rRY83csUQqxO83P5yJtYNg5SYPcFAg7DymKKbOQQqpVFtQyT7ytohqaZVPrYbUqiSqzx0OKTpwRH2E0lGiZ+RYKq47aHvPId/rARrLWC4mNj/cWr3tT14YsTCaDlwiS7Do7YRTWjfyC6+24hZfU0l9L+qXOXGIhQFAsjp1j5pV9luwKWdaHLCzuyrAYnzNy9nw9/BShqBc/Z8y5c4t/bJqQ/0/Og07+5gEXZ7flxCvU/Stx5CB4z1grFz924b+eJ6tWqaw2uFbkdyk3WkFmxkpSnjPJW9e2xs+kyscgzoJlAMb2jXQ1wgyRwMCu5p1afMqaxh2M2dsIxXnWErALuV3R1kZXL/5Im63e8xIHxqpCi+kP23UhK55pjPff+7rIVGonQbYMoxfa60aJdfEt84qc5Rmy2AfkwhrcWpaMsrL2idFli18wxWSHdXb3LOODf2kJmZ9VXmeg+pefllp4Kc+H07vbNcindbU2GGRHvn+UTpOCAhkoYJDQ+JagQO5VXeoKjW8WUaDos2TLLGmfRSiQggIlKJBfCQXaTN4yws32Mzm7wHX+iBQ0z4h5vLqvM6wDHyBArNqD1kPyvNb0CPxEYAX4i5PWV148iwFv1wxj7F47evKzN0lNYl9aeg7YjU/9c8Ojp42YCmHMleMJC0pTUScAFydwAyc4xBrBr3RMGWsUC5M5pZF0v7qkawZepXrFi8RgYIhYGdTaqQU/l9CVqfU/5Od1E88X2fKLVBMHAPHdCwm6drl9Mrt35YNcH1jy5r02E14YnePbbPjWspKxCNnZYM2Z2qEQLAczASoQg2gKGdNEZi58JZatL1YdUG8Spgh+o60LEzgUiFuRYZaRJyfqOqUcJikBCZVdFFYd54m7fQwiGAzytxNXopK1rIl0hFIwCYPyyQLRVFqKR3EoTvRh4PQ6xfB7bQYdCcnqHEzI6lBh0fy9sHYbuxgcczLICKq6t9puMOND35cyvPq7Vp4KtrLUnMYb0lpcd/vlbdKWQiFvzGdhuttlHLXH8LZ5KtlPxlwn8eTKQGP0EHjKOWmCSdmpjxqePVk070+52nVRejn0nFh59Pas0ekyKGXA6k3iCd8yrWPuz0YW8KSqIo2wxRu0Sv2aDKOmQ56SPNJg6fP8ehLNfpmiFdnj6abSzbTWvWy4mVYCE3WfIj0Q3Hc7XVFn2R/QK5vOTBk1/1O29nTZpzgccHJ9b9lms0qFc4uacYs64Wxx1nJZHnuI5fjSVNKtIlZR6ZU/It9/tTpyq2O8r45KWKA6+oKWXjUBL9uNihw+zfl03OfOrJ7AfFn5DkMcUn9g8b3S5/nezxmdoWuMV3MvH74XYl/fabimt+/W1nRMgPY2Cpcbn7De1qe3KHhTGFtkx0iCW4hBHIBqnFP//XttNo6Nj9T8UhIs9pWpEZUWcj93lur/sOW9Tm9OQAiPQ+2e/lkG11ho/NXJG1Ju6JZyRXs24pUXtTtPRVz95a3s0IUsikpx1+N2H92Z+m5rMu0/8KmlnUVQ77dc38/e/p2Rvf7ID13qX/uklzHA6mxvzxSgYvZeIorv6e/IwgxouOMxnrASyE3vyM2Plw5FCdXPINStB1U7AcESNKRtYC4maEta5CGPNH8lpRycfEoYCCfoOwR3tIeZDMy0P5l0TDvstNjNZWrOQdNwePWusHk5a9fDzmoSdR5eFbCxJxNOOIz0yo81P1mQ3+445xlOQS26khNc9VrbjOav248lnRp98TqhkVWe1VVbPyxm+er2gDosH0r3D2BAfQIxjx1X+JP6XApUPlCEnftdjWfHckTOFmvyzieKQTZHl2qLl8fnOrhGT94kmyUft0hGDw+C8c2PF+2hUKI3nRPcbe9+tmi3pY/EkUDahpUqVyP4iC0F8/BWBVy2z//AIljw8g8s7CWWNBL0We6y4LufQBnmTjnYu0Ppb7Hgr/4l0m/RyKO/1fxSRgubX83DtjXs7xaQ5Hu6B5qMvJDhzvYWUKCHXSb2gqFmO6UXk7gsDADtplhiMZXZRl3eUJc37aO5dXPqStm5R2YsZ85r2JL6Iv5scbK/yGzcv/9XbHaMtR7r5REwMB+NkjSrF4VledSz4Ogqt6cP6ympyYsBro24gC4SJW9GJUY/xolB6cLy0AbbpDa5x5suxWLMRP4yDSJ4gqjgpa3x0YyZsRMqCu/vrsMc4noHALD6ciDd5oFdVdqX0eJmmPhbYnWY2CuOia60FGyuO8kh4wUi9ePeWIjGz2CKisZ3rjGli29uCI5MqI01et4a8OapnKS3tHNWtTVOaFFht5C/t7H8we1I12+ig1ot86Wy0nOHzpyFSRjsuAvv7vD93Y7FD9+5a1/VziccFPnD1CBg49/wpKoLb1Q7dxga8kSksX4BhdZa5CyaVNDyySbkl5ouKXmfUoVEei3Z6BM2ubBMkyws+CYL/rJj+jto+J6Z8UOezswYa2aUmhmP75kZ40XGzKjCuPmOAhOOmhlh38zAwzc/4dQIpK52WR9K+jfWBOmq6KJtmA3ghwMvtVbjHNdA9/bdKywrtq54PjwuD/nCOPIOdumwzSjK/zhRbhVPsphjNoNUi75s0Zol7U+813ynjJufzoD6SUwJIZ7k322FBEcW3s5U5/y8+RcJi+yYnzWEv07kNxF8pX+x5rmg1gk4qkJZ0/LfMBguilhN6CoEmIge9+FTg/xTNXP4fEefP/CEfZ7b59RbyYmihIPtmF4TPapRv0JBMh+3eLgvQm4coyNIotv2aWEF124aIYGAeJ7wQ/YF1hGEKM+SNDMGEeFFf/VMIlz5bCLkepqQnrqIWhLW8NUtPPo04Z8xWLvicwKn6ZMkzfEmYuGv+FcfI/q+avH+KmzuGo+fx7HLoiUMlIwHJfBhPxLLfZTwef/4w7xqjJcfW/OhZMD1h3l1wJj+JGEAgPBv+quLvFrHno1e3W/Bp/0N5p4w0qE23GPBz3v63Za+rQk11oT6R8OEOqQJNdGE+plhQh3cs9X8lCaUrfKpJtVijSkF58wfQ6qtd3GxcidazfMZZ+gZakJPSvxlCunCutmm+zbjSHf1UzJzpo5Pmjkmi52v5yQTZhGd1upNkSuvPDTN7bn5KUfBFzAbEibrfr0paip3akpCc4nb6EFY7s/ncvxpBYbRLnFjt1isea4wsyPrKYLyRvsFYx5bgWRtK5VS8YShpSrqKfr8MMGcDk7NhOP+BIwWfW+TmcPJdAF579Zsrj/jOq+H/OGreWDRZsOUbmjO/J86B9heu73Y1/vD9TyMDunhxmieCXtAGU9ZqLFpX3PucyexLFe+DHlDJpzbmlMRxIsLWtdtt6zZbWRgcyLLl35MLIAUY9b8OZYB1qH+vjWhTQ2AsJhrawtAYshMF2RNUQ0262B+3oD0S26FbelUsmxCAsNEPHlRHhAcVb8ZTuYywg6FIlPPE/ZBumKykuvyV8qG4eaBiGB1H4EJh4aFD0oEgQQ7QJAg0/wQMUqG1LeI0p7xQjr0boPKteX096ej+9/drSHTGjbu2oUrKlhzBIGHPpYdqemqvYoc2Ps2mK0CP2/+WroP+kXI9wC+2gv4pzMkbOFPs7ZTqyw6rYeMhtkrNWZ1r4GKaWVVuDXx/abdMnBt6Gg3iA5asZvObQuZDdEZo0/p+uapH/62rW9wxlzITGIb8XyrBJ0QjnDsdut+QCu/2WZ7efebPxpyE5LcDtvuWh737++Ryd87V+zpRufxxBvSrZSGrENS2L7DL0sRND71wu99z/21vdn4BsAXZDBLrWRMNt9qzbNehc2waYGNyBYel2qyii/CN9gnqJz/Afbkg2USnmSX5D8+HiEO+/Z50o9guYpApY6OWMjldB5sOriAgV+KW5DIYJZLFQh/poY/RinPLMXymIyo2FJjP1TmyAzCmhEcltZZyv+zQeGqZl+yurfwwmpoNnC0nyC8gMPh8e4iX1QYECmg66cuiA3OdIlgloQy2i6n/BqgAZXgjOoxtVFuOxu+5+uOy9XEzwLwdUYCdaKpWhuYF2WoXR4HQZjbdj+KeDkMyHmY6q7UDS4S5F3aPJX5VDHLUO9nvlh02+YFqIxobvYA88Enkqw6v33XJP6T5cRZe6Bt4BIg4kvSe0zsul2zWtaccO227m8bpnlIxZFPWSq0FtV4eRQTcAwuWHaKZOGgA7nE2pj18W27JYCESQ/o5jMRtu51eeKwhRPY2PjZdJP1U8F4MBh2NJYIjFN4ZO5FHLHtdxuk5i7X21XOli2WF9g9oAfxFgzcTrG4PGWQZSqs8Ovmihi3zamnVL74LSplKhYBPs6Pr6eHL1SyLOxyzL1eiwuS4wFwbksly0yD879gT7PUJctw5Td393s3zzmg8uqmbu78rYykMDcf0YtMHK/fSk7XLQ76FhlkxGtHNy5MtKJ1u+vvsjl1d9sQvdeiZ9t5NJbMFfwYqO6GCrH7hfHWtziNvbP9CoJ3tCdc/6t9VUhU75vbo1BQ4cjNc92qS5zpGkBZN4+nINtxJLKIBGfAaaed9tfZ2qnH7aFeWyeK+Y6h6CTCK8ffLCth1K+8rzJ84QCVLMUg7XWxfB3GjnfgHFFKySlltQw7H9lLyhj3ZRRsnzlr25DrLnNqWLvSa6ib7/cuHW3XCXak8rHeRuHwhhw/4Dm22w2CRjk2+hwVOf5iGgWwCSrlmJJDTvUrGVuuejNO16VWBRmtndfqlD5R3k2izhbYtEm14eQjqDPSurJ5K1Uz222ngrVzzCnjNd7zGHi0L1j+rMVOBxFrbGEYocxstxozxigOjX1os1PjA1xXxwY5Xv/ozOuS0a2MTQ5c8x6uylD0Gc5YpIUdQTUjZydzbT0KRpNDexqr6kC8ZD0UDtgXXXbbvCTlcgZ6mA4dzxbyRorjlKk6jq1v+klyyPqHyelADjqNpqItLPMJAcRQQty5R4Zg1rmTo6RrUeJw4/J+nWsnkVnerxAJVFXib9oMtDZypnX4fN3NQUVIHqSbGTTOWX2zj56CSZl/9AOhvdi2YXZJ94X9ncRi7EZLtXJZ0ySSUwXqJRwtUudOt3cYNkiR1TxIcxbfbD6Ut37PdFR0VWd4hEkVBXe4P9TGZx73eJrmoXImzjnQ8R1tQmCDooJ9XoctqGoKIUY5ofr96f2nwgco3xYUHdrfIrZ936AnHrAGHVaD8lqKQ79I2panyReze0gavvEmoXVx1w3ZTYrdcYPpYXQGq4vtq0Pbvma1hmd/207lG15a7VMEW/ggfRY2b5unJOWWJLRnexDGZ6cRidTgZ0Qa25D82iRUWOD+p2kYLbUVAREofg18l3gkssY3z2UC1cl2gs7t8fCa+7suHL+zzRj/+Maoy47LuuPh1Y+1ayReb1hQvTns+GRzUe0W4dx2KZzbLoVz2z3Cue2KcG67IpzbDsK5rYRz27b2qXEiHDRQWqta+9fZpt2+3SJf8Xav+9Vugj0LDbJOMvoqI1XsCHkowAlmQJg1H5JmCeKxGjAWsy1XkWGv89hNXHdUIeEoX7kZtEQaOB8hPAyzQTj4MM+tSdoRvsaE7widd1C5LVzwG8ZBGfegJOxu5KyLy+pDMjeIH+CC+IBb9Z6NMUa0/Bc25TMMNEc6l6vn4UollYOp5Ot1y6dc4TiwuvGtc8Oq7zQcfZ1h1eLTv2z4VTefyrwUmQANSf13m7R8T9VLhUwtzWngN63c6VWcEDPXnXePbSSd7Qwzmp9IMGvuavc3ZI3HRja3KsUMPp4byhUmZ8jtAw4Z9vBpbMxm2kkSvNZ9T9at2Ug2f9F4Z5YBIFJMuqTKw9prR41O+mvsPdPmfyZj1MtnSdd7RKWZPolTEnA2bJeH2hvTRvB9TV5qu7Qx9dhRNOvLiYrE/kop66VGyNVuWHW/nrY52Su/LGreWfOQd3XIHzsHU/LU4Ye6ksXw1Hvfd/Ghhx+99EDynt41Vca4aBPoQYITrQe7nMudfPnFu99/6oH+4cL729y/yO/A6u7/F7PQpk4XcksHRGHymHlEC6ntw+cWH79g0kTrIHzz9zggu6ves2HMIKwjYZXQjlRMM5IaG0OSEhmlM8BwObv0nWlUm7OWVtvT5XdYmjVlWXGLxV2ZSCWSENE1/d5PXZjVkpIPQKLPE8+ZoNyduk5QN/PSUrYHmoGQHcI9XeIDISHi0WqJ3ojO3T6D0+QP5WPox3YzODwjHyzXZT0LNvnzzId3Rm7AU587Ay6RnyRBMQGKYTpYzurBmBgYBb3EoOdAc/wNiRBH3DMLwcGk+Uxaq86jIT0rGYCExx07PjuhQ3O6uUzYpovK6ZN6uPe0et1/+75ed/nK01tziW6lMe/iUs72nX7Bb8QCXFwI8137UPyjebHIg9t+u80SOaDVYijZG2v16veGsw55h5XYG20hQSpk+mb4kPYjNFJqsDmnrKC3aDK/SY4J1w1BV3B55krH61AM64bsv8NO7W0l+JaEKzV1ZQ6ZXXI/8GpFCrVsxaUGm3R3Ufmxl0y3oITa6Njr3QvTeNqlf+vU7bkyL7FN5W4ZVUfRU3QHxUi4VNJu7LlUc3QT2llNgZfBChQ8ExfLpykbDU3rDrOYJchnL/YVhUncAEzxxpBGch/7CkVYwSNba/ZOSWvY7yK4ASx3j3vhTsFAPhTfMMfPYzsXfuOZLD1rU+3/3TVmaZYVsQwl68NlkzzMfKkNjZV0zlaKq+T9n8l7xsWF4uSXixM73nGbt4HfbSkgKuZ55H/TmsKCmMaG7XPMyXzmFVOaIxi4UzOONXDQOHhZBUJB9ZcAcsQS6t8Z4HW5OOKq4ijjfaMPejyaa7lhkTH5klm5b5DwJ9gWvRXognlQ0JckFCvzZOY3COum6YuWj4iRfneMVwTSaRVg1hwqU8l2hMQVnNfT5kIOY+Ck9IJ8E34yZRfeQqcDHGGPLha/oeVHN70dfgvhyInBC+9ezhsamUKdoXSxdFfUC7u7pX9HkZdTCUaOkNhum/3ePixztN+Q91cNgSrlxZO9GiLvZU4Jze1z3+w/bw/iyLB4cJyzDkBtbIVtG4xQkcn4o6UDfWlwVAhbybNOdC4yTtIkG5VjkOj3p7mVNghz7wTJDsG6Ch+4eEMaQuLsv+b/l0mwrqDFGy75bAPA0WJ+e5iZfS5iduw93645W6+qgZWrU4XV8ofi6qhvHUcgsgOROjXK030FrNsjhbJJW4l5TcCbRUK6QQbbDu26JW3yrYVrfB9kiF5SsK7WMQulzOHPetc2jTiIchhT7dXa2O6bxAlReeMFhQUHuACz5+Yvp7NERSTmBexLqSZdqWZm1fTjcx20zMyySNDBtYN2eHG86712dWMH2yJ3atf+77aM2CvClhF7+0m9A3wa3BVP6ft7EZyri3HjB7stCL2tqxF63RaElZ8Tt7TkFdbuc4t7DX3mUcZl5htVmGuCsoqNXRLCRnSLqbxlpUBasa/ADd23OvIqde8YXanSXcPCjfCfNa5EOxEogV7v7TmpI0/716AFnCvhrqUtpT4jO+znpHJmCOrmg/Dx69csyAVYfoj4cbSca4RYO8a2PnAHrOirSMkDmUj42Jbk1g3wR1r6wKVySuQrgitbEpuGtPm1LJJXpvw0s2XeghHWqHz6Y7rHn59OgdoIW1rN38lZrNHYSV2BhIuB6t6weX4hA/03ozpiTXJ78ElYx+lCGO+GmsjCVjpCbRwu5m+VCJFeVGVYOc/hBufagcavtxSn57CGHlKqab4zkxfL/boCaY9/lRBvvg/x2i1qOCFxv3Cm+X/UwtT1AEbWjpHdgf04eVA4CY8ELuUalGZv1znUETsPfsnYmUfstE/DurCzXMXOKpRL7JxLTudy7IzHizX6sn15PXvqkKCSt5xIQiSkHC/2firTIturxwsbLtDI1gFwfkppTl77Fs7RotcMyEN+xaPF2I8WMX84oKNFaghAAqeCdZ0ePGnkwxNqnTZO6Pk6H+HryO/ASjlBFD7mfD9TLD8bJl+T+Ewo+wdwZJ+jbheBCrPmYlEL04V0n44Y/umUm4R6QM7P8Fbm2Nm/bIRkOZjq4zoteSNxseOU90t13fKbc+719OCFqTP4o0W7CxA1O93RO2Qm7cipBJsyPeNu4md5ExIdGFtcPHtiV6EUyFdVew0p13djnKS02SJFbKbB9wU32ywSTagWY5PeayupTcB4TWTAG8Eh0+Rtp/351GgFl2p2af7MDx1Rp+KBxCVyLZRIbhhzdeaXte+BhyGFM+n13GS8meZ7max+/3sqe0/dHhvKOByO3c91A0Vpxzxsi10GPZtgqykJ14RrTiV27XYNF1rgnYwR2kc29RwDBsHA4wgBLtkr7iafl7lVc9gj37Cr56OPxciRx4zdxa1t7m5VGoko1C7N5PbRjRnllxcMShscvG6obDKw/hRxZvtlXOdr7kD2ivE8HI5ikK9kH5gSYEw1OkS12dwVRA2Dd33Fms1A2OdHtkUxNFv2gJFmsVHsW1yBJK8bbbTbPsLtWMN/rfYZBBy7mQ1nl6EwfjBY/B3den4hmrQqIVe+Ewb0MVmtstat0yIuRj7aHZFJK/mcNXbgkTutE4dhAlqmmbvCKAye2UOPdYeM3e5uuA/Fg5GbLT8W68lMC+X8V49Gf+R+H3EGHIe60KqHtZnSSOt5/drRawy5ug3Q7Q9z3v+W85AC3G1ZqTd2jF/+ULcLk/QIWqLn52Py3uvi2mj+sMmcm1ufwjH7WzfTfuaYF+g7ADPR2IWDrjSsuvZU+pCVuhsO00XKB8nsRcAuod2AUfr/1M2sVI1g4Gfn3Z8Ihe/k3rIus8uuYD93vfsTUQT3ha979PtIufET3/vyuLWZ11GRdRo/wndS3cx6YOSgxbKPnkre/wF7Knk6+g3zKTaYrrFH1g9a9JC9TMR6LOp0j3L0mJ4bu0OzoPeH1hgb3Mo4LFWz6oz33vve/NVMntk4z15RmDOXMuEXkenMQ+bVsdi9Ub4jbzyVWI0Ya7I9f+HXJ6e78W5XEAsWMb+Bs1PQLofuNaNoTxi0AeiDgbHrMnNubC+BbjhsaebW+c523dvcZt5+KBtWiDTa2GrO0CbrEE023CfYlo/VHb36X/3Vjl4dZcnYDdeGdYZVmMkMCTPP++sJL5mbOQLr0Fu1ohwLLOqeBdyCWTh8Q3aSii6DuUUvUAx/b7dRfreNXTh8P5juKGbX4nxLuU96RR9LekYzC1w48m6bZe7odAc5PrnmvEQ4dSG+nNPTxwmPMsNAA1AG8Xh6N3ULah0ONnJYGQUE8q2+rqy5j4Ow5usKlzl8wLd3qcdIiPMxBhFzWCw7BDciOwCd2U7D4fZoaFrsg9nkndtC7NtF71ip74arA4Q7mDbvADXdhe6ppz+Q2Wes14DKjOmS4htdnGayx2dzQbIdrEzDdmFo8vvTu2zDkANws5jSjx/2NpqfNzBooAY1UgmhsbdEg7JLIw03Ej9+xnM0fyPznZOxTm2YujS0d+ruggKvc5YmA3/cxn1Y6ec06ko5ahSTejjQQPcc8Bvr6YapYsgUGT7ALtscRoiXp+gwjGE74GhxR24bykH69OMpv59Mm68OKb5HM5lYLxbvVZtynnFayCfhip/k+mSsTyQaYTF9zRxd9YDDbZS3gR3wisWVKm66LG68hL9NuB4Qy1qy1VrsRer1cAOUhhJhzhQsv0si33dakCPJ6eLgb5GvjFvk1OlNEhWHSRG9Tp2UO4wT9oSb2OwmtT07Q77oyInKXRltBmNwqD3Iu8aJGzIJP3ORsCyhOONYzmFfuG7v/fCFVL3EyaEPF4k4K/jrkzeyWxEPXsoLpkytiuBGlPOgHiYC81TglM38duZ9KuVna24Puas52Vo8jyKF6vC2vLc1gtIsJDoacU9eMh1sllsDfmtowCJtx9JIzduM8nDKMZQWBOWjAu+O+oQZOgfGWCweDtyys+tz3KgARjr1bfBmYuINkNJItD8bHPFRcM+CQK2zClNOBznam9K1xgYdTLOJLQPbUZcr18V3Zhff2xftFJW7tmd2hBImMTsyOu6bRq5kVRQUhyQLETtJbgvNeRuq5RXzbFILYmGM1tpv/ZZd3B1Rujq0jrWg1Q4VwXq0vtqfin3P8fBGYez1wt+TFtTQo+tSE8yjIO1RJoCwUrrmLYjFNdLymhvWkrrVdwQQJO+vuy0jEeyEZ9vJg+HA/d2Bx7QC7ISxgx5C7mc1cY92bi/WGppxyLEuAnhrdMCfT65+t2tGoM98CCRLIJdUkW/5RYcgPUJZ45hdQ7ARZhoCFXXZEGysDoG6qs/jB8uuhrUwRrJixLWZCaa93Ybob/Bdy3djO4VCzx0w65eZxR9z+dA1njPXrk7NKPEF616x7N6qzmFbfQndo5w+u7q3GQp1T0Vd1r3NyzBsr+Jk371goqPbnKPfvuu8WreMuXXF4fTR5F7kqgO6Eb1kvVl304MfndHgW6cinGnJaZjNiPb5KhngUkEM71m2y727eaiQhK8Wx6lhuZJXKj+uyKnT+zdZl5ciFq4o12bW0eT32wmZXXXxCC83eZmu5kxWHuoeDnR9kS5Sa4RmZLrkmWl9VicKW3f90LrsBEvw3k4UdKJQJ2apN8xpgtbeUYrvsw8M4hpZKBHXyFRkW/hmr50+Wx7wLUhdjmEW5FWJpW2EtYgdSnWbXvW3NtnmhUJ6mA9fRQ8z6+8j96hfKnVxYZ/uJcMtSzzSuIxXnizavcbltlTOZRCzdKOiLutC0Di3lS6Ob9s929k0y0N5WkA768xKi4HYNVTJd8it7bMmWDjmt5ueteCbdeOOVY7M108XG+0P/sEtsVk89S/3aOzaSJD76lmX9plrlG8KCT1/vb1cNGGyG9LbZKzAe5LGfi18d7ndumMBpISR9USse7d21a4amNJ+arLu8Xd6lwS1gvZEUzxp82QGt5fsfbuiSgdfneUjXFrswiTVFXMeP4d3YF8D77xNdfCiENUt8VERjiO0nhjIOVoyurl5py0G5vWKDsuLgZMKS6ROodDHIiMyKXKgWBMPHtKoefFRtHaOW+qjllreYCyyRIjNWsGi4rRh8zyHG5uPtTEsaygBmVmAg/a3TYTF1TvG9oA8CzImI8OrtrTsa6eQaRUjf4yhvOKMayFaU9o1wouJtP3sCnLqRFV7QJZc21y3SpQDlxF3/r4oQq5lKJO+aT7yOxustOYuxIuPUvMC7swnvxIiCNsGJpc4eL13r/QOw9wO4gv5+lZja0Vsp2X5iZfbbXkt97d+FRKklghYQNNFJUeOCWKoJUNeRe+S29SaqxlSQuwqWqCLHgNJtKnX+LddCRdmyzk+rXFMTa7WP3K529KJzDCR09VzvpZlUYnhENcK4dDbd7m5UsKW/Tt0J6oCCLmvzpFQ4ZnywCfaHR+XcCAcuGMXheIU20zQ0XMW6IOPsfxzPXzw/WycaTjo5pJTetNYQN8WI2CLGepi16iLcNB2JbgDQr072w2CO9pNgreguqE7wsylS/Ne6WXgeY4433YePp6IeYrvu7+Rw8Jg+UDPrHafwym2q3bU2G2Ro40IqtngwjUcAO6SU3VVtTkqgBhF9rBGXR6dvDWuQuKyzwIyDTu8X2fdMf3Obhq2UVhEi3IatmLUFW2jB1yL4P92VdPHaeqJnLELhccg8ATCYElGu24ltzai9hzen/gvXXOgkvfZPkGKzf1gIpqf9k7ZpeF3XDqAwYICFCvQI7ngN95C1MJvon/Zz2OVjl8YYUk4PxSOf0XABkPz11HV3gREkkoiJq07q+ZdaB1+9BLCc1I2uyfqyFWudrf4IO/QvAuZNO8KV7tbfCvpaN75YU3pd6JK6Ol3SMMPzbuJ9Fj/nasvosm2Jk22XJpsf80V82609Bra2TUMT1rwq57/OoQ5fIovUk3xf+PpwUGwqFxhPIszN5WcZlThy1ZV+J4fOeXScCsn4dFeEU8XQ9pVl7p4jHivjPewC/AVcpfhF/UASjuujkk6iSUhQcfge3JJKS1V8vKlSt5zjankFXABnk1t9q6SAaXIgGQvGVCKDEj2kwFlgGiL689o2C0qZ9GVgLYIwJWAYyoHE2lqvZBYmKF3qufnLfQj7uJ5m5r/0vXOr0OJBDyaawqjW577dKWLwm3OuLJ7Gc666muwF94qmQu3lG3b76l8DeMUJjTWvJiFiuWsQRK46Uw/yhKM7cGiaLOflTFTQ/D2FZLmZ61xuHEwTzdwJ1yoFin7E7KqZi9HH02N6FT0hy16i6I/atE7iJ4YfTp9/ej/amnYIXS9hEfSdpvw4bRtIOefSMU2LjBR2JOQN4dUl5VPGe/q/Nx5b321tlTZR6GwldMKFcAftZAl9BHCxgRWCQsoQ2uhorfcYC0kinyytVDN+7++3loYCtfPZiHIFz/4eSODr23+P2R8SF1HCHG10z+VDJ3+e8nQ6X+SDJ1+LvFOm/PlpM3o/KcTOo8PZ+zEyEcF4ZOIFjQSdWlaczNQAxQNgQA+1Jt9kV5vfrm9prfN57n3aFjYG9OpMf09IpvfsPtYl8lCbgWVl5+9jUs5pvlayCP/6AlH1rBkPYFcbWNzhfTjMmqmUfzp5M2Uf5cRjqKIx1BoFC2Film7FqnZnq4sl3SloTVkckmEC8oxEVMhubWrI11Ziq6Eqpzwt0JXlpEwjFcHCEgzR0D12r/jsxUCk897ArPe7cr9BKauJ/O+HD215SqlSamybuOU/EBBOkvVxdXeRgxaMgmlmNcFb6ow/ej9GIyVitid0mO6Q09v0RO4VmKSf6LPCvxXsbL3KFxg6ea5tOdrgoTGk3W7QA+kKKO5myesd47idEqwgahKnkml/fdZoUx6B95gPXaL0cWK3WTeYO1jqA7EkoStwlWrl/oeSaOisssg5GJyfhbXQxB39q207Kw2qYJlcfkbmhRV+LxdIh6h7fjkHRyqiNxjZn9Vxb1anol1CcE7u7EbkK6jLEWO/5mQk3YmWNRDWb/zDwErABhuLuk9oxOrumOo6k5VRUxV3fKlV1W7aGTuEroabcTpVfs7fJ/AetGLiUWncZtY0zYh2Lpb70LD7NuGQKp94y+kDhyJYjYfzusIXmao9a3LHQ0d56zFaFtMaGc/GELGcfxIxuJw4dO7acnp44Q+lshdqltZ7ym6dLkB0LEHpQZeYw3vQAsDUg1jloG3W0F7F4a3nuPGY8YFYZhJ4mWVPii4T4kpnN9JS1xCBCIB+KQQCeP1ern9Jr79Si0L2yuuPf1ruZIAH0vizg0O4UXTA/J/y6X2nEiZM+01qa+HsiCtsnZAWXS2AoZkVxeQqSVw/y8q4/vX0vULCVSGryr9XUNAokeyeQaupaErTGQlA0NJXHGgwRIp05UlH7vjYgJcjyPzK9kON5iY1bw42049VRYFVv8xYmfXJkk1qir7GyE7B5zuktThHYwlK0y2+Bu+xGSnfgjDgLMbUpc7SHgfrU3dyW27zF7K6B+vUr3ihYz+ubVMdrpo9K+U0T/xNvgiG77Ya/SvGIz+lRj9W36Qxw/KpdG/yV6jfwUZU1u9jS6W6R3Iz5vnWkIMjlGJhGXbKX2YmFO8fF03yh2MyeL/9+yIm/y8SxGYsp/7JDN11uzlk/MKrxZ/+RdGel1TUhpL+pFf8JJGVyypuOKrxY88p5Lk+IB7rFOfRYF1zQznyWE7W9zC1F3zkMmuumKzrpRwfdS7yC9DrzKkPoBRNzytebYb+i/zI8tvaca3aXNLsYd8F6E4tx5gcZoowIdqT2luw3IoDfy1Bsy9U1FEZ6Uh1WUNKVYbUlhD4nzyTpdy/19w6rBAnvkppp8ezK629KWBKVLam3bSKxGVKiviwH9tJaKxneoyMpFjecntHQW9OHD407Zm0HUWwIJwXgyL+3GWebB1xjEps0tObvTbFUAvcKRDS/1EKoREuQaKr8ZCoS+4EtiKtg859zLn866gccsTfrbQfJUYfeb3cUL3GUsBJD/kGhtVAmcOLiOfcbU8dqMQ5EKcjaWcF0CDgT9Lg5Blkja/S9TNFrkfrsuMqwogHSoJFpUYpk4IrKtcQbzw4ELGzraRfU8Zf7c6nC5EO/6Kt+po6+qMKVqDbu2jPuuXp/Vg+3UW1pzPC1S1UGFRxtoCVXZh4TZ3/NxZYDkVOfUjVpw9NKeJ2lA5vzw/vVt36317bs0vxNaE9dXWYDeIyI7sZGJB1229Lh64cN4tJZT3tXMV7ktUjRxlHuaLSwkGcsVRm93XNpakr8jO3L6tz5+SX581i2f7z/Qu07vU3+l7ctKDzfsW93jepObZYlrs1n1VPCqMS+KdajU4+u+5MLIDvd1tIvWQeV87REV8sDcfs60jTOkSMnHY9lwByo2SGWYX4NfJHAzE+vIkpLEkc0vLzeyIj00ETy4eOADvtZJYi8UsK83/qEmvkfA8thHz4yKgYOj4hICwK4MF7+omNl6lFNBtYhAd7RaLom4L+OONhD9PtIdWrRBzsDVPuKZAn3v8v8SGqbaTyjIvFWWtIIPaUpj9JreTMYLimPSG31zsl2W2wPrhq1xPNPohznChUPlVvLTtj2dRxqw1LfTQhuPS3GxDu7REiK7E9xXv7TqC+0MXOqwevruzAKXPb9gN7dvmRe1CzFry5RqyBiutEi97Tl6qhJz68ovPalZfintn15ofuWBl3olurQr9BmLcjXUWLG0vvlsltyqZWr3kViXftRu6t64u6RU/tk/IhPhburEOBlysImSvEOMXY97fZsvb34EFAG+fgd7tONKR2AINVnA38zKhDDeIYPjGNtFWHNIG7LCDoW3x3cSmsAMfcd1cVqjd+vpkntc6CwJdCyN4h0ZaPkcBR4jFBJo8NtHaUrPljWTKYofzzg4yk5C4x0U8bhBsd9FSeikiVgsrcj8j0ZHTMF15vfJq1m56Ve0RXTjs8vROSSq8qSt8Ky0u+zTx6y8TDya8K9pbqy7P5p38Q9gBwVBhG/LFc8kZvnkHP9/UfGtqq3xJph1Ts8ztCn6RF7zaxvSIFIZU3ixWCxxmIQUAnW44jxJUnbHCyT+P+edD/pnJj+KLZN0gbbzya6nN1HAIbuzWFnm8a7m+m4f5lTt6I03kguJVkt84RnCiV2kKMX/w/Av3TkBVfMRUXasl0/VUYuGRN4x+1EL8JXyScEuyXWw7HyPELBvh5A2jZwibN4z+IWFr7lwsRO7oOTs0fsbjpkiT2PGZ+DUweXOMsL3Lgo6TdI4ZtYu8PGr21wivtRskwvU3jP4R4auMiUM4c6tuOUfADxPif4EQfwyqNEMOrlL04xZtFL0HCRqPvQuz3h6zM212QtGHEhd8C/gOSeRJte3kPBWCgLkk8Lsr1Ob78HQ7rJUq4iTnVkVPuCY4URSj36XYjvd0kWGkEKB3M9UV6tj2jdiXzdi3aezrcfU9KvU8EaOzGzQMiBVK+k7AWo6ERkYwfppwLIexGuFhpA7aQh8OmdC2BBe5G25+EBGooVvvHHr1jqFTdw2duqNvWnZj37LspqFht8jEYAlRMw8lc2LNxFIHpZGQu+L9m4j5hfVbiPmF9Z06rY5U0ztv4DrSo++4QciSY1vBkSmHi5fe60pk6sLiuFgmAOV8KICJsVIBCYybTlwbrPZZUInT0NKrIszEQKp1XN4Qt3pTjGokaCw47ngDgyhoQhzV0w56/WEuEc+s+e7EN+BF7sI1ADUfhO4bKG+HylhQKZdQse9fxPaf9UOdEBhWOveiXlylCWwOQxNqPkkibfEDa9HzKMqOE07gtCXvKl0OzI09t7j08Q9/+9id5JRG2HVr7CddqculGUTZGk1e+k2YQGvPwgTAVRYYUHOZ7gtzZgz3QO4geR5q92k2dp9nbSOTFtSPkEwvEx+t3fWWc2zlQ8mMtWwrjLm0zQnw2TXmkmp7xUdmidbtASitg+7Ks0K9JcUiRbq0SJEuLVKkeyxSpCsWKdIVixTpYJEije7iMmvBqHolSk7lPJDriVes7duvUMnp0nNgGjKTgxXXDY96SfQcyFzDaaD71k9xpZf2TgNtrHZesbEKr0h/aX1mTgOXXbQuw/amk6HvZE623PwFJj2N3SVh69ZgP6ctsQ4HMWLBFaoBBy+BSdi04sJm7yCTk/kBJuY+B5lTx/HyP1UcL19JHGdp+I+I5qUjua9TXSY0yBxb7tTr/3xwvXRM94V5f0+F8KUQngW8q8D6Slg/4HwpnGeh70oQv1xxkCkxl8Y1rFPCPJRLG1jJZTQwxHPNhoV0+ri/NylDwp4uiw3mjysK0U8kN22x2neuRaNd0v791jw9eiHdLxZ/YVUo/riE4steKP64hPVyuebcJ5LOAWWb4KZuoxeKz47oZAKtmqA9f4WP2gP66PDyMnFjEFjHbfpSYF1i0Z3zow8ajMReCwd7ge9in8A35rcT15c9EgpJdG9SzEH7CG7a5tJI7AR57QnWzYoVoW19lbZrEjjJ/Ku1Fbnt60IK3XRCUuDHlYg48prEkTMXRwZaR7ib+40MAPMXYGx499fV0nk44OqrRdiGA3X5P8nWztyc6qrTIjlDWUrWXivd7JBJsrY0ydprL3amkLYiWdvE7Fwnvhnn/O7uJBZliWPdjEbJ2q3zEtuMH/XZsigufC1crlBgCjILGQ+37xcZXq/DIflfGy/ehe7j2BTS2hkna0n6nOt28St47WPtjnMNLrQOKfgp7nzcgumZXnNNrBHWvmOo9B67qkrvsTus4W79NRxzddfzrhoYZmIee+lHXfIQI29RR5+psyod2zA9d8/U0gygn8Fs2Te3+oVVcxsWyUJzxgHoFzeZS8ILejj1+cj7DQoHIxSOYDuG7zOr6bS9/QRvN+PbOszNpEXqZORZm9m3m3bcp0Z3+qEltbdNmDf/DlWROTiTy3bj2lljneKopdZhY93u6fmpe80bboWt4FAYk9ssqI2Vp7afuHg4SMzp1+kwplKvruQLA7V9wHXh7PR8GmZUkPGxxfvSs1h6ptKnMUNfNG08Hg5JqPp4L81/ot3E5tch1rmoKxy2fDahRpsRnNQnJwex+uu7NRDAPtiRFLasWN1I61wolybiMUkei9zYaysvl1vdISwGcuW7KiE+q0f7/6m92BAJk5U2SzcE62reYgyV9pa7l7oDUO17bObZZSwQ2pvYRu0eX/R8BRCIil62OrJt1yR8vdTTuaXXlOEWfkexk3LQANQQ2iva3AubZXskuvNlXSpdAB6qUAPoIW1Y2ver2zIcXkrAHg4HBoHujSF5uULLb1S/dCdH1LAwiKjvcGb2WAUjwt82NoCsLAeiHHixRw68QAo8V4lskyZAGfW9JAVeXkUKnBinej8pCjhBkuHHl5Lhvz6zc2Idz4n18WjnlPV15YxWxTNayhltLn7TmgRrC+9TW0qecH04o81CxRmt4Yy2Af0qB+8ZFEu2pFiyJcWS7aFYshWKJVuhWLKBYsl6l97WglH1SpScLR28v2JtX3+FSs6WxGsWcohX59ZD1I0H4lX+3aHmWOTezs/SsfsrNlbhFekvrc+Nbl120boMO5lOhr6TBdnw6T4efLqPw9qtwX5OWyLU6kYYG1EylkN3ezu34sIcUjW5mTNaFWymVHvPaLN4Rqv+U8Xx6pXEcZaG/4hoXjmS+zrV5UKD3LEl8iP+88H1yjHdF+b9PRXCV0J4FvBuAtZPhPVjvyMSvvsVRAXSV7fwcjGST4lADVN3HoOh4toFynm0NT6e1JoXLd1dJxC4H/OR/CaNZAGqHk5e/2wt3ZSI0MPx7jOXyH0+mCyv9hjOCBkWttptHQLk7X9LtyxzKDLcnXPLrnLepZuCe3WbcY/EFcVS5XatOR9yFAgqglu6yfKklcuqeeZsVhq9I2X3baQmQqaT6KS5i2z36vt7uix+77Vv46d/ltcq6l1YDjyhoo7LWkHgKdTWHaN/1cbK22gf/4nkTPRCo8Y2H08xCsMpwL74wb/3g39vBMN2qQaQMzhLdx9JtMmVCQzXq/EnVfF1wQwH2qdNts9aGmsazTlg9KPzZGX+Ke+moSR9zXb2pfOLRe4EZicffOr6t4TCzlW7a+moSNCklCjN6252510MXfTYudiRrsKsUdSownVr/eBXIgWG3Aou3id9gkTly+DibEhFbbOM8LDBXzNBcKsIN+4CAeo6UmGGJkGB025vdLTuDYOvdmVTt3qxKzO64r7U8iTNsMtr/TEL0lguaQtrrpph0bRevD9Gk1oj5pmtOAsrwoYLmq80XDnouCIhrQ2Dnih+QGWKMBYDSNg0cauZEp2lB0NDp1cEd5LWnLRyg7XsWCctFCgS4nfqlusOXTC9RThwC9edPhWewjBv0hvy/yYBByHZk7qcSHU9c7eLa9KFb7JWUryuH7ggci97uXyJ5WS5o78DQ1r2nsWsHXNBBC0LcLxCynwgGWrj8S5X3JaAcXDnpvebxZWucIDBD2UXLzEYdMZI85nJZfDmGwFlEcZu3QvdLxpaWt1WPPDMo6NYmjoGtrJH7q27K15h2Z2v8Yv2mdBg9bH3dXpB5nSZZ2T1fIQIYoOi6oNJ2chBigp8o1x7slrBs7UxO6iLTzyiMbcPPib04R4XoPhyobF2Uxdz+SVqPpXXKs+LWvrZpFf1YCXDP8Hzg9RJ3dXfhhdWy5XxtgUb8lGbcXszHkpapG2xSGvX/jkAFAtBkGsdCzIqawBhE2q55JHFh1j5ySJMalZAdPleyvuVL2TDYtrjViWngSZjU7jYkBu0C8XKWDbangzr+LX+uqwtb2ZyHB+qXtY29zGXociKIji6SctGRrVzBtn92GFE6bvQRbwlXqY99X2XRhHzfylZWFQS0yzTzfdlXXXKEQesC709FI3MfGGW6q2oxauW+eJ8h8cf5s33MJjTeLedcLdNRbxe/OgHvNYHEmpV6VQcK8D6ePM3szZZ9aU6oohcxnG8QU3z8UygHMU+Ay+9Gox/VLFVD/eXgC/N03Vp+zx6pU2WeVI5F7OdD3ttv4OeWNmJA5VlsthpS20y5Ahry11NkovuqaTuj45HGcUae9pbPJrWg9uwK69sVVG3pRPpVXM6+VJtKrZbThNsmfFsMynXHuzt0FmtGEM56EbmSkO6aDx7umo8e2qyRTIJgx68FCstCPaiOSvfMyVB0Ytiw34eh4Rv7rFvbHbPsqvaYUyilQ5V35auvyXgvGUvcN70xYFz0ysMnPJeHI/ddGYVNGxh34OylToM9/3NpqNBDEfrX17HQ25m32V9w5eL78dBLVojZKyjGe5iAMktYOO8+UO14DNx+BRXM4AoCI1loby/aM7cZFRv/vDLhNWhPbAah0O9vc6JYLW5AqtNF1HjutvqQ/cQscbI5Z5+YfuHKtGv3Gl0tH9IJDRfgv1DciauNRU2APkGpTlFQptnbv+wkDjtOIyvaP9w5pzbQvl7+4fuPC+R19RCxg5v0fNbfCq8hdxMnomMI5LfkwANitXLESUXIImGw1x3ePFuNwbsbma7sSWw4lkYvcOiA6F9oyCobo47R/PT2hdnoWCtGerIgyZoA8FZDQzKqCMd5C8+05EklwdsnUoqIaAXjvW6P540tzhF1I6cQIirWY5aTYpgpMwstuOgqSjjjerGzJpkRL0OTFI5D7R8UbnNCymdyylsGeaslyaB46umWVGF8LnDXRnUUlQyxMrJwzv4/WIm23iXIsGOauXdEQm27TZlJ9BU6tA8VHsLfzihdLYgjjP9aSWUS50kmSnLaqpDgkMlxYpDPtjvPerIRTlQADOIRSc5XW6njBJdWdwNK+2Gkfn5LsUaEUVig75TsRFiR4nqbH406xeQsa7xbOCi66qBppj1vhTzxaP9nqd//ys7X6qdr9dzTaTnmknPNZVDil7PNZOeq1Kl55owo9OQrpi70B4pUX4JCCUcqyxwNVPbE92hQSE3mUvvW9dHWxhJr/lHbCaBqVqqe5XEZzIfRRmTqM9gT2LxKFsWNh3a0vVw7F3UxUNAdNDEa95noPc7Er8fGvzkcHJf0R6Y+eiOb5fGDX/m92jd29OWakMUW6p08wQKn1EbcykC4h2eVA4xdd/AKQ2c9A2c9g2c7Fp82cCJU7e0qifPzQaGi6TWIZUlJ29c6vc1nD99AnQTGUzM6XuYmDIkDbJkCxw1J5ZxFvR6NrzO9ZrEaYwKOumeyvN6uPawkwgguf28NI+cfBYPPNdoZV6J/WLoo+TSqRsMmWgMZ9DxvZ5mfetusFx5SKF8uaXI7cn1BixGO0LubZVOc/PevLdBQkMHax18J9iUnru3I1IycawYxolvozrn8tuaNpjmaiz8SrZQEnT5qt4ptmzxoH1D465g1h5zmxvyJJB2ueeD5M/dBdR+g/Yb+z0JrCY82G6QkJgfu5SubbAX3bu4ND5nIOp3086Ye/S8tricaubNtxu0hQ0X0Chl1bp8C8njFrIRNq3Rqx0uXJvOKFZpc15v90g+NTEVsRblmkOXLtbPdQ3X6zNLQF2AOxNs2J/rfHvRNHkicdbI1B2KTt2SBELzrS2+3IShuaZJw8wENWofLV/aswVQW/rxxp3Em4eTfxptQ6WMunMU5jefB9iyHndpFN2kNq79brNF44513NpZ2wg6zPhwuEwLUzf3wqWteuatni9b3Sxb/eW1u/lC7W7+w9ptxQ6wTcPEd5GdQIxdpFEMZ0SKuTMimS2rw9w7HCVBZCviSXRDBInp8kWyR9fyZKcUn0akpYAhcV1L6UpiGutfuRNFWsFX/RaEorr2htT3Bh2VohbliRUtStlnKPa4TP4Ta+lc+xZOmnKJoyxmGKDJXXjej+jDvhIFQyvturmeRtmSsZd29VqapJJElWEai3LpH6U9pNGK9wKJp+bQNH5Zy8E7+gqt5As37w0YTpqPpu6HKpNn4Vn07L4scHsosLlygeWeAstlgYF3UYAnjbqgtVNNfJb0sz2Vudc0JLAHZAI2t43cNcFzc03dJcY7DRm47tyA6y34sB3hZd3jw+IEnBwYAThcIXgTB/x0YAS8cWAE7D2e460KPQrPVA0ncIaE5NT12KTG5gTaMGJNqAHN+h5NndqXrMVMOIfE/pHeFTSskHYcZXevDMrpHlBOIyh7440FdKfD1U3187SQI0tmP5CyN3IlXvGTwdv2g5SMuM4H3vZeCIwjBHKHWuf2B3NS4TnPxXO2Bop9rPEZa8yGYco0UA0DZSg0O92P1XUaK584TT9WJ/5Dxkpj/VJs8Zza1R4FmiycNkLZc6mY5uUeLtV2OxWBXC6ZVb5hiE3Ofr/WM6nGznWCbwnBjLF/hqeix+aaI2eJM7lsxskLLsDw9VoeUTJn79fuSrRwoihyrsd7ONfuxFL6LT1XuNzPua4i53ojlO14ybkeLznXMN4GNPDlutrDuL7Jvu0N8hp2ubgdcEWfKGwA+n5RsHr9BsIXd/iX3jUO9mIhTxkHf1o5w+wMhp7jxJ5oUCbi+3VrK1O7mw6TuzKcaWfR7LPgvFwHyLa4wD/zWWmiX+/pNh6ztZ5vPhrG9rj5mGEb4jtGnW3iUHA3bCjIMGF92XpR/a6sF4ILSOhRbKStLAxHcaLh24QE4LC7mg14eRSjyaXw8ugZuruCl6GdExyPhvPAS3JwAmT++arAYuw2yXJX02WpApZRNPKN3jcH7SJtnknE+r9xYP27bqOY6HG4lwRV61OqoDfs291Em6ovglC4CQ6GDFbOI/Z2+oZFsUfZqnugJKLCyQh85GWo/pfzXkfygVQehjI/XHFdakCzwDrSu9dpkH/JGIzr/QXKyQOAj/cSLagDdQETZBnWwPziZXF9L8mVcD3SHrIQ84A77BVGShyWHaZ203I/b+lH7Pkn7XnXz0gZBOPW4oFw+5UKzWtXI+VnGz7+JRy9sqI/ggG85ZSG+fBUYldgvPtw0h2NKy+SaCR9KOmmrMh+FXRUzmLZW5wwqpk7a9K3Wz8tR7C5CTXgKLaW6lpN2gG8iG5bchZqjMO1sCGMvDF9/MRUhXa5tmvuPd+5QVFry/mu2G3nyNKx33AH113DgE5cWu6B91ie8wy/KTnpCyhybtLyc18f5miBSudyJmPr3bVPPBhm2NruXvU2ly2dU6Qbe2xQT+W56Y61hpk6gPo6i6Wn2rlG3D0Q5FxX+7pGcBDOBAefiqAKB8NGuPZbaFC3AT/FHg/ePp/6ImuOVcMa5cww4W62B+RaSg6Ni5V6GmCBZG1DoY2VhvJkXfvSPwFXOlMYnVd1OBCuYUpsm/S+603HkdOJ7TBTqPkj2JjMMVabCAPt3NMFtMcY2nviB1Z+Wa8kuFHAECyv5eSdDipvXJrTSbjr7+5QLKDWKi8czjURR7R07qkOp9eHifsSgi3zZh1yu1DSQks03Z+PWkUnWELGdaxYjaxDuIO2u5GvlrpuoSYnTN4Ra3qnarrbapoQ+cY9NbEieS1zO1JSwB3w24OVK4VWK2un+UBOU8IhIglqWrecSmpTPGMOaV5tNs8mUuC+lMh8R4b2n+VR9MnEPlL0cYsyNzE9leqbZ+2bd+ntM/b2HkWftug7FX0qgQc1Iu9dxksk5gpnlWK3iGuYuj7wugaSPugZm1GQpKZr36WyyBZC+lEfO33/DgnjZa7kFhS7BwOZXqPtFSfl2uo3MdwrnoQnhKl8cP9YUqf9WsBu4+w4LQf9ytPlEUaRqfmU2B5HKDOptexwlyGFfEzF6Na4ZOeKeoixaHsHkUGiyo41j1WoJocvxy9ZBjK+SDjGeI8zeVMjCCSsIIO/KkWWT137mIs9Apv+rm35bGri2W+xPkTJfiXAuS5kgZzth1f+dbSSm3v92EdELOs8lAX7k8m22MwntGlVL6tW0UUs2pFY1VG0yizbvB6S9WV8VfdjLgdHjBp+/i9b9MPWfI/evzLEMdBTzOn+a9xC/9+fpbkc9N50Rie1/hAn8UtWkJNYtJZhvAzl35Kg8Wv2ifOvQ4rYpZ30cRH7ZIZMmhjkUVLNJdRyZJLypUxSvpRJyvfIJOUrMkn5ikxSPsgk5VEmqaAhr0jJ+VJC7ZVrO4W/Us3vJdTYJpFQc8V0JLeqKKGGHFYvnAZ99nZ+ekHMLLxSwzXaeUX6S+sLE05bdrGGTpS06Ym+k6VlQ9q0rbybrjSEAD3eCC0RQcz1UOWGsAhiIpEWZlZcmC0FMVPbxrs0CmL26D8V0id7kD75TxXpk/+MkV4o7+tXV4AU5OTnP3nMl+rcEvOF975g7+/pCvon0eshqnOp5gD+x4X9iS/+XWrlhvSW4SVupMO0jX4yK+OHGzO2judNqbuN6k+vJZML8lk3WlzH0T4qOJBmRS+J1cQyvNEzyMdsLfeqlvpiGr+bxaNtxnPLBxc9ytWovOEmmUWaF3N72rGn5V3Eymde8MsykLejEj+oVwVvHs4Q47VyIPbHdrrJOPOXqhFVm1ih1/R91BT21qSsOnd5JUEO7z6LQI68BT2jO6nvLsh0R0jU64cTMkI7LevjQLjsYaMexnpPXrXeb/R6T6q4zy/rfUH1fntOpneqXl1r4sVrtdqXybns5/cWX7C+e5f1yXak7k1XIOtAf4hrVTzlxfF/hNH9sEZXl6nYyE7VXIs+4a+av55bZqyuJnvR5yk+/4w+Vy/c7yapzyh14IY8lw4o8zzRLzyCy/ze7GfTYRhpbzK079HE2/fp3Dsjrv1q/56mvs8me5vybKKiyfBcEgf2xjiw8s+W7XP07iex6BhaIlN7W6siY2s/lyxNP/L8PI34fLICZFla+mTS5S7nFg2VF/gP9Wyd28WE+uaeEafyZ/0xx5NZSx8+1vchDYXbrsOzWR69DHA+tjdWGM4GuIxp/njmz/YYctqd+66J7Aqd5nXirxN6G03BqlmqTG3/eITgS8sReDlZwZAXk1UMYXVYotJDQqX3+xR/IKJSIygJHg8Uq8zmhwr1EBQulghDY4vLEWaZ35t9kSx5jzAfKoZWPOK5midzX2gKtWLI+Oiyzo/srfMfMKYfSfdX+uhqpR9WpR9xjTXR/8WZ5ocKr5YISS8u2/KS2vLPU19nh7Y81ePNZ4rl2ozTWQr6dLGCy8qE09vV1Jr6sjPNH0t86uT7l/jn8n2ZX/LMtC1fti1fGdYX8v0T/2JJRsCjkStDupHomilfSUx0eRR9+C4+WS4n3qWyy3JdMqok3eamIaUIcFR8e/lk120u4N2DoipzOQIftyqXyPeZcujO056r+VOFr1pl350m4p7qHvHSZ0dC3QlJi2dLaq6/Y57Oo+X0XDdzS+0EC1KkrNBM7wUwxt7ItpDK8uLrbo62hZJbz6HIK7Xkyh3+tNuhvOSfwlkqev5ThQJyhb68rF4mvQjztrkkze+cp0vV4rac5Ss6nbrwKV0z2QpXQ2KzOFRe5Z+7RRmftI5snBr9QV9J5OQBueF88PdThQ0pkPMyHu3VRdoKFOhjHlu82tXNi+1mKKWB3XdPNSwurCocqwtuoyrWTbXoym4vNaqVCXYdvpZgBXrTt8we2zy5atO32o39oKp/Bz3ZuNhufOk9mVzWk43Le0L/7vj6YKB/mzva/Vm8gTXDu9jLLfXywGovl32khzikKvb2sPwiPcyu0MOti1bXl9zDfF8PwxY+wqs758mePmZ725VGh4h2gYrIppQFnjWlcIn1Gwd/VASCdOSGPvARlVA52VIXWY++FdGGD5lk+PxC4W8lXWkA2n6snZt9x3YtbDzWTt1SWaoLrWdTCcV9Pm0p7pBVasEvp2cWvzrS0REvxZKm+6Nu3lvptFO3N8+ny+sbKy46M7XlYDFvvawMtRkp07IIoFaOLOAlK2HxC4zuUQeDfUaruAJU9/uOTNWVhxNvb2Y5aW/WNbIhSGeydtMy/aa1b33xz7x96ps78BKUms/msYYZ10Lc0NgwYiYL1dbJ2bApr5LzsxKYnKjAWNxy8tDfAvJV4v8zCU71jQ9jXTtF/HKBUoGvav64YUflX1YU1psapKEUmdsrOXyUs1dD/sHZa9o7e9XIbcaRSwUoDU0cmJAOTHSrTtg1wqrozIKNG5ZKaDY+Z/R9/+UI4Xyoaz3hSOCFVKeoz1uIZOPzPG99rfva5oIRwhfp908TznH/LrdcnyQszIBe/O5jMfxgDJ9LFH4ymaV7plCP0+nQjjKkzXMrigFqjFsI88w5TMM/upYe0rb0dKb7sZRrnV2CkcwQbktPrmm3CT6UyNTIwwkq3LiAwo2OxeALH7SQq6dDNr4bI2dKBwSFatmqHcuX/44hdcOB9Gtw4T2Y6UDe1VV1avTeGVhHFRdGkLyW3xJ0U7u64iCUnuH5m1DfkXejeP+cx/vn/yWXMtDsDaOXUxlwfTE1d7MZcY6PBmWXveOM2lXDncgReWzKpcKENfBgiOk3R0IAjuJWDCjBKcxKYeHKYH8/kYmh/HgmI8cfsZDDbztbbLeGu7qTDW7+ckKfqmDdKdSdwU/Tvpt09aRa9mTG9Wt2KSPq4iNPZZf1IkyA38TSacSc6WwyqtkZRJogXGSd1hra5nJb39V4lJeaJR28ZB306AkrXvZoJQ3lvSwsc29ZTVSFCmtUIa5towMtwvu5i5Osw3pYc7Y4MnVhutix2Cys6w6tk0XRPMih39dj6vDN5+wjFgcS827zo+2RsLn4ultbn6RRxHR2s943OHopiM1o2EROqsr0PfC32/GpEZB33ApqfSATyIWZHrdpTpfwYVWHIw89hlhZqM+TvBM2m7+T1TRJ2xdqbjMMlcwWT/5R25M06ehRO5HU/sLUC3+P28ebyCheLlXLCdjleobkkoXolwxHal08tGWYiiPvvWYeHgl1KCXUZmFD2Hwr2HmEG3BnI75kqF0p+kCGWFvGyxdYIHckXrFzdgDI6jI6rduCydiALAjNjhkYn54S4By97bzBoXmvYR7HZR+2hMcRvmofTxTaOS8TM+4ac6eS6aHqrjWTlPFh1FmDHsr6hlloL18itC8eyHSP0ZVLxxryxFZxr/1tSZvwIj2jqdIvtYsXcoRZd3pDhyyONvtKtenRGD5iobucVxYm5iOx+Q8TSpnJGueLtImdE26b2LmFup7qM6XWch7MhuXzsePPJislPMNDhRVNvXyqf9nYfI1pH1/94NFEVTwSw4eT1fbELx6I4T0epOwJhE/E8CMx/HCqvj1rITYWn4vPvvcUWv7dg1Lcg16M3TPY0yP2nr6xvi9R5mcIKzx6LNvFoLG+FDe/YXQx0370Ocp6KDsDlSKKStsakG9sWyM8bAtuqaqe4HnXwE941Hpq4SJb4OADCYZdLuJv233D6L2lin8gjuRLheU/ZE0nPGhdITxgXSNcs64SrlvXLXQaK4/NvsRI5cut8GluHp/O9gj9/3ydjiUrcgnZlOMjWP86WC1+8d/3vnWTL3QCSswi01oxStIsL+pQwSVky20+kCAdd9e88jU9VEu/RL3V7ONuHa7yDXWN8KFE3qtCN4Fib/xIRWFOsR/3EZBLxKZd57DDC3dgMWG7cQPvnqW1VxDs7nRiEgn2iSj1xCj19Yu2g09EqdMBDsi1XPeizuXUuqB5XHgVVggPKnZk4l1Na9Z1uqxXDFfN9+VZtR50JSiNLe3klwul6WVQ6mqvUrK6SQ+pLELKxXnPIMVIBjo9AUpToDR1KNlCJyhNeihNBSXL6WQBu1vtFX0RKAkCsTkJ77xDtbmUx7xpsnJmHqnEWcxL0yfuI7dtaDovW1wT1DauEhz3TIwXzU9ofuLNt/ap+VNrfnORetR8yzl2R9XW55lXtr/59ZWaH5s0GZo/8+ZvBMfPzb75s8vwc7PdoOm8oNYw+6L4OV3ip87Kv3P83I97hm+ICjiGCbdQgJtNV/BwMWpeSKC37uqmaDyVs/Hq22Tv22JWrr5N977NOUs/8BvxsEZBSzzYOxPKVRjvfVVcff5wNLLLAuBbUe3/7Q2j/y0h+rrRH/ya5JOJv23V6T0zav8kmiXLTFWfZ/5R6UGeStrG+WNv6SYEbxKH9dMjU1/M/QVm/15CMCIJ0vuzFlj1XzNKAuCwRuGeIaH5ud/zqDLVI4eR98oP6j2SGbnbgjw6bpReV4rV5SRsIKuTsBmgTdggo5OEdRTyE9kLTCQ+LPxzXxf07FLCcee9s3RHZkOeXppr5OihX8J9Zhunq2YbAzo/CUC83ATj8a4hCN28t9tYHpGVtjLw0QtX/mhDH60tjT0OmwkfdzUSwHJhaohaRP2xrDcAjUai7CUelRf3HQsqFx7idqVbZwEpOINBs0cLj1lv4XGehWyewmNwBylF7QJDg8VmldGuqwbsMwpBqYiVHmZjY4fqjaj3um31cC6oFmm0wljKAqG/LVxncGVqTmqc73FwG705VHAWxhgX7w5bB10T1jNsnukO2cqgU+fRni/qJ80g12iMSzSJdxwmBUUt8sHDfR75DydUgExOHzAVVbE44DOdxk4IHJVDtKuu/dgbC0fP+OczT9rhmuQA6K1SAfpBfPhjlhEGbuXC9/aYsiBXYqAeCZmhEpP4MMeA76SeHeqxNSdHysgKw3MilLfXm+FfzCtGGiq6ElHjM84nzlQxXy+55aJV9h2El+37IY/mAkPm7nBooFRZOFm6ZGOLWfnCscKYPrfLnJ8t40eQxpox6n5CnYZN74KW4dyW4SMXrSeVZJ4wJGn43ZedY//SamRtzrWOQ7+F7LyYPGQ/W1uOgx8NR+5c5VsClSOPQfTfOqCGktX/iWuqd5u44WHIzuGS4spZtyzz1plui6x1mLDB4+WQw0677eYi6fROWEesS9Bk0V2upXJoNBTseYIjVbwR0OgA8UEjankxYhzCmGr9nS/T56Hp02epEB4cbstY/ngFg2stCQx6ivJstNyDjsweE4lFqK9kIlGJy1zC2bYc2h1C1neljI1SQ/k6dZgYJ1VGEd1TdCaP+6Fu8yv39WpdDXlMRo+/9v7t9U4v3/SFcjniiYecDBYNTwxWDkOt3bLSMSa3IB9sFobBZuEJea5377oi+u3dzorFQkmEf2yWNtoC8JqTrbqwzaNq714XtnlU7d3vwlY+RKTRvBwoP87TzEYOfGYEUbvXACqd0EwLduZOlNwjFpDp0rDmPmNZ5F3GN3UjXO4bWPqnkiwdLKTgD5CT+jfhiox6dqCmRua6wkUI0CEn8g5Z5ZcjmTRU9AT97HbSO9VSA2DPmXZJwTcmpFjEPSn016oucO2ePywrh3NWHsiH5r9G7yQNU8NEeGY9GtC+XmMWvjBmj+ULrW/GMnMYecPdIsa7es9pxVlvMyyJwhqM4ZpFwFIVe98EYOYWVPGSHW+P8sT3fCL+23OJXKm7hTIDBnCgUQMsigEWM55ZBK8Kj3EPj/F+eBQ9PKYDPObAYw48xmF6JXjM9sODpijz1eGR9/AoQu7woD7jCVfi7z3n5BueDJGmEIvPYMFGalDC7EA3FdCmvVMw2TcAcjL50H+hgtvGG/ENaHyGCYX2nHbkHYZSWz9NW7c2LHzEQofD3e0mXL1oUwDuoqvlpm3uSkc2hIBb0wbS5BgGHRiLLtoz5jmFEJiFsQ16FW1ztYX0UCh2hgjSXDq+7usmd5KHLq67oRWha7ceZtHQw7q1PMzpPPDH2RrBrPdHDwg2oC6N6Q/nAV5YLa1QYr4gKU3ao8SkUZqFTdymaHI/ZSGffzqRm7tLhBXuV/T8cQsja2dNyIYj4dRXwnoF1j77TfPaUCc6hfL8gexG2MIB7YU/bOUBheXmuhtHbftSZhp6n72JzEe0+R5vgmldR6MIezV+lQdqRB/Z4wWzHWaEhO7d+5KjcQ2i+4oQTqeuY2I4G0FFTOAjJpASE5g1QfqGrqpe2zsUcPc6NwXVmi/g3DSTV5NQrtdizjdahmcaqcqX4coVa7MVx+fZHsfnP1MnJaLVTybxlsTd3aOKmWvlt5THe/N6we8O8sGtviralmx7o+3BlptZsnwzXATOJAWuGnolLXrYjgm26y63WsOY2t+3lA6P0butpPeKg/dNrAdYAMxpnLcKuPqqi7yPP6CNDIwTNnq35Z3jj2sEjcuMXQqgF+QvGF3ylwC6jAYCKpTElo1ZbcGyXVpp6GvfLODuCn5xDNwfkHzY+SKXBxeskiHANq81oW4R+N6kaXSTRvSNsVI5b5PeVmIqW/uSt5U8k/ieVCU+kuj4p411MCuXyZf28Oo4hyh7wW57S5swwhkwsdnD6+tc+NKN+qPClB4x3UGLY4bO37/xbDfIY3FGTlDygB7sHZBu+xhzSiAbZYyO7P0+5wV2I+o2sdKTla9sX+DVrbtRqoLpeHmjsi+tUVmt7MmVq6fVgtxfRscwiTsp1DPrUe5peZQhpMLdjqf8tl1NFxasfNUSJdjkNteJ4F5bU4Z6sa5XEcPiXr/F37nXk6XQyVvUG7iZtYU8a3PjlZxRDgaahM9Y5rwf1Y+sGhIk4S1vnmeE30Q7+1z3d+Nh7B91L50M/ngY/Iv++wAzYmX4yxX4fYjbFgfguAd1qfEv4/jf7eKcVx1/Cii9gHKJAMvPnLgOpRBgLAS4UsOyL7FhAw5crQk0HbCCBQ63tiS4o01mOXjA6Hsjd5dLGG9raR175idkcZHR/UjiwxuxhjGWlujMvSDOlrf6BWNeyW6Oa+2KGjfm0lFdLDQWWGH9UYF3niU6npWBwScjLyjZkLYM4lhX0KjVsu5Cb6nrwW6h54SBxN5JL47K2jVtANK4jzwWKBe4Ll0ZWS1Sccudwhx066e6DwTrp8L6onYhKmYK0+XsYvbN4pBOo6OFtNedbi0OjFIy20RmLe6N3dbo8BTSLK85SsKUSVWGZH4rirKIOCSVB8qksllFYqFeQm9wINTReiyFWThxyXG+rMK6BYv0Ptpbepb1FYfEfqFrP8vToj1VTKGUmJ28vvtTo+YT6Tyt41ZDg3oxZZnqrDHVOvXLeDpFK2NrYksIREq3Y/duK/LRldyX1/uWWqlueyA6VG64XvcWSSawP1alTRblG0YngiwJdHaEbEHDya3dpgwajnnL0dReyQLBA/909DXJCaVQYA7CVHJWW8nAQaqc+bJkynUujPDx5Ao+ngAEQG4K8i3yvnfNsne7srpwspsRnBBZdqK3BWp1zcBjw6zX4Re3CGPf593zA3U1qwMED9STcn4qFXRW8MER8psjxk3CJrqAVNumXosLBJAO80XpGRk40p+V5iCFQeH0q4NyqZGwwWIzU6RvCkGShqbRUfrJVQKEgl2fuHaMl3ESiRDMVgdelVpSztGdCISLSa6mXkRXLHP2k8Db0xPD4He33lPL0CLLIYSwG4bwz7l86lHYg966oxK/QPO++Ulp3LvpojB3aY8SbJhpbq/YT534EUUyFykr07Tn3axJV3krJOjLJzKdI4RBE39pNcxpclqF930bUMu+tH3WvM+Ki76/2ZjZHueLvzjQsDRTh0234A3XKQHVUy6+WJFZsZa1hmjBYwILfo3LHdmsKSFV2Z212iChIJsSK6YfJEWiO7uECQ9YKdTSL29+w8+2mysDsQY7QqsaJiklpmGNEteEJYxDGUV2/ehnW8CP1+mazOWcdCtvjNus810oy7X/j8AXFkGGAVuHyWJ8tz1WpqQ7tnU2ZKd9wQ5nFrP0goTdOOPZ36271vF106y1jTDDNNXYFvOz/yMrpD2zTyRmLsI2OPakylTJScbRdvO+LBTQnFOCwFE5PUL0BOdUt6KL31+rKPejcxKSl333CNgdl2fKHVnM2NYm2YTi1AcHk61cjjeckbmFCzlz3dfnK5jrWg9jOLttjaknme2Slg5NNijtt9i1vt9i12rCg1wljMO6rFYiS7S4927AOjurTYlFvyIOxgfYxrovT229F4zzU6PmJxL7/7Fu7VyXot22p/7mDpe0qeK206ZegPa7ML3yF44f61jqXKfDZWjUwPSMfwFnX0rE5ZWMX7JspVjLWFscvq+rWFFL70aYyq6lkvzo7Mtaij+I/qE6MapeP6porDXsBsupC2WfBa0zyJI4poF71R3r2AiWeA7EMuadPS0aJUTpNAKbsUhqNvL4bw/Nj0Tl4TSHeExNUsFuW9jlfPAzpqyMC4y6ddBg/NDSzOn7DT6//Vu/+Rv/+7/+uR/77dHF+zmoCQ96uy0IM9Ht2+XazVBZ/fH1RTJO4HdIIdG1U9dy6s9yzYtujNCnJHTtGSkGC3qwobBp2NLOxZ4LcwhM4U0KkCLeyO5xSKksEdbke7CmshFtE5p4GSasC3dKh0NJ3+Qjy2dzfq5LrvCFtGCWKK18A8ZkV8IYkcHp2TC2n2+xLxZcQLFiGHIYCEAGcCkFcTLvWsiFSyTZfMekz71t7i/vlfE/tnG0FUbAw71Z6On1fr2aEiAg6Xo7vqjZ5yPHIXH9QtIDOokIYQu3VaU2+CqYux91GqIXFDwV/hJbjjefqgvx85UvA0mR2Z+6GSPoLFkIVzU6PBqcWGhzFtpioXezswi/2wMSfCej7M731KZYUfamOrOlBz5XWZSXgQm7RgIfy2I2kfyqWob8lY811t7ind6pfJ8qBXp3vjBa9HlFp6e5aFsc9YfKblATe/ei3uWSbyZaYyaF1yn8Z4TvPHmOTc4Spseava9tnvO0Q5cx9YgNjXUYymbtdtcMGeCDMEwN1YNzkY0UJXLa802J2hpj+W6x9PJ1yQlD199zZjDAgnWSbrp7inF32ylPdI07pn/QjZV0+S4iJ97lbis0lrrbbWLu8E6+YamLic3bz7fUX1MZk5NM/L19NzR3zbnIiqZbIBm/tktZrt1V+AhR4o2wRcQkRO5kCSXPnec4+jD7dd4FcHanTqYmbNzV5X22bnrO7PrlRyT6kzrPxbxAt9taTXr3bVWwDjQX/eRekclm0axL/RxMQX9gkVCMpFawVeOeezDSSeR4SJw9iX1O5o43mmDk5no+hGi3xi8kGvjmoxncXsQSsrAh4x8pkguZLGssCckMsWidjT/sIozE7nHuhax4yNgIlj0y/AMMJjHIIRkHD25aNE6LsYBD33NV18mp/HBJ/Yu5Lvx0U9J55XcMRkjMoUKl2E0s3ja4uA8bYaocwtWu+4IF7DVyCbajW7Ztx980FLruxlOA/5PV6DbHcvQ8FBLdSbnfH4nFmMnMYRXv+wD9crpd50cyFjs7xwAn9105djTKeC45OkIX3kcaFsmKLBuNEq/YsJ37LocWk5FD5CyribmPdajUHmHSkK2iyYBoEVtGtgVqA6eY87qdOeclnZ8PwHZheDDvDjY+ao1vSAe5d1DGSdVxegbBSFBFDrXkAnz2tQ3BLYbC8n8SisszmoGbbYo1c0v3d9vYBbpzt40jAa975r3xgYdx/YwGfhZmMlvro9kE5mkTbEK9fVdjvxm2+ONx5HeFPkiD1sLUIHfuDaP/PoxYnS3231ls/obRfwtCeMI3iqtyl8SQ7hS+3GHBBL5sGma9Be1MxixD5a7E67S+kKx4EXCGTpW74xhx4KsrWaSslhYp93BhHAWyHpvGYt2F8Te7stZSG1BmX6IdRFMZoFYwovJIYZGwwkFPVWsqrhFPfVN2dBrZ1lMzy329c3ebrbxLtHP5wdzvHybMQNwsk/1MM5RmxKX0dAYHMMngAKYOpRsq9qti32nCJN6sTPz8LuurPWlnr+wZCnIS1tFEmOhCby5zmn46p6liOsVTmgKOq4ncL6S92bvAgyyCw+F3RtjioeSMDq3/PJGHlIE3QH/9bKxz4o1+fodZ1ZZyOpJfIHA76DeRzg6OIFO6PGAussBOkd2GXxZZqkxJloHJwuHsx8ysvoIhzKxR034AcIoxiE5Kb3HOGitvM3Q9iYbECxkSZ3W7P+TOCaYMTYDFTNcfrPd6Gbv9oWW3ebw/pDrMv2yfp+5IRp19p1t7HzqL6xu9eJf80MQXZ/Z4obEGibdVMpA5uwRdmNCFD8koYLym8z4wtn5kr72JdF+W8O53gFDARRlF1EgriJ6o3kgQxqv2ThuZO12O9N9OoJyuMtpHBYET/ISV0b5O/RQWfEmjzUTuZRJSRltsUEab0VRbfpD7hUoMiFly9SEeX2GI031DfF0c4nTPENPfKw7xWBuZ1/gWJbpV0zvoHQOm4R9fffiLK45zKub3MM7l6jhLT847Is7uMM7AIhZSeQPrNu0NIo6Xi6X6PVhErCN/SLT1FW3NLg3fG9R/eXolZkjm43UFZkgCMyTfxwxJB2ZIs2SGpCzdxgxJe2ZIuo8Zku5lhqSRGZJ+icyQ9CrMkPQLMEMeviIzJA9Zzwypr8gMAfBZO14yQ9yCuTfZoPTlM0NK52fr9MiJDY7gWSkgOYMj+UIMjiRwAB8YHJzB+OJLZ3AkZ/TFF2FwcFzdz+BILmdwcIC05jvGhbke3KVldQMHxJ7BsWSqGyRzn9Y9gyNfZXBkOtpnkcGhBMmspF+YwZHkuufcy+BIpWMW8i+ZwaGx3cPgSMTgSOANpcsDb+IuBqNHw1UGR2ZhAq3Ciy5fYXCkYnCkA9jcX0ty1qIDjyO1o5+QwfkWY+dbjL90voUzAr4A3yJd4VtkexAhvToijM/6yfNbQjbwLVJbt+BbjHXo91uFVCiSCUXGA9+CFyC5geYesW8HvsWYokK2yrcYE+jGYeBbZAQjLY+r8EviOIe8Z0+k/gE+Fy7nW4CW+/kWfKouxM/15SrfIu9VRRr4FrnW1r6abMm3yL4o3+If1WZWicVWcujYukp0FPgKWcFwG6yTjWwkD3EpK/AX+qfu50Y8JvG/rEiSPLnCfzN+xt6dz41MhYHIbxe3zksLw+m5P47MEziGA1I7fyYw3z73rN3CVLNyNen5hKRiNek5T8pXkz7nSdlq0sc9KV1N+mkvPnELvgmIwhXLtRZY+lGXuN6+77Wj73rmpjeMjvljfp/5WIgpr/KUaiWl85TZSkrrKc1KSmA8z/+PdmuJ21MjFGwOdKPFb7j8C8JEi1/zKNxuzAefMXDxnC5+08JXU96ysOMusJocjd7EX5cc/5qkAVzwA3JmChHWD4v81m8jzDxa/NB31zejjM3j4tmfmt583ur98y9MSXzhH5j/+ntuPX+eD1+w+D+5+1Yvw+6Fv/veWy3Z5FUt/v/11PfdeHbx737xTst+fl7w9ftvPC31E5j8wIajtE5OdIcFws2C/dwnb+pGfg3D0z+1pyz6UeG+tWA56TLrOKdsKb8FS8YT/meTW10E0j3/J4tP/OglnINEIXIKG4WcSm+eVz43mLospiNWnz0li9Kxi/NzbYKag3xA6KOS9l43+vYfs2bGbarNJLb5klq6+BM/ZjVT3WgBHKt7z7cj9VGtwWyN21W7RVI734LKK19bQziOpV8CmL71r6+C6QP2dCUwfeYKYPpwugdMP/vXrwqm8upgomTABHS4GbgChH7lb1wOoY+kgtC//htfMoSSAUJ8rTZE/xrYSHh/+jXJdkgliAHpyRKF0XlEPzRpT2jSvmbvpP3Kyybtay+btNddNmm/6rJJ+3v2TtrXfHmT9nV7J+3v1aR9zTBpf69N2noxrTvLe8CSTHh8O1Ta3DNuI7OzbsZ6I7dOW22AmSUbKNB9lvf6c9Or3ismq6T0VLqJGaR0yrYxXZLSyUBKPzXqaek0+HZrWZKelk720dLJXlo6ibR0speWnlyNlmZrm1hFPS2dRlo62UNLT/bQ0k9dkZZOv+jFIvOtnS5paWDcpvKFlfxOaOnJ8nIxhZbGWaO7avz11Knp7GrUtM9DVCrth0ZQWBYmfPElU9NgB198MWpa3tEiNV2LdM5W3OD1SZA1GErQbaHivYFhqT7qjjBdPeqEdCChq3hH6Mdie9p7R5gQVBBW1ZVI6Cy/AO73JHSlcUwiwZZ+ySS0hnQpwutrqkho4JUMtJcElxh63vQkdBWmbd57jubFnjvCJPhQJUtYcWPIqIuCppthvsQARgf8+sJXf2koabJIaGYbV3rp1UjoZIlwyjeMfnL1y+KMq79s9eoPfGUjAOvAi0wLWLpy9ZcNJLT1UPb5HMHbxHta26SFiM4CPcz19HpRsVe//GP5qilqwDYN9PLuL7na3d9MyOiDR341PNU3K9lDurzwy0LFaLhLuenv+Mbvs18ao0Kr6yqjYnolRsWl0e86p2JydU7F5ItzKvatrpe+GKdiesXVdfq7zqmYhOkqpwI3nfgvjWtr8gXWVqmrJ8u1NQmTL5tTMflyORVxIU0uX1s5MnJHxt2qopId/hKZE9Ue5kR1JeaEVtYvgTlR/QcyJ7SyfvnMCVbWL8Sc8IFKB0i1MzEnyr3MiX78J/9JMCcmXxpzonTmxE1xr6v/g5kTwO9LZ03MhIlLfsTkS+FHVNj8hxif/o75Eb8wTbcvpCuq8a4E35UYixtU5EMpSXj3U7lJULFJes8JgJO05XU1J81PAxU0T6/yPpPKe9WrvBdRT74ApjaZVvK2873q8VbiYOKqQNG7VzMqapVhS7xdI6xzBbweDf+Z15IuiXuyq/8J8fkksbzZPB8swCxSsH7Bcgz+2YTX0/ZSAT6TAjzGGyJIxtwEbzHJ5m2Dr0M5nbHB42AW/70nZCiI5zLTGU95MqpoytcHNRNDvrR6cfBidzDksnpxhPImMXtI0Lae+LmxzfuiZBdD50hUryfndbSNH/XZcldJr7tDoQwbZz+6x4ZktBKZOcTayRdvMMWrwPbg3nrszR7LFvu71vZdSwSp1Z5tf5GebdOzvcYxJh8NBy9TKz/4GLYoLtMVR6P80GO22tm6ctpe/iAvN/XSBvMgfrUx8oVODdfG7sbHcTH4Cnkrcgf/jooO6iOh+CRshLz5C5mV3wT7CLd0L2bCSbQtMX0iPex6ENiQyYIddtf1UA8q3yGN/gvBwrLdCAd4OhC2oqbesj/2FHGw2KMfnoXplfTDlbjMVWuKJQRhqdzeixknV1YRPzGoiAcOzd6DzL+u22Svlvh8UAevlsnLSSups16X+ciVNL9n+VU08lXC5Y3+suqnT/NBO31zVTM99rpNZLBFDnyke578znXP/9k0aZYqJ4s34cO3lh7qTI7pxovsfDvHAMD5ds2C5LyRQSPsJDbZ1fi+aVespVky0oVfO+r5yIIsZgeXjh9HSxF/njy/tJKjUYjoMrPQeBen53Fdr/xRDtnkFW68gPyIngOrwXNgWeRZok6xsbgWJwu7ydkvRsv740HcvhvttonbfbTIxiLh7XHiVWiYi1mo/KTXfHfmzFTgP9ONZ5XJz6Icu/+Uf9p0Ru/oulrmPndw4y9XgnBsGEDT5EE9JCSscJGoGDnbTxaXrO/oHZpVonNtaW+OmTt8C/57NBcQrgrlec+Z9jlTy+may+c9/z0cLkrAdK8yZmS05817rdMvjM7xTTZ8c75jSD49QngJA9XMI0O05hfT3i1m4Xf5KDYFXXafgPf7Dy9JQ8TQ+R8xKH97dHbxv5trNJ6g5E53xS7nFzKeMbF8wOCo3vx42k1UZeBB0fMObXctS+CiJ5mLnmRBqrYV6dYylzvBSpE/QIgs9Q8MrAUFjax7iwcunHfIlfc5XB5oAIx15w2j/yrkeKRPzr9h9MawZgsZpd6H+k78jg9gCN/Wf/G1fKEPzW23Ppzzob/9Or0l0ySWoLy2uN+3uMdzz6yVpBBfr7vSZxx2HOht7DmmV+jv0nEn6S10k8tucp24BEI78jKYXg6iXnfWHhRoPmpmSWVG9gkqiNUtnkmYurkVEFxkiOiqQnRV8mWNSaGlKtHQFDRi7Ep5X3opi6z/Kotfkdwqi1sgYh7p5DM7i+EHz+2W01zJsBZAh2rihyu16eO0ryf9MlonZSB9l6BEU/V7ASlA79IkbUXIBmtdb+JJtF/absVjmFm4t/Fj0ylcqyNkBKUUIDvmTXfgTHvUPae11/Ch/em0lLBUUJr4Jy4ek7ZjHr2mXalJBGcadV9hsdxjJ95mE/xA5G9GXDhwej4OWDU6YE3gBo4zJ0e6kBHM2K6sPRVrN+W4vboyOBvMwhkhOnRVKEEyoVgltZ6vCCce1NmorOXpBay0LslO1NTlO8OUCdzYk1uxHeEi5Fp7SiUOx5mtM3+Nx6yAufeQvl0jt8mdOU+sukPxSCD3z40UDFvLO+MSXMaf5K/FyPhHf/zaW50GlzdCicn5xU+3TaZnnDEjHyAm8Yg0gS3ELdyH9VsxCdsbuDO7sFY25JZXjuhngnm1Q26zdR2n4fOx1UEOI+MsaIFVWymHt2EjlWEQCn8zly9Whz0dA5ExZlGT8ma5jZ+zLaO5eb6tBWFUbSGXK89r4taWlvr8hbg2p/mhp868Z59Rz8IaD0/Ru4zeyfX8p+zItbngkLpperivN1jxsEhPQxex/3JAzMPYtkrLg5ksVCDbHcraaTudPV9FULXHDexr9mfltQd7jySHw/HbXRh9HIH+qnDYh/DVwPM1a+NRmnJvnDKlLC3pxreF0gfGLrjsPkyIPoZGPhw6ujIOa9Aom+E1i7F5aN+UqYeD59uDg5+FHVTmdgwlBRg+3ozQN0AQs8MN3x30py4xY78Lup7sUl9Sd5w3DeIgDLKN1vHz3ZwPAa+FTJgqXMvQuv8Qgyt4SfySA3wCApyWFAgWTkuQ6nWJ4RCduzm/gNU9pk/zJxKbeXU744Pb5qx+DGWt6d4laog1IqER7dzb1PudX9hrb8+uNX5O2CbDl2GLcFhbknZLHjZYr48wYZmZAXnZLRkj/XSdrl8Ys4I9GY1yj6RijaG9FpOmDZLhGOKjX4uR20PQERnq3LeYd0pB/psUvIMglEaHIv13t4z3tbVMQyBdPhUfN/UcbSPR4BnUp5uVaddkPrrdIK+qkuqOOwnl1i29PWr50LDgTkP5uaX5WBbGFKstZNaW2lNnfL3a7HWUfpcHfdTwu5TgbnuM9Hjqm4UIajqXSoMwpcCcIG8nshlDPtzqhMK6umrgfaUw6anOgAx/0qyYEz0b5rvmhoseIeq3LAS5bhntqpvnc43IFBycssXD/JPeY64YDBzFZmdUVF/QaBD4e0uo6I7As9PKHoTojMbbKGn65nsKjeWOBngbODjc1NFY8ABrNY3gje18VXiEZWsUW2x5kbfHdSX6U9AoPH1GT7NQGkTAcG6hbrWtquSG2GbRPF7TQ1kUdp4JSfMPUx7KpWpoCblMGTTLHm1ucStyst0mONEeIAjtQalcbBLgoCKh2/OwcUWtCyz3PEq4hUFlaWE8lUSHrVl3CBPMeno063bcEPNaOGRnMQt2MA9gCxa89DUrIP3Co1mFUlfciIRbMHPGrsYRcB+XGU2E7TlVHsAEZRUOSq1iGNs6JAxul4RGU52PefQJ9uzqkLn3n/Mi+D6WggesWJouzyaabUzYpc2KxNXewVdsNeSy+J6LN507TuX1gPaOy59O4Sh+5gvickHvJ0spO33GR/vxtvA6CjVIqDpMaGuyo6t1RR3B4flZ++Cb/QyZv1m3EjIZtOpRyB6P8+jK1CQ30tmNHVq6T6rd+L6X/mS6aOw12YAvc0W3QG/sEl2cY4KBszrNtiegQX9D4gsentNgwVMnmE8bCJdNypV8hfaMB0NKGt4nsSptzNU/Nk0OX4CJ+nDaFs4KsNgiDQUU5834xZ4tvBEftLRdMZhtfRXzdk5QiUjd1LS11rmPbOM1tpM+Kb0gCmY7bIY5xsSSI06Y8HjWPv/m2zFDFsaUpMZu2/nyAFcN7ievYLIY4blrNsDs2XlNNj9ztiebhBMXvzY0k9OUC54HajMNXKVN5L6jK3RKm7jN8QmkPpLoeBzhUGgxGaJyGeasXQNh5WnloUyKdM3PpZz9pLVfyG1ab8mmDFVzsRg8hUQ7D9GLQu8FhF0daY/K0jA9K+Oh7ZqLuBlYTRyZL8Lazd4MCKy/8OPXnmZlW1sx6c1xQBqsBRnT1oXbGp7d+knznVnscgVvJOEgQ8ZCGe0Z3+8Vucd0x9But11fbSQwgcbeIfGzaXuY8Jm0PUJos32X8FLaHiV8UXZUucXbsaE7BJnDX5iGiYjmg0bt1MG8uWdhN9Q9bVPzEg75wXDk9nluFNtBe8WXKEvhSbvmDFVKvAljyuua1fL5t27k3pIpTnfc3pQf3jXeWnUKH++ibiv1ad2PQkvtnAvuZBIohA3HzJTCNuyCBop8HCr3GWRB3Q4dKgUPnGI4gEI5tFzWyzR67r3VCeX+w8I/hGIe1crDYQPEXJevoopSBNVQQiQ6pK0mIiIN94BPKB1Jw3bAv9pvlQePWtylAUFWTVhqjWvm8HHT/Gzua7NDSSgwpYowceA7KlMsRvbL29ThpyzqB4N0xY9gEhV/XDyrFJWDfpxPMvhd9iokMedZ5eSAqQzDNNMs4pxHIgLxD8SXvtZDCLNEyaL+B9NFhjHd2XqtgRD6dhNAaVEoZ4snllgYCvjCVIStYH+nfWXzI8OARL81TSsdyrGgVmKOTabYSj93ytrxjUsubeleHTrIHHn+3YHi9RgmnxWr2HI9NrJdd2mEX9Yade15Iy4JTt4NoqF2Nye4qV1zryTdtC2Eqm4HzYoJa7ilL+y0Tr6TDzot509WkL1/8KI77nanGiTP3+pei0D+QgfBiups9otXjwEDq72rzeLFcSp3nxPcgcrng80Wv9J/nOj8hvRRwhITiuZlRfGHiX/Y4ritbP6C4Ye72hlzAsO8ZNX3l4leq1+mZTKDtV8FC0KYhUIX20BC+k66v7TvBv5J7UqY0HoC4ayLtn4qWdjxEwKBMC1q1o2DvaL423Zt8WXVq1kmapvjOlJUXP2j4oRuYqj47exdJRnnmS0sOpIyDloupuSh6b7u2YKe+2d8M7Eu/5p7i7IE+9C3ANj4XzAHs6zATuR4xcNTInWapUkjbXX7uzlWNynPu4k7zQk8w9jN4iytVVcndHVcczOAg/XKMjAai0YMwgL8mt9vb4Qvq4YNxzKSOaEwrFefsPckeun2981tFUs4BfIdZSnjlMmTlb9k6u+qBqC9r4op1jJV8PR3p0QwNtvhRGyasW+f+4q0uNatN3Cn/+LT3/H+9/3yP/6RF0cP+rGQtEd/9rt/9dd/6nN/+VdtJkEBK/EjD/7qrz/xXQ8/7xkPKu3p7/hjP/HEd/0IGS/eIdmwa1+PV1zWi7sMyLCt3hRGg2Vcv4rjrJOBTo7MfvFcEJk4X7dgNZhE36rwdnknEjoBTfzyXy5VCyspTPzqPhusajNprRR3sWGx2g7iqUu5mYFO12BbNJCXTGo/nt6ilDdZMDHWuAUbWMdhVu9QgMdmFrvRY9tnZNnoOJbzvusjl1h1TppoSfMz0Gixn5JrnYa8+dWs+Y4kNkE767j5jnxUr8CEJsnY2ePTdFPr78NLKwn8k678RGrXE9hrb2QEpczNyzlp/1U/Z6quRk4sujiqF//m4x9ek4ujVZNmvdrpZLBsRmYtyDfpmvhzhk1bIQNQrs5/HeRm5lyJNVmXRYbJpgAECrgqK4EpBTc64W/IM3JIo2ekVHjb/PtE43/dsJ3INTKIDRVv4Yyw+YVMmurRyOW76n3bEN9dTPgu13dX+OhiUgOlN7Uzgq9v87DO1qUG2bTSJ2HNHo7HxBN94hzbd3dzDp27C2aOm9ukvcvSiLFGkbhF4sXEUoniuEE2M7kstcCw6rgFZkbsD4WMTfydCFxYfb286NgiTmtZiFGuwp+LkHqYrk7qumYcDNOtkpD1Ln+sciViWVMugriElezHjVK0TxC0GLutHsZwSl3iCg5ed8BThIfQPR+Lq9l8fyrncOKdZ9zlwgakOG/WuuwEV9ogulxYCG+vt+1fMbflODZUGN1zNOhK3vO4waN9Eby12y6MT6wJ7nMtPeuwav6pN+Q6ZEjltWFikNn0pTulMu9PKthxmxNmzYcS2+YL8WeWPfqBVBwcDxrrDV+3iW4vU1qf6x7MGy53tUFtLizVm2tZkAscmpvbgUSkX9P1J4mCDhKTqBKHnhkr7bIlj6fRkClBpZbk1pIpmD5zfVCHI+eAlHGtSMvDDBIUUbQD4YAnf8PuqewD7QEkP7J+VhwIB+9v/noWDpqJ6u7gqept2opHflHsmhWliL/lOWKdZGFEZBKM+ssqbKwOVumXxisfSqIveRQl8XQ8D9PexbEfdBG/Goc1CvYy2k0rfTlHRsuZs6nir1wWQ/iwr5RPTNOpvEAFly6V6NMV/yk94l6eEwHvcIczlzucRM6yx/QQEk6a3EgKzWg9L9FfDqW4D2QAbdzdr59Z5EG298OQmfTM7GI7i34YyDlGRiYdXLrJHQ4nBVUJG3JVYoS1OcTmpLw7NWJzhyxtFFQKRhY0bO+zU+n72zWCh2xJnj3mTPewdse80PVHSndn+JNNQ+KtiKXHQ8usnc+KfbUuxXfqNh2WB0Qo/DVeoSjIpQTxHCsRcC+yzQWeFPCkDp4ipEvwzC8iM7YXPGxFMhi4HzzVPvBMaGi5AjpugmWqWjHMV+OKDCHV97+7m4X5qeyhB7s14Dayh//qA8yXaHH4/ZbwtbiOOpU8dDHMHuxmDtdAbgt4mlW1gfbh9BvwNfCMNeNAdBM0lr/emeA7l7/eRKM8WUK4y3t0yvc1fY+IlMA5+ZLAmYd0L7ZdCZxSiv0i4BS2TVbAeerTBrl3n0KIev39YbZXaCs1ULj41fpjrUUfW7HyMWHhEqJpXqkBfdE9IAACL9xWjsCXL9WkqpDS1YyuZtEPWqaupn1Xs9jVlK6moWqzq2BODg24t7flMAKChH2NjcJJmGnLXHoz1qDszb3XqVPBGnXGvrQJ9G6bbV1qlDkPdv786LtDutv8k0Ti7Wk7ZVjFfRxwdD/eYmJdsZHIxZWB+eITEspnm5+dyPzkPBdYLf90nc5k3OWkk5WiEmYrBs3zpXHceOgruChy5K0X4dZ25qgYpZYmwdk0XWnKWrg8v+7m87uO+FXvgvvqCrCW/Wtvywl+j4nSWPC6aKA5lysfDE9KrsBtYHL9qW1ISw6iJ/oOndjcwt+wMKu/cAldgdxJHooljTP9Ip8MVmdmky+W8/3KqWUCChvbNSwNTrIgV9+cF7lSyEp5OdxxYenDPM+DlWMnbNgOx36ZYUE5uMwIMkt/VE87nITjmZcgv30+dlNddiGVRRPy8n4fCj8yXodCSsI3oVgKa8zAfDh21ReBnpt/3mF7LkkO9j3wGwq7Wj/ngxSwiLY1gp1Qqp4d6ok+h/1wjd+LNbqMreJQKFadlR+IDDLRKguYo3OvsW2+CgIcBs2cQihlv/7id33KkLwRif1L33pppPu5X0KMjUZ2sgnffB/8dSxz0BtqoumDXKWm+fg2uA+LP/1nbf699rIvyEPz5cP/y0REMQUrAdKJsZBHXofGiAXa6v45687i+svqrgXIl/JVAj7a1VYDfp01bwAzreuqPe3ztLbyd0BTDWVi0dJyWerS9PcsjPlmqotKPiuDFernd0oNfLcqmlX0fUncmjq/VosuAmKNcOF0HB5Hjw+UouqGkxxHKNcQPZFe8NOsTgU/mC8uRvlXUPVEu678NQcE79/exk2WjaNVNVvXnlGSuSaZLtd8YhiD2iKAU9cKROq9q+dprfRewUDi5jf4gEn99AenyaELy6M+QravtysQC5/7mZHdJ5GQ2/Gb8O9w/rbIo7xBOOmXiRyUdff2kAOh3XGXI+1hWAH/6q1ykbN4FKpzu11xhyoh7W5tLUtGqaFWsAwH2rqWDbsdBY2CSsGIxcVLX4y4wK7thIsQ72GU+aJVy8WfL2GYM0mxrSelmplF+OaBiX0zS7+8Orzg5ooFL7as0U07CwdbTiqLzA12ESyO+m3FZljr7wnWuQFah2CBSaH7Q1Ht67dCW4SKnF3lF1I2mqos2etAY3mgvl9RvAyn99rXh9ykYNiR+4zDEunITOoBWSwZ35Ppc3FP+8mdOy+hqwjexfEukxODHGbF4IeDCnJiVCtXAhUndz/3I3qhxg/I+VAyuCt5INEJUDgS8uZzqY5qZM4d3SlkEnKAlJ+xcjoJQVjMZktXSIhAh7x5yHfbuXgd0f0Nsqm59hUjljEsad3FW2Ec9naDCxoZps5cesu6SaSjb8DD2c5sT+vnJKDI6IcpHexN7mmDoVEXFsGMa953zpKqe1k/fwvtofvOdwXa6n/i2nOh4NeMjFgSFu7/yi+OSCNYpJ6Y3GfOvhMSCayb5xcNZbb4yJuKKMELADTb5N5QmeDUwuI2Spa3dSEJQdsxc03Wzgt79usxdvXKd6FEB3cKs1rojIPYENlN6rtpgHH0q0UhY7sTddtyi4m1xZ2S1wC2buc6bt5nZVu7x6andEb3aOPFj+W3zlOu6bwGH8Rx5EFQZtENpdoXCSLScgzP5A9TLU8UfcWCR33BofLC/KpxYZw+n2nI64lLUMd1RUtOV69hRi+NTNiZY/6Ub/ekzCyFM4eMKOdvsC9BKN7ZiomiV2IBUrHDcf8T02z6HlMnvV8H/nWErdILqrfyC2hxaPBt2a4RH0lUpWlr8kzaQ7KZXLI6OO5to3zQNmHTgTwH2TbMdli3FSy4qztgPBy7lTcjj+Ng8VnYcnO0Zte0y2yWosBm5h7H9j4Lk/u7jODOXYPLxmtH/+1uO8FsPMzSBuG6xqGNtgQeGPCDmECAbDjX5CfSsI5E0QGC7QUabsSOtlt9K/HyeJBPjjsPaZO2zmnrWpjT1rnaysMsrMnD6xwLrNNgwTtw8iDFwg2e76L1Dbf9VGN3gAQVtwrYdYXqBzGLUL99Fx2VT7A/v/sTbxr5fy983aPf1+5aUQ2yt3NYiHNz6OgwXAPARcjePme92MWwJRjX3Jq/J6DzUcGsMq1R/K+F6Z27ltXvp/l7++5qFd8b5l+VjR79L7MRn3klBAbN6Nc/bMJR2gwH9QTJPA6VNTgPGz4Hynd32SmnWO7a/UTYsMa2m7H80QPWgS1kl9o1a/Wu6rI01bE0R4+EZliXbb71nscqn60nNR7XtzsalsOLYKi0+33NJ4r2qC/8lZ9sy77OUbubmX6Z/cMD2qYcoR0+0x1BmiqLk+gQqhlpmkAjrDAoHjQ04+LkssTUJcbtrM0BiuO6/hu9X9YWM9NQrS1bwsU9jj03whoD4iaWjwzD0Wawlwq1YWjFKEnrU6zsewr2MqnyvzFRlB8bOvfoj9qR/8JK68KMLJbzrewgjHm1Wgwj8+5Qkcd9bZxK28u6V9UIgxmgbIrNw0Ea281stI46wtmQfe+j3W5swbNf9+jL4y6zUb+/K+H52tQsfTpJlIQp1/yLXPOM5QnVr7VQ3iAEOxsqxRo7dSi2Y8r/igWzJEJsXdY1msUJJ9I4y7TQGWBNN0fra8xF+hUQxqU0fEqPiIxYiXa6CcFIC4fZaM6c143RVx08JQDPR7Lyu46zz7QJpmEWea3YA/56d6kTcvENJnzth9GaO6p1Hf6fmaTlhUIqo3sulfTP1eLn0bNMLplg6JVU0vHsz3ANZPZ3wuY4OTV9Txi7SuH9cKtkKzKPsvK5Hzx0esvd+bFcJjz0ATu/mPf4VH4zq1PJW3OPNd3MEOTU7M45XXZScDZ2ic/mw5lckRvvmrgoec7V+8vkBdfSK99PvexTD3xf8Z77+YUNOP2DlPYHzu3JCX4iouAn6+st+KCVavCz9DdidtnTjw/pwdIfPupE7CLTSfPb/IXX5ZJAqa7K1coU2wZyrePgSCTDQGfslg2AhURXY+qH3+6r9eau+z3d/A9wJcz17ixM3L5+A7hP3jznimuAWIX3IXEq+kOoyZzYWCVvOz83y/quX1U6L8Cs3Y7KURk97BfiZ0enmpLRH0WPQHkc/eXYFzrwaLALnedyVCLy2vMjOCUfBcg+qIYkyF6+V0PDZcpezA1KdG+AuQvMf9Qu6Yu+U4olFgO5T/1y+p5Tj/3aV9n+YQ/5ha624OHsQjez8MMXLtx///2MriW9592nvu5b7eHUc6P3nvq6h0i2JeYDnuoIceq3f/HiultjdSEt1icVVfMVZamGqT69YonTPSXaBLRpTnEWWzaaoq0adwrJGAzkki3zo6TWgITzi38/AiqW/be/t/i/5sIc7DOD3+kV58z81M5/szJhsrr/5oOrcyJvc9XIQxW/baMjmtSmPcFZeXgQ6jD1Ex/8op/6aT/8aaiZ+mmc+rVb7kW63iLJ18uBC+TDqTfubRop7wlzmzbvub8zOIT63er5a2/eVWOUVTGBzk1uziz7/XFtC/X9AiY9laLmz1euDC9VzQpL1mJrLg1V4zxnLCMceN1dRzXcXaEekABzQ7DdbhDkvar81D6q5W9gq91G4OTqSp0s4YdPhYdQY8ZfT5S+y+XBJzmjZDjZLhJggimL6/G/b4WHw4912W2sCDi9ycR3kEmAgk/K09oUrsNBAWrBWTTUI4/ZhdOQoXSrD5AQUIYhE/UHdI3UT2GtlrAlPMi7gzYHKdgWGCuV7av0D9q5yhByWvFdIkIE0jgknEAOYVZhR8Wv9T4XyrDW+1xY4+Z2w0qFukOQuzHGeLAMZ+kQE12C+yXRs6FEcB8CMwmHrDY7OTr+zIcexCpoeaxCDaeKCSBQBWos4h7LCpK+greckcGJgyafoTOPU3XFqpS9+hnGcoakvs5CwQm0du9wVI2bICAeZsu2Ll/TSJPMUCuy0y5e5PVRcBG2wILt2+eVO5xysROhwC2dD/BNkCiJbQbN53IZSkoQS3HdDKFrOMzswGk+N9jlYK8fruOtVm4JsS8vaWEi8wu5a65X4DNNlbNyru/5BiJ/EsZoJ8kDHbs+YKNQb4JfjHBL49J9M7fXIPMG3hbNjiyM6dz4tI35ukPJia3mn+S1ujqmq6rV8pqyFcFZEiX4Byiod9zXe6R3WeM9VScZEgeHPIryBJJi9P5G2Gq0cdv5wnauhATb+4/+InGjaObRkIYD0sFznUeBaezn8V5FvZLvqV+cpIfkt+QBsek4Tf6hdrJ/JVhEGYuiV7UuULXuJJJQ+g1HkFtMJLT87MDPN8rL1GdN4eTpP2/e7R6I+SoLpFkTzdW4B0mGMGq3L27ku655BCXiD4g1etKdcYY0dgF2m0sM6aRMlQ5zDGG4gseuFDyOEoT2mrDqWuOI9Dyudd/nV9bxuFaeNY7s9ayxvcexhhG6VlTvT6MZ/GlUgz8NereLNkYWjjq1Fa7ByUUmtUcvficceYyt4UpMQwXQahf4mie+9ktxvxFp0NOmkknzx4HVxR5WkF26JvOyg1j/iI1IRmaLAOe4T3xHHBhO3BXGdcpQyRO2TcUXLDLGw4wcbK6J/JPvyEb0ETtKg8GCBAowjfy5b1Qf72KlADEqudG9qdUBUztUrnNm1R7S6Kxrv2oMvR506ad2x8e4PUwtYW3wHdkV+QW5h0zQrCw4vsTFCvsyLbiu9OUiNjdxyTAPh9gZWLbsUinU4SDaDvbqrE/jHSn7bwRb0ZofSh31U3eg1B15DCNeZ8ORU+ld5qQmniKzWsTHrHf2kC6du0NzzvxgSxeTkC59MTNxXNciCvVZvrTmE6eDQF0pOya2adfuuY+yQmJl6k1IKIwVK6EoWqyiki5FYvpAdMDiuH8EfUn1LHFEEbohs2eho3Fn2PkuxZvOUPQexavuWsd/geAYUyIPfjrIQeTGAstQWWDvRiFn3voihyh+2FXsOol2y/Xh2GPcp80UC2fC5oojdHk9XDEuWLVpreuFO2+QzQu/bxCCxFXhlrAWVwUXipM1+dVV8p9XSS2bF1rksDWxuk8Oyi3jlpuniQzlIlrfm4XJm08ik0n516M0MnFvXmbDZbFzLyvCS9k5S50Sfzk5d96NjBoTd3Tu/OL7zExUfr75zoKmXj8sH4uTeCDhuFe5e2O6VdHP6wc3wywblcu7LXKTspNDYTH4vK1l39ZyT1vL2FatbuXQ1nKlreVKW8urtHV7jw+hE/2t2gn6n6xcMV0HN2PlMpVTfe9Vd1v+EcrhLoleTXqVVbncPhFXTFsXbBUdWPzN8gI/q0DY9+mKIlg0Q5suWxx11hxrTDemdLevPxc1IJ/9aVvpNhln9HKREvIWpWjEuq3rBoDowNUJpPpMb3Eo5P3RcHra4j9nkU+NlHDktNnLKDV0S4slfgPNXaDbPJqazSqnacvTuh9uXO1FivpwIpZXB5JmyrGf37r3JQCm0mTXYErzaLI3cepNHNPE8eINatGvYQXZHv/7c4t/HBv5i8lp80+0p4WILiJ63bup5f4wvrfp5q0KU4vXjksZByhQqBtzZe06Y+Z7u3lvEcbyVv9P0r4rIKUbPujLG8vAYm2x2rKoNNdxQE+LspYldvnZMLsbytRgVQbSy7MoevpcK62QkFutIAZflH3uHLsFHLCtzHml3LnlXpS/g8mpmd33i4UAsd/ZQGfJxX9/15lVmqSyL9Nn+luTdKIT2wPjwXxZ1WWYL7uCBF/IZLVg1dJGuceCWdW7FyJU3BziDhxMw66XUiBUNDeGFHUjWUF6KR3IFJdQHUdS015iVyhBnyYl4yNGCT9ZypLSwzanHo/xhyz+aIw/kHX1DekjPFnuDxHmpoJnw/KY+w2PCl3p4omXLkmsaKVG1WftfLg80/z9bLaGeS9I+kFgT1Z/ENh7iaJLPx28WIZZWxu5S1Hev2/UrUdC8Pll9+YzwaArLczPL573HZWD6wupzaUHMoyrcbYU3Rl98TdOWqFFW/ZfZKG+IXspFdXyooXYA5rNHU6LR0p20hSKzJ4thiSTYkg3ETPWK4Ir1+E8HrAkMmWRyER1EquFyPRTNbxOYuDRjmKsbMQoibV+Nlsl8wGRbMaF0neBBDGyfCmfmfW3utXSyFl9sa0HMc1owyxjZ80kSbYiONYiyepDrHHIfRBqa3e+R2Rs1a6aHpOo3VuZIhxfFvb4YnnG0KObWPRlG/iHE41edIpXSdA/xRtVj8Ppwp1p/jPJildy4/YDD1o1O0M1ifL2mVKcfswsMPTM1fSRY3/paGLtl5CAXAaLV+cQE6R8i9xjsCxt/rh8Ltog5ixSumuJ50Yh8b4mLJ4tXLdrpdWgjmDJB8usQlN9og8WH09AF1YAumKUMV0BabIVpNGZ8QA1qygdFe8Xbr0rJBA8oVSRkqh7MlmkUXny8tmPPEHdZlIGXtrpcfD5UI5hPj3LUpZJV07OIdyL4VPukn8kOr2UJOI282DGTeRwKYANl59M4LCxkr0ueSoBvKHkCt8HLHuA0O5C/xRh9jXJwzicG30l6SM8E/WKP+2sdytxz5IaQad6eGL2SaF6ZMQkvuAc8s5k6I8q8jBKEGpnZ1U+hzKRTUjVs8X8YhI1RblBgjJtczfrHEopTy3zuQm3zD02jkMepR09xnqgGGuEYqwbqiur+3KXvu3pv4s2pMNLv+zxDbu0TwwwM0Bz4n7cHvntz2yW6J06b8fklJGTlt6y/x+yOM6V4i3XupUzU+wbdh8LKT6oFk/+KT//MWEeTzr6BGEs39Bfh+eAl3QENNCQ5yO22RM+mrRTub6voKvkUz5rK02eeMpZjDQcucan0ohkzBFusg08EoyV1kGK+AYXvanLZBQOXsRGEQ7/SqfmCl155+huIAnae5oCo9yJfG+VNsw9JnDC5/ELiVzWn/NezyQNExo4XfJFvPI7BuuCOKwkRfC5iB5AIBuqifw0MUFeruzzSCJkcWnXROkyWXFMZSQlPWVvjrvTEUx89pI32xa1qfNGvbjegp7Ne52DTEPjtTryps66MHT8sWSJVKFHqqT5TTYhMi2uly1XaUDRIBjGYNRDCWoTBjtmpXgDyuyT6anEDR8ZGfK9CXj2usSMXj3K/ET3MyN8WN5NwbbmOWeL4Xs0cUYDZwGNCxw9lR9LL+UJMHK3ei3U9HVW+tckNxF9rdX5htGpkJCp+a105ppfgieHj+TKo2Ao4fxmP5wo4bgzkpf6pbaeyTTCk5X77A0jEWaercs1YNXtPVk2EcAhPtMLLt0UE+QPjjgyhRw4pKCFTTclyG3vrSGqb040h8bYdclgmdGVwI5iPXzcpoyutWl+NyXRidhu87GuRrxl89Thh7ottvalTeb3wEaB87/mhYl/stPOhuNsGWZu9cu8dz7YbXC5vbH8+t3v32Oue8O/2LjDWrbx/2fvT+Atue7yULTWULVrn9qnT7XcwMGnQWvXFaRzIy7NfcJuZAGq86yhkfUkHD09Pf8y+N2Qi3OOYtRt0U8kLXVjtYQcDIgxMhgQo2TsDoaYIIaEFqMxJsiMhsscE4SZRC6DCcZ+6/u+tapqn3NaNtOb1fap2lWrVq1atWoN///3/75/FQ0zh8GAfTgeDxGHRhLkClJd0E3qvBShwhWIQ/ZJ9tr7cynSJNSIAy7DbGqTmQWfj/vRJjM7GeZh/STkYuIP1gzsvhtDtaBKAla/sKREHdJt8/BKuW9nl93GJta1KJ+kCYVnP4YvgIzJ4EHl+3R6wZaNR5bpBWzJepUKHNNMQrENHN4kj4w3gyYdMVr7+KIPi2HaJtfScnBmeNjyD75C3ynwxDUirkQ0Xe4o+dWF9EPJ1O0PIpvu6MEqg23AzGnHVhzom7TjkGcZN0m6f6ps4iYveAIaLKTKx4H4CuN9yRB5qP1fV57YfXhPXE6fuLz8E688qsuPWsl69ryPCqXHfWU3fGKu4/PDJVbthr3OkOYqvsyrmABN2BIYIdnVdhcUPoVehu/NQDwR2y1AwoUCR75hblvFGVyC5VGUWFeDC0tRiQUhTNjglRa5/0YXJHuGGQ7VOnTBjMc4o6thQwO+CWYSEyyyVVPW5qreL11PNVW23bcYaLZ58KCK3hwymgxBPCHF42A4rjf951tyirTf69VvYST3OSK2gd0XiJ7DKSznMMXboxHvk21xNnYBlmvdznFSclirAoVHBn1FWDa/y4uTu2rQ8fA5LI48Dky/lkuPGax8uPto3K25KxVNzAvxBq3o7m0URbOoPO3VcRjEHgZYOBeo89stZC9iiHsoVZD3F7kk542Q9+XfcVFkYGEYLioeYNt1BeoA239MA0alunHjsBLTazw/u5yl4pKC9Cr253HTfqdXM9kcp9auxZjIOWVNif2KD9fKaYQIby0fTmiD4tlQTtvUTG3Kpu4R30Qh9UbDSNw1TALkdp33npbSxo0GiIYTQZE7rmM9I95Fi+eukKflWJBZDmyz+ihXwebXwptoGGEtdln65r1aL+dpmiiQMHJY6nOGrCR2SBKcaIIXvAMl9mG4jK9B07JLMgZrDHlpWFMGuhZJX7ncGHvOz1Lc/QaoERy+BoSZ6WvQd8CvYOlG+qfxW6jpiftNy0jhhSUu8z6oM6Gm+nMN/M/y/W2gi2y/y3AugWDz9E1CcVn+zUNowOxGFDmC16ek+qxDMfgurwZOxUGrnKaqX5pZf67My7ZyHxrKf15wn7d9/f3BxxiurScQKv15wfCI1ZEqLn4QhQQ4zKz/tQK4CMxZoMnnQqnlBNTiihBtXHX7pT6Un2wfx0wyBwC6OxT3fAf+fObWDevE1PKNn+/mIcJNlibWrmX4WVyOxWMcpVNIXmfPd2tItR0evhDiDx93gklnwxy318nO4LS7wMgfq4yDjzmGtQvLNd7CixmFLRRkBhHwziL3gY8R9Cvem3Fpx/EnnO9gMf8+RxIK1FTIv+E0bBjehj91t45NexYhmHdcPHs7v4RGT7+4A3/w9JZ1crZDxVxElZw9i3g6pLx4/9ISRcMnaO6n5SDN3UrMqveUG7d71FC+BEHT4j6bPEeGXLGMt5/v1lVug5/XdyoZpd+7XDx+zShOxbKoEEANYVp2tpvfefHscg0wMpMe4s59j7D/MiKOdCW4ZLEwxcL1PNAxKDoe5stQ3OdS6RuVk/weKN89+HNfUCoYBYCGiqXB/XDgkXivszF7Pc2rUBLo2ncoTmc/j+XpVpt1nGnmho3VxIHtFAN/bqdqTnqm+I5UFWpUsu74sc5cSojV1Px2Prdt9lfrwhxw3bYBrq0I7NoFcowby/BJwa3KRJ/xgVrE7c9k8gytKw5jrlYmOuB9nhNb69DRyaEjurTtIAwOPwa5hM6Iqvze2JgrCVmt4QOQFOF6HAlagKARFIvlJ12jvi+E/ym3uiqOedEgwDVOzKj3YgVmpx3PiTeLtAUUCEFD1wEJZqFb4YL1sMV0RGSfnLogkkrxJN8MJ07ygxB8CZcTnIYl5iElWThpNKF1JIc8OTwpprcnM/KsZvSWT96rNsWGLRR7ooiWUBGpLlUrWRm8IiEm3pSKJHM6LxUeVj1wuXPdTx64+Uq02OayVbjaXFFiNDW2CPujzlrieXEytSRX2JMc6cOcXf5RrKY8kra/iRxB2DTDDcQqsEDZ0nXHJm898OZyr+JmqHYRsPaejv0avii5wuI7trIzZ15E8UR4+SbgYwU3FNBMX/h0Kh8g6vQArvWQZsKMCSUDq4rebzdr32U56APKz+DHTELS0DUKywkD3K7GHOwwTIxAWznaYd5qtHv9i92TaffEix1usO1Fv7ldiI5zmCo9ZcKMd2kvWKHqRlsoFg0b8meGnfa/iPsBVH3AxAPDNtMVAxKplDt2A69/I9Zsw5awZHSfGCEXiRFSYcJ1zxehktY0sbjkQnqUu9CugIWOR4/RcOcIS4FxVG7s9guILYI9NL6XAMsafBkeDqjHDLoI7j6KvkO7j8TdWruoAdoolNW3UrGrYSPoDFugmg8WuKn1YPb5y3yhec2DSsju9O+u7aFISkEzKwQhJKNj2jf7rn2iW49r0NDCSHF4r5HiBZrz1jJSkN8Hw2ght1eBgxU2YXkI54yIAcIhmi6uCC94qGthumgvZ7roWkTsO1KoAZk3iOEtEBq1K7tMt8aJTVhjGwUZH3STzZ75UXOosmVhnEfEMvFmN0UG73L8UTEaNhYSlopyOFwu3JjGY68Oddxb2HwY89dJGniIUamhhZmljc8QxynFfoQrDrJxeFg4vJ5KLKfAp+ZiwyVYgjy7MKxYREi53d7A10qN1dQBDbVNW0ijczHf5K9n3bhQsh8Ty/0CXVtMo4BbQ3tBIsDkckVQOJw/mm5MPuv2ad2rDJwBIF/FM+NOcS9p/xc5xlqQO6NWFQN7JHd4oJibWoeTdb6mPA+YBA++QkaWsU0wnXz8sq6Yg0USOyvriqd1xWuNwDl5V+NtjNYVTzBwqGldOSbls8OyUEwVFNdkXYnfTfvVZuVp67/G09Yf3tMq3Whgef6nxcJ9X/ELPrQMLHo+WU6SgWVMczVepJaW6atTlETZ/NDM1omfgbSLvUE5YuPcwvKO3bxI4cd/jvR9XUnYqbw0Un4C/uGwLy5F9KtW2NH1X0hcBj/AnbCSUFeXMf1ncMjW9Kgap0e9J0IEAbYSoUvyi0ZcYgBpyGLSwWop1JVPGR2FswjL80p4voom+fbfI3ilEgoGe0LBpBvEbIeLxxkZ7jDe2413wu333YyBGQpv4ELhHAMvU3XzMCYEqDR5OvN61TSNinq0ObCEpklKfMJoMLwlzIkfVa1TLgvI2aS7LFJql+6Ll1Wp84Af6C8N52Gcm93Ip64Rj48jCyGGSvXFym6m7GbKrkodQwuAeuLZdderOHxGAEAaXr+YFO9l5MGdLeyYfRmQAHeIe6nbaboyR9YpjYpQqghl8oWatMomF2j2AjQqPwYOHe1sL9NazCkYyJHAFioffbwdnFfJ8BxK3V7D4UwWGhLbarPOc7Kh+1h9oVRmXpBsVqU84dpTYzJsuygtSkDx4q7k7XElp1iZBl6zFQ4jmiSOzt/e3Z2YFQJo9M9AHgZO5QFK966ZWRs6wTpO8tB0qYEwDJ48dh4EX/D5HupqkqZZroX6VpTGhkpE/dlTYLCsME1ypwg9Zy0T4IaWAJ3FHzj3GZMmLGkRKYFTUqHu3w/P5CkFLLvJNU7XTJ2smNsjENqR6xMTXaCtomWiv0SG07iJOKSGheF4amO4eP/cLHaCo/8YaDwZxuKO7qrlD7V/Z2dAznHmdB/71tg7auJ8+ZP1851cXO6kHg4qynmeXwG7WuGblI8T2vGf//7ZqeC0Bb2Mvzuu4/jk/I6E7AcwPD5oBERp2YPHet5H0r29KtarYj/UDRUcjUmrQTe0dJd7vYKlkOREg5Dok4JhXZcoWEeKeWvP8Rpm0jn0SMULSZ8Q83jlSf3wvYu/PueWrZ0G8pa7yM9OmgM6/IYU2bSwobkuOndbQvBjQBBYcGjYH3MmNo0Rd5XEber+Ax/EYYjbxEQI/jwlkQ+viW2xJM2DJEwqbqD3Z8YmWgQK9bbQr9eimGcL2W2l8c4ut9rl5YAlqW9J2ZK6ZaM5KD8F66Mcyg7lUo4UAG/eUdv2nFPoJI2F8LveulzD5mVgqiIzaWYyfWmHJXWiR58l4gKgEMWIebMiDNagWF8KzjLtVdtQZpJlGhxSPujrEgfJTTw6a8+XzcgfsznhtrtBuEFirk5or47g+GGARn6oFScOA6Qgmc/NSrsJymbZAo9lgQyjbzROQQ7jEGIHqlH8o0QItBmJZ/6R+ksmvH7g5yQQAX+OpsjVhu+tK9DqC4muFukxiZRzPM+3FB8W7R3lA+z3mChZriK1s6x5JYznb86C9EGRibrjwVUx4ouPDOvFEX3mVROcg6t2WlKHvmq5rncsNJI4BNM7ltyG3vGiwfauaVNwKZljMub2L0BSEA2Qy4/QQ1gGbkT7evsFtscKMKbZ7Orex6VC70UxiVDhfS3LStqxIWYu+qStogQsR6CwdnD6xbLtYVIAzGyrWbJEQPnHzYkI3AepB5JdA06Ug3M4gSICOf9R+HU8LmAtJv6zMEP6Iyn9EabvMSW5ArfCRRTYJgVarK3IkoI92CzsP+KeO/Fie7P2jr8YQ2k4fG2xA0Em0KYWYR20qYUCJwqoedweKHGHSKAa3pzITAM7RCHPYCwzpuRFiJIjIW4aBlNrelhAOhYWxZaSWmGNUz1Ig9BymPja9zVOHF3wGxw+0/1Jqvb9vpHxOU8PvnBmrxgYK+dXEVShmcIh5EM9iYZEu21o4EQ5HBoQ7F6BUy1QYlgH1OGQtJ0xBod19NfrCphDjC3RsmpYL8AGwSQWsWEfsaKeoIBAy1hDhNQdEvDCIaPlQmzDRg/SBGlVBqyVo1EDSuXke0X0qAlFjtLzochReuVJLL8YRFJAlAjHsPvr2l1DnCBOOwoWwAAFw2YZZ3QwPoC124+hfH4I5SOM5o/Huz23524lCjPe7dk9d8MxyIcUf7W7Ujbq8T+PGNAOnH8I4GVlcNYTTd1HtgsQrkqwbgGijgJHAHF0YC74CLoiz8ZooheEj7hjK57JxTAMziFJUjisy44Mlx2ZXHYkXnbkwMtaXfYCXvKCdMlHxr2PjEwYLxgu0cwh4blegE/GSg7HUg5nUU5htHOkiEFFSNGGOVJgsGdEOIJosYSZUz5qR17RQiwSmd5h4w6ARn8QNRYSS6LNjaQINjcScxIfbALN5dfqgtVrJQ+ww3nRle4Eiz8FxPYI04xVgF96X44ngtviCr7/Tdz7YxN543rs3rPCQY/HEyfCN8ysf2B+jiEExcBklj/IWjGhMLUdXyYEykJRcl6kMqUTs+w5SgeYM8DpICwWEUUVjHJ2+8TDAKh9wD24fQxOuu2IrJ89uL2JowDcbzy4XT98ASfqR9KBuL/5iNLh+LFHeHmIWT1y4cKFTrbPv4ucbYwq74VC+7srOzL/uyp+VC2JHuSeLs47t5quYGdRfAb+3LyrsIgKgVv25ZKNuRN/7uCZ+Lo2/44e+e8oZ3snn3O3Gx8xPjJwZnjIkB/SI5m/Y3dZ8DExPhdhcUuIf07Ggw2kAUMBU2SJaPzj8WwTswtNzC6aKqB1VEd5IqLnpU0QZmzgRWwkbIsPsQfgL2wH4Q30RC0/FP0oNlkX6Uzgl8QfsUz8um7Cj1gEfnE3we8zb/7TzM6H4P7BTy/sM6e6SBxt5onLAFGZxF1iik/kyDwlEOsaB4MolQ+jc4GJUUDodBHisauD9FCzB6v3In2T0RLsUe1PO06hRzZpWRbqvuSiXDz6htQbPWXucUiE6yPb9KFMD6yVOpFVsEVZjOnxMp8ua5RlQRs8V2WQ6g8lbMtdKCEPGkIJcPrH23MxC6rv2iifu5zLbW+TGA8MsL4vid/q5ox5ulSc3GoC3u9Ucn3p5cCe9VYFExmI4mkoM3nI26IwRdNjOjdDfrMhP7jaYhxRDsj0MEhJambRlzdivSHVYpRAyzMtmRac3uJtvSoYECF4kMgZZHbmxlPxOTFDnd10Glrul56LRd1UUWs8gEW9Lfr23mDivU+jTGdOB396Ue59bVUzfVCcV62nZaLfR+NdiT41hYn4RFc9hIn4fjZaDPeHiSQ+ZdaiU2QXSO2A2W2/y0J7+ETv0+IpxNSWqxtF9mkliJUL0Nk6fg3IUY5wCeMYB6ivrf1T4osfJzw4bkTWHqINqX836uqjWJZQtt+EW8jHK/lk+vSQw9sn4r2tHLwFIeUDA/GUlXg/w7bWldNYF855EfEVfPNdM1ueKxN6eMAQi0vk09Fi+bnYYWKqRNoTrtIq0WZHTul54pRWxTuYexOntEWVzWNP4NKrdYmKRlS4MmzkWCCfXrLX2y3j260vAF/Kt4uUM0I1B4vLlFL6qF7s5j727FQclqROgKdVzmzEWG3Hli+m8LXExM57pGv5HjbB4rMo9+Q5VnFcwAB+WTe8csmoHlmCyswV7kJ5MPW6nnZ+AYVYfVq3tMmo+iGeVvAPr3MO52CYFNKufoJsBY2Cve45uQ6I/Je8P155JF6pcrvVy/c/mGlWW8FVnVMruDtYts0KlAKLUCnOgVwFgJzUwvWWKy1FlXvVwFMc1EqGunOA5c4S11WpuiP5eCn5LLWUciAfV0spV8jHAa87oO6uEo4w7GspXucczvEh6+36DjHW1HeeluIncDxrd5Cjo7kLvd87UIsfp5aUKzym/DR7XBAYrHAXaYUrXEzFz7bVXsE5vK6d3H9v5Td4e/+tslfIFfXrhSI0rQCWdgKwtAPA0oK7givU7hBDCH7U0v6Bd4idO4gSwd4/kkd8cykaFJiNgEvY1LoWXQ8jpWqAK+9m/7uEIIuB+HAoot+IkXBXCc27rpWSgJguaV1lw47F5A5ve43mKwEUWNeHGLwiAjza7kou5zYiPDS+cfTJQAGvu76SqeK6JE1FroDlYay1Ej3SC/B+B/hv5IwkgUsSDH+BegA291gqGwFV/bkhRzwG1D9g/QPIEXJ0chtT6ZNjQwPABWtrHZw4HlUSLwsZl1kMseJHGRSBc0BJwtrtUikqmeRR9UXDVwQewAor+WtevSReRgAeFy8MTjU5LC+bALhPvDExM1L7XnS12Fmlf7nZNbhonZHSMkH7bBGWHkBU/JBuN2YjctXBaiJuV3zFUtZYR9RZep/HufxrwxrinCD53KZQCOSUCjnjZXr5cE6oLm5cT4ENeBwcQkyRZAWUqUGmAJkiW5Oy5WiY8KVNqminWh55n8fbdjNZ4IeYZ7wCzq+RUHFU9CR1Zaaq3MjROJbxEwP4VmJRWI2+NpEvPJO+OJPnr6TrdfwCcenok9Who+OhmOnA9aUIMsBAhVJbsP/sqjjPgrUj7qMnXVaguRLRG1CJ8XNo/zhJN7GshZRoBsqUQoYzzKDyfXQnmiVFXemoGvPgHuZ8WS4nZL6wC/IeNYVt8UEgxES2yZGuKAWsDlK27cKmDJNhzqcMvQyTctZNhYxm6mM9m3rGxYnMRojAGHhOW3p0y8S/7Y2n4JNjtFiHizJYjkcwmZs+zlq6+xru7oUQXAu1OA+LUG/B73hgDaC1pFpoQjpVy4JIcFkt45trH+eMqripq9lwgmW8CZjMFd3m+I3WwK3glOIdQf0Cq7C4o7osjQwDpwLKQLxKF/eccMN5WMROU1YSZVPxeszrtcw6IxH4hoUgSy/2kt3UwrTOas+KCUTb/jvFMaF0EgGy+oDo/YZ6plrZoqsGBhpFJdd0PzqsnTyqLrbMt/J9P2PT1BUzPPgHRUTdn0cQ9MczrB7vzYGZ2mRcmkNEr19txZiMXM622/6Z+szNrmBd4DlY9UV6FBVaFdA+w5M1T/pEJaTrZEy2wg2oZYINrcQlswSvVLiduOwulWZ2Lnj4fStM6crLMc4Fd1vEPWC7K0tYjf1btuKS7pQA844iuJi83baF2oXx4xYY3+Nlde9uAemFAwkY0U1AsRZw/zWaRHJW1LudYBCKZsGEVqWfZTCQQK2kPT0jGUhXx679WoYsGiaa8XMlxG84Y3mmxleNMzadib8dfrv826nrxC3DHHRtipyyHMuESOaqC+0ffG+4gDbCSigumAiZeVQzHzgBYha4Gr/51JAW9FQtSuAQp3Lj3lornEVZXay0mFa5xlIcK4oXFQUuCoqU7RzMIrGPK/b9u7z6ibqj5Cp1hbGHGkJa1tdQPCJnUZgsG4R9iwS3rjs8fU5nUzqMDTal80pXIh1e0lAfqlzlaPWovFPM8eT6fH/peSPGsHjMbjXBWM2NB0oc8PlA82WzLMklEiGRgi0SsYQ9J9uqF7JLuDt8iSHJjGMD/gGi5TxGqH4zaaYlYT87ynrzS1/ayXSl5ymdlLcT83IYjCuYrSXVG4y6Ttpg2j4kvF9Al4b7KqQa7U2IFYPYdi9SiGuy9HjbkwDNkn9MG36C8F2RFRbksTpwnJPl1aLSFrkTf+CmlkRlyqRNeWkj5J/meIFVRyIzqXcYkTZaySV4GH5Q/KTROnYVNefeMTH8G/Vu3Hk1MOvyFK1bmtt3s2X+j7Vrb8N7uTV2EuRKNDQMAAcyEkFATW8kXiv2Eq+dADCAl8ZsBbwqWK8wOVruwelfMHAd1XQMUHb8LroN/A5nu5a5hY3QxnCKyMl99izugoeUA7b3MviBz1kOMuMEVU78IfhTQ34JsswkWGn1YtvBuIfBghjXQuhq0eaGpQEoQHnRTnIqHWaiQbtHQ/ecfuVN7YmeDv62deAtYdICvJomFQ0haodDK07ecitzTxEq+SUduU689jZBFlHGokPF7OgjT/T3nNpByRew91BvoH/nf4/LwxfqzRj2czLCmObrZ2bGD++lajw3d1Y4YA1+jqILwXE/DYROAyHOt68vGxFCm0lAl3LDFtmkgUxYDmvTOgG8B9gTCjTtCWBB1yOHJwuZ3grdSBksAnhmQBVyqoYPVCv0CjNyvlwF7GvOrwW3sE4klsQG1JwFAY9buPT5LsKXo7WNIlS5OY5AA0H+da36HVZFQi6IsXI1L1ix0VDimZhCNXB0qIEjyrulpWt6oLNsvn/V2nh3MVTH68pg4u+/Yn0cfBUptePhVCMn9HFd180G5q8KYTYOjmZos3dOS+jn4oVRv6qR0/iPTedEKyxGp4LOPzPO7Z5FglG3NWTdSBH2vdGnfB53B+Tzejfm84jbm4+aIc59hQMhERP3trfT3NEXmshehRSP27TzpIvDVcq5fwuvQ0NwinwfvOomct/ga3huteqCLm1I/cGCxBQaod6uOygeZtB+i30IPG2xLjH/e3pmP0KD5nnHoCVBH718CqUYgGlPIuj8qAizqc99SGEWmE8QQICYzBYE0BZTOte/NW4Rj/nNBj0vA0yWV+C8UUDRI3H7AvWL6JquiKTIbnWeUgZSDv1aQbG3j1Q9YDXNz0CGCPKuIKzrhWLvNNAMJhHG1fz1q4UmCP+TWp3YyQ2sRtidIyftznoDH1Abb2h3BX7GAk3rSo83KG1reCoQQyrEy2a4YlAWPpJiZVxo2Bc/ZrFLaOvjVmFAnRliZcOCQSIW0/MFz4I3UbMVhqJsIsxk4Rt7Dui3yLyPptDeexp5WIWSYSbf/gd1oGlxuDBi4uap7+apWqcWzbLGUYl1YLsIM2E3PgoqHZshbu6KTJ4vCHNB2Ns/NYy73Aym/6h7+ys/9y3d1kPdZvjoEDcfHeLOHVvk395CUWXYLBQ9kzhTFFTzQp4GHWwcAT6h+HjZ5Pan5d1SWonl6vmwcBa3q0kgeXF4eslIK0QsmJHXxkg4d6DcbJaqWN4ueKkXAa/DWxreUgNXjtaBJm4O18HLU7wO3+lhNsHcANfAr/Y/XVtY7H2iuRpyNQ7S/J3B1u70zyohq+FRZPWR1xZfgi3IlrCdx8B0bKG0b0MbTPuHPkByJLa3TnHqG9SnkFURpIrtd3mEfzis3C5Wbh4/YQNtGvjFJEY7+DrMjdmNsZaYVzATSkbnmQjLZyNhebDUuK8y6j6s0VPloAALqUzhz7H+a2487c/FUlwCd3zcPheFSTUnbHdAhFby24ZwqSZD3Yboyg9BnPLs/WEjzLfOhphpOBS1K+OPLtKtr4dFjNNdSt9NqPRZ4pKeMUQJFkawB30a8GBDYD9ok8LDMbPwCFxl4ijFsS9YLhSLo8ttmMcpNaYy8BTDvMT7ZMri3iBxyYMII/aa/CfYbYWvPB6CuSAehcYTyB3E4CEmM/p5URs44/Z5dGNlOr7H5H9qsfwF/tJxeEV0xExq1JV4x2Td5xoPp0UeXWn5OIJlmdWAiS1lHsyk9tL7wCRRe/EY7Vi4DV+z6ZGnXFsyhYRK300zVEx+++D/wPoeUwYbZ+lbHRzQzAvIek+3Zu+U7LYthJnADTZ9O4tgo80aPx6mCC8v4htjFY0M/IzXjJPXrui/M64dzOdCCGC2c3H7mod/gDZpd8vFqJfbfrn7Rkz0d/ufvFInv7Frvxrxmluf4uphZIZJr8Xn8mxpmwEHV+2Lv4fxzp8iuCoUuddr2YABN4hO5WKri5Z4EoiFNh7b6to7IQx05y7DD4RrK8WyMIM+dyYXwphB7iIJdDcnQx1wONuZBBJYgG/HET9JkJrHJevYtOC4XyMXj7fn8lfVjsW8IpVwbSvyEBUI8kWCww+FeOAKgDJiqN4d+HPnLmOj7Dk5/NcAbnLY24hwO03dYGVYxN4EvwRzmvMEvtMSHwGwH2WCt/Dx8eeOXfx9OTDeUKZFrCaieRvkF1dRK/nVyq+O+Q15NV2JuKACI9wWY0BgXpfpyikEzsJ4VgUj4OsmBes7ziJK0e/qe6RJE3NqoBnYkPH1yvS6I17qeDrAGFGLFR9hJjLucjwVNLGW/kFN0N2Sv4/hoyUm2IyxKJlbRz6GWQpzxvLQoJ6HSBR8ZuumxwjXn8PseCsHFlV4z9wc7fDbJnAZdgEu6wxqyaiWzG4wqZYksQZUWShXOZV/sYoGEZPR4x5ecdDtfORKezeSXePq7J3Qy8fO220wtN0awRmrfdbzmF5th7jQ98fowviHCK6lGXlUg1j2ZU1nRAJ+l8yN4ebAknwU7dtwCV9/czePv8Mc5yyoYc+95rM7i1gi4nNe7zDX6FHZ8XN3J1l36AabJXKgOA4VhMJsi155DmBkO6W4C/UGDAMh0UF9VNw7xr2PBPEQiqtJP8na1tCbs910dcxKpHVrbFjt6/hZLpb8ZOvOJvV+2dtrGlt8sgthGiu0Sys2aa/oLNyFej/xN+ngQSB9NfmV7CaUwk9gn3HHN+toAGTy0BNLKyZudgnXMTCvdNngsiaPWip3zB+5rE8L7Ze5nwGpMUKRcJUsWGItxKWASC9IGovEV2sgBlE4HiaF5uPMcYWJadTQUw1j8jXgO+E75mOOZHmoE7a22PSKW4TDeh8ZSi1/6UZNewtMHjh5ycK66KAQafH7+2HP5UQrny11OFhM/Zf2QFT0DFQXRfv7ZnKHA5PeSDqU8Tti0MMFMAnIVh5s8+DMzgQOe6tNLC4H/9NoADeGeqSJ6r+dyLTbQbl6UP2XFjti9tUWkQB9HfAB9QGq/9Ve1f8K+IBY9GW9qsNu+0K3XFtVJl9W0FS2IRUIZZFJ+OJUgl0J51mEvdwuGOOPbfEt2rq3pt/flX5fSr9/JG5xc6zsFk8kGM115IUQb418JoKY3afNq+CJiU/AMAkscxrOQ2aD3r0N0plXqRUqoEosG3E0L1DcleeaQIYqan0JtTNDiNaaOMiZ07JWfc9Q37NU37M99T1brW/EDQq586HrOxH6qgGwvpsDKts2rC9UFtkuGMdcqJj078eGA6FihzouAzYcG1t4To4rHgUkAZ0b2RV6jivBtz9u4rSLgY8/a5aMeXnGLCvYaH/ZLPG+/rKA1b7sfyW+nv+BF5NhFqc+GpgAHStDRBBsopzg7GKQDBQTVh9vWu2N6G0XsjoWbATRwoFr9COaMcSKuSdlAzuQxUzuuytTnjvgkyvQ+c7k07zvVEcfYEAYY1duBbNzG2cveIy/Bz+PP7m1brhamisA0kEowyIyciMpPvTv/OC/jp6PHtaNZifmie3JLUYe1ZyKM2b4hoCV+cnTWDzfBpEgmP9jt1ZH7nM0QXBJJsSHv4WFeN+bny6AAYg3+2PtBs6nS5rZe3tqvQl8hjp4ellOrqMt1O0fGfkWSkVtzjDGymN+urenSY6IFoGX5OJPn5SsOQD0hkcMfIEGn/ws+L1Xe11thuSx/P3vqYhDUaDolkqxcStLARXP4C+bSZ/kvfBOUeT6oPKaaXlL5qNiP3AqnmhYUZz9sTyhlO69CuJjQdZnl8vbqy4EaxyrwaMaZk3/3Mrj3bJeIlt8JgbuTRkcYRJPGuGcIuLdxLuxhTm0MLe1A+AZ+ywwGkX0fz0MJAcXLLmJjArEYuj53pefL0uWI4rQYWEoF//Z/j4Vw8Y7bwUbC4NPld5YzTSxLlJxxVzXfgPG9+Y/VnZdYYWyF8Dk2aIJD46Lu5bxfS/irdY8givjYFuHNfagQBswFovxSuglcRAXKtanXn5EbwR6RmxCR43dGiw6G4wRmnctCapBJru2PCy8xwKbYgW708Llj4LVHbSdgUxbwCo9l07BoBSGD2lB34D8lly6r0cIlAEsinH+tHGhKrRzKPjDs2K07bk6vRzFrKGYgEPNQXAC/m0LIRSvUeYMXlit52+wLJH2i2wUTycbxRqg6oh8359TrZwqNFq7esvXWlTycLNqvAkZx8ILQNl4knwYVTD0qF+Rn04uaqlcX3HjeiJUXo/RPxZGz/hyXhELeYSAH/y6C84jVAcuXAcAQ2rp5AKpdi/GqoPhkYSFt3jcez0dDmRgVh3CksrC1+HwS8wasFJ42FoPW/NJAOGfVFeFaieLF8a6ZW1FGFCF8rAfX4kvMWwOXkJFg92oeFcwM1q+Y5lumuet/lCr+itVv6YALFGDIpEGiCOVyoPJ7HoyFim3zNok40F4AVZYX43Px6bPZy0ehaHFvoymgxYT0Tu4zggGv2/bgrgSXV8gb5EWWf9tP/dtP1fcckM2ZaZR3i3XacWsaMXMACe5gp2gBBW9KCBw6uu+aL8H/dOaJP6xJ4l/LGZXfWYug+NnyAHdk0lA0XpCCl8gDSzhdDcpVDZ71JJsvE39t6JmjRxqFlnR+78V78dYNuoQInp7jsSEQ+siD8sCfWroiA33MKZZ7tlMLmIhl3+Ia5qGTmTdFSbBUMYnoC4BtFLwIIfwsW/IzWYFxEWPIwTbUSKi+jkq5FA0OkF0mc5wymKw9QTD+fStwN4niqwaz7Vg+CmS1JDGQ5MWF46U7haUxotLtSIV4VCu+DmopuaK7o5PjU7gLla6nJcyd3H60MqrbxIVQZkXCg2q+y1/mfQ6hhcvhm0lTm8o33NEB4rzrK9zHHUo2jNNTqbV3SSa30iT0Gqt/uHfpkGfMJCa6fOwzRsrM1+Zk9G/ORU7gXcv/eIyH6BPefsKuiwz8tsSdNv+iZGHVHBUJSTOzA+ZwOSi647BTETHevtVuA7BC+tgsZTHUzoj/ebdcoEuYv5CAvStHK1xb7ErrnuCeG+hCcaHEiYYryhQGJmYMoFCkJMuGMI37Ri+6Rspfxa478CfMK0ElJ1h/NgA8GuFeSvA8BONFrFT6oHE9hFB1Zswww47Eb6uaSQJ2jnx+FqtDNpIUh3K0kjlrQyG8TJWpAAgN5HVhc25gbnlpfhzA+hmWa1z/P9knFlQQLMjCSIraD1m8pplIoVwwapOveR+ZZYWo9gsh7Zgsa1YUjWpEJ9wNhFv2jqNnVDzRL3vhJi6ECtqkU0ZpS7ZbIsbOh+a05iEGphV022cIhFUB/BpZqT9WEMld6poWS0a4dRJJFXJOpFJo2OIGh5D3gCMTzemOaGJtUDSIYusBe8B8udW8WlvNFxLmOZdGDkSREkGOZozBYc40R0aXcoGzu+a6pydQ9QbIM547/nNF7ABbQTff4rMA6ZzOGLwtOBIcHTKwJM+EzMZnluLv7V4vPikF+W9a15UkJ80ylnCBNZ+vUuMk+2f2mXLHqtrQvsEWGBAH7eXPO4Ktd8FZOdJ6iBG+8Phig9FC7dsE5NU5MUCJ1acXohsLZ6RvW0RXpCZyJtTsRp28ZQ77c+hCkDV5dovdkRkoqPCN9ayW3c3bY30X4fD4b10bYoSlHK68hZzkNU429+P9+5kEpf0Ec1aN0luC3gDtO023kesSeKSaX+ITJrVAWiWqn2nbWhgPIe574wTjJTI50QzZU2qHfXM2EX6ORaS1Rl0lQjJNyOCplCGKX5/ljKcKcMiZ6iWMYnDPhQwwF8SUKB9o2IL5SV0aAD4etk2FzJT1r3BcDU8c8FnBjjpIS9TqMWm5iAfigmeOMQtu/32L10z5CmtJyrZGuXziHwnREk4PVR6AUV6qGL1BXgJpD5WCbseaOHO6wLFJOJKePv1xUpkqtrRVMqB4QbUNImBJf5CA7nv1HrR416iQHKh2A3QlY3rPxl1QRrqBPY8ZodrbEJkhuqkfFjxPmOWmG3JqFzFzdGYLq5EaSaypwmVMKeXTaoU2bGF9FukdvWT0nbuhEmmgATdQpg/yzEEKhmWCZ+gPRfwdF0hZznn1QrDJ8Gdw3T60/E1F/2VpzgL+af0R8bvK5SnmdLmlDamZPTJaaa/h5zGmAvcq4SOCU1/BaTbnitO4Ro3XHO6w5z4h4sbUwVR1aj9rzZe6lMAASskljgmNJjnFvHi/vy50ygXmjydQS2nkzAxfUzcgBLq9LXF0QASXwzZZxjzoOtwAVwat+YrPhZX6MJ5/+u6EPRjOnslzirRPOXAtACknOnvYWoB8EOB/aaBUIUTfTwmtlzoQL1ikYC3xL4XIrlwu8Gg6JZQlPhPQHlRgwmsIe0r/Ghoz0ML5bBXaBT/jXHsC7PXkMuvN4lVYTVgRrY2mELEMfDDM1uOkVTDx/F8lmpFURhbJC+mDYY+MiEHgiV2oNIglOzaclXWJDzDhA4d40KOUO2FGfqKChPmmnIhGmxhBPCN9nnXcmaHSR36CCscHwxeAFuWqje7mCFVQc/GsHA5PqSe70uNAoodjHtdbKAfh5vT0GgUAU65gHji7+HPsfa77aLO1x2Q6u/jz/+IVFUiSGaKrmIaMLbrTgYZGmUYPNR5HTY3d+XIYFRod4xuYZ6fbG9fzlPWVUCGBrc1uq3yMsrLXiYv+SbTHJOQeZdm8rwDLr4dhEnsde6KG8t1KtJdDHMSu3ugpNq/ANoWA44ugtK1/FEL0tvq8Wk2/bcq0kDQtF4o4cvAm+TFmyQYbO7bNvFH9Ell3wLNgJs16QH3PxA7v/xMGnjY/+Un86mgkatpOZd/qjqwiLP9RcTzzeCOoDJuFVD/1+HxVeZJCd3zlXCE5yKPJ3LJXIrWihMyRmbgpse14tbhIzyserV0myk26zc0ZRy/YrX+Nrd+S6qouJLB8x1GnCFz46eJRqPoq6uWG2yJoEpt+zbGzBnOIh6I/xggdxNX94YVTO6oGabkmsbWBCF+YmRkMEmWFRaora5OkjBYkMGui9gjro8a4bKg2d7QlEFxaSncmK1QyyRJQLloqmbwyOsmMN+UgGQfxiYsj7B3ko0v0aIc1pPjv3MPLa8gV9PKoQh+WJQfVjrKD0Q65PQf/DoSYYqepa10CdAe/9d1s5psYVUVibW1SqLSevBq1JGuZF/IiJqKIHq22eF9U4VswF4jzExtCQ4slqaJBTUN5J8CrbQewtDXL4zmQJhwR8XoRtI8d9FxjL3bgY7n3s1ARnIvUnMHztOkYsGJ12/pO1Kg5yHGDTL2Hx/nC7TX7qRj6Mmv0F7YQYYBPzwQ5wSbgIjLp5fHwNw1DFjSQKjl5Xln3G20y8+Su3iMI8r32HCv48P9T6S7+kFUo502+XCIyMxDYaYGfET2iYPreRhgxk/sf6tsE+15BEez7QsvnZHUQLcK3uFo545vZLqWoISxyXz3i9sV0tqVvAD6JowqKfeQ+naLya/PxGJmeuAh0LjFzEj92z917u4d9j1EFIUZN5mWT5HkCyybFihLmvojbVxzyAVvpRfQ/1QB5xXBI5hlzHcwkdbCthyWnjSbaL17Qk6P/poD8OiKKd23tJApT0sL5X1WeZ03KbOrni+z4zvTzHj9fczv+IDxL6cWSSH7bTINZnh/Kdg5AO3ICegRF02SXRVXhekKnIfvJ/b0W50nhi2Iz4A43wHj/vmev1fR6lqB2/1J9lXDr6MatIQuVdrrc8N62YdsWOvThpVe9Ho3tLAit7Dzilv6q7ew3GrWc1u7t780O7WL5fS+pWWVVmHVdGmZmhcn+/2PxdZ1/amOC6Yyt67mYX1cMnkwnJ99G1/hUkqYC/B/cNUG1KziZHVTx1kuvoHZ3Zi/ROuTgxNGk2qgcD0WO7guOepiCtNvgIXkHCFM/ezVseCfDaRm/I2+29zKyCK8tPpUopiMnDTta504BysyCnKt9UJRDdYKnDcQat9JMRofNMEjxE+Pg4khJcBsmuWQ3yDY7QtpgrpJc2YLsToMs2rAc7YIBPLuf/k0pazrVRuiqqiToKTTt7y+9y2vr7zl9cQuui7C8VhRzYRxXxHP6Fii7l+FtQddoxKKj7IBT3SL6D/fR2N+SMTnpaONn5Z8FLGUzs3BV8hijAa3jgbnwiGVyO/oCi3HUbcH0Z8zCh5pF/1HR7E5xWr6pImHl5gPgRQXWCQ+dKNfOXRSKBjUkRrf9OUFA+50Luxngr2RD9piahJ0QA5bhw38TbELboXvgJn6e7xmcpgrtm+E5amJrWeiPv75lbRh2rQUo/A4IFgyl2SZhcZR8M3QgSUmY7LfKXQcHxaWhRvRcNLNRpzxIhRgjS5YHiyyuf5KAZ3FLh0sBd5pQ3pFB6iDAGmcf/VeVrNT+AEQSa1N0fRaqstog7Zd65eXmIvlsgKc1m0oGTaNIdiCLJL2H9H2kZ8BRl8nTclCrqRCWA93sluLB7B2zqXs1vGQXPTAMTmuUA9V1jjnChebkhxP0BIDYWv8mdTFbPvVbp0KQMOxpEwWczXIc/0mrFPX1i2n5AxhW7n72srdwdE33r/A/a2Ll+fMblzOkflavhl+J/X+tWkZCyUZyric07cGyRhDr278BOnaVTXBHk9VTqGDA2iTZA16p5eprSIUnjDNgmbkHM7nBSYTsh/twkLPzWcawsBFedL9wVt0XJ3Lap8oXvEZRAdzkRQNkKEkeXFr3T+Fo8MUCDKuApfcthUOYSKGO2xEv6XM3/INHWq+HMhr80AaUUhfIElS9gP9DN4OQNzYJzqF3ipkYB294+yR0Y78YOxKPviBv/yLP/vDX/uBDxYXYnDmgMAdHFQMdIZOrHoOF/ukFxNPhAFVT4YznJj3ZzMPT7xK94d7kQuf8xjwxEuOTsimTgVfkhPGwrc/CX90GrLWo6x6hBpp2gP07H6hzXV1oDWfkKWuJfBHDf/9yhG4InGJr2flCKUbus3qwG7TNnJGwRX7mnhFX4M11RJ2Ep8NFDBDh1pJN8KNHSp1lhq0j/GpEVSSaFtit0rCdqv+Fdlik1ScLTYTSm80P9UIXkfMBffUdIw9OW+rw0BBKM+FEWxKxbQqphvTBxwitbZevQcvixeglVnTDT9MIQymEGWfRoBdWMsuASRNLMzj0uPbPrfcsIwOLugmkNU7RmakJQssg+07TCgxhauwuT16FOGfqSTQFOpuxqhj+P1qIgcUFDJDU2633/a6F9yPNSWQ8q+IwQNhg2HGW8sNVhF4iRmgtymmakVol4rQLgcSpFqHRKmG8CZBe0vsQOtU3N7HtLkKm1ADKtJhtnU8dWg1O+I6jTIzqdqRqb4DrgT4aK5x3yNS1GZYJNDJgUAbTHyxu6bK6Q7RHRJBJwkVWCFekUEn1/PXs+nXiZg9hh8Y5atBRp8Xh0P58io0YGiuADV6ZahEz+xexT2sZe9BlsJQr2M5WMaVyjbuutH+nFk3B0F7UfT2C8tGtN1fA4K6f+Ph+p7JKbOKGcbRmHoxy+mZlBx+a3DNrhHijjyJr8g3bFIWjebKuqELa6c5VNeo2Q40kEOuMg+lHw3LJNJQMd29Unuxhu7SXg0SXeyhKm/mKkvEBvfemGmK21/0XAETsHCWCylYtu5O7Ho3D+x6tw/sencN7HqvVLQQ4PbXFiOLtbRIOcqEhohdLJ+fquxCdubnADcZde8a2pLEchMpDkeWm0ipWGDsBJ20AXLskKRXNTp2JpZVpFr3coVQRWKbbnZtAYk7LKs8wKCW5jZsRDMEWIbITDr1Pe3PG0y1R+P27YwfjXG3sd2JVItXSk29N1LALwG3tz2lSMVVDnJD7AJa4x6DAuvSyXqG2F1KnT5mcDcJ9OMmYuMPbG0W4dw0/sMOmez/N6dwvh1lMZRCSyAWxVF4j9zBzE1idDUYfrL6BHxzLffWexsb6nsZlqoKtzeFNewE8Fci31hFIBOTvoOsVTWVsuIZdJqu87ojAf9ZHFYWy+FXI6AUbxG5XE4v64Z0Vuv4RuP9O5fURhSticBMGP6wD1MMihfdHZxOvCa2LUalxi85k8/h3jhwezh0Z/yhujn/2ogZjqtsvPm3xd/f9duX8u9tD2uXFRHEyA93TK/rybjbavetkGLT7lNxN3Ca3nmWTOpzMFh8qhxs4gvB66FvVmENTgbrhJ6GXetTg4PP/LpBihoGhfa3LOQd+K4RTygHQv/kF2XJthQr9By/nHeXUbEl85XoHoxHRknj5ratFqp5cPRx00I+RK6PHDNrjw9U8cCuLxSaSoj2GcwkOaXKjqc5Gi1iviSuJeMtXiU+vOQcNHIO0mx+JXyEXs5BrPBDdZoprVIm52AFRx/SyzlYYWVwrxI6JiwH5yCucbxGzkE/OAcNnIOIHIpl/csPOvw/eBQuer+WJ7fiXogre+iUnsTc7oW9DSXcgth1vRwdWMWLQuNEt6aQ5+NhjTKP51gvIEFNdcFU0A7DDphVUkc+uhFneOQzCM4c3I+xC2JYtNyPXL6UcD4Co62rmFzOR6W3SM/LwMSYL9M5p3OW53S9UpbZ9VgkuxbnOA7f2I50o7OCJB8DlgaqFR4X/YvrCzafWzqzFScCgK+/G59MwE8wRVCD2vVrGDlhYTnGXImM2qF2Qf/0t10qWGXte9nyNqlGmM10jgRUE4NhmKdTmfmjebA01bmkEjPSFRta6rCB5aADJ4/tqBJTsjXKG5ikV/jsbI04UqI14qWzNVq0RneaKW1Kqdbo0LKQXq3RwbzEAz61Rju0RlzjhmuYBq2ws8HvqkW4PtyI+trtSyCDgkP7W7c8U5/pYpkGFa6y/8ibcP4TYnfr1TICkfz9cR7/9SKfcHjGTyje+rPXR3y/2OGnxzLRmcjf0uzMs+QQ18Eireo4qa6SvM7N8TZ4DnsOcVjxOB3Hl4CUQZ3OYs3pHimJOyDJxpAEnZcSxAUZKqbhH1Vrs79ScATVgr1cMTNVzAwVM4sVs+5YNViDIrApZoATCE2xqpsbYzXYfdVg9lXXuiIFd2l0WgzVJFt/qHfTIpg6r0XzLRUW1lyfDng9QfaBe1ZxZYFxfBUmkdKEIktOdENcxo0a1Mmc5aL9QMEHhdhzbA5PEDBQgQUWZyVs7to/Estw//q3PE1bzjQ4jDdH9mM4SMxyuDEGwsBS25iNMP07He+ip91RMYaiDqXT/Xl1Lty+yxpGkZ5c58n2dZYl5B+hATrmXaxX/c++ice6Yj0uAa+MLxLFlcWBMQtD/ESxo4uGu+WCcULEovVIwMN9LsQF3bIDg1iuCMBaSuarN/f3Yzn7d8ZyCO2XOBiJGgliLInBF1UjChND4/RquIj+HFjIoUqA1NMNBE+UU6GIrSw+NozMcXPrVsOE8Y2+J5XO9sjKnbm3c3ibPI6qP621xPvinOyXY8njbdkJ6lBX6ODSQqoEe1hLZatynWn7TLDaAK+90egdDe/Dn/swylvGvygz+fvWVd39OdR983Rpy3MuEWXv/xcMrOLec+f4KsOxfCJcgpmBLex4nGis4UP3hF/JRFxnhmMfZpdjOJ5dfJiy8APD8aynIhpm/cJTjgzHuiUiZ1e5z+fiPudZj7PiKIRHyMEjdDGsjeF1uqRmeI0lOTaZvpsJT/5uyqo3HBobkWOv3GKMaiPZO69i2HElYuyZaMDF4LpKA+6CHx5dxNh+9dHdoJG399GrfY9O5GCps46vAevqOvIArzyuXU22WnzTCHnqI3Shc4wGz/dYpdBmDOJ1wQi4Gn8i5BdzE2pPYYb8RDfb2SFHmGBdb/yLmM3WSjZ5tUYze/sNjv6DEgCrIlT6JpEf4IfJWJwuNsO+SKP/TWlBgbIHdU7dsFei6W6foyREtE4YSOtvgGckOrvv2OrWB6f+lXeum2hVdA/HVMTUxVZZPdy1oY1Xr1PNCH9uPhs27j/bbcRDG3dudbwgGXDCJDOcesW6cHtJ6+zQdvVIrBQwKfowg90W0VaHHqGObDx7/YNRDT/efF3MzU0ExEbeuYBsGjHoemxeBe0aT3yyNMCOcgk4I5GEhTx8ic09nQX3BA677Ns0JEzgVWhcMAPSZGRje+3tsoKp69O4gJX314IqWSj6YJPiPNJct2yw+VSxwVBkXmDULbLZEftN2AlXF7S2m5VFpZkuKhHIqoW/BNmAz0cS4fNFwCh8/hyzOY3iWLxnwH2NXRBJaC40GwgbvWIp2K4E5afytpK+jNMscjzinnGkS9j8Na6Wd8RiTabBjFcT6prxkrHa2rcanKAdPhMv9Kb5GbRFs59fROhaq3wM7jsfTtmBpScQaUcEOEwSRwneySAvilLP2/eBYVbjpokvo5shT6fumfPsGWY1PHAN3jpfZdI/VWQeXhr75U4KbXoXrwmz2PlsHbJFZRrGGAmSs446UAcmEX+p6zcoYlwAI4RDnzOIJ2XCQyhOsO0fGmmxOmzq1PmI746iRrU6UytHld3V6sZLJzV2UU2gtxXlLlfjphixUip2qqZ9DuwKwtw4kixgzUxkfBl/qv5SeNFQAfufHSAj7411heRYIA/bhNkS/iTRC1MtVQzTGsgpKZw1+H1SzP9FEw3y1MUDrQfM8BKh11Cu2JrQDKFag5DsGvr6tdQQ5zEnhloPL93qpeN4bjDSbF+F/y08303qQYUow55QZsh6TKu4M3niNOWodZ3uVQlL+vWlXV9h5dcMRXl20OG/e8r+3b/h3//XxS2ynUeSe2x6igQziqzFKh1URcLot8Ej4hohrswOvl4rXiorl+MQRG7xRcB2A0dvsLHr69/3dU8X7XkjZuiR43wT3b44jhqY7NbQ44YyU7rBA41uWcajoM2x0ZRE1Ua1D5aJTLfgJSJtA0iJWO/tDnmtJGkWNzenClgnta4RLX7YWMGXbQBftgF82Q+0T6ACcOkUlob8Ag9++hfEQpG0lCFGLIenLGWoGaIG+pUa5+oY5IMTEqIr6TCEI04EVFxnEPIly+izPCIPIpiUS9gARe9/KRvuZ1xOFVwOhkPaAwsT9uyAw1qENRJSroUGy8YGU5SctRuoOYGEbP/lCwMADxiBhMdPnbSb8JE6ZuZGT71wyOAyELul+DQTb31fjHw3P1ZmQo5ALw77lBN3d6CXzr3vXbHxYd8lamFFUZ8Qm/cJxe349j8ZujkRReMQRQPhQHkqYjkGE2AFXfXjOMBQmk/iHkJprgmlOu6S2iWoP4A+FINgOx/WsLzbcz/eDqHNOFemnBrtfRK+ALz74KjaQ9r13pDD/w/YGjb1IvG8YIJIRQSbBYqodoEiYq9oWMSEmYF2gEyXQuMP7iV7pAkF74Uh5otM+yhb6ni+7kWTXoaa4J3x4cy+h6McP2RTGmzaaKWck5fEOXUWLSdCC/ja4KQNPv55iP5Z/tJW0l4Mo+Ph5jNJgNsH+q/7kFh1Gz6tvOWlRIZwZCEV4ZpcuI6lEWuul6iQ9iA0pD161ubIfC7ilZqG+Poi8RO1tBcb8hiQ7Q6/nLAroTm7VMGmfvNG0ii1hFIKlXIWX2KQly8mF1LkLWXGSx1PzhT+O6etcCOL3gKmPysywUmwmok/FbfgwWk/STHSqeeoR4z4TApUBhxPHfj51W0HJ2zULcH374s7Mykj8lMu1WvXsD6L7Y6Lu/hNzDneKrPlWuq1xzhrGbvXaAVaOo3EDr2jfUABKpUmbJpbJF18MM2leMZqKoAVZ+yV1kYvRD6zlByN7SbYvRGYV+WsJJGVXCHm1rBIcX35IiXjDcyDTXcI64FDWBd+/yCWUzWsO8WX2/aX1YlSGi40mLyLM9kqiLzBc69h9sup+7CmkmcPZreY+UhgrYkpc0wAcc1CMn1cStCwBQ12VjSYwc46iM0s3GQZ2OzPWlkwbbGShQ1molMQr6NSgdIu3cC6MgjT+tGDES+m8HzzjmGyezzhmhTQvrWMFuhvhaEmCz/Hgz+F8PFv/neX8lHaH4KBfU6O0ySmVQwSd+gZCYxWmEKLTQ/jHlcXbzOdTRFp53o0WkV9cGrUfl+Z9B2Q5uiyZqDBQNVq5Thrvz2/VhFQrImgr5SO9T7pYSdZChrwPUM9hmCIq7om0XDLaSStC0zxajF7ooupEUFEVnqkLDUuICzhMUyhfaPypjvbdGeLOxuNYE+ZjpVio7OWHtuX68cr6bTFD12cww9FX5MkrdsvBjPkIOpi+kL8p5pHXjCxfvbT3aux8HVPo8ZVmCVjGlUiJidXmwqN1ZNSxfvK5BD3e9MQamDpSJR7TGbX9LRqCLiNppd0rrc/yfmpVTukf2NLEYHxF/cLjHrsQdGQpw1GE0nP+Xf79WnSX8BYt4X9eD7ute8pIwzcG3+Oc1R0XWQckdar9CDKUJB0Y4aj6EQKnKoC7Y9elJ4iRi5ukLQafjDwRDuiM5L3B4nzCUQw8zrLg7psYG4hdAeH5JyU+VckNBuNLlwWY152SC+TnZJ7ZQUB+/EOViXaGAqkh1AClavSjePB8Ra6N2E5ug9UJlEnfFTl+OHmUSoPPbqy2PfYKjR9SWOBVdJKTz/ezY2l8kOOK0/vhjIMmVWIZq+Z1Wz1ehNmk+tnOMIarXeVwyw9RS5ncbm33jRvLm0VO8rhc+lnCGWWORZtyijgFHYawnHcYDVI8fzlpS7FmtRQ0HISUZlFJmenRN2wBo1/TufAVEZHk/nrpIZAzuAeDTI+rP6DUfZXvzf6WaQMMkv4UR/sSZlHF9X+Q+W+Q9LoE6L3B859xrqbHNBsAzUGm6bHHvhzFhZdE9fcrzzVP37uRlyEX1+P6wVUvHKHo/kCn1sVHRr9q9Gr+UgayTFQewZpV+6l+wGacqg0RVFoUbuhzCLfoE9Z6H7PFTpxPMLklOmXxBKIx4xCJ7HZ8RntyjPGg6zWSzqFFHDEslaA6kxJeSOl/HWkNDmlTSmLSaZR+nvMFN1fTHjxgoSOjDw7sipzBa89w4JG1gG1CeTE0SNbWJwwHEwlTd2hV5W1QGalD3otpgbi0N4MUGHg83DjFUQwLhaSJ0ki4hztXfVFBR9RHdBLHdDT+CXeyjAfTKFdbJvmFeKvFPlzRrz+hkuIV2mXhOYJOctHtklSMcVldnFn3MweWTZ4uP3Z8FAtlYPmuj3XS+WrZx3xgq6UeaMi5TTM0jwQeAB2OR7zKbZoE6ZFjTxWIw+APx5AE9O+ywavyENFb24X7Y8aBmgBKGTzMFtyGOssHNynmTlin1RmbBZ93Vfto8wDdhUygPKXaB4KEpVmbEiLlk9LIkYYAR8UUiLCG1B3x/4Dc+d3fnG/rJMDSTGArPIW+rh4BK44lQNPl0F1GdeHtd6Dk3zolJV6Nj5YwauGUKxYOB7BFF0pMremVvSvl7lJ00pBYwpOoSYKdI6L0/Z7hZAhfbajhZVYha4ilHtOcIQUPx0nBrFOwG7RQ6EXfCHECG/p50u3orHI02njtaRNnDlEW40UNob2wERDRWTYsoWjR8W8ekTnXBXayHn9RDTEtE8sN3rD5dPAccQhAgtmS53C3iDuG4YfdfhT2pNQkvikq0MNYQLhPa8KSZDsKn4iDhZVMniupbfikuYSyqTWHWZsC79mRj6YCrmPVChbElYOzUl2ptI6EBdc3HOKbb46WeXivBdv0mEx6wdd36clNyCrBENJ4OmjGUM4dfzCZYOIZIuea18ujZAmOY+8usxtYDUHVQjqIC9wgEtL+2C5FalGmNNqWzTDPBzRG49wYTMEC7oULOi0yPnq0jQjTGu05l89LM1S9fBVwgxP03t7n3rqWp1s7rcXTiwBRoRHmvMnIB9wiZYiUPi4tVbpX0iKKKLZ1zAxjyLiPd0sPo7UBHLQTEW/YpidhkNFQ1dQZA4MYrnb1720Bkr37FlkD/Rgs04qwCMJhHLwV3fV+NVdlb+6Y51hs+hKvamVr87oqwP1Mz4s9Psw2uML4HAnqs75QOek6JpK6zEHO3q88zW8cyctzG4BSgy293WVoxq/uWtU7OvQtYRqK7aBApsFGKEaAqbw57r2PjU49Ff7Wi75JOtYiKGxV2NjD2Vqbtcwt9zE5mEt78rWL393yRCMYBUqlLgv2a2QXPJDNMGkfaaWX4wtfwBa/TGGarMvPPzIyLesWLvPyoGtrwRXLMxg1LEFZWAp8XpDC9aMBPWphdRqIaFpv8x2NTUf7qJdqIYztIYzdNlwXMqj7IJKDZ5YxQZmX8X9TsbZI0mcQZoMfUCntJYwPJQmH0JQC9GDY/ZgY9yYJhBGE4gLERTKdhFvSjIaBe6/Ph++ecoRoWoArk2PVeixEv8AAJMf21/Zfpl5YfC47wwbIuQ5sHZFekJKt+ERGSg0cmAfEdtFIYrOWJlg+VbscSLGnuWQ99loEi9j02hUU7pB+kR4ieIYChF7c0UvRBYiL3AvFFpA+wRI1QzBZT3ZUA0GYul/horG4Tmv1EVKRdj0HLO647F4QrJ5tVqUQdbhIhV7iJj+DkXyqNWpU5Rw0oKyNDnGuqYzMxL7gUMMlpOkVFEmuLebLD06e8hWRjOvNAmBComwglUwAjZlNbAyjWwC0bNLJ18bXoGTLduNtmwkFyTDigEe5udgpOGxg690QeNtLOEhzSbm40NcrRJ5CKFIJVgP6we14DAjkI1dAiiaCca8Gh4kxyB40xft0+yv7tLAfUe3nicTZHTnuYEUTyMs4auZPcI2yv4fvcjeDjsSAeJhHVh1ByZzh2kiEOOg0mBqUrOrTzbJecyGoTIeUyZXqQcK7IE6A73kuBtIejET3ThFaL0eRCFTJt5iKE2rh70Dlu0KcehLsqzjmaZOxuxVnI/GzPmgvdWo+Rb5+WfqCBf54WdNElBDJPpufNfy+KhhDkq7ptnff6qfVJN9GIjUwT00WtNXSG8K8U351E3U3HL1FHx7t7z9cP+aZYWmdBJDcARBGsVuFjgmYWiLyB+PX1reyQmFtvGJnHjX9xIpeToY/Db4bfB7l2oMh2xhbENcRC38O/6EmiIGgDGYHnapYIB46AyCooGKD2tpE+YpnYUUy26wTGe3OjKDgbrDxM08Hp8qTcykNDHbgpXdhb3V4OSZVzVgdfxXKaBVyYa7K5XYi4ITcGPfHW0wGe2fbtroZgc/rNHDjvfkM05vFw/odnAj7L2dssbL1u0wBeKbpuNLIiRlcNNpbGKvCAVd7Jva8yJALxEI/LRVm8kOnlA1X1qaw2iHzxVsiPK8hcGzNsR61UPIl2AVZZ7fHNORm4cjaFUkzmjfT+sfdOBr7Jck48Hm+o7O3xrLBPzE4FyClGANPBDvgn4qfsesAc5o2LmVWKVviLGxDUbCmSD2QNdyhYIl5a+vxNR/IpboHNa0LDgiz1oQDJWwhSNu6QoQDJWhQR9WcvRCNzY+jMZpxptpnK40TvPZ+Fh5nGbZRVZ/vZ6StgnMY9bDAjRaKAoDpUDJRjt+nLEgRsoFf+cWa1cJ2pggnrt9cq7t3bIW5f+ROOJ2H6G4AAB/hhG3N5gjxtM3djO6YIPl9GCD8IDRNRvgLEhqVMpHPFry1CLTwVlbw1kr/shGLSyEdTjV16WGn8dgw3j0JO6ucK2gcC0Fi7Xaa+VsVLBYMZ2dNmkHVjHJv8t3rhVOQiwpgmuGIEjzmeLoQW0u2NFTgU9fqMMOJkGHK9IaxhsjFPVE9KihKBVC82LdYt+HRYTYadIn4Xeg2y3nnMeoV0nxKqQA5mmuyZOcEeAkJBV5IGCplJsBQdgIioHACk6CZDHnFubRkoOuGZmhvc+SaQKj33yU/K7Fsyx9jUPWFfJXMaIxIVL8krbAOtT7+CBNqEWEYZqGDngEqAFSIFhOZzgTdkOQwAmCfEJsIGDNnh92AJ2p3jYjg3B8j2guV1FoRnW7QMVW8bNE666xdyxNC2s1J5EyUpCh/Ra3tKoAPndArTRxRo5bGE72jrE+guG81A4DZ6VlDva0zMEDp5lgjZlgzVEXnyRm2thARjJ9xSe41wIhS3xHZ/pf+pZLMS9FkPTzYNr/3S2pWLRKl4UcuY75DW+rhN+QxWcQp7ISF9iHQzVEjlFOdyKnXjKwS9aFEhHfrtZe/ApgDxtAzmRm8itgZtsf5pvFizpMb9R8CbQUTywraYErTFyIXr7sVUSvz4heG73W9YVlPSB6LXzS0AL3+8DMuulsVR5EQFs9m3QQ6owSau8gFPGb3h+TXjFUCIkzNzFB+3NDG9jSJIsY/TOGqfblOrqqm1yvUmHcTEyaNXBclKJD5nbQVKSLXiArEefIaHWcNaV47HLCXhiqZGA6nexKRsul78JDfMT0rUp1uIsA5Cg7ELIccdFqrwY7RXwz2yceua74e9zbfOTTiv8h7knjru8w427PIH69aNgShGF7zmejopAVRFJ0JdzHA8YilIK/8rtd0zKlVDxBpa7AqXeYZ+TFPH2FmJ4SMYJ1VcZflPvwF6XEqy3hkJxr/HenMBDDg4yxx5JGHiCypnULFkkrnzlQnutUw7lhvcpIitkKkkJvJPoWNiQSM5Ws2bjQbYRZQlIgj7mSc4l4E9Y/YmpWVoOIUEZSHDotcGK+KCWbCUkBWPTFu9btCDhfzIB+8CvoBzOBKMR/q+gHVrVqzxwMgij3gyBmi3qKuShh+9uICpFpqTD9rJr9t19FSAz505KahmcjdIQ5AB1RZf/JfnTEHw+d2jOGxhmApmSwoGm6lpe6wIYxbTvIxEs9FCDj9rU0FqODebvBbF5ii4GuCRWNfoXineZFxZZ2fxw2pYRZUzzmAFmzGbJmNwfI2hbwYL438lxU8lxwsiuaD5FDegra3h5P/bhBH/g7UHLR2jwVVwZ8XHJXLHUqcZ1KjLD/SYFnxwr3ouKfaa9AbD8tLDbbkIIdzBeykMjxg3Hlk3aVm/Li+kG2boOUr3xR2iv+mUits/37CFnkRPIsdP+sPyYzA8x9wWJMBfI7SlOexYeP1GZ0Zoi0CddViL4q4T5LivFNjCjBft/iiiLE3/czuB7WxWo3UFNvjtrPj5RE9SwtQJgLJhc66oB2mjCTF1zWP+XMu+OC1G0brLBrTTaT/8RghREB6N7O6WqGbPDbMei+w+xk7eCSbgREqdMRAK3LLQbx4RDu8UbT5VX6CAGryA9t9QvNSh9ozTl3N0uSNMrRnooL2bijKPRTu6hN9C6YSRAF5qGTK5JhbNdeg4LxK5CdRfwhY91jrKYuX9x8xG1SI2+/U5GkGErb37OK4JFWWiPTVcm76o4uQXlfkm4L0N6ZeGP+Fm9zAwR9KkDZpRxmMpv3RT/0FLlu4JWWNJyZnlInovKanrLphbhd4n05Ysbtrh6/wpZWGT1wkZwZO7HaMsvoEEqk0OpYKuWhqpPwHoIBrfISgY8pXmSKZH1uUu4rWutoQTWx60Qmb4QC4sYdRHT5+xVbT3QFKtwy4gxkVk95uzFIBnlJDHP1J+gGPpeKS0SNmq1MfUAgcvCshfdfCP2/TrugWB/CcgMD8b/Ak7b0BzcUyZr+6xOvhs1YfUusvpfZRhPVFBXCZCdh3rqFClzkHmZ8EaE87S8Z9moKbeHH74QLPKIcuG5fyaTmhUvHTGRpxNKYacIGvPuHgpXbQ/w/drh8nTE5w+UgzCKRtKhok+wrNwUiNsoXArIKVzh0kbbPAdkVIG1+Rbji9i2Bwg/j4LF4JNLr3xGPHcvHjusYFrCyXbcAcXgMqZcjOBUA3TWZZekFq4yp3eF4Z2EcoRt7EYnqcDii0s/GhUrN9g9JY856OnrX0FIE0YZzSd7c3/K23hMPc87SA424FqvJV+aeR48jNU2Ui63Ey+fuUiCIJuBDEIuFA6lODiQ1jnkKYinRQY5BLL4ZHDLBkhVrEsQSLaHSwzDyoacglqOx1QxBLGUKYlHHww5KMSthGrNyVDErZdb6Kfdp/eAJYCQ1I0tsyd6Lq4PakdDBpYgVtz9iZXzQy0WsxFeydGPEihsjVtyHjFhZU8SKGyJWBONl4EBYezH2xPxmELFiRoSzas/Guvw7iFApxZtbaq41S9dNI1Q+4I2BXe28YSsLFRITsS+h4KL/SBIgLOgb+YPHni74s+bClR/k1xs1RBoieg/LIV5RwbG5/4Nf/Z43g94K1hxYsCp0jS+TEPHNqtWCx7NV7mb6mzAOgZDc9mZZKE4Xo0Ovu98V95/8g4Gc4Q4RJKEXEgdnKLP5wwRqMtK95COb6pM9WH04l3vuibh/H8gptTQHr4N+XR0q6oNpic5oTxyBLZ9aOf0vx4nUHz3JlfoxrNTx7l+FP3enOTD2X6lGiN3P6jw2NwdDa1eVmLV9hoZUYMUusLk96TVJ+kDgv5FuLWUbt/IAG9Zc9CgENxqnWq2vW0lYIW1FzvJ7QoWmejOZoPCYL9VDX6df1+jX1dk6gZKrXpOhItdCmyrhKAbQ7/n8sRZ6G4porziwMlp+HsMBAKjVzb3Z28UUtx+s/LB29MPyy5nGPvpzDEBkyC2lXtrfBBMsh0YLlI3SRX9K+wfOalXKjtAIF+FIPKbPjS4sK/yJHfEnlUbfimPxBOq3wOujcYoayTPIVOM9S4Z6LQaydz7U2KzDhHdyS/FUCBhwOdw8zCj0cojcM9jbeDmpXOoVtlwOo5TeWAPajjx6BsOG28UtsFkDZRtucQMSgMhmzvzLncRRh+1N6+XgRk4yRYYqRmUDmfGHRHhXktMo1CQabv9ESnNK3DDHzqg4OC/dTKC4GgG/DTYLxUktAAfg8TaLgwc7YADsAIKRXe2IDF9VaLJd1g6c7lb9G1eFaix/6h3QoOZsbC6PmtxensPH1P63NPlREO/AEaxg1nvbnyuF4nDDbFNTdHqppKiBBaA2R8SPxU6D3vcgJxRBdumGJIrOjlWM8fd09bbDm/S91yvUjHEzUZ2e933NRlCOzCS6Ja6+Dx4A7sGZcUK7jyByLn4rolhCW6BR2nHiIhOdJbdbyz1wu21CZ0u8XFfr0Y5l+i8x7OI7wZKUe0dAg2bByGewuUMMfFI4LC/zrKji9LTRwq3nkOH8VdqrwbzGvQLMaxaGU4xjajuea9TQ/j5fzLGlI0MtA4wqPV5FnD4eD3sgVWu19yqxUWXs0tVkxhdAJIiHDDbrMufL2GvUu6Le5d/UEFgmC65pXxv1H1ftq/P3IxGuflSdFGfxzTAXm49uUM3H2sH29XqjkO5HTddsod/Aj7cYGumx+81xd1llx7sOWKEjHzcKjXzSoBp61EINIu61OCzv9k+Zu3vSAt7SLeL3zkVDWMNhrFHWsKIBem2xhW/cctHolpV0nCDthQ7CSgPNwdmInVmwMYOdmNjyAL4ZTuqH2qhpG0UizmdK3Y8yeZLbDR5FezWbCm4Ed+9/c5dikDju43XluCJNXDx8w7rQ80LO9ScXWl5oJ2sviezFouP/Y0rELKPSnvFd1o8gJYxDKDrGx+C2GH5R3BRSgptOaR0eDPFN2Bnys40EWdfDvG/3Bb1gkCkYvYRGMniK5vIeLcy04pow1/TqO72ZnRus81rbyZIh+yhF8M90xktbUbzlNJttJ4kambuJuxMuzI9hMEQWCAf1NQ4dFPkXtOhHrTNY2AoOOMvyV0nZNO4EbBH9YkRHiZ1j2MY7ogZzunZMd4JBhIaRhuCw56+VSEPRU+g4Qg51DPOIT+Cx4xqUioxFwddMVWe0CbtLu6tBt8PVLPYfNbg/Wi/9fzaSDgzleczkV7Q7lPu80tv+WEpHjwb9S13Nkpcqcaj3lvwRw+M2vq+h5I/TCkSS17iV+CLMYjLKkZulyYYveSjS+yJA0w7n/AR7cyDoIhvcn/HWPyCF7qSlwBAJyMpZiS3Mgn0CXHP2AFk5L4tXTfgPHw+Y5Ic6i+WrvZyknCKYKE1v/xW6UDCO23g4GHQumCMAQT47RVUFxD1TTA7zBGJsDlKKM2FOg60uXFZSehKJ/+oTvfRDP9H1jO+Y/1WfSnhhyOQ972NJI29topG3ltj8K7D5W9pR0Dv+1R6W4GaJOFTimDx+t6Q4zyL8BrG9Fps2xfQWKabXkT9XX5orHqLhe/jS3NBeixTTaz+TqkyINaPzUE1QwrWI323eINPm1Ao10GglX0t1MqQOKcWwFtIMjhnKn+iwDCkJ3VewHzZtV2e2FKMrKgZ/1UNiHA0YaxTewDS1WjHPLbTAXSDimF9FmhYWiTaJxHqYS7oUgzxT91ez+5Ph3QX41/VrYJ4sme8mibERoidRW3EciHvdBpfjEhxC1BCelgg2JEmFj0isGPh219ANXFsc4o96JwKQXmKwNpENLaHdoyamCWITKIQJmZMrACbXHPbwiWYByWoPY3+UfF5TSm6CpIE3GXLMeXSRJsqBHUGaUZuwJk8k/XQGWdbI0iDLNWQprb5scxhH4NHApH/DAHVcyV00FGMDZpuC0VWEWvV/+Gf2NTBT0Cr0A+Y1p7fQ66EIklVF9x13J3AELRtSzEQ/h8j8R93Sx/T39l8D8/kNaDJ4tj3+gpII3x7zO8Dn/vRSIfbFkri7/qd4IOjA0bh5Bw9s4oBGxB/hgVaEjWD2/H4eqBOy8ZlCXW0tIhlSN+MlkRCeX4RnHUjKIPlqOPmWg89iU6+6DJPj9rLCq5eVar1RK3SMC1XP5Vn/Yr6vjzqJepQJSlHdsfpAA/eH8WFopKIFgHD3d8dDosxyaTzi3crLRUPwbHW5szemruNb/ww3iuO2SE7sxE/3mNbse8JMrp5AR69KSH+FAxJZQlIRfIaWPs/lBq1WK2ZvdBCGwSFObnPapQEw/xabPPOZJHczExC2Y6JvtUNIS8yS1tDgZU/B6x7SPWmFVp8pK6hJcH4eIgiq/Y8WenTwRmH3UIpnmzGbCe626rJB/CQu5QtUzBqN0/LwJGN3HUz6AQoqS+wzLdwmQMwPjedeZHFvR01hz5VzEtKJ7omupqI6KEw2sOclXiBS9KOPAGXE6IJ2W4bq9occLYpCflqZgTLbrnwvh5JO6n5gyRgOMiiwyU8A+fHJzEWolwzub3LIxw/KaL2CF5XfjiyxkIbIJmqpCWW/WEUT9cQ87eJYKgxAstrWE/P0fMU8rTaPtQHM025inl4AXDuYpyXEJQ6hGczTpcizS7S87BfT6tKB414IVpmnPYNPMoJZjQAtGp/kpiLmi/61cnHJGjL80gNIf1E2bbQSjip4aCxiBu16HoLdCZ8yiULq0aZtVmza9vlt2nZi0zajTdvIpq1dIwcO02oWPdi0S9m0S5IoN3kccXK7u8Gm7aSDUcOmXU+k1O2KIdql6DDckECCYTleTS3Spaa/P+3NerZIG0m+rFAjCHq1hxpBR0XNKOpSWf0zNUKwg4yUwkL46zq4DyVVVAx914m+DiO0oZvHdWb70yWQyD0pfLY6mxhyK2JOpLiBVRLmRCPwoT+BygRI09CERSgAEhYwO5tsa7wnHrnw7ZdoBDfbj8eD1YujRdtwESSoZzCQf+vK9lmzjm8G14DrfYYNY1CiOeh723eUUBaITfsHy3gqRwhy0si1Wvs78cfgWVi0PxIHTGg7xM2r4uY734xCfBb6QUALTF8Bhmr6330Ljt9FpBUKJju+6b8P6YlEde17Hcwa7VcCpFe1P1NSwqezyaqHMTHWW3CDdnIRipG7QG9qJE2lVh+5C4zsxGFN8xWxgG2K0POIarJlTbXkKDATjgKzwlHwF87UUhGiKw2ONJe6feGv1k2mSrQ4c0YQQs9WhV0wommUn0RHXyJ6SD57dFQGaML4iOSNqJKupVhmq/RmRWuR5ho4zkn4YQdvSW8WlRh5laMNa7EELCOGeoRaxyQlC5mCpD+xMPuTOSTzzRCKwL6t5/0BkeLACPERs8SHDUpg8iWLB5kkrKT05Nf6iQX342jScF7iT8H4jqN1sPFoGWwjHSucQHLckSe8rmhxNxfmeOZPNJ7xTfjUkR6fmQ6XoW5eYg4h9AmzaipY1Kt12Juh6ryqzqvqAMjSszZ8m5pJCnVJoQVPDoH+H5A2nUsQDSuxjqstoCPO0JEUSk4J9el7VYTGBSrwLSsR40HeM8Wv74zS/GKgk62Klvim/4SY57IRnmSBMJFbNHLoBnWadMx3Gd1aSXQhnf+YMyBMNiQUKKCSpN56rf/AB3H8DEEsPYb7U1pNxXqVHhaJrhkNEQw3t6FhjeXkpxhnGGhymhcELDVjlSyeQLE++Hmn+rfGrT0t9fJZklrDBvOahj6/LyjXHQrN8vM2SzO5cbznWC/HQz25n2uUaZiPWVk1+jDXNxd/rwWTs01QPJMyj5hW8Jdd7nFQV8yrTnkZMkfZGheNj2P0OMVYhiIYXlfoOq2bv6yy5tzsgWAu2vhH7NwGo/32j/zUL37nH/3W9773752lAXz7z9/7zDO//ePf8J7fiDAoxN19x5ve8vTFp372Wz/1flodfv53X/sH7/3L1/3Jr8fTWVg9lgKIblnTtn/q53/mP/30j735F7cfCNXZ7Stf1822v+Arv/3bH/sPv/o1X3fuAVykxf40oWfCeiWhl71uNaFlwvlKQnmc9iQsmXBtJWEZHM2X/ZW3MGpse/a62J2Z152Nz7WIf/32FfHvbPtNv/hbf/Hor//8n/+TB2Ie0xwemv7Y/tpv+q73PvgdX/Rv/ntxf1j761w0/+tcVP81LmogwekohZVeV73/de3NLdiHtrdw5MAslSEqcyYeCQfF/XOhKMnrh+nIJxfF3vw+6nXT+/35//4rf/SGP33Dmz+SCqESgEiuKfNJRTE2TV7bvG7fWzd7JDft9vIRJB3vEc1qH8NDw71wKOBQ8ydpKFVUt/AnZGuoMt1oNYFulAN0gxFgoRzAG5nV8qlviXM6n2wGmFBKnNJnNUq/R43Sr6pR+qRG6bMapdaANTYt2m6WPE1ONy4eEfsATco1BpxClHINopQYpiTpUEvjgdYnF7wWtwUcwy6Kp9ij+nVkpKiqaGrAAucoqF1d8lh7Tbds+78EFQxGDAQt5qDC41JyQ2GwDMLKCsWpWBw83aDB5bMGF4vGKN1muE/LxTTvkxdlm9iDr8+22IOvT0s2eVV18yLdk/G3fZNlbotgshCpAqbhp1ccYF7xi//EaYCG4ZqrghhfrmAB5Bq6UtlflcLcown0hYOqRW/0PiArJLiDk+dfhnPdYZG4fCw8BGwbMBs/7rSAt3rJnjVLsCUgQPpbSP+szLh7Rwtcl527u729NWUJK5eyHPMyMq90tv/Rt14qOKe4trAQJYo/EXpYvQSRwLhUOFnFc/pY7SJnVIVsokJUFXBgsRL4RGOlLBQBxZKgYHtLYvc8lQ1YvU6fyqoEMUnKb/psdv+zkcaGzjE+kwnpWWx+FinOqblOmwyphkhDUDQ8IajQYEMYzQBf6Ve5nENBNA+FdgSA9QwVsuecWCFHnLlM7ERHrcua6yQNpjD4YjJNavBe5hI3x8TxWmz6F8IsCJxKQ16VigKf/a++DjgVvJB3uX5GnEp8nEw7i47qOCAZCmnB/e2u7t7EuayAVzy4nMXwgEMi5adNeQ8pv8uk/CbGDBy6sDw0kPKbfsY4hGWZ1sly7KnVe9wzoMQroSxUu5qNRu2F2XNghTAxrF0UG+MYReAYUzwT6hmPHxyiXCowvZTYbOKbxOsRKH8WSuK3EgCDb6uL4xVuqdO7sjivxTbb/xEKupFemuekrSOBX4HxoJDcTp+xZlyFrZ0bg9+Dgf5aJTJNicIPZJrvH8g0tdRNZJoeuJs9NJqV1OLnBEvPnEiLFPnjGQMpsx9/xy1WK/CUlKO5AgqE/JakFac9aMVpD1pxsiDOQ61w8WBjeBlm6hicnoyjnR3ItesILtKAUxPpMUPlMH4B+mkqcraXopTH9EavCrUMZCGuz0j1KsTyccbBC8G4xkfDXiV6sll7XSzEWgSYsXcRrKw3WISHeC4sbkDoz834c/xO2kuxexfMENy7ncH2TBPhJwgWcASRtNo7wYBPXp2l7fEiVIn1XnemTIGZGWuedE6HQPI3ebs2pbwUiLkaLYEKGSIZD1miEkDrBsHo3GTFLvSBSRLYE1OYEOaAdXyHTza/hsRFWFCSmdCgQxC/EZvcGj1ew4SFB7zIR8AcyCZn1eRgpbN6f7MG9jmZHzzHKZFYMSpTDYE4cck741ewwvATmUiqDfBzVBwygkT5PXikbftuI9z9UY2vngN3Id3gMhvcZgy7lBii7NADrkko22S+RO1wo3D8WqRCsbx0FsxFJ6IxVppzgqaLTH99Gni4AgxhfeT6PyKoVtFxWiFYFW6v9aTY92UeK/BaaH2TtQ5dGK9gNXjxc6CpCOZlzyreWzAv0Va9Q8Des/JBVgMdBMxtOP9sSe1x6JLYZf1SU+g/uB3+gRNYCR8yvYBMerSLAyQeJfBoTdtteyM2Ief+wHZRCi91HF0B947hI+JeIFyrX4cxzUq3EAY126/BmmZZMhjULPCj/V8CMAkCK+JGLWQ/PDb/qGVx7gh+4A795Kh3WPNxKKSejm+bUD/8vd+4nG+bZlknU5YUwNOsamyuPnU3IqnM7JGugTkglMONQoKGgZYV9RSa5Zp8PZhErn0KY6Pnn+JqBQsWsFhCEBf1LfI8Vf7vYPav6o9pCEjr6vYnyljFv4mme0GqwvGihinSAYMDzBo3YhB/3Nh4I+S9J9W2i8dxR8Vg/zesRuSgLtV8C/GjyEFn7TmxUJAarL7UzTEYF5yF7v8X6hUix0XT/wQE3TjlslDBIRfh/2m9YSTJYm3/eZq/arI0Jof/uqiG96cUCQT5Fb1zroSXSSyON63XMATOyOI4wyRgvsLiOBeLY5jFspxWAuyuVwuPpANHY6iYoBQP5EDRGB1Jwl2DojGXzItN0Q7FEwelHc+6A85yzr8wl80DpTK8tukckG6x0TTNAMMTxpysNAogZgWlPoFKOQukxTHoN2Waxf/ibPVAlScSNYaS7Q++9l0f/PbZXQh03P6YOIbHzZUYwLm5OW4+Ft8rf53Qr+P6dUyboIOb+tXqV61fsc1tb247mOy/qTzfuSf61/18AfTtWv8df1L/y26Bzd2Rxf8tcZEcd8+S3bq4eSv+fMvX2vPBbr/1T+r7sR+Vc/z2z/7m/TDJxLPf1ZyLJy9+rb0/7sZz5fZP3JtO/b7Fqbc198e9eKba/nJehMEIrggpYIc1ugFnkF2yYQbzwlzz0jVMD9ZiBXEK1ogJ0z4RT15blFQe/DMDdWi42eJm8Rnd2ta1RRVIxYrnfOD+KMfdP3r01d36tYXnFdfdg/VCEc8//PPF/duzz+/M9uws7O/bxf9l67pCVr31eNHdMt71170aco0FJqZNf+Xnhrh+e9TdfTH47fcUD5wN5bZ9+Gw0d53dfmbj7KeaAl9OJjP8bWfcVPd/IFdQNFOrmQB2AyhdsSz8cksjOi3gMobafp4D2Xb6CquhjaiJ94Z3X4/IxwEi4c/QRYorKTj73nfEaa3VRbO4Do4tsf0RI12958v3TX+tfJPKT9E/y9PY97JBsjeX6BmAt8WHUQExuf3rPPvly6cSPP9j/9WzHNTtbfNl3thzKH7SFpRldlVgMOufS6cN0Pfi+QUGzT6BwXhsEBg0eT4jhcG/vqhgoeW3mUjh6dZD8VZKNIgKKvG+y+jwstLlM1FUcJ9QnrmcUJ6ZCOXpjelQZ3SQLXAQyiOCsdAUsVAna7Ux7GilUFjsUyiUxnIxFn3/c04VCvnE3FdeEhK8fF5DNTT/wUX7QSn7AT5/zQrSps0sYrBYgI9vuwju/1Ac3jYP3r9kTGatcPwWVoNbEOChecFM8wRM+hQq32p6lfz3C65tPh7mA090reb0C7kTyEpNmlhY+xRz3oZC3H1fZ7v10IZ1qJl1rYq4AGHMKaw5ZtHt/AnFx92A3RixqciDlprPiWk/83BXCEATwSnxr9j7ZQBnFRWGy1/GKNcmlB01PE1wYlWGUHdXa0KJ7AEXKaC8g5DnedCdJGW/05H6fuOhbp1Ie+wdjoU/DF23cEgKb/EvvsGt7lAcByHDojtmcEVNEJp++UGE4xucmQkkoUgbzvLknGLP5bAh6wI5uLc6MIiHGSGdWLIGmBpu6eotrO9YJyIJ340eNalsIxX+f3ILxwU879uhhmgsIqomMZgNkChmlEBwyIBU5HBMx0KgmHPlf7n83PPmp9kqPtccc1yE9MglTG2Fntv1pMYHrF/tKf4Ripi4k3Ov2elouSMgDldNLhCCDQw8aHTtmzAY8Xe9NylW5jhvxnINmoyL5o3OOmG3UHw4w/klXYCtw1+4PbZXfE7341cMde1mW8t5PGDuRyIcqLf4wXlYwF9+8ez9cS+m4SLiIXBn2LhYQhebzlpUsCGu2PFvRbqDeXAwF7Xf5+SbjK1wabC5fWHFbRNwl5gsJknEScNvEiXF/LE9jkYJQk0AMO84rby4zku3w7oOT6C7KWrRTX6DQEhZtcrq2EpWgVPlaXkLnahV3qLpLJ7Sj3XDmtLTGzz9PNZMtCuuF0LjxlvTmBJmKdxE1FAykvymGxnED0a/cL2VBoQP0Ei2AoPRaZpmnhcJEwOOCBgpo8PJXkO3dwGBC9o8mAelLdokbQFQcn12We8TtGjgfz3LrBxyfdxwv8L+Y9qfBSMCVQvoAElVI0IlxujVDeAjpq+Jkel/5SLwJC8VzuR64VKuQ7gCj58YxEOxrj4eN/+Zx6+WteNYPBCzA0PTD/F4EOEDELNzYkb678VxwEZA2uj6MoJWgmsfKgcwyu6HAqMMTNt4xcw7OOWtjAW0ORLHA/l9JliUxYhF+Q2XlYoeVcxtIrtBByQvPheRoGeLPF0f78/hkEeYkb+xhBDIunqTBUxlh2jPAuSgvaG38T2ewyL2DkYkYeABOQyO/J+XG0wptr6BH/CtJmk0xhvPgCVqeVEDMFeMt1oexuaVyytw9GUjmcxMavlrcVTrIwvikl2qw5qqCoexpqpCjIAPmsrNZNKrgh0DfxWKukCgGPeOMCiVdmkGqsKY/0/iZuPa4h8jcvja4h9hkGDkb2gZ8RvWo+fg1LXFvcAzxgCfa4vPFWyEpGv9MRYwFXmLwa6hxOKvCopDBvXeI0YFPm9U4vvCIsX8LBTzozBg9iL9Vf3HRRI9NHO+2iAek7P4mD2+j0rxYqG8K75i+UhlvNLEXRNYVshNsvTWyxqbOaIaZLwVuEjSoBx6gE+pb4Kp/gbYwtEPJQtwKayuIT5T3KdeLtSUEygY6cXiNw8AWXDp4VwKaPrvxsr9N75Zi+ggmp2V8BpFPsnKo2TxJTS67sT0uvfwuuuQnj7DA677rAbTspcuDTY3EDa9KTeZLjqqmynIlKBWHT82HFckuxVu0IbYLk4GC+dFssq9jOHCNKThi+Sxu8BhzGOvRDfCY5/1Ynudjt2NpqEw/f7tHI2J9w1eQFJ94hIM4zYbnn4Svoy8WjGc6Oglm9SRGEn54DxbTHseyC3hkwuYH6MuSrIIP+aA6eesWG83vv8FoXuYsxm9rYHHUHJl/fdbHrW95dH+7VaEDpzqv5MnuxSwKo9BxU0qXdymlZOeHRV8oZR1dEWwSFlyifrDNthk1WfQHW70syqFUSkkupoUWdXcr25/I2ZHlof+BfQvu13Ce+VfZsa/bBGBNn0eHH0WR39PR4VFtlJcct3lpZOUAJFcbngmxT4rUjS9AW5buDJi5YOz6kfcapyeqCdFPYOKAzaM5Js4PMQliq6iWqWrSHAHH2gBLLEzgB6GRUstH9BCzp9aTm+Py/JqRdFvWrGIi9onR7FnUDPbyB94nIJ3iQ5xOdTjbdmCGeRSuVVKGB/KywCHjXUe1mHpHirGkJjVVmGgCc7b0rgMOLF+Wfx6MP3C/YXJT5DicoAUc4hIYhaVuOlGt0aFjbDXiqZI5AWql0VecNR6hXzYwTXtJ6Fz3+rsoSHQaQakZ7Cj39BQdoueHbgPpdkEslarRWLYoMbkcn00Nk3fa4FFEK6ulOXaAGRv+YrX9IozYX8o6SgGE3RMfiAtSYhOkWY/yn2K424SjvtwqJ+Pm2RGYdxU6c1Q6XH4tjVGcVLw0UkLAk1HWkRcchiVlxhLDqHaD9FCWyJxkthd10uBZQ/eo0p9cKUQpEp5LXDpQkEF6CQF8rZ6R/MR5B1mgmR+qTPlufEtXb+Pt4hdqc+14nOtVNb4oigzDGHp6CJXqESOPXJZsBDzeIUJyNFO87MezS4lnIRrCUJwvB6+cLPvShFYWqplN2JpBNq9wm1zOYIBiMXyasZ61rz+f+L1sB2iHdwCW5KidsBJxTcn9I6V482HieZ2Jc3taqsvPgPdneLXFLLGlP6k0mGX6eDaINku2y6RjW9zYSYl6Rk1KZuVGHi9D81pf8zaMk5LV99EMrxByrwQCKcIgF4l9JAw8HGV1NU4kX/MX07Cwfmd+HPH7gaoDEEPI/xJwS9R9ex5qItyOsKoKEiI7IVet9Jx8vbpDOrlJPsSxSqC+kIEk1xf6O3FDKswXgPEilrkrTxuc17xFifjYWQzo5WSPQLfTgdTN5YBuExvxGD5AqbsrojvJEAjKj5cseff12soGZQdpUFP/I/BMqiUGn0sh0L6b42r+4p2EBgOYAOhxBVmsQq2j8By6SUaMMkw/tFjxs9wfJmrZgrO76BMjokPjlQ8AjWOQdDvKkLKAglcStyo5IGrdrCOKkax1ES8y0yZiAg70ElX7X+wzJndtZDUUGaXnIU41zQOoK+JeyomTlBw94C8lfEMGc+QcVdJSqKYZu1z1pvKOu8heEuTr5Lt/drOrJuevaPs1uJvLZtR67D5CjdoygV3gWaCApL5sxRtzY5EV7ZkeUlItcRk6G9jdL2/VxShHOUUr/kzmFfgMb1YcjEQxt0kzCfHJjdoU5qV4PUVzJefAyoMJgoiq/1JGdvQGCkcjYeM/7+lM1tIIJbKDjxSKobYhbDerqEMjdlBwag5FSthsBA/RiNzGS1OoRLRx2rpUPIpcQNy3GHPtvc5DGHYpEIW7mqO3oF3m+Nu6CPE97gWvVp6chuZHy/SThscKdEafEQPOyqyqNeRnqfBdfNt+3K04lgcKUbK+HFLDjh2mKWJVLAOFpqERNTaMhS028LSRgGvlCtBtuphcCf2ItR+gwdtl4KVVcwjgpDAxO9ug7EdbxHXSZMxhRKx58UBmi61Y/WupQmvqVGSoCzyJTZf4pR2tnSMEyczYB08A6fBbtfTXwzbHxGC+EEBiO0Y7u2YW8oL9+FRPiKaqn6aaaKmszA1KciL86m40kMJZJWiQQoCsc2bnPHnRl2cgeHXw0ujJ0ewCmxO6Bh+CjYY2p7gB97isS0cgrWq6Ri8q76nN3tDtCS6ythJrkk0TJbUDgm6UpyvFS4nINZh7e5lSuCvm5McDRa9nUOIkyd6prOUsUn6adfomuN5LRqxQEYnT0RjAvaA7UCe/XV4N6b9aUuVOCrGjfpEVrYLE1z7P68GMelZVu1GJe1GfnRqpi4B9N4fSBStRlI4NvexV0ltVSYGWI86o+AUUb3GA4DAypL0NfpkZEkaB5tawZYjGwk7L8HdyLqreH7QkMEZgK8sGehRDCJiYSm6Lusb4xKvxlNxhmWyApXlQkVkSfhV4Nm5Si+0hurAIiKQUtyR1gobXUFmN2NhS/KKdS6FSrDgPCFQC3ptOI6E4olhgeMO9Uj1o8Qm3h3Gl/bXLYhcdjolTPdifC3gmacpgFOzV+WN3a6QZJKXWrnBNINmOKCnyPk6NpQP0JHoh7QeJdEok17OefvXejmzey//bv64+Nt5OeeNXk7cwcs5b/4GLwcF5rsp4x7eyHnL3zjevtnpzTAV7vNXfTEp88nlTf6t4utofiuvd3orOalHaa7CJyNNuiTQKXYKJ2RJ0Gg50/A1BoRuWrJAiG+DGvUVJAXIKrEAtTPttrPkPDpBqJGVtIBXVKgTWwzNd5+ygzeRflzHH6JchhGLnQAUCe7QfMpiUydbDSMoJnNzWUGyEI8tNMyHzg4UEk37C77hU2mmzvL0l9R4spcgJPeh75JFpcxdGjRQkRkE6rC5CnkuqIuAs0bTRuqfrOoiMDuE2l+wCiBAjDAiRmqR2GPYUyzoqGAZqvjJmJlezt8o8tcFt8/fgff7qAmFfBSQjIgbfBky4xc04w+DzZH2TaWkLDX3lLz3OWpOqlJE+cCzwBHGGSCUtQlNBb2XJm75G+cHifZVkXSp/Y8uFJJh32fCQg3zXPuXTrRlcX91pNHjrY40btVDEcz2D//8pfOPmmiEL1b8FcWB/oqvfz5/xe9YU5J5tv/JD/7rvg2Ed98a10C7t61zPxhFjmALNsIduMSp6yjWJPYkLLALQlcYvTQLojyptOFyWAVx291TeIuM02aoBu5GH2o8qFmYO8UJumZB8LL3VhCCmANeP4/yCN8Nq0uJBIRdTYQj7TOD4r4gJjiutAIRJ0Nv77TcIASEnxNmjmSin5ZD8RUxAWhPXDpmqVA7va2Pt23Y6kgDAPPVyNNT0g6ptYCmCEbdkxH3uhFBDw1Qayq5w6bNXgSJX3LmKJdDBuyq1fkJPLcCMrcSvC72dfB23iiGCnIqeNqLEv+zo3FPjggxqXA7xx/76vafh5J9ySjLVsIGNQnebp5QyAwPtNiEBnKvNC/NuKBNs3qBBf0KSlh9oEzMeCianGlp/nABy1dlwHKzClhuVgHLYS9gmfbelsZ/G8d2jxWkRutkrjqZWmRXsqoUviApZHGQzuCtqCDlATcxhIHk7+vAsQNrxcA3b/qPujci5t7SrT3ElgUVsgXc1lqxiEH/oRCPrr2CFn9GLMfTi5efTqsfQOgtNgEjtT2n9wI8Ag4yzgpfJH0RxA7IyOHxELvg8uFsfzB0cFkRmjvx545d/I0UVC/ksiHURFRorZdk0ZAzF1BTY0nTFQwuA9s9zFWNrCe/b40fo/NpZefL+qrPj77Kqv3PiV+17oyc01kMmIcR3if9IQHtpND8DyKE1xprGh6gNTPEozd2NlGxxUcn2RHychk7DaugruDi0Ep6Ja74IjU/l4E06vRrJKlXQD5gWX4iAyz04STIcumUT/D4u9PpBw0bvRVUK998CDeP48DSqWQsjW6L+HHcltMxSxNovpGNpWTwP0E7gOvcIGAKphVkgAZEL8XD/6EdfB02cxLO1IHUCq8SnwVnYIRlwQRvezgFkPVw06E/qWG5+eanhdJvfzhhJRv+5Kypr9tvM+jOEwXXEZgwqBpHu8RWwmwXCrkQjIH2uK7kQAetFkO2BURcnRJVQTyOl20udQA689SVpzRPTUncAUk2hiTox5SgJwHc6Wb4Q5MJTLSFYu8I3ENnZeWPsAIVrNbAkxcuDTVAI7O061zzhc7MVyv8qHqE0HvKata5wybxC+6I+och2WkAcO2DfKPJzatFvOMn0X6nG2RxyGoUDFtqPQY/9kEEslbulEJOJ7HE4n0QxSCG2CMMIHCwCYlBslSx4HzB9CcPSKk8Gd1lsTMWhjxZaVyCRUqxUyoMX3/ig1XYi6FT8Q88GwMHQgb9jjRngspk4lcUueQ7UXtKsWqKk1mYg2V/7YBRe6dVIKtG2FVztzj0uTmjNqjuhC9ELFyJAiS4RP7h8DmD+kNCE5SpRA2h8YKDKcXGOeBT6/u6OrLYcZTxp0IdFy+nI9XDDhlHIvAUO5Y79B6GWQQhydzJuyBjog9pcfMsmTjTHM297UlAZissqlwsHDFw6+wW/fBJKdgWDhJWkgQaGRuiGf8j33GJsx5+xDYRRhXJJShhPIsazSPhn1hrH7Bq3GPnrSx+duikMdL5aJLK5NlWnThgUyaOIkhAoymYEMu+TrooWAhtn3gYGocfcA9uH3v4AuUO3z97cHsTR2Mtvm/jwe364Qs4UT+SDsT9zUeUDsePPcLLkdUjFy5ceHFR8AYzCZ943MCPN/DjDfzKDfzkBn5yAz/cwA83SMKso65w+0t4F0Ez+Fre3AIk5F0sjCKoGEdebD+iNecojcQEQwhlsBoxf8Va98CU0WZQ4uJ6rFsbVhLXYMJWbJ+TEZZRRfFdnMWiNJRQveDa4niHJD4lmog68oPSgAzeNA63NTYwvMNdhq4n4R+gtDfXBJejLPJdNhKlXmg+ss47LF2mNpuFWtRmxPOs4ZcXxwsK4oNvL0iIUs9TET4TFvDuoMAOKh8uQv22OocnaXRtN4vnpMGIR/G340GaQQmshz1dzAf8CBShOqVF/L2hj5CRAMkucS71TpsIpOJe5pR6u2L7iNfZDwIZUKRuArNwnPJPHN3K891ptW2UMSEUwE8UrD0B6EAVYFLHEwx5AmywI0+AHXkCjinXq1Pu77PaviexyOKFEWRsGHcbTd7lNO624JeaGRyq7FklFHhKWFYII03jldfCCeUr2SHG65MBJhhYl4PkivqiveWFKQageZ8l2luUm/Ns/uc0I+nsGHgV2YTQfO7vmtCMijt8Gk1qa8TSnRThYMVZ3i2nMXMuyacdd2z7Gd0sPVunmTdDy95Ik8ZM83wF7A+6yqKLsinGrg8Ab9gh1C5Hh9ox3M4q3C45A4SgifdPQXUoG/1FNY0zLhlSjokOtsGmBcRPMHYaADfEylf2FR0qa7Bsc1l0jZzsx+Vkv1pemGNkvHEhbjbkcAGEW9TVWL03VMuE4nDzu1bRcyMpdUVgWufwHtCm+ZXL/i+RsbvJVlRiojKw9bkDifo8anIk6nNNDl5NcjJr/SIxJgGhLsK+OgtUJsUCR5+YJzGfE/yAHADN9OMJc5SSfeBYShkni7GUUkKb7ddDSkWdrRZV9J41ASoSTmhSEbE6zYV00rLJRUxaNowon2VXuxoWVjlUtcteVk0DFbQIdmMxqVBZs8nKmtJMPSqpEEYfNEKd4AS8pKSsGlU1q4NVNaVguHZhuTaoakqfEOikVTYC0xe6Iea3+1Q1ZzpX4hxWnNGFfDGsrVIOgIFp29wVj333X8SL/76UCyn7l0kmNxjtqaqJh3HW8iwi2p6Ibz1N6fpLJs7Lz4ilIh68fmNPISYinMtquAfRgc1r4cdiVzIsFofoGs4zeQjgfvl/+1a9ot0SUycY4VI4FYc4hcjYYJLNvtDaBjzxW5oaYjnWWRy2PKxlDublzN3kjGlHyKaWdZu8ziBgeeeTDODBaCGFM0AiQDkOEzgNN+uOEkD4VcAAjPrWyTaeNENx40lkUORSFwrsQdBQjijqH2A80f/9lCKTtApQz2jEkJ+sM3jbqptCuLtCUxac2Ghirs8iV/xRrnga5tr8gDX1voX9MYuXIsJWTij0KhJvTDXYu0U2Kze+5ZQKrveBR93fmlCvmVqWJpgJuAPWFse1xsnTGUYyR2u/d0dEAz6teIf24WHEcCIUUed3ppvBbLcWrCQWcHGct9xCVQGm7o2InJTA5gQ06BVcFeEFcG+RAP/BI1WaTgenH74vmmuLds9E5L/JMgLTeTnxxZb7fLH4lumLvWr0xfLYFg4Nvtiglnd0vy9W+FBULBdbM0I0AhyvcaMrkVAGur5I0u7XaeVwQr+uCaWwf9fswBFbkj4UX/Nx7bcYo0rB9d3EEUsF/TgeSY39jXbV3q2Srdq7K9q7oQOuuiLOUJd/IBG6JnpXS035o7Bx40Cx6lXFIb/qVcWSBvAQ1frgAYfxgorRN8HqZeE/971sh3T2bGk+52LLbb+vXBoNihHnjFgzvw96/e1CLQm4ST7prAl4kBMGrVdL4+QaLpNzG1bMOXD3Rit6E2qZuOdYQphQ6hOuri3GYAX2JJjGsRFsx7FXzT+7FSQOyOJ9Mua2BCPhF+PKsJyAnSGG4IDjEM0Zc5TPjLXSv/a9scP/uNgbY7Y3aL4HDwnYeLdmxbIuQE5+gUXzNObc/RvefakQq4HojgqZ8z5Y3CSWNNM7Gd883l8oQIDp+vpezKjPnFbUMXwAeNqTeMv+JOghDRjNDXJz9Pa5HY7mQnch+1N0bKJcMSptBvZzlKR/U/wTHMZMuDvR64QZAt5VAIIB8RokhhRKLL3lkkvrIgE3UNAk9cXjsC6VWQy0cMQa0YiqkXvjFCYieKgak+Uz+HUaHE3iPEzczlNSd41KzbuscaumjWBlGBb27GbEa6C/kpUv+Hic3mKHWxB9ISrr5BWO5eRsBUlgAoUdehbrQFNhzwu4ErD8BLUSKDOxLSMQ+oLpXkifAX6oHtI3WvEbXZjx4lCNVglM87SWsLKGwx4qWi9HRY7XpLjjSVSe0Jui4fRMDNYDpFMCKf8LMywW4lWLkYo+Wvp/1TI6GeD3tCrDQtAAuW6vR3v6YdMZCa4YivYyVOD7jeJskfwpk+ebsqeaTKxtGi08lM9z9oB8ftmO+bzb7s1HAQE4hxVd/+wIoB9zRy5vNzvtr6DVP5d33jfk27+fu531Mvou2PSkZ9R+kW+SFIsZZ9vj5XLG/jGLElOxLP1jFvfAM8FfikqW40zq/0NURH/eoQ6bH4FzsW97HHrz1/r48Vk0tdMdytbc21maFWJk2o9fH3/ii8bdcHp6HABNHbrsGbPzVzwzOYBV5Y340m/ZCVSssbFg/SM/fqmg1B6TRRLZZTTtl/qwRBWKwQXHjfT8siph4m11jT4sxH2yq5P+hBDEfZE6Bts/9p2XGALMKE/A3syUeYkmy+YdWlusCPUb4s18jj1akeyv2HfwhWgN4yey/RXtvjI0zlxiUvGS7Hfqj7W4cHsk+92qZL8f1Ig/LMn+VByv9dPFUO9dV4CgBcv98haxOY4Z0KB4EJFIUi7A1ZM77JfvL9gz6N7fY21zzk3UDWy01ImhLO7GaID/kURRiY+s1PJ/JPdCqsR/k2UGFTXihBexrFMD5WTBfjAHALCk5jK4SppYXm0l+BT6VAcnGyz2ZIPNuP05+ZqjS5gOApw9hqjtVvuhi1aAWvubXavY0zUaH320DAAaHO0EtN2g5yNLnPiMd2C+xy9DRee9sP5yHMjF+0ezZLWqdhzMSNE0emM1OUq/UQ884seeUQnqA6814DEZUsqwRIUWPATiQTp4k7u1JwDMwN7iiY625Oicc/YcfKTgiVFwf8yLmdCjHcxu+5gT8oabGg/cPCGliOhdRXh0cOB8q/GpltoDXZg4ijkVYljwBer0kZNRaRU6lFUey26uC2WHhPdIT4RGOAS3eA1UTTaUfdDEzlIBoquOC8HrU2zTBF7veEjLJonoDPB6zJB0fA+8HhOnwMOC11vRS1cjvL7AheRKnsLr6aDRcTtqXzA+D9moP8HinBj7XYHpNQEz8jxznrQb7OXh9d8nexV4GMtBbkjT6EKLOaPFHOeJgsOl2UUw4CRazoWQo8da7mppUMtCS2r8+DuAJyPgN8CZh30h8JpjUotUs3xcU6HEORM8U5gBUhD39K1ymUeiEKwcMVEJ84x3MwH2pVwk5uD33EPDQ8rcD5l7Zc4PRjItujzW8oriL10I322Nn84Oh25KTwVrHKbcyVomM3Y2lBkaykpjrQUduVXnBDsbZ4b4IWe17KLq0SV0bPWarF6ThCRIJQmv5geMYoaYCZy8lpMSOeGw8kH24TW0cP9acWoqV7MUMFBM+Ts953hlMJg229PgkHfg5VzXGSw34bNOPnVBgDSLLE7H8yhzGlUTJjLPAINvfs7Gpm8nzIUaYFz7LsNaVMC8kCBC6GTuYYY8KDTPiVsEyGanQAwA5vFLFBeIBRAnYJiJXSTgVLzqKPhF2gfBmgqAGGeIizwlE2PmKXlU+MmpBFYlsCqB1Up4KIFdKYG9fAniLVfK0M0Z0hMXQ6jpVR5pNH/SZtbaQ3yA9lpcpgsxLKUwjN+yA0DWJY4/QkZNPN1V7W+YzMrziO3MMPOlQqqFnwm6sXhpr4/vciZEbMzKj65ukygzUA6S4fqUSo7vI4NPv4dPv38913TsHVQQlCHdvz7g/vGCnZBvLHoVkyVwSX4UL9KSD+/CDXgGv6tFehm/DxWuVGZDVpqUooiCtgoJtV8bd7+7m77DgiHXLpmRfm3FlzVAR4V8Gdw3g68ct2IHHuux5govpUCha7UdLxVjziFg1ok+bS3lEDUvzwF5bivdpRKnR9ilQSrEFLTERCF7SV7hS9sVSqraZ/rwGh0BL61omKKJKmjyO4yRsnRSO/w8aBvb4KgLDsIg+7KBVFBPqYaJ+P+74qEapABMcHysQ3dM+wF+FJ7cnJxsV1TU/pO1a3HSsyfIv2ZbwSA6709Ep4k6QJkVNR0ELHbGtzGP9YTO6IRg1tpDiGxYrmOzCT4jOFMX+HVsuZGl/IGcw3qEQp5hA650z2h5ce+ymDhziGcgFVhR/xLoEP5a1b/0SU9wXT+OS0aa/pA1cjx2NneNjv1Q5jCpZOnhNK647kXFNdr7lBcVn8Ro+s6FehpND4BJI1TS8eZJNlApRiXA5RF8ErIHGNkD4N4dO1scT6uWFvUuckeNkzhldQonABci0+KVp0jN+GsGKzN0cKE6vaxzZm68wgIaVBEFJIbGk16UEot7Jxd4XRAPXwFAx3PFKVzrhmtjUtpIg3D9mwjxGZTcCKWB84YTzyXm+LmCuOgCSnB3WJIMHqR32Kyu9UxmRUUr3gxRBROt0qZmHj8JNDjstC8m5cEaORB6xtSMyupBhqOrJ0z1YkcF3cXH9ldGuosXTjSVg7rjY50ZwPCSNoNyASPdhTiV4RPLTepjsUMRH3o2CZJcOCseugGuTlU94cL/IOPWHZ2elUhzqqF0Q3sThF2MISdSqK0qNRiWa1HIOJWsJVYY6eYnZOUddecNbdXCaXpF4S7LMRwShBB4a+N6ucV++/vEQfUt1n8YdoSkGUeYchxhArQ+IZmJ7oX7cS9ojz1M/YTmS1dHu5k0QqqAO1YnKSbtGNvXeRRjHCNiVgyASiXRQOTyQITS8tHzOAQ+BC0DEjOInsfF0n7Yg4wwVRNd9q9S7PAg+wawlPTShZBXZBd9Mhlb6frZrWKnQCfjRbNnptwTCz8Y9j2nW6+3tBrCggTjP4eCi7RWXNwOD1+A5AEpqn2ju1rZ0yxVhXV7IlPwHVq5hmknSABLoT3nsLCsba89kHQKz0Z/t1nBVeorHQ0ZYnSqt41INjWii47gmy05r5PXxmKy9um3xG15byzJ+0aohejCL29LkM3Ah4otEHO6NfQ2ggtAsFq474UacR1qfoI5XkAeBMOxKMz3n5Jn3EnaGmLSnJ+Ix2GhPalM6AfBfNwDsBO8WA38H2IVCVzkYpNimp7fcsDW84aER21pbunXhFom/CcafbviNVwn9s/OJMTiSD2ZZlIIB4/hb/+5eHXHzd3xjvICvCcequOi6xOLH3vqeljPgRhFeHU8k/hJp2ctOgsLCvq3/KaXS68g4jZpKPK2WL8WY/bFgVnBKeJDsSUaSTO5Nib6hOLtT4EuE20IjG/9ldGq3hf5ofq1YMGQGZxW/N+LNVt/5dJqJtPKnFJLc/LjMQc/89kRJAHLPFeYp/tPe01aCBLZOTiV6S+xAAYmP20Ka5VLTZriBX4ttKlXnLpimdwQ8D59yTTY3HeK8KbMOPnRRE7u9qjOK2/aujcJw5fQs/KnuKxtEUJg6SrBqAKnmTIKWnYlx4mKIr+1Op/NvSyVnN3kB3D7HqB5aGC6kx+PIcv2qDZHtEH41qUoQAO0WRXHSMTxpZ+zOHIiDKiM9nOuKWiTd5oLuslc0PVJXRYUH7Cv6az+OweiIV5EIRly5L9Ue1djZsq9ayD45xhvCsk9F2JRQtzEIkAdoHg/XKy6z6u0ecxg+5Lia82kKI8Y3elRwgVIifVGHbKPp+2TRte/NV/nI4Rshom3fr1iC5RcKBQUye/GHucQ92pv88X2rAoaXmQvpLwuGQkZfD/yjFe9zcivp66i+bbR7OCyM1UmK0IvBGjPsTfDMkvgqoTG93G/1gDrMRLnBbvDILvQ3WvcLdG79gu4sOTRGDNFHyiMj9bkXiBk8en0JjumnHgyND2raDsYgMeLlHdafiitxWZV1jKZnHXe6/xA7K7iCGEu4+mwmPgmhVppiUZBlv7sqQ5h3wSzEdDkAznbKOpRjSNYmN2oymFRtayS1hRoR1C/+EFKMI5zUb28vhsztv583MNEReCo4F/T1XGFelrHgYpKR2ex9zwdoc7xyvu0odYpBugONBbJmuWwYiiwgdlT1CljsRWemgvNB5Nb1d1E9IrqXexlAglX4yyYK8Dma8cFrRoUM0SbcYGRMMhvt5+dQXx5lNfawg0gxztM0WjVVs2vNKCBVozur/4xrLwVgXYeUwgSO6VwV06Yh+ZjgKeCOpWmWkMjUnSMIPeasPF+VSxjzI+VS7nEZwtMpdNaP1itBfYTHT3PXGxsQ//WWi8bfNB4isgx9Wi45fazs1ekYXTBYbTAMFoB1Lsdx8/zHTdg//bjQFdOR8oC46gP5fOOo/U2xtE7xba6Pb9zGEd53/hhPdF9GENpKC7i/c9ujwIetydeZjPNZHVE5Udc5Cfrj+SxVJOx70fFaMbPSSo+Fi01aQVaXXGauNpVNNE/ojs2WDb0dkdweyvwx8RGCgBIMj3rwBi/LDwIE3vgQVwowW/nEyTEj5AQLyOpgEnYrEBCqgyISSGoZBppBK25GovMgP04xAASsnk5SEiVVi6ChPgREoLZbTPAzlNAwDDF/8I8SVPd7XP2T+zJ0W/UM3imgXzbvXGWI9/WJKAJYs1xNT3TzF60t04O01DhswJcoP0NcZFJMnQOlkvYO86E+pSMvdJNRzkYaUn/Q8JpDvTEKtW+jBvmDGcEy7B770qmCalc6uubQAbKPC2zLjclIdtEGF3Jp1QFO1UvZQeAx747VKx+tSgDXohQoTxv0/D3WSPp2ysH15daT6mGU6HhlKnhlGPDKQXhLdVwyj0NZ5YazixN99FwygaFQcOB6gf2Jw3HH9RwZisNpxwbjjqkDO5kD0WKo5FmKt5raEh/aEyVQCU+wf4GyEHmrxWeXnhuQfzgkgKOzweP8YXkLuKynsVNUr8fYHzlruLG/IjlCx5ovpoBwnhPvBjaSPZO0Bf7AKLcDObbk+IuhedGBxJjRnSmcyz2jboAvQHFkyimdPaOrdFx9W8ut7xZFsH/f92qpjfPt545b/PLF1o/oRMUMSaF2YzYTvynmNfg+zIpTsTwS4bpGYbnOLcRLg9vzjQJNp5pEpdOHEdeNIgpS59viYx9ynimjP3+jGlDqEM5mkyEX2/SLYSlqNKAXWppolMqToaPq0X8gjXldPbSf/OTXGKtF9gTIrN/G49hbHlr2mMckVnKo/6kDtIa+8znxFlDMJz3xKB8//4N05GqwMa8n8pX3+D1I1M0CHFmKZblx/zG2+3euq75O09iBsapzVscP8v+8zWjHi5YFjmTtPqMnuX+LToiN3Ew6oR4RSDQlBBosbzpkYcrkjMaCVQrqZKURX4sNSo8yYZ8w05Q2WQZvWIHxlHs2ZeYVtbPMFo/3abspQXPFP8DNi8x1wYDPXiXiYJkXyujbVGTcntuQlLosnvUwT0akcNV4Zwz1jV9LTdUGVy6B9yQ18gseFyOp6v161jPoGPdROk+DgcM5OkNjXuRcUORs0nWIib5FHza6QJReOjSq3rXx5vCINPgdBx1XoVJAoMn4wh3rXD1ydGU4ZdYpNmRs07Ro/Jx/uvgybKlZRuCCxYpqv0arvppyrt04VNvFMRQjjJ0o0wisrur2Xj7q3fa/+r5YMdTLAtfwGC31uvQ5rhs2sf0C6+t1dBUJl6PawTbqGI9wq/3lU8npikilqNxjQekrNaZ/hceuYSnChDd6jeCifKPSyMQtAX5l1GpHCX9DeAMdpwJ2cwdp7r6evRhamjmKiJUj3YwtMAi8nvfzk7mLd9+PUT43cC0kadJWkAyKgF/2vaDTrWJMwJiwISHi0eBrv7Bun9tTftN/9ao+xJs39xyemtJvESKjRNJ+FPtOzKx+gkYh8SX/lwUZyJlerA09vdz8aX/No9fpTlhiAcA7ca0hMdR2U40ITJ297/M42kNbHsPAnXbfkUZigg0DGZoTF+ECkodPBS4evVOJwERtthtuet6z7kydHu7ik9Citt4KUydfPjf98wHKvN8QM6xmdttKRS8P3/uNOPgqxixq8w1W0dciUXbNHDwLywBCWcItkpXOSmk35rTW6TnZaBzy5fpnNM5y3O6XilNf8WZ/h6kVWMyHAalPgsz2t9qdfzB/xdUx9fIxtE/qk78Bq9dDXyP6SDmwf0btd85zNoFfsFHkT2fCpJZH+irg8EPJ9whzegJtsjWmpVLYjJ8XLb/ijyGxG+HP9pLPt++DGWjG3aZYUt9geylLFlwmWAodyH5al2ZhJrq24KFWJ4Wr+0vxls3et5Hp0Najut9KvXDz4nPTdxxIF8aGOleiT+flXsG3x8Kdis49GfxtNKZPA9GBKx9OavPJ6kR+ecem6xRPQNPTfC5j3rGoEN9HP3nr+Pw4/FwNEi+J+6Dqwnl/WUkATG+73/Z7LTPGszLkfG7YzW93Sgy4ZlokrxkYMRpFNCN9v0Tv3+pIOXVLP744fgj+ptfTHR2gytV0T9s9PuSUdOxsNLG+/yYa79SfTaRzT5W0+CFf93fylcGreT/j//C/sIQDLxqIivGOG3F12Llgr1WNi7o4bxaVCiM1E2ImcNlwed+ppDqAPQ4tFtRZMgh0ppRXGk9Fh27Z6npU8d11azRKneKH28yq7A8W5r1cy5u5TYCbQwqN5aFmcPDNcmSA81KhnkeOENL+DK43OwDiqaEn5Mv0OUIZ7uiLNy/w8gejGj0txuxoByRLMPHICYVq+41xeIukqstE4rLwLtEY1wR2lT0b52jf4V0GCeTBRzVHwefYZysacEQ8PZEBNvIjbEYAnYJlbeYlxaaINKQ8LHXFh+PaTWqXnRBIQt5bHUGs90iTn9B1nEGrePxtOYIAyhXtGpmQqtm+E5XJGXMhF/NhGx9MgNzpwwLHa0ENdbydDuobjWpyDI3CYfZ1/1PxU++/9T2m1z7mBVmqOA8xowKLGV6tbjO4EWvF2LSHGdkFaO1kHjUnlLXATwbJy9eMy+xaiZNFj/hOPMrHGcPalDSV2IzW+syfsyFkL1ErzIMr/0DEu+iEVYDJ0kyXlMI4ISkFxT+4JL9IoU/lHBe08mK6AderuWqxzrVUoAK70dfBf2yNt5Qi25lnHnogt2bMY4yY2FUPCazw2R/iH9Ryffg9uAva37HWEtWq1X+79sVYX8X5rfo6zDj/SfrNonNyxZCqVd/O0oQNZyCP7/0AT0+LryjAwG26MtetZSKfNGkMxGttGSTjp/UTUsrc53omAs30o+35FaPKlFdeTv7HM/bx3uBsPd8Rz3bMHsgqi6B2sKD2gIM4uhRimlX4TVafLs1JjMNOoFh9f3IpC8Kk/Zx2Y655OX92tuxCTkQR4l/jBHTrv/vv81ps3pwBOynQTqe+sGU5OlnlUQqCftu0jIKsP1cQr+kmdX/ZLr0u35ncun/rGMP6lg8AtHhzjK/r0d+ZANw/Rqm946OegmNW8JKgeQq+h/DmshpTYQbvxR/bs4zC0ON/OAIl8EHYt1EWAFfZg1WCDaS8mJwFx/o5iBxg5TaE1mNGkMr+BOCERKQKKod6hUkXYdQ3o2jcBSywxj8g2TWXnhuRPyFdx6bFGgjInTactGsIPz2Sw1+OSZaQgYXaW5bF+ENbodE7zFNV4msbzBTVgr+qJu+zv4mx+PxfcikWU9UC75GiNWpTMglk9wE7zHZT2Daf9j8tR0EVgGjTlHksvPawc47oKhl57UE97Nm/H7iToF/GR4OWDLQvQoJiRdBdOzDixlNnH2ZGmrSCcutlfrfAyvnGZsq51k7Vs6t/79YOd9orVHlDHrmoSBYutUerBva24S5g3sh2j+wpWWbk2jGfE/n0MVkDo3xd9t8psz+ESaapMqZj44hbwkg4X4JEHhXsHnmf3uwmvhDrTzN+yVhjl4A0ARAvqRJiUm/0yh0F1ZIyNXeDrlJTHfUiQj51+g0Qr/0S3ykcTafxZTUJ79xfwN6a/66vn/ydT3BXP3///N6NtfO6yef1z/9/8XKeYO1/gE/Ko9yZdH+qV1mMHZwTwD+67Y/+hGELG5H8MIjjz5+6bx5QFQQmTZ7BvwzWCQe6uIs46HgxpT3P7h9Pv849+DSiR8HUx73r1Br2+b+4OJxvAV4pt0ZMmOCWDDS3MSpY/tzAg+uKV6mM5jIuWBURPnofJgBxew4nfXb5uGVmwKlHasKgIu5Ml/OCG8V9clx8qpYcU2rrk40X652o4oZQ+oiC5xeuksNQniwJHwxsL2ZIXpJlzGuwo6herrjkNwqeTyKvW4NEwK9A3gn156wCRKf6QKDQaytdGKrGEyH5oWNwbIpkHdZiF4rCcoy/nmQshPAsgh7ktgQlxaziIw3dGM4XaWi+UkkVPPLxrqIkcC3U3WYCTOKyPeLkz4RkwH8+cH4OktSEf599+gTPVaJn1RAzzIDMPDb4o/bvo5y5r9vH4iF+Y6N3f798J7ZM/HX7x/aHXxru/H304v0+1H36h3dBRroYXYWRgs8/ykYKgpK6t1DsomY9B7QNcGuf/L0xfupz34WN/bbjx594Oz2+a/78+/+bXM/tV4jgYXJhM2WRoull0dV/nc63GOej78hwgLb77VUO8H3flMKzpIAFENo8JuyB7dQ82zpc8SamglNct6NOkGIhuN+zdAw7A0v0a4EhKkV6Y5wM1y0+DYWZYMl37Bgn50SOROWHD4xMxXxEoQg0p7XMwrdbMTLmsessQ/wnxbhNsLs+0LUiXRbjvhBwWd80sbFJ/+3zwM4aDk+eP5Cy6BRCHKfQWnE127wkU+QgpTPXZT7D1pOaCEha+Lmg/m/4kGy/Ww7PYaP/VUTU5tmSYlgmRBKMN/9krFlCssVsfrqus5rXWcf4JoMEkWaSY/ruySpizXBvyXnmaRZKpHq4Au52NFQU8tOE4WkZ3dglfzEskjhb8Ivb7tHYljurTAFBsXP7ihQjL0meFhPw6te3MQgQaxYGSkIHr/q5YKHXozlGMBOQINZO0RrWyi+4asWhRD21paSkyRRNJnh2u/hvAVwB89Zl+rKEnkPdEYJxfpoHdkuUjCtqNlKUbP5y2dXKbtqNTuL+P+IVHoNgm6LIPOMXI5ZdmD0SeqV1XqBYr12NWCgEg0X15ujHw/ezWu0eclgHRq9ngqy+2lj/OCyTBGC2PhMCO5l1CErCdTymCLzVi+dnt9Kq0shEgBBmL1aXTaMx4fwXxdIiY3MbwEFE89fk734aKYkoU5DeihZFBbmuPQK5EwXvGQEVPzO9JlkKRGk4iT7MvGpx8JlgH/SC7JDXAht99L3xCd0YHr4BA9Ir8/ASYJdPL2giqXHOhQ7hFsku4VMmfJiK9BmwGMUyLgYbTDJI99LDP+zI6Ii4rjbT2+aZ4w1jC3TP2ToadtscW9MdfhK+FsWmc5BsNcHB0ltmtL4psE9IEaCfnO335SlF3BYMkhpDjRmVY1ZgUcRX+4dWylTGFwAk4oGFgEpV22xbLhtasbbptwuGg1L/Ie+KKJhWGvByNwlLLDqAqZxhOFnoQe6YQvFq3Q+1aUPViSAnc8CIowdz6Q/VUSBkb7YEpgq83wxNEuULe2e3BFcwQ/5d2VOKarA+jbyU5W6b42NXbltJZEuh79fYY0fxUXEz0An+glp/cha4lG1sym1gUcMl9CtNFYgydWUNhJi3F2vvaNYvmEPesnH+6sFaBVPFwzwkhItBUQnXA0+oKhr1GrvBEJkuHc9AObUZLtZMb8OzM1eDJBCIdKYrYCrLFVV9ILZC+wmgTTFpi2GiRZ9+PEZRrHsCwPiRaFBNByH2WDwteeGQF+jqaCF9jiaYrQpZs4tGW89Ag+Z4PV5JRP8aUF1zpAFUqpGbN4KNCBTdkBm7R+LE0x2Z6GPKnmScKlJysmSASJsSmhC8tdgk/En2WDO+rK9UcduRddrIdro+Hy0UAsyiLZhhRpIovu8u56BCEZEiXIupXMMg5aDMtH6hWoIzKpSYBbMuelwGCS1N2O210hF5mmDsyfwKABjzIbFny67DsNJJVRAhdd4jEKsgFfhz7Eo2yMRvaz9WqTHxMWbeUng5P6BPyjTcrhGAFp0oSfitFGLlJHDQ1boWCs/a6KK8p55SSG/nCfmKZnpdvvFq0F0KV3dUNI3K4qKJMaGicKyZgoNBmkuKnUKYSWSdPaalpxrma7TEz61QUY+0z5ll1azTFFaSDAPInv60Ino3hHpVFIWnmd60FZ8769PUKTjfCrc+SVmTc1c/xLcrrP9l7rdQ2vOOGuM8cYq5Kt/UzxaehximN3j+AD6p957Ca3tf166HibO/s9/9xJ9Gf0fu2GFcbIroJbzSfRsxIQNFGPfqws/Lf6G06p/8nf5+10FExjlhKvwWzG6In6khVa2ZEMiQVbUArZk7q3FvSA9fdv/9ueDOTyZky1sx0ZTkD8D4BPgYvJKFPsJWIElOUjwFQ+dUJ3BHioLa62xWgswKuQmTPuzHjuHsDpdEsrBhVPxQ1XMXw6qlAawmDbrjuG1ak1woSRMos/LFzGkFXGltO4y84Jax6gD3STuCBJ5JCOya/43Yz1dkRguIPqi+Z8mvVL8Ew6T/MQW/CQYbTEGGmKrSACFa5yuwR0dpxktft2FatcJTLvv4nX8+NJdQi3o2Xh7zkXTmCWkLLrWmW6RcnoFbeQ2Z6AJIJ4oJQoz9PDPGVPnUJWRNVC64B0ZePlG3gllCr2Et6MgcrGeN+K7vQdkAdh5v+3cyKPxPkxe5f/pr9od0ME2f8E7yW+/g3EaJkR+sdiZTqqY1c/apFxeE0C+A8t+CWTqzg5ozDbEztT+qdtg8rOE3e0QBIg/bzW6x+N2p/khY+aDj5CgT4ZtykEqT/qaKHj4S22uyLoO8EvuYtYDPAc8fuI3DlXGFGtGwvVTmX/MT8ZyN5w7OzKHrsWi4VEup7USjW8dFFfIPx13IvuhiX1Fk4n8m9801j1QTThZtVJ+Jg6ZteI2rXjbjXjb5+ST14NdhQdDyy2dWm4Q4RxHZBz3mi+QLSDuiHDeicJdcbt4BnLII/gXBaIrrySJeyjjsrGkdSfTuPPsbB8nfcMSo6h13KpnzhTufSQWMf/P9VXt91Q5LDb2OKgsJ4n0T1n6pf6m3qg3YOVruGi/uzPY3NN+aYntq8jIt0jkgPfp5Nl08t6VkxeMzj5i0unzZnIetOtu231mcFG8IZPCH2fLSCZ+tojr9ye6nbaEnAg/Hk13+grTPmOx83pDLsQTqSSPmYHlRVm80WhZ9ziLZqR4n3P75pXUzPhJk2+HRUY9fKp1GlsGWvkkdZcFj8rg8PGUW5HjKYFYsQrg98cllsrtp1RVM1FVzdI10hmTOVPn8ZPnwUnRG3LAQiZloibtpSbtpe9NISEyXTCfVLaCq6FQ4D5bCIWqIrpnNfxtgIDqcWHsG0avBUbat7rXxJr64SJGsT36/edOJkUXg5h70xvxLRFCwGgZJmWAvZbdDQ+oV2gT84NIhcQ2NsksFOxMk7E/7lHvrgIfMsZG0/4XF+hsSGVq47TlD3+oAFbYSVDihmkRTL71APCx0bS56gUZJ1Sw+dg4CjlTNOITr+HasHr5ZuLaMMm1YQbXxqoEUjDP79pg/L25vGvDJnGdtFqUayMTQci1ETORfBBcGzLe03wOHoNtdyFF9IXByPUd2eKh1y2IfuKrwFgycLiVWsb6zqjofqByq+IoYpKZBq2VScXqm6iKqU3GsSa1dr9DQT28XY03YG3DS9agY7F7Wbq2XzND2K+scgXM6imKXx+CAlx8CnBxB4YbLnDbg2MNDwm/DSMdqOjWgO9TxszEH3yNa2DUQrdLm7BmC/BL7jAKeH8oC8/FagCsnqEsVt3vdxq6dCeEm+5iMHFoKdPQUo5Di91lI+cnYoeI9hTgrH1A6anuoeoBXCEJ9jRqi73HTAj6gxHoINYIWLcpADIEHhvlanHIjbHIMI/jW34dFqFs+PZ6WjMhE11w4qOO8bz62jhoBJdHAcOFObevz6cvmJXzX5HOP5bPPzo9H00QFATACf55ae6oce724dwrGQM3nkPXr3y/GWMGdhDPnsYMxMGYnfZbcD9oaQ4uKvaZ4N0dcrJRVj77xPr3cbf5/b3dqOhSMfaPtKJmf2hb4k5N3kuNLOofEBtBz6jcLrPnz8oqq8xX6nub8zCMLZLkzp8bmc+5qWmY3Vck8SjNMTtQNzIJW8hdJwyJ9SomVN2cpn8luBgMF/DDBLDSBHCmCWCtCeBcE8A1l1BS4HWz1CIMDeZ5LrP3s9hgy74tyQ+twYa/FtaiVI+ofJLGl8ccT1I9yERSPYKCwngTMsV1FET16WF69opvN6Zc5TXjmJudUGIXmPKbKU6VQKHnl6/BgNa5pOCHdzrTMpQP/c4vfrrI8fbJMAyU4LjuKzldYyypRDnMXrIyWiB5O72b96p3D8WEq6DQ8J2hiHXn1GXnOHoxa3QEuLnB42YliOq1eJJIjVg7NPflOq0w7HSS6ZeXCJ6ZD0p8C4fl4kvMkCsUDTnch+Y6+PWsFsU86sdkdCa6wVvX/IIx5pzG63Y/4TUeVL+yw0LLSlXGfm0lcDrgVPs43uvlU1ml+jPMwi+fyijV60nChl3YBj8kk7WgnHFhRaLw+EbbNxgronCj+dJB9yqUoP3ikrf6fnOwcpTOSQu4f9seVnEvwm5BF8TIyTxSv6fl3Gicn2bBm75VE/AQ0+59Slxi+JR8xLcbPuPPmcwvLwgTqQ8ovP7nya1LQkwSYU5Fzqe9la6CrtXbDZNO5vzBDgHXdqA7EHUS35m+7MQx6jR6JulDUrTokzb0IfgsN2jgnso+X37fmeg5j+Q/KH85L8QUSiqYQoQiqoLbeaiwxUo4BZMW4gJvd8RliK9cFHqgPmtkqJZuHygeXojDNLb0Xh3TFo6EOV1JTSiVUiksGrbvP5op1nCs2mgyu5LW6Z1JnxTprpp3G2seMOfwDMn9pK95aA2j8bF3bKbote0TkFq32/aurUPOWPa8mBI4ImeVyVWTTDRdOSq63Jym/WUk32RyHE/jMz81HcY101zM5c7g+Al2IgONf/MfzJQ/RiJu3tF2xRyIMRQJSd+mbrgcBLtWlLoWdhWtr77fafLkxGw5MHqUYPoVC1UOMZLIw3irAxk6NEgNTncNtE+ajibJUlSZhgvYGVDO9DkiFwn+9GEiZlBRVFHQcpRIXyVIfGZprm8RmTAnoA+Mf3BTw4DkedJwaJZBpWb05N+XcDT4ylp237SLa9Uy9utFTD3MIDYOUkf4DePik50zZ/cIEKoLg8FGQMS418Y9tHA+9AJnuM4p2u9z1IUEpklwIDTIEscKTEbLV/C58xlMJf4BvOtP5QHmqW/q6m/EwfqlBf977tND/Q3f+Hj6VRSP/0dguCZYCsTi/sOth2hr8ndsJZOmqNt88lwOIrlvl+d1mGDENGX6gh5gFxQPVNvJX0cmpPb/GDxREfiCDPbrZjlLLlsvor2cpkQayzTl9rlmm8QTwHd1Zkvu01k8hn1O6C7GglFHVMI2xbYVOEBaVAcfFz8WfSyrEeeC2MvmV+mDmznyMOUegiE2bPuYMLjCGZtmpIzaKtLy+e3caX9pmJwmFzTpaofzSz9cI0AgvSrtv7USwOEmMz5Lfxmmgl+UnD1Dhyoa+appqE/Z/OfULQj1McjFROutLD0vuy1FF8GNimfd4ed5TMdCBxJm7R+VMJKEu+C/eBclKLj4JY6xU/R1+1VO41CpeF1LDUHst5NlsZBN9RC8m+Ru8y+nRbODQUcawcflM3raGDtd4g8mdfzKhNN/5lKUwoYOM8jNotjRECxXQsHFrb11K7jxZyRBml5LF4myHVQT8VKyPcwP9jB/TkkWIRmAJvYrI/uV2YocdmCAb96UXkmYrDDuFmzkVZ05qYlXFauZnQToPG4QR250pmNzT2dPwolNS4WTmIP656AplwuWnyebppRUgwnYo5uE/GSb2mvh9HZsLu3TNhlTUAGyUPy4Ql1CkYFMBbsdeDZ07BhaETYMJgFv9TGdOK4Tx3OUiWiDz8lW6pEinB3PhVDAs3rnRZyoCfk+e5b4V7Q7Lb78vUsno5LwM5zPFUG9N/7U7a+YUei7FUdmKycHISKlTGKPmjREpilR+rywU6QRTjWFOc0MwtMwXi2SEFCI35J4iY/uyKzHr2BFqEFlEm1PvxgIq51CrlyYoe+qVOt/iDQgtBInl4bzUNKxlc80KhMs5L+Nl/WoSSOnf8BOxW2D+Y9dOUW+dQNG7n2ffkcs+/DzuR8rXoHZFTEQOP3B4hVASGx/+hd0bpLDQ7FYQPiKcKbaRhbNw5PB4kL/ARy75pEndiEP1X6pj2kqTpruhzUvDiXdLI4hOspPaLuI4Uf3Bx/icVlgEoQLL7xKzEHojPmaOQwZ0V673fET7OLEwxOHGhh37yUUQ09RwY9CFlw7CLNoZqHFpodLKUWj5RzUIuRi4kDO1haswpfR0CQuyYYiPTrpTossKimjenRRFefJim1e3JZd7yUTY8/Jn4S1aCVz9CwlCS5P3GbEVUkamVZKfPOxQ7lBZCQLzXwWqcdXoSzSmvZpn27T5FKrWSdhhGIQRigGIHLBG+T55beiiwo243dRZWJ0kwGPi5BS1Uc5mWIX+B8mLBqxloDfTrJkWMidpsmIZgLq9jQKTJe8OXmmMDkGmTz17pf6+ERbVQsD63cYw8s1RyWq9+bfmb2kidmsZMnsuCsRIurwctjNU1lm64R2lgKvSQq8PCqxrZx6JH1vgvSJpXN3gwDIRkAoyCUbHOKraNpbNCF8P3uhHN9iyLUJIy+WfT9IEwkjUydxdUYzPJFt3okZzx27sE7Q5ypD31E0/HEQP4rat/QqqM06TGwJ6qAXQhPd9otNZw/MXWu4xMX0Y1giYUDLEEEljp3AFGMv5NDtoiPrXEoXg5h34VtG+knizk5+fSb6t+mBhxIXzr9CMEB/Lyij2KzTqoKbtNr3g751QZ7GrBNtEVVgY6EmKyKsVw2nCgdNFwQkciN2wUGxzwGG44isRF7C5hQyTGXLiQYimpLa3XyphpqlloyddN1/U1ht+1e+TAtWgrX/k8lsPcOQ1btkhfSxAqS3FDMTwE1iOfGEUHoquFieYbzWyHkfehncz3PEGbjG2Xrwp+TM80vshJdT3wMndEhh2y91OFzorE9YalkwSo5UAi59TwIDqC+Um7BE4wVuFbYJ9fEVoj/kWfLyLBWAMWWqa6xswhxPsRZcJvIXh/8n2+LsKyDUi2UU/P4O/gnF8jYshdg1xRpPe+IkDMTIzaCobY0B+WJU/WgoIDmGFuLyhn2Jz5ipgON9NGhI2O1qHFuRoMOMYd/i/YBE160m0gQwWwB0/HIGB9ieij0GgadWPEv9LwnUYyTX6mGUMYS/RCTKL14foNVq0PcNWq38ZlaS3LrDDo6H+rf/4qVCv9MqQI5LO3go6ZXEb1oR9/lXIR2XHZiBpjabaKqwppxrqqays9moddSpdeRombmmgj6P9GEuPzfatwBssqNBHKP9JFnBSpneKqH1iGVaVTj3xLFO8XxUayaH2Ws1w0MH8smxUIIjqNlfDI341f1gMvtGTTrVlzKgnMUcSPm8QDsZtmn1qVJYyqZpP4GNii8Qo15n1aQrasdFFr3lTHNQIY40HZ6dXc54ERLhsgFAXTQZjmduyu3EjivE8WVeMjkMiXQNeAUFGbm0OBQx15xLwmDjl4hYazx2/30XLiGbo0C4xRtyt6Pti81p87YtBF/bfg1ZKENd+M6HeeExXMilJP6E/EX0JVMBMZdA+xfRwqcGSZ90jspYp5iiiwCYYMdM9qLvF18Ppib2kLdFYaC00Q/WOfoQZjdt6XpQhIGkncqpOHAj58K9kW+7Og1O8TIYnjq1bnMwvSeNRLI9ElN0CX05P/72j3PEPyNL2q8thQWBmflRk4Aer5QF+7NQ/fRFashtv8nj+acKAA1HmH/Ey4/r6hHq8sV+hLrUGeqirM8q65TvN5YH53vvkG/z1ZqVx3RSbBWfcEhEdMsqYcI7L3sd/eWc0SqQD/0+SWe4cIMckdD+uArAiBdm3H/JGDVdE4vBxI0+yhRsgEwJCxsoA982dneVwlt4d6ogY7I8Exw5UY9qoCEOS/rwd2MIE4Ddxis4TuFSzs2TogrVntGTiDsCexor4+o9QpeopzSIjhva0Bt1IZJx8QPT52A+e8IYMy01XNWJ6vUWTCVBezrVywlWCmlOuJzOxldDVosbt4Zj5FNsf4Bg5nHCtBC6GXYwPZVVEQsV2KugU4i2zqaC/igabwYemxVU/k77BWxjQa3qqpVW9QtoLd9s9zero2yR3zyIsOLYYP4ZiN8mBzZ51eTAVXS5pgNqqmr097W/Zdn4eYu3J8XV45HbpPw7rPBv/tut8G9Ehe+j70bek2WJhKx8YjgSmXec18bljkVTzSk1y3GamQFuTNsJJ7giOEwszhJ/W2FH54pnRQh4spz5hg+vjJeKsYxYkZVnLldAjyfwKuXmUMo8jI9FHBhD9xexXC3im9LoFvaMbt9mGFBjsyM+DyPio/Ra+x5Nav8qxJHkMiuSy0xHj/LBlHpgCDiCk7CUQt8961z79kdKJs5W0ciwJhe+inpRspW0ytLiQS79l+nI7SSI5BRoh/ao25PnO4WU8lts/9wy7bJkJsK4JSPmIq2yRNuMIzxb076RiXlv29rtr7kby4Br2DBKhJc2t3KwikaXUz5+L+Ax/HLTNN8Hy79NKksyihMPPDhIAD5/qeaCwdImKMoGmg2dYgANaRda7W0KFlZw72bttQg+vF77kCDTXtaJeLkgtTX+HH8oWPnr0J6xfejC7UDHFUQvM2HAn5s/cwsTMzPYztQwWgGOWrQRLEF9dL78qIn/W5qBe4LqCUEHkY6XQN4FJ3wwqxeEvReww1L79MNBGEmOTw/myePjo4wpgPXv9hmpWWZuMkf6WQMeZ0t0ZuduSaTJtJ7fltRLrIjAfh2Tx2SMQgqqGeJT0o6YuEbdEKcLcohAV+QripR0bwl/7W9cwnfvKSEOqITY2V9CHF4toRIOJfya1RL+l79xCa/ZU8BrVD5u9xfvmr2lu+Z5qu/3/saFe8qslg4HVDzs7C8fDq8WUAmHEn7p0HuKvh3OtvvRx8OsW25t88NO9lwbeMDdjw9zOO+DS+d9PN/eTyswHjebiZneBv+QLqEpGLcZrjPxOlmGpRWlIk2WhrWGalE/w5aIi2X0xHEPUOInMtY3FAhfL8bw9WIMXy9WwteLSfh6MQlfL4bw9ULh6ygZOgx+5U+64dtdgc2JE8RjUwzcDorjEOaZXJ5ZttQmqTgZgMU1yEunGhwIhvTDqMjpcHsOU9jeZ3IHn7TcRiWpKsmojPUIi52KmNi8LMICd+IfNAANzHeJ6vAO+S9uF21ARraJNQwmBcMru3hHCxngdTvkFvyYn0F+pks2Lo1JSsX8hoSxXCjl6xWjkC1IbmJBKoODJHwwauz0VkfvnqMpWiZ6CosbyQnidMgB+WQ9s4hwYsSuzQG65SSEeQIXtSk091vTfCcMYXgiCCxEEGhzOK54AQvxAuooODdsJrwTiivhE0FH/ZX0WwrPpOlAoLTTyO4imj5ZeDGv+HofzISmz6zQ9P07THL73yto9ubNqsjiYFt8wEBZVwNEIe7GzXGdQFijVJ7ij01EiOYfIf44Af/p1Xw7FYB7/yJUdBRtIM5Ze6/YeqI/xyD+UzEM7rNCxWX1hHQRT3vrFn5pcX3jtcWrQtU8bBiioSnExWBX0cGmvw+wYA3LoF/eiTJYcY2ZJLizQFxMkmZvCUO6SI2zy0odcoHKZwhT8+xuVOjJWNRapu8vX3EnCH63YFCV3iwchbmPLijMFwoFByzk+Y8dDXoZSPA5hfJkxKCRzdfC6hApOuLxAKYOlfWmbOhUuqkH3zT/RisvOTe6Kks1wHKPz24WShpzBpaI4BByDndq7LSzUsNqgijUUKHnKdH+SatIE6hO36HFaiX8HvZQwPIUVt9alAy2osI+gK6aNisJBCT3x2KgAxCblfwSRfvvzTjjlkkpq6RhZi3jG+f7QowUiaAraC+I+EEEXa32WuJSEDufrUJfgTIOugmyYWo0hXUzLj5gh0ZEWGdpKg0+ofxpapM1InDwsAOoh1CAtPrVcJmagignaRFSUh8tBYEer/XhEIIcXzd0HdKFWRlJq70jabU6ks72jqQzjKRlrAeNpNhtO6srxxHUpvSGR2upLaZWjrVPcqtLM1NtINKUyqpNnVH5H1EK+h1tk92nM65SO1pfhLkAc/Jjka75UPs9sV31+CCywH6x/2yzrFZHpeZJY7LNxnFVEpul3fMvuMSFk1RFDtWuMHY2m1Uz+VXjMXxaflFNf6/bRcnfNUU1F57SwSanQNy4G87jIQW4aTKXlh2wkBwEvhSztt7o9SdNTJc0MbXoMTjkVw5ZHCpXDjkcMuMhXoBgjKDcnp3FMbGMYaH9B8ypHfWhEnBRlPtLDEfYl5hItW8o0prXsIp4cXIxCHMvkXjBJxgVnHhaFMcDzgUNJwcp4RhZJo7oVbVDbIbCZmWdZ2/b0xAikcvNjSYxNpCVDW93Ar1w/Mpm0Wl63owTjUeMJggXjKYa502ea0ynGbgM4337ZjfOM3Aw+DE3g9z2zzOQyg2pYnEUoWKMOgw56kYL092XRxvf3X6hIMn3XD7NPREj3eyJHnyTH6IHa5mmFOO3L0zvUdPb3g9Bf4r0GyL3vk7zovgoWSbHMQSurz4XeBVoWIN8eC8zGl2sQV5PkoNFsUlzmbSfh7Q7aZRj9WhOHdshqtOHGDumSDbtCYrPSlho0BrFfNzSCgtQkG12DR56ty8EyaxEIOEuikBaFdNZv2wEEs5BTMetiul8lcmCZipNRq7a9ubk4bQpDqNMsdUeNmgSGst2o36wfbuTX0U8aquCNrPEIwUIYlJNzAZ3kwDnPiF+c7n+rTF+9O2q9/tjGywD29svKZeekVvykT5nyQIJDmHOSW5MI+33WzmDn7IwirNT3u/VtYy8rOjS1eCM55bTdmqUltNWo7x8D5bOg/bLSnokGFvapjZ5j1revXIP0VanJ13BU+8NIxwOa8K9ahO+mzfYTDe4Pn8R8p1Fp0lMBJdW+/O++SJYn/zER2g5rzOfF4rP277+fo6lESP0BEFJX+YDEcAuxV9nV6Pbbh7p4tQ345me/TGMzNc8fD/yunD71tngNbF9MCb95Ic7op/iqi9UID0stj/9kQfvj3/O/gAsoZ4vcFPwVwHXXAofUCCCp8+kAFtn4LuSgLfOCgyKyWtDeRUxvBQI2RJDNV5gQurL2JgmtPFamqDSl9i+HhO9on1QCimh5G3QZzw2zt3KCZTAjVACxeCzEFLBdJeBEuChhCU4q+vvA7xqpd2lnkFgxLL9Uq2CJgCCb0UMkGZsD49WhlKh9pL05vB9o5SSzR7+pJKSfBIlxFNaaRNWDD94dRfLUd8bB040ibi5bet0//l25yXmY7FY6T9WJlDwoxDGmiZGX5TbfY4l2g30WUmV0vY2C4ssnVYDAoGp4gYawVhGRh15js2MWEPtoOhl0vbfQRq5PfjClVQ4NZdjEvcVxw7FsRw96qE4VsURGcXS7SsOl79SDSJSx2VKDs3eWBw7FkdJtSbRwIniXBjekkwaidFQ5A5qvso1UCwgvgZFNQGt50e5BGHtjIRN1QMIFIl3fG1xJdGoV+5ovuH0giZBvl/ADy2HbLkB20OuGywKHaN4eQM03JpRIWzRAt55bJI9AGQlZqBvxMaPvXoiFsDGjBw29iaFakXLxCBvVA12KNV5tkhET8wOAEUWNJ1OLFEMcpHXBe9LezbM8rG+SE2l3Q5WF5dpEXcg42giCLpPQbbmCX4h/YLaGWTkfPLhHsm33T+8eH9nth9159AtgYLzbDz6xnPnsPHnuiJug4vnH7g/gkBx8D3F56NzCwTMP8yjZ0mpuX3+5975E5FHE+/jQc7b5diZfjrq61DJjG+dfjhyG+MiBE3vqulKt4ZeYxHz4WNgF4Af+v6RaKXxlsE1aJrnUQg0bUItRcByBiZ8uKL58+jdES8aXPt1bslhInAGkA+ROBWH7HBI7T4pR8EyKm9050JmAT75mi3OYbDT/MvV2IFJnNhAmisWPIbG64F4TotRzJhVLxhJ6fJeliOKfwPf5A///KXzj5o4zSia+42ZGhf5DXeIcCfkyeecWbMwTIrbxiYaWc49b43b9ickuzBEotYv5PygSIrMLOjIZsXiqLt2k9u7JIKmFx9jcb0mU1bhDiWWQoxliLQ9Vk1E6AE+8FSvCYiKqfmapuvRbM3HHL176a1bznrPXLb1Yc51QOvDOY2Z8lrrc00tcHCMSkMFpw5sd69BLMK5fUFUOeRujLWz6gD1KJT5932g2g/fWSwBmZyTkS9YdZFCKtAIqXMwB30xap8ruFiv/qbOHvjccFOH1edGan8uP6sMHmZkFaV7rdZeK5cc+fYwzBcf/aLio7V39EXFUX6buQ52V8LO1NxFdpGRlYWUOAq1fewYWW1RdrX9WE61/VXb1952/+gQzKLPbN+MeX8g+v65M+15Ilpa+j1T6Cq41VkMjcSluGk0hdn2op3Q1OW14AnC6hHQexth8Ntxstg5mWru73yUb44WJ1h3Mqh+9uA436yDu33rAmBf21c++LBcIWYIzPpnycOybR6Jj3Xlqf7TX3PxEXxWE4dLDHloPo8NwsuvwAZcyMq4cSpOgvDez5zun34tDTeJK9ZqYeN249CCb6EkzCF/jMyo6TBz6dwUf12+pFiBGL72eWcoymxlhgL4/gETFGLvYPUIhjwNXj0akg6zEp6/ttg3LfnCHCkd+RI+RBzxSxnm1J4vG6W/60Okv6t9P5ccv1wIsRW/ud5zORJBWA1+n9BvQL5wqDlrPVpD/ITuQ++JjUO4syLzBL2G0BjCXhgwkxk8F4qVKg6MleoqRUNVUwqRhoFF7g78uRPhRXgbHx60JQFbPjyYkJsCmj4kauW0ceoPGT1yC+2LneufyyZ6rLTRSbaaMNpoDGxJ4tF5vmSZW1eXpeo9ZaUeKDb18jEDeXhvtDVN/3ZEx2gthgzgkE1BRH1I8BJWSkKo+cDEBdZb7Tc6+GtjKlw2LFL3x15rMflhluPqVI4TqRzHPsxyAIiOyz6McpwdgFonVniiru80BYmZasi7jjHEAqROpZhk48b0WphVDoM7/ORTa93sCnqxCK0QiaREiZr7tAymKJNIP2KJV3oIjVCWvCd+pX9Ae+TI3CejgtY0UsUV9yymGmoBlDIPZRyGLIehf2zsnglYDoPv/wSNj07BvtmRrtkpAZBssAMJ7CohyIgg4r/Pkwvm8n3dyrOw4Lnj4o9Gj4HwalF886M5iDgZNTPt3u5huCOS3IZ3wo5RvFew4mDaTTpkhC7Gb0lTTcxuZfqmm1Qy70Owk1SZuWKCbS0Zt3vDfU7ozSjbKl7LFvQF706qpiF5Is8n9VNIyV6nzTUDDSbtO1RXpbtSsqoDJyYAwVHEEnBfI7hv76SjZLScOZy9dM8WcGN+YTUeeS4SefLI55pygOdnFUqAQivxmHr5MYDiTHa84WuA5oVvMqn+uDLXlTRyFAONWno3GS39glyOWn7H9vXVeMyjdenYq031AMqV7Ef4HPJu9QB1uFz0cGK/xivC/vyBs3B7PnxWzC8F4hnuvAhJ/wdikvoOsF4F+EUvnMWizD+AtvIA4iTRTEzynthBmiI+V3SU8puxh02xn6LDJhef5YjX+8EF0Pu4PBD/+Q7crWBNPJVIzYI4Lh5OzeSSmXR3xGzBzA3YmqVRShMpyRPfrg0TX1vcNQzCeCPw948rrn/Ufg6+Hx3F39Tr60j7q6jsSzTe72YITWafs5N+aZEibrJ0o41qiSSb1PxU6GT1DD6jCiVsHooVQbTAnuBfTJEnvClMGK53yyIhmsEK7DDvekP8Wna0eJVTl1bnM+y9OTV67zsi45HVReswWRdT0qwLo8839c5ibNPTCM+XEJT64ttLjhbWqZFsYfalL54v/WDTko23wQLLjNNt+WjawZAj/L4DtEGqaf08yajxMw9kkeufnqqnycfSL1YiV0gPJ78SyOGAT9DkOhTNQ8bYEXDR/+H7Y6VtgSYqr8w1YVtLSAmWZBP9i9ZRRl2XVzH4wAotwJx2tRg2ubFa7HFAJX+I6PT+BUe17SqKMkjOdgwH97fEWTp9geWgnVGz5jlCtY+lFii1O7F5qppJ61Qots4EEwNHXNGcWYnZoZ64vko/wCr78+jxMx9MvDuXmRwS05QjaNIu/6omFu2PuOebM5zXolI3UsaXHbbrWIA947YuGVaXli66gS8kLTKllGrGeGi0vGH8VlsbrItiIERoaCnnzBGulXUj2SodDm92lhp/IgpkCz0ii4RL6FuXOB+SUWLkf+MrGvWRpiVQh8ZWZVP73sQBZG7VqmxqVarCyzduq1Y1VHk9zsCHpqdmhr7MJc4M9F9iFQ3FJ9tjDNyTQgEAWwr0OnF3nA72J16t6SMRRgB3FIiIU9OMOBC7nykGL/F+mi4yrQGapV52ghH/qlcjhbSYg3bNMAPhlAMHNRr4uLszcgjFu8YDWjlnCB6hTFGQ2BfNA3ug2EdI3UYSmtUXLNCM1LGwAh2ZIGXux4c+gVeri1Oo2YS/qMnmK6sX/FlYKGJ6WdxMM43pxSZotXpmFYuDdiAUFDsT2QJ5VOsS6N6j5/U9Ygl3FPeoezWfTVA0ft2Y3yOUgNVhAaDPGfcDfAQGQ3M+EmdbvWm/UTH/8QVuuwea5UgM4II/i0fEO4SFJLjm7GpjFW+T7T9GlZV6QrEPfKFa6WZupUUH/kDSTUxh4Fp64k1EkIZA6qkdq44hXp9q8rNRkwNByiZlBCzXZyN4xOwBj5hmVMHYjKXO09F4v0zoUI5oCwX7vBr97irsSssnixBYeiA0WTM3jrIlZe8TGd5Km/4Jn3JqxrYZrKL99eqae+knPtiU77D4GEz5ZKcBcDNTB0nOZsV+/318DR/KgB8XLiaxvgeb6F0Ac7AwkAvOZveZD0u1QFTWlK3LJB4ipIzvGlOWe6e9qrCGRFnELePSFDDHOn2hOlLXN2w6Dk3nyW/l6K2m42iVkPbqYz4pFoWRPtLlfuwVWrPofWmghHGaNuD11AT9J9LbYXMAfEYgO2ycaJuSJVOh61qK3YNxSrMZXaHvB52SoxR2jt1x3CSTjpN5Y+qehhUIzXX/DKhmAZPzvrlbTR2dMYMVEHEAFD8X77ATITCANtOX64eoUh7isMFf2CIWYbtIKTYZ64AfQP4HE//cqNXzvVNzmscSo7hcNNTRZSboYYvZPIDeru3bRG+339OOrqElpR3XtsydTMUJMyy4ydQB/0az0361b2Tr+jMvimoV4jGTSlGzFOKgBBx4331BeGoz8CUuNYthrqN5zj3DHUW8et5Q3tfq8IQZT9njknvpf27fbA42igwxvMcF0Tuffg0hup+NQbcYqLiKSJTVviN6XLb1ajui9PDWOkL1iq1syN24cw9or9jqYJqFTReFNt/DfPgxPl02/yhTVaKF6XPQCCth6Mzer69GH0nquDSQqcdiw1C4pYhLRfL5OXyH+E6/qqSRUy/mZR8Sm4Egci3CV1rMMwe8upeyyTzDN/d/K7TynpJqK2u2+9U49k20f7HXFrqRwuSfl87un2N+Ar7ATnbiKfulaLv3RdDLCvP80YO2t5JjZKR3s5M/uM6NOY03qEUeqeUdHsLCeKsQYqlvTx9iv4q2G4gjm+Z/kVlOq8aPiwCeYIbd1+QIDJcGnNM3YKS5ITrXT1Opw6o0RRbv0BTX40+B0VXdxz8Z7L9eVNJyzUtgif75rOzn7uZRMPRjCZXVlohtVSS6DOMWa/1MkPbPs31ThqH9fsbkZbT0Llp4F002LbPgggYXDX9kC3KRxy+ju+Ah7PVTn9q6HV1po4VYFymLvQOkBsYDKfnuTCHjSdWTvKqJVyhKpdwiiaQSViMBMkN5z7pB8k80VcRsIFxDQfS5AIKvfs6HWjts/q2sHcalwur9OD5pqbBNfUvknALydWM0Tt37o7VGZMVYRReMS5K3MHYfUh8/bPJs71WXH3PthzXmtu8kS52/7Fir7xb2lYNvxHmzfX4WV5xs3yZKk8veCGtXjTxpWO8vCDPwzOd8vOm/+cmnkWpde/05hWc8paMIRadLBmRxb9Wx22LSt2g3FLRPv02/4pXcDdhTbilzAWvpuGgK9evtF1XN/8r1N9VA22dKzacHBh7Ol9oPlCT5mXKWtl9jscxu31UGF58EBXTts9KT/n9wdpUBcuNWWLI1m8lpclHuwkl73g0nm2PY43WYmcpMuz2+f2VmZmZm5jYpMzMzM3Or976nkTwe705S2Mga+1mSpccwu1ucCfVEOyq+0tArgWF7o0h9l/tblsaNkoQegkZ5KcURkyT8LERFd0lThhBBHXR2x8S3VoFND5mWGTLIILR2uAOfSpMSbgQI3GeE16BxtMdhiqQgBb9ifviBQzkJ35OqriIojouMDDSIPaiYtw+nMisUl3yOL8khXUGweqlhWdVnMaBjQIk7gIW6lcgyVCILR+ousiqjwzlnckFNDMqbil7h7TRTLqau9JYTCSdQSAw9KnzRsNpVi5y9Y/NpGsJpamYaWQ/fdIiCQ+Gts+z+GsbNkFcqJ/pIBkn6Q1mrprdtGtg2TcW22aVkWHUmGEBbEJuq3hPiGlFk+A0tn5u1U3Ws6CaY8eCRQ5LgVe1T8NHkYIuK/Vpy2mdb2BLNinDYxFOTJPwx23Zc5B+x5mUUrpSXoJBUzWxJoSc4RxlbaHW5amLnEsIt7kUi5Rzs8gpFqPcE9mXpBPCt5BzyCEdSVxf1BAtzeeScN0ZPTHihLEfeDaTIvFZKOUM6huLvmZ4taGFiJLCX/84khTAWmG6AgP3MHBK2HxclVb6NzDcGx7SjNh58xCTEVaRJl5pVFZOMYpMMMFbKBwrGarvHD0XsFdvat0mxk5T+fAXn+MoVfzBNCQ0zHxl+v8i2s+ah/2/HWE3hPsV8+wc8C1+QWLDEM/J2u9bMkLo6Q0rk8pGtQVOg83L1C97/ZzZguL7icH3F4foI2NVSucHeSrinqhdrJl6s4m71G9nUIBSsmsm6WzqfqPBRRc4+/8oeDVxA99NKaVzmAlgHyXMBRWU6BFEtJmXrS/Rv1908Y0lekWhlnqX7LqeW5QSKuQJLOe4ea2AHEBRlj8l6NHr1wnAb10OgByV9ELRqzrn7tWYtn8RrTHp6B02sKr/Dlh9S4z6AgwHfkG3IvVEvZ8SIlJf+7l6l7GCf7ren8ulkEZorADHq5+8EbrokPNet7lfm9XoZwFNHtA5ZIkNtUsLrgtp06k6UevIgaZiMOM2mgRHb22KrRSksTSjzuFZ/dMeYgWUtKcHEONC90QgJkh8ZcfDAnjBkO9Q+rso2XdwhbHC81VXe+lZwNvXXtlnE+74KYibeu5T87xkH6y653AmWU98L2ECXKqgjPBEigYm/oxlPy9soKW+jSBsti0dLv1eL0lr1+HBkQECZVBeQE5PjlRkQELw60t3HY2NY7js57ZB795O674qFueNIirZxhFKZ+qA2MW2eQUItGKYxRhijWdEX+3JJzCbja0/0ji8XmFKc30ORuARTVWlknKmvXIi088TiqKoFnzk6cTcV+ZAgx0SQWEdx8hVhJhMdhwgzPLHqCHczDSqoxgnnZOAgCibwk697OO3s142YRz6UPY3NIyW5r+98JJdPZ1SvYxbcBmgMxAMDVA+Ny+Y9nK0l/IqHD2cemu6FdngazOJemJ8CVnGgwEPlq7wk6544ZDfUTRJR0OQP8zqWw7+vHsrcM+HptMupfiDaANEZFMR2z5UilmofcmofG2n507xXWHLNkbK8OIyeW4QcTKje38XStGwywRnlmx+FCR4UDDEX/PnCabVrrq5Fc0kMlTue2z0CUzXkv4oqraUjWugivejmcsFEef0NI2qS0+6WMyfo6GCICHYWojnp53YtckQwrYpK2lfnrH1sFpahfrYHGDnUNRTYUHOncaKcG9LqufdCR0bjPMD4iw3IkqmYH2ctTh6k5OCmKiH8qFiLgGt3G2t7xJ2D04KcnBrkZ7JTgDlx0jC3Cfq5b/icHv13sZ57nJmei3wn3x844MI9aSi0h6m9Xz7X3ObA1LkhMLXdfA+CYclMQtTh/tPwD2uEfzC8Hq/gdH5Jwb5LAsvA2HdKJ8lMvFRXh8Tfo/CCnNJ/YR+2vQw6OTQLcVSXpkfVvduIZ2evxMRn80La83sFoBHVa8NRB6MJ7VMdXnQisxt1HiymXf/sQtM/LV5vuGXHMLdoIDVFaxJ1krdJPlrQ74FJVT0z7O5E6/1QouR7GrTeEMv42NcV2zIzz7dmFe6ScyzPyLJMZXmubeoTyXky6B5OnhnMsRnVA6TMqRue9vdX/fMZ7/juc57/gPtvWPwou13GuZTcdoFypb4YUhdcOIm8/e6HmoNfL+Qgjc2ycMo9QoeyP9sE0mg5JpBWVyCN9UAa64F03wBoa/wGZmKgb/BC04+h2SwkWUJGhPJK+hLeJnV9dlXnTcdps+pXyAgfhr8aup10G3QXPWPZ3odmdCLJ4CPzV4Mt3kAq8Mq+kMYipHj4xqaANEaQdtcVQNskFgFYYRfXKmHRmDVZSMK0zFGkfPlwMfIF9LBLUOKhZnR3KMTzH2u+5xihTQ+sPsnvq+osoYj+/lS09fsiFGRNUvUMkardr7LgCCJfrUGpvb0ZVivAejR8OBpBQUbaIJAMICmBVFXjtGX/u1ebPnqbUvwyXSBzHUEtDJcxnYehJ8W3NLIxFBPA9O1w0BwPmhlUcDGfbgx81H3eIFNokFLsVv56RGqfZYAHMr6zTiDGqggdcLKwQdf7YY0qQ0rLPR7eZUhf8Fe93V98z7e+pdDzU739hhvsrVU0Pa8uWF27kpD+5Xo5XbE6N6TKzBdS1+X6Mv9P6zI1JkwrMt6EMC0VvOrsphqPIvWlJKpvWCOQNWAVkbGEKRGvpXFea+x7gNmCVI8aJcRDll43IeSX9bGGpUxLAFiq7pTGPXkotp8i7bGyTf3jgjtPWca6SgnqDRpEUVyr1GomZiDFJ6amSiwLjOUqsf+YcaTmAhA+qTwWVsfeZrZ1P2qhVN5sW/7kdcdVeTUn2Lp6kMc/kzU9H4cSlqhIlsslbZO022hfhO/EEQWTIbVyWu64vTd6mbJ9wL3GxA8RoGWlpvZJfJS/6X4fRQCbBHCWTMVRu0Pt3yu+CRd/VxjKhr58VpRR/mz6Z4pQdBNnikiUOAH491Uyz3OT9sLSJO3Y304e/nwK6Y15cvH19JePp7N5aYaLDcliUihCljhEcN14HniVRvdbzgsT2B/vmVlc0OO4wCOrq1OIdz1RJ788EBdRCRZ+eKf8cLnQXclSJdlykeDJ/ZbF5TY8aji2BOb8FqjslM/+fspngcUigRDXl18aK34RkrtHS+4e0YyPSL0mRXkvPDHlIPjyQe2Q7b30wHrqN0pp18wmMs6f/EGVDLPu3zmxptpe0suAuF+2gPiUuT81vJ/QpZR6rLVBIfsYJlJ/7k8DPbdezDMgriyZiSZdkya91NA8DpPtydqrpxBPKEF8X58vgi0EfrzqbF1M50Tt72HCE5ylpx7Aq8208tAOIe77anmPDnUxuXs+n5gxVvBLbwzjlI5p1uKv0w9lhcrGxTefA+Rn6SpxhNx6VYon67U7TI8nUKfO74M3a+YuO4xgI9fVdq83UbHNzohX1zQxbf5hUMvTFjUVQ4W9ERkqWaB6qvXNwnJICrzEfSp4+jDTQTtJHkEGrqoJYWeXcckFWFocU7ZFqNaju6BsgJUnsMb8wkwT3oTov/v2hDFdoLX42ZrxwXyK/KnlKFZR43MJG1Hj56TGzwU8zZ6KAii+pueIcIspv86+iN29rpq/cPqpSQEGzI+ndSGjUyajpZLoJI2aM4JVMsIqqGujyitYMz7CTpiiIWL3Cw5f5HKkYzgFY3xWuG4LRgPP7Tl5iBhFdC+8kHNEsXbmGGWv0LprIhZlQ3NtaeMe35LKjWxRuFS2PYK8Zc8DezSepn3EQ9pxVa3+ZCZPN6S40jZaVMO+QsI6H1yWxxavPsSFVw9wyv6u4qbih746wEOj/Azjl/TwvzOPh7/Ta9XCj53wYzrOJw/wymdi858nhV8QXPWG/x5XXoB+Kle7THIgaPfjvNBIdxBGOQYRew8sUOR1SlqSZ/OCnotBXigmsNHEBCZqyo576lBoO2qvU3D2RGJQap0mLg+OCTj73976BlvqG+xM5jfd04bQGqXWReqkBEX54OvI895wJLDY8TlgCcgfV7BBKGXXVjKu4NMgCq6DOKV/S7q5AW791uC3fjgLt65h5MHnfFgLEfJHODLkJiCM9QSUqZ1ZTkcwX6mFDzPu3MJ8/rpS/3uO5hIPy3O7muHmyGkA5+5X58w2TtTxEC9fSrGj27gsMn/6Qq7CQzihzPntCGTe1At5OAk7XCcToFXJCY3KBHJ3xyIPw88x/LN7V5CX7bmtIherIlLdySry2vDLmhHHaiiCvKbEnh81EJK9r/ccfiixLpuwp3py0rkLYgUICT3EYM4Rnlf1rKiR+EKSGHTkUyykTCceyO5NYI4Lvi74Om4ouOiSc7CO3p2ob6llQ/VduRdm6crhzmV0Tub6c6JwTlh94QqVhM7bs3ACaSwysDhQGVgVvaFCi4oVWiC5v9vYkQhKCAA/IUwSE4TltWkeTWeJYS8fACnITQXvwoSwjDIik44qpKw0fSGNMIMoeW0k8TEPCNym+2huFzOIhfDzZ4++vxMNpr/DvevzT1NF/3YYwLBhum/n94HG1mF8KIFhZIzVO16FO2Iy0jqQz/cCWRi3rXwj4aWWqFoSVczyrYanHuuPx+Zdltg5tL2KZHvZBVpfV6gV2s0c1u5pGTkNrtRp/2kN/bMa+k9v6J9T7V+U6eugB3NrhjP6Bcgn5ye4fx36FZBS7B9t6F/f0H92tX+ReF9++6ueBrfiR42//IB+sekvTiE+Qm32qzxjy432dOEv5XMskNm41ZhlxrPMYv/aav+Z9fNi50qfH6O8OA8vXkV/1lD1MzGUhwSUz9B2Hr/C6WFFL/AP+xdovm2Fb/j/Z37x83DbkuptZ/Ia4UYWft1SOycMAXvyQQCWSml8S5wA3TJPVf3/j3O83XxVPvTxJ1S52nM65Yd/Q6vqTuS8C2UUKzSPYw6Pw20dobEQrQ09e2LPGej5sq51fSh28VjLR77puAJN1+j48wtPdDs6itEfG6D4AqvkFF9gLdwMOwuFBkpk+Z8JMWal4i9f/poyCiykiXfw1Wjx0ouf5PY0Ae1MbA7FZjs2bWzOjk0Xm2fE5pmxOTc258fmwthcHJu3iM1bxuZZsTkSm8ticwU3OXbmdraNQ7CZF4PjxeysRNeu+Ab/UBYandCYFxoLQmNRaBShMRway22ulDWq1PSHW4q7EK3CwbPdoK5OCOpqFXB/4roS3GptZ4q+lC64fDuKu4jUCT+JojXR1TrcM02npHdySkcCu5NczJFxIPcBKRllUppRcJnjniiZIcCeIRJtb7FjyTJj71JNnyORqnCgUdvNA0KWPy6/7X6D3H6xgCbd7Idlu0TPpDl0JKngET+ZehJmIo1ppVnEC8kjSFfckpI1MWV8At4e69rjWqIsZPOloVIpMMeBo5H4tKxgwlRJJdnfmrmzqyQzfrwGQ/BvpyEYSnaxtPAND9Zrzfy/JEkXBBHRshkltKHLggZ5uEfhBovOQrS8Ys2hpci24wcHTHp/Xo+QvCDJa+dvKII41pOIMVgieJ6/rXynuKp+5QZ5/PdTP352X+tzjF7qESDW+y3mM1oE771+zsJ+Cf/PynXuOW7jcKf33jvTM1tGM3u99957Py8swhZjitQR0Hicp7iv9wB3z6Hv91IByHG8zk+eNH9QTBHAHyAKKTC7e/vmj+n9/7+3Pa91PEwe+E81AzvtgBlT0OEs9sHqANKibzGwjl3oeg6Rp3Ol6gCCTFo8r2NKfccBV5iEmlrgPD+tGwgLtBzjtIWwns7WjJR0btoH6rsuJkbbMHcBeRXT0sd6idbFDyQWKfYd3VNAzfDQNZO1GBZkM4jt3KCpo+9beb3NDM9/zehMVv82XVDIQELlflxpTSQ2EEhg0OrscBsOk4dmuHDBfNNgsOad4Q4ZDY8emVWDwZB3tQsLc3O47eYweYwYEhtdS9FjhqeNIxN7NnFusu9IR4X9EQH8eMzj2G8pu3jbgBF3piICaf0141hJLpCzsrp7zTvZvWa4+2hc+wHgbjsWd917zVyQbrs+TF7hRsQ2oMEkqoEutM1klcPkdNWAkFJyZ2i36ufOoyCPyzwFRmA5LhK0phHiqeFohoeFLBnCdE1AlO9pjc1mcdl5ZHKiKI7GsrxOCseu27+aU8VjUJuGx1Vimzx5bnKnvg93ZQuGp8qyS4Z51zouTA/q+0X1yOvV/Q5RJ2+sXDlujKRkLocyuYnRaxs7C02S35RlypSYu8iCjxaiLPETib08S1CjGIckvGeYtqsRPmF4wUYstjMs0ehiNFSM6asaF+EukZNpCy1Ieev8cLv+936hFufmYpw8qe+l1NSFRd/woilVbcRADJwc0jUdF+qb5hfuu2qKyLpkArTq8gApxVW29V89pvXk4W2kFFkLv+8kWywWh2u6JARxDk8elrX1hLodWKwv561jwopSXRFCqpuqjt5jzZVF78S+9XGiLU/Zlirq2xYKaZ84g/e7DEscxYIQ8HwMyQPjllqlnriuvvCVL5986YunX8TTOdz4wudPvnTj87P5DOrTz9svfeVLX7Rfws/D5778xZPKu1kSE6stqmZGJQ4c1yZuCdVKyHGVyUm0UyWebmYSh3D95Pj0S8c3skSC1RhC5yGIOuJLiEFA+YDLoZgkGg0ktBW14nKdGPOyRaoxfCbVgh7rgtnuXyNDWiBflhldiu9ifSmLeJyUvgJqlV4m9qnsUh8wkUj3gfezaeWBMOyNfh8c02Vmla34UpZS6DscZaPM0beOXQw0FiBhaT96iR+PSyp9nKtsa1WN3u9HyecW+PFFeCc/4Hej8+7oioiTC4tRkh4rly3D1fvJJfPps2QysS2oa5In1FUMUkshTrnRXZEOUyXE6YCVrn6/LPFc0PhgGo2a+LxuhLbd2FoX3HvTeO4sytb2lePTzO/CPO+6seeu5+msn8/3IELPUVBj2LWpb8fC7fEM/SECVuJTiYfBjzkjJoupmsW4bCEt92bQCvxyNC0FeHkAO7dJNRXEUTvKN0I108Dsr9Ri0bTMXRZ974il2PYeoytwSj9YYgvWXu+m2DPuuhdZiAnbqITt4crcWRldPz0+Of585tTX0XzrINEupQbCj53QKjVqsOvQu4AHKdQ+OP3e0v0rMMz8mBNqkEIcy70OFnjQ1PvIU6JLcXaYhROnqo32MNlVUjqfk9UZ1lOL8v2r8AfcTA9mbILVVIw8HOAGbKcGMLkPTWnLcUCN1Imj5ym2Uz1mpgGJcQtfWeyosr7NQlJdN45PS3lt5g5jiaauIr3W9p5d5x1abfCumVvaTZIBaY9eWtPJs6UnHenrNhxPQmmgctcEbNpIbIZnzPZzzECwpm6iq5FKX/fcsflTE71oLZ1r7L0t3eHwbIG9tlVZQ5cV/u6r2nMZKPct3IguwnSGVNpTEZn1ztvSB4MhdZ1AXL+uSq6Tew8FNAmzI9wA77H+ATEpWUFUvQ8Vi4wLRhAnz6lokQmINkt5BOJNP1/W28La5C1Ju8NNt+lYTVAYeWljQtVPnPqa+4SqbemCFe9dM6vGiay4vg/LEFfBNCjsr+6ESvQUQ8X6MyweG/4mDvC2hmx/8XrhTNghMKmWGNAwnrO4DMlZdUckLD4VDetye1Da6Y1DvVviZHihLHF7+RJM56HG7KnXvmZu7ebrng01sQCBnrdoJ2/VsVuXWsh7xVcNxT4JQH7bXCu8M1w9Mh/cG7SgfrSoZzBoSn2Y+bajyTDcXgZP3QS+aUjSe3P98Y4jcemR2qJ5NkPz9W+obCGIyJMuECYF/rgSj+thewb+Vv6nd/h32J+mFXTTLIMfU+S214ZB/o/UbfLvYnz/vkcnD08mk2vy6K8egi0SwQIly76LP4oBu0i52P53z6OTR4WnkucpeTbvp/J8Wx7qIJAY3iMFEJByn6lZJ3Etcxq+3Oq1LrRwTn27xHWR+f26wyJBeRVI+dOTyhn7R0wkJrBjr4f+Up/fYyv5wai9X4b4gwxYYC56PTyHmoF/jkDy84tIfHGBEyQ986AnpB9pw5X0oCKm/M1GatN3skCczwnZ2TrXu1r/3c2tcFZLc3C+T0gWPax/QZMj8cO/5blXnivyXL3wbflmzF8QPxaxPLAFS4+D3yfXURDfC6D3M6iXwCzLY7SGY9m+pFAxUePyjvXbntjkRWs1a02wWQGZWdTNAG3CuhePSUr0tLm4jDPt3Y1FxlqByzZQNkiPkDX1gWCOWpFALiy0BpOoep94cwCW5ejieP//3aOd1bNt7TfGvV9s27p6dmyUYttGKU4KsZ0yU0w5ZiE+k31WudJVv2n77OmzA3Wu31ZHKKV+pVKzxV8k1AUjdDbIRCDvvj8jd7kfBTZIhS94G0p6W4SdDX5jg9QNE8yGdFug0BKUaitfGClMFeYJkbC7sJ9wlHC6sEq4RLhCuEq4QbhJ0NKCtaHtet5WLWGk8P0br8nD02dlrIdBsiLh6GFtdVC1eejGrXZbHSn+xA1NHC/xQ8W/x+0OO95iARIhFTK111PPSaMv1yCxXOif2hXfyoCfKrcwKr0hQru4ekzR1TZnLhb1vEZ2QzZosezdmd27+JWuE7lYfOaqC6RqpccXy73loeVDldJS6ne7rQ6U9m9kdwHVOuWoRQAIAgf6wag2Fju0SZgZmDzhFL/H8zDWwIOGtUD3evPHYmoOwLgG2qlxEnoA0LjwUON4kCUMDak1JlPDr+IWaDCSo21UpSmV4egaJ6MXQB0e5kIjB7SlYRz6VasgAb0hPpElN/UiuQfCgBpwcRTo1N0B0POdgzgBAJA3YYGWj5kelhjYIDmORrdNA6SNFpRWZqKexMnck3Bc0PewSAPncDrO1YYebP0FiR7AAQC6do0IOqyPNEHN6NlenVMN7QKgBqzCJe/SaMAxsKH5/p4K70xT+nr0TVX2ciqD2lQeSQUNg3G0cCfHD29gtjvOBxbqADQkMRP72BRXh4v/IQY0aRGYTxffgTBQUG0RKSp8idstpUHLzNUGj1OZvSzFw+z9/dBchKw1D2RNh4Z0sJueacHdHXUmHuAa4gxNY4O4H9odxZLYsBNNR1v7gDZAQBsNNHmcS/HH4KgN6SD4NaQ+wQlVLsAVAOguBkADS3ngr6gZg5sMaTC1NtdmtXs2dacBvg9o4CMHNnD0aDogeKGtAcIBDqQGoOgzsSw9Bgp2S9W1Vlavo7CHOQo+FVWHY5SlbdelM9ncplVuIhdNjLbQUg6G0QFhDeEhqbObUeYv/gzCoQXlrHZU3+U/qFM6nc5p/+rooal9R6yrflg9PeesOe/M/nVz5/WJSSI2W9/hcpT1dXVmEARhEAVxkARpkAV5UARlGIRhGIVxmIRpmIV5WIRlFERhFEVxlERplEV5VERlHMRhHMVxnMRpnMV5XMRlEiRhEiVxkiRpkiV5UiRlGqRhGqVxmqRpmqV5WqRlFmRhFmVxlmRplmV5VmRlHuRhHuVxnuRpnuV5XuRlERRhERVxkRRpkRV5URRlKUMspftSmi6lWilJGw4JUdyiGs4VY6trT1XG2hIxA7fIlsUZPEcOy651eqYc7tUhe+bW5fEfO7XXQ6+K+oy5S6e3caZy8p1lVfXzlg1oGFqOQ9f1WLN8Nv8BHgHh/gQQARECEgUTHBQBFQIXAhkNHAUdCB8BJAFqBGsCbgKvA7ECvALPAtEC1AzVCdYC1wLaAeAF4QLmAecE6ALuIPAE+AL6BfsBDCc7Pk5Pj56en3uLk5aisrqGsQYHCTY9Plbz0NEEFBg2N1ZXf6qur7014BKHiY6eBA0OERIpMTQ6RUZJSk5PZGWKjI2PtsHDxMbL1ly2txscBwgKCxQXNjk6qKnY2Qk3kJGoBwo7PmZpj5IRb1+/7u9aYrm69Pz/U1Samy4vJyhVnaCho6SnqK26vMQGCwwVHTo/RVGmp8zNoAcZGiIlPj/f5+zv/8XGBCAjJSYoMzg6SEpMUFNVVlhaXF5gY2Vma3N4fX+KpKqvsMDQrq9ub8fd3pNeIntkGAOYG1k4M48zGSSLWGvbrBe1bdvmm2xq27Zt27bdfjqbe2nPd8/mbwRgAugMuKRE5nWCFNUBwwUXikNVoRLLNuFwGA6jabq+NkiXtCzBJFJLXrUc0IEKySYUAuzIHpkNa6AkKBKBVPREQUnIBLnIRqBE6pZmpclpJJGKOBI4Kc9u1DdgKoQk0liTLdIRZBZq+zerKluJiEtolDBIX7kwFuchEdfDHDIApG9GeWd7VwkV2brWodX0IpYDc7GIgxzx0MwO5ndsIJUIYlE1ewltIJcSsTFtGqqIuEh0guLSLKD4N87xrx0PRfatleQBZyNOTZXLFncepGdnJtXsIPuSDSZx+mLkLV50MHfcOW8OiYUtcaRYJEajQG1HLjvXAqXH14A5xFgR6Ymw5F6Mp92Alb9oaSrnxAqk2pSJsAeSgUAM09uyX4C2B5tVo1osDMxn34oDaN/gouFBUpDURLCy8VoxGFtZDfbVdWPM7sahwhCubwKwQV6r6DbmIk67EcvuxUGOncikPHvBvoupCUXIlxmr1ixgp/IxBxshezqvKfGwo9RYZNuynXI8FAivYLao7CEwAhmwR1iCnCrBbCriaBoPeUWI0ppSJ9CDPOiCImE/+ZCOAwhhzBNMiWAUHXqrZJUNiqRCAwgICBRMnBlaOCuwCXbOwbtNHhDHJ+gTuWSYwqdyG/lNcDP9kf8J/QrKha1Dh02euiq5SdPJU2Y4nipqjZo//ZyYVKFlqzavfFOnzZy1ceehw2fPXbz07M3bch38iBJZuXkFpdVb+ab5O/ccOnzu0rXrb97q/kKYvA8Y07pjJ9/MxUsvXrsuG2P8TaVNWrT2W5Smztzon3H24vM3bz+XjdVKO3Zivl1Hjh2/e//zL8rGTl6z7tjxs+evP3pcsuDo1XPXrpfWrtOkWes2E6dN37lv//GT587fN5rMLVp++92v5axXv2fPFXfvPg5nm1Gjt21/9rzW4SMms8tdVFy7zgekGT1m79k7d598/sU3/QdMHzgoMjFp/fb9x89fv/98ka7i/AXJ093XymvXad6CUNUQlfTpZ737ZBVUqFytQZdBFy7euPng4ftfy3WeNqHe59BbldohNmpbFLYZeYjmAFbKwSSYDgngCCZGsa4aQBoRAB2iACgggAcASBABPeaUYFSb2EkTwiOLVBdWAQmAg0asSrnQGdHG0wt2j2AXkHcHsGHvL6AZMQkW4QPIdccituFmJA4VifFQghxI0cdDG9YDtsXfVTOIfU3zgQoKUTaNQ95yo4UmGRNAqBKisinQu8ikD54wByWhPMIrFoEdCx0osXs2zYDYS+HLZSBL0FoGsQOUPQ3KByLOpkVUwgP1LtAcNhNYmcUhmoSakE3Cm9dIZpiyEmqPIomEkHe3Jxb7O6ZCdgzYgSrrdIGKQddIp9OJHzWmv+s2f8z0x//zufbDPMM79f+NUquIjhwHoiU3hpOGYZDDnGZYHmZmHjUNMzPP5LR4XWZmZjgtM16WmZnh2253a8PRy3+lH3eVq3SQXV/e1NcnnND9tmnn9hndEUEtRMesnC6wraRl7svJNZCPLOYrR37bvLKp0fde06ZrL29WructI/7krfTPysil/14e+ZupUVYootUlauym0ivibYPU034coU45J3TFnBHi/bnfrRXzZmx6f94lD4v59KJYkH75igX0jrqQ3rti0a0fqEu++uj9pS99JpZx+mb5d+zQCvRmW1ug5WolpaBqbYCchCw38syOjbqMmtcpkmjs0Lat35NvILhA3Tir5/rRyWG0BCuIaKnFaFhaW327Z6czY3BeiHZOO3vZk+sOJ+JonOsytyZUieSa7XtyLwEccSrhXwPUAwdKykmFvQhwAZrMzzegJ4SugD/0N2m+BxI1j2NIv48BJcAdNqNz/M1iNEq/F5ZTONtBFkg8CriBZ+DfDNuoaPcfdf9zeKwfczIMBcN84NswCMNCVlRrJwc5Ea2QinDPMqpApIE0lEZSFTVRkE6nMTSHkrSNjtFV9BR9SAojhRTDGDEc8C+B52Bk76dRJOgIPUGMHcGN9bd9O3OyYlbO0DgxHzuHrTQzvQyZDpcyv8SOzCV+I3ikAx8i8TsdRGfBlle4CLuxHe8s1mJLiVLKynK/2QefFsnnKXAOi2Uhq/T/qSAeiU8Dd8GKbaYKpSkW2mcwUGdXQNnhTTwIeQjM0MxaIRTVN+T8V8K/pEv/ekNbM2M08FoE0c8dV2h66IoNYtu6zoHNuCIb1+RJ8EqJp8BrJZ7uwDeCV3Xgpb3U6e+hzs19rNPfzzq3dKhzq1SnyUt6yTvQQ947+5h3oJ957+qQ9+4Oee/ucH0PeG0HLl+fDz4QtrisnKbAzrIQeaXd4S/woMQdVmNHUPKDRr31GvYCJ2baAD/vdXCGyT36hEHTMSe3v4HJ3cqorUmu643prbkNztcEEUhSfB4pNlIdp6kvU8UerIg+fae4nEZm5S0OmNwHqBIPAB6JNwJlwIz/fTUpkknIqmtRnnZtVjaGyQVQ1IGPlPh+oEri7dmctqYzUL5xYujzB4KhcCQai4tEMpXO5Pmo0WPGjhsv+a4CBgMfHL5WcCiwmpwuf4uHxXsbi3eDd1qR4XAYOBMw+TSgNpvkYMbpPdgBsL/B2mEZI2r9jyV7AHJEi4Iw3OeGa++O7UnWtm3b9rNt20bwbNu2bdtGV9cpffVfjicIhj40SgfTtnQKTdG9KWwf7OvzB6lTdhgN7KPVhuPdU91z3Et8X977Gvd692Y/5w7ve9xH3EdlwOPeT3g/5f2097P+cb+jnoH3aHv2j77uJxnwi/evchV+kwPxB60LhooA9qGoptyPoWrDMHkZRnuPkQ9hAk0Gwxz1i5grn8V8avYMFqmfxBL5FFbKZ7BGPoeN8gVski9hh7urfAV7yFdxsHwTh7lHu8fIcTiWmr2B49UTcKp8C7tE9PXFXlTfFzkX58vPwtWyDtfQYLW4gSasAndofHfcSY19tzoRuYdG2Q+qy/EQTbKfVo/EM9RsBJ5XD8cLchBekT3wquyP12QSb9CuwfC9ej5+kDPxk9//s1yKX+RK/C4Nf8gE/vL+hwY7FD2jQLlVYCZtx3NW0YpgOI72pQ/S1vQ5CmuHF+hy9qoYUGs98XsnIGZJHFwCwLYXHCK3FRwq1xYcRs1WFxyhXlNwpFxacJSsLThWGk6mTXZ/q3tooFYGnB4M51HYEFwo7yu9hPJ+JMuBhCVRQGO0wXugO9HHF9F4SGKjjx/tnu3m3dup0TvlZNxNYS1wr9yn5HEasfl42sdfkmNKXvd9b8q1+EjjfUo+9/Ev5U58rfEEflcfjD/lgfjbz6urBD2gtEm+V9Es11dMlyXYSdtZexyuNjxfAxRaEXqmgB7WE6sozLBa/ta4Rn7adq38rHGdbG5aLxuaNtJoMGxTlzRtl/807pDlTTtlWdNu0rCneyA1G9F0CF0dDF/TQH/yeaSBWltZUk9B0+6orH7vMZnCHjxminzomGm0guOH0CJanQNa0z50KN2XBnoAhUWPPYgm2cerDSfIhswpvu4s2pFeqfGxmavkjMzVckrmGjkqc63PXy87Zm6QTZkbZZfMLbRtMDys7olH5JjMo3LgsY/7fU+pN2SekYYX3NdolPNvq0dlf5WGOVeBXhzZSWfY82fF/9I4Rv2n/zdoiBrqrQGv02p6VszQ0upxGW1Lb6Jxehc1en9rQ28biZ1tDF24//4CQzlduV2i6gtDpVXhjjZ6PxP/F3MV0G0rzdphvvVlztky2Tfl0zopMzPekhIriRpZ8o2c4ns/MzMzMzMzMzMzM9PMzjf2VuUfc85G/rQ4u7MzCzNaAeU7UhqqlGdlMq/LZu0N1btx7aP4PbgH9UTHsx7d4m2RW3i+7aWj5qBoeL9EMZFP+1BahdAdJdn++2zBQC85qU1Bipju4rzE8JFzftYCLgQ/83Nn7Zo9pzBr1oGQjOMSw5flyEX1wEch8nutDb1bfM6QISClnKnbtKDiNMQz0Vip3x9FI3hNWG3EvJEV3IDZZNweJKgrl3I5IBuLYsIX9EGEkpJeWEkEFdl15/P2tD3Pd7KmEpR8zl0MeB8bk4nDUHDcmg/Etj106SpLtUxwVdauFedg0XOBm3/b0eojYzfPdA/LhvNBpdfQ9erAiI3dvWNTjvtJLBB8NotXbw6HGr47HSuHsUcb8bPrKwUJ34RyZWU2ruWe4O4aivwiF26tO/yTZSKrKGNvhn2PTx5sZ/u2wJqli1TB6XihTgXnTBKbCjXKG+Ku5BOM0SpVVEtMVJkdvDBDuYnGToV1ingMnRiNubASZ2MWCU/RsA94fP0buN1DxME2pvdsoxYYs9DduB/xXbt0WGAtUOxAhcRlsMFnR4SzO2/UZ1sNsdrgmFJQLGonq1tFL/HWiNAZRJVB6oqK5QqqkuxOhi2z0Io2Z6xBrK22yFM/I39rMgBZwTPoJrfDvlr+7Z/RivU9JA9kSebhalwYj8lIGbt4xhoXGGryCDNM4lZp2DaA6OaBrcSxYd8uA5sE69Mg1WuzurFEztQLfi81qwmwiS67NKkYN+QHAxpBN/8HNG8WLxZmM538CtsgTetFVWcf7tYohsMYt77sKRtwg0O2408RgMSJhx8X7psH7ti5cvnOrnbh2ZC4Sl3Y+Io6qmD+UKnMYRn80SjLpKMdRcq6Bux/XpsdM41++yEx6Xl8dabbPmC7Ee01t9/upaAT3bYoyweIYAH8oz84vEg+3PBbYASfpHwteFVv946/JmaKmSPdar/SVKv2GRS02legWq6sgRmQiuCyrCG/09x99ahymeBfLKqxSSNvYl/wG6q2zdr3C1O/lV/kmAPABdMKtSytTQ3V3hDnCZvnt5znpVc7mY5SJrWpaCONqJm4ojwa6XbrfRqknWaL4CcUavS1o0s5bZlmakAz4iw2bq116xcoXyvydTj5FtL0WEe034PCOyj8gcIn6F2W2H4W5Rmm8AIK36DQN74YDzCj9g1XSmEfy7++/rh4qm88qRaxCDJsiZwUenqGgko+HCT+XkvctmnNTlOO7ZzuJS3YHwbJsMNhlcQPB3O862ULNU5NrL1u1+ZNdiLlqnrQI/ZnR0toyGgo9POcwqiVzmUpGle3eIatfKYmEFDqUqkXtrZ+Frj8MiIRXolVQXIUz7Z7Qjuuoc6c7uAI56eKkxQOcEyheHudnLVri4gSUgajfsRiBAcCcrJcTSF85sSL/qnG85RRkjgRH82fAk2uLLLpE6ctj4YBjWJeCBYczAvhGyhIWVQTzWlH3JGIkjaIpWVUFWdkQI4YCE0nju3SpDy0PFUgS1syuKqVO1jz5SX332p3aRu/RmESt1FiSAf7SZXDREZT6gqaw0KNRSS/pXf8n5uoteONJceQP7NNT7/YPM3EwgvnraFyETmcyZymI6CbcJrDbVW8BCtezmw1HBQjY5YTtusMXR04eXoQFM/KyAlhU6fgH3G57hFVesCqEbAelWUsiEQDqtrKXaxpkiABhwGfT90hjldx4N6AAhv4efyf8nC1MhuZ0lQjJaI6PxOHvtWYTwE8dzmP77G9FkYSejhqk/SDFG6loCTVBqfo6+oMa3LH/3TBPNNPLfZk7vHQwzA1dWinlrMsPAbFVxbkpCYzV8Vmkf39o/7xQx3StgEcCd6zlTEM4qStVIh20qjtgG/Q/dAtnDbD8gcYenFKCl8PHsksz1rZ/9q58tQ0h1Cv4m3gSxfPdfABCmsp7GyrxTelcLeDl0EGKp4IuaJ4EsYQ0z/VVecKBc3HdPKcVzwNdCiegbFWfIcbj7nCTxcvd/A8zFE2HwypJVh2YRyYezVmapJm0TuapIwRHUPMANZMzPvCFsWA3cNMde/mkVwMmHSJR1URKZxnZ7P2BqkD/al4HNqp+CbIkHx+V6HgvL8Nd7j5XRXjvu+DvJiZpxXX/d6Z6bjHtZyd/3rxPIDnSTwfj+dr8fwMnr/G82qsRWbhuQXPEp5a9VGw1aOpq/jibiWFqQ5eDdIUrwFpitei6YrvmSovBnvojcAw2HIlsTF3x+coZB38abCl4m/j+lTx92BOq/jrFJY6+P2ob02X1P8AqEvF98R17v2JvbgdGzGUzwO+GcOpeD3eKV4Iele1CB4GvYon4ur+aLPQ213H9WHlTnyX55nkxO+g+PEO3lUn9PFSkOtaRIGXgAXwwjfwm1mGl4eLoVqWYuq0Mj2YQiswnu9ozdo2VPBO8VvAqt+7SvA6xD8J8a/A1FT8fPCG4leifasoGNS9GjyyFuX9/X/8p23Ng48VHwUfungVxnsZdgwbwB+bcNHTTDxgmJ/Q/19rIQyxOd/B45Hm74R1zmxy1B32rqrWsZIZtCKJ99t1zcJLs+uEtxT/FDTINdbades3bNy0ecvWbdt37Ny1e8/effsPyIXX0HBwbCQsRXH5LtqyjR0/cfLU6dolWP7I+0jVjQd9c7HUYRP5eNTZcOaMQGoXVt3ijdMLpxU5omEHE2wmqCqsy7X8HVCLZcx95tFrFaO/+al4NfhR8ePQvkcQngLRudjBByALeLCCBJ42ScxbbPJh8EIW25Dp+KqHm4S/YkAkiGxPxac/94EkbjT7IXAmWeRnvtcqbe5DUPwBzBkXT0nhLge/GfyTcWzqt1DYinC/Fkl3L8wvF9/p4PtA1Sq+De1Y3yQ8OgXxindBZijeA1lGYytaFdo/oLU6vKbEGyqKeQfCyw0KIgO2Y+x3otzdKG8vhX0UPoF0+zGG3O6DWAIdpnAE83Eh0nkU+rE0K6I8H8tIuzOUvQuGxAMvy+1uiD4cxrbvGIURvC9hq7isVfi1AtkOlrIhZn5E0HQh+s/FyxSjXbdhj79sxbjq+2ngZ1mu4Fsq3Kv9p+yuK4eFTM5UDx5zvDXgmaiyQ8tahLbeTpifa+E6kp0qY+YXh3w7eZ3v8Yipksdf0CgOtEi+aZijipknZioGL3crhhycoRjjPAt8gl0FVwqhVozlYzrFIu36eQOvO45MO/HZRIx3D4U3tgu+DTzh4mtdDHn6+66sbCEgF3QHQV1H5J57+j7i+2WTEUXVT33WjXrmYLTrcXBJf/J7+RufSAuxT7TQWypF91e9pmfGDNlC+gkONnjoPHOG00T8xgyEccIn3Uz2/1s5emI0qPjm4BnqAsnMroG6Wwoi7i9WBiHZovVq4oNnJX460Xsz5g/r5K+2C/0LoSMU9xGe5uBvY7wUfx9jrPhh4CXFjwAfKX4k+EFxI5V/s4NHKRQcfBq6ULHKO8V/hW5U3FknY6p4IuFrHTwphW+oEzkztU3WeyehfxWfgV7p6RDd+xvwj2Kmv+Dg72LuKOb8qx18v1R5z8NWyeUXjQshuxXHTI+Dy6m6S0h/jt0h91uW3LkwNtc4cnmMgknJqLswDhxUPrwVctVNl1CoILy+U+bvcZYBilHWYsYtomO3whyRWDDPwp+4NagEXhicFp8tPvmOYmsASf7d7OHlF03V4y489cSrxFfsyxgnF7Pu7qZ6WV/cVCdrG/n+hxeKA1jB+IypyLFo1CdHQbHTjIt+oXqpuJWPTdir0X8v8QDTPB99NqY6FHSeEMe8xzyTJvZn69UxzzOrgqRMLouXdkcbi+hyyzoMhqcyf+oU861ih5jbsd/sOV+IK1EDl/A5BfXouKyVng+55kJmaoHpM3waK+Zn+8YJB3y4QYxDz01/7LzpP4L0im9uFE06vl385F6JGejYCx+LA16U0q/aVwtEcFLJ1P4xvhEtFDYv3+eU8yTsdNR27EEtTNfy3zybevfjdXWYm+qJtMNPyBs+7YkUmaNkXwZPpGpJH2gVnfRuk7GGO8UuOYp5JRXacwU8orz1uHrZE/6gQ2TEA3Aco0cpjwE+RpTxWus7HSLzdA/xhh1ZMqd7LtH1xrpzR6HMnWOWLDb2OdOUgugIT2Q+oSe5RDTN4LY3YhQvkL+vlt87eZ78r4cRYTQWhnqcb8pcGvuqimPqTXR14Lp2UhbH7XP5E55PFIz9hw4WLln5C6jytkYUciqz/CX8oq7xHyYSZj2tmwUA";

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
