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
var inline_default = "H4sIAAAAAAACAzRQ23HAMAgDp6/JOoc7QI+P/nJiwe7QVSpZie8iQIAiO75+vjMi8vf63GsmdvK7RhnLHOUKKXiZu1GxX8cFOQ8U4W3MqiqNuBf8pCYKPCE5CGqHpUh62wv8K/HRgH0gDiYo1vbHFDjOgIkdazRZukNVeab3qrJDpWSzs7RITMH76PTYiv7zQYTy4/zx5gQ8vjigYGPd9wupZ8GRIDQvFfKSui33QXj9eWaXFarKZKmha5yYDoKl0tjZAmYQTPb6+yesOtMct2GofqX/Se+9d3aCF8g1+AEE6NHGIzmSPOX2obN9V1LcLeHhPaK+++c7f/w5zQXnfNtynOnwx4P5k5xv6ZAPsmQULQYlsotsEtTuq237QW6zI5WIVQlRCLWv3Ycr9n88tL989gMfZMj9nM8DS+0H4UziyTrjUq26Fu27N7Y556bRRw2FUkBAXziW7usV+99e4hzO1yTTf6dM1lFwihVAwhqhe3XFw9cPPZxwmuWv44hLhpTY+CLeg/HacffNCsy+REz9oR+Wh+Gdcx9c1prRkTeFFQpLXeX/5SVHD+YbPGb5J1vgSJXElQJO2dR9u4L/7CH+2F/3S46iNNvAlVVwkWmV8YuHiH4oxzNL1oHF+eA0ow+qYd7axsjdQ4yHosVbgEIMHKFhNpXdjhPPmTBqUilIMMpGZVeVffNI2WEYJ8ntnuQaDccQnXFIZGrcq5rrfsjJWBUUWIeiUKpryrbt8S4TsdMalCVyBKKb/WaNlHHgfunHYc4qWhetgA1saohx9TifP4Ydz9dDlhQ4gibDpiRbWwS2Y7bI3TLnWigkcbEmSL4EXNX25UPEeJIJB54zokve1YKENjirGs0+aBmnHKKnZMEor32ljbr59CFovhpvs9aokAkLRa0Klr1Co/t8wuUqhyZHI5USUZnQMG/sxOw8zU0XB0yOkk0J5PK518Esc5GB++GQtVTjAgVvpCakVjTboRY+yJwNsXaKkhYFAhR3z3Muf0tLz8V9SUxFsRKvoPtuBfPVM6V2vzQmDD5Ucpe6IbDoG9Pu6FWYlA8p+kIiFFL34XZqTuf5KhtyElwkp3wJpkL3/TbgMOIxi6ucnBG2haxUtVfLdTyyTDkqNNZWKip51Ga3/E+T1P4uG3YYfQxaaWux4i5Lf1waC7CHZglQWKOA2d0Y5+uMha3RXlRkrkS0l3asFwayqiYBY1xIlgKvivr4SRkzp+RdkhCB0v9UidydjtgPGYKxScXiKkYwPqyJWllj8zL1w8NlHYuAiMTK1kTv1ivmx5c8LFdTa1RXABiomnDJMriu2xoHj2D90C9NfIvOMEnNC9K/nM0FkhVNEEXhc29WZXRHj7v+iuv44M42cHdYARtHnuAQ9k5Z2Ff54iGzf0D//4B65+G7p/dvb/zcJodGg1scHg1uc2Q0uMPkaHB3VLg3KtxnMt7Xj8WZbo9iu6adHDO5hO2WtlDH7TmRuZxGxylOZVVIOW+3DXbr7HIq3GSpjZuSHm9bG9HVSs8rk4TGMI/DNnOq7fxK2uPAiThZ8KmKZHyaBFSDcFiEs6GkG7tmNWlaa4O0l4JN51aEPZGOcGRMOyl0ARCetvB2FsC1Wok7VUqkd0wEIpywakWBIioEbqLr2ohpaarses7eq7KIqcYQ3g81xpypbm3KqqOrQLVhClI1hn851sjIBmRKSKpIStnScD4iIxRmuSKIdalIXilYgfTXX+WsAqQQILlMG6F+gxcEGnZOf6ppKkiyyKGiFVob16A69IXCeUkXLkqXJF2+MiFxVQMRCunaRO23HoN8/YZCE54gHHWmVymOWSKC3xrAm71DnW3stndMaf1Gn8ksB1g9giAAz97O1bYb140a14jLmJd7/83jqXv7FNRtzNq2EdW2jaC27Xb//5g2WHzrHQ4c6MG0erp6XfM6XXEiGzJp0kFoOBGGrJt7qFAvWqjqPK/XsO4Z7FLHIccTtRo0jcK8adtGsSCCz7x5iASZFokQfuHNoq5ZZLqW55IFl7B5zCzPlyNcKWrhDLaMYK6UchXjKJCmkHAWG8bbmWU2HGKN467yckEp9IuHy9xiD75hfJpTacsy36YauKE1iJiKxfCKtUh6NXIcja9UB8F3jLcVlH8QHMEmKaCyKoJR6YziyoDgBmuZgPwm0TOOsUYRDu9/FDN9GcAPbJj0yYcTyVdIs4KGeX4ZBfAT1d+aRZ6QRqn6M5sEZ60N9UK1hZsjQ5JQebIpyVJGlnE2jrq5l4NzvEUGCgrpOmya0lA2L7Ct8W+cMMLZn1jrzOxkTsBYm+wSS3i+EdhlOYL92P7/zazo8M28Wbpd9DPd6tfk1bvhgO49+vaaqr9nPWfwL/gJ3+AXfMF693nH7mnT9RX6Dmb94TfxDNvAV2nT9Hn6Wz5LW6ztxeX6cv01HuVf2W98hs/xDl7hv9gv1V7AF/A9uIvtw5XaW9yhXcTbuER7jaf4N/YcV+qNWPsGpx795e3tg+w6rvvA+9X33vfuezN3PgDM4A0w3ZcgBUiEMAOSGBKkDNwRARCGuYQYlorFyh/ZqvzhmmGpBAir1dYyBCSCDpLAWVimslAFdhCJWkISkEI23F1YoWtHMi1hN0gMqSgHm1KysE1raRcdwxazwjq0uL9fn3PnvRmAH65yhSji9P3qPn36fPfph9GfJc9/LYwfOtpBNH9HUC+li1W8KbBhfSpccNPR7tV/bLg5OgVBwH+f29cNbDzPZjkXHwttXJ+JFlwGeAwfJ4CncG3q0KXxbmvqYEcUWGOTzRFauU3qhG+ldXioDlxqM2e6QYGvoh3Rq8bGNt4SnYrmosvaPo32VW2fRfuaITIvh/XZ6GmXsX2R7UWXoo/LZsF10W1CpDF6jOHChaq9I1oytouLztMLVWtzlLvcAiSuIEBwbjPi5Iz/KtnTDW3CTnHTAC5UxrbK16M9wBTEGAW0o3YUX1bof5ETBNzn7xbli0mBySe2XUf7umEnKgpieSas0sQT8nRYT4AEQNNwMPRigbZBF1Yps1ilpImB5jnQjYoPMCAm1y7Px50QlLT5juiFBLDYEZ0iHN0RnQSswx3RiUTWyU4DnkwWyj0faD423hxhqWWQOsa0SIdpfNDnCb8qVYK+ZFGq1CZcJPAGpplujsarJMF869Px087wRlm/HWHGJIJwCZ+RBAZwsSJfFDb19AefYAxScmtwPHMThL8VuZ4fNXYJ4aW4MslRdDLRdJoskrikcHk+sbufcbxpZYRQBrC7v+UOrOwFLFsAwRA44Qr0m94RHYsAw/oGULkf1PRXW6Iz8Vx0PLLszhxZcHdZQ84J61cxLQv4CmYzCUK/jPV1gK8DfgjwNcBS2XU94KuAFeDZdMGt5fv4fgrwRcB1gKcBRwDPQ3S2A34d8B5A9n8v4CXAIWFdTm+UUy4rI2uzN8EKu6SDVbzXJlui8bkoQAuvTFEeY2tkmngW53PxRW0Gc/G5mOv+SlzlhEtx1QIZ3S48t1uDaGfw+wmb20IY7+sJ6BGfjdxuwnORm/dMELkxT9vI3cEVW4rcZsJvR26c8DuR26IrOWy3a1cBWtI/qTy8M/gmh9myM/gG4fjO4OuEm3cG5wh3fethsfMz9Vfsga++nVX1XHyWT+7YEZ0hHNsRnSacn4tPEe6ei09QP9zmj928B8Rq7elGNqcwkIx7ujEkley+BSpLuftEBIiJ3ghJx04Fej35JKn2t3j3ZvjkIQdebdXJkaoNJZWDtcbq8FFog4yqLtgJUgh8JRKBfZnX4c7got4/r/df1Ptn9fo04T0QcH/th1ioEqwgrwHPKTzj+4ECIFwy1GAj9p7ylyO/lKZKugYPEnaMqcVbMTBkP9nbpa5eZ5PynVDfpER3UqJtiJ68vdS8Lb3bqdt+QQTOGrUWS+Co0wYE8GzaWSCBN9TpY6BvaDccqYtDiWhDoGoIUqhuaoW0Dh7pjnnDwdtd273N09h21X4Yr+yp+XO+v0MsyYYd0RVjN9g79naN4Fz+XlzgpZLqIKvLxSqDOuBSDeBniN9YRDMW7X0v9MaX0ctsdutTMW9XiEj27mhinIIMZnCr/N0ITRIUXwHpqLgV6zaxbu/pZlD7RScuAv8HfVawcMoq1ZYoAONHdVk+IPqXIwcA8ZaYdjZhE0YJ+HXIalwxZSEj11i0eLDfY2a535tJvRSg4y46hnllx110jPvsuOvNhlnu+K1ElukGYI2X30xkTuIy1Pe+3Q4C0ECYKMX0aUbrcW8mY28XSTNhwOt4ozb7Ekit3Lhq6gSX6OsielyPXkBn5feLBosben7He/K5S2lb3gkPkY1D/ay0qbIxP4Ey56wdZy1UcX7Wp9HEO7gF+RLXBPegVkwnEjlB/wWHuUEs0X+k/X9oVf+Rdq/9sHt2Q3tL6iR7/YTeTBZoj+sEi/iPuFqgoOsW1tjuAvtftJlnNeCBj+ekuRldUr+rC5R48hsyjmko7A0qscdYy7PCa5wsZhIUUHxcOtrBASkG7nITDNa/CRZL3Aav6louHZChTZQhqA1I+SZKOecdiCR92H6YwKisGMpKd1DQb/dU5MW1sewZyDNtN9UzT9fHvvjtYGFrcFf5jQirJhxdGU8GSq6wWPmzmI+oPI1XnJndRO7MbJukysicCcCHOV5sOTJn2ZEOMe3OXuUwdsV7Lxu3oYBa6fjujHRnpDsj3Zmmuw7XoUNaigSv8PWEbmaAbinpBquOl6J9QrHba5c+xVKbEnT1aVee9nVPqronu73uSUBRUT3dsK9uOsvkzN6dnJmfPzkQPTcciG5Jh5Tjdzis0lOmv8ILIzFBmMqIoLEfSMgu4UoOKuO4VMRd0dn1kjWLBzw6pyFdxmZ9GUE/zhB3EWMiWHVVpZ4xsv7Askulw/Hx8YIfPPV9vIipje2xw7D5h7uh9IdPXCLfy0pRgA3sv6wVA4/MpuDGKt0avPTFuhtzogwiVO5w++tfrMWNKETCQpcVdg0Iw1BEBsjBAJjoUTp0jEkkHhnsKfUWCPqOpMu8xeiAkAMskCgLJGSBFl9PyDu3f5Q7MsmJZEHmVhmZbpWU3nswXDNd8a8nNRniXV+vTeHa4jWKzygeI5zebfAR4dyxuRWeI727tVzmEwnYBU2ucgJ2EZ/vD4z4fL9vxOf7PSM+33VCeHjXjHh4rxnx8K4a8fAuG/HwPHuv2RlcSlVFHYOpO5+K3no5FTv0tsrCTZWNtwjbsE9G7NMxvkceBNdZbzu5QF1GtSqjuddtNueaJyDGF2vMHo3TaKT1FCwjnMnEr9Ztyd9uOKMlvvqOqLQtm1NcWsQUOkF0O+2nGPSW+H68Vt+ObNyW9WFwh1V6xnbpGnRFwcsDvojIj+wu4lKe8fHOq3EFyAWjXE+WJ5OCl0vk3exIY5v1w9B69PGRHeL3hVtj77KjVcJA1xTifwTELaApTOxdcBHxRrJYm886o3JP0eHXq2Oxwk7Y3mH3QLRbEBNLETIAdB8DvIww5+cAr+J6JxA7B2g1rLpPw6mPAF4BvBvwObzf1fzEDg2jtmt45QCvGQmjGH7dK/GwhGF4fgfgC4CbAK/i+YOxR+r1qI4go2xej1amCxIvnj6aZ4rDbA3KOsb0SZCABKGytBI9Sky5IooUolcwRiS720BF57vvbI6O0HNj49MVaXg1QFA9ikcYbcZlkmOZ4dVm1yK4m5gI24dz0WZqenR7M4BiWqia7EBLswMJswI0puJ6boYm4rgcHWP9Oa0qmBc2iAKAThZcS5iiKv1zzxi0QT8JFjYHwQ69+qn/cGfAIbKdwRdi7w9FpFVczyzYnbYsn6TU3ys6dQZqsZsoMandQvCU8DOvE1tiSkfLPw7X48PfTshegg0j2xV+5E1BicSpEk8VcnZRPof3SBz/3dMiEv23lbNnoIZpmHG/b5klrdJiGkXGAAKiAss/iv3wNtGHcs8aLBL9gVGftYi4eMSmjh6VhXyiWdGDfkXv7y+obRbU8mrC5QRTKxZ0YuWCDuuC5rdf0E00LYZJkTJ+9zXNdU1bf8U1rTdzKVtcSuE7gM3ewoWCEqjSWkGuVn/homJF9J1ohEWVCemOF+z9svRG//K0KPnXePkrkTgN52KJ8Ng+H1fq2miYRa8trtqekp64VWsRUbillm3XOdCAsyBUb3Wid2MjK2w0QTYqGzaaek82stCGtu09jzZf8zGxfNaSzzKbiOthiAs/EayvaHhKUuFrzh+L0rrFdJSel6uMYJMw+H+O2Zt4WXd7xsdFBB3ewlfFMueSpVdw+LC7PQvf3+dg28FCl095jJj/C5qsgmglBpHUU1412c62cBM+uIvMUpdHDpe/Sl7oqAGTD8R6DX6mOQ2juYszsS5E+bD3L2LX8p9SO63+wxdejKvSd+aRKQ/0xHq0bFlPULps0WjOYVvUlwOmqIPlYMUsW3NZQYe/bM5wxabIhVW75t/44l1PHkZ6SESbzhxFKqUgIr5jBM71U48kUY9kVB3vlvLosDrghefSDq3hXcp0u8ofRs6rBG82wvmjbjdNhrzEq/4zsuru+e9/7UrwRDe1K6ftMiVTIQpA5op5sh9NOGtwMcrgQvK803WEyEl5NIBBrtP93UxIhq9Ff3jekjwJ8bqXyczBHHAk2W03Iflu91Fxt64Nxo5XeZEwvQ8YzjGeP+qX8KP1O/gvONAN0EwwnfptXGe4xjJtswlIXydutPZ2NIFnNdoN6W18tHCJjPOq5rqXVAm+ktiPJrSgE3Yb87P00PJqhuPsQtDgU/kz7DZwd0oPV5MBTC8njfy5np0BShhzfA+/W/mBHcciE85gkZOYWGJOZMlrTODv9QNsrQP21rN3YgtCMHG5dN7CY4Zf+R47g8U47Jk252vMHHIpSJj4ELiSpklXUGgOXlBN2YSAw3a4CevYRfkfQ1GS1XD/i2HRlXVYh+WLEuZ636wDxCTP7kyhSFRwZTZDYZQctxqmBgRKruTri3i9tTCITFFwrkKbHw0S8zXg57bUgfgWII+hKBV2s21553E9V9XwcrHufIo+dcsaTwMG0MVCUaUSIxFLIdkKMlAfXU/UUyB1mZf6r0UzvJFUc33mmlvJXHzh9cRNosdZoKVstobLJWy2xi+5nVM20yzWGsliWclizeGjsI5qhr3l3h7gcM/mttjbc+tBt0k7y6lsiXzyvN62E/ucgOrx39R+Tw2KyQnJvTGMYggCKybX5wHRuplI0jfWpG8sLr3wQh2Xr2jEWmWe+zZq0NqOgSeZTf5QnEm6Nmma2Hafnl4npmrGk76I88q/zN09m3nWqYyEoRJtGwuqAkq+q40/RjienIgPFl2m6a+pPkNKImWdj/vRmovOUVFJF5gSjOHFkGpCvzSS9ZPPqvZQZAKOTGuzbW+XuLWpjNcju25Wpa9KZq+YoNEszi81gz8kAlulFNlqhNyJG68Z92Gb+jb6wN5MygiwbT9cd8R+jMGrxShuyLtWRnec1u6TLK6/eMiuLf8gxg0iaIeQfy6aqG+MPD2meVwJ1jZTQ6Z7sY/1INIrggMySIUfGbQmhS6BQrn1zYtoBpIcXfCaNnVjoiIlYfWQCnkd02ZM2XV63UlueSNg5M7p75OIHiy4UZMrJ7AOG63pJ1fArG5jYRsyncSrgh5j8UQSYAHuhQt8LbYbyd4dzU8nGEdsiMShv57IwiN1GTO1KP1z0YTTyx8kdo2d9QNgcZez15x7wibXhiHzLLlx1s7tW5nYpHTY2R2UIZIzsVslg/Va0mTxrkE3FXaL3apjRM0Y+LYZA59LFmsrR9lK/SY6pzzh+7ieiCoBkTqenF4eOF8ZwMjgVCPj9k5Nl21ll6mVNJlNSLtUZngnR7nTzvTnAuNS7dLZ3OlnM2q3rUR4lyB7J3vdxg622Y9KB5vYwStMtaC5jcPdYR+EmtQW885RsDKrUB4X/zras5zv+2FCztLbSJYly9vy8Wltn0b7lLTRExE+AbxeqqbouEReKyXVJHXwqJDkTFKt91bN0PvfGnTokMReh+8BNJAN0fWJZg9UzEOgUti7qJu4Hy1+KzFkWk02KLCbeam/V3GR8nqbTSnsb7AZwaOKTlS7AXj1VA+6en2di7Fpe/Ge5JYELU+7DvZBXY26TCzyskK9u9l0robErYnU3xqpk8cwv3Y3RAe5Dw66KeWHCrmsA8rjCKxNSYU7wrxiaYfsCCMETKiO7Qj6rXL6A59dZJKvjh/rAbb3d40FWKR3kD9t00+5XHZrRmAyyz+iR12q05lqaDTSBExboGuwWRpJGzsCu7F2coU3sKagyUtVqrpf3M68/u8fxV8wtSOPHhJviFZymCgP29wOIcEgESO5ScOZV762FHDQOvFVGokilHuEdii7/bOIjzRIYEyr16cwKvkkctjARET4IdBTssHVkGaCS89XUTVM+GJU5RIdrtsZvKVbbTfUELw5uPCvCxLisg+ryz6iLnupVBoapJ4Yneum/nzE5RTE/zASCrm0EzbptntlN6uwDfWq3ONqbDGQsCY5Efz3E9ZF/wO8JJnqgtmBKicCAd9fsV2Gp3SLyPAF2bpQb27VxiaXjkzR9tUwmjh2MihVgPOi623Jjka1alOMTWyndGUmoXoI18MZIdxFntHkgSmfstu9Po58Djgq/6UqE6A1Q3ypSz4CKbX3lV+hfy27kE5T+k7DzwpcUW/SVKXxC5H4XJo6u0YfCv2/zo70yd3ypDYukZgVT22HmnUGAPy92X5IXtUuNLQUFkOgVuf1BJP/PmHjcvRh8K1EO/7mEy4lOMhwdEu82e3yQp5LZifFWrmsDqgUNDK09JGZ4qHXZOktM/nv79b3Q1VMbQ3+Vh3Rd+YaIsugerXYEpWiVtnMQWVtBlSpA3PLZW67OLcOueQJAAScB62nruTXhdBo5tI8jWbJJqYP4kyQgnfr8BNscfSolFaOz6QVqLchgsRR3iDMRVaIw5JRf6FTvx5wtmi84RvYHZDKLLHvlQEdxHmA/BpahGGG6aXLm9SniKw3eDl3WTKx4f18tv2IrGV5LJRdoqpVf15rXnTDKKGuzXVn5JbtxCGJ2a/FGs4Bgjr4bi66HstErxC2YO5j1eetvoASK9eS8HuIGnCIsZEE4FXhQ+eU1sMWPvJmSHPZ04Ifp/LcZvJNk1YYUiGlvk0g2Kb8PxJ/yw491g29HUq1Fz8+p5riHa4gBFwyMOyb7O0/pDfcH0wDeBGZKzHcL+8aduiyHdEZIfiTjY0WNzaMbGyk1sjGhvEbGxmtc+Z9nhg8w+YWEAlMI83X0MyleQXNwS2MbMUWBvdL05XbF9SLJXUek0/MT2Vgi5SWHX9kW2ywQKNLpcc4IpXNMVV6PlBPC7xdDr7dkXKORZFY42co23WhNc0GHcWxZG+lHWZvw1rI56sSEucF50dGdkSvk3nBupI1x5RHqakKLmshdyqvjbNIHZxmOzeRFEAOrs0e1cKjwY1g9XQizUj1N0okVWkX6m0sASr/1HO/9RnzguOLreY7Ewt4/v95bTzhhgim3LBtYbAh+Db8mmyiCepSMCM7O2anAnKEF1MytOg0cqMmhfr4wESBI9peAuzQLanKrpjXl9WcXiRMKdC5OvnU3H2Bvmgo0JQ1TV2YFUJ9noV6kLawGctoySIgXsHdYV+y2AZSvxHf8hKplOpLLFKiUrhtgnVYFNsZcUeEc4eEc8nU58HUL2rC8ixhi9x8m5mW7zfTlbPE2sksqSo5z+C2Uwh0CuJwUIp1xj60K99tUl3b5qQ2AwDPTQBA08p83C5cqms/waYU3JbSPI1mLs1TaEK1MNyYATDMNrc5f9YsMi7QfdQzRq5Pk5nO/eeloO6q46NybgumjGgwZDuy7xlQ1G9z3yZd6ipU27ndwpRt0b45nWvNdOar0pyIKGyq9WXMWuGBa6E14VspWqVvFWhNseWLmZtN5UxtW9FsLNjUJ/DVTZRde26JNnn7n4XVLrvb4v8nem53cRtpEU/kSc/hna3BHbKeOVW3S3RDkdmYR1Rh+S64u9j2XbUte5F5F3hVVE0qVqclZoRRBmOTJjJhr2o1qkx0O7zCfi5belBU6ZfSBuVe+xYuB0uJ5PO2LfA147Wmv8T3p/s3Rk1RS+ZDX01NEb91eTE4puw/qF4XV+aIH/tR0Tkzdbx/eatBJ2is0a4rekGbFlA0umKz4f8e3GxIml0FFc5UBBqS199dkARQoTkerC+dK6Lcz5NJlnhtDY0NyAkCsERjMJNW5XjNW1huu/h9pgJ7B+DUQgq+QzKmt3agld9V+GTP8WIXuQVt3PZvrsisFYL2zQTfZXABPNOl3NSo0ElZ1eol4kK9RO1c6lxt/RKKEOyu+T/64l1PMGKjl1dSTHy73uzz+ugO8lBPfEpKt3Q/BI18f0/S/yuWjLJJdpFthzp9tLfDpyzFfRfJF/HFOogUSSVroMoyU8VayDqJWpC1kqQP10v0pa7Tj0PbkrTUAdYaSNjpUwQSGtW8yZ61x+K9eoMy+UnYr5i8FR/ZTMyVa3LdSOSEBctkj6L1PJgzPMCNIVHjbm0nEtxYHSSZo5ssjJTHPuBLmHUnK4UFeCp0iQrzOv9FPXwIw7jS5mjfQJo6PFQNc2A3KipvBLxHr6aoMsmJDzsodZeq/9EmLlzg0aZIKblNdYLk+YWRjQYsBuimFGkELocdrvBmxQpPvuqzlD5DuJuqwkhyuKDTua7xVUds5iWTqoK42XXgV49pWzAdUQfVDQHpliCtaLc+GNrt90K7fRu0W0S7tRrtPq52qFFQnpoZldcQJqAT42CinDKvnNb2V9DnT0V79KNGHq6oOnYDv5RK7lORVLMwuGVryfPVdaMhh0CxLbnU3FTpDslNaFQtUZbqLKrCpPyNUMrCRanp6+/WrXQg7M9PpeRe9wGYVn+AHm8gCpApLtKg4fgJ8Lc1PWgzec4Eps5dLaOk4U1/MKlvZsyrZlLn0cTrkUb5WNnyjyOg9C0J3zRJepJZIkp64sQfUXEEke8HkYGcXDuzqgLgvVEYJN870XvPQaaqHw90qfNI/kpzKHxqM5REByESHfMNKjayKbr4UsiofMm42mLn187z6rJ5pqJlmH+ix1ycfwB1Ljd38+YpKphQupgPyn8RStWzS7TCN+ufAKHgKv2iQmozXW53lt9lBzkYKAJMwECEGcJdQoPQmDBFjoywDcaK7AOcw8H54PHDZBvP01djwBxKSiwcZZd7IbpJp2e++gVR4gF/TKysMOqJ5UK9EKfKeMHyciMQ3PsxmLSD3aZKKtMCsTbEpULfkzZTrcHUMWRQ1caMNRRIZ5Au5cAMUfBas44Z1CmTqmygH/EqGD+KV5Gt9ioyrbBJpVKCdDtBaFiBIyymeeiHhbuc6gfXUu+i7SeEKTBgsG1acd3ka07htCTJgTHA4v0kMu2L93sWfEakzUjPaLpKZMLalvcAAmkheZSzO1huBCS+Z/UKzvbTdhrhEMLdpO0T/FdY3p+SrTDBymBQ6tw6d6VXEoykpa7pV77yan6AGjyRqiQ09a1Yiq7oPTC/LZv2CZ+zJ/biqynd+tp75d6ypbbFDImhozLFoHzCreNVXm3A7Q12g/dONK7JJa5p2fW+LnzYjzdeTSTc+J+49U08Z95unsC6mt0fdiMEh9wQwafdKJ8Fbhd7errq2d4tvXRYWIIsDekIu8MqqHlp2QVb+xYIzww0W+MLFnk1tsoFJlJly9UOSwtx+Aa2MNgvuhw3Zny6FOlBSeGwXsuOSE9/huaQNG+gOSrNN9HsSWdvoJmz2dJSPeOh8UFCJfFWUnjV2eTay0EfeUUJVFD+txai5W2a+AtRMahJEtY2JhwtYG8Jbyj/sBeopE+qMsx0Wy+pUmxtZlL/NU/fOBXBxWbpfVEwj5oQn/foPdsc1zsdrjqvN/+//L2xJ3Bd4DSSBmR4SeuHREYBRRo5wxW8/J2Q75dvxaKcWe+Oj9WaH0+rxN9vXoAeSpoXlDCRuoa6JVg+QU10RZVg+RPfuBzLzcZR+Ll+LTyaWiGvli1RWhai0aS4RmpcvW5GrUxMnUw1eI2w0ZFXI6nadcP+pCJaohud9uQMXs6RkGW4YOhWgMkLt+rkm5im+rVYKgBPhL6kSbS41D1Fj+MNry+QqaADlTfFbjRINAVvRFVNe3UtFNNUwzThpj9L4g+EatEkb9wIEaEuyeetrcEvuIxJioddl2A31GMLfxIutmhj9c08t6I3ObxaXudckWysWoSv+crlvPwLIeI1Kr2Y26Jy/iKRzWiEDxRgfGW9A4Q+ssM7CdQSC5KKHI0h2P8vQjEgPD23T7Yc1aIwIrYjTPSNsLo5+6ywMVGj/VkV8LPkLMdtLLTQXc6xUmE+QJxvNrs+3qTmghIf3Ej591upHjbk4UJ00tj5XOy8GxEGqxLSQcKyLvIEy/sQ+UIluW9IFjOlse2qlywB5og4teIcMLJVmxz2bXJ0TCowQm60AW82HnHgBtYbuJJqXJEmkidiSj5xrDLFzVBIqzZVkiCdkPvYE9ZLjVCyMkEssswhpHuQtWYgoHWbXmRDNwYIVF36fh3ZTPbExjSD44zWjA/3Dws7ki9nS6fDxWzSF1ouZYdVAPraCTc0Pqb8tHFbCjqaen02UhJU1dA5XGIP2ROxMmgdgq0M5QgtHCvUQxWCpBvhOw9XCct4O9YTkb1zR5ra/llfwcvC71HqzRnX4pWtxnF73I7fsuExbDucJY0AjLKe2+ve+lrBHMJuN09wv6vZ998P3TDh3wtdTgiSZ3w8ATuZcCWqNXbNbXZYEh4dd+r8SxZKLZuSTw+Xp5BiWWQrJPwU+lm91uTVsYVqSOzukNpdtmh3pcWc986ArfEFqgC2SthKacHuFtKC3R2X1owaLMVryFvcYemDFjeXJi1uJk1a3DXyMS2uYVOqcCpZ546fW0d4AXptxLPIiNSJylxYcZOj5iyVKoARMHpXHCJuI/JU5Z4ua4RmSKMu2ctlEu4qnqzQxW2tpu7v7dQB2CZloKY2i+KuIQbc/kc01Nhv0a2aHynlGeO8XKI2mblSURjJsnxUWHKCCK7ZY90cBmCPRRvRsRcpxAViA/Yg97mnENRWqkJR3BE0NFCPfF1eeMAaLchjIkWUOJ1DpjqlIK+Di6KDUCpiMTto0+m2iqamuUq8WZId5vp6qKTjrPUeWbXLeHmGYbMIIlnjeKgnfUK/rZawqzaUOmfvTFPT5WcwqD+Z/E4qoxZBqdxHQRk66zM0loaE7jNytwB2md/ZV8nQT41iiYd0ujyqwGm1npYhXKrdcfGz/dwB6zsU1ON17smYFcucgDfps9Q3U4zcL+wTqr/trc2xTP2Ym6nc1DFB+L4jY/qOTH/MToJRYTb/bRwU8gcjHQP9erf5QREeHQNy/1VTR0GkYIdHGdCWHxPrIRNc4ovPSbGgBu5X+wcFpVRF269LDZnUfhnW/zCsWDl27U00u/uMJQI9MOcQLF9IdMvvgprCJP0SZeZ+mbypl0A1XHknL60yJV6PSQIGaVIpFeCyn34xXJx+gWyjBsslpApJnjMwQOvk7Yu0tzmO0hIGc337W9L8CjLn9NnZcLCCyZuO68nBhpbCdlIi0kk4zI0Edk7PQOW4/gaGHYpllzysyvqYfey2H6eSbAm9kcVdDviYBP0vIs5Xd6bv1JzjSXnvuUBAdNqHRKhZj4p47CHIGMAUU9mAEzbxxdmTPOgwYgGCamy/HeGzskoOHO5GvDlejROU1RqqrfH9h7sx3+hULdgDt95OIvZ1D0c0iseeRQL1MEYJt4XnjB3SEJ7niXneG/j10MXaXtXWS8ozUE0O7ZkP7MNorztST/83VXL+ebTDQ72qtmu9M/y45Hntes0TteyI7vywg+hQnX92Z+DzRcnOAOyzVjLtAB1yMobbGfxr/9imTbySatRVqg1SD+GNcPDc6z6WmY7g+71slJzCnm6HpoLudrfgfssa/mbIuF2z6MZtQ/nkaB2SFXOYM4un5ZFVRHFddtgpfDVvj4t0LtFvl6kFUvJUQaGEpVrtVUVDO0OLvOjWMIeyXNILlsd6VPMHu/TyimXiZiQjbgiFz1e7nkcb+W10WOPxLvvw8+xcCM0eN7mSwDLZC1O5nheYI8FE1eKsD/RQXVsluNda5LdyTjP4eb/fuUgS7bYPP8G/PrnIvx/vButBCgNSlfgzrt/z0n/f/7aoEtyxBVcW5A47qSf34yzgzez8fPh3kGLhTVm3deVvhfJbAKyq4+E+KSmGCo/6CulcLO230JaC1Cuq5WCZEyknkLTn68Z1Cd/gnpQKeLVLCw/MPA3nMHeOpPVU76UqspE1OPgycgGYXU80WPpa0hlSbSydzIefoDzOB3yJEX0WPRvtFqIehKEhfJI7BHT9dgnNf8GuAZnsONt/cx8X6vHDOKkghPTlzfNH+cHueQkCD/ZI+fXslA5f+a9ish8uXpOLzD48F98/HxZz8e5CK80DNZYTZNfJ8p+GzaxJaYAiarRICi1C86iKRBUXr2URIEHiaYrnThKEhagseqe+UosxwkP+NnQ9HuCOdov7zH3ypoxn8ad8K1Ty0T8PClGcriT9pFB8RJbbtWWJXFcXM+v/WMSxpP9jETdjaV9E+w1tX0L7Bk/I1aFrAdyqj225bEN0VmoC+xx3dYDjXh/guDeV49Se9g9OiKF9v1lwousYOzDy9W5bBumAFB/y5tOYNPMkPpXKLmiHP/LUdS3JB8f+iLozDPpz25JDHOHA9ubJ5uSikojntU+xTbvDGoJEwrhzhF2sDWFba+VG9Kd+tGD7vLYvov1yYkc1J/vbEfcuPWnjfuKKgyedrOgPdayPgq4Su5VVkm65SkUdsVBKnD10Nc4mwnOM2ZHmG3hvszRvoDmDZsaai4D4WwCgPwUA7CcEj1zzaAAIG8Vy604HczxokZahV9PUWVJ4RF+91yTac/jgQfmt2BeA8hXdwtIOOIVejXb5/3oDk7hhgoACKJsUn3O16IbP8erTbl6uPs1Bj2No8Tvl5jFeM/Y2hCdDl+B+iX1nnjGat8NABdqAUdmw38e4YGvezJ95Bpqzf6I+s8YnKoYplfiGf+Xl/x5qPH3Lj/T48xN1qXnvYWqOZjWZU5VzpbRm5d+PmvIB71U+qMxulqXA0EdvPqbMS4U7jz5G6pfnhxtFor94FFA/RXpTvwJgHxhZZIC9ikNb/oOwCpOjvMR7dcLMpb4peqon+ajnM9L7WlrusrR0RDCq/26zfROIN+B70NI9zGkwY8VZNGHsFX+njjkQ344SSfR1uLPPR7jFfSnZi/p53Zt6WNJiLtNgkJHt8nmzSvZV+7FfDIW/V2I/o7Hfbon99iL229uEfgM1A5IrdLXapa8mtoZ5YeXOLvnRMHxdS/7Qs1WEEvzig6bCIiaTNdXEqUaM2VjMADRlBh6/eVzMa6VFsgI9fuHf/ri+fZBvz9uPYzYf59ur4timxoe+yz778fkQ17B+T/aq+WOYyMfJ8M8+fuGZZ/E1n+PQ4XMwHRfQHD/xjE2Ag3ChjTS+kvXHBp+bZ1FA9Kzs09YhojNP7H0D9CWiPvp+RG4+8gRcKGnWxBhP9h0/yMN6nznkEr7Zx2APMLD7n3mmqu3u5hPaa5Dw4/MB+g4KBy6kE/soAFIevyDa6hEAVNY8DADWIlfOw4oD7BX19nFReJB4C/DzczH1Ggx9acGMcgaZIdSmYLgI9M+ffSq++2jr2YQ/Q3nMIu27KaCZZ9TfQ/x67UvfDpxR6x3AY/+ZTxPg6e8wvP3puaXmsW1r2ilE/q5ab9fzfR9EG94lTyR03J8GgCT+IkGd44u/zYk0uc1LiIW8IpSkMXwfgPrzuQyS1KdGuOkTl1805JJTI0yBsfXCCIc5PYIr5hwJuZ0CWF9Dfqhd/rMYa5HzuG9C72pNEzNh4GcJ+9dE5dY//OxvVnkdLw5lYRCbPE3yAvk2iPmbP/jXX83AI3J14zu/9s0UZ3HBQkUNz55Yn1i/gNFPhhRfNE75Rvk/RgMT+tUPPqHLOiG+9ggzWGz8QtWWNFZWv/XTJWodD3mK2pex7quyXuGMZOPPsLv8Xbo/21sQvHAihD2/2HNG5n+ux/OM/pd6IIdaHStndM/2mG45Kp+XX4vlQ2NNwZe3MWmXyMl49IIvpDvE+KNsb8H32CkZJfq23U/1+t6qHOR5wcgo/HkX6bsy7MrPB1eC/1lA1JnYHNTxHJUwd5tLkgPt3czJ2xyb0Ottzhpq2Q2lCvTjimrOPZ3mI7hr6I921vd7qaFL/Uqo5ojVJRsA38jgQLGhR0qPbRD6vj0l9L0JSPzemrLcX5TZSYFt+etSic+5InFqyvug5I7n8KnRvhD7PPDZifnoE3yFowtR5PXyHA++D96vb4YyiYF11HsY65/Q/aYA+6y1ZeKbMxgUrC8Z4iW8KCf4348d7+9z40NV3vi1ItF90t/PGinh0JbsSnMBWv0FaK1YAKY5QcbK9PNjxme5Nyj1CqHwCVK6hUQiYUbK34YaA0T/AOTCmPqZAT1OJ1yBUyMStKnjbZOPxKdH3o5ZDCl3HuvVrNIhGzTUzKTTwe6yppmh5y8nQmV2y+7cA2C2UJjNPvB2hsih5/vKVyJLfC7lbrv/OnebeX06d/d6TsndDsKLuZvhR1B4W2Q9twbHvIKIayjCrcGXQ+CX+VRMyUAKQVnPTZI6+pAlHXIshqw/DRQQjrSqUcLrreqO8n+KhTPebFWqUXj1RquKhU94tTRdOeEWXr0yXfWUZ25M9nWM6te21OC36V/T4W5L6KJaZvmUfIseQEt8aqaXoVwYiLAGP/E/YqMon+x5lN+a5N83J3ESr3O7+5hGwdaNVsO4XUH2ZqvK+9N6q7XM/s2EmqlcG5iKfjoJTbRR9NqNSeRGN1ISPAfnKxRnzUw5hD/3pReG6iSQz67hM/buqT0pI/sweUQVnVwDv1qqrYWnjTcwLSk76JD1LMOPOiDhRBRbIoN+yM5wYVus4uwyQSEqpdrgV3qyGpexQTiiUZ/e6MvqvO5l5gfwzMYqJzw3UY0BYs7+1w/GJKNj7JgdXoRMIJVTDUNd+9OuV6c5AX+I6vI0uuvY4Z7H2eZoqZB6GuA5wrxJTwN8BiXKJQNl7Hgjy13EgPXPnvt2UH+o/PPIGdywa7aBuj/54/Azdk0d+eqhPwk+c7ib1mmnsdd//n9++R+jmsLUkWOgP1mHy4/+4D/88CcpP038p2/xU/7iWornW4Jg/g2Y+p/+yZd/4/eC5/FSvjCLe38SPH/8oNQ9HYeoxuWvhYgRjPb4/7z+m9/MpEdiduPH4WcO4+VOpD3+4Y+//69+98Lpb/0hdx0HuzAeuREgl2BxAKJGsaR44R99YHeBJUs2hYKWF5/geydzuTgIBZrLq8fzOis4ZOFNbAFVysKsNUpr0UMVNeJ9yvQlI07+fSoUV4bck4LJ7yof8+ww4YxakskqW7YLwkt1ctim+Kt+U0M7z1CTQH1aJOCFybnoJNvcgiHk9DZ6Uc2d8zKZOyr7AFKB58u5+DPT/mbwksDoZXkom+jnp8Vqf1cfLg1+eYk3Px89GL463ff5zrX6NXyiCDHjz5V/IeoEJSgtMd+GCRcvFudb9DNT/57LCRBhU0S5WZqxWlp/pSClE/jvQTkpz0rkh5u6kYzDokTuaHbYFxI2ovUKeqjy/7v/YVcvt6oxtZ22fUiEfh04vqMKvgXlDvEF2NdYgAOHPuPSVT0VdHhNmCQmIhO6lJbkO9CNwNQZXny7VWW86FpvX45FLBHo2e5hJp0Pu46ap3sIT8FMddYVfIK3unwLiOgnh+vIttQm5UCrV3Xr8rNNFhw79OnqruwkiNV1nc7aYtWjWdDw/PRCeTP2azRNJ46cFwo/1OcmoIhLlOzcg8hs9qXK9NAbLAwI4Ik34XL/4YQr/JJOuI2i6bhD7NQpcVNoZ9zsxZz8j+n5xa7afullp/ZEXg0Rnswro2u9yXUGz6Zb7u+ybXxskQStqNWKW4Udkmji+7+FaCKXs0mdhOOcAXN0yByZ7Tzahd8kv346G3TcXP28x6wNkkgHP/4P//yr0GhDqn/+8PXQa8Mv+O4ivOSV0I3vf/PHf/Kjl/8Uam1I1dp/FLVmZOPPV2Vv88ozZG+iWn8s+vE436De6JQ/ijujhe3KfrFNXe79vaQzDsQlUDmeDzh1Qhp0LrQqKv468TS3ihfrU/8meMwLHSsxJwS+SHj1L5d4jAFNehLTDCl4+/I0ckb1rzy/FKhzfCUER0Xl/xY7oxzyxqSbESMizHRsugIDPG6ZCrX3WLSfx1/B3+gxpy//Bc9RP/C/m+8ETxymJGHcGbyN/5/ozUOMe9U9c+jKj3AdI5ArRL28Pah73pq2ptGCbZjtXCZP9ZH6H7B3RqjArImGA5T8oJyXIKCaQRjA4cmI8vLNaZd3RvzIuDVrZ14Sk4yxMpxzZzdvTXutU+MPtr/xEFi5jDl/S80yo44t+7IZ67bsLGVFivELUcBvE3WrZx8NbnKTnJr6PYQs78YUjfryC98OWMx5r/Ccm1LhafMYZ126tV6gQgoS5jLGEv5f/zxM+o7y73LhxmjjX6eNXy82frQIVpv9smhoAbQtf/5G0DdWaClZozraD3WREpcZzB7WrMX5+7LcJ6W20h8kcovVqJTHeh8zpzZv65GP3BYkke8DOJu6cpA/GQRdsfNq9klqxlSMwCzGEpe1jg5gEMnFc7MSnaIzu1AVdnQ/n2Q82BVIY1HQ1+FWTSK8ZRKcgp15Sr1iX9aGlBOy5xuVMMavms09fuAWPKlmgPAsslYz/j0uvR8nb97S51hToUHO8SRXp1zEE8Fq96PyUqLSJoPJGLMH94hwzdpZCtfsLcKlrZ++EzzZF65Z/v/JHnQzhGuW+BF7SJl3H3HjMmB9cQI0FMF3qeDhOSnHLPoU4jPT5HhsaygKIp9p2w7WP9b8d/R5TGU+uuUm3gx5cxBlXGEmM5xJwTS6sdtJI1pEsjDYwZBEXYnrLk24nYQQzwcxn3vs7N+p8C21x5OwfxeOccMOpD7YwzgS64eP+xCOjcOsm7nkHtJakhzQCC/Axye3chBuXW9Hl+YCCn6Pxfx4gpUIfqFL9j77VDcCRha+CvaGMVU822nNJfvQV6sHvmIf1H/C4cYu+8A//cpZvQqCs79ZYa4DBJFZP9+wjvM/1mlU4aR7G33DpK7qm0YwC+/3ULvMeCWhpVqiWmzXC4CyKtDrX6A4S4recy6Z6GxYeeNaemzpHimrn3kKg29/idsonncOd0OunByktHqWPgfRcOPoZ2xKmeLn8rG955Nw4baD4PIx+JBfy+9p5X205QilsISbLbTLFScp9V7zjk0Hj3KmnhBwF0U8wAI+WPVbOTQVIVmdky2Epn23OfVuyLQoWtJWwqScqlac44vqLJ9X/8bm9G/ez5n5/ApHJq25L6LrmeswPOsXM0Dr0b+1bTH3e/HvgEzXR8XvqmZeUsEpn+rxJnx+vL6p//r+yuwMznGtUzhyfaNAj9Qr/+cUkb5RyL354G/hYelnpTB2HT3O75EvAH972rUIXwV/SbbBVYSXpl0h+YaCs6oT/hF6AYlvkk4tYk/6ESnAikGE0O8sYYHQetqHzdxJojvHXxwyhXTxjel+qu/yBHMX/VoNvH6vm1UbNwoOIoZLkBLWPTHl6DdnI3hwywUrgfXFcbg4Ys3hB3EtSUOOEiNpqJDOBMOwFn9oTNrH2X5N2jdztK/y3avQh7n8aJLPfEVH5Ngxz28YKetIKv15P2/VWnwyBDa9QGuFpy5rNDxcvXfohuGtVVLOLK+KKcQJnkd97CjquVfJNjVn8EmA7ISbYfzyft08tNyDzFj8F/wZWigvxX7nGrgXFCc1Q5UqoNv1aBaapIpZ0SOjWnanv8cTe+lMRL3MxUJdSigtDtlA3LnLSt0+efCMWarMGnULKohB+NR/WXrREVnZSwvcJK631zb+/VPT1TD1GsyiyDjCazcds9dAGEdL3TBNqgKw9bTdKL99dF+U0EzRbuVgJdhkmSVHkJleFhTFGmv+/wrks6ALe/vZXm1m64yfb0VfyXg1KT36X9NoOiykx6rFWc8+tKonojXjCsHv3qpNXq5meHG3atAqW8b6rx/j4nYdKsar8GUv8kod2sICqxT3A9tGkxxOnMtqaPnHbVSO9ayaK1RT0wsoRIQrI/vCrofrnK0qF1mWzJmjCVIhfm8833vSypTvP90+U66eskVkb2WazBlQ8ZM9VQztkEo1sa6UCW4/hEj16u5VqpVTUukIPtHXwwbhJpu1/RmY540cdaMdFuFXfbcdPPIEfQkvJu8rxttvL8bblU3QAJvMYDCjJ5kbyz66sku560a162qioaPv1a2NWA/QJKKk4VoaN7/ScmOEl1pu/PbSLI6jHUvQix1H4alsTmK643KQQU6ygwe3Bp6/xL2CHnn5C/6fdeGJ9K6c4KlaerKbb5EFU+pD+lUpyhlzIMoghWZG9mwBvB0yDB7MZ13rPYSvoPAVC7Z1CwuaOjvgmaPhEg34R/wmFgbHAItHyt/XE5ueXPHTjLo+yx8hYeQU0Pl4tNfwBTcbZNRhwchZzK/3aJ+89akb2EAdKX+XLhCRwTYEQLTokKuuIwZow3cHTKUFj3jFOkuSeh/wwvw74XPeaQnIQ7hm4JBe+CU7exxOYWsJyXjQkzuR9A/ZI84c7HOZ3/Bg+p5TL3wcmUE0fHloy/sY4aOHSXzFUcOfkfpHxHUSuEoYS7WPAgZzdxAofrqBosPRDBDblcjNHK9mFLloPfuI/9qxSwrtUvFRWhVu5v2xzhgD3Ir19uPV9j7W8rtY/nXBuliBdVuxBs7FB8XZFDr+KpwxbH7hk2SYVZ/+J37qZLpQERXoc+A2rwl/yWvkW5vKHs32g7JHI/ukKXdoZJ80pVkgG+tvGxZOvsssOHzlBk9bPub2Tls+bhVuCE9tCln25b1t9gRhk84SO0QPByG6PfGSy6iZiCSyo+jnPVCP3uth+B4PyT8jvs5uIG8NDDCRfnrQti+owpy+MG9/CSuNOsBp2fN9nRDq4TphjpOFhIU6xzOaLOAv+hMaTk4mpbZowq4t/zvR+3YM2k3GEf2rdoKybMofEapevtOO2zFW4srLd+qLexhfF/3ChZbfC226Yb7qOPNV/ybwCStr7XDz5qid0KZmLf80tuu63D8afEvi3h3ilPrs9jXMAGLpt2Hr13HRttO86M/cXLCZ0Ow+nzDpIJvOHC1iDucN5kYYAhC9Kz8+AWQ1/3IfszX2PqR+MBhVOG/t4P+8xUTnULkEdhE6yo8IcKV2Bn++EXB6Z/BnhN2dwQ3mbXRWsmavTMiaXSJk9EpYIHolzCTBy7ViGsQhZTQfMi/Lsi46oDvsjoO9+XvsvS/1mOq3o4y/ZMpIAc94zuXQYJIlXL/kun6zfALJ/dF+YQIiNG8cT/mcxt/A3JWc6LehJy273Y4O5Q6qwYUvpYs+bd39fg982o3LirtNgOBI9yFAcKS7k/AajAtzSZI13AQVNk7rifadgBamVLq2k9iE1z2JnrvP3g8E3Jy9/yXXlmDYpVpOpLtoejYy8XH+9I7gLydl9+z89Fzwn7R9Bu1f7kn7RbS/1LPruM4MlCVM1viYC93B7hferb/bW/AMUw2JKcbx999iH+nO4Dt8HjwYLmlxzCXe34ClJHRYSsJ7gPnPRed98+dQpyNpu7OCRnCyNxd8T9svoP07vr01ONPbGfxbdn8Nw3Oe/Rn6X7TfMLBb9xovkFa/AmgnwQiARGeJ1/cBLcJxoEW4CWhppch5wg9hz4DwTnAcoQXHEYKRThNC68xxebELr3uMJ3l7rRacTGjByagUnJDffInPvdixJgRjv0kIxn6DcCOUFWEXyooww1y0JOgaIKl+DHxbf2Gj/LqADHmDXU8hAcCZ5RiC1xW2SPnqVcmgQBsSwcvN1fUNQlXUHQTPbZT2TbT/AdssAsGPsv8q2lqhcpdUlkjpiN9FyMtPkClQjmKk8MXvOnQjMlyboXdWdw7XN70Fku6/NIGCYynLCs5M7Aj+hzYHemFCtozLs1Ed2rg8a6p4j41ZLQPz03MUM5znRGe21e8uxi8GZ75bdAkWlt1tdLkjeDtj0gUdXkw6neL27Htrioy7yv7W2eY1kZzy/4qKZQT7HReFkN4zbK6FZS0WlsW7B2uErAEptByX2+QtCbx8ZKOVFxMSVkihm2xRaaEbcrwSwfX7YlRtc+lQdP6t/RDtalzz7Z2/3kKMjh3/qxRiCPk13fZ2y20gfKHn1hGe6rkJwpM9NyXlMK4jJTduLeGNSTfuy5Ay2XiuchYfycYvfPEd8osHQpotWkzASgdDeGx08Ed1KttgCvzXNs0pO9G331o6lWCjWfpcXXRwEkJ8ZkoW5/joXPSCCugpwqamUPYbhTWY8FtrJ0Czdfx/vydyxuYiYnh6oTQxlKEpSfSeWC97bDTiU16o1n+yG7Jxer1/PoXLprjDrKjv22MNxupgtHXlPwybI1+h1kKaQssfKdyxFh3dgekQjkq9BEsJlOVZatVsQYKptEArrY/u7Wqs5YsYJITim9/44Td+GMivylDO+HMHvFAy9HUxaOOr9vu+pr4i6PVtusRgB3i8XiZYS3zL3+yXzQK87NrCywUdeH9SKKN3kzHX0T+ErflX/WEyX+RKxSkZesrOin8uhzuZ2gW3IeXDRJpSNjP/eR8ug9H6haoTWtj1JgVB5MuQ/VWSJygWytlx3dFTz1Jg8qrOeYkwFr+nDun36FCyoTIndAxJQimr0YX/x6Hw0LXJ+vPqDGtNTVYn3DvlZvpWDFPFdcSHMYoXfCYUQyziJo/DG0S7BgER6I2kvJEpCJEXF6qYb+zv0UcP+FKwfsULBRkixncxOiGR0VlM/shW8gZUmYxhYzb6PNBuitdyNKWmLdLt4Re0bvcUIeuRekJpmbx4lHXHZzBNrFkCeQOEkShhkCz8ngdJVFG0tczPCI1eHllBo8zPcqShUYZpZbatNMrE9klFldIoa2jUFhr1XxikkbKwKsB2wcw7v1edmVs68cDb00BCUeMJkZNVWQJR6Ax/M7Zd0af8rMvP4C/JQZJuHfiby5IntQ78qJCySv5rHrSDvUprsEkX/AQxn9MS2dif9jVk0ilKIw8/mXn/c+SGjNj/d3O5Ul5LvNpzuRdptMjOlA6MwHBdtEhPdiXLfxniq7NRE7BXOTM1jGRXmGvRzaKUqN3E534RF1Rz4m4fb2kJcMu1ZYqqyOVojRimGz0aL83Vo33Vt7cFvzb1YHhtUhyefzK1M/h3k7CGk3tdLCrYzYnWdbN+tabchz25p5wVre3u9L7olPuQVtNsqkv3EfA5YjVETlMIozsIjNe6LtJnha38NsAY/p+ol+CHuSn9bcQK/w97Xz/xG1od+vw+XOh1MjVM9ENwO+Yn8wHR3NdNwIm1JQVhECUR5/8J8hBgFFk64Z7MGWaFpZhUisPAvneghIAbEnjRPyHbZ3wdj5pfpUZzv8htx/jf814+kiClbM1JBXxjyCwuZ48Vf1qL5fk4+ctDY4at8QY/yr/+UyEt5K3lXztjcZmgles/0UaBZk5kwwWEc26Wl/Mhbki5/adFG3yOaOEPj8Hcp2zSs86zyo8jZRXeILvwBgnZZ6TzvT4jUXgu0uMakfY5tCm9jSd2StqwlIggm/toX2zeR/vSiDCgiKf+TIRkSe5GnOa2codTueSjWGo7f9TPbFsdY602gGvWIT9LEXIO6+s0jCwcrfP/OtLksmsUHr48ouWJhCFCMUKWKQKqyAs+fOlfANJh/p8JsSv5zwlx0oK4zwc6H4bUhDypSXi31jRvpdWTQEnOlKjyHRCwjVBPo4yVYM0I7wQehBbWjPDDsGaEsyAX4RyGJGwhA074EZhKwo8ighnViAaQjsmbhGMIjggnEBwRTiE4IuwgOAJksHWNcBxbnIT8B0IIc2R0CCs9PaIe6mltX0X7rG9vgxJ4MPht394KJbAz+B7bd2DqY5KFOEvYA4kIHSw+YQHdRthFzEg4ghiScAjzJZzG/AnXgR6EG6AWCTdhHoDLPxB2c0x39sfxEIOfGRMEyVOntE1eO6Ft8uCxMQmL7F3CbfMhSy68T9yzm3v2XrsdoPxE4X2DlhTli0KVLIUkngZv3WhVcT+hJomr5nkhgZ943FsQCRV1MlDyi+OnEv15m/s5Z9RELYdu9fGMzCIlpc7/sJf864Vydmu9XFQhL0O6juvLCxijrJey8nthFe7pJnLSezMAYm8rp2RLG6o7Fge4c3cjejpaSK5/OQOMsESA1DVG8p0Nnqb8d9AtHgMXrcYr6iPVDRSnsOCd3NKfxP2eP1OKlvHtgCGiXT44J9zztKirXxTe/tsAOTF9HWHgv/d0ziuMaYMe21D+aJVfMEHxyx8LNxzFcburPwj0vJ38IZJJlREEVbrfux4+URuxXmWNz/K6kocSO7wLsgvCawRXdYiFDNDV7AeneD0mm11BsIkJMdCzxpG6HwRvFwHV5fcD7C+h8cpVNDbQd/oBGpN89F001rOxY8H1CMeZEQZMFtwo4dYFt45ww4KbAPwyv2SIeoWdjvHJ76AxxfXjo41q6iLdxeRvE7NuyrZtwR8aEYW29DhgBCkjzCB1hCwqJGxhyR+3a1xoS/r5Lo531xNc/dWlyxLFvPe99/pjY4ZbQ5NBGMXIx26YKtq9Vr5+cmLd+FiWjo6INAREV/NgCoHecjRx8xP+XnTjEzAGceeuwuKsRf126FJvCStcYynlRiQ3Ei5wUEXQmp+oN+CPSPEnIMXJZ8FhdXnIRkAuP3K4nv40eNkeOnyYbt0wCkj29SiFjIFC3WbpbCowNH1/0K/iP1vl/WQQEfj0OH53Wl+V2354i728fk9pnR92aWd9Ucs5nsfpFzMgcJF2lUr/dAOJnPfFlZO2hZwMPqqnXUyl/A8ft9FnkAdC0cWmehz3oj1ojNSpNcAe+A78MqKRQ0ED+2SCnjliU6DUIGiIoP/1cQRQqWQsZb9RuIYzwD4gWYfSwd0UobkhzfW7UELIleSjl1Soz1vFnEaHCgCsgdFBV5KwIUpW418JlbnKvOpjCNZt7Xz711D/aSW2XKyn8d7W4Pz3djfcXodHtoVXvrf7/2fvb+DtOK46UbSr+nPv7r13nw8dHenIVnVbCcpgJ+Jek3icXKI+L5GtUfSzkuvra/L4vZv3Lu/id44nYykaP88d2UeJZSMGA5pgwIAHBDg4gM2Yr8HJGKIwnsGAAQNmxgNhMBDAgAEP8YAHTPLWf/2ru/c+58h2gMz7upbPrurq6vpYtapq1ar1oR9PmrGk7Flvbj4MiDiMYIg97Jvfg9GK/GCa5rbjrnTSTSuNDm+tQ8D+MI5p4Uk596LvSMH7EveayygFp5xm+fhJiMH5AW/S47ce13lVOgsYWxizMYVDT3fgI+2flV4fGV3ajDBdD42K3QgPRyr+tObs1Z27m+JSJSu9Y6bosJKkuRtKQ1R+VZJt8yF7RF6Or9NLB2JRrDLi7JxtxpBfhgiLpfkES+k9NBCrsgijOytYCv3t8kQuH85DGS89LqBce6MgXaIXiM2wUqc9+ORWLDWJdByC4hfUIRwHW7DR0HsYn92cs9PFqNVWZb/QOtzg1ry22EKIXdKEW9U5kqKaDiGglkDCC4TxQGB5Wb5pqmCnlqWtmhC6mEpXCDJUY+lzgRbLATgEhOCBYQBobLhB3AKgQPcHfhYUAptavnKDDhLJNCRsCwlaVJOJppCwM5Dg1aZCQgHO52lI2BYScQsJq5BI1b67S2+dXoIV+zG2aDvm8Ks2vBps0/R0+6an2vR0a9PTmaanfTGbm56i6TjEQOr6TXANxV7E0otZhCYjyQ9lDCGJyqLrmOxIl2MVprvEBHAgPVCikWBEa4XAfPRTfATeaa8b6fknxXIg/aqqWI3q+TUh1TWhGmvDmyd/+oIun5W1Gz0UzVFp7msBJpRpuIiAbZG48a1VCux3Y8x9Gf61ykqeMW6Oda6lUghkSljJGzdXkm6Last/d+O181XHq54eJC63cXMJAFljHZDShjnSDUbGyOWVG4t0yDrMSusCe88TB6uJZEAr+jn1moGauzHK1jb0cJzAsJuCN8mbSxWlJoddLj8nRhkeIDhg6SRz2IRrQupIeErpnRTF7xWEUel/TcFG44BCVtEQDDwJuDcBqZzjg9GHvXywFJoeuVwV2W15Ry5RKQFoh6UWwMQZZhN1NfHU1cCvZNwiawysaRfggkhhgFVFC6QBgGQUKSD6YdfyyuDspjM4fYXFJ/07XnwG677p0oxb0XrO6NdzDifdHE6nliQAW7ahIO8gkVZD0AHp1LyHggZkv49Q667bliY9AQX5Jss5qURKNWhfOAvipErR5c37UkiA5EpYoR3t9iSLgIIm9KD5RIRip2AQKgyKFENN2qc213W+5Aby8boTt/EhBFsMO6q0HMSKKfZyGLJg1BuxSoMOiHDSVLoQIQ5wVwM0SSYV0tW9uR979nFqA+bebHQf5vCl6FsFQaSLbsqh73XITXlmfQgxYGG/KfOZ6/nspkwivQrbbRm7LpaFKmFPiOWggdgprVD7NapC6RLWjOl5kb7SvGi0PTvzcFuFSxBIIG/PCSGI8MPvEdk16U2zG+SfEyW+10v7v8vCeCOEwPfoSczpkTbXD/oCwjXuLi7UMITikjysS4pV2hFriYU0HwsJBWt9OaAivuU9gglXS6DujDQL1GWEGC/fj/dyjYHlKMakZKdc7vE7ncJvSU8x6EL0hcDuok124D2q6K+aeUougt1xj93JZuwOPXbvludZ7FY/qfFFsDs+PJImFVIODVjMDA9QFV2SI4QbTJ8SYo/4EsmUcdroqkbEH6CKBItlWj5Du6nbYXp6EiV5TE+B6bDIBmjK5Q9iA/RYsGkrSOJZnE88zscKiMFWnI+ncH63G/TFbMX5mDgfA014UEl7XE88rgNQwGcwaFGVxZHT6WelnE9yXITdvefNwePIGTWPC57Iq/A4thbMiybnXAEeke6R9zxkWWklpgyPSeAe5+rbcbSnCOEocnp26OHv3vdQp3PhrRKVsNwGPUuip2kGLXru7hZgvJpGUDN1gkZ+OXpsOc0CEbY5LEYS62HVEFZwPIcZugiznPf9zME1rJrH2dlwqrNesWOuCme7TWX9RX9mkuPa7iaVhyE0FnbTBgG4RVxl/JYixzi2wjfZSo1cpGIB/K68GRZl3sBaA5kDYKS+e9Mx1UrOpf58nrhEz+fYkIQJ0Z3T0/6cjtMgRN0PjZa4iNEYfKY2lXEQw7QhWRg69HdGHpRg1f0/nAZsPnXqBpPCn4uIs86Ca8EtYrocnwy4+rK4M0vLOylggEy+8+f2naoI2lwK0PIcBYZZolykxR7jQP9YPXkepQserKDDw7D2K/GjJ8AHWGgKF+KYvQMzC6wLUmmgH6pEKbUq1rOYrcCmkr10tIOEm+0JN6RANloeJJ5M0WyAcftg5MG2DxY1thRbWN7R1gFdaR4NE/YD64ZikDQN+dEPfOKP1NjexOhoWt6BkkC1SIJyD9erUEZzQXf1UDEXhvyJjKaZz6VfoFNyqTPPpw/zrB+NJ7rYlscBxilLAr/GrsgPYNee++fyoJ+pMvrTpNLMTJ2ThPF2MzUkQUGECjFTgYwk+rgnI9XPWmAcJ8p8Fer0YF1cdNgInqrrVNfYyno8NrCLJVVjgWorJpEUYosIawtXfz0vCGMrP97geBPox9O46tKewkj9qksoYp13qR4V1tCDZsm31YVbCa1S4PK3pDaX/1bU5s7/D6A2J7Dk8jejNpf/7qjNnZ8ftbk9lVkji5xQ1apQ0p5BgQb6/FlIn9+KKYxjqu61S02JtVsZf6P/T8Tox2YwmvxKtnVbjB7LYA76fmzuRdL3gkaS2m5crBNQ5d3aiSC/SPU5GCzbdi/pu5f47jW5XC2Cew9l1ANvsSCISA5xiwkbe9xrU+ICw6/Oajwc24anj8y6kkiqSZMrrBLCysmWQYI+cVZD6Mno7LKiP9yVAH3HRC5numUbCIwVmrtaoY6zey5ijyE69lET+V5AeOGpYLobRacL6gbY2rGjE+CySVXhRXBnFnNs1frZmMaeBOANqQ7dQvlSEOonaytdEt72zxycxpu3GogaKucQ6AV31yizaEJfphtQ8boC8rjB1MgiLAAWjjBMQ27Nk7tFGAGauEW5fgkyBpSrxZcrjaj68NDV7D28wmNX8532Oky74fROBS2mtAV96rJ+081k00WYSkhKA9uudbn3RtrupcaFPJuROEf9SFMEdiGIt8Rv/EN/tdiTpSHJUkaN0KHf7KO3NkAfnPEaOX90LFdYgg5MHql0yYdOw8H7e9yeJhP5Dtz2XSLdfiFAbGn1q7/+/kdfePaTd6aQ/Jl5zGYfA7ewetc/u/ejT53/5IfiLY/Z7GM5+wjhtrPnzl84/cEPnckEE9/NS9ItJL8gH4KsttCyGvJ6xQocdJ/ohi2r1Dg3VEe4FtcG+bEgvKzaWaEu4U0k+ZK8vyiZuSUxuDg+siLIpVCGAovUqncatVkBPSRxiQwLf0vktb4f6kl2IyIM0hW/LMDsYLc44v7nDJ64vsl15n0dZS/obxT9a8HVs0JMYXfUbrTKZUqbnRjFLtBbW73fhRyKg/xX0i0IOWjFojXh2lyASs0eUakRlAooGEd7ytJOrdrp5W9/6Y+r5+4y+yNvt24jvUMupF+IhLrbFzir3sspMyfFvCG8ydkvtaUYjb4Je+BT8PiC0st/ZXBPCuMaanbfemdlPNU9q4Ik9MF6kwvhaWlHK3xqVmFoQC3vqg2qQ2InMdiPNs/IQCNPiKIPisiEYfSqeh8MXPPhAGxgM7pfLGavmry+TOSIXvutr1Yuc71AW9ZgvQTiWNb7OC1BW0EN1yCIqoyFbS0UK9xiHTXfGWJptvhy5OSGb6lSRUXxTT2U8BfMoROUpNdVbpjrcv19sLA1NMYMaYMvFIRG5MVwHbekx0Wg4PAoAyguexDOu+Dx6XUIXPV62GJ/GF1+SuliLDaj8ruNiI+87vbqdbZzRzxwl7l974FtsVhir3s37jK8a5FMfbeHiBYiwRJ5P7YobwC3o3jVPBtBzVZd+alv3984cyEgJpT3hU3sIkCuaCBA39VlcrqEjkch++5y8bKFWmMVdy6/1eITSZA+8yFEfs1bR5K7LtHY98gxDWYgIsA1qwpnqhyLwuvcvlXZRFZgynkf8ETwQptdwnsqwtnmP8P4U+wKXbHUAv7vme5Kwq7kWpczHg+BEg4kdDlK9AK5CZToXakK9kOWEDRw5iNpEkz1qupbeEgKABpFWKIjG4QRMExFffLyLltFsHzUTg8Xw61r4fLe0CH8Q0xJ8UDOQD0rBt4ifyBzjt12I9/VnN3nmMmIIo5Os/sD3+cPWnWEGNURUGK+vbYd8fCWwzrY13zk57/t3ueevnsoaiB4oXr5efOpPxPAjcrf8cpvEv0k+gHzX7IGXRCkDZo/lDzN67EyRcUcXsgyLIMJNBW520hv93uNQGaK4IoqgDAD3n3mAnLna/j2sKzP0iCRy5QULNEQ+yiFxrMqdhCronKpzISSQj62UbeZdLL5nHokVn3w6jJXwiATZsMXvbuRr1aw498ntTVvYUvm0ZLi0Kb2zas2aVEbZUM1/xr9q8pf5yuOx8vhlGegF4H7o0OjFHTV5/7zweqS1UAqjxu52TEHgqDeJxZ1RolDtvE62BwvqFx2M16TPUZwuroMO950E8ocvKnrQX0BLYIrgq83sIovZq0RNC9LG75Cwud+D2bSbszx5rSpI4S0ZQ/L8OXZSN+cghFVMSKA0/Z+oWFkdYHZcOOsurAtGctg6Ehjgng6fCqzBRzbJ0FBfwoRGGRSV1FgEYVdF+tx3BDHSzQYDYWYqTarxWpZGAPfreP6svFt527CUgoppbzLKATEeGXlV/5lzAWp8O90PlQCL8JW63Lm8Imr8dDPSnQRDo8HxVhHvrlUkUlwlMuoZPtFxd6Vfjn9NNqYoGHokrxF25A0u1T5tj0XTq26zXd+sFuontRGPRTVGj4SKQKy3d3yU+S6k3HOwdxihDknSKbq07Z5+yEKGkUw/DiKWvI+ol61Fb3qy84IpkbUq3YWOtPWmzpqNjCrZtEywyxr8dco8l62+kF7/Sjw6tDMluK0cNkx0dTGdjZuompgN9QPlnwJ+eNUV6A7JEGKqM3laKIe43s2o5E+oG+YSm1fItBR2pVwtg9114fdMCZVuES/bzsEGFRt75Wk8hX0AKGut0xa6HrPdCbHnoxD6ZHZZQIvQh7rhi1EcPrLAJaWgkJS+ZDhmLuo/M9WvQ7RgblgTD3pqCX458AxlirprGKQ6+ZOBzLPRdUCxW0AL0N4ZWo5wllv8GoO4KLTZxI4RnsmYzxEhyPmN3oS7zCkg6pxZhNmmAtaDd2wRhDYlV6giMjDFpBFcbl6QG0FayKpShL7vmBDFX3Ly67vgauJBG3Ug5bJWCoFsFNgfS1ArS2B2jneAToQcBnCF8PWXeCL4Vr5IZ1ML4WtFMUyFkiQRYsUOi3pq72QYAE0uqEPEkOP0r3vwJcl6sYwuWamZwtIhYmL24mazA5snHMywPhSXqW9ewJoQ2EMOTW67ePL0WxgdQeTxvSbBwwIdBPmv9HEz2Xm2/dumiu4GZN0I86bOFjy+7zA+tsM+qaOk+w4NIEN6NDJsmis8LJcCp2PZR1jaemkCL5MpPvZ7av/VVRKrx/Z5i+fl9pe19aGE8Z2gH3GVpeqSyAL8pluqOneCKmnIzlpRG7fg9VeOUxU++l5UI0MR70zXvV2RETCYt3I7PNjZi529HAlz1NGdX00xcwMZ4ThfF07nEbVZzxQI2oLYUhfxyE1/vbERUJfcmQ592K/GmKAjQ5wsnXizo5srFMf1XF0tbuseIA6Z0Zbrd0WGJa2cXE74nOzI86sWCGPqQk/PGV6htmJOKFXLbZ2yt65aQUdah1eUJsVebTmhAD0aNhjrBllqZ10GbkmwDPREHlMNe/guUM3j1D7fHlg60jBgCHgjd4sWhc5YErQxfVgy15iZOfnOKDUVEGP5vBSFKJVYnwEah0iBhTMImKeT+0qky27yhBQghz4ke1gYlzaY4Z1qceMixxvxzhvWBPAb/zIcGifiaYI1Kci7MYphkHQeB4fqWfjCwFI3wtI/sR/libs7OhfS9yKQP/+e7yqhfwA4a7aloN3jiZYXz72kYPVLh6NYSPHb+FWhkZFt6yArd3C9S613Yv4ymeUN6+2v/dLlcGQzPkh6ZYtDgkdWXF7H2zZa+YU4NEMwJnMbSRxEfYUbhdjv0tDmXZ2n0b/aJRpTL3ICZ1dVGNNg7sL3KCO9Txu3ZhcwXE1yTGRISUWYZ/GToVhGcoA8LxafjbUJTGCfah5N4S159pApwQ70Jg70GBmB6JFLR1r6L/6zyMWXdt2E9wxQ1Won0K3OO0sFZIxT0RuHvcL1W5ZVoEtIcY06MfUcEzN9JjamTHFK5+RjrfmhOCV1uCIrOfxiKBu/vK7SORGSuRy6ybkeyL32Skid7IVQQT2F93MDAaAqNEiyiyGmHx2qo7zppSBg6wNG4j7XFPeb9m2tkG1Qa1W8n4MbXIWu9ZzEdijlh7lLLZGWEVbpHNb+Od31p8IDHYRnur1qAKGjqUoweyS1EQk3zBdc7fglsofj+D/s4nUHZsbym6FzchWgrw73TKwQA0IFMmWNXuqn1yr01kSBcSlzr95MObmZ40TzEPnBqjoHa3nxCzimW9NEc4237aETdYJh198B+Tan26/A9KIFGdM9qo7YPhadkCqir+GHZAkaNpDkgcdc/3IzKziltkuAnClATCXAuyITmp8NILSDaiEqmqyarn1mxzOLujqgAmAuswDii0n/RUrKYcWpjOHJPSwhY9p4dOTgK9G+5nOT9sW+MAX1FYQDTuSMO8Og/THPLX1hI9GRHUc2FVxJurpXGdm+pj0yGB0kDu6Nu36aPo+xp9HH18dB4xLtulj1o1v3uPBFiLIr5iRG6BdMolI8WC/2VmtYI+Abu1m4ifzA5iRwtnTEpOuUtteYx3o9uJXt0xmNe/Ud5DGtXiX2Du2W6qzmaX6VRfQnuwJlewZzu6xr7KCFtLK6fV/ivTJLnKgzraQPnhBGRNnXKam3TDxYz3Onv+wKF1bT7nscZbOW7B7WvW3dhT8SQs3/pYLSdQkHGK3B7ubbNfc3tzQrYhYZDHoR7SfwlA7jYjW8knUxNjv/TETrSnvx4rNlNpwYyvv9MfOkYR6ZImA5gI/enLHeiml4tPw73JXHM6iKvqDb4hZmzeuUYoauV2BNHSRb4XRFsBJX/mvQ1ev1TXulhzovgf+rCMJfbt+K/Rly6yeAPa7PNXymKB8LuVLWdVlMDND6gUpz+gGaWQNUJplgrGZ6CIxdDvxd2SlWkEI8+BF+MoLajxzDN3yOt26iM8MMU4LbvGdYEMuwq25aRJ1sy7M0SuCH/hwo1IG0h8c/QakzO6Xbn+NwvF8VC3n6poWfYQj4YhXNBei6g1uWSZ/7Pssix0ZqG8gl/V1ymLFKggLEfN6zJyvB85dQwmZ5kOAdK2NzgWm90eU9E+Bst8M6nuB77YhBjDAntLzuGrXpIDcN/0ubfrLYZUq3vKBztDVQXYo12yMCzEiR14ff0biD/j4sxJ/qEVtif8o4wIjUX82LPMBQafWNfJ9En/C5z8neS4wXdJICCnIpBzl2+6V70LuDC/h+fVibsXymgfEU3MmXPOXOLbZx6tG6IxfkG/AlXkMoUyoRxF+EVwv62WZ98d8ydXBbyEUc1jPIsSdUcgGnLVyUa1xenx9kunSIaHKmC4dEtJaY/vL522Fqi/1bOb9oN1cIJPkPNx7qZPdXpsZ199kfzT3GTYa8+1+UHT+eHaffA0f8yEGjb5uy59FXZJLp63kgHiFctChGEG1ZgmVuV/+VJi3hepMQIEghEaW4Cp/kDjEZpS/Jtl7pnau/Pby3+EmbnrC5GSICQ6n5XOh55gZwbRlfASt59+XvDl8dkTT5XlitfAI9r4aOxeO9O+Tfb5oHvlDc0SKSVRkAt2+x+gFgGHrJKe2p71LxsSJcAOg73eJAGodS2Xyd2RFHYmSM9DgFlZvE/Ta2U8BiJ+K85upGwdwQcnjr8x0Tv+xtER3DjTN6AMoij1NDokDXwptanRlXqThALxZQ/NxK4MrmvJm1M3kqYy583nLC+jpp0K9JIzkrj7/3H9n37AR4Zr+dKRq4/A7GUDgaFk8A7IaxY4MxOBzBg9q3utZQ7iA+x1s1lq4rX59k0Ds8/WN9f3eXy8KZFKFzN0pfW19GucWKpWXd3svRnMIHEXxIc+pos3LyHFWc+yhVeJl5lhoc5TI8TWaY5HKjyVzTJgD/aO2OSz+2daggn0LbkgCJZN3ukXY4T1JpfNHQtj0UoX1R0Mqm79gNal2FW5edzRltTu8mADAHCBm3CL0lCnvrGcNJ7KOBi+x08at3BTO22n7MH/YFcixCFUuFGDrxC1Icdg4Jiw2Oepta7HEGOkzJWL/S9qH9DCsr7HEhGZT5AcMnxgCIiVqK6sBKkGp3hPNm9gTfFhCiUmQDyyXIWk+SCrTuYMQe2+EaxQQe8OenQIJZpDMw96i7hvPVG90Q/L32Ywl7xDI284lXToEsafto+TkkAf+N6osfKstEedEvvbccgVpen+iGIJJ3pnnfyns6Pqhb/EVbYvj/kA3bvXDTN/kK85UV3TnOt9Ink638qxjSF5HrqsbFefujcfA8ILP3N3MJGTLm9wV7k1i+B506q/NvCJv1+3A4vBGcLVDb37Sh4/68BGEpdgpCl2lAnPEWPemGZcyb4JLmTfBuconys9YtUsdUsDw8dDLwHol/ido1E53RcPwBYOjeqRmvsvKULj4TdN+bOor2BB3xerbv1rb9qYHlXhO+RGV93a9wWYolVEUjJtcthcOJoRZ/w/7pqBpvbvXhe2/Z4sr0/dIKY5hMXNIgCy/t+JksLkz/oLEn7VoJHrVGjGHftDsv9mSMjA6g4uV5roGQ/G0J6DU15Jpndon2MHmVSiSBpdqF5HAyRgF3RPQXOj5EMCWG2iEb5TLA++W5YzHrBdQv2nNxQpJNcWpxQZ+P1zy7v3HrR/Z9eNg2CYmsFZvQtrVjD7msVJ4AQqYMle4YlkcUfz0adnOPyy91UuO3bnb7Ubi/fFmXXu8RS9VbEQxh9WqCRSiOMCdj303wmo1wtqrOjzILCQ/qwbZSW3mGFb4Q/oyFaz2VrmT1mGrrhGNmTHC54ZvQhdU5O39NTz7nxQJaBe7WILrxP/fB+2aSjxhG8VilbsV6eoby49T4hq2A7xm5sD6BuW4AJVxmmpLgLaoX6K8Sv/O2kRnFADXTsGKvPx+hX3mfTe7FZrXK8o/1/SIMyTwgvExR7H8EVAc05iWTT/lbtktNpEY+cSCpTTaJkxJgSlpiykQ9TTYMd9kPhq7oPl+FYBpypMnaupAx7Knw7Yf/C0eXxmlWJcPoagXonrOTwRQNdzg0UhkplsaVEO/i3Kx8laDqexi7lQ17DZ79Maqgs4Z6DaE7CYRqnxIC37R6mBBDcnWqaKSelnbIRHcrZbfpDBRzYDy31g647VVgUQfxWHH5rrvNpHsDG5AE5AuxZ6ZQ5Q4BlbncBc5+QCfI6AozI5B3VvtltU5v86pwwA4nA+rgYIWEl+QWOypl6/k5HofaRPT0yYoa0BaOwU3+GGgp7wjEIELAxxCaEjqMYSGoHGBB1dAMBKI6unH8qsXEeZcMwBCjzUfU2oMCovegu3ctDPVZ4VY/Ffa5OegwABPBbq1TCC4KQf8K9wVfH7vivi5PKw39bESiLFkj3KiFm2Y6TLCNYVt5lpSdy33bQ78wqIdXGFj66Bx5T9yQfmvQm9azi9EklkPMvvXaCXQez+N5ccjvoulNEzLEablyDsBIb1XyivJokVGM5t43tYLgUrTGmaLpQU/gLdba8cC1fte7WtPtPbkFWpX+4+qQp5g8r39iIQ4ezQvYSby8MLxn2+yakhzeAn8BcyaRMW5EnQH8SMF+JAOWPcOO5RiMMKLQYgbunDK0uoTCn49in0RCPTPhvUuCAyFnvrd3xJbsCY6hc5fQVu8NxKd9ygDFd+/HBKVI8CAxD2dBNOm77ERs/11l+2JoKff31XHdCV2LbLNw1QFNwzkxbOth9XI5bTyMK9zskqVvgMYoQEBaOXVQH2NaMLEpaDEB27gJsL+Gfjp2900oJwECVk16aqQz0f8fAc/n3Nzbod8Pmo/n+DzCT7nppAye+5ipfvVIsAKBgzZe+uVUOvNc85D5FmvV/RD2qzNyo+0a9wbuFgJhadbJQI2NJ7urlY9ZNUZqx7AerS0dIiqZ7amnItmtQ9uoKFKsM4P9XyyQ7hoglsw5C66kL5MDwSpW+dZwB2+nN3wdlQqY/l0uEYvABL+PVj/krBqP/oiWZ8AXn/KqoFxL4J8gwVxU32xm6+W+5sJt8yO5L6BsSOQcAjfR89YlXOX4OrNydYowSW6c7rB0danTOLi60YjpEegLPrDkWRqHwY4HF3ij1uIlCgCExdi+EJUWpxiFfJcPaVQl8EkN6av0VMYgC1GNccI5VClzmOobZRVicqhJTXVYAXzxur+Qe893Nib0wQEM28rppKIvMirgi2oE1LHh9oWeFdBWDMT8VM/5bJIcjMLlnVXoJHekZRjWSDXnBvSnBvJXIC6B7itSzfqAD53GIjgYuWtLgm05FECcCMlyKrXISjkAjfJ/U3CpbhzUNGHAqo6HBCwyl3ZDcg80mcGBCAt24cYGreXckCMH4TLkFC6WKG/7sHwjH+b0xvCU2G1G+GzITzffhGMAKJOsaY5wXyHPIgaNgwB2ObgujNuqJWXv6MFvYMnooNcyzJV0OmB018tctqCVC6fNX6expyndTIyqrLWXNWvkW/j26vA6imwP2UAiEEMLeRpG+Ky/Qp4JT850H9SZ4Ri5i4/Ogr121riLcyAeR0AFw67MXIAgBEi0DfYWz4lRcuLBUjkZCdxZPlsCJLshJBh1p8HrOR7EdL8C8BpxKlNUi0IMDBI4GQkrpyqV4cYLIhxN8C7kbplgMczA5y17Ii9mE4669ZACQJn1WVvuuk45scu5lB7P146Kf5e+deQ9cM6N+SJ0CXqwUw6e3UwlD5/8dWBzDu4ZcwAGsyCMaSLp3x9haCDaO+2iFilahTQ79EuIccb8F3VehzKo8lp0lgxaSw8v2DV4KI81xm+gRgSfbQD3TymXd5btGrdswOsXv0f/HTNTOz6tMeuZ209QC4627vCy4AUXM1BGKGdfoQG0yOU+BGKOEIDp6OV6Aj1y2AxM0LXuQI5Fo+KhKZCIuH0k4kkGdfrQj3BXdFW7grxBAca8AqwgjgX1HQ20YoLFoCCGfzGKd9mNFitYHwjvcG9EZ7NpBiOA0ieOGeBLKG9iyJ6vEpVV7ytq0Xr4MwddGujdxCnXlRbBANGagHyYsgOat5Z9Ms2ox/xLlO8k4EBpg0U0yRIiGlZi2ls9LDtiumwW5WsjGhTN7/2p0KQzgtByjbX4PGe7qjRlhbd4Xa2tzJvcPuUdODpb8nthhzpEqzrZhJchoYsAUFx+G+XIMT6JUiG02FtTxAEHS9mgPAx7Wkl91JoKehM3j1lqGfZZahn0WWop5TgCtw7Zeh3JEHM7mNHVlJ1GRTbsqsBde5jrOwRAF8PfW5/czk6un0HXdIyyaHlQzTAMCGc/roJaA8TyR+1a3zJV5y0D1hvrxeTdlHZ2Dy2qLcF7bclHXDBwkR93JukLsQkNW6opZMwtA4eOE5/PMq5CNbKeQLkebC8Vh0Q4+z0RCKADjo/r0lHoZO3Z8hSQ86nEuEzIS7gfNanXZA0UPBeZ+KCj2bgBDJa4jqpW16ukMOZYhWPdYyychczhHqikvpG/UpI8dUbeRp4Ghx/qxXbJxMwutBFOhxgbbZAKqKyWCAzp0XdFk1/FBekRKpNSg7ysFp218v4mAuA8rkwzTFMMyfV7zCsV8uUvIankvIpnCKkvqQ2/RWLQdKTrUtGjMiFBPcmsNFueS3qeXgZomThQTPkkdgPXPlv2yXXCLFtm4gqgy3xxSngF2fj36uOFn6KrmLco0hZkarA4af0r9AT3L24GJqSf/b37DwvYM7jcLAvmBHy3cCVH3qEIGt+MRDDwBL+xUcvwDawxCR4nz4qejUbqqEJ3QxZ5eQrXeCQNhxZNUC0wgKe+aZPTheAx7wKHJSuGkAblKzmdMymN4Z1KXmRJ2xQlsMVrJFQyMpTfLzNZXo+zFQX6AdDSc3klFhLjpOM31gLntziMmIiru8Ye9dKvQDbxwseW0H7ZW+wt9S7xUsVwEFug71jhhzbLfbS693HsNG63Q/WxbpabinW3JCHPzD3x80Amio7jzYwmxydbL5d+VYkVKMmgLL0hOYZRvox7glUStflIM/x+bDZeQRcTv+x3OdHYGmKdAsyR+/kkW6oBptQ0MBbdpX0api3Pv8jGPVDEPIiIoSCitN7vxBHjqg1EhGh2qvXlVX252odw+UwGWdRicTZOekB+llEWilGfLgmUjm6eGHzVAjlKmEgtuN3yfb+xesQhTdBLp4AAjwfqsOVKmLtA5e7EP4r5q4DaCA6GgqlsRuNpNTo7moX1RQPrgvkg9WhOoZH2XDuf+1q8B60EG0/AIgPtMEEBzuGbAfrFZHVOVXvdivvbc1+kKbZJfG+3l3o4lRZkkUq6iEshbhdq8M7TkntQw9u7uMZSOld0r7nUt9A1HsAP1dJG1fo8zuU+SGlQ4X8tuOC0dighF996ngtMTli4EQn0RxU4fAwzr5IA3nUfgPOJtRWxfSP1gv4TxUJSIHuA1v3nAHu7wd/ocVg9SIs/NJLlOW3P9jVnP/6H/vu+BqwFnFP73xsobnax5a62E4CBegBICNpGUnzM0mLSCpmknYgaTyTNIekyUzSPJJGM0kxkvKZpARJg5mkVFt9MaVo5MiaTwbr4wUzHufjeDweB+NxMhxIJBvneA+r8r8VYN8Im/8i/mBHSBw2z8tHYTiyoy7TC5Ip9pkKZvr9NpqjGUV7UxUJ1uQ5s/yJZMm7LLnPcgG4N+zTh+2noaQP+vRBmx/pGZvS/K4UmbH03/ZR5s7aUozkTn3u35IsqeaWPvzXgAI0f7btdxf67zQ9bdOtpCfskH6adFmStkpkiacaGDP3Cz7K3HFbICAU+dy/I1ki5n7RR5k7asuOuQpo7j+VLCFz/7mPMnfYlo3cdqollrlRje1y27bsRBcBN9eIbBZtO0E4IBUSq/xN67I3GadeJRGrq+FW9IJ5oV8RXImtSdNIhVH+nSBKJOHPt5AyaDWjFgjBaNhc7mPRDCRPUz5dP5TCn+txk5C0PXxRBGNRD16OBjgkLILoHfoior4VUVsEY9EMzE+nUgQH1OqHYZubsaiHOVF+tx9QQ6Dzw08zyg8Zi3rwE+F3+7E1ilqGH/4Bo/5D031oug9j+dCyfYo3gc/NGHMHXe5Ecstaf1sV+cG7owe3S6Ec/vP/6WPf880Pfcc3u3fDyrAmPf2H3/TtP/3QM49dfpdLhRj5Eklyd52R23V+S6xvZINs/p8qJ82v/sPP/vPP/Pvn7//h3wrwWbiGtD/52Z9n4bOfh/J5Lp//Y/28GVZDX/FTv/qNP/71//GR/xqw5v9e0h66EMx+HMnHt+qHPUz4+b/79Ec2d+VXfuqXfuDBVysx6Ur0H/2hB4nssj1e5JIrA1EQOXFlsaTwhtWYCBPO4VFiBXYOjU18bH8wz/3Gp6dYzHf4xZxJGZKWZpLKmU0GSdw+ipmk0fQmw6Tx9CbDpOH0JsOkfHqTYVIwvckwySBpOJNkmyukHxfbd5Aj9PtOUQyLvCiKoCjiQSaRtMjxPtq072hi7Ped3OY+E/edyGcaMtPvt9EEzfCbBychv4t1gg/aLP0+EkgWDB3TsfL303DQpfcrP9IzNkV3kkRL37STpFu/M/yuTU/6nQRrG5uIT+M2S794ce1ilVhKIuZ+wUeZO+p3EixTzI0lPmTuFxll7n6dwqIRMbeuyZa5/9xHmdu2ZSN3ONUSw9yoxnS5DXNzibFTuQPm/m1GmbtfkQAg3XeWu93P+dgIM0ZjZRdb6N7OzeB61FFP0XTSLPozaTKD/kiaRX8mFTPoH3kaSgbcKdWIOT49/WhobmZ+xF2usE8C52sobg+L3N7xStRa5GfN3Fw+F8/NzQVzc0KtSSSb07U+3jRrStKFnDWlLZlpE7U2Yabf91ESjZNu1nhCLNE5M+4yjLs5Q4qMqaNuxhRZn1p088Xv3LGiAMtVFOjz5h0KFAnz6swaat7pmbXtVxf4lU8ddvPK79WJfjboMgy6WVVEUw3LmPeFNprOkIERd2SP6inzvuijzJt2M6qwzNvTOAnmE6PI209+0Fd9G2LNiyoYTWdImCTHGa9ZBi222NJiEMEUNM3+e7NbDufhnW4sSOWiNRXXWy3vPuMmSBj5hGVJyJEw8AlOEgpG90t01xki40UpuqLYStHlPUWnUduT+OHM8GJ8t6Xihj0Vp9GwH0mOVLwt5Tboa0OUnw36fbmIpqi1rMuRdTkwrD2FlvYUmkbDfliJ3naKKkt6qkyj4SzFioHtKTGSpv1ocjjPoMDdq09NVp8fux0YlaU1rhACXrFcF+q4nHLzeFX0Q8oxnkwN6QgJ+dSQDpAwZAIGFiOLFu1WQU7gSYQc81OFFkgY94XOIo7bjDjEljN5vQv2u+SoX5590K+lbz0yQsKyJOTTCU4SuCbvZMJ+SQDXRNMuZdoBSRu2abmmPShA+eGJt5j1G1+GNOVtwWYfvBuW32Alch9sDIK/IPwvmJ+plssfMnAe+23GoV0Q88KjeBnNpx7vNy6aevwXuLXuH78DInF8xGy7DwiLZvjX34kWX3X2QX10AgnJkLoCDUJDhPlxRy2i7C+nt9fCq3G73O73ruSSsqsT26mixlReCCWEpseiZ1CiEzdVA/J6PNP1ZsRLcPaeF87e90bIU1YGwWIVSHKGd88Gsjjo9xns4jm7AtlaZ1aQVLhAEiBlSIdlU4WzBRmuOFzpTPmIxfWB3KLDOI5EI3IYQ+UwOnFpeI9BPs9n/O+80oJeMAS43/Ee4gI8BmqpDN7YJPt5A6H3578ovERs05lTEHuX6yy7D2bnfjMS6RTb3BlR0+++EILgtnnJQoPSqhzMUMKzkCNfDauqCSsh3gWKkahk22ok8UslLNkr1cqbk78d8pdJ/lo14h6I1twlLim/LnQWWiw941rqgGQVmNEahVJXxugLEi3dMqIXkIHRJ5CB0ac0g3W1ctAtFH+eQ+jAnpdwn2oAW+gFPYWwgkSphKOrgw9FEpZXBx9EKIprpxHuFYFbvJ+Xm02EC6rKZKEG/jxC8PoRLomCDcJILxAsnBd+CuEAeiwSQvMMYY57LwkL1Xux8C33BMKxXghZXMJcQJip7JLFrdKjCGF6FWGqkmIrANlDUleG6BsEepCXVQMJPypGKyNE9weP2DcHAZjnyH0uUnsMuB4UNAC+q0M/vLonAhNR7nRDL0mlKqGS5M1q5uoTZvehaMMNy/+M4ZK2xS7LnThMB0rSt/q6CxnL1t0AMUvB/LZLu+hAP2I0k4Hx0VLGCtFl3uQwqjc5jOpNTqSja6vXIRS5s32KJLZyiiG2ukzRw1Y1wnOClADGhyI1EyhDWpUI5SiyB+/F8sxeZ1XmZh7hCyF0uqEkXU0QPhdWiwg/HcK+DyQpYHZC7z13IpSboQHCp8NqDuFTtGgHEewCoYhk70AowuVjgqvKED4KyQyrF30hwkcg82MhPxuJx0WL6P4AwoAShd0Ujk67GF2KC7ZLoRNABL+R+H2M6H0tsfsgkfsqCfwseh+inEU3IcpZdAuR/zamYDKdNohzNp3VOKfTOcP58YeG8+MPDOfHc4bz41nD+fEpw/nxjOH8eNpwfjxlOD+eRAgFNcP58ThCyHIazo/HEOaC7wgLwXfD+fGI4fx4yHB+fNRwfjxgOD/OG86P+w3nx30I/Uz4U43vt5gKf2TEPusZNbt3SfkwUL95PIQzc65k40btVJXPRlUBKKrmaeEiv0A9O7VAWTWvY0W2pXmUSmZjxRqdkGNMSIG7nZ56IaceJ9vIhZyC3qdmCHEKTr1QpSokA6demFcJ8aoeEp9w2sk4CbWonOjmhrxvBxw237dbvd3X9QZNZuvbhhPNRi2K0b6UoljhYVUQVvLBGiYJzUBBQCcmbar4bymnbXVSWNxyYZWVZsgTRwerLa4jIlyGSa4r60EnZYvnA5hxuIPDpG9FNXUtGMDkHFHpgSj00OcGUgI3tPoCHgwLX/2Qo8kpaznFZclYcgVWPajtq0hjog7QU5pHEjNS7+TdRg2/5mEdQa871XGjrDYcElItnMyXt4ulcnmzV15I8L8cVcFEsc4entDbe9vmtJJTvoTHR+S/5bDXuC9OMmOIjPI8f1IA8kJwHN+E3TfME63lMOm9LoOjlrET3MXl7VVefrL5ToqgW4tGQHIi0Fh2q+Tai6bluK7PwRezyHHFoZEekcB1xtvmgH/xbMA3NJwr/tJ+8aBY5YaFrZkkg2sdQI0SeypfkMLYiqCiF9+pIAvnRooX0MXWyBtkTCs3O8J4WeX96GMR0L0Bm7a+v2Dqnbp+quDrguA/8B4rxk7F+7yffrlf9hTxdyriX4Bjd95qwh8Wsme4Go298Euqt5aQFZl3S0ihHZstsxy9wiSMKjYqgmFoNp9CjaFr12pP+YQ0veNiVU6pcK/oV5E6Zn9876L1I/Q25GJ1dP9NvttQ9rTdR9GG73WkvY4FQFa+4L6LqRu7KEd/t1mhBh1Rm2+zDJjy28CdgLQ10AFVguR8Dj1WKQRT/lZU/kuju4dZDcUMMaI31ntXw3e7veLDmI50hVzGz819VbgFr0NkPmuhko0o5Q8YpfwBopQ/wCfnLCr87bbCc7ar8LatFZ41uhaaqSpfaqv8aF/l+b7K+yyr1KJ9lU9plf8sBgkLGnzTuobry5irS/nnESKX1/HM+rW/msBbbs7V7lHLPfBHffiIhi5U9Y4l2esslnrsQAbqlnLetfAELJuOhAo1CVckfDESjUuMgYSFhM9JuMBFUNfhCaTU5sqvjdncKn7VNdj1a/A+UjlOiJS58neEQOccPM8VmJbY7os4aSTHPbEqwxL3ORM8MJa5Te2pQpbwGEoIRF89YsUPRX7r9uEDGio46kzlMh7BuhbB2DwAI+EIXoexSEMEa+Anbuh2+A35DZiGe/00TEGuCrKonfG0FeYZrKgl/WhNG4eORIcU5vfJxvFnCoD7sYOqJ8m6FLIVyn4wcFtKzO11gxU+Lq6DrEBs2dO4ZX8AKfsDSNkfQDT6TATsa21iKFzj5iqKv0cUfydFpGAaEjzaqDj3+9u/DX3PM4H/18XsL/pD8GOQnyBM5YmwxtDo+dQPclkNpy3lIWkRfoopSJ9dg+apSfQh7lZ+R66bvuWhb/vxz4gIQ6w6JPKWsYJeI+0qFvB0ZFRz0EBrkCIWWoHqezV//MvmA1RjC3Fz8SfBB07g4IGiBj7HT0kOffmSvJTUWOzM1m7V3i4z3NwwMm7vg3JwHVll/0M5VxmbhUDwcogeSHgAYfm7IXD8i0NXv/7v40Tx+p+QAoTJUWVSApbfBRS9H+OjMYdBA6kfVRl3jbxK+73G7VHNygsWUTm8w55CY/wpIZKOopuzjb1RusbGGnBZ81du4jN2axNXuiYixiaSdMlIurRN5Jl1N5uo0baJAZv4LHQKVU4atAYsopGuTFUWNmy94Q2kYGlq0oleOpgYPx9ynkBrsbkKqTIdlRpkepVOfbEaYjvb4YnEHUokglI1dai4qTv1TplnpFDBs7lK9qwE+O5cgmVpjwQppCYTdK2UYBE7eAJiP+JTIIGlzYp9iNKUxeUSnb86OACEJ2lr3JxvyZy2ZAJ5lInDLWDersS6zBshDSV8xPq5xXX/66GrK2RfE/lVP5RVH8sxjEl0yz7fFnXoVxhkCWnBPgOhnlDrHKdl+vrAsoRpxrNECFwQZkOIJcmfKeqiLcvqeRMwVqSsMzo0TTFZfusZmSzQM8d8eR7zxbhxiYnPr/WMVbi0t+oP595oBQ1TadVSIiGUAUJtKyJwhyKV2old0irAmfLbt5IDOPnlUweAb4g/L+K/23V6G7H4iBK2wHbTAhZVEj5Tmzrw5tNGi5V0fZZPctiK29pUHFb7XR1bmHpPMO9Gji8G++D1Th55TH79y6kcm/vs33rx7Ne22Y/lLpgmrzASsXp88DAxXSe3Oy/2g0UKUWe5qYfIPPbULc7PPNWpvnNGhbZIgmLqVCefbS1+GwpPSdqfvSx0GxG5fees+qLYak7VhXBOG6nwfgApyF8MqtKFKnF5gAKWJm9WNG0FSSoyWRtMS7Wvsp9yk4YimAYimKUrvQhmhDSYwqdNmAMS8EtklNf4PKBNEKkj0sKrRP1HqugnWhOhFW0qa7GyZ9cLbsHXkiINZD1N1byNpgCvQtCU+vrKUUKwn5eHsyQzQzKR5NJ5nwsh2pcKzr6JIrrnDF+5fbefAkuEqff5D91lkipPzZ1ZK8mBOXewTtQdgbFRkOaNqRKkvqP8NVNBYFuPoh/KJB6r1c8H0mqIDDdXuxDcVO1B8L5qN4KvqC5BcCPNKV9fjWmi/VIE76rmEVxbLWr51QqbAEo4oRoDwHk6q3bgZ8k737gFjAgo4s6BzmRGyGBUUfmZSA7LsSp0LrnIq3RGupdF5YuRWhnpbNbJ4oEPdrhMz89jSsSrFVpBWS0kcjuFSMTBaw4qF7tdrohdYDHIXYGaC7h0HqmiTig4i9W7cLvWnLxeh3x5UX7YCvU3Kb9FW5CgBVCmIXGl6/wA0YFXYoApx1RXdegqbbiMCn2qYJ/JMh3T5QVNDwMbU+Uk0bCPqtv3ik7QmEGfoLPmjeAtAlwV7a0gVgBMGhu5CMGcGhQyLln31nKa+82arrBYY785UtNNHiPO69k59drfMc6/anQHsz6Gff1IgjngNAnaOtE2w14MZDR5BEe/6CRU9WEyoaFzCo6F6Lie/8c6vFg5roGUK6QwlchOgcwwBzhl0+Jj7rIZExqXwYTGZWpCQyjjvx8GTpElRTNQqCryQccOhhXZlCHotkRbUEVUDMXcxyfZOpDji7tSvvUdrOjt/6evlGmLubIXSLXsBlIAm42PoZ1xWSc4OlTju9YEsGawz800H/JHdkuiyVcNEi/Ss1xWgGUn78tPhsTz2a5Ry4L/1B7ZMYGZUnKwMpk3H8yANrP/mtSF6iDCH0w+4MBUWkHT08DYMIoTUI18qeDSeS4zTV0lZb0Vc3fZx8vnI9VBB+l8c5VxmUg4jWNdLdCqG6t9AF5KozAt5GgcS0LpnMdcJi77RKw+6DIeUZNuLmGDfRzhw997IVBKI8RZ5Ukk4fiB8Mf01eN4Rf6DvnoM4Q/jFRgdnNV5E5b/EjXl5ccjCGgRzPtnlpO2pxGskSGGrZ9eHJ5FeP5BlPkpVNc2MvWN/FZ9hUbKyirLscvgRsY3N/bNvReZ2NzUNzf1zf06vOqbi7kqzYWB4o+RLt6PsYC5Lih0l98p70Bx68ocA+iJkl4ZsAbC6VhwObvouynCJ706JcCNVYNWpC2QajUUBRhTWEQjRF2oACLRT9NcqiTJ2xL/Gk/InPuGD2Wd1EXpqnY0qzG7q+AKAS5k7cd0vAlID/djWnggRR5I39WO6ZCjKcOI0UxcytE8iMlNSXxdmjC8XDYz7CRUX5/eVjoyj9/2Ey7XGVCKeRbStcT0gvvikPvigNBPCf0UIvu6qMEd9bOwzgJNelW2L3/GCmP4vg9+Mmg+Il0Ao/X6erTSyJrqRivlXxks3iKYr+Ba3DJndiClnJowMF2PNIex3cBYAiNiGfNcTB95OL/Uw/lFQxN6L/hXz/dz5zm82uHxPCSec+4QzxcvPhlHfuAiP3Df1w/c+CIDh8taIkqTYADH4UE+ukjJgJE/KoxwVAC3UYAo+I6NBsczjDIVFl2KNGDkoOdRDl0hkCYYZpv2cD/xkk0T73s3TzzbTrxvjzCoggZPBkCjbTGHxkU6E7M95kgyXg96NazBtL4h1tGvM0AhmMarFL/O+l35jMGSKjxH/NyCn5vw8z7gWTa1tGbaEO7/UxRSNrukcUHjAq6/Q/0tuoVqwIXqrOUon7HtQkXrjoXHqKHHqJ/HK2LU0GNU4jHqp/GKGJV4jNJDE4j4751dOT0iZB6rPrF59cynVs+BH8R/1Q9i5gcx9oP4QzOD2KQ6hLO41R9Dp3HrU8Qt2IegamPO/mipX/1RltpjjZZuULqAWMo7DHMgUh6l/j4qdS26+fJbDc4z6rZH3RgGiD5kenF5de5j6oIUGqgJaPASx2BNIYLqLBWbenUi2GGbUm4JGtBTrb7MEPoyQ9WXKcDji1t9meG0voxt9WVi6svE0/oytM4IUrAatcShYtsIyvtoHJWlA566pcGApgTXwOYWC0NrD147SnKtqIp6lW6/P6g30PInQxfqLcNOhI8ZPUYA0AXA4eS2uWpAyQ611g2nV2Ixr8TUYzS0A2evxMAFx5XYQAK9EhvgSmwCX6ebr8QmuN5Cfl6JTdxAr8Ti7kpssOVKjN8gj16JCaELni9UlsCMjw7XkxXEysMaGAnmsEjthMHAeXJn8IWTbDC3C4oaDnOg9DXnKjfgQUKgj1Gj+aMIX4NSmXeR1wrHZ97syQhwpUmbec880XMeoCcrgbctQcuzulUvEqfdip8mbk0HBCqCTcB1x+FnXwnGJORc9wpsMBEznRfc/nNfSsZSOA+x4JW/R0u5PF3o3TkNxhqxy0qTmZwg5SOap8TPYvn7URVz/9GFJPYLyf391rS0aSH5ln4hWfZbU+IXkX/eb03xJprinn5rijZtTY8+N7P+x03M6R2XPxAp+q9MXWBdiiNB4yQuIkS7cWOG6B63q80BWIJpZHthKHIH1GkdHtXq6EL5HviGMH0uciqQy+DRIFepIlOBS7y70Eaisi6qtnDkAnX9hThMi56zygViB9/GFesqnjKvlFRap71yrfxPCv6MdlGLiv7I9kNmjMy6AOq7rcwYksCbDqZkxn5kn13ZGEBb9tmw5+SQB29b++57W/vuNGJbds6LCre3ulTZDt4Xl1JMQ7UD2Rt1D1tzbt5a+VDsQF56prq0s+0+hB3I4cV8F9FEf8J6Y1R6qRjqjeBKqPcNMu2pKlf/qqdn/atSLC8BDIlo7tIvs46PexRsz6BH+zRaSGxZwpcM4Lws1nenlPBoZFjZerI4kBlg4TOYV4LLiPJKsESUN5YZoryxDOhJ4rQ/N5wi9t7GGeZgRZnRZRpSFkNvuK53uBsHeLtmvWDRrqnWYHxvo+2GEJeXALviN9kEpyrl1acqbOX9B2qsREsRU/+BjAXaTk+eaWOTxnm78VoPQEluo2w0MPmFA4pPGWERoug0hrU3wRvqKoZnOOmiMQ/2B5ueNAzun2OHACrWYLINhfQCQrDDaLq3wUuuSpM4qwPmQghSP4z2oP9iGFsdSKlpuiHospdtFSlckPWvhaP5K1oMlmMYDZzFmCExRnK+bo0f1Vn7QehEymofEOgtijlD4goWq5Acwpe9RWcdyQzGTOjSNFyjrWzFKdg2Idb5sfwEHFQVAMrF/eASwlTpht/NA4J+mfKi1Iy4wdKSqc12AwgC0WgwO4MAITHt6dY4dkgyEdlfgucuxqVZsA7aFBBnxQCx/zpMaKSOftcCPEmBdIIDa1Wgf7CSEukg4pbRsVw90Eq1iQPUc9tbpl3goJnymRcbYrHVvC+iyDvnY6Ga6i7csPzOSDbTwq/atFzWIhqor00jGmFExzkq5Abj5rmruAK7DAqiVEzGnqpKeCYdg861vGsJcwrERm2MrtTZ8NbRPb0WwE67qWEhAi6YxIS2X522W5y29gdNxeZryaE9b6vSmxafeNPiCwjvtaTuzlmeX++xZN6ehZgSDh+WRJmoHS0jfMlUufWym1k1h+4qLVVD8PdmQaa5d1IgJ/aub1Jv8R08E4RjXIGR6f4Iwoncyluyxz9KL560Oj+AFRAlVKTN3PjhCBcCe/ciXKYFewzLPQhz4qI3Jh1OG5MOYWXvSYRwkm9pLv4CwowSEGo/Q98TiZsNf7h5DJLG7OwWr4+gx9u6sZeh+hFsXOUwmQxO4KVuoJsfPL+G6JqeCdv+tZfxFltgx9DTTLA86UYiEkgOguYFCYJtUS0oJN7XSeLdlrX7YcL9sPVTBnnaLb5OWH2Gmvs9snOs0DYv0ve9L5rVAFbk0B037Y+mzQ0AoCuu2tt7pcFNEU1SoxPIA0tq2ztsYSf2nkEts53ItnNKw2rTrZ1IuNVPd9LtFTpt76nawbjzTz4neS/tO6x7QsQZiyNFE5QfNlz16apd5ZpgfQi51LhpsilH7EAIOliuYU7mK//PdTTSbx7Xi0lNviCf8+hEXUrbaUlystZjWpg8Cf9OuBrZiUA4rAhuIlvofZVDcGNVIzGrShqinUOJMjs52+sUY1W1YzXuxyr1Y4VxGrfegyIZ38ql3nAnrTl0RFjsByrmQEUyUNUZGBH0AxVhoCJY4r3oQIkuydaxGkyP1YBjVa1eCDa71slyV7o5/MFPiBiPqO4WTrmwz52rb3fV2ep1rW8/l9fLuFPY4+awTIWEbO5WdKPB6lZvmcyj2cnMxa+O2imNYRKO2x4pZe4oDBIqyngaauSyGWTIOfTe1SiW1ljdHFiXKyeR2ACD84oLLsaiqQZsYY5Fr1huUWoV2aqYuZTRrsKNYzeS0d7RZLBOdrF2jAa+8tI3RjaCnbLYL1WL8ml5vL5k08elG890YuC/W/TlLOTQB5dvHWwcY4q7Wtb8KaSdSDKxThe8S1usm/QLHpYwsqiRqItCxCWyx7lkC87FPc5xhduMc0kVX2SFg13RbXBu1C1yinzI0LnbSrhab13ekn7KcGkbsPkCiaRv/mRL89O++VzbNjUfrhA8f3pL80FnX6T5A59l0i5v0mY50pg7b8fvWblDOlW//lR96eb1rsA69TqknocH1b1dqpM5danMKlefqve6fafqy6TQy25YqaVo525YqbQCt7wi11KvZ75cxiJHr3Mx+FnFHpV2YKUFQkF3CQsgSPth3sG8BfmMx55spk9bXqczq8SW10kOnRBsprsxmXSfdLuP0LD29F6w5ctwy3438xpfN4/DsQEXhR+1QomEpHAfEsLiXh9/QOL3+Pj9Ej/j4/fSmJbG75G4WMqLwEjRrfBKqjuqEe01z6RVMYdgylg9G7Gr/Kd11K4YXBlKRFysNzHPGEYzKEAwWopKi0blrpucFF1GImWuWe922tLHbsu+6IRIuQTKV6rAQI8/Qj6d8/FnJX7Wx3FEwCFUlcFI8t3Wb2alij3gPPbXBiHOBNYf1hqz+dCFZRmlvim4y6r5yxBHrq8W1Yk/s57ujJByxtbxNuctNAEjCmC/bAQ38bl8erUUocVKkW+VotHKq6UQHr5eZuOl8JkFEa6lv8Qvfn5drC0PLDilbCG+US+POMZv/Rt1vCkjNSFsC+XQ2c6LFz6fct/Uv8hbMHqUuAjtz7rL+/UIE/CJjpLQrCflzPUfOcmYTetj56J8O1TYJXm2gW6+zRkjVH6A/7Cw009bz8N0mhZC3e+hPcI0MjSxtp34DxlIF/0HRtnNzh6JNPaV+LnJURqMrofUnOB1K+tyOIY2ispB7aSvpdEON4BYIBsnjxAJyXDPo7bDjp9ABtEfBeE/AMdiEfnv6+3Z4fFHDRZuMO2rVIAAovyswQFJrjlRXlHvhhTRQokjCQzOjhDA4KzyzzO4HBmh2hhdgMR5dSkSIt45HiIPIqbB4saI8oRLIIkCknrSGqi99PoV+PiDsWrJgxUvBw3av64ylP0SykZ5Kl8Ro7QheDgpyPMusyzyKVj28EDDsuh5L3Gz+W4UPhu3KYF72GpPfIUzpJqoTzSWvx1AB4MDZF26CDKX1QpeYefEa3XYMLxONUUiAgNmzng4+0q1/eAikkxSPPUSQrmfkdWSHtXBH9Dr1zEvYyP0fryGbsD7wIa/vKWjH1G7BQk1xseCJ2uxgxwUTJ56n6Oo1BeXzyKfK7urYnBG3QISonoPTMeGMB2bIYDJ2NGKyyCOrFsWdIwWYD1YXl7JPGo9eLf0CyKac2KGfMLrFZAxqY7OhH4MDD0e5ko314UQFOgFlXhz3ALEToIYCZGDHgk5CzKkOYL8MDPTnG+JaOly2jUvnzZVro670Hl/KxPLl0PQHw108reaWPaYiqEjVAsdZ2gogN/EOVDI4X+iUr5NwOaDMOLHqYwzkU/wDuaSteW5qCD4lovCC4Klw26+bTl6OVlrm7+05iQPmo9252g3epHWMdqNNvN+K1ULl/iQKmQCO2yq4PkbjN0eGPEFv8NwTO4xurkWbtKuxlKu8DBwNgrcnGCNuqR0yXo1jytnPVbrsKEBmQ5ldngF76N+ZPE45u1dzDHJXKoGf2EJO1Ya0WXSSgmPcyAMChgjGLfd80zveUB8HgTNMA+2+TfV+MbkroRof6lzopaWorVHMLl3HK92eAzH+go2O2agwGs3lm1gHvrn3XtKw9ROIb005RXwaIUc2Dzoxzi1fhoHEAF/EkSG9wMWee0rpQIah8lwt9UbJQJe7YbN+XEx0NwXivGdkF043H0NaXLowVU5T8z1BKuXII6bh42VQCLFdSuo3E+OEYzLq938wkm8oNnrsStaO8pzbtz79SoPuznFtnpB8G0Z2OM/lNXZFShmdHQEc9Wj9pORmypsfFiy4dMB9PzZlXqBtrNTV67hzLquc9jJd+vl1xv11jLCaGgnnFS2Um/qC2fYGIvfCE0o2bXiulGGdshS5SSesmsjN9d3beTKrV1b0q4VbnwUmIdPodfZOzpD07rewdEZPvDGBMZkjZ0EJ+wjuBYT6QO0eR12QUN8uQaTpGHzsrJ3n4OFUSuTbNx1nhJnBcUYBADcCE+5opf3j9FTKbSFTQxIOInkOCu+XfciUtFfAR3jUDH7zfZGoVM+iQvlQOUlaejDiZ6QxN3y1cEnEe5ojEyvC4gOcb9HVdRHEcaq2DtQRXaEEKJ7C6QZKcYDNV/cYctqNdIdXUl0YL1s9lK4kqtQQoo8Wu/hVqUmWEa7c4JjCrEHuNCmhhCuuOtMLbei+q/gdWikxAKGbIigREHFbheqQEmCPQnW8TO6iUsbxfmjKwIeFPiQQaiESeYJk5wW/zWx9ol1PvWp3D0dycEhB0zOTNHxg+YBZX4gSbdcb1U2x2SAXHBdgF29oIx8juhJri23cDO+CYxhFV/Ia93N8u0uJZzKDaQ4pjiwRDSW1aAJ3NDlnVV9ifdW64f99J3Aav20Vf09mPon1+CkYugiCDuov405kHaJ7K0nMLmwmSRryqZC9cMqEoTFcremW0Uq0xKLNtclYnZa/kfT7hUuhJWQOpEyR4uycGKU6KvTcNG9Fx4UucHQUdYiDC0laNRESQlMwAgDOcGMlIK8ZwtsWn63KuJ+cR/ShzihRcARTpFTL4YRIGUIqaSHFFb+aUhFLaQsdkcwZwEJmL+d9B4SKf0XWLFGW0XYVtxYd7TxkZXyd8J6iMd1N5Tb338wyuTtDnk3wt9hvkeU768dpaom1Rg36RyR0ZNXBOocXs3csH8cHl0p1coLNMJkSxIIoH7sLX26WPjK2xlbzBNAbGrCI+HFRq30ozbEqI136ydD2q3kyC36kVueGbll0BIJ0WlRR8604zXEUGayUyGUwjhynG7nTT3hmUHdI+vmbCFrjdbjaY0rloplTzBGkn/4VgPFzPSthioSmG7XvMKeP8BdxiPYInMQMJsPJZAmgEtbK2EsiALdLFzIA+UN7J9LqE1FAqQB2jVOVzO5x8URukv7Gn9evscf/KXqew2BXf5itLXuQBfOqwMMY3s2tzkp+XFvBxw8mQhiKpfoyRX0OEL47EWj1DIMDHJ/4z6byWmx95HW/BdzXYTwyc/9UzgQl1zyIOSkaW47XoktvG/7ZKBEF9RG9lYpvhC9HIxf3LweGh63flUdrN8qKIBqT643X7amvoumpKWf92XYptSyxS0iMov3oDpuwlvr4FapLVSfYc3GB7SktRqHrzpoPn3fJ+UBIhnPI4ZiDKYsMJvLbOEiNZFAzzMvsi6sB2Zku+YHIBaDm+AO7elv6cuJpJPwTBM6U9nQH4fLOuDQLiJCXVhaFLBUFguoALQo3bGaa4Xlqf5kgHZYejIN0DrlLOBmD5+sUZEzWKFEGsQ06gDJgSajNCPv5BGlG18waUcpjV6sEyok7el6g65IQ8nySKUHiKWoftEFqm/Jp1KeDBYTbVrgABVgiWrsWfQcSkLa4JJ5lnN20UhOvlj0Lwp82UGwxmDI32E0P5Sc1knEuqAyOgcVB6Tvd7jk/3kc/UApTXhCsBbFwgeEFmaQonpDULtqpICTXNbWT+CLk8dvImKYDjFMjxiBIgb6PosYZmv1mFdd9TFO8Aa9SNgAbZJa2mjxqbYyN15mvDJTOB2B/yZIfLIOwdLXdFQvxUiFAhzf0FD3Hk2pLdNgcqBrPNTMI8UUABKNNy5igD7kWrlL2yZp42RJUARvsVy6B7RgD8k7bErMbtt2FjEobIa+n3Cy5MKpfmKgTdfRYFNHjXY07TsauVQ7avqORhVVxdDRyHdUutJ3NNKxp/ZbP0EQRO08cSGa2eOHncWPwhAc/QhpH3JV7sRUN2oFXSd2e+06M/Mt7ePrdOXZCKvZLtA8t66rQ8e916wIMwHvQ534RPQ6UfFO9dMEKOKIAb5mUoew0q/LSGuBaVEyICcuKC65tYmOr2F+2WtWkLpS6TkV/AoLohwwONE2yroUK5/0WJA+O44OhZvWrgoYjE0SEiGEDMCNZgF4FhMxWXGQRq0jTEiDGpwkyZPEtSkwPRHrmpPXgbYCW1i/htbBURQuhV6H7d3066DBg18HDVeqqXXQ9uugLtW2HWbL8cUnIOdn10G7eR20/Tpo24L7dRBjKq1lc2bWQou10NBbxjZrYTSzFmKsurXQdGuhIYAOstHSAK6F7KaVnHyx6F8UZstENN1E7Keh6aahUfzupqHEOA1VwgxZJVY+DzSe2T5BKGAGRv0MtFxqlN3erzUWYEZSPwft9Bxkt7nY9IODIGzHiHPwomu05NDJNpre6adwxxyJ8PhSi0rX6eO/PB2BsihvPYjubBwiwQFswb54EqBNmzPfLv0Ck1jErwUd1tE4nQ0ig23wFiVK1Zj8Z5EXAatBQyP4tVfEaE63yVLP09J3zGanKZw0tax+Ftwa7Bw6BwpcEvIrTkFnj8KbBhIljvFs7pVo87m9qP6Z+9BUxFA83gsOSExhjoeX8PA8HxD2b05/qzy8yAeEfbazePMyHxD22c7hzZlvxYOGfbb78HAP3yDss53Hw718QNhn+yge7ucDwj7bs6hUY48g+QEmI+w/eGj6zaN4QAoefnT64QIekIKHx6YfnsADUvDw+PTDU3hACh6enH54Bg9IUZBPPzyLB6Tg4VPTD8/hASl4+PT0wwsSIoUjhYfn+YCwf3MaM/tFPiDss53Fm5f5gLDPdg5vzsiPjtR0tvvwcA/fIOyzncfDvXxA2Gf7KB7u5wPCPtsjeHiADwj7bI/i4SE+IOyzXcDDj/IBYZ/tCTw8xgeEfban8PA4HxD22Z7Bw5N8QNhnexYPT/MBYZ/tOTx8ig8I+2ynOc0wUlN5sIxgSdjvrV5aHDU62qDZL7HmHsxK2LcBYZSpdQFsX5Gc03XdKmQX5dzuJzgKct6tt5GSqtAvE54HHnKxSLCF+CUCa3LuyzO5z06WKjOHWOkifgq13sOSTT9WUiNve/j5d0p55W4dlFa2jrVY1T3lDKU6+5E25Q0wrKM8sOZTfKTkKVZqN5D4tisWsrqZiY9v9qxxuWxSul2KUEYC7RaAVbzBk38YNXccR6MjpEq7OsqSuyr3MwAH+1k2vZ9BED7Q/cx2+xmG4QQ/7PezgCSlJrVHQlAx/X6m54mIsvye8jcMsMnhEoldddzCHPgG0RRZnDSTNQ/YkDRyAL2h0O8gNI0MmpMPkXZcD63+Nov0ril/xejeXsUShGs1slUm1/cEk/Kku3MH3cfFBBJSAKRkM5DizZu+8Zt+PAWkmJbJNKk9HoHw64EEGT1u+nG76YcMYgApzomRgR7n2snY7aForlezcIZdmD5EgacbSNOnzw48U9lmctQfnhouoYzx0n2avhDYzdD4yEgMxcc8qEWcCXb6oIYsfVug0U1qF4O8qRMc59pipKN2EnoqhW0ApqyvYcbYLVVtt9SEfkoHm0tDa03by9lzSw+GFy+Wlz0z3bGGVFJHTwlkj47aJeRvMGA6nya5jlv+7JLZswFrwcLJ3bNPB66pBCGxAr5T8VJuiCGxhRgYNsNmD6SDIIsA77mYKbhtUysjotfrcRm8yPJPrFalsp/arKGL6Se1nkMWxKPDHxCtLmUyf2Ald5h6vWkrNiBWDB5qETxJM0akmGPBVgIw8aVZXg2sXbnAiaD7R/1srtGyMMgx+kQP/dD7inDbbVuf62qRBe/SVkWMjU8Rj/FWUuaOrtVbckmdXUafCe6qWWOERVQryFXEKhMNW5yCuuoiFgSgabyOWU7McqhqiO/acmAksPsaYOCwJ/ws0TZaZ8C16+AmGTR77LPHBJcBwkvu9cq0WQTvgOeEK+fhFGjnCNqMJSfbgTbtQDvXgXbOt3bQSu8TtAM2ZU6bPThC0M7kImiZkZleAbRpC9q5VwVtcngKtOksaLd+nbXVZ0eUC4VtHodyoil351noEnY6ymF5NdZwYXZiH0OPKsmRV1YnHo/ijZWu4KSNe9o5CeYP13txJDZubh34zOtKVEa5SRdZ6KsXWGxReHYU19ExwOrqEEGJOxecj+qExt8yj84uxcV7PQA05W2uN0B1wZuQEa4QJRVumDWnxDOJj+ULPOcSLiDrcj2PYLGe8FaldBNXSmbR23WLEuKKQ6uQDxIUir+pagt53iHPI1wFgyhzLsan+JNk3K5p+0HyoGj8Sbzt00Se5yUsZ6pJtAmDmW/HTtsv6UzT/qAJHKjcabfkNTREtVjJkvs0yGNqCyWOcIyW7oGDYaePSEZW/CmEdjjt2JG+iELari3TFrJl6EEoYaI9ilwh4ZjlgSERI9rWtojLZ6e50IeZ2hKnpfjSUq0hwjPYGFiS9RGlFJgeTnNp7oFTKPQQVUqhBxx2vgFWXkWpA0SpYBalLidKLfYoRbzDbQ17nmibR0jeX4+JYbjlBjgVfRzRZ3kr+iB5X71E5NrpltxOSV0mru4iQu+GKwBJXXHLbkXCSwT6l0goEmHuUvToACa602YoaHr0KvAJ/hTVCkWlRdw5aiU9uuEiTxuMAZJwAvRHtfiTeImG4U/iS06e5Pud8gUauwtgwN/hzSgp4PcDv0txLXfLEu5Gs/GHWYGu4E/iO2anos4aPGM2rbjd6DoMcMWoHn+SjOZrc+UThIAsbh31cy1m4LQZxBwteoA7Nj8rUCr+tPaR09p0hiw7bW2P3jordgBf9iueKjABYAGQdvCIx3Ad8cxpbQqE0mnLdD4yDc/tnNbBwKABmPhTwCc6EIvSO22txBEuonfEH1paQpulVWgdPsEfcLadRh72CZo5PZ3QDPz100nhXfgxGqGX+3Ry6iNqc4phWho6OjPFMNqsVUsB2HUH8SvIvNP+asWLTvuh/UkVOaC5oX3SRuZohM5QlIA/P9XDdjHBZ/hrl7np2panPuOCMo2NKBx//ZdYPGaWgqIZ5eW/sW6vskLjQ87iHriK211Tnrj5Y+eH4Ddsb+K2F/Zkg8rS76ru484i4LSoC8W2hEtL5qJ+e+ILFJ30hg5PNQGngYre4ZHyGFohSrxO90gQagV3S72Zr+fQTi+xZyBktSHNQS4r3avDFW7afGYRiIaIScHy6TXyDvv2NeDaa0drQ7bwHtcaloY38ua0+uT41d12D4V0n81USBdC0kJFGThmrkcqJv0/qCRxXC1S5vuFWES07uwFpWOSD4sk3ru7VWiGeBtUk9YGVRiERhrJQ5YXUT6fUPnw/oSyFfclNGd2b+Jv6hMqeN6TUBjlbEKLdWeSyiI8nVAe5eWYtuteiquVVlIVEFDp1IGXTt3jxhD3HUmwDOk7I/nD+hIIaBbOqI+GS2HwuIrRB9F64BV6VKUIAlXWS6A36i4FqtBim+KJCiXmzpKmT1pVF5CXZM3Il9b7MceRJHMjKTSnnhj/uXlFK0gBD2mhmyYZh9iKdrihF54sZQ2DUU6LOoaCS3MQnNxBwUmVqBweHamoqfTRlxe5eZilWGiNeaPEqD3vuMiVKl4zAH2rsrcoSk3RWZiiw2LhVcERoyo4YlQFR4yq4NokKHQDyCmkmml5uEh7oYb+HYDgjZ4Na+so5OliFDBoroIq8B5N4kXKE8m0KU8kxAinXbojtfdBTj3S8wm1rc8k1Es9jXC3aF/HNIzxEkLB3RdjKqa8gLAULZCEUsr3JaqHKuhIZeBzCfVY70G4SwSoErQhWmvnjXqfN/Q+j3u8JmtF7jkNm3hKp8C2fYu9zMa1OOQh8o7mCVj8kq58QNAlB9tGYCwutxHuV0V+xA7Atlx4AzBPxeVjyQ+24qj8WlNfpEL807pQJ6qqMv2YV2isp84j8VUdI32/FMmq4D7r+hM5Hs6G9V482xukNr3xig7K5KdofoLgJkgnUQpIZPRrlfJOIUuT4vZziMyqOQrVHkjwuwi/NVZRlffHkYkWmBL1uI23VaKPo0g/kZyQsYVH/WcgQ0tRVuli9zbC2whv6Sw8hyXpFgL5K8DSuszDnwJHj2Nk3d7yBjS7XSAPrpePG644dTRlTFYk/eNqLyyfRCqmFK+JDI3X1FCXJKkL4crkQgrNjXSNOX0erQxJF9K18h6ukE/GdSyrl24kH/6ZB+aPqFwisIbGF1tF7RQnXDXJjOMiTE6MLGYcEMzqES6giFDPv8C4q33UXseithzFqNE7vE7BorXG/pQpf0O7HXH9DbzyY8g9gQY4LPl2Lax0YtryKohovRBr5g/6zDRv96H2KczRNBU8TxBrxfJpy9dqgtfbDBx8DPGqdJu3ulJHakQ8Z4seiLxqWtSNYVBeBWCwXYAqtzppPXujHB22lapJ/5lopg1GEgBI20hc1yE0awhHCsITmBn3fwEmZGkV1sBaLsVZZ5HAY0gJwahIVHpCwDAGzKuUaCKf3dcjCh/Xmss1JYZFbHAcYAK7yhA+bmCmjMaF2DzJRoCm5bcI4Axnswu/1N4Xr96+uoFOno9X7jj1FiTDFg415hOGWC4RvoAwEzs/Ph3LbGvGP7zPJ55DWEpBEjoD5SuRVks1fk59ZWhcNOpCUdlPifTOImzX0zpe3Sj/0OwGdAmA8i/NFPZIbrtN32z5Q4JWU5MycliGS24LABzEilnep6AjTji8ZFfNKZpWaUBjtftNHfuNogF1jAfsFljc9EFgYZoHwrbJUfmtIekkIpOvuG81SgI+PpOxy7VlU/qRzdb88EbSlW+kCUgkmvInaB5lerb1OKtnYCgvYfGCVk8Vef0irJhXaeERNAfwCO2npN+ikTGHtiu3gGN+qzlvj7VbUx0hFsmHWIp0j3oB1agXqERui2S5hEkEl3ypjES+Iur41d6uInxH49/9qmAxJ2RZ/RHjKczI05dZP3Kk6LCIwfFVwkXsKWImVpVQSXYigYu34AJfKaqTNOut5LVLKJdYXEIMdDrBQysAQVBCn06rAGdeOrYarhrYTw5W7mAHrXbQ9mYk+0m1l5MIc4F0Q0TZXU89ZKAeOOPPMCR1UpA6UTXQ2KPLADjHEOgGeXGCsfxqo/LSNKI/vbCafOoF+la+6MuEQRJpNZJ7PGIDMuoj1lFP4dN01BZCgrakYr7G5H3KUNPTGwHvbI7C8G26LpG9//i4PwRYM3sIwLpl2YBzIZVM70EIc9lo473hGivwuyRwh5PkrL75lF0r/3uICM62sl0dAo8REsIjsi0/zU2Db41/a/DW8K3hrgkMuDgpBS4zukC5Vomp7mOGY9W3LNsdPFY9Qt1H3aEqb7A9ow4d7wuUJK+o1VUtgDBRdRbMtbwpqJyX09BM2hSYEguukE/qIc6SiZJInUFoEPmRhGomSZAU/CwJpNfdIWM0TgIThqEVCEgWgwxGRE1wOaUaWzgcUDrb69sgRTj6Uf9agPKNVugwbXxnFjqnOk3h/TSNq8L7Wcq8TTK/RVyQ6eDNtx+cSrqKHV1soqoMAQZccEe+2Tj3v0HgsiwORWHpb1ktIY/AIpG2I8BpIlHIyK6Lrs81sYriwv3XEDCed0NC3d+Kl2u1TAQKz+tUjzSODuoxTRsAJa45wYtWfJ6y8y4BFFIPqVCeAUmpVlAIxxcMweQQCi3/OuQJMu4FwzNovXlr+yM8Ktc+otH9QA9Lbt6DlmbOoHeH0+x2+VVBsbWtdPmaVJirImJdunlIKxv6uYjwBZ46e0oyIkWEQ9mrlY+Peh1wfbyN+l7GKxy/jVqxvUHBnw4L0J40TJ81k+OqIltjw3lB1gO5CR547kVC6zcYGVqMoIlwXqy50aETVeotWMoFnje9Xq7D5qNQ4LQMcZyClVhb9XPtCXk9Q50MTYSaRtcwm6rpugwuJtHq8q9CbVzsMAPQKjcikDIF0sFcJ2Kdu0UpgJ9fCXzK0FoFdRVTS3ToMSvzor4q0yqTx4MvUWV+gG55BnTUKFI6HH6NUkIt0XZiWNFKDJ235p5rc6mf6EcIb9FULvqxV92mzpFhL3/JepV9WeZ4uCuEh886FwU6RbeygD5Qyfw6qUa0JQ9xeJrPtCeqUiUFwKWBDhFUJvFy0SV4KXcpeLlEPtqb7TvsxlZNb+D2uuq8YkOI1TC58r3ydUmrIn56ikbU/gmWiquD2zqI3QopGm/euU7Kn7T6gQFlrSj6PgbX0ybUtUTYY9gufwX6bTdK7NdMY+RHSvm5YL35C7E7q57srlsREW7NtqYqW6DCJAqtYT0PfpfVk97j9E7utdIidYEXwzDI8eb0Bn3oJbdWMd6U3gHf1cF3GbWUd8GcuDqQr3YUqa6et4JQb7+MdbsMj7bffLd+w2/h59d/u4hvNcP3MAMzZr4Ynz9q5m9tbuEX81jdtcEfNf2SG543TDcAL2HeQ5mvwi2vQOHeqrxOy3cJ30kqj3zxdqXRmxHnJam07//V7//VAGfZdizJh8igFCtYyD0yqhJe8eI8m/AqM85b+wHAR8pvqj2thLO/21FoUBu9RqyYMdnsoHuq/Dh8BhbLwEXcrKYLyGha2VwRHKgyr8KdzRiFdmn5VV3pCNKeFHQDdERevr8aS56XQQnJ5SfdFjRCPvQTNeAa0VV9G9QQlZ+KroNE16/iPqvLOEXGWI0TukfICAF5UOccvBHGJTcFrja1c+wtN3qz2jS3F15LAuyYP3IQ9blMFVTrhZEiilADuwfRBqunt0ja+olYZ7XMyavtXZZetS0gVoiuUToLMGgSKsMrAkapsLLMvz05NgiO74wB7BZ+LLU3Aw8eEF/BOp8bw7I0bcFEOh+WUAF0TIF2qfdsgLJRgFqDiju7my6eWoMSPwVimQKp8+ukatWX8HsB75bUhYCdbyrW0m7dLWpWESw6ApTGO0JdGlHmtqvL/e3qYl5tdfkXU6uLfAVGyquuLt+h3+DbfnWBthq+1QzfyQzM2K8ump+rC78YFdajz81YU3h0OYm1pogIc+Sa8zC/13RAv89sD/UH+nUPcMeIJQR1B/b7CXZVVXUD3SXhI90Num2Suqpqm30wvVXSc4sMTNG61nBGC8ceSeu3w5axtZJjZ6wjt6BzhIhJUp7ncCKelsRrgLzFO5pDkSAiDfWI3rec3WV3blgcDE5DLxIyTVhc3vHOGVMyM1pqyAEaNvYMu33qV4bbqAy4ckyQ7morq1QdNlYomyaLnf1Su79akUwvAGHhEZccALjrvvLNwf/K2JfIhilj33ptweLLfAIYuD3LMeHe9+bgSzQW/K9vDq7EgMHScATExlOE++tUjPbfLH8w/PUHwonEaoVpoDRRLPcjbkU5rGAZU5QxxCUUSPUMOpveqo2csas97Bn9XrTNlqczZg0uq4MfMfr4QT5Ct3vF7TmFvgoxRmyA0woMNc6/QIYIFjrUykOOir9knVWwcJUSc5k3FQINxzf7aPAjEpWIxxr0OkajBFOH4KSAkZ1rtdW81pHXC9DbLNFE5b8NEV4w9SJHl3dmd84azXHzbsEf1IthzkEeucF12CqAZGDotbyPfT1GTAuUpHBYCWUOmhuZuAGGo9qhmAHL/xDoFSJW9TVA9hm02VPp1pWQL00pY+ZyVyrj4JkAkLO+Migj4j4grzI24AC04Y9yMGHMoHRjKeWIy5xdFxUkSIVCmgXfjaWsm1VvxVAWI0TCGrhpjFhlkFOn7IA0ihnUNV77iW0/CZlXHaAaSAMvOQHWulwjDqHrPIJQy5raLRm3SlaO/cbVDqeCNvroSi2XntL2/Ig6LXaDd+rFmpN9r4QMlAvXq10EqNVm+OaCKKHzYSdbopfJjlXxXw4KOJiguuXe3FYMOrKaI9OdCJS5ZQfxQO+DANeBegT3L1MskrshH0aviwZR75bFJVjqaWc4kcpwP4WYfOl2axTVwX7kBTXwm8CbBbEIb8duF7Awr8YAtBqXj3FnojxDi3OTxY4J54U7OAXrUNfaSZUxP43B+H6gkAgsrut5fDwmweKb4QUFuH0tg3dIsBPn/QgsrLdJsMQVZKIriCt0BSF+9FB2qUJ54AoQFaD39FRNuEorJzL7OI97gESwjvaOt4SPGETFGwtsQSBysLJscl3kVcxlkR/3n0Yw4ICDBDyuSRHi0F5qHbgRaoWxnpE3t4A4GAb1EISjllJnLHOmtJtQO0t7n7YJJ+DpobP90OUzQ/fI7NChWUE3SlivoNqX90AGBHNd9sqvty5CMeX3YX4DRQWIaT9KHJ5XHpdMiuuHJ0UdHF0WDUmb9cbeWkOhPVuX9r+/pnrfSj2MNnQYoUIPz6Dw0PV3On7Z3+H4pf34zb228Zv7ux0/wpYAB6m6FrtxXqXtSMoYYlmEqRkMRb9RtEQBbo1494T3hguzSspyuYbdGaxLuIUdoA5dTsd+Oa2V1TDsL9bV0Z/10A15aUB/fyn9/WW44byqWgETvKxHTUid80yLCqQ2Kwnlf4oq4x2YXhHsqYpuQy9AtktYem+1vEkcIAgoyLGo9rw8Mz/1V33qDThTVoliMlezOgSyYnSww4oHZekd8DiSYEyZ4ZW32IzbSilBcXWwRwKqUuKUszizGZOzy6OyQ9dWqhD29MF/9PoUNMGRoG2hb1vIa8gs3+4tz2xoPZqteBYSup70iFUycqV8OsRuZ2fbE6IvWmDPxY5V65aekpPyh3B9Rb+MI1/+pBs3dBFIwYORdF+RAuAQCSoDZBg7QzwwbtJ9ZDHNjRthlTDET+MyLBYGa8ZBgBXuTIP2siFQzQar03655s0y6PZ3EK+otmkV5wl5qqt2F6SF7Jm0J4EL0kUklZL/SmmX7oOWp9gWZIZ+V9vinZ3ykUs8i3xOm7fS4NPkHiCmJ9YQlCkaq+J0aXmCsN5yJwAwsxPMdwvvGmYxZ+tIBXQlHeXbFhtIsZ+WQv1lMtK33lfo5NLrq6HLSCqgQI6/yVnEa/3O8MRy2uIk8p+W7MJGjJPIOSGC7D757Iogq0M4697GNCPYPaq6zOsew1lryLYJwArKKA2lmTM5iQAL5KSSy+MAvnwwCSJv55wGfZVjYEIpFDZ1Q5iA8VaoQ5rUNWJSd8cZmB26wI+FMT9p7aiZJlUhdZwbW+chSo3voOMPM2NfepxroeZOKY11+5bkKHRo73DxVCNZGmtKtm0kejfVyp1n6p1opawE4W7IqIzb9iVaxtZm9nZo2TrW5TP4tuZS6I4bNlnKHuUof8D2RlPtZV2kTZVFyv4u+WSfCW9sczZegxBm+RZgzj0xXUSfjWcdCZ9NsC5k7RnJmfIHQilg5BHuo7HexFo4yD8fv8U+4eP3SfyCj5+La2H7PIqnUIxxIYzkwBa65QexjIXeBJ1pPvWc76GvN+zr1VrhRztUy6bFLOiG2prm0VDaCvoY0gbWSTSDAAKjpcokWF2eIBLWXC7HXYMGGGqaeR09I5ijti51FXyDFPUWWzJ6TqLLjN4nUYcohBfpgjjv5NvA91br99OIEhFRQkGUpTPVUmf9PlEYAE/CdpAMGeCGY7UZT6Icgn7Xz2IEUncee6dbWg3eg+qaD/2pvCvbd37+Jq2fnl00fi21e+PXAExr239XtYzitDExEKntj5n21MPWTXdr+Uy13HXL94hcPRq93mLA37q4rVsrXgbos82zNt7cfa71GfxIcFp26AJPC3QMg0AX2RIq/aex1BLlgc3gOXATaTKXSvJ5dWf9UUsLxdK5HQ/KQW3ng5WYonywWpABx/zYxflRqe/ke+OqAMpZFGibbxIJr894bzOuICtDsdUZpuMxUJcYtuPvPmR5F/wA/b/L4JlT1RLcaAvsRhJekHCM0hM5y0r4x6m/G+3dBeuxMxFyFNQtnFQ3H8bI71FgofBHbBUSAzb9U9y1teLDDo8PJEp1VHr000RigshE7NAae3wYzuLDsMcHXbWHig9mG3yYRYeiQ4e8xQeg+eaFD0v7MUlDp9LcjTnMYw76iE8jPlkJwkdSDYMfSwn/xxJnZXQ9GfJoQtTBUKUtZWFBtbyYMPx0Qi1DjHhShYoJEFYGJiSKxaDFuBTiDorQhCMQg/5snV1FNIvOAylgBrzbADe5KHD/5pMNW4PbsXkViXMFT208pKRD6zPzDPh+8Xl2wE+zZ1NOMwAUL8PtZlkEYH46JTCfTasIQH4+BZCbr9MCFpvLuPpjPkVu4gwT2s1r0vwOpxZ35FAy4dVHojVm8K9R/kPWJdzQHpL6z7QzowSbK2leUOoXvE5sAzvfYiPuBmj7aE2L7AuT/LgW5Vzm5B3hDm1mXHMiVvmLYd5OQqz0mEyekCjA9fT0lGYzKkplpr0Ss+Fhg7OCEG8YnlR2LWBkIFGQH9jBPUzegGp28CM13/SwtNNvmu0i1ItPS/rV4INNrU/Z9FbPNRUUA98TpPiAGZrTITZQNB9HqkUJdr1Ft9F8ehsNAcMduLrWYvB0Fkf9jozfAWE7gvtFyyPDC3he/jL7NMIFITAQwgkTwjnIr/JI8rjl3n3Bf/eYD+/14fOGoRgB9xIVOdwBzE4NO/toZh7zLRRQRApIstkc2iK4HM1a2r839XRORYC+bSmcbOR3hKcuC2QEZW5uMYD+KsbPYYFSZKZc4iWoVHgqMTbVy3LPQ0mYd383tHgWXsUxMhr9hcKxwnh2nTOQJQALQBkF5T9xMfwZYyWCg/HFB3Gk04IQQQVihLGYy1Hoch0hCOpFsJDEMPminlyQp2yLx74S1kN1IPkRi8Kvr3IEx3AWillbgWzX4hpjjNg7BNNSCt6N8Hx/iI0PRs2x7arh9N3Y6OqMrs1dAkOzEKworxvpU+FSOllJwZpYdikc6OxQ1Vs3dkO3Gyk3CjG90+2+HtpvS+UvW9rYLJoAgXrurlNaOd7ldsi/XTdID93yxyW68/aPvyPQ/154+/nvEaG/sVpLr2VrBv+9oBTkALDZ4RZFhFwS90L6Tk+4R6I7oDVF386r5vZ6pzzuvH4ldou5W5LiQdKtTFfx3S4Rb/Xn4fcen6ESBInzJrzz1Q0oBJ6qF6WkFRmJFU3Yw4Q918ttCI5gX2NWqj3wGwMRxTrBl3LSwO7yNqq7XEXByhu5f4A3EjtDXcRYGOvKO8C9SaoJByTB+XFOHT5xIux3+pNBeZuOa52Kw1SwroGwe494UZ9UVEuIAcSGMY6HoFJLf1IxOdi8Temy8qcNDLYiexNQSy+hGluImrHmqRHl5i7F0RUh0VK97ICsmfIXC9XY8hdli5DQQfG5XvprUp1dNxogVnaWU/NqRLu3TO/Nq2aiRucokyB9GLpcgQHD0fJm3R+C4cKr1LnEmXiVb1zL53cl3LmWH7aqFGU5zaIHBVbhuuyg9ka5g1CTrIEJc6LkV9Qh3d6GtMBuASaV7Y9zTqDUYf21FIcIaVyxvRYJJZ/NkR113Yjjrlrdshto9iFfomlhk6IgTMRUiyn9joIMLs2VfTsEBJOTOrtcFaGf8GWeK6egw4e8/KDRZWbVignnnK7yChejFTfVi5Ar0Pj75ECI2xJtXb0EPpLGj5F/lzjJuiyB5ColkAyZBPIucAnWrkhjuN3bwdjla9RgT2C43zK2j1bL1B2lyxg7iOPVgH6vJlDMmug+O/audNEGVy1y+KoEEyUmr9RyRlgdZdyqYWKw33pVp1OjucSFgMuVApXynxnf17eETvtWLfp1VsdX3enh01NgaWOXWuHEczrPVuBhlBNvqAkOIhCsUK0jg3GGCdrPPnwMmGKa6R2lzrXaakNd1wG0QQWQIT6mDWDbL2Xbr9/SdrbWt73vCWoALFonxHd7mOWYuSU2GahW/LmUhFmoAUxdd5df2LoFXaYrQp6bOOfjNwX/8K3mAE3o/6Org/9u22bgpcjNNmf6uoPmq/GA3tKUEBLx0axd3VwJpvA5K4VgP6uWYHZbGucX4OB0tVcGaOrJFbjLUBncvVyaJY1L8rTMybDZLzpKqxvYHk/VEXfJOpKEJb9YY6GXkC92uaXbQUtD9fjGlY+7vd9T/kZUOTSm+ZHfe3IXZKNUpCZBJMNyydu2IUSRpuShGki1cbG8XoIM7NthhGJCrMfcSpfbrZUUs64og7aPAbw/qWDsHfIP17YD9YIC1xQjgGix4wJirbJGql3EWZb/iaM2OfcU8dZENWu4KCfMkZHgc+1/wZ3SDy1j465cshm4mlquFts9U92+jLods1qEasLuKV4kV0ybrwptMFuwlokq/0dRb/9E18HzP1Ffsrox1Tp3CbJIznePrGTHtjxdjAzL4u1uJ/JUOwupyFa7N3dvJ9SxDcgQVZ4s1gQzqgophRug6dUlLoGs505dqTAzdjOWtauXu5QJbm1VWuScq77b7T1f7/Xtfvbt519OgTC3E58uud4vhPuBeoug9CH1pVRCrULYetOnGLeHnyyBUNOZZo9xpqWYZligM94871JZ6sztelAm18qxKvW6T4k331xIMKAJq0XUHuhSieU5UGsJYOkHLgX5EMjkNQfeGlziAszP/+7qYK/EEr2ajHHGobHnP5i30R25WPaBuEg9wAFyhCkLHd32FqIxYtAVoqQZGRawI57rvX1+HfTvU8gxGd3aYK3/IEQeQNEUoMNEIheBw/yEpm8Z0t/QBnqEWmr7BnB7V6+6GzJ3nw3vXN1/9xlET7+c3rm6jFSBwUuTO1ezu8/gRXbWJ0h8+SzzIX3/Wf3cSVFnz5w5AykKKd8Fayp1M0QtEWqJ+lqivpZoppZoqpZoqpaoqyXytURwK81j2xesH0MU/oVqvliAEavujUqSXb+S16A+UjE5rxd964XRFbpEKxBE76E89Q2a3b8Olr8Q/Y7c8AtUcqitv2G97vuZQxQVPXXsqdvc0yrVvsokw9kEwdwRGG06LG9yYjTwvPzCYECAy65ow6Wxg2iZG8rPei58p3fJ/NFZlH1h8bvEieoL0rXs/73InRG5E452cj1+bsAbjOb+LwxeZ/+t8TojXsfsZIxOxjcQpWFoRJEa2FwcATZ7TIM4CdGMZyBTZd6+GxAOizcZUv32oIauUzFA5G0FpOpU4b/F5NApYL6wUwDb1xdsFpj/986CARHEbF3iv8BTwfy3ngogSdDTiy7xIF3qlAI7Q0yK4eHpSQECx5luXqgpQasTwnBC6DYB8TyPlm7E9PxrF1sDL+ds54XRGVXBQBDVO709jQIaPRAOqOYl/LRR5z/NyxJOoKcs4aKED0m4DMVLCUuaUYeOrHpShEsWUumhmtiEEQ8aaZJ6wAtA7vGskyA3bkIo1IcQtH5TEDR/9rPmA7hFUxb57wUwZwHTKXAnCKMAhfG60ANo3qcIbqmtuq38DUsdhQhBNkrV0u7IoGhyUViCr1e1yk5KLQWVUo0N88abCSwso0ai4PZWQzzmVLY4RRVdqLgM6DfLc1kfMpTaPzetx3HWeA1fhNYreRg4oaJe8P1t5hL+VsgiAj2cYtJf+iC4RJeCS4RG2tAGeqB1YNmENDAm407TNiFs7gxdLoza1fDdK1W0We/KC8GqcAjiBUqJXIQBwCUGYodo8OJFs+ZyWXlgU0Eg+6vGu2e1CF80dUTusHyHzOD7lh+mbAJIdZ7OQkvFORXgwRq+4Ca4lbcZY7g8Ikye9TD6lHEltHmNeKPBvSXB+cwUhJ4yjYGWoAyQIoAOPxTZmqfv+iS8Hd9veK9GdeSc6p3Suu8N0fKn5WMJpcgc4HE7VEZF5TE4Kk+jozC3sKR1SwxWXlDEboir/azZhllPrSYZbBxIKNBwXA/uI1gIkHHaDRGyhralYrDq1uje/4A6PWqGh13S/FbAh+TwieMQPPG2LnGis+AnxCrbJJ+294VWJ5kgy6bCrpsqLJb7Q8OyYOtKxQ2BzzAkm1ej19CsT168WdIkO9uii7WHpbA9AHjfIOiHsDm4mSkhwTYCXyJSbCz/CldZSy5tHR8GiGi0WJD3eWUBbwMSwI2cVbtvlh4NInmEbDcKh5dYkfJWpxOjrIqkJpg5k4wr1Qgj1Nqiyf52A+UiLC4YKqwWsG2AlRWu3FymZbLbKPOSKfhcsmm8aDsK1aNQLDtwvjWC/Vq8g8itlbg0PlEdsTgHxHSNDJjkMpU6+9uOL8DImZvCoisQh8dtdMkXTPsRrzjkrakqq8WgS1hd0RuL3oDBid5g/A7XVnslekZOYrH6ugWlZ6X/nNO13Cv5uQyO1wm6kTJYJmh7EJ1Ylz6Uj6rOO+czJ30drbsEKlMZy6V/Wa4LMbNQJb9NSujJRBV5tRNUVklubQY3O2g1S+pM0ppsKdok21j0mP5Jp691sdChrT1aKycsaFddGQQsVvPaHKhuI/oG6QJWS3VcVluEZ3UVL8sPUR34HgB5GRrlyP2i5tboyxLNGD1jIc0UakewS+Uuxw6d08wW9ZnAalQq4K3m6y3wis0CnxoqkDGwGISNqrF9PTybAyaHsMtzfHyn4WsZpfJz7hocilfYTtCjme0EDMVu01ic3TQe85vGo9w0HuWmsWVf+Ma7ZV+4hPtCyP5tyvEZ7ByuyxGqqE6/52Bbx0aLH+eWy7uJH2ckO8LT2gsIfQsml+39OYQWkLzY33ZbSkqvSDahuIBmOQCt1/TIyGzUF6PZ8va2XVuFnOVjNledEV69l5+SF7QlzfdT5YBosTQur2/Pqczn9y2G+UZ6h9E7aeqfbXHHfUcf72POev98dF8DrqwFGRs1T9k1XqwNKfybl+cMbG4BNWS4LX6ftuUxEklg5iHlGVv3zraR8ClbFerhjzIF7dSgbtWzFvbPeGuiDQFuDUCvPCHVDN1snU9YnC5b0z0GSmGQHpASVsrjkMyXyier9t1usmrec2KUIek5i184SV+py9W3fzW0h0BGSE8zyQV1qS8OS1wc/99wgda89FsiJlCXfyYNgwBiBNbu0v1u6dtRwFL5oyJ3NMVMRtnL06znpZa9+9P/mzRQHpnxN6/5SlkAHWqpE/EcLYVs4NtSmNGSTV5Jaulv4wN0AmMweZAWuNDErFoqEjabds3aZv9fR8l0s1U9lAevyce0wRjlLY3OPu9Gw5yrwK+eu71tfNA3HmZVJ9c/LK++XG83YcD4Lle6ubvOHMNALP2E9MnXd9u74X1ymiNfl2KKiKIlbFE1UT34UTrz4UufC94tSdt9auSLOIelUoUbJO4mAJfEbp99xYQobzOFOYFF3CgmdLikGC+I+iGbw0AOLj6D1qveWL79hIyGYZjLa8PXS9N3EpPZO4mJ3knIladifnNhG/S+YFWx0JaHuqk06gV7OJVAhmS9JG8kslW2nTmHjivBM+IGSLFwfCbXYWOEn7bVoJ38nHx1PLZhYNTICTQyvliOS9ZYn1ClElZThLFLtSLkMjaweaedTzm2WC34y3XOBBuryuVZCSEgBtwZ4j6secyulT8ODUp5OaJQbHMA5NzgyCgBVn0UHufxL4KNKljsf7ieF9SqJ3fdKTDsxebm3PztVdnr/aubLZktbMBsyRD4Pte3ozzdS7qKALCsGqhlTorD833QfJqTKqvJVOlhK9Lnu4tHt6m/96h6jZnu7z1tf+XlKOpalaJVEWp7ydRzuNeaw4IPkZhaan34FKbb9RL4Xke+vb1CPTZEmKdj/bMFQw/lWXOR7j6nv8/O1iNd7Us2OQrFz9yqgfYrtv9VI/0ZN58Ljpe/HLK7TwJ5H2E9KPMpo4swUp80vtuSaaQrjrhPXqT2VLXDDeDbceAGIgVVwwjlemVWh1gWcZ9D87gEKfboSL0wz7s5TGJ5eqgtW14SZ86hlRg5gSW+Fk8xu3M/JIY6Ofotv7+n/V5ejmJ8dxsH/pZqorbv6UByeiapdrGzsh5A8zl3U2bMsm5PEy3rLO8XC7XblsmNXTU/tWLl1ZwbkNETwu9hADw+I4uYDXyL3yaBg9nXRfRZHt7WNvdtI93M9lcKbVfBFgA/H9Gq7Y6Za0xZe/H2ztWNd/N0Bttibbnlp7Ss91ULCG6qJyrdyrtbieNDETp/+NTtQEx5JxvDKbfgFuTV/O1SgDzWCzcAcbC2LpyRzLJUvqZWPDXVil+QVkDZLoKYSIngxnoBb4Czii/X3u52IDyI7QVtdGU1YTvRQjTuf3Jzx1ZQ9oIrV43MmWPSrgWsfqUu90g/JtN5QTkVzkxhPTLNucW7sLOVU8N0l3xVyrSsyhk0wJSQ9L53Mw83AHJf7ibS1RWBVz097m764XrkcZJjQXrkFo4hNy/iKZdcInmCjk2kYzosrhTJAgW/0a1YXrny3Ssjs/nqel6mrNARUiHka2QgBRtzzAHrr2gfnbN7N5I7/BVtBvUgeAz+IgRBtV8tRk1UCcpBAVvopbeaDAHozYn7Irf/vaBjJenN2COrnTgqQrcrxN31HgmuXJPrcQsBkRJBUV2KIKvmEZTVXhytlivnLCp8gwuQcxlBWe2CrtKV1W487akWqAUu2zGuenfg3ZfK2lBVeL1czzV/b62qcRimwWYX1yMv6b7HYUHzFsPAyLR6YkdNKxcVzRyA3HLywaAuJHpC4lT7UyubAizVLofz6zpvLFkegVjBHRXee6ML6NwLHjIgtqjO3y0I7RA5h4dGicAPHFn4Fx2LcRyBwHullP1uLLEbYWHM0i6hS1yA0xYNYyW1rQKKdSEVTNMcs1E+cvLW+Rv0BDfo6w+fkiF/pzQqhQivGmSHNGvqEoxbyoND5kaAUuClHCxbpa1G7XPqUDMphm01Mq+4rLGnMEfnLS7ao6PIvcGVVPdry6jVVCXaJ31lipWJjgTr35QPCpcSyrrP00VqIdHnGB0cls8WERuLgB7U+l/ki6FEX2DUHnZDh9fK94W4peYX+QwnJcGRzhg0ll0vv94o3ULJEqlxxcXrjQFTL+M5zsK0BzgGGbCO5vGW6xaDBNhvNfC7mcveAD/Ro84/J/pmMD0sgWtpYCxDmWuKh1CBSJsPWmTqRiDoRwAQti0EZCBbCKTCxCEEcnSxh0DsIUAoxQ6vUyzYbzL7XQ0qoDx5QrBh50nZXB+qX4dZ9r670Pbj9XCl3idZJeVG97q7nDy+3u1zr79+Bd9jaJj4uhsJyyFgOYcj4NjFAtJ6gKflOsYTncpf5gYCTHfZilwdy+sx7jfWVPM1Fb4IInQunyK67lI4l5fvRcjZHq/lyXzgeIVsA3n1TrQFfzesuNeJLZGsGGzxnA5EIwLVQ5yU9rkWq/YpOgXdZC7UQ3wP27SH7eA6lxK28VFM4iDvwVv04M0B3kItso+qeBOKpUCxHChWuLxFsXGYBAalQTxzn/LwrDLr3H5Nq/dBgng3lhkdFgH/F0lHjV5au11uGb0vf1kn1gdAWI+sWmrEB4zCLqeFKPQ+mt2zCK7EUeCS8t7IG8CzuP4Q6O+jhKXatiRzCNRF9U7O4v3XnYCOGgUdA7UGbwnSUIJT9esx30Mdj4dRZ4b07NQpFAqfz95JsNRVJfRYHiAovacFi/2Ee0v5iY5RCF+7lUpMkW1G3lTGvhMmAECjh4/Qeq/x5MUNOtkwgZcD2y7zPJFVXBsgE2g/tgaqrJamrEdu5RDnOkwo6twm1TLS6R24GKukNIoy/yll/ttVsjF+IodbqkV7j+UAiztVvw4iWJF73fV6Q7AT2YGh1etg/j+SPzcP5OEoyKdQHAeFgu3eldu9Ms5sScbR+3XuDVIdAhEAex0tQiYI9qObe8o7iQeXu8Svu+6LZF4B1eqhCJkJKgo67pN/+0XUVxKcJLirg2UJSjoY3ssF7lJd4KCjgQVOOohGHFgDGDoIgDA+0ai3luMrVwcnnIW82HFnAdVbqJd0MxfLm5zFTvS+zqjhAeotj7DixmqAERu0DlBn4wvUopAoO0G5/NicndsY0cQSFZv1mjMknCZqq6IakYxScxSAGcz92daAtb0eW+hI+KlC5JSwisQc7PqNXL+v553pmHegefN6se8iKD1xhYoI1wY2E2QpxBF5iI27rJYQZHBCgSG/VK/qhM7JkbiCIBDKJn+T2VfN04xDhKGpKIZcZcDzrf9UofsoVLa93cur0GqDmz3L6zOC92mEEa60oM+iXkpUa8H01gJg0IgG+/C6N5RMB/EsrIcSLuOCvEKxVhnU4Wlf1VkJ9f7NgivZBOVvI0v4jAqh4gBY7UaJ2gxD3Td5E1cJhDzRJHnRKUgtVgssp2WHan20xsHoTW8JH/XRW2Aeh1GxZPeEtkd9U7wPMfVXAfwy6sNC8U79WtyGD87L0ZMgdqEupb6mJ6Rnz7FQKbwWuc1n/dOj8kbBa2lrREC7A/FzwjEM2FP8njZ3OQsvBCRrzmrkLpyFmAuF41T67hGO1AV+3KJb0HP3wvW4+JOn22t1LrT6sZ8z19fhCnymPJwLaJZV/dDUkhnSqm7hwZVTAkyjg2jkA6l896kKd5ChTnWMKSaRhSwqGuiW0YscgsPQPJ93Q9AGsA0uXyxLFbup9wmWf03+LzGEZqhbDW4avU9pEX/ohWIlLJwp74Goda+ic7DeeUw4MBvoo6yNbudpt3hHvfNUfYmkXCJqNwvKXsPEQ65l6Zg9i7fLeFtreyUdJ0hzlnLVO2SR2yGg67SdlV8dEoUGjVDfqQQHbr4i+N4PN0Dt42o+YRd4p8IZxMSzep5eTT6EEy0ip7VoPIGZ+aNfs6A8EjRb/iC0h5/98h6epxbcDmnakoSIS3O0aUIVq8j3Ar5CEafarG7x2Eq1pMzjd2oDltgYhbtxkWpem5YWiZ3pKBSv9pQCtDFhGgOmi8dGmdI5oFxl84ea0el6j5PA7blDDunUFkLVLgEth3HxXVKBYSuldFLqeLoWfZOGeWTqrdZI5r03jox89y1//OU4EB3yfVlplZjKg9+9asAUXjUi2g7Bdrfw8e9+GRqfC40a1BHSeuXh01CG1133Oa3h0gcdxuw4qBpPm1aLBIb3q9+JrrTeFhUc4KINZgHyPjmv17tUywSxFbcLfdehF/Wo9+oeuVN1CU5Jtp2q7rUz39pXrHzla0IMUVdTSO6UXtu7MdI7oOZV7+DAQ9NrCTjSY1CJn+UZDNq5DQbtnMWgnUgiBuG1FAroZzm3XbRPmofJkWDUXxmHDyid+LfD4XQz9c0r9UzPtYZGBKhgwlWDEPZWH4FNUIAHBrJwIqAUvPrch1/fztDdWK/Ys92v1DMn0MWSwd7p8ppJHgJqGYMhi4jGb+h7t2O2d8t8TfjOJLXgViGKSirDCly6Qm9eOyNDC6B9DTSXgtYi+ogmVtEeez2uMOWN0kvN6Zbh8hfzdoWWIc/nvaBWMC3CQ9vxw0bvsDEPev5iAOYHnFYIC2NF2gKbFyq4L7FIdJobK8NEW4AT2hcc6MJ43tKrTiSW82D63iIVt73VABjlrZEkZNB7a+SkmBcRBFVOY+KHarEAM5lyK7PcOpxZdmiMUDumlYniJTTehFB/KPXGnVl708Ql5F5yvRA+l1GSxy2W/xe1GprJkYI3+/dmtcIk5m5N5jQAG2oj26O53BvXUtNNTM7EGqusNFRevRYsVqw+5XdEOXoi0GwKKsXFiKDspFelVakFkrpSUcSnANfr5zLpZCiPEmMH70XIetHqyuprifH1LUg+Lz1A+EBWflYj90vRnVlgtWH6ZnmJKCgdee1NrX40g+qcRs9L9IBGpWyQ7iHbgz47NdTeBOgwsQXY2wutOdBwMTloO0jSLtHIT4Fi1J6T91dReD8VMf1UNMb7qSjcEs6F6s3CSqxCprCZyF5Pf1nNvdmayunGYYvJMGZKL251RHFItjKiizexSbyitUVwCxbmdPBG9w30+RYpykjMYw/aSG9LLi5/3VYRlyHvQS7NPR5FYNwF5Q+oJSc1F3MTYxnoQY2VoAd5AJTyWUI2dcdGzCsdSAs6pqMAGX3QxTS6bu1G3z32yUXrTXxrHUnfsZ5F7IgYslqjTBZweHeXmNcRC69hW1MhMxbz5EJOC6RaI/CykdOHgLeITBzRh0IfbuHDoj7cpg8y0JRb6M/7tU7GBJxcgDOHT5NQnLyAij//SUt/U6pPqz2vlluPU3PKvEhyDK2aqZ4bxVMbAcflXXSk5s1Kv8NZ7PeKKBAaFcO4ghw7IWEq4W5Y9s0ogfqSOLhYaZ6495OBnpaap3xsr8vUDHeKVWhEQ5l7EGRwIIjIHtqAT99gRV/pRsYKUUptfc+VsN5vva+BqB5zKGnKF65s/eEDZDJQKlxrcJZ8OQ9oKv0HIpzHtc8jFiH5eWlh8Cm/WUPWzkIwViLvHgb1ElPbYtXsx2dTCNNAGRSDhMW2mcdyS+EuTh2WTJkbinHGddJalGrLaJZPiu3Sr1Im9PgaQRlweboPJOalaBOcvY1LtJ1dQTmbJsS2oFOCN16c5zTleVZcWT6m8klCOQGhNHajCOggBkvBuryXfpkb+VVwj66Ku90l6DEOcTuxMCIQT2jIgLaKmeicWHLG485zw04OJ3wW8Uhof4SBnF3ad05Oej7trP/uxf6dfd6/uzDku3u5FkBE7OcN135ll54LtWFzbgHYL69d3KZZFesN5Y1KRaduFzdCSQF+L8PEmjr5I49ZwIxie7QpBDkV5xCLqlh3TEHEAqtuBpkqDCUwOKGsdOR96kECTX0jYx8DBkV0zJLQ+UpHAhyCNDAQDR0pYMAVMnnIEOEn81vcbxv1VuLHmIl+QHhXRrQ0bDY3Gtji1A0NNgYxqpyizOo/xjvXEyPYccofkQbSHnq+hT8V5sojpaXmHeXXRqRMwG4jTYIRGdJRyiL95Ob4GF3k4DXnWLFxAy5gqoYdCgapDaHBUVhS7EqTz1AKiCMtJxQai2SX/Lt7zoxbVcR0H4q0ahmQto7qyGHeCHhIsIawuhbD6tqGWlZX1+ZW0q9A+oVa9MyhthI3e4/rJGuzhNtkmXRZsHozQ5MeF137E3n3E7s4b35TrgOPN78uQpX/9yMQCT7o7fPU2dEI8Qx+bjN/B2jkIC+tbD6x8Q9Ah8+aFd+wml9vgtAKZK4il9PUQEFnC7ks5QWVizGEhZMMlCojMe/NHDvsWtqpTt5THE27WCUg1XRUazk4h7jxP63CWZF0XnmxCq6bvyoCSipQOLLt9/K5d7o6cLm35gAkKy4PjHTxXaMMOZM1ZKFyP8w95OPQBGGiqqGw6vfbAc0lNuHNFKf7A0kIUdwASgd/8Dgd90DgUzINb67GoIsmbK0TyAa6VShPLJoyFBhyfBOgQKRVXahjjm/oUSBus4R9FttmIQpYoEACFIi2Q4EqzC0yO9gfHAgVcZheN0P4BkBM49mttWAd8MF7mV2SHiLPFRA3hGCKFIAXMNVk8eJZgTNEJqkRfkXw0C8epB+aTWn2OGCXrv6u4NFTGWjKFGy+/byquhKBM2pd9nLIbFh1dWsUU1IXkjWu9jF0BmTUYNFXlq/wwggMBBEzgVo1lOA3DboylP676ARl//BF2H9hOXEAIHz3gsGxCLO8ODn1QcQPJHn+pMyEF4Lj+DbsvpWsyBi7cB3XrbLqXAUs95bOMkAMZIMLMU3o31kXXsoywyKqWgFwQ7VJCWJoiPMTtPsoVos8EaLq9UN+cpQAvagV6PErziOujqERAfmsbwfY++2GHs8Ga6qEAroSlGRtGihA0zKIupYVxinKlOYAhd4oM2i3M9Nz0CCrQgVXE290Q2fKPzXKR6pCBFnubdw6gRk+1G0oxNW1+k1gwVIWm1NqQyqJU5owOQqCCd0buhSf4ZIwxFVBKnUN8JSAOEghwIIng6tlUGMGTxFoUGBSuPqw4Nkjcfm7xpLKAwWnvB4pD71dFyqchu8FWCGlIRTfepMpRUTTdQC17oTaneZqrlL/xWAVLWyXJ0EeCt63ef7cXEdnfmLNBtn9wSWjLBzXvXBKFo4GPvNtLafOysNlM5Y+M5nOmDJs/idl7anDT4L4x0H0gwlNecZebiuE3NYAZ4d1ySV55IHl9Oz6IvZVZHylj5HIoF2sjoj29GbqyIgFrKMtqPcWCfBiu2GR3acRPk3b3KHU4zBf+u+AKWA/e8M/230ezX6O0ZkWnxfetLpktS7U73qtg5UcSHtcV0Y760+DWD8ArabBO1yq3rFxKkGshO8snebNX35QZmMK574itxbg5OBA5aaQCFpH9f9Y8l7ON/tB9aYuV2PEWAbHWGj01YG3WMgE9ZLMMxvx1As0TC+v8icmFsLZQok4tRbGU3hGLkqGJzhDyiCdSUu7qulXY68eYMEfQNGAI8z7k3pI9jdAeSUdZ+zUhy/BAyZm1Nrpo7uMoZL78lrttrxZH67EQ7CTD1d5F0o4RIV4CqFCILQEZj5e3EovcsA+NGSAmVse9MxUb5wQ9wo5zVDA3tSATv+xUNBgV4wb2D+06DDmpLd2TiMyAgjEVCOAAOKWPGyQ1V4HY0rhSWCczFrMW5wjaYQKGKEwNDyA8QSrDpSVIgAY1V8yyCsUdhiLTJVyYRH5vIlO5VJvcUIKp+gNTigatAoNCe9S3URNEBSSkNc8eFxmsgw2Ikx7RgupoXfpfLn74QDl1O31GHKUbu7GFVDFhDWQEGemlL6ehv5kBqAieisNiYbTwI/Kb7OboB+7aAbw2SzgvzmEVCetxUJSK/RelyYuRMPklW8M2bcsElvIAEFZich4WS0IuOY4uTtxNSl2XuktbOIn1yjVJMJvP/Y1C+9V0gzONjDN5qUS6CFgEgvcJQVTNHm/LA/Jzdc87KIpzi+4s3fUYzcWQT0VeHMa97xdxEukSyklsnZJ4O2iMRBuXX3hjXecyuXN3Ht1n6NTK7YSYzKPeznpFe7mJbgR11NjCM9JVu6M+EYtFusOCOzRTSjq7qIMNqz/9+MRRDAhWuJHMJlGoMQ7I3XJEazPTqaDmhBSdRQJDJ1aKUuY+DOEYJ+q9TaSR+QSSZioEw+9hoZVvA4OLiUUkv9Pg0I6DYW0hUIq4tE53gEnsRq6nCbdFsGLto2BkFLUZBAHi8HtHqrwL3CmNoSZcYmeWV2O8nMADVBxelRJURvKBfz4vX5dRzSsCVKRhp28Tb5lnoEXm8TlXsSwSeQGDSLNIEFHbqichEwlxBBEtS2/IawX1TzS2+/EfJHooswLoDLEQcPTmA86kRBx83LDIbLc/cQZn4ZspsqeLCIJty7VODwo8QSq7Aun1Bxx6CzPZBZLBdei3AmlTjIwBS5IdhSJhQMdkDwgwTDr/VvI3SqgBy2gy78MCRuVchkobEELljJ+Mt3ooZQw7twz7fElUoMyFEhhhYKo8O0CqZGKUNWZEuY9p7IDdHdDAUPLwxxa5a17HqlEGYsZYmAsWk3J8NNaUsIJCzv5787Z0UaInfwFrJHbGP6c1csOLmrs01jqfEfqMbS50u/VAUiQqBXEgGAWZLTnUNAtUMCjRlYibFDElfl5owuaj+J43GTQCoWQ7EcN5F3j3bI6zjnb3g5IMRFOzXKf879JDMfjt5qvZCv3T104CTSm/NaDTlV1TWnaBd7vgrx6jNFPBxJ/VKlFLBPqRxx2DvVGwIVe6QA6fC4uf8boVk1NTUAUtKBwNDFxwPft83mr1bHOuVglOdSth0p3lIxlvIyLVQokYF1h7svtFTfQ9FDgVdjunfFHODpAk48UTgGk22rBJ8yWag6EMICtBJGhc69ANpXy42ERUtME70ts2ehr5JRw5To1ByE+ZeLxS8SjVSPfbm1gYVkR7qUMr1mGWnKVuwAr2ZRPBpKNMlxVQdGhEYI91diz2TD414NMKDt+Ti4TZhZHGy/Q7BHjA87KsV3WPBGuMxYz11/AW5cgiA9Lz2Anc57acCkm5Zq6Biu/36BnZR0rMxPQsoVFCYttCfLFTCFz+mFltRByt2FIjbkn1wkExs7q3V6sC52Lu89H8rntPy/o4gH0DdYJC6uEkUpIIsi8VcKEpuYE92MZZZg3wzIoG/6xFdpMm0Pifo47bLDtb9MOeFyA8UqdzCVsScQmR4YZu3TU34GC1yfKz+gBNVZEQAHTsvn1nNxKA1chiyPKE4rFbk50D1SqEmilgDTlR+A4wl+0OBAgahyWGxi2DGKm5WyU9/RlpB6JbLPBiVSLS6IzakQyUsPU1NdxkTJ7L/josdr6uWxRBkIkX09bko8jIaSPMhXMvzo4CVUCKRZ2L1AE5GYhF8YF+7QBrqts2N7yH9E/Hn0ktRYl2Tk6+sG+jsvSdk25uV9SbmLJLlRAT6CEwth7Vx50kXK3n/irC9o5sXVZh5g1MU/ksiUecfHU4QBZMKckuE0dUVu9pORyWZElBs0q3AiPvCeVdrGLPXSMQieMUIMUZlzK6UVrslhGruMM+AqX6bKVQfRvTm8iZXuSJ6GdXYzFntePAe1ptuigAVB5jjFdIigz27KmDLiIxq9oVtsHm4qEq4sIbAwF3SY9qmJ7SL1R2yU7mWszSqbaYA9BTsmFTQTL8kjz7+cM2od60DOCQnVzVB4v7opq9mF99hVjMY5UdI7HcgUifH2typHuHEIaTYla9evTiEvuj/p35xG2+/R9xqkqNAY21Q5glSVucdOMy+8y/WLq/GrPCQEkc4a5dW8FhYuXsPqKUVTB5JuwFMzhohgThsUyd7dRrulGaWSjvAkb4wOmttzUdVmHr9Lyn0c5ks4bFd9/QiVEOYwwwsSifamG+l0B72YDuENFK99kbnqrkb6CobV2dbDqEmQpn4aZFa+TtWUcBWe51y7jZ4/nOei46Rj6bIgfUPeVreQB9Mjwc9B/or6HVUHIQNA2VkHb0sxvQMyWRA43l5L7j+VuFFOiIEFApuoM9aNTJZZdNmrtBYGog6UBuARVjjwQmywAwkU6WerqBwzMEOyrYKIBejU5NGcMpUVr4RU41uUsZGkH3lMZ7AUlCGA/DJK61bg9qaogkm6HMdi+IQSYWnFYXPF6B8W4bMvkeZQUMRNkKMaH1PGPYg6CA9SRiekbrkqoK8hq8cUAqkHgZBmKoMtLlMlLZ7wcGbY1dL6ZEzwfY9uvB+cnZtMt+qiQ5anBopdotN4Az11TZyuSmoFKi3Wr29Ptug4xNnQO4Kfe6lVoro3dWAII3qvM/PvqmFfiELrvpPFCCWpZmPReAXXitASwEVycZ7Qx7PlM4Cb9X8EG1thXvjmQ9c6XLvqYKpGNHQtAU4Z31uDuQgdlohn0TUZ/+ynF2nGBlKLWKtR1O/d2KjBoXBp1CKfcTGd6ZtGjLk55OWEwj3QdKLbbTrfbsrWIsQcAhIyeegNHW0M3J9oeUtL7YbZtRc20hEchspFXOByqqkBO8exCb9VQCcuXhxjOdgsllOBsF7FgQZztwggVHe5KEqXGIper01gZrTkgPxCArrdCr6JGy8G0jepRYeByRQVLVEjeqUgLWqnFiMEsRuQtKihGYoxG7ZysBvksCljOGOtRwM6gAEZsGpbApmrUgfRIB9JrpZlaR7i7yLoxz7Yd89GmMR99vmM+8hO0H3M2dDA96AO2EDG2EH2HF+iMd+vDQxC8V3v2HnVxiUqB+XwWGxpDc+hpm5iuONqIEYB2AjxDV/QeiyGExUOoWqxlA1sguhEQxiLbtUAYxIIj6p0Z4gV6k1V4F9cgfTv7Ihm+kwS4fpbvNHalfIerK66O7YqTAbI60JYDbevQLfiBJpQ3z3W4BJ4GYNjNmpCzRl1N0xZg2yZgOJZRtCvtJkDaToAe+VNF/ka5Kws63jGahN1ja4MMwbVdc44gxvHsh9HDvzEz8IcJPg//cAb+IdsbdvAPt4U/ZhrsQEXcGuxFt4bAZ7RbMy7MZNQWV1abxysUvRdsMlwr9p4Q6cbRu76MGAQIfG8SgDSkKzqaBNQTmvecQG0ZsQtk6NtPXTL3MTLP1HsmYkQs2bW5Q6j4p4tntu1SHQ+qC/RfKW1yR9ZKXAz3BeQuvmPqviwD753uS3HdaJEkLGyR8P0+U0XITwPUGgtwxGcMR3zkVubgsBGiRz4A+1Ye4A/3n8F9HRt4Vfm8rccyb8ufj6qxZACAUIzt+Z1uLC5O6eVgDCJtWH4ZMhr2WFrK92jiGFcRhvrDSjWqinlKI9lGPi+46Zb/0irrBBb9wave7EdUCSHkquakup+zVYTsur4E5f89x0NUCywfPA4UWN11tk5WYa38gx86c/bc+QunzR1Vhkz0GGFIGLQgkcmZ3VVHOIdG/Re337l6un3YuLOK9IvoGCbQ/w7fuKIc7yJJB4jcQCwS3irrlsuPN49uCB5NhJZdL7891BVgIsPkUgzCBMJKSvR5vz1IgpNxJAEL6Z6VsgKywXtKrURH4+n21BFc2UhT+oqrEe0zyg6MiEGEV+Czn6oMqCSZu8H8HBnNaaixVIAPWGhpFlMAzYC4GgRnasOBCFXFcbpEbUQ9wgIDpiTyu+RBWLuoC9ydBTpYapliHdikz4UOb4HcAE9+fA24hPxIIhQNoIiZyQNAB0YjYCT0jEBPgVb0On+h9/cpIXDQwN8n69zj7Drv1w0el+ViAuu4Nqceeeqgke1FQjAM8AL9zvQIuanXdTT19O6IYlHW520uROuA6Ct+o0eukbAcRtgIeTM3iptIPTdGR5EorO/cn8ZB3bvp7wVnFfIKK14cVTGFlHAUKFwssMLRDQsvLnmHoJOu5WR+h1Nt/4kg6BQuF2pCZCJvYCbj2N+wU7OtBL4Zt01Tp+eQuDviVYKuSC5HG6A8DoN3TaYXCsh0Ld2T6YWCds8N/T0C+gfPJcwVaomgf8B051kYdlKoceFGuP9DSm3a+79RBUZGkaPALbACCq75xfKbteyDtZHuYBaT6Rvo/emEmJRHG8jzNmfRTur/S3en8EjWmtkpKQ37OwQ3AFul9uAs3GtLyLv4vSMcT6sR8buAlYF1mWr/sC7F3TdWxMQlWB+2THJX6FLrSinpuKwUF8n7T5B3TUVx/OTXyS63z1IpbIaMMM2x2DDWLgjrqjOLBdH6hiHgC+TX+YxXmNKgfIA7OcYxBxw4DlpWDIGb/DWAHG498r8Z4MlbkBUcC8oQuuMYdH/pweUGi4zIbhTJpkGKYaYz1qbj7hDzIEZfjIun5kmxvh8bhJxxlcQhOYTdsXdq3GiHCZgxHRt7pV8DXsS/m9hyI8KVywFVnuEm/IhdNWCmSgQ4opoizV9x+QFJHKmdwpO46+TVuUpFhLjaLGldsPC6ClI9TacSnFXqBpWiyMtWhQ4RfcFW5ea7HRpC1qvyVojDoUpBP7pOhmsNKcRlDgqTKOZ5eeBdlzpecZGy/yzs1izKYDjd3+XmOVGgV6O2KiJsplxxyDzhBik11oRBkkJ69UuhtNOLRS87yuXgUtDdfYYubXGxWr6EDRnNRovnlN6UAVCvV9e54oR0Vj1jjU9UY70wVY2USPWM3FT5fXF563aJI+AvWiHRWaSCGfDHJI8oFJu0+nlFgDeNQbpABpaaKlkr4fNLX43xvaNpAEqY5mr+mb4e4Wi+/KsQKSXvZhNAnb6gws6N4yKbRLVy5vWiHxLsgCFZeS6/SQ/SeGPKf2NfSzV2qppCqmnH53LQMoVkUavf1KlZxot9tdWzH9hDCrYmUmpX/q8XHoRt1gUh9jaTejvwqdNzWqL7e+z0vhz6f3fVCyD0Fi5G6NULIKxwY+wWuOTBxunx5qSgDwgVzMhCNyo34gTFKpaWvyOkHow5YyovSCkgrbCv4J550+qIV1bvVuqEpfO8IQVG68IurQYEJaDnOdTy2ksL/BfQArgCRJbKSkq+1ryMxONUyhIE7d01x1jR4K0C/Rm2bjFhqqdK7QblwQBWWJelroTKG4Z0pGMF7rla08HAWa1zWVcE2GO3iA2dLT/WklcvWYebEgkC2JbE9FdDfPr8lFWuLyxjlqeV6wtnlpZ6GLiJOunmTwgRFB4XPiA1MGSuqkzBBMqpYAzkiDSy0iHkxqEC9FIJEelFX9kFW0e4Z4+4A6VwiKn0HLy1Ootqyt+3etW0RQrftviXEfFGmxCvWtA7Xz17QKL/fTkxdeKAkbliZL1jM04uEScjHkzJoeRKCL6Vx86l14ydkcdO+dRNiJ3JNHZmLumxc6TYGW3FTn+8GKMvi1vrmalDpqbN2XJEDCLO4ngx+ykNhS32xwvkNEAjWQeA80MtDeS1buF6tKDUvTxG2x4tUj1a+PxuB48WFgggCTgVTHh60KRAh8flPG3s5/PlOsKXa34AC+ogtO1i8X3BWLTuBm81OhOS9mEKR9Y1FzZbpBbl90c5MZ1I97jH8MctZDTyDjmf1LdPWJKDtYwQjaSger9OB3r4pkkOP+XBocE+PsA+/lcTO+dFJ2BJa6voBPgMy43FLXQaeJ7EslS4H5MLrohR9KMWv4/ZUthi4BmGdKETt85NI70SqDKHT9y2n0T8JPWf9N5U8XXswlauM8pZ1kDbABsV2xaXsLhhX1zay1JABInF5X0t4XQt8sJqPbiOsy6hMZIhjZEMYIxEbXsckyAFUW9dpsxKF6rGHUZAxX+pyXSA/rH3q7UA8k3R9nCNiEJFIorOywYnSNDX7mjtYj8kLWyzrNzXvoRYVQsDJQWC9kYSS7OAflnLMcAebx8aiqKRngbDIy7h2s6rWCvkZZUhuKqKEVxZDQjmIcFJn0h6fA3pHi+CuX1acIZrvJEX5WSHF2mypSSUCme4cMqSrKZSI1kNpQGf7RrQWPW6N1I7DFpeOjJdaY5Q3kPwLrNPsBiswEj76xja1LV30NKMsimx3fEeipQDbSGNICocgnJAwWR4eQIFChWyo2HtiOhNHcxFgcMAJPVgVShEXl9Ne+NfPFMvem/84W6UMPDZwa27pirdEMtM5ItqXYhHtH921JWiXjLl0boY5ISYSyEv/oPwMb+b6dohGNHZmOlQ7KRHk+n+ZLjRVDy8ihh7JfEXHOwc69WEAvqRF2DegwnQYmWIzR2I9U6065v/s9S/gPqzvO0WO6IgMHfmsuybO2/HJnD2LrdDzBU8qCsA9AsI+mVhBXLi7qnVNqw0NMQSaL3LXgxyLjsJ+12NRRq10CGg1k9BZj5PNa86BHY3ykp9dg7BnCs4BCxqyxDMzQ4BusrP/Qd9V2FNDeK9AZhqIhA44zUfIhQLx6BkVy2oC44HVS53jOdQ9Zos7CVI9+K+e9PS/lX2GrqHctrs7N68i9k9FrWle/NbMWxGZaHtnoM9COyykOhVYw2wybDtcOpogmty0QGdc2PEx9dQnIp2i5aVZYyPnWr1UzQISIzZDJFK2lQBDYvdcWbZ9jJQ3eKdyRyos2YfauhX8ozl+xXZqiTaQely72y8iFSCTjpqvlT2z+sBnCcwzebx0k7nNFMPeQsHdL2xjZVGcEbanqLm+sxOxLLuqnxo3wkswbOdiNGJmJ0oLBqGWrES5lqK7rOnTXcR4hI4RQ9ZZBWDHIjI/Az77V8CmJehTQp4/8bSpg7Ul1GqeobMv7oM5zdimqc/B54Vtn8XYEFeqcSC0jd9UvCw5VZK4i+CifkXH73QpjYbWhPuCshRUeUnpIU0K+8ZorpoIx+uMCiUqOZF4XyaXJw6RFDqWQxdTI+urNcyzSKVSqTiE6XSHBA7B1XyTTjI4v7pZpfitx6uS/B+5cfTK5GunyquC5mmKpy5sMSXM7oy3gPHxbP2d5tiKDGDYJMKV8rLpnSDFWePUk1Qe2J9vxrdXa6T7kgAUkI42IhI947I9TAbaNF+mhdN8Xd4BQlsBdrj9d1t+RcWZ0Fkb9vVGs2BaUd8JPVlKzhCkQEd+c/BjJWvlSlLacBIC2HdFNvVMUWz7zEYyBHMNPciOSKQgw7TY4GSCh1S4+lglZKM4AUURIpML1IkaS98HcTT9knqeUlN3iIEtCFi6w6vArc49fwcbhZkPuZynMlBCVDBEfT1H/3+hUDValJ5+LQ84AYqCOCqV7KPVyGjxGM+PKNDXgMbqTSFkphnDIU2T+P+E0RVtUOV/UKsm53LX0qkHtRFEeRaiPvzd4wC5ejsB39IhafFhwo8AsPYYqIMIwRuUe0wGnDF0b1EO9xEavYDzBVd33JoOVNvuy/faLn1gtZyqlJGiXMZFlwlmTO9KC3BroYMDt3UZGpSMnKLqDViMwyyyqqIFpANpAeiXlhoXy2y5BluOZXftWqqpUY/OgR7GIkSmfKlSlEep8Aw2bswcAVP+uqnP2SCN5ekrsvKTff/ucB1x8erZR0XuN0/tpILC8XiJleN+mGBXnqQtjMDt3QnNk4LOz6g/NCbUgL0rQkAW5icjleEunBLsivx9k6Fc6o5BMdoyfhdUJkhBzEER6uIWmWj9kQEFH/E1Bp+FCJjFNUu/wukrnT5gH3znLY3YSBimY1dJDlakqAqMK91C6Nr4UDvC1S2bvRo+TxMZUw0zKGoVv5uJEg47JzQYAEZumW8n2DdKT8T1UO3+HFJKF/E1d+Cj+aYxByMI+pBrZ7RsFKaeoA9p9WwStUnCwiDnoyOsIZWthWPVHh//O+reHZG05ltgsUo2nYwB95iLm8yjEsVn0FcOglidR8O/Z0N5YcTUWPlUz9uldPXui3TJ0gwAv9iB+3H8vdA688DRLyzRAze3kwj1dyGpUF2Gjh8M2q8R7pmUQ0EUsWk1YN4dxPv2b8SAolyUpPgM5r+Fc7wsKbp10vwJ5p+TNInOK8ZaCVeK8Hvavo7cGUsRzbO1bdJ8JHvRfpVkp6DdjYNfCpL8Jua/3Jc9egUbyyn+G9oulMQSPf/ZYiJQ4DYNd4dnsnA3wzLh3UFL4Bbz9GOdKlqdyWoAS7AgWcbcVfFjArwqJtAUT5scf9wrhUMBEyVjQ9AccflMYknMeMMdDt+09vjlNJcsEJ+QCCx8kNxkH+6tPlGDC7As1Zm7zQZkJAMMLNkQEIywGwmAxIVTvfrT9DtFhnFDgHa2AGuCHBMxcGEGnIvGColPm/4/JyEesRtnpOp+YOqmXI5BHqARyNOYUihRjpd0UXiNs64KvbeOOhKq5GdUFvlwF5RKXjZ71H5GGqhcqUsnqtchuWsdNmX2rKeey8FDpexKMrsVwlENqSG33FT/itpHOxIilebUUQBvBpCY/tBoamYefCwFaKT0R+T6LWM/oREjyG6P3jcvjn4nyXNPmAhgwwHF9UiwnO2KkHOP2RVvxY9Pm9bEvKQs2RlPmGuOQEbxThU+mplqZKPXCwrpxRKgJ+XEEvofQhLsSyCMAZlKC1k9Nq3SAsRhYEZaSGb9z+/WVroYljPrLEQRM3P/p6QwZeWNyPjWXYdIgrTnf5503X6V03X6d8wXac/baTT6NyTpgrR+ccNOg9RZWho0x8Fwkdw8VDyIqwU6/lBDqBwCAjwrt7wVXo9//n2Gr0tfzjEFREW9lJ0mURvEpF5kXOvQzX+jJ+yjtaPjigY7sYu8vyjP7foketZT0CuCmbXkL6P5kQ4ir9grkH5NwrhSIoYEn5aNGwy0N4tqdmWrkx6ulLQGmRyggjYlykiYhbiSJ17ujIhXQmqcoC/KboyAWHYWymCRiDmCFA91+/w2RSBic9bAjNfqZPNBCaZl1FbDp+qpKc02RrqlSsl31GQqqaol9nvQQy0pDLpsSDHeJO5IaznP4FBMljPY7w8xqd38Qm4BvnJesDPYviqwsreonAMHfOfsC1fE0j4qFGFbTGqQwu+FkunEHZ+Oknhn/JVPmOpdfm07Tz738LYtUIXM3ZQrN7Kx6A6cGlJbCWuSr2o7z7rFcT1hiIik/NpuBkCcSffUrtRaqMKXuiXv65JXnVS20XiUWm7WPWl0CeIE8JWGGInuTwjBnUttRa7Dro49zctEXzNuAhpa06iGtLujH7YBARAp/eG3mN0fFXHuqquZ1WIsaprX3tVuQpORCq/w9EWs1KGtb9P9wkoobxoVAOW28SY24TCFtdCiOswc9tQkHLf+KBV4Ez5byN4Q4SfsnWkaKg4Jy0+AkVktLMdDCJjyo96nZSoE/9HHwfoYwKpDHZLVkvehiV6qwB0bEHJgedYg3fAhUFl0rEM3CAFzS4M7z4OiUhIL8tWhfuwWfoghrF5n4LzO9KM3h+BSAB8LIiEdJL326/R7RcNupKaL9Ba/xcRkwA+avYphJuyBeSfhFQ3N1Sita0G+5WgLOhoOHCgLGrTGPgfi5UtIgmQFSOV8bE5W/Cu4ULvGnn2H49rdd44CAzwzFbAkukjhkp1p3iUu43KeLfwjvvmKqNRo4a2laiTIkCh7i8twk2dTBJ4jz0y8mYZS0AN4svUn83coPyfXYiqMgS3dVvvyHoHhDGWWri5aDOmzDhkRl6TxbAvqUc0aniktHvAEgberKNBhXRxnKiLY+zh9yJ1oKdv+QxHadQG1S62F2UEKuBwDilncMYDkqkI3UAZXw4xNbe4DA5WwXO0tLs3iUGdeWUjYuplqCniU9B/3Zco5SiUYK1fP0TP69f69SZIhnStCZEijTrpi0VUlUrPWswIyl8NmtjLi8j8VxEJCTLKjCaobIiPzlpwuoZaqgXVO4T8zx6q0y/zeESzHgrJiAAOeqxJ3BCUItZt7aRe0ykGyY+YQY3UwqeBmIVGz0q0ZPR07/ETFh9xP0qsc4qMwDseoRitUu1zB6CUzIGEDbx8ypW1OpPYU2UQ+8cBfRnlpVuQ221G7g9m9N66b61S//xUvpMwFp7I9LUPdOsiPSH20IkIHb1GSFVaP5mCCSx5fj6wYOu8qcupRuYEAEYAValARRNJ8b8nDZEIrfupAgJFDyAYAON90WvtfKKzqnlKnI1yYt1rIfb5fd99IfBofJ/aNip/PKwz6LsFlJ550hvoSvx8O/PVKOD0VJGnNQVFvmxQ5F+eny7SapE0hxVSTzTVsX7EAqxq+PRRS0OvLW97xmrcLVAZwAVuTDyR3AAvolIGwIslox8k1MyjN7oDTdrwPSvOCHXA54N4Bo/pn5vyh9oVLFX7pOqWE3PxS7HOljqRTDXnjM7NAZfje02dYYcbKKzp7hjyjo3RASjBGRL/51hNdGRqGV3YGgeHyluwiTFasZeL5DzAMAXbDdNZHabHvnMbmKadi/KXvXP3+y0mMj3wi6lEy2l9L0IdHT0JhKp6SAwoGy9sQsIPuhHALzTRS5nTzu5Dlgv0Ry0lVx7g4iQVYvQ0LtVgUJur4Le+XzhgYBX16ILXWG4a+D6i/NIDntwT0NAZstQBJj5gxBLadrTEHhrjNYNaI69I6xcKKZ3WcE1t2jrK74qcIcRYhWEz6t5NZf9eSqtidqp8C7edEIiqM4AzVUcpAP3V1xs+h4cN+Gegxc9nDDPdP5XJYjdjnd0G9+JU0uOGA0QNol7b4wmAEmw5nxIoo5pRlHGKFx230f/nSUwanTvQ+KaL1tqsgDaHdQBXQuRu1TgkvQ92OA0gVETkCG6afZxWshIA1hfUke9HxnayYZRBEvSkC/V0vNBhutZbx4JdLdPdhfFCH+s+Deo7q8r/eH800kBUfDAShkIramUxzPFivRpqKibj7D8Qm+vjgcmCLJO/IMtJQ9zIHe4YpoLaAm7+rZ6OwtUfhDXB4i3y6VBX1M6S5/XQYKOtTFoKxCvLV3hBS4FqYlMXcVoKTGgpkNcy+CLsv5ixFBh3lgITWArsP4j8B0lvKXAwaylQl0ArB09h6bUe75tC5xSu1yBxBZkHiw1Bd1jcvw6hlHp5ECkYTfNDzwrI3xREtYUkmPzcSmEwWR7/AXJu86r54d8O+DpHSdaX9LHf1pKCbUuKt33VfOzTAV+T1Tpww9WnMTGEIWxwHUDP9Y1YSNG1IJMjFWNFnVBrwCuURFvQK5l2Hp9UuGCFObbo8/xI8kuaXDmBGEvkIVrBkqjLj8TRRALeZTOlqeHLrjTgrzRgZNEpL3s01ZBsS0Pi6YbE0hA/n9Bp2ku2LgbDlKqOvD/O2umB2VUlumpiiiQuwz2HZaUJy/I48A8grEL78uqeRi+QAi7re7xhfD4tcgZdzg12v14j4Vy6z6mav0qWOtJVMFEwBeimlCaipWSmV5b7IMSdXQ6zhnpWpCSaN5iIjRRzPqpjNK6/nAgbzlfqB4QqSkR0L7AUKLdSMeTaGm7+9IIUn0EtIQVVr7kgp4fFEi8ADfVGiAZhL+fyqqKCRRPpvUASghAGpEHEX9MarjYIVGxCuCUvHSTVvwihfrhAosN124RTrv33VGpxEQLWmRqIyyFlkKjBk1aWYtw6PzNcqCJZqCBvDs3axoAXT+skMLcKAfzdUpw8lIcRlaHSq/7o8EpeT9r2HIk2fGvcZLo1sePeuEzjmjC7qwZim9MbJ9S4VnJrNWLhukTlEBCN3Ki5YGBVl5eBxa1VKUn8Ctkxt4+2+S3y8zNoW/rP+C7kO6vv+D1zxs38rc0tmtfkeJYYF7uJrop7iHHGi4NlOgOAHu0FEjfmxXqergjQV0hdXKWDPf+gbB1uiC5B2E9VKnugXKXC0NgF+AsODazK6vJEpAlACx6g4wz4Dqx5OlDe/axpxZy34zTu/EelXZi5R3CWTrZkQvyooQsLOcmXCB8yvK97WtnfzsKGY5gxJuJu7el/3LIEvFIgzoWKrSnuDJfPVMveyvy01UoLgd2qULPx8+Ct4AsaN/WMSnxFezrZw2dFeumYSl5m5TeFAPFVm8qLQd2ctgzP+vCcDw8wuIoBBV9zf+bKceZKpi/sEv0RDK8mNOjfStDN8SA25jcDea/4quzlcyptNVelsBHgcr1Fhg1KXuEuu2Fr26e12lNK41KnsjYpMmX1bgA31fsFg4tVjd5ncAaNkfG0kXC3st4ITxD8EPXi2W1aTCLHLW6sJj+sgKp5kWSZdv8WBrfp+v6cVSGejNbU0FbUHOsaWeOxXubNQNvCGxkva5BpjC/Xe8hhXSY7H208j1CyfBThHlDhrHU/A0f2ZFaPXIEdpPDXpxKJBLIzJ2Aa+cSt74BSjSnkqDEmBWT+9ArVThkte9LSkqbyoodCvvYMZXDplBm1RNbUTi0iqQYYLFqk2QmXrjEk1d2Sv7zPiIbylCEsf1evnoqKgyXC7SptDyXyT1kmPYNDIIyocpAiKHoM1SgnVgr5koaOpGk4q+BbCKmry7cRRLyFDE7ESt/dnDwJCkioszfi8OqF+POJrtSYOESBzB4kL35ZJ0ui7gBFrwKxRbA8tJ9VotwKNI8+6Et5wUtBskC89Li/KawHnpM5gIC85O7MICaUjCXvXUH9NHnwAhKXwU6BvKxGEKr7b9rGIXBGmjDCCYpDOdLjXETmvTSTiikjFcdkN+ivcoS+oO1yHw4Bw6xOEA9y2sabenaBOlVIXNAdo55PyHIuyIzGclx0CCIf0PaafSlkVL54QaLNIzFupnK3INSH2yVy8yfKXzdwBsz0xuij26USDJxDGhxgcBVbclCfcJjydwGYnoGL1MydCzGJA9gTegcrv89isdHoeYmWjH5UosuMPiJR5wx4ErRVc4+pjBRR6voT8BYUaxLjZyV+G6OnLdaYACsil6B29QncIjz9S1gKxxThvHBwrPZNWsEOPIdQWv2sf5bh6Hv0lEVnMbVZ1S1Y4hm9DWsPo8ew7DB6I1YeRt+HqYaoeke84Et6CIOxQ0RCEIpW8Y8izMVmVcj3nwr76u0D0w+PhdpA+3ioDbZPhlOo8HTII/CzfqwPCqR89Kq3hC/5dshu+oKPOgGrz7BfOuWjpXRKo2r56jwKPR1hSYdlpPuNh+qCHOdjNuLlBPVy53chjtgrcvmCxLDBFaQB28cl8Ih1dXB3St+td6U9sfBEwoafST345VkdVVoZopjxZ60AGPGYnK9nEzbxgpXbiYRXGiQ2frM0KfZaFQXouRoB2u/1NZvHNFrbSM/o4iNDGWWVOr6l0NtUfomDTHHGsx+hcQEOn7yU6BPIBQalqgFRI7zP+FRf59Ozdf5rFHjezlbaf0BFD61UcnWWqx8RBsWvRFotIkh6wHZVfNTOVPGYBfdqcw3MzxrAByPPCa0Fq2jKsmTzrNTxdIR8RM3HQnzZ65sCDaUlbWrpUx/QphhNLTUVvQ+7Vj4Ttq1URZHKaGPv33YM+Jlv7FM4b9FSFlrHVzHefDqsU3Rar0JT2T5DGKarE2Sgb5kZwPwWCipn62LeXH3nACbacG+C0dDWjWnCdXllj67QsbHSxzWHXF5SXcfw5hyvyh/yPp63yQOTHngljXubItADEW9SHg+IWjyM4c2PR8hJT3O+Xdoe1CLD2/cSBfWdPPPKnbyy6yRqfWoaWk/PQut3iUYXK+hdxCBf0AvTBb04W9DPYIilpouVdDMaLBnQQTI5HZlk/WADD7A+QprstPEIh/WsedESDbUlWFvCboqe0Y/LzxDFbQvIiBmf7zO+MJ3xuXAmI5T9kP0lzdOZowWetZ8Ty0pkUyRie+4zikgUoPW2wfFw2tSYyGe5LBhluMgvRIJhNGJdH8PDdbpSxehEu5JYGi+V09sKbe6EzqrPC3VuC3FhsB7Kb7f6LI8zJsJpQMjgtdHXZkp8mc1iZdp4ycFeno/oi2eTudzH4trAXK5pzeWOE2PDKIpx/iu/W/v5Enr58rRsOyqIsXwVHM9z8fSqc05e/WqIQb8Qs8u61MR+wci4YNBmIKbIDDb1H+VsH76QXH4En4hq06uPoadPzjQMn0R9Y0Isf1ixIiyERUTRUPTnoWhqKSzCi72wBEPhF9sIy+9shfiAKzpbwt4+FXHSeCW9ZuYbI5wmJu+fXmO3Tq2+zJyd7+cX4Y5q79Us/XQ4k3b4fDZt1x/gRTq9AGGc0r6996ZT7a2xPM2aRcGKiFdYEdGd2Xb2ZeU6S6SmqVl3XzqNHff3zTufcrb6XNOzVXdSwaOPGJ3JSW36MgxPMT1Akfm+BJktathQ20H4LvLCEwI3JDUXUoha5J8d2T0bdrNu5Ma0ZuQ+akYmrWbkPmpsSEESbNVLfEe9iOBgPddqRoa7VTsD9s04sNt8VO3gR7t6ibK5/iJ9zi32WovUjdMTS70kBxAyKt1Sq/U3ff3LigFOqFTvdjEPwPMoZqmK9HZ4vvfQgNMPrgxwh9xr7vErW40pdRzqV+Mp5b3L6ap+P1UB9zEROmlj6qSFqpMGaO2GgNYnQgXwBiqMNtj9CVs6cjtUwzl2i+Dlbf1HBatCfRlM+4yiL5pevepSqu+7kOpViahXXXqmvtSFU+pVpc/uEqhXLbhIvc34oiQxpXicV69aOEHdHf9Rmy30OmOXgl8Ie/LrmDJ4uG6z3tgkdzu9s7vmtuNVKUF6vIJIQ0ru0fF6Za3aI15Fq2W9LN+oFFI4+TpwnyUYrnlz2y5RkQaofu+F1vfei2p97z2GeQnXC26vakSfkCWMvAzUoqXvoX036wpvxgFb9bSKVAlRp5W1nOqh6KeTC73yiEotlUcFRyeuRCEVLXSHqg5J6MGn0kf/XEpa8lDYjWMtvg+lpsPy9ifxdt6/zd1IrJ5YFJyvixDVde7S1U8G1x9XdHaQpB6V5yMcuOmPVhnx43VhQsNPTq5GDOB5d4wflT9TuTWg3wiz4xMbYs06ZZ5cfrzknYJEfK4ddikqpQlrfCGglg8gM1YcHg1dgQpCfCzxtvTQlx6y9KHP0BaNNu5zO6lZt69V6dxfzcOK/k5lIlCd3C3obAKZqVkO8JMDXrcSJOoYCCAfLFMVj4bOrkLrVDMLTYTDKjqMUk8LsDoJYxf1TvEDMILc37SaYJEHm/+xvTAz4wZTbc69xrcbdGyP1m1Or0BaRcp46RNEIg8Qmk2svIq3Lnq6AhBEsV/z2+1xTA28Xln72lZdGqKYy4wpT9kq1KC5EVeRFlaEM2p9UV8XSyeAuyrYAPSw3Xe4/uZV4nb1O84ut6Pbaub65H6FVn8f7dJtdrNhrtNTXIb0tMbgYJhvSxlArCw7vDJgPKMMGEMVMGKJuA8L3BJVASOqAiYXUQVETBn8YMgQOI7qgft69cB/NbZjcvPPG3LzY+q/9BKhmW501Vy/CKsaCjPun3LwQPEx2v4psQS0OcCu2UfRf6e9L9SbxKiVBtwDOnoEy3zztJQ4kNsNXEfPb2ufxajoNG3mQja+t84yj5Vw/qJm+BZ0LV0QM3xinELqokULSXcjN3TzWBvhoXXgzfBl02b4Mlh6MK0ReyphSeDkRTnNSIw8IzECI3HgDL65RVXrbinCi1p0MeqAqE5ZfRWpFAiB865Z4Lzj1YFz8AsMnOQklCsOrk2DBsTb87ZKfIcd3C2LPDdicIf4+XUc5iN1X1K3regHCDlDmMbex46+rUFTZYdW6Lcku8ZlFc9G1NfAJR8lbaIOgNcCd+fK/y0nNFOFZq7QrBcvAs8xDa/oPfmA/jXdWCG79LeE7BiQpZWUlJCNpiAbQd8G3mdA2uhEF1C2pBP6sXRRuysssZrIB2i0t7uCiF4K7uans3ZXlqbsrtAk79Dl3r2LlqZ7h26svd0V2BTb1u7KRMkBn98t0u5KBCMrRsfBG1mRiFE814nzLuRWU400yoL8SOpA048ociW0YuY16OScfTtkigUXFDckgRKrXm9hUaWrY1XqQKCalxByLl9meqHehPo6YsfprBrwRbfrcastHH1A6mYmeenVzmtqEwG1cPDAv86U16CCr6wCSvKXvL+6SQ/CAY27wORRVeCSXpXiEUQ1LMvWIe0GR1RlVTGzJoMufa/M6iBeNafS6OXX2k4q74rgmBpQzakAEdL1cYp3obOePoGYX++DShXL6H9Kl5AM+5t2B+XPFn7OoHQKjLuk8+aUzOo6LIMoDFWaiMoSvbZDZzVsD1BLy8krCxS1VHa6xyATBKTZtDMILaQ1JUx1P72NsRKrjcYyvU1ELMAlhmGd5YdCb6LUDTBwGNOW9zPjdugqTZANkUxoXA1f+KULp8/hRqSlkD4ztiOeG58KOndEKoOdgG6kpG3SbY3APoOkCH2J+BSE/Y5q65w+YGjVf6iWN42/0h5i3cNVFz1ep4hFkBFu77gK71Ero8e4qDU3Myh/wGIhUWOwKrRc6y1lX+BiV2C5fYHJTIFJX6DesdF8prNe/E3PRxE+M+0kjKGRoLKXUhMUJfBC1AuhtyORt8FjBIQ6j+ghDq5vJbhPxW8PQKfzOy7QkaK4jmwkpsYzEbyj/DNbWxXqpWMF07Fhevn3AJhCzpQ2y9NNFEtGslXRndbvyPKUF4zS5QDNZNq9lMt1JWkKHSTA0Oz2DhMlbz30/oLqwfagzGZAmXlQtqZ2YsxmhSsOdl5aGsctvQAFpFzm5dUz/ITl/6TgqFI0T2FQD/orkhkoQHCfMiiAHMbkKqwCCmw3AKTlycXoxBhjxJdv2zJUJYZqtAarZkd1P4YoVTde+13Zjtf+v814cbzPhtDT8ZoVOV0cxRgztBgNYhMRcISQpXTJuotVzAd6LYK8KADLkH5fIFim6FmsojFjUFcFfcFDh5vHNS30Wkep5jpRe24YtUzBUP5+CIfIvIz3DQPiT3IqMYTKwMj1IjpWG0Vk6nCk+K9Rc52yr06ZDhFvXHAHBRuTUWQsNOQhOQA/NnMuqVIcaD7EgrCZ3+mjJid2bJYy+EkDTD8o3wLeEE2NIeWTUPZVkAsub3rTVAMwyAYw2gjYQQNEu1ari7wM3/ZO471cOPwh+fmetvN9wEHB0MFo5nhqxtfDDpEyQSSMhuuWh6RfHpCt2cA/VzwsrJs76rkH66HDNw+7VB7nH8QiPnTFkRUhu9zZB1fcHAOg5dZlJPs7WUYIF+ClIlo85dYlopyfLiL7+kUErpg9hUGuFixqhS2yYrMVCobIumdNYdAjq6tGCPZ5kyhAVsqPj3SeYsSw3iQqJxSpFCOWNZ0YAzUW9jbtsMK7seVjqnOtp8AMMRybof6BwdepP+OLuNJ5FqM3A901nFr4YV8HxHkun+uq2D9RZ3OEDaQoOthoH3TjQ5UixxNsD8XC0ELtVCFxP/e9N9/nR3aO3nyf3aRcBmtLBs7EFh9EKHS5KJqCd4mnjNI619ax3N/cXEEe2ECf//UqsFqePFFHsGmZeVNK9lA15NlgTB4kTiKQVxlZ9e8jq6x4706BX2QUSrheJXBycfMVwfd+uBGKiaJ8dBrPWiM3VncKCWw/oUQhX0VCZzVcpfzlyh1uESZBUJrk0tJ50eMWxSRneL0ggGRdApEuLjeXgGNRtUtlyzQONEEvq1gf0fEDwvHZqU/vXdFAqHAfWXpwJZevPYcjn1FMov9DtZRiqqF0wlm3670noo0miHG9KO0b09PnwLMGFJjVfBMo73UnUFwhqGak825TYqTKW4OkSzAGkmK4xOKIngVBgg8RlLCrr4YnVsT+ZB0huu6iFbWxibmWgkOiBp4leobRkXyHkRmhmEIdPdQQmKiWBT3SK4KvUb3JFGOYYAyHbnk1OlvtEKgmUBa5Y9UovqzaszgyO/m7fkViiwA53kklK5JdivpnBkhziO3Xn6tu/7hKiajUyO0ff0eg/73w9vPf45Y//t0vp9VuYXxOlXzDioTRSixcn9vl4BlI2tKNcKA708Altzz1Nq+WiPDaXmC3Xk/o/TNleDiApUj1AM+o5gTL+G5U/rU6NaLcecyjW0xB5YgSiiHpvV5jjMaSsItyW4zBC2ullR2saFCa+qpVI3UJfgY6tQQyO0/KTeJD0lVA5y4pY76daiW0NqKVelkyA2puUV6LwZfrhdTacKUcU47TrmzZtpqGgCmVTA7TMl+9TBUrvtoDDt+ygHSilmsgUwGuOZa68pdxGbTDLb+bd/lPGendVoBBzwUlICe8Gd8upu5kToLf4wesXlRBXLl9M/h9st0r9F5ESwaNj+gbJIvKbIUO3yBcEFkgrwr6DEJIuyHMRdoN4U5Rfjc6tjIZ0NIB3UOArktchsjBOsY8OKJTYuIy7B8TTAldbvABvr2R0ggqyI2NP/GC4wuUC5ZhxJWHTOxFEV+UJS7ncjtrsqxBpOsdin3vyMIs3xJ+xPYyJsFtdcyjNZZcuWVYferucFWfDugqc/0KUnRhVkmialGQ+0tFbHIHB6iO3Fz5uAFwdR2MV+5oQY0qCNGpG1xsZ1gXe667vhMEzJ3F8mlVch8Z5RAcktszCrB8YflUOOyvEgSX51yVaUMXyzQKVmsi0q92FVbrmvgmcmbVQHDO9Ivrqr179cK3QQHaIrxxBXiMBy64OuyB1qXHDiDFPtWG7HuUU2ab4ha91BP//dnYLlAf6RydwZG+KKfoi6zlx7KXoRIGO1oHJdirFxBk9Rg9HEvFEOlnOXBOOYZWVQTUvIVmHVykQh8y/OX/Q/1VYlfUrbO/jPTeK9VaZwR0XiapsAjkdry6rWOeTk7y+1vqxf5kEsFUzXfgBp5F3Qadi/1aFIgnyPg5PMkKXoD1wTZmrbvKbzBraLxgCxsrVCFuprG2yRff/6vf/6vBESxrnbmkCLRX645+yIWtyKuQYFDXQjwBhdgBeStWhpv9CWeuRHOWBDgAaAp8pN+YFOkT6ouEoafuMbG9dcNRS92PZNGFtFFMC8FKfbxJZBfgPTsElaX8pGZZDVmZotQoTA9MpPWdRpgFDHPM1A95xVK/rYZILbrUIkPTCA8Z/IlwfqSiXgg95UElpGII3YJZf1CJWdt0V+a3dmX6oDLvDyo74TSsP6jE/UEFdCxHTDNLcRJOn1ROysfAFWqEzeGUqZdiI5xUdlJ5t+DNp+lMjKAHXUPzrYcpL9yVXxFEAusqpHdA0JRgLl3Pk94xCeC3gzhwLT2hckKU32Nacv0rCRwc5w7QLJx1CV7crLwedOErpZUoXr6lk0+1Kkz3WjeSBD4GfhVisCpyS1NUgynfmi9ohSjztOlqowPK8FBruNCFuKk+1ZgP1KkCTIDRBDAPo47xps4QX0ELcoM1Zjyru5NEqcMdoLt6Z4imgsynGTm27kbsiK0X0oMcO2yY3eoj73PZsWMchGP6emU+hLVy1ALfB1HpoV9KLRBUA0YwpK9hwZp6J1h3ZMlibu98kOgj+xqBguWCY61HGGXmXoUjas7ytKj+vIZe5VXMc+9AP6H0dVqp5c+omtPCsGunag8YkrulBCFsvg26khors9rmVeqGDjOftgmgddnrZpcAYekKno9oGZuekGFaGWBzetxZ7M1E+BXQhf2iOKwyWRBbVMvo27nnZWSbeRnlFBODjJvUewD3zIzeYD+5GPS+MWybQONkbofX6uOZ+V0S/Kiema8l3Jtvg442JwIPzjQ0g1UbB2cq1SsSuo5cMN7Qe/OoFNVc1ufz01++FwO75TdgbIfembEBQxcV4XXzE3drracNamXpqJgVYJMx5deHlZk5oqOISPtfa4NKmOZQUAb9EdPxVccGzHyrzrWs3ucKG90xhB+1Uuyd0v9q1LsDIbNvMLbWBDl9Lo6xwd5IY5PHaObwYJV4l6wbbgS+ityFYAkt1UlchmujcPWqu0F6fja8c3X/3WeUCn05vXN1GanSp5cmd65md5/Bi+ysT5D48lnmQ/r+s/q5k6LOnjlzpo6k6uDAF6JkVfwnX+kL1/bmqi9M4Wi+sGlzYScZrJw3rOT0lCgau/i5dt37E4RKUvgeFcFMbsDP9fpGhmv5CzZc135B+nuD9nO97rsoXYaOGTrp2k7GyBZfv04OYqaG+d3wiJOfw5KYO7X6HG24NIa2kghKrOeUhTq0UmHlnKxDBu0IblI6ZM//PxXF/w8UJ4Lr+lRHRIFIMeX/5/CcWK4L8mxPZ5FdF+56AIwfEONTkDHAdV3akcQ7f8hSAfWl7FwFVK4bGTogs3jEVZE9qZTsb0g6TPkNEWRQ06OhFwnAPpePSr/T/KuRWJuwU4I32F1ojjOkOU5Ljl5rjjOkOU6mwhwnfRrixDlllXvKA7jFqUZtgV2OQK1hykGLXvjpDr2X3bnSm+w2rYFCxAo6MM1pYTCjF/JQ3RvR5nW+BrPXzXlIy8D0dJWouTB515oMdMlKZzCw/Gn6laB3feUrZFI0Sk6nLAXoUc2l19G6Bv6OrFQT7/ScbcgpA5SRN4tz5xrbGNFeoZOBQyquCfK2gUM0cNA2cNg2cLAi8b6BA1BR2qqWOnapWBsqYqgc62UOG2dVorCGXQLrMuWQU/xHXRyLzUY0SJJbgyYDyVg4vi661xFfI3Hoo4SOnak8yjvBPDkIACTXnWjd0S66lGRJxNEKtZKQygcJxCLrzt46x7AAGd2ak8zlDkVyRc6C0oQcXSRPaiNAYmiHi7StNL1a/ruwNZXeC33TkkNE2CSa29nWLKWULMVgnPCttzrZf5ujDWJg0xe+ncl2A5ODGbidGCceqsHVROO28c03J0XN0R2irSOfT9Te1tHtzV755ja7Q5xOuKuaQ4K4Q5y36NocBFtOiuj4cQER5l6KpuTiBdIfyUdKSkTls9bpK8gt9fIoqZdHSWflUebcvDR6xka9Gv0DG0SVfK8USUdMTbVojQtLvHa1bSbH6xIC4IWL1TQApPrgiO94nUkyLaNDB3+CJQyuOd1QDV4PcH0zchlkNWGlhpMGMxOokWO0wFLCBADUdIHxVljc6Jru4G29CwvgiMrgi8LsCQCbTm4uBMiK6x5lq8ls4bgfx5klV6NxOHVOa0OM6eV5BGEA9kxbPepbXfat/vzaXb5Su8u/Xbul2A621g1UKGXZIQahlJIxeFRmTD0q07tK7rWGeb2W06T1I8rNpb/r/oWZMQl5oGaKTiOkWb3sUpOQNOkIQ2ePdGqgNuglWihIc4BbxOWdlCaNPe7vjT3SjDTiRW9G+ofGdgcNPJ4O1ZtEZ4O620sK9ZlVeQXZy5nB+QynjQqkkqmqb9419ek7mHTe9mkw+aXEE+48W4NMqPV5q3tS86SEgyaiwGNtKZtkp1hBWMwGigfNlfQF7BKoAHNOPWcl3wftdVxf7Fr5u+3G+2lbDXHVguqGdBkBBrhLFNGWYFItOCXPrVv8XglmSW7souvRys41rVH/r18X8Y4OxIYnli1SnlULNRKl6n+JKPW+M41KazGEFg13EgzpKinTK999iOlh9nLEcMCFRmDv25b9gYXpEOF9lg26z6JBeKVG1tiavrLNTWDD+uZ+nq3BfoaRVYaEn4wuhr3Yq95fhUiUpRJDKAPgJczwjTdNzHZXlo2tUvanihTCQAPe8CYeqHNq6J0ekoxeUTFAQ1IX8ZSiEkY6B5CKOaDBPjVbDmHR5r8KahUSvhxAa8MI5VAtCqaNSRJWecslps2ZlMRZVtOpE0qDSqdFySk3LW8L0Oaq+FX+UUh834dtY47fJPgmQotVmzIk5rikQ1+pXGCINcn1Bcrl4iKKC1Dsd0dOUW8RXQswdgXGRV3IQ9y69yJ/OuSKwDrSfoqA6YVBAztuga/5RgdCDbV6w4ETdYdgsEzrjauowOPRNMva9UcNpxXIE2g8O1v+gZlVssIt5ku2tsLarnfoMoY7ZiVkKAEPojoI3xz8nGEUCvymM+xHp27MGcOLn1K9uKR7c/AlGg1+TqJXwiIT3XY8bujZ4IKhM4DHjPZG2qpmBXAJLH2CNZjmD+icll1QiNk1tVaDbviGD9QEICeUCze1+Rtt1+ZzwF5UxvkHxXWsGRgNuvyQBnnBC+xDX7LOIlmgzgU3oIdzoyZQfTT4RolKxJPQ6B7nD4WpsWQ1Gf1HSFg2PEOwOmn7fjqB4AJbsoVVjK+czK/ZhQ6lhlMqqLiePlXt1EEcSZ8m/Sq53QrZWyBxO0a2XSWNm8fGX/5rKyxtobOxvitoHzLcdHEgaB8xdXbCXU1wwyhU2350oiJgSg+rJR2+vZHyMoMO1dECLu0c+6cwLgNBJIQlLI/w+UmrqOv3gs9ZnoOGHLGiXcHLapyj0QAay27dzPt9GzvizmpZR+A3c5vSj/IFkHhy1Ntw5oKcV6E380fe8RtlIrb/h6rT4+M4gD6uACgDmDGxy9uxwN44ypRz4bLeZj6+omdRA7JerW+MEZ71nrtdPTgQBHW5Gny5SiBTnX2fxGgKxblShMfHOV7QQuFA1kJa8NIsFV69/RCtCoIRdHwkeER1OyPqdpMz1cQNqG6H9kNCKO/M2NBzOigEVgqza1PqOqgYR2Z9l6M1EyJLPqVPN9qUZ0apaSuQUkk68PkCabgFSHXOGnWcTQuo0ANKSbg10K3IgD4PAKQhgDRUIGVuSCANWiANCSTJmapIDaTutaJXARIB4Jtj8I57USQOEjGT0fQ533SWWPi8aPpA3bdVJZqOl9joYMEt52FBM2G40HyD5httvrSPzR9K88szqIfNl5yp+lCUPhda2ebm59s13zdp0DW/0ObPOUXP+bb5xRb0nK/m0HS8QK2ueFX0HE6j59wZ1PE3Q8+tqAd0g7kaYBhxC6JTxXAKDZug/CUD7tKNUnx4aJQU6fRbM/s2LpLpt3b2LUSam0ewdOxBa9JpPJidCMksjKdfxRefPpHyyL4C8M1Q7f/56uAnDaJvCr78reYxo28rdnpmRm2eRIXpM2VtntHD6jBxKFJDpSqJv6seIHgH5ZZBJ98Z6QsoI6sUl0wqVRyRFkj1bw2MAzikUTC/Z9D8SDlcrIz1kJo7ScLvFq76N0sQeZ9CVA2wsG9k3BzsGxkYrIE6SgklPeMmuAM1qsVMZ0AHWvyDLUP07AJOVPkHC7tMSY2nZhzsbvCX4Ywy+XBamdyRsnh2q2I4lqYSgatHrTZ5Am1yirHA49r2H83xo3Gvgt5tJfi4ziHXTO9asPPueYZh6wQ8rDKqditdH5PYz7xr9ydsPVFz5zighy5u9c7DVu8c1qZHlsLrKrKNXRplFyp5wDKqidZArXEgKCtyKqgAdzBuzitOLUo9OM9njfW64Qn1ovVtrGonU1NzgH1/Eay14BoIkcjlt8SO17si2gasNMP8Wr0T6kk76OIyVfKqWlKw0YwzxsUr6u6rilyLaqLO+WrkXWDuZwGRwnaH6Djh2whwh5Hy5pE/kXbtRLtosnCxLXxRbBSEmrQM3bcdQG+WCqAvwb0slMWhZ5WphJc8WizImSqcV7tdKKiESbwLXOOfRj3LqGeoEvKHIawKpz7CpGK94foRXzF4gd5UJBuv9hDVHbbY8oyQSy2Xq10S2fZd5JWYXajmTtFAsi9wpY1D+JLgwbI3gr/mJtepkjEoz93qPxijTkUWN88u6DIcyTK8+4z0JKNNYqi3C363ZUfQyg8lgLYS1/EMivjhCXJEkX0dcjxLD7vd109r2gMqux+E05wjPWowWfs/oFDEPMys7lC1tIHLt8+6IJkX1uoFZM0FmpUqMoEjlFaLqsSOTi+7yWHsF0SFIpnWr4Zxhb5gzeMUqbyaMUcHEO+4YL2A2NjN+VT18M906ty36YUlwgOHq8SXn05hcM4lAYMOBbaIwlIqRDqjuB27fDvFbSb2uYizVdK127mw7UriG8WG4murMIHwgapqqxNDVIXv8iravq8X66qLfDKkqnPt36zjVLpNjZlLEc+lpMJaPev9ne61y7lbqhE7alJHnSa16zSp96smNTlYNM8m75an9Kgpmv6jhS25BbwAlsW0d7XIX+fMeleL+uucGe9qdBhPpbh+oNTQEJpZ0kBrgcDf6AhAeQ8QcsEO1UiuWjwGZGrrxurODIu8GNczq1bvxAR4vbn1UAjkTsIPjjngF/Urcd5CPcugpgIxkedC7PuZ3VDLWnXiLTnrlVJGx/eJuiqk0WQ2gD4X/n1EtwSdw/jOl6+K6WPRyiQr7MFi5QH5UP6DWvUAh4KJUOdr0QDta29JBi5SYyy06dg2o8/sAm24KmDf1lrGjte1zSkkaKXBkBVqHEXtlFMIbJBVyosSwRERZX6eMzQi/WlDL596YSjAABzQqA4WcQeLwvObo4vCI23hkW6GR9zCY9jBYwR4jACP1A23g0cxCw82hZkvDo+ohUfsIoUH6vu0oWdSsb6m5Bss1UNbkgaGBRaykQJK0FythwTasDX6TPekgFyFBuTtFyy4KrUR7wWX3w1QKL3+k8HQlVpFXttgTsL76FUdtlfnVeNloKJxQhhQS9pW9MIsQwhwc9qANNkLjWCMRe2trODZghAoXCqDnpEoSehzhZy7AgY4RrzXGUGdIFKSB12cYDNOia71xBX+3D+RloNCDBT+MKaNoGjtcZkcF0nK+J+D4CEc3OS8CUBMFySm8cYAMd4ihLCs8yTl+1XuHJ8/bih4fwFhBgYWnx+lkwYY1RwT2eDjzupKmE/BWmd/+e+AOt6Ou+Z3yC6EbZW0JhdBDgZAYXpgrFN/w5pQjrd1J2fy1k1Lb/KdGjAUZpu95WEeUCP8SB43PiDYXmVatmlLJiWVIbqpCOK01QsXwVkPKsQIPsQIUsQIZk6QtqHT123yDjzMWb9bqnVwcb9bsI6nzjmTSU5diJLLcNG72cEdJS5TwimfnOGMT85fyk0CYbNHuGc4q55YoXcaceWXlI+2Es0uwuSPeo+vWtEi5RBLbg+y3BSmf9NfyajsbMMaWjFC9JBurRbzOpJaXYraP9SLUfrozVLSB+nm+SudWmMsnw/ROG0V4Jr5K+A1fdAbKPDmsdGrdLEqiwegcTFje7E9eqb33rumrXHL2gwpxr4xfQum28WVBn1tmwW4q9qiHwPwvkMdTRqBjpyanqPsdRXlnFDXAny0xZ/02i2slP9tvEXVo6AZtSl5kckAMY7rAHR5r+HxTzfWXpI3VDeP/at9OEThhey210KDTrnZnUHJy1VhgabGwGLe3Ww4iUPyV9+/TZYWtSwYX7eCM7JxYjAf9GDrYGJRxxinBGRDGcHu2e87Q4V5ZaR0M/WV7At4dWQFbICYyk5bGxW+tkaFObOb7atHqwm5/yAIUhm/k0aSjPWIaZE3JIkKV2o8RUdXOF2wYEXTwv/AJlW+QwSeHzllUC8EmjPEIOTcbvHXz3oqIDppi1obCUUVdz6AHjBrzIGBRsKTkBdvR/WBadlttap5DZ2hfSXa2eY6Vafd2J9XLwwY/LQb/DP6exozYmr4kyn43SvvUgVg2oI64fgnfvxvxs9NFx1/FJBoAUmPAP1nSly7hAiQEgG2a1j4GhvW48BFmoCmE6z/gXCjrs6xyhQR8ACjr41c6ZcwvM2pS62ZH1KSPsHoPkCPXx5rMMZUcwVTnv7yILcOvTZvsoMyxLG3qAS/wHtoFbmUQAprjwp4p1m8YxHKcj+ivKA7CzOHJf3gGlV2tqgEc1nXqz6r+joL0KaGTHrrhKUauaQa241e4rjlsaijAAtvA2S18IY5UgoToz6t7ZL02i4xNflUTBzy+k3xfnJIh978m201wiuJA0YWmb0h0Va/KIcgc4zYkAJvYMpYlsG7ygxFSYQckkwDZmLZ09ZJUUJrXcHlXmEHhUk4UNcV+DJzE+wX9la0N9EskymHM2onRX7606I8qbkXi1jUPPm1IoJuyl+0snXmfrdBm1p7tfTKlUNBZugkuo5+oaG+Qb4xCEhNV6k6MCEFWWdd3ZhZECBl9fKA6FT9eSuHMgADBJJAEFWk4P3VwX5Howm1LW+tgIji33eeSmkp3uJwKq9obOH0fwreavYzBQVGQJmM7kgyajJZ5oz6klGu8mGAkcjUY+R+QACwGwL9mqjtXNl3bgX6/RA6KRDsJ2G2v1XAgNYUdTmaN10dqF0W3enVTA7qKqeHCFxQTYrwk7GgryJ84OrmGo9zAzcPXTVUW1mtRYU3kQ72C9LRXm0QnNUY5EZhoHHa9YG52EgwwthMMF5Bmisk0VCluyya2pMgWnA18A46iOaWiF4X0+POSiUpwuEdESVdyj8xVBeP+5ztNND2tOQwMLyekF6mWlI/hCDtuiG8Rw2g7gGDUFu3hw4KYDyg/GyIFKcCa26kXicSYEPB2Y2Zqd47E/rEjCh3pI7thy33ZqyTDNf9UA4xrYxGRFnRqJcVVaocrYJr2Le5QLJ3WiuFCFE2kffuhK0ZG+So+b6eikUz9biJWQXDJ84A1SGbqTf6WLP6Wp03VqJe5Me43qGkUgJiNeSpgP4XQqqgTZm0oP+M3ichwKqFSvrW5pf4WZTmU8Cnlx6TsFebKTGJxyhxDCzhOCStJV0c/mQT+Kncjince4BG9QLopeg+FEakAAIqD+Y6DDCXZZr0ZnkUhXcICt7qQshjwq5TU9gNepnDKU/+jqxIxycisNRsqFnPJpXlfP2rsEa6UHcKI2YwZIvDrpQdbzIkw5VSCTcboDqHCJyqsO2mt/2CvvehITSQiiI9PBtnXtb9w4U0DVXQywtut7lNwk7gPZ2dQJi2LnFKxj2cizDXdYXeRkhz4lLwdqscAn4U1qQ5aDRZoLRZTnOyWU5zOuEuXCakbkLDZ5Cna05ClokuPnRBtbRRB4x3YBzzwtzKck8YR6tB+X1G/n+wHh+vLQT1Z+ovj6nJrcxvPJXVArjjueH2Xyh+TGDsbYIOJ65kA+2afgHePtXwk+3sp6mzNxj8GDe7bq0zrKiJdsMNaRqNSXp41mUNwtKj9iHbH2RvDjI0Vhr2FsnJK2WdBZWyyIwfU4eb1WXpWACmOLgoFMeSp6ZkApeMEIG69Bs0JX26yUP5x16zykYgH61IKsh9C3Y5HfyQFr5plWMCNEjP9pby7hT4fO6zf/1Xf/Gnv/mJzwVnTuGoRjxo7dF4T/qZoDstpYfsj64vyhZV/HYWRDo36pxu27Bc40VNr42nVeg2VDEGJHtIQXNLsKUakUEH60bG440FkDzeULvMWVRmiDXRDNZkMqKVQRO3YMKEuJMoHBL0jbZ76RT9eG22fkHcCXuU1nw9xoTbYQwJYbvuUvn5gHzR4ApKkuC1UUAAZAAuWS9EBFyKiEtIkvkO3daTVaQvT1LkG9s4rHQHgIfhDZD3r4fKEMByAC2VBGqwEUFAt/UoqQW08QghC7dUxTbgA3gGkKagIXyBgofEX8T68can7IL/fOpLhySy+0EUyRCCznI58JTV8PgocMJCG2GhjRu+K+CYHgcMWQybA15B4xdyW5Cjf57q93piyCJVBieLJ9vOvlvW23ebIfMLSASAVRt23j15PnTp+8HrL6y3uG79ouBJf9GD0JoF2TONJBJxSc8ZsaxZpTEjPvnmLHPDW+RTCQ6rpXH/49VI9dZVlDEOWwNViW3bNoJydxjSIp2YE4I/twruiViv7u9U7KaLxgyLAjii9Io48Oy7gZKIE93m2tVDXqltNflCLtrBaueBa6zbNr1oo6k82XhCgAEoIkNjAZZmkGgrwNIWAdhIetqCIwbSRU8Yaj535Cf6q+QXSZGrlETEiaiKqUwcbSC4VtWYkQ4kwenS9jRMEzoLk43Qtya/TkaHRYP0UThjoEZhvo1pubBk0342orcnpWXPmVaJXBpLLXJ03VA/FgA6jTCGK+VI2Q0og7deYE2oEvm96DVe+m7f23cbj6coeBhBnNVZVRBnZ29SNe+us1Bp54vbqF/uX6zNapefNhz6BAMpz/fT+Am6cK9XLycvGH3QseVdgDYR3aei+SkARAs8Q3tiHGkG3sLE2xC4dNqCYEmrdP1I/6ABXXWR0d5DCOzHj5sa7cvZT2LBaxptq4dojrbFaCt3TEcbo8m2/ELkDfql4MdefIjTbYbYbhriy/0Q25khRn+3HeL0EO/k1HpHazwABjvQOwwYhz+9+PAn246zxTjH/TjH0+NMH8jaEbIPunEGLHwhsTYwryxtfA2n9OHVPzzROyIIZsyEkTJvc1vYpIKACo8p1LzfzsKjhK3Kg4zMmVG4IIoL5hTMh+FAMH1Ha3lHGyklw0WY/g94WWt5WcvXitXdfW3qNX16BTwYI/MCNYY2Co361EQgSyTOMQFkjetQbxO0txgPCZrTmQrM0LVE2Nyjdq0kck4j5bdAZ0H9vZt3o3ionC8iuJZWX8BL/FZcsRoIGQVhvmrFUph1O3TtIcP6rvKTYTVwi9NJUqXk+Zz/D7IZO4RSk5/gf1z5RPl8hPwiiTcSRne1JNGpnFjstNYqRusH8iNJq8Gr14npwvKkrlz6ITHJl1cFO6xgjU51YMA1tPXW06y3hGkBlYcimk6zjZvxkOMWPx57M1xqvQpyRC+nQqcJOv7AQSqJ3CMRix6OnIXqQVSN1at7FSE4Ke8+E1VDPcsQs1E5acK2EfgodsaBxFLmnDgX+qbGSXDmmxt5Ccajipkfk+BrHrxAlRfg+rVMh9LLd30v0g9i4MEQteW/DNXc6rfrpWr5ItbScpP/nxDWxkKYJNf7jWwFQFCOaEwIUlUObW9hiPaLlatF9dna2bXaBnYCPORD8Qe7fN2V/crHAbKJQ/mPIlqqAxsvcIBUF8IoGxlkL0F4JC3vDWlLaY58X/1uXv2EkaliXabNLX/W6DzAjwp+O17YVPpFrrnA1Udgc0pro+W/LyBsYl/NMu3wIrpHB4gN0k/ZzO7zkp8/j88j+Rz1JvjJ9ChCrcoFWSoXEF1Eadl2pcXO6uraluMMKTiciyhGLp+iV7laADPNQC2ASWcVJ54yqrBCP3EF7noh3ge0mNVXiKmvoN2leoXLqXMBEx6PIPz0n+HVQxLF5fFHkSRX0w8g/DX96jyiH8qaOzM3twJf/vIoK9V9CDFab5bxoVj8OV/uPQif1o/P4tUEiz1bcxrhL+qrU9B1UOtMTaiil82PafotlK2/mek3SfDDmv6VVHh7H6v/CgjdazokMsecNwPOm09oOubNaGbe/GtNx/HK6txpRjpzQs4kRx96Mlh6fgzLh8Pcmz6ROxw9GqQ86XUXvboYU5UrQDwYyTNufCGhqTe+8USPWVzYI13YaUjKqIZQ+RtAwP7G18zc+P7xcDvOUKiUxTacIQPOULSJM2Q7zlDZc4Ys2iScIdtyhuwmzpCd5QxZzxmyr5EzZC/CGbKvwBk6tx1nCDOm5Qzl23KGQCKEVdpzhlSJV5ssUPr8OUOJ8vZ5lMbxFezRddHulJKU22NeidtjHLgRHbcHCIsvXju3x6zxi1fh9uDsvpnbY7Zwe3iaBnfXwE8OH9TgRvYWnJZbbk9/w0Dz9HrDRW5PNM3tCYn9oef2MIEiPPaVuT0m4rXvLLeHGkORi14zt4djO8PtMeT2GDDKbH/6N2rkzltdmOb2hN6v/EG8qKMpbo8lt8d2YMPlmDPrEu0YPjBoTWRQJk6qTJz0tTNxlCvyCkwcO8XECWcQwV4cEdJ1EMXCxAk7Jo4VChtMnJQcEL1isUSRkCiSdkwcvACSC2huIcnSMXFSFOXCaSZOioDXLx0TJ0QQkJCfhp/x4+yilldj9QNo621l4hAtZ5k4+JRd8J/jy1kmTtRqzpRg4kTTTJzQhT0TJ3xVJs6v5WawwcXWQu+q8c47s+aLaKp9iM19MBcGtFGmJlJf6R+7H4mtB+P/C2NjIrPNfwV+Uu3OpwLR6EDkc/GRUSKhOzzSx0DcNcFQnxWpLQNO5KeelSuprEimk54zSIqnkz6tSdF00qc0KZxOelST7HTSL2jxuNUpP2WAKLhvulQCSd+jdNDirVcE//aXD14d7NXH6FYxM+BTLtOUbCql1pRiKqXSlHIqxWE8T3yVXOLCKIscaWUOyOb4VyoOhC23+S8aNSrRXodrAi482+avJXwdyusL26fyu2aPd/kk1mbfasoioWhwhJmCiK4fEY5wwXGp6gf/RX4IVizw2Dz788NDJ6Te73hhiMQX/kO+3txy5MQJfPiCxH/j5iNahlyT/4uTR5D81PdK/H/X1A9dtd7819+7XrKfGMX4+s6rDqs2DpYghQ3sxJDHh+5ggTA4H/3Ijx+sA72TwtMPy1PoTYng7jnGclKH0nG4DffWkSUZ7sqeNnTCp+7ZTPP1j16AKqWXqUdhAe1WHxplrWu4QKkXrD4zJfNMLnIExyvTmNZeJT9K0N7Lg9/+mDTTb1NVSCnWl9jS5nc+JjWjuqABHLOTJ6qAfWRrcL6VYzXkI1WI6QMguvE1/eY19jWA6dd/YhpMvyZP24HpyW3AdL+dAdP3/uRFwZS8ApieJJgAHVyTbAOhn7qwFUIPWELo31x4zRAyHYTwNdtAbVcQqKfvtG81i85SLgWcESxRMNgJSRhO2v2ctK+fnbRv2DJpr9gyaS/fMmm/eMuk/Xuzk/b1n9+kfdPspH0jJ+3ru0n7Rpm0eTPMa8m7Q5JEln7RZdzcQ1zNhkL3yJI+F0mnpTaAGUs2oIDuY3nPPzW86CWrmSalh1TVDEFKW2wbw56UNh0p/UTQ0tLW6XYrWUxLS5tNtLSZpaWNp6XNLC09uBgtja1tIBW1tLT1tLSZoaUHM7T0E9vS0vZVb1kx36phT0sDxpWlOSjzN6GlB/1NqwUtDVdp6ijt56xS0+HFqGmdh9AwlR80AoWFboAvXjs1Ha7xi1ehpulvyFPTOUnnEKTSgHRGmyRkjbRdXX+MGEdnqBNBTVBemNrpo46zHQmd+QtT5c3L0+yFqUGQgbDKtiOhQ2UMhC0JnXEcjSfY7GsmoTmkvUSzrqkkoQEv09NekOPSocebloTO3LCKWtvFeDFzYWqcDpXpYQX+HEbdU9ARzuQ9BmB0gF+vfA9qQUJbT0JjtuF+016MhDY9wmm+fvTNxW/OQ9yDhtP3oMBXbATAOuBFyAXMTt2Dhh0JLT2kH250lW6qIxjxtCCiQ6X6Iz4p9ezCi9+EYvnKUVSHbRzo/iLUXOwitCAy6uAhPxtu+c1Udmf728/QqeNCtao2/Btffz79GhkVWF1nGBXD7RgVF4K/c07F4OKcisFr4FTMrq4XXo1TMdx2dR3+nXMqBm44zamA2zv4A/Rrq3mFtZXa+6ZfW40bfN6cisHny6nwC6nZsrbyyAiHb0M3YpSi1K+ROZHNMCey7ZgTXFlfA3Mi+1syJ7iyft7MCaysr8ic0IGyHaSqgsyJZJY50Y7/4P8rmBOD18acSJQ5cdDvdfnfmjkB+L121kRBTOz5EYPXwo+Az1N14j78G/Mjfmdoyl46vHkHTCyifOiK0TNW2oQnVDjDnqjGmCknZIoG8E9UhhfjSdg6HtvQBLwSrYKWx8HLmkoK6R3SBb0sLp40PxUIvf62d+UXEzbx4RHZ2VWmj3T3RA9UaYOp4a3tZ51HgCSOQsNOodOqcIWBFIHYJuhv4Tu52DpYqfAmdhKZawze7kM8c6W6gnHK2JTZbXHQV7KqoFxAFtLRm07U8hH9tKxlLiaI7anmESzDiht9mQWYpYGDD3aIcTsD9XqP8IEeSWkcpTB68SQGRI5XibzZe7yKJfhfIGIMjVGXnNCcts1pJacqGZ7Q/Ldg40sAppPMGCKjPM+flE6/EBzHN2H3zYkaQ/J4QCtS0Vqu9KT4RbCtq75YJSKgg+AoMrAfzIdfuUBR7kbudTAoPxesN38hflbwhFXmcB2vYG9FRtw7AwyqM11+l60HrNLhgVE9P4dq+Q+BCvCEKsATOmrFZUiXlqn0jhoUwQMmSS8oDJ8AehCX7jWnN04o5JJbFS6nSwEMunN18D+om+wL5sTVwdvcuLA5Sr0VYvb+O3wAZsXR9osvwxf8UKyq8sMRPtS3b8dbZhr4EpAX7Zu/tblFcxfaShcgPsnrRGccVK7RW99zWElAf3tr+0ivMKdlmcLiOpgCQhVoGZheCqJWzU0eGHA+cmZRtp2qxBkW0gU8I2GolhGA4DTzSiu3MUWgzOc1JjElIAyHJkYjUtWfee2lNGH7Vei/QnLFLGosBPOIuzK8IOJBcquRI9UHygnQrhr/4VRt/Ni29djPo3WU2ud3BtLuWStIjxRA78LAViRdnbSO1lha68q2WvAkQnNfKOO3G4uail+7EEFCXaUa86besVbB0oXspJfgQ/njTm6wVKA00vYqbmOrFI9a0wrlmZ0eaOovkliksf3vkQm+w5+9PS7sODxKHQyQ7JAmgDsMegjkhgsRFLA7Iu3JsHajHDUtlTg9oklYIIS6S+Y96WqxGeXvv8jtv4v7doJG5m4IrJQuqUkXCSIQwUNM4NIN6fwikL2qulSeLIUKQU/Au81eOCLVHqJvlzij+CbOkrJ6p/dFRre0JW/mK8lb0F02vsC+87Ktx835n7oUQjVGIJfkfmQKZUrWi8j0DA4NiDxt4VJfLrewEFegjCdHxDJ1Z4vqGrFFpWoipVbeQA0ZlpB2go3mJrDpOkqlDuS4TvX6K8CqyphD2zBnqcOPwq8BY1DqkKe9QGToncsA4YVKcI2wLUPJ6kSVE8Ihnei4TPM2pykgGVCmb+4oVKa8Epf27En2zI3x8AR6F6J3tAz8SWEMzjcgoOZFZe7NAis8NFa23926/4J4iVwqW6XkgUUbqCpVakl1uapJF12GIKv20f+G+uNbCr1U6S63T4xWY6f3QL/M7dIhfB3g+fpxGliLOw2LKSVppk6PukQHRpivwqsloqeggXe5Gl1J3Rg0yrx7fZOKAd15amUvnaiWct3GpKnL0G1ZJgPYu7Sf99AXQEgMpzd8t6RPNWysN+i6WUF9Jq/h6E4gDoRxI3Urf6Ie4UOAV0JMmMxdiqFF718UuAIvEb+gAB8AAQ77G8rHrEuAVG8ygkPo3KFoAwayMH3KO03sTF4V+OComh3EUOac7rVhQ6QRBo2oRtqm1ixwI6+1PSvS+BHCynRfugWE3dpi4G09kPUH6/Vu7gHDxkG2YIHuvz7ZyR4fUMVwKnQXUwrdUa8cmDnikDgypsBl3rgjukwAkDr4A5cBQHUs3FkY3rj80IkVXU8yb2gke8U7r7j5MlI+fw8Uimh5eRXViMaMoHjD5Vp1gIBVlCeGv/oRyJ638ztcg0US/pWEzH7xEuoUu3pEqxgsKn/lT3pl8WL4ajnvbHMOclcAGyFYLZOZDuRwlBb/Z723uH0dsQq0l8wfC/Fl2nl3Syl8LW3ujIY4Kubv4dMylkKOV4Igum6E+xfh3NMBFDUTMVgu0TPi5eBBGXyjCzsqofZ4r4oNu1VF9mpwjKEKu6xaUUh2UhIg2Rd7kR6P2GOMGHqpcnHgnLCeZdTj2wBADNRWNToPvU2XaAzHvxFiOFJZldWmmymoZU8DA8aTaP8joS7/afVCVGrbmj/86guAaUkfRNrImvrx8C2UUOI+odw7mt67IkqxEqfgMgXNN5wVVcwrtnzBPAPdGuLPFyW9iBcBKSUFeTssYRtz0cjo2HP0OFp1NlMJ6SOMJEHC2jBPUF3cV9frMhcuxTdDKhLgs1gN9h/xpbpoEwGb+AZs8hqVYR31NUIkl5a+Um/CAqWwut7X4j6J4o5nvxD6A+ydGKPyl6PmjLf5BHzbX02YH264SDDPNm7QN45gGeBdD+pEjO9hjDih0GuFnfNtWYZoMBGydRGuKuLNr8Pn1JVbRjnf/pt8xoUU5zAaSPeE0+DOZ9daIKx8rK3vvDtG9PjJ26lfGIr3RkubgLqGtxYBt9gCTHpbgDDBgjqchUm/Okb4mK0H5ZdwTo4RuHrYm/XjlE1dRkHG2LV5qwHzTnxe6Pf2PhxlrrZzJMxZRtFksgaWkq9chfA0enplHfFwHJFewpJFx42qqBl6rxQNVNbDxtL6VEnTU71Jqv00rrGPw+d6xfYD9QLQb1DNuXHLobAuqfrd6A4X44ieqLHcVn8b7MMqVbvGtM6c9Pbkls7USy6hWc/dKG/gs9OcXK4HtCrxRbXG5RI6Njrq8hOkVfxHbbZEbe7l9U6XifbxwzfMGJvLSAYqvKr81RuM4llgtTRbj7yZMd25uWtV2zVDSE33bPFVeraIns1a/8wfdktb7OYtPVhHrthiDA9E1k4xqSdzd+2wvPy1P5WX83ypnpyxEiRuXtWOQW7PSWsUEbmfyfV93nwfBIGX+BFxPXfzLilfsA5UZwSnj3OwtMd9SPnBVUGTJCOul4uwaEe3vyUsGo3Upl3CxZG+FICFmbB+duBph1vwpoim+mNbujydMYAn/d7OAN5sol/C9/FY7tg4tKfVojZbbOCxP7qdYZlwuAbXHkT6Nbg9k16LY+IGnb27YZ/cz1hlgfEFVwAX0rQdYjRtV0QzJgfbhu7zJWxt9OdVv2rh5+1iZafM72Uwvxfxo0qP2SOvkEEDe95qRtgZ2Atf1cBe6A3sfe3Q7NrAqnnOVrG+lVhjXYzj+yFhdOG0CRL/HklbISdZTmXk0o4QZHrihysXfyQtMDdkCaoGbZLd4HFwUdByBCNqZree8vC4Lp+/H35/Ri5lSaD3FoVZt4PqS+dC0FpY6+RyK3uzPCsKysyMQOtXcAUYKDN2QP8iG5oHR3cLP+fUovq0LPsgtqHxLg9u4DWVzoRVohw2idEAl6rVhEKXRcrthy5UqOLOWfmoBSONYvUxhZpbsjGRQfr+KGdVyuXlId3F3n/ksxZZ5bLGrit1AJO7NJpajVWWTcBa6v1f7MaHtBk4rX7XT116GFTFeMqQOXgr1NuNkdFWKsVW4lmtvpS/b32XMzCaDbhCyBgzo4FNMCy5kjtFd+gJarqRgAkYFstIfNpWuxA+Y6vdCB+z1QrCC7bag/BF2o/FdZ2QAG4n1iX8CW4PyIFYuhlL0p7rRqFbcXl7UMzxUgT43JLbfd0okuPvEl4pk+AaSU5cDoZUQjkmGJGeeI0oZcZMqlQN1fMfuqN2tpQTyvEmWzLW8Y7zKmOfJspX6hVGN1zGRTZ1c4qZFoXNyU0M1tsUt0mAUiYY2XUoITzksEEAuaRrOa22cfScdeN15Tq0H8b6IdgPQc484NwIYqJvaooVpRCqLgHBppCWmhCZOWcTfERpf86uOvzLae01UYApCy1TCMa4ZDFqOYTG98vyn0Vob6JQIgoMUYUbKPBb3ULwWVxylB1+QqLKZbHUPA4RGK++pXJYarAmgkkZTjJcHpCsZ8515gS3jhm6acZZ5EJMSPqQPu1fOstlrsASJeEOUZ+wTQgjwsUk50AQfesBT+UGbAiJG0mMBQV0YYrdgpO/w7qyKf+lQ6LPDm0G4pKW4xKYoaMJukSZeLTyfFW/eEsv4Y5D77wT76DoWsZg6pqxDNauE++g6EDveoBWKnm/eRWchBy4GYgGpbMRgoPVGJlO1cMqJqqq/Tcpxo3fAz6xsD6R78BdarlDn6QgeX/XmdVAc0jjkDx6t55LgPwxuWoZqpPZzy0cBxSpvc7XxJU6Koetw3MGXCFVXkmUCIbGC/h1b7HnEaord9WGQfwc4vfjk/vNWvlBwQ+4M6G7RJjVzNr+YqLn7JccgQrs+JmTwLnCkaKrAQnufLyolO9aZjSN7h7EOYsgLGpv4yjzZoWGXHmHxLSYxwsQggGKFwdxtSoX5lgmcpnj+oHLcMcPm0XwruYy/Nbyzh9LCllYyN/DOHC5GCIPmq7rnizokX6GbwbS5Z+1oE8lQT7ULQC7+yvmwCyLYR8z7a4RcwKtynpTTtzqNnczZTdRnnYTLuoGuIDx3YzVLR67OkBX0xwX0fvhrEwyYDSakrctMfBrdEreEF+mDTqmNA46QGGw2r0f7yVRS5e/91eZL2EVyLeHC+LxFTxJ+f0N6YqvAb2frWIIK6EsePh3UyIwNlx2I9XqvGGkK1JzqdqswOX9i099050f+uNf/9iLwV1q8gJp53/5X3zmz3/+Uz/8GZlJYJAw8YG7PvPnD33ruec04xLTnvqmr/13D33rx5DxzDEKgV2qCldYL24UIOMO4B0u6CwCF7Tz/DZ6V1dkrrHJxIgM9CQfYzUY4DZDbtNxlMe7auClIfALo6sRaoM7OzfQO/qwsyZOd+KxehaRWC7Un1VxNjFMqgbMmhIaX4kzIAGh9aUp75BgIPeMEsxD6wqzehkFaKyQ2FUaW1yjPad9sBj4R/BjnQii1GF5H2g0308KsA5dVP54WN5lfBO4s6blf8Dm18METaKRt4eGdkiPLs777ryo3oBP5wSNIs+NT+DcYkTnFoZal2qeiVw5enQbVQXAEPlDHq4e9bDr3UPCuUWiO7E6t4haq+qhHBWLM1XhraojZ6reyXSTRUV0bkGttYg6bNMmylGpcb45Fu9WA6AsFtuSQcYgkKAE0har9s5qjOCs0GfFg8qXd+Njo5hHY4vuFqJNjAtubYUv3W/FRTUq4k219mdV6IP5+aNnBX1dFP6QnqhETJW1Tv2UVUTwWIDHKnhiZ3vwjM5A3XcWPFFlvfGvzeDJNoFnoMzTKdC1PvbCUmM0RisLAWSs7rxdVuXRanj2rnoMuAXy8D/cPaUHfackfBkcwayas2dccVddKFwdckuAJ3AYitVzVuwlN3/1y9KMHXT6AdhCIbogfEeAr/HwrQc9hOuoRadoU9Nn+AEE5+A1gTNydhbbtgMndbpeBZzEtsEUOFcfF8jdrjrm4gO4mOVQWAGF8homD1YSfbA3p6IcxIiIxnnFBrRFt4AAEPCCproVfFEv5Z85i66G6GronRqF7Kptuxr6rlp01bqsCi+CORFWttneJv0IKCTUnWUiUC8UJ0pxhzXDj5nNPeOiBTQyRBKku664XWZbbWW/wYNQVQ/f7uxK+QnvjspWQwwrr5p6HJ3BWxpMZizgIjg9MK86IbHIL+JnuSnVGBqoFIfV8vuHZieEns7RyjGYF2+WMyQUlX8poKO905GI5CD8RUlYlMh5vMFV+R8jskSzoNVOZTZXy8p7qHbhLviP3k3b6s15LHCL1ZQXLSp81ONxaAIb5o2TDDuqPKeN7GUGJYOMQUCpT4iswhGNSI66Bfgo2AWxZ28MqfmORK0GNhY7y2mKHxYSwTenB/JNYT+/OrTgctuCmwVpdClIt1Sp99JQuYQIGlwuJPCd1h60JjhCTzA3cAylsCM3iMkRoLHLkLPO9EQvaMHKzKzlZd4xwtDyKR89LX4fT8rXO6HHHbpl2l3eBT1uKVSUuFUywFSRZxAPphyzyiMNKdQZgttA5oW0fhtBg7wz4IwKIsRQLW3Qqg9b1TyH6VxtfH8JcNZ0dq5PG2rjE0dcVP6Ypb18ZI70WgGFDFwEIEVrUk49UISVGLwdxzgI4hs0aOSilWpEC7febjokpSJex8UCbXsIjEa4ufHDXs3hhEt7hqHKEkg3EanRN8ADdLuShJPjFJfB6LshOugdPtRg27JRG41zw/Vbj0tSdhK3P5+FnOWtJ+oYej3fcOlxF+NX1DGRJKZRf+T3AqQhaKwmmlubX/1+g0QE0s0TTYkyKzhXGR6lZDRUqqDUfdJlco3fSFxGSfJKJwue3olCbkwjmbEiCgRzYR1Br+z0dFNoYVILOqMgFkRWW6yqRJV6hwwoJBWmUhXnoOCkLRankxyAzasRKZtbpWxpdyoSnWtkRKTNJ6IjIws+h9aggwgmHVqEMuO6LxW+j6vE84Ex+d2QNzUoetuCg7Zgl2lhyqtphlWKKUbpkYkum35d4ZJT52OYxrKeii0U84f4dial4EWgoe296Gr5EgiFd1iGUxhLDXCnSBMvWCvP5jQffDrkWhnAgGlG/ugB+tWNW++5QTs9wfrtbtw5P27kncv1DI5RiLp5Sv1zfgWdbIM6mIPUBI4xntHaWuTlZOjuvJuyGrICGuHl3CtOqGeGCxZreAhXVNVCmwtfhFrM+6oBbV9ntJHsFrzwLS7B6LccEtWtpV3umk4Shdc30DtN71Q9OyoTkzc+mkdNuNNDAzd3z+jnmjaCejy8u4OHgI5XBbZ9JAywPE1DbA6IzUd/s349jUl/hTwSCBDtUZ0iQAlwTbzJegrqqeTTmJJPCWDzGFRVsLqrVxqWMV0YOKVugEHB3+GV8nfCukR03ZUiQvIPdI14yfSFqH9x+vXJyw9HRIUhWCKFdJ03IJG6cGYsEgF9xoo1FtUWFHjmJBCqQHdA0rAbIbsRajdov6/8qYg4JMOHEvGUKNDYS19qB2O2C8G+qtxGlkQZSWy0fKHmc6Gtgs5l9Ir+JJ9k7AUoepBMXXlkBPzVdTrTC/UMOw52Hr2OFIFqYlf5I7qQw0EGPMCSFFFCCrebEW3Lgq0NFGqvu+f5LfDy1SA9cCNv5ax3EqNCDYTGNjDGUG9tEVKnZ+H0hKMKagBJyxZ15J7YmoArhyKmIum6QPD9uKE3vs16Lge8UM1Teijvx+OACm9tKdMNOXbowVNsPXmxKvwGR87hTYwF8JiHqUyJ2ZtrSPN3n3tT4nFbCGZKz9jVdGx2rdxjLIQDFkGAiJAo/wUdqUuYA1HomVMPMOYw5bbpsTkF1qQOJLx2z1ltALywkjXU7AcGSbgPYed2pImYjDSOAlqFj2boHzpFzr8vM0sbvL5XDqtVW7uyxKHOslpEUNBN6GK1g3J4S69sPMDbLV84NCppYjtwS8K7Rzyqxw6U9A7IhGHhkl/hjjVXQuxkv3W4eBpDYGOnS2EDuqb2AVUessMuRPLl6nsvaIZYGyEb+CaTCZWcUjkqUbe25d3K89xTBQiWZVOUMcTaO5e3C3IMYHjqjYjqMvjYzNTHJrs/Yb9LBJGeFknFButQ/JKRFthe51Wt6xzx1GU0G48Wz8lD2D7MH3almzt8YpQ5YMREbpFd4ebkpr3GUiF/XB9zRNddLuvju+p8RV5iMZKIyg+hsY4C/tp+1Jm5AAG2kaCtLcCe0j7EhyVHKWAbakWx1AhUi90ETQiwAFVkRWGi7nJytjlJaX0xJAaF6cApn68elr9jANBFwrXcDFc4IwyRpFd1pvxqHYWiChFkzB1K7gW9U/CGPwsXc2uLj45GreBQ3LV9uiPRYYp3LUpfxlaJI+9wpHSRPyDoLufQkWH5rLZ2H+t3MLqt1S/mOjkj5e/1pYdEDBFak9I4ptHRkb9cncoXoRHdR9e5SLHkqHhtVjGRT/2xP9hqO2o747rN4u4Y4FJMBsMWcmkBvfCoUni0BtmAseN8mHi9V2YPdVq4nTIx6F9JvuGdM/ZDzaMbvFFUofTCKzeEkpgX/8cFThaGQf7MwCYb8aysz4x+TgMMpS+EiKKxOChZColjsuolh4pqDECVD1aHd7hUZUROgSNDw5ORXzoj7sLc6NVdZ5Pp6v2S9MqUv+89vWVqJBCxsi5E22+1EOYCuKx6uk9B2hblH1k6zxWHYIgrqSZl2i1l4oVeKPTfD7Xs1dPfE99xCr9gdQ2/HKX9T8dnc8JBTngVJSGvlOBpKVXX/dW3vSXcz/R9XbqT9HN79PTchJQi+iV9oXXpHa7lYspWWqif0hmEgsPw9gmdUTOKDjAv8J790HsZtl4czN5Rj/4nMPPBmC/cQO1BlwD3gUMjrH4dxDLpMe7BSR1xOpp3yliZ95wYiSVoVTNKVHZTTOcGSZB4n9Cx59nSLxlF1QO/F0R+9Pux91Oegx1TYC+CZkCUI79eedOmNm6tWAOND5JZpw1Hsz2dFqJE9V8Vqdz4w3K9EredYsxIzAXSkz+2d6w++F+++PZ6KA/RRp1LcC7cqAsJ79/YOHXqFEZXku64ffXtXy0Pq58OPrj69rNIzlft3ZqqCLH6ud87M1HTrnq9LuhXs6j8lC+LNQz56bYlDmdKfEsIgzcoTmJ9o1G0VKNuzDAG3TltbG1gcg6IO9H8ZQCoSPbPfXf8P2NaEL+fA37bbefMaHX5f5yaMGHefvP09JyIqqg/MmX+28o7TrAy7RGs0yI5svD2z+jgx+3Ut+3wW5dj6ls/9XM1Awwhc4ngZhqnm1Egmd422zSk3OFGMm3uOFXD+mZ+O3t+xaEVNoZZGSPo1CpaIdlPKUAxDqcIzF7q5usHdomC6AfXeM9MY8ZJJ4heUklpoL4tuFHyKrP892Y7CkhVqntair70ESxWkxnKajhLWfGklSMoKNyO+T4CARWRgCrdohuBgAJXQ81PtQSU0Q0jVmOQrqR9fJJPWUc+GZJPCQ4oqd9aSPhEeLffZZ4prhMXSwsdUwPI8HbHXse859lJohVsD6UtBs5o9mqeJeAf1XwMiXApct4Z8D+Wof66i4XPNc8Hfqufa55jdA6lTrDLgwkHp6lreoack41H6aGIxFKM6LqLcZhcqWCMcnldXbgrEs237Y/bKoyLWYUSRUarGOniMUYF8lo+x0raV2DaCt61RsXgnSD7IBtLKqIQP8BOIgpwBQ/ATP0uU/5liE9Cyk4r2IgUUktJprOKjltqyQFVaa6fZ21V5UtQpgaz7yjElVdkB0ACFH0Frd7sAeM55/opgiXYa+lPyGJBpXxI76/F6pkCgx0pGQ4SKpWDEC8n5JIWMGh9Kg7cCN9IeeiyoqGe5PRJ2yJ1YJ3uHH9x06rGuOO+qtrN2QPU85RIClGgaoKu9vX00nXtcbGO1C+MPy/pGbCk0Z/+DLivsv0HVLBy/txUR6i4rTPCIf9aCSZqX9sZGtzejf07ghXCA36baftF9v8+dN+rsjijtqZDQFjq8hpISvdI2ILL8OsQxHqoHxYub208J1Qe3kJ0fU8m61F4R38sQ+Oi7kgL2iGmaK1oqEFeRYZ9pxdK2SkDDLgjGTXb/aBA4Jotof1OLmowA3E5Xl4OasLSX/qQNG61LEuzGhB9eNXdfaa6VCUdsmqOOoWJSjNmiEHCEXdNmNl68BpSh6s7fsVoU3sEU9dAZZ+JpwO5zJg6S+SV9yqb9fnO+lPEeOoUMWa+YRPphHCXYuRizJR53iQn6H4hwZMBnY+Ntp5SG8V0kEU0hk1EBckdaWwXSiwFZWM0cwVBJAt36vX5Iz0Fypwp3TyE6Up1B4t45BbJ2Ee5MCtctg9Lh90OtyKrjp5rIGu35nZJ0hLOchMgJNedDNF1l60IN6jO4AfQutJJxB4mFqHjhVtwvPWUfj6BfoJVJO8BKJVbgne5iM4PvNBNds2KLhvvHIHgGuFPWJCFjrx3DlscGsmzywFNiropqeYkniJV1SVSwgj+WBCkh53Fu8U6k87h/BapEzJlY+R4U9byqPx2lQ1EDGwe5aVbN5bKUHzcWEnGY6QWU0Di1ntW95x1l0CGas+DTSJW1cABr70Zq4GTP+mCVW7KgDrpVjCdeHT5Gt6vl88pEl1JqznpUTiXgGg++OJYjgcqEbZq3J67z6h4hpyNtj0PBT1D1bvJS8CcmWsyTng9aHZus2LOl33+bRFj4VjmCgIM5VEVrSy/11KW9aDIOCP2BnsVZJxZaTvx+wNZ/khmRxvJHS7oNQ32w10lxoDGO0BKDBCUOlnshl5W+QSa7Ee8PdqScZTXyfSZOD3ivDjTgJbnZGbJYYOkADoP8IaCscqVpk73nnqIRPUaU88/WOe4rZhf3XW2XsAVc2+M5A7cfcLg+Zjk1QTBclW08xOav6pSLHa576rnYKx9rv/69jtn7NTM6RdzxyCV/78LJTUH0y9zku7kWhHqwWjrEBdKMtVoCtXNA6dgB4MWxDe8jApk+yNFUkIBxi5UOIXpPXRGQgdgSziM+SwPCpkApsM6sAAkmKT7MfaLYm/c3D3T7mOKryWUpUu0jxxp3oTvl8CiILAEOJ4hB5iWtpXEaAooC3AonUXL6MKolTtZpKHwiCOTuFyu3LYYSpmjaRXrCfYqbGlDZYRv/4UiMbAO+7fAHDCWb5n98oAuXgBTF21nZaXWcwHMicPsh+2x2OmJz4IpR3aXVTErtXOljlBQycKDMD6oNqKQIEMo9a7phUP5v870OHxtPY6nexxfvMczXQ3briZUIHqlruLKZGvbjfbY4T6w7Zw3J5NjC+zz7NPB3IcMisIW2bzzyXLdzWPR0sEQFO4EsQVvoVsXUOTk11IbbcStPG28hYET/RMX/pPVg7e7SEQrVh6EJ8F/4oymWKYkQnXBdAVO8GnzmwGOclgQYOlVoAY/FHrD/Sy49HVW/pIkfqkIqArfpZXLCXHpJFC+Hj/vXnnnSO8fDd6cllVYTsiVkROuVamQVXdW0nQKeEmZ2p6uh8gFysTJQyQRZ/xbN0D1fFkbvA7PqHKpZcEukhLd8Ew11CoiiuHqVIHknNBa2uTGaTccn6RuFRc5gB8njZSF7TRywSKLvGqfwYzJESzjJ6tHCMpTkIy6/uFTmOfG5ex9gd4X6L1VmJyqAZiHAZJTpyDmgpwP315ZPfhrD/Lb1VKFXxhjXKRuajeqO2fUKFaGXRBc/+l+tFwibeOx0/WI7TZ4PFizZYhfW3fNwzxEcxJtCxsBRgfWvFP14IaHT1VDcL6M78QNW7qw9TPpUPslrECAJYljz2kc6NF0dOaX0dwXfOtztlOFSdG+W/Bzm0MuxE4bMHCkNagPCWelrlNSPHtzE1oi4ftqNKcWjEZ76lm0lmW8RWyYW9oWTzGrWjxt0WlI6sODgkgV5viih1moGTGQku2Y9tvmW8FamG2+WzXVQM14kMU0IEfDqlQTOUSxl9X88cyORVbTBRAZmvCQVDhTfjqsywfrkSywrsQOPLd5B17gvpK1DA6DlUrqRGKMIOL9k6vGeGcoL+fGui/Pu4W76hL7cnmxfbkuIcgWkhUwnnIOWECMY51ERz3UhcUNqYAsTYA1bLNpfcrHiY0DE0aJcs8jkX8epUXcP6hPKvnaYBuOu+S4CPs8EWKZyyRW2DZZTsjTeSR9iFOZK0FDlNIHwRPPUZjfbgOPsH1H7FVlvfSDbZsNe1ExzE4E9LsDaY6QrlzBwO/8uPbQxkaf852U6109K2yUIV66kPZhChcqxUyNXqObYavtZFGAnpjxfo+vWC1BQBkbdcVOZyDKpaI6apKY9ytEiz5Iw/jXhlg1dKNXcB1J7AhVmhL7qTr/e0XXkWYbh5FUyN3AdNt2P7UkHSIlHSJPOgQggDOMRk86RMo/xDXcupJTqGSO2++0XcwhSQeZN+XXmJneZn+D3mavrbfM11MPr9hbUA9bmx9op0k9sH8kCzz10Oe5XAfycs3AWceLlTj/mcwuUsj7tPWCi0C/qF0PQkR4XQExyWUELgKrSejVOheShLSD2pfxTFgYepuDrIzBGVUdyavq9HlDGZpPSzjGdbgBczR8k5FLe/nq9SIUSSZV+w9ySbj2+DPVYKt3eI4S4JRBJ0ajkOOEtxZqIMi6H4p/EnlcXGuebuUUAmE9YQHepRc08vIzwgQMoLWtT3+h5cNmtMG2g1vEVKJkGlaxRJ9jNINuphsZr9gOk0RWRb+x+e90C87yCsZZtqb83hACJSpV8IhBVGfZo8pUf9b0XLjQjcBTfwSuxhCF6yxKo0hwHl/ufEt4H/cgZdfl2D2HTSKMBwmsSvSARVq+rKS0v7jxiEW99ogu0/3NjvGSIjAjYpR2lTRKipicbjuhY8SbuAcQJmzJqkFLeFMQMIsXpgz1daCvoX2Mq/l9blFAiwtldNbqlRnmim8rZXJoIIHSIiVf/bW+Kjvt4QSpkgB+hISFy8jaXZKtXSAvwY3VsqzPQ0xBEAfaFLDDmp0nm73/+KF6910iVrDsJFh2Erl+Ra8cVrS15iKdcbvwGky7EIQF9l+NnjMq6IroRyX6nGH8vMSf9fH7JP6MocyN/D5jREOH2Ci8GTIzD2LU5sqvj3I8vUNtYtxnpFP8jB8oj18nN3gZwG2iNdJ3XB38M+MMxA7PIowhbcqz42mEu3SSBGTg0BUXlZGDrzU0RX/51cE3GKdH/vJXwGKaALvqiZcyU3EwFH8AYY59RE1M/EGILcjC3mObIcj/TWqz1p4PuJYN6jCyz61QE3KRnkFneXAQ5KljsKhjitCEiKxD7HsuCi4I251HaBEOCGjhEQ+wtDOTkV/HF1SoLCevs5y6wMmaiEppnkHtjLfPq3MjglgrLyFNjdM97eREvqA99Cu+TP3DRVW7AW/fkruzp+WG2kVwQ1kB8JwfT7ViETX0dYd9Tah+S2UhKuPlqtL8Gypv6lduTYaNDwCNAs506GTBjmdT9+TbttDk3lQrdLBV201Xdbj1J9RpfSFzA3yXoaRIgtDXi8FKSIdgpv6WaW8pQF5Q9gMUhvJssxx5SNaxuJTFpSwu8TRGCU06r58tfdXmaB9xW5Tr98VU8+DzEVKsti+ePulRg8Q8BZPXse66UivzsAkxmxBrE1T+H/NDtemSlluWs/2gQZla28aqmreU5GRuFgA/je2CYILukGfQuJjVcydNMdFYa8pgpO+8FzoBn4tZWKT3VgQlRZIYIzIZxd2887QLQ7uxVo8vs85DPBACKSowSacLnaVE3D3d7FmXuL+wt6qNRqiMtfcQP5fatLsLjcAjaAw9ArvMU5jNlGlSPkXyxD3ZMaZaARFYewM/aXF16tm5+epp814akgbBrUgDUc7yI6GL9DBCX7suf5AGLsni4RJWuFwO+8ENEqRnqxzd21qMJmUQI5JC3hZg4Uhmykh52SwzD+P/pXZZGyWSI39XjYInjIs2jM3qSiA0jdza0RUs1Xs9/IzXpE1CFgLt0inpKEpLZYp7yiVM2LMEYNfeydhAvBHlcUGJnMXUjUAlqfvRH7TIBGVXg+BtyrgViRU8XNlZ+sDEFRnqWl3lnUBV6B1hIwXoZOm9AHMP5bSmhj/NSQMh0CGjunom1OXiBN6rYWX1JgIVXlzggK9xK4zTDlF82QKybMdkUR0gAJjD2eFYlo9jTCU0Hi0ecBrYtisopLZqZ0/qTISDclLqKX87pCXdmKUbrbYKt/YKCxXdCrkYZeLwZthu0KngyogoI65Bf/RDTS8disJrq6XiHIZWsE0sAa/BD9XahY/KTpGLu6yLoV/Own5QAv2q8wcrjZOwu1b8pdQMu8NRVquhkwtqVbCjsGn8BHdqoNbGNeWOrfIompJ2LYza9m1OHYcacwJr5CFMBQOuujBFOmARrGp/YuMfTO1HNNaJNgNeWNObl9UxN5UuwqlvQv/NdD8zWaCUEoXCN9YQ+KYTjmFzQdXcJbhupc61MXrOtqLy0ryQyuFoVqxTbY5XEmlrxdRRTw/prbDGduuJRs5ccmrSGfYKL7NXellc9GXlMS5qvfgmLl9XinbAe3d4CvqgyFq6kCEsC0Y3i+Sl9txxIsd6Q6fypS+b41gB6NCCXXrFuiMCNiJgX7VCnDJwrMHQghF/keHtb7WLkIdTahs6o7CO0TBcuwuxZjf0Gy2kDkFeBLtVBUzKeN9hPkQNiMp/dGRlLa8h1YHy7BQ6YN3Q7X5djfEBXYs6hD3IEJYDQN0BHkmH2JfcKqihToIDYztzsZk4zEIyzMVKJrj3PU6zmREZXl7Il0ZBEw1gC8r0KAopIpxF4K2IFjT1rbIT8AIefZR+Stb1cyziJBR8sUeBnpN8u/K4d6AdLA7tYom62uVfm9r5Til7AG9v7ewey7ferabKe5cu50E8x1X4PMWOUsobZW5M6/uYN24EGI94nqJ/XxUggN/lBQQHq0UKb+yYMXuDSr1YdwhhmjFvCEMUVBUUA/FGRXJHi+0uXEeXJ/AlgUonEB4zLmjlcwQWvXwOSAwVVgrAMUAaos8yOjzsEn0dqqUZeAFRc4DrwDg3FJzBEy/TE33hkhUSjkHzYl/bC5tqi9GYvrbnNtWGNBy/g8+vVtV1eOoPRKKuhlor5PcUGLpSwduz/IkfapptLty8VIAUF1ZGXRmLfJi6Ml5wC27H9Svypm2GARiNKme6OX622H22OPXZony2uO1nJT9b0E8W/CdLElsSp8kL3Se9DAvEld4SHpNgEXZVrNshbJUinr4mHyDHsgSSo5RAcqj4PK0kN8sqkwQ2QCD/S1ihVojvepfbk+shwfxngJjzisC2RZLA2RZJDCTbM+KdbYc1dLYdVguhN4ybpWMZi58AImnqX0NAgCeOV6gvXLiiTJPmw38odV/q9ZNHshq2pmkadI86v38FYlkt1Jyz9B8Tk7iK1Xy/zk107FikphAvw2SAniDPeXEnibOIm0jeyGNz85Z9bwGthchJSjBZ8lPAKPMslfIbIUkLNhYr3seKnQQJ2H0xDqq4zirfoTrLlUWwJ2+Wb64TrK8ZBXTVL5w6TkibZTU2oG7IW54a0AREvToZzQ6pHM/y+5V6K1xBH04jh3uulZbxBZESFtKjWk57CgcY7GfgJJBzw418OtYDJbyWSQdpfuEqiqFaqg0MhXwaNntuRlNBeeYtMekPKnvQCb0RB1lddWw2o1RFcE3c2LwakBUGEFotrU5UE5dAPKvpYKgwPM2joCq2Fqs/+jULt+MGDb1+74rMm1R6jLbS92OG71pY1GlryVKS2hpTaAMjd7Sm3MGb8EAaAhrIeFjUN/Y2jxMhUEgegPsuBrKXP6JS385fWRblH0q8/Df0yY16adkJk0OiFEj8ochfupV/yM/Kn4mwfc9kAEWfCBBJuzF/bfQLeYD1kdOWrdIiauuVymAslZtHzM0mVh6AnlmvRAYXg09XIP36FtvRAo5PXreye9TFuFmRn8J+3CPAbZ9W+jrJa472s2hD500r8hey5awaPIWrg3eRjXUtzRa/QwIZKhBQBTnDKroPkhuEuAxRPqXwnzXL1KY6ZzH5fyy18UbsBXA6MRwKOb8djBVD9y39lolMjFE0wTLTcq0GHQatQQerCy1WCNALNJSyDOIX44SXVehl5FubylatT1MPPvKmKyLac4jFnkN2BiIaytVBzlSlHTr6rbfnwCoTqW2L6QrfHG1JtirEoqzPswYrQlkiZRcZ0EzHsDWDgjr8tzzIQL2giDeVOWV1AU6pjBp8Rk8jjDjpyrg11IEh2NbuCXs7OINGzPY27Lz+v1pvI7Qs4rsQ75zBvas6Z3lQTdYoB0+w7LAULxTx8/LlonzJdoezn2/tmMlnsWBfHRILbpbOxSKJlogAAQQXVcBeuSp6sZxRNCaewRQCd5/EyEdwxJIOdgIpmpuzWJoIOwvYxbTIRkyJCTvbYko8a/kjrOKtsEOlmEFuC6ZEfBfinXYyW82udxmW9eyGE7C06Ia4rR8KBkEa/0bYTP1LQPF1xKQW4JLzy6AN7obYLALMUCdBztvvRNlNJWOBUhf4dqb+zcDPMXoXYpPKaQSn2QSoFV/M3ZALr5M9EeE6aYUM8SMrslDiFgNnYrXvCCSSc2iCtdElqs8tn2VNKMBVxioExKHcBWF/bLo5kVlHp4HrQhXulwcpjY8xyjw6QpFDNcgN31EZna7ooRqZUmUrqGWJ7o3VN2B3Wryx/o08h3gO/TOqBi8JVboBJEopBGXV2yvlH5SVjIXXCEGLD5SKSiTBK6pp4S6h3zngmxSBr/GsvYY+QKTUhOdfh2w36uaadQptDQVokpelSitaZ4O0qY1mhuDlFINtxDFfxY115A+AYWDsOFeu+2iI5imjCI1pbQchbpHh6ChE79t81ufDvLE+X8R8MfJhkHp4ELhaotWusiYp8fBosLX1KAAQ1rUY7F2kzZamCTESojYh//MEdrnIoqXfBKyhBXevzG54/VZ/j00pgxiLg1F1SQRQplLZgBhrjtJpurpSd9j2usOS5maJuEZf8WWsezjuTGQmgKynDUpvBN06lblvnN+sXRXlrDVCrcA2stTh2gzoZ9AGNSXDIGMQKCUJIjDY0hy1GCYPKNoiy/L2JfR3YE7BkwMAZJ56pRVLYzXRiWqgjfQmBvvlINNDsWRGX7N1ibwfoudeNcbqoYOCpDiKMGqhHRqLaqjBuYHWlAtwsHpLy0bNRCthzGA/AycB6F6cmvApwMn7H0Ivl5hFjKYisE/oFfJ+XK177394dqfqUkuDtxgR0Bq58alTnru7pw6UsopOVmQkkpNb6kiE1KIFdY+fDHaWDPYQErZqHan0rqXpcYs+7GmJmX29siI7Q8sKcTH0D6ff9oLSoa4Zqoe/zBgtCoHrMMIyeFStvw7RYeDYIm19RtOYSsPLkRsposixCLlQhHBFI8aWYZA5qSzIdhEqf7C55fgaWl6AQs9Ua/ZlnPt2c2SMrmXKTnUm//epHcxejWz9x7kDnpNRSgEoZh1Vs1Lv+aBJsOwlsPEp+/D3f7ipUieR75NIhshHJTJA5EGJDKnPZWWM/F5F+6555O/4lZjOcLTBJwWZnoypl0y8jlyhssguVOrUEt4aR1OjmJY8CyBCghiOo9TAiT2XKKEtGt5QpA+7THVD6Kltv+KJC8vTxkUqhQNwqokHPF+u9to50GTXtOLwYd6qLgfTZUZF5u8tLn+LVYUcVVwRbEPriHveId4e/FwJ6Xny7FOicUYfeTHboUiZVsms9L6aHCvibXquvEvre71d/waz/Wt9ZfjrWd+7XFd0F/CejMoC6Cfdccz0b4D+oTP4vIUDO/aC2dxxNdKKwFUxJ3HaNSffRkEBJG3iLSFTRljVAHHmhbGgQfkBNHP2TYY3qbwxuTZDX9axvq6TqU/13gg3JZjNYW9dZqYVBq1ASV8qpjZHLDB2yVQ9LMaymPgixViKuXlEUuEfD2otXO+ueJdmKchGiCOfLHsepBFAik71qlcPJ+FA9lNz6jJd0FJauuzOcjwX45jGuagzMfdEdUqXRWnvsshZveJKWoEDuM+VEGejEezw8eoddGV+6ES0AdNCgfamOQcHhtiHMNBhE8Q65LCKyAW4npDVMoblu1O3w4b9yikHJsRYDOPJQ12cAh9GpI2hHejvHtHGSP0JpLzGVOtWbvRlMBgwdYNZCIAApbMwG5mAQkuQ9tVVQYlGfm7dAJu1LJ+waoxbI63HehP7jUHmWBMhDB2RqPCXFAm4G5KEm4wmwvUztpMhhfxp4E4vMhQapr+6QHPIi3BDf+fnz9elC6lPFPrjzqFRquoZdSKX1rhz1NOL0o54TWOnCcnS/mpBi+puECAvSrWblnbg3fYyY9iYMGNQjQ6zaVAmj+68mnUJBanyFjDd6ANNcW4QlMCGfnSlVpIMZTkDFRwgSxMy23UrENbDMX96dApnv9QGRGhY+NSPdMQURL3qM90Pxidll/1hoVfMP4YGdipKfVfe/Qk3QgVHHj6DncF+N2bXevPze/nyu+vy21wpCPX3ce5lD5RFVILv8Vxs8+4GItmiRYAtPTqubG2Je9mrUhH4LjUjUgcr9Zy8BMniSklbqcsbYBvlhnXvj5X2NqzXK4s7/SNQ66rehKCs88Muc0gWQOKTAW/BCqjkkEuo1wMRPhlxQxgfdkNV14nsRjuryr6Z876Fw5V6QV7PaxvrubucJMy/J4L68sL1+LlhXSVM4VyV7sHTNe7GE1dgbUsFsWBEQFYTPJHBPNAXmKcxJoGIKuHnWhSl3cfP9ev4FWHj3TR7OYYqUeZylCeU20x5mZYHpcC+rLyOIRIVQNRuRR7o9wjzO6EUSsJlNCGxBKVNKEvWurnEjd7lcj6qzjhU5EBpAJGp17qM3zUlv11GsgbhHu8qkWKHJFH0Uiijxnmm1x2VPu/HpA314NCL4XTqN1TKrGIvCbNcGcC5E8LBNBuZxsA+5EbrQo8eHDHOGuyp8Ww9Wx9RsPVrAygZQsmsO+OhRKN66pguntXF/Y84aJlWDzeSDBE0cpZm8N3Q0J7pnR/S8aGhmjcvkpIZ44ew8CX5iTspnUbSL0ECIBh0d9qQmKEmmt7f4jnW0tSzAczA7CwQA8vr4LX1QJ7dAO+EQD4pa/VX1RZiVAG4x/eE9N0n72S6h4cBO10G8wolBNRAMuqCUbmOWA1R9JQ3xtp4MZWo2Smx/Rpbgm4Smtsag3BrsIyHT9V9OcVZoNOriFX+Jy8xMqCgjqVSryXFlOkBL/LnTaucKzXPJ0s6TbuDYEItyq2VZ/oHjnDloWTVcj2mJjeoNXB7NdXhMmH8YGXpinqkBANkEjtyz6oqd99uQ7/Eo+lGR1W7zkClGVJY+IonYyrs41PwpQtc91hSiF525XIwzLmiUuDjACXkuGuwV92efCWUP3WMtZsdiXE5YKLYJqgXHOGt70tKsFt9YkV5eQTHLPqIBNcihE1Qi2fY7TOwBNm9jZnsrAo/W+dRNvC+ISSErgUo6PLnzVQN22Y9BKWuGSNCLqUjCW9MyOY/nph4G2PiLsC4p3TsfdvxWs0BOMib1PGKbJDXceEU9Pgi2e1gpGFklFAb4A1I9J82EIDE7TptkTRPfu6fCjOnKSWar0mZCMXbBGZ/plSASmq+00E6+fAJMBCvOzEaYBqsC0Qz0RQuBmQz4CyE9zQLf/rbPykgA+nWvPxtGiV3hSJZjT0+yp32IYOKeAQWkEqQlb9itPA6pngN5LnQYcGmE409ARCqN1oDhpk8RqgbBQD3GqMp8q78MQPJ7dRFm7+O+LXpskv7mxfZxK4p6iycrZgcRStIikcXLYRiaNRTQpOz7dprptsb45Vv9h3H5UWugNKNR9ujOXjUA3dZGjJKL1Z2RFiAxzoNhghgSPPmpZnuiRlFFBtSXQuCtoocgu4kyxS/QoyN1KYYFgLDwpU18PTDd+J0DgsfYZH1OLxtw2K23bBBaAb7B+zQ/gH51bqjCkqDJqUpq1PNbWyGlZpXnJXGgGdo0VxuciDJ2Fyjl1zlP8fSkv9SYkcd889vSVI1MBMSfOPuJIrnt9GV38E6hFcCGBqlQCv6GFBPYyKg/ftcrE0dIkXlwg/AJa0eS6RUlfjJ0NvQ288YSnrwJW9uY1e+OQjpmfwqbALl87ZOdKMqf85WJYXbc1c+CKkxqKFtVkKbV2l4ldIa6SUq1b7FON6rqZdVpRcjF/0a6NZUC15pS95wxyncQquumx8XMKyjl2vltwMEUPkJy2fVDpgaUVQPnOtk6a30akRzbm6z2hd9uowAlhHLptgwgIv99nasxPR5SedUQF6soqhiUVyrqtGmsgkxVNj2eTb9bpu3C2roF9SQXyXlt9BiZLNBy5ApimamqM2U+qK9yGNhNIr8A6xnya2QT1bDILQFw4VbC/SyQ6kvMGWBQVsgMWNKBmTsMvrEAOuNTuSsPyeHQAAc9BQ3C27UMnew6HZ9DrTPYAn+bEhiwCLI6FGNFh89BCRUZkD5U2HelelQplNbP4bl/CCYDGgLjojslB+AwHcqmB0AMgHy+xKTb+hxpufqgXxTzjmdL1DtEVeceozl/VoIiTiIsnmJLXkCgtwG786oiyKToQvWsfQckmWIZE2ihrORBlq6/cb6uw6XeLebUk9fJNYQklWJMorqUBZEaEvIaqQqTwZemwkUUnKRXg4XHq8eMQrjWrpgySIrECxCAoRHIxqVBGk+Uhdx6F2N/ikUYHJaURGKclggDARzcdDYe1z30v8F0IIvFBef0Jy2zWklp4vlzQnNf4vqJuO4cJIZQ2SU5/mTsna9EBzHN2H3De1QPh4c8gDKIWhX/qQFw5p3uFYBIi2WjAY7aiAfQ0Yb7QLKx3hTotrIiQT7JRJA7uCEOolX3ldT3AqOq/8OH4CoP9p+cSm+0A/hbYcfQveAb/fyLTINfAnMK8YXb21u0dyQPEQK4nmuzh9bQ0LWZWpzVBKV3gPvSelNCtiF67Jdk7ZxnaQw3vCMFrWOaPQhrxLPaGkcKX4IgfxWQMN7uw+vuPQDqhMo4wjYIwinBXSsHhKJaTIznk5aD93PWuFZcHKo4TK6NN6Dn0UwcqhAWuAnEh+C5v01uhjJZjZQ00sYl4izOsSE9frFYRXprRfarEfm68ARU6spEA9rntHuhr7KdS+gmVcRm6Ei/kd1nmf0noeD9xEX4c42vg5cCNBH+C6Vsm5WQoDLnIuRAIZrxghpA/JMM2kUM/DA5T8J209i5s1wdLSYY4aqWiAyKEAiwVU0wZRCjREoAnpBZckBGPiECukqWK91eHNQUp5yucaSzeqqDDnQA9s8DW4ZMrgqQrC/yrmMC8A5kBkFF3vbXiq2NYZWnBrrau4xbCeY309JZfDA8gQI0hwrrA6/WtXCSVD54U93ouYWopflv1VpIRyAVMLrbdj+fLGEE0znGxQbaHtonhG1uxGz4ekpIxszXzxu1thcPt43/Wjp4c3A3VEnxiyPHBUM3BrgQwl/k+ezHZBH3kBxPN7G4Gn0OvW9l2fpvUVHpI4nDUfTNk9IT3/B6+SHr/FT033HimuFR6FdgI4HAKiCQ7+eqNQg3i7WCTGyrCxReo/6kiI3hHqlQv/MUDwZZd1oFDU7pntJCDcKRIELETbqeJMmcZ1NPb0blM90wl04hUphqm/cPLpx8xoY4TGdmaVTomQuomBJBhorQ1s8nYC8QqDwxGrVHNXNzS8GOHAprwVL0mBNd90ATKV42kgbzDIhuIqEulwP0HSdv442vXnrbegQTAzSISz7FMs6bXxh+16psAOzxtnw4W1a3gG8V2HwuF3xoOJMMXHrrZVyCTI8kboYcxolrXOKH64TmCTkF3gvfzAeuVJjwsv3XrzJwF+bb6Q4BdNnNIsyN1T4UJTYkmUrGJ4FGEhvx2ztwRax3vWqiDWYRiw/0IO6w7CgxbDTimHB549hLdYMWlw72VxIj6+D9t5ChyaeZEum6dAWvUAZND8t2HXweK3UVdxiV353Itxpy/MRdixeCxe0tsn5CvlFqPBQOSjSux5WGuqWiDmQ3ixRuKuVhFv9DizY0kSgjPCdP1xKDtNM4Nlhwxl0KH2/NPyrcLEhz5BkNkf18j/CaigeTpAsbIu8fMZylUgQHFDCbLeuFVVGn3S4+MPmKVXjqtZFkLRhd3BFB/tQXMf3cZFyzq6e8QLFy05v52H+CYd2IvBAMQLS7NsMPs5dIw41lm3YLJEAWWdHebR5lEczozzyqgsjWjmAWfQpMx+6axVYWDI1m+4SPc7TG77YKnmwLoTns8V2wljaxUvZ1kGLrnYxjdts/4VOihEQbiSdg+Y9WxSt8QvS7oDtdjYX1AMP8hbNLjHfRJGpyFuZwiC2SdC4AetOO53zqZVgomMuwIjINz14Dti9X08BKbnEmFoqn944JpDJECJIVfGvoRMmCAaXf6x3nrQzUH4djqm5YM/UpeavgnSLlHSjDclZnWj4U8lUkRnIMwc/JcpApwENJffnmrKaNEZZA1lV2DvknyCH0K108anceUUq+KQu2N0hHZaIPd5M3Y/D8g1uKHICG8x5FUgcqwtNlE6jBLmwRob0W4H7BjXDL9+53F+kwV8wqhq4ApcPrASumlNIvMwjcNUOf3aba0zr9mG+c0IH7FxAvgPTSdC8KOLXlM8WEfJ9zv8Hkcl58CbmRdR1xX9Sy8OXj8xstsISFAPCYMCOZ+z4AExtdhz9ywAw9nkAGSXa2e/UtzPaZYGLWwoWlLxeL9AHtCaXhpoc7r89YxOuHg8CV2BsFOzC8oN4gNTkjeCRa+wYhI80di0kgzR2EEJDqtU96rS6z0XUip6AcVIKStLuWArTn4uMlWs+DbNkgTG3hgIdHhII9CwgOFAtItDBE4sGctVFQUUYrcqJ9E9KdMjoExLNNIpu7GC5+7u6DnT1X+VrTTo/+eU0mrtSt87SwfQyER4rxfZwbgnRAtB7Vq0u3pWYcc8rcAE9iuKi2F6lH5S66eo9iTN4vm5FbcvyrBr1pgDInYrQNJARYkgaKzV3ouUaOz5XbUM6MXaGVAac5upZKaSbsXid9AhOfco7wTFiCCpKhdpA+SNWSCzRWExuC29Eq7GX7xlUoVXOm/KwW3tUw0NuiF0TIvu1rTBDeWocoFiUpVLJmazfVcoTYSbUQzOQpnilZcPpShaO2pAKauGq41YFn8kGwXNc7m0m52ozOfce0zQ9kodQfbolvSWCnPbmk9bEbtrgtlWZMeBOoUUW/LlehToNZwS1vIS+SONBmVC3JFJrLqYaEe0ihIgPeHWnUxhuHlDaFNOqBLuTCs2vZAa4d8BShFN+IrYWZT+fosDAoEmVaRq3PDHV9nW2Xa+jwvKHeOamKrptjRHzyO/SSd6qK1uYJbBthTQs4I2ifjAxJaZB6VlmYDVkNPFLoplkL+wC5wAjLDhQCVeVwDaoBkbT8PVEeHh12gt9FC7AYTWgRezKi5kS8YTcq3JQ3kCdXLUMQ1z+8HYw0YUqUnyjHxKZmEHGQEaNXCPyD4FLGZ9ATxQqkaxWtrA8xNTmVtxPHVmR1F6DMWSXgL3nPa1Q1zjw43C4HkoC2DhtK+sROmmB+VD/7RFwnFgThmEg6D7SW1DlpoipZjxG3qBn+Y12BKNyfZpw5VGXlGpQ5khVyoYjumhVGcaZ2ocztTemGvT1B6jfhvJ5W9ihaoDCh11l9FeGPg+n2xjgcaqN1QB1CpKBoobhLplN6qqcYILwrVpR5RWqyzqbCH/pzSsk2JQ4zb2kV9DKc2YYd4pZAS+sExBErTaeK8DcIUjUW1lI8+gBOaw8wgpai1x+4I109f6oexMG7ewKGjCSwDuD3243hqEq1DARSWUv6Fpimozzb4QYjLmjPa8M0UiakAWV2aTH5b4cs4g8L8pXe1U50N7p2f5KA95xP/fZv/6rv/jT3/zE54IzIp3bikNgKnJV0z1E7fqCLoW3bKC0HkTpajHrvU43p1qlD4yJV4ms6YTjNI5TVKnPJbCeZMVMCnnrFJXi5nHUHohGD9YDuXytLAtK3FbDqCOS55n2UFudofEqawITqXabL1pn4J0xNOTrifJkW6Lc6tlvXfVqP+DgLxLKw1Yv4qCLELtBR64nNIUW9uS6OrbMgR99ryHhxxv/cD9srAEipN5RLIIQyx7gFM1oowP9CBEMh5SCOrl96DkB1TIZJRUsU0dLWstmWjYz7PM7JFErXIc+oktslS7QokFT9AdUgwNq3PBdsQ7G7e/Ecq3u7Qj2d+ozIskJtxMl6LySOdpQ3gSif5JjgYB4yGF17KEiV/DsIfnUMjdS0aoQT5mvIHwTtPrhxzOEC09n8GzwbPBMJXhq4WMlgfLiX1wI9MfF6jUKgjqmgZaNM2ry3KzUtvnV35IMmQ9c6vOFjVoHCDVfuKJa3MbJBwhSSb+YUu8o3NJ5C3x3hp2HKv/n38C+dp8LCT4XMHlrjfpZ01Was7LtOxuws4HWGUjXtI9BX51tDC6YrHbQbq6ORasaMauDxdnGTJRcJEM+m9ZZT6mznqrOOglQSTMkKgkuy5wZohA+Y87EpYAU9vQjfI9HvEe7dNuRPFS1tW0ePBKgsNrVoCtqZkbLiXwePDLPu1Zkl4Ejqlismkxpv5AB/xSaZyW4bqV8yKjVuEqDEoq+ypDvvf4ewEmWolUDtVEI3o7i+K3YsnTtbi9bBiDFIOnXGqbsTsgRZiNvr/yFmMAUF2ICUV6IgVHlkhOa0/qcvBBLcLmF/LwQS0CCnGTGUDPG3YUYvgm7b07UUXchBtIwh7yYtPWvPxfiz0VonNz4VIdXJOaEQQUl2MPYRHY3AnpchSEqCxseToMZhYUP7Nchze0dgAM6uaXcULjowYGw0Fywu4mIkP+4hoEXkv7qTLAAV24Z6wGk6AA2chmv3JROinHhBhKfX2l2Xrgxv0V+fpbzwg2f8V3Id1bf8XvmjNvrNq6zuuYTz4d6f2Ba6yuhdoMmLcM32APeB1cTKPockakNJo2YsfhlnTt43A8qU+4BJBiqcy+J7EepGluW2AEnUrYfuRAoyMonFfOW8bOn5TaHmEzBFN/bDfyrVsckvzM2yYa3pEIajZa/cMBDAAZYDQ0vW6sllZjYGCs20jyJ9p3YCMoZ2IhBV2y0wMbwhOa0PiexMQRmIT+xMQTtrwmRx0bbY2NEbOQ3mgdYWMMfBjEibNwhwGu9iWUDAUTgkM7qm+zWWtrUmZ2Lm6Vr8P6Ka0Qkl5jh9ADaHND0ZwP/gtoqVwQP/aKcrY/TGsN0Glc2bNoYY7CnaNBPkw6pTbmELh8TAC7k4ox+2A1I30m6XpZegHQIYJoK5FiHzxJuk2XSZcHxiBmE8gNgcv0hWPOtQEEKwIJYC5iUgPF2GJZwEABoQOxC+loKwAuBzMgSNnDdZreAwWwB14jyoevKOy16MOVOyWuKRoBmVz/+H0lAwSshbFQer5OWgnYCm8ujXqhDQWMD2GlbEy81ReJ4oNeLaSypcBpBua/A3+11kmEOFVGmy+rbSY6Cyl+h7nxzr0hT9UKx+mGtlaP4XhJPiuwqxnHcaautFIMK4EFPa2Fv19iMrql961g/vp5tXP8ZXXKIqKu+LJ832kL9Ia1Va9nBKGk+dZ+m1cFIaM29MpBoLo82Ki7Wia4Fa/pRX1vbMAfOiTatQQYkM4ZG3MMqa+ijtoCowdNguTpyb5B2Nk9LO5SnEHC4IpWUcLTzK3JvSU5zhQYn/M2SevjZvpEECUHWsALqCJK0gHKgdBt3JRIcXck1o4zo8yyQ5IvQsyfrEKOp6QC9itgJcERs4dPScqmWi6Am1QETVQXxecTAc2gvRzLPEsU6yiCQRGkehqcfj2jjNbQ3ll+0WbXBRwR3swHY55+MbbwRevMPW/85g8udKNLIgU16+5EuRNhIDO+zI2wgg2qod+sUOdKbjqzV249cejG9/VT09uHSoNXbl5xqNSzqPP72evusEvLSU3r7FSREJdk3KMJbarzjYjPExebDoq4vo0ODD/wkU8lGqyYfIvQuh8kHzDRU6ouSpqNnOU0+zFThlfNZGE7/6HZMQduE3Dr9Hk5PNxm3CF3Ud13NPUSzXQ87O3Kbu55s6XqIdsV8G+owrEIXVGxBznTXzmabbb7JKW0ZucGDtfJlg76OacMQsjiCijAU1pRHFfS+Co831jgLDsXtxtpagxZQlOnJP5JiVmaKAYscJ3q9LSpf0OObiyFURJ1GCVAeRO48Vyrix0bjvSmEP4tsekfq2dnjfWomO6P3TkdL214xphp0mqMyNWF0vcTokOV7LZ3SQLMPqF5NtHNVjuDyqnDjZg9Y32MIfCxKIFUXeFJTw/DUv4xEN4JeHbj1Y3i0+ayBx3zsTjes8JzpSr9rJoAvrkuRqlWSW47q6pzmx+rRmho+e1bxB6bNRNKV1s4kDoo/h4ko8qXlW3yEnBPmdEWV86t6REPIYEPfVI8Q3AyOtdDQRqfAMZkACTyYinNUI7G0hgX+SD8otAywuMVItRvcJV2S2I2I6ZlLLHJFrngnLHcdUhNWE1Uqz73L15ZrTi5WoawIxEZqBjuCYgLqKFhHwTpgB9fXISuCTNuVvq6862eOyZGTCfNgFWrLIwqTX78iv6onoj0JczXs5dL/F3t/AqjJVZeJw3WWqrfurXu7K9AOLTfKeV+j045BGr/G9ECUrjuQxSYSMF8mw+eScWXuzcR0J2bQr9PdIZ22cQ17EJcoaIDQY8BdGW00SNyGsI4LrhOGuKBxHRwRvvM8zzlV9d63b3dAv/+ehvtWnTp16tSpqnN+y/N7fjhdr54ZaGW9iDoqxZuRkGMH7cg7cXSycLRo3lsyiHohekzIUdtZopbIHNsfsn0MZqCPgejmzpBlRdnTU/yrhT/tv7iwxPWRytalswnadHpRbOJCOqSCfVOvL9EmYl9MuJQ4POff2TLth5LZb4ZS/qVr0Y5Rpcxz8kKulskn4sRFHD9pDY+Bc+hSZjJyaQramzJjIwLWtg+ZcXrsNMkoz7PyKmnStLJ8201pMV4EwHEqagLBAeh3abHxpve/6f3FQRmkbShFbV0j2rgc3IyOITTQjenaLeOuxi9lrOgHYPHeYUXy3lhHKxWZq8BDwKwn3YvVBgKz7tCm3I67elrNzKDZ/ryBk233tFECQKh2MN16LdlyeYSGNMko7xmSl+liToSTS7ElYtT7h2710FGeXxjlNZkPJRaJvhiRwd28QmcfDduA/rlmVJeytEimnESLWufpWooba95ZZh64QBo4PrL9N8zA+ZJf7uvi08C2S3wfigPYDzInD5ygZTjDD4jUAgB8h5sD3yEcG3hmMBYIfl8htcNeFBCF/1RsEYW/L5T6LspQiTTWAwKSsrbMPJKB2q3X0+Xi8OFYmVpqsIXWbS0KLIdBJKGc6xB3vR/2AJLKYfHm/cIhnLqIVHzoIinAanQRW0XDLvJ9JsOVAD2LfHgYb1wLX/B3mvaP+CoNx+uupnxQhppQnuHmzMLNEdAATqUGPy2yX2Oaxojwm2EW7bACND+M6sHHP3dy/uWefu9EtDPXid0sbp4nBoVAf0MXElNaw7uVd6OEw/wlHKIVEZbWJK9w7A1tDuwQ5kxu1ZgtucWo4yU0DsZcYBxpbq5P099VizKyYSQOQ8Wx54RkCc2RqTo29nM04k2qxaJUsJdkYQi0PpRpyi6aN5dCTylfcz87JwlXfr6VzsKWPKH+ES3WK8FKoPnp+Isgsvap1NCmkxRE2ofzYxHhlIYAyRny4E699EkhpQ4isUjcmCRCR2GEPaaxGiKIQsUpI8dvYknTGRubLieQZ418TNIjiZxZpjI9dZro4OJetUeFba9kA9DUnfj0EaaduForiZg+ipirJ+LKX0nEfCLamaTqeNkuh/mQCVqGoPUJg9bFHnBVWDksN206KVermMK1me1A0P6Oa6D8/EVm0qoajl1C5bYfFdab5s/QwEmWSU4afEkN7nsZ5Csio+1FUwayw3oRGx8YZ7zapvpdj7Lt5tjrVKHhG9Sbq/DCDOYqAYzpmRwk3WaxaTahusVcExboCDPk47XtfbFnqjvlFOzwasUnmMitNe3K829JWN/8ai9L7JUfOqU6WZva7jdfCX03SeZFLHxXEUv/5xvO5FKqcXBQbKb43MS0l955ECAzDE6U6YaU6agOKC/a/HEzsymY5ViHl5YR6wpVaX/PC56/gjoXgq4j4lAXksN8KD9Wjpqg3bsUHB4Evk2wgwkihll5NxdLxpTOQL+myNaLZg0nFL36TqAZhxW0FtEhppgawQekikLNUusC8AC/babkvWN/05VturJlrLJWsJ82Mw6KhaRZxj/P184LmWcNOzo5Ry5RCGFgEpgX3gpVC82cMkSRFqTYTOR3J0x30SIH1YA83xsPDmhXdSaORH5MltUZ6KxO08nJWvG60tzidmfiO53YzWkkRIckL+hu9SIwHAK7hgiq9jSXf6v3kGbiNQUTxT1uF8ErgwLNbOMXRuwgnuJN+/ui6aafqlhTYGQRt9oXlxEU7o0HSMyTce4y2E1FUSuStjIU5JaboJRxEDhUBZpxvPgwPIDEMP6QdxE75K3RBvk5kxEdldMBMhnzPMtCndbHHtIdxMOOzeKAQiVwszxxWgxt2b6+LB+q7tUUuLKHK1j1aKc61N+EKqhflS4cC4dL6Np0o/I6eCMZ2clbVYuPtY1SbejW1cTCbavTNMkPHVZPK939cDU39MoPLY7v3uU+DI1VII+u2dRk/nwTJqPzJyjhiNabamGS7iL3s9juqTfNfaWt4kTZfy7dBFGQsmrhnUr0/sGIRt1loBRaJESnPJOSlDGVWufEbDiJnHlOlWa9iB//HM4xbY5yFNPlawmkBHdXkG43/w+2rbf+RDRXi65vkvA+PjocZWVaqRaLysUiEXhuJLb6VTcqkLSBETObiYMD2MYVCzWXKs31h7p7jl2mk3z3AzyfwJInbXA1X8HnVkW7cHcjZjUfGRe4BmrLoO7ctdL1HkUGQFMUhXSGnWosBuv71ISu92ihA3thXGCj3x17QHu9MgHG1473aOfuMRZyWM/oEGowrE4pu02uygup5h+gpsk1bapZjBqNjOVDow0Z6t1pUHOFAgpGT14vB4S2FC0Tw7H0TqAlrh5ZgXUMSeXtkNFxNKtKGZPW/ofeVlmZooO3p1mxjFVftK0ZZcVpaVP1mf24ZMoFrYQl4DKu1hYMEWMyXnL3bKXgvWBTTZXdBVwaRKzKA+DiGhOrciDKYLej4LVbKXhFrAqj0VkMtF7EqsUCsaruTWH1dcYmt9cwOOK94E99XD8gvqGmEkz7e4Y+SGj7tK9wsjSstdDqIldtIibcnSJi6/jUmMiFjds+XZwYCLkCKaZFVuq9HKnMTzxEISbJeBnoEqU0YoB89yHcxKeNn2pBzr5ZNKqaZ5ig3faSotVWDWgf8u/uP3Vp8S+5tfvUFxefFbfE1tTNYGppbwX4p2j4Jkhf/5C39bwRCu8ClE0Yk2D6HExSDkKACEo4YhhNL9irS9YXvQm95cgGUJ4IepmsJ0vJclQyAUVvOfJNylsGLkdi20aWo4sSJ6hei93JcgSSONdbjspsOTKNeMCzoSiMDUUXylBUoqvGYqM3FIUh/xnzMCMdmfSqEgvrhK9p7YiWcMlM5BbNRMONbmcmWgbCeDATucFM5M5rJlqWmcj1ZiIpdwRlRXZgbhG/aWAmMoPeq9GzcSz//2AWKoXPLzWDTdJ5Y7PQx70xsK4fNykCA5VpxxH3UtH9C6ILVgiw+Nk7315wF3EZrRLIf7fRi0iTXueBM8IjooxXdH/+ez9zH0FqFcw8V4cKnq7niNvpCo1qwfIMe7mCyFqgtsF3aDsjalFmYbKdrn5d3H7bIz3y4Zq4+wj9DaXitOjpxtNR3kByJdwCIs5Tr+6+0B6hKcp+9FVxO+ZoFmiiEmiCexdDyIYVGsbMiq4UlrwPJUhl+sG4CP7S68/gpvYQSFFFyzv+3JDUAWxfr5cQm1878/i5IhiG0yLykGKTICs89pxpgZ+rpfl5xdJLJBxAk6nZhjAlcf9cjbIvDy5fuCRJllYaK+M52wVhf4VX9Qrw+PM2n6WbvlR7+7THe4cGiZ5rXDUKVR6FNg3ChXBV/8ztwyh0NhTtT7mzDkbLz6MvgFota87feQexj8SGdxkadJQaI5j2rnJwpt80hAYGj4Jb2r9LoVqu195ljjH69i6Uq3W3fnbhJzi+B+LYlVWHwEpdkJD0HzW07KKRmMY7Bgy659Ma6RXniFU1tpkinN7hupraWjkgOXRJnP0iRKxwC6ki9nOTCToPdMfxhSSqhhpWEodje7n8Y2u/LG6WIS67O6O8iXg6vLU9neczBo84m7UXIi8Ft3YhK4VFLKXBzzWzSeYEju/FNvdqD/R3+zx/QPdR0u73Qm3FPl6vrQJ5MOweZPm/LMWu8j2Gne6VivgW/aEXU7xurwqWsTy1tq7H7XHrhWRDFvExuLEaSBYUNDiSz+GlpmXfrsWnE8ddXkJpu5zVKB1wiWm/r5wu9YExikX6GCrh7Lvye/eBXoJ7tOhzCoNRhnM/M9Ii8GdJOWWvh90Cd85n0mKwuVVjsLlVzCIFvPL+2n2X2K/FFrg+wZlP6JRi8+PQR5T68/0x/LygDC4+qPgH9eNHOvP4eeEY7VhjM2EYm5lfm+m5tP1zqfvnQps7Zhm/1l3UrcSfqJ0NJopGqZvN8/r0xDNy2HM7iH7Z9GZfo8sQERY9xvK0Ermw/RCgvdR2i+G4rm/x+nQVvFBOw1EtDMd1C8NhNBxkUdJwlNjcDCWHAwBXmaf39+bpvdoSRzXT8TvNtmsYCQyLWQvVaFjwePTBaYsfIbf2xCFtxAj9EF84qzHhFoeeWxx6ZJJm8NVD3vqjiTZMwfLUekEyZBUlNQn2XqAw7VlIhjxRrBRmqkCrPmzxd84sgvjstgRDNEpdTSHwW/CxIKTUxuJg4O4DLh2I7skhhc0/WGySWggyOJGGZ+MNUuqj2ZJOnFbi/VCU9vwdPev8d3SAKvvSJ3tXcpqANOnct0XGpOURY9JyCteuEK5taTCjkvxJ3SzjpxSlD3oskmFPK4XvF3yvp5avenLTFMlNExcMoBQK1inuJIkQ9/DrejdNkdw09nnQnguYDwtcQ24aBLQYumSa93u70luQ3eDvWPB2VCNvBx0OHl8dIhstHR9Wjg8lKapT4NXg+KinUsro0SDc/ucTNVHFQoVgKEEhrxxFwlmDiUFMvJpAkYUKcnlpjyqT3kQuDKWRG1wYO7uCrt2J9M/lqH/uPDHbGSYjF0adqodluDB2UHHtM/vFwgmoRibZhbHjcHK66qRcbSIXRmx69fR1q3aUEKZadDuIFZR3LUrZwe2ggeGPT/WASV4avA90hKWptqc3qVYmI2cHQRdhZ+Q1VpDanGNi8eJqXaLNuHUX7MgxEc+DY8Ko7rQaOSaasemCNCfxZDkmXuOzY6Idc0qNiW2rnthW3i4x4iyhJRk7HETTkjld5RYQQUyN8+IpmUOnopm47isr0cKEs+h0RXVqTY6i0ZHSswLfZBPEAaRoYuHUiGQmsXLyVk7kL6hRiet1q2xJtfa8vA5FIN+E6GQLGPOXEnE9dWhlLNa6HfDOw5gNQ3ZCOlTCPdQi2fJUXZeV8GIHd+qNGFPyDLOSeWglgDExn8l5+9ACHGQAfMOyweGIbcU8kc8wdfB4x2OQ8bJq8icovHY3nZMxabWSSSmVTjGw2pqwLDMJjQgGTdZo0qDJZTQpQjDpoX2Y0BAvNvDKvtUbIq72qrpTSmmY9LuCdlhGz3R/8T/tzVBdaSn4BXPzYcJ3uFivSYcPNkBiEdijlAGg3ICmjlOWQKj4hINdrH9L91oyMuOVEdZx6B9OnRLC7IV5/96/OVMI7l5C/nXdq1kQWMDs7y9jwW4V7Io/38mCVgh5oJROsKBO0RYPIRU2V3pZfem2T9mgZ/wiPMcgUSDIokbpXTOSxU89+FZlYZJVqSbNVd29fWC4OoyNMOGBycKBy/hMlJa2I0ynu4TP6wlXchxplpD/Nw4fcLc/FW8mAXhCyqx9TywSRjFnBOXVhM0cXzKUvCiPVtsdvSytSH/OC0WdUGgTO/J3/uLYXFVqOpGNk8EXCO3sjVN+ajmtKBaWxqmRYcrFhVg++WSvqUeGqaWxYaqf4hlfM3MjwxQyaPjeMFUQ6SDIzgSGKQIevLKhW72XlZQQhxg1AZpkmPJkO0vh2EPSHouB351IqKU0XC6Gs5V+TzfARAqyZpEGkHMHbtqJbbOSLYtFdajwwAgcqQdrlpmzZtlzW7PsyJplBmuW6a1ZMjEQupJmqmAHa1Ypa1bJ2CRRh2lWlG0yW7Oc4lhrWLPqIQR0xY5NULi6x1tIm4ZsUUlrq8a2qFK2qFd7c8GxAaBUigykzJahegDhqISzfUn53AbPO5otY7sER5UwQTPCE5aRjpu3JPzL7tlO8M6/m7mQ+BY8Tu9Eq6yAK/OXIhlCfgUEd1nFO0KR6PHxFi8Qe5P06hmtEiKAV96eXfHwrlDP7KCK15w0iA0bsoZWyhqaSOUrtRaxqSz5tLiC+LAjLl8shedtp9jkqrCKONUUHodNhcd9Kdv+m6HtR0dto7kytGESdoCAVA3Fn5WDagZlfTOCVy318KolEUT38KoLmnBBWMJwCBxXokb8jgGfMk0zM+HxCY7JZ5OSjcBYYQsIRFkXe1xoB0NW6BelN3pTKWQ0g+Bpt8kzzLn96wXTRcrQMfLPqzX+Fn0CAbHglAPDRc98JvqKUlKKJZ2WBeqcRBd2E7sIrDeAy+oMWB7JeEGLqJJaVVxRRXKRqLJ+2BNqOc+UJVvXfI15ui2af7p9qc9BqthFM88X7IFikVBs4GZ4qNjSVqHsPXU8ktrbozEg91Mag4s1BtoKpSjSCg5EoYGAOMObjg2DIrgIvOtiIBH7zYFE7Ec99+d7guGCj69CgE7BlqurMKL2nGeJV+w3Sa/2Hm9Wsz3biPZhDm5T6Cbm4TYqVdSEoop88CO4TbA9UZk8gNy7lMxpJMMqetjf/q4OA6BothTp1dq/9oBY8hVZEnOyY5wbw9shTDCJLaTnLNGTlhH8SrAZo5hpVlmxgNHa5BnwJozHG8/QhG7W74mF1SX2GrgX8bHDgFYGA5KaWeQ5NqvKCok/LxIwHhmFTDR6/Gz7Z366ShL0DwEVV+kzFF8jGe3a/xx3er/ESvuIh23LQMJ6Yfx514+gE18L7iWYy0wXJ/gvjz//7V6UX0eHITomL4Dpfhj10b3OtT/qAE9vf9YjjLP9G0+SqJkNTaKsB5l+lMR7Kt8iFAMeRk9qiGcinybxMEZW5rCsSSSnBjXKumW0uhiOPXAvZoR7MXO4l39wpk5MIpWymRN8jivJjbhqchSDDSJjYzp0vFXcpKZLeXDkcT8jxZiBkRB2kP2IEajw2lfS2SoFgFV6sgkqlaRSlFNdY0r22Dqp74NXi2D8jz1gHyEUwn0fq5TsZHK8P6Uwi9UcqvmeYEVMgh2vD1aTlAVhT2Hinu0QrcdQRoUoYkwYna5cSk8puN3ZjYYSrD/kj+GysT4WTyawFVMaDqA6rsgDXme0uJoLS7jnpxiiCyssDaiPz0zFZaibZ5gdIGSF/lVR750fw870Q+c1dF5DB1uD7rXJT1P5syulkvlpT1xK93mMaNbqw887jnG1Fmt92q10Q4WSyoM+fa+BSMsGBgzQSxk8QpUwERhe8QMNoPEGoOTYUNM9ObY5pcUt6oZgDz0o6VMXqPn2xdJNAk4r8TKl459x65BTsgBTiiS+5e7jn0D5rVN6eMH7dUh6dxxXceIwBpVUCMHw57l4sYZ+8lOMqxtfuaLBewJbVxySlXvRrU9886Hu/vgL+vmaJ4rML+cxbOgxPO1XHTrN/vMyUzO6cLzmMC57Qz26nmvUaFgamrJ66cOSvrlV8kmp2YHgKTUeoRlIu7Dd7WCs2Fad2jJEI9saJw23Y3Q7xdCHIhieV+g8Ge5eVllzbHI0mNM2/lHgrMH6v/6Od/3WW//yQz/7J//yCH0t63//Jw899OFf+cGH/7A4gsVu/S1vfPPbT//0+37ki26j2fMDf/riP/+Tf3zJ3/5BPJx5vkFeERjMCuKSd33gvT//nnfe91vrR0N1ZP1JL5lN1r/1lT/6o3f/5O+99vuPHcVJsjaOK3pWrOcqes6GWypaVlyaq2hlzpyvWLLi8lzFMjhiZLonAU4T5enJS+J0Zl5yJN7XSvzr1x8X/07W3/hbH/qHu/7gA3//lUdjG+MW7hzvrH/f637iT+54y3d+2/8qbgvLn8pJS5/KSfWncFIDkldHOpz0uOrFx7W1tWDvXF97yXZNqkEM5kTYJAcC+CgYY5A9RMviaUWxtb0nvGR8vb//69/9y9f83Wvu+xfkoBU3Q/KCmqcWxfBq8tzmJQtP3WwRVe369BSqDteY2fXPYFF/LRQFFDW/74w/Bn/mPLCuS7pOlbXaKmu1VWFsVTng6hSz5iQKzqhHixY8WNkElNgz4U1Zu1Ayck6+vjP2mDsAcxMzXDyRZzOgpxrO5x02bDMl5mDQ5yQ4JdEoUBpTolkZYGaEPRjFDPTtTdje57M9JvQ1vAilYNimyeHCPQgaaFocJy57/SpsboYKlCoS2lpV3sVaLrOTUMVQvecg4l5wIBNpfVetoJEIz6FACVKqCrI0byQOZkJVDKPHlVaEs5dn1BORP4x+gVGPRnVsJHY2C4NfnzXSQ5f/W8lKifhE/fGQbqscAlaNkD1lj+yZVsSr9NgeGFlw8Mwr3p4z3tEGuCJ+W58Jbf0WQls/T2jrE6Gtz4S2Il2pRbpS4kesycmBTwga2XWWoi2B8Hrw2i5/LGWMFp1GLX4NGqJdkFkS9IoXxR9/ib1Qe7sGXHuVch9HoD3C7XAbevSUp237VcGxY7RnRpXCH1DBXtF1oTOVgiwvRneU0Bp31xMt+Uy0xK6RSqbpr9Py1eF1gEqzF4F9l1sXXmJbbkEVr7VFUBEvXqRrBuBnuiYzZRfBiMt4YAW5Dxp676IShL+W1cinzLpK8SBQY3BMFK/mL5oZXgXfpIws+qYEqIhvBNEwuqldGu9WV1hBdX5hQrmRH6f9C8vHOrV6yF6PvEpZCPS3EMlVmfGBTrlyMlBks7NXpSZh8FaTQ1tGltaZ7b7nvjMFhUawvdju7rgLYqnqGaTaMhC0LXuNgfVx2BXRpQHZjQHRUCCHGgeBdzQMykqwm/nm0LGtPbHzd0UhPkzGd2XVg1gltTe+N7t4b7ZhI/HyvCcT0r3YfC+iFdPrOn5lgE+GkKSXcMgmqyl97Hp6pZ+Prw00wNC7mHyTnrEmmK4ZStZ7yeTEFXhuVY4dZRpO6ciKkRzc4LksJY7dCqF+kPsugFUPMKaGUd0VWRy733vJGSUabO923YQwpng7qaFVTFSA3u4g9JbXt5u6etPZDeHyWDidrEfeYBEiiIB0nhDBZUIEE/2dO05Md/SECAbeTBNNtmUypgpvq7fe45oBPZ6D3JYYi8ng31oxWwrmoqyijzXsGBgSVIhcc/F6eKNx+8EBjcv0hCW5k7lOFoEWdeZipTFLj9fKOxwFEl6ShzflfFqO72z3g7jOzvTQoNtDx6GOjvWgENVRN0AR3+jt8jhUio64adV7DGiaky8utgVcUCN2VAHt3Egrz0nkRaQ+bzKP6jVQQh9OAT5caqpnQ2lkRIvROxGHL4gcmv7Pfs1igedTWkHECdcvS55kWvOtrPmTBnZ8mRhyNiBG5yY2qq5gwGQiCcdesJTrPbGLsPYwbWHFWSOQg5f0p51t32YwCcqMii2ZUcUPWmbD/ESUlDXGGJXrHibHuYJ9kUVkiGgOVnS3TLZL19ESp80mO3NaDKoMoIxxXzXD5y0DyLDnmn78dxEnA34A9FMoPVxeOmMKijd8KfBYaGGTRQ5vMc/gMNDjs1evClGD9ojwWwk1uIugQUF/j8gjnQRKQdX24/jJkgz2oAWx0/pZptB/CHD7PLJQ0xkinzCrXjhz7V24lcDSmj6e9jL8hNz60fWCrHFk6rpCW3tgr+NWIPqvWyUYTOZZGM1stwyLmWXPYDSzQJh2/whIJWJjiCy1YN3w+Pnylt25JvgeufS0SGxR83ZIx5/K102oT/7sD02XwLJdy1yVeOTTwjq8rj7F2yu4KUcduQYqfygHiFRCGiKcD+MUmukyPX+UI5b/NUFRS0jFWwjwZ7oTJL407WkFXWjwvxUCoIY/1iG+cVa3H/FxiI+XcMuKPTSe1LBGKjAoUNMtiaxxIbCGy8I2X2vdEbdlEyDrryCQCq5QJjplIVjkrrVgKiNfKUmfz8xIn1xQEFn8F+q5AKCVpnsb+NS46tIdwBiWL11tlFxqefE4TVw1o3sSqmiVIapnrVmFWnE53jlXkmCL0T+Xr9Yw9k0Y/TPBOrA0F/2zpOifMIl9OcwK3IxgFI+qfWxPqFihVPxQH9oTiTuIzGZoT+6ZVxSO7bun2CU7HHVnOUqxb8Vs2wZ6ZXhuM3Pwq8SXRuLFoFOIklGxLhygNCeQqGYFdVEG+qQcnvPfna2OVsdSYoEaS8n6J1787k/86OQ6+O/WPyNiE+PPkwBi5M8V8ecz8b1yb7/29mpvj36CCndrr9Verb34zq3vXncwy7+uPD5z93Yv+UC88HJY7t7yt/V/nK3g54bIZvLmmV2Pm0cYFV1csRZ33/x99niw6/f/bX0btiMXil9/3x/dBrNLPPoTzbF48PT32dviJnhS1n/tlnToIxaHfry5LW7FI9X6y3kSM7kvCzoHqn5gzmYTsB7ZMIEJYUmiiVJnxAHiKtwogsreGw8+vShJ/Pc/DRx9cMfHn5UviRmnn15UgQow7vPobZF2t7vrwhtnq08vPM+49CaIjEU8fvIDxW3rk9tnZn1yBDb29eLfrl1ayHK3Gk+6QQa67tIbwZZYQDZpIosPMifc5W44Hfz6w8XRI6FctyePRJPWkfWHdh75IlPgyymSW/DDzrhjW+FLRql64RyhJMDNcEipjNu/MjSU08otg6ftlrjskiG3gkC8M1LSveM9B+AY7gEz/lZi6XEmE5z9/DuiZGN10iSqQvFNbN9gSGt3znbf/ym1u2pSZMjbeBjbXnZGzuZyy8G9WZx/AFDdfir3vn3/2INz3/an0GTPYm2bX3O26gkfJnzUR/WwY1YI4Zkn2L5uttLncmCL7StNMDhyl2MOjkhicAm2y7B6BBxE167mfJA3zJDxIrlrrlfiuBeCy78rAFlFPoPlzbi/dKVwfpuitohf0QapRZAFLSzj74wJew1iPmI9Ji2lfImsAThOc3Sc+UuehLpLe5Csa4mJwpYYrZ/gNn2NZdZA87E91cAsuQ6RC0I3ZqVJ18IMwZ+LwgQr9R78kPgziJXcdG/+wTMcIOo5S8FEPWc6luESVnCFw78/dlb0L0TuMu1Khd0qYBbZHycG0JeQ9iOS0Z5upqWG+7iLpuBL8FOkB3FN7Kcktz+xdhIp6eaXVZnV+QekraDzpdILG0TNjI0byJ0ip/1TC6qGinynylp0kgPoEWbRrIATAWpt8EAlKCEf7u6qVM5kFTrCJM0orIEAvhL5+C3ihtmUJ2WSzV1YCRYuLJkdCyQIGtoheTzjya9iuc3tg+kZM19EXEzAgRFhz0dnTViJv2H56Czi3w+g+Br8uXZzp9L6MDwVbip4QgvoTlz0MuOwFePwrEDCeMSwxvOKLf9e5o09hnMTJ6bcFvPEmJkgXPyC9LufmxjTLBBjxrKeGNNkRUDMmJ86GWayWZoxhSMv3Xdv6NGYDFOVF06jN9iKT9JEMswFgkezHcGjGRE8aqpT0cz0BI9mIHhk6Ewh3aqQdGL1YyihiFmzWGDWNLQ9FUPXF+9zzKzJO+a22hIB5vZt9cPQ/KAzE6HZDPNVUsyWB5BLh8MPUdsMno8SB+a9CYH7ZNCGun9wVq9BwWYov6L7N8MSIgtIGsPqkyvXUM6YI9e180xxwRK/xwCNHqHIhhImlXgknA/v/5pyKS6p/e3ac+dsT+oCHju0atIfhnTLJcxdAsmQcaAA40AiPNiIfxL7S8VMWhszWs+IT8VZoxMEKI2tlsxQcDelAezXW6tiRsFxM/Sr56Rcab7XWXfMjtJiycZ5AgE3/sTV0UixHpu5DXuRznI2iZTjscDchkooqNemy+sUtmOkwekjt8WtWIda3J3TeIqN2io+1XTUYoANo0cc/1ZACCGYHiab9riTAziur1PDREwrNmVqildBtVglVCDhNv0+cyjF9vG7d2aZtekIZq1rDqstrrXpclivcQe6mgJLXdpXU7tTU62a2jPXVOBSOe5voQO1+ls0M4u79MPYaKR49wZ3vxRHBkmxCsVcxEuTgSpM9BkxTCpnV/ojl3nUHirODjGiwpsmlo+TKmoOa6TDhIOcE24UAwiJyimjV8/uI7agADMNjU5sg5w0beKkQehJfWRaLzDRNHByH2FTDq3eY7hdYftubZM+H4IPFzdsfm2EAUWy3roBRsd0NYFI3f2x/4gbJZgHYKSSTKHdfSzf35OnwrCxN/78IMsvlrlpTyxoIJyY7lUsD4zpJ4B9icCc7jtZDmzOLmSPLiMyCLENvkf8bJ4P8fOQtAP53dh2cGo7NVxvsPX2d+V0GwF+VgbAzxuc8VAt7u8DUltYL67UYvbk4gDj7xNr0zip8P4bgeqlpezYkHwY5RAOxEHy0l95/ePIfyge/OhMpPEaXHw+IeW7eqAQc6t0tXHSHwPNsI79hFxW7F+3X1lzO/IKWxn4rGzwlmnKTHcxqnT74Qql749QVB1tr8SNvcHozix9U5epN4wmVSFDP6/mfZZCGgdD25Q/hp8X4s/1/e2WG/HOMg2f8kFLttGFc4/lc2S3SYzHvDnqVbxD2QtXePOyA4pd636Dr/FNWM4SJLTj+u7khFWCzpxDvnuERKrIpopfIkOBI8RHY7qAX8RkMWep8KB78Kt6D+Z67VBvv0K6yMMHdBz35nn4+DKynNgLljl+9jOsTxRw6Y3Z5BpJwB4t2di+x7C/VfDkLESemL7fdxn2x3a7N/v+3G0ya9dm3+/jud4e1RN5IExxcQmfYxCcbO35KbOhqgF39rxV0aakB6bVteEojAM1ckzuzv6Q1+2KMaL5DVjisrCfMlsYbqcP2xCzi+P8EwG5cC/LN6XQSX8gmcjvdnFU5lOPKUWYPkaRl2VQb+L9695mWWo7y9LuQSsODIpwv86DAhan8KdQ8Sf1rpK4IfI4XbR9k6e5eJ75S01yGnjAEqZbp148hAu9T70w6oXIYRNzrKSvi9ufjc2RGKN7PH2ubhPDn3yubPiDzMk7vh+UPkJZVKWitrOiLnPnwkizAh666+9JCaxTJLaeAH75hdZx8IG0fQc+vYEBxygI0IqYkCQMG2T3rlHco3XF8FHNM3wkCIAPNImW2EhAAE3kgO0xvoYiNV1ctRzBXpEwMuuSLkCmXvmmgk/OU0/SAL4jyhBSTydyEsvJTAfqRDleoaHPYVN8KLeJuDDWeUzrIhAVZx2Buq3obVIcREtrO+MwuGexd0feMw3lWSav47D1sRiNArp3C8xIXpnBz1PhR0ErCjZKfA8cF34DTHJe6xEGl+dQOaIHnpkHnJGlVGudBlA55WUMcTKGeAw/GocxxCOcvYQUXUY5Xb51ksG7hqGJdBPIClKKD0H2DjK9cM8p1z29Q9j33I+COKP3yJP5m0Zp5R19L3q6SssnZlrLJskb0PIrhM6NklC1dzheASd7vJVYIDzJasUhmHgkGcDDfK80Wk34gWdryG6SKbEddku3oSs4XKHS2cW4Zd+gsG8ieOa7KHQaQzX3Z4qaUGDJ/U2DeeWYlrkPQknTq1GqGl3pzKD7llE63e5BefjhJ+I6+CPO7kjRnLSRwTasD2uJxhHILXRYgpTUi/tquhNJMx12dpJyd7o62FBHXyc9gSXOrtTkch/H1YZqSIqLV4ZfcUkXuA9VFCXOzseDxKzNYpDXOIypSWFMF4T6XKQ8E9Iwp0+nGcKYJhGUGs+d0IJD93Oc60XJU+OUC/AJJKqeHfh4dtCQVaJyInRe5acFgzWdopVodCrFWVZqawWnrsheh8eRDED60pZGKQInQhO/wvUsd8GdoP5TRHF0OklkAQyW1DktZS/BYHJ6K4/oiBLEODAjTjhdKC70dk3Qu6deVGGYUeJmogqky0w/RSg0vVP0LtguJ2dloW0xqYBuQbF0MD8xlEe54UtkHkIFpYOagcNI3RCzDRSJumu7FtNsQVIvdSsBPHyoJaWVUZUOlRhJ5nvn0QU/SBXM+RJ30NJ8TUMQL/PiCtSxFFFfutoSrqZkYKTmiP4S3bmNbPOnUVgHd+RIbKyBsnASOp2RUbkQw6ghn8W6ff6sBla+FIeltLqDObDZBZuhcJS1N2fEY9oSYxxqJrun7JtaJURTtkheCcgCstEFy/ArzJKInVEmHPdc2su8ooaqgQYyxeSjgDYZbSRaSJGAa41JpJhFPsXmUxzrgnSYNAeYV5nJwIFQHnQs9ETCqEH4EXYY4b5un5cT0KotXIellqUrJu2aUSUmXlrKCSO5MEXZGz2Quk1NG5S1zRuld8WTBp8OCUdhxtSdI9QByjRWjHdBuaRSDQ+j4InIi0U1vJkxSJgYjIs6szXARzSwnWb2QoKHD2U8O/7oTFTE4Xh60Qi+cbXAHM/hHphWgJnx0BBmDgEynrgMKPH7tb0b+jDP2ZtXhYgyMTq4P0bEYAuoAbTZXYpnY9r7LY5eij8HsgvedxYXrLiEfMF8CIzuZV4hLqkQ+8FdlqYEZP66l1dvIaAT8ZXTPF+U+V9rmMOQwc8otMETOMYMf8FIRf7JJP0dTyqykUwlOQw/XikxFEw9c5FwPFGr3p2gWmFCEx7lE7ykCKZ+kZZSKjeYccndoqAowo2KI19YPF5b34wZksTzRrSvVR885cHqTr20Bas7torHg9W9V46NVlXlGREcIHeyUBenZd8/o55VqWe0jp2tYwf7jpGAyWeGJC+GpLEezBldqp1Ti2oLUFF0nnLFFeg8toqD7HxmSaL00pxNL14xZzMUSCRLr8FrNdWJbUsfGZ+dwrR7T1CtRWeSkgDVie+B1GWx05gdk8V4armMctHsLs1M2TjF86PHcpSgxsJM6g0hGxf2CryzNFQUUiJm0LgFW4obGmpOFrCgGcD7sOgrFr6Um8wmZDajBWuUy8CB0WOH4waZbbVT4ideHZp0+1P2TARPb8xUUdeianQLMHuHoeAqY3HDC7tNYcusYmrGFxg30PQFuovcruMH/j5lvOnrevFSNd/bP5z77af0cO4253g432H+eZ7O3UZPB58JP5Z/wtNhj/l0SmziodxvWcAj7d/mp8Pd+OeTfjr5AuMGmr5Ad6Hi/HTeq6fT1/XoEmU3TXkPFf+k0FIX3IKtF9/sXSYUss+umyiZ3MPZUibMgibMfj3a1f6Gn3rMrAxiS5zkxxhKroABGV54FCC2KCSSDhy4yFBOrWS7/Drx0UNjq2gLa1/sQkHu+EVzASY0Hmt/MVGwxe35xUi3N78YuXnrbDDrZ9595vhd5pJ4pTlbbXFWW+3vn8tW+5fWLB0jDxXK4qwJG385TgcBddbyA4I+6mCroVCtfUpn1HPx88J5l84k3sUmNFMW2StnMX7XbCgREYoR0TMJjlmuGNuL1QJqIQxAfOfrw5HG4YnBEzlLIvMCG2WwaAVKIQu4iLFPKJLpjBegAmuJ2EwBGujPjTR6oH2agR0+ErRudPZgbkm5JRkqqhMNT2SW3NGJlifaFFDDE6WJMEkS5dlcu2n+2JqSXLTdb3zi/9u1gYjeGBNTbD53ldvBKFgAvzG5q9+I0w+wsYnBcZPTBN8RF+QUNvpOLHgWS1rdcDqNXrHFzUP4cBh7TXQ+rkaXXSykbKxM+im7NVTuw51Nnk+HJdaxlCX4HHCFvpI8zfOVDAanz8wgzzjKVTeBhpXtOl6aphJ6rilkQZ5n1sJxPwSpjxVAeuNUpqAcO76sj5dt+KHTVg69fmBpKmlmk4Ymwc3QdiFodM2PRBO/F0KabDW03mVRzJIEGe/rGCC9K5sxBjhuBSQuuVkpnsG5FgVXcWiuJM7qmlij+H7TdqXcX+LR4e8S/tgb238fSprk1DoT+EA5HwVkN/cyskAFLX5CEwPG7qXePcHU4KVrJcHHz6GCV2wPUA64KVpUaUh9rADlizJAuZkHKDfzAOUwD1CW0UN6/W8A1uKPJvNj9qIDVqLXpORQiUXLEJjMBwMqDkvMCXyn4mSUkgmGpZ5cqb3l8MykPHezZXgcEOC9Nluhl5R6JPXc5s4QS5dfwA+ZUcjx8MrzDyedFJB5i5+AZdge43Oh+xuFDK3BF0nqC06BApt43MQmmJyog/WAEyGgmmvx55pN/I3OgydSmQs1Hfjz6bid0nG7MWilmcWW6aywh0A10gjF8hFr/BBxTyMyH9bDfxXRYlX7Cide3Xpm5AuF9JGJ0hnRtcO6wiRgHYC9rvu8CNm1xiq9dUqrEUsvm9k03cZbJ9VVYkwXVpqxejyDKrsVK/gNcMjcSuWcsQqRJ3zVdEZB9rYzLE4E4mtEG44DJ6dO7ShD98ZMO7QgdlYIk3zxPoQ8Lr1KC5LIs3RZxITjspS1LINv8oVs7CUD+hkUEY9AxZLWgFTUBVNP5xj3v7C9KT/pcj7rcrUiasRRQdGKaBKqUR1s3mi6v2g/n4AS6Mdf+nah8tt7Ezay4S4p2Lq6fY3pClpfBdXH8tgZWmWxQkopKxRiQa+5fIfKkFyAWtCIQcGMMiQzGMucmQHYzEPKkFzlKu4sVXb2VZQhuThrhmRMy7BGFwq3omWYhmeZ26182PMj8IYTZ/oRoGmcJvfgml+3MrprUp8Hw4nInT+36rb1BjPLR6L9MimLdeKQUOLL4xTPKvIoIK1bJVSlVUJlQbTjQvqiGZJ8cWLzh0LdTW45HBkDNkhc0dlD2LDcoD8mTCLMQuZ9XgUNx01mQI2F7JlI2lyY4H26EuCyCgI6ElgT5bPKL9H3T1EhfTYlVath/dfK7ETV9cH7znCh5XtjhWUL4mnqmYPI2JYm3z/Lo0mdSdPzGU50v24TY0vckqRNYkznUsLKRQdkjyhyIxef43o8drIUdFDwGhfPDBuW+w6+u4JTrcAUCN006REFw7hNG+wQt2mHuM09avXi1PpHrX4fTryxgBkygNYwxNUdjLf/sT4TGe24Q0LFKhHFkXCgHFjG+mw/1Bu9pBr0r+SrE89POg/TE0sPiu9Q0R6MMqxG+7tc5iM9YzVfoKN7cJ7CZRp9z24zvkezUhzdK/jxEKbvNjfK0HnlGhGlY6Gl1JxTUaAhWnaiWSCAEjLxWy5TTMZZy7TuxiA62/04MjyPlNyCNhyaPvZs6Hg6hM8mNII2SEmkhMfnjW+UdWerPDGdgjVFTkCK5GECi/AOGavrDWaykpq9qhOw95AQd9h8wGyo69q9e7y7RCkpp9CiED7pcwNwjpGDrBB/dfsGJ2fQG/F7hmrpR20UEcujYqdcyhZszsnreFF2knl5Rp5NjNdt8QE1OvKCtSh4oVwSQM0cNYywAyYWoaeHIWaUREHHDdt+CXzw8kVITGHczQepDE4kFCmgtcjSnvhybApA6gKpz/o4pBw6Z4dYJKtYpGTPljc9Xj9FHKFvdHnU7UnfpHQSBBcpfyIJeVfxU8cXg6aQnYynjRUr+ATwuPZLhtwnV81euWouliNhjxIQhvizUz6DHWJ6XhX1M7KYwe1UXN78qc2hRVOf3lzM1fXM4Tm4lIPe2GOSuuleJl1LCR2xpzx0Z2U79BjJge3QNYrs0w2TE3dFlDGYW5fEeljnRDNeLh5Htw4ZDoKTE4sxss14MgtL6CUXoaGXMtMUo16WiI+eyB6QumpHXZ3MdXX7XLM1RPnUySFnrLpo0UUlp6BfgLOTXiyIhIwCyIo9VR9FdJFfWkwDSvKtMF0hU2RXUJLv3Qhb6xmCJ/JYLw3ZcartsuNUKX15nx2nQrQuUyrPR+uartAFIQwsZMeZ6FiJYxDPQ725NWk5KWjWzXWx7MPIqv25YiUmoW9G5+9shhSvsRhHrY7WMTf3xkxJYDE/mCjE3Koo7lh4YOeWToyS6Uyr4RoV5pr3WePmJZRgpVKkL9ooybVBcmonIZG0da7PyCWXisBdshhOFW8RID1DhcFEqonBszLXKdenW10ZmB59Z7CmoR64obkmDfkzSrEMl3Ds2/HpoRrkC7z2WuusVCkK06QBcMBa2ZtTkMqAIB6bQyZeleM6jnqqQLFEtvcEfpo3wavzg5r4Yji4OEFnfWXApRONwCLAmeUY7tpEOLgmQmEQjfURPDUMCr0/Q1emeM3MLJSgA9fUmUWxZXGStH2wbN3khvOgyRljkzsatA/vezWh7wRlQQFgVEUBY6NTIkGrXGSKIgaWhuImD7bxoOm7Wyhje5F7XRAsRrh9xuJ3R4nE/0+Hekw/PluuN3xydIwnw0GjsSmEbKLNsOCBnU1s9VG0ij9slXfDVpuHrfFz1sGLewrv7kJMeDQacSwSr2y3TyAaZqzVOYXiVzng7W+aVCSXt9WzNCkvdnvSiEnRkHFfN4MxBgPEDYK2rcRmJJUKwCczC7bmVegSmyn9gTRE1kzpKLmSjMNEKpyb6GE0Le/Wy71b1kEKiOR7hFNbYqtc1HupBekV4udBuRgTUGw3PuF+ijdpIblKNsOdjaiymr+x1klKPLBBqdxDENOAvIX+zb1kamDi4z2zSXQaK9PRlkgkQ8kCUV7HcNI+5m/0TNgQgpfd2AcjqM0+mmZxk5bXm7oMdIUcMOnqOMGU5G3uqEk4wmO1Ry/0+v6T8c/xj7s71vecPIHN4x+b3LG+G6WxYx/decd6ffIEDtSnUkHc3n1K9VC+5xRPR1OnTpw4cUlRZIAgPl0ah/Eu0et7MeQLbu0jrIFeXzIGxCdS6q1sNBZMacEZn2kuEFFCH2586ZnYb1PevfdYszyym9jMuWMXOXf4kVppB1n0qjRtVpzJBHHxvVLKWYp2+D4VMtIjzyZZC5mKbCkL8ysU3ZsEaRbrgadgscz5Adz9o4zvQI8wd+NKzhrpgDH2SbwmvEtbfgOrX4/eWcL7t0RpmZIFDRJC9IlfR5qOkc6YbbrsY4JmQs4hjKSfyV3KcMUAcswXeo/LESahXMAkYAUiJuGiAZPAsjUU9ZiEkLiFFzEJQ47fCdUBgiEDAAjxR2eiokyindKfA4BPxXm/9pBdnWDCfRsAJJQiQWYKK24zSrAUHt+NAAkTfslFdA8hmdPHtjh11LN5p46Szpb9u0fgok6/Ny3JiWjb4tLdhXDkoKCYRxegyG9BF7wdGn33jvecKURgIHIbTEl4+YrLRXpmOie7m+8MWgSfpevqW/BB33pYAcY0/5vgrsTl/JWQHgyo7A1ac5jsYhXFDnLmRPOH5LAsgonxTxPQ3qMn3fvjn+AgAcKNyYyeE8a2swMQoTg3hQlJ/UuYQIoEF+ZiLSQNOiq5ZcAClAlyPy3k1aH9VHLozkMQpXBTNV79W7F3GIw8ojCkiXgehC1poPkZa+oFEyoMGt9qaSOVrJHomKqcFTrRuXc2ZcqM5QCd9VBur/hJmY1zfKMfBztOGEq5K3gGUjLUcglC8i0bCRciq+JgsPUwFDvx9EhnunU2gWtkmQHs0HQMWD6Lg2uwZrJ2Z0SApwo2V9jQd6yPfkVbKymGJ3jUSvaj4LhDofDphXBvQwaED9Mcyi/eXMTX7sIZ7g/BqWfeRAno+JsOgCjX9c7KJOsReLsiWwSHhst9+wCsmOyNzP5y4MxT7XZ31N2La1hAb+nub6Pp3nbNwcO4Z4kXhIliy/90+2c5OGc/3KSKuXn4hxE8Q+ALY266JcXc/A7LL5LoH2KBNIDufSzfLd1gl5h5WzhpWa77iLftEYRj25/hndQ9+YjEoF3nwJXzOG29eOtudxSgIn49mH7KeH9vuFNcd7DZtMXh9mP7lk/rh5atMvhh7Zho2ZoETvUTLurianfkSGWWEPCUAzjpOSMSQy1sEkSGTACnsHPEjxAJWWrao/4aSySQpXSSZQZfMe85g6zwCcg3JfbzYHmiFUhxklcXKSVFF8nnnwWHFFhk2uDiKpGQAJeS4wSD17PPr6hoX/yJq//F2rtohPK5MEz6d/gd8M92Laaw7r7v83ESsxBCog8pFjS3zCxDliPa+JcOxF3MjHj6ODwuhxCpom2PmI1P8sioALamyzBjHtwImFjwwG33wV86UzB/IatFbt1pfCVKKZdkUOVqgXKjJIk51WOis3VJwUSkJpeMlMCFANKu0AQLwv03n2FEEOMyyc84DlWhCb75gLXVWITV0g+fhXLqw9kF2a7zKEshSJetyedixyn2C6bYx4u2bX79CetN66ShKZP2/Hu2mF+/BpBuv0RIZl/b2/N/UURi1rok54qHcC6/PtjuJIV4RkYJgya4v1MYAGYrhNKPo16C10zmmNwgiuLt+xSRbtY0IV7ezHnM0ZFBRC2aX5UlZ5zemAsDKQ4VhTuX6Lji2iYjkTJpD8mOeXAqnn2B+KW4M9Gxk7wgU47bkujYzSc6xpPSIvqYEh2n7nhZq06HeqsVB1xBMK6WBzW1DA3Qo3c2TpucUmXFjq+wmPS4kN2B1/4da33mxpCalXSslxt9CJf1tBaXyqW3V+b1/VqNL6Y6eKFgrw7LhGdMJvaYA1U2wz0oho0Pi2bAIZy10X7ctA+6aS1oz8zRiRl3viN5A91mLL+Riq3R7Ik+6IOlq7Lllk3G06EnNvUkVOmSQ7dsmKhbJbpF2PWoL7MlTMTXrOU+zXPVJu3J1doiipxbLc/jmbDyJpaxP+ongDBC4/2NDQoBb3/c0zRXzKmrqPKoJf0UAveYnY1+0xSbHktu6ITlIaHjPbLzdkXySEkm5zSC66VdTSZmfjKhVecxzSdOhKIL84nVfFI2I+Ryq/lkl7JDGs0nRvOJ0XyScRqcT/Su9nLE/Hi4ZoROVSDruiI4vcKPfk42dEZB9tnCdAOFJEUjSZHSfu+1EY4KJFLTJeEXCTlIxhKaunMytZoJsgICOwP2gXmO3DnCFTpWtag1yeUySCaSoOBZwwgTonuXJkkZkgQVQpRhcDIS0QTIDLlLbMFvuYYWp9S47xv3g5rqMM/n0yU19Emc+TianxpgEqXkp8SrpruChwCKkyz42dWZjPeGxvvSWGsLiFT6KmEwoH0WOzSQ9gTHrsm5q60ek96znCGoIOuDa//IKBqGjcBLb/mRJJe2cu134WZ6QX+/ODTONjUVZFPpCzY62lnLYKD82MMg9nfg0lzVEWivmGYSKEIYLllyi8PxOPqc1vRYUcu6rLDBN7+28GWPv20Z1vh9u22+aCHB96cP+svHH/TG3Pdsh+/ZhLSDuoZNS0LQg8FHXeqjNumjNv1HPY/JSCSMGNEUqpr19MQXjY+66j9qs/Wj3kZIQD2MsYQERrzJxIvxGPljZIfp8/M8aI2jYvKATa5weN8NQlWVn/IBA8nvSryaHCjFlL7NyFL60zg6jEuwKXRV7L8fzI08as/WyAetGvlNu7WRIaGPHOiPWAXKDu2GIobRbbSvc3HjUWyw9ketcgx9zHLWNAldu0I1XDN5+y4nfsEtPAsFXyDT+XiI1+7utmiWcv0xvDIpEkd4A98HPHfHHUareYP0ISbASkjDXZAT5Msw8mWA3jCRJHMiRCsKgsQ7TBZDzS88ZHUIB4CTIaXgkw7Ryfz7BsvYJLpFQ3V4WufG3HCGBSamIvxFVITw+FQgk7pldILXCbH4cYCVPFocwrmuPzdWpakqCK6+GxFHfQI7hIXQEUfD3hSqVYpZNRTpAI/bzALP4A0cPuC9CbPEZU7aNd5sH60F5RCAEvzMpQCUPFrYbn+csKiulWGYgalJg02BqYotFcQHNsR2VoMSkNtxK2irIDHgvZobL46eKiVpqAKJ3+PMNmE3JuCtRzcGzoPYFGOIUk+CpWTNwBHYEdyQaMuSsbxBFwdF0+p+XM/LzPW+DwpZWQwKkT5JZMTe9AG/ytpSQmRIIFOhi7zw5SSqlNKLkBgd6yZXKVIeE64XlZMZfw8rvrcJekqkf2FoFMQrD7shk66cpvx+ej2cPAFK8hKme9/oqlZfu4VoUOnySA3Dd8fKNU3JOaHhBM1bgi63vL58NFjmfT0S/e1mHgTHN2sQ7cX2Uq8bMiAqKKJMhMRWhAXCcvYJILXw1XjJB7gtVEOoH5jCwzLGQ15nedwZpnAZuJQ9XY3JPc8pGybsm2eVaKInjCOuuATG/h1EJ6/cbKCcxM9ilNKQWEHPvIqzivMSqfWN/LNaFUqBbhCGi4qr5ABK8p8uZ4NjV2GLWGEGM/w5SGinCjuji1fp4iptmt73jGirmDLU2mXSuiUFTgpdzemSxGpgk1vWyMnKt5cANebCm2DZvp6OCsQmu0gWNF3Fz4HpDqyi101XsHf1dKcWe0bPNrAZkM1DspYXjUfY+XzukL8jrOhIyyM7eAS8FhXILuhT4N48+4VPiZlXnwezzjKX+WwXKLXy929OjjnDYl98LaK0uPXvY+QW5KXJzPWTmUvPrGwEvtzbnJYezIgSfnf6xFOSmUorfcmgQNoZ2meDzuiF0wY/109XeuU5Vn3RszWVw1Rbp4Wwi92MrP2HokJ+mImTIo1LOpQrWxI3MQ2puTxSIzUwOx8BG70lDGjVMrkQNG2B8AYBvUHn4Py+FLMgt54VZ0ZsxevQ3wDO9eiPAGQGdVf4acGfsxuf/9OLp+G90hJXY55V/hymXQwmMQf+m1AqbKR5TbLKtuSb6Ja58MseF535s+LmUIC87pGJMq448k8CLuo3A8g8YsTbfy1unPEncrFO5B94OBbVUZB/SvHaHzsAuzpgpDAlxiOZpHQ4SjF5avGBvvmPvGzQBWG4nKdmlpfdwDo/NF+ctSmEh/hQrIkSz4zOjZWeXHzvj4EzswmGrGPdkyJeoivyTXXLwYImMzi5qH4WekD3pKmVXbCV2lgLn/E5kKBv/YaZ2wTmglrL4e6Lb07KBfkYejc/PSkwdGfPeYpATiqdF98zra38qefc7GLM25nQ+JqyoXDF0Ai6jzN73qcT28qcid2TLl+7RRxxoUTiKn+IqlILwzInq3iUbkqrhkIS5eVSCcWAJNAit3sr4x4//3wDbuEGmjvJtjZ2VGMIL9TPLv2sIFYvJiIBxj5mYdsLfF/ancSUfwjHijGFiEWFnR+uy3VKBC6bZx1SD6eEw7fTUeAKHdV/xy6xl+okJhRhho5naetihAZzax8y+7nkJP7yuBW7EiDLgyreheJj9ALyOi/Uz90Gv88ovs+MunLK6Ep3xV+6/J5efK+K7D3p9w1G59+fz/MRujqBf1J7L4hWkuvVqWiNvkFb0flxi7Z2X2KPqKPhC+2J1NYZIzMk2Othw/5xI6Og4kWaNw2qrBu8rPaYbFhCuffO234WE4gwQfR93E4efg+JLyuBjlG/unotZ7/SUa4AmMTJYmgUyfeMsGxYn/owXpfDeJPrTmnyG4muFfXRIT43tR20aqiuxc98Dtxk7NNxr+O9g0XdEexcuXd7+/7rFH8lvzwTc3RHDs0Yoe8DDClk4TAQIpjcoRokpUhxosFhV7k0lUoqVR1kABp3oDvy9O72F5+ob4Co3h2PWxAfBAIM/ubIdBuj21hO9F8qncTZ83AEo8czX6QfpEKmIIicEsSJWH7ujLUOIEVgu1M7dFsBqbnTvDE5XF3KTCTsHlFhCv9Q7sNRnvtf6C2jgoXPGdPGlLcCzfTJEQJL/KCECl7iWY+gQQtt2d4LTMNZG+TN5rNJtzOrYzTTbOleWEixZe+dGTmlyYRkw9ILhC5TbLcwDlUwm+0jVh/Sik6ISg138epB36gopJPmjEuwKwh5PSEhtqbLFT9jKyhh+uofhqyPIfeZWy3hvF+NAXTUCrTiIuBMc1687mT9kckL0kK7woW2wEJbgTR5Pa6wx2f8AUm4H5bCcryWFlhpfSjPudLW61hprxUn6PrStf1Ky+vGUbp39hgW21CcxhsyuTqKUFcnFlozbmR+zeVnXuQ763bl1VZqwbdtJ4hMi+D/Lyd/dOZcksdxWCw4EQk/njw4+lSU9DFjiPWhxTeH4ah00oNjmWmwqoiE2wARTRXvaciMzc88ceUJny/iGJ9IutSkz5dEwz41PFHD/iwNyzJbDkq0ENVNuoT8TVVOVy0hQofUnQxoljfrVXbgLHFpNQtFH+/fIfstbWtcvJGoN+Op4kVkWzUCkWRTplpQbK8oBCx+QjFPWOATFQMLaLMuaaVFp3WaGVgHPHrhYbC2Cpv3jPKvYLDGb5xWm/7CatimhhXN2ndELRqZZFTME4c7Fk/qf7OmHC/o3ZujgEmUJLcIe+reprKZ6X46bRFoaKaaru9XIbWvh76xO0469/gTY439x3aaGYPebWz7TD4bA4qdYBWMIDSNZc4fP7Q3XG4zLkjsPw/ilmhv+TthX7rbJRP0J0yL3EiSn6PC1f24SkLBV8pIweYZgWguqusiH9ct92ck6nBU0KikQVIT+bb0seFO4isHSckeGzn8ujrjKm/R0uAya060DSTYyT6K3rTbnDnxRZeJ2k16IpA0rDKTQ5Dj31280X63b+gvTIETFjJjG/hT66fQz974cwyqH/dC/Gkh/GIZFMnBPq1pFX17USR4e2LmIbLNdydYoBxHs5gx+hQyhSSO+p2Jo15uaguyJKNeOfQK30yD+VdLtB673HdiO0FsjFRsfZ59NjzZ0IMRL1O3+0ZNI8lLUtFxOZsEDx5rxryUijDghAIcJ3QAfCb41hgSB7zpMvPhUeAizqlRBAoglaIPxeBxp9aOKEEVPOWgISO9YAPtmXtRrsf5qxJewQGzjANh9Zo1ncReCKm+mzgw7uYcYprD8gW6utuNRd8lhfo7MXeneRt5cDp9XHFKeGJnsdly03WekhMSKM6o+xfgVSRlnU/opVd6tlMGQb1977w0z00Bmt3xY4cpjVQxqFGNK1EXjEgW76WB10YmppVbYRPKZznlIr4q17eoz9NAfZVP0zGnY5bHdL5qmu5xt3Y3sS5fJMPVTWkAocf+sw7Hq/4vMBw/LOuUsAJVdpBdqvhwOVbe7GYi2Cy617uNQCC1qN94MCXUTMkb/S3klMShGMTm4z5E3BRuaBLsSal84rlxUwxskDhvOjKLJtqbiOJbvvY0jtTkxwaD24vk7SoVEOTQG3pmal5TLrOWpISOTmLPTwp/6vYXaKPV19sya1rXDp+NYehg+584O1JmbhPP6i54ErnXvFa6WHe3pupne21qebtHhbBsdq/XNntYyvHLCKJkz1R4xeoAsjHYcUSmiAtaHbXQLLlgp04CRGi7780rRcQIcqf9S5cvX4aySZ7mzP2j6VJ2HfYsuExIk2fZfLbOTFll6ucGi8xeEqHbj4KahPfLPwNe2Eo2+um0VD0qqinRkTGIIZOcXY8/X5tVXt/tCHYtOEz58TDr/WTK50jARuTjw/CxIQVz4vy7R64/n5hDfQZkPoRn/Oh3Yon5AxSnTPoPx21MnujvB+M2mbB990Gz0f6aWfVynf5mHKYHjVynD0XTyRlKao04xzAN/OmHzxTgSComAGDGnWg4voSzcsMzOdAPGO2fUQg5ibzOxOt8l2vvNL03Er00PQj1Jf8skxFye/6ffiL6B8OJaM42pJERh7TiXWmXF1OxKGI+WtwoaZqRzNLl/AVl4RMdOB0koEvWZkWgm1s/FiaER4cyo9uOMP9Ffe0aYhINHRZmFAquzhQZCKvM8IQHUPFmwE7EbaMvbBzT2qhJygVzDWZpb4I34RXWNPNmMc3Evd7jZ0uXZ+1oIpfUsiAU9LMYavOzJBYJk1zL8r8c6m7vDbOVJxc//LIOUp/XkJQLgAJPg8SIEns1HV3lUeEIVgQZ8BJVOJOLB4aZHrvjL3s7AJefE0OvV8vg2j+ECz3ewhInMhJYZB9DmPT47QnRMAqzG2xgzT2YdOdgWSLiMiMiLslxcwkYzIiRy4R8i2agg5xNmDMTpTUcahTOhD+W0zAnhUgopK7u/iJ+9N0XtX9l2982CkEkni2YIV9BmR4uzjN41KuF6BkHsbVi6MM8rIKTByFvNGt7Ac0TVaMyGPgRK5afY8W6Q8uSvhObKUCn8XMuKJ0aIiYZ09K+i2yulFt7ksFkZiNN934RowvB4BL6XwiGeFTrVLcLAAadTnXdQ0+3DGrD89F3wRhiGy8oo4MazsxlwW5tGKVsWEgDD4kfYa3FHA29er4F5gfLfvOj1phjg+zf87fAoNwru+1dMuxQ3yNNdns1fkKG7qjyOxnY67rv+SOi5jmxMa48rV3x0C+mKn+oKonYe+EiLeMj2kMQQYLSrnS/kU59/38fnfoFKnudylDyQBGHj+19N9pj0Lrrlpk1nMF9jOoJlhhNuC2L7p3QpnBpJBN1kSUNf67IC65hquNeI3ixgABbcbku43ItcLm1cLlFqIUPdOmJCUEtZiUWciZ2NNXwEKw3gOVaep4TLNcKlltGWO7kBOAeCZZbApZbUgASmdlWWG4lpXrA1ZLLU+hcrypOTp8JaH7lPJg/NABrdXKDJu+w1o2YtPHJ1p2XBBy7Gdzpo7MlkFMhI9G9OasuVl063o1CCSpmXCNBdaJjD+UNKIWvg33vXRzkcV7x/BGhUfCQmj0YNyKi0IqG3KC0PWE4uqw0RTpP1HnuqlhVcDlUeqeJwoDMNn0IZSXkcByIOpvMHcs38jDVI5rqH7LWaBD67LqhIHS21RY1fG7tpsqPrRD1VfwWsEBQSmJ83FhIKkZCEqZXZe+ziM/ckxLnsh2Wse392mppZpAxzWbR7upgKdkxd24S7JRQF+8zfGTAuMQ/Hywo1TlNMtdhRUKr9uqogHeN4rEyMqxrdJivGfdEUBjFNVwu0enKtiCyzj4DAqQ6EU49LIwa8YBfhkYZIrCI7x2cEgNr5SLQ1z12oK/n2+O3A/oyLtuROUFYP3c+oG85AH0HvjYvTKAfVjAZUp0Wr7MPzkM2Dc4jdhic5/zfcXC+d3Fw7s9vzttGb86rxIj4/7w6j+TR+Y7Rq/Pl/3ccnNclWg6hHuczaH6vmQEJEzyD6Cabh3ZUhbHeO7QXEUNX05CAzYIT9wvIEIVh/SWbgM7tLxtqVSKw8mQCAKeniK6SyZN+wj0qq2cMGuG2V3Sz1aiGGH9sg5WU5ZRPXQRR7f+wHNR+3hVFVIoqsuQWEpCTLhAyHwgAMoQfiotgMzhQG0xdRjMS5xeRQtYf9UOWQ2pm7a/ZaYalBXcvILBu/dNPQfpYj07qU3fdc+a4OSo7UiZEngAIhvDWO2cOyTrdUPO2O9aP551jd0yd+H6uBivGt+DVWje3BRfL8arCv+huJS0iWOUibU8UvNvXCoy4LKz9zEAMdtIcPBURvAATSENOhAHr5uTcRQFXQ3RjjVBDNh6Z2rAyiRBmL3lirJI26YXa3/yxse5ouZV6Tsy3nlS51ISJ81W6H2nBBwSK3gXiNicvsA2eoayRA+A0hgev8RG6qZGOGr/u2vj7glUDZ7k8zT3wtwp23Z26d1ZfBfZQKMOxmWwf94KNgoTvMDx2xeWwfBUQIZW6zxyZ2eeTRuH01FBvXJdCVvQYf9Pcbs3yJ606Dypzs63K/CkozCvp6MpjVJgpI/d6cvOp6snfBS1Qmp981HiK66cyMTwNJYrQ4rcsmlghbkTyhckgG1iStim86EPKLGEzxXSBEibg0QYTTHB2gdKiz0kRJtKMRbywGKOlqypoZet1i+G6xbmuy69FJJVI7zHa+aCxLkIa8KyrGa5JnG18yETKxQjyGdSRT7g7GIjhbokJEl/VIV7uqUU5nfQoauxb/HHrlzJJ+Ufs0diBt+zc7D4GJ7u9Ne59ZMdm74LfjPtvX0n7d7kbN3QVZDYPkyO07tnOHYJFrwg2nnETY0tj1ZsQTQmejSsPn76NWdeP4MJ+/a4Ljx5ZP/79f/9THza3MYFo0fydMTUxU30gdYFAan/2QOqyK3KKwZJh1Dl8qCTV7sSJlEncwsv6bOpQL7zrmlORI37xkF70BKRY1pZoCFhMTNWStmh+T7HXMomNfVjzeXXKPrCU931vUvPvR3UYzuSp5E+tHxUqSBpLLfaQJltuh0kfRb0vTBRfPcGneZNiyW+QDvfCMIGq9LXxLAuNYwKn5xVq/4Caug4/zzC3sBV3Nax90EJ47G7cUGzmHvwmrNDr4zYMiqSbmJBPf9K93my0P+bixoFNfKC4TvtvImtF+0tO3/zeFAgGncmyZB/+7E8OCgaZ4c/urk0FKVni3dbYo/zH4Hgszpd1hXg9iQOZg04yUk+pabkKghvHD9w4fuDG8XPcOH7EjeNH3Di+58bx4sbJrNQxndOJllwyyKt8K000ZlOEEGo7gSSZvXalXCy0VISRwdXEn0/k/4o7SD217nQbPi7hTaxtmikz9CoOtIwHm380ZpIyZpmdDWPEJ0yXpbi9Wa18CFXcBupQeYTrFB8ByAh+vKPmnxn9yhxpVyLSLu764BfzyEVsQVqYyj4Yj18Jm8hLwuVYNDLGLv2W7cutGKVEE8gjhMuNyALFkTMwSjadoRUCHDOARRjAqpr3mDEllhLo8cPvg6kojNCTZnJ0gc1c1lMn44qlnSZF4mC5NFvzr9swlPeEIY7Z1zkpHGTudfrbMjSIjwrE1EkcDqWy5hIEoLzsQugo7nRIgv7H43uSeKo18Erl2CLHeuxcjiNJmZ2s4pD6WHN3uXiyzl4faISz1Tci7Cc/ASdRcvkS7hGKDWK4nPwGmtcEARF1Sw/yKtBwMayNCc7SKa/3N0QwT4Rxt09vmt/m24trBCOLq4CzOvOqlDaAp8s8TSg0xn/m05V9sGKGnPmcWwOvQMjcOVH8KRyMwZYoTvmIiv4hEnOkzSs3hIzxffuzMtcUf2SNIIVJiiLUAmHnLlsp+ZjD34eMNQws0T+05OmU3p0Wp10JZd6SUY3Up4iOoJv3uilt73yLu33ZzYKlMUbCWckkG+Rvktg/NFUNTZEK1YfqmrXUKOlr4yBcu0bHWZh332hmaTEiDCsq14tGC3T69z7Ty6XKIsLLKqiC8KdksNvsVm4EO6USY4aSDlzlDEtJwJB8Ylqzhl5twcAKzRkijkly6LKUz+XMsemJpNpJPhzT3m35zDBXMPHX/JQBiPlGLJQJVwC4JI9yqSaj9XdkxZR3hSs/wyzLvql/CZE4s91L3eaOZWecNcZ4YyV5dG+MpaVHEWPT7sGH1P3mw2cQ7PUFcYqBsbN7zf84Q3dH9zeul66unBVIwfJUOj9ixQbJAr/tQzzxi+O+BzP6g9p/d8EKRi3hLOzzY028gkJvL4lB54nizTGk9N7DreW4FZSg2nYfvh1E1cm4bmFJN2IO+B1D8DG+SUhfBs5S1JSOM50MEMASEh/i2PGakVaAUC2xEPIz1TmURzF3tNi7DlfXAbgSr+N50u51lVATnjW6vCXLfZUj1L2ipibpEmrpBTQa29yAZnXZiR0LJ1gsX2qNkW+aEvocIVA4T2LfQMsCEvsm7sXz1L+4/R6fMp1vQ9bNY+1bVOuh7WrxWPtqx1p3z0ccy3bS2T5g+PUseoPRnemcBxbPedAkiatpTiYQ6ENKXMdll5C8S6gky3sgHPccZrxIYWQy08vCdDETyykIxB3Q1oUwhCuCOxrCu4sV5SB2OPiqlRG3VGwJmdEBl4hZ5Vpt7Ud0JbcOIGakxHWuEK2Ha//eYpf8GzJ8OfoDa95BTipoKBjqOuqwBHGIaEPW9bt758k9fer0xDuGPxiAC2j5F12O58YKJAPQNpdCEN6knxfq53rhCV+Er4RBK/w9RTPAJe64GYSWmvnaYpqHgmkeSLgRyrE4GEpYceKM/GVrv9D+deI4K8fC5KzEFVH4zG+NXRBlv5pKfschzCD5kGoc353xr2izjwW4iDMZZW8Xh/FD5n9b19KiY8lBvtniT7JcaelOsnQj/ROdRzC/2XibsiYZ/NzU/qSnjSmYlKcbey/SwSPp4C1zB08YHT1l0uHjZnQchOZu3T0vuMgbmunv95Jmdfho48u+WOlq/Llm/GXfla70ipjUymLjO0xQtj71ZH62kJ2V9e5h14zySufWXj9Xe8tEErEsPeGZ69d+zVAywGhdzyaX7vj97ubY2gPFZnf8rrcduzJxlhlEXMc2xaxBdzlx3KzK8GpNLQ0LpnawqoiatqItb+pHjQXlr0/267hFlGoFWj34nE17rwslBR31qY3r71/8UhHfTDrOFXg8dMHkS/dwFtv8rZk37A+SQTS9dTZqfM5k42UNa71NU3my1j92ZoztrfXECprtrfVW1nqbxFJZ6zMNgKz1VmyzltZ6sWYzmAtR7Ov2BENoBoN90bxlUEQw7IKdJ7aCg9nOBkGylLzsxQfD7EFGNvYqKkYma09lsKzqUDVx/jJuG7VSuiGkmyKNsTL4FuRiGpnTZ1bmczvOxTOIqL9v+mA8y1zSBWxjiq2V4J+CWXwKZnFnDfFhRPnZ43t2CNANYiwY8ZaBZlPDbMSf/RzXTJWczdNcIf0GTtoNxuYthq3wGNicy+AYtmI1Rb0VWoUZAx3c6WDi9Fum6bccpl+7yZecn4jt40wVdpi2ga1nrg8ODz3wsUhzqSj1/WZcnJAqLPruZYWD4YXpQPpwQKNWLYrcECHYJGDCXxqG2iRLXJIiojF0PncXkZkOf4TxT00nyiKfTlOKwCHMTa6CvrpV9VhqZd+QJq5V27JdyFnk9KsYgDYJJVmQTHbdC797h6TQxH9cz1v1sAANgWjV2LYneqPml401R11a+YwCi9eZKv0I32AbHQy2X+CfFKPE4FY4ObOJZfP0enUSBnqe44I/cgTwZfolCtRzeD2vXQvF0AYOQQym2dMkT0UVPRUTMJ+i+0ket6dm7mo87vUDd6wfuA39uSbFJrpviR2Mu+A9qXcKzWmPcc6yB5ihIi5IugY6FH+OaymJa2JweZEzWPx0+Dvy4RNm7vgr0vG78/G7xsejAMhMAjjAP8/K6xCOXd0fu56J+odjWNnU7uuxJGIDAcJ5STTdG8xG+yCv9+MmfybChhnQ+fQtxaiZlI0FuEluNr87twJqmO0Wt0yF9RCp8rr9N2oRqJVL1CI99iSW5pewjDYP2CKcGEBdb8iVuSyY9hM2OF5jHGWr1ib0I4Qq8U0zKJ0ERtAd+OyVCFAFcNBJ59U0MMiBY4/Ln2iyD8UooLhIqzkuJ5epZvAc7Krw95no5VkDLFxyqdIEhG9q9AVIXKSJtDCcg5IRg6fIEZYLewdOQRa0jUQJNhdHncOB6CYFw5eVKYClflTN0Bbg5YmiIYP3akQNXvDUzvC2ZIdKaPXue781IsQj7s+uZn6Yzip4EcOduoYR78G0smTksdCqltKyoQ1cyomHTPNYZiHz7X0Y5wZjha70rpDJISUqgbDhlaWEdwlXc7ohMs807zI5bk0e9q0p/aCyy5vCmZbR4cx+ZfUO2p5jh4L2kHtprpKmOxtK5khKxtU6TTg+rrZwR9GIBgnsZmQAlFsFoY/Z5FgOJke9lvP85Wmt+yNjsILHnfaUsaLnMudSu1mhfasXS9d2GjWPKQ0sMibJlCk6L8tvaGXR7ZdmhgWj2agJXvR+SeAh1t3KncUvkeOFIpAugDjrJ82YPYBmvZS7oBS4A++GQtC7FsMFR+qQlmicj2jFjrMR9TMLF2lhK9GwZhdmy08cJDlwQ+Tfw6W4mvdB1k6PKE8X74DLLkgD4ALZ/pzbyW/zITvzZO/Hzq8jm594Ox+0oMSYaNGQvHsTsz4ZUZaJFQx7HwUkQoS33UWbA3tZKFJHU7jABiyzIjNrFDszNjqzqfdxun3AgiET6a+g+JUIB97Y6D5qN6IB2pY9+88bjAJ9yjjHoc/UiSY5wYUEVvndwyjTSgWloNICioHVcwYTxSSJxhYpnZZkKVgmOnAKFL3nQYMCOvpMqBl9+LlKiQpyJwX80R4qIb+f94hi7QMHd54tdcuDMkD3PALrJvOK2aMUTGJBtU69X06Aol0PnkwhWOUNtutmOkmWay/KrlynRB3LOlFKadYLmHSA7JgZMpHScRmwTTHuNIxytqFLnL58KwpT5X85e3kf0H8fZrbz+Xhsvw632AJOB+Z6jPKswtE2aR5lr3mUwcp3Y0Py/igEOwGprAjX5cAhIjgZvdiJDaJKFx04v2KsjQlVFQdG8zjjJmCAVNke4FXwU+IrB2/rHh3YqwN7cQDSHZCjxfoxGQ08aoQjw7HAnkxGUWU1ospqhZPRS4owMifNUYJlyqGsdy5YRZINiTdb0aC16QPC1+GP2oGLH8P/X2ZzhqlZ79H86DOvgVSSdx99Z0FqCFr2cPgTUTo1NE/N3KiFO3HJaNwSjqtaRxPNyZFl60T3cZTtO3XvJjIctO92sU5FHM9twdImNpusTVMpM8HFt/D0kduCD7FcSokG3zKGNTEP4Z3ioFCYTqlt3SbOJ7n32izOkcgHL3hbi3A28X/ApUQSZBk1bM/drNlDKbmY1j4FI+QWJK3IgcWPlc8mWIW59Dj03VxyxPSvFJYEjbdNIlFtfox9V4wVRZjOIMFnzthLdaWzyU9kN7kodxV+Rc9nxFzCmyPvSqq5gZpldrDpTHGzmD2m+EJT6EbJp+oXnEdO7sx0yPFmwIYqLpnmhwzpiqCRY2L/xaJPEDzENuiTKYP4iq7FlHJN1O77CE6+2+h1gV3PrEX4yKWjaTQdplVZNwvsc5ptX2xm9qytK7JiTV/vf55bjcfpYywJhzbF9k7RSOKc1lgJRU5ytRJSmhQhqlKSo+Tag5zVBGFJRM7+bMFojFyOSOhqUMS3oWkPap75mM18OrTQkExyq10upUYUsY6UECnCFdsi9W2fPDjKcRLZay65BBN57sNmQ4PaJMjJF/zguqnb90gzkQhQUlRYj1lEz/p2DF1+JzRjH7+87MnW84gzwBghKO7Sqz0pMGdO9UhVgSUe9UeVZ3a09zwILuOCOxPfwbcAytjdAn5l6BLVKCOCTwKi173gENmEchZVC0ykvWMuy3zzi8aYwUuogadqY8RRub+X/gtJ/w6RLZuakPeyrf0pzI6ed1lhVzRnU39oN/OpmpVRDoCfUsz+HNWFFftJn4bep1xXPwWdlufr5JZ5CWkMGbETc6wowQ+ScFaQdqPvKYY/Ux2VSazXXOcZu0+X2IKBeW/WuHU1JZaHi1Jq3+7tLtj8jDFL1OBk1xEZAiYG4CpoapMdBaBVyZxeImcBx3Rm/KyxCi7hS1kGSEZEjOJgfJotjrwALIPwQoRlmOKCT46URlwJJH/S7ZNsZYReNVK0Faqnmb8/+afnTJTdbxuxzCt9jA8p/4S7JVI3v/dAQO4Ygzmkzx3Dl22uylUbnChY1D3y3jNF2heEWRZw25u6ad7GPpmZFgz1yHWRLeGBao3NuNQHzSilv002EI1unUY3W9yW+uz9Wh8DAasi35FL3zLxPpJNt0+VPpxJPzN1iQl+PlGrl9tulGuNSSdJfPNiysX89p8WOyXfj+Adp0Mjmlaf7wVrURnvRJOQeC8E0SjF0O8z3Y4gnAks6mDWtlfSCkr+0biH+sonMbN6JSpq82ACnfBNq+V8lsg1OTKd8CRUwmk9QKZoMkBBWj3eEzsA5oeHGfu+1QtJ4ZSMvAFpmJXSOwTLVMDiSWw3up9TTu8L4fOPF+TmzCHPDV+n3c9da7+b6dfZhBrkib9+kifuwYl92vPQf7olawFDYIUh+DlM8YZTfMIKhWJu8shzZmc5M1GWi7PzZrDr9rq1PINKwYBxSS1cNGqB0x77z2Oq097Du2F1lCe7H+41FfOcoRWUxzm4GE/r30PZSosXnBxGqR8T4w0cUCnFj7RCAeZyJsMZeaYZ955ns4mQUXzhyaMrjBRphOt0TrwwKzd6wWUlkSFQUmTibPrxYeqo6N0wvDpzmsFqMSGcTenvVtKkR3+4UsbeAPig4EtWKHlO9xU+vkki5mbuNn6VCl6tcQJkxRtmPvpcCZ3OGTMFPvGNPkfxw44ti0nSvp8jSiPIfsrZpBrcr5JLSd3DKWSDPrxLKbXNrEyP4JOmtav9Dcvq05LtTP2waimKpcjCM0qUfBTDTxmNDqi1zW4fqaX20bJbwrjWXIWK8YkdPOSjCBbbbr/dNM29xpjxOMPjQf2PySafyKVwTBccrFIqsFJUHEAEz0Dgy9b6MlJwtT/AFGZZzsAdsKDmY5OqrxBPDbHX0DYE4diR815D+//Hjp745+3od2RBw+cnN8mTAI1dEzlyfecZxZ5doClHAFV5Xr8NJa0mXLQ9kdtXwhKeIJgUQ8XOVo+T4HZcyExW0d+YptawZWp9jSH+0Gap1h7gCiF6VIT8Kklyyu1qmYaINXDX8hKo9ELNr6qdLTK7lEB/F9Mb5ux6vn3Es3KOIIqsKDhVXljNpT0PlALESGwzMoA/uXiWVvZgaUVQWCsNDU7Broahqa22dstbXHDrCm21M6/QVYXK7tdWJnV9/qpsBfiz985gNWVDxMXvnSeuhtO8oOrHigF/rnjeGpZZ09sPNNKt/JAtBh2SuF8v2jea+L+p6eNzSXUaciETnnICj4WkDZk/IWw9gWlhcY4qqxDW871PL1BoWJhFgXs0OyUrcPutPnMPlJmgw5FpzYSSTIPBxiX7YOJNZCDXc+m5pB5tALiBKJBwjqiBgg18U9qwAy5J/HwoHogOZkU+o0hVm9fO9/Dl/+Qe7tvSwX3qH38Xu7dvvneq3nfupf2npGSNsPndhjkBZplybZ0vZbLH2MACdxteqv64Dy4d9/F4+0204uBOs5mH9W3wd+oUmnJwmf48E8+jZUcsl282xh3DvNJ5DYLLuHVHPDtfi0WcexQ4s0e9x7MLkarpM+PZXRZmgkm/Tnh2ihPCs5uMZx/AqQY/I524M/LavJ4DOBapa03W4hNsf9gR5Mm1jTK2ByrgKeDttaFAaEMxhDYUQ2hDMRfaUIxCG4pRaEPRhzYUKe2vq/lp8nv6G9t/JfPOT8uJHD89JE5ZPYTS98qSZZFhXeISZJ4Jp3f5wnjqHLdxJD2WJ0IrS9xobyUdnO+d7ikzyuBrr0b+y5frqctmk0IwLOR6mHmUmbOkdB3K7Ah3xEFXyMtZ5byc8xWui2cIu2aVusmIaqS8CrTOdMIO1a+RGFINfH7NG9LDvd+MKDYxInebGzbin8SeZ+kuIN/P6/FbINimzwNZ8KWhi5fnzTzbaf+WdJqrtm8w+KFJwybNLGn76pqq8ey+piJs+BoukoGKv3NgyAx2kRM0d1NnDH0VF6cXF6e6qdaCH9ozaG+hl9tSc75CNsQ+hadsFimw2iECS0YHUh3yKM59SLcgl5JmBEVFyg6ulyJGflYy263/8cs+J7IUmuCQgwDqNxZfAsxzgm6jLORJpDhujNuKjavzBGu7vynkzyYJAzdtwkftIjqK8qrrbv/FCDzfESzufMdGx94xs280QDKQ2PRsmiIgNogglkjzI6kHoUfmi1aoEK2QzREUYhMqxCakUnAI2UyTQwr4DO5FsqpXmmCTmJdEkkDq+iH0W+Q+Mr92u5gp2YzIfcwcuc9JQ4ClpJjTwc7jlkz3ooPJbMEJd7IRafNnUSJEJAeAGAoFjFWSRGbU1xW9dnKv9lR8hRwdMPpNbkAHr1zjkkZkmyYLvQxz5No+KrkO5UFO4YuGXEownqHBe+xC9iSmpfXxSFI3eWqO+OYazac8KtjNs0YFF1FsSQXJndn+oI8bezfaMz7KUuP4+VDYo+tF79+nzCtL8UqO6JFTrE+e/D1mkGtlNZB9RRn2ZF+hqiqPYJGYTYK2AgTJIjGbtNpqGSXSCCi1V5+ncdkvIem5l1CAiSlvnfGtjjYmS7k8+IQIpDVFSnLgOmd7jybRB+lR9WxQNjFnKXE6q/Jun00kwOHVvqgJrnkJejWkCCrnRJRqq4hSzYsok60iygQiShnHQSIKNtuZ1ZmDaGJTfcPSOufleTmBJ8dC752bSP9Bvaj4SMTAA6qzaBF8/PSpcye/0oQq1YxGgZxrpHvznRGmsqP9XjONtVZs5gzqioWjzPY9t4BqkZJERCYpexDPbv6f8gkoOx8y1e2ogVWfTCbVhH52Gsyegkw71Xh/1SLoMSHc40HfhHi2yTUuk9SUjuMmHZ+uhKNBk/TJvfpSSMKd0eNP2ZNcyp4kTcigyM8VWRSVc0UORWYo4gkAbga19sgEkdkRudB93BzaCKwZTT95gaqeYbiaPcMUzfcLGd8dN2m9kTdxs6u+aQZj+OcWDLTfyoBAZ0SQf4A8bjF5iNmm7jej7gbTVgXhsCQMxl4pn240OgsDrS2htujSWGm+bW5t6tzUKhl9QV6CZbi23AJ41cxhV3EVYVfnKddXt8Ou8hgo19085fqrjPVjb1XGotj28oRx04u2QqGLqAAYyijEjdP4tt/tZEgVPnOe9nySgmMBOEhZMFLM/hDMkQyDuV/fCR3bj+zalkuH+eZQfHMESHJyiN7ge+l+fo8LxHPwB6OYzONuvTkVgRNF9lw/8k5MNftO3oa2Tly9diTF90YB3K0/7eSMfu4ocYcKkR3F+jNP3XFb/HPkF5pvSmuTmEsZsWiwTaEFYiHk6uDin5tXi+zv0+d7+NnoEKG6qwVwYZJBdNeXZ5eAJDXMK1RBtCR+F6amlMR/ptGed/goM4j8L1TH29ex+T168S9WnjEhp9J3wB/51thfr0Ptw6b3EQ6ylBbBnP4wigrGDrO2ZEzIZ5xYLoMh1nRmi5exVJ6fUvlcy84qN1PFtGQ3xu8xJuSMnzSebfx57trh7na78QzzmYiK7D5zg5IEwhVJAJOm7O/Ma1qGQG4GGnkpvTIxY+JMnsqB5+W3x7vcIwxpiCJY0nPWCEwH51Pa5pRlawN1uJoJ5qiqvcdd/vWF7ti+O5bIs7rvjlV3FBQ3dQvdIRhMFAP0r7rhWdDrhzp26E6qKs9ZhpI2J/qnJL0QrdoDQ1p63EcKrqa7/xOGYEwCLPxAcSp4hFHSFLFqMIcnn/HTiyeRJPBJTCqJ3uoB9aEKsi4qD1LV69DpVmXkcNEduwHvazyNDwJWcbCki2QGg60t0rymsq5IT6jFN8eTy6QnnhWjXjErUPMiIfTNvXwxuxXSzJKT49GP8vtad192+raZWb/LHYP/BSQcR2Lp9x47hh9/bFbE3+Di8aO3RbgMCh8ubsfkEIiQOsnSIyTVWD/+/l//tcikgWH4j/N5C0YAxJ4YSCHdDCgpOLhp/iB1Cmg86e/AZ8yvfFr2UTDlTrwDZ9595vhdJk6xkW6QYoMNfLrj7+Ogvg7Ouyvjr0ONe5yE+I5Nvp9iaZYvBRn69MbzO8eOPnJUmntDy+AavH/H0Qm8v8TxKtrzVlh44KDh7oU3RBxPcO2fW1LwmMAlJxeRvRNFti/Syy3BteDUSR/NzKH30t5uXuOiiY3mNmPGhhE5zBEeU4jeYAzIgFFFoa02xSAQLnpV/G1fyvlSBneuhk/kUlj0SZhEG5KForR0nZxb3hNJSSa4Mu09XuupZSOzErIR46Rj1G5Sj42eF84aM8DDXj42EtJCODYPMsdrnftxO5/DXIarxU+EGdZ6r/08gtWkZFiM2iCM1QjGauU3zle22cWgZgdPQ3Nz7AFbn2/YsWG26IYW+TD7Fn0XcEFlQDOhILWZFNs+YbhcagTT6hg84i8GKRVCioGLsxGjth7X95mTunDbzMcUP1HrgYaREW+TOwYRoQ7u6rUT8C6vP+mOk7JzmmcV6b+vSebTdXMqFDHzbffMm0+fwpMcWVMjeq/5ZiwIRkodU9ZIwPPdzkNxucNXeOvh7u0vpvKQmKiUexlJ7g0Yt11Jv1B+/myoYcrSmeDYlKKiRPyMYs5VetR63Hz0KdxF6Ze/zh4TwMonuBV4zwFZJNgxczmsiDKtOCtl2qxSjFc1jvFqZlR2rsGfa2H8aF78WJ1fyfX12BxwbuTcPL9f60gvq+2fi7Q8MNNUCzSKoeOSjmahDMakxNJqAfoXECFeF8tYSkUuXyhmcXK3cB+sYpikbPMiAxyVIK0Z4u/mZAN92pYoHD8nGTCMHs8evmyXPnQBz/CW45eiYnZq+c34+ZfBctb9CmO3LDRG35zp/hbv+HN5682Gwg0OxW+LORHtEOU9n/akR4fx3zfLkLu9lDN3L+x4FlO40+g2pj6l2vV8YmdjO8HIjKWZO/RG8QEQjL/Eb79723vOFPr8k7HrOImN8XjhsObPvp58gcAlOLixtStu7R0zMQC0UHR3A1JhBKnonLiMjcSHC7Lh6pEiUry3ry+HkkcjfQRLvsmUPbwiJ0jovIBaNFAmFh7WsHOzsm2/3zc56GQQQHVmQ5NQHxechiojUm7PMGzhrSq9e4DMIrCpPOubV1LX6p8WYZChUoasbM4hWA5gIM+3Tecld4f+ZChHc6OpjuKWkyqFFz9vVkdnzOMf7YnYrmHKx/bS0SMwMp5kKg6yKjMVRxWWjiJ96zWIfg2wQp44AvnKH8VbcZRQ6uYmY5JlxPYLWhyyaJbk12EvMEWzkCPdJlppy6CUzqflDqMaV3or8DiMmyDYP5SCm4PCQU6mN/BMT0JQgFTBKqD8C+1zlHTbKHuveAau1g8rP724TjPMdcRNMfx/EGe+vL0BD4Cl/JvGWyXtGQOOcroDvl3reSaDB2AjRZwGR7KKmIS57RwZ1EdpLLT7wGi3ZHiWoeu7z7LBZvF9sjfYdjBMmT5RfwexEg8DIimUDDdHiFTkgGtN2DlIzaQwTtOecAvZCVbMQv3iXPV7Zc4npozN7IWdmfScR5PySk9EiLEWpjZOP4Xi1BNGSNOi1N5QpvxuQZ6FfNnAafA/jH2CvCj0Ite5aZFwRUyxjiX+HXFu2kjCMh4VQ2D8rTRN0yDz8+84g/HkSauwyRTjeOLj6YXbmwRIiTtZLxMWzNENSob2bilRtnM6Cwxt794+ZmoXu4qC3XvzNmPWhYN0YAKh4Eja06L5xiFfSGYHKum1M5zXbD+vFT3qDWPQvsfzMuOQn6B6eqdCkWcxZaxP4X8QGyAwjUOPz7Fq7p5fNfMZXmAWfI2wiCay22AYJOW1tYL0u4osYEr+zvQL6J3G2MFf0/3AR+IjWotk7tOsd8jjspwcLRh9LjdrEkmNliWvoeerK2gehLX5oRc2FvWtekfxNYjX4PY8FPX5h6KOHsPzjQW9k33AmVFcE98Vrn/dd8jnOB6JW+fAsEwBN3RICJfYbDdcLUrFFOUpluSYRImpsmpbhc9+OyU2ha8NEYZbX3vZLfga0xD5iWSC3EVtQJfMq5YjLo2pDUIyT1g8DyebmnA9LsUxSe8aqSnNIOyE+R5ootfDtulT240CvjV62DY9bN3A9t+Zbrjtb7geBOABRx304W0al+LAOImRmSQUT7N7jgjoTlEWCwOF0v03dPsZ1sxAefoNSccMoPSM0nX0pttFQCWezm3N0XnAFYe7fTUDGecHWzHAIqeG9jGwVtCox29hAFFpPs9o5hSoqMFOhHQa7K+NY007QXFF0jbFfGClOfF2xSnTkx+IaY/MBiwVtBFJ+7DM+A5wb2XhTNdqjsw/UBTic3yCbsLm54oP4dv1JHfnJ1kg8OwGhkRiV19ZIpTmCEXnDW9yjnm6bj/IxylDQLGgfrvs5NcirYRO+JzwOV6sT7F9i9uZnO6sq5qzZFfOiWAU56ljtN72KUd6VmvczDt88w0YafGxcnJMWcJ8MINzy2xxbpkcQIAz4ugpaIoTZ45bK9nHEXfTjdB9el9gkRYGqjPTUnZIybLmsoEZsey8xF0pUkHo0vYfXGopFvdIG6swKD3a5hZ6Ls5uWXRQlXrLIqMjgYHp4zptqPAzMid+D1+H89kTm6/GWFKdb2emsxEmHMSxXwiYhJcmxcaa9rdcVq3hy10QSo2E0j5SWmlvoiZn4FBz8ioc8vyJbloY6eRjtwv2krIr5kht3ZjUVppKfK0hxhzOCmqyhksQPqux0I4S8NUyg1vJjeP8e5THkPx2Lv1e3Udn1s0LDG1Aap3rCLlqaPNaTd+afwqtuzYHoGUnicOPU9CuOpVCx6SZ3tA/jr3BxD8YR8yahFc+nx2Eghf/pCMtjrQ8kmlF7uSD455+7zyxXqQau4nOfJ50+1sGM78cVh8ttoMSXCglOPADwKSyGL0uOt0UvT4PXeCU1DJivTmsi9JfzzERybYQWUO++WC2eoYIzac+O75aPHdBpMbDYp14EJf8T8boPrcP1i/AkZeYUM8T/a/XByR9HKSFeKNdibWlifOUO8rHokQuxee5uv2z6Apb15ObESGAhzIjTKBYywa8ndduAQwUazOY5GDLI6/sz7AdfgUP++bfF6MwiHRLGj2+CcMoyqfGDl3HSntSpYvPE7Cwkd+UmRvudiDjqkVqIMVBiQjZfJua37Wl+YDmx5F7PaFB09yYLrW/O4kLweKD/rTvxXi373cM6dLbuO+8byPtHQtv48V8G8/w3fi6+C3jc7toJr/VaPbT7cm0Ptx1Mg6dB3NjOyviIEYVNV/ZWxG9GKPkuxIVIh1YmVva3YBSktVBQM+8iISlKE5IL6fF1Jpj178uG+hlUlr0CCR/gKUfwMIPYHoDpaEfwNAPwJ1shyzyvGt4Fd6EPTA2fq/aweY9sAPoJDWxdWLXhH5WKoFrE1+KHCCOK1GKlY6kJClBeQl7k7AUobxp1aD6U0y1CeWe5HtilBghTzbOMt/cbfJ8c34ujhWIHAGoyO3mGaoteJde2F/Kpkuh/V5XfwxO61crsHXbKyW/9ea8FMgVQlL1OvnuiYFXSBblWX5yEvF3S5lRGgXB6wbp/c2M3gLu816Thb5vPJ8K8en/LCpErzF8Dc1hlDhooZnaeQocdlffw4IAySl6vHpgll5ARTeywVJ8OSGn3kPf+DmmT8FuhhTsQVnGUwSVoctgVuR05wvZzXPG9py8PWyTupyBVo2YnyL6umy+njoyGE1M+5de8mwfvUxxon1NyRj0caRb+w8GmnD7Vz64eCfooGtPS67ZOQaFxylwpRgu6XHJWzJNbU8m9MA5yGweoEi+QGsbConkZII8P1Vsmm1H30iB6KtY1P66dpPlDJo7h2pFteuEB4LmbxVDJL1XRgEFM5hsbPwPerpurKp0u8BaA/udHzwEPjiKwTW24lXEf4AsqwAiisFQZs/E+iYxUDXxDK/LkoW0gMxCxXuQTCgrnmpo+AzNOVo2Inme6WiNwzcsLxhQ3s0LrKXPL+5kTgGHNRWOKfwBY8H5fVxePi4/5+P66vMIYBSx5ifET1bgGpa7pKWmVCw2qR3zvtDk6AxWx7RVw7A17ybNMcKxeZmJ0d68N0oJt/lg5xzNct4ES5+Ay4K+3PRyP/WQ3ro5kMT7FG5pARB2nZZRUHSvBbNBuoZO+Jx/uXFwDXND+9IkxF9l7FEhrs1VEiXW06N04ObzuBLYVfQhiJJ6hjo21QJ/Hx4y6jRf1rv/QiYwkoxxoeIctGBCZcm8UWERO7yL48BAYrOxkSeCuv2Rsvn/8HbH2Nd6sD5L1tiUKiaKtARxn7cD0OGjCWcsN+YJB9dJ2wbb+G7SNQe5uhdtKN78hAOkPyLj0/dUp4qUhlSR/x9VDAZGmBEb/r3kSnAFH74BK4y9M9jbBjEbVoBtjl1Hk0H7EcrZvxBF7gAxfi0K3s2VxlBmbBdlRqyd/9k/ZtX4q/pxqM+jdWjaHajBd52n/i5Qgzf/Lols89gym7Fl8sa/8iwK8aALb8wJb8GlvNP/Ns8i/bvCqUNcH5w9JMZpheW61KTQm+EFWRRt6PZNzu4xaL73Ua+asw6pSUOqWfFSLS4H2v/qZNpOwn5679T+ItZu3u2r8VDr0gZkrYHQtACZe54xZGNKWqASbBuyi/0lXCcQ+PWBt98BEk4wW2IuF3dQrL3VoPnYHt2rPpVHx0E4F7sw3yk+Jyv7JuZN2VjMQOk7ONclz0CCN8dkL69tn7bfiDEjboyhH2MQongk1OO5GNdkbvlyvWqDsjmOlvgxf/YJj9MOVcqkpeuj+B+SL/qDzUF9geY/JOGxKzJBeTCbUJY4nP7AmMG2SAy2BYy4ugfO/M81NnPOzAMxrOaClMQ5pwR2uqSSOAuaMfcSsG9Sfl/n8KBuOJuO+rUaletn4+lYb/JYA30e+qbvRn3qv1eZRG9A9oRd7HVe+VhvLOjN9+4qTrUBSbMTrS65KgD5OX0SD+/0zJ86QfSbPyX/ho2Fp6ZmPWHczcCYtU1rbCQ2plZja2RmP0kDPi9xcmpja2Zra//v83w8TP3/SX846wVp7TIhobKqUACLOQTYo6fZBxFg8Hx/rPuhmJyj++z2A7jafa7s9JF8aRYYtwneGSwLF85MmvfwMG/pnrDR3XRoVmwSPN0tbXD9aLWmVt0bo87V3ls264v+gUHdo1/gNDXuPyhOMGwbk+O4qC3O1kStJlYeWxNYHEwvUmQZ+GwrleGhqFnsbLavpKGCfY7L5Rxx/k+NiPPbrcT5j7hMnD/QA10x+kgQrtd+r2dGArPR3unzcE66t75Ew/l8XnBRhX2Ma3CmBGlvl9kLz+zLBGIUu0HPH13QTOKGtPiCMvBrU0Z9l4KRkBq/mQeKxW6er82Nc7f5/IUmz9/NjU+hm+4YvH0cdlof2zd6PkjZ8wQSswkv8St+MQFiw6cfbK9pPO8xmnax4bevM9h0my+h/eGs/gOtYPNgY3+snzNsBhZn4PC/MS77qXrEZDD4KXldASXnQwzklvKh3MQFXBQD7NxiTfqvCSPHnTPNGKA2xbmoYzghJm+TBXU7uInWX/nRN/6vV//U7732+48dXX/iS5pna47sQayaClPQIzu9aLibN+5hQtupTyYQB/GGsrnyLNrlyrx1P+oKtMlsp0UKUZFb3o1BR8vPWWyZUta4aZrqYum2bScfx1m7eeHWbjoi6bbv5oXbtbR/S0sfEhHb9i0Rd7a+/RI9qF81l2hBUxb1rS9KTbRaPLSsZH+YmKdjG2aTsLCF1eRZC9+8zG3ZMzs1ym6S3w4ZofuPXG7Ma/q5f8/MjBhEaHgfe5TGR3s6nVRB1UNvNzrAz1xfr/p2mbh0TM5mr8DONm4NJhqRXzd0rhYYrc63byy1vb+rsc2Gk/NEjVv+5Fl4mEWUHqnzW0b8i+l7QePnkp1oRJZbfFFB7oL68sVp5OQ6YVh2mlslhtPG8PydTXt7WZAbfGfT/XQMsu6eybjnZ45Pr7c5/bTd7nx2ha6rN5W5W77frkfbfrS9f1R/ZVTeavtpemYEy25m+qpxng8oh8nXIiNv+7BTC7Yzo9bafnu3Wl4pqDbp8tx5tNCR9V5dsL26wFdD6wqWnrP5KNlLOaHU3pm+ca5ZoxvdOzdIw7btbH/CPXbUz+NmVGv/6MDdOtBfsB1fcNh5cNyVh3REje0bj7kqPcOYIYN1yhWdg3jbX7ZES3a3JykIeyt9Xuhzn/vOc597kCFJ3e311AzMa1to1xItvx1Zkttfga2aVev27U5mnEu2GhDbU2XKBEnWYxtdqf96yB/YQ64Wz3vpYzrvmQtynny4j9WO82TjGNeoSZrWnGT4MDB8dEb66ZRJzePVFt/QXuz5Q8JEz/56JpjogXlcWTgfXizWIeVSxoWduwPv4Ze4XQe4NH/xMGsuukfnafjOZhX87MKiInJvMkRJyWPm0xafp5Nv44q6XSe5nJ7z/A+d//zuXOcPcsZiA72QsZ8z8jmR2wphOLIFoX1ZcS4dkZPU2Nmsp7JI8HCwX88TY6YdZ3lPy28mkzXBjolSm3lRr3m22lIjasD15jldRMC2vhm1Mm8nugRP3iVbCxlU1UZwsLW4NAaULE4YmXn5NnxRb7LqTLKWYk4xnb1qTROKFtk/dDuTEfb9nmyO7Q/5ptn3GJ6DuBf1MPgM9lGUEs11kSDRRswq/LSp4/RpMrpLCfydFdlvl9a3VgEjtBDotd6PKkoEpt4IfXaB62N0HMEBO5NLgvaFC3zRXPrJKdVv9UmppvnnX2uC0/nPSsHqzPi2vVJ0NUSe5kAxzz7sN3d4GAtNMyhO+cXh4PtIKeKGreb/xUvjmXzvY5hPL9bg9+f89mM45x5+NZqVVEPq3MftYAlc2WoJ1MGV/mDzVGOHFK3d7/95XI4/C+YbI/tAioYw7X19HlP1MvPHyrmXg0jmpPDdQ3l2g6y095V5u8X2U4GSu2jsFnvfP8YuXMSrxt8B5au9olmiNNG+udTWxdj6V3ORonKNCWW/IvDxj/dMCV8Yqy5mOqA4zYtwE1ffOc7ZeP4rvM7mK3wuZWN+WJw2UTV+M4MU7fOK8GQ0yonUX4R33n2OSYKHb/cG/9A3duZjF4j7+SLXj/uFI+zVeVWI/mEtALZ8ZxfxPIsnUez5kv6kRVqdNgVxfF66GYyQw1yWbsa1XxFcvhWnW/n8raPJIfwFJUnHH271IbBPZn+Y655WsO0+3RtoLvuCeWMj38D5j+CvddO9uVh9n+eoaL9wIJJM8H915inGLo7okEq83pL/sbm4kM1HlA77QjFk5e9dlLvzKEp9aROMrP2wvqjA/cD94U3MOZXbV5tRLKbiutKbeNZhPm7Hw6yanxVrEitQ6DMsEO/UhmIUVtg8Scsz+qKOzXdUfdfxNP/2bF2CzkIEyrkp2VsR6cJ1JoR50qUvWrjDfze+QfV4z+gdPdFD5tpT6Qvw/fhfdE6pQgWqNP8l8VOb+5g+h5ekAZQPLdlh25Edtj0Rn6FMaSYttxv97UpOar/TNU8s2IAAxgST/BeMFv5OVVW31veTraUVcbp1wv8BPz/hNxfG7WE1NcOttdFOv3vr9O2T+LVWbAt0YYdT+PSjzxxtfs1acwFenTB6dZonGPONofhs0y5NTfu3QLwbzAVD+fI25avblO/YpvyC+fJPt+YbZTBpP3dqcUSzkOMZLP88lReanYbyi7cpf/I25Z8/X/7pCS3ym++Oa1c5PKzhyO/iSDM+siOZUNLoPyF1vt2jm7K8KTuU/6v58scvvtbNLu7qies6rkDFBXfzp7HR1kwLNBmrxyYN/QCfHTfi/20c3b7a2ny1x3MQVJGKXnshTjUji/K3oGDeQKYaucexBt4bNou22PAFbLj96hkax5KZS64aSh6nkp82C0U/MhTx6t0H7zujCe9eo4JHv/PtuYA2Bd1pW3BH99NOmlUx+3Wi1VuSevI5RUOt5Qwi/nbH3q/koW7f5EY7v2aa5dRy64fNatish81m2Nw5bLbD5uOGzccPm7uGzX8xbO4eNp84bH7GsPmZw+aThs3ZsPlZw+Znc5OxkYeamqPT2ryxkjc+LW88IW98et4IeWOaNy5itmtfdIYbQtUyDidFEXA5UI6AMqQ8heAb4lbJ/ABimBezIzl5s8QmBvpyo9eiv2Y+jB7VU8QCaK39sUznwYxE7QMi8eizI7By7ETTT91+HEuf2EOuFfx4jnCLzf3wXF5JSSc6hT/TEm3OZTZNzcuglM0cShqvmrESavpuCUYPbHjiUD3VMDLCKOLJKuDdy+Lx7GIxUwBrZ/usittU7BJMdaux15itRCjZykpj0y/PDd9ws7qh857+znOf/vnFdtkOFjtLmdoe6+o+5ckiGkfJTnLg/cOvMJ9edMgZ1Hzkc7/6/8fKUWg5jiOzzMys5e233XH3MTMz812mLFVibWTJpyp1Ovt1/oD7qCtJSdP5OPOex1IxalSemQazGIAZo8/LNiRv8gLiKvXoOa+tHxL7wItlxuYFeAEavNAhxjSwxw1GwcYeuMAXugO/QsMhLHrw20W7ZaSYYYvkKQ1DiIymYx488ibEtQt6jcaGS45VDGmgB6pQNT52rIoWxSJZjWI7d6h0cKmX7V1qfPmLKkOK+vdphyEFETP10xnXBWIFnkQMmgwd78Jx9liLK+vVVxR6oz4Y75HV+OSR2nToFTmrrV+pO+Ndd8bZU8QQWWVfqh41Pq8sqZBYhaUqsaO8quRPiMD/mHhC9nuZ3AdWoCScsbJA3H5RWc4o68ka8e5B9UEJrxrvP5rQfhhxd80lXA8eqx3qrpNx9gZ3li6FehVJA+20teLlODvbdCCoGO05miv1S+tQJE/zPAdKxHJYRehVJ8gzxUGNjwtaKoRJ6iBkuudzbvbOleCRKoVS5IjzdTurFDfD/oVSKg59tml8OnNcFU+Bze7N+/G+YsH4XHW7VpizveVK9Gje77pHth/+84CUIO+s3FjulJRkaYcK3Oforb2dFSfFr6qbAhJzV4XxyYoUF/8rttfbCBrFOCShPcd45Y3QCcErJmC1nWGNqjgjqWKMX8h5EeqaOQEb6EHaO8PHu/PvDwu2Brc04+zZvK+tVkJY9I2vqtrVSgxEz9EiHed1xb6rfmy/kU0RXhuVhz6H3EOMYVNs/WvCuJ09fpUpkVwaPw1SLQZ3AeegIoIEh2ePW1aJMB8HBvW/ptUhYkNRN/XIabKB23mkf0BQ6nu4hSKEqLuGwbmbiDVOygDv8SIjmpiIdfPpz3/u9LOfOfsMni3hE5/+1OlnP/GpdtmCPvuU+eznP/sZ81n8FHzyc585bZxtoyhvrjTnRDclHkVRBEZqJDJdK3HzJ6fzs8/OP1FII2ymjNaB+ICmUIgSow4imoZ6CYgA/i/5IiLoGryepxwQPynDN0B9gWfAFGGpvpuYXfeKE95YtsFPMpYjDNw0q7PyAnfThI9osnQ4Wr+aRJUT5v8JE7GpJm9JHq+b4CUbPiy4yyVOh0kBcZwMUG71SUw9QQ5Z6jytSDJIqf+nRjiMk9mT2OsO47Xe6a23Hy/ChTUo3fP5+Vmht37pBN2ExEPiRZuWy2ldLoR1GiZ1QeIg+oKftr9U4DRyiOEj1P8MS4jTcA234Kk/RInVihJPNbgpva2EoIe4nsJtwK0n6z/fAA9g3FXtL7LEg1W99O1kiC2e401/kAUesQ+M109k5sHI6uRsfjr/VKHM28k6GSDSTYwGwv+4RDPXQRoueauDQak+6xlaN+WoBmmfqYQOsMKD5vMwZwjHpg9mKpUCPky16OBcbVZqzlEvDMrNJYs/4Cl4MGMjbBZi5OEE7oTdLGyM9haoXBan6mZt/QEtoUESsIyhX1jGuPBIjFfiG4MDNcb1hUla6RPzs9pLe9hhLJEaLpLe6pNjOziLJl/Zj9W1AYJkQXnqqsPG7MUyZUzd1PcUz0K9Epd7MLDqA7EaX1BXdxkF3ijdBauR6k39pbn6bRecaK2zSEjO1Pv++GIVe3ylUsNQFP7yCyoRKqgTNOehjjCeI9WBQ1jaZJ2pkw2ocusTEScnWckJ2Y+xXPMjWMK94H9i/SNiUjR0XPQ+Vi1S1iuROHsps1Yej2gKl0Mg3k9o1d8etqqcTeW+v5sfLBcTRIxs+hAx6yeOSXOKmLXlupPoHcvkb4XXkkp+7cPGqw6F/M0bqRI91VCx/hx3A8wfJQDOaCj216hXyogDAlPWEjwqxguWkGGZt1liijWmomFb58E6IO0D6uwaZ+Mr1cWrcdqrwYHGEqm3vqiuz2c6saIuVEHgGCOa2Xs6DNvaC+UM+YKikKIIKLv9oPjB+OGRupwEy+1IGSS2HnJJ3Sa+62g2jnfXxXN3gO8okvLeD7QfWJKQHoktpc5aVF/6cuatCGF5njYwLCL2EsHrPM/f4LnBctdb4yjfveVn5c7k108feHL2uLyP5clvHQz2SAQrlDr4Bn43eBwClXb42/1Pzp4Umrk8z8mz35/K8zV5aABP5+ASUhk+NTpXVjmsuTx0SJ5763u4oNTLaFepf7UdcPe9qaTI4Tk6qsfZbzCSqGbLDp316/z8CnvJHGPylouAX8uCRcjuEwdegGbgHyGQvH4ciHfDspfCKYtESN+N0FNE6QdiKrcnyhZ9vTCE5ZKQrdGlE7P939h/gStqaQnWpYhk0MH2x1Tv7+XP8u8JtixMZcnn9K+iHcgHg8LnXAt6DcziBaNRHOr5IZ2CkTpbjoxfJGJVfJN2KkXJagOk2pC7EU1EnSJJHatE+29Boc1XXGWQ5YWm9uHuhHIIRVPyBEvMLQFk/So3QRRVf2fCnuE+udowjt+/65zxPM9/9l3btm3bzRutYtuqYtt2nyp2+jJdytjWPevi+7nGniOzn4vGtpqnzMZ4jnS1i26UG+3G2PLfXvGRw+fA58a6yhWubvO46exwdrlu18PFw8tTJ9dxZo1Vrpcb5sa7GW6JW+22u5PdOe5ad6O72d3p7nbBzBIX3aRZjU11s9y3b79py59/za91M2Y2zo3qNLbe827MZni+3dXYNs9BLnFNd2ObPB/ND132+OMewAQ30U2y5X+1B329xOcmu73DDn2ml7QP8xIvoP3P9Y/z1Hbo99D/ftGpXkCe56/D39Cp/vIuOjQy2pY2/mGcetE5V/qubUl6qo/XHTjzQFtsmJ2dNrbOzO7SoQdoF1hmkwEhWFdN691waqZUIo5kyMATqgVFQb9IQSCZGBYWE/oxbC4Q80jISg1mAaCYU1BqANJ8oqIUAkMUqNr5BEV6qU8KC0DEnCyUGsJCoKZgHIG5EJJAzFS1R0WCcHh+kObr2FkGs46IAuRsR1md70NFla3XQADmdpOgpGJUwWmRFEn9FUMTu5BSOliwOCgM1hAtE1mOqoLJAS7VCC4LUQVp+ExiAWQAytNSTJuiulecVsYwpqg1LCqdBwqQzMulhwNdZJGUoI+WGe8Pt3AHe4ZZeqYsUg7TNhmBSH8lPKQB/+tiTN6/gklhGoqSGMXK1FM1OVOZCUFKBBOU8w0iYljTNCbjcx5ILKAkjguRF2RxeWLanK6ppsermdMZj1SG6VHKWBxGJeRLqDWrgDyKU4JiiniCkPfWfHH4TXRnIVmJUhCEGKBbu3N59mX74eUIfYli6jmwXQs6C1B+KqBIYgX6mTJG7o5SZFg5LlX79lKFKV3oIwjwaUYKO/ooQ+iqNIDIYJ0CYKo0K0lCX4y0Y3UIlizMjKVxO5VMNkV9LQlpnisbEu8PNjfOyOmmT0LHMnooQyQHeDozFkeL/+hHRKYEy87NbM8N39kJU6ZMOakti/0/2rP1gvbHWrDg0vMuv2jvBePG7xnmv9neYXu2nH/ef8SctUGuMRRA35/n7o6scF1KJsHddSzcYQe2oSYf7i2njHtOdQd7zh5NAEAgYBBQMHAISAREJGQUVDR0DEwCQiJiElIycgpKBkYmZhZWNnYOTgFBIWERUTFxCUkFRSVlFVU1dQ1NA0MjYxNTM3MLSwdHJ2cXVzd3D8+AwKDgkNCw8IjIhMSk5JTUtPSMzPNfor7c9WlYqrpzZjSNLg1VEbuWXRenf7F+imd+WIWgt7GBuZvlW09MDZi9XZ9PLo/y/BYvGp51bezUqsefXzUn8kV5+fp1efPmbXn38n359OJLPUXfXn5v+9H6WX6Xvx/bXra/6ayXdOzFeJkqK8/XymE5KicA9wAI/9EC1AzVCdYC1wLaAeAF4QLmAecE6ALuIPAE+AL6BfsBDCc7Pk5Pj56en3uLk5aisrqGsQYHCTY9Plbz0NEEFBg2N1ZXf6qur7014BKHiY6eBA0OERIpMTQ6RUZJSk5PZGWKjI2PtsHDxMbL1ly2txscBwgKCxQXNjk6qKnY2Qk3kJGoBwo7PmZpj5IRb1+/7u9aYrm69Pz/U1Samy4vJyhVnaCho6SnqK26vMQGCwwVHTo/RVGmp8zNoAcZGiIlPj/f5+zv/8XGBCAjJSYoMzg6SEpMUFNVVlhaXF5gY2Vma3N4fX+KpKqvsMDQrq9ub8fd3pNeIns8GAOUHMt2uotdrZnFWGsrzipexLZtm9WzE9u2bdu27eTo/2djX3xcuPZFAKaAzkBIS+UBD8jQ3TBa8qIkVBVqiXwTjobRMJ6WkmuDUopRVrIyas+qVh50oFK6FUUAF3LFloM1UBpkRCIV/XFQkcqATOQkUCF1C8uWVEuSVMpwLPBQkd+ob8ZUikiliVZnrDvMJtX+QKyq6iAMF9A4aZBcOTcRZyGG62EBmQGSm1HR095bQBlf1zqymsywGpqJGQ5zJ0MbP5jdsYFSILG8aq4C2kAtJKwxbRqpMZzHPCC/sCzQPhAuTxhOhoz/6iBZwNNI0EuoRYs7D5L5mUk1O6jBdLOVTV+MAvmLDmaOOxcoTxJhSxzL8lg8CjV2ZPJzLVCp5BqwPLFURDKRltxL8LcbsPIfo6QueLAGqTFlIuyBVCAR8/S2/B9g7ME23aLnSwOz+a9sAO0bnjc8TAlTmkgOPt7IB2Mr6+HBuj6M+d0klBsh9E0BTigaFX2WTCQYNxL5vSQo8BNlqMhf8N8SakIGxSJL1Zo5/FQ2FmAj5ColGloy7Kg0ZnxbOY+aDCUiapgvKnoILEAF/BFWoKArsBxlOJ4mQ1GT4oym1ANkkAW9kBH+VxCZBIAQxiLBlEgW5pYdikM1a4oOzSAkJFSyCjZoFxzAKbkEt+iz+kGSmCKnCukwQywhbBQ3wc30T/Ev9C8olrYOHTZ56qr0Jk0nT5nhfqrpNWr+9XdqWoWWrdq8Ck6dNnPWxp2HDp89d/HSszdvi03wU0iUzczKKazeKjjtw+OeQ4fPXbp2/c1b07eAyfoYMa07dgrOXLz04rXrqiXhw1VhkxatP+x6ps7c+AHi7MXnb95+r1qqFXbsxIO7jhw7fvf+9z8UjZ28Zt2x42fPX3/0uGDB0avnrl0vrF2nSbPWbSZOm75z3/7jJ8+dv2+x2lq0/PW3f4t5r37Pnmu+3n3cnjajRm/b/ux5rcNHrDavLy+/dp2PQTN6zN6zd+4++f6HX/oPmD5wUGxq2vrt+4+fv37/+SJTxfkL0qf7rhXXrtO8BaG6OS7t/9/17lM2p0Llag26DLpw8cbNBw/f/1ts8reJDDyHgarUBbHF2KLxzchPDDdwUAGmwVKQAIFgYmF19RDSiADoZhKggAARAKBABGQsaOGoNnGRJkREdqUurAJSgAAtWFcyoSemjb8X7B7DL6DADuDEgX9AM2KV7NJHl+uOGXbiZiQJ5bFkqEABZMjJ0IllwLd8eKoZxn+m2UAHuagcTUKBYoudpllSQKQWofMpMLDIKodPmIPSUBYRNbvEj0UOVPg9p2FG/KX04zJQVjJahvEDlD8NywYMl6N5VMEDZS9oDptJvMjuZlapJuST8OY1ig1mrITGo1iiIBTY7U/EHx6mQn4MuICumkxPZLOpkclkYl8a6f8otQYgS5Ig+mpsrll/bNtr296anp71jrHGhC9wCJ1tI3i2faELnG0br7o/asdTMRlZb7ozf+ZHdb9X7cMzaBW0ode55mPyuN3ZNt4rnHLiuFNGLuQEApocDIRIXBK6F7uSr0PSVDk3Ru6d+13e3tycovdz2265Li/oNpk/5y9ZgH/3Vlzz33UV/whPpYhSlWmxnqo7466vLpzmqflpjmdFU9n1G+aoDzZ+f1BtWtP2waarH1Gb8braYr95/Ra869mK96/fds+Hnh1ff/zBzjc+V7skvt39vTizh+SsM597D7olCkltRyjosMqjsrXnqCNwBpQCi8yOvO3wsQCBkIp9c0uUIgQbjSYl2ANgZ7BLWAoKivrX260LSLLJ5/SGwjE/PVzK7UvpKM5aKlLWge5j/puAN0ITkOJldFk0StOUZNRhl53USFtjVttzlDmt/W4SUtdmfmYeAJfRkmhafZdHNE9ttvlHHmTLY1SCZTUHAN/5VV4eeDbUZZi/s/4y+hgyznIvjYo0cCUtmXYv4/Poc4J0nfMeep6X/4EIweG7SQjhCOUAB3kCQhGGcEQwWxSiEYt4JDLTVMzEXKQiF6WoxQJsgIUuDOBGPI2PECQQhCDXuTnCGR/LyOmsvhjzoHAOT0KIc3xhhxWEiQgRIxIECZYoEk1ir6/Sa1npbKPyq8NYuYHvIK4YhGcY+IFwoIE+ITEJXLXDeG8TEhMcGxQn4v3nnGBMvhHzNLGkF0IgxPj/SoJJBl5FnERPidTudL55WsGwW2q0jrqHCo/MlaVUiohcdauAmlFWtj9+L+Njh43PclUwX45smSHb3A2+PVq53HNEdR0amtiXV3nz+rBFnGLgFuIMA9uD8FHi1EE4bow+i0fps32cfRZPsM+OQX126j4H4dgx6i4Zpe7ecdZdMsG6+wbV3T+o7v5Bx48N+nyODTq+mXiqxjEJWEG/LhiYbKwOfxOXGjg8xF0RDH6Aee+8zrUggjM9iC96g1hwcr8zEZj3im9y15ucfCzmdVrSUR/tTv9CeFcWhSdDGXo0xi11kV4HV6pjfEec6ZoLnjhTlkV5dAvLiwew3CuCmXiugW1aqoE7aJLWabdykeWmXFFxSWlZeUVlVbVqtlrs1gCeN3/BwkWLjdi1tOm0D8/eoiT1Uy1Um88tYd4bb7PZK9I/iXQDemj1NB9eScugKZ1ISLxPP4X+d/oweiFAri5QSh9CX0MfR7+CPo/+f5bsAcgRLIrC8LmvNTbajpMa27ZtW2vbtq1gbdu2bdvenVOnbumr/7HdwT4Uti/28/mD1Wk7nAb2MWrDCe5p7rnupb6v4H2te4N7i59zp/e97qPuYzLgCe8nvZ/2fsb7Of+431XPwPu0A/snX/ezDPjV+ze5Cr/LgfiTRrm+PoB9GJoo92Oo2jBMXo7R3mPkw5hAW3DdHPVLmCufw3xq9iwWqZ/CEvk0VspnsUY+j43yRWySL2OHu5t8FXvK13CIfAuHu8e4x8pxOI6avYkT1BNwmnwbuxZBX9+9qb4vci4ukJ+Ha2QU19JgEdxIy6wed2p8D9xFjX2PuqzoXlrMfkhdh4dpC/Yz6pF4VutH4AX1cLwoB+FV2QOvyf54XbbAm7RbMPygno8f5Uz87Pf/IpfiV7kSf0jDn7IMf3v/S4Mdhp7FQJ3VYyZtz3NW0fpgOJ72pQ/RNvR5CmuPF+ly9qoSIGI98UdnoMRa4JBqALa9/FC5rfwwubb8cGq2uvxI9Zryo+TS8qNlpPw4aTiFJu2B1vfSQK0WOCMYzqewIbhI3l9zKeX9aFEHlFkLlNMSGvce6E708UW0NLTARh8/xj3HLbh3UKN3ycm4h8Ja4j65b/UTtMjm4xkff1mOqX7D970l1+Jjjfep/sLHv5K74BuNl+EP9SH4Sx6Ef/y8aAPogTVJ+X59Sq6vny6rsQttbx1whNrwQjNQYZXomQZ6WE+souD4avl7Yo38rN1a+XlinUwl18t4ciMtDoZt6urkdvlvYoesS+4ia5O7S8Ne7kHUbETyULo6GL6hgf7s88gAEVtZHaOgGXdUTr/3mExhDx07RT587DRaz/FDaSVtygNtaB86lO5HAz2QwoqPO5i2YJ+gNpwo49lTfd3ZtBO9SuNjs1fLGdlr5JTstXJU9jqfv0F2yt4ok9mbZNfsrbRdMDyi7olH5ZjsY3LgcU/4fU+rN2SflYYX3dcpv754Rz0q95s0zLka9JKiXegMe+Hs0r81jlH/6/8N4sWGmMXxBm2iZ5cYWlkMl9N29GZaSu+mRh9oY+htI7FLW0NX7n+g3FBHV26XaPzS0GCNuKi13ofEaP/nu2Xbhj126Qns0q4DOrIfAtAHwM5argK8jR0Jx2XmY1KZ4tLjOGVm5vZ7bxNv0m02dl7Waev2mPke0wfHzMzMzMzMzHz/aP6x1S0e9au6/ncFo9FoNNKMavi99F9GjLhNMrct2qb+7YpLKjhCTspO9jf4Uomxv4TVAB8j4qRjiQ3AS8nqc2AhhpMtypwcJRcXXS2V8GfxikV7Fi9pW7TokIS0ZU7c0CyFdhjPXYlLPt44rL7VIUIOOefbtiqpBYRErjLQ24EfSgRsuCYRV/asEgIWIxA4ydhWay48G9EL5Uxc30mFNWUlxh8kNd1NF4v+FL0oPlVXS3pjKV1OZH9aRfBAd3LCO+arnh44TdW0alkCm05suyU0ei7gU/eMtvsEflMMP2qGGpNaycFv2tnjv+7dtaVV+KS+/RhGW90i34PeiFN0oC+tRthgn91eb5KJi1Ma65PoU+GEsKsbzjip3MdNxKf60K2yjj0CFSI5UfDMjn2FzRgSbULyiWGNiltdVnU1EBV1CyvlZKK/0Su0UkWv3C4xzFhvZl9nM+5Db1ec7K+iMg3fEBFJ6xj2zkj8uknIHnSOUSels8NFGCYC33ZcEV+5MizxsR1+oFJIGQOcJWj7bOb1xxIFofEQ8qU3KZeNyRaCXnLYI2g/k0qtC6yoealAk8JTcWyjT15maCY3XRRO4tiEFHlZQedqVRMd/0mMZsrN2oK6XQ338iTAcH8OH0OaEuAdBT1dMoogTGATzGzhM01lPUuxHCq4Og6hKW3fQSFYzC5JJjmMqrNPIj+1atXJdRufPwtouQXpqgDLktAW4OeL7Y2kdaElGPTahFSZQiSUBo3uqTRiaRChaF9EMLvCbxJiofWR8lyFotsQY9Cst6t5IwiXiBrsMhq/Tt9/pF8gnbHfcWSJtF6TNpC7RnJ8yAd+ehmN/L9CorXON747DreifH78ksALV1VZOG8LNYiKqgWwKBdZ09LSjc3RfUFjO2k1vJRrgQpxBcKeRqjBCZa4FM86h8MyK8O4loWG+Vv2uvVRiodCvpaFm7f8gDU+MGJJFTw7SQIiu3QVqjHLkmSUMOJQxFgu4zfRb5TeBElCVyL5F2WkWZ2N0tMckfqhMT+zoH91zqeE93+kTBxJhEJzJHGvLa4P1/wx0gOQrEvNwSnHpre4WgW3WK6+0nWA4kjnHoaewVD57axFa4ny6Kr5suxObjIntQvwiVTpKgadmI9JExoRKYStYOR8zBGHSPjpT0W9Ai07CRlSYaTObrKC7LxwG0/atXv1yt1jR0UdHf3xCWWkjIPNO/zFFOLSBvpF+bfwz0UEX1amCwWquTn4HacMFcxdOZrL6JtRlPFNHPP2qeVqp/Si/VitN22XFau9o1qut0+FMaAxWE5CsLO2hQu7k1ox7QKD14OILet2u76qZ1cJdktHmmTHgoZrWZx2tdqcltzo8YY9W7d4brY2LJcIXJFrhLRpKt1pXJQczgKmLss0CK0B7KUgp/fnwclQpBA/OMAruK4Ynk5dbXgGeUSVmhO/cxWtlZuFJHrU8Bwe4Biex/ljeEHu+yJ6SEK8MsBXip5jEFIKSihJVACiEezL7Cw/7RdKP4dqPZ1Iu5COwj6exAOtFQEez7YM35e6tVjc09YWvH8gvTnFPTUXvm+nHp1fRADZn3BE9bpxUlz+lPg8xOcpPu/k8/V8fo7P3/I5saDPRXxu47OXT2v6Bpr+d+II7EF0RswM8DKSTMzzO2LSVQrwfub/7VBdIj+BNCHAXyTrDH8DaXGAP8r6DH+VNBl+OkXA8LsomrJYFiHxRZE24NcNw3fmna1dZrQalzEmy/dkpHU5fCjATyWfPj5SMXZc3tn0euIHMH+IJ4eY9UejFP+ddIV4ZYCnFJR2w+OB5wR4KZ2Fi0ZDTVF8pgd4nJQJ8FzyYsJsVZtxuTtW8yi4DeudVVHWicVtGdXfldwKGpY+zjNMPrUH+Kmk468wkcR8eyinueGHk5ZrRkzw9PSQT4b7KF+Gb+R0MvwejtsXiG8iPYZvpvwavpXlDR9BcoYprw8OcJe0FWL2fyexOO5aA/xujoVhkee1lLchTIso45K+PkzzPZ71GH4iyxlOqC5aCpgvq8Y33s/ke1VbvO0a9Xt/sIh+KxVaq2tsd1rF7JJ1wxZ8q2sZ5cbwKqQ98hyp+DvkneG3I60O8LM4lveGun0A+STl9WB+/YaNmzZv2bpt+46du3bv2btv/4GDh/QIv/tYcrwn7a1U+27Enm/gxMlT9dPNY/3i9WtHaX1LSZ/Iq0Tzogu2TnNHSgufuyUfuV9igLtuOiUYnYstmuJ+yupfS/r9rot7Fok0BkPZHkrquiA81p1+xvh9jcuvVGVfgjreMgJ1crwW5vCWAH8ZaX1OPpZQt0i6kjwfwu3R1ZTHa4M6foa0PMC/oBybBYShx5Q+98yiJ477pOIk4w2BrCpfEeEdpVKQlmiilYRZcOpSAzvVXM8VF47JB90FnoZsiHxWqRcMv5d6PcRtOTw9wG/lfHEt+s8fIaMyTw+QX8KhQfCCkZX6e+Xrn/DultGfGoa3IMz2CiW3cN48tQrjjMaQTJXInZE8FXnjOtNqJucZUbnsHuZl6yTs5tgdOQOrRQs76Tst/6QimzQxhlNEEpQs85GzMj92NHUMzZRfcbyuLehYG26nbjf8Xeo0wz/kmmX46dRDhm+S9d4wdeD8AA/hWmK4n7w3fJqyZvhD1NmG/86tuOExBdVBhqcDTw7wjBy+N/AOGbfhOranaC4aPoO0RnQzbYjfcU0w/EPSa/j7nEOGpfzaAD8+V98LaKKG8mLfUqSpAa5SDg335druZf5zokYkMn4cgvE5NpOQIAJFURmQlqSWRGlyWiPeZRNTqfqwkD4URnw89iSNCwtpvWOMRtp/lXwKscyJW6C/doqeKIi+uPwAlbbG0e122YLL3Y/4FozBYY7/JKHd7CT2u6TXGm56OibW5wcVzGpxa5IMx2L1SwbzgwgcIfr7Fmm95Xuj1KldHq0Witz7Oef/LOkFgctkz4vVH3cQtopVMelCzvvEtTvZQalTftJYHYGPwsE18rz5j583/8eY3/D9hqjG/cVwvWXwas6AINrqeDWR4yL8at7GVEWLmkH/gJw7t7VtXXkgqOceWm3mUX/ycOnXyl/dBO6+ulCgzrQ47l1xhtt8+TjuirsBXnfGcTdq+tAIXcve61q8e/TR49RO/DxbDLbr3lT26yH/owlRhvpCrMDMnwZx6fJ/1hmYoPhjG+RSirxa+dJbQPkRT7nlfrTlHqP4i8gtFGge8bwiBflvssJO8beRfzhfIR4fsncr2tj/taGsnoaHVf8jVj/Ixzghv/wNqj8wiFWvUPwb5B/K/PDRgPlS/WxmxxpDJTFI8R+D7EMRuL/yWbch+/yNNKtfxeW+B6puG57fG62q95/8s2LTBPzXZ1LkzYVzhbHP+yaWLXX+Od/1JpXrRZ/I4UJLy58xhPNE+IZQmC9Qvr1ZPjp1nvJvZIRJZSBN7STCXwXVu1X+etO1V044634QijTvDqHTd6AHA/+vPemlGr8TjY8cwkqWItJNXhSG/AviZqK/bQ4FAA==";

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
        __wbg_set_5718cb96a8a5cd7c: function(arg0, arg1, arg2) {
          arg0[arg1] = arg2;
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
