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

// web/src/generated/inline.js
var inline_default = "H4sIAAAAAAACA0RQwVEFUQiDt+p6txC7sI5nAQ4Hr0yo0rOtfBJ29h82CQuEzLPv3x83M/87vvaqsu39HdWKpRc1yQkvpQaJ5StZg2H7jVoG0S3zoohrxotuKgHAaAf9AmVs01HcNjoG0Jx/rZs0HT9gpmWRPQLw5CqmDeaPiMmfe0VMFsm+nB7caHTCqXvZW+9SOk4NjL4jQccnJKBwbKGgtIpFKlExZOY8oUbOp/26lrmkEp5CzHtDDmGsGJ/Un15R7EOEpVKYnoRWIJTn+v/4fPBVFlgOWlEY5njd3d3luWyg23jnaoZpAimQkdXXqJegx/7vOu++9N3300wwt3uYTw0P393Ob7V2j4d2kKUBEUeXItpYgi+2++C6fpD7poV9AOdr9oGDlO6tDf13q/63bz/wQYbWz+0ysGg/CDeUiD64UFWtko3d09d9zrI0QsLoNNlgS2Cfuw839N/8z+dwOaFMv2dZfcAUDJtSKmgu3ZMbFj5cLZxhmuWH4whL0wTWJ6nFmWpy9t1HG5j/n2PsD/2wrOWdW59Cs5YhYHTEBoRFN/1/9T9Dt/MdHJv81HzhjIoSiEowvnYfb/DvrPyxP/VLM1mtq9UGrS6amDY9vrcS/UDHC0uzhhwXB8UayEZ89+x1Rh5WJprgqsmewQNScSuzHdn9OPHciHPGoNlSNYbCdi0+Won+MIyTNIJZGjqr1XvL6m2mkvam5tQPDaUazznkDGQKxO7ZHT08NDJVAxabssecNa367RmhceB+6cdhbqAJE+YSNUiNFjfTefdP7Hg5Dc1FIq+KbMUomRW5UrNFHpa5eQ5obQkeAhEm2ozt/ZUYzzLB8FuhUYEiR8hgUzK8utmBlnFqtkYoJuZoMedQ8yb09grNN+N9k2ApORIfsq2B8t6g4WM7w3LTwLNa4WxKzBgcd0/v1OwyzePUggNra7QkJiLA7h/MMpMM3A+HlqSYoJAqek4l1NXTdqmFDzI3k1xUX7zVJBiT283nQj/KMjcAU2IpBkM05NV2n2wwH/w9avi4yNwycYHEWpPB6iR2T+4fveQpAeVcGbWWGru3rrfmfJlvWmIHCV22ZMCalLpPrwOHEY6t5uKMLeLQQkGOe7Os45FlalSVUklWkBlyxD3kPIn2D01As0NPMVslrLLrpT8uMjXHiuSrxyLgDcjuxricWmWxEX2wRCXGYvfaDvqbBwDy4hMHQnJszWZQb/41xs6rI0nig5JBuzsl8nA+Qj80gZoDKiXxLmnaXHsba2xepn5Yl3UmKSKSlb3LMWz35/P/WVhupvG+BSqFC6pLQbmW0HXbx8FfWD/0S5OHRaZhEm0L4FG6Vzagj/8B/frK9Avn1RAgSbZFzz333RfRWVlme/fb1v9/1NyOtctSFFpZk+Ua27Zt27Zt27tZjV91ZDZ3dZLnxHXwdbfl5m+LBfjP2BwXYtrYHBdh+tgcF6NybI5Lxuq4dKyOy1CpP9kPRu/JaAZIZiIGStBHpHFm5OphFUQQPDy9eM6CY/h1XlQEvsFFMcGAmIR6qaLGzjSiIHZCVkRxNNsc6b3AEIMxxUdQD8T0ZCMrJs4BIqdoQICShEUNkxCcCaBJ4TnX5kFI7/x8eEBFoVQwcqL0YEzGYuACh8jDcyHgqVhET43jzGJlFt5U1Ws1PGpcBlCAhPpqAIRnxkypzmVEDU49GagIlgCkdxpFwGSCTuEIGKCRMM5IhlTVagmoWkrWyzLaRGhVTIACJeW/ZGB0+B8jI+lgDLFEM2kkeCNBVgGm4qwJoNYQvkZjgM6JitCcQES9kBq4QAGtb6KoEhYJgCkCJ8JJDpQAhQDS2OgUgEoAAEnf4iDVqiBEKEUYEGjJIuD/gcj22EqJYxiKEXzqCkaA1FSUQkqaGs457ASRnXcR2VVkt+XZoK5Iw6mMYmXWRjFFN8G4arWoMcsslIqs1QY4p9Q6qCp2gJnSAtaYGcxpXRyTjBgAN449MjKSxzGxqaDaT3WHy4ojjngCZYdjxRU3PLnp95xbRn+DHpdFL7spfkOyIV8YJiqLDxQt69fnOgpJgudddSoVkpZwL0vFF1xVkba0hseofFiw4DarLmnt+Z6+NRv7CsO4wWqLYltX0rZu76S3r6XQhxutrBSupXs9vpDyEg3X094uLClt7t7YkcfHVsq2oX99X3fP+mQIR2qmqIW7Pk5mzWY21Ld3clB/SIRPrBS2kIw2hCutYouQdA8k2GOLRUd/b4LfpLYkpEHSNr6RbFFO67/KtuJ9vfjUyjbzpAfXbh5FX8u6ZFW+pzvpxWdWmQvjyhf6cl1hZuuTgkp9LnQYQmxsS3LhFhKeyFv6knZl9VaXtQ2h8nwbTnE1W4mFJFWPtsotarpvXrLG3PZ3pFxqfR7rt7LebNMr0rC1S3sh35PrXd/dluASG79jsPZi8h+1aqtw6WSmjfteBCukbHj6jLmzvrNzOPMJfd/etdfsfTuRc2afzu/tLTnBH8E3pPM1953+KGfoc/zB7rUP+bHeKrfIXXzCXS3tf9jx/nh/gez3mFwnr9oR7iJ+Yc/bC/agneMu4+fh/+u24k+7yl3tXrRL5RF3h97m3rCf5Hp3u97qbpcP7Ba7zn1pPR/YO/qOfqKPuRP9tbLhb3uf97gP9AreJyMn+gP/sg/1DruTv8pLfJznWN+Zdj5P9PfLe/zbTvKDF9kncqH9JRfbs3zVjnUX8wU72WdlQubsH+t+sHv6dOHh8WE85F/OqwI4cuVoz45mJO1KsmX6TQc9Olof4/ruoefV73M4KQgUhkn7MMzMzMzMSWGgIMxYGGZmZvy+mTVVPT7w1xrs7q9hvEf599lhk+xV0jminpSsmhXRfZ0vJeoO7lAhiXQGuk/wf7PtQB8O4u9M2zQDvVc6ff0n7SyG1ACSdJb0r7QbSOeyx/FPZxmf2DFYTu4GsAN9P72y/lfsaqUk6et7NdNi/dzlrTss075unUlWxHgz7GslBj/qp1o58yh3BoNzmMXizrCxlSqolW7dEeBE6xYl8T8zrdsDfDtwL/AzwF3APwF3A9+H5UflzIfcxbhj2pdt83+8hdc2O+JVH/r/WLGO+zfIxW+EiWC6qf1n1OVunF8/sq4UrnVjws0u14/1SmpYsyCljLeuJ2PePshVktOarpQuS2hwhtW+s1YpSsYVUsGYrkv1Y6BM6uxlMHe16izAThkGO6V1qVhsO6L2eoudBQbr4VICoXj3097qO9esSuEvvfUDKpxc6kIyKNo2mfS42KvCHf9XBs9N+E7r9ss0HXiAVNdujlQuJfly8rhOFNVy8jBIi30FNq+OUjJQD6TVj9NOiE/Sbil4QQfPaK9cJgnpfxGY3qD9WVry4IWm17qDWGT0ClmV3vmqA8hbGgky4aGReTqYxylanxX6sfgbI2XOm/NmBad0YZ8SvkoWgdmis9HV6ZYb0uu8Idl2Q7fwUl/cZKuVljG4Xax0xS42mBcD6Os5UGiOqDlca+AdxDUGa1cQphsbiGlSeHaglUCFW1Q5p/ImlZRT5Wiq3JgqwWrGPJgGFANdA8xAl4B0oHMAUgWG+UQq6frk/OJAz5VJQdOjl9+31ctv0z53k6TznNtHOOvmJXcVlhch4g5K1aRrBtFFV1RUq25mj6j9ldYYhG24o1lYNeFj0U0RFtyM1BgZh3ehcDhoxhsfk7HZudi4Ndm5+gDummKituBjreqUWSEz4s5XKTzEMGQIA2OuFli777zMe7P2gFWsm197QGXKTiGNQKF99Rd0pQsqOEctorvTLX42I2caOrPHqbyZkZlrnypdisoC/0gXgQPPvU239WcNx96l3WQhk9JF3LTYmkCvBbpZTCAGMEtiDBkpATMkxkRiEunirqZLHpBtITjHcEFORRkcq9U4ebhgVeoHVJpJ9RUbiG8QQXe5E4aAd+P41yy/MvNYyTY313Ft6v+kWlpmQdzvopjeUsJJO27Ng0N0Ghj2+I+pCzsvM8wLqtxi6GWm9VqwddgY+ETffrF+u2ksxaFYJM5tFi0rg4lrOVM/K4lOElu/GWIf9rkuLFT4O/JaFqwVr29dKemS/Cw60dXR124GG8IQvJ+FQo5AtLKE3HMVcrMSEzORERmTUywLE82UYZNWLGExLQ2XMFcCTXYpmVtOSBGkejmpo4TalUdJhbQhO8OmCltSTDOEsN6dJcy5c3RKXAvpHA4EnMVpgAGPQtaR2VG8/Bnec1mZjVxAA9dNbmrpVukC83JcMlf4vExHwWuuLXgnRxE6GSvBevBey1RXitvD9OuO4QIRaxCxbiHy0kxKQZVY/7j7tpUiDFl7p9hh6WjsmPpXT6mCW29GrEtBmgqkayGguH6JUQwNjNInuKBwdex2Y3SJz1GOslg6ItFFKKTNLAp5pUIYu1OEaTdPqGmNmMDN00wUQe7zwMAxhRV+kTXG1w96gIOfXDXqCwt+L8cbM2Y0fy+Cb+CdWazP1hZllvXTVWWHalYxWedxlwlQLiUrboDDpryF8/OHxPX+v51rmp3esonE1s+WjAX1Q5wLZe3yBi07PgQaC68/NgnKbBbIclF2rjV9KWOJHBVIcTwaxzJJ+hUKX+xM8UWAj7INmxka2AvXYJho+KOWPpI4NvnN6poCmTax05dbFIklMyiSiomK2GtRJKUi1h8OirCrPIy3Wn922wD8N1UaLuS9Vrrh3i7uxRllj2lQFrE//Y7sTV6gfkysLlA/MnH8W0CG3teIExeox1ng1AXqCcTyAvV4IOPuZ6P1/zJb+tyfwuAF+N0BaC5Q7zMRv2LIg7BYUNjRlCxyyAXHhoko3ImqUzZkwJUkB2xLzxkZc6leuXnPrqn1Z9dUfHaNzrMxQRkNfvt54aB4qN163vFhEcruEZjjDUpiLMf1m+BoDC8lH9HLCS2l/AHIbxvJ74P8upH8NsgvY+ZXPmFmhdfsDnKXe+S8VDJZf0UzhlXsGVPxRdPf9qI5fd0vmu62F82x0dSxjanSHUMdAkOxSu0eddm/GbezkJ3bumwfKm5vtKdj8TkWi096rcXnX+GRkPgO6S+kFEf/FdHd0WVokSxuuJfvzvFYLZ+FavmLoMvztNtX0FlPMzB4n4z753Uuh1Icep5h3Y+XAk4N9A4AysGDZPYBUdf5qCtit461lDdv3injVHQ8vH9rKRqzhpQq4r2FQyWWmtzWoSQ/hDVRCnAsxagssmMZWuRzfLKa5l7q7ycsczEVXrf1yfcyLXMIIRFvr/Fq7Ro3Ee1xmS8vd6Uvh24cV+RsB6MH8UHWslG7nVhl8OUkvSelszLuUiyyfARbbmYrLtsmsF0jXKWHH/R4aFpukmCwN2MZ2LIXOoTNLFUpPphBvQmr4n2MvFnJGXkzkofIi0rME6bXw8uOwssyvCyn8mZMxq59qnQ5vQyHVJHxl4HxbwTGX6VdaFSVPw6ibegJMzH6+mIZaHsBIFYAOTgHjIHt+A6oAZOIRUBvoA2g5s2JVGS6IiEMyeloxtHNnKufpmU3ogo6LWtFsY+1OCmWtrfpLUufarF313pq1xRjZucUY2Ir2csjrh6oKKkHDlSCs+YuUG9jeWSHtEA2TSJD5CP4eByc5OxmPR4FTyyusjTQnyD+j5nvAJIjubKrqi7XXd0zNdhxmO4eZOU67HGhPTeY2aGt0a2jN9AG5L0b0GIpj1vMklgGTqJ3gZNoEEFIiyCxF6CCBqcDQ8Oz9AQ9FEHvPUGP05nVe///7hpgsEb+uAFmVlVW1s+f37z/f/a4vdEm219cDc6wXWqszb+kUdEuX6Ox4QK+CGdHgl5LgyLxWFrnZEUsEpio0FPEVUd8KmJX/lGoekodR++a9fLvyyuC/9BqgMC3vxnLLKBawc9348LjpfJNiSN+zTEYquGuVirI2avJ75eS35j5aDiyCBshtVMC15aP2V6MKCV7yu/EBS//NCJKeOG6vNWMdxJL4CV3HTTremQmbrytF3VbWGOVdxX0uLA+ijTCNF79YrBefobO6AQ8zID5Byxq3uaMD1Zz6G4kmpo4bqmIiy1NRRxryZAbeAuPnFLOW7+A7ttxawbtJr50LdrPYuKhC0W2Y7bHmHeJqIzXsQkY1tc74PpE6+kGNY+iCGSLH4rFD5X0FyEWZtyoJg1TGcsQl0wqh6obMc2k7+yODomjRedfcmepW1WOZ9R5qj7FrVQz0WbDYDcdyZ4oAWgAy6CSGcwlhQr2/ZVoGQMfjUcpIQgVsiZjIeLGf0GMrVHIS4F9RR1pJPFFoiHb/8QGY9ZiNfhGSAd7DrlsAzw2uBuLvJ0PfcL2i6EvsIo7MBvaLia5CDJvaK1US1DHa+sVm3FJFQNZFDdt7vpZfH+gYjtPYBCPTKJhu0hEXhjvhlSpYyHYcrj8dLigJJfvjClgwoWXxuN77GD+d8XdNoVOvqYPsQTSo9F8wianbLfL/xYXwnhjs7zTjHZqQ0sGARlNOiH61u/q58D/X6Tq5upnO9CN9WoS7TfBuDa3//l1iyEees8WGUslwZAfwL3YcnYInKiv3JZpBrjlVCvwYEsIxheRCNE/EFRC+YiqJd7YDRTki1tMxMBRitwoSsX3d5QfDMW6c3Ja/piBgEg4hbHisnfT79DsxkgoAtodxtQaiKhwEf1M15EEIeMwLdgd3V7lnIoMnbgFOaVUoF2OxITkpZyvI2QoOEFPPPQ8zBBDPstI7nVL+G/vnX2/wnbtW6++bl/frXCC6/oggSytuAHzdJJdYD/fFZjQzOaW1j72Hz8U7Ou1uuHW+1xCIVzCiOiox4fk6q9xXrKRe9ih7v0DXv4N/t/fAXTojDXvbyh7cqQbU+NXSkYhGUeyJlzO/CQ5Q+wXW3DO7Gs1RekA0QjAo9IQKLo5fYJ2A3MVqaDyGbGfzB8GgVzEekGvhYTxsRDtBHQ/VO18Q6g6dZStbDPsAZ1FaZLupqYU102TFO5OCtDjSy7yn4go+uTAkyj79NI1JK78QSz3qwRcgWQeFjEF51sStU/RoZdEAIGoA/xKwVxnTE7EYwTuMm5RpgZSBRmbDQ4SNqYH6l98bpVoqpHmapSy5os6UZOiJgjJ61/ERprYP9/AOHUoaXQoGeH/RoWgyLZ6MpvyrtKP+VYoMAlVLjE1u0VzJ7r2KRWI5wubqp36lQmKhCEE4d3TqwUd93Re7au6bPZXYC6QRbTPtcitQ7pj/9KV4uN3iAVmCN11O5h57zLTODZOF4N1AbYMgco3h6aliUYIPtaA8laYxBvcL9Tn1S7tck4zOexpdkZt0k9aWjM41sInCQpYnVDHWb6NWqIMPeRnydBZcLzK1Du1uQkJ8Qmt/9da1VVsv9qqcpp3wloUAdrkuzmU3RJ7Xw07QMj7l6DxuH31nmCfv0bjqtz3rOOAhkOX0yxEHPJX3FW3qWthgpkjOFCiahLhMqXL5GLWMbryqb5SgEtvSewmxNjoSYye2OgxmpWqmFTN4hvyIQnsczdLYkgTkb7QZO5uFjRxIJKtJAlfo3WBe6b3JonqGmri9UtI9plaf6rKIbaFct7wG9A1AZwv3B5xE+B1viUHv0Nz8N11xXlbk/Ahx8szCRlyvprw1Yd7UbP3Ofd6CouecFPU6WrHeC5wxa1jq3PNdU9U7bFktjEH/48hsOqUyaVqlI9Vy3wqZuLqvdE7IpW905HK4ilrT0b0dpxX9M6nfKQOr2ATME2qzoz0qgtLVM0OqQeihHK1uvfb7AUSOBdCS4BmLtsW+5RqGU3ZeqwjmKYdDatENeWrIeRWdY3GnBP+rDWajREnZ0NLceH794hUDNzcSCf7bl51Unumk9cwGle+iPnPoZvxJeRcdRk5RkymxFBIF6G6I4osiC8/RVdKoaiPhOsNEbER8U1KhFLxRXYV1VwcDcqQXAo1p7DBdpbWqlVHDbQUcBMRYhLN/Nv3BnVP0Y4KM7xQCgm4mvLVkOTa3N+226G3u65kFIIK3ygKIcu235U9pnCWr0DqwE3QJ3FwXGy/Wai16qoVy6CSvg1I7To3tG6vlhieM5J3iVefrMpJY6WQhWWcUHOpheZxeprjSTUxw1VfBZFVLuiWpbplYFOPEBFidUJuQ53TF+LqDWCRecE3R76BNXDSt2PBmkTtMHxgGgvktZkdbcNbss4JsXddktkV8q4F53RtOUfltITpZRYaCXWzGs3C+GY4MkapvmV6kruM9lPgK3ELaFI90gdmQ12ydS7wrjF82SWGj+9UWbH1Wz41w5fR8HEEM+p0q2hUyjv1tEBR6naPzUbIXAT3DSDpTKTdHPG0dQMG/6owLw21ynCUbU4oRJaOK525eLhQYVCD+F0Pk5QbdIhqqLCff4eVzKf1ZD5HuCtlkpJbJTgr0RS6dQO/lzgLn1i6z7dvMYwq0UqPooO5YA94RWgIfmJCAL96/rmS5NHo0dNwF3f0xWDNNxwzxUkl7JSiU/qUPtbKNZN+Cpb0mZWDBBovTmmuVyU0N1HsmaQyn8P3tP/FgO9ZkGIC+pLItTXn9yQ4u6SoY5hNSBrmorwzax3XfMDZbdbeQ81ouv86xvt1rA6tDnDBqP8KJPLbsVcryI8y/UGUE5kmxbcYpf8VcXz4JPpqMYzMaAqxiZSdee/vgF59Bs4DNjMBGJLNoILpT+iM61lEAPZOvqCO5IABTekDD7Bm0eZnBYxlfoI6Q83qQkfSSHWiK3uNOQuxKzFj1O2ZAY0MyYDGLQvUXeeY7NaDYoJi5nQ3A9HCLjLj+FBaP4F6mjAENnCTqfLHT8OWUOtV+TylsVriR0HcOGqHD7/GLPrEAZrCLvVWNNN1+YA6qdlSutJ0hCWpE6luiIXnA51Tp9MdgPqDHFI74i5rm6QwllqWm2SeJxjnQjQLYlXSCoERz7jcFJZXrMHzJhW2uUntTqRaNaEAE0uxbArztQJM2oQBOOTAziHfVeVrE733VA4pfwJyefcf0Ku0wbj70BIP0npXMbvd0XaGktyQ/dwT3C45AGyoAq4rzawXyix57nt9Rom3FMjv9pSaZ3t6CsVZOlBf6vR9JvvXuiRsoWSgtchFY/WSLDCzBbvCYanEbDlTEgxmGLPpbKSKSkGLvPJsAfZ8AvHD5bor3axKQsYsrqCv3CKj0qIihWXxyG1TiCiizFWVl62g6oB48tJnws1EuRkLvRk/rXW2lOUtFpJ4OCJAJmldxJ3cTRus7Hp8o4vMAcjXtHioE+hLTXwHy2kJpY6WVsgTPs/LjzKWb9ar9flsNNppZYZK/8mAfBb5PcYVS16JFQ0G5nn5W+E40+USEYqkK0asYG6ncKVyp83cDjDOFC/reRgpN8HiYJ2gcJrpibBeKOm/2NJAMaQV3KQVMBzLlbYYddyoq2RlSx/vNq+tbpjbSkWTj+kRA3CINhSGrhux/hHrJzFyGzGFjdSKDtN2Gc4hmGhRCWVCnx5wCbN4useNfOnjbQLGXdYyunEcgqgS1hIJo66jT3abc3iPYVs3CsN5+Te0AgnmI5XF9iQPwY1OV1zPIfuZMnXXIZMxlQa6W9WKC9cOu726a4f8zejefGdfsAIfLLmVQwLB9uImpgZFkcMsa0H5n0eJsETFfwvC5o19LjXqpFBRnkgwYQzjyIkDgAK2o6LA0UjT4xYw8ygfrswSxmoJK76QL+OOGruNrcbuXwqejGDdfLZuid3kUvStCV4X0QVpnvHd4J9Sv0/YY/SCBCZDQcUZ2im059Dy+vfRdi2N3qND46wiv5F8IybGQYbsGb0mUdvjLo1CBfKUewMpWSLLvxg33MVNA2AsLCQ+ja3/ysRTkH0CU6glj3ZX/fFm7NuaLGsjJWW3mwqEQUTKKh2tCK9PkHys2iZAycid8wNMV6Enx1w2I3YbLBk3WDI2LMl3nGrjNVVHlA/5HTDBABntnUFcekcsyfzgd2VjPxRpTeT3pSbSLVFmGZU+8IxP3hc5hs1w5h519kDRAsi/qxcZHgJ/cO1GTEhI0LSATvXt89UUmwHh4LaqcoePylHZb94ezesjkRZJDU5ZyjCle21ShXx5WrOIdctNjw7KHQ91D0DwcXRsO3CeSdz6pq35TKSm9sPNmvGMT85izRL/x1r3i90kqQpplD4buYmDq2wE7vuULaNrDQl4Lod3iEsSztCU8OKmsBc35T52sdF6BCnZGpa3zMozljWDWr4U0kFdhJbT29CQKh1qDplhIDlVOlaubYo1AkwHJqI4gE0L6oRfCxyaGOG3OugqNmshWxChZf6NbSYF7mmxdnRB6N0Q7UPZjVFhA8FkvLQu5gmkVNTzBGs7kvYMiRJ5YPQx6xr2UQ0k2ZUrfZr/IRxkbjkK5GJaL3K5GHA4K00CyFfQ6PmvX3Sc9xeReyxfx+So23KuLCD/GAHafbHvxOimFmdiRmCmGlEdPJXHoKnvYZVIBKA6AfZEhO3YAM4YKzSO1GNExIoUtFBUK6zxHxkfOnDgfaHwEreFtxik9mZ0yJUytpEqCHyUHqUMqUo3swmqVT4nfjkTr6uoqkiXv9PS+i95zva4tQypeGTiD9Cq/K4GrPqaAdzLWm+d8Gsh0i3rFcwfHz1hLXzGSKZdBEfzZPLMLst7osJOJDTmn8HmGuG8lqFDbUVbQzF+tB8nLFiOyO5wnQdUTY/awA4LLoSzp5VHQCcYuesiIkuJgFJY3j0B8vyyBSGdu7DXJQRWLH5oBFe4FMDKJ+XjNC6rMo2n/GSTCaOvVM8ZmlqA9GV9bjrwSsR9a2G1Qqz3d0b6B+SwIiLDXAPY4lbAmrMozVCLxZvna8Ez+9Wy4z2+yZ282+X4lwkEEhblgtSXXLwUBXKcncqw9Tj7slv6dfiwAGOW9/cTt1ygH7I8yQs9wxL6pUN+mSPot8hwOceC2woZxg9Jxz/vcy+YJcR/OVM85VtwYkWKS5uBmgW60LgiOulK6MdNFpsVmyuiKYvVFylUUWekIAaipv3orAAM9rE9zDdFhoSWuIQT2FG0uKsbcya2Iiz1jw8+KSJ93s7M6gnZ8u2hGnHFUKdi6GYuUI5hdnaHT/pOTrv1iay6RFY8lydq+M24hMCTebHetMDPmVfeixHs3wBfvMxBhJGEMQacaCOW4LTX3Eu4r2QxpXwPhLmK1YUXXIrTj4S3vEAl3cSxR6TYU4mivezJl2JYNHbeQAkTaUQwTrEvqagMkfn9DU0kXiK3Z/gcPLbUIXdpVZSVoBH/BDrqicV+tdd8n08firMqNpjF5Opmd/NauL/vH73hH+NW3aPdY+5+5v2HODP/7fNR3++9GxZpuxa5FBu0cp/PoRju6H0NzOXJKkh1dr9fPeJXjjz9BWqRRFL3mqRqdvGkxe8qZY30XVmyOAUmMX0AJx544PEvhgreDwKmjx7aMjNJb57ezKcu6jcDFCjqdCvGEuoQqF7Zx3LuzVsurOy5ZEK/IopgQt0IuQm9CTlPGBmbGJOZk6PnNQSwwq7igl9kV9HCbnYVQzjt8lDRr7Grh4qejC548QQ0S4QRAV3wNJqMvjGoW3Dv3aRx9LxPjcMNvEZPHK3C5dC3PYqhKq3/09ni1E3IlsZpUiVKfvyS6JnXUbWSqO7GUdTR4tVKc8U3LAgcRdGxFlOvmEHRYMO37fCJhBIxD9K0WdFoshsboWWrnk/t4MHxW8S1SxRXfy3WGP882g7a96CdQHsa7TR/EmHndJjJ+BDaWbRn7dzOV9HO4UOWDFH0rhFnZMWMKfXYmq8hmLFINGU3ArL3WoAr3JSLDNtLzlkPM7Q4Zm41eJN0bwpmHh2+QbqC7o9LF5gY2VAWcdJx+tWO2tS/yKqzF4j/pL7Emwlj+YyWG4MrzywFZwv8crWCpUQoi3kmGzTdRsCGzxCSEsXhMzRL4M9NoOPRQcDuHlC3GkSSaNvN94haeeH0IqDQm672LBmarwZntxaFllWhKJTnrN1kmwEEoa3PaZ41XqcC7vNxn+StuFmHQl4f4sIkFb45jSuf45nxhmcByRs35wZ4RNfPlHvpJjgQ15Gxtn9TEJC1nB6PqmVmAdhJ7BSGeuTMedclYKDT27plLpekQ2RF3eZBQcHrVt3osAYvuSUeCiazLOFQiK5/MWgyDvbrCQoCiyB6xTwMqy/VFENunqDhXkWW1bniL17EM9lWRnYAqvLofl67fXQ/p91FdD+r3V3oluvK4YjNMm6c16+wHLj9K6mbgtRwF3mrXHcr2suxX+xF9Tl5vXKSyHJRk82KSZbzq+ySLNeXLslyi9IlWW6XdEkFZYJdZlcS6XJy59i1/Jr98EBqRz7XOoMraEDGyat5q9spwxk4qdeg6fyXam7ObT0E+T6DyJva6qHHSQm3T1qXCmldxdaayokECTPA+Hfq5g0jK+DE48hKAMz0Eop+uLX2jt+4an9sdgXPk/JHkcnK9aOkgNqRrQjmm2aGDcF8NdSbDYLRpWIE+7JUDmryCuptIhcbrjgaN8CC1x+KvQw/ZwOomuFoQFeim4CMQwv7maxfE0zi3rn11vzh9t0hfzV6bohE/DUBwwbGSf0qrc/9p/cGGmSFWrX+c1QmMihH/dEAj0/81ubosbOKNr95wF/lrholCHzOuzm9i0Pp8m+gAVDb74Q6vLGP/m4Uqp0JfY8JpVCF5yqXoqnvyfUjcX2xt07mlj8VP3SxR0vJ3p/2+JmNCTlyjiu0+V48V0eFLfp2i7UWOgimLpnDv+y/w/rvSv/xlSfzyPGBiSwMWkk7jdsFjjAjB/zdj3/4LRlDLrm68LtvfFuKfB2CnC7+dRBm9kj1N/sAjyyEgyfoHJVO+Y5oy4J+9sgXtGLroXuu0ugwO4/xuYa2Rb3xovcygJe2DjW/fRMO4fUJS2WWIzqrzl7Y7InNvjm9rmSVH4848+8ju6UseN+0TyQ8bq9Dc2VaHorho01kiW6ND+vr5Zdb+iJGFgjp6pvEOqiAYBa8odNB5SfZvwHvQ1EnST4rCBZl62zCnZ8n+hVyR+f2OaeSdeBK1oXndKvKHe4lR/6qTxj6S/8XmfaXg5wLLkHMX2jMz0UV9Cga8ydFlSMhG8HXYT5aE5n3/Igv9dnQTGOA83Gz3N4MdU92BCvBZ6IvqYhZ5e8xtqwLz7pkvDrNTJZHUlYMOduZWVK+F2w6kj9NQtRvEV0CRc5KBlS/rkzR4eX76IO23q8vhrqIZh9H9/Cte/GtmvpLgeV+BLdxBVv16mJCulQUFQU9nDTubqTxRkxvWFgVumH9bpYRVUIzTb5wA7JmA7LLN2A32OjbOp9kZHnrxKxxr1AOnyRnwf0TymFyfjs3tjD9EbDLJ81rrfJHkoS+2NOwLAb3wD4XP6q1MfGnLTp1vfO0PjQt6VMMGm6q+KY2Hde3deYfx8plTsvpqmshbKEKm7v2TzM4tekrEav7syf45iTZyWRpb0/wqtCz/h3d2nc9OiAccOhXJVdrD6uSj6muFOXBuijRpG+LIk766fIrLd3pT06yAvehab06N6l6pldfHPgOtU2vPjvwXdO5YwOlkTbDTGZaZ0+J0cghEeI0OY+amNVgNBFecixNd8bBWNAClC/TdHgdGsmvHArJbxiIYAzKf8+t3H4fyyjYOz/ZCI6SPumTZlmfnfSZLWu0oNFSju68dClOTV52mcmrQ52t/uBbN4OGQ6/c2fDnpTuNP9TVZlLSrXdsjL6HFYldREw4UCHQFflEZzdpyvRdL6s8O+snzRpOsd2c9R2mnl3nSfLz4B0Olwfcjj5gINIqPO5PHRlw2XrKd+Ck7kqMzioeemPbC4Cx03UbdVNySIya7FcOl8f8PDbcG32SfSHf2wI46jz6R+dH4oOUP/uD5ei18/IcMr4cvcH659A/gT7A0WQ1w3T6avB2PpuBXrEt6xYNFro3UGEGqprVkO3RCRhJtTUn5yuyBXNVZAvmrzpC5Xy1oztVCJETlWN7fKKqjLMdbv7EupstbzZfk7A9PeO7I6M24QaucsP7fNavBkixOIfOUHekjg/6OddBU3/XTrHJFoH2d8wpL94xsxydYr8Lw8UWW3tmltpM2vwOpdkbzSSIa8EWd9zkHbKhXXYPuG4fdlUcAqKi1+4kAd+nFB5lF+1L0YLyOa7wm32arsOyaLlxob9f+NaX9c/tfwE0sbBftaq/1QWpLpS3QJwoRzjiUJ4ONYySfP5u0M6ku3iENwzV/h5jyzIOW/4QZMhJqaPUVFEplzS/SaXxGfpWffjWXpu5bRrf7rOJaezM7Fs/9dZPBU8ibRTzYQUvoYQGmBurHB1+xtLpU9KxU2+GuEIZ4hIyiElqVJN74UKhC+QNfBgwvMsAT3SyKlQn6YdaBPoulzAQtNFmtaqcpsy8vZ2ycRmsw+r4+BmrHRjbxDhVXoymqF80ejHWrirV2j3ol8tiMfjeOuk3s/Hb8ci+eOI0FSgsZ7l1AX0cxJ4DtOnqUamOIpNTtuaTbFO4SM4VQv3R8lP6v8PLyseQLDTXoBt/JlTJPD+o7zFTqkahwnIBM2MCzz34jE/lJzv0sXf5VMzEzgPw3PR47af1PR0/+F0jia5LUCYfoKTBL9zRh0VUWBYsXDKgUIFAaN4XTxs/BZNRPtqXygZPNemZxZSdRgaKkdXJ2RVjpGdkwfCBSsbvD5RLmwPltAnFbmpw3a2wmZLfb1wcGSMKewlb+H7CrK6hVA7FC4ny6KvTvq08apNHbWHr9AHfwbLbrgMetV1qPGorNFazDh6l5OKIR6nyqBmgPErJ234jwlhVJUe1inXbEOEBujeAbivACXOFERlFNWPNz1b4xxB4+Yq8lgtA52uS8KgDuTnWvEBYxpf4+oW59fLnSsOsT9VJkS9z5QfiQn2UlVMTCumAUEh+pImjDFGJhr8q0x9wCo3UEjrs2SoTlUaP4kztwBf0RA+5OSvblJTnGYeeiC6BFvrdoZoQc2gKkxQdcQHIepSoywzKF7WqRFdkdv1DZs3Fycyh9DLU/ivRPyaTHpkjcbSv1aIa1WqX2O45wbGw+VWhBln8EPxB1Wb7zYmqxfa7E4gWf/JaBNqT3R0GDsoLUbcs6qg+8xpEcdeXJ0BWdwJBJzJh9Y+/Hd7lJupITiF9L7jrYC+r0+4oJP3RB37zP+DAH7Sy6kB8IXLdjj36yuc/9eOUr8by6k/4KsLabobnNwTB2jcRzf78e7/5218K7sWgfP2XcO97wb1Hnn5LjwDkdIY0X/k7Yc3iss74ja++522ZzkjKLnw9vOsgBndbNuPXvv6xD376/mP/5WvBM3vR1ikSIa7sJnLwgHRqWKDgOcWgPx5FxPk4BmlbDJJbDNLWGARZbZcyBpFxv0YAeybTiyfA/bKLW6ezOiuqjn2rqGYU/Z3iubOJ7SHnXpVmCsoRCArTMBqxH10gfckIKBxdqJqYaaEpeateEBe49HJUcKSPIHxBjfifLuAIzk4LqMZ+Sm346xfMj6FtXB1v3hPB8y80qQv7Ty32TFNlSkn588t3EC6LNZzRcFP8bCaqNcO0iI6rcjbP5olTzQRqOK5/tStlzuI3RGIHio3mtZYqTBCbvWDZLG4kGcXQ8BzrkV3N0XZNIXVwNaGvbq3mTkiiZ/u6Rmv76oyfM/zg2jzpzKPrTMwkeasVxQHtPNhVXU27+6MZz9MuVcKLH874nBdpdDcPzsJtbERaZkwPYsb4oMRL7NHQ8q5PR0MO1jyklUt8RUve92Vd/nNXWlaZXyixwBks4GrNSf6dF0tbrvH1I9XVBTs08QXvy07iDnmOtMw1ioSrXWzhPnyTSji/wE/jXxcUGfrq+3n2fEoktoNruzADkW7xFIOUECIYM5D+Al1D/s9XLQbOXyh32wcfrfkYdX+sKm1aS7dIHZhZB1AYSv8d7L9B+yfZp9Hj2NeyPTZEZZ8nqOQsJc8ra7ZbDkHqEaLYA7UR98jZzIxPiG7urwa8iKtEXU1FBj8QIPPRGnnUlBJBT8qUEoWG9KbrbnBfvXH4oCaV9KdXQvkANcHgTjTZ0WpAMXu4aR4znkFXrj6b3gd/KKhFeR3/1bVCifSJznmlGRNgySbR1cxI08Lp9I9f2E+ebMmC0Hd6t7YR7sOUrhoiYYhm8H+AB34oXOh2aV9RIYCDqRfUkXAikzCqruYIEoUo6hiTkf6uQU7pFFPxUN3scp8UWYqBLk5TkaczKk6DjWCL1fjAEhc04WeH5MWB+pUf4W7jQzzMtqDtS9l+8/XvDYQwytzZ4ToNoMYRPqpfde9moMSV3wmhGFH5E6ODUeF8JZmAC3NVIsHOTr+4dviZrDjc5hYd+vfi/4Jn9cEm+18gmsr/XXwg2HeQNoUhqlvkv319UWC/uIypiksNkmtWqYurUl2tHLrMablVWUZVCkRDdV517ZfkAEEGLclnFkWC8i+TZhjEwSiWhZJVmiBYgH/nU9i2ITZfQCTDq5yVKkuE5OBrzp/LWlDOmCPVP3yDcHU8o8t5Is4NWfqhJnLYKHpLeLYqsXwMw8S5amBCuuvptygfd7ld5OOuR8bHXfx3Z39NYPyuZczEr6FzYaAe/EO0LWDw8YHePzagXVkAWWwHpJ48kmPvTCLp3+Ia0IzLNhQTURCB2gG/b1HNvdVwLehG229GXY7cSrUbcDEDLgbPwwLrTdUjJmRRjmZATmVwHvxtE7NZosEC9RaQtx5a4gN9tZncJQWHup8EjSwykyPgw6Lb9eseH6SA7YdDuX9jLTzkobtPx8meDYucTw1YRlQhOqlWeYOacEL7Fwa00Nr/EO+/QfuvZP/YQAvs5JqFLmn5ych+EqpOl9GSa8sZ8VwEts1aczfTgJ6fVGEb2B9UxPhMGEH4tCWGysyJxOpE6H5PMgMEdujVcfSpvhZ8gB1gBQRY6HjDgk+ext+cNaHnwjZizw8oS4nTH9gagZwe530Hou/8dHtsKGldqAdNMJQxGGpT6nUvYzPGXAMnfhItvI01Cw9epAJNx1qY144/A1CVSVyXRV4751VHd/QikUuRHc/efv3JDRab19UBP6WBaofy16V8tXklXrNDwkSm5Wiir0CrTu4GMqkf7ifEMLGEWbfYpo5IOO0JF7QRYVJM5pjLmrqDT3LXAXe1c0DJts9dRnx4JeIjUFoxhM1vUcml8uqvTGL9+dnINAxB6BAHbwYcIebF6OcoPuXzfX2ynkdDdS12hlPZm6jFKiqza03SLTY0SAUCqTEa4WIduvYBBBERky38nFKfcx2yBIwkm6oO954/V2q7jOdU+dt+Ha9LSJQjPgdJuHMnTxKrmHTIsk5hjDemG2dy3OjYDxfX9e+cGmGuw98i0AWoB6oGpI8aqaLTtl2lw8d+cUX6ATw+fJfrIBZviJMZuJTErPagsdrbCQNZPMs9ftD2ucIX1+FwmWy0aX8NRK5B5rTEdUGSQLrBHDpmf4sQEDqZl/+9pV7i9IJix1NsmcpkO1L4cjV4NdtiNXgVWh5XleAloOLXKzAlRIVq0e2MQX2awCJXlPJduP76GkALFivVw3Wpy+PaTbkuIYrPBTz7TF2vT9T1+rZFKMjBNAEEb5SMVVSIWMaN+Qf20xZ/H6+F24/9HsxLojkdnqgCV5/WSzX8eSGiZeaC7uVDYI3M3vr659/+FoTTiQW/X/tqiHi6pTk9ykgiEfCFj73t69/77Dt+gJg6sZj6+xpTR/WLOZQLS26SyD3kbBrXf53BeVgf4QgyIy3fGOvWvpo82lv+bovp10k3MQq6MrFWLlsNLvTVSH63r1v1TSsLjZCelqTrFjWUAYXGHRqFNGCPdGlgMrDABPhl/AtHbmmgwlGHIhx1uFU4eN0Ix3G2QxWSOtguFGDGFaSi0ITJZ6erQnNmqlPnSBGT5TMawh6f0ZzNvKXv7C8/beVNh7b8oQICBinARI+5DFBTeERrKoPoVTUkX6oHg+iNx4EEPXKY/tDBypUp48ONBc+yKhVZQTZyCcCGcrpvnb9wuwyGlkShRBbUhKUoJvIgFOEfU+j7IRb517RIyzepfkoQgQUJUmv9UKvjp7avzqU6G4/SjScz27+d8zpLmwX7hLSxit9hyOgHvLjRbJPPxxT/n6W2uNJkRu1ltHIGHVKHtNGaqYbrQJdBJOktGZaz0/WsC8w/ZCSM+bZGwg9DycMv6REtaHCFBT1EJEwivZnnK8y4LRK2GZtIuDlXqox5gk+UD7x4TJWP+ZD8ReBDbnwYC6ztEwLjPwxtxmSUQFw8VC3K31LlMbbuJbH+opmQRdHVh43wF69sOhZ1TYsU10G12JgOP3XpVIZjp0YGbnq0QqJMhdc7mzTAOwZubpyGw8npkGEej46PY5O1X3H+vn61i7aGFoTOSAIRyWXP+AW3INnsGb9jvfxgpAGLFKcGvs/24qBO4UBeFdkPZPjv7i3x9I669WzC0X/u0zolvA3EC/e9hizDp0hyq49GCYVH/uIDm0E9Vb5OdIcJAmQ7uDTUE9FEB1SUjgw9LgR23hiEnJinUrL71x4IX1wNsI7xklg2askjRobp/S9xgyPUzk0WXEOe9sz1T14QF6zcJucZiD+5PR3haoZ9F0jGXF34lIMaSvNNaMONQSBfZ/yvcFwnw/eH9v361Aa8+04sqZteRsrwiB8aKdECZ2z9z9PSTM/t09eNFmNIUQ25M5w/iO4e03y7ML+hmTxbJM2X0rh4xC82NBaksZDhQmPVuYTK9ojKLsH0w9FZXEYnPpTfD7Re/wGHVhwKzLXIyLJATsRkQ2/LilLd98Wni4fL62BUMs61XEhkSl1P9UxQCvSBt9A5MBYZOcGkoTI/liEszDBBWybAY+Zx9O83tTnRuv3y2M6X0CDhpxRVF/aqSjRyxy43lALnjUTbxDl+yKfRQz0t5Chug4A34WmbRHtCOBkWmmw4PdRI/hRbRv9Wzj/BtmOpYKI3tl0r7yda3ufUHxrCgFxS6nfTbmf5tpBarVV+WvrtZThSINc+hfXYgTMONii1AcCFBZ2pXbpMMoyj19W6VP1ibBCi+g2vgDR8JNDsJKdXgng+I5U/eHeOaQp0c5ywsi7P+AnGPQ0AIBRtaGVv64eQr+qPyWjclx5dYeQ70P770P+i9TfRPz/QHEz55kS5dszyJu+wQSxLv8H6X0T/hPYxoR8uIxGkCPoMpzkOzg7vEx7wrJOet6nI+VNDekEVMHnihk2t8vhA9q5ELQByx79oqRbIknRD5/jvzj7jPyoFb1X8t6/P0BBy1ixhyk0bFywLezHeArTtVAXLlxn7Z3bCb/G11LZht1XBWEBZDb4sBa/V4Ets51eDL+58eNcT2o/aR3UgDbYzxq14VliCQhmji9do4cxAvcHZQdVWVvKK7DVuKheZReUFn5nGNDleYhIO14QF9ESmhJ5IgAI9QQYguoQcIZmBDG28VcV8m0xrC08bjuDo2BcX9PjMZ9lOsfqj+vhJi6rOLajkfIgtD+ax5SmGBdXTTbaUFYu2Ti+shdX/4O5fwC27rvpOdK/nXnuvvc9Z51FVp+qUVHMtl00R5LhIC0ttu0G7ri2rIuuT7Fa7FS592/d+vrfdVbpcVaGonU7JVbZKpki7iRJMEIkBBRQkQKKVxHSMY5oyUUABQxRwEiVxggBDRGKIEgQRQcAdv/Ffj31OVVkyQXmpdPaca6655mPMMeccc8zxaLzWbW41qb2zHbp4OhoOXq9pOaI/eu7sfeHweXSPckwEblqw6hZgw6GvdhGCxk59PBmefXU8c/ZyyNoi7eknoxPt0JKrenP0VCQjsk9Y2JsqfJQHjBD7S4E47NlGQ1y5MafaC/c/wIMUUan4LLiAgxtlfZLw4l/59Ai5/vjjPD3VPX0qGo6HOi4uHx91nNTx8jLHx8UFruSnZQvyVqb3KUJATojMMSEgt3DxtMSmtroiNCqf3adRfNpCF+fc297xf52vNCt1JkG25mAn53uupJzzKybzGVMOd3wvVc4Ovr/g1e9WJxa/0796ccPX/P9rzKvf3jix+AkNh6Q5Ph2HpPpw3iRYLkJYlQ1KgrhRndPzL4xOqNK+Okx/fp4J8cvJCVXaVif+wrO05BfyE6p0qO6x8Ynqf4M/0lc9JMLgEXCqb8tKAfN9krN+D3MGkfmziyBGBeciLIQg2qMdzNmJmzfKpY/srmKqEHIg5BLMbG22lGFTLOVJKE/4G2ZvSXZ71RppZAdXzkhLlsQxt9pjzVaTI/VWfRsw+Ki9ZAFDBI4Exo63WjKetAfe8GDjaAgiwXHiFy3+lOImLYdU5CC49UwnR2nxZ9v4gxZ/blPTVCCUwQdzRhX1egONJKU6fYKmXDpTlg0K07VbDK78homY+6rqJd+54gFslsPdfNTjwVPTNJSEi6hsF7otx6xv3u7w+rCWjlHPBnIJ5CQUSBy3EsjVjWF2qjEdsrVFWichw3gD9tf3PG4Lum5U8lCcelzs4PUTWp4Wf4SiYYpzgEYXMtMK4CqSGXPQUABZ0LdowASmVj6nIwDMsu6hxbPfgiyNVe5cWHm8EQ0mKdXE5iLhVe2IHPzq+CkPfVH7TCvtr1ra8lsx8z0yIPE5wszWZ8KJlUo4tVIJS1ssCFmfCQ9ZLYRX2yJByL2K1fxoG3+QdXqPLPuEve3E+Tqd6VYlpr1EhHzGk54ekpB1bpJhl/Kkz3Xvy0409l32CvlW5mS5SAeBF1wXaeHxtfJ9ddbK4GhdWHzKqeH2jjcJkesBtWYtUPLxhybiMXLnUdXPQJVCVkeceSLgtBUi1sgqRJIeiyTrCAJEZvtBFXZVRcj9fi6XjYVnLPQbA1HrXQuz6tvjOvPq63h3o+KhRfNR26CoJKUIYJylbyNeNmJKEJeW2lXSiBKq5FJUylxRiUbfLn05FNuMDErlQQP9mtE2cZOBsFj1y9mofOC/ia46izbVz45adarBCjuyEJE8P6E+edyPCrEdFNwNUX6yrjDsMCN1FCo1eI/a2p7TBQabtpRTVC+1pmZKmY1BGOqaEwvTmPrZ0UulL8l/b+RKT4tPPW0RKMWP/KxF9vPqxy1ygMgbsWZv4aZpLxKiUEv4elOgFVVUb1n47Xy5ybmFQjd483ctchDSjlecBxP7i1sCKNKVxymWFXm4YmgvvsvC2MQACMcmqkUYGTlMyGHkXWFPHYWKg2md2MK1JYLvUn2ty+lwvdJ/IeG0ubJ/FMXJPJ1ddbCcbk+KA/u39m1ujPP1Nc2DkZoL9UEzCa15vajui+/0tPj5dy6SOpm9jvuXlcVLUZ1Dpc6a0q/OlBArIWWARxhQeeGdi6vsHwNoBdgcTu/BsFF1CpVDk9U5vTh0l+FyOHX6tK2smAcs3r7NFOQUHLVn99nh0qpm0zL4Yer2VqdUDYjWnm3nOxxqsyrZqw/53af7krgsOl3nM/N8JZH1d6FLgrRtHbdF5SofeQUa51ymFpPeENEZ+2hxCGnGN0Tf/K4Qf4PRGSbncnixaWnx2yyytshDZq239gr+0qtwJREaGbeNVPOyu0NuTeoamNFAt+9iq37echa5QMyENfTAmEagDrOD47xgnjnM9R0F8+kO8C1GPs6SPU/ohptUM9Sw2g2ugLADirEnklPqq/q1OGfyV2FRe/w77C42gNBIthyyfOYC6DM3dNi+iO5+Q/T0Z27wj1cXK5Zy8OTizuNAJDCCbmztL7yL0UrbwYwW7z8VqmDdjK3RyT1NAuyPbzeJXQQarUPfSeF9BVNsi1IWZ60JW6fu5iqxHfDF+NQ9p3xeVSEGxnHYYyCYBXq6h4+8f7H1+ub51Ys50/XG+ewAod1OWmC7QQzsdCE6u9o+1ChievG4E1tlmFpD/C7ZkuPFh+Kb7eXKrX7EFBZlSAipc5ZzBbkVZAlcJCNa+O11IZ4dhhmtutiwNEPb+XRpH67DDR6fMlCe+KOGdLnzpBZTVhmnDKJ7WGpy6zhiQhdTZoIG27Axkpk4PaMAvlyM215y3Qby5IvJPWUTs4UIu6wJ9wDuJxzVfAiBWo4wnVvKNVi+ptw1VSYW2tJWrwq6TKXXGzLUKyGSU6/FrE6AkIEvTICGyX5nHQBmdH/SzoKZwaaxr8Kkh0S+DIm4g0RGueiZOSTiHZAQ78wh4QDX8zIk4g4SWQeJ2CExxgxwHsb3LC/Bjv2MLW1nDr9sw+vJZZo+vnzTx9708aVNH+9o+ngoZnfTxzS9zkDhW+dvgBunXmTWi10IDS3cDWXmXpBius5kJ90ODEx3ixngID2sRHJSxtjKAPPppwlY3BffOs+4PB6zHFi/altBphSmNWHsa0K94g1fPP2Zi7581sYPH6AY3WLNfSXARJxBiwingTys3FOPwf6wwty34T9Rx5ZnBVUMn2vIp2HRTpX80d2VjC+Lalt/eOO172XHq1keJC232eIqANmwDlhp05L0iJGJ7sGNlKmwnjSAZr7APvDTN9TYQaIVw5x6xUAtZZuSNgxwxPfvqsCbl4ur68y1sUJpP6fnBQ/IlMSIdUYIkpwwUsfCM07vjCn+kCFMGNuPp7DRBFAodjTE5qUF2ptAqhD0EPnDIT3EfoaxZ7e/G+LqgtvCsyLAO9ZaoImV3V3k1WpLXk3apUx7ZMPIRt0KPBNWRKDVrIPSBChFYAXSSNaNsnYb/j6Fx19k9Rn/Ia8+k5Nt060Z99B6TenXaRLn/SQeL61JQNv2oVHZQ2JcTyEExsPEZ7+Br5zcLAP9/b60OlBQEkUHf0Sl1JPuRXCjQHIBvXtjSgSQ0ikr2tHtT7YKOGiSFjQ/mlLsEgwSh4HkOET8NNGt7QVSYtCwAkxfap6UiK+poyLmQnZaVynHOfBKECp2InQijLOmyk2PcEDbGtAUnTSzrh4q27FXH5d2YG3OkW/EGr4xfatjgHOlXTlpe51oV96xQCQMWDLsynpmQd+9K4tKr5NuX2bbZV2oc/VEWA4RpE55hd6veZ3QJVs0lufF+IvNi4W3Z1+ZXNYABBQS9O0DRgkS/vl3GWfberM4AP2HcOLrrP1/OUbSbGydPMhRbLgA4oO+gOSEtpeQeJggPWgPJy0lduKRxSTmNK1CEsPathzIiG97l2HCmyyQkgZZUK0xarz6BvlkzViPMialOhXKFr/HS/ht6WMG3ai+BOyedck4AoQ08yFE7+Dy2J0N2J3vxu6kxW7cYe3E7tI1/i+P3WhmWpNmVo4sFCwNj1CVLtkZIkyWjwlZh/gZiI/8ta9qQvwJVeQsluPq2+Ti9nKYPr6bklpMH4PpY1t0geb+OiE2oceGTZeCJNuJ83mL85kDYnIpzmdLOH8gTIZiLsX5TDifgSY6qYwHXM+F60Qz8NmyVbd2Ri6Df1bZAaVEzfTDB984etJywrA0PIFvd4q9hXmxKDVXwCMRPvZep6zYWsmU0TlJlrkyg938oIu2Jsuzw09/H32XRPo33mxRC6vLoGcl9IwWkw49D/QLMK+WETRaOkKT384elxxnQYTLnBZTiw2wWghWuM9ghm5iGOtjP3PDCVbNU+psMnSWIaKpa3Wyq9sph6bN7tD0tvmBxdge4JtaNJ8V0jzWKtNuKXaOa1uhJsdWoxapzAC/v1xMUfWbzFZb7gAeHt+565waW869wwE9D7kf0NmQjAvRH9TH/UFdx8HcxKLne7sTt/sVcpNtnMSYNqILk0B/d0gUCKy+/yfLgC2Xjt1wKdqDkXA2xLAttEUsl9MmA9e2LO3M1vJetgWQ2XftwX2fjcA65Bag9YMUHLPc2UibA8ZB/8R+9GStmfpNvUnUYiDK4rfgH2mxsZiFhHP2HmYWvAuRadAPde6kWp35YSyu4VPZXjrfI8otHig3UpBYsAeL50tEGzDuHiJ7iLuHmBo7ki0xkq2rZLZZqk91ro6wcDgKWdv4gI7wjfdMJqjMPNzYiqAs6BZLsV4iz5zYeG74vp447m4AfEfHaLGOTACUSmmVluXyeV4NoPlCmLhjc8A7VUmwbOJt+wF63dF/rRwNc9XGf5lY2jFX19BXvdxcTURSCKUS5iroKLJPuzKp7bwF5zRV1uvEJ4jq0rKjRuhg3Yx9la17q2wLmztWNUtUV7HIpIRNImliBHwHdhCji7cUWTRcjPzjZWwN44HGGLfrrqDISh/Gflo4QQ8We9u2huRSUqsyuPx70ptb/1705r7/BOjNVevq/A9Gb2794dGb+75UevNydGZDFjukzud0tTuGOiLz/HtINN3DHOak6rvt3kXF6u28v/l/ihj9qV0YDcuStl4Bo1HZnQz92N2LfOiFfCF13bhSJ3LOxpd0YlReofoSHstlu5cP3cvb7i24nIOBj+D90etiSCIRRNpkkkV8qtVh5Q6j590li4qNo6WQopNOJLkkW+mwygWrYJuGSPo8xB6isOKzKzZ1l76EE1z22P1Mv2yDwKzQ2tdmi5iZ2jMSBwxJ5NowbXuBQsLTo+VuzNR6LEFO2NzZ0wVw26bq5PK4swtz4jppN+Vl7MkBL7nrSQ/lqyHV726sP7Gxt3/mhmW8eXM0ksbNxNEL1SPKnC2StswwkUpLPZEU2jCyhDPAohHG+N+lecqwaYTWaDVs2g3MqFAw6qivxfZistjWsWtx6Pi2Dl6L74pvZdpNl3eqsTQ6WiZ/KIZdt7Bdl3BsoWgNtt04lK3bp24vjUKi05nIc+onzRE4JJBvebvzT9vbxYEwTUSYKhqdMp3/NnrPAvThlLewE4hIOMe9lWQUlWmJCNOHzuFV7F3hoHuq48LvKuv28yNie4994zd/7BPPP/vp+8ZY1tjxWOx45NL02P1/5qOPPv3Qpz+UXfJY7Hysdj5uGRpeeOChi+c++KHzhWHiO7knvQzRb8hHUDQx0rlT3bDEBgffJ/phK+rExnqB+o/W4iYifxwiGyx3DCUp2dTy5eVwV7LjoiTi7vjmbUMuhzLSJVarX2s00Tb0kMUtMqUkcKCUFNpjA9EemfLMO7sNHhr3XL84cgV0nietb3aj+WBP2xv6R47+6BZeMGLKd0cp63vzc6fNzOpGGPnFrV/xIvoRsK+S9wtCCbEo3+QcOB5AxPUgcs5RGElJSQagrZ1edfD73+HWn9vn/j7789fG62fTD9id9BOZUXeHRyH2JUIK31bMl5vz2Pir4uqMeZEtcW+eGGOS0qufi7gqRUzbHccnLknAcrgk9ZVwTfo+LI7e1Kz0QnnSv42xbR7GyIWcaEZHaLPcSbVN7S3T34Ccl6LXN/sGI/hHkfRS9IjZfjUF3WbPdcldX8JFL5XbXJ/RlhMoiyO+G3FN3Xp9qfBS4F6iCAzE3CRf7kaZVQ6L0N+VsDzHfJljAXqvC0U/Fd3YsKT9THTjab/PfNBXuqlIuu/DRsU0iqKpsx8eSgypibyQ2GZiO8Xi86Pj8wJw7HmkHtPdrXovQcARx+PNlkwv+9wKeXUxCnvvrfdILVIsz31h613IdVoJYeudXGe07g+KJmLMiM4MdTOLRobQTLCJPdsLebS3tERmnG3S/dPzF0fChOpnk0UWIiCH5Zey7OuKSrniK+eJ+h2yU3VBraUrylafjPnEEqy/ekjI73mbyHI3BY19F4puo1K+7wsYzfVkltKPfab+M95mru4DTwwvvNmVGQpIFC43/4LiT6ddV16M6Mo/fKTrChYDcnVl4nWFVHjYSS1wmZeGYp7LX5G0vrfrSH2ZLGI1culDpstTI1n8Sm5EGKX1/rCSxqMkjXj/vG3Mk+pRJAA2ytBNkVCeMrhZjd1UqMCU7i0jhrjBi9GSP8WRzTt1PeRtd4cRfNQ9bROn4wLBuO33d8dyhSB37evd7W2uA9wEPcVv+is//Rc/+txnPzx95zzmBXK11rZH/7UBLzfBbJfEnmBnJ65Tjje5rUMXDWltVbE8i9exOqWc+Vy316AJCWYmu8Zc8i+J4yvTePGS6bGYTINp+C7+AZXEJtfHt8ebeNsaVO9FwzfE27qlNzovdumDArqLc2F7ORxRl3yHusHylyxLGLtuTr0nZOhIZ4ZJe9/pllzY9f8Zzb2ub0kiwzSxvFxhog04Yki6vE7eZB74rYsjucDB4N6FVBWd92cD87Ih6hcTe0hNaDrR8D1H2Im9Psvg7DXRPws7eZ6LbUYbLOa5zXIkJnbBa6ZWzvGT2LWSuyPaiT/6WRM722zxL3/dPqqrb+8+YnV67tdNDOGbUuztG1iAydHRqNlrBg/muRe7YqRpX+yKOr+33gOVlJhjaojAFUMWc9j8zRFODswBEcHiJev811n41BcAzx0lb8z9S0zoOgYjd6P0j1N/cybE7ikSqB2xtrtbrC1pkldyn5TJP7FiUi8Fz4+I9DssMSE8J8StNyVDQ1/Lozpup1mqaeZTiYYa607N6iaWrc2jtlun/OWibbs2NZUSWSnVRyMrJiT4VAc0rMhMR1aKP8wpaUg8Emy9rpAeP/0mHoaFgS7ChJwZtu5Ai6KkIYurHb1t1mhxt6++9d8wn7aHRf6jtCBvV82P21s1laRhAe2b+lK8tBcsvuuDS8tn57JFDltAtMHJSruMjUtApFUAW0opq4AhGfcKoZB2u9//8c3X2J6BPJQl3MxymEmVKDZVoj3nwVWpEsEz5T477d3TLs4y5el/i7pj8HYnfBI5sdL7lPdhz7EPxrfPo1ZnSNniS7K12kd6HdlGdJuc3H3BaHrfoJG11U6ZteRSXP3dWMBpITI4KZq30HLBlqV8LQIsa+Ws9vtKiNUBfSlv+0lTEX4hIWtZ/ZPUX9tSU7mn4Hko5JUmhSicy9PZnKVq04IYMf45YJoFvjB0tBLDFGhO5b3RIFDn5bKFG9cs3tNawO/WjT8BLBiGYTliPLt1g1bzsk5dBcqX77gb8/ElY56+3JhzGZV6ZZeMeXHpmMvn3g6csEGP0WpeHvOUYh5wOcc9Mo0j/xXr1V+PNCyybaaRUrHu0SW15Tsd3Nk8LadvqcGluPfYb5t0PTX95EvWoNcODTKloBQwLi6AKfZs37G8EbXiWPOSY1G7Cez96viJpPX4xbORuw+1G8eDSTtKGvnzqRse6e4orzxYDr8rDBWv3Kx6ZqPDUF15eqZ/uNMzv2TeMVRru4cqo5hP4yGyXZDMVNsGk3A1YcKs+alQgyegVH8HiRotVN1cjJGZvyxNL89Tzn6GaotH0US+IJPeed2s8JTnkvm4XfmzYVePH8oAPQoFSJz32gozc8bFueMiL/7V89btfepPWYZYME3Zsj8MNdLYSsp+63iOlilgf+r7b6grS4oZn9gVWHUKQYkV1x4a8O4kk0qfdU+rW7xrpFKpsGJC1H3OepmoZI6lkpm2Mhn9ULbKmHYD1Fk8eTzsuX2HuuWUtRC94kHdUskaDxQ2qr8TtUvYtFv1gPmw7onUjetCllM61cx6Cv/N02TVNg1T2FnIvLSOo6XXv6l1ZvOEL6cMxkweHB/KTAvZh//hDGuoXCun2B3FRsksZMjrD5ZG5bYkaXlUPsKp9VtFNml/qg2ljeD6snrquMUNSOuE6OcTUaocduMdh117rGhn7xzO3W6CNY49I99sWq+KwiONdnfFHOLWJpKvrstjn7Vj375qMwoTLj9nI2pJ+/zChFxesXNV02JCthMTonZ03eY0an3V/9kfLiCsbC20XhuL50BIENCvbGJnRF3j8kIbheIlOj8yYoVoo8kbR9+WucEpOYdqPcg468F4TamiFyw6C3Ia7JtbikzPlqdYUW8c7ffo6NsselCe959KtMQ8mej5YruwfiKZpUuD6Qeb0c5Vau7j+2w7tIt0UTGSCQxKiHvUPT6v0i0T2ofZDqXcNMysK4xDCUKUOxGiBCHATEOImUG3RThhLXWJoBKNETK/Dqt+LqHYNQZpzXGlnKVfnIRJdm6Ku1/HZb+tvMK9pMkvt5ukl99N/mMSe9EfhNhLjaGfQbInQJidBqpZO5B7HquYr7vFhATDBkc3AtsYsO3pwFb0YJOJ8EGxPQdOgBtS59XZfSG8LwXZpIdF2QFD33xi+Uj7RKq58mg6UIUh3dE3au1A2iJETwVOu97Rvn9PMlDE6iW9S43MvAJ5Me0AcGXyghGfa+WvZ4x2Kcts2kOWiIp2L0k1RyEpvEXumE7e13CW8bFMsHyQMGZtk1tvu5jpPHtrVjSp3welKOP1m0Udu891mC/MRfaC1nlZ/nZdOojsc73FxEvO2K2cIrW65FmN1ULNX4y0WlfnI19TZ2OWIlqR2ZP8GS6MjIES+cF/NRApRanv7fej/F4RBOOu73aibHt+vu35uaEl56wl0XJLJJTV6RtqVk6vuEAlX3TSUhAdoVQiH8fcl+k0wrFafIRONZ6vDFX1m21hc9+Cnk2JuleM50QpWraeIlw+vem45ju91f9iewJ4Fk6Pf3DOpjvhi342W6s+Jwr9JeuNn82KkLnZdOCSWpC6Tywrw75nNyv8Y0vdBABib6RhFlYBj1aWkivgX6HbG213dCj/lqTlY19Iam2VSb1HDAf7/QgnjsV5qSPvMfa9FF6f/DUDS+k2xABIrPx9Too7Uj2U1OPWz3u7X8K/MEx5ENXxERyeQZFvBGvaW7R4oC0jjIwdF8G902R9MUKAAC8eMKzJH1cfTr3nkc8Ny11bd1svdnGr0RfrKDaufi8pu0ItzLxAVo952/zqmzIEpQfAlEtcFFKrE9WH2AKUvMz47WbTe5q0tQz5nhj1kSf+RXSz5c39xg82Db514K131ySRF9tdhaC9mME58vdGh5jPy+DuoY8bN+a9vR1Dv0CAC+W3Ji11ifyUWZBb4lRB24k3VEfLOduP3Y5DKQ/8NEvu3A8uSpC2LUX6zn2ZV2i4fDjTfLh5sPaq/x91K3kpYxnavNXPR25DpHcmV/6NP5aEs6k8yT2Q+j3Ty97OYJYlQRhdHqBHNmVxLFeFxII3xkfdwRy3dNuetk0SLulcm/MaYdWRRST59bO997kqVFYYA5mSlvpSFyr72gJ9SUablnw+EgitjrTzd7da+pIsN3cprehSVUtMLZths60lJy335QfzDW/R+nc9AbXYwnbtfDUUlPk0XMIIx42P5vVrCM/l9WHP+QC72BcYl489DofuuUgsjs9HOgiwQPS+U5RwPmtdlS5eTE/oTuNchgZ4KvNSI+gw2CfBklriQMKMHyyO09xjRsWfO/d932xXt59L+PxjuE8wFyzEHyQu1+6fS074vki5rB+SMqhTXf59R9Kuy0m7KxNGC7/xPdykuPKHEWi+Iz+WhLxOReh0JxDqSAN1iZ32gM3dZxO2iEUkQveURdZIKNVE30DUQoxD0eLWaqYZpW/31QeTO6X9vgk/UwChbSN/BzgyC3UOg1Sh9jxwkaAD+gU3rx7THpsCU/zJGta/wddi7q7lKDZd4PZDu9NbLQ/ee8Vceh7/GvrahNwWT3U2ElIrlB1L5U7a/r7Nj4I+fjH0gF8sxD7mkcb1JWAR9yrx3AsF+pC7Q/6xER4t7/nBfjCGiQb72CkBd7xJaVk989Kzet4aC950uZFJv1DIlbnv6X6Ke8hrdBb9g21UXuHBh63Ojol8c0ZqinnOnrcgiMLMxmYtHTWpm2Jls40WlU5TmSPnDSeEnGOnw1V92p1cEgGqSat/Y1F7ZTB63p7H7cC8hRLfyrjInNx93ead6oJucU1rXiDtYLLo3XF/gzuq23bZiiQeRSVlJidUY/thrLODQJa2IMy8Jc0kTKtPReqo2xYe+WLde6/bxgz+wbW49S48kBbyUkhZSUvbPRHhmCF1ksOwTJMEbszMYMH5vGi9KXQyUWNVW/1mbMDLtBS2KKpeaLnuesHJcWmIaSY/7xjsMTHnRG7xKmSO1/JKTWcXs9MqVyU6oUimj+4eVEGP0eLrYXIgTThsY7sbwNI07FT6pJ1ds2g3+HP1vckc/oypPMfLm3lbTpNuswqEtWQEjFN+lr2dd/XunOfXXTrPbSdVS5a7kpJ4SWnaOj8RX3EFGLFGaNxR/aj+fMSqNfQ3VX8ppwgFDsy1U4TD955hzin1wXYfCa+xVHvSwhNRxJf4VYyv8vq19vVn0TWh6+6WOqZrOL6tvhny97XGwElEKH0u0dUR8WcS9tlz3RTNNUyiMzRUJpsC+tvOFnHHe7EjOpIerdLTLaRkb4NiP5uEzsH/l9SfrFSRxemQtVBn4AZE/pKAurivaC8gVtIoTka5diVWGzdCAb8HGuFDhcVT3zo+m8tF9J31foL31QedtKwPEHxdfRXBHWKI3l7PdcV4tc+CesNnRL1Hq9l2L/b1VO6rcw6dcq6o1/jZ2871u+oVgvfW65bxSWUsENRLq5/L6r0hZ7PFtIgcuThdUP2trPos3aos28CQ5IO1MIWdzX7KfRHOmup9dDEU2rXDPlvJkYVfN3VXNFhw7tHY8p5a2ozaZ8fRPDVZ/bSdoathhg6+vT4JiTqr/o/Yjeb865RWZLRCJsIg2VjYOAMNJkfhkeY0CW8v6Vnc7N0t41WRxeO7M6RH0u6QocF+IdJoPx/1RoT4mD5NvU9FmNfpsPPVE6DhsRmgIoaHGgJ4AFZQyE465a7d3Zot9PxXy0cYq7fO3ZustYseTLhwG4cZx78xNrVSC9bFbcZydKNzDCRaYyCWGR76VY+xKNgyw4saJU00F+j4hI7PfYjdJQMKm+gyiAbynbl5zbLngx8Or9nh8+A1+Dx4DT4PfjQU2/91MuoshotSHCyKI9+tppQIsMlWOntItzfxSeF701f0pXz7W1XR1/zf3ttScYdArK1QWAFqNh9j8v41gxsHv32JoxEm0w6HHc23nfdYfEliVB6LSLxCz0ojr7eCva9+NwHLdndNrqf8H6fm2wxiGGechtc8Uk9wOT3efVxZcMRHxKHo6IaioxvG2BFJs3xcDturDYjPdJtrKNGGabc7GH685pPVT1mqtYGT3J31VAtFpomc+3pBq+6oDwO6sZvLyDu4yXm7hda1Fm+VuNUlWrGdi39qcvtryQLD3IQ/+gMXucVihpRQaVqJHyL8CV5hh020ZPvqo4RP+qsHonZO43HoX1LTpPoLaDGXAvKRHQtK11MYJofVEqeUcNFF+PHHKPPjmqtq5Lht5OP+ikba2mqrcJgii9U2N2ub+yiZ1Nxx29xx29y/zKuhuTZTae44pNW3uv+BxRHGwrfMpxFTsXfs6L425wJ6joQvuI24Oktu5tBvzSnxSdZflwNu1gxH4ygGqY4lbCuzmGgq+UYHkHyvilRzj9VySd+/Fl1dtg0vbZX0Jen6bjTZM0I3pkkLrp8cxnS+E0gabgFp1gIpbYH0N7oxLTWaWSg1mr49iAQfnFiGKcOrRbNgLxFnZnlj6ekpfTucOUufAZXt/RL7FKbPtDMW2hmzJeiXIe+3IWzDPjtCeMj2SKq5rXohrueLj2AJ/29aFzho3t6smLYStq22q4/FLN0mVergWrtkzuwhpVqeMHt1ogmM7VnGEozIbMxLM+/VwvnpAc6fAZh77WKpffXkMHcu8mpPi+eJ8FxzR3i+duXJuNIOXNoO3A8OAze/wsDZzpC2lFPOAM4NXO1BxAmBldab+Iq8iWPIOzV8922mDHNGud1qcx0okt5Bq8GhCDODtMCws2mfHiZeuWvifXL3xIu7ifdCqillRB5odFnMkSW0y2COJfN6OB9weTsQ3Kyj/3vEQgqTrp44R7Tdk89Hdc5q+n5+7uLnffy8Z/fSOvaGaPdfopGKnUuaFjT/zfxXKbPdC9Wz7Sh/bliontEcFEZNW4z6BV4Jo8oWo/IWo/4Jr4RR3cqZtRj1135g58rZIkLRYtXP7V49J0ur54RBBJcvXT2zdhD/9o5BXIx9CHfh1i5P9cKtzwm3OKca5NqjVd6W+vHHVWpfoUqPtPSMrTx80YytvP4IFfaEjer7Iz8pw+V3/YER0U/FnbiFXl2Mm5nos1K3kLM6FZGiK6L2stvu07lY0lV2iR8PdBfef8oEWaGm7GR75lRjsZPBfszZXorggGHicezQk0bfu29iRxbLkx8XH4nXXZHiE0MI1isdaejYtlIXwji2DSCJH1OIRKA5xmz8eBbJgSutveGmeV56Rb4Yp1qMuyMrF1fV7yQ6htb7dHD1gwSAngGOYByDegEdW3qtZwNQ6K1au87b2KnvVu85WnzNKTelcsgEui34H2WcxjT/Vk97zrjLGVvOsGpvTnv+u1AwXUWI9m5lTMhoz+t327x9fnSKb5L+G/LQr7JmJscLW1/ctnJ6vFndJlYd9yCyYJ1Fah/K2xthDHHNF8GyNSeaBnp6PaQnQ4FIVx0KHSNKwA1NDJBTvkZtfqNnYPJZDlzzsAJcV/ybjc6YMQZSgZ6tBLNElKLVLsQNe4TTYbudJuGEBsQckS5GIuECP4erH89K2E7hkCsMTZb82UBkqZQppRB66XCUnjSKmRycLRBZiHXH93xkYgux8+Q1QaoveJ6Kn83qbztXKqy1C0nWLiSPvtAvJHt3LSTfMywkW+3WlLeLyHcMW1O2i6Z4cNia0uWtiVe/vmv9zzS90+rDma//22FPTyZczYFgESwergr4D50RPRj2dzk4eXJBFYvXzoh1jHcX2h7p/mOz+lqudaIhVxWqS6xTVhiDROFmsAWZ2rrYXGIQUtKBKNCog28RCK7XGfNaS9V117Unqu/041+hG5qZrgmNTKoe8vRRMwoYiUSPyYomKQ2xJSwsXQYj/85XxNdIPeehxC1GcuXzwdzweGRrRlZfTfh8hntQqXNknGp5cELyuUgc3h1CQ7hIOmychNePXreI2vuiI80RN6wh/SEbkEOAayZ1reci8zhhWASHNp+zEVodyDTlrGAc5m52n4VNvnjRnsa6EMPfA7Y2ck7jc+7e+iRoKy+/2eAOJKq+N5br2JzAbZAnMhARVd8Xy2fTJkFlrxjQOpdASUGO7/ccszoiKJQjUo7MyJk7OaxZ7Nv/+q/MbgYOMtVfuTRcyGx1qcK4+uWo2cOSrIuAx6xIJvGjcWvsPg4zX6xlHfOJGElDtBAktlCvXKJZlPtghBk2EN2UQktLZbcgaCd+SNa7REUbsnsYHw+6m8BMFBFr3gl2M4o42ewzuc7mgJO/c9+lEP6bB0u2uy05kqtIt6QTpkInI8dzqazO3RntxKmZTIaRXTtF0n0T5sOEDXpuCFi65RPfAL6+yU7gIPb3IKsyC241r7cfNBignGSmmOcl/YybMXOvYBWO1PvxLfN0qeMZ6Ts6Pl3ueHYc1Tt1PEcI78Ydqg4TFDKmIbM2ss3PqIwdoXWQ98f4tGq2Q3aiOYgUZNE5pojlUA8Fh6PwpAsJxB21DvsN1kFyyAj18j+/+hgjiiIhCyRRWH23gVUhgZSxCaQcPW9FFRdV28RabTNkAkTpmo2cQO1CjLR/YlUOvjzUsazcqZVGsxGi+UoJ0Ygx4QIkyeA4xz0p86Iu2t59pRrcys5MJDvTj+7Q4q88X39lmEiEpmujznESnyl3QN2tnPd1U3EZjuIn41Pn8RqrTJMy/LHwleGPnWm+Ercb/2DHq/46d13X+0ePRe+aJzKZejFW+Ik2fIKwMtPYseVG1kXTLfyxZU6OPZ29337gUVWPyvhxLH9gT8WyePpELO3oJ7GP1vqxixU+F7vqM0BzkwvQT1bYEvuo+a/UkPBfHfuab/S2/THj+5BZ0qclpEnYi9QipXrUC2ZI1F6/SKxO7WxKL84/n1z++74HQ48M7tipllNRy22CFrHHLXurczJVy1yobjJLduLWGKOnoyt93XurcI3AJRGSCUtEe10DJ6rSClOgTB/2mT3vuendeUlWIiDyuJUoyB1hyVx1BgC3p9WvpqSZ/s0eVPdWWZYRfJlI1AXvGjEynEStLEm97OOWqbDFKPJFLhygUjj1Tg96nMuMr7wuOWrBH7suOWKB6YQGC7LHw/TxY+HDuCuwx7FEQVdZiFZ9eV9pXV5CoRv/GbRvWxh1e6B60d96trvKuGRvDKvh6vbOMufFYkuXzGMdWl1IpYWepWFeeUyVoiIDWvKVpUqCU19L/k1fZ0tfZ/51dvmv1TTHYdrvPg9iaUYxsfxgGCudEercvPkkM6fDz2hGxE/HSz7kn7IHqIrQvBZi43XNl5+w86ol0hDt2q9j195ot+bbUTUlcpu23j0uXMynh1sWEHesYaPd5N/R5PV+IjfNleu1ygVPiNNc3Prprw8QuaE/JU19L2WntWfIFo0dh/SpgQ3XUBNIdbceUfjW1NjAs//OwSKzqVEwPIzEIOww8VFbUfY8ZGRfCVbMzduYjiR7NrCFrcqcBCrSjidFA30+1+do0lRW22r3uWobPgdNdlRoDcKOgO/E6c6deCUU0gEGXUMo6hVdwwbVv1qPSwg0mx3Bj9Q/ETuRFddfpjF5LhasINniug7jsKryGjeBtleXJZvQVG4abd42re2TfepoyWHIgmpn4/bWc2r/rG2fDaNs4R/BmriFX4ErBAuv6T5+LWNouyPHzdeHEcTePtms0D9RSobmJzvQBI6LdcjdAeu27KPvfxv3Rvvdg3wQKSVnD/kt85h0MuUdQZGzhi2RVTk5oC4SIhXoQYdSOAdOYEEVL16LEqnU37WU2wjKx5uD3utjwIzwKQhtbEOOBRc5jq3H8VlGGN+LPE4Dq7dYRIjadgRZSdPdA21tEXvhmwpNaSrtGje2Leh9v308DiZs9Qa3zCQtLcutLFBqYUojg1jr2yoL4Y/UHkqsw6cDbbMD7nFT9miR20wBG+TbtFl3SadgwayuCNL6IEFRv2aWd8WcDQdEeB6Ug50DGp/yFgO0Bf34HLjM+JQ7xueAxidqx+QgCZC/DucWGL/VvuUOB38HcV0RPusCp4dfP7rLhuW1yN9ScX0VnnfDPp/msMlDJAHCterzPlXeIgS4XmtXZmtXsQSdJXvkmmVRWKv+QtLOsVwzrDHxo5Ugz2Jhre8RGAog1rBZsyarKWuAJAMMW2Gty7cWtpZgctzyZgJD2iEgQMhPUMjJ6l9jBEOb1efi+o/6HUG/bl6rNh3lBDXvziCMAw7LIcZz1X3VcPLYGhq8tXTy8EhVv8FvHUK31l+j8o8M5VN67sWGsiXFQ1P9LnuIlY28eXE35rB/z5aw4p7Tb46eiwXKRWz5vi+x+t/A8HpcfdrSsDaZqCGmwR+pfiwtRRSFzK+U87D2ptGUmfmm0QTgvgnxF7gUqQV/lCWnpZStqNl4F22vjUA7RzPddeGXIxbJcvDldmxeRPJLrJpG8lz7fNz60I31/FxsuV9nwgxxcxXfSEbcPTFshGn1571nh4dLQx6DMG6s3RIqSZkfSVo6JG/pj6x1LgeBD9PJr121nmd+cuhQL1tGvbGPvfG0GNL+/DVm+Ivlg2cxoF5xa/Acm7fYQUdQAvFaf/fFydYh6Vd2lbsn0uNWw1fWR5N2twnZjZor/aoFkLIT4eiSx8rM2+NgPCqPlUfxWGnFSF8FccmsVIEqYdAfpl0vU9VXvqWvhTqUJeTdKh6mVD8NV/lRR1NMHze5umZzrK0i7yqO+inn1GFkrOjF93NIWjdiWTXY16/DDY/c8oS8+uWE2/69YbNTDPqyULNJqyNhHaHTmQWvMYaTBQdBXTvzgLpsd2zte9oZFpHCuO9Znmj1UR0rNFM+5TPlK6q/o5lyMXaejDWLerZw5CWfXQfdZxeEsm9fmjDF0oSxEju6+PXASFtP6/THDycynhGukZzX5bs4XMaMRQsY3kXtBzL8JgIVYpT1xE5kMiTw5vmoPf5MtBDYfBdtjWQD9hi4MUfabYK026RVchLVrjrDIQ0rNPrmWmLzYRs7UY48GmJC55AXahJHHG0vv4cs3/IBWC/o78YwvBDhPsDdoSGsGvBfESG/CiWwKtxjgg/UfNsHt/XXUfZC9kiss0UsiSeYifxULXpqk9LXIEHuLAZIMcZJPe2FHMfDyLQj8R4NxNdZxs9D4isr1htskYwsvJDIiPbIhiPtRRfTnqOITMnREBF8JfrSMYeEhOyfTSXyVTUZj8+kjZUbspu3q+9jIbJEY8tvy9YgfIXwleZ7Xh+66SXKruASKFpw0lRUvILJMEWT1lKPhePAXROCj/VYJlmSPtfLF1qGyP0zxu6VqD2RJoWiT1h0tFwBkFYd1K5qaIqhQvVDKZa4EuMVh3H5b/5IZ2npIVgtgwS8HN6GUeoAJihcwv19FiJdbsoBFrPgPf4INTmSqPkIUfOJO+j2NY206Tx2K0LbKgCh9aUCeCzrUUC2UAKhHMLJGchGwNmuAikSZ5KQAwm+yEK7sT6jx/dbgc+MmD6Y8fgXLoRnt/SN5bhb8Tsak3a/KxTCShjfir1ju7FbkjvDRouuUHvFl5u7/gMmXwM4nNGz2nv/FYodMPmb5sBt7K3hwCONrQGJnyXCFHYmywHX2RMMAey7ZYHvpfTuxV+yy6JT2yJN7QyMubVVGXic+8fuOba9t7MC+Hy62Hcz5sDaj/24kYb5je39IGsNBCVj0PL45B7G0mssDdalTzw8AxAk0nFLuBwNpYuM46Eu7cxMplT7ppPOX/wtt68ZSszOx1RicXXOekA/2Rl1+DJKf7iplGJmKF3q13yc7bfj7FeYtHI0sk3c3OaNeL6xSbbrVLVPQok98WSxdiugCakB04iLA95ImK7hQO2uPgs7khvkR8fMQWX1qYSykYK86djoXbSQth8F4hNvsMChjpHtBjw7P36mORC2v7ZTDhYZs9/iQ7376eJSWZbFKhogbIWE/cemHzhjtU9bcGvrLiB991v7nhu3DaTeo/xcb23clrtN6/PSRS63iJP+InfCRe7EL3JLJwW7i9zJ8kVu1l3kTnWRC/yXigRSEMkG1+qhCNw/AkO1w2ASrmnWFu4OfXxktH/x0Df/0HebyHAsjafQxjYWb2pje/vYPgEF9ADIJG2RtL4jaZOk2Y6kPSSt7EhaI2l1R9I6SfMdSRlJ5Y6knKTJjqSxt/pKqjvkKBafHp1c2YhWVsqVbGVlZbSykk8nFilWSt5PGhNuGLmc+eI3TSxgTuLU3MohZz+P532m5y1T1maaKdM/76IlzZh1nNvUsKYsleXXLUvZZynbLBfBvemQPu0+TSx9MqRPuvykF2rK4petyEKl/6Kibe6iKyWy3OM29y9YlrHntj789siv2Rb/5rLfXey/U/q4S48tPVeH/NO8z5J3VZIlW2pgptzPK9rmzroCgVDa5v4ly5Iq9wuKtrnTruzMVwHl/leWJVHu31K0zZ10ZZM7XmpJrNxUE/e5467s3BcBOwPvOz7PJAUQTkDcmT/QJBRviAJHzBGxpp5eil4YKP45w5Usjsbj1NX6ftwQJbXwpztIRbRa0RiEUDRZXNPG0gGSGr0D7ShEVvhzA24KkvEAX4pQLB3Aq9E40A5Y1KJ30haRDq1I+yLSvoi0L2JsRWhAY/8w6XMnfe6kz51a7lQVCuj68POK6kPF0gH8QvgD7dhGjlqRPvxVRdsPo/7DqP8wsw9jtc/xZtTmVky5R31u4+Ky1r+/16z5QP/KCse03E//sx/+nr/w2Hf+hWDebQ8o6bP/4lv/0k889synrrnfFUG/0pLC/eftxmkJzvsXtkEu/hdXvNFX//An/9xv/IMvfOyv/cKIz5ITpP36T/60Ct/5eWKfl/b5n/TPF9N62lb89N//lr/xzf/oid8eqeb/ytJM1Gnnx6l9fI9/OMBEn//45//K7q783I/9vR945OVKzPsS24/+RQsS22UHvCgtVyGXw2snFnsd3tidTZlwgUeLzdg5PLbaxo6M1tv9RuljFvM97WKupIKkvTuSqqVNRknaPmY7kubLm4ySVpY3GSVNlzcZJZXLm4ySRsubjJIikqY7kuIFJ9Ir7TuSH9K+M5tNZ+VsNhvNZtmksMh4VvI+3bXveGLW7jtlXLaZtO+kbaapMv3zLprTjHbz0CTUd5lP8EmfZTLsOwfYd5Ter/yahpM+fVj5SS/UFN9Jci99104yvvS7qPtO6fmwk7C2qYl8mnVZtHgNa5eqZClJlft5Rdvc6bCTsEwpN0t8otwvKKrcrFPDopEqt6/JsXL/lqJt7rgrm9zJUksi5aaaqM8dKbeWmHgp90i5f1FR5R5WJADk+85Wv/uFNjZnxnis6mMb/du1Hbie9tRTupy0E/2VtDqgv5J2ob+SZjvQP21pKBvw4FQjc3x5+slU/Y75kfW5kiEJZtfU9F9nJdTolam1tJ01a2vlWra2tjZaWzNqzSLFWsn7bNesqUQXatZUcaVMu6i1VWVi1hAV0bjaz5qWEMt9zqz0GVb6OSOKTKnzfsbMiiF11s+XdufOHAVUrqPAkLdfrrnoVl5m1tTzLs+sy351sf1KqdN+XrV7de6fTfoMk35WzdKlhhXK+3wXHe8gA1PtyC2qj5X3BUXbvON+Rs1i5R1onJz5RFR5h8kPfTW0IVNeqsj6vFk/m0rOeIstaLHNjhZzgaw0FP9VdMAO58l9YcWQKqQnXI7mWPXh82GVhHmbsGUJJQmTNiFYwkzRIxbdf17IeEWKbja7lKIre4pO0Xgg8ZOlgdL4XpaKm/ZUnKLJMJIaqeyylNtkqI2oPpsM+/IsXaLWij5H0edgWAcKbdxTaIomw7AKveMlqizvqTJFk50UKwM7UGIiTYfR1HCep8ADx55ePfaFlbCHUdl7QiuEgdckZxMflzNhnVezYUg1xqtLQzonoVwa0gkJUxI0sIysX/8heuF4kpJjfanQGQkrQ6E7ESfsRhxhy/my2Y/Six31qwuPtGvpm2+ek7BlCeVyQrAErcn7lHDEEuCaeNrVSjtqadMurfS0RxoTm28vQRf/9KtJc94Wd7Yuufu4m+2O4IoXaAsUaHvVW9XfjbCy+xej4O2yjYnHvxSFcunRRGHTpcfviMJk6fE7UVTUI7MNeVma0b3+Llp8/YVH/DEYJCzDOMxoEA0x5scHmv0he2l8b2O8mrA/HPja7dJS9ouR9rXbj9TpIqoTZ7rAHd0Im50+RYFi2US8ntbo8J3EK+Ps4eK9OpeRp6ojgs16ZMkF754dIcRKYoFl/RB3QqwkzTDDOwixLhfuLeA5OhEqbMhbJ/z2HLu2Fk3FYUycwxjiN0cficjX8hn/GOZwBynejvN5shnx6DrcE6R4MaIeYXfkbx5Jrjo7lt2RcyY5GB/GcP2PZHUV4sV9qUxpYfFhgpmM2Nx5WvgJe77awgv2ft+xpA6uYVrUK4u4XrNw3cKpelRv2rs99ocW6l77Kyx/naCV+3BKD8fVT7jpjIfTQa/d6pB5oJGiz1m0UPR5i1ZhQvQiGRR9igyKPu0Z4lAjOGZhg9SYhYfMYBHha8wEKeFhMz9KGGziWAO4LP1QauH0TaMPEm69aXSO8LVuljrGMskLhPvtxoxwj11uEh6wy03CmVuyi9FCepZw21RXCDdMb4UQTSjCuV23Eh40pRVC1KAIr3L7ejHXTRcJCxNMIkQHihC3YYR480vCPkD2GILYRL/coIfniRT96Y+bOT9pn4+eiN84GslKgkzRSWUBuQvdk7ZXAh+x4QmZSyFzjSednmChjNZkZe0mtG9Mz4arqx+jaGub4X2JWkESMol8pydDrlhxMpTEWo+tXZdWuT6wcVW0sIFpo5WNFdGJZ7ioKBmeUpQMT6c+uiiyWvhMLPMvz8b1IceQuG4IEeEhfMCQEmB8KK3XCD+Y1lNCO4ps8f7FxPT1Y6wC15uEz9uJl/ALaLdZ+JydLwjNHOWM8NmkXiH8XFJvEz6T1BuEn01qIGhDWs8JP5PUBwmfQifOwieT+iqBqy4IP5HUYLsNpeyWPcEFWey0+Zts5Ii6TccnYt5eSDU63WK0znXeOmKyQvA7hN+3Cb1vEnbfIOS+3oJ2Fr1HUWbR+xRlFt0l5H+/UphM5yLFmU0XFDews7FofvyLSPPjVyPNj+cizY9nCTdR1dL8eIZwD3pamh9PE85Q0tL8eIpwG90KzY+LhCWKFZofnyA8iFaF5scThFehVaH58SghMueEqN4SZuhTaH48SNjOhH9F3IDIVDAD3FWrdFWhdIXCf4IBOq1kuVzsVf9XVo99gXo2RWooaxeoZ/sFindPxyew+2mGPCNdZjvW+ITMmZAG93h56iWaeppss5BoCqaaggk2OzX1EpdmtgyaeklZF8KrphQ+uQs+n4QqqhS6hdKFPuYh2WHFutA0RNDH1xuarNZ3DReadddyrSy0o9i4hdVYsLIPWP35mEkfVV/o7AKA/3FrVcgnRYzsAqusNcOeNDqstlxHJHYZRq5rm43+lpXno3Upyz1M+k4O82IqFHmUEC3KNGmhrw2k+pmorX6KLZBpW/2KDGdnPmVtT/IpixjUtJZUMxYoES2Zsw5KBS4UN9qgyLYgFpCbDC0vjZu86bSKAK4UIS0vN6JyiBeJtLzGixy3qp4zVs5WyytHY4v80vLKYeXerYyJZxz3Wl58k/TfeB60vFhpT55wOWa+nnAcbq/yJncvvsuv8rhykMqX9DhMoshyHaJpbvZgAl8sJsfr7RiqK6QARtu5uH3x7EhvpNlmTtc/e8MittON2tgnRX6tk7Q2F+YGUzfdUNRJWKnJ3Pl7nYEX4KgQ5MttTFmzhxHWy3oyjH6YuElBbdr+/mLUTHz9jNzQO8JOvqxGrf2M9WH6rWvZYz/UnRsLTNlZqMSnNtY35MaxFQjMdWuJ0lNYI8V9B106y2eRJmFaq1EprqXUfAkzJoNLFFE/iWxLh8xFretDZVi1TIeqf5VcZg3ZCGX7dXmZiRpV5ziFoz7kS1BInCh8jjZhUcMy/GhW/XTk63t0LEHL3qJ3NIeOJe8Mh47F70TpiNa+zzWchqq4p24SMl+IkQYn6jLrFVGJrBeKoj/nkHkgpsKLXYUPxH2F77+0wguRr1bRUpUvdlU+OlT50FDlg7GqpGiLajC8yl+zuaAr410rDxeMqeZ/9Q8yItc06Y4V5gjqAlDXoqpidjOkbBQ+4WFI3PIIGugxizF7hCHOXgs/31K/z1q4D6hZWFn4gu0da4yBhVsWPmfherdM4frMjbpUv56puXX6sqtkGFbJw6JPgpEns+rTWTdLHrJCOhuz+FZxtLYc/ypzuQphp3C1BcaWBD0O1olK+JS9RrL946nA8Rghm2sbPuyhg6MpbGMxAKUsqWhKAxgn96UjjLioF8vUYh5py/SJcqCd3dtqkmuEJoY07lMs76xMldv1QUkc0kg6hOgaJw9b4v+Wd+Rjab3izsg5nI8Q2JWmoX2EyooIUGQf+hdFT4/OToaDbeyEiB19sOlPT7VPB/3p6fbpsD89409xJ5AH3JGRXdYk9nETGOcCnzc2Ldsd6oMaHTBhVj2fCQ70UxBqctY8wfxJQjQT+KQakKCqi0tt73fPZNg0xmuBb7sySkoaCwen4Krkl+z26Nse+4t/4zdMImEqSwG8JDaT487xMdbjfM5xIGo/nujj33ju/m/5iV//3A/8ql3OFO3lzAtPR/efR75h0pc2WSotOZZ5aYZjJXbW2G9hPa7guXDct7kw3bnFr/1shBEYJgnXG78++obT6Q1qwKzN8WOWw1++aC8tNTU/Mra+xPc24Vj07nkUwiN2up3Hsxktx0kcFw1b7kFPxgiOElZPANn0K5LQvO6/5tjxuh9pghusSawEur0eUveRVigWGHbOA7ZeaGux3gwbUlhzdaSLMVG3gPuU4bOOBM9j1Z5u7mzsHdY1NTaCr7vvizfxmfjSJlZ9E6u+iaJvEtE3XRN1sF0dmrjaNXGkJj6LDUUGjd0a7dNSxGfu6u6WJOKz5O0s2ZFzPuScDznnvHVdjN4ORciqf5poMqOGurie1KROnbhUep0vfXEsYXectDTnBJrTCd+oGftE8Y1/ry0GIniRc7z+zvb0GaRmfFC2q7bYYbWTbEIQJJxJUj2NLIhdci3GbCglxbJouvGm0dH2wOonlVnbkhktQQwaidg9EDvdtuF7kkxCIv6oia5N6l9DpBkVuUjbLSrBg0aIXe2536P0dtZ0vjLIkoi0KNB1GEvTHq0cOR91civtjiYJWPNTiS+BdXtEafKurNiPrwZuoW/jEzAKGdPqF56xaQWBysz6AjMrCmX1vZZVX3Nkk95I72Ywla9zmSGXanbeQih3CKkVy7aL0jDuDNBF1QcvpV04SJZL54l/k31JZ4l+dUyXAMizQd7nRW8qkiozh88SBRISbMN6sZbuz/ZJae340OWa+i+6ptLQlhUh1zfxV8CNeF2wR526X/fS2E7hQ/bfuHL2m7rst5VhtEwLMhKZa9C3MImaadvJyx8/+8GSB3PWg6iZy9XRp33OcByfO7E8DSvMiymQTC3IdUicg/r22aXFX4YcdQr5p14bHzwbI7D59NhNFstAcEGweBGfWDOiUEbNms9B11h3Rz6bIZbZ0U2044hUzaoMj8r7WeYcS/gInCZ2WBJLwmpnQ2y1tz06SqO4lEcyhJXdlGm9RfAWmQm8vt4kuFZ2BY/KyMc1Mk93ROYFD8viTajXCA7W2wRbRptENofcYntE9PNZM8Ws4OhO1GfWFgH26BqizTNeh+ZqdLmqEFHGCkdKaTaEq98Wpto0caRm0bQ9zlWGsyuybO8oDOr1jkRS908AvZG64kUJHdYJeyOhGSZ1EWZ83oEobHgxITfxB5MXZFPzoU+ZLntlNmXf8TAPe48z+f3UDypsmk582Bv2nay+JeJWG9fGMEO48GrLi8MGCuzrIR5KjFViehw0cr2cqX0LeRVSinK1Hwnbw5OX8zpi7rxOMZzXKQY5pyZlEnuy3pWsK6WtK4Omyo53vgoHBxRq9a15VwqY2jj12gyOSYzLR1mRiTwQpWcFq4gjim3GPKUYc0hGZlHc2sFaHNlJyoRrCe/yiUzs/VwgJEaGlHz8mA/HNzCym9gkjeBI9HgcgcepZcSy18rL2fZWy2TZxttVT1RFXei1n9lKg9VtzSw1EdaM13dZ9WoXt2q3ny55eCJqDvEcv9taZp/iu3mmFj8UNTnhoxE2eORt7tZtQzOMgBewKYpQndSOnbqaSxlyWwDsapNfy1f79w9HBt9URqlyznwZr+vcH+epf0PW6etH7wlTZyRNF1Hru6B/m/I29bep3toIO2wXF531FLGGGUuESlkSVR9QxvwxJdgkb02nuaX8G72MyC3MRrYwWMikWSHJmIVrIarezF4zx8+sCNPZlccY4yzZibAaJkiuf7XcR9Sp/EEMiuszuXdQO307KjqMqifaP5cbjVca1o1M9qJtHoeJYZ5b8YRwksk3DWR9iEY8m5wIpfEQ3iGCfSmXWsgCG5nGT6SGLO+CiZ2soc/dGZ/9PpydsJvRltUY2GhzC6Egc8yW5yeUs82jurH4l5+o/nbCxNgQurZOnGaSJOfbERycJT9fz6ZyAdSMwwyTuDLBMbMlRBY5053fwQH6fCpzX7s+bea4kCngAQDLflRs1p+43MCs9xSR4OHmYSk0d9vjkFKwUxOnliaSXcazLtOWQ15IFStOyvBo597dGzqFIz8NczRGOCE61gI0Zx1X1W/Emq7QHgJOd4ieu3GpmY3O9YBgbm7LSvVfrp3MT0Pa+mlQ4zALkrPkes+tnd57+Ygs3r7d8y6xr5Gy3Mt2fSHNNedw+VrN0TWHquwQmjyL6xlgzR2qo9JS8HnR4PN3SbMGoc48DyWUtz5uv0ukw1rSePHOVt3oa9rIqmsa4uqt7F6hReDqn8TujDENWUcjaiQeTWcVec5bw1T3j5gzbFDWVsGslquOrC5EFrFZsCqvWPhIt543bq49M1RpfcPUK1pDWTPrtJ+Mcwff1RDBrFkrKHKeDHObfPX6MYPFV2EVazscOsO0SxnfOmWcOwJXEGDL8un416IO8axtQr2sJ9kEDa2kifBwp1+tkHFJthtszYoA587RFhcNbv9nJueF6BbqUFXuAmTZonLkh7ToUndq3WIRgyLxsqVAzYuosyOlWRdpcld/O/X30HPcTlsGzrGRG/z+c/aV4/tPtyvVmebQdRZAiDA8kENxyHzBdiIqxnNPPBgMZMG+yW3Tlb6R2bsIAvkuC9jLtBLHHz528S/OwqFwiPCObS7VeSDH127bXVapJtaxugIqw+P6SCrbYBcI8bHTrjAvJXJs8SJhzAWvTOt9wf244uag418z8dh2uDWvC0Y+Z9H2FbRe0VpZdwZxNOXibt1BjjcBhUsX325W++U0xMsrLrvCPEz4dj4gzsRXGCz7TDiDbsiiMk7g6mA4OxSmSSOXSUKW1ndceASLHlY+6OUsBea/HaZyz/gAH1krZu3C/s7BvfLDudr4UKY2PmhYJ6yvft+WqLDe4RLwYQuXvqFfQCAXUvlxuXINMCXW41KgP5cK1M8nM3w1ibhJ29VcNEVLmcQtpZItnBFn9AnExYnqG6OdCz3udwTwKaILisr5vXXguvgT7Wz7eDvYT7g330SWQ0YtMTCmCW4MZYGm+6RcJHUuCmJedM30XKK9/VKya6lfdhdtcyduB2ZizeXCcke/xt6BhoCh03LQW5lBUIKaNRyATbnYiXn8SKepKCys/kZmkedy9A8/AK/sibEMWlhQfY+89H9V/Oj4WPKB0nAw0vwMh+7V/PTzFPOxPU/F7XlKVngHl1RYHHqmdaz6dLLk4OypNvGiGBH90v2psf3a3UEuXDx2tvoH0QEfDSvH6s4Uf9rij7bxpyz+kOJWnKPbSgs4oea3wldKL+PdKK3+96yUwdjWyW9vRkhwq/4q2q3q/SdsZTlznQU7cwLGCqtl+kIw9sYY6nBU9+gTFr1BRo/VqHZ43JfkqlNRzmw7SAwOHD6ppLnROwuKllqpQcc8DaqrYbxtxcxLHZRXHCn/aaQjD4lPWE8gC7yj0M5d51j4mMT4FsiX2DaC2yfbfSe3r152yC+FMBeDCTILBmUVqnZQaFZ9QpVXTYyXh1RH+rTsTz5gkBx9hqnmvZYCydHsaLEjMkqhXceeS2xo/0za733a+kQDtNvfrt2PCUsT7YxZH1JbLD98Oh+GxROM1pKpP/qdxqMsiXreQV76aie3XZk7ahCqRtfho0cozLVLG3/W4g+18ecsbua2otaFDeG52CeFtf/aJl7ibMiZWQQc81JhUqrGSg3YBF8xZhgOPRIOsXCrJ00MYmDVkN8Xsup4Ey0XHFFwbGCU065PYARBXy6nxaXOwfbllY+rlpACk6TN7M6yXMc5XpKG8JNZqkEkZ89FTMvldtatlcwb1MvDsrQZLNjWhDko5u0eOXJbFSDmsh+56fYjYeVeC7dW3qjWxbs9gJt78Zakzl5HC+ic1jRmNPfBjegIseU+OmDGSML90OF4++wEZtaziTOzlq9Y6Db25g51ThtBHLUvcraZUSX11cA5lvVc2T2c9rbmUnntbNkanYPhqdmau/p8fXXrYDi2D8acJ0ST7bY1N/jfpN6MSq82F3Lp7fN4cMq4w3JeiXK6RmPoMjm6w5ZsKl/91XHwR0bBIs/Qo8MenVlsq/OHx/Hqw8uOkVjgIz8qQxH+N/Ar/NJQF7hbinKBWynK/XKhKPfL7WJ4rrVofMYe0ZzWShtM8C5WdAtZPk2lOl0E7pUAb9+s52PaNbQGctuKkXMprpoBu2ODvE2ckffjMbt12nKjPAY3SjG4UYrpcrG7AaSx+SLIP3Dp9QBK2K2IoETYWSjqcZfiRvQkTcGw9pu8HFYlPBeG7bKHov40qR9AbU8dZYEAlXXD7WZqOwgIoQ7TdEvoVjMOdSH2AfOLzeonaY8f+eMXYjlIeT6Wge+XuIMGLmT93fiESZW3p78Y+mMnxkyFMSExs0/6qCm6D5JgUmuHQaDrwBzybrU+rFoi66VYLGEfycIobEKbcckJubwBp2SDBKzrxtJscqX1DKBcmUMmCKMi74vQ4qg8XbsSPqdtdxhJ71mqW0T7XKJWPEO9XCfIBY+1xM4GLa69KAuAshYs+4Ez+FEaIPrvw0QjffT7FsjpjtTD5QloutBRCqRzkcFCbLRm4pV6EyfU835a2JldoZk6vgP3UsXW620Rs7LtvIHYvR7NwrT6nTSsh1l7bPPbzMHltjV+54hqP17RfsylAMuoDKjPuPihIKsbIzrqqavYF7AVYj+DdBbeJWCcdjHYWJO24dzqgSduFV+uKZvUIOU+28/9u4tanS63OF2mPzQVMyAyA/5QXFeE5qRg1Qn/WIz8j8bi8j8Qy3r9R2Kx+y/E9V7C87Gse5/DfJI8zshbuIsyrNFdZ3M2CFLDkTGbVd1+zFCzQH0+1vL7LOEKd4A6Pz5BKKuJiUurxa0fCULMxce+gVmbZUH6QcJ9dlSLfUO0NovQ/ghhKVxkFn3Owt5n3Wd5MFz+TKxD7ZOx9s+LhEgLx0LyT/h7IfHirFz6uMW5/ersspffsmxdUnd1s5dR/Ry2bYlVVhzKXB0m7eb3384Tuuam2rr+yVMknWQLzDvmPJncc8u8FcZLOMyKicK26BYp8tYEa679MOv2w1z7oeWUATo/VFLpkvtiVV9Qc7mjVxm96pqX+vvBbizMJDlgDt1eTsldbgBAV0J9SNZjW4/cmIBVJzxPXagT6bC3pyEdOnHoPLXs7ETRu2W4pBPjSzuRa6tf7mQ4FK42dlQTMCD7zS9a3qv7DmtPSDVjOSsvRtV3R1r1XS7C+iCmUtyIwRc3+a4cWcCieOAWQDmVr/ofmhS6XoaU2OHlLqC3wS9rgJ3WqSZrsyKbinfXewnuwhQqPr0KgvfVc3bW99SB4I66kYRBRZDWa5Ros1OzXY7A626sVoaxGrdjxTitdK7AcexfD67AtSRdwVl2agNVn6/r3ll2ykClcFavOFBhxeu8vCvwYb6XoT52cbTbW3ZRImDIn9my3DZjHPWHzUxvfTiE0Nwb6gv1a631rwHNQtls4ZrqYFgTW0kWTMK2Nhqbrc0lk3m+czJr8WvSdkoDVPyIH7RS1m7BcLajjBAGSeEdyFBq6OtCiGDjlbkFqlgXcZljA360hQshY9HEYV+BeZuMxe8up1bJVmfKVeduRA4bnWFuo71nUWDg7UrtmE/ayis1BvmvfbbY76037dPqVHPVro+rsLKjE5P2u822nI0S/Xr7Npwy2DHFQ8OF4IC0mKgS1vmCd3WHdav9gqclDKkYT/RFIdUSOeBcfgnOZQPOaYXbjXN5nV1phZuE1cvg3Lxf5IjkZOhNY+darS9d3vJhymhpm6j5iGwNzV+9pPnjofla23Y3f7U3e7q7+dDZV2r+pM2y2i1v1mY70kT33cvvBXNFdqZ53Znm6t3r3Yx16rWkPv87lnqoTw02p662WRUaY0CHw2ea11ihr3m3c4lDePd27RWErW3THnmd8pU2FiW9LsNVb6uzFpX2sNKCUOiCsQBC2k/LHuYdyHd4Ui9292nn6/Elq8QuP+yY92QzPeCTiX0yHLhZl6TLe8ElXyaX7HfLr8WxeTI+QeecjxNjqlwU7mNGWHxUcfvcOOVt/GMWP9/GP2rxl2LFP2LxF6DO09bv7bXwWDUJ0xOttx93RT1aspWtRuyvPhQ1abdkaGmofjXuGGXGU1G0QKNE0QoHDeKpbeG2QZ+K4/sprSsQY1xUxN1pf9n1vDwPcu87sGceiAa2zYWoZ+foFIp2nWi+9w+7WeXufzmQ/W5EyKEgbk9ri2j3qYt1mVLfMLrftPM42XDm+kbTRfk3cUt4pqScj5vsMgcumqAh/XK8Fl/tn9unb7IivFgr8s1WNK18kxWi09dLarwVvmNFtMZVX9mufu3C2MS9FbxLqW/q1Rknavf+b4qabFdOiQ311xsw8aJlE3MDY2h4UXZw7JDi8tS/Kq/+YeJ8Gj0tDrf304vP2Knr47gh6LNRn3qXlpfDhf2W5zLgLS9zykicI9B+OIuXny5zItY1Jmyjp5v4gIzWPR2JbXQFcY4LXBAEzHRE7lNrE97eE/gciuBIbBG8v57q+mtGcCdUL+w5ZlWGIVRWaL8yExU922k8O13YVbvp5YqxULU+Z57gJMZNlYUZTkSr230VaL18mXhIuuOG/BO47SnwLhG2+qxZm3W2dDEV8uqHISsnLQhDJkVZlVH4kmUxLXaDqy05PffzZuE6YLr7JJyhA6bG+4ZsHWt9emGn0S99cyaXa9WKH1j40nEUntbMDm24XAnZMFqpNB2tjTptC3f9aTR8PZQI3gEyRAL4UN1vXunnuwHKAmTtr9k4iF7/xn75OYqO3QI4yfnHIsPO+Ixz1wzAuSCIDsQptc2cfxZh+H8m71RwSWdh35tGBy0wOG0NXL3HBM1l50M9IqHsFWSE03u607Pte0LGyvOUVbSl6EWLVop+wqKFok9YdNSd9jMvMIwlGaFDP1EYHtpaIoEJGEFxqJVvXZIPeYtE8yahkJrSlk5MuzE+7MZ4PPGDH2+R/c2idbZTGDhtGF5acrYDdkh4eQBR1oJIyoQFiFKnS4AZVU9FXxJA1MLOW+rQ0LGgQJYxtRUuCUIFf9V+LJJqwcJxsTzzIr64OGiFvVIIYDCW8HMPfHqkeebK+NHiH37vxVGL1P8yQue8eiFpJrASSD56orrQ0gh5O/0ufDslfGK50PMkqdCXRhT66F9ZLjT2QutJK95gwqJN6nPDJbN9Sz/iQpfd1Ni57d0VRmHSX70kSLnHNygWrmNW8fZaLSBH28GJDBJ0xrKY6tG2y9Xp+Qae0f/8pqj6+92S5tPnichI+hj+8Kyez1JuRq3H9SG/cMRlQOS+u/O0k78DjU3WxdbqchGkehclrCiMRHUSb6YJzO/Ih6hJOX7dss1mZGI9DFTEsEXDeHE3Utw8T4SDX7c0AW4PMaflAwR31dta8lBG5rhcEbzXuFRpfdDwoeSYvEJQNOssi5f8kycZ227RO15B5vvf/KTJBq60Mt+/gsw3d5b76Yv96YIQzaE1p3qL6psSicDOCdy+yRi3DXbko8xFZJ+O9KkqtA/nGMTHUo+L40Zx4oKqzlmLFY2cybaIxRAqxXo8L+edIsBiXQPIBdoAHQg1YQvEnIsAl/DEcyzqXvWIuXEKVx2L75AkcJrEo8488F6gFLjcGhM72ExC5EO6L6GQAu3yLRvE7TrqQCcRDLRJUo/PXLdP7dfJL0K0MPIYUI57JdJM16gjeyM4ri+eteloJ5QfjgzjytLLqzMPbbnRWsTlVacOGdo27PezbcAqt013dBIlppwRHPbbB914bYcD1XPRpYpBIYMauEXOy9wrGF0wcWl8nSV2zuCOzBe7yP07ctjD9Jlb/JgeD2Oz8aKH/PjpUzXL4OBgPD5rjxH6CjSuPwfrTBDGXljUF3ZriPrCMnxEqSyTMz3BlMg6Y6elNe/lm/XpKzfLmhTvbNGV2qNS1B52h6FB3OCoOfgJqnBS0l7i5Nx2/59JPbcFuyd4N908QgSQ1yDewip/N2/bQlfdqoLD9GRjnaJDt1g6BlWzm+eTOrPiwzRMLeM21bhzNVpfT//9Rkfi5iFqfZrlsO5HyPmfDFMvU32lzK0loGztGiToknpM9RTqDtXDKmbdL454d08TBeLW+Ih65Mo/k4ijksJ0jo/of99BBYx+zKUr7BwUxgSgS23BU7o03VnwrUPB6pJYt6mKwem9lURv0uXehNR62aTeK7PIHyw2ZlxswI2kOD6PfV42UzOp73MRSSDM9ov7foRG+aRNT1oHbN52p8jgE7jJToYIyeqpilxEuh5iTnsGLcVtQgROQAC0DlhbyOX3LCZ3WudWT1nqjqQTtgTLhwAu23rXZhHQiToPxdbKlsqlodUvJWGPVw3RuUdXr5AGvgOm8gSsSy3Eiv+JTlofAZhbxvKLBuInGkiiaCCUWqa6FdZ5AYW6A9yhaMv8gksfjERchKj6GZtksEv2hQmkxOTtndy/TJe0K7tNqZw7iqNNtO3S6xbsLDHfWWI6rMo/9udsVb5Kq3KiYvt338W71/TvdJ7n+BRKI8gal1ksQYGxxQx6sbWIKeG7RrvsbjeMJrJikS/BwZ2CMrIqyYb2ZPX9iX9UZ91oeNEaEH3djYhIx34ENACvAPSLyOEeqwJ1oGu+Gm+ZOd9dpZNLvXeW7oLG77N/BUGDclz7OBo2rAcj31f5CSI5q2+N+t3XP1FjhVDVAy1GuZjpVscauAPnAdWvxMRv91dPjeTsX75CtcvpMHHB5UITldeJC1g7MHQi2VpLfR8r8kSclqKOVO5GezdrvINfSL3a+mAZDoYNV+XBs498Pex3z7bu7hqI5n7R604hoJoPWzDiwjvvYLCpzO+5Lr5Gmd8HuZpzO/42C8zzylstuIpTTh726uC6wQK3AQ1YguNl2ATL1ai5N7fpOVkpa2vKxlNnrY+iyxP8Tzlt/i++5zK0+XwnvU1XB/IfYhwg3kBfPHY9B02PHcXt3ChsAGn/7G4LMhUSYKc+Ih+wGJcZmRW7cAhTB8eiQNJ7hkrfIfmqw2HUU3UHh7cjSSjBUXngULJxdkUmqZ6PjW4+PJKC8YygalbwZt+smpK9KB1J3YZVl7QNM1svgAPL4pRbgNhF79jJJot/5ulu7IE0aZ+MnG2W9xKNzzNhuPBXaZ6zxJOV++igmK3ehQmW09/xxtFfjxU9zl3w4tkIlVrXpR0ro8Wm6JdadTJF85UeHf11ixqiLGBRUkTJnbA9p9wJS+ZAbiFD0Ywl1KmuycNn1HatsLDtWhIKMa/yL7ci6AxxrsnppTbjiT7zPoWxd+BfxkTpgDt1QQknjJf6yb26RBtyTD+w3SJ/x96V+917WdJHV8kd6/v2U4MXPR+T7znvOVGr0HveyjzQ/dngeCus4I73bJi9fvT/cNLbhcYPhJnNCmOLga5EXz+6YZG+vazXwkrn7+7jTrKsWvdO2t/Xu+jCmpU0XkwBz3JhLL0qzKNtYQ1SI2vmnG5tQJvOnZttH+xSM2Bdb1jJ86aSr4TK2A3GyFs1iG7YFzOJTKR+mOgE23U7o0aEeI7LeQgZPCXQPFgwhrBHuIiYqjH2LhrelTAEp6HkPOh+UqtbKDSUprLHy81marMDyoK5MrVzMO4gQJGfGXFSrQ92RXHluj9YjtvqqyRkQ6lbMhPoWlMcru6R5VRrhz9v3YNzu6nTYLI9aLb9Lzzw0MVz0Qcam+kXQTQLP0F4lckFW4i0fDgQDn4yHPjkd4f9n/yel8bNQRJu3z42wmP1ueaA+yVgFro9qfzYL/7sDycmYmxR3FhsmbAFqWcNn5OHIn4fjfBc0BzwC4McfnqzaXhX7+HhBUl1bDJOZdiD0NT1ZrqZx+liCzCEA+/yhwpIhC06Z1D3N1fxZu+Xg+9ICd8f9trW448ooFkODB/o63DS0r2tei5wI4zACI2wObepqfJ8hO5M17DSm9TOjuvbBWQT4oipGZcuO6GVCUYYSFwXHRq6LNA8rEnDKMcUS33AuioImEZGfIt8cCERAvDw2aK6tHIZr+nPJXx4ke3ee1gHK9XAHAoAuOE+RB7xbWbCqd3uBa8Cj02CA6qaCST3tPvrAyqzX99ytchshcWKYzPmQcVd1O8hxV0C8FHi6ESwPClacKeiaIXoiqJbxiO1qJt72y+TqGHi99Cq0UoSqjh2xM1B0I4nyR9eVNza5Gh5kPhTMQPmvfff+P5+dInEwzCTi8L5jd9pdPgxpEdlPzKUuO243Q7APN2LBw8D3g//VHR7M7abffMhXBqIDMpcSTSWORjCG6C3z9RXWUZDrXCmDr4UbwB849BzrmFyhX4K0f55r+RzlRXoVmBq/Ga0lkCS5a2h3wq0Rcg38Lgyh1QHWbVZ0UNsKgHWkoM+61j3bmsmBHc0c1s8zA+fzbQDmm0PRA5HzbZt7lMPhEN2hXqgW8i+jhpGPpDBvp6FiYQAJra+vEsvnL3yHn+AoLG10NhO8D7eI2P4/4M3svS3lvg2r3+/NS+6cKY5SMwq3G/Aiy/U26W92w5XnWm2CW7frq/yORFZNSg2sMQ18Q1EqubqR5rOJ7XVBC+1mZsjVblx5sTv6tMQh/+zPfuhP4xpDDyr0EDSwCUJOUA1Q6H5OauVhuQfeNfjNO2ggeXxe82zyse/acOBCbDeV7+G4D31a62phz751pH/V93w3UYNZTTLWm6WQLY/+T3V38yaL2NVtBXRUGeBUuoKvMPHz5mW05mmti7W1vdt3wxD1xegl3G9Ski/bQbLd65dmF/3YfPFXF/tPZQLc9f86xWSNMJJqI+141VovAprcbj6/uZwsNgdxF4XDofXvXs7TLbtjh2o8+a2M5ZjOxymVaWwrdtqW2ddOU2xrn5Z2E/HsLBKby0Fqna7cTBebWC8WmC0+NW7wcjaQ43Cwdv4ucMxcD/gv33bIePxd287lhCvLX0/mEMx4Ie/DlffZojbIvRrw2v6Yg5Y9qsNmz2+VMzVO4s5oNfhoBXT1tgS36JQWjyxOTzDd7Gvl9sdOQooAPqqRZ9RtHL4R6EC9quC/Srb9MHb0AZ2i6+HgqVcb607eM5kFywIr+kQjslnvxNWEmZ169AHYPkiG5Frmxnj66zP23pbAyW8b+0VbTNFtu6AbWmw/rZf+xNWBJPD3OZ3HUS1d8L+JeT/EKPks8An3+4xG9aMu/h5/w5AH7wMoA9eHtDbt22X9UEcHknknul50mdiZNbZuS4NzNxD7Wyy7w6AX4QOnAMakG2X44R3nRFsOf99w+8Rc/jNTxLObJskRGDSw5BJK+5TkTbN6rviEjY8/oTSjnxLILMiJ7Pk55nrBtmTuMEgyNaosbzhJGAC0LfZwrn/nMPJkszc8H2Az6LrF87UAhsK4XIate0OZawQ+pnblmv5+g9Sg96lhaqEo/xcrxKOYcIfVov/WDGBYnzqbbdT77LDaDmrEyxcpPjkDIecUBONxnipssDPESrrho7mBI/fPozyoSuOsr3ONYAtZvC4pdaX7T6/Aj3PVgYjVy6rnXo2WvqEqKJdLsMLsMRx5vpF2orJXeuDhatbRktfWzZtMj0u1vjBart3sGssVKr1T5kOeKboFWQ69tyff12YgIhnv+G0cPcAuzrw3x9C2C/48+0l8N/22XyVgDzip+imEvtdE4yi8PjSVAo7gXyVXocDAHkZ7sMSFpXAM2xjx34UTK6EE38Bd2OE7ezCAiPjR8z+2C3QjMovHDQZh6hzzJdKxuHl/wXOVyHC/kiK2iLP7+XnfQH1UGLvQVQV1f1bWrXOpkSxM4W1gxids46yTrFzzV3oc0VnIi93yTXjnRZk8HuyTudzJcjOsTLfheqex96H5l5JQ2xec5py7IJzZZUMQislupx1RvhwZHT3agmT8e76Krf8JgftG7gA3Gpd/r6lXllykLxS57P1MqxwNze25xh64GqepdKQQ2fc2MyZ4b2Y6j1NEaYySwkZJeel7Ef1VI5lMydkShdcGV5T+PuscApjERFbfoKVlsxyZn1O27NzTuKIF7YF5YgZ9BnuwMThlPOdfOG/d3CF/3XcPb6/aY1GVwtWl5XSbyubfSGTFZxNXrF38xp2fNh763wFcl2Q2HOrj8ceK5nVeQ9N8dX56ywGgri3SAQsWpY4794jieD3yipDdUJWVW9Nz7ZWpqTkalaqWea4kZ8YCE8YMtn+5TxwyaZTaVtc2d6N7UMPHqa2nDdj9oC0tFmtPn+JG+c9+Dte4FVSrqS3LuNK2iRSucoJe5xzMG1ducspa1jDKIi1VBfIFrW+QI6O6IB8UBe3grbBglUSUrqCPcSWgmvdfxed7+kq7CPqjr/tNSZ26hnHwxn9RknDqs9siuEFyaDRSblSF3BjpATEQsM6Z03gysYt3fd23izFmwyW6mPsAQXGgRl8y9xblMImW2tbux7WCNaOh/WutVaVHSG7Jq+dCJaHJtPWGW2d0YnWeEbPz5vA35rwobwccsC2DFpKNGSr8jS+vFZMMJVgqHzSfSHKHb+PB7XoamZ6fJv3k2HIeKzcj6QN1Ezuoa2jZbCtYz1kLgkbcmuKhacE4YgCKoKq60N717IfsO63ljqiQybaxAh7QFKO0p19WHu5zxegfY7jzH1aejM+8w+cqg+0GOuu8vcynwwcB6SGs+o9E+ssq6c66wEaRrSs3YoTOmar5XKNM8d+3VLj92B8qlX4tbOSrQAc/au/B/fbxVH0AfACHKNWGdgrWnVJfnSBVxmN50auC7xSjq7wD7SKtSToGh3AbMh/saVf5X7sSAf+XCsF5tj3xnIJnhME8qQaemyDV2/DbvFxiTCEiUFhdun2k/ivvV3RqjgL+w3fXS1/dsu2uRLtJt8qVHmrvG/xRD7g10LR+f3eCHAD24fN42HDMbvB0tVGGDNX1/kwDet9IVlY+n7VHta7hwKzW6tmdosVeV19ssqYGzZhN08gcXwSKSGM2hQnqyciDn9NsQ0rkk5w5N9udvVFs3mddbWgEfO+a2Pa0baqUNe2lru2FeaXdq3wrq2G9VuYvXw6tYzZ0KGtoUNzFiY6VMojfiGX73db8FPfj3NedurVMD+pzRp2Evt16ldzwp+fjQFX3/kU7bhmTng+MgBIa+RMj8pMSXo6D0UHG/a7ebDIDGWQr7nZ0H9WXhYdw8R9Rvuse2N8h2iDr8OKPh7El3w3464Utomldm6lSwxBWOrHlNrJtpZsmR+NglzsBBOjtjiqLbfpfoy67vBrM+PjvGn0Q4QHDKXN5D9RTNwTTl0qrXSpNEJEuqWrC4XELgnxUWfxWaNIrBQXa0NmBxNS7YQ56C7aJbATHdD87KZMGkoXT5zIoXUpWxZya12pFCdpQAAPKp+athQ5sZ115uwRhDR7f/HCLWzfsg2LpeTajdCpp0lLPc3cRJUSmzaxmS19aofem2Hgp65oH9GqxYOusEIcogBFUcVvMAQ64yTFrIXFnc0GAohz6RShRcuGO8N2wYmdK4Kb+A4xCBqY7cTk/j8OmU2hbtJbvJ+n9iLuHlaWN18iB+1ddPeJN0Tc+Y4Zn+NM0M1FfKPlXDGnzSNtdwXCKDJJNGcj6XlzmV8nJFoA2tkQV78RtRuZrbK4xWkyK3FeHAhZuwSCgSI4PwqVqt1vygbN1mA/NMlaYK1mFVpluIpbsMiHRMCUBHRQtZvqiMi/HkhLdEKIgbODJ7oEPCvL4MmOh5UBPPbKTNyp+xl40w3CZiseFXd4mVnecfVMPM+57t+AmLNWhhVYEfxC+I7IdQuMDD3qtFB9vc/8qSSxUvtYhQ3p8PJCGWIm0azQ1J9K4P4VwTw7sDhbjwX3qIV70cJ9ZQnuUxvteSy428rscI87aK8DbyzpCe7rgjtTgnKaTIcPCNFtamKdMeKXdkNNaFGhJi29ln/9zREYa5oFMsFJG0umhO4FSm6mfdEom3yeaMZp/h2v81Ji9l9nQW5LH8xS8BLZj04sc6SWkYwyh684Wl1cKx5TBX0aZDDKB8iCSFPevhRsq8ez0qeskQa+gkE9O7nfeeTvXxNxX0QhX/VR+tZDZogh8dNm0UvUw/254207NBHciCGXUuvBPW0oG0vg2DISd4FTCZZIoLU3W8OC64lPLksZforWPz26s57z7TVG7LtC0FMRZmHqPSReX28QvEWCmpDRFqS1EzmLtF65lAgJV8saI1Ppq9xqU8KZg7K8pJDZ9VOTVn9i+TONCauvjJSy5KahlFVKSzQa8Vap8I3R+uQS4YkEXu5w86qGs+Gi9sHvC3H1f28F0lPCj6fNkkWCoiTNQDAGHV38tPpMSiLeF1bsdAi8Rq3ipSCnGnSXJUHbJpUkicp4gvsvlWE7Xcr1sD7SJ71s0CeYwrL3hum9xXOxXtsFjRknX5zDQUoFcVgF9/FQHUOHpYJNUaF7U3RfVOEQZiMszGVswFtY4X2het40dHC0ghZjqgLkNKkV7y6IYlcSXshlQCFI1CslU966vRMY/UqKCu0ZFPycMZ+56eh62knTzS31pJ+uyrZxsaDT7BMAj41aS3Kf0ShZ0wZTYlTIRf5YstDPt+ELHqrxvk6UZnlhLPzfazvTPJX5y6PtYBaiZuvK0dzGdgzWN9vIG9NxLgjHmFJw1euYuau+x8FZGrAtOEfIsqCjY+Hx9phQ6GaI99VPx6W7L+n1G32dEnjj9qQhlBEcOrM+Nkzj2cRvyLt2JINBFkagmdkCsmQtTRIATzqzndN32Gb0dD+y0hp4Q4Z5gmUYqqhqlIkor+tMDtu13pC905IDaEphG3Jvj5aReJJYX7ta42cJF2UNYyLPqUMFapYtJkgaamVaDV1jmy0EjpCnhCtN5TN26VlYPWnpW8gZzgynuva75izbSdiy0p8ZwSKZtWW2VlirUkZit4znnptsgL0/aCdR+2S/FXkzm8RJs+/qt18TS6vtLGEl3dlMxM3etHpnJCCedlCRiXSvIvjlW/Qu1xcM+u5PlLcb7MhH6mzY8qY1apk3mH7b/TJfYGw2h//DA+M3HzRnKF7VIaczvIn9DW3pk6LlzLbxaWS6ccmRXbrNgquNFcjNOJonyHphBsvZoRocm8ZcoEwBeOMComEPs73FnDLYVDpZW2JYOWl5vr5eDeYw0r3PcjpPQzvjclpfMqNkuNHnWBxyUpjuY0VSGue66+CsSAlp4shGtHBIzYFuW0S6Z1NtyVJt0VBb9MVrc/UXEK60zqI0NTwg4loxBJVRb4v4HhrUTYu4M8e+bBfs8nNccrg0U4pj++zEE4p2nmu/qv55N+H3tZNd8HfrQWVvWO9giITNzmtKiVc6OCBHbRm2NOqZj3qTccebDhhhz7dhxpuji8Ej67BBGrKtfulbIZaIGkUjlaBFAGhr1W9GksEtevFd8QvXxN6KBAW36WBxaNDeyIRWRMs1ULvqnrqQUcx69duxp9ZK5UgqHsTQcSCZhozWp3T6+HYT972O1etIHbQxlo8gDILcJgVPKGqnR6Hj6AE9hRAMUXWPLSdKajaUCCfYVv3INUsIRtJILOoDBLO6Sl6O278RrhL+bKCU4fbKmviWeWzWy2wVWsEXHH3Z8iHcwo7jtdaDTT+RJbYUze5s9oRNXyBiP2wI4SbHSbwmZMexKx5LkAtz32+Iijrn3ZE6lu5KwWf74M3vhWBNgG/a66/Ajk452MwdR10WTCJWMBPqVU6kXA2kjMdBgs16JpMU6+3RcmorgDGTwhhSfH7r/IAYoRPiMHMm3YEotYese4iP49LNjkZ+cOYwjkCr9YXxXXV58+3q+9ImJnrSHYO+o4m3m7ELiVtkapwu7YRuEJz5ofr3hzEBTkvGfW1LVcsiO1VPAv1LT1pjIO3VhNhqfVs9bTVJ9rIULKq7Tzu98dL4lMmAMVZcqTaT6s8nrWk/gsoBipV3847AJZfEdPdWjzjYZ7UHha5E4jqFVejjWTT5rfOJwFYGi0/lwoGq1WaSQ7Z0srSh1smyZD0KpWsW+9myPYHXWvDpwaR6JGmJp1jEE0p/3oJKF/dxyHWqzfv6hBUxw1nSLmso7HhZth+akoe4b6TlDrmjyC12OoTscySts7DpnoMkqRoTk/IOaB723zKfK1+M2oIjO0JqLv3mjgMlf+z26cjHTMaX28ri+7GdsG5q0+pqw+J5oSf1o+qXEwEZfbjmahTbTHg/3D7f9EnBMWbpxIHbZ6u1+hMhkTcCy5aQrehPFNlS6aLLwc5Mxj7Q3NdR4sW0lnXq8Q4z44vzdN0OTUuU/HPj+pAaz/bUHwAO4ftTWglfaM3znkNv/FpuNuLqJ63dUNRmrjTM9thQzVdmm2bh7ncNHPXLgGN+RZZ04AIPso6zeLl7UY9aqaQ1NjYJlGux9D1Z+uD3XaKwL4GA2C0kMp53CB4z39JipiwW+8jFXgbC+fqXykJ8FDKbSfaVMgOjSG0akeIbXqESQxtyIeAS3FCnXdfRr7u0P2xdV+zO4kOUVnpnrCAvUqVZbjuDt5fA33I4LuwSeLjcXfxmdGtK+Jnf/9M3s5iuApgSCfT3n6qzxXM/8OlRe0KIF4fqMV/YtcOtc/r6umDV3/M/NaOT99giEUY2lU8uvlpyjkuePj7flhEvKi978WJC5tL2wmyR3NOM7rHaEhaZyC7cvSSmU3J3M1p87vs+bQ+pZf88MYpxuMMxEqLNQur+MmdOv3xBdd0yz9Ej65s/Qo9k9D6b+IvPPDqUk1on4XMZfupkot191BHGROR2TRYk5epnJPctm9ad2HNtqzwuGGuuGLVGRmFE65xbw4jyyQn5BBttS4ULmr8ZkTzyZEqL7J09UnrUFTxqRdwtHFtPxME92PeGrlhDZa1hbD0gNqb6zTCax3YC05OBXzwCb9ooABXYSWMoElZjmSClwZXybGndlh6Ov9hsX8z4sodgw2DY33GanwSIA4vEYVRH4nCBA9b3D4T8fzlFPyhlkZxmqRwhSDBSYREpYNUJnOYsrAA0wFHkO80Xd596nxAj6hEjGhBj5IhB33ciRnSZ6kch66vPkGOI6EWuBniT3KNOh08YfV28oHgdLeG0NTnEhsR3NwlnMk+n+tNOXhtw2oYmUnYjpYlJkxX7vvE1vLTe746vMSFVQB9KrzyMuyaFXA5yHME7LLfugRbqoUhe6S/GXWeJcXJL2n4mAe8Qy/1EWa3v6GhXRyPv6HjoaBrG3tFo6GhacxzzFPtGHbWuDB1NhX5wavoJoiDt5klIaOaAH/FO/JhFAscwQt4HoFtYTuuBqyr7xO5sxu2Y+bHIRk1Xv5xhNdvvkhemi2jhobdv312nvE984gvRDXIZlJcFJ4EiV3YxkmlNwi2mLyNyx61TNTmxrnTVPYv01AknJt6+Tep27fqKVkWIYaUAg9Ndo2wKs/JZjw3pi1N0KNm1dtVgcKtWaO/a1qU0C+DFTMQc6jRDCZJ2UUOwJHuyuDcFlzmZrzllM6IVYiRnPS6MbqFwK/RWWJjRsA5GPLTrYKSVamkdjId1UFtkN8xxO74RC160ax2Md6+D8bAOxl3BwzrImHYXHdGOtVBugFgFosuthemOtZCx6tfCqF8LdUz1tTAma6y1UN2MLadebLYvZtElEzEaJmI/DaN+GkaO3/00tJimoZvHJavFqj8Dz27H9gmBzgxMhxkYa6lxU0HDWhMDZpKGORgvz0F1W4vNMDgESTdGmoNXXKMth0+2+fJOv4Q7CIzZ4/MdKt3qj//HuRTKorrnBrpz9kYRHGAL++LdgHa8eIl+Ict1xnDfVDxonM+GG7ebiLeUaFUz+c89ZnkVUA0NTW/GdagTHi92a5fV8xnrO7M5eIomTWOrXwwzyncO5gALxwUVpikI1QawSQRGI5M9s+ji9w9R/dNWaIiIUTzvDQcs5jDn4XkePq8HwuHNizx8QQ+EQ7Zz328PL+iBcMh2gTcv6YFwyPYAb85/Pw8K+2wP8vARvSEcsj3Ew0f1QDhke4aiPfYoyR9TMuHwwcPLb57ggRQeHlt++AQPpPDw8eWHizyQwsOnlh+e4oEUHp5cfniaB1Ic5MsPz/BACg+fXX54lgdSePjc8sNzFpKikeLh83ogHN68yMMX9EA4ZDvHnH9BD4RDtgu8eUkPhEO2B3hz3n58pJazPcjDR/SGcMj2EA8f1QPhkO1RHj6mB8Ih2xM8PKwHwiHbJ3h4TA+EQ7aLPHxcD4RDtqd4+JQeCIdsT/PwpB4Ih2zP8PAZPRAO2Z7l4bN6IByyMWND7CO1nOd5kiOu2HgMMUeNnjZYHLHY4jyzkoO2ZYDEhcEIIYa6BfN7Zruo5vYwwSko2C01ZUZWUp20y0R76ZdoscjZQrREyHVfW15UttllQVWZEwlJaoExWuu4ZfOPndQoux5+6Z0KmCIKJ6G0CvvEciHwYWeoZLFNXprClcZELjA+q0dpnLNSh4nFL7tikTXsmPjypKzlcjFuD5WUYd2RQ5Eb52PpaaeLD5yi0Smp1q6estSuqv0M4LCfFcv7WbTgDMB+Fvf7GcNwWh8O+9nISUoldUdCqJhhP+M8oUvFUUf5RwrY5GCiqqtBW1iAQ5v2ZDGAXT3RAjYRjTw6KTOSaqsbARNZzEPqHfdDq07liehd8yoasbfLaFByoiFbHZX+XmByGa/+3CEmUSYgkQKQ8t1AynZv+lG76WdLQMrcTb2SuuMRhN8AJLjF2vSzbtNPFGQAKSuFkSM/znWTsd9D/ZgUC1EjdWH5EAUrBtNPy2cHnanixeot7eFpoSW0i0FVLNMXBrsdND4ZhaF8rINaqpkQLx/UyDK0BQ1MUbsM8q5OaJybmJFOu0nYUSlqg1V58gQzJr60qsssNUk7pUe7S6O1UdfLneeWHgz8XD6vehb1xxpRST09ZZC9Zd4tIX+AAfP5tFr6uJW/vRUXH9h7trV+WB4eSRZuK5S9pEW12125KXUjknmK2E3NzJhtoGeIUUacE9zRrLWqUhbOwtxVpUy9pZbRp+oZl4TYtMwJEgBzawhe7yVUQAsip7hnbtWaGtE9NO2Pu+yLqBXHoQG6m0sl1+sK2RuLEVS+v4ytBMTKNgjutLV7RJFHTpDQaZ7PDDxbiM5bGt5N0Saw1iLUW7rTyi1E9Cvuyy3LQRhPG9a1148Om/msyoQRYoQRNuiMBI8BzAkAv4IzdaxEBCrEU797R53xzoWa0B6N1VdTlFwUb6+vYuPhpUuCYmnBbXKsY5WrsWYUnT/K1aXRuIqVAdt4KxxNVhcz5ruFFSFc8nurb4mbeB5X/yiz+lYs728lwKiEx3k9gkqY9vPgSNhanP9Qt3fYw0e6hyJgLrmQelXZCuOUvdzNE5fWXCIjUyJAsrjazGf9uch4836huCIhxnqPhVYKEEzDikTRNEgrmviWheaeKNG+qNcwBOBHIRvrS6SFzwJByQ/Eur294SRzp+Oqxo59wqhYMo2eM/6iOaNFXNZz6dbHBBULPijMGOE7za/xeV/HJSH3ermN1kyYPQOzqUGFI+IKzF28MeYKryTfXWFfn0ktuAkBTHQgHo10u3hg4X3WIXRzJcZAmkQ2UYVBy7ceE15AxG2znreSFqbXF+YITx9Cwj940ypTfG+SY9d/GLmp30vuO3bkw+ctyoXRfce2SLVBfdGU1ooPn+dFcaFNsPjWBeUj/cgF/zxYURfOnz/fpNT//lejZLfQNwqVAfPVa/vinOuQvzrtR5J3cXbhXOt3b5ewFzjX/nF+bjoJNhahQqEueZfMo76bn9v9jY3X1qs2Xg9Er0qH3+0dPdkMfbQ+c/FJL0PXyzHZxrefFMuiwrhWHLZvDvZz3BLRlQqhZVVVZiYK5QjpUd+4XSMtfsgEsaQORQGahrYp96g/c4Sf/+eK8PP/khF+7uiuNatJhRCp483tev9fENrPHem1Tu/uq5B/7sivFb2pmAKVpkCL/vMl9HfBsE1ooNK3F5S8KeB6ZF5Kv7sn6OwkOIUS65pYsbSjVWLRKt7U+Qpqq2Fypkm4GkBzcZa4rFSnTYRxE3nHn2NtZFPiL0YdhrkrSYVNo1Kw1jLjMZa1FnX6XSTIYov6+HYSZLVFKECOmSG7z6n7w0yoLyxdsugRy3CLxtASXB0Pir5XDQ57qWR+o8FtL6ZbaGQWqhLdlH0tgRmFufc88DmUwOjtAv7BsI4wm5tZC+sUvKjaHf5wvW45ebdEk4XpElWH7hCZygDtNouIxU7IolrXrIWrWwf2YTWsurxge70700Fy1X1gUrxopMPNnKFbQXtP48W1MEH73Zq+45V/OkOWeibnPnOqipfHj1ov9bypWlVdLCGVuG1DKYisAAS+R4hspyV1uiehZqd9Omey4I2P85ZO5SV+AOKRE3eQLa2ZsGf3Rgc5eOCP+eBhPzMu6ltTZ76AuIgB/BDruc6KmDM6iFcFe5wCfj+kR9zznJXlR76Rvc7qu2SA3uKZWDPTkEkapVkji0RrvmE7rJH95m/YLgOn/l4KPVYDMj88T70IXeIppvPomgpmbtkeJMPyI0rsmCZ1TP60zvXZ2sLL4nyZWW5J+uKhvEnRiY1dl9geg+GVvxu3rrnGavyYeMZbdFJvOdFcksvq7DO2mVBAVo2p82+ooKyBi9HL6CamfXWpCgJoHm8ylZOpHMnQ8l1XjpVZ9l/H+tqec32WexvjEHEQ7OFmGTx71mbPBK5OaOJkHXVZapvdGn2HKyBfAu2aQFuo5PxyoB33oF3rQbvWtnbSVj8RaCfeFN6yBt4MaHflEmiVUZm+CGjHHWjXXha0+fEl0I53gvbSr4uu+uJmvwCHw8ikbNEUjN8FXcHORzmpvgb2kclZwEKjR7XlKOvYJ55uARcuXhaFiFPDmgXrx5tD3MZFpvILPoc1KqAy6b6HND6LGXn4PBRe3IJUSwZYQ5MQVKgUcDXT5DzOmqJFZ3QkjYc5AZr2tiT5YDMjSJs5hyVLXQlF8JwWLyy+Yl/wXFq4QdatZp1gs1klKJoqrIbKMm/aAr5p4R6K588+yCmUv6VqZ/a8x57n9mYDfnAIGZ/yZ8nrtJ0/i7OGevEW7/q0ipKlhdWOanJvwmTHtyvB22/pXRrP1gQNVBm8W/YaQUQv1rKUbRp+bLyFFidcoaUHXWXKH0kmK38OoT3BO3bzUMTM2u4to4VqGT3Qfu89SsPMwhWVBxMoI9rVtmmPs+C56MOO2vLgpbSljb2GlGduUDOi/FHKjOkRPJfnngSHwgBRMSl7wMF0wyy9UOqoUGq0E6WuEUptDiglvEOvSj3Pvc1zko80K8KwjbACOIU+QeizdRn0ydgb9wq59oW9YZ+lbglX9xPMZKHDUrfDVti28CqD/lUWXm2gu5oeHWWiB28GoFlCrxmf8OeoNgvrXnXuVW8todsqjeWPAbJwFfTvbLZYvKJh/Fl8b7An+36ffUFj9wMG/o7vRkkDfzvw+y2EYNmy8ADN5o9ZQVf4s/ieXVNxj6YiswkbWHQdd74Z1fNnyTTfm2ufEFbMGCvOP/diJsGbIczxoic4zGpnBaXy57XPg9fmM2QreGsH9GZW0CIsOIOnDkwAbADyDloW4S6ALoLX5kCogrfM56PSeO7mtA8GgwYw+XPA25OFm9Y7b63FCTfpnfAHwiizjnqraB2f8AfOdtOohX1OM5enE83gr59OgvdMYwS8YQ4yOf2R2oJjmJdGR3dMMY02tXopDnZ2kHYFWQ/eX694M3g/vD9jRw4Mc3ifvJEljfAZSgn8tVM96RYTPuOvW+aWa9ta+kwLyjI2Ujh//ZdaPJaXgtliXla/FodDLoWR3YhccJjWWbdr2pM2f3Z+HGa5rHadh4MIpiHmh9NU38dDTKBp0cwc2/JWISqkw/akFxSdu3v8Go23M4uRpoEsdLePt2x7hZR4q++REGqzdreEZm/WZP4i5bMI0eqz1hxyoRzQJNvatPWsIogmxKxg+/Tt9o59++0IDHlHm0gSKQdDNCiIHFyccwr727biPTL784RcG7W6jq0WuDwQirBlC78THqKrS8VyUQFPmTPYDBDaO3mSHS9mcFrhmJvE/5ROuydJsFpUEuoAwND9IGPsVorTptDbS4vMV/JRlCRJnJTBskRkgDfLBQ4Cz75Eo5WR+XOhtdtIz3R4HebVX0qMe+yNhxxyO+N+bwAHdoUnjk9w1CXwQnDtkr7oNUq6YSnpenV0c5G6RZFSWmVds2ccZtJm65EmxVrnluxtMpet7QQY/MyBDHZ06fraIrNuyJbVFBivh6mg3t4cV1goLmSVAcWultCkgwyt1NqsJCyHRp2rDqmlyHbLuIVUYs9A0qrlpG+o7fx4d4Jh3pB4TN1zBapIJzSJV72hBkkenbxMLeD8IHPt6y1oAaUcNOGy+DL5pebaOU++BvdLpRzGVGEdid6IL/KQ8gVPvcNkGxEZrXu58vmo9/Gmx/dL3ydq/Ynd4J5relv9h6v7Uj90yn5kYeb2ib2lyUOxeN4sqNht6aSdZrnc2zIyveOJcUB7R+yE0/VYRHpqJ02gYQNVYUImM8a9VCNPSfgQDQP/3HuiRYklp9Mjnb9d2dydVChgVNBq9FNpXBaYAbSqtfBtDwDphtInouyMR/r8WvCpoLUO6jrzQZDiF9BrxWFd7tMmTwu+3B37ALqtZdBJy4ZOSO9mLKjl3k6GlVYydItUOu7eXGlhtCPEW5oq1w5Z51ZMjv3Vy9+LW5d8GHw+uxixVa/crDo3DTqzfmU5Qa9QLG9y7KljsqPhBhNPG4v4dF35bXq9JoP8Nq1yXm7SIFS9c17u1YJv+oJSZtx5awRun+Re0RW9sihO0swX6BJ2Up3q0zPykv6n5Pbs/T3Ezs4K8hYnfYJW/zz2D2S5HhR9j4Lb5fT5JiHsbRhJ/0fYVLnDYv84WkT2g50Vs5P4b01Nx61I3rptYs6e7YS7GML7I9H3ykB89bdi15N7csT4yp4/ZaBnkuH585R5vTjtPkzze+qMN9Vx+TB40+gvW/PRpYvMyYR9tcemOWC4R/6Q/Us+MQNDyS3dN9/t3+hbrBq3327yrWf4HmVQxqItRvmtqPV7Fnfpi/VZ5zDn0SWtfTMLrfQI8ArmA5T1Krn0VZNWZ31TjvUu1ztLlTvl7LKlpSVY4PNSToK+/+9//98f3cx22o5lXUhtrgyZYaH2yLTOxYvgojXXmTsru7tHGTWT8yDctWj29zuKDDHQ687fWq9ILd857jmGz2S1M9VmtVxAIb9vkXGB2V9cla3Y4fctjKuTfekE49bGmpYqOrKYfT12L+RT7RaUnmQnepEOE3WkNaKv+v0y92RdpeuYH/WvsiFrKDRFVliNc9o5DoUgYA/uD02sC7gxulje1c4VKZNl2rwT+dNPbgKlfMJQTCTU1zI1k1fjAjZpLw8wSc+q+pQVvHXmm6rOekuT19u7Zb3qWiCs+ItRGO8EGHqcGaORglG9cnHJBqHxFdBbeqeDn0pdtjefd68KNN5RxJOz19Tnw95SK/d7rQytt++r82X3PgA6jAXgbGkNytspkFVYOGnXSeC3qAbPBbpDn2jhuVuO6e+CiMWMUyaAyjennBRQ5mVXl491q0v0cqvLdyytLvZVNUtefnX5Tv9G32p18W9X+dYzfJcyKGO/uii/Vhd9gXsToc+drCkSUbubtWaWCubkWmth/tGoB/qD0eWh/nC/7gnumK8XqAV2bUqt1w+D6US75Bewg9hvk7y6S6bjJ0tbpSwbTmxgWrcJ7B1eOHskH6VhSjACaUp2RsyE+BwRYoqUl4lYIZ6XRDo0u/Cu9XYq0Tj5FOFg8NS++LU6GDwd20FJFlok+U6VvS0ZTbNDmnRzkdEXoxD368MneEhdACRmm3vUQiyY1HutPKxa6ptnl795JpLuf4q/zAPLWdDs/xzh/I2Wy4bkUNiHVE5DM5oNuYZMb3C5+g2dXVb09ReWK/g8FUgfMoQN1VO8je92fsDS9Rzhxhvtm4RlHmamAfAiXv5u9AoqSYuEsOKksgNkosKn7jINq4NYPnr7affRNSFb60zbzfQhJ3giTOvE+jMAlzNB7AtkS++7LIjOAZRQfSTWGa0c8vvYzjoTanKF5a6LYYq1/rDaFjQJitCTuqTSZosFgc2pJDtyjtMTyy0pSzoqwLy4DMnnIxwWLlziiEVCvpRWMbLQJEaGHvAJzuNJ213cbJIfJP2YbF7Py2Ysf+S0UvDaAQM4/S9Fvkv4C79A+n/reGrulfc4AP1yZY8NY5No77JnMpyL69pK3LRmJdqk1zVWGJtZ9/EOe8o6Ub8eMHhyMQdcQ+IO9ffAsl7YW458N25buLXN6cikCxqDWx026Yqd9+ovszLe8KbRg/atmo6bF5X7aLwEr4dIdIGuOHyZSc7paRZI/mhs4wQPxKsvLOWx+IQkj5LqHxnUceyNxVndaeJmps7kq7InWMfuiESOg23MB0hKPGog37spzJNnXkQ4RFn2yjZuz/3B4GlhjO8EmKwawGbNMJAPoGiYEXHzmiXMRYG4Pky/vtxitg7AWlERMX4lqp9x8yHtl4nOz/qsyVbibMQwQXi/4ca5+6DkHqkxr8ItVJ+ysLVfawWwDKv06lu7yvdrnjYJM7V5rQQQZfkm8biVgYkXwxubjVf5AumW+OLXWy3163RGEgXlN7Md/YcdeVOrJ4FT9+vMkBgLbGXfyycuyu2VCAVmpJul0nXzT6Vqg9VXes0GayD0VIwEnUcvWnQEClhJcprckpYCVdjfmRd1F9avCYfb51l6SQ7me6D7b28S3hnyzfz2Ol48ZOMwowV+fc3LR2P4IB2YHras3jwnm6W1rYvoE2SztyB2tzOtcb6lt8LZ6t+mGviHcNFhMZWvQQPNqx9I4W6rgvaoj1QbfacuHxumxSbYaJZ3fVdTmRdi3ahvuuqVu2KppHKLKxYB+IVIXr+qtoa4r6HoK6g07SpqqFjVtNJUv522DC86prJS1VNCuIaVFix8L7AUIgbS0HYFAU+uY5Ya/fmo+TI1e4VmHwj7drbsy9SsFcrcx+f7wpzPw5ymeEvciCh9sI0PDFHVWj8usEftddr5QY/6Wf4huvSodenTGv3Ix9YdzP1F6ZtCClXWsvig4gadTY9R0kxlF3wbmpJpkoYve6QZd3qT4mAwS2eSHGF9dtNbMD7Sds1mXrQTWWwNDimb0r9n31iezlokweGxzjNe61THrS1wJ8LQU+xOoGZaz2VsllVSvfJpW77NJT/WXOW+rsIUaqxO/F2iKV3Pl22xyS5o6oc0NBTlBTZzc01z2z8mMqJcaP+YQC/Q00nqznM6w0iTssmrv5iIcHgs0k33o4QTDIAKFz6B3xzF7R14caF9egLvOpHBuF2b5VoTSjBFozRHARU+/yK5ddtC0zZNggUnIR/yO0Px9TiNlUOAP30LJwsjM285Jbom7ZoMj20Ou2c0euPIhTzcyVwsS67eykW6o/UrLRr9bKxX1kTv4Ec8K9gnLLde4dlG8Qcsrh67T/MEKBxL8eUjUeenCDt/bBdbTMUslnF5GMv7qewItuJySb2ChjctPujn6KL6mwy11jsxMLX4/2zaLv7rbknLnZXlFDS4c6ve5F7J1rhzs2+ZbKvgX8nuiNSAMDaMWcLHQlmO4XLhrp0x9jnBedbHbQsJXY9VuMjzWIFnvLhb0M8Q1aJ2HqBE7hrpDmz8oKBf2XuM/DjRYu/dKO4vydBE9Sm6ujhq45cw2/SNujOLZXzZ7VU8+2dQh3J9UUnvPB1DyX9oI04/ULr8/gjLwRVr00gukiXtJL+nY9hhE+3C2OEs3YhPaZi2atY4aYkE0QqTjMecN4YS53iNgatoQajzUCAqX/WixVjRZgTiV0lG0QbJyg8Gjeex50UtKbWkQy3pUEu6o5Z0qZZ0qZa0ryVta0kla8kK86r1Y0rhr1bzl0Utb98u3WfBGAHEcSdqiQYDrSC4jKRl/KpJWk4p+dUUtBz6WcJOo6dBPQ2XyFmO2yXlCGaZCNZuRkLquL3pJIYLIPRqtJe5EsZGI44z6M+jSA4SjE1MNIyt9WYwyoUn8b716iJ69WrJ/IbJf1wsnwjLcw17fjs/7+YNw3rk1UHwyX9oBJ8IwTN1MqOT2buF29Apjt03u5AEaN2h3CxMhG32ZvbHwTa8q0T1pBWuBO9YzLURD9uFG7jAZ7j8Oli0tA3y1Z8s7cYSvbozge3sVZsM0X/cyVAIT6JLl/xXeUZE/6FnBCQKPb3ikg8pg40f5saUuTE9vjw3IHh4zQQpmCDFTT5B5hJVZWZEmhkUFteTssPPsKL08vs2k/LsePB3vNO/ki4dP6D4blVKt3Wey/ktVOOxmC6kEHfS9ZrKhGZZ+RXfM7Eb9H465vezcXWbjhIYuSTlmbgZ/CCR8Lm4xklQ7MWHWcdLKEtePhujqlzL7A4Nwbb6BF7HUzgIDjvq5Ag36w2X4bA9xQFIsBK2qz+J8XCrfPVY/M6weix6l1lKJOm5mN9n45CYLBW+DVftgDWRx0fLhbHTrzAE3Rv2/r+cFffMPzejcE31cFJns6mYLmHvx8Lev0QBe6vPxeZs6/e7/0aUvQX26D9jwLT+Gp/9if+PNdAelfHn3/7eJt4O1NLk2/WqFXKWb6tj7nHeXllqNVvzdo3oBGOwKheSMU0szA963jXbFo++2f/Peb7cbHFDfdKt/rA3mFG+pNHFl9xo5OgMfs3avV3jR0uNx3nJ7Xgi+xMpovNIjt4fqrB2//nbGIi9P9KsdjW+/52WsLrUnvua6jbjGbo1bbWoXvV73fl4x4cv/v7onZZ0uU8j+yIrEREDbjb8ZywhL4ndu/sVCWnZZUpKAUu4gfVDcL61nVo9HJcIgx+L0aRsLamt2Lc/aqMRKSztdaTXwFH/PUSzzy7D2Ib8v92+3zg0jvmLi5eiNwfN1K0i3thPpfnApdZUyu1VNwOYX68ffSHuZs6Nhiu+B+fdJJMPw+di+Rr4vPvK0T9NPvigCXxQhHtsWfuKkytJHMVtAitUjrWxJd4vFZEripH90W0z9UmaG9WJY8ZxSW7QDfKnYgthBII702PwNz9lZ+jPYhLbXmIkD77NUXwyTG62xxR3vIZp/Etxx4uqxOPNuqFWs3r/fQZDvvHqcIdzb10N99gMKtZ/1YCdJcNRfmBoB47yVAq1PGCrBrWsUVyK21/DljWrsl5dKj1pu5u13eUx7OrvR+jv89Fyfz/S9ddeztO+VWNalVKbOV5eO3b2fuwt8vh8xGnYnPtVTKgzXa/Ttr3DBTG8WTyCqP6dBSd4W4mu0N3n/PfZnfVYV4eSo5JC+VmzmbXOXhCZT9ZjMB5/f3Sq+pZU3f0MyPuE6qHMpyNfhEn9TNR22zKBvO4pepMQtWucNOWIeS4O/ckm+oZgYI2OTVkWOdtLLrEF6WMRQxe5vy8msT091pVtL4UzD3grXbVtTaaUxwfKdkj4Hu00vtX3H+m+t5dghml7aeDvqldd6UBGA5dnUslkDbGtB3W2YEMftrii39OMJViU/WIhqxaFuXus15dWLBzVTLS3J9i6G4HH520Ri0dti98i71Vmxpg+28Nbuua+Ze6b2ZHaoR1q7rb1+dz9o/DN0ppjay9v7zt29p2w6OSBpyu3upBQyHvqDYL3NaxPsKLot8X5EN+SZ+4FMe2dbQxnwkYwL5M27awAe2w23g3isLZuoBtnS+UrasXTS614KZYXthR/pBXBHc0Gb8BZx5eb7g17CG9ge6GNoapX1U5aSOP+u7B22zZlb4TqWGRz5jZrlxvgr3y5J/02m84bpcVsiJewXpZON+9nZ6uWhul++6qyaVlXO9CAKRGqpd7teHg3kPsTYdW6um3wapbHPSw/3E6eYDk2rEdh4zZy15viE9OPiuRVOrZqHfNhQbfxdgd/5FuxvQrVO7dZ8HdA25Atqo2OsArlh3PNsBHM6h1x/viasevWzkIowq477DZpQj0JbhUlhJGxGxFi7o1vbIUC7nJlQUqZaEa15kpjWf0f4ZX7Jue4cwC83d2Rh0n1IPI3kMfX82NzxR6rH4wAOjn0/CORXD/c0EReiWWNr6ceS5vVU8hUWQYccYFm5Jt7RYy5HZBXvzlmqav7Imdmhrmun65H9nliekaBdc+yKo+9m7akcyzSWWVMyu6biGUw4rTZNiC4O8BJzSh0mebNJMhdnvK0/Ums8Nb5RoGQZ0v5x0u2dulonYQCHztHsU6MskDBdzQKkxsH7bFkICyQ4HVTodNQsCpMUTVMJAjZIHtfUapEpve2jVC/GNXK9f0iGTRcAWZyi7sSxxHiHshybbibGFubE+ewElTuinrSc1lZsUwVax8GarZkW+JVOldmIXl1D9wo9b56bf8PcuBOQ3Z5dfZxmPVn7dQsG/Cjs7YN19ar1OVXqeSU1meX0WPP6WToOpmTLe802GfSYN9Ed31TuutbIer012diem7A79yw4qxMjJFOwj6TlGs92vYIHzmaT/5zRfPJf8FoPnEkDwkBTEjPyc/tev1fDq7DaVVPw+6eCuEnQviEYAbWz4T1Pc5PhPMJQQLiJyD+OTvEje85QU7U8cMKoiOrmMRiz8jCWikTQtBzCBRgZ3glxCctTW5cIiPZqER30iVKBVTK9tNuPpJRcHPduKa8PsybJKz7jlnWVVgvudkLFTpkBaJ2W+bQpVxoP7XdsHPgVEC6Q7aEiEr8Opi+Q57/4EZ89dnYNYvmnWYR/kcxjLUH2/Lo5FvKQKrT8C386NpZeRveLjYBZpZssdTkIxYAlW8CwmZEDjdTKIbFw/Gdks8Mqzj7ezax1EzWKeSxF7USy9WpqdAU49i0ApIhCdaq1zb7rN4mM2lSFBDwhS2jxlmIZO+MBtV1iHoxhUoCyI/GFtYmUNra1R0pqc1Gerlkhap0CdCHpidCKXca73HvLFM7YkgO4eFpk0n1CjkuyZxKyEQqTRK+ykxEo6lxhKZ0VDesFY/I0v9Nc7f565I4OCGGvYfuDE4qUyKUTtm9pYbMRT2ka5/qyYowCZ5pXbtci8XU3YcJVbM3vM78vcX0/pxc/1gvCD8+rX7YEx5bUvcgwfK90d66OK6VdZ1laGVzPzE16YBY8ScsfrGNP2rxT3icZtH5J2LkVWOTnKfnQqRtDULbsSdiw1qGEIOVW3Jzs1/iJDM1wxgauQkwA96ZyewV6sQDhTr1EU8P+5ExfWP8YBFyi9VjPl18Fy53DS5kfXhqRKpUhDTSQiCkiG0kiXFspKGpJVpBJsy+TXWsF7ixJPUj7lSNVln9deqoZLEWq9TIxUcMabLqGxMkOVPJ8lkT6qJssSoN6NNVT0VIEBuS+EARRSKBsSFamcyJRw3BrQqqBKQDP8tREXkxs25K1OqWnI0304ccxlEenx36qI6F9OQiu6dJDQCQvql6Y1I4J9yWOsmjA31i2aQqvTErhSsOnhVTbsEb4yJIhchl0cZSQWsF6juU4WnGk3VMT5v+dEFPNuZeUTKoHjW5T87xIsgPRWmpDyZ3uuDe0w99OkbNQ1XWE0EAb0HI/hROrGezrGSYXddhbZ727kY0Qp8D1GsmmhwLjT5rAHRXbLlMB1qui4YpB9DxsfAqCx+zcN3CC/MT9dWLi3/FzOklo7pePNXGmjCpCw5nrFVzglF9iKCoq5AQOWheAqnPDmab1yXPtdHZdbDVCzpahAo1sLxVWkubFQ2rZMJR3sc6ovymlqBYfmKBaVbzZy6dm7+Zh8ry0++5irD84hZEfKpvTpC1FzVHBLUVgaReYW5XrB+RvhlstST7yL5hcV6wBXl2QM1U8pLJJus9rOsSGBYyqozF1t12kvyf3N/cytsNe7Ds0X9gsUj3PGNE9aMw9nb2BZVqWhOsljDmjURgraW0Jlwdqurf2e4IYj0L0in6nEULorjedHeSoWoXwXm7SB7yRfOqEOg02+4B1k2ChgN04s190+ixuZDloxa6fPWs3Txslj5PPLVRJRzZkBLKA3XyTJv2YPvd+Xn/Ln6pfff0TO8enmt5aLLq1yNtDQ1D9EDiDVsLG0wDN1TSpWW++iT2JsI+ZREOau+0FEf07TBhktp67uvd/nZfG1BnZjjqeEcM/0RssDUMuYNSE2ZqsHWhWEOO1D2rMWS+OYUxOx1YlErLdyxN3iXp8AQs8/3dstU5BNWIDCk/hdpT/X7kqq+luq1EjYjkp5S+iNRsbUI2czVECXx9H17WFuXUt77LxT35op2o+uasRH5jXmcEM0N86dqUu61pseZvWaIUYreqX0xF2sCwc5IGuSkQdh5iFFNmiHW6NGYoZZ54U0VVNMum1gNqVdSqzB4OMTpxRnyEUV+iZeZbKKyy1faYt3ynD69FK52Q2PhwZ/G6M3VtyMJkMniJIEmusRNGZt1Iz7rejlt4iS399aRfbPLFDQgQZItDp+RSss2SXCbLap+FxV0ZFuNTRs6eLvufLGTl4ueNOXdq8U9ME/L/zXnQyd80WHOKW1LiBer+hThyELwnrJWLHz37x21d2+lUGK4V+V3KjVaQmbGSlOdM8talrfEzqfIxiLNgGYCxfSNdjTBDJDCwq3mnFp+2pnEHY/Y2QnaatQTsQm5XtLXR1Ys/XSfL97zEgbGq0GL6Q3ZdyIpnGuPd974uMpXqSZAtQ10Jz64ZRdbFd8wLcuYnyGIfkAtrcCtJNEry0idGkyx+0RSTHdbJnbOED37VEhI/q7zBQPWrT0otPHdtw8X0znoF8mlVrXWvh75/5E6TggIJKGCQ0PjmoEDqVV1sMo1v0qJA1mVJhixxl0UoEIMCOSiQXg4F6kTeMsKN9jM5ucBb4IgUNM+Ieby4pzGsAx8gQKzavdZD8rze9Aj8RGAF+Iuj1ldePIsBb9cMY+xeP3riszdITWJXWnwK2I2P/bLh0dNGTAX8c8IfHCMney0BuDiBGzjBIdYIfqVjylijmJnMKY2k+8VFXTPwKtYrXkQGA0PEwqBWTy34+YiuTK3/IT2tm3i+SIYvYk0cAMR3z0fo2qX2yezupQ9SfWDJ63fbTHh+dIpvk/5by0rGLCQngzVnaodCsBzMBKhADKIpJEwTmbnwlVi2vlh1QL1JmCL4jbYuTOCQIW5FhllCnpSo65RymKQEJFS2UVh1nCfu9jGIYDDI305ciUrWsibSEYrBJAzKRwtEU2kpTtSgONGHgdPrFMMftRl0IETLczAiq0OFRfOPwtqt/nf3izWrE4Ki7Ky2G8z40PelBEeGrpWngq0sNafyhtQW191+fou0pVDIG/NZmG43CUftMbxtnnL2kzHXSTy5MtAYPQSeUk6aYFJy7HHDsyey6nzM1S57Gs2DmW/l0duTRqfLoJQBqzOJJ3xLtI65PxtZwJOqijTCFm/SKvWbMowa93ly8kiDpcvzW1Fr9ssUrcjeOUDVzbTWvaS/mVYCE3WXIj0Q3HU7XVBn3h3QC5vOTBk1/9O29jTJpzkccHL9YF4ns4LCdYuacIs64Wxx0nJZHntoy/GlKadbWVtFoVf+iHz/lepIrY7xrjoKYYHqKIa2suW0d9psNyqy/zTl03GXO7F6AvNl6TsMcUj9gcX3cp+nOz9ndPquMV7V3Xz4QYh9fafhmt66XYK0p3xljC/1pj9e2Pr0DgVvDWOLbBlJcBMxiANQjXPqv/ugzcYx3vv/ZRQs9uWxEZUWcj93kur/pOW9Rm+OQAiPQ+nODVkGV1ho/NXR62Ju6Aa5oh0b8dKL0p0YI67+0kay72zSikpx1+N2H0cg9HZtMu3f++nBziKo93uu72dv/+7IXj/8gxe71z7pZQywONnZMwWomL2XiOIHujuyMAMa7niMJ6wEctM7cvPjuUNRQvUzCHXrQVFPQLAIDWkbmPMR2pIWueCR6uMx5djtqAsDEbuj3iK4rd7PZGCm/Tk00+Q+2G4u4/rAsTjsX74rrH43qVfD1nISde5fFrCxJxNO2I/0yo9WP5WR3+4454ndMh6w6FJOcNVrrROav2o/lnRs9PJ1QiOrPKurtH5YzPKV9R51WD6UzvRgQH0CMY8tV/iT+lwMVL4xC1tnXI1ny3K0nC3W5K1PZr1sji7VFuabtoFr9MQNslnyCYsk9HAvGF/9razeF3L0plOCO+3dz2X1pvSROBJI27BQ5WoEH7GlYB7eqoDL9oXvXQQLXvrehb3EkkaEPssdFnzHYyjD3C4He7cp/R0W/I0fIP0mjTz6W9W/TGhh9UIaNq1hn80gyXd0DzQZeSH9ne1NoEAHu0TsBUPNekovJu2y0AO0mWKJxVRmK3V5TV1et4/meCx2pezUIzOWM+c1bHB8ZtXfWiS2USwSG/e/8us2O8Zaj/XyABiYjkZRnJSLzLI85FlwdJXa08f0FJXkxQDXWruALiIlr7dKjH6ME4PSheXdby6p8A3kKBeLMRP5yzSI4AmigJe2wkczZsZWKCi8u7sOc4jrLQDA6suBdJMHdlVpX7YWN8PE3xIrw8Re+TERpaVgc91JDhkvEKnf7o2ZaPwEpqhofOcaU3rrF7WU4+6bAnreGvDq76QkvaOes6qtcEJrFXYz+Xsbyx/clnT9JjqolTJfKis9t+nMmR3Db35mon7N/jPNlsX3375tX5XOJ+wV+cPUIGDjX/GkqjNvVD13GBrytEhj/QIK+ER2Fk0saPlkE/JLTZeUtEspQiS9lmT0SZtcWKaJFha814K/5pj+Hhq+Y2b8oKczM8aaGblmxqM7ZsZ4kTAzijCu/kKGCUfNjLBrZuS2MvITjo1A6mKb9SGnf2NNkKZoXbT1swH8cODF1uozzX5A9+7tyywrtq6Qj+Jv6POFccs72KbDNqMo/xNEuVU8ymKO2QxSLfqSRUuWtD/7QfOdMq7+buIe+TElhHiSf7cRIhxZeDtjnfPT6rmIRXbMzwrCX0fSGwi+3L9Y8VxQ6wQcVaGsafnvGAwXWVtNaAoEmIge1vB5g/SpN7P/fEufn3vMPk/tc+ot5ERRwsF2TJeLeo36ZQqS+bjFA10RWHjtHUES3bRPMyu4dNMIEQTEc4QftS+wjiBEeZakmTGICM/7q2ci4cpnIyHX04T01EXUIsiFpyLh0ZOEf8Fg7YrPEZymT5E0x5uIhb/uX32c6IeKxX1FWN82Hj+PVv5jhAwUSovyk/9wW+5DhM/5xx/jVWW8/LY1H416XH+AV3uM6U8SBgAIf8JfnefVKvZs9OqMBU/6G8w9YaRDbbjLgl/w9DstfVMTaqwJ9Y/7CbVPE2qiCfX3+gm1d8dW89OaULbKx5pUixWmFJwzfwyxtt7F+cKdaFW/mnCGnqEm9ITEX/CA7+tmHe/ajFu6q5uSiTN1fNLMMVnsfD0nmTCL6LRWZ4pceeWhaW7P1c84Cj6P2ZAwWfXrTVFTqVNTEpqL3EYPwnLf1frGtgLDaJu4sVssVv1yZmZHVmME5Y32C8Y8tgLJWhcqpeAJQ0tFq6fo88MEcxo4NROO+xMwWvS9TWYOJ9MF5D0HW/M37jqv+/zhK3lg0WbDlG5oyvyfOgfYXru92Df6w7U8jPbp4frWPBP2gBKeklBi077k3OdOYlmufBnyhkw4t1XHWhAvzmpdt92yZLeRgc2JLF/6MTEDUoxZ9TGWAdah7r41ok0VgLCYa2sLQGLITBdkjVENNutgft6A9Ituhm3pVLJsQgLDSDx5UR4QHEW3GU7mMsIOhSJTzxP2QbpispKr8lfKhuHmgYhgdR+BCYeGhfdLBIEEO0CQINP8EDFKNlKfiNKe8UIa9G6DyrXl9Kvi0Zl7mxVkWsPaHdtwRQVrjiDw0MeyIzVdtleRAnvfBpNl4KfVp+Jd0M9CugPwxU7A/70ECVv406zt1CqLTqshoWH2So1Z3mugYmpZFa5NfL+qNwxcazra9aKDVuy6c9tCYkN0wuhTur5+7Ie+aeNrnTEXEiS2TTzfKkEnhCMcu92qH9Dyr7fZnt/59sdDakKSm2HT4Gpilx//po0PyOTv7Uv2dN+9fSy6cMbTK9KtlIqsfVLYvM0vSxE0Pvb8H/3AmdLerH0t4AsymKVWMibr77TmWa/Celi3wEZkA49LJVnFF+Eb7BMU8D8ce9LeMglPskvyHx+PEId99zzqRjBfRqBcR0cs5HI6DzYdXMDAL8UtiGQwy6UKhD9Tw59FWs8sxfKYjKjYUmM/VKbIDMKaERwG6yz5f2JQuLLZl6TsLLywGpoNHO0nCC/gcHi8vUgXBQZEMuj6qQtigzNNJJhFIW9tl1N+CdCASnBG9ZjaKBf46Xv/uuFyNfKzAHydkUAdaaqWBuZFHkqXx0EQ5pbtxxEvhwE5D1PdlbrBRYK0iau/k/hUMctQ9zFfLLpp8wJURjQ3Ocd88Ikkq87v3jaJ/2iYOCvn6gouASK+JH3AxK7rFatlxQnXZuNMXTHNQyyOfMxSobWoxMujmIBjcMGyUyQLBx1IJdbGrG/f1hsCSJh0gK5+uoWte12eOGzhBFY2fjbdZP1UMO4Nhh1sSwTGMTwy9yKO2Pa9Bqm5y/U2hbNls+ECuwN0L96CgdspFpenDLJMhWV+3VwQ47Y59pTCF79FoUzZIsDH+bHVeP/ZQpaFXY6502txQXI8AM5tqWSZqXD+F+xpFrtkGa785u5+78Y5B1Re3dDMnb+VkBTm5iN6kYjj9XvR8bLGQd8igYx4/ej6hYlW1G53/f02p+6sK6J3W/RkPW+NJXMFPwaq26FA7H5hvPUNTmPvq7+M4D31Edf/ql8TItX79vogFFQ4cONct+oSZ7oKUJbV98Ug22EksogEZ8Bpp51219naqcf1vk5bpxXzHUPRSYRXjr9ZVsKoW3lfY/jCASoaxCDtdTa8DmPHO3COKKWklLJchp2P7CVljLsyMrbPlLWtz3WHOTUsXek1lNX3epcO1qsEW1L5WK1b4fCKHI94js16jaBSjrUuR0GO749bAWyCQjmm5JBT/ULGlovOjNM1sVVBRmvn1TqlT5R3naizBdZtUq05+QjqjLSurN9M1cx226lg7RxyyniF9zwGHu0Llj9rsdNBxCpbGEYoM9utxowxaofGPrTZqfEBrstjgxyvf3TiDdHoZsYmBa5pB1dlyLoMJyxSw46gmpGzk7m2HgWjyaE9jVW1p71k3Rf22BdNcss8J+VSBnqY9h1PFvJGiuOUKR2XUXP6SXJIuofJ8UAOOo2moi0s8wkBxFBE3LlHhmDWuaOjqKlR4nDj8n6dayeRWdqtEBFUVeRv6gS0NnKmdvh8zY1BRUgepJkZNE5ZfbPHj8GkTB//cKjP13WYXezuC3UnsRi70VKtXNY0ieQUgXoJR4vYudP1bYYNUmQ1D9Kcxderb01rv2c6KLqqMTzCpIqC29wfauUzj3s8TfNQOBPnFOj4njoisEFRwT6vwwZUNYUQo5xQfFV85lj4MOXbgqJD+zvEtu8a9Ng5a9B+NSgtpTj0K6RteJp8MbuHpP4bbxJaF3dcl9yg2G3XmR5GY7A6X7821PXrlmt49vftVL7mpZU+RbCFD9InYf2WeUxSaklCe7YHYXxyHJFIDX5CpLINya9NQoEF7p+Pw2jQVgREoPhV8F3aI5E1vvrlRKA6Wk/QuT0cXnemacLh2+uE8W/fGHXZcFl3OLz2kXqFxGsNC4q3hy2fbC6qXSOcWw/CufUgnFvvEM6tl4Rz6yXh3LoXzq0lnFvXpU+NI2GvgdJaVdu/xjbt+t0W+bJ3e92vdRPsSaiQdZLRVxmpYkdIQwZOMAPCrPoWaZYgHqsBYzHbcBUZ9jqP3cB1RxEijvKFm0GLpIHzMOF+mA3CwQd4rk3SjvB1JnxH6LyDwm3hgt8wDvJ2D4rC9lrKujhUH6K5QXwPF8R73Kr3bIwxouFfWJfPMNAc6VyunvsrlVgOpqK36ZZPucJhYHX9O+eGVd9mOPoGw6rFk79m+FVWP5Z4KTIBGqLy56o4/0DRSYVMLc1p4Lcu3ekVnBAT1513j20knWwMM6ofjzBr7mr31yWVx0Y2twrFDD6eG8oVJmdI7QMOGfbwJDZmE+0kEV7rHkqaFRvJ6vuNd2YZACLFxANVHlZeP6p00l9h75lWf4qMrV4+S7reIyrN9ImckoCzYbs81N6YNoLvK/JS28TVj9jsaM36cqIisbtSSjqpEXLVa1bdv43rlOyFXxZV7yt5SJsypI+cgil5bP+FJmcxPPbBD52/8MBDF89FH+hcUyWMizaBDiQ40bq/SbncSYcv7r3v2Lnu4ex9depfpLdhdfd/xSy0qdOF1NIBUZg8Yh7RQmz78KnFJ86aNNEqCF/9Aw7I7qr3ZBgzCKtIWEW0IxbTjKTKxpCkSEbpDDBczg6+M41qc9bScnua9DZLs6YMFddY3JWJVCIREV3T7/zUhVktKfowJPo88pwRyt2x6wQ1My8tZnugGQjZIdzTRD4QEiIeLZfojWjc7TM4Tf6QP4J+bDODwzPywXJd1pNgkz/PfHhn5AY85akT4BL5SRIUI6AYpr3lrA6MkYFR0IsMeg40x98QCXHEPbMQHIyqn45L1XkwxCclAxDxuGXHZyd0aE4zlwnbeFE4fVL2955Wr/tv39XrJl16emcq0a24zbu4mLJ9x1/0G7EAF2fDfNs+FP9oni3S4LbfbrFEDmilGEr2xlq9/L3hrEPeYSX2Rp1JkAqZvhk+pP0IjZQabM4pK+hNmsxvlWPCVUPQJVyeudLxKhTDqiH7H7BTO1sJvkXhck1dmkNml1wHXl+RQilbcbHBJt5eFH7sJdNNKKFWOvZ698K0Pe3Sv1Xq9lyJl1jHcreMqqPoKbqDYiRcKmk3dlyqOboJ9aykwEtgBQqeaBfLv0fZaGhad5jFLEE+e7GvKEziBmCKN4a4Jfexr5CFJTyytWbnlLSG/SGCG8By97gT7hQM5EP2tXP8PNZz4TeeyeKTNtX+v01llmZZEfOQsz5cMsnDzJfaUFlJp2yluELeP0XeEy4u1E5+uTix4x23eWv43ZYCoseUR/43rSksiHHbsF2OOZnPvGJKcwQDd0rGsQQOGgcvK0MoqHwFIEcsofyDAV6XiyOuKg4y3tf7oLdHcy03LDImXzLLdw0S/gTrrLMCnTEPMvoShWxpnsz8BmHVNH3R8hEx0u2O7RWBdFoFmBWHylSyHSFyBefVuDqbwhg4Kr0g34SfiNmFN9DpAEfYo7PF72j50U1vg99COHJi8MK7l/OGSqZQZyhdDO6KOmF3t/TvKPJSLMHIERLbdbXb24dlbu03pN1VQ6BKefFkr4bIe4lTQnXr3Df7L9iDODIsHhznrANQGxth0wYjFGQy/mjuQB8MjgphC3nWaZ2LjKM4Skb5GCT6qji10nph7q0g2SFYV+HD56+LQ4ic/Vf9tUSCdRktXnPJZxsAjhbzW8PM7HMRs2Pv6XrF2XpFCaxcnSosl98XV7b61u0ItOxApE6N8nRfAav2SKG+SaeztCTgzSIi3SCDbYd61ZLW+dbCFb4PMkQvKVhX65iFXObwZ51rm0ocRDmMKXZqbWx2TeKEqLztBYUFe7gAs+fqr0MieBGReQF7JdXES9XMrJpufK6BlsE3lws6SDtoixeHm85rVzN2sC1Sp3bt/2bDiL0sbBixt5vU28OnwV3x5L6/Z8G5uhg3vr/ZgNDbuBKh12xAWPk5cUNLXmbtPrW429Bn3sq4zHyjCnNNUFaxsUtC2IhuMJU3rBRIK/YVuKG7Vkdexe4do8lVumtYuBH+k8aVqCcCJdDrvD1HZcvT/k1oAedKuGtpSylPyA77KamcGYK6+aDKGYasaEWARQ4RP24t5xohVo+xrQ/cASv6KlLyQCYSPrYluXUD/JHmPnCxnBL5iuDKlsSmIa5+K2nJK1N+mtkyb8EIa1RMfzfd489Px0BthC2t6umUxRqNndgVSLgYKO4O66cXMtB/I6oj1iS3Bx+FVZwuhPF2KIksbKUj1MbhYv5WiRDpBVWGlfMUbnCqHWj8Rktxeg5r6CGmmurBRF4sd+sKxB3+FUK8+S7Eqzeo4YjE/cKJ6v9VClNXAxhZOkY2e3bj5F7hJDwSuJQrUJqdXedQtti59xVjZ9pip30aVoWd+TJ2FiEfsHMuOZ1LsbM9XqzQl81L69lRhwSVvOVEIiIh5nix81OZFtlcPl7YcIFGtg6A81NKc/Lat3COFp1mQBrSyx4txn60aPOHPTpaxIYAJHAqWNXpwZNGPjyh1GnjiJ6v8RG+xvMDrJgTROZjzvczxdKTYfLmyGdC3j2AI7scdbsIVJhV92elMF1I92SL4U/G3CSUPXJ+hrcyx87+ZSMky8FU367TkjcSF7ud8n6prlt+c869Gu89O3UGf2vR7ixEzVZz8DaZSTtwLMKmTMe4m/hZ3oREe8YWF8+e2BQoBfJVUV9FyrXNGCcpdbKIEZup8H3BzTaLRBWKxdik9+pCahMwXiMZ8EZwyDR562l3PjVawaWaXZo/8UNHq1NxLnKJXAslkhvGXJ35Ze0H4GFI4Ux6PTcYb6b6Hiar3/8eSz5Q1of6MvaHQ2e4bqAo7Zj7bbFLoGcjbDVF4apw1bHIrt2u4kILvJMxQvvIpp5jQC8YeBghwIG94m7yeZlaNfs98rXbej74SBs58Iixu7i1Td2tSiURhdKlmdw+ujGjuLzwQamDg9cNlU161p8izmy/hOt81W3IXjGe+8NBDPLl7ANTAoyptg5RbTY3GVHD4G1fsWYzEPa5kW1RDM2GPWCkWWwU+xZXINEbRmv1po9wPdbwX619BgHHZmbD2SQojO8NFn9Ps5qebU1a5ZArD8KAPiSrVda6VVrExcjjzQGZtJLPWWMHHrjdOrEfJqBlmrkrjMzgmVx4pNln7HZ3w72vPRi52fJDbT2JaaGc/srR6E+f8RFnwHGoC626X5spjbSel68fvc6Qq1kD3f4k5/1vOA0pwN2WlXp9w/ilF5ptmKQH0BI9PR+T924X10bzh03m1Nz6FA7Z36qZ9jPHvEDfAZiIxs4cdLlh1dXH4gtW6nbYTxcpHySzFwG7hNyAWen/SzOzUjWCgZ+tez8ZMt/JvWVNYpddwX7uuPeTrQju81/z0PeQcv0nv/ulcW0zr6Ei6zR+hG+nupn1wMhBiyWPH4vu+7A95Twd/Nr5FBtMV9kj6wctumAvI7EeszLeoRw9pufG7tAs6PyhVcYGtzL2S9WsOOG9975Xn0jkmY3z7GWFOVMpE76MTGcaEq+Oxe4t8h15/bHIasRYk+35C78+Od6Mt5uMWLCI+Q2cHYN22Xe3GUV7zKANQO8PjF2TmHNjewl0w35LM7fOt9er3uY68fZD2bBCxK2NreoEbbIO0WRw34JN+Vjd0qu/4a+29OogS8Z2uDqsMqzCTGZImHnefxvxkrmZIrAOvVUqascCou5ZwC2Yhf3XJUep6BKYW/QsxfD3bhvle23swv4zYLqjmF2L8y3lPuEVfTzqGM0scOHAvTbL3NHpFnJ8cs15kXDqQnwpp6dPEB5khoEGoAzi8fRu6hbUGhxspLAyMgjkm31dWXEfB2HF1xUuc/iAb+9Qj5EQ52MMIqawWLYIrkd2ADqznob99cFQ1dgHs8k7t4XYt4vOsVLXDVcHCLcxbd4DaroL3WNPfzixz1ivAZUZ0yXFN7p2msken80FyXawMvXbhaHJV8V32IYhB+BmMaUbP+xtVL9oYNBADWqkCKGxt3TOegcjDdcTP3zCc1Q/nvjOyVjHNkxNHOrbdXdBgdc4S5OBP2zj3q/0cxp1uRwlikkdHGigew74ndV4zVQxZIoMH2CXbA4jxMtjdBjGsB1wtLgltw15L336iZjfT8XVV4YY36OJTKxniw+qTSnPOC3kk3DZT1J9MtYnEo2wmL5mji57wOE2ytvADnjZ4nIVNx2KGw/wtwnXAWKoJVmuxV7EXg83QHHIEeaMwfI7JPJ9uwUpkpwuDv4O+cq4SU6d3ipRcZehl+OTo3KHcSTE7iY2uUFtT06Qr3XkROWujDaDMdjXHuRd48h1iYSfuUgYSshOOJZz2Beu23s/fCFVL3Fy6MNFJM4K/vrkjexmxIMHecGYqVUQXI9yHtTDRGCeCpyymV/PvE+5/GzN7SEFUrmtxfNWpFAd3pT3tkpQmoVIRyPuyXOmg81ya8Dv9Q1YxPVYGqlpnVAeTjn60oKgfFDg3VKf3AwdwBiLxcOBW3Z2fY4bFcBIx74N3khMvAFSKon2J70jPgruWBCodRZhyukgRXtTutbYoINpNrFlYLPV5Up18Z3YxffmeTtFpa7tmRyghEmbHRkd900jV7IqCopDkoWInUS3hOq0DdVwxTyblIJYGKO19nu/Zxd3B5SuDq1iLWi5Q1mwHq0u96dg33M8vF4Ye63w96gFJfToqtQE01aQ9iAToMNKaOMaxOIaabjmhrWkbnUdAQTRfWWzYSSCnfBsO7k/7DnT7HlEK8BWGDvoIeR+ThP3YOP2Yq2hCYcc6yKAt0YH/Pmk6ne9YgT6zIdAsgRySdXyLV92COIDlDVus2sI1sJMQ6CiLhmCteUhUFfbz/XB0NWwEsZIVoy4NjPBtHfbEP1tvqv5bmynUOi5PWb9MrH4Iy4fusJz4trVsRklPmvdy4buLesc1sUr6B7ldNnVvfWQqXsq6pLurV+CYTsVJ7vuBRMd3eQc/e5t59W6ZcyNyw6njyb3Ilcc0LXWS9bbdTfd+9EZ9b51CsKZlpyK2eyifaySAS4VxPCOZTvfuZuHAkn4YnGYGoaVvFD57YocO71/g3V5ELFwRbk6sY5GX2UnZHbVxYO8XOdlvJwzWnooOzjQ9UW8iK0RmpHxwDPT+qxOZLbu+qF16ARL8M5OZHQiUydmsTfMaQKkxynF99lzvbhGEnLENRIVWWe+2WunT4YDvgWxyzHMgrwqsbSNsBaxRalu06v8xipZP5tJD/OBK+hhJt195A71S6Uuzu7SvWS4ZYlHGpftlSeLdqdxuSmVcxnEzN2oqMu6EFTObaWL41u2TzY2zdKQHxfQTjqz0mIgdglV8q1ya/usCRaO+W2mJy34et24zxB99/XTxUa7g39wS2wWj/3LHRq7NhLkvnLWwT5zifJNJqHnt9nLRRUm2yG+RcYKvCdx26+F7y63WncsgJQwsp6Ide/mpthWA2PaT03WPf6Ob5OgVtCe1hRPXP3VBG4v2bt2tSodfHWSj3BpsQ2TVFfMafs5vAP7GnindayDF4WobomPinAcofXEQM7RktHNzftsMTCvV3RYXgycVBiQOoZCH4uMSKTIgWJNe/CQRs0LD6G1c9hSH7LU/DpjkUVCbNYKFhWnDatf5XBj87E0hmUJJSAzC3DQfspEWFy9Y2wPyLMgYzIyvKpzy75yDJlWMfLHGMrLTkgL8UJUrxCej6TtZ1eQUyeq6j2y5FqnulWiHLiMuPP3RRFyLUGZ9K3zEXc2bqU1dSFefJSaF3BnPvmVEEHYNDC5xMEbvXu5dxjmdhBfyNe3ElsrYjsN5UdebrPhtZyp/SokSC0RsICmi0KOHCPEUHOGvGi9S25Sa6pmSAmxKWiBLnoMJK1Nvcq/bXK4MBvO8amNY2pytf6Ry93mTmSGiZyunvK1LGmVGPZxrRD2vXubmyslbNi/fbejKoCQ+/IcCQWeKfd8st7ycQl7wp7btlEojrHNBB09Z4He+0id+Rod9t7HxhmHvW4uOaY3lQX0bTECtpihzraNugh7bVeCOyDUu71eI7itXid4B6obuiNMXLo07ZReep7niPNt4+GjkZin+L778RQWBssHemal+xyOsV21pcZuihytRFDNeheuYQ9wl5yqq6rNUQHEKLKHJery6OStcBXSLvssINOwxftV1h3T72ymYROFRbQop2GjjbqibesB1yL4v13W9HGaeiJn7ELhMQg8gTAYyGjXreTWRtSew/uT/7VrDhTyPtslSLG5G0xE8+POKbs0/A5LBzBYkIFiGXokZ/3GW4ia+U30r/t5rNDxCyMsEeeHzPEvC9hgqJ5EVXsdEEkqiZi07qya96N1+PhFhOekbHZXqyNXuNrd4iO8Q/MuJNK8y1ztbvGNpKN554c1pd+OKqGn3yYNPzTvJtJj/W1XX0STbUWabKk02f6mK+Zdb+kltLNrGB614Dc8/zUIc/gUX8Sa4v/a04ODYFG4wnjSztxYcpqtCl+yrML33Mgpl4pbOQmPdop4uhjSrjro4jHinTLeAy7Al8ldhl/UAyjtuDom6SQWhQgdg4dSSSkNKnnpoJL3+cpU8jK4AM/GNnuXyYBcZEC0kwzIRQZEu8mAPEC0tevPqN8tCmfR5YA2C8CVgGMqBxNpaj0fWZigd6rn5yz0I+7iOZua/8L1zq9BiQQ8mmsKo1ue+nSli8JtzriyexlOuuprsBfeKpkLt5RN2++pfAXjFCY0Vv1mEgqWswpJ4Kox/ShLMLYHi6LNflbGRA3B21eIqp+zxuHGwTzdwJ1woVqk7I/Iqpq9HD0eG9Gp6A9Z9CZFf8SitxE9MnoyfuPov7c07BC6XsKDcb1J+EBcV5Dzj8ViG2eYKOxIyBtDrMvKp4x3dXruvLeuWluq7KOQ2cpphQrgD1nIEvogYWUCq4QZlKG1UNGbrrMWEkU+2Vqo5v33b7QWhsz1s1kI0sX3f8HI4Kur/x8ZL6jrCCEud/qno77Tfz/qO/1Po77Tn4+80+Z8OaoTOv9kROfx4YydGPmoIHwC0YJKoi5VbW4GSoCiIRDA+3qTl+n1+pfaa3pb/VqCEAgLe2U6Naa/R2T9a7cfaRJZyC2g8tKTt3ApxzRfCWnLP3rckTUMrCeQq66YK5Z+WEbNNIo/E72d8u8wwlEU8RgKjaKlUDGrV1pqtqMr84GuNLSGTM6JcEE5JmIqJDc3ZUtX5qIroSon/C3RlXlLGLZXBwhIM0dA9dK/47MlApPPOwKz3G7y3QSmrifTrhw91fkypUmpsm7jlHxPQTpL1cXV3kUMWjIKuZjXGW+KMH38DAZjpSJ2u/SYbtPTO/QEruWY5J/oswz/VazsHQpnWLr55bjja4KExpN1u0DnYpTR3M0T1jtH7XSKsIGoSp6Jpf33WaFMfBveYD12k9HFit1g3mDtY6gOxJKErcJVq5f6HoxbRWWXQUjF5Pwsrocg7uxbadlZbVIFS9rlr29Sq8Ln7RLxCG3HJ+/hUEXkLjP7qyru1vJMrIkI3teM3YB02cpSpPifCSlpJ4JFPZT1Oz4ErA6A/uaS3jM6bVW39VXdrqqIqaqbXnlVpYtGpi6hq9FGnF61v4d9wq0XvcC2MG23iRVtE4Ktu/XONMzaNhyk2je+O3bgSBSz+o60bMHLDLW+NamjoeOctRhtiwnt7AZDyDhuP5KxOFz4dG5aUvo4oY85cpfqVtJ5is5dbgB07ECpgddYwzvQwoBUw5hl4N1W0M6F4Z2nuPGYcUEYZpJ4WaYPMu5T2hTO76RFLiECkQB8YoiE8Wo5bL+Rb79Sy8L2imtP/1aqJMDHkrh1nUN4UXWA/NFUas+RlDnjTpP6WigL0gprB5RFYytgiLZ1ARlbAvf/ojL+ykq8ejZyKoNVpbtrCEj0SDbPwDUYusJEVtQzlMQVBxoskTJdmfMxjos9wPU4Mr+S7XCDiUnJi5P11FNlUWD5HyN2cmUSFaOisL8RsnPA6Q5JHd7GWLLCJIu/7UtMcuwHMQw4uy52uYOI9621qdu5bZfZSxn941WsV7yQ0T+3lslO1xr9y2X0T7wNvkj6L3Ya/ct6o385Rv+GD9L2g3ww+jfZafQvI2Nsq7fRxTK9A/l541xLiMGxVSJh2XZKHybmFC9f14xSB2O0+KvPjrjJT5sYgSn7uUcyUyfNXj45L/Nq8dd+caTXJSXFbUk//Ite0uiyJWWXfbX44c+rJDk+4B7r2GdRYF0xw3ly2M4WtzB11zQksquu2KzJJVzf6l2kl6BXHmIfwFY3PC55thv6L/Ejy29pxrepU0uxh3QboTi3HmBxmijAh2JHaW7Dsi8N/LUGzL1TrYjOUkOKSxqSLTcks4a088k7ncv9f8apwwJ55qeYbnowu+rclwamSG5v6kmnRJSrrBYH/riViMZ2rMvISI7lJbd3EPTiwOFPm5pB11gAC8J5MSzuh1nmwdYZx6TELjm50a+XAL3AkQ4t9ROpEBLlGii+EguFvuBKYKu1fci5lzmfNhmNG074yULzVWL0id/HCd1nLAWQ/JBrbFQRnDm4jHzG1fLYjUKQC3E2lnJeAA0G/iQNQpZJ2vwuUTdbpH64zhOuKoB0KCRYlGOYOiKwrnIF8fz9Cxk720T2PWb83epwvHDakT0nga/u6owxWoNu7aM86ZenZW/7dRZWnM8LVLVQYVHG2gJVdnbhNnf83JlhORU59QNWnD1Ux4naUDm/PD2+XTarXXtuTs+2rQmry63BbhCRLdnJxIKu23pdnDt72i0l5PfUcxXuS1SJHGUa5ouLEQZyxVGb3VNXlqSvyM7cvqXLH5Nfn1WLZ7vP9C7Ru9jf6Xty0oP1exZ3ed6o5NliWuxWfVU8KIyL2jvVonP033NhZAd6s1lH6iHxvjaIivhgrz9iW0eY0iVk4rDtuQSU611mmF1Av5A5GIj15UlIY0nmlpab2REfmwieXDxwAN5pJbEUi1lWmr93pfMOVhkx72fxCAqq0AF+biT04uInPvbNYzdknxvwmxWU4JtcDKAZgFsBjQfbxhPmwwz9R5owgZGTyrxOmIOn8GrcieE8lO53ZOx+SepKaqfUz0VWJ7fWWqTptNtNIR9BcO6LN8IYxmpKgF+NMYykzSU/VjmaMXuAxl53t1UgghqjNRoPWqPxoDUa79AajZe0RuMlrdG41xqNe+fLY9NFfDVKjjvH0cWJV63tm69SyfHg3ScOicmqiDLG603UeffJ5NQ7fpf2jXfz0zmMHm29amMVXpX+0vrEHPsMXbQuczSlk6HrZEo2fEXLsgGSI1HYuDnYz3FLLMNeFE1hc7qr6KP2dt2KC+udEyt2zz1MzF1OrKaO4/l/rjiev5o4ztLwHxHNc0dyX6eaRGiQOLbcrtf/5eB67pjuC/PungrhcyE8C3hTgPWFsL7H+Vw4z0Lf5CB+vuTESldRlWtBxYRpyAc7FRFB3p5Xc3eKEGahZMNCgmzc8TbyEEGjSasyuMyA+1iXbJPFSt+5FpV2Sfv3e/P44Nl4t+ja2WXBtcMSXMs7wbXDulBP5T7rErGxtzabBDc0a53gWnLAL8/rIvANblMv/ajeo4/2Dwy/tV6oDNemg1CZRJcaPzPuNRiJBA57O6GsbJdQFiYyI9dpORAySV2tU8xe+wiKd30w5DZBpmqCBZJsSbBKX8X1ii6FEv9qZUm26poQh3XodJfUOqxERIZWJDKUuMgQ0DoA/+ylxAF8lgrTs+r+qlo6D3tcxSQLm1CJl/6T/MvMTZ4tOxaQwfJB+uVq6U+FRNIvuUm/XH2+MaHxJemXqs0Oy+/tONB1k+RtUZY4FveylX7ZOC3RivajLlvSivRcDSUaMsw1JSHh4dbdYj2rZdgnHynjxfvRTxib0Hg940JPt3Gnmm18/1z9SL1F8xdna4cUjFZ3EGrB9EQnXc6yWvumcAi1m0NXVLs5dJs13C20hUOuknLaxffDTAc8L/2gSwdgiKXVo2PqLEuwVEzP7ROlpPfoZzB7s9XNzlSqbsFqSKhOOACduZK4tJqgh+H9h+8zKOxtoXAA/W6+T6ym4/b2k7xdb9+WYW5qp7GTkSdtZt9qEuyfHt3uEtFx4KJrXv07xDnn4Ewq+0orJ+14gzH10rXI8O+2wk/ZScfCubWCQ2YHUbNyMlae0n7axcNBYo45jocxlXp1OV8YqO0DWHqz4/NpmFFBwscW70pP2tITlT5tM3RF08bDYZ8Enw53EndH6nXscuxjnWv1ecKGzyZUXRKCo/rkaC/6dm2zAgLYB1uSlJKlietpnQvO0ES8GsirgBtkq+WJaqPZh1Uf2LLLUlyzcrT7n9qLnm+YLLVZ8ptYQKHFbkyss645yPdBte+wa2MMUyC0M7FuJXB90fMVQCDKWvmn7mi1IgGpQZb2pk6aFU75lmJHZUQZqHGxntWpFzZLdkhdpUNdKl0A7qtQA+ghbRhs8JR1HvYPUir7w55e6GptSO5XaPl2GDwFq2GhFyPb4nLLYwXnRX9b2QCysuxpZbWyHbJaGZJaqUpkmzQhh1YmW5Ja+ZUktUjj6LhFzIETJL11eJDe+q2ZnRPL9pxYHm5tkbG+Lp3RivaMFnNGm0umd0XCL5n3qc5157/an9FmoeCMVnFGW4N+lRPWBIolGSiWZKBYkh0US7JEsSRLFEvSUyxJ53YzxNCvr0LJyeCE9VVr++qrVHIyEK9JSCFexwg/QtSNe+JVPlih5ljk3s3P4Hz1VRur8Kr0l9anRrcOXbQuc61KJ0PXyYxs+F0d935Xx2Hl5mA/xy0RanUtjI0oGcvpqr2dW3FhDqka3cgZrQg2U4qdZ7RZe0Yr/nPF8eLVxHGWhv+IaF44kvs6JX/T5OSn5Uf8l4PrhWO6L8y7eyqEL4TwLODNBKyfCOvHEDuF8J1FvilA+uImXi5GsvscqGHqBt4xJli60BePtsa3J7XqNy1d5o1LN8fthy/fpWSloexPXr+0Eq/rGu+ByJWCQyqxuLQ3K1rsUG4NCVYw6k0dAuSRd4OgaOZQZLgkhROuct4PtxexrxSK6i6JFITUNUvt/FidDilCfgXBTc1kOGmlsjyauAFaGr0lhbRNbjZCopPopPrvyXa3vr+rSdrvvfZNfOn6fQIv3491nyMq6rA0CgNPobTuGP2rNhbeRvv4z0YnWkvxamz1wzGK25wC7Ivv//vf//dHMGwHUb2UwRlMcket3YxEYLhWjT+qiq8JZXrWPq2SXRZNWNNozh6jH50nKxMNaTMNOekrtrMPBqoXqROYjfzkqOvfEDI7V22vxKMsQttB111vuNEdbDB0rVetxZbkCWeVokYVrlrre9vPsVunsILlnthus1S+jCLN+lRUK/IWHjb4KyasZRXhalUgQKRWakbQJChZ2FWljtad8c7lrqzLVE/blRldcX8naRQn2M6z/piVR7SL68yaq2ZYNC4X97XRqNSIeWYrzsKCsPrHCOUarux1XNFF6ppBTxQ/oDJhVYsBJPSO3bKVxFvoQd/Q6WXBHcUlJ63UYC1bk1ENBYoU1+0y+HubNCvfIRy4yd59nqngBi5/LOqM7b5XwEGQ5ahsccQh48WdLlJBF95rraR4+9ZtGqbBPeGk7u8D7HWJlvd7DImWuxazeowCCrQswPEKKfNc1NfG4x2uXCUhoOAOyM6YVnSTOcDgh7KL55233xl3J/bm6wBlFsZugQP5bBqaUzdSJjBn5cyNpo6BrWyGeuvucD1WPnuP8Yt2qbmy+tj7Mj4rk3fMM7J6PkKEpUBR9cFuwmTEXAW+Re63fLVqcpxv70XMx6VACub23t71diSgsFxorF0dde6+AwxUaanyvKjBFxa9KntNVv8E68xS+XB3PGteWCl3g5sWrMmPXMLtzbgvaRHX2SIuXUJ3D1DMBEGudSxIqKwChFUoZTZfWplt5UezMClZAZG3/+20W/lC0i+mHW4Vcuxj92CZX+250ZmQLY1lpe3JsI5flhzkYXgzk3PXUHTyMKmPuYw5FZ2fcEnChs3u9jt1XzMYOvh29AVuEqAXT33PxVa6zLyVLSwqqSaW6erhpCmOOeKAdaHTWdbIzBdmTdaKWrxmyNfOd3j8YV59J4M5df8faYjw/0FFvF78yIe91nMRtap0Km4rwEJo9VRSR8v+zkYUkUqB3RtU4RzdQTlq+wy89KpX0C3UKgn1ssm+OI9XJZH70OU2WeZJ4VzMet7vtd0OemRpJw5Ulsiqli21UZ8jrAy7mqQL3Jp42R0dDzKKJTYvN3g0yUS3M5Nf3vIRWSrJoTtTavJK7R7VG04TbJiBSzP7Uu/tbMVYrSgs73VDMLkhXWvgcrps4HJqIsdS20ZXTcoPFgR7UZ2UfficIOvEpWA/j0PEN3fZNza7Z8kVbSVFrSatqq9zl7EWcN6xEzhvfXng3PAqAye/G+cgN5xYBg1b2EMIRKvDcN/fbnKUxHCG+qV1PKRmmlUasr5cfC9O5JDsJGPZmsrMepDcBDbOq/+5FHwmDp/sSkaKBKGxrIh2F80uSTzuTBR9ibDatwNW47Cvs6k1EazWl2C1juQ6bje5r0Y/ANGDlss9fRkbRV6iX7nT6NZGEZFQvQIbReSMXLI5rAHyNUpzioQ2z9xGUSaRl3EYX9ZG0cw5t5nydzaK3MFNJM9mmQwS3aTnd/hUeAe5mTwTGTDy/CQBGpSfhhElFyBpjXu4fs/iXjfY567gmrElsOJZ2HpwQ05R+0ZGUNzY7hzV39W+OAsZa01fRxo0QSsIzqJnULZ6TEE+XRMdSVJ5qdSppBACeuFYmPnfo+omp4jqkRMI7WqWIvoaIxUpU0j1OGgqysCSujGzJhlRrwOT1MICLV8UrpcqxTA5bsthXwfrzw/4qomlMyN8bnNzw6WEiQ2xUs9Tuw94MZMhwXKRYAe18m6JBNt0u28TaCp1aB6KnYU/EFE6WxDHme60EvJBblimRJKS6pDgUEltxSHtbewddOSiHCiAGcSik5wfiURzXiBM2t2w0G7YMj/fr1glokhs0PcpNjLZ5xCpzur/SroFZKxrPBu41r1ET1PMOn9H6eKhbs/Tv/+TnS/WztfpokTSRUmkixLLaHSni5JIF0Wp0kWJmNFxiJdUUrVHStyOY5ULwl5D4Kogtie60eFMrqwGDxnXtvqqUSedT2wmv2mlxOsLic8kPopS+CxPoPO5eIgtC73LOndZWXvXycuHfLuXlq/uM9D7HYnfD/W27Dm5L0n4zXx0x7dKKpY/802w6u2pc7Wh1EZc6OYJFD6hNqYS1seDK6kcYsqugVMaOOkaOO0aONm2+NDAiVO3tKojz01P1Z32lyGWtQVvXOz3NZw/fQI0Exk1Sul7mJjCAg2yZAscNfFuPAt6Petfp3pN4rSNCjrxjsrTsr/2sJMIILn1tKSDRT47DzzVaCVeif2ijJtz6dT0ysYawxl0fKdLUd68HSxXGmIoX24pUnty2T6L0Y6Qeluld1R9KO30hGlor1HLd4JN7rk7Xd+ciWPFME5826pcDN+WtMG0S9rCL6evHCFvX3SOK6Uvj4QsjbuM6VlMYq3J2m/cpJ4Pkh/Hw5cYwGvWdlv7XU64v14jITJfMzFdW2MvuntxcXzKQNTtpjY9ztLz0uJyfJVWf9agLWw4i9YHq9alW0jabiFrYd0avdzhzCXejWKVxsW1do+kqflEBHU74nVoYvM131Rcr89IMJE+7kywM3uq8e1F0+SxyFkjU3f6NXVtzwmy7bb4chOGdLkmDTMT1Ch9tHxpTxZAbfC1icnnt/cn/87HdcyoO0dhfuNpgC0LLxdHrSuzyjXUbLZo3LFgV8LadkGHGR/2l2lh6irZXNqqZ97q+dDqamj1l9bu6ou1u/r3a7cV28M2DhPfRbYCMXaRSjEcBijmDgNkWqQMc+9wKwkifc4nkN8UJKbDi2iHPsTRRik+jUiLAUPk+hDSZ8B8xRfc0RGt4KtuC5IGIntD7HuDjkqtpsORJU0H6VBmO9wa/tmVeM6+JUcKqcRRFjOUxLmOlnPDvN9XRiIECu26qZ5GycDYi5tyJY5i2fCR8rhFufRvpT2kdYKF4XpMLHWahstaDt6tP69C/urSzsjQpPrB2H1FJPL+N2u9rw4FbvYFVpcvMN9RYD4UGHjXCvDErb5G6VQTn0XdbI9lki0OEewBmWlLbSN3ba3U3Ec2kfFOQwKuOzfgWgs+BjfANXA/Jk7A0Z4RgFF0grdywI97RsBbekbAzuM5HiXwse2Ziv4EzpCQHLusuUTNnUDrR6wKJaBZ7UZInF1fshYz4RzGyw507hphhdTjVnb38qCc7gDltAVlZ2Apg+50uLo5XZ4WcjbF7AdS9kbuPgt+EnjbfpCSobV5z9veCYFxC4HUoda4jaCU1GvFej/Kk3g5KxofXr5leZgSDVTFQBkKzY53Y3WNxsonTtWN1ZF/n7HSWP922+I5tas9CjRZOG2EvONSMc3zHVyqzXoqAjkfmFW+YYhNzn6/0jGpxs51gm8JwYxBXoan8B5Xfy1liTO5bMbJC87A8NVSVssTZ++X7u4rc6Ko5VyPd3Cuo5C18y7vuML5bs51Ic41nsDr8cC5Hg+caxhvPRr4cl3sYFzfYN92RvMMu1zczqXwLHdYA/TdomD1+g2EL+7wL1vf3i50x7eMgz8tnWG2emOM7cSeaFAm4vs1K0tTu5n2k7swnKlnrWlGwXlYB8i2OMs/8ytlol8faNYesbWebx4PY3tcf8SwDfEdo87WcfqzHdYUJJiZvGS9KP5Q1gvBBST0KHZMlhaGg27omm1CAnDYRkt6vDyIYcNceHnwBN1dwstQzwkOt8ZtwEtycAJk/vmqwGLsdkNSV6VhqQKWrWjkW7xvDtpFXP2jSKz/63vWv+sfiIneDvdAUNU+pTJ6w77dTLSp+iIIhRvhBMBg5Txib6dvWBR7kK26A0okKpyMwEeeAMpfncdXyQnAuVheABI/XHFdakCzwDrSmcCvkH9JGIxr/QUKRD2AD2viwMU6FzUBMyEJFjv84mVxbSfJFXE9Uu+zEBM+W+wVRkrsl62EGjf2z1n6AXv+SXve9jNSAsG4sTgXbr1coWnpqh78bMLHv4gzNlb0BzFSM0xpmA9PRXYFxruPRc3BduVFEo2kj0bNlBXZr4IOyqEbe4sTRiVzR/7Cm9XjctaWmlADztxKpuEmQdXswdPXpiUnocSAS+1siPhtpjMXPRWFba7tqrtPN270y9pyusm26zmydOw33ME1VzGgE5eWO/cBy3Oa4d9uZu0XuHpGKejU28IcewiNKb3XYSaDqM3Vj90fZtjDbF7zLpctnVMkpyXkIeuM56o5VBtm6gDq6yzWGErnGnH3QJByXe3rGsFeOBMcfAqCIuwNa+Hqb6BBzRr8FHvce+t86ousOT8LK5Qzw8yq6QfK/YOcDmZL9VTAAsnaikIrKw3tt7L0pX8CrjTmVXFelGFPuIopsWnS+67b1I6cTmz7mULVn8YOVIpBuUgYaOeeJuDri6G9q/3Ays/LpQQ33BOC5bWcvNNB5S2DynvEXX9zm2Ih1O8iBrbBNRFHNHfuqQ6n14aJ2/uHLfN2HXKbkNNCSzTdn8etoiMsIeOyrViNLEO4jba7IY6aum6iJidM3tPW9D7VdKfVNCHydTtqYkXyWuZ2pKSA2+C3hxDctzDNClvVN6Y0JewjEuES7aZjUWl2H5hDmlfr1S9EUrK6GEnFNsHeg+VR9InIPlL0UYsyNzEPEeubZ+2b9+vtM/b2LkWftuj7FH0qggc1Iu8dxkskhmkHGUbD3oNW82OIWq9qIOmDnrHrAElq+nBNLKspIcSP+9jp+/e4MB6x99mtimJ3YcTKa7S94qjcT/wexvXEk/CEMJWfzB+NyrhbC9htnB2n5aBbeZq0hVHL1HxKbI8DlBmVWna4y5DSHOrcujXO3eCUvbTUtmh7B5FBospuax6rUE0OlmOU5xMyvkA4RsHembyxEQQSVpBRPpUi62RuLYKLPQKb/iyv1S/EJp79DutDK9mvBDjXmayEsv34Z3nbBohI6ncbRohlnYayYH8y2RZmvoU2rcqhahWdtUU7Eqs6ilaZeZ2WfbK+bF+V3ZjLCQGjhi/eSxb9sDHfoZunDO0Y6KnN6Tbm3YruP5jFqZzo3XBCJ7XuECfxS1aQo1idlPGaBAtiOUHFNbuLKcKzQuzSTvq4cXsiQSZNDPJWUs0l1FJkktJBJikdZJLSHTJJ6ZJMUrokk5T2MklpK5OU0ZBXpeR0kFB79dpO4a9W8zsJNbZJJNTgtRVIbhWthBpyWJ1wGvTZu/npBDGT8GoN12jrVekvrc9MOG3oYgmdKGnTI10nc7KZtGldeDddaQgBejwGWSKCmKuhSA1hEcREIi3MrLgwGwQxY9vGm7gVxOzQfyqkj3YgffSfK9JH/wUjvVDe168mAynIyc9/9pgv1bkB84X3vmDv6uky+ketZyJU52LNAXyECvsjX/yb2MoN8U39S1w9hmnd+rIqjB9+AqV/nTel7jYqn1yJJmflV2a0uIajfavgQJoVPRCrkWV4i2eQH7hSLtAs9YW4/W7WHm0Tnms+OO9RrkblsS5KLFL9ZmpPW/Y03EUsfeYFvyQjNlsq8SN6lfHmgQQxXmh/PD/b6SbhzJ+rRlRt2gq9poepKeysSVl17vJKgpzSfBaBHFn0f0Z3Ut+Zkem2EKnXD0RkhHYa6uNAOPSwanuoeo9esd6v83qPqrgvDPU+r3r/bEqm96leXWviaWO52pfIOfTze7IvWt/dQ32y76R70yXIOtAvcK2KN5t2/B9kdD+m0dVlKnYsYzXXoo/5q+rJlMwP24jtRJ+n+Pwz+ly9cN9YpD6j1J4b8vm4R5nniH7xERzye7OfjfthpL1R376HIm/f3069M+LaL/fvaer7bLSzKc9GKpoMn4/agb2+HVj5UEl2OWP1k1jnvBGRqeXWDkWqtZ+LBvNMPD9HI74QLQFZhtg+FTWpy7m1xkQzfHx5tsZtV0F9c8+I49eT/pjibaSmDx/v+hCHzO3L4H0kbS0Bcz62N1YYBoG5jKm+OfFnewwp7U7ZNV22mk7zOvLXEb1tzbWpWapMbf9EC8EXhxF4KVrCkBeiZQxhdRhQ6YJQ6bxP8XMtKlWCkuBxLltmNl/I1ENQOBsQhsZmlyLMkN+bfZ4saYcwH836Vjzouaq/mvpCk6kVfcaHhjof3lnnM4zpw/HuSh9arvRjqvRh11gT/Z+dqP6PjGo9QtILQ1teVFt+JfZ1tm/LUx3efCYb1mYcw1HQk9kSLisTjumWU0vqS05UfybyqZPuXuI/n+7K/KJnpm3p0LZ0aVifT3dP/PM5GQGPRi4P8Vqka6Z0KTHS5VHrZ2/xqXyYeBfzJkl1yaiSdJsbh5giwFHx7eU3Vbe5gHcHiqrMYQQ+YVUOyPeZvO/O056r+pbMV628607V4p7qHvHSZ0dE3RFJi2dzai6/dR7PW+umqW7mBu0EC2KkrNBM7wQwxt7IOpPK8uJrbgy5NIlvPoUir9SSCzfKX2+G/CKfOv8p6/hPBQrIBfryskwVdSLMm+Y2LL19Hg+qxXU+S5d0OnXhk7tmshWuhrTN4lB5hX9uunx81Dqydmz0J3wlkSFm5IbT3iZ/EdakQM7L9mivLtJWoEAf07bFy11dP1+vh1wa2F33VMPi7LLCsbqwUtIA1U216MpuDhrVygS7Dn8IsAJpOu4B/9t5dMWmb9Rru0FV/gF6sna+XnvlPZlc0pO1S3tC/257WzDQv8ud4f0sHjuq/l3byw31cs9yL4c+0kOcRmQ7e5i/TA+Ty/Rw47zV9Yp7mO7qYdjAj2dx+zza0cdkZ7vi1mmRXaAisillgWdNKVxi/cbBH2WBIB65oQ/8OERUTrbYRdbl/8iNjIREMnx+ofCTUZMbgDYfqedmg6leCWuP1FPuHD4f60Lr2VhCcV+Ia4rbZ5Va8GvxicVvjHR0xJOgpOn+jJvgVDrt1O3Nc/FwfWPFtQ7HbDlYzGsvK0FtRsq0LAKolSMLeNFKWPwio3vQwWCf0SquANX9riNTdeXPRt5exL9ob9JUMgBKZ5J63TL9rrVvdfFL3j71TU42HErV30/bGmZcC3FDY8MYKqQ1J4vJybAuz0/zkxKYnKjAtrhh8tDfDPJV4v+zTtRejQ9jXTu1+OUCpQJfUX2zYUfBl6xmoNAY/FFDuWC1V3LKJIdshvy9Q7a4c8imkVtvRy4WoDQ07cCEuGeiW3XCrhGWv2YWrF03KKHZ+JzQ992XOBR3L1B6wtjv87FOUV+wEMnG53je+Gr3h8kFI4Qv0u9PEs5x0SrXGZ8izMyBWfvdx9vwI234+Ujhp6JZvGMKdTgd9+3IQ4zmd68YoMYgcagJkMI0/DMr8T5tS08nuh+LudbZJjBvjmymm9KTq+pNgo9GMjXyQIQKN24aMHVvMfjCey3k6mmfje/ayJnSAUGhUvbk5Ma43jKkrjiQvhk3m72ZDuRdXVWnRO+dgXVUcWEEyWv5LUEz5erKDkLxCZ7fi/qOPBC0989pe//8RCploNmbRi/FMrL2Qmwu4RLiHB8Nyi57xxm1Kfo7kQPyqpBKhQmLncEQ02+OhAAcxa0YUIJTmJXCwpXA/n4sEUP50USGCB+2kMNvPVts1oa7upNlMbaJQp+KYN3J1J3el8Kum3T1pBh6MuP6NbmYEHXxkaeSS3rhVjndmzKNmMsz9cPJCUSaIFxkQc4a6j7zWS9LvL5KzZIOXrQOevSIFS+bcZKG8l5mlrmzrCaqQoVVqhD3c62TC8Iz3MVJ1mE1rDhbHJm6MF1sWWwWVnWH1sBcR7RTTnfehrvMt5+yj1gcSEyb9cfrA2F98TU31z5JWxHT2Y16X2GMPSM2o2ETOZLI4w/A367Hx0ZA3nErqPWBTCAXZnrc7ihdws9EGQ5ceASxslCeJnkrrFdPJyVN0vaFmtsMQyWzxRN/xvYkTTp6VE8ktb8w9cI/4vbxJjKKl0rVcgJ2uZ4huWTF8UXDkVIXD3UepuLIe6+ZhwdCGXIJtVlYEVYXwM4D3IA7G/FFQ+1C0XMJYm0JL59ngdySeMXWyR4gy8votKwzJmMFsiA0O2ZgfHpKgHP0rtMGh+pDcUg4LvuwRTyO8Cf3aKTQznmJmHFXmcnzRA9Fc7XZPW8fRo016ELSNcxCe/kioX1xLtE9RpMPxq/lLaXgXvubojriRXxCU6VbahfPpyfcbcvihW4pHtnsy9Wmh9rwQQvdLayyMDEfbJv/AKGUmaxxvkib2DnhpomdW6jrqS5TbC3nIb0uea7t+LPRUgnP8GCyhE+3L5/qXlY2X9u0Tyx/8FCkKh5swwei5fa0X5xrw7s8iNkTCB9rw4fb8GOx941d0f0sf7599r0n0/LvXg7aPeiFtnsGe3rE3tM1ln3Jy/wMYYHV7aFdDBrrS2auys8n2o8+R1kXkhNQKaKotK0B+cq2NcL9tuDmquoxnrcN/IQHracWLpIFRriRYNjmIv4W83L+wVzFn2tH8sXM8u+zphPuta4Q7rGuEa5YVwlXresWOo2Vts2+yEilw1b4NDePTyc7hP5/oYzHkhW5iGyKHE1zsMI+zb/r/N9FX+wEFJlFppVsFMVJmpWhgEvIllvdHyEdd8e88DU9FIPvAD6TD/UIYsc31BXCC5E8TIRmAsVe+ZGKwpxiP+wjILdFVb3KYYcXbmR6wnbjRlg9CxKbEOxuGHrSEuwTUeqRUeqr520Hn4hSpwMckEu510Ody6l1QfOw8CosER5U7MjEu5LWrOp0WS4ZrprvyrNsPehyUBpb2tEvFUrTS6DUlF6lZHWjDlJJCykX5z2BFCMZ6PQEKE2B0tShZAudoDTpoDQVlCynkwXsbqVX9DJQEgTa5kS88w6V5vYV86bR0pl5pBJnbV6aPnE/dnVF03lZYz64tHGV4LhnYrxofkTzI2++tU/Nn1rzq/PUo+ZbzrE7k7Q+z7yy3c0vL9f8tkmTvvkzb/5acPxc75o/uwQ/1+s1ms4Lag2zl8XP6YCfOiv/wfFzN+6BbyYq4Bgm3EIBbjZdwsPFqPrXEfTWHc0Ujad8Nl5+G+18m83y5bfxzrcpZ+lzv9Me1ihowIOdMyFfhvHOV9mV5w9HI7sscAFdqv2/v2n0f0VE3zD6E2+OPhX521qd3jGjdk+iWTRkKro888elB3ksqivnj72jmRC8tXX2PzL1xdRfYPbP/XxHQXp/1gKr/s2jKAAOaxQmlCOan/o9jypTPXLqdLd8ld0lmZE7LUhb50rS67K99w4L1pDVidgM0CaskNGJwioK+ZHsBUYSHxb+uT1qenYx4rjzwVm8JbMhT+/wNHxWv4S7zDZOl802BnR+IoB4qQnGw01FEJp5Z7cxPyArbXngo+cv/9GaPloZjD32mwkfNyUSwLgZk/9x6Y+1B13OQXXRGlE8KE+rWxYULjzE7UqzygKScQaDZm8tPCadhcd5EpJ5DI/BjZhnpQsM9RabVUa9qhqwzygEpSJWepiNlR2q11q9102rh3NBsYhbK4y5LBD628x1Bpem5qTEQQ4Ht9HbQwFnYWyxU81+66BrwnqG9RPNPlsZdOo82PFF/aQZ5L6EcWlN4h2GSUFRi7T3Qpu2/IcjKkAmp/eYiqpYHPCZjmMnBI7KPtpVln7sbQtHz/gXE0/a4ppkD+itUgH6XvzsYpYRBm7hwvf2GLMgF2KgHgiJoRKTeD/HgG+jni3qsTUnRcrICsO7EZS315vgA8QrRhqqNfetxiecT5ypYvbYU8tFq+w7CC/b90PamgsMiZusp4FSZeFk6ZKNhgdbIXOsMKbPrTLnZ8v4AXekzKj7CXUa1tUFX4ZTW4YPnLeeFJJ5wpCk4XdXdor9S6uRtTnVOg79FpLTYvKQ/WRpOfY+bp79l/mWQOXAIxD9N/eooWT1f+Ka6s06pvL3uFbxJJSXz7phmTdONBtkLcOEDR5PRBx26k03F0mnt8IqYl2CJovusJbK6UBfsOcJjlTtjYBGB4j3GlHDxYhxCNtU6+98SJ+HqkufxUJ4cLjO2/LHSxhcaklg0GOUZ2W5h+HId5hIzEJ5OROJShxyCWfrvG93CEnXlbxtlBrK17HDBKFFN4ro3hwTecUNZZ1evq9X6mpI22T0+Evv304PsvIfmymXI554yFFv0fBIb+UwlNotCx1jUgvS3mZh6G0WHnGbhfLVLaLf3m0tWSyURPjHZ3GlLeB5LoGW3cylvWrvspu5tFXt3e1mDj1AqfbmSwPlx3maWcnI/oyg1e41gEonNNGCnbijA/daAWSaOKy4XzcWeZfxjd0Il/vvk/6pJEt7Cyn47OGk/l7chVCPHe5LfKW+30UI0CEn8p4mb71xuHpxQU/Qz64nneMLNcDZc9Vfy/jmXNR7zu+dGrvANYtWYVk5nLPyQD5Ufxy9kzhMDRPhmXVoQPs6jVn4wpg97vyVqBlD5jDyhrtFjPd33k2yk95mWBKZNRjDNYuApSr2vgnATC0o2kt2PDLJW85zkfhvn4/k7tQtlBkwgAON6mGR9bCY8cwieEV4jDt4jHfDI+vgMe3hMQcec+AxDtPLwWO2Gx40RZmvDI+0g0cWUocH9RlPuBB/7/NOvuFtCGkKsfgMFmykBiXMDjRTAW3aOe6QfQMgJ5MP3RcquK68EV+LxmeYUGjHaUfeoS+19tO0dWvNwgflXh5J7nW4eq1NAbiLrpYb13JHbUMIuDVtIE0OYdCBsWhae8Y8xxACszC2QS9a21x1Jj0Uip0hgjSXju8c4f/USR66uOqGVoSuzWqYtYYeVq3lYU7ngT8OUQhmnc9YQLAGdWlMfzgP8MJKaYV6jAVJadIeJSaN0gQb1p+JNLmfspDPn4zkiuYiYWGMkPb5Exa2rJ0VIRvO/mJfCcslWPvsN81rQ53WF4/nD2Q3whYOaCf8YSsPKCxXlM241bbPZaah86sXyXxEne7w+BOXZWsUYafGr/JAjegjezxrtsOMkNC9e1dya1yD6K4ihNOx65gYzragIibwERNIiQnMmiBdQ5dVr+0dCrg7HZCBatWVHZDBMHQvpflqKeZ8pWV4ppEqfBkuXLE2WXJOmuxwTvr3yihHtPqJqL0lcZe0qGKmWvkt5dHOvF7wu4O0d32rijYl215pe7DlZhYNb/qLwJmkwFVDp6RFD+sxwWbZpFZrGFP7hwbp8DZ6p5X0QXHw3st6gAXAlMZ5q4Arq67L+/gD2sjAOGKjd1veqTvxh8Zlxg4C6HLRz+iSPwfQeWsgoEBJbGjMcguGdmmloa9ds4C7K/j5GHA9M2P0gbsvcmlwwSoZAqzTUhPqJoHvrZpGN2hE36JK9d9Z6W1FprK1K3lTyTOJ70lV4uFIxz9trL1ZuUT+LvtXhzlE2Qt225vqiBFOgInNHl5f48KXbtQfFab4gOkOEjczdP7+LSebXh6LM3KEkgf0YOckbNPHmFMC2ShjdGDn9ykvsBtR1pGVHi19ZfsCr27ebqUqmI6XNip5ZY1KSmWPLl89rRbk/jo6hlG7k0I9sx6lnpa2MoRUuN3wlN6yrenCgpUuW6IEm9zmOhFcYGrKUC/W9QpiWNzrtvjbd3qbEjp5izoDN7M6k/dLbryiE8rBQJPwGcucdqP68LIhQRLe8fZ5Qvhe2tnlOtOM+7F/yD1pMfjjfvDP++85ZsTS8OdL8Psoty0OwHEH6lzjn7fjf6eLc15x/Ckg9wLyAQGGz5y4DrkQYCwEuFzDklfYsB4HrtQEmg5YwQKHW50T3FZHsxQ8YPS9kdvDEsbbUlrHnvkxWVxkdB+OfHhbrGGMpSXqRr/s++5Wn01CSqWRlIFluxwHyQd1sVBZYIV1RwXeeZbWOZwMDD7R8oKiNWnLII51GY1aLesu9Ba7HuwGek4YSOwc6dXzkNcr2gCkcd/yWKBc4Lo0ectqkYpb6hRmr1s/1X0gWD8V1melC1ExU5guJxezrxeHdNo6Wog73ena4sAoJrOc3ZedsdsSHZ5MmuUlR0mYMrHKkMxvQVEWEYek8ECZVPbgQb/0EjqDA6FsrcdSmIUTlxznyyKsWrCI76G9uWdZXXIa6Be69jOcFu2pYArFxOzk9R2fHlV/M57HZbfV0KBWTFmmOktMtU79Mp5O0cq2NW1LCERK12P3QCfy0ZXch+t9Sy1Utz0Q7Ss3XC87iyQT2B/L0iaL/E2jI0GWBBo7Qtagobk5XpdBwzFvOZraK1kgOPfPRm+OjiiFAlMQppBDuUIGDmLlTIeSKde5MMLHo0v4eAQQALkpyLdIu95VQ++2ZXXhaDMjOCKy7EhnC9TqmoHHhllvwHddFsa+z7vnB+qqlgcIHqgnpfwUKuik4IOzwre3GDcJ6+gCUm0dey0uEEA6zBelJ2TgSH9SmoMUBoXTrQ7KpUbCBmubGSN9kwmSNNSprpimLhEgFOz6xKVjvIyTSIRgtjzwqtSSUo7uRJxwqT4SexFNNuTsJoG3pyOGwe9mtaOWoUWGIYSw64fwL7p86kHYg966gxK/QPO++ilp3LvpojB3aY8cbJhpbi/ZT534EUUyF+7ff9rxblakq7wRIvTlI5nOEcKgiT9YDXOanFbhIdcG1LIPts+q+6y41j8nGzPb43zxfT0NSzN12HQL3nCdIlA95uKLFZkVa6g1tBY83Jn+Cpc7slmTQ6qyO2u1QUJBNiWWTD9IikR3dhETHrBSqKVf2vyKn003VwZi9XaEljVMYkqMwwolrghLGIe8Fdn1o59tAT9Wxisyl3PUrby5m/PGd6Ek1f4/Al9YBBkGbB1Gi/Gd9liYku7Y1tmQYFUB5+uLWXxWwm6c8ezv5m3r+Kpp1i7OuvucxdgW85P/EyukPbNPRGYuwjY49qTCVMlJxhlmdV/iTtqbKUHgqBwfIHqEc6qs6E4XE6so9aNzFKKXfPcI2B0Ht9ns3GLGpjbJKmTHPtKbbOVyvOKMzC1cSJnrvj5fxlzXahjD2a1LTD3JbJe0dGiyQWm3xa7V3Ra7lhPu5yphHFZltRJZosXddwLW2UltSiz6BXEwPsA21n15bOu9YJweG1U/Htn/jzQrp5oY7bYd9Ve3uaRNoW0HHKAA7XdhevkvHD9WsdS5SofzUKmB8Qn/As6+lIjzyxm/dHe9WMtYWey/pylYUXPvRpjKrqWS/Ojsy1qMP4juoTgyKt44KmisNew6y6kLZZ8FtTPIonZMA/eqW9axESzxFIglzDt7WlRKaKXTCNwp82RRySuvPVSfbJWH4xTiMTZJBbttYZfzwU+YsjIuYBYgQIPxhcHM6X0Gn9//vd/9nX/7r37+R39/dP4MBzXhQWe3BWEmui1Hvwihqj++vkjGCfwOMSS6dupSjndZrnnRuN9tSejaM1IMFnRgQ2HTsKWeiz0X5hCYwpsYILV4I7vHIaaySFiT7sCawka0jmjiJZiwKtzJHQ45fZOPLPmGP9VEl/lCWjADSitfjzHJZTEGMhgnvmP7+Qb7YsEFlCXhd9tAADKASzGIk3jXQipcIsnmOyZ97q5Tf3m3jP+xjaOtMAIeke5/Wg/JVEaAgKTr7fiiVqcEI3nvp6QO0FGLELZwW1VqAx+gEmZNoSF6QcFT4S+xYbz5VF1oP1/6MpDUMvtjN2MEnSUL4apGh0eDEwttykKbLfRuhn9+jhdI8B1tZXc+OI8rSe08LyPV4iAUYuZMcLNgmymeFKaG+DnvSognoiMrOitRGkT+bRZGrhq/w7ZWgfrk2GQDU4//13WJmZHOGUZHMkCFIz6oDynnhqZMPfKWZupcDtu4/JjLDmNG3+6o91LC0dbhSHI3TG6W9jzY2/fU+xKtN5gdviNshn3vdm7zJsZ8u/9Yq78n+2Czh+BM2BMQ69++t7EAYyJfux0234VjA6Gxj0Ez7sg2q8TLnpOXKnH8/6UX70ztguLe12weO/vOYGXezsWyCv1aYljq2GvB73f/je5VyZsqmVq9ZAsCbdoOe9+57HycQRctgnuRdzSZJNg53djy04YxwsO8v6UZV0/Hflgtthno7QZajsR6XMp4xLYfXCgDaVQrt0S7RnzNHjuaybY5o2+mJonpwC9CLs8UGHLJ7HvcU0hm1Qq1sAWvGjmWtVxQwBFiMXG3d2NvorWl1BEt8zs6uG5b9QowG9WbJFY4tZbN8zFtEfvMMcyVoPVp0RRBtvP0Okz6VzNuZlEJDXH1E26Wwy2dxJWiFy26pej77Y5NMaT7jih6waJHFX3AotcjSv0swt4pWpF1xYunonov6b8Q1WuEvxhJxP6zXCCkGEmp95D+S5HcIz4RLaRiyCVB9TD+4foZpKquv85qU/QoApCKHoFRrmhwE8CLxIZxxQC83azAERYF/hhhafKfhFOTvm7NBz9EuGlyoCojnpkMZRvdNLFHj/rd55NEN95k7bVw/U3WHwvX3mT9s3D1TdZ/C/cg5ilK97OElUkTEu51cc+ZrQNhjhwDGOPwr34A/3N9/+7qu/e+vnfv6Tt3R9dElnS1MLmpb+BtsiKb20M9CzmoM7cqWmkQ8dBvwDIXMczNvEOHmNucp+Ky/5TlVmM+KhBgSuYjimJf5nwbNYbbGd881YfFYVniBjp2AwBwTocM2JwKGaC5y4I9dCkDMO+1oMJzRgZY7rDADbFlspmXMUjXi0C91oJC9i43Hfdg2FjgFsH0FJAlDTO/DwhJ9THmFF728LcTA9zU1wkHDffqDp2xoJMvQSdFJTrEnRywwLHcR8kQX6kJrBtdE+StpbMZ/V2l6fblnbXoZHAC6w1tZu1GVIWIq5SJm252aak6GzaM4Je0ga0BRpPuxDNUv502t+hzik6PI+uxOOgPxc2nGXdruj+mUrEhWmKpi9exFujFlifPMQuds66sMFmM1HRAsetibRgzTqvcaZrB9e2FrWIlZl8DGi/cTdoCR+S455sSNTLX8t1k6fkbjNuRL/7Iid4GGAaymum2LeqpzHc91lS+K9zv9rKadBupR+9ysxEqS91u1rG4ezvfsPu1idW7T9fUX1IZ9CGZ+Hv3dqjumCNL0VoPYyf/aqxuI0Vc59xeFrY2bRAxIcXboeLJc/spuG8QoM5yZbAR6yJTFdbuaNIuWzM9ZaZl0wOSPo2d7W/TuN4UQdt5EC2CdaC635nHhWVikZ81sbNiKei/W0QUI8FJzKW58zjsRBM5HCK/IQODId+80QQjtxj3UbSLNH4h0sBXP5hw4cjKkYQ12Z+KEZ5LZNxp4GUkaOaIPfsxl6Indpcz0GVISvaumPwJLmp6q0zkcDE7BTcsKt+COUNAtyAt0mQuW9LLSf3zVDInuqxvqJylp+qsXyWFYjdwfrDBtR3Ggg3m/YjpHyzguCOvlFsS9Nh0/I1DJokrnNX4PzkuqFOcF8xDJulRHEBBMDgZKku7RStyAuiH6XaNTF/aMNl+D5zcffLY0SjhOYd7CWviHtIwipklyWgUUTGrCyIXDi0mI3xMW+OJ+VbGctMhTBySZTTpEa3FlpHtFTpDUsxpCQic8pJOz3tguz4WmHcbZy9qbd+QDnJvoQ8aq+P0DJ7FEtkgkiESbVkR3GQoLBdcIbs0o9lY26RYs/h3ptmE3Lt9u25Hgh1o5r3xgefu9B9p4GdhJsvpPppVYJ5WwSbUu7c19uthgz8eRy6u4oPUK85NDXKn3jT6H8OIA4LF/h8s/W8a/Q8ghCd8nRj7d0gS9nbhy20WTLgajMOsc+KQyJ5yKFigv7eMy7PRkiMbv1MoUtFSfglcXM4ocjEYRd5xEeAokHTYNNbtURh/vesLDwrpsjzWmuI1rTVqBSMKj2QWCUuXuLFqjXVxwVPXlC0xxDb1VM1SX+/c43MtB0f1XK6Yd7soCzMQN0lkwtlsdRr9JlXR3gdZ1PsggzTGVr5LK/lOEybt5f4EFjI7QU9lSkNt6kyMicnfuiBOxru5LDo7g5im6t6jZRQqgGPa7rFxZ3k18CCnFFwya+u9EJ0Q3/RXIjnp6tnT9NfZs2JVXu8sZO5L6lx+r9KzBO6K4wbSOUQiSxsPPM5FEtgpkltwDSZjyTHJsnGcOZyd05mUl7HFnFRq2iOAU3dTqEV2Rk+tsXJ4FvuwibDK5MuC1e1MSLmM9DI0ARYz3cCz3utl2+2PDt3m8UxglevIGfdlps6+zx2O9J3F+5pevF+u0NoXJ3Y4QrMG6XolZyBTdgm6AP1uFft0aCVF6IOPrXONS28i3RedegaAeIHnZZdXI62gdYb4FoIwXja5Xcni9jDSn4mgnK4w2gcFgSP8hKXRvkb9FBa8otFmIndicTGjrZs4RpvRVFt+gCvuQjzwWXTlIR5fZojjXUN8TTvE8a4h/szlh3isjcxrfEfn5w5Knt4xYBr+8ZWHP7vsOMe6f+3HOV8eZ6lqe0d0udiPM7BoCym8gWUddzZ5x8NiqX73RnnL9opC7J3LmjsffK8Y1H9tejl+fOLjdRl+fAQ/Pt3Fj497fnw18ONjlm7jx8cdPz7exY+Pd/Lj45YfH79Cfnx8BX58/EX48Q9clh+fhqTjx5eX5ccD+KQeD/x4d6LhTTYofen8eJjsZcvAhGnIpdRJ6cA6jz36Yjz2KMADHnjsUZjyxSvnsUcn9MXL8NjhmO7msUeX8tjhYVrzHePCXA/uVbm4Dh5lx2Mf7nUNkqlP647Hni7z2BNxl5OWx64EiU3GX5zHHqUStdnJY4/rVKf6V8xj19ju4LFH4rFHXE/EA881ci+3rVPdZR57YmEErcKLJl3iscfiscc92NxlWHTSoj2bPbajn5DBWedjZ52PXznr3HnRX4R1Hi+xzpMdiBBfGRHGJ1l1jHWe9Kzz2NYtWOdj8Z39YjsWiiRCkXHPOucFSG6guUs3iD3rfExRIVlmnY8JdOnds84TgpGWx2X4Re04h7TjkMf+AW5/LmWdg5a7Wed8qi60n+vLZdZ52mkrVrDOU62tXTXJwDpPXpZ1/o9Ls+zHYitVKMwtRjoKfJkMMbkZ8MlaMpKT0pgV+Iv9U/dTIx6j9r8ki6I0usx/M37G3p3PGT81I/L72c3z3MJwfO6Po+PzKbZrYjt/Rtz/fO5ZEwQoZvly0nMRSdly0uc9KV1O+pwnJctJn/CkeDnpZ7z4yI3IRyAKt/xXW2DpB13pZ/Oe14++/Zkb3jQ65I/pPebmp015jacUSymNp8yWUmpPqZZSAuN5+n8ywRk8bxuhYHOgGS1+x0UwkWdd/KZHuXDFgv0JAxfP8eJ3LXwt5Q2FHXadieignNnEb4gOvzmqABf8gJSZQoT1wyK/Z3z4U1bVD35HeSP2QHhcPPvT0xtPW73f+fyUxOf/YXlycdfNp0/z4fMW/6d33uxlmGjSd9x9syWbyoTF/1dP/dD1Jxe//Su3W/bT84yv77v+uGtAsgQBGz9K6+REd1gg3DLlz3/qhmbkkgA8/TN7SlpXXoj8ZCwnTWId55Qt/etgyTeHzEzz3eys+RHn7GjxyR+5iH+qVo+JwkYhpdIb54XPDaYui+mI1WdHyaJ0THbrVB2haSc3RPoop73XjL75R62Z7TbllQRjL6qliz/7o1Yz1Y0WwLG4+3Q9Uh/VGiynuWnPmyQ4+g1YXeBrawjHsfgVgOkb/9YymD5sT5cD02cuA6aPxTvA9LN/64pgyq8MJkoGTECHy+nLQOjX//alEHo4FoT+1d9+xRCKegjxtdrQunjCTM998ZujzRBLFhDSkyUKvydIH2rSHtGkfd3OSfvll0za118yaa+5ZNJ+xSWT9o/snLSv+9Im7Rt2Tto/qkn7un7S/lGbtOViWjaWd48lmf7SZii0uScIxCQn3ZPCWmqdttoAM0s2UKD7LO/l56ZXFG2JlknpqdTjE0jpmG1jOpDSUU9KPzXqaOk4+HZrWaKOlo520dLRTlo6amnpaCctPbkSLc3WNrGKOlo6bmnpaActPdlBSz91WVo6flnZFuZbPR1oaWBcx3LHGP1BaOnJIN8SQ0vjL9i9Bf/b2Knp5ErUtM9DtPrth0ZQWBImfPGKqWmwgy9ejpqWg86Wmi5FOidLnli7JMgabPVIYEXxzsa9tO8lphIvH3VC3JPQRSum4sdie9opphIRFBBWxeVI6CQ9C+53JHShcYxagi1+xSS0hnTQIvE1VSQ08Ip62kuysww9bzoSugjTOtVKF/snO8RUouBDFQ2wQmiFURcFTTfDfMAARgf8+uLSJ3HIabJIaGYbUiXxlUjoaEA45etHP7qyvFKC9EmyLH0CvrIRgHXgRaIFLF6SPkl6Etp6KBOxjuB15D0tbdJCRCeBHqZ6eqOo2CvLn7B8lRTVY5sGehA/ia4kfjJzZNTgkV8Nj/XNUvYQDzInSSgYDfdqOv0DC5189hUyKrS6LjEqppdjVFwc/aFzKiZX5lRMXpZTsXt1vfhynIrpZVfX6R86p2ISpsucCjxF40K7XVujL7K2ymJKNKytUZh8yZyKyZfKqWgX0ujStZUjI3dk3K0qKvWVV8icKHYwJ4rLMSe0sr4C5kTx78mc0Mr6JTMnWFm/KHPCByruIVXPxJzIdzInuvGf/GfBnJi8MuZE7syJG9q9rvz3Zk4Av1fOmpgJEwd+xOSV8CMK3M5AjE//wPyIX5zGm2fjJessboelyZH26q20hFzKWO4qeZ2gYJP0nhMAJxls0dWcjA8YqKB5OqsrM4LQFJ3VlUymWpBxd2n0pbz1fKeFFiuxt7KYYWuk03TNSpVhS7xdI6xyBbza2p41x1lN1O7JroEuxOeTyPIm87Q3QraIwfoFyzH4ZxNeT5uDDZZENlgQS2lBMuYmeINJNq8r3O3K75kNHgez9t8HQoKNklSWottTnuz6mv2PvZqJIR0ML+093+wNqQwvHaC8SZs9RBj8mPi5sU67omSaSedIrH9MTuto237UZUvdKkrZ7At5WDv5+A4zxq2h4sQhVk9evsEUrwLrvTvrsTc7jCvt7lrddS0SpJZ7tvkyPdukZzvtM00eD3svsWyy9xHMIV1irgSjJvsesdXO1pXj9vL7ebmulzaYe29zybGwhlon18buSc5xMfgKeTNyB79NRXv1kVB8EtZCWn13YuVXwT7CM+pvJsJJFP6xviVTIGUvsCGrOVvsrquh7K2OhLh1oQsW5vVa2MPTnrDRKosP/bGnFgezHSZKkjC9nIkSJQ65Sk2xiCAM9lU6TZfo8lZKjvRWSoIfmulB4l+XdbTTUMm8t0hSDMnDpJXgc2dO48DljI/M0isYhVEJlzT6S6ufPs17Aynry8ZR2l7XkWyGyYeczJ9Ef3DzJ780japB63HxVtzIlzKFMJNv1PEiOV3PsUFzul6xIDptZNAIU71VciW+b9xkK3ESjXThV486PrIgi+XbwffwaNAy48nzyzBGa5eo9dqcabyz4/N2XS/8UT5B5Zh0vID8aJ3XFr3z2jxLk0idYmNxqT0WdlP1WoyG++Ne46sZbdeRSw9bZG0R8fYw8SJUzMUkFH7Sq74zcWYq8J/pxrNI5OrXiaHqZ/zTqjF6R9fVEofdqqe60d5s4NgwgKZMioZiiFjhWqJi5Gw/Gf2j76b6bobxTtW5vTl0qs4s+B9RnkO4KuSnPWfc5YwtpxvPOO357+JwkQOmu5UxIaM9r99tnX5+dIpvkv6b0w1D8uQI4SV8JDCPDNGqfx53npkzv8tHtzb0ApKLp//RRSkpGjr/Ywblp0YnF//WvHPyBCV3vMm2Ob+Q8YQJewIGR/Xqb8XNRFUGHhQ97dB27+YELnqSuOhJEmTtoSDdWuZyJ24ojwcIkUEFzsCaUdDIurc4d/a0Qy6/x+FyrgIw1p03jf4bC3KzC3f6TaO3hBVbyCj1HreRq+/4AIbwLd0XX80X+nCyeFYfzvnQ336N3pJp0pagvLa437O4y3PPrJWkEF8tm9xnHKaE6G3bc6x/0d/BdzTpNXSTy25ynTgAoR55GUwvB1FnvsEeFGg+amZJa1MmcgqI1Q2eSZi6xS8QXGSI6KpMdFX0JY1JpqUq0tBkNGLseuGvvJRF0n2VtF+RXCuLG8FjHunkMzuJ7SHP7cY7Xc+9FED7atoPl2rTx3FXT/wltE76qPouQo+z6PYCUoDexUlci5AN1rrOyqBov7jeaI9h5mTFxo9NJ3PFwpAQ5NLBb5g3zZ4T9UF33llfxYf2p9NSxFJBaeKfuHhMXI959Jq2pakXnGnUfJnFUo8deZdN8D0tf7PFhT3H5+OAwPQeawI3cJw5OdKFhGDGdmXtKVi7KcdNpubB2WAWzghR4y5CDpIJxQppln5ZOHK/zkZ5KWdjYKV1SaYKpy7fGaZM4Mqe3JD6CC9VV9tTLHE4zmyNuQw+ZAXMvYf07Sp57m/Mf2/R7GuPBFLvqaTjXuOjnktw2R+UyzAj4x/6satvdhpcDnElJucXP80mmZ5xxozcUJnEowkQsBCjRBRWb8YqeWdj1UyTW9mQW145op8RFj73udnw1VCZAOfY6iCHkXEW1MCqLpTD27AWyzYVhb+dyxerw54OgcjYUypJcZcEeZizLWM84HRdCsJYe4BcLjyviVtbWuzzF+L6FpsVHXXmPfuMehZWeHiK3iUSOk5t0/+0HbnWFxxS180UxBsNVjws4uPQRey/HBDTMLat0vJgqREt/HqLsrbqRmfP1xAU9WED+4r9WXn13s4p1v5w+FYXRh+3QH9N2O9D+Frg+bqV8SiOuTeOmVKWFjXjW0LuA2MXXHYfJkQfQyPvDw1dGYcVaJT18LrF+MbT9bqsDe09Xe/tXf1sobW9ZSgpwPDxegt9AwQxO9zw3V5/aiKzN7+g69E29UVlw3nTIA7CINtoHT/dzPkQ8FrIhCnC1Qytu7AyuIKXxC86wCcgwHFJgWBkOwep3hCBQ9a5G9OzGH5l+lTfHGUhKusZH9wyZ/VjKEtN9yZSQ6wREY2o596m9l7M4ovY24PK05ywjvovwwZhv7ZE9YacPLFeH2DCMjMD8rIbsof9ZBmvnh2zgj3R+oUYuZUPgptqrGpXSIZjC5Z+LUZukkdHZKhz32LeJxst71XwHoKQGx2K9N+dsh9bl7JOhHT5VHzc2HPUlUSDZ1CfbtmsXpEHg3qNvKpK2qPup5pbt/jWVtGUhgX3W83PTdUPJWFMsdpCZnWuPXXG18vNXsXuxHDQT/AvERPcaY8tPR77ZiGCms4hKcdnFJgSpPVEZsvIh2e3kFlXl32MLBUmUwkzIMOfNCvmRE+G+bZ5gqRHiPoNhSDXLbuRZfWrqUZkCg5O2eJh/kn1PlUMBo5isxMqqito1Av8vSMUdEfg2aplkkh0RuVtlDR99VCmsdzSAG8CB4ebOtoW3MNaTSN4Sz1fFh5h2Rq1Lba8yNvjPRkVXmgUnj6jp1nIDSJgOLdQN9tWlXNDHId83l7TQ1lkdp4JUfWPYx7ywTpBDrlMGdYsHplbkele1ZsER+o9BKHeK5WLdQJ8JEV0ex7WLq91MTeNMsINbPpLC+OpqPUZnjT7UA/T00NJs+W+AFbCPjuLWbCF+p0tWPDSV6yA+IuPZhFyXXEjEm7BzBm7jKPALaWsAmF7TpV7UNMr0Lg6ujy2ZYgY3CYKlaY6H/PoE+zZ5SFzB3SnRfB9PAYPWLE0XZ6NNNuYsIPZpMgtr4CvKDumcjqSijedOk6lZY/2jstPxnAUP/NFcTmj95NByk6f8dFuvM28jkwN6lFVE9qa7OhqXVFHrM/pSfvg6/0Mmb5dtxKyWrfs1M4eD/Po9jzkZrBSsndo8OBXuv8XL/2JeFHZa7IBX+ZK3CoAR7Q2RkqDtsc0256ABv0NkS94aKDBgqdOMJ82EA5NSpV8mfaMe1t+Gt4ncGxgzNX/bRrtPwsT9YG4zpwVYLFFHDIozhvtbAaBRCM+YmnbYjDb+irm7ZygEJG6rmlrrZuxkRivsZ50SdxdSTV5PcyxZxkdcMKEx5P2+dffiiXMMKYkNXbzRIleqAtTJxx+uMWwO6/ijfbsvCabnynbUz1HodX5BxP57TrreaA248BV2kQepJpMp7SJu72YQOojiY7TKw6FFpMtRJdhTuoVEFbOvi4kUqSrno05+0nxN5Pnzs6YWh6K6v6sd1bVmhrqHPm0jqjY1ZH2KEgz6+eyX12vuIibgbViAUQT8kZvBgTWX/6xq4+zsq0seZXgOHBr6gEZ49qF2yqe3QBX9WDSdrmANxJxkCFjpowR5hn3hYLcY7pjaLddry43EphAY2+5qm5c7yd8Jq4PENps3ya8GNcHCV+QKW9u8bZs6PZB5vAXpmEionmvUTtlOHjrPAnboexom5KXcMj3hgO3zlOj2Pbyyunat1tyHkrOULnEm7Dnv6pZLbezq0buDUxxuuMmD/3wrvHWqpP5eGdlXahPq34UGrRzzsoJMrqba46ZMYWt2QUNFPk4FO62zoKy7juUCx74ZXIAhbxvuQxoavTcgbgTyt2HmX8IxTwqlYfDBoi5Knd5BaUIqiGHSHRIW01EdpCGAp9QuiUN6x7/Shne7pw6cpcGBFk1YalVrpnDx1X1c6mvzQ4locCUKsLEge+oTLH4eclvUYefsqgfDOIlV7ZRq/jj4lm5qBz043ySwe+yVyFqc55UTg6YytBPM82ikDAhpaN9rn3paz2EMEuUnLoYty7BnvtstdRACH0bNzBuUShni0eWmIUMBX6GYCPY33Ff2fzI0CPR703jgkO5jHjmWASVNdDcz50yuH/9wKXN3bFQA5kj5/NbULwew+uAYgVbrsdGtusOfmBkMFjXntfjFefonSAaandzghvqFTKdaaZ1JlR1U5xWTFh5F/SPndbJd/R+p+X8yQqy9/efPzbyHNY4kufvdMd5IH+mg2BBdTb7xavHho7V3pRmdOkwlbvbI+5A5XYod6fUKM1zxLwufogwR0HfFeqJP0D8YxbHc3L13YYf6JTKcgUWjouuv0z0Uv0yLZMZrP0iWBDCLGS62AYS0nfS/aV91/NPSlfChNYTCGdNa26ukJE3PyEQCNNazbpxsFcUf8u2Lb6seiXLRGlz3D8IBVf/qDihmxgKfht7V0jGeWYLi46kjIOWiyl5aLqve7agp/4Z30ysy7/lDgstwT70LQA2/hfNwSzLMFU8XnIyGEmdZrCqp61udzfH6ibleTfx6DyBZ9h2MztJa9XVCV0dGxwhbuehsAyMxqISgzADv+Zn7I3wZdm27lh2micUhgOFI/aeRC/d/r6+LtoSjoF8B1nKOGXyZOUPTP1t1QC0d1WBvY2ZCp7+4ZQIxiZbnIhNM/bdc1+RFle7ASHu9F94+lvv+9Cv/ZMffmF0vx8LSXvoZ7/jN37rpz/3137DZhIUsBIfvv83fuuxb3/gOc+4V2lPf+v/9uOPffsPk/H8bZINu/qNOGZnvbjDgAzb6q1h1Btn96s4zjoJ6CSNYjaZjMjE+boZq8Gkde8Nb5d3IqEj0MQv/+XVO7OSwsSv7pPesQOT1kpxL08WK+0gHruUm9mIdg22RQV5yaT24+lNSnmrBRNjjVuwhs0FZvUWBXhsZrHrPbZ5Qsb1DmO89dsfvsiqc9RES6qfhUZTP1u51mlIqxeS6qNR2wTtrOPqL6SjcgkmNEn2Nh+dxutafx8YrCTwT7ryE6ldT2CvvYURlDI3L+ek/TfdnCmaEjmx1steufjXn/jYirzsLVvV7NROJ71xTTJrQb5B18SfM2zaCAmAcnX+ayA3E+dKrMjAOTJMNgUgUMBVGaqNKbjSCX9NzvmdByAzdHLO9zuRxv+afjuRd34QGyrewhlh9UuJNNVbO8vvL3dtQ3x3PuK7VN9d5qPzUQmU3lrPCN5Wp2GVrUsNsmmlT8KKPRxuE490iXPMr95p51BiZiuJ4+Ymae8nzWKsUSRukHg+ItWi+A6S2WYuSy0wrDpsgVmy/J9Dwib+PgQurL5OXnRsEae1XPou9+O+rHwSxsuTuiwZB8N0qyQkndc5q1yJGHeWlzouYSX7cb0U7SMELcZuLo4xnFKXuIK94zfwFOEhdM/H4mpW3xvLP6l45wl3ubABKc6btSpT9YU2iCYVFsLb69zLFMxt+S4PBXZfHQ2anPc8rvFoXwRv7aYL4xOrgrv9jE86rKqf94ZcgwypHAdNDDLrvnTHVOb9iQW7Bhp6Vn1LhC0i8WeGHj0Si4PjQWW94es60u1lTOtT3YN5w2NJQKrNmaV6cy0LcoF9c1M7kIj0q5ruJJHRQWISVeLQM2OlHVryfXFrS5ugUEtSa8kUTJ+5PqjDkXNAzLgWpKVhBgmKKBpmp0j+2u1jyYfrPUh+JN2s2BP2nqmeTMJetzB1rHiXtuKRXxS7ZkUu4m84R6ySLIxomQSj7rIKM9+9Y5TBfvIFFuuCpGkocbY/D9POy74fdBG/GocVCvYy6nUrfZgjo2HmrKv4y5fFED7gK+Vj03gqk2bBpUsl+nTZf0pvcS9NiYB3eGSbyyNbFFKnu+ghJJw0uZEUmtF6XqK/HHJxH8gA2rjHeT+zyIl55wooMemZ2fl61roCIucYGZm49yoqj2ycFFQlbMhliRHW5tA2J+bdsRGbO2RppaBQMLKgYnufHYvvq1cILtiSPHvEme5h5bZ5puuPmO7OcGkeh8hb0ZbeHlpm9XyW7ap1EN8p67hfHhCh8Nc4JqQglxLEeblEwL3IOhV4YsATO3iyEA/gmZ9HZmwneNiKZLN2N3iKXeCZ0NB8CXTcBMtbAjF5UMAbJkKq993bzML8WHLh/mYFuI3s4b/58JIJt/ss4avxXngsunA+zO5vZg7XQG4LeELoanbsgfhrcXfzjDVjT+upbiyX8TPBdy6X8YJvMxkg3KQdOqW7mr5DRErgnLwicKYh3oltlwOnlGJfBpzCtskSOI89aZC7123Rrd4XZjuFtmIDhYtfrT5SW/SRJSsfExYuIZrmlRrQFd0BAiDwwm3lCHzpoCZVhJiuJnQ1aV1xJupq3HU1UVex0OkbY51cAXNSaMCdvc01Aj0k7GvM5E7CTFvm4FBfg7Iz906/ghlr1An70ibQvTbbmtgocx7s/Pn4vSHerv5ZJPH2uJ4yrOI+9ji6G2/x8qHYSOTi0sC8/IR0W3j8bLXMT85zgdXyW8p4JuMuR52sFJUwW/KpkQ722dtDX8ZFkSNvuQg31zNHxVZqaRKcTWPw/l2EUxbX3Hh62xG/aJnOxZUVYC37V9+SEvwRE6Wx4A2tj4BU3uSwfSy5AjfDzPWntiEtOYie6Dt0YlMLf8fCpPziJTQZcidpyAYaZ/oyn/RWZ2aTl8t5n3JqmYDCxnYNS4OTLMjVV6dFrmRylJGrGZQ3tsy/5TJTYyds2A7HfplhQd57bQryjHJQT1uchNszL0F663zsprrsQiqRFxMn+sAJPzJeg0JKxDchG4Q1ZmA+HLviZaDnHgi22J5zkoN9D/z6wq7Uz3kvBSyibYVgK+SqZ4t6Wrf3frjG9dIKXcZcfsgUK07KFVECmWiVBSyiuuPyOl0GAT7rZk4h5HKhcv7bP21IXonE/hffeHGk+7l/iRgbjWwib1T1MPx1LHPQG2qi6b1cpab5+Ba4D4tv+Ys2/15/yRfkoflILuRfKiKKKVgIkE6MhbTldWiMWKCt7p+37iyuvaTuUoD87XSZgG9dO6gB/5Y1rwczrWuKHe1rrcHyzqGphjKxaGk+lDp4n5iFMd9MdVHJZ3mwQjm/e6mB75ZFs7KuL5E79ODXatFFQFsjXDgdh8et0yFKUXX9SY4jlGuIHonP+mlWp4IfSBfnW/lXUPVIvar8JQcE79/Oxk2GxtGqkq1rxyjJXJO8Z2g+MYxBbRHAqWsJIuXO1fO4VnqvoCdx0+s0YK5++v3TaN/Z4aiPkO0b7QrEws//vZHdJ5GQ2vGb8O9y/rbIQ7xBOOnXiOyVg5F6nwOh3nKvV/V+WAH/8p3y0rZ4CKpzs17yyC0h7WZlJYlGsaFWsAx76rKUDbstBZWCQsGIxcVLX4y4wC7thIsQ736U+VrDyovvzGGYM0mxrSelmplF+ObcxL6ZxV9aHV5wddmCFxvWaMwR7605qSwSN9hFsHC7lmE9rHT3BKvcAK1CsMCk0P2hqPbVm6EtQkFOjMRabhtNVRbt9OE0HKjPEJWj+/hu+3qfmxQMW/LgtF8iHYlJPSCLJeN78r4h7mk3uVPnJTQFwfs53iXyo5PCrOhdQVFBSoxq5c2m4OTu535EL9T4HjkvRL3HrHORToDCkZBW/zTWUY3MqaM7hUxCCpDSE1ZOIyEIi9lsaTIJEeiQNw/pdj0Xr8NnsezSptpXjFjGsKR1F4e57bDXa1zQyDdC4tJb1k0iDX0DHs52ZntaPSUBRUY/TOlgZ3JPGwyNOrsIYXrynlOWVNzN+vl7aA/dc7rJ0Fb/s1efChm/ZmSEJHOy8td/ZUQawSL2xOiexd///ohEAuvm6UVFmTVuWqciSnBEA802uTsUJji1sLiNkuWtXUhC0HbMXJHDjcye/XqMXb3wXSjSwZ3CqMU64yA2RHavLm4aYNy6dqSQsd2J1m6EemJtiWGulwC2rOc6bt5jZVu7x6andEL3aOPFj6Y3z2Ou6bwGH8Rxy4OgzKwZSv19hKZz+cmYM/nDVMsTRV+24FFXcCi8ML9qXBinz2ca8nriEpTtuqIlpylXMKMXt0zYmWP+lG93pMwshTOH7Pinb7IvQSjesWKaoldkAVKx/XH/k9Nk+gFTJz2jA/8qwlbxWdVb6ALaOTS4V65XiI8kqlLVJXkm9T6Z7c9ZHRz3NlE+qKuw7kCeg2xrZjus2QgW3NHsMR6O3cqbkcdxsPgsbLg5WrNr2iQ2S1FgM3OPY3ufhMmZJiG4fdvgsvb60f+wXU/wXAKztEK4rnJooy2BEyBc8UYQIGvONfmJOKwiUbSHYHOBhhuxg/VG10ocDe/lk8POQ1qnrXPauhLmtHWutvIwCytyMj7HAus0WPAe/AxJsXCN5ztovVnWjKkGJ3sEBbcK2HWF6gcxs1C+exsdlU+yP9/7ybeO/L/nv+ah76m3ragK2ds5LMS5+RR2GK4A4Cwk756zXmxj2BKMq25OPxDQ+ShgVpnWKC5Aw/T2bcvq99P8vXt7uYrvDvOvSEYP/dfJiM+8EoJ5sAbqCLUOR2k97NUTJPM4FNbgNKz5HMjvbZJjTrHcsf3JsIbx+PW2/NE568AGskv1irV6W3VZmuoYPKIgoRlWZZtvteOxym34UY3HtfWWhmX/IhgqbX9P9Tez+qAv/IWfbPOuzlG9nZh+mf3DCee6fHHuP9EcQJoqaSfRPlQz4jiCRli2MW9oxsXJJYmxS4zbWZsD1JLp+PtkbTExDdXSskVc3ONbei2sMCBuYvlAPxx1AnspUxv6VoyiuDzGyr6jYC8zJJiib4of7Tv30I/Ykf/sUuvCjCyW853sIIx5sVwMI3NvKMjj7p6OxfUl3StKhMEMUDbF5mEvjW1mNloHHeFsyL77oWa7bcGzX/PQS+MmsVE/0+TwfG1q5j6dJErClKueSzXPWJ5Q/VoJ+XVCsJOhUKyyU4diW6b8r1g4GabEVmVdo1occSKNs0wNnQHWNPO3u1wzUL8UYVxKw6f0iMiIlWirmRCMtHCYjebEed0YfdXBUwLwfCQrv6tuiL0KpmHW8lqxB/w29+oWUvENJnzth9GSO6pVHf6fmcT52UwqozsulfTP1eLnrXOzVDLB0CuxpOPZn+EayOzvhM1xcmz6gTB2lcIzcKtkKzJtZeVTP3j46U1GfhN57bnwYTu/RNU3xnLdXByL3pl6rGpmhiDHZrfP6bKTgrOxS3xW35HUUyLGuyYuSp5z9e4yecG19NL3Uy8b7wkfOMMvbMDpn6C0/+7Uck7wDuP9Ollfa8FHrFSDn6W/BbPLnn64Tw+W/sBBJ2IXiU6a3+QvvC6XBIp1Va5Wxtg2kHc3B0ckGQY6Y7dsACxEuhpTP/x2X62/KUw+0Mz/O66Eud6dhYm7eKkA91FjerBrdv0ocIAnTkV3CDWZExur6F2n5+bcxfWrcucFmLXbUT6CDyaFTvGz5WhYMvqj1ild2o7+MPaZDjwa7EznuRSViLT0/AhOyU0Osg+qIQpy2eLV0HB5UxFzgxLdIW3qAvOP19NZ1nVKschiIPexX4s/cOyR3/wK2z/sIT3blBY8kJxtZhZ+7OzZM2fOMLqW9IF7j33NN9rDsc+PPnjsay6QbEvMhz3VEeLY7//K+VW3xupCWqxPKqrkK8pSDVN9etkSpztKtAlo05ziLDY0mqKtGnfTwRj05JIt86Oo1ICE04t/h78M+vP7353990wL4fdD4Hd82TkzP7b13y5NmKTsvvnI8pxI61Q18lC039atL7TYpj3BSTkZIotkSCIf/Kyb+nE3/HEomfpxO/VLt9yLdL1ForfJhxjkw7G37GwaKR8Ic5s2HzjTGBxCea96/vobt9UYZVVMoHOTmzPLfsYByjicETDpqRQ1f6FwZXipahZYshZbczBUjf+2sYxw4Ph9FdVw98a9RwLMFcFmvUaQdqryU/uolL+BjXoTgZMrK3WyhO8/Fi6gxozLuFb6LpUTueiEkuFku0iACaYsrr3TFUpC2P9Ik9zCioDftUR8B5kEyPgkP65N4RocFKAWnLSGepg7zFtoyJC71QdICCjDkIj6A7pG6sewVnPYEh6kzV6bgxRsC4yVyvaV+wf1XGUIOa34JhIhAmkcIk4g+zCrsKXiVzqfC3gYeU7RFW5u16xUqDsEuasTnIFMAJAOMdEluJ8TPRlyBPchMKOwz2qzk6Pjz7zvQVsFLW+rUMOpYgIIVIEai7jHUEHUVfCOEzI4sdfkM3TmcaouW5ayVz/DWP741NdZyDiBlu6glKrxVAfEw2xo6/CaRrojG3Ikx128yOuj4CxsgAWbt84L93koWWZHgZsaH+AbIFEi2wyqf5rKUFKEWIrrZghdw35mxwwBKut03tvrh+t4s5WbQ+zLUWeYyPxC6prrBfjsTR3TVK7v+QYifxLGaCfJww67PmCjUG+CX4xwS+PSfTO31yDzBt4WzY4kjOnc+LiN+apDyYmt6p+lpbo6pquq1fKashXBSRIl+AcoqHfc1Xug85rmPVUnGRIHh5xa8wSSYvT+ethqtHHT+cJ2roQE2/mP/iJxo2ji0RCHPdLBc51HgWns5/FORb2Q+8NfmcT75LfknNh0nCb/53qyeyVYtDIWWadqnaFq3UgkIfcbjiDPzEho+dmBn6+To8PPmsLJ099pDlbPtfkKC6RZ05qrcSfGDGGr3b64nu+a6ttQIv6wWKNH3R90iNsuwG6TxBAnZa/SYY4hDFfw2JaCx0GCUF8Vll1rHJCex9VWyeYVPGtcLc8aB3Z61tjc4VjDCF0rqvOnUfX+NIrenwa920YbIwkHndoKV+HkInG1RxW/FQ48wtZwOaahAmi1s3zNE1/7pbjfiFToaVPJpPoIsDrfwQqyS9dkXnYQ6x+xEcnIbBDgn/2xb20HhhN3gXGdPBRYmDp0s03F5y0yxsOMfDyviPyT++JK9BE7SoXBgggKMG75c1+nPt7BSgFiFPLkfkOtA6Z2qFTnzKLep9FZ1X5VGXrd79JP9ZaPcb2fWsJK7764ydKz8lAcoVmZcXxpFyvsy9TgutKHRWxu4pJhHvaxM7Bs2aVSKMNetB3s1UmfxltS9l8LtqJV/0fsqB+7D7/mwCMY8ToZDhyL7zAnNe0pMilFfMw6Zw+xtDrHAAr1Uz/Y0sXIPQmMpZXExHFdi1aoz/LFJZ84HQTqStkRb1qlO4+lrBBZmXoTIgpjxYooiharqKiJkZje0zpgcdw/gL6kehY5ogjdkNmz0NG4Mex8v+JVYyh6l+JFc7Xjv0BwSG6q/HSQgsiVBZahsOAQ2Joyb32RQxQ/bCt2jUS75X137DHu02aKhRNh3WMI5aWd493BuGBRx6WuF26/TjYv/L5BCNKuCjeFlXZVcKG4zivT8O+Xi6iUzQstctiaWN4ne+WWcc3N00SGchGt78zCpNWPIJNJ+deiNDJxh5KP2HKwdTcrwovJKUudEn8pOnXajYwaE3d06vTie8xMVHq6ejCjqdf2y8fiKB5IOO4V7mGfbhX089re0z3LRuHybovUpOzk094ZfGpr3rU139HWvG2rVre8b2u+1NZ8qa35Fdq6ucOH0JHuVu0I/Y+WrpiugZuxdJnKqb5z7L4p/wh5f5dEryatyqqwLz7Srpi2Ltgq2rP4q+ECPylA2A/piiJYNEGbLlkcdNYca0wzpnS3r4+mkeY8YiN1odvkxoZWLlJwZivPjm+zrhsAWh/iTiCVJzqLQyHtjobT4xb/eYt8eqSEA8fNXkauoRsslvgNNHeBbvNoajarnKbNj+t+uHK1Fynqw4kYrg4kzZRiP79270sATKXJrsGU5tFkb+LUmzimiePFm9Si38QKsj3+j6cW/6Rt5K9Ex80/0Y4WIrqI6HXnKZ37w/a9TTdvVZhavHRcSjhAgULNmCtr1xlLb92uPuTmhxHt+2dx1xWQ0g0fdOWNZWCxtFhpWVSa6zigp0VZQ4lNejLM7oQyNVjlgfT8JIqePtdyKySkViuIwRd5lzvFbgEHbCtzXih3arkX+R9gcmpmd/1iIUDs1/skvpaPYXfXmRSapLIv02X6O5N4ohPbuXFvvqxoEsyXXUaCLySyWrBsaSPfYcGs6NwLESpuPtl7DqZh14sxEMqq60OMupGsIL0Y92SKS6iOW1LTXmJXKEKfJibjg4n5TsxlSekBm1OPtvELFn+ojZ9LmvK6+EGeLPdHCVNTwbNheQS1iKRV6IoXj714UWJFSzWqPmvnA/mJ6h8msxXMe0HS9wJ7svqDwN6LFJ376eCFPMzq0shdivL+/d916xERfGHo3nwmGDS5henpxXO+o3JwfT62uXQuwbgaZ8uO7jyGsE3lpBVatHn3RRLK65IXY1EtL1iIPaDZ3OG0eDBnJ42hyOzZYkgyKYZ0EzFjvSK4co3VFwGWSKYsIpmojtpqITL9VA2vkxh4tKUYKxsxSmKtn82WyXxAJJtxIfddIEKMLB3kM5PuVrcYjJyV5+uyF9NsbZgl7KyJJMmWBMdqJFk1xD4OqQ9Cae1Od4iMLdtV02PUavcWpgjHl5k9vpCfMPRoJhZ9yQb+z0YavdYpXiFB/xhvVB0Oxwv35/xLkhUv5Mbte++3arb6aiLl7TLFOP2YWWDomarpI8f+3NHE2i8hAXmtF6/OISZI+Ra5w2BZXH2zfC7aIKYsUrprac+NQuJdTVg8m7lu11KrQR3Bkg+GrEJTfaIPFp+IQBdWALpilDFdAWmSJaTRmXEPNasoHRXPCLfeHyIInpCrSEnUmZfVuFWevHT2I09Q1omUgQc7PQ4+H8oxzKdnWcoS6crJOYR7MXzKSmbsnE7PJYm4yTyYcRPZXwpgw+UnIzhsrGRviJ6KAG/IucJnwNyba8xd6J8nTN4cPYDDudGXkz7CM1Gn+FPPOrcSdw3UCDrV/ROzTwrVIyMm8QXnkHcmQ3dUkZNrglA6O6vwOZSIbEKqni3mn0etpig3SFCmdepmnUMu5akhn5twS9xj4zikrbSjx1gPFGONUIx1Q3UlZVuuDi9Za2Q0cdGGuH/plz2+Yef2iQFmBmiOnMHtkd/+zGaR3nnnUeKLGTlp6Q39/6jFca7U3nKtWjkzxb52+5EQ44Nq8cSf9/MfE+bRqKFPdeZbk2X7GjwHvKgjoIGGPA/bZk/4UFRPQwZsC6erCpqf1IUmT3vKWYw0HKnGp9CIJMwRbrINPBKMldZBjPgGF72xy2RkDl7ERhEO/3Kn5jJdeafobiAJ2nmaAqMsFmadVdowJyZwOp/HLyRSWX9OOz2TOExo4HTgi3jlt/XWBXFYSYrgcx49gEA2VBP5qdoEebmyz1sSIWmXdk2UJpEVx1hGUuJj9uawOx3BxGcnebNpUZs6b9GLay3o2LzXOMg0NF6rI2/srAtDxx+NBqQKHVJF1e+xCZFpca1suUoDiga5DaARHp5RmyjdzbKQO1Jmn0xPRW74yMiQ7wanIpPBeHP0EPMT3c+E8AF5NwXbql+GLea+RyNnNHAW0LjA0VP5bem5PAG23K1OCzV+g5X+5ugGoq+3Ot80OhYiMlW/H89c80vw5PARXX4UDCWc3+yHEyUcdkbyoF9q65lMIzxRuM/eMBJh5tmaVANW3NqRZRMBHOIzPuvSTW2C/MERR6aQA4cUtLDppgS57b05tOqbE82hMXZd7GgQkYoEIPPfGLvzSNfaNL+ZkuhEbLP+SFMi3rJ+bP+FZoOtfbDJ/AHYKHD+V7ww8U+26ll/nM3DzK1+mffO+5s1LrfXhq/vvW+Hue41/2LtNmvZ2v9qjJk1LGCvWXowOTQ3gpzjqgu/SU0qj1BhHT1kzAHT1TQ922qahAI94CyMl3ky45B26enAkxkfD5MwP467GHtwyMD3Xe3BAkgCp184KfiJjz68o923+ZJdcU1d0T65JpQ8+xFmgFtMxg6qj2eiAY4JZuJMz+AlayilOCZKotMe2XSgCjMOgtImo3WJveg1WZiO26ulur/MSOHlX/4Ln6dgHaYLDObA2L5Vdo54sJSAaUgvZ2y68RusLMSYfKrjAYuD303Gw5YXu96km/t3L5tUsvEIPljcVD4JNoRWr1uIXKn+Pzt6nLyyHmfLPc6u3OMdXU26rubinn3RrtZ5eWnbI++xn+O7zrVWtUtWnSHPYR/Mw54BFI7JVjjJaMiMCZ+RBsNQuDc8YXiLkPBIiiN/eRJX0jO4COeR4x3MD3svrcSRizARMKSjbv1mCRI/I+qTCiWdj5bSoOgKeGjIN8EmiUJMsUJlD6wXaW37GGB23H0swmdbih1UmTfHjaarIF4vj8ch8n29XHwwdpsi1d9MtW6xk6edRmwJ3xeJnrVWLWeNg5CRqSe+Kh6dsSUg9rNukzhRsqZTgdQjg2YRx+afTWWTOy9ZeOiH5tlDyPTruPRgxMnHow9YtFDUvWhCFzKCsczdx+YULQZ4ihW2DRJjg+Vywf38NjODqrqDr3o15KWRWsKuLcn77FVuihgsroYL4BG2nUtRJ8wZObmlF2ySYVux/NrPz9TjtrlugvSwr+cWVH89FZpsDaR1UrEnOk1pOMTi4p2rdGmEhreOD9cTePOYnss4NRZOxbSMAEO38t4YuSbuFCJA164TMCvEdTncEIfSCUEZd5xznpHdxZh+55QZ+17QWTmIy51dOQzPr+I20drHN1iX1d18Kux1Ok2EghuM7I/6TiErS9xnCYnMBM+oAUD7+r6wYRBZdlHMYO0hbw1TFaBvyfqeenVYOd8rvftVTCMkzAbUzDQbNA98FtTJYP5pmAuF38T9UuyawrTUSKf3450JSC3Oltw/6+5vlSWy+qHIaQmUzds5icdl3W+ugMC+jEhzhOFTVk3rMOrvLq9BTiXBV7mzqv7xOE7PZt2xLbtEGir9UyH5U8duuDekpsO1/Qiq0n8qRJ4SKyXn8GNaSIjDjBc/P0IuApoFn3xJyHScwFucbdNGR1d/Pg3ZV8UPQUl2CoDJ7dJ7vp2fd26/be4ytT7i55pJMHGTOjLoxq5+ZscxS/NdulXJa+JzzZRcx8KHzwd7SC0SovZtmFC9XjYRr5PzTKcQq+CQWolher6eehWpLKM4hmLMwATevcmL4N0IeoLY4nBxlJ9gjTTa61OJG6EAUqF75tKwJNjip2jmBNUZVDBvf/zMbT4TSvV+Ru9n9D52mJxpAMzjgOTMGfTpyPn4vXXsUjTeg/Je5xy0tFsGVb2r3VT3QOTuS1Calu2zpX50IlfextvONXO1O+LxhkYtI35T0zeP2Uxzcm+LGoHUEGTZmWby7sfP1FPEyKK2E+++pAuXfmYd6r7EliwHUw6u55COoel05lto7vNt60tvp+x70L67+Hl/UC6YAkhDWWuoj4QLVtcZK/7/z96fwGlyneXhaJ2l6quv6+vpkjy2G/WAzlcRZPKPiIdcYQ+yAFVfW9Ig60o4ur66/mXx/cX3h9OtOJ6xmCuSkWZsjZQx2EFsicwqwEEyWMHsgjgwcli8AYY4jiHsmGDMYiUxwYCx73me55yq+rp75AW4619jd9VXderUqVOnzvK+z/s8epqXoSTQte9QnM5+BcvTrTbrONPMDRuriQPbKQb+3E7VnPRM8R2pKtSoZN3xY525lBCrqfltfG7b7K/WhTngum0DXFsR2LUL5Bg3luGTgluViT7jY7WI298tV30OaLwMc7Uy0QHv85zYWoeOTA4d1qVtB2Fw+DHIJXRaVOV3xcZcSchqDR+ApAjXe79sAYJGUCyWn3SN+r4Q/qfc6qo45kWDANc4MaPeixWYnXY8J94s0hZQIAQNXQcomMVuhQvWyyymIyL75NQFkVSKJ3kDnDjJD0LwJVxOcBqWmIeUZOGk0YTWkRzy5PCkmN6eyMizmtFbPnmv2hQbtlDsiSJaQkWkulStZGXwjISYelMqkszpvFR4WPXA5c51P3ng5ivRYpvLVuFqc0WJ0dTYIuyPOmuJ58XJ1JJcYY9ypA9zdvlHsJrySNr+NnIEYdOMNyCrwAJlS9cdnbz1wJvTvcqbsdpJwNp7OvZr+KLkCovv2MrOnHkRxRPh6ZugjxXcUEAzfdUTqXyAqNMDuNZDmgkzJpQMrCp6v92s/UXLQR9QfgY/ZhKShq5RWE4Y4HY15mCXwcQItJWjHebNRrvXP8c9mnaPP8fhBtte9Jvbheg4h6nS4ybMeJf2fitU3WgLxaJhQ/7MsNO+X9wPoOoDJh4YtpmuGJBIpdyxG3j9G7FmG7aEJaP7xAi5SIyQChOue74IlbSmicUlF9KD3IV2BSx0PHqUhjtHWAqNo3Rjtw8QWwR7aHwvAZY1+DI8HFAPGXQR3H2QfQd3L8TdWruoAdoolNUjVOxq2Ag6wxao5oMFbmo9mH3+Cl9oXvOgErI7/UdqeyiSUtDMCkEIyeiY9k2+ax/p1uMaNLQwUly210jxNM15axkpyO+DYbSQ26vAwQqbsDyEc0bEAOEQTReXh6fd37UwXbSXMl10LSL2HSnUgMwbxPAWCI3alV2mW+PEJqyxjYKMD7rJZs/8qDlU2bIwziNimXizGyODdzn+qBgNGwsJS0U5HC4XbkzjsVeHOu4tbD6M+eskDTzEqNTQwszSxmeI45RiP8LlB9k4PCwcXk9FllPiU3Ox4RIsQZ5dGFYsIqTcbm/ga6XGauqAhtqmLaTRuZhv8tezblwo2Y+J5X6Bri2mUcCtob0gEWByuSIoHM4fSTcmn3X7Vt2rDJwBIF/FM+NOcS9p/xc5xlqQO6NWFQN7KHd4sJibWoeTdb6mPA+YBA++QkaWsU0onXz8tK6Yg0USOyvriqd1xWuNwDl5V+NtjNYVTzBwqGldOSrls8tkoZgqKK7JuhK/m/b1ZuVp60/jaetP8mmZbjSwPOXT0sCyr/gFH1oGFj2fLCfJwDKmuZovkktLfXUpxr1s/uPM1omfgbSLvUE5YuPcwvKO3bxI4cd/jvR9XUnYqbw0Un4C/uEyX1yM6FetsKPrv5C4DH6AO2Eloa4uY/ov4ZCt6VE1To96T4QIAmwlQpfkFw25xAjSkMWkg9VSqCufMjoCZxGW55XwfBVN8u0PInilEgoGe0LBpBvEbIeLxxkZ7jDe2413wu333YyBGQpv4ELhLAMvU3XzMCYEqDR5OvN61TSNinqkObCEpklKfMJoMLwlzIkfZWVKLgvI2aS7LFJql+6Ll1Wp84Af6GOG8zDOzW7gU9eIx8eRhRBDpfpiZTdTdjNlV6WOoQVAPfHsuutVHD4jACANr19MivcC8uDOFnbMvgxIgDvEvdTtNF2ZI+uURkUoVYQy+UJNWmWTCzR7ARqVnwMHj3a2l2kt5hQM5EhgC5WPPt4OzqtkeA6lbq/hcCYLDYlttVnnOdnQfay+UCozT0i2qlKecO2pMRm2XZQWJaB4cVfy9riSU6xMA6/ZCocRTRJH52/v7kzMCgE0+qchDwOn8gCl+4WZWRs6wTpO8tB0qYEwDJ48dg4EX/D5HupqkqZZroX6VpTGhkpE/ZmTYLCsME1yJwk9Zy0T4IaWAJ3Fnzj7JZMmLGkRKYFTUqHuPwrP5EkFLLvJNY7XrDpZ6/hMRKGB6xMTXaCtomWiv0iG07iJOKSGheF4amO4eP/kLHaCo/8YaDwZxuKO7qrlD7V/Z6dBznH6VB/71tg7auJ86ZP1U51cXOokH44qynmeXwG7WuGbpI+T2vGv+ujsZHDagl7G3xnXcXxyfkdC9gMYHh80AqK07MFjPfUj8d5eFetVsZ/whgyOxqTVoBtauku9XsFSRHLCQUj0ScGwrksUrCPFvLVneQ0z6Rx6pOIK0ifEPF5yQj987+Kvf3bz1k4Dectd5GcnzQEdfkOKbFrY0FwXnbs1Ifg5IBAsODTszzwdm8aAu8riNnX/sY/jMMRtYiIEf56UyIfXxLZYkuZBEiYVN9D7M2MTLQKFelvq13NRzLOF7LbSeGeXW+3ycsCS1LekbEndstEclB9qU9NBZsdyKUcKgDdfNbOXDyxz86voCNXXfShey+RdQ3LMNjQwfF4WGpBiXo5TLZAdGLvrcEh6rPhuwjrqeF1BLoiLE8LNRmvU8mnYAABuEc/x9BXGcwXxWMYHIQzmkJylDhktF2IITXzSTZC+XMD8Ni5EoC5MjkZEfJlQ5MgaH4ocWVOewJSJwO8CQiI4ht3f0G7Ed1Y87UgyjkVjbF7gT/dYMIBp14/hN34Iv6Hr+8Pj3Z7cc7cShRnv9oE9d8MxUP4Xn9pdKfXy8J9G3FYHni4E3bEy2FNF89Th7YIkiRSZWiC4vsARwJIcoo2fTvfBmRgB8LTw9IglefpQDENAPYlNwmW67PBw2eHJZYfjZYcPvKzVZU/jJU9Llzwj7j0jRq8/bbhEX7swGFDRAEiEEhaWEhaLcgp9myNFDARAijbMkQIfKKM4EfiGacecki878mQUivzOIdkbtwPo9VbUWEjMZjY3kiLY3EjMCcziE9Alv1YXrF4ruTsd35uV1LjFnwICWYRWxSrAL70vxxPBbXHW3f8W7v1ZiXBtPfaGmZW8x+MpjvnbZ9bfOz9L2G8xsA/lD7JWHBeWx8eWyWu8UGSLFxFE6cQGeZZ03+Y0fOsIZUMUQIWFtN0+/gBAJR9z920fhWF9O6JhZ/dtb+IoQLIb923XD5zHifpCOhD3Ny8oHY4fvcDLQ8zqwvnz5zvaK/5acrYxErQXcuSvr+zI/K+r+FFpIHp9erolXrTVdAU7i+JL8OemXUGZKwRb2BdK6uFF+HM7z8TXtfnX9Mh/TTnbF/E5d7vxEeMjAxuChwz5IT2S+dt3lwUfE4vpIixuDvHPiXiwgZxXKGA+KBFBeyyebWJ2oYnZxeUF9EnqKClCxKv4xMOMDbwAD74BNz57AP7CdiDLR0/U8kPRj2KTdZHOBH5J/BHLxK/rRvyIReAXdyNstfPmx2d2PgTkDr414RU7QIOQONq5UvwxIqmIlcKwTG/vPCUQUxIHgyhvDUNRAXdyQLhjEeKxq4M0DLPVufciaqKhgYwv7X9yXJeODLBaDdR9yYm0uK8Nw+V7SFPzkEiSR4bYQ5nSU7NroiGwfrQY0+NlPl3WKMuCdjPOpCCvHUrYg7pQQtIvhBKA0s+xZ2MWVMy0UfJyOZerzSYBDRhNfF8Sc9HNGadwsTix1QS836lM8tLL6TTrrQqmAH5h4CkNd8jbojDQy+5dmCG/2ZAfzOMR+5+DqDwWkZKHWPRlhE33TkqjLAGnVPOkAuhpvYrRiMEgeNmD+Mkgs9M3nKR0ed3PbjwF/eWLT8aibqqoNR7Aot4WfXtXMPHep1Cm06eCP7Uo9762qpk+KM6r1tPUzu+j3q1EeZig3T5RzA7Qbt/PxlX+fmh34kBlLTpGY5CICji79oct9EKP94ztKWGDpc2yxD6icbQm3uTq1BU8DilzGCBK+NwYu6Ovrf0TYgIfJqQvbkSwHOK6r38f6uqZLEso2zfwFvTLSPKUdnjk8PaJ4GYrp0xBGOjAGjplEt3PiitjzRSfTv8vojSCb35oZsuzZUL8Dbg/xf9/MVosPxc7TEyVSHvCQlkl2uzIAztPPLCqeAcTTeKBtaiyeewJXHq1LtFHiL5Si5GM3/d6yVmdvIxvtz4PTBjfLlLOCK8aVklTGtgjerGb+xhvU3FYkjqBFFZ5bhEXsR1bvth91xJ7Mu+RruV72ATzxqLck+dYxdH9BchU3fDKJZH4Wr0JMy3R9oPpkvW0czjw7erTuqVNhpBP9LR02XqdczgHY4LQMfUjjDBuFKDxihPrgLV+9UfjlYfjlSq3W718/4OZZrUVXNU5tYI7g2XbrBAGvAgVscmML6abuBYWr1xpKarcqwZu0aBWMtSdA5RuJn4amS6dCINLSd6opZQDYbBaSrlCGAxIzAF1d5WwP2FfS/E653COD1lv17eLZaJ+0Smp9MH3vnY74+qbO9D7vQO1+NlqSbnCY8ovssfktj4aCqCxA0Zv+bIrfrat9grO4Xnt9P57K7/B2/sflb1c5uPfKBRVZQWKshNQlB1AURbx5lyhdocI+/0ZgrrvwDvEzu3w7HLv78uLtbkUdQEiqeFL3NS6diFY32H03PAIov9dQkTBQDA0FNHWy+iVq4TAW9dKSeAp6ZUP8uJ4NbCLBuKPfHIqsq4PEXBO0irKhdD8ZCL+tYPmP/pkIPfWXV9JU/K6JCfD+N7lZVhrJUqTp+H9DpC9yPNG0oUk8vs09QBs7rFUNoIg+rNDjg2xm7AghzmASZCQkquH6nwcGxo4SVlb6+Cx8KgSqtYnLFUxxHceIZAZ54BsgoXKpVJUNKOx6ouGrwjcXRVW8te8fEkft5zuLl4YnGpyWF42AS76eGP6uaXQu+hqMSpKs26za3DROqMbZTby2YojDu/I0i+tXcxGZF6nHZCkJPiKxYa/jkiR9D6PcfnXhjXEJkCmtU3wZeSUCjnjZXr5MCiqLm5YT2BkPA4OIQ5AVODK1CBTAMOQrUnZcjRMmLAmVbRTLY9creNtu5msZkOcIl8B5tdIqNgHWn+7MtPLbWQEvSXmeQDMSeAFq9FXp4Dpd6cvzuT5Kyk2Hb9AXDr6UXToyHgoZjrw8yjqA9AtIUsW7D+7Ks6zYO2I++hJlxWoaUTOBCRR/BzaP05yKyxrIfWIgeagUNgSZlDTqEohPwrRzTkqPdy3h+1aqmYjASfZQHmPmmKU+CAAC8eRxYRiJAWZDfKT7cKmDJP4mU8ZetGLysA+FR+ZqY/1bOoZyyICCqF4YrAo+ZOjKTX+bW84CTu6RPNxUQa48Agmc9PHWUt3X8PdvVA9a6EWT1kR6i36Cg6qAbSWVAtNSKdqCbkREFLL+Obab+eMqrixq9lwgiVGnOzDjEhx/EZr+JpxSjFKoGtAYKP4XrpBznQtMYDvgCyRbqk5IULzsIidpqwkyqbi9ZjXa5l1WsLNDQshZk0F3yywR5Auqj2znBMh972MPWDpJNxh9QHRYwXFO7WyRVcNrBGKJKzpMnBYO3lUXWyZb+b7frdNU1fM8GDTF3lsfw6Bi5/DUFi8Nwc2WZOxJA5ReH61FdPvlJoQGi6PqspN+xH1mZtdwbrAc7Dqi/QoKrQqoP0Fnqx50if6D10nX5+Vr08tEwxGJS6ZJUiUQmTEP3WxNLOzwcNXU2FKV16KJSoSP0VfJba7soTV2L95Ky7pTgrk6ihciclb9LJU5N+sbgaNaLys7t3NCFR3IO4hIgHIswIm+0aTSM6KotcoGISPWLAXVelnGQxkCyvpxc4YwN/VsWu/lmFGholm/FwJyxnOWJ6p8VXjjE1n4m+H3y7/duo6ccswB8WSoh0sxzKhCLnqQvsHRxMuoI2wEvICJkJmHhWIhzjemAWuxm8+9RyzAiqNJIeuU7l5b64VzqCsLlZaTKtcYymOFsWziwIXBUW3dQ5mkdjHFfv+XVqxQN1Rcm+4wthDDd3Q62soHtFuKEyW+sC+RYJb1h2ePqezSkfKA5vSeaUrkQ4vaagPVa5ytHxU3SnmeGJ9vr/0vBFx556Ab4tjq7nxQIkDPh9ovnYmGZ1M/CEin0UKBrdnZVv1QmMQK8MvMSRpYGwQM0yEi8cI1W8mnaMkxmVHKV5+6Us7ma70PKWTghBgXg6DcQWzteQ1g1HXSRtM24eE0Qno0nhfhEGyvcnLbBCPSl17TgFkLmh7khZZcQZxw08w+lnE5EjCRx44xsnyalFpi9yJP3BTS3IhZdKmvLQRWkdzvMCqI/mQGPeNiNasKM49DD8oftZVHLqKmnPvmBj+jXo37rwcOFN5itYtze272TL/Ye3aW/FebomdBPnNDA0D8N2OwdtQwBrJkoq9ZEnH4czjpTFbgSUK1itMjpZ7cNQVDDZFNR0F/BS/i24Dv8OZrmVuYSO0EQIdeXTPnMFd8JAK4e49DX7kYJWDzDjBC1PMP/7UkEyBlCpJEVq92HYw7mGwIC6tECJSVJdhaejIY160k5xMh5lo0NvQ0D0n3HBTe6KUgr9tHRgpmLQAiaRJRUOI2uHQiotgNMNZ1wuvJMDiyE/gtbeJAO8yFh3KQ0cuPNK/4uQOSr6AvYcc4f27/iwuD6/QmzHs52SEMc23zcyMH97z1Hhu6qywexr8HInSg+N+GggdB0Keb19XNiJxNZMgDOWGLbJJA5n8r9amdQJilbEn5FbaC1ZdADKjjxTSmhW6kTJYgO5nQAJxqoYPVCv0CjNyvlwF2WrOrwW38Akkg8MGdHoFQUpbuPSpLsKXo7WNosq4OUZwMGG6ulb9Dqsi8eSSZW41L1qx0VCkRq4aODLUwGHlLVn/6YHOsvl+qrXxvmKojq8sg4m/P8X6OPgq0uDGw6lGji8raanPBraeCtB4B0cz9JQ7pyX0k/HCqDnTyGn8YdM5UYGKhaWg88+Mc7sPIMGotRiy1ptItr7Fp3wedgfk81o35nPB7c1HzRDnvt6BRISJe9vbae7oC01knEGKh23aedTF4Srl3L+J16EhOEWrDl51E/kq8DU8uVp1QZc2DNdnQWIKjVBv0x2EYR/0mmIfAk9brEvM/56Y2adr0DznGGgguJKXT6EUayftSQSKHhHJLTV1DwkajfkEAQSIo2pB2mrjlA6q9HGLGKo3GPS8BIUvL8d5oyCAC3H7NPWL6Jouj0SmbnWeUgbShPx6QYGmZ7AeuJrmZyBDBLkSEIpxhRj3DHQ+Gbx+NX/9WqEJwt9RqxOjsOnfo905c+LurDfwAbXxhnZXgEUu0Liu9HiD0qNdzIhxUS+/3AyXD2qghxO+3YWGffFDFruEoz1sBd3vzBDfFhYEdltMzxc8S64zzlYIH98ENHzhG3sWiJXIlo2m0N51CnlYhX9gJt/+iDrQtDhcGLHn8tTjPFXr1KJZ1jgqgn1sF2Em7MYzway/GeLmjsi+97QwF+y0/RMC7cNmMP0z7+qv/PI3dVv3d5tR3D1uPiPEndu3yJm7xaLSsFkI8S6egwSEv4KnQeEYR4DPLT5HNrn9aXm3lFYCl3o+GvPIx2gSsFW8e17SrwrrCGbkojASuxxo8pqlKlZgfC/FEUTY8paGt9TAlRH2j1ruE2KPlyeMPd/pZWyCuQGugRPp71xbWOw9y1wNiQkHOe3OYGt3+g8oIavhQWT1jGuLr8YWBCnYzmMwKbZQx7ahDaZ90ocoE4D21q0nffyy0RcYSITW/rAHZNth5fZY5ebxEzbQk4BfTAKSg6/D3JDdGGuJLQEzoWR0nolkeDaSDAdLXeoqI2XDGj1VDqqNkLdzcj4iaPaGU/5sLMVF8D3H7ZNRTFBzwnYH5EUlv22IDWoy1G2IYvgQBOXO3BM2wnzrTIiZhkNRby7+6CJF8npYxNi6pTSZhCSdJf7XGcMKYGEE48cX2SLMhmBcUJ2EB2Jm4QJcZeIVxLF/uVwIP6/LbZjHKTWmMvAUw7zE+2Sa0d4gccmDCP3zmvwnqFyFrzwegrkgHoUuCwOyGXVP9iH5eVEbOOP2eXRjZTq+x+R/arH8BRjUcXgFonkmBdlKXEGy7nONh9MifK20fBwBbsxqwLGVMg9mImpx9HOSyL14DHYs3oav2fTIU64tmUJCpe+myRUzvH3E7GN9jymDjbP0rY4OaOQFNKynW7N3SnbrFqDhdINN3s4i2Gizxo8HKJzJi/jGWEUjazZjrOLktSv6749rB/PlIO+e7Ty2fc0DP0GbtLv5sahx2X69+w5M9Hf7n71SJ7+ja78RMVZbX+DqYWSGSa/F5/KB0jYDDq7aFzML450/SXBVKHKv17IBA24QncrFVhct8ST9CW08ttW1L4KYx4t2CRkWrq1UZPQMmrqZEARjBvlGJKrbnAh1wOFsZxJIYAGODEfULUFqHpesY9OCl3qN/Bnens1fVTsW8/JUwrWtyB1SIDAPCS67P8QDlwOUEcNrbsefF+0ynsGelcN/DeAmh72NCLfT1A1WhkXsTfBLMKc5T+A7LfERAPtRJngLHx9/bt/F3xcClwk1ScRXIQKviflhFbWSX6386pjfkFfTlcDyFxjhtojbhnldpiunsBUL41nFhQtVzUFH2HEWUYoyU98jTZqYUzdUzbfC58r0uiMu2Xg6wBhRk8ma0HAZdzmeCppYi7Oc0fewDtScbIPbCS92xI9nPgz5GGYpNBHLQ4N6HtDj+MzWTY8Rrj+L2fFWDgao8J65OdLht03gMuwCXNYZ1JJRLZndYFItURaJqLJQrvKg/lIVDSImi2V4eMVBkfGMlfZuiCtVdMq7oHGNnbfZYGi7FXgkVPus5zG92g5xoR+NEUHxDxFcSzNyHwYxY8uaThQxfpfMjSGiwJI8k/ZtuISvv6mbx99hjnMWdI5nX/llnQX+n/ic1zrMNXpUdvzc3QnUHbvBZokcKGhB1Y8w26JXngMYGQopyECOcIPgJXZQz4x7R7n3DJCFoLic9ItgaQ29OdtNV8esRDS1xobVfiU/y8WSn2zd2aS4LXt7TWOLT3YhTGOFdmnFAOsVUYG7UKMj/iaFM0hfryYnit2Euu9x7DNW8CYdDYBMHnpkacWeyy7hOgbTlC4bXNbkUUvljvkjl/Vpof0y9zMgIkX4AK6SBYtMY7wUwV4LEj0i8dUciEnui4dROC1Ld0yhHRo19FTDmHwNOQrwjvmYI8EV6oStLTa94mbhsD5CVkHLX7pR094MkwdOXrSwLjqouln8fgvsuZxo5bOlDgeLqT+Gk1DtM67PEJ5etH9kpnc4KGmU+FwREkcoTns/on9lKw+2uW9mZwKHvdkm5oWD/2k0gBtDPdJEqdtOpJXtoDY7KHVLPxlxtmyLSMC+DviA+gCl7mqvUncFfEAs+rJe1U62faFbrq2qCUeU+xpZ0nQWZZFJ+LGpbLISzpNwspS7HzbcFv9WW/fm9PuH0u+L6fdPxS1uHi+jrDdhNNcxlltcE/KZCGJ2tzYvgycmPgFDYbHMaTgPmQ0a1RZFlgZ4ctXlSiwb8aouUNyV55pAhirq8wi1M0NYxZp4g5nTslZ9z1Dfs1Tfsz31PVutb8T6CLnzietbJJypAbC+mwMq2zasL1QWI9QZe1iomPTvx4YDcVGHOi4DNhwbW3hOjkndBoG9nRsjonuOK8G37zBx2sVgpfcYcO5FN5dZVrDR/opZ4n39RQGrfdn/anw9f4MXkxUSpz4DmAAdK0NEEGxSYty20hoFy/nq402rvREl5UJWx4KNIFo4cI1+RDOGmOz2pGxgB7KYyf1IZcoDhPJDgc53Jp/m3Sc7+gADQo+6ciuYnVs5e8Fj/E34efyJrXXD1dJcQUsO5PYW0UwbiaW9f9fH/0X0fPSwbjQ7MU9sI+7QAH/KqTjj/J4fsDI/cQqL51sh7AHzf+zW6shXjCZI0X0hPvzNLMRHvueJAhiAeLMPazdwPl3SzN7bk+tN4DPUwdPLcmIdbaFu/4eRb6FUpNUMY6w85qd6e0qEZqCxhXcp/vRJfZYDQG94xMAXaPDJz4Lfe7XX1WZIHsvf/4GKOBQFKkypFBu3sBRQ3gv+kpn0lOShkZhFrg8qr5mWt2Q+Kva9J+OJhhXF2R/LE0ppVasgPhZkfXapvL3qQrDGsRo8qmHW9E+uPN7N6yVRbmIIQZgmG0cRXNL15RQR7ybejS3MoYW5rR0Az9hngYUkov/rYSA5uGDJTWRUIBZDz/eR/HxZZhiRPw4LQ7n4z/R3qxg23nkr2FgYfKr0xmqmiXWRiiu2qfbbMb43/6Gy66J7lb0AJs8WTXhwXNwRMdBU/l7zCIiKg20d1tSDrqE7K+BYYBxnb3AQFyrWp14+vTcCPSM2oaMuZg3miw3GCM27lqSyIIBcW14mvMcCm2IFu9PC5Y+C1R30WIFMW8AqPRe3+KDugw9pQd+A/JZcuq9HCJQBLIqxubRxoSq0cyj4y2bFaNtzdXo5XHMFFBNwqDlICcCZayFe4DXKnMYLq/X8DZYl0muQjeKtyUaxBqg6o1X35VQrpwqN1q7e8tUWlTzcrBpvQpag8DTQrJ1gDHsVDD3ql+enk4tayrSXQ0meQKD1GP1jYfSML+fFsZCHAfjhrzvgPEJ14MJ1ADCkcMz4/Wr3sVh1MDySZOxmj3uvp8OBrKmqQ1hSWfg6XPZcswasFB621sPWfBJA+CfVVaHaybyDsW5ZWwX5VqG8zI+vxJcYNgcvoaLBbljWQmfM1WbWZbppnrL6Q63qr1T9mgKwRA2KROoOjlQsDyez68lYpNwy04qMB+FpWGF9Iz4fmz6ftXgUhhb7ApoOWkxEb+c6Ixj8vnULgih0fYFwQfpB/Xf/5+/+z8XNhEso8rwSo+46rZgVrZgZ4CRXsBOUoKIXBaQrfd0X7Y85kPhLlht7kuXGYnbVZ+YyOH6GHNA9mQQUrSdEzgXSwBJOdxMdI032qCWpZ5v774KINjnULLKi938r3o+xbNQOQ8TlHIkJh9ZFHpYF+tTQERvuYUyz3LOZEMBC4voQ1zQNnci6K0yCoYxPQC5x6BvgQQ7hY9+Qm80SiMseRwi2I0RE9XNUyKFodKJQKpzhpLJn6wmG8+lbgL1PtDY1nmsR6oTQqyFnhSYt/gqpUy0oZxWXakUqwqFc8XPQw8wVkRmfGp3AHax0OS9l7uL0oZVX36Tw4TIvFBpU95v+InHsDy9erLhKnN5QvueIDhRPEZarTF6Goj3d5GRa3U0icI10xKzW6p/8bRr0CQMRkT4P23xzZeYrczL6NycCBfTupV9c5gP0KW9fQZdlRn5bgm7b/2XkIRUclQmFM/NDJjS58LqjMBPRsd5+A65D8MI6mefo8ZQ2QL95p1ygi5i/kAB9K0dr3Fvsip+aIN6baYLxoYQJxisKFEYmpkygEOSkC4bwTTuGb/pGan0F7jvEPE8rQU92PSEUBPxaYd4KsHJEo0XslHogsX1EUPUmzLDDToSvaxJJwnZOPL5WK4OeiZRCspxJeQuDYbyMFSkAyE2lMB3hKJ9bPA9/ng+KSFbrHP8/EWcWFL3rSFzGClqPmbxymQK5XbCqUy+JTpmlxQI0y6EtWGwrllRNKsQnnE0EV7ZOYSfUPFHvOyF2HcSKWmRTRnk6Ntvi+Z0PzSlMQg3Mquk2TpEIqgP4NDPSfqyhkjtVtKwWDXHqIn+pZJ0Q0SuMibFCUuA8x6cb0pzQxFogUYhVuIdJavu3iAN3o+FawjS/gJEjQZRkkKM5U3CI492h0aVs4PyuqajXOUS9AeKM957ffAEb0Ebw/RfIPGA6hyMGT3sMiDk6ZeBJn4lNCM+txd9aPF583rPz3jXPLsgpGCXoYAJrH3aJJa79E7ts2WN1TWgfAXMDKJ/2Ej5drva7gFQ0eSjEQn1ZuPwTUTkt28T+ErlswGMTpxciSIpnZG+LUuWZPbg5GathF0+5074XVQB6Hdd+tSMiEx0VvrGW3bq7cWuk7LksXLaXYklRglI7Vt5i+7AaZ/t78N6dTOKSK6FZ60ZJ5ABvgLbdxvuI6UT8D+1Pkv2uOgDNUrU/axsaGM9i7jvjBCMl8jnRTFmTHoM9M3eRfo6FZHUaXSVC8s2IoCmUYYrfn6UMZ8qwyBmyZUzjsA8FDPAXBRRov0WxhfISOjQAfL1smwuZKeveYLganrnQM9eRtMzLFGqxqTnIh2KCJw5J0r5oP+aaIU/ps1B90iif18h3QpSE00OlF1CkhypWX4CXqOFDlbDrgRbuvC5QTCKuhLdfX6yEYaodTaUcWClAJ5FYE+IvNJC7T64XPe4l2hIXit0ALci4/pNRF0R/TmDPo3a4xiZEZqhOyIcV7zNmydkWjcpV3ByJ6eJKlGYie4pQCXNq2aRKkR1bSL9Falc/Jz3WTphkkr7TLcT5Mx1DoH9gmfAJ2rMBT9cVcpZzXq0wfJJSOUynvxhfc9FfeZKzkH9Ef2T8vkJ5iiltTmljSkafnGL6V5CHFHOBu5TQMaHpL4fc0pPFSVzjhmtOdZgT/2RxQ6ogKpG0v2vjpT4FELBCYoljQoN5bhEv7s+dPYVyocnTGdRyOgkT02fGDWhcTkEsHMSbGLJPM+ZB1+ECuDRuyVd8Fq7QhfP+N3QhKYN49kqeZaJ5yoFpAUg53b+CqQXADwX2mwbk8k6Uz5jYcqEDxvlFAt4S+16I5MLtBoOiW0JR4j8B5UXnI7AG9Wr4o1lWyc3MYa/QKP6b49gXZq8k/1ZvEqvCasCMbG0whYhj4CdnthwjqYaP46ks1YqiMLZIXkwbDH1kQg4ES+xApUEo2bXlqqxJUoQJHTrGhRyh2gsz9BUVJsw1Kf412MII4Bvt867lzA6TOvQRVjg+GLwAtixVb3Yxo0uBno1h4XJsSD3flxoFFKMP97rYQD8bN6eh0SgCnBTf8cTfxJ+j7eN2UefrDkj1t/Dnf0OqKpGaMkVXMQ1YlnUngwyNMgweipoOm5u6GOU1zIa1O0a3MM/Pt7ct5ynrKiBDg9sa3VZ5GeVlL5GXfJNpjknIvEszed4BF98G4U72OnfEjeU6FekeC3OSMXugpNqPAm3LAYcXUZ2W/qgFKSn1+MFCjTYVqUpFWi+U8AXPoZutAopMMNjct23GP+ALfxMMzC3QDLhZkx5w/wOx88vPpIGH/V9+Mp8KGmUVl3P5p6oDizjbV0Q+3wzuCKpZVgH1fx0eX2WelNA9VQlHeC7yeCSXzKVorTghY2QGbnpMK24dPjwcXsTDDTF21AXXlHH8itX629z6LaKxPGJxbHCXIc6QufHTRKNR9NVVyw22RNAbtn0bY+YMZxH3xn8MkLuRq3vDCu4qmlSKMNM0tiYI8VmRkcEkKUVYoLa6Osk4YEEGuy5ij7g+aoTLgs5yQ1MGBWGlSmG2Qi2TJAHllTSY4JHXTWC+KQHJvgybsDyceqeFjHWGLOzn8n9n719eTirvlUMR/LAoP6l0pAyPFKbpP/h1JJwSPUtb6RKgPf6v62Y12cKqKhLTYpWEYPXg1aj9Wsm+kBE1FUH0bLPD+6Zy0IC9RpiZ2hIdWChNEwtqGki2BFppPcRcr18YzYEw4Y4qr43kNO6g4xh7twEdz72bgIzkXqTTDZyniXmeE6//pu9IgZ6HGDfI2H98nE/TXruTjqEnv1x7YQcZBvzwQJwTbHIszuB9enkMzF3DgCXe8lpennfF3Ya7+iy5i8c4rHyPDvc6Ntz/eLqrH4jw22mTD4eIzDwE3XM2ftknDq7nYYAZP7H/Wtkm2vMIjmbbF146I6mJbiW8w9HOHd/IdC1B2VGTOaoXtymktSt5ATQJGFVS7iHi7BaTX19K4+vkwP1Q9Y2Zka6zf/zsnTvse4goCjNu0uzaK5J8gWXTAmVJU3+kjWsOueCtOL77ny/gvCJ4BLOM+Q4n0lzYlsPSk2YTrXePy+nRX3MAHl0xpfuXFjTlaWmhvM8or3MmZXbVU2V2bGeaGa+/m/kdGzD+5dQiKWS/TabBDO8vBTsHoB05AT3iokmyq6DRryuCBO597Om3Ok8MWxCfAXG+A8b91Z6/V9HqWoHbfUn2V8NvoBq0hC5V2utzw3rBJ2xY69OGlV70eje0sCK3sHOKW/rUW1huNeu5rd3VX5yd3MVyet/SskqrsGq6tEzNi5P9/mdi67r+ZMcFU5lbV/MAPy6ZPBTOz76Nr3Ap9boF+D+4agNqVnGyuqnjLBffwOxOzF+i9cnBCaNJNVC4HosdXJccdTGF6TfAQnKWEKZ+9vJY8C8DUjP+Rt9tbmFkEV5afZJG0j66gJv2Phcs42uwOca11hXYPS6/w3UYrOJDpRiNj5vgGeLHx8HEkLI9Ns1yyG8Q7Pb5NEHdpDmzhcAUh1k24DlaBAN59798mlLW9aoNUVXkNlfS6Vte3/uW11fe8npiBFwXSXCsqGbCkq2IZ3QsUasLNr6KrlGJO0eq70e6RfSf76MePiSy4tLRxk9LPopYSpvi4CtkMUaDW0eDc+GQSuR3dIWW46jbgyiLGQWPtIv+M6JAlGI1fdKxwkvMh0BkCSwSH7rRrxw6KRQM6kiNb/ryggHfMRf2M8HeyOFqMTUJOiCHrcMG/qbYBbfCd8BM/WOeMznOFdtvguWpia1nohj8qkp6Dm1ailEsGBAsmUsyNXrjKNJk6MAS+yjZ7xg6jg+Lxt2NaDjpZiPOeBEKML0WLA8W2Vx/pYDOYpcOlgLvtCG9oiPUgYA0zr96L6vZSfwAiKTWpmh6LdVltEHbrvULb3zBSbFoxKHij7BpDsF2OQuy/4i2j/wMMPo66cAVciUVwnq4E91aPIC1cy5lt46H5KIHjslxhXqossY5V7jYlOh4ov4PlLfjz6QIZNtvcutU7RiOJTWhmKtBnus3Yp26tm45JWcI28rd11buDo6+8f4F7m9dvDxndsNyTgXwfDP8Torba9MyFkoylHE5p28NMg+GXt34CdK1q2qCPZ5KekIHB9Im0Rr0s16mtopQeMI0C5qRczifF5hMyH60CwsNJp9pCAMX5UmrA2/RcXUuq71WrjN8BtHBXCQWcmQoGU3cWvdP4eiEwECfHJfcuhUOYSKGO2xEv6XM3/INHWq+Dshrc28aUUhfIBlB9gP9DN4OQNzYJzqF3ipkYB294+zCaEe+L3YlH//YX/z5n3zo13/i48X5GJw5IHAHBxUDnantyJ7DxT7pOcQTYUDVk+EMJ+b9mczDE6/S/eFe5MLnnMyOYcYwpmBTp4IvyQlj4dufgz86DVnrUQo5Qo047SF6dr843ro60JpPyFLXEuWi7jbZ3vddkfh/1zPbu9IN3WZ1YLdpGzqj6Ip9Zbyir8Gaagk7ic8GCpihQ63E9e6GDpVM6+xOqvGpEVSSaFtit0qSZav+Fdlik5RXLTYTGl65QlW1fifmgntqOsaenLfVYaAglOfCCDalYloV043pAw6RDlev3oOXxQvQyqzphh+mEAZTiLJPI8AurGUXAZImFuZhaWhtn11uWEYHF3QTyOodIzPSkgWWwfadJpSYwlXY3BY9ivDPVBJVCXU3Y9Qx/H41kQMKCpmhKbfbP/iap92DNSWQ8i+OwQNhg2HGW8sNVBEyvIkBepucQZeK0C4VoV0OJEi1DolSDeFNgvaW2KE+IVnOj2pzFTahBlSkw2zrWOrQanbEdRplZlKiIrt0B1wJ8NFc475fpKjNsEigkwOBNpj4YndNldMdojskgk4SKrBCvCKDTq7nrw+kX8dj9hh+YJSvBulrXhwO5csrrBRfGipAjV6CuQlD3F+GPa5lX4EshaFex3KwjCuVbdx1o32vWTcHQXtR9Pa1ZaxX2J2+GQR1X+Xh+p7JKbOKGcbRmHoxy+mZlBx+a3DNrhHijjyJr8g3bFIWjebKuqELa6c4VNeo2Q40kEOuMg+lHw3LJNJQMd29RHuxhu7QXg0SXeyhKm/iKkvEBnfdkGmK21/2XAETsHCGCylYtu5M7Ho3Dex6tw3sencM7HovUbQQ4PbXFlfLKgGOL+oHcpQJDRG7WD4/XtmF7MxPZvFwhbw0tCWJ5SZSHI4sN5FSscDYCTppA+TYIcklanTsTCyrSLXu4gqhisQ2XVQPhyxViX5FQvACnoWsP4y5CclMOvU97X8xmGqPxu3bGD8a425juxOpFq9Meu1JVbyMcHtcTulmzo5BbohdQGvcQyZesXSyniF2l/KEDxncTaLavEncjdeztVmEc9P4Dztksv/flML5dpTFUAotgVgUR7EscgczNwlI1WD4yYzx8M213FvvbWyov8+wVFW4vTGsYSeAvxL5xioCmZg42WWtqqluE8+g03Sd1x0J+M+CjrJYDr8aAqV0i8jlcmpZN6SzWsc3Gu/fOSkEpGhNBGbC8Id9mGJi8eDu4HTilbFtMSo1fsmZfA73xoHbwqEXxR+qm3OvjpjhuMrGm//B+PuHfvdi/r3tYe2yIoIY+eGO6nU9Gndb7b6Z8kncfTzuhmDJqs+SSTEKBosvlINNfCF4PfTNKqzByWCd0NOwa31hcPCZXzfIx8Kg0P43C0p2vmvEE8qB0D/6uiyzlGKFnuSX874yqixkvhLeQ5HNKGnc3LrVvt2wJpfctKT8p+sjx8yiJw9GQTZzhlVjUUyI9mnMJDmlyo6nORotYr4kiCPjLZ2Dng2P3ig5B2k2vxI+Qk/nIFf4oTrFlFYpk3OwonMQ6ekcrLAyuEsJHROWg3MQ1zheI+egH5yDhs5BY8/Gsv7Fxx3+HzwKF71fyxNbcS/ElT20BU9gbndFb0MJtyB2XS9HB1bxotA43q0p5PlYWKM021nWC0hQU10wFfR+sANmldyRD27EGR75NIIzB/dj7IIYFi33I5cvJZyPwGjrKiaX81HpLdLzMjAx5st0zumc5Tldr5Rldj0Wya7FOY7DN7Yjrdes+sbHgKWBCmPHRP/i+oLN5+bObGEiEOHr78MnE/ATTBHUjXX9GkZOF3eOMlciozA3CEX/xHdfLFhl7e+z5W1SQSyb6RwJqCYGwzBPpxLzB0PPKo0J54AHFMT4lmWNzQuE4LxenOfs3LQM1eCZIzhmCjNjb4nxF3X19LiJEWJgo10bJFxaheBhYUvcyiUQGGHWvorjfjIAb2aKT08ufQ6nVlHo3K0RFZ7QjsJaGBGasQslhjyg3ph4Ez0QNTyZVJZyAehgVb4MhyCg3/nBXYcDX09URS7R39fQyqTHhurFr038OZIhmfixgMvfYSm1b87ieB5/2vjEC6d5RLwX3HCssato3ZeJvZT/jUYmPCFaFm956QrJHi7YAAlGd8FoCkfsqeqDeFTVUdukqrHtzxhOMOwfmOfgcZHgwwZzvFLKn5rTlYq7v5u7DMc/xl3K4B3X7sNx93rtoqO/CTu/YWDpeJb5iFmS6PjPzNIpyZvNMGN63AzTqItmmFu9Le6+DNf8OQm8WTcjx4S/VjCQawviyJ9rXqZXdYcIT2+zfEvvMcRhHPhSCiXA3/cZNUSykVz6AiVo/8KLw3OQ5rmvNNXZJJoyMoEbGsGxgVGuA92V7SiaUrKjl6M9KZGwW1FHjwpCR29DqY7eoqN3p5jSKmXq6B07eqRnR+9gueUBnzp6O3T0uMYN1zANOvjOBr+rztb14QZ0Rbt9CdAdZQtj4ATP1Ke7WKZBlKrsn3Ejzn9unMl4dbqB30V/jMd/o8gnHJ7xc4s3v+f63p6U8ML0WOYQFK9iWvh4lhxaM7B/VB3Xq1VSm7kp3gbPYc8ixDEeJybjIkBoqNNZrDlcPiRxByTZGJJgXqAE0daBimn4R9Xa7K8UHEG1YC9XzEwVM0PFzGLFrDtWDcw7iBmMGeAEor6s6iY6ohd2XzWYfdW1riDcXdpzF0M1yY0WaiGwYKVC59z82wo2K5p+BIUdomEQUqDiyrjp+CpM4nsKRVZz6YaQpxs0XyYpXex+jOJ6ChFT2Rz5I8ytYnYsz1Ln27X/QwTe/Wvf9ATNpNO4S94c2Y+RVjHL4caYYwaW2sZsFC6z0/EuetodFWMo6lA63Z9X58Ltu6xhgPaJdZ5sv9KyhPwjoE3HvIv1qn/PG3msK9ajdeXK+CJZXI4FDAcaQpOKHV003C0XjGsNFq1HAh7ucyHO65YdyPlyRaDjKZmv3tzfiuXs3xXLISBtojclICuIDCjGNVWN2IEM/T6rkVj8c3AhhyoBCFY3EPJX/roitrL42PDfxM0tWw0Txjf6/lQ62yMrd/quzuFt8jiq/pQ6y4/E5c6vxJLH27IT1KGu0MGlhQoQ9mCmyA6bOjNimmC1QSjERqN3NLwPf/aTKG8Z/6LMpMZcV3X3Z1H3zROlLc+6xEG//18wcDh5z51jq+ThcjfSumEGIr5jcQ6/hg/dE9ko70udycN9mF2KPHz22ANUSR/Iw2c9BcKwoBZUeSQP5y0ZlL4qKzCXrADPepwV/SecrQ7O1sfC2hi5qktqRq5Z8s6TRL+ZSFDspqx6w1lnQ9751VuMAaPUUeBVjOivxDk/E8O+yJFXGfZd8MOji3Perz66GyTj9j56te/RCcotddbxNWC+U0eK7ZXHtavJVotvGoG6fUQFdY5EC/keq+z0DO+9LhhhwuNPRtMfx887ugqLz6jkv7ND+j0hJr/5z2M2WyvZZEMIPVjtdzi65kpgF4tQ8ZtkfkD2Jj9Muthof+Bj/8rSgl1oT0AHp7UvQdPdPku1lWj4M1Ca34gUPsCR3L7VrQ94mStftG6iwd49EFMRrhpbZfVA14Y2Xr1OoTD8uelM2LjnTLcRD228KF6PC5JtNEwyw6kXrwsSm5QPD21XF2Kl3EK55Bkm6QhkPHSBsqrx7PX3RXH4ePN1kaI3EWseKR0DsmlETu2xeRlkoTyh/7TcR2QqtjNytFiopZfYvKKzoHXBYZdhA4ZcJLwKjQsWdlpjbWyvvV1WsCJ/EW1DAlZYsJArQCXYJMCONNctG2y+kERL0lwXznuLRJEMqyCiiwt3OrLMir3GTOw1jBGXTU2rBYS+MAlDX8RtqtCXOWZzGsWxnMqxLDV2wdGiudBs4EL1ClNiu7pZSdlymfQFnGaRPhX3jCNdCntZoyFqRwTxJPHMUFAFNDAUOVZb+2aDE3RxZU6T3jT/CW3R7KfuEXDdKh+D+86HU3YgwAoEsTK4Ata+I8TFZfwkNZrn7Z+CvFnjpokvo5shT6fumfPsGWY1PHAN3jpfZZIDZdArXxr75W6NbUfv4pVhFjufrUO2qEzD8D2h3dZZB+zApGkvsfkGRYy2JURH8XMWp2ulVeU1WEk9aSRN6rCpU+dDKknphdXqTK18wHZXhgMv2dDYRTWBQAaUu1wNSWQwWKmwxJqmbxCXCM7myF8CcxSDTsr4U/WXIveGCtj/7MDveW+sK6R0BLXUJsyWcNWKuZvioSJv50Auhd0sSe+TgPwvGyjYbi4bMubAwyVNdg3lClsLzRAFOeiqrqGvX0sNcR5zIovB8NJxrdb5Q4ORhPkqsnbh+W5SDyqwJvYE4ETWY1qFdMrJrSlHret0r0ow7W8r7fqq4AVnKMqzgyz9nVNi/f71P/DfFjfLLRX1I7DpqZnLAM0WBjCpe8IJ3QYPMgNEjzM7wCisKN+svPkDP4PFFwGzKDAUwcaur//Itz5RtOeMSNdH+YBNdPuiD2tgDV9DjxvKzJYIcAe7ZdplgzZHBystCXpT+2CZSCINyi8yooDvi/Xe7pAyTmqBcXNTqoB1slYbKU6EjRXo5gagmxuAbv5E+ygqAJdOEZ/IL/DgF//LWCjyATN6j+XwtJmEmtGfYDaqca6O8XM4IY3Hkr54+LjF7cZ1BtGUcjr8Ho/IOQ+S8hLmdSlnXMw+sRmXUwWXg+GQ9kBwhj07QBwXYY1cr2uhwbKxwRQlZ+0G1luAjNt/ekUAlggjkEJdUiftJlS/jpm5EQQjiD95qEkcK6raJAnRFyOV1M+UmesmJFNezOz4nR2Y23Pve0dsfNh3ibVbBAXHRZR/XCFxvv1xQwQBAtQcAtSgySknYCzHYF2vYGc5hgOMUvs87DFK7ZpQquMuKQuE+gOeSuE9tvNhDcu7PffT7ea9w7ky5dRo7/NoQwQzsqNBjooGvaE8xoc8rWB8kXxekKykIoIoBkVUu0ARsVc0LGKCo0GWQ14BBboMnlt7uAkF74Uh5nWm/Rq21PF83UuBoAw1cXHjw5l9D0d1eigSNdi0y0WYk/LHOXUWLSdCC7ixgX8IPv65n9AH/tJWqnmMUOXh5kvJLd0HQkP6kAirGz6tgCil9LtoaZSobk2aacfSiJDaS6+Le9Lw4h6d1nNkPhenUU0fV/0YoUm1ZE0bUoSQSBK/nGBhoTmzVMGmkJRGRrhaGkSFSjmLLzHIWNqHZDt7U5mhiMeSn5L/zmorSNait4iAmRWZOyhYzcQfj1tQTLWfJ/qB1HPUoz13JnE3A/q0DpZiddvBCXZ4c/D9R+LOjKKj+pRL9do1HDsikuTiLn4Tc423zGy5lnrtkcJAfqQ1WoGWTiOxQ+9o71XsV6UJW5pbSCYeJI4pVLiaasvFGXultdEVyGeWkqOx3QiXEmJeq5RVVp+Tl9HcEhYpZDZfpGS8gbmv6Q5hPXAI68K3DDpUVcO6E3WDjZH1rFGqLoYGk3fRkVvxMzR47jXMfjl1H9ZUcprD7BYzH7nhNTFljslerllIYmbMCRq2oMHGjgYzuDAGHaeFmywDm/1ZKwvZwleysMFMJEDidRQBUdqlmxAarSV0+ugcjBdTh715xzDZPSbIYOKK2FpG5853PTFxTMSDP1/Eo2/4dxfzUdofgoF9Tu6QpFNXDOqR6BkZc6AIoBabHsY9ri5+0HQ2BXue7dFoFVDFqVH7ljJJpyDNkWXNGJ6BBdnKJ92+Ob9WcbusifuylKdln6PHSfGFvjHPKKohzuiqrkkM9/LHSkYGU7xapLnoYmoE51HwASlLjQuI+Hk9ptC+UXnTnW26s6WLSSPY4wZrMrLf3EEwxAv14yXEQ+CHLs5+JTFDJX9L+9X0syS9JE7XSS2seeR5E+tnv5KEGgtf95SQQYVZMlxYJWJy0iCq0Fg9KVW8r0wOcb83DVE8lj56eZ5ldk1Pq4aA22h6SdxK+3Ocn1q1Q7oOtxRsG39xv8Coxx4UDXnaYDSR9Jx/tw/HbXJihGIL+/F83Gt/p4wRFt74s5yjousimY9klCW1UoaCfDYzHEUnUuBUFWh/9GLLFed4QUXT4PCDMV3aEVOYHKtInE5QbZvXWR7UZQMpElFxOCS/v8y/4nfaaHThshjzskN6meyU3Csr6LmPd7Aq0cZQID2EEqhclW4cD4630L2JeON9KOCKOuGjKsdPNo9SeejRlcW+x1ah6UsaC6ySVnr68W5uLJUfclx5ejeUYcisAlFEzaxmq9ebMJtcP8MR1mi9qxxm6SlyOYtLvfWm+Z6Svubhc+lnYAmQORZtyiiWOxhJ/Ts3WA0SVUZ5sUthXDXE6Zz0iWaRJN0pUTesQeOfUznmm8QDJNU7oSGQM7gHg4wPq/9glP21H4t+FonuzBI02wd7QubRRbX/ULn/EOUvBZb/ibNfsu4mBzTbQI3BpumxB2qqhUXXxDX3S072D5+9QRf5/tt4PTHAV+5wNF/gc6uiQ6N/OXo1H/lYOQZqzyDtyr10P6C+DpWmKAotajeUWaTy9CkL3e/JQieORQSqMv3qWAJRBFJDKDY7PqNdecZ4kNV6UaeQAm541goA0ykpb6SUv4GUJqe0KWUxyTSq6o+ZovuLCR87Lw0xI8+OrMpcwWvPsKCR0ENtgjkJoJAm/IJHMZXkqodeVdYCmZU+7rWYGjh5ezOg8AF9xY1XwPa8mCC5pDaKc7R31Y8xrk/Cm17Cm57GL1HChvlgCu1i2zQvFjWseNUzmPy3XAKTSxYoNI8IhzISuZLlLC6zixfFzezCsuHD7cuGh2oJiDTX7bleAno964gXdKXMGxXZ3GGW5oGAA7TL8ZhPYXubcc9p5LEceYip88BwmfYXbfAK6lVg9HbR/jQRAx4YPJuH2ZLDWGfh4D7FzBFWqDJjs+jrvmq/hnnArkJyXf4Sg0pBDuAMu2rR8mlJLEI5BPbLVYQuBaz4sf/A3Pld/6pf1smBpPBaVnkL6Wk8AlecyoGny6C6jOvDWu/BSZl3Svg+Gx+s4FVDlCMxGF4re6XItLVa0b9W5iZNK4U6KziFmog7Oi5O2x8T+IzM9I4WVsKAuopREnPhjiim6zgxSACcHuLXoOIh/H5LP5+3FY1Fnk4bryVtoqMikHFkhzK0ByaGN4Iuly0cPSrm1SPw7arQRjr5R6Ihpn1kudEbLp8G+jAOEVgwW0qAxpoIHBE21OFPGYVCSU6hrg41ND8IpY65J62/q/iJOFhUSY67lt6KS3JmKJNad5ixLfy6GamWKuQ+sgxtSbM8NCfYmUpGRDSLcc+JNuDqZJWL8168SYfFrB8ks98qJQ9aJRSlBU+foFAKy5EZyQ36rC16rn25NAJx5Tzy6jK3gdUcWCGsg7zAAeQz7ZNAmnw1YU6rbdEM83AERr2GC5shDtelOFynRc43lqYZEZCjNf/qYWmWq8cESzM8Te/t3eqpa3Wyud9eOBFwGHGJac6fMLKA/Frqqy3LjKDtryD7GgNF1jAxj/r8Pd0sPo7UBHLQTEW/YpidgkNFQ1dg0BsNYqnb172Ub0j37FlkD2Bus04I3OEEQjn4q7tq/Oquyl/d0c6wWXSl3tTKV2f01cVHo2I++n0Y7fEFcLgTC+58YEpT4Fql9ZiDHT3e+RreuZPMbLcA2wzb+7rKUY3f3DUq9nXoWkIVnXJ9gc0CZGsNsYj4c117Nxsc+6t9LZdUrXUsxNDYq7GxhzI1t2uYW25i87CWd2Xrl7+7ZHRTsIrCS7Sy7FbI2/oJmmCSFVTLL8aWP2AYP4yh2uxjXjg8UpkrjPWlOWb8JaBhhhmMEtFzJ6UQeOBowZpR+yG1kFotJDTt19muppzKHbQL1XCG1nCGLhuOS3mUXVAExRMG3MDsy5D66Th7OOmeSO6kD+iU1hKGh6r/Q3R3IeZ9zB5sDMnUBMJoAnE+4q3ZLuJNyfMkTozX5sM3TelXWA2EjOqxivRYovYAhu6z+ivbrzFXBI/7zrBh8AkH1q5ITwhVRD4iY/BGevnDIpIpxH4bKxME+grrT5zzs8wmMRtM4sBElI1qSjdInwgvUYhQIc58ruiFyEJQE+6FQtPRlrHemiG4LNUcqsFALGndUNE4POeVukipGJEwx6zuWCyekGyerZZlkHW4SMUeyAi+T0FyanXqFKVJtqDiU8aK1nRmRs5M0PPBcpJEYMoUSeEmS4/OHrKVSTMvTUIg8COsYBWMgE1ZaK9MI5uAoOzSSYWIV+Bky3ajLRvJBcmwEleA+TkYyePs4Ctd0HgbS3hIs4n5+BBXq0QeGkMS4NbD+kGIO8wIZGOXAPZz4pyvhgfJkV/C9EX7BPurOzRw396t58kExRJ4buCb1AhLZHgmZrGNsv/7z7a3wY7E2IuwjjAQB5EAh2kigjGAkmVqqh6oTzbJecyGoTIeVSZXqQcK7IE6AynyuBvIJzMTkz/1nb0eRNGIJt5iKE2rh70dlu0KFA9LCBjwmaZOxuxVnI/GzPkga9eo+Rb5+WfqCBf54WdN0iYEycNufNfy+KhhDiLWptnff6qfVJN9AIjUwT00WtNX+KQKUbn51E3U3HL1FHx7p7z9cP+aZYWmdAJDcARBGoVFFzgmzXWLoDqPX1reyQmFtvEsTrzru4iUPBUMfhv8Nvi9S6GTQ7YwtiEuomZoCf+EmvoggDGYHnapYIB46Az4BhBwEtbSJsxTOhvT+d1gmc5udSTdAyuOiZt5PD4VcZlJxGW2BSu7C3urwckzr2rg6vhTKKBVyYa7K5WIwYITcGPfHW0wOZAm3bTRzQ5+WKOHHe/JZ5zeLh7g7ehG2Hs7ZY2XzdtxCsQ3TceX9H3K4KbT2ASEDwVd7Jva89IWKBFj/1arNpMdPKFqvqY0l6EdPlmwIcrzFgbP2hBGWQ/RlIJVlHl+c1RHbhqOoFWRk6b9Cxs8eWq6Gvslea6wub6j87fGMgE/MTiXCGlYA8XKL0CaOP5G1gBnNOzcSqzSN0SG2gYjTVpw5qBruVxxyPLXVxLBOB5LdJYoeDnTy9AiXIBREMCyXw7urjI06MNKjl7oxsaH0TjNUE6N05XGaT4bHyuP0yz7csFH0VPSNoF5zHpYgKEORWEMYudSwEacsSD80AX/oi3WrhK0MUE8d9vkXNu7ZS01jcNxxO2ezsALAn+GEbc3mCPG0zd0MwUiWE4PNggPGF2zAc6CJPSmfERRR08tMx2ctTWctaJmbdTCQliHU32dk6NFHoMNqR7CZWnORAIqRUIqDrPVXitno+Iwi+nstEk7sIqxa3y1fOda4QixlIIjZ4gvNl8q+ivU5oIdPcUt9YU67HhEj1RkDI03RpT38ehRQ1EqRL3GusW+D4sIsdOkb9kkzoXacs55lFKw1IVDCmCe5po8yRkBuk+y/AcClkq5GcBv0ALBJjTMGvhLc25h3rsIuTfMDO19lkwTGP3mo5p+LQpzSdccsq6gv0rBwgmR4pe0Bdah3ke1akItjhnTNHTAI/YTkALBcjrDmbAbggSOE+QTYgMBIf38MgfQmeptM5Jzx/fYhApLrLVctwtUbBU/S7TuGntH07SwVnMS3ym1TtrvckurCuBzB9RKE2fkuIXhZO8o6yMYzkvtMHBWWuZgT8scPHCaCdaYCdYcdfFJYqaNDRRa01d8nHstELLEd3Sm/+V/ezHmpeCsfh5M+2GnKKJVJjrkyHXMb3pbJfyGLD6D7pulbsd+HKohcoxK1cK2G7WMlvYArtNApuBq7cWvAPawAeRM0jO/Ama2/WV8s3hRl9EbNV8SLYUTy0oy+2JgEKKXL3sV0eszotdGr3V9flkPiF4LnzRk9v1+MDNvOltV3hHQVs8miZE6o4Ta2wlF/M6PxqSXDxVCTtpNTND+zNAGtjTJIkb/jGGqfbmOruom16sETlPoWV8DxwWVR2ZuB7lSuugFshInlYxWx1hTojooJ8SgoUoGplPJrmS0XPohPMTTp29Vgt5dBCCb55qQlb6LVns1iF/im9k+fuG64m9yb/PCFxV/I+5JPrLvMONuT4MaomjYEoRhe9LLqJiRFURSdCXcxwPGIpSCv/K7XdMypVQ8QaWuwKl3mGfkxVxfIYWRiRjBuirjL8p9+ItSuvCWcEjONf7cMW1neJD0FVjSyANEQsJuwSJp5TMHynOdQlPPX68ykmK2gqTQG4m+hQ3pL03VoDbOdxthlpAUyGOu5Fwi3oj1j0jQldWgz5WRFIdOCZyYL0rJZkJSABb92B3rdgScL2ZAP/gV9IOZQBTiv1X0A6tatWcOBkGU+0EQs0U9xVyUsP1tRPHVtFSYflbN/tuvIiSG/GlJTcOzETrCHICOqLL/ZD864sNDp/ZuQ+MMQFMyWNA0XctLXWDDmLYdZOIlzAuQcXsfjcXoYN5mMJuXjmmga0JFo1+heJd5drGl3bfDppQwawp1HiBrNkPW7OYAWdsCHsz3Rp6LSp4LTnbFoCPeVU+t6Nviqbcb9IG/B5Ekrc1TcWXAxyV3xFKnEtepxGDUmBR4drRwzy7+sfYK0GbQwmKzDSnYwXwhC4kcPxhXPm9XuSkvrR9o6zZI+ZJnp73iH4svPtu/D5OgUfzpQvfP+qM0M9DcFyzGVCC/o+rrGXz4SG1GZ0bmQ2vBvEaa+puxRKLXKkaUYL9vcUUR4u97yFsB62K1GyhXOUft50dKepWWFiDMBZMLHXVAO02YyQsu659y5t1xQeq2DVbYdZpsyn9isMKIAHRv53Q1Q5H7bRh032F2six3STcCCCDgCKCM7BaD+HAI9/hm0+VV+ggBq0i9bvWLzYofaM05dzdLak/K0Z6MC9m4I4KHk7uoTfQumEkQBeYhQS3+bmzXXomC8SuQnUXUPGPdY6ym5GXcPP1WCf23P6BIUgyl7R9aRfBIhrCR6arkXXVHl6C8z023BWjvdLyxfpMSvQGCPhWg7FIOM5nN+6IfeopcN/RKU3XRTE+pE1F5DezPkHYgbVK8L0fMuN3V41fY0iqjBy6SM2MnVlsm8B1CicRaEEulPFR10rREMKBVXuLGMsWzTZGsz03OfSSGFIFITew6kckboUBYc7cIC/1+8dYjXYEKt4w4A0/c495uDGpcXurdXP0JuoHPpeISUaNmS1MfEYgcPGvh/RdC/6/TLihClbDcwED8T/CkLf3BDfXnpv/6FC1vM1bfEqvvZbbRRDVFhTDZCZi3bqa4HWm9GV9EKE/7Xw17NYa26ON3wgUeVg5ct69kUvPCpWMmtDRyacw0YQPe/UPByu0hai07XL7OmJzhcnDRkaOdLM8PJUVlbgpEbJRXALIKVzgkx7bPAtkV4qqguzxcftuWQOGX4eDReCQqV9wejx3Nx47pGBawsl23AHF4DKmX5A4mAN01mcDsaatkxN1l8c7EOFKS+TEkqsNlEZV+Ji5UarZ/qIVz1tPRu4aWQog2nUvy5v6Ot/WeeJizlh5oxLVgtjVEx4jjQEK1KBdbiZfP3aVAEE3AhyAWCwdSnRxIahzzFMRSooMcg1h8MzhkgiXh3CSIJVpCJTVj5ENPQSxHYqsZgljKFMSijocdlGJWwjRm5YhiVsoso1Xuk9HCE8BIakYC5pK9F1cHtSNXiksRK25/xMr4oJeKWImvZOnGiBU3Rqy4TxixsqaIFTdErAjGy8CBsPYc7pFU0SBixYwIZ9WejXX51xChUoqSutRca5aum0aofMwbA7vaOcNWFiokJmJfGtxF/wxyiyzoG/mjh54o+LPmwpUf5LcaNUQaInoPyyFeUcGxuf+jX/vR7yFzXNV7WLAqdI0vkMb3TarVgsezVe4m+pswDoHr3/ZmWTBOl6NZr7vfEfcf/aOB9+R2cY+xFyK9LXo2bGPZAuVO6V7ykaj40R6EWZzLPflI3L87VKJMqUSZwl9Xh4rSe1qiM9qTR95D0rS48ytxIvXfH+VK/ShW6nj3L8OfO9McGPsvUSPE7ks7j81NwdDaVSXSep+hIRUI5wtsbktSaFIVEfhvZDJM2catPMCGNRc9CsGNxqlW6+tW6nBIW1EO4BWhQlO9CVwYfMzn6aGv069r9OvqbJ1AyVWvyVCRa6FNlXAEA+iPvmqshd6GItorDqyMlp/HcAAAanVz3+PtYorbD1Z+WDv6YfnlTGMf/VkGIDLklipK7W+DZJlDowXKRumiP6X9kLNalbIjNMJFOHL66XOjC8sKf2JH/Eml0bfiWDyB+i3w+micovz4DArweM9SeF+LgeydDzU26zDhndhSPBUCBlwONw8zaigdAq0T9zZeSJakeoWImsMoVW3WgLYjRaXBsOF2cQts1sCGiFs8HwnAETVn/uVOon/E9sb1cnAjJwUwQ4GwsoGC//3ikixJFxZqcni3/0sijkrcMMfOsDg8L0laoLgaAb8NNgvFSS0IQcGBNuvuBztgAOwAgpFd7bAMX1Vosl3WDnIJVv0bV4VqLP/LO6BBzZnYXB40ub08iY+p/Z9p8qMg3oF+W8Gsd7XvLYXicMNsU1N0eqkYHidQATeHRT3HToPe9yAnFEF26YbkYM+OVYzxr+jqbYc36XuvV6gZ42ZiEX6V72s2gnJkJtEtcfXd8ABwD86M49q9gMi5+K2QvYxtgUZpx4mLTHSWtIkt90CbuEkJO1LeXa1HO5qZ9Uheze8ES1LuHQa5jo29j17h7SK3lHhoeYlnRRWnp40Wbj2HDOcv014N4h3uFWDjsTCcchxj2/Fco4b2j/hiji4dyZ8ZYFTp8Sri9GkxJ0gfj8e9l4noLWOXrqbohAAiQRR/sFmXOV/GXqPeFfUu/6aGwDJZcE17X7Wcr9pX5x9FIlz9oDopzuKbYS42H92gmo+1g+3rtZTKJBdUE9HJlgffZGikx+4b4u6yyo53HbBCRz5sFBr5qEE19KiFGhz3a3FY3u0fN3f2ZNy8uVvE752LhrCGw1ijrGFFA/TaYgvfuOWi0S0rSaRBNQ8dhJW8oIOzETuzYGMGOzGx5QF8M5zUD7VR0zaKRJzPlLofFSilZB08ivZyNhXcCO7e/+kuxiBx3Mfryim0kVw8fMO60PNCzvUnF1peaKdrL+pXxqLj/2NKxCyj0t7tuyzNQkoYh1B0T8qrLYZfFDeGlODGk1qHB0N8E3aG/GwjreP1MO/bfUEvGGQKRC+xkQyeorm8RwszrbgmzDW9+n5vZmcH67zWdrJkJPso3K2nO+MlWypJAJrNtpP6k8zdxN0JF+bHMBgiC4SD+maHDor8C1z0s9YZLGwFB5xlZbkkGhx3AraIfjFiesXOUWzjHVGDOV07pjvOIELDSEPIQ/DXaqQh6Sl0fBNbHsM84nN57JgGpSJjUfA1UzAdbcLu0u5q0O1wNYv9Bw3uj9ZL/5+NpANDeR4y+RXtDuU+p/S2P5rS0aNB/1JXs+SlShzqvSW/YHjcxvc1lPxhWoHInxy30jWFWUxGOXKzNNnwJQ9Fel8EaNrhnJ9gbw4EXWSD+7u99fcm8XvJlDBEAoqNVjoms2AfAY2jPUCx0cviVRP+w8cDJvn+zmL5ai+p1sgIptu4jvzn6EJB5m/j4WDQuWCOAAT57CQFSxD3TJ1GzBOIsTlIhNGEOQ22unBZSURN+hirT/S8T/xE1zO+Y/6pPpXwwlCgfOrHovzk2kR+ci0JZVQQyrC0o7B3/JQeluBm6aNUom89dqdUbs8g/AaxvRabNsX0Fimm15GaWl+aK+6n4Xv40tzQXosU02u/lIJniDWj81BNkJrQjN9tXi/T5tQKNdBoJV9LdSKkDinFsBaS444ZJh5FLENKQvcV7IdN29WZLcXoiorBX/WQGEcDxhqGNyhNrVbMcwstcBeIOOZXkaaFRaJNImcl5pIuxSDP1P3V7P5keHeB/nX+GkhdS+a7Sc55hOhJL1ocB5I1sMHluASHEDWEpyWCjUoGt1rSkp7f7hq6gWuLQ/xR70QA0nMN1iayoSW0e5SbNUFsAoUwIXNyBcDkmsMenmUWUIP3MPZHNfU1peQmSHV7kyHHnEcXaaIc2BGkGbUJa/JE0k9nkGWNLA2yXEOWksFMNofpCDwYmPRvGKCOKbmLhmJswGxTMLqKUKv+Q39iXwkzBa1CP2FeeWoLvR6KQMVidt9xdwpH4LLBJbnjeWx3/TNv7mP6u/pvgvn8+WgyeLY9/oKSCN/ei930Pf/rYiFi05K4u/7neSDowJG4eQcPbPIAR8Sf4oFWXKiLuHkLD9QJ2fjuQl1tLSIZsqLjJVFrgV+EZx0klRD5ajj5loPPYlOvugyT4/aSmsaXVEG+QSt0jAtVz+VZ/xy+r2eeYD3SBKWo7lh9oIH7UHwYGqloASDc/X3xkCizXBqPeLfyUtEQPFtd6uwNqev4rj/BjeK4LZITO/HTPcQ1+94wk6sn0NGrEtJf4YBElpBUBJ+hpc9zuUGr1YrZGx2EYXCIk9ucdmkAzL/LJs985p/ezASE7ZjoETuEtMQsaQ0NnvYUvu4h3Rut0OozZQWhFs7PQwRBtT9uIfUIbxR2D6V4thmzmeBuqy4bxE/gUr5AxazROC0PTzJ218GkH6CgssQ+08JtAnQy0XjuQhZ3dZTr9lw5J42q6J6Imc2o4ePDBva8dEGkN3DkAlBGjC5ot2Wobn/S0aIo5KeVGSgTWcv3cihJEO8HlozhIIO4ofwEUPafzFyEesng/iaHfLxVRusVvKj8diBgpupKNlFLqCv7xSqaqCfmaRfHUmEAktW2npin5yvmabV5rA1gnnYT8/QC4Npsnp4y94YZzNOleOlLtLzsF9Pq0kE+QghWmac9g08yglmNAC0an+SmIuaL/tVycckaMvzSA0jaVDZttBKOKjFvLmLgc6ZFW4eACXbBkyikHm3aZsWmbZ/apm0nNm0z2rSNbNraNXLgMK1m0YNNu5RNuyQ/eZPHESe3uxts2k4SMzVs2vWozrKwK4Zol6LDcEMCCYbleDW1SJea/v6iN+vZIm2kprRCjSDo1V5qBB0VNQKpS2X1z9QIwQ4KbQoL4a/r4D6UClgx9F3H+zqM0IZuHteZ7X8qgUTuSeGz1dnEkFsRc0IxG66SMCcagQ/9cVQmQJqGJixAAZiwgNnZZFvjK+KR8997kUZws/1wPFg9J1q0DRdBgnoGA2XFrmx/z6zjm8E1kFGYYcMYlGgO+rH2neVynVTY/7GMp3KEICeNXKu1H4w/Bs/Cov3pOGBCNiVuXhY33/89KMRL0Q8CWmD6CjBU0//+m3D8DiKtUDDZ8U3/75GeSFTX/r6DWaP91wDpVe17SqpjdTZZ9TAmxnoLbpAlL0IxchfoTY2kqZTBJHeBkZ04rGm+IhawTRF6HlZNtqyplhwFZsJRYFY4Cv7cmZoCXXRy0JHmUrcv/NW6yVSJFmdOC0Lo2aqwS0Y0jvKT6OiLQg/RZ4+OygBNGB+RvBFVkowVy2yV3qxoLdJcA8c5Cb/MwVvSm0UlRl7laMNaLAHLiKEeodYxSclCpiDpZxVmfzKHZL4ZQhHYt/W8PyBSHBih62OW+LBBCUy+ZPEgk4SVlJ78Wp9VcD+OJg3nJf4kjO84Wgcbj5bBNpKIwwkkxx15wuuKFndzYY5nfpbxjG/Cp470+Mx0uAx181xzCKFPmFVTHKZercPeDFXnVXVeVQdAlp610dvkTFKoS2qYeHII9H+bigRcgmhYiXVcbQEdcZqOpFBySqhP36siNC5Q3HJZiRgPyrkpfj3eUkDvKjHQyVZFS3zTf27Mc9kIT7JAmMjNGjl0gzpNOua7jG6tkp6Jzn/maRAmGxIKFBAgU2+91n/s4zh+miCWHsP9Sa2mYr1Kao5E14yGCIabW9GwxnLyU4wzDDY5zgsClpqxShaPoFgf/4qT/Zvj1kZoSc0LpWKIDeY1DX1+F8p1h0Kz/LzN0kxuHO851suxUE/u5xplGuZjVlaNPsz1zcXfa8HkbBMUz6TMI6YV/GWXehzUFfOqU16GzFG2xkXj4xg9TjGWoQiG1xW6Tuvmr62sOTu7N5jHbPwjdm6D0X77p37+l77/v//Oj33wb56hAXz7Tz/47nf/7tu//f2/GWFQPv7+vje+6YnHHn/Pd33hPbQ6vPf3X/1HH/yL1/zxb8TTVRCpWSwFEN2ypm3//Hv/04//4s98zy9t3xuqM9tXvqabbf/Lb/je733oh3/tm7717L24SIv9aULPhPVKQi973WpCy4TzlYT0OO1NWDLh2krCMjiaL/srb2bU2PbsNbE7M685E59rEf/67cvj39n2G3/pd/78wd9475/+w3tjHtMc7p/+2P6W7/yhD973fa/7yj8r7glrn85F80/novrTuKiBuq2jylx6XfX+17U3t2Dv397ikYOyVIaozJl4JFzvbgHZekleP0xHPr8o9ub3zNdM7/en//NX//vr/9frv+cZFN+VtkpyTZnPK4qxafLa5jX73rrZo2Zrt5cXkHS8RzSrfSYPDffCoYBDzY97+4wpoikYiH8ssHmBEErXLw/h18sotWZo3YM5QwpcLg36TgQbBgoga434j2viVGvh0ZWsZDIStjKcJiKelpdhvnPbcpNYDFz5Evx5aXvBYpqJNLDw+MjB0HtRURzMDaXYyrkIOD5D69DLk7pVaA5Ov1g+rUfMMigOoyLNHHfbXR7G5nj3dEXhkvjbBXdwDsc1XwvLK2jhWj5D6+NEBPXMlP6ZTN9jGvF03CpbpIjzriVOsbi2uAUeiWuLF4ht7CZhPJ4XN4c4ww0b1xZQs2ilbXHZtcU/iZtNuP/IJ+Ep1EE8F2Z+RThMLQwY0BgYI0Pc5VItfxqVfTUwF+Ez5AepAA6gWeCauHkGrXXSXS2Cla7YFYxAHsxOf5ymYmIFEH4JZ7sq09VWE+hPOUB/GEEYygH8k1lRH/+3cU3gk82JCxLqBvssFOz3CAX7VaFgn4SCfRYKlg2hliZTiY3UqLPT1qnRlJALXmPAMvSC16AXjGmO1HZqye/QeumCl3GkiHaRuImVfkS/Do8UZxVNVWhGR0AN7BLiwWu6btv/W1DBaASLjSgHpR6TyCYKg2U0VuYoTsXi4OkGeUSf5RFZNEZ5N8N9Wn4mvE9e1G9iD75ivnwHX7GW/PLK6+ZFuifjt/smKZCjCWSNaAXcA+ehONJsMRJ/juMEj44PriojP4GCTZBr6Eplf1WiSYgm9CsGVZTe6H1A8U1wGSfkiBwvusMicUFZeJjYNuB2+HYnA5DVS/asWYJ1ASHT30LSlGWO23C04HYZHLDb21tSlrCSKssxLyPzXGf7n37zxYJz0msLC724+BOhq9VzEUmOS2Mildrxe9wUuacqZBMVoqqAA5SVwCcaK2WhCDqWBAXbWxK756lsgPVj+lRWJYhJUn7TZ7P7n400SHSu8plMSM9i87NIDFTNddpkSFVFGotCnYigZqMNajAjfYNf5QIPBdFg1EATgNoz1MyedWIVHeMU6KIRum4duad+uEk0CsVkmt3gvcwPWWsKci5ci01/BczKwDk15OWpqL3c/9prgHPCC/lF18+Ic4qPk2mL0VEdA6SHIVG8v93V3Zu4FhJwjweXsxheckiiDvRJ7BF1cFnUwcSYk0Pnl4cGUQfTzxjHsiyTnUWOYbV6j3sGlHglFIpChLPRKbIwew6sEG6GtcfE5jlGoTjGpM+ImufjB4coqQpMQSU2m/gm8XoU1DELJfF/CcDDt9XF+Q5vydO78lisxTbb/3cUdCO9NM9Jf0cCyALjQSEltD5jFbmKXzs7kicEA2nMimSsXNJXIxnrRwcyVplKEhmrB25rDw0r6HYQakCw/cyJ9EqRY54xtDIb83fcYrULT1s5mrsgDstvSTKe2qOMJ/co40kL9DzUohsINoYnYqWHwenRONrZgZy9juA0DTg1kUIzVA7jXyBtqSJneztKeVRv9KpQy8Aa4vqeVMFCvB8jj4IQsGt8NOxVorebtdfGQqzFyRN7F8ESewMjTojnwuL5CB27CX+OvYj2duzeATMW924jWQPTRPgSgk0cQUit9o4zYJhXY7bAyOgyV2K91x0uU3JmVpsnCeqBiOCN3q5NKVMFgq9GS7JCzkjmRJaxBPB7vmCYbmLxEXrF0KqJhilT6hChAFjQ9/tkM25IfAWDBJktDTsE8mOxya3RYzpMWHjAi7wGzJNscpZNjlZeq/c3a2DflfnKc5wSCRqjetUQGGcg5X38ClYxIES2kqoF/C4Vh4wQPJHJ4CG37S8ZxW0c0fjqOXAXknQvk8GWlM5GOrXidhtxcUJpJ/M3aocb0TnUIqWK5aWzaS46Go2xkgNVaIPEGNangasrwCLWR67/w4L6FR2nFYLl4fayR0i9QebVAq9FXHvxvpqn8gpWgye/C5uKYIL2jPgCBBMU7dk7BQw/Ix92NdCJwFyL879Ht/Zx6NrYZf08U+g/uK3+thPYDR8yvchMeqRz7cN4lMCjNW3/7Q3YhJz7vdtFKbzdMXQF3DuKj4h7gXC/fh3GWCtJWRhkbb+GObllyWCQtcAf938BwC0I0Ig7tlg2eWz+fsvi3B78wD37+XFpVfNx8Oe6dHzbhPqBH/uO5XzbNMtaplARZLo0qxqbq0/djUhOM/uoa2BOCuVwo5CghaD1RT2FBt7s4LSKWPsCxtbPv8DVCjYtYPGGVjnqW+SLqvwPYvav6o9pCGjs6vZdZazi30bTPS/B93hRwxTpgMEBZo0bkQQibmy8EfLek2rbxeO4o2L4/wdWIwI4lGq+hfh15OC19qxYTEgtV1/s5hiMC85C9/8L9QoR6KLp3wmtTU65LFSUyGX5f1pvGIm0WNt/nubTmiyfCTCyLqrq/SlFIkJ+Tu+cK+GlFAvojes1DMkzsoDOMAmYr7CAzsUCGmaxLKeYgLvr1cIj6cDxGSomKMUjOlB8Rkckcfuk+Mwl82LjtEPxxGFqx7PugLOc8y/MJfNAqQyvbToHpGRsNE0zwDgVo0BWIwWgs4JSn0ClpQXS4hj0vzJN5287W91b5YlEjaFk++Ov/oWPf+/sDhggtj8zjuFxcyUGcG5uipvPwvfKX8f165h+HdUm6OCmfrX6VetXbHPbm9sOLp/vLM917pH+Ne8tgN5e67/vj+t/2i2wuXO3a94UjSxx9wzZ0YubtuLPN32LPRfs9pv/uL4H+1F5yW+/57fugUkvnv2h5mw8+di32HvibjxXbr/zrnTqDy1O/WBzT9yLZ6rtr+NFGIzgymLnU4c1upFnkO2yYQbz1Fzz0jVMD9ZiBXEK1ohJ1T4ST15blBSF/RMD4X64aeNm8SXd2ta1RRVI5YvnvPeeR+LH8uCRl3fRPuF5xXWvwHqhiOcfeG9xz/bsVZ3Znp2B/2a7+L9sXVfIKrweL7pTxt/+updDSbfAxLTpr/zyENdvD7o7Hwt++/3FvWdCuW0fOBPNpWe2371x5gtNgS8nk2H+rjPu7F7AUwJcwvHGmQB3AyiBsSz8eksnDD0oMqbbfp4DIXf6Cquhjaip+Pr3XY/I2QFi40/TxY4rqQX+wXfEaa3VRbO4Do4tsf0pQ13Gp8z3jZ9Wvkklqug/wNPY97JhszeXaB6A28UnUQExuf10nv3S5WMJnvqxP40sM44p2OZrvbFnUfykTSnL/h6BSgkhIo0hDXlXPLVApdknUBmPDQKVJs9npFD56YtSFlp+m6mUIm89FG+lRIMopRLvu4wOUytdRxNFKfcJLZpLCS2aidCi3pgOdUYH2QIHoUUiYAtNEQt1slYbw45WCpfFPoVLyd8XY9H3P+dU4ZJPzH3lJSHKS+c1VEPzwy7aD0raD/j5a1aQNm1moYPFAnyO20Vw/4fism1z3z1LxvTWonNoYTW4mQFCnBfMNE/ApE9UC62mVwn/seDa5nNgPvAynXJOv5A7iqzmpBmGtU+cBW0oxP34bbZbD21Yhxpe16qICxAOncSaYxZN6p9bfPbzsRvt34pcaSnHn5QaMo97FfSBcX5IW6pFrBopEAkpjDZ6Rkk3oeyoAWuCI/U2MrqtqzWhRPaAGxVQbkLI/DzoTvExPhLv01E6YeP+bp2RGti7LBb+MugChkNSCAzrXG9tdYfiOAgZH90xg3Nqghj1yw8iLt/uzEwgG0VqcZYn5yZ7LocNWTvI4b7VgYE+zAgJxpI1wNRwc1dvYX3HOhHJ/G6YA7NMYg4mn53YwnEFLvTtUEM0FhGVlRjwBkgdM0ogSmRAKnsAG2IhUMy58r9Ufu4p89NsFZ9rjlkvQnrkEqa2Qs/tekorICxE7Sn+EQqduKWzr9zpaLkjoBJXTS4QAhIMTmh07Rs5GOF3vTcpVuY4b8ZyDZqeiybGGThi/1B8gin4JZ2HrcOfvy22V3xO9+BXDJXuZlvLeTxg7kEiHKi3+MF5WMBf+NiZe+JeTMNFxP3gXrFxsYQuNp21qGBDXLrj34p0GfPgYC5q3+Lk246tcGmwuW1hxY0UcJeYLCZJxFvDbxJtxfyxPYZGCUJWAHhvP6W8uM5Lt8O6Dk+guynq1U1+g4BKWbXK6uhKVoFT5Wl5C52oVd6i6Sye0o91o5ri0xs8/TzWTLQrrhdCc8db05gSZilcSdRiMpL8lhsZ6A9GT3G9lQaEj9FItgKj0mmaZp4SSRUD1gg4KqPD0l5D2EQBgRTaPJgHpVHaJI0CUHt9ZlnvE0Rp4L8/w6wccn3YcL/C/kPanwUjAl4L6AlJeSPCKcZ41g3gR6avibHqf/Ux4JGeJ5zS9cI1XYdwFx4/PojPYl19LG5+jsevlrXjaDwQswPD13/k8UDCECKu6Q0z/Y/hOGBHIP10fRlBT8G1D5QDmGn3E4GZBqZ2vGLmHZzyVsYCah2O44H8PhMs02LEMv2my0pXDypmO5ElsQMiCoSLSND7RZ63z/FnccgjTM3fUEJIZl29yQKmskO0ZwGy0j6/t/E9nsUi9nZGtGHgAbkQjvyflxtMKbbHgV/yzSZpfMYbz4BFa3lRAzBgjNdbXobNS5aX4+gLRjKiGdh0SUP32X1k0VyyS3VYU1XhMqypqhAZFIKmcjOZ9Kpgx8BxhTIvEGjIvcMMaqZdmoHOMOb/w1DB//kPEHl+bfH3QyW/aRVaRoyH9eg5OHltcRfwsDFA7NriywU7Imlff5QFTEXeYrB0KLH4q4Li2EHdeMGowOeMSnx3WKSYsYVixhRGzl6kv6r/7EjCiGbOVxvEg3MGH7PH91Ep3jCUd8RXLB+pjFeauGsCywq5UZbeelljM2dUDI23AqdJWpZDD/BN9Y0w1T+ftnA4rmUBLoX1NsT3ijvXJxeqcgKFJ71Y/OYBQAwuPZxLAXF/bqzcf+ObtYguo9lZCa9R5JysPEoWX0Kj645Pr3s/r7sO6ekzPOC6lzaYlj1vabB5PmH3m3KT6aIjupmClAmK1vGjw3ExIVjhTm2I7eJEsHBeJKvcCxhuTkMavkgeuwMc2Dz2EnQjPPbS59jrdOxONA3RPPRv42hMvHjwAiLrE5fgHLfZ8PSz8GXk1YrhREcv2aSOxFAKiufZYtpXAflHfDs2mwBVJIvwQw4xIZwV6+3G978g9BNzNqO3NfBgSu6uf4vlUdtbHu3fZkUIwqn+u3iySwHP8hhU3KTSxW1aOfHZWcH3l7SOrgpeKUsuUX/SBpus+gzaxI3eo1IYlUKivUnRV8396va3YnZkCemfRv+y2yU8XP5lZvwrFhGM0+fB0Q/g6B/oqLDsVopdrru09JYSIBLQDc+k2HlFGqc3wG0LV0asfHCe/ZRbjfMUdSmpi1hxwBaSvBWHh7hW0Z1Uq3QnCe7gAy2AJXYG0MOwaKnlA1rI+VPL6e1xWV6tKHpSKxZxmfvkKPYMimcb+ZDHKXiX6BCXQz3eli2YQVKVW6UU8qG8BPDcWOdhHZZupmJUiXluFUac4OAtjcuEo/OXxa/70i/cXzEdCZJeDpB0DhFJDKUSt+Ho1qiwEXZf0TiJ/EL1ssgLjlqvkA87uKb9JPTyu5w9NATKzYAUDnb0GxrKttGzA/ehNL9A9mu1SAwb1Chdro/Gpul7LbAIwtWVslwbAiFavuI1veIs+BBKOIrJJB6TH0hrE6JTpNkfJTGNA2hSHMBloX4qbpsZhZVTpTdDpcfh29YYxUnhSCctCFgdaTVxyWWovMR4cwjVfogW2hKJk0TzOl8KLXvwHlXqgyuFsFXKa4FLFwpKQSepIAGrdzQfgwTCTJDer3GmPDu+pev38V6xK/W5VnyulcoaXxRlhiEsHV3kCrXJsWsuC15iHq8wEznaaX7Wo9klhbd4LUEIDtfTF272X0kCVEu19UYsn4iWqHDbXI5gAGKxvJqxwjWv/zu8HrZDtIObYUti1Bc5zfjmhN6xcrz5MNFsr6TZXm31xZewu2P8o0IemdKfUDrsMh1cGyRrZtslMvaHXJhJiXxGTdNmlUMhzAZc189YW8Zp6eqbSIY3AOIKgXCKAOhVQg8phiKukroaJ/KP+QsJBJy/CH9u390AFSbohYQ/Kfglqp49D3VRjkkYFQWZkf3S61Y6Tt5HnUG9nGBfolhXUKeIoJTrC729mGEVxmuAWFGLvIXHbc4r3uJEPIxsZrRSskfg2+lg6sYyAJfpjRgsX8C03hXxnQRojMWHK/b8+zYOJVNl0DjLIP6HWEepa70M35EoIW6Jq/uKdhAYDmADoUQaZrEia4iBCdLbNGAiYvysx4yfdA4yV81E7tBB2R4THxypeARqLoMg5FWElAUSAJW4UckDV+0Q8DeK7SbiZmbKRETYgY68an/EMmd210TiU9lfciji7OM4wL4m7qmYOEHB5gPyVsYzZDxDxl0lKZJimrXPWW8q67zH4D9Ovkq29+d2BrBL9I6yW4v/t2xGrczm692gSRjceZoJirhqW85StD47El3ZkiUoIdUSE6aHXl0JcitSzHKUU7zvezCvwGN6sSxjIIy7SdhRjk1u0KY0K8HrK5gvP4d4R5ooiMz3J2RsQ2Ok8Dge0oTy5s4QTyqW0w48ZCqG2Kmw3q6hLI7ZQcGoSxUrYbAQf0gjcxktTqEiUcxq6VjyKfEHctxhz7b3OQxh/KTSFu5qjt6Bd5vjbugjxBe6Fr1aenIbmUMfo502OFLqNfiIHnBU9FGvIz1Yg+vm2/aFaMWxOFIclfHj5hyw7jBLEyllHSw0LYnItmUoaLeFpY0CcClXgrTVw+BO7EWoHQgP2i4FT6uYx82YY+1GgxqM7XiLuE6anikUjT0vDtB0qR2JeKqPBVOgEsjUmy6x+RKntLOlI88AmSXr4Bl4D3bEnv5i2P6IEMQPCohsR7oAx9xSXrgPj1oeXZj000wTNZ2FqUlBgpxPxZUeSiCrFA1SEBhu3uiMPzvqKg0M0R5eGj05g51+vmDH8POwwdD2BD/wFo9t4RCsVU3H4G/1Pb3ZG+InVDdjb7km0TBZUnsm6EpxBle4nIBYh7W7lymBv25KckZY9HYOIXKe6JnOUgYp6e9do2uO5bVoxAIZnTwejQnYA7YDefbX4d2Y9j9ZqgxScXDUt7KyXZjg2r+7GgSnZ1m1G5W0G/nRqZm6BNDDfzxR/BpJKdncx14ltV6ZGGA96oyCm0QVHA8AAitL0jfpk5ElaRxsagXrjmw27LwEdyNrs/ggSGOHhSfg87JWoxhExMJSdF3Wx8YlXo2n4gzLZAUzy4WKyLbwq+CzY5VeaA3VgYVGIKW4Q60eNbqCzIDGwpbkFStfCpVgwZlDoBb0/nAcCcUzxALHHerZ6keJTbw7jC/tb1oQAe10SpjuxfhswDNPUUCpZq/KG7tdIckkT7Zyg2kGzXBAT5HzdWwoH6cj0Q9pPUqiUSa9nHP203o5s7su/W4+XPzVvJxzRi8n7sTHjn//Ei8HBea7KeMe3sg5y9843r7J6c0wFe/zKb6YlPnk8ib/VvF1NL+V1zm9lZzUozRX4ZORpmESeBW7iROyJGi0nGn4GgOKNy1ZRArRkaBPryBJQVaSBajBabedJefRcUKNrKQpvKKKndiGaL77gh28ifTjOv0gZTeMWOwEoGjx9zSfstjUyVbDCIrJ3FxWkCzkZAsN86GzAwVJ077P8+ARzdRZnv6iGk/2EgS5D2lnsPtid5AZBA6xuQp5LqirgbNG00bq56zqajA7UDXcbxVAgBhzRIzUBFEQQqlY4lEBNVTxkzEzvZy/VOS4C26fvwPv90ETCvkoIDkSN/gyZMYvaMYfBpvD7XeXkkLV3FPy8GepWapKEWUIzwJHGGeAUGYnNBX0cJq45W+cHyTaV0XSrvbHXSgo47/fhIUa5rn2Y060d3F/daTR462ONG7VQxHM9k++9+K5B000whcr/oriQH/Fw0/lr/g9a0oyF/c/+/F/0beB8O5b4hpo99Z17gejyBFswWa5A5c4dUHFusWehAV2QegKo5dmQbQolT9cDqsgbrt7Em+Rcf4M1cDd6EONBzULcyc5QdcsCF723gpCEHPA6+dRHuG7YXUpkYCwq4lwpP0FKasQHpHXyEorEHEy9PZOyw1CQPg5YeZIJYNpORRfEROANselY5YKx9Pb+njbhq2ONBIwX408TyXtkFoLaIpg1D0ZcfcbETzRALWmkjts2uxFkHgqZ45yOWTArlqdn8BzKyBzK8HrYl8Hb+cNYjghJ4envSjxhzsa9+SIEBMPt3P8sS9v/++hZF8yyvqVsEFNgv+bRxhmogMtNqGBXDDNSzMuaNOsXmBBv4ISVh8oEzMeiiZnWpo/WcDyVRmw3KwClptVwHLYC1imvbel8d/Gsd1jBanROpmrTqQW2ZWsKoUvSEpbHLYzeCsqSMHATQxhKfn7OnA0wVox6BWY/pl3RcTcm7q1+9myoGK3oNuaKxYpMNwf4tG1F9Piz4j3eHrxwlNp9QMIvcUmYKS2Z/leiEegEZxWo87JF0HsgIwcHg+xCy4ozvYHQweXFaF5Ef7cvou/kcLsCi4bQk1EhdZ6SVYPOXMBNTWWNB3DEw3UEmCuamQ9+UNr/MjuQCs7X9a/flX0VVbtzyd+3rozck5nMWkcZnif9KsEtJPC99+OEF5rrGl4gNbMEI/e0NlE5RcfnWRZYlVP2GlaBXkFF4dW0j1xxRelHbgMpFGnX6PIgQgdAMvyExlpog+nQbpLp3yCx9+dTj9o2OitoFr55gNdQRwHlk4lY2l0W/AP4LacjlmaQPONbCwlySMI2gFc5/kCpmBaQQZxQPQSn8KH7ODrsJnTcqYOpFZ4lfhQOAMjLAsmeNvDKYCsh5sO/UkNy80bnhBKv/3JhJVs+JOzpr5uv9ugO08UbodhwqDqIO0SWwmzXSjkQjAG2uO6kgMdtH4M2ToQcXVSVBfxOF62udgB6MxTV57UPDUlcQck2RiSoB9Tgp4Egqea4Q9NJjDRFoq9I3APnZWVP8IKVLBaA4+evzjUAI3M0j50zVc5M1+t8CPqEULvKcta5w4bxEG8I+ofhmSnAcC15/lGk5tXi3jHT6L9ATfIKpEVKxi21HoMfuyDCIit3CmFnE5iGcb7EIqBDMOHGUDgaBMiA2mpYsH5gulPHpByeYTuknF6LAx51tK4BIuUYqdUGL7+xCessBdDp+KHPBsDB0IG/Y40eYLKZOJgFLnkO1F7SrFqipNZmINlo+2AUXuXVSCrRthVc7c0GLg5rTao7oQvJLG4iUImuEQe4/A5gzpGQiWUOUUNofGCwyvFxjngU+u7uzqyIHKU8SdDHRcvpyJVyA4ZayLwFDuWO/QehlkEIcncybsgY6IPaXHzLJk49xzNve0JQGYrLKoYnQ+v3Tq7RT98Ugq2pYOElUSBT8aGaMZ/4fsuctbDj9gmwrEiuQQlrGhRo3kk/GNr7b1WjXvsvJXFfx46aYx0PpqkMvm6VScO2JSJowgS0GgKJs2yr5OuDhZC28cfgEbmx9x920cfOE+5zI/O7tvexNFYix/ZuG+7fuA8TtQX0oG4v3lB6XD86AVejqwunD9//jlFwRvMJJzjcQM/3sCPN/ArN/CTG/jJDfxwAz/cIAn7jrrU7X/Fuwiawdfy5hYgse9iYRhBpTjyYvuC1pyjtBYTDCGUwWrE/FVr3b1TRqRByY3rsW5tWElcgwlbsX1WRlhGFcV3cQaL0lBCNYVri2MdkviUaCIKyg9KAzJ49zjc1tjA8A53GbqehH+AUuNcE1yMssx32UjUfKH5yDrvsHSZGm8WalHjEc+zhl9eHEEoiA++vV9CpnqeivCZsIB3BwV2UIlxEeq31Tk8SaNru1k8Jw1PPIq/DQ/SDEpyPezpYs7gR6AI1Smt5h8MfYSMBEh2kXOpd9lEQBb3MifZ2xjbJ7zOfhDIgCJ1E5iF45R/6uhmnu9Lq23DjAWhAH6iYO0JQAeqAJM6nmDIE2CDHXkC7MgTcFS5Xp1y/4jV9v2JhRgvjCBjw7jbaPIup3G3Bb/UzOBQZc8qocBTwrtCGGkar7wWTihfyQ4xXp8MMMHAuhwkd9UX7c1XpBiA5iOWaG8RZMyz+Z/TjKTTZOBVZBNC87kH9B6jYhOfRpPaGrF0J0TIUXGWd/MpzJxL8rHHHdt+STdLz9Zp5s3Qsm+hSWOmeb4C9gddbtGN2RRj1weAN+wQapejQ+0YbmcVbpecAULQxPunoDqUjf6imsYZlwwpR0Un3GDTAuInGDsNgBtidSz7ig6VNXF2eHF2WHF2zMXZUYmzY0H0XdiQw+WQmM7XJZLbQG2VitXN71tFz42k5hWBaZ3De0Cb5lcu+79E6u4k21WJicrA9ugOJHr0qMmR6NE1OXg1yRGt9YvEuEWEOgkf6yxwmhQvHH1insSOTvADcgA0048nzFFK9oFjKWWcLMZSSklvtl9PKxV1tlpU0cPWBKhIeKNJRcTqNBfSZS0kFTFpITGifJZd7WpYWOVQFTF7WTkNVNAi2bHFpEJl1iYrs0pz94ikZhh90BB1whPwkpLybFRlrQ5WZZUC5tr55dqgyip9S6KTVtgITF/ohpjf7lNlnelciXNYcUYX8mNhbYVygAxe2+aOeOxH/jxe/LekfEnZyExSusFoT1VNPIyzlmcR0fZIfOtpStdfNHFeflosFfHg9Rt7CjERcV1Wwz2IDmxeDT8Wu5JhsThE13CeyUMA98v/27fqFe2WmF7BKJjCqTjEKUTGBpNs9gXXNtQZ2NLUEMuxzuKw5eG0zPHBMneTM6YdIZta1m3yOoOA5V2PMoAHowVV7QiJAGU9TOA03Kw7SkjhVwEDMOubJ9t40gzFjScli5dKXTCwh0FDOaKov5fxRP+Pk4pM0ipAPaORwkKyzuBtq24K4e4KTll4YqOJuX4AueIPc+XTMNfmJ6yp9y3sj1q8FBH+ckKhV5F4Y6rB3i2yYrnxLadUcL0PPPz+loR6zdTENMFMwB2wtjiuNU6cyjCSOVp79IGXCrPTindoHx5GDCdCEXV+p7sZzHZrwUqiAxfHecvNVKVg6t6ICEwJbE5Ag17BVRFeAPcWCfAfPFKl6XRw+uH7orm2aPdMRP6HLCMwnZcTX2y5zxeLb5m+2KtGXyyPbeHQ4IsNanlH9vtihQ9FxXKxNSNEI8DxGje6EglloItl1crhOq0cjuvXNaEU9u+aHThiS9LP4ms+pv0WY1QpuL6bOGJngXb1G6Xm/y121d6tkq3auyvau6Ejr7oizlCXfzwRAid6YItb90dg48aBYtWrikN+xauKJQ3hIar1wQMO4wUVx2+E1cvCf+5xjJY+MHxpPudiy23fUi6NBsWIc0asmd8HvX6zUEsCbpKPPGtKHuSEYevl0ji5hsvk3IYVcw7cvdGK3oRaJu45lhAmlPqEq2uLMViBPQmmcWwE23HsVfPPbgWJS7J4n4+5LcFI+MW4MiwnYGeIITjgyCyC+Ne+NNZK/+oPxg7/s2NvHLwQBkn4NkoI427NimVdgJz8AovmCcy5+9e/72IhVgPRHRUy5328uFEse6Z3Mr55vL9QgEDV9fVdmFGfPqWoY/gA8LQn8Jb9CdCLGjDiG+Tm6O1zOxzNhe5C9ifp2ES5YlTaDOz5KEn/xvgnOIyZcHei1wkzBryzAAQD4jVITCuUWHrLJZfWRQJuoKBJKo7HYV0qs5hs4Yg1ohFVI/fGSUxE8FA1Jsun8esUOJoSZ6a4waeiABqVml+wxq2aNoKVYVjYs5sQr4H+Sla+4ONxeosdbiH0BanQk1c4lpOzFSSBCRR26FmsA02FPS/gSsDqE+RKoMzEyIxA6Aumu4I+A/xQPaRvtOI3ujDjxaEarRKY5mktYWUNpz2UtF6Oii6vTHHHk6g8oTdF4+qZGKwHSKcENGYIM5xYrFctRir6aOn/NcvoZIDf06oMC0ED5Lq9Hu3pJ01nJNhjKPrMUIG3GMXZIvnjJs83ZU81mZjdNFp4KJ8n7QH5/Iod83mf3ZuPAgJwDiu6/gMjgH7MHbm8zey0v4ZW/2Te+ciQb/9R7nbWy+i7YNOTHlb7r3yTpHzMONseL5cz9sMsSkzFsvQPWdwDzwR/aaGu3KcFsR+iIvpzDnXY/BSci33b49D3fIuPH59FUzvVoWzNXZ2lWSFGpr39+vgTXzTuhtPT4wBo6tAlz5idT+3M9ABWlTfgS795J1DxyMaC9RfefrGgVCOTRRLiZTTtl/qwSDXLwQXHjfQgs6pl4v11jT4sxH2yq5N+iRDEfZE6Bts/9P0XGQLMKE/A3syUeYkmy+YdWlug2qfrC09SQcUeYWExzwuLin0HXwg/IHn45ktKkFa0+8rQOOM8SKh8LC6c+mMtLpwWFzYuLurzGMO0uABag/Jfg5r1uLgY7bn7FhepOF7rp8dCvXddAYIWLPfLm8XmOGZAg+JBRCJJ+QJXr95hsnJIcRdIynv/qLXNWTdRx7DRUieGsrgbowH+NxJFJT6yUsv/kdwLqRL/TZapVNSIE17Esk4NlLcF+8EcAMCSmsvgKmmqebWV4FPoUx2cbLDYkw024/bn5PuOLmE6CHD2KKK2W+2HLloBau1vdq1iT9dofPTRMgBocLQT0HaDno8sceLD3oH5Hr8MFcH3wvrLcSAX7x/NktWqWnYwI0XT6I3V5Cj9Rj3wiB97RiWoD7zWgMdkSCnDEhV+8BCIB+ngTe7WHgEwA3uLRzrakqNzztmz8JGCJ0bB/TEvZkKPdjC77eudkDfc1Hjg5hEpjUTvKsKjgwPnW41PtdQe6MLEcc2pEMOCz1PnkZyMSqvQoawSWnZzXUg7JL1HeqKBzbUeGF6LJhvKPm5iZ6kA0VXHheD1KbZpAq93PKRlk0SYBng9Zkg6vgdej4lT4GHB663oyasRXl/gQnJtT+H1dNDouB21Uxifh2zUn2BxToz9rsD0moAZeZ45T9oN9tLw+n8vexV4GMtBrkrT6EKLOaPFHOeJgsOl2UUw4CRazoWQo8da7mppmMtCS2mF+DuAJyPgN8CZkYpF4DXHpBapZvm4pkKJcyZ4pjADpCDu6VvlMo9EIVg5YqIS5hnvZgLsS7lIzMHvuYeGh5S5HzL3ypwfjGR+dHms5RXFaLoQfsQaP50dDt2UngrWOEy5ZS3LZuxkKDM0lJXGWlsALabOCXY2zgzxQ85q2UXVo0so2+o1Wb0mCZGQShJezY8bxQwxEzh5LSclcsKJctn24ZW0cP96cXIqd7QUMFBKCzs953hlMJg221PQIHDg5VzXGSw34bNOPnVBgDSLLE7F8yhzGlUTJjLPAINvoh/LD3JJHoekLNP+omEtKmBeSBAhdDL3MEMeFJrnyC1CZLNjIAYB8/gligvGApATMMzELhJwKl51BPwi7Xm/rAkQ4wxxkadkYsw8KY8KPzmVwKoEViWwWgkPJbArJbCXLkG85UoZujlDeuJiCDW9wkPO5k/azFp7jA/gXsvLeCGGpRSG8Tt2AMi6xPFHyKiJp7uq/S2TWXku2M4MM18q7Fr4maA7jJf22vguZ0LExqz86Oo2iTID5SAZrk+p5Pg+PPj0e/j0+9dyTcfeQQVBGdL96wPuHy/YCfnGolcxWUKZ5EfxIi51+C7cgGfwu1qkl/H7UOFKZTZkpUkpi0hoK5FQ+7WV97u75TssGHLtkhnp11d8WQN0VMiXwX0z+MpxK3bgsR5rrvBSChS6VtvxUsHmHAJmnejT1lIOUfPyHJDnttJdKnF6hF0apEJMgbRxzXMVJdP4pe0KJVXtM314jo6El1Y0TNFEFTT5HcZIWTqpPX8OtI1tcNCVJ2GQfcFAKqinVMNE/P8d8VANUgAmODbWoTuq/UA/Ck5uTk62Kyp8P27tWpz07Anyr9lWMIjO++PRaaIOkGZFzQQIi53xbcwJ4YwM9IJZay84kMyvY7MJPiM4Uxf4dXS5oW6MAUwN1iOBqpMbcKV7RcuTexfF5JlDPAOpyQpyqUSH8NeqfqpPepTr+nFMMuT0h6yR47GzuWt07Icyh0klSw+nccV1zy6u0d4XPLv4PEbTdy7U02h6AEwaoZKONY+qgVJxLAEuD+OTkD3AyB4A9+7Y2eJ4WrW0qHeRO3Kc5CmrUzgBuBCZFq88SWrGXzdYmaGDC9WpZZ0zc+MVFtCgiiggMTSe8KKUWNw1ucDrgnj4cgA6nixO4lo3XBuT0kYahOvfRIjPoAQIKA2dN5x4LjHHzxXERRdQgrvDkmTwIL3DZnW2d2dWVLTizRBVVNEqbWrm8ZNAg8NO+xxSHqyRA6FnTM2ozB9kOLp6ylRPdlTQXXxWf2Wku7hioskd1B0f7cwAhpc0HpQvGOkuxKkMn1huUl9NHQr50LNJkOTCWTHTDXB1qjIKF/6hjFt3dHpWIs2phtIN7U0QdjGGHFeobarUYFiuRSHjVLKWWGGkm3cOVt5jCZVFW7Vwml5RuIrBTxKTviOif1wvt9hv/4g4qL7F+g/DjpA04whTjiNMgFYsJFfRvXA/7gXtsYepH9F86epoN5PGTBVwx+oExcgdY/s6j2KMY0TMigFQqSQaiFweiFBaPnoeh8CHoGVAYgbR87hY2k96kBGmaqLr/68VOzzIBgIsJb19IeQV2UWfTMZWun52i9gp0Ml40eyZKffEwg+Gfc/p1ussrYawIMH4z6HgMVorHtsOD5yH5AEpqn2ju1rZ0yxVqXV7IFP4HVq5hmknSABLoT3nsLCsba/dm3Quz0R/t1nFVfIrHQ0ZYnSqt41INjWii47gDZac18lrYzFZ++Kb47aMJqX+IyPUQnThl7YlyGbgIb6eVE/W0NsILkDBc+K+F2rEdaj3KbU4ft7g+tx/Sp5xR2l0ipFrfkIeh4X2pDKhHwTzcQ/ATvBiNfB/iFUkcJGLTYppemrLAVvP6xMetaW5pV8Tapnwn2j07YpXcp3Yf2AmIR9H6sk0k0I4eAx/+7ni5R03d8Y7ygvw/niojouuZxU/8/j1sJ4DMYrw6ngm8ZNOz1p0FhYU9G/6LS+XXkHEbdLg5G2xfi3G7IsDs4JTxIdiSzSSZnJtTPS5xdseB10m2hAY3/oro1W9L/JD9WvBgiEzOK34fwxrtv7KpdVMppU5pZZm6edgDn76yyJIApZ5rjBP9V/0yrQQJLJzcCrTX2IBDEx+2hTWKpeaNOkL/FpoU684dcUyuZGA9/qUaLC5+yThTZlx8jOInNztUZ1X3rh1l/j5Qgk9NH+Sy9oWIQSWrhKMKnCaKaOgZVdynKgo8lur89ncy1LJ2U1+ALfvAZr7xXQ3+PEYsmyPaHNYG4RvXYwCNECbVRgjYxxf+jmLIyfCgMpoP+eagjZ5p7mgm8wFXZ/UiUHxQfuazvK/syAa4kUUkiFH/vO0dzVmpty7BoKRjvGmkGx0IRYlxE0sAtQBio/Sxcr7vEybhwy2zy2+xUyKcsHoTg8SLkBKrG/WIftw2j5qdP2b83U+QshmmHjr14u3QMmFQkHR/k7scQ5xl/Y2n2PPqKDh2fZ8yuuikZDBW5BnvOoHjfx66iqa7x7NDi47U2WyIvRCgPYcezMsswSuSmh8H/drDbAeI3FesLsemDLdvcbdEr1rv4ALSx6NMVP0gcL4aE3uBUIWn05vsmPKiSdD07OKtoMBeLxIeaflh9JabFZlUWVyTue9zg/E7iqOEOYyng6Lie9UqJWWaBRk6c+c7Bj2DTAbAU0+kLONoh7VOIKF2Q2qHBZVyypplYF2BPWLH6QE4zgX1e/rOzFj68/FPUxUBI4K/pVdHVeop3icqKh0dBZ7z1MR6hyvvFsbqONygO5AY5GsWQ4rhgIbmD1FnTIWW+GpudB8MLlV3Y1Er6jexV4mkHA1zoK5Amy+ZVzQqkExQ7QZFxgJg/x2+9npDp5/d8sWbgA552GKRqs2a361AQ20YnR/9Q9h5a0ItHOYQpDYKYW7csI8NB8DPBXUqTTVGhqRomMEudeEjferYhljfqxcym1+oMBUOq31g9VaYD/R0VPMxcY29G+s9bLBB42niBxTj4Zbbn9g9uI0jC44jBYYRiuAerfj+Hmu4wbs334c6MrpSFlgHPWhfMpxtN7GOPoisa1uz180jKO8b/ywHuk+iaE0FI/h/c9uiwIetyVeZjPNZHVE5Udc5CfrD+exVJOxt6BiNOPXJLUMnktNWYFWV5wmrnYVTfT36Y4Nlg293RHc3gr8MbGRAgAi03M6MMYvEw+ixB54EBdK8Nv5BAnxIyTEy0gqYBI2K5CQKgNiUggqmUYaQWuuxiIzYD8OMYCEbF4KElKllYsgIX6EhPQmYZZGpfhQDlP8r8qTNNbdfmf/xJ4c/UY9g2cayLfdFWc58m1NApog9h1X0zPN7EV76+QwDRU+K8AF2t8SF5kkZ+dguYS943SoT8rYK919lIORlvQ/JJzmQE/MUu3PuGHOcEawDLt3rWSakMqlvr4JZKDM0zLrclMSsk2E0ZV8SlWwU/VbdgB47DtDxepXizLghQgVyvODGv5eOpK+vWRwfan1lGo4FRpOmRpOOTacUhDeUg2n3NNwZqnhzNJ0Hw2nbFAYNByofmB/0nD8QQ1nttJwyrHhqEPK4E72UKQ4Gmmm4r2GhvQhY6oEKvEJ9jdADjJ/rfD0wnML4geXFHB8PniMLyR3EZf1DAydgqcPML5yV3FjfsTyBQ80X80AYbwnXgxtJPsi0Bf7AKLcDObbk+IOhedGBxJjRnSmcyz2DboAvQHFkyimdOb2rdFx9ZWXWt4si+D/f25V05unWs+cs/nlC62f0AmKGJNCcUZsJ/5TzGvwfZkUJ2L4JcP0DMNznNsIl4c3Z5oEG880iUsnjiOfaBCVpc+3RMY+ZTxTxn5/xrQh1KEcTSbCrzfpFsJSVGnALrU00SkVJ8PH1SL+izXldPbSv+FRLrHWC+4Rkdn/II5xbHlz2mMckVnKo/6oDtIa++5/FmcNwXDeE4Py/Uc3TEeqAhvzfjxf/XyvH5miQYgzS7EsP+Y33m73lnXN33kSMzBObR5z/Cz7V2lGPVywLHImafUZPcv9m3REbuJg1AnxikCgqSDQZHnTIw9XJGc0EqhWUiUpi/xYalR4kg35hl2CysoyevkOjKPYs881rayfYbR+uk3ZSwueKf4GNs8110ri1WWiINnXymhb1KTcnp2QFLrsHnVwj0bkcFU454x1TV/LDVUGl+4BN+Q1Mgsek+Ppav062jPoWDdRus9OxJLXLQ2Ne5FxQ5GzSdYiJvkCfNrpAlF46NKreteXSd0Wp6nj6xsFT8YR7lrh6rMbLMEvsUizI2edokfl4/wXwZNlS8s2BBcsUlT7NVz105R38fwX3iCIoRxl6EaZRGR3V7Px9lfvtL/r+WDHUiwLX8Bgt9br0OaYbNpH9QuvrdXQVCZej2sE26hiPcKv9w1PJKYpIpajcY0HpKzWmf6/XLiIpwoQ3eo3gonyj0sjELQF+ZdhqWRsXhrAGew4E7KZO0519W3ow9TQzFVEqB7pYGiBReQPvpedzJu+9/pIcb50A9NGniZpAcmoBPxp23M+1eZClmfpHePiUaCrv6/uX13TftO/Oeq+BNs3N5/aWhIvkWLjRBL+ePvOTKx+HMYh8aU/GcWZSJkeLI39/Vx86b/L41dpThjiAUC7MS3hcVS2E02IjN39r/B4WgPb3oNA3bbfUIYiAg2DGRrT61BBqYOHAlev3ukEIMIWuy13Xe85V4Zub1fxSUhxGy+FqZMP/0ee+ZRBcQ2ec2zmdmsKBe/PnT3FOPgqRuwqc83WEVdi0TYNHPwLS0DCaYKt0lVOCvu35PQW6XkZ6NzyZTrndM7ynK5XStNffrp/BdOyMRkOg1KfhRntr7Q6PvT/A9XxTbJx9A+qE3++164Gvod0EPPg/pu13znM2gV+wUeRPZ8Kklkf6KuDwQ8n3CHN6Am2yNaalUtiMnxctv/6PIbEb4c/2id8vn0ZykY37DLDlvoC2UtZsuAywVDuQvLVujIJNdW3BguxPC1e21+Ot270vA9Oh7Qc1/t46oefFJ+buONAvjQw0r0Ef16aewbfHwp2Kzj0Z/G00pk8D0YErH0hq88nqRH55x6arFE9A09N8LmPerdBh/ow+s/fwOGH4+FokHx/3AdXE8r7K3GfxPi+/xWz0/6ewbwcGb8vVtPbjCIT3h1NkhcNjDiNArrRvt/5hxcLUl7N4o+fjD+iv/k5RGc3vJIV/ZNGvy8aNR0LK228z9tc+/Xqs4ls9rGaBi/8a/5KvjJoJf9//Rf254Zg4FUTWTHGaSu+FisX7LWycUEP5+WiQmGkbkLMXFYizojEUoRmQI9DuxVFhhwirRnFldZj0bF7hpo+dVxXzRqtcqf48SazCsuzpVk/5+KWbiPSxsTKRVmQOT1ckyw50KxkmOeBM7SEr4XLzd6raEr4OfkCXY5wtivKwv07jOzBiEZ/mxELymHJMnwmYlKx6l5TLO4iu9oSobgMvEs0xhWhTUX/1jn6V0iHcTJZwFH92fAZxsmaFgwBb09EsI3cGIshYJdQeYt5aaEJIg0Jn3Vt8TmYVqPqRRcUspDHVmcw2y3i9BdkHafROh5Oa44wgHJFq2YmtGqG73RFUsZM+NVMyNYnMzB3yrDQ0UpQYy1Pt4PqVpOKLHOTcJh93f98/OT7L2zf4NrXW2GGCs5jzKjAUqZXi+sMXvR6ISbNcUZWMVoLiUftKXYdxLNx8uI180qsmtJk8ROOM7/CcXafBiV9JTaztS7jx1wI2Uv0KsPw2g+ReBeNsBo4SZLxmkIAxyW9oPAHl+wXKfyhhPOaTlZqH+jyWN30BQZLASq8H30V9MvaeEMtupVx5qELdm/GOMqMhVHxmMwOk/0h/kUl34Pbg7+s+T1jLVmtVvm/b1OE/R2Y36Kvw4z3H67bJDYvWwilXv1tKEHUcAr+3NIH9Pi48PYOBNhLS5vQUiryRZPORLTSkk06flI3Lq3MdaJjLtxIP96SWz2qRHXlbexzPG8f7wXC3nMd9WzD7N6ougRqCw9qCzCIo0cppl2F12jxvdaYzDToBIbV9yOTvihM2odlO+aSl/drb8Mm5EAcJf4ZRky7/s9+l9Nm9uAM2M+0sa5/a0ryxAeURCoJ+27SMgqw/XJCv6SZ1f9suvSHfm9y6d/Vsft0LB6B6HBnmd+3Ij+yAbh+DdN7R0e9hMYtYaVAchX9z2BN5LQmwo2fhz835ZmFoUZ+cITL4AOxbiKsgC+zBisEG0n5WHCP3dvNQeIGKbVHsho1hlbwJwQjJCBRVDvUK0i6DqG8E0fhKGSHMfgHyay98NyI+AvvPDYp0EZE6LTlollB+O2DBr8cEy0hg4s0t66L8Aa3Q6LfMU1XiaxvMFNWCv6om77O/ibH4/F9yKRZT1QLvkmI1alMyEWT3ATvN9lPYNoXNp+2g8AqYNQpilx2XjvYeQcUtey8luB+1ozfT9wp8C/DwwFLBrpXISHxIoqOfVIxo4mzL1NDTTphubVS/3tg5bzbpsr5gB0r55b/f6yc77DWqHIGPfNQECzdao/WDe5t0tyBvRDtH9jSss1JNGO+p3PoYjKHxvi7bb5UZv8IE01S5cyHx5g3BZB4vwQIvCPYPPO/LVhO/KlWnub9kjBHLwBoAiBf1KTkpN9pFLoDKyTkam+D3CSmO+pEhPxrdJqhX/wlPtI4m89iSuqTv3l/A3pz/rreMvm6HmGu/n//vD6Qa+e1k8/rH/7/Y+W83lp/rx+VR7myaP/ELjMYO7hHAP91259xASGL2xG8cOHBhy+eM/eKCiLTZs+AfwaLxP1dnGXcH9yY8p77ts/lH2fvWzrx42DK4/45am3b3BNcPI63AM+0O01mTBALRpqbOHVs3yvw4JriZTqDiZwLRkWUj86HGVDMjtNZv20eWLkpUNqxqgC4mCvz5UzwVlKfHCOvihXXtOrqePN1ajeqmDGkLrLA6aW71CCEB0vCFwPbmxmil3QZ4yrsGKqnOw7JrZLHo9jr1jAh4Dugd3LtEZsg8ZkuMBjG2lIntorBdGhe2Bgsm4J4l4notZKgLOOf+yg7ASyLsCeJDXFpMYvIeEM3htNVKpqfREI1v2KsixgJfDtVh5kwo4h8vzjhEzEZwJ8fj6+zJBXh33IPPtJjlfh5BfQsMwADvy3+uO3rKGf+h/beWJjv29jtPwrvmT0df/3hod3Bt7Ybfz+xSL8fdC/f0V2ggR5mZ2C0wPOfhKGioKTeK0g2EZO+AnRNsOufOPXYPdRnP4Mb++0Hj9x7Zvvct/7pj/yuuYdar5HAwmTCZkujxdLLoyr/Ox3uMc+HXx9hge2/t1Q7wfd+YwrOkgAUQ2jwm7IHN1PzbOlzxJqaCU1y3o06QYyGw37N0DDsDS/RrgSEqRXpjnAz/DuLb2NRNljyDQv22UmRM2HJ4RMzUxEvQQgi7Xk9o9DNRrysecgaey//aRFuI8y+L0SdSLfliB8UfMYnbVx+8n/lPICDluN95863DBqFIPdplEZ87QYf+QQpSPncRbn/oOWEFhKyJm4+nv8r7iPbz7bTY/jYXzUxtWmWlAiWCaEE890vG1umsFwRq6+u67zWdfZerskgUaSZ9Li+S5K6WBM8RM4zSbNUItXBF/JYR0NNLTtNFJKe3Y5V8iPLIoW/Cb+87S7EsNxbYAoMip/dUaAYe03wsJ6CV724kUGCWLEyUhA8ftULBQ99LJZjADsBDWbtEK1tofiGr1oUQthbW0pOkkTRZIZrf4zzFsAdPGddqitL5D3QGSUU66N1ZLtIwbSiZitFzeYvnV2l7KrV7Czi/yNS6ZUIui2CzDNyOWbZgdEnqVdW6wWK9drVgIFKNFxcb45+PHg3r9HmuYN1aPR6KsjuF43xg8syRQhi4zMhuJdRh6wkUMtjisxbvXR6fiutLoVIAARh9mp12TAcH8N/XQAlNjO/GRRMPH9N9uKjmZKEOg3poWRRWJhj0iuQM13wkhFQ8XvTZ5KlRJCKE+rLyKceC5cB/kkvyA5xIbLdU9+Tn9BB6eETPCg9PwMnCXZylJIqlh7rUOwQbpHsFjJlyoutQJsBj1Eg42K0wSSPfC8x/C+LiIqI426/uGnebaxhbJn+IUNP22aLe2Oqw1fC37LIdA6CvT44SGrTlMY3De4BMRL0m7v9Ji29hMOSQUpzoDGrasyKPIo+VLdvpUxhcAFMKhpYBKRctcWy4bapGW+bcrtoNCzxH/qiiIZhrQUjcxexwKoLmsYRhp+FHuiGLRSv0vlUlz5YkQB2PguIMHY8k/5UEQVG+mJLYKrM88XQLFG2tHtiR3AFP+TflTmlqALrW8lPVeq+NTZ25baVRLoc/n69NX4UFxE/A53ox6X1I2uJR9XOptQGHjFcQrfSWIEkV1PaSIhxd732jmD5hj3oJR/rrxagVTxdMMBLSrQUEJ1wNfiAoq5Rq73jDJHB3vUAmFOT7SbF/DowN3sxQAqFSGO2Aq6yVFXRC2YvsJsE0hSbthgmWvThx2cYxbLPD4gXhQbRcBxmg8HXnh0CfY2mghba42iK0aaYObdkvPUMPESC1+aVTPCnBNU5TRZIqRqxeSvQgEzZAZm1fyxOMNmdhT6q5EnCpSYpJ0sGiLApoQnJX4NNctYNcHXWl+2NOnYrul4L0UbH56OFWpBBtA2bUAMS3efd9QxEMCJKlHMpnWMYtByUidYvVENgVpUCs2DOTYfDIKm9GbO9RioyTxicPY5HARhjNiz+dNl1GE4qoQIqvMajFGIlBUioQKb2JonoZe3XIj0mLt7MSwIn9w/8QZmWwzUC0KILPR6njVqkjBweskLHWnmPiSrKe+YlhfxynpinZKbb7RcvB9GldHVDSd+sKCqSGBsmCsuaKTQYpLmo1CmElUjS2Wtacq5luk5P+NQGGflM+6N2aTXLFKWFBPMgsqcPnYjuHZFOJWXheaYHbcX3/toERTrGp8Kdn2vW1Mz1L8HtOtt/jds9tOaMs8YYb6xCvvo3xqOlxyGG2T2MD6B//IMX0dr+7tL1MHH2f/r7F+nL6D/shhXGia6AWs7n0bMREzZQjP2gLvyi+BtOq/7R3+fvXyiYwCgnXIXfitEV8SMttLIlGxIJsqIWtCVjby3uBenp2/53XwXm8GROtrAdG01B/gSAT4CLyStR7CdgBZbkIMFXPHRCdQZ7qCystcZqLcCokBsx7c967CWnGemSUA4unIofqmL+clClNIDFtFl3DK9Va4ILJWESfV6+iCGtiCuldZeZF9Q6Rh3oJnFHkMgjGZFd81+N9XRFYriA6Ivmf5r0SvFPOEzyE1vwk2C0xRhoiK1ySeQmOF2DOzpOM1r8ugPVrhOYdt/B6/jxpbuEWtCz8faci6YxS0hZdK2zdAvl9GLayG3OQBNAPFFKFGbo4Z80ps6hKiNroHTBOzLw8o28C8oUeglvQ0HkYj1nxHf7CpAFYOejtnMjj8ZHMHmV/6e/andAB9v8Be8kv/0OxmmYEPnFcmcyqWJW77FJubwmgHwHlv0SyNSdHdCYbYidqf0Tt8HkZwi74+z+OP682egeD9ud5j8aMx98hAR9MmxTDlJ50tdEwcNfanNF1nWAX3IXsx7gOeDxE79xqDKmWDMSrp/K/GN+Ipa74dzZkTl0LRYNj3IprZVofOuguEL+6bgT2Q9N7CuaTOTfRFYNd2814WTVSvndccisFbdpxdtuxNs+J5+8HuwqPBhabunUcoMI5zgi47jXfIFsAXFHhPNOFO6K28UzkEMewb8oEF15JUncQxmXjSWtO5nGnWdn+zjpG5YYRa3jNvfMYk7tI7GI+X+tr2q/p8phsbHHQWU5SaR/ytIv9Zf1Rr0eK1/DRfudncHmFe3Xlti+jIx8i0QOeLdOnkkn71o5ed7o7AWTTp8zk/OgXXfb7kuDi+INmRT+GFtGMvGzRVy/P9FttCXkRPjxYLrT15v2Fyx2XmvIhXg8leQhM7C8KItvNlrWPcyiGSne59zesJKaGT9q8u2wyKiHT7VOY8tAK5+k7rLgURkcPp5yK3I8JRArVgH8/rjEUrn9lKpqJqqqWbpGOmMyZ+o8fvI8OCl6Qw5YyKRM1KS91KS99L0pJESmC+aTylZwNRQK3GcLoVBVRPeshr8NEFA9Lox9w+i1wEj7ZvfKWFM/WcQotgffcvZEUnQxiLk3vRHfEiEEjJZhUgbYa9nd8IB6hTYxP4hUSGxjk8xCwc40GfvjHvXuKvAhY2w07ftdoLMhlamN05YP/ccCWGEnQYnnT4tg8q0HgI+Nps1VL8g4oYLNx8ZRyJmiEZ94DdeG1cs3E9eGSa4NM7g2ViWQgnlq1wbj782lXRs2ieuk1aJcG5kIQq6NmAkVd+jakPGe5nPwGGy78ymiLwxGru/LFg+9bkH0E18FxpKBw63UMtZ3RkX3A5VbFUcRk8w0aK1MKlbfRFVMbTKONam1+x0K6kmAusC1lFYPRoOOxe4l6dp+3Qxhv7LKFTCrpyh+fQgKcPEpwMUdGG64wG0PjjU8JPw2jHSgolsDvk8ZMxN/8DWugVEL3S5twpotwC+5wyjg/aEsPBerAbB6hrJYdb/fb+jSnRBuuseCiUNLmYaWchxa7C4bOT8RO0S0pwBn7QNKT3UPVg/hCkmwp1Fb7D1mQtAfjEAHsUbAuk0BkCHw2ChXi0NujEWGeRzf8muwCGXDt9fTmgmZ6IITH3WM59TXxkEjuDwKGC7MuX1tPn3erJz/+nT+oXz+wen5aIKgIABO8M/zckeNc7cN517CGLjxHLp+5fsGjBnYQTx7GjMQB2N22u/C/aClObio2GeCd3fIyUZZ+ewT6z/C3eYP93ajHBbIWDXSipr9oW2JOzV5LzWyqH9AbAQ9o3K7zJ46K6usMl+p723Owyi2iJI7f2ZkPuempmF2f5HIozTH7IDdyDRsIXedMCTWq5hQdXOa/pXgYjBcwA8TwEoTwJkmgLUmgHNNANdcQkmB181SizA0mOe5zN7PYoMt+9YkP7QGG/5aWItSPaLySRpfHnM8SfUgE0n1CAoK403IFNdRENWnh+nZK77NmHKV14xjbnZCiV1gym+mOFUChZ5avgYDWueSgh/e6UzLUD70u/7VE0WOt0+GYaAEx3VfyekaY0klymH2kpXRAsnb6d18UL17KCZcBYWG7wxFrDunLjvH0YtZoyPAzQ0eN6Fpe6/Fk0RqxNqhuS/XaYVhp5NMv7xE8Mx8kOJbPCwXX2KGXKFoyOE+NNfBr2e1KOZRPyajM9EN3rrmvxhjzmq8bvcRXvNB9Ss7LLSsVGXs11YCpwNOtd/O93rJVFapPsJZ+CVTGaV6HUjYuAvb4CdmsiaUMy6sSBQe32j7kLEiCjeaLx10r0IJ2q8ueau3mIOVo3ROWsD9D+5hFfci7BZ0QYyczCP1e1rOjcb5aRa86Zs1AQ8x7d6nxCWGT8lHfJvhM/5nk/nlBWEi9QGF1/8suXVJiEkizKnI+bS30lXQtXq7YdLJnD/YIeDaDnQHok7iO0tftjhGnUbPJH1IihZ90oY+BJ/lBg3cU9nnG9yIH2nySP5W+ctxIadQUsEUIhRRFdzOQ4UtVsIpmLQQF3i7Iy5DfuWk0AP1WSNDtXT7QPFwBQ7T2NJ7dUxbOBLmdCU1oVRKpbBo2L7/DKZYw7Fqo8nsSlqndyZ9UqS7at5nrLnXnMUzJPeTvuahNYzGx96xmaLXto9Aat1u2zu2Djlj2fNiSuCInFUmV00y0XTliOhyc5r2V5F8k8lxPI3P/NR0mNdMcjGXOoPjx9mJDDT+zQ+bKX+MRNy8o+2KORBjKBKSvk3dcDkIdq0odS3sKlpffb/T5MmJ2XJg9CjJ9EsWqhxiJJGH8VYHMnRokBqc7hpoHzUdTZKlqDINF7AzoJzpc0QuEvzpw0TMoKKooqDlKJG+SpD4zNJc3yIyYU5AHxj/4KaGAcnzpOHQLINKzejJvyXhaPCVtey+aRfXqmXs14uYephBbBykjvCbxsUnO2vO7BEgVBcGg42AiHGvjXto4XzoBc5wnVO0b3HUhQSmSXAgNMgSxwpMRssX87mHMz7M/ja864/nAebx7+zq78DB+nkF/3vyi0P97d/xcPpVFA//B2C4JlgKxOL+va37aWvy0Z8pk6ao23zyXA4iuW+T53WYYMQ0ZfqC7mUXFA9U28lfRyak9v8YPFER+IIM9utmOUsuWy+ivZymRBrLNOX22WabxBPAd3VmS+7TWTyGfU7oHosFo46ohG2KbStwgLSoDj4ufiz6WFYjzgWxl82v0gc3c+Rhyj0EQ2zY9jFhcIUzNs1IGbVVpOXz27jT/tdhcppc0KSrHc4v/XCNAIH0qrQPWQngcJMZn6W/DFPBL0vOnqFDFY181TTUp2x+LnULQn0McjHReitLzwtuTdFFcKPiWXf4eR7VsdCRhJn7RySMJOEu+C9+kRIUXPwSx9gp+rr9N07jUKl4XUsNQey3k2WxkE31ELyb5G7zL6dFs4NBRxrBx+QzesIYO13iDyZ1/MqE0x9xKUphQ4cZ5GZR7GgIliuh4OLW3rIV3PgzkiBNr6WLRNkOqol4Kdke5gd7mD+rJIuQDEAT+5WR/cpsRQ47MMA3b0yvJExWGHcKNvKyzpzQxKuK1SwPsD+BVSzqJzrTsXlFZ0/AiU1LhZOYg/rnoCmXC5afJ5umlFSDCdijm4T8ZJvaa+H0dmwu7VttMqagAmSheLtCXUKRgUwFux14NnTsKFoRNgwmAW/1UZ04phPHcpSJaIPPylbqkSKcGc+FUMCz+qLHCI4i5PvMGeJf0e60+PJ3LZ2MSsLPcD5XBPXexP+0v2ZGoe9WHJmtnByEiJQyiT1o0hCZpkTp88JOkUY41RTmNDMIT8N4tUhCQCF+S+IlPrIjsx6/glWhBpZJtD39YiCsdgq5cmGGvqtSrT+JNCC0EieXhvNQ0rGVzzQqEyzkH8DLetCkkdPfa6fitsH8h66cIt+6ASP3kS++PZZ9+PnkzxQvxuwKGAie/njxYiAktr/4X3ZuksP9sVhA+IpwptpGFs0Dk8HifP8xHLvmwiO7kIdqv9bHNBUnTffAmheHkm4WxxAd5Se0XcTwo3uCD/G4LDAJwoUXXiXmIHTG6jMcXw1pr93u+Al2ceLhiUMNjLv3Eoqhp4jBcUmT2w7CLJpZYJ8staFK0Wg5B7UIuZg4kLO1BcvwZTY0iUuyoUiPTrrTIotKyqgeXVTFebJimxe3Ztd7ycTYc/InYS1ayRw9S0mCyxO3GXFVkkamlRLffOxQni8ykoVmPovU46tQFmlN+1afbtPkUqtZJ2GEYhBGKAYgcsEb5Pnld6GLCjbjd1FlYnSTAY+LkFLVRzmZYhf4HyYsGrGWgN9OsmRYyJ2iyYhmAur2NApMl7w5eaYwOQaZPPXul/r4RFtVCwPrdxjDyzVHJar35t+ZvaSJ2axkyey4KxEi6vBy2M1TWWbrhHaWAq9JCrw6SrGtnHokfW+C9Imlc/d8AZCNgFCQSzY4xFfRtDdrQvhR9kI5vsWQaxNGXiz73koTCSNTJ3F1RjM8kW2+CDOe23dhnaDPVYa+I2j44yB+BLVv6VVQm3WY2BLUQS+EJrrt60xnD8xda7jExfQzWCJhQMsQQSWOncAUYy/k0G2iI+tcSheDmHfhW0b6SeLOTn59Kfq36YH7ExfOP0cwQH8XKKPYrNOqgpu02veDvnVBnsasE20RVWBjoSYrIqxXDacKB04XCCRyI3bBQbHPAYbjiKxkXsTmFDJMZcsJByKZktrdfKmGmqWWjJ103X9bWG37KV+mBSvB2j9uBraePGT1LlkhfawA6S3FzARwk1hOPCGUngoulmcYrzVy3o1eBvfzHHEGrnG2HvwpOfN80E54OfU9cEKHFLb9WofDhc76hKWWBaPkSCXg0o8mMID6QrkJSzRe4FZhm1AfXyH6Q54lL89SARhTprrGyibM8RRrwWUif3H4f74tzrwYQr1YRsHv7+CfUCxvw1KIXVOs8bQnTsJAjNwMitrWGJAvRtWPhgKSY2ghLm/Ygz5jpgKO99GgIWG3q3FsRYIOM4Z9i/cDEl23mkgTQFkA8vFLGRxgeyr2GAQeX/Es9b8sUI+RXKuHUcYQ/hKRKL90fYBWq0HfN2i18ptZSXLLDjs4Hurf9ksXi/RbqwA5Lu3goaRXEr9pRdznX4V0XHZgBprabKKpwppyrqmays5mo9ZRp9aRo2Xmmgr6PNKHufzcbN8EsMmOBnGM9vNkBStlequE1iOWaVXh3BPHOsXzUa2ZHGav5gyPXdjnx0IJjqBm/1hoxK/uB5PZd2jSqb6UAeUs5kDK5wXaybBNq0+VwlI2TfsJbFR8gRj1OqsmXVE7LrLoLWeagwpxpOnw7MxyxouQCJcNAOqiyXA8c2NuJ3ZcIY4v86LJYUika8ArKMTIxcWhiLnmXBIGG79EEWm3O/2/P38R2RwBwi3ekLsdbV9sTpu3biH42vZrzEIZ8sJ3PcALj+JCLiXxJ+Qvoi+ZCoi5BNp/DC18apD0SeeojHXKKToJgAl2zGQv+n7x9WBqYg95WxQGShv9YJ2jD2F245auB0UYSNqpnIoDN3Au3Bv5tqtT4BQvg+Gpk+s2B9N70kgk2yMxRRfRl/Pjb/84R/wzsqT91pJYEJqZHzQJ6PESWbBfyuqHL1JDbvsGz+efKAA0HGH+Pi8/pqtHqMtX+xHqUmeoi7I+o6xTvt9ZHpzvXUO+zTdqVh7TSbFVfMIhEdEtq4QJ7zztdfKXc0arQD70+ySd4cINckRE+/MqACOuyLj/kjFquiYWg4kbfZQp2ACZEhY2UAb+4NjdVQpv4d2pgozJ8kxw5EQ9qoGGOCzpw9+JIUwAdhuv4DiFSzk3T4oqVHtmT0LuCOxprIyr9whdop7SIDpuaENv1IVIxsUPTJ+D+ewRY8y01HBVJ6rXmzGVBO3pVC8nWCmkOeFyOhtfDVktbtgajpFPsb1IMPM4YVoQ3Uw7mJ7KqoiFCuxV0ClEW2dTQX8ajTcDj80KKn+nvcA2FtSqrlppVe9Da3mD3d+sjrBFvmEQYcWxwfwzEL9NDmzyqsmBq+hyTQfUVNXo727/m2Xj5y3elhRXj0Vuk/KvscL/7V9thX8HKnwffTfyni5LKGTlE8ORyLzjvDYudyyaak6pWY7jzIxwY9pOOMFNBIdicZb42wo7Olc8K0LAk+XMt39yZbxYjGXEiqw8fakCejyBVyk3h1LmYXws4sAYur+I5WoR35hGt7BndPtuw4Aamx3xeRgRH6XX2vdIUvtXIQ4nl1mRXGY6eoQPptQDQ8BhnISlFPruWefatz9dMnG2ikaGNbnwVdTHJFtJqywtHuTSf4GO3EaCSE6BdmiPui15vlNIKb/F9s8s0y5LZiKMWzJiLtIqS7TNOMKzNe0bmZj31q3d/po7sQy4hg2jRHhpcwsHq2h0Oenj9wIew681TfPvYfm3SWVJRnHigQcHCcDnz9NcMFjaBEnZILOhUwygIe1Cq71NwcIK7t2kvRbBh9drnxJk3Ms6ES8UpJbgimP3B0t/Hdsztvefvw3ouILoZSYM+HPTl25hYmYG25kaRivAUcs20rneR+fLT5v4v6UZuCeonhB0EOl4CeRdcMIHs3pB2HsBOyy1Tz8chJHk2PRgnjw+PMqYAlj/Sz4jNcvMTeZIP2vA42yJzuzczYk0mdbzW5N6iRUR2G9g8piMUUhBNUN+StwRE9eoG+J0QQ4R6Ip8RZGS7i3hb/ylS/i+PSXEAZaQO/tLiMOrJVTCoYTftFrC9/+lS3jNngJeo/Jxu79416yWjskvWX1/+Jcu3ONmtXQ4wOJxZ3/5cHi1gEo4lPBrht5T9O1wtt2DPh5m3XJrmx92sufawAPuHnyYw3kfXDrv4/n2HlqB8bjZTMz0Nvj7dQlNwbjNcJ2J18kyLK0oFmm6NKw1VIv6GbZEXCyjJ457gBKfxVjfUCB8vRjD14sxfL1YCV8vJuHrxSR8vRjC1wuFr6Nk6DD4lb/RDd/uCmxOnCAem2LgdlAchzDP5PLMsqU2ScXJACyuQV461eBAMKQfRkVOh9uzmML2PpM7+EH5PitJVVlGZahHWuxYxMTmZREWuBP/oAFoYL5DVIe3y39xm2gDMrJNrGEwKRhe2cU7WsgAr9sht+DH/AzyM12ycWlMUirmNySM5UIpX6sYhWxBchMLUhkcJOGDUWOntzp69xxN0TLRU1jcSE4Qp0MOyCfrmUWEEyN2bQ7QLSchzBO4qE2hud+V5jthCMMTQWAhgkCbw3HFC1iIF1BHwblhM+GdUFwJnwg66m+g31J4Jk0HAqWdRnYX0fTJwot5xcM+mAlNn1mh6ft3mOT2f1DQ7M2bVZHFwbb4gIGyrgaIQtyNm2M8wbBGqTzFH5uIEM0/QvxxHP7Tq/l2KgD3/kmo6CjaQJyz9l689Uh/lkH8J2MY3EtDxWX1hHQRT3vLFn5pcX3DtcXLQtU8YBiioSnEY8GuooNNfzdgwRqWQb+8E2Ww4hozSXBngbiYJM3eEoZ0kRpnl5U65AKVzxCm5tmdqNATsai1TN9ft+pOIPxuwaAqvkM6CnMfXVCYLxQKDljI8x87GvQykOBzCuXJiEEjm6+F1SFSdMTjgUwdLOuN2dCpdFMPvmm+UisvOTe6apBqKEOFz24WShpzBpaI4BhyXoVZ7LSzUsNqgijUUKHnKdH+SatIE6hO367FaiX8HvZQwPJkrDotSkZbUWHvRVdNm5UEApL7YzHQAYjNSn6Jov0BM864ZVLKKmmYWcv4xvm+ECNFIugK2gsifhBBV6u9lrgUxM5nq9DXo4yDboJsmBpNYd2Miw/YoRER1lmaSoNPKH+a2mSNCBw87ADqIRQgrX7TcKmmIMpJWoSU1EdLQaDHa304hCDH1wxdh3RhVkbSau9IWq2OpLO9I+kMI2kZ60EjKXbbzurKcQS1Kb3h0TqpLaqVY+2T3OrSzFQbiDSlsmpTZ1T+R5SCfkfbZPfpjKvUjtYXYS7AnPxQpGs+1P5obFc9PogssF/sP9ssq9VRqXnUmGyzcVyVxGZp9/wLLnHhJFWRQ7UrjJ3NZtVMftV4DJ+WX1TT3+t2UfJ3TVHNhad0sMkpEDfuhvN4SAFumsylZQcsJAeBr8GsrTd6/UkT0yVNTC16DA75lUMWh8qVQw6HzHiIFyAYIyi3D8zimFjGsND+Y+bkjvpQCbgoyv25hiPsc02k2jcUac1rWEW8OLkYhLmXSLzgE4wKTjwtjOMh54KGk4OUcIwsE4f1qtohNkNhs7LOs7ftaQiRyOXmRpMYG8jKpsnGAL1w/Mpm0Wl6zowTjQtGE4TzRlONcybPNabTDFyG8b59kxvnGTgY/JibQW775hlM5YZUsTiKUDFGHYYcdaOF6c5Lo43vbF8rSPIrLp3mFREj3eyJHvxuP0QP1jJNMcZvf5jeg6a3vR+C/hTpN0TufavmRfFRskyOYwhcX3058CrQsAb58F5mNLpYg7yeJAeLYpPmEmm/Aml30ijH6tGcOrZDVKcPMXZMkWzaExSflbDQoDWK+bilFRagINvsGjz0bl8IklmJQMJdFIG0KqazfqkIJJ6DmI5bFdP51yYLmqk0Gblq25uSh9OmOIwyxVZ72KBJaCzbjfrB9u1OfhXxqK0K2swSjxQgiEk1MRvcTQKc+4T4zeX6N8b40ber3u/DNlgGtrcPlkvPyC35SJ+0YIEkhzDnJDekkfYtVs7gxy2N4uiU93t1LSMvK7p0OTjzueW0nRql5bTVKC/fg6XzoP26kh4Jxpa2qU2+Qi3vLrmHaKvTk67gqfeGEQ6HNeFetQnfyRtsphtcn78I+c6i0yQmgkur/S++eR2sT37iI7Sc15mvCMVXbF9/D8fSiBF6hKCkr/OBCGCX4q+zq9FtNxe6OPXNeKYP/AxG5mseuAd5nb9t60zwmtjeF5N+/gMd0U9x1RcqkB4W21984b574p8zPwFLqOcL3BT8VcA1p/CBFIjg6TMpwNYZ+K4k4K2zAoNi8tpQXkUMLwVCtsRQjReYkPoyNqYJbbyWJqj0JbZfhYle0Z6XQkooeRv0GQ+Nc7dyAiVwI5RAMfgshFQw3SWgBHgoYQnO6Pq7Aa9aaXepZxAYsWy/VqugCYDgEcQAacb2wGhlKBVqL0lvDt83SCnZ7OFPKinJR1FCPqWVNmHF8IOXd7Ec9V1x4ESTiJtbt071r7I7zzWfhcVK/1kygYIfhTDWNDF6XW73OZZoN9BnJVVK29ssLLJ0Wg0IBKaKG2gEYxkZdeQ5NjNiDbWDopdJ238HaeT24AtXUuHUXI5J3FccOxTHcvSoh+JYFUdkFEu3rzhc/ko1iEgdlyk5NHtjcexYHCXVmkQDJ4pzfnhLMmkkRkORO6j5KtdAsYD4GhjVRLSeH+UShLUzEjZVD0BQJN/xtcWVRKNeuaP5htMLmgT5/kt+aDlkyw3YHnLdYFHoGMWLG7Dh1owKYYsW8M5jk+wBICsxA30jNn7s1ROxADZm5LCxNypUK1omBnmjarBDqc6zRSJ6YnYAKLKg6XRiiWKQi7wueF/as2GWj/VFairtdrC6uEyLuAMZRxNB0N0KsjWP8AvpF9TOICPnow/0SL7t/t5j93Rm+0F3Ft0SKDjPxKPffPYsNv5sV8RtcPH8vfdEECgOvr94FTq3QMD8Azx6hpSa2+f+87veGXk08T7u47xdjp3pp6O+DpXM+NbphyO3MS5C0PSumi7FYOQ1JjEfPwZ0Afyh7x+JVhpvGVyDpnkOhUDTJtRSBCynYcKHK5o/j9wZ8aLBtd/mlhwmAmcA+RCJU3HIDofU7pNyFCyj8kZ3LmQW4BOv3OIcBjvNP12NHZjEiQ2kuWSiU2i8HojntBjFjFn1gpGULu9lOaL4N/BN/uR7L5570MRpRtHcY8zUuMhvuEOEOyFPPufMmoVhUtw2NtHIcu55S9y275LswhCJWl/B+UGRFJlZ0JHNSsVhd+0mt3dJBE0vPsbiek2mrMIdSiyFGMsQaXusmojQA3zgqV4TQUAT8zVN16PZmo85evf01uX3rE5fqvVxznVA68M5jZnyWqfPVS1wcIxKQwWnDmx3r0Qswtl9QVQ55G6MtbPqAPUolPn3faDaD99ZLAGZnJORL1h1kUIq0AipczAH/SvUPldwsV79jZ098Lnhpg6rz43U/mx+Vhk8zMgqSvdarb1WLjny7WGYLz7j2cVnaO/Is4sj/DZzHeyuhJ2puYvsIiMrCylxFGr72DGy2qLsavuxnGr7q7avve3+wSGYRZ/Zvhnz/kD0/XNn2vNEtLT0e6bQVXCrsxgaiUtMY/IUZtuLdkJTl1eDJwirR0DvbYTBb8fJYudkqrmn81G+OVqcYN3JoPrZfeN8sw7utq3zgH1tX3nfA3KFmCEw6x8nD8u2uRAf68qT/Re/8rEL+KwmDpcY8tB8BRuEl1+BDbiQlXHjZJwE4b2fPtU/8WoabhJXrNXCxsUVNTSdXEmYQ/4YmVHTYebSuSn+unxusQIxfPVTzlCY2eoMBfD9AyYowN7R6hEMeRq8ejQkHWYlPH9tsW9a8lU5UjryJXyCOOLnMcypfVXZKP0dnyD9He1fcMnxK4UQW/Gb6z2XIxGE1eD3cf4m5AuHmjPWozXET+hu9J7YOIQ7KzJP0GsIjSHshQEzmcFzoVip4sBYqa5SNFQ1pRBpOtrdbsefFyG8CG/jk4O2JGDLJwcTclNA0ydErZwyTv0ho0dupn2xc/2T2USPlTY6yVYTRhuNgS1JPDrPlyxz6+qyVL2nrNQDxaZePmYgD+yNtqbp347oGK3FkAEcsimIqA8JXsJKSQg1H5i4wHqr/U4Hf21MhcuGRer+2GstJj/JclydynE8lePoJ1cOAtFx2SdRjjMDUOv4Ck/U9Z2mIDFTDXnXMYZYgNSpFJNs3JheC7PKYXCHn3xqrZtdQS8WoRUikZQoUXO3lsEUZRLpRyzxSg+hEcqS98Sv9A9ojxyZexkV0ppGqrjinsVUQy2AUuahjMOQ5TD0D4zdMwHLYfD9H6Px0SnYNzvSNTspAJINdiCBXSUEGRFE/PcVcsFcuq9beRYWPHdc/NHoMRheTYpvfjQHESejZqbd2ysY7ogkt+KdsGMU7xWsOJh2kw4ZoYvxW+JUk7Nbmb7pJpXM+xDsJFVmrphgW0vG7d5wnxN6M8q2iteyBX3B+5KqaUieyHNJ/RRSstdpc81Ag0n7DtVV6a6UrOrAiQlAcBSxBNzXCO7bO+koGS1nLsteug8UcGO+thqPPBmJPHnky005wPOzCiVAoZV4TL38GEBxJjve8DVA88I3mVR/XJnrSho5ioFGLb2bjJZ+Wi5HLb9j+7pqPObZunjs5aa6F+VK9iN8Dnm3upc6XC56OLFf4xVhf37vGbg9Hzgj5pcC8QwxIrIK83tjkvp2sF4F+EXPn8GizN+LtnIv4iTRTEzynthBmiI+V3SU8puxl5liP0WHTS4+yxGv94MLoPdxeSD+8x24W8GaeDKRmgVxXDyQmslFM+nugNmimRuwNSujlCZSlCe+TRsmvra4YxiE8Ubg7x9XXH+//Wf4fniUf1OvryPtr6OyL9J4v5shNJl9zk76pUWKuMnSjTaqJYpsUvNTopPVM/iMKpSweShWBNECe4J/MkWe8KYwYbjeLYuEaAYrsMO86/Xxa9nR4lVOXVqdT7P35tTog++IjEdWF63DZF1MSbPODz7f3DuLsU1PIzxfQlDqi2+fcLSwTo1kC7MvffFU6Qeblmy8DRZYZpxuy0fTDoYc4fcdoA1STevnSUaNn3kgi1z/xFQ9TT6WfrESuUJ6OPqVSA4HfIIm16Fo7jfGjoCL/kMfjZW2BZqovDLXhG0tISVYkk30L1pHGXVdXsXgAyu0AHPa1WLY5MZqsccBVfwhpNP7JxzVtqsoyiA52zEc3N8cZ+n0BZaDdkbNmucI1b4+tUCp3YnNU9VMWqdCsXUmmBg44orm9ErMDvXE9VX6AVbZn0OPn/lg4t25zOSQmKYcNB+KSk8QIcAK3VPNGc5pUakbKeNLDtt1LMCecVuXDKtLSxfdwBeSFplSSjVDPDQ/r2H8VlsbrItiIERoaCnnzGGulXUj2SodDm92lhp/IgpkCz0si4RL6FuXOB+SUWLkf+MrGvWRpiVQh8ZWZVP73sQBZG7VqmxqVarCSzduq1Y1VHk9zsCHpqdmhr7MJc4M9l9kFQ3F59ujDNyTQgEAWwr0On5nnA72x1+u6SMRRgB3FIiIU9OMOBC7nykGL/Eemi4yrQGapV52ghH/ulcjhbSYg3bNMAPhlAMHNRr4uLszcgjFu8YDWjlnCB6hTK79175o7t0DxT5M6jaS0Ky+YIFmpI6FFejIBElzPz/0KbyaXZxCzSb8RU02X1m94JfG90szYXETzTSmF5ug1eqZVSwO2oFQUOxMZAvkUa1LoHuPntf3iCXcUdyj7tV8GUHR+HVDfo9QAlaHBYA+Z9z38hEYDM35SJxt9ab9TsX8xxe47e5tliMxgAv+DB4R7xAWkuCaM6uNVbxNtv9MVVbqCcU+8FVqpZu5lRYd+ANJNzGFgXPpyTcRQRoCqad2rDqGeH2qyS9DTQ4EKZuUEbBcn43gEbMHPGKaUQVjM5Y6T0fj/TKhQzmiLRTs83L0u6uwKy2fLEJg6YHQZM3cMMqWlL1PZHgrbfpdPuXUjG0zWEX769U1d9FPfLAp32HxMZjyyU4D4GamDpKczYr9/i18DZ/IgB8XLiaxvgeb6F0Ac7AwkAvOZveZD0u2QFbWlK3LJB4ipIzvGlOWu6a9qrCGRFnELePSFDDHOr1CHanrGzYdh6bz6Hdx9FbTcbJKUHv19T4pFoWRPtLlfuzFWrPofWmghHGaNuD11AT9s+jtsDkAPiOQHTZOtE2yZKbQdS3FXkGDE3tyXaHvB52SoxR2jt1x3CSTjpN5Y+qehhWIzXXfDKhmAZPzvrmTTZ2dMYMVEHEAFD8X77ATITCANtMX6oeoUu7nsMFf2CIWYbtIKTYZ64AfQP4HE//coNXzXVNzmscSo7hUNNSRZSboYYvZPIDeru3bRG+3z9POrqElpR3XtsydTMUJMyy4ydQB/81mp/0m38jW9REvimoV4iGTSlGrFOSgBBx4331BeGoz8OX/ydpVgMmNY2nJVnUq4+qJshNO7tbdQ+Hkbgd6uN23oWHOMmP3Ds+Hy8zMzMzMzMzMzMy8fv//VFLZVd2VfLfQkVX2syRLj6EWNU3MfIvPc3X/jUy8eh+L8r4Zu5PMeAQvj1wP+7N/uR2qFIkxvLuBvwOg3f0Q3TsL0TX9VFxmW971H68tLnP8tNPw0pOvNg1XPbMxKHJXXN5w2jMbp0U1KzpdGbR9K+DgML6vU9xCU1WC+eRxIIVlYWjN3q+nhodEERcJmWIskmUgLSQuZZLPq/AN5Zw+uQMlJz/MuUv5ZiCInEL4wI75zJBPd2Nsmc/gy93WUPJOk2oTNPZ9fEWBUWF1b4KbNutN25dIZ3dH4U8kX+C06olj9ktN292MoKcWZonowazKWI4Rkd7FfDhw03mEFF/QZfJIincyiexiTMLrJFY1JtGsop33E0cWxe1i/OQOc2yV7S1tv3ldiMDIleBcu0cozZ7S7bkWlTpU4DCheAdZXCd/jFBXoo9b9fW/jqmkaZpngSXY50Nlv/xu0osM/SJChWpLBjydJikDGRFZPyRIu2PQb1Ix1LYzqpUxg3Ux85/gbPq4t0vXYFPgImiQTaBflm+5FRBualObzKIpLWqI+RBBNAkkCePQlHyXa8i4VvVEXlXNK7TDuHNYIqmD2F8HP/XO1ZPQuu2yEwtTeWVRcQDvyBP31auWkh3W/b/IDlFUGHwf6BNFhTmpbwnIGpCPF2Nz8t3rKSNiYTJGF0SR5BWM3e/O+w/YwO3dZTTNzcaiuf6TyFLnRtJanlvoV4a+CHxztmgWV/zo38iUJqNeRNkVlEfJevUA+gx85qrjbPWCl7xX7ppkq7o3wzPegl6EosMkI8niXsO+C+pbX8FmaaCffgOv6ifRxOkiNAVOx1oYLgpDvO4fNVHcCfI3qoH6z3aUnw4ZeMAv+X93kOQnzVnqn5GJmO0/1ynzeiYywNz/lPWkV4TiTFpPtGfiK528khi2GUVad/m/ZGncqEjoIWgUS6mOmCLhZyEquk+aMoYI2qCzu4n61hqy6SHTMiCTDFJrxzsAX+QElq3ykmdg0pLGIQIURFOCFIo7QYBVrH0IvicNXYUqjstMDDSMPRgwb1+WyqxUXOIcn5xTuqJg9UIHWbVye+UYXEurPoUpZUdYiSwcqdvrqmyfypHJhTUxkDcVvcrbWVAuUFd5y/sSTqDUGHoM38iwuoMWueI2o0/TBE/Tokzj7MKoQxQcCm+WZfeyatzUwKpc6KMYJOWPZK1a2rbpaNt0qW0zUjKuOggG0RbFpkHvicqo9wx/Y6t7ctYbdKyICWZupTkkBd6gfUp9NOGfmdqvNad9theWaCjC1SYeTZLqj9ktZlX+UWteJuFKeUUKKdXMNpZ2HjnKKnoWHj9/zkbBLf65KuVc0ucVylDviezLpnniW805dP18SF1dthMsrMLIkTfGzs8XN7M5824wReaVWsqZ0jEVf0+p2YIOJyYCe/WPTFMIc4HlBgrYT8kpYdfjkqTKN9f5xuCYbtTGk49YoLjKNOlas2rAJGNgkiHGSvlAxVhd/+iJiL1i29ZtUewkpT9fjBxfucEHs5LQMKsjw+8Z2XZoHob/dhOoKfwnwLe/u2bhSxELNtaMfHHAWjCkvs2QCrl8aGfcFOhYrmHB+3/PxgzXNwjXNwzXR8Cu1coNxU2Vexr0Ys3Ui1XdrX6lm5qEAqoZBgEzWHaAjypz+Pyb4mDgAvqfVkvjgguADhJzIUUFHaKoliZlaxN9GG7VXJ3kFYlW5kk7dDmtLidRzOlcyln/SEc7gKKo4ia6HiO9emm4jeuh0IOSPghaLefci6yFlk/jNRZqekdNrKm+CcuPqHHvjWDA12RzeW3Uy4EYmfKyvruplB3v0/36cD6dLsLoCkBA/fhO5KYrwXP96n5V3q6XQTx1ubUhS2SoTSp4XVGbTd2JUk8eJg3TEafZNDji4hbcalEKSxPKPKozHN0BM0DW0hJMwIH+tU5JkP4IxIGBPWai6En7PabqysWtwwbnW/3AW99Izqb92i5EvO+YIGbyvZvE/x442PbJ5TlkOe1diQ1sZYI6oiZCIjDhO7rZtLyN0fI2RrTRXDyQiAusKq1Nw4cjIwLKtLqAnpicr8yIgOjVke4+jA2w/Ldy2SF3GyZ134ELc5vpFG3zCKUy9SXWxbR5jgm1aJjmGGmMhqIv9uWamE3H151vji9XmFqcv4aicQluUKWRIVNftY5p54XFMYMWfHB06m4a5EMbpP5Al0IcXKbCTKY6DhVmMLHBEZ4HGlRKjRPkZEAQBQj8wisfJDv7ldPuIQ+Ap7F7iCb3rTsfgvLpQPU2ZsEdAQ1AamCEWkND2bwHwVqCVzxoKquh2Sa0y5bALP65+WFgFU8KPFG9tJZk/WMnirm2SSIKmvgwr4Qc/h3zAHDPkDOTLm+GgegSRG9cEAdqrpSxVBcyp/ZNpjv1ab5AWXKLSFksDtBzR5CDC9X7+1halk0nuKx63UMxQbBlONXkz9ctqV3zbS2aT2Ko/Hvz4nyFaUbkv+LhYv51q3RRXnR9tXa+uvqaabOAtLvV8nnwFhwig51JNBfquV3JHBGgVVFJ+/Ic2sfRwjLVz8XFQA5tDQU31KolnChXhbR6/p3Ukck4Lwb+ggFZMxXjcWhx8iAlBzdVDeFnxVoGXPubFUVD3LlkSZALi4P8VHYYMOcPGeZ+RT/3CJ+zRv99rOcf5ZbmIt+C+wMHXPrHTYT2lLQv0s+1anRg6qoQmNodfQ+DYcVMItThXkvwD1uUf3BYjxcjnV9SsO/kwDIA+y7qJJmpl+rmkPh7O70gF/VfuJDbXgedHJp1PKqb0qPq3+7Us7MpMeFsniB7/gIF6FT1Ouqok9Gk9qkFLzqRFf9n82Ax7ftnl1b+6WC96ZYdw9yigdSVnQXWSd6v+WhJv8cmVe3MsOclWu8HCCU/f4TWm2IZjn1bsa0zq/nWbIC7RI7lZVmWmSzPbZH6RCJPhtyD5JnBHJtJPUDJnDr3xL+89G9PfvO3nv6se99rbsNDiwM6zk3itkuUq/XFmLrghAXm7ffftwh+PQFBGnt04Yx/kA1lf/YrpO3VjELaPABppgFppgHpHgHQvvgN3PxY3+C5bhhDs0dJsoaMKOXV9CUkvg19dlPnLcdpjxlWyIgfBl+N3V67HbvLxlgODKEZvUgycGT+7LjFR5AKvnIopJkIKR6+mUUgzQik89oKoP0ai0CscC5qlUA0hiaLSZiO9k8WtPMgNfIF9HCuosRLR6O7S0M8/01G33MTQZs1sPYkv2Mas4Qi+juL0dbvqFCQjZKql6lU7X+RBUcQ/WojlNoHRsPqBFgPpw/HSFCUkeYUkiMkQ0gNNU5X979/uRuit6nUL9MHMtdT1AK4wHQ1DLugvqWRjZGYANC3y4LmeNzMoIqLcbo58O3+s46ZQoOUUuzD1xNS+zRHPJDhzjaBmGkgdMDJwgbdYUqz3ThRWp5fwzuV6Qv+JOVbqm/Xra8b9vzIHrjmmuJmJpqeN5dQ1x4nSP80e4xcQZ0bUmXm66TrNHtq/U/nVDOjTCsz3oQwLRO86oobt3gUrS+lUX1TloGsAauojKVMiXotzWKtue8JZi9TPVqWEJdzQGKr5Bf6WAcpsxAAkKp7lfOPn4jtJ2h7pupK/6zizsOWsc40inqDBlEV1ya1mqkZyODEtFSJVcmxnKn2HzfL1FwEgpOKsUAde7MVhf9Bh6XyVhTVD1/5HlOdhQRbZ43z+KeyUc/HoYQlKpPl8knbJe0u2yfyOyGiYCGkVk7LHXcviF6msA/4V7j4IQK0rLLSPoSP8hc77KMoYJcAzpKpeGlDz/Ibw5tw8RfDocwN5bOijPJHNzxTBIyUyBSRKHEC8O+YZJ67k/a6ysV20t9NHv5MCuk1eXLxlfSXj6SzeUGGC4iviepjOkscIlA3HgNv0Oghy3lCAvsjjZnFBX0PL/jI5nQK6V2Psckv9+FFVIKFH96iP5ymdFezVGm2XCZ48r+GuNylRw1iS2jO75DKLvrsbxd9llgsEgh1ffm5K9QvQnP3WM3do5rxadZrkiv/yJqYIgi+um83ZHsXB/tG/UYt7ZoViYzzh/qgaoZZ/89cWFNbnNxkQPzPO0R8BvWwsm159xRJPdaZM8w+xom0n/vDWM/tUPMMiSskM9WkW9GkV5aaxymxPRXFWYuIJ5Ig3lbliDNDAj876GxdLuVEXd8DwhOcpRcfwMvdkvLQ2UrcL2zlPbq0j8n9s3FiZqDg194YxqkdS6zFn5ceyrEmm1XffATIT9pB4ki59cwUT7Zrd7iGJ1Cvze+TNxvNXfaAYCPX1fWvdlGxDWfEs1qamC5+GNfytNcsxlBxb0SGSheonWp9j7IcmgIvcZ8Knj5UScqp5SPIwNUwIZzTZ1xyBZYWx9RtEar12D6oIsDKE1gzpMeLhTcx+u8ejTCmG1mrfrZudjyfovrUIooVanxa4nSsZS5q/FzBy+ylKIDBtTwnhFtN+W32Re3ubdX8CUtPTQswcH6Y1glApyCjldHoJKs1Z4hVMsEqrGtjqtOhGZ+GE6ZqiOB+gfBFlCOd4SmYwVlB3RaOhp7bK/MQMcroXrNCzeGw/K90pjjd2r6JWJUNo2tL1wbejlZuhEXhFN32DPLWPU/sMfI0XSg8ZDFrBqs/uYUjnSiubBEtqmFfMWFdHVyWxxZWn+LCy8c4ZX8xcVPhoS+P8dB2PAP8kh7+t+bx8PeaVi3+2As/puN8/BivfAo3//9o4RcGV736X+8xtQD9RFS7THIgWP/DvLRMdxBGOUMR+3y1QPkni+zsn44F3c1BnqAmsO3RBBbUlD3/xInQ9tLeZujsycSg0jpCXR48CDj8b292TVHZa4rl4Df9kybY2i6tE80hCYr6wbeJ571DJLDa8RGwROTPK9ogjCm2DmRc4adhFFyPcUr/1HRzY9z6jfFv/WAWbt0C5IFzPmWVCNVHODLkLiCMHQIU1M4dI0cwP84qH+b87tJ95qrK/mOlRYmHY/JiM+DmzGlA5+6X52Ab59t4CMuXUuzoNq6LjE9f6lV4CCeUnN/Zgcy7diEPr2GH23QCsiq5oFGdQO5vXeZh+DmHv7O5gli2Z3bKXK2KTHWnq4i1wctGI47NVATVmpLif6MGQrP3Nc/hBxLrsgt7qpGTzt8oVoDQ0EMOZpfNCL6xok7jC0VisJFPKShlevVA9q8jc1ziusR13FB00S2Nf4lNUj5Y2qu5oYau3HOzdOV459FyTlbV58TgnFB94UuThM4XN+QJlLFwYHGgHFgTvbFCi4kVWii5v91xmgSlBABPKJMEgnBMa5qXp7PksI8ZAynoTSV2YUJYtgORaccgpKxyQyFNg0HUvDaa+BgDIrfpP5wXGwBiHfz86dH3V6HB8nequT5/d4Pov5giMG6Y/tvxPtLYNowPJDAcx9i442W8IyYjbQP5bBPIurht9RspL7XRtJKocpZvdJh6rD8em7ffWKyU7VUm26tYa+1VpTnW+uVT1j8pE6fB42zaf8SI/skR/UeO6F852L8+s1dRD+a3TGXyC5FPjifQv439hkgp9m8f0b9jRP/Owf716n35jS/VNLgTP2r85bvyS5H+4g3jI8ye0lTL9l5bHKn8pX6OtTobv5mzzDDLLPZvHew/qn1eilXsA8rmi/Pw4uPlzxapfqaG8pCA8km2WI1XeDtl5AX1w/ULLG47tm7U/8/qxc/DbRsHbzsKa8QbIfz6TcXKMATuyfsSWCql4ZY4AblltRn0/38P4u3WmOoBj3qvqTbXnE71gV/Kqvr35diFOopjLcaxEuPw+6ZlLEJrQ8/5secG7PmibXW9P3ZhrNVDXvseotgPWHb84Tnv7Xf0DNAfDFC44Cp5gwuuhV9WTLLQQMUs/8spxhxn8OWrX0hGgXUy8R6/mixeevGjvDhCQXsXmxOx2Y3NIjZXxKaPzRvE5lGxuSo218TmutjcEJv/FZv/HZs3jM3p2Dw6No9FE7Eztyy6PAR7sBiIFysmE127wQ31Q1lo9EJjdWisDY31oVGGxlRoHFPkxhTOVFb+oGXQxWgVBM/2g7p6IairU9L9CXUl0OocAEXfJBco387iLip10k+i7Mz3tQ53SdMp2XOQ0lHAnoPakMg4kE9NiFE1q/MSo8xxI0pmgrCXqUTbLHasWWaK2w+mz9FIVTrQmAPu3iHLH8pv+18xt18soCk318Mq+kTPpTl0NKng5fVk2kmYhTSmlWYZL6SPMF1xR0vWxJTxCfjiJn17XEeVhTBfOimVQnMcORqNT8tKEKZGKslh1sxz+koyV4/XcQiuRJJ/Vy0XlZk0HCJ8HCRpxBz8h5WrzHNkN+L9mJlZj98sTO9smJmZOd5yq+zWs1rqqErjcegM+ZoDJOfo77lL4AYpSeP1en9tP1h/6BlJhfqrSnLJ8Gz5kYn8gzbSVcnJn9104Vbe0Xm2tORi7dHSqtJ7O+Jc2Un/mvFY/3jBDb9rJwxqXY7d9EOM63ci8jz/s7VOG1QFufcj/r/94sej7z5vvr10UwFxWULsS/de//Te2IeFBUKx+43M/q9/3PZ8yuOheuDv9RT0pAdmDC41pz46nRoQ5rFDx6ltXB/ZeZ7MEjU1wMmgxrPGhxB7drjEINTQAefxSdOCm6Nm7ycduNVkumKkkMYm0VHsex8YdcvcO+SlDwvrmwVq469LzIOPPd1TlKrhoUsqW1EsmtUgvnOLqvE2dtK9TQ3Pf0alkWz+bTqnkIKAifvxRGs9sQJHogZ1Gh1uw6F6aIpz49TnFTqt3hnukNbw6JFatugUWdMYN1fXhtuuDdVjxBBYpbkUO2p4WhlSPrLyM5Wxo9Qq7I+IwvfNPKL7rcQuaCtQAmcoIhBWn1GGE8k4Mlpmd696J8OrhruPxq0fQN1txwLXvZfUOem2y0P1CreGrit1KlADdG5tKrMcqpNlC0IKwZyi3pifGYuieVzmKVCilv08QKdaIZ4o9mp4WMgSIUyXREniezqtzXpyGTxSOVCyHnS6dKvCsQ37p3OoWHTJp+HxJLEJnjxW3Zn6w13Zg+GpMu0SYdZ0hgvTg6l/nj3SvbgbkATy2sul4VZJSOZ0KIPrNXpt7WehSfDnEMxoibvzLPhoIaLTH0js5WmABsU5JOE9xbCZjfAJwwvaY/GdYYEqT0aWijF8Oq2LcJeVk2ENHUh6p/Hh9vT3fqEWcHMyVk+mfkm1BGGxN7yoSlYrcRAdB4N0KbUL9U31PfPl5IrImqAcdAlyByH4Zfb1DxHDqnp4s1KiOSd+7CVaNBbAU7gEBAGHq4cNq0iYtgONzX7exgesKTQ1IYSmrRtvLTZca7RG/FsdB9rwlG2ppth1UEi7xBms3WZY4KgucA7PxjRZYNxQ6xCJm/pjn/rklU98/OTjeDKDqx/76JVPXP3odDaF5uSj+hOf+sTH9Sfwo/CRT378Sm3NNIiL9UZrioxaABy3JrC4eilkv8zkAIxUC9LtVNbBXb5yfPKJ46tZIsByTENvwYk54j1EJ0r5gNMhH7imFgLqmjqBPA2MoayRGnS3ZFq0+6bo7HbPkSHMkfdFRh/8u9jsZRHEKdGXQF2mp4GdJvsQHQYS6eh4N1vKPBhnKKsfnWHa51beivez5ETf5igbZV59bdh4R2MLJCzde07xfXJJpo9zlW2tbtDa3VryuQV2fBLWyD+w26vz7uiMiINx81FSOlb2TcM0e8g58ulWIplYF60rksc1tXcN1s5PuE27Ih0mS4jDITcuxrAv8IxL64NhdNUE86YV2mZj64wzf5z4M6NRtrZPHZ9kfuNmedf1kfvIk2mczXZohMhetHq37VPsxpbb4inaQyxYWZ9aEAY7BoYPGkM99X7RQVjsjKAl2MVoWIrixQH83ATVRDSO+lFeI9TTtDB7MjV7NClj+1bfGmJJtp3H6BJMoh8ssIuucXSDj4zb8CILMWDnGW88XJl7La3LJ8dXjj+aOVN3NN56CLRNaYDwfQd0khp12PRojcODJGp0pvEa0/7lGKZ2DIQGmhbHYq+HOR409N7zlOiDnx5m4sSh7rw+THSVkM7nZH2KzUSjvP5N6g+4mR7M2QDLiTh5OIVrZVs5gMHcNJRKjgNapF6AngXfTQxjmDgkxo36WmNPtbZdFpLsunp8UtJrPXYYTyR0s6bXumjZ9NagTgXeJXVDuUnSoFSjl9K0erbUpCN13ZrjSSgFVK6agFXnidXwjNq8HFPgtGpabxqkUtc9d6x+0XorVkvl6qPVpTocni1qL21MNtBngz/5tIqECsp9C7diizCcIpXyVESm0Vhd6mBQlKATFZcvJyOXyfwRc1EYwBCuFe/w/gFxKWjRmOw+VDxSxinRWD2XRIuMQ9RZyiIQr+v5Mt8OVipvSak6XFebhrMLokY6nQ+Y7BOH2HAMmKwtjNOC3iW1bI3IGlLRLZxfOtWisL+6tVRipzgq3p9iQWz4jQBgdQPZ/4J64QzYIzAlK96hYjxjgQzJ6ASHJyyYioVVuT0o5fQaUGsWWA0vlCluLl+c6i00mJF67TPqxmq+iayo9UURWMaAunqr8f2q5ELeKz6tyMcgCnJvfa3wznDxSF2/N+gg4aiR2DhIIXUz821H1TDcXhpPXQO+pkjCe3398Y4hgfRIfMlxNkX12c8l2UIQkSeNIwxJ8fuVeDwdtqdgb+R/eot/i/1pWkI/yTL4PkVue20Y5B2p2+R3Mb5636PVw1VVXZIn/U+HYIdEMEeJsi/jN7zD3lNOtn/e82j1qPDU8jwlz7p/Is8X5aEeHInjESlfhJT7zBR1sq5lLC1fLvU64zo4o9gtcFVkfrrqsUhQngVSfulJ5Yz9OQYSF9iwTYf+Ij0/xU7igzHVflnFz6TBoua81sMzaBj4uwgk/77nic8vcJyEZ25EQvpGKrhCOqiIKb9mo+TTl7KAn80I2egm53vy/svrW+FslmZgbAxIGi2svkfVkeDwN3nuleeCPBfPsS2vGfMriG+KWG7ooisdBz8NpifnNYpCa6fQLIBZpseoFfuyfUmiYqDW5B3rx5FY5UlLNuecYLUEUlOfNgPUAZsYyEhIRFpfXPppqt2VRsYmKS7bQNkgLUK2FB3BDFNGAhk3TzkYxNT/iTcHYFmOLo73/9892lndZ9vYb4z7vti2dfXs2CjFto1SnBRiO2WmmHLMQnwm+6xypat+0/bZ02cH6ly/rY5QSv1KpWaJv1CoC0bobJCJQN59f0bucj8KbJAKX/A2lPS2CDsb/MYGqesRzIZ0W6DQEpRqK18YIUwR5gqRsLuwn3CUcLqwSrhEuEK4SrhBuEnQ0oK1oe163lYtYYTw/RuvycPTZ2Wsh0GyIuHonrY6qNo8dONWu62OFH/ChiaOl/ih4t/jdocdb7EAiZAKmdrrqeek0ZdrkFgu9E/pim9lwE+RWxiV3hChXVw9puhqmzMXi3peI7shG7RY9u7M7l38SteJXCw+c9UFUrXS44vl3vLQ8qFKaSn1u91WB0r7N7K7gGqdctRCAASBA/1gZBuLHdokzHRMGn+K3+t5GGPgQcOarxd588ZgSg7AuAbaqXEiegHQuPBQ4ziQJQwNqTUmUcOv4hZoMIKjbFSlKZXh6BonYRGAOjzMgUYOaEvDOPSrVkECekN8Aktu6kVyD4QBNeDiKNCpuwOg5zsHcTwAIG/CAi0fMzwsMbBBciyNbpsGSBstKK3MBD2Rk7gn4big72GhBs7hNJyrDT3Y+gsSvYADAHTtGhF0WB9hgprRs7w6pxjaBUANWIVL3qXRgGNgQ/P9PRXemar09eibouzlVAa1KTySChoGY2nhTo4b1sAsd6wPLNABaEhiBvaxKa4OF/9DDGjSIjCPLr4DYaCg2iJSVPgSt1tKg5aZow0epzJ7WYqH2fv7obkIWWsuyJoODelgNz3Dgrs76kw8wDXEGZrGBnE/tDuSJbFhJ5qOtvYBbYCANhpo8jiX4o/GURvSQfBrSH2C46tcgCsA0F0MgAaW8sBfUTMGNxnSYEptjs1q92zqTgN8H9DARw5s4OhRdEDwQlsDhAMcSA1A0WdiWXo0FOyWqmutrEWOwh7mKPhUVB2OVpa2XZfOJHObVrmJXDQxykJLOeihA8IawkNSZzejzF/8GYRDC8pZ7ai+y39Qp3Q6ndP+1dFDU/qOWFf9sHp7z1lz3pn96+bM7ROTRGy2vsPlKOvr6swgCMIgCuIgCdIgC/KgCMowCMMwCuMwCdMwC/OwCMsoiMIoiuIoidIoi/KoiMo4iMM4iuM4idM4i/O4iMskSMIkSuIkSdIkS/KkSMo0SMM0SuM0SdM0S/O0SMssyMIsyuIsydIsy/KsyMo8yMM8yuM8ydM8y/O8yMsiKMIiKuIiKdIiK/KiKMpShlhK96U0XUq1UpI2HBKiuEU1nCvGVteeqoy1JWIGbpEtizN4jhyWXev0TDncq0P2zK3L4z92aq+HXhX1GXOXTm/jTOXkO8uq6uctG9AwtByHruuxZvlsmjZ6OMwa/g8AFgHp/hwUARUCFwIZDRwFHQgfASQBagRrAm4CrwOxArwCzwLRAtQM1QnWAtcC2gHgBeEC5gHnBOgC7iDwBPgC+gX7AQwnOz5OT4+enp97i5OWorK6hrEGBwk2PT5W89DRBBQYNjdWV3+qrq+9NeASh4mOngQNDhESKTE0OkVGSUpOT2RlioyNj7bBw8TGy9ZctrcbHAcICgsUFzY5Oqip2NkJN5CRqAcKOz5maY+SEW9fv+7vWmK5uvT8/1NUmpsuLycoVZ2goaOkp6iturzEBgsMFR06P0VRpqfMzaAHGRoiJT4/3+fs7//FxgQgIyUmKDM4OkhKTFBTVVZYWlxeYGNlZmtzeH1/iqSqr7DA0K6vbm/H3d6TXiJ7jBkDYCNdemYeBhkkRcyu49pYFWvXxvl+Wy9pf9tr27Zt27btXtqz/2f7fUQAekAdoH1eErSAaMUMW/JW5EKdoOwkk3FL2BK25eJUPUCcGEjktQKnT+2cDKo53q9FDmBCptZJsCvyQYHl2Sx7GyjyCSAFGVkosr3yEmOlWNbLCbg1sHAM2dlHjTne4eWcWmNrc4SO7xGarJNkYAWcy7XhX1N1yHDiVCTg3phGaoBUhRxjqbLmcgIZXxbVWSVgKTwFCzjC7IY6siitpq+YywvZnU25XF8pjxUGcAVRsoCzBQvIyUsEcmji5NDYbiiQ+wY2FVj600qMVD+k7jUVWftZt2qpwa/WCl8PQcGcwYtSPlofTGadsAS3FrKFtig8MDOFrC9Gce6uMJnVZCEVyw/d385e+cqoZ4FYhbZgGXKBLz6Fv0MS4Fn11xXkGQjMxTpFo+Twr6aR+8Ir3IuR2W9HiBFiPm8gHwdywIcdlMiGXjaMyT4XynDQL3qAETKBLJsmBdGBnU6y3wVpsjKBY8hJ8qBdNyhApl7TqVs6WZ2GadgfmeKYgOyGNeIAgUxPskhuyLOMjMng+kNAAyRADmMR0ooIkzgBt+XckJH5NoECzgJUIBVaocCSJw2IogFCGDMs5lheI5hVBtEgqWVRgWoQFhbOa2kd1NMGYORNtJmxae3AxXhUXtoPo5kYehIzGU7hHjNP0HPQyE97863Pvxztzy/4/ItvzMdkpWu3J0+9vsyS0vLTDV9+9e13k2YtXrJu/abNx8+ea6Rg85dITElNz+tS2vBVqHLu4iXrN2/fcfYc9bcPk9r0Y8pqahu+HTJs0/YdkqZdqCgvv7gsJFH68ttJoR7rNp04e+6mpOmcV1NLGmYvXb5i34Gbt+o//Hzs+OUr1m3YcfhI7sBl29Zv35HXo2d+YVn5p199PWv+ghWr1m84oNHqikvuP3jeSP7w0vETsu2PL5gt5e+9P33G8RPdlyzV6qy27JwePZs+zfsfzFu3d9/Rm7fuvfzK16++1trrmzBjwYoNOw6cGExl/TzQ/7Vte2OPnkXFLKeo2/iu3/jjC4npmR069/3Vaxs37dx18NCF542UvTwqeAIGO3EmiDWBqTKZguxswAwMHA19MA6ygGYxqxF6KWFsfxZAs8ADDrCAAQCIEAEVpuVI1IM1sfksg/RiL9gReAANNVgRU6ClVbn9D/C3rchGFJwJjDj4DBSyWl7PNz2532IBG3Eh60LZghuKkAbRKjc0YhUgU0NV3SLIXS4NKCADJXEuFGzU6DmfxgOiZIdCvoDBwVpV5Cc/IB9KZRlZz5PlUa+KZL8xoEbkFH97OEjkAyURZCFHjkWkAQEncdmciF9VWUERLORJvd4saPlukHyGp4wVdTB6FAwcbs2KCAXn2J04VPElJMuBCSgSRYXLaqo/RVFCM8f097wx5BNC/t/xXNVb9rdrX37hl2K4yuZ+rzTp7euaO4YGBRRVD+3Ut6iCKg0fSYXp7DbRXmG74a5wOf0nXS+MH+lmJto91id2L/W8ImF448iEZ7QjkRYqE1tKjqQp8qhkn96Rcsfq6JoVN6qvtfJUv5u/rezf84VT/YctrRxA7ajMr901Kp867CigTo4qnH7aUXz17KmSP1Fq1VByI0G0WrPMeAy9zMzMzJgczGromPnM7MiYmtlOzMx2ZGbMzE4MmRm+aKa9vP32v+q/mipVddBS/dbZ+/JXnB5+/ZhNMqM3+z0FWq5Skg2q1k+Qk5Dlz9zx18+qjOrSKaxo7NC2/fifq4HgMurGWT1Xj04moyUwE9GXJq1hSU1N/7fT7qjCeSHaOeXs5T9nd1iPo3GuytyKUCVbv/vzP+dLAEecSPjHAPHABP8gioBdCIQAiszPf0JPCF0Bf+hv7Pw/SNS8AEP4fT7gD2x21zrHpyatUXrmE0Q5egfpLfA8IBQ4Dv9k2ERJuX/FrpN4rE/zYhgShvHAd8cgDBO5oVoP8iQvRPMhX9wzkIIR6X36mD6nKEqiLCqiKuoiK/1B02glHaVbJDGSSNKMFsMT/v7w/BDZZ1AFyTSFDhNjU3Bj9W3fg3kxPxbE0DixdFbO+oxMlyLTT4XMF3sgc4FvAM/txz8S+BZPolLYoOAQwm7sgXcWNz+TvxTAAp2/GQefFMHnKDiHxbKQm/D/ZpAwgbeAh8DKfxgqlKJYKJ/BQJ01Q9nhSTwL8hCYppmlQiiKT3D698Hff1D/eE1bM2Ik8FgEUc8dzYoeav5J/uOHgYGNuLIe1+BW8EiB28BjBW7vx38Gj+rHA0aoM2OYOn8dZZ0ZY6zzt351/i7UaXD/EfLOHCbvv0eZd+YY8/6nX97/9sv7337X/wOP7cfF673g78P6BQZRE2yHiShc2B1egmcJ3NNN2xEk16CKqxexF3hhpgzwuZfAGSbb1QmDpmNMNl3GZJtU8buVq3qj/XfnBpeeBBFIUHz2+2mp1ijqS7P8H1ZEnV73C6LPdXmLAwZPByIEngmECTwRCATa3vlqUrZaIat+j/KUax16DIPLgG8//rnAxwNRAp+t5/S73QHlGyeG6RmZWdk5uXn5BbLFarM7XLyisqq6plbw/Qb4ELg5eY3MocAqcrr4LR4W7xoWb314i6/mMBkoAQzeAsTqSX7I+FuW7AE4FiwKwnD3HT77xbaztm3btm3btnewtm3btm2jq+uUvvov4wzwvpwpf5d5SQLDiZhNZuW8cqJcTg7KvSW4D/aN+YPcgzxMJvXRbuL48NTwnPCS2FeNvia8Prw5zrkj+p7wkfBRm/B49BPRT0U/Hf1sfNzvuFfCe3Ky+sdY95NN+CX6V7sJfrNz4w/ZnYjWBPWh6JDaj/ndxAL2MiwavZh9CEvJYiJWc7+I1e2zWFOSz2Ad95NYzz6Fje0z2Mw+h63tC9jGvoSdwl3tK9jDvoqD7Zs4LDw6PMYugWMl+QaOdy+FU+1b2CXjry/2kv6+2NVxvv0sXW27cY1M7MINssBW3OHx3XGnpPpudyFzj8yqH3S34CFZVD/tXhjPSHIhPO9eEC/YefCKHcGrdk68Zot4Q85MxPfuNfGDXRk/xf0/2/Xxi90Yv1viD1vAX9H/yMRDMZoFWtiKleUknbOJbE3EcXJ2+aAcL5+T4CS8IDdUb5IDujiK36cBORZxcCMA7lh7iN2h9lC7ee1hkty09gj3ZrVH2vVrj7Jdtcda4mTZz/vH3SOTZDNweiLOk+B8uNDe13SJ1P0otgAFFlErc7I3eu5w6RhfR+ZTEVvH+NHh2WE1vF1S3mmXxd0SHIN77T6Nj8sM18TTMf6SXazx9dj3pt0cH3l8tsbPY/xLuzO+9ngBv7sPxp/2QPwd53W3QR7Q1G/fax2wW7auaBuxs5zEyTjcTTzfCdSxHqODwAhHsYkEiU3tb32b2U8nbm4/69vCDvRvaXv7t5bZROzgbuzf0f7Tt5Nt6d/ZNvfvZok9wwMluVD/IXLTRHwtk/wp5jEEdHHjxh4JORQuUvbvPZaV4IPHLGcfOmYF2arxQ2S97KgA4+Vscn65r0zyAAlmjz1IFtXHu4kTbG/plFh3lpwqr/T44qWr7Eqlq+1ypWvsIqVrY/56O7V0g+0v3WhnlG6RExPxsHsUj9jFSo/auY99PO57yr1V6RlLvBC+JrOaf9u9SPlXS6x2FeTFmZ3lSnz+rPxfHsci//n/DXqzRA978brskGfliLHswWVyorxJ5uVdkvL+8cSsXBg7TyBmaP/9tUSL3HhHi/YviDa2444Jfj8Ti8Y/3+122Gr3nUeBW/8v5iqg20iWoBxmPIa8PQ5I5/BPZIeZGQ/XkWwrXks6Sw5+ZmZmZmZmZmZmZuaq7WpprBzlo98br2oHe6ane6B7cU4/lWtuXfs4fq/uQWPT8dSj2+PtdgvP214cNeO+hvslxJSL2IdiFYI7Stj+F2nBgJdMmqaAIsZdHC7weOScm7uYhehnbsHcvfPm5+fOPZzAOK4W8bJcuVCPfBTKxQ5eNQ0pPhvBEBAp5/g2rVQPGhJH5cH+LvywRnBN2GjEwr7VbMA8GLcjh9WVbXE5gI0FKKgm2GarpFqHrCRKddt153LpaXuOd7JRvdRfZO5CifvYCkwcenA9SfOBStoeXLraUi1Twu6fa8X5WvTc+s2/mTs0fGS4ecY9LC50UX1HhOvVI31p7L7dW7PsJ7NAKNIs3r05Amp4dzpYTSoxNuJD6+sv1XgTysqqNK5lT7C7enBpx8JT647iiSrIKtjYw5wCxQwwM604WGDT0sWqYDou1FFwFkYKUR2NinvYlTzBGGhQhVoqoCrazYWZyq157DWyTjGPoeMDFRbWz2xkkeQkhv1IzOvfUtg9IE62MR1DjVpkzIK78WKZd+3WYaXUAiUdqARcJht8OiIM7byBIm01zGqDMf2lQsE72d0qOiLsOYxOWNl1Jzy+IVegStid9KbMghVtNkIseorVFjj1Efi3PiMwxfDsu/B2mK9WfefnWLG+F/LAlmSxrsaN8UhGi7FLHKXGBRGa3EeGqYVVRrQNAN0cWPh2RfTtimSTkPo0WPXerBlaImeGGX4fmjVScCQuuzypGTfkuksYwTD/Bz3vFL1YMiUzQa+4DfK0lCly9mG3liuRlcjWV2NnAzY4oR1/KwGyrYj147b75kG796xZtWfiOOPZBFzlLmxxmS4wmj8olRyW0R9G2SYddhQt1jVi/1u12Ylm0hAoAZPeiq/OrLQPaDfivRb2270dTFC3LZ3CA0SxgP7hTw4vyscbfiWKDJ9AvtF6NSzdO/4GzFQhR4bVfnVks9pnIni1r1S1rGw4GRBFsKzUkD9o7sFhqnKl4V8ubbLJCG5iX/hbVDs2te83pn4bX2TJAeKCmflmljEjwVkq3pwn0jy/Y56XTQ0y3YxMblMxFhrRM7GinBoZdut9h1s7o+2Gn5hv0jeOXaq0VczUEmbEEDYe0+zWLyLfGOUbH+RbgumxEbTfE+GdCH9E+CTeTQHbz0WeXoQXInwTofOyQuUIGbWzt96fdFL+dXZVCic7L4NqMYugiJbItXx7e0+pnku6wd8bwG1b1++JqpV0TndAC3bBxro34DDYBiXdWe56aaHG1GDtjXu3bU0nUrahB2OwPx0tpSHLPUkxxxSRW+ncKUUT6pY4opXPNTUJKHep9AvbtH4KXL4sQ4TXK64gGcXZdi9px/XozFkBLiNMD3CtBZd0TOF4V5udtXuLQAmUAQ4TKEZ0IGAny40UxmdBvOmfRjynjJPERDyaPymahsgipq8FbXmMDGgccyGYDzAXwuchWFmoCXM6EHcQUdYGs7QsN8QZDMgVI6EZxNEuTeVZy1sKpLSFwVWz3O6mLy/cfxvd5W38OsKVbKPFRAnsyxocZjIaqetqDoUaRSTf4h3/s4leu70xciL4M6fp8YvmaVHFeOFWa6jfjhzOZE7hCOgCnuaorY6Xa8XLzKmGk2IkppxIuy7C1UGQp13B8VyEyxFGTjD8Y5YbHlG1DlgjQtajtowVkWpAQ1uFizUlQX+Jw4RvTd0pjqs4cW8JgQZ+Mf8jD6u12UhKWxppEY35WQvoW6f5VJLnLvMUY9praSSlh8tjLX03wsUITlJzcApFX51pTR74ny5eGHWhxbHNPQ69DFNbDu3ccpbCo9t8ZUVOy2RmVTSL7OoaKB67Yby17YiOBO81hlgGcdZWFOKdNJB2wDdxP3QR02Yof4SlF69uweeKRzKrpqSy/3UL7OlpblC9jneKL0O8IMCHETYg7BnbjB/Zgmc4lqqd7li7iXyAr9QYavq3dNWZQsHzkU7OecczRYfj2Rprx9eG8ZorfIZ4VYAXco7KfDBBS7Ts0jiQez1GmiRg0WtHWhl9PoaaAdRM5H1ji0KJ7mFRY+8WQy6WSLrFq6oyFM5zsNudRh2u/nQ8We10fIFkSC63N58P3l+iO9zc3noUvu+UvJiTw4rr/u/KjL/ndGbnX4eeh/U8oecT9Hydnp/V8zd6TtVaZK6e2/Xs19Orvlls9Rh0FS/u1iBcE+B1Is3xepHmeIOa7vheLeVVxB5+I9ArtlwDNmZ3fAFhimPRkQ/wdxGWBPgHMqd1/E2EFQH+oOpbP9Hqf6jUpeP76Tr3AWAvtmObhvL5whdqOB1v0jvHS0Tv2tGGe0Wv4yt0dX/zKKN3Rhvr08odfJfjTAridyP+sgDvBSZ9XAqyrqUIXALmxQvf1G+yDJeHnBrL1QdztepcqSm0WuP5TogytqGud47fKlb9/iTDGxX/ZMW/UlPT8QvEG45fpfatRYhU9zrxyAaV94//85+3NSc+dnyz+DDEazXeK7Vj2IywBWGr+GQUeCASP3VymTMaWGJzUYAvU5p/APuc2RqoO+1dpdZ9JdNNkZTut9tGGS/NazPecvwz0WDXWBs2btq8Zeu27Tt27tq9Z+++/QcOHjpsF149vaWjfUl/uVK9BVu2wWPHT5w81bwEy930fqi6y0TfAi11aCJfGQg2nNnIINqlVbd543SY04qOaOhgos0EqtK63MvfLbVY1dwnj053rP7m0/E68aPjx6t9jwS+WqJzWYAPSxZwsEo1edrUKtxiw4chTii2JdP1VY8wCb9iABJMtrfGt3zuQ0nCaPohMJMt8jPfH2Nt7lRw/EHNmRBf3YInBvgt4p9MYFO/HWGHwv1HW7p7a36F+LoA31eq1vElasemkcajVyve8V7JDMf7JcswtqZVpf1LWKvLa8q8ocoV7kC43EAwGbBLY79H5e5TeQcQDiJ8UukOcQzV7uu1BLoR4SbNxyVKFyN0aWlWUHlFLSPTnaH2VTYksXjZbncT9WGvtn1HEfr0vl9bxZVjjF/rku3GUhYq5EcFT5eo/0K80rHadYn2+CtXT268nyl+tuWKvqWCXqUFF9VCVguZbNQ4eMxya8CZ6LLDy1qqtl4KzOcGuY5MucbGrFjoKdrkbX6Px0yVYn5Bo3BktOWbqTnqmDwxx7F4eYZjycHZjjXOc8Un2lWwUgm1QsU+plMoYNfPDbzvODLjwGdXaLzbEd40Dlj9drgFTw+x5OkfJk6xLYTkgu8g0HUg98zT975isUq+JnN3oc9mqJ75Gu1hOrjEn/1e9aYnYSH2ydF4i1J8f9URtc+ebVvIYk0HGxy6ODrNNGW+iY4klRpPukn23ShHcSANh9To+tPoAstM10DfLZXK7C8qgwS2aB2e+PohiZ8Bei/U/KFO/to4o3+JdITjTuCZAf6OxsvxDzTGjh8uXnL8SPGR40eJHxyPQPkXBngAIR/gU9KFjl3eOf6bdKPjCSjvkgBfATw9wFe24POAKWeuGWvrvRPSv45PS6+0jzfd+1vxj2PSnw/w9zR3HDP/ugDfv6W852urFPKLxyWS3Y4rpCfA1Za6+5X+DLtD9tsUuHNpbKYFcnkQIWqRUbcgDCi4fHib5GqYroZQV3jDBJu/xxBmOlZZy4hHm47dIXNEsGCOwh/ciqsz3OadMp8tnHxz2tEAEv7d9PAqFqKGx11y8kmTzFfsKxqnEFN3z0C91BcXtNnaxr7/ESfmAJaPisQocrA8UISjoNlp4tQo37hU3MFjE3o1Ft8HHiDNi9Rng65DRedxc8x77LMwsT83zB3z4mhtCW6soOOO3NHQCFxupQ6DycnMnyeY+VZhvJnb0W/2jC/E9aOBy3lOgR6FuRel50On3ZaZWinqjHgaa+ZnBycbB3wEh9BjbzX90VtN/1Gld3zhCNOkl40zP7lXaQYG9sJHKyUuSvGr+dUCE5woGe0f5I1oPr9t1cGgnCcjjAtsxx48mnSt+u1z0LufaGvT3HRPpN3wME3qrZ5I5ehm2JfJE6lR0gfHmE56DxidhjuFiXYU8yoU2n4WPOK89fhhtif84XiTEQ/UcYwfpTxW+Cgo284953iTeb6HeOPuKTCnex7oelPbmaNQZedEy5fZtfGcCO68N3Ei84Qecgk0zWbbR9z6KHr+zmb++MSt5H+DjAjLg0nix/lRlaXRV9UcUy/A1UHo2oksgdvnqie+ABQM/pcOFu6w8hei8rEjVMjJzKqX8kXbiH8CenouMYGZBQA=";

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
