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

// web/src/generated/inline.js
var inline_default = "H4sIAAAAAAACAzRQ240EMQyyM/eq7OrIFXDyx/5aUOHWsK2sCZpIg/GLIYm/x39GRD6v373I2DnfxWFKk+IKKfigG6zYn3QyNQ/UwBddVVYacS/mk5pKmBOSg6B2WGqK3vbCRQ7eGrAPxMHEiLX9DQWOM4CxY1GTJV9Flod6rypbFJ1qdpY2B1PwTZ2mvehHP4MQP9ZvcyaY45sDCnbWTT+RehakBKF5qYCyA3vOPgiv3+/stEKZHCuooWucmA6CpdTY2YJhEDB7vd6ElYWy60YPgD30Q9uBMjPzgpZeoK+hkVbaHN8mdmo7B57+kst1XMMO6ROt4NUfX/nhx2muNOMdzSfkww+P5ncQ7/iAB12Q1KojTQJJXMmt++i6/KB3CGwKi6kxKZMNrXtzQ/6HVf7Z2Q9y0AH7GS+DaOsHFWQN7MFBac22akP3wnWbsy7oUmrNJScuWQiudB9vyH/3D5vD5cQ6PY+yeOAIRkzOhVrK3X83NHy8ajjTNOtPx5EWzKWIC1VDyC5YkO6TDcz/wzD3h35Y1vTO2EdAa4WAg6tiSEXbpv1v/qHo0XxLR9Rf0GdJ3Fih1gzGl+7TDf69lT/2p37BpMaKj9LEREjCmxY/WIl+qMeLKNooCiGCFQrRPGVeus7o/cqEXK0Gn3NlyZLyymx7djdOMiNTsmxK1OiMT8ZvevbJSvSHYZwUK82KLTlJMYEDYnYt7VXNqR+wOG+iyR5IDWmD7qUdebpHZgFrs/HMwFntKr9dI3UcpF/6cZjRJA/Ja/ZRXIspbYbz/m/Y8XIaUEuUlC07cbX45ldkO2eL3i8ztsqxKKRWcgk10qZvH67EeNaJBpmRCEqAVonJR/BmNbMDLeOEMQUuPjsTbGh8pW7eXaH5ZrxDa8mQMFVO1lSqe4XGD3im5QZjBG+Ja01kXHzKvLCTs8s0jxNKpAJcfClZn517HSw6Vx2kHw5otTmIHIPTVojXormSapWDzuhYLBguVk3WzGk3nkv9WZcZn6mvRbgaMRpM7j7bYD76U6k9LDojxRAbQxTXOHsKq6Xro9dQMSGWFCqrcizdm9ev5nyZb9AxaITEYEKNruXu8+vAYaQjKjQp4FR8Za/N7NVyG4+iEyZDzvvG1ZRA1qU95Dxp6+/RCVAKKVpjvadGu1b646ITZgmZGuVcxZJmt7sxLiekKt7ZoCaJNGbeu3ZqzyywN61odg5i8Rxl06m3fy9jkVICFI0pc/mXKtH785H6AXN0vphUoVHKLsQtpzbW2LxM/bAu61Q1q2pq4l0KsF0xX/5Dw3IzjXcINWfJ3FyEJiVD122Ngz9h/dAvqPeLTsOkDZcnnI4FkhVBEEQzs7orute/r+Ku64s718Adwrg5cgBq5uMQNtlWkm9qnj778BKD/0DHf4PivPz49vnjzT+1hVPdwG2c7gbu4Ew3cBeL3cC9ruB+V/AAi/Y1fU5yVz0LSdklxznBsRxpRU3I89KQ8DCBK+cRdnqmkT4KS0Fc8llfMhVPuagk13ytEoHZnBE83eFAETCCTBKGzHW06tI8gAt2MQG6lEFKlxsvmA0WXpq8IL4ZeI7JQoRVm/Fo2bAl3zaTFlxhtJ4cCbOGkKknQjueIlHO0dIsM5K5dgUzkLCoYk20BCQiAwYVm61mPXIp7Wko7WcqrEtFgOnAGIFwJatKSGuy2eCQI8FS++fTL8nW4eYlSkpGMhfE7ZGKbOYDDIfRhJXcpLZBJmoVavs8dIjpKg0IP9E8Sj2BYKP2RYitrvE/Krlti/ApgRr3+vy0m9l2ExKux3vjJnkr3tt3FsJ7dzrDYvHeQm60Ya10/0HUFnwBJuuHUpINYIZ/1GIP4yAPilTjIFV9I7McgMMIogD69/bHtpNx3VFHNcflmBfchqfebTrJoLZtu4Patm3btrU5RYPF293PlUnatzdgeHgIJZAQmoeDSJfBg/dD1CDoMnrmAaf+PUfUNTw8KuwU5oZqTDOsagnivKe9QFXlYosxeE8TXGSxAvGquPADjfe64gejK4bOFDiOCT5TDJP30LlVDQcxyYNFpayooh+zeYHF4RBG+eIKylQ4QGL8rrjZ7FJo4w+X6cUGvENfm1ap8jJTZVVwSYr0mHh/4TVJDHpVvB/rXykUwXv0xVqsxiHYibG1gJUNYNCrdkZxpc3gGknygSvEdeMIifawa/8urNPnNnzAqKDPTNgbhIIXVLBuhlnGbPiIcbIIl2FxuVTETGUWJSmy8FCI0IuYzJkl/sYFnClUSqhzwWjCcqMIjtLEOtBiLl0khAbUzc1DTJMbvg2yO/szSakzO5hjE5Jad4liGaZsq2VFDLZgRmNhiqd8DY2vI86NTJMITqALiWrXtFnrFs2H0Lf4Gp/gW3xJWrZ6Tz6QO9JPnBWykSjf6Tk8RVbSxdIPnBDyik6R5kibcGbIzJCnuI9+I5/xPj7Ai3iW/iSfRHs6nU434mayGRdJz3CddAwv4FypZuYDnB0STTIi715P/IgjVhDa/j/jVQBh19GF75yZue/t3nf/3OyuP2matWfuVvMeopXEe+1C3kR3U6IKEEABvBdYgqJkEUSlLIpHF6sJNm2wWEQEr20QFFFFUQQFBIsiWNrvc6crTbeVPHxnzp355pzvnJnJ3ujgr/flLE7zcW3fytTETTMKSzJ89aemK5s4BPj36eUyU3uJZjWwG0Zt3JJRaAE3sNgBNzH20YTcDtXHrC+ZenVdgdVWFx1n5dGsxyzk2gq+zAqskr489mrV9mRTBvIk2RPYT5O9DfsXz2D2TNyWa9gV9i7tMahsfOJHoQStY9DY3WI7M6pn+zL1WmLQuTaqZ7rSDm0FuFAQsjCnLcYUvHCVWy2NOpLC6YGj2utM9UxWESnEmAPqnM5hZQ3+MRMEQhh4i+orVyB5p7NRLpemI0XBKLdMnbshrYmJJyEBwvTcDCyKsD0oNCkzrnNq4nHrXCmleI0NkdxstWM7Bkpquy9fOmDRl03iXF9uA6Ppyy0i6qRLwNtuVK2+Vj5qu7Jh0ibRIi3qsIQFhz3RVKV25GJRkK46Fgm9gTTzrizUzg3hm9hrwdNRxQNBxhSh6RJ+owQeOK7ZFwXkoP7oE+xBJc9mN1vhJPEHCW8qd7XBER/Y2rsb6qBuInVjikuFqztOh58FOrXZwTQb6PBhuPJ3FrRsgQANYsII+i31ZUOAJu4jlPegpnDUky07kJuipPPXR+Ft9ewcEx8jLQU+QjZvQOg91DcAfwOeAf4MrFK7ngI+BtbA7XwU/s/5WH8aeBd4AjgBHgfex9E5B7wHPA8k/wXgA+D/0LopvTmmXNW+qc2aQ4WD66CKF9T1ZGEgGSxMOc3zaNWnNF3Ptgd2N5nZwO5Y1v2RrdvEqa1nIGO4iO96NpMV3KA03zF4tZ856IE7KgyJOxIuKZtAwjxxT8IyKzaV0CV+J2GB+L2EXqrkMT2XqDJYDT9VPraSfeuAvZXsG+LCSnaP2F3JdogXH37QPPHvxq/1yp2DVh0HdptflvuyRZzvy4R4aWA3icOBveVkeNRPu6sQa2a1FG3zMFDG1dLipLLde7iyUnffEmLP7hvq2Kmh19WrVO0Tel+Yq+uhwNUS3fV6NrS0HZzOR/MRboNWoeBbgRQNPgLywO5xbFay3eS/n/x3k387jSfE8zjgxLZyi1HtUEGOgTsJt4Bs4E3i1PMGO67nq89FWUpfu9LjgyMxUrNnsXHtoltDXl5PqKsOTJrJE93JGbZHeGn29K/ZDbuePnoFAtj26bWYoqMmHgJYtmlnRIEXY/4x9DW6eD0W6w4f6PXqCTmubt4Kecw+LOeVDwfdpZZHfLVapvfD87IHutjm/H7zkiz25Uevi7q8Vvom5upXW2BSxeugFatx3cJ1wFK9FJ9nfPPCZ0zW/iu8hcPwWto64iufNwZgtfXvYWKfgg3m4ap+Epq2i1UMWop/Rj3LqGdXyxau/aJji4w/zNO6K02rwOxJhsaXWFXvN/cvd84Atgf3QBzNLib3pcNWY8VSCwE5RtHsy7wb/pD3hYvTDMQliEuuyQC2Bz+JYXYx+5D4d9eUaR8YMfk5kDk1/2WIFw5ms0yGqYlypM9nNC7wmcRCvovUrGnAZ5gR/WXXnFs4nvroMATXLhhPgQU6p37f9SiuUfY75jXLQ16A8g+zzjY2aVmleWpjLsFlzqwDsk6qhJ6wi2FiDlw4X552Dz5cK74jzTkBf8Ft9hkl+CXxn3mFXxI9eRI9aQrOgDqOPWfjczfiexwdivgFqwUFQ1mo13JE/vGfvH0PkFXXed+9992/77637+6ywO6+hT3nGsnIFmIXSSAh2XBXAkSwKqQwrqLJzLQzmZnMovGYlUrdqSKwhWKSKA6O5RY3eEIcpSg2TEmiNDSVp9hRbLUlCfbIDW3TVElkR8nYDrFlmza07u93vu/ufbuskTLjKTvsOffPOec73/n+n+/cJVGB1AjH0WiLVNejS8p3NYFCh/6IhBPVGKZCddBjrIVZ4TVMljPxcgg+Lh314AAXA3a5CQJrboLEQrvGibrMxgM8tI48BLEBLl9HLue8PeGkd5h3sIiUVyLySncpoy99Kvxi21j2BOiZMuuq6Uery8c+581t8G4s/nWAVROKLiOHBnKukFjxvRYfUXhGTnAmZh2pMzFtoiohcYYo3sHxWoYjc5Yd6RDT7uxUCmNXvPdCZNfkECsd110k3UXSXSTdRXV3Ha5Dh7gUDh609RRv0QDeYuINWt3EtCMFY8tKlwZjsYlZdPVpV542sidW2ZMsL3swt0RET9dvxE1nAZ3JD0Zn4uZPCkTPNQWiW+Ih5vgdDqv41OkPWmFEJhBTRsJo7Accso1UKYPKODYWdldwtp0y0f49Dpzj4K7IJA2PoB8bEXZhYwJYdlWknohk/QFlF0KH47PxnBs8dn38Mqa2YofpQefPd33pD01sKO1lpcjAEfS/rBUdj8TEoMYy3uD9y49WXWK4oBOhfIfbn/hoJWZELhzm2yQ3K4EYuiIyQAoCwEQP0aCjTyL+yGBPsdNAkHdEXeI0RgeIHCCBUEkgJAlkfD0k7Sz/KLUkkqPhnMytjGS6ZVj8PAVXxDXTFT8ZViSIH/h6FeW2LVaj2IxiMcLo3QgbEcYdqxtgOdK6W8VlPhqCXFjFKocgF7H5/iISm+/PI7H5/iwSm+9VlrDwLkVi4b0SiYVHqU4Lj7qeFp4j75VbvXOxiqjDUHWnY5FbL8Sih64qL1xR3niDZRv6KRL9dJjvkQZBdcbpTi5Ql16t8mjqZJtJuebgz2c+WmH2qBxFJa4moRlhTIZutZZFf7umjExs9c1BYTKTkl0yQgqZILKd+lMUekbbT67VtiMZt2V96NxhlZ4wXZoGXQp4eSAvwvMjuQu7FB9z/s5LrZIlFox8PV4cCXNeniftJo+rbq4b+saBj0ZmiO1zu9LcaEbKkI5ulIv94RE2r0M2NzfCRMQb4f4qOmgj5XuyDlsv9cVyM2b68/ZOYNsBJprCpwNo34XyZbg570Z5EddbAdjzKI26VberO/VOlBdQ3ozyKbzf1fjEZnWjNql7ZVFeiuhGift1m/jD4obh+dtQPotyHcqLeH5XywH1WlAF4FFWXw0WhwtCx57Om2eII9rgFVUL0ydCPCKEwtKI96g+5aAXKUgvoYyIdruGgs5131kfPE7LjZX3l8ThRQ9O9QgeYbRpm0iMZZpX623G4mZCImTvbwnWU9Kj2yseBNNcWUcHMo0OhIwKUJmK6bkekojjcnSM9S1qVRAvdBAZAJ3M2UyIoizcc0cY1EHf9ubWe95mvfqea7jV4xDJVu9DLWcPBcRVq5qeM1tNUfxDcv1tIlOnIRa7oSKT0s0HTQk98zo0BaZ0qPgrfwINXwxJXgINPdtFduQVAYnIKUOHFVJ2Xlxt5Q45rt2jwhLN20rZ0xDDVMy432hmCatkEkbhGABARGDxWssNb0J9KPdMhEWiPTDiohYBF4/QVMH9spD76hXd61b0jmZBTb2ghldjNmUxuWhBxxYvaE8XNF1+QddRtUQMihStH7ymqa5p9vdc02o9lzLjUgrdoVjvNJwvIAEr2SJ0Zc3CBfki7ztUD4siE9zdmjN3yNJH+svhouCv0eIjgRgNz7fEw2P9dKtU00bdLFptrbLtMOmQW2b74YUbStl2lQIMGAuC9YwUtTwZGSGjMZJRUZPR5HXJyEAamrazPNp8zfnE0iyTZokJxfSICAubCNQX1D0lqtCa88eiZNeojsLRcpmwWCcE/l1CplbWzY7wcRFAhmdolS9QLkl6EYX37PIkfEdDwaaDhS5+zEHE+J9XRxVEKtGJpJxyosl0Nvrr0OBGEktVPD5ffIy00FEFJg1Eew0205hGpLGLEy1diOIeZ1+0bOaaUjot/eELz7XKwnXmgCn29EV7ZKaoxshdJq8lZ8/k1cseQ9TegrMSLWhzWUGLXyalu2JixMLKbbOv/+KND88jPCSsTWOOLBWTEeHf0QPn+qlFEqpFMqKGd6Y02lMDPHdU2qE2vFGJblvxpcA6keDUhj97yG6nypCXeNU8I6lun/3Sr13w9nVjs3jaNlE05SIAZK6YJ/vRgLM6FyN0LiTOO1UF8JyURj0o5Cre3U0EZWgt8sPRlsRJCNdtDGYOxoADiW7bMYl321vE3Lo06Dte5EUo4f1Zfwv9+UNuCW+pvo9/3p6uh2qI6VRXcZ3gGsu00YRAPRzMkcrp0RCW1UjXp7VxS25DGecljXWfVyEIoXNLSA06ZjYyPksLLS2nOc42OA0ulD/Nbj17g/RwMRyA9OWw5j/bN9MACWOO7mC7xQ3MKBaZ5TQWOWwRSsyJJHmJAfydboANlcfe+uYGbEEIJDaVzjM8pvuV7jDTWIx5R7QpX2PkkEtBxLQOgCqpmnQFBeegBZWUtQvYM73arWMXxTd8EZJlr2nRE1mJiIIPP4f2l2w/dACYxNltlCsQJUyZ9RAYBccte5SAAMkWfH0/Xs/mBoHJc85VcPMng8h8BfDZmypPbAugJyIr5Wa9yZzxOMFVjXi5v+q8jzZ1ZiKHAzrQ+VxexuIjEUpB2SI0UB69GqqlQOwyLvWPRTK8HpZbGuLaspi4+MJroR1HjzMAS8lsJZdLyGylW3KzRclMo1grJYplJIq1BY38Kqjo9hY7+yh7fZOafGffTgBv42aGU7kpcMHzauNW7yr7Uov/ivZ7bJBNjkrsjW4UXRBoMbk+jRK1K6EEfVsa9G2JSS+0ULWKz6rHWiaO+taq09puAU4Sm/yQnYm6NnDKcGKDTycTY1XjYcPivHIvc3fPJI50ykjcUPG2IwOsopR4Vxs/kVA8KREN9ttEw1+TDUFKIGW18/tR2xI8D0HFLmRKUIZnfYoJbRlJ1E+ale2hIPI4MrXNxp1dwtamMJ5AdD1aEr4qGL1igEajOD9dD363MGwZk2XLYVInbrwS2XeY2NXRB/ZmYnqAbfOOqiP6YwWsWoxih5xpFemO06pdEsV1F3ebVcWftngDAJohxJ/z2utbQZpeoXFccdbWU0LGO7GPdRfCKwIDIki5Gxm4JobOAUOpcdWzqDK2RO5wkja2K0RESsDqbmXyqkWdMWlW63UnvOYNj547p79LPHqQ4FoNrhzFOqw1URNcAbHatbmp0fQMXhXw6IuHEgDzcA/TW8ulWEvy7mh8OsQ4okPED/14KAuP0GWLoUXpXxaNlF78x9CsNDMcgCbQQvSacw9Z5drQZZ4hNc6YLbsWBzbJHWZmM3mI6AzNBolgvRLWUbxLkE25ucls0DGCegy0rcdAc4libeAoG0S+UeYUT7k+Xg1FlABJHYdOxw+crwwQyeAUI6PmBg2XbWCXsZEwmQmJu1hmeANHucFMN3OBcim36WxucLMZMRsXA7xNgL2BvW5kBxvNLdLBOnbwIkMtqG7kcG8zd0FMao1x58BbHFUovh841RHsWIj3XQgdZcltBMvCelseMRKtH0f9mNTREwE+CrhOlZM0XNghWpXjlMEjgpITYTnhtFpE63+D16FB0nIyfAfKCLwhsj7U6IGyuQ9QcnMjZRP3o8VuJYQMq8kGBXYzzzV7FWfJr8tsSmF/g9UAFlVwtNyOgleP9CGrJ6pUlE3bsfc4tySoedqVtwviasQmopEXBOrN9aZzOSRmTaD21nAVPoD5tbs+Okidc9CNyT8UyEXlkR+HoW0KCtxhxhULM2SG6SFgQlXLDKPfMqU9cHA/g3xV64E+yvZuGKwo9tM6SB818ftsKrs1w1CZxVdpURdqdMbqGg2LMcoVugiW486ixG3L7Vg7ucIbWFPg5FQZq+wXszOt/vn9+AVVO3z/AbGGqCV7BLlnUjOEAIN6jKQmcWf+13PnPQ5ahS5LI1SAUgfQZiW3zwR8pE4CfVq5BhXljk4Ciw1MeIRvBz4lGlwOaSS4cHQVlD2WzwVlKt7h6q2eC+lFGtLzoKwHF/41AUJM9p6a7MNqsheKpaFB7InSeTWqPhhwOQXwPwsEQzbu+HW47TbZzcpNjT3ZQ0c0Ox8IWBOdcP6bgHXeNMBLEqnOGR0oUwLg8f1F22V4SrOIBJ+TrHO15pZsbHLpSBRtlw2jgWMrg1IEWMe6TpdsVtFaV0XZtMykrsw4RA/LCRgjLLeRZjR4EBU/ZjY5eRy4GHBQsEIkAaxpwktZ8k5wqbm9+ATta9mFtBrSt+p+lqCKap2GKiO3EKGLpamxG8lDxf9JdqRPbpYnVWRD9VkhpDqUrNMoQN/rzdvlVe1CXUshMThqVVqNMfjvAjY2RR8R2oq3427uszGLvXRHb2qtt9sck6cS2YmxVjapPAoF9QwNbWSGeGg1GVrLDP67u9UdEBWTG7x/VAW0nbmGiDKoXM1vCgoRq6ymwLJWPYrUgbmlMrdtnFuHVLIPBRzOvcZhV+LrgmhUU6keR7VgFdMHcsaIwZt1+DHWOHpQSC1FM6l5am0II3GU11mmyivbGHhXe6FTveZxtqi87irYHZDMLNHvZQQ8iPEA/o2oEXp00wub1qFPYVmn8FLusiSiw5t4tnmnrGVx2JddojKrPqg5L7phFFLWprozcs124pD47Jda6s6hBHbQbkvwaksmeoFlBnXfUnmeNQxKqGwm7vcQJeAQfSNxwMvcuc4xtYfJ6Xk7l+Zlhws2juW5SaRNHVYYUialvA3B2FFxPnS3zNADXd/poVh7ceNzqjHe4QqCwSUCw75J3q4hreFmMHXghWUuAHfHnWnYocn2uM4Izp9sbGTc2IhkYyM2kWxsRG5jI6F2TpzN0wLNsHoTkASikeorqKZSvYDq4BZGsmgLg/ul8eLtC8rFgjKPwSfGpxKQRUzNjh/ZFhtM0OhS6NGPiGVzTIWec9TjHG8Xg293JJ1jv3Bs5GYo23W+ieoNOrJjwd4K02NvPU3kc1kJoXWM8ydwr0QdgHhBuhI1x5RHKKlyLmsud0onjZNADZx6OzeUEEAKqk3u18SjwY1gtXQCjUg1GyUSqjRz1UamABXfdNRvXMQ85/iiq/nO2Byef8dJ4zE7xGLS9kyGwYZg27A1yUQD1IVARnK2jE55pAiyqSNokWmkxiYopPBARYEi2o4DzNA1ocquqNcXVJ2eZRmToVM18im5G4Y+G5GhyWsauogWMfVpJuqB2/x6rEhTFkkEnJjpuZTFNoB6oXXNS8RSrC8xSYlCYdkAa08E2wkxR4Ryh4RySdSnQdTPsc4ta5YZqXmZmRZvNtPFs8TaySwpKjlPb9kpeDoFMTjIxTpj59oVP2hSXdPmpNajAJzrUABMI/Ox23Cppv0Yq5JwW7Aqebgpq5KeC9FCd2MaRcRoc5vzZ84i/QLdRz0RyfVxEtPx/33eq7pq+Cifm5whIyoM2Y5sLAOy+jL3TdilrEK2nZX9MNsW6ZvSuNZIZ7okzAmPwsSaX8aoFR7YDLUxV4tRK1wtR22SNZfMPKL2YKK6La83FkzsAvhqJsquPbdE67j93/nlNrPd4P++vt2eL8MtYok87Ci8s8F7m6xnStEtTAbiZjTmPhVYrgvuLrZdV23DXmTeOV4VUROL1slEjdDLoG9SeybsVbVGmYhsh1XYxLKlBwWVdil1UOqkb25TkJRwPm+bHK3pr9X9ha4/3b+JVBVlMh/aaqqK2Nam+eCYsv+gcl1Mmcfd2PeLzJmuWrsXthp0gpGJtOuSVtC6OSSNLtps+J+Dmw1hvaugzBkLQ4Pzmt0FCQDlGuPB+tK4IshNnEyixKsqSGyUnCAKpmgMRtLKFK85DcttF7fPlGPvAJSaS8K3T8J02g64crsK7+1bXmwjtaCO2+7NRZG1XMC+EqJdAhPAEV3MTY0SnRRlpVYiLtRK1M4lz9VUp5CEYLbN/tUv3riPHhutvIJs4urVehfXR3fgh2rsfZK6pfshqKS7+xr+H1wy8ibJRbYdqvj+/mYXshTzXThf2JfcT67RTFZPhWWigjWXdRKxIGslQR9ZL8pLXaev+iaTsNQe5hqI2+lCBOIaVbzJnrXH/Hq9QZh8y28yJq+FRzYTU6WaVDcSOWGBMtyhYB0Gcfp7uDEkYtyu6gQCG7ODJHJ0hYmR8tg5fCGj7iQlPwdN+TZUZl7tWlS9AxjGFiZF/TLC1P6BsseB7YiIvGHQHq2avEwkJt6zEOo2VvujTVi4wCN1klK4THaCxPmFkCN1WCKAG5Ol4bjMW1zhzZIZnnzVRSldhHA7RUUkweGcRufq2lYdNonjTIoKwmZW02QlpG2BdFgNVDsEoDMBWsHO3hrY7euB3V4G7IxgZ0vBbmA1Q7WActhMKLyGMAGdGAcT4ZQ44bSqWUGJnzrp0XiNPFxRdswatpRM7mOBZLPQuZUkD9LVq5G6HFKKbkkl56aMN0tsQr1q8bIos1QUhsXv+pIWrkJNXv9B3UoHQv5sqin3sg/AsPqdtHg9EYAMcREHNcWPgb5N1Ic0k+cMYOrcRTNqGD5qBpP8Zvq8qiZ1Hqogfy1QLx8rW3wtAEj/Xtw3DZI+wygROT20Yo8oOwLJdwDJAE6ubbQkA+D6IAyi7++C689BpqqNB7rUeYR/rznkLrTpS6CDJQIdszUoJmD8t/i4T6/8fGQrg51fM8url6MnSmqG2X19F4vjA4hzubmdN49RwPjSxaxX/JYvWc821AzfpDkBQsZV/AW55Gba1GwtPssOUhBQgDIEAbFM4O6yjOAas4wRI2PZBmEF5k7OYe+s99A8yYY0DccZZQohJRqOvMu9EN2k0zNfTUKUWMDvEi0rhHp0IVHPx6kyXjC9PJIS1PsuqLS93TpLKtEEsTbYhTuU4yZRqcHQMXhQxAaTosiQNkK4lAPTRcFr9TomEKcMqrKCfsSqoP8oVkWy1KpINMMmlkwJ4u0oy0gycJTEGIe+R6jLqnywmVoXbTchTIEOg2lTi+smX30KJ5MgB8YAiTdBZOoXZ/fMuYhIm55epOEq4QljMmcBeFJD8Chld9DccEhcz2oVnGzCdo2Hk8LcFN1H+Bdp3u+SrDDBMsKglLlVagsnJOhJS17TRz/1UrqHEjyUrCRU9S1NuqL1wPi2bNqHfM6e2IvLprQTlbPKnWaLTcYISURDZZJO+Zhdzau0XIPba8waZ52oX5OKX5OZCZcX3nPjjZZjITf+x659E88Zt5tlYWzF7uftMIsDdojF++0In3l2G3t6tOyb/jW9dJhYgigN8Qi9wyyoWamZOVO5GhDPCDRro3MGcTXWijkGUmXL1fSkBj98DWsY7CdtihvTLlyK8KCEcJivZYalp79FdUiql1EdkerXUe1LZ6+jmrKaaape5MrIOQml+Fth7kRnHWsvBm3kRSlQXvFPDVjL6TSxF4J8UJKEzG10xo3H3kLeUPphLxBJj6gwTHRbLyxjbG0mkv81S9s4FsbFZuntgTeLnBAX9+g/WR/XO+4vOa83+9s/s2IfrnOcRlKHDC9J/hAvZRbCjZzhIlr+vM/3i79piXBmvjsaqzY/Epehu1+/ADkU1i8oYgI1DXVLsNhHSXRBhWDxTVd5uSU3a0Ph3U0uPKqaIa+aLVRc5iLRJLlGclydbEauTIsymWLwEstaRl4MJGvX9txJRdRENlrtyUZ4OUVAlu5CRLMCRJ7bJSffRDVVr7QkA/Co71KaRIpL3lPwEN5w8gKRChpQaZ3sRoVEVfB6UFbUV5d8UU0VVBNuurMk7kCoJk3yxmUfHup5aZ5t8N5jEwYp7rVdFtshHjP88AyqSmO1zRy1ojc5vFr8d84VwcYyY/mKy1xOi+8IEi9R6LW4LSrnL0LZjIb7QAZGK+MMIMR3k/mtLEQTK5AKHJUhyP+KLwqEp+d26ZajaBR6xGaYgb5hZjcnB4WMCRr1zxKHnylnKW5joQXvco6VAvNOwnyl3vVxKjUVkPjgcszfb8Ry2FAOFxbP1Xo+FT1vh4XAypB4ELesizjBwj5EOldK7BucxUhpy3TVShYHc1iMWjEO6NmqTvYbnRwclgwMnxttgJuV+yyogfkGtqAYV6AJ5NEWOZ8wlonCFpFJyzZFkgAdkvrYE3UelVAjkZJBXuYQ0j3QWtER0LxNx7K+XYESoNr4zToyieyJrdAIjo00Z7zXHBa2RF/Kmk6Hi1mHLzRdyvSUARrphBvqH5N/2rgtCR11vj4rMRGqYug5XGIP2SGxjFA7AF3pyxFaGFbIh8oFSDvMd+4tQ6bxdoxDInvnjjSl/ZMug5eJ3yOUm9M245UpR3F71Ixes+HRMx3OkkoASlnP7XWvfS1nDGG7nWVxh63Y98/6tsfyZ3ybsgTKEz4eg54MuRLlSrNymR2WkEfHrRr/EoVSzabo08PlMbhYFtkICt+HfpauNWl1xVw5JHp3SPUua9S7UmPMm3pxiHoXIoC1ArpSatC7udSgd0elNq0KS+Eachq3J31Q46ZSpcZNpEqNu1IaU+NGrEoWTinr3HFz6wgtQK4NOxIZljxRmQszblLknMWSBTAMQu+KQcRtRJ6q3NFljtA0cdQledlE3F2Fkxm6uK3Z1M3eTuWBbGI6aqqzyO7qYsDsv09djd0G3ar6kVSeFZyXDVUnM1YqAiNc4I8SS84igGn2QDeFAthhUId37FgKfoHogB2Ife6QRO8lolAEdwAJDdADl5fn7zGRJuQxkCJCnMYhQ52SkNfBRd6BKxUwmR246XSzXHOaKbuplmSHuXrVV9Rx1nqPpNqlvzxNt1kYEaSBZdCTPr7bVgvZVRtCnbO3UZ3T5WYwKD8Z/IY5rBpBsdyAoASdNASNpSGiG0Lu5oAucTv7yhnaNFIo8ZBGlwMVMC2V0zKEjbU7Ln6ymztgjUFBOV6lDo1JvkAJeJM2S3UlxshNYp9g/arTNocTtWOuxHJTxwTiG0MmagyZZsxOiFGhNr/c8nL5wUiHgb/+Mh8U4dExAPcP6jwKAgU9PEKHtniXaA+Z4Hm++JQkC6rjfrE5KCipKlp/TXLIJPcrYv4P3YrFY1dORbO7xwwB6IM4h6D5fIJbfAHYFCJpUpQZ+2XwpjoPrOHKGXlxmSjy+gwS0EmTTCkPl034JeLiNAmyMlfGCxAqJHpOQAGtlrfPUt+mOErL0tvS6N+C6leAeV6fnfQHM5ic6ng13FvjUshOUkQ6IYe5HELP6RmoFNefxrBDLdkl98uiOmweWLZxLMEW3ylZ3OWAD4jT/xz8fDVnGqPmeZ6Ud5YLGESnfUCYmvmo8MfuBo+hmERokOWYCV1y9jgPOgwbFF65YrcZ5rOiDPfMdwPeHC1HWRTlSoqt0d3z3Rbf6JQZ9IGdMOPwfe29AZXi4ScRQJ3HKP5G//nIDKkLz/PEPO8N+ProYlW/bOsl+Rmghgd2zHrmXtRXP15N/ZMyPP006v6BflmZVc4YfkjivGZC40SZGdadH3YQHKjSg1s9Fy/C+UaQzyqJtKPokJIx3FbvD9xjE9f+SqxeV6E6SC2Ev/QHz73uYprpMNrvZKXgFHZ0O1QVNLe7OfdbVvKbIaNm5X47amrMh4cqH+NR1fUMnhaPL0GK7bLDTu6yeftcpOdDbbuALaCSpwpyRSzFar/Ma9xF1Mj77UrGUBZSekHyWI9ydm+XVl6+gNyEaMQNwfDpctvTqCO+jQ4rPN5m7n2anQui2eM6W7AwDPZCVU7wAnNkMVZmnPWePrJryxD3sv1sK+c0vR9x+537iaLt5t59/PXe/fz9UNebACoioKrAz6i256Vr37TNyxB3TM6VBbr9TuzQ/RATeBMzO+v/FEIsvCnrtrr4PV++BcCsOh7uk5RiiPCgEUjPt6T+BuqSkHpBpRw0cyjpBBL2fC2yXZavc09KGbzcpokH0SwVZ487R1J7pH+qDExgIhx8GT4DyF4N1Vk6EXaGVBpLJ7P+g+THWY8v0aNPgieD7YLUvVA0LB/mDgFNv22C8/eYlUCTGWX9x3dxoR6ax0kFQaRLb549xAbbZ8UJ3Nsn5ifYKQ2+4qUWyQ8Xr8hFYu7d0rpj1s+3tLbnmmnuqbIcI7mOF7+COdcAu/nkQS1FYkgRqkcVJCq4eC2LAA4SS1Msd6LAz0Vk0Tp1mVr0Ee52tyHr8QB3tFvcZ+yTN2U8g5/i276ij/a5l4vgtAXxJ4niw7Lcti1LZLu6mEnzsYjDYfOxiCstqZ9F/XWtn0P9Mk/IwWDJUFwrj02xoEN0VqoCG4q7OEBxrwnFKfUpxYk+bQ5OiKJ9s1lwoqvpO9DzdWZbAu4AFx9w6jOK4sSh+Fgsu6AdfuSpazOJB7fcEXUb0elPTSaHOPyB7c1n6pOLiiKe1z7GOvUOcwhCceOeZ9nF2rBsa67csH7qRxO2T2v9LOovYENJY7KfD7h36VDbGghcxQxcJXkz1OEGBF0ldiurJN1ylfIqYKKUGHvoapRVuOcYsyPV1/HeeqleRnUa1YQ5Fx7hNygA/iQKQD8mcKQaR0MBt1E0t+50MMaDGnHpOzFNmSWJR7TV+3WgPYUN7hW/3XIJoHxFt7C0A06hX6FefMcpmND2WHhkQNmk+ICtRDZ8gFfvt7Ny9X4OegRDi90pNw/zmr53xPIZWE64X2DfmWeMZk0PoEAa0CvruX2MM6bizfSJJyA5mxP1iYlcoKJHrkQb/kqL/+CrP33NR3rc+Ymq0Lh3j5KjXk3GVOVcKbVZ8eGgTh9wVuXdSuzRAhdEtNHrxuR5yXDn0cdA7fJ0vhYk+sUjj/Ip0JvaShaOudrCA+xVDNri5/zSDw/xEu9VISOX+qbIqb7Eo55OiO9LcbHNUNMRwKD6cL1944k14HrQ1D3MaTBixVnUbuwFd6dqcSC+HYQS6OtwZ5+PcIv7UrIX9SO6N3WvhMVsos4gPduF82al7Ks2vl8LAn+n+H6R+n7bxffbCd9vZ+36DeQMSKzQVqqX/lVoKqgXZu5sk4+GoXUl8UNHVgFS8PO3GgoLGEzWUBOnGtBnYzIDwJQZOPhmcTGrmRbhIvDYwr19j769l2/Pmnswm3v49hI/ts7xoe2yy9wz6+Ma2u/hfjl7GBO5hwT/5ENnnngSrfkchw6fguo4g+ro0SdMCBiECk2g/pWsPzb47CyTAoInZZ+28uGdOWTvGsAvAXXe931y8759MKGkWhFiPNl1ZC8P6z12wIZ8s4FgByAwu594oqzM9roJ9TVQeM+sh7693IIKacTejwIhj/eItLoPBTJr7kUB0iJVzkKLo9gp4u0eEXjgeIPiR7a0INeo6AsDYpQzyHSh1nm93NOfv31f6+ZD2ZMhP0N52CDsu86jmqfX37dIdH32c56NVHt7sNj/rwsT4Okf0b398PPn68emrWEnH/G7csJM8H3nREe8S5oIabg/igKc+JMsqhQtfoITqWOb5+ALOUEoQWPYPiiqD6YySFgdG+amT6v4sNvZPDbMEBhrzw5zmOPDuGLMkSW3U1BWlxAfahefbmEtUh73DWldrax9Jgz8JMvmmqBc+8NmP16mVWv/UOJ7rSiNwzRHvA1s/vUv/8GvJqARubr8+U9+JsZZXJBQXsGyJ9RHJ+Yw+jM+2ReVY65SwP1oJnT0rU/oZZ0QX7uPESxW3lO2JYyVVK999zyljit5itqlse4qk37OYJVLDGR36Q/o/mR/TuDCiRD2/FzfRjL/5/s8z+i+1AM+1OxYOaN7ss9wyyFpXvxKSxpGJsr58kYG7UI5GY9e0EK6g48/wvpNaI+dkhGCb9pNqNf1VqZAz89EMgo/7yJ9lxG7cvPBlcB/EiXyTEwK7DiKChm7TSXIgfp2xuRNik3oCZMyh1p2QykC3bgimlOHp9kA5hr6o551/Z6r8VK96Ks6YnbJGpSvJzCgWNEjpYfXCH6vTgp+r7AEfG9MGu4vyuwkwbb4mGTic64InEbF7RByR1LY1Kj/esvFgU+OzQYP8hWOLkiR14vnePB98H51xZdJDKyj3sNYz9L8JgO7qLVh4JszGGSsn40Il9CinOB/M3K8o6HGu8u0tmuFoxvU38EcKaHQTHaluQBZswDZogVgmBNoLKMmPha5KPcaxV4uGD5KTGcIJLJMiPllsDGA9LeALoypzSLg4xdCrsCxYXHa1PA24Ttbx4evtpgMKXce6FfM0iEZ1NhMpNPB7pK6mqDnY6Fgmd2yO3sniM0XYjN3Xk3gOfRdX+liYAnPudRucq1Tu57Xx1N7m6OU1G5meTa102wEgXeTrOcG77ATEK0KghBZ9j7gS1wopqAjBaesb8eJHX3IlA45FkPSnwIIcEeycoTlq1n5tuJTLaGMr2elShRevZ6VLaETXp2fKq1QC69enCr7SjOXxxsZo/K1LTn4bdrXNLjb4rqolFk4JZ/RAsjEpmZ4GcKFjghz8EP3ERsF+Zm+A/mNcf6+Mo6TeJ3l7mMaOWuXs5pwuwLslaxMm2m9kS2Qfz2heiqXBqaiTcchidaKXLs8jtjoWnKCo+B0keCsGCkH86cu9SKiOPGk2SU0Y+8O2+MysnOTh1XQyTXgqyTbWmg6cgomk7SDDknP0P2oPCJOWDETHnRDdnq5yZjF2WWAQkRKucat9Hg5KmMDcQSjOr7WpdU52YvID8sTa8vUyfGxcgVKzNl9/WCFRHSwc2J6+8ETCOWUPYhrd9r14hQn4A5RvTyF7jqm13cwmxQ1ZVKHAzyHmzfucIBmEKJcMmDGjNa83IUPWH3zQ5/zqrcX3wxshBtm5UZg99t/7T9mVlaByx76hvfYfDeu4k6tr7/1nz7xS8imiOBA0tEfr/yFR3/xp1/5dsymoWv6Bpvyi2sxnt/kebOvQ9V/7xuf+Hd/5j2Nl9K5Gdz7hvf0kb2S93QErNoqPunDR4i0x7987bOfSaRHQnb5a/5j83i5E2iPX/3al/7zfzlz/He/yl3HwS4iB9wwgAuxOCiCWrDEeOHn3rK5wJQlE0NAy4v7+N4zqVzshQBN5dUjaZXkHDJ3KjaHKGVi1krFtcihkhLxdiX6gh4nfx/zxZQh9cQg8huLBxw5jNlINcl4mSzoBaGlKpw3MX5VX1fXzhHUOECfEg54dnxL8Azr3IJhyemtdayaWut4MrUU9h64As8XYvEnptxN75SUwQvyUDbRT0+J1v6CPjw/2PIcb34wuMt/aaqx+Z7Pmhw+EYSY8QeK74o4QQpKJuo7YsDFscXpjHZm7N6zKQt42GRRbpYmzJbWrxTENAL/KzAn6VmhfLipG+g4UXGMO5od9MWAjUi9nBaq/P/BP+zqhaxcobrTtA8I068GxXdUwGcQ7mBfFLtqDbDnwGM2XtJTToM38sMwCkiENqYm+TxkIyC1ES8+l5UJL7rG6ZfDAVME+qY7z6DzvO2oerqV5TGoqc7qnE/wVpdvARBtMl8FJlOdlAKsftmtioN1FBw79PHSrsw4kNW1nc6qfMmjGeDw9NRc8e2WW6MpGnGkPF/ooXp+DIK4+J2WuRWe2cypMuqjN2gYIMAhb8ymruGYzd2Sjtm1Ium4Q2zVKLGTqCfc7MWc3Mf03GKXbbf0slN7NC2HWD6TlpGu9TrbGTybbri/y3rkfIvQy4Isa2W5GRJv4ku/B28ilbNJnZDjnABxdEgcienc34XdJF8/nfE6dkv1tIOsDZRIB1/709/4VUi0IZU/X33Nd9LwQ667AC85IXT5S5/52jf+5IW/gVgbUrH2TRFrkWz8uazsjU54+uxNROvXRD4e4RuUG53ij1udkdx0Zb/YxDZ19l7YGQXg4qgcSQeMOkENOhdc5SW/TjzFreL91bE/9B5wTNfbjAWQ8jmW56+e5zEGVGlJTNGl4O2XpxAzqs48fV5t6eKCD4oKit+ENaEU8vq4nRYlIsR0eKoEATxkGAo1t5IYnsYv70f7jOnLP+8pygf+u/J9b988OQnjTuNt/N/XnwUb98tbt6ArN8KrGIFUIeLl6qDseWPKRLUUbENtpzJ5io/YfcDeRoIFRk3UHSDne8WsOAHlNNwADk9ClJevTNm0M+xGxq0ZM31KVDLGSnDOnd28MeWkToUfbH/jIaCyCWP+hpJlWg1b9mUS5m2ZGfKKJOPnIoCvEnSjZx8j3OQmOSX1dZgs7bbIGtW5j33OYzLnbUJzdlKZp81jnFVhVzmG8slImMsKpvB/5DBU+ubiQ1y4FdTxr1DHT4iOH8m9pWq/yGtcAGzDz98I+JERXErUqAp2Q1zEhGUas4c2yzh/l5b7sORWuoNEdn85IumxzsZMKc3beuQjNTlR5PoAzFFVWvCfDIKu2Hk58zAlYyxKYAZjiclaBXswiMTiuVmJTtGZmStzM7KbTxIe7PKksl/A1+GWTMK/ZhKcgpl+RK1il9aGkBOi52sVMZFbNZM6+EAteFJOA+AZRK2m3XtcejdOWr+lz7GmgoOU40msTqmIJ4JV7wfFvwmV22QwGWNm7w5hrhkzQ+aauYa5tPa973sPN8w1w//v7UM2g7lmCB+hB5c58xE3XkZZnR0DDoXxbSxwOEpKMYsGQ3wW1TEekw0FXuAibZtA+ofrf4eexlRmg2tu4k2fNwdBxhVmMs2Z5AyjR2YTcUSNSBIGOUREUVf8unNjditLsOddmM+tZuanSrSl9HgY+u/MYW7YAdV7+xhHfH3/IefCsTLPvJlz9m7NJUlRRkILsPFJrRyEW9eb0GV0Bgm/VwM2HmMmglvogr3PPNINAJGBrYK9YUwVz7aa6Jy5+1fLOz9l7tI/4XB5m7nzVz51Uq887+RnS8x1ACEy66dr0rHuY52RCpx4Zy1vGNSt5Y0yZk67x0mXaSckNFVLRIvpOgZQUgV4zQWSsyTpPeWSicyGlo9spseWbpW0+ulHMPimU9xGcbQz3/W5cnKQ0uhZ+hRIw41Dj5kYVMHm0hhr8V6YcJuAcGkMOmRr+Z5W2oAtRyiFJOxMrl0uOkmp9+p3TDx4lDN2iIC5KOwBEnDOqtvKoarwSeqcbC44bczm2JkhUyJoiVtxk1KKWjGOz6qxfFrtG5PSvnkzY+aDiwyZuOK+iK5nqsPwrF+LDlqf9q1pi7rfib8DMlUdErurnD6ljFM80udNRib6dl3z+u4ywh8M4VrHMOQapUCL1An/pxSQRimkTn3wW3hY+hlJjF1Ni/OLoAuWvz9lM5Yvgb4k2mBLluembC7xhpyzqkL+CL4AxGeIp4zQE38AimVJJ0Lwd5JlDtd6yrnN3EmiOccvDkW5dPHpqSbU9/IYYxdNrgZev83OqI4bAQURwvPgEuY9MeToNmcDWHALCSuecclxuHjcRPN34VqChhylhaChljQm6IZl/NCY1I+w/orUr6SoUz5WFyEPiby2k+ZtHl10sXie34gkrSMs9fN+TqtlfDIEMj1DbYWnNqklPEy979MMw1tLuJxRXmVTsBMsj+rwIeRzL+FtSk7vvSiSo3aa/subdXP3Qg8yY7Ff8DM0V/xWy+1cA/ac7KRqqFQBtFyP0VwdVIkW9Uivlt3p93hajjtDES9bWoJdcig1DslAzLmXFbsNevCMUarERGoWlGAD/5H/v/iiIbK4lwzUJKa3kza5Y8ipske5BrUoPA732k7J334SwtFUN0yTogBkPWXWyrePbg9CqinqrRSkBJ0ss+QIMtOXBUTRxhr/vwD+zGnCLj/bi/VsbeTmW9JWipyYlB7d1zTqDnPpscw465m7l/REsKZtLvDdVrZJy+U0L25WCVomC1D/8CHOl+tQIV4CL3uRVyrf5AZQxbjvmTaqpHDCXJRDCx+3UT7Ws2o2p6RWKyAXFi4j2Re2fVynrJWp8LJEzixVkDLx9eG8/qSVKN98ukuJspmygWdvZJqMGVDwkzyVDc2QcjWhLpUIlh9CuHpp98rVSimxdASb6Nf9GuA6mrXpCajntRx1rekJ86u82wQa2UdbwrHJm7LxpuXZeJOSCSogk2kMFtUnmVWzjyzuUu7aEe26HKvx6Hq1qwLmA9SBKKnYTP3mFzO7guW5zI4uz81iOJoVzCowo0g8lc1JTHdUDjLISXbQ4AZP6MuZV5Ajz33Q/VkXnkjvygmeMtOT3XyLJBhTHtKuipHOmAJQOilUM7Jni8LpoYjOQ3TQZtdhvpzMl/P4wFISjKpkjyOOmkrU4R92m1gYHAPsf7z4H3pi06Gr9Si9roP8CAk9J4/Gx/39mi642SCj9gQiazC//v0NeqvDf4MN1OHiSzSBCAy2IVAE+y1i1VVAB613s8dQmnefE6wzRKmzAc/Mft9/yhktHmmI13Ac4jM/bWaOwCjMziMYD3xyJ5L2IXvEmYNdNnEbHgzfc+q58yMTsIZLD82cjeHfP0/kK4zq/gxXFwjrOGAVN5ZiHwkM0c2ep/DpBooORzVAaBcDN32knFbgggn20fqhQxfm2qXCo7jK7fSbQ53QB7gW6k1Hyk0N1PJdLPe6QJ0vgrqtUAPm/K3CHOU6/hKYMWx65r0kmCVNv8qmVqYLEVECP3uWeU3oS14j3ZpY9mg27ZU9GtknjblDI/ukMdUCyVi/bZhbaZcYUPjiDZ62NOb2TlsaZ7kdwlMTg5ddem+bPYHZpLPQDNHCgYtujp6yCSUTgUR0FP1cB/Tgeg/96zwk/Qy7PLuBuDUgwESa8KBpn1GBOXVm1vw0Vhp5gFOy5/saS4iHV1mmOFnIMlfjeFqDBfyiP8uIk5NJqS4aM6uKfyZy36yAdJNxRP6qniAvR4hpshS5fIMZNSuYiSsv36Av7qB/nTeJC5nbC627YbzqDQjS6g89F7AyxvTqN0fMmFY1avnXLbO6y/2jwbfE790sRqmLbl/CDMCWbhu2eg0XbTPFi2bm0RmTCM5udwGTDqLpjNHC57BOYa51f7TSdOXjEwBW4y+3M1pjbkfoB4NRhPPWZv7nLQY6h4rfAbkIHuUjAlyprd631qKc2ur9LcvuVu8y4zY6K1mzF8dkzc6xpPfKMof3yjKRAC/XimEQi5DRrM+4LNO6aIBuNpv39mdvNbed6jPUb0bof8mUEQKedpTLoUEk53F9ynbdZvkYgvsjTWICPDSnHI+5mMaPYu6KTvRb45Oa3WxCh3IH2eBCl9JFg1t7h9sDn7KjsuJ2HUpQpH07SlCkvYHlJSgXxpIkargOImyU2hP1G1AaqFLp2oxjE173JPr2dnMHALBbzB2nbFucYRtrOpHuounZyND5+VObvf8z7jwXBAG2eN/R+gnUf74v9edQ/3jfrOY601EWN1n9Yy50B7tfeLf6Qn/OEUw5JKoYx99/j33EW73P87l3l39ek2PO8f4aLCVLi6VkeSsgf3dw2lXfjTwdCdudFDC8Z/pbvC9q/VnU/8jVN3gn+lu9P2b3lzA859nM0H3Rfs3Abt0rvEBY/QJKMw5CQElwzvP6doDFchRgsVwHsDRT5DTLt2PPgOUNoDiWBhTHEoR0nCWkzhYuL3bhdY/xGd5epQknY5pwMiIJJ6Q3l+JzG3asWYKwv84ShP06y7UQViy7EFYsE8xFU4IusQTWD4Nuqw+tla8LyJCX2fUkAgCcWYoheF1ii5SvnpcICqQhATxXX726RrCKvAPvqbVSv4L6z7HOJBB8lP1jqGuGyo2SWSKpI24XIS0eJFEgHSWSxBe369ANSHBtut5J1ZmvrjgNJN1/fAwJx5KW5Z0Y2+z9QpsDPTsmW8bFiaDyTav4eFS2dpgWs2WgfvqWbIbznOjMZE13LXwxOHHdokuQsOxuo8vN3tWEQRd0eCrsdPLlyffaEBl3ld2tk/VrwjnFVyjSFcCm4zwX1DuCTTWxLGNiGT0BQZVmWpSZpuNymzwTx8t5Npp5MSZuhSS6yRaVJrohxiseXNMXvWqTSoci85f2I2CXoxpv7/xwEzE6ZvTvk4ih6Jdw29XMrmH5bN+uZnmsb8dYPtO3k5IOYzuScmNXsbw8bkddGlIiG89lyuQj2fiFLb5ZvnggqLlJkwmY6RCxPDwy+FGd0tSQAv5VdXXSjDX6W1OnQmw0S59Lkw6eAROfmJTFOTKyJXhWGfQYyzqnUPYbhTQY8FtlxoCz1fy/2yE5YXU/fHhaoVQx5KFJCfQenZA9NirxScdUE+/t+qwcn3DPJ3FZJ3dEi/L7dpgIY3Uw2uriI3595MvXXMgo1/RHMndLk474Z5dZjjBfQlMJhOSZalVvQYKoNEErrg7t7Kqv5ZIYxIXim5/+yqe/4slXZchn/NwBLxQNjSwGblzWfmNr6isCXqPTxQfbw+P1MsFK/Ft+s182C/CybQst5zTg3UmhhNZNwlhHcwhb46/6YTKX5ErBKRF68s6iP5fDnUztQrYh2TCUqqTNzH7QucsgtCZRdUwTu/6SjCD8FZH8lZPHyBZK2a2qo6eeJcHkJZ3zeZYtsXsqX+weDqUbKlsEjz5RqGk1svC/5AsNXRqXED2NYcmpSaqQe6fcTN+AYcpWFfBhC8kLLhKKIfbjpvv7qfB2IzhEwDeC8pFMQZC8f65s8Y3dfdroHl/yJha9kJMgWmjXQidEMjprkT6SxbQBUSZjmBYrDQ206+S1FFXJaQt0e/hZzds9xpL5SH3BtExeLMqqwwgmxaTa63yDiBEvYRAtbM+DJCoo2prmFwmOXhhehKPEzXK4xlGCaSWmrThKRPdJRpXiKKlx1BYcNS8M4khJWAVgO2fkne1VZqaGRjzgdjgQVzRyiEhJqkyByHWG51qmK/KUzbpsBntJDpJ0K8/dXOA8yXVgo1zSKvnXPKgH+6XmYBMvWfEGn1MTmZY77RuRSCfJjTz8FM26z5FHJMTm7+ZypZyUeKlvU8fSqJGcyR0Yge66SJG+7EoWL/podTKoHfYyZaSGnuygulbZLEKJ0k1s7udwQTEn5vaRTFOAM9uWKYpc1KM1opgu96m8NFaP+kVX3+h9cvIu/9K4GDy/PLnV+2/j0IbjO21LRLDdIlLXzrjVmrTvcOietEaktr3B2aKT9u2aTbOuKuw7Qefw1eA5TcKN7sAxXmW7CJ/lpnTbACvwf6w6CzvMTuq3EUv87zlbP3QbWh3a/M5d6HcSVUy0Q3C7xSazHsHc1Q1BiZUhBqEQJRDn/gS5j2IEUTqhnsRGjApLMqkkh4F834YUAm5I4EX3hGSf8HU8qr9Kjepu4dtO5L7nvXAkQVLZ6pMKaBORWGzKHkt+Wovp+Tj5y0NjEWujNXzkf/1TIRni1vLXzphcJmCl+ifayNCMiaw5A3fOzvBy1scNSbd/v0iDDxAs/PAYzO1KJn1jHan8eaCkwhskF94gIhtCOt1vCInMc5YW17DUn0ed3FtbYsekDk0JD7K+j/rZ+n3Uzw0LAQp76mciJEpyM/w0u4E7nEolt2CpzewhN7ONVQtrtQZUsxrxWbKQtVhfq25kbqmd/+1wHcuukHj4wrCmJ7L04YqxZJoiSmV5wiMv/dawGMy/OSy7kr/BEictCPusx/moS82SJzVZ3qw5zRtE69FRkjMlKnwHGGwtxNMIfSVoM5Y3AA6WBtqM5TugzVjOAF0st2BIlhki4CzfCVXJ8hZ4MCPq0fB6BM4RyxVwjliOwTliOQnniGUHzhFLOFuXWI5ii5Ml/0AIyxQRHZalnh5RC/W41i+iftLVN0II3OX9vqtvgBDY6n2R9bdh6iskCnGSZR8oYmmh8VnmkG0su/AZWQ7Dh2Q5hPmynML8Wa4GPliugVhkuQ7zQLnwgbArK3RnfxQPMfiJFQIgaeqY1klrR7VOGjy8Qtwic6NQ26zPlAtnE/fN+r65zWxCUTyYO9sgk6R8EagSpZDA0+Cty1nZagJqEriqn+fi+InFfRM8obwKB1J+cfxUvD+ncz9gI1VRC65bdSQhsUhKqXUf9pK/XihntybkovR56dN0nCh+HWMU1fmk+KJf+ju6oZz0Xo8CvreRU7KF8dUca3m4c7OyXj2aT6p/IUEZYIlQUtZEEu+s4USyJWSLg8AGS+EKGqC6nsLk57yTGtqTuN93Z0pRi1zdo4toFg7OCfU8KuLqJ4W2fwJFSkhfgxt4yeE5LTGm8fqsQ/ijVlwJvfzn3+WvOYTjdhe/7Ol5O/khkGGZsPDKeLczPVygNmC+ykoX5bUFDyV2eBdoF4BXCqxqEAsaIKvZT1r8roNkvWRErGNADPiscKTuy97V3KO4/JKH/SVUXryIyhraTl9GZZyPvoDKBCub52yf5SgiuCzDOTvCcsOcXc1yzZwdQ/kJtqSLeoGdruCTP0JlkuvHR2tV1QW6i8lvEzNvyrRNzg+NiEA7/xDKAFzGMgHXsWRSIcsMS/6QWWl9U9DOt63W9mqMq780dVm8mOvdu/6PadHdGhr3/KCFeOyaybzdz9KJ8bHVoyuSeGRYuMEjuBoH0xLgLXgTVx5094LLD0IZtDo35gZnLaqrvo2dJixxjaWUG4HcCLnAXhlAaj5YrcGPcPGD4OLwICisKg6YAMClj89XU+8HLZsD8/M063pIINnVJxfSB/J1m6WzLsfQtP2Bv5J/tsrZyUAi4Olz/O6Uviq33fCGe3l1T8yim7dxZ4LSgSbcQ7SL6RDYQLuKpX+agQTO2eJKSRt9TgaNqinbolD+yEMmeAxxICRdrKtGcS/YgcpwFZsI0APegS8jRnIoaGCfTMCLHjcxQKoBjAig+/o4HKhYIpay3yhUwxlgH5CkQ+7gborgPCLOtZ0vLuRi9NFKytXmLVucRocCAKSB0YFXorBGSlLhr4TKXGVe1WE466ayrv5J5H8a8S33V1N4DzGyL2yvqb3yH9/ov/CF7a5xrxrCncn91aO7iRGTk3iow/7FQ1ytUBfTrz5wwBQG0wwAdOtg2SLud9NNaz0Ov5dz5x0+L7ivOcZe6OVUYwceZxqcLniVHDh4gMhBb9zdRKOVQEHHcKYrbUvnF2DWe7prqy7ZdWe3M8ESliSK7pwJti78uZvOWjSUVWRQa7czSeEQAhCXv4rbQfWhYA8eDj3ATQeloqjOEX+Bgw0xf5kpLIF8PiGQ7D0CSKm8EcMFoNIIfRXzORqO8DBecgConLsFRBe7DcSqTSlDcjL+QYqaGBNnovj5kJwgiw1qxHpyGF38YRMMdgN6wSPKA/k6XHYwLwOqEKEugHCQ6D7rSI1L6LAWM8OLhnEGXL4tX8IqGUqINtsT7JKVNoAY7BDm3CHEcIBbxBDQZzJi45DJohoBHU4/Uy7oADclWuG1GhPxICaCGhORwwQYzWEiGMSEbm06TBDhej2IiaDGRFRjInCYSNz33U1ycFAEO+rn2hJ2EN+bA26zZUBPlgc9caAn14KeLAI9abpZCnpC0OnEMOt6o8lMJLOIMIulBM1Aki5lxCQJG3DqZHbeh1tFdkcNiKPpgR75JvtI2Acon/Ns76+eCh7oOv8noTjAvCwkSJudiUxInEywQw7w6oUvnHfi0wbAi2KRsVKA+1aQiTklIkQYtojN0EGbkPrNEHkfyz9nA7wzBN9ReC1BJ8wpkUFuWTpIsiypjf3w1mv1m65XObhIIm6jag0RWVIO2ITITNikRFfYvDJDyA7ZD4RGTsC+AeT28AKhaHjqLSM1N0PsmzAM4LE3Z3uC3jiv1jqS6u02OX7Nd1NeMHEgkD+SiVTDOZg6KJ9w9k7C7qdAMC77X+5A0RhcoE4yZAAPhegmEpUxcuG7iym5CCRpumswfTQLiidzVNEDyY6ilsikD7PEuuqpdZWpJBMVWXJhfRXAnLtIRlBVp0ZSRiT5JAom/2AWufXpuzkOTq4jfJIfsvDJ9ivoAOMgoReOvlF4OF7g4WRAJBHZUENevoCJxLZpByQDfP//2PsbeL2Osz4UXTPr833Xet+99oe2trRla9aKEpRiJ6LHJK6TQ7T2TWyrin5Wclwfk8vvntx7cg++e7uppag+7qlsKbFsBLggwIBpDTXB1AZsamgohppGoQZcMGCoKS4NIEhKDQRwwYA5mOQ+/+c/6+Pde8t2gPR8xtGeeWfN5zPPzDzzzPMBBQ3Ifh+m1l13LM31BBTkm6yuSRIp1aj94CyIkyrFkDefSyEBkithhX60x5NsAgqa0IPm4xGqHcAgVBgUKaaatE9trut8yY2k8IYTt/EhBFsMB6q0HMSKKfZyCLJg1BuxSoOOiHDSVboQIQ7wVAM0SSYVMtS9uZ97jnFwAPNsNnoOc/pSjK2CINJFD+XQjzrkoTyzP4SYsLA/lPmb+/nsoUwivQrbYxmnLraFKuFIiOWggTgobVDHNalCGRL2jOG6SF9pXTTan515uK3CJQgkkLfnhBBE+I3vFdk1GU2zG+SfEyW+N0j/v9PCeCOEwPfoTczplTZnga6CcJ2niws1DKG4JD82JMUq7Yi9xEKaj5WEgrW+HlAR3/pewYSrJFB3RpoF6jJCjJcfxHd5xsB2FGNRclAu9/idDvBb0lNMuhB9IbC7aJMdeI8q+qtmnpKLYHfcY3eyGbtDj9275fcsdquf1Pgi2B0fmkiXCqmHBixmpgeoiiHJFcKNhreE2CO+RDJlnDa6qxHxR2giwWaZlv+OdlO3w/T0BGrymJ4C02GRDdCUxx/ERhixYNNWkMSzOJ94nI8VEKOtOB8PcH63G/XVbMX5mDgfA014UUl7XE88rgNQwGcwaNGUxZXTabFS7ic5HsLu3vOW4EnkjJonBU/kU3gMRwvWRZNzrQCPSPfId16yrPQSS4bXJHCPc/XtONlThHAUOVwdevm7973U6Vx8m0QlLLdBz5LoaZpRi567uw0Yn4YIagY3aOSXq8eW2ywQYZvLYiSxHlaNh1XYLGKFLsEs5+mnDq5j1zzGwYaDwXrFjvkqnB02lfWX2jvTuya7m1R+jKGxsJs2CMAt4i7jjxS5xrEXvstWWuQmFQvgd+XNuCjzBtYayBwAI/U9m66pVnIu9/dzyJTjfo4DSZgQ3T097e/puA1C1P3qyTI3MRqDz9SmMi5iWDYkC0OH8c7IgxKsev6HQ8Dmg1s3mBT+XkScdRZcCx4Rw3p8MuDq6+LJLD3vpIABMinn7+07oQgKagug1XsUGGaJcpGWeowD/WP15nmELniwg44PwdqvxI8cBx9gsSlciGv2DqwssC5IpYF+qBKl1KpY72K2AptKztLJDhJutifckALZaPkh8WRAswHG7Q8jP2z7w6LFlmILyzvaNqArzathwnFg31AMkq4hP8aBIv5KjeNNjI6m5R2oCVSLJCj3cKMKZTYX9VQPFXNhyJ/IaJqFXMYFOiWXNvN8eJln++g80cW2PA4wTlkT+DV2Vf4Adu29fz4P+pUqsz8glWZX6rwkTLdbqSEJCiJUiJUKZCTRxzMZqd1p3mRcKAtVqMuDbXHTYSd4q65T3WMr6/HYwC6WNI0Nqm2YRFKIIyKsLVz99bwgzK388QbHm0ALD3HVpT2Fkfpdl1DEPu9SvSqsYwTNsu+rC7cSWqXA5a9Iba78lajNnf87oDbnYMnlL0dtrvz1UZs7P19qczsqs0YWuaGqVaGkvYMCDfT3ZyF9fiuWMK6petYuNyX2bmX8Tf73iNFPzGA0+ZXo60UweiqTOerGsWUUST8KGklqh3GxQUCVd+sggvwizedgsGw7vKQfXuKH1+TytAjuPZRRD7zVgiAiOcQjJmzsMa9NiQcMvzur8XAcG54+MhtKIqkmTa6wSggrJ0cGCfrEWQ2hJ6Ory4r+cFcD9B0TeZzptm0gMHZonmoFHWd7LuIQQ3Tuoybyo4DwwjPBcBhFpwvqRjjacaIT4HJIVeFFcGcWc2zV+tkYYk8C8CJ3NeqgfCkI9RO1jMcKb/upg0O8eZuBqKFyDoFecHeNOosm9HW6ERWvKyCPGw1mFmEBsHCGYRpya57cLcEI0JxbkueXIGNAuVqUXG1E1YeXrmbvoVVeu5p/aq/DshsPTypoMaUt6FOX9YduJocuwlRCUho4dq3LvTfS9iw1LuTdjMQ52keaIrALQbwl/uAf+6fFniwNSZYyaoQO/RYfvbUB+uCO18j9o2O5whJ0YPJIpUs+choO3t/r9jSZyHfgte8SGfYLAWLLa1/1dfc//sKFT9yZQvJn5mc2+zNwi2t3fc29Dz/zwCc+Em/5mc3+LGd/Qrjt7LkHzp/+8EfOZIKJ7+Ej6RaSX5APQVZbaFmN+bxiBQ56TnTTllVqnBuqI9yLa4P82BBeVu2sULfwJpJ8Sd4/lMy8khg8HB9eFeRSKEOBRVrVN43arIIekrhExoV/JfJa34/0JLsREQYZit8WYHaw2xzx/nMGv7i/yXPmfR1lL+hvFP1rwdWzQkzhdNRhtMplSpsdn8Qu0Fdbfd+FHIqD/FfSbQg5aMWiNeHaPAaVmj2iUiMoJS+7rXwjLR6jIqePv/2jP56eu8fs736HdafSO+RB+oVIqLt9gbPqvZwyc1LNG8ObnP1SW4rR6JtwBj4Djy+ovfxhg3dStV4Ps/vWOyvjre6CCpLQB+tNLoSnpR2t8KlZU0MDsLyrNqiuFjuJwX70eUYGGnlCVH1QRCYMo1fW+2Dgmj8OwAY2o/vFYvaayevXiRzRa3/11cZlrRfoyzqsl0Acy3ofpyVoK6jhGgRRlbGyrZVih1uqo+afhtiaLUpOnLzwLVeqqCi+qccS/py5+jgl6XWXG+e6XX8PLGyNjTFj2uALBaEReTHcwCvpMREoODTJAIrXPQTnXfD49HoETozZhmJCBEN+RulibDaT8qNGxEdef3v1etu5Ix6517l974VtsVhir38P3jK8a5FMfbeHiBYiwRJ5P7aoL4XbUXxqLkRQs1VXfurb98/OnA+ICeU3hU3sIkCuaCBA37VlcrqEjichx+5y8bKFVmMVdy6/xaKIJMiY+SNEfs1bR5K7LtHZ98o1DWYgIsA1qwpnqhybwuvdvjU5RFZhynkf8ETwQrs9hfdUhLPdf47xZ7qh3GcxlN/66HAoCYeSa1vOeDwESjiQ0OUk0QfkJlCid7UqOA7ZQtDBmULSJZjqVdW38GqpAGgUYYuObBBGwDAV9cnLj9gqguWjdnm4GG5dC5f3hg7hH2IgxQM5A/WsGHiL/IGsOQ7bTfxQcw6fcyYzijgGzeGP/Jg/a9QRYlRHQImF9tl2wstbDutgX/3dP/uP733+2bvHogaCD6qXnzdP/xcB3ESE36n8JtF/jXHA/JfsQecFaYPmVyRP8wbsTFExjw+yDctkAk1F7jbS1/1eI5CZIriiCiDMgG9/eB6583WUPST7s3RI5DIlBVs0xD5KofGsih3EqqhcKjOhpJCPbdRtJp1sPq8eiVUfvHqdK2GQCavhi97TSKlVnPhnpbXmrezJAnpSXD3TP6RCm7SojbKhmu/D+Kry3/MT5+PlcOAZ6EXg/uTqSQq66g9eOFhdshZI43EjLzvmQBDU+8SiziRxyDbdAJvjBSku36frcsYITlevw4k37EKZgzd1PagvoEVwefB1Blbxxaw1guZl6cNXSPjcf4KZtBtzfDlt6gghbdnDMnz54Ui/nIQRVTEigNv2fqFhZHeB2XDjrLqwLRnLYOhIY4J4On0qswUc2ydBQX8KERhk0lZRYBOFXRfrcdwQx0t0GB2FmKl2q8Vq2RgDP6xj+rHxfedpwloKqaW8yygExHhl5Xf+FawFafCvdT1UAi/CVtty5tDxq/CjX5UYIhwej4qpznxzqSKT4Ci3Ucn2ccXe1X47/TT6OOf3pwvyFX1D0uxW5fv2fDjYdZt/9eFuo3paO/VIVGv4WKQIyH5320+R60nGNQdzixHWnCCZqk/b5h1XU9AoguHHSdSS9xH1qq3oVb/ujGBqRL1qZ6Ezbb2po+YUVtUsWmZYZS3+GkXe16192F4/Cbw6NLOluC287qhoauM4mzZRNbKn1A+WlIT8cao70B2SIFXU5jLtIq7xPZvRyBgwNiyldiwR6CgdSjg7hrobw24YkypcouXbAQEGVTt6Jal8Az1AqOstixa63jODyXEm41J6eHabwIeQ17pxCxHc/jKApaWgkFQ+YjjnLip/z6rXITowF4yp5zpqCf45cI2lSjqbGOV6uNOBzPNRtUhxG8DLEF6ZWo5w1hu8mge46PSZBI7RkckcjzHgiPmN3sQ7DOmgapB9BjPMeW2GblgjCOzKKFBF5GELyKK6XD2gtoI1kTQliQP1+jCHvuXrru+Ay0SCNupBy2RslQLYAVhfC1BrS6B2jneADgRchvDFsHUX+GK4Xv55iLSXwlaKYgUbJMiiJQqdlvTVXkiwCBrd0AeJoUfp3nfgyxJ1U5hcM8PVAlJhzsXtQk1mJzbOuRhgfCmv0t49AbShMIdcGt3x8eXoNrC6g0lj+sMDBgS6BfNfaeHnsvLt+zatFbyMSboR502cLPn7mVDckBiMTR0n2WloAhvQoZNl1djhZbsUOh/bOubS0kkRfJnI8LPb1/5MVEqvn9jmd35XWnt92xpuGNsB9jlbXaougSzIZ7qhpnsjpJ6O5KYRuX0PVXvlMlHtp+dBNTIcDZzxwtsREQmbdSOrz8+ZudjVw5W8TxnV9dEUMzOdEabz9e10GlWf8UCNqC2EKX09p9T41xMXCX3JmeXai/1uiAk2OsHJ1oU7O7Mxlr42x9nlcLXhEdqcmW21dltgWtrOxe2Mz8/OOLNihzwKE376K9M7zE7ECb1qqbVT9q5NO+hY26Cgtm/IozUXBKBHwx5TzShb7VyXkXsCPBONkcdUCw6eO/TwCHXMlwW2jhQMmAK+6M2idZEDpgRdXI+2nCVGTn7OA2pNFfToDh9FIVolxkeg1iFiQMEsIub54FSZ23KqjAElyIEf3g4mxqU9ZliXesy4yPV2ivuGNQH8xk8Mp/a5aECgPhPhNE4xDYLGCyikno3PByB9zyP5n78gXdjZ0b+WuBWB/v1JfKqF/ADhrtqWo3dN5rC//MmDB6tdvBrDRo4/wq1MjYpuWQFbe4TrW2p7FvGTzyhfXvV877YqgymZ91PSbVucEjqy4vE+2nLWzCvAoxmAM5nHSOIinCk8Lqb+lIYy7ew5jfHRKNOUepFzdHZRTTUN7i7wgjrV+7h1U3IFp9VcjoUMKbEI5zROKkzLWCaA99XyT0PdEiPYh1pwY1h7rg10SnACTXkCjWZOIFrU0rmG/qsvHrHq2raH4I4ZqkL9FLqlobNUSMY8FbkFvC9Uu2VbBbaEmNOgn1PDOTXDObUzc4pPPiMdb5VC8EpvcEXW+3hEUDc//J0kciMSuXp0E/I9kXthQOTObUUQgf1FDzODCSBqtIgyiyEmn12q07wpZeIga8MO4j3XlPdZ9q3tUG3QqpW8H0OfnMWp9XwE9qilRzmLoxFW0Zbo3Bb++Z31NwKDU4S3er2qgKFjKUowuyU1Eck3LNfcLbrl8vsj+P9sInXH5sZyWuEwspUg7063AixQAwJFsmXPHoyTe3U6S6KAuNT1twDG3MKscYIF6NwAFb2j9ZyYRTzzvSnC2e7blrDJOuHwi5+A3PvT7U9AGpHiisle9QQMX8sJSFXx13ACkgRNe0jyomOun5iZXdwy20UArjQA1lKAE9FJi49HULoBlVBVTVattH6Tw9kNXR0wAVCv84Biz0l/xUrKoYfpzCUJI2zhY1r49CTgq9F+pvPTtgU+8AW1FUTjjiTMu8sg/TEPjp7w8Yiojgu7Ks5EPZ3rzMwYkx4ZjE5yR9em3RhNP8b48xvjq+CAcck2Y8y6+c07PNhKBPkdM3Ij9EsWESkenDc7q1WcEdCt3Uz8ZH4CM1I4e1pi0lVq22uqE90+/OqRyazmXfoN0rgW3xJ7x3ZbdTazVb/6BtqRPaGSPePZM/ZVdtBCejnc/wekT3aRC3W2hfTBB8qYODxXQpAdCz/W6+y5bxCla+splz3O0nkLTk+r/taOgD9p4cbfciOJmoRT7PbgdJPjmsebG7tVEYssRv2M9ksYaqcR0VqKRE2M895fM9Gb8j7s2EypDQ+28rS/dk4k1CtLBDQX+NGTO/ZLqRVFw7/OU3E8i6oYD8oQszYfXJMULfK4AmnoIt8Lgx6ok77yX4auXq9rvC050H33/peOJPT9+mTo65ZVPQfY7/JUyxOC8rnUL3VVr4OZGVIvSHlOD0gje4DSLHOYmzndJMZuJ/4dXq1WEcI8eBG+8oYab7mGznxOt27iM1OM24JbehfYkEtwa26aRN2sC3P08uCffEOjUgYYj1z9RqTM7pdh/yF9C0fVSq6uaTFGOBKO+ERzPqre6FZk8cd+zLLZkYH6RnJZX68sVuyCsBCxoNfMhXrk3DWUkGn+kBQ2Op0LTL8poqR/CpS9G98W+W0bYgAT7Ck9j6t445Cs7PpnNcfLYZUq3vIHnaGrg+xQntkYF2JErrw+/pzEH/TxCxJ/pEVtiX+McYGRqD8b1vmgoFPrGvk+iT/l85+TPOeZLmkkhBRkUo/ybfdKuZAnw0v4/QYxt2L5zAPiqTkTrvtHHNvs41MjdMbPSxlwZZ4I6Zj4cYRfBNfL+ljm/TFfclXwGwjFHNYFhKXwZEN24KyVh2qN0+Pr00yXAQlVxnQZkJDWGttfiktVNH2pZzPvB+3mAlkkD8C9lzrZ7bWZ8fxN9kdzn2Gnsd7uB0Xnr2f3SWn4mA8xafR1W/4btCW5dNlKDohXKAcdihFUa5ZQmfvlj4V5W6muBFQIQmhiCa7yu4lD7Eb5S2HeM7W5C62X5/ESN1wwORligsNp+anQc8yMYNqKf1F+9rckrzxlIe8skxxDKzyCvb/GyYUr/fvlnC+ax37HHJZqEhWZwLDvMfoAYNg7yan9ad+SsXAivADo910igFrH0pj8O7yqjkTJGWjwCquvCfrs7JcAxE/F+c3gxQFcUPL4KzPM6QtLT/TkQNeM/gBFsafJIXHga6FNja7Oi3QcgDfr6D5eZfBEU96Mtpk8yJg75pUZwEh/OdRHwkje6vPP/U37xlMRnulPR6o2Dr+TAQSOVsQzIJtR7MhADD5v8EPNe10whAu438FmrYXb6jc0CcQ+39BYP+799ZJAJlXI3J3S19ancW+hUnl5p/diNI/AURQf8pwq2ryCHHdpjj20SrzCHIttjhI57tYcS1R+LJljjjkwPmib0+KfbQ0q2LfihSRQMnmnW4Id3hNUOn8shE0vVVh/PKSy+QtWk2pX4eV1R1NWu8OLCQDMA2LGLUFPmfLOetdwIuto8BEnbdzKTeG+nbY/Fg65AjmWoMqFCmyduEWpDgfHHKtNjtC2lq8xRvpMjTj/kvZHegjW11hjQrMp8gcMnxgCIiVaK6sRGkGt3hPNmzkSFCyhxCTIB5bLmDQfJJXp3EGIvTfBNQqIvfGAnZK6HCTzuLeo+6Yz1ZvcmPx9dmPZOwTytnNJl45B7Gn/KDk55oX/TSoL32pLxDmRr723XE6a3t8oxmCSd+b5Xwo7un7se3x52+O4v9BNW/0w03f58jPV5d29jp30t9OtPOsYkteR69pGw7l7E6zuPgafubuZSciWN7vL3ZvF8D3o1J+e+UTertuBzeFN4GqH3vykDx/34WMIS7FTFLpKBeaIse7NMy5l3gyXMm+Gc5WPl39g1S51SAHDJ0MvA+uV+J+iUTs9FQ3DFwyu6pGa+S4rQ+HiNw/92NSXsyPu8rV3fJX27c0PKfGcshCV93a90WasFVFUjJdc9hcOJoRZ/3f7rqBrvbvXxe3Ls8eovRsRKI5xMXNJgCy/t+JkcLgz/oLEL1h0EqNqjZhDP2j2v9maMjA6g4vV5roOQ/F0QEDB15JpndonOMEWVCiSBpdqF5HAyRgF3RPQXOgDIYAtL9AI3ySPB94tyxmPWS+gfdOaixWSasCpxQF+P1zy7v37rR/ZjWNg2CYmsFZfQribtT7msVN4AQqYMle4YlucUPz0WTnOv0ZGq48cu3O3203E++PNuvd4i16q2IhqDsGqiSpEcYI7H/tugt1qgr1XdXiQWUh+Ng2yk9rMMazwh/RlKljtrXInrcNW3SMaM2OEz43fjCGoyNsHa3j2PyES0C52sQTXif+/D9t1lXjCMYrNKnerMtQ3lT9EiWvYDvCamSPrO5TjAVTmadCXAH1Rv0R5lf619YnOKACunYIVefm9CvvM+252qzSvV5R/rOkRV0jgBeNjzmL5GCiOIaZlw1+5W3FLTSRGPrFhKY22CVNSYEraYgpEPQ1OzDebh2MXNN+rAjBNeeJ4TR3oWM502PaDv8Vjq5MU+/LVqOqFqJ73CwFUDQ94dBKZ6ZYGzdDvojysvM1gKbuYJ1UNu80evbGrYHAGug0hh0mEKh/Wil+0OllQQ7J1qqikXtZ2SARvq+U3KkxUM6A8b+mM11YFEn0Ulx2b67nbRHIyuBFNQLoUZ2YOUeIYWJ3DXeTch/g7AorC7BjUvdVuWZ2zdE4dBsDhgbAaKWgh8QWJxZ56+QAX1/tJm5ghbZK6EWntFNzgRwU98Y1ABC6McAmhIaknEBqCxgUeXAHBSCCqpx/LUi8izLFnEIQea/6lUmNQWPQWbOeHzlQvGLE6q11+HgoM8FSgR8scBDflgn+5u5y/37cqfi4P6Ut9rARiLNmjnKhFG2a6jXBPYZ+5l9Rdz32fA7+x6ABX2dk6aPaWf88F5Q+E3rSc34gks15k9q/TSqD3fhrLH4/4LpbasCwnWJYT7wSE9F4pnySLVhnNHOJ52y4EKk1rmC2WHjyEr1ta5wblW08GrSfaevIKrav9R1UhT7D43nFYQtw9mpewEnl54fwvNFk1pjm8BP4CZk2i4l4JuoP4kQJ8SAese4cdSjEY4cUgxAtdOLC0+pSCX69iXwQC/bNhvQsCQ6Gnfve3xBasiQ7Q+Stoi/dGovMeZaCi/MshUTkCDEjc00kwbfoenTDbX3TZngp6+v3ddUxXYtci2wJMVfDAQF78tvW4mricVh4WdE1WqdJ3ACM0IACtvBqprxFNmHMpKPGRG7k5Yf+MuuXrXxpQT4KErJrrmpDiExbfweLzbt7tkOKTtvgcis+hOA+FlNlzFyN7qhYBVjFhyD6wXil7TZ5zHSLPRr2qBWmzNiu/s93j3sjNSig8PSoRsKPxcLja9JhNZ2x6BOvR0tMxmp45mnJumtU+uIGGKsEGC+r9ZIdw0QS3YMhddCF9nR4I0raus4AnfDl74O2o5vW+Hq7TC4CEfwPWvySs2kJfJPsTwOtvWTUw7kWQb7AgbqovdgvVSv8y4VY4kNx3MHYEEi7h++gZq3LuEjy9OTkaJbhET043OtL6lElcfN1kgvQIlEV/OZJM7Y8RLkeX+OsWIiWqwMKFGL4QlRa3WIU8d0+p1GWyOeryNXoLA7DFqOYUoVyq1HkMtY2yKlE5tKSmGqxg3lTdP+i7h5t6c5qAYOZtxVQSkQ95VbAHdULq+Oq2B95VEPbMRPzUD1wWSW5mwbbuCnTSO5JyrAvkmnNjmnMjmQtQ9wC3dekmHcDnDwERXKy81WWBlvyUANxICbLq9QgKecBNcv+ScCneHFT0oYCqDicErHJXdhOygPSZCQFIy/ZHDI3bSzkhxk/C65BQulihv+HB8Jz/mtMbwjNhtRvhhRCeb78IRgDRpljTnMN6hzyIGjYMAdjm4IYzbqyNl5/Sit7JG9FB7mUZFHQGwOmfFrlsQSqXF4xfpzHXaZ1MjKqsNVf2e+Tb+fVKsHoKnE8ZAGIQQw9524a4bL8DXsEiB/oidUYoZu6yI5NQy9YSb2EGzOsAuHjITZEDAIwQgb7B3vJpqVo+LEIiJzuBK8tnQ5Bkx4UMs/4+YCWf/IjdInAacWqTVIsCDEwSOBmJKwft6hSDBTHtJng3UrdM8HRmgrOWHbEXy0lX3TooQeCsuuxNN13H/NzFnGrvx0sXxd8oISk0xj435o3QJerBTAZ7VTCWMX/xVYGsO7hlzAAarIIppIsHvr5C0EG0d1tEbFI1Cuj3aJeQ4w34rmo9DvXR5DRprBg0Fn+/YNXgovyuM5SBGBJ9tAPdPKZd1lu0at2zA6xe/R/8dM1M7Pq0x64Lth4hF53tXe5lQAru5iCM0E8/Q6PhDCV+hiLO0MjpbCWcoW4bLGZm6DpXIMfSEZHQVEgkXH6ykCTjRl2oJ7jL28ZdIZ7gQANeDlYQ1wJNZytaccMCULCC3zTwbUaD1QrGN9Eb3Jvg2Uyq4TyA5IlzVsga2rcooserNHX527tW0AazuFG3N3oHcepFtUUwYKRWIB/GHKDmnUW/bDP6Ee8yxTuZGGDaSDFNgoSYlrWYxk6P26GYDrtVycqINnXz078vBOmCEKTscw0e7+mOGm1p0R1uZ/sq80a3T0kH3v6W3W7IkS7Dum4mwevQkWUgKC7/7RaEWL8FyXQ67O0JgqDjxYwQPqEjrco/5EjPh/7tKUM7Ky5DO0suQzulBJfj3SnDuCMcaxw+TmQlVVdAsa24GlDnOcbGHgPw9dLn9jeXYaDbD9AlLZMcWj5EA0wTwmHpJqA9TCQ/bNf5kZ+4aB+03l4vFu2SsrF5bVFvCzpuSzrgvIWJ+rg3SV3AJLW8UMsgYWgdPHDe/nCVcxGslfMGyPtgea06IMbd6alEAB10fl6TjkInb8+QpYaczyTCZ0JcwHnBp52XNFDwXmfivI9m4AQyWuI5qdteLpfLmWIVr3WMsvHObbyqFkgDRv1KSPXVm3gbeBYcf6sN26cTMLowRDocYGu2QCqislkwM5ZF3VZNfxTnpUaqTUoO8rBadtfLKKwbAPlcWOaYppmb6ncYbZd1Sl7DW0n507hFSHtJbfonFoOkp1uXjJiR8wneTWCj3fJZ1PPwMkTJwoNmyGOxn7jyx9st1wixbfVyjMkj1XF/lPMbr2b+u+po4U/RNsx3lPKJSFXg8Kf0nzASvL24GJqSf/g37AIfYB7A5WBfMCPkewpPfhgRgqz5+UAMA0v4VQ+fh21giUnwfv2p6NWcUg1N6GbILieldIND2nhi1QDRKit46t5PDCvAz7wKHJSuGkAblKzmdMymL4Z1KXmRJ2xQl8MTrJFQyMqT/Hmby/R+mKku0PeGkprJLRHGPU4wfmMteHKLy4iJeL5j7N2r9SJsHy96bAXtl73R3lLvFi9VAAe5DfaOGXJst9hLr3cfxUHrdj9UFxtquaVYd2Ne/sDcnzYjaKrsPNLAbHJ0ovknyrcioRo1AZSl52ieYaKF8U6gUrouB3mO4uNm52FwOX1hec+PwNKEdAt0HN7FK91YDTahopG37Crp1Thvff5HMOqHIORDRAgFFafvfiGuHFFrJCJCs1dtKKvsT9Q6hsthMs6iEYlzcDICjLOItFHM+HhdpHKweenhqRDKVcJAbMfvkuP9izcgCm+CXDwBBPh9dR2uVhFbH7nchfBfMX8dQAPR0VAojd3oJKVGd1e7qKZ4cEMgH6yN1TE86oZz/2vXgveih+j7AUB8pB0mODgwZDtYr4qszsl6t1t9X2v2gzTNLon7dvELQxzUJVmkoR7CUonbtTa+46S0Pvbg5jmegZTeJf17PvUdRLsH8OdK6eMqfX6Hsj6kdqiQ33ZMMBoHlPCrTx6rJSZXDNzoJJqDKhwfwt0XaSCP2jLgbEJtVUz/aLuA/6BKQAp0H9i65wxwfz/4Cy0Gqxdh4Zdeoiy//cGu5oGv+6GPxteAtYh3eudji81VPrbcxXYSKEAPABlJK0hamElaQlIxk7QDSdOZpHkkzc0kLSBpMpMUIymfSUqQNJpJSrXXF1OKRo6s+USwMV0002k+jafTaTCdJuORRLJpju+wKv8bAc6NsPlj8Qc7QeK4+YwUCsOJnXSZXpBMsc9UMNN/bqM5ulG0L1WRYE2eM8vvS5a8y5L7LOeBe+M+fdwWDSV91KeP2vxIz9iV5j9JlRlr/01Gfe6srcVI7tTn/g3JkmpuGcOfBRSg+cNty51nuS49bdOtpCcckBZNuixJ2ySyxIMOxsz9AqM+d9xWCAhFPvenJEvE3C8y6nNHbd0xdwHN/QeSJWTuP2HU5w7bupHbDnpimRvN2C63betOdBNw843IZtG2E4QDUiGxyv9oXfZm49SrJGJ1Nd6KXjAv9O8EV2Jr0jRSYZSfFESJJPzZFlIGvWbUAiEYDZvLfCyageRpyqdrQan8+QFuxqzCw5dVMBb14OVsgEPCKojeoa8i6nsRdVVEXRVRV0UqVXBCrRYMu9xhlzvsckeSO2KDBDoLftpHWdB2BW1XMJSCIQsqahkW/G0fZUHTFTRdwVgKWvZP8SbwuRlj7qDLnUhu2etvqyI/eXd0n6RyKIf/7K/9yHd9yyPf8S3uPbAyrEnP/s43/5OfeuS5Jy67y6VCjHyJJLm7zsjrOssS6xs5IJv/WeWkWeqXf/ob/ujff+b+H/yNAMXCdaT9/k//LCufLR5K8VyK/30t3oyrsW/4mV/6ph/+uv/w2J8FbPm/kbRHzgezhSMpfKsW7GHC4j/56e/ePJR/9+O/8H0PvVqNSVejL/Q7HiRyyvZ4kUuuDERB5MSVxbLCG1ZjIiw4h58SK3ByaGzOx/YHC/68YXqKzXyH38yZlCFpeSapnDlkkMTjo5hJmvCQGSZNecgMk8Y8ZIZJOQ+ZYVLAQ2aYZJA0nkmyzeUyjoudO8gR+nOnKMZFXhRFUBTxKJNIWuT4Hm06dzQx9udObnNm8udO5DONmek/t9EE3fCHBxchy8W6wEddllF/7uzGucN07vzdMhx16f3Oj/SMXdGTJNHaN50k6dZyhuXa9KRNt9zbUIkWjX0WbF4zexebxFYSMfcLjPrcUX+SYJtibmzxIXO/yChzY5/qN42IuXVPtsz9J4z63LatG7nDQU8Mc6MZ0+U2zM0txg5yB8z9m4wyd78jAUB67qx0p5/zsQlWjMbKLrbYfZ2fwfWoo56iYdIs+jNpbgb9kTSL/kwqZtA/8jSUTLhTqhFrfLj8aGhuZn3EXa6wTwLnayxuD4vc3vFK1FrkV838fD4fz8/PB/PzQq1JJJvXvT7etGpK0oVcNaUtmWkTtTbHTFg1iJJonOtWjSfEEl0z0y7DtFszpMiYOulWTJH1qUW3XvzJHSsKsF5FgT5v3qFAkTCvrqyx5h2urG1LnWcpnzru1pU/qxMtNuoyjLpVVUSDjmXM+0IbTWfIwMifyET1lHlfZNTnTbsVVVjm7WmcBOsJUebtFz/oq74PMfOiCY2mMyRMkuOO16yAFltqaTGIYAqaZv+N2S2X8/BONxWkctG6iuutlXefcXNImPiEFUnIkTDyCU4SCkb3S3TXGSLjRSm6othK0eUdRceo7Un8cGZ6Mb/bUnHjjopjNOxnkjMVb0u5jfrWEGWxUX8uF9GAWsu6HFmXA9PaU2hpR6ExGvbTSvS2A6os6agyRsNZihUT21NiJE372eR0nkGFu9eemVv7zNTtwKwsr3OHEPCK5bpQ5+WkW8Cnop9SzvHcYEonSMgHUzpCwpgJmFjMLHq0WwU5gScRciwMKi2QMO0rnUUctxlxiC1n8noX7HfJVb88+5DfS992eIKEFUnIhwlOErgn72TCfkkA10TTLmXaAUkbt2m5pj0kQPnBOW8x61e/DGnK24LNPng3LO+xErkPNgbBXxD+F8zPVCvlDxg4j/3HxqFfEPPCT/Eymg9+3m9cNPj57Xi17n9+B0Ti+BOr7T4gLLrhP/9T9PjKsw/pTyeQkAypK9AhdESYH3fUIsr+cnp7Lbwat8vtft9qLim7OrGdKmpM5YVQQmh6LHkGJQZxUzUir8czXW9GvARn7zPC2fv2CHnKyiBYqgJJzvDtgnz7FS2fwS6es6uQrXVmFUmFCyQBUoZ0WDaonD3I8MThSmfKRy2eD+QVHcZxJBqRwxgqh9GJS8N7DPJ5PuPf9EoL+sAQ4H3He4gL8DNQS2XwxibZHzAQen/+i8JLxDadOQmxd3nOsvtgdu7fRyKdYps7I2r63RdCENw2L1loUFqVgxlLeBZy5GthVTVhJcS7QDESlWxbTSR+qYQlR6VaefPyb4f8yyR/rRpxD0br7hKXlGdDZ6HF0jOupQ1IVoEZjagqdWWMviDR0q0geh4ZGH0KGRh9RjNYVysH3ULx53mETtjzCPepBrCFXtAzCCtIlEo4uSr4SCRheVXwYQmhuHYa4V4RuMX3BXnZRLioqkwWauCfQQheP8JlUbBBGOkDgoXzwk8iHKkei4WizLMIc7x7SVio3ouFb7mnEE71QcjiEeY8wkxllyxelR5HCNOrCFOVFFsFyB6RtjJE3yjQg7ysGkj4mBitjBDdHzxm3xIEYJ4j97lI7THgeVDQAPiuDv3w6Z4ITER50w29JJWqhEqSN6uZq0+Y3VdHp9y4xKjxDBa7LHfiMB0oSd/qGy5kLNtwI8QsBfPbIe2iA/2I0UwmxkdLmStEV/iSw6i+5DCqLzmRzq6tXo9Q5M72KZLYyimG2Op1ih62qhGeE6QEMD4SqZlAmdKqRChXkT34LpZn9jqrMjcLCF8IodMNJelqDuHzYbWE8NMh7PtAkgJmJ/TdcydCeRkaIXw2rOYRPkOLdhDBLhCKSPYOhCJcPiW4qgzh45DMsPrQFyJ8DDI/FvKzkXhctIjuDyAMKFHYTeHstJvRpXhguxQ6AUTwG4nfR4ne1xK7DxK5r5TAr6L3I8pVdBOiXEW3EPlvQwoX02mDOFfTWY1zOZ0zXB+/Y7g+fttwfTxvuD4uGK6PTxquj+cQwuCW4fp4xnB9PI0QCmqG6+NJhJDlNFwfTyDMBd8RFoLvhuvjMcP18Yjh+njYcH08aLg+HjBcH/cbro/7EPqV8Aca32+xFH7XiH3WM2p275Lye4D6zZMhnJlzJ5s2aqeq/OWoKgBF1TwtXOQ3qAuDDcqqeR0rsi3N41QymyrW6IKcYkEK3O1w6YVcelxsExdyCXqfmiHEKbj0QpWqkAxcemFeJcSrekx8wm0n4yLUqnKimxvzvR1w2PzebvV1H/uNdpm9bztONJu0KEb7UopihYdVQVhJgXUsktYMVPlZz7JS/LeU07a6KCxeubDLSjfkF2cHuy2eIyI8hkmuK+pRJ2WL3wew4vAGh0XfimrqXjCCyTmi0oNR6KHPA6QEbmjzBTwYFr75MWeTS9ZyicuWsewK7HpQ21eRxkQdoKc0jyRmpN7Ft40afs3DOoJed8p5U1ltOCSkWjiZL+8QS+XyZa98kOB/OKKCiWKdPTyur/e2zWklp5SEx0fkv+WQ17gvTjBjiIzye+GEAOSF4BjKhF0Z5onWc5j03pDJUcvYCd7i8vYpLz/R/FOKoFuLTkByItBYdqvk2ouu5Xiuz8EXs8hx+dUTvSKB64yvzQH/4ULALzScK/7Sfu6gWOWGha2ZJINnHUCNEnsqX5DC2IqgohffqSAL5yaKF9DF1sgbZU4rNzvD+Fjl/exjE8DZoIe2fj9v6p26f6rg66LKmWBbNW6n4n3eL7/cb3uK+DsV8c/DsTtfNeEPC9kzPI3GXvgl1VdLyIosuGWk0I7NllWOUWERRhU7FcEwNLtPocbQtXu1p3xCmt5xsSqnVHhX9LtIHXM8fnTRxmEMTEV06OieH6DsabtC0Sk/6khHHQuAoHXCcxdLN3ZRjvFus0ONOqI232YbMOXXgzsBaWugA5oEyfk8RqxSCKZ8Lir/udHTw6yFMEMs0RvrvWvhe9xe8WFMR7pCLuPPzX1TeAWvQ2Q+a6GSjSjlDxil/AGilD9AkXMWDf6HtsFztmvwtq0NnjW6F5pBky+1TT7cN/lA3+R9Vptk1b7JZ7TJzykJCxp8076G58uYu0v5exEil9XxzP61v5qDt9ycu93jlmfgx3z4mIYuVPWOZTnrLLZ6nEAG6pZy37XiCRiHjoQKNQlXJXwxgsalzIGEhYTPS7jITVD34TlIqc2Xp2N2t4pfdQ92/R68j1SOEyJlvvwVIdC5Bh/gDkxLbPdFXDSS48OxKsMS97kSPDBWeEztqULW8ARqCERfPWLDj0T+6PbhgxoqOOpM5TIei7Bhw9g8ACPhBF6HsUlDBGvkF27odvgD+Y1Yhnv9MkxBrgqyqJ3xtBXmGa2qJf1oXTuHgUTYPeQ+IwfH7ykA7scJqp4k61LIVij7wcBtKTG3141W+XNpA2QFYiuexi37C0jZX0DK7gLC6HMRsK+1iaFwjZsrKf4eUfydFJGCaUzwaKfi3J9vPxv6kWcC/4/EHC/GQ/Bjkp8iTOUXYY2p0fupn+SyGg8t5SFpCX6KKUifXYPuqUn0Md5WPiXPTd/6yD/+4T8SEYZYdUjkK2MFvUbaNWzg6cSo5qCB1qCKWLAB1fdqfu8XzYeoxhbi5eL3gw8dx8UDVY18jh+XHPrxJfkoqbHYma3dmr1dVri5YWLc3ofk4jqxyv6Hcq4yNguB4GUQPZDwAMJSb1vxF4eufsPfwo3iDT8mFQiTo8qkBmy/i6h6P+ZHYw6TBlI/qjKeGnmV9meN26OalectonJ5hz2FxvhbQiQDxTBnO3ujDI2dNeCy5q/cxefs1i6udl1EjF0k6ZKRdGm7yDvrbnZRo20XA3bxAnQKVU4atAYsopGuTFUWNmy94Y2kYulq0oleOpgY/ych1wm0FpsrkSrLUalBplfpoMRaiONshycSdyiRCErV1KHipp7UO2WdkUIFz+ZKObMS4LtzCbalPRKkkJpMMLRSgiWc4AmI/Yi/AgksbVbsQ5SmLC6T6MJVwQEgPElb4+Z9T+a1J3OQR5lzeAXM251Yt3kjpKGEj1muLb/v3wldXSH7msjv+qHs+tiOYUyi2/b5tahDv8MgS0gL9hkI9YRa57gt09cHtiUsM94lQuDC14YuxJbk7xR10dZl9b4JGCtS1hkdmqZYLL/xnCwW6JljvXwG68W4aflx6Q5L6x2rcOnAqn+sctQhDVNp01IjIZQBQm0vInCHIkjtQOa8fCAUaJzbSgrg1pcPiP8z8edF+HcnTm8fFoUoXQtMNy1Q0SRhMzjQgTOfNlqtpOtvKZJLP75hu67+TttVkDWeb7Bm3oMcXwzWwRuc/OQV+Q0vp3Jl7rOfu3j2a9vsR3MXDEkrzEKs3h48TEw3yG3vit1EkTrUFW7qMTJPPWWLuzNvdKrrnFGZLZKgGNzopNjW6reh7pSc/fC+0J2KyOk7Z9UPxVZTqi6EY9pIBfcDSED+fFCVLlRpywMUrjR5s6ppq0hSccnaYEmqbZX9lJk0FL80EL8sXenFLyOkwQw+7cEckIAlkVE+o3hAeyDSRqSVV4n6jlSxT/QmQi/aVLZi5byuF92ibyVFGkh6mql5O80AXomgKfXzFZOEYH9AfpwliRmSgSQPzvtcCLG+VHD2zRTPPWf4ye27/STYIUy9zxd0r5NU+dXcmbVSHFhvB+tEXREYGwVpLkdIgtR3lv/BVBDW1mvoRzKJx2rx88G0GiPDzdUuBDdVexC8v5IdBsqFlyC4kaaUr6+mNM9+KYJ3VwsIrq2WtP5qlV0AFZxQhUGNn2XVDvxZ9o43bgETAkq486AxmRHyF1VU/k4kF+VYlTmXXeTVOSPsXZ+Myt+N1MJIZ69ONg4U2OEyvTtPKQ2vFmgFZbWSyO0UAhGXrnmoW+x2uSJ2gc0gdwVaLuDOeaJKOqHgLHbuwu1ad/J5A7LlRfn1Vii/ufLrtAcJegBFGhJWusePEB15BQaYcUyxo6ue0imXUZlPlesz2aJjursAxoJrFJJrRKM+96qqfa/kBG0ZjAn6at4A3hLAVdHWCmIFwKSxiYsQzAtspSKXbHhLOc29BkYBIvyHux1sDXmMuE/vzanX/I5x91WDO1j1MWzrRxLMA6dJzNaJ9hm2YiCfyes3xkUHoaoLkwn9nFNoLMTA9e4/1enFznENJFwhgakEdgpkhinAgT2LH3GvmzGf8TqYz3idms8QqvhvhYFTZEnRDVSqSnzQr4NRRXZlDJot0R5UEZVCsfZRJNsAcnxxV8u3vZMNveP/8QFZtlgre4FUK24kFbDbKAzNjNd1QqNjNbxrTQBLBvvcTPche2S3JJp8zSDxIiPLZQdYcfK9fCIkns8OrUiGOlihLkgwI2m86qhYqjDNhzOgzux/TepCdRDhLyYfcmAqraL7aWBsGMVJmquRs/7c4IpNCnwQ7r6pxWifuNIA0SirEByhgXVz5JHGf7T8VKT66SCrb64ybiMJl3msuwky3ijDRH8B4ZRWY1rw0nqWhAIBj95MXPGJ2KIAF/xEc3oChQ0Oe4Q/9t3nAyVFQlxmnkYS7icIf0I/PYlPyqDgpycQ/jg+gRPCpZ83YflTaCkvfyCCBBfnYv/MnpPrYNW8JfvxaRRPQB1I+Ng/Q42fRGNtF1Pfxe/BJ+2ibL6yY7sMXmZ8Z2Pf2QeRiZ1NfWdT39lvx6e+s1jO0lnYL36MZPN+TAmseUHfu/w2+QaCXDfvmJt3hkDBnyiVlgHJIMeOKedipJunCMV7zUsAHpsMDU5b4OBaKLoyprCIRoi6UEHF+wGteKk+JR9W/Gf8Qua8hbhsq7qHXdnOazXVoRN0oQfdU/3sTmcBxoknwAoPsMgD7Afa2fXzmuq8gvDnvB7EXkChfd3JMNHcZTMcPNR0H55CHVXIsv36ROFS7LiQACbaj3mI5jxEM85DynkYDeYhhZy/7oYjqfACTLpA/d5FyPETVrjJZ09/Imh+SAYD7uz19WS1kc3YTVaxHCeYtIMKuKUt62gHUsrBIoK9e6Q5zPIpzCrwJJbZz8Vekof4Sz3EXzS0u/eC//SZfj09j087PPaHxH6uJ2L/0sUX6MRPYeSn8Ef6KZxeZArxwkuUaRJM5TQ8yJ8uUvph4u8XE9wvwKLE+ngmwAmFOx3mm1qOLkUa7c93jE05MQTSBMNs136sX47JpuX4LzcvR9sux2+MeOdtng6AUNviEDRM8XVoEmDUlJKIj1mvuZX1nqKMbq//yAB9YE2PuHXWH+ZnDFa5sCnx5xb8uQl/3g8sywabbabdINkwIKyy7TY57uv6d6x/i27zGnHzOms5x2dsu3nRIGTh8Wns8elX8Yn4NPb4lHh8+mV8Ij4lHp9ij0+//t2zu6lHg8zj1M9v3lHzwY468lP4k/0UZn4KYz+Fn5iZwibVCZzFrNmba4tZnyRmwaQEtSFzHQ9r/daHWGuHM6zdoHYBsdR3CBZEpD6dUUhDuCW3UH6bwTWIpzEImEAtbJpewl6dAJm6IGEHIgRKv8QwGGCIoG1LXaheAwmm2wb6MEEDMqxVsRlDxWasKjYF2IJxq2IzHqrY2FbFJqaKTTxUsaFBR1CQ1aSlKRXbJtD3R+eoXx3wsi4dBjQluAZmulgZenvw2kmSa0NV1GuB+3NCHYiWPwLCBw8TOxE+YfT2AUAXAIeTB+qqAQE81lZPOX1Fi/mKpk6moVA4+4oGxjle0bD16ivaCK9oc3CPuvkVbQ4vYsjPV7Q5yYpXtLh7RRtteUVjGeTRVzShj8EmhpYT+PfRoXpuFbHykAZGgnlsUTthY3CBDB2UcJINFnpBiMPHDvTE5l3lRrx/CPQxa7SYFKE0aJcFF3lFchTzllImgCut4Cx4g0N6PQT0ZCfw5ihorFaP7CXitFv1y8St64RAq7AJuO84/NlX/nqU4wrq9gpssBAzXRckA3JfS8Za/DrMZU39Ko3r8lLSUbRyfwFJq8YzuUDK79M8Jf4slb8GE1w4fbiRxH4jeaQ/mJY3bSQP9RvJij+YEr+JfGd/MMWbaIv7+4Mp2nQwPfyfZ3b/uIm5vOPyo5Gi/+rgzetS3CQaJ3GROtqNRzZE97hdbQ7AErwm28tPkamgfu7wUw2VLpbvhTsJ0+cCg4O5DH4a5CpVyipwifcw2khU9kVVMI5coN7CEIc10nNWmUcc4Nu5Y13Jy+kVkkqDtlesl/9BwZ/RlGpR0YXZfoiZkb8XQOO3FTNDEtjZwUDM7F/ss6unRlCwvRD2DCCy7W1rEn5vaxKedm/Lzt9R4fZWlyq3wrvvUnppTNORnR340FuAaw2cj8V05KVnqks7c/BjmI4cX8zdEa36J2w3RqOXim3fCN6HOjPmM86tcnXJenrWJSsl+RLAkIjmLv0y6/hzj4LtOYxon0YLia1I+JIBnFfWy38/0NujXWLlBsrmQB6ChZthviKuIMpXxBJRPnJmiPKRM6DzidP+LnGS2HsbV5ij4WVEV2h7WWzD4YXf4Tkd4O269YJFvwa9wfzeRnMPId47AXbFb3IXTlbK3k9VPsu7HERMXQ4yBpeDjAXaT0+caWeTxnlT89oOQEkmpRw0sBKGi4pPmWATorQ1prW32hvqLobf8OtF+x8cDw496Rg8RscOAbSywZsbC+kFhOCA0XVvtpfMmCZxVifMhZC9fhT9kfHDlrb6nFJrdmPQZS/bKlK4IOtfCCP032k12I5hZ3AWY8bEGMn5+nUWqrO2QOhEMGsfEOitijlj4go2q5CMxZe9EWidyQz2T+gFNVyneW3FKZhDIdb5uXwCPq0KAOXirnMJYWqBw1XnAUG/TFlYanlc2sT8wcy7AQSBaLSxnUHmkJj2bGtPOySZiOwvwdkX49ItGBRtCkjAcoIwfp0mdFJnv+uB/EKF9JsDA1egf1pxBXQ2rDL6oqtH2qh2cYR2bnvr0GsOuinFvKQRq60WfBVF3vkrC9W6d+HG5bdEcpgWftemsbMW0UB9bZrRCDM6zdEgDxi3wFPFFThlUBEFaTKOVLXIMxkY1LTlW0uYU4Y2amP0vs6Ot77x6egApt1NDaMS6rXpgd/2u9N2m9PW8aCrIDMtGbsP2Kr01sjnvDXyRWUoWlJ35yzvrvdY8nzPQrIJlw9Lokw0lVYQvmRgLY7inlk1j+EqLVVDVvhmQaZ5IVhppp/ecrz/TAc+CsIpXs3Iq38M4Zw85Fty1R+m408aqh/BcIgSKtJnHvz3Idwp3FSEKzR6j2m5B2FOXPT2p8Oh/ekQhvmeRgi/+pYW5s/7pQV8VJMb+p1I3Jzyl5snIJzMwW5xFAl6vG0bZxman8AsVg4ry2AgXupGevjBWWyIoemNsB1f+35vcQR2fEDNBGOVbiJShC3/gA4aYxyLanQh8e5REu/prD0PE56HrWsziOBucY/C5jO03J2RvS+GtnuRfu/d16wFMDyH4bihC5s2NwCAobhqb+/IBg9MtGKNQSAPjK9dzMcLBrH3DFqZHUS2nR8bNptuHUTCo344SLdX6LS9J2sHe9DfL+Rdc2k3YJ4JEVcsrhRNUH6j4a5P7+4qCgWDRcil9lCTTTliB0LQwdgNczJf+f+so4mWeVLfMzX5vBTn1Ynql7ZTrORirac0SnkCLqHworITgTBeEdxEptD7K4fgxqpGYlaVtF07jxpldXK11ynmqmrnatrPVernCvM0bR0ORTK/lUtpg8cbgOiIsNhPVMyJimSiqjOwO+gnKsJERTDee9GJEvWTrXM1Gs7ViHNVrZ0PNnvjyXJXunn8g2sRsTdR3S0MduG6O1ff7qqz1etbd4Aur1fwFLHHzWObCgnZ3K3ioNHdrd6ymCezi5mbXx21SxrTJPy2PVLL/BHYMFSU8TTUxGUzyJBz6r13UmytsXpGsC5XjiKxATbqFRdcjE1Tbd7Cgou+zNwCqkezVTFzKf9d5SGnbiKzvaPJYNDsYv2YjHzjpe+MHAQ7ZbNfrpakaHmsvmRT4dJNZwYx8uWWfD2LOVTIpayDWWQscVfLnj9A2jlJJtbphndpi3Vz/YaHLYxsayTqphBxi+xxLtmCc/EA57jDzeIcrLpdZIeDKdJtcG7SbXKKfMjQeehKuFtv3d6Sfslwaxux+wKJpO/+3Jbup4Puc2+b7T68J3g+9Zbug86+SPdHPstcu71Jn+VKY+68HX/PytPTyfoNJ+tLN+93Bfap1yP1HJyu7u1SnaypS2VVufpkvdftO1m/Tip93Q2rtVTt3A2rlTbgVlblmecNzJfLXOQYdS42QqvYo9IO7LRAKKg7YQMEaT/OO5i3IJ9x8pPNjGnL53TLLjHzOcmhRoLDdDcWk56Tbvdh2uIengVbSoZbzruZzyjdPAlfCNwUPmaFEglJ4T4ihMW9Pv6gxO/x8fslfsbH76X9LY3fI3ExrheBkaJH4RWqIUm72+ueSavSEcHAvj07sav8h3XU7hjcGcofQ72xvsg8ZxjNoDPBaClaMBqVJ3JyUnQbiZS5Zr2naku3vC37opM75RYopfT1mk6ChHw65+MXJH7Wx3FFwCVU9cdI8t3WH2alSkvgPvYXBiHuBNZf1hqz+dKFbRm1vjm4y6rFzBBXrq8SbYs/tJ7ujJByxtbxNvctdAEzCmC/bAQ3UVyKXiVVaLVS5dukavTyKqmEl6+X2XmpfGZDhDfqL/Gbn98Xa8sLC24pW4hvtMsrjvFH/6k63pSRyhO2hXLobOf4C8UHHp/6D3kLRo8SF6H92Xb5LXqFCfiLvpXQraflzvUMFxmzaXscXJRvhwq7JM820M23uWOEyg/wBQs7/LX1Pkw/ayE0BF9ctZecMq1VthhMo9f6H5hkNzt7ONLYB/DnJkcBMngqChu9Xx9Z3WieMpQIedLUy3TNNFlUw7p40lHbYseOS0oB/dLqEgkdpKYLcLq72cDPjwH1JHzMVDri4vJAnmZWXAyJHljorXdB0mgBBmljSMvMITjY+sfJ4CdjTptFnyGRXjkkREp5hSqIWudqjZxGjRtzaz12KS68EI4ctUZs3fUwdp25MWzMGmxxBHj3ucpQ/0uoH/WFqjyA2gTykHMG84qZsaujaRjHjtq6ZjPcCM2c1EGWIqeJ6Ztd7DUsAHeSSdQ5msq/HZh/gxujdD6CXGa1G5/ANMNnlQpZvI7aJARIyReDUqoG7pYukd4AeB+QGGY4FpVt9eSLFQGGQAwqeIrgZjBWYeIZw4CHglNe7FCpGyN6hqCZpuqdt07WYweGOMyixlQgRKO+OojfDjFs3L0RQ9jWLSAhqldhXjaG9eAMgVoPFq19iCwXCqErJSssDMvHt2seGiVekXHBVHl5iIbR7Qm8DXvrdCPdcPV6B/0hUOrSNaEgMAoq+uZg+0dOghgJOp6crASZ0hxBfoiZafJ3jGjpckiZ5hvlvzPVBLCdYPBecj2SkosgOBro7W81w+yxFVNHqAKdvE1ccEF1HeStJDBStPs42lg4lHluPcCGMKmMnkMifsn3fN4tIVg65ObbnkdqAa7t/tK6kzzoPvo9Qb8nUHXh0wj6TPxOcJImKEhXlgI72TExH/cYzN1qeUGn7ZzhnNxjYEZaahq12+/e3Mkmi8tQ4ErBGlzvF+EeaR73FqUyddrQgUynMju0iu9JP7P4OQ3VW1fsJrSCHqpRYFjLjvQW4TLppYTHOBEGFUwRTNvhRbznzwPi86BgxnmwzX+Dzjd4BYT4/1jXRC09RW8PY3HvOFbt8BgOjrz0bhErUOC1G4QPMA/jo+usvEpxHzUArl5WJEGmYjeZrnnQz3Jo/UIWRWoRzYYJ15XWxDIVuvQ5sNmP5XCnLofLCPr9WA5zfmYM9PvdzvJd4Asf6krrO19SR0AmbBR1jv0rcRM3D7MrAUzqH1lF4355jGCCPqSlYYkXNI4958adiWaqyPBHCePdwLd6QTBuGfjjC6qBQVQj9u3HUqS3YO8Glc0dkmwoOgIfkEOpF2hhO3TlutReboCMXcf9Y6P8OoPnSWqN6CCcNLZabxoL19gctr+R7k0c2vi6SYZ+wNS2xFMObeSm/dBGrtw6tCUdmgziCHAPRWNwHNuMY3Stt88vGVHAmxzA9BgIsEr4Zw/iKeyMRNHrDWXix/5edVK+v6AvBC8H8ohnZaXNtePHXJ+oxwhuEwhUI8Ru6YT8sRwwVKmzBY5sDQqYagLkewePoxi07AegkRwrcsM66iXl43jRDlRBl4ZonKgTSdytXBV8AuGOxsgKO48oHEoiTPVBr1CtGISh8B4RxsJFEb+YGhXiAdrAygwANuBgB1keAu3lzJfK1SmQvpR6vN5XRQgc8DrPtyB2oW/Z8xJK8xXefVdQ9oyW3UMyYaUlE6ICmxrpjHpMuqPeiYWhm1c9FWoZRIcKeZYI5UF+CeG9plrkzlbt8GZPx4pHagU1fxVyChqU5Ec78CUQgzNC7N9ylGDrjihUO+6tzef96shgbT7qNnAZF/amE+twLqHvvy6XzQg6HfZq2KUXy7MBspWy8JRXhObzKnQr6pF4XbfvqTRACkH30BD98E74Qu1HvYs9wQmKn7v7vnSO+DLpRr2K36XsrQAMR4xeCL+AYp4gSrDBZCCQ8BazIJi4xw9Ad9FUc/ckEjKEbQaljQoIb1R7ED5iwISVry5F6+GGW92o9V0LZ58qcECKHPtACAhNjkh84i5V7V24yArpFzpFLwgLk+eYI0Ak8hBJCZGMM5M6AgNdJRwmIAf8nIzQNCpUmE8EEt3M76DQX2DFXq00LKcQDgjs7YdXy18La56CLpfH3r89kbJuCWednnf8jii+g6VRFlOcoDDIAqcrcFWmQ/EEeXpk1eX9z/zIaql2YASyoRxIYEKg/dTlfbqYF1IHSlisRbndSciOp7gPWplK/ZWB2yZHiCLgEaU2c04NgKxz5XIPWnyAhGxIqh8U3yWY3MaqRDVax8nCzQYLjwcJyK63GWVHiNsqlZGhg2549C7QL2B0Dh/IFOMo8PDwmNET9GJnOq74my4bEAmAK1vr9J56CDpZeFXHkjGwey6hDgAJcBnTblq6PcmzbOUgPtongzh1TtgV6isNr7WyeXDbKn8y2tp8oJvhVYEBq9zfsW1OAn3amwAHbyVSCWu9gYLMRuj2KrlNozCwxf1N+2wmt77ePVrzx+a6COHTn/uH8B0uueRHvl6b5rZjlfiX+rZPBLqwoTWyt0pRQtRysE/FzRug4HHrV9bBxq2yh6LZExvNl62r26KBoPTTvg7blFq3eEREZnEcVMdNeGsd3CqtheourDn1Ia1pvYaXzjponvzWT8iPCB1EDNUYrEGgLDkHhYvUOgKdzjzLtnDsmontuh+ABgxugie0j31LX08kg4RTmtCZyob+alvWAWd3CRGqwdKYgKWeWED9nyUZjtVcq6xPVScD9MPSiWmA3imHAC90KLJOHc5glZJlELeoAyQHmozaDM7iQGs3bcWK4VIbHVgn1Efa040GQ5GOknWRyggQS9H8kgtU1ZK/SvllwIfQrgUOUAGWqLKexcihI6QdLplnJecQjeTkhyX/oUDJDoI1JkP+HUL3Q8lpnUSsCyqjq1FxQMZ+h0v+52MYB2ppwuOCtagW7h+0MoMUVRuC1lUjFZyoIzWZfRwlThy7iYhhOsQwPWIEihgY+yximG2ax6pom49h7MpgFIl2gF1SIxstPtVW1sYnGa/MAKcj8NEEieWkAWte09G8VCMNCnB8R0MS5kipLdNgbaDrPNZ6pJgCQKLzxkUMMIZcG3dp2yXtnGwJiuAtlsvwgBYcIXmAjd7vbTtYxKCrGXKcSnu7cDBOTLTpBhpsGqjRgab9QCOX6kBNP9CooqYYBhr5gcpQ+oFGHv0yF3ULhEHUrhMXops9fthZ/CgMwdHPkI4hV71OLHWjBtB1YbfPpzMr39I0PperngnYzXYpHbKhvhz3XrMq6i34HurCJ6LXiYppqosmQBH3BvAnE9jBl8zYRlrjS0uSATnx0HDJrU10bB3ry16zitTVSi8c0KCxOJ4Ag+Ntp6xLsfPJiAXps2MYULhp76qAwTg9cf8mZABudAvAs1iIyaqDVGkdYUEatOAkSX5JXLsCqxOx7jl5HWgveIp1uBAcQeVS6XWwSG36fdDgh98HDXeqwT5o+31Qt2rbTrPl/KIIaPTZfdBu3gdtvw/atuJ+H8ScSm/ZnZm90GIvNHSUsc1eGM3shZirbi803V5oCKCD7LR0gHshh2klJz8s+Q+F2bIQTbcQ+2VoumVoFL+7ZSgxLkOVFENWiZW/CzSeOT5B/GAFRv0KtNxqlG3e7zUWYEZSvwbtcA1y2Nxs+slBELZzxDV40T1acuhimwxP+gHuGPIOn2tR6Tr9+c9PR6AsylsPYjinribBAWzBuXgCoE2bT2Nc4P+KGLWgwwY6p6tBZKkNvqJGaRqL/3nkZYBm0NEILu0VMZoLbbK08zEZO1az0xQumlp2PwsmjJ4cWAPYOF5gKS5BZ4/AkQYSJY75bF7ETH9uL5p/XCp1BjFUj++CAxJTmOPHc/jxNH8g7L9cwI9n+QNhn+15/PgkfyDss72AH5/mD4R9tpfw4zP8gbDPdvo++fEifyDss53Fl5f5A2Gf7Tx+aOwc8py5j8kIuwL3DL/chx9IwY97hz8ewA+k4Mf9wx8P4wdS8OPB4Y/H8AMp+PHI8Mfj+IEUBfnwx3n8QAp+PDH88RR+IAU/nhz+eEZCpHCm8ONp/kDYf7mAH8/yB8I+2/P48Un+QNhnewE/Ps0fCPtsL+HHZ/gDYZ/tNPDqRf5A2Gc7iy8v8wfCPts5fDkjf3R+htnuw497+AVhn+0B/LiXPxD22R7Gj/v5A2Gf7TH8eJA/EPbZHsePR/gDYZ/tPH58jD8Q9tmewo8n+ANhn+0ClxlmapjnOW4J+73BS4urRkcbNPsl1nwG+WHaBoRRpsYFcHxFcgHXfauQU5Rru1/gqMh5j97G4e7vt4mOta35EhwhfovAnpz7+kzus1OYiJlD7HQRi0Kr95Bk08JKauR+hJ//oOjJz22A0so2sBerIqfcoVRlP9KuvFFt6oSS3jzBn5QgxU7tRhLfdsdCVjez8FFmzzq3yyalx6UIdSTQUgFYr1YWSIjz4I5j6HSEVOlXR1nyVOV5BuDgPMuG5xkE2gM9z2x3nmEajrNgf54FSlIyqb0SgorpzzO9T0ReJp+Uv2GAQw5vQxyq4xHmwFCIBmRx0syte8CGpJED6P+E7QlCq8ifbH9EOnC9tPKRKiS9a8pfNHq2S1kDdhayVSbX7wQT6CvT3TvoOS4mkJACICWbgRRvPvSNP/TjAZBiNUrGpPZ6BMKvBxJk7Xjox+2hHzKIAaQ4J0YGep1rF2N3hqK7Xl3CGQ5heIkCnzaQrg/vDrxT2WbuiL88NdxCGePj+ZC+ENjN0PjISAxFYV7UIq4EO7yoIUvfFyh0k9rFJG8aBOe5tpjpqF2EnkphH4ApG+tYMXZLU9ttNaFf0sHm2tBb045y9t7Sg+HZi+XlyEx3rSGV1NFTAtkjk3YL+UtMmK6nuVznLb+wbPacgqFgYQbv2acT11TX8fFacA5dKb8JkleIgWEzbvZAygcyBXCci5WCRzQ1MiKauh6X8e5R/o7VplwEpOPTR0wXqfU8siAeHfqQaGch++EPreYOS6+3asUOxIrBY62CN2nGiBTzrNhKIDxidMurc7U7FzgR+trPYvON1oVJjjEmOueH/laER2zbultXgyz4lraqXux8iniMr5Iyf2S93pJL2uwyMpO+D7LFSDdRNJCrqFQmerK4BXXNRawIQNN4HbOemPVQZRDl2npgH7ArDTB4M70slmgfrTPg2nVwkwyaPfbZY4LLAOEl90Zl2iyCd8BzwpXrcADaeYI2Y83JdqBNO9DOd6Cd970dtVL4BO2IXZnXbo8OE7QzuQhaZmSmVwBt2oJ2/lVBmxwagDadBe3W0lnbfHZYuVA45nEpJ5rydJ6FLmGnsxyWV2EPF2YnzjGMqJIceWV14fEq3lgZCm7aeBuZl2DhUL0XV2Ijz7DAZzePBtAY5R9dZCF/UWCzReXZEbwy67udq0MEJeSncT+qE9p9ywhz/55ejwBN+Zrr41hd0AnzxBVuIqnT9uVd4pnEp1ICv3MJ9fFrpV5AsFTP0aFziedIySz6t25Jwh2oHv+kQIJK8W/QbIGXQ/k9wSsIiDLnYhTFP0leQN/xT+IhqsY/ibdjmpPfCxKWM80k2oXRTNmp0/5Lepsmv9EFTlTudFjyGZqeWq1kyX0a5Cq1hxJHOEVP98C3sNOfSEZW/FMI7XA6sMN9FYX0XXumPWTPMIJQwkRHFLlCwinrA0MiRrRtbUl+Fk5zYQwzrSVOa/G1pdpChN9gY8SI4h9qKbA8nObS3COnUOghSkqhAxxOvpGSGCp7Q5QKZlHqMqLUUo9SxDs8nXHkifZ5orII9ZQYtuimCs4F4iofZbdBHzz31stErp1u2e2U1BXi6i4i9G54AZDUVbfiViW8RKB/iYSX4oUPIzqAhe60GwDNAL0KFME/RbXCLWjTiTa9MkC3OXQW/zBBEs4B/dEs/km8RMfwT+LLTn5J+Z1SAp3dBTDg36HNKCng9xO/S3EtdysS7ka38Q+rAkPBP4nvmF2KumrwG6tp1e3G0GF/K0bz+CfJ6L52V4ogLHXFoCIprtWMnHaDmKNVj/AE7FcFasU/bX3itDVdIStOe9uhN1fFDuDLfsVTBSYALADSAUoW4i4AnTltTYFQOu2Zrkem4Xe7pnUyMGkAJv4p4BOdiCUZnfZW4giXMDriDw0tSZ/RK/QORfAPONsuIw/7BN0cLid0A/+65UR4F36OJhjlPl2c+hOtOcUwrQ0DnVlinG20qrUo2HGC+B1kwel4teElp+PQ8aSKHBAg0zFpJ3N0QlcoasA/v9TDdjNBMfxrt7lhayuDYtxQhtiIyvGvK4nNY3YrKJpJXp63bq+yQuOrna0iGIhuT035xcMfJz8EuGF2Ey+0MCUbVJYuVynbYxFwWdSFYlvCrSVzUX888QOqTnobhyebgMuAuln+55FVbRA1XqdnJAi1gqdlL9nV2kMwEP84Jd1BLivDq8NVHtr8zSoQDRGTiqXoNfIN5/Y14NrrQGtDtvAe19qUhiPy5rS64/jWFbuDwraPGdXQxqCjyhsWzCjDScJWbUDDnA4oiUU8nWOLnKqMhjriBm5SszFtimvUunQhReoxBq2aTa4zXAZjB4Ch6uVCKWIC3Qj4KutYtpNpEpgwDG2YO8likMEITxS3KAg76RYN+YBYf2fcu4X0jPrPblKeE9ZtpJ3vzJfB1Ly6jaEt8WlVeFvgmVeC9yqC54O3tmYGDw6SruRARVqxKkOAAZyYyHcbCPpGgcuKOL2BaYkVtbs6wVqWviPYgGEWhYzQnxj6fBPrmzFM1I8BYxEqJdQ9+6aEX/uMMmZqrSLSOAaoLtG1AxAinBeJPN+NeUpvuARQSD2kQvkNSMKdEcQi1FuLm7salYohSPyEKWDsVwIgLuI5bxVygp9KXkY0DgnJVoHeggct9eoLkfuElO12+THCy1pl3svW1fJkiAO7dAt4Vje0xRqhBH51CrwyI0UESYhXqx+FOqUD/ryN9iuMl3B/G6zCrg8sWHwCoulBTgOKWTN3DLG315DYeEEMtkEEzS+zhOqWmBmqKNGUHW+A4pD6eJV6kyly0/QmAktRB1JZcKoiHeMLYC41anEdCTclbDm4tKKlyTXMhq5c6TK4QUGvyz8JtXOxwwpAr9yEQMoUSAdzXYh17pakAha/AviUobcK6irWSajGHrMy/yatj6+yeDz4EtUeAehWZkAn1A8HgeieKiXUEu0nphW9xNR5q4O5dpeGBv0M4Su6iv0EGxV1BWjzw3CUP2u9jkhj5I7UBDiqp4fZ5pJAp+h2FmySMBQC6akJLHeommZIey32eFUqS6uah5Eisy7LKsFHOa7xUYh+fFzGho8r0Dvp9H2zBFxTbNQi4KdG0GI1nqcbdL4haVXEoieptf8PsFVcFdzWQexWsHu9XbE6Kf+V1QIGzt0VRd/P4HoqIV9LhD0K5t4vQrjyRon9immM/JFafibYaP5UDB2pt4XrVkXWQLMJML/ChdBGQvQDMOIFJ1FWLfs9SQ96XiQyUjcNMTTRjjWnT9HPQ3JrFeNL6Z1EXBV8p1HTDOfN8asCKbWjSHX3vFX1c1kSReAQ60hb5qNahmXhi8qXXUJZzfBdzMCMma/G54+ahVubW1hiAbu7dvhh0225MAvDdAPwEuY9lPkp3Pqpjspb9VC2/Jbwm6RSvTfetjZa3G7NdwlCfe8vfe8vBYdxnPq5hCoF+Oa5iwULeUaqwgY2WLg1SnjnjvPW0C3wkQ+NqsCdcPV3Jwrtt2HUiBUzFsJcrFcbLDop1pgc6rc8rIYVZLTlZS4PDuB8UeuX2YwNMpeWX9nVjiDtTdm5EQYiHz9YTSXPyzBwLLd0mtdsgibqF2rAPaJr+jbo1qpYFYYOG/NaKu6zuoxLZIrdOKEZz4wQkB9qRJasC3Bj+DKwqZ9TbyrEW3GjfYfwWqCULhhUY4j63KYKatlCK5Zv/cDuUXSKzdOjCZVLI7ZZrXDxan9XZFRtD4gVIhSXzgIMgvExZiMCRumruqy/PTkOCM7vjMW1Fn6stbc/CLEBfoLujpvClBmVDyNdD8toAJYFgXapt7CJulGBqh/HnaEXFw/2oMQvgViWQOr8PqlaHSXss8IDi27JUNzgxnOChhJuARGr+i8EKLXFQt0aUee2u8v97e5iXm13+fbB7iKlyiJ89d3lO7QMy+ruwrJzKKsZ/ikzMGO3uzA/dxeWmBTWo8/NNDUFgJ7AXlNEhDlyzXuY32s6oN9ntof6g92+R7hLnQlB3YH9foJdTS27kZ6S8OPnRt0xSfPIOVU3BkclLQzLxBSdCVijleOMpLmlMYIASJPjZKwjau7kREyS8rSLQ8TTmpAOmt3jHfXvJIhIQz2mF4N/v8vu4cXgQqYXA2hBxpCOeUxohYnqQf63qioYV0s8sF+I67nmzl4TMiZfcYlc/U7oEqrf3i7tXGuXNgxCI1PD1xevg/hAQusi9ydVqXOQeDPHCa2NnEtoweWehNZKzia0ZH0mqSzC0wmtm7wc06b1S3G12mqmSf+ojTby2mh73BQqfhMJVqC3bCR/WF8CQq1wRv22XQonKFWsZMElKhgP8KYIAiWxEhiGcZfiDklLzgpoKNNAdIzM/qTVZQffmVSelLS6v/N0yNwElywS//wPNDZqgjoKvfbQVLuqnu3gbXX5kCuFuQFD/RZtQJFj3i1D7XoZilIw0QDBcJwLqYzR1xe5BVzFFlsHP6gxah9CcPVQ0f0RGN/rIBNRlZqotjBRDS6Ct/WEGG09IUZbT4iprSd2yWLXdLr7N4beSHCF4H8z36qsNYY8rq3z236MCkZCIcqk7dEkSlg9lQxN/CMhRugVTOUzt+enk15zFoZiHkhoTulMwqPpNMLdYl4ppuW7lyQE7r4YU/P8BYSlbHUJbcTcl6ihGUFHWvs5l9BQzT0Id4mWTII+ROvtuhFEDimZXV4LAb8ma3VqeT9v4oHSsG3HFnt57mvx+oPIO/WQ+6cylA/p8RNDqzM4OgkQ7ldLXYgdgM3p8AZgnurExpIf8gaT8mtNfZEG8Z+2hTbRVJVpYcrWsZ06V5Ic6fulSjYFl7rXH8/x42xY78Vve4O0pqJwEWh96t8mCG6qcbtToYHrVmURwPJFiuMhhVjkGJlhGkY1OKGm6yL8rcFeUaVevKXQwGoCkmyMr1WiPyeRFpGc4BWIsTL5IbwHKq7JELuvEb5G+jV6lyJX2omLufwVYGld5uEvv0B0Y2bd3vJ96LafaLntlU8a7jgtZupBKdq9cbUXZgQVK16O10W43qtiq5vC1IVwb3g+hWp2us6cPo82hqTz6Xr5Vdwhn47rWHYv5TB94799cEFp1BBYQ6PsrSUm3FbH6qYF70iwKTfBnVcRzOrbTkD1gf5hE/Ou97xekbq2nEVIPYP71GpR00MTVKnLX9VhR9x/A2/dJOSZQAt7lg/6Lax0YdrySijkvxBr5g/7zLRp/ZH2V5jTZiAMVyLWquHSx4fVBG+YJXDwO0p2xzZfqbiqjoVy9ujByNueiLo5DMorAQz2C1DlUSe952ioj/hhRpHrvxDN0GEkKQBp/JT7OigqQzgqLZsSmBkZgwJM3AoV1sBabsVZZ3LMY0iJ4z9aL58NAcMYMK8iookUu69HFP5cby7TlIjsSnYDL+0AHEwWQ4uEq9aFX2rvi9duXzuFwTwQr95x8q1IhlFLmr5KGGJbRPgCQtnlH/bp2E5bF17hfT7xHMJSKpLQGVhREI2VVOPn1E+exsU0Rii2t1Iit7MI232zjtZOlb9tdks//UDLl8wAS1w3txxb5JGifDjy6xNKgSz472DViQN+ya6ZkzKYAcJhYECG5zL2o7Ys1oM1W2eN7Jm08XU0vI4PpvyXNEA4i+4t0ugVDlcQ7B7glGLNqkI/tqwrOUtQ1cVPmBxI+jMSGXPYk+EefNTv9Q/Yo+3ZUEeIRVIQewF2bqhf6qYIimP/huxXMDrmki8F4bcqBq+qvV1DKEePPP2ytEBK2df+hfEkXuQJvKzbz7jBkVR6JsTmrEYKiTJY1iEIIc5O7OItCMhPwMEBbUQ71O0exj2ODEngs9BpBQBBUOIqwibkVi4DWxMuChybBKt3cIBWB2j7S1uP7XuJ3UBSHtyRy0F6++M7w/HNJXeGIcmDguSBGlqJPcqMSCIglDVhYOCbYCy/2kDCwnu2Gu5sJh98wNjKP/B1wuSf9BrJM3gECTJa/KijjsTmDXfrSc4LcMzPWFXPGNpS8d55OtYWPFKkGxLZ+/ePeSrcmk1U+NOmsuzAuZD37XsQwo8N+nhvuM4G/DEF3OFCOatfPmnXy/8GyjuzvWyXbeAxQpXLQ2fLX+Guza/GfzX4avjV8NgCBlyclpGECEOgxpnE1LpIhnvN2V125ymLe81pK1hPoaLLg3e+q7fJwpKb7YpcoX5tENunfl08DM8b3bGQ7mrBPnl+bqxwbJssdvZL7f5q1UVYjXUMb7Rc6HCVfcVbgv+RsS8RRqDcaVuvKWAqMZ90Gi7HchdB/zj4Eo0F/+NbgiuwzcFkb4QLO35FeEBOxfb9zfIPFrR+O1AF3xjXe72OxHIPcatKyYA0oyxhiFcgPEFk0ueJNw8jS6naw5HRqUTbbfl1xqzDXXQg+0IEjOZPKEyvuj0nMVZhMvOWCy8QuMICzXHJjWAdIwfm52j4SzbYBCtXMS2XXYWY5JQK3+Kjwb+QqET8bRijjtGpKva2DSC7qs1WC9pGLm+vo7WgRBdxQILkUY+nS5xd3k3vnLU+4xbcol+PxTjnJE+g+W+ofwl/cu0Wt6/HiKFERwrVT2hT0Cz6nBthOqodihkwoQ+JWmHOq8IE2NkGffavD9aVEPBMKeTlclfq/vBcAMhZ3xi0AUF351XGDhyA0bgjnMyNeopnaqnlMNz0b4gOEMQyIU6CclOp62ZVHDEUhgiRsC6fY0YsCVFV6jognWIGdUvXFrFtkZB5Y9VChTjushNgbVQ7YVdALtGQKllXr6bTVsvJcdy4QnEpaKePrNbCXJC+54fVYbAbvUsvsE52kBJCSC7cqHYRoFa74bvrreOM1RR+5oWiY9WllgcQPLiguZXeblUM/ng1T+KWCAT//ZDP88b8ce3Wp0X/McW1fjcEtOjx0CDq/Zy4BCwsGuxNpDHcAxGTkm63RtEcDDGeV0u5CZxCEIvwdep2AQvzalronTjSB1IZmDoOxXuQlQlTx4E7uATrEFcYGAzy+VMl59lVVBLhJLuez2JHXSQXVzgTAW5fy+CdEuzEO2aEk+rtEixzB5nTHcQVuoMQP3oou1ShPBIox6HysfW1kHCVXs5hi9V13AMkgmmGd741fMwgKk5NYGABkYN6FmM0Be6tui2ycF80gjkEkMLweCZViDN5aXXkJmgVLrAmaFFZLhLgtW2sDHHUUmesc6a2m9A6a3u/9gmU1XDqbD91+czUPTY7dehW0M0S9ivo1uU9kAHBXLe98muti1BN+d1Y30BRAWLazRKn51XmJZPq+ulJ2QZnF1VD1GWjsbfW8PKbbUj/P1hTv261HkendBph4h868PCQ9dc6f9lf4/yl/fzNv7b5m//rnT/ClgAHC349dlMYuPEzKXOIbTF1Jd6hBwdFSxTgdsY7Hr4bbswqqsrtui7UrEEBbscIbeh2OvXbaa1PqOOOgUVHe9ZDN+TdgP72Uvrby8BJuLJaBa1b1pMmpNJ3plUF0pqVhPKXospQKVzuc3uqojvQC7D+JCy9p1je2EcIAjJMl9RAnafZU3+lVk+8GT6vKCZzN6tDICtmByeseC+W0QGPIwmmFNpdfavNeKyUEhRXBXskoC4jqMmlmcOYBByfAB2GtlrJTKlbvYKXBvQW0pPoW+j7FvK6n+XbfeVbFHqPbiuehYSuJz1iFU1cLX8+xGlnZ/sTYiyssCNWY1V7pZfipHwYt0r6RZz4+ue6ecMQgRR88JHhK1IAHCLCZIAMU2eIB8bNdYUslrlxE+wShvhpXIbNwmDPOAiwwp1o0N4pAlUtsLrsV2pycPAe8U7iFfUmreI8IU990Y4RUcC8MWjEI2BELCGplPxXSL/0HLR8nWtBZuj3tK3e2YF/WuJZ5HPavBXHHpJ7gJi+xIWgTNFZlWdLy+OE9RbSH2DmIJjvFl4pZjFn60wFdOMc5dtWG0i1vyKVeqYN0rdeS3Rx4ZYK22MkFVAh59/krOK1ljN8iTltcRP5tWW7eCrGTeScEEF2nxS7PMjqEI6ytwgi6NubVd1h3uoMV63hc3SAJ+6Mrw6aOZObCLBAbiq5/BzBKQ4WQUSD4d4yrr6EmlAqhXHaEMZVvDnnkLZpjdim3XFGiNjwPAsLp2HOexuSQqlKieM9rPXCodT4DnrQMDOGmqe5VmrulNrYtu9JjkrH9g4XDzrJ2thSsm0nMbpBL3eeqXeil7IThLvBC562/aM1ta3d7A26sndsy2fwfc2l0h03bDI5PclR/4j9jQb9ZVukTVX0g+Nd9sk+E77Y5mwMK2Bp+VZgzj0x3TOfjWcd+Z5NsC9k7R3JmfKhUCqYeIR7OFaGi4Vz+gfit9qnfPw+iZ/3cXGtLM/Zj+NXKBauEEZyYQvdykPYxkJv2E20sf6zH6FvN+zb1VbhwzpUE6HFLOjG2pvm8VD6CvoY3D7rJJqBAchoqTxBq9sTnl6ay+S6a9ABQ1UvryRnBHPUhqTugm+Uqt5qS0bPSXSF0fsk6hDFIyFdAOfdOxLkedSM/BBRIiJKKIiyfKZa7szIJwoD4EnYTpKhYI/hXG3GkyjHg9r1sxiB1J1H3+WW14L3ornmD39PvpXtt9a0VOvwZhetSEvr3oo0ANMayd9VraA67UwMRGrHY4Yub9i74bBWzlQr3bD8iMj4ovXoLZbwrYvbtrXhFYA+27xq483D516fwSEDl2WHLnBZQA8rCHSTLaFTfxpbLVEe2AyeAw+RRnZySX5A3Uk/bGnqVwa34yG5qO18SO7zyw9VizLhWB+7uD4q9V18b1wVQDmLCm3zzfKS8kfebYsrlJVBbHWG6fgZqG8J28mtPKLmkmCinJfcZeEIV8twYy2wm0h4XsIpak/kLivh76Ve5rNz18trZyLkKKjb8+pg+fcFWHsUWKj8MVuFxIBN/ynu2lrxYYfHBxKlnJUO/TSRmCCszx1ocYAP41l8GHf4wF17rPhgtsOHGXQoOnTIW3wAmm/e+LC1H5U0DCrN3ZTTPOWkT/hrwl9WgvCxVMPgh1LC/4nEWZldT4Y8nhB1MFVpS1lYUC0vJgw/nVDNDzOeVKFiAoQCgAmJYjFoMW6FkK0jNOFRw2A8W1dXEc2i80gqmAHvNsBNLgrcv/xiw9HgdmzeReJcwVMbDykZ0MbMOgO+X3ydHfDL7ELKZQaA4mO43SqLAMxPpwTmhbSKAOTPpABy84+0gqXmddz9sZ4iN+cME9rDa675FJcWT+RQMuHTd0frzOA/o/5HrEt4oD0i7f9F6FdGqVZ9mxeU+gWvE8fAzrfaiKcB+j5ZZ5VdZbTPm3Atc/FOIBs4M685Eav8t2HeLkLs9FhMnpAowPX09JRmM/piYga+MH3HwwZ3BSHeMD2pnFrAyECiID9wgnuYvBHN7GAhtZ/0qPTTH5rtJtSLKUj6VeCDDfanbHjUc08FxcDvBCkKMENzOsQBiu7jSrUkwa636jGaD4/REDDcAZFcrQa/zuKq35HxO/AGRnC/aHlleAG/V77MPotwUQgMhPBmhHAe78S8kjxpeXaf9+We8OG9PvyMYfik/KWkeA67+rNLw87+NDM/8y0UUEQKSLLZHOoaEPrMWtq/t7V0Tjn9/3g5nDuV3xGefF0gM/iXsCR+v6kTeRpxiX8o0TeSxNhUhYA9DyVh3v3d1OK38CqOktHoHxSOFsaz65yBjLQy2cAoKP+Bi+EiGDuRvO3VSw/plQ4VIYIGxER4MZ+j0pU6QhDUS2AhicHvJdxcNE/ZVo9zJazH6onxOy0qv77KERzFXShmawWyXYtnjCli74RpYL6vTfD7/hAHH4yF49hVo+S7cdDVGd2KuwSOZyEwXl430V+FS+mtJAVrYsWl8ESzgwYGpzAVjJQbhZje6XZfD/Wz5fLncP5CN64JEKhbbKl6rLaD3Q75b9cNMkK38qMS3Xn7j74z0P+98I4Hvkve9qZq2ryWoxn894KPnSPAZodbukGtPu/VRzbccA9Hd0BtiS6S18zt9U75ufP61dgt5W5ZqgdJtzps4qMuEW/xD8DvPIqhEQRQcRnrBr92Chp5J+slqWlVZmJVE/YwYc/18hqCK9hXm9VqDxyw4CWyTlASNw05Xd5OsbIr+X56I88P8EZiZ6gMGAtjXXkHeDdJNeGAJDg/z6lDEbfePPw58UB9m85rnYrnUbCugbB7D3sVhlREuIgBxIYproegUkt/UzE52LxN6bLypwyMriJ7E1BNLqEeWYiWsedhuvLmLsXR1WqBNsvnoEOj/MVCVab8Q9kSxOJQfa7CzJpUZ9dNRoiVWhRMqFxtZ+dH2vS8sx8remyOstYyhrHLFRgwwJvRbqmh4fCq1LXElXil71zL51erpAvl11sVPrRcZtFDMCK6ISeovVHeINTYaWDCnCj5FXVI/7EhLZtbgAkyNCp1QY/e2H8txbxDWjdsn0VCyWdzZFcbwrjuqtkrewrdvtrXaFrYpKgICzHVakp/oiCDS3Nl344BweSEri5XRRgnXILnyino8CEvP2x0m1kTF3tHc/qcK2jM86Z6CfLSGn+/XAjxWqK9q5fBR9L4UfLvEidZVySQXKUEkiGTQL4FLsHeFWkMr3s7GLtsnSrkCcx6W8b20WyY+nV0GWMHcb0a0YHUHAQg5/ScnXqftOiDq5Y4fVWChRKTV2q5IqzOMl7VsDA4bn2q06XR7HEh4HKFQKX8GuPH+tbQ6diqJb/P6vyqXzoUPQmWNk6pVS48p+tsFa46ufDGmuAg2s0Ga9jQB+MMC7RffSgMmGKZ6RulrrXaakddNwD0QeUMoBajHWDfL2Hfr9/Sd/bW970fCVoALFpvvnd7mKmh6RKHDESY/lhqwirUoIQ4VocuxoWCLsOG1Bo813z85uDvvs2gx8I0+XtXBX9z227go8gGNmf6toPmq/ADo6UtHySi0Kw921wJpvB5K5XgPKuW4VhBOuc34OC0Wosd/HIF3jJUt3Avt2ZJ45Y8lKUfN/tFFnDtFI7Hk3XEUxIiRG7Zb9bY6CXkh11u+XbQ0tD9vXH1R93e7yqfjSqHzjT/4ree3gV5OlUVSBDJsF3ytW0MFYuBnkcDbR1ultdLkIF9O45QTYj9mEfpSnu0kmLWHWXUjjGAGyWV+b1D/sOz7QhrewSXDxOAaKnjApoNmqd2S7jL8n/i8UzuPUW8NVHtCi7JDXNiJPhc+7/gThmH1nHqrlyyGfhsWqmW2jNTfahMuhOzWoIE0u4BL5I7ps3XhDaYrVjrRJP/neiXf7wb4AM/Vl+ydmrQO3cJskjO90ysZMexPKxGpmXpdrcTeaqdhTRkq92bh7cT+tAGZIgKKRfrghlVhZTCjdB1cd2SQDxxp+5UWBm7Gcva3ctdigDb1Jr0yDlXfdTtfaDe6/t94R0PvJwCYW4nPl1yvd8I9wP1lkDpQ2ZZqYRalUv1pU8xbg+LLINQo8H6o1xpKZYZNuiML8+7VEc0c7seksW1erRKvYxh4u0nFxKMaENqCa0HulView7UXAFY+oFLQT4EsnjNgbcFl7gA6/NvXhXspVPoAzmN8tPa8m8v2OiOXEzrQFykHuECOcGShSx8+woBI+UpVOQyMixgoTvXd/v8OijAp9DPMHq0wfHkQYg8gKIpQIdB01ACh/UJifoypOfnUxgRWqntG8HtXbvybsgNfja8c23/3WcQPf1yeufaClIFBi/N3bmW3X0GH7KzPkHiK2eZD+n7z2pxJ1WdPXPmDKQopH4XrGO09RitRGgl6luJ+laimVaiQSvRoJWoayXyrUTwz8xr2xdsHGNU/oXqvphgEQvpjWrIXL+a16A+UjHmrg99G4XRHbpELxBE76We6A2a3X8OVr4Q447c+AtUc6i9v2Gj7seZQ8UOI3Ucqds80irVscoiw90EwfxhWE06JF9yYjTwvPzCYECAx67olEtjB9EyN5Y/G7nwnd4t60dXUfaFxe9S9tAvzNCy/22ROyNyJ5zt5Hr8uQFfMJv7vzB4nf3XxuuMeB1zkDEGGd9AlIalD0VqYHNxGNjsMQ3iJEQz3oFMlXkDa0A4bN5kSPXHAyxNw1sQLFzlFPaSg/C/xuLQJWC+sEsAx9cXbBWY/21XwYgIYrZu8V/gpWD+ay8FkCQY6UW3eJAudUqBnTEWxfjQcFGAwHGmWxcTWqnDgjBcEHpMQDzPo6WbMD3/2qVWkfKcVUVKshdVHh5BVO/0emsF9BshHFAtSPhpAx97oiYk4RxUEiRckvARCVcgXy1hSTvmFIUXG07wt0QqPVQbl1CWo5UkaQe8AOSeVuMZTue0CaG4EkKB9M1B0PzhT5sP4RVNWeS/FUBtDCqKcNMH5ZvCeJWHETRcUgS31Fb9P/4HS9HzCEE2SdXU7cSganJRWINvV61lnJBWCsqeGxvmjbfTV1hGjUTB7a3G+JlTU+8kJfGhuj9SteWWy/qIoTbyuaF++lnjBfkRWq+8buDZieL/97eZSzg8IYsI9HCKRX/pQ+ASXQouETppQxvohdaBZRPSwpfMO1VIQ+i2jl0ujNq18D2rVbTZnoQXglXhEMQL1BK5CBOARwzErqZi2Ytm3eWy80B3SSD7rPF+Ti3CF+n5n6pByAy+b/mPKJsAUp23s9DSIIgK8GAPX3RzeJW3GWN4PCJMLngYfdK4EkL7Zr08g3dLgvO5AYSeMY2BPplMkCKATj8MdDRPnvkE3Abfb/iuRq2DnGZrpHcfDdHzZ6Uwwuegnww3QyqjovIYnBUdqLRSLWvbEoM2JarYDXG1nzbbMOtprUEmGxcSCjQcw9YNx06QLQnhajJuaNwpBqtunX7yD6g7oWZ8yCXNbwT8kRw6fgyCJ97YJG50FvyEWGWbpGj7Xmh1kQmybKrsukFlsbwfGtYFY1Mqbgh8hiXXvJq8hm594uLdki7Z2R5drD+shf0BwPsOQe+d3cHLTAkJtok6NVNsLP8UT1nLLm0dCgaIaLRYlO95ZQFvAxLATZxVw2uWLgUi+QnZbgp6y4Ux3lCvD5OsiqQl2BmTjKvVBDPU6nxmf7WJchE2F0wVdguoMGFnzeCoKtM6OWzUeckAPpdsmi/qaKN5VEpXopNDExiQxTeI3FqJS+cTtX0Re++H2OGY5DKVOvurzi/AyJWbwqQqEIfXbQzJV0w1sVec8lYl3Go1GBJ2V4zGYjRgcGI0mL9DtdVRif0EJ7EY85KA0rMyfq7pWt6V/FoGx+v4VdTewDZB438YxIaMofwXasuL65mLXrR4XQJd34z10m8r94WYWfQVsEtK6EpEDRTpIKisktzajG52sNYkqTNJ63KkoEtgV2DE9Jo5fNbFRoe+9mitnLCg3XVlErBZLbA74LpI9I0yBN0t1d2eRXhWd/Gy/HPqSd0DIK/AUhZyv6i5NfqyRDNGz1hIM4U6EJxSuctxQudUZ6f6IFiNSgW8zXydBV6xW+BTw7RLDCwGYaPmOb4OLsIBk6txynN+/KDhxxi1sjhPDU7FKxwnGNHMcQKGYndoLM0eGk/4Q+NxHhqP89DYci7ceZecC5fwXAg5vk05PoWTw3U5QhXV6c8cHOs4aPHHuZXybuLHGcmO8LSOAkLfgsll935u6Tx3qX/ttpSUXpVsQnEBzXIAGs/0mpHZaAeDdsPb13b0SnOWP2Jz1Rnh03v5y/KBxpz5fVAPiBZL6+769ZzKfH7PUpifSu8w+iZN/bOZgwx/72B8NtVZrGZZ4/QfA66sBRkbNc/YdT6sjSn8m5fnjCQ/B9SQ6bb4+6wtj5JIAjMPKc/ZundkjYRP2qqAoo1W74p2aVC36oKFnQF9NWFHgFujHCr0Fk55Z9t8yuJ26R/EawOlMEgPSA2r5TFI5kvjc2v2PW5uzbz3OFwV4i0Af+FtfLUu197xVdAeAhkhI80kF9Slvjgs8XD8/8EDWvP8BRETqMvfl45BADFSB3f3u+V/ggqWyx8QuaMBMxl1rwxZz8ste/en/ifpoPxkxl+/5gOyATq0Uier1ZxUcgplS2FGSzb5JKmlf40PMAjMwdxD1HRHF7NquUjYbdoPaLv9/54kw26r2RtevOZ+RDuMWd7S6ezz7jTsqQr86vnb284Hfedh13Tu+kfl05fr6yYsCN/lSjd/15mjmIjlH6vn2hZve48kzA058nUpGscULWGPqjm17zVJZwq+9LngPZK0XVEjJeIcpkIVbpC4mxNwIXb77CcmRHmbKcwJLOJGMUePR4rxgqifMzn0YPHwGbRu7aZS9uMyG4ZhLp8NPy8P3yTmZt8k5vRNQp48FfOb89ug93mrioW2vLpbSpNesIdLCWRIuwKwvkS2yrYr5+pjSvBMeABSLBzF5DlsivDTthq1i5+Lr46nNgyMGm+ERsYXy3XJGusTqlTCakAYuxQNaS5jA5t3VscoxxarCX15zpnDwapyeVZCCIgBd8Z4D2uesKI4Dw1K+TihUGxzAOTc6PAkAVY9bAXT8F8EVXSYzH+0XhDUqufuulNg2IvNzbuF26uyt2emfq5ktbADszVD4Ptc34/yZetrQSvnZNdAK/NSHX7fB82neWmymhvUHrYifX64+Ok2jfceVa8xw/He045XPk6irlcpehWhtZdMPY93rXls+BCJqaXVR09iuV0vgR915Pvb65zjQIQZCLY/WzH0UC6Yiwz3ef17YbYdGWpfs8lRKf7Mrxlov+L4XzMynmnzueBY+XTI4T4N5H2M7aDOZ4xuwur7zvhhS6aJ7jjijHiJ2lPVDjeCc8WRG4kUVA1jLxuVWRtjW8R7Du3TepA+YjB16lR9HotYfj3S1i0fiTPn0EvMnMASpcVVy+7cT4mhTo6WZfl72vLycRKj3G2c+FuqOTU+Tw+Ow5Wk2sXOyn4AzefcDawVZN2ZJlrWWd5tFnQxksmLXbUw2LHyat6NyOgJ4XgwAB6fkU3MBr7Hb5fAwbzSEsYsP97edvftEz3M9lcKbVfBeAmLT2I61515xpS9F1/vXDv1Ht7OYEKgrbd8Tut6f7WI4KZ6TqVb+XYrcRQUofNHT94OxJRvcjCcdItuUT4t3C4VyM968QYgDvbWxTOSWbbK19SLZwa9+GnpBZTtIoiJlAhurBfxBTir+HLt7W4HwoM4XtBHV1Zz7Cd6iM79HTd/dBV1L7pyzciaOSr9WsTuV+p2j/SjspwXlVPhzADrkWneLd2Fk60cTNNdUqqUZVmVM2iAJeHKwehmftwAyH25m5Ohrgq86uG8u+GP65HHSY5FGZFbPIrcfIinXHKJ5DkMbE4GptPiSpEsUPAbPYrlkyvfszoxm5+uF2TJCh0hDUK+RiZSsDHHGrD+ifaH5u38qQkNFah6EJmFIVmHc6rxWU3YGVXqpIz1VzjbmmGx1wNsE7mViKhCKf3rcrgS8goWCmbXk/M4JScxb94gWtKhHMCuUEGb2kDzcOTmcdCM3RSOg5cRZNUeBEF1qTK8RBwjR+IqgkB4kfmbzb5qgcqQEWQDQUGqt38QuFv/U7WoI1B88lZxr0SvDfhjlkwoCk8/izACYwhSoWpsW2X/TK9zB7MANOeJz+3Vj6yXtrIeSmBpyXJHtVaveeFp39RZCZWLZUHbN0H5a8gSPqeiHNhGq92oUbthKEEuX+IqgagEuiQfOjHjpWqR9bSXCm2POq2M3vRW2XwZvQVK5oyKncuntD9qSe39iKl1tZsQU4trtzC2AoO9UuAB2cAJYhcqXepbekpG9jwrlcprkX644H89Ll8UvJYauwLaHYifE7o74Ejx97S5CzqrBq8hkMzVyF3YUZgLlWNvf88EB5OeTrI1LOrptXi9sM/w6/ZabeSv/cjPmOvrcBUW/h7NBTQrKsRvaskMmQ+3+NDqSQGm0Uk0UkAa332yEk4eplRSMae4wVlIdKCDbgWjyCF+A/2tBTcWv42wQpnBgbw0sZvaE7g417xFEUNos6XVg6KJppT2m8ZetETCwpnyqyGw1Au6Hqx3HhU65hTGKPui23naLd1R7zxZXyIpl4jw6qISqVh4yLUiA7Nn8XUFX2vtr6RjHzZnKZ20Q2RFdgjoOp0hvfV5zb9Rk4i4rQQHbr48+JZvaIDax1QJcRduIEJfY+FZPZXWko/gXEDktFaNX7gSfOyrF0FpaLflH56+8We/fIcDhUW3Q7q2LKHE0R3tmhwoKji1iFKo4mSb1S0dXRUie6xKfOjAMjsDuIOOqUJdCM8HtFgu0c8wmnrh4RSgjQnTGDBdOjrJnMVhs+ok4UoI656u9zgJ3J475KijzC2algvNWqDz4oekYjdWaulkvfDrWoxNOuaRqdf9lsx7b5wYKfetv/flkCO72o9ltRUFLg9+dM3garVmREAM4mFu8Uc/+jL0JhbhywasliOrj56GShmIDAxUWrj0IYc5O6ZE984TQj49Ui0RGN49bPcA1DoNUnCAFh3NAuT9curVu1RWE7FVtwtj16kXIeP3TXDJ26kSeScl204Vmt6Zbx0rdr7yNSGGCH0rJHfKqO3dmOkdEJaud3DiIS+9DBzpMajEn5UZDNq5DQbtnMWgnUgiBuEzKhXoQzkSsqXon3QPiyPBrL8yDh/Anyv/ajicbvG6j3sa7M0Ckq0qnlLw3DUIYdqEBTZBjQwYyMqJgFLx2vPf+IZ2he7GfsWR7X6lkTmBLrYMjk6310zyEFArmAzZRDR+Qz+6HbOjW+FnwneY1IGbHqZDt4wduHSF8i87Vf1FECYG8r9B6y9hQkuc6I+9HozAAA9xGQ62lmx5bN7uPZXc4SXLMmg1gy74IgRBtV8N+M+p7raD3Rhh87zNZAjAJptzX+T2vw/sN0l6C672stCyRp27hxC52yPBFevVJerHuioRFNWlCLJqAUFZ7QVHeKVyCrjqjS5AzhUEpeyOgQgIV7vxa4+MGcZrIIMKCbUd+Pal2LoqfF6p55u/sV7V4OHTnquL64lX0NsjPY1bBw54f7X60ICWVi+qUTLCaeykwKguJHpc4mqtAEFQC7BoFCcRozh5Y/lSEzjZ8gvv9dkFdAoKz1rYHxQxLfiDIXKOr54kAj+Qc/BLPhWraAKB90kt+5VSuxH2Dq1irbTiAkwp/RQkta0CSqMjFW+9ObALmCdfnRf8SyD4t/HoSUGId0mnUmgeqSMXKOHITod5S8nvzNwEUAq8cKbVXrHXaH1eHXEn2GrZjFrjw/A4Upik9fbg7JFJ5N7oSq2hbuuo1ZAe+idjZQqODFIm/FJ+lxXddzdqD5xCov4YGh2SYkuITUWvANaIXuSHsURfYNQecmOHz/pcDS0RzS9ipU5qggO+KVhDdqP8OoND2gvETnIcWxtyKuA4IPvZwtIyHjoyYB28lQC9WgwSYL/NwF93LldaJ1zsSefXG2MzWB6WwAXBDuCiznXFQ2hups2HLTJ1MxD0MwAI2xYCMpEtBFJ5eyIEcgyxh0DsIUAoxQ6fU9wz32z2u1q2PhBVde4Ptfr1SsPehb4fq8er9T7JanFUvf4uJz/f4Pa5N1y/ivKYGia+/kbCcgxYzsuagbctAWk9wq8VvEfBN1D5a2H9OjcSYLrXrYrEm3yeQiwDLzSyZoT+Q+SQ5ksR3XCp5LtWyueyHR2r5Zf5kBAiqE4+vQt9wT/ZEl8vJtAyYS8Hm/4DohGB6jEYvPtci1X7FJ2CbjFjBU+CHrZpD9vRdS4lbOMjWMRB3oO36MGbA7yFGmyeVPEmFEuBYjlQrHB5i2LTMAkMaoNWyT59erT6xuj2a1q9D4pPu3WbwbQI+L9IBmpU1k7ohhWMvvw5XVgfAmkyseo4BwUYhdVAHKTVPnpBsQiuwN3ykvKeyPsjsZDaEOjvo2IILO91b1pvd9W7uIr3X3ccqvXUzwjUWLQlSEMJTtZvwHoPdT4e1eMN6dnJk6jUQqwiUCsr0haeYmF1JkBQeg9NFucJz5by4937Jnz0VyrozSsfn9Qyjp0wUQB8kWACgLNavaFR/mnYXkr5nDjqxNsFdg4XwMw/66xB8gGZwL5iz2CNw9Lq7cStXs11D+82us7JeJnoUg9cjB1TOki1xZRqi+2O2Ri/qMMtzaLvR3OAyJ2sXw8p8si9/noVctiJ7MDW6vWwFB7JP7cAROKMSFHYvgGTBRwLV273yTizJRmkzOvdG6U5BELIvJ7OehIE+zHMPeXLYU6nPonfg51MqyCjIOQ++W8/hOWd/HRXBSvkOmCj28sN7lLd4KBaig1OBhWQ8sPQ21HDvduxq4LjzkK8/ZizgKBeeGFPVzdJXITlBHp/51vmAM2sTLDTxrgj6sGsk9G5WgBzS0iTnaBY/nTBrtIi5AN5L6AVDEV36Atr3OjbNUDV8xUDUA8NXPfYq1fXa7V1oQL7EotEl7mxQljSBuAc7QqO9Cr3gKXV6sjN4bX1gkUqXnmrEWhgb4UkIWPee1cimi0hCKqczpGursXyy9zAbPNKa9B5xaEzQh2ZVhaKj8/4EkLtodSXdmbtXa2UkHfJ9SH4XEYJHrdU/r/UAn8ma5Iv+vdmNWBCC8etiVXMZKidbM82eS+upaWbmJzBu8SlD1FpVTDMhdgzy2+OcoxEoNkUVIaLEUHdSa9Cq9IKxBVpKOKvAM/q5zIZZCg/JcYB3osQ7bLXldXPEuPnW5D8QMbt7cGs/F81cr9U3bk5UZ8Mb5GPiII3I5+964iHM6jMISp1QGMOUakbmB+yPxizcyEQOcCAiS2rhLcfjwPXKSYJuoNMuGUa9ylQjdpx8uZoC2+GNqYZ2sZ4M7SFW8bGqsZqrcQqZAqbOSFLaY++uTeDKUNLElYxGUZM6SWhjigGyV5GdKEgPlZWtbUIZvd1eUtbtM5KnwqRoozEPPawj7Bm7uLyl20V8eJEDw3YW4lHESjfoPw+teCkZmJuYiwDB0tjJThY3DWlftaQDd7WiHmlAzOEjh8oOEYfDzGdSAk93A+PY3LRRhPfWkcydtzAIg5EDFitUxYLOLy7S8zriJXXsKmpkJmKuyVhAAqkWqdWSy6hTzTv4YU4oj8K/XELfyzpj9v0h0w05RX6A7PWxZjgKgRw5jBZHIoNZ/AdH/iEpT131aPVkVcrrUX3eT39kxxTqxbd5yfxgI7hvLybjgq8m5x3OoujiY4bql1w9CHIsROSpRLuhqeSjJKnL4nDvtXm8W/6RKD83ea8j+11WaXuI7ALTWggcw+CDA46ENlDn1bpG63oKd3IWCHKqK1vhxLeyKz3nRbVU04lXZPAh6xnl2LTBkqF65BEsi/nAV0/fV+khxjGPGEVkp+PFQZFWWYdWTuPJ9iJvPVntEtMbatVcx+fTSFEAyVQTBI222YB2y2Furh0WDNlbSi+GddJa0mqraNZOSE2S79Sb3HTawRlQCZ1BSTmpWcTHGLGJdrPrqKcXasvkVZcgi9ejOc05XhWXVn+sMolCSkAhNLYjRDMkRgsBOv2XvptbuJ3wT26K+52l2DEOFN3YmOUAJ4GkAF9Fbc3ObHkjMed58ed/E14AfFIuJUIA+G2tt+c8KZ92llf7sX+m/2M/3Z+zG/3ci+AaNjPGu79et84F2rH5t0isB9URNymWRXnDeWLSkOnbhcPQkkBfq+oaTU40eAlDcsF1XZoU4C8Bc4hFlWxnpiCiAV2XZhft5hKYHBCGenI+6yA5Jk6JcY5BgyK6GgyoTPJjgS4GlLAQDQMpIDhVsjiIUOEP5k/4n7TqDsCP8dM9BPCNzKipWG3edDABqceaLAtyFnFEvVZWRjfXE+M4MQpv1c6SP9O+RaiLsz1kkELzTvKOyNSJqBRSZNgRsZ0/LhEB7U5CmOInLzmHBs2bsQNTNWvQ8EgtR00OgILil1tUgy1gDjSekKhscgokv/unjfTVgUx3YcqrVoEpI2jOnJYN2rcVpmYsLYWw9raKfUUpT7FraRfjvTzteiXQ10lbvYe00XWZgm3yTLXZcHuzQxNekx07I/n3Z/YxXnz6/IMeKz5jyJM+f89DFHgg94uT50diRDP4GA2829/xmXr0svm46f+NqjqWXPip6zmV1YKeoHMVeRymhgo6Dwul628gFIxp7BwkoHSZJ79SPPGDqeWDqqT8xQPzy5WyUc1GdVaDM4hZvwPq3BWFJ08IzbBffMnRDBJBQknti0vxb1To5HLvRUHIFlxWWBkiO+eZMiZrCMLlfph5iGfhiYIE6iEqjW/3wxoJrEJb6YY3W9LQojqRlA2+O0n6YgUgp6SaXxzNQVdNMfeOoFsoEeF8oKigYHAkPObAAUibep8HXN+Q48CcZsl7LPYNgtRwAIFEqBAtB0KVGFukdnB7uBIqIhD9GoTwtcZYhrPbq0F64AP3ovTsowQeS6HmCEEUqQCfICJJosPFwTOEJWkJrhYt/q5g/SruSnNHgPs0rX/JHj0TAaaMsXNZz95PVcgcEatyl4GWQ2rrqSMYkrqQt4n1S6GroCMmiv6yfITPhiBgSBiJlCrxhL8usFQxjJ+Fx2nzB9KhH0Jy4UDAKHcCwbXIqzy4sSgQMQCkrxwQlbCC8ExlA27spIVGWMXboBfKbvOlcByb+EsA8RANrgQy4SOlXXjpQwzLKGq9r8bqy1KEENj3J+g1UdxWuSJEFUvhvInRw3Qh1qF/r7iPOLqkRkRkM/6dYSz357S69loXZVPQFeCkqxNA8VnWgRR103y1Is6pTtAoTfJCtrtzHANGmRVqOA+/yY3dqb8faMvX1WIIMu9bVsnMENBPYZC8H7VDxwrlrrYnVI7UkmcUoTJERBMGN7YpSgGLluIu3YqbY3wKwFxAIWbAL8MeLOgxgx+RaBBgUnh2qOCZ4/F5aeNJZXn0D2wtKQ+jHYDbG41eC/ACikFQXzrTKUUEU3WAdR6Eupwmqu4S/2xwS5a2C5PgjwUuG/z/Im5jr46xIoNsvuLS0YZOO574UAGjoY9820tps7KwWUzFj4zWc5YMuz+J2TvqcNPgPjHRfTDCU14xl5eK4S81gh3hw3JJXnkB+vpBQyK2DeR8ZP+jET27GJtRLSjN9NGRixgG21FvTMYgBfHDavsikYomra5Q2nHYb305YApeDD3Bn+2Kx7NFsfsDMXmhfGrLo+sC1mu0zZYzYG0x3RntLN+NIj1KWg1Dd7pUvU+h1sJYiV8Aesyb77lI7IaUzjPEnm1ADcHByo3hSTQBpr/+5L3Mn7ZD6o3dbkaIcY2OMVGo58OvNVCFqiXYJ45iAcf0DHlAuVPzVkIZQsl4tRKGG/hGbkoGX7BuWtGqUxY2FUNvxpn9Qgb/ggKBpxhSnzUYz7Yx3itosOMnfrjS/ADCzNq7fPRTcZYyX35rPZa3qI/rsCPYCd/XOldwuISFeJXCNUBoSWw8vHhVnrFBvahIyOs3BIdAuXkjRJCEiKn+QnYmRrR2z42ChrqisG2/C2LAWNNeivnNB4DQEhMNQEIIB7J4wZZ7XUwohSeAMbJqsW6xT2SxqeAEQpDwwsYb7DqoEwpAoBR/ZGBvEJlh7DJVCk3FpHLm9OlXOpzT8jXHZU5CUVzVqEh4V2qk6gJ4NgHXjAFP1eYjMmWCNOe00pq6Fs6X+9+OD45eXs9hfykm79xFVQxYQ0kxJ0ppe/asb+ZUeUIsFcDouEQ+FH5rXYT9GMXzQA+mwX8N4SQ5qSVWDx1ht6L7JwL0TH5xM74B2dWiSNkhKCsRFS8rBYFXPNc3J2YmlS7oPQWDvET63wWFKG3H/rqxfcpaQYnG1hmC9II9A+wiAXukoIlmnxQtofk5mseddHgrRrvyXfUUzcVAT0VdHMa96/RiJdIl1pKZO2S8BqNzkCode2FN91xMpcv8+/Tc45OetlLzMkCJIlkVGBoS3AjBGqmEJqTrDwZUUYtFesJCOzRQyjqpGcMDqz/7fEIopd4m/EzmAwQCLNMn4fJYezPTpaDmg5SNRQJDJ30KkuY+DPGy7iq8zaSB85XlTBR5x3enWkSdnBwKaGQ/O8NCukQCmkLhVTEonN8A05iN3Q5TbktgRdtG4NXvqjJ8J4ag9s9VqFf4ExtCDPjEr2zuhz15wAaoOL0qpKiNdQL+LG8lq4jGtQEqUiDTt4W3wrvwEtN4nL/Rt8kIvMDUWaQoBM3Vk5Cpk+sCKLall8T1ktqFukdd2K9SHRJ1gVQGWKg4WmsB11IiLgFkckQGe5+4UxPQ7hBH2yWkAQ5kWoawvFqAhX2xZNqhjh0lncyi62Ce1HuhFInGZgCFyQ7qsTGgQFIHpBgWPX+K+RtFdCjFtDlH4eEjT4NjRS2oAVLmT9ZboBx5GHcuWXa42uk5mQokMIOBRHh2wVSE32DrDMlzHtOZQfo7oUCBpbHObTJW7c80ogyFjPEwFi0mpLhT2tBCTcsnOT/ad5OToU4yV/AHrmNwc9ZfezgokY+jaWudwTrUaa5wp/VAUiQqBUdxcsmZLPnUdEtULyjJlYCNqjElfl5owuah3E9bjJog0LK5GEDgZF4t+yO8862rwNSTYRbs7zn/E8Sw/X4beYD7OX+wYOTQGPgFxJ0qqppStfOUyIN5NUTjH46kPjjSi1im1A3gbBvqC8CLvTKBtDdc3H5b40e1dTQBERBCwpHEwsHfN8+n7dWHeuai70HYI3BAzBi9ACMGD0As60w9/X2ChvoeijwKmz3zfgrHB2fSSGFU4Dn4VrwCaulmgchDGArQWTo1CuQQ6X8obAIqWGC7yWObIw1ckq4cp+axyOwMvFYEvFozUjZrR0sLBvCu5ThM8tYa65yF2AnG/hiINko01UVFHaeINhTTT2bDZN/PciEsuPn5LJgZnG08RJBtvWSbdVLdiQv0sZi5XqRQesS76bZOtjHXKAWXIpFua4uwcrvNRhZWcfKzAS0LN3gLrU1SImZSua1YGVRCbnbakCNuefEHxpcP/euoiVfV3wixW1fvKBrB9A32CcsrBFGKmKAIPPWCBOamBPcj2WWYdYM26Ac+EdXaSttHon7Oe94Tt7fph3wuACjlbqYS9iQiE2ODDP26Ki3A8Wuj5d/oBfUWBEBFQxl8ut5kaMDrkJ6WJQmFIvdvOgcqFgC0EoBacr74TDCP7Q4ECBqFJYHGI4MYqblapTv9GGknohsc4oLqRZnxHd+AsYjIzVITT0dFymz97yPHq2tX8sWdSBE8vW0IfkkEkL6JlPJtquCE1AfkWph7wJVQPAEkuzcsE8b4LpKs19a/j36xaNvpNaSJAdHBz841/FY2u4pN/dbyk2s2YUK6DkonzD2vtWHXKTc7cf/V1jGRO0n6xCrJuaNXI7Ewy4eXA6QRdYUgtvUVbHVR0pulxVZYtCowovwxHtQaTe72EPHKHTCCC1IZcalXF60Iott5DqugK9wmW5bGYQS5/UlUo4n+SW0s4ux2fP5MaAdzRYdNAAqz2uMWwSFTlrWlAEX0fgdzaJ/akuRcHURgY2poLukx1XRAKk3ar/oDJwZJVNtcIYgp+TCIYJteaL593MF7UM7GBlBoTo5qkEQd1U1+7A/s2Hc35BH2uW1XIEIH1/ixdeeQ0hjKVGrdn0accn9sP/2AML2nL7POFWBxsSmOgDussAtHppx+Z2m30yd3+25IIBkzjC3nq2gcPER1l4xiyrZcxO2gnk8FGPBsFrm7g7KdT0ojRyUN+FgfNDUloc6D4T7jXhhjXIkPWBU/u0p1WnhNML4Eqv2tRrqdQV8m5X4gwa9fLO56W1GxgqG1vpVwZpLkKV8BuZVvC7WlnkUnOVZu4I/ezzPQedN59Bno79MuK1sJQ+gP4Y/B1kEJnG4j75gILESq2pQaRbwcHKaRA4Pl5Lnj+VpFFOiIEFApuoM9aNLJZZTNmrtBIGog4UBuAJVjjwQmywAwkUGWeruBwzMEOyrYJoBgqk5RE8N9Vtq4RU4tuUsBIZG3kMZ7AQlCGA3DLpF1bS9qarotB6HMdi+IZ3oUj0DT7x6Q1BfTvq8NkmKmAkyFdOr1eGPYg6CAxQyjekTrkqoI8hmUWIE2VpwsgzltuQj6uSjMz5ODPsaOt/NOfw+yr5fD85PzK5bjFEhy1uDxSjRaX0Bnr+mzlYlNQOVFutRt6c7dR1i7Og8wE991SvRXRu7qQSQXFNBs/fXMZ/EIanW6Q+EEtSyMem7AtrEbQlgI7i4zmhb2POZwE36f4MNrLEPvCWQ/c7XLnqYqkOGE0uBBoZ31uDtQidlTjPol0zlvUB0YWrxgJSi1SrUfTv39ikwabo1cgp7nVWX6Z1Fr7q45eWEwQLSOVHabzvst2VvGcMIAAiYx8bbHfoaunkRl5SaPghzbatqniU8ApGNvMLlUOXrciqUFfqqhkZYv/yI4WS3UEIJTnYRCxbFyS6MT9HRriRRzj1yuTqLldmaB/IDAehyK/Qy3rQYTJuoHhVGLldUsESF5F2KtKCVWowYzWJE3qKCYiTmaNKuyWqUz6KA5YqxHgXsEAUwlzOwBDZVkw6khzuQXivd1DbC3UXWzXm27ZxPNs355POd84lfoP2cs6Oj4aSP2EPE2EOMvTF5lfFtfXw1VAXVjr1HXTyiUsUvn8WGxtAMetompquOtmEEoJ0Az9gVvadiCGHxEqqWatnBFohuAoSxyHYtEAax4LB6ZYZ4gb5kFQUvuCB9O7simZRDAlw+SzmNXSHl8HTF3bHdcTJAVifacqJtHbpFP9GE8ua1DlfAQwCG3aoJuWroYlptALZ9AoZjG0W/0m4BpO0C6JE/VeRvlLuyqPMdo0s4PbZ2yBBc23XnMGKcz34aPfwbMwN/mN7z8A9n4B+yv2EH/3Bb+GOlwf5TxKPBXvRoCHxGuzXj4kxG7XFltXv6hMJ3wSbDs2LvAZHuG73Ly4hBgMCPJgFIQ7qgoylAvaF5jwnU7xV7QIY+/eCKeRAj80y9ZiJGxJJTmyeEin+6eObYLnMls8Ad+XelTe7IWomL8b6A3MV3Dt7LMvDe6bYUz40WScLCFp2k7zFVhPw0PK2xAFd8xnDFR25lDo4bIXqkANi38gN+cO+C2zp28MryeVtPZd2WT0bVVDIAQKjG9vxONxXXpvRuMAWRNi6/DBkNRyw95Xd0cYqnCEMFHKUaVbU8pXFsI8ULHrrlI1ZZJ7DkD171Zv+hSgghVzUvzf2UrSJk1/0lKP+/OX5EtcDyoWNAgbVdZ+tkDVbKP/yRM2fPPXD+tLmjypCJniIMCYMWJLI4s7vqCPfQqC9x+51rp9sfp+6sIi0RHcUC+l/gE1eU4l0k6QCRG4klwltl33L5sebxU4JHc0LLbpTfHOoOMCfT5FJMwhyElZTo8/56kATn4kgCFtItK2UF5ID3lFqJgcbD/tQRXNhIV/qGqwntMsoJjIhBhE/gs0VVBlSSzN1gfk6M5jTUsS7AByy0NoslgG5AXA2CM7XhRISqIzCsUTtRT7DBgCmJ/C55CFYu6gJvZ4FOllqk2AA26e9Cp7dAboAnP7YOXEJ+JBGKBlDEyuQFoAOjETASekagp0ArekH50Pv5lBA4aODnk23ucXaD7+sGP1fkYUL3cXSnnnjqoJHjRUIwDPAB4870Crlp1HU0+PWeiGJR1udtzkcbgOgrltEr10RYDhMchHyZm8RNpB4boyOSCNZ37m/joO7dsLzgrEJeYcWHoyqmkBKuAoWLBVa4umHjxSPvGHTStVzM73SqLjcnCDrA5UJNh8zJF5jHOPqXHNRsL4Fvxm3T1eEaEjdH+pTAHcnl6AO0r2Dorsn0QQGZrqVbMn1Q0OG5sX9HwPjgsYS5Qq0R9A+Y7rwLwz4KdUTdBO9/SKlN+/43qcDIKHJUuAVWQMF1v1l+g9Z9sDYyHKxiMn0DfT+dIybl0Snkebuz6CcV6GS4AzySvWZ2SUrH/hrBDcBWqT04C/faEvIuft8E19NqQvwuoKa3IUvt79aluPnGjpi4BPvDlkXuCt1qXSk1HZOd4iJ5/wHyrqsojl/8utjl9Vkaha2QCZY5NhvG2g1hQ5VOsCFa3zEE/ID8up7xCUsalA9wJ8c85oAD50HriiFwk78GkMOdR/6XAzx5C7KDY0MZQ/kKk+4fPbjdYJMR2Y0i2TRJMcxzxtp1vB1iHcQYi3HxYJ0UG/txQMgdV0kckkM4HXtnxo0OmICZ0qGx154x4EX85JwtT0V4cjmgyjM8hB+zawbMVIkAR1RTpPlzbj8giSO1T3gCb518OlepiBBPmyWtChZeV0Gap8lUgrNK3ahSFHlZCfsRoi/Yqtz8tkMDyPpU3gpxODQp6EeXyXCpIZW4zMHEA6r5jPzgW5c6XHGRsv8s7NUsyWQ4Pd/l5TlRoFeTtikibAauuIoR4gUpNdaEQZJCevVLobTTi0WvOMrl4FHQ3X2GrmzxsFq+iAMZ3UaP55XeBN8FumHXueK4DFY9Yk2PV1N9MFWNlEj1jNyw/q66vHW3xBnwD62Q6CxSwQz4YZKfqFQPafh3RYAvjUG6QAYWmirZK+HrSz9NUd5Rt44SprmafaaPRziYL/8kRErJt9kEUKcPqLBz37jELlE/i3m96IcEO2BAVn6X36gXaXwx5Xn7Wpqxg2YKaaadn8tAyxSSRa19U6dmBR/21VbvfmAPKdiaSKld+X+9+BBssi4KsbeZ1NuBok7vaYme77HT93JYLLirXgSht3gxQq9eBGGFF2O3yC0Ptk2PNScEfUCoYEUWelC5CRcodrG0/DUh9WDEGUt5UWoBaYVzBe/Mm3ZHfLL6tlInrJ33Dakw2hB2aTUiKAE9z6GWz15a4I9BC+AJEFkqKyn5evMyEo9RKUsQtHfTHGNHg5cKjGfcusOErrscD6coDwawwqosdSUiQD6kAx0rcM+hjq4TZ7XNFd0RYIfdIjZ2tvxYS169ZJ28lCAIYFNSlz8M8OnvZ6xyfWERs/wzlIDhS2eph4GXqBNu4bgQQeEx4QNSA0PWqsoUzMGcBhgDOSKN7HQIeXCoAL00QkR60Td23tYR3tkjnkApHGEqPQcvrc6imfJTVp+atkjh2xb/MiLeZBPiVYv65qt3D0j0vz8nps45YGSuGFnv2IyTy8TJiBdTcii5E4Jv5bFz+TVjZ+SxU4q6OWJnMsTOzCU9dk4UO6Ot2OmvF1OMZWlrOzNtyNK0OXuOiEHEWVwvZovSQNjS8Hoh0wU0kn0AOD9GbUpe6xGuVwtK3cvPaNurRapXC5/f7eDVwgoCIAG3gjneHjQp0OlxOW8b+/n7Mp3hyzQ/gAV1ECpHW5QvGIs23OhtRldC0v4Y4MiG5sJhi9Si/M4oJ6YT6Z70GP6khYxG3iHn0/r1KUtysJYZomYxmvf7dKCXbxoR80seHBqc4yOc438+Z+e96ARMUWwVnQCfYaWxeIVOA8+TWJEG92NxwQUxqn7c4u8TthS2GHiGIV3nxK1T00ifBKrMoYjbtkjEIqkv0ntRRenYha1cZ5SzrhH6oFa1tq0uYXXjvrq0l6WACBKry/tWwmEr8sFqO3iOsy6h+bQxzaeNYD5NrZEdlQBSrhJkyqx0oWrcYQZU/JeaTAfoF3u/mhUAH419D9eJKFQkoui8HHCCBH3rjva59kPSwjYr5L52NcSqWhgoKRC0L5LYmgX0K1qPAfZ4u9BQFI30Nhgedgn3dj7FWiEvqwzBlXjghAfEEcE8JjjpC0mvryHd4kUws0/LzXCJN/GinBzwEm1WlIRS4Qw3TtmS1URqJLuhdOCzXQcaq972Jmo5SutLJ6arzRHKewjeFY4JloIVGGn/HENbuvYO2sZTNiWOO75DkXKgMYEJRIVDUA6omAwvT6BAoUJONOwdEb2og7kocBiBpB6tCYXI56uhF/6lM/WS98If7kYNI58d3LprqtKNsc1EbVXedXhEAyJHXCnqJQNP1sUoJ8RcCnnx74Bv+d1M1wHB7N+pmQHFTkY0NxxPhhdNxcMribFXEH/Bwc6xX81RQD/yAsx7sABarAxxuAOx3oV+3f2CtL+I9rO8HRYHoiAwd+ay7Zs7b8chcPYut0MMLD2kOwD0CxT0oEo/woW7p1absNLREFug9a56Mcm5nCQcdzUVadSCU6BaPwWZ+bzVvOoU2N2oK/XZOQXzruAUsKotUzA/OwUYqi/OAv1QYY4E4r0BmGoiEDjjLR8iFItHoWRXLarrjYdULneK36HqNam5Mhle3A9vKO1fZa9heKinzc7hLbiYw2NVW4a3sBXDZlQW2uE5WLDCKQuJXjUvBStS206nzia4Jhed0Hk3RXx6DcWpaGlxRVnGKOxUq5+iQUBirGaIVNIKHGhYnI4z27aXgeo270zWQJ01+9BCv5NnrN/vyFYl0Q4Wo4GT8SJSCToZqPlSOT+vB3AexzJbwEc7zGkGP/IWDhh6YxsrneCKtD1Fzf2Zg4hl31X50H4Q2IJnBxFjEDEHUVh0DK1iJ8y1Fj1nT5vuIcQlcIYessoqBjkQkfkZ9se/BDCIR5sU8PqNrU0dp6+gVvUImX9VGS6cimmW/hx4Vjj+XYANebUSoYl7PyF42HIrJfHnwcT8qofPt6nNKW0JbwXkqKjyE9JCmpP3DFHdtJEPTxgUSlT7XHA6TS5OHSIo9S6GIaZHVjdqWWaRSiVS8YlSaQ6InYMq+WZcZPH+dLNL8bceb0jwQfLj1RuR7p8qrguZpiqcebBEyRldGe954+JZ+7dNwYkMgk0qXCkfm9KNVp09QjVBHYn142r0dLlOhiMBSAnhYCMiwzssz8PsoEX/aZ8rxb9Dq0hgL9Afr+9uyz+yuAsie9uv1swfbCOhkLSXreIKRQZ05IuDGSullSlLacBIK2HbFNvVOUW37zGYyAnMM/ciOSKQgwHTU4GSCh1S49fBKiUZwQcoiBSZXqQIxjbvgXjaPkl9QFKTtwoBbYjYesKrwC1uPT+DlwVZj7lcZ3JQAlRwBH39H3/rfKBqNan8eFZ+4AUqCOCiV7JP1yCjxGs+PKJDXgMHqXSFkphnDIU2T+P9E0RVtUOV/ULsm52rX0qkHtRNEeRaiPfzd04C5ejsB39IhafFdwo8AcNaUaIMIwRuSQ0ZGXDFMbxEB9xEavYDzBXd33JoOVNvu6/faL31orZyslJGiXMZNlwlmTN9KC3BroYMDt3TZGqTKXJLaDViNwyyyq6IHpANhAvRQFhoXy2y5BleOZXftWaq5UYLXQ17GIkSmVJSpSiPUWCY7F2Y5IQHffXPHzLBG3hUl2Xlpvf/XOC640erFZ0XuNs/upoLC8XiJVfNEGODXn6IxqcCt3wnDk4Ly4Og/DCaUgKMrQkAW5iajleFunDLcirx9U6Fc6p5BEdpCvDdUJkhBzEER6uIWmWj9kYEFH/M1Bo+TJExiGqXf6hSV9g+YNc8p/EqGIhYYWeXSI6iUyMaMQr1CKNL4UDfC1S2bvJ4+SmYypjTMIeiWvnJSJBw3DmfwQYydiv4Pod9p/ydqB67pR+VhPJ38fS36KM5FjEn47B6TqtnNKyUph7hzGk1rFL1xQLCoCejI+yhlW3FIxXeP/q3VDw7o72pNsFiFm07mSNvco4vGcalis8gLp0EsboNh/7OKeWHE1Fj5VN/wiqnr3VXpr8gwQj8ix20H8tfBa2/ABDxzRIxeHkz0Bi8TYJzD50P4OjNqPEeGZpFMyKQKsFZ/XYT39k/AIFEualJcKemf4UzvKxp+vUSfPafIf2opM/hvmaakSCfBH+s6e/Ek7Fc2bhW3y7BD3030q+U9By0s2ngS1mCP9D8l+GpR5d4Y7nEf0/TnYJAhv9TIRYOAWLX+XZ4JgN/Myy/R3fwArj1PA0xlqp2V4Ia4AYceLYRT1WsqAA/9RAoyu+xOaDTCgYCpsrGJ6Bw4vKaxJuYcQa6Hb/iLYhLbS5YJT8gkFj5UhTkny5tfioGF+CCldU7JAMSkgFmlgxISAaYzWRAosLpfv8JutMio9ghQBs7wBUBrqm4mFBD7gVDpcTPGP5+XkK94jbPGzFuoZopl0GgB3g04RKGFGqkyxVDJG7jjqti742DrrQa2Qm1Vw7sFZWCl/MejU+hFipPyuKxymXYzkqXfakt6/n3UeBwBZuirH6VQGRHavgbN+UPS+dg+Vq82UwiCuDVEBrbDwpNxcyDR60QnYz+kESvZfTHJHoU0f3Bk/YtwX8vafZBCxlkOLaolhCes1UJcv4Rq/q1GPEDtiUhr3aWrMynzDXHYeQPl0rfrGxVUsjFsnNKpQT4AwhlC70PYSmWRRDGoAylh4xe+1bpIaIwMCM9ZPf++7dID10Me981NoKo+dH/JGTwpeXNyHiWQ4eIwnDQP2u6Qf+S6Qb9q6Yb9KcNBi2De9pUIQb/pMHgIaoMDW36oUD4GB4eSj6ElWI1P8gBFE4BAd61G77KqBc+31FjtOWjIZ6IsLGXosskepOILIicex2q9UT8Keto48iEguFu6iLPP/pDixG5nvUE5Kpgdg3p+2hOhLP4c+Ya1H+jEI6kiCHhp1XDJgMt9JOabenKpKcrBa1BJieIgH2ZIiJmIQ7XuacrE9KVoCpH+DegKxMQhr2VImgEYo0A1XMth2IDAhPFWwIzX62TzQQmmZdRWw9/VcmQ0kSt1CtXSr6jIFVNUR+z34sYaEll0mNDjvElc2OYn30Kk2Swn8f4eJS/3s1fwDXIT9YjFovhowo7e4vCMXTMf9S2fE0g4eNGFbbFqA59DlhsnULY+eUklX/SN/mcpdbls7bz6H8LY9cKXczYQbHTL4VBdeDRkthKXJV20d591iuI6wtFRCbns3AvBOJOylK7UVqjCl7ot7+uS151UvtF4lFpu1j1pTAmiBPCVhhiJ7g9IwZ1LbVvvwG6OPcvLRF8zLgIaetOohrS7owWbAICoNN7w+gxO76po11T17MpxNjUta+9qVwFJyKV3+Fsi1kpw9bfr+cElFBeNNSA1WNiymNCYYtnIY1jmvXYIEh5bnzWKHAGftsI3lBCGVsdKRoqzkmPD0MRGf1sJ4PImLJQr5MSdeL/GOMIY5SMb+ewILTF17BEXxWAji0oOfGca/AOuDGoTDq2gRukotmN4T3HIBEJ6WU5qvAeNksfxLDW6lNwf0ea0fcjEAmAjwWRkM7l/fFr9PhFh66g5gu01u+NmATwUbNPIdyULSB/O6S6uaESrW012K8AZUEHw4EDZVGbxsDvWKxsEUmArBipjB+ZtwXfGs73LpFn/+N1rc4bB4EB3tkK2F5/zFCp7iSvcrdRGe8WvnHfXGU0atTQthJ1UgQo1P2lRbjBzSSB19jDE2+WsQTUIL5M/dnMjUpxEY2mMgS3dUfvxHrHgzG2WtiJbjOmzDhmRj6TxbAvqVc0aniktHvAGkberKNBg3RtnKhrY5zh9yJ1pLdvKYarNFqDahf7izoCFXA4h5QzuOMByVSEbqSML4eYmltcAQer4D1a+t2ZxKDOPLmOWHoZWor4K+hL9zVKPQolmLjVghh5/VpLb4JkSJeaECnSqJOxWERVqfSsxYqg/NWoib28iKx/FZGQIKPMaILGxih01oLTNdZaLajeMeR/9lCdfoXXIzXrQUhGBHDQY03ixqAUsW/rIPWZTjFI/ogZ1EgtfBqIWWj0rERLRk/3nj5h8RHvo8Q6p8gIvOMVitEq1TF3AErJHEjYwcsGLqzVGvOeKoPYPy7oK6gv3YLcbjNyfzij19Z965X65afynYSx8ESGzz7QrYt4Q+ygEyl0+IyQqrR+MoAJLHl+PrDwvaOpy0EncwIAM4CmVKCiiaT635COSITW/VQBgaIHEAyA8b7otQ5+TldVc16cjHJh3Wsh9vlb33k+8Gj8TWrbqPzBsM6g7xZQeuYnwP/V8lxvL96FCk4PqnwBKVrlywZV/vADwyqtVklzWCH1RFOd68cswKqGTx+3NPTa8rZnrMbdApUBPODGxBPJDfBq9DGJYpKybpLYMq/eGA40acP3rjoj1AF/H8Rv8Ji+wZTf3+5gqdonVXecWItfin221IVkqnlndG2OuB3fa+oMJ9xIYU03x5B3bIxOQAnOkPg9x26iM1PL7MI7CjhU3oJNjNmKvVwk1wGmKdhums7qNP3Zd2wD07RzTf6yd+p+v8VCpud9MZVouazvRaizozeBUFUPiQFl44VNSPhBNwL4hS56KXPa2X3EcoN+2FJy5UFuTtIgZk/j0gwmtbkS/ur7jQMGVtGObniN5aGB8hHllx705J6Ahk6QpQ0w8QEj1tD2wxN76EyrGdQaeUVav1FI7bSGa2rTtlHeFzlDiLEJw27UA/eU/fdHpAscVPlWHjshEFVXAFeqzlIA+qtvN3weP07BoxQtfj5nmOn+QSaL04xtdgfci4OkJw0nyHLwnbbHUwAl2HI+JVBGNaOo4yQfOm6j388TumiwdqDxTdestVkFbQ7rAK6EyN2acUh6P+xwGkCoiMgR3LT6uKxkJ8iBmerA97undu6UUQZJ0JMu1NPxQofpem8dC3a1TPcWxgd97Pt0AeSsKv/j+5FIA1HxwUwYCq2olcUwx4eNaqypWIyz/4HY3JiOTBZkmfwLspw0xI084Y5yKbwbNh71dhSufT+sCRZvlaJj3VE7S57XQ4ONtjJpKRCfLD/hAy0FqolN3cRpKTChpUA+y6BE2JWYtRQYd5YCE1gK7AtEvkDSWwoczVoK1C3QysVTWHqtp/um0DWF5zVIXEHmweJA0BMW769jKKVeFkQKRtP8wAUB+ZuDqLaQBJM/t1IYTLbHv42c23xqfvA3A37OUZP1Nf3Ib2pNwbY1xdt+an7k0wE/k9U6cuO1Z7EwpmJtD88B9FjfiIUU3QsyuVIxVtQJtQa8Qkm0Bb2SodP4pMIDK8yxRZ9nIckvafLkBGIskR/RKrZE3X4kji4S8C6bqU0NX3a1AX+lAxOLQXnZo0FHsi0diYcdiaUjfj1h0LSXbF0MhilVHfl+nLXLA6urSnTXxBJJXIZ3DstGE9blceBvQ1iF9uXVoZ4+IAXc1vd4w/j8tcQVdBkP2P36jIR76T6nav4qWepIV8FEwQDQTalKevRWnxEhoTUEZlUOs4Z6V6QkmjeYiIMUaz6qY3Suf5wIG65X6geEKkpEdC90KwC3UjHk2hp+cvSBFMWglpCCqtdckNPDZokPCg2480GHcJZze1VRwaKJ9F0gCUEIA9Ig4q9pDVcbBCo2IeZr/vQgqf4lCPXDaSMdrdsmHLj031OpxUUIWGdqIC6HlEGiBk9aWYpp6z3EcKOKZKOCvDk0axsDXjytk8DcKgTwd0t18qM8hKhMlT71R4dW83qu7c/h6JTvjZsb9iZ2PBtXaFwTZnfVQGxz+tRxNa6V3FpNWLluUTkERCM3ac4bWNXlY2Bxa1VKEkshO9b2kTa/RX4Wg7alL8ZvIb9Z/cbyzBk3C7c2t2hek+O3xLjZzemuuIcYZ7w4WKYrAOjRPiDxYF6qF+iKAGOF1MWVOtkLD8nR4cYYEoT9oFI5AMqVKgyNUwB/yaGBVVndnog0AWjBA3T1Bec7NW8HyrufNa2Y83Wcxp1/t7SLM+8IztItqCyIjxm6sJCbfInwEcP3umeV/e0sbDiGGWMi7tbe/qctS8ArBeJeqNia4s1w5Uy14q3MD61WWgjsVoWajV8AbwUlaNzUMypRivZ0skfPivTSUZW8zMpzIUB85ab6YlA3py3Dsz4858MDDK5kQMHX3N+5cty5kuGDXaJ/BMOrORr0byXo5nkRm7LMSL4rvip7+ZxKW81XKWwEuFxfkWGDkk+4K27c2vbxVnuEd2Vl3lTWJkWmrN4N4Kb6vmDwsKrR+wzuoDEynjYS7gbrrYXnCC8oI393G4pJ5HjFjdXkhxVQNS+SLNPh38LgNt3fn7cqxJPRmhr6ipZj3SNr/KxX+DLQ9vBGxssaZBrjK/UeclhXwM5nHx9AKFkeRrgHVDhb3c/AkT2Z1RNX4AQp/POpRCKB7MwNmEY+8eo7olRjCjlqzEkBmT99QrUDo2VPW1rSVF70WMjXjqEMLh2ZUctkTe3UKpJqhMmiRZqd8IkWQ1LdLfvH+4xoKL8yhOUFfXoqKk6WCLertD2UyD9pmfQcLoEwospJiqDoMVajnNgppCQNHUnXcFdBWQipq5PaCUS8hQxOxErf3Vw8CSpIqLM34fTqg/hnEt2psXCIApk9SF78ii6WRP3qiF4FYktgeeg4q0S5Fegefc+X8oGPgmSBeOlx/1JYjzwncwQBecndmUFMKBlL3ruC+lny4AUkLoOdAvlYTSBU91+1j2PBGXRhghsUp3Ki17mIzHvpJhVTJiqOyWHQydMEY0Hf5T0cAoZZnSAe5LSNN/jtAnWqkLigu0Z9JiHLuSAzGttx0SGIFKDtNftSyKiUeEGizWMxXqZytyjUh9slcvPHy/9o4E2P6Y3Rn26XSjDoGmJwgMGV7MlB/YXLlH8LwPIMXKRm7lyIRRzAntA72fh9FpuNRh+QaMnowxJdYfQxiTpnwJOgrZp7TGWkilL3n4CvoNiTGD8r8dsYPW2xxwTYEbkFtbtP4Jbg4V/CUjimCBeEg4NwFzYMDuB5hNLrC/63TEc/omcsBoulzaZuwRbP6G3Yexg9im2H0Rux8zD6fl1qiMKf83lf0yOYjB0iEiIhtIo/hjAXm1Uhv38y7Ju3Dw5/PBFqB+2ToXbYPh0OUOHZkFfgC36uDwqkfPTKt4Yv+X7IafqCjzoBq8+wXwblo6UMSqNq+eoBVHo6wpYOy0j3Gw/VRbnOx+zEywna5cnvQlyxV+XxBYlhgydIA7aPS+AR66rg7pQOz+5Ke2LhqYQdP5N68Mtvda1tZYpixi9YATDiMTlfFxJ28byV14mETxokNn69NCnOWooCdFyNAP33+prNExqtbaR3dPGRoYyySj3HUehtkF/iIFOc8exHaFyAwycfJfoUcoFBqWpA1AjvMz7Tt/nsbJtPoMIH7GyjfQEqemijkquzXP2YMCh+OkKzGkHSg7Zr4mE708SPWHCvNrfA/GwBfDDynNBbsIoGliWFaBWxuwj5iJpPhCjZ65sKGqInbWrpUx/UrhhNLTUVow+7Xj4Xtr1URZHKaGe/ads5YDHf2Wdw36KlLPSOn2J8+XRYpxi0PoWmcnyGMExXJ8hA3zIzgPlkiJZn22LeXH3nKEzQcW+C0dDWjWnCDflkj6zSG6DSxzWnXD5SXcfw5Ryfyoe9k8Rt8sCkBz5J596uCPRPIr6kPBkQtXgZw5fvj5CTnuZ8v7Q/SsVf2Y+SFXWD/Jx9xUFe0Q0SrT4zhNazs9D6DaLRxSp6t8cgVvTCsKIXZys6L1OMli5W083osGTAAMnkdGSS9ZMNPMD+CGmy08YjHPaz5kVLNERPdM8KuyV6RguXv08Uty0gI2b8TJ/xhWHG58OZjFD2Q/aXNE9njhZ41hYnlpV/gMxAIvbnPqOIRAFabxscP06bGgv5LLcFowwX+QuRYBiN2NCf4aE6Xa1iDKLdSSyNl8rtbZU2d0Jn1ecF7NkZiAuD9VB+r9Xf8nPGRDgNCBl8NvrZDMSX2S02pp2XHBzlAxF98Wwyl/tEXBuYyzWtudxpYmwYRTHuf+W36zhfwihfHsq2o4EY21fB+TwXD3edc/LpmRCTfj7mkHWrif2GkbUbxv0RRjCDTcNCOfuHEpLLz+BTUW169TGM9OmZjqFI1HcmxPaHHSvCRlhEFA3FeB6JBlthEV7sgyUYCr/ZRth+ZxtEAe7o7AlH+0zEReOV9JqZMkY4TUzeP9xjty6tvs6cg+/XF+GOZu9FlsFyOJN2+Hw2bfcf4EU63IAwT2nf33vTQX9rbE+zZlGwI+ITdkQMZ7affV25rhJpabDq7kuH2HF/370HUr9amWu4WvUkFTz6bqMrOakH55rhLaYHKDLflyCzRQun1HYQykVeeELghqTmfApRi/yzE7vnlN2sG3lqqBm5j5qRSasZSc/B8GElwVa9xHfWSwgO1vOtZmS4W7UzYN+ME7tNoWoHC+3qJcrm+4f0ebfUay1SN05vLPWyXEDIqHTLrdbf8PmXDQOcUKne7WJegBdQzXIV6evwQu+hAbcfPBngDbnX3GMpW00pdRxqqelAee8y+nrdT1XAfUikTtqUOmmh6qQBWrtVQCtUAJ9Cg9EpDn+OPZ24HarhHLsl8PK2/kcFq0J9GQx9RtEXTa9edSnV911I9apE1KsuPVNf6sKBelXps7sE6lWLLlJvM74qSUwpHufVqxaPU3enLeSzhV5n7FLwC2FPfgNLBj+u26w3Npe7nd7ZXXPbsaqUID1WQaQhJffoWL0KP/iXPlSt6GP5qUohhZuvU+5zAh/ZNLftEhVpgOr3Xmh9772o1vfeo1iXcL3g9qpG9HHZwsjLQCta+x7ad7Ou8GYccFQPVaRKiDqtrudUD8U4nTzolYdVaqk8Ijg650pUUtFCd6jqkIQefCrd98dS07KHwm5ca1E+lJYOydfvx9cF/zV3E7F6YlFxviFCVNe5S9c+EVx/TNFZvpawwBPhwk1/tFZda28IExp+cnI1YgDPu1P8UfkzlVsD+k2wOj5+Co7PmSeXP17yTkEiPtcOuRSN0oQ1SgiopQBkxopDk7Er0ECIwhJvaw997SFrH/sMbdXo4z63k5p1+1qVzv3VAqzo71QmAtXJ3aKuJpCZmuUAixzwupUgUadAACmwQlU8Gjq7Er1TzSx0EQ6r6DBKPS3A6iSMXdQ7xQ/ABHJ/QzXBYourdN9fmJlxo0Gfc6/x7UYd26N1m9MrkFaRMl76BJHIA4RmEyuv4q2bnu4ABFHs9/z2eJxSA69X1r62VZeGKOaKxshTtgo1aG7EVaSVFeGMWl/Ut8XaCeCuCXYAI2zPHe6/eZW4Xf2Js8vt6I6a+S6536Hptqvdus1udsx1eoorkJ7WGBwM82spE4idZYdXBoxnlAFjqAJGrBHvYYFbpipgRFXA5CKqgIgpgx8MGQLHUT1wX68e+C+ndkpu/gOG3PyY+i+9RGimB10132/CqobCjPsHDh4oPkbbPyW2gDYH2DX7KPrvdPSFepOYtNKAe0BHT2CZb4GWEkfyuoHn6IVt7bMYFZ2mzVzIxvfWWRawEy5c1Azfou6li2KGT4xTSFu0aCHpbiKLeQF7Izy0jrwZvmxohi+DpQfTGrGnEpYETj6UQ0Zi5BmJERiJI2dQ5hZVrbulCC9q0cWoA6I6ZfNVpFIgBM67Z4HzzlcHzsEvMHCSE1CuOLg+BA2It+dtlfgBO7hbhjy3xOAO8fMbOMxH6rmkblsxDhByhjCNvY8d/VqDpsquXqXfkuwal1W8G1FfA498lLSJOgBeC9ydL/+nnNBMFZq5QrNeugg8pzS8ou/kI/rXdFOF7PJfEbJTQhZWUlJCNhpANoK+DbzPgLTRhS6gbEknjGP5onZXWGM1JwXQaW93BRF9FNw9W5R2V5YHdldoknfscu/eRWvTswMH68DuCmyKbWt3ZY52V5jfLdHuSgQjK0bnwRtZkYhRPNeF827kVlONNMqC/EjqQNPPKHIltGLmNejknn07ZIojFyluSAIlVr3ewpJKV8eq1IEAmpcq5Fz+HtML+ljq2ogdl7NqwBfdqcejtnD0AamHmeSlVzuvqU0E1MrBA/9HprwGDXygCijJX/L96ia9CAc07gKTR1WBR3pVikcQ1bAsW4e0GxxRlVXFzJoMuvS9MquDeNW8SqOXZ20nlXd5cFQNqOZUgAjp+jjFt9BZT59AzK/zQUXFMvqf0i0kw/mmw0H9s5WfM6idAuMu6bw5JbO6DisgCkOVJqKyRK/t0FkN26OohXryygJFLZWd7jHIBAFpdu0MQivSmghTPU9vY6zEbqOxTF8TEQvwiGHYZvnZ1kSpG2HiMKcd72foduhKTZADkUxoPA0//Mz50y+gspZC+qOpnfDe+EzQuSNSGewEdCMlbZPuaAT2GSRFGEvEX0HYn6i2zukDhlb9x2p50/gn7TH2PTx10eN1ilgEGeH2javwHrUyeoyLWnMzo/Ihi41EjcGq0HKtr5R9hUtdheX2FSYzFSZ9hfrGRvOZznrxN70fRShm2kUYQyNBZS+lJShK4IOoF0JvRyJvh8eIb7YuxE0igqgobFOfvfsTAXUxvw9CohEI4KdNIzE1nongneXv29qqUC8dKxhPfw1dQgbAFHKmtFuebqJYMpKtiu60fkdWBl4wSpcDNHND91Iu152kKXSSAEOz2ztMlLz12PsLqkfbgzKbAWXmQdma2omxmhWuuNh5aWlct/QBFJBymZdXz/AnLP+OgqNK0T2FQT3qnkhmoQDBfcqgAHKYkyuxCyiw3QiQll8uxiCmmCN+fPuWqSoxVZN1WDUT67ecr8u6+drvyna+9v9V5ovzfWcIPR2vWZHTxVGMOUOP0SF2EQFnCFlKl2y4WMV8oNciyIsKsA1p+QLBCkXPYhWNmYK6KugLHjrcvK5ppdc6SjXXidpzw6xlCobyN0M4ROZjvO8YEH8upxJDqAyMXB+iY7VRRKYOZ4r/NWquU87VgekQ8cYFd1CwMRlFxkJDHpID8GMz75IqxYXmI6wIh/mdPmpyYsdmKYN/bYDpB6Us4F1BHxtSPgllXyET4OYxG+1eAQbZCEYbATtogOjQanWRl6Fs7zTey4XDH5Jf72m73kecFEwdjGZOByu+HneIlAkiYTZctz0k/faAbM0p/OeKR4V1c0c9/1A9dijzqEvl58JD2MTHrji8KmSXO/vQqptnALTcuo1kfy3biMIFeElEiwduXSKV8+Mmsq/fROCK2VMY5GrBolbYIisOW6FgiKx71gGDAbK6aoJgnzeJAmSl/PhE1ylmDPtNonJCkUox6raGhTFSY2Fv1wErvBtb/pjqXOstMEMM12aof2DydenP+CKudJ3FGM1ITw2nFn441hFxntvnhir2z6mzOcIGUhQdbHQMevChSZHjCbaHYmFooXZQSdyvfe/N9w+ndpES2ufoHocQLwcQz7obKm3cK6h2tCbb0ftFBFk9xe48lTmGkCPrgbuuKeTMI7BhbqGiq4twUwabsfz/qQcvbAIQzOyNyrX+vGC/TOIQhSLwllTVjMzsOuZ+fYLlb6mXfHltfUlIfrxJsKrbIIW6H1UpOkHqweGXK5oCxCD7mLUOvL7erKPzmGDtrKwT8OpxYkmJ7/2l7/2l4DDOmM6ARARsbB30jsnILehBPeCZMOaZEGJ7J5+wDDd7WMxcie4sC3AAUGB6SEv6KdLnKEEbhu1+F7rc23uatPvdBPvd1Aax2kykJPObr4axyTlMnfey3qyoaQ9TlBqFMuac9L6TkbeAYY4T+SNe1Yb1VyFSiy61yNA1wmMiOCu0sDTUi+Wl3LpDisrSUYr1W3fM1oZDWdg6lOHWveC37p1wo9Jv3XG/dWNlc8Y0M3B+YWbvPiGFgSuUkZ/Huatswgn27p1YvgDS0Jm39//ddTTferz45+788iASWNNluKmwykBuX8+z76gEsGROHLiWvuG4IMrvMu0G9gECBwfcARrKsS7Bh5uV+sUQPiC9RPVSlm7P1M4iHY7cyE3hKCh4xKBnfUtTVKOBt7EXtEHUedp0rdElV3h1a8rJqUP6k435UJ0qwAQYcF7tUnUVNNhVv4I2dUbrzHhWafIUbZ/mEeCd+6Or2PhoWIe9uxGiUq1ftoOdn7WD3e4j33N7ysUgDWJ6v2M+hLXeMQI/BhFyxiaFPDx26E+a3hcFa+qduMzwkoq1vfMhoo9QnO0aj/xc66Y+UU/iOLRz1qdV9ScYRiWbOimBkRahPFpaqS20qJrXynIc3GohEbJMpQQhrOCMupoaK6va5uoqGyuf2pqhGw201UqAsHQFTwzaCqVvSBibBNicHgBLveKs3wFd2G2KcL0rG2KLahm9XfbUXbaZuisHZB1J2dT7RPXkXW/CmHQd7ZGP2y7QXIvb4fUcSEW8W4IHlYq4lnBvfpmUBBYCSQmq3mPXBilBNUNFwo6U4ERNGxGkkaqa1/X5/PKX8mJysPx6g3F5944GV1w0hM/Nf7hbWz1t0CprR8NsAIeMKb86rMws0aKvnRh/rR0qoaysoAz6Q9fxU3cxynyvzrWX3+cLG90xhmeZUizA0SNd1BtI5/VnNLXWBDm9UE1xwN5I81tHafjpYJV4J3Wn3ASUpnCHsIWW6jYnAyMtXLvybmiUfTa8c23/3WcQPf1yeufaClJlTC/N3bmW3X0GH7KzPkHiK2eZD+n7z2pxJ1WdPXPmTB1J08GBL0TNqgpJSvsL13f66/7CdF8urrkQ2AY75w2rOX1HiQ4T/ly74T0sQUg7fK8KpSQ34M/1+kWma+ULNl3XfkHGe4OOc6PuhyhDhtQ9BunaQcbIFl+/wTtVpqaK3fiwkz+HJDF3agczOuXSGPLb8nS0kfN1+OrVCjvnnFyg6IM775A9/98riv/fKE4E1/2pjogCkWLK/+nwnFiuG/LsSGeRXTfuegSMHxHjU5AxiuvY2pHEVxC8LgP1pW660Ib7aHXJQtfcLgezHJTsr0o6jBuNEWRQXKDquwRgKEih0p80/3Ii+rd28BSJ04UGykIaKLPoqukMlIU0UMZUGigzeDCxzg7slA58olrcatQ6ymUI1D6YXLTol5gOYvvXzCu8EVPTmmxCrKBLt5w2lzL6ZQ3V4QOtgObrMATaPID3QxjjrBI1oCLfWiNKLlntTCiVn6ClbfobDlW6RKpGzelAd1Kvai69jvrG+Hd4tZrzbmDZh5yvohmlRXDvXGcfI1pwcjJxSAXjJG87OEYHR20Hx20HR6sS7zs4AhWlvWqpY5eK/YUihhKWsrfYOasyFjU0Na3LlGfAB1F1+ihWrNAhSW5VvEeSsXD8XHSfI35G4thHCR0703iUd6IKchEASK473jroW3IpyZKIsxVqIyHFMRMIitSdBVrOYQEyujWwlQtXSXJFzoLShGRBJL9Ua1Ji6IeLtK80RleeD1vjsb0YHHVbI8Im0dzOtoa6pGapBvOEst4OV182Rx/E5JivfDsjtgZGmGBwT4UmeamG7jE6t423onmpap4Oomwd+XyiCLCBYW/2UzS/2UHUMOGual4S4CBqwWJo83jqOyHCdMcERFh7KbqSi18sfyWfKCkRlVBswie85PYvdKl/oUtnXujg+106PWO1V80ggQ2iak9XiOyHLk3Y+AQLF59dbZu5Y3UJkTho0EBZEnIOcE10rM4kmbZioZU4hy0MzsrcWE2AjsDQmuD12KXQ2+eiwcoEauQ6W6FqbTcKNWwwXi/dTa7pLt7WG/UGjqhUoqgQHfd+xGtYHUNWMMDUbKGsFs77MdxZcjWjg1vnUD50Sr+XEzyPcGTa60nf67Lv9efX7/KV+l3+1fot1XawtW6kz3QrDjE805WMwcckY+pjkvbmc69HRYZjTiOfj6luOD2A9h/MjJGsAzVTdBkhzQIMhkay1MgVTL98X6cYg1LtGx+fFg/wiLisk1uh+av9vfkrGtZEvOgNa/7A1O6gyavTodrX7qxydmdJoV5EKq8ydBkzOGaAjA39Fe2vIn5596DoO5n0gO3TYARFiSdwgVsTFWj1M1bPpOZpCUdNRBGQ2vK11g5YQdjMRsCDzj26S6AUxTX1vJV8H7bXcX+x6+VvtAfvp201xkMimhvTiLbIWi67RBFtGUZmgpPyG2Y+ZvZDtyxuhaLr0cvOWZ+h+9BIhQGU2PDEskXKBdXZlyiVIUtEqQmXaVR6iym06LiTYEznEZkywfdpDJfZyxDDBRc6Er23P44HNjdDhPdZdug+iw7hk5qdYW+Gjc12gR3ru/t59gbnGWZWGRJ+MboYFvSu/GAVIlG2SkyhTIB/c0cZb6yR/a4sO1ulHI9kAYSBBgrXOvFAnVfTt/QZobN9JQJ2JHURbyn65qprAKlYAxrsU0OuEJ9p/kxQq5Dw5QByrEYoh2pJMG1KkrB1nN1q4ackzrKabi5QG5RcLGpOeWh560g2V1H48rdC4vs+HBvzLJOgTIQeq35JSMxxSYe+0jhs6YPu6CvcnbslVBeg2m+LnKLeEoYWYO4KzAuc6qoAWu9X93TIHYFtpP0SAdMLkwZ23CI/84tOhJqu86aU5rBh4VHE+8MWpUD8NM2KDv1xw2UF8gQ6YM6Wz5tZsXOIjLxkayus7XqHbmPQJVNChjKBIKqD8C3BzxhGodJoOlNHdHPDnDH8GinVu1+ywKkyolKQbtDVkyUs9NDW83lD88hQaFMpdQNFSxXqkjFBP775bbrr4xAUYnZd9fcxDN/xkRpF4oJy4aY+f5Pt+nwO2IvG/Pp7AtDovUUbtRnLpyicQ1+ywSpZoa4FN6LPV6NG4Xw0+CaJSsST0Bge1w/Fy7BlNRktaktYeq/ubE76vp9msbnBluxhFaOUk/U1u9Gh1nCglCPfVk5WO3US4U59rt8lt90hO51st2Ni213SuAUc/OXjVljaQmdjf1fQPmJ46OJC0P7E0tkJA/7BDZNQrR3RrLyAKT2ktgX49Ua+II46VEcPuLVz7p/BvIwEkRCW0MXm76etoq4/C/7c8h405owV7Q5eVtMcnQbQWHfreLfz3C1m5asVnYHPFXLVS2lDgqaW4C7FiOqqvO0iFJFFsRQL5QMeSdf6GxiM2gt5L3pYN/udDi3p5CyE+tK6IQBeC9eMOktZvcMtnITjFCmgxv4l5ERBXO90KAeS5FTRxBvF4D0O2KjaCcOE+j6mvwEfnlD6E304UIuhe/31vlUmLjzkI0sPreZSg5ccHs8a/MNJv08wDlrtUGGgu39n3c73HY9ONUHsQqzzakq8yil4OyfBG9YVTVMZ5w7QeNzkE4n09igZqcatu78lmNpXCwwLbgckLRPMW4GgrCNs+nBCId7d6hhR4ayvqgc7dZwCVrPS6xI9wyjk5uAhk3JyurPVI1FHlqvAHTAh89VGRebBScia5LrJSGAcna0WweeHKbY71oxO4Jo9Wy+rU4HlG1ZrCQF8fJNGxMkAqvoaU0+gaKT91z9X3v6jIBTfjz833v6j7wz0fy+844Hvcgs/+tGX02oldyuoeUHqlX83rEo4WY3dYq6GnSVt6cZVzOWwg0tuYfA1r5Y4KewvdmEo/6h2J196OI2lPPQA4VQjDDQi9Gj+zGL7plWnWTNAsX9rpQhQhC26t9gfO0nyrxJ5ReOMqIaCEWqk6Mo1I22ZfA2Wqcw+2aB2nhA9vUdkqIDOXW7kSjyclieOyze56kwEqpIZUHMLdzn5uXx9NbGn8Ixjj9FrY9n2mm42afOH8tsr/PQSDRjy0568ijBhUpkspxDKhjCiCmql/AU5vPDtPXwAfsbI6LYCDFbkkIvTLnAXR1KyOCFN7SfMm7nBMYW/T3fPJ3it1JrxWoeo0GN8PQkdyiCcF017b0r1OYSF7F/epOozCHeIaWm+W8piQE8xoMKFkJoCsyXEE13sYrBWsCSg7hHL6aJLArcPFEBZ2UY1s8IFHtW8WaZ5Wt0Zu7hKXVYVbqHa4aZVlFOYYdYhUININzpU+76JVadX+LNg1TLTbXXEazH2w6OyUz1zt5wjuv/oXnP9KlJ011Q9fWiTiNGPW6pFTpAMZ6580gC4uiFGq3e0oEYThKgnl1ojQtgoO50WfhMEzJ3FPmrVLpZmLNGwbIqUsth5fevrdT/BclnOHZoeKnF46c5LmdHb2u2Yvut47VkzMEth+i12zd69dv4fw7ywRXjjKmyW4Qe3XZ32QNvStysgxT7Q6ONuRBAQ6nQywt6mAP779dymdG18HjwGHEDOnJe5hirL73hfbNxIL/IfXFgcm8YBVGRjsO3wDg1bo7eDwr9xkinr3GW9GXuUorNPA76SGsSYIjzrnWm7enQgCOpyLfhyFQqmhvk+idE6iXOlyHNPc3yg0cCREOM0qoUsPDHecTUN/eEl4tgkdCNqwBnRgJs7I4fJiBpw6D+EdvLOsgydmeOKykZhCW2gQYOGBbz8lqM3c6RW8oGK22RTnhk9o61ASiXpwOcLpPEWINU5W1RCw7SACj2glIewDsYJMmDMIwBpDCCNFUiZGxNIoxZIYw+kEYA0cgaC8NrQqwCJAPDdMfjGy1AkPgtBSqLr877rrLHwedH1kXpUq0p0HR9x04JRtZzcKs2E6UL3DbpvtPvSP3Z/LN0vz6Addl9ypurWUMZcaGObu59v133fpVHX/UK7P+8UPRfa7hdb0HOhmkfX8QGtuuJV0XM8RM/5M2jjL4eeW1EP6AYLMsAw4lYj01iMB2jYBOUzBs8bN0r14dWTpEiHX83s17hIhl/t7FdIGTcPYOvYg96kQzyYXQjJLIyHn+KLL59IH2m+AvDN0Oz/86rgXxtE3xx8+dvME0a/Vhz0zIravIgK02fK2jyTR9WH4VhIjVL1tt9djxC8k6LEYNS8HOoH6Acr6SeLSnU5pAfS/NsC4wAO6RQs4hl0P9InFjbGdshOOEHOwy28dtwsQeTd/FBa38LkkHHzMDlkYEMGGiIl9OaMmwMpYahYrP55DrT4B/OCGNl5sPTyDxd2haKCz8z4vD3Fvwxn9LvHQ/1ux6vtha262tiaSgSunrQK3sluqnMmDoVe2L7QPAtNe63w7ihB4TqHqDEcXpFo9I9WYeuXO6wyalsrYykmtynz3tafsvWcWiAHhzh0casKHraq4DAAPbGUJ1cpatCfqLsgKap1VHNsAYrciqBsyKmkHDy0uHmvy7Qk7YChnDXWq2snVFXWr7FqggyW5ggXzyW87QTXQIpRpK8kdqzeFdFcX6UZFtbrndAY2kGvk6ne76tlBRstK2NevO7svqrItaom6vyhRt4r5X5WEClsd4jaEcpGgDvshjcP/J70ayf6RSuCS75yiCB9Z6hJK1BH2wH0Zq0A+jI8vkJ/G6pPmZKF8tNiQ85UB1zU60NBJSziXaD8fxjtrKCdsQqtH5pIZfCzI68kbDfcOOwbBuXqrTey82qiUD1Ui3nNCLnUmLiaCpFjv70z6GOUABYdJP8cMlXgAi8LHqx4u/Trbu461fsFdblbXfpi1qlb4hZ0CNyGI9mGd5+RkWQ0EwyNc8Hvtu4IivKhBFAg4j6eQTc+PM4nOWTfgCDp8qNu9/VD5XdAZfdD8GNzuEMNJnP8I0rlLcDy6Q7VFBu5fPusi5J5cb1eRNZcoFmpbhGeJNJqSfXKMegVN3cI5wVRoUiGKs+wd9BXrHmcIpXX/OXsAOLdM0xPVU7dvE9Vp/tMpxp8m15YIjxwuEp8/ekAg3NuCZh06JRFXloXdP+MLnXs8u10qZnY5yLOVknXb+fCdiiJ7xQ7itJWYQLpN9WeVr+CaArlcMnZfqwXGaqLfDKUwHId36wvU3oyjZlLEc+lpMJa1ef9nTq0y3laql05KjdHnXKz65Sb96tyM59QaDFNvq0MVJspLf6xwpY8Al4Az3zo8Czy8gSzDs+iTp5g1uEZfbhTT62fKLX9g26WtJlaIPAiBQJQPkSH3LBDtVurRogBmdq6qXoYwyYv9u7MmlWhDAFebwE9FAK5EzEHSwquSj8Ahh/aWQE1FYjVOhfi3M/sKTV2VSfeuLLKNGT0RZ/Qe6DaMWYH6AbhZyN6Cuh8uHfuddXqBzatTLLCRCt2HpAP5d+uVTVvLJiIy3KLBuhf+0w/cpHaR2nNT7MbfWYXaMdVJ/q21lh1vKF9TuFURToMYdXGqaw3n6qADbJLeVlW+Aai0OnzhnadaWlbta4iOd8d4IBOdbCIO1gU/sEzuig80hYe6WZ4xC08xh08JoDHBPBI3Xg7eBSz8GBXmPni8IhaeIBpCXigvU8bOgsVg2hKvsF4PBQYafNXYIGDVKAEZdJ6TKCNWzvM9BgKyFXoQN6WYMVVqZ14H56Z3QiV0hE/OZFdrVVEFiXYHXqJVzjcDOYrjjiVzRbCgIrLtqJjZJlCghvLBqTJXijpYi5qb/gEvy0IgcKlMukZiZKEblD4dFTAJsaEggUTN4H0AEgeDHEOh3FKdK3nXOEZz3PSc1CIgcIf7B4ERWsiy+SQZNCX53lIvsPnTM6naI1hQ2Ian6wR4zN2CGM3T5MpqMwqFH/S0LL4eYQZXlD4+3H6TYCdyymRDW7nrO6E+QDWuvrL80Adb1pd8ztkF8K2SloriCAHA6AwnSLWqRfxSahI0np4M7n3nDJjwN3muZemnhUzYB5QIywkP099SLC9yshtbmsmJZUhuqkK4rTVF3/BWQ8qxAg+xAhSxAhmLpC2o0N5D/mGR7RZV1jKqry4KywYrFN/mclcTj5qyW246D3fgF2L1/xw4CYznHGT+Qu5SSDt/BjPDGfVOSpUQSPu/JLycKtS4yIs/qhzwsqGlsiHLHk8yHZTmP7LQCYAyhsNW/By7GTGpgiW8jqSVl2K1j/Sy/H76M1S04fpefkDTg0klv85ROe0V4Br5mWQ1vWHikCA0YaDXtVbIn0hAY2LFdvLjdNZvHeoNTSQLXszxOj7zgx70PeLOw3G2nYLcFdNQj8HeHwNdTZplzlyag2Oyj9VlHNBXUvwvZPL6CBn9O1slP879VZ9WcGjyqbkJSYDxLiuA9DlvYbXPx6snSpJSM+L3ad9uEThg5y210KpTZ9TOxuPlymXk9a/8Ma5uznlJA7VE/3+dtla1NhffN0q7sjGiQ170IOtz4clnWPcEpANdQS7Z8t3tgPzykjtZlBKzgV8OrwKNkDMF5KtnQpfW6fCnNnN9s2j14TczwmCSFcCTpYkYz9iWuRtO6LB1Rq/oiOrXC7YsKKh9hmwSY0zIQJnjFwyaBcaNRli0LJpj/jrZ50HEJ20R63ZgqKKO7c8D5p15sBEI+FpKCy1s/rgUHlIDV1eQ/9kH0A/21wn67Sb+wfUMQImP+0m/4z+PY0VMZj+ZAC/e+VbqgBMW1AnnP/Ez//N+HPTRecfFSRaQdIjQF9MiWuXEAFSIsB2HQtfY8c6HLhYF9B1gvXnCLcqQXC0MkUEPMDsaydX+y0MX3OqN2vmR5SkTzC7D9IJl8cazDE1T/EqTBd2UJyCyQVvRYNKLLE3cgRXvXtoqLiUQCprrwr4plm8rw8qEz2mvKA7CzOPLf3gOnVGt2jpcltXWROrCqOLUHCGUlTrF6WauKSa2lO9ykvLY1Hb/RYOAMhqoYhTpBQmZn2obpn06pZxDl9+1FOCwlhTfJAc0rG3yGZbJe1K4oCRRWZv27NVcM2hSRMjNqbENZgylnVQWCZDVRIhhyTTgJlY99BgKGpoDR643GuMojIJR+pNAiUzN4fzwt6K/iaaZW7gA0ZNl8if/rYov9QCi0Usap74GtGBMuXPWDk68/a0QZ+8CVk6ysqhoTl2Et3AuNBR3yHfGQSkpqtUfYqQgqyzrm2sLEnN2Lz8QHTQfu4FIfGKAnV1rBDAAQT3VcF+RzsGtS1vrYCI4nJ3gS9ZKb7iciqfaP/g9K8FbzP7mYIKI6BMRg8hGVVpLXNGfc2oV/kwxMgDA4zcDwjoExbQr4nawZX94Fahcg+pxwLBfhJm+1sNQKjtUpmwefNVgZpK0ZNeLdegrXI4ReCCalKEPxkr+krCB95nrvE4Jy/6UJZGs5XVVlR7AOlgvyAd/dUOwX+MQW5UBhqn3R+Yi50EI4zdBOMVpLlCEh1VusuiqwMSBBVXI+8zg2huieh1MZx3NipJES7viCjpUv6e0SrquM/ZLgPtT0sOA8PrOdLL1IvtpxCkXTeF96hN0j1gEGrv9sBnAPX5yz8NkeJUYtpN1BFEAmwouLqxMtWhZkI3lREFX9XX/Ljl3kx1kUHeDNqJphUSjKisEPXKCkqVo1fw1vo2F0j2Tm2yECn+JvIOl3A044CcNN/TUbHoJq+bWFWwReIMUN3i6auVV+hbdd5+iDp2n+J5h6KyCYjVkLcCukQIqQM9sDJBlxYDN4EAKyqV9K3dL/FnSbpPCdNefFnCXm+zxCKeosYpsITzkLTGbXH5k0Pgx3M7pXbJAdq5CyipAbG6iBRAQO31XKcBFqxMk94sP7NDq5BUv9WFUAiAqaWmsKfo+A23PPl3eFUGPicSs80ptbTZpLKdb3wl9kgX6klhxDKFHHE4lbJjTYZkeDcq6W95Xz1G4FSHejcd4Bd0hw8V1ZE0FOnl2Tjzsp4fLqS1poKOVyBexWMSpvvu6Uz3wdp0iVsy3uFchLWuO/Q2WgJzUAZ2UZVDwpzaArTQjC4LlDYrCsxtVhQYJtyFx4TUzdEWGQS6mxMQpqXXDd1QLc3GAeMdGMd8MLey3RPG0Zpc64z8/6F6eqy20BSbab88qlawMn/wVFYr4InnxtuXUPyYg/21OQw4cSU7aNe1BHj7lN1JtjNppv7XYINj2uy6tc6woyY6DDemtTIm6eVZtzVo60zaH9n+IHtLkKGz0rG3Sk4+KesqqJRFZvycOrysrsjAAjDFwUWhPLD8akomcMsIEaiXvVFT0s2a/Cif96q9NgL5aEVSQd5bcMrp5Ic0uk05uzmgQXq2N153p8Dnc5/9iz//0z/49Y9/LjhzElc14kFrIsY7t88E3Wm8POR4dH9Rtqjit7Mg0nlQ5/Skhu0aH2o6Ujyt4i2hijEg2UMKqsOCLdWEDDoYHDIebyyA5PGG6s3OojFDrIlmsCaTGa0MurgFE+aIO4nCIcHYaE6XfsqP1WZrCeJO2KM083UYE26HMSSE7YZL5c+HpESDJyhJgiNFAQGQAbhkvRQrcCkiLiFJ1juMK5yoIv14gjpHOMZhODsAPAxfgLzLOzSGAOJGlHMM1IYigoCe5FFTC2jjEUI2bmmKfUABiAdKV9ARfkDFY+IvYv18oyiH4IsPSjokkd0PogiWsCBWlQNP2QyvjwInbLQRNtq44bcCvuJxwZDNsDngJXd+LrcFOfoP0P6L3hiySEX2yOLJtjO5lvUm12bI/AISAWDVhp3DTd4PXfpB8PoL642gW78peNJfFPG0ZUH2TCOJRFzSc0YsW7Y09oZfbXdWeOAt8VcJDqulvf1j1UQNp6gsfRy2NqMS2/ZtAusiYUgjcWLhBy7WKngMYrt6vtOyCL0mZtgUwBGlo8KRZ9+NlESc02Ou3T3kk5o7kxLy0A5WOy9cUz226dgaXeXNxhMCCEgRGVqrsbRMRGM1lsZwwEbS2xZ8I5AuesrQ9EZHfmK8Sn6RFLlSSUTciKqY1iyiUwiuVTsaSAeS4HZpexqmCZ2FFUUY/CC/TmaHVYP0UThjoiZhvo21t7Bk1z4B7ga9+sM9cmvFRDpLMyYYuqGBBgDoNMIY3o0jsBu0Dr56NQV51829GDU++mHf2w8bP09S8j2CPoWzaqGEg71J7Yx0g4VNFX64jQZO/If1WfMmpw2nPsFEyu/7dQgjDOFe2qXwvGAdA+aWbwHaRQyflk5OKkBQwRma+OJMM/Amjt6OwKVDo34lDcX1M/39BnTVRWZ7DyGwH3/cYLYv4ziJBa9ptq1eojnbFrOt3DGdbcwm+/ITEW3sqWi3ufgUp9tMsd00xZf5KbYzU4zxbjvF6dV8k1PzUa31GliMwugwYZz+9OLTn2w7zxbzHPfzHA/nmW6JdSBkH3TzDFj4SmLtYF5Zmt0aDwyyqMt2ondEEMxY7iJl3ua2Kvea5f6aQtMv2xldlLDVuZOZOTMJF0VzzpyEIgAuBMM3Wss32qh9o62td0nAx1rLx1p+Vqzu3mtTr2raa4BDvcAL1BiaDTTq5hKBbJG4x8AvEjy6gELW0WI+JGhOZyowQ28PYXOPCsNL5JxGynuhNKcu2M17UD1sniwhuJZmx8BL/DY8sRoIGQWiVGCr5TVL/QHPsL6rfCKUo3FpmCRNSp7P+f9BNmOHUGryJ/jvVj9efipCfpHEmwiju1qW6CAnNjtttYrR+5H8kaS14NXbxHJhfdJWLuOQmOTLq6IbcB1FJzsw4BnaQmwZNLg3TmkBle+K3NJJKW8bN+O0xi39aOxl9wOsasgRvZwKnSbo+L0HqaV4j0QsRjhxFprDUTVVR+tVhOCEfPudqBrrXYaYjcZJE7adQKHYGQcSS5lz8sR5b+MkePHeRj6C8ah6Tkcl+LZ/dp46l8D1a5kOrcsf+G6kH8TEgyFqy58K1QLqN+qjavm72EvLTS55QqgohLASru8b2SqAoBzRmBCkrjb63sIQ/RfR+CV1o3qy3iGxHTesbgM7AR7yofqDXb7uyX71RwGyOYf6H0e0VJ8yXuAAqS6EJgcZZM9DeCQtvz6kAPY8+b5abkFdd5GpYl2m3S1/2ug6wB/VPHJ8sKm0RK65wNVHYHOqC6HnfyogbGLfzApN4yK6hxOkHdKi7GZXvGTxl1E8kuJoN8GfTK8iVOtfjKBQAKU+1JZtV1vs9HXxnn/m63GGFBzuRdRjkqIYVa5qA6YZidoAwnOKE88Yakyq67ZC33oFDvg0qzAXU2FOh0v9PpdT6a9JqAvYPPtf8OkRieLx+GEkydP0gwh/R0s9gOhHsubOzM2vwr2+/JSd6j6EmK23yPxQL+ucr/cehJ/WwmfxaQ6bPXtzGuGv66eTULZT84BNqKKXzU9o+i1U7rqZ6TdJ8OOa/gFqXL+fzX+FBM9pOiQyp1w3I66bn0e6rpvJzLr5GU3H9crq2mkmunJCriRHt3YyWXp/DMvvCXNve0vecPRqkPKm1z306mZMXeIA8WAiv/HiCwlNffGN5/SaxY090o2dlgyNqqiWzwEB+xdfM/Pi+3vj7ThDoVIW23CGDDhD0SbOkO04Q2XPGbLok3CGbMsZsps4Q3aWM2Q9Z8i+Rs6QvQhnyL4CZ+jcdpwhrJiWM5RvyxkCiRBWac8ZUisSvHzX9vPnDCXK2+dVGtdXsEc3xLyA1KTcHvNK3B7jwI3ouD1AWJR47dwes84Sr8Ltwd19M7fHbOH28DYN7q6B6xr+UItP2VtxW+64PXxhaC3G84WL3J5oyO0Jif2h5/YwgSI89pW5PSbis+8st4cqq5GLXjO3h3M7w+0x5PYYMMpsf/s3qv/jzf4MuT2hd/V+EB/qaMDtseT22A5seBxzZkOiHcMHNqaJDMrESZWJk752Jo5yRV6BiWMHTJxwBhHsxREh3VAtyQ+5sGPiWKGwwcRJyQHRJxZLFAmJImnHxMEHILmA5haSLB0TJ0VVLhwycVIEfH7pmDghgoCE/BB+xs+zi1pejdUCUBffysQhWs4ycVCUQ/DFUXKWiRO1mjMlmDjRkIkTurBn4oSvysT5ldyMTnGztdC7arw/zaz5IlpPH+NwH82HAY1kql7lK/3H4UdibMj4/4WxMZHZ5n8F/qQ6nE8GotGByOfiw5NEQndooj8D8aAES7FWpLYMOJGfvCBPUlmRDJOeN0iKh0mf1qRomPRJTQqHSY9rkh0m/ZxWb3LQugaIgvemSyWQ9D1KBy3dennw6C8cvCrYqz+jW8XOjU95naZkg5RaU4pBSqUp5SDFYT6Pf6U84sIqmFxpZQ3I4fjnKg6EI7f5Y42C9Q8F7XUBF37b5i8kfD3q6yvbp/K7Zo/3wiQqqm8zZZFQNDjCSkFE948IV7jgmDT1/d+eXw0zSvjZXPjZ8dXHpd3veGGMxBd+Od9objl8/DgKviDxX735sNYhz+TffuIwkp/5ZxL/XzT1I1duNH/2W9dL9uOTGKXvvPKQauNgC1LYwFAZeXwYDjYIg/vRv/iXB+tA36Tw6wflV+htWeHtOcZ2UocycHjy9irVkgwPYs8a+sVTj2mm+bofPg9dfi9Tj8oCF6HRqydZ660tUOoFu89MzXonh7O4Y5VpTGswmYUS9Pey4Dcfl276Y6oKKcX6EnvafOpxaRnNBQ3gmJ04XgUcI3uD+61cqyEfqUJMHwLRjdJ0ZdfY1wCm//jEEEy/8sT2YHp6GzDdb2fA9M9+7KJgSl4BTE8TTIAOnkm2gdCPf3wrhB60hNC/+fhrhpDpIITS7APNLYBAPX2nfZtZcpZyKeCMYIuCxWhIwnDR7ueifcPson3jlkV7+ZZFe9mWRfvFWxbt35hdtG/4/Bbtm2cX7Zu4aN/QLdo3yaLNm3FeS94dkiSy9Esu4+Ee4mk2FLpHtvT5SAYtrQHM2LIBBQwf23v+yfFFH1nNkJQeU1UzBCltcWyMe1LadKT0U0FLS1unx61kMS0tbTbR0maWljaeljaztPToYrQ0jraRNNTS0tbT0maGlh7N0NJPbUtL21d9ZcV6q8Y9LQ0YV5b2CM1fhpYe9S+tFrQ0vJep77KfskpNhxejpnUdQsNU/qATqCx0I5R47dR0uM4Sr0JNQwm7o6Zzks4hSKUR6Yw2Scga6bt645gwjsFQJ4KaoHwwtcOrjrMdCZ35B1Plzcuv2QdTgyADYZVtR0KHyhgIWxI64zwaT7DZ10xCc0p7iWbdU0lCA15m8IAGEhpTjy8tCZ25cRW1xvPxYebB1DidKtPDCvw5zLqnoCPcyXsMwOwAv175HdSChLaehMZqw/umvRgJbXqEY75u9s3FX85DvIOGw3dQ4CsOAmAd8CLkBmYH76BhR0LLCOkaG0Ol5+gIVqQtiOhQqf6Iv5R6duHFX0KxfeWoqsM2TnT/EGou9hBaKDJy8pCfHbcsM8jubP/6GTr1JahmPcd/6efPZ18jowK76wyjYrwdo+J88NfOqRhdnFMxeg2citnd9fyrcSrG2+6u4792TsXIjYecCniig4s+v7eaV9hbqb1v+r3VuNHnzakYfb6cCr+Rmi17K6+M8ME2dhNGKUr9GpkT2QxzItuOOcGd9TUwJ7K/InOCO+vnz5zAzvpKzAmdKNtBqirInEhmmRPt/I/+D8GcGL025kSizImD/qzL/8rMCcDvtbMmCmJiz48YvRZ+BNyQql/18V+aH/GpsSl76fDmnbDxi/qhK0ZnVWkTHlfhDHu8mmKlHK/mQHCLC+/wYjwJW8dTG5qAT6JV0PI4+FhTSSW9j7igl8XFL81PBUKvv+2968WETXxoQnZ2lelPemCiU6i0wdLw7l6yziVNEkeh4aAwaFW4wkSKQGwT9K/wnVxsHaxW+BI7icw3Bl/3IZ65Uu1HuUypkPK3LS76SlYVlAvIQvpe04VaPqZFy1rWYoLYnmoBwQrMiNK9WIBVGji4RYcYtzNQr/cIH+iVlMZRCqMPT2JA5FiVyJe9xyqcC/8DRIyhMeqS45rTtjmt5FQlw+Oa/xYcfAnAdIIZQ2SU3wsnZNAvBMdQJuzKHK8xJU8GNGMYredKTwblv7Kt97xYJSKgg+AoMrAf/IxfPA9RbiQ0v4JJ+Zlgo/lTMc6EX9hlDtXxKs5WZMS7M8CgOtPlt9t6xCYdfjCq9+dQTc8iUAGeUAV4QketuAzp0jOV3lGDIviBRdILCsMpjV7EZXjN6VPHFXLJrQqX0yUAI8O5Kvhv1XP1eXP8quDtDs7+UeutELP35VAAzIojbYkvQwkWFLPeLDhBQf36Dn5FppGvAXnRv4Vbm1s0dyG9RAric3md6IqDyjVG60cOKwkYb+/uBekV1rRsU9hcRwMgVIHWocsLIGrV3OQHA65HrizKtlOVOMNGuojfSBirZQQgOC1G0cx6TBEo83nNSUwJCMOpidGJVPVnXnstTdiWCn0pJFfMosZCsI54KsMxIX5IbjVypPpAOQHaNeMLDlpjYdu2Yz+P3lFqn+UMpN2zVpAeKYDe+ZGtSLo66V1rjYXm/W216EmE5r5Q5m+37nsQv3YhgoS6SjXWTb1jvYKlCzlJL0FB+ceT3GCrQG2k7VXcxlYpfmpLq5Rndnqhqb9IYpHG9r9XFvgOf/f2uLDj0CR1MECyQ7oA7jDoIZAbLkRQwO6I9CfD3o161LRU4vSKJmGBEOoumXduq9VmlL//Irf/Lp7bCTqZuzGwUoakJl0kiEAEj7GASzem96VAzqrqUvllKVQIegLu1fbCN6iOEGO7xBnFN7Ecl9U7vQFDeoot+TJfSd6CHqxRAufOy7aeNg/8+KUQqjECuaT1qlYoU7JeQqbncGlA5FkLL/d46ZKNuAJlPHdYDHN2tqiuEVtUqiZSauMN1JBhCWkn2GhuDkbFJ6m0gRzXqV5/BVhVGXNoH+YtdfhR+TVgDEob8msvEBl65zJB+KASXBMcy1CyOl7lhHBIL24u07zNaQpIBpTpmz8ClSmvxKUje5ojc1P8eAqjCzE6mqb/hDAGFxoQUAuiMvcWgRV+NFaO3916/oJ4iVwqR6XkgUUbqCpVasp7papJF70OQVbtowOoSuqDIVhSA7vcPvGagJPeA/11bpdO4esBzzdM08BavGlYLClJM3V6xCU6McJ8FV4tET0FDbzL1RhK6qagURbcG5pULLgvUCt7+Xi1nOsxJl1dgW7LChnA3sv8goe+AEJiuL2h3LL+quHko8HQzSraM7JJC3IJxIEwbqKe3o/XExQEeCXEgsncpZhajP5FgSvwEvHzCvAREOCQf6F8wroESPVmAxySwV0dnYKBLCyf8k4TO5NXBQocUbu3mMqcy7027Ih0wqAT1UT71Nqlb+Sz9mdVOj9BWJmupFtE2O0tBg7QA9l/sF/v5hkwbhxkCxZpM/ATnezxASqGq0J3MVDojnrlwMwRh8S3MAUu88Yd1m1CAYnJH7kMAKpj4c7C8MZlVx9f1f0k84ZGsld884qbLyPl8zdAoYiWl1dRjWjMCIo33K5VBwhYRXliuJCfgOx5B8vhGSyS8M8lZPaL11CnONUjWsVgVfmrFOlEoovxq+W8s805yl0BbIRgtSxmWp3EVVoccIY0s0U97d5XXCqZPxaiZNqZhEwpfC197oyGOCrm7+GvFWyFnK8EQXTdBO8vwrmnB0JqJmKyXKJ3xMvAgzIooxs7GqH2+EAVW46NIns1OMZQhV1RrSgkO6kJkOyqvdiIJxwxZgyjVLk4cE7Yzgra8X0AIEbqLAGDh96mSzSG698EMVyprMpq088h1LKHwIDxJNr/mKMu/wt3wQ1eqX1r7j57HjAt6QRPO1lTPx7O7RJK3CeUe0fXe194aY6jElwmISXhDu/yLSWYZ6RHQ/z5oqQX8SIgpaYgb6clbGMumhide84eZ6vOZhohfcSZBEjYGtYJmov75npd5sKlKDOmIgGKqXFfUK9aq4s2EbCJ78Amt4UZ9lHfIkRyaekr9SYsUAub6wy0wvyBvvHsh41fnJ2Yo/LfRs0Zb/MJ+La/mmN++IEkwTzbuVHfOYJlhG89qBMxvoc54oLCqBV2zvdlBaLBRMjWa7eqiDc/g1m+Ysss59uXyWd8GHINo4P0jzsEdz671wJhpbD2vjMJG9FMMF+nfm5sFzuf/djDW4uAW2wBJr0tQJhgQRvOwqRfHSN8wtaj8ku4JrEGYZS0N+vHJZu6jIKMsWvzViPmnfN5od/bOxGWtdqukTBnHUWTyR5YSr5yDcLTGOkVW61LVwoZGpYOvYHbBirrYWNpfaqk6aneJNV+GtfYx+lzvWL7gXoR6Deq5t205VBYl1T9aXSHi3FFT9RYbqu/DfahWidfRndADvf25JbP1MsuoVnP3ahv5LPTnFyuF7QqaavyxuUSetY74vLjpFXaQj5bojb38nqny0T7+NEbZozNZSQDFV5V/uodRvWssFqebUe+zJju3Dy0qh2aIaSGI1t6lZEtYWSz1j/zR93yFrt5yw/VkSu2GMMDkbVTTOrJ2l0/JB9/+vfl4wI/ymQuH1Vz7G5B1Y5Bbs9Lb7gb4zyDD+S8+TYIAi+zEHEd5qiT8jPWgeqM4HV4Hpb2eA4pP7gqaJJkwv1yCRbtaCu8hEWjCRT2edyE3pkPsDCrxMw1fu1wi94U0WA8tqXL0xkDeDLu7QzgzSb6LXwfr+WOnUN/Wi1qs8UGHsejxxm2CYdncB1BpKXB7ZnrtTjm3MjXkM/al552yREkg/sdwIU0bYcYTdsV0dDkYNfRfb6GrZ3+vNpXLfy83azswPxeBvN7EQtVes2eeIUMGtjzVjPCzsBe+KoG9kJvYO9rx2bXKeya52wV61eJNdbFuL5fLYwu3DZB4t8jaavkJMutjFzaCYJMb/ywRu6vpAXWhmxB1ahNsqd4HVwStJzAiJrZrbc8/NyQ4h+E47mJS1kT6L0lYdbtoPrSuRC0FvY6edzK3iK/FQVlZUag9Sv4og2UGTuig6tTmseq1ze8mY1Qy6dl2wexDY13+eFGXlPpTFglymGTGA1wqVpNKHRZpNx+6EKFKu6clT9kwUijWH1MoeaWbExkkr4zytmUcnl5SXexd2B8wSKrPNbYDaUOYHKXRlOrqcqyCVhLff+L3fRq7QZuq9/545ceAlUxHRgyB2+FersxMtpKpdhK/FarL+WnrB9yBkazAVcIGWNmNLAJhi1XcqcYDl0RDjsJmIBhsYLEZ221C+FzttqN8AlbrSI8b6s9CF+k/Vg81wkJ4HZiX8I/we0RORDLN2NL2nPdJHSrLm8vijk+igCfW3a7r5tEcv1dxicpCVMfsfQrB0MqoRwTjEjPeY0oZcbMVal6SuF/GI7a2VJOKOebbMlY5zvOq4xjmlO+Uq8wespl3GRTN6+YaVHZvLzEYL9N8ZoEKGWCkd2AEsJDLhsEkEu6ntNqG2fPWTfdUK5DWzDWgmA/BDnzgHMDxJSxqSlW1EKougQEm0JaWkKE9+wZ8BGl/T276vCPjtZgThUBWGiZQjDGI4tRyyH0/lKWH4nQ30ShRBQYowk3UuC3uoXgs7jkCAf8lESVy2KpeRwiMF59S+Ww1GBNBJMyXGR4PCBZz5wbzAluHTN0y4yrCEwzJELy/bT/6Cy3uQJblIQ7RH3CNiGMCBdzOSeC6FuPeCs3YENI3EhiLCigG1PsFp38O6Q7m/JfOiT67NhmJC5hOS6BGTqaoEuUiUcrz1f2m7eMEv6g9M078R7yrmUMpq4Zy2DtOvEe8g70rgdopZLvm1fCS9WBm4FoUDqbIDhYTZHpZD2uYqKq2n+Tatz0veATC+sT+Q7cpZY79JdUJN/vOrMWaA7pHJIn79F7CZA/JlctQ3Oy+nmE44Iirdf5uvhfQOOwdXjOgCukyiuJEsHQeAG/7q32AYQJTEdCG0bj5xC/H0XuN+vlZyUCf1r01wuzmlk7Xiz0nOOSK1CBEz9zEjhXOFJ0NSDBk48PlVKuZUbT6O5B3LMIwqL2No4ymhVSzzkIiGkxrxcgBANULx5Ka1UuzLFN5LLGtYDL8MYPm0Vw7+ky/K3lm7+WFLKxkL+HeeB2MUYedF33PdnQIy2GMiMZ8k9a0KeSIAX1CMDp/oo5sMpi2MdMu2fEnECrst6UE4+6zcNMOUzUp8OEj9QRHmD8MGP1y8qhjjDUNMdD9H54y5QMmI2m5GtLDPyanJQvxJehQceUxkFHqAxWu/fLdyRq7fLvg1Xma1gD8u3hhnhsFb+k/v6FdNW3gNHPNjGGlVBWPP7rqREYG664iWp13jDRHam5VG1W4PH+xWe++c6P/N5//JEXg7vU5AXSHvjFb/+jP/nZT/7gH8lKAoOEiQ/e9Ud/8si3nXteMy4z7Zlv/tqffOTbfgQZzxylENilqnCF/eJGATLeAN7pgs4isIqbw+VMyIMcHmtwyMSIjPQmH2M3GOE1Q17TcZXHt2rkpSHwF0ZXI7QGf6pupG/0YWdNnE57YvUsIrFcqD+r4mzleb2VJs0UGl+JMyABofWlKe+UAFq1EsxD6wqregUVaKyQ2JUaW1qnPad9sBj48D8VFlIiiFKH5TeBRvPjpADr2EXlD4blXcZ3gSdrWv4iDr8eJugSjbw9MrZjenRx3nn0RfUGfDoXaBR5bnwC5xYTOrcw1LpU80zkytGl6KQqAIbIX/Lw9KiXXe+fGM4tEj2J1blF1FpVD+WqWJypCm9VHTlTdY+phywaonMLaq1F1GEbmihHo8b57lh8WwuAsthsSwYZg0CCEkhbrNk7qymCs0KfFQ8pX95Nj05iXo0thluINjEeuLUXvnZ/FBfVpIg3tdrfVaEP5teP3hX0c1H4S3qiEjFV1nqVVVYRwWMBHqvgiZ3twTM5A3XfWfBElfXGvzaDJ9sEnpEyTwega528hiVjaowWG4HIWN15u+zKk7Xw7F31FHAL5Md/e/dAD/pOSfgyOIIRF1VnXHFXXShcHXJLgF/gMBRr56zYS24+9QvSjR10+gHYQiG6IHwngK/x8K1HPYTrqEWnaFPXZ/gBBOfoNYEzcnYW27YDJ3W6XgWcxLbRAJxrTwrkblcdc3FCX8xyKKyAQnkNcw9VEn1oYE4FHMSIiMZ1xQ60VbeAABDwQW2QEXxRL+WfOYuhhhhq6J0ahRyqbYca+qFaDNW6rAovgjkRdrbZ0SacgQ4S6k85EagXdF4mzq1m+DGzuWdctIBGhkiCDNcVt8tqq62cN/ghVNWjtzu7Wn7c+0O01RjTyqemDkdn8ZYGkxkLuAkOJ+ZVFyQ2+SX8WWlKNYYGKsVht/zesdkJoadztHIM5sVb5A4JheJfCOjp9XQkIjkIf14SliTyAL7gqfz3EFmmWdBqpzKbqxXlPVS78Bb8u++hbfXmAWxwS9XAixYVPurpNDSBDfPGSYYdVZ7TRvYKg5JBxiCg1CdEVuGIRiRH3SJ8FOyC2LM3htR8R6JWAxuLk+U0xQ8LiaDM6ZGUKezn14ZWXG5bcbMonS4F6ZYrdZ8dgkuoQYPHhQTOO9uL1hyu0HNYG7iGUtiRB8TcYaCxy5CzzvRGL2jBxsys5eXOi5496aOnxfHwCSm9E3rcoVuh3eVd0OOWSkWJWyUDTBV5BvFo4BlcftKQQp0huA1kXkjrtxE0yDsDzmggQgzN0gatOlGH5rmazmXnu0eAs6azc33aUBufOIKj3NJePjJH+qyASkYuApCidamnHinCSgzu9mP1ROlN205ctFpNaOHW202HpFTE57hYoG2vBqMRbm78tFfzuOHSnmGosgQyTERqjA3wAN2uJOHcMYrLYPbdGAP0Dh9qsG3ZqVONc+ONW49JUnYCrz+fhZzlrcfrGHo9X3/pMRfjr6hjIklMo/6L3wqQhqCxmmhubX7pew0SEcgwjzcl6qzgXGV8hJLRUKmCUvcJl8kzfiNxmSXJK4MseHsnCrkpjWTGiigQzIV1BH2y09tNoZWhFRmMglgQWW2xqhJV6h0yoJJUmEpVDDpqdKt3KJoDsHk1IWVzq9Qt/U5FonOdjIi0+Xh0eGLB59AWdBLBpEOPUGdc97XC+X6VeD4wFr8b86UGVW9bcdBW7DKtTHk1zbhKscQoPTKn26bfV7jl1PkUprGsp2ILxfwxys6kFHwINLS9F10lJYFQ+IZtOIWx1ABvijTxgr3ybE7zwadD7pUBDJhm5I8eoGP3uHXfHrTLE6zf7sWd6+NGvrlcz+AohaibZ0T5AGR/SGdTzs5DagLXGM9obS3ycjH03l7LaswGaISXa684rp4Zzlvs4fJmCy/dbS6UCLWa91cj2r7OaCPZLXrhW2oQZHXkIFHdWtrlqekkUXh94BdFaiUcCUdkYfLFR/OoCXd6aODh7hn93NMmuZPMbgQx0hQDrwoc+0gYYXsaQmweiM2f/mX9ehqT/ore022im7pLACXANfEm61VQj5JPU0o+JYDNE1BVwe6uXmlYx7AycErdCJOCf/SMWyK64UoRIfnbuke8ZAaV5FI3/frk5ddERIUxWCKFDJ0vIGqWNWYsEgF9xop1VtVWFHjmJBCqwHBA0nAYIYcR6jBov6/8kYg4JNOHGvErUaBxlL7WDsbsF4J9VbmNLIkykthpKaHmc6GtgsFl1+ivp/lL5l6AohfJ1JWHJ8Bf3aczfVDPcOLg5NHnSBGoJnaVj+lG/qShb1eSIkpI4XUzom1ZsLWBQu1z9wLLAi9fDdIjN/FWzgZOYiDUQGhsA2NM9dYeIXW4CocLjiqoASQtW9SRd2JrAu4cipiKpBsCwQ/ihd74Puu9HPBCM8/gUj6YjwMqvLWlTjfm3GEEz7D35MWq8NsbrVCFNzEWwGMeljIlZm+uIc3fFfemxGNfCVdKx9jVdBx2rdxjLIQDNkGAiJAov1WhMidhDkShZ069wJhDlNtGXuNSYE3qQMLr8JzVDtA5t9oH3g8MknAfws7tSBMxGWmcBfQKhWboH3rlz78nM8un9PmeHFartnZli0ObZbWEoKCb0KVqB+Xwll/ZeIC3W7549aSkie3ALYN3L/GonjpQ0jsgE4aNS/4Kd6y5AmIn+63Dw9MUAhs7XQob0DW1D6jykB1yIZIvU997QTPG3gjZwDebTKjklMpRifpVL++0LoFkSoBgRQ5FmUPsvfN5uyHHAIan3oioLoOPzUx9bHL4cxx3iSDS2yKp2GADil8y06E8/XhV6zpHPHUZzcajx/PyI2x/LBxypZs/dHySOWDEnLwiu8LNy0t7ja1C/nF/zBHdcLnsj++u81X5iM1IIio/hM46Cvhr/9Fm5gIEOEaCtrUAZ0r7Iz4kOUoB21gbiqVFoFrs5tCFABtQpayoEgt1l1tRx9e4+4ghMShMB075fPW4/JTykpcI13IzXOGMMESSPtWZ8ozOQlGFCDLmDiX3or4peMOfhYt5tMVHJpNWcCju+j4cSHTI0a22jGVqlTjyDkdKF/kLAo4r6mKMywva231s38Hotja/lOvijJS/19ceEjFEaE1q45xGRyb+cXWQL0InukLXuUix5MixiVUxkac/4y+22o/azrhus3g7BrgUk8GwhVxaQC88qhQerUM2YOq4Hua83iuzh7os3E5ZGPSvJGX0zZnnIfLoAW8UVSi98ModoSTmxf/jBicbwyh/bmSTU/GsrM+Mfk4DDKUvhIiisbgoWQqJY7HqI4eKaoxAlY/Wxne4VGVEToIjQ8OTEbdOHj2hP+jVXSdNfJ//UxmVKX/Le3rL1EggYmVdiLbfWgHP2WBM4XafgrQtyv9s6TxXHIIhrqSa1Gm31IkPeFAYlB9r3Wunvyu+4yT+gtU1/nLU9neOzeYM4XH7SkpCXiHBk1Kr7vtrb4cnbk3f16U7ST+3R2/PTUgpok/oB21L33AtN1P20kL9lM4gFByGr08YjJpRdIB5ge86Dr7LsPfiYPaOevJ3wMwHY75wI7UHXQLcB66eYPfrIJbJiPEOTuqIy9G8S+bKvPf4RCxBq5pRorKbYjo3SIKEPqF5vKy3buAoqh74syDys9/PvV/ynOyYAnsRNAOiHPn1yZs2tfFqxRZofJDMOu04uu3ptBA1qv+qSOXGH5XnlbgdFGNGYi6QkfyevWPtoT/+4tvrsfyITtW5BOfCU3Uh4f2nTp08eRKzK0l33L72jq+SH2ufDj689o6zSM7FibqmKkKsfe63zsypaVd9Xhf0q1lVftLXxRbGLLptjeOZGt8awuANqpNY32lULc2oGzPMQXdPm1obmJwT4o43/2sAqEj2z300/u8jYg48NgG/7bZrZrK28t8NFkyYt2WeHK6JqIr6K1Pmy1becYKVZY9ggxbJkYWvf0YnP26Xvm2n37ocS9/6pZ+rGWAImUsEL9O43UwCyfT22a4h5Q43kWVzx8ka1jfz2znyy69eZWeYlTGCTq2iFZL9pAIU83CSwOylbr5uZJcpiH5wne/MNGacdILoJZWURurbggclnzLLXzLbUUBQqe5pKeQt+X68VM3NUFbjWcqKN60cQUHhdqz3CQioiARU6ZbcBAQUuBpqfqoloIweGLEag3Ql7eOTfMo68smQfEpwQUn90ULCJ8K3/S7zTHFduNha6JgaQIa3O4465jvPThKtYHuAtsArmWavFlgD/qOajyERLlUuOAP+xwrUX3ex8vnmM4E/6ueb5xmdR61zOOXBhIPT1HW9Q87LwaP0UERiKUZ0w8W4TK5WMEa5sqEu3BWJFtr+x20TxsVsQokio01MdPOYogH5LMWxk/YNmLaBd69TMXgnyD7IxpKKKMQPsJOIAlzBAzBTv8uUfxyiSEjZaQUbkUJaKZXpTNFxSy05oCrN9fOurap8CerUYPYbhbjyiuwASIBirKDVmz1gPOfcP0WwBGct/QlZbKiUD+n9tVi9U2CyIyXDQUKlchHi44Q80gIGrU/FkZugjNSHISsa6k1Of2lfpA3s053jLx5a1RRv3FdWu7l6gHqeEkkhClTNYah9O710XXtdrCP1C+PvS3oHLGn0h3dAXsZtX4AKVs7fm+oIDbdtRrjkXyvBnNrXdoYGt3fj/I5ghfCAP2bacZH9vw/D96oszqit6RAQlra8BpLSPRK24DIsHYJYD7Vg4fLWxnNC5eEtRNd3ZbIfhXf01zJ0LuqutKAdYorWioYa5FVk2nd6oZSdMsGAO5LRst0PCgSu2RLa7+SmBjMQl+HjZaAmLP2lj0njViuyNasB0UfX3N1nqktV0iGr5qlTmKg0Y4YYJBzx1oSVrRevMXW4uutXjD61VzB1DVT2mXg7kMeMwV0ir7xX2azPd5e/RUwHt4ip5oMahi4IdylmLsZKWeBLcoLhFxI8HdD52GTrLbVRTAdZRGPYRFSQ3JHGdqHGUlA2RjdXEUSycadenz/SW6CsmdItQJiuVHewiEduiYx91AuzwmX7Y/mQ2+FWZdfRew1k7dbdLklaxl1uDgjJfSdDdMNlq8INqjP4AbSudBKxh4hFGHjhFh1fPWWcT2GcYBXJdwBK5ZbgXS6i8wMvdJNds6rbxrsmILgm+CcsyEJn3juHLa6eyG+XA5oUdVNSzUk8RaqqS6SEEfyxIEgPOYtvS3Umg8P9LVInZMrGyPGlrOWn8ttVNhAxsHmUl27dVBpD9XFjJRk/I7WYAhK33rO256y7BDJUex5qErGqBg547c1YjZz8kyFY5aaMqJNuBdOJR5et4/tG+WlFoitoNSc9AucSEM0HXxzb8UglwtaM23P3GRXPkLvRtvehoGeo0k0e6rlMTq6MC14vmp3brJjrZZ//WsTYOFa4gwBDeVVFL8uPWsqyHoSMs8TeaK+EjDMbbRd+fyHLH8vs5FRyhwt6TYP9cFeJOaDxDpASIwSlLhZ7Sh+rfAJN9iPeXm3JOMrrZHgnTg87L840ouU5WVly2SApgMEDvKFgrHKlqdO9px4jUb3G1AsP1TleKxbWdp2tF/HE3BsjuQNvnzB4PiV5NYdgpSra9QnNX1UpFrvcd9XzMNY+35e+/c4ZOzXzWmL+KKTy/xehpOZh+mVe0p08K0I9GH0d40FJlhpNoboF4BTsYNCC+CkvowLZ/kiRlFCAsQsIpzB9AJ2J0AE4Eg5hPcsPhUwA02EdWAASLNL9mPslsTdu7p7p91HF1xLK0iX6R440X8L3S2BREVgCnM+QE0xL20piNAWUBTiVzqJndGHUyp0s0VB4xJlJXC5PblsMpczTtIr1BHsVtrShMsK3L6FIDKzD+S0wB4ylLLNfFtDFC2Dqou2srNS4F6g5cZj9sD0WO73xWTDlyO6yKmaldq7UEQoaWXwIxgfVRhQSZAql3XV9cCj/x5kRh69txPFwxPHFRzwz1LAdakIFolcaKp5Mtvbd6Igd3gPbwXlzMjmOwD7PPp3MfZoBKGyRzTufLDfcAjYtnQxB4U4QW/AWunUBRU5+JbXRqbiVp423MHCif+DCf7B28HYXiWjF6kPwJPgPnNEUy5QEVJeYrsANPm1+PcBVDhsCLL0K1OCHQl+4L4BLX2flz0jil4qAqvBdWrmcEI9OAuXr8ec9q++a6PujwZfTsgvLDbkycsO1KhWy5s5Kmi4BLylT29P1GLlAmTj5EUnEGf/VjdA8P9YGn8MzqlxqWbGLpEY3PlONtYmIYri6VCA5J7SWdrlxOgzHX9K2ioscwB8nnZSN7WWrEo+AlGt/gxmTI1jBn6yeIChPQjLq+kdPYp0bl3P0BUZfYPRWYXKyBmAeBUhOnoSYC3I+entl9eKvI8hvV0sVfmOM8ZC6qd9o7pxRo1gZTkFw/YfjaLlE2sejp+sJ+23w82DNniF+bd11D+sQ3Um0L+wEGB3Y807WoxsePVmNwfkyfhA3bB3ClmIyoLYkrECAJYlrz2lc6NF1DOZpdPcF3/tc+0lhUvTvFvy5zSEXYqcNGDjSG7SHhLPS1kmpnqO5SXqC8P01ulMLRqM/9SxayzbeIjbMLW2Lp1hVLZ626DQm9eFBQaQKc5ToYRZqRkykZDuq47b5VrAWZptya6YaqRkPsphG5GhYMA09hyj2spo/nNmpyGq6ACJDc7wkFc6Uvx7W5UP1RDZYV+IEnt98Ai/yXMlaBofBTiVtIjFGEPH9yVVTfDOUl3NTPZcX3OJddYlzubzYuVyXEGQLyQqYDpwDFhDj2CDRUY91Y3FjKiBLF2AN22zan/JpYuPAhFGi3PNI5J8naRH3P9QnlZQ2OIbjLjkuwj5PhFjmMokVtk2WG/Iwj6SPcStzJWiIUsYgeOI5CgvbHeARju+Io6LBLrC02m7DXlQMsxMB/e5AmiOkK1cw8Hs/rh20cdDn/Cb1elfPChtliJcupH2YwoVKMVOj1+hh2Go7WVSgN2Z83+MbVksQUMZGW7HDCtR6qaiOliTm/QrRog/SMP+1IVaN3eQVXEcSO0KVpsR5qs7/XtF1pNnGYSQVck9huW17nlqSDpGSDpEnHQIQwBlmoycdIuUf4hluQ8kpNDLP43doF3NM0kHWTXnWzIw2+0uMNnuNo0W+IfVw8dGSetja/UAHTeqB4yNZ4KmHPs9lOpGXaQauOj6sxPm/zewShbxPWy+4CPSL2v0gRITPFRCTXEHgIrCahF6tcyFJSDuofRnPhIWht3nIyhiaUX1QwomEDxjK0Hxawimeww2Yo+GbjTzaS6k3iFAkmVTtf5BLwrPHH6oGW73Dc5QApww6MYwGb8Web6iBIPt+KP5J5OfSevNsK6cQCOsJG/AufaCRj38kTMCAWtvwMqP1w2a0wbGDV8RUomQaVjH8xTCaQTfTTYxXbIdJIqui3zj8d7pFZ/kE4yx7U340hECJShU8ZhDVVfa4MtUvmJ4LF7oJeOqPwdUYonCdRWkUCR5AyZ1vDe/jGaTsuhyn57hJhPEggb3am5CLy5eUlPYPNx6xqNce0WW6f9kxXlIEZkSM0q6SRkkRk9NtJ3SM+BL3IMKEPVkz6AlfCgJm8cKUoX4O8Fm1j/E0v88tCWjxoIzBWjyZ6VrxfaVMDg0kUFqk5Kc/009lpz2cIFUShB+BsHAZWbvLcrQL5CW4sVpxC+DLKcXzC9oVsMOanSeavX//kXr3XSJWsOIkWHESuX5VnxxWtbfmIoNxu/AZTLsQhAXOX42eMyroiujDEn3eMP6AxC/4+H0Sf85Q5gZPMEY0dIiNwpshM/MgZm2+vDvK8eudahPjPiODYjEWUB6/Lm7wMoDbRGuk77gq+BrjDMQOsQKwps8gzOivSHqPRRKQgUNXXFRGDr7W0BT9ZVcFX2+cXvnLnweLaQ7YVc95KTMVB0P1BxDmOEfUxMSnQxxBFvYe2wxB/m9Sm7X2fMC1bNCGkXNulZqQS/QMOsuDgyBPHYNFHVOEJkRkA2Lf81FwXtjuvEKLcEBAC4/4AUs7MxlZOj6vQmU5eZ3l4AEnayIqpXkGtTPePq+ujQhirXyENDVu97STE/mK9tCv+Ar1D5dU7caZ8k8suTt7Wm6oXQI3lA0Az1l40IsltNC3HfYtofktjYVojI+rSvOfUnlTv3NrMmx8AGgUcKZDJwt2PLu6J9+2hyb3plqhg63abtjV1a0/oU7rC5kboVyGmiIJQt8uJishHYKV+humfaUAeUHZD1AYyrPNcuQhWcfqUlaXsrrE0xglNOm8fnZ4kN3RMeK1KNfyxaB78PkIKVbbV0+f9GhBYp6CyetYT11plXnYhZhdiLULKv+P9aHadEnLLcvZf9CgTK1tY1XNW2pysjYLgJ/GdkEwQXfIM2hczOZ5kqZYaGw1ZTDRb94LnYDPxaws0ncrgpIiSYwRmYzibt552oWh3VibR8ms8xAPhECKCkzS6UJnKRFvTzd71iXeL+ytaqMRKmPtO8TPpDbt3kIj8AgaQ4/ALvMUZjMwTcpfkfzimewYU62ACKy9kV+0eDr17Nx87bR5Hw1Jg+AG0qgoZ/mdoYv0MkJfuy5/iAYuyeLhFla4XC77wQ0SpGerHMPbWo0mZRAjkkreHmDjSGbqSPnYLCsP8/+ldkU7JZIjf12dgieMi3aM3epqIDSNvNrRFSzVez38jNekTUJWAu3SgXQUpaUyxT3lEiYcWQKw6+hkbiDeiPq4oUTOYulGoJLU/ej3WWSCsqtB8HZl3IrECn5c0Vn6wMIVGepaXeUdR1MYHWEjFehi6b0A8wzlsqaGP81JAyEwIKO6eibU7eI4vqthZfUmAhVePOCAr3ErjNOOUX3ZArJs52RJHSAAmOPZ6ViRwjGWEjqPHo+4DGw7FFRSW7WzJ20mwkE5Ie2UvxrSkm7M2o02W4VbR4WNim6FXIw6cXkz7De1x84HEGWUZ9AHP9z00qGovLZaK+5h6AX7xBrwGfxQbV34qBwUubgruhn67SzsJyXQUp0/WOmchN2z4i+kZtxdjrJaDZ2cV6uCHYVN4yd4UwO1Nq0pd2yVR9GUtGth1LZvc/IY1JgTWCMPYSoYcNWNKdIJi2BV++On/vbgPKKxTvQZ8MKe3rysjrmpdBEOyoS+zHCcmWxQoERV4Rt7CHzTCcewOa9q7hJct1rn2hncs+GWdNS8kMrlaFasU22OVxJpW8XSUU8P6a0ulBel443cueTWpCvsFT5mr/SxuOjHymNc1HrxTVy+oRTtiO/u8BT0YZG1dCFDWBaMbhbJSx2540KO9YVO5UtfNsewA9ChBYf0im1HBGxEwL5qg7hl4FqDqQUj/mLT271qFyEvp9Q2dEZhHaNjeHYXYs2e0jJaSR2CvAh2qwqY1PH+Q/wRNSAq/97h1fW8hlQH6rMDdMC+ocf9hhrjA7oWdQh7kCEsB4C6AzySDrEvuVVQQ50EB8Z25mIzcZiFZJiLlUxw73uMZjMjMry8kC+NgiYawBaU6VEUUkS4i8BbES1o6ldlJ+ADPPoo/ZRsaHFs4iQUfLVHgJ5z+Xb18exAP1gd+sUadbfLvza1C51S9gje3trVPZWy3q0mOL+QAOFFPMdT+ALFjlLKG2VuSuv7WDduAhhPeJ9S/74UIIDf5UUEB6slCm/smDF7g0a9WHcIYZopXwhDVFQVFAPxRkVyR4vtLtzAkOfgSwKNzkF4zLjAX7VxLerlc0BiqLBSAI4B0hC9wOj4kEv0c6iWZuAFRM0BbgDj3FhwBr/4mJ7oB5esknAMmhf71l7Y1FqMzvStPb+pNaTh+h18fq2qrsP550WiroZaK+T3FBi6U8Hbs/wTP9Q021y4BWkAKS6sjLoyFvkwdWW86BbdjutX5UvbDQMwGlXOdPMsttQVWxoUW5JiS9sWK1lsUYss+iLLElsWp8mLXZFehgXiSm8Nj0qwBLsq1u0QtkoRD5/JR8ixIoHkKCWQHCo+TyvJzYrKJIENEMj/JazQKsR3vcvtueshwfybgJjzisC2RZLA2RZJDCTbM+Kdbac1dLadVguhN8ybpWMZiz8BRNLUv4aAAL84X6F+cOGqMk2aj/y2tH2p10+eyG7YmqZpMDzq/P45iGW1UHPO0n9MTOIqVvP9ujYxsKORmkJ8HRYD9AR5z4s7SZwlvETyRR6Hm7fsewtoLUROUILJkp8CRplnqZTfBElasLHY8D427CRIwO6LcVHFc1b5/1Cd5coi2JM3KzfXCfbXjAK66hdOHSekzYoaG1A35C1PDWgCol6djGZXqxzPygeVeitcQR9OE4d3rtWW8QWRElbSo1pOewoHGOxn4CSQe8ON/HW0B0p4LZMO0vzClRRDtVQbGAv5NG723IyugvLMW2LSX1T2YBB4EVeyuurYbEapiuAaOUvzakRWGEBotbY6UU1cAvGspoOhwvA0r4Kq2FqsfeyrF2/HCxpG/b5VWTepjBh9pe/HDOVaWNRpa8lSktoWU2gDI3e0rtzBm/CDNAQ0kPFjSb/Y2zxOhEAh/BDcdzGQvfx+lfp2/smyKH9b4uW/pk9utEvLTlgcEqVA4sORf3Qr/xOLlecjHN8zGUDRJwJE0m7MXxstIT9gfeS0Za+0itp6pTIYS+XhEfOwiZUHoHfWK5DBxeDTFUi/vsV29IDzk9et7B51MW5W5KewH88IcNuHSl8n+MzRFotO6bppRf5C9pxNg6dwVfBusrGupdnid0ogUwUCqiBnGKL7SnKDEJcpygcK/1mzQm2qcxaL/4dSG5+KvQBOJ4ZDIed3HPE2UCrbHZnMxBhFEywzrdRq0GHUGnSwutFihwC9QEMpKyB+MU/4WIVeRr61qWzV+jT14CNvuiKiPYdY7DlkZyCioVwd5ExV2qGj33p7Dmwykda2mK7w3dGeZGtCLMr+PGuwIpQtUk6REc10jFszKGjDl+VFBuoFRbypzoHVBTilMmrwGSONMOOkK+PWUAem4CJ2TzDa0Rl0Yna0Yef1/9VGG6FnEb+F+OYM3l3VOctDarJGOXiCZYcmsA/xz39XSi5JSfY7nC2+dWAmn8WCfXVILLhZBheLJFoiAgQQXFQBe+Wq6MNyRtGYeAZTCNx9EiMfwRFLOtgJpGhuzmJrIuwsYBfTIhsxJSbsbIsp8azlj7CKt8IOjWIFuS2YEvFbiG86yGwtu95l2NazG47D0qIb47V+LBgEafwbYTP1dwDF1xOTWoBLzi+DNrgb47AIsEKdBDlfvxNlN5WMBUpdoOxM+5uBn2P2zscmldsIbrMJUCu+mLshF14nZyLCDdIKGeKHV2WjxCsG7sRq3xFIJPfQBHujS1SfW4plTSjAVcYqBMSh3AVhfxy6OZFZZ6eB60IV7pcfUht/xqjzyARVjtUgN3xHZXS6gku1ZkqVraCWJbovVr+A3Wnxxfov8jvE79D/RtPgJaFJN4JEKYWgrHp7pfyDspKx8RohaFFAqahEEryimlbuEvqdA75JFSiN3zpq6ANESk14/nXIfqNt7lkn0ddQgCZ5Wav0onU2SJva6GYIXk4x2kYc81XcWEf+AhgGxk5z5bpPxuieMorQmdZ2EOIWGY5MQoy+zWd9Pqwb6/NFzBcjHyapgweByxoth6otSY2HJqOtvUcFgLDuxWDvIm22Nk2IkRC1CfmfJLTLBRYt/SZgDy14emX2lNdv9e/YlDKIsTkYqksaXKENZQNi7DlKp+nuSt1h2+sOS5qbJeIa/cSPsZ7heDORlQCynjYovRF061TmvnH+sHZVlLPVCK0C28hSh2szoJ9BH2hKRoOMQaCUJIjAYEt31GKY/EDVFllWtq+hfwNzCp4cACDz1CutWBqriY5XI+1kb2LQbweZXoolM8aabUjkgxA996oxVi8dFCTFVYRRC+3QWFRDDe4NtKZcgIPVW1o2aiaahLEG+xk4CUD34taEogAn338IvVxiFjGaisA5oU/I+/G07r3/4bc7WZdaG7zFiIDWxE1PnkQrEUiQQCmr6ERFRiI5uaXOREgtWlD3+JPBzpLBGULCVq0jld61ND1u0Yc9LTFzrFdUys5gXSEehv7u8GsvKB3qnqF6+CuM0aIQuA4TbINH1PrrGAMGji3R1mc0xFQaXo7cRBFFrkXIhSqEKxoxtgKDzEllQbaLUPlDzS3H1tHzAhR6plqzn8G9bzdnxuhepuxUZ/J/n9rR7NPI1v+4dsBzMkopAMWso2pW6j0fNAm2vQQ2PuUc/sff0FSpk8i3SSRD5D6JjBD5VomMqc9lZY78WUX7rnnk3/iVmM5wtUGRQpmejNEDMT5HrlBZZBeCOqX3Ksa1q1FMS54FECFBDNdRauDEnkuU0BYNXyjSR12muiH01LZf8cSF5WnjIpXCATjVxAN+X6b22jnRZNe04vBh3qouB8M6oyLz7xaXvdWqQo4qrgi2oXfEPe8Qbw/+XAHpefLsU6JxRh95cdsPeHuoklnpfTU5VsTbjDyjiVeOervxjWbH1/rK8M+zfnS57ugu4DsZlQUwTrrjmBnfCOPDYFC8hQMH9gdm88DVSCsCV8VcxGnXnXwbBQWQtIm3hEwZYVUDxJ0XxoJG5YfQzdkvGb6k8sXk2g39WMf6uU4GRfXdCC8lWM1hZ11mthcGvUBNXyqmNidaIUilQTusxrKa+CLVWIq5eURS4R8Paq1c3674lmYpyEaII59sex6kEUCKQfWqV48m4UjOU3PydbqhpbR02d3lcC/mNY1rUVdi7onqlC6L0t5lkbP6xJW0Agdwnysh7kYT2OHj0zvoyvzq49EpaJ9DaRcDgwNDnEOY6LAJYp1yWEXkBlzPkdUyheW7k7fDhv3qSQcmxFQM48mPujgJPoxIG0M7sHt7hIwA/AmkfMZU61Zu8mUwGDB4wSwEQIDSWZiNTEChJUj7qqqgRCOLWzfCYS3bJ6wa49VI27HexH5jkDnWRAhDRyQq/CNFAu6GJOElo4nw/IzjZEwhfxq404cMhYbpny7QHfIi3Ni/+fn7delC6hOF/rpz9SRV9Yw6kUdrvDnq7UVpR3ymsdOEZOngpQlVdS8IkBel2k1LO/Bte4UxHExYMWhGp9k0qJNXdz7NuoSCVHkLmG72gaa4NwhK4EA/slqDJNO6nIEKDpClCZntulUI6+GaP5ydwtkvtQERGhY+tZDOmIKoV32m+8H4hJyyPyj0ivn70MBORanvirs/7iZo4PCjYoyz/HX7UayujeZn9/LjR+vyH7tSEOpv4d7LESiLqATf4/nY5t0LRLJFiwBHenRM2doS97JXpSLwXWpGpA5W63n5CJLFlZK2Wpc3wDbKDRveHyvtbVivVxZ3+keg1lW9CUFZ54dc5pAsgESREV/BCqjkkEuozwMRikx4IEwPubGq60T2VLuqyr6bC76H49V6UT4vaB/r+bucJCy8N4L68uL1+HPDhkqYwrkq3YOn6zyN51yBvS0VxIIRAdlN8IsM5pF+wDrFuohFVAl/rkVVOnz8uX4Df0XYeDfNXk6hSpS5XOoD5TZTX6b1QSmwryuvY4hEBRC1W5Uf9HuE9Z1QCiXhNpqQWILSJpQlaz1c4kbfcrkeVWccKnKgNIDI1Gtdwd91Jb9dRrIG4R7vKpFihyRR9FEoo8Z5ps8dlf7ej0Ub6sWhF8Pp1G+olFlhXariaGUA504IB8tsYhoD+5CnWhd69OCIedZgT43fllAKEQVbvzaAkiGUzIYzHkpqVI+O6eJZXdz/gIuWafVwI8kQQSNneQbfDQ3tmd75IR0fGqp58yEpmTF+CAtfkt97WaLTSPolSAAEg+EODYkZaqLp+y1+05SiejaAGZidBWJgeR28th7JbzeSbyCQT8he/ZW1hRhVAO7xPSF998k3We7hIYUdtsG8Qg0BNZCMumBUriN2Q1Q98MZYGy+mEjU7JbZfY8vQTUJ3W2MQTvZ17OZ0ap1RnAU6vYpY5a94iZERBXUslXotKaZML3iRv29a5VypeT7Z0mnaHQQTWlFurfymf+AITx5KVq3UU2pyg1oDt1dTHR4Tpg9Vlq6oJ0owQCaxI/csVbm7fhv6JZ4MOx1V7T4DlWZIYaEUb8ZU2EdR8KULPPdYUoheduUyMMy5o1Lg4wAl5HhqcFTdmXwFlD91jnWYHYlxGWCi2CaoFxzmq+9LSrBb/cWG8vIwrln0EQmuRQiboBa/YbfPwBJk9zVmsrMq/GydR9nA+4aQELoWoKDLnzWDFrbNejWUumaMCLmUjiS8MSGb/3Bi4m2MibsA857Ssfdtx2o1B+Agb1LHq3JAXseNU9Dji+S0g5GGiVFCbYQvINF/ykAAEq/rtEXSPP25fyjMnKaUaL4udSIUbxNY/ZlSASqp+S4H6eRDx8FAvO74ZIRlsCEQzURTuBiRzYC7EL7TLPyFb/uEgAykW/NJRsldoUhWY49NcqdjyKAiHoEFpBJk5S8arbyOKV4DeS4MWLDpuLhDBwjVG60Bw0x+RmgbFQD3GqMp8q38IQPJ7dRFm0tHLG267NL/5ll2seuKOgtnL+aOoBckxaOLVkIxNOopocvZdv01w/7G+OS7fccx+ZAroPTg0f5oDl71wF2WjkzSi9UdERbgsQ7BEAEMad48NzM8MaOIakOqa0HQFsiBmwDJMsWvEHMjrSmGhcCwcHUdPP3wXbidw8JHWGQdDm/fsZh9N+yQdoPju+DHB+RX644qKA2alKasTja3sRtWWl51VjoDnqFFd3nIgSRjd40+cpXfgK0l/4XETjrmnz+SpGlgJiT4pt1NFL/fTld+B+sQXglgaJQCrRhjQD2NOQHt3+JmbeoQKSoXfgAuafVaIrWqxE+G0YbefsZY0oMveUsbu+ItQUjP5FfiECift3WiB1X5U7YqKdyeu/IhSI1BDW2zEtqCSsOrlNZEH1Gp9i3G8V5NvYzWN6WM6NdAt6Za9Epb8oUnTuEWW3Xd/JiAYQOjFN+HAAFUfsLyk2oHTI0oqgfODbL0Vns1onk3v1ntiz5dJgDLhHVTbBjAxXl7O3Zi+rykcyogL3ZRNLEkrlXVaFPZhJgqHPu8m36HzdsNNfQbashSSfmNtBjZnKJlyBRVM1PUZkp91V7ksTAaRf4R9rPkVsgnq2EQ2oLhxq0Vetmh1FeYssKgrZCYMZABmbqMPjHAeqMTOevvySEQABc9xc2CB7WsHWy63ZgDHTNYgv8mJDFgEWT0qEaLjx4CEiozoPyxMO/qdKjTqa0fw3q+G0wG9AVXRA7KT0DgBxXMTgCZAPl9iclP8TrTcfVAvinnnM4XqPaIJ069xvJ9LYREHETZvMSW/AKC3AbvzmiLIpOhCzaw9Vwt2xDJmkQNZyMNtHRbxvq3Dpd4t5vSTl8l9hCSVQkYRZJPNkRoS8hupCpPBl6bCRRScpE+Dhcerx4zCuNahmDJIisQLEEChFcjGpUEaT5RF3EYXY3xKRRgclpREYpy2CAMBHNx0dh7TM/S/wHQgi8UFx/XnLbNaSWni+XLcc1/i+om47pwghlDZJTfCydk73ohOIYyYVeGdiifDK72AMohaFf+KwuGNd9wrQJEeiwZDU7UQApDRhv9AsrH+FKi2ciJBPslEkDu4Lg6iVfeV1PcCo6rL4cCIOqPtCUuRQktCG87LAjdA37di6/MNPI1MK8YX7y1uUVzQ/IQKYjnuTp/bA0JWZepzVFJLPyT1imlNylgF27IcU3axnWSwvjCO1rUOqLRH3mVeEZL40jxQwjkNwIa3tt9aNWlH1KdQJlHwB5BOBTQsXpJJKbJyviPico3qcxgnfBqU1bWamQPvd7ovY0acLJTz+zNGaVyaL4xO6pYH8LgO1s9H2FLiTfpPNbZ4Nd7sEcPE+4CvSyVqWZk8/ipm9fBsovpdikdCL24iE/gGU6DDH3xOxryylZK2tqq4Zybm58PQBrqrRDAG63r/hDg+hsPzUnBgAyCK0lSCCOTRrb8w5kZGOLdumOCn8cdk3WfZF2nja9s3ytVdmDWjBQK3qb1HcB3FVuNOS+FWrWlQKv1dhX5JGhIO7sYHqlQE66FsKVWJzCexhL4Lv9g5m5V7DNyDVAQw8CzlO9keT7U3+gWpQMomq4osTXLFjBcABhIGcTs7cEWsd79qog1GiKWn+hR3WFY0GLYacWw4PPHsBZrRi2unWjOp8c2QCVsOTETf7gkwxOzRS/sYc1PCXYdPFbrORC32JXfnQgfzXpKzuJWpEKDtAuohl8gaaXKBlRjiMiV1kZDXbxYA+nNEoVjTUm41e8Vgi1NhD0c5TwZLDlMMwcb9KecwYDSD0rHvxIsWPkNmUtzRJ8pI7DVxRcDkuWClZfPSlfAl08QHNAjZDeiV1YZvWcZl8ig1O8THpVcBJkADkcfE8AlsHhu2ccNxjm7dsaLPq44fUeEoRpcL4jAI2CEyt1uM/mgECc61egokGssAbLOzvJk8yxPZmZ54oWsJ9THhgHngUEC3WMLbCyZGnh2iV486LdbrCo8VBdyO92i5T2VfvH5qHUlobtdTDMc25fQRTEBwk1kcNARZo+idZYglQHYbqcdrr5CkLdodomhGQp3RN4eDiaxTYJuAJgMOuicv1pZC7oQAoyIfMPJc8Du/UqvpORnYWmpJG3jmMDrUIggVRWlhu5iIMJYPq+vM9SILv8RCOpcsGfw/PITiS3IZbtghTFOCox4kPDxEyaP8FpAKwUF/kTiqNZ8sA4xMrkxAftcgsM/IuKEoAq9EYsQ3qj5AJAoX/Y6PLuoaS7IIDdP6Zka+iY3vBZAXkWtZH2m2qeQFaSLVnB3DzspsiFbKVjduISjXCp13ay7OWlpFyMBr3oZI7yA8mEuk04xA7l6vkjYFomZV0aQ61bgDPWBsWAopSjBlbTzl6quPDb6BAs+4r6ObT6kP3qVHeDzdEmh/ZUa9wI2V2XIgRHY5lk8ySCDw54Pi0I57woCcO6qGaXjOwOSlA2eQvVaLUI29xj0k0v+GWkMbr6eAtcjBxmvW4CabsROoJvKs50+k4V8f/kERFKVy6ZixG/HHctXSzjBP4tBtYH2hzaA0bqbMBt+PWlkVeCDdr13gW/pN9TAiV6nHCM/OQ2YqXUAhHpjJs9neyw/KdfACXg7g2d1Rfjhym8ZrkXPpY2nDafPouLy33tLL+FrLGq6cmy4VgAUOgRoDgJiKo76S1hGkS4jGo2cVYKGA5VMNZfR+Lw6JgHHnBYzlL6fb8pqrjHKC8iqwt4h/8m8C6FKn57Kjte9GU6oC+4aY3ooEQO8mfobh6kbPEnk3LPAjVcJxKn6zETttEKQCy9kTEcVeGBQu/tSzuX+5QwOgtHUyBV4bWAj8M2cQsRlAYGrdvjL2nxjWj8PC53XOWzyi8h3YJgEVYsifk35bBEh3+f8/yAjuQBmxILItq76IrX8+PKJmc1WWIJiRBiMOPCMAx+Bi82BY3wZAMYxjyCURMP6nb52RkMs8GlLSYKS7+kFxoDe5NJRk8Pft+dkwrfjQeAYrIuCP1h+GD8gJnkjmOIaOwppI41dC1EgjR2ElJCqcU86Ne6zEdWg58ApKWVnp6GxFLY+lxgr130a1uEiY24dFTr8SCDBs4jgQLWEQCdPTBjI2xYlE2GlKufZ8bREx4w+JdFMoxjGDta7v2vrQNf+lb7VpHOMXw7R3JVKgZYOtpaJ8Dhwt4dzu0cUgN4FNbN4V2KmHXMAWehCdC2A5AYKlEq76sOIM/h93aoak+XlNOp1/8mOitA1nCpiORoED8+YFVBVXNl8SVqCsAWJdXjJ1XMrpF+xeINkPa55yizBlj7GZUSl2LALI1ZILNFYTPYKn0CrqRfoGVWhVVabMq1bA1Tjq90YxCdk9GtbYYXymjhCtahLxZAzIYOqlKdzJkR4M5KueC1lw+VKno0ajQpqYaPjGQXFhM7imZp7I8m5GknOvYs0TY/kR6hO3JLe9EBOA/NJa1M3bfC8qtwXsKPQIwuGXK8znYYzklleJF/E76A9qJRdyNMkpt4QDSGEiI/4VqdLGH4dUNuAS1WCv0kN5le0+9t5XCnCgWOIrVXZz6cqcCxoQ2V4VSyPD/q+wb7r+1NYPkz6h7rntrU+zDu+S+fyVj/Zwg6BbRukJQFvBfXDiSmxDErPIwNvIaNNX949EUQgFVwOMMJkA7VuVevrFPW+aAu+nhOmXZ32Uh6FC0A4BDSBXXm5UiKe3JqqHBdYoE6uaoUhXnv4HJjoRhUpvtHxiCzMIGMgs0Y2ERmGwKWMv3DeFyqCrGa1sD3EVN9W3E8deY9UV4P1Y5eAn+ddq1C5OPDzcKgeSwL4Nm0v6wkGaYH50PftEXCaWBOGYSDoPtFnT6VsxTYzfkbegmd5zk5gRa5PEzY82pJaDeqcqA7ZeEKfrCq0ONP6eKZ1OXhGffsB2rehFG8ru7oaofJx1xgdlGHM42EfA/wc9LEaoU1BMlxMYalLVpP6JieYIG2rZlP5ZuqyzgjCH3t7CgkOJS5zL9oVtAKcGeadclXAC+sEBFGrfucKENoKEronC2kPPSBLlZwgQWsRxNdVggydA+reZkG7uoIGRD2YZXDU7aawTIUW5kQ02Uu2llgm0/ybIPdi7miv/WN0kjZjcVlr0mPyQI5VxPsHBaq9bhyusOnZ/g0D7nA/99m/+PM//YNf//jngjMijtvKP2ApclfTM0QN+eJ6B/fYQGnl59C3Yta7mW5OtloemBOvA1nT68ZpcCWoQ59LYP3NDysp5DNTVL4UVpOWrzB5qB7Ja2tlWVHitlpCnfCWm+kItdcZOq/CJbCJarcp0Xr/7qyfIV9/t022vdtaZaFsqCLthxwcREJb2OrLG5QPYjfqbr0JbZ+F/a1XPVnmwI9+1BDp4xN/uB9G1QARXoJRLYIQ2x7gFM2onwP9CBFMh9SCNnl86HUbzTIZNRWsU2dLestuWnYz7PM7JFENXKc+Uh/YFCfQqkFT9HweAz5P3PBbsQFO7adieUf3hgP7R/QZGeSEx4kSdF6rHH0obwLRP5djg4A8yCH15KEyVnDlIfnUFDdS0asQvzLfQPhmqPHDcWcIn53O4LfBb4Pf1HpXtXvuJHHz6T85H+gfF6ubKEjmmAZqNc6ojXOzWtvmJy5IhswHLvX5wkbNAYSaL1xVtW3jpACCVNIvpsU7CbcM3gLfneHgobv/+Xewb93nQoLPBUze2qIWa7pGcza2/WADDjbQNgMZmo4x6JuzjcGLktUB2s3NsWrVG2ZzMDHbmDklF8kcyYZK6imV1FNVUicBKmmGRCXBZZkzQxTSZsyZuBSQwpl+mN/xE9/RLz12JA91a22bBz8JUJjpajAUtSuj9UQ+D34yz7tX5ZSB56lYzJgM1F3IDHkG3bMSXLdaPmLUTFylQQnNXjJHOje/B3CTpSzVSI0SgkWqOH4rjizdu9vXlRFIMYj2dZYo2xtyhNXI5yr/AiYwxQuYQJQvYOD3uuS45rQ+J1/AErxmIT9fwBKQICeYMdSMcfcChjJhV+Z4HXUvYCANcwiISV//4nMh/rkInZMnnurQqsSc8Hmh9XoIh8juRkCPty9EZWPDj9Pg6WLjwyvGmPb1DsDjnDxLnlK46MWBsNBcMLSJiJD/YInB7Uj/ViZYgDe2jO0AUvT4GrmMb2xKJ8V4YQOJz1KanS9szG+Rn8VyvLCxGL+F/Gb1G8szZ9y+r3Gf1T2feD5W1o5pza2EOgzasAzfaA94p1tNoOhzWJY2eJ1ij/IXdO3gJ9x1pcKikUCVD0KJ7NdaQ7WAp35qmz948HygICufVsxbwZ89LS8rxGIKBs9HbuQ/tUol+Z2xSU550ymk0WjqCxc8BOAj11DpsrWaTomJjbFiI+2R6NiJjaCcgY2YdMVGC2wMj2tO63MSG0NgFvITG0PQ/poQeWy0HTaiTNiV0TzAwhoOMIgRYeOuBlW+0cRygAAi8EBn9Ut2ay196uzMxc3yNfh++TUig0vMcHoBbQ5o+oXAf6B6yuXBvT8nd+tjNL8wTOPOhkMbcwz2FC34adLVakQuoY/HBIALuTljHPYUxO0kXV9Hz0McBDBNBXIo3mUJt8ky12XB9YgZhPIDYPLuTxXmW4GCFIAFsRYwKQHjDS8s4yIA0IDYhbi1VIAPApmJJWzgq81uAYPZAq4JBUI39Ami6MGUOyWvKQsBml0d9393AgpeCWGjAnideBTUEdhdXvVCnQpaF8BJ29p0qSkDxwu9vkRjS4WXCAp6BZ7t2omCOTREIS6rX+dyVFT+IpXlmxel1EAKFgVrbRzV96J3UmXXMK7jTnttpRo0AJd52gpHu85udF3te8f2Ubrv3Gwx+uAQ2Vb9WP6u0R7qH9JatdYdTJLmiW/VtDqYCK25VyYS3eXVRuXDOlm1YJ2FutbajjlwTrRrDTIgmTF04jPMU0MBtQVEDZ4G69WZe6P0s/mY9EN5CgGnK1LRCEfDviLoluS0T2hww98smoc/23eSICHIGjZApUCSFtAGlGHjyVGCI6u5ZpQZfZoVknwRevZEHWI2NR2gh0wdTM2InMKT0nNplpugJtUBE1Xn8GnEwHNo3xgzzxLFPsogkMS5nHPUzUd06jX0N5a/6LOqf08I7uYUYP//Z+9P4Oy47jJhuM5S91Z3davLiSAiLci5F8Eog0MUPgVrEkNU/TmOjWLiBH8ef/lYPJD5TabbYyzZeAKfNtuykBkzOLtDQjAQomwCw7AEJosSnIlZo7AvZg8vIWwOa3a/53mec6rq9lVbTnj3943irrqnTp06darqnP/y/J9//Z7Slsdc4nuY/xcMrPPec2fPpkB9z4kIC4mRq8FjAVmYLNLPIYwRHYZVDtT3YbxVoP44Buojh0EO1I81SRPmuxS/faC+LgmA9CBQfwJIaCxOHfI4qhB34AMc8AFnYnx+fDpieNApFaGMlhwPHndXg+MBXxoumpqKXced1eJ4mLlEisZXY9D+cdulkLUjWet4PrKcbmKzcMF3ty5+Bz97664jjtt866O5W3foV6mjjo9hDcGfkfxx5nbtbLXZ7pta8EofFk5PHUH/6RqzTBDwEUKKMEJnxp9Edu/Dz+um0AUXY56N9fUWPRB26R0fic2szjTDpNKOgvQ4UqtSfQslUEQKYowbtAeMXbJKeZ1stN9xH/ydt+Oj42TO3raLvNiV0nUGUWunSJjJQhcqGj9NsKw3eDoy+V6hLDQI5cOrPlnhzU1qbC6eLIVt7SpM39vgfNseN/HSS/hFbmGk5t+BwrCMQDpY67chhc0nDVLkY3W6dlV6ZmjSqjnC+AJ1gFJeUtZyXG5ai29surxOprM/4vsDLrMIbRW9WdyHxF+DE0p26XguTkLNFdUMS5NaZ02XxXwMM/SLp8vY3ACLdZShDT+Bq+MHMELK0pgN1cS98RSU+54nLLENmLgjK3VYuDPeUty7DnvUuSIFlw9LzwZV1+XkrFphFHmdcrxmq7msWEs0RWBvmbzXHpEIuMaSrrGUrgG6W10jzgjxs13tr1V391nj46hlhDk9cey5F3r8mtX4l4EhvBNXk8krjHG6Xj3T88h6MXOMFGBGBo5ttCOv4Oh47mhR/1rJqOm5cDFBRW1r6UEmVWx3yHZBl4E+BsKZW0NaFaVLTwGvFv60t7uwwPWRytal0zHadHpRbCI/OqiCvROvL9EmJl9MuJQ4POff6SLth5LZb4ZS/rWr0Y4xUqq55OpcLpNPxIl8OH7SGh4D59ClTF3k0hS0J6XCRsirbT5ghvmw0ySjxM5KpKRJ08rybTekxXgx/sapqA7E2KDfpcXOW37jLb9RHJBB2oZSXNYVwovL3s3oGDMD3Ziu3TL+1PilFBXdAMzfO6xI3hvraKUiVRWIB5jmpL1dbSAS6w7tyu24vePRzJSZzbsMnGw7JrUy/kG1g+nWa8mWyyPU5EVGeUeJvEgXc2KYXIgtEZTePXSrh47y/MIokcls7LBY80WBDLLmJTr7aNgGDMPVg7qUpcUq5SRaVDpP11KgWP3+MhO/BfK+8ZHtu2EKkpf8cl8Xnwb2XSL4EPB/H9ibPDAblvEL3y8WCyDuHW4OBIdwbOCZwVggvP0IuRz2oICw+6dxD7D7vaHUd1GGkVhiPZBUKU3L1CP7p918PV0uDh+OlamlGnto3VbivHIYRDLIuRaB1vtgDyCLHBZv3i8cwqmLyL2HLpLzq0IXsVfU7CLfZ1JaCRc3T4CH8ca18AV/t2n+gK9Sf7xqK8oHZaiIiOtvzszdHAENIFGqsWmQ7hrTNEaE3wzTZoclwPdhVA8+/rmT8y9/aXsnwpu5Tuxgcf18USYE+hvakKjRat4tvRtEejV/58R5RobSimwVjr2hzYEdwpzJvQqzJfcYZryAxkGRC/gJzc3VGfq7KnFE1gy9YWw4fjkBwkJ9eKKODf0ctYiSKtEmFewlaRcCrQ9lmrKL+m2lQIhK0NzNzknClZ9vqbWwJY+pf0SL9VKwEmjeHreIGmueRg1tMk5Ro138PhYRTmmIiJwi8e3ES58U4PAAMonEnXFicBRey2MaqyCCKDacMnL8JhY4namxyWLC31RIwEQ9UgC0RSrTE6eJDi7uZXtUYPZRsgFo6haBPuKyEznrSCKmjyLm8om48o8kYj4R7YxTdbxsz4H5kBlZ+ij1saLUSRdwVVg6JDdtPilVGzFnaz3dhij9bRCvH/qbTJ01qjl2CSHV/L3A3TR/hhpOssxqUuNLqnHfi2BbEftsJ5oych3Wi9h4TzHj2bbU72qQXjcHW6cKNd+gzlyFF6Y3VwnsRc9kL+nW802zCdUtZpqwQEeYPgGvbU7HnqnuhFOww6sVn2Bis07kDWJcI0N9/QudLLFHfuiU22R1EkFSr4C+myTzIhZ+oIil3/mms7mUahwcFBspIDdR66V3HozHjHsTR7ohRzqqA2WFNn/CTG2KXjnW4qVliLpiU5rf8MLjL6HOTvBzRDj3XDaYP8qPlaMmmN12RYMHYdgT7GCMEGFW3sHFkkGkU/CtKZR117TWhMJX3wk047CCVmI2xBRTIdqA3FCoWWpdAB7gd8yERHfsb7qyTVe2DE7WCvZ2M+WgWEiayKH2Av14MROr4YdOzqFKFEIYiQSqhTdD1UIzpwxhgwU5NRPb3QnT7ponnepRgHviwR40rs7EkciPybI6I5vVaTo5WSteV5pb3G9NfKcTnTmNhOiQ5AXdrV4Exj/w5SCCqnkzl3+r95Bm4lVFD8Vf3C+CV8oEmtmGL4zoQDzFm+Z3xctNP1WxqkjIIu41H/MxtsIbD5CYJ8Xc5bCbipNWrGxlKEgmN0YpMak4NAo043gRYHjg8WH8IdEifpCoRjsk5ExGdFROB0hdzPMsC3VaF2xIdxAPOzaLA4Kt4mZ54qTo27JdfVk+VN2rKZBj91ew6tFK1yHdhCqoXyNdOBb2l9C16UbldfBGMpSTt6oWH2sbpdrQrauJudtWp2mS7zusno509/3VXN8r37c4vHuX+9A3NgJbdMWmxrPnmzAenD9mCUa02lAL43QXuZ/FVk+9rt9a2lGcKLvPpR0j7FFWLbxTic8/GPGmuwyUQouE6JRnU1Yy5k5rnagMx5Ekz6nStBPx459DOYjNUY5ifnwtgZTg7gnS7Wb/wbb14z8RzdXi5xsnvI+PDkdZmZZG80XlfJEYO9cTPf2yGxRI2sCImY1EugFs45KFmkuV5vqD7X3HLtdJvv1+nk9gyZPWuZov4XMbRbtweyNmNR8pFrgGas+g7sy10vUeRso/UxSFdIYVNRaj831qQtd7uNCBPTAusNHviT2gvV6p/+Jrx3u0M/cYCzmsZ3UINRhHpxzdJlflhVTzj1DT5Jo21SwGjUaK8r7RmpT07gy4uEIBBaNjq5cDQnsCMkdovN4JtoTVIyuwjjGovB1SOA5mVSlj0tr/2NtRVqbo4O14VSyD0+dta0ZpcBraVH2mOy6ZY0ErYQm4jKu0B0PEkH2XZD2bOXcv2lBTZXsRlwYxqeIAybeGTKociDLYrTh37WbOXTGpwmh0HgOtF5NqMcekqntTHH2VscnNNYwx+jkQpj6uGxBfU1MJUXMy9EFC26d9hZOlYa25VufJaRMT4Y4UAlvFp8bMLWzcdvnhRDnIFUihYbJS7+FIZULiPuwwScaLQJcohxEj4tvfwE183vCpFiTpm0ajqnmmCfrZXFI02qsA7UPC3X2nLi3+Ffd2nPrq4ovjnuiZ2ilMLc2tAP8UNd8E6et/5m01a4TCuwBlE8YkmD57k5SjKkJGEo4YRtML9uqS9UVvQmc5sgEcJ4JeJuvJQrIclcw40VmOfJ0SlZG8Edi2geVoVyIB1WuxI1mOwArnOstRmS1HphbxdzYUhaGhaKcMRSW6aix2OkNR6BOeMfEy8o9JryqxsI75mlaOaAmXzERu3kzU3+hWZqJFIIx7M5HrzUTugmaiRZmJXGcmknJHUFakA+Ye8ZsGZiLT670aPRvH8n8Fs1ApfH6pGWyczhuahT7jjYF1/bhJERioTDuOyJaK9vOJLlgiwOItJ95T4CfjMhpljP8eoxeRJr3WA2eER0QZr2j/5g9+5q0EqY1g5rk6jODpeq7InK7QqBYsz7CXK4isBWobBIe2NeQSVdol2+rq18X9t/15h3y4Jv78MP0NpcId6enG01GiQJIj3ALmzY+9sv1Ke5imKPth7MekzAJNjAia0K+LIWTDCg1j5oiuFJb8OkqQu/ShIsbmAEgxancTSDGKlnf8uSGpA9i/Xi8hdl809dhcEQxCmxjAS7FJkBUee+6kwOZqaX5ewfMSCXvQZGq2JkxJZD9Xo+zrg8sXLsmKpZXGynjOdsHQP8KregWI+3mbl+mmL9WvvfrFe4cGiZ5rXDUKozwKjQYBEf1xPrytH4XWhqL5cXfewWj4eXQFUKtlzfkn7yD2kcnwHkODjnJhBNPcWfbO9Jv6CNvgUXBL89cp4tF12rvMMVzMFWZvMClxsx2b4PgeiFRXVh0CK3lBQdJ/1NCyi0Zi3u4Yd+teQGukV7gwVtXYZgoU/GXXVtTWyh7JoUvi7JcgYoV7yA2xj7vMyLm/PY4vJHEzVLCSOBzbg+Wfe/tkcbMMcdnRGiVKxNPhre1uPZ8xicPRrN2JRBTc2440FBYhyQaba6bjTAIc34st7tXu7+72+X6/7qOk3e/F2ot9vF57BRJf2N1I6395CgHne1yRM1nRd47xnaKG1+2NgmUsT6W963F73Hsx6Y/FdAwyrBqSBQUNjuRzeSncq9pFZFmBcZeXUNouZzVKB1ximpeVk4UuMEaxSJ9CJZx9T37vfrOT4B4uuiTCoJDh3M8UtAj8WVAS2etht8Cd85k0GGzuVRhs7hXTyPmuRL927yX2RdgDuSdI8gmdYpzkb8ehjyj1F/hj2LywDC4+qPgH9eNHOvXYvHiIdqywmzCM9dSvTvVcmu65VN1zoc0ds4xfbXe1S3ETtbPeRFErV7N5fpePeErSeu4H8S2bzuxrdBkiwqLHWJ5WIhe2HgK0l9puMBzXdS1en66CF8ppOEZzw3Hd3HAYDQdpkzQcJXY3QsnhAMBV5ul9nXl6j/ZESs38+06z7SpGAsNiVsNoMCx4PPrguMePUHu745DWooD+Bb5wVmPCPQ499zj0SB3N4Ktz3vqjiSdMnBPUesEqZBUlNQ72NFCY9jysQp4oVgozo0CrPmzxd04tgvjsloxCNEpdTSHwO/CxIDLbxuJg4O4DLh2I7vFBsU88WGyQSwgyOJGG5yMKUq6j6YJOnIxE9CGyg9k7uuzCd7SfKvvCZ3tXcpqAJekCtwWKpMUBRdJiYj0YgfXA0mBGJfmzulnGT4nsAnxYZL+ejMSCUfC9nli+6slNUyQ3TVwwgFIoWKe4k6xB/IWt69w0RXLT2OdDey5gPixwDblpENBi6JKpf8OnYHMcc72/Y87bMRp4O+hw8PjqENlo6fiwcnwoK1GVAq96x0c1kVJGjwbh9j+TuIhGLFQIhjIS8spRJJzWmBhEvasJFGmnIJeX9qhS543lwuhTJcqFsdIWdO2OpX8uRv1z5cR0JYwHLowqVQ+LcGFso+LapfKLhWOEfY+zC2PboeR01Um52lgujNj08pnrlu0gA8xo3u0gGlDetThke7eDBoYbn+oBk7zQex/oCEtTbRdqPloaD5wdBF2ElUhkrCC1GcfE/MXVukSbYesu2IFjIp4Hx4RR3clo4Jioh6YLhpzHk+WYeI3PjolmSCI1ZLIddUy28naJnWABLcnY4SCalkziKreAgvUrnBdPyXwGI5qJq66yMiuMOYtOllSn0uQoSgMpPUvwTdZBpD+KJhZOjUhmMiknb+VY/oIKlbheN0qPVOmXl9ehCKRtEX9sAWP+QmKqpw6tFMVatwPeeRizYchOSIeRcA+VWLU8VddFZbjYxh/VeowpeaZZysSzEsCYic/kRH1oAQ4yAL5h2eBwxLZiYshnmgp7TylikPGianITFF67g87J5q84Iiblzil6GlsTFmUmoRHBoMkKTRo0uYgmxQAmPbQPE+rixXoi2R/3hoirParulEMaJv22oB2W0TPt3/6zvRmqKy0F7zY3HyJ8h4v1qnT4YAMkFoE9ShkAynVo6jhlAQyKTzjQxvq3tK8lBTNeGWEd+/7h1AkhzF6Y97v//mwhuHsJ+de138mCwAKme7+dBTtUsD1uPv13KGgAbmbakfYfWFClaItzzH2NlV5WX7rtU/rnKb8IzzFITCKyqFF614xksal636osTLIqVeS1qtr39JRWh7ATxjwwnjtwOZ+J8tC2hOm0l/B5PeFKjiPNEvL/xuED7vZ0vN0E4AkplfY9sUgYxZwClFcTNnN4yVDyojw62uro5WlF+gNeKOqEQpvYgb/zvUNzVanpRDZOBF8wtLMzTvmJ1bTCWFgapwaGKRcXYvnkk72mGhimFoaGqW6KZ3zN1A0MU0iZ4TvDVEGkgyA7YximCHjwSn9u9V6OpIQ4xKgJ0CTDlCe9WQrH7rP0WAz8jsQ6LaUhurapkHa/dAPMnCBrFnn/OHfgpp3oNUeyZbGoCiM8MAJHqt6aZWasWfbRrVl2YM0yvTXLdNYsmRgIXUkzVbC9NauUNatkbJJoXDQryjaZrVlOcawVrFlVHwK6ZIcmKFzd4y2kTUO2qKS1jYa2qFK2qFd7c9GxHqBUigykzJahqgfhqISzPTEsv2SD5x1NF7FfgupNmKAp4QmLyL/NWxL+Zcd0BUTzH2TyI74Fj9M70SgN4NLspUiGkF8BwV2W8Y5QJHp8vMWLRIImvXpKq4QY35WoZ3s8vD1UU9ur4hUnDWLD+jShI6UJTSzyI7W2rd3Jks+LK4gP2+LyxVJ43lbE7DMKy4hTTeFx2FV43Ney7X/o23540DaaK0MTxmEbGEfVUNwsHVAzKOuaEbxqoYNXLXSM0IJXXVRHwtEFDIfAcSVqxO8Y8ClT11MTHp/gmHw2KbsIjBW2gECUdbHHhaY3ZIVuUXqzNyOFjGYQPO02eYZ5dP96wfyQMnQM/PNqjduiyxggMqmyZ7joCARFX1FKSrFkpbNAnZPowm7gJwLrDeCyOgOWRzJe0CKqLFYjrqiJ5EKMc6/zhFrOEs7J1jVbY5a1juafdm/qc5Aqtmvq+YI9UMzz8vXcDOeKTW0VStdTxSOpvd0aA1KopTG4WGOgvVCKabDgQBQaCIgzvOnYMDiBi8C7Lnouvt/uufje6Pl7ticYLvj4RgjQKdjy6CqMqH3Us0TP99tkKfxVb5azPduI9mEGblPoJmbhNipV1ISiinzwA7hNsB3fnzyA/HUpCQjJKVd0sL99bRV6QNF0IbIUNh/xgFjyFVkQVbJjnBvD2ylMGPgBcRtJoidFFmjKYDNGMfOqsmIBo7XJM+BNGI94BzAEm7X7YuHoEnsN3Iv42GFAK4MBSc20bH7RLCsNJP68RMB4pBAy0ejxs82f+skyWc8fAipupM9Q3FkkhmzeEn90fomYgsPDtmUgYb04bv7wh9GJF4F7CeYy08YJ/uvj5s/fiPLr6DBEx+QFMO1Poj6610YCdAd4evNjHmGczV96cq1NbagTRz3Y86Mk3nH3FqHo8TB6Un08E7nNiIcxsjKHRU0iOReoUZoto9XFYOyJezED3IuZwb180pkqMYmMlL6c4HNcSW7EZZOjGGwQpyHzn+Ot4i41XcqDA4/7WSnGDIyEsIN0R4xAhdd+JJ1tpACwUXqygkolqRTlVNeYgz22Tq774NUiKP5jD9hHCIVw38cqJTuZHO9PLcx8NYdqviNYESFny+uD1SSlPdhdmPjLtojWYyijQhQxJoxOV/Kkpxbcb+16TQnWH/THcNlYH4snM9aKcBAHUB1X5AGvMxpczYUF3PNTDdGFIywNqI/PTMVlqOpnmm0gx4P+NaLeOzuGremGzmvovIYOtgbda52fphJmj5Q75u2euJT2yxjRrNWHn3cc49FqrPV5t9INFUoqD/r0vQYiLRsYMEAvZfAIo4SJwPCKH6gHjdcAJceG6vYpsc0JLW5RNwSx2wFJn7pAxbcvlm4QcDoSL1M6/oW39kkkCzClSOJbbD/zCMpvndDDC96vg9K747iKE4cxqKRCCIab5+HF6vvJT7FP+4/3BLauOCRLp9GtR779YHt/3IJvvuKJ4sTMiQtregzf4JcdOs3+8zITM7hwvGY/LntCNbieq9VoWOibsnrpw4K+uWXySanZnuApNR6hGcizsNXtYKzYVpXaMkQj2won9bdjdDtF34ciGJ5X6DwZ7l42subY+GgwZ2z8o8BZg/V/7X0f+J0f/+if/exH/tVh+lrWPv6Rc+f+/Od/4EN/XBzGYrf2Y29+23vOvP3X3/hVR2j2/M2/vP1vPvLpu/7xj+LhTOwN8orAYFYQl3zgN3/tXb/6/rf+ztrRMDq89qS7puO173zlj/7ovT/1B699/bGjOEnWxmFFz4rVTEXP2XBTRcuKCzMVrcyZsxVLVlycqVgGR4xM+yTAaaI8Pb4rTmfmrsPxvpbiX7/2uPh3vPbm3/mzT97zR7/58W88GtsYtnDn8Mfa9/3QT37kjh/77u/6RHEkLH4uJy18LidVn8NJNbiSHelw0uOq5h/X5taCvXNt9a6tmlSDGMyxsEkOjO9RMMYge4iWxdOLYnN7T7hreL2P//3vf/Q1//Sat34+qZzFzZC8oOZpRdG/mjy3vmvuqZtNoqpdm5xC1f4aU7v2hSzqroWigKL6D53xx+DPnAXWtUnXGWWtdpS12lFh7GjkgKtTzJqTKDilHi0e8GBlE1Amz4Q3Ze1C2cc5+frW2GNuP8xNTGnxRJ7NgJ5Rfz7vsGabKRMHgz7HwSlrRoHSmAPNygAzJezBKGaga2/M9r6c7TGDr+FFKAXDNk0OF/yioIGmxXHistdvhN2NMAKlioS2RpW3s5bL7CRUMVTvuYi4FxzIXBmNClbQSITnUKAEKdUIsjRvJA5mQlX0o8eVVrzNz8moJyJ/GP0Cox6N6thJ7GwWBr8uTaSHLv+PkpUS8Yn64yHdjnII2GiA7Ck7ZM9kRLxKh+2BkQUH73/5e3KKO9oAl0QT7TMvtN/EC+1neaF94oX2HS+0YwoBka6U2Ih8PDnwCUEDuw7YoRcJrwc99OKnUopo0Wkkfg0aol2QWRL0irvixl9id+rX9h7XPkrJjiPQHuF2uA0+esnTtvmm4Ngx2jOjSuH3q2CP6LrQmZGCLC9Gd5TBGnfXES35TLTErpFKpu6u0/DV4XWASrO7QGLNvZ2X2IZ7UMUr7glUxIsX6ZoB+Jm2zoTzRTCiBO9ZQd4KDb1zUQnCX8lq5FMqXeV0EKgxOGaGV/O7poZXwTfZMYq0JgEq4hshNAxvarvGu9EVllCdX5hQbuTHaf7S8rFOrB6y1yMfpbQD+luI5KrM+ECn5DgZKLLR2qtSkzB4q8m+LSNL69S23/uWswWFRrC92Pbe+BPEUqNnkmrLQNC27DUG1sdhV0SXBmQHBkRDwaRpGATeUT8oS8Fu5JtDxzb3xM7eFYX4MB7elVUPYpXU3vDe7Py92ZqNxMvznkxI92LzvYhWTK/r8JUBPhlCkl7CPn2spvSh6+mVfja+NtAAQ+9i8k16xppgumYoWeclkxNX4LllOXaUWjjlHysGcnCN57KQOHZHCPWjTA+rHmBMNaO6R2RxbD9x11llFmxe7toxYUzxdlJDy5ioAL3dRugtr283dPW6tevC5bFwMl6LvMEiRBAB6SwhgsuECCb6O7edmGzrCBEMvJkmmmzLZEwV3lZvvcc1A3o8A7ktMRbj3r+1ZDYVzERZRR9r2NYzJKgQyeXi9fBG4/aDAxqX+QhLcidznSwCLepMvkpjlh6vlXc4CiS8JA9vyPm0GN/Z9qW4zkp6aNDtoeNQR8d6UIjqqO2hiG/2dnEYKkVH3GTUeQxompMvLrYFXFAtdlQB7dxAK89Z45WPYNZkHtVroIT+JAX4cKkZPRtKIyNajN6JOHxB5ND0f3ZrFgs8n9ISIk64flnyJNOab2XNH9ew48vEkNP/MDo3sVG1BQMmE9c+fgVLud4TuwhrD/MUjjhrBHLwkv60tc07DSZBmVGxJzOq+EHLbJgfi5KywhijctXD5ITDTW4OjA43BTaku1V2XbqOFjht1tmZ02BQZQBljDv0I7UqvOnwl6u78d9OnAz4AdBPofRweemMKSje8KXAY6GFTRY5vMU8g8NAj88evSpEDdrDwm8JNchY3Oa/CPp7WB7pJFAKqrYPxz/pSUQOWhA7qS4zhf6HALcvIws1nSHyCZfY7Jy65h7cSmBpRR9Pczk2Ibd+dK0gaxyZuq7Q3m7Y67gXiP5ra4HBaJ6NRjNcBxYzy57BaGaBMG1fc/vZgrExRJZasG6wy1/fsDvXBN8hl54eiS0q3g6zWqTyNROqkz/7g5MFsGxXMleldAxpYe1fV5/i7RXclKOOXA2VP5Q9RCohDRHOh3EK9WSRnj/KEYv/hqCoBeTeLQT4M+0JEl/G2DYFXWjwPwXiDg1/rEN847RqPuTjEP8T5IQTYg+NJ9WskQoMCtR0QyJrXAis4bKwzdZac8Rt2QTI+jsIpIIrlIlOWQgWuWstmMrIV0rS57NT0icXFETm/4VqJgBoqW4/DhgwV126AxjD8rXLtbJJLc4fp4mrYnRPQhUtM0T1vDVHoVJcjnfOlSTYQvRPXBkqGPvGjP4ZYx1YmIn+WVD0TxjHvhxiBe5GMIpH1S62J4xYoVT8UBfaE4k7iMxmaE/umVcUju26p9gl2x915zlKsW/JbNkGemV4bj118KvEl0biRa9TiJJRsS4coDQnkKhmCXVRBvqkHJ7zp86Ojo6OpcQCFZaStUdu/+AjPzq+Dv67tS+M2MS4eRJAjNxcETdfhO+Vv/bp1x792q1NUOEO/Wr0q9Kv+M6t7VhzMMv/UHl86k63d/1mvPBiWGx/7B+r/zRdwuaGjWn9tqldi7uHGRVdXLEaf77t++zxYNfu/8fqCPYjF4pf+/U/OQKzSzz6k/WxePDM99kjcRc8KWu/eEs69NcWh36iPhL34pHR2st5ElO3Lwo6B6p+YM6mY7Ae2TCGCWFBooky0MQB4ipcK4LKno4Hn1GUJP77ZwNHH9zxcbP0NTHF9DOKUaACjPs8eiTS7rb37LxxuvyMwvOMS2+CyFjE4yd/sziyNr5tatbGh2FjXyv+7eqlhSx3y/GkG2Sgay+9EWyJBWSTOrL4IHPCPe6GM8Gvfag4ejiUa/bk4WjSOrx2buXwV5kCX06R3IJ/7ow7thm+ZJSbF84RSgLcDQeVu7j5qKGhnFZuGTxtu8Bllwy5IwjEK5GS7swH98Mx3AFm/K3E0uNMZjR71wNRsrE6aRxVofgmNm8ypLV71Hbf+Tm1u2xSZMg7eBj7XnZGzuZyy8G9WVx4AFDdfi73vnX/2IPP/rYv0GTHYm3rX3R21BE+jPmoj+phx6wQwjOPsX/ddKnL5cAWm1eaYHDkHsccHJHE4BLsl2H5MDiIrl3OCSBvmCLjRXLXXK8kPi8Gl39bALKKfAaLG/H3wpXC+W2I2iJ+ReukFkFGmrCIv1Nm6DWI+Yj1mKWU8iWyBuA4zdFx5i95EupGA/QDAKA+iM+S0foJbtPVWEQNNh/bUw3MkmsQuSB0Y1Yat9tghuBmVxhjpd6NDYk/g1jJTfsX953lAFHPWQgm6jmToQyXsIJLHP59sbOkfxFyl2lXRvg5CphF9sWJAfQlpP2IZLRn6kmp4T7uoin4EmyK9CCuif2U5PYRa8eRkm52WZVZnX9A2go6Xyi9tEFUTNG4jtwpcto/raBqqMh3qqxFKzmAHmEWTQs4EaDWBg9UgpIj4e6uSuVMVqEjzMqMwgoI4CuRgN8ibphNeVIm2dyFpWDhwpLZsUCerb4dkscznvwqltvcPpieQ8G8/2NwYETY89FpHZbiNiwenUb8+34UX4M/126sKDsWw1PhpoIntIDuxEUvMw5bMQ5PC2SIRwxrPK/Y9O9l3thjODdxYsptMUuMmQnCxS9Iv/ujE2OaOWLMWNYRY5qsCIgZ83Mnw0w2SzOkcOSlu+4Ne9STYary3Gn0BlvIRrQQmTmCR7MVwaMZEDxqqlPR1HQEj6YneGToTCHdqpB0YrUxlFDErFnMMWsa2p6Kvuvz9zlk1uQdc19tiQBz67a6Yag/5IwEI8VapelPuY859znNfRDVKFlh7vNMIkYOaGYNyyTxisg5bqgVaNIbKfxpxDRhDOzkL6ekYVQG8dvztyfDUiNanN82ocwZvUIiF1YWDvHwWjbCMKFGOhogTb+N8DgkyyJ0un2AO833Ol4fjSWWk2rqyVUlCpFEI5PwezsZGOWU8d7myXAHhITuorytR79iulIxvJKvUdg1GTzpbws1Q+T2vhyxGgr4n3/bIAD0mLTkh/DMBNorVY2WNeale9sgSV3sIhU35iLDLPsDLiJ4s0C01D1dL8RzpYdMbD4pEqJcidUNOh+Hdcy0cQem1SrMKCRsEIfDRlhA/AipgVh9fOUqyjWAbTPLBxgsUZoMw+lwqGwoIY/5OuF8YDxWlcxsQe1v1Z571PakFK7Qe6AXtgjplksYNQvdN17tArwSidZiPf5JHD8jph1cn9JGShQyzhqcINhwbLVkHop7KfPhd7W5KtYNHDd9vzrm0aX6dc66Y3aQ/EyW7BMIq/Inro6mqLXYzBH8iqSl03Eklo8F5ggqoaBanSyuUaWK8SRnDh+Je7EOdfU7J/EUe3SN+TnTUYsBNowRcvw7YhYrxLctQjGnm58ZtyaG6baWbMrHhavEarFKGIFq3XS/mSkrto/tnil/XnEYa9M1h9QWJap0OUhluANdTeHDLv1WUztSU42a2j3TVKBANOxvoQOV+lvUU4u79P3YcKR09wZ3vxBHBqnPCkXWxEuTZyyMNVkyGC7n0PoTl9nyzhXnB5Lp89Py8RkSgs0gynSYoJ9HBZXFMFFir8rou7V7iSApwD9E0yLbIPNQk5iHEGBUHZ5Uc3xDNaAMh9mUQ6v3Ge6PsH+v9pkkAVM8RRjsviiCvSIJflUDiWXainCz9uxpQLMuE2QLkLOSfLDtf2f5vo4it12E/8u0P8byi2VU3B0Laoigpn0jywOZGximsED4Vft9KCcCazuSgpcR/xVc84O+w3VtXAjXdU46oLyrbDs4tZ0artbZevPbcq0OYF1LPazrTc54LIX3d2HHDWxUV0pkeUqxnywLiZtrmMZz341Y+GgPPdan+0Q5REAxzbz059/wOLJcKttBdBnTRQHGRZ/iIdqqJ4pzy3SocmkfwgkhrbxNjknN9PuUp7Ile7SVGdfK02KZjM60F6NKuw8Ob3p4CTjW0eZK3NibjO7M0gN5uXrDmGEVMsD3at5nKTx5MLRA+mPYvBh/ru9ut1yPdyayxZzmWxKsLpx7LM8yu036Q2ZHUq/iHWq9W+LNJ2svl7P7uZy9BctZAv62liZCudqVzRh3yRf1w6TLReppbIH/JVr0yQ47AVtE3jHBs1C/u7FVvQdzvaavt0+BeyBXJAaSv2bZFvkyspwIG5Y5fvZTrE9UY+hz2+AaSVgm/RXYv8+wv6PgyUyJbEBdv+8x7I9td2x0/ZHQweD+rt/Hc73dqieKSBhc4xI+wxM53tzzU2ZdVQPu7PnLIsfRA0ura81RGIbj5Mjrle6Q1+2KF6T+Zdhbs0qX8pcY7qcP2xCZzeN8fs1rASKQB1IBsn5/coTc6+KozCaYUyI4fYyiqEvQ7czu2L7DstS2lqXtg1ZMJxLUeVDw8RTkFkbcpN6NJG6IIlAXbX7A0ykwy++mJjkNPGAJxq5SL87hQr+uXhj1QhTAiR9Y0tfFzU/H5kh/0j6ennW3geFPnnU2/BATmM/eTySuQOlfqVQEhlYEde7RkPCsgIfuuntSBtkUb68ngC2/0CoOPvDU78On1/McGYV6WtFPkmpjnRzuFYo7TLZ4XEazPC4J6OEDDd8ldhLcQxM5wJmMoqLiREdmJXe/V7yTjPckhZBBXx7I4JOL3JMagu+I8sBUk7GgAIIS0E0+VkJs2GFmEEg+lFvE1RjrPKZ10cSKmZBw7EYkRinapaFPhdE2/GXx6478y9SUZ5mikMPWRdzUCtvfQciq2IN6b94IG4UmKaQssXpwXPgNMK1wpUcYXJ5DBTfo2YTe6Oy2FO1JGxpsx3okCzSeYMWjQxOkpV7cWJMVJNV0+LFCSt7Jcm9jHTxXegpLnD1Sk4tdnFfDR7zYsfUUfP4lXeQ+jOIidH6+HiRureeDwIZhTnUKc7ooVI9G2jMmTXMa9LoPcxpH0Go8d0wLD93TcZYQZU+FUy7C4CUqn20Y9m00dJWonAifl/lQaNCG03Qkmp2R4jBHamsJpy7JnocFLRmI9IwWBikEx0Ibv8J1LHjBnYDkjOz8ypZd0C3PIlI3ctUWTCanv/KInihBnAMz45gvmuJGPyGL946JF5UY3sW4m6gE5VLjpgiFJgYKbQXb5WetLLUNXkfQMSjWDuYphvpAeY//ITMRKihd1BQcR+qGmG8gglZt0zb4QAuSfqlbCQDiQ6X1vYxKWBiJsWS2dx5d8P16xJwwkAbM5vswBPkyb65AHwsRFaarLeBqShZG6o7oT9Gd28hGfwaFVXCHD8fGaoiZJ6ENGBmdCzGQGvJdrNkXTCtg6ctBInfbJXJ3wWaoHKW0jSnxmrbEGMdbhfJJqSm1SgjnbCL3MdnqglV4VhlGiK1RphyXErkrqmjU00SmmH0UUJvXTqKNFEm4ZqdEmlnkU2w+xbEuSIlJgwBDDDMdOBDOWyZrt0rWTngSfjACfs0+PyeoVVu4DkstS5dM+mkGlZiYaSEnlOSUFqU29ECKGnU0UNrWb5bEHk/qfT4kJIWZU3fOUIgPFIQqfgBqCdUxeCAFX0TeLCpw9ZRBxMRo7GrN5gAg0cQyCBdlXLJ8KOPZcaMzURGH4+lFLXjH1QJ7PJe/wMQCTI2HbDl1CKDxxG1A/dun/R3QpHjOnmwmiigUo4P7EDET94AqQJvtpXg2pjljcfRS/NmfXfS+tbjgiDalr5gNkdG9zKpSJVUp37vT0pSAzGCv59UbiHZEhOU00LsyP2wFQwoy/BmFPngCy5gBMBgpVz+V5IbjSbkyWo21gmPjlTJD9r2pCxXCX4wsa9OSUyKNP1zZ8JIi2Polsq1RLMaMS24XBk0JjlQc/sri8dr7dsyQJKY3ooUddcFVHqzv1GgasL5jr3g8WN87tcrIzKY8JIIL5E4W6uKk7Ppn1LNR6hntKufr2IGuYyRo8plByYtBaahBcUaXUuDUotoClBSdp6HxCnQee8UBdj6zKNG8WZ9Po1oy51MxZcNNr8FrNdWJjUsfGZ+dwrg7T1GlRWeckgRViQ+C1Gax05gdk61xYrmMctFsL5VqoQXQ86PHcpSgyMJU8g0RWxd+FXxnoeIWEj+n0NUEa4o7HGpNFrC9GMD/sOgrVr6UG80m5DajCSuUSzXG6LHDcYfMt/pRYhOvDh2s+Ql7NoKr16eqqGtRqL4FmL5DUI2U0bjmhd2GsGdWMTfDCwwbqLsC3UVu1/EDP6eMOF1dL96q+nXdw7nffk4P517zKA/nbvO/zNO51+jpxB1Zyv8FT4c95tMpsYuHcr9lAY80H81Phz95rc/y6eQLDBuouwLdhYrz0/mAnk5X16NLlN005Z0r/kWhpy64OSshvtl7TChk2VszUTK5j7OljF8FjV/derS9ecBPPGZWBrklzvJjDDVXQIFUdh4FyC0KiaALJ24ylBMr2S6/Tnz0MOSNaEVpPmNDQW75eUUTExqPNe9MFG1xf3Yx0u3NLkZu1q4XzNqbzp2NiRwj6qaYsfIV57Xy/e6jWfk+as3CMfJUoSzOmrAOl8N0EfB/WX5AcGA5aPkSqvmb0hkdY9i8eNYZMI53sQFXFovslTHed2rWlagIxYj4GQfHLFiM/cVqAYoHmA74zleHIs3DE4MnspZE5wV2ymDRCnxPLOAixj6hSEYXXQB+J0tEZwrgQH9upLpcBKE+7nf4SNC60dm9op5yTzKUVCcanmjx3+BEyxNtCrjhidJEmESJ8myuXdd/YU1Jrtr2lx/5/7dNIOI3xswUG1E9wX4wCibANiZ/9etx+gF2NjE8bnCa4DvigpzGRt+JBQ9jSXsNTqe5JLa4cRAfDmOzid7H1ejsiYWSjZlpP2W/hg/uUGuTZ9RhiXUsZQk+B1yhq0Q/wmwllDQ/2WVukOcc5aqbQMXKhh0vTSMYPdsUsiDPM6vhsB+C3McKIMVxKlPQjh1e1sfL1vzQaWWFXt+zOJU00EhDk+BGJuCxoNMVPxJN/J4IarHZ0O6TRTFLkmS8r0MA9fbs1+zhuiMgdcndSvEMbpkouIpjcylxWlfEIpEQrPWKAJHPtOJ2AX/sjc2/CyWNOWqdCX6gnA8CtuvTjDxQQYNNqGNA2Wnq3WNMDT7pWkb2yRnU8JLtAMwBN0VbHE1wjxXAvCsDmOtZAHM9C2AOswBmGT2k1/8yYC/+aDJcZf8rYCd6TUoOlVi2DIHLfDCg6rDEpMDrJs5GKZlgYOrIl5pbDk1NyoM3XYStGgHgq9Ml+teoR1LPre8MsXTxhfyQGaUcDy+94FDSSQGpt9gELMP2GJ8LHacoZOgNvkhSY3AKFBjF4yY2wPREHawDpAghVV+LP9ds4G80Oz+Rylyo6PqdTdftlK7bDUEt9TS2TDO3PQgqklool7+2xvcR+Yl2Gvjpj0Y02aj5Hife3Wpq5EWD9JGJ1Bnxtc26wiTgHYC/rv2yCOm1xir9dUq7EUsvn9o03cZbJxWWeLQTlpqxfDqD0Gaxht8AU/6tVM4ZyxB5xJdNaxSEb1vD4kQwvko04jCwcuLUjjJ4r0/1g5CC1gqBki/ehZjHpVdpQxK5li6LmHFclrKWZXBOvpCNvWTAP4Mm4hGoWNIakKq6YGrqHAP/tzYZgTtdzmddrlLEjTgsKFoRbUI1qgUYBE13F+3mE1AGveGe9wi135xO2MmaP0nR1lbNa0xbEJ4hKD+Wx9YQtoEVUkpZoRAM+VvpdVIG5QLUg0YMC2aQQZnBWubsFMBnHlIG5VGu4s5TZUVVugzKxXkzKCtx5cakYDgWF1ZhW4LXYJCkbnYEHjhxthsBYmlorA2u/iUrlI4m9VmwnIjeublVt603mFlAEi2YSVmuxTGREmMep3g2Is8C0r6NhLq0SrgsCHdcSF8yRRIwTmz+YKja8S2HIqPAOoktWnsQO5Y7tOSHcXTQEw+kq6DhuMsMqbGQPROJmwtjvE9XAnw2goCOBNfEhyzzS/TdU1TIn01J1yrAgrQyO1F5PfSWs1xo+d5YYd2CeJw6ZiEyuqXJ96/yaFJn0vR8lhPdL9nE6BL3JGmTONO5lNBy3nXVYVHcwDnkuB4PzfNs87d5jYunhg3L8QOvT8GpVm54hHaa9IiCYVynDbaP67R9XOdutXpxav1jVtsPJV5ZwBAZYGsYAusOxNv/VJepjHbcPuHiKBHJkZCg7FjI+mxA1Bu9pBr0r+SrE89POg/TF0sPiu9Q0RyIMqxG+2M2iiTlUbElLmSLKeeANXRshUzAU/I+YlU6Mq1DrSMvXI0LPcq14lTMmcKIL2A0EQp5CMtaSVRu3LHN18BbKNu3lkXGgfwWlY+xFmEFWBZZuhB/i00BMW0gFVcXF5NDuWwfG2NTbIzsp/L7xeunCBj0jSb2qnnE1Sm9AWEQyudHgthlLt0x2o+q9wrjO2PFEW3QizAGUmbZK9fAHrkGLpbhercS4oW4WZGNepuYh5dFRYysWnBzFM+p/9LmUJeJ1+w8wtxQTR2eg0s50Y09JimPjjDSh5TQSToKPnde9j2PkezZ91ytSDPdMDlal0Rhgm95QSx8VU584uVScHQjMOI+ODlNGLNZDz+esIBectLreymzQDHoZYl43bH0z9RVO+jqeKarW+c+rSA6pk72OUzVRYsuKlkC7dD8GvRiQQQhKj0rkhS1FWFEvmNFvivptMJG5UOXHquk0zsQRtUx1o6VTnuhz9Yy2ipbyyil0+6ytYwQPcoUv7PRo6YtdEFAb+aytYx1rNSx40izvzmJNilR1sx1sey3kOX5yWLJJcFsRouv1H3K0ViMo1ZHq5grmhBP2iDbsyYumrcqqjgW7l/Z1IlBcpfJKF9DVIH1r1vjZlfEYCXCpi/aKOmyQbJkJ6GENGquyxAlE75gKLJQTYT/D5DWIDKPAdrgxOBZmfOi69J/LvXMg741mENRD1zFnAP7fA6lWG9LIE3t8PQw6tczvPaaW61EdwpvDEt3QIXYm1PQRI91HKrfY6/Kcd1APVXgMihbb4JpzJp81fleLbkdDhVO0Fk+7nHShMeyCMBLOSLbJhHgrYrgFsRXXURJBQW2s5/ryhTnmCmEEhsTvpupRbFlcZLsfLBs3eSG86DJ+G+T+xM0BD/xKkKxCR+BwEmUfwHjllNiO6vcWIpqhdef4g0PNvGg6bpbKIN4kXutHPyEf2dseHuUyPD/fLDDmOOz5XrDJ0dHbFJUa41NIQwGbVQFD6zUsdVzaPVcbpV3w1brD1njZ6xRF3eU0u1Ocf3QzIGbEc9pu1fufmZQ1TmF4ilDQdSbSUVysVo9S5PyNDcnjZj9DBngdTMYYzAS3CAQzlJsRlKQoEZS67E3q7KV2E10/NJIWDOlR+RKMgxbGOHcRFeiaXmHXu4dskZRICH/IJyoEpPkEt1DqVuvED8PymG0bv0B2Ji7Kd6kheQq2ahWalE31f9grZOhZP86pUAfwV9pQH6E/rQ9ZA5gIt7d03F0UirzzqbIGEPJAlFHx3DSXuYT9EwgEIKXndIHI6z3XpoCcZOW15u4DMmDHDBuqzjBlOQRbim5OgL59Itez7V9J+Of459xd6ztPnkCu8c/Nb5jbQdKY8c+tnLHWnXyBA5Up1JB3N9xSvVQvvsUT0dTp06cOHFJUWQoEz5dGiPxLtHLeDHkC+7tpRudXkZGsMcnUuqtrDkWSrHAGZ9pFxjhAJ9hfOmZaG5D3qRftWZxoKfbzAFj5zlg+JFaSaNZ9Bpp2hxxJhOkwndKEGcp2n271LxI1zsdZ6l3IvKfbPFaUm79BL5UFL6nYLHI+QFc8oMM5EArMJfgUs5i6ICG9EpcSo9oqT2/jtWvQ4ss4P1bIP6fkgUVYGGPxPciydpIR8k2RPYxgciU9bNIwf9FctlnZfwRm/MBnLXUx/nZ70YfFa5ea1Z1G1FPm5bKkbOEjYex+l5zo4AEV64yomtoFCw7qTGew2i1sdMCAEr2xC+/mEzjFQRgvMfbgm1/wmCe751IBX2kGAN8ZjyeDll8t7VAp3LC4JKcNWjTZN3pMk9Mp8BmI3gWTd4ByzSk4PQYFvPgh2WdgF8PpIgXOXD6ALcFmh1zzlpatcd9Mi5N8Ns1fXuoAW9wCrf4YWzPWkaUY8LWRFIOQAjlPAghjjNBCLt6EALLVlHUgRBCIhueByH0SX/H7C5xcwGIg7jRmagoG2irfOjAalNT3qdfSLdO3NnedSAQSrEiM6cV9xtoGqWg226AQBhzKi2iPwjZnT6+yYujns16cZSFtuw+fmLcdPrrk0yUmLctLt3uhOeGj3UWToAivwlO8B6o8O2ZD54txGggtptCprtHiueIBc20ToY23xq0CIJL11a3YEa99ZAijmnvN8Fdicv5KyG+GXDbG7TmsNrEKgom5NKF5g/KQ1kEE0NlEADFnrTvjH+CgwgOvyVTfI4Z7M4OQIbl4hDGZPkvYfMoErKU0pKgM+ioBMfe+V8mdPakkBuHBlMpAisHIcvipirMPbfi1yFQ9IjTkDbhWbyuxLH6z2nE42trdnHsdk4RooiQy7Nvphx1/M37Qf/qOhdbkhgJNFzSF067NYWG5t0umauXZKyW22GWQLa9o2pvr2C3u6W9P4YkgwfjQMwUwNtO6e5E7fz25k9zMMI+OPcUY/DfbkOwAOEajDFoFxRj8BaW75ICEWKB9Ij2h1gOp4GTk9BTQGu/n+W6j3jbHkEH0cHFO6k6Sg0JU9sfBUfL47BQ0vjzaUsxLOJ1g+ne+z+wDLsELjiZfmBtMgD1Kl/LAwbGmivpFYLXjrLcO8x6ciUpi3USAvWGCOeL1UTWDbXzsD1POw/Zvp3ftjPtDGmuaTZqP9xhi4ety8nYvB7fwsN552Ndu+2nuDu1XmbfJb6QipVoft7VCeRuepW+P11Lxz+wK7EW+9Lea3EN3BOc1IVmGp+sbr4DjLfHHcaw/o3OnKdo8GCzwYuvsx9avXxa5SVclMH3K/xYwsU4cEEeU/RCY7qrsMDcImA3B5zSc9okJleIJQh2mTZOweqIRyA+stTcSCtDLJHYnJJQlhmSxWzpgAWKNd2jUJzpwfJEK+jiOMsAUh2LNlLWX4axAPdME1xcSuhzwbRfiHWu6Djrl1S0N26ijHaxfu0aYH92hnGX++N98Nq2TYuRfuv3+TjTWYiKh6Z45PUtU8tA5whKf+/++BPTJx4iDg/LIeqraMsjZv2zPDIogEXwckyrB9YDJlw88BhD/N6zBbMeslpk5J3EV6KUCYC8q1xSUG6UWjEniEwkuC6ZARD5x3UlpX0hrLQtNAuDpv+tZxlhwjg/sjoOQx9omK9/09rRUNGQfABPhjLxwwUGCbz1KEshLZevyhNjh4n5Cybmx4u2ZVb+MetNqqRHK//2/Hs2m5W/ArxunwR95mzb07GGUZBlrrukjYi9cJiVn8kUJap4RtoImaaoYadoYqwGCMAfRlEEr5XCMSVCVJiaDyiO3SBq0cB+OeNHR0d6RaKof0H2tmFSZAqtJEZUVOdMeuQRF0CZ8pR/u0+RzIMTsfNDxJXy6JUe2UmokMHNbUqP7GbTI+NJaaV9TOmRU3e8bIpnQrXZ1gaGIZjAywOaWvoG6Oc7HxNOTsSyZIdXmE+VXNA6pGv/nrU+M2pIGU6a8MuNPoTLOzKMS+Xo2yOlYN+klF3fJSitXAS7BI3diV/MnCrL7m4UhzGw1kzPA0UOUt8nTfNeN6kE+Jk6ujbjj7uTj9BtxPIbaX4wmj3RB32wdGA23LNJWel7YlNPwihdsu+WDWN1q0S3CMYe9GW6gIn4mtXUp1mG26zjukp7xJZzr+F5PBO2+MRN9ifdBBA6jB6XPIUUN2/1XESLGaMCqjxsSVqFQDDmdOOanWKdY8kNrRA+pIG8T9b4tkh+Kq3ynEZwPf1Mk4mZnUxoe3tM84nj5dzcfGI1n5T1AM/caD7ZrpySRvOJ0XxiNJ9k9AbnE72rnZw2Ox6uHmBWFRi5pohAr3CW/y5PB6PquhxjuoFCXmkjgyZVgk7XFLoK1FOTBaEaCURIJi06JHIKtopptQICBQN+AwkdGXeENnSsalFrnMtlNk7UQsGzhhFSRPeefJIOagCIGYQzw+BkfKIJkBlyl9iC33QNLU6pcd817ntjgsM8n0+X1NClfubjqH+6B0+Ukp8SG5vuCn4caFfys2QHaHKxGLpYSmOtLSBS6auEWYdWdPygGbujRXZ1znht9Zj0nuW8QgVZBFzzJ0YxMmwEvnvLj0SO7pShvw030zf6h8XBYY6qiYCcSnqw3tIaXgYDDckeQjoABwbOZR2BiotpJkElhOySvb04FI+jz2lNjxW1rMtWHnz9i3Nf9vDbpvlT37fb4osWPnxf+qC/fvhBr898z7b/nk0YiPCGTUtC0IPBR13qozbpozbdRz2L1EjUjRjRFPqYlfnEMo2PetR91GbzR72FkIB6GGMJCeT/kCEe4zHwmsla1mX1eZOkeCZ7Sqi57Vjd5Ccx8pOAyo8vKNcjlKeVvMHIi7GPXwUPWR3CAWA+SJ/3pIO07/yhweQ7ji7XMDo0qXJjrj/DAt8xIpRDtHuJ7qRdumVwgtcJsfhxgEg8XBzEua47N1alFSYIer0D0TNdsjaGOMDJR6PhBApBitwzFEQA9drIy3Tvaexfuz209+k5CrlH8JU/AERrF0wR/NSlYIo8WthvfpQQn7aR0dlieJNeK5NXKWIVwVVgn2ymFejvuB/3gvYKkuCd1hd9cfSCMSEBI08MrIqTMbsxBkc7utFHfsemGA+TehIs5UEGQcC64PqkUpbs3DW62KtHVvfjOg5irlJdgMPSfICDtCBaIfek1+5V1pYSfUICTAop44WVFikjVTWEd+hYO75K8cKYJrxoi8wwGnjJd+YuTznqbwztXa0hMrBkgpEzlDrPrIWTJ0C/XcIt4Gtd1UqNt1jQRro80qDw3bFye1PeS8guwcwWoIEsri0eDZY5Tg9HX76ZBXTxzeoFUnFeVGtGbH8E+JeJfNcqbFu4xC7ZoabrCi95Dx2FQgOhGRNPWMR4yKMtbz4h95eDN9jTjZlc/5xoYB6/eToSJfKYJDkjTtyxfwfQySs3aojU8bMYpO8j7s0zh+B0RLmINPJGvl/NZaUM3AgpRcVlMqEkqUWXs8Gxq9Cgl5itC38OEKaowtbo4iNdPJXWdefXRuRQTI9p7SIpzJLaITWkorhGEjEwpy1q5GoqF3sItmLetzEWm+vpBEGcrYuUKZNlbPZPtmHuv26yhF9XT1a0RDEStIamS04DSQheZAZh5QX8QRaDsKQjDY9s4xFE948Q8k9DOX/NcgD4lIR4+fkwRixyccrabKn1qntzcvwUlqjiRYg44t6/i1FIWOXHU9dNZi49s7IWkHBPfUbaG6Mj+N3pE08JVUZan0oGuFE7bp4NUpcXT2psrp8sdSpfrPqSZ2sqfx7zJWltbGM3I0P9wahGHmKSoEhmkQ7lyqKvYcpN85xIEFPDonoYzOuWEKNly0Q60A8FKOvFyhqdg2P9UsyC3LsMM2Pci9ehKR384tHUDjgO6i7x04JrYgc+/2cUT8d7pSWuwjyrXDFMMRhMYsm7LJQKgahfk2y1DaPu20X5cGlFikCBaXFzKEDU9uGxsos4ci0C+ug3AigNYvTWrxQ3TrmJvKNjmb4/FIuqKH4+tXjtj++HyRiQSBjA4pFMyNkfpXA3sfhA3/YnXglHCkJKOU9NLS+7Dmtd33xx3qYQ6uBDsSr6NzM4N1Z6SvG6Hwc/ZB0MuZfaJ0UsRlvkm2oXgwUlZHByf/0spNf2SRMra1YjZacS9uNLIffd+h+i7wt4Dsrah9qvvjmJxCQj6yAEdBLA/J298imaNikiXtzGtBFyU8248MUOt5KQ5ZqyoSZEmD9d05kp7guI02R+wPZJz1m9JVONIUmTP0gBv4G5mZNVPEoXqFVDIQmgVtiKokcpaJHbsZldjp9/vgE3dwP1neScGjrBMYQ7tdnODckf3h6TbgAvHjOO7Yk/z6af45jeDqFFoFYDZ82zaXJ2a5QIXDYqOqTZTcl1b6P7wBU6qv8du8ReqpOYPIPZKC7T3sUIc+XeXmSxc8kB/fVxL3YlQAIFLboLxafo4OJ1XqzNvQbbZxbfZwZdOWV0pXvilt6sZxSvU5G9L23fZHT+/fk8H2GYY7je9OuFUbe/Xp2KNtQbtBddIrdob8cl9rA6Gr7SnkhtnTUynr0DbcazfsLIlKXYh/otvQLmsoEQ/8nyIsR25xjuZjEBFBPc3Mf9hB7wkPiy6uIYwaqrV7haomUk/WdsJJFodEz4wQgnh/WpC0l1OSRVXqmUEr6W6DqiFtXHmqa2g1YN1bXYzOZ7TSYqHfc63rld1B1BqJVntrNK/5BiieTzZxKK9vDBKaPNfYD6T0YJAyGCiQxGvaQUxpdrcNhVLk2lEiiNDjCYij+g8fD09rbbT1Q3QFRvj8c9iA8CGAZ/c2R1jZFaLCeyMJWO4+x5KAKr45kv0QZpfykIIn8CMShWzIKkBUKAP9ud2L7bCq7MneaNyZfoUhYe4QKJOFMog/L8DXK6v1v2vA7iPGMCGtK7CpDTJQIILPG9d0nQFc96BCRa6Hj2NPAS522QN5vPJunItIqROdOF07DrYc+enhr5W8kHY8PCC4VcU5wyVSEoDxvNh6w+pCWdEJUa/sSrB31jRCGdZE9cgl1BOO0JrrSAtFDpn7XdEXKu/mHIunhonxmmEmb51RhAR61AKy6CpzTnxeuO1z48fmFaaJe40BZYaEcgCF6LK+zxKTcgxPb9UlgO19ICK60P5aOutNUaVtprxYy4tnBtt9LyunGUTk8fw2IbijN4Q8ZXRxHq6sS4aoaNzK65/MyLfGft9rzaSi34rq0EkUkR/P/l5I/WPJrkcRwWC05EwqYnv4M+FSU4zPhkfWgjzECF8jhX4BNmyqdRRNmtg1RlFO+pzwLNz1yMYQkLIxIUL6qi1KTPl0TDPjU8VsP+PA3Lnlj2SrTQ2nW6hLwko5yaWUKEDqk7GSwtH8yrbM+/4dJqFooUpq6l7zpahLh4IyltxmrFi8giaISPyAY4taA4VYXDW2xCMRt87xOtAAtoaS1hW2SndZrpI+g9euFhZrUKAfeMWB/BzIptnFbr7sJq2KaGFZnZdUQtGplkVMwT+zsWW+RvWVMOF/T27ihgEoHJPSJ62tepDAHyaY8gRjPRdH2PCql9nfvW9jipy+Mmxs36T62YKQO4bWz7vnw2BhQ/glWgg4AilvltfN9ef7mNuCCx/zzIW4K95e8sV+X2NskE3QmTIjeS5OeocLWvUEko+EoZKdg8IxCoRHVdRNu65e6MRJONChqVNEhqIt+WPjbcCV65twBKMXBTtVXGbN6ipcFlBphoG0hglL0UvWm3OXviq6jC4u4oEeLDQJWp3Fgc//bi9eY7fU0vVwrKsJAZm8BNpU2hzZ64OQbVj79C3DQQfrEMKmB/r9a0FXqk2ocfOUuuGBbsipt/YIHy+UxN+/enkBUj8bGvJD52OVctiH+MeuXQK3wzNeZfLdF67HI6ibkDcTdSsfV5dpnfZPkNRhxD7Y4bNY0k2/6I7rbpOHiw+TKeplT0AieUiaHb7hw+E3xrDO8ClnWRud8wOSldV63oFsA1RaLIwcOPSj9EjCigooOGjFR6NbRn/opyPc5flvAKPpNFHAjL16zqJPZCKPgdhDjxZ86XpTksX6Ct2h1Y9F1SqL8bc3eat5HzpdXHdWX0xrcWuw13XespOSFZ4JS6f0F2uXgqRJYkELOdMghG7juXm3leCjZsjx87RGlkFAP01LiSUsGIZPFeGvgaZGJauhU2oXyWU97dq3J9i/o8DTRO+TQdczpmeUznq6ZpH3drexPr8kUyXN2U8g56bFH/sMwxcumOsh/jUgX3voF/3+am4tUr2je49UBUMnm7dDBlS0yZ+fwtJG/GoTe54ONvyHQpVswInZLytMRz467osyBi3XR4Gm2SN5GoefHaMzhSkRYX9FsvkVOiVHSNQ2+ILap4TXk2GjLKOfryPN8h/Kmad8soyde1YUqstunfE0NcavOfOR1QSGwSveJ2OHz4q357mn4eFhWO6JIIes8kTNfjz4uyGuPbbcGuBofPOB5mvZ9O+ejoOo58Yfy80JDAsDj/XtObqnyiQvcZenfOoPbd74nFf4TilAn8Q3EfHwQmz4fiPjleffuQWUeedy8nzm/HmeJBIyfOuagOn+XqW4sTCW/67/1PZwtwuBRjUFbGH9EYeAm/tDqdGVt4wOj3WaOXyMIkEK9zl2vu1FRF0JgHViyjNe76X+R7Q27C/9N/a580/NZm9H2NjNhRFR9JW6s4OEVh8bHiRklIjLSUfO4vKgufiG5p9AYRqHZHhNy4tWNQeeBXKTPO5jCZ3atro2OGqQtmoXm1OlNkyKMyW9NRSWWKAR4RZoq+sHF8uYMmOdfPNJhX8DHehFdYU8+aOjTZdLKsny48J0u8Y7kZFuXMpe3cUEObpqVO6NNK1tzFULV7bpguPaV45UtbrOReQ1LOuTY9lcwB2etyOrqso/RoLsl56bX8cLISTwUz1bUP3/MeQL++NELXl8vgmocAVY+3sEDxmAH22W4Mfz0axB798grL6u0a9X2UF4cAEREFmQFRkNbmGWpxM2AMMiHfounp6qZj5vxDaQUnCRdcISHlCMp05wkP0UbHaPzo269q/sY2v2MYsiZkTTA9E3eZHi7OM3jUy4Xo43pRZESk9qyDl5MHwTc0VXpBikUll7i5/YC1x8+w9twhs4++E5spCifxc04J3YndIgS/+RWyTVIW6UjQkumEBLT7RPkrbKloXEgSwJhyYUtdux3QUp5OFYyW6GAZBIXno++CMac2XlCKpBrOzErBbm4YpWxY3mMPKQ5RBMUMwbJ6vglwBGtt/aPWmGO9PNfxS8BI2CkwzT1S1inDkwC2uRqbkEEEqvx+BoK69rv+mPhoTmyMQ05rVzz03lTlg6mKKGvnLtIww05zEKtsUEKB9pfTqe/7k8GpX6Gyl6sMJQ8UcfjY3vegvTETJ7cVsx4zGIxBCMESLQZXVNH+KSRkXBrJEOOFL8OfK/KCa5iqtZPybpdzdzNC0GWEoAVCsBJCsAiVkEpOTyxhOcX8wkLOxI7qNw9BIwdA0NKbmACCVgDBMgIExyfgwk8AwRIAwRJ+gES2tBkgOJKi1CP8yDUonKBXFSdD/hg0pDIIzx7qIX46uUaTd1jrBky/+GSr1kvIi90M7szR6QLIc5Br43TOCopVl85UI1DziBmjSKCbiIZDeQNKYb9m3zuzNXlmlzw3IlwJHoKhByNAxDZZ5VExKG1O8A4dK02QjhB1ol5J1gdcDpXeb6IwIFW8C7kbCcMYB6LKZlDH8vU8TNWARvcHrTUahC47aCgI4mu0R62NezuoxmEvQAeJ2wJaJaUkhvMMhaRiICRhelX2MYt4vt0p8SfbYRnb3qe9hqqjDCQ2i3ZXB0vJjrk/k2CnhKB4n+H3AG4BOZIKSnVOk8x1WJHQqr06KlUtXiJ9DsJP1TrM14y/RKAWxTWCkTQ7S18UmWDH7Q2pToQ4H1JAAZFJX4dGCVaeRxr2huaeVW8ecugeO+TQ8+3xW0EOGcfrGGkv1JG7EOSw7CGHPZ+UFzrJ9yuYjGNOi9f5B+ecTYPzYdsPznP/7zg4r5sfnPvzm/OOwZvzKjG2/T+vzofz6Nw9eHW+/v+Og/NDonFISLbZDICvM1OgG4JnOM944+C2UWGs9w7tRRTI1eR5x27BifuFZLDBsP6cTZDL5n8YalUi2PGMHAfnoIh4khmLvp/dKqumhK9z3ysYU+QEkDjeaoOVlOWUD1oBts2fWA5qN+8qxDbFN1hy0QicR7M2I+Xl1O8DzRS7vhEcQuEnLiPUiN2K6A/rj/o+fxc1s+b9dpKhRsGdBqzRrX3BKUgfa9HxeOqe+84eN0dlKsmErWOAe8BOfufUIdmg62seuWPteP5x7I6JEz/M1WBR+A68WmvmSHCxHK8qfEbuVtK2gfUq0rxEwbt5pQBmi0L9Tg3EYCfNwVMRwQswhjTkFGC+Zk7OXBQQJMRZVQh6YuORSQorkwhE9pBXxCodiV6offVfGOuOlpupscTM6UnlSU2Y2E0lspAWvF8BcdtBLOXk2bPBM2gxxoyfwfDgNT5M1yPS6WLrro3bFy4bOEDlPezAnKNg19yp09PqKrAbQhmOzWSbpxcUECRhh+CFKZ4DK1QBEVJJqczhqX0Bw+7PTAz1xjUpZEWHNjb1bdYsftaqc68y11uqzJ+DwryUji49RoWZMnKnJ9efq578X6EFSvOz2DD8cO1UJq6WoYSxIvyWRWMpFIVIoTAZZANL0jaFATwn5nubKXALzgxUdblDAnzOLlBa9DkJ6y7NWIH689Eiuqrg85uvW/TXLR7tuvxaRKKH9AODHw8Z66KbGs96NMU1iZ2MD5nop6eaYgp15BF3ByHh7pYnu1OvbBG587SinIw7ZCx+W/xxa5cyyfJf26OxAz+2stF+Co5Te2v89dfbNjq36kb8/Z6l9Psed+O6roLMzGF8mNY927qDsOgVwcYzbmKUW6x6E+K6wMtw5aEzR5g1+jAu7Nfu2Xn08Nrx13/8p//cHGFqvKL+J2Mq4mC6kM4CIZ3+/CGdZVvk5FklAzpzIENJKtCxE4mPuE8X9dlUoZp71zWnIsf1/CG96Mk5vqi9ah0nsJg4mQXt0cKcokBlEhv6JWbzfpRdiBvv+3RS8+9HdRjO5H3iptJGhQrXxFKLX0jzK8v6uIvn3BvGivQc49O8SVGtN0iHe3EYQ1V6UTzLQuMYw5F1hdrfr6auw+aZ5ha24q6GtQ9aCI/dixuKzdyHbcJ/vAH70aDI6PgxiBZA62jWmx9xSDiPfEYG12kui0H2zbucvvk9KSQFOpNlyV782Zds8Ax3wZ8dbZMKUhqwe62xR/mPYbpYnC9vC/EO0rc/A4djzJCSLnIVBJeK77lUfM+l4me4VPyAS8UPuFR8x6XixaWSWXNjupkTDblHkBf2VvQGiWqsNfiSB8A35mVcKucLLRVh5CY0cfNI/l9xB6mK1pxuw8clvI61TT1h7klFpJXxYP1pY8Ypo49ZqRmtOmY6H0UQTSvxtY/iPpBkypBZJcw7YADYeEfNPzPAlTnmp0TMD7Adwc9nSIr+4rQwlV1YEL8SNpGXhOdg0ci4qbQtm3usGIhEK8cjhEANyOXEqdITdNStgRWClBhwdRtAZepfNUMKJaWG4oefSYw9hRE6i0xGjNvMtTtxMq5Y2mlSdAWWS7M5f7QNXXmf3dkxezQnhQPMHU2XUoZ78FGBODeJw6FUPkg5dplXWqgLRcD1SZz/YnhPEk+1Bl7JHEDigI6dy7EBKfOMVWxJF/XqniNepfPXh4f5fPWNCMUZKc1JlFyjdOEDmuE36JrIKzLHUxEahhtWSDnp+7UxQRRa5SX+DxGgEaG5zTPq+nfx9vIawcjiKjCkzrwq0Zr3SeYB+VFgyNSnK/tgxSQ49Zn7H69AyFQfUfwpHIzBlsg8+YiK7iESR6LdK9eFdvBd+9My1xTfYAXg+TjFM2mBsDOXHSk5ksPfc8aaQb5ztOTpd92RFqftCTnckIGLVJlAvNOTeR2TIRu+xe3e7GbB0hijm6xkknXSzUjs75sa9U2ROtOH0TWrqVHS/8RBuHaVjrMw677RzNJgRBgqUq4VdVqg9e/XTSeXKssBLyugPCEtyWC30S7dCDZDpXwLpQISma0iJSkCOf6kYg292oL2FJozRBGS5NBFKZ+LmZPREx2zss7wx+aVls8McwUTE81OGYANr8dCmXAFakryKJdqMu7enRVT3hWu/EyzKPum/iWU2dS2L3Ub2xadcdYY442V5NG+OZaWHkWMN7oPH1L74J+eRQDPV8QpBsbO9q4/O0t3R/sPrpOurpwWSBHxNDo/YsUaycw+oRO/Ov4GbLZ9+4f4+4MFKxi1hLPwmx9r4qGjrZaWdYDPxZBiSDm8m3uLcS8o9apt77gdRLrJuG5hSTeKYf49Q0ApvklIXwbOUtSUjjMZ97CuEhIfImrxmuFTVY50sdbhv3QO5VHMHQ1+XYer6wBcidfxPGn3ukqoCLkZXN6ShXuUY2W9ImHGukRq6YU0GtvcgGZ12YkdC8dYLE8mFNs5ZZHiGkNM0SXUCGUqFxB1BvRapDgY2aRlTrmYWZ6EYnf7tbcTVl8FTkarb3uxYNpibmJw45jBjQkcj5UQ2ICY4qnR3j6Eh3FvP0DvJa5zhaLpXfOPFj8Z9i4rj6Pzq+Id5AxfhlKQrqMOS+qEPNInz7238xTc12XAlXTL1QkDcBHN3GKp8NxZwjIITttSEKibtHmxNtcLEPUSvBJE3XN7ijrvJe646VfoismTIud6Qc51xrmHcij7hBImizLmc159d/O3Vu71cig5TUtcEYXP+s7YBfFnq6nkZOtx0slhUuH4jgzgQ5sdmHkXP1sKmi4O45+Z/239KPNeFIfFfJPzxHJZoe/E0mfyL/SUwNZk423KdGKwuak542lQCSalW8Wvl+jg4XTwlpmDJ4yOnjLp8HEzOA62Z7fmnh9cJFXMXNR7yEEpa5iMevvnK12NP9fkSvhxT7rSK0zzboudu01Q6iz15F4zHRhOZVRkvfvYNaP0oLm1N8zUNoQvmXy5CNzoeIZct9CJAVzWBi1i2b7QHr/f3Rxbe6DYaI/f845jVyaqIIOQ0dimAtrpGyYQlVUZH6qppWbBxPYmBPF2jmi4mvhBY0FpiJOxNu4RZjdaf6qhg9U0P+RCyVVdfWriYvO3P1fEN5NeYkVO9l0w+dIddsPW/2hmrdj9MhjtTK2N6o0z2VJXwTRtc0C6TNOPPSB9a9M0sV9ma9O0lWnaJhlMpukcxyzTtBUVp6VpWpTCjEZBGO6aPcEYgN46XdQ/1kvdGHbhZlO49YFsVILUVEo49KJhYCoPI4PyKGoBJqsKZbCs6lA1EaIy8BS1Uu4P5H4hx6vSaRakQBnYjqdWtmI7TIzRy2N/aLpoIsvErgUMQQoOlJSb0Pg+ofHdeWMUGBJ7/gCFbUKkgo8GFqtFQLfUMBvx5z/H1RNlSvLUzSXMwyO5zuCiedw9j4HqtgyOuHurKerHIUKboVffnQkmTr9lmn7Lfvq1G3zJ+YnYLlAuxU1pH+BgEu9zeOhujkWaS8U37pGFG3l7oqNaJidYGcjN38UzGbVqUeT6EKc6eeE/ahgrkMxOSYqIlr/ZRDqMznD4I5Byajoxhfh0mvJ19XE6sot31a2qx1IrZV5qp1Zty3ZhzSaV1ogRNONQknzEZD+18Jh3SORK5LDVrAkLC1AfSTMaGrLEKlL/D2PNUZdWPsPISCDGCljVLTbRmm67Bf5JMcwFNvST6CLt8GfWRidhjeY5LvjDhwFHpRG+QD2H1/Pa1VD0beAQZD7a+Ewyy4+iWX58FYPSx1n4tKem7mo87rX9d6ztP4L+XJOCq9x3xA7GnyBuqFYEXbTHOGfZ/aTvjwuSroEOxc1xLSVxTQxukJD8lNHhu/PhE2bm+CvS8Xvz8XuGx6MASJp1HOCfy/I6hGNXd8eux58X9cewsqndN2BJxA4iHPOSaNo3mfXm3bzeT5j8mcAWrYTppmvJtm9P1K0ACXK3/v2ZFVDDbDf5IEZYD5G3qt13oxaBSon9LHLVjmNpfgnLqOBD8c4JvjurpWxDwTSftMHxGsMwQbU2ptE8jBIZL6NqSXgmkjbK3tBhVABvlBQ8TQO9HDh0L3xEk30oBhGRRVrNcTn5BzWD52g9xe9Oxb3NGiC/kf+Q9g58U4MvQOIi7YGF4RyUNHaeIq9PLuy8FQXJh9YTE89MIGiOZ6BPEMQ6VnovS/2gmlGScLldqLV70eSL3Z2ntoa3JaNLsKLGvPtkjM2wzS/a5Uxw0VpFX2G4U9cw4h1yVGp7HgutailHEtrApZzofzSPZfIf35zGONcYK3Sls/uPDyqLA4QNrxQOvEv4VdMNkTqj/oDJgTdyJ2/OrwX9VK4DzrTBi3cYz1TR1B1JCAXtPhHKTCVNdzaUJFROlsQqTTg+rrbwvdBiBAnsZqTjkg8BsVvZvlb29jW9lrPkzmmt+xND7lAwDn+nseIOTS7t+Vw0sSlVaN4sHvd3mC0y1vCYcjK2P7GJaNSLw3Pex6WZYc5CNGiCF71fEniIdTdTePJL5HihCFHj4O982BgjbDi/tRnq1XCBew307Dev9XXiyr9A/Yubl2poTmw1NDzWvEm1HtiqFo81L3P1vJJhpGa0tqNWfcNmTeKnzDDgm1a7RGVfCruBr0FRw20Te04/aZ+lZpieZskOk9N0cynFEkEn0bDmUybrTrQRmYZRVMT9pSi/dHGxTi9lniDfB49ckM5DkaD5KbfC2eicnXqSuePHLyGZmAgCH7RgMRhrmZSEfxOSz2DnU5aUAQnc/DEgHsSs2e6iwGVT+rDU0RQNsA7DK4M+IGtxZ2BTZlO/zgXmAQsqPrCDQ9UtEcG5vg7e2WhftmUibMFjUahKGWd19Jla4DjnO5CILrd6GCTeGEENGklkwMDqzQZ5wDgpAxYZfhZkG1kk+G8CkLznQYMCJaUPFQPGnqyMjODjUYwWzZ1Sa7qZniDVLtZr5XyZPB6UfbkL/V4zmQrKHqUoFgtGa7R0yMZfNGvBk9yBedixX9WTcTJMe7Es5Tol6ljWiXJZvVbAiAXgxtSQ8pB+yYB9Cq5nYHOzNT3edNUrq35KB3L+8i4G+62Yyy/kwrGd5NFgDzAcWOMxytMRjjZJ1yo7XasMVq4ZG5JzR1GzCSdlmb/UyT9DwG8y87ET6wSNzvtnft5YG/M5KpKJ1m+GRcC+qLLdgKNgU+IrB0Hkbh3YowN7cADyLIChxdoxmUk8aoTD/bHAnowHcVEV4qIqBUTRCYpAKCddWaJ0SuGqdy5YxUL1ef8aMVc16QPC1+GP2j5LA4b/ndMZU9y0c1h+7FnXQA7LPx9+f8FoftgyefiRKI8bGuSmbtDCnbhkNOcJpjVaQxP1yYEt70T7GZTtPXV6A3zrzS+6WGdEmM6RYGkFnI5XJ6mUicHiW3jm8JHgQyyXGqbBtww7TGQxeKc4KFQfUmZNt4HzySK8Oo1zJNJRC73WgNFVlA3wGJFtVWYc25HEavZQhiZm1U6xBrkFyWfyT/Fj5bMJVlEsHcx8B4pFB7nODHrChDd1Ymus/xv7rhAqCm2tQX7BnDCUClprkxvIblAMaUfYilHNiGyCN0eqjFRzHTXL7D/TmaLTMLtN8ZWm0I2SuNHP+YacvJXpkOPNgHZR9B/1DxoyzMAGgYn9vUWXn7QPXdAnUwZRzFyLKeWaaM/oYhD5bqPXBX56JrHBRy6tVKPpMK3KnlvgN6fZ5nYztedtXYETq/p6f2RmNR5mE7HkiNkQrTSFQQmwRYd2qrTU+pQPz6QYR5aKzyLX7iXLOggqIhboZwslY+RRRD5JgyK+DXVzQPPMp2ymQKFNivx/my2RKVOeuFCkdkn1H7Etcmx2uUuj5ColpeKSS6yQ529YqWhCHAf58ILvPTNV8yvSxSQClBQV1kzzk+d9O/ouvx+2AB+/vOyo1vOIM8AQAKjE5Fd7shZOneqRXQBLPOoPKk/t4NfzIbgMC+5MIerfAaRiewuIXKE9jQbU6z5JdF73gkMkgMlJHC0gj/aOmSTX9Xshq87CVOm2sEa0gvs6faeQvuMQuLKhCXkP29qXoujoWJcAuaQ5mxpTs5FP1ayMcuD3lOHy7VSQluxnfRp6n1If/TS0eJ6vkxumqaP5Z0CDyrGiztLL/lkl3IG+p7DrzE5TJkVGc51nuDUl7jnZeE+Wg3U15bWGB1KK7o6tLlj/jDEL1FllyVL8OiYGwCZoXJTlCJhUyZxeImcBv3MmaaywCi7gS1kEBkbceaLNe7otDr8QxHDwu4RFGB+DT66jmuHt4uvR7ZMfYwBONTItKBJPM3938ttnjLLt7xrRWTOJKlZ5Ed27yGv/R78aRyRy3ZiUXrkFSYFoxWaqXLXOiYJF7W//6tki/RZCWTZ/2xn3adDHb5LpzLkmQKqfbf+BipzNsNMHzSCjuE1WH41ulUc32RgXuuThWh8D8ajiS5HH3jLvN3LdNk+TBSDzNGa2CRP8bN5OL0flIPUWcxCSq+R2ysX89p8eOyVvl9AbZ0ItZk2f7wVrURnvRJOQqAr4CafQ2KnPDClCaCYsqIMh315Juy8pI+Mv1Bdx/dTqlRjRfgHyxjHftEq+ZYlc48OTMU9CJZzW4V+KOuMPZMfAe2J7PHz/MGPfN/tdKZySRDUgC6wyCodgmSlJ1HbNevtbSim8Ey79eEHuTh0SlvB12vG8VcTexeuwCTXIEz98kifuxold1uXQfbolawEiYAUR+O+Y4g2n+AQFCsXM5JHnzNZyZqIsF2fnjWDX7HWreQaVggFzmlrYNWiB0x77r2Os07yWd8PqKE+WTtxrKuY5fSsoj3NwMZzWv5eyFcZBSXhMygQokhK43FIuEWmFwsPlxHZTUgMzrD3PZmMBn/jCk/pUECgyv1bpnHhhVq71gssuJNOnpMhEs/MTZpjbHKZoXp0ZlmCnGQutxmxoS2nSIwJAGURvADpQ6KSc7ZyyCj6+ceJSZiYpfpWKTa1wAmTFG6Y+epmJjM4JFIUt8bU+R1F6Dm2pSdK+nyNKm8s+ytlkh9unkkvJtsIpZJ1ey0uVRN7K2EoKYNj3mp+3rD4p2c7E96uWglSKLDyjRLkoMfyU0ehyW91o95INaC9t2SXMifVVqBif2IGDPopgse3mv5i6Pm2MGY4zfDzU/5h78IlcCocMr8GKu52VouJg26plnO/lq10ZWZOa2yyGO8sZuAMWVHxsUvUVwakh9hraGvfJ3xKzu6G9O6/fPg/IOH9btCGN5RH2rWfsd/alJo5vasi8fhNKGiO4Fnrina+EST0BFyndiaeqGqYabbk+mKz5vjnNWGHTjPUaQ9SezcKi3c+JV0SRCJRVKtqUQdMyjQhr4K7lblDpTk1bqp0NHdtxkJnS3+K6FFq++UPPyjnupnmIs7/cuZqiOkYchVWR8WRgSX9KcZkWzGCpnCsYlPq7U4ioYUBno70dcjsX3LtCe83UK+BTAab7tJfpLV+wLBUcf/bcGaxmQkiO2N554mp43wtqVKwY8OeK569i9TKdWq6RbuTQbDDoEHD9WtG82cT/T0wX1UrSx5ALlVZS+fQDyTZmTwibT2DyTZyjyiqEGX7PMwoUGhbmFfY+ffTJnNwc9zliv8y0Fo6cUyaU5FwLNq6EBxKDHMOfnifS1XiA3f0jrLAJHYgaKFjHN6Ud2wOcxFSG4p4eYFrkM4pUtX7tbA//y7+4h3s3dXCv+sftfPf2bu7d3mHnXpo/Jc5ANIuYI5gTYO0oV9f4UiYzhw0scEfwUnXHfXDpuI/Hm2+jcQR3mq0nrG+Dv1On0EKCy3TnmXgeDSbi+3ubMe4Y5pXWaxBcRns7osD5Wsyjw6Mcl13zHQpcOE5NnxkF7rKMEEzaOqHAuUoLBW4yCryHdBpsBqpma+T+eQMHcCipVpqsxazW/IAjNJJLBkVXD3jBU8FgakOBgICiDwgo+oCAYiYgoBgEBBSDgICiCwgoUnJVV/HT5Pf0sO2+klkvquVEjk2HrUv5DVqTyN8F+xUJi70FosSY07ucajx1huU10r/KwK+VJe40t5IYy3fe+5T5rXfajwaO0JfrqcsUkgIXLMRlWE+gsYxDSaE1lNmj7oAehmlyAzEz8g/OVrguniEQnFXqFSOCjvIqENzSm9tXv0ar+6hnNqvflB7u/WZANogRuTfmAI1/Eo+YpRWeLDlvwLZAiEqXx63gS0NfMc+berbTfJTEgsu2azD4vkkZ9s00KdHqmqrx7K6m4lL4Gs7TIorJsOcKDHaeHTF3U2f0fRUroRcrobqp1oLv2zNob66XW5IUvkKmuS7FoUwBKRzZIW5JujxJ33gU557TLchToxlBsYQyL+uliPGSI1nD1v7iZV8a+dpMcGBjh1aLxZew7JwG2SjXcxIpjhvjNoPsqjzB2vYfCjnGSV3AXZuAVtsJs6IY6Nrb3hvh2tuCxZ1vW2/ZO6bvjHY9ht+ajldQVKwGcbcSad6YehA6PLvIeAqR8dgcdyAOnkIcPCoF847N5DIkw84oYSSbeaUJNol5SSQJJPHuA6ZFiSOrZrud6VDNgBLHzFDinDREakqKORPsLADKtC85kKwBnHDH65FAfBolQsQ/ANGhALpYJUlkRn1d0msnP23H0VbIfwBb2vgGdPDKVS5phMhpstDLMKQZxrTzPofyIO/yLjGvyMzXvAMN3meHeTNoP2LaTh+PJC2Op+Y4aa7RfMqDgh08a1Cwi2JLKkhewuZeH3f2rDc/7aMsNYw6D4U9ulZ0QAHKvDTAEtyc1wvfo6Gb7zW9XCtlXGYLZciS2YIaoBxtReIDCdoLECSLxAfSaK9hbEUtxNUefZ7GZXO/pOdOQgG4prx1yrc6mm4s5fLgE7SQRgrpnoHrnO0chYQxpEfVcSjZxDel9NSsyrt9Nt3mh5a7ojq4+i70qk+WUs6IKKPNIspoVkQZbxZRxhBRyjgOElGw20ytzuxFE5vqG5ZWOUPJy4lgORY6p9dY+g/qRcVHIgYeUJVFi+CZHN7W2V0zpko1pa6dsy60rzsR8S7bmteZSay1ZDPTTlvMHWVK35kFVIuUJCLyL9kDeHaz/8SsruxayDS1rQLofTwej8Z0X9MO9VTkHBkNfy9bhAomqHw86GukDjG5xuWSmtJx3KTj05Vw1GuSPnktXwpJuDV6/CmPjEt5ZKQJGRT5mSKLonKmyKHI9EU8AQjQoNY+PEY8cwQEtJ8xB9cDa0aLSl6gRs80XM2eaYr69YLYt8dNWm/kpNtoR982hY35yQXD0zfzBtDGH2R2J/tZTKNgtqj77ai7zgQ+QYAuCYOxV8qHGW25AlNrT/AvegqW6u+aWZtaN7HKOF0wmn8RHiM3h4I1MyBYXEUg2Fny6eWtQLA8BvJpN0s+/Spj/dAJlCEetnlOAsvpRVui0EVnO+xPFOKGaTib73KyTwroOUsAPU4hpfDj663NKen7qJBkb8v9+m7o2H5gLrZcOsy3h+LbI9KSk0N0sp6mV/eXXCBMghuMYrI6u7X6VMQjFNkh/OH3Y6rZe/II2jpx9erhFBUbBXC39vSTU7qPo8QdRggRKdaedeqOI/HP4XfX32ZcTxvXMs7PYJ9CC8RCyNXBxT83LxfZjabP99Cz0SFifpcLAMwkg+iun5Mt7ZLUMK9QBdGS+F8xNaVM3VON9qwfRTkS5NagOt58L5vfrRf/YmVcEgQrfQfcyGXF/nodan7XdK63XpbSImiTkB9FBWP7WVsyJuQzTiyXK0u42eS8K5XxpFQ+xrK1ylIzYoKmG+P3GBPqxU8azzZunrd6qL3Nrj/TfBFTuX/ROiUJBPmRNiVN2d+d17SMpdwItJ1SemXW6USmO5FfzMsdjne5gyrSEEXUpeesEZgYy/cJzhnajDpczYSXVNXOkS239Vx3bNedlGK7645VdxRKNnFz3SHGSoH5dFu6/lnQmYY6tu+OqiaHVMak1ie6pyS9EK3a/X1aadxHCkmmF/0RQ1QncQu+JwYV6sAofYS4KJiDj8/4GcWTSK33JKbXQ2/1gLqYB1kXlRFm1OnQ6VZl5HDRy7kOp2Y8jQ8CxmbwRYuaBYOtPZKjprK2SE+owTfHk8ukJ54X7D5ifpT6JYL6m9N8MdslkrOSyeKP/pnf15r7ujNHpmbtHncMbg1QVxyOpa87dgwbf2xaxG1w8fjRIxGFgsIPFbdhcggEHp1k6WFSUawd/41f+sXIP4Fh+E+zDO4DJGNHp6NAaEamFBzcNH+QcITkl3Aj4DPmVz4pu3CacgXvwJvOnT3+MDgdIkkfxQYb+HSH38cBfR2cd5eGX4ca9zgJgSIb6XOBUCEXBXKV6Y3nd44f+shRaeYNLYOr8f4dRyfw/hIQrBjJW2Hhgd+DP3feEOExwTUfsSSuMYFLTi4i5yWKbFeklzul9ufUSdfH1KH30t5uXuWiiZ36iDFDw4j80IizKUQKMMQ5wKiigFDWSxnDq6vitrmb86UM7lwNn8ilsOjS0YhsIwlFeek6ObO8J2qPTAtlmld7raeWjUxLyEbopDKjC6Wt54WzhtTgsJcPjYS0EA7Ng8x2WeV+3MbnMJPrZ/4TYa6pzhk+Cww1KS0Qwz+IDjVCh1q5Y/OVbXYxqNne01DfHHvA1mcbdmyYLbq+RT7MrkXfBlxQuaBMKEgIJsW2S/grTxUxqjoGR/PtoHICEBhwMxuhX2txfZ86qQtHpv70tIhaDzSMDCQb39GLCFVwV6+egNN27Ul3nJSd01xWpP99SzKfrplToYg5QNtn3XzmFJ7kwJoaQXH1t2NBMFLqmLxDAp5vVw7G5Q5f4a2H2vfcTuVB/E0pdyqSVBvwVLuSfqH8/NlQzeSNU+G6KUVFifiZxYwH8qj19J4+2d1D6ZdbZ48Jt+QTigls4UACEkOYGBAwlFSKz0s0Nh0pWGw0DBarp1R2rsGfa2H8qG9/rM6v5PqiX+u1F/JruaHP8IJ+rcOdrLZvJmRz/1RTLUAehv5A+m/lvB9S+UqrRfSA/PvxuljGUiphuRgxi5PxhL/BxYVJytYvMYAnCSmaYwXcjGygT9sS3OJnJAMGn+PZw0Xs0ocuPBfecmwpKmanlt+In38ZLGfdbzB200Jj8M1h8494x5/HW6/XFbdwMH5bzA5n+3Dx2QQQHeiK/75dhtytpZyZe2HHs5jCH7VuY+JT0lHPJ3Y+jhCMzFCauUNvFB8AMe4L/PbbN3zwbKHPPxm7IihOxq8V+IG52dtRFhAPBL8x9rbHvT1D/gJgAWL0AZAKRkiF1okB2Eh8uCgbrj5cRGL05jVlX/JwJF1gybeZskMtpFTadJ2OxDnhM3cNa9iZWdk2r/R1jl7pBVCdWdMk1AUYp6HKQI/bMrpZMKaR3j0gUREhVZ73zSupa3VPi+jCMFKuoGzOIQYNGBuvt43nJXeH/mSERH2jGR3FLSdVCi9+3h0dnTIPd7QnYr+CKR/7C0cPw8h4kjkayEXMHA2jsHAUiSyvQRhtgBXyxGHIV/4o3oqjRCjXNxmTLCO2W9DikEWzJL8Oe5Ep6s0BI1ObyJgtIzhan5Y7jGpc6a0w2TBugpb+YIqSDoorOZnewLMdm0EBdgaryPSvtM9V+mGjPKYiLLhaG1Z+RnGdZpjrpian3u/Fma9vbsADYCn/pvFWSXPWgNmb7oATvTdF7RUpWFqyXBdgZlIIpmkesXM0+ktmrn7xaPU7/ckrdUW9kR2fU5OGdjAPLnWMebg9oUPjF18oxjyhXTQTSdMMZUouFWTMz5cNnHn+49ANx4tCFXGtmxQJIcP8zlhVz8TpYD3JpwXUJFoybqU1mDaQdz1wtmitTlqGGaQYxgIfT894T5LZJGFkVUioJgfDvKjE23HiFucMEhiW3v7+kFJcYUgKVO8syow3J6KP0ebMcy5+zqL+1j6xRaaxKekoM0qf300lRYffwhg0P+95mWHwSlC9WhJFkScOpctOoXtYqSGjDMOGH2Wh2jG7UOUzvPAj+ABghEysrMEw3Mdrbwm5P4WRZz7w1nRr1p3G2N5F0n7PX8VHtBpZxydZ1E95CJJvg6OPGf6JkgKNVgKvoeerK5AZ5KPZoRfKE/WtekeJMYiT4LY8FNWFh6KKTroLjQUdgl3olFGEDt8VLjnt3XLzDUfi1hlYJ/NP9R0SqCQ22/ZXi4IopWdKAjmeUJKhDMlWoa8nKSQpEKuPDtz82stUwNeYtr9/TFa/7RTAdcm8UDgirMjBH0yflV96jktQGpcicqTqDDSDupcvwrAHPexHaJ5CDxsFfGv0sG162LqBrb8z3XDT3XDVy5w9Ijjow9swLkU0cRIjq0gonm53HxZkm9Ij5mLKgftuaPcxJJlB7nTVkTcYkN8pBdrowLbz0EA8nSP10VmME4e7uZshebODrfhdsShD4O8ZJ2hH47fQ45Y0n2dcbgq502An5jQN9oviWFM1L65ICp5YC6yUFd6u+GA64gJRwpGVgKUC6SFjGJYZ3wK4nFIA6lr14dkHikJ8jp+vm7D5ueJDOK0nuSM/yQIhVDcwuA8/9ZUl5mOOUPSX8CZnKJKr6CjLd3jSFHMar0t+db2N9yrzED4nfI4X61Ns3uZWkp9bdVlzmky5OWOJIhZ1jAbTLjdGR7+Mm3mHr/8DRlrEoZwcU8p1H0zvTzKb/EkmQ+FxRhw9hf9w4swRWCX7OOBduhHqRud+K9LCQA1iUsr0J/HRXN5T+JWtl4Qp3SUIJ9n8k0stxeIO3GIV0KNHW99CZ8H5jXkO2klnzGOcH2AnXYSiDSNsBha8V/N1uJAJr/5mjiU06GZqWhsBr0Fk8IWwQHhpUpSnaX7dZW0W7tM5OdBIDuwieZWfJSpPBj4sJ0P+Qc9N9IzCLia3tp0zUZRtMcO+6obsq1IOml8iFuGFxnbOA8dJnaQvtPkspxffP7WQCTrFNWUngcPGKRZUhOEpIkma2Q3d2OwJJv7BTWEKI7wQGEE4A5iGPh1pcKThkczPcSdHkb+0VRZ/kaETnfh86ba39GZuOWw+VmzlSt8pJTDgbeQXPh8GLhLWFAY+67rn/NAw9Ls+xIvSX60xETWzEEl95ulgNntGiPimPje8Wjx3Tr7F42OdeBCX/M/G6D63DtouENmd+DMvECquWQyh5RykuTCW7Yn+pI6ThjvKx6L0H8WXuar50+gKWtOTm8JDzocypZu8WM0GrJVrNznMi9UpTFKwZZGN9GfYDl/J3/P1Idxfl4ppSki3dEjX01X4+Lm1jnukhdBy1OXV5NkkS8YB7NvWdN8DZFIoAIQBYub4d8UA0J9GUQ+ML1//4OTG4hhcx0q7U6WLLwC9X88v59T1A9wTaVUiJJDioIx5bL5JzW/f1HxA88MYtI6MoK5vTJfa157EhWBkQX+aX8Ajbs45BifpA9h7wQ+AJoa5D+BifgBn+Tr+e1I3PKXYNZWraDD76fZkze7vOtljLgBzsa0V6Q/jY+pv7Ax3XmxPcheJxpA+o0yC7G5AKYnmIKBnTkMiQRTxou/BYmrNUdjf3KtyXfMUAnqWXE8hlm4vpoGtodPkS9juEtJ+dAnHS1hd4t9ns7sMRfN2/mTlt7TuW1j3TWd2NLTuG1r3+SNbF4s8tRteheNk9w9N2su2t2T3ofQ6SU1sXju0Zpw37v5a0akkt4bjYpcCiyNnSUrAXMKKJIREKG9aNqj+VDOKrsqUzJ3XcAM8yfp5ZtF7TZ5FL0zVsQSpJgDruNXsSc0Ir+uLu0vZdCm035kDHoMr+mWKAt3ySskbvTEraHLdk+AeIy5le9lGoROb7UHRQNIiniB9SSkFBJrrFYQHGeoENOdpk+XKb72QlrLjfxEtpVNKvoVTNIUaTqQTO8uQw+7qe5iTUbnwDNdErD1zWOdallVKSCfkqjv3rV9quhTTpk8xHVIWZYUbGToCpkVO5zyXvTlnpM7JqcMWqZkZlVQXcno231vmfY/9WzKXC7+yC3KoUByf434JhcRxkatcmE9FM+3g5S0QQxSLmgf1M1nNoLXzHpZUu0rwG2j9ViE70nllEFDsgMm2vf+oYXdDNaXdDu4V2O58b5D3wVEErrAXr6IofqQCBe5PzIOyMia2Nqn4qonBvS4LMtIAMnsU70EiqCx4qqHhMzTlaMmIpHempSUOH5ecTgBV1y+0li62+CNHxjusp/AD4Q/i7i/sUvJyKfkZl9I3X0Deo0Q3O1N9tvJdv9QlDTXlC7FJ5Zh1PSa/YrA6pr0KRq1Zr2SOdI3NS5pCe7POHyU+5oOd8evKVxKUrt9lE7y84vL2dAjaqt6ftIkUNGiBx3Wt1jfwSK8Gs07SgVZwmH+1fmAVH23z0qQzXGXsUQGczVUSI9bSo3Tg1PO4EjhC9CGIN3mKOjbVAu8eHjLq1F/XedtCpuGRfLFTYQVayZC5OfM9hXmo7naOA8Nhzfp6ngii0FzW/z/e7hBqWvWWZ8kZGxI7RW2WEOWzNgD6VwoeHMqMecLBddK+wT6+m3TNXozvxBqKNvc7IOgjED19T1WqSDFFFfnfoGIwMMAMKNtPM+LfFXz4Btwm9s5gj/RSPSwAWxy7juaC5kMU698dJfwArWE1yvn1lcZQXmzm5UUsaj/sH7Na/E3dOFQXUHI07fb8WdsvUH87+LPq/2+SpWahXDZDuWbBD0pDKEWk+0Tc+oxUFZySI9MbmnzAQyx557pdNue9dZNuXbPXpVoE9jcPOpmfk0Ce3g+1Pw9Bk/Q922+1LoldFhVIHXNIsucbQ+6fpBwqW7Mhl9VH4d6A1KwPsbkLJJdgjsScK6aaWHuz0ZFdfVSOXT4hWjqtLIWYhYT5MD2xbe8Z1rINQdUck+W50mTHqVgsCnFniFsYIujELaBHNxOgqUdXf72m/15tG0L93+LPP33wI6ZyllRsvWJ/rNW6O1gf0Pts/mOSkdoi03QHswGdgO+V3z/kcS0Sj2sBc6jugfPoNQTXgKvMNB8mLaEiU/vwtOa/lmSX0UvSxaX9hWJLV4ZRaHEGY4ay57FRNjILTbD6XFMy4Jxa1uk+lAxYYIWZ588blm76eoenf8P5VMgXaaivnw5nTL3EQwXx+eibPpnUJ1TU9EsbJ1j4t7PXeXFivaEsNtu7qzgbBiRfToy1JEUACObMSbwRZ6b+1AniwfwpuR9sLDw1MWsJ9W16aqYtWmMjsTG1Glsj6flJ2td5iZMTG1szm1v7uk4M0WLT3S21GBr/pb5IdnbNm12dQ+V0i7PCR3Ofq/8/F5jumJb+s57q1gpysmU2PWX8oNwVKf95l0+3DwLG/wJ/rH1ZzP/QfknzQVzttCtbfc1fm+XELUJkemPCzqlJ0yhekFvaJ6y3Nx2cFhuEKLcL61w2Gi2lo/Z9UQdqXlfWa/MugV79ohXgzBppv8wJBkdjrh0WNcX5mqjUxNJjbeLfGtNJEln0Pd8CpQceFYqVeutKGipYAblKzvDc/8iA577ZzHP/py7z3PfcNlcMPjwExTUv90wgYNabz7g8nOP2V+7ScL6AF5xXKR/j0pv5LJpPc9EIeGZfJ6igOAQ6uueCZgvXp2yXBZCvt7K9uxTyg7Tt9SwcK3bzQm2uP3qbL5hr8sLdXP8cuumOwcHHYafBsbnP80HKhCcolk0QibN+PjlfzacfbKdgPP8xGpCx47eu01uO66+hPeC8kF4ttbOQXn+smzNshu9meO7/27jsmupwicFgU/K6giPOAvnlifKh3MAFXBTc7IxUQe6qMeOznTP1EAY2wbmoYzjJJgeTBdM6iHXWXvmxN3/i1T/9B699/bGja0+8q3625sgOKqqpMIUWstPzhrRZYxsmtBV9MoHQh+8r6yvPo1QuzfoQooqAlXhL5VEgitzyDgw6Wn7ufMsU2oZN03QWS7dsO3lSztvNnZvautcRr7Z1N3du1dK+TS39MVnEtm5J6K61rZf9XuuquOwLjTKvZn1VaqLJi8dSssizXb5qsQ2zQfDV3Gpy2dw3L/NXdsZOjJKRdG+H7M76yLNT+ppu7t89NQOeDtrah36r4dGOCyZVUPXQmYv28zPX16u+XS4iGJMzrSt8sol7vWVGXNU1/akFRqv1zetL7e9rK+yz4eQvUeOWmzwL97OIqINbv2nEv5ruFjT+aPIYjbr0hG8+PY2WPCQMeE7zqXQEmhNesFI3/+wL0nev1O2Dp6Nk8SxGFD9reHq1xelvtluez6EIGgruV2lf5X5Q3u/7wX6j/afr2RB6upE5lobpNyC6JTeKjKvNHzq1YFszaK3p9neo5aWC2pa6xR8PFzqy1ukvttNf+Apo/cAScz6PJ3sp/5LaO9s1zrVpMAB7Bvu2tV2l++ygb8fNoNa+wYF7daC7SNNfZPjjweHlzxWDEdg7HGdVeqYxfebklKM4h8E2P2dDCfPIbUnCwa+lLh9xfYCBOe1t1cT0tF6bOL0Sy70dGHib90GBYtWqeYeTdeWSzXa95tM+ZREkpa6NDtV/0+ee61BQ8+edLB/Lec+ak8PkyX2s5pWnGMfoPk2iNLIkdcJAnWiNFN0JE2LHq82/WZ1Y8hBWheb8r1VCbu6fhXqFC0G4Yh0SD2Wo1qN34Of5BW3VAS6dX93PavMey1mOt/MZ676ksKiIvI0M1FEultmUtxfo5M9wxduik1zuHv38P77w+e3W5w/lgPkGOiFgXxymC+CXBeQ/vAmnfHnxaDocJ5eh/1dPZZ7m4EC33iY6RjvMEJ6Wx8xUaoIdsnDWs6JY/Wy1pUbUgOuscbqIsGZdM2pl1uB0CZ68S0Yb0nOqjeBgtHFpDLjynzCyvvJt+KrO9tWaZMTEnGJae9WqJhQtgg+5lWQb/SVPqsDmNb6u9174OSRiPz0MPoO9FHXEoVwklLIRvwg/beogXdaJ9lJicadFMh3ldalR2AQ1eL3W+1BFebXUGwHCLnJdpIqjv34leQqo/1/ki/rSz07pfbNPSi9NPv9GE5zOvyyFbDOB2tZKy9UQSer9xSy1rd/Y5mF1NHWv2OQXZ0USTPM61+/V/y9eGs/kVY9hPr1Yg9+d8xuP4Zz7+NVoVlINqVufsL1JcWmzSVEHl7qD9dOM7dN7th/467ikfjHMK0b6e4oJMM3pLgemepnJSeVzy6EUM1Lyjr48eSdwyTLvN9h/GoBru4beqgc+Fbuwi1eN2x54q19FvUCJoLmv1N7F2PvXM/GSvGMaVgRZhkDd8QV8Zaw6T6NPcZcX4S6uvjJMgXjhK3y/zVd4MmVXflicNlE1fjO9lOvzivAUNMqJ1O/CO+++1CTBwzd7gj/3ra351EUiFt7lunHfOUBgXVDE7x7WHGzLt3YeYjN/EsWer+lOmieXaVJcxZelm8EIOcxl6WZc8w3B5VtxupUv3zyaHMKfUoJt/OFeFwj6FPaHedJppdrq072B5qyvmDUG8g2c/Qj+RjfdmYjV91mmhuYrezrFhMhXZ55q7PyI9mmoq03pFOuLC9lkRGywNxR9RvfOc7gjj6JUjSYhu5o/0RcV+Dvwd/8m5ny8zavNICJR0U3pTTzvMH/aDIdZNb841qQLv9BnWCDqpwnFILiufpKWZ/RFHZvtqPqu42n+7TirhGaFCJRTPYo+mV2GQVqg76Tr7pq7w+uGN6ge7x68oyc6FFtzh0svajf+ux5VqlCBKs1+SfzUZj6mL+UlaaDkQ0t20mZgJ40RSPU0oxO13K53tys5qTnl6icWbIDwGGE83o7Rwt+JqurWun6ytbQiTjZP+K/ysxN+vTPu96up6W+tecDWOzZP3z6JX6vFlvgTdjgFET/8rMHut6zWF+HVCYNXp36CMd8aii8xzcLENP9gAJzAXNCXL25RvrxF+bYtyi+aLf8Ca75VBo3myROLI5qFHM9g+ZepvGB50ZdfvEX5U7Yo//KuXFdOII6z5+LaVfYPqz/yPhyph0e2JRNHGv0npM43u3VTljdl+/J/PVu+nU9LT1dtuqJ+/Py7jrI55NnnsdHGTAo0GZuITZq6KTCqUnzj6HbVVmerPT4NfzD4L65szU6cagYW3+9AwawBSzVy52KNi9hM881TNIUFMpdc1Zc8TiU/Y+aK3tgX8VrtQ285q+nttFHBH939nlxAKwC7a5uCP9T7Zlwvi82uFZXcgpSRL2UlDW/zRjf48YumXkxtNb7fHfW7Vb9b97sr/W7T7z6u3318v7u93/38fndHv/vEfvcL+90v6nef1O9O+90v7ne/hLsMRzxYVxyPxuadpbzzeXnnCXnnC/JOyDuTvLOLyaF90RruCGXK0JcUK8DpXgTzZUhp/cCqw72S5PKiJyd/oZhns0Qm+vJyvdOSv2U2WBzVU1wCyJv9sUxawXQ2zXtEVdFR67Ny7ETdTc1+GDGeODKuJRx3llaKzf3ATBpGSR86hZtJiTZnEoGm5mUwymYM5VhXzVgJNX07hlEDO564TE81i7wnCjKyCuv2smg8u5inmWftbB9VcZOKXYJtzltLN9N9ZIsnjUk/NzN8g5vVDX15sTXX/Xmu9pT46NqqS3gx74RWqoscH/4/s2KVC67sNjiHz2VmcvnAbrIpMzMztzmKrWTceOypJW829zX6QlN4l/I7VLaTpU7x5sdsPGJ/lrzS/OE3V17KfXg/euTvd+ZgZh0wY/R5OQ/Jm7yAuEwtes5r67vEPvBskbl5AV6IBk90iDF17HGNUbixBS70mW7AL9FwCLMW/GY23zBSzLRZ8pS6LkRG0zB3Hnkd4soFvUJjw6nGMobUkQ4GWySCJbaw+Sx+KXjsAlm2wd+qDlX/2IEqESgWr6qXfXGDSgeXWnm9ovqXP6YypYT2HtpySEHELP105jWBWIEnMYMmU/sr2I8em+PSevVJhd6oO/01WfVP3lXrBr0iZ7X1S/Wgv/KgHz1FDJFV3mf1o/rnlSUVEquwUAVXyqsq/oQY/O+Eh22/O4v7wAqUQB2rCsTNx5TlzLKerEHV31Z3CvSqv3l3wPt+zF0ZC1y3D9SWdeWwH73BjaVTo15F0kBbb/PEqh9N1w0IK0Z7jObM/cI6FMvDOs+BErMclhFa1Qhzqjio/nFhS/YwSR6ELPd8Ppvd5gp4pEqiFDvoTX0dVYmLsH+0pIpDn2Pqn84aZ8lTaKPr+b2/USLon6vbrhnmbGu5Cj2a37eVJa/3/zUgBeRtlGvLjZKULKVSibszevsuzsqT5C8pWNCScJdF8cnKRG/+J7XX5xE0SnBIInuM8Ww3IicCr5iANXaGFaqyGTkqxvjRfC4iXU9OyAZakNLP9P5q/vuwcCu4pRhHz+b3WmoFwuKvf1XVilcSIHqOFukgryv3Xeob9rM5FNG1UXloM+QeYgzrEuuvE8bN6PGzkxLLpfBTJ9licAs4BxURBBwePW5ZJUJS+Y7R/15Wh4gTinpSr5xJDnAzjvRPDEptC5dYhBB1M2Fw7iJjhYM2wHs8yYxJTMR68oGPfPjoQx+cfhCnC3jvB95/9KH3vn++mIOevt986CMf+qD5EL4f3vfhDx5NnJ1HcT4585wPelLwKI4iMNJEkGnmgps/PBpPPzR+bxGNsB4KWgfiPYZCIQpGDUQ0E2oFECG8JftiIugKXstDG5B9UqavgdpCL4QBwZJ9Fznb6pVNeFP+4wwqlisM3LCqs/IjzMFc4Wj9cpBVrpS3gguxqTFuSB6vJ8EL/D7MuMk5TfvBnDgOIlJqe4hTr4x95jYPO9LBU2r/ZRAO4+BxCfa6wXiuWFrr7ZuzcGINSrl8ZDwt8tYvnLAnIXGXeDZPi8WwLxfCKnWDviBxEH/BD8dfUm6Y2cXwK9T/ikuIw3QNl+ipHZKbS8gtxNUQbw1uNZivuX3bT75uc3VWLO4rS6XOBiGxeIwX94Ms9IhtYDx/ZTJ3RlaH0/HR+P1FMr8OnmsHkS5yNBD+1ymVtfZSIMlbHQxKtljPMHdDG9Ug6T50oB0sca/nuZ+a5zhpgxk6SiHvJ1t0cK4WF02OUc8MSmtRzO/v1tpbsBHWMwlyfwa3xi4mNkZ7iVS6uaG8WVm/x0iokwNYxNDOLGOceSTGM/MTgx1NjGuLkpTSe8fTWks72n4ikRwult7eJse2cxaNCokP1LkOn2RBeSyq08DoxTIGDLXSO4lnofaspVEFVm0gVv0L6qzZUOCN0k2wGqm20i+N1Y+a4MRrHRZCcqY25P2L1ezBmUsNXXH4vY+qRKigjricpy7CeIxUJwJRmSfrTB09QJW2TEwcHmYnh2TfxNKHR7CEO8P/IvpHJKRo6KD4faxGpKxXYnH0UlatOh7RFC2HQLwboep+W9iocjeVhnzb4FsuIYgZeWlDxOyfOCbNKWL2lvNO0DtQ68aKriWV/MqHtVcNivjbLhyV+KmBSvTHuJ0wfiYAOKOhxF9Rr5IROwSm7CV4VIwnLJBhGYhZMMWKqXjY1IGtTjA7QJ1d4ah/pW7xbN71qnOgsSD19o+p8wOUTqyoCdUQOMaIZvRuHbpNrYVyh3xUUUhRDJS33SR3p79/V52OaqWbUQaJrYecUpeFr9wd9f3VunjuAfADRZLeu4nzjiWB9K7EUvJsjurjn8i6lSEqz9MaulnEVhA8r/P8BZ0LKlfe3vfynfnKVfmiOfrTzSdHT8rvWJ7nzr0fyfNpeagDT8fgElIZ+DQ6V1YZqXziOiTPrfUtnFBqV7ip0t/fdLj9xlNQd3iMjuoN9UOMJEiwZYfO+lV+vo+tHAZj8paLgR/IgsXI9rMCnoBm4K8jkPx8IxBvB1QvuVAWiZC+FKGliJLixFQaIsoRfaYohMWCkK3Rpbhy/J/dfRErbmkB1qWIZNDB5htUW+jy7/nLwi0LU1Xy1fv9aDvywaDoOTcHvQJm2QWjURzqlSDJj5EaW26B7yZiVfYmFVLyjNUaSM1DLjA0EXWKJKmpEu2+v4R57jKVQUadDdfSqpeOQyiekidYYM5yIOuXOa+juPoHU/cA88kRxnH8+f5m1vvH2bZt274Lats2gtq2HatRbcZu1MY1o+qePb5JPhmtzRmz0WZWu+jGuLFunH8g6S3aVC+Cp8a7yhWubsIe8exQ2HJt18tFl7nUyXWcWdcq19eNdJPcbLfcrXO73AnuPHe9u9nd5u5x97lgZomL7qk5XXvWveR+efdtW/XSGz6t2zCzCe7bdtc2eXgfZrM9vK7VtZ0eDnWJ+9rTWz18Ij842RN7LIBJbrKbYqv+aQb6ZomnprqTRx7cLC9rFt5lfoz1nc83xtObR68Hd9lLTvdj3AW++H2NnO4r65KDTx+bA4ZvCKdfct7VTa9+MDzdn4mddvZpzZ5vdqvvShvN7F4dXIB2kWU2DRCCjdXMfl1Oz5RKxDEMH3JstbgoGBgpCCRTwpJi8kBGLgBiHglZqWEsBhRzCkoNRlpEVJRCYLgCVZNOUKSv+qewGETMyUKp4SwBagomElgAIQnETFUzVCQIh9JDtUhHxzKMjUQUIGcXyur8FFRU2SYNAWBBmwQlFWMLzoikSBqkGLqxhZTSwYLFoWGYhmulyHJUFUwLcLlGc0WIKkjDNxKLIQNQnpZi5nTVfePMMobxRa2RUelCUIBkYS49FmiRRVKCPllpfDjKwt2cNNLSs2WRcqR2yghEBinhUQ3u3WJ8PqiCqWEmipIYy5rUQ9XkzGAOBCkRTFbOz4iIYd1u12R8x8OJBZTEiSHysiyuSkzb0vXVrHgt8zuTkMowK0oZy8LYhHw5teYWkEdxYlBMEU8T8n5aJA6tiXYWkjUoBUGIAdral8vDAeziUL7QDyimQkOaUtA5gPLTAUUSK9BflDFyX5QiI8uJqZq1lypMb6FPIMDnGSns7q8MoWvSACKDjQqAqdLcJAkDMNKO1SFYsiQzVsRdVDLZdA2wJKR5rmx4fCjYgjg7p03/hI5l9FKGSE7jucxYFi3+pz8QmRIsO38/MVdtUGEYA3FKVngdDnF5HQtAj7u77oWNwyzkx73lus81d1elv2O5MuHPTUxMLDTcW3G0PHPcBFa7fXF4dbpyPDS83KowW2ktT5e8Lz+TJAAgEDAIKBg4BCQCIhIyCioaOgYmASERMQkpGTkFJQMjEzMLKxs7B6eAoJCwiKiYuISkgqKSsoqqmrqGpoGhkbGJqZm5haWDo5Ozi6ubu4dnQGBQcEhoWHhEZEJiUnJKalp6VtWLKhRTFzVclmN5NiWN49ksL/WhuS5n7aJE8Nnilaav7DTs8rl/5z+j8irfFX1y15/o/oKeBh1TN/c19GGgr/mRPV2PPBgDeFzZOvf4em7Giu1UMRZREdS2bePMJLXxVNu27UVSu2vb3nnTh/188Ns/phQwJgIJy0BDpqAXhWKzxyJYgR04VQ/2svBgkA5GQ8BwsA8eAKdBPbgF7ir3xPvgAXgsvI3fAR8KH6GPwZcRX6Ofwa/4N0GJzyusrFq8du26KfOX/33jwZOzDhAqNisobP9dwy1kcTTLat9hxs69+840fTt09txFa5GqGaGJmU1yS0ormldW9e03b8HCxUcvXLp89bX7XY8ec3sok2SLvVlO7vYdDx+JWUuWbqdSXmH/QYuXGSN6nPvyq869T5z8/vdAm7YrV6Wlxye0W7N+w6bN27bvOXn6MpEVqze3qKRm67bX31hPna6o2MKitz76/KvAlasoIjo2LqFxdm5585bVbdq179i5a/eeffr1HzJm4rQZ8zbv3Lf/fMPefcNHXHv2fHn3qCkYolTYHwrpadzvhZm6B8WIYTgZv4q0JL6TxKAYlMCayJWwieLLEm0Sc+SV5MA+TMyw4Ujoxu64bNQCpyOJirQ4Ih4pYjOYi10UKbS6Iqux2pimMYnEQS8DvKG1iTAxMo0l2VxxHotdrAwSe1V1UomUs3hxnPxyYRLJwxKpIQI2QSx3YsDbO6ycSXxr96gSWSKqOZdIxOJJQXZ+Ir9vG6VclEpL3OWsjVpBpfasY5QmkVLJC8sqsqAWJJwTxJ2CJP6jk+ZBbztBb6TWruo/TuaX57Xso9ZlmGzS4lXYX7byRO6sq/4cmoS6kjipVErAZt/+XH61C26S0gLlUKMYy1RcfT8xoteYDX/4GuuCl2iI+RbMRUOwCkVqWtyT/wF9h4ldN/QycWw+/1Eaw0ZaSydbFIvSQXTy2b4yOPNl3VpXHU4Iv5eMCyOFkanQhYCvONzIxYKvIYnfT0YCP9+MAf42/ymxJZIQqDVebVnAL+YTAbXD7ibAp6Wgvkp7ie/N9qopSKRAI3xl7SNoQBXyx0RBgq6gbCaRBJaCgCbG+zoyL5RhHgpDEuW/1eEQAWJMCKCEUdGQPLJTcaomTdGRCYaGmkWbYEcOwQldolvwgHBbBEwGqXKakIEyQSNhB9iJdrFfwW/4TxgQ90ycNH/hxowOHecvWOJ5puktWv72e1p6UdduPd6tW7ho6bIdB06eunL1xs3n738QCEH/CYms3LyCiubd6hYFHw+fPHX15pv1738Q8lfA5L2ImO59+9UtXbXmxpv1qpEYvKro0KV7cF2zcOmOIMSVG2+9/8HXqlFS0bcfrzt4+uy5ew++/qZ25vzNW8+eu3Kt/vGT8n+eeePqm/UVlVUdOnXvMXfR4gNHj527cPXaA8Nm79L1x5/+DPBho56/pYUPH+Hx9pg2fe++52+1OnXaZg8LLy2rrHoRNNNnHLly997Tr7/5YfSYxWPHxaWlb9t37Ny1+gdvrQwp/sc/MxaHvxmorOrchTLdFJ/+5VfDR2QVFL1c0mbAuOs3Gm49fPTRn4GQiB5R/reQ/1XmRsTw7db4LhxBfR7oZAJKR00QhQIl1JCq9VDajkLkkUTIIIUAQqggDGUiaFZcSd20AwXYoVSjV2AqFJBBdCUXeWN7RAxDg2P5dezfD13E/wfsRG2iQ3zhcoOJRFykE03GpVIKUpAAM+UU5CIy5LuDTy0t/HuWD3VYiLNZMvYHDAdLN1JhlBap8wXIv9ImW+eswOk4jwLNIfKzUWMVft/lM2H+jvjtWpgl+rpa+HHGn1nyoUSyWSlTyFg5DHZGnURe6/BINrEl4vPIrs2KHWVuQL7HcVTB2H8oIokEHxYifha6oa7+m1JrAJIlCaJZvTa/MTVr2/7G2kbtTM/a3j1f+AJn23bwzOAxfIGzbeNVj+rWW7Evst72ZHa2K18V0XUBodRMRP7GINrN9wN5wNrvXP8SX9anJ7b7hROG34ycb7QZjgjqQXSxJ6fLvPqoO+JWCt/DTYG8z/RtSl9yUsZ7yRN335qi3ctTD//J0+ifvryb/701729mzmf+Ij8myFzwQPBthel7zUU/HjZXVuTc1nhYvN/03bBorp14v/mmp0ULvSFa9bdua6V3zG303m3tD39g7vzqo/e73vxMdHP6puc7dn4virHpVMj98pCskIbGoMkgy3Fumxs3NEp3sW9BJYc6bXTJXUBwgePGtCN0BBxoPEqCXiLqwnF5waalZSyexlQgl+KwoeoIy9Dskutj/5VXqFHFxQIJAFRkqCeIZlQhRVyXHFnNjU/rKE/tQVCSmnBtzER0BRAOSKGcj6EohBqAP9Q7Ol+CaMsL0bDd+fsCIAi4Efuthf0NeebA7vMLpVzYVMBP4flABDAK/xTYJE3meeTGV/GZv9iXoWlozgGAFxqhoR7A0XujGvJFNH9Uj0GoJMMQaQ8dIBNFUzJlUzEdo0ay0AxdTHfQS/QhaYw00gzjiOED/yB47kP2mXSEBF1ILxBjF2LHxujfm/myQBbKUEixDFbB+pyZ3oJMDymZ3+SNzBV+P3jeKr5f4Y+jDC6DDQ0LJ7ydvTGG8Qz0CNKCWYjrNyvwSVV8XgLnsIwx8lT+XwUSqfBq8HBYqJn6tHGHSWVCTudD8uzF0huezLMh6oDZhag0yDsJiS7/PvgHreufYBesnDESeRyCGHNnvVJkxKqfmZG1gZ1xhSOuk1vAoxRuBY9TuL6Kj4NHr+LBWxxn5ibHObnN48zc4XFOrTrO6VXHCY7tm+edtUne89vMO2uHeS+syntxVd6Lq7Yvgcet4ur2FvA9kgeGUiVsvQc0QuXt8Bd4tsJ9PO1vBM3d6MjTr+Nd4IuebOA/Ss7Que4N2WF05Eln58o30fmIHZm2cENV1KddL8LIBAhMigL0TKA91RPyPVgllnBGjG7t/1ZvCQsE5JkZpCeFKqtD7FK5SeHnA9EKvwTgwLRuw0sW82cZmVnZObl5+QWFot9i1W1ufuToseMnTiq+w8A+4IML7hYcuqjUlNU1QFhU/TYO9vrYH/zsDnNAKeDkVUAcIIB9jP/Hkj0AR6JFQRjuc4dr78Z2Mmvbtm0zz7ZtG4Nn27Zt2za6ek/pq/8yzgDv0670dxqnZuBzckMfGqWDaVs6hTbRvSlsH+zr8wepm+wwGthHqw3Hu6e657iX+L6c9zXu9e7Nfs4d3ve4j7iPyoDHvZ/wfsr7ae9n/eN+Rz0D79H27B993U++7hfvX+Uq/CYH4g9aw/VlAexDUUm5H0PVhmHyMoz2HiMfwgSa5Lo56hcxVz6L+dTsGSxSP4kl8imslM9gjXwOG+UL2CRfwg53V/kK9pCv4mD5Jg5zj3aPkeNwLDV7A8erJ+BU+RZ2iUBf372ovi9yLs6Xn4WrZQ2uocGqcQNNWBnuoLDdcSc19t3qROQeGmU/qC7FQzTJflo9Es9QsxF4Xj0cL8hBeEX2wKuyP16TSbxBuwbD9+r5+EHOxE9+/89yKX6RK/G7NPwhE/jL+x8a7FD0jAKlVoaZtB3PWUXLguE42pc+SFvT5yisHV6gy9mrYkC19cTvnYCYJXFwEQDbnneI3JZ3qFybdxg1W513hHpN3pFyad5RsjrvWGk4mTbY/a3uoYFaCXB6MJxHYUNwobyv+BLK+5EsBRK8N4/GaJ33QHeijy+i8ZDERh8/2j3bzbm3U6N3ysm4m8Ja4F65T9HjNGLz8bSPvyTHFL3u+96Ua/ERhfUp+tzHv5TN+JrCEvhdfTD+lAfibz+vphz0gOIG+V5Zo1xfNl0WoZm2s/Y4XG14vgrItwL0bAJ6WE+sojDDavlb/Rr5adu18rP6dbKxYb2sa9hIo8GwTV3UsF3+U79DljY0y5KG3aRhT/dAajai4RC6Ohi+poH+5PNIAdW2sqiWgqbcURno934yhT14zBT50DHTaBnHD6EFtDILtKZ96FC6Lw30AAqLHnsQTbKPVxtOkHXpU3zdWbQjvZLCxqavkjPSV8sp6WvkqPS1Pn+97Ji+QTakb5Rd0rfQtsHwsLonHpFj0o/Kgcc+7vc9pd6QfkYaXnBfo/z64m31qMyv0jDnKtCLI810hj1/VvwvaHzUf9D/m7qoodbq8DqtpGfFDC2tFpfRtvQmGqd3UaP3tzb0tpFobmPowv335xlK6crtEhVfGMr5ruOSVjvfX/y/lquAbmNJgtIPM3+G/Qy2wmg5zMycAzlaO4rXkr4lB4+ZmZnvHh4zMzMzMzND1Xa1PNngUV42q9od7Ont6ZmuyQpNvr19Pc36TAwXJnZGmN6TM5/C8XsVlyzZnM55dEtpi4Wiqwh1YasY8Raub/CmGmMdCa8BsUNwjmOG8fGQSdMUmIgRPEPEjVvGhZnzWYh+FubM3DVrdsfMmQfIFmtEjBgrF+oRN7oaF1Publh8ewTyGVK2+bKq0gwaUoqqA31d+GGNoA/XasTc3hVswCyQapHD6mrPUJ1BNEAP6gmWySqpURRVoNK0VXOhkO6WFxgrjZqVvpi5yxWuQ2uI8/cgnsgYei1tD4Kh5lrlfolxoG83W07PecLfqaBb3HwufhEfRaAV1RcjxEMP96Zvd+/Y1E45WRgeoV7ULBZ50BsGOwfqSa2EhfSZ9fVVGgxdsrI6mZyUBMXVg6AbC08pDvGJOrpVtrEHpwDF9DMzqQwscJDuYVUwHR1rFNyOSH3URKNKPRQldyD6W71CLTX0KtpBx0zlNvzt7aJo2EmF4/01FGZMC6pIchLDfrjEeG0lFA86J4JI8UxmhxgdiFnHVcbATWCVlIaRDlQCLRNZmAToM4XXH5OwYNQFvIHYymUXstO5ixHWCNZP7BZ0QxTNVCtQJWXKgDX6lOqM3OTBUEREyhmbwodVdK5Za6kOX9HHH2t6szpvIVXHfdoJcNyfwUdwTQ3wtrztInmLoEwQE9xsylmusu2ZeApTXBuH0JX292ghRKwuMRE3nU6qT9SfZq0W8VhLmr4RtOVJuOYFmFNCR4BfSt8bl5WFmuDQWxUsMoFKWBuMiFNt0V5AJvQ3VMzu8B2pE1aeWp4pkLYN3IHBcrsHT9fgsE5LXN7Gryu+X7I30M44XXGQIgP9Yh1I3bTmGHcfP/kUz/gvm+i12xPrToTTR2l6/CKhIqqZLpyzhiZUxcwCRJQhwWAnD4ujK9HGTrXV8WLNBabEVSh7UkIJETH5JqnoInAkPI/4KjMc6zfXuvNHG85Bv5aEi7fsgLVeiFxkBl6dVANKfoApNGNKAnlJw4RDFVO+ht7Rvkl7KShSUkr8l3lQrX2N7Gmmkfai9X02gv6d1PdU0Vka5olLZCIMjiTOj8UPG2HpY1zX4PIuDQ5OOXa7pdkqOBEyf27UhRaX7NvD0Iu3lF3OOrGKxqPbTq+oO5mPGa07t5zUKpvFYBOz9DG2EQwgLAVLUcol0hBRnumuaGpAyxGpQKaMstmDopA4z1/HI3fsXLl857jRpa6u/viYCZLj4N8d/uIT0tSG9tP45/TnAoqvmemcnLLoDvyOE7H6Msd37hTL5jbp+AaNeeeN5dph9qLzSLMv6eSM1dlVK5/svBHOgHGrIrKlGx0zZvRUmoWkGwJei0ZsWrMzqtdScRXht3QllcaRoGKwrJLudv+mmRo9Xrdr86ZUmu0tz6UEqfBInnyaak8SF5giciLUJbkGoTcAPxB6yv3VtaLyhPh6x77j7FjvOgJ8g2Qkk5pRv7MNrefjcuYKL0e2ZFGAb9b34/i2zPvbFQkJ8fIAt8nOkWyUoCXSJBkAWgR/o9k5+Oxp25YOs3IO49rBuuAfT9aG1jLHYmTNDfCVkkmhsKujI3h+raI2hV3NKHzeqb63FXLLf/RHbFG9bjyz809R9wO6n9D96bq/XvfP6f5b3Sfl7T5T9y269+nuVd9brv9LsAV2nYIRtwZ4iZrseIO65viA2uh4r9JPGG5T5CdwTQzwFyU6x9/ANSvAH1V5jr+qNjl+nPb4HL9LqsnJsgCNL1DbgD+l91dJLXIBK63AqUyXp3sk3aMMLgf40ZLTV0YZzuWtr+8RvkayCPGUDF7DT2e04b+rXSFeHuCpeWu74wnAdwR4sYKCP9fURPW5OcDjmSfAd0oWE283sxmXaarxiQYnSy1YVQLdtFo+IPM3V0tBx+zjXQF+qNTX8cPVjjfBRaL7dh99to7vp7asGjkxbU+v5OS4Lv1yfLc+J8fvkdvxXeEnqD2Onyj9dfxk5Xd8CFfkWPp6fYC7Ze5CzP7fU5i63R7gt2ksHH+Kbrr0bagutnemrj8Pt3QPUzmOH6F8jisyF9SzZSsmtJ7fqudmtnRylLYVcV+qfrsMWnvUWu600+3ivOETvpe1RHrjeAWuXbi2jjL8HcnO8dtxrQzwCzSWs2Fur6GclN825teuW79h46bNW7Zu275j567de/bu23/AtvB7jlSO9iZ91Vr9bqz5Bo4dP3Hy1OC2fuFel4228naofdRXsnTRBZ+ntSKVh2+rJSPZF8VFt0UneeOabFGV1lNe/gG1P111ac1CBjEEqvqQ0+YFkzHXdA1R7Y1CX61xXYIyPjgSZWq8ZmTwpgB/WdNrqB+zKENdcyRzPp+rJdJ86aSX8TNOTQH+hfTYPSAMPT7ps/cseuO4zoIrDZH5GzW+BXO7lDCjPFGd1Q6TYNelCXGau57JTonxha0CHw7doH7WZBccv1d2PcQdGXxzgN8quUQ5+2cKdIzf6T7JCRKim/YAidJ+L3/pw96dG/Op4XiKhvlaoRjNuOsu8wrjhpwhfiql6DTTVPkkOpzUGtzPKJXL0X1T3ToOvzmODp2G12KZI/Zdnn+lykUaneEETIKiJz50RuLlY2Rj5Kb8XeO1IG/j7Lgo2+74O7Jpjn+gucrx4+QGOX48ruscyya2BXiI5hLH/ZK941PSM8cflM12/DctxR2PyZsNcnwT8JQA35zB0/I2t24ZYWN7Qu6i49O077gq8iF+pznB8Q/VXsff5zfkWPlXB/hhmfJepqVvqC/+LpEb6rgmPXRcz9Tdp/RnsUY4zuNButfY0LeCChRoMqAt2KDEnukpY7ZzEVOtpbSQOjKDB481SesgQnLyhrHGqP+q5BTiWbS/sF/baSfytBGXTlDpaG3dbuUSnGc64udjDA5y/NXm8PjCQvUFxxce8Fh8WJ+/LO8B0mhVpYFtsZMXJe2jEdhCTM9RJCdzLxxtQe3yGPNQeETnrP//ow8NXMI1L7QeZws2I91jJp8veF+JOiOuoCwo/8mxNgIfRYBr1DnTHz1n+o8pveOrhlrv/zrCThO8Wl9AwKo6iiUd5IlfgwcnzdCiZLR/gPvOHR2bl+8LynmWvDaPqD9qBPu1/FuPh3Rfnc9L15yvvQPna5Jmlq9dje6NqLv42q2SPjTS5rL3Rrk0PLp0vPmJn1eNwXI9dZXT+VD/aQONoT2gF9hId4Ns6rI/axxMNNy5jodP+Gj5s5+Ilh/K54PUD/LUYw2vRWq2wNIw8oorSP8EzxwZ3o70I/QIvHvo3pNQx96vDVPxcjy8+H0qnoUOYTCFf4Pi912mopcZ7kL6YUqPGA2Ez+JvV3LMMTISlxnuCZIPA0F/+ROejORtw8eYu/sqTfcnYOq24P69MWZ6/6k/r1o/Ef8rGLO8OX+2MtapI9GSxVF6b4twoutetCfcXMjl3oAhvIvKN/Q8yqz8nYP5SyfOkf+NYphUB5LEdyKiOkvjSSY7tvQKnP0JzwEhy+AZIXT6qejBwP9pTXqxyh/xNFSeL4Kqkv4Y+i+mwhtgUwcFAA==";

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
    (resolve) => inNextTask(() => {
      nextTask = void 0;
      resolve();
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
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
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
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, PATIENCE_MS, []);
      this.#find(request).then(resolve, () => resolve([])).then(() => clearTimeout(timer));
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
        await new Promise((resolve) => {
          this.#wakeLoader = resolve;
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
    return new Promise((resolve) => {
      call.wake = resolve;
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
  return new Promise((resolve, reject) => {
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
      resolve(indexOf(session));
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

// web/src/index.ts
function open(source, options = {}) {
  return openIndex(source, options, { hostOf, compile: compileInlined });
}
export {
  RscasError,
  escapePath as escape,
  open
};
