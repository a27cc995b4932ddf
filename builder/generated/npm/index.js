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
var inline_default = "H4sIAAAAAAACAzRQy63DMAyTnPeb7M3hDlDo0KtATtidKpqIgVDUj6Edj9czIyLf1/9eZOyc7+IwpUlxhRR80Q1W7G86mZoHauCHriorjbgX80lNJcwJyUFQOyw1RW974SIHbw3YB+JgYsTa/oYCxxnA2LGoyZKvIstDvVeVLYpONTtLm4Mp+KVO0170o79BiB/rtzkTzPHNAQU766afSD0LUoLQvFRA2YE9Zx+E1+93dlqhTI4V1NA1TkwHwVJq7GzBMAiYvT6clQXS60YMgD1UZmZmXIYL9BoaaaXN79fETr3OD6ftUR65XMdvJoYd0idawe+v//zaTz9PrWCDG2wHoN1P99p7ADe0g53MgKLFoER2kU1OtfvkvPwgN+BIZWJVQhRC7Wv39or8T4v8o7MfeCcD9A1OA0vtB2Eg8WSdcblWXYv23XPnbTaZwcRYq4mGTdTOm9x9uiL/w/9sDqcDyfQ4ymwdBadYpZSxxtQ9vaLh00XDEacmv+xHnCHlzMYX8T4Zrx13n61g9n+Gqd/1w7ykt0EfHGjN6MibwgqFpa7a/+5/iu61a9yD/AY2caRK4kpJTtncfb7Cf7Dw+/7QzxBFabaBK6vgItOqxY8Woh/K/sQCOrA4H5xm9EE9ZF44z8jtwvhUtHibUiFOHNPCrHt2M07cgDBqUjlIMMpGZVc9+2wh+t0wTgIFm0CNhmOIzjgkMjVuVc2hHyAbq4JK1qEolOq6Fzbk8RaI2GmdlCVylEQv8us1UsaB+7kfhwYqWhetJBvY1BDjajgf/ontT4cBJAeOSZNhU7KtdkHWczbL7dygFgpZXKw5ZV8Crvr28UKMR5lw4AaILntXCxLa4KxazGxA8zhBiJ6yTUZ57SudqZv3F6hdjTegNSpkwkJRq4Jlq9DoDo44X0EIzmqkUiIqEx4yz23k7DS1cQIOmB1lm3OSR+dWB7O0IgP3ww60VOMCBW+kZqSlaM6kWngnDQyxdoqyFpUkUdyM51R+lbnBI/UlMxXFSrxK3RcrzCf/KLW7WRpg8KGSC2wqJYt+sXR+9CrMyoccfSERCrl7+/zVHE/tCgw5CS6SU74EU1P35XlgN+IexFXOzgjbQlaq2qrlOu5ZJogKjbWVisoetYlbyHGS2t+CYYfRx6CVthYrblrp97NMkNgnrJhSYY2SzObGOB0AC1ujvajIXIlo69qxPrJAVtUsyRgXsqXAq069+1cZM+fsXZYQE+UnVIncHvfYD5CCsVnF4irGZHxYc2pljbV56odlWcciSURiZWuid+sV8/X/NMxX03gDrqTEiaoJrnJOruvWxsE/sH7oZ5DbWaZhkgoz0l6611egz/8BPfxl6guofz+6++oy0HRfXwba7pvLQNe9fBnoLwXDpeADNqsBWLYjiJ4+3TO599/n9/Ybxdi2Uw7L3Iedz/XuVyFWuWLbKcS2bZaSUmwbs/w8i759pn01+2FY/7I/jN4z3QEknSc9diQ85pJMkRrcIDkh8H6eJ2QnRHPxTlTE56JJgvhHn/kRZeLNJUzMczBNSQEy5xD9xXt4ICGQA5UkJsSlufmeHASws+5iAHd1ECF3gwcgTqFUitInMM/o7sQ7whMpd4+CcxV70O+pSg55RuF1lB6GTBGhHKWAe3kDQOfowUwcTD33JlQhgugELKCoASZwgIKJZlmqOioyYvtwgtzXCQU6khBQ7qcSD4j9HVMStoCaOQCOBEbatXdCURfCq08AoamIuAQi4oUUUYUAAq8qSsxzLVUXiZgI5xvYtpDFi+0AUUBEBS1BGyUE0kJboh2ngwNla0gS17agwHe8kApk4aC04Tr+BsNBUR58iMihUR52+JAIjujkUVGRI4dcC4u0DR51dCSH/BCUOhZhRh2HKrZA2+2Y+IMbT8g0/ghLWZVDDqngzMSpYNQvsVPkiFNPfRLZKTji3Iufasu/L2vJyCfZNq/YYl8KpUp9PTHcfcNPFYv5pfUQ8JOOdqh6mIovlw75s4501biRKRcq5VDA6zba4wqVavOYcrO+Hi/aeJecWR5mVp0UGs2pehMvWdYLN7WiiKdksKfGB1xjOfbuLa8oL63gF+tlK60uNldUi2Ed3uOsLhdfw/haxvrauuZJobY6JsKv1gtbD62G8KQNbSDCijUBx22wWLq6EfCBjPeITpBOG8/JQJfu1P+UbaQ3G/jNsr4eqni2P4rm1KpwVKW6IjTwuw3n47gq9WZ+eZxZMdRVcvnYYQxRngn5ZqjHLfJUMxSUoxs9Z0qx8soMXtKxjch66LA3xaB9tnNuPrc5+c1fEfmO9c+S28i6b9MQmb2xS6FeqeYbxRUzAY/YvC2DFbrJb9eRjcJ1JrNdukZwhGQHb7/DrjvteIb+bD/a1/azfSk77/K9/CAf81R3lbtbCn/re/aK3KLX8T+7wH2j5/NyPmRXuivdV/ak/iZ/2qf2mX1ob+pf8kc8vlgv1gftXnnYruU3didfsw/sCn5lz+nv8pld7QZk3qzrPhr7w866SfR/xqsAQq4jDM/8M/N2b9++5uXuNGmbc/+8q2YX0Upit10lN9G9K1EFCKAA3gaOoCg5BKHB0mJx2LbBXRscgohg2wZBEQQFFVFAcCiCq/b73xsrTa+VLL5/5s188//f/88/uQ+vtfFn/JoKs2RUmLcV6zDWpV+l9Zd/rDs0xjXAv883M8Xmoph532xrNmGHSt8AbmOzBY4xdkH7xKyzC6pHih3bDsFqsg1WViVBbwXlE254l6kUu6hHDxwbNl0aU58eRnsC+1G0p7B/deLMHR2mdAWnwt4XewQqEx660megteI0Tjc4TpdFq0czxxkG7StlsdChpm8ywPpUQPlFbohP3lW77DDTbIUUkw5YFo4X8qc0hKcQYxHIi7yInQX4RxIgcLOaTfNvbBo0drYCbWa6TWkqXu7oIrGVkBMdTkICuOnksI7IA8FAwVGZUZGIJg5951JG6SsciOBa+Z5payjJzR59bYFpj8aCiz26CQy6RzcEkSdeBd60ZT58pXjYdGhbx0OCQViiwyo2zGuizkphh7W5j3DZSpJQGwgz6dByYS3iDRNzxTuZyMMhIWIRoa4S+SYSOOCokLpIOan0R51sVkN9Rl1v+JOCP5N/qzrVeCt41xTOXmMLdSOpHYm4onC+Z3n9Cy+TXJ+g6wN4/Z6/9E8WlGwKBzV8wgj6rfZom4A6HMCV96FmNerSjunTdWKhc1dL/w47qRwdHiAsBt5HNG9A6DvIrwf+DjwNfAzMY7m+CXwALIDTpPSvy3rsPwW8BTwBnACPA2/b0p8F7gHPAYX/PPAu8DWUbgxvUULOC1fnZsMiw962kcXzbLu03CcFC0tOyX007GKYtmuafbMfTdU3u0byft8UTcGZKRYgo7+A73xG0UA9tWK+q/FwP7HQw0wJCgN3yV+sioD8UqUt+TXJ2Ix8R/BH8suCP5Hvxkwe47ORSsGq+UXlYwP1gwV2B+p7weWB2hPsDNSu4IV7H9Wv/HvhW7703WGjCH0zlS9rPdoRXOrRRPBi34wF1/vmBvrDUT/uDCHWwjAjbsplEBmHmQnKS7l30bJidd8gIAI90KJju4Bely+Lap/J7HN9ecunaC3BXi1aaFJNb3kp6E/QDRopg28AKWq8D5QLe0fGeqD24/ztOH8rzk/jeCJ4Dhe8GldHlIVFBmUM3I24A5QCHgvOnHSw43wu/5KqVLrCZg4frBAjNHMGBxc22A3E5fgE2/xPzXElYm4n4raDe3H1bL66YudTR++AA1MXX4sZKmriIEBVpu1SBF4JyafQV/PK1ZBu2bobwlUnkKB1S1dIgvo4W8IeW+3JODviq+Esvh9Omj3Qhqas79UvyUqPfnG8wmsbmat9zn8zKRbl0g4aIR8VDWkHSNUL/jnxb4nkGaON/3Nvee5egxtHfDWBKgcMN/7bTZyTSoE5TOWPSUzTwS5xmtJ/e90Sr1vDrIG2n7ZNqqofOIsO1aUCs0sKhU8hzz+o+6+crACma+SdtWLiUYJ/bSk1yVgsIaCMkTTzIu+2m/M+t2GmQJyBOJM9CmC6mBdimB2snhP/Yes0HQADFj8TREz1fxnC+cOWUrQeiyhB+PKMhuXqmTTVuyia1QX4BCuC27S4tfXEIxcshuDaByO6agc6x3rfd0iuruod6+rtPpG35S+9JWWs47acEynjuAXNXKL2iDqq4quoJzCxBlO4X5XdxRzaimtTfU/An8oxB+Il+Cnyn36Jn+b04zk9aOS9FXXsRhXQM1vKexwskviVZAsK+ixlx1kp/CNuVKUGP7C5/zdvXwJlxXWeWfvy6r3u6qaB1/0a+t4ykpEtTDeSQEKyoVoCRGSNkMLR0Zl9XxploaXxckYRyEYJmXjBiRc5lk8UWwmMDecoEyWH7HiJrTOjxNhRJmQnE9khO97JDFm+7/5/db1ukORZ6UPfW1W37v3vf//9/rdaqhvRJeW7mkCRQ39MwokbDDuFSugx1tKs0IyTxUy8AoKPS0c9OMTFgF1ugsDamyCxyK5zoi63yRAPbSAPQWyAyzeQyzlvTzjpNeY1LGLllZi80lvJ6CufCr/YDpY9BXpmzIZ69sH64rFPeAubvGvL4wFWTSi6ih0ayLlCYuX/DPmIwjN2gjM1G0idqekQVSmJM0LxGo4XGo7MWXalQ0y7u1spjF3x3rOxXVdArHRdd7F0F0t3sXQXN911uQ5d4lI4eJmtJ3iLh/CWEG/Q6iahHSkYu6p0aTGWmIRFT5/25GkrexKVPenVZQ/mloro6fmtuOkuoTN9aXSmbv6kQPTcUCC6JR4Sjt/lsIpPmf4yK4zIBGKqWBiN/YBDdpAqZVAZxybC7grOjuMmPnCXA+cJcFds0pZH0I+NCbuwMQGseiJSIdlk/QFlj0IH4/PlBTd44vr4UUxt1S4zCp2/2POlP7xiI3lfVooMHEP/y1rR8UhNAmqskk3eB95T94jhkk6E8h1uf/A9tZgRhXCYb2ERrAZi6IrIABkIABM9RIOOPon4I8M9JU4DQd4RdanTGF0gcogEIiWBiCSQs3lE2rn6o8ySSI5GCzK3KpbpVlH5LgqumGumK/7jUU2CeMnmdVzYjliNYjOKxQijdzNsRBh3rG6C5Ujrbg2X+WgEckGVqxyBXMTm+8NYbL7/HovN9wex2HznWcLCOxeLhfdCLBYepTotPOp6WniOvFdv904nKqIOQ9WdTERuPZuIHrqsvHBJeeNrLDvQT7Hop8NsRxoE1RmnO7lAPXq1yqOZk20m45qDP9/xnhqzR+UoKkk9Dc0IYzJyq3VV9HcaysjFVt8alCY3GdklJ6SQCSLbqT9Foedi+/FabTuScUfWh84dVukR06Np0BMBzwfSEJ4fyV3Ypfyg83c+HVYouWDk68ny+6OCl2dIu+nDjW7WF33jwMdLZoTvF3a1udaMVxEd3bgQ+8MjbF6XbG6uhYmIFtGBOn6TjZXvyTp8e6UvVpi+GSzaW4KdAphoCp8OoH09yufg5rwB5VlcbwdgJ1AadatuUnfqtSifR3k9yrejfU/jE1vVjdqi7pVFeS4WN4ru143iD4sbhuevQvlelBtQnsXzW0MH1ItBHZBHUT0fLA8XRI49nTfPEEe8ySvrENMnQjwihMLSiPcoPuUyL1KQXkEZEe12HQWd6767MXiYlhsr310Rh2c9ONXjeITRZm0qMZZZXm20OYvrCYmQvb8t2EhJj24veRBMC1UTHcg1OhAxKkBlKqbnRkgijsvRMdZXqFVBvNBBZAB0smBzIYqqdM8dYVAHfdVb2Oh5W/Xqm+7F7R6HSLd7bwudPRQQV2E9u2C2m7J8gFx/o8jUWYjFXqTIpHTzQVNCz7yOTIkpHSr/2J/Ci5+MSF4CDT3bZXbkJQGJyKkihxVSdlEeRjsix733oLBE21opexZimIoZ91vNLGGVnGEUGQMAiAgsvxS64U0kD/WeibFItAfGXdQi4OIRmjq4WxZyf7Oi+9yK3twuqGkW1PCqbzMW08sWtL98QUd1QbOrL+gGqpaYQZEyfOk1zXRN8//FNa03cilzWUrQHYuNTsP5AhKwki9DV94uXFAs874j9bAoMsHd4YK5WZY+1l8OFyV/TZTvDsRoOBGKh8f6ybBS00bdLFptYdVxmHTIrfID8MINpWynzgAGjAXBek6KujoZGSGjPsmobMho+mXJyEAamo6zPDps5nxieS2X11ITiekRExa+IlA/r+4pUYW3OX8sSn6F6igdLVcpiw1C4JdC9iZW1vWO8HERQIbneKtYolyS9DIKH7VXJ+GbWwo2XSx0+fcdRIz/eU1UQaQSnUjKKSeaTHezvwEvXEtiqcuHF8sfIi10VYHJC6K9hl/TmEassYsnQ12I8nZnX4Q2d69SOq38YYOnw6p0nTlgyrsGoj1yU9Z9cpcpGsk5aor6OY8ham/JWYmXtLmsoMUvk9FdMQliYdWO+Qs/eO0DiwgPCWvTmCNLJWRE+Hf0wLl+apFEapGMq+GdK42OqgFeOCrtUhteq0S3o/y1wDqR4NSGP3/I7qTKkEa8ap+RVHfOf/7Hnvf29xKzfNo2VTQVIgBkrpgn+9GAszoX43QuJM47UwfwnJRGPSjkOtnbSwVleFvkh6MtiZMQrhsZzByOAQcS3bZ9iXfb14m5dW7YdzzLi0jC+/P+Nvrzh9wSvq7+W/zz7up5qEaYTn0Z1ymusUybTQTUw8Ecr50ejWBZjfd8WhuvK2wk43xaY91nVAj+fGReF1GD9s1mxmdpoWXVLMfZAafBhfJn2a1nr5EezkZDkD4XNfxnB2YWIGHMiV18b/kLZgKLzHIWixyFhBJzIkmeYwB/txtgU+2xt4G5BlsQAonNpPMcj+l+ZbvMLBZj0RFtxmaMHHIpiJjwIKiSqklWUHEOWlBJ2biAo2a0cevYRfnnvgjJarR9Y1RkJSIKPvwc2l+y/dAFYBJnt3GhQFQwZTZCYJQctxqlBARItmTzA2ieLwwDUxScq+Dmd4aR+QLgs9fVntgWQE9MVirMRpM743GKqxrz8kDd/U7a1LmJHQ7oQBcLRZWIj0QoBWXL0EB5dD5SS4HYZVzqn4lkuBBV21ri2racuNjgxchOosc5gKVktlqWi2S22i252aZkplGs1RLFMhLF2oaX/Dqo6faWuwcoRwcmM8XugZ0C3ibNHKdyXeCC5/Xm7d5l9qUW/yXt99gwmxyV2BvdKLog0GJyfRIlapciCfqGGvQNxaQXWqjD8hfUY61SR33r1WnthICTxCY/ZGeirgOcMpzY4tPJxETVeNSyOK9cY+7umdSRThWLGyredmyAVZQS7+rgJxaKByXyhQM21fDXdEuQEkhZ6/x+1LYFJyCo2IVMCcrwGZ9iQt+MJeonr1WdkSD2ODK1zebdPcLWoTCeQnQ9XhG+Khm9YoBGozjf2wx+mzBslZBlqzFSJ268ENvXmMTV0Qf2ZhJ6gB3zmror+mMVrFqMYkecaRXrjtOaPRLFdRe3mTXl+RA3CKAZQfy5aLy+VaTpVRrHFWdtIyVkshv7WLdKiAkwIIJUuJGBa2LoNDCUGVd9BlXGlsgdTtImdpWISAlY3aZMXofUGdNmrV53oytaePTcOf094tGDBNdrcOUo1mG9idvgCojVri9Mg6Z3oKmAR188kgCYh3uY3nouxXqSd1fj0xHGER0ifuiHIll4hC5Dhhalf1k0Unr5ucisNnMcgCbQUvSac49Y5drQZZ4jNc6ZbXuWBzbJHWZuK3mI6IzMJolgvRA1UbxzkE2Fuc5s0jGCZgy824yB1yWKtYmjbBL5RplTPu76OB+JKAGSug6djh84XxkglsEpRibMNRou28QuEyNhMhMRd4nM8BqOco2ZbecC5VLt0Nlc42YzbjYvB3iHAHsNe93MDjab10kHG9jBzzPUgupmDvcqcyvEpNYQd+ajZVGF8jGxr4NdS/G+L0SkLL2NYFnUbMsjRqL1J1A/JnX0RICPAq7j1TQNl8BJpaiapAweF5Q8GVVTTqvFtP43eV0aJKGT4btQxuANkfWRRg+UzX2AUphrKZu4Hy12KyFkWE02KLCbebrdq3iG/HqVTSnsb7AawKIKjlY7UfDq7w8gq6fqTJRNx7H3JLckqHk6tbcH4mrcpqKRlwTq9c2mczUiZk2g9tZYHd2D+XV6PjrInHPQS8g/FMhl7ZEfx6BtSgrcMcYVSzNixughYEJ1aMbQb5XRHnjTAQb56vCeAcrOXhisKA7QOsgeNMl32kx2a8agMss/okVdqtGZqGs0JsYoV+gsWI47ixK3rXZi7eQKLbCmwMnxKlHZL2ZnVv+Hu/ELqnbs7oNiDVFLjhLkUZOZEQQY1GMkNYk781dPn/E4aB25LI1IAcocQFuV3E4GfKROAn1auQYVFY5OAosNTHiErwY+JRpcjWgkuHR0FVSjLJ8Oqky8w7XbPRfSizWk50FZDy/8iwKEmOyjarKPqcleKpZGhrEnSud8XD8WcDkF8D8MBEM26fpNuO1G2c0qTIM92UNHNLsYClgTnXD+24B10b6ARhKpLhgdqDIC4LH9su0yPKVZRIIvSNaFWnMrNja5dCSKjsuG0cCxlUEpAqxjXadLtjaiVauibEIzrSszCdHDcgrGCMsdpBkNHsTl3zdbnDwOXAw4KH9GhQnAmiW8lCWvBZeam8ofoX0tu5BWQ/pW3c8KVFFv0FBl7BYicrE0NXZjfSj4/3F2pE+ulyd1bCPxWfHUdClZZ1GAvjeaV0tT7UJdSyExOGp1Vvdd8J8BG5uhjxjvirfjbu63CYt9dEevCzfaHY7JM4nsJFgrm9YehYJ6hoY2MkM8tJoMrWUG/93d+maIiulN3j/F5rJsNRaIMqhcLa4LShGrrGbAslY9J1LbuWUytx2cW5dUsh8FHM59xmFX4uuCaFQzqT6Baskqpg/k9InB63X4PmscPSilluE1qXlqbQgjcZQLLDPllR0SeKe9AABf9DhbVC64CnYHJDNL9HsVAw9iPIB/Y2qEUbrppc2a0KewrFN4GXdZUtHhbTzbvFbWsjzsyy5RldePac6LbhhFlLWZ7oxcsZ04Ij77uVDdOZTADt7bFpwPZaLPs8yh7kOV53nLoITK5uJ+j1ACjtA3Ege8KpzrnFB7mIKet3NpnnO44MuJPDepvNOEFUaUSSlvIzB2XH4mcrfMyD093+mhRHtx43OqCdpwBcHgEoFh3yRv9yKtYR2sdeCFZZ4H7n7YmYZdmmwP64zg/MnGRs6NjVg2NhITy8ZG7DY2Umrn1Nk8IWiG1euAJBCNVF9ANZPq86gOb2Gky7YwuF+aLN++oFwsKfMYfGJ8KgVZJNTs+JFtseEEjR6FHv2IRDbHVOg5Rz0p0Locbt2VdI4DwrGxm6Fs1/kmbjboyI4leyvNKHsb1UQ+l5UQWcc4vwP3StQBrTA7LlFzTHmckqrgshZyp3LSOA3UwGm2cyMJAWSg2vRuTTwa3ghWSyfQiFS7USKhSrNQb2YKUPkXjvqNi5gXHF90Ndv0F/D8m04a9+0Ii2nEv3IMNgLbhm+TTDRAXQpkJGfL6JRHinBsSoIWmUZq1KBQCw9UFCii4zjAjFwRquyJen1W1ekzLBMydKZGPiV3y9DPxGRo8pqGLuJlTH2SiXrgNr8ZK9aURRIBJ2ZGXcpiB0D9VHhFI2Ip0UZMUqJQuGqAdVQE25NijgjljgjlkqhPgqifZp1b1ixzUvNVZlq+0kyXzxJrJ7OkqOQ8vatOwdMpiMFBLtYZO9eufKlJ9UyHk9qIAnBuQAEwjczH7sClmvZ9ViXhtmRV8nAzViU9F6KF7sYsipjR5g7nz5xF+gW6j/pkLNdPkJie+B9nvLqnho/yuSkYMhKFwQ3B1jIgq1/lvol6lFXItrOyH2Y7In0zGtca6cxWhDnhUZhE88sYtcIDm6PWd7UEtdLVCtSmWXPJzONqD6aq24pmY8EkLoCvZqLs2nNLtInbX/arHWanwf/9A7uzuAq3iCXygKPw7ibvVbKeGUW3MBmJG9GYO1VguS64u9hxXXUMe5F5F2gqoiYRrZOLGqGXQd+k8UzYq2qNKhXZDquwjWVLDwoq7VLqoMxJ38JmICnhfN42Bd6mv9b0F7n+dP8mVlWUy3xoq6kq4rs2K4bHlP0Hletiyjzsxr5bZM5sHe5d2mrQCcYm1q4rWkEbFpA0umyz4feHNxuiZldBmTMRhgbntbsLEgAqNMaD9aVxRZDbOJlEidfUkNgoOUEUTNEYjqRVGZo5DcttF7fPVGDvAJRaSMK3T8J02g64crsK9w8sL3aQWlDHbddyWWStELAvRXgvhQngiC7hpkaFTsqqVisRF2olaueS52rq40hCMDvm//gHr91Pj41WXkk2cfV6o4vrozvwQ93/Tknd0v0QVLK9Awn/L1sy8ibJRbYd6uTuwVYXshTzXThf2JfcT67RTFZPhWWqgrWQdRKxIGslQR+ul8hLXacv+iaXsNRdzDUQt9OFCMQ1qnmTPWuPxcv1BmHyFb/NmLwSHtlMzJRqMt1I5IQFymiXgvU2EKd/FzeGRIzbNd1AYGN2kESOLjExUh47hy9i1J2k5BegKd9Gysxr3Rv16EEMY0uToX4RYWr/YDXKge24iLwx0B6tmqJKJSY+aiHUbaL2R4ewcIHHmySl6CrZCRLnF0KO1WGJAW5ClobjsmhxhZYVMzzZ1EUpXYRwJ0VFLMHhgkbn2sZWHTOp40yKCsJm1tJkJaQdgXRMDVQ7AqBzAVrBzr81sDsvB3bnKmDnBDtfCXYLqxlpBJTDZkrhNYIJ6MQ4mAin1AmnNe0KSvzUSY/Wa+Thiqpr1vFNyeQ+Fkg2C51bSfIgXZ2P1eWQUnRLJjk3VbJVYhPqVYuXpTKLojAqf9aXtHARatr8pbqVDoT8+aqm3Ms+AMPqt9Di9UQAMsRFHDQU3wd9m3gAaSbPGcDUuatmlDB83A4m+c30eVVN6jwafz1QLx8rW14IANLPifumQdJ3MEpETo+s2CPKjkDyzUCyAIdrG6/IAHh5EIbR99fBy89BpqovD3Wp84j+l+ZQuNCmL4EOlgh0zDegmIDx3/J9Pr3yM7GtDXZ+zTyvnosfqagZ5vcPGItzDyDO5eZO3jxGAeNLF/Ne+ZO+ZD3bSDN80/YECBlX8RcUkptpM7O9/BQ7yEBAAcoIBMQyhbvLMoZrzDJBjIxlB4QVmFs4h33z3n2LJBvSNBxnlBmElGg48i73QnSTTs98tQlRYgG/XrSsEOrRpUQ9H6fKeMH08lhKUO/rodL29ZosqVQTxDpgF+5QTppUpQZDx+BBERtMiiJD2hjhUg5MFwXNmnVMIU4ZVGUF/YhVQf9RrIp0pVWRaoZNIpkSxNtRljEzcITENA59u1CXVflgc7UuOm5CmAIdBtOhFtdNvuYUTi5BDowBEm+DyNQvzu5ZcBGRDj29WMNVwhPG5M4C8KSG4FHG7qC54ZC4ntUqeKoN27UeTgZzk7pP4F+meb9BssIEqxiDUubWmS2dkKAnLXlN7/nIp7O7KMEjyUpCVVuFknRF64Hxbdm0j/icPbEXl01pp2pnlTvNlpicEZKYhso0nfK+XcurrFqH2+vMOmedqF+TiV+TmymXFz7qxpuo+hE3/vtXtsRzxu3mWRhbs/tFO8bioB1h8d12nM88u4M9PVgNzOCKXrpMLEGUhniE3mEW1LzUzIKpXQ2IZwSatYkFg7gaa+UCA6my5WpGpQY/fB1qHOzf2gw3Zl24FOFBCeEwX8uMSU9fRnVEqhdRHZfqn6E6kM4uoJqxmmuqXuzK2DkJlfhbUeFEZxNrL4dt5GUpUF75ZgPWcjpN7IWgGJYkEXMbnXHjsbeIN5R+2AtE0v0qDFPd1ouqBFubqeR/zdM2ToRxsVl6U+DNIyfExT0GjzbH9Z7wV5zXm/+p71+1H9cFTiOpQ4ZGkj/ES5mFcCNnuIyWP+mzffnlUIQz893xsmrzI0kVuftNA8ihqGmgiAnUNNQtwXI/JdHzKgTLi67yXCg3G0PhDW0uPKqaIa+aLVJcFiLRJLlGclydbEauTEiZTDF4jmUjI88GkrVrR91JRdRENlrtycZonCEgS3chplkBIi/sipNvoprqF0LJADzqu5QmkeKS9xTchxZOXiBSQQMqa5LdqJCoCi4EVU19dc4X1VRDNeGmO0viDoRq0iRvXPThoZ6R1/NN3httyiDFHbbHYifEY44fnkFVaay2maNW9CaHV8vf5VwRbKxyli+4zOWs/KYg8RyFXshtUTl/EclmNNwHMjDeMs4AQnw3XdzOQjWxACnASaazV/6VLwqEp+f2yJajahR6xGaMgb4xZjenbxIyJmjUPyscfqacZbiNhRa8yzlWCsxbCPOlZtfHqdRMQOKDiwl/fy2Rw4ZyuLB8utHzmeh5OyYEVkXEg7hlPcQJlvYhsoVKYt/gLEZKQ9NTK1kczDExasU4oGerOtlvdXJwWDIwfG60EW5U7rSgBuYb2JJiXIEmkEdDcj5hrFKFLSaTVh2KJAE6IvWxJ6yXKqFoeYBYeJlDSPdAa01HQPM2Hcv6dhVKgGqTV+rIpLIntkojODbWnPHR9rCwJfoy1nQ6XEwNXzTpUmZUGaCVTrih/jH5p4PbktDR5OuzkhChKoZ+DJfYQ3ZIrGLUDkJX+nKEFoYV8qEKAdKOsc0dVcQ03q5xSGTv3JGmtH/UZfAy8XuccnPW5rwy1QRuT5iJKzY8Rk2Xs6QSgFLWc3u9K5sVjCHstPMsbrY1+/6Pvh1l+f2+zVgC5Skf96EnI65EtdqsvsoOS8Sj41aNf4lCqWZT9Onh8oRcLIfTBYXfiX5WrjVpddVCNSJ6d0T1LmvUu1JjzJt6cYR6FyKAtRK6UmrQu4XUoHcnpDarCkvhGnEad1T6oMbNpEqNm0qVGne1vEyNG7MqWTiVrHPXza0rtAC5NuZIZEzyRGUuzLjJkHOWSBbAGAi9JwYRtxF5qnJXjzlCs8RRj+RlU3F3FU5m6OK2ZlO3ezu1B7JJ6KipziK7q4sBs/9OdTX2GnSr6kdSeVZxXjZSncxYqQiMaIk/Kiw5iwCm2T29DApgl0Ed3rFjKfgFogN2Ifa5qxDQlotCEdwBJDRAD1xenn+XiTUhj4EUEeI0DhnqlIS8Li6KLlypgMnswE23lxea00zZTbUkO8z1eV9Rx1nrPZJqj/7yLN1mYUSSxhFfT/r4blstYlcdCHXO3sZNTpebwbD8ZPAb5rBqBMVyC4ISdNoSNJaGiG4JuVcAutTt7Ctn6KuxQomHNLocqIBppZyWIWyi3XHx073cAWsNCsrxOnNoTIslSkBL2iz1pQQjt4l9gvXLTtscTtWOuZTITR0TiG8Nmbg1ZNoxuxFGhdp8IfQK+cFIh4G/wVU+KMKjYwDu7zV5FAQKenicDm35etEeMsEzbPh2SRZUx/1se1BQUlW0/qLkkEnuV8z8H7oVy8eunYpmdw8ZAjAAcY5A8/kEt/wMsClE0qYoM/bL4E19BljDlTPykipV5A0YJKCTJplSHi7b8EvMxWkTZBsxWMJyW0P0PAkFtFZaP0N9m+EoLUtvW6t/S6pfAeaEPnvKH85gcqrjfLSvwaWQnaSIdCMOczGCntMzUBmuP4ZhR0LZJfersj5s7rnqy4kEW3ynZHGXA94jTv/T8PPVnGmNmhM8Ke8sFzCITvugMDXzUeGP3QYeQzGN0CDLvolccvYkDzqMGRRetWqvGeOzsoruWuwFvDlRTbAoq9UUWxN7F3shW3SrHPrATplJ+L72joBK8fCjCKAuYhR/s38iNiPqwvM8Mc97A74BulgzqDp6SX4GqNHBXfOeuQP1tQ/XM/++ik4+jrp/cFDVZo0zhu+TOK+Z0jhRbsZ054cdBAfr7E3bPRcvwvlGkM8aibSj6JKSMdx271fcY5M0/kqiXlepOkgthD/yh8+97mGa6Rje381KySns6nWpKmhu9wrut6zmN0MmzOoDdsI0mI8O1T5JMYM6M3haPrwCKbbHDruFy+YdcJFORPruEraASp4qKBSxFKuDqmhwF1MjH7CrGUNZSukFyWM9qvl9PVp5xRJyU6IRNwTDJ6sdj6OO+DY6rPF4h7njcXYuiGaPG2zJwjDYC1U5xQvMkUW/yjnruwbIrq0i3MsP8F05p+l9m9vvPEAU7TR37Oev+w/w9309bwqoiIGqEj8T+j4v3fvtu0UV4Y4puLJAt99NHLrvYwJvaubn/e9BiIU3Zd3Wlp/y5VsAzKrj4T5JKYYID1qBdCKU+tdQl4TU51XKQTNHkk4gYc8XY9tjeYF7Usrg1Q5NPIjnqThHuXMktb8/OF4FkO8xDr6MnQJk5yN1lj4SdUdUGksn8/695Md5j43o0afBo8FOQeo+KBqWD3CHgKbfDsH5G81qoMlMsP4P93Ch7lvESQVBpEtvnj/EF3bOixO4b0DMT7FTGnzlZ0OSHy5ekIvU3LEtvHneL7aFOwvNNPdUWfZJrpPlj2LODcBuPkXQSJEEUoTqUQWJCi5eyyKAg8TSFMudKPALEVm0Tl2mFn2E29xtyHo8wB3tFvcZ++RNGc/gp/yqr+ijfe4VIjhtSfxJoviYLLftyBLZni5m2n4s4nDUfiziUij1Z1C/oPXTqF/kCTkYLDmKK+WxKZd0iM5KVWBLcWeHKO5FoTihPqE41aftwQlVtK80C050LX0Her7ObEvBHeDig059xnGSOhQfS2QXtMuPPPVsLvHg0B1RtzGd/szkcojDH9refEdzclFRxPPax1in3mEOQSRu3AmWPawNy47myo3pp340Yfuk1p9B/VlsKGlM9lMB9y4dasOhwFXCwFVatEMdbkHgKmm3skrSLVepqAMmSomxh64mWIV7jjG7Ur2AdhulehHVWVRT5lx4hN+gAPjTKAB9X+DINI6GAm6jaG7d6WCMBzXi0ndimjJLEo9oqw+aQHsGG9wrfzp0CaBsoltY2gGnMKhRL7/uFExkR1l4ZEDZpHiLrUU2vIVX323n5eq7OegRDC12p9w8zGv63jHLd8Bywv0S+848YzRvRgEKpAG9slG3j3HK1LyZPfIIJGd7oj41sQtUjJIr8Q5/ZeUv+epPX/GRHnd+oi417j1KydGsJmOqcq6U2qzkd5qUiWhV3qbEHi9xQUwbvXmZPC8Z7jz6GKhdni02gkS/eORRPgV6U9+ShWOutvAAexWDtvwBv/KjQ7xEuzpi5FJaqpwaSDzq8ZT4PpeUOww1HQEM6u9rtm88sQZcD5q6hzkNR6w4i8aNfd7dqUMOxNZBJIG+Lnf2+Qi3uC8le1HfpntTd0hYzKbqDNKzXTpvVsm+auv7hRD4u8X3i9X32ym+3274frsb128oZ0BihbZWvQTOraFemLmzQz4ahrdriR86sgqQgl98q6GwgMFkDTVxqgF9NiYzAEyZgYNvHhfzmmkRLQOPb7jWt2vrfWw9b27HbG5n6xV+bJPjQ9tlj7l93sc1tN8Dg2r+MCZyOwn+0ftOPfIo3uZzHDp8O1THKVQnjj5iIsAgVGgC9a9k/bHBZ+eZFBA8Kvu0tQ/vzCF7zxB+Cajzvu+Um3fuhwkl1ZoQ48meI/t4WO+hgzZiyxaCXYDA7H3kkao2O5tXqK+BwtvnPfTtFRZUSCP2bhQIebxRpNWdKJBZcwcKkBapch5aHMVuEW+3i8ADxxsU37YtpFyDoi8NiFHOINOF2uCNFp7+fPk7w+sP5Y9G/AzlYYOw7waPap5e/8Ai0fW9n/BsrNrbg8X+Ny5MgKefo3v7fSfONI9NR8NOPuJ31ZSZYnvnRMe8S5qIaLg/iAKc+G9Z1Bne+JecSBPbPA1fyAlCCRrD9kFRP5bJIFF9bIybPmH5TrezeWyMITDW3jvGYZ4YwxVjjiy5nYKyPof4UKf8eIi1yHjcN6J1tbrxmTDwoyzba4Jy5Q9f+4dVVocHRlLfC+MsibIC8Taw+Z994Vc+moJG5OriJz/88QRncUFCRQ3LnlAfnVrA6O/wyb6oHHOV8n3B0ITe9a1P6DmdEJvdyQgWK2+sOhLGSusXv3GGUseVPEXt0lj3VOmgYLDKJQayu+wlun9qsCBw4UQIe356YGOZ/4kBzzO6L/WADzU7Vs7oPjVguOWQvF5+JJQXYxMXbLyZQbtITsajF7wh3cHHH2f9OryPnZJxgm86bajX9caTG+W7YxmFn3eRvquYXbn54Ergfwol8kxMBuw4iooYu80kyIH6TsbkTYZN6CmTMYdadkMpAt24Ipozh6f5AOYa+qOedf2ebvBS/7yv6ojZJetQXkhhQLGiR0oPrxP8Xp4W/F5iCfi+Nm24vyizkwTb8oOSic+5InAalzdByB3JYFOj/rHQxYGf6s8H97IJRxekSPPyx3jwffh+fcmXSQyto97DWD9M85sM7KLWhoFvzmCYsY7FhEtoUU7wvxI53txS421V1ti1wtEt6m9mjpRQaC670lyAvF2AfNkCMMwJNFZxGx+LXZR7nWKvEAwfJaZzBBJZpsT8VbAxhPRvAV0YU1+LgY/3RVyBY2PitKnhbaLXhk+MXQ6ZDCl37hnUzNIhGTTYTKXT4e7Sppqi5/dHgmV2y+7sLSA2X4jN3HI5hecwcH1ly4ElPKczu8W9ndmNvH4iszc6SsnsVpbPZHaWL0HgXSfruck77AREWEMQIsveB3ypC8WUdKTglA3sJLGjD5nSIcdiSPozAAHuSF6NszyfV68qPxoKZfxZXqlE4dWFvApJJ3J1ZqaypBa5+vmZaqA0c3GylTEqXzuSg9+hfU2DuyOui0qZpVPyOS2AXGxqhpchXOiIMAc/ch+xUZDfweWEuTLJ35cmcRKve7X7mEbB2sW8IdyeAHsprzKdFpvnS+TfTKiZyrmhqeirk5BE60WuXZxEbHQ9OcFRcLZMcNaMlIP5M5d6EVOcePLaObzG3h22J2Vk5yaPqaCTa8BXS7a10HTsFEwuaQddkp6h+1F7RJywYi486IbsjhYmZxZnjwEKESnVOrfSk9WEjA3EEYz6ifUurc7JXkR+WD65vsqcHO9Xq1Bizu7rB6skooOdEzN6ADyBUE41CnHtTrueneEE3CGq52bQXdeMDhzMJkNNmdThAM/h5k06HOA1CFEuGTBjJhpe7sEHrP/ibZ/w6leXFwMb44ZZvRnY/eqf+A+Z1XXgsof+3HtosZfUSbfR11/5Lx/8ELIpYjiQdPQna3/p0R/+3q9/NeGrkXv1a3yVX1xL8Pw6z5u/AFX/zT//4M/8gfc4GmULc7j3597jR/ZJ3tMRsGpYftiHjxBrj3/04i98PJUeCdnFL/kPLaJxN9Aev/ilz//X/3bqiZ/9Incdh7uIHXBjAC7C4qAIGsGSoMF7vmVzgSlLJoGAlob72e4dmVzsgwDNpOmRrE4LDlk4FVtAlDIxa7XiWuRQRYl4kxJ9SY+Tv4/5NGWEehIQ+bXlPY4c+jZWTTJZpUt6QWipjhZNgl/1n6lr5whqEqDPCAe8d3Jb8A7WuQXDktNb71g1s9bxZGYp7D1wBZ4vxeKfnHE3veNSBs/KQ9lEPzkjWvsz+vDM8JunefOx4Fb/0zOtzXcib3P4RBBixm8pL4k4QQpKLuo7ZsDFscXJnHZm4trZjAU8bLIoN0tTZkvrVwoSGoG/DcxJelYkH27qBTpOXP4gdzS76IsBG5F6BS1U+f/SP+zq2bxapbrTdA4K068FxXdVwOcQ7mBfFHsaDXDXwYdssqKnggZv7EdRHJAIbUJN8knIRkBqY158Iq9SXvSM0y+HA6YIDExvkUHnRdtV9XQDy2NQU921BZ+gVY+tAIi+slgHJledlAGsQdWryzc1UXDs0CcruzKTQFbPdrtrihWP5oDDkzML5ddDt0YzNOJIeb7QQ32iD0FcIt/vBnhmc8ereIDeoGGAAIe8vs3ci31buCXt2/Ui6bhDbNUosdOop9zsxZzcx/TcYlcdt/SyU3s0q0ZYviOrYl3rDbY7fDbdcH+X9dj5FpGXB3ke5oUZEW/i85+CN5HJ2aRuxHGeBHF0SRyp6d7dg90kXz+d87p2W/24g6wDlEgHX/q9n/goJNqIyp8vvug7afg2112ARk4IXfz8x7/057/z7F9CrI2oWPsLEWuxbPy5rOzNTnj67E1E65dEPh5hC8qNbvmbYXe8MD3ZLzaJzZy9F3UnALg4KkeyIaNOUIPOBVdFxa8Tz3Cr+EB97Fe9exzTjW7FAkj5NMszl8/wGAOqtCRm6FLw9nMziBnVpx4/o7Z0+bwPigrKn4Q1oRRyYdLOihIRYjo8U4EA7jMMhZobSAyP45f37QPG9OWf93bKB/679Lfe/kVyEsadRWv83z+YBxsPqhu2oSs3wnmMQKoQ8XJ5WPZ8bcbEjRTsQG1nMnmKj8R9wN7GggVGTdQdIOd75bw4AdUs3AAOT0KUxpdmbNYdcyPj1pyZPS4qGWOlOOfObr4246ROjR9sf+MhoLIpY/6GkmVWDVv2ZVLmbZk58ook4xcigC8TdKNnH2Pc5CY5JfXLMFnWC8ka9ekf+oTHZM4bhebstDJPh8c469KucQzlk5Ewl1VM4X/XYaj0reURLtwq6vgXqOOnRMePF95KtV8WDS4AtuHnbwT82AguJWpUB3shLhLCMovZQ5vlnL9Ly31AcivdQSJ7oBqX9FhnY2aU5h098pGZgihyfQDmuK4s+E8GQVfsvJp7gJIxESUwh7HEZK2DuzAI48eyWYlOTYE1qAozvpdPUh7s8qRyQMDX4VZMwr9iEpyCmf37ahW7tDaEnBA9X6+Iid2qmczBB2rBk2oWAM8hajXLdm7p3ThZ00qfY00FBxnH01idUBFPBKveD8qfipTbZDAZY27fLmGuOTNH5pq7grm09s2/9R5omWuO/+8fQDaDueYIH6EHlznzETeeQ1k/0wcOhfFtInA4SsowixZDfBY3MR6TjwRe4CJtW0D6h5t/hx7HVOaDK26ipc+bwyDjCjOZ5UwKhtFjs4U4okYkCYMcYqKoJ37d6b7dzhLseSvmc4OZ+54K71J6PAD9d+owN+yA6n0DjCO+vn+fc+FYWWTezGl7m+aSZChjoQXY+KRWDsKt6y3oMj6FhN+/Cfhyn5kIbqFL9j7393sBIDKwVbA3jKni2XYTnza3fbS65SPmVv0TDhd3mFt+9CNP6ZXnPfULFeY6hBCZ9eMN6Vj3sc5YBU6yu5E3DOo28kYZs3B2D6XLrBMSmqolosX0HAMoqQK89gLJWZL0nnHJRGZDy8c212NLN0ha/ezfx+BbjnMbxdHOYs/nyslBSqNn6TMgDTcOPWQS8hRfl5fNDffDhNsChMvLoEO+Ld/Tylqw5QilkISdK7TLZScp9V7TxiTDRzkThwiYi8IeIAHnrLqtHKoKn6TOyRaC09ZsTpwZMiOClrgVNymjqBXj+Bk1lk+qfWMy2jevZMw8tsyQSWrui+h6ZjoMz/qFdNAGtG9NR9T9bvwdkJn6kNhd1exxZZzy7w94k5GJgd3QNt9bxdu9E1zrBIZcqxRokTrh/3YFpFUKmVMf/BYeln5OEmPX0uL8LOiC5S/P2Jzlp0FfEm2wFcvTM7aQeEPBWdURfwRfAOLjxFNO6Ik/AMWyohMh+HuKZQHXesa5zdxJojnHLw7FhXTxsZk21Pdcn7GLNlcDzW+0c6rjxklBgPAMuIR5Tww5us3ZABbcUsKKZ1xyHC5w2n/xVlxL0JCjhAgaakljgm5Yzg+NSf0I6y9I/VKGOuVjfRbykMjrOGne4dFFF4vn+Y1Y0jqiSj/v57RazicjINNT1FZ4atNGwsPU+1uaYWi1gssZ5VU2BTvB8qgPH0I+9wrepuT07keRHrWz9F9eqZvblnqQGYv9gp+RhfLZ0O1cA/aC7KRqqFIBdLUe44UmqBIv65FeLbvT7/GEjjsjES/bQsEuOZQah2Qg5txzit0WPXjGKFVqYjULKrCB//f//+KLhsjyXnJQk5jeTtoUjiFnqlHKNahF4XG413bGWZqeEI6mumGaFAUg6xmzXr59dFMQUU1Rb2UgJehkmSVHkJk+JyCKNtb4//Pgz4Im7NVne7aZrY3dfCvaSrETk9Kj+5pG02EhPVY5Zz1324qeCNasLQS+G6sOabma5cX1KkGrdAnq//sQF1frUCFeAS97kSa1bwoDqBLc90wHVVI4YS6rkaWP2ygf61k1W6ikphVQCAtXsewL2wGuM9aqTHhZImeWKkiZ+OXhfPlJK1G+8nRXEmU7ZQPP3sg0GTOg4Cd5KhuaEeVqQl0pEVx9COHqld0rVyulJNIRbKL/5DcAN9GsLY9APa/nqOvNqDC/yrstoJH9tCUcm7wiG2+5OhtvUTJBBWQyi8Hi5iSzavbx5V3KXTuuXVf9Bo+Sg7EmYD5AE4iSis3Vb/753K5ieTq3E1fnZjEczSpmFZgJJJ7K5iSmOyEHGeQkO2hwkyf05cwryJGnH3N/1oUn0ntygqfK9WQ3W5EEE8pD2lUJ0hkzAEonhWpG9mxROD0U03mI32Tzl2G+gsxX8PjAShKM6/QuRxwNlajDP+Y2sTA4BjjwcPn7emLToSt8kF7Xm/gREnpOHo2PuwcNXXCzQUYdFYiswfwGd7forQ//JTZQx8pfowlEYLANgSI4YBGrrgM6aKPXewyleXc6wTpHlDob8NT83/pvd0aLRxrCNR2H5NT3mrkjMArzMwjGA5/ciaR9iB555mCPTd2GB8P3nHrh/MgUrOHSQ3NnY/h3LxL5CqO6P2P184R1ErCKG0uxjwSG+HrPU/h0A0WHoxogtMuBmz1SzSpwwRT7CP+vQxcV2qXCo7gq7OwrQ53SB7gS6i1Hqi0t1PJdLNdcoC6WQd1RqAFz8a3CHBc6/gqYMWx26n4SzIpXv8hXrUwXIoJHmu+6SjOhL2lGujWJ7NFs2Sd7NLJPmnCHRvZJE6oFkrF+27Cw8l5qQOHLN3g68jK3dzrycl7YETw1CXjZpfd22BOYTTqLzAgtHLjo5uhxm1IyEUhER9HPy4AevNxD/2Uekn7GXJ5dG7cmH2IibXjQdE6pwJw5NW++FyuNPMAZ2fN9kSXEw3mWGU4WsizUOJ7VYAG/6M8y5uRkUqqL+mZN+VaR+2YVpJuMI/JX9QR5OUZMk6XI5WvMhFnFTFxpfI023EX/umgTF3K3F9p0w3jV1yBI61/1XMDKGDPatBw3fa1q1PLPQrO2x/2j4Vbi924Vo9RFt89hBmBLtw1bv4iLjpnhRTvz+JRJBWc3uYBJF9F0xmjhc1inMNdDEQDpPfn4BIDV+MtNjNaYmxD6wWAU4by1lf95i4HOkfIXQC6CR/mIAFdqu/eV9ShntntfZtnb7l1k3EZnJWv2831Zs9Ms6b2yLOC9skwZ4JW1YhjEImQ07zMuy7QuGqBbzdZ9g/kbzI3HBwz1m3H6XzJlhIBnHeVyaBDJGVwftz23Wd5HcH+8TUyAh+aU4zEX0/h2zF3RiX4bfFKzmy3oUO4gG1zoUrpocWtvdnvgM3ZCVtxuQAmKtK9GCYq017A8B+XCWJJEDTdAhE1Qe6J+DUoDVSpdm0lswuuexMDeZG4GAHabufm47YgzbBNNJ9JdND0bGTk/f2ar99eTznNBEGCb93WtP4n6OwdSfxr19w3MWq4zHWVxk9U/5kJ3sfuFtvVnBguOYKoRUcU4/v4p9pFs9z7J596t/hlNjjnN++uwlCwtlpLlDYD8DcFJV30D8nQkbPeUgOG9Y7DN+6zW34v651x9k/fkYLv3G+z+HIbnPNsZui/arxvarXuBFwirP4/STIIQUBKcM7y+CWCxnABYLDcALM0UOcny1dgzYHkNKI6lAcWxBCE9wRJSZxuXF7vwusf4Dt5eowknfU04GZeEE9KbS/G5ETvWLEHYf8YShH2B5XoIK5Y9CCuWKeaiKUHnWALrh0G39dvWy9cFZMiL7HoaAQDOLMMQvK6wRcqmZySCAmlIAE83V+fXCVaRd+C9fb3UL6H+A6wzCQQfZf8h1DVD5VrJLJHUEbeLkJX3kiiQjhJL4ovbdegFJLgOXe+07i7Wl5wGku7f10fCsaRleU/2t3rv7nCg9/Zly7j8cFD7Jiw/FFfhLhMyWwbqZ2DBVDzPic5M3nYX4ovBqesWXYKEZXcbXW71LqcMuqDDU1G3W1ydfK8MkXFX2d16qmkmnFP+BkW6Ath2XBQO9UKwmSaW5UwsoycgqNJMiyrXdFxuk+fieDnPRjMv+uJWSKKbbFFpohtivOLBtX3RqzaZdCgyf2U/AnY1ofH27v/dRIyumfhfScQQ9Gu47XJu17F878CuZXlsYPss3zGw05IOY7uScmPXsLw4aSdcGlIqG89VxuQj2fiFLb5VvnggqLlOkwmY6RCzPDw+/FGdyjSQAv41TXXa9Fv9ralTETaapc+VSQfvABM/OS2Lc2R8W/BeZdBjLJucQtlvFNJgwG+N6QNna/l/r0NyyuoB+PC0QqliyEPTEug9OiV7bFTi046ppu7v+aw8MeWeT+OySe6Il+X37TIxxupitLXlu/zmyJevuZBxoemPZO5Qk474Z5dZjku+BFMJlOSZatVsQYKoNEErqQ/t7qmv5ZIYxIViy4/9+sd+3ZOvypDP+LkDXigaWlkM3Lis/dbW1CYCXqvTxQe7i8frZYK1+Lf8Zr9sFqCx7QgtFzTg3UmhlNZNylhHewhb46/6YTKX5ErBKRF68s6yP5fDnUztgtuQ8mIkVUmbmX/MucsgtDZRta+JXX9MRhD+ikn+ysl9soVSdlh39dSzJJh8Wud8hmUodk/t0+7RoWRDZZvg0ScKJa1GF/5DvtDQuUkJ0dMYlpyatI64d8rN9E0YpgrrgA9DJC+4SCiGOICbPA4fw9uN4RAB3wjKxzIFQfKBhSpki70D2ugeG3lTyxoUJIgQ74XohEhGZyHpI11OGxBlMoYJWWlpoNMkr2WoSk5boNvD79W83WMsmY80EEzL5MWirLuMYKqYpL3OFkSMeAnDaOH7PEiigqKjaX6x4OjZsWU4St0sxxocpZhWajqKo1R0n2RUKY7SBkcdwVHbYBhHSsIqADsFI+98X2VmZmjEA26HA3FFY4eIjKTKFIhCZ/gzoemJPOVrPb4Ge0kOkvRqz91c4jzJdeBLhUurBIIIAyyvSnOwiZe8/AafUxOZ0J32jUmk0+RGHn6K593nyGMSYvt3c7lSTkp8emAzx9KokZzJHRiB7rpIkYHsSpY/7+Otp4LGYa8yRmroyS5T1yKbRShRuonN/TQuKObE3D6SawpwbjsyRRXkcrRGFNPFAZWXxupRP+vqm70PT9/qn5sUg+dHprd7vzUJbTi524Yigu02kbp2zq3WtH2NQ/e0NSK17TXOFp22r9Zsmg11aV8LOoevBs9pGm50F47xGttD+KwwldsGWIX//foZ2GF2Wr+NWOH/qLP1I7eh1aXN79yFQTdVxUQ7BLdDvjLvEcw9vQiUWBtiEApRAnHuT5D7KMYRpRPqSW3MqLAkk0pyGMj3VUgh4IYEGronJPuUzfGo+So1qnuFb7ux+5730pEESWVrTirgnZjEYjP2WPHTWkzPx8lfHhqLWZto4CP/658KyRG3lr92xuQyASvTP9FGhmZMZN0puHN2jpfzPm5Iuv13izR4C8HCD4/B3KRkMjDWkcqLgZIKb5BceIOIbAnp5KAlJDLPM7S4xqR+AnVyb2OJHZM6NCU8yOY+6s807VE/PSYEKOwpn4nQKMn18NPsJu5wKpW8Dktt5g+5mW2uQ6zVOlDNWsRnyULWYn2tupGFpXb+6bEmll0j8fDZMU1PZOnDFWPJNEWUyvICDxv95JgYzP95THYlf4IlTloQ9nmP81GXmiVParK8XnOaN4nWo6MkZ0pU+A4x2HqIp3H6StBmLK8BHCwNtBnL10CbsZwDulhuw5Asc0TAWb4WqpLl6+DBjKtHw+txOEcsV8E5YtmHc8RyGs4Ryy6co3Fxts6Niw/3Akv+gRCWGSI6LCs9PaIW6hNaP4v6U66+GULgVu+XXX0ThMB277OsvwpTXyVRiKdYDoAilhYan2UB2cayB5+R5Rh8SJYjmC/LGcyf5Vrgg+U6iEWWGzAPlEsfCLu0Snf2J/AQgz+5SgAkTR3TOmntqNZJg4dXiVtkrhVqm/eZcuFs4oHZODA3mi0oynsLZxvkkpQvAlWiFBJ4Gr51Ma/CNqAmgavmeSGOn1jc18ETKupoKOUXx0/F+3M69y02VhW15LrVR1ISi6SUWvdhL/nrhXJ2a0ouKp+XPk3HqfJjGKOsz6TlZ/3K39WL5KT3RhTwvY2cki2Nr+ZY6OHO9cp6zWg+qf7ZFGWAJUJJWRNLvFPhZNQOssVBYIOVcAUtUD1PYfIL3skM7UncH7gzpajFru7RRTRLB+eEeh4UcfVvhbb/JYqMkL4IN/C3HJ6zCmMab8A6hD9q5d9EXvHO1/vrDuG43dkveHreTn4IZFSlLLwq2etMDxeoDZivstpFeW3JQ4ld3gXaBeDVAqsaxIIGyGr2k5U/5yDZKBkRGxgQAz5rHKn7gne58CguP+9hfwmVnz+LyjraTl9AZZKPPoPKFCtbF+yA5QQiuCyjBTvOchO+ncJy3YLto/wg36SL+jw7XcUnn0NlmuvHR+tV1QW6i8lvEzNvynRMwQ+NiEA7cx/KAFzGMgXXsWRSIcscS36fWW19U9LOt2G4s+5z9VemLosX83L3Xv7HhHS3RiY9PwgRj103XXQGeTY12V87sSpNxseEGzyCq3EwLQHekjdx6V53L7h4L5RB2L22MDhrUV/2beI0YYVrLKXcCORGxAX2qgBS8956HX6Ei+8FF0dvAoXV5UETALjs4cV65rtBy+bg4iLNulEkkOwZkAvpA/m6zdLdUGBo2v7AX8U/W+XsZCAR8Aw4fm9Gm8ptN7zBXl7bU1JnizbpTlE60IS7j3YxHQIbaFeJ9E8zkMA5W1wpabPPyeClesaGFMrvus8EDyEOhKSLDfUE7gW7UBmrExMDesA79GXEWA4FDe2TCXjxwyYBSA2AMQF0Xx+HA5VIxFL2G4VqOAPsA5J0yB3cTRGcx8S5vueLC7kcfbSSCrV5q5DT6FIAgDQwOvBKFDZISWv8lVCZq8yrPgxn3dTW1T+M/E8jvuWBegbtECP7zM6G2mv/4c3+s5/Z6V4erUdwZ/pA/eBeYsQUJB7qsPffx9WKdDH9+i0HTWkwzQBAh2+qQuJ+L9208GH4vZw77/B5yX3NPnuhl1P3Dz78d+z9Dbxex1kfiq6Z9fm+a73vXvtDW1vasjVrRQlKsRNxjolVJ4do7ZsoVhX9rOT45Li5/O7JvSf31HdvnxxLUX3dU9lSYtkImlJRDBiaghtMbcCmbhvA5JpGoS51wYChpnUhLQICNRBAgAFTTHKf//Of9fHuvWU7QHo/Le93Zq01n888M/PMM88HxOD8gDfpiTtO6LwqnQWMLYzZmMKhpzuQSftnpddHJ1c3E0zXw5NiN8IjkYo/rTt7Q+fuprhayUrvmCk6oiRp7sbSEJVflde2+ag9Kh+nN/HSQbEoVhlxds42U8gvQ4TF0nyCpfQeGohVWYTRnRUshf52eTKXjAtQxktPCCjX3yRIl+gFYjOu1GkPstyBpSaRjkNQ/KI6hONgCzYaeg/js5t3dliMWm1V9gutw43uyGuLLYTYJU24Q50jKarpEAJqCSS8QBiPBJavyzdNFezUsrRVc4QuptK1ggzVVPpcoMVyAA4BIXhgGAEaZ9wobgFQoPsjPwsKgU0tudyog0QyhIRtIUGLajLRFBJ2BhK82lRIKMD5PISEbSERt5CwColU7bu79I7hEqzYj7FF2zGHX7Xh1WibpqfbNz3Vpqdbm57OND0dFjPb9BRNxyEGUtdvhmso9iKWXswiNBlJfihjCElUFl3HZMd7OVZhuktMAAfSAyUaCSa0VgjMRz/FR+A99qaJnn9SLAfSr6qK1aieXxNSXROqqTa8+eSPX9Tls7ICF0KRvjne/JqACWUaLiJgWyRuekeVAvvdFHNfhn+9spJmiptjnWupFAKZElbyps2VpNui2spf3njtfNXxqoeDxOU2bq4CIGusA1LaOMd7g5ExcnnlpiIdsgGz0rrAvijAnZMEaEU/p14zUHM3RdlowwCOczDspuBN8uZqRam5Iy6Xn5OTDA8QHLB0kjluwnUhdSQ8rfROiuL3CsKo9L++wUbjgEJW0RAMPAm4NwGpnOOD0Ye9fLAUmp64XBXZbXl3LlEpAWiHpRbAxBlmE3U156mrkV/JuEXWGFjTLsAFkcIAq4oWSCMAyShSQPTDrueVwdlNZ3D6CotP+pe8+Iw2fNOlGXeg9ZzRb+AcTro5nA6WJABbtqEg7yCRVmPQAelg3kNBA7LfR6l1121Lcz0BBfkmq3OSREo1aj84C+KkStHlzftSSIDkSlihHe32JIuAgib0oPl0hGIHMAgVBkWKoSbtU5ubOl9yI8m84cRtfAjBFsOOKi0HsWKKvRyBLBj1RqzSoCMinDSVLkSIA9zVAE2SSYV0dW/ux559HGzA3JuN7sMcvhR9qyCIdMVNOfS9Drkpz6wPIQYs7DdlPnM9n92USaRXYbstY9fFslAl7AmxHDQQO6UVar8mVShdwpoxnBfpK82LRtuzMw+3VbgEgQTy9oIQggj//ntFdk160+wG+edEie8N0v5/ZGG8EULge/Qk5vRImzNDV0C4zt3FhRqGUFyShw15Y5V2xFpiIc3HQkLBWl8OqIhve69gwg0SqDsjTQJ1GSHGyw/hu1xjYDmKMSnZKZd7/E4H+C3vUwy6EH0hsLtoXzvwHlX0V808JVfA7rjH7mQzdoceu3fL8yx2q5/U+ArYHR+ZSJMKKYcGLGaGB6iKLskRwo2Gp4TYI75EMmWcNrqqEfFHqCLBYpmWP0+7qdthenoKJXlMT4HpsMgGaMrlD2Ij9FiwaStI4lmcTzzOxwqI0Vacjwc4v9uN+mK24nxMnI+BJjyopD2uJx7XASjgMxi0qMriyOk0WynnkxwXYffteUvwFFJGzVOCJ/IpPIGtBfOiyTlXgEeke+Q7D1lWWokpw2MSuMe5+nac7ClCOIoczg49/N3/Xup0Lr5VohKW26BnSfQ0zahFz93dAoxPQwQ1gxM00svRY8tpFoiwzWExklgPq8bDKmwWMUOXYJbz7NOH1rFqnmBnw0FnvWLHfBXOdpvK+kvtmemdk91NKg9jaCzspg0CcIu4yvgtRY5xbIVvspUauUjFAvhdeTMuyryBtQYyB8BIfc+mY6qVlMv9+Rwy5TifY0MSJkR3Tk/7czpOgxB1PzxZ5iJGY/CZ2lTGQQzThmRh6NDfGXlQglX3/3AI2Hxw6gaTwp+LiLPOgmvBLWJYjn8NuPqyuDNLyzspYIBM8vlz+04ogoLaAmj1HAWGWaJcpKUe40D/WD15HqMLHqyg4yOw9ivxYyfBB1hsChfimL0DMwusC1JpoB+qRCm1KtazmK3AppK9dLKDhJvtCTe8gWy0PEg8GdBsgHH7YOTBtg8WNbYUW1je3dYBXWkeDRP2A+uGYpA0DenRD2TxR2psb2J0NC3vRkmgWuSFcg83qlBGc1F39VAxF4b8iYymWcilX6BTcqkzz4eHedaPxhNdbMvjAOOUJYFfY1flB7Brz/3zedDPVBn9Aak0O1Pn5cV0u5kakqAgQoWYqUBGEn3ck/HWz1pgHCfKQhXq9GBdXHTYCJ6q61TX2Mp6PDawiyVVY4FqKyaRFGKLCGsLV389LwhjKz/e4HgTaOYhrrq0pzBSv+oSiljnXapHhXX0oFn2bXXhVkKrFLj8BanNlb8Qtbnz/w2ozTlYcvnzUZsrf3nU5s4vjdrcnsqskUROqGpVKGnPoEADff4CpM/vwBTGMVX32uWmxNqtjL/J/zti9JMzGE1+Jdu6LUZPZTBHXT+29CLpe0EjSW03rtQJqPJu7USQX6H6HAyWbbuX9N1LfPeaXK4Wwb2HMuqB6y0IIpJD3GLCxp7w2pS4wPCrsxoPx7bh6SOzoSSSatLkCquEsHKyZZCgT5zVEHoyOrus6A93JUDfMZHLmW7ZBgJjheauVtBxtuciDjFExz5qIt8LCC88Gwy7UXS6oG6ErR07OgEum1QVXgF3ZjHHVq2fjSH2JAAvUlejDspXg1A/VVvpkvC2nz40xJu3GogagnOo6AV31yizaEJfphtR8boC8rjRYGQRFgALRximIbemyd0SjADNuSW5fgkyBpSrRc7VRlR9eOhq9h5Z5bGr+S57E6bdeLhTQYspbUGfuqzfdDPZdBGmEpLSwLZrXe69kbZ7qXEhz2YkzlE/3ikCuxDEW+I3/rG/WuzJ0pBkKaNG6NBv9dE7GqAPzniNnD86lissQQcmj1S65KNn4eD9vW5Pk4l8B277rpJuXw4QW177um/8+BOXL33mnhSSPzOP2exj4BbX7v2G+x959sHPfDTe8pjNPpazjxBuO3/hwYtnP/LRc5lg4nt4SbqF5BfkQ5DVFlpWY16vWIGD7hPdsGWVGueG6gjX4togPRaEl1U7K9QlvIkkXZL3FyUztyQGF8dHVwW5FMpQYJFa9U6jNqughyQukXHhb4m81vejPcluRIRBuuKXBZgd7BZH3P+cwxPXN7nOfKCj7AX9jaJ/Lbh6Xogp7I7ajVa5TGmzk5PYBXprq/e7kENxkP9KugUhB61YtCZcm8ehUrNHVGoEpQIKxtGesrRTq3Z6+dtf+uPqubvM/p63W3cmvVsupC9HQt3tC5xV7+WUmZNi3hje6uxX21KMRt+KPfBZeHxB6eUPG9yTwriGmt233lkZT3WXVJCEPlhvdSE8Le1ohU/NGgwNqOVdtUF1WOwkBvvR5hkZaKQJUfQhEZkwjB6s98HANR8OwAY2o/vFYvaayevXiRzRa7/11cplrhdoyzqsl0Acy3ofpyVoK6jhGgRRlbGwrYVihVuqo+a7QizNFjknTm74litVVBTf1GMJf9ocPklJel3lxrku198LC1tjY8yYNvhCQWhEXgw3cEt6QgQKjkwygOJ1D8N5Fzw+vR6BE2O2oZgQQZefVboYi82k/IQR8ZHX31W93nbuiEfudW7fe2FbLJbY69+DuwzvWiRT3+0hooVIsETejy3KS+F2FJ+aSxHUbNWVn/r2/ZNzFwNiQvktYRO7CJArGgjQd3WZnC6h40nIvrtcvGyh1ljFnctvs8giL6TPfAiRXtPWkaSuSzT2vXJMgxmICHDNqsKZKsei8Hq3b002kVWYct4HPBG80GZP4T0V4Wzzn2f82a4rD1h05dc/MexKwq7kWpczHg+BEg4kdDlJ9AK5CZToXa0K9kOWEDRwJpM0CaZ6VfUtPCwFAI0iLNGRDcIIGKaiPnl5j60iWD5qp4eL4da1cHlv6BD+IQZSPJAzUM+KgbfIH8icY7fdxHc1Z/c5ZjKiiKPT7P7I9/mLRh0hRnUElFhor20nPLzlsA729d/zU99x/wvP3TeGGoh8UL38vHnm9wRwk/KSV36T6KfRD5j/kjXooiBt0PyCpGnegJUpKubxQZZhGUygqcjdRnq732sEMlEEV1QBhBnw7fcvInW+jrxHZH2WBolcprzBEg2xj1JoPKtiB7EqKpfKTCgp5GMbdZtJJ5svqEdi1QevXudKGGTCbPiK9zSSaxU7/nmprbmeLVlAS4rDM+3DW2iTFrVRNlTz/ehfVT7PTxyPl8OBZ6AXgfuTw5MUdNXvXj5UXbUWSOVxIzc75kAQ1PvEos4kcUg23QCb47LKZTfTddljBKer12HHGzahzMGbuhnUF9AiuDb4RgOr+GLWGkHzsrThayV8/tdgJu2WHF/OmjpCSFv2sAxf3hvpl9MwoipGBHDa3i80jKwuMBtunFUXtiVjGQwdaUwQT4dPZbaAY/skKOhPIQKDTOoqCiyisOtiPY4b4niJBqOhEDPVZrVYLQtj4Lt1Qj82vu3cTVhKIaWU9xqFgBivrPzKv4K5IBX+pc6HSuBF2Gpdzhw5eQMe+lmJLsLh8aiY6sg3VysyCY5yGZVknwb24pnLqbxHG+f8+nRJvqJteDW7VPm2vRAOVt3m//GRbqF6Rhv1aFRr+HikCMh2d8tPketOxjkHc4sR5pwgmapP2+bthyloFMHw4yRqyfuIetVW9Kpfd04wNaJetbPQmbbe1FFzBrNqFi0zzLIWf40i7+vWPmJvngReHZrJUpwWXndcNLWxnU2bqBrZM+oHS3JC/jjVFehueSFF1OYaNFGP8T2b0Ugf0DdMpbYvEego7Uo424e668NuGJMqXKL52w4BBlXbeyWpfAU9QKjrLZMWut4zncmxJ+NQenR2mcCHkMe6cQsRnP4ygKWloPCqfNRwzF1U/q5Vr0N0YC4YU8911BL8c+AYS5V0VjHKdXOnA5kXomqR4jaAlyG8MrUc4aw3eDUPcNHpMwkcoz2TMR6jwxHTGz2JdxjSQdUg+QxmmItaDd2wRhDYlV6giMjDFpBFcbl6QG0FayKpSl4O1OvDHPqWr7u5Ay5fErRRD1q+xlIpgB2A9bUAtbYEaud4B+hAwGUIXwxbd4EvhrIIhHj3UthKUaxggQRZtESh05K+2gsJFkGjG/ogMfQo3fsOfFmibgqTa2Y4W0AqzLm4najJ7MDGOScDjC/lVdq7J4A2FMaQU6PbPv46mg2s7mDSmH7zgAGBbsL8V5r4ucx8+/5NcwU3Y/LeiPMmDpb8fl5g/R1G+wbHSXYamsAGdOhkWTRWeFkuhc7Hso6xtHRSBF8m0v3srrU/EZXSmye2+c3fktpe39aGE8Z2gH3eVlerSyAL8pluqOneCG/PRnLSiNy+h6u9cpio9tPzoBoZjgbOeOHtiIiExbqR2efHzFzp6OFKnqeM6vroGzMznBGG8/XtcBpVn/FAjagthCF9PYfU+NsTFwl9yZHl3Iv9aogBNjrAydaJOzuysU59VMfR1e6y4hHqnBlttXZbYFjaxsXtiM/PjjiTYoU8DhN++pTpGWYn4oRetdTaKXvnphV0rHVQUNtX5NGaEwLQo2GPqSaUpXauS8g1AZ6JxkhjqgUHzx26eYTa52sCW0cKBgwBb/Rm0brIAVOCLq5HW/YSIzs/xwGlpgp6NIeXohCtEuMjUOsQMaBgFhHzfLCrzG3ZVcaAEuTAj24HE+PSHjOsSz1mXOF4O8V5w5oAfuMnhkP7fDQgUJ+NsBunGAZB4wVkUs/GFwOQvhfx+p9clibs7OhfS9yKQP/+OD7VQn6AcFdty9E7J3NYX/7ooUPVLh6NYSPHb+FWhkZFt6yArd3C9S613Yv4ySeUL6+6v3dLlcGQzPsh6ZYtDgkdWXF7H23Za+YV4NEMwPma20jiIuwp3C6mfpeGMu3sPo3+0SjTlHqRc3R2UU31Hdxd4AZ1qudx66bkCk6ruRwTGVJiEfZp7FQYlrEMAM+r5Z+GuiRGsA+14Maw9lwb6JRgB5pyBxrN7EC0qKVjDf1Xnz1i0bVtN8EdM1SF+il0S0NnqZCMeTpyC7hfqHbLsgpsCTGmQT+mhmNqhmNqZ8YUn3xCOt4qheCV1uCIrOfxiKBufvgfkciNlMjl1k3I90TupQGRO7cVQQT2V9zMDAaAqNEiyiyGmHx2qk7zppSBg6wNG4j7XFN+u2Xb2gbVBrVaSfuDaJOzspdIk8EetfQoZ7E1wiraEp3bwj+/s/5EYLCL8FSvRxUwdCxFCWaXpCYi+YbpmrtFt1x+MoL/zyZSd2xuLLsVNiNbCfLudCvAAjUgUCRb1uxBP7lWp7MkCohLnX8LYMwtzBonWIDODVDRO1rPiVnEM9+aIpxtvm0Jm6wTDr/yDsi1P91+B6QRKc6Y7FV3wPC17IBUFX8NOyBJ0LSHJA865uaJmVnFLZNdAeBKA2AuBdgRndT4RASlG1AJVdVk1UrrNzmcXdDVARMA9ToPKLac9FespBxamM4cktDDFj7Gw2dIAr4K7Wc6P21b4ANfUFtBNO5Iwrw7DNIf82DrCZ+IiOo4sKviTNTTuc7M9DHpkcHoIHd0bdr10fR9jL+0Pr4KDhiXbNPHrBvfvMODrUSQXzEjN0K7ZBKR4sF+s7NaxR4B3drNxE/mBzAjhbOnJSZdpba9pjrQ7cWvbplMat6JbyqNa/EtsXdvt1RnM0v1qy+gHdkTKtkznt1jX2UFLaSVw/V/QPpkVzhQZ1tIH3ygjInDdSUE2THxYz3OXvgmUbq2nnLZ4yydt2D3tOpv7Rj4kxZu/C0XkqhJOMRuD3Y32a65vbmxWxWxyGLUj2g/haF2GhGtJUvUxNjv/TETrSm/HSs239SGG1v5EX/snEioR5YIaC7woyd3rJdSKrKGf5m74ngWVdEf5CFmbd64Jilq5HYF0tBFvhUGLVAnfeUPh65er2vcLTnQfff/XkcS+nb9p9CXLbN6DrDf5amWJwXlcylfyqpeBzMzpF7w5nndII2sAUqzzGFs5nSRGLud+Du6Wq0ihHnwInzlBTXecgyd+ZxuWcRnhxinBbf0TrAhl+DW3DSJulkX5ui1wT/4pkalDKQ/OPqNSJl9XLp9n8LxwahaydU1LfoIR8IRr2guRtUb3YpM/tj3WRY7MlDfSC7r65XFilUQFiIW9Ji5UI+cexclZJrfJ4WNRucC02+PKOmfAmXvw7dFftuGGMAAe0rP46pdlwJy3/SPatNfDqtU8ZYP6gydDrJDuWZjXIgROfL6+PMSf8jHL0n80Ra1Jf5JxgVGov5sWOZDgk6ta+QHJP60T39B0lzke3lHQkhBJuUo33av5Au5M7yE5zeIuRXLax4QT825cN1f4thmH68aoTN+UfKAK/NkSMfETyD8Crhe1ssy74/5qhuCX0Yo5rAuISyFJxuyAeetXFRrnB5fn+F76ZBQZXwvHRLSWmP7y9+0Faq+2rOZ94N2c4FMkgfh3kud7PbazLj+JvujecCw0ZhvHwdF549nD0hu+JgPMWj0dVv+OOqSVDptJQXEK5SDDsUIqjVLqMz98l+EeVuozgQUCEJoYgmu8vuJQ2xG+e/DvGdqcxVaL38MN3HDCZOTISY4nJa/FnqOmRFMW/E3ys/9uqTN4bMjGpbnidXCI9gHauxcONJ/QPb5onn8N81RKSZRkQl0+2NGLwAMWycptT3tXTImToQbAP2+SwRQ61gqk7+jq+pIlJyBBrewepug185+CkD8VJzfDG4cwAUlj78yw5Q+s7REdw40zegDKIo9TQ6JA18KbWp0ZV6h4QC8WUfzcSuDK5ryNtTN14OEufNpy4vo6X8I9ZIwkrv6/Iv/jX3jmQjX9GcjVRuH38kAAkcr4hmQ1Sh2ZCAGXzB4UPNelwzhAu53sFlr4c76DU0Csc83NNb3e3+9JJBJFTL3pfS19TmcW6hUXp7zXozmETiK4kOeU0WbV5DiPk2xh1aJV5hisU1RIsXXaYolKj+WTDHHFOgftM1p8c+2BhXs9bghCZRM3umWYIf3FJXOHw9h00sV1p8IqWx+2eqr2lW4ed3RlNXu8EoCAPOAmHFL0FOmvLOeNZzIOhp8xE4bt3JTOG+n7cPCEVcgxRJUuVCArRO3KMVh45hjsckxb1uLJcZ4P1Mi9r+kfUiPwPoaS0xoNkV+wPCJISBSorayGqESlOo90byZPUHGEkpMgnxguYxJ80FSmc4dhNh7E1yjgNgbD9gpqctBMo97i7pvOle9yY3J32czlr1DIG87l3TpGMSeto+Sk2Me+N+ksvCttkScE/nac8u1pOn9iWIMJnlnnv+lsKPrx77F17YtjvsD3bTVDzN9k689V13bnevYSH863cqzjiF5HbmublScuzfB6u7j8Jm7m4mEbHmzu9a9WQzfg079iZlP5O26HVgc3gSudujNT/rwCR8+jrAUO0Whq1Rgjhjr3jzjUubNcCnzZjhX+XT5e1btUocUMHwq9DKwXon/aRq1013RMLxscFSP1Mx3WRkKF7956MemvpYNcdeuvf3rtG1vfliJ55SZqLy36402Y6mIomDc5LK9cDAhzPr/tW8Kmta7e13cPj9bjNK7HoHiGBczhwTI8nsrTgabO+OXJX7JopHoVWvEHPpBs/9mS8rA6AyuVJrrGgzF0wEBBV9LpnVqn2AHW1ChSBpcql1EAidjFHRPQHOhD4YAttxAI3yTXB54tyznPGZdRv2mNRcrJNWAU4sN/ONwybv3b7Z+ZDdOgGGbmMBavQnhatb6mMdK4QUoYMpc4YplcULx0+dkO/970lu95Nidu91uIt4fb9O1x1v0UsVGFHMEVk1UIYoD3PnYdxOsVhOsvarDg8RC8rNqkJ3UZo5hhT+kL1PBam+VO2kdtuoa0ZgZI3xu/GZ0QUXePlTDs/8pkYB2sYsluEn8/33ErqvEE7ZRLFa5W5Wuvqn8IUpcw3aA18wcWd+gHBegMk6DtgRoi/olyqv0L61NdEYBcO0UrMjL71PYZ953s1uleb2i/EN9H3GGBF4wPuYolv8UFMcQ07LhU+5W3FITiZFPLFhKo23ClBSYkraYAlFPgx3zzeaR2AXN96kATFOeOllTBzqWPR22/eBv8cTqJMW6fBhFXY7qeT8RQNVwg0cjkZhuaVAN/S7KxcpbDaayi7lT1bDb7NEbqwo6Z6DbELKbRKjye7XgFy0GS9WQbJ0qKqmXtR0Swd1q+c0KE9UMKD9j6YzXVgVe+igOOzbXfbeJZGdwI5qAdCn2zByixDGwOoe7yLkP8zkCisLsGNS91W5ZnTN3Th0GwOHBsBopaCHxBYnFnnr5ICfXB0ibmCFtkroRae0U3ODHBD3xjUAELoxwCKEhqScRGoLGBR5cAcGoQKSnH8tcLyLMuWYAhB5rflipMSgsegu280NnqpeMWJ3VJr8ABQZ4KtCtZQ6Cm3LAv9Zdy+f3r4qfyyN6Ux8rgRhL8ignatGGmS4jXFPYZq4ldddy3+bALyzawVU2tg6aveX/5oLyn4XetJxfiCSxHmT2r9NKoPd+GsuPR3wXS2mYlhNMy4l3AkJ6r5RPkkSLjGY28bytFwKVpjXMFksLHsHXLbVzgfK1J4PaE609eYXa1f6jqpAnmHxvPyohzh7NS5iJPLxw/BearBrTHF4CfwGzJlFxrgTdQfxIAT68B6x7hx1KMRjhxSDEDV04sLT6tIJfj2JfAQL9C2G9CwJDoad+97fEFqyJDtD5a2mL9xai8x5loCL/yyFROQIMSNzTSTBt+h6fMNmfdcmeDnr6/d2S7GpEbkSyBZiq4IaBtHi29biauJxWHhZ0Tlap0ncAIzQgAK28GqmvEX0x51JQ4iM3cnPC/hn56dvdNKCcBC+yaq6rQrJPmH0Hs8+7ebdDsk/a7HPIPofs3BRSJs9djOSpWgRYxYAh+cB6paw1ec55iDQb9apmpM3arPxEu8a9kYuVUHjYKjVgQ+Nhd7XqMavOWDXsLY+kpWNUPbM15Vw0q31wAw1Vgg1m1PPJDuGiCW7BkLvoQvoyPRCkbp1nAXf4cnbD21HN63k9XKcXAAn/Cqx/SVi1mb5C1ieA15+yamDciyDfYEHcVF/pFqqV/mbCrbAjuW9g7AgkHML30TNW5dxVuHpzsjVKcJXunG50rPUpk7j4pskE7yNQFv3hSBK1DyMcjq7yxy1EShSBiQsxfCEqLU6xCnmunlKoy2Rx1Olr9BQGYItRzSlCOVSp8xhqG2VVonJoSU01WMG8qbp/0HsPN/XmNAHBzNuKqSQiH/KqYAvqhNTxYd+C1lUQ1sxE/NQPXBZJaibBsu4KNNI7knIsC+Sac2OacyOZC1D3ALd16SYdwOePABFcrLzVZYGWPEoAbqQEWfV6BIVc4Ca5v0m4Wq+oIfpQQFWHAwJWuSu7AVnA+5kBAUjL9iGGxu3VHBDjB+F1eFG6WKG/4cHwvP+a0xvCs2G1GyEkhxP3FTACiDrFmuYc5jvkQdSwYQjANoc2nHFjrbz8VS3oHTwRHeJalkFBZwCc/mqR0xakcnnJ+Hkac57WycSoylpzsF8j38avB8HqKbA/ZQCIQQwt5Gkb4rL9Cngdsxzos9QZoZi5a45NQs1bS7yFGTCvA+DiETdFCgAwQgT6BnvLn5ai5cMiJHKyUziyfCEESXZSyDDrzwNW0v0+pPkXgdOIU5ukWhRgYJDAyUhcOahXhxgsiGk3wLvxdssAT2cGOGvZEXsxnXTWrYMSBM6qy95003HMj13MofZ+vHRS/JXyv0DWD+vcmCdCl6gHM+nsDcFY+vyVNwQy7+CWMQNoMAumkC4e+PoKQQfR3m0RsUrVKKDfo11Cjjfgu6r1OJRHk9OksWLQWHy+bNXgojzXGfJADIk+2oFuHtOu6S1ate7ZAVav/g9+uiYmdn3OY9clW4+Qis72rvUyIAVXcxBGaKcfodFwhBI/QhFHaOR0tBKOULcMFjMjdJMrkGLpmEhoKiQSTj+ZSJJwoy7UE9y1beWuEE9woAGvBSuIc4GmsxWtuGABKJjBbxr4NqPBagXjm+gN7k3wbCbFcBxA8sQ5C2QJ7V0U0eNVqrr2bV0tqINJ3KhbG72DOPWi2iIYMFILkA9jdlDTzqJfthn9iHeZ4p0MDDBtpJgmQUJMy1pMY6PHbVdMh92qZGVEm7r5id8RgnRBCFK2uQaP92xLjXa06A63s72VeaPbp6QDT3/LbjfkSJdhXTeT4HVoyDIQFIf/dglCrF+CZDgd1vYEQdDxYkYIn9SeVnIvhZaCzuTdU4Z6VlyGepZchnpKCa7FvVOGfkfY1th97MhKqq6AYltxNaDOfYyVPQ7g66HP7W+uQUe376BLWiY5tHyIBhgmhMPcTUB7mHj9iF3nR37ipH3Ienu9mLRLysbmsUW9LWi/LemAixYm6uPeJHUhJqlxQy2dhKF18MBx+uNRzkWwVs4TIM+D5Y3qgBhnp6cTAXTQ+XlNOgqdvD1DlhpSPpsIn0niAOcl/+6ivAMF73UmLvpoBk4goyWuk7rl5Vo5nClW8VjHKCvv3MaraoFUYOhXQm5+38TTwHPg+Fut2D6TgNGFLtLhAGuzBd4iKosFE2Na1G3R9EdxUUqk2qSkIA+rZXe9jMxcAJTPhWmOYZo5qX6nYb1apqQ1PJWUP4VThNSX1Ka/YjF49UzrkhEjcjHBvQlstFtei3oeXsYoWHjQDHk89gNX/st2yTVCbNsmospgS3xxCvjF2fjvqqOFn6KtmPco5Y9FqgKHn9J/Qk9w9+JiaEr+/l+xC7yAeRCHg33BjJDvGVz5oUcIsuZnAjEMLOHXPXIRtoElJsEH9FHRqzmjGprQzZBVTnLpAod344lVA0SrLODp+z8zLACPeRU4KF01gDYoWU3pmExvDOtS0iJN2KAshytYI6GQlaf5eKfL9HyYqS7Q94fyNpNTIox7nGL8llrw5HaXERNxfcfYu1frRdg+XvTYCtove6O9vd4tXqoADnIb7N0z5NhusZde7z6OjdbtfrguNtRyS7Huxjz8gbk/bUbQVNl5rIHZ5OhU8w+Ub0VCNWoCKEvP0TzDRDPjnkCldF0O8hzZx83Oo+By+sxynx+BpQnpFug4vJNHurEabEJBI2/ZVd5X47z1+R/BqB+CkBcRIRRUnN77hThyRK2RiAjV3rChrLI/UusYLofJOItKJM7OSQ/QzyLSSjHi43WRytHFC5unQihXCQOxHb9Ltvev3IAovAly8QQQ4PlwHa5WEWsfudyF8F8xfxNAA9HRUCiN3WgkpUZ3V7uopnhoQyAfrI3VMTzKhnP/G9eC96KFaPsBQHykDSY42DEkO1SviqzO6Xq3W31/a/aDNM0uift68YQuDsqSJFJRD2EpxO1aG999Wmofe3BzH89ASu+S9r2Q+gai3gP4OShtXKXP71Dmh5QOFfI7TwhGY4MSfvXpE7XE5IiBE51Ec1CF4yM4++IdyKM2DzibUFsV0z9aL+A/KBKQAt0Htu4FA9zfD/5Ci8HqRVj4pVcpy29/sKt58Bt/8BPxu8BaxD2987HF5gYfW+5iOwkUoAeAjFcreLUw82oJr4qZVzvwajrzah6v5mZeLeDVZOZVjFf5zKsEr0Yzr1Jt9ZWUopEiaz4TbEwXzXSaT+PpdBpMp8l4JJFsmuM7rMr/coB9I2z+UPzBTvBy3HxeMoXhxE66RJclUewTFUz0n9tojmYU7U1VJFiT50zyO5Ik75LkPslF4N64fz9us4byftS/H7Xp8T5jU5pfkyIzlv4rPsrUWVuKkdSpT/3LkiTV1NKHPwkoQPP72+a72OXj+7R9b+V9wg5p1qRLkrRVIkk8aGDM1Jd9lKnjtkBAKPKpf1WSREz9oo8yddSWHesqwNS/K0lCpv4jH2XqsC0bqe2gJZapUY3tUtu27EQXATffiGwWbTtBOCAVEqv8j9ZlbzZOvUoiVlfjregF80L/VnAltiZNIxVG+XFBlEjCn2ohZdBqRi0QgtGwucbHohlInqV8umaUwl8Y4GbMIghfXwRjUQ9ejgY4JCyC6B36IqK+FVFXRNQVEXVFpFIEB9RqxrBLHXapwy51JKkjVkigM+PnfJQZbZfRdhlDyRgyo6KWYcbf8FFmNF1G02WMJaNl+xRvAp+aMaYOutSJpJa1/s4q8oN3d/dJCody+E/9px/57m999Du/1b0HVob11XO/+S3/4F8/+vyT19zrUiFGvkpeuXvPye36AM67Gtkgm/875aQ117//iW/6g3/3+Y//s18OkC1cx7vf+YmfYuGz2UPJnkv2v6nZm3E19hU/+/Pf/MPf+B8e/5OANf+38u7Ri8Fs5kgy36EZe5gw+49/7ns2d+Xf/tjPfv/Dr1Zi0pXoM/2mB4nssj1e5JIqA1EQOXFlsazwhtWYCBPO4VFiBXYOjc352P5gwe83fJ9iMd/hF3O+yvBqeeZVObPJ4BW3j2Lm1WS4yfDVdLjJ8NV4uMnwVT7cZPgqGG4yfGXwajzzyjbXSj+utO8gRej3naIYF3lRFEFRxKNMImmR43u0ad/Rl7Hfd3Kb+0TcdyKfaMxE/7mNJmiG3zw4CZkv1gk+6pKM+n1nN/Ydvu9Wfk7DUf++W/nxPmNTdCdJtPRNO0m6NZ9p8/F90r63XNtQiGaNfRIsXjNrF6vEUhIx9WUfZeqo30mwTDE1lviQqV9klKmxTvWLRsTUuiZbpv4jH2Vq25aN1OGgJYapUY3pUhum5hJjB6kDpv4VRpm6X5EAIN13Vrrdz/nYBDNGY2UXW+y+zs/getRRT9Hw1Sz689XcDPrj1Sz681Uxg/6Rp6FkwJ1SjZjjw+lHQ3Mz8yPuUoX9K3C+xuL2sMjt3a9ErUV+1szP5/Px/Px8MD8v1JpEsnld6+NNs6YkXchZU9qSiTZRa3NMhFmDKInGuW7WeEIs0Tkz7RJMuzlDioxvJ92MKbL+bdHNF79zx4oCLFdRoE+bdyhQJEyrM2usaYcza9tcF30uvh1388rv1YlmG3UJRt2sKqJBwzKmvdxG0xkyMPI7MlE9ZdoXfZRp025GFZZpexonwXxiFGn7yQ/6qm9DzLSoQqPpDAmT5DjjNSugxZZaWgwimIKm2X9rdsvhPLzHTQWpXLSu4npr5X3n3BxeTPyLFXmR48XIv3DyomB0v0R3nSMyXpGiK4qtFF3eUXSM2p7ED2eGF+O7LRU37qg4RsN+JDlS8baU26ivDVFmG/X7chENqLWsS5F1KTCsPYWWdhQao2E/rERvO6DKko4qYzScpVgxsD0lRtK0H00O5zkUuHvt2bm1z0/dDozK8jpXCAGvWK4LdVxOuwV8Kvoh5RjPDYZ0ghf5YEhHeDHmCwwsRhYt2q2CnMCTCCkWBoUWeDHtC51FHLcZcYgt5/J6F+x3yVG/PP+wX0vfenSCFyvyIh++cPKCa/JOvtgvL8A10XdX890BeTdu3+X67mEByj+b8xaz/uPX4J3ytmCzD94Ny79rJfIAbAyCvyD8L5ifqVbKf2rgPPY7jEO7IOaFR/Eymg8eP25cNHj8h8aNBo/fCZE4PmK2PQCERTP85+9Ciw+ef1gfnUBCEqSuQIPQEGF+3F2LKPvL6V218GrcLrf7/au5vNnVie1UUWMqL4QSQtNjyTMo0YlbqxF5PZ7pehviJTh7nxfO3ndHSFNWBsFSFcjrDN8uybfPav4MdvGcXYVsrTOreFW4QF5AypAOywaFswUZrjhc6Uz5AxbXB3KLDuM4Eo3IYQyVw+jEpeHHDNJ5PuN/45UW9IIhwP2O9xAX4DFQS2XwxibJHzQQev/8V4RXiW06cxpi73KdZffB7NxnI5FOsc09ETX9HgghCG6blyw0KK3KwYwlPA858rWwqpqwEuJdoBiJSratJhK/WsKSvVKtvHn52yF/maSvVSPuoWjdXeWS8htCZ6HF0jOupQ5IVoEZrVEodWWMXpZo6VYQvYgEjD6NBIw+qwmsq5WDbqH48wJCB/a8hPtUA9hCL+hZhBUkSiWc3BB8NJKwvCH4CEJRXDuLcK8I3OL7gtxsIlxUVSYLNfDPIwSvH+GyKNggjPQCwcJ54WcRjlSPxUJR5jmEOe69JCxU78XCt9zTCKd6IWRxCXMRYaaySxa3Sk8ghOlVhKlKiq0CZI9KXRmibxToQV5WDSR8UoxWRojuDx63bwkCMM+R+kKk9hhwPShoAHxXh3749LEITES50w29JJWqhMorb1YzV58wuw9HZ9y4/B0Ml7QtdlnuxGE6UJK+1TdcyFi24UaIWQrmt13aRQf6EaOZDIyPljJWiK7wJkejvMnRKG9yIh1dW70eocid7VMksZVTDLHV6xQ9bFUjvCBICWB8NFIzgTKkVYlQjiJ78F0sz+x1VmVuFhBeDqHTDSXpag7hC2G1hPBzIez7QJICZif03nMnQrkZGiF8LqzmET5Li3YQwS4Qikj2DoQiXD4luKoM4ROQzLB60RcifBwyPxbys5F4XLSI7g8gDChR2E3h6LSL0dW4YLsaOgFE8FuI38eJ3jcSuw8RuQ9K4GfRBxjFLLqVUcyi24n8d/INJtNZwzhm03nGdTpdMJwfv2k4P37DcH68YDg/LhnOj88azo/nEcLgluH8eNZwfjyDEApqhvPjKYSQ5TScH08izAXfERaC74bz43HD+fGo4fx4xHB+PGQ4Px40nB8fN5wfDyD0M+F3Nb7fYir8lhH7rOfU7N5V5fcB9ZunQjgz50o2bdROVfkfo6oAFFXztHCRX6AuDRYoq+Z1rMi2NE9QyWyqWKMTcooJKXC3w6kXcupxsk1cyCnofWqGEKfg1AtVqkIScOqFeZUQr+ox8QmnnYyTUIvKiW5uzPt2wGHzfbvV231db9Bktr5tONFs0qIY7UspihUeVgVhJRnWMUlaM1DluZi0qeK/pZy21UlhccuFVVaaIU8cHay2uI6I5DIMqa6rR52ULZ4PYMbhDg6TvhXV1LVgBJNzRKWHotBDnxtICdzQ6gt4MCx89WOOJqes5RSXJWPZFVj1VG0fIo2JOkBPaR5JzEi9k3cbNfyah3UEve6U46ay2nBISLVwMl/eLpbK5cte+SDB/3RMBRPFOnt4Um/vbZvSSkrJCY+PSH/7Ea9xX5xiwhAJ5XnhlADkcnACecIuD9NE6zlMem/I4Khl7AR3cXl7lZefar6LIujWohGQnAg0lt0hqfaiaTmu63PwxSxSXHt4okckcJ3xtTngP1wK+IWGc8Vf2k8fEqvcsLA188rgWgdQo8SeyhekMLYiqOjFdyrIwrmJ4gV0sTXyRhnTys2OMD5WeT/6WAR0b8Cmrd8vmnqnrp8q+Loo+A+8x4qxU/E+76df7pc9RfydivgX4didt5rwh4XkGa5GYy/8kuqtJWRFFtwy3tCOzZZZjl5hEkYVGxXBMDSbT6HG0LVrtad8QprecbEqp1S4V/SrSB2zP7530cZRehtysTq6//u+21D2tF2m6IzvdaS9jgVAVnJw38XUjV2Uo7/brFCjjqjNt1kGTPkt4E5A2hrogCpBcr6AHqsUgin/U1T+E6O7h1kLxQwxorfUe9fC97i94sOYjnSFXMbPbX1VuAWvQyQ+b6GSjSjlDxil/AGilD9AlgsWFf5SW+EF21V459YKzxtdC82gypfaKh/pq3ywr/IByyq1aF/ls1rlvTFIWNDgm9Y1XF/GXF3KP4gQuaaOZ9av/dUcvOXmXO2esNwDP+nDxzV0oap3LMteZ7HUYwcyULeU866FJ2DZdCRUqEm4KuGLETQuZQwkLCR8QcJFXQS5Ds9BSm2+vC9mc6v4Vddg16/B+0jlOCFS5stLQqBzDj7IFZiW2B6IOGkkxdfFqgxL3OdM8MBY4Ta1pwpZwpMoIRB99YgVPxr5rduHD2mo4Kgzlct4HOtaBGPzAIyEE3gdxiINEayRn7ih2+E35DdiGu710zAFuSrIonbG01aYZ7SqlvSjdW0cOhLJ6oHzjGwcv6sA+Dh2UPUkWZdCtkLZDwZuS4m5vW60yselDZAViK14GrfsDyBlfwApuwMIo89HwL7WJobCNW4OUvw9ovi7UkQE05jg0UbFud/fPhP6nmcC//Mx+4v+EPwY5KcJU3kirDE0ej71g1xW46GlPLxagp9iCtJn70Lz1CT6GHcrvyrXTd/26Hf88B+ICEOsOiTylbGCXiPtGhbwdGJUc9BAa5AiFlqB6ns1v/1z5sNUYwtxc/E7wYdP4uCBokY+xY9JCv34knyUt7HYma3dmr1LZrh538S4vQ/LwXVilf0P5VxlbBYCwWsgeiDhAYTlr4TA8a8MXf2Gv4oTxRt+VAoQJkeVSQlYfhdR9H6Mj8YcBg2kflRl3DXyKu33GrdHNSsvWkTl8A57Co3xp4RIOopuzjb2FukaG2vAZc1fuYnP261NXO2aiBibSNIlI+nSNpFn1t1sokbbJgZs4iXoFKqcNGgNWEQjXZmqLGzYesMbScHS1KQTvXQwMf4PQ84TaC02B/FWpqNSg3xfpYMcayG2sx2eSNwBIlEpVVOHipu6U++UeUYKFTybg7JnJcB35xIsS3skSCE1maBrpQRL2METEPsRnwIJLG1W7EOUpiyukejCDcEBIDxJW+PmfUvmtSVzkEeZc7gFzNuVWJd5I6ShhI9bP7e47n89dHWF7Gsiv+qHsupjOYYxiW7Z59eiDv0KgyQhLdhnINQTap3jtExfH1iWMM14lgiBC383dCGWJH+mqIu2LKvnTcBYkbLO6NA0xWT55edlskDPHPPl85gvxk3LfyXNYW49YxUuHVj1j1WOOqRhKq1aSiSEMkCobUUE7lAEqR3InLcKcKb81q3kAE5++eAA8A3xl0T8d7tObyMWmShhC2w3LWBRJeEz2NSBN58zWqy812fJkks7vm27pv5m21SQNp53sGbegxRfCfbBG5w88pj8hpdTOTb75Oj6lZPf2CY/nrtgSF5hJGL1+OBhYrpObnte7AaLFKLOclOPkXjqqVucn3mqU33njAptkQTF4FQn2bYWvw2FpyTtR/aF7kxEbt8Fq74otppTdSGc00YqvB9ACvJngqp0oUpcHqCApcmbVX23ilcqMlkbTEu1r7KfcpOGIpgGIpilK70IZoR3MIVPmzAHJGBOJMRnyR7QJojUEWnhVaL+I1X0E62J0Ir2LWuxsmfXi27R15LiHch6mqp5G00BHkTQlPr5uklCsD8oD+dJZoZkIsml8z4XQrQvFZx9M0V0Lxh+cvvuOg2WCN8+4DO618lbeWruyVpJDsy5Q3Wi7giMjYI0l20kwdt3lP/BVBDY1qPoRzOJx2r186G0GiPBbdUuBLdWexB8oJJVBgqGVyG4heaUb66mNNF+NYJ3VwsIbqyWtPxqlU0AJZxQjUENoGXVDvwse+cbt4MRAUXcedCZTAgZjCoqL0dyWI5VoXPZRV6lM9K9LCp/L1IrI53NOlk8kGGHy/T8PKVEvFqhFZTVQiK3U4hEHLzmoXKx2+WK2AUWg9wVqLmAS+eJKuqEgrNYvQu3a93J5w3IlxflBSvU31x5v7YgQQugTEPiStf5EaIjr8QAU46prurQVTrjMir0qYJ9Jst0TJcXwFhwjkJyjmjY535Vt+8VnaAxgz5BZ80bwVsCuCraW0GsAJg0NnERgnmBrRTkkg1vLae536xjhdU19psjtTfkMeIBPTunXvs7xvlXje5g1sewrx9JMA+cJkFbJ9pm2IuBjCaP4OgXnYSqPkwmNHROwbEQHdfz/1SHFyvHuyDlCilMJbJTIDPMAQ5sWvyIe92MCY3XwYTG69SEhlDGfzUMnCJLimagUFXkg44dDCuyKWPQbYm2oIqoGIq5jyzZBpDjK7tSvv0drOjt/4cPyrTFXNkLpFpxIymAzUZmaGe8rhMcHavxXWsCWDPY52aaD/kju+WlydcMXl6hZ7msACtOvpc/GhLPZ7tWJEM9rFAnJBiSNGB1XKxVmOYjGVBn9l+TulCdRPjDyYcdGEuraH4aGBtGcZLmauis3zc4Y5MCH4TDb2ox3CfuNEA4yiwEV2hg4RxppPJPlb8RqY46SOvbqozLSMJpHutqgoS3SDfRXkA4peWYFry0oCWhQMCjN1+u+JdYogAXPKI63YHCBps9wh/9nouBkiMhDjTP4BXOKAj/lX56Cp/IpNBPTyL8MXwCN4RTP2/C8idQU17+cAQpLo7F/pk1J9fOqolLtuNzyJ6AOpDw8X+MEj+Lytompr6J36uf0ERZfGXFdhk8zfjGxr6xDyERG5v6xqa+sf8Qn/rGYjpLY2HD+IdIOu/HkMCiF3S+y38g30CU6+Idc/HOECj4E6XUMiAZZNkx5JyMdPUUIXuvfQnAY5Gh0WkLHFwLRV/GFBbRCFEXKqh4RqAlL9Wp5OWK/4wnJM5biMuyqmvYwXZcq6l2naALPeie7kd3OgswDjwBVniARR5g/7QdXT+uqY4riH+O6yGsBRTc15UMA81VNsPGQ2334S7UUYXM289PZC7FlguJYKL9mJtozk004zikHIfRYBxSyPrrajiSAi/BrAtU8F2EFP/aCkf5/NnPBM0PSmfAob25nqw2shi7ySqm4wSDdkgBt7RlHu3Am3IwiWDzHu8cRvkMRhV4Esvo52IzyUP8pR7iLxra3rvsP32+n08v4NMOj/0hsZ/zidi/dOUJOvFDGPkh/JF+CKdXGELc8hJlmgRDOQ0P8dFFSj9M/BljgjMG2JSYH88G2KFwrsN4U9PRpXhHG/Qdc1N2DIE0wTDbtB/tp2OyaTr+0ObpaNvp+EDEc2/zTACE2haHoGWKr0OzAKOmlJf4mPXaW1nvLcro8vp3DdAHFvWIW+f9Zn7OYJYLqxI/t+PnVvx8AFiWDRbbTJtBsmFAWGXbLXJc1/V3rL9Ft3iNuHidtxzjc7ZdvGgUsvD4NPb49B/xifg09viUeHz69/hEfEo8PsUen37pe2ZXU48Gmcepn9m8ouaDFXXkh/DH+yHM/BDGfgg/MzOETaoDOMSsLadXj1mfJWbBrAQ1InP2R0v9todZaoczLN1I6QCxlHcEVkSkPB1RSES4JbdQfrvhMQi7MQiYQK1sml7KXh0BmboAYUciBIq/xDAYYYigcUt9qF4LCebbBjoxQQMyrFWzGUPNZqxqNgVYg3GrZjMeqtnYVs0mpppNPFSzoVFHUJDVpKUpFdsm0PlH46hjHfCwLg0GNCV4F0x1sTC09tCNkyTXiqqo1wT3+4Q6ES0/BcIHlxM7ET5p9PQBQBcAh5NL6qoBATzWWs84vUmL9SaNjqahVDh7kwbmOW7SsPTqTdoIN2lzcJG6+SZtDrdiSM+btDk30pu0uLtJG225SWMepNGbNKGPwSqGphN4+NGRem4VsfKIBkaCeSxRO2FncIFMHeRwkgxWekGIw88OdMXmXeVGPH8I9DFqtJoUITdolwUXeWVyZPPWUiaAKy3hLHieix4PAT1ZCbxJChqs1S17iTjtVv00ces6INAsbAKuOw4/+8pfi3IcQd1egQ0mYqbzgmRA7kvJWIqfh7nMqV+lgV0eSjqKVs4vIGnVgCYnSPmopinxs1TSl5Lb4ReS2C8kj/Yb0/KmheThfiFZ8RtT4heRf9RvTPEm2uLj/cYUbdqYHvnPM6t/3MSc3nH5SKTovzq497oaJ4nGSVwkj3bjog3RPW5XmwKwBK/J9jJUZCqorzs8qrHSxfK9cClh+lRkcCCVwaNBqlIlrQKXeC+jjURlXVQl48gF6jEMcVgkvWCVecQOvo0r1kEeTq+TtzRqe916+YsK/ozmVIuKbsz2Q9SMPL4AWr+tqBlegaUdDETN/vk+u3pmBCXbS2HPACLr3rZm4fe2ZuFp+7bsfB4Vbm91tXIrvAsvpZfGnflI2oIPvRW41sj5WMxHXn2uurozCT+G+cjxlVwe0bJ/wnpjVHq12PeN4IGoM2U+4+AqV7esZ2fdslKaLyEMgWju6q+xjo97FGzPo0f7NFpIbEXClwzgvCIWVQa6e7RNrNxAWRzIQ7BwNcybxBVEeZNYIsqLzgxRXnQGdEBx1p8lThN77+QMczS+jOgK7S+LfTjc8jtcqQO8XbMuW7Rr0BqM7500+RDizhNgV/wmd+F0pSz+VGW0vNtBjZVoKWJ0O6ixQNvpiTNtbNI4b25e6wEoyaSUjQaWwnBQ8W8mWIQocY1h7S33hrqK4Rm+vWgDhP3BpicNg9fo2CGAZjZ4c2MhvYAQ7DCa7k33khnTJM7qgLkQ8tePoT3ov9jTVr9TatFuDLrsZVtFChck/TO7LsLTKAbLMWwNzmLMmBgjKV+/zkx11mYInQhn7QMCXa+YMyauYLEKyVh82RuC1pHMYAOFnlDDdZrYVpyCSRRinR/LH4VfqwJAubL7XEKYmuBw13lA0C9TFpZaH5c6MX4w9W4AQSAa7WxnkDskpj3X2tQOSSYi+Utw+MW4NAtGRZsCUrAcIPRfhwmN1NHvWiBPKJC+c2DkCvQPVlIiHSTjMvqjq0daqTZxhHruvH7oOQfNlGxe2ojFVgu+iCLvfJaFauG7cONSDMMvuMKv2jR41iIaqK9NIxphRKc5KuQG4xa4q7gCuwwKojBNxp6qJnkmHYOqtnxrCXPK0UZtjB7Y2fDWPz6dHcC8u6lhWEI9Nz34G3512m5x2tofNBVkpiVj90Fbld4i+Zy3SL6oDEVL6u6C5dn1Y5Y83/OQbsLhw5IoE22lFYQvGViMo8hnVs2ju0pL1ZAXvk2Qaf6dlOOJvccc70PTgY+CcIqbM/LqH0c4J5f5llz1R+j8k8bqRzAeooSKtJkb/wMIdwo3FeEKDd9jWD6GMCcuehvU4dAGdQjjfM8ghG99SyvzFxFmFJxQsxv8rkjcnPGHmychoMzObnEWCXq8rRt7GaqfwDRWDkvLYCBe7Ua6+cFhbIiu6Ymw7V97h2+xBXZ8QE0Eg5VuIpKELf+AThpjbItqeCHxLlIS7+2s3Q8T7oetezOI4W5xkcLqM9Tc7ZG9P4a2eZF+713YrAUwPofuuKEbmzY1AICuuGpv78wGF0ywZM1OIA0MsG3v54Wd2HsOtcx2ItvOlw2rTbd2IuFWP+yk2yt02t7TtYNN6B8Q8q65uusw94SIMxZHiiYo/77hqk8P7yoOBaNFSKU2UZNNKWIHQtDB4A1TMl35f6yjieZ5Su8z9fVFyc6jE1UwbadcyclaT2mY8hTcQuFGZScCYbwiuJVMoQ9UDsEtVY2XWVXSfu08SpTZydlepxirqh2raT9WqR8rjNO0dToUyfhWLvX2PmkEoiPCYj9QMQcqkoGqzsH2oB+oCAMVwYDvFQdKVFC2jtVoOFYjjlW1djHY7JEny13p5vEH9yJic6K6TxjswnV3rr7LVeer17cuAV1er+AqYo+bxzIVErK5W9WNBqtbvWUyT2YnMxe/OmqnNIZJ+G17pJT5Y7BjqCjjaaiJy2aQIefQew+lWFpj9Y5gXa4cRWID7NQrLrgYi6bavYUVF72ZuV2pVSSrYqZS/rvKRE7dREZ7R5PBqNmV2jEZ+cpL3xjZCHbKYr9cLUnW8kR91abMpZvOdGLk8y35chZzqJFLXgfTyJjirpY1f4C0c/KaWKcL3tUt1s31Cx6WMLKt8VIXhYhLZI9zyRaciwc4xxVuFudg2e0KKxzMkW6Dc5NukVPkQ4LOS1fC1Xrr8pb0U4ZL24jNF0gkffPntjQ/HTSfa9ts8+FBwfOptzQfdPYVmj/ySeba5U3aLEcac89d+D0vV0+n6zecrq/evN4VWKdej7cX4Hh1b/fWyZy6WmaVq0/Xe92+0/XrpNDXvW+1lqKde99qpRW4lVW55nkD0+UyFjl6nYud0Cr2qLQDKy0QCipPWABB2o/zDuYtyGcc/WRb+jTzOd2ySsx8TnKokmAz3a2TCfuk232U9riHe8GWnOHMfrflM3I3T8EfAheFT1qhREJSuI8KYXG/jz8k8Y/5+Mclfs7H71cbXIx/TOJiYC8CI0W3wutUS5K2t9c9k1alI4KBjXs2Ylf5t+uoXTG4MpT/AuXGeiPzvGE0g94Eo6VowmhUrsjJSdFlJFLmmvXeqi1d87bsi072lEug5OLttToKEvLpgo9fkvh5H8cRAYdQ1SEjyXdnv5mVKi2B89ifGYQ4E1h/WGvM5kMXlmWU+ubgXqtWM0Mcub5ONC5+33q6M8Kbc7aOtzlvoQkYUQD7ZSO4ieyS9QYpQouVIt8qRaOVN0ghPHy9zMZL4TMLIjxSf5Vf/Py6WFseWHBK2UJ8o14ecYzf+s/U8aaEVKCwLZRDZzvnX8jee30afMhbMHqUuALtz7rLB/QIE/CJ/pXQrGfkzPXvOMmYTOtj56J8O1TYJWm2gW6+zRkjVH6Az1jY4dPW8zB9rYXQEnxx1V51xrSW2WIwjV7rPzDJbnP2aKSxD+LnVkcBMngrChs9Xx9b3WieNpQIecrUy3TPNFlU47q40lH7YidOypsCOqbVVRI6SE4X4HR3o4HHTwL1JHzcVNrj4tpArmZWXAyJHljprXdB0mgBRmljSMvMITjU+sjJ4CtjTqtFmyGVXjm8iJTyClUYtc7VIjkNGzfmjnrsUhx4ISA5ag3Zupth8DpzY9iZNVjiCPDuc5Wh/JdQPsoLVYEApQnkIesM5hUTY1VH1TCQHbVlzSa4Bdo5qYMsRU4z07e52GtZEO4gk6h3NJW/HRh/gxOjND6CbGa1G5/ANMNnlQpZvIkaJQRIyRuDUooG7pYukdYAeB+UGEY4FrVt9earM+Kb9dut8JgImlhX/qnKHMJLwRkveqjUjRFdQ9BMU/XQWyfrsQNDHKZRYyoRolJfHERwhxg27u6IIXDrFvAiqldhYjaGBeEMgVoQFs19iC0XCqGDklSsDOPj25hGDROvSL9grrw8QuPo9hTuhr2FupEuuHq8gw4RKHVpmlAQ6AWVfXOw/SMnQYwX2p+crAQZ0hxBfoSJafZ3jGjpckia5hvlvzXVBLCdoPNeej2SnIsgOBro7m81xeyxFUNHqAKdvF1ccEF1HuStNDDeaPOxtTFzKOPceoENYVYZLYdU/JJv+bxbQrB0xM23LY/UClzb/KV1J2nQfLR7gnZPoO7CqxG0mfidYCdNkJHuLAV2smJiPD5mMHar5SUdtguGY/IxA1PSUtKoXX735k4WWRyGAlcK1uB4vwgXSfM4tyiVqcOGBmQ6lNmRVXxP+pHF4zRUj12xm9ASeqiGgWExO9JThMuklRKe4EAYFDBFMG27F/GcPw+Iz4OCGefBNv8GjW9wCwgVgLHOiVpaitYexeTecaLa4TEcHHlp3SJmoMBrNwgfYB76R/dZeZXiPGoAXD2syAsZit1kuqLadpRD6yeyKFOLeDbMuK60Zpap1KXXgc1+TIdzOh2uIej3YzrM+ZEx0PF3O8t3gi98pMut93xJHQGZsFDUOdavxE3cPEyvBDCrf2wVlfvpMYIZ+pDWhiVe0ED2nBt3ZpqpJsOHEga8gW/1gmDcMvDHZ1QjgyhGbNyPJUtvxd4NCps7IsmQdQQ+ILtSL9DKdujKdSm93AAZu47zx0b5jQbXk9Qc0U44qWy13tQXzrE5LH8jXZvYtfFNkwztgLltiafs2shN+66NXLm1a0vaNenEMeAessbgOLYJx2jawEb/2CGDNzuA4TEQYJXwTx7CVdg5iaLVG8rEj/256rR8v6w3BC8HcolnZabNtf3HWJ+qFSPvFAhUI8Ru7wT9MR3QVSmzBY4sDQqYagLkezu3oxi07AehlRwrcsNC6lXlv8CNdqBKujRG40SlSOJu5YbgMwh3NEZm2EVE4VQSYaoXeoVqxiAMhfeIMBYuivjG1KgQD9AIVmYAsAEbO8jyEGgve74Uro6B9KbU4/W+KkLggNd5vgWxC73LnpdQqq9w77uCvPdq3j0kE1ZaMiEqsKiRzqjHpDvqnZgYunjVU6GWQXSokGeJUC7klxDeb6pFrmzVDm/6dKx4pJZQ81chp6BFSX60A18CMTgkxPotWwmW7ohCtd0cSLD+tA8ZLM5H3QIu/cLadGodDib0/tflshhBr8Mehm16sT4bIFkpE095Rag+r0K3ol6J13X5nkoFpBB0DQ3RDu+IL9R21LvYEuygeNzdtaV3xpdJM+pVPJeytgIw7DFaIfwCinmCKMECk4FAwl3MgmDiHt8BXUVTTd2TSEgQtgmUNiogvFHtQfioARNWvroUtYcbbnWj1nst7H2qxAEpcqwDISA0OSbxibtaNXjhJiukb+gUrSAsTJ5jjACRyEMkJUQyjkzqCAw0lXCYgBzwYzJC1ShQYT4RSHQjv4NCf4EVm7VSsexC2CCwth+VTTOsuQu6XC57/9pE8rol7HXc7/Q7ovgOlkZZTLGDwigLHK/AXZl2xRPk6bFVl/eP+bHVUm3BCGRD2ZDAhED9qcv792JiSJ0oYbIW5XY7IRue4jxoZSj1KQO3TbYQRcBjSm3mHBoAWcfK5R60+AAJ2ZBUPyi+qzC4jVWJatSOnYWLDSYeNxKQXW81yo4Q11UqI0Mn3fDqXaBdwOgcfpApxlHI6Vc6oTvolfZ0HPE3HTYgEgB3ttbpOfUI9LJwq44pY2D7XELtAF7AbUy7aOnyJNeylYP4aP8axKlzwq5Qf2m4rZXFg8tW+Uy0tfpAF8MbAgNWuT9j25wE+rQ3Aw7eSqQS1noCBZmN0O1VcpuGYWCP+5v32UxOfb2LtOYPzU0Rwme++LfhP1xSyUO+XpvmzhOV+Jj69s8EOrGhNbK3SpFD1HKwTsXNG6DgccffqIONO2QNRbWnNpqvWVfXRQNB6Wd8GbYptWzxiojE4jyojpvwjjq4Q2oL1WVYc+bDWtJ6DU+dddA89W2fkYcIDUQMxRjMQaAsOQeFi9RCAh3PPMe6sO2aie2aH4AGDG6FN7RPfmtfTiSdhGOa0JnKhv5oW9YBR3cJEarC0qCApa5YQP2fJemO1VSrLE/VJwO0w9KRaYDWKYcAN3TIsk49zmCVkmUQt6gDvA70NUoz2IsDLd20BSuGS2l0Yp1QH2lP1xt0RRpK1kUqPUAsRfVLLlB1Sz6V8mTAh9CmBQ5QAZaowp5Fz6EjpA0umWYlZxeNpOSHJf+hQM4OgjUGQ/6OoPmhpLROItYFldHZqDggfb/bJf/3E+gHSmnCk4K1KBYuILQwgzeqNgStq0YKOFVHajb7JHKcOnErEcN0iGF6xAgUMdD3WcQw21SPWdFWH8PglUEvEm0Am6SGNlp8qq3Mjc8yXpkBTkfgowkSy04D1ry+R/VSjFQowPENDUmY401t+Q4WB7rGY65HiikAJBpvXMQAfci1cpe2TdLGyZKgCN5iuXQPaMEekgfY6Pnetp1FDPqaIfuptLcLB/3EQJuuo8GmjhrtaNp3NHKpdtT0HY0qaoqho5HvqHSl72jk0S9zUTdBGETtPHEhmtnjh53Fj8IQHP0IaR9y1e3EVDdqBF0ndnt9OjPzLc3jc7rqnoDVbJfSIRvqz3Hvu1ZFvQXfQ534RPQ6UTFNddMEKOLcAP5kAlv4khjLSGuAaUkSICUuGq66o4lOrGN+2Xet4u1qpQcOaNBYbE+Awcm2UdalWPmkx4L02Ql0KNy0dlXAYOyeOH8TMgA3mgXgWUzEZNVBqrSOMCENanDySp4krk2B5YlY15y8DrQV3MU6XAiOoXAp9CZYpTb9Omjw4NdBw5VqsA7afh3Updq2w2w5vsgCGn12HbSb10Hbr4PWFzxYBzGm0lo2Z2YttFgLDZ1lbLMWRjNrIcaqWwtNtxYaAugQGy0N4FrIblpJyQ9L/kNhtkxE00/Ebhqabhoaxe9uGkqM01AlxZBUYuVvAY1ntk8QP5iBUT8DLZcaZZv3a40FmPGqn4N2OAfZbS42/eAgCNsx4hy84hotKXSyTYY7/QB3DHmHz7eodJM+/pOzESiL8o5D6M6ZwyQ4gC3YF08BtGnzOfQL/F8RoxZ02EDjdDaILLXBV5QoVWPyv4C0CFgNGhrBrb0iRnOpfS31fFL6jtns9A0nTS2rnwUTRncOzAEsHJeZi1PQ2WNwpoGXEsd4Ni9ipL+4F9U/IYU6gxiKx3fBAYkpzPHwPB6e4QPC/sslPDzHB4R9shfw8Fk+IOyTXcbD5/iAsE/2Eh4+zweEfbKzD8jDi3xA2Cc7jy8v8wFhn+wiHjR2AWnOPYDXDLsMHxt+eQAPeIOH+4cPD+IBb/Dw8eHDI3jAGzw8NHx4HA94g4dHhw9P4AFvFOTDh4t4wBs8PDl8eBoPeIOHp4YPz0qINxwpPDzDB4T9l0t4eI4PCPtkL+Dhs3xA2Ce7jIfP8QFhn+wlPHyeDwj7ZGeBVy/yAWGf7Dy+vMwHhH2yC/hyTn50fIbJHsDDx/gFYZ/sQTzczweEfbJH8PBxPiDskz2Oh4f4gLBP9gQeHuUDwj7ZRTx8kg8I+2RP4+FJPiDsk13iNMNIDdM8zyVhvzd6aXHU6GiDZr/Ems8jPczbgDDK1LgAtq9IDuC6bhWyi3Ju9xMcBTnv1ds4nP39MtGxtjVdgi3ELxFYk3Nfnsl9cgoTMXGIlS5iVmj1HpFkmllJjdz38EvvFL35uQ1QWtkG1mJV5JQzlKrsR9qUN6pdnVDeN0/ykRKkWKndSOLbrlhI6mYmPvLsWedy2aT0uhShjARaKgDrYWWBhNgP7j6BRkd4K+3qKEvuqtzPABzsZ9lwP4NAe6D7me32MwzDSWbs97NASUq+ao+EoGL6/UzPE5GXySflbxhgk8PdELvquIU5MBSiAVmcNHPrHrAhaeQA+j9hu4PQMvJn24dIO66HVl5ShaR3TflzRvd2yWvAzkKyyuT6nWACfWW6cwe9x8UEEt4ASMlmIMWbN33jN/14AKRYDZPxVXs8AuHXAwmydtz043bTDxnEAFKcEyMDPc61k7HbQ9Fcry7hDLswPESBTxtI04dnB56pbDN3zB+eGi6hjPHyfEhfCOxmaHwkJIYiMw9qEWeCHR7UkKRvCxS6Se1ikDd1guNcW4x01E5CT6WwDcCUjXXMGLu1qm2WmtBP6WBzaWitaXs5e27pwfDcldKyZ6Y71pBK6ugpgeyxSbuE/DkGTOfTXK7jll9aNnvOwFiwMIP37NOBa6qbeHktOIemlPdD8goxMGzGzR5I+UCmAM5zMVNwiaZGRkRT1+My7j3Kz1utykVAOl59xHSTWs8jCeLRkQ+LdhaSH/3wau4w9XrLVmxArBg81iJ4kmaMSDHPgq0EwiNGs7w6V7tygROht/3MNt9oWRjkGH2ig37ob0W4xLaty3UYZNFvaavqxcaniMf4Km/mj63XW1JJnV1CJtL7QdYYYRHVCnIVlcpETxanoK66iAUBaBqvY5YTsxyqDCJfWw5sBHa5AQYOe8JsibbROgOuXQc3SaDJY588JrgMEF5Sb1SmTSJ4BzwnXDkPB6CdJ2gzlpxsB9q0A+18B9p539pRK4VP0I7YlHlt9ugoQTuTiqBlQiZ6BdCmLWjnXxW0yZEBaNNZ0G7NnbXVZ0eVC4VtHodyoil351noEnY6ymF5A9ZwYXZiH0OPKkmRV1YnHo/ijZWu4KSNu5F5CRaO1HtxJDZyDQt8dvOoAJVR/tFFFvIXBRZbFJ4dwy2z3tu5OkRQQn4a56M6oe23jDD39+n1CNCUr7lejtUFHTFPXOEm8nba3rxLPJP4VHLgOZdQL79W6gUES/UcnTqXuI6UxKJ/65Yk3IHi8ScZEhSKv0G1BW4O5XmCWxAQZc7FyIo/eb2AtuNP4iGKxp/E2z7NyfOChOVMNYk2YTSTd+q0/fKe77Q/aAIHKnfaLfkMTU8tVpLk/h3kKrWFEkc4RUv3wL+w00e8RlL8KYR2OO3Y0b6IQtquLUMLtWXsQShhoj2KXCHhlOWBIREj2ta2JI+F01Tow0xtidNSfGmp1hDhGWwMLMn6iFIKTA+nqTT1yCkUeoiSUugAh51vpCSGyt4QpYJZlLqGKLXUoxTxDldn7HmibZ6oLEI9JYYtuinASfRxRJ+VbdAH1731MpFrp1t2O+XtCnF1FxF6NzwByNtVt+JWJbxKoH+VhFfjhg89OoCJ7rQZAM0AvQpkwZ+iWuEWtOpEq14ZoNscGos/DJCEc0B/VIs/iZdoGP4kvuzkSfLvlBxo7C6AAX9HNqOkgN8P/C7FtdytSLgbzcYfZgW6gj+J75idijpr8IzZtOp2o+uwvxWjevzJazRfmytZEJaYMVKcZtdiRk6bQczRoke4AvazAqXiT2ufOK1NZ8iK09Z26M1ZsQP4sl/xVIEJAAuAtIOShLgLQGdOa1MglE5bpvOR7/DczmkdDAwagIk/BXyiA7EkvdPWShzhEnpH/KGhJWkzWoXWIQv+gLPtNPKwT9DM4XRCM/DXTSfCu/BjNEEv9+nk1EfU5hTDtDR0dGaKYbRZq5aiYMcO4leQBaf91YqXnPZD+5MqckCATPukjczRCJ2hKAF/fqqH7WKCbPhrl7lhbSvDbFxQBtiIwvHX5cTiMbsUFM0kLz9j3V5lhcaHna0iGIlud0154uaPnR8C3DC9iRtamJMNKku3q5TtsQg4LepCsS3h0pK5qN+e+AFFJ72dw9NNwGlA3Sz/eGxVK0SJN+keCUKt4G7ZS3a19hAMxD/OSHOQykr36nCVmzafWQSiIWJSsGR9l3zDvv0ucO21o7UhW3iPa+1Kwxl5c1Zdcnzbit1BYdvHjWpoo9NR5Q0LZpThJGGrdqBhTgeUxCKuzrFETlVGQ51xAzep2Zg2xbvUwnQhWeoxOq2aTa4zXAZjB4Ch6uVCKWIC3Qj4K+tYtpNpEpgwDG2YO0likMAITxSnKJUYxBIN+YBYnzOu3UJ6Rv1nNym/SVi3kTa+M18Gc/PqOob2xKdV4e2BZ14J3qsIXgyub80MHhq8OsiOirRiVYYAAzgxkW82EPSNApcVcXwD0xIrant1grksbUewAcMsChmhP9H1+SbWO2OYqR8DxiJUSqh79k0J3/YZZczUWkWkcXRQ3aJrAyBEOC8Seb4Z85TecAmgkHpIhfIMSKbyA7EI9dji5g6jUHGnj0eYA8Z6JQDiJJ7zViEneFTyMqJxSEi2CvQWPGipV1+I3CekbLdLjx5e0yrzXrOu/vtDbNilW8C1uqE91gg58NQp8MqIFBEkIV6tfGTqlA74eCftVxgv4f5WWIZdH1iw+JcQTQ9yGlDMmrkTiL2thsTGZTHYBhE0P80SqltiZKiiRFN2PAGKU+qTVepNpshJ05sILEUdSGXBqYp0gjeAuZSo2bUnXJSw5ODQipom72IyNOWgy+AKBa0uXwq1cbHDDECr3IRAyhRIh3KdiHXulqQAZr8O+JShtQrqKtZBqMYeszJ/J62XrzJ5PPgS1R4B6FZmQCfUDzuB6J4qJdQSbSeGFa3E0Hmrg7k2l4YG/QjhK5qK9QQLFXUFaPPDsJc/Y72OSGPkjNQE2KqnR1nnkkCn6FYWLJIwFALpqQksd6iaZkh7LfZkVSpLq5qHkSKzLtMqwUfZrvFRiH58XOaC/xb7Djp+3ywB1xQbtQj4qRG0WI3n6QKdb8i7KmLW09Ta/1tYKm4I7uwgdgfYvd6uWJ2UT1rNYODgXVH0AwxuphLyjUTY42Du/RyEK2+R2C+YxsiPlPKTwUbzx2LoSD0u3LQqsgaaTID5tS6ENhKiH4QRL6n5O61a9nvKe9GjSGSkrhpiaKKdaM6eoa+H5I4qxpfSO4q4IfhHesPWXDQnbwgk144i1dXzDtXPZU5kgVOsY22eT2ge5oU/Kp93CXk1wXczARNmvhifPmoW7mhuZ44FrO7a4EdMt+TCLAzfG4CXMO+hzE/h1k91VN6hm7Llt4Tf5C3Ve+NtS6PV7dZ8lyDU9/389/18cBTbqR9LqFKAb567WLCQe6QqbGCBhWujhGfuOG8N3QIfedGoCtwJZ3+3o9B+G3qNWDFjIczFerSRSYdsjcmhfsvNalhARlte5trgAPYXtX6Zzdggc2n5N7rSEaS9KTs3Qkfk44eqqaR5GQaO5ZRO85pN0ET9RA24RnRV3wndWhWrQtdhZ15zxX1Sl3GKTLEaJzTjmREC8qBGZMm6ADeGNwOb2jn1pkK8FTfadwhvBErphEExhqjPZaqgli20YnnXD+weRWdYPb2aULk0Yp3VCievtndFetW2gFghQnHpLMAgGB9jNCJglN6qy/zbk2OD4PjOWFzz8GOpA/uDEBvgJ+juuClMmVH5MNL5sIwKYFkQaJd6C5soGwWo+nHcGXpx8WANSvwUiGUKpM6vk6rVUcI+K7yw6JIMxQ0uPKdoKOF2ELGq/0KAUlss1KURZW67uny8XV3Mq60u/3CwukiusghffXX5Ts2jebm6MO8c8mqC72ICJuxWF6bn6sIck8J69LmNpqYA0FNYa4qIMEeqeQ/z+00H9AfM9lB/qFv3CHcpMyGoO7B/nGBXU8tupLskfPm5UbdN0jxyTtWNwVZJC8MyMEVnAtZo4dgjaW5pjCAA0uTYGeuImjs5EZOkPO3iEPG0JLwHze7xjvp3EkSkoR7Xg8G/22X38GBwKdODAbQgY0jHPC60wkT1IP87VRWMqyVu2Jfjeq65p9eEjMlXXCJXvxO6hOq3t0s719qlDYPQyNDw9sXrID6Y0LrIx5Oq1DFIvJnjhNZGLiS04PKxhNZKzie0ZH0uqSzCswmtm7wc06b1S3G12mqmSfuojTby2mh73BQqfhMJVqC3bCR9WF8FQq1wRn23XQ1HKFWsZMFVKhgP8KYIAiWxEhiGcVfjDElLzgpoKNNAdIzM/qTVZQffmVSe5LRc33V3yNwEhywS//wHGhslQR2Fnntoql1Vz3bwtLp8xJXC3ICxfos6oMgx75ahdr0MRSmYaIBgOPaFVProy4vcAo5ii62TH5QYtRchOHqo6P4IjO91kIkoSk1UW5ioBhfB23pCTG09MQZbT4zB1hObZLFqOl39G0OPJDhC8N/MtyprjSGPa+v8sh+jgJFQiDJoe/QVJayeToYm/vEiRugVTOUzl+dnkk4oGYZiBL1oTulcwq3pLMLdYl4ppuW7lyQE7r4YU/P8MsJSlrqENmIeSNTQjKAjrf1cSGio5mMId4mWTII2ROvtvBFEDimZXd4IAb8ma3VqeT5v4oHSsG37Fnt57htx+4PIO3ST+y7pyod1+4mh1RkcnwQI96ulLsQOwOZ0+D5gnurExpIe8gaT8u+Y+goV4p/WhTpRVZVpZsrWsZ46V5Ic7/dLkawKbnVvPpnj4XxY78WzfZ/UpqJwEWh96t8mCG6tcbpToYGbVmUSwPJFiu0hhVjkGIlhGkY1OKGm6yL81mCvqFIv7lJoYDUBSTbG1yrRx0mkWZBSeAVirEwehPdAxTXpYvc1wtdIv0bvVORKO3Exl78CLK3LPPzlCUQ3RtbtLd+HZvuBltNe+ZThitNipm6Uot0bV3thRlCx4uV4XYTrvSq2uipMXQgXhxdTqGan60zp02hleHUxXS+/nivkM3Edy+qlHKa//28eWlAaNQTW0Ch7a4kJp9WxumrBPRJsyk1w5lUEs3q3A19odnixiXHXc16vSF1bjiKknsF9arWoWy9NT4k3Q+12xPU38NZNQu4JtLBneaHfwkonpi0PQiH/cqyJP+IT06b1R9unMKfNQBiuRKxVw6WPD6svvGGWwMH3KNkd23yl4qo6F8rZoocib3si6sYwKA8CGGwXoMqtTlrP3lAf8SOMItXvEc3QYH0FANL4Kdd1UFSGcFRaNiUwMzIGBZg4FQLWirVcirPO5JjHkBLbfyQ6+yFgGAPmVUQ0kWwP9IjCx/XmGn0TkV3JZgQuJuCi8n5okXDWuvCr7QPx2l1rZ9CZB+PVu09fj9cwaknTVwlDLIsILyOUVf4R/x7LaevGK3zAv7yAsJSCJHQGVhREYyXV+AX1ladxMY0Riu2tlMjtLMJ23ayjtTPlb5jd0k7f0fJPzABLXDe27FvkkaL8gcjPTygFMuN/gFUndvglu2ZOS2cGCIeOARmez9iO2jJbD9ZsnSWyZVLHBRhe5wdT/hANEM6ie4s0eoTDEQSrBzilmLOq0I8l6yBHCaq6eITJgaTfI5Ewhz0ZrsHH/Vr/oD3e7g11hFgkGbEWYOWG+qUuiqA49m/IegWjYy75ahB+q2LwqtrbVYR89MrTT0sLpJR17Z8bT+JFnsDLuvWMCxxJpWdDLM5qpJAog2kdghDi6MQu3oKA/AQcHNBGtEPdrmFc48iQBD4LnVYAEAQljiKsQk7l0rE14aLAsUmwejc7aLWDtj+09di+l9gNJOXGHbkcpLffvjNs35xy5xiSPChIHqihldijzAgkAkOZEwYGvhWMskobSFh471bDlc3kgw/oW/l7vkyY/JNW4/UMHkGCjBY/6qgjsXnC3bqT8wAc8zNm1bOGtlS8d56OtQWPFOmGRPb+zROeCrdmExX+jKksG3Ah5Hn7YwjhxwZtvD9cZwV+mwLucKKc1y+ftevlfwvlndlWttM28BihyuWhs+UvcNXmV+O/Gnw1/Gq4bQEDrkzLyIsIXaDGmcTUukiGc835XXbnGYtzzVkrWE+homuDd7yzt8nCnJvtilynfm0Q26d+XTwMLxpdsfDe1YJ9cv3cWOHYNlns7Ffb/XLmiDAb6xgeaTnR4S77urcE/zNjXyWMQDnTtl5TwFRiOmk03I7lLoL+cfBVGgv+57cE12GZg8neCAd2PEW4QE7F9v1t8gcLWr8RqIJvjOO9HkdiOYe4VaVkQJpRljDELRCuIDJp88Sbh5GpVO1hz+hUom22PJ0z63AZHci6EAGj+QiF6VW35zT6KkxmnnLhBQJHWKA5DrkRrGPkwPwcFX/VBqtg4Sqm5bIbEJOUUuBbfDT45xKViD8No9cxGlXF3rYBZFe12mpB68jl7nW0FpRoIjZIkDzq9XSJo8uz6T2z1mfcglv087EY5xzkCTT/DfUv4VOuXeL29RgxlOhIofoJbQqaRZ9zIwxHtUMxAyb0IVG7XuttkQU726DN/vbBuhICnimFvFzuSl0fng8AOesrgzYg6O68ytiAAzAad4yDuVFPcU0tpRyFq/4N0QGCWCbESZBvKmXdpoojhsIQIV6sy+eYEauEKJW6DkijmEBd07VZbJslZNpYtVAhjrvsBFgb1U7YFZBDNKRK1tWz6bTVcnLsN45QnAra6GOrtTAXpO35UXUa7Ebv1AOskxWkhBCSCzeqXQSo1Wb45nrrOGM1hZ95oehYdanlAgQXLqhupbdbFYM/Xs2TuCUCwYc/5PO8MX8cu/Vq0X9McazfDQEtej00iHo/Jy4BC4sGexOpDOdAiSGn261RVCeGGCXt9XiEUwhiEb5O3S5gYV5NCz0TR3pBKh1T56G4D7IyYOo8cAenYB3iCAODQT59quQ8m4pCIuxkN/Na7LiLcHAVZyLA7RsZvEOCnbjHjLBTvU2CZa4gc7qCuEJXEOJHD2WXKpRHAuU4VD623hYSrtLKOSyxXCo6gEQwzfCO68PHDaLi1AQGFhA5pHsxelPg3KrLIjP3WSOYQwApDI9nUoQ4lJdaR26CWuECa4IaleUiAW7bxsoQRyl1xjJnSrsVtbO0D2ibQFkNh872Q5fPDN3js0OHZgXdKGG9gm5d3gMZEMx12SvFVmSEYsp/jPkNFBUgpt0ocXheZVwyKa4fnhR1cHRZNERdNhp7Rw1Pv9mGtP9DNfXrVutxdEaHESb+oQMPD1l/qeOX/SWOX9qP3/xrG7/5v9zxI2wJcLDg12M3hYEbP5IyhlgWU1fiHnqwUbREAU5nPOPhu+HCrKKqXK7rQs0aFOB2jFCHLqdTv5zWeoU67hhYdLRnPXRDng3oby+lv70MnISD1Spo3bKeNCGVvjMtKpDarLwofzGqDJXC5Ty3pyq6Db0A60/C0nuL5Yl9hCAgw3RJDdR5mj31R2r1xpvh84piMlezOgSyYnSww4oHY+kd8DiSYEqh3dXrbcZtpZSguCHYIwF1GUFNLs1sxiTgeAXo0LXVSkZK3eoVPDSgtZCeRNtC37aQx/0s3+4r76LQejRb8SwkdD3pEato4mr5syF2OzvbnhB9YYEdsRqr2is9FSflD+BUSb+IE1/+XDdu6CKQghc+0n1FCoBDRJgMkGHqDPHAuLkuk8U0N26CVcIQP43LsFgYrBmHAFa4Ew3aM0WgqgVWp/1KTQ4O7iPeQbyi3qRVnCfkqS/aMSIKmDcGjXgMjIglvCol/XXSLt0HLW/nWpAZ+j1ti3d24KOWeBb5lDZvxbGH5B4gpjdxIShTNFbl2dLyJGG9hfQHmNkJprudR4pZzNk6UgFdOUf5tsUGUuwvSKGeaYP3W48lOrlwSoXtMZIKKJDjb3IW8VrzGd7EnLU4ifynZbt4JsZJ5IIQQXafZLs2yOoQzrK3CCLo3ZtV3WGe6gxnreF1dIAr7kxvHZg4k5MIsEBOKrk8juAUB5Mg8gbDaRlXb0JNKIXCOG0I4yrenHNI27RGbNPuOCdEbHiRmYXTMOe9DUmmVKXEcR/WeuFQanwHPWiYGUPN01wLNfdIaazbtyRHoWN7t4sHjWRprCnZtpHo3aCVO8/VO9FKWQnC3eAFT9v20Zra1mb2Bl3ZOtblE/i25lLojvdtMjk9yVH+iO2NBu1lXaRNVfSD/V32r30ifLHN+RhWwNLyemDOx2K6aD4fzzryPZ9gXcjaM5Iz5SOhFDDxCPdIrAwXCwf1D8bX26d9/AGJX/TxC3Et19lP4CkUC1cIIzmwhW7lYSxjoTfsJtpY/9n30Ncb9vVqrfBjHaqJ0GIWdGNtTfNEKG0FfQxun3USzcAAZLRUnqDV5QlXL801ctw1aIChqpdXkjOCOWpDUlfBN0pR19uS0QsSXWH0AYk6RHFJSBfAeXePBHkeNSM/RJSIiBIKoiyfq5Y7M/KJwgB4EraDZCjYYzhWm/EkynGhdvMsRuDtzuPvdMtrwXtRXfP7vy3fyvZba1qqdXizi1akpXZvRRqAaY3k76pWUJw2JgYitf0xQ5c3bN2wWyvnqpWuW75HZHzRevQWS/jWxW3dWvEKQJ9tnrXx5u5zrc/gkIHTskMXuCyghxUEusiW0Kk/i6WWKA9sBs+Bm0gjK7m8flDdST9iaepXOrfjYTmo7XxYzvPLD1eLMuCYH7s4Pyr1XXx/XBVAOYsCbfMtcpPyB95tiyvIylBsdYbv8Riobwnbya08quaSYKKch9xl4QhXy3BjLbCbSHhRwilKT+QsK+Fvp17ms3PXy2NnIuQoqNuL6mD5dwRYexRYKPxxW4XEgE3/FHdtrfiww+MDiVKOSod++pKYIKzPHahxgA/jWXwYd/jAVXus+GC2w4cZdCg6dMhbfACab174sLQfl3foVJq7KYd5ykGf8GnCJytB+HiqYfCDKeH/ZOKsjK4nQ55IiDoYqrSlLCyolhcThp9LqOaHEU+qUDEBQgHAhESxGLQYl0LI1hGa8Khh0J+ts6uIZtF5JAXMgHcb4CZXBO6ff7Jha3A7Nq8ica7gqY2HlHRoY2aeAd+vPM8O+Gl2KeU0A0DxMdxulkUA5udSAvNSWkUA8udTALn5u1rAUvM6rv6YT5Gbc4Yv2s1rrvlVTi3uyKEkwqfvidaZwH9G+Y9al3BDe1Tq/0g7M0q16ttcVuoXvE5sAzuvtxF3A7R9ss4iu8JonzfhXObknUA2cGZccyJW+UyYt5MQKz0mkyckCnA9PT2lyYzemJiBL0zf8LDBWUGINwxPKrsWMDKQKMgP7OAeJm9ENTuYCdBsHpN2+k2zXYR6MQV5fwP4YIP1KRtu9VxTQTHwO0GKDEzQnA2xgaL5OFItSbDret1G8+E2GgKGOyCSq8Xg6TyO+h0ZvwN3YAT3i5ZHhst4Xvka+xzCRSEwEMKbEcJ53BPzSPKU5d590ed70of3+/DzhuFT8ktJ8Rx29Wenhp19NDOP+RYKKCIFJMlsDnUNCH1mLe3f21q6oJz+71gO587kd4enXxfICP45LIl/3NSJXI24xF+U6B1JYmyqQsCeh5Iw7f5uaPEsvIrjZDT6C4XjhfHsOmcgI61MNjAKyr/lYrgIxkokd3v10sN6pENBiKACMRFezOcodKWOEAT1ElhIYvB7SU8uSFO2xWNfCeuxemL8hEXhN1c5guM4C8WsrUCyG3GNMUXsHTANzPu1CZ4/HmLjg7FwbLtqlHw3Nro6o1txl8DxLATGy5sm+lS4lN5KUrAmVlwKTzQ7aGBwClPBeHOLENM73e6boX62XD6L/Re6cU2AQN1iS9FjtR3sdsi/Xe+THrqVT0l0512fekeg/11++4PfLXd7UzVtXsvWDP57wcvOEWCzwy29T60+79VLNpxwj0Z3Q22JLpLXzF31TnncefNq7JZytyzFg6RbHVbxCZeIt/gH4Xce2VAJgsRJA3WBXzsDjbzT9ZKUtCojsaov9vDFnpvlNgRHsK83q9UeOGDBTWSdICdOGrK7vI1iZQd5f3oL9w/wRmJnqAwYC2NdeQe4N0n1xQF54fw4pw5Z3HrzyBfFA/WdOq51Kp5HwboGwu496lUYUhHhIgYQG6Y4HoJKLf1JxeRg8zaly8p/bWB0FcmbgGpyCfXIQtSMNQ/DlTf3Ko6uVgu0WT4HHRrlLxaqMuUvypYgFoficxVm1ld1dtNkhFipWcGEytV2dn6sfZ939mNFj81R1lr6MHa5AgMGeDPaLTU0HF6VOpc4Ew/6xrV8frVKulBesCp8aDnNoodhRHRDdlB7i9xBqLHTwIQ5UfJr65D+Y0NaNrcAE2RoVOqCHr2x/lqKeYe0bthei4SSzuZIrjaEcdxVs1f2DJp92JdoWtikKAgTMdViSr+jIIFLc2XfjgHB5JTOLldF6CdcgufKKejwIS8/YnSZWRMXe8dz+pwraMzz1noJ8tIa/4AcCHFboq2rl8FH0vhx8u8SJ0lXJJBUpQSSIJNAvgUuwdoVaQy3ezsYu2adKuQJzHpbxvbRbJj6dXQZY4dwvBrRgdQcBCDndJ+dep+0aIOrljh8VYKJEpNXajkjrI4ybtV0YrDfuKrTqdHscSHgcp1ApfwG4/t6fei0b9WSX2d1fNUvHbKeBksbu9QqJ57TebYKV52ceGN94SDazQpr2NAH4wwTtJ99yAyYYprpHaXOtdpqQ13XAbRB5QygFqMNYNuvYttv3tJ2tta3ve8JagAsWm++93mYqaHpEpsMRJj+UErCLNSghDhWhy7GhYIuw4rUGjznfPzm4H99q0GLhWnyv90Q/DfbNgMfRTawOdfXHTRfhwf0lrZ88BKZZu3Z5kowhS9YKQT7WbUMxwrSOL8AB2fVWuzgyRW4y1Ddwr1cmuUdl+ShLP242S+ygGtnsD2eriPukhAhcst+scZCLyE/7HLLd4GWhu7vLaufcnu/u/yFqHJoTPPPf/2ZXZCnU1WBBJEMyyVv28ZQsRjoeTTQ1uFiebMEGdi34wjFhFiPuZWutFsrKWZdUUZtHwO4UVKZ37vlH65tR5jbI7h8mABESx0X0GzQPLVbwlmW/4nHMzn3FPHWl2pXcElOmBMjwRfb/4J7pB9axpl7c0lm4LNppVpq90z1oTLpdsxqCRJIuwe8SK6YNl8T2mC2YC0TVf73ol/+6a6DD/5ofdXamUHr3FVIIinfM7GSHNvysBgZlqW73E6kqXYWUpGtdm/u3k7oQxuQISqkXKwLZlQV3hRuhKaL65YE4ok7daXCzNjNWNauXu5qBFim1qRFzrnqE27vg/Ve3+5Lb3/w5RQIcxfx6aqb/UK4H6i3BEofMstKJdSqXKo3fYpxe5hlGYQaDdYf50xLMc2wQGe8ed6lOqKZ2/WwTK7V41XqZQwTbz+5kGBEG1JLqD3QpRLLc6DmCsDSD1wK8iGQyWsOvDW4CrFrg//mhmCvxBJcTdIoP60t/8aCje7OxbQOxEXqEQ6QE0xZyMK3txAwUp5CRS4jwwIWunO9t89vggJ8Cv0Mo1sbHE8egsgDKJoCdJhoGiJwmJ+QqC9Den4+gx6hltq+EdzetYP3QW7wC+E9a/vvO4fo2ZfTe9ZW8FZg8NLcPWvZfefwITvvX0h85TzT4f3+85rdSVHnz507BykKKd8F6+htPUYtEWqJ+lqivpZoppZoUEs0qCXqaol8LRH8M/PY9mXrxxiFf7maLyZYxEJ6oxoyN6/mNaiPVIy560XfRmF0hS7RCgTRe6kn+j5N7j8HK1+Ofkdu/GUqOdTWv2+j7vuZQ8UOPXXsqdvc0yrVvsokw9kEwfxRWE06Il9yYjTwvPzyYECAy67ojEtjB9EyN5afjVz4Tu+W+aOzKPvy4neJE9WXpWvZ/2uROyNyJxzt5Gb8vA9fMJr7vzx4nf3XxuuMeB2zkzE6Gb+PKA1LH4rUwObiKLDZYxrESYhmPAOZKvMG1oBwWLzJkOq3B1iahrcgWLjKKewlG+F/jcmhU8B8eacAtq8v2yww/6+dBSMiiNm6xH+Zp4L5rz0VQJKgp1dc4kG61CkFdsaYFOMjw0kBAseZbl6oLT+rE8JwQug2AfE8j5Zuwvf531lqFSkvWFWkJHtR5eERRPVOr7dWQL8RwgHVgoSfM+JjD2pCEs5BJUHCJQkflXAF8tUSlrRjTlF4seEEf0uk0kO1cQllOVpJknrAC0DqaTWe4XROmxCKKyEUSN8cBM3v/4T5MG7RlEX+6wHUxqCiCDd9UL4pjFd5GEHDJUVwe23V/+MvWoqeRwiySaqmbicGRZOLwhJ8vWot45TUUlD23Ngwb7ydvsIyaiQKbm81xmNOTb3TlMSH6v5I1ZZbLuujhtrIF4b66eeNF+RHaL3yuoFnJ4r/f7xNXMLhCVlEoIdTTPqrHwaX6GpwidBIG9pAD7QOLJuQFr5k3KlCGkK3dexyYdSuhe9ZraLN9iS8EKwKhyBeoJTIRRgAXGIgdpiKZS+adZfLygPdJYHsc8b7ObUIX6Tnf6oGITH4vuXfo2wCSHWezkJLgyAqwIM1fNHN4VbeZozh8ogwueRh9FnjSgjtm/XyPtxbEpzPDyD0rGkM9MlkgBQBdPhhoKN56txn4Db444b3atQ6yGm2Rlr33SFa/pxkRvg89JPhZkhlVFQeg6OiHZVaqmWtW2LQpkQRuyGu9hNmG2Y9rTXIYONAQoGGE1i64dgJsiUhXE3GDY07xWDVrdNP/gF1J9SMj7ik+eWAD8mRkycgeOKNTeJEZ8FPiFW2SbK294VWJ5kgy6bCbhoUFsv9oWFZMDal4obAZ1hyzavJa2jWZ67cLGmSnW3RldrDUtgeALxvEPTe2RzczJSQYJuoUzPFxvJPcJW17NLWoWCAiEaLRfmeVxbwNiAB3MRZNbxm6VIgkkfIdlPQWw6M8YZ6fZhkVSQ1wc6YJFytJhihVucz+4sNlIuwuGCosFpAhQkrawZHVZmWyW6jzKsG8Llq03hRRxvVo1C6Ep0cmcCALL5B5NZKXBqfqO2L2Hs/xArHVy5TqbO/6PgCjJy5KUyqAnF43EaXWLBXE3vFIW9Vwq0Wgy5hdUVvLHoDBid6g/E7UlvtldhPcBKLMS4JKD0r/eecruVeyc9lcLxO3kDtDSwTNP6HTmxIH8pPqi0vzmdOetHidQl0fTOWS7+tXBdiJtFbwO5VQlciaqBIO0FlleSOZnSbg7UmeTvzal22FDQJ7Ar0mF4zh9e6WOjQ1h6tlRMWtKuuDAIWqwU2R7guiL5RuqCrpbrbswjP6ypell+kntTHAOQVWMpC6hc1tUZflmjG6DkLaaZQO4JdKnc5duic6uxUHwSrUamAt5pvtMArNgt8aph2iYHFIGzUPMc3wkU4YHIYuzzHx3cafoxRKrNz1+BQvMJ2gh7NbCdgKHabxtLspvGk3zSe4KbxBDeNLfvCPffKvnAV94WQ/duU4lexc7guRaiiOv2eg20dGy1+nFsp7yN+nJPkCM9qLyD0LZhcdvfnls5zl/rbbktJ6VVJJhQX0CwHoPWaHgmZjHYwaDe8vW3XViFl+Smbq84Ir97L/yAfaMyZ3wflgGixat2dXy+ozOf3LoX5mfRuo3fS1D+b2cjwezfjs2+dxWyWOU7/MeDKWpCxUfOsXefF2pjCv3l5wcjr54EaMtwWv8/Z8jiJJDDz8OZ5W/eOrPHis7YqXOJFIlzRTg3qVl2ysDPAWxNtCHBrlEOF3sIp72ydT1ucLv2FeG2gFAbpASlhtTwByXypfG7NvsfNrZn3noSrQtwF4Bfexlfrcu3tXwftISEj0NNMUkFd6ivDEhfH/xdcoDUvXBIxgbq8LA2DAGKkDu4+7pb/AQpYLv+ZyB0NmMkoe2XIel5u2bv/+n+RBsojE/7Suz4oC6BDLXWyWs1JIWeQtxRmtCSTT/K29LfxATqBMZh7mJruaGJWLRcJm037AW2z/8+TZNhsNXvDg9fcj2iDMcpbGp19yY2GPVWBXz1/V9v4oG887JrO3fyYfPrrersJC8L3utLN33vuOAZi+UelT76+O98jL+aGHPm6FI1jipawRdWc2veapDMZX/pi8B55tV1WIzniHKZCFW6QuJsTcCF21+wnvojyNlGYE1jEjWKOHo8U4wVRz9ocerC4+Axat3ZTyftpGQ3DMJfPhp+Xh3cSc7N3EnN6JyFXnor5zcVt0PuiVcVCWx7uptKkF+zhVAIZ0s4AzC+RrbLtzDl8QgmeCTdAioUjm1yHTRF+zlajdvJz8tXx1IaBUeON0Mj4SjkuWWP9iyqVsBoQxi7VipDK2MDmndUxyrHFakJfrnPmsLGqXJ6VEAJiwJ0x7sOaJ+16Cb2b/fJxQqHY5gDIudHRSQKsesQKpuFfBFV0mMx/rF4Q1Krn7r1HYNiLzc27hbuqsrdnpn6uZLawAbMlQ+D7Qt+O8gvWl4JaLsiqgVrmUZw8PwDNp3mpspoblB62In2+u3h0m/qr6lmXzbC/H2v7Kx8nUdeqFK2KXIQLvHoe91rzWPAhElNLrY+dxnS7WQLf68i3t9c5x4YIMxCsf7Zg6KFcMlfo7gv6e2m2nmpuULLJUSh+5tcMtF+x/a8Z6c+0+WJwovyZkN19Bsj7OOtBmc8aXYTV953x3ZZEE11xxBnxErWnqh1uBOeKIzcSKagaxl42KrM2xrKI+xzap/UgfdRg6NSp+jwmsTw92pYtH4kzF9BKjJzAErnFVcvu3A+JoU6O5mX+j7X55eMkRr47OfC3V3NqfJ4eHIczSbWLnZX1AJrPuRtYK8i6PU20rLO8WyzoYiSTG7tqYbBi5dW8G5HRE8LxYAA8PieLmA18i98mgYN5pSX0WR7e1jb3bRPdzPZXCm1XwXgJs09iOteducaUtRdf71k78x6ezmBCoC23/AUt6wPVIoJb6zmVbuXdrcSRUYTOHzt9FxBTvsnGcNotukX5tHCXFCCP9eL7gDhYWxfPSWJZKl9TK54dtEK27wjKdhHEREoEt9SL+AKcVXy58S63A+EhbC9ooyurObYTLUTj/gc3f3wVZS+6cs3InDku7VrE6lfqco/3x2U6LyqnwpkB1iPRvFu6FztbORimeyVXKdOyKmfQAFPClYPezTy8D5D7625Ouroq8KqH4+6GDzcjjZMUi9Ijt3gcqXkRT7nkEq/n0LE56ZgOiytFskDBb3Qrlk+ufM/qxGy+ul6QKSt0hFQI+RoZSMHGHHPA+ivaH5y382cmNFSg6kFkFoZkHc6pxmc1YWNUqZMy1l/rbGuGxd4MsE3kVCKiCqW0r0vhSsgrWCiY3UzO45ScxLx5g2hJh7IBu0IFbWoDzcORm8dGM3ZTOA5eRpBVexAE1dXK8BJxjBwvVxEEwovM32z2VQtUhowgGwgKUr39g8Dd+k/Voo5B8clbxT2IVhvwxyyZUBSefg5hBMYQpELV2LbK/ple5w5mAWjOE5/box9ZL21hPZTA0pLpjmKtHvPCs76q8xIqF8uCtm+C8hKShM+rKAeW0Wo3StRmGEqQy5e4SiAqgSbJh07MeKlaZDntoULro04ro7deL4svo7dDyZxRsXP5tLZHLal9ADG1rnYrYmpx7XbGVsRgLzI8KAs4QexCpUt9TU9Lz15goVJ4LdIPl/zTE/JFwWupsSug3YH4BaG7A/YUv2fNvdBZNbgNgWSuRu7FisJUKBxr+3sm2Jh0d5KlYVF3r8WbwT6Tp7tqtZG/9iM/aW6uw1VY+HssF9CsqBC/qSUxZD7c4sOrpwWYRgfRSAapfPfpSjh5GFJ5izHFCc5CogMNdCvoRQ7xG+hvLbix+G2EFcoMDuSlit3UnsDBueYpihhCmy2tHhRNNKW03zT2oiUSFs6U3wCBpV7Q9VC987jQMWfQR1kX3c6zbunueufp+ip5c5UIry4qkYqJh1Qr0jF7Hl9X8LXW9sp7rMPmPKWTdoisyA4BXaczpKc+r/k3ahIRt5XgwG3XBt/6TQ1Q+4QqIe7CCUToa0w8q7vSWvJR7AuInNWi8YQjwSe/fhGUhjZb/nD1jZ/98h0OFBbdDmnasoQSR3O0abKhqODUInKhiNNtUrd0fFWI7DGU+LQBy2wM4A46RvWX5NwT0GK5RD/PaOqFh1OANiZMY8B06fgkcxabzaqTFwchrHu23uMkcHvulq2OMreoWg40a4GOi++Sit1YKaWT9cLTjeibNMwjU6/7LYn33jIxku/bfvuvQ47ssO/LaisKXB76xJrB0WrNiIAYxMPc4qc+8TL0JhbhywaslmOrj52FShmIDHRUarj6YYcxO6FE985TQj49Wi0RGN49bHcB1DoNUnCAFh3NAuQDsuvVu1RWE7FVtwt916EXIeP3T3DI26kSeacl2U4Vmt6Zb+0rVr7yNSGGCH0rJHdKr+19GOkdEJaud3DgIS+9DBzpMajEz8oMBu3cBoN2zmLQTrwiBuEzChXoQzkSsqVonzQPkyPBqL8yDh/Az8G/GA6nW7zu45wGe7OAZKuKpxQ8Vw1CmDZhgU1QIwMGsnAioBS89sLff0M7Q3djvWLPdr9Sz5xAF0sGe6fLayZpCKgVDIYsIhp/X9+7HbO9W+Fnwnf4qgM3PUyHbhkrcOkK5V92qvqLIEwM5H+D1l/ChJY40R57MxiBAS7iMmxsLdny+Lzdeya520uWZdBqBl3wFQiCar8a8J9T3W0HuzHC5nmryRCATTbnvsLtfz/Yb/LqLTjay0TLGnXuHkLkbo8E161XV6kf66pEUFRXI8iqBQRltRcc4ZXKKeCqN7oAKVcQlLI6BiIgXO3G0x7pM4zXQAYVEmo78O2rsXRV+LxSzzd/Zb2qwcOnPVcX1xOvoLdHWhq3Dhxw/2r1ogE1rV5Ro2SE3dhJhlFdSPSkxNVaAYKgFmDRKE4iRnHyxvKmJnCy5Bfe67ML6BQUnrWwPihiWvAHQ6QcH54kAj+Qc/BLPhWraAKB90sp+5VSuwX2Dq1irdTiAgwp/RQkta0CSqPjLe56c2AXME++Oi/4l0Dwb+Ox04IQ75RGpdA8UkcuUMKRlQ7jlpLfmbkJoBR44UzLVmmrUfu8OuJOsNSyGrXGh+6xpzBJ6+3B2WOTyL3RlVpC3ZZRqyE9tE/6yjfYMkiZ8Ev5kBXddzdqN5xCon4bGh2RbEuITUWvANaIXuSHsUQvM2qPuLHDZ72uhpaIphexUiclwQHfFKwhu1F+o8Em7QViJzm2rQ3ZFbAdkP1sYWkZFx0ZsI7eSlbqFoME2G818Nedy5HWCRd70vn1Rt8MpoclcEGwA7goc13xEJqbafMRi0TdCAT9CADCtoWADGQLgVTungiBHF3sIRB7CBBKscPnFOfMN5v9rpalD0RVnftNrX690rD3ou0n6vFqvU+SWmxVr7/XyeMb3D73hptXkR9Dw5evv4WwHAOW8zJn4G1LQFqP8LSC+yj4BiovhfXr3EiA6V63KhJv8nkKsQzc0MicEfoPkSOaLkV0w6WS7kbJn8tydKKWJ/NhIURQnHx6J9qCP1kSXy8m0DJhLweb/gHRiED1GAzefa7Fqn2KTkE3mTGDJ0EP27SH7egmlxK28TFM4iDvwVv04M0B3kINNk+qeBOKpUCxHChWuLxFsWmYBAalQatkn149Wr1jdPv1Xb0Pik+7sczosAj4v0I6alTWTuiGFfS+fFYn1odBmkysOs5BBkRpNRAbabWPXlAsgutwtryq/KbI+yOxkNoQ6O+jYggs73V3Wm9z1Ts5i/ffdBKq9dTPCNRYtCVIQwlO12/AfA91PB7T7Q3vs9OnUaiFWEWgVlakLlzFwupMgKD0Hpos9hPuLeWnu/tN+OivVNCbRz5eqWXsO2GiAPgKwQQAZ7V6Q6P807A9lPI6cdSJtwvsHA6Amb/WWYPkAxKBfcWWwRqHpdXbiVs9zHkP7zY6z8l4mehUD1yMFVMaSLXFlGqL7YrZGD+pwy3Vou3Hc4DIna5fDynyyL3+ZhVy2InkwNbq9bAUHsmfWwAicUQkK2zfgMkCjoUrt/tknNnyGqTM690bpToEQsi8ns56EgT70c095VnixDUu8Wuwk2EVZBSE3Cf/9kNY3smjuyFYIdcBC91eLnBX6wIH1VIscNKpgJQfut72Gu7dTtwQnHQW4u0nnAUE9cALe7q6SOIgLDvQBzrfMgdoZmWClTbGGVE3Zh2MztUCmFtCmuwExfLHC3aVFiEfzHsBrWAoukNfWOMGd9cKqp6vGIB6aOC6xx5eXa/V1oUK7EssEl3mxgphSRuAc7QrONKj3IOWVqsjN4fb1l+xeItb3moEGthbIUnImPfelYhmSwiCKqdzpMO1WH6ZG5htXmkNOq84NEaoI9PKQvHyGV9CqD2UetPOpL2rlRLyLrleBF/IKMHjlsr/k1rgz2RO8kb//qwGTGjhuDWxipEMtZHt3ib3xbXUdCtfZ/AucfXDVFoVDHMh1szyH0Q5eiLQbAoqw8WIoOykV6FVaQXiilQU8SnAtfqFTDoZyqPE2MH7EbJetLqy+lli/Hy7uhfIuLw9lJUva+TjUnTn5kR9MrxFPiIK3ox89q4jHsmgMoeolAGNOUSlbGB+yPagz86FQOQAHSa2rBLevj8OXKeYJOgOMuGWadynQDFqx8mboy28GdqYZmgb483QFm4ZC6saq7USq5AobOaELKU9+ub+DKYMLUlYxWQYMaWXhDqiGCRbGdGFgvhYWdXaIpjdD3M6UKB1VvpUiBRlJOaxh22ENXMXl//BVhEPTt5DQ5p7PIpA+Qbl96sFJzUTcytjGThYGivBweKqKeWzhGxwt0bMKx2YIXT8QMEx+niI6URK6OG+e+yTizaa+I46kr7jBBaxI2LAap2yWMDh3d3LvI5YeA2bmgqZqbhbEgagQKp1arXkEvpE8x5eiCP6UOjD7XxY0oc79UEGmvIK/YZZ62RMcBQCOHOYLA7FhjP4jg9+xtKeu+rRas+rldai+7zu/kmOoVWL7vOTeEDHcFzeTUcF3k3OO5zF1qSIAmFRcfQhyLETkqUS7oankoySpy+Jw77V5olv/kyg/N3moo/tdVml7iOwCk1oIHMPggwOOhDZQ59W6Rut6Cndwlghyqitb4cS3sis950W1VMOJV2TwIesZ5di0QZKheuQRLIv5wFdP31/hE1M+zxhEZKelxUGWZlnHUk7jydYibz1Z9RLTG2LVXMfX0ghRAMlUAwSFttmAcsthbo4dVgyZW0ovhnXSWtJqi2jWTklNkv/hp7ipu8SlAGZ1GWQmJeeTbCJGZdoO7uCcjZN2IOCTgm+eDGes5TjWXVl+YTKJQkpAITS2C0imIMYLATr8l76ZW7iV8E9uirudlehx9hTd2JhlACeBpAAbRW3Nzmx5JzHnRfGnfxNeAnxSLiVCAPhtrbfnPCm/bvzPt+L/Tf7ef/t4pjf7udaANGwnzJc+/W8cSHUhs27RWA/qIi4fWdVnDeULyoNnbpd3AjlDfB7RU2rwYkGD2mYLii2Q5sC5C1wDrGoinXHFEQssOrC/LrFUAKDE8pIR95nBSTP1Ckx9jFgUERHkwmdSXYkwGFIAQPR0JEChlshi4cEEX4yv8X9ilF3BH6M+dIPCO/IiJaGzeZGAxucuqHBtiBHFVPUJ2VmfHM9MYIdp3xcGkj/TvkWoi7M9ZBBC807yvMRKRPQqKRJMCJjOn5cooPaHJnRRQ5ec4EVGzfiAqbq16FgkNoOGh2DBcWuNMmGUkAcaTmh0FhkFMm/++bNtFVBTPehSKsWAWnjqI4c5o0at1UmJqytxbC2dkY9RalPcSvvr8X7i7Xol0NdJW72ntBJ1iYJt0ky1yXB6s0ETXpCdOxP5t1P7OK8+SW5BjzR/KIIU/5fj0IU+JC3y1NnxyLEMziYzfzdn3HZurSy+fSZvwaqetac+Bmr6ZWVglYgcRW5nCYGCjqPy2UpL6BUzCEsnCSgNJlnP9K8scOupZ3q5DzFw7OLVfIRyGRai8E5xIz/dhXOiqKTZ8QquG7+KxFMUkHCiW3zS3bv1Gjkcm/FAUhWXBMY6eK7JxlSJutIQqV+mHnIp6EJwkRVQmHN71cCmklswtsoRvcb8iJEcSMoG/zGU3RECkFPSTS+rZqCLppja51ANtCtQnlB0cBAYMjxTYACkVZ1sY45vqFHgbhNEvZJbJuEKGCBAglQINoOBaowt0jsYHdwJFTEEXq1CeHrDDGNZ3fUgnXAB+/FaVl6iDTXQswQAilSAD7ARJPFh0sCZ4hKUhNcrFv99CH61dz0zp4A7NK1XxM8ejYDTZni5LOfvJ7rEDijVmWvgayGVVdSRjEldSHPk2oXQ2dARs0V/WT5CR+MwEAQMROoVWMJfsmgK2Ppv4tOUuYPOcI+h+XEAYCQ77LBsQizvDg1yBAxg7xeOCUz4XJwAnnDLq8kRcLYhRvgV8qqcxBY7i2cZYAYyAYXYprQsbIuvJRhhiVU1f53Y7VFCWJojPMTtPooTos0EaLqxVB+cpQAfahV6O8rziOuHpkRAfmsX0fY++0ZPZ6N1lX5BHQlKMnaNFB8pkUQdd0kV70oU5oDFHqTzKDdzgznoEFShQrO829yY2fK3zF681WFCLLc27Z1AjNk1G0oBO9X/cCxYCmLzSm1IZXEKUWYHAPBhO6NXYps4LKFOGunUtcITwmIgxSCK3gy4M2CGjN4ikCDApPCtccEzx6Py88ZSyrPoXlgaUl56O0G2Nxq8F6AFVIKgvjWmUopIpqsA6h1J9TuNDdwlfpDg1W0sF2aBGkocN+m+SNzE311iBUbJPcHl4wycFz3woEMHA175ttaTJ2Vg8tmLHxmMp0xZdj8z8jaU4efAfGPg+hHEprwjL28Vgh5rRHODhuSStLIA8vpBQyK2FeR8ZM+RiJ7dqU6ItrRm6kjIxawjrag3hkMwIvthkV2WSNkTdvUodTjMF/6fMAUXJh7gz/bZY9ms2N0hmLzwvhVl0fWhczXaRus5kDaE7oy2lk/GsT6FLSaBu9wqXqfw6kEsRK+gHWaN9/6UZmNKZxnibxagJODA5WbQhJoA9X/TUl7Db/sB9WbulyNEGMZnGKh0U8HrreQBeolmGc24sEHNEy5QPnTcxZC2UKJOLUSxlN4Ri5Khic4d80olQkLu6rhV2OvHmHBH0HBgCNMiY96zAv7GLdVdJixUx++Cg+YmFFrn49uMsZK7stntdfyFn24Dg/BTj4c9C5hcYgK8RRCdUBoCcx8fLiDXrGBfWjICDO3RINAOXmjhJCEyGl+AnamRvS2j4WChrpisC1fsOgw5qS3ck7jMQIIxFQTgADiljxukNTeBCNK4SlgnMxazFucI2l8ChihMDQ8gOkJlg7KlCIAGNUfGcgrFHYEi0yVcmERubw5ncqlXveEvN1RmZNQNGcVGhLeqzqJ+gIc+8ALpuBxha9lsBHhu+e1kBr6ls6Xux+OT07fVU8hP+nmb1kFVUxYAwlxZkrpu3bsT2YAKqJ30IBoOAR+VD5gN0E/dtEM4LNZwH9zCGlOWonFVWfovcjOuRANk09sjL9wZpHYQkYIykpExctqUcA1z8ndialJsQtKb2ETP7XOa0ERevvBr198v5JmcLKBabYglUD/AJNY4C5vMEWTD8nykNz2rsdcNLirxn3y3fXUTUVATwXdnMb9bTTiJd5LKSWSdq9wG43GQKh17fKb7j6dy5f59+s+Rye9bCXGZAGSRNIrMLQluAUCNVMRmkNS7ozIo5aKdQcE9ugmFHXSMwYb1v/r8Qiil7ib8SOYDBAIo0yfh8lRrM9OpoOaDlI1FAkMnfQqS5j4M8bNuKrzNpJG5BFJmKjzDu/ONAk7OLiUUEj+3w0K6RAKaQuFVMSic3wDTmI1dDlNuS2BF20bg1u+qMlwnxqD2z1WoV/gTG0IM+MSPbO6HOXnABqg4vSokqI2lAv4Mb/mriMa1ASpSINO3hbfCs/AS03icn9H3yQi8wNRZpCgEzdWTkKmV6wIotqWHwvrJTWL9PZ7MF8kuiTzAqgMMdDwLOaDTiRE3ILIZIgMdz9xpmch3KAXNkt4BTmRahrC8WoCFfbF02qGOHSWZzKLpYJrUe6EUicZmAIXJDmKxMKBDkgakGCY9f4r5G0V0KMW0OUfh4SNXg2NFLagBUsZP5lugHHkYdy5ZdrjS6TmZCiQwgoFEeG7BFITvYOsMyXMe05lB+juhgIGlsc5tMlbtzxSiTIWM8TAWLT6JsNPa0EJJyzs5L82bydnQuzkl7FGbmPwc1YfO7iikU9jqesdwXqUaa7ze3UAEiRqRUdxswnZ7HkUdDsU76iJlQgbFHFlft7iguYRHI+bDNqgkDJ5xEBgJN4tq+O8s+3tgBQT4dQs9zn/C2JyPH6r+SBbuX9w4STQGPiFBJ2qaprStIuUSAN59SSjnwsk/oRSi1gm1E0g7BvqjYALvbIBdPdcXP4bo1s1NTQBUdCCwtHExAHft0/nrVXHOudi7wEYMXoARowegBGjB2CtK8x9ub3CBpoeCrwK230z/ghHx2eSSeEU4Hq4FnzCbKnmQQgD2EoQGTr1CmRTKX8oLEJqmOB7iS0bfY2cEq5cp+ZL6sUFPifi0ZqRvFsbWFhWhHspw2uWsZZc5S7ASjbwxUCyUYarKijsPEGwp5p6NhsG/2aQCWXHz8llwsziaOMlgmzrJduql+xIbqSNxcz1IoPWJd5Ns3Wwj7lALbgUk3JdXYKV32fQs7KOlZkJaFm6wV1qS5AcM4XMa8bKaiHkbsOAGlPPiT80uH7uXUVLui77RLLbPntB1w6gb7BOWFgjjFTEAEHmrREmNDEnuB/LKMOsGZZB2fCPr9JW2jxe7ue44zp5f/vugMcFGK3UyVzChkRsciSYsUdHvR0odn26/D09oMaKCChgKJNfz4scHXAV0sOiNKFY7OZF50DFEoBWCkhTfgIOI/xFiwMBokZhuYFhyyBmWs5G+U4fRuqJyDZnOJFqcUZ8z2dgPDJSg9TU03GRMnsv+ujx2vq5bFEGQry+mTYkn8KLkL7JVLLthuAU1EekWNi7QBEQPIEkOxfsswa4rtLsV5f/G/3i0TdSa0mSnaODH+zruCxt15Tb+iXlVpbsQgX0HJRPGHv/6sMuUu72E/8FljFR+uk6xKyJeSKXLfGoiweHAyTBnJLgTnVVbPWSkstlRZYYNKpwIzzxHlTaxS720DEKnTBCDVKYcSmnF63IYhm5iTPga12my1YGocR5vYmU7UmehHZ2MRZ7Xj8GtKPZooMGQOV5jXGJoNBJy5oy4CIav6JZbR9sKRKuLiKwORRwl/SEKhrg7S3aLjoDZ0JJVBvsIUgpqbCJYFmeaPr9nEH7UA96RlCoTo5qEMRdUc0+rM+sGOc3pJF69VhOIMLHl3jxtRcQ0lhK1Kpdn0VcUj/ivz2IsN2nHzBOVaAxsKl2gKsscIubZlz+I9Mvps6v9pwQQDJnmFr3VlC4+AhrrxhFley5FUvBPC6KMWFYLFN3G+W6bpRGNspbsTE+ZGrLTZ0bwsfNevmNUY5XDxqVf3tadVo4jDC+xKJ9qYZ6XQHvZiX+kEEr32xufauRvoKhtX5DsOYSJCl/DuZVvC7WlnEUnOVeu4KfPZ7noOOmY+iT0V8m3Fa2kgfQH8PPIWaBSRyuo5cNJFZiVQ0qzQIuTs6SyOHmUnL/sdyNYkoUJAjIVJ2hfnSqxLLLRq2dIBB1sDAAV6DKkQdikwVAuEgnS139gIEZgn0VTDNAMDWH6KmhfkstvALHupyFwNDIeyiDnaAEAeyGQbeomrYnVRWd1u0wBts3pBNdqmfgildPCOrLSa/XJkkR84UMxfSwOvxRzEFwgEKmMX3CVQl1BFktcowgWwtOlqHclnxEmbx0xseJYVtD55s5h+fjbPvN4PzEbLpFHxWyPDVY9BKN1hvg+XfV2aq8zUClxbrV7el2XYcYGzoP8FNf9SCaa2M3lQCSaypo9oE65pU4JNU6/YFQgloWJr1XQJ04LQFsBBfnGW0Lez4TuEn/Z7CBNfbBtwSy3vnSRQ9TdciwYynQwPDOGtxd6KDMaQL9kqm8F4guDC0ukFLUWoW6bufePgUGTZdGDmGvs+oyPbPoURenvJwwWMB7DpS22w7bbdlaxNgDAALmsXF3h7aGbl7EJaWkD8Fc26qaZwmPQWQjr3A4VPm6nAplhd6qoRKWLw8xnOwWSijByS5iwaI42YXxKTralVeUc49crs5iZbTmgfxAALrcCr2MNy0G0yaqR4WRyxUVLFEheaciLWilFiNGsxiRt6igGIkxmrRzshrlsyhgOWOsRwE7gwIYsSEsgU3VpAPp0Q6kN0oztY5wd5F1Y55tO+aTTWM++VLHfOInaD/mbOhoOOgjthAxthB9b0xeZbxbHx9WVUHYsfeoi0tUqvjls9jQGJpBT9uX6aqjbRgBaCfAM3ZF76kYQlh6CKWlWjawk0mcAGEskt0IhEEsOKpemSFeoDdZRcEDLkjfzq5IhnzyQlw+I5/GrpN8uLri6tiuOBkgqwNtOdC2Dt2iH2hCefNchyvgIQDDbtaEnDV0Ma02ANs2AcOxjKJdaTcB0nYC9MifKvI3yl1Z1PGO0STsHlsbZAiu7ZpzFDGOZz+MHv6NmYE/TO95+Icz8A/Z3rCDf7gt/DHTYP8p4tZgr7g1BD6h3ZpwcSahtriy2jy9QuG9YJPhWrH3gEj3jd7lZcQgQOB7kwCkIV3Q0RSgntC8xwTq94o9IEOffnDFPIiReaZeMxEjYsmuzR1CxT9dPLNtl7mSWeCO/NvSJndnrcTFeF9A7uI7BvdlGXjvdFuK60aLV8LCFp2k7zVVhPQ0PK2xAEd8xnDER2plDo4bIXokA9i38gA/uF8Ht3Vs4MHyN209lXlb/kRUTSUBAIRibM/vdFNxbUrvBlMQaePya5DQsMfSUn5HE6e4ijCqgEOqUVXLUxrHNpK94KZbPmaVdQJL/uBVb/YfqoQQUlXzUt2/sVWE5Lq+BOX/NcdDVAssHz4BFFjbdb5O1mCl/CMfPXf+woMXz5q7qwyJ6CnCkDBoQSKTM7u3jnAOjfocd92zdrZ9OHNPFWmO6Dgm0P8On7iiFO8ieQ8QuZFYIrxD1i2Xn2ieOCN4NCe07Eb5baGuAHMyTC7FIMxBWEmJPu+vB6/gXByvgIV0y0pZAdngPaVWoqPxsD11BBc20pS+4mpCu4yyAyNiEOEV+GxWlQGVV+Y+MD8nRlMa6lgX4AMWWprFFEAzIK4GwZnacCBC1REYlqiNqCdYYMCURHqXPAwrF3WBu7NAB0stUmwAm/S50OEtkBrgyU+sA5eQHq8IRQMoYmbyANCB0QgYCT0j0FOgFb2gfOj9fEoIHDTw88k69zi7wft1g8cVuZjQdRzNqSeeOmhke5EQDAN8QL8zPUJu6nUdDZ7eE1Esyvq0zcVoAxB9xTx65JoIy2GCjZA3c5O4idRjY3RMXoL1nfvTOKh7N8wvOKuQV1jx4qiKKaSEo0DhYoEVjm5YeHHJOwaddCMn8zucqsvNCYIOcLlQ0yFz8gXmMY7/OTs120rgm3HbNXUwh8TNkV4lcEVyOdoA7SsYumsyvVBAohvplkwvFLR7buzvEdA/eCxhqlBLBP0DpjvPwrCPQh1RN8H9H97Upr3/m1RgZBQ5CtwCK6Dgul8sv1nLPlQb6Q5mMZm+gd6fzhGT8ugM0rzNWbSTCnTS3QEeyVozOyWlYX+J4AZgq9QemoV7bQl5F79/guNpNSF+F1DT25Cp9r/Wpbj5xoqYuATrw5ZJ7gpdal0pJZ2QleIKaf8W0q6rKI6f/DrZ5fZZKoWtkAmmORYbxtoFYUOVTrAgWt8wBPyA9Dqf8QlTGpQPcCfHOOaAA8dBy4ohcJO/BpDDnUf+5wM8eQuygmNBGUP5CoPuLz243GCREdmNItk0SDHMc8badNwdYh7E6Itx8WCeFBv7sUHIGVdJHJJD2B17Z8aNdpiAmdKhsdeeMeBF/PicLc9EuHI5oMoz3IQft2sGzFSJAEdUU6T5Uy4/IIkjtU94CnedvDpXqYgQV5slrQoWXldBqqfJVIKzSt2oUhR52arQIaJiBa7cfLdDA8h6Vd4KcThUKehHl8lwqSGFuMzBxAOK+bw88K5LHa64SNl/FvZqlmQwnO7vcvOcKNCrSVsVETYDV1zFCHGDlBprwiBJIb361VDa6cWiVxzlcnAp6O47R1e2uFgt/wgbMpqNFs8rvQm+C3TDbnLFSemsesSanqymemGqGimR6hm5YfldcXnrbokj4C9aIdFZpIIZ8MMkjyhUN2n4d0WAL43Be4EMLDRVslbC15d+miK/o24dJUxzNftMH49wMF++FOJNybvZBFCnD6iwc9+4xCZRP4tpveiHBDtgQFaey2/WgzS+mPIz9rVUYwfVFFJNOz7XgJYpJAmtfatOzQo+7Kutnv3AHlKwNZFSu/J/vfgwbLIuCrG3mdTbgaxOz2mJ7u+x0/tyWCy4t14Eobd4JUKvXgRhhRtjt8glD7ZNTzSnBH1AqGBGFrpRuQknKFaxtLwkpB6MOGMqL0opIK2wr+CeedPqiE9W71bqhKXzvCEFRhvCLq1GBCWg5znU8tlLC/whaAFcASJJZeVNvt68jJcnqJQlCNq7aY6xosFLBfozbt1hQte9Su0ZyoMBrLAqS12JCJAP6UDHCtxzqKPrwFmtc0VXBNhht4iNnS1/sCWvXrIONyUSBLApqdMfBvj0+VmrXF9YxCz/DDlg+NJZ6mHgJuqUWzgpRFB4QviA1MCQuaoyBXMwpwHGQI5IIysdQm4cKkAvlRCRXvSVXbR1hHv2iDtQCkeYSs/BS6uzqKb8NatXTVuk8G2LfxkRb7IJ8apFvfPVswck+j+QE1PnHDAyV4ysd2zGyWXiZMSDKTmUXAnBt/LYufyasTPy2ClZ3RyxMxliZ+aSHjsnip3RVuz0x4sp+rK0tZ6ZOmRq2pwtR8Qg4iyOF7NZaSBsaXi8kOECGsk6AJwfozQlr3UL16MFpe7lMdr2aJHq0cKndzt4tLCCAHiBU8EcTw/6KtDhcTlPG/v5fI2O8DVIr8CCOgiVoy3yF4xFG270VqMzIWkfBjiyoamw2eJtUT4c5cR0It1THsOfspDRyDvkfEa/Pm1JDtYyQtQsRvV+nQ708E0jYn7Kg0ODfXyEffxP5+y8F52AKYqtohPgM6w0FrfQaeB5EitS4X5MLrggRtFPWPw+aUthi4FnGNJ1Ttw6NY30SqDKHLK4bbNEzJL6LL0XVeSOXdjKdUY5yxppG2BVa9viEhY37otLe1kKiCCxuLyvJRzWIh+s1oPrOOsSmk8b03zaCObT1BrZcQkg5SpBpsxKF6rGHUZAxX+pyXSAfrH3q1kB8k3R9nCdiEJFIorOywYnSNDX7mifaz8kLWyzQu5rV0KsqoWBkgJBeyOJpVlAv6LlGGCPtwsNRdFIT4PhUZdwbedVrBXyssoQHMQFJzwgjgjmMcFJX0h6fA3pFi+CmX1aboZLvIkX5WSHl2izoiSUCme4cMqSrCZSI1kNpQFf6BrQWPW2N1HLUVpeOjFdaY5Q3kPwrrBPsBSswEj76xja0rV30zaesimx3fEeipQDjQlMICocgnJAwWR4eQIFChWyo2HtiOhFHcxFgcMIJPVoTShEXl8NvfAvnauXvBf+cDdKGPnk4Na9qyrdGMtM1BblXYdHNCByzJWiXjLwZF2MckLMpZAX/074lt/N99ohmP07M9Oh2EmP5ob9yXCjqXh4kBh7HfEXHOwc69UcBfQjL8C8BxOgxcoQmzsQ651o132Xpf5F1J/lbbfYEQWBuSeXZd/ccxc2gfP3uh1iYOlhXQGgX0DQrwgrkBN3T602YaWhIZZA6131YpBz2UnY72oq0qgFh0C1fgoy83mqedUhsLtRVuqTcwjmXcEhYFFbhmB+dgjQVWb3GfquwhwJxHsDMNVEIHDGWz5EKBaPQ8muWlTXGw+rXO4Uz6HqNam5Mule3HdvKO1fZa+heyinTc7uLbiY3WNRW7q3sAXDZlUW2u45WLDCLguJXjUvBStS2w6njia4Jlcc0Hk3RXz6LopT0dLiirKMkdmpVj9Fg4DEmM0QqaQVONCw2B1nlm0vA9Ut3pnMgTpr9qGGfiXPWL5fka1Koh0qRgMn40WkEnTSUfPVsn/eDOA8gWm2gI92mNIMHvIWDuh6YxsrjeCMtD1FzfWZnYhl3VX50L4TWIJnOxGjEzE7UVg0DLViJcy1FN1nz5ruIsQlcIYessgqBjkQkfkZ9tu/BDCIR5sU8PqNpU0dp6+gVPUImX9dGS6ciWmW/gJ4Vtj+XYAFebUSoYn7PyN42HIr5eXPgIn5dY9cbN82Z7Qm3BWQo6LKT3gX0py8Z4jqoo10uMKgUKLa54LTaXJx6hBBqWcxdDE9trpRyzSLKJWoik+USnNA7BxUybfgIIv7p9tcit96vCHBh8iPV29Eun6quC5kmqpw5sISOWd0ZbznjSsn7e82BScyCDapcKV8bEo3WnX2mKoJsifW96vR3eUm6Y4EICWEg42IdO+oXA+zgRbtp32uFH9HVvGCrUB7qO8OYTqLsyCSt+1qzfzBNhIySX3ZKo5QZEBHPjuYsZJbmbKUBoy0ENZNsV0dUzT7YwYDOYF55l4kRwRy0GF6KlBSoUNqPB2qUpIRvICCSJHpRYpgbPNjEE/bJ28flLfJ9UJAGyK27vAqcItTz0/iZkHmYy7HmRyUABUcQV//4q9fDFStJpWH5+QBN1BBABe9kny6BhklHvPhER3yGthIpSmUxDxnKLR5FvefIKqqHarsF2Ld7Fz9UiL1kC6KINdC3J+/YxIoR2c/+EMqPC2+U+AJGNaKEmUYIXBLasjIgCuO7iXa4SZSsx9gruj6lkPLmXrbfflGy60XtZbTlTJKnMuw4CrJnOlFaQl2NWRw6J4mU5tMkVtCrRGbYZBUVkW0gGwgHIgGwkL7apElz3DLqfyuNVMtN5rpMOxhJEpkSk6VojxBgWGyd2GSEx701T9/yBfewKO6LCs33f/nAtcdn6pWdFzgbv/4ai4sFIubXDVDjAV6+WEanwrc8j3YOC0sD4LyQ29KCdC3JgBsYWo6XhXqwi3LrsTbOxXOqeYRHKcpwHdDZYYcxBAcrSJqlY3aExFQ/HFTa/gIRMYoql3+vkpdYfmAXfOcxqtgIGKFjV0iOVqSoCowr3ULo0vhQO8LVLZu8kT5GzCVMadhDkW18lciQcJx53wGC8jYreD7HNad8nJUj93Sp+RF+Xu4+lv00RyTmINxVD2n1TMaVkpTj7DntBpWqfpiAWHQk9ER1tDKtuKRCu9P/VUVz85ob6p9YTGKth3MkTc5x5sM41LFZxCXToJY3YZDf+eM8sOJqLHyqX/MKqevdVeGJ5VgBP7FDtqP5a+C1l8AiHhniRi8vBloDN4pwYWHLwZw9GbUeI90zaIaEUiV4Lx+u5X37B+EQKKc1CS4R99/rTN6WOP7myX4wj/G++Pyfg7nNdOMBPkk+EN9/w5cGcuRjXP1bRL84Pfg/UF5n4N2Ng18KUvwu5r+Glz16BRvLKf4b+t7pyCQ7v9EiIlDgNh13h2ey8DfDMvv0xW8AG69QEOMpardlaAGuAAHnm3EXRUzKsCjbgJF+X02B3RawUDAVNn4ABR3XB6TeBIzzkC347PegriU5oJV8gMCiZVfiIL8c6XNz8TgAlyyMnuHZEBCMsDMkgEJyQCzmQxIVDjdrz9Bt1tkFDsEaGMHuCLAMRUHE2rIXTZUSvy84fMLEuoRt3lBpub3q2bKNRDoAR5NOIUhhRrpdEUXids446rYe+OgK61GdkJtlQN7RaXgZb9H5VOohcqVsnischmWs9JlX23Lev79FDhcwaIos58SiNqQGv7GTfnD0jhYvhZvNpOIAng1hMb2g0JTMfPgMStEJ6M/KNEbGf1RiR5HdH/wlH1L8D/KO/uQhQwyHFtUSwgv2KoEOf+oVf1a9PhB25KQh50lK/Np866TMPKHQ6WvVpYqyeRiWTmlUAL8QQmxhD6AsBTLIghjUIbSQkZvvF5aiCgMzEgL2bz/8S3SQhfD3neNhSBqPvVrQgZfXd6GhOfZdYgoDDv9U6br9M+brtP/0XSd/pxBp6Vzz5gqROefMug8RJWhoU0/FAgfx8VDyYuwUqzmBzmAwiEgwLt6w1fp9cKX2mv0tvyBEFdEWNhL0WUSvUlEFkTOvQ7VeiJ+yjraODahYLibusjzj1606JHrWU9Argpm1/B+H82JcBR/2rwL5d8ihCMpYkj4adGwyUAL/aRmW7oy6elKQWuQyQkiYF+miIhZiKN17unKhHQlqMoR/gZ0ZQLCsLdSBI1AzBGgeq75kG1AYCJ7S2Dmq3WymcAk8zJqy+FTlQwpTZRKvXKl5DsKUtUU9TL7vYiBllQmPRbkGF8yN4b52acxSAbreYyPx/n0bj4B1yA/WY+YLYaPKqzsLQrH0DH/f9iWrwkkfMKowrYY1aHPAYulUwg7P52k8M/6Kp+31Lp8znYe/W9n7Eahixk7JHb6JTOoDlxaEluJq1Iv6nvAegVxvaGIyOR8Du6FQNxJXmo3Sm1UwQv98tc1yatOartIPCptF6u+FPoEcULYCkPsFJdnxKCupfbtN0AX5/6mJYKPGRfh3bqTqIa0O6MZm4AA6PTe0HuMjq/qeFfVzawKMVZ142uvKlfBiUjldzjaYlbKsPYP6D4BJZQXDTVgdZuYcptQ2OJaCHEdZt02CFLuG180CpyB3zaCN5RQ+lZHioaKc9Lio1BERjvbwSAypszU66REnfg/+jhCHxNIZbBbslryNizRWwWgYwtKDjzHGrwDLgwqk45l4H1S0OzC8J4TkIiE9LJsVbgPm6UPYlhr9W9wfsc7o/dHIBIAHwsiIZ3L++3X6PaLBl1HzRdorX9HxFcAHzX7FMJN2QLyt0Kqmxsq0dpWg/06UBZ0MBw4UBa1aQz8jsXKFpEXkBUjlfEj87bgXcPF3iXy7D8e1+q8cRAY4JmtgO31xw2V6k7zKHcnlfFu5x33bVVGo0YNbStRJ0WAQt1fWoQbnEwSeI09OvFmGUtADeLL1J/N3Kj8H12IqjIEd3Zb78R6x4MxllrYiW4Tpkw4ZkJek8WwL6lHNGp4pLR7wBJG3qyjQYV0bZyoa2Ps4ffj7UhP35INR2nUBtUuthdlBCrgcAFvzuGMByRTEbqRMr4cYmpucQUcrILnaGl3ZxKDOvPkOmLqZagp4lPQ5+5LlHIUSjBxi4za8/q15t4EyZAuNSFSpFEnfbGIqlLpeYsZQfmrURN7eRGZ/yoiIUFGmdEElY2R6bwFp2uspVpQvWPI/+yhOv0Kj0c066GQjAjgoMeaxI1BKWLd1k7qNZ1ikPyIGdRILXwaiFlo9LxES0bP9p4+YfER96PEOqfICLzjEYrRKtU+dwBKyRxI2MBrBi6s1RrzniqD2D8O6CsoL92C3G4zcn8ko9fWfeuV+uWn8p2EsfBEhtc+0K2LeELsoBMpdHiNkKq0fjKACSx5fimw8K2jqctBI3MCACOAqlSgoomk+F+VhkiE1v1UAYGiBxAMgPG+6LV2fk5nVXNRnIxyYt1vIfb56//oYuDR+FvUtlH5z8M6g75bQOmZp8H/ZX6dby/eiwLODoq8jDda5MsGRf7wg8MirRZJc1gh9URTHevHLcCqhk+fsDT02vK2Z6zG3Q6VAVzgxsQTSQ3wavRxiWKQsm6QWDOP3ugONGnD9646I9QBnw/hGTymbzLlP2lXsFTtk6o7TszFr8Y6W+pEMtW8Mzo3R1yO7zd1hh1upLCmm2PIOzZGB6AEZ0j8nmM10ZGpZXThHQUcKm/BJsZoxV4ukvMAwxRsN0zndZj+5Du3gWnauSZ/2Tt1/7jFRKbnfTGVaDmt70eoo6MngVBVD4kBZeOFTUj4QTcC+IUmeilz2tl91HKBfsRScuUhLk5SIUZP41INBrU5CH/1/cIBA6uoRxe8xnLTQP6I8ksPeXJPQEMnyFIHmPiAEUto29ESe2iM1wxqjbziXb9QSOm0hmtq09ZRfmfkDCHGKgybUffuKQffH5UmsFPl9dx2QiCqzgDOVB2lAPRXX2/4Ah7OiKVQhAH8GjHRxweJLHYz1tltcC8OXj1lOECWne+0PZ4GKMGW828CZVQzijJO86LjTvr9PIVJo3MHGt90zVqbVdDmsA7gSojcrRmHVx+AHU4DCBUROYKbZh+nlawEOTBTHfh+z9TOnTHKIAl60oV6Ol7oMF3vrWPBrpbp7sJ4oY91ny6AnFXlf3w/FmkgKj4YCUOhFbWyGOb4sFGN9S0m4+w/EJsb05HJgiyTvyDLSUPcwh3uOKfCu2HjUU9H4doPwJpgcb1kHeuK2lnyvBkabLSVSUuB+GT5CR9oKVBNbOoiTkuBCS0F8loGOcIux6ylwLizFJjAUmCfIfIZkt5S4GjWUqAugVYOnsLSaz3dN4XOKVyvQeIKMg8WG4LusLh/HUMp9ZogUjCa5p9eEpC/OYhqC0kw+bmDwmCyPP41pNzmU/PPfiXg5xwlWV/Sj/yKlhRsW1K87afmRz4X8DNZrSM3XnsOE2Mq1vZwHUCP9Y1YSNG1IJMjFWNFnVBrwCuURFvQKxk6jU8qXLDCHFv0JWaS9PJOrpxAjCXyEK1iSdTlR+JoIgHvspnS1PBlVxrwVxowseiUlz0aNCTb0pB42JBYGuLnEzpNe8nWxWCYUtWR98dZOz0wu6pEV01MkcRluOewrDRhWR4H/hqEVWhfXh3q6QVSwGV9jzeMz6clzqBruMHu12sknEv3OVXzV8lSR7oKJgoGgG5KaSJaSmZ6ZbkPQtzZ5TBrqGdFSqJ5g4nYSDHnozpG4/rLibDhfKV+QKiiRET3QpcCcCsVQ26s4SdHL0iRDWoJKah6TQU5PSyW+KDQgDsfNAh7OZdXFRUsmkjvBZIQhDAgDSL+Xa3haoNAxSbEfM0fHyLVvwShfjhtpKN124QDl/57KrW4CAHrTA3E5ZAySNTgSStLMW29hxguVJEsVJA3h2ZtY8CLp3USmFuFAP5uKU4eyiOIylDpVX90ZDWv59r2HI3O+Na4uWFrYse9cYXGNWF2Vw3ENmfPnFTjWskd1UQL5xKVQ0A0cpPmooFVXV4GFndUpbxiLiTH3D7WprdIz2zQtvTZ+C3kN6vfmJ8p42bhjuZ2TWtyPEuMi92crop7iHHGi4NlOgOAHu0FEjfmpXqBrgjQV0hdHNTBXnhYtg43Rpcg7AeVygFQDlIYGruA/oJDA6uyujwRaQLQggfo6gvOd2qeDpR3P2taMeftOI07/1ZpF2fuEZylW1CZEJ80dGEhJ/kS4aOG93XPKfvbWdhwDDPGRNytPf1PW5aAVwrEuVCxNcWd4cq5asVbmR9arbQQ2K0KNRu/AN4KctC4qWdUIhft6WSPnRfppeMqeZmVfz8EiA9uKi8GdXPWMjzvwws+PMDgIAMKvub+zJXjzJUML+wS/REMr+Zo0L+VoJvnQWzKPCP5rviq7OULKm01X6WwEeByvUWGDUpe4a64cWvbp7XaU36jlXFTWZsUibJ6N4Cb6v2CwcWqRh8wOIPGSHjWSLgbrLcWniPcoIz82W0oJpHjFjdWkx9WQNW8qGQZu387gzt1fX/BqhBPRmtqaCtqjnWNrPFYr/BmoG3hLYyXNcg0xlfqPeSwrpCdjzY+iFCSPIJwD6hw1rqfgSN7MqsnrsAOUvjrU4lEAtmZEzCNfOLWd0SpxhRy1BiTAjJ/eoVqB0bLnrG0pKm86LGQrx1DGVw6MqOWyZraqUUk1QiDRYs0O+ETLYakulv2l/cZ0VCeMoTlr+jVU1FxsES4XaXtoUT+WctXz+MQCCOqHKQIih5jNcqJlUJy0tCRNA1nFeSFkLo6qZ1AxFvI4ESs9N3HyZOggIQ6exMOr16Ifz7RlRoThyiQ2UPkxa/oZEnUr47oVSC2BJaH9rNKlFuB5tH3fCkfeClIFoiXHvc3hfXIczJHEJCX1J0ZxISSseS9K6ifIw9eQOIy2CmQj9UEQnX/Vds4FpxBEyY4QXEoJ3qci8i8l2ZSMWWi4pjsBp08TdAXtF3uwyFgmNUJ4kFO23iDZxeoU4XEBd0x6vMJWc4FmdFYjosOQSQDba/Zl0JGJcdliTaPx7iZyt2iUB9ul8jNnyx/0cCbHt83Rh/dLpVg0DnE4ACDg2zJITzpYcrfBWB6Bi5SM3cuxCQOYE/oHaz8AYvFRqMPSrRk9BGJrjD6uESdM+BJ0FbNx0xlpIhS15+At6BYkxg/L/E7GT1rscYEWBG5BLWrT+CW4OFfwlI4pggXhINjtW/SCnbgBYTS6kv+WYaj79GzFp3F1GZVt2OJZ/ROrD2MHseyw+gtWHkY/QCmmkbhz/miL+lRDMYOEQmREFrFn0SYi82qkN8/G/bV24eGD0+G2kD7VKgNts+EA1R4LuQR+JIf60MCKR89eH34km+H7KaXfdQJWH2C/dIpHy2lUxpVy1cPotCzEZZ0WEb6uPFQXZTjfMxGvJygXu78LsQRe1UuX/AybHAFacD2cQk8Yt0Q3JfS4dm9aU8sPJ2w4edSD355VtfaVoYoZvySFQAjHpPzdSlhEy9auZ1IeKVBYuOXSpNir6UoQMfVCNB+r6/ZPKnR2kZ6RhcfGcooq9RzHIXeBuklDjLFGc9+hMYFOHzyUaJPIxUYlKoGRI3wPuGzfZ3Pzdb5JAp80M5W2megoodWKqk6y9WPC4Pi2QjVagSvHrJdFY/YmSo+ZcG92lwD07MG8MHIc0JrwSoaWJZsLkkdPxshHVHzyRA5e31TQUO0pH1b+rcPaVOMvi31LXofdq18PmxbqYoildHGfvu2Y+CzsbHP4rxFS1loHT/F+PK5sE7Rab0KTWX7DGGYrk6QgL5lZgDzn1BQOVsX0+bqO0dhgoZ7E4yGtm5ME27IJ3tsld4AlT6uOeTykeo6hjfn+FT+gHeSuE0amPTAJ2nc2xSB/lHEm5SnAqIWD2P48skIKb2nObZL26NU/MG+lyyo6+RHXrmT13WdRK3PDqH13Cy0fpVodKWC3k0M8gVdHhb04mxBP44hlpquVNJtaLAkQAfJ5HRkkvWDDTzA+ghpsrPGIxzWs+ZFSzTUlmBtCbspek4zl5eJ4rYFZMSEn+8TXh4mfCGcSQhlvxA7pKbpzNECz9rsxLLy95AYSMT2PGAUkShA622D4+GsqTGRz3NZMMpwkV+IBMNoxIY+hkfqdLWK0Yl2JbE0Xiqnt1Xa3IHUsKpyW1kVIC4M1kP5/Vaf5XHGRDgNCBl8NvrZDMSX2SxWpo2XFOzlgxF98Wwyl/tkXBuYyzWtudxpYmwYRTHOf+V3aT9fQi9fHsq2o4IYy1fB8bwQD1edC/Lp50IM+sWYXdalJvYLRsYFAzYD0YMZbBpmytk+5JBUfgSfjmrTq4+hp8/MNAxZor4xIZY/rFgRFsIiomgo+vNoNFgKi/BKHyzBUPjFNsLyO1shMnBFZ0vY22cjP2mopNfM5DHCaeLr/cM1duvU6svM2fl+fhHuqPZ+JBlMh3Nph8/n03b9AV6kwwUI45T27b0/HbS3xvI0axYFKyI+YUVEd2bb2ZeV6yyRmgaz7oF0iB0f75v3YOpnK1MNZ6vupIJH32N0Jif1YF8zPMX0AEXiBxIktqjhjNoOQr7IC08I3PCquZhC1CL/wsTuOWM360aeGWpG7qNmZNJqRtJzMHxYSbBVL/Ed9RKCQ/V8qxkZ7lbtDNg348Buk6nawUy7eomy+f4ifd4t9VqL1I3TE0u9LAcQMirdcqv1N7z+ZcUAJ1Sqd7uYB+AFFLNcRXo7vNB7aMDpB1cGuEPuNfeYy1ZTSh2Hmms6UN67hr5e91MVcB9fQidtSp20UHXSAK3dKqAVKoDPoMLoDLs/x5ZO3A7VcI7dEnh5W/9RwapQXwZDn1H0RdOrV11N9X0XUr0qEfWqq8/VV7twoF5V+uQugXrVoovU24wvSl6mFI/z6lWLJ6m74zO1yUKvM3Y1+IWwJ7+BKYOHmzbrjc3lbqd3dtfceaIqJUhPVBBpSMk9OlGvwg/+1Q9XK3pZfqZSSOHk65T7nMBHNs1tu0RFGqD6vRda33uvqPW99zjmJVwvuL2qEX1SljDyMlCLlr6H9t2sK7wZB2zVQxWpEqJOq+s51UPRTycXeuVRlVoqjwmOzrkShVS00B2qOiShB59KD/yhlLTsobAbx1rkD6WmI/L1B/B1wX/N3USsnlgUnG+IENVN7uq1zwQ3n1B0dpCknpT/MMKBm/5orbrW3hAmNPzk5GrEAJ53p/hR+TOVWwP6TTA7Pn0Gjs+ZJpcfL3mnIBGfa0dcikppwho5BNSSATJjxZHJ2BWoIERmibelh770kKWPfYK2aLRxn9tJzbp9rUrn/moBVvR3KhOB6uRuUWcTyExNcoBZDnjdSpCoUyCAZFihKh4NnR1E61QzC02Ewyo6jFJPC7A6CWMX9U7xAzCB3N9QTbDY4irdtxdmZtxo0Obca3y7Ucf2aN3m9AqkVaSMl/6FSOQBQrMvK6/irYuergAEUezX/HZ7nFIDr1fWvrFVl4Yo5orGyFO2CjVobsRVpIUV4YxaX9TXxdIJ4K4KNgA9bPcdrr95lbhd/Y6zy+3otpr57nW/QtNtV7t0m91smOv0FFcgPa0xOBjm11IGECvLDq8MGM8oA8ZQBYxYIu7DArdMVcCIqoDJFVQBEVMGPxgyBI6jeuC+Xj3wh6Z2Sm7+g4bc/Jj6L71EaKYbXTXfL8KqhsKE+wcOHig+Rts/JZaANgXYNfso+u+094V6k5i00oB7QEdPYJlvgZYSR3K7gevohW3tsxgVnabNXMjG99ZZFrASLlzRDN+irqWLYoZPjFNIXbRoIe/dRCbzAtZGeGgdeTN82dAMXwZLD6Y1Yk8lLAmcfCiHjMTIMxIjMBJHziDP7apad3sRXtGii1EHRHXK6qtIpUAInHfPAucdrw6cQ19m4CSnoFxxaH0IGhBvv2mrxHfYwd2yyHMjBneIX1rHYT5S9yV124p+gJAzhGnsfezo1xo0VXZ4lX5Lsne5rOLZiPoauOSjpE3UAfBG4O58+b/khGaq0MwVmvXSFeA5peEVvScf0b+mmypkl/+CkJ0CsrSSkhKy0QCyEfRt4H0GpI1OdAFlSzqhH8tXtLvCEqs5yYBGe7sriOil4G5mnbW7sjywu0KTvGOXe/cuWpruHdhYB3ZXYFNsW7src0oO+PRuiXZXIhhZMToO3siKRIziuU6cdyO1mmqkURakx6sONP2IIlVCK2Zeg07O2XdBplhwQXFDXniJVeotLKl0daxKHQigealCzuWf8H1BH0tdHbHjdFYN+KLb9bjVFo4+IHUzk7Teqx01tYmAWjh44H/XlO9CBR+sAkryl7y/ulUPwgGNu8DkUVXgkl6V4hFENSzL1iHtBkdUZVUxsyaDLn2vzOogXjWv0ujl19tOKu/a4LgaUM2pABHS9XGKb6Gznj6BmF/ng4qKZfQ/pUtIhv1Nu4PyZwu/YFA6BcZd0nlzSmZ1HVZAFIYqTURliV7bobMatgeopeXklQWKWio7fcwgEQSk2bRzCC2kNSVMdT+9k7ESq43GMlxjaCzAJYZhneXZ0JsodSMMHMa04/0M3Q4d1BeyIZIJjavhR569ePYyCmsppD+Y2gnPjc8GnTsilcFOQDdS0jbptkZgn8GrCH2J+BSE/Y5q65w+YGjVf6yWN42/0h5j3cNVFz1ep4hFkBFu77gK71Ero8e4qDU3MyofsVhI1BisCi3XekvZF7jUFVhuX2AyU2DSF6h3bDSf6awXf9PzUYRspp2EMTQSVPZSaoKiBD6IeiH0diTyNniM+FbrQpwkIoiKwjb1+fs+E1AX8/shJBqBAH7GNBJT45kI3lFetrWlUK86VjCe/hq6hAyAKeRMabM83USxZLy2KrrT+h1ZGXjBKF0O0MwN3Uu5XFeSptBBAgzNbu8wUdLWY+8vqB5tD8psBpSZB2VraifGbFa44mDnpaVx3MIFqELKZV5ePcNPWP4PCo4qRfMUBvWouyKZhQIE9ymDAshhTA5iFVBguxEgLU8uRiemfoxSjtvsUJUYqsk6rJqJ9VuO1zXdeO13ZTte+/8i48XxvjeEno7XrMjp4ijGmKHFaBCbiIAjhCSlSzZcrGI+0GsR5EUBWIY0f4FghaJnsYrGTEFdFfQFDx1uPa6x0BsdpZrrRO25YdQyBUP5uRAOkf1lPBsGxJ/LqcQQKgMj14voWG0UkanDkeK/Rs11yr46MB0i3rjgDgo2JqPIWGjIQ3IAfmzmXVKlONB8lAVhM7/HR01O7NgsZfAvDDD9kOQFvCGaGkPKJ6HsK2QC3DxGo10rwCAbwWgjYAcNEO1arS7yMuTtncZ7uXD4Q/LzPW3n+4iDgqGD0czpYMbX4w6RMkEkjIbrloekXx6QrDmDf654TFg3d9fzD9djhzyPuVQeFx7GIj52xdFVIbvc+YdX3TwDoOXWZST7S1lGFC7ASyJaPHDrElHOTxeRff0iAlfMnsIgVwsWtcIWWbHZCgVDZN2zDhgMkNVVEwT7vEkUICvlxyc6TzFiWG8SlROKVIoRy5pOjJEaC3ubdljh3djyR1XnWk+BGWI4NkP9A4OvU3/GF3Gl8yxGb0a6azi18MO+jojzXD43VLF/Tp3NETaQouhgo33QjQ9VihxPsD0UC0MLtYNC4n7ue2++n5/YeXrzvbRJuQzWlgyciS09jFDoclE0Be8STxmldW6sY7m/ua2CPLCBPv8bVGC1PHWyjmDTMvOmlOzhasyzwZQ8SJxEIK8yserfR1ZZ8d4tCC+lkVH4AHxPw8nFbdcG3/pNjVBMFOWj03jWGrmpulNIYPsJJQr5KhI6a+Ea5S9X73ZLMAmC0iSVls6LHrckJjnDmwUBJOkyiHRxubkMHIuqXSpbpnGgCXpZxfqIjh8Qjs9OfXr/qgZChfvI8sOrueT2HI58RjGJ/g9hKQVeJKQTzrpd7z8ZnWmCGNeL0r4pPX2OPGtAgVktNIHyXncCxRWCakY67zYlRqq8NUi6DGMgKYZLLI7oWRAk+BhBCbv6anhiVexP1hGiGy5axaYLP2/QcuNlWyHRc4xOJB9GZoJiCnX0UENgoloR9EivDb5e9SZTjGGCMRy7lbXofLVDoJpAWeTuNaP4smbP48js5O/mVYktAeT4JpWsSnIp6hsMkOYw268/B+/6lEqJqNTIXZ96R6D/XX77g9/tVj71iZfTarcwPgclv29Vwmg1Fq7PXXLwDOTd8i1woDvTwGW3MviaV8tEeG0vsFuvJ/T+mTI8HMBSpHqAZ1RzgmV8Nyn/VJ0aUe485tEtpqByRAnFkPRerzFGY0nYRbktxuCFtdLKDlY0KE19cM1IXYKfgU4tgczOU3KT+Kh0FdC5V8pYaKdaCa2NaLVekcSAmluSz2Lw5WYhtc64Uo4pJ2hXtmxbTUPAlEomh2mFn/4LVaz4aQ84fCsC0jm1XIPrUHDNsdSVP4vLoB1u5T28y3/WSO+2Agx6LigBKeHN+C4xdSdzEvweP2D1kgriyu2bwe8z7V6h9yJaMmh8RN8oSVRmK3TIg3BRZIG8KujzCCHthjAXaTeEO0X53ejYymRAS0d0DwG6LnEZIofqGPPgqE6JOZdh/5jTKYHlBhmQ9xZKI6ggNzb+xAuOL1IuWIYRVx4ysZdEfFGWuJzL7azJsgaRrnco9v0TC7N8y/gR28uYBHfWMY/WWHLllmHt2fvCNX06oKvMzat4owuzShJVS4LcXy1ikzs4QHXk5sunDICr62C8encLalRBiA5ucLGdYV3suO78JgiYO4vl06rkviYsz4fk9kwCLF9YPhUO+6sEwTU5V2Xa0MUyjYLVmoj0q12F1bom8kTOrBkIzpl+cV2z961d/A4oQFuEt6wCj/HABVeHPdC69NgBpNin2pB9j3LKbFPcopd64r/fn9pF6iNdoDM40hflgL7IWn4sexkqYbCjdVCCvXoRQVZP0cOpVAyRfpYD55RTaFVFQM3badbBRSr0IcNf/t/UXyV2RW6d3WWk916p1jojoPMKSYUlILfj1W0d83Ryivlvr5f6k0kEUzX/ADfwLOpO6FzsR1FKPEHGz+FJVvACrA+2MWvdVf49s47GC7awsUIV4mYaa5vk+L6f/76fD45iWevMJUWgvVp39GMubEVehQSDuhbiCSjEDshbsTLc7E84cyWasyzAAUBT4CP9xqR4P0d9kTD01D0mtrduOGmp+4ksupA2imkhWKmPN4vsArxnh6CylJ/UrKghK1OUGoXpgTlpfacRZgHDHDP1o16x1G+rId4W3dsiQ9MIDxn8OeH8SEW9EHrKg0pIxRC6BbP+oBKztmFXFrZ2ZXhQWfAHlZ1wGtYfVOL+oAI6liOmiaU4CYcnlVOSGbhCjbB5nDL1UmyCk8pOKu8WvPk0nYkR9KBraL71MOWFu/Jrg0hgXYX0DgiaEsylm3nSOy4B/HYQB26kJ1ROiPK7TUuuf5DAwXHuAM3CWZfgw23K60EXPiitRPGSl04+aVVY3WvdQhL4OPhViMGqyO1NUY0GvjUva4Uo86zpaqMDyvBwa7jQhbipPt2YD9epAkyA0QQwD6OO8QZniK+lBbnROhOe191JotThDtBdvTNEU0Hm04wcW3cLdsTWC+khjh02zG71ke+57NgxDsIxfb0yHcJaOWqB74Oo9NAvpRYIqgEjGNLXsGBNvROsO7JkMbd3Pkz0kX2NQMFywbHWI4wycw/iiJqzPC2qP6+hV3kV89w70iyUvk4rtfwZVfNaGHbtVO0BQ3K3lCCEzbdRV1JjZVbbvErd2GHm0zZB6EYD3ewSICxdwfMRLWPTEzJMKwNsTo87S72ZCL8CurBbFOFoXhbEFtUy+nbueRnZZl5GOWBikHGTeg/gnpnRG+wnF4PeN8ZtE2iczO3wWn08M79bgof0zHwj4d78e5ybORF4cKahGazaODhTqV6R0HXkgvGG3ptHpKjmdX06P/0lvxjYLf+eQb+8M2MDhi4qwufmP9yntZ41qJWlo2JWgE3GlH8nrMzMER1FRNr/WhtUwjSHgjLoj5iOnzo2YOZbdaFl9b5Q2OjuMfyolWLvlP5Xo94dCJl9o6m1Jsjpc3GKDfYWGps8TjOHh6rEu2Q94ybgq8hdCJbQUp3EZbg2CtcO3gfS8wvhPWv77zunVOjL6T1rK3grfXpp7p617L5z+JCd9y8kvnKe6fB+/3nN7qSo8+fOnasjqTo48OUoWRX/yVf68rW9OfjlKRzNFzZtLuwkg5Xzfas5PSWKxi5+btzw/gShkhS+V0Uwk/fh52b9IsO18mUbrhu/LP19n/Zzo+67KF2Gjhk66dpOxkgW37xBDmKmhvnd+KiTnyPyMndq9Tk649IY2koiKLGRUxbq8GqFlXNuAzJoR3GT0iF7/v9H8f93RXEiuK5PdUQUiBRT/r8Oz4nluiDP9nQW2XXhrkfA+BExPgUZo7iOpR2veOcPWSqgvpSdq4DKTRNDB2QWj7gqsqeUkv2P8h6m/MYIMqjp0dCLBGCfS6bS7zQ/NBFrE3YgeIPdheY4Q5rjtOToteY4Q5rj5Fua44RPQ5w4B1a5Bx7ALU41agvsGgRqDVMOWvTCT3fovezOdd5kt2kNFCJW0IFpTguDGb2Qh+reiDav83WYvW4ehLQMTE9XiZoLk2+tyUCXrHYGA8t/Sb8S9K6vfIVMikbJ6cBSgB7VXHoTrWvg7+hqNeednrMNOWWAMvJmce5cZxsj2it0MnB4i2uCvG3gGA0ctQ0ctw0crUq8b+BIiUu0qqWOXSrWhooYKsd6mcPGWZUorGGXwLpMOeQU/1EXx2KzEQ2S161Bk5EkLBw/F93niJ/xcuyjhI6dqTzKO8E8OQgAJDedbN3RCo+NZEnE0Qq1kpDKBwnEIuvO3jrHsAAZ3ZqTzOUORVJFzoLShBxdJE9qI0BiaIeLtK00vVr+WNiaSkdDO6PiyEfYJJra2dYspZQsxWCckNdbnezz5miDGNj0hW9nst3A5GAGbifGiYdqcDXRuG18881LUfN0h2jryKcTtbcNdHuzV775ze4Qhy/ureblBdwhLlh0bR6CLadEdPyEgAhzL0VTcvEC6Y/kEyUlovI/WaefILfUy6OkXh4lnZVHmXcL0ugZG/Vq9A9sEFXyvU4kHXVqwqI1Lizx2dW2mTtRlxAAh74oTANAqg+O+E7UmbymZXTo4M9hCYNrTjdWg9cjXN9MXAZZTVip4aTBzARq5BgtsJQwARRqWGC8FRY3eVd38LbehQVwRGXwRWH2JIBNJzcXAyTFdY+y1WS2cNxP4MySq9E4nDqH2hBTenmeQBiAPdNWT/pWl32rv7R2l6/U7vIv1m4ptoOtdSMVSllxiEEopWQMHpUZU4/K9K6Se61hXq/lNGn9uHJz6e+6/2BmTEIeqPlGpxHeWb3soklINekIQ2ePdmqgyNVKtFCQ5gC3iGs6KU0ae9zfG3ukGWnEi96M9D+d2h008Hg2VG8SnQ3qbi8p1GdW5RVkr2EC5xOcNSqQqkxVfnn3IOs7+OpB27+DyS8lnnDn2RpkQq2ft7onNc9IOGoiCjzWlrJJdsAKwmI2UjxorqMvYJdABZhz6gUr6T5ib+L6YtfLX2033s/ZaoyrFlQ3pssIMMBdooi2DJNqwWl5hlGrmfXQLcuNXXQzWtm5pjXq//UbIt7RgdjwxLLFm0tqoUaiVP0vEaXed6ZRaS2G0KLhToIxXSVleuW7DzE9zF6DGA640AjsfduyP7AwHSJ8wLJBD1g0SD/ByBpbM6xstglsWN/cL7E12M8wssqQ8JPRxbAXe/BDVYiXslRiCGUAvIQZ8njTxGx3ZdnYKmV/JAkgDDTgDW/igTqvht7pIcnoFRUDNCR1EU8pKmGkcwBvMQc02KdmyyEs2vyJoFYh4csBtDaMUA7VkmDalCRhlbdcYtqcSUmcZTWdOqE0qHRalJxy0/K2AG2uil8l1BJVZgDbxjzzJMgTocWqTRkSc1zSoa9ULjDEmuT6AuVycQnFBSj2uyKnqLeErgUYuwLjAhfyKm7de5E/G3JFYB1pP0XA9MKggR23yM/8ogOhhlq94cA5dYdgsEzrjauowOPRNCva9ScMpxXIE2g8O1u+YGaVrHCL+ZKtrbC26x26jOGOWQkZSsCDqA7CtwQ/aRiFAr/pDPvRqRtTxvDip1QvLuneEnyVRoOflOh1sMhEtx1PGXo2uGjoDADq26qTZdSsAC6BpU+wBtP8Bp3TsgsKMbuu1mrQDd/wEU0A6oRy4aY2f7Pt2nwB2IvKOP+guI41A6NBlx/SIC94gX3oqzZYJAvUueBG9HBu1ASqjwbfLFGJeBIa3eP8oTA1lqwmo/8ICcuGZwhWJ23fTycQXGBLtrCKkcvJ/Jpd6FBqOFBBxfX06WqnDuJE+jTXr5LbrpCdBRK3Y2LbVdK4BWz85Y9YYWkLnY31XUH7qOGmiwNB+4ipsxPuaoL3TUK17UcnKgKm9Iha0uHXWygvM+pQHS3g0s6xfxbjMhJEQljC8gifn7GKun4v+DPLc9CYI1a0K3hZTXM0GkBj2a2beb9vY0fcWa3oCPxSblP6Ub4IEk+Oemecuah6a819v+kdv1EmYvt/qDo9MY0D6OMKgDKAGRO7vAsL7C2TTDkXLutt5iMXPYsakPVqfWOK8Lz33O3q0YEgqMu14K+rBDLV2fdJjKZQnCtFeHya4wMtFI5kLaQFL01S4dPbD9OqIBhBJyaCR1S3M6JuN3eumnMjqtuh/ZAQyjszNvScTgoBlcLs2kBdBxXjyKzfcrRmjsiSD/TpJpvSzCg1bQVSKq8OfKlAGm8BUp1rjRxn0wIq9IBSEm4ddCsSoM8jAGkMII0VSJkbE0ijFkhjAklSpipSA6l7rehVgEQA+OYYfONeFImDRMxkNH3eN50lFj4tmj5S921ViabjIzY6WHDLeVjQRBguNN+g+UabL+1j88fS/PIc6mHzJWWqPhSlz4VWtrn5+XbN900adc0vtPnzTtFzoW1+sQU9F6p5NB0fUKsrXhU9x0P0nD+HOv586LkV9YBuMFcDDCNuQXSqGA/QsAnKZw24S7dI8eHhSVKkw69m9mtcJMOvdvYrRJqbB7F07EFr0lk8GE6EZBbGw0/xladPpDyyrwV8M1T7f7wh+BcG0TcHf/2t5kmjXyt2emZGbZ5EhekTZW2ayWPqMHEsUkOlKom/ux4heIf3gAtR/Ug/QBlZpbhkUqniiLRAqn9rYBzAIY2C+T2D5kfK4WJlrIfU3CkSfrdz1b9Ngsj7FKJqgIV9I+PmYd/IwGAN1FFKKOkZN4c7UEMtZnUGdKDFP9gyRM8u4kSVf6SwK5TUeHbGwe4Z/jKcUSYfD5XJHSmLS1sVw7E0lQhcPWm1yRNok6sYCzJd3j7TPDNNexX0bitB5jqHXDO9a8HOu+cZhq0T8LDKVLWbdH1MYj/zrt2ftvWcmjvHAT10cat3HrZ657A2PbEUXleRbezSKLug5IGWUc2xBmiNE0G1IqeCCnAH4+a94tSS1IPzfNZYrxueUC9av8aqdjKYmiPs+0tgrQXvghCJXH5L7ES9K6JtwEoTLKzXO6GetIMuLlMlr6plBRvNOGNcvKLuvqrItagm6pyvRt4F5n4WEClsd4iOE/JGgDuMlDcP/ra0ayfaRZOFS75w3AB/ItRXK9B92wH0ZqkA+jLcy0JZHHpWmUp4yaPFgpypwrno8oeCSpjEu8A1/mHUs4J6xiohfwTCqnDqI0wq1htuHPUVgxfoTUWy8WoPUd1hiy3PCKnUcrnaJZFt30VeidmFau4UDST7AlfaOIQvCx6seCP4627uJlUyBuW5W/0HY9SpyOIW2AVdhiNZhnefk55ktEkM9XbB77bsCFr5oQTQVuI6nkERPzxJjiiSb0COZ/kxt/vmoaY9oLL7YTjNOdqhBl+z/yMKRSzAzOoOVUsbuXz7pIuSeHG9XkTSXKBZqSITOEJptaRK7Oj0ips7gv2CqFAkQ/1qGFfoC9Y0TpHKqxlzdADxjgvWC4hN3bx/qx7++Z469+37whLhgcNV4stPBxicc0nAoEOBLVJhKQqRzihuxy7fTnG7f8lUxNkq6drtXNh2JfGNYkOR2ypMIHygqtrqxBBVIV9eRdv39UpddZF/DanqXPs36ziVblNjplLEcympsFbPen+ne+1y7pZqxI6a1FGnSe06Ter9qklNDhbNs8m3lYEeNUXTP1nYklvAZbAsht7VIn+dM+tdLequc2a9q9FhPJXi+oFSQ0NoZkkDrQUCf6MjAOU9QMgFO1QjuWrxGJCprZuqOzMs8mJcz6xZvRMT4PXm1kMhkDsJPzjmgF/UD+K8hXpWQE0FYiLPhdj3M3tGLWvVibfkrFdKGR3fJ3RVSKPJ2gD6XPi3Ed0SdA7jO1++KqaPRSuTpLAHi5UH5EP512rVAxwLJkKdr0UDtK+9JRm5SI2xeFvXbMYgsQu04aqAfWdrGTve0DankKCVBkNWqHEUtVNOIbBBVikvSgRHRJT5ecHQiDTNequKVyT7uwMc0KgOFnEHi8Lzm6MrwiNt4ZFuhkfcwmPcwWMCeEwAj9SNt4NHMQsPNoWJrwyPqIVH7CKFh9QnnaRnUrG+puQbLNVDW5IGhgUW2EgFStBcrccE2rg1+kz3pIBchQbkbQ4WXJXaiPeDy+9GKJRe/8lg6EqtIq9tMC/hA/SqDturC6rxMlLROCEMqCVtK3phliEEuDltQJrshUYwxqL2VlbwbEEIFC6VQc9IlCT0uULOXQEDHBPe60ygThApyYMuzmEzTomu9Zwr/Ll/TloOCjFQ+MOYNoKitcdlclwkKeN/HoKHcHCT8yZAY1iQ+I43BojxFiGEZZ1nKN+vcufI/pSh4P1FhBkYWHx+gk4aYFRzSmSDjzurK2E+gLXO/vLHgDrejrumd0guhG2VtCYXQQ4GQGF6YKxTf8OaUI63dSdn8s5NS3eRSw0YCrPN3vIwDagRZpLHMx8WbK8yLdu0JZOSyhDdVARx2uqFi+CsBxViBB9iBCliBDMnSNvQ4XWbfAMPc9bvlmodXNnvFqzjqXPOZC6nLkTJZbjo3ezgjhKXKeHAJ2c445PzZ3OTQNjsce4ZzqonVuidRlz55c0jrUSzizD5o87jKytaohxiye1BlpvC9F8GVzKQnW1YQytGiB7SrdVSXkdSq0tR+0d7MUofvU1K+gjdPH/QqTXG8jdCNE5bBbhm/gp4XR/0Bgq8eWz0Kl2syuIBaFzM2F5sj57pvfeuoTVuWZshxdg1ZrYFXbu40qCvbbMAd1Vb9GMA3neoo0kj0JFT03OUva6inBPqRoCPtviTXruFlfK/M9erehQ0oza9XuJrgBjHdQC6vN/w+MeNtZPkDenmsfu0D4cofJDd9kZo0Ck3uzMoeY0qLNDUGFjMu5szDnGR/NXvb5OlRS0Lxjet4owsBRxZBT3YOphY0jHGKQHJUEawezZ/Z6gwr4yUbga5ZF/Ap6OrYAPEVHba2qjwtTUqzJncbF89Wk3IPScIIk0JOFjyGusR30XekCQqXK3xFB1b5XTBghUNhf+BTap8hwg8P3LKoF4INGeIQci53eJvnvVUQHTSFrU2Eooq7nwAPWTWmQIDjRfPQF68HdWHhrLbalXzXXSG9kG0s011uk67sX9QvTBg8NNu8M/p71nMiMHwJwP43S/fUgVg2oI64fgnfvxvw8+tVxx/FJBoAckMAvhsSly7hAiQEgG2a1j4GhvW4cCVmoCmE6zPEW7U1TlemSICHmD0tZGr/RKGrzl1qTXxo0rSJxjdh+jxy2MNxphqrmDK018e5Nah1+ZNdlCGOPYWleAXeA+tIpcSSGHtUQHfNIl3LEJZ7seVF3RPYeaxpB9ap8rOFpVgLut61WdVX2cR2tSQSW+dsFQTl1RTbgAU7Wl5LOoowMLbAFktvGGOlMLEqA+1XZJe2yVWTT6KiUNevyk+RA7p2Jt/s61GeCVxwMgisTck2uoX5RBkjhEbU+ANTBnLMnhXmaEoiZBDkmnARCx7aJ0UJbTWFVzuFXZQmIQjdV2BnJmbw35h70B7E00yN3A4o3ZS5Kc/LcqTmnuxiEXNk98gIuim/CkrW2fe7jZok7dXS69cORRkxk6iG+gXGuob5BuDgNR0laoDE1KQddbVjZkFAVJWLw+IDurPvRwKblGgG48ZAjiA4L4h2O9oNKG25R0VEFH8+y5QKS3FVxxO5RONLZz9T8FbzX6+QYERUCajO5KMmkyWKaO+ZJSrfBhi5IEBRu4HBAC7MdCvidrOlX3nVqHfD6GTAsF+Emb7WwUMaE1Rl6N58w2B2mXRnV7N5KCucjhE4ILqqwg/GQv6G4QPXN28y+PcyC1AVw3VVlZrUeFNvAf7Be/RXm0QnNUYpEZhoHHa9YGp2EgwwthMMF5Bmisk0VCluyyaOiBBUHA18g46iOaWiF4Xw3FnpfIqwuEdESVdyt82VBeP+5TtNND2tOQwMLyeI71MtaR+CEHadUP4MTWAugcMQm3dHjoogPGA8k9DvHEqsOYm6nUiATYUnN2Ymeq9M6FPzIhyR+rYftxyb6Y6yXDdD+UQ08poRJQVjXpZUaXK0Sq4hn2rCyR5p7VSiBBlE3nvTtiasUFOmu/tqFg0k8dNzCoYPnEGqA7ZTL3Rx5rV1+q8sRL1Ij/F9Q4llRIQqyFPBfS/EFIFbWDSgv4zBj4JAVYUKu+3Nr/Ez5I0nwI+vfSYhL3aTIlJPEWJU2AJxyFpLeni8CebwI/ldkrh3gM0qhdAL0X3oTAiBRBQeTDXYYC5LNOkt8mjKLxDUPAOF0IeE3admsKeoZc5nPLk7+iqdHxOBJaaM2rWs0llOd/4G1gjXag7hREzGLLFYVfKTjQZXsOVUvnvrHonr8cInKqw7aa3/YK+96EhNJKKIj08G2de1v3DhTQNVdDLC263sU3STuDHOjuBMG1d4pSMezgXYa7rCr2NkOacS8HbrXII+FFYk+ag0WSB0mY5zbnNcprDF/fiMiF1czR8Bnm65hRkmejiQxdUSxt1wHgHxjEvzK0s94RxtBaU32vk/4fr6YnaQlB/pv7yuJrcyvzGU1ktgDueG2+fQ/FjDsbe5tDhxJVsoF3XHODtUw0/2c5+mjp7g8GPabPrjjrDippoN9yYptH4Sg/PuqxBWHrSPmT7g+wtQYbGSsOul5S8UtZZUCmLzPgxdbhZXZGOBWCKg4tCcSx5akq+4JIRIlCXfqOmpE83eSh/02tW2QjkoxVJBblvwS6ngx/SwjetcswBDdLzvaW8ewQ+X/zCn/3pH//uL336i8G50ziqEQ9aezTek34m6E5L6SH7o+uLskUVv50Fkc6NOqfbNizX+FDTa+NZFboNVYwBrz2koLkl2FJNyKCDdSPj8cYCSB5vqF3mLCozxJpoBmsyGdHKoIlbMGGOuJMoHBL0jbZ76RT9RG225iDuhD1KM12HMeF2GENC2G64VH4+LDkaXEHJK3htFBAAGYBL1gsRAZci4hJeyXyHbuupKtKPpyjyjW0cVroDwMPwBsj710NlCGA5gJZKAjXYiCCg23qU1ALaeISQhVuqYhuQAZ4BpCloCD+g4DHxF7F+vJGVXfDZBzkdXpHdD6JIhhB0lsuBp6yGx0eBExbaCAtt3PBbAcf0OGDIYtgc8AoaP53bghz9B6l+ryeGLFJlcLJ4su3su2W9fbcZMr+ARABYtWHn3ZPnQ5d+CLz+wnqL69YvCp70Fz0IrVmQPdNIIhGX9JwRqzVTGjPik2/OCje8JT6V4LBaGvc/UU1Ub11FGeOwNVCV2LZtEyh3hyEt0ok5Ifhzq+CeiPXq/k7FbrpozLAogCNKr4gjz74bKYk4p9tcu3rIJ7WtJjnkoh2sdh64prpt04s2msqTjScEEJAiMjQWYGkGibYCLG0RgI2kpy04YiBd9LSh5nNHfqK/Sn6RFDmoJCJORFVMZeLoDIIbVY0Z74EkOF3anoZpQmdhshH61uTXyeiwaJA+CmcM1CTMtzEtF5Zs2r+O6O1JadkLplUil8ZSixxdN9SPBYDOIozhSjkCuwFl6K0XWROqRH4/eo2Pvtv3993G42kKHkYQZ3VWFcTZ2VtVzbvrLFTa+eFO6pf7D+sz2uXSIA59goGU54/T+Am6cD/Vgj0vGH3QseVdgDYR3aei+WkARAs8R3tiHGkG3sLE2xC4dGhBsKRVun6kf8CArrrCaO8hBPbjxw1G+xr2k1jwmkbb6iGao211tMEd09HGaLItPxl5g34p+LFXHuJ0myG2m4b4Gj/EdmaI0d9thzg9zDs5td7RGg+AwQ70DgPG4U+vPPzJtuNsMc5xP87xcJzpA1k7QvZBN86AhS8k1gbmlaWNr/FAH179wxO9I4JgxkwYKfM2tYVNKgio8JhCzfvtLDxK2Ko8yMicm4SLorhgTsN8GA4EwztayzvaSCkZLsL0f8DLWsvLWn5WrO7ua1Ov6dMr4MEYmReoMbRRaNSnJgJZInGOCSBrXId6m6C9xXhI0JzNVGCGriXC5mNq10oiFzRSfovqLMDfu3kPiofK+RKCG2n1BbzEb8cVq4GQURDma1YshVm3Q9ceMqzvLX80lK1xafhKqpQ0X/T/QTZjh1Bq8hP896ufLn8jQnqRxJsIo7taluggJRY7rbWK0fqR/MirteDV68R0YXlSVy79kJiky6ui63AdRac7MOAa2nrradZbwrSAyvdGNJ1mGzfjIcctfSr2ZrjUehXkiF5OhU4TdPy+Q1QS+ZhELHo4ccDLX4mqqXp1ryIEp+Tb5aga61mGmI3KSRO2jUCm2BkHEkuZc3LFeX/jJHjx/kY+gvGoYubHJfj2f3yRKi/A9Rv5Hkov//R78P4QBh4MUVv+RKjmVh/QS9Xy97CWlpv8/4SwNhbCJLneb2SrAIJyRGNCkKpyaHsLQ7RfrFwtqc/Wzq7VNrAT4CEdij/Upeuu7Fc/BZDNOZT/BKKlOrDxAgd460IYZSOD7AUIj6TlN4W0pTRPvq/mW1A/YWSqWJdpc8ufMDoP8KOC344XNpXmyJFK2fsIbE5pbbT8jwWETeyrWaEdXkT3cIC0Qcyqzeyyl8z+MrJHkh31JvjJ9ChCrcpFWSoXEV1Cadl2pcVObxc/9o99Oc6QgsO5iGLkkhW9ytUCmGlGInWO8ILixLOGCivqJ67Qu16BAz7N6ivE1FfQ7lK9wuXUuWgSqmI0z/0ePj0qUVweP4JXcjX9EMLf1FwPIvrRrLknc/Or4vwPj7JSPYAQo/UWGR+KxV/w5X4M4ec083l8msNiz9acRfhL+uk0dB3UOlMTquhl86/0/e2Urb+N72+V4Mf0/Qep8PYBVv+1Ejyv7yGROeW8GXHe/Aze67yZzMybn9T3OF5ZnTvNRGdOyJnk6ENPBkvPj2H5fWHuTZ/IHY4eDVKe9LqLXi7GqsoVIB5M5Bk3vpDQ1BvfeE6PWVzYI13YaUjKqIZQ+QtAwP7G18zc+P72eDvOUKiUxTacIQPOULSJM2Q7zlDZc4Ys2iScIdtyhuwmzpCd5QxZzxmyr5EzZK/AGbKvwBm6sB1nCDOm5Qzl23KGQCKEVdpzhlSJl4fv2n7pnKFEefs8SuP4Cvbohmh3SknK7TGvxO0xDtyIjtsDhEWO187tMevM8SrcHpzdN3N7zBZuD0/T4O4a+MnhgxrcyK7Habnj9rQ3DDRPzxsucnuiIbcnJPaHntvDFxThsa/M7TERr31nuT3UGIpc9Jq5PRzbGW6PIbfHgFFm+9O/USN33urCkNsTer/yh/ChjgbcHktuj+3AhssxZzYk2jF8YNCayKBMnFSZOOlrZ+IoV+QVmDh2wMQJZxDBXhkR0g0QxcLECTsmjhUKG0yclBwQvWKxRJGQKJJ2TBx8AJILaG4nydIxcVIU5cIhEydFwOuXjokTIghIyA/hZ/w4u6jl1VjNAG29rUwcouUsEwdZ2QWfHTlnmThRqzlTgokTDZk4oQt7Jk74qkycX8jN6AwXWwu9q8Y778yar6Cp9jE299F8GNBGmZpIfaV/7H4kth6M/y+MjYnMNv8V+Em1O58NRKMDkS/GRyeJhO7IRB8DcdcEQ31WpLYMOJGfvSRXUlmRDF+9YPAqHr76nL6Khq8+q6/C4asn9JUdvvppFK+3OuVnDRAF901XSyDv9ygdtHTHtcFjP3vohmCvPkZ3iJkB/+Z1+iYbvKn1TTF4U+mbcvDGYTxP/g25xIVRFjnSyhyQzfFPVRwIW27zhxo1KtFeh+sCLjzb5s8kfD3K6wvbp/K7Zo93+STWZt9qyiKhaHCEmYKIrh8RjnDBCanqB/5hfhhWLPDYXPqp8eGTUu93Xh7j5eV/n280tx89eRIZL0v8P952VMuQa/J/eOooXj/7jyX+v+vbjx7caP7k12+W5CcnMXLfc/CIauNgCVLYwE4MeXzoDhYIg/PRP/+hQ3Wgd1J4+mfyFHpTIrh7jrGc1KF0HG7DvXVkeQ13Zc8ZOuFT92ym+cYfvghVSi9Tj8IC2q0+PMla13CBUi9YfWZK5plc5AhOVKYxrb1KZkrQ3muCX3lCmum3qSqkFOtLbGnzq09IzaguaADH7NTJKmAf2Rqcb+VYDflIFWL6MIhu5KbfvMa+BjD94pNDMP3Ck9uD6ZltwPRxOwOmf/yjVwRTcmUwoWSACdDBNck2EPqxT2+F0EOWEPqXn37NEDIdhJCbbaC2KwjUs/fYt5olZymXAs4IligY7IQkDCftfk7aN8xO2jdumbTXbpm012yZtF+5ZdL+ldlJ+4YvbdK+eXbSvomT9g3dpH2TTNq8Gee1pN0hr0SWfsll3NxDXM2GQvfIkj4fSaelNoAZSzaggO5jec8/O77iJasZktJjqmqGIKUtto1xT0qbjpR+Omhpaet0u5UkpqWlzSZa2szS0sbT0maWlh5diZbG1jaSilpa2npa2szQ0qMZWvrpbWlp+6q3rJhv1binpQHjytIclPnz0NKj/qbVgpaGqzR1lPZvrFLT4ZWoaZ2H0DCVHzQChYVuhByvnZoO15njVahp+hvy1HRO0jkEqTQindG+ErJG2q6uPyaMozPUiaAmKC9M7fCo42xHQmf+wlR58/I0e2FqEGQgrLLtSOhQGQNhS0JnHEfjCTb7mkloDmkv0axrKklowMt0tBfluDD0+NKS0JkbV1FruxgfZi5MjdOhMj2swJ/DqHsKOsKZvMcAjA7w65XvQS1IaOtJaMw23G/aK5HQpkc4putG31z55jzEPWg4vAcFvmIjANYBL0IuYHZwDxp2JLT0kH640VW6qY5gxNOCiA6V6o/4pNSzC698E4rlK0dRHbZxoPuLUHOli9BCkZGDh/RsuGWeQXJn+9vP0KnjQrWqNv5zX38+9xoZFVhdZxgV4+0YFReDv3ROxejKnIrRa+BUzK6uF1+NUzHednUd/6VzKkZuPORUwO0d/AH6tdW8wtpK7X3Tr63Gjb5kTsXoS+VU+IXUbFlbeWSEw7exmzBKUerXyJzIZpgT2XbMCa6sr4E5kf0FmRNcWb9k5gRW1ldkTuhA2Q5SVUHmRDLLnGjHf/T/EcyJ0WtjTiTKnDjk97r8L8ycAPxeO2uiICb2/IjRa+FHwOepOnEf/7n5Eb86NmUvHd68AyYWUT50xegZK23CkyqcYU9WU8yUkzJFA/gnKsMr8SRsHU9taAJeiVZBy+PgZU0lhfQO6YJeFhdPmp4KhF5/27vyiwmb+MiE7Owq00e6e6IHqrTB1PDW9rPOI0ASR6Fhp9BpVbjCQIpAbBP0t/CdXGwdrFb4EjuJzDcGX/chnrlSXcG4TKmQ8rcsDvpKVhWUC8hCOnrTiVo+rlnLWuZigtieagHBCqy40ZdZgFkaOPhghxi3M1Cv9wgf6JGUxlEKoxdPYkDkRJXIl70nKuwL/xNEjKEx6pKTmtK2Ka2kVCXDk5r+dmx8CcB0iglDJJTnhVPS6cvBCeQJuzwnawzJUwGtSEXrudKTQfmkbV31xSoRAR0ER5GB/eBn/NxFiHLjRfMLGJSfDDaaPxY/K3jCKnOkjlextyIh7p0BBtWZLr/T1iNW6fDAqJ6fQ7X8h0AFeEIV4AkdteIyvJeWqfSOGhTBAyZJLygMnwB6EJfuNWfPnFTIJXcoXM6WAIx054bgv1M32RfNyRuCt7lpYXOUegfE7H0+ZACz4lib42uQgxnFqiozTpBRv76dX5Fo5EtAWrRv4Y7mdk1daCtdgPhcXic646Byjd76nsNKAvrbW9vH+wpzWpYpLK6jARCqQMvA9FIQtWpu8sCA85Ezi7LtVCXOsJAu4hkvxmoZAQhOM6+0chtTBMp8SWMSUwLCcGhiNCJV/ZnXXkoTtrlCnwuvKyZRYyGYR9yV4QVRHpBajRypPlBOgHbV+IyD2pjZtvXYL6F1lNpnPgNp96wVpMcbQO/iyFYkXZ20rrXGQuvKtlr0JELzQCjjtxuLmopfuxBBQl2lGvOm3rFeiaUL7KRXIaP8cSc3WCpQGml7FbexVYpHrWmV8sxODzT1V0gs0tj+98oE3+HP3h4XdhyZpA4GSHZIE8AdBj0EcsOFCArYHZH2ZFi7UY6alkqcHtEkLBBC3SXznnS12Izy91/h9t/LfTtBI3M3BlZKl9SkiwQRiOAxJnDpxnR+EcheVV0tT5ZChaAn4N1mLxyRag/Rt6ucUXwTZ0lZvdP7IqNb2pI385WkLeguGzmw77xs62nz4I9dDaEaI5BLWqc2hTIl6yUkeh6HBkSes3Cpj5suWYgrUMZzR8UydWeL6l1ii0rVREqtvIEaMiwh7QQbzc3BpusklTqQ4ibV668AqypjCm3DvKUOPwp/FxiDUoc87QUiQ+8cAyQfVIJrgm0ZSlYnq5wQDulEx2WatjlLAcmAMn3zx6Ay5ZW4tGfPsGduioen0bsQvaNl4M8IY3ChAQG1ICpzbxFY4aGxsv3u1v0XxEvkUtkqJQ0s2kBVqVJLqitVTbrodQiyah/9b6g/vuXQS5XucvvEaDV2eg/017ldOoSvBzzfME0Da3GnYTGl5J2p02Mu0YER5qvwaonoKWjgXa5GV1I3BY2y4N7QpGJAd4Fa2csnq+VctzFp6gp0W1bIAPYu7Rc89AUQiMnpDfmW9amGjfUGXTerqM/kNRzdCcSBMG6ibuVP1hNkBHglxITJ3NUYWvT+RYEr8BLxiwrwERDgiL+hfNK6BEj1ZiM4hM4djs7AQBamT3mPiZ3JqwIZjqnZQQxlzuleGzZEGmHQiGqibWrNAjfyWduzKo2fIKxMl9MtIuzWFgNv64GsP1ivd3MPGDcOsgWLdP/1mU72+AAVw1WhuxgodEe9cmDmiEPiyJgCl3njjuoyAUDq4I9cBgDVsXBnYXjjmsMnV3U9ybyhkewV77zi5mtI+fwVUCii5eVVVCMaM4LiDZdr1QECVlGeGP7qJyB73s58uAaLJPxTCZn8yiXUKXb1iFYxWFT+Klk6kehi/Gop72lTjnJXABshWC2TmQ7kcJQW/2e9t7h9HbEKtJfEPxgiZ9p5d0spfC1t7oyGOCrm7+HTCpZCjleCILppgvsX4dzTARQ1EzFYLtEz4jXgQRnk0YUdlVB7fKCKLdtGkb0aHGOowq6oVhReOykJkOyKvVKPJ+wxRgy9VLk4cE5Yzwrq8W0AIEZqqxqdh96mSzSG498EMRyprMpq080U1LKHwIDxJNr/mKMu/+V74YWo1LY1952/CJiW9EGkjaypHw/fQgkl7hPKvaPpvSuiNMdWCS6TkJLwRnTtlhxMM9KtIf5SUdKLeBGQUlKQt8MStjEXTYyOPUePo1VnM5WQPuJIAiSsDfME1cW+uhld5sKlyDOmIgGyxWqw/6gv1UWbCNjEN2CT16gM66ivESK5tPSVehMWKMVXF/pWwPyB3vHsF0J/hL0TY1T+TNSc8zafgG/7qzmmhxsuEsyzjRv1jSNYRvjWgzoR43sYI04o9Fph53xbViAaTIRsXYSrinjzkxjl67aMcr59nnzGhRTnMBpI94RDcOezay0QVjJr6zvvjhE9fvJ26qfH4r3R0iagruGzNo8HtgCT3hYgTLCgDmdh0q+OEcohcFR+Feck5iCMkvZm/ThlU5dRkDF2bdpqxLRzPi30e3sfjjJX2zkS5iyjaDJZA0tJV65BeBo9va6OeDiOSC9hyaLjRlXUDL1XigYq62FjaX2qpOmp3iTVfhrX2Mfhc71i+4F6Eeg3qubdtOVQWJdU/W50t4txRE/UWG6rvw32YZWqXWNaZ056e3LL5+pll9Cs526UN/LJaU4u1wNalbRFeeNyCR0bHXP5SdIqPlObLFGbe3m902WiffzY+2aMzWUkAxVeVf7qDUbxLLBanq1HvsyY7tzctartmiGkhj1bepWeLaFns9Y/88fc8ha7ecsP15ErthjDA5G1U0zqydxdPyIff+J35OMCP6onZ6wEiVtQtWOQ2/PSGq7G2M/ggjJvvh2CwMvMRFzP3YJLyt+xDlRnBKeP87C0x31I+cFVQZMkE66XS7BoR7e/JSwaTdSmXcLFkb4UgIWZsH524GmHW/SmiAb9sS1dns4YwJN+b2cAb/alX8L38Vju2Di0p9WiNlts4LE/up1hmXC4BtceRJob3J65Xotjzo06e3fj/nU/Y5UFxg9cAVxI03aI0bRdEQ1NDnYN3edL2NLoL61+1cLP28XKDszvZTC/FzFTpcfsiVfIoIE9bzUj7Azsha9qYC/0Bvb+ztjsOoNV84KtYv0qsca6GMf3w8LowmkTJP7H5N0qOclyKiOXdoIg0xM/XLn4I2mBuSFLUDVqX9kzPA4uCVpOYETN7NZTHh43JPuH4Pdn4lKWBHpvSZh1O6i+dCEErYW1Ti63srfIs6KgzMwItH4FV4CBMmNH9C9yRtPg6G7h55xaVJ+TZR/ENjTe5cGNvKbSubBKlMMmMRrgUrWaUOiySLn90IUKVdw5K3/IgpFGsfqYQs0t2ZjIID0c5axKubw8pLvY+4+8ZJFULmvshlIHMLlLo6nVVGXZBKyl3v/FbnpYm4HT6j/6sauPgKqYDgyZg7dCvd0YCW2lUmwlntXqS/lr1nc5A6PZgCuEhDETGtgEkyUXqVN0h56gho0ETMCwWMHL52y1C+HzttqN8ElbrSK8aKs9CF+k/Vhc1wkJ4HZiXcKf4PaIHIjl27Ak7blJVvNVl7cHxRwfRYDPLbvdN00iOf4u45PkhKmPWNqVgyGVUI4JRqTnvEaUMmPmqlQN1fMfuqN2tpQTyvEmWzLW8Y7zKmOf5pSv1CuMnnEZF9nUzStmWhQ2LzcxWG9T3CYBSplgZNehhPCQwwYB5JKu5bTaxtFz1k03lOvQZow1I9gPQc404NwIYqJvaooVpRCqLgHBppCWmhCZOWcTfERpf86uOvyjnxuYU0UAFlqmEIxxyWLUcgiN75fl10Vob6JQIgqMUYUbKfBb3ULwWVxyjB1+WqLKZbHUPA4RGK++pXJYarAmgkkZTjJcHpCsZ8oNpgS3jgm6acZZ5EJMSPqQPus/OstlrsASJeEOUZ+wTQgjwsVczoEg+tYjnsoN2BASN/IyFhTQhSl2i07+jujKpvyXDom+MLYZiUtYjktgho4m6BJl4tHK88F+8ZZewh2H3nkn3kHRjYzB1DVjGaxdJ95B0YHe9QCtVPJ+8yCchBy4DYgGpbMJgkPVFIlO1+MqJqqq/Tcpxk3fCz6xsD6R7sC9arlDn6Qg+X7vubVAU0jj8HryHj2XAPljctUyVCezn1s4DihSe52viyt1VA5bhxcMuEKqvJIoEQyNF/DrrrcPIlRX7tCG0fgFxD+OLB836+UXJQJ3JnSXCLOaWdtfTPSc/ZIjUIEdP3MSOFc4UnQ1IMGdjxeVkq9lRtPo7iGcswjCovY2jjJvVmjMlXdMTIt5vAAhGKB4cRBXq3JhjmUilzmuGVyGO37YLIJ3NZfht5Zv/lhSyMJC/h7GgcvFGGnQdF33ZEGPNBvyjKTLT1vQp/JCMuoWgN39FVNglsWwj5l214g5gVZlvSknbnWbu5mymyhPuwkXdSNcwPhuxuoWj10doatpjovo/XBWJgkwGk3J25YY+DU5LV+IL0ODjimNg45QGKx278d3eamly9+HqsyXsAbk28MF8cQqnqT8/oZ01deA3s9WMYaVUBY8/sspERgbrriJanW+b6IrUnO12qzA5f2Lz37LPR/97V/8kReDe9XkBd49+HP/8A/+6Kc++8/+QGYSGCR8+dC9f/BHj377hRc04TLfPfstf+fHH/32H0HCc8cpBHa1KlxhvbhFgIw7gHe4oLMIXNDO89voXV2RucYmEyMy0pN8jNVghNsMuU3HUR7fqpGXhsAvjK5GqA3u7NxI7+jDzpo43YnH6llEYrlQf1bF2cQwqRowa6bQ+EqcAQkIrS998w4JoFUrwTy0rjCrV1CAxgqJHdTY0jrtOe2DxcBHvktYSIkgSh2W3wIajf30AqxjF5X/PCzvNb4J3FnT8jlsfj1M0CQaeXt0bMf06OK8784r6g3495ygUeS58QmcW0zo3MJQ61LNM5ErR49uk6oAGCJ/yMPVox52vXtIOLdIdCdW5xZRa1U9lKNica4qvFV1pEzVO5lusqiIzi2otRZRh21oohyVGuebY/FtLQDKYrEtGWQMAglKIG2xZu+ppgjOC31WPKx8eTc9Pol5NLbobiHaxLjg1lb40v1WXFSTIt5Ua39WhT6Ynz96VtDPReEP6YlKxFRZ69RPWUUEjwV4rIIndrYHz+Qc1H1nwRNV1hv/2gyebBN4Rso8HYCu9bEXlhqjMVpZCCBjdc9dsipP1sLz99ZTwC2Qh//uvoEe9D3y4mvgCGbNnD/ninvrQuHqkFoCPIHDUKxdsGIvufnVn5Vm7KDTD8AWCtEF4TsBfI2Hbz3qIVxHLTpFm5o+ww8gOEevCZyRs7PYth04qdP1KuAkto0G4Fx7SiB3l+qYiw/gYpZDYQUUymuYe7iS6MMDcyrgIEZENM4rNqAtugUEgIAPNNWt4It6Kf/MWXQ1RFdD79QoZFdt29XQd9Wiq9ZlVXgFzImwss32NuEIdJBQd5aJQL1QnCjFHdYMP2Y29YyLFtDIEEmQ7rriLplttZX9Bg9CVT12l7Or5ae9OypbjTGsvGrqcHQWb2kwmbGAi+BwYF51QmKRX8LPSlOqMTRQKQ6r5feNzU4IPV2glWMwL94iZ0goFP9sQEd7ZyMRyUH4M/JiSSIP4guuyn8bkWWaBa12KrO5WlHeQ7ULd8G/9R7aVm8exAK3VA28aFHho55OQxPYMG+cJNhR5TltZK8wKBlkDAJKfUJkFY5oRHLULcJHwS6IPXtjSM13Jmo1sLHYWc5S/LCQCPKcHUmewn5pdWjB5bYFN4vS6FKQbrlS76WhcgkRNLhcSOA7rT1ozeEIPYe5gWMohR25QcwdBRq7DCnrTE/0ghaszMxaXsYdIw0tn/bRs+L38ZTk3gk97tCt0O7yLuhxS6GixK2SAaaKPIN4NHDMKo80pFBnCO4EmRfS+m0EDfLOgDMqiBBDtbRBqz5sVfMcpnPZ+O4S4Lzp7FyfNdTGJ45gK7e0l4/EkV4roJCRiwCkaF3KqUeKsBKDt+MYB0HkQYMmLlqtJrRw6+2mQ1Iq4nVcLNC2h8FohJsbP+zVPE64tGcYqiyBdBORGn0DPEC3K0k4d4LiMhh9N0YHvcOHGmxbNupM49x4444T8io7hdufL0DO8o6TdQy9nr939QkX41fUMeUVTKP+818P8A5BY/WluaP5+e8zeIlAunmyKVFmBecq42OUjIZKFZS6T7lMrvEbicsoSVrpZMHTO1HITWkkM1ZEgWAurCPolZ2ebgotTGpBZxTEgshqi1WVqFLvkAGFpMJUqmLQUSNpi8XpJAdg82pCyuYOKVvanYpE5zoZEWnz6ejoxILPoTXoIIJJhxahzLjuS4Xv4yrxfGBMfjfmTQ2K3rbgoC3YZVqY8mqacZViilF6ZE6XTb+ucMmp8ylMY1lPxRaK+WPknXlT8CLQ0PZedIPkBELhG5bhFMZSA9wp0sQL1srzOc0Hnw25VgYwYJqRP3qAfnXj1ntu0E5PsH67G3fOj1t453Izg+MUom6eVf+cX0sn26AO5iE1gWOMZ7S2Fnk5Gbo776asxqyARng594qT6pnhopU1HHe2cJLapkKOUIv5QDWi7euMNpLdohe+xSUY/ZZDorq1tMtd08lL4fWN9E7TO1XPjsnE5I2PplET7vTQwM3dM/q5pk2gHg/v7uAhoONVgW0fL0ZYnoYQmwdi89HfrN9MY9Jfq66l2CNd1F0CKAGuiTdZr4J6lHyaUvIpAWyehKoKVnf1SsMyhoWBU+pGGBT8HVktL4V1ieiGK0WE5K/pGvGSGRQC/+L065OXfy8iKozBEimk67wBidSFM2ORCOgzVqyzqLagwDMngVAFugOSht0I2Y1Qu0H7feWnI+KQDB9KxFOiQGMvfakdjNkuBPuqchtZEmUksdGSQ83nQlsFncvoFf0ZPsnYC1D0IJm68ugE+KvrdKYX6hl2HOw8eh0pAtXErvKf6kIOBxnwAEtSRAkp3G5GtC0LtjZQqL3uXmBe4OWrQXrkJt7K2cBJDIQaCI1tYIyh3toivB3OwuGEowpqAEnLFnXkntiagCuHIqYi6YZA8EO4oTe+zXouB7xQzbM4lA/G44AKb20p0405dujBs2w9ebEq/AZHzuGtjAXwmIepTInZ22pI83fZvSnx2BfCmdIxdvU9NrtW7jEWwgGLIEBESJTfTkfqEuZAFHrm1AOMOUK5bXpsToE1qQMJr91zVhsAL6xkDTX7gUES7kPYuR1pIr7GO44CWoVMM/QPnSLn35uZ5TN6fU8Oq1Vbu7LEoc6yWkJQ0E3oUrWDcnjLr2w8wNstXzw8KWliO3DLwrtHPKqnDpT0DsiEYeGSX+GONddB7GS/dbh4mkJgY6dLYQO6pvYBVR6yIy7E62vU917QjLE2QjbwzSYTKjmlclSibm3Lc9YlkEwJEKzIpihjiLV3Pm8X5BjA8NQbEdVl8LGZqY9Ndn+O/S4RRHpaJBUbbEDxS0Y6lKsfr2pd54inLqPZeLR4Xh7C9mHhiCvd/JGTk8wBI+bkFtkVbl5u2mssFfLH9TFHdMPlsj6+u85X5SMWI4mo/BAa6yjgr+1HnZkLEGAbCdraAuwp7UN8RFKUAraxVhRLjUC12M2hCQEWoEpZUSUm6i4nZ5tTlNYXQ2JQmA6c8vnqcfmrykteIlzLzXCFM8IQr/SqzpT36igUVYggY+pQUi/qnYI3/Fm4mFtbfGwyaQWH4q7tw45ERyjetSR9mVoljrzDkdJF/oCA7Yq6GOPykrZ2H+t3MLqt1S/lOjkj5e/1pYdEDBFak9I4ptGxib9cHaSL0Igu000uUiw5Jl6bVUzkmc/7g622o7Yzrtss7o4BLsVkMGwhlxaoFx4qhUfrkA2YOs6HOa/3yuShTgu3UyYG/StJHr1z5n6INLrBG0UVSi+8ckMoiXnlf1zgZGEY5c+PbHImnpX1mdHPaYCh9IUQUTQWByVLIXFMVr3kUFGNEajy0dr4bpeqjMhpcGRoeDLi0smtJ/QbvbrrpInvi38svTLlr3tPbxmMBGqsrAvR9lsrhLkALque7lOQtkX5G5bOc8UhGOIU1aIc5GyZ+IALhUH+sZa9dva747tP4xesrvFfR2n/w4nZlHCQEx6kJOR1Ejwlpeq6v/a268P9fL+ve+/k/YU9enpuQkoRfUY/aF16h2u5mLKVFuqndAah4DC8fUJn1IyiA8wLfGc/9F6GrRcHs3fXk/8BzHww5oVEVHvQJcB94PAEq18HsUx6jHtwUkecjuadMlbmvScnYgla1YwSld0U07lBEiT0Cc3tZb11A0dR9cDvBZEf/X7s/ZTnYMcU2IugGRDlmh5X3rSpjVsr1kDjg2TWacPRbE+nhShR/VdFKjf+mFyvxG2nGDMSc4H05Lft3WsP/+FX3lWP5SE6U+cSXAjP1IWEHz9z5vTp0xhdeXX3XWtv/zp5WPtc8JG1t5/H63zN3qdvFSHWvvjr5+bUtKterwv61SwqP+3LYg1jZt22xPFMideHMHiD4iTWNxpFSzXqxgxj0J3TptYGJueAuJPNfwkAFUn+xU/E/2NEzIHHJuC33XbOTNZW/vvBhAnzNs9TwzkRVVF/ZMp83so7TrAy7RFs0CI5kvD2z+jgx+3Ut+3wW5dj6ls/9XM1Awwhc4ngZhqnm0kgid422zS8udtNZNrcfbqG9c38Lvb82sOrbAyTMkbQqVW0QpKfVoBiHE4TmL3UzTeO7DIF0Q+t856ZxoyTThC9pJLSSH1bcKPkVWb582Y7Cggq1QNair70ESxVczOU1XiWsuJJK0dQULgd830CAioiAVW6JTcBAQWuhpqfagkooxtGrMYgXUn7+CSfso58MiSfEhxQUr+1kPCJ8G2/yzxTXCculhY6pgaQ4e2OvY55z7OTRCvYHkpb4JYMyVUlIyQgqOZjSIRLkQvOgP+xAvXXXSx8vvl84Lf6+eYFRudR6hx2eTDh4DR1Xc+Q87LxKD0UkViKEd1wMQ6TqxWMUa5sqAt3RaKFtv1xW4VxsVZBoshoFRNdPKaoQD5LdqykfQWmreDd61QM3gmyD7KxpCIK8QPsJKIAV/AAzNTvMuUfh8gSUnZawUakkFpKZTpTdNxSSw6oSnP9PGurKl+CMjWY/UYhrrwiOwASoOgraPVmDxjPOddPESzBXkt/QhYLKuVDen8tVs8UGOxIyXCQUKkchHg5IZe0gEHrU3HkJpIH5aHLioZ6ktMnbYvUgXW6c/zFTaua4o77YLWbsweo5ymRFKJA1Ry62tfTS9e1x8U6Ur8w/rykZ8CSRn94BuRh3PYZqGDl/LmpjlBxW2eEQ/6NEsypfW1naHB7N/bvCFYID/htpu0X2f/70H2vyuKM2poOAWGpy2sgKd0jYQsuw9whiPVQMxYub208J1Qe3kJ0fXcm61F4d38sQ+Oi7kgL2iGmaK1oqEFeRYZ9pxdK2SkDDLjjNWq2+0GBwDVbQvudWNRoBuIafLwG1ISlv/QxadxqRZZmNSD62Jq771x1tUo6ZNU8dQoTlWbMEIOEI+6aMLP14DWmDld3/IrRpvYIpq6Byj4RTwdymTE4S+SV9yqb9enu86eI6eAUMdV0UMPQCeGuxsjFmCkLvElO0P1CgmcCOh+bbD2lNorpIItoDJuICpI70tgulFgKysZo5iqCSBbu1OvzR3oKlDlTugUI05XqDhbxyC2RsY9yYVa4bB+Wj7gdblVWHT3XQNZu3e2SV8s4y80BIbnuZIhuuGxVuEF1Bj+A1pVOIvYIsQgdL9yi462n9PNp9BOsIvkOQKncErzLRXR+4IVusnet6rLxzgkIrgn+hAVZ6Mh757DF4Yk8uxzQVFE3kmpO4ineqrpEShjBHwuC9Iiz+LZUZ9I5nN8idUKmbIwcX8paHpXfrrKBiIHNo7x066ZSGYqPGyuv8RipxRSQuPWetT3n3VWQodrzcJOIVTVwwGtvxmrk5E+6YJWbMqJOuhVMJx5ds47vG+WvKxJdR6s56TE4l4BoPvjiWI5HKhG2Ztye+86peIacjbY9DwU9Q5Vu8lDONbJzZTrhedDs3GbFnC/7/NcixsKxwhUEGMqjKlpZfrelLOshkXFG7I32IGScWWk78fsDWf54Zidnkrtd0Gsa7Ie7SowBjXeAlBghKHWy2DN6WeVf0GQ/4u3RloyjvE6GZ+L0qPPiTCNanpOZJYcNkgLoPMAbCsYqV5o63XvqMV6q15h64eE6x23Fwtqu8/Uirph7YyR34+4TBs+nJK/mEKxURTs/VfMXKsVil/veeh7G2uf73HfdM2OnZl5zzB+HVP7/LpTUPEy/zMt7J9eKUA9GW8e4UJKpRlOobgE4BTsYtCB+xsuoQLY/UiQlFGDsAsIpfD+AzkToAGwJRzCf5UEhE8B0WAcWgASTdD/GfknsjZv7Ztp9XPG1hLJ0ifaRI82b8P0SWBQElgDHM+QA09K2khhNAWUBDqWzaBldGLVyJ0s0FB5xZBKXy5XbFkMp8zStYj3BXoUtbaiM8O1zAIkV67B/C8wBY8nL5NcEdPECmLpoOysrtZ4LYE4cZj9sj8VOT3wWTDmyu6yKWamdK3WEgkoWH4bxQbURhRcyhFLvul44lP/zTI/D19bjeNjj+Mo9nulq2HY1oQLRK3YVVyZb2m60xw73gW3nvDmZHFtgn2afDuY+TQAUtkjmnU+WG24Bi5YOhqBwJ4gteAvduoAiJ7+Q2uhM3MrTxlsYONHfcuHfWjt0l4tEtGL1YXgS/FvO6BvLN4lQXTBdgRN82vxSgKMcFgRYehWowQ+F3nBfApe+zsqflpdfLQKqwndp5XJCXDoJlG/Gz3tW3znR+0eDL2dlFZYTcmXkhGtVKmTNnZd3OgW8pExtz9ZjpAJl4uQhkogz/qsboXp+rA0+h+dUudSyYBdJiW58rhprFRHFcHWqQHJOaC1tcuO0G45PUreKixzAj5NGysL2BasSj4CUa5/BjMkRrOAnqycIytOQjLr5sdOY58bl7H2B3hfovVWYnK4BmMcAktOnIeaClI/dVVk9+GsP8rvUUoVfGGNcpG5qN6q7YNQoVoZdEFz/YT9aLpG28fjZesJ2GzweqtkyxG+su+ZhHqI5ibaFjQCjA2ve6Xr0vsdOV2NwvozvxPu2dGFrNulQmxNWIMCSxLHnLA70aDo68zNo7mXf+lzbSWFStO92/NzpkAqxswYMHGkN6sOL81LXaSmevblVWoLwAzWaUwOjpT31LFrLMt4iNswtbYunmFUtnrboNCb14UFBpApz5OhhFmpCDKQkO679tvlWsBZmm3xrphqpGQ+ymEbkaFhKNSmHKPaymj+c2anIaroAIkNzPCQVzpS/HNblw/VEFlhXYgee37wDL3Jf4dkUmIaVSurEyxhBxPsnV03xzVBezk11X15wi/fWJfbl8kr7cl1CkC0kK2A6cA5YQIxjg0RHPdaFxY2pgCxNgDVss2l9yqeJjQMTRolyzyORf56kRdw/qE8qyW2wDcfd67gI+zQRYpnLJIZx4Gs5IQ/TyPsxTmWuBA1RSh8ETzxHYWG7DTzC9h2xV5X10g+2bTbsRcUwOxHQ7w6kOUK6cgUDv/Pj2kMbG33Ob1Kud/WssFGGeOlC2ocpXKgUMzV6jW6GrbaTRQF6Ysb3Pb5itQQBZWzUFTvMQC2XiuqoSWLerxAt+uAdxr82xKqxm7yC60hiR6jSlNhP1fnfK7qONNs4jKRC7hlMt233U0vSIVLSIfKkQwACOMNo9KRDpPxDXMNtKDmFSua5/Q7tYo5JOsi8Kc+bmd5mf47eZq+xt0g3pB6u3FtSD1ubH2inST2wfyQLPPXQp7lGB/IaTcBZx4uVOP83mV2ikPdZ6wUXgX5Rux6EiPC6AmKSKwhcBFaT0Kt1LiQJaQe1L+OZsDD0Ng9ZGYMzqjqSV9XpBw1laD4n4RTX4QbM0fDNRi7tJdcbRCiSTKr2H+SScO3x+6rBVu/wHCXAKYNODKPB9VjzDTUQZN0PxT+JPC6tN8+1cgqBsJ6wAO/SCxr5+AfCBAyotQ0vM1o+bEYbbDu4RUwlSqZhFcNfDKMZdDPdxHjFdpgksir6jc1/p1t0llcwzrI15XeHEChRqYLHDaI6y55Qpvol03PhQjcBT/1xuBpDFK6zKI0iwYPIufP68AHuQcquy7F7jptEGA8S2MPehFxc/hclpf3FjUcs6rVHdJnub3aMlxSBGRGjtKu8o6SIyem2EzpGvIl7CGHClqwZtIQ3BQGTeGHKUD8H+hnax7ia3+eWBLS4UEZnLa7MdK74tlImhwYSKC1S8tOf6qey0x5O8FZeCD8CYeEysnaXZWsXyEtwS7XiFsCXU4rnZ7UpYIc1O081e//mo/Xue0WsYMVJsOIkcvOqXjmsamvNFTrjduEzmHYhCAvsvxq9YFTQFdFHJPqCYfxBiV/y8Qck/ryhzA2uYIxo6BAbhTdDZuYhjNp8+XeiHE/vUJsYDxjpFLMxg/L4dXKDlwHcBlrz/Y4bgm8wzkDs8DzCGNKmPDueRbhLJ0lABg5dcVEZOfg7hqbor7kh+HvG6ZG//FmwmOaAXfWclzJTcTAUfwBhjn1ETUz8eogtyMLeY5sgyP9larPWng+4lg3qMLLPrVITcomeQWd5cBDkqWOwqGOK0ISIbEDsez4KLgrbnUdoEQ4IaOERD7C0M5OQueOLKlSWk9dZDi5wsiaiUppnUDvj7fPq3Igg1spLSFPjdE87OZEvaA/9iq9Q/3BJ1W6cKV+y5O7sabmhdgncUFYAPGfmQSuWUENfd9jXhOq3VBaiMl6uKs1/RuVN/cqtr2HjA0CjgDMdOlmw49nUPfm2LTS5N9WqOtjQdtNVHW79CXVaX8jcCPkylBRJEPp6MVgJ6RDM1F827S0FyAvKfoDCUJ5tliMNyToWl7K4lMUlnsYooUnn9bPDQ2yO9hG3RbnmLwbNg89HSLHavnj6pEcNEvMUTF7HuutKrUzDJsRsQqxNUPl/zA/VpktablnO9oMG5dvaNlbVvKUkJ3OzAPhpbBcEE3SHPIPGxayeO2mKicZaUwYT/ea90An4XMzCIt5bKSgpksQYkcko7uadp10Y2o21euTMOg/xQAi8UYFJOl3oLCXi7uk2z7rE/YW9AzYaVWWsvYf4ydSm3V1oBB5BY+gR2GWewmwGpkn5FMkT92THmGoFRGDtjfykxdWpZ+fma2fN+2lIGgQ3kEZFOctPhC7Swwh97br8YRq4JIuHS1jhcjnsB++TID1f5eje1mL0VQYxIinkbQEWjmSmjJSXzTLzMP5fbVe0USI58pfVKHjCuGLD2KyuBELTyK0dXcFSvdfDz3hN2iRkIdAuHUhHUVoqU9xTLmHCniUAu/ZOxgbijSiPC0rkLKZuBCpJ3Y8+apEIyq4GwduUcSsSK3i4rrP0gYkrMtS1uso7iarQO8JGCtDJ0nsB5h7KaU0Nf5qTBkKgQ0Z19Uyoy8VJfFfDyupNBCq8uMABX+MOGKcdo/iyBWTZjsmSOkAAMMezw7EimWNMJTQeLR5xGti2KyiktmpnT+pMhINySuopfymkJd2YpRuttgq39goLFd0KuRhl4vBm2G5qj10MRJQR16APfaTppUNReG21VJzD0Aq2iSXgM/ihWrvwUdkpcnFXdDH0y1nYD0qguTp/sNI4CbtrxZ9Nzbg7HGW1Gjq5qFYFOwqbxk9wpwZqbVpT7tgqj6IpadfCqG3f5vQJqDEnsEYewlQw4KoLU6QDFsGq9qfP/LXBfkRjnWgz4IU1vXlZHXNT6SIc5Al9nmE/M1mglBKFwjfWEPimE45hc1HV3CW4abXOtTE4Z8Mt6ai5nMrhaFasU22OVxJpa8XUUU8P6R0ulBulk42cueTUpDPsFT5mr/SxuOLHymNc1HrxTVy+oRTtiPfu8BT0EZG1dCFDWBaMbhPJS+2540SO9YZO5UtfNiewAtChxSt2iXVHBGxEwL5qhThl4FiDoQUj/krD291qFyEPp9Q2dEZhHaNhuHYXYs2e0TxaSB2CvAh2qwqYlPGBI3yIGhCV/9vR1fW8hlQHyrMDdMC6odv9hhrjA7oWdQh7kCEsB4C6AzySDrGvukNQQ50EB8Z25mIzcZiF1zAXK4ng3vcEzWZGZHh5IV8aBU00gC0o06MopIhwFoG3IlrQ1K/KTsAHePRR+inZ0OxYxEko+GKPAT3n8u3K496BdrA4tIsl6mqX/53ULnRK2SN4e2tn91Tyerea4PxCAoQH8RxX4QsUO0opb5S5Ka3vY964CWA84XlK/ftSgAB+lxcRHKqWKLyxY8bsDSr1Yt0hhGmmvCEMUVBVUAzEGxXJHS22u3ADXZ6DLwlUOgfhMeOCVj5HYNHL54DEUGGlABwDvEP0EqPjIy7Rz6FamoEXEDUHuAGMc2PBGTzxMj3RDy5ZJeEYNC/2tV3eVFuMxvS1vbCpNrzD8Tv40mpVXYeLL4hEXQ21VsjvKTB0pYK3Z/kTP9Q021y4BakAb1xYGXVlLPJh6sp40S26HTevype2GQZgNKqc6eaZbanLtjTItiTZlrbNVjLbomZZ9FmWJbYsTpMXuyy9DAvEla4Pj0uwBLsq1u0QtkoRD6/JR0ixIoGkKCWQFCo+TyvJzYrKJIENEMj/ElaoFeK73uX23M2QYP4VQMx5RWDbIkngbIskBpLtGfHOtsMaOtsOq4XQG8bN0rGMxU8AkTT1ryEgwBPHK9QPLlxVpknz0d+Quq/2+skTWQ1b0zQNuked3z8FsawWai5Y+o+JSVzFar5f5yY6djxSU4ivw2SAniDPeXEnibOEm0jeyGNz85Z9bwethcgpSjBZ8lPAKPMslfKbIUkLNhYr3seKnQQJ2H0xDqq4zir/D6qzXFkEe/Jm5bY6wfqaUUBX/cKp44S0WVFjA+qGvOWpAU1A1KuT0eywyvGsfEipt8IV9OE0cbjnWm0ZXxApYSE9quW0p3CAwX4GTgI5N9zCp+M9UMIb+eoQzS8cpBiqpdrAWMincbPnNjQVlGfeEpP+oLIHncCNuJLVVcdmM0pVBO+KG5tTDDyoAEKrpdUJNXEViOf1PRgqDM/yKKiKrcXaJ79+8S7coKHX71+VeZNKj9FW+n7MkK+FRZ22lizlVVtjCm1gpI7WlTt4Kx5IQ0ADGQ9L+sXe6XEiBArJA3DfxUD28p+o1LfjlSXk3A1U2eiTG/XSshMmh0QpkPgDkb90K/8zs5U/HmH7nkkAij4RIJJ2Y/raaA55gPWRs5at0iJq65XKYCyVm0fMzSZWHoCeWa9DAheDT1fg/c0ttqMFHJ+8bmX3qItxmyI/hf24R4DbPlT6OsVrjjZbdEbnTSvyF7LlrBo8hRuCd5ONdSPNFr9DAhkqEFAFOcMqug+SG4S4DFE+UPjPmhVqU12wmPw/mNr4TOwFcDoxHAo5v/2Yt4FS2W7LZCLGKJpgmWilVoMOo9agg9WFFisE6AUaSlkB8Ytxwscq9DLyrU1lq9anqQcfedMVEe05xGLPITsHEQ3l6iBlqtIOHf3W23NglYnUtsV0hW+OtiRbE2JR1udZgxWhLJGyi4xopmPcmkFBHczrDzJQLyjiTWUOrC7AKZVRg8/oaYQRJ10Zt4Y6MATb2j1hb0fn0IjZ3oad1/9X622ElkX8FuKbM7h3VecsD6vJGuXgCZYdmcA+xD/5Lcm5JDnZ7nA2+9aOmXwWC/bVIbHgNulcLJJoiQgQQHBRBeyVq6IXyxlFY+IZTCFw90mMfARHLOlgJ5CiuTmLpYmws4BdTItsxJSYsLMtpsSzlj/CKt4KO1SKGeS2YErEbyG+aSeztexml2FZz953EpYW3Ri39WPBIEjj3wKbqb8JKL6emNQCXFJ+DbTB3RibRYAZ6iTIefudKLupZCxQ6gJ5Z+rfDPwco3cxNqmcRnCaTYBa8ZXcDbnwJtkTEW6QVsgQP7oqCyVuMXAmVvuOQCI5hyZYG12i+tySLWtCAa4yViEgDuUuCPtj082JzDo6DVwXqnC/PEhpfIxR5rEJihyrQW74jsrodEUP1UiUKltBLUt0X6x+AbvT4ov1X+Q5xHPon1E1eEmo0o0gUUohKKveXin/oKxkLLxGCFpkUCoqkRdeUU0Ldwn9zgHfpAjkxrP2GvoAkVITnn8dst2om2vWabQ1FKBJWpYqrWidDdKmNpoZgpdTjLYRx3wVN9aRPwCGgbHTXLnukzGap4wiNKa1HYS4RYJjkxC9b9NZnw7zxvp0EdPFSIdB6uBB4LJEy65qTVLikcloa+tRACCsazHYu3g3W5q+iPEial/kf5TQLhdYtPSbgDW04O6V2TNev9XfY1PKIMbiYKguaXCENpQNiLHmKJ2mqyt1h22vOyzv3CwR1+gnfox1D8edicwEkPW0QemNoFunMveN85u1q6KctUaoFdhGljpcmwH9DNpAUzIaZAwCpSRBBAZbmqMWw+QBRVskWdm+hP4OzCl4cgIAzFOvtGJprCY6WY20kd7EYL8cZHoolsToa7YhkQ9B9Nyrxlg9dFCQFEcRRi20Q2NRDTU4N9CacgEOVm9p2aiZaBLGGuxn4CQA3YtTE7ICnLz/IfRyiVnEaCoC+4ReIe/H1br3/odnd7outTR4ixEBrYmbnj6NWiKQIIFSVtGpioxEcnJLHYmQWrSg7vGTwc6SwR5CwlatI5XetTQ9btGHPS0xs6/XVcrOYFkhLob+1+HXXlA61DVD9fBXGKNFIXAdJlgGj6n11zE6DBxboq3PaIipNLwcuYkiihyLkApFCFc0YmwFBpmTyoJsF6Hyh5vbT6yj5QUo9Ey1Zj+Pc99ujozRtUzZqc7k/y61o9mrka3/OHfAczJKKQDFrKNqVuo9HzQJlr0ENj5lH/6Ob2qq1Enk2yWSIfKAREaIfJtExtTnsjJGfq+ifdc88nf8SkxnONogS6FMT8bogRifI1eoLLILlTql9yrG0dQopiXPAoiQIIbjKDVwYs8lSmiLhjcU6WMuU90Qemrbr3jiwvKscZFK4QCcMPGgz9eovXYONNk1rTh8mLeqy8GwzKjI/L3FNddbVchRxRXBNrSOuOcd4u3Bz3WQnifPPiUaZ/SRF7ftgLeHKpmV3leTY0W8Tc8zmnhlr7fr32i2f62vDH8963uX64ruAt6TUVkA/aQ7jpn+jdA/dAbZWziwY79rNndcjbQicFXMSZx2zcm3UVAASZt4S8iUEVY1QJx5YSxoVH4YzZz9kuFLKl9Mrs3Qj3Wsn+tkkFXvjXBTgtkcdtZlZlth0AqU9NVianOiBYJUGtTDYiyLia9QjKWYm0ckFf7xoNbC9e6Kd2mWgmyEONLJsudBGgGk6FSvevVYEo5kPzWnX6cLWkpLl91ZjudiHNM4F3Um5p6oTumyKO1dFjmrV1xJK3AA97kS4mw0gR0+Xr2DrswPn4zOQPscSrvoGBwYYh/CQIdNEOuQwyoiF+B6jqyWKSzfnb4LNuxXTzswIaZiGE8e6uI0+DAibQztwO7uETIC8CeQ8hpTrVu5ydfAYMDgBrMQAAFK52E2MgGFluDd11UFJRqZ3bqRbNZYPmHVGLdGWo/1JvYbg8SxvoQwdESiwl9SJOBuyCvcZDQRrp+xnYwp5E8Dd3qRodAw/dUFmkNehBv7Oz9/vi5dSH2i0B93Dk9SVc+oE7m0xp2jnl6UdsRnGjtNSJYObppQVHeDAHlRqt20tAPvtlcYw8aEGYNqdJhNgzJ5dOfVrEsoSJV3gGlHH2iKc4OgBDb0Y6u1kmQoyxmo4ABZmpDJblqFsB6O+cPRKZz9ahsQoWHhUzPpiCmIetVnuh+MT8ku+8+EXjF/ExrYqSj1XXffp90EFRx9TIxxlr9sP4HZtdH81F5+/ERdfocrBaH+Ks697IGyiErwPV6Ibd7dQCRbtAiwpUcnlK0tcS97VSoC36tmROpgtZ6XjyBZXCnvVuvyfbCN8r4N74+V9jas1yuLO/0jUOuq3oSgrPMjLnN4LYBElhFvwQqo5JBLqNcDEbJMuCFMj7ixqutE9kw7q8q+mQu+hePVelE+L2gb6/l7nbxYeG8E9eXFm/Hzvg2VMIVzVboHT9e5G8+5AmtbKogFIwKymuCJDOaRfsA8xbyIRVQJPzeiKO0+fm7ewK8IG++m2cspVIkyl6M8odxmysu0PCgF9mXldQyRqACidqvyQL9HmN8JpVASLqMJiSUobUJZstbNJW70LpfzUXXGoSIHSgOITL3WFfyuK/ntMpI1CPd4V4kUOySJopdCGTXOBY8wR/V5PyZtqAeHXgynU7+hUmaFeamKo5UBnDshHEyziWkM7EOeaV3o0YMjxlmDPTWeLaEUIgq2fm0AJUMomQ1nPJRoVE8d08Wzurj/AQct0+rhRpIggkbO8gy+GxraM73zQzo+NFTz5kVSMmP8EBa+JD1xJ6XTSPolSAAEg+4ODYkZaqLp/S2eYy1NPRvADMzOAjGwvA7dWI/k2Y3kGwjkU7JW/43aQowqAPf4YyF998k3me7hEcBOl8G8QgkBNZCMumBUriNWQxQ98MZYGy+mEjU7JbZfY8vQTUJzW2MQTtZ1rOZ0ap1RnAU6vYpY5We9xMiIgjqWSr2WFFOmB7zInzetcq7UPJ8s6TTtDoIJtSi3Vp7pHzjClYeSVSv1lJrcoNbA7dW3DpcJ04crS1fUEyUYIJPYkXuWqtxduw39Ek+GjY6qdp2BSjOksJCLJ2Mq7CMr+NIFrnssKUQvu3INGOZcUSnwcYASctw12KtuT75OlT8xxtrNjsS4BjBRbBPUC47y1vclJditPrGivDyKYxZ9RIJrEcImqMUz7PYZWILsvsZ87awKP1vnUTbwviEkhK4FKOjyp8yghm2THoZS14wRIZfSkYQ3JmTzH05MvI0xcRdg3FM69r7zRK3mABzkTep4VTbIm7hwCnp8hex2MNIwMUqojfAFJPq/NhCAxO06bZE0z3zxbwszpyklmq9LmQjF2wRmf6ZUgEpqvhN3CPbISTAQbzo5GWEabAhEM9EULkZkM+AshO80C3/p2z8jIAPp1nyWUXJXKJLV2BOT3GkfMqiIR2ABqQRZ+XNGC69jitdAngsdFmw62diTAKF6ozVgmMljhLpRAHCvMfpGvpU/aCC5nbpoc+6IuU2XXNrfPMcmdk1RZ+FsxdwxtIKkeHTFQiiGRj0lNDnbrr1m2N4Yn3yz7z4hH3IFlG482h5NwaMeuMvSkEl6pbIjwgI81iEYIoAhzZvnZ7onZhRRbEh1LQjaAjlwEiBZpvgVYmykNsWwEBgWrq6Dpx++E6dzWPgIi6zD4e0bFrPthg3SZrB/l3z/gPxq3VEFpUGT0pTV6eZONsNKzavOSmPAM7RoLjc5kGRsrtFLrvKbsLTkP5vYScf881uSVA3MhATftDuJ4vltdOV3qA7hlQCGRinQij4G1NOYE9D+VS7Wpg7xRuXCD8AlrR5LpFSV+MnQ29DbzxjL++Cr3tLGrntLENIz+UFsAuVv2jrRjar8N7YqKdyeu/JhSI1BDW2zEtqCSsOrlNZEL1Gp9i3G8V5NvawqvRi56NdAt6Za9Epb8oU7TuEWW3Xd/ISAYQO9XC+/DSCAyk9Y/ie1A6ZGFNUD5wZZequ9GtG8m9+s9kWfLhOAZcKyKTYM4GK/vQsrMX1e0jkVkBerKKpYEteqarSpbEIMFbZ9nk2/y+btghr6BTVkrqS8nxYjmzO0DJmiaCaK2kSpL9qLPBZGo0g/wnqW3AH5ZDUMQlswunCzQC87lPoCUxYYtAUSMwYyIFOX0ScGWG90Imf9OTkEAuCgp7hZcKOWuYNFt+tzwD5ncv0bkhiwCDJ6VKPFRw8BCZUZUP6LMO/KdCjTqa0fw3K+H0wGtAVHRHbKD0DgOxXMDgCZAPkDicnP8DjTcfVAvinnnM4XqPaIK049xvJ+LYREHETZvMSWPAFB7oR3Z9RFkcnQBRtYeg7LMkSyJlHD2XgHWrrNY/1dh0u8202ppy8SawjJqkQZRXUoCyK0JWQ1UpUnA6/NBAopuUgvhwuPV48bhXEtXbBkkRUIliABwqMRjUqCNJ+oizj0rkb/FAowOa2oCEU5LBAGgrk4aOw9oXvp/wRowReKi09qStumtJLSxfLlpKa/XXWTcVw4xYQhEsrzwilZuy4HJ5An7PLQDuVTwWEPoByCduWTFgxr3uFaBYi0WBIa7KiBZIaMNtoFlI/xpUS1kRMJ9qskgNzBSXUSr7yvprgDHFefDxlA1B9rc1yNHJoR3naYEboH/LqXX5Fo5EtgWjG+eEdzu6aG5CHeIJ7n6vyxNSRkXaY2R+Vl4a+0zii9SQG7cEO2a9I2rpMUxhee0aLWEY0+5FXiGS2NI8UPIZBfDmh4b/eRVZd+WHUCZRwBewThUEDH6iGRmCYz4xcTlW9SmcE64dGmrKzVyB71esNzGzXgZKWeWZszSuXQfGN2XLE+hMF31noxwpISb9J5rLPB03uwRg9f3At6WQpTzcjmiTO3rYNlF9PtUjoQenERr8Az7AYZ2uJXNKSVpZS0tVXDObc1PxOANNRTIYA3Wtf1IcDxNx6ak4IBGQQHSVIII5NGtvzFmRkY4t26YoKfxxWTZZ9mWWeNL2zfKxV2YNaMFDLeqeUdwHcVW405LoVataVAq/V2FXklaEg7uxgeqVASjoWwpVYnMJ7GHPgufzBztyr2GTkHKIhh4FnKN1LcF+kzmkXpAIqmK0psTbIFDJcABlIGMVt7qEWsd78qYo2GiOUHelR3GBa0GHZWMSz40jGsxZpRi2unmovpiQ1QCVt2zMRvLslwx2zRC2tY868Fuw6dqHUfiFvsyu9LhI9mPSVncSpSoUHaBVTDLyppBWUDqjFEypVmpaFOXsyB9DaJwrGmvLjDrxWCLU2ENRz5PBksKUwzBxv0Z5xBh9IPScP/Bliw8gyZS3NMrykjsNXFFwNeywErL/+dNAV8+QTBAd1CdiN6sMroPcu4RDqlfp9wqeQiyASwO3qZAC6BxXXLPi4wztm1c170ccXpPSIM1eB4QQQeASNU7nabwQeFONGhRkOBXGMJkHR2lCebR3kyM8oTL2Q9oT42DDgPDBLoGltgYcnUwLNL9OBBv91iVeHhupDT6RYt76m0i9dHrSsJXe1imuHYPodOigkQbiKdg44wWxStMwepDMB2O+1w9RWCtEWzSwzNULgj8vZwMIjtK+gGgMmgnc751Mpa0IUQYETkGw6eA3bvV3olJT8LU0slaRvHFzwOhQhSVVFq6C4GIozlb+rtDDWiy78LgjoX7Blcv/yrxBbksl2ywhgnBUY8SHj5CZNHuC2glYICP5E4qjUfqkP0TE5MwD6XYPOPiDghqEJvxCKEN2peACTKl70J1y5qmgsyyM3TuqeGvsoNrwWQV1ErWZ+p9ilkBemiFdzdo06ybMhSClY3DuHIl0pZt+lqTlraxXiBW72MER5AeTGXSaOYgFw9nyVss8RMKz3IdSlwhvrAmDCUUpTgIO38paorj4U+wYSPuK5jmQ/pj15lB3g9XVJof6XGuYDVVRlSoAe2eQ5XMkjgsObDolDOs4IAnKtqRun4zoAkZYOnUL1Wi5DNxwzbiSn/rFQGN19Pg+uRg4zXJUBNN2Il0EXluU6fyUK+v/wxFUkFl03FiN+GM5YvlnCCfxaDYgNtD20Ao3Y3YTI8PWVkVugHNL13gW/pN9TAiV6nHCOPHAaM1DoAQr0xk+ezLZZHyjVwAN7G4DmdEb678izdtWi51PGM4fBZFFz+O2/pJXyNWU2XjxXXCoBCuwDNQUBMxVF/HtMo0mlEo5GzStBwoJKp5jIqn1fHJOCY02KG0vfzTVnNNUZ5AVlV2Lvln4y7EKr06anseF2b4YS64KoxpocSMcCbqb9xmLrBlUTONQvceJVAnKrPTJROKwS58ELGdFSBCwa1uy/5XO5vzuAgGFWNXIHbBlYC38wpRFwWELhqhz+szTem9fOw0HmdwyK/iHQHhq+galHErymdLSKk+6L/DzKSC2BGLIhs66rPUsvDX5+Y2WSFJShGhMGIHc/Y8RG42Ow4+pcBYOzzCEJJNKzf6WtnNMQCn7aUJCh5n16gD2hNLg01Ofx9e04mfDseAo7Buij4g+VH8AAxyVvAFNfYcUgbaexGiAJp7BCkhFSNe9Kpcf/diGrQc+CUlLKy09BYClufS4yV6/4d5uEiY24dBTo8JJDgWURwoFpCoIMnJgzkbouSibBSlXPveEaiY0aflmimUXRjB8vd39V1oKv/oK816Rzjl0M0d6VSoKWDrWUiPDbc7eHcrhEFoHdJzSzem5hpxxxAEroQXQsguYEMpdKuejHiDJ5vWlVjsjycRr3uP9lREZqGXUUsR4Pg4R6zAqqKM5s3SUsQtiCxDi+5um+F9CsWb5CsxzFPmSVY0sc4jKgUG1ZhxAqJJRqLyV7hFWg19QI9oyq0ympTpnVrgGp82I1BfEJGv7YVZiiPiSMUi7JUDDkTMqhKuTtnQoQ3I2mK11I2nK7k2ajRqKAWNjquUZBN6Czuqbk3kpyrkeTcu0jT95E8hOrELelND+Q0MJ+0NnXTBteryn0BOwotsmDI9TrTaTgjmeVF8kX8DtqDStmF3E1i6g3REEKI+Ih3dTqF4dcBpQ24VCX4m9RgfkW7v53HlSIcOIbYWpT9UooCx4I2VIZHxfLkoO0bbLveP4XlD5D+oe65ba0P84zv0rm81U+2sENg2wppScBbQf1IYkpMg9LzyMBbyGjTl2dPBBFIBZcDjDDZQK1b1fo6Q70v2oKv54RpV6e9lEfhAhAOAU1gV16ulIgnp6YqxwEWqJOrWmGI2x5eBya6UEWKb3Q8IhMzyBjIqJFNRIYhcCnjE/b7QkWQ1awWloeY6tuK+6kj75HqarB+7BLw87xrFSoXB34cjtRjeQG+TdvKeoJOWmA+9H17BJwm1oRhGAi6T/TaUylbsc2Mx8hb8Cy/yU5gRa5/J2x41CWlGpQ5UR2y8YQ+WVVocab28UztjalGff0B6rehZG8LO1yNUPi4q4wOytDn8bCNAR4HbaxGqFOQDAdTWOqS2aS+yQkmSNuq2VTembqsM4Lwx96eQoJNidPci3YFrQBnhnGnXBXwwjoBQdSq37kChDZBou7JQtpDD8hSJSdI0FoE8XWWIEHngLq3WdDOrqABUQ9mGRx1uyksU6GGORFN9pKtJabJNP9myL2Yu9tj/xiNpM1YHNaa9IRckGMW8fxBgWqvG4cjbHq+v8OAO9wvfuHP/vSPf/eXPv3F4JyI47byD5iKXNV0D4EhXz3ewT02UFr5OfStmPVuppvTrZYHxsTrQNb0unEWXAnq0OcSWH/yw0wKec0UlS+H1aTlK0werkdy21pZFpS4rZZQJzzlZtpDbXWGxqtwCWyi2m1ytN6/O+tnSNefbZNtz7ZWWSgbqkj7YQcHkdAWtnrzBuWD2I26U29C22dhf+pVT5Y58KPvNUT6eMUf7odRNUCEh2AUiyDEsgc4RTPq50A/QgTDIaWgTm4fetxGtXyNkgqWqaMlrWUzLZsZ9ukdXlENXIc+Uh/YFCfQokFT9HweAz5P3PBbsQFO7a/Gco/uDQf2l+gzMsgJtxMl6LxWOdpQ3gqify7HAgF5kCPqyUNlrODKQ9KpKW68RatCPGW+gvDNUOOH484QPjudwbPBs8Eztd6pdq8rSdx87o8uBvrjYnUTBckc00Ctxhm1cW5Wa9v8q0uSIPOBS326sFFzAKGmC1dVbds4yYAglfdX0uKdhFs6b4HvzrDz0N3/0hvY1+5T4YVPBUzeWqNma7pKc1a2fWcDdjbQOgPpmvYx6KuzjcGNktUO2s3VsWjVG2Z1MDHbmDklF8kcyYZK6imV1FNVUicBKu8MiUqCyzJlhiikzZgycSkghT39KL/jEd/RLt12JA11a22bBo8EKMx0NeiK2pXRciKfBo9M8+5V2WXgeSoWMyYDdRcyQ55F86wEN62Wjxo1E1dpUEKzl8yRzs3vAZxkKUs1UqOEYJEqjt+BLUvX7vZ2ZQRSDKJ9rSXK7oQcYTbyusrfgAlMcQMmEOUNGPi9LjmpKS1T+huwBLdZSM8bsAQkyCkmDDVh3N2AIU/Y5TlZR90NGEjDHAJi0tY/+2KIPxehcXLFUx1ZlZgTPi+0Xo9gE9ndCOhx94WoLGx4OAueLhY+3GKMaV/vADzOybXkGYWLHhwIC00FQ5uICPkPlhjcjvR3ZYIFuGPLWA8gRY+vkct4x6Z0UowbNpD4zKXJecPG9BbpmS3HDRuz8VvIb1a/MT9Txu39GtdZXfOJ52Nl7ZjW3Eqo3aANy/CN9oB3utUEij5HZWoLrxP2KH9W5w4e4a4rFRaNBKp8EEpkv5YaqgU89VPb/O5DFwMFWfmMYt4Kfva0vKwQkykYXB+5kf/UKpXk98QmOeNNp5BGo6kvHPAQgI9cQ6XL1mo6JSY2xoqNtEeifSc2gnIGNmLQFRstsDE8qSktU3psDIFZSE9sDEH764vIY6PtsBF5wi6PpgEW1nCAQYwIG3cYVPlGE8sGAojAA53VL9kdtbSpszMXN8vvwvdr3yUyuMQMpwfQ5oC+vxTwg1dPuTa4/6flbH2C5heG77iyYdPGGIM9RQt++uqwGpFL6OMxAeBCLs7ohz0DcTt5r7ejFyEOApimAjlk75KE2ySZ65LgeMQEQvkBMHn3U4X5VqDgDcCCWAuYlIDxhheWcRAAaEDsQtxaCsAHgczEEjbw1Wa3gMFsAdeEAqEbegVR9GDKnZLXlIUAza6O+78nAQWvhLBRAbxOPArqCGwuj3qhDgWtC2CnbW261JSB44Feb6KxpMJLBAW9go7t6kXBHCqiEJfVr3M5Cip/jsryzYuSayAFi4y1Vo7ie9E7KbKrGMdxp622UgwqgMs8rYW9XWczuqb2rWP9yN03bjYbfXCIbKt+LH/LaAv1h7RWrWUHk6R58tv0XR1MhNbcKwOJ5vJoo/JhnaxasM5MXW1twxw4J9q0BgnwGjE24vNMU0MBtQVEDZ4Gy9WRe6O0s/mktEN5CgGHK1LRCEfDviLoluS0T2hwwt8smoef7RtJkBBkDSugUiBJC2gDSrdx5SjBsdVcE8qIPsMCSb4IPXuqDjGa+h6gh0wdTM2InMJT0nKpVhdBvqoDfUmdw2cQA8+hvWPMPEsU6yiDQF7O5RyjbjyiM6+hvbH8os2q/j0huJszgH3+mdjGZ0Jv72HrP2fAnY8ijRzYpKgf6UKEjcTwqiHCBjKqxnrPQRkjvTDMWkX9yKVXUtRPRVEfPgxaRX1JqWbCos7Fb6+ozyohID1Q1K8gEiqvfYMifKWKO+QDQsgHPCb6+TI6tPDALJmKMlq18RChdzlsPGCmoVJflDQdPctp42GmCq+Nz8Jw+ke3Y0rWJuTWaX54Od1kzSJ0Udd12neIZrsedobjNnc92dL1EO2K+TXUYViD8qcYf5zprp1NNtt8k1O8MnKjh+tQhf59HbOWIHBHCCrCUDpTHlWy+yAeb6lxFhyLn4319QYtoOzSk78pxazOFAMWOU70eula/o4e31wMKSIqMUqA8iBj57lSETObLk7bB78f2fTu1LOzp/vULnZGd52OprW9Jkw16lRFZWrCynqJ0SHL90Z6oYEqH1C9mtPOVTmCa6rCTZtVsL6nuHxbkkCqLvAE28Lqmn8FL90EinTg1k/hwuZlAxf52J3et8pzpiv9rpkAvpA6wFutktxyVFfntDdWT9bV0tklxR/YMhPRVpo3kzgo/hw2ociXlrzIhJRzTOmKKmeuekLLx2BD31pPENwGjrXQ0EanwHGZAAlcloo3VCOxtIbJ/UgzFFoGWNxildqN7pUuSewWxPTMJSa4Ile8E6a6DqvNqjnVIs+9j9eWa04uVqGsCMQmavc6giYC6ihYR+HrgLlb1iErgkzb1b6uvOtnjsmR/z/Z+xN4O467TBjuWvqcvrfvldqJICJX4DoHwSiDQxQ+BWsSQ9T3c7ygmNjBn8eTj53MbzL3eowlG0/g1WZbFjJjBmcDB7J4wETOoonDvqNkHMIeJewQsmdIwuawLyZ563mequ4+9+hKTuDd3yi+3ae6urq6urvqvzz/5y8jzKmJY8+90OPXr8S/DAzhnbiaTF5hjNP16pmeR9aLmWOkADMycGyhHXkrjo7njhb1b5SMmp4LFxNU1LaWHmRSxXaHbBd0GehjIJy5NaRVUbr0FPBq4U/7SRcWuD5S2bpsOkabTi+KTeRHB1SwZ+L1JdrE5IsJlxKH5/w7XaT9UDL7rVDKv3Il2jFGKdWcvJDLZfKJOJEPx09aw2PgHLqMqYtcmoJ2p1TYCHm1zTvNMB92mmSU2FmJlDRpWlm+7bq0GC/G3zgV1YEYG/S7tNh5w2+94beK/TJIWzoAEXaK8OKydzM6xsxAN6Zrt4w/NX4pRUU3APP3DiuS98Y6WqlIVQXiAaY5ae9UG4jEuku7cjtu63g0M2Vm83MGTrbtk1oZ/6DawXTrtWTL5RFq8iKjvKNEXqSLOTFMLsSWCErvHrrVQ0d5fmGUyGQ2dlis+aJABlnzEp19NGwDhuHqQV3K0mKVchItKp2naylQrH5HmYnfAnnf+Mj23jQFyUt+uW+MTwP7LhF8CPi/F+xNHpgNy/iF14rFAoh7h5sDwSEcG3hmMBYIbz9CLofdKCDs/unYI+x+Tyj1XZRhJJZYDyRVStMy9cj+aTdeT5eLw4djZWqpxh5at5U4rxwGkQxyrkWg9V7YA8gih8Wb9wuHcOoicu+hi+T8qtBF7BU1u8j3mZRWwsXNE+BhvHEtfMHfaZr381Xqj1dtRfmgDBURcf3NmbmbI6ABJEo1Ng3SXWOaxojwm2Ha7LAE+D6M6sHHP3dz/uUvbe9GeDPXie0srq8TZUKgv6ENiRqt5t3Ku1EyVyWHaEkMpRXZKhx7Q5sDO4Q5k3sVZkvuMcx4AY2DIhfwE5qbq9P0d1XiiKwZesPYcPxyAoSF+tBEHRv6OWoRJVWiTSrYS9IuBFofyjRlF/WbSoEQlaC5m52ThCs/31JrYUseU/+IFuulYCXQ/ETcImqseTo1tMk4RY128ftYRDilISJyisS3Ey99UoDD/cgkEnfGicFReC2PaayCCKLYcMrI8ZtY0HTGxiaLCX9TIQGT9EgC0BapTE+cJjq4uJftEYHZR7IBpKlbBPqIy07krCOJmD6KmMvH48o/koj5ZLQzTtXxsl0J8yEzsvRR6mNFqZMu4JqwdFBu2nRSrjZiztZ6ugVR+lsgXr/nzzJ11qjm2CWEVPPXAnfT/BlqOMkyq0mNL6nGfS+CbUXss51oysh1WC9i4z3FjFfbVL+rQXrdHGydKtR8gzpzFV6Y3lwlsBc9k72kW883rSZYt5hpwgIdYfoEvLZ5KPZMdSecgh1erfgEE5t1Im8Q4xoZ6utf7mSJ3ckPrdwmK5MIkno59N0kmRex8J1FLP32h87kUqpxcFCsp4DcRK2X3nkwHjPuTRzphhzpqA6UFdr8ETO1KXrlaIuXliHqik1p/sALj7+EOjvAzxHh3HPZYD6YHytHTTC7bYoGD8KwJ9jBGCHCrLydiyWDSKfgW1Mo685pzQlFr74TaMZhBa3EbIgppkK0AbmhULPUugA8wO+ZCYnu2N90ZZuubBmcrBXsJ8yUg2IhaZbxz/P140VMrIYfOjmHKlEIYSQSqBbeDFULzZw0hA0W5NRMbHfHTbtznnSqRwHujgd70Lg6E0ciPybL6oxsVqfp5GSteF1pbnG/NfGdTnTmNBKiQ5IXdLd6ERj/wJeDCKrmDVz+rd5DmolXFD0Uf3Efy4RSJuBFHr4wogPxFG+a94iXm36qYkWRkEXcaz7pY2yFNx4gMU+KuStgNxUnrVjZylCQTG6MUmJScWgUaMbxIsDwwOPD+EOiRfwgUY12SMiZjOionA6QupjnWRbqtC7YkO4gHnZsFgcEW8XN8sRJ0bdlu/qyfKi6V1Mgx+6vYNWjrepQdxOqoH6NdOFY2F9C16YbldfBG8lQTt6qWny8bZRqQ7euJuZuW52mSb7vsHo60t33V3N9r3zf4vDuXe5D39gIbNEVmxrPnm/CeHD+mCUY0WpdLYzTXeR+Fps99bp+Y2lHcaLsPpd2jLBHWbXwTiU+/2DEm+4yUAotEqJTnklZyZg7rXWiMhxHkjynStNOxI9/DuYgNkc5ivnxtQRSgrsvSLeb/Qfb1g/9SDRXi59vnPA+PjocZWVaGs0XlfNFYuxcS/T0y25QIGkDI2bWE+kGsI1LFmouVZqvP9A+cPQKneTb1/J8AksuXuNqvoTPbRTtwu3NmNV8pFjgGqg9g7oz10rXexQp/0xRFNIZtqqxGJ3vUxO63qOFDuyGcYGNflfsAe31Sv0XXzveo525x1jIYT2jQ6jBODrl6Da5Ki+kmu9HTZNr2lSzGDQaKcr7RmtS0rvT4OIKBRSMjq1eDgjtCcgcofF6J9ASV4+swDrGoPJ2SOE4mFWljElr/4C3o6xM0cHb8apYBqfP29aM0uA0tKn6THdcMseCVsIScBlXaQ+GiCH7Lsl6NnLuXrSupsr2Ii4NYlLFAZJvDZlUORBlsJtx7tqNnLtiUoXR6BwGWi8m1WKOSVX3pjj6KmOTm+sZY/Q/QJj6hG5AfE1NJZjmvYY+SGj7tK9wsjSsNdfqPDltYiLcnkJgq/jUmLmFjdsuP5woB7kCKTRMVurdHKlMSNyHHSbJeBHoEuUwYkR8+1u4ic8aPtWCJH3TaFQ1zzJBP5tLi0Z7FaB9SLi79+Rlxb/i3vaTX158ftwTPVM7hamluR3gn6LmmyB9/SPeVrNGKLwLUDZhTILpszdJOQgBYiThiGE0vWCvLllf9CZ0liMbwHEi6GWyniwky1HJjBOd5cjXKVEZyRuBbRtYjnYmElC9FtuT5QiscK6zHJXZcmRqEX9nQ1EYGop2yFBUoqvGYqczFIU+4RkTLyP/mPSqEgvrmK9p5YiWcMlM5ObNRP2NbmYmWgTCuDcTud5M5C5oJlqUmch1ZiIpdwRlRTpg7hG/aWAmMr3eq9GzcSz/NzALlcLnl5rBxum8oVnok94YWNePmRSBgcq044hsqWg/m+iCJQIs3nD8rQV/Ii6jUcb47zJ6EWnSaz1wRnhEBYWe9s/e+5NvJEhtBDPPtWEET9dzReZ0lUa1YHmGvVxFZC1Q2yA4tK0hl6jSLtlWV78x7r/pjzrkw/Xx50fpbygV7khPN56OEgWSHOE2MG/+3SvaL7WHaIqyH8V+TMos0MSIoAn9ugRCNqzQMGaO6EphyW+iBLlL31PE2BwAKUbtLgIpRtHyjj83JXUA+1+vlxC7L5x6bK4KBqFNDOCl2CTICo89d1Jgc600P6/geYmEPWgyNVsTpiSyn2tR9tXB5QuXZMXSSmNlPGe7YOgf4VW9CsT9vM3LddOX6dce/eK9Q4NEzzWuGoVRHoVGg4CI/jgf3tGPQmtD0fywO+dgNPw8ugKo1bLm/I13EPvIZHifoUFHuTCCaf5L2TvTb+kjbINHwW3NX6aIR9dp7zLHcDFXmL3BpMTNNmyC43sgUl1ZdQis1AUJSX+zoWUXjcS83THu1j2f1kivcGGsqrHNFCj4VtdW1NbKHsmhS+LsFyNihXvIDbGXu8zIua89hi8kcTNUsJI4HNvN5R97e2Vxswxx2d4aJUrE0+Gt7Wo9nzGJw9Gs3cHkJtjbhjQUFiHJBpvrp+NMAhzfi03u1e7r7vY6v0/3UdLu9yLtxT5+vfYKJL6wu5DW/4oUAo73mHa6lyr6TnyHXtTwur1RsIzlqbT39bg97r2I9MdiOgYZVg3JgoIGR/K5vBTuVe0isqzAuMtLKG2XsxqlAy4xzf3lZKELjFEs0mOohLPvy+/db3cS3KNFl0QYFDKc+5mCFoE/C0oi+/WwW+DO+UwaDDb3Kgw294pp5HxXol+751L7QuyB3BMk+YROMU7yd+PQR5T68/1RbF5QQuJ5Lv68EH+unXpsXjREO1bYTRjGeupXpnouTfdcqu650OaOWcavtDvbpbiJ2llvoqiVq9lc1+UjnpK0nvtBfMumM/saXYaIsOgxlqeVyIXNhwDtpbYbDMeNXYtfn66CF8ppOEZzw3Hj3HAYDQdpkzQcJXbXQ8nhAMBV5um9nXl6t/ZESs38+06z7QpGAsNiVsJoMCx4PPrguKePkHu74pDWooD+Nb5wVmPCPQ499zj0SB3N4Kuz3vojiSdMnBPUesEqZBUlNQ72FFCY9hysQp4oVgozo0CrPmzxd08tgvjspoxCNEpdSyHw2/CxIDLbxuJg4O4DLh2I7vEBsU/8YrFOLiHI4EQanosoSLmOpgs6cTIS0YfIDmbv6PIL39E+quwLn+5dyWkClqTz3xYpkhYHFEmLifVgBNYDS4MZleRP62YZPyWyC/Bhkf16MhILRsH3emL5qic3TZHcNHHBAEqhYJ3ibrIG8Re2rnPTFMlNY6+D9lzAfFjgGnLTIKDF0CVT/5ZPweY45np/x5y3YzTwdtDh4PHVIbLR0vFh5fhQVqIqBV71jo9qIqWMHg3C7X8qcRGNWKgQDGYk1JWjSDitMTGIelcTKNJOQS4v7RGlzhvLhaG8cb0LY2tb0LU7lv65GPXPrcenW8N44MKoUvWwCBfGFiquXSq/WDhG2Pc4uzC2HJTTNZ+Uqo3lwohNL5++cdkOMsCM5t0OogHlXYtDtnc7aGC48akeMMkLvfeBjrA01Xah5qOl8cDZQdBF2BqJjBWkNuOYmL+4WpdoM2zdBTtwTMTz4JgwqjsZDRwT9dB0wZDzeLIcE6/02THRDEmkhky2o47JVt4usRMsoCUZOxxE05JJXOUWULB+hfPiKZnPYEQzcdVVVmaFMWfRyZLqVJocRWkgpWcJvsk6iPRH0cTCqRHJTCbl5K0cy19QoRLX60bpkSr98vI6FIG0LeKPLWDMX0hM9dShlaJY63bAOw9jNgzZCekwEu6hEquWp+q6qAwXW/ijWosxJc8yS5l4lgKYMvGZnKgPLcBBBsA3LBscjthWTAz5LFNh76lFDDJeVE1ugsJrt9M5GbNUK3uUcucUPY2tCYsyk9CIYNBkhSYNmlxEk2IAkx7ahQn18WI9kewPeUPE1W5Vd8ohDZN+W9AOy+iZ9s//1t4K1ZWWgp83tx4kfIeL9Yp0+GADJBaBPUoZAMo1aOo4ZQEMik/a38b6t7XfRwpmvDLCOvb9w6kTQpi9MO/3/uWZQnD3EvKva7+dBYEFTPd+Jwu2q2Bb3PzTX6CgAbiZaUfav2JBlaItzjL3NVZ6WX3ptk/pn6f8IjzHIDGJyKJG6V0zksWm6n2rsjDJqlSR16pq39pTWh3EThjzwHjuwBV8JspD2xKm017K5/WkqzmONEvI/xuHD7jbU/F2E4AnpFTa98UiYRRzClBeTdjM4SVDyYvy6Gizo1ekFem9vFDUCYU2sQN/59uG5qpS04lsnAi+YGhnZ5zyE6tphbGwNE4NDFMuLsTyySd7TTUwTC0MDVPdFM/4mqkbGKaQMsN3hqmCSAdBdsYwTBHw4JX+3Oq9HEkJcYhRE6BJhilPerMUjt1n6bEY+O2JdVpKw5WiNFvqfukGmDlB1izy/nHuwE070WuOaMtSURVGeGAEjlS9NcvMWLPs+a1ZdmDNMr01y3TWLJoYBF1JM1WwvTWrlDWrZGySaFw0K8o2ma1ZTnGsFaxZVR8CumSHJihc3eMtpE1DtqiktY2GtqhStqjv8eaioz1AqRQZSJktQ1UPwlEJPm1hWH7dBs87mi5ivwTVmzBBU8ITFpF/m7ck/Mv26VYQzb+LyY/4FjxB70SjNIBLs5ciGUJ+BQR3WcY7QpHoifEWLxIJmvTqKa0SYnxXop5t8fC2UE1tr4pXnDSIDevThI5SmlCxyI/U2pZ2B0s+K64gPmyJyxdL4XnbKmafUVhGnGoKj8OuwuO+km3/Vd/2o4O20VwZmjAOW8A4qobiZmm/mkFZ14zgVQsdvGpBjNAdvOqiOhKOLmA4BI4rUSN+x4BPmbqemvDEBMfks0nZRWCssAUEoqyLPSE0vSErdIvS670ZKWQ0g+Bpt8kzzPn96wXzQ8rQMfDPqzVuiy5jgMikyp7hoiMQFH1FKSnFkpXOAnVOogu7jp8IrDeAy+oMWB7JeEGLqLJYjbiiJpILMc59vyfUcpZwTrau2RqzrHU0/7R7Up+DVLGdU88X7JFinpev52Y4W2xoq1C6nioeSe3t0hiQQi2NwSUaA+2FUkyDBQei0EBAnOFNx4bBCVwE3nXRc/H9bs/F9ybP37M9wXDBxzdCgE7BlkfXYETtec8SPd/vkqXw3d4sZ3u2Ee3DDNym0E3Mwm1UqqgJRRX54Adwm2A7vj95APnrMhIQklOu6GB/e9sq9ICi6UJkKWwe9YBY8hVZEFWyY5wbw9spTCBrLaTnLNGTIgs0ZbAZo5h5VVmxgNHa5BnwFoxHvAMYgs3qA7FwdKm9Hu5FfOwwoJXBgKRmWja/YpaVBhJ/XixgPFIImWj0+KnmY36yTNbzDwIVN9JnKO4sEkM2b4w/Or/EUvMRD9uWgYT1orh53w+iEy8E9xLMZaaNE/xXx80fvQ7lN9JhiI7JC2DaH0V9dK91zS87wNObH/cI42w+4cm1NrWhThz1YM+PknjH3VuEosfD6En18UzkNiMexsjKHBY1ieRcoEZptoxWF8OxB+7FDHAvZgb38o/OVIlJZKT05QSf40pyIy6bHMVggzgNmf+cbxV2qelSHhx43M9IMWZgJIQdpDtiBCq89iPpbCMFgI30ZBNUKkmlKKe6xhzssXVy3QevFkHxH3vAPkIohPs+VinZyeR4f1ph5qs5VPMdwYoIOVteH6wmKe3BrsLEX7ZFtB5DGRWiiDFhdLqSJz2t4H5r12pKsP6AP4rLxvpYPJmxVoSDOIDquCIPeJ3R4GouLOCen2aILhxhaUB9fGYqLkNVP8tsATke9K8R9d7ZMWxNN3ReQ+c1dLA16F7r/DSVMHuk3DE/4YlLab+IEc1affh5xzEercRan3U73VChpPKgT9+ngdCygQED9FIGjzBKmAgMr/iBetB4DVBybKhunxrbnNDiFnVDELvtl/SpC1R8+2LpOgGnI/EypeOfe3ufRLIAU4okvsX2k59C+e0TenjB+3VAenccV3HiMAaVVAjBcPM8vFh9P/kp9mn/8Z7A1hWHZOkUuvWpbz3QPhy34JuveKI4MXPiwpoewzf4ZYdOs/+8zMQMLhyv2Y/L7lANrudqNRoW+qasXvqwoG9umXxSarYneEqNR2gG8ixsdjsYK7ZVpbYM0ci2wkn97RjdTtH3oQiG5xU6T4a7l46sOTo+EsxpG/8ocNZg/V99+zt/74c+8ZGf+vi/OkRfy+rff/zs2T/6pf/24Q8Uh7DYrb7l9W966+mf+M3Xfdlhmj1/+4/v/LOP/9M9f/3+eDgTe4O8IjCYFcQl7/zt3/i5d7/jjb+3eiSMDq1efM90vPrtr3jzm+//sfd+32uOHsFJsjYOK3pWrGYqes6GGypaVlyYqWhlzpytWLLi4kzFMjhiZNqLAaeJ8vT4njidmXsOxftain/96hPi3/Hq63/vI/943/t/+++/9khsY9jC3cMfq6/+gR/9+F1v+c7v+IficFj8TE5a+ExOqj6Dk2pwJTvS4aTHVc0/ro2tBXv36so9mzWpBjGYY2GTHBjfo2CMQfYQLYtnFMXG9p50z/B6f/+Xf/iJV/7NK9/42aRyFjdD8oKapxdF/2ry3PqeuaduNoiqdnVyElX7a0zt6ueyqLsWigKK6vc544/CnzkLrGuTrjPKWu0oa7WjwtjRyAFXp5g1J1FwSj1aPODByiagTJ4Jb8rahbKPc/L1rbFH3T6Ym5jS4sk8mwE9o/583mHNNlMmDgZ9joNT1owCpTEHmpUBZkrYg1HMQNfemO19MdtjBl/Di1AKhm2aHC74RUEDTYvjxGWv3wi762EEShUJbY0qb2Mtl9lJqGKo3nMRcS84kLk6GhWsoJEIz6FACVKqEWRp3kgczISq6EePK614m6/MqCcifxj9AqMejerYSexsFga/Lk2khy7/10lWEvGJ+uMh3Y5yCNhogOwpO2TPZES8SoftgZEFBx9+2VtzijvaAJdEE+0zL7TfwAvtZ3mhfeKF9h0vtGMKAZGulNiIfDw58AlBA7sO2KEXCa8HPfTiYylFtOg0Er8GDdEuyCwJesWdceMvtTv0a1uPax+lZMcRaI9wO9wGH73kadt8XXDsGO2ZUaXw+1SwW3Rd6MxIQZaXoDvKYI2764iWfCZaYtdIJVN312n46vA6QKXZnSCx5t6OS23DPajiFfcEKuLFi3TNAPxMW2fC+SIYUYL3rCBvhIbeuagE4a9kNfIpla5yOgjUGBwzw6v5nVPDq+Cb7BhFWpMAFfGNEBqGN7VN493oCkusji9MKDfy4zR/avlYJ1YP2euRj1LaAf0tRHJVZnygU3KcDBRZb+01qUkYvNVk35aRpXVq2+99w5mCQiPYXmx7f/wJYqnRs0i1ZSBoW/YaA+vjsCuiSwOyHQOioWDSNAwC76gflKVg1/PNoWMbe2Jn74pCfBgP78qqB7FKam94b3b+3mzNRuLleU8mpHux+V5EK6bXdfjKAJ8MIUkvYZ8+VlP60PX0Cj8bXxtogKF3MfkmPWNNMF0zlKzzksmJK/Dcshw7Si2c8o8VAzm4xnNZSBy7I4T6UaaHVQ8wpppR3SOyOLb/cM8ZZRZsXuHaMWFM8XZSQ8uYqAC93ULoLa9v13X1urVrwuWxcDJejbzBIkQQAeksIYLLhAgm+ju3HJ9s6QgRDLyZJppsy2RMFd5Wb73HNQN6PAO5LTEW496/tWQ2FMxEWUUfa9jSMySoEMnl4vXwRuP2kVoo5SMsyZ3MdbIItKgz+SqNWXq8Vt7hKJDwkjy8LufTYnxn25fgOlvTQ4NuDx2HOjrWg0JUR20PRXy9t4vDUCk64iajzmNA05x8cbEt4IJqsaMKaOcGWnnOGq98BLMm86heAyX04RTgw6Vm9BwojYxoMXon4vAFkUPT/9mtWSzwfEpLiDjh+mXJk0xrvpU1f1zDji8TQ07/w+jcxEbVFgyYTFz7+BUs5XpP7CKsPcxTOOKsEcjBS/rT1jY/azAJyoyKPZlRxQ9aZsP8WJSUFcYYlaseJiccbnJzYHS4KbAh3a2y69J1tMBps87OnAaDKgMoY9yhH6lV4U2Hv1zdjf824mTAD4B+CqWHy0tnTEHxhi8FHgstbLLI8S3m2RgGenx281URatAeEn5LqEHG4jbfKejvIXmkk0ApqNpeHL+jJBE5aEHspLrcFPofAty+iCzUdIbIJ8yqO6auuQ+3Elha0cfTXIFNyK0fWS3IGkemrqu0twv2Ou4Fov/aWmAwmmdhNIvXgcXMsmcwmlkgTNtX3nmmYGwMkaUWrBsem69u2J3rg++QS8+IxBYVb4dZLVL5qgnViZ/6/skCWLarZK5SOoa0sPavq0/x9gpuylFHrobKH8oeIpWQhgjnwziFerJIzx/liMV/Q1DUAnLvFgL8mfY4iS9N8wYFXWjw74QAqOGPdYhvnFbNx30c4scgJxwXe2g8qWaNVGBQoKYbElnjQmANl4VtttaqI27LJkDWX0AgFVyhTHTKQrDIXWvBVEa+UpI+n5mSPrmgIDL/L1QzAUBLdfv3gAFz1aU7gDEsX7lcK5vU4vxxmrgqRvckVNEyQ1TPWXMUKsXleOdcSYItRv9cuVzB2Ddm9M8Y68DCTPTPgqJ/wjj25SArcDeCUTyqdrE9YcQKpeKHutCeSNxBZDZDe3LPvKJwbNc9xS7Z/qg7x1GKfUtm0zbQK8Nz66mDXyW+NBIvep1ClIyKdeEApTmBRDVLqIsy0Cfl8JwPOTs6MjqaEgtUWEpWP3Xnuz715vGN8N+tfm7EJsbNxQAxcnNV3Hwevlf+2qtfu/VrlzZBhdv1q9GvSr/iO7e6fdXBLP8D5bGpO9Xe89vxwothsX3LX1f/abqEzU3r0/pNU7sadw8xKrq4aiX+fNOr7bFgVx/+6+ow9iMXil/9zQ8ehtklHv3R+mg8ePrV9nDcBU/K6q/clg79qcWhH6kPx714ZLT6Mp7E1O2Lgs6Bqh+Ys+kYrEc2jGFCWJBoogw0cYC4CteKoLKn4sFnFiWJ//7WwNEHd3zcLH1FTDH9zGIUqADjPo8cjrS77X07bp4uP7PwPOOyWyAyFvH4id8uDq+O75ia1fEh2NhXi3+7clkhy91yPOkmGejay24GW2IB2aSOLD7InHCfu+l08KsfLo4cCuWqPXEomrQOrZ7deujLTIEvp0huwT9yxh3dCF8yys0L5wglAe6GA8pd3HzC0FBOK7cMnrZd4LJLhtwRBOKtkZLu9Lv2wTHcAWb87cTS40xmNPu5R6JkY3XSOKpC8U1sHjKktTtvuz/7GbW7bFJkyM/wMPa97IyczeWWg3uzuPAAoLr9TO598/6xB+e/7c+gyY7F2ta/4uyoI3wY81Ef0cOOWSGEZx5j/8bpUpfLgS02rzDB4Mh9jjk4IonBpdgvw/IhcBDdsJwTQN40RcaL5K75eiXxeRG4/NsCkFXkM1hcj78XrhbOb13UFgvx8yK1CDLShEX8nTJDr0HMR6zHLKWUL5E1AMdpjo4zf8mTUDcaoB8BAPUX8VkyWj/Bbboai6jB5mN7qoFZchUiF4RuzErjdgvMENzsDGOs1LuwIfFnECu5aT/2wBkOEPWchWCinjMZynAJK7jE4d8bO0v6FyF3mXZlhJ+jgFlkb5wYQF9C2o9IRnu6npQa7mMumoIvxaZID+L62E9Jbh+3dhwp6WaXVZnV+QekraDzhdJLG0TFFI1ryJ0ip/3TC6qGinynylq0kgPoEWbRtIATAWpt8EAlKDkS7u6aVM5kFTrCrMworIAAvhoJ+C3ihtmUJ2WSzV1YChYuLJkdC+TZ6tsheTzjya9huc3tg+k5FMz7PwYHRoQ9H5nWYSluw+KRacS/70Px9fhzw/pWZcdieCrcVPCEFtCduOhlxmErxuFpgQzxiGGN5xUb/r3UG3sU5yZOTLktZokxM0G4+AXpdz8/MaaZI8aMZR0xpsmKgJgxP3MyzGSzNEMKR166617foyEZpirPnUZvsBWfpIlkmHMEj2YzgkczIHjUVKeiqekIHk1P8MjQmUK6VSHpxGpjKKGIWbOYY9Y0tD0Vfdfn73PIrMk75r7aEgHm5m11w1B/2BkJRoq1StOfch9z7nOa+yCqUbLC3OeZRIwc0MwalkniFZFzzFAr0KQ3UvjTiGnCGNjJX05Jw6AM8rfnb0+GpUa0OL9rQpkzeoVELqwsHOLhtWyEYUKNdDRAmn4X4XFIlkXodPsId5pXOV4fjSWWk2rqyVUlCpFEI5PwezsYGOWU8d7myXA7hITuoryt818xXakYXsnXKOyaDJ70t4WaIXJ7b45YDQX8z79rEAB6VFrye/DMBNorVY2WNealOz1IUhe7SMWNucgwy/43FxG8WSBa6p6uF+K50kMmNp8UCVGuxOoGnY/DOmbauP3TagVmFBI2iMNhPSwgfoTUQKw+vnoF5RrAtpnlAwyWKE2G4XQ4VDaUkMd8nXA+MB4rSma2oPY3a8+dtz0phVvpPdALW4R0yyWMmoXuG692AV6JRGuxFv8kjp8R0w6uTWkjJQoZZw1OEGw4tloyD8X9kPn4u9pYFesGjpu+Xx3z6FL9KmfdUTtIfiZL9nGEVfnj10ZT1Gps5jB+RdLS6TgSy8cCcxiVUFCtTBZXqVLFeJLThw7HvViHuvrdk3iKjTYJfJTpqMUAG8YIOf4dAQcGygQY5ppP0s3PjFsTw3RbSzbl48JVYrVYJYxAtW6638yUFdvHdveUP686hLXp+oNqixJVuhykMtyBrqbwYZd+q6ntqalGTe2aaSpQIBr2t9CBSv0t6qnFXfp+bDRSvHuDu1+II4PUZ4Uia+KlyTMWxposGQyXc2h90GW2vLPFuYFk+vy0fHyShGAziDIdJujnvKCyGCZK7FUZfbd2DxEkBfiHaFpkG2QeahLzEAKMqkOTao5vqAaU4RCbcmj1AcP9Efbv1z6TJGCKpwiD3RdGsFckwa9qILFMWxFu1p45BWjW5YJsAXJWkg+2/WmW7+0octtF+L9M+xaWXyKj4q5YUEMENe3rWB7I3MAwhQXCr9pXo5wIrG1ICl5G/BciWHyH61q/EK7rrHRAeVfZdnBqOzVcrbH15vflWh3AupZ6WNdDzngshQ93YccNbFRXS2R5arGPLAuJm2uYxnPvzVj4aA892qf7RDlEQDHNvOSXHnwCWS6V7SC6jOmiAOOiT/EQbdUTxbllOlS5tA/hhJBWfkiOSc30e5WnsiV7tJUZ18rTYpmMzrSXoEq7Fw5vengJONbR5mrc2ENGd2bpgbxCvWHMsAoZ4Hst77MUnjwYWiD9UWxehD9f391uuRbvTGSLOc23JFhdOPdYnmV2m/SHzI6kXsU71Hq3xJtP1l4uZw9zOXsDlrME/G0tTYRytSubMe6SL+pHSZeL1NPYAv9LtOhTHHYCtoi8Y4JnoX53Yat6v5jrNX29vQrcI9siMJD8Ncu2yJeR5UTYsMzxs59ifaIaQ5/bOtdIwjLpr8D+A4b9HQVPZkpkA+r6fZ9hf2y7fb3rj4QOBvd3/T6W6+1SPVFEwuAal/AZnsjxxp6fNGuqGnBn1y2LHCc9MK2uNUdhGI6TI6+3doe8ble8IPWvwd6aVbqUv8RwP33YhshsHsefCLsGiEAeSAXI+n3JEXK/i6Mym2BOieD0MYqiLkO3E7tj+zOWpba1LG1/0YrpRII6Dwo+noLcwoib1LuRxA1RBOqizSlPp8Asv5ua5DTwiCUYu0q9OIsL/aZ6YdQLUQAnfmBJX5c0sbeO9CftE+lZd+sY/uRZZ8PvYQLz2fuJxBUo/ROVisDQiqDOnQ8Jzwp46K67J2WQVbx9egLc4gut4uADT/12fHo9z5FRqCfRLxw4wB5hy6hQ3GGyxeMymuVxSUAPH2j4LrGT4B6ayAHOZBQVFSc6Miu5+73inWS8JymEDPryQAafXOSe1BB8R5QHppqMBQUQlIBu8rESYsMOM4NA8qHcJK7GWOcxrYsmVsyEhGM3IjFK0S4NfSrtnfmXxa+78i9TU55likIOWxdxUytsfzshq2IP6r15I2wUmqSQssTqwXHhN8C0wpUeIdrRHCq4Qc8m9Dpnt6RoT9rQYDvWI1mg8QQrHh2aIC314saabEVSTYcfW0nJO1nubayD50pPYYmzR2pysYvzaviIFzu2noLPv6SL3IdRXITOzdeDxK31fBDYMMypTmFOF4XqfKQ9Y9I0p0Gv+zCncQStxnPHtPDQPR1nCVH2VDjlIgxeovLZgmHfQkNXicqJ8HmZD4UGbThNR6LZGSkOc6S2lnDqkux5WNCSgUjPaGGQQnAstPHLXceCF9xxSM7Izq9s2QXd8iwidSNXbcFkcvorj+iJEsQ5MDOO+aIpbvSTsnhvn3hRieFdjLuJSpAuNW2KUGhioNBWsF1+1spS2+B1BB2DYu1gnmKoD5T3+B8yE6GC0kVNwXGkboj5BiJo1TZtgw+0IOmXupUAID5UWt/LqISFkRhLZnvn0QXfr0fMCQNpwGy8D0OQL/PmCvSxEFFhutoCrqZkYaTuiP4U3bmNbPSnUVgFd+hQbKyGmHkC2oCR0bkQA6kh38Wqff60Apa+HCRyt10idxdshspRSlufEq9pS4xxvFUon5SaUquEcM4mch+TrS5YhWeVYYTYGmXKcSmRu6KKRj1NZIrZRwG1ee2INjKRhGt2SqSZRT7F5lMc64KUmDQIMMQw04ED4bxlsnarZO2EJ+EHI+BX7XU5Qa3awnVYalm6ZNJPM6jExEwLOaEkp7QotaEHUtSoo4HStn69JPZ4Uu/zISEpzJy6c4ZCvLMgVPGdUEuojsEDKfgi8mZRgaunDCImRmNnazYGAIkmlkG4KOOS5UMZz44bnYmK8TBOL2rBO64V2OO5/AUmFmBqPGTLqUMAjSduA+rfXuxz1t+jc3ZnM1FEoRgd3BsjZrAHVAHabC/DszHNf7c4ehn+7Msuet9aXHBEm9KXzIbI6F5mVamSqpTv3WlpSkBmsAd59QaiHRFhOQ30zswPW8GQggx/RqEPnsAyZgAMRsrVjyW54VhSroxWY63g2HilzJB9b+pChfAXI8vatOSUSOMPVza8pAi2frFsaxSLMeOS20VBU4QjFYe+tHii9r4VMySJ6Y1oYUddcJUH6zs1mgas79grngjW906tMjKzKQ+J4AK5k4W6OCm7/hn1bJR6RrvKuTq2v+sYCZp8ZlDyYlAaalCc0aUUOLWotgAlRedpaLwKncdesZ+dzyxKNG/W59Kolsy5VEzZcNNr8H2a6sTGpY+Mz05h3J2nqNKiM05JgqrEB0Fqs9hpzI7J1jixXEa5aLaXZSZtnOL50WM5EhQ5YSr5hoitC78KvrNQcQuJn1PoaoI1xR0NNScL2F4M4H9Y9BUrX8qNZhNym9GEFcqlGmP02OG4Y/CffpTYQBK/z0RR3J6J4Oq1qSrqWhSqbwOm7yBUI2U0rnlhty7smVXMzfACwwbqrkB3kdt1/MDfrYw4XV0v3qr6Vd3Dedh+Rg/nfnOeh3Ov+Zd5OvcbPZ24I0v5P+PpsMd8OiV28VAetizgkeYv89Phz/jn0346+QLDBuquQHeh4vx03qWn09X16BJlN015Z4t/VuipC27OSohv9j4TCln2Vk2UTB7gbCnjV0HjV7cebWt+2U88Z1YEuSXO8qMKNWdAgVR2HgXILQqJpAsHbjKUEyvZLr9OfPQw5I1oRWng1yW3/LyiiQmNx5qfSxRtcX92MdLtzS5GbtauF8zqQ2fPxESOl8YrzVj5inNa+d5zPivfJ6xZOEqeKpTFWRPW4XKYLgL+L8sPCA4sBy2fQrV+UzqjYwybF806A8bxLtbhymKRvXoa43vNmhIVoRgRP+PgmAWLsb9YLUDxANMB3/nqYKR5eHLwRNaS6LzAThksWoHviQVcxNgnFMnoogvA72SJ6EwBHOjPzVSXiyDUx1scPhK0bnR2r6in3JMMJdWJhida/Dc40fJEmwJueCI1ESVRojyba9f1x6wpyVXb/tqn/pe2CUT8xpiZYj2qJ9gPRsEE2Mbkr34tTj/AziaGx3VOE3xHXJDT2Og7seBhLGmvwek0l8QW1w/gw2FsNtH7uBqdPbGQsrEy7afs1/DBHWxt8ow6LLGOpSzB54ArdJXoR5ithJLmR7vMDfKco1x1E6hY2bDjpWkEo2ebQhbkeWY1HPZDkPtYAaQ4TmUK2rHDy/p42ZofOq2s0Ot7FqeSBhppaBTcxAQ8FnS64keiid8TQS02G9p9sihmSZKM93UIoN6W/Zo9XHcEpC65WymewS0TBVdxbC4lTuuKWCQSgrVeESDymVbcLuCPvbn5hlDSmKPWmeAHyvkgYLs+pSgKFjTYhDoGlJ2i3j3G1OCTriXBx8+ghpdsB2AOuCna4miCe7wA5p0ZwFzPApjrWQBzmAUwy+ghvf7XAHvxR7LhKvlfATvRa1JyqMSyZQhc5oMBVYclJgVeN3E2SskEA1NHvtTcdnBqUh686SJs1QgAX5ku0b9GPZJ6bn13iKWLL+CHzCjleHjp+QeTTgpIvcUmYBm2R/lc6DhFIUNv8EWSGoNToMAoHjexDqYn6mAdIEUIqfoG/Ll+HX+j2fnJVOZCRdfvbLpup3TdbghqqaexZZq57QFQkdRCufypNb6PyE+008BPfyKiyUbNS5x4d6upkRcN0kcmUmfE1xbrCpOAdwD+uvaLIqTXGqv01yntRiy9YmrTdBtvnVRY4tFOWGrG8vEMquxWrOE3wZR/O5VzxjJEHvFl0xoF4dvWsDgRjK8QjTgMrJw4taMM3mtT/SCkoLVCoOSLdyHmcelV2pBErqXLImYcl6WsZRmcky9kYy8Z8M+giXgEKpa0BqSqLpiaOsfA/7ntjMBJl/NZl6sUcSMOC4pWRJtQjWoBBkHT3UW7+QSUQQ/e91ah9ptTCTtZ8ycp2tqqeaVpC8IzBOXH8tgawjawQkopKxSCQX+rvE7KoFyAetCIYcEMMigzWMucmQL4zEPKoDzKVdw5qmztqiiDcnHODMpKXLk+KRiOxYVV2JbgNRgkqZsdgUeOn+lGgFgaGmuDq3/VCqWjSX0WLCeid25u123rDWYWkEQLZlKWa3FMpMSYxyiejcizgLRvI6EurRIuC8IdF9IXT5EEjBObPxCqdnzbwcgosEZii9YewI7lDi35YRwd9MID8SpoOO4yQ2osZM9E4ubCGO/T1QCfjSCgI8E18SHL/BJ99xQV8mdT0rUKsCCtzE5UXu95wxkutHxvrLBuQTxOHbMQGd3S5PsneTSpM2l6PsOJ7ldtYnSJe5K0SZzpXEpoOe+66rAobuAcclyPh+Z5tvm7vMYlU8OG5fiB16fgVCs3PEI7TXpEwTCu0wbbx3XaPq5zl1q9JLX+d1bbDydeWcAQGWBrGALr9sfbf6zLVEY7bp9wcZSI5EhIUPYsZF02IOqNXlIN+lfy1YnnJ52H6YulB8V3qGj2RxlWo/13Nook5RGxJS5kiynngFV0bCuZgKfkfcSqdHhah1pHXrASF3qUa8WpmDOFEV/AaCIU8iCWtZKo3Lhjm6+At1C2by2LjAP5PSofYy3CCrAssnQh/habAmLaQCquLi4mh3LZPjbGKjZG9tPk94vXTxEw6BtN7FVzl69TegPCIJjPTwSxy1y6Y7QfVe+tjO+MFUe0QS/CGEiZZY9cA7vlGrhEhutdSogX4marbNRbxDy8LCpiZNWCm6O4sv5jm0NdJl6z8whzQzV1eA4u5UQ39qikPDrCSB9SQifpKPjcOdn3PEayZ99ztSLNdMPkaF0ShQm+5QWx8FU58YmXS8HRjcCI++DkNGHMZj38eMICeslJr++lzALFoJcl4nXH0j9TV+2gq+OZrm6e+7SC6Jg62ecwVRctuqhkCbJD82vgiwURhKj0rEhS1FaEEfmOFfmupNMKG5UPXXqskk5vRxhVx1g7VjrthT5by2izbC2jlE67y9YyQvQoU/zORo+attAFAb2Zy9Yy1rFSx44hzf7GJNqkRFk1N8ay30GW56eQJVcEsxktvrXuU47GYhy1OlrFXNGEeNIG2Z4xcdG8XVHFsXDf1g2dGCR3mYzyNUQVWP+mNW52RQxWImz6oo2SLhskS3YSSkij5roMUTLhC4YiC9VE+P8AaQ0i8xigDU4MnpU5L7ou/edSzzzoW4M5FPXAVcw5sM/nUIr1tgTS1A5PD6N+PcNrr7nVSnSn8MawdAdUiL01BU30WMeh+j32qhzXDdRTBS6DsvUmmMasyVed79WSO+FQ4QSd5eMeJ014LIsAvJQjsm0SAd6KCG5BfNVFlFRQYDv7ua5McY6ZQiixMeG7mVoUWxYnyc4Hy9ZNbjgPmoz/Nrk/QUPwI99NKDbhIxA4ifIvYNxySmxnlRtLUa3w+lO84cEmHjRddwtlEC9yr5WDn/DvjA1vjxAZ/p8PdBhzfLZcb/jk6IhNimqtsSmEwaCNquCBrXVs9SxaPZtb5d2w1frD1vgZa9QlHaV0uwMTHo0UHIvEc9rukbufGVR1TqF4Sg5487smFcnFavUsTcrT3JwwYvYzZIDXzWCMwUhwk0A4S7EZSUGCGkmtx96sylZiN9HxSyNhzZQekSvJMGxhhHMTXYmm5e16ubfLGkWBhPyDcKJKTJJLdDelbr1C/Dwoh9G69X6wMXdTvEkLyTWyUW2tRd1U/5W1ToaSfWuUAn0Ef6UBeTP9abvJHMBEvLum4+ikVOadDZExhpIFoo6O4qQ9zCfomUAgBC87pQ9GWO89NAXiJi2vN3EZkgc5YNxWcYIpySPcUnJ1AvLxF72eq3tPxD/HPunuWt114jh2jz02vmt1O0pjx/5u612r1YnjOFCdTAVxf/tJ1UP5rpM8HU2dPH78+KVFkaFM+HRpjMS7RC/jJZAvuLeHbnR6GRnBHp9Iqbey5lgoxQJnfKZdYIQDfIbxpWeiuXV5k95tzeJAT7eZA8bOc8DwI7WSRrPoNdK0OeJMJkiF75QgzlK0+3apeZGudzrOUu9E5D/Z4rWk3PoJfKkofE/BYpHzA7jkBxnIgVZgLsGlnMXQAQ3plbiUHtFSe34Nq1+HFlnA+7dA/D8lCyrAwh6J70WStZGOkm2I7GMCkSnrZ5GC/4vkss/K+KdszgdwxlIf52e/C31UuHqtWdWtRz1tWipHzhI2Hsbq+83NAhJcvcKIrqFRsOykxngOo9XGTgsAKNkTv/xiMo1XEIDxHm8Jtv0Rg3m+dyIV9JFiDPCZ8Xg6ZPHd1gKdygmDS3LWoE2TdafLPDGdApuN4Fk0eQcs05CC02NYzIMflnUCfj2SIl7kwOkD3BZodsw5a2nVHvfJuDTBb9P07aEG/KBTuMXrsD1jGVGOCVsTSTkAIZTzIIQ4zgQh7OxBCCxbQVEHQgiJbHgehNAn/R2zu8TNBSAO4kZnoqJsoK3yoQOrTU15r34h3TpxZ3vWgEAoxYrMnFbcb6BplIJuuwECYcyptIj+IGR3+ocNXhz1bNaLoyy0ZffxE+Om0x9MMlFi3ra4dLuDnhs81lk4AYr8BjjBW6HCt6ffdaYQo4HYbrAm4OsvrhQLmmmdDG2+NWgRBJeurW7DjHr7QUUc095vgrsal/NXQ3wz4LY3aM1htYlVFEzIpQvNH5CHsggmhsogAIo9aX82/gkOIjj8lkzxOWawOzsAGRaLAwrB8l/C5lEkZCmlJUFn0FEJjr3zv0zo7EkhNw4NplIEth6ALIubqjD33I5fB0HRI05D2oRn8boSx+o/ohGPr63ZybHbMUWIIkIuz7yectSx1+8D/avrXGxJYiTQcElfOO3WFBqaMy6Zq5dkrJbbYZZAtr2rau+sYLe7rX04hiSDB2N/zBTA207p7kTt/BPNx3Iwwl449xRj8MN3IFiAcA3GGLQLijF4A8t3SoEIsUB6RPsDKKfTwMlJ6Cmgta9lue4j3rZH0IFtfox3UnWUGhKmtp0HR8vjtFDC+PMpSzEs4nWD6d7791qGXQIXnEw/sDYZgHqVr+URA2PN1fQKwWtHWe5nzFpyJSmLdRIC9YYI54vVRNYNtfOoPUc777F9O79rZ9oZ0lzTbNR+tMMWD1uXk7F5AN/Co3nn77p228e4O7VeZt8lvpCKlWh+1dUJ5G56lb4/XUvHX7ErsRb70t5vcQ3cE5zUhWYan6xuvgOMt8ccxrD+rc6cp2jwYLPBi6+zH1q9fFrlJVyUwfcr/FjCxThwQR5T9EJjuquwwNwiYDcHnNJz2iQmV4glCHaZNk7B6ohHID6y1NxIK0MskdicklCWGZLFbOmABYo13aNQnOnB8kQr6OI4ywBSHYs2UtZfjrEA90wTXFxK6HPBtF+Ida7oOOuXVLQnbqKMdol+7Rxgf3aEcZf74+3w2rZNi5F+46t9nOksRMWDUzzy+rapZaBzBKW/bV/8iekTDxGHh+UQ9VW06RGz9mkeGRTAIngFptX9awETLh54jCF+25mCWQ9ZLTLyTuIrUcoEQN5VLikoN0qtmBNEJhJcl8wAiPzjupLSvhBW2haahUHT/8YzjDBhnB9ZHYehDzTM179t7WioaEg+gCdDmfjhAoME3nqUpZCWK1bkibHDxPwFE/PjRds0K/+Y9SZV0qOVf3v2PZvPyl8BXrdXgj5ztu3uWMMoyDLXXdJGxF44zMrPZIoSVTwjbYRMU9SwUzQxVgME4A+jKILXSuGYEiEqTM27FMduELVoYL+c8aOjI70iUdS/LHvbMCkyhVYSIyqqcyY98ogLoEx5yr/dp0jmwYnY+SHiSnn0So/sJFTI4OY2pEd2s+mR8aS00j6u9MipO142xdOh2mhrA8MQTODlfk0tfQP0852LCScnYlmywyvMp0ouZB3itf/AWp8ZNaQMJ034ZUYfwhUdGcZlcvTtllKwd1LKru8SlFYugp2Cxu7AL2ZOlWV3F4rDGFhrpueBIgep7zHTPOImlQA/U0fXZvxxb/IRuvVYfjPND0azJ/qgD5YOzIZ7NikrfU9s6kkYpUv23bJhrG6V6BbB2IO+TBcwEV+/kvs0y3CbdFxXaY/Ycu41PI9nwhafuMk+2E0AocPocclTSHHzFs9FtJgxKqDKo5akVQgEY043rtkp1jmW3NQK4UMayAdkjW+L5KfSKs9pBNdLPzWZmNnJhLa3xzWfONGQzs0nVvNJWQ/wzI3mk23KKWk0nxjNJ0bzSUZvcD7Ru9rJabPj4eoBZlWBkauKCPQKZ/lpeToYVdflGNMNFPJKGxk0qRJ0uqbQVaCemiwI1UggQjJp0SGRU7BVTKsVECgY8BtI6Mi4I7ShY1WLWuNcLrNxohYKnjWMkCK69+STdFADQMwgnBkGJ+MTTYDMkLvEFvyGa2hxSo37rnHfGxMc5vl8uqSGLvUzH0f94z14opT8lNjYdFfw40C7kp8lO0CTi8XQxVIaa20BkUpfJcw6tKLjB83YHS2yq3PGa6vHpPcs5xUqyCLgmg8axciwEfjuLT+S5OhWhv423Erf6PuKA8McVRMBOZX0YK2lNbwMBhqSPYh0AA4MnMs6AhUX04ygEgnZJXt7cTAeR5/Tmh4ralmXrTz4+lfmvuzhty3zJ79vt8kXLXz43vRBf/Xwg16b+Z5t/z2bMBDhDZuWhKAHg4+61Edt0kdtuo96FqmRqBsxoin0MSvziWUaH/Wo+6jNho96MyEB9TDGEhLI/yFDPMZj4DWTtazL6vMQpXgle0qouW1Y3eQnMfKTgMqPLyjXI5SnlbzByIuxj18FD1kdwgFgPkifd/EB2nfeZzD5jqPLNYwOTqrcmOvPsMB3jAjlEO1eojtpl24bnOB1Qix+AiASjxYHcK7rzo1VaYUJgl5vR/RMl6yNIQ5w8tFoOIFCkCL3DAURQL3W8zLdexr712637H18jkLuEXzl9wPR2gVTBD91KZgijxb2m4cJ8WkbGZ0thjfptTJ5lSJWEVwF9slmWoH+jvtxL2ivIAneKX3Rl0QvGBMSMPLEwKo4GbMbY3C0oxt95HdsivEwqSfBUh5kEASsC65PKmXJzl2ji716ZHU/ruMg5irVBTgszQc4SAuiFXJ3eu2+29pSok9IgEkhZbyw0iJlpKqG8A4da8fXKF4Y04QXbZEZRgMv+c7c5SlH/Zmhvas1RAaWTDBymlLn6dVw4jjot0u4BXytq1qp8RYL2kiXRxoUvjtWbm/KewnZJZjZAjSQxdXFI8Eyx+mh6Ms3s4Auvlm9QCrOi2rViO2PAP8yke9ahW0Ll9glO9R0XeEl76GjUGggNGPiCYsYD3m05c0n5P4K8AZ7ujGT658TDczjt05HokQekyRnxIk79m8/Onn1eg2ROn4Wg/R9xL155hCcjigXkUbeyPeruayUgRshpai4TCaUJLXocjY4dhUa9BKzdeHPfsIUVdgaXXyki6fSuu782ogciukxrV0khVlSO6SGVBTXSCIG5rRFjVxN5WI3wVbM+zbGYvP1dIIgztZFypTJMjb7Jlsw9984WcKvaydbtUQxErSGpktOA0kIXmQGYevz+YMsBmFJRxoe2cIjiO4fIeSfhnL+muUA8CkJ8fJ1MEYscnHK2myp9ap7c3L8FJao4oWIOOLeN8QoJKzy46nrJjOXnllZC0i4uz4t7U3REfzu+ImnhCojrU8lA9yoHTfPAanLiyY1Nl8/WepUvlj1xc/RVP485kvS2tjGbkaG+gNRjTzIJEGRzCIdypVFX8OUm+bKSBBTw6J6CMzrlhCjZctEOtAPBSjrxcoanYNj/TLMgty7PM6M2IvXoSkd/OLR1A44Duou8dOCa2I7Pv9nFs/Ae6UlrsI8q1wxTDEYTGLJuzyUCoGoX5lstQ2j7ttF+nBlRYpAgWlxayhA1PbRsbKLOHItAvro1wMoDWL01q8XN0+5ibyjY5m+PxyLqih+Pq34vh/aB5MxIJEwgMUjmZCzP0rhbmLxgb7pg14JRwpCSjlPTS0vuwZrXd98cc6mEOrgQ7Ei+jczODdWemrxqh8CP2QdDLmX2osjFqMt8k21i8GCEjI4ub9+CtJre/HEyprVSNmphP34Qsh9t/+H6PsCnoOy9sH2y29NIjHJyDoIAZ0EMH9nr3yKpk2KiBe3MW2E3FQzLnyxw21NyHJN2VATIsyfrunMFPc5xGkyP2B78ZUrt2WqMSRp8gco4DcwN3OyikfpArVqKCQB1ApbUfQoBS1y2zeyy/Hzzzfg5m6gvpucU0MnOIZwhzbbuCH5w0/EpBvAi8eMY7vjzzPp5zimt0NoEajVwFnzHJqc3SolApeNig5pdlNy3TvoPnCFjup/Ry+1l+kkJs9gNorLtXcJwly5twdZ7FxyQH913ItdCZBAQYvuQvEYHVy8zou0ud9g+6zi1WbQlZNGV7ovbunNembxKhXZB9L2IaPzH87n+QjDHMP1pl8viLr916tT0YZ6k/aiS+Q27W2/1B5SR8OX2uOprTNGxrOfQZvxrB8xMmUp9qF+Q6+AuWwgxH+yvAix3TmGu1lMAMUEN/dxP6EHPCS+rLo4RbDy6hWulmgZSf8ZG0kkGh0TfjDCyWF96kJSXQpJzV4ppYSvJbqOqEX1saap7aBVQ3UtNrP5XpOJSse9jnduF3VHEGrlme2s0j+gWCL5/JmEoj10YMpocx+g/pNRwkCIYCKDUS8phfEVHBx1lUtTqQRKo/0MpuIPaDw8vb3jzuPVTRDV22NxD+KDAIbB3xpZXWOkFsuJLEyl4zh7HozA6njmi7VB2l8KgsifQAyKFbMgaYEQ4M92J7bvtoIrc6d5Y/IlupSFR7hAIs4UyqA8f4Oc7j8ve14HcZ4xAQ3pXQXI6RIBBJb43rsk6IpnPQISLXQ8ewp4iXM2yJvNZ5N0ZFrFyJzpwinY9bBnT02N/K3kg7Fh4QVCrilOmaoQlIf15n9afUhLOiEqNfyJVw/6xohCOsmeuAS7gnDa41xpAWmh0j9ruyPkXP3DkHXx0D4xTGXM8vdgAB21Aq24CJ7SnBevO1796PgFaaFd4kJbYKEdgSB4Na6wx6bcgBDb90thOVxLC6y0PpTnXWmrVay0N4gZcXXhhm6l5XXjKJ2aPo7FNhSn8YaMr40i1LWJcdUMG5ldc/mZF/nO2m15tZVa8B2bCSKTIvj/28kfrTmf5HEMFgtORMKmJ7+DPhUlOMz4ZH1oI8xAhfI4V+ATZsqnUUTZrYFUZRTvqc8Czc9cjGEJCyMSFJ+oitSkz5dEwz41PFbD/hwNy55Y9kq00Np1uoS8JKOcmllChA6pOxksjakYynPPv+HSahaKLna9RaZXWoS4eCMpbcZqxYvIImiEj8gGOLWgOFWFw1tsQjEbfO8TrQALaGktYVtkp3Wa6SPoPXrhYWa1CgH3jFgfwcyKbZxW6+7CatimhhWZ2XVELRqZZFTME/s7Flvk71hTDhf09t4oYBKByT0ietpXqQwB8mmPIEYz0XR9nwqpfZ395vYYqcvjJsbN+se2mikDuG1s+4F8NgYUP4JVoIOAIpb5bXzfXn+59bggsf88iFuiveWvLFfl9g7JBN0JkyI3kuTnqHC1L1dJKPhKGSnYPCMQqER1XUTbuuXujESTjQoalTRIaiLflj423AleuTcASjFwU7VVxmzepqXBZQaYaBtIYJQ9FL1ptzlz/MuowuLuKBHiw0CVqdxYHP/2krXmXl/Ty5WCMixkxiZwU2lTaLM7bo5C9eOvEDcNhF8sgwrY36M1bSs9Uu2jnzpDrhgW7Iybv2KB8vlMTfuXJ5EVI/Gxb0187HKuWhD/GPXKoVf4ZmrMv1qi9djldBJzB+JupGLr8+wyv8nyG4w4htrtN2saSbb9Ed1t03HwYPNlPE2p6AVOKBNDt91ZfCb41hjeBSzrInO/YXJSuq5a0S2Aa4pEEYPHH5V+iBhRQEUHDRmp9Grl0FvCmDqcvyzhFXwmizgQlq9f0UnshVDw2wlx4s+cL0tzWL5AW7Xbsei7pFB/J+buNG8j50urj+vq6I1vLXYb7rrWU3JCssApdf8C7HLkY/YJ0/RSz3bKIBi571xu5nkp2LA9dvQgpZFRDNBT40pKBSOSxXtp4GuQiWnpdtiE8llOeXevyfUt6vM00Djl03TM6ZjlMZ2vmqZ9wu3tLazLF8lwdVPKO+ix/6LD8bL/GwzHD8o6JQ/3KLt1LlOs84P8+yY3Fc1g0T7o1gJB2qIx48GUPDIlKvS3kcsahx5ywcffEHFT6JxJYB2lrYnnxl2xiUHivOXQNJpobyFv9eINp3GkIksw2MheLB9NqWAjh94QalXxmnL0NCTYc3Rten5S+FM1Py8bLb/ehhnC2qb/bAxhus1/5uxImblJbJPb4P/ir/on0mz8qJiBxB7FGIDMSfX1+PPCrNX5dkuwK8FhVouHWe/HU3o+etIjfRpmGzYkbDDOv9/0ljufmOF9RiKeNah971tj8ftRnBKjfzjuY37AWvKeuE/KW9++x6wh7b2XT+t348T5i0Y+rbPROnCGwkgtiii86X/wP88UoLQpxmDwjD+ibfRSTjx1OjO28IjR7zNGL5GFhSRe57+45m7N3MTQeUDnMnjlnn+R7w2pGv8v/639o+G3NmP+0MiILFbhojQ9i5JUjB5/V9wsgZGBp1JX/EVl4RPvL30A4EXV7ogIJLd6FBog3Exlhh0dItF9dUP0UzGTwyxSsVZniowAVaJv+m2pWzLeJaJu0Rc0zi930CSXvpkGs0AzxpvwcmvqWcuPJptOtPfThSuzAjCW12VRvm26EgwV1qlW/gTGrWTcXgxVu/um6dJTi1e8pIVg4zUk5Zyn11PnHnDfLqejyzwqB++SfLleqzEnK9F2MHFf++h9bwUS7gsjkn+5RNZIIPfjLSxQWyDfQDajA76ABrFHmIKi1HozT/0AxechXka8SWbAmyRRZYZp3QwIlEzIt2h69r7pmCkQUVrBZ0T5Q8BQ+cUy+3uCh7TRTxw/+vbLmkfjN2wUwUegUTA9MXmZHi7OM3jUy4XY9HrJbETg+qy/m5MHsUi03HohrMWsl6jK/YDEyM+QGN0lK5i+E5sZGyfxc0757QllY0RC8+sk36Ro1nHCJUsS+Xj3igFZUFux2pAzgSH2gtq6dhuQtjydGikN88EyJgzPR98FQ3BtvKD0ajWciaaC3dgwStmwnOkeQi2CKooZvmn1fAP+Csbr+s3WmKO9eNvRbcBm2ulzzX2yXVClIR9ucy02IWMqVPkdjIt17Xd8gHBxTmwMy05rVzz0tlTlXaqSGHznLtIw4VBzAKtsUH6F9tfSqW//4ODUL1HZy1SGkkeKOHxs77vQ3ph5pNuKSaAZG8eYjGAJnoNnrmg/BIUBl0ZuyHjhy/HnqrzgGmau7YTeO+Xr3giYdBkwaQGYrASYLEIl4JbTE0vQVhHhsJAzsaM1godgoABe0tK5mvCSVnjJMuIlx8eBaEh4yRJ4yRJukcQ9tREvOZLe2AMeSb0o2KRXFSe/xhisrLKPzx7qEY86uUaTd1nrBsTH+GSr1kvIi90M7vSR6QK4hJB65FROkopVl75lI4z3iAm0yCeceJdDeRNKYc5n3zsrPml3lzw34p8JHoKhB0FChHpZpZUxKG2OG44uK02QnRF1oppNEgxcDpXeYaIwIMtEF4E4EqQzDkSVrcKO5Wt5mKoBq/D3W2s0CF2y1FAQ09hoj0os97ZTq8VeiCoZtgWUbEpJjG4aCknFQEjC9KpkbBbhjbtSHlS2wzK2vVd7DTVp2YtsFu2uDZaSHVOhJsFO+VHxPsMNBBgHUkYVlOqcJpkbsSKhVXtt1DFbvET6HAQnq3WYrxl/iU8uimvEZml2lvosbsWO6hxSnfiBPqz4CgK1vgqNErs9D7zs7e49yeA8AtM9fgSm59vjN0NgMqzZkXhAICx3IQRm2SMwe3otL7CW71cw2QqdFq9zD85Zmwbno7YfnOf+P3FwXjU/OA/nN+dnBm/Od4vA7v99dT6aR+fewavz1f9PHJwfEKtFAvbNJkR8lZkC7BE8o5vG6we2jApjvXdoL4JirgXtPXcLTtwvIKEPhvV/2IRAbX7BUKsS35BnID0oGMVLlKx6dIXtUlk1JZqf+16xqeJqgMTxJhuspCyn9NiKN24+bDmo3byriOMU7mFJzSOsIq38JA4QxqGPu1Mo/3pwYAaYuAzYI5QtgmGsP+L7dGbUzJpfspOMvAruFFCebvVzTkL6WI1+2JP3PXDmmDkiU0nmrx0D6wSy9runDrkXXV/z8F2rx/KPo3dNnOhyrgWpxLfh1Vo1h4OL5XhV4UJzt5PFDiRgkfUmCt7N9whvtygQ9NRADHbSHDwVEbwAY0hDTvH2q+bEzEWByELYWYUYMDYeibWwMolPZTdpVqyys+iF2lt/zFh3pNzIFCaiUk9mU2rChLIqr4e04H2KD9wGni0nR6cNnjGcMYT+NIYHr/EhemKRXRhbd0PcvmDZwB8sZ2qHbR0Fu+pOnppW14DsEcpwbCabgL2QkeBMOwinVHElrFAFREjl6DKHpvb5ZCE4PTHUG1elkBUd+NrUd1iz+Gmrzr3KXG+qMn8GCvNSOrr0OBVmysidnlx/pnryf4UWKM3PYsNozNWTmcdbhhKGzvBbFqunQCXiyMJkkA0sSdsUJPKsEgHYzAhccGagqssd5gPg7AKlRZ+ToP/SjMVbMB88o6sqmmDjdYv+usX5rsuvRZyCyMYw+PEeY1302uNZj6a4JqGk8SETDPY0U0yhjnzK3UWEvLvtKe7kK1oEMj29KCfjDiiM3xZ/3OplzDn9p/ZI7MBbtq63j8GPbG+Pv/50y3rnZV6Pv9+6lH7f525e01WQqDqMD9G6Z1t3ABa9Ith4xi0M+otVb0GYG2gqrj54+jCTaB/Chf3qfTuOHFo99pq///E/MoeZKbCo/8aYirCgLsK1QISrP3eEa9kWOZdYyfjWHNdRkhl17MRpJCrYRX02Vajm3nXNqUj5PX9IL3rCCixqr1rDCSwmbGhBe7QwKyg2mcSGbprZNChlF/HH+z6V1PyHUR2GMzrjtKm0UaGiV7HU4heyHsuyPu7CW/eEsQJfx/g0b1GQ703S4V4UxlCVXhjPstA4xvDrXaX296mpG7F5lrmNrbhrYe2DFsJj9+OGYjMPYJvgMA/GfRgUSRYwBu8EWC7NWvNmh/z7SO9kcJ3m8sg50Py80ze/O0XoQGeyLNmDP3uTDZ7RP/izvW1SQcqKdr819gj/MWoZi/MVbSEaRkIdZtCBDKFSDkqugqCW8T21jO+pZfwMtYwfUMv4AbWM76hlvKhlMolwzL5zvCEVC9Lk3o7eIG+PtQZf8gAHyDSVS+V8oaUijFSNJm4+lf9X3EXmplWn2/BxCa9jbVNPmIpTAXplPFj/kzHjlODIbK0ZvDtmdiMFVE0r0deP4j6AdUoYWqUQAKAisPGOmn8mxCtzCFSJEChAXYKfTxgV3edpYSq7KCl+JWwiLwlXYtHIMLK0LZuXWBEyiWWPR4gIG3DtiWKm5yupWwMrBBlC4Pk3QA7V7zZDRillyuKHnzmdPYUROotMBtDbTD08cTKuWNppUrAJlkuzMZ22DX15l+zaMZk2J4X9TKVNl1JGv/BRgUc4icOhVHpM+bmZZlsgFAUE9jmtPza8J4mnWgOvZkokUWLHzuVQiZSIxyrUpgsCdleKZurc9eFwP1d9I351Bo5zEiX1KhENQKr4dbom8orM8VTAiuGGFVKK/n5tTIiNVmma/0PEq0SkcvPMuv59vr24RjCyuAobqjOvSSzvfc59IKAUJzP16co+WBErTn1OhYBXIGTmkyj+FA7GYEugonxERfcQCavR7tVrAn/4rv1pmWuKfrECDn+cwru0QNiZy46UK8rh71ljzSD9O1ry9LtuT4vTtgSkbkhIRuZQBADQk3kjc0MbvsXtnuxmwdIYg72sZJI1su9I7O+bGvVNkUnUh9H1K6lRsiHFQbhhhY6zMOu+0czSYEQYOVOuFrUW6PTvN00nlyrpAy+ruAEifJLBbr1duhnkjsqAF0rFZzJ5R8rZhFwBk4o19GoL6VRozhBjSpJDF6V8LmaKSk+w0FZ8OzA0WD4zzBXM0zQ7ZQBFvRYLZcIVxivJo1yqSUB8b1ZMeVe48rPMouyb+pdAd1PbvsStb1l0xlljjDdWkkf7+lhaehQx/OoBfEjtL37oDOKZviROMTB2tvd85AzdHe1fuU66unpaIGPG0+n8iBVr5Hb7B5345fE3UMTtT3yYv99VsIJRSzgLv/mxJlo+2mppWQcWX4QxhgzMu7i3GPeCMtHa9q47wSucjOsWlnSjkO4/MMTX4puE9GXgLEVN6TiTcY9yKyHxIcAYrxk+VaWMF4kf/kvnQB7l3NHg1424ug7AlXgjz5N2r6uEigikweUtSclHOXTYKzBonC6hll5Ao7HNDWhWl53YsXCMxfJEAvWdVVItrjGEWF1KjVCmcuFyZzDARQoLkk1a5pRLmPRKoH63T3s7YPVVHGm0+raXCLUuIis4ZpXnsUyxAlgJgQ2IGa8a7e1FtBz39iEGoMR1rhK5gGv+VlM3g+Zo5XF0flW8g5zwzEgK4nXUYUmdkEf6XML3d56CB7qEwJJuuTphAC6imVukHZ47S1gGQfFbChF2izYv0ubrhQ97MV4JBiFwe5I676XumOlX6Iq5pCIFfUEKeob9h3Io+4QSJosyprde+fnmE1bu9XIoOU1LXBGFz/722AXRiaup5GTrYePJYVLh+PaMZ0SbHbZ7Jz9bCpouDuNHzP++fpR5L4rDYr7BeWK5rNB3Yukz+Wd6SmBrsvE2ZTox2NzS/LCnQSWYlH0Wv16sg4fSwdtmDh43OnrSpMPHzOA4yK/dqrsuuMgxmam5d5OSU9YwGfX2zVe6Fn+uz5Xw4750pZebRoTm95qgTGLqyf1mOjCcyqjIeg+wa0bZUnNrD87UNoQvmXy5CNwwo6EBpqPv2pesDVrEsn2hPfawuzW29kix3h6772eOXp2YkwwiaGObiu+nb5i4XFZluKymlpoFE9ubEERjOqLhauIHjQVlZU7G2rhH1OFo7WmGDlbTRAhXyVVdfWriYvPn/6OIbya9xAok7btg8qU77Iat/9rMWrH7ZTDamVob1RtnsqWugmna5vh8maYff3z+5qZpYr/M5qZpK9O0TTKYTNM5rFumaStmUkvTtBiWGZyDqORVe5whEb11uqjf0kvdGHbBiFP0+f5sVILUVEo49GKlYGYTI4PyKGoBJqsKZbCs6lA18cMyDhe1UioUpMIh5a2yixZkhBnYjqdWtmI7zBPSy2PvM11wlWWe2wKGIMVKSspNwQk+BSe4c4ZsMEL43PEaWwTQBT0PLFaLgG6pYTbiz32OqydKHOWpm0uYh0dyjbFW82EIPAbm3zI4hiFYTVE/BBHaDL367nQwcfot0/Rb9tOvXedLzk/EdnGDKYxM+8BKMw8Bh4fu5likuVT06x5JyZHGKDqqZXKClYGpCrrwLqNWLYpcH/FVJy/8JwxDJ5LZKUkR0fI3m1eIwSoOf4TZTk0n4hSfTlP6sj5sSXbxrrpV9VhqpcxL7dSqbdkurNlkFhsxoGgcSnKxmOynFh7zLolciSu3mjVhYQHqA4tGQ0OWSFbqXzDWHHFp5TMMFAVirIBV3WITrem2W+AvjlE/sKGfQBdphz+9OjoBazTPccEfOgQ4Ko3wBeo5vJ43rISibwOHIPPRxmeSWX4UzfLjaxijP87Cpz05ddfica/uu2t132H05/oUa+a+LXYw/gSPRbVV0EV7lHOW3cdsBnFB0jVih7A5pqUkronBDfKznzQ6fG8+fNzMHH95On5/Pn7f8HgUAMk6jwP8c3leh3Ds2u7Y1+PPC/tjWNnU7oNYErGDgM+8JJr2IbPWvJ3X+xGTPxPYopU/3nQt2fYnEpMtQILcrf9wZgXUMNsNPogR1kOk8Wr33qxFoFKeQ4vUveNYml/CMir4ULxzvvPOaullSTXNP9ngeI1h1KRaG9NoHkaJm5hBxuR/E2cdZW/oMCqAN0oKnqaBLAfOuhc+rsk+FIMA0SKt5ric/IOawXPwosKZp6IiZw1wAcl/SHsHvqnBFyBxkfbAwnAOSho7T5HXJxd23oqCXExriZhoJi42h3fQJwieISu9l6V+UM0oZ7rcLtTavbIGiOyep7aGtyWjS7BiCr33RAxVsc2v2eXM99FaBaNhuFPXMOIdclRqex4LrWopZRTawKWc2JA0j2UuJN88hHGuMVboSmf3Hx9QUgsIG14ZLXiX8KumGyKTSP1Ok+OQ5E7emG4M+qlcB5xpgxcNM56pgss7zhQK2n1emJlKmu5sKMkvnSyJVZpwfFxt4XuhxQgS2K3ITiYfAkLZsn2t7O1rei1nua7TWvdBQypVEDB/u7GiUk0u7fnUPLEpVWjeLFr7nzGbJPDhMaWobH9kA++qF6XpvI9LM8OchWjQBC/6sCTwEOtuZDTll8jxQhGC6EFn+qgxRthwfmszTLThAvca6Nlv/puvU+qAC9S/pPkeDc3x8wzN8YjmV61HNqvFY83LXT2vZBipGa3tmGYf3KhJ/JgZxr/TapeY/UthN/A1KIi6bWLP6Sftk/YMs/Us2WGunm4ulVhC6CQa1nzK3OWJRSOzUoqZub8U5ZcuTNjppcwT5NvhkQvSeSgSND/utnI2Omunntz2+PGryK0mvsRftCB1GGuZlIR/C3LxYOcxSwaFBG7+OyAeRDTa7qTAZVM2tdTRFA2wBsMrgz4ga3FnYFNmU79p8fcRC2ZCkKVD1S0R0Lq2BhreaF+2ZeKvwWNRqEoZZ3X0mVrgOKd/kIgut3oY5CEZQQ0aSWTAwOrNBpfCOCkDFgmPFmQbWST4bwKQvOdBgwLl6A8V4+eeogSVoCdSyBrNnVJrupmeINUu9G3ruRKb/KLsy10k/KrJzFj2CEWxWDBapaVDNv6iWQ2eXBdMS4/9qp6Mk2Hai3Qq1ylRx7JOlMvq1QJGLAA3poYMkPRLBuxTcD0Nm5ut6fGmq96KOlLZUc5d3oWkvxFz+YVcOLaTPBrsAYYDazxGeTrC0SbpWmWna5XByjVjQ3LuKIg44aQs07k6+WcI+E1mPnZijaDRef/MLxlrY3pLRTLR+s2wCNgXVbYLcBRsSnzl4MvcpQO7dWA3DkCeBTC0WD0qM4lHjXCoPxbYk/EgLqpCXFSlgCg6QREI5aQrS5ROGW31zgWrWKg+DWIjIq8mfUD4OvwR2yetwPD/7HTGFDftHJZ/9+zrIYfln4++oyC5AWyZPPypKI8bGuSmbtDC3bhkNOcJpjVaRRP1iYEt73j7SZTtOXlqHfTzza+7WGdEmM7hYGkFnI5XJqmUedLiW3j60OHgQyyXGqbBt4zCTNw5eKc4KFQfUqJRt47zSaq8Mo1zJLJzC73WgOBWDBbwGJF8VmYc23HmavZQwiomGU+xBrkFyWfyT/Fj5bMJVlEsHcx8O4rFjrmmhILEhDd1Iq+sf5h9VwgVhbbWIN1izp9KBa21yQ1k1ymGtCNsRTBnxL3BmyNzSKq5hppl9p/pTLGLmF2m+FJT6EbJY+nnfENO3sp0yPFmwEIpNpT6+w0Jd2CDwMT+tqJL19qHLuiTKYMYd27AlHJ9tGd0MYh8t9HrAj89c/rgI5dWqtF0mFZlzy3wm9Nsc6eZ2nO2rsCJFX29/31mNR4mV7GkzFkXyzaFQQmwRYd2qrTU+pQe0KQYR5aK3iPX7iXLOggqIlLs5wglY+RRRHpNgyK+DXWzX/PMYzYzwtAmRTrEjZbIlDhQ1DBSu6T6j9gWKUe7VK5RcpWSUnHJJVbI8zesVDQhjoN8eMH3npmqOStdTCJASVFh1TQ/ds63o+/yO2AL8PHLy45qPY84AwwBgMrTfq0niePUqR7JFrDEo/6g8tQOfl0HwWVYcHeK2P82IBXb28BrC+1pNGCi90mi87oXHCIfTs5paQF5tHfN5Pyu3wZZdRamSreFNWJZ3NvpO4X0HYfAlXVNyLvZ1t4URUfHugTIJc3Z1Jia9XyqZmWUA7+nhJ8/SQVpyX7ap6H3KRPUj0OL5/k6uWHWPpp/BqywHCvqLL3sn1XC7eh7ikLPZD1lUmQ013lGn1PinpONd2c5WFdTmm94IKXobt/sgvVPGrNAnVWWLIXzY2IAbILGRVmOgEmVzOklchbwO2fOygqr4AK+lEVgYEQlKBbBZ9ji0AvAkwe/S1iE8TH45DqqGe0v+iLdPulCBuBUI9OCIvE083cn/8SMUbb9fSN2b+aUxSov3n8Xaf7f/+44IpH6x6Rs0y04G8SyNlPlmjVOFCxqf/fdZwr9Tghl2fxtZ9ynQR+/yS0055pAjoFs+w9U5GyCnUKg7BOs22T10ehWaXSzjXGhy6Wu9TEQjyr6GHnsLdOgI/Vv83RZADJtZSbfMMHPpjH1clQOMpExJSOpW+6kXMxv/xmxU/J2Cb1xOtQiGvX5XrAWlfFONAmJuYGfcAqNnfpMGCOEZsKCOhjy7dW0+5JBM/5CffH4T61eiRHtF+CyHPNNq+Rblsg1PjQZ8yRUwmkd/qWoM/5Adgy8J7bHw/cP8/vNnN+Vwik5ZQOS4irBcgiWiaPE9Nestb+jDMs74NKPF+Tu1CF/C1+n7c9bQexdvA6bYIM68aMneOIunNgloQ7dp1uyFiACVhCBn8YUbzjFJyhQKGYmjzxntpYzE2W5ODuvB7tqb1zJM6gUDJjT1MLOQQuc9th/HlOd5tW8G1ZHebJ04l5TMc/pW4nlmIOL4bT+vZStMA7KSWSUGDFxtsDlllKrSCsUHi7n+ZuSKZlh7Xk2Gwv4xBeeTLCCQJEIt0rnxAuzcq0XXHYhmT4lRSbWoR8xw1TvMEXz6kw4BTvNWGg1JodbSpMeEQBKqHoT0IFCJ+Xk75RV8PGNE7U0E2vxq1RsaoUTICveNPXNcUNkdM4nKWyJr/U5iuF0aEtNkvbDHFHaXPZSziZZ3l6VXEbyGU4ha/RaXqac+jalSha+YikGuVlWn5RsZ+L7VUtBKkUWnlGi1JwYfspodLmtrLd7SI60h7bsEubE+hpUjE9s/wEfRbDYdvNfTF2fMsYMxxk+Hup/TMX4ZC6FQ8LbYEVlz0pRcbBt1TLO94qVrowkUs2rLIY7yxm4AxZUfGxS9RXBqSH2GtqaGBs7gCtoaP837Oid/7IdvTcLGj4/uXGeBGjsGst17VvPIPXs9E3c7FTlef0mlLSacNH2BGZfDdt/QlhSDBW/WDVMEdtyITNZRX99mlrDhqn1lYbwQpulWruPK4QIPhHRqxTCKfOpZfoX1sBdyy+i0h2aX1U7W2S2KZ35Nuaey6nPfPMRz8o5QKj5IJcp+Z01l3ZMRor/IjXLwOT/1OJyrezB0oqgqFUaGpxiWQ0jTxvtbZd/vODeVdprpl6RqYqE3au9TEv6/GXZCvBn993BasqGiIvt3cevBUygoOrHigF/rrpuBcus6ewHGulGntcGgw5J3K8WzetN/P/EdOG3JOsMuZDpQDmBx0KygsyeEDaewKSpOEeVVQh/we5nFig0LMyiwAOanZLduznuM7VAmfk3HLnCTCjJlRdsXLL3J+Y/xmk9T2S58QC7+36IAgnGiBooWMM3pR3bI7HEMIfinsdgWuQzilS1/r7ZHt73z+7hng0d3KP+cTvfvT0be7dn2LmX5E+JMxDtN+Yw5gSYZcqVVb6UyR5jAwvcYbxU3XEfXDru4/HmW2jFwZ1mMw/r2+Dv1ik05eAy3XkmnkfLjnga32SMO4p5pfUaBJdh6Y5wdb4W8zD2KHBmDEEHVxfgVNNnhqu7LMwEk7ZOcHWKE4KrmwxX77GnBpuBTtwa+ake5AAORepKkzVsNRD3HDGcXNsoY3vgIJ4G5lkbCkQuFH3kQtFHLhQzkQvFIHKhGEQuFF3kQpGS4rqKnya/p7+w3Vcy6+61nMix6UCAKS9FaxJpv/DJYouxt0HmGXN6l/ePp86w80baXnkitLLEneZ2Epr5DmaQMvb16ILRwGP7Mj112WxShIWFXA8zD1SrcSgpXYcyu/4dYM6woa4juEeOzNkKN8YzhNazSpljxCRSXgNiYrqd++rXSwwZ9Yx09UPp4T5sBiSRGJH7Y+7W+Cfxv1m6C0jn8yC2BWJpuvx7BV8aOrV53tSzneYvSQi5bLsGg++bNGzSTJO2r66pGs/uaiqAhq/hPJ2lGCh7jsdg51ktczd1Rt9XsUl6sUmmbrIs+L49g/bmerkpueTLZUPsUlPKZpHiph0CrGR0IFkfj+Lcs7oFuZQ0IyjoUXZwvRQxsHMks93qx176hZFnzwQHFn2o31h8iR/P6auNcnQnkeKYMW4jGrDKE6xt/6qQB58cC9y1CRG2jXgwyquuveNtEVe+JVjc+Za1lr1j2tVogGScsOn4IEWhaxAgLJHmdakHoQPeizWoEGuQzQESIgsqRBakUlAE2cyCo7yZCc6MJEGvMMEmMS+JJIHk631kt7h7ZH5ttzGNrRlw95gZ7p4ThpBSSTGng51Fapn2xfuT2YIT7ngtEr9Po0SIQA1ATxTpF6skicyor0t67eRQ7sjkCjk6YPQb34QOXr3CJU1YPk4WehmG9NCYdn7RoTzIDb5TFDGyRzY/gwYfsMN8JzR0Md2qj0eSuslTc0A312g+5UHBdp41KNhJsSUVJHdm8xofd3avNT/royw1DI8PhT2yWnSIBsq8tBQThZ3XC9/DtpvvNb1cK6uB7CvKbCb7ClVVeQSLRFwStBcgSBaJuKTRXsMgkFrQsN36PI3LfglJz52EAhRQefuUb3W0MVnK5cEnDCStKVKSA9c523k0ibdIj6oje7KJGEtpxVmVd/sc+vcPLndFdXD1PehVn+SmnBFRRhtFlNGsiDLeKKKMIaKUcRwkomC3mVqd2YsmNtU3LK1yZpmXEWpzNHTeubH0H9SLio9EDDygKosWwTOpv62zX2lMlWpKo0DOltG+6ngE5mxpXmUmsdaSzZRAbTF3lKmYZxZQLVKSiEgUZffj2c3+EyO+sqIhQ9iWCuj88Xg8GtPPToPZ05ArZjT8vWwR05gw/fGgr5HyxeQaV0hqSsdxk45PV8JRr0n65F59CSTh1ujxp/w/LuX/kSZkUORniiyKypkihyLTF/EEQFWDWvvoGIHXEbnQftIcWAusGU0/eYEaPctwNXuWKerXKBagPWbSeiNv4no7+pYpjOFPKRhHv5HggM6IIP8Aadpi+guzSd1vRd01Jl4KQp5JGIy9Uh7TaHQW6lt7wqnRpbFUf8fM2tS6iVWm8IK0A4twbbk5uK6ZQeviKkLrzpKGL2+G1uUxkIa7WdLw7zbWD71VGYtimysTqk8v2hKFLqICYCijEDdMn9rc62RIFSJ1lrh7nGJfAThIeRxSSH4fvpIMg7lf3wkd2w/s2pZLh/nWUHxrhIRycoje4FN0P7/TBeI5uMEoJvO4W61PRuBEkT3XH30Hppo9Jw6jrePXrhxK4btRAHerzzgxpZ87StxhhFiWYvXZJ+86HP8c+vn6W4zr+e1aBiQa7FNogVgIuTq4+OfW5SL7+/T5HnwOOkRw8nIBJJxkEN31lWltTZIa5hWqIFoS/yumppRhfarRnnX4KLeF/C9Ux5sH2PwuvfiXKFOWsGLpO+BGvjX21+tQ8/um8xH2spQWQZuE/CgqGNvP2pIxIZ9xYrlC2d3NBi9jqUw1pfJolq1VdqERE2vdHL/HmAgxftJ4tnHzvJWD7R127Vnm85iC//PWKEkgGpH8LmnK/s68pmXQ53qgkZfSK7OFJ9bfiRx4Xn57vMsdppKGKMJDPWeNwIRmvk9Mzxhs1OFqJmCnqnYed/nX57pju+6k1Ohdd6y6o5i3iZvrDsFgYhCgf9X1z4JeP9SxfXdUNXnOMni2Pt49JemFaNXu69OB4z5S7DTd/Z8yhJ8SYOF7BlPBI4zSfog0g7kT+YyfWVxMDsCLmRYRvdUD6oIzZF1UJp9Rp0OnW5WRw0V37Bq8r/E0PghYxcHzLQ4ZDLb2yOKaytoiPaEG3xxPLpOeeE5U/oh5beoXKybBnOKL2S6RRZaUG+//W35fq+6rTh+emtX73FH4X8CxcSiWvuroUWz80WkRt8HF40cOR7gMCj9c3IHJIRAhdYKlh8iZsXrst371VyJRBobhP80y7w8glx3vjyK2GUJTcHDT/EFmFLB00t+Bz5hf+aTs4n7KrXgHHjp75tijIJ+IbIIUG2zg0x1+H/v1dXDeXRp+HWrc4yREtKynzwVChXwpyDGnN57fOX7oI0elmTe0DK7G+3cMncD7S+Sygjlvh4UHDhr+3HFTxPEE1/yJJcOOCVxychHJOVFkuyK93BJcC06d9NFMHXov7e3WFS6a2KkPGzM0jMhhjoCgQuwFQ0AGjCqKXGW9lOm9uiZum//K+VIGd66GT+ZSWHRphMQKkoWitHSdmFneEwdJ5q8yzau91lPLRqYlZCN0UhntBSfX88JZQw5z2MuHRkJaCIfmQWYprXI/7uBzmMnRNP+JMEdY57WfRbCalM6JcSqEsRrBWK38xvnKNrsY1GzvaahvjT1g67MNOzbMFl3fIh9m16JvAy6oHF4mFGQuk2LbJWqWS01gWh6DR/xOcE4BsQxcnI0YtdW4vk+d1IXDUx+T1EStBxpGRryN7+pFhDh6164ch3d59eK7TsjOaS4v0v++KZlPV83JUMTcre2zbz19Ek9yYE2N6L36W7EgGCl1TLoiAc+3Ww/E5Q5f4e0H27feSeUhEU0p5y2SixsQaruSfqH8/NlQzaSbUwHQKUVFifhZxYyr9Ij1dPM+xd1H6ZdbZ48KYOUT3Aq05oAsEuyYqBowlFSKz8mINh0pqm00jGqrp1R2rsefG2D8qO98vM6v5Pp6fA44N3BuXtivdaiT1fbOxJbum2qqBRrF0HFJR7NQBkPOYWm1CHMQECFeF8tYSgEtXyhmcVKz8DdIwzBJ2frFBjgqQVpzUIObkQ30aVuicPyMZMAoeTx7+LJd+tAFPMNbji1FxezU8uvx8y+D5az7NcZuWGgMvjls/hrv+PN46/WaAiwOxG+LWf1sF9c+m7ijR4fx37fKkLu5lDNzL+x4FlP4o9ZtTHxKFuv5xM5FZoKRGUozd+mN4gMgGH+B33774LvOFPr8k7Erovdk/NoKhzU3ezpuBQKX4ODG3ra4t3tItADQQgyTAKTCCFLROlEVG4kPF2XD1UeLyODevLbsSx6N7BAs+RZTdvCKlAKdrtORyDF8JtlhDTszK9vm+3ydw2x6AVRn1jQJdZHQaagyIuWODMMW3mqkdw+QWYRyled880rqWt3TIgwyjJTjKZtzCJYDGMjzbdN5yd2hPxnKUd9sRkdwy0mVwoufd0dHpsyfHu2J2K9gysf+wpFDMDKeYDIJkiYzmcQoLBxBAtLrEe8bYIU8fgjylT+Ct+IIodT1LcYky4jtFrQ4ZNEsya/DXmSKemNky9Qm1mjLUJPWp+UOoxpXeivwOIyb4M8/kMK5gwJgTqQ38ExHu1CARsIqhP5L7XOVNtoo/6yYFa7VhpWfWdyoGeZG4qbEndCJM1/d3IQHwFL+TeOtkuaMAQU53QHHe29KmrEU1Z1kuS4SzqRYUdPc4eb4/pfMXP3ifPU7/ckrx0a9nh2fU5OGdjAPLnXUfrg9wVjjF18oGD7BcjQTSdMMZUoKFmTM76KWOPP8x6EbjheFKuJaNykSlId5ubGqno7TwVqSTwuoSbRk3E5rMG0gP/fImaK1OmkZZpBiGLR8LD3j3Ulmk4SRVSHBrxwM8+I8b8eJBJ0zSGD8fPuHQ+5zxUspor6zKDMwntBDhsUzP72IRIv6m/sMHJlvp6SjzHAqsd1UUnRAM4xB807PywyjbILq1ZIoijxxKM15ijHESg0ZZRjffJ6FavvsQpXP8MKP4AOAETLRxwbDuCSvvSXkbBWYn3ncW9OtWXcbY3sXSftdfxIf0UqkR59kUT8lTEi+DYw+Z/gnSwo0Wgm8hp6vrtBwkI9mh15wVNS36h0lxiDyhDvyUFQXHooqOukuNBZ0CHYxXkahRHxXuOS098rNNxyJ22fwp8wb1ndIoJLYbNtfLQqilJ4pCeTAR0mGMiRbxeiepJCkiLE+jHHjay9TAV9j2v7+MVn9tlEA1yXzQuEIBWOygJAsAhbPw8mMJSiNS6FDUnUGmkHdyxdhtgcZ9iM0T6GHzQK8NXrYNj1s3cDm35luuOluuOplzh66HPThrRuXQq84iZH+JBTPsLsOCVtO6RFzMeXAvTe1exk7zWh8uupIcAxs8pQCbXRg23kMI57O4frILMaJw928lLGDs4OtQGPRPUPg76kxaEfjt9DjljSfZwBxig3UYCeKNw32C+NYUzUvrkoKnugVrJQV3q6IazqGBXHXkT6BpUITItMblhnfAmGdUjfqWvWh2QeKQnyOn62bsPm54kM4pSe5PT/JArFeNzEKET/1lSWKZo5Q9JfwJme4nKvm9/g4pXsXcxqvS351vY33K0USPid8jpfoU2xOu63Jz826qjlNptycWkWhlTpGg2mXxKPjicbNvM3X/wEjLYZTTo4pVb4PpvcnmQ3+JJMx+zgjjp7ilDhx5lCxkn0cEETdDHWjc78VaWGgBjEpZfqT+Giu6LkGy9ZLwqw1yQnQ2fydSy3F4g7cYhV5pEdb30ZnwbmNeQ7aSWfMY0AiYCddKKUNI2wGFrz7+TpcyIRXfyPGkhp0MzWtjcjcINb6QlggvDQpHNU0v+2yNgv36ZwcaCQHdiHHSiQTlScDH5aTIf+A5yZ6RmEXk1vbzpkoyraYoYl1Q5pYKQfxtYYY8wJjO+eB46ROdhrafJbTi++fRuumzQFY2UngsHEKWhWzeQqdkmZ2Uzc2u4OJf3BTmMIIL3w+ZXkoOPFPOtLgSMMjmUjkbo4if2EL9OBqkWpsJzrxOum2t/Vmbjls/q7YzJW+Q0pg4NuIL3w+Xl1ssSlefdZ1z/mhYYx6fZAXlb+aYyIOaSGS+ozhwWz0jBCaTn1ueLV47px8i8fHOvEgLvmfjdF9bh5dXiAEPRF9XiCmXbMYYuA5SHPxNtsST0sdJw13hI9FeUqKL3JV87HoClrVk5vCQ86HMqWbvFjJBqytN2xwmBcrU5ikYMsibepPsh2+kh/w9UHcX5czakrsuXRI1/Nq+Pi5tY575K/QctTlQ+XZZHXGAezb1nTfA2RSKACEAWLm+IZiEHmQRlEPjC9f/+DkxuIY3MhKu1KlSy4QI7CWX86p6we4Z/yqxJwgxUGp/dh8k5rftqH5gOaHwXIda0Jd35wutbc9gQvByIL+NGfxiJt3O0ZR6QPYc8EPgCaGuQ/gEn4AZ/g6/ntyTDy12DmVq2gw++n2ZM3u7zrZYy4Ac7GtFTsRA3nqr+0Md160VHIXiW9R8eiJrdndxFIw4kFAz+SLRIIoNEffg8XUmsPF/322icuKM2+ETyZ4S9O7henddDZBQ9O7oemdP7Lpr8jzruFVeBN239DevGx7M3MfkK+T1MTGiV0T+jmj928QKUvyOTiuRCk8OTKfpKzWJUw8gi+E8pZlg+pPM6PoR0wZ8kXiMAB7rJ1jirvf5CnuwoQfSxA5AoCIm01tVFvwLr2ou5RNl0L7na7+OPzEL1cs6aZXSq7i9VkpkIuSpOoYtynDyBZIhNxsC4opkoj/JCkzSkwgRFsvvf8iA6YAtTxlstD3zRdSIbb/i6gQncbwTZw/KXFwlpvYWZ4ddlffw5wAyVVhuGBhYZgDItcye1J8OS4/2tlv/kLT5e02fd7uoNTUKWjJ0Eo/LXKO7LmU2DnNd874HTbJd83YprqQR7J5oMz7Hvu3ZUYYfmUXZGKhrDzHIBMKycqiaLkwK4umwcHLWyASKRY1v6yfyaQFlZr3sKTaVcLGQCW3iqeRQiptXcB+kw1v/1HD7oY6RLsNDC4wrPneWu6Do3xaYS9eRVwASCgKUJ74C2UCTJxv0r9VE4N7Y5YyJJ5nDireg+RDmddUQ8NnaGfRfB6p80xLMxk+LnmEgHiuX2At/V/xR46vd1js4KTBH0TvX9jf4+Xv8TP+nm+8gDBGcWt2pvp0ha9+HUrqY8o6YpM+MOsXTE6/NMJeexUsTrMuwxwvG5uXqIP2Zj0zSp/MBzvjdJUjI1jax122j8tlLVdMB2+t6n1J1E+hhxZgWddqfQMb9Uowa6QuaIVV+Vdr+1fw0TYvSQL9NcYeEfrYXKM1fjU9SgdmPo8rgWlEH4LYl6eoY1MtsPfhIaNO/VWdKyxkMh8t/juE+ddKhvzPmTUqzONot3EcGFRr1tbSRACRtaz//7zdIQ606s3CEgLWJROKIC3BvWcVdDg/OP/OCnR5wsF10r7BPr6bdM1exu5kDsodb3GAt0eUePqeqlSRYooq8r9BxWBgHRkQv58ib4Ar+PANGFLs3cEe7kVuqOebHLuRunzzccrcPx/F7wCRfiUK4fXVxlCYa+aFOSxqb/SPW2f9um4cqgtoIJp2exaubReovw0sXPW/S7LULM7KZpyVHSabF0bKSkvoPhG3NiNVBZdSLP/bbhbJ7wqnDvFeyLAm6UNLn2ve4OoUhtK/IPMyB12gyfE7BJB3/tplc84hNWlINStepsVlX/MrTjbnJIWn907tz+POZl2gGg+1LjFdZhRIM3PwseuMITNR0giVS9qQaesT8GlAEtcH3nwHKDjBa4m5XDw6sfZGS+Pje3Qv+0weHQfhfNzCfKf4nKwMj5g3BSExidB31tFca967Ad+FpcSt6ZmLh9gj4s4QBjEE5IlTQT2eifdUj+uv1qvWa4HDyIGH/bknPE471PWSxq6P4kOSL7qD9X59geY/JqmuLTI9eTDr0GI4nH7fkL+2SPy1BayrugfO/NcTqwOONtP8GekYFejaR7s1Ly/JqqNn2oW5/blCVbcOg9rinMvMbM9jo2xkFulgNcGkJMg5pa7TfSgJsrAPM28Wb1iq7gMOT/+mc2mkL9RQf/10OMfr8xjqm9ehb/oY1aduEpAB9CZkH9jGXufllPWG0uNs767h/B2QdDox9ZIMApia0yfwRpye+pPHCS/zJ+XNsLHw5MSsJhC56SmpNmmNjcTG1GpsjWTvJ2iu5yVOTGxszWxs7f93gS+SqfM/7a9xtSBvXGb8U1YSSnUxLQF79Az7i0DwP98fbV8ac1S0X9D8Bq72kCtbfXlfmaXQTaJjejvCjqlJkyke5m3tk9baWw5Mi3Wik9uFNS5KjRbqUfv2qGE131/Wq/PegF65oxfg9CqpycxxxkVjxh0WNcW5mqjUxNLjawIrjunklCxYn2v5MzwU1ZWt9eaVNFQwAHINnuHi/5EBF3+zkYv/I67n4s/8O1cNPhLEwzWv9ExyYKKN1+fhHLe/fo+G8/m84LzC+jgX9sy50XyKS0fAM/sqoQRFH9BRUhc0irg+rbyMf/zalJHepWgfpJavZ5FYsZsXanPt/G0+f67JC3dz7TPopjsK3x6HnbbG5nWeD1LWO6GwbEJH/IKfTyBY8+kH26kv1z1O2zF2/OZ1eqNx/RW0NpwTzatlcRbN6492c4bNyN2MzP3/Gpe9Uh0kMRhsSl5XSMRZDL+cUD6U67iAi7KFnZEAyK81Zmi2c6YeIsAmOBd1DCfE5FuyYIMH+c/qK/7u9f/wPT/+3u97zdEjq0++p36O5sgOJaqpMEUVstPzZrpZUx4mtK36ZAJRDz9Q1lefQ2VdmnUfRAUEq+amqqnwE7nl7Rh0tPzc+ZYpug2bpmEulm7adnKinLObOza09b2OULXNu7ljs5b2bmjpQ2I627wlArtWN1+ie52u0hJNIMq8EvdlqYkmLx5LyRjPdvmqxTbMOnFXc6vJ5XPfvIxr2Q87MUqYkt8OmZy7j1xOy+u7uX/X1AwoOmhmH7qshkc7vppUQdVDZ4zax89cX6/6doXIakzOBq/IySbu9XYf8WnXdKUWGK3WNw+W2t/bVthnw8lVosYtN3kW7mcR0Ru3fsOIfzk9LWj8fLITTcZygs9r3W1QX748jZwcJYx7TnOrZHsaLp6/tW7+yRekG99at794KkoZz2Zg8bOHp1ebnP4Gu9n57Ap9Yz9Y5m75br8a7PvB/t5B/aVBeaP9Z+iZEY26nvmhhqlDoHEmz4pMus0HnFqwrRm01nT729XyUkFdjJfXj0cLHVntdBDb6SB8NbSuYOk5lxOUvZTLSe2d6RrnmjW40d0zg9Tv29Z2JzxgB/08Zga19g4O3K8D3QWb/oLDH7847MrZYjAae4ZjrkrPMqbPAJ1yLeco2eYRG0oYaO5IUhB+LXV5lc9/7tvPf+5+xvy0d1QT01ObbeA1S0z/th7YSd4BZYpVq+ZnnWxDl260SjZ3lSmTImmFbfTV/ps+/14HsJo/797Hdd6z5+Q8OYkfr3HoqcYpcJCTNE1EyZpiYE1pjZTeCZOCx6vNv6Gd2PNegkLP/XomUOi+WRRZuBA6LNYhp1FGgZ2/A+/kl7hZB7g0f3k/a847Q2d57s5lavyCwqIiclcyBkj5aGbT/l6gkz/FFXWTTnI5Pf/5H7rw+e35zu/ljPkGOiFjL2fk80KjFSNwaAME+orifDoiJ6mha1lPZZ5BYX+3nidKSjvMkp6W38zWaoIdMpHWs6Je/Ry1pUbUgOtsfrqIYGxdM2pl1vh0KZ68SwYcUpSqjeBgwHFpDChZHDeyHfNt+LLODtaaZILFnGJae82KJhQtsu91W5Nl992edInNa31d77nwc0jkhnoYfAZ7KEqJR7pIAGgj6hJ+2tRxuswb7WWE+U6LbEZK61ujiAxaCPRa70UV5RZTb4Q1u8h1QTCOUICtyc9B+8JFvqgv+/SU6jf7pFTT/PNvNMHp/MtTNDiTyG2uFF0LkafeV8zS+/r1LR4WSFP3ilN+cTj4PnJ2uH6v/v/w0ngm9z+O+fQSDX53zu88jnMe4FejWUk1pM49Znvz4tJG86IOLnUH66cb26c4bd/5p3E5/nyYb4zsAyncwDQPdXlA1ctM0CqPYY7SmJHCt/fl2bey1LyuzPsN9p8OTNzOoa/tkcdiF3byqnHbY3r1q6gXKE00p0rtXYK9fz0Tiil/mzD1S4Ia/0hHRfClsep8KgGK07wId3H1rcM0kBe+wgM2X+EplI35YWHaZNX4zfRStM8rwlPRKCdSvxPvvPtCkwQP3+wO/uw3t+axi0SuvNN1475jAO66oArRPaw5RJhv7Tx6Z/4kij1f0Z00z1vTpJCNL0o3gxFymMvSzbjma4LLt+J0K1+8cTQ5hD+jJOP4w70uxvSp7A9zxdMKttmnexPNZV8ya2zkGzj7ETyqm+7Mxer7LAlE86U9UyP+dNl4nmbs/Ij2qbirDSkl60sK2XzEmbAHf7qs9rKW9Vnta6kvTQKNNR/WFxX4O/B3/ybmnMTN95hBsKMCp9KbeM5h/qQZDrNqfn6sSQBCoc+wQEBRE4pB3F59sZZn9EUdm+2o+q7jaf7t6LAElIUIlNNdsrdiqoU/LuHJpUvvnLvDfze8QfV41+AdPd4B5Jq70xfgu/HfeV6pQgWqNPsl8VOb+Zi+kJekAZQPLdlhm4EdNgY31dMMfNRyu9bdruSk5jtc/eSCDQhOTITKT2K08Heiqrq1rp9sLa2Ik40T/qv87IRf74j7/Wpq+ltrfsHW2zdO3z6JXyvFpugZdjjFJz/67MHuN63UF+HVCYNXp36SMd8cii8wzcLENH9lAPvAXNCXL25SvrxJ+ZZNyi+aLf8ca75ZBpPmKROLI5qFHM9g+RepvNDs1Jdfskn5Uzcp/+LZ8s9JEJQzZ+PaVfYPqz/ydhyph0e2JBNKGv0npc43u3RTljdl+/J/PVv+xPnXut6mMj1xXscVqDjnw/4sNtqYSYEmY/XYpKmbAqMqxTeObldtZbbaE9PwB4P/4srW7MCpZmBR/jYUzBrIVCP3ONa4iM003zhFU1ggc8k1fckTVPKTZq7odX0Rr9W+5w1nNL2dMip4/71vzQW0ILC7tin4Q71vxvWyiPJasdQtSBn5QlXiUDan3ODHr5h6MbXV+H531O9W/W7d727td5t+9wn97hP73W397mf3u9v73Sf3u5/b735ev3txvzvtdz+/3/0C7jLS8UBdcTwam3eW8s5n5Z0n5Z3PyTsh70zyzk4myPZFa7gjjCyjalIYAqd7keyXIaU2BGEP90oS7IuiXdSIJLXNEpko3Mu1Tkv+ptk4dFRPIQ/ghfZHMx8GU/o0bxMLRpdegJVjJ+puavbDYPREv3EDwcSzjFVs7vtnUlFK+tAp3ExKtDmTDFXNJ4NRNmMoz7xqxkqo6dsxjBrY8USVeqpZpFRR/JJVxLiXReM5xTzVPmtn+6uKm1TsEuh0ozHXmI1MItmKSmPSIzPD19+sbuiCp7/9/Kd/cbFJuoBzd/ap8cm3VZczZB7Co2whOXL9f2XFKhdc2W1wDp/LzOTygd1kU2ZmZm5zFFvJuPHYU0vebO5r9IWm8C7ld6hsJ0ud4s2P2XjE/ix5pfnDb668lNv4fvTI3+/Mwcw6YMbo83Iekjd5AXGZWvSc19Z3iX3g2SJz8wK8EA2e6BBj6tjjGqNwYwtc6DPdgF+i4RBmLfjNbL5hpJhps+QpdV2IjKZh7jzyOsSVC3qFxoZTjWUMqSMdDLZIBEtsYfNZ/FLw2AWybIO/VR2q/rEDVSJQLF5VL/viBpUOLrXyekX1L39MZUoJ7T205ZCCiFn66cxrArECT2IGTab2V7AfPTbHpfXqkwq9UXf6a7Lqn7yr1g16Rc5q65fqQX/lQT96ihgiq7zP6kf1zytLKiRWYaEKrpRXVfwJMfjfCQ/bfncW90FCVgJ1rCoQNx9TljPLerJGdndb3SnQq/7m3QHv+zF3ZSxw3T5QW9aVw370BjeWTo16FUkDbb3NZZf9aLpuQFgx2mM0Z+4X1qFYHtZ5DpSY5bCM0KpGmFPFQfWPC1uyh0nyIGS55/PZ7DZXwCNVEqXYQW/q66hKXIT9oyVVHPocU/901jhLnkIbXc/v/Y0SQf9c3XbNMGdby1Xo0fy+rSx5vf+vASkgb6NcW26UpGQplUrcndHbd3FWniR/ScGCloS7LIpPViZ68z+pvT6PoFGCQxLZY4xnuxE5EXjFBKyxM6xQlc3IUTHGj+ZzEel6ckI20IKUfqb3V/Pfh4VbwS3FOHo2v9dSKxAWf/2rqla8kgDRc7RIB3ldue9S37CfzaGIro3KQ5sh9xBjWJdYf50wbkaPn52UWC6FnzrJFoNbwDmoiCDg8OhxyyoRksp3jP73sjpEnFDUk3rlTHKAm3Gkf2JQalu4xCKEqJsJg3MXGSsctAHe40lmTGIi1pMPfOTDRx/64PSDOF3Aez/w/qMPvff988Uc9PT95kMf+dAHzYfw/fC+D3/waOLsPIrzyZnnfNCTgkdxFIGRJoJMMxfc/OHRePqh8XuLaIT1UNA6EO8xFApRMGogoplQK4AI4S3ZFxNBV/BaHtqA7JMyfQ3UFnomDAmW7LvI2VavbMKb8h9nULFcYeCGVZ2VH2EO5gpH65eDrHKlvBVciE2NcUPyeD0JXuD3YcZNzmnaD+bEcRCRXNuDnHpl7DO3ediRDp5S+y+DcBgHj0uw1w3Gc8XSWm/fnIUTa1DK5SPjaZG3fuGEPQmJu8SzeVoshn25EFapG/QFiYP4C344/pJyw8wuhl+h/ldcQhyma7hET+2Q3FxCbiGuhnhrcKvBfM3t237ydZurs2xxb1kqdTYIicVjvLgfZKFHbAPj+SuTuTOyOpyOj8bvL5L5dfBcO4h0kaOB8L9Oqay1lwJJ3upgULLFeoa5G9qoBkn3oQPtYIl7Pc/91DzHSRvM0FEKeT/ZooNztbhocox6ZlBai2x+f7fW/oKNsJ5JkPszuDV2MbEx2kuk0s0N5c3K+j1GQp0cwCKGdmYZ48wjMZ6ZnxjsaGJcW5SklN47ntZa2tH2E4nkcLH09jY5tp2zaHJPfaDOdfgkC8pjUZ0GRi+WMWCold5JPAu1Zy2NKrBqA7HqX1BnzYYCb5RugtVItZV+aax+1AQnXuuwEJIztSHvX6xmD85cauiKw+99VCVCBXXE5Tx1EcZjpDoRiMo8WWfq6AGqtGVi4vAwOzkk+yaWPjyCJdwZ/hfRPyIhRUMHxe9jNSJlvRKLo5eyatXxiKZoOQTi3QhV99vCRpW7qTTk2wbfcglBzMhLGyJm/8QxaU4Rs7ecd4LegYzmVnQtqeRXPqy9alDE33bhqMRPDVSiP8bthPEzAcAZDSX+inqVjNghMGUvwaNiPGGBDMtAzIIpVkzFw6YObHWC2QHq7ApH/St1i2fzrledA40Fqbd/TJ0foHRiRU2ohsAxRjSjd+vQbWotlDvko4pCimKgvO0muTv9/bvqdFQr3YwySGw95JS6LHzl7qjvr9bFcw+AHyiS9N5NnHcsCaR3JZaSZ3NUH/9E1q0MUXme1tDNIraC4Hmd5y/oXFC58va+l8/UV67KB9HRn24+OXpSfsfyPHfu/UieT8tDHXg6BpeQysCn0bmyykjlE9cheW6tb+GEUivjVJX+/qbD7TeegrrDY3RUb6gfYiRBgi07dNav8vN9bOUwGJO3XAz8QBYsRrafFfAENAN/HYHk5xuBeDugesmFskiE9KUILUWUFCem0hBRjugzRSEsFoRsjS7FleP/7O6LWHFLC7AuRSSDDjbfoNpCl3/PXxZuWZiqkq/e70fbkQ8GRc+5OegVMMsuGI3iUK8ESX6M1NhyC3w3EauyN6mQkmes1kBqHnKBoYmoUyRJTZVo9/0lzHOXqQwy6my4lla9dBxC8ZQ8wQJzlgNZv8x5Hf/B1D3AfHKEcRx/vr+Z9f5xtm3btu+C2raNoLZtx2pUm7EbtXHNqLpnj2+ST0Zrc8ZHZTbazGoX3Rg31o3z7zS9rZ3qRfDUeFe5wtVN2COeHQpbru16uegylzq5jjPrWuX6upFukpvtlrt1bpc7wZ3nrnc3u9vcPe4+F8wscdE9Nadrz7qX3C/vvm2rXnrDp3UbZjbBfdvu2iYP78NstofXtbq208OhLnFfe3qrh0/kByd7Yo8FMMlNdlNs1T/NQN8s8dRUd/LIg5vlZc3Cu8yPsb7z+cZ4evPo9eAue8npfoy7wBe/r5HTfWVdcvDpY3PA8A3h9EvOu9p7bQ6Gp/szsdPOPq3Z881u9V1po5ndq4ML0C6yzKYBQrCxmtmvy+mZUok4huFDjq0WFwUDIwWBZEpYUkweyMgFQMwjISs1jMWAYk5BqcFIi4iKUggMV6Bq0gmK9FX/FBaDiDlZKDWcJUBNwUQCCyAkgZipaoaKBOFQeqgW6ehYhrGRiALk7EJZnZ+CiirbpCEALGiToKRibMEZkRRJgxRDN7aQUjpYsDg0DNNwrRRZjqqCaQEu12iuCFEFafhGYjFkAMrTUsycrrpvnFnGML6oNTIqXQgKkCzMpccCLbJIStAnK40PR1m4m5NGWnq2LFKO1E4ZgcggJTyqwb1bjM8HVTA1zERREmNZk3qompwZzIEgJYLJyvkZETGs2+2ajO94OLGAkjgxRF6WxVWJaVu6vpoVr2V+ZxJSGWZFKWNZGJuQL6fW3ALyKE4MiiniaULeT4vEoTXRzkKyBqUgCDFAW/tyeTiAXRzKF/oBxVRoSFMKOgdQfjqgSGIF+osyRu6LUmRkOTFVs/ZShekt9AkE+Dwjhd39lSF0TRpAZLBRATBVmpskYQBG2rE6BEuWZMaKuItKJpuuAZaENM+VDY8PBVsQZ+e06Z/QsYxeyhDJaTyXGcuixf/0ByJTgmXnZ3aS19F/7PTp049vjr2+H52046Jmx1q8+PILrrzk5IsmTtpPzFUbVBoGwXtu57hTwrqENEALuBUAhWHlUAv7454y2ee6MxPt9nqF2c769mbJ+/Y9SQIAAgGDgIKBQ0AiICIho6CioWNgEhASEZOQkpFTUDIwMjGzsLKxc3AKCAoJi4iKiUtIKigqKauoqqlraBoYGhmbmJqZW1g6ODo5u7i6uXt4BgQGBYeEhoVHRCYkJiWnpKalZ1U9qEIxdVHDWTmWe1PSOJ7D8lIvmuty9k5LBO8tXmn6zknDLq/7t74ZlfH5quiT21+i8wbdBj82Lq5r6M2ffvMju+3eYNAeDkftcW/S/t39W7/of29qebo1055rL9wCDgHx/g0cBR0IHwEkAWoEawJuAq8DsQK8As8C0QLUDNUJ1gLXAtoB4AXhAuYB5wToAu4g8AT4AvoF+wEMJzs+Tk+Pnp6fe4uTlqKyuoaxBgcJNj0+VvPQ0QQUGDY3Vld/qq6vvTXgEoeJjp4EDQ4REikxNDpFRklKTk9kZYqMjY+2wcPExsvWXLa3GxwHCAoLFBc2OTqoqdjZCTeQkagHCjs+ZmmPkhFvX7/u71piubr0/P9TVJqbLi8nKFWdoKGjpKeorbq8xAYLDBUdOj9FUaanzM2gBxkaIiU+P9/n7O//xcYEICMlJigzODpISkxQU1VWWFpcXmBjZWZrc3h9f4qkqq+wwNCur25vx93ek14iezwYA3gdyzq7w53V2eBYsVU3qoPatm1z9iS1bdu2bdtuP713beTWnwe//SMAk0FnIKSm8IAHpOtuGCV5USKqCrUEvglHwSgYR0vJtUEpxSwrWRm1Z1YrDzpQKc2KwoELuWLKwRooFTIikYr+WKhIZUAGchKokLoFZUuqJUkKZTgGeKjIb9S3YCqFp9AEqzPGHWqTan8gVlV1EIbzaaw0SK6ck4AzEcP1sIAsAMnNqOhp782njK9rHVFNZlgNycAMh7qToI0fzOrYQMmXWG41Vz5toBYQ1pg2jdAYzmUekFdQFmgfCJf/gDsJMv6rg2QCTyNBL6EWLu48SOZnJtXsoBalWaxs+mIUyFt0MGPcuUB5kgBb4hiWy+JQiLkjg59rgUol1YDliVERyURaci/e327Ayn/MkrrgwRqk5pSJsAdSgUQs09vyf4C5B9t0Q8+TBmbxX9kA2jcsd3ioEqo0kRx8vJkHxlbWw4rq+jDmdxNRTrjQNxk4oWhW9BkZSDBvJPB7iVDgJ8pQkb/gv8XXhAyKhUbVmtn8VBYWYCPkKiWaWhLsqDRmfFs5j5oEJSJqmC8qfAgMoAL+CCtQ0BVYjjIcR5OgqEmxZlPqATLIhF7ICP+rCAUJACGMRYIpkQzmlh2KQ7Voig4tIDg4RLIKNmgXHMApuQS36LP6QaKYLKcIaTBdLCFsFDfBzfRP8S/0LyiWtg4dNnnqqrQmTSdPmeF+quk1av71d0pqhZat2rwqmjpt5qyNOw8dPnvu4qVnb94WB8FPIVE2IzO7oHqromkfHvccOnzu0rXrb94GfQuYzI8R07pjp6KZi5devHZdNeI/XBU0adH6w7pm6syNHyDOXnz+5u33qlGtoGMnXrTryLHjd+9//0Ph2Mlr1h07fvb89UeP8xccvXru2vWC2nWaNGvdZuK06Tv37T9+8tz5+4bV1qLlr7/9W8x79Xv2XPP17uP2tBk1etv2Z89rHT5itXl9uXm163wMmtFj9p69c/fJ9z/80n/A9IGDYlJS12/ff/z89fvPFwVVnL8gbbrvWnHtOs1bEKpbYlP//13vPmWzK1Su1qDLoAsXb9x88PD9v8VB/jYRgecwUJW6IDbMLRrfjPzEdAMHFWAqLAUJEAgmBqurB5NGBEA3kwAFBIgAAAUiIGNBC0O1iYs0ISKyK3VhFZAMBGhgXcmAnug2/l6wezS/gAI7gBMH/gHNiFWySx9drjtm2ImbkUSUy5KgAgWQLidBJ5YB3/LhqWYo/5lmAR3koHI0EQWKDTtNNZJBhBau8ykwsMgqh02Yg1JRJhE1u8SPRQxU+D2naUH8pfTjMlBWMluG8gOUPw3NAgyXo7lUwQNlL2gOm0m80O5mVqkm5JPw5jWKDaavhOajGKIgFNjtT8AfHqZCfgy4gK7+R6k1AMmSBNGsXpvfmJq1bX9jbaN2pmdt754vfIGzbTt4ZvAYvsDZtvGqR3XrrdgXWW97Mjvbla+K6LqAUGomIn9jEO3m+4E8YO13rn+JL+vTE9v9wgnDb0bON9oMRwT1ILrYk9NlXn3UHXErhe/hpkDeZ/o2pS85KeO95Im7b03R7uWph//kafRPX97N/96a9zcz5zN/kR8TZC54IPi2wvS95qIfD5srK3Juazws3m/6blg0106833zT06KF3hCt+lu3tdI75jZ677b2hz8wd3710ftdb34mujl90/MdO78Xxdh0KuR+eUhWSENj0GSQ5Ti3zY0bGqW72LegkkOdNrrkLiC4wHFj2hE6Ag40HiVBLxF14bi8YNPSMhZPYyqQS3HYUHWEZWh2yfWx/8or1KjiYoEEACoy1BNEM6qQIq5Ljqzmxqd1lKf2IChJTbg2ZiK6AggHpFDOx1AUQg3AH+odnS9BtOWFaNju/H0BEATciP3Wwv6GPHNg9/mFUi5sKuCn8HwgAhiFfwpskibzPHLjq/jMX+zL0DQ05wDAC43QUA/g6L1RDfkimj+qxyBUkmGItIcOkImiKZmyqZiOUSNZaIYupjvoJfqQNEYaaYZxxPCBfxA89yH7TDpCgi6kF4ixC7FjY/TvzXxZIAtlKKRYBqtgfc5Mb0Gmh5TMb/JG5gq/HzxvFd+v8MdRBpfBhoaFE97O3hjDeAZ6BGnBLMT1mxX4pCo+L4FzWMYYeSr/rwKJVHg1eDgs1Ex92rjDpDIhp/MhefZi6Q1P5tkQdcDsQlQa5J2ERJd/H/yD1vVPsAtWzhiJPA5BjLmzXikyYtXPzMjawM64whHXyS3gUQq3gscpXF/Fx8GjV/HgLY4zc5PjnNzmcWbu8DinVh3n9KrjBMf2zfPO2iTv+W3mnbXDvBdW5b24Ku/FVduXwONWcXV7C/geyQNDqRK23gMaofJ2+As8W+E+nvY3guZudOTp1/Eu8EVPNvAfJWfoXPeG7DA68qSzc+Wb6HzEjkxbuKEq6tOuF2FkAgQmRQF6JtCe6gn5HqwSSzgjRrf2f6u3hAUC8swM0pNCldUhdqncpPDzgWiFXwJwYFq34SWL+bOMzKzsnNy8/IJC0W+x6jY3P3L02PETJxXfYWAf8MEFdwsOXVRqyuoaIKzJfhsHe33sD352hzmgFHDyKiAOEMA+xv9jyR6A5NCiIAz3GcdO1uYgtm3bdrJ4tm3bGDzbtm3bttHVc0pf/ZfrHeB92pP+TiPUDHxObhhAQ3Q47Uhn0CTdm8L2wb4+f5A6aYfRAPtoteF491T3HPcS35fzvsa93r3Zz7nD+x73EfdRGcDj3k94P+X9tPez/nG/o56D92hn9o++7idf94v3r3IdfpND8Qet4/qKANiHoppyP0aqDaPkZRjvPUE+hCk0xnUL1C9ioXwWi6nZM1imfhIr5FNYK5/BBvkctsoXsE2+hBZ3V/kK9pCv4mD5Jg5zj3aPkZNwLDV7A8erp+BU+RZ2Cea/vntRfV/kQpwvPwtcLetwDQ1YLW6gUavAHRS2O+6kxr5bHQ3eQ0PsB9XleIjG2E+rx+IZajYGz6tH4wU5DK/IPnhVDsZrMoY3aM+A4Xv1Yvwg5+Inv/9nuRK/yLX4XRr+kFH85f0PDdih6BsCyq0Cc2knnrOOVgQMx9GB9EHanj5HYZ3wAl3NXhcGaq0vfu8GhC2Gg0sAWHPBIbKp4FC5seAwara+4Aj1hoIj5cqCo2RtwbHScDKN2/3t7qEBamXA6QHDeRQ2AhfK+0ovobwfsXIgynsLaJg2eA91p/r4MhoJxLDVx492z3Zz7u3U6J1yOu6msDa4V+5T8jgN2mI87eMvyQklr/u+N+VGfERhA0o+9/EvZSu+prAoflcfjD/lgfjbz6urBD2gNC7fq0jIzRWzZQlaaSfrjMPVhudrgEIrQt8k0Mf6Yh3lONbL3xo3yE87bpSfNW6Sifhm2RDfSkMBQxPl+fFm+U9jiyyPt8qy+G7SsKd7IDUbEz+Eruf+r2mA/uTzSAG1traknoKm3HGZ/O/9dAp78JgZ8qFjZtEKjh9Ci2h1FmhPB9CRdF8aoAdQWOjYgyjPwfFqwwmyIX2KrzuLdqVXUtjE9FVyTvpqOSN9jRyXvtbnr5dd0zfIePpG2SN9C+0YMDys7otH5IT0o3LosY/7fU+pt6SfkYYX3Ncov754O39f5lcfX3AV6MXBVjrHnj8r8ld+fNx/+f83DSFDvTXgdVpNzwob2lo9LqMd6U00Qu+iRu9vb+hvY9HawdCD++8vMP0+r23OW/WFoZLvOq5ol39/8f9argLKbSUJ2mHmY9L/P5x1+MjrMDMzemPvxokMf+0NHjMzM989PGZmZmZmZoYqdbU9UfAoL4pc0mBPq6dnuiYrNfmerva1GvMxXJjYGWF6T8Z8CsfvVVyyaHM659Gtxa0Wiq4h1IWtYsRbuL7Bm1oZ60h4DYgdgnNcZhgfD5k0SYGJGMEzRNy4ZZybfw8Wop+5RfN3L1iYnz//INlizYgRY+VCPeJG18rdCXc3LL4rAvkMKef4sqrSChpSjGoD1R78sEbQh2s3YvHplWzAApBqkcPq6kpRnUE0QA8aMZbJKqnZLapApWWr5lwu2S3PMVYatSrVMnOXKlyH1hHn70M8kTH0etIeBEPNtcr8EuNA326hnJ6rhL8TQbe5+Vz89sOjIqOg1R0hHnridPJ2z87NXZSTheER6kXNYpEHvWGwc6AR14tYSF9aX7XSZOiSlTXI5KQkKK4+Bt1QeEJxKJ9roFslG3twClBMPzOTysACO3QPq4Lp6Fij4C5E6qMWGlXsoyi5A9Hf7hVqqaNX0U46Ziq36W9niKJhJxXO9tdRmDEtqCLxeQz7iSLjtZVQPOicCCLdlzI7xOhAzLpcYwzcBFZJaBjJQMXQMpGFSYC+VHj9ZRIWjLrAN9VKqeRCdjp3d4Q1gvUTuwW9EEWLWmGUiWLEgDX6lOiM3OROKCIi5YxN4cMaOteqt1WHr+jjjzG9WZO1kKrjqnYCHPen8ElcUwK8PWu7SN4iKBPEBDebcparbHsmnsIU18YhdKX9PVoIEatLTMRNp/PqE/WnVa9HPNaSpG8GbXkSrrsHmFNCPsAvpe+Ny8pCTXDorQoWGUMlrA1GxKm1aS8gE/obKmZv+I7UCStPLU8VSNsG7kCn3N7O6Roc1mmLy9v4dcX3i/YG2llOVhygyFA3WQdSt6w5xt3HTz7FM/7LJnrt9sS6E+H0UZIev0ioiOqmC1esoQVVMbMAEaVIMNjJw+Lo9mhjQW11vERzgSlxDcoeF1FCREy+SSK6CBwJzyO+yjzH+s217j1GGc5Av5aGi7f0gLVfiFxkBl6dVAOKfoApNGNKAnlJw4RDFVO+pt7Rvkl7KShSUor8F3lYrX2N7Gmqkfai/X02g/6d1/dU0Vka5ikXyUTojCTOj5UfNtzSl3HdCZd3qTM4pbLbLc1WwYmQeyyOetDion17GHrxltLLWSdW0Xj02ukVdSf1MVdaV5GTWmWzGGximj7GNoIBhKVgMUq4RBoiyjPZFU0MaCkiFciUUTa7IwqJ8+p1PHLnrlUrdo0dVezp6S+fMUFyHPy7w198Qpra0H4a/4z+XEPxNTNdkVMWzcTvcixWX+r4ziyxbKZLxzdqzAs3leon2IvCyVY1LnDGKvTUS+cLN8EZMG5VRLZ0Mz9vXl+llYt7IeB1aMTmtbuiRj0RVzf8lp640jwZVAyWVdzb5d80U6PH63dv2ZxIs6vtuRQhFR7Jk09T64vLOaaInAh1Q65B6A3AD4Secn91u6g8Ib5rgJdrXnF8i2y146mSkUxqSv0uN7Sej3sttKOOZ2oDx/FsfT+O56bez1ckJMQrArxYdo5koxgtkSbJANAi+BvNzsFnT9u2bKiVcwLXTtYF/3iSNrSWB3i86nJ8e9nWXG53Ph88v7OiNrndrSh8XpAdnZPLrPjRH7FF9bpxzM4/3bof1P2c7k/X/fW6f0733+o+MWv3+bpv1b2qu1d9XK7/S7AFdhcFI6YFeKma7Hijuub4oNroeJ/Sjx9mU+QncE0I8BclOsffwLUgwB9VeY6/qjY5fpxUwPG7pJqcLHPQ+By1DfhTes+0MyQTZ6XlpEq8PN2jcK1N4YMBfozk9JWRhjNZ6+t7hO+k9CGeHGKVf9dRhv+udoV4RYCnZK3tjscDzwzwEgUFf66p6WZ9lo7HMU+AZ0kWE2aY2SyXaKrxiQYnSy1YVQTdtFY6KPO3WEtBxwf1WTp+qNTX8cPVjjfBRaL7dh995o7vp7asHjHBPmXJyXFD+uX4Vn1Ojt8jt+O7wk9Qexw/Ufrr+MnK7/gwrsix9PWuAe5VgC3E7P9RYul2V4DfobFw/Bm66dK3IbzU3vm6/jzM0j1M5Th+hPI5rtBcSM+Wrxzffj5Nz81s6eQobSvivlT9Lhm0rqi93Omi28V5wyd8L2up9MbxSly7cW0bafg7kp3jt+NaFeAXaCwXwtzeiXJSftuYX7d+w8ZNm7ds3bZ9x85du/fs3bf/wEHbwu87WTl1Oq7W6o1bseYbOHP23PkLnW393LFBo6y8nWof9ZUsXXTB52mtSOXh22rJSPbdxkXXopO8cU22qErrKS//oNqfrLq0ZiGDGAJVfchp8wJlbCv9pqj2RqGv1bkuQRkfHIEyNV7zUnhzgL+Ma11KPxZQhroWUeZ6vlhLpHtIJ72Mn3FqCvAvpMfuAWHo8UlfvmdxulxusOBKU2T+Zp1vwdwuxswoT1RntcMk2HVpQZzmrqeyU2J8YavAh0M3qJ912QXH75VdD3E+hW8J8Fsllyhj/0yGjvE73S85QUJ00x4gUdrvFS992Lszoz81DE/RMF8rdEfzZs82r7DclDPET6UYXWSaGp9EJ+J6k/sZxVIpum+iW2fhN5ejwxfhtVjmiH2X51+pcZFGZzgGk6DbEx++JPGK0bIxclP+rvG6V9bG2XFBtt3xd2XTHP+Qc5VjzYH3diwbONGxbOCcAA/RXOK4X7J3fEF65vhDstmO/66luOMxWbNBjm8BnhzgqSl826y5lFuH29iek7vo+CLtO66KfIjfcU5wrP7nA/x9fkOOlX9NgB+WKu9lclFDffF3Ma6bAlyXHjpupOquKv1lrBGO8ziQ7jU29K2gAjmaDGgLNiixZ3rBmO1cxNTqCS2kgczgwWNN0j6IEJ+/2xhj1H9VcgrxAtpf2K8dtBNZ2ogbJ6jk21u327gE55mO8vMxBoc0/pOom+4nqR95O77wgMfiw/r8oKwHSKPVlSa2xc5fl7SPRmALMTlHEZ/PvHCUBbVLo81D4RGdy/7/jyoauJRrXmg9zhZsofc16WrB+0pUiLiCsqD8J8fYCHwUAa6RV0x/6orpP6b0ju8wxCTx1+F2muDV+gICVtUpLOkgT/zqHJw0Q4uS0f4B7jvn81tW7A/KeZa8No+oP2o4+7XiW4+HdF+dzcpGOl97J87XxK00X7sWHUfUXXztdkkfGmFz2XujTBIeXTbO/MTPq8ZguZ64ysl8qP+0gcbQHtALbCa7QTZ12Z+1DiYYLqzn4RM+WvHsJ6Llh7PZIPWDPPUYw+uQmi2wNIy84grSP8EzR4Z3IP1wPQLvHrr3JNSx72tDVbwcDy9+v4pnoYMZTOHfoPj9g1T0csM9SD9U6RGjgfBZ/AwlxxwjIzHIcF+QfCgI+iue8GQknzNstLm7r9J0fw6mbivu3xttpvef+vOqDRPwn4oxy5uzlytjgzoSLV0SJfc52LGqHaM94eZCJvMGDOFsKt8QKfNV8hc6+YvnrpD/jWKY1Abi2HciogZL40kmO7b0Cpz9Cc8BIUvnjBA6/VT0YOD/tCa9XuWPeBoqzxZAVUl+DPkXltnCjB8KBQA=";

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
