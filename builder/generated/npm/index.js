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
var inline_default = "H4sIAAAAAAACAzRQ261DMQiDnPua7M6RDlDx0V9kFuxQtWOdSDFgXk7i8XpmROT7+t9rJnbyXkNPYY58mRR8zThRsb/HATkXFOFnzCoqlygXvJomCjzakiCQCY8i6W43cCvxngHrQBxMcFhbH13gKAO4NsixpvSGqnJN71VlhXLJZmepkZiC39HpsRTt+SNC/lF+a7MDHj8ckLGwbv/QKOeBo4FQvaaIX1ZPog/C7fc3O6xQJMUySugZx6aNYCk0draAHgSTvT58lQWS60YQhlUULggzMw/DBXKNqUavNrbkSPLCaXOUkMJPFhb9X7Omf375+5e++36aCeZ2D/Op4eG72/mt1u7x0A6yNCDi6FJEG0vwxXYfXNcPct+0sA/gfM0+cJDSvb6h/27V//7tBz7I0Pq5XQYW7QfhhhLRBxeqqlWysXvuus9ZlkZIGJ0mG2wJ7HP34Yb+myd8DpcTyvRHltUHTMGwKaWC5tI9vWHhw9XCGaZZfjiOsDRNYH2SWpypJmfffbSB+SccY3/oh2Ut79z6FJq1DAGjIzYgLLrp/6snDN3Od3Bs8lPzhTMqSiAqwfjafbzBv7Pyx/7UL81kta5WG7S6aGLa9PjeSvQDHS8szRpyXBwUayAb8d0L1xl5WJlogqsmewYPSMWtzHZk9+PEcyPOGYNmS9UYCtu1+Ggl+sMwTtIIZmnorFbvLau3mUram5pTPzSUajznkDOQKRC7F3b08NDIVA1YbMoec9a06rdnhMaB+6Ufh7mBJkyYS9QgNVrcTOfdv7Dj5TQ0F4m8KrIVo2RW5ErNFnlY5uY5oLUleAhEmGgztvdXYjzLBAPPjVCBIkfIYFMyvLrZgZZxarZGKCbmaDHnUPMm9PYKzTfjfZNgKTkSH7KtgfLeoOFjO8Ny08CzWuFsSswYHHfP7dTsMs3j1IIDa2u0JCYiwO4fzDKTDNwPh5akmKCQKnpOJdTV03aphQ8yN5NcVF+81SQYk9vN50I/yjI3AFNiKQZDNOTVdp9sMB/8M2r4uMjcMnGBxFqTweokrp6uH73kKQHlXBm1lhq716+35nyZb1piBwldtmTAmpS6T68DhxGOrebijC3i0EJBjnuzrOORZWpUlVJJVpAZcsQ95DyJ9g9NQLNDTzFbJayy66U/LjI1x4rkq8ci4A3I7sa4nFplsRF9sEQlxmL32g76uwcA8uITB0JybM1mUG/+PcbOqyNJ4oOSQbs7JfJwPkI/NIGaAyol8S5p2lh7m2tsXqZ+WJd1JikikpW9yzFs9+fzJywsN9N43wKVwgXVpaBcS+i6a8fBr5xVBY4rRxSsV6+7M5NZMoWZ+TMziYMXsAy92tE3ZTwb/RWEzxA+QHKKMDPfISAM42/TsshlKFXNqzfUMI6lnTQPFx+eTie8uGpeq7c8StuEbl4XCj+fpY3qzo3YhdumC+7G7dMF9+CO6YJ7MT9dcN+0wf3TBg9gXp+0/xk6x/hOkLSOdLiLcFcMZIzYwM6SZYG70hFO7oahE2dFRVyFcTSso0vcgjJyxkaMjONsHJMQJNYi5MU5OCAiUAGVJMpi48pVjpwFcI/ea8D7LEQI7oADIFahVAqULoJxjEjrLOGImLIzMK9Q7KLbrUrOOQZSpwU6GCSKAGWBAuoeB4DWUsWBiVgYddxLKIb9gaspagAjsICCkSZJrFoQWdjHMrnfCgW6EBFQHlCJCMIcZGwZ+GpqYgEMBBYAJ1YNLEC9Bk5dBAhhREUsRMQJKaIKweDnVEWJKy0E0GtFjAivMqAoRK67zhwSBURUMCAaKRACGWDIgGAk5bBsiyiywwqKwI1iiAVyzawMYUcNDAyOBD56TOR44BMn50RwahhQUZHTc3aAa3UInjkbzDnOQam2GGAMtQRVxRYMg+fCD7YUkXH4ESZmT44f7+LZyKqg4K43T8ipJ598A8kTOPXq828O+ZWXBxz8KLnkY3Oda/t2N1sh5sfbfK3Vqi5m3uM3LYyszNfCDjMyf9eFsazVa51mt+Ob+MoUJl6z28vPdfJsBZ+Y0thsLPnG+Ud8P69lOT41yaRdLW3hTZmdyLST9pewd3I47Sx28aeZnK293MrTXstfwHe8dOyFvRg/S3FVXcgf8Y8uhxPhLzNpm/nBDeEdM7dm+PQxjwfWKhaX+x7fS2lijJqMbuNdmRnbo+t/16zTeR9/m2RV+x4+WH0Uee28P9Ptpb6Pf0x4trV6N8urS+GZtXymUqmGOwwtOg1fzX3WTju13DeVhXWLTTtcebeBT7S4zsz8yH0tNF11R+/mR3N5dfM+UR1V/yqVddWrNX2Ry9ZHmlm3V+230oa/yHg5+MlzBFF8uqp6NbvJ5Gdf90SzMWfjbF+c/Bv30ezGtm3btm3btm0br+Ym1u/0faPCq9q72+hmmf73YGNV8gs4+T1c5czCzW10u+NVs+4Si+5uPzOL7MVfy5fysXwt75vFF/vUvEJ72tPsZWbsJ35GzuP7zZm0hz3GfsJH0El0o5xqT7Ufye38jflJ3pX35Hl5jH80P0Ify8fyDXKFuUnOoE/kMnpUnpOT6SO5h78178nptm2mt556fcJP8tkZhlfZuY138/NH4ZbaIOUFImfCIabwI9T/66czGR2CFwI+tlmnEzkeVZn0eBfjOJxAha+Du+BhAQ/BsQ3G17jvbIhyipx1khFUw0kQvasWzKYh8jVX97YTxXiKcrrDOnbcpUOoR/dU+hjoRyp9CvQzVou5woRTaIis0JeoHiAUh3ts4TsIK1o0sjPSmSJt5XSLdR0ctIdF2syo4RsOEB8rIj8BZaAmb8unZK2OcVIGFWfBIrWumbxOa6FSmDEBdBPcBDyZIv5AGwTXKc/GyZkSo3lxrUDrdEyb4lirPMGkNSmNPMaEabAAZVpNlqk9MAwhXOXMIK2pJzbs0tigQ/FcJERzreR8bhs46Ro5HSFgnNMhygk5HQAGk9M+SszJjYAHSJGsNVf9OM5oF1MlCYy21IcRPPD7TpRTSeFdKS9Bu6WHQ+wG2qxlNCkVQb/hGB56qyeS8AOhYzVhfEv0mlpgwUGqexHDDvUfe4Ic6uTi0R51P015O/mZZVb2oryGUys7O4G7VVAZqLnqcHKhuP4Ovv+ryVjP8QSuf53f4M9RsLIxCjSoCUfwbySnXQg04ROUsgLcLI+6dAL3aA9yGs5uUfiFnNXNMeEOtOXAG9DNdBh9BebrwTfAhcEnwKRa1xngHWAKnlIr/BS9H8/PAs8Ap4LHgPOBF0jhlwHPBZcFNf5y4DXgPFjdqr0J2nKS2vHZrC2YsJc2pricky5N6lGkKqNZ+npkZ6s2pcuNHl9SyajH50BmdAOnDeUtnDZho18d193iEa0UvSYqlzT42/2KwA8+heAweA750XIJyE9UXkF+fp3YLeQz5a3kJylvI9+tJjmv+4W3rw/S6zrru98f733f3bsfknb1rrTnXMuOlFjRrmxr7bUT6W4syUJxLYyaejz8QWf6B7PKZCLFTdOpsZRYBgGmFcahyqCASEwlEqkjiksVMIMSTKKhBpSOQzVtBgQ4qWAcEIlpVGpwf7/zPHfv7mpthxmm1ljn3HvPx3Oe83yf57zaqkN5qMn4xPLgrPd5TrNp1vscy9FZyHOUG2e9Myy3//r9ouen6s+YvZ99Pa3qmfAUv9yyLTjJcmRbcILl3EzouGHHTHiM8mGFP2bjTiAr39kLTEZmIBp39kJwKsl9E0SWUvexACUWet0nHrsV8PXII8TaD/HtDf+Rgxa0mtfRY1UHQioDaY3U/oOQBilFnTcLVEj5QiAM+zyf/VnvvL4/q++f0/en9PkEyzvA4O7ZTTFfRdhBPqM8o+VJNw4EAMuLMSXYkLmj/KnAbWVcRb0YHyIOjKWFmzFxBYbZ1aOsXmOi8g1fW5KjuwnBjgmetL7YtJbRzcSKPQjAqVi1xUVQ1IkYCHBk2p0ngtfVyUM9rM+se6wuDkYiDQFqzCKB6KZUSGrvgd4I2dn16ZneCl9D01P9ETthT8mfsf020STrtgUvxWaduWVXLxaYy6thgUYlxUFalweqFOKAW7UIvpjwjQRUY8GutwJvdAG81KQ3fxX19hIBSd8cTMxTkMBivCq/Rm1DhKIXgA6Km6HuEOrOzl4KsV90w8JzfzBmBQ2npFJtCjwQflCX5T0ifzmzhyLcFFLPRqxCKQG+LkmNO6YkFMszNi1cPO6ReGHcG1F90cPAPQwM9cqBexgY7zlwz6mNeGHg1yLZpusoazR+NZI1iclQ3/l6x/OAAyGiBMunGq1HnZoMnV4kzoQAr6JFHe+OhG/x4nJcR3jEWOcx4lqMAjwrvZ+Psbm+o3e0k+42oW55wz9IMva1W2kSJWN2gTDnqi1XLVixbtUnUEUbvAJ/iWmCdxArcTcQPsH4Bae5TigxfqDjv2PZ+IEOz3F0eA5DfUvsRLvcgl6N5qmP6wib+LPcLWDQ9goDk2ae4x8wqSM1wIHOM1LdiCEp39UEihz6YxJO3GCYCtVBj7kWVoVmXCxW4hUQfNw66sFFXAzY5SUIrH0JEovsOifqcpss4qEN5CGIDXD5BnI51+0JJ73TvJNFrLwSk1d6Sxn95q/CL7aDbU+BnkmzoZ76YH3kmS9685u928rPB9g1oegqdmgg5wqJla+H/EThGTvBmZoNpM7UdIiqlMQZoXgn5wsNZ+YquzIglt3dpRTGofju+diuKyBWum64WIaLZbhYhoub4brchy5xKRy8xNYTvMWL8JYQb9DqJqEdKRhbUbq0GEtMwqKnX3vytZU9icqedGXZg7WlInp6fituugvoTN8cnalbPykQIzcUiGGJh4Tzdzmt4lOWv8QKIzKBmCoWRuM44JDtpEqZVOaxibC7grP9tIkP7HXgnAB3xSZteQTj2JiwCxsTwKqnIvVkLPsPKHsUOpifnefd5Ikb47NY2shOMwidf6jny3joYiPpLztFBo6h/2Wv6HikJgE1Vslm7/QzdS/kQulEKN/h9S8/U4sZUQiH+TYtzCoghq6ITJCBALDQwzTo6JOIP7J4pMRpIMg7oi51GqMLRC4igUhJICIJ5GwekXZW/pRZEsmxaF7WVsWy3CoqnfUQc890xz8X1SSIN21ex4XtiNUoNqNYjDB6t8BGhHHH6mZYjrTuVnObj0UkF1SxyxHIRWy+P4vF5vvTWGy+P4nF5rvKEhbelVgsvJdjsfAo1WnhXYrFwnPkvWrWu5CoiDoCVXc2Ebn1fCJ66HXlhRvKG6+x7EA/xaKfjrAdaRBUZ5zu5Ab16NUqj2ZOtpmMex4BGc/UWD0qJ1BJ6gloRhiTkdutFdHfaSgjF1t9W1Ca3GRkl5yQQiaIbKf+FIWe0/aTZ7XtSMYd2R86d9ilx02PpkFPBLx8YEN4fiR3YZfypPN3Xgwrltgw8vV4+XRU8PEiaTd9rNHN2tE3Dnx0MgPsX9hV5jYzXEV0dONC7A+PsHlUhZG5DSYiWkQH6vijNla+J+uw93JfrDBjpn/I3gNsC2BOU/h0AO17UF6Cm/NelJfxPAvAzqA06lbdpe7Uu1C+hPJ2lE+ifU/jE9vUjdqq7pVFeSUWN4ru153iD4sbhu+3oHwW5QaUl/H93tAB9UpQB+BRVq8GS8MFkWNP580zxBFv9so6xPKJEI8IobA04j2KT7nEixSkV1BGRLtdR0Hnhu9uDB6j5cbKhyvi8LIHp3oYnzDblE0lxjLFp402Z3E7IRGy92eCjZT0GPaGB8E0XzXRgVyjAxGjAlSmYnpuhCTivJwdc32bWhXECx1EBsAg8zYXoqhK990RBnXQd7z5jZ63TZ++6zrOepwinfU+ETp7KCCuwnpq3syasvxn5Po7RaZOQSz2IkUmpZsPmhJ65nNkSizpcPkX/lp0/HJE8hJo6NkusSNvCEhEThU5rJCyi/JJtCNyTERUCEu0rZWypyCGqZjxvtXMElbJJYzCOQCAiMDyz0M3vYn0o7wzMTaJ9sCwi1oE3DxCUwcPykbub3Z0n9vRu9sNNc2GGj6N2YzFxJINHVu6oYO6odnKG7qBqiVmUKQM33xPM93T/B+4p/VGbmXOrRS6Q7HRaThfQAJW8iXoytuNC4ol3nekHhZFJrg7nDd3y9bH+pfDRcm/RstnAjEazoTi4bF+NqzUtFE3i1ZbWHUcJh1yq/wAvHBDKdupM4ABY0GwnpOiViYjI2Q0RjIqGzKaeEsyMpCGpuMsjw6bOZ9YuuXSLTWRmB4xYWEXgfoldU+JKvTm+rEp+U2qo3S0XKUsNgiB/13I0cTKut0RPh4CyPAcvYoFyiVJL6HwQbsyCd/dUrDpYqPLRx1EjP95TVRBpBKdSMopJ5pMd4u/AR1uI7HU5WOHyp8hLXRVgUkH0V6Lu2lMI9bYxclQN6K839kXoc1dV0qn5X/Y4LmwKt1gDphyb1+0R27KeozcZYpGcg6aor7kMUTtLTgr8YI2lx20+MtkdFdMglhYtX3u2jO3PXII4SFhbRpzZKmEjAj/jh44908tkkgtkmE1vHOl0UE1wAtHpV1qw9uU6LaXLwfWiQSnNvy5w3YHVYY04lP7jaS6Y+6rv/SSt7+XmKXLtqmiqRABIGvFOjmOBpzVuRimcyFx3sk6gOekNOpBIdfJnl4qKENvkR+OtiROQrjuZDBzcQw4kOi2HZN4t323mFtXFvuOl/kQSXh/zp+hP3/YbeG76zfwn7e356EaYTn163hO8Yxt2mIioB4O5nDt9GgEy2q459PaeHdhI5nnRY11X1Qh+EJk3h1Rg46ZLYzP0kLLqinOsx1OgwvlT3FYz94qI1yOFkF6KWr4z/bNFEDCnKM72W9pBzOKTWY5hU2OQkKJNZEkrzCAv8tNsLn2OFrf3IojCIHEZjJ4js90v7KdZgqbccgRbcZmjBxyK4iY8CCokqpJdlBxDlpQSdm4gINmsHHrOET5l74IyWqw7TEoshIRBb/8rLi5zjbrAjCJs9u4UCAqmDIbITBKzlsNUgICJFuy+QE0z+cXA1MUXKvg5uuLkfky4LObak9sC6AnJisVZqPJnfG4lrsa8/FA3f0QbercxA4HdKCL+aJKxEcilIKyJWigPLoaqaVA7DIu9c9FMlyLqpmWuGaWEhcbvBLZcYw4DbCUzFbJdpHMVrktNzNKZhrFWiVRLCNRrBl08uugpttb7uqjHOybzBS7+nYt8DZuprmUTYELntdbZnHOiVIt/hs67vHFbHJMYm90o+iCQIvJ81mUqN2IJOgbatA3FJNeaKEOyxfUY61SR33r1WnthICTxCZ/yM5EXYc4jUynxaeTiYmq8ahlcT65xjzdM6kjnSoWN1S87dgAqygl3tXBn1goHpTIDgdsquGviZYgJZCyxvn9qM0EZyCoOIQsCcrwvE8xoT1jifpJt6ozEMQeZ6a22bKrR9g6FMZrEV2Pl4WvSkavGKDRKM6PNpPfJwxbJWTZaojUiRcvx/adJnF1jIGzmYQeYMe8s+6K/hiBVYtZ7IAzrWI9cVq9W6K47uE+s7r80xAvCKAZQPy5aLy+EdL0iMZxxVnbSAmZ7MI51r0IrwgMiCAVbmbgmhi6AAxlxlXPo8rYErnDSdrEjoiIlIDVfcrkdUidMWHW6HM3uqmFR8+dy98tHj1IcL0GV45hH9abuA2ugFjt+sI0aHoaTQU8+uKRBMA8vMPy1nMr1pO8uxqfjjCP6BDxQ38+ko1H6DJkaFHGl00jpZd/Bn4z05yAJtBC9Jprj1jl3tBlniY1TpuZ3UsDm+QOM72NPER0RmazRLBejpoo3hXIpsJsMpt1jqCZA32bOdBdolibOctmkW+UOeUv8CiXxM/FyWixzESZMWpu1djYZvZPjMTETEREJbKcWznkrWaqBRyapNquoN/qQB82W5ZCt10gu5WjbuEAW8y7ZYANHOAFxlVQ3cLpbjH3QiZqjUFmfFoSQiiPijEd7FwI7n0tIhnpa0TGooUz+PCE1k+gflzqGIkAHwNcp6sJWimBE0FRNU6BOywoORlVa50Ki2nqb/a6tD5CJ7B3oozBCCLYIw0VKE/7AKUwt1EQ8fBZjFRCyBianEbg6PJCezBxnsy5wgkUDjNYDWA+BceqHSj49GgfgnltnYlm6TheHuf5A9VMp/Z2QzYN21TU74L0vL05Ya4GxIYJ1LgaqqOHsL5Oz8cAmfMEegmZhdK3rD0y3xBUS0npOsQgYmkGzBDdASyoDs0Qxq0yKv+PHmBErw4f6qPs7IF1iuIATYHsgyb5kM3kaGYI+rG8RvO5VAszUT9oqPGONkGw4GQ0kDrC/zuwd/KEFthT4OR0laigFxszq//Ng/gLenXowYNi+lAlDhLkQZOZAUQTxD0kNanv8sIvXfQ4aR25lIxIAcocQNuU3P5jwE/qEdCBlWdQUeHoJLA4rYT79w7gU0K/1YCGfUtHV0E1yPK5oMrEFVwz672m52rXVeq/unjjXxEgxD4fVPt8SO3zUrE0sBh7omGuxvXHA26nAP5KIBiyCbWdxNbulKOrwjTYkwNzhK6LRdFpohOefhudLtoOaCRh6YKhgCojAB7bLzkbw1faQCT4gmRdqOm27BSTW0ei6LjUF40SW5mUIsA61nWKY1sjR7UqmiU0E7oz4xA9LNfC8mC5nTSjkYK4fNRsdcI3cAHfoPwNFSYAa4rwUpa8C1xq7io/S2Najhytxu+t+poVqKLeoHHJ2G1E5AJnatnG+lHw/zkOpF9uly91bCNxUPHVdClZp1CAvjead0hTHUL9SCExeGV1Vo8x0u+iMzbDGDH6imvjXu63CYt99D03hRvtdsfkmYRxEuyVTWuPQkHdQEODmPEcmkiGpjEj/e5tfTdExcRm74dwkiznigVCCipXi01BSbEq1QxY1qrnRGq7tkzWtp1r65JK9qOAd7nPOOxKMF0QjWom1ROolqxi+UDOGDF4u04/xhpnD0qpZegmNU9NC2EkznKNZaa8sl2i7DQOAOArHleLyjVXwVGApGGJMq9i4EEsBfBvTI0wSJ+8tFkT5xSWdQov45FKKgq7DV6bd8lelkd8ORKq8vrjmuCip0MRZW2mxyA3nR0OiIN+JVTfDSWwg34zwdVQFvoSyxy6PVR5nrcMSqhsLr72ACXgAB0h8barwvnJCbWHKehmO//lksMFOyfy3aTSp4khDCiTUt5GYOy4/N3IvTIDD/V8p4cSHcXNz6UmaMMdBINLuIVjO/JmR5q+7WTqrQvLvATcfdrZgV3aZ4/piuDpySlGzlOMWE4xEhPLKUbsTjFSaufU+UohaIbVTUASiEaqL6OaSfUlVBefV6RLzit4OJosPaugXCwp8xhpYjAqBVkk1Oz4I2dgi7MxehR6dBoSOQlToee88qRA63Jx667kbhwQjo3dCuVszjdxcxpHdiw5WmkGOdqgZu25FITIOsb5eizHn1dJvCBdCZFjycOUVAW3tZA3lZPGaaAGTnN2G4m/n4Fq0wc1y2jxqa9aOoGGn9pTEYlLmvl6C/N9yr9y1G9ceLzg/KKr2WZsHt//j5PGY3aAxQSCXTkmG4Btw94kE41GlwIZydkyFOWRIsimjqBFppEaNQLUwgMVBYroOA4wAzfFJXuiXp9XdXqeZUKGzmjRq+RuGfp8TIYmr2mcIl7C1GeZlQdu85u5Ys1PRIkmeDvo8hM7AOpCeFMjYinRRsxIolBYMZo6KILtpJgjQrkDQrkk6rMg6udY5/k0y5zUvMJKy7db6dJVYu9klRSVXKe34hI8XYIYHORiXbHz48o3W1TPdLiojSgA5wYUANPIeux2PKppP8aqZNeWrErSbcaq5OJCtNDdmEIRM7Tc4fqZoEi/QA9NT8byfILEdOb/XvTqnho+yuemYHxIFAZP/1rLgKy+wnsT9SirkFpn5fDLdkT6ZjSuNayZLYtpwqMwiSaTMUSFDzZHbczVEtRKVytQm2DNZS43J8ip6raiOUUwiYvWq5koR/Q8/2yC9H/vV9vNDoP/9/ftjmIFbhFL5BFH4d3N3i2ynxlFtzAZiRuhlwdUYLkheJTYcUN1DEeRdRdoKqImEa2Tixqhl0HfpPFMOKpqjSoV2Q6rsA1cywgKKu1S6qDMSd/CZiAp4Xy+NgV6019rxovceHpYE6sqymU9tNVUFbGvzYrFc8phg8p1MWUec3M/KDJnqg73LJwr6AJjE+vQFa2gDfPIEF1ysvDHi08WouYIQZkzEYYG57VHCRLtKTSgg/2lcUWQ26CYhIRX15DYKLlAFMzHWBw2qzI0cxqWZyzuUKnAQQEotZDsbt8RJrUdcOWOED7Qt3zYTmpBHa9dyyVhtELAvhGhXwoTwBFdwhOMCoOUVa1WIh7UStTBJanV1KeRcWC2z/35M7ftp8dGK68km7h6vdEF8TEc+KEe+5DkaenhByrZnr7E+pdsGXmT5CJnDHXyYH+bi0+K+S6cL+xL7ifXaNqqp8IyVcFayD6JWJC9kgiP7Bflpe7TN32TSwxqLxMLxO10IQJxjWq+5Mg6YvFWo0GYfMdv0yNvhkdODjOlmkxPDblggTLaqWA9BeL09/IUSMS4Xd0NBDamAkmY6AazIOWzc/gihthJSn4BmvJtpMy8xvWoBw9iGluaDPXriEn7B6tBTmyHReQNgfZo1RRVKgHwQQuhbhO1PzqEhRs83GQkRSukIkhQXwg5VoclBrgJWRqOyyGLJ7SsmM7Jpi4k6cKBOygqYokEFzQ61zS26pBJHWdSVBA2swb06iDtCKRDaqDaAQCdC9AKdv69gd15K7A7K4CdE+x8OdgtrGagEVAOmymF1wAWoAvjZCKcUiecVrc7KMFSJz1ar5E3KaquWceekrZ9PJDUFTq3ktFBuroaq8shpeiWTBJsqmSbxCbUq6aXpTJLRGFUfsGXHHAVatL8zYaVAYT82VXy6zXozxj6PbR4PRGADHERBw3Fj4G+TdyHNJPvDGDq2kUzasw9bieTZGb6vKomdR2Nvx6ol4+dLf88AEi/Lu6bBkmfZpSInB5ZsUeUHYHku4FkACfPNl523P/WICxG3xvBW69Bltp21iGbdUT/oDUULrTpS6CDJQIdcw0oJmD8t/ykT6/8Ymxrg2NeM8enS/HjFTXD3P6+i8XxA8S5vNzBl8cpYHwZYs4rf9WXFGcbaTpv2l73IOMq/oJCEjFtZmbLr3CADAQUoIxAQCxTuLssY7jGLBPEyFh2QFiBuYdr2DfnPXyIZEOahuOMMoOQEg1H3uXBh57I6QWvNvtJLOD3iJYVQj22kJXn4woZH5hLHksJ6n0PVNq+XpMSlWo2WAfswuPIcZOq1GDoGDwoYoMZUGRIGyNcyonpoqBZs48pxCmDqqxgHLEq6D+KVZEutypSTadJJC2CeDvGMpZ0G5KYxqHvF+qyKh9srtZFxy0IS6DDYDrU4nqi11y5ySXIgTlA4m0QmfrF2T3zLiLSoacXa7hKeMKY3FkAntQQPMo4HDQ3HBI3sloFp9qwXevhZDA3RfcR/iWa97skKyywijEpZW6d2dIJCXrSksT00595MdtLCR5JChKq2iqUDCtaD4xvywl9xO8ciaO41Em7tnZWudNsickZIYlpqEzQKR+za/iUVevwep1Z56wT9Wsy8Wtys9YlgQ+6+UarsYin/GM3t8R3xu3mWBhbc/hDdojFQTvA4sN2mN88u50jfbDqm/5No3SZRYIoDfEIvcOUpzmpmXlTuxoQzwg0a6PzBnE11sp5BlLlfNUMSg1++DrUONkP2wwvply4FOFBCeEwOcsMyUh/jeqAVK+jOizVV1Hty2DXUM1YzTUvL3Zl7JyESvytqHCis4m1l4tt5CX5Tl75rwxYy+k0sReCYrEkiZjI6Iwbj6NFfKH0w1Egkv6pCsNUz/CiKsE5ZirJXnO0jRNhXJyM3hV4c0gAcXGP/hPN3bwT/rLLeXP/+cdH9uO5wNUjdcjQSJKF+CirEG7kCpfQ8pd8ti9fC0U4M7kdnVWbH02qyL1vGkAORU0DRUygpqGe/5X7KYleUiFYfsdVLoXysjEU3tsmvqOq6fCq2SLFZSESTTJpJKHVyWYkxoSUyRSDV1g2MvJyICm6dtBdS0RNZKPVkWyMxhkCsnQXYpoVIPLCLrvmJqqpfjmUdL9jvstfEikuSU7Bw2jh5AUiFTSgsiazjQqJquBaUNXUV1d8UU01VBNeuosj7vanZkjyxXUfHupF6Z5v9t5vUwYp7rc9FjsgHnP8ibjZIo3VNnPUitHkpmr5x1wrgo1VzvJll6aclX8rSLxCoRfyWFQuW0Ry8gz3gQyMXsYZQIjvpodmWYgmViAVOCpDkP/f+qJAeFVutx45ikahR2yGGOgbYipz+lEhY4JG/bPM4Wd+WYbX2GjBu1xapcC8hzDfaE59nErNBCR+uJ7w79cSuVkoNwnL5xo9n4met0NCYFVEPIhb1kOcYOEcIpuvJPYNzmKkNDQ9tZLFwRwSo1aMA3q2qpP9VicHRyTdwudBG+Bm5QELamBygS0pxhVoAnksJOcTxipV2GIyadWhSBKgI1IfR8J+qRKKlgaIhZc5hQwPtNZ0BDRJ07Gsb0dQAlSbvN1AJpUzsRGN4NhYE8QH25vBlujLWNPlcDM1fNHkRplBZYBWOuGF+sfknw5eS/ZGk5zPSkKEqhg6jUecITskVjFqB6ErfbkvC8MKyU+FAGmH2Ob+KmLObtc4JHJ0nkhT2j/h0nWZ5T1MuTllcz6ZahSvR83oTQceg6bLVVIJQCnrJb3ezc0KxhB22DkWd9uaY/+EbwdZ/rhvM5ZAecrPY9CTEXeiWmVWrXDCEvGeuFXjX6JQqtkUfXqTPAEXyyYbQeGHMM7yvSatjsxXA6J3B0TvsqZ6lzXGvKkXB6B3KQJYK6ErpQa9W0gNendUalOqsBSuAadxB2UMatxMqtS4qVSpcVdJZ2rcmFVJualkn7tubV2hBci1IUciQ5IUKmthek2GBLNEsgCGQOg9MYh4jMgrlDt7TAiaIo56JC+birurcDIdF681dbo926k9kE1CR011FtldXQyY/Q+oq7HHYFhVP5K3M8J12Uh1MmOlIjCiBf6osOUsAphmD/UyKICdBnV4x46l4BeIDtiJ2OfOQkBbKgpFcAeQ0AA9cEl4/l4Ta/YdAykixGkcMtQp2XddPBRduFIBM9eBm24vL5oE5ioSteROmOurvqKOq9Z3JNUe/eUpus3CiCANbINe6/HdsVrEoToQ6ly9jZsELreCxfKTwW+Yw6oRFMstCErQaUvQ2BoiuiXkXgHoUneyr5yhXWOFEh9pdDlQAdNyOS1T2ESH4+ane3gC1hoUlON15tCYFguUgJa0WeobCWZus/gE6687bXMkVTvmRiIvdU4gvjVk4taQaefsRpgVavMPQ6+QP5jpCPDXX+HXQ3hPDMD9kyaPgkBBDw/ToS3fI9pDFniRDZ+UzEB13C/LrcA2VUXrr0jCmCR6xcz/oVuxdO7aqWgO9xFDAPogzgFoPp/gll8GNoVI2nxkxn4ZvKkvAmt4ckZeUqWKvD6DBHTSJFPKw2Mbfom5OW02bCMGy99CqJDoOQkFtEZan6e+zXBvlqU30+rfkupXgDmj3075izOYnOq4Gu1rcClkJyki3YjTXI+g5/TCU4bnz2HagVBOyf2qrI+Yh1bsnEiwxXdKFm854UPi9D8HP1/NmdaoOcNr8c5yAYPosg8KUzP5FP7YfeAxFBMIDbIcM5HLxB7nrYYhg8KrRvaYIX4rq2jvoV7Al6PVKIuyWkWxNbrnUC9ki26VQx/YtWYcvq+9P6BSPPIEAqiHMIu/xT8TmwF14Xl5mJe7AV8fQ6zuVx19JD8D1OjgzjnP3I/6msfqyX9ZRWefQt0/2K9qs9oZww9LnNes1ThRbob05IcDBAfr7KOznosXRbMeyGe1RNpRdEnJmG7W+z332SSNv5Ko11WqDlIL4Zq/+JLrbuaUDqH/LlZKLmFnr0tVQXO7V/C8ZRV/IGTUrDpgR02D+ehw7ZMUM6gzg6/lY8uQYnscsFu41N0+N+lMpH0XsAVU8gpBoYilWO1XRYO7mBr5gF3FGMpC/i5IHvtRze3r0corFpCbEo14IRg+W21/CnXEtzFgjc/bzf1PcXBBNEfcYEsWhsFeqMq1fMAaWYxVOVe9t49U2irCu/wA+8qlTO/73HnnAaJoh7l/P//6wAH+/XDPWwtUxEBViT+j2p+Prn/bt6givDEFdxbo9ruJQ/fDzNZNzdyc/yMIsfCl7Nua8rd9ufjPrDre5JP8YYjwoBVIZ0Kpv0ZB5Vq8pFIOmjmSdAIJe74S2x7LazyTUgavtmviQTxHxTnIkyOpPdo/XQWQ7zFuuQydA2RXI3WW/kPUHVBpLIPM+d9Pfpzz2IgefRo8EewQpO6DomH5CE8IaPptF5y/36wCmswo6z+4mxv18CFcSxBEulzmucPssGNOnMB9fWJ+LQelwVf+bkjyw8PL8pCa+2fCu+f8YibcUWhauafKcozkOl7+ItbcAOzWUwSNFEkgRageVZCo4MKzbAI5SCxNsdyJAr8QkUXr1GVq0Ue4z72GrMcHvNFh8Z6xT76U+Qz+lK/5ij7a514hgtOWxJ9khQ/JdtuObJHt6Wam7S9DHInaX4a4EUr9POrXtH4B9eu8DgeDJUdxszw25YIO0VWpCmwp7vIiintlEcW9qhQn+rS9JaGK9u1WwYWuoe9Az9eZbSm4A1x80KnPOE5Sh+LjiZyCdvmLTj2bSzw4dPfRbUynPzO53NjwFx1vPt1cU1QU4XK2xFqpd5hDEIkbd4ZlD3vDsqO5ckP6uz6anX1W6+dRfx4HShqT/Z2AZ5cOtWEbuOLkUTct2qmOtCDILsmwuksclrtU1AETpcTYw1CjrMI9x5xdqV5Du41SvY7qFKopcy48wm9QAPwJFIB+TODINI6GAm6jaG496WCMBzXi0ndimjJLEo9oq/ebQHsGG9wrvxC6BFA20SMsHYBL6Neol//bKZjIDrLwyIBySPExW4ts+BifPmzn5OnDnPQopha7U14e4TN975jl07Cc8L7EuTMvFM2ZQYACaUCvbNCdY5wzNV9mjz8Oydlen09N7AIVg+RK9OFfWflbvvrTN/0ij7ssUZca9x6k5Gh2kzFVuURKbVb+RNCkDzir8l4l9niBC2La6E1n8rxkuPOeY6B2eXaoEST680Ye5VOgL7UXCo6BmYUHOKoYtOVP+pUfHeYj2tURI5fSUuVUX+JRT6XE95Wk3G6o6QhgUP9Yc3zjiTXgRtDUPaxpccSKq2jc2JfcmzrkRGwdRBLo6/Jkn5/wiudSchb1fXo2db+ExWyqziA924XLZZWcq7a+XwiBv0t8v1h9vx3i++2C77drwfVrcwYkVmhr1Uvg4BrqhZk72+UXwtC7lvihI6sAKfjF9xoKCxhM1lATlxrQZ2MyA8CUFTj45vAwp5kW0RLw2MO1fp+23sfWc+Z9WM372HqZH9vk+NB22W3eN+fjGdrvkX41dwQLeR8J/omHzz3+BHrzO24YPgnVcQ7V0WOPmwgwCBWaQP0r2X8c8Nk5JgUET8g5be3DO3PI3r0IvwTUed8PyMsH9sOEkmpNiPFl99F9vJn3kYM2YssWgp2AwOx5/PGqNjuaLtTXQOH75jyM7RUWVEgj9kEUCHm8X6TVAyiQWXM/CpAWqXIOWhzFLhFv7xOBB443KL5vJoRco6IvDYhRLhzThdrgDRae/vnrD4W3H86fiPibk0cMwr4bPKp5ev19+K9XPvlFz8aqvT1Y7H/vwgT4+gd0b7975mLz2XQ07OQjfletNWvZ3jnRMd+SJiIa7h9EAU78YRZ1hh7/ggtpYpsX4As5QShBY9g+KOqPZzJJVB8f4qFPWD7jTjaPDzEExtqzQ5zmxBCeGHNkyeMUlPUVxIc65bkQe5Hxbm9E62pV4zNh4idYts8E5eY/7PaDVVaHBwZS3wvjLImyAvE2sPmr/+33PpuCRuTp+pc+/fkEF29BQkUNy55QH1s7j9mf9sm+qBx3lfLfB4sW9DPf+4Iu6YLY7AFGsFh5f9WRMFZav/bdi5Q6ruSVaZfGurtK+wWDVS4xkMNlbzL8qf68wMUbIRj5ub6NZf1n+ry86H6WB3yo2bFyIfdUn+GWw9K9fC6UjrGJCzbewqBdJNfgMQp6yHDw8YdZ34T+OCkZJvim04Z63WhVBvQ8G8ss/C0XGbuKOZRbD54E/lMokWdiMmDHUVTE2G0mQQ7UdzAmbzIcQq81GXOo5TSUItDNK6I5c3iaC2CuYTzqWTfuhQYv9Qu+qiNml6xDeS2FAcWK3h89sk7w+/qE4PcGS8D32oTh+aKsThJsy5+XTHyuFYHTuLwLQu5oBpsa9bOhiwOfGpsLvp9NOLsgRZqXv8xb7ovf1zd8WUS7j807zPULNL/JwC5qbRj45goWM9YnY8IltCjX9d+OHO9uqfG+KmvsWuHoFvV3M0dKKDSXU2luQN5uQL5kAxjmBBqruI2PxS7KvU6xVwiGjxHTOQKJLFNifgVsLEL694AuzKndYuDjRMQdOD4kTpsa3iZ6V3hi6PWQyZDy5qF+zSwdkkGDzVQGXTxc2lRTjPypSLDMYTmcvQfE5guxmXteT+E59N1Y2VJgCc+FzG51vTO7kc8nMnuno5TMbmN5PrNT7ASBt0n2c7N3xAmIsIYg3Ox9ygd8qQvFlHSk4JT17Tixox+Z0iHXYkj6kwAB7kheDbO8mle3lL8UCmW8mlcqUfh0La9C0ok8XZysLKlFnl6YrPpKM9fHWxmj8rUjOfgd2tc0uDviuqiUWbgSn9MCyMWmZngZwoWOCHPwI/eLNQry030H8mvj/PvGOG7idVd6j2UUrF3PG8LtCbA38iprl/VavkD+zYKapVxZtBTtOg5JtF7k2vVxxEbXkxMcBWdLBGfNSDmYP3OpFzHFiSfdrqAbR3fYHpeZnZs8pIJOngFfLdnWQtOxUzC5pB10SXqG7kftEXHCirnwoJuyO1iYnFmcPQYoRKRU69xOj1ejMjcQRzDqE+tdWp2TvYz8oDy5vsqcHB+rRlBize6nDkYkooOTEzN4ADyBUE41CHHtbrtenuQC3CWqS5MYrmsG+w5mk6GmTOpwgO9w88YdDtANQpRbBsyY0YaXe/AB679/8ote/Y7y24GN8cKs2gLsfucv/I+YVXXgsoe+5X3kUC+pk26jr7/9u5/6OWRTxHAg6eiP1/7Cpz/7o699J2HXyHV9jV3582oJvm/yvLlrUPXf/danvvAn3lNolM1P4923vKeO7pO8p6Ng1bD8tA8fIdYR/9crv/n5VEYkZNe/6X/kEBp3Ax3xG9/86n/9w3Mnfv0bPHVcPETsgBsCcBE2B0XQCJYEDX72ezYXmLJkEghoabif7Z7O5GEfBGgmTY9mdVpwysKp2AKilIlZqxTXIocqSsS7lOhLepz8+7gvpgypJwGR31Y+5MhhzMaqScardEEvCC3V0SGT4K/6VXXtHEGNA/RJ4YBnx2eCp1nnEQxLLm+9Y9XMWseTmaWw98AV+L4Qiz856V56p6UMnpePcoh+dlK09pf148XFPS/w5ceDe/0XJ1ub70ze5vCJIMSKP1b+rYgTpKDkor5jBlwcW5zNaWcmrp3NWMDDJovysDRltrT+JEFCIxB5fpGkZ0XyK029QOeJy2d5otnFWAzYiNQraKHK/2/+h0M9n1cjqjtN56Aw/RpQfFcFfA7hDvZFsbvRAHsPfsQmy0YqaPDGfhTFAYnQJtQkX4JsBKQ25sMX8yrlQ884/XIkYIpA3/QOMeh8yHZVPd3B8jjUVHdNwS9o1WMrAKJdDtWByVUnZQCrX/Xq8qNNFBwn9Mnyocw4kNWz3e7qYtmnaeDw7OR8eSN0ezRJI46U5ws91GfGIIjL3wjNHfDMpk9XcR+jQcMAAQ55YzZzHcds4bZ0zK4XSccTYqtGiZ1APeVhL9bkfjnPbXbVcVsvJ7XHsmqA5dNZFeteb7DdxXfTDc93WY+dbxF5eZDnYV6YAfEmvvrb8CYyuZvUjTjPSRBHl8SRmu6DPdhN8lOn017XztRPOcg6QIkM8M0/+pXPQqINqPz5xiu+k4afcMMFaOSE0PWvfv6b3/r6838FsTagYu0vRazFcvDnsrK3OOHpczQRrd8U+XiULSg3uuX/DLvDhenJebFJbObsvag7CsDFUTmaLTLqBDUYXHBVVPwp4kkeFR+oj/++95BjOmZijkn5HMvLf3eR1xhQpSUxSZeCry9NImZU//RTFz01jl/yQVFB+WuwJpRCro3bKVEiQkxHJisQwMOGoVBzB4nhKfzl/UCfMX35z3uS8oH/3XjD23+InIR5p9Aa/+/vz4GN+9UdMxjKzXAVM5AqRLy8vlj2vDZp4kYKdqC2M1k8xUfifq3exoIFRk3UHSDne+WcOAHVFNwATk9ClMY3Jm3WHXIz49W0mTotKhlzpbznjmFem3RSp8YfHH/jI6CyKWP+hpJlSg1bjmVS5m2ZafKKJOMXIoBfJ+hG7z7GeMlDckrqt2CyrBeSNepLz37RYzLnnUJzdkKZp8NrnHVpVzuG8slIWMsIU/h//uNQ6dvKH+PGjVDHv0Idv1Z0/HDhLVf7ZdHgAmAb/taNgB8bwaVEjepgD8RFQlimsHpos5zrd2m5j0hupbtIZA9Uw5Ie62zMjNK8o1c+MlMQRW4MwBzXlQX/ySQYioNX049QMiaiBKYxl5isdbAXkzB+LIeVGBSDmfmqMMN7+CXlxS5PKgcEfJ1u2SL8mxbBJZipR9UqdmltCDkher5eERO7XTOZgw/Ugi/VFACeRtRqyrXj1rt5sqaVfseeCg4yziexOqUi3ghWvR+UX4iU22QymWN6305hrmkzTeaavom5tPbdN7xHWuaa5v8f6EM2g7mmCR+hB5c58xEvLqGsz48Bh8L4NhE4HCVlWEWLIX6LmxiPyQcCL3CRtq0g/SPNf4efwlLmgpteoqXPl4tBxhNWMsWVFAyjx2YrcUSNSBIGOcREUU/8ugtjdpYl2PNerOcOM/0jFfpSejwC/XfuCA/sgOp9fcwjvr7/sHPhWDnEvJkL9j7NJclQxkILsPFJrZyER9dbMWR8Dgm/R0J2HmMmgtvokqNPP9oLAJGBrYKzYSwV32ZNfMHc99nqns+Ye/Xfa7i+3dzzi585pU+ed+o3K6x1EUJk1U81pGPdL3PGKnCSXY28YVBX5U3DmAXtHiddppyQ0FQtES2m5xhASRXgtQ9IzpKk94xbJjIbWj62uV5bukPS6qcexeRbT/MYxdHOoZ7PnZOLlEbv0mdAGl4c/ohJyFPsLp3NHR+ACbcVCJfOoEP2lh/Pylqw5QqlkISdLnTIJTcp9V3TxiSLr3ImDhEwF4U9QALOWXVHOVQVPkmdiy0Ep63ZnDgzZFIELXErblJGUSvG8Xk1ls+qfWMy2jdvZ8x8fIkhk9Q8F9H9zHQa3vUL6aD1ad+ajqj7XfhHPybrw2J3VVOnlXHKR/t4SZsfzTe0zfdU8ax3hnudwJBrlQItUif8n1RAWqWQOfXBH77D1k9LYuwaWpxfIV2g/J1Jm7N8EfQl0QZboYQdbwuJNxRcVR3xj+ALQHyeeMoJPfFHoFBWdCIEf6dYFnCtJ53bzJMkmnP8xaG4kCE+N9mG+i6NMXbR5mqg+Z12WnXcMCkIEF4ElzDviSFHdzgbwIJbSFjxjEuOw8NjJj50L54laMhZQgQNtaQxQTcs56+KSf0o6y9L/UaGOuVjfRnykMjrOGne4dVFF4vn/Y1Y0jqiSn/Lz2m1nF8GQKbnqK3w1aaNhIep9wbNMLRaxuWM8iqbgp1gedRHDiOfexlvU3J6H0CRHrNT9F/ebpj7FkaQFYv9gj8D8+V/Cd3JNWAvyE6qhioVQCuNGM83QZV4yYj0ajmc/h5P6LgzEvEyEwp2yaHUOCQDMecuKXZb9OAbo1SpidUsqMAG/qP/f/FFQ2TpKDmoSUxvJ20Kx5CT1SDlGtSi8DjcazvpLE1PCEdT3bBMigKQ9aRZL799dFcQUU1Rb2UgJehkWSVnkJVeEhBFG2v8/yXwZ0ETduXVXm5Wa2O33oq2UuzEpIzofk2jGbCQEaucq56+b9lIBGvKFgLfnVWHtFxN8eF2laBVugD1Pz7ExUoDKsTL4OUo0qT2TWEAVYL3numgSgonzGU1sPDjNsrHelfNFiqpaQUUwsJVLOfCto/njLUqE16WyJmlClImfms433rRSpRvv9zlRNku2cCzN7JMxgwo+EmeyoZmQLmaUFdKBCtPIVy9fHjlaqWURAaCTfTLfgNwE83a+jjU83rOut4MCvOrvNsKGtlPW8Kxyduy8daV2XirkgkqIJMpTBY3N5lVsw8vHVLe2mEduhpr8OhGtasD5gM0gSip2Fz95hdyO8LyQm5HV+ZmMRzNSIRRzCgST+VwEssdlYsMcpMdNLjZc/Ql5hXkyPOfcP+GC2+k9+QGT5XrzW62IgkmlIe0qxKkM2YAlE4K1Yyc2aJweiim8xB/1OZvwXwFma/g9YHlJBjX6V5HHA2VqMM/5A6xMDkmOPBY+Sd6Y9OhK/wgva6P8kdI6Dl5ND4e7Dd0wcMGmXVQILIG6+s/2KK3Pn4dB6hD5ddoAhEYHEOgCA5YxKrrgA7a4O0eQ2neA06wThOlzgY8N/eG/6QzWjzQEJ/pOCTnftRMH4VRmF9EMB745Ekk7UOOiDsHu23qDjwYvufSC+dHpmANlx6aOxvDf/AQka8wqvszVH+dsI4DVnFjKfaRwBDf7nkKnx6g6HRUA4R2KXBTR6spBS5YyzHCf3TookKHVHgUV4WdenuoU/oAN0O99Wi1tYVafhfLNReoiyVQdxRqwFx8rzDHhc6/DGZMm537AAlmWde/YVcry4WIqICfvSs0E/qSZqRbk8gZzdZ9ckYj56QJT2jknDShWiAZ628bFlb6pQYUvvSAp8POcrzTkc55YQfw1STgZZfe2+FIYDYZLDIDtHDgoptjp21KyUQgER3FOG8BevBWH/23+Ej6GXJ5dm3cmnyIhbThQdM5pwJz8tyc+VHsNPIAJ+XM9xWWEA9XWWa4WciyUON4SoMF/Pl+ljEXJ4tSXTRmVpf/WuS+GYF0k3lE/qqeIC/HjGmiFLl8qxk1I8zElca3asOd9K+LNnEhd2ehzTCMVx1lvOr3PRewMsYMNi2HzZhWNWr5V6FZ0+P50eJW4vduE6PURbevYAVgS3cMW7+Ch46Z5EO78vicSQVnd7mASRfRdMZo4XNYpzDXQxEA6T358QkAq/GXuxitMXch9IPJKML5ahv/5ysGOgfKL4JcBI/yIwLcqVnv2+tRTs56f82yN+tdZ9xGVyV79sKY7NkFlvReWRbwXlmmEuDlXjEMYhEymvMZl2VaFw3QbWbbvv7cHebO032G+s0w/S9ZMkLAU45yOTWI5CKeT9ueOywfQ3B/uE1MgIfmlONxF9P4Aaxd0YlxG3xSs5utGFDeIBtc6FKGaHFr73Zn4JN2VHbcbkAJirTvQAmKtLeyvALlwliSRA03QISNUnuifitKA1UqQ5txHMLrmUTf3mXuBgB2xtx92nbEGbaJphPpKZrejYycnz+5zfu7cee5IAgw4/2N1k+i/lN9qT+H+if7Zg33mY6yuMnqH3Ojuzj9Qtv6y/15RzDVgKhiXH//bY6RzHpf4nfvXv+iJsdc4Pt12EqWFlvJ8g5A/t7grKu+F3k6ErY7JWB4T/dnvK9o/VnU/8DVN3sn+7Pef+fwVzA919mu0P18/bpFp3Uv8wFh9ZdQmnEQAkqCc5HPdwEslqMAi+UGgKWZImdZvgNnBixvBcWxNKA4liCkEywhdWa4vTiF1zPGp/l6tSacjGnCybAknJDeXIrPnTixZgnCfpUlCPsay/UQVix7EFYsU6xFU4KusATWj4Bu60+sl18XkCmvc+gJBAC4sgxT8LnCESmbXpYICqQhAbzUPF1dJ1hF3oH35Hqp30D9J1lnEgh+gf1nUNcMldsks0RSR9wpQlZ+P4kC6SixJL64U4deQILr0PVO6+6h+obTQDL8J8eQcCxpWd7JsW3ev+twomfH5Mi4/MUAjk5Y4tZAuNOEzJaB+ulbshnuc2Iwk7fDhfjF4NQNiyFBwnK6jSG3ea+nDLpgwF+Jut1iZfK9OUTGU2X36lTTTDinvEKRrgC2AxeFoN4RbKaJZTkTy+gJtDlCJgYqNB2Xx+S5OF7Os9HMizFxKyTRTY6oNNENMV7x4Nqx6FWbTAYUmX/zOAS7GtV4e/cfNxGja0b/IYkYgn4Nt72e23Usn+3bNSyP9+0Yy6f7dkLSYWxXUm7sapbXx+2oS0NK5eC5yph8JAe/sMW3yS8eCGo2aTIBMx1ilkeGF/+oTmUaSAH/6qY6YcZa/a2pUxEOmmXM5UkHT4OJT07I5hwdngmeVQY9zrLJKZTzRiENBvxWmzHgbA3/3+OQnLJ6AD48rVCqGPLQhAR6j62VMzYq8QnHVGs/0PNZObHWfZ/AY5PcES/J79tpYszVxWxryn/rN1e+fM2FjAtNfyRzh5p0dAuWw3KY+RKaSiAkz1Sr5ggSRKUJWkl9eFdPfS2XxCAuFFt+7muf+5onvypDPuPPHfBB0dDKYuDGZe23tqY2EfBanS4+2F5er5cF1uLfgjW7cliAxrYjtFzQgHc3hVJaNyljHe0lbI2/6g+TuSRXCk6J0JN3lvzbODzJ1CF4DCkdI6lK2szcx527DEJrE1XHNLHrVTKC8FdM8ldOHiNbKGWHdVdvPUuCyYu65ossQ7F7ap92j04lByozgkefKNS0Gtn4n/OFhq6MM0QvxrDk1KR1xLNTHqZvxjRVWAf8GCJ5wUVCMcUBvOR1+BjebgyHCPhGUD6WJQiSD8xXIVvs6dNG99jIW7ukQUGCCNEv5CBAMgYLSR/pUtqAKJM5TMhKSwOdJnktQ1Vy2gI9Hn5W83aPs2Q+Ul8wLYsXi7LuMoKpYpL2OlsQMeIlLEYL+/MiiQqKjqb5xYKj54eW4Ch1qxxqcJRiWanpKI5S0X2SUaU4ShscdQRHbYPFOFISVgHYKRh5Z3+VmZmhEQ+4HQ7EFY0dIjKSKlMgCl3hC6HpiTxltx67wV6SiyS92nMvFzhPch3YqZC0Sv7THdSD/UpzsIkX/AQxv1MTmdDd9o1JpBPkRl5+iufcz5HHJMT2H8nlTjkp8WLfZo6lUSM5kzswA911kSJ9OZUsf8NHr1NB47BXGSM19GSXqGuRzSKUKN3E5n4ODxRzYm4fzTUFOLcdWaLIRb1aI4rpep/KS2P1qF929S3epyfu9a+Mi8HzCxOz3v8YhzYc32VDEcF2RqSunXa7NWHf6dA9YY1IbXurs0Un7Ds0m2ZDXdp3gc7hq8FzmoAb3YVjvNr2ED4rTOWOAUbw/1h9EXaYndDfRqzw/6Cz9SN3oNWlze/chX43VcVEOwSvQ3aZ8wjm7l4ESqwNMQiFKIE49++N+yiGEaUT6kltzKiwJJNKchjI9xakEPBAAg3dF5J9yub41PwqNap7hG+7sfs974UrCZLK1txUQJ+YxGIzjljxp7WYno+bv7w0FrM22sBH/td/KiRH3Fr+aTMmlwlYmf57bGRoxkTWnYM7Z6f5OOfjhaTbf1ikwccIFv7wGsxdSiZ9Yx2pfCNQUuELkgtfEJEtIZ3tt4RE5jlPi2tI6mdQJ/c2lthxqUNTwoNs3qN+vmmP+oUhIUBhT/mZCI2S3A4/zW7mCadSybux1WbusFvZljrEXq0D1axBfJYsZC3216obWVhq518bamLZNRIPnx/S9ESWPlwxlkxTRKksL/Cw0a8OicH8n4bkVPJXWOKmBWGf87gedalZ8qYmy9s1p3kztZ44SnKnRIVvy2B0Wp4dpq8EbcbyVsDB0kCbsXwntBnLaaCL5QymZJkjAs7yXVCVLN8ND2ZYPRqUNExeZTkC54jlGJwjlhNwjlh24RyhpLN1BSV9uJdZ8h8IYZkhosOy0tsjaqGe0Ppl1E+5+hYIgXu933H1zRACs95XWL8FSx+RKMQpln2giKWFxmdZQLax7MFnZDkEH5LlANbLchLrZ7kG+GC5DmKR5QasA+XCD4TdGNGT/VF8xOQnRwRA0tTx/8fe38DbdZz1ofCaWZ97r7X3XudD0pG2bM1aVoJS7ET0msR1UqJ13sS2quhnJVf1NXn5vTfve7kX/85xU0tRfd1b2VJi2YhiQAUDBgwIMNhQm7oQWkMNUWgKBgwxYFoXQjFgwIABl7jggiHv83/+s9ba+5wj2wHS+2n57Jk1a9Z8PPPMzDPPPB8+Dlw76+PAwdMSVzM3byS2rRqIXChNPHX7pu5K97clKN+bK20woFA+F1RyKch4mk16cVCHPUONjKv2fc6DHynuN8lJKG+iGZFfUT/l6c/gq9uquNed4NGtOZMCWShSWqlhL7oqpO7WLj7UBo8GpOOu8hGpo2wupOVPmtrANJlqeu9zBmdvRy3Z0hlPjoWBpFzeTj1fmwHWfzSV0MoQSaieu8jvbNsZl7+MCyi0oLIb22X7Ro0C3yaTIwUKwGpfZKo6paBXNR7giOg6xTliz81crm4ibn+pBNDUgNuN8ldDOhaA/lUwRVwWf4mVH4mD/Kv+rrnklKjbPfULAfXtepsscAlOTbvkoJIeyqi1kFfZplzeqoRSYoFUATsbvI1t9QQxwSBrNcrJyh8LaZ4qR7AXDDGBZyMqdb8QvJIHWC5/PpD7JYk8DrPgl4B2+gWJ7MSrn5DILkTeKiZkEC4LBxdhJMaQEV4htlMQXrJWgX79JnyJI+qTKHQJbz4pkd0YP7y61G911t9iwjYx5Kbc0OUwNMIF7cL7JLQyyxCmMusQQqgQIcxzvs9tq4wrQedXofjPW8Hoz4suby0ijbTX+8+FOG6NdwbGhqOouGR3PpwOsl07V3YsL6XJ4gJnQ6DNJR/Mh9K87jTx8ns1zb74XtkMwuKNuRNdi+YVUyW6E9Y5daI0wTIhwgAHtZVV873NJfKPs/i9MoujW2HiqDzmLEyKnDje7LlFcNkdO35cyDqYrc6unWIW4gxk/DVLsTdvQj07C/xquK1SOlmAKO2Zov7RHp+VyVq9w11eV1IiOthVUuzKG+rxvA90MQ4ElfVFJSwfZCAap7Q4MQmGXGsdzGZPFWJR/ur3Ofsh4QOJ0MXeZlnS7LslstAkLpbWS3tnLCPGVAqauSdj8+ITLpEmtQ2M0UC1Pi4HqIQcS943EmvQA7kHBOpgduA2hTCPCXP9zvAIOQ8+UEm5p3nrEN1Ql3mCGlK7wBUgbIGSNuISlH1lv5rTclh3TaXxbxX5T+doJazZI/muCB7+yQMttjfmxFvMkz95QD+eNGNJ2b3e3HwQEHEYwRB72De8D6MV+cE0zW3HXOmkm1YaHd5ah4D9QRzTwhNy7kXfkYL3Je41V1AKTjnNyrETEIPzA96kx249pvOqdBYwtjBmYwqHnm7DR9o/K70+NLq0GWG6XjMqdiE8GKn405qzV3fubopLlaz0jpmig0qS5m4oDVH5VUm2zUfsIXk5vp6XDopFscqIs3O2GUN+GSIsluYTLKX30ECsyiKM7qxgKfS3y+O5fLgIZbz0mIBy7c2CdIleIDbDSp324JNbsdQk0nEIil9Qh3AcbMFGQ+9hfHYLzs4Wo1Zblf1C63CDW/PaYgshdkkTblXnSIpqOoSAWgIJLxDGA4HlZfmGqYKdWpa2akLoYipdIchQjaXPBVosB+AQEIIHhgGgccoN4hYABbo/8LOgENjU8pUbdJBIZiFhW0jQoppMNIWEnYMErzYVEgpwPs9CwraQiFtIWIVEqvbdXXrr7BKs2I+xRdsxh1+z4dVgi6anWzc91aanm5uezjU97YvZ2PQUTcchBlLXb4FrKPYill7MIzQZSX4oYwhJVBZdx2RHuhyrMN0lJoAD6YESjQQjWisE5qOf4iPwTnv9SM8/KZYD6VdVxWpUz68Jqa4J1Vgb3jz5kxd0+aysPdVD0RyW5r4eYEKZhosI2BaJG99apcB+N8bcl+Ffq6zkGePmWOdaKoVApoSVvHljJemWqLbyNzdeO15zvOrZQeJyGzeXAJA11gEpbZgj3WBkjFxeubFIh6zDrLQusPc8caCaSAa0op9TrxuouRujbG1DD8cJDLspeJO8uVRRanLQ5fJzfJThAYIDlk4yh024JqSOhCeV3klR/B5BGJX+1xRsNA4oZBUNwcCTgHsTkMo5Phh92MMHS6HpkctVkd2Wd+QSlRKAdlhqAUycYTZQVxNPXQ38SsYtssbAmnYBLogUBlhVtEAaAEhGkQKiH3YtrwzObjqD01dZfNK/4cVnsO6bLs24Fa3njH4j53DSzeF0ZkkCsGUbCvIOEqlsWjVg1897KGhA9vsQte66bWnSE1CQb7I6J0mkVIP2hbMgTqoUXd64L4UESK6EFdrRbk+yCChoQg+aj0UodgYGocKgSDHUpH1qc33rS06gIQU48REfQrDFsKNKy0GsmGIvByELRr0RqzTogAgnTaULEeIAdzVAk2RSIV3dk/uxZx9nNmDuzUb3YQ5fir5VEES66KYc+l6H3JTn1ocQAxb2mzKfuZ7Pb8ok0quw3Zax62JZqBL2hFgOGoid0gq1X6MqlC5hzZidF+mrzYtG27MjD7dUuASBBPL2nBCCCL/2fSK7Jr1pdoH8c6LE90Zp/3dYGG+EEPhuPYm5lNI3+KAvIFzj7uJCDUMoLsnDuqRYpR2xllhI87GQULDWlwMq4hvfJ5hwtQTqzkizQF1GiPHyg3gv1xhYjmJMSnbK5R6/0xn8lvQUgy5EXwjsLtpkB96jiv6qmafkItgd99idbMTu0GP3Lnmex271kxpfBLvjgyNpUiHl0IDF3PAAVdElOUK4wewpIW4RPwbiS+MbruiK+ANUkWCxTMv/QLupW2F6egIleUxPgemwyAZoyuUPYgP0WLBpM0jieZxPPM7HCojBZpyPe5wX+Az6YjbjfEycj4EmPKikPa4nHtcBKOAzGLSoyuLI6fSzUs4nOS7C7t791uATyBk1nxA8kVfhMWwtmBdNzrkCPCLdI+95yLLSSkwZHpPAPc7Vt+NodxHCUeTs7NDD373vo07n0tslKmG5BXqWRE/TDFr03NUtwHg1i6Bm5gSN/HL02HSaBSJscViMJNbDqiGs4HgOM3QZZjnv+6kDa1g1j7Gz4UxnvWLHQhXOd5vK+svtmendo11NKg9DaCzsog0CcIu4yvgtRY5xbIVvspUauUjFAvideTMsyryBtQYyB8BIfe+GY6qVnNv78zlkynE+x4YkTIjunJ7253ScBiHqfs1oOxcxGoPP1KYyDmKYNiQLQ4f+zsmDEqy6/4ezgM1nTt1gUvhzEXHWWXAtuEXMluOTAVdfFndmaXknBQyQyXf+3L4DiqCgtgBaPUeBYZYoF2m5xzjQP1ZPnofpggcr6PAgrP1K/PBx8AGWmsKFOGZvw8wC64JUGuiHKlFKrYr1LGYrsKlkLx1tI+Fme8INKZCNlgeJJzM0G2DcPhh5sO2DRY0txRaWd7R1QFeaR8OE/cC6oRgkTUN+9AOf+CM1tjcxOpqWd6AkoVqQoNzD9SqU0VzSXT1UzIUhfyKjaRZz6RfolFzqzPPZwzzrR+OJLrblcYBxypLAr7FT+QHs2nP/Qh70M1VGf4ZUmp+pC5Iw3mqmhiQoiFAhZiqQkUQf92Sk+lkLjONEWaxCnR6si4sOG8FTdZ3qGltZj8cGdrGkaixQbcUkkkJsEWFt4eqv5wVhbOXHGxxvAv14Fldd2lMYqV91CUWs8y7Vo8IaetBs92114WZCqxS4/DWpzZW/FrW54/8A1OYEllz+atTmyt8ctbnjs6U2t6Iya2SRE6paFUraMyjQQJ//EtLnt2IK45iqe+32psTarYy/0f8RMfrxOYwmv5Jt3RKjxzKYg74fG3uR9L2gkaS2GxfrBFR5N3ciyC9SfQ4Gy5bdS/ruJb57TS5Xi+DeQxl1/9ssCCKSQ9xiwsYe89qUuMDwq7MaD8e24ekjs64kkmrS5AqrhLBysmWQoE+c1RB6Mjq7rOgPdyVA3zGRy5lu2QYCY4Xmrlao4+yei9hjiI591ES+FxBeeCqY7UbR6YK6AbZ27OgEuGxSVXgR3JnHHFu1fjZmsScBeEOqQ7dQvhSE+onaSpeEt/1TB2bx5u0GoobKOQR6wd01yiya0JfpBlS8roA8bjAzsggLgIUjDNOQm/PkbhlGgCZuWa5fgowB5Wrx5bQRVR8eupo9B6c8djXfbq/HtBvO7lTQYkpb0Kcu6zfdTDZdhKmEpDSw7VqXe2+k7V5qXMizGYlz1I80RWAXgnhL/MY/9FeLPVkakixl1Agd+g0+emsD9MEZr5HzR8dyhSXowOSRSpd85DQcvL/P7W4yke/Abd8l0u0XA8S2r375V9//2IvPfvzOFJI/c4/Z/GPgllbv+qf3PvTU+Y9/JN70mM0/lvOPEG47e+78hdMf/siZTDDxvbwk3UTyC/IhyGoLLashr1eswEH3iW7YskqNc0N1hGtxbZAfC8Irqp0V6hLeRJIvyfuLkrlbEoOL40NTQS6FMhRYpFa906jNFPSQxCUyLPwtkdf6frgn2Y2IMEhX/LIAs4Pd4oj7nzN44vom15n3dZS9oL9R9K8FV88KMYXdUbvRKpcpbXZ8FLtAb229Reo3WQf5r6RbEHLQikVrwrW5AJWa3aJSIyglN7utfCMtHqMgp5e//aU/rp67y+zvfqd1p9I75EL6xUiou72Bs+q9nDJzUsybwpuc/UJbitHom7AHPgWPLyi9/FcG96QwrqFm9613VsZT3bMqSEIfrDe5EJ6WtrXCp2YVhgbU8q7aoLpG7CQG+9DmORlo5AlR9AERmTCMXlXvhYFrPuyHDWxG94nF7FWT15eJHNHrv/XVymWuF2jLGqyXQBzLeh+nJWgrqOEaBFGVsbDNhWKFW66j5ttDLM0WX46c3PBtr1RRUXxTDyX8OXPNcUrS6yo3zHW5/l5Y2BoaY4a0wRcKQiPyUriOW9JjIlBwcJQBFJc9COdd8Pj0BgSueiNssT+CLj+ldDEWm1H5nUbER95we/UG27kjHrjL3N73wbZYLLE3vBd3Gd61SKa+20NEC5FgibwfW5Q3gNtRvGqejaBmq6781Lfvr565EBATym8Mm9hFgFzRQIC+q8vkdAkdj0L23eXiZQu1xiruXH6TxSeSIH3mQ4j8mreOJHddorHvk2MazEBEgGtWFc5UORaFN7i9q7KJTGHKeS/wRPBCm13CeyrC+eY/w/hT7ApdsdQC/u+a7UrCruRalzMeD4ESDiR0OUr0ArkJlOidVgX7IUsIGjj3kTQJpnqxRcuxUgoAGkVYoiMbhBEwTEV98vIuW0WwfNRODxfDrWvh8t7QIfxDzEjxQM5APSsG3iJ/IHOO3XYj39Wc3eeYyYgijk6z+wPf5w9bdYQY1RFQYrG9th3x8JbDOthXfPfPfvO9zz9991DUQPBC9fLz5lN/LIAbifA7ld8k+nH0A+a/ZA26IEgbNL8neZo3YmWKigW8kGVYBhNoKnK3kd7u9xqBzBTBFVUAYQa8+/QF5M7X8O1BWZ+lQSKXKSlYoiH2UQqNZ1XsIFZF5VKZCSWFfGyjbjPpZPN59Uis+uDVZa6EQSbMhs97byNfTbHj3ye1NW9jSxbRkuKaufYhFdqkRW2UDdX8G/SvKn+Zrzger4QznoFeAu6PrhmloKs+858PVJesBlJ53MjNjtkfBPVesagzShyyjdfB5nhRPpf34zXZYwSnq8uw4802oczBmzoK6gtoEVwRfLWBVXwxa42geUXa8CUSPv/bMJN2Y443p00dIaQte1iGL89G+uYkjKiKEQGctvcJDSOrC8yGG2fVhW3JWAZDRxoTxNPhU5kt4NheCQr6U4jAIJO6igKLKOy6WI/jhjheosFoKMRMtVktVsvCGPhuHdOXjW87dxOWUkgp5V1GISDGKyu/8q9gLkiFf6PzoRJ4EbZalzMHj1+Nh35WootweDwAJ0OemksVmQRHuYxKtk8q9k775fQ5tDFBw9AleYu2IWl+qfJtez6cWXWbb/9wt1A9qY16OKo1fDRSBGS7u+WnyHUn45yDucUIc06QTNWnbfPOayhoFMHw4yhqyfuIetVW9KovOyOYGlGv2lnoTFtv6qg5hVk1j5YZZlmLv0aR97LVD9ujo8CrQzNbitPCZUdEUxvb2biJqoE9pX6w5EvIH6e6At0hCVJEbS7XJuIY37MZjfQBfcNUavsSgY7SroTzfai7PuyCManCJfp92yHAoGp7rySVr6AHCHW9ZdJC13uuMzn2ZBxKD80vE3gR8lg3bCGC018GsLQUFJLKhw3H3EXlf7bqdYgOzAVj6klHLcE/B46xVElnFYNcN3c6kHk+qpYobgN4GcIrU8sRznqDVwsAF50+k8Ax2jMZ4yE6HDG/0ZN4hyEdVA2yz2GGucBq1A1rBIFd6QWKiDxsAVkUl6sH1FawJpKqJLHvCzZU0be87GgPXCYqaKMetEzGUimAnQHr6wFqbQnUzvEO0IGAyxC+FLbuAl8K18qP6GR6OWylKFawQIIsWqbQaUlf7YUES6DRDX2QGHqU7n0HviJRN4bJNTM7W0AqTFzcTtRkfmDjnJMBxpfyKu3dE0AbCmPIqdFtH1+MZgOrO5g0pt88YECgmzD/jSZ+LjPfvn/DXMHNmKQbcd7EwZLfFwTW32zQN3WcZMehCWxAh06WRWOFl+VS6Hws6xhLSydF8GUi3c9uX/2volJ6dGSbP3tBantDWxtOGFsB9hlbXaougSzIZ7qhpnsjpJ6O5KQRub0PVnvkMFHto+dBNTIc9c541dsREQmLdSOzz4+ZudjRw5U8TxnV9dEUMzecEYbzDe1wGlWf8UCNqC2EIX0Dh9T42xMXCX3JkeXci/1qiAE2OsDJ5ok7P7KxTn1Ux9HV7rLiAeqcG221dltgWNrGxe2IL8yPOLNihTyiJvzwlOkZZgfihF613Nope/eGFXSodVBQ21fk0ZoTAtCjYY+xZpSldtJl5JoAz0RD5DHVooPnDt08Qu3z5YGtIwUDhoA3evNoXeSAKUEX14NNe4mRnR/jwFJTBT2aw0tRiFaJ8RGodYgYUDCPiHk+s6tMNu0qQ0AJcuCHtoKJcWmPGdalHjMucrwd47xhTQC/8SPDoX0mmiFQn4qwG6cYBkHjRXykno0vBCB9LyD5Y/9ZmrCjo38tcSsC/fvv8aoW8gOEe6p2Tt89mmB9+eHvPlDt5NEYNnL8Fm5laFR0ywrY2i1c71LbvYivfEZ581r7e79UGQzJgh+SbtnikNCRFbf3waa9ZkEBHs0BnMncRhIXYU/hdjH2uzSUaef3afSPRpnG1Iuc0NlFNdY0uLvADepYz+PWjckVHFeTHBMZUmIR9mnsVBiWoQwAz6vlK6EuiRHsQy26Iaw91wY6JdiBxtyBBnM7EC1q6VhD/9V/HrHo2rab4LY5qkL9FLrlWWepkIx5InKLuF+odsmyCmwJMaZBP6aGY2pmx9TOjSle+Yx0vLUgBK+0BkdkPY9HBHXzZ99BIjdSIpdbNyHfE7nPzhC5k80IIrC/6GZmMABEjRZR5jHE5PNTdZw3pQwcZG3YQNznmvJbLdvWNqg2qNVK3sfQJmdlL5Emgz1q6VHOYmuEVbRlOreFf35n/YnAYBfhqV6PKmDoWIoSzC9JTUTyDdM1d0tue/lYBP+fTaTu2NxQditsRrYS5N3hVoAFakCgSDat2TP95FqdzpMoIC51/i2CMbc4b5xgETo3QEXvaD0nZhHPfGuKcL75tiVssk44/OI7INf+dOsdkEakOGOy19wBw9ezA1JV/HXsgCRB0x6SPOiYoyMzt4pbZrsIwJUGwFwKsCM6qfGxCEo3oBKqqsmqldZvcji/oKsDJgDqMg8otpz0V6ykHFqYzh2S0MMWPqaFT08CvhbtZzo/bZvgA19Qm0E07EjCvDsM0h/zzNYTPhYR1XFgV8WZqKdznZnrY9Ijg9FB7ujatOuj6fsYf5Z9fHUcMC7Zoo9ZN755jwebiCC/YkZugHbJJCLFg/1mRzXFHgHd2o3ET+YHMCOFs7slJl2ltr3GOtDtxS+3TM1q3q3vII1r8S6xd2y1VGdzS/VrLqA92RMq2TOc32NfYwUtpJWz6/8M6ZNd5ECdbSJ98IIyJg7XlRBkx8SP9Th7/mtF6dp6ymW3s3Tegt3Tqr+1w+BPWrjxt1xIoibhELvd2N1ku+b25oZuKmKRxaAf0X4KQ+00IlrLJ1ETY7/3x0y0RvYErEuaUhtubOWd/tg5klCPLBHQXOBHT+5YL6VUfBr+Te6Kw3lURX/wDTFr48Y1SlEjtyuQhi7yrTDaAjjpK38kdPVaXeNuyYHue+CPO5LQt+vZ0Jcts3oC2O/0VMvjgvK5lC9lVZfBzAypF6Q8oxukkTVAaZYJxmaii8TQ7cDfoWk1RQjz4EX46gtqPHcM3fQ63byIzw0xTgtu+d1gQy7DrblpEnWzLszRK4J//rWNShmgP3L0G5Ayu1+6/RUKx/NRtZKra1r0EY6EI17RXIiqN7kVmfyx77MsdmSgvolc1jcoixWrICxELOoxc7EeOHctJWSajwDStTY6F5jeH1HSPwXKfgOo7yW+24IYwAB7Ss/jql2TAnLf9Lu06a+EVap4ywc6Q1cH2aFcszEuxIgceX38GYk/4OPPSvzhFrUl/lHGBUai/mxY5gOCTq1r5Psk/oTPf07yXGC6pJEQUpBJOcq33SPfhdwZXsbzG8XciuU1D4in5ky45i9xbLOXV43QGb8g34Ar8zhCmVCPIfw8uF7WyzLvj/mSq4NfRyjmsJ5FiDujkA04a+WiWuP0+Pok06VDQpUxXTokpLXG9pV/aCtUfalnM+8D7eYCmSTn4d5Lnez22sy4/ib7o7nPsNGYb/eDovPHs/vka/iYDzFo9HVb/hTqklw6bSUHxCuUgw7FCKo1S6jM/fLjYd4WqjMBBYIQGlmCq/wXxCE2o/yPkr1naiO1FFfNuImbnTA5GWKCw2n5fOg5ZkYwbQUfQev5dyRvDp8d0Wx5nlgtPIJ9oMbOhSP9B2SfL5pHf88ckmISFZlAt+8xegFg2DrJqe1p75IxcSLcAOj7nSKAWsdSmfwdmqojUXIGGr2FxW2CXjv7KQDxU3F+M3PjAC4oefyVmc3pP5aW6M6Bphl9AEWxu8khceBLoU2NrsyLNByAN2toPm5lcEVTwjM+k2cz5s7nLS+gp78S6iVhJHf1+Wf+tn3TqQjX9KcjVRuH38kAAkcr4hmQ1Sh2ZCAGnzd4UPNezxrCBdzvYKPWwm31G5sEYp9vbKzv9756WSCTKmTuTulr6zmcW6hUXt7tvRgtIHAUxYc8p4o2ryDHWc2xm1aJV5hjqc1RIsdXaI5lKj+WzDFhDvQP2ua0+Gdbgwr2bbghCZRM3uGWYYf3BJXOHw1h00sV1h8LqWz+otWk2lW4ed3WlNWu8GICAAuAmHHL0FOmvLOeNZzIOhq8xE4bt3JTOG+n7cPiQVcgxzJUuVCArRO3JMVh45iw2OQwbWv5EmOkz5WI/S9pH9KDsL7GEhOaTZEfMHxiCIiUqK2sBqgEpXpPNG9hT/BhCSUmQT6wXIak+SCpTOcOQuy9Ga5RQOwNe3YKJJhBMg97i7pvPlO92Q3J32cztnuHQN52LunSIYg9bR8lJ4c88L9ZZeFbbYk4J/K155YrSNP7E8UQTPLOPP/LYUfXD32Lr2hbHPcHunGrH2b6Jl9xprqiO9exkf50uplnHUPyOnJd3ag4d28+AoYXfObuYiYhW97irnBvEcP3oFN/ee4VebtuGxaHN4OrHXrzkz58zIePIizFTlHoKhWYI8a6t8y5lHkLXMq8Bc5VPlZ+2qpd6pAChp8IvQysV+J/gkbtdFc0DF80OKpHaua7rAyFi98y68emvoINcVesvvPLtW1veVCJ55QfUXlv55tsxlIRRcG4yWV74WBCmPU3901B03p3r0tbf88WV6bvkVIcw2LukABZfm/FyWBzZ/xFiT9r0Uj0qjViDv2g+X/zJWVgdAYXK811DYbiaU9Aqa8l0zq1T7CDLapQJA0u1S4igZMxCronoLnQ8yGALTfQCN8slwfeLcsZj1kvon7TmosVkmqGU4sN/H645N3zj1o/suvHwLBNTGCt3oRwNWt9zGOl8AIUMGWucMWyOKL46dOynX+t9FYvOXblbpcbiffHm3Xt8Ra9VLERxRxUqyZQiOIAdz723Qir1Qhrr+rwILOQ/KwaZCe1mWNY4Q/py1Sw2lvlTlqHrbpGNGbOCJ8bvgVdUJG3D9bw7H9CJKBd7GIJrhf/fx+2ayrxhG0Ui1XuptLVN5c/TIlr2A7wmpkD6xuU4wJUxmmmLQHaon6J8ir9G2sTnVEAXDsEK/Ly+xT2mffd7KY0r1eUf6LpEWdI4AXjY45i+YOgOGYxLZt9yt2KW24iMfKJBUtptA2YkgJT0hZTIOppsGO+xTwUu6D5PhWAacoTx2vqQMeyp8O2H/wtHpuOUqzL16CoF6N6wU8EUDXc4NFIZKZbGlRDv4tysfJ2g6nsYu5UNew2e/TGqoLOGeg2hOwmEap8WAt+yepgQQ3J1qmiknpZ2yYR3K2WX68wUc2A8t9aOuO1VYFEH8Vhx+a67zaR7AxuQBOQLsWemUOUOAZW53AXOfkQnyOgKMyOQd1b7ZbVOb/OqcMAOJwPq4GCFhJfkFjsqZcv5eT6AGkT09MmKGtAWjsFN/gRQU+8IxCBCwMcQmhI6nGEhqBxAcCFkGAkENXTj+VXLyHMuWYAhB5rflipMSgsegu2C7POVJ81IraoTX4eCgzwVKBbywSCm3LAv8Jdwef3T8XP5UG9qY+VQIwle5QTtWjDTJcRrilsM9eSums52ozQLyzawSkbWweNK/+hC8ofCr1pOb8QSWY9yOxbo5VA7/00lh+P+C6W0jAtR5iWI+8EhPReKa8kixYZzW3ieVsvBCpNa5gtdiLfhbeba8cC1fte7WtPtPbkVWpX+4+qQp5g8r3zkIQ4ezQvYyby8MLxX2yyakhzeAn8BcybRMW5EnQH8SMF+JAOWPcOO5RiMMKLQYgbunDG0uoTCn49in0eCPS/DOudEBgKPfW7ryW2YE10Bp2/hLZ4byQ671YGKr5/JSQqR4ABiXs6CaZN3yMjZvuLLtsTQU+/v0eyXYrIdci2CFMV3DCQF8+2HlYjl9PKw6LOySpV+g5ghAYEoJVXA/U1ogkTl4ISH7iBmwj7Z9BNX3/TgHISJGTVpKtCPh/x8238fMEtuG3y+aj9fILPJ/icm0LK7LmLkT1ViwBTDBiy99Yrodab55yHyLNeT/VD2qzNyu9p17g3cbESCg9bJQNtaDzbXa16yKozVg17ywNp6RBVz21NORfNai/cQEOVYJ0f6vlkm3DRBLdgyF10IX2ZHghSt86zgDt8Ob/hbatUxvLpcI1eACT8W7D+JWHVfvR5sj4BvP6UVQPjXgL5Bgvipvp8t1it9DcTboUdyX0DY0cg4RC+l56xKucuwdWbk61Rgkt053SDw61PmcTF149GSI9AWfSHI8nUPgxwOLrEH7cQKVEEJi7E8IWotDjFKuS5ekqhLoNJbkxfo6cwAFuMao4RyqFKncdQ2yirEpVDS2qqwQrmjdX9g957uLE3pwkIZt5WTCUReZFXBVtQJ6SOr2lb4F0FYc1MxE/9jMsiyc0sWNZdgUZ6R1KOZYFcc25Ic24kcwHqHuC2Lt2oA/jCQSCCi5W3ul2gJY8SCDcSQVa9AUEhF7hJ7m8SLtUraog+FFDV4YCAVe7KbkAWkT43IABp2T7E0Li9lANi/CBchoTSxQr9dQ+GZ/zbnN4QngqrXQifDeH59vNgBBB1ijXNCeY75EHUsGEIwDYH1p1xQ628/E0t6F08ER3gWpapgk4PnP5qkdMWpHL5rPHzNOY8rZORUZW15qp+jXwH314FVk+B/SkDQAxiaCFP2xCX7VfAK/nJ/v6TOiMUM3f54VGo39YSb2EGzOsAuHTQjZEDAIwQgb7BnvKTUrS8WIJETnYCR5a/DEGSHRcyzPrzgJV8L0Gafwk4jTi1SaolAQYGCZyMxJUz9eoQgwUx7gZ4F1I3DfB4boCzlh2xB9NJZ90aKEHgrLrsTTccx/zYxRxq78dLJ8XfKv8csn5Y54Y8EbpEPZhJZ68OhtLnz786kHkHt4wZQINZMIZ08YyvrxB0EO3dFhGrVI0C+j3aKeR4A76rWo9DeTQ5TRorBo3F5xetGlyU5zrDNxRDgo92oJvHtMt7i1ate3aA1av/g5+umYldz3nsetbWA+Sis70rvAxIwdUchBHa6UdoMDtCiR+hiCM0cDpaiY5QvwwWcyN0vSuQY/mwSGgqJBJOP5lIknG9LtQT3BVt5a4QT3CgAa8AK4hzgaazFa24YAEomMFvbn2b9QarAcY30xvcm+HZTIrhOIDkiXMWyBLauyiix2tUdcU7ulpQB7O4Qbc2egdx6kW1RTBgpBYgL4bsoOadR79sI/oR7zLFOxkYYNpAMU2ChJiWtZjGRg/brpgOu1XJyog2dfPLfyQE6aIQpGxzDR7v6ZYa7WjRbW5HeyvzJrdXSQee/ra7XZAj3Q7rupkEl6Eh24GgOPy3SxBi/RIkw+mwticIgo4XM0D4uPa0knsptBR0Ju+eMtSz4jLUs+wy1FNKcAXunTL0O5IgZvexIyupugKKbcXVgDr3Ma0MDKCEhz63r7kcHd26gy5pmeTQ8gEacJgQzn7dBLSHieSH7Bpf8hUn7QPW2+vFpF1WNjaPLeptQfttSQdcsDBRH/cmqQuYpJYbaukkDK2DB87TH45yLoK1cp4AeR4sr1MHxDg7PZEIoIPOz2vSUejk7Rmy1JDzqUT4TIgLOJ/1aRckDRS815m44KMZOIGMlrhO6paXK+RwpljFYx2jrNzFDKGeqKS+Ub8SUnz1Zp4GngbH32rF9skEjC50kQ4HWJstkIqoLBbIzGlRt0XTH8UFKZFqk5KDPKyW3fUKPuYCoHwuTHMM09xJ9duM1ssyJa/hqaT8JE4RUl9Sm/6KxSDpydYlI0bkQoJ7E9hot7wW9Ty8DFGy8KAZ8mjMgZNrqnbJNUJsWz0cY/BIdXwPp4BfnI1/rzpa+CnainmPUv5EpCpw+Cn9K/QEdy8uhqbkH/8tu8gLmPM4HOwN5oR8T+HKDz1CkDWfDMQwsIR/+tAF2AaWmAQf0EdFr+aUamhCN0NWOflKFzikDUdWDRBNWcAzX//x2QLwmFeBg9JVA2iDktWcjtn0xrAuJS/yhA3KcriCNRIKWXmSj7e5TM+HmeoCPRJKaianxFpynGD8xlrw5BaXERNxfcfYe6b1EmwfL3lsBe2XvcneUu8SL1UAB7kN9o45cmyX2Euvdx3BRut2PVgX62q5pVhzQx7+wNwfNwNoquw43MBscnSi+RblW5FQjZoAytITmmcY6ce4J1ApXZeDPMfnw2bHIXA5/cdynx+BpSnSLcgcvZtHuqEabEJBA2/ZVdKrYd76/I9g1A9ByIuIEAoqTu/9Qhw5otZIRIRqr15XVtmfqHUMl8NknEUlEmfnpAfoZxFppRjx4ZpI5WDx0s1TIZSrhIHYjt8p2/vnr0MU3gS5eAII8HxNHU6riLUPXO5C+K9YuB6ggehoKJTGLjSSUqO7qp1UUzywLpAPVofqGB5lw7n/davB+9BCtH0/ID7QBhMc7BiyHainIqtzst7lpu9vzX6Qptkp8b7enejiTFmSRSrqISyFuJ2rwztOSu1DD27u4xlI6Z3SvudT30DUux8/V0kbp/T5Hcr8kNKhQn7bMcFobFDCrz55rJaYHDFwopNoDqpweBBnX6SBPGq/AWcTaqti+kfrBfxnigSkQPeBrXvOAPf3gb/QYrB6ERZ+6SXK8tsX7GzOf/UPfWd8LViLuKd3PrbUXO1j27vYDgIF6AEgI2kFSYtzSctIKuaStiFpPJe0gKTJXNIikkZzSTGS8rmkBEmDuaRUW30xpWjkyJqPB+vjJTMe5+N4PB4H43EyHEgkG+d4D6vyvx5g3wib/yL+YEdIHDYvyEdhOLKjLtOLkin2mQpm+p02mqMZRXtTFQnW5Dmz/KFkybssuc9yAbg37NOH7aehpA/69EGbH+kZm9L8lhSZsfTf8FHmztpSjOROfe5flyyp5pY+/NeAAjR/vOV3F/rvND1t062kJ+yQfpp0WZK2SmSJZxoYM/eLPsrccVsgIBT53L8pWSLmfslHmTtqy465CmjuP5IsIXP/iY8yd9iWjdx2piWWuVGN7XLbtuxEFwG30IhsFm07QTggFRKr/E/WZW8xTr1KIlZXw83oBfNCvyi4EluTppEKo/yEIEok4c+2kDJoNaMWCMFo2FzuY9EcJE9TPl0/lMKf73GTkLQ9fFEEY1EPXo4GOCQsgugd+iKivhVRWwRj0RzMT6dSBAfU6odhm5uxqIc5UX6XH1BDoPPD5xjlh4xFPfiJ8Lv82BpFLcMPf9dH+aHpPjTdh7F8aNk+xZvA52aMuYMudyK5Za2/rYr84N3Rg9ulUA7/2f/0w9/1DQ9/2ze498LKsCY9/Xtf/y0/+fAzj19+l0uFGPkCSXJ3nZHbdX5LrG9kg2z+V5WT5lf/4af/2af//Qv3/8CvB/gsXEPaH/70z7Lw+c9D+TyXz/+Rft4Mq6Gv+Klf+rp//dX/8dH/GrDm/07SHr4QzH8cyce36oc9TPj5Tzz33Ru78os//vP//MHXKjHpSvQf/Z4HieyyPV7kkisDURA5cWWxXeENqzERJpzDo8QK7Bwam/jYvmCR+41PT7GYb/OLOZMyJG2fSyrnNhkkcfso5pJG3GRmk8bcZGaThtxkZpNyJOVzSQE3mdkkg6ThXJJtrpB+XGzfQY7Q7ztFMSzyoiiCoogHmUTSIsf7aMO+o4mx33dymzOT33cin2nITL/TRhM0w28enIT8LtYJPmiz9PtIIFkwdEzHyt9Pw0Gf3q38SM/YFN1JEi19w06Sbv7O8Ls2Pel3EqxtbCI+jdssXLz6tYtVYimJmPtFH2XuqN9JsEwxN5b4kLlfYpS5sU71i0bE3LomW+b+Ex9lbtuWjdzhTEsMc6Ma0+U2zM0lxs7kDpj7Nxhl7n5FAoB031npdj/nYyPMGI2VXWype7swh+tRRz1Fs0nz6M+kyRz6I2ke/ZlUzKF/5GkoGXCnVCPm+Oz0o6G5ufkRd7nCPgmcr6G4PSxye8erUWuRnzULC/lCvLCwECwsCLUmkWxB1/p4w6wpSRdy1pS2ZKYN1NqEmX6HUU80TrpZ4wmxROfMuMsw7uYMKTKmjroZU2R9atHNF79zx4oCLFdRoM+bdyhQJMyrM2uoeWdn1pZfXeBXPnXYzSu/Vyf62aDLMOhmVRHNNCxj3hfbaDpHBkZ+Ryaqp8z7ko8yb9rNqMIyb0/jJJhPiDJvP/lBX/VtiJkXVWg0nSNhkhxnvGYFtNhyS4tBBFPQNPvvzC45nId3urEglYvWVFxvtbz7jJsgYeQTViQhR8LAJzhJKBjdJ9GdZ4iMF6XoimIzRZf3FJ1GbU/ih3PDi/Hdkoob9lScRsN+JDlS8ZaU26CvDVF+Nuj35SKaodayLkfW5cCw9hRa2lNoGg37YSV62xmqLOmpMo2G8xQrBranxEia9qPJ4TyDAnetPjVZfWHstmFUtq9xhRDwiuW6UMflpFvEq6IfUo7xZGZIR0jIZ4Z0gIQhEjiwGFm0aBcEORVPIuRYnCm0QMK4L3QecdxGxCG2nMnrnbDfJUf98uyDfi19+6ERElYkIZ9NcJLANXkHE/ZJArgmmnYp0/ZL2rBNyzXtQQHKD0y8xaxf/SKkKW8LNvvg3bD8GiuR+2BjEPwF4X/B/Ey1Uv5LA+ex32wc2gUxLzyKl9F85vF+46KZx2/FrXX/+G0QieMjZtt9QFg0w7/+drT4qrMP6qMTSEiG1BVoEBoizI87ahFlfyW9vRZejdvpdr1/mkvKzk5sp4oaU3khlBCaHsueQYlO3FQNyOvxTNebES/B2XtBOHsPRchTVgbBchVIcoZ3zwayOOj3GeziOTuFbK0zUyQVLpAESBnSYdlM4WxBhisOVzpTPmpxfSC36DCOI9GIHMZQOYxOXBreY5DP8xn/tlda0AuGAPc73kNcgMdALZXBG5tkP28g9P7C54WXiG06cxJi73KdZffC7NyvRSKdYps7I2r63ReKILiEL1toUFqVgxlKeBZy5KthVTVhJcS7QDESlWxbjSR+qYQle6VaeQvyt03+Mslfq0bcA9Gau8Ql5T2hs9Bi6RnXUgckq8CM1iiUujJGX5Ro6VYQvYAMjD6BDIw+pRmsq5WDbqH48zxCJ+x5hHtVA9hCL+gphBUkSiUcXR18JJKwvDr4MEJRXDuNcI8I3OL9otxsIlxSVSYLNfAXEILXj3C7KNggjPQCwcJ54acQDkRrBSE0zxDmuPeSsFC9Fwvfck8gHOuFkMUlzAWEmcouWdwqPYYQplcRpiopNgXIHpa6MkTfJNCDvKwaSPioGK2MEN0XPGrfGgRgniP3uUjtMeB6UNAA+K4O/fDqnghMRLnTDb0klaqESpI3q5mrT5hd10Sn3LD8zxguaVvsstyJw3SgJH2rr7uQsWzdDRCzFMxvu7STDvQjRjMZGB8tZawQXeFNjkZ5k6NR3uREOrq2egNCkTvbq0hiK6cYYqvLFD1sVSM8J0gJYHwkUjOBMqRViVCOIrvxXizP7HFWZW4WEb4YQqcbStLVBOHzYbWM8LkQ9n0gSQGzE3rvuQOh3AwNED4dVgsIn6JFO4hgFwhFJHsbQhEuHxNcVYbwMUhmWL3oAxhx0Zc6C/nZSDwuWkT3BRAGlCjspnB02sXoUlywXQqdACL4jcTvI0Tv64jdB4jcV0ngZ9EHEOUsuglRzqJbiPy3IYWT6bRBnLPprMY5nc4Zzo/fM5wfv2s4P543nB/PGs6PTxnOj2cM58fThvPjKcP58SRCKKgZzo9PIIQsp+H8eBxhLviOsBB8N5wfjxrOj4cN58dDhvPjAcP5cd5wftxvOD/uQ+hnwh8hDkDLVPh9I/ZZz6jZvUvKh4H6zSdCODPnSjZu1E5V+WxUFYCiap4WLvIL1LMzC5RV8zpWZFuax6hkNlas0Qk5xoQUuNvZqRdy6nGyjVzIKeh9aoYQp+DUC1WqQjJw6oV5lRCv6iHxCaedjJNQi8qJbm7I+3bAYeN9u9Xbfaw32mS2vm040WzUohjtSymKFR5WBWElH6xhktAMFAR0YtKmiv+WctpWJ4XFLRdWWWmGPHF0sNriOiIqH9HGX1kPOilbPO/HjMMdHCZ9K6qpa8EAJueISg9EoYc+N5ASuKHVF/BgWPjqhxxNTlnLKS5LxnZXYNVTtX2INCbqAD2leSQxI/Vu3m3U8Gse1hH0ulOOm8pqwyEh1cLJfHmnWCqXN3vkhQT/42EVTBTr7OFxvb23bU4rOeVLeHxE/lsOeo374gQzhsgoz4snBCAvBsfwTdh9wzzRWg6T3usyOGoZO8FdXN5e5eUnmm+nCLq1aAQkJwKNZbdKrj1oWo7r+hx8MYscV1wz0iMSuM542+z3L54N+IaGc8Vf2icPiFVuWNiaSzK41gHUKLGn8gUpjK0IKnrxnQqycG6keAFdbI28Sca0cvMjjJdV3o8+FgHsDbpp6/sLpt6h66cKvi4J/gPvsWLsULzP++mX+2VPEX+HIv4FOHbnrSb8YSF7hqvR2Au/pHprCVmRRbcdKbRjs2mWo1eYhFHFRkUwDM3mU6gxdO1a7SmfkKZ3XKzKKRXuFf0qUsfsj+9dtH6I3oZcrI7uv953G8qetvsoOuV7HWmvYwGQlS+472Lqxi7K0d8tVqhBR9TmWywDpvxmcCcgbQ10QJUgOZ9Hj1UKwZS/HpX/wujuYVZDMUOM6I31ntXwvW6P+DCmI10hl/Fzc18VbsHrEJnPWqhkI0r5A0Ypf4Ao5Q/wyTmLCn+jrfCc7Sq8bXOFZ42uhWamypfbKh/qqzzfV3mfZZUoWqIcaq3yn8YgYUGDb1jXcH0Zc3Up/yRC5PI6nlu/9lUTeMvNudo9ZrkHftSHj2ooULWQH5W9zmKpxw5koG4p510rnoCx6UioUJNwKuFLkWhcYgwkLCR8XsIlLoK6Dk8gpbZQfmXM5lbxa67Brl+D95LKcUKkLJS/KQQ65+B5rsC0xHZfxEkjOe6JVRmWuM+Z4IGxwm1qdxWyhMdRQiD66hErfjjyW7cPH9BQwVFnKpfxaIQFG8bmARgJR/A6jEUaIlgDP3FDt81vyG/CNNzjp2EKclWQRe2Mp60wz2CqlvSjNW0cOhJh9ZDzjGwcf6wAuB87qHqSrEshW6HsBwO3pcTcHjeY8nF5HWQFYiuexi37A0jZH0DK/gCi0WciYF9rE0PhGjdXUfw9ovg7KSIF05Dg0UbFud/fcCbQnmcC/6+K2V/0h+DHID9BmMoTYY2h0fOpH+SyGs5aykPSMvwUU5A+uxbNU5PoQ9yt/KZcN33jw9/8rz8tIgyx6pDIW8YKeo20q1jA05FRzUEDrUGKWGgFqu/V/MEvmA9RjS3EzcUfBh86joMHihr4HD8uOfTly/JSUmOxM1u7VXu7zHBzw8i4PQ/KwXVklf0P5VxlbBYCwcsheiDhfoTlb4XA8c8PXf3Gv4MTxRt/VAoQJkeVSQlYfpdQ9D6Mj8YcBg2kflRl3DXyKu33GrdbNSsvWETl8A57Co3xp4QIHZVuzjf2RukaG2vAZc1fvYnP2M1NnHZNRIxNJOmSkXRpm8gz6y42UaNtEwM28VnoFKqcNGgNWEQjXZmqLGzYesMbSMHS1KQTvXQwMf7tIecJtBabq5Aq01GpQaZX6cwXqyG2s22eSNymRCIoVVOHipu6U++QeUYKFTybq2TPSoDvziVYlnZLkEJqMkHXSgmWsYMnIPYjPgUSWNqs2IsoTVlcLtHFq4P9QHiStsYt+JYsaEsmkEeZONwC5u1KrMu8EdJQwkct55Zf978aurpC9jWRX/VDWfWxHMOYRLfs821Rh36FQZaQFuwzEOoJtc5xWqavDyxLmGY8S4TAha8JXYglyZ8p6qIty+p5EzBWpKwzOjRNMVl+/RmZLNAzx3x5AfPFuHH5U9Icfq1nrMKlvVV/OPdGK2iYSquWEgmhDBBqWxGBOxSp1E7sklYBzpTfspkcwMkvnzkAfE38WRH/3a7T24jFR5SwBbabFrCokvCZ2dSBN88ZLVbS9Vk+yaUd929uKg6r/a6OLUy9J5j3Isfng33wRiePPCa/8ZVUjs199m+6ePbr2uxHchfMklcYiVg9PniYmK6TW50X+8Eihaiz3NRDZB576hbnZ57qVN85o0JbJEExc6qTzzYXvwWFpyTtT18WulMRuX3nrPqi2GxO1YVwThup8H4AKchPBlXpQpW43E8BS5M3U02bIklFJmuDaan2VfZRbtJQBNNABLN0pRfBjJAGU/i0CbNfAn6JjHgtnwe0CSJ1RFp4laj/SBX9RGsitKJNZS1W9ux6yS35WlKkgaynqZp30BTgVQiaUl9fOUoI9vPycJZkZkgmklw673UhRPtSwdm3UET3nOErt/f2k2CJMPU+/6G7TFLlqbkzayU5MOcO1Im6IzA2CtK8MVWC1HeVv2wqCGzrUfQjmcRjtfr5QFoNkeHmaieCm6rdCD5Q7ULwJdUlCG6kOeWj1Zgm2i9F8J5qEcF11bKWX03ZBFDCCdUYAM7TWbUNP9u9841bwIiAIu4C6ExmhAxGFZWfjuSwHKtC53YXeZXOSPeyqHwpUisjnc06WTzwwTaX6fl5TIl4tUIrKKuFRG6HEIk4eC1A5WKXyxWxCywGuStQcwGXziNV1AkFZ7F6F27nmpPX65AvL8qvs0L9Tcpv1BYkaAGUaUhc6To/QHTglRhgyjHVVR26SqdcRoU+VbDPZJmO6fKCpoeBjalykmjYR9Xte0UnaMygT9BZ80bwlgGuivZWECsAJo2NXIRgQQ0KGZese2s5zf1mDSusrrHfEKnpJo8R5/XsnHrt7xjnXzW6g1kfw75+JMECcJoEbZ1om2EvBjKaPIKjX3QSqvowmdDQOQXHQnRcz/9jHV6sHNdCyhVSmEpkp0BmmAOcsWnxw+6yORMal8GExmVqQkMo478TBk6RJUUzUKgq8kHHDoYV2ZQh6LZEW1BFVAzF3Mcn2TqQ4/O7Ur7pXazonf+vL5Vpi7myB0i14gZSAJuNj6GdcVknODpU47vWBLBmsNfNNR/yR3ZToslXDRIv0rNcVoAVJ+/LCyHxfL5r1LLgP7VHdkRgppQcrEzmzYczoM38vyZ1oTqI8AeTDzkwlaZoehoYG0ZxAqqRLxVcOs9lpqmrpKy3Yu4u+5HyhUh10EE631xlXCYSTuNYVwu06sZqL4CX0ihMCzkax5JQOucxl4krPhGrD7qMR9Skm0vYYB9H+Mj3XAiU0ghxVnkSSTh+IPwhffUJvCL/QV89jvAH8AqMDs7qvAnL70dNeflvIghoEcz75paTtqcRrJEhhq2fXhyeRXj+QZT5KVTXNjL1jfwmvNJGysoqy7HL4EbGNzf2zb0Xmdjc1Dc39c39Krzqm4u5Ks2FgeIfIV28D2MRqRWqQBQy5B0obl2ZYwA9UdIrA9ZAOB0LLmcXfTdF+KRXpwS4sWrQirQFUq2GogBjCotohKgLFUAk+mmaS5UkeVviX+MJmXPf8KGsk7ooXdWOZjVmdxVcIcCFrP2YjjcA6ZF+TAsPpMgD6TvaMR1yNDGMMpqJSzmaBzC5KYmvSxOGl8tmhp2E6uuz20pH5vHbfsLlOgNKMc9CupaYXnBfHHJfHBD6KaGfQmRfFzW4o34W1lmgSa/K9uVPWWEM3/fhjwfNd0sXwGg9Wo+mjaypbjQt/9xg8RbBfAXX8qY5sw0p5cyEgel6pDmM7SmMJTAiljHPxfSRh/PLPZxfMjSh96J/9UI/d57Hq20ez0PiOecO8Xz54pNx5Acu8gP3vf3AjS8ycLisJaI0CQZwHB7go4uUDBj5o8IIRwVwGwWIgu/YaHA8wyhTYdGlSANGDnoe5dAVAmmCYb5pj/QTL9kw8b5n48Sz7cT7lgiDKmjwZAA02hJzaFykMzHbY44k4/WgV8MazOobYh39KgMUgmm8SvHrrN+VzxgsqcJzxM8t+LkJPx8AnmUzS2umDeH+P0MhZfNLGhc0LuD6O9TfoluoBlyozlqO8hnbLlS07lh4jBp6jPpZvCJGDT1GJR6jfhKviFGJx6jYY9Qnv2d+5fSIkHms+tjG1TOfWT0HfhD/VT+ImR/E2A/iv5wbxCbVIZzHrf4YOotbnyJuwT4EVRtz9kdL/fKHtNQea1i6kdIBYinvIMyBSHmU+ntI6lp2i+U3GZxn1G2PujEMEH3Y9OLy6tzH1AUpNFAT0OAljsGaQgTVWSo29epEsMM2o9wSNKCnWn2ZIfRlhqovU4DHF7f6MsNZfRnb6svE1JeJZ/VlaJ0RpGA1aolDxbYRlPfROCpLBzx1S4MBTQmuhc0tFobWHrhulORaURX1Kt1+f1BvoOWPhi7UW4YdCB83eowAoAuAw8ltc9WAkh1qraecXonFvBJTj9HQDpy/EgMXHFdiAwn0SmyAK7EJfJ1uvBKb4HoL+XklNnEDvRKLuyuxwaYrMX6DPHolJoQueL5QWQIzPjpYT6aIlQc1MBIsYJHaAYOBi+TO4Asn2WBuFxQ1HOZA6WvBVW7Ag4RAH6NG80cRvgalsugirxWOz7zZkxHgSpM2i555ouc8QE9WAm9bgpZndateJk67qZ8mbk0HBCqCTcB1x+FnbwnGJORc9whsMBEznRfc/nNfSsZSOA+x4JW/TUu5PF3o3TkNxhqxy0qTmZwg5b/QPCV+lsvfiaqY+48uJLFfSO7vt6btGxaSb+wXkhW/NSV+Efln/dYUb6Ap7um3pmjD1vTY83Prf9zEnN5x+XCk6D+ducC6FEeCxklcRIh24cYM0d1uZ5sDsATTyPbCUOQOqNM6PKrV0aXyffANYfpc4FQwl8GjQa5SRaYCl3h3oY1EZV1UbeHIBer6C/HAhbi6AheIHXwHV6yreMq8UlJpnfbKtRLGcMGlNQiKiv7I9kFmjMy6AOq7rcwYksCbDmZkxn5wr52eGkBb9tmw5+SQB29b++57WvvuNGJbds6LCrenulTZDt4Xl1JMQ7UD2Rt1D705t9Za+VDsQF56prq0s+0+hB3I4cV8F9FEf8J6Y1R6qRjqjeBKqPcNMuupKlf/qqfn/atSLC8hDIFo7tIvso6PuxVsz6BHezVaSGxFwpcN4Lwi1ndnlPBoZFjZerI4kBlg4TOYV4IrjOJKsGQUN5YZo7ixDOhJ4rQ/N5wk9t7GGeZoRRnRFRpSFkNvuK53uBsHeLtmvWjRrpnWYHxvo+2GEJeXALviN9kEJyvl1acqbOX9B2qsREs1Bv+BjAXaTk+eaWOTxnm78VoPQEluo2w0MPmFA4pPGWERoug0hrU3wRvqKoZnOOmiMQ/2B5ueNAzun2OHACrWYLINhfQCQrDDaLq3wUuuSpM4iwEDQJZl+UN7pP8wjK0OpNQ03RB02Su2ihQuyPoXwtH8RS0GyzGMBs5jzJAYIznfsMaP6qz9IHQiZbUXCPQ2xZwhcQWLVUgO4SveorOOZAZjJnRpGq7RVrbiFGybEOv8WH4MDqoKAOXifnAJYap0w+/mfkG/THlRakZc6sT4wWa7AQSBaDSYnUGAkJj2dGscOySZiOwvw3MX49IsWAdtCoizcoDQfx0mNFJHv2uBPKFAOsGBtSrQP1hJiXQQccvoWK4eaKXaxAHque1tsy5w0Ez5zIsNsdhq0RdR5J3zsVBNdRduWMo96KIr/KpNy2UtooH62jCiEUZ0nKNCbjBukbuKK7DLoCBKxWTsqaqEZ9Ix6FzLu5Ywp0Bs1MboSp0Nbx3d02sB7LSbGhYi4IJJTGj71WmrxWlzf9BUbL6WHNrztiq9afGJNy2+hPBeS+runOX59R5L5u1ZiCnh8GFJlIna0QrClw1Mv1F2M6sW0F2lpWoI/t4syLQgBCtt7tP1TeotvoNngnCMKzAy3R9FOJFbeUv2+EP04kmr8wNYAVFCRdrMjR+OcCGwdy/CFVqwx7DcgzAnLnpj0uGsMekQVvaeRAgn+Zbm4i8gzCgBofYz9D2RuDnlDzePQ9KYnd3k9RH0eFs39jJUP4KNqxwmk8EJvNQNdPOD59cQXdMzYdu/9jLeYgvsGHqaCZYn3UhEAslB0LwgQbAtqgWFxPs6SbzbsnY/TLgftn7KIE+7ydcJq89Qc7dH9o4V2uZF+r73RbMawIocuuNm/dG0uQEAdMVVe3qvNLgpoklqdAJ5YElta4ct7MSeM6hlvhPZVk5pWG26uRMJt/rZTro9QqftOVk7GHf+secl76V9h3VPiDhjcaRogvJrDVd9umpXuSZYH0IuNW6abMgROxCCDpZrmJP5yv93HY30m0/oxaQmX5DPeXSiLqXttCQ5WesxLUyegH8nXI3sQCAcVgQ3kS30gcohuLGqkZhVJQ3RLqBEmZ2c7XWKsarasRr3Y5X6scI4jVvvQZGMb+VSGtTx1hw6Iiz2AxVzoCIZqOqMZI/9QEUYqAiWeC86UKJLsnmsBrNjNeBYVasXgo2udbLclW4Bf/ATIsYjqruFUy7sc+fq2111tnpD69vP5fUK7hR2uwUsUyEhm7spNhpd3epNk3k0P5m5+NVRO6UxTMJx2y2lLByGQUJFGU9DjVw2hww5h967GsXSGqubA+ty5SQSG2BwXnHBxVg01YAtzLHoFcstoHo0WxUzlzLaVbhx7EYy2tuaDNbJLtaO0cBXXvrGyEawQxb77dWyfFoeqy/Z8HHpxnOdGPjvln05Szn0weVbBxvHmOKuljV/Bmknkkys0wXv0hbrJv2ChyWMLGok6qIQcYnscS7ZhHNxj3Nc4TbiXFLFF1nhYFd0C5wbdYucIh8ydO62Eq7Wm5e3pJ8yXNoGbL5AIumbP9nU/LRvPte2Dc2HKwTPn97UfNDZF2n+wGeZtMubtFmONObO2/F7Vu6QTtZvPFlfunG9K7BOvQGp5+FBdU+X6mROXSqzytUn6z1u78n6Min0shumtRTt3A3TSitwK1O5lnoj8+UyFjl6nYvBzyr2qLQNKy0QCrpLWABB2g/zDuYtyOc89mSb+jT3Ot20Ssy9TnLohGAz3YXJpPuk23WIhrVn94JNX4ab9ru51/i6+QQcG3BR+KgVSiQkhfuwEBb3+vgDEr/Hx++X+Bkfv1eNaTF+j8TFUl4ERopuhVdS3VGNaK95Jq2KOQQzxurZiJ3lP6mjdsXgylAi4mK9iXnGMJpBAYLRUlRaNCp33cpJ4TISKXPNerfTlj52W/ZFJ0TKJVC+UgUGevwR8umcjz8r8bM+jiMCDqFUBlOS77Z+MytV7AHnsb8wCHEmsP6w1piNhy4syyj1LcFdVs1fhjhyfbmoTvyx9XRnhJQzto63OG+hCRhRAPsVI7iJz+XTq6UILVaKfLsUjVZeLYXw8PUKGy+Fzy2IcC39BX7x8+tibXlgwSllE/GNennEMX7rP1XHGzJSE8K2UA6d7bx44fPefdPMi7wFo0eJi9D+rLv8Zj3CBHyioyQ060kjh3xOMmbT+ti5KN8KFXZKni2gm29xxgiVH+A/LOzs0+bzMJ2mhVD3e3i3MI0MTaxtIf5DBtLF/4FRdrOzhyKNfSl+bnKUBqPrITUneP10XQ7H0EZROagd9LU02uYGEAtk4+QRIiEZ7nnUdtix48gA/VEh/AfgWCwj/329PTs8ftRg4QbTvkoFCCDKzxockOSaE+UV9S5IES2VOJLA4OwIAQzOKv88g8uREaqN0QVInFeXIiHineM15EHENFjcGFGecAkkUUBST1oDtZcencLHH4xVSx6seDlo0P51laHsl1E2ylP5ihilDcHDSUGed5llkU/BsocHGpZFz3uJm893o/DZuE0J3MNWe+JLnCHVRH2isfxtAzoYHCDr0kWQuaymeIWdE6/VYcPwetUUiQgMmDnj4exL1faDi0gySfHUSwjlfkZWS3pUV/4Arl/HvIyN0PvxGroB7wOn/OUtHf2I2i1IqDE+FjxZix3koGDy1PscRaW+uHwe+VzZXRWDM+qWkBDVu2E6NoTp2AwBTMaOpi6DOLJuWdAxWhLrwXh5peah9eBd0i+IaC6IGfIJr1dAxqQ6OhP6MTD0eJgr3VwXQlCgF1TizXELEDsJYiREDnok5CzIkOYI8oPMTHO+JaKly2nXvHzaVLk67kLn/a1MLF8OQX800MnfbGLZYyqGjlAtdJyhoQB+E+dAIYf/iUr5NgGbD8KIH6cyzkQ+wTuYS9aW56KC4FsuCi8Ith90i23L0cvJWtv87WtO8qD5aHeOdqMXaR2j3Wgz77dStXCJD6lCJrDDpgqev8HY7YYRX/A7DMfkHqOba+Em7Wos5QoPA2ejwC0I1qhLSpesV4u4ctZjtQ4bGpDpUGYHp3gf9SOLxzFv72KOSeZSNfgLS9ix0oguk1ZKeIwDYVDAGMHYd69lei8C4osgaIZ5sMW/mcY3JnclRPtLnRO1tBStPYTJve1Ytc1jONZXsNkxAwVeu7BsA/PQP+/eUxqmdgrppSmvgEdTcmDzoB/j1PppHEAE/EkQGd4PWOS1r5QKaBwmw91Wb5QIeIfJsODHxUBzXyjGd0N24WD3NaTJoQdX5Twx1xOsXoI4bhE2VgKJFNdPUbmfHCMYl1e7+YWTeEGz12NXtHaUF9y49+tVHnQLim31kuDbCrDHfyirsytQzOjwCOaqR+0nIzdT2PigZMOnA+j5syv1Em1np65cw5l1Xeewk+/Wy6826q1lhNHQTjipbFpv6Atn2BiL3whNKNm14vpRhnbIUuUknrJrI7fQd23kys1d265dK9z4MDAPn0Kvs3d0hqZ1vYOjM3zgjQmMyRo7AU7Yd+NaTKQP0OZ12AUN8eUaTJKGzStg76p11e+3MsnGXecpcVZQjEEAwI3wpCt6ef8YPZVCW9jEgISTSI6z4ju5FykV/SXQMQ4Vs99qbxQ65cdxoRyovCQNfTjRE5K4W7k6+DjCbY2R6XUB0SHu96iK+hjCWBV7B6rIjhBCdG+DNCPFeKDmiztsWa1GuqMriQ6sl81eCldyFUpIkUfr3dyq1ATLaFdOcMwg9gAX2tQQwhV3nanlVlT/JbwOjZRYwJANEZQoqNgFkglOS7AnwTp+RjdxaaM4f3gq4EGBDxuESphknjDJafFfE2ufWOczn8rd06EcHHLA5MwMHT9oHlDmB5J0y/VWZXNMBsgF1wXY1UvKyOeInuDacgs345uUMQzxhbzW3Szf6lLCqdxAimOKA0tEY1kNmsANXd5Z1Zd4b7V+2E/fCazWz1rV342pf2INTiqGLoKwg/rbWABpl8jeehyTC5tJsqZsKlQ/rCJBWCx3a7pVpDItsWhzXSJmp+V/NO1e4UJYCakTKXO0LAsnRom+Og0X3XvhQZEbDB1lLcPQUoJGTZSUwASMMJATzEgpyHu2wKbld6si7hf3IX2IE1oEHOEUOfViGAFShpBKekhh5Z+FVNRCymJ3BHMWkID520nvIZHSf4EVa7RVhG3FjXVHGx+alr8R1kM8rruh3P7+vVEmb7fJuxH+DvI9onx/3ShVNanGuEnniIyevCJQ5/Bq5ob94/DwtFzDCgCNMNmSBAKoH3tLny4WvvJ2xhaLBBCbmvBIeLFRK/2oDTFq4136yZB2Kzlyy37kVuZGbgW0REJ0WtaRM+14DTGUmexUCKUwjhyn23lTT3hmUPfIujlbyFqj9Xha44qlYtkTjJHkH77dQDEzfbuhigSm27WvsucPcJfxKLbIHATMxkMJpAng0tZKGAuiQDcLF/JAeQP75xJqU5EAaYB2jdPVTO5xcYTu0r7Cn5fv8Qd/qfpeQ2CXT0Wb6w504bw6wDC2Z3Obk5If93bAwZOJIKZyiZ5cQY8jhM9eNEotw8Ag99fttZmcFnsfac1/MddHCJ/8zD+BA3HJJQ9CTprmtmOV2ML75o8HSnRBbWRPleIL0cvB+MXNG6HhceuX1cH6rYICqPbEevNFa+q7aEZa+gVfhm1KLVvcIiKzeA+q4ya8tQ5uldpC9RnWnPqQlrRW4/BVB81z931cHiCS8QJiKMZgygKzucwWLlITCfQ88xLrwnpgRrZrfgBiMbgJ7tCe/sa+nEg66WIY1jaVDf1xuKwDDu0yItSFpUUBS2WxgApAy9Idq7mmLE/1JwO0w9KTaYDWKWcBN3v4ZI2KnMGUEmkQ06gDJAeajNKMvJNHlG58waQdpTR6sU6okLS76w26Ig0lyyOVHiCWovplF1DfUp9KeTJYTLRpgQNUgCWqsWfRcygJaYNL5lnJ2UUjOfli2b8o8GUHwRqDIX8H0fxQclonEeuCyugcVByQvt/hkv/1GPqBUprwuGAtioUPCC3MaAr0hqB21UgBJ7isrR/HFyeO3UTEMB1imB4xAkUM9H0eMczm6jGvuupjnOANepFoA9gktbTR4lNtZW68wnhlZnA6Av9NkPhEHYKlr+moXoqRCgU4vqGh7j2aUlumweRA13iomUeKKQAkGm9cxAB9yLVyl7ZN0sbJkqAI3mK5dA9owR6Sd9iUmN227SxiUNgMfT/hZMmFM/3EQJuuo8GGjhrtaNp3NHKpdtT0HY0qqoqho5HvqHSl72ikY0/tt36CIIjaeeJCNLPHDzuPH4UhOPoR0j7kqtyJqW7UCrpO7PbadW7mW9rH1+nKsxFWs52geW5dV4eOe66dCjMB70Od+ET0OlHxTvXTBCjiiAG+ZgJj+JIZy0hrgWlZMiAnLiguubWJjq1hftlrp0idVnpOBb/CgigHDI63jbIuxconPRakz46hQ+GGtasCBmOThEQIIQNwo1kAnsVETKYO0qh1hAlpUIOTJHmSuDYFpidiXXPyOtBWYAvr19A6OIzCpdDrsb2bfh00ePDroOFKNbMO2n4d1KXatsNsOb74BOT8/DpoN66Dtl8HbVtwvw5iTKW1bM7cWmixFhp6y9hiLYzm1kKMVbcWmm4tNATQATZaGsC1kN20kpMvlv2LwmyaiKabiP00NN00NIrf3TSUGKehSpghq8TKF4DGc9snCAXMwKifgZZLjbLb+7XGAsxI6uegnZ2D7DYXm35wEITtGHEOXnSNlhw62UazO/0M7phDER5fblHpen38F6cjUBblrQfQnVPXkOAAtmBfPAHQps2Zb5F+gUks4teCDutonM4GkcE2eIsSpWpM/rPIi4DVoKER/NorYjSn22Sp52npO2az0xROmlpWPwtuje4cmAMFLgn5Faegs4fhTQOJEsd4NvdKtPnMHlT/zH1oKmIoHu8FBySmMMfDy3h4gQ8I+zenv0keXuIDwj7bWbx5hQ8I+2zn8ObMN+kDwj7bfXi4h28Q9tnO4+FePiDssz2Eh/v5gLDP9iwq1dijSH6AyQj7Dx6effMYHpCCh4/OPlzAA1Lw8PjswxN4QAoePjH78BQekIKHJ2cfnsEDUhTksw/P4gEpePjU7MPzeEAKHp6bfXhRQqRwpPDwAh8Q9m9OY2a/xAeEfbazePMKHxD22c7hzRn50ZGazXYfHu7hG4R9tvN4uJcPCPtsD+Hhfj4g7LM9iocH+ICwz/YYHh7mA8I+2wU8fJQPCPtsT+DhcT4g7LM9hYdP8AFhn+0ZPDzJB4R9tmfx8DQfEPbZnsfDp/iAsM92mtMMIzWTB8sIloR93uqlxVGjow2afRJr7sGshH0bEEaZWhfA9hXJOV3XrUJ2Uc7tfoKjIOfdehspqQr9MuF54CEXiwRbiF8isCbnvjyT++xkqTJziJUu4qdQ6z0o2fRjJTXytoeffaeUV+7WQWll61iLVd1TzlCqsx9pU96khnXAA2s+xUdKnmKldgOJb7liIaubm/j4Zvcal8smpdulCGUk0G4BWMUbPPmHUXPHMTQ6Qqq0q6MsuatyPwNwsJ9ls/sZBOED3c9st59hGI7zw34/C0hSalJ7JAQV0+9nep6IKMvvKX/DAJscLpHYVcctzIFvEM2QxUkzWfOADUkjB9AbCv0OQtPIoDn5EGnH9dDqb7NI75ryF43u7VUsQbhWI1tlcn1PMClPujt30H1cTCAhBUBKNgIp3rjpG7/pxzNAimmZTJPa4xEIvx5IkNHjph+3m37IIAaQ4pwYGehxrp2M3R6K5no1C2fYhdlDFHi6gTR99uzAM5VtJof94anhEsoYL91n6QuB3RyNj4zEUHzMg1rEmWBnD2rI0rcFGt2kdjHIGzrBca4tRjpqJ6GnUtgGYMr6GmaM3VTVVktN6Kd0sLE0tNa0vZw/t/RgeOliedkz0x1rSCV19JRA9vCoXUL+CgOm82mS67jlz243u0/BWrBwcnfv1YFrKkFIrIDvVryUG2JIbCEGhs2w2Q3pIMgiwHsuZgpu29TKiOj1elwGL7L8A6tVqeynNmvoYvpJrReQBfHo4IdEq0uZzB+a5g5TrzdtxQbEisFDLYInacaIFAss2EogTHw0y6uBtSsXOBHq/pGfLTRaFgY5Rp/ooR96XxFuu23rc10tsuBd2qqIsfEp4jHeSsrC4bV6Uy6ps8voM8FdNWuMdBFFBbmKWGWiYYtTUFddxIIANI3XMcuJWQ5VDfFdWw6MBHZfAwwc9oSfJdpG6wy4dh3cJINmj332mOAyQHjJvV6ZNovgHfCccOU8nAHtAkGbseRkK9CmHWgXOtAu+NYOWul9gnbApixosweHCNq5XAQtMzLTq4A2bUG78JqgTQ7OgDadB+3mr7O2+uyQcqGwzeNQTjTl7jwPXcJORzksr8YaLsxO7GPoUSU58srqxONRvLHSFZy0cU+7IMHiwXoPjsTGLawDn3ldicooN+kiC331AostCs8O4zo6BlhdHSIoceeC81Gd0Phb5tHZpbh4rweAprzN9QaoLngTMsIVoqTCDbPmlHgm8bF8gedcwiVkXakXESzXE96qlG7iSsksertuWUJccWgV8kGCQvE3U20hz9vkeYSrYBBlzsX4FH+SjNs1bb/EQxSNP4m3fZrI86KE5Vw1iTZhMPft2Gn7Jb1Nk2c0gQOVO+2WvIaGqBYrWXKfBnlMbaHEEQoYoLQWS6n6iGRkxZ9CaJvTjh3qiyik7doybSFbhh6EEibao8gVEo5ZHhgSMaJtbcu4fHaaC32Yqy1xWoovLdUaIjyDjREjij+UUmB6OM2luQdOodBDVCmFHnDY+QZYeRWl9hOlgnmUupwotdyjFPEOtzXseaJtHiF5Xz0mhuGWG+BU9HFEn5XN6IPkvfV2ItcOt93tkNQV4upOIvQuuAKQ1KlbcVMJLxHoXyKhSIS5S9Gj/ZjoTpuhoOnRq8An+FNUKxSVlnHnqJX06IaLPG0wBkjCCdAf1eJP4iUahj+Jb3fyJN/vkC/Q2J0AA/4ObkRJAb8f+J2Ka7lbkXAXmo0/zAp0BX8S3zY/FXXW4Bmzaep2oeswwBWjevxJMpqvzZVPEAKyuHXUz7WYgdNmEHO06AHu2PysQKn409pHTmvTGbLitLU9emNWoEVi9kvxVIEJAAuAtIOShbgLQGdOa1MglE5bpvORaXhu57QOBgYNwMSfAl6eJFyW3mlrJY5wGb0j/tDSkrQZrULr8An+gLPtNPKwT9DM2emEZuCvn04K78KP0Qi93KuTUx9Rm1MM09LQ0bkphtFmrVoKwK47iF9BFp32VytedtoP7U+qyAHNDe2TNjJHI3SGogT8+aketosJPsNfu8zN1rYy+xkXlBlsROH467/E4jG3FBTNKC//rXV7lBUaX+Ms7oGruN015YmbP3Z+CH7D9iZue2FPNqgs/a7qPu4sAk6LulBsS7i0ZC7qtye+QNFJb+jwZBNwGqjoHR4pj6EVosTrdY8EoVZwt9Sb+XoB7fQSewZCVqekOchlpXt1OOWmzWcWgWiImBQsn14r77BvXwuuvXa0NmQL73atYWl4I29Oq0+OX9pld1NI99lMhXQhJC1UlIFj5nqkYtJ/VyWJ42qZMt8vxiKidWcvKB2TfFgm8d7drUIzxNugmrQ2qMIgNNJIHrK8iPL5hMqH9yeUrbgvoTmzexN/U59QwfOehMIoZxNarDuTVBbh6YTyKK/EtF33clxNW0lVQEClUwdeOnW3G0PcdyTBCqTvjOQP60sgoFk4oz4aLoXB4ypGH0TrgVfoUZUiCFRZL4HeqLsUqEKLbYonKpSYO0uaPmlVXUBekjUjX1rvxxxHksyNpNCcemL85xYVrSAFPKSFbppkHGIr2uaGXniylDUMRjkt6hgKLi1AcHIbBSdVonJ4eKSiptJHX17kFmGWYqk15o0So/a84yJXqnjNAPStyt6iKDVFZ2GKDouFVwXXGFTBEaMqOGJUBWeToNANIKeQaqbl4SLthRr6dwCCN3o2rK2jkKeLUcCguQqqwLs1iRcpTySzpjyRECOcdemO1N4HOfVIzyfUtj6TUC/1NMJdon0d0zDGywgFd1+KqZjyIsJStEASSinfl6geqqAjlYHPJdRjvQfhThGgStCGaK2dN+p93tD7PO7xmqwVuec0bOIZnQLb9i32MhvX4ZCHyLuaJ0TQ7tulKx8SdMnBthEYi8tthPtUkR+x/bAtF94AzFNx+Vjyg604Kr/S1BepEP+0LtSJqqpMP+YVGuup80h8VcdI3ydFsiq4zzp6PMfD2bDeg2d7g9SmN17RAZn8FM1PENwE6SRKAYmMfq1S3ilkaVLcfg6RWTVHodoDCX4X4bfWVRTy/jgy0QJToh638bZK9HEU6SeSEzK28Kj/DGRoKcoqXezeRngb4S2dheewJN1CIH8VWFqXefhT4OgTGFm3p/z7aHa7QB5YLz9huOLU0YwxWZH0j6s9sHwSqZhSvCYyNF5TQ12SpC6EK5MLKTQ30jXm9Hm0MiRdSNfKr+QK+WRcx7J66UbytT/1wOIhACQE1tD4YquoneKEqyaZcVyEyYmRxYwDglk9wgUUEer5Fxh3tY/a61jUlqMYNXqH1ylYtNbYnzLlr2q3I66/gVd+DLkn0ACHJd+uhZVOTFteBRGtF2PN/GGfmebtPtI+hTlNisCuDWKtWD5t+VpN8HqbgYOPIV6VbvFWV+pIjYjnbNEDkVdNi7oxDMqrAAy2C1DlVietZ2+Uo8O2UjXpPxPN0GAkKQBpG4nrOoRmDeFIQXgCM+P+L8CELK3CGljLpTjrLBJ4DCkhGBWtlc+EgGEMmFcp0UQ+u69HFD6uNZdrSgyL2OA4wAQ2tLChAgMzZTQuxOZJNgI0Lb9BAGc4m134hfa+ePX21VPo5Pl4esfJtyEZtnCoMZ8wxHKJ8EWEmdj58elYZlsz/uF9PvEcwlIKktAZKF+JtFqq8XPqK0PjolEXisp+SqR3FmG7ntbx6qny98wuQJcAKP/MzGCP5LZb9M2WPyBoNTMpI4dluMS2QMBBrJjlfQo64oTDy3bVnKRplQY0Vrvf1LHfKBpQx3jAbqGLGx4EFqZ5IGybHJX3haSTiEy+4r7VKAn4+EzGLteWTelHNlvzwxtJV76WJiCRaMofpXmU2dnW46yegaG8hMULWj1V5PWLsGJepYVH0BzAI7Sfkn6LRsYc2q7cAo74rea8PdJuTXWEWCQfYinSPepFVKNeoBK5LZLlEiYRXPKFMhL5VNTxqz1dRfiOxr/7VcFiTsiy+oPGU5iRpy+zfuRI0WERg+OrhIvYU8RMrCqhkuxEAhdvwgW+UlQnadZbyWuXUC6xuIQY6HSCh1YAgqCEPp1WAc68dGw1XDWwnxxM72AHrXbQ9mYk+0m1h5MIc4F0Q0TZXU89ZKAeOOPPMCR1UpA6UTXQ2KPLADjHEOgGeXGCsfxyo/LSNKI/u7CafOYF+la+5MuEQRJpNZLn8Aj3VNRHrKOewqfpqE2EBG1JxXyNyfuUoaanNwLe2RyF4dt0XSJ7/tExfwiwZv4QgHXLsgHnQiqZ3oMQ5rLRxnvDNVbgd0ngDifJWX3zKbtW/ncQEZxvZbs6BB4jJIRHZFs+x02Db41/a/DW8K3hrgkMuDgpBS4zukC5Vomp7mOGY9U3rthtPFY9St1H3aEqb7A9ow4d7wuUJK+o1VUtgTBRdRbMtbwpqJyX09BM2hSYEkuukE/qIc6SiZJInUFoEPmRhGomSZAU/CwJpNfdIWM0TgIThqEVCEgWgwxGRE1wOaUaWzgcUDrb69sgRTj6Uf9agPJ7VugwbXxnFjqnOk3h/TSNq8L7Wcq8TTK/RVyQ6XA5kw7MJF3Fji43UVWGAAMuuCPfbJz73yRwWRGHorD0t6KWkEdgkUjbEeA0kShkZNdF1xeaWEVx4f5rCBgvuiGh7m/FxW6UTAQKz+tUjzSODuoxTRsAJa4FwYtWfJ6y8y4BFFIPqVCeAUmpVlAIxxcMweQaFFr+ecgTZNwLhmfQevPW9kd4VK59RKP7gR6W3KIHLc2cQe8Op9mt8quCYmtb6fI1qTBXRcS6dIuQVjb0cxHhCzx19pRkRIoIh7LXKh8f9Trg+ngb9b2MVzh+B7Vie4OCPxEWoD1pmD5rJsdURbbGhvOirAdyEzzw3IuE1m8wMrQYQRPhvFhzo2uOV6m3YCkXeN70erkOm49CgdMyxDEKVmJt1c+1J+T1DHUyNBFqGl3LbKqm6zK4mESry78ItXGxwwxAq9yIQMoUSAdynYh17palAH5+JfApQ2sV1FVMLdGhx6zMi/qqTKtMHg++RJX5AbqVOdBRo0jpcPg1Sgm1RNuJYUUrMXTemnuuzaV+oh8hvEVTuejHXnWbOkeGvXzKepV9WeZ4uCuEh886lwU6RbeygD5Qyfw6qUa0JQ9xeJrPtMerUiUFwKWBDhFUJvFy2SV4KXcpeLk9PEAjWu+ypzZregO311XnFRtCrIbJle+Vr0taFfHTkzSi9o+xVFwd3NZB7FZI0XjzznVS/pjVDwwoa0XRDzA4SptQ1xFhj2C7/EXot90osV82jZEfKeVngvXmT8XurHqyu34qItyabU1VtkCFSRRaw3oe/E6rJ71PeO/k1EqL1AVeDMMgx5rTp+hDL7m1ivGm9A74rg6+w6ilvAvm+NWBfLWtSHX1vBWEevtlrNtleLj95jv1G34LP7/+22V8qxm+ixmYMfPFML8UtXhrcwu/WMTqrg1+yPRLbnjeMN0AvIR5D2W+Cje9AoV7q/I6Ld8lfCepPPLFW5VGb0acl6TSvu+Xvu+XApxl27EkHyKDUqxgIffIqEp4xYvzbMKrzDhv7QcAHym/qfa0Es7+bkehQW30GrFizmSzg+6p8uPwGVgs4BFis5orIKNpZXNFsL/KvAp3NmcU2qXll3WlI0h7UtAN0BF5+cFqLHleASUkl590W9AI+dBP1IBrRFf1bVBDVH4qug4SXb+K+6wu4xQZYzVO6B4hIwTkQZ1z8EYYl9wUuNrQzrG33OjNatPcXngdCbAj/shB1OcyVVCtF0aKKEIN7B5Ep1g9vUXS1k/EOqsVTl5t74r0qm0BsUJ0jdJ5gEGTUJ5ywJwMvd0y/3bn2CA4vnMGsFv4sdTeDDx4QHwF63xuDMvStAUT6XzYjgqgYwq0S71nA5SNAtQaVNzZ3XTxzBqU+CkQyxRInV8nVau+hN8LeLekLgTsfFOxlnbrblGzimDREaA03hHq0ogyt1xd7m9XF/Naq8u3zqwu8hUYKa+5unybfoNv+9UF2mr4VjN8OzMwY7+6aH6uLvxiVFiPPjdjTeHR5QTWmiIizJFrwcP8XtMB/T6zNdQf6Nc9wB0jlhDUHdjvJ9hVVdUNdJeEj3Q36LZJ6qqqbfbB7FZJzy0yMEXrWsMZLRx7JK3fDlvG1jTHzlhHbknnCBGTpDzP4UQ8LYnXAHmLdzSHIkFEGupRvW85u9PuOGVxMDgNvUjINGFxede750zJzGmpIQdo2Ngz7PaqXxluozLgyjFBuqutrFJ12FihbJosdvYL7b5qKpleBMLCIy45AHDXfeVbg/+JsS+QDVPGvvXagsWX+QQwcHuWY8J94K3BF2gs+J/eGlyJAYOl4QiIjacI99epGO2/Wf5g+Ot3hROJ1QrTQGmiWO5H3FQ5rGAZU5QxxCUUSPUMOpveqo2csavd7Bn9XrTNlqczZg0uq4MfNPr4YT5Ct3vqdp9EX4UYIzbAaQWGGudfIEMECx1q5SFHxV+wzipYuEqJucybCoGG41t9NPhBiUrEYw16HaNRgqlDcFLAyM612mpR68jrJehtlmii8t+GCC+YepmjyzuzO+eN5rhFt+QP6sUw5yCP3OB6bBVAMjD0Wt7H3h4jZgVKUjishDIHzY1M3ADDUW1TzIDlfwj0ChGr+hog+wza7Kl060rIl6aUMXO5K5Vx8EwAyFlfGZQRcR+QVxkbsB/a8Ic5mDBmULqxlHLIZc6uiwoSpEIhzYLvxlLWzaq3YiiLESJhDdw0RqwyyKlTtl8axQzqGq/9xLafhJqXDlANpIG3OwHWulwjDqHrPIJQy5raLRm3SlaO/cbVDqeCNvrwtJZLT2l7fkidFrvBu/Vizcm+V0IGyoXr1U4C1GozfHNBlND5sJMt0ctkx6r4LwcFHExQ3UpvbisGHVktkOlOBMrcioN4oPdBgOtAPYL7lykWyV2QD6PXRYOod8viEiz1tDOcSGW4n5IYvnS7NIrqxH6k5H0bHuHNgliEt2O3E1iYV2MAWo3Lx7gzUZ6hxbnJYseE88JtnIJ1qGvtpMqYn8ZgfD9QSAQW11EeH49IsPxWeEEBbl/H4F0S7MB5PwIL6x0SbOcKMtEVxBW6ghA/eii7VKE8cAWICtB7eqomXKWVE5l9nMc9QCJYR3vX28JHDaLijQW2IBA5UFk2uS7yKuayyI/7TyMYcMBBAh7XpAhxaC+1DtwItcJYz8ibW0AcDIN6CMJRS6kzljlX2k2onaV9QNuEE/Ds0Nl+6PK5oXt0fujQrKAbJaxXUO3LeyADgrkue+VXWxehmPIhzG+gqAAx7UeJw/Pq45JJcf3wpKwDo8uiIWmz3thbayi0Z+vS/g/WVO+b1sPolA4jVOjhGRQeuv5Gxy/7Gxy/tB+/hdc3fgt/s+NH2BLgIFXXYjfOq7QdSRlDLIswNYOh6DeKlijArRHvnvDecGFWSVku17A7g3UJt7AD1KHL6dgvp7WyGob9xbo6+rMeuiEvDejvL6W/vww3nFdVUzDBy3rUhNQ5z7SoQGqzklD+p6gy1EmX+6TdVdFt6AXIdglL762WN4kDBLJe0zZKjEXSS4D6qz71Bpwpq0QxmatZHQJZMTrYYcWDsvQOeBxJMKbM8PRtNuO2UkpQXB3sloCqlDjlLM9txuTs8qjs0LVpFcKePviPXp+CJjgStC30bQt5DZnlW73lmQ2tR7MVz0JC15MesUpGTstfDLHb2fn2hOiLFthzsWPVuqWn5KT8AVxf0S/jyJc/6cYNXQRS8GAk3VekADhEgsoAGcbOEA+Mm3QfWUxz40ZYJQzx07gMi4XBmnEAYIU706C9bAhUs8HqtF+pebMMuv1dxCuqbVrFeUKe6qrdBWkheybtSeCCdBlJpeS/Utql+6DlKbYFmaHf1bZ4Z2d85BLPIp/T5q00+Cy5B4jpiTUEZYrGqjhdWh4nrDfdCQDM7ATz3cK7hnnM2TxSAV1JR/mWxQZS7HNSqL9MRvrm+wqdXHp9NXQZSQUUyPE3OYt4vd8ZnlhOW5xE/tN2u3QqxknknBBBdq98dkWQ1SGcdW9hmhHsHlVd5nWP4aw1ZNsEYAVllIbSzJmcRIAFclLJ5XEAXz6YBBHtnHuDvsoxMKEUCpu6IUzAeCvUIU3qGjGpu+0MzA5d4MfCmJ+0dtRMk6qQOs6NrfMQpca30fGHmbMvPc61UHOnlMa6fUtyFDq0d7h4ppEsjTUlWzYSvZtp5Y4z9Q5pJVaCcBdkVMZt+xItY3Mzezu0bB3r8hl8W3MpdNsNGyxlj3KUP2B7o5n2si7SpsoiZX+3+2SfCW9sczZegxBm+TZgzj0xXUSfjecdCZ9NsC5k7RnJmfJ7Qylg5BHuoRg3sYi/yZ6P32af8PH7JH7Bx8/FtbB9HsNTKMa4EEZyYAvdyoNYxkJvgs40n3re99DXG/b1aq3wox2qZdNiHnRDbU3zWChtBX0MaQPrJJpBAIHRUmUSrC5PEAlrLpfjrkEDDDXNvI6eEcxRW5e6Cr5JinqbLRk9J9EVRu+TqEMUwot0QZx38m3ge6v1+1lEiYgooSDK9jPV9s76faIwAJ6E7SAZMsANx2ojnkQ5BP2OzmMEUnccebfbvhq8D9U1H/kjeVe27/z8TVo/PTtp/Fpq98avAZjWtv/OagXFaWNiIFLbHzPrqYetm+3WyplqpeuW7xG5ejR6vcmAv3VxW7dWvALQZxtnbbyx+1zrM/iR4LTs0AWeFugYBoEusiVU+k9jqSXKA5vBc+Am0shKLsnn1Z31Q5YWiqVz2x6Ug9qOBysxRflgtSQDjvmxk/OjUt/J98ZVAZSzUqCEXy8SXp/23mZcoawMYqszTMdjoC4xbMfffdjyLvgB+n+XwTMnq+1woy2wG0l4QcIxSk/kLCvhH6T+brR3F6zHzkTIUVC3cFLdfC1GfrcCC4U/aquQGLDhn+KurRUftnl8IFGqo9KjnyYSE0QmYpvW2OPDcB4fhj0+6Ko9VHwwW+DDPDoUHTrkLT4AzTcufFjaj0gaOpXmbsxhHnPQR3wa8clKED6aahj8UEr4P544K6PryZDHEqIOhiptKQsLquWlhOFzCbUMMeJJFSomQFgZmJAoFoMW41KIOyhCE45ADPqzeXYV0Tw6D6SAOfBuAdzkosD9q082bA1u28ZVJM4VPLXxkJIOrc/NM+D7xefZfj/Nnk05zQBQvAy3mmURgPlcSmA+m1YRgPxCCiA3X6UFLDeXcfXHfIrcxBkmtJvXpPlNTi3uyKFkwqvvjtaYwb9G+Q9bl3BDe1jqP9POjBJsrqR5Ualf8DqxDex4m424G6DtozUtsi9M8uNalHOZk3eEO7S5cc2JWOXPhXk7CbHSYzJ5QqIA19PTU5rNqCiVmfVKzIaHDc4KIN5keFLZtYCRgURBfmAH9zB5E6rZxo8AzeYRaaffNNtFqBeflvSrwQebWZ+y2a2eayooBr4nSPEBMzSnQ2ygaD6OVMsS7HybbqP57DYaAobbcHWtxeDpLI76HRm/DcJ2BPdLlkeGF/G88kX2aYRLQmAghBMmhAuQX+WR5BOWe/cF/93jPrzXhy8YhmIE3EtU5HAHMD817PyjmXvMN1FAESkgyWZzaIvgcjRraf/e1NM5FQH65u3h5FR+R3jyskBGUObmZgPor278HBYoRWbKJV6CSoWnEmNTvSz3PJSEefd1Q4tn4VUcIaPRXygcKYxn1zkDWQJlsoFRUP5jF8OfMVYiOBhfflCPdCgIEVQgRhiLhRyFrtQRgqBeBgtJDJMv68kFecq2eOwrYT1UB5LfY1H40SpHcARnoZi1Fch2Ha4xxoi9SzAtpeDdCM/3h9j4YNQc264aTt+Fja7O6NrcJTA0C8GK8vqRPhUupZOVFKyJFZfCgc42Vb11Yzd0u5ByoxDTO9yuo9B+217+vKWNzaIJEKjn7jqlleOdbpv823mD9NCt/IhEd9z+I+8K9L8X33n+u0Tob6zW0mvZmsF/LygFOQBstrllESGXxD1uSCvFYsHzDmhN0bfzqrm93iGPO45OY7ecu+1SPEi66WwV3+kS8VZ/Hn7v8RkqQZA4b8I7Xz0FhcCT9bKUNJWRmGrCbibsPiq3ITiCfYWZVrvhNwYiinWCL+Wkgd3lHVR3uYqClTdy/wBvJHaGuoixMNaVd4B7k1QT9kuC8+OcOnziRNjv9MeD8jYd1zoVh6lgXQNh9xzyoj6pqJYQA4gNYxwPQaWW/qRicrB5m9Jl5U8aGGxF9iagll5CNbYQNWPNUyPKzV2Ko1Mh0VK97ICsmfIXC9XY8hdly5DQQfG5XvprUp1dPxogVnaWU/NqRLu3TO/Nq2aiRucokyB9GLpcgQHD0fJm3R+C4cKr1LnEmXiVb1zL53cl3LmWX2dVKcpymkUPCqzCddlB7Y1yB6EmWQMT5kTJL6lDur0NaYHdAkwq2x/nnECpw/prKQ4R0rhiey0SSj6bIzvquhHHXbW6ZU+h2df4Ek0LmxQFYSKmWkzpdxRkcGmu7NshIJic0Nnlqgj9hC/zXDkFHT7k5YeNLjOrVkw453SVV7gYrbipXoZcgcY/IAdC3JZo6+rt4CNp/Aj5d4mTrCsSSK5SAsmQSSDvApdg7Yo0htu9bYxdvkYN9gSG+y1je2m1TN1RuoyxAzheDej3agLFrInus2PvShdtcNUyh69KMFFi8kotZ4TVUcatmk4M9htXdTo1mktcCLhcKVAp/6nRPoFl7LRv1bJfZ3V81Z0ePj0JljZ2qSknntN5NoWHUU68oSY4iECwQrWODMYZJmg/+/AxYIpppneUOtdqqw11XQfQBhVAhviYNoBtv5RtP7qp7Wytb3vfE9QAWLROiO/2MMsxc0tsMlCt+BMpCbMQgZq67i6/sHULusxWhDw3cc7Hbwn+wdvNfprQ/4dXB397y2bgpcjNNmf6uoPmy/GA3tKUEBLx0bxd3VwJpvB5K4VgP6u2w+y2NM4vwMHpao8M0MyTK/QuAzK4e7g0SxqX5FmZk2GzT3SUVk9hezxZR9wl60gStvvFGgu9hHyx022/HbQ0VI9vnP6I2/Nd5a9GlUNjmh/87Sd3QjZKRWoSRDIsl7xtG0IUaUYeqoFUGxfLoxJkYN8OIxQTYj3mVrrSbq2kmHVFGbR9DOD9SQVj75B/uLYdqBcUuKYYAUTLHRcQa5U1Uu0yzrL8Txy1ybmniDcnqlnDZTlhjowEn2n/C+6UfmgZp+7KJZuBq6mVarndM9Xty6jbMatlqCbsmuFFcsW0+arQBvMFa5mo8r8X9faPdR08/6P1JaunZlrnLkEWyfnekZXs2JZni5FhWb7d7UCeakchFdlq18bu7YA6tgEZosqTxZpgRlUhpXADNL26xCWQ9dyhKxVmxi7Gsnb1cpcywa2tSoucc9V3uj3n6z2+3c++8/wrKRDmduLTJUf9QrgPqLcMSh9SX0ol1CqErTd9inG7+cl2EGo60+wRzrQU0wwLdMab550qS525nQ/K5JoeqVKv+5R4882FBAOasFpG7YEulVieA7WWAJZ+4FKQD5LwFrP/7cEliF0R/O2rgz0SS/RqMsYZh8aef3fRRnfkYtkH4iL1AAfIEaYsdHTbW4jGiEFXiJJmZFjAjniu9/b59dC/TyHHZHRrg7X+AxB5AEVTgA6DRK4EDvMTmr5lSH9Dp9Aj1FLbN4Hbu3rV3ZC5+8vwztV9d59B9PQr6Z2rK0gVGLw8uXM1u/sMXmRnfYLEV84yH9L3ndXPnRR19syZM5CikPJdsIbe1kPUEqGWqK8l6muJ5mqJZmqJZmqJuloiX0sEt9I8tn3O+jFE4Z+r5osFGLHq3qgk2dFpXoP6SMXkvF70rRdGV+gSrUAQvY/y1Ddodv86WPlc9Dtyw89RyaG2/ob1uu9nDlFU9NSxp25jT6tU+yqTDGcTBAuHYLTpoLzJidHA8/JzgwEBLruiUy6NHUTL3FB+1nPhO71H5o/Oouxzi9+lrKGfm65l//sid0bkTjjayVH83IA3GM19nxu8zv5b43VGvI7ZyRidjG8gSsPQiCI1sLk4BGz2mAZxEqIZz0Cmyrx9NyAcFm8ypPrtQQ1dp2KAyNsKSNWpwn+LyaFTwHxupwC2r8/ZLDD/+86CARHEbF7iP8dTwfy3ngogSdDTiy7xIF3qlAI7Q0yK4cHZSQECx5luXqgpQasTwnBC6DYB8TyPlm7E9Pwrl1sDL+ds54XRGVXBQBDVO7w9jQIaPRAOqBYlfM6o85/mFQkn0FOWcFnChyVcgeKlhCXNqENHVj0pwiULqfRQTWzCiAeNNEk94AUg93jeSZAbNyEU6kMIWr8lCJo//mnzIdyiKYv8twOYs4DpFLgThFGAwnhd6AE071MEt9RW3VbCJTy6ESHIRqla2h0ZFE0uCkvw9apW2QmppaBSqrFh3ngzgYVl1EgU3N5qiMecyhYnqaILFZcB/WZ5LuvDhlL752b1OM4ar+GL0HolDwMnVNQLvr/NXMLfCllEoIdTTPpLHwSX6FJwidBIG9pAD7QOLJuQBsZk3GnaJoTNnaHLhVG7Gr53WkUb9a68ECyEQzReoJTIRRgAXGIgdg0NXrxk1lwuKw9sKghkf8l496wW4Uumjsgdlu+QGXzf8p9RNgGkOk9noaXinArwYA1fchPcytuMMVweESbPehh9yrgS2rxmrTyLe0uC85kZCD1lGgMtQRkgRQAdfiiyNU/f9XF4O77f8F6N6sg51Tuldd8douVPy8cSSpE5wOO2qYyKymNwVJ5GR2FuYbvWLTFYeUERuyCu9tNmC2Y9tZpksHEgoUDDMT24j2AhQMZpF0TIGtqWisGqW6N7//3renU1POiS5tcDPiQHjx+D4Im3dYkTnQU/IVbZJvm0vS+0OskEWTYUdv1MYbHcHxqWBVtXKm4IfIYh2bwavY5mffzizZIm2fkWXaw9LIXtAcD7BkE/hM3BzUwJCbYR+BKRYmP557jK2u7S1vFhgIhGiyV5n1cW8DYgAdzIWbX7ZunRIJJHyHajcHiJFSlvdToxyqpIaoKZM8k4rUYYodYWTfbXGygXYXHBUGG1gG0DrKxw5eYyLZPdRpmXzMDnkg3jRdtRqB6FYtmB860R7NfiHURurcSl8YnqiMU5IKZrZMAkl6nU2V93fAFGztwUFl2BODxuo0ss2NuPeNUhb01VWRSjXcLqit5Y9AYMTvQG43ewttor0TNyEovV1y0oPSv955yus/IBP5fB8TpON1IGywRtD6IT69KH8l+rzjvnMyd9Ha27BCpTGculf1muCzGzUCW/TUroyUQVebUTVFZJbm0GNztoNUvqXNKabCloEtgV6DH9k85e62KhQ1t7tFZOWNCuujIIWKwWtTlQ3Ub0TdIFXS3huKy2CM/qKl6WH6E68D0A8go0ypH7Jc2t0VckmjF6xkKaKdSOYJfKXY4dOqeZLeozgdWoVMDbzVdb4BWbBT41VCBjYDEIG1Vj+2p4NgdMrsEuz/HxnYavZZTKz7lrcCheZTtBj+a2EzAUu01jeX7TeNxvGo9x03iMm8amfeHr7pZ94RLuCyH7tyHHp7FzuC5HqKI6/Z6DbR0bLX6cWynvJn6ckewIT2svIPQtmFy29+cQWkDycn/bbSkpPZVsQnEBzXIAWq/pkZHZqC9Gs+Xtbbu2CjnLx22uOiO8ei9/RV7QljTfz5QDosXSuLy+Pacyn9+7HOan0juM3klT/2yTO+47+ngfc9b756P7GnBlLcjYqHnKrvFibUjh37w8Z2BzC6ghw23x+7Qtj5BIAjMPKc/Yune2jYRP2apQD3+UKWinBnWrnrWwf6a3JmwIcGsAeuUJqWbo5ut8wuJ02ZruMVAKg/SAlDAtj0EyXyqfrNr3usmqed/xUYak5y1+4SR9Wper7/xyaA+BjJCeZpIL6lKfH5a4OP7/4QKtefnXRUygLv9YGgYBxAis3e33u+3fggK2lx8VuaMZZjLKXpllPW9v2bs/+b9IA+WRGX/t2i+VBdChljoRz9FSyCl8WwozWrLJK0kt/W18gE5gDCYP0gIXmphV24uEzaZds7bZ/99RMttsVQ/lwWvyw9pgjPKmRmefdaNhzlXgVy/c3jY+6BsPs6qTo4/Iqy/W200YML7LlW7hrjNHMBDbf7SetDXe9l54n5zlyNelmCKiaAlbVE1UD36Uzn348meC90rSVp8a+SLOYalU4QaJu4mAC7Hb518xIcrbTGFOYBE3igkdLinGC6J+xOYwkIOLz6D1qjeWbz8mo2EY5vLa8PX22TuJyfydxETvJOTKUzG/ubAFel+wqlhoy2u6qTTqBXs4lUCGZL0kbySyVbadOdccU4JnxA2QYuH4TK7Dxgifs9WgnfycfHU8tmFg1MgJNDI+X45L1lifUKUSVjOEsUtRkeYyNrB5p51PObZYLfjLdc4EG6vK5VkJISAG3BniPqx53K6V/xoalPJyRKHYZj/IucGhUQKsegge5/Evgo0qWOx/pF4U1Kond90pMOzF5hbc4u1V2ev9q5stmS1swHzJEPg+17ejPN1LuooAsKwaqGUBxcnzfdB8WpAqq8lM6WEr0ue7i0e3ob/3qHqNme3vPW1/5eUo6lqVolURanvZ1Au411rAgg+RmFpqfeQkpttRCXyvI9/eXqEeGyLM07H++YKhh/KsuUh3nze6Is7XI13tSzY5CsXPwqqB9iu2/1Uj/Rk3nwmOlT8fsrtPAnkfZT0o8ymjizBSnzS+25JppCuOuE9epvZUtc0N4Ntx4AYiBVXDCOV6ZVaHWBZxn0PzuAQp9uhIvTAvugVMYnl6uC1bXhJnzqGVGDmBJb4WTzG7cj8khjo5+i2/v6f9Xl6OYnx3Gwf+lmqitu/pQHJ2Jql2sbOyHkDzOXczZsyybk8TLess7xcLtduWyY1dtTizYuXVghuQ0RPC72EAPD4ji5gNfIvfIYGD2ddl9Fke3tE29x0j3cz2VQptV8EWAD8f0arttrlrTFl78fbO1VPv5ekMtsXacstf0bI+UC0huKmeqHQr724ljg9F6PyRk7cDMeWdbAwn3ZJbkleLt0sB8lgv3QDEwdq6dEYyy1L5ulrx1Ewrfk5aAWW7CGIiJYIb6yW8Ac4qvlx3u9uG8AC2F7TRldWE7UQL0bi/7xaOTFH2kitXjcyZI9KuJax+pS73SD8i03lJORXOzGA9Mi245buws5Uzw3SXfFXKtKzKOTTAlJD0vndzDzcAcl/sJtLVqcCrnh13N/twFHmc5FiSHrmlI8jNi3jKJZdInqBjE+mYDosrRbJAwW90K5ZXrnzvdGQ2Xl0vypQVOkIqhHyNDKRgY445YP0V7WMLds+p5A5/RZtBPQgegz8PQVDtU4tRE1WCclDAFnrp7SZDAHpz4j7P7Xs/6FhJeiv2yGoHjorQ7Qpxd71bgivXqkvUH2VVIiiqSxFk1SKCstqDo9VK5ZxFhW9yAXKuICirndBVurLahafd1RK1wGU7xlXvNrz7QlkbqgqvV+qF5m+tVTUOwzTY7OJ65CXddzssaN5iGBiZVk/sqGl6UdHMAcgtJx8M6kKixyWuan+0sinAUu1yOL+u88aS5RGIFdxR4b03uoDOveAhA2KL6vzdgtAOkXN4zSgR+IEjC/+iYzGOIxB4v5Syz40ldiMsjFnaJXSJC3DaomGspLZVQLEupIJpmmM2ykdO3jp/g57gBn39kZMy5O+WRqUQ4VWD7JBmTV2CcUt5cMjcCFAKvJSD1Vax1ah9QR1qJsWwrUbmFZc19hTm6LzFRXt4FLk3uZLqfm0ZtZqqRPukr0yxMtGRYP2b8iHhUkJZ9wW6SC0k+jyjg4Py2TJiYxHQg1r/S3wxlOiLjNqDbujwWvm+ELfU/CKf4aQkONIZg8ay6+VXG6VbKFkiNU5dvN4YMPUynuMsTHuAY5AB62geb6VuMUiA/XYDv5u57A3wEz3q/HOibwbTwxK4lgbGMpS5pngIFYi0+bBFpm4Egn4EAGHbQkAGsoVAKkwcQiBHF3sIxISAh1Ls8DrFgv0Ws8/VoALKE8cFG3ackM314foNmGUfuAttP1YPp/VeySopN7o33OXk8Y1ur3vj0Sm+x9Aw8Q03EpZDwHIBR8CxiwWk9QBPK3WMJzqVv8wNBJjusqlcHcvrMe431lTzNRW+CCJ0Lp8iuu5SOJeX70XI2R6r5cl86FiFbAN59W60BX83TN0bxJZIVgw2eU4HohGB6iFOSntdi1V7FZ2CbjIX6iG+h23aw3ZwvUsJ2/gwJnGQ9+AtevDmAG+hFtlHVbwBxVKgWA4UK1zeotg4TAKD0iCeuVd5eFaZdW6fptV7IUG8S5cZDIuA//Oko0Yvrd1Ot4Lelz+vE+tDIKxHVi014gNGYZfTQhR6L83uWQRX4ihwSXlv5A3gWVx/CPT3UsJSbVuSOQTqono3Z/G+649DR42CjoFag7cEaSjByfqNmO+hjscjqDNDenbyJAqFz2fvJFjqqhJ6LA8QlN7TgsV+wr2l/FjHKISv3Uolpsg2I28qY98JEwCg0cNHaL3XePLiBp1smMDLgW2XeZ7IKq4NkAm0H1sDVVZLU9YjN72Gcx0mFHVuk2oZ6fQOXIxVUhpFmf+UMv/tKtkYP5HDTdWivUdygMWdrN8AEazIveGo3hDsQHZgaPUGmP+P5M8tAnk4CvIpFMdBoWC7d+VWr4wzm5Jx9H6De5NUh0AEwN5Ai5AJgn3o5u7yTuLB5S7x6677PJlXQLV6KEJmgoqCjnvl3z4R9ZUEJwnu6mBFgpIOhvdwgbtUFzjoaGCBkw6iEfvXAIYOAiCMjzfqreXY9OrguLOQFzvmLKB6C/WSbuZieZOz2Ik+0Bk13E+95RFW3FgNMGKD1gHqbHyBWhQSZQcolx9asAunRjSxpIrNvOYMCaeJ2qqoRiSj1BwFYAZzf7Y1YG2PYgsdCT9ViJwSVpGYg12/kev3Ud6ZjnkHmjdvFPsugtITV6iIcG1gM0GWQhyRh9i4y2o7ggxOKDDkl+pVndA5ORKnCAKhbPK3mL3VIs04RBiaimLIVQY83/xPFboPQ2Xb2728Cq02uNmzvD4jeJ9GGOFKC/os6qVEtRZMby0ABo1osA+vybRuL436wloo4TIuyCsUa5VBHZ72VZ2VUO/fLLiSTVD+OrKEz6gQKg6A1S6UqM0w1H2TN3GVQMgTTZIXnYLUcrXEclp2qNZHaxyM3vS28DEfvQXmcRgVS3ZPaHvUN8UHGBOdYOCXUR8Winfq1+I2fHBejp4EsQt1KfU1PSE9e56FSuG1yG0+658ekzcKXktbIwLabYifE45hwJ7i97S5y1l4ISBZc1Yjd+EsxFwoHKfS945wpC7w45bdkp67l47KxR+ebq/VudDqD/+MOVqHU/hMeSQX0Kyo+qGpJTOkVd3Sg9OTAkyjg2jkA6l818kKd5ChTnWMKSaRhSwqGuhW0IscgsPQPF90Q9AGsA0uX6xIFbuo9wmWf03+LzGEZqhbDW4avU9pEX/ohWIlLJwp74Goda+ic6DecUQ4MKfQR1kb3Y7TbvmOesfJ+hJJuUTUbpaUvYaJh1wr0jF7Fm9X8LbW9ko6TpDmLOWqt8kit01A12k7K786JAoNGqG+Uwn233xF8D1f2wC1j6n5hJ3gnQpnEBPP6nl6NfkITrSInNai8QRm5ke/Ykl5JGi2/EFoDz/75D08Ty25bdK07RIiLs3RpglVrCLfS/gKRZxss7rlI9NquzKP360N2M7GKNyNi1Tz2rS0SOxMR6F4tacUoI0J0xgwXT4yypTOAeUqmz/UjE7Xu50EbvcdckinthCqdgloOYyL75IKDFsppZNSx9N16Js0zCNTb7VGMu+5cWTku2/8gy/Ggega35dpq8RUHvjOVQOm8KoR0XYItrulH/nOV6DxudSoQR0hraePnIYyvO66z2sNlz7oMGbHQNV42rRaJjC8X/1OdKX1tqjgABdtMA+QD8h5vd6pWiaITd1O7TuGXtSj3q975A7VJTgp2XaouteOfHNfsfKVrwsxRF1NIblDem3vxkhvg5pXvY0DD02v7cCRHoNK/KzMYdCOLTBoxzwG7UASMQivpVBAP8u57aJ90jxMjgSj/uo4vF/pxL8eDqcbqW9eqWd6rjU0IkAFE64ahLC3+ghsggI8MJCFEwGl4NXnv/aN7QzdhfWKPdv1aj1zAl0sGeydLq+Z5CGgVjAYsoho/Ia+d9vme7fC14TvXFILbhWiqKQyrMClK/TmtTMytATa10BzKWgtoo9oYhXtsUdxhSlvlF5qTrcMlz9dtFNahjyf94JawawID23HDxu9w8Y86PmLAZgfcFohLIyptAU2L1RwX2KR6DQ3VoaJtgAntC840IXxvKVXnchNcOv6mxapuO2tBsAob40kIYPeWyMnxbyMIKhyGhO/phYLMJMZtzIrrcOZFYfGCLVjWpkoXkLjTQj1h1Jv3Jm1N01cQu4l1wvhcxkledxy+f9Rq6GZHCl4s39vVitMYu7WZE4DsKE2sj2ay71xLTXdxORMrLHKSkPl1evAYsXqU35blKMnAs2moFJcjAjKTnpVWpVaIKkrFUV8CnC9fi6TTobyKDF28F6ErBetrqy+lhhf34Lk89IDhA9k5V9q5H4pujMLrDZM3yovEQWlI6+9qdWHMqjOafS8RPdrVMoG6R6yPeizU0PtTYAOE1uAvb3QmgMNF5ODto0k7XYa+SlQjNpz8v4qCu+nIqafisZ4PxWF245zoXqzsBKrkClsJrLX019Wc2+2pnK6cdhiMoyZ0otbHVEckq2M6OJNbBJPtbYIbsHCnA7e6L6BPt8iRRmJeexhG+FtycXlL9sq4jLkPcilucejCIy7oPznaslJzcXcxFgGelBjJehBHgClfJaQzdyxEfNKB9KCjukoQEYfdDGNrgs7r+8e++Si9Sa+tY6k71jPInZEDFmtUSYLOLyrS8zriIXXsK2pkBmLeXIhpwVSrRF42cjpQ8BbRCaO6EOhD7fwYVkfbtMHGWjKLfTn/VonYwJOLsCZw6dJCCcvQsWf/7ilvynVp9WeVyutx6kFZV4kOYZWzVQvjOKZjYDj8h46UvNmpd/lLPZ7RRQRGoVhXEGOHZAwlXAXLPtmlEB9WRxcTJsn7v14oKel5ikf2+MyNcOdYhUa0VDmbgQZHAgisps24NM3WdFXupGxQpRSW99zJaz3W+9rIKrHHEqa8oUrW3/4AJkMlArXGpwlX8kDmkr/55Gex9HnEYuQ/Ly0MPiU36wha2chGCuRdw+DeompbbFq9uMvUwjTQBkUg4TFtlnEckvhLk4dlkyZG4pxxnXSWpRqy2hWTojt0i9TJvT4WkEZcHm6DyTmpWgTnL2NS7SdXUE5mybEtqBTwsYYNOY05Xmmriz/jconCeUEhNLYjSKggxgsBevyXvplbuRXwd26Ku5yl6DHOMTtwMIoATyhIQPaKmaic2LJGY87zw87OZzwWcQjof0RBnJ2ad85Oen5tLP+u5f6d/YF/+7CkO/u5VoAEbGfNVz7lV16LtSGLbglYL+8dnGbZlWsN5Q3KhWdup3cCCUF+L2iJtbg5I88ZgEziu3RphDkVJxDLKpi3TEFEQusuhlkqjCUwOCEstKR96kHCTT1jYx9DBgU0TFLQucrHQlwDaSBgWjoSAEDrpDJQ4YIP5nf4n7DqLcSP8ZM9APCuzKipWGzudHAFic2NLUxyFHFFPVZ+THeuZ4YwY5T/qA0kPbQ8038qTBXHiktNW8rvzIiZQJ2G2kSjMiQjlKW6Sc3x8foIgevOceKjRtwAVM17FAwSG0IDQ7DkmJXmnyGUkAcoRxY+85Jdsm/uxfMuFVFTPeiSKuWAWnrqI4c5o2AhwRrCKtrMayunVLL6ura3Er6FUi/ILPoANRW4mbPMZ1kbZZwiyyTLgtWb2Zo0mOia388735iF+fNr8l14LHmV0So8n8+BJHgA94+T50djhDP4Oc283eARg7y0srmY6f+HujwebPip6zm15sgtAKZq8jlNDVQ0NlCLkt5AeViDmHhJAOlyjwxTzPHDruWdqqT9xRH0y5WCUggk2ktB+cQN/4nVTgvks4rL1bBdfOXREBJBQpHtv1ePvdOVwcu99YcgGTF5YGRLr5nlCFnsoYsVO6HuYd8HJogTKAaqlb9fiOgucQmvJnidL8rCSGKG0Dp4Hc/Qcc9EPiUTMObqzHooglb6wSygW4VyhOLZgwFhhzfBCgQaVUX6pjjG3oUiNssYZ/FtlmIAhYokAAFoq1QoApzi8wO9gcHQkUcpNfNEL4BENN4dmstWAd88F5mt0sPkecKiBtCMEUKwAuYarJ48azAGSKT1Ai/Inj4kwfoh2ZDmj0G2KWrvyV49FQGmjIFm28fr6quROCMWpe9HDIbVl3dGsWU1IVkjat9DJ0BGTVY9JXlK7wwAgNBxEygVg0l+DWDrgyl/y46Ttk/fBH2X1hOHAAI371ocCzCLC9OzHwQ8QNJXjwhM+HF4Bi+DbtvJSsyxi5cx3WrrDpXAcu9pbMMEAPZ4EJME/p31oWXssywiKpWANxQbVKCGBri/ATtPorVIk+EqHr9kJ8cJUAvago9fsV5xNUxNCIgn/XtAHu/PaXHs8GaKqGArgQlWZsGCtC0DKKuZYVxijKlOUChN8sM2uXM7Bw0yKpQwdXEm93QmfKPjPKRqhBBlnsbt05ghg91Gwpxda1+E1iwlMXmlNqQSuKUJkwOg2BC94YuxWe4JAxxVZBKXQM8JSAOUgiw4MngahnUmMFTBBoUmBSuPiJ49mhc/paxpPIcmgdej5SH3q4LFU7D9wKskNIQim+9yZQiouk6gFp3Qu1OczVXqf9isIoWtsuTIA8F79s8f2KupzM/sWaD7P7gklEWjuteOCMLRwOf+ZaWU+fl4bI5S5+ZTGdMGTb/47L21OHHQfzjIPrhhKY8Yy+3FUJua4Czw7rkkjzywHJ6dn0R+yoyvtLHSGTQLlZHRHt6c3VkxALW0RbUe4sEeLHdsMju0wifpm3uUOpxmC/9d8AUsJ+94Z+tPo/mP8fozIrPC29aXbJaF+p3vdbBNAfSHtOV0c770yDWD0CrafAul6p3bJxKECvhO0unefNnH5bZmMK5r8itBTg5OFC5KSSC1lH9P5K8l/PNPlC9qcvVGDGWwTEWGn21/20WMkG9JPPcRjzzAg3Ty6v8iYmFcLZQIk6thfEUnpGLkuEJzpAySmfC0q5q+tXYqwdY8AdQNOAI8/6kHpL9DVBeSccZO/ThC/CAiRm1dvroLmOo5L68Vrstb9WHK/EQ7ODDVd6FEg5RIZ5CqBAILYGZjxe30oscsA8NGWDmlgc8M9UbJ8S9Qk4zFLslGNDpPxYKGuyKcQP7uxYdxpz01s5pREYAgZhqBBBA3JKHDbLa62FMKTwBjJNZi3mLcySNUAEjFIaGBzA9wdKBslIEAKP6SwZ5hcIOYpGpUi4sIp830alc6i1OSOEUvcEJRYNWoSHhXaqbqAmCQhLymgePK0yWwUaEac9oITX0Lp0vdx8coJy8vR5DjtIt3DgFVUxYAwlxZkrp62noT2YAKqK30pBoOAv8qPxmuwH6sYvmAJ/NA/7rQ0h10losJLVC73Vp4kI0TF6xMZ59yyKxhQwQlJWIjJfVkoBrgZO7E1eTYheV3sImfmKNUk0i/PZDX7H0fiXN4GwD02xRKoEeAiaxwF1SMEWTD8rykNx87SMumuH8gjt7Rz12YxHUU4E3p3HP20W8RLqUUiJrlwTeLhoD4dbVF998x8lc3iy8X/c5OrViKzEmi7iXk17hbl6CG3E9NRbhOWTlzohv1GKx7oDAHt2Eou4uymDD+t8fjyCCCdESP4LJLAIl3hmpSw5hfXYyHdSEkKqjSGDo1EpZwsSfIQT7VK23kTwil0jCRJ146DU0rOJ1cHApoZD8Hw0K6SwU0hYKqYhH53gHnMRq6HKadFsGL9o2BkJKUZNBHCwGt3uowr/AmdoQZsYlemZ1OcrPATRAxelRJUVtKBfw4/f6dR3RsCZIRRp28jb5VngGXm4Sl3sRwyaRGzSINIMEHbmhchIylRBDENW2/OqwXlbzSO+8E/NFossyL4DKEAcNT2M+6ERCxC3KDYfIcvcTZ3waspkqe7KMJNy6VOPwgMQTqLIvnVRzxKGzPJNZLBVci3InlDrJwBS4INlRJBYOdEDygATDrPdvIXergB60gC7/LCRsVMploLAFLVjK+Ml0o4dSwrhzz7Tbl0gNylAghRUKosK3C6RGKkJVZ0qY95zKDtDdDQUMLQ9zaJW37nmkEmUsZoiBsWg1JcNPa0kJJyzs5L+1YEenQuzkL2KN3MLw57xednBRY5/GUuc7Uo+hzZV+rw5AgkStIAYEsyCjvYCCboECHjWyErBBJa7Mzxtd0DyE43GTQSsUQrIPGci7xrtkdVxwtr0dkGIinJrlPud/QUyOx283X8pW7pu5cBJozPitB52q6prStAu83wV59TijzwUSf0ypRSwT6kccdg71RsCFXukAOnwuLn/K6FZNTU1AFLSgcDQxccD37fN5q9WxzrlYJTnUrYdKd5SMZbyMi1UKJGBdYe7L7RU30PRQ4FXY7p3xRzg6QJOPFE4BpNtqwSfMlmoBhDCArQSRoXOvQDaV8ofDIqSmCd6X2LLR18gp4cp1agFCfMrE45eIR6tGvt3cwMKyItxLGV6zDLXkKncBVrIZnwwkG2W4qoKiQyMEu6uxZ7Nh8I+CTCg7fk4uE2YeRxsv0OwR40POyrFd1jwRrjMWM9dfwFuXIIgPSs9gJ3OR2nApJuWaugYrv8+gZ2UdKzMT0LKFRQnLbQnyxVwhC/phZVEIudtqSI25J9cLBMbO6t1erAudi7vPR/K57T8v6OIB9A3WCQurhJFKSCLIvFXChKbmBPdjGWWYN8MyKBv+kSltpi0gcR/HHTbY9rVp+z0uwHilTuYStiRikyPDnF066u9Awetj5af1gBorIqCAWdn8ekFupYGrkMUR5QnFYrcgugcqVQm0UkCa8nvgOMJftDgQIGoclhsYtgxipuVslPf0ZaQeiWxzihOpFpdEZ9SIZKSGqamv4yJl9l7w0SO19XPZogyESD5KW5KfQEJIH2UqmH91cAKqBFIs7F6gCMjNQi6MC/ZpA1xX2bA95T+kfzz6SGotSrJzdPSDfR2Xpe2acnO/pNzEkl2ogJ5ACYWx908fdJFyt5/48wvaObF1WYeYNTFP5LIlHnLxzOEAWWROIbhNHVFbvaTkclmRJQbNKtwIj7wnlXaxiz10jEInjFCDFGZcyulFa7JYRq7nDPgSl+mylUH0b0FvImV7kiehnV2MxZ7XjwHtabbooAFQeYExXSIoM9uypgy4iMavaBbtU5uKhKuLCGwOBdwmPaZie0i9UdslO5lrM0qm2mAPQU7JhU0Ey/JI8+/jDNqLetAzgkJ1c1QeL+6KavZifWbFOL8hj9TLY7kCEb6+VuVIdw4hjaZErfr1acQl90P+3XmE7T59n3GqCo2BTbUDXGWBW9w04/I7TL+YOr/ac0IAyZxhbt1bQeHiJay+YhRVMPkmLAULuCjGhGGxzN1tlGu6URrZKG/CxviAqS03dV3W4au0/GdRjqTzRsX3n1AJUQ4jjDCxaF+qoX5XwLvZAO5Q0cq3mJvebqSvYGitXR2sugRZyl+EmRWvk7VpHAVnudeu4Ge35znouOkY+myI71f3la3kAfTI8HPAf6K+h1VByEDQNlZB29Is4uLkNIkcbi4l9x/L3SimREGCgEzVOepHp0osu2zU2gsCUQdLA3AJqhx5IDZZAISLdLLU1Q8YmCHYW8FEA/RqcmjOGEqL1sIrcKzLWcjSDrynMtgLShDAfhgkdatxe1JVQSTdDmOwfUMIMLXisLji9Q6KcdmWyfMoKWImyFCMr1HHP4o5CPZTRyamb7gqoa4gq8UXA6gGgZNlKIIuL1EmL53xcmTY1tD5Zk7wfIRtPwrOT8ymW/RRIctTg0Uv0Wi9AV64ts6mkpqBSot1q9vd7boOMTZ0AeCn3upVaK6N3VgCCN6rzPwH6phX4hC676TxQglqWZj0XgF14rQEsBFcnGe0Mez5TOAm/X/BBtbYl741kPXOly76mCqRjR1LgQaGd9bg7kIHZaIZ9E1Gf/spxdpxgZSi1irUdTv3diowaFwadQhn3ExnembRoy5OeTlhsIh0HSi2286227K1jKEHAISMnnoDR1tDtyDaHlLSB2G2bapmWsLDENnIq9wNqSqQUzy70Fs1VMLy5SGGs91CCSU420UsWBJnuzBCRYe7kkSpscjl6jRWRmsByA8EoOut0Kuo0XIwbaN6VBi4XFHBEhWSdyvSglZqMWIwjxF5iwqKkRijUTsnq0E+jwKWM8Z6FLCzKICxnIMlsKkadSA91IH0Ommm1hHuKrJuzLMtx3y0YcxHn+2Yj/wE7cecDR3MDvqALWQMLUTf4QU649368BoI3qs9e4+6uESlwHw+jw2NoTn0tE1Mp442YgSgnQDP0BW9x2IIYfEQqhZr2cAWiG4EhLHIdh0QBrHgkHpnhniB3mQV3sU1SN/Ovkgm3yEBrp/lO41dKd/h6oqrY7viZICsDrTlQNs6dEt+oAnljXMdLoFnARh2sybkrKGrabUF2LYJGI5lFO1KuwmQthOgR/5Ukb9R7sqSjneMJmH32NwgQ3Bt1ZxDjGE8+2H08G/MHPxhgs/DP5yDf8j2hh38wy3hj5kGO1ARtwZ70a0h8Bnt5oxLcxm1xZXV5vEKRe8FmwzXir0nRLpx9K4vIwYBAt+bBCAN6YqOJgH1hOY9J1BbRuwCGfr2U5fMfYzMM/WeiRgRS3Zt7hAq/uniuW27VMeD6gL9F0ub3JG1EhfDvQG5i++auS/LwHun+1JcN1okCQtbJHy/11QR8tMAtcYCHPEZwxEfuZU5OGyE6JEPwL6VB/jD/Qq4r2MDryr/0NZjmbflz0XVWDIAQCjG9vxONxYXp/RyMAaRNiy/CBkNeywt5Xs0cYyrCKP6w6QaVcU8pZFsI58X3HTLf2GVdQKL/uBVb/QjqoQQclULUt3P2CpCdl1fgvJ/zvEQ1QLLB48BBVZ3nq2TVVgr//BHzpw9d/7CaXNHlSETPUYYEgYtSGRyZnfVEc6hUf/F7Xeunm4fTt1ZRfpFdAQT6H+Db1xRjneRpANEbiAWCW+Vdcvlx5rHTgkeTYSWXS+/JdQVYCLD5FIMwgTCSkr0eb89SIKTcSQBC+melbICssF7Sq1ER+PZ9tQRXNlIU/qKqxHtM8oOjIhBhFfg85+qDKgkmbvB/BwZzWmosVSAD1hoaRZTAM2AuBoEZ2rDgQhVxXG2RG1EPcICA6Yk8rvkQVi7qAvcnQU6WGqZYh3YpM+FDm+B3ABPfmwNuIT8SCIUDaCImckDQAdGI2Ak9IxAT4FW9Dp/off3KSFw0MDfJ+vc7ew679cNHlfkYkLXcTSnHnnqoJHtRUIwDPAC/c70CLmh13U08/TeiGJR1udtLkTrgOirfqNHrpGwHEbYCHkzN4qbSD03RoclEazv3J/GQd272e8FZxXyCiteHFUxhZRwFChcLLDC0Q0LLy55h6CTruNkfpdTbf+JIOgMLhdqQmQib2Am48hfsVPzrQS+GbdFU2fnkLg74lWCrkguRxugPA6Dd02GCwXNdB3dk+mFgnbPDf09AvoHzyXMFWqJoH/AdOdZGHZSqHHhRrj/Q0pt2vu/UQVGRpGjwE2wAgqu+cXy67XsA7WR7mAWk+kb6P3phJiUR6eQ5x3Oop3U/5fuzuCRrDXzU1Ia9jcIbgC2Su2BebjXlpB38ftHOJ5WI+J3ASsD6zLV/kFdirtvrIiJS7A+bJrkrtCl1pVS0jFZKS6S9x8j75qK4vjJr5Ndbp+lUtgMGWGaY7FhrF0Q1lVnFgui9Q1DwBfIr/MZrzClQfkAd3KMYw44cBy0rBgCN/nrADnceuR/NcCTtyArOBaUIXTHMej+0oPLDRYZkd0okg2DFMNMZ6xNx90h5kGMvhgXz8yTYn0fNgg54yqJQ3IIu2Pv1LjRDhMwYzo29kq/BryIn5jY8lSEK5f9qjzDTfhRu2rATJUIcEQ1RZo/5/IDkjhSO4UncNfJq3OVighxtVnSumDhdRWkeppOJTir1A0qRZFXlLAfIPqircq5u53eEDI4JK0Qh0OVgn50nQzXGlKIyxwUJlHMC/LAuy51vOIiZf9Z2K1ZlsFwur/LzXOiQK9GbVVE2Ey54pB5wg1SaqwJgySF9OoXQmmnF4tecZTLwaWgu/sMXdriYrV8GRsymo0WLyi9Cb4L1Nyvd8Vx6ax6xhofr8Z6YaoaKZHqGbmZ8vvi8tbtEkfAX7RCorNIBTPgj0keUahu0vDzigBvGoN0gQwsNVWyVsLnl74a43tH0wCUMM3V/DN9PcLRfPkXIVJK3s0mgDp9QYWdG8dlNolq5czrRT8k2AZDsvJcfr0epPHGlP/Wvp5q7Ew1hVTTjs/loGUKyaJWv6lTs4IXe2urZz+whxRsTaTUrvxfLz0I26xLQuxtJPW24VOn57RE9/fY6X059P/uqpdA6C1djNCrl0BY4cbYLXHJg43TY80JQR8QKpiRhW5UbsQJilUsLX9DSD0Yc8ZUXpJSQFphX8E984bVEa+s3q3UCUvneUMKjNaFXVoNCEpAz3Oo5bWXFvgvoAVwBYgslZWUfK15BYnHqJQlCNq7a46xosFbBfozbN1iwlRPldpTlAcDWGFdlroSESAf0pGOFbjnak0HA2e1zhVdEWCP3SI2dLZ8rCWvXrZObkoQBLAtiemvhvj0+SmrXF9Yxiw/gy9gANNZ6mHgJuqEWzwuRFB4TPiA1MCQuaoyBRMop4IxkCPSyEqHkBuHCtBLJUSkl3xlF2wd4Z494g6UwiGm0nPw1uosqil/2+pV0yYpfNviX0bEG21AvGpJ73z17AGJ/g/kxNSJA0bmipH1to04uZ04GfFgSg4lV0LwrTx2bn/d2Bl57JRP3YTYmcxiZ+aSHjtHip3RZuz0x4sx+rK8uZ65OmRq2pwtR8Qg4iyOF/Of0lDYcn+8QE4DNJJ1ADg/RGlKXusWrkcLSt3LY7Tl0SLVo4XP77bxaGGBAJKAU8GEpwdNCnR4XM7Txj4+X64jfLnmB7CgDkLbLhbfF4xF627wdqMzIWkfZnBkXXNhs0VqUf7zKCemE+k+4TH8ExYyGnmHnE/q2ycsycFaRohGUlC9X6cDPXzTJIef8uDQYB8fYB//84ld8KITsKS1WXQCfIaVxuIWOg08T2JFKtyHyQVXxCj6MYvfx20pbDHwDEO60Ilb56aRXglUmcMnbstPIn6S+k96b6r4OnZhK9cZ5SxrgDaojYoti0tY3LAvLu1lKSCCxOLyvpZwthZ5YbUeXMdZl9AYyZDGSAYwRqK2PY5IkIKoty5TZqULVeMOI6Div9Rk2k//2PvUWgD5pmh7uEZEoSIRRedlgxMk6Gt3tHaxD5IWtllR7mtfQqyqhYGSAkF7I4mlWUC/ouUYYI+3Dw1F0UhPg+Ehl3Bt51WsFfKyyhBcVcUIrqwGBPOQ4KRPJD2+hnSPF8HcPi04wzXeyItyssPLNNlSEkqFM1w4ZUlWU6mRrIbSgL/sGtBY9bo3UjsMWl46Ml1pjlDeTfCusE+wGKzASPvrGNrUtXfQ0oyyKbHd8R6KlANtIY0gKhyCckDBZHh5AgUKFbKjYe2I6E0dzEWBwwAk9WBVKEReX816418+Uy97b/zhLpQw8NnBrbu2Kt0Qy0zUFuVdiEe0f3bYlaJeMuPRuhjkhJhLIS/+/fAxv4vp2iEY0Tk116HYSY8ms/3JcKOpeHgVMfZK4i842DnWqwkF9CMvwLwbE6DFyhCbOxDr3WjXN/xnqX8J9Wd52y12REFg7sxl2Td33o5N4OxdbpuYK3hQVwDoFyjoQZX+U07c3bXahpWGhlgCrXfZi0HOZSdhv6uxSKMWHALV+inIzOep5jWHwO5CWanPziFYcAWHgEVtGoKF+SFAV/m5/6DvKqypQbw3AFNNBALnvOZDhGLpCJTsqiV1wfGgyuWO8RyqXpOFvQTpXtx3b1bav8peR/dQTpud3Vt0MbvHojZ1b3EThs2rLLTdc7AHgV0WEr1qrAE2GbYcTh1NcE0uOqALboz4+FqKU9Fu0YqyjPGxU61+igYBiTGbIVJJmyqgYbE7zi3bXgaqW7wzmQN11uxFDf1KnrF8vyJblUQ7IF3unY0XkUrQSUfNF8r+eRTAeQLTbBEv7WxOM/OQt3BA1xvbWGkEZ6TtKWquz+xELOuuyof2ncASPN+JGJ2I2YnComGoFSthrqXoPnvadBchLoFT9JBFVjHIgYjMz7Df/iWAeRnapID3byxt6kB9BaWqZ8j8y8tw8VRM8/TnwLPC9u8CLMjTSiwoff3HBQ9bbqUkfhJMzD996EKb2pzSmnBXQI6KKj8hLaRZec8Q1UUb+XCFQaFENS8K59Pk4tQhglLPYuhieni6Xss0iyiVqIpPlEpzQOwcVMnX4yCL+6ebXYrferguwQeVH0+vRLp+qrguZJqqcO7CEl/O6cp4DxwXz9rfbYqhxAyCTSpcKS+b0g2mzh5WNUH2xPp+Nbq7XC/dkQCkhHCwEZHuHZLrYTbQov00L5ri7+AUCWwF2uP13W35pxZnQWRv29UazYFpR3wk9WVTHKHIgI7852DGytfKlKU0YKSFsG6K7eqYotn3GAzkCGaae5EcEchBh+mxQEmFDqnxdKBKSUbwAgoiRaYXKZK0F78K4ml7JfW8pCZvEwLaELF1h1eBW5x6fgY3CzIfcznO5KAEqOAI+vr3f+dCoGo1qTw8Jw+4gQoCuOqV7ONVyCjxmA/P6JDXwEYqTaEk5hlDoc3TuP8EUVVtU2W/EOtm5/KXEqkHdFEEuRbi/vxdo0A5OvvAH1LhafGhAo/AMLaYKMMIgVtWO4wGXHF0L9EON5Ga/QBzRde3HFrO1Nvuyzdabr2ktZyslFHiXIYFV0nmTC9KS7CrIYNDNzWZmpSM3DJqjdgMg6yyKqIFZAPpgagXFtpbiyx5hltO5Xetmmp7ox9dA3sYiRKZ8qVKUR6jwDDZuzBwBU/66qc/ZII3l6Suy8oN9/+5wHXbj1QrOi5wu39kmgsLxeImV436YYHe/iBtZwZu+53YOC3s+IDyQ29KCdC3JgBsYXI6ngp14bbLrsTbOxXOqRYQHKEl4/dAZYYcxBAcrSJqlY3aExFQ/FFTa/gQRcYgql3+F5W6wvIB++Y5bW/CQMQKG7tMcrQkQVVgXusWRtfCgd4XqGzd6LHyBZjKmGiYQ1Gt/K1IkHDYOaHBAjJ0K3g/wbpTfjqqh275RyShfAlXf0s+mmMSczAOqQe1ek7DSmnqAfacVsMqVZ8sIAx6MjrCGlrZVjxS4f0jf0fFszOazmwTLEbRtoM58BZzeZNhXKr4DOLSSRCr+3Do75xSfjgRNVY+9Sescvpat2X6BAlG4F/soP1Y/jZo/UWAiHeWiMHbm2mkmtuwNMhOA4dvRo33SNcsqhGBVJi0ehDvbuI9+5dKQiwnNQk+relf4gwPa5p+VII/1PQjkj7Bec1AK/E6CX5L09+FK2M5snGuvkOC7/4epF8l6TloZ9PAp7IEv6b5L8dVj07xxnKK/6qmOwWBdP/7Q0wcAsSu8e7wTAb+Zlg+rCt4Adx6nnakS1W7K0ENcAEOPNuIuypmVIBH3QSK8hGL+4dzrWAgYKpsfAIKOy6PSTyJGWeg2/GfvD1OKc0FU/IDAomVH4mD/LlSVCFjcAGetTJ7Z8mAhGSAmScDEpIBZiMZkKhwul9/gm63yCh2CNDGDnBFgGMqDibUkHvRUCnxBcPn5yXUI27zvEzNR1Qz5XII9ACPRpzCkEKNdLqii8RtnHFV7L1x0JVWIzuhtsqBvaJS8LLfo/Ix1ELdSOz4hy7Dcla67AttWS+8nwKHK1gUZfarBCIbUsPvuCn/lTQOdiTFq80oogBeDaGxfUqhQcw8eMQK0cnoD0n0OkZ/VKJHEN0XfMK+NfgfJM0+YCGDDAcX1TLCc7YqQc4/bFW/Fj0+b1sS8hpnycp8wlx7HDaKcaj01cpSJR+5WFZOKZQAPy8hltD7EJZiWQRhDMpQWsjodW+TFiIKAzPSQjbvf3irtNDFsJ5ZYyGImp/+bSGDLy3XkfEsuw4RhdlO/6zpOv1Lpuv0r5qu088Z6TQ696SpQnT+Ewadh6gyNLTpjwLho7h4KHkRVor1/CAHUDgEBHhXb/gavV78bHuN3pb/MsQVERb2UnSZRG8SkUWRc69DNf6Mn7KO1g+PKBjuxi7y/KM/seiR61lPQK4KZteQvpfmRDiKP2euRfk3CuFIihgSflo0bDLQ3i2p2ZauTHq6UtAaZHKCCNiXKSJiFuJQnXu6MiFdCapygL8ZujIBYdhbKYJGIOYIUD3X7/DZDIGJz1sCM5/WyUYCk8zLqC2HT1XSU5psDfXKlZLvKEhVU9TL7PchBlpSmfRYkGO8ydwQ1vOfwCAZrOcxXh7h03v4BFyD/GQ94GcxfFVhZW9ROIaO+Y/alq8JJHzMqMK2GNWhBV+LpVMIOz+dpPBP+SqfsdS6fNp2nv1vYew6oYsZOyBWb+VjUB24tCS2ElelXtR3n/UK4npDEZHJ+TTcDIG4k2+p3Si1UQUv9Mtf1ySvOqntIvGotF2s+lLoE8QJYSsMsRNcnhGDupZai10HXZz7m5YIvmZchLQ1J1ENaXdGP2wCAqDTe0PvMTq+qiNdVUdZFWKs6rrXX1WughORyu9wtMWslGHtH8A+oUooLxnVgOU2MeY2obDFtZDGMczcNhSk3Dc+bBU4M/7bCN5QQulbHSkaKs5Jiw9BERntbAeDyJjyo14nJerE/9HHAfqYQCqD3ZLVkrdhid4qAB1bUHLgOdbgHXBhUJl0LAM3SEHzC8N7j0EiUqSXsVWVj22kD2IYm/cpOL8jzej9EYgEwMeCSEgneb/9Gt1+0aArqfkCrfVvjZgE8FGzTyHclC0g/zCkurmhEq1tNdivBGVBR8OBA2VRm8bA/1isbBFJgKwYqYwfXrAF7xou9K6R5//xuFbnjYPAAM9sBSyZyn4wwvNJHuVuozLeLbzjvrnKaNSooW0l6qQIUKj7S4twMyeTBN5jD428WcYSUIP4MvVnMzcoxVU0qsoQ3NZtvSPrHRDGWGrh5qLNmDLjkBl5TRbDvqQe0ajhkdLuAUsYeLOOBhXSxXGiLo6xh9+L1IGevuUzHKVRG1S72F6UEaiAwzmknMEZD0imInQDZXw5xNTc4go4WAXP0dLu3iSG6syT64ipl6GmiE9B/3VfopSjUIK1fv0QPa9f79cbIBnStSZEijTqpC8WUVUqPWsxIyh/NWhiLy8i819FJCTIKDOaoLIhPjprwekaaqkWVO8Q8j+7qU6/wuORmvUgJCMCOOixJnFDUIpYt7WTek2nGCQ/YgY1UgufBmIWGj0r0ZLR073HT1h8xP0osc4pMgLveIRitEq1zx2AUjIHEjbw8hlX1upMYneVQewfB/QVlJduQm63Ebk/nNF76961Sv3zU/lOwlh4IrPXPtCti/SE2EMnInT0GiFVaf1kBiaw5PnZwIKt86YuZxqZEwAYAVSlAhVNJMX/tjREIrTupwoIFD2AYACM90Wvt/OJzqrmKXE2yol1r4XY5/d+54XAo/E3SlWg5cM6g75bQOmZn/EGuhI/3858OQo4PVPkaU1Bka8YFPln52eLtFokzWGF1BNNdawftQCrGj59zNLQa8vbnrMadwtUBnCBGxNPJDfAi6iUAfBiyegHCTXz6I3uQJM2fN/UGaEO+HwAz+Ax/TNT/st2BUvVPqm65cRc/EKss6VOJFMtOKNzc8Dl+F5TZ9jhBgprujuGvGNjdABKcIbE/zlWEx2ZWkYXtsbBofIWbGKMVuzlIjkPMEzBVsN0Vofp8W/fAqZp56L8Fe/c/X6LiUwP/GIq0XJa34tQR0dPAqGqHhIDysYLm5Dwg24E8AtN9FLmtLP7sOUC/ZCl5MoDXJykQh09xKUaDGpzFfzW9wsHDKyiHl3wGstNA99HlF96wJN7Aho6Q5Y6wMQHjFhC2w5P7KExrWZQa+QVaf1CIaXTGq6pTVtH+Z2RM4QYqzBsRt27qezfS2lVzE6Vb+O2EwJRdQZwpuooBaC/+nrD5/FwSiyFIgzgJYCZ7p/JZLGbsc5ug3tpJukThgNEDaJe2+MJgBJsOZ8SKKOaUZRxkhcdt9H/5wmdNJg70Pimi9baTEGbwzqAKyFyt2ockj4AO5wGECoicgQ3zD5OK1kJAOsL6sj3u8d2csoogyToSRfq6Xihw3Stt44Fu1qmuwvjhT7WfRrUd1aV//H+cKSBqPhgJAyFVtTKYpjjxXo11FRMxvl/IDbXxwOTBVkmf0GWk4a4kTvcEUwFtQXc/Ds9HYWr3w9rgsXb5NOhrqidJc+j0GCjrUxaCsQry1d4QUuBamJTF3FaCkxoKZDXMvgi7L+YsxQYd5YCE1gK7D+I/AdJbylwMG8pUJdAKwdPYem1Hu+bQucUrtcgcQWZB4sNQXdY3L8OoZR6eRApGE3zL58VkL8liGoLSTD5uZXCYLI8/j3k3OJV8wO/EfB1jpKsL+mHf0NLCrYsKd7yVfPDzwV8TVbrwA1Xn8bEEIawwXUAPdc3YiFF14JMjlSMFXVCrQGvUBJtQq9k1nl8UuGCFebYos/yI8kvaXLlBGIskYdoiiVRlx+Jo4kEvMvmSlPDl11pwF9pwMiiU172aKYh2aaGxLMNiaUhfj6h07SXbF0MhilVHXl/nLXTA7OrSnTVxBRJXIZ7DstKE5blceDvQViF9uXVPY1eIAVc1nd7w/h8WuYMupwb7D69RsK5dK9TNX+VLHWkq2CiYAbQTSlNREvJTK8s90GIO7scZg31rEhJNG8wERsp5nxUx2hcfzkRNpyv1A8IVZSI6F7oUgBupWLIdTXc/OkFKT6DWkIKql5zQU4Pi6W+ADTgjRANwl7O5VVFBYsm0nuBJAQhDEiDiL+2NVxtEKjYhHBLXj5Aqn8ZQv1wgUSH67YJZ1z7767U4iIErDM1EJdDyiBRgyetLMW4dX5muFBFslBB3hyatY0BL57WSWBuFQL4u6Q4eSgPIipDpVf90cFpXk/a9hyKTvnWuMlsa2LHvXGFxjVhdlcNxDanTx1X41rJrdWIhesSlUNANHKj5oKBVV1eBha3VqUk8Stkx9w+3Oa3yM/PoG3pP+O7kO+svuP3zBk3i7c2t2hek+NZYlzsJroq7ibGGS8OlukMAHq0F0jcmJfrRboiQF8hdXGVDvbig7J1uCG6BGE/VansgXIVhaGxC+gvODSwKqvLE5EmAC24n44z4Duw5ulAeffzphVz3o7TuPPvl3Zp7h7BWTrZkgnxUUMXFnKSLxE+bHhf97Syv52FDccwY0zE3drT/7hlCXilQJwLFVtT3BmunKlWvJX5WauVFgK7VaFm4xfBW8EXNG7qGZX4ivZ0skfOivTSEZW8zMp7Q4D4qg3lxaBuTluGZ314zof7GVzFgIKvuT9z5ThzJbMXdon+CIZXExr0byXoFngQG/ObgbxXfFX28jmVtlqoUtgIcLneIsMGJa9wV9ywte3TWu0ppXGpU1mbFJmyeheAm+r9gsHFqkbvMziDxsh42ki4C6y3Fp4D3KAM/NltVkwixy1urCY/rICqeUnJMnb/Fga36fr+vFUhnozW1NBW1BzrGlnjsV7hzUDbwhsZL2uQaYyv1LvJYV0hOx9tPI9QsjyEcDeocNa6j4EjezKrR67ADlL461OJRALZuRMwjXzi1ndAqcYUctQYkwIyf3qFameMlj1paUlTedFDIV97hjK4dMqM2k7W1A4tIqkGGCxapNkBl64xJNXddn95nxEN5SlDWP6WXj0VFQdLhNtV2h5K5J+yTHoGh0AYUeUgRVD0GKpRTqwU8iUNHUnTcFbBtxBSV5dvI4h4CxmciJW+uzl5EhSQUGdvxOHVC/EXEl2pMXGIApk9QF78ik6WRN0Bil4FYstgeWg/q0S5FWgefdCX8oKXgmSBUHpclbsQDDwncwABecndmUFMKBlL3ruC+mny4AUkLoOdAnlZjSBU99+0jUPgjDRhhBMUh3Kkx7mIzHtpJhVTRiqOyW7QX+UIfUHb5T4cAoZZnSAe5LSNN/PsAnWqkLigO0a9kJDlXJAZjeW46BBEPqDtNftyyKh88aJEm0dj3EzlbkmoD7dT5OaPl79i4AyY6Y3RR7dTJRg4hzTYz+AqtuSAPuEw5e8CMD0DF6mZOxdiEgewJ/QuVn6fxWKj0fMSLRl9SKIrjD4qUecMeBK0VXOPqYwUUer6E/AWFGsS42clfhujpy3WmAArIpegdvUJ3DI8/UtYCscU4aJwcKz2TVrBDjyPUFr9rH+W4eh79JRFZzG1WdUtWOIZvQ1rD6NHsOwweiNWHkY/oFMNUXhHvOBLehiDsU1EQiSEVvFHEeZisyrk+0+FffX2gdmHx0NtoP1EqA22T4YzqPB0yCPws36sDwikfPSqt4Uv+3bIbvqijzoBq8+wTzrlo6V0SqNq+eo8Cj0dYUmHZaT7jYfqkhznYzbilQT1cud3IY7YU7l8QWLY4ArSgO3jEnjEujq4O6Xv1rvSnlh4ImHDz6Qe/PKsjiqtDFHM+LNWAIx4TM7XswmbeMHK7UTCKw0SG79WmhR7rYoC9FyNAO33+prN4xqtbaRndPGRoYyySh3fUuhtJr/EQaY449mP0LgAh09eSvQJ5AKDUtWAqBHeZ3yqr/Pp+Tr/DQo8b+cr7T+goodWKrk6y9WPCoPiFyOtFhEkPWC7Kh6yc1U8bsG9mq+hz087WNaR54TWglXUC+8JsSZ1PB0hH1Hz8RBf9vqmQENpSZta+tQHtClGU0tNRe/DrpXPhG0rVVGkMtrY+zePAT/rG/sUzlu0lIXW8VWMN8+FdaqdxlVoKttnCMN0dYIM9C0zB5hnUVA5Xxfz5uo7R2GChnsTjIa2bkwTrssre3hKx8ZKH9cccnlJdR3Dm3O8Kn/A+3jeIg9MeuCVNO4dikDfHfEm5RMBUYuHMbx5LEJOeprz7dL2oBYZ3r6XKKjv5JlX7+SVXSdzGvbpy3l6HlrPEY0uVtB7iEG+oBdnC3ppvqCfliFGTRcr6WY0WDKgg2RyOjLJ+sEGHmB9hDTZaeMRDutZ85IlGmpLsLaE3RQ9ox+XnyaK2xaQETO+0Gd8cTbj8+FcRij7IfvLmqczRws8az8nlpXIpkjE9txnFJEoQOttg+PhtKkxkc9yWTDKcJFfiATDaMS6PoYH63RaxehEu5JYGi+V09uUNndCZ9XnhTq3hbgwWA/l/Vaf5XHORDgNCBm8NvrazIgvs1msTBsvOdjL8xF98Wwwl/t4XBuYyzWtudxxYmwYRTHOf+V3aD9fRi9fmZVtRwUxlq+C43kunl11zsmrp0MM+oWYXdalJvYLRsYFgzYDMUXmsKn/KGf78IXk8iP4RFSbXn0MPX1yrmH4JOobE2L5w4oVYSEsIoqGoj8PRzNLYRFe7IUlGAq/2EZYfucrxAdc0dkS9vapiJPGK+k1c98Y4TQxed/sGrt5avVl5ux8P78Id1R7r2bpp8OZtMPns2m7/gAv0tkFCOOU9u29N51pb43lad4sClZEvMKKiO7Mt7MvK9dZIjXNzLr70lnsuL9v3vmUs9Xnmp2tupMKHn230Zmc1KYvw/AU0wMUme9LkNmihlNqOwjfRV54QuCGpOZCClGL/C9Hdvcpu1E38tSsZuReakYmrWbkXmpsSEESbNZLfFe9jOBAvdBqRoa7VDsD9s04sFt8VG3jRzt7ibKF/iJ9wS33WovUjdMTS71dDiBkVLrtrdbf7PUvKwY4oVK9y8U8AC+imO1VpLfDi72HBpx+cGWAO+Rec49f2WpMqeNQvxrPKO9dTlf1+6gKuJeJ0EkbUyctVJ00QGsXBLR+LFQAn0KF0Sl2f8KWjtw21XCO3TJ4eZv/UcGqUF8Gsz6j6IumV6+6lOr7LqR6VSLqVZeeqS914Yx6VemzuwTqVUsuUm8zvihJTCke59Wrlo573R1+1GYLvc7YpeAXwp78OqYMHq7fqDc2yd0O7+yuue1YVUqQHqsg0pCSe3Ssnq5Vu8WraLWil+WnKoUUTr4O3GcJhmve3LZLVKQBqt97oPW956Ja33uOYF7C9YLboxrRx2UJIy8DtWjpu2nfzbrCm3HAVj2rIlVC1Gm6llM9FP10cqFXHlKppfKw4OjElSikooXuUNUhCT34VHroT6Sk7R4Ku3Csxfeh1HRQ3v4Y3i76t7kbidUTi4LzdRGiut5duvrx4OgxRWcHSepR+R0RDtz0R6uM+PG6MKHhJydXIwbwvDvGj8qfqdwa0G+E2fGxU2LNOmWeXH685J2CRHyuHXQpKqUJa3whoJYPIDNWHBwNXYEKQnws8bb00JcesvShz9AWjTbudTuoWbe3VencVy3Civ4OZSJQndwt6WwCmalZ9vOT/V63EiTqGAggH6xQFY+Gzq5C61QzC02Ewyo6jFJPC7A6CWMX9Q7xAzCC3N+smmCRBxv/sb0wMyMf9G3Ovca3G3Rsj9ZtTq9AWkXKeOkTRCIPEJpPrLyKty56ugIQRLFf89vtcUwNvF5Z+7pWXRqimCsaI0/ZKtSguRFXkRZWhHNqfVFfF0sngLsq2AD0sN13uP7mVeJ29jvOTret22oW+uR+hVZ/H+3SbXaxYa7TU1yB9LTG4GCYb0sZQKws27wyYDynDBhDFTBiibgPC9x2qgJGVAVMLqYKiDQw+MGQIXAc1QP39uqB/2psx+Tmnzfk5sfUf+klQjPd6KqFfhFWNRRm3Dfj4IHiY7T9U2IJaHOAXbOXov9Oe1+oN4lRKw24G3T0CJb5FmkpcSC3G7iOXtzSPotR0WnazIVsfG+dZREr4eJFzfAt6Vq6JGb4xDiF1EWLFpLuRm7oFrE2wkPrwJvhy2bN8GWw9GBaI/ZUwpLAyYtylpEYkZGo+u+yaBh8c4uq1t1ShBe16GLUAVGdsvoqUikQAuc988B512sD58DnGDjJCShXHFibAQ0gIMYfq8R32MHdsshzIwZ3iJ9dx2E+UvcldduKfoCQM4Rp7H3s6NsaNFV2zVRmAiLXuqzi2Yj6Grjko6RN1AHwOuDuQvm/5IRmqtDMFZr18kXgOabhFb0nH9C/phsrZLf/NSE7JmRhJSUlZKMZyEbQt4H3GZA2OtEFlC3phH5sf1W7K0JdTOQDNNrbXUFELwV38dN5uyvbZ+yu0CTv0OXevYuWpnuHbqy93RXYFNvS7spEyQGf3y3T7koEIytGx8EbWZGIUTzXifMe5FZTjTTKgvxI6kDTjyhyJbRi5jXo5Jx9O2SKBRcUNySBEqteb2FZpatjVepAoJqXEHIuT0eaXqg3ob6O2HE6qwZ80e163GoLRx+QuplJXnq185raREAtHDzwrzLltajgS6uAkvwl769u0oNwQOMuMHlUFbikV6V4BFENy7J1SLvBEVVZVcysyaBL3yuzOohXLag0evmVtpPKuyI4ogZUcypAhHR9nOJd6KynTyDm1/ugUsUy+p/SJSTD/qbdQfnzhZ8zKJ0C4y7pvDkl87oOKyAKQ5UmorJEr+3QWQ3braiFcvLKAkUtlZ3uMcgEAWk27QxCK9KaCFPdT29jrMRqo7FMbxMRC3CJYVhn+ZHQmyh1AwwcxrTl/cy5HbpKE2RDJBMaV8MXfv7C6XO4EWkppBdGdoGOBZ/dIOcOww8Gfk2WH0QoS4TovOAYhaeMF4fX1bGwkm6uIJpkoFr4RpWdKU8cryOY18po1UFgWw25TI15HMKiiKszgU4EWmzQiCNRKDPcxzOLhOtVAnvbN18RfM/XNjJ4lCqg/1rWGrmxWnZOYIYCJcpMksvC1XCVoiDTO9wytJNRmuTS0slzcstiHSw8Ct9txm3HeiHev7aDAIiqnXrNrXHQAehlFesjOr5fiM8d+vT+qQayIDAi2sHTXL72xFY+JyNNV0xQ2oZBa+mEs27n+49Hp5ogBqdT2jem07GBp1IUmNUiFmvp3o6QJAbkZiSSd1cIjOiCRv/i0EsGwtSi/KzbElaDIYISJn5VB3YqprDqCNF1F02xGcHlDATuyfcrJHqG0ZF8h5EZoZhCbU7XuLupVgQ90iuCr1AVjhRjmGAMh25lNTpbbROoJpBbvUMADHxZtWexezv5OzqV2DJAjndSyVSyS1H/1ABprmH79eeq239EL6z0Auv2H3lXoP+9+M7z3+VWfuQ7X0mrXXIGmyn5hqmE0TQWAvR22QMDSdt+I3z5zTVwu1uZeZtX24nwbK8AWTklygrX68TeyfxVwDNKXMNIrxuVf6H+FSgCF3MXiSkzFSkW4Y2M+azwekzpQhfzQBWDLG8FpxwUeinYddWqkboEPwOdWgKZHSeEqfmwdBXQuUvKWGynWgkB0mhar0hmQM0ty2vRPT8KH9WulBXzGE3clW2raZOQAlIkdlf46hVKe/PVbhw2VgSkE1Wix/UODvDYTcpfAF9qm1t5L68VnjLSu80Ag8gtSkBOOFa8XazuyJwE6ekHrF5WmSBhBBr8Pmn86UNZNCxZdiFE3yRZ9Po4dPjGO9j/lNdKeQYhLt4R5nLxjnCH6OEZHVuZDGjpgJaqoYmUuAyRA3WMeXBIp8QE80PsqOmUwHKDD/DtjbwYgUwZPq4SL8O2RBElGUZwX2RiL4skxbjy7vc3WE9pEOl6h2LfP7KwELQdP2IGEpPgtjrmLo8lVxgeq0/dHa7q035dZY5OkaILs15qVsuC3F8oEhzbOEB1JDThJwyAq+tgPL2jBTWqIET7455KXGFd7BkA+k4QMHcWy6dVIUIX6tk9JOE5CrB8YflUOOyrEgSX51yVac4PyzQKVsVm6Ve7CquhL3wTObNqcIdv+sV11d69euGboYtlEd44BR7jgQuuDnugdenJEUixVxUz+h7lFB/jzU9/Act/vzm2ixSNPuf90kQ8JfZeg7L2aMhehjCZCshReBKE/BKCrB6hhyOpGNKFLAd+skYQ8I6AmrdQw9RFvH9qgvIfqOss7IrYOgc9X9Q70grVDyTQeUWCAc6+iqbkYA/KL6YfKnwP5y/+e9QOrflvw2UAi7oNpqD3sai9dMDl8CSAKkCFsY1Z6znra8waGm/cgI0t77NgknvpsO/7pe/7peAQlrXOckME+rv3jGu8kdWQYLiSjd/Pii93Oba5qgw3ujbMXInmbBNuDwCacCmBbYkE6RA76/3ENpGyg2qlKePW7xwWXVx8xgbGryhC/JZrYOVxjKHz7s2bFZqXKEpEVb1sIq3v1301ZYqZ+hGv48LyaUG76FIhCJN4eMDNnBChUlEvDwcLK7Q6V01A4MLxjyUjnBZ47FxXFnWvbbtSoCuwyxtFxsKqyKL0B76/truiiqW5bIZEbd7c6aMm54hpZilOQopm/RhstAiubFdcoXD6gkCP/DmAym3HzAGQpMETNYNObWf0oGvocEtwG5uDLxoJrOmr24AyjkDnHqUbtyMSDHEMUhy4jk7ZOCHK7+KaHMkxgsCBest+ardYF+PFzXr0QBe+VFqJ4uVb+htDD76Enj5uBPaqgvNtjF0npHNTVOmMm68XtUKUedp0tdEXVnhNa0PJqSf4k435UB0rwNYxX0GwXw8fPVCLxBGAPsTUP7VMaHpBQ0MlSnUyHNnoVR9NTQHbFOcBtu5G7IitQ7QDHDtsmN3qI+9ze4r+EUK6nWM+hLUusoHvg0gX05cwC3wHJUCxWkFa0Qq1LqCQdxRpvE2IU6KP7GsECpYLjjW+v2qkLryhL5mzPC2q18BEr2CsG++qVD+hIFhSqRGyqFrQwnLIcNKv/4I69MfwFzO6nI2t4sbmarBlG6AYE4Kqk5nQE0kJEJYup4NNGun0le+P3UA97MD80rdH7crnwm4xbXEro1/JdN3FKi6tFopdPDOWpQ4OThT4xZIzoPdRNBjdd1mrHh3pmKNDYa8lS8MobpkaBaphrRjffFS17q4joJtvhn4YMV/IG4lSyR3LdPnHtlXoA9a5lj7gyIwakfeRoprL+nx+vsv3wnUpvwaDOfSOFA0Ok6gIr5sfvVtrPW1QK0tHxb4C6Zkpvwr64b10NLWTIu1/rQ0qoRasoAx8nwEvvvKsW6hesVXn2mPm84WN7hjCh0spttbo+y3qTZHTqvZgbK0Jcvp7GmNHvZGGro7QxNKBKvHu4E65Ea7yhA/jcsEKdVCTgWUVrl51N2jNvwzvXN139xklO19J71xdQar06eXJnavZ3WfwIjvrEyS+cpb5kL7vrH7upKizZ86cqSOpOtj/uShZlQ4pOfu5azs9Y39umi+stryBxkPoohumOb00ibYQfq5b976MIA4dvk/FP5Ib8HNU38hwrXzOhuu6z0l/b9B+rtd9F6XLkG9HJ13byRjZ4qPrXEgyNQrshoec/ByUxNypxcnolEtjSErLJc16znvYa6YVDjgTMYFCb9d5h+z5/4Pi/0dFcSK4rk91RBSIFFP+L4fnxHJdkOd7Oo/sunDXA2D8gBifgm5RXMfSjiTeN+AeF6gvZdNZNRw1q/MTOsF2OdjSIF1/VdJhRmiIIIOKAJXMJYA5BPmo9DvNvxqJpqudufTD7kJTYCFNgVmy8FpTYCFNgTEVpsDoTwlHzBmLoDPeRy2OMWqH5HIEaolLTlb0AExXrP294ZXeXKhpjSMhVtB5Wk7rRhk9oIbqWoH2NvM1mNxszuOmDmYvq0RNlci71lyRS6adsaLyJ2jTmp59lZGQSdEoOZ3RUtSzmUuvp2Yv/g5Nq4l3uMo25Lx/zMiMBV2zxjZGtJXkZOCQikND3jZwiAYO2gYO2wYOphLvGzhQahKtaslhl4qlgyKGupMau2bjrEoz4LznLCoa0KtLhL67gdiLQoMkuVWmHkjGwvF10b2O+BqJQx8ldOxc5VHeCQUI5Q+QXH+cGs5KrpIsiThaoVYSUvAxgUhG3dl65RgWoJtbU1b5oamTXJGzoDRxhx/Jk+onSgztcJG2lWbfyn8XtmZae4EzapFGhE2iuZ1tTWJJyVIMxgnfeotX/bc52iDGvfrCN5mLNTB3lIG9qfRhQlm4TIG0hV+gBSlqga6YbB35fCJyv45ub/QItLDRFdNswl3VgiTAFdOiRdcWcKl2QsTWjgmIMPdSNEXWXWXeSHykpERU/pp1+gp3pv1dWOrvwtK5uzB4WZdGz9nHVYND4HuogtGVImWBqanWNMcyN/Ha1baZHKtLCJ9BVwVqiZAogBOgY3WGBYnT5GGjrIgh3IK5oRrbHMC00Aj3tC6FhjwnDWYmUCPX0QpVP7pRqGGB8RrgbnRtd9K23nw2cETl/0RZ57j32F3DvhfPQE2pfDSZLRh3OKanL2DQ5gP6D+xETehhcgSRJvZMWz3qW132rf7s2l2+WrvLv167pdgOttYN9EJsxSGGC7GSMXhzZEy9OdKye+41lty4Nf05hGVTLI30tdm/MHPmqPbXTNFphDQLMBg1R0VzUjCy8i86FRQb9LdpvMTbzy3i8k5ChIam9vWGpmjCEvGiN2H5NWM74r4FL5cRL93U8BEO9AnN2yTdvhKQ95GRsxLxKQh7Rpqt87E1lpxV2u6VKE9QKgtJ/TK4f6J+WQTDPK1iWaHCVdgSBgii1sfDoPxn9t3cSyxaBfPlmJB9gctdgeXWBSZzBSZ9gQ7v6LPOWW9zQoUSI3xm2tluscFGoBCkJlgnwwvZyGEsTyLvgJt2WFIBruvp+0rwnPX0vR+GVL9Nz8D7+4P3AR6834UDte0O3u/oDt7zx2GpnuLg2qzuxIshQbJVffnW2f9Kz8YBNQPQTNoRIidVl6ymIM7hhmEXN51EWQ+Ubo3qbGtQDudAOfSgbP1bxLhCV7hirfYmilTUA7MfkJI3NBKV4SckLxn24tD/etTzkucgkHoIRAq1Wl00REi9kqzu/Xgi72TM8cHLd8wOU8iBKjFQgkLFwXasLudY6cQp27Ha99cZK471t/sWj1A728OAkyUCsZm0XCFM82SOK7RcDRGsVEnPHNINg2xp7PfjlimUgstDm0F1ot6SMDyZ9rj8nRBLnBzwME5acAwMn+Q0ERYqOz1XNc9YiSLPKU7nOMXGxX7eJS0XNtnIKc48p3jBJVXac4rTnlMMkp1osFGHl4ziA/ItWXtY2YbSG1qWgcatWwDo20VB6lWOvy7u4Bdq12rpCVm2SqLrE8UxdLFa8RM7bSf2gIMyIJ+tHs9M7XrYTe5McKYqAGBmjzkCzIxszSn8c8UjIhh9R73woKz1+OYRl8rj4oOCbRBuFepscdWdfXDqFhiE4vJ083qR/Y2sF4QLkFCjaka+Xxh2u9SL6lA8HK5pwg4vd+P2MSFe7l7T7vZ46aoRgr3etwDwkoaYRjr/dFXAYqwK95GaA9GlCnNgoF533qF9U9A2tnzckNV+VcdqVxsKZFr74e4JqkqnVIzeYN+uB9xUdREEhWvgoVFgpTxZbaduWCh2N7bqFiiGVLhmpFd1SG/+y7HdRmuLp0N17dAZhO4gV6gDq8prq17ODM5nOG1UOpTXivrmPTOfvotJ5+1MmixGyk0A3FrrSKj1BauHtOZJCQdNxKuE2lJQyM5MQ1D3AyWMmivpmNcl0Mclkfm8lXwftteT4LZr5XPtSfQ5Ww2xneqKQv8NuAJ2iVJe22HfLDgpz62P+l4jZbvIrERH0crOT6xRZ6xfFVFKBadvzz2ySHlWzcVIlHr4JaNQws40Kq3FiFs03EkwpN+iTNFmr8bA3b0cMXB8oZ7XO5plf2DuOUR4n2WD7rNoEF6pxTO2pq9sYxPYsL65n2VrwoaG0xQ5PXUKZF5vrvpgFSJRzg4YQhkAL+6Fb7ydYLa7smxslbI/kgUQBhpQxinxQF1Qq+t0V2RUSIMBGpK6iGw7pTyUKEQq9jYN9qoNcUhuNv9VUKuQ8JUAKhRGjtLVsmDamDySKuc9aWsAJiW3IqvpYQmlQb/SouSUpzhvmM/mqoVV/n5IfN+Lc9QCv0nwTYQWq2pjSMxxSYe+UrnAEES66wvclbtlFBeg2O+KnKLeMroWYOwKjIv6c4fsc+/S/XRIEpl1pP0UsTlg7EJcSC3xNd/oQKjVVG/Fb6K+CYyeWyBzJProeDTNinb9McNphfM61I+dLX/XzGs8QY7nZVtbudyttyldDykrPdlTHB1cpiB8a/AzhlFo05vOyh49rDFnDJd6ygaCmAr8+SMqH4pDf5hHwm4A43B0M3DB0DL/40Z7I21VHX+IQUmfYJql+V16imUXFGJ2TU3HoBu+4QO1x8cJ5cINbf4627X5HLAXlXH+QYscawZGg/43pEF+8cbB7AvWWSQL1LngBnQ3btQeqY8GXydRiXieErrH+UPJZixZTUZnDhKWDZlqrE7avo8eGbjAlmxhFeMrJ/NrfqFDqeGMPigEtE5WO3QQR9KnSb9KbrVC9uZA3LaRbVdJ4xZxEi7/jZVLXdCDsr4raB82PIWCWG4fMXV2wHdMcMMoVEN79GgiYEoPqlkbvr2Re+6gQ3W0gEs7x/4pjMtAEAlhCTMgfH7SKur6veAzlozBIUesaFfwshrnaDSAxrJbn+/+IIsdcUe1oiPwa7lN6dT4ArZoOUOecuaCHCugxPL79MJGj6kX+Yeq02PjOIByrAAoA5gxscvbscDeOMqURnRZb8AeX9HNpwGfS01hjBGe9W60XT3YHwR1uRp8sYoDU7d8r8Rol8S5UiS5xzle0FzgQNZCmtPSLBVevfMamvjDzcixkeARdd+M6L5NzlQTN6DuG9oPmiPvbMrQjTkoBFYKG2gzujOoWDZdvsvRmgmRJZ9RbhttyDOnYbQZSKkk7f9sgTTcBKQ6Z406zqYFVOgBpTyNNRzlkAF9HgBIQwBpqEDK3JBAGrRAGhJIkjNVoVKIwGtFrwEkAsA3x+Ad96JIvBViJqPpC77pLLHwedH0gfpSq0o0HS+x0cGcWk7umWbCcKH5Bs032nxpH5s/lOaXZ1APmy85U3VoKH0utLKNzc+3ar5v0qBrfqHNX3CKnott84tN6LlYLaDpeIFaXfGa6DmcRc+FM6jjr4aem1EP6AbbMcAw4haEh4vhDBo2QfnzBtctN0rx4TWjpEhn35r5t3GRzL61829xbG4exdKxG61JZ/FgfiIkszCefxVffPpEemn0JcqlQLX/76uDHzOIviX44rebx42+rdjpuRm1cRIVps+UtXlGj6j3wqHIzZaqsf2eeoDgXeRpgE6+M9IX0AxWOWaZVKrFIS2Q6t8eGAdwSKNgC8+g+ZFe+bAy1kNq7gQJv1u46t8sQeQd/FBO38LYkHELMDZkYD0GuiElNOaMm0AKyFCl2JCHQvxTw4Lo2QWDM9GHC7tCWcWn5rzdnuIvwznN7uGsZrcjZfHsZi1tLE0lAlePWtXuBKrdFOSE+7OtP1rgR+NeH7zbSvBxnYMNQldXMLruL9HC1iN3WGWqZ026Piaxn3k/60/YeqK2x8GxDl3cKoGHrRI4TD+PbBPpfIyLGOdILbug7J2WUU1YA1S4iaCoCAs99EVKIb8XvBbTstQDBnfWWK+onVBJWd/GqgMyMzUH2PeXcdcUiG4W+FipxI7VOyMa6qs0w+JavQO6QtvobzJV8gokD4iJiBqojlqzOMgXuRbVRK0nVBoYwaGBBUQK222icIRvI8AdFsObR/9Q2rUD7aL9wGVfOGShHgg1aQWKaNuA3iwVQN8OX6/Q3IbSU6YcSHm0WJAz1f6udrlQUAmTeCf4ij+JelZQzxAE5OAg1DXgYUdubVhvuH7IV4zLMW+3kY1X44Tqm1oMa0bIpWbE1UiIbPsu8hrFLlTbo2gg+flgUeEQvl3wYMVbpF9zk+tV4xeU5y515otRB+sESn3sgi7DkSzDu85ITzIaCIauueB3W3YEFflQAqgOcR3PoBUfHucVIbKvQzpt+yNu19FZtXdAZdeDkMI71KMGk7X/uJwciFAnbJ5uUx2xgcu3zrokmZfW6iVkzQWalWoV4YokrZZVoxydXnGTg9gviApFMqvsDEsHfcGaxylSeZ1fjg4g3l0L9SLSY7fgU+Fuv08fubJNLywRHjhcJb78dAaDcy4JGHRok0UUF1Zx2jkt6tjlW2lRM7HPRZytkq7dzoVtVxLfKDYUX1uFCaTxVG9aPQqiKnyXV9HWfb1YV13kk6FXlGv/5r2Y0odpzFyKeC4lFdYqPe/rFKFdzt1SLcpRrTnq1Jpdp9a8T9WaycGirTR5tzKj1Ey22EcLW3ILeBEsi1lXZ5GXb5h3dRb18g1zrs7ovZ0aav1AqdUfNLOktdQCgRdxEIDyYjzkgh2qxVo1PwzI1NaN1bcYFnmxdGdWrQqJCPB62+ehEMidWCa8ZMBJ6ZfivIV6VkBNBWKvzoXY9zN7Ss1c1Yk3q6wyFhm90Cf0G6gWjNkAOkD49xF9BHTe2zvHuqqohkUrk6wwzoqVB+RD+fdqVcobCiZCqLNFA20fxQYgBq+WUVrD02xGn9kF2nDVhr6tNVMdr2ubU+iQSIMhLds4iMdj7xsob1iCzAvTwisQzZ4/b2jR+TlDl5sqQSPAABzQqA4WcQeLwl/ARheFR9rCI90Ij7iFx7CDxwjwGAEeqRtuBY9iHh5sCjNfHB5RC4/YRQoPqU86STehYgpNyTeYjYfqIq39CixkIwWUoEZaDwm0YWuBmb5CATnlgeftFyy4KrUR78e1txugULrgJ4OhK7WKvL7dgoT30cU5DKEuKtd8oMLhQhhQZdlWdIksQ0hwY9qANNkD9VyMRe1NnuDZghAoXCqDnnmFADpAIeeugDWMEQUdRlCoi5TkQRcn2IxToms9cYU/90+k5aAQA4U/LFsjKFrjWCaHZIXehC9A9B7eZnJejWsMCxLTeIWOGK/VQ5i5eZIabqp5hc8/Yah6dgFhBgYWnx+jxwRYuBwT2eBwzupKmM/AWmd/+e+AOt6ouuZ3yC6EbZW09g9BDgZAYbpDrFMvcpRQk6X17Wby1mdKb3+dOqCU7p4Xe2AeUCP8SB5PicKCEBJatmlLJiWVIbqhCOK0VQkEwVkPKsQIPsQIUsQIZk6QtqGz8ifyDjzMeSdYqnd3cSdYMFWnnjKTSU5twJLLcNH7vIHQDqQLwhkHmeGcg8yfz00C6etHuWc4q25RcR8dceWXlIdanR4XYfJHvftVrWiZDltKbg+y3BSmf9Nfyaj2SMMa2psq9JA+ppbzOpJaXYraP9IrEvjozVLSh+lz+UudmkYsXwjROG0V4Jp5mag1fVCRDPDmsdGrWQXV3A5A42LG9hdxdBPvXWnNmsaWtRk3ZX1jZlvQt4srDfraNgtw11tOPwbgfYc6mrTIHDm1A0ftoyrKOaGuI/hwBZ70+p2slP+depsqCEM3eEPyMpMBYhzXAejyXsPjn26svS5LqD4X+1d7cYjCC9ltr8OdnHKzO+uOl6vKHu1+gcW8Sy5QERfdF33/Dlla1MxffP0UZ2Qp4OAU9GDr7WFZxxinBGRDGcGu+e87q4F5ZaR0M/OV7At4dWgKNkBMdd/NjQpfX6PCnNnN1tWj1YTcfxAEkaYEHCxJxnrEtMhbdUSF0xpP0eEppwsWrGhW/Q3YpOrniMANI6cM6oVKT4YY1HzaLf7ovNsAopO2qDVYUFRx55DnAbPGHBhoJDwpmaN2VB+Y1V5SE5fX0jPZl6Kdba6TddqN/Xl1iYDBT7vBP6O/pzEjZoY/mYHfvfIuVQCmLagTjn/ix/9m/Nx00fFHAYkWkPQI0H+mxLVLiAApEWCrhoWvs2E9DlykCWg6wfofCDdqqx6pTBEBDzD62shpv4ThbU7RC838MNW8MLoP0P2WxxqMMa/KwZSn8zpogEOz29vPoFJN7M0bwUnvbpooLiWQwtqjAt5pFu/lg1pNj3pekFnAkn5gjUqrm8QKuKzrVZ9VYYAlCF9AK6v1iFKNXFKN7aleBaflsajVfgvT/2S18IY5UgqzEzAa9sb/h16RnbrsmCmYLutN8UFySIfeFpttBUgqiQNGFpm9Vc9WwzaHZk+M2JAS4GDKWJbBu8oMRUmEHJJMA2Zi2bOmQlFCK3Xlcq+yisIkHKgfCXyZuYkEjb0V7U00y2TG+4saLZGf/rQoT2p7xSIWNU9+5ceD8lssbo241aBBreVY6gfm0A8dOomuo1NopW+NbwkCktJVqq5ESD7WWVcxppWkZqxbHhDtKhdcz1uxzAHYHxCMheQ+9dCuDvY5ilPVtry1AhqKq91FKmWneIujqbyiGNbp/xS83exjCgqMgDAZPYNklPKyzBn1JaNc5cIAH5Gpx8d9AAEgNwTyNVHbu7Lv3ZSiZ/vrAsE+kmX7WgVEqasAHgtmvQVOSGKX6j6vFmtQVzk7QOCBalKEn4wFfRnhA68z13qMG7hF6Gqj2spqLSoYhXQwX5CO9mqD4DfGIDcKA4XTrg7MxUaCDcZmgu0KwlwhiYYq1WXR1J4A0YKrgfeVQSS3RPO6mB14VipJEY7uiCjhUv6h0SLquM/ZTgJtT0sMA7/rCallquX2QwjCrhvCe9QW6W6wB7V1u+krAOJH5SshUpzKb7uROoBIgA0F53avtEn3lBHFcNXH/LDl3Yx1iuGyH0JDppXQiKg6EfWqE0qTo1Xw0voOF0j2TomzEJ2CJvKOlrAxY3scNd/b07Boph42Ma0gDukMUB2qCnqfjxWrr9V5MUZ16D7G5Q4FdxOQqiHPBHSFEFKwrpd/a11Z9O4BAVYUKumbm1/iZ1maT/GeXphawl6LtMQkHqPEMbEE45C0Rm1x9JMt4MdzO6bM8H7atwugpqm7UBhx/w+ALzkldCwsV5kmvVkexeAL5OZvdSFEy2BiqSnsKTp8wxlP/g5NpeMTEVdqTqmFzSaVxXz9y7BCulD3CSMyc7LBYU/KjjUZkuHVqPwPVh2F10MEDkdlu4uO7wsEUN0dNgOpKNKjs3HmFd09XEgrTQUdruBuW4KEJvvu6Uz2wcp0iTMybuFchLmu6/MWOgsTl4KzW+WQd6fuAi0zo8kCpY1qC5ONaguzCXfhKiF1E9ogg3h5cwKSTPS2UWX0DIM4MN6BbczrcivrPWEcrQbl9xr5/8F6fKy20Fubq788otavMr/tVFYL4H7nhlt/ofgxgd21CTqcuJINtGv6BTj7NEOTbGXKTP2uQWRw3Oy8tc6woibaDTeklTIm6dFZlzXoDo3ah2xfkL01yNBYadjbJCcvlHUWVMogM35MHe5VV6RjAVji4KFQGEuempIJXDJCBOpdb9CUdK8mD+UfeEVjG4F4tCKnILct2OV08EMa26ZVqgnQID3bG627U+Dzmb/8iz//0z/6tY99JjhzEgc14kErvOqd2meC7jRaHrI/ur4oU1Tx21mQ6Nypc3pQw3KNFzUdKJ5WHZRQhRiQ7CEFRWbBFqg8h8g+AoFJvLEAkscbKls7i8oMsSaaw5pMRrQyaOImTJgQdxKFQ4K+0Ywu/ZMfq83mL4g7YY/Smq/HmHArjCEZbNddKj8fki8aXEBJEhwoCgiADMAl60WIgEsRcQlJMt8h13yiivTlCWpAYRuHwewA8DC8//Gu7lAZAljOoaWuQG0nIgjoQR4ltYA2HiFk4Zaq2AZ8ACP90hQ0hC9Q8JD4i1g/3viUXfCfz3zpkOSZ/VZluUFn0SwBq+HhUeCEhTbCQhs3fFfARzyOF7IYNvu9vuL35DYnP/88zc/oeSGL1BgKGTzZVlofWa/1MUfkK5M27Jxs8mTo0g/WYNpYb/jccnhjr2sgKoFaqyB6ppFYIm6GQWNZq+WhBE9tU1a42S3zqQRv1ereoNafU+zMI1pi3mjzRAUqxmFIHRURRoadbIjD90ZNTGfURDXJsSDgJgI9GLqBZ9wNlDykhlO7csgrecYCNZC7dTDZyS8eUWVFiT80lWcaTwQwADVkaCjHtqLlDg+0wwMGkp6z4A+BNNEThlY/OtIT/VXSi2TIVUoe4ixUJTSkEZ1CcJ0KkyMdCIJ7ctvTL03oLCwnHoatEWqDtL4lQcsonJWKCfMtlE3Ckk37GfA1eO6ES+RWqlsaSwsq6LqhqQh1545QPRpHymhAGbzvagpy15p70Wu89N2+t+82Hk9S5DCCIKuzahyFnb1JTZx0nYU5F764jbZV/Iu1Ocsq0qDWtXA9wPP9NPyFLtxLwXvPBdY+0HG5rgdoIrpPafOTChAUcIaKBxxpBt660jsQuHRWp6ikSlE/0t9vQFNdZLR3EwL78ONmRvty9pNY8LpGGxO5vfKyGO32lB2rNXu25ZNgVWWkbwtz8SFOtxhiu2GIL/dDbOeGGP3dcojTa3hsVctVreEcGKtC7zBgHP704sMfbznOVnkr/Tgns+NMV8TaETIOZsb5k20hmTYwr2yrdJD2iyX73Wkd5P74waV7K30uCVvNPoH6mVG4JOoI5iTMYoLQn715tbx5jZRC4QJLFwO8grW8guVrxdjuFjZtFVp7PXOh6L2YjKGiklG3lQhk+cP5JIAEMa0BBdopwFqC5nSmYjD03hA296i9Romc00j5jaqJAJfq5r0oHpZVlhFcV22TipVD+E24ODUQHQrCfNWKBUzrtum6Qjb0XeWFsBq45dkkqVLyfMb/B4mLbUKByU/w308/Vr4QIb/I142EfV1tl+hMTixkWmsVo/UD+ZGk1eC168RUYHlSVy79kJjky6uCHVawRic7MOBy2XqroNbrvVlA5ZGIJkFt4+ac0LjlH4m9eUm1ygjpoFdSob8E1f75Aap+3CMRix6OHHDut6JqrI7TqwjBCXn36aga6hmFWIvKSeu1jcBHsTMOpJOy3MR/z9c3ToIz39DIS7ATVXj8iARf8eAFKrJgLl/HdKiyfMf3IP0ABh5sTlt+f6jKld+iV6XlS1gnyw0udkJY0Qxh9VtvLbIpgKB8zpgQpEY42t7CEO0X643L6ha1s9e4BewEeMiH4g90+bqL+OmPAGQTh/IfQ7RUHzFejACpLoSxUXK+XoZISFp+XUgbgQvk5up3i+qKi8wS6zJtbvnTRucBflSc2/EaptIvcs0FXj0Cm1MGGy3/HQFhE/tqVqh1i+huHSA2SD9lM7vPS37+Aj6P5HPUm+An0yMGjQcsyTK4hOgySsu2Ki12VlfOthxnSJ3hvEPhcPkUvcrVsqVpBmrZUjqrOPGUUTUUumIrcIMLoT2gxbwWQkwtBO0ulSZcTk0K6L49ivC5P8arhyWKK+GHkCQXzg8g/GX96jyiH8maOzO3MIW7fHmUleo+hBitt8r4UNj9nC/3HoRP68dn8WqChZytOY3wk/rqJDQY1OpgE6pAZfNDmn4LJeZvZvpNEvyApn8p9bo/wOq/BKL0mg45yzHnzYDz5mOajnkzmps3/0bTcWyyOneakc6ckDPJ0U2dDJaeC8Py4TD3Fr7kZkZJ/pQnuO76louxKmgFiAcjecY9LuQu9R43nujxiQt7pAs7DSQa1fspfxUI2N/jmrl73D8YbsXxCZVq2ILjY8DxiTZwfGzH8Sl7jo9Fm4TjY1uOj93A8bHzHB/rOT72dXJ87EU4PvZVOD7ntuL4YMa0HJ98S44Ptv+wSnuOj9qq0CYLlD57jk+iTHsekXEsBdtzXYwYSEnKxTGvxsUxDlyGjosDhMUXr5+LY9b4xWtwcXAm38jFMZu4ODwlg2tr4IqGD2pXKnsbTsEtF6e/OVAL8Ly3IhcnmuXihMT+0HNxmEDBHPvqXBwT8TJ3notDPaDIRa+bi8OxnePiGHJxDBhgtj/VGzXe6o0LzXJxQu+6/QBe1NEMF8eSi2M7sOHKy5l1iXaMHCusHCKDMmdSZc6kr585o9yOV2HO2BnmTDiHCPbiiJCug/YV5kzYMWesUM9gzqTkbOjViSWKhESRtGPO4AWQXEBzC0mWjjmToigXzjJnUgS8VumYMyGCgET6LPyMH2cXtTwYqx9AB28zc4ZoOc+cwafsgv8cX84zZ6JWH6YEcyaaZc6ELuyZM+FrMmd+OTeDU7rYQtiezv3R/qz5PBpmGGJzHyyEAW1vqunvV/vH7kfCwjD+vzA2JjJb/FfgJ9XufCoQPQ1EPhMfGiUSuoMjfQzEIxIM0FqRxTLgMH7qWblqyopkNul5g6R4Nuk5TYpmkz6lSeFs0mOaZGeTfk6LN9DV/pQBouAe6VIJJH230kHLt14R/LtfOHB1sEcfo1vFmo5PuUxTspmUWlOKmZRKU8qZFIfxPP5lcjUL22NyXJU5IJvjn6uQD7bc5r9o1Kiceh2uCbjwbJu/kPANKK8vbK9K5Zrd3quSWFF/uymLhAK/EWYKIrp+RDjCBcekqu//1vwaGGvCY/Pszw6vOS71ftuLQyS++B/y9eaWQ8eP48MXJf6rNx/SMuTy+1tPHELyU98j8f9NUz9y1XrzX3/7qGQ/Porx9Z1XHVQdGyxBChuYQyP/Dt3BAmFwPvrBf32gDvSuCU8/IE+ht5iFS+UYy0kdSsfhmdtb/ZdkeAR72tDPnXpAM81XP3YBCpJeUh6FBfTHcM0oa72vBUq9YPWZK5nnbZEOOFYZ6HLQ2g8/StDey4Pf+GFppt+mqpCyqS+zpc1v/rDUjOqCBnDMThyvAvaRrcH5Vo7VkHpU0aQPgejG13RN19jXAaZf+dFZMP2yPG0Fpie3ANP9dg5M3/NjFwVT8ipgepJgAnRw/bEFhH78wmYIPWAJoX974XVDyHQQwtdsA3VYQaCevtO+3Sw7S2kTMECwRMG8CORbOGn3cdK+cX7SvmnTpL1i06S9fNOk/fxNk/ZvzU/aN352k/Yt85P2zZy0b+wm7Ztl0ubNMK8l7zZJEgn5ZZdxcw9x5Rquq5HuhUg6LbUBzFiyAQV0H8t7/qnhRS9PzSwpPaQCZghS2mLbGPaktOlI6SeClpa2TrdbyWJaWtpsoKXNPC1tPC1t5mnpwcVoaWxtA6mopaWtp6XNHC09mKOln9iSlraveXuK+VYNe1oaMK4srR6avwotPehvUC1oaXgjU19kP2OVmg4vRk3rPITeqPygESgsdAN88fqp6XCNX7wGNU2XPp6azkk6hyCVBqQz2iQha6Ttav9nxDg6Q00H6nfyItTOHnWc7UjozF+EKnNWnuYvQg2CDIRVthUJHSpjIGxJ6IzjaDzBZl83Cc0h7eWUdU0lCQ14mZ72UuksDD3etCR05oZV1Nrkx4u5i1DjdKhMDyvw5zDqnoKOcCbvMQCjA/x69ftNCxLaehIasw33lvZiJLTpEU7z9aNvLn4jHuJ+M5y93wS+YiMA1gEvQi5gduZ+M+xIaOkhXV2jq/QEHcFWtQURHSrVH/FJqWcXXvyGE8tXjqI6bONA9xec5mIXnAWRUQcP+dlwy29msjvb32qGTn0DqvHQ4V/5WvPp18eowOo6z6gYbsWouBD8jXMqBhfnVAxeB6difnW98FqciuGWq+vwb5xTMXDDWU4FPMvB5Z5fW82rrK3UyTf92mrc4LPmVAw+W06FX0jNprWVR0b4VBu6EaMUkH6dzIlsjjmRbcWc4Mr6OpgT2V+TOcGV9bNmTmBlfVXmhA6U7SBVFWROJPPMiXb8B/+nYE4MXh9zIlHmxAG/1+V/beYE4Pf6WRMFMbHnRwxeDz8CbkXVT/rwr8yP+M2hKXuZ7+ZdsCSM8qEBRvN4aRMer0bQwD1ejTFTjssUDeB3rwwvxpOwdTy2oQl4JVoFLY+DlzWVFNKbnwx6GVs8aX6qBXqtbG+4MyZs4oMjsrOrTB9pFo626dIGU8PbL8w6+4VJHIWGnUKnVY0KAymCrk3Q37B38q51MK3wJnYSWWiMGppDPHOlujhzytgUlR2Lg76SVQXvhLOQ1h51opaP6qdlLXORF/rVIoIV2GajQcMAszRwcHMO+WxnoDTvET7QIylNnhRGL57ELMixKpE3e45VsQT/I0SHoQfqkuOa07Y5reRU1cHjmv8WbHwJwHSCGUNklOfFE9LpF4Nj+CbsvjleY0g+EdA2VLSWKz0pZhxta5wzVmkHaBY4igPsA/PhFy9QRLuRex0Mys8E682fiv8wPGGVOVjHU+ytyIh7Z4BBNaHL77T1gFU6PDB6XKGtBm4RqHBOqMI5oaOuW4Z0aZlK5qiZEDxgkvQCwALWWA/i0r3m9KnjCrnkVoXL6VIAg+5cHfxd9UR9wRy/OniHg/N+lHor5Of9d/gAzIrD7RdfhC/4oRgP54cjfKhv34m3zDTwJSAv2rd4a3OL5i7QSklBfJLXic44KFKjt77nsH2A/vbmQ5FeYU7LMoXFdTADhCrQMnR6AUSt8po8MOB85MyizDoVhDMspEt4RsJQ7R0AwWnNnMbcY4o3mc9qTGJKQBgOTYxGpKoV8/pLacL2q9B/heSKWdQECOYRd+ViHZrXmltNF6mWT06AdtX4D2dq48e2rcd+Fq2jND6/M5Biz1oBeaQAehcGtiLp6qR1rY0VOhGw1ZInEZr7Qhm/XbruQazahQgSaiDVmDfixKyC/QrZSS/Bh/LHndxgqUBppO1VgMhWKR61pinllJ0eaOrPk1iksX3vkwm+zZ+9PS5sOzhKHcyKbJMmgDsMegjkhgsRFLAmIu3JsHajHDUYlTg9oklYIIQSS+ad1WqxGeXqP8/tu4v7doJG5m4IrJQuqaEWCSIQwUNM4NIN6dQpkL2qulSeLAUGQU/UYgZ0j/ouQg/Rt0tovLkWJ4BZvcP72KQR6pI38xXMFNMjNb7AvvOKrcfN+R+/FEI1RiCX5J0gIZiS9TIyPYNDAyJPW3itl8stLMQVKOPJIXHA0FmYulYsTKn6R6mVN1Auhn2jHWCjuQlMl49SqQM5rldt/QqwqjLm0DYsWGrmo/BrwRiUOuRpDxAZ2uQ5Uq6l8foRtmWoTh2vckIYum7QxMs0r9j7kzSL+YvsC4ehCOVVs7RnT7JnboyHJ9C7EL2jAfyPC2NwsQEBtSiKcG8VWOGhsbL97tL9F8RL5FLZKiUP7NRAB6lS+6grVU266DIEWbW3CdTwpJQH63qkBna6veKbATu9B/plbqcO4RsAzzeO08Ba3GlYTClJM3V62CU6MMJ8FV4tET0FDbzT1ehK6sagURbdG5tU7MQvUtd6+/Fqe67bmDR1BTorK2QAe6/xix76AgjE5PSG77brUw1XIg26bqaoz+Q1HLgKxIEwbqSe24/XI3wI8EqICZO5SzG06P1LAlfgJeIXFOADIMBBf0P5uHUJkOotBjgknbsmOgWzV5g+5Z0mdiavCnxwWI0JYihzTvfasCHSCINGVCNtU2v9vpHX2p6pNH6EsDLdl24JYbe2GDg0D2T9wXq9i3vAsHGQLViiW8ufG9ql3pa8d+AMXNpkHirpzUOF2NpBKllYeapjZ9HfelB+ARWIxwhcPewtPdHPZ+oySsHErs1bDZh34vNC6at3bDnEWFG7PsxZRtFkIt5YSr5yFZJ3wLkr64iUVYTh5n0DDSh3cq/4J6vqCExkGiQpaY2kt1Kyj/rWe6lu63pdx/31EnBgUC24cUveWlhK7gjjO1wM+i5R+4mtVh/OnlWqpi5psDPpTQxtP1Nvdwktve1CeQOfnRaGct3dq8QX1dobSjC4MDeUHyeitx/5bImaYcrrHS4TlbRHbpizP5RxDVF4VflrNxjFs8Bq+3w98mbOmtvGrlVt1wwhNduz5dfo2TJ6Nm8QLn/Ebd9kSmn7g3Xkik32kTBDd4iVpTXZvw7Ky1/+I3m5yJfq3hpLcOIWVRcNa/UCZjMQ0SWY2HL3kzffCymy7fyIuJ7L0pOUL1qHJSuCJ8wFGF+i81plJlQFtdRHNE+yDCNH9IWsTvNHvdP80PubABZmcm7Yhqdtbslbp5jpj20X9XTOJpL0eyubSEzsc+WcXwaBY+PQnla1zmwyi8T+0GxDCC/+YcYeRPo1jgqTXrx34gadCaRhn9zPWD0/8QVXABfS2hFitHZURHNWqNqG7vUlbGr0Z1e/qmbm7WJlZywyZbDIFPGjSmm0kZfmpc0lr0gddjaXwte0uRR6m0tfOTQ7T2HVPGerWN9KrLEuBu13jZySQKpgf7hH0qZkQ8iWziP+CEGm5CLc3Xh6psDckCWoGrRJ9hRpiWVByxHs6phdSiLgcV0+/yB8I+FkryVF8mJZTnrbKNd+LsQxBGudcEazt8qzoqDMzAgbRQV3iYGe5Ol5oDmleUD3WTh/p3j9c7Ls47wENUh5cAMQ3ZCaD6tEj2cSo00WlbcOZfeOlFUEIflQZeWy8jGLUxhlMmNKxLVGHRIZpH8e5VoVWQSk8FzsfWw+K/DD/oo7wUzSYIWRdvSqsQpCCFhLZR7H4kdXmwFS5zt+/NKD6pJhxrYtCHMqc8XIaCsVgSjxrIYAyt+2vssZuBQGRwpkjJnRwEyMLLnInaI79JY120jABNTuChKfttVOhM/YahfCx201RXjBVrsRvkSTguD1rsjQ7cC6hD/B7QHJ1+03Y0nafb2s5lOXt1RGrlTGKBYKZ9f1o0hop+14pRTmtZKcuBynmYSX4LArOvGi8krJT6pUbRfzn8voppZuLjjePNPGOt5xXmXs00QPJb0m0SmXcZFN3YJipkVhC8LGw3qbghUJKGWCkV2HEsLj+lFMALmkazkN+XD0nHXjdSVZ2w9j/RC0a5AzD8h+IKb0Ta3zoRRC1SVKrgHSUhMic0QawUeU9kRa1eEffQHBwh4CnL8yhWAMDp1RdXLaYy7LfxqhvYlCiSgwRBVuoMBXVEaxMOqcHGaHn5CokuiW6mghAuNl//USX20YRLAywEkGzpO8csbnXGdOHPWYoZtmnEUuxISk24vT/qWzXOYKLFESbhPZW9uEsCtZTHIOBNG3VkOHEgUNK3EjibGggC5MsVty8ndQVzYl3jsk+suhzUBc0phQAstEtEqU6AmQhj+v6hdv6SUstNNzuXfidB1jsH7KWAYDqIl34rS/t0ZNw2Vkjl8Fu/H71bkQNBZGCA5UY2Q6WQ+rmKiqJoGkGDd+H5gMcm5Gvv13qTq3PklB8v6uM6uB5pDGIXn0XjXkDeSPeSTLUJ3Mfm7h0OWV2utclL/3onKYvzpn6JnpPgmVCIa4NA57b7PnEap/exWlRvwc4vfjk/vNWvlhwQ9YuKdLSVhay9r+YqLn7Fes3s33SmMkcK5wpOhqQII7H7nc8l3LyaAdxgM4VxCERe3NXmTe2MSQK++QmOa1AEEIBihenOjVqpmSY5nIZY7rB/AUv6bqWPBA5zL81vIuoyRcIQsLD4cYBy4XQ+RB03XdkwU90s/wzUC6/NMW9KkkyIe6BWB3f9UcmGUxTKalHQ86J9CqrLfuwa1uYzdTdhPlaTfhxm8A7p3vZqyuA9nVAbqa5rjF2AeHbpIBo9GUZNXFwK/RSXlDfJm18ZXSXtwAhcGQ6z68l0QtXf4+WGW+hFUg324sZTjv4UnK79nrU18Dej9fxRCG41jw8G+mRGBsuOJGqhJ0w0hXpOZSVWTGzc9LT339nR/5g1/54ZeCu1QPGmnnf+FbP/0nP/upH/i0zCRJLJn4wF2f/pOHv+nc85pxO9Oe+vqv/ImHv+mHkfHMEUoQXKrS+lgvbhQgg4H0Lhe0RiLpRwuOh0Ju5HS5IwiAyEA5rDFWgwFYYXIVAy4r3lUDf5WGX9jhi1AbXP65gV7whJ2BWfpYj9XYvMRyof6sykKIrTrVtmtKqAskzoAEhMqAprxLArgpkmARIvuY1SsoQGOFxK7S2PIajXzshRGp34ev70QQpQ7LbwSNxn566aehi8p/FZZ3Gd8E7qxp+e+x+fUwQZNo9+fhoR3SyL/z/k0vKnTq0zlBo8izchLYOx/R3rmhyo7a7DBkAeoGMqoKgCHyhzzwrfWw611owt55ojux2juPWkO7oRwVizNV4Q3tImeqDmt0k0VFtHdOlYeIChCzVmtRqXG+ORbvVgOgLBbbkkHGIJCgBNIWq/bOaozgrNBnxYPK1HHjI6OYR2OL7haiiobbEW2FL91vxUU1KuINtfZnVSgT+PmjZwV9XRT+kJ7odWqVtY4PAZ6I4LEAj1XwxM724Bmdga7YPHigg0yLMBvBk20Az0Avz2dA1/ohDEvG1D6hLAS4oL/zdlmVR6vh2bvqMeAWyMPfvXtGie5OSfgi+AZYNWfPuOKuulC4OuSWAE/gMBSr56yY0Gz+/BekGdtoBx6whTZdQfiOAF/j4VsPegjXUYtO0Yamz/EDCM7B6wJn5Ow8tm0FTioEvAY4iW2DGXCufkIgd7sqKIqf5GKeQ2EFFMprmDxYSfTBGT37AUhMIhrnFRvQFt0CAkDACzVMQ/BFvYho5iy6GqKrofdzEbKrtu1q6Ltq0VXrsiq8COZEWNnme5v0I6CQUJefiUC9UJwoxUPKPD9mLvec1X7QyLjPku664naZbbWV/QYPQlU9cruz0/Jj3kOJrYYYVvIpexydw1va0GQs4CI4MzCvPSGxyC/jZ6Up1UIOqBSH1fLrclvQvMJ+5YSSK1jMWKyMeutnnpSJxYMjkTdv3KGqUFT0t+IDp4cPgfdf4PKzufya41NF/MzrJ2cXF/6X7F90OELwt+SqVoK3eAt8EW21w7IQ763UyBHY62SgcsnB1Sa/gz5AJOGfS8jsFy+hjnGvGVH3kkUNX/2T3hZmMXitnHe2OTPwqiI6LFX+YCibH2SKyn9AjlpMLnLSO5VMJfNjipWpmnsEtyZVCxMSJJ1NZEe7o7v5tAL6zlNyCKLrRyD1RIRZnSZGPNBhqFyshNDlEMYz+MbF/WVgQSOgEHp/deipfb8VsKQTJDv5HvDrC7tIP0ctkyzWvlEteMUlrGcF9SBlNx20DdQjLboMY3QuZixbp6FfHO2sVObUzZ7aiItmQXCwde7dJOR7n1bvhaW2rfm9L78ASJZ0YKiNrI02Cg4MY+rGx4AteaYdE5HTPD0Mmrr5mrMfD5orNn2BPGg+2b+fJSJ6DVcCskjUtIGn4P0YSa+k7l+R7jRXbqo7JyChyj/ncREYxAZ8Gyzkd2BG6+psrn2aVmX6DtBkQzGx0NKkL7W37Vi4FN8MycPFZ4l69D7kS3X4bvbqP/Z96T00wpoH2Vu+RpwtSeSl3qQvSvHVhWyF3mGodPw+K+d1gZMOb/mbop3aMXvfJAg4Yf5c7zzRv/nGDfrGoVU5tq65UaLBFNqm1F4jU+jYFgJc6+ohks+vnge50msF5MCGcDXJAVPR++8bmh0QYzpHa8TgKL9VXYI1z/18QId4pyMRskH4SUlYlsh5vMHl9x8gsp3mO6sdCoRqRRnC1U7c7v7+e2kDvTkPqnO5mvF2RRWOejwOTWAFtZxk2FblOW1ZrzAoGWQMAiwuWnoDhzEiC+qW4EtgJwSZvdmi5tsSte/XWJD7pylQWEgE35weyDeF/ezq0ILLLQtulqTRZVW47ZW63Q716gZBAzGABD7OWu7XBHzNCQgW8AYpvkiqfXJoFNKmMdQ/lc0qo8nKzLyFZG6VMIh80kdPi3/GE/L1Dmhmh26F9pF3QjNbChW1bL3rN1Xkb+0GMx7F5ZGmEeoMwW04e4e0UhtBJ7wztIwKIsRQLW3FqvN16JKriVttfI+cZ01nj/q0oX49ccRF5Q9Z2rVH5kjRHYUMXAQgRWtSTj1QKkJicNMfgzuHb9CgkYum1YiWaL19c8g+RdxXYoG2vQa3P3BH44e9WgDbkZYHQ5UOkG4iUqNvgIcyU7A9TY5RAAaj74booHfMUHODQaNONc4N1289JknZCayffwnJyVuP1zE0db7m0mMuxq8oWEoSTJj+4G8HSEPQWE00tza/9H0GiQikm8ebEmVWcIIyJFECM6+g2QYnXCYX843EZZQkr3SyIEuVKOTGNGcZyzPtMsHege5CynIqtDCpBZ1REAsiq81UVYtKveMEFJIKp1+tOzUDaYsFyygHYPNqxOPmrVK2tDsVGc01cofT5mPRoZEF81lr0EHEzQlahDLjui8VTvurxF/OYfK7IZcnFL1lwUFbsMu0MGWgN8MqxRSjPMhEaVm/rnDJqfMxDFlZz1ooFPOH+HYupZAUnDloJS+6Wr4EQuEdVswUZk0DiKPRaAvWyrM5zfyeDrlWBjA1mvHSaj/938atl9ugnZ64j+tIR86PG3kRfpTBEYpFN0+pH80vcSGdQjm7ADkI8Jb87VdrOZeToSPemrIasgIay+XcK46rB4ULFmt4CJdR1VKbC1+EWswHqgFtVGe0ZeyWvDgtdQKyOnKQkW6N4vIo4yRRLmAGutdCMgAJh2Vi8hpe86ipdXpS4N7kb1+5po1yJ5ndAIKhKTpeFTiLIWGA5WkWYgtAbD56W9RHafT5S+SRQFBhHWgJAUqAa+JNy+ueT1mmMWWZEsDmcSifYHVX7zEsY7YwXF+5AQYFfwen5W+EdYnouitFKOTv6RrxspkpJJey6X8nL782IioMwacupOt++8bdXKwx7P5jxoo1FtUWFPgbIyBUoYNe9KSLdiPUbtDSXvlvI+KQDB9KxFOiQGMvfakdjNkuBHurcotDkXL32Wj5goZunwjolv5afXqSTzL2AhSloFJXHhoBf3WdztQTR4YdBzsPnWwfWCN2lT+oCzkcWcBTK8+HerqFyElEK7AgxoBCLRm2yG+Bl68F6YEbeZtkvTMXpdMJjS1gjKHe3CKkzs7C2QlHpdIAspMt6ojwjjUBVw5FTEXSdYHgB2FFy/g2K+UHeKGap5RT2o/HfhXH2lSmG3Ls0IOn2HpekKk4GxwuhzcxFsCzHaYyZWBvriGf333uTX7HbSGYKf1tm6Zjs2slGWMhHLAIAkSERHm/QmUiYQ5EoQdNPZibg5TEpmflFFiTOvBVtHvOagPgLZX8+mYfMEjCvQg79yBNxGSkcRTQKnw0R//QeXH+vZnZfkplqnjtZdUqrixxqLOslhEUdOe5XG2jZN32VzcH4O2LL10zKmkMO3DbcaFqQUiP3TIu8CDlhYVLfuXKorlSaHQ5djhIA4xxkNjhUlhrrqlPQCWG7KALkXy5+sgLmiHWRkj7vcVkQiWnVHdK1P1sebd1CY5IAYIV2RRlDLH2LuTtghwDGJ56I6K6DL4wM/WFye5P2O8SAQ3TkYoN1qHKJSMtsMUFbah8FcRTl9G8O1q8IA9h+7B40JVu4eDxUeaAERMR7XGFWxDxpxpLhfxxfcwRXXe5rI/vqfOpvMRiJBE9EqOxjiL72n7UmbkAwcBJpK0twJ7SPsQHJUcpYBtqRbHUCFSL3QRNCLAAVbwfwETd6YThdILy92IaDCrQgdPLl3pY/qYBQJcJ13IjXOE0MESSyk+Y8st1FIoqRJAxdyi5l3LHgyTYUoWLubXFh0ej9kAbd22f7Uh00OmkXJa+jK0SR94xSOkif0DAdkXtimH5rLZ2L+t3MI+t1S/nOjkjvXTpSw+JGMJ9kdI4ptHhkZd4mckXoRHdR9e7SLHksHhXVtm9T/2B5zZqO2o752LNQqAH4FJMxi0aWC0BveWomne0BoGtseN8mHhNVmYPdVqIoEWtsvR6DKUgEPZDzaMbvFFUoUjZqzeEspUX/8cFThaGQf7MwCan4nkBzDmNmwYYSp8FEYVdcVCyFPvGZNWbZ5WfG4AqH6wO73CpCu6dBJucZiIjv3RG3IW50atbzSbT1ftl6ZUpf8d7ZMvU7B9iZV2I/t5qIRxfXH0pyzUFaVuUv2/p5FYcdyFOFgIZevNl4oXe8vbfD7Xs1dPfFd9xEr+4fxh+MUr7+8fmc8KRTXgVWXpXSvC0lKrr/uo73hbuY/reLt1J+rndenpuQrK4fl5faF0qWGO5mLKVFgqldNqg4DAUCUBn1DCiA8wLvNd+8LKcrRdHsHfUo7+PG1bclgqJqJabS4B7/zUjrH4dxDL4tSCLtOV+iQiHjJV53/GR2GxWxaFEmZBi6DZIgoS+m7m9rLXu2ih8Hvi9IPKj34+9n/Ic7JiMpAiy/lGO/CqHROvXECVgDTQnyBsUbTia7em0ECWqn6lIJcEfkTvvuO0UY0ZiLpCe/IG9Y/XB//L5t9dDeYhO1bkE58JTdSHh/adOnTx5EqMrSXfcvvrOL5eH1eeCD6++8yyS81V7t6YqQqx+5rfPTE6S34/CzO01i8pP+rJYw5CfblnicK7Et4UwYYPiJNY3GkVLNepuDGPQndPG1gYm54C4482fBYCKZP/Md8b/A6YF8ft54Lfdcs6MVlf++5kJE+btN0/PzomoivojU+a/rbyLAyvTHsE6bYcjC0UyjA5+3E592w6/dTmmvvVTP1ejvRAblwjEhXC6GQWS6R3zTUPKHW4k0+aOkzXsaea3s+dXXDNlY5iVMYJO7ZwVkv2kAhTjcJLA7EUhv3pgt/M+5cAahX9oejjp7lNKqh0N1AuF3yixV8iVttmKAlIl6Z6Wos97BMvVZI6yGs5TVjxp5QgK3tFgvo9AQEUkoEq37EYgoMDVUINSLQFldMOI1byjK2nJnuRT1pFPhuRTggNK6rcWEj4R3u1zmb+p1ImLpYUOpAFkeKWb5dDXO0i0gu2htMXAGc1eLbIE/KPijiERLkUuOgP+xwoUWney8IXmhcBv9QvN84wuoNQJdnkw4eDcdE3PkAuy8Sg9FJFYihFddzEOk9MK5iVX1tXVuiLRYtv+uK3CuFirIFFktIqRLh5jVCCv5XOspH0Fpq3gPWtU9d0Bsi8VnCcVUYi/XicRBbiCB2CmxpYp/yzEJyGvAxRsRAqppdSbQN6GWOq9AVVpWJ9n7UL56yhTg/l3lKzNK7IDIJaPvoJWb3aD8Zxz/RRpP+y19PtjsaBSaK/3rGL1TIHBjpQMBwmVykGIN8YiOQMYtL4PB24k36A8dFnRUE9y+qRtkTqwTncOurhpVWMIHl1V7eLsAep5SiSFfGY1QVf7enqR5/a4WEfqwcWfl/QMWNKMT38G3FvZ/gOqTDl/bqojVNzWGeGQf50EE7WG7QzNY+/C/h3BruB+v820/eKd7F503yunOKOWoUNAWOryOkVK90jYgsvw6xDEeqgfFi5vPaIkVAfeRHR9VybrUXhHfyxD46LuSAvaIaa+g+icQYhQhn2HlxTcIQMMuCMZNdt9oEDgQi2hRU4uajDscDleXg5qwtKv+ZA0brUiS7OaBH1k1d19prpUxc+yaoFagomKmGeIQewc92WY2XrwGlIrqz1+0TB+ewRTJz5ln4mnA7nMmDlL5JX3/pr1+c76U8R45hQx1ny4WdQJ4S7FyMWYKYsU70nQ/UKCJwM6CRttPqU2iukgi2jemogKkjvS2E6UWArKxmjmFEEkC3fqNfQjPQXKnCndIiScS3XbinjklsnYR7kwFFy2D9sPum1uKquOnmsgAL3mdkrSdpzlJkBIrjsZousumwo3qM7gr8+60knEHiQWoeOFW3JR6wLgCfQTrCJ5D0CpMCm8wGFTJsNA9VOvneqy8e4RCK4R/oQFWejIeyeuxTUjeXY5oKnyxyTVnMRTpEZgxqSEETynIEgPOot3y3UmncP5LVJ/YcrGyPGmrOVR+e0qsI0Y2DzKS7duLJWh+LixkozHSG2ggMStd6/uPusugWDr7gebROykgQNee8NUAyd/0gWr3JQBtcytYDrx6PI1vF8vf0eR6ErawUkPjzI87q/BF8dyPFAx3VXjdt99RmXm5Gy05XkowAFr7lY2AXNmocl0wvOgGfQX5YGeQP1bEKJDt8IVBBjKoypaWT5oqWBwAIonEnuTvQqKJ6y0nfj9gSx/NLOjU8kdLujVv/bBrSTGgOY4QEoMEJQ6WewpvazyCTSwj3h7tCXjKK+T2TNxesh5GdMBbcnJzJLDBkkBdB7gDQVjlStNLe3d9RCJ6t+lXnywznFbsbi682y9BLmf3rzIHbj7hAnzMcmrCYKVqmjnJ3R5VUlYLG3fVS/A/PpC//Xtd85ZnlnQLxaOQFXqfxNKagHGXBYk3cm1IhR+0dYhLpRkqtG4qVsETsGyBW2Cn/KCg1C4ihRJCQWYr1CJQab30BkJHYAt4SDmszwoZAIYA+vAApBgku7D2C+LBXFz91y7jyi+llB/LtE+cqQpnrRPAouCwBLgeIYcYNrOVhKjKaDBxaF0Fi2js6FWGHCZpr8jjkzicrly22T6ZIHGUqwn2KuwpQ2VEb71F0BixTrs3wJzwFi+ZfbLAzpkAUxdtJXdlBrnAjUQDkMetsdipyc+C6Yc2V1WZV/VcpW6LUElSw/CnKBafUKCDKHUu6YXDuX/NNfj8PX1OJ7tcXzxHs91NWy7mlCr81W7iiuTTW032mOH+8C2c95ATI4tsM+zVwdzLzIoCltko5NIQWa3iEVLB0NQuNOOEbyFzEdAOcBfTm10Km6VHOJNDJzoH7vwH68euN1FIu82fRA+//6xM5pimZII1QWJLZzg0+bXAhzlsCDAdqtADZ4l9Ib7WXDp66x8ShK/ULQGhO/SCkuGuHQSKB/Fz3un7x7p/aPBm9OyCssJuTJywrUqqrfqzkqaTgEvvljb0/UQuUCZOHmIJOKMf+sGqJ4va4PX4RmVkrIs2EVSohueqYZaRUTdCJ0qEGcWWkub3DjthuOT1K0yfPvx46SRsrCdRi7YWJFX7TOYMTmCFfxk9QhBeRLiqkcfOYl5blzO3hfofYHeW4XJyRqAeQQgOXkSsofI+cjtldWDv/Ygv11tT/iFMcZF6oZ2o7pzRs1cZdgFwfWf7UfLJdI2Hjldj9hug8cDNVuG+HV11zzMQzQn0bawEWB0YM07WQ9ueORkNQTny/hO3LCpC5s/kw61X8KuA1iSOPacxoEeTUdnfh7NfdG3Pmc7VcIf7bsFP7c55ELstAEDR1qD+pBwVuo6KcWzNzdJSxB+oEZzamC0tKeeR2tZxlvEhgGlLfEUs6rF0xadhqQ+CAqPVGGOL3qYhZoRAynZjmi/bb4ZrIXZ4rtVUw3UMAdZTANyNKyKmpJDFHsB+n+d2bEI0LsAIkMTHpIKZ8rnwrp8sB7JAutK7MALG3fgJe4rWcvgMFippE4kxggi3j+5aox3hkLMbqz78qJbuqsusS+XF9uX6xLSxSFZAeMZN34FxDjWSXTUQ11Y6N6KVrNyITE2rE/5OLFxYMIoUe55JEopo7SI+4cEQyRfG2zDcZccF2GfJ0Isc5nECtsmywl5No+kD3EqcyVoiFL6IHjiOQqLW23gEbbviL2qrJd+sG2zYQEqhiGJgJ50IM0R0ukqGPi9x9UO2tjoc76Tcr1LZoWNMsRLF9LiS+FCpZgpHGh0M2xVUC0K0BMz3u/2FattBwgJoq7YYQZquZS9RE0S856Cgk4eFONfG2LV0I1exckjsSNUEXfsp+qm71WdPJotXDvWEUkHs7Uxy9qSdIhAOnTO/gMQwBlGoycdIuUf4hpuXckpVLLA7XfW0uWQpIPMm/IrzFxvs79Cb7PX11vm66mHV+8tqIdNzQ+006Qe2D+SBZ566PNcrgN5uWbgrOPFSpz/VGaXqXlz2nrBRaBf1K4HISK8roDs+goCF4HVJPRqnQtJQtpBLcZ4JixMty1AVsbQMOoDEo4kPG8oQ/OchGNchxswR8O3GLm0l6/eKEKRZFK1/yCXhGuPP1a14nqb5ygBThkUFRFV4Xr4X6FamKz7oXgckcfltebpVk4hENYTFuCdekEjLz8tTMAgAMzw9KdaPqxAG2w7uEVMJUqmYRVL9HlGMyjMu5Hx1kZgZMiqPg42/x1uyVlewTjL1pTfHUKgRKUKHjWI6ix7TJnqz5qeCxe6EXjqj8IxGKJwhkVpFAnO48sdbwvv4x6k7Locu+ewSYTxIIFViR6wSMtXlJT2FzcesWhsJKJrc3+zY7ykiEp+K+0qaZQUMTkdbELxkzdxDyBM2JJVg5bwpiBgFi9MGerrQF/DJASu5ve6ZQEtLpTRWatXZpgrvq2UyaHgLqVFSr76C31VdiYdEqRKgvAjEBYuI2t3u2ztAnkJbqxW3CL4ckrx/II2BeywZseJZs8/erjedZeIFaw4CVacRI5O9cphqq01F+mM24nXYNqFICyw/yIqqKeCrog+JNHnDePnJf6sj98n8WcMZW7k9xkjapPERuHNkJl5AKO2UH51lOPpXWp87T4jneJn/EB5/Dq5wcsAbgOtmb7t6uCfGmcgdngWYQxpU54dTyPcqZMkIAOHzrVoISL4SkPj8pdfHXyNcXrkL38BLKYJsKueeCkzFQdD8fsR5thHVFz6d0NsQRYWHNsMQf5vU5u1aingWjaow8g+N6V6+nI1pK2lOUmR3KV1DBZ1TBGaEJF16OIsRMEFYbvzCC3CAQFtNuIBKiNzGfl1fEGFynLyOsuZC5zMOxaMPYPaGW9x19Dtv+pbKEekxumeCh+RL2g3PYCvUCl8WXUhwdu35O7sbrmhdhncUFYgxbYf961YRg193WFfE6rfVFmIyni5qjT/KZU39Ss3ksGiiAA0CjjTRZMFO55N3Z1v2UKTe+OrahgDKsi6qsMDP6FOkziZG+C7DCVFEoS+XgxWQjoEM/XXTXtLAfKCsh+gMJRnm+XIQ7KOxaUsLmVxiacxSqg3e6MZ4QE2R/uI26Jcvy9mmgcPjZBitX3x9B6PGiTmKZi8jnXXlVqZh02I2YRYm6BKWZgfquKctNyynO0HDcrU2jZWbW9ISU7mZgHw03wuCCYodHoGjYtZPXfSFBONtaYMRvrO+5UT8LmYhUV6b0VQUiSJMSKTUdzNO5+4MJ0ba/X4Mut8uQMhkKICk3Sj0Nk+xN3TzZ51ifsLe6taXYQeb3sP8TOpTbu70Ag8gsbQd6/LPIXZzBgb5VMkT9yTHWOqFRCBtTfwkxZXp56dm6+eNu+naWgQ3Io0EXRXHgiRkgFpYAvR5Q/SZCVZPFzCCpfLYT+4QYL0bJWje5uL0aQMYkRSyDsCLBzJXBkpL5tl5mH8v9CuaKNEcuRvqlHwbXHRhrFZXQmEppFbOzpupc0FDz/jzRskIQuByv+MdBSlpTLFPeUSJuxZArBr72RsIN6I8nRBocvQUj3402/o91tkggUCg+AdyrgViRU8XNlpTmHiigx1rc7vjqMq9I6wkQJ0svQ+e7mHclrT7AoNRAMh0CGjCtQm1OXiON6rqWT1D5JKKi5wwNe4FeZmhyi+bAFZtmOyrC4NAMzh/HCsyMcxphIajxYPOA1s2xUUUlu1nCd1JsJBOSH1lL8e0jZuzNKNVluFm3uFhSqiAmWMMnF4M2w36FRwZSDKKNegH/1I00uHovDaaqk4h6EVbBNLwGvwQ7V24aOyU+Tiruhi6JezsB+UQL/qPLxK4yTsrhV/PjXD7nCU1Wp96oLaCewobFqkwp0aqLVxTbljqzyKpqSxIaPWepuTx2BbIoF98RDGfwFXXZgiHbAIdrI/durvzexHNL+JNgNeWNObV9SNNpUuwplvQv/NbD8zWaCUEoUVDqwhVQZts7i5oLZHJLh+WufaGD1nW1F5aV5M5XA0L9apVsQribS1Yuqo74b0VigY3nq8kTOXnJp0hr3Ky+zVXhYXfVl5jItc4a9+XL6uFO2A9+7w/fNhkbV0IUOoyEY3i+Sl9txxIsd6Q6fypa+YY1gB6KKCXXrVuiMCNiJgX7NCnDJwrMHQghF/keHtb7WLkIdTqoA7o7CO0TBcuwuxZk/pN1pIHYK8CHapCpiU8YGDfIgaEJX/8NB0La8h1YHy7Aw6YN3Q7X5d9UuBrkUdQq05hDkXUHeAR9Ih9iW3Cmqo29/A2M4AbCYusJAMA7CSCQ57j9EQZkSGlxfypZnPRAMY6DM9ikKKCGcR+B+iTUx9q+wEvICPHqWfknX9HIs4CQVfrKqfTvKtyuPegXawOLSLJepql39lahc7SxkD+G9rZ/dYvvWOMsH5hQQID+I5rsIXKXaUUt4oc2Pa08e8cSPAeMTzlKWoD+Y9PCkvIThQLVN4Y9ucLTJU6sW6QwjTjHlDGKKgqqAYiLf0lDvaYHfhOro8gXcIVDqB8JhxQSufI7Do5XNAYqiwUgCOAdIQfZbR4UGX6OtQzX/Br4egF+R3IjASBWfwxMv0RF+4ZErCMWhe6mt7cUNtMRrT1/b8htqQhuN38NnVqroOT/2uSNTVsDUA+T0Fhq5U8N8sf+JZmoaYC7coFSDFhZVR58QiH6bOiZfcktt2dCpv2mYYgNGocqZb4GfL3WfLM58ty2fLW35W8rMl/WTJf7JdYtvFDfJS90kvwwJxpbeFRyRYhrEr67YJW6WIZ6/JB8ixIoHkKCWQHCo+T7vHzYrKJIENEMj/ElaoFeK73on25CgkmP8YEHPeOoNtkSRwtkUSA8n2jHhn22ENnW2H1ULoDeNm6SrG4ieASJp6zBAQ4InjFeoLF06VadJ87e9J3Zd6oxEjWQ1be2ENukdDDH8OYlnNhp2z9AgTk7iK1SC/zk107Eik9mkvw2SAniDPeXEnibOMm0jeyGNz87Z6bwGthcgJSjBZ8lPAKPMslfLrIEkLNhYr3suKHTWdL3cxDqq4zirfpYYkKotgd96siC9+rK8ZBXTV05u6QkibFbUAo47FW54a0AREvboNza5ROZ6VDyr1VriCXplGDvdc05bxBZESFtKjWk4jN/sZ7GPgJJBzw418OtIDJbyOSQdoE+cqiqFaqg0MhXwaNrtvRlNBeeYtMekPKrvRCb0RB1lddWw2o1RFcG3c2LwakBUGEFotrU6oiatAPKvpYKgwPM2joCq2Fqsf/Yql23GDhl6/fyrzJpUeo6305pjhuxYWddqaF5aktsYU2sDIHa0pd/AmPJCGgAYyHpb1jb3N40QIFJIH4L6LgezlD6jUt/NXlkX5exIvf5xetlEvze1hckiUAok/EPlLt/L3+Fn507BIMJ8BFH0iQCTtxvy10S/kASahTlu2SouorVcqgxI/N4+Ym02sPAA9s16JDC4Gn65A+tEW29ECr95ft7J71MW4WZGfwn7cI8Btn1X6OsFrjvaz6JTOm1bkL2TLWTV4ClcH7yEb6zra33iXBDJUIKAKcoZVdB8kNwhxGaJ8xgpL1qxQm+qcxeT/odTGp2IvgNOJ4VDI+Z1grBg6ZOm3TGRijKIJlplWarWyM2it7FhdaLFCgF6g9aoVEL8YJ7ysQi8j742DYFrDyI7qwUfenlBEIzuxGNnJzkBEQ7k6yJmqtENHv/VGdlhlIrVtsifkm6MtyVaFWJT1ed6KUChLpOwiA9pOGra2qVCH/5YHGagXFPGGMmdM4cDNlIEaAr6sIow46cq4tZ6EIbiIMSr0dnAGjZjvbdj58X+t3kZoWcR3Id45g3tXdbfyoNoRUw6eYNlBKV4o4hfky2X5ku0O5z/f3DGTz2PB3jokFtwsnYtFEi0RAQIILqqAvXJV9GI5o2hMPIcpBO7eznKLI5Z0sBNI0QaoxdJE2FnALqaZTGJKTNjZFlPieXNMYRVvhh0qxQxymzAl4rsQ77ST2Wp21GVY1rMbjsP8rRvitn4oGARp/BthyPrPAMU3EJNagEvOL4I2uBtiswgwQ50EOW+/E2U3lYwFSl3g27n6NwI/x+hdiE0qpxGcZhOgVnwxB0IuvF72RITrpBUyxA9NZaHELQbOxGp0F0gk59AEa6NLVJ9bPsuaUICrjFUIiEO5C8L+2HRzIrOOTgNnhCrcLw9SGh9jlHl4hCKH4PjE8AaV0Y0KDtWaKVW2glqW6N5YfQN2p8Ub69/Ic4jn0D+javCSUKUbQKKUQlBW/bdS/kFZyVh4jRC0+ECpqEQSvKKaFu4SepIDvkkR+BrP2mvoA0RKTXj+dch2o26uWSfR1lCAJnlZqrSCbq7wkfMy6SF4OcVgC3HM13BMHfkDYBgYO86V6z4aonnKKEJjWoNuiFtkODwK0fs2n/X5MG+szxcxX4x8GKQeHgSulmi1q6xJSjw4GmxuPQoAhHUtBnsXafOlaUKMhKhNyP8kobFEsGhp/gtraMHdK7OnvH4r77G9lEGMxcFQXdLgCG0oGxBjzVE6TVdX6g7bXndY0tw8EdfoK76MdQ/HnYnMBJD1NAzsjfNYpzL3jfObtauinLVGqBXYRpY6nJUB/QzaQFMyGmQMAqUkQQQGm5qjNoXkAUVbZFnZuoT+DswpeHICAMxTr7RiaawmOl4NtJG93Ve/HGR6KJbM6Gu2LpEPQvTcq8ZYPXRQkBRHEUYttENjUQ01ODfQxH0BDlZv/t6o7X4SxhrsY+AkAN2LUxM+BTh5/0Po5RKziNFUBPYJvULeh6t1788Pz+5kXWpp8P8iAlojNz55ErVEIEECYAdc/5ORSE5uqSMRUosW1D1+Mhi/M9hDSNiqybrSO4umDy16pad5fPb1yorsDC0rxMXQzbNve0HpUNcM1cNfYYwWhcB1GGEZPKwmuYfoMHBsmQaYo1lMpTX8yI0UUXAsklwoQriiEWMrsJKfVBZkuwiVP9jccmwNLS9AoWeqNfsKzn27ODJG1zJlpzqT//vUDuavRjb/49wBz8kopQAUU3LB6WqgprWaBMteAsPLsg9/39c2Veok8r0SyRB5SCIDRB6UyJD6XFbGyO9VNLqdR/6OX4npDEcbfFKQ6cmY+r3E68gVKovsQqVO6Y+KcTQ1imleuQAiJIjhOEoNnNhziRLaouENRfqIy1Q3hL7X9imeuLA8bVykUjgAp5p4wPPl6kSDA012TSsOH+at6nIwW2ZUZP7e4vK3WVXIUcUVwTa0jrjnXdztxs+VkJ4nzz4lGmf0ehe37YAVsiqZl95XO5BFvEXPM9rdZq+36t9gvn8uZe/89azvXa4rugt4T0ZlAZqCgLbwXP8G6B86g89bOLBjL5qNHVfL2QhcFXMSp11z8i0UFEDSJt48PWWEVQ0QZ14YCxqUH0Iz599keJPKG5NrM/RlHevrOpn5VO+NcFOC2Rz21mXmWmHQCpT0hWL/eKQFglSaqYfFWBYTX6QYSzE3j0gq/ONBrYXr3RXv0iwF2Qhx5JNlz4M0AkjRqV716pEkHMh+ak5epgta2pof5llOINce0zgXdSbmnqhOaXkz7S1vOqtXXEkrcACHuBLibDSCcVRevYOuzK85Hp2CaaFAe9Ocg0tC7EMY6LAJYh1ymKrlAlxPyGoZwxzpydvhWGR60oEJMRZrpfJQFyfBhxFpY2gHdnePkBGAk5eU15hq3cqNvggGA2ZuMAsBEKB0FrZ8E1BoCdK+vCoo0cjPrRtgs5blE6bmcWuk9Vjv96QxyBxrIoShIxIV/pIiAXdDknCT0US4fsZ2MqSQPw3c6UWGQsP0VxdoDnkRbujv/Pz5unQh9YlCf9y5ZpSqekadyKU17hz19KK0I17TAnVCsrS/WtCiuhsEyItS7aalHXi3vcIYNibMGFSjw2walMmjO69mXUJBqrwFTDf6QFOcGwQlsKEfntZKkqEsZ6CCA2RpQma7fgphPRzzZ0encPYLbUCEhtll/UhHTEHUqz7ToWB8QnbZHxB6xfwjaGCnotR35d0fcyNUcOiRM9gZ7Hdidq03P7uHL7+zLr/ZlYJQfwfnXvZAWUQl+B7PxzbvbiCSTVoE2NKjY8rWlriXvSoVge9SMyJ1MK0X5CVIFldK2rQub4BtlBvWvYdV2tuwXq8s7vSPQK2rehOCss4PuswhWQCJTwa8BSugkkMuoV4PRPhkxA1hfNANVV0nsqfaWVX2zVz0LRxO6yV5vahtrBfucpKw+L4I6stLR/Fzw7pKmMJdKh1+p2vcjSeuwNqWCmLBiICsJngig3mgLzBPY0wCEVXCz3UoSruPn6Pr+BVh4120RTyGKlHmcpQnlNtceZmWB6XAvqy8jiESFUDUbqriL5QEKiQIVZCYy2hCYglKm1CWrHVziRu9y+V8VJ1xqMiB0gAiU691Bb9rSn67jGQNwt3e+SHFDpVE4aVQRo1zwSPMUX3eh0kb6sGhF8Pp1G+olFnFXhJmpTKAcyeEg2k2Mo2BfchTrVM8+mTEOGuwu8azJZRCRMHWrw2gZAgls+6Mh5Ia1aOruXheF/c/4qBlWj3cSDJE0MjZPofvhob2TO/OkK4MDdW8eZGUzBk/hIUvyU/cSekGks5iEgDBoLuzhsQMNdH0/hbPsZam7mZgBmZHgRhYXgeuqwfy7AbyDgTyCVmrv6y2EKMKwD2+J6Q3Pnkn0z08qLDDMphXKCGgBpJRp4rKdcRqiKJn/CvWxoupRM0Oie3T2HboJqG5rTEIJ+s6VnO6qc4ozgKdXkWs8le9xMiAgjqWSr2WFFOmB7zInzetcq7UPJ8s6fS3AYIJtSi3Vp7p8TfClYeSVSv1mJrcoNbA7dVUh8uE8YOVpXPpkRIMkEnsyD2rqtx9uw09DY9mGx1V7ToDlWZIYeErnoypsI9PwZcucN1jSSF62ZXLwTDnikqBj/2UkOOuwV51e/KVUP7UMdZudiTG5YCJYpugXnCIt74vK8Fu9YkV5eUhHLPo9RFcixA2QS2eYbfPwBJk9zZmsrMq/GydR9nAO+yRELoWoKDLnzWzNWyV9Roodc0ZEXIpvft4Y0I2/9eJibfw8OACjHtKV923HavVHICDvEkdT2WDvJ4Lp6DH58luByMNI6OE2gBvQKL/pIEAJG7XaYukefIz/0SYOU0p0XxNykQoLoAw+zOlAlRS890O0skHj4OBeP3x0QDTYF0gmommcDEgmwFnIbynr47T3/JxARlIt+aVb9YouSsUyWrssVHutA8ZVMQjsIBUgqz8RaOF1zHFayDPhQ4LNh1v7HGAUP3LGjDM5DHyZpMV9xqjKfKu/CEDye3URRu/jvi16bJL+5uX2MSuKer+m62YHEYrSIpHFy2EYmjUU0KTs63aa2bbG+OVb/Ydx+RFroDSjUfbozl41AN3WRoySi9WdkRYgMc6C4YIYEjz5uW57okZRRQbUl0LgraKHILuJMsUv0KMjdSmGBYCw8LpGnj64btxOoeFj7DIehzesmEx227YIDSD/QN2sH+tfWwVlAZNSlNWJ5vb2AwrNU+dlcaAZ2jRXG5yIMnYXKOXXOU/w9KS/3xiRx3zz29JUjUwExJ84+4kiud30H71gTqEqxgYGqVAK/oYUE9jIqD9O1ysTR0iReXC98PJrB5LpFSV+MnQ29DbzxhKevAFb21jV741COlr/Cp7AF7tbZ3oRlX+jK1KCrfnrnwQUmNQQ9uohLao0vAqpTXSS1SqfYtxvNdSL6P1TflG9GugW1MteaUtecMdp3BLrbpufkzAsI5erpXfAhBA5Scsf03tgKkRRTUqv06W3rRXI1pwCxvVvuhoawSwjFg2xYYBXOy3t2Mlpi12egwE8mIVRRXL4iNAjTaVTYihwrbPs+l32bxdUEO/oIb8Kim/gRYjm1O0DJmiaGaK2kypL9qLPBZGo8g/wHqW3Ar5ZDUMQlswXLi1QC87lPoCUxYYtAUCM+bsmIxdRkdFYL3Rs6f15+QQCICDnuJmwY1a5g4W3a7PgfYZLMGfCkkMWAQZ3VzS4qOHgITKDCg/HuZdmQ5lOrX1Y1jOvwCTAW3BEZGd8gMQ+E4F8wNAJkB+X2LyU3qc6bl6IN+Uc06POFR7xBWnHmN5vxZCIg6ibF5iS56AILfBXzPqoshk6IJ1LD3XyDJEsiZRw9lIAy3dfmP9XYdLvK15qacvEmsIyaoEjCLJJwsitCVkNVKVJwM/zAQKKblIL4cLj1ePGoVxLV2wZJEVCJYhAcKjEY1KgjQfqd9O9K5G/xQKMDmtqAhFOSwQBoK5OGjsOaZ76f8IaMFBlYuPa07b5rSS08Xy5rjmv0V1k3FcOMGMITLK8+IJWbteDI7hm7D7hnYoPyH7LAGUQ9Cu/DELhjXvcK0CRFosGQ121EA+how22gWUj/GmRLWREwn2SySA3MFxdfuuvK+muBUcV/8dPgBRf7j94lJ8oR/CBRo/hO4B3+7BW2Ya+BKYV4wv3trcorkheYgUxPNcPfK2hoSsy9TmqCQqvQfek9KbFLAL12W7Jm3jOklhvOEZLWq9g+lDXiWe0dI4UvwQAvn1gIb3dh2cuvRDqhMo4wjYIwhnBXSsHhKJaTIznk5aRzPPWuFZcHK4AIiUkC8NaxRg5FCBtMBPJI5dzQdrdDGSzWygppcwLhFndYgJ6/WLwyrSWy+0WY/M14MjplZTIB7WPKPdDX2V615AM68iNkNF/A/rPM/o0hQH70Muwp1tfD24EKCP8F0qZd2shACXORcjAQzXjBHSBuSZZtIoZuCBy38Stp/EzJvh6GgxxwxVtUBkUIBEgqtogimFGiNQBPSCypIDMHDUF9KFhV7r8OagpDzlSo0lm9VVGXKgB7Z5GtwyZHBVhGBflXMZF4BzIDMKLva2vVRsawytODXW1dxj2E4wv5+SyuAW6wkQpDlWWB1+taqFk2CCOp7uRM0tRC/Ln1BpIRyAVMLrHdj+fLGEE0znGxQbaHtonhG1uxGz4ekpIxszX3zCrLG5fLxv9tHS7aaBD7pOjFkeOSoYuDXAhxL+Js/nOyCPvIHieLyDwdPodep7L8/Se4uOSB1PGo6mbZ6Qnv6c18kPX+enpvuOFdcKj0K7AB0PAFAFh34lUalBvF2uE2JkWVmi9G46+FNuCPVKhf6Zo3gyyrrRKGp2RPeSEG4UiAIXImzU8QZN4jqbeXovKJ/ZhLtwCpXCVN+4eezUzWtghMf0MJnOiJK5iIIlGWisDG3xdALyCoHCE6tVc1Q3N58McOBSXguWpMGa7roBmErxrJE2mGVCcBUJdbkeoOk6fx1tevPWW9AhmBikQ1j2SZZ12vjC9r5aYfvnjbPhw9u0vP14r8LgcbviQcWZYuLWWyvlEmR4InUx5rTBtOYUP1gnMEnIL/Be/mA8clpjwsv3XrzJwImmb6R4atRnNIsyN1T4UJTYnGUTGJ4FGEhvx2ztgRax3vOaiDWYRSw/0IO6w7CgxbDTimHBZ49hLdYMWlw70VxIj62D9t5EhyaeZEtm6dAWvUAZND8p2HXgWK3UVdxiV353Itxpy/MRdixeCxe0tsn5CvlFqPBQOSjSux5WGuqWiDmQ3ixR+BCXhFv9DizY0kSgjPCdP1xKDtNM4NnhlDPoUPpBafiX4WJDniHJbA7r5X+E1VA8nCBZ2BZ5+R8sV4kEwX4lzHbpWlFldBSKiz9snlI1rmpdBEkbdgdXdLAPxXV8Lxcp5+zqGS9QvOL0dh7mn3BoJwIPgBEqzb7F4OPcNeJQY9mGzRIJkHV+lEcbR3k0N8ojr7owopUDdTfXm/nQXavAwpKp2XSX6HGeXprEVsmDdSE8n022E8bSLl7Ktg5adLWLadxm6y90UoyAcCPpHDTv2aJojV+Qdgdst7K5oB54kLdodor5JopMRd7KFAaxTYLGDVh32umcT60EE70lAkZEvtnBc8DufXoKSMklxtRS+fTGMYFMhhBBqop/DZ0wQTC4/AO986SdgfKrcEzNBXtmLjV/CaRbpKQbbUjO60TDn0qmisxAngX4KSEDXQ1oKLm/0JTVpDHKGsiqwt4h/wQ5hG6l32XlzitSybndFezukA5LxB5vlmNewfINbihyAhvMeRVIHKtfY5ROowS5sEaG9FuB+wY1wy/fudxfpMGJO6oauAKXD6wE/vNTSLwsInDVNn92W2hM6/ZhsfMMCuxcQr79s0nQvCji15XPFhHyfcb/B5HJRfAmFkXUdeo/qeXhi0dmPlthCYoBYTBgxzN2fACmNjuO/mUAGPs8gIwS7ex36tsZ7bLA7zgFC0perxfoA1qTS0NNXi1KdWRswv/uAeAKjI2CXVh+GA+QmrwRPHKNHYHwkcaug2SQxg5AaEi1ukedVve5iFrREzBOSkFJ2h1LYfpzmbFyzadhliwx5tZQoMNDAoGeJQT7q2UEOnhi0UCuuiioCKNVOZH+SYkOGX1CoplG0Y1tLHdfV9f+rv6rfK2tfySAaAbNXalbZ+lgepkIj5Viazi3hCjcVOIzod3uSsy45xW4gG6ecVFsr9IPSt109Z7EGTxfP1XbsjyrRr0pAHKnIjQNZIQYksZKzZ1opcaOz1XbkE6MnSGVAU/melYK6WYsXic9glOf8k5wjBiCilKhNlD+iBUSSzQWk9vCG9Fq7OV7BlVolfOmPOzWHtXwGjfErgmR/dpWmKE8NQ5QLMpSqeRM1u8q5YkwE+qhGUhTvNKy4XQlC0dtSAW1cNVxq4LPZIPgOS73NpNztZmce49pmh7JQ6g+3ZLeEkFOe/NJa2I3bXDbSmZM7sZokQV/rlehTsM5QS0voS/SeFAm1C2J1JqLqUZEuwgh4gNe3ekUhpsHlDbDtCrB7qRC86uZAe4dsBThjJ+IzUXZz6YoMDBUtm6Oxi2Pz7R9nW3X66iw/AGeuamKbltjxDzyu3SSt+rKFmYJbFshDQt4o6gfTkyJaVB6lhlYDRlN/JJoJtkLu8A5wAgLDlTClT+9zpU33ptpPREeXp32Qh+FC3BYDWgRu/JipkQ8IfeqHJQ3UCdXLcMQlz+8HUx0oYoU3+iHRCZmkDGQUSPXiPxD4FLGJ9AThUokq5UtLA8xtbkV91NHViS119STZwL2nve0Ql3jwI/DwXooCWDjtK2sR+ikBeZD/bdHwHFiTRiGgaD7SG9BlZsipprxGHmDnuXv2RGMyvVpwpVHXVKqQZkjVSkbjug3W2UY52ofztUOr7F9/QHqt6F83hZ2TTVA4cOuMvorQ5+Hs20M8DjTxmqAOgM4fTVquCuDbDUmp4IJwrdqRZVXqC7rbCL8mTevkGBT4jT3kl6Bl+ekF2KKWQEvrBMQRK02nivA3FGQ0FtZSPPoATmsPMIKWotcvs4SZMBg6rrfmzBoZxcuBWshUPDJ9VM3hqEq1DARSWUv6Fpimozzr4MYjLmjPa8M0UiakAWV2aTH5L4cs4g8L8pXe1U50N7p2f5KAy7LP/OXf/Hnf/pHv/axzwRnRDq3FYfAVOSqpnsI7PqSLg3fFAClBQo4rrFneKOkQ3OyVfrAmHiVyJpOOE7jOEWV+lwC60lWzKSQt05R+ZdhNWoPRKMH64FcvlaWBSVus2HUEcnzTHuorc7QeJU1gYlUu8UXXg1+1BlDQ76eKE+2JMqtnv3WVa/2Qw7+IqE8bPUiDroIsRt05HpCU2hhT66rY8sc+NH3GhJ+vPEP99Hbr7Ok3lEsghDLHuAUzWmjA/0IEQyHlII6uX3oOQHVMhklFVomR0tay2ZaNjPs8zskUStchz6CIfOI0gVaNGiK/oBqcECNG74r1sG4/c1YrtW9HcH+Tn1OJDnhdqIEnVcyRxvKm0D0T3IsEBAPOaiOPVTkCp49JJ9a5kYqWhXiKfMVhG+BVj/8eIZw4ekMng2eDZ6pBE8tfKwkUF780wuB/rhYvUZBUMc00LJxRk2em2ltm1/6dcmQ+cClPl/YqHWAUPOFU9XiNk4+QJBK+sWUekfhps5b4Lsz7DxU+T/7Bva1+1xI8LmAyZtr1M+artKclW3d2YCdDbTOQLqmfQz66mxjcMFktYN2Y3UsWtWIWR0szjZmouQiGfLZrM56Sp31VHXWSYBKmiFRSXBZ5swQhfAZcyYuBaSwpx/iezziPdql247koaqtbfPgkQCF1a4GXVEzM1pO5PPgkXneM5VdBo6oYrFqMqP9Qgb8U2ieleD6afmwUatxlQYlFH2VId97/d2PkyxFqwZqoxC8HcXxW7Fl6drdXrYMQIpB0q8zTNmekCPMRt5e+QsxgSkuxASivBADo8olxzWnZU5/IZbgcgv5eSGWgAQ5wYyhZoy7CzF8E3bfHK+j7kIMpGEOeTFp6198JsSfi9A4ufGpDk4l5oRBBSXYg9hEdjUCelyFIRo2dFsOZhQWPrBfhzS3tx8O6OSW8pTCRQ8OhIXmgt1NRIT8xzUMvJD0V2eCBbhyy1gPIEUHsJHLeOWmdFKMCzeQ+PxKs/PCjfkt8vOznBdu+IzvQr6z+o7fM2fcXrdxndU1n3g+1PsD01pfCbUbatISXrz3ex9cTaDoc0imNpg0YsbiF3Tu4HEfqEy5B5BgqM69JLJPS0VsRWL7nUjZfveFACCDV3q6xoeb9pbbHGIyBTN8bzfwr1odk/zO2CSnvCUV0mi0/IUDHgIwwGpoeNlaLanExMZYsZHmSbTvxEZQzsBGDLpiowU2hsc1p2VOj40hMAv5iY0haH9NiDw22h4bI2Ijv9E8wMIa/jCIEWHjrgG81ptYNhBABA7prL7Jbq2lTZ3ZubjZfi3eX3GtiOQSM5weQJv9mv5swBdeW+WK4OFPytn6GK0xzKZxZcOmjTEGe4oG/TTpGrUpl9DlYwLAhVyc0Q97CtJ3kq6XpRcgHQKYpgI5fN5lCbfIMumy4HjEDEL5ATC5/hCs+WagIAVgQawFTErAeDsM23EQAGhA7EL6WgrAC4HMyBI2cN1mN4HBbALXiPKh68o7LXow5U7Ja4pGgGbHGTf/7gQUvBLCRuXxOmkpaCewuTzqhToUNDaAnbY18VJTJI4Her2YxpIKpxGU+wq6uz0vGeZQEWW6rL6d5Cio/EXqzjf3ijRVLxRLAXGtHMX3knhSZFcxjuNOW22lGFQAD3paC3u7xmZ0Te1bx/rxdd+4+c/okkNEXfVl+YLRFuoPaa1ayw5GSfOp+zStDkZCa+6RgURzebRRcbFWdE2gpx/1tbUNc+CcaNMaZEAyY2jEPayyhj5qC4gaPA0tlyP3Jmln87S0Q3kKAYcrUkkJRzu/IveW5DRXaHDC3yiph5+tG9mDREhHVkAdQZIWUA6UbuOuRILD01wzyoi+wAJJvgg9e6IOMZqaDtCriJ0AR8QWnpOWS7VcBDWpDjSRKogvIAaeQ3s5knmWKNZRBoEkSvMwPP14RKdeR3tj+UWbVRt8RHA3pwD7/OOxjU+F3vzD5n/O4HInijSyf4PefqQLETYSw/vsCBvIoBrq3bqKHPGmI2v19iOXXkxvPxW9fbg0aPX2JadaDYs6j7+93j6rhLz0jN5+BQlRSfYNivCWGu+42AxxsfmIqOvL6NDgAz/JVLLRqsmHCL3LYfIBMw2V+qKk6ehZTpMPc1V45XwWhtM/uh1T0DYht06/h9PTDcYtQhf1XVdzD9F818POjtzGriebuh6iXTHfhjoMq9AFFVuQc92189nmm29ySltGbvBgrXzZoK9j1jCELI6gIgyFNeVRBb2vwuONNc6CQ3G7sbbWoAUUZXry96WY6VwxYJHjRK+3ReWLenxzMYSKqNMoAcqDyJ3nSkX82PRxNYXwx5FN70g9O3u8V81kZ/Te6Whp2yvGVINOc1SmJoyulxgdsnyvo1MaaPYB1auJdq7KEVxeFW7c7AbrewyBj2UJpOoCT2pqGJ76V5DoRtCrA7d+DI82f2ngMR+70w1TnjNd6XfNBPDFdSlStUpyy1FdndP8WD1aU8Nnzyr+jCRJJF1p7UzioPhzmIgiX1q+xUfIOWFOV1Q5v6pHNIQMNvRN9QjBzeBYCw1tdAockQmQwIOpOEc1EktrWOCP9INCywCLW4xUu8Fd0iWJ3YiYnrnEIlfkinfDctc1asJqokrluXf52nLNycUqlBWB2EjNYEdQTEAdBesoWAfs4Po6ZEWQaTvt68q7fuaYHDmZMA9WobY8ojD50an8qp6I9iTM1bCXS/E5Uc/0ZmUjGupIqG+mBjnGykee4G266W2Q/2IMJerN2mOUHLWCYRhKtRzb7/edDqbTO4Zr6REWWGXoPd3rv1rcpz0eugH3Rxyc3lGnKDMkolhvC+kYE66sIs5E6w37YsFViiPS9bceAt5eu/dDLpVFZjq2QULPc/6qcxTnnnNNW8QypRU8aOLV/3/23gTQjuMsE+1a+py+t8+V2omYiFxD6hwEowwOUXgKFokh6juJFxRPHOPn8ctj8bCGez3GUown8LQ5loXC6rAkzooJJs5iDWbPNiCDQ8LurMO+OhPDEDC7GULy6vu+qu4+9+hKTuDtz0ruqa6urq6urq766/+///uLSxjJyKUpaE+KjA0PWNs8aIbhsdMkozjPiqukSdNK8203tIvxIgCOU1EdCA5Au0uLxJs/+OYPFgekkLahFLV1BW/jsjczOrrQYG9M024ZD9V/KWJF1wGLzw4tkvfGOmqpyFwFHgJGPWlfojrgmHWbkjI77uhoNTODZvMzBka2ndNaAQCxtYPq1mvJlskj1KRJRn7HkLxME3MinFyKNRGj3r10q5eO/DxgFNdk3pVYJPpiRAZ384TGPiq2Af1z9aAsZWmRTDmJFpWu073kN1a/u8w8cIE0cHxl+26YgfMlD+7r4ttA2iW+D/kB7AOZkwdO0NKd4QdEagEAvsPDge8Qhg28MygLBL8fIbTDHmQQhf80pIjC3xtKfRdlGIk01gMCkqK2zDyCgdrN99PtYvfhXJlqqpFC7bYSBZZDJ5JQzrXwu94HfQBJ5bB483lhEE5NRCg+NJEUYBWaiFRRs4kcz2S4EqBnkQ8P/Y174Qv+TtP8IYdSf75qK8oHZagI5ekfziw8HAEN4FSq8dMg+jWmafQIvxlG0Q4ToPmhVA8+/rmd8y+P9Hs7vJ25Tuxkdv18MSgE2hvakJjSaj6trBslDOYvZRdNRFhakbzCsTXUObBBmDOZqjBbMkWv4yVUDsZcYBypbq5O095ViTKypicOXcVx5IRkCfXhqRo2tHPU4k2qxKJUsJVkYQjUPpRpyi7qe0uhpxSvuZudk4QrO9+ktdAlj7n/iBrrSbASaN4af+FE1jyNO7TpODmRdu78WEQ4pcFBcoY4uFOv/aSQUgcQWCQmxonQURhhj2msgggiV3HKyPGbWOJ0psqmywnkWSEek/aRRM4sczM9dZroYOJesUeFbR9JB5CmbvHpw007cbWOJGL6KGKunIgr/0gi5hNRzzgVx2C7DOpDBmjpndbHdFoXe8CVYXIomWl1US42YgjXerYNTvvbrsHm5y8yk9aoZt8lVG7zqLDeVH+GGkayRHKChZxRWIAbqS8TGW0vmtKRHdqLWHnPOONVN7ff1SDabva9TgVqjqBOXYUB06urBDCmZbKXdOvFqlmFyhZzVVigI0wfj9c2b4otU9kpp2CHoRXfYCK31rQry78lYX39S50ssSfZoRXqZHVq29/4fux3k2RexMxfL2Lu37/xTM7lNg4Gio3kn5uY9tKYBwEy3eBEmW5ImY7igPKizp8wM5ucWY61GLT0WJerSvN7XvD8CcpcCLqOiENdCA7z4fxa2WuCdu+Qc3gQ+DbBDsbwGGbhnVws6VM6A/2aPFt3zWpNKBz6TqAZhxW0EtEhppgKzgekikLJUusC8AC/ZabkvWN7051turOlr7JWsLeaGTvFQtIs45+rdfBCxlnDgS7OnksUQuiYBOaFn8BWC9WcMkSRFqTYTOR3J0y7a5GDKg0Wvm5VJbSrGhN7Ir8my+J0dFajaeRkqXhf7dxiujVxTCd2cyoJ0SDJC3paDQS6Q3BwEEHVnObybzUOqSZelTNRPGIay4QiKGAgDweM2EE8xZvm90TTTTtVsSrHyCKmmpeUERTujQdIzJNx7lLoTUVRK5K2MhTklhsjl34QODUKVON48WF4AImh/CHvIg7IW6ME+TmTEh2F0wkyGfM6y0xd1vke0hzE047V4oRcJfCwvHBa9HXZrrw0HyruVRW4svs7WLVouxrUPYQKqF0j3Thm9rfQvWlG5X0wIunZyUdVjY+1jlJ16NFVxcJjq9FUyfcNVktHevr+bq5vle9rHD6969rQVTYCeXTFqsbz15swHlw/Rg57tNpQDeP0FLmdxVZvva7fUtpRnCi7z6UdwwtSWi2MqUTvH4xo1F0GSqFGQnTKMylIGUOptU7MhuPImedUaNaJ+PHPoezT5ihHMVy+lkBKcHcE7e3m/0G39WM/GdXVousbJ7yPjwZHaZkmo8WscjFLBJ7ria1+xQ0yJG2gx8xG4uAAtnFisc3llub6g+1dxy7VRb79AV5PYMmT1rmaT/C5jaJeuL0Rs5qPjAtcA5UyKDt3r3S/RxAB0BRFoT3DdlUWnfV9qkL3e6TQiT1QLrDS744toL5ekQDjsOMz2rlnjJns1jM6hRJ0q1PIbpOL8kYq+QcoaXJJm0oWg0ojY3lfaU2Genca1FyhwAajI6+XAUIpectEdyyNCdaE1SNvYB1dUvk4ZHQczKrajGnX/ofejvJmigbejmbF0ld9UbdmFBWnoU7VZ/bjkiEXtBKWgMu4SikoIoZkvOTu2UzBe8GGqirbC7g0iFiVJ8DFNSRWZUeUwW5FwWs3U/CKWBVKo7MoaL2IVYsFYlU9m9zqq4xNbq6hc8T7wZ/6uK5DfM2dSjDN7xnaILHbp36Fk6VhqYVaF7lqEzHhzuQRW8W3xkAurNx24eLEQMgVSD4t0lLvYU9lfuLeCzFJxstAlyikER3k2w/jIT5t+FYLcvbNolLVPNMEHTYXF41SFaB9iL+779Qlxb9mauepLy4+K6bE1tTOoGppbgH4p6g5ErRf/7C31bwSCmMBm00ok6D67FVSDkKACErYY+hNL9irS9oXjYROc2QDKE8EvUzak6WkOSoZgKLTHPk6xS0DlyOxbQPN0S5xgqZhsTNpjkAS5zrNUZk1R6YWD3hWFIWhouhCKYpKNNVYJDpFUejjnzEOM8KRaV9VYmEdc5hWjmgJl9REblFN1D/oVmqiZSCMezWR69VE7rxqomWpiVynJtLmjqCsyA7MFPGbBmoi0+971Xs29uX/AWqhUvj8UjPYOF03VAt93BsD7fpxkzwwUJh6HHEvFe2/IrpgQoDF22+/v+Ah/DIaBZD/bqOBSJVe64EzwiuijFe0f/57b3sLQWojqHmuCiNYup4rbqfL1asF8zPs5XJgQonaBt+hbQ2pRRWFyba6+3Ux/c6HO+TDNfHwYdobSvlp0dKNt6O4geRKuBlEnKde0X6BPUxVlH305TEdYzQLNDEiaEJHF0HIhhYayswRTSnM+QByEMr0d+Ii+PN3n8FD7SaQYhQ17/hzQ9oOIH29BiGSXzPz+Lk8GLrTwvOQYpMgKzz33GmBn6u08/PypZdI2IMmU7U1YUri/rkKeV8WXL5xSZIsrTRWynPWC8L+EYbq5eDx52M+Ww99iY728kjPjh0kWq5+VS+Mci80qRMuhKn6bbf2vdDaUDQ/5c7aGQ0/jy4D22ppc/7OO4h9JDa8w1Cho9AYwTR3lL0x/abeNTB4ZNzc/F1y1XLd7l3qGC7m8ro3mJT4swM/wXEciGNXWh0CK9MNMWJ+xFCzi0piGO9ZteaupjbSy88Rq2qsM3k4PeDairu1skdy6Ja4+sXwWGEKoSL2MckAnfvb4/hCElVDBS2Jw7k9XP6R2ieNm6WLy87WKG4i3g4fbXfr+Y7JI45q7YWIS8HUDkSlsPClNPi5ZjbOnMBxXGzxrHZ/97TP9/v1HCX1fi9UKrbxeqUKxMGwuxHl/9Lku4pxTD3d98vjW/SHXkzxerxRsPTlqZS6Ho/H1AvJhiziY3Bj1ZAsKGiwJ5/LW+FZVS/clwv0u6yE2u1yVqN0wCWmeW05XeocY+SL9DEUwtV35HH3oU6Ce6ToYgqDUYZzPyPSwvFnSTFlr4feAk/Od9Kgs5mq0NlMFbNIAa+4v3bvxfZrkALXJzjzCZ2Sb37s+ohSv9ofw88LyuDii8Kfr8Gfq2YePy8coh0rJBOGsZ751ZneS9O9l6p7L9S5Y5bxq+2udhJ/4u6sV1HUCt1snt+FJ56Rw57pIPpl06l9jW5DRFi0GMvSSuTC1l2A+lLdDbrjuq7G69NdMKCcumO00B3XLXSHUXeQRUndUSK5EUp2BwCuUk/v69TTe5QSRzXD8TvNtqvoCXSLWQ2jQbfg9eiDY0ofIVO7Y5fWYoT+dQ44qz5hil3PFLsekaTpfPWgt/5oog2Tszx3vSAZsvKSGgd7D1CY9iwkQ15+9pXD5EutPnTxt88snPjslgRDVEpdRSHwW/CxwKXUxuxgYO4DLh2I7vFBuc2/p9ggtRBkcCINz8YbpNBHsyVdOB2J90Ne2vNP9OzzP9F+btmXPtmnktEEpEnnfiwyJi0PGJOWk7v2CO7algozbpI/qYel/5S89EGPRTLs6Uju+wXH9dRyqCczTZHMNHHBAEqhYJnidpII8Qi/rjPTFMlMY5+P3XMB9WGBe8hMA4cWQ5NM/UFvJ50G2fX2jgVrx2hg7aDBweOrg2ejpeHDyvChIEVVcrzqDR/VVJsyWjQIt/8viZpoxEy5YChAIe8cRcJZjYlBTLyaQBGFCnJ5aY8qkt5YJgyFketNGNvbgqbdsfafy3H/uf3EbHsYD0wYVSoelmHC2MaNaxfZL2aOQTUyziaMbYdkdM0XpWJjmTBi1Sunr1uxg4Awo0Wzg1hB+dSilO3NDuoY/vhUDpjkpd76QENYmmo7epPRZDwwdhB0EbZHXmM5qc0ZJhZvrtol2gxrd8EODBPxOhgmTDJMjAaGiXqouiDNSbxYholX+myYaIacUkNi21FHbCtrlxhxllCTlB0OomnJmK4yC4ggpsJ18ZLMoTOimrjqCivQwpiz6HSiMpUmR9HoaNMzgW2yDuIAkjexcGpEMpNYOVkrx7IXVCjE9bpRtKRKR15WhyKQb0J0sgWU+UuJuJ57aEUs1rodMOahzIYiOyEdRsI9VCLZ8ty6LivgxTYeVOvRp+SZZpJ5aCmAKTCfyXH7UAMMZAB8Q7PB7oh1xTiRzzQVUk8popPxskryJ8i9dieNkzFotYJJKZRO0bPamrAsNQmVCAZVVqjSoMplVClCMO1DOzeh3l+s55X9MW+IuNqj4k4hpaHSbwvqYek90/7F39sX0WfgKVDHmRcdInyHi/Wq9vDBBkgsAnuUUgCU69ip45IlECo+4UAby9/cvpqMzBgywjr27cOlU0KYvTDvr/mbM4Xg7iXkX9e+ghmBGYz+/j3M2KmMHfHnO5nRCCEPlNIJZlTJ2+JBhMLmSi+tL832KRr0jF+EZx8kCgRp1Ci9a0ay+Kl626o0TNIqVaS5qtr7e4arQ0iEMU+MF05cyneisLQtYTrtxXxfT7iC/Ui1hOy/sfuAu/3p+DAJwBNSZO27YpYwijkiKO8mbObwlqHkTXl2tNXZS9OK9Oe8UdwTCm1iB/bOnxuqq0pNJ9Jx0vkCrp2dcspPLacV+cJSOTVQTLm4EMsmn/Q11UAxtTRUTHVTPP1rZm6gmEIEDd8ppgoiHQTZGUMxRcCDVzR0q3E50ibEwUdNgCYppjzZzpI7dh+0x6LjdyYSam0aLhPD2aQ70gMwkIK0WaQB5NyBh3Zi2xxJl8WsKozwwggcqXptlpnTZtlza7PsQJtlem2W6bRZVDEIupJmqmB7bVYpbVZJ3yRRh2lWlG4ya7Oc/FgraLOq3gV0YocqKNzdYxRSpyFdVNq1jYa6qFK6qFd4c8GxHqBUigykzJqhqgfhKIezfUn53AbPJ5otI12Co0qYoBnhCcsIx81HEv5l52w7eOffy1hIHAWP05hoFBVwMn8rkiHkISC4ywrGCEWix8dHvEDsTdpXz6iVEAG84vbsiKd3hGpm+614xUmD2LA+augoRQ0VqfxItUVsKnM+La4gPmyLyxdzYXnbLja5UViBn2pyj0NS7nH/jnX/TV/3I4O6UV0ZmjAO20BAqoriz+SAqkFeV43gVUsdvGpJBNEdvOqCOlwQltAdAseVKBG/Y8CnTF3PTHh8gmPy3aRgI1BW2AICUd6LPS40vSIrdIvSm7wZyWU0g+Cpt8kzzLnt6wXDRUrRMbDPqzb+Fl0AAbHglD3DRcd8JvqKUlKKJZ2WBeqcRBd2A4dwrDeAy+oKaB7JeEGNqIJajbiiiuQiUWW9wRNqOc+UJV3XfIl5ui2qf9q9qc1BW7FdM88B9kCxSCiWvMeFj52vq1D0niqeSfXtVh+Q+yn1wUXqA6VCKYq0gh1RqCMgzvChY8WgCC4Cn7roScR+oycRu8/zeL4l6C7Y+EZw0ClY8+hK9Kg951XiFfsN0qu9z5uVrM82on2Yg9sUeoh5uI1y5TUhryIf/ABuE2xHVCYLII8uIXMaybCKDva3r61CDyiaLUV6teavPSCWHCJLYk529HOjezuFCQM7IB4jSfSkZQS/EnTGyGaYVRYsoLQ2eQa8Cf3xpjNUoZu1u2Lm6GJ7DcyL+NihQCuDAUnNLPIcmxVFhcSfFwsYj4hCJio93t78mZ+ukAT9w0DFjfQZiq+RjHbN6XjQ2SUmzcMeui0DCeuF8efX34BGfA24l6AuM22c4L8s/vzXe5B/HQ2GaJisAKb9YZRH81rX/GcHeHrzDg83zuZvPEmiZjbUibIeZPpREu+ofItQ9HgYvanen4l8msTDGGmZw7ImkRwa1CjqltHqYtj3wL2YAe7FzOFe/tGZKjGJjBTNnOBz3ElmxBWTvRhsEBkbw6FzVCHJnS7lwYHF/Qw3xnKMhLCD6Ef0QIXVfqQ920gOYCO92QSVSlIp8rldY0j2WDup74NXjWD8jy1gGyEUwnwfi5RsZDK8P7Uwi8UcivmOYEVMgi3vD1aTFAVhd2HikW3hrUdXRrkook/ona5YSk8tmG7tek0J1h+Mmj6L3AqLJwPYiikNJ1Acd+QJrysa3M2FJTzzUw3RhSMsDSiPz0zZZajqZ5ptIGTF/mvEfe98H7am6zqvrvPqOuga9Kx1fpuKnz1SKJm3euJS2s+lR7NWH37esY9Hq7HUp91CM1QouXnQp+9TR2jZQIcBeimFRxglTAS6V/xAPWi8Big5VlS3T4l1Tqlxi3tDsIcekPSpG1QcfTF3g4DTkXiZ0vnPuKWPKVmAKUUS33L78U8g/5YpLbzg/TqofXfsV3Hi0AeVVAjB8Od5GFh9O/kpxtWNQ66oMU6g64pdMrkHzfrENx9s74u/oJ+veKHI/HIcQ6j14/fuVxwazfbzNlMzuHG8Z98ve0I1uJ+rVWlY6quyGvRhSd/cCvmkVG1P8JQqj9AMhF3Y6nHQV6yrSnUZopFthYv6xzF6nKJvQxEMryt0nRR33zOy5tj4aDCnbfwjx1mD9X/tXb/+mz/2lx9++5/+68O0taz9w58++OBHfvEHH/rD4jAWu7UffdO9959+6wfe8EVHqPb80H9/yZ//6T+99G//IJ7OPN8grwh0ZgVxya9/6P0/8753v+U3146G0eG1J710Nl771u//kR+586d+79WvO3YUF0nbOCzoWbCaK+g5G24qaFlwaa6glTpzvmDJgstzBcvgiJFpnwQ4TZSnxy+N05l56eH4XJP41689Lv4dr73pNz/8j3f8wYf+4SuOxjqGNdw+PFh77Q/95J/e9qPf+W3/ozgSlj+Vi5Y+lYuqT+GiGiSvjnQ46XVVi69rc23B3r62+tKtqlSF6MyxsEkOBPBRMEYne4iWxdOLYnN9T3jp8H7/8Ne/+5ev/LtXvuVfkYNW3AzJCmqeVhT90OS19UsX3rrZJKratekpFO3vMbNrn8Gs7l7ICsiqf98Zfwz2zHlgXZv2OqO8qx3lXe2oMHY0csDVyWfNSRSccR8tWvBgpRNQYM+EN2XpQsHIOfn61thjbj/UTYxw8UReTYeeUX89n7BmnSkwB50+x8EpiEaB3BgSzUoBMyPswchnoKtvzPo+j/UxoK/hTSgFQzdNDhccUdBA1eI4cdnqN0JyI4xAqSKhrVHhHSzlMjsJtxgq91x43AsOZCKt74oVNBLuORQoQUo1gizNB4mdmVAVfe9xpRXh7GUZ9UTkD71foNSjUh2JxM5mofDrokZ67OX/NslKIj5Rezyk21F2ARsNkD1lh+yZjohX6bA9ULLg5Jnvuz9HvKMOcCJ+W58Jbf0mQls/T2jrE6Gt7whtHSMKiHSlxI9Yk5MBnxA0sussRV0C4fXgtV3+WIoYLTqNSvwaVES7ILUk6BV3xR9/sb1QRzt6XPsoxT6OQHu42+Ex9OopT9vmK4Njw6jPjFsKv18Ze0TXhcaM5GR5EZqjgNZ4uo5oyWeiJTaNVDJ1d5+GQwf3ISrN7gL7LlMXXmwbprAVr5QiqIg3L9I9A/AzbZ2ZsotgxGXcs4K8BTv0zkQlCH8lrZFPkXUV4kGgxuAYKF7V75oZ3gXfZMco0poEqIgjQmgYPtQO9XejO0xYHF+YUG7kx2n+wvK1Tq1estcrH6UoBPpbiOSqzPhAp1g5GSiy0dorU5VQeKvKvi4jTevMtq96y5mCQiPYXmx7ZzwEsdTomaTaMhC0LVuNjvWx2+XRpQ7ZiQ5RVzCGGjqBT9R3yiTYjfxwaNjmltj5p6IQH8bDp7JqQSyS6hs+m118Nluzknh7PpMJ6VlsfhbRimm4DocM8MkQkjQI+2iymtKHpqfv9/P+tYEKGFoXk23S09cE0zVdyTormYy4As+tyLCjSMMpHFkxkINrvJelxLE7gqsf5L4LoNUDjKmmV/eILI7t7730jAINNq9w7Zgwpvg4qaIVTFSA3m4j9Jb3txu6e93adeHymDkdr0XeYBEiiIB0nhDBZUIEE+2d205Mt3WECAbWTBNVtmVSpgpvq1Hvcc+AFs9Bbkv0xbi3b03Mpow5L6toYw3beoYEZSLWXLwfRjQePzigcRmesCR3MtfJIlCjzlisVGbp9VpZh6NAwlvy9IaMT8txzLY/iPtsTy8Ne3vscbhHx3pQiOqo7aGIb/J2eegqRUPcdNRZDKiaky0u1gVcUC12VAHt3GBXnoPIi0h9XmUet9dACX0kOfhwqRk9B5tGerQYjYnYfUHk0LR/dmsWMzzf0gQeJ1y/LHmSqc230uaPa+jxpWLI0YDonZvYqNqCDpOJJBxHwVKu98QuQtvDsIUjzhqBHLykP21t806DSVBqVKSkRhU/aJkV82NRUlboYxSuOpgc5wq2RRqR3qM5WNHdMtguTUdLnDbrbMxp0KlUgMrHHfsj1Sq86fDI1V3/7yBOBvwAaKdQeri99ozJKd5wUOC1UMMmjRxHMa9GN9Dis4dDRahBe1j4LaEG6YvbfLegv4dlkU4CpaBq+3D+ZEkGe9CC2Gn1bFPoPzi4fS5ZqGkMkU2YRS+cueYOPEpgbkUbT3MpfkKu/ehaQdY4MnVdrtRu6OuYCkT/tSsCg1E9C6WZbZehMbNsGZRmFgjT9p8AqYRvDJGlFqwbHj9f1rA51wTfIZeeHoktKj4O6fhT/poJ1cm3v366BJbtKqmrxCOfFtZ+uPrkby/npux15Gps+UPZQ6QS0hDufOinUE+XafmjHLH8hQRFLSEUbyHAn2lPkPjSNPfK6UKd/60QANX9sQzxjbOq+aiPXXy8hFlW7KHxopolUoZBhqpuSGSNG4E1XBq2+VJrjrgtmwBZfwWBVHCFMtEpC8Eic60FUxn5Skn6fGZG+uSCgsjiv1DNOQBN6vad4FPjqktzAH1Y/t1KreBSy4vnqeKq6N2TUEUrdFE9a8lRqOSX451zJQm26P1z2UoFZd+Y3j9jrANLc94/S/L+CePYlkMswGQEo3gU7Xx7wogFSvkPda49kbiDyGy69uSWeXnh2K558l2y/Vl3lrMU+yZmyzrQKsNr65mDXSUOGokX/Z5ClIzydWEHpTmBRDUTlEUe6JOye84fOzs6OjqWAgtUWErWPvGS937iR8bXwX639hnAJlZrTwKIkT+Xx5/PxPfKo3062qOj3foJytypo0ZHlY7imFvbueaglv+h8vjM3dO+9EPxxsthuf3Rv63+42yCnxs2ZvW9M7sWk4fpFV1cvhoP732tPR7s2n1/Wx1BOnKh+LUP/NERqF3i2Z+sj8WTp19rj8QkeFLWfvnmdOqjFqd+oj4SU/HMaO17eREjuS8LOgeqfmDOZmOwHtkwhgphSaKJQmfEDuIqXMuDyt4TTz6jKEn89/cGhj6Y4+PP5EtixOlnFKPADTCe8+iRSLvb3nHhjbOVZxSeV1xyE0TGIp4/+aHiyNr41plZGx+Gjn2t+PerlxTS3K3Ei26Qgq695EawJRaQTerI4oPICXe4G04Hv/ZQcfRwKNfsycNRpXV47cHth7/IFPhyimQW/Igz7thm+JJRqF4YRygJMBkOKpRx81eGinJquaXwtO0Sl10y5I4gEG+PlHTvet9+GIY7wIy/hVh6XMkAZz/zrijZWF00jluhOBKbNxrS2p2z3g9+SvWumOQZ8k6eRtpLz8jZXGY5mDeL83cAittP5dm3bh9b8Kk89jmr7Fisbf3Lzo46wocxX/VRvewYFUJ45jHS180mXSwH1th8vwkGZ+5wjMERSQwuRroMK4fBQXTtSo4HecMMES+SueZ6BY57Ibj82wKQVcQzWN6Ix0tXCOe3IWqL+BWtk1oEUdDCMv7OGLDXwOcjlmPQUsqXiBqA81RHx5m/5EUou7QbwbqWGChsid76CW7TlVhmCVQf61MJzJJrELkgdGNWGrcN1BD82RXGWKl344fEn0Gs5Ka99wfPsIO4z1kKJu5zpkMZLmEFJ+z+fbGxon8hcpdhV0Y4HAXMIvvixAD6EtJ+RDLa0/W0VHcfd1EVfDF+ivQirontlOT2p9aOIyXd/LIqtTr/gLQVdL7Y9FIHUTFi4zpip8ho/7SCW0N5vnPLWrSSA2gRZtasgBEB29rggUpQQD483ZUpn8EqdIZBmpFZAQF8BeLxW/gNsypPyiSbmzAJFiYsqR0LBAjq6yF5PP3Jr2S+zfWD6RkzX0RcjMGBEWHPR2d1mMTfsHx0FvHv+5F9Df5cu7FdYX3ongozFSyhBfZOXPQy47AV4/CsQMB4+LDG64pN/77HG3sM1yZOTJkt5okxM0G4+AVpdz83MaZZIMaMeR0xpskbATFjfupkmElnaYYUjrx117xhi3oyTBVeuIzWYCs+SRPJMBcIHs1WBI9mQPCoqU5ZM9MRPJqe4JGuM4X2VoWkE6sfQwlFzJrFArOmoe6p6Ju++JxDZk0+MdOqSwSYW9fVdUP9g86MhWYzjFdJMZsWQC0dDj9EbdN5PkocmPfGBO6TQRvb/QOzahUbbLryy7t/IyzBs4CkMSw+vmIV+fQ5cm0zzxQXLPF7dNDoEIqsKGFSiUfC9bD+ryqW4pLq36o+d876tF3Aa8eumvSHIT1yCXWXQDJkHCjAOJAID9bjn8T+MmIkrfUZtWfEp+KqwQUClMZaS0YouJPSAI6rzUUxo+C86dvVcVJO6tc4647ZQVgs6ThPwOHGn7gqKinWYjVHcBTpLGfjSDkeM8wRFEJGtTpdXqOwHT0NTh8+ElOxDHdxt0/jJTbuVvGpprMWHWzoPeL4dwSEEJzpobJpjjsZgOP6OjUMxDSxKVIT7hKLxSJhBBJu0x0zhlKsH797ZpZRmw5j1rrmkOriWptuh/UaT6C7ybHU6ThVtTNV1aiq3XNVBS6Vw/YWOlGpvUU9s3hK3/cNe0pPb/D0S7FnEBSrkM9FvDUZqMJYnxHdpHJ0pT9ymUftweLsECNueNPE8nFSRc1hjXSacJBzwo2iAyFROWW06tm9xBYUYKah0ol1kJOmSZw0cD2pDk+rBSaaGkbuw6zKoda7DNMjpO9UmvT5EHy4uCH5NREGFMl6qxoYHdNWBCK198X2w2+UYB6AkUoyhbZvYf6+jjwVio098ecHmX+R1E27Y0YN4cS0L2d+oE8/AexLBOa034l8YnN2IHp0GZFBUAb4DvGzcT7Ez4PaHcjuxrqDU92p4mqdtTe/K6PbAPAz6QE/b3TGY2txX+eQ2kB7cYUWs6cU++l/n1ibhkGF990IVC81Zcf64MPIh3AgDpKX/eLdjyP/oXjwozGRymtw8fmElG+rnkLMrdDUxkl/CDQrIL3JZMX2tfsUNbclr7CVgs9KB28Zpsy0F6FIuw+mUNr+CEXV2eYKPNgbjZ7M0jZ1qVpDb1Jl0vXzKj5nKaRxMNRNYdxEkRl/ru8et1yPTyYavhwPWrKNbpxbLJsjm01iPMbNUaviE0pfOOHDSw8odq37DL7GN2M5S5DQluu7kxFWATpzDPn2YRKpIpoqfoEMJY7wyQ6JgF/4ZDFmqfCgu/Grcu/J5Zq+3D65dIF2j+g4Hs3z8HEwMp/YC+Y5fvYzrE8UcGmN2eAaScAeNdlI32XY3lHw5CxEnJiu3XcYtse2Oze69txpMmvXRtfu47ncbpUTeSBUcXEJn2MQHG9u+SmzrqIBT/b8FdGmpBem1bVmLwwdNbJP7vbulNfjijGi/lVo4rKwnyJbGKbTh22I2eV5vr/mh2Felm1KrpN+f1KR3+lir8yHHlOIMH2MbZPyPPPE+9e+0zLXtpa57XusODAowv0KTwpYnNyfwog/qXUjiRsij9NNm7d4qovnmb9UJaeBByxhulVqxYO40QfUCqNWiBw2McdK+rqoeXusjsQY7eNpc3Ub6P5kc2XFv8OYvMPnQe7DlEWVK2o7K+oydy6MNAvgpbvumRTAOnli6w3wF19oFTsfSNt34dPrGXCMnACtiAlJwrBOdu8K2R1aVwwfo3mGjwQB8IEq0RKJBATQRA7YHv1rKFLTxFXJEOzlCSO1LukCpOqVbSr4ZDz1JA3gGFGEkGo6lpFYRmYaUMeK8Yod+hw2xYdyC48LY53HtC4CUXHWEajbiN4m+UE01LbTD4NHFke35SNTU55l8Dp2W+eLUcuheyfBjOKV6e08I/zIaUXORonvgf3Cb4BBziu9wuC6OVSG6I5n5gFnpCnVWqcOVEx5KUOclCEe3Y/KoQzxcGcvIUWXUU6XbZ1k8K6mayLNBNKClOJDkL6DTC88cop1T+sQjj2PoyBO7z3yZP6GUVh5R9uL3q7C8omZ1rJK8gY0/Aqx50ZOGDW3Od4BF3uMSiwQnmS14hBMPJJ04GG8VyqtxvzAszZkJ8mUWA+bpcfQHRzuMNLVxbBmXyOzqyJ4xrsodBldNfdlippQYMn9DYN55ZiWud/BJk1Do1QxmtIZQfe+QTjd9j2y8MNOxHXwDc5uS96c1JFBN6wPa4nKEcgtNFiClNSL+2q6HUEzHQ62k3J3utLrUAdfJy2BJa4eqcrlzo+rCaM+KC6GDL/ikiZwH0ZRlDg7Hw8Cs9aLTl5DN6Y6uTFdEKpzkfKMScOcPp26d2MaR1BqvHZMDQ7Nz3GuFyVPhUsuwCeQqHq24ePZRkVWicKJ0HmFnxYV1jCKjkSjM5Kf5Uh1TXDpRPo6vI6kANKXtjQIETgWmvj7XMdyF9wJ7n+KKI5Ox4ksgM6Suqah7CUYTA5v5eEdUYIYB2rEMacL+YXeqgl659SLKgwzSkwmqkCZzPhThELTO0XvgvVyclYU2gaTCugW5EsH9RNdeRQbvkTkIRRQOKgZOIzUDDHbYCNRtU3bYJotSOqlZiWAhw+VpLQybqXDSIwk863zaILvpQrGfIkHqGm+pCGIl3FxBepYiqgv3W0Jd1MwMFJzRHuJntxGtvnTyKyCO3w4VlZjs3ASezojpXIhhlFDPos1e/WsAla+FIeldnUHdJsKX3qGwlHW3pgRj2lL9HGoGOyesm+qlRBN6SJxJyILyEYXLN2vMEvCd0aRcNzzqC/z8hoa9TSQyScfGdTJKJFoIUUCrjUmkWIW+RKbL3EsC9Jh0hxgXmUkAwdCedCx0BIJpQbhRzigh/uafX4OQKu6cB/mWuZOTDo0g0IMvLSUA0ZyYYqyN1qg7TZ32qCsrd+kfVe8qLfpkHAUakw9OVwdsJnGivHr2FxyUw0Lo+CJiIvFbXg9o5MwMRi7WrPZwUc0sK1m9kKChw9lvDr+6EoUxOl4eVELvnGVwBzP5RGYVoCZ8dghzBwcZDxxGdjE71N6J/bDvGZPXhUiysTo5D54xMQUUAOos70kvht4OVmcvQR/9mcTvG8tbjjiEvL58y4wepb5DXHJDbHvzWVpSkDkr3t49wYCOhFfOczzrsz/WkEdhgh+Rq4NnsAxRvgLRlvkn0rS3/G0RTaSqSSH4ccrJIacqWcuEo4natU7E1QrjKnCo3yCQQpn6hdrKeXmBjMuuVvkFEW4UXH4C4rHK/XNmCFJPG9E+zrqnKc8WN25L23A6o5U8XiwunebY6NVVXFGBAfIjSzUxGnZtc+oZaPUMmrHztawA13DSMDkM0OSF0PScB/MGV1bO6caVRegomg85YrL0XikigNsfGZJovRSn21fPDFnUxRIJEvD4NWa6sS2pY+M705u2p0lqNKiM05BgKrE90DqsthozI5JYzy1XEa5aLaXaIOoBdDzo8dylKDGwkxqhJCNC0cFxiwVFYU2ETPsuAVbigl2tSYLaNAM4H1Y9OULX8pMZhMym96CFfKl4EDvscExQWZbHZT4iXfHTrr5aXsmgqfXZyqoe3FrdDMwe4ewwVXE4po3dhvClln51AxvMKyg7jL0FLlexw/8/Yp405X14qWC5je9nPvsp/Ry7jTneDnfYf5l3s6dRm8Hnwk/ln/G22GL+XZKJPFS7rPM4Jnmb/Pb4WH880m/nXyDYQV1l6GnUHZ+O+/T2+nKejSJspumvAeLf5ZrqQtuQdeLb/YOEwrpZ9dMlEzu4mwpFWZBFWa3Hu1ofs1PPWdWOLElTvJjciWnw4AULzwLEFsUEkEHTlxkKKdWsl0eTnz12LGNqAtrXuJCQe74RXUBJjSea+5PFGwxPb8Y6fHmFyM3r50NZu3Me88cv8NcHO80p6stzqqr/b1z6Wr/0pqlY+ShQl6cNaHjL4fhILCdtfyAsB910NVQqNYxpTPuc/HzwnmTzjg+xQZ2psyyV8yi/65ZVyAiZMOjZxwco1zRtxerBbaFUABxzFeHIo3DE4MncpZE5gUSZbCoBZtCZnARY5uQJdUZb8ANrCViMzlooD03UulRBKE6fsLhI0HtRlf36pYUW5KuorrQ8EJGyR1caHmhTQ41vFA7EQZJojybS9f1n1hTkou2/dVP/G9tE4jojT4xxcbzVpgORs4C+I3BXf16nH6AjU0MjhucJjhGXJBR2Og7seBZLKl1w+VUesUaNw7iw6HvNdH5uBtNdjFTsjEj6afo1thyH2ptsnw6LLGOuczB54A7dIVoDZovhJzmJ7vIDLKMI19lE2hY0a7jrakqoeWaQhbkeUYtHLZDkPpYAKQ3TnlyyrHD2/p425ofOnXl2Nf3LE0l1WzaoUlwM9RdCBpd8SPRxO+JkBZbDbV3WRSzJEHGeB0CpHdkNUYPxx0BiUtuVopnMK5FwVUcmpPEWV0RaxTHN3VXiv0lHh3+LuGPvbH5D6GkSk61M4APNucDh+z6HnlJMKPBT6ijw9g93HePMTV47bWS4OPnUMET2wGUAx6KGlUqUh8rQHlXBijX8wDleh6gHOYBylJ6aF//q4C1+KNZ/Zis6ICVaJiU7CqxaBkCk/liQMVhiTmB7VScjNpkgmGpI1dqbj40MynO3WwZFgc4eK/OJrSSch/JfW59e4i5yy/gh0wv5Hh6cvWhtCcFZN7iJ2AZtsf4Xmj+RiZda/BFkvqCU6DAJh4PsQEmJ+7BOsCJEFD1tfhzzQb+RuPBE7mZCxUN+PPhuJ3CcbshaKWexZpprLAHQTVSC8XyUWt873FPJTJf1kN/daZoR833OvHqVjMjWyikj0yUTo+ubdYVJgHrAOx17edGyK41VuGtU1iNmHvpzKbpNj46qa4SY7qw0vTV4xXcsluxgt8Ag8wt3JzTVyHyhK+Y1sjJ3raG2YlAfJVow6Hj5NSpHkXoXp/pgBrE1gphkm/euZDHpVdhQRJ5lm4Ln3DclrKWpfNNvpGNraRDP50i4hlssbRrQCjqgqGns4/7X9hOlZ/2cj7v5Sp51IijgqIV0STcRrXQeaPq7qbdfAJKoJ942f1C5Tf3JGxkzUNSsLVV80rTFtS+CqqP5bE11MpihdSmrJCLBa3msh0qQnIBakEjBgUziJBMZyxzZgZgM08pQvIoF3FnKbJdRboIycVZIyRjWoY2upC7FTXDVDxL3W5lw57vgTeeONP1AFXjVLkHV/+KldJdk/o8GE5E7vy5RY+tEcwoH4n2y6Qo1olDQoEvj1M8G5FHAWHdRkJVWgVUFkQ7LqQvniHIFyc2fzBU7fjmQ5ExYJ3EFa09iIRlgvaYMI4wC6n3eRdUHJOMgBoz2TKRtLkwxni6AuCyEQR0BLAmymeFX6Lv3qJc+mwKqlZB+6+V2Ymq63fecoYLLceNFZYtiKepYw4iY1uafP8s9yb3TJqez3Ci+xWbGFtiSpI2iTGdSwErFw2QHaLIDUx8juvx0MhS0EDBe1w0M6xY5jvY7gpOtQJTwHXTpFcUDP02bbC936bt/TZ3q9aLUu2PWv0+lHhjATOkA62hi6s7EB//Y10kMupx+4CKo0QUR8KBsmcZ66L9cN/oJdWgfSWHTrw+7XkYnlj7oDiGiuZAlGHV29/lMh/pGav5Ag3djevkLlPre3YbcRzNSnF0T/DjIUzfaW6UovOKVSJKh0JLqTlnRIGGaNmxZoEASsjEb7mcRPcKLijY6m4Ltv0JRHgebHIL6nCo+ti9rvPpFD6bUAvaoE0iJTy+b36jKDtb4YXpEqwpMgJSJA9jaIS3SVldrSuSFbfZK7oARw8KcYfkA2ZdTdfhncPDJUpJOYQWhfBxHxtAc8wOQQp9jS/CyRj0Rvye4bb0URtFxPKo2CmXsgabc/IaBsp2Mi/PyLOJ/joSX1CtMy9YjYIX8iUBVIxRQw87YGLhenoIYkZJFHRM2OZLYIOXLUJiCv1ufpubwbGEIjm0FlnaE1+OTQ5IbSD1WeeHlF3nbO+LZJMvkvTZsqbH+yePI7SNJo+qOenrFE6C4CLFTyQh7wp+qjgwqArZTn/aWHAEmwBe1z7JkHtlqtkjU81FMiTsVgDCEH+2y2awTUzPK6J+RhQzmJ2Ky+r/brNr0dSnkYu5upo5vAeXYtAbe0xSN83LpGspsUfsKA/dWdkOPXqyZzt0tTz79MDkxJ2IMgZz65JYD6scaMbLxONo1iHDQXAyYtFHth5OZmEJreQi1LdSappi0MoS/tFj6QNSU+2gqeO5pm4da7aCKJ8a2ceMVRMtmqjgFLILcHbiwIJISC+AvLHn1kceXeSXFtOAgnzLTVfIFOkVFOR7J9zWOobgsSzWS310nNFW0XFGKXx5Fx1nBG9dhlSe99Y1baEbQhhYiI4z1rkS5yCeh2pjc9ByUtCsmeti3kcQVfvJZCUWoW9G52+v+xCvMRtnrc5WMTb3+kxBYDE/mCjE3CIv7pi5f/umRgyC6UxH/T1GmGs+YI2bl1CC1ZYifdFGQa4NglM7CYmkrXNdRC6ZVATuksZwKn+LAOkZWxhMpJoYPAtznXJduNVJz/ToW4M1DeXADc01qY+fUYpluIRh3w4vD6NevsCw11pntZWiME0aAAeslX1RclLpEcRDdcjYq3Bcx1FOBSiWSPeewE/zKng1vt8mvgQGLk7Q3X6lw6UTjcAswJllGG6bRDi4KkJhEI11HjwVFAqdPUN3pnjNyCyUoAPX1JlFtmV2krR9sKzd5Ipzp8kYY5M5GrQPH3gFoe8EZWEDQK+KAspGp0CCVrHI5EUMLA3FTZ5s4knTNbdQxPYit7ogWIxw+4zFb48Sif+fDnaYfny2XG/45mgYT4qDWn1TCNlEnWHBE9vrWOsjqBV/WCufhrXWD1nj57SDF3UU3u2FmPCoNGJfJF7Zdq9ANIxYq2sK+a+yw5vfMClLJm+rd2lSXOzmpBGToiHjvh4GfQwGiBsEbZvEaiSVCsAnNQtS81voEskU/kA7RJZM4Si5kgzdREa4NtHDaFreqcG9U9pBCojke4RRW2KrTNR7uAvSEOLnQbmY2sY/Avt1N8WbtJBcKZ3h9lpUWfXfWOskJe5fp1TuIYipQ36U9s09ZGpg4OPds3E0GivS0SZPJEPJAl5ex3DRXsZv9AzYEIKX3tgHI6jNXqpm8ZCW95u6DHSFHDBuqzjBlORtbrmTcITH6ohW6LV9J+Of4x93t63tPnkCyeMfG9+2thO5sWGPbr9trTp5AieqUykjpneeUjnk7z7Fy1HVqRMnTlxcFBkgiE+XymGMJVp9L6IIidRewhpo9SVjQHwjpUZlzb5QSAvO+AxzAY8S2nDjoGdgvw1Z995nzfJAb2Iz545d5NzhR2q1O8ii10jT5ogzmSAuvtuUcpaiHr4LhYzwyLNx3oVMRbaUhfkJRfc6QZrFeuApWCxzfgB3/yDiO9AjjN04yVEjHTDGPonXhHcp5dex+nXonSWMvyVKy5QsqJAQok/8OtrpGO0Zs06XbUzQTMg5hJF0M7lLEa7oQI75QuO4HGASygVMAlYgYhJ29ZgE5q0iq8MkhMQtvIhJ6GP8jrkdIBgyAIAQf3QlCkol2ir8OQD43Djv0xGiqxNMuHcdgIRSJMgMYcU0vQRL4fHdAJAw5pdcRPMQgjl9bJNRRy2bN+oo6GzZjT0CF3X5PWlJTkTbFrduL4QhBxnFPLoAWX4TuuB+7Ojbd73vTCECA5HbYErC4CsuE+mZaZ30br41qBF8lq6tbsYHfcshORhT/W+CuwK381dAejCgsjeozWGyi0XkO8iZE9UflMGyCCb6P41Be4+WtB+Mf4KDBAgzJiN6junbzgZAhMLchEyQ+pdQgRQJLszFWkgaNFRyS48FKBPkflrIqkP9qeTQ7QchSuGhKgz9W3B0CIw8ojCkingehC1poH6bNdWCChUKjW+11JFK1kh0TKMcFTrRubc2RcqM+QCddVBuL/9JqY2zf6MfOjuO6Uq5I3g6UtLVcglC8s3rCRcirWKvsPVQFDvx9GjPdMtsDNPIMh3YsdMxYPksDqxCm8nSrREBngrYXGBd37E++olSk+TDEzxKJf1RcDygUPiMQri3PgLCR6gO5RdvdnHYXTjD88E59cybKQEdf/N+EOW6zliZZD0CbyfSRbBruNw3Pw8tJlsjtb8MOPNUu+1tVfuSChrQm9v7mqi6t2194BCeWeIFYaJI+bc2f5adc/bBTCqfm4d+GM4zBL7Q56Zdks/NbzN/l0T/EDO0A2g/wPyd2hvsEDNvAyMt8/Uc8bE9nHBs83Y+SdWRj0gM2nEOXDnPU9eLUXerowAV8evBdFPGBzvFnfy6g82qLXa3H+q3fFo/tGyVwfdrx1jL1jhwqh9zURdXuyNHKqOEgKccwEnPGZEYamGTIDJkAji5ncN/hEjIUtMe968xRwJZCidZZvAV457TyQqfgGxTYj8PlhdagRTH3eoy4ihsI/n8s2GQAotME1xcJRIS4BJynKDzOvb5ibL2xp+4+l+ko10DlM+FYdyN4XfBPts2mMLat7zWx0nMQgg5NMPUU988s3RZjmjjn98fDzEz4u3j9DAfQqSytjxj1j/JM4MM6JouxYx5YD1gYsELt+3v/PyZgvELWSxy607jkCi1uSSDKlcL5BsFScyhHhOdrUsbTHhqcslIAVwIIG0LTbAg3L/3DD2C6JdJfsahqwpV8PWHrB0NRVgt/bBZKKY+jF2Q7VqPvOSCdOmqbC52GGK/YIh9DLQt4+uPFV2kSjs0RdJeHGfz8fUrAOn2SYRk9LU9Hf8XRSRGrUtyrngI5+Lrg+1OUoinZ5QwaIL7O7kBYLaCK/3Q6yV4zWSOwQ2iKN68Xx7pZlUT4mX1nMUcDelF1KL+JWlyhuGNuTCQ4lBeuHOBjkdc26QkUiTtPtgxT07Fsy8QvzbuDHTsJC9IleM2BTp284GO8aa0iD6mQMepOV7aqtOh2qzFAVcQlKvlAU0tfQW06J2N0yaHVJnY4R0Wgx4X0jvw3r9trc/cGNpmpT3W9xp9CJd2tBaXyKS3R+r1fVqNL+J28ELBXh2WCU+fTBwxBqp0hruRDR0fFs2AU7hqvfm4ad7tppWgPTNHI2Y8+I5kDXQbMf9GbmyNZk+0QR8sTZUNUzYpT/uW2NSSMEq37Jtlw1jNKtEswq4HbZktYSK+ZjW1aZ6rNu+eXKUUUeRMNbyOV0LLm1jG/qibAMIAjfc3NsgFvPlJT9VcMbddRZFHLOmn4LjH6Gy0mybf9JhzQyssDwkd75Kety2SRUoyOacR3E+HaTIx85MJtTqPaT5xIhRdmE+s5pOyHiCXG80nOxQd0mg+MZpPjOaTjNPgfKKx2skR8/3h6gE6VY6sa/Lg9HI/eod06PSC7KKF6QEKSYpGkiKl/c5qIxwVSKSmS8IvEnKQlCVUdedgahUDZAU4dgYcA/McuXOEK3QsalFqnPOlkEwkQcGzhBEmRM+unSRlSBJUCFGGzslIRBMgM+QmsQa/6R5anFLlvqvc99tUh3k+Xy6poQvizNdR/3QPkyglPyVeNT0VLATYOEmDn02dSXlvqLwvjbW2gEilrxIKA+pncUAFaUdw7Oocu9rqNWmc5QhBBVkfXPNHRt4wrARWesuPRCbtFGu/DS+iFfT3i4PDaFNTQTYVvmC9pZ61DAabH3sIxP4OXJorOoPdK6aZBIoQhkua3OJQPI82pzU9FtSyLi1s8PUvL3zZw29bijV+326LL1pI8H3pg/6y4Qf9DXPfs+2/ZxPSAcoaVi0JQS8GH3Wpj9qkj9p0H/U8JiORMKJHk6tq3qcnvmh81KPuozabPuqthASUQx9LSKDHm1S86I+BPUZ6mC4+z3uscdyYPGCTKRzWdwNXVcWnfMBA8rsCQ5MdJZ/SdxppSt+Ks32/BJtcV8X++9u5kkfs2Sr5HatKfsNurqQP6CMD+sNWjrJ9vaGIbnTrzetdTDzCBMo9ahVj6GOWs6ZJ6NoJt+GayZtfc+IX3MSzUHAAmdbHU7x3e6dFtZTrj2HIJE8c4Q185/DcHnforfqN2g8xAFZCGu6AnCBbhpEtA/SGiSSZEyFqkRMkxjBZDDW/8JTVKZwAToaUgk86SCPz7xssY+NoFg2jQ9MqV+b6KywwMSPCX0RFCIvPCGRSNw8u8LogZj8OsJJHioO41nXXxqJUVQXB1XfC46gLYAe3EBriqNibYmuVfFYNRTrA4zY6gaezBvYf8J6EWeIyp901RraP2oKyd0AJfuaSA0ruLaSbHycsqm2kGKZjatrBJsdU+ZYK4gMdYjOrQAnIdEwFpQoSA96jufGiaKlSkIZRIPF7nNnGbMYYvPVoRs95EKuiD1FqSbCUrOk4Aj2C6wNtWTKW12hiv9G0eh7X8TJzve+cQiaLTiHaTxIZsSd9wC+3tpQQGRLIVOgiL3w5iSq16YVLjM614yvlKY8J14vKyQy/h4nvdIKeEulfGCoFMeShN2TQldOU30+vhZMnQEleQnXva93V6mu3EA1Guj1Cw3DsWJmmKTknNJygeUvYyy2vLR8NlnFfD0d7u5kHwXFk9aK92F6qNUMGRDlFlImQ2IqwQFjOLgCkFr4Kg7yH22JriO0HpvCwjP6Q1VkWd7opXAouZU9TYzLPc8qGCvtFs5Foosf0Ix5xCYztO4BGXrFRTx0quGwQ0pBYQc+4irMR5yVS6xvZZ7UqlALdwA0XBVfIAZTkP93OBsemQhcxYQQz/DlAaKcyW6Obj3TzlFvXne0Z3lYxZKi1y6R1Sxs4begqTpckVgOb3LJ6Tlq+PQSoMRbeGMv29TRUwDfZRbKg6Qp+9k+3YRW9bjrB0VXT7Vrs6T1bQ2dANg/JWl40HmH71Twgf0eY6EzDM9t4BrwWI7JfwKbAo3n2C58CM688H2qdZS7zWS9QauXvRk72OcNiX3wNvLSY+g/Rcwvy0njmusnMpXdW1gJf7qlPax8sjxJ+d/zEU5CZkVb6kk6B1DM0zwGd0QunNX6un066zXMs+uLnaCqHqrZKC2EbmxlZ+w/GDfkhBk6KNC7pVC5sSdzEMKTmskiNVEPtfBhs9JYwoBXL4ELYaQuE1wvoNRoH4/clmAWZenacGZGK96G9AZzr0R4ByAzKTvhpwZ6zE5//M4qnY1xpiaswzyp+DsMuBpOYA/9tKOU2Ur8yaWUb8k20y1z4pY+LxvxZ8aJQgLzu4bEirjjyTwIu6jcCyDyix9uvFTfO+BO5WMeyDzwUs6ooyD+1ePWP74deHTBSqBLjmUxS2p+lmDy1+EDv/SMvHXRBGC7nqZnlbdexzvfVF2etCu4hPhSrosQzg2tjoacUr/lxcGbWwZB1rH1SxEu0RX6oNo5K0GQGJxPV27EPaJ80tdILNto2VsJnfA4k6Fu+fuY2gLngruVQ+8UvSpsL8jF0Zn5aUqDozpbz5IGctnRefM/UtvKnmjOzizFve0Lja8rGhiu6RtB8nNnzPp3YVsZMbJ902erN4ogLJQJX+YPcKjVQLHOyimdpprSqKEiUTyaVUPRIAi1yOzcz7vHzzw/gFh6gvp1sa0NDNbrwQv3s0M8EvnoxEAkw9jEK2x7g+9LhOIb8gztW9CmELyr0/DBdrlEicFk96xB6OAUcvpWGAlforP47drG9RBcxoAgjdDxbqYvgGszUXkT2c8lI/GUxFZsSIMuDKt6F4mO0AvI+L9TPnQa/zyxeawZNOWV0pzviL01+zyheoyx7V/p9o9H19+XrfISujmGf1NELopbkejUqaqNvUCoaP25WaufF9rAaGr7Ankh1nTFSQ4K9HjrsnzBSCspfpH5zv5V1vZXVHpMOSyj3znjbzWICESaIvo/pZOH3kPjyJtDR61d3r3C3RFVJStTLOFn0lSL4nhGWDetT58brshuvTHcpTH4t0XXE/Wjvn5vqDlo1VNbiZz4GblL26bzX+c7AouYIdq7Yu51+/4fkfyW7PANztIcPzuih7wMUKWThMBAiGNxh1EtKkeKEnaOmcmkqFVRqdIAOaDzA3pGXt7e+5ER1A0T19nhMQXwQCDD4F0Wm2+jdxnyi/1LuOM6ehyIYPV75Yv0gFDIFQcSUIE7E8nOnr3UgKQLqndq+2XJIzY3mg8ng6lJkImH3iAqT+4diHw7i3P9spxkVLHxOmTakvBVopguOEJjj+02o4CWe5QgatNgt23uAaThrhXzYfDXpdmZV9GaaLd0DDSlS9p6ZkVGaTEg2LL1A6DL5dnMrhM3DRvMRqw9pogvipoaHGHrYb4wopJPmjEuwKwh5PSEhtqLJFT9DLShh+mofuqzzIfeZWy3hvF+BDnTcFWjFhcOZ5rx43/Haw+MXpIV2woW2wEI7AmnyWlxhj8/4A5Jw3y+F5XAtLbDS+lCec6Wt1rDSXitO0LWla7uVlveNvXTP7DEstqE4jREyviqKUFclFlozrGR+zeVnXuQna3fk1Vbbgm/bShCZFsH/v07+aM25JI/j0FhwIhJ+PFlw9Kko6GPGEOtDiyOH7qg00oNjmWGwRhEJtw4imlF8pj4yNj/zxJUnfL6IY3wi6VKVPt8SFftU8VgV+7NULM1s2W+ihaiu0y1kbxrlcNUSInRKzcmAZlmzXm57zhKXVrNQJNd+LX3XUbfGxRuBejOeKt5EulUjEElWZaoG+faKQsDiJxTzhAU+UTEwgzrrElpaNlqXmZ51wKMVHgprK7d5Ty//ERTW+I3Tat3dWBXbVLG8WbuGqEYjlYyyeWH/xOJJ/a/WlMMFvb03CphESTJF2FP7TuXNTPvWlCLQ0Ew1Xd+nTO6+HvzG9jjp3ONP9DX2H9tuZnR6t7HuM/lqdCgOgpUzgtA0ljF/fF9ff7uNuCCx/TzJR4K+5e+EfWlvlUzQXTAtciVJfo4brvYnlBMKDimjDTavCERzcbsu8nE9cndFog5HAfVK6iRVkR9LHxueJA45SEr22MDg11YZV3mzlgaXWXOibiDBTvZS9Kbe5syJL7pU1G7aJwJJwyIzGQTZ/+1F6813+5r2wuQ4YSEzNoE/lX4K/eyJP8ew9eNRiD8NhF8sgyI52Ks1bUTbXhQJ7k/MPES2+fYEMxTjaBYjRp9CpJDEUb89cdTLTG1BlmTUKodW4ZupMf9qidZrl/lObCfwjdEWW59nFw1POvRgxMvU7rxR00iykoxouJyNgwePNX1eSnkYcEIBjhN7AHwm+NboEge86TLj4VHgIs6plgcKIJWiD2Xn4aDSgShB5TzlsENGeMEau2ceRbke169IeAUHzDJOhJVrVnURWyGk+k7iwHiYY4hpDss3aKt2JxZ9lzbU34m5O83biIPT6uOKU8ITW4tkw6RrPSUnBFCcce9fkFcRlHU+oZe+37OeMgjq7TvjpXlectBsjx87RGlkFJ0aVbkCdUGJZDEuDaw2UjFNboFOKF/lFIv4ylzeojwvA/VVvkznnM5ZntP1Kmnax93S3sSyHEiGq5vCAGIf+y/aHS//f0F3/LC0U8IKjLKB7BL5h9/Nv/e6mQg2i/Zutx4IpBb1G0+mgJopeKO/mZySOBWd13w8hoib3A2NYE8plE+8NibFwAaJ86bDs6iivYkovuVrT+NMRX5sMLi9WNauUg5Bjq2BZabiPWUya0hK6Ggk9vyk8KdqflY6Wn69DaOmtU3/2Ri6Djb/ibMjZeYm8azugCWRR/WrtRdr79RU/RyvpJa3u5QJzWZ7t9JsYUnDrzyIkj5T7hUrPcjG4MAJmYJVPTXUYmfJBTs1EiBC274mrxQRI8iD5i9dvn0ZyjpZmjP3j6ZL6XXYsuAyIU2eZfPVujJFlameFywie0mEbh4FNQmfl396vLCVbPTWtFQ9Iqop0ZHRiSGTnF2PP1+Tt7y+3RbsanCY8i2ah9k/xXMkYCPy8bH7UJGcOXH9nQPTn0/MoT4DMh/EO37kO7HE/AGyUyT9h2Iakyfa+zsxTSZs3/6OWW9+2ax4mU5/I3bTe4xMpw9G1ckZSmq1OMcwDfz3j5wpwJFUjAHAjAdRcXwxZ+WaV7KjHzA6PiMXchJ5nYn3+U7X3G46ayRaaToQ6kv/RSYjxPb8f/xE9I+GE9Gcbkg9Iw5p+btSLy+mYlHEPFrcKGmanszay/kLysInOnAaSECXrOSIQDe3diyMCY8OZUa3HWb8i+raVfgkGhoszMAVXI0pMhBWkeEJD+DGmw47EbeNtrByTGuDKikXzFWYpb0xRsL3WVPPq8U0E3f7Hj9buizvjsYySS0LQkE7i+FufpbEImGSK2n+l0PV7rlhNnlK8cPf00Lq8+qScgFQ4KmQGFBir6SzKzpLHMFEkAEvUYUzuXhgGOmxPf499wNw+TnR9XqlDK75A5jQ4yMscSIjgUW2MYRxh98eEw0jN7teB1bfhUl3DpYlIi4zIOKSHDcXgMEMGLlMyI9oejrI2ZgxM5FbwaBG4Uz4YxkNc1CIhEJqq/Yv4kffflHzV7b5LYP5POHZgunjFZTp5eI6g1e9UoiesRdbR3R9mIdVcPIg5I1qbS+guagaUwQDP2DF8nOsWLdpWdJ3YjMF6DR+zgWlU0PEJH1aml8nmyvl1o5kMKnZSNO9T8ToQjC4hP7ns3E7zHWq3QEAgy7ndt1jn27p1Ib3o++CPsQ23lBKB1WcmcuC3VwxclmxkAYeEj/cWos5Gnq1fBPMD5r9+kesMcd62b/jb4FCudvsNndIscP9Hmmym6vwEzJ0R4XfTcde177qj4ia58RGv/K0dsVTP5eK/GEqImLvhZs09I9oDkIECQq70v5quvSDfzy49POV90PKizkIHDqzrO+7UR+d1l27zKjhdO6jV0+wxGjCbFm078ZuCrdGMFEXWdLw5/K84BqGOu52BC8REGAzLtdlXK4FLrcSLrcIlfCBLr0xIajFrMRMzsSOqhqegvYGsFxLy3OC5VrBcssIyx2fANwjwXJLwHJLCUAkM9sMyx1pU93jasnlKXSuVxEno88YNL8yHsyf6oG1urhGlbdZ6wZM2vhkq9ZLAo7NDO700dkSyKkQkeieHFUXqy4N70auBCNGXCNBdaJjD+UNyIWtg23vTBzkcZ54/ojQKHhIzR6MGxFRaEVDbpDbnOATOhaaIpwnyjxvRawquB0KvdtEYUBqm86FciTkcOyIKqvMHfPXczdVA5rq11tr1AlddN1QEDrbKMUdPlM7ueVHKmC/Gn8LaCAoJdE/bigkFQMhCdOrovdZ+GfuToFzWQ/zWPc+pRqqGaRMs1m0uypYSnaMnZsEOwXUxXiGjQwYl/jndwpKdU6TzHVYkVCrvSpuwFsMIn0OQi3WOs1hxiMRFEZxDbdLdLrSLYiss4uAAKlOhFMPCaNGPOCXolK6CCzie3ujRM9auQj0dY8d6Os5evxWQF/6ZTsyJwjr584H9C17oG/P1+aFCfT9CiZFqtPidfbOedCmznnY9p3z3P8vds5rFjvnvjxy3jkYOS8XI+L/P3Qezr3zHYOh82X/X+ycH0q0HEI9zkfQfI2ZAQkTPJ3oxhsHt40KY713qC8ihq6iIgHJghP3C8gQhW79eZuAzs0vGO6qRGDlyQQATk8RXSWVJ+2Eu5VXzeg0wrSXd7PIJiBx/GcbrKQsp3jqIohqPmzZqd28K4qo5FVkyS0kICdNIGQ+EACkdz8UF8FGcKA2mLqMZiTOLyKFrD/q+yiH3Jk1v2ynGZYW3D2AwLq1Tz8F6WMtGqlP3XHXmePmqPRImRB5DCAY3FtvnzkE63R9ySO3rR3PB8dumzrx/VwFVoxvwdBaM0eCi/kYqrAvultIiwhWuUjbEwXv5tUCIy4Laz8zEIOddg6eGxEMgDGkISfCgDVzcu6mgKvBu7GCqyErj0xtWJlECLOHPDFWQZs0oPbVf2KsO1pupp4T860nVS53wsT5KtyPdsH7BYreAeI2JyuwDZ6urJED4DS6B8P4MM3UCEeNX3dt/H3BioGxXJbmDvg7CnbNnbpnVl0J9lBshmM1WT/uBRsFCd8hWOyKy6D5KiBCKnSfOTyzV5NG4fTUcN+4pg1Z0WH8TX2rNcuf9Na53zLXW26ZP4UN8ySdnTzGDTNl5G6fXH+q++Tvwi5QOz/ZqPEW1051EeRsMMlDi9+yaGKFuBHJFyaDrGBJu03hRR9UZAmbKaYL5CgADxMMMMHZBZsWfU7yMNHOWMQLiz5auqucVjbft+jvW5zrvvxaRFKJ8B6Dg98x1kVIA971aIZ7EmcbXzKRctGDfIbtyCfcbXTEcDfHAIkvb+Ev97SinI47FDWOLf64tUsYpPyj9mhswI9u32g/BiO7vSUefXTbRmeC34jH90/S8R3uxnXdBZHNw/gwtXu2dQeh0SvAclrcRN/SWPQmeFOCZ+OKQ6ePMOr6YdzYr91x4dHDa8df9w8//RFzhAFEi/rvjKmImeocqQs4UvuzO1KXbZFDDJZ0o87uQyWpdsdOpEziFl7WZ1OFamGsa05FjPjFUxroCUixrJRoCJhNTNWSUlS/y/c6qcSGNqz5uDpl51jK5/5bk+moRVESayA6XOZ07kFD1JB/6/1FnHQtI+xg1b8seS4p7o/4eCZqhT0QPDew2Z1LMXmosxcvqVT5NLvz05HfVJHZ2A2qG3pLSajQHWGqfRm6up6UdeLMd1qzD4pNDf4uPlGpFVD4F8Hn7x/LNBl27rHG5CCVY+gLaaDVT6UfZco3HBIGjhAdXNaWcec8vjeM5VY+xox0k1zob9DW9YVhjB3i18SrLDZaY9h6L1f9+1XVdfh5prmZtbiroOTE5mssCGL8jdXchd8Ekbob6ahHJcvGmGEExu3dZr35MRcT+xHszuA+zb+NZB3NzzlNdXuS/xu2ipY5e/FnX7LL0LcOf3a2TcpIMSLvtMYe5T9yAkAmubQtRGdK+MscYpQOiorIy8UflEC+pwTyPSWQn6ME8gNKID+gBPIdJZAXJVAm445RrE40pNBBOOlbqJkyG+LBUN0JG8qgvZNyMdNy/4/AtSb+fCL/V9xGxq01p8fwUXKpY2lTTxmYWO6vZTxZv88MqbAUOI8ffOdERSGEFjSTvQps5rCeOilVLPUzyQMHy6TZHHfdhj6/IwpxjLrOyeAAY67TzpYhQWwrCKmTGBxKRcuV8Z/x2IXMkb9pH/z8T4bPJLFUa98V+vLJrR4bl/1HUkQnK/+jzsfcXSZ+rLOXBwrhbOWNiPrJS8DJkxy+hHmEYp3YLafJQ/OZoB+ibOnAXQUqLvo1McFYWsXz/voI4onw7eYZdf1bBsFPcY9gpGkVYFZXXpnCBeBy3pHEtHIemvl0Zx+sGCFnPsfUwBAImTMnij2FgxLYEr0p21DRvUQMpJS8Yl2IGN/VPytzSfFGVnBOGCfvQS0Mdu62IwUdc/j7oLGGDiX6h5o8jdE706K0I6HLG87cpDyFVwTNu9dNqXPnKG73ZvMKptjoAWcli6yTt0nifl/VqK+KFKg+jK5ZTZWStjZ2wrWrNJiFebONPq0GPUJ3onKtqNPCrH8fMJ08qughvK2cKQh7Soq6jXZyI1gpFRAzlDTcKlZYCv6FoBPTiiU0tNM6JPFRhDFJ/lzWpnM5c2t6Iqi2kwfHNHdavjMsShiEHM8in9WLwK7Cr0t1K+BbkkO5RJPJ+jvyhpRPhTs/0yxLr6l/CYk4s+3L3Ma2ZWecNcZ4YyVxtG+KuaVHFn3S7sKH1P7GQ2fg5PX5cYqBkrN95X87QzNH+zeuk6qumBUIvfI0Gj1iwRpBAr/tw7zwi+OxByP6e3T83oIFjGrCVTjmx5r4BIXaXhJzzhPFl2NI5b2bqeWYCgpMbduP3AqC6qRUt9CgGzEG/LYh6BjfJKQuAyMpSmpvMx330L8Skh781zHMSCdAiJbYB/mZ6hrKoZg7Ghxdh7vrBEyI1/E67ep1l1ARljW4vSW7/Sh7pnt5S43TLVTTC6gstrkCzerSDztmjrFa/L0BKZehdteHYpEKNh76tL/K+R75eKNF4ra028rCWmushBzi9i+DPJP2IEKhVemSUHamq5GWBXn/JfdKxbSEIIEr6RyqTwWmo4RF9VkuEzNpEUXAFZdDPGroD8OlyGOcnZR05K5+GSQtto5bkjkGpHCeSMaBqhREMk5kk+cpf1HzKp9Cu2/BTs5zzY+p1INbleK55uWOpe6cd7GWsqi1nYf03cx6o9GT6ZoHFq95j0myVl2fTKjXBxWpjxtlYhAvplZA5hIB1+dA8kXym5NdQiq1ixhJT14vbr9SF0LzL5f1qPlvL5Jbh+jwYJxXCOBSzjSkggc+JIbRa5TaR3dSpPbDSabEfS4Xj4lr/sHikIQjHFIC0bcVnyBHUTQUCXUfNVg7DwhnfZj5Oztr0V1drPhEtIY/6IALaOoQP5BnYgKRCDzVpSCTN+nnhfq5XgDKF2N6oJcOf09R73GxO256aa1igLoY16JgXAsyjIRyKAiGEmqruBR96erPNn+dSN3KoRg5K3FHZD7rW2MTFKNAVSVDa+9XkYxmFc7vzIBf1Nk5P+ziFE6p28Vu/LD5P9eWtmhJcxDsNhnQLEUM2s8s7Wb/TGsZ9I02PqbUZwY/NzU/7alUCyYFJsfRi3XycDp589zJE0ZnT5l0+rgZnAeDu1tzzw8uEqVmvv895JXtP9o42BcLXYU/1wy/7DvSnb4v7q0sEt9hgsITqiXzs4UUyyx3F5tmFEg713b3XOlNE0kE73QMb64TejRDSeOkuVk6Jiwn97kXxdoeKDba43e889gViaTNwMU81ikqEeIDCFxnUfqTa2qpmTG1vRpJXLwjKi+nflBZUMD+pLCPKcJyR+ARxAJgmje4UFLCU5uaKHj8xc8XcWQSKSBP674JJt+6w+/YqJiYt2T0IlHUNbY27vWcydraCuYJm6byZJ547FQgW5snCI40W5snrMwTNsnjMk9k3gOZJ6zodS3NE6IJp/ca3PbX7An6DPUWiqL+0bwD0+sWzj7RMxzIikVI0KU2Cl4EOAyXZCQEjOKO0ORtYxksizoUTSTHdFRHqRRfCfG1yNuskMUFyacG9oOZlb3ADoMP9bL575vO+9AyeHYBZaCcibXjSd47PnnvuLP6NNGF/uwOTduEYAcTGLSWy4DvqWJW4s9+jaunikbnqajQxg5W6XU6Iy766fAc6KvL4OinYzVF/Ri2U2aI7HCng4nTb5mm37Kffu0GBzk/Eds51srPMqXhTMDgJuweQg5iluZSxRDwG3FxQmy0CFaQ2hEqF8Y/6fwfjWq1yHK9S2SdkBh/aehblFSPSYqI2t/5YGWEojr8kVNDqjpxNPl0mWIi9n59so10xa2Kx1za/tI3VmrVtqwXchZJDEf0uBuHkrRPJmMVBFi+TeJ3Inyu5tWYWIB6z7vRUJkpPqf6F4w1R11a+Yw8qdcYG/4wR7CNFhXbLfBPim5xsKOcnNlEK3p6bXQSFgle44I/fBh4bRpiCpRzGJ7XroairwOnIP9Tz2uSaWYUTTNjUL2i+WkjYk/N3FV43Wv7b1vbfwTtuSY5Y7pviQ2MhyB6qbYLvmqPcc6y+xmSIy5IugcaFH+OaymJa2JweZEzWPx0+jvy6RNm7vz3pfN35vN3DM9HAZChE3CCf56d1yGcu6o7dz3+fE1/Diub6r0bSyIS8IjOS6Jp32jWm1/k/X7C5M9EYDgD/qKupugmlMLPACjKZP27cyugutluskONsB4iNmC770YtApWCp1rEAx/H3DwIy6jsgRLGifLUdSpcL226aT5hg+M9hm7Fqm1Mw0kYJYJteuGTsQl7B757RT5UBiyS2uxrGujlwKGJ6U812Ydi4EFdpNUct5ONWDN49u6Vv/9MfPqd+lw2ZOq+8E0NvgCJi1SOFoZzUNLe8BJZ/nJmZ7FK+vrEgTbnOJ79n2gXhpLeaiPIXD8oZjC2O9V7/esmu7TJ+L452h929TK0cE6i4zh3sVZvy3b0OxRJ+7BMc4U0MdhQMnxS0r9W6dP0cV2ipQp6NsgqL0JwQFlc4BWZtZJlr5XUC5ynNk+rwh8Zg7UuHjSnjBVzlznXBpUFmp/wIvDaau/Jc4oQi2BKfEWJ6ctytE0WLYLpG1rQqw2q4E3vk6waYtnNtFocs+wvZIGPAZxaP2WGxALU/KWwBqVwH5iq5Z3eNmnXX/YRi4ahiiZ2GKio+wa1nBF2iYr1HTKQfqInyT4d4gXvb8V1r/O/dnpF+cN6F6x5QbIyl5Lm7W47R/GDduZJ7I+DX0GgPylH3mPBljHW9CrJ8CYGhDJiMxNhGI4eBVpCXLjtro2e2CwUqaHJk2AdylvxnNVyqxnqpVnVBzgxPWBBnonIWNgilfAUXl9vH7XrUUdty44Y6I1GPkBlnA3QZu4exjn2hUQ7meTDIAjLCOLzSEsNOlbvGSQV4yREWkR7WtKeepnAwWmFzSJPGmTQGGZCRcfEJytaKnif5AtIlanE4W6GIMC18yncfraoLu+RjrqjGFgzmXLMHuUSHjNGa9why05QNGvBk0QE66FBuqqn46Tc9mLzymVKlLEsE9fzeq2A8gOgj5khSSmNewFpCjynobezNa3lNPNbsZsqNMzZ8ztf/7dgZjufGch2K1aDFCA80Oijl2cjnG2SjF52MnoZrMw7NiQDkbyzE8bKiotdNh4aapN6iI1YJ+B00cbzi8baGGtVLmLUoNOlAjpK5e2GKhA/Jb5yULru1ok9OrEHJyAHAVRarB3T9tqjRDjcnwtsyXjgcFbB4aySpxktifAwc9pjSQRL4ZU15oKVk1kfk7MRQ1qTPiB8Hf6o7Wn60f3/ZTanwpl1Vr9Hn3UN1u98+Mi7C7JGUAeG05+IcpyhImfmBjXcjltGNZAgXqM1VFGfHOiATrQfR97eU/dsIPhB86CLZUaE+BwJltqj2Xh1mnIZJC6OwtOHjwQfYr7Ed3W+pXtrIiXCmGKnUOxMUW/dBq4n7/fqLM6RCBUv5FsDTzdRg8DqRH5kbf9tR+us2UPRuhjxPvkp5Bq0rsvGxY+V7yZYecB0EPWdXHIUBEDRLYknb1IUO1//ONsu9yuiClqD2J85mC8F+9YmU5Ld4KLcjvAr5j4jUhM+HClZUsl1lCyzDU5XirbF7DbFF5hCD0qqVb9gX3KyeKZTLumq11vRzNSvN2Qywt4VE/vPFV3s4N7tQZ9MGURldC2mlGviPrhz7uTYRqsLHHoGNMJHrt2MetNhWpUesMAxp9nmJWZmz1q7nC5W9fX+57nVeBhZxpKLaENE8BSNBMnQGiuhyEkCVaxKk5xHlUvelFy6l7PqIJiJeNufI4SNkVUSsV4Nsjga6uaA5pmP2Uy1Q10GeSY3a7BS1ERx7khcx0+yUhRkxe3iCkc5TsJtxSWXOCPPY2g3qHoaB9kBg++tO1XzXsnwEgFKigprpnnbWUdH3+R3Yw/p45eXjd16H3EGGIIHBY25ypMdc+ZUjiwWWOJRflB4ZgdHz4fgMsy4PVEhfAtQju3NoF6G1D0aBEvwSUD0ehacItFQDrBqAZe0t80FoK9/zhjTGxLV8dwEGHqpglHQ9aYdp7hO+zY0Ie9hXfuSBx6N89JXTjRnc9fRbORLNSsjH9g/RZ99hzA69pO+DK1PYbB+Grs/Xq+LG4YspNpgQFzMvqIEP5CEreJv7ETbs3t/YkEqk1ivuc7TrZ/GowVV7J68N9XdFHMeVkxtkHZudcP6bcYsSfkiDQh5EjAxAHpBpZQ0DsCzSub0EjkL2K4zGWiFVXAJX8oyAvGLo1H0jE+3xeEXgIAQ+vqwDKVV8MnkUItGgbxQenzysAyArUZbUnnxaebvLn7rnDKv/S0ZC40iy/iQQlO4myOr8/v3B4SVMZhDurAyHGxzRa5c50TBrPbh958p0rHQzdIV204pTEUwjknatKDSRhiMrDMO3NbYBFmFQNlH+7dJW6DerXLvJt3UUhfYX+tjIJZVvDyy+lvG5Ecc6uZpAqFlPlCxmtBGOh/D1cvANQjDxniU5MR5CeVifvtPj42SlUQIkNOhFoOrz8+CtaiMT6JJSJQYQnGUIu/3mYlH6M6EI3VQANsrqC8kNWk8QnmFmphZDYkR4zWAJHTMkVbJPi2Ra3x4OuZFKITLOgxNUWcMgygEMU5sj6XvX+brzYK9jsIpyXoDIjQr2ncIllGCRaHYrLfvULjvCwELiDdkcuYQAofDaefzVpvvZmR2VsEKdeGvnOSFu3FhFxE9dJ9uyVKAGVjBDN6BKd5wik9wolDMTR55zmwtZybKcnF23gh2zV63mmdQbTCghlENuwY1cNpj+3WOZZof4NOwOPKThgzPmrJ5TV9LzMccXAyn9VdJLuTiBXOASVEhRYYDU02K/rPex+kuc5DDGSmo6RKfZ7OxwFMc8KTYFYyKDMNVuibemIVrDXBpSaQykxSZ6Jx+op86RrQDGN6d4c6gtRgL8cbIeJM06dFyrGiyNwBiJ4STFYCe0/0IH984cXYzrBu/Svm1VrgAsuINM9+cMERV52Cawqf4Wp+jqGOHOrgkad/HHqUSZB/lbLIQ7lPOJWT14RSyTmvXJZTaZlZKOlJNQ/vV/Kpl8WnJeqa+X7Xk4FJk4Rk5ikuK7qeMRlPN6ka7l6xTe6kDLYG3qq9EwfjGDhz0UQSLdTffbur6HmPMsJ9hG+D+j3Eon8ilcMgkHKyiLbBQ3DiAI54+wpeudnlk52ruYnSzLGfgCZhR8bVpqy/vT3WxV9fWxOnYgZlbXft/YENP/Ms29DuyoOHzmxvnSYDKrjFNnhj4dHDPxsIUPoBbed6/CSW1Jly0PUHdV0BnnFCaEkNJ3FYN4+N2wGRt0d+UptawaWp9pSFE0WapNmGrxZwKb2DFT05hXy0jFLEEnlr6dOVeqPlVpbNGZodi6+9g5MMceM83D3sWzs5FkTAFl8peqbm0o4iS7xg5bwaq4qcUz9bKHiy1CPJ4paLByQ/W0Gu1UWqn7KoFU5cr1cy8vFrlRbtPqcz3evWKdAX4s+f2YDVlQ8TF7+0nroJ5ueDWjwUD/lz+/FUss6bTH6inG1nsGnQ6JHG/VjRvMvF/U9O57pIFNeRMxkLlBB4zySgyf0HYfAEjxuIaFVYmjNp7nlEg0zAziwJ3aXZKWuDmW6PI0iG90hxEEjYTSpIQBhuX7AOJUpE+Xs8TC3E8web+AUSBBIVECWSs45tSwvYIHlH3IbvnQJgV+YoiFa1fPd/C7/1nt3DvpgbuVfv4u9i8vfOtU/GucS/rPiXFcYTO7wjmBKhlytU1Dsqkj7GBGe4IBlV33geXzvt4vvkmanHwpFnNw/I2+Nt1CVU5uE13nYnXSbNDAsy72aShkFpp+hN5X3O3qyVuUweDaREW6aeCJNeGAoD6ogfUFz2gvpgD1BcDQH0xANQXHaC+SDF2XcXBzhH6N7Ybd/OGN8upET8dHCuF0GhNii8g1LC4W+zNkCLGnDDFI8NL54iEI8OwdPuaq2OiuYXca74z+KYwJL2ddzSwnX2vMa7j8U3AfwtJGYoThcEsKa+GMhthHcHHIwTBHOUgmPMFrotXCDdlFSfJiNejvBIcyjQA9sWv0cI+6snz6jeml3ufGfBZokfuNDesxz+Jqs5SAU9ynbvxW8DFowu6WFC6o3mR180862n+ltyVK7arMPi+Sun0zSztn9U0FePVXcnYtjwMF5k3RZbZ01EGu0jAmZupK/q2ivjSi/hSzVRtwff1GdS30MoteTC/T1q5Ll6mtADJi9nB3UnbePIK8iyufVCPICON8OlyQZRmWYMiulmOpAhb+5Pv+ZxICWiCA+E/NrRYzojqVjTsHuGqRfq4MW4zLqvKU5Zt/6aQLZWMB0zahM3ZQWQOJUDX3vpzEe29LVg8+bb1lq1jGN2o0qPXrumoK8X2a+CuKyHhDakFoYPDi8OnEIePzW4Lou4pRN2jXBD22MxJo0hACViKyFDfb4JNglNa5AN54ns/azHpSKHZ7mBYYjNg0jFzTDonDcF9kgtOBzuPmTHtiwGW0VqL2KrrkaN+FmUsuE8ABCC/u1gkyThGbZ1o2Mlg2fHeFTIdQI02vgENvGKVi4RQVZwsNBjmmKx9JLdwyA8ys+7qAxdBHYUK77ILoYoYA9bHM2kDx0uzezVXPb7lQcZOXjXI2EVBIGUkA2Hzeh8Te9ab+32UTobO6qGwR9eKzmJOKVK610l2o5GZqYtU/CrTS4rah0tjoXB20lhw8ycbW5FoRIJSAaJZkWhEGqUaumbUAuns0edpXNb0Sx7t1nzgMcpbZhzVUWtjKekGn9Bo1E9o2xm4ztnORkh7fnpVHX7dJpoqRSlnUT7tc2hbP7TSZQFx/lK0qo/HU84t+qPNi/5oftEfb170x1j0y9gPWvSRbGZWV/aLvU3lDXOrHATnewnwOBY6e9dYOwqUi1sJ+ZzgBVXSQDBqxx9pF5ssNWNuUmbcZufAHu29t0fWwG3Na8w0lprYTNDTFgtnGVp7bgHVIpX2XZg97QG8u/l/Iu9XKDyEhdtWASc9Ho9HY1quqYJ6KsLajIbHKxaudgldHU/6GtFpTC4Rt1ET153HQzq+3Vq8Dd3ezCeD5csgW7ZGrz+FKnIpVJH2FgZZfi7LIqucy3LIMn0WLwBoMKi2h8dwg45YgPbj5uB6YMmoTMkL1OiZhqvZM01Rv06o7Pa4SeuN7HMb7eibZlAvP7mgV/tmugGq94M07iRNi5E6zBZlvxll1xkjKggDJGEwtkrBa6MaV/hbpYQYopFgUn/b3NrUuqlV5PeCJADLMBa5BeCkmcNN4i7CTc7zm69shZvkOfCbu3l+85cb64f2n4zusM1lCV+lgTah0EU7O1RPFOKGMXOb73JSTQobOM8xPk4umTDhp5ATyUG+dyRIqrbcru/ErtUPNMWWS4f55lB8cwTncXKI9tV7aNB9rwtESPAHvZgUzm6tPhWhCEW2BT/8bkw1e08eQV0nrlo9nLxKowDu1p5+ckbLcZS4wwheBcXas07ddiT+Ofyz9TeltUk0oXQTNEhTaIFYCLk6uPjnRStFtqDp8z30HDSIMFH6/HjJIHrqy7KSXZIa5hXGB9OS+F2YmlLE/Jl6e96EojAcsmhwg9vczep3a+BfpKBewiKl74A/slaxvV6nmodMZ3XrZSktgjnWYBQVjO1nbcmYkM84sVyqaP1mk92uVFCdUsFTy9YqENKIMcBujN9jjH4ZP2m82/jzvNVD7a12/ZnmM+GK2H7mOiUJ+AiSbSVN2d+Z17QMv9sIVJtSemUUxERQPJVJzMsSjrE8cKNnYGXO9Jg1AmOv+RQjOYW0WkcZrmaC2KloZ8OWxXqhObZrjiWWq+qaY9UceaJN3UJzCK+SYzstlq5/F7SjoYztm5OKyhaVYYz1ie4taV8oj/4+BjyeI3k004D+CUMgICELvucTFeDAKEKJKCwYMJPv+BnFk8jI9yRGcERr9YI6mLz0dQo6NOr20OlRpTZw0cC5DntmvIwvAnpmUJKL0QWdrRQ5VVNeW6Q31OCb48Vl2ieeFR89Ygie+lvxJXWYS9dZXOl9CnHWEZXPx515+ecFhgV0wkt7/PD1BA8PO9ORKeDH9/NdcqbBj+m9Su1lwlrWLxZM3dzDL6SdkFyWTByPPMoPfc196ekjM7N2hzsG0wqoNw7H3NccO4Yff2xWxN/g4vmjRyISBpkPFbdilgoEP51k7mFSaawd/+Cv/HLkz8D7uI0ShQ188cNPB+9cMkl8lLkPR5YLXAS3gw0NXbIly3CBSHn6GDgF4EDfPwrNDd4yPjmG5nE0AkMbw0DO2u4W6PBgDeHhhTdE0ExwzUctqXBM4GqUs8iiiSzbZWncS6YtOKvSIDJzaL02di9a5XqKRP0f54M2DCCWHSsS/a/lXKIHUtWWvDHkMEW/YFrlrDstO4+YEuqutTPvPXP8DhOXvKI+YsxQQyNbOHxECkXcGGItoN2RY6tNQHwiQa+Mv80dnLilS+ey/ESuyUUXeklkIVk6S2voyTk5I1GTZFor0/yg18JuWcmshJBGL+nos5v26TJg8YGHvO9QhQ/1f1T+DTV/jOxa5Xbcyrc+F9dq8VtlXLXOID8PTjUpBBY/RSJUjRCqVibhfGebrQeqtjci1C+KLWDt8xU7VswaXV8jh05Xo28Dbqi4ZyYUJDTTDrsLEy5rmXCyPAdj90tARQW/WkDebISfrUVBY+a0bzky8zGwT9x+YauTwWzj23pZpQruqtUTMByvPem2k1JhmmcX6b+vTprRNXMqFDHebfusF50+hTc5UJRGYF79zViZjHaXDFQjSdO32w/GdRff/C2H2vtfwl2M+KdSxGWEtjfg2XYlTT75/bOimoFKZ0JaU5yLovkzizkr6FHracF9sruDYjh/nSUWkVpl/JRgOwcakTjGzOQwEVFacVaitNlIjk6joaNTPeOu6xr8uRZamPolj9Wulaxaj8225gZ2y/ObrA53QuO+OXfD/cLwGwBNDG2StCELQDCkItb2GiuWMAbxvlhPUwBymTkLqohoPBFTwmWYEm39Yix4XGnLDr3v5oQUfdqWABs/J6LQiR7vHmZqlz50YcowyvFLmTXbq/xG/PzLYDnHf7mxm2ZYg28OP3+LMf48Pnq9Lk+Cg80XKhKi7V2d54OddMAv/vtmaZS3FLfmn4UNz/ISD2o9xtSnALueb+xsXCfomaFYdZtGFF8AcfZL/Pbbd77vTKHPP2ndjpPOGK8Xtmj+7O2oF4hJgu0aqR0xtWfIwwA8QtHeCbSEEVqidWIwNpJjLsgatIeLSOze3F32OY9E8gjmfJMpO+REDovQemGwqCmtxA3PEnZuVrbN63ydSZx6SVhX1tRNdc6xqasy2OTWjLAWlGqksQc0LLx7yrOOvJKbvu5tEeEYRoqLlfVKxMEB5+M52nRdsrvoT0Zp1Dea0VE8ctrTYeDn5OjojNH7o2IT6Qo2BaSXjh6GtvMkA3CQS5kBOEZh6SiCtl4DF9AAdeiJw5Cv/FGMiqNESdc3GZNUNLZb0GKXRf0ovw57gSnqhcjoNpFJW/qbtD4td+jVuNJb4cKhZQWt/sHk4Rvk6XEyjcAznSd+AWYBK6/qL7DPVahto5i9cra/Sj8s/IziOs0w1xESJXf6Tnj6sobzL3P5N/W3cpozBszktEt8u9bzTAEPLEZyuwyOjA0x9HLTOvKmD4JX6PCBwWFJHyVDq3YXW4PV4vtka5B20JCZLjx/CyEWLwOyGHY7bo4OqZDXcRJjO08tk3wZTXPCLcQkmJiF8sW5yne7Sp/oIjaygXVm0nseTMqTjn4QfS24bJx+CjlrJ/iPpkXtv0OZoroFmTg6XyFOg98wNE7yptigudZNiwQZYmB1LPHvinPTehLN8aro3eJvoY6cmqGfedcZ9CcvWoFyqBg61R5PA25PEiAl7uQNomBeDuYK8bK3S4mondNZoH93e/+Qn10UI/L47vTsdNwWxNGBDoOCI8lOCyzjEGCG/rDnWMV2zq9i+Qov3Ai+DqhKE+VsMPRH8kpNEARXIH4Gxm9Nt6DdboztDTntD3w0dtlqpFSf5l2HTDHLyQLD3sD0vyoR0WiZ8OoKDiWh4CA8zXeFYKgob9U6ipNBzva35q6ozt8VVTQlnq8vaLbsfLuMXIj47rgetd8hY+SwJ26Zw50yEFvfIIFJYrVtf7copVK0xkTSuf9JbJS628qn89soQclTrHfm2zwMpdDgsKKG8hNJN7mD0rlumVcRRwgYAwzIu5+Dd4c2QS5BaFxyGdI+aLBtqHvhI8y3QBOvXrZNQ38nMzBq9LJtetl6gK3HvR646R646gXSHrIc9CFsGJdcrjipkC4jFE+3uw8LU07REhM1hcR9N7T76GtL720aFEmKDEzyjNJuNLPbRewi3s6R+ug8tond3byCPoPznS3HVFFEYzfQUylQ28dvoccraX7NwOHkE5g6W/Rw6uyviX1NLUFxedr9yR3faifDxxXRSeeRL947utszVyhChM7DtO9bIKsVCzPdqz48/0KRic/xCXoIm98rPoRv15vcmd9kAR+vG+h9iEN9ZYnWmT0UrTp8yDn+56r5bb1ObsyLhe2wy9Z/LZoKq4TPCZ/jRfoUm/vc9mSNZ1mVnCWFcw7HIpdKnaNatwv80XFL42F+wddfj54WKyonxxSrywfTW73MJquXyVh9XIFlif5JnDizi1jJNg4IhW7EXqQzEkrvRC9Iy+Dnclfl0L+05yksWy/xs9YkJyBn808u1RSzOwiOlceRXm19M00aZ1c5OmxdOpUjHREBjulcKG0Y4WegZ3wVh8P5FI31V6Evub1uZqa1VwhNf1my3lek8EpuqKb5DZe3ujDyLgiJRkJi55Ss4DNxZ2VITyZzw0HPn2i/hYpOxne7oL8o22KOWtYNqWW1c4jDGmLFobxhTGpyCaZnVRXaQRi8SvpxKzluGAWP8hFC0M4Fwas6R8iqfoGhTka1cx0hgQp1UCvpW/NPLaSbT75e2Xri8OPkH6tGJS8t7RRv7lXyMi49Wmxl9r9Q+8TAMYnvfNF3W4SryXd7HmbAWaKhv3Z9QzcG9gQT/+DlYaomfPJq9gp2efFPOtPgTMMzmWDjdo4WHun39hNrRSqxk+jL52uDf4hPKEM++0RU14Jq9VHfg9lsMiIKnvvL4aPFaxdEXLwslokn8Xz/yRh16tZ+8QWI2xIv6Xkc7TV8wBzHN7Lg2rMjUYnUcZ5yR9lDCqdSfK6rmj+LNrI1deKM0AH0z4z4gWI1K9S2X7sJSVCszqAig26NLK9vYz38Ch7y9X8oBh4H6ZHUe3wpfS/K2MYGXcdCu1Ohi87jG7Ceh+XM9U/bM0RV4g+QIK9wgKy+SdXv2FR9QPVDJ7mOO6Cub0y32teexI2ggUF7mvejv5sPOHpPaejvPe/Qp/5hYehfxKF/hmPja+O3jJG/ayaD1mD20+NJ1d0/dVLWnAeMY1tLNhs58NRf0Wn1vGiMZNQSP5/80BPVsbuBuWBQg4CeyfqIV5FLjganxdSa3cS/NivMpeJZ1NAn/bylXt5CL286haGhXt5QL8+DrBcs8rxreBc+hN0/VEav2F4H3Tvi6yJVsXli14R+Vq/9a0VYkswfjitRckuOXJQpTHgJ/Y9AFqG8acWg+FPNaAObbTLCibxhAElZP8t8c6fJ8835aS8mEDkC4JJbzTPctmAsvbC7lU23Qv3d3vkxWLNfLh/SLe+UDNrfeD6xfue/iFjfS/Hz9+PiICl+jSz3qDl5W/HG/MR170/X5knBE4Tz63cL99IxCwDUe0wWMr+a6ilKHNSYTG1H8W5cDhSh72FBgOQUPVw9MEvj4vkOlU6U4ssJmvRiEPPPMV0gdNMHQg+K9Z2clQxV+LMiBx1fiDGe46bnEOphiwDi9GmqC9npmh8u66/jHplk9c1fesmznaMwxYnmlSXdvYdOZc0/GuyEm7+CyHKiQgNdc6/kmu0df7Do7idFf0uPW96cuVM7svwHzsEb8wBF8gWu1VBIJCc94fn5S9NsO/hGCjg6xazmV3SYNFnYubOrJipdJaAQdv5W7jra90opIL8Bk5V/36C364ZblXYHCGKgT/O9xt4HRzG4QireRVQDiHUKhKJo9aSGTFRkEgNVEu/wuixZaBeQqZH4DJIJpVVTCXWfoTpHy0ZkdDMttWP4pmSVAvy7foG1tMHFg+y+77CmwlCEPyAHOL/Nycvm5OdsTl91HgGMItb8hPjJClz9cpd2qSkgik3bjnnbZDI8BqtzSlVQbM2bLbM7bqxealvUN28dUthrvtg5w6+MKcFSR++yoC8jvcxBHda3qvcn8T55Nlogh12rZRSE2avBrJMZoRVw51+vH1jF3NC8LAnxVxp7VFBsc6VEibX0Kh0I4zzuBCITfQgiiJ6hjE2lQCqHl4wy9Zd25riQuYIkY1woBwgtmNiyZIqmsAgq3sF+oM+uWV/PE0HVvKGs/1c+7hAUW/XaYMkaG9qKibcrYd/n9QA0wGjCGcqNecLBfVLaII3vJt2zl6s70YbizU84YP0jZD59T1UqKGmIBfn/QcFgoIQZcNPfQ1oCV/DlGxCw2NuDPdKL2dACbHHuOqoMmo9Szv7ZKHIHiPGrUfCurzCGMmOzKDNiLfsR/5i3xl/Z9UN1nl2Hpt2er3rHecrvAF91/b8kkW0edGYz6EzW8e8/y4a43wuvzwlvwaXoz/++m0XyWOHUIVoNzh4S47TCcl2qk09OP0AWRRuaYZPxeYim72zGK+asXWpSl2pWvESLy/7mV51U20nYT+NO9S+C8ObNsOoP1a7dgLQ1EGIWsHTPN4bER2kXqDDXhkRefwlTBgR+feDNd4AZEnSLmMtF0xNLb1ZoPrZX9/JP5dWxE85Fecsxxfdkpd/EvJk528UzO2/srjXvXRsrlr68sl3wfCNyipgYQjGG6ERRNqjFc+6kSd3yZRpq/WZz6Ebx4/7sEx6nHW4p0y5dH8V/k3zRnawP6As035CEx7bIrNnBbGCzxO70+4e0qkWiVS2gxNUzcOZ/nrGZ3mUeGGE1F6RQyjkwr9MtFUpZUIm5QcC2afP7eocXdcPZ9qhfo165fjacjjWShzvQ56Nt+m7Upu57lUr0BsQy2MFW55WP5YaC3nzrruRUGxC6OnG9khYCEJzTJ/HyTs/8qRPEvvlTsm/YmHlqatYS+N305FRb1MZKYmWqNdZGuvCTVODzFienNtZmNtf2P5/n42EA/k/6w1kryCCXuf8U44QCWCS2Z4uebt8Dz4Or/bH29TFURvvZzQdxtze5stVH8u+ywLiFV0+vWbhwZtK8h5d5c/uE9famg7Nig6jqdmmd60ejNXXUvinu75p7ynpt0T7Qb79oFzjNHfcfFCfoIY3JcZjVFGerolIVk8dWBRYH04kUWQY+20pleCruLLbXWxdSV0E/x+Vyjs39rQM292Yzm/vDrmNz75h4Lh98JPDja17jSZNv1pvbfe7OcftjL1V3Xs0bLm6XH+ManNk3mlul9sI7u5qTRCIS6EiNC6pJXLdDzNACeaIp5oa8lJqr63oOtwUJ8XxVbpy7ytP2U6hz/ZOu82pO5O0fsNupfWze7Pkipc8TaMsm/MIv+cUwhDXffrDdTuP5j1G1i4Tfukyv062/hPqHs9oPtILNQ439sW7OsBlWnGHD/9a4bKfqEIzB4KfkfQVcnPc9kFnKh3JDMU6uHGheT1AhupXmlUI4x+miclXQJ8iDdm7pJ2/X2FpbWOcymMSqfrQEZQyn12S7smAnB6nQ2vc/+qb/8Yqf/r1Xv+7Y0bUnvrR+jmbcDqKqiTX5VrILFtWA86pCTI/b9QEGNviNZX3FWfaqk3lbAR6aGp4tVWZ89FTzTrxC1PzcxZopsw2rpuIv5m5ZdzLPnLWZF26q67WOOLmtm3nhVjXt21TTQ2JQ27omosrWtl7w+81clRb85o/dWXZvX5SqaPJSNElDjvVy4MY6zAZBXwtr07MXZhAp77Kdd2rkc9CNDqm0NWVke/c13Uqye2YG1B9U4w+NYcOzHQ9OKqDiodNC7eekoblAbbtUJDgmR6iX/2gTU73CRzz1NU21BXqr9c2bSqX3tRXSrDiZYlS55U+egAdz0svFl72px7+YlhxUfi5JjCppGdkXt9ttUFu+OPWcDDH0/k4ztYR6aiyu3l43t5ZFjbtur9u3Rl/u9ll0r37W8PJqi8tP262uZ1NoCHtzmZvlu3Q1SE8G6WaQ9ko/Xe+J8NeNzDU1DF+B7WWy1khN3DzkVINtjWrTCxrcpenSO3WXScFNGAvp4JFCZ9a6zYftNh8cGlqlsJCdzbzKFsukpfrOdJVzBRw0Z89cJ/Vp29rugrvsoJ3HzaDUvsGJO3Wiu2HT33B48J5hUx7UGVW2d/guVOiZxvRRqVP85+wr3PyCJRayvTXJVDiadLGez33tu8997QE6HLW3VlPTU6Zt4ktLzPN2oJdufhGabxatmjNOSqGLN6sjm1NlivJIumIbDbNf2McG7ABci9e97DFd96wFqVEW4ceqFXqKcXKf5CRN3VBSoxioUVqj3e6Ugcrj3RZHaCdE/QFBoGcfngkEun8epRbOhz6LZciVlFFm527AH9OGtlUDuDRvfT1X9/Ne/8X9rLtorJ3n3zubjvKzC4uCiMtJBybFV5kPZXyeh3wnV+StGrnvvA/50Pmvb891fS+nLFbQCSn7OKOfE9ctB4fDm/Dblxbn2rFykhuavvVWFnkoniN5IFMuDMAE2Qqtbb0LNl0iJ/l5TdOBTqpwXWV9/HijCjMXremqqnNdblDXxXjzLml+SJ2qy4OD5selPqBkcsJI6czR8EWdAq1NQrjBnGRae+WqJiQt0n/gtieV8Ac9aRybH/J1vff87yGRLupl8B3spSgmfusiAaaNCGDS1GCpYVVU6vYSOjfMimxFTGtlI3cS6is0rPehiGJlqTXCwl3gOg8eR6jC9mQgobbjAl/Ul3xyW/yf8GmLT2XUF2qC1PXPTj71DIq29RbtKohM9f5innbYb2zzUF2aut/G5Ve+XRJWc5frU/X/xFvjnbzqMczHF7HzOcGogPaJH7e9inGyWcWok5PuJF+4bvmbj+GWd+mje5qxffjW9vf/PC7nnwVlkpG2Qr4S4HPrYpzqNpk4VqbG7GIyJ8Xv7PI7A82keUuZ0w3STwNmb9fQSPeBf4pN2MW7xt8ec6yjol6iNNLcWyp1EVL/Zs6PlN1ENRLR2jTydIQOXxCLLoY4oDjOmzCJu28fhjU8/x3utvkOT6ZszQ8L0yaLxm+ml8J9XhGegko5kfpdGPPuc0wSXHyzJ/gHv7E1H7tApM+79HrntiBo+vm2IN3LWoCP+dYuoosWL6LY9CXdRYvsP01y8fjc9DDoIYe5LD2Ma748uPwoTo/yeZt7k114xlPjgz9MdQ6yT2F7GAieOrmtPt0bqLz7/HnVJ0fg/Jfz13roTnmtts9TaTRf0DNI4k8XM+epxi72aB9mvNoUIrG+qJAGSswTe/GnC1kv3V0fsr7W9qdJoLbmI/qiAo8Dj7uR2MVbbl5hBp6a8vpKI/Gs3XzcDrtZJT8rliRyodBnWMAbqgnFwOmwfpKWZ7RFDZtvqNqu82n+7UjFBOSFCJTDN7K1YtCFIU9497QX37XwhNcNH1At3nVOYUEZKjT/gfALmvtGPofjhVpWvouk7G0Gyt7mRHw10teZtIqud08h8af5Dlc/sWAFQjETsfJOdAL+TlVUA6drJ2tLC9108+R/l5+f/OsLY7pfJE3/aE00BuzcPCv7JFWtFluiadjg5DP9yLMGya9erS/AiAiDEVE/wZhvDMVnm2Zpapq/Baze4BPv85e3yF/ZIn/bFvkXzOd/ujXfKD1K8+SpxRlNLo5XMP9zlV9o0unzL9oi/ylb5H/efP6nJ0jKb7w3Lkll/7L6M7+LM/XwzDbN/lmmfUJqfLNbD2X5ULbP/zfz+Y9fHNb1DuXxjes+rkDBBZv2p7HSxkwLVBmLxyoNjQ2fHRPx/zb2bldsdb7Y49X9LMj9X3MhLjUDtfW3IGNuz9KVUItjCYwbVou6WPEFrLj5qhkqx0qYc67scx6nnLeahaw39Fm8e/s7bzmjeeweo4xHvvP+nEFVg560KXig52nG9Yp4BVuR+i1p1/E5Rc3NyBm4+e2MrZ/krm7e7AYHv2zq5VRz4/vkqE9WfbLuk9v7ZNMnH9cnH98nd/TJf9Und/bJJ/bJz+iTn9knn9QnZ33ys/rkZzNJh8iDdcXeaWxOTHLi03LiCTnx6TkRcmKaE7sY59kXrWFC0F06+yRXBc7y4vwvQ4rQB7Yjpkry/YsxnryS4tjNgpgY5cv1bnP81fO+8yie3CJAU+2PZQ4PRhhqHhBzRxftgIVjI+pu6vZDB/pEGXKtMM5zdF+s7g1zERUldOgS/kxL1DkX01PVJz1T1n4oXLpKxkIo6dsl6EKQ8ATWeu6uSDojtyorL3cvRchzikXmf5bOaltlNynbJdztZh2wMZvZT7LyNVhs9ue6r39YPdB5L3/3uS//vGKL6AVnb+xT4ptvqy6EySLkR8FLsrf9Q99nPr1oEQOo/uiTv+p/Z+UotBzHkVlmZtby9tvuuPuYmZn5LlOWKrE2suRTlTqd/Tp/wH3UlaSk6Xycec9jqRg1Ks9Mg1kMwIzR52Ubkjd5AXGVevSc19YPiX3gxTJj8wK8AA1e6BBjGtjjBqNgYw9c4AvdgV+h4RAWPfjtot0yUsywRfKUhiFERtMxDx55E+LaBb1GY8MlxyqGNNADVagaHztWRYtikaxGsZ07VDq41Mv2LjW+/EWVIUX9+7TDkIKImfrpjOsCsQJPIgZNho534Th7rMWV9eorCr1RH4z3yGp88khtOvSKnNXWr9Sd8a474+wpYoissi9VjxqfV5ZUSKzCUpXYUV5V8idE4H9MPCH7vUzuAytQEs5YWSBuv6gsZ5T1ZI1496D6oIRXjfcfTWg/jLi75hKuB4/VDnXXyTh7gztLl0K9iqSBdtpa8XKcnW06EFSM9hzNlfqldSiSp3meAyViOawi9KoT5JnioMbHBS0VwiR1EDLd8zk3e+dK8EiVQilyxPm6nVWKm2H/QikVhz7bND6dOa6Kp8Bm9+b9eF+xYHyuul0rzNneciV6NO933SPbD/95QEqQd1ZuLHdKSrK0QwXuc/TW3s6Kk+JX1U0BibmrwvhkRYqL/xXb620EjWIcktCeY7zyRuiE4BUTsNrOsEZVnJFUMcYv5LwIdc2cgA30IO2d4ePd+feHBVuDW5px9mze11YrISz6xldV7WolBqLnaJGO87pi31U/tt/IpgivjcpDn0PuIcawKbb+NWHczh6/ypRILo2fBqkWg7uAc1ARQYLDs8ctq0SYjwOD+l/T6hCxoaibeuQ02cDtPNI/ICj1PdxCEULUXcPg3E3EGidlgPd4kRFNTMS6+fTnP3f62c+cfQbPlvCJT3/q9LOf+FS7bEGffcp89vOf/Yz5LH4KPvm5z5w2zrZRlDdXmnOimxKPoigCIzUSma6VuPmT0/nZZ+efKKQRNlNG60B8QFMoRIlRBxFNQ70ERAD/l3wREXQNXs9TDoiflOEboL7AM2CKsFTfTcyue8UJbyzb4CcZyxEGbprVWXmBu2nCRzRZOhytX02iygnz/4SJ2FSTtySP103wkg0fFtzlEqfDpIA4TgYot/okpp4ghyx1nlYkGaTU/1MjHMbJ7EnsdYfxWu/01tuPF+HCGpTu+fz8rNBbv3SCbkLiIfGiTcvltC4XwjoNk7ogcRB9wU/bXypwGjnE8BHqf4YlxGm4hlvw1B+ixGpFiaca3JTeVkLQQ1xP4Tbg1pP1n2+ABzDuqvYXWeLBql76djLEFs/xpj/IAo/YB8brJzLzYGR1cjY/nX+qUObtZJ0MEOkmRgPhf1yimesgDZe81cGgVJ/1DK2bclSDtM9UQgdY4UHzeZgzhGPTBzOVSgEfplp0cK42KzXnqBcG5eaSxR/wFDyYsRE2CzHycAJ3wm4WNkZ7C1Qui1N1s7b+gJbQIAlYxtAvLGNceCTGK/GNwYEa4/rCJK30iflZ7aU97DCWSA0XSW/1ybEdnEWTr+zH6toAQbKgPHXVYWP2Ypkypm7qe4pnoV6Jyz0YWPWBWI0vqKu7jAJvlO6C1Uj1pv7SXP22C0601lkkJGfqfX98sYo9vlKpYSgKf/kFlQgV1Ama81BHGM+R6sAhLG2yztTJBlS59YmIk5Os5ITsx1iu+REs4V7wP7H+ETEpGjoueh+rFinrlUicvZRZK49HNIXLIRDvJ7Tqbw9bVc6mct/fzQ+WiwkiRjZ9iJj1E8ekOUXM2nLdSfSOZfK3wmtJJb/2YeNVh0L+5o1UiZ5qqFh/jrsB5o8SAGc0FPtr1CtlxAGBKWsJHhXjBUvIsMzbLDHFGlPRsK3zYB2Q9gF1do2z8ZXq4tU47dXgQGOJ1FtfVNfnM51YUReqIHCMEc3sPR2Gbe2FcoZ8QVFIUQSU3X5Q/GD88EhdToLldqQMElsPuaRuE991NBvHu+viuTvAdxRJee8H2g8sSUiPxJZSZy2qL30581aEsDxPGxgWEXuJ4HWe52/w3GC5661xlO/e8gNyZ/Lrpw88OXtc3sfy5LcOBnskghVKHXwDvxs8DoFKO/zt/idnTwrNXJ7n5NnvT+X5mjw0gKdzcAmpDJ8anSurHNZcHjokz731PVxQ6mW0q9S/2g64+95UUuTwHB3V4+w3GElUs2WHzvp1fn6FvWSOMXnLRcCvZcEiZPeJAy9AM/CPEEhePw7Eu2HZS+GURSKk70boKaL0AzGV2xNli75eGMJyScjW6NKJ2f5v7L/AFbW0BOtSRDLoYPtjqvf38mf59wRbFqay5HP6V9EO5INB4XOuBb0GZvGC0SgO9fyQTsFInS1Hxi8SsSq+STuVomS1AVJtyN2IJqJOkaSOVaL9t6DQ5iuuMsjyQlP7cHdCOYSiKXmCJeaWALJ+lZsgiqq/M2HPcJ9cbRjH7991znie5z/7rm3btu3mjVaxbVWxbbtPFTt9mS5lbOuedfH9XGPPkdnPRWNbzVNmYzxHutpFN8qNdmNs+W+v+Mjhc+BzY13lCle3edx0dji7XLfr4eLh5amT6zizxirXyw1z490Mt8Stdtvdye4cd6270d3s7nR3u2BmiYtu0qzGprpZ7tu337Tlz7/m17oZMxvnRnUaW+95N2YzPN/uamyb5yCXuKa7sU2ej+aHLnv8cQ9ggpvoJtnyv9qDvl7ic5Pd3mGHPtNL2od5iRfQ/uf6x3lqO/R76H+/6FQvIM/z1+Fv6FR/eRcdGhltSxv/ME696Jwr2129JD3Vx+sOnHmgLTbMzk4bW2dmd+nQA7QLLLPJgBCsq6b1bjg1UyoRRzJk4AnVgqKgX6QgkEwMC4sJ/Rg2F4h5JGSlBrMAUMwpKDUAaT5RUQqBIQpU7XyCIr3UJ4UFIGJOFkoNYSFQUzCOwFwISSBmqtqjIkE4PD9I83XsLINZR0QBcrajrM73oaLK1msgAHO7SVBSMargtEiKpP6KoYldSCkdLFgcFAZriJaJLEdVweQAl2oEl4WogjR8JrEAMgDlaSmmTVHdK04rYxhT1BoWlc4DBUjm5dLDgS6ySErQR8uM94dbuIM9wyw9UxYph2mbjECkvxIe0oD/dTEm71/BpDANRUmMYmXqqZqcqcyEICWCCcr5BhExrGkak/E5DyQWUBLHhcgLsrg8MW1O11TT49XM6YxHKsP0KGUsDqMS8iXUmlVAHsUpQTFFPEHIe2u+OPwmurOQrEQpCEIM0K3duTz7sp3Dy4W+RDH1HNiuBZ0FKD8VUCSxAv1MGSN3RykyrByXqn17qcKULvQRBPg0I4UdfZQhdFUaQGSwTgEwVZqVJKEvRtqxOgRLFmbG0ridSiabor6WhDTPlQ2J9webG2fkdNMnoWMZPZQhkgM8nRmLo8V/9CMiU4Jl52a254bv7IQpU6ac1JbF/h/t2XpB+2MtWHDpeZdftPeCceP3DPPfbO+wPVv+I7asDSoMgiCMu9PI+u6ErxKcHC0MLQyJuftxTZnwXGe+FlXbz6ZJRExCSkZOQUlFYGJmYWVj5+DkYggJi4iKiUtISgmUlFVU1dQ1NLUURsYmpmbmFpZWBidnF1c3dw9PL0dQcEhoWHhEZFQgKTklNS09IzMrUVRcUlpWXlFZVQCBIVAYHIFEAS8p0Zy7WcN5x52BaDouHTYQ+1DdDmfvrIfi4CzHLbw7DRx/bj/+zxob3d80+9SJPzX5RVNdY6PL29b1cXWmv8ipienZ2Ym5ufmJhenFiZWptfaKNqY3nwAVAer+HBQBFQIXAhkNHAUdCB8BJAFqBGsCbgKvA7ECvALPAtEC1AzVCdYC1wLaAeAF4QLmAecE6ALuIPAE+AL6BfsBDCc7Pk5Pj56en3uLk5aisrqGsQYHCTY9Plbz0NEEFBg2N1ZXf6qur7014BKHiY6eBA0OERIpMTQ6RUZJSk5PZGWKjI2PtsHDxMbL1ly2txscBwgKCxQXNjk6qKnY2Qk3kJGoBwo7PmZpj5IRb1+/7u9aYrm69Pz/U1Samy4vJyhVnaCho6SnqK26vMQGCwwVHTo/RVGmp8zNoAcZGiIlPj/f5+zv/8XGBCAjJSYoMzg6SEpMUFNVVlhaXF5gY2Vma3N4fX+KpKqvsMDQrq9ub8fd3pNeIjwYA3gdyzq7w53V2eBYsVU3qoPatm1z9iS1bdu2bdtuP713beTWnwe//Y9AACaDzkBITeEBD0jX3TBK8qJEVBVqCXwTjoJRMI6WkmuDUopZVrIyas+sVh50oFKaFYUDF3LFlIM1UCpkRCIV/bFQkcqADOQkUCF1C8qWVEuSFMpwDPBQkd+ob8FUCk+hCVZnjDvUJtX+QKyq6iAM59NYaZBcOScBZyKG62EBWQCSm1HR096bTxlf1zqimsywGpKBGQ51J0EbP5jVsYGSL7Hcaq582kAtIKwxbRqhMZzLPCCvoCzQPhAuTxhOgoz/6iCZwNNI0EuohYs7D5L5mUk1O6hFaRYrm74YBfIWHcwYdy5QniTAljiG5bI4FGLuyODnWqBSSTVgeWJURDKRltyL97cbsPIfs6QueLAGqTllIuyBVCARy/S2/B9g7sE23dDzpIFZ/Fc2gPYNyx0eqoQqTSQHH2/mgbGV9bCiuj6M+d1ElBMu9E0GTiiaFX1GBhLMGwn8XiIU+IkyVOQv+G/xNSGDYqFRtWY2P5WFBdgIuUqJppYEOyqNGd9WzqMmQYmIGuaLCh8CA6iAP8IKFHQFlqMMx9EkKGpSrNmUeoAMMqEXMsL/KkJBAkAIY5FgSiSDuWWH4lAtmqJDCwgODpGsgg3aBQdwSi7BLfqsfpAoJsspQhpMF0sIG8VNcDP9U/wL/QuKpa1Dh02euiqtSdPJU2a4n2p6jZp//Z2SWqFlqzaviqZOmzlr485Dh8+eu3jp2Zu3xUHwU0iUzcjMLqjeqmjah8c9hw6fu3Tt+pu3Qd8CJvNjxLTu2Klo5uKlF69dV434D1cFTVq0/rDrmTpz4weIsxefv3n7vWpUK+jYiRftOnLs+N373/9QOHbymnXHjp89f/3R4/wFR6+eu3a9oHadJs1at5k4bfrOffuPnzx3/r5htbVo+etv/xbzXv2ePdd8vfu4PW1Gjd62/dnzWoePWG1eX25e7Tofg2b0mL1n79x98v0Pv/QfMH3goJiU1PXb9x8/f/3+80VBFecvSJvuu1Zcu07zFoTqltjU/3/Xu0/Z7AqVqzXoMujCxRs3Hzx8/29xkL9NROA5DFSlLogNc4vGNyM/Md3AQQWYCktBAgSCicHq6sGkEQHQzSRAAQEiAECBCMhY0MJQbeIiTYiI7EpdWAUkAwEaWFcyoCe6jb8X7B7NL6DADuDEgX9AM2KV7NJHl+uOGXbiZiQR5bIkqEABpMtJ0IllwLd8eKoZyn+mWUAHOagcTUSBYsNOU41kEKGF63wKDCyyymET5qBUlElEzS7xYxEDFX7PaVoQfyn9uAyUlcyWofwA5U9DswDD5WguVfBA2Quaw2YSL7S7mVWqCfkkvHmNYoPpK6H5KIYoCAV2+xPwh4epkB8DLqD/R6k1AEeThNHXa/M3e3/btm0j6p1MzrcX63zlKxxKZ9sonm1f4WzbxpuZmt2uOF151f2y+3W+L8n29HvdceDtaAr7AUSIqSjxYcQCovNzLt8q28y6Ql+fcMqO40kZtZAdCMALnOOTON9fhfLslcgMlqNjsmr0d9Oqpk6Z9f7UwvVXTvPcKKeP+kvOwL9VCy7/78oF/4jcQhFRC8fFc4tuSVy1eOaQ3JKfRuW2rpp31d5R6oN93x+v9u8sfLD/svvVAbykDpqvXHUQb+YO4f2rDt/+Ye7o1x9/UPby56pc4tuK78UZlRRnddN59mCVRCOpcBINHWZ5sqxpPNk2OEtOgUFlR912YmtJQEjFunkkShOChUYpCSoBlHkdwTJjxqyWPWbNWops6jnrQKG1KA838fhS2o6zZRUp47iG1uIm4GV/CmPgKLpJBK1pWjLqREedLJGmxZlt48l1JmWsMwmlaz6aQg7AhUSGsNx3eZKlU/Mmv6iDTNlKJ1guZgPgvn8RESfO9DsK83fmP499jIpzviOjENb4QiJL3MH4aeyneKw8V9/7FB//54QEm7tJ8LH52cBGnQA/AggixNkiiCKOJNKcaTCGYzTGYirmYinWYi8M1OMcXIPH8BE8AtyiOp0zR5DxcUYOZfazsRoKZ+ERCHEWf7CtCgLc88dESlBgiVlilahyM72CmY7UMr8swMw1fjP5gg58mMbvDgIr2KfSGXDVDnBv44t5456ESBbf086Y6VrMY+QSYH4CPu3720gGaHw7eYY9LVKzzv7PsxwMXkGwfNRKOjxyqpxLp4jMcbdm0DOaNLkYX8X4eJfxkxwXzJ1jspwgC84BX6XlXPI2Uv0JnSd251XOvHC5QT5G49XkEzRuduAnk4/twBO91Dm7hzpP6WOds/tZZ22HOuu0Ol0e7yXvOT3k3dTHvOf0M+/mDnm3dMi7pcPrreQTOnD99QPkgy0eS2Er+91eYKC2OvxNPlfjQZ+zImj6AKtff4lrQYgjq5Gf+zK54OAueyCw+nl3cOsrHHwsVtcZ0nYfzbriQnjrJBpPmjP0QMxJdb21Dm5TrfyN2MOd+tUnqQyD9uhBppcEsIWIEjofrXGTGKvxWkISdSZPv00eys2aPWfuvPkLFi5arPJGtVlT4qvXrF23foMWu4sYSnx45vVK0j+1jGr93hJWv/wai714/CdhJ6CRWE64fBsxgVDEUCHxPvtB/7NUD8COYFEQhrtvOPY8235r27Zt27Zte4O1bdu2bRtdXaf01X8ZR/4u85IEhhMxm8zKeeVEuZwclHtLcB/sG/MHuQd5mEzqo93E8eGp4TnhJbGvGn1NeH14c5xzR/Q94SPhozbh8egnop+Kfjr62Xjc77hXwntysvpHN/GTTfgl+le7CX6zc+MP2a31rQnqQ9EhJ6vndxML2MuwaPRi9iEsJYtat5r7Raxun8WaknwG67ifxHr2KWxsn8Fm9jlsbV/ANvYl7BTual/BHvZVHGzfxGHh0eExdgkcK8k3cLx7KZxq38IuGb++2Ev6fbGr43z7WbraduMamdiFG2SBrbjD47vjTkn13e5C5h6ZVT/obsFDsqh+2r0wnpHkQnjevSBesPPgFTuCV+2ceM0W8YacmYjv3WviB7syfor7f7br4xe7MX63xB+2gL+i/5GJh2I0C7SwFSvLSTpnE9maiOPk7PJBOV4+J8FJeEFuqN4kB3RxFL9PA3Is4uBGANyx9hC7Q+2hdvPawyS5ae0R7s1qj7Tr1x5lu2qPtcTJsp/3j7tHJslm4PREnCfB+XChva/pEqn7UWwBCrq3VuZkb/Tc4dIxvo7MpyK2jvGjw7PDani7pLzTLou7JTgG99p9Gh+XGa6Jp2P8JbtY4+ux7027OT7y+GyNn8f4l3ZnfO3xAn53H4w/7YH4O87rboM8oKnfvtc6YLdsXdE2Ymc5iZNxuJt4vhOoYz1GB4ERjmITCRKb2t/6NrOfTtzcfta3hR3o39L29m8ts4nYwd3Yv6P9p28n29K/s23u380Se4YHSnKh/kPkpon4Wib5U8xjCOjixo09EnIoXKTs7z2WleCDxyxnHzpmBdmq8UNkveyoAOPlbHJ+ua9M8gAJZo89SBbVx7uJE2xv6ZRYd5acKq/0+OKlq+xKpavtcqVr7CKla2P+eju1dIPtL91oZ5RukRMT8bB7FI/YxUqP2rmPfTzue8q9VekZS7wQviazmn/bvUj5V0usdhXkxZmd5Up8/qz8Xx7HIv/5/wa9WaKHvXhddsizcsRY9uAyOVHeJPPyLkl5/3hiVi6MnScQM9iK+2uJFrnxjhbtXxBtbMeF4yZjMoBF4893ux222n3nUeD/Wq4CvI0dCdtl5mNSmeLS4zhlZub2e28Tb9JtNrZf1mnr9pj5HtMHx8zMzMzMzMx8/2j+sVUXj/pVXf+7gtFoNBppRq2Om+A9T+/JqU1h+L30X0aMuE0yty3apv7tskvKOEJOSk72N/hSjrG/hNUAHyPipGOJDcBLyepzYCGGky3KnBwlFxZdLZXwZ+GKRXsWL2lftOiQhLRlTtzQLIV2GM9djos+3jisvs0hQg4559u2KqkFhESuPNDXiR9KBGy4JhFX9q4SAhYjEDjJ2FZbS3g2ohdKmbi+kzJryoqMP0hqupsuFPwpekF8qq6W9MVSupTI/rSC4IGe5IR3zFc8PXCaqmmVWwKbTmy7JTR6LuBT94y2+wR+Uww/aoYak1rRwW/a1eu/7t21pU34pL79GEZb3SLfg96IU3SgmlYibLDPbq8vycTFKY1VJfpUOCHs6oEzTir3cRPxqSq6VdKxR6BCJCcKntmxr7AZQ6JNSD4xrFFxm8sqrgaioh5hpZxM9Dd6hVYq6JXbJYYZ683s62zGfejtipP9FVSm4RsiImkdw94ViV83CdmDzjHqpHh2uAjDRODbjsviK1eGJT62ww9UCiljgLMEbZ/NvP5YoiA0HkK+9CWlkjHZQtCLDnsE7WdSrnWDFTUvFWhSeCqObfTJywzN5KaLwkkcm5AiL8voXK1iouM/idFMuVmbV7er4T6eBBjub8HHkKYEeEdeT5eMIggT2AQzW/hMU1nPUiyHCq6OQ2hK23dQCBazS5JJDqPq7JPIT61ScXLdxufPAlpuQboqwLIktAf4+WJ7I2ldaAkGvTYhVaYQCaVBo3vKjVgaRCjaFxHM7vCbhFiwPqW8pULRbYgxaNbb3bwRhEtEDXYZjV+n7z/SL5DO2O84skRar0kbyF0jOT7kAz+9jEb+XyHRWucb3x2HW1E+P35J4IWrqCyct4UaREXVAljUElmTy/Vgc3Rf0NhBWg0v5VqgQlyGsKcRanCCJS7Fs87hsMzKMK5loWH+lr1ufZTioZCvZeHmrXXAGh8YsaQKnp0kAZFdugrVmGVJMkoYcShiLJfxm+g3Sm+CJKErkfyLMtKszkbpaQuR+qExP7Ogf3XOp4T3f6RMHEmEQnMkca8trg/X/DHSA5CsS83BKcWmt7haBbdYrr7SdYLiSOcehp7BUK3bWYvWEuXRXfNl2Z2WyZzULsAnUqWrGHRia0ya0IhIIWwFI+djjjhEwk9/KuoVaMlJyJAKI3V2kxVk54XbeNKu3atX7h47Kurs7I9PKCNlHGze4S+mEJc20C/KP8c/FxF8WZkuFKjm5uB3nDJUsOXK0VxG34yijG/imHdMLVW6pBcdx2p9aYesWB2dlVK9YyqMAY3BchKCnbUvXNiT1AppNxi8HkRsWbfbVSueXUXYLZ1pkh0LGq5lcdrdZnNacqPHG/Zs3eK52dawXCJwRa4R0qYp96RxQXI4C5i6LNMgtAawl4Kc3p8HJ0ORQvzgAK/gumJ4OnW14RnkEVVqi/idq2it3Cwk0aOG5/AAx/A8zh/DC1q+L6KHJMQrA3yl6DkGIaWghJJEBSAawb7Mzlqn/ULp51CtpwtpF9JR2MeTeKC1IsDj2Zbh+1K3Fgp72tuD9w+kN6ewp+bC9x3Uo/MLCCD7E46oXjdOisufIp+H+DzF5518vp7Pz/H5Wz4n5vW5iM9tfPbxaU3fQNP/ThyBPYjOiJkBXkaSiXl+R0y6igHez/y/HapL5CeQJgT4o8xv+BtIiwP8RbLW8FdJk+GnUwQMv4uiKYtlARJfEGkDft0wfGfe2dplRqtxGWOyfE8lHww/GWldiNnXj49UjB2Xdza9nvgB/B7iySFmfdEoxX8nXSFeGeApeaXd8HjgOQFeSmfhotFQUxSf6QEeJ2UCPJe8mDBb1WZc6onVPApuw3pnVZR1YXFbRvV3JbeChqWP8wyTLx0Bfirp+CtMJDHfHsppbvjhpOWaERM8Pb3kk+Eq5cvwjZxOht/DcfsC8U2kx/DNlF/Dt7K84SNIzjDl9cEB7pa2Qsz+7yQWx11bgN/NsTAs8ryW8jaEaZHIONPXh2m+x7Mew09kOcMJ1UUuj/mwanzj/Uy+V7XF265Rv/cHi+i3UaG1ucZ2p03MLlk3bMG3upZRbgyvQtojz5GKv0PeGX470uoAP4tjeW+o2wcIn1heD+bXb9i4afOWrdu279i5a/eevfv2Hzh4SI/we44lx3vTvnKleiP2fAMnTp6qn24e6xeuXztK61tK+kReJZoXXbB1mjtSWvjcLfnI/SID3HXTKcHoXGzRFPdTVv9a0u93XdyzSKQxGMr2UFLXBeWx7Okyxu9rXH65IvsS1PGWEaiT47WwBW8J8JeR1rfIxxLRPUxXkudDuD26mvJ4bVDHz5CWB/gXlGOzgDD0mNLnnln0xnFVKk4y3hDIKvIVEd5RKgVpiSZaSZgFpy41sFPN9ZbiwjH5oLvA05ANkc8K9YLh91Lvh7i9BU8P8Fs5X1xO//kjZFTm6QHySzg0CF4wslJ/r3z9E96dG/2pYXgLwmyvUHQL581TqzDOaAzJVIncGclTljeuK61kcp4RlUruYV62TsJujt2RM7BatLCTvtPyT8qySRNjOEUkQdEyHzkr82NHU8fQTPkVx+vavI614Q7qdsPfpU4z/EOuWYafTj1k+CZZ7w1TB84P8BCuJYb7yXvDpylrhj9EnW3479yKGx6TVx1keDrw5ADPaMH3zqtJuWS4ju0pmouGzyCtEd1MG+J3XBMM/5D0Gv6+zCHDLL82wI9vqe8FNFFDebFvKdLUAFcoh4arLW33Mf85USMSGT8Owfgcm0lIEIGCqAxIS1JLojQ5rRHvsokpV3xYSBWFER+PPUnjwkJa7xyjkfZfJZ9CLHPiFuivnaIn8qIvLj9Apb1xdLtdtuBy9yO+BWNwmOM/ibSbnST9Luq1hpuejon1+UF5s1rcmiTDsVj9ksH8IAJHiP6+RVrPfW+UOrVLo9VCkXs/5/yfJX0gcJnsebH64w7CVrEqJl3IeZ+4Dic7KHXKTxqrI/BROLhGnjf/8fPm/xjzG77fENW4vxiutwxezRkQRFsdryRyXIRfzduYqmhRM+gfkHPn9vatKw8E9dxDq8086k8eLv1a+aubwN1X5/PUmRbHvSvOcJuvNY677G6A151x3I2aPjRC17L3upx3jz56nNqJn2eLwXbdm8p+PeR/NCHKUF+IFZj50yAuXf7POgMTFH9sg1xKkVcrX3oLKD/iKbfcj7bcYxR/EbmFAs0jnlekIP9NVtgp/jbyD+crxOND9m5FG/u/NpTV0/Cw6n/E6gf5GCfkl79B9QcGseoVin+D/EOZHz4aMF+qn83sWGOoJAYp/mOQfSgC91c+6zZkn7+RZvWruNz3QtVtw/N7o1X1/pN/VmyagP/6TIq8OX+uMFa9b2LZUuef811fUr5e9IkcLuRyf8YQzhPhG3IBYWb5jmb56NR5yr+RESblgTS1kwh/FdTfrdLrTddeOeGs+0Eo0rw7hE7fgR4M/J/2pJds/E40PnIIK1mKSDd5kR/yLyuoRBt6DQUA";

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

// web/src/index.ts
function open(source, options = {}) {
  return openIndex(source, options, { hostOf, compile: compileInlined });
}
export {
  RscasError,
  escapePath as escape,
  open
};
