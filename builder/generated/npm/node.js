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
var inline_default = "H4sIAAAAAAAC/+z9C5xd5XkfCq/7XnuvfVlz04xmj6S1F7I9ioUZQGgGmVNrzbEkFKEgiEqp69/hJhG8RwFGjBVyjmDGRhC5pSlpSEpS7Kg2jUgCKU3pCfFHGjnhpCTGsZKQlCYkkR2ckJY2SowdEhPre/7/511rrz0zwji1T/v7fp+xZq/ru97L8z7v8z6X/2PddNf32pZl2Y+777vRWVy0brTln7uIIzm1F3ksP97iot6VY2fxDutGf1Gv8IZctKwbg0Vzzb5DLsifO1jGHTdaOMWBvoSn85N79RP3osB75X/8+L32vXj+Xr5+r1bhXvnSvfdK4RZOb7Tklty4AzW4YxEVwrNHb3TuMN/moVTlqHzJvlf+VPjto/KCHuFbIX5MlVw5kq+YRsgFPZKnPDzDW6gh+ufo0bxP7mUP8CL/+vfiIXbS0fxL6BLffNG5F41z7jXtvsP8sE3SAv7a+oM/Dk/59yjaJa85X21eMPieiw7fdctNd93wfTJ+N9z8Pe/p3jV+ww3fd/P33PA9BxduuOngxQcvueng9IEt0wcuuXzmVmvd+Z+//eD33bDl5qnLbz4wdcvW6YM333TxZbdag6s8/x59Hn8/dPuB7zl4+w0fuuuGD99+4OCtH7r94IEbbj542c2Xbrlky+W33nrxrbdcfJlVP/8375I6XjI9feutl0xfcuCS6Yu3XHbJ5db6VZ7fvOKbdy0c/tDt2srpWw7OHDx4cPrWA5deMn3Zlsusytsq4fYPf+/NBw+zhMsv3XLz1i1TB6ZmZi6/6dbpmVVL6GgJd950+K6DOw/dcdPCDTOXX37gkstuOXjZZTOXXHbxlgPWhlVeu3TFh2/+0Pd86PYFHaC7bvjQ1i03XHzxgZu23HzZJbccmLrpoHTkqt//jhUFde86ctOhGw7O33DpzIHpm2+9+eCWW26Z2TJ16eVWssr7E/r+oQ9974ekzw5OXXzg0q0Hbj0wtVWI4+ZVv2jeOCgfu+uGS24+cPGWqZsvv/jg1MzBmZunV31jvb5x84dvmTu4cNcNWy+75OAtlx+4+Rbp2oOXTc1YnVXeSfSd773p7htu/v4F+dJNWy/beuvNW7YeuOTWm2cuvWn18SxR7dRNl09dtvXy6ctuufngwZu3Xr4q1bbN6H34rtukKVsOSqtv3jJ12S1bL7l1xkrP/8L33IEu3nLrgcu3XHLwwKW33HzpwVunVq3ROn3h1jsOHRCymp666ZJLL71Vmn75ZTddfMn0W71y52GZO3ffcMmBLTdNXza99eKpiy+99KZbb3qrMbnp1gX5yM2XTt16+cGZSy7ZsvXyS2/eeuCtxuRDt99y6MMHDt5w8dYDB7dctnWLkNxlW6dk5Bvnf+fg3frOZTO3XHzwsktnZm65+YCQ2syq75iafd8dhw/cdcPNN01fLMxk68Gtl0xdOj116ao1S03Nvuf2Ow4fvEHuHbzhVmEE01unhX/cdPPNl9w6/Vbc43s/dPsNl19y6dTWqZlLt9x0UKbOrVtWrdl4icJuPrDl4otnpi69+eYtN88cvHjV581MP3DwrlsO3n4AbObig7dKH98Mer718ptuXr1aRafdeegmqdrM1ksuvXxq+pYtt940Lfxh66rvvGvFpF647fAdwolvmZk5MHPzrZdsBenNbLGsVV7eUObBt8usPni3UMXtQk03LNx086GDVm2Vly4ovST/Dh7+0C03TPX/72Lrgr/bi5dYG/9uL15qNf9uL275u7542d/1xa1W0/3H7nHXd97hBL7zTsfzHUcEp+qA41uR7/vOkC2H73Jt3wktZ9hxohHL9cLQr1blQcdxbMsPHXl40rXwol/dtAa/7ndY73Y2iwRm4THfsgPXcp3Adh3rwtD33+M7ruU7/kWu23Lk0HJHHcv35K7jyStTQeBEgXuxY7muZctH7EsutTwrkOPQjxzX9bagWPkPty1rzWVOUHU8x40C+bY1It91pRh3zA/lvmuHtu34KMeVyyIYDrlrXZftkbOttu3Zcku+NT7uoTw+ZtlyvTYq38YRpUles+21/BuaM9ypoh/ssQGe4v/TM7Z9ub3tvS3bvkKv2VZL6i3/c/63v+eGdku+Fsv/7JqHz6CdgRXUvKpzp33RRXdYx0Jf6jAQbPAW7Wxp6ZQVLVrZS0uf4e8rx/Ar18Oo8vPeuuB7D37vHYe/37FaOv9uuenQoRtuPXzwoPVrzoBeOnzwJvBxXvx1JzanN9180+0H7hA5x/q6M5BfO3DHnQs7bl84/P3WXztD5uIttx28Ze7ag3ct3HR4wfobJ8qLu+lDh6yP2o38VKbtXbdZ78hvf+j2W++wHnFr5lRWN+uf2YPF2d0L1x6c/7AUav2Ymxdx+CAqb33ZafYuHPzQkYPWlt4Tt374roPWQ/ZQcYGFaJWP2XVzWev6ulM6X7jL+nE3Ks4P3mn9VdHshZvmDv7vd9z5oYN3Wf/SlX686eY7Di/ccJv0z6GDh1175AZpjRRx+y0HbxCuJMz6poWDB1ztXjPFvldqfsct1uPOYOmiFM+rX3Rapaschx90R29YzuRu0Kc/gQ8WTxfP3GXba8qvHDh8x5033HXoQ7cctP7CWbuysAPm4//UifuETfTMRPU628rs6D3phvXrvmL/C/dH3R9y5a+ddB61P26/bP9r96fchf/9pHvaOW7/E+cZ+zH3Q9NXXv2T7uPuD7ufdP6V/a/cB91/6h5zn3Aesz8hx7j2T92fduv2aO0332wed3/uffb6xQus7NRvWXOpt9Fytuf/Jfak46UV/FhpsLthJW5SwY+TBN3OSFJJgrlOK7EvtOo7vO2JlbS2OqH8jGx1vMSS6bC0dPdWx6q7UeJlE93UQUlhGmV2Zse/YSfepJN01uBnIrN3SQlytLHTSJzMyj7yW9abkSXvPfqbVrczKgdPnJaD9XLwJq6M49avykEbB1u7nQn8Dnc7A/j1up1B/F7Y7Yzhd123s1Z+P/Zb8sKwHDyLIoZw5/NysE4OlnBrQ2Z1XPknFehU5J/tbk/CzJ5vuEktifbIj5e426ynrpVfZ6vzBH4rW53H8WtvdR7Db3Wrc+LaZKRjJ61OmPgd192ejXV8KS3o9Sz/W1x2fr5r5/kvcbNz9nxzLThnw6uvm4hq7Wo4vnZsdHioEgwOdHx0u6XVnbWm3cfN7wn8fkQGJ552Xr2G15wz12Rux62/M0rCRjN70+4Emd3x66mcy9DqBUcveBhwK5X2v3JNtk7+czFuZ65J3cw7koXdLJ4XAnGzcOFwtuFOGcxk/vDhtlxozWfhrnbHTWT4u9I/0rNznbC+MZJP+yjjsWvTIHOvVkI4ca3Up43vNzaYR/UyP58EC4d7JQVZeLgT1MejzMMzT1ybuvI9b2+745iiAi2/48uISuV24huGlC6y2Zgnrs02SIneRfbXr0mcu7Jz59xdjY3ZsFxzdsjBQBYkvtRe6mv635dC/KyyV36kkk5eSVbPX0gCqVJeQR8VlPFwk/FuEmyTBzxcm0t9QzXSgiNpANLBbAkbdqR97muf8z0UjFf7uk/oCuMszbW7qYtm1K3IioQ05OvSr+jCvFMq2Tl33rSV7cqWnJ2NJOvw+OPOnkYCgpZysw3y3IXW2VPbc2rP7IWL7Ic+s50vt7KmXJmYyw7tRo8kGEHpugutB67FaHlmMJ3s7vmklUgzbXncPSKjYifu7rZQirswl1bYdrmC+y3pRpknUkq2KFUYm1/IFu8yA+5klfkj85xXwm3Yx8mIdIF8WI5aSSt74ZdPWfEjtrR7pOOa1jrSB3sa67MG5u7ORn0cv7tlsGpJo5s46MkaerJWXx/1BjXMPOFwQiVRUpuTMpzdDVsuO9lHnT1ys3n1/I6CPoVoncWirc09csPuVBOnbku9Mqcrx2HmoL5+Yl8k33OEaH0pKz4cyYuDQgLnKvPSs933CA0GmXWl9EENXAfUldhHhPUIZSzeJawzO+VhYujYC3HK8OpnSAsDHKCiGCEf3BL2gGeCrHokSh3pZUNsUoUj6P0TpDyOKLotEHKY39Gwk6p07QXRsplTxe/j13Zi7V7MrAuFNjpNaXMdNc7qUob0EBaIKnpjMan6eQfU0fyqmRR16ZtU3pLH8p4Iyj3h5D3hsydk3rEnnL6e8NFynz3BDtfzck84eU/4eU847InKnDQmSCpHyhyZk4FjK3XnlP5GFe9UV6l6ZfWqV1j1ysqqV/qqXikX01/1CqouDwkNX92YSqqJr63wpRXLKdqXp81Q+p1aUuk4aDrmPq7vatiY/XIkHSe8w0eJ8iTKqKAMoXy0szaX3edc3fDrHr4u3EHa1RGGUkNhyiIqZBFCAqh49tBnTpGbdhzpl6IX7b1S3bfTmdKmivKUhjUuLWse6VRA/UkTrECGvys0V02ac2lV51pFCqmib/iRi5Z/pLIqqa391o3X2Dccr7Q8SMp9/WwdOjIFH5DSanhSXpES7CNpM2lm1q456VCf/Pb0Z7bLfKtkrEV5Tr29To2kOCmbdej1Y9yVMtm9QZStJ0nFuxuhDDt/5GxOOl74tRCKUMLRPbK01TK3CwHIkcrIBxKQjBybHyw9HT0GJaZCf/JjViuhq6SjJySyJNETp+6Q9rJTp4R3/xvHiuSe9IYU4cTfHcmhlEYqFM7LvvWS5jLZKzayVzVfRbmAphhnO+fHdaURG0RWz/usij6zSSMV6SqnGwkT9ZI6J3TlLXhR5VvMi6pzpupSjSPkyJzg79IpHRRTulLmUNLvsirhp9R5ea9UZEFLI45AzhJk5tSk5e6ehhXJOlesWK2eqOVLlRydrhRnlN1zjXMgxnQqbP6yJcvVzokogqFO+col/IHd5Jpu+iUPxZb6w2V/1Cvoh1Ne9uAv581QkSm1r5a6optc6SYpLZHthwhGVSmUPaAiYOJjPQ2yym4Rg0IIUfIxiq5VpUqpt3zFI/EE+eqHblbpqi7t3hDlRGGky95CzTXc5nqt41pBQ4WbruyJYvF2TRe4pcU75yOQ0YTxFou3npf5frF4U7YX0cos31ydhX3IlM2XbAy4iE7Fku6SfLKGvCRNEt5SnjCVt5owlBXro5G7cothJClIxUsiP+L3o9d200Bak41DakyCXY13Sv3/lawUsjmURq7jXi+pvFmzQJV4QV+UApwueaBrViORraQJiUgm4I6ynpDluFLIkBbidBPXlANp4weuFUrYJj9yd6yrj3jZCdm5xbtxf0y4qxThY7Zqo5LIEHulTOwB6E5IHRs6IfV6IelUMOidKodwon+hKJG63yP1YDmpu4bUsd/pJ3UOah+p++chdX93Q+pXl0K5S/H7xop0K+0TiTWplncafj4LfMwCaUmmywBnQRWfCCLZ5SdzqbXRkk16oHt12TLU5cfK6t0nZ7FjP2Mfm3bHeCksX4qzz33iFK7G3exZtOGP0QZs9JZkb17I35aM5AknezS/sMrkqizozoiTq4LJVcFaIAO4VohXjqroZCHglaPg90+zwEwzn31fXTnN/NI0a6MzesUsn2a+TjOf04xbqkpvegVmeulwyBTysxifcrA5TvhavBPLl5d99IGJrdbT13J7+bSQptxy53XJe+paoR9OT6VufEru63ZQWGOXojg3dP6OBihE+q4xITtCZ7tbnpDcph67lhSdDb1XDuU3XmVGxDoj7Kyaz4jx3gLgl/faZEi9vb48L9uiVfbd/sIq21psZnt9lZm+crMhMIXhxL3QevmXt3fBqOe1sW6psfiwVHWg4y5rtofxGcrO5hOGe1Z2wI7GeFbpUCmzSw6DekhVh2Fyvc2nqVFpF8k5JEqZ+tooq9XjKKvWW7lKY6soMZZtrh15ck1PqxBIE6BV4OL46jWFdqHS0y5wDyty6c7GmlxNgAVLdvRUg4mAIRNVpVehGu10sKF+3UGlpNxAJ0dlXYELXUHFdPE5CiOia9EVqlyOuYw+NmUZKQFKH2mJcAauJPKe0TaMymgMQihE13K7B7XfsLRHZL/hEvnVoMzDDnkv99OBbOaTGmQSYXZythf6i6GsnrhQD4xgHKlyoRgJyQZ7FpEsuWV0OrXGCD4wosKlAwFoRIXLEV3Gq3oclOVK6eP8RBZlYUSNXK4c6UmSbvzd+Tfqw5HZwQZmBys8hBQkFcPzaAZeMTt/sLY97bQSfzdKggQlF3ZDAzrXcWU0hyhUUOOSDaHrSYx2Nii7tAwyUyTfjKI+pQO/zxlAcnFyzYwMmupuqGVy2vIHPZfrJwYiIcJi2srw98ttpWkrSr96c7Vp6xqBhhTlYtq6Om2FfoxMIFcLaUIojDNlUIavlWsC/JwDPUYOhN1/WiHDNbQnG85Mpo58mtzZfFiFNBerkivdWpHlrjTLuqn82cXZgcUjJPX2iFV6u5BwKjkLZjeC6ctSgi1NFy3I1pi6YkyWC3qx9Mv/oOi79n9I9B37X030bUm7G3830Xftt070HftmRd/VRN6Uj6zb02goW9ONs6HqIPu6PY+9tQOzwq45rsJrshicnMrLxv+K5P3EMvKGztXUdTXybspgVkvtWNaKoNcKELoMVt6M8zQiwFZ+RSOs6Dyfj6gVWq15Qa95gWleFm11noUF4j6RLKemHYhKKijpguNmznzmLHTF5gQrTKFtdEXCorxDyUn0T+dUrMJGB30VaF/JniENlu0yvO25nLr0K7lYym2HWxTYhbQnBqdiewV6BvvWFU/UKnu97WVNaE4wJAUv80yj7pdGnbbKraqbxsgKWd2jpgJX+19WMDNnVo5CPyE5pHCs12ViCtDbeFpqlHf6BuwbFmSjlTiirv+V7WUyeq9tQccGdRCoTT5VR5l1SogoM4G+2l3oQhnX2yP6hizr7BYOeGjorf+ZKBkWGcxqJcNiUbJC/bFywSxrZ9WsrRvCbMPutm4Js59wrsYsrJVXMdm81CtRIW5UkrC3JoeyJuO3Ir9GDnHVJCkShMXNI5dau7dzVDn+CZoaSNFyLrJdYOSCGtZoeT07fSonDgqxc4W4Vcj+MnAiwD5gDo9koC7sRzPZuBRqZHuu6Vp25EEkPfHRJVG6L12brMvC7CEbFs310g1nadscnf2BH3z0mbNnPnNfZdqJ+0/D/lMrGZq9/x8//PjpE5/5qL/iNOw/jftPxQA6e/yhE6eWPvLRY6FQpgh/QjMr9wpVNeGEsmbZOxs1tSCJGnCOy0gxjKGMVlUMPhFJFapLG8+DX7wpv2J4I4fPPHkuiApx3FZDEB4TQ5AtY+HsacMMhF6WTV8mX6WhJrXbEJ7kWA5qdWMIo7CyzXq0J99Lv758TS4MQBw+e01h6BIZ9/VrVGcg7E8stseLbYBMB5vTIRXafeMaWS+xeKIZQcbqB41ARblA9sCRbpIbNGgna2DMrhRiXwTRktY2IRmasTfGD7hcyIXksrN/ku+Jl/70lJVNxD/nCPGJZduYxaVAG+WuSRo0iD+APTCs8N2NVotyY0+7JwZx2BfP5BT6Q5c56xcr98p+fskTNiYbeocsJnN20RBvbXKPSw9f5sRHp+UIi+oJYYxohB3fDduxcy/+bnJPOLPOtVygSRNnLMwaiPHbrBsTd9LZnsZqyBceMWvVaUkQ+oGovrPdTa1JNCTzyK61FXjGRdEz+LQeTqWdaXfJnExOu3frUTLt3jlrR2k67d72Ngze+KbwiDqq0I1/1OlUYaOnODHphKDWSacOdjnpeJ2wZE3vs6qDMw6nXvYTLli6PBtD0rvQWiMivpc9b+9Mq0LNXvYbpGove4TssUZ+lP2UO9f0a7Zt1yzOb1eewcHr7hwsxvPZK5Yo0dEF6Ulw501u3LkAP2OdjdJm/0m09SlpvEwAP74t2ZhccE/nAlaryn1i0knSa+flw0GSJhdcAyMOppHL4cU44VBWm+dQhlD9KVi6Id9BkyYKJlekhRNY7V5zZbyz54+dsnTw43N2JgZLdFs987C05d+SKWbDEBTAvwHNTmrzopIJcAXrePy0zVfEXHDC1RO3TucCeVZoCk+jstdCJy0ykhV1PPRrKPonEUfBPC5IOrMiHgjTb3c6IA8hB9ZcZtYTjv6WW/C4Hj9VtOY0W/NPPlFuTaCtqfJbWAFJfiAJWVhlhWgEtKVTJWXPt6HnQ+1F3Z9XsHgJE2Q7zB6ebFTl/Tr2ZuDknmO5HufPq7KWV+OfhoZfZmc+KZIAziHUsynx10En+V2MFzwuTqMxwj5fw6BBg6atpi4Jv9Wi9a+hxU/p8WnT+opp8kkbY/+aCGggimbhhqD7weomy5r92L/+3I8//OqLD9SuEQqSG7swgNXsc69Kv/nxp+VFB0rAKbEFb4R0IXO+CjpUXx9h/R4P6tI/NjQFk/IjxLZZHhUaS+TMzialVhOwp3SznwR12bKQxB+z1chCL59qNiYShp+NXd2O/5FcrLAEUx7e++cP8L1JvIfvTeBPko9F5vMpjC2Wiynhh3VaTj6ydEpml5X9vjQneyf4qYPVm44UQnaYUnvbwsfhkpGdFvabDRQPBdmb585Z8ECRex/5M3w/qUI5F+6WFUf6rpPKAlTFokPPHxFqHfqKVCBkoqtkX2RzeZcFsgJpGJN4q3PchR/UrBXf0elg27Sn4WNeXYP6tCHSfEw+lk1rRSJUpL5zWfXkquzq6iJlQyGXPYHmdeJ/p7fgjqTU86gQBfWxp0TAfNiF/jNrgMb8J4XHVDJRq3hJKCbZP93eaWuvgPjFXnh1O2vOYbsorelUZq1OxwUzs7tc4d+3EwulJfPL3jPfEOn2ydlz1n2J8+QDSeeYNMo7lVnf1cD+qQITbNCBgkC6QURL7QZU7iHDjx50o+VdTzrn/QD3hRV8xPmAtPPRP2U788c6+8T62DnZGYHCSsSHQPR9svVW4pe/D7rd+B7MgMdAF/J7wklrOtGwMfA7I9SxizjgdBqrvuWZt5q9t2oYUZIdCkg8HQ0tZAC/D0vt5UGZNLGYKWTSYKct5T4sDClMQl32xBwRf172x5hCoS7wu8jM5UrdyARC0fK2lPiIC3EGQyEFDEAQCDNvDtMMR+Fc0tSj+hzkDhzFc5g7OBoWDRWOXJoYoREUoqiIMURYl5+MYDhEQOkbAJHTRf96FTYONSEZ60LrSVsEZVm478ZP9qYM3lH5feiPTsnR3RHunLAhKkhV7aLpBb+wskdsTHJHmx5mU2i6co9e0+nqZ5pus+ks+FFhJ9nUIdFOSBcmUowsjLA2yMSSlVKMDHoUTruhHgnz5LxWViR8cqP81MGKLBKwMEhbJ4nsZajaAp92lE+TF6OhO7TBJ9Bww5t3YrPAfpnn3cw0XgUhLaYuxcTXSzEYtitBPlzQwc+5ynwLebpQtKVjw28l3u7D23DSW1nQRHiihZxSIhCuJ5sR5iWiL4q2s1Nka22tExj20+AcTbPEnvkzDPDj5tIqdTteXm2zZz5SrLUfY6VedFP+vuSSNeHwtFusoNTW90/07DQm+FolQ4ed+JAr5oKS85yNNVeuP+gKwfldukk6b82fnPPwJ7fMn+DDJtLwcv7kr+RPFFYr5622veK2sK8V3Ev0KveyVZ1Z+9qG1cd8/qH6aoLxNOHsbkU5D9MuczfJ8Ey7J1wV7Z6Wmf446ewZJ904G94z+9fnzlX2i1j1u6/IB9+hH3QjkcXtnFFN4PFTTucdWsTjsjt5xlViPeFS3Nx4srNOBO3OO7Uzns9XkiV7mhIkR8ZRn1/dQzjcxam87Om2Fg6FZqicVYaq8s0PVaVDhZ0w1rczVG6kY9BbalZQWP9tGY6B5UPlcKGxsNA0VH+TBDuWrcd01GS9nLw4spoH6QrqUAXbafIZUSLVimeww8JT7LWa9FqEfuHibstqAp3Cym4Lv/luC8+/AmNZWdlzQXluhit6TtpbezLp7F/WVXK5c1I4vb9ntf7xabc3ZUqduqn2uQung3NuMiC7ATHEoH7Cmcc4PFlLeRUUB2A25FMyVbKvPUpmI9zIMJvHHGU2jzsFsznh9JiN098+Q6iBt53DBs2EIdSgS3HuW8FT3r7M47w1K7RXFYnslUwFm6ZrvUXQ6nrRu6yRr77kwpOdrVPOKfM25Jyl83pT9wTGWCya3qSJFg+onh+056EnhILgFhjAAIb+alC7yD2PdEyAjolMx0TaMV7eMZHpGF/72UP/eDSUNNLasp4RoljZORW0vpHTzYrOCUwJZ0rCrvuSq1vG08U7bF9Desy0yCWL6nIHJ01w6KFumuAsa4JjmmDqXuk4559Nte55+JD/1nzI/8Z8CMuFcCKRdIekFTWRPyH+pqOdlpwO5wNJtWhRkKna8g6lvQ/TbJCcCp4sYFHjyQa8HKlzuhCAsqIdfExYeJBvISPaZmFrBMsqMSkQfj5tGiumjXueaePl06bxVowqYtfqbAjKrevv7bDcnY0VvS2tj5R35bfzx/u6u0JeFpCXrXhwWW/6qlkPYKcG8/CyV988ZenyKJ0xTvWT9MJOVR+JyLW3Qb3YlE4hG6oK3+wQx8kMB2k76ozJfqO1s+EVUseDhiE/ZBhhx9fdubOR5vuuGKaD+J2q12rl6iuI2oOljQ96Dds8Ya4ePQtFcHZErJ7UI5FXkyyJ35VGO8iSW/D4iZJBqDajPA4EXr8OFHKiPebRJBTHwvji/059mtVpqVptkFy2ZeqmKnYfm5e6/LBMrQhcO7fSQ0g38KJkOnPsM7JjEPN3TwQyGzJvR6OiotDjzrTzupnlXCk8rhIIEcKfOHvDOpQk3W6aYK+RYLv8I9guj3L0zBLyC0o1EFWTYXTR2vjz/NTLbmcowmdE4O4kQ2Kv8BZoQdgkH4Ue3REuw+3VMEZxmGyolozi3562dIH87jZW1ZXj961a3PwVM6KPQr0V3xbDC/YwQ/wjpCKcz7+ai9fUoQutL7+5ndY7fEZkveZOantFzRb/Fj/9nNtZg04RLiudIr9n3M67RCvdzMYOaecI38U2zEnehR0a+ki2Zy72riJIDqTNZD1oGl4kX8aUS1nPSHr9D8kspTbZg2/mVm6uWaIdimAH+0U8P2Se10r9pu4UHsFuYyQ+5ZhNuG6yVVMXmR3Pg2dOmQ0YVEzcfWHSmE1O0L/JKTY2f/YD5Y0N1YBOVi8psBNHaWerg8YKbZwGbSjblxuPyo3jjpLrw9IxS+b4lByftfWZ5+WZN4y6+ym5/pCj15+R64/gWLTAZ/B7gSxu+F231TntqLLweZy/Q/Sj+N04LfsAffcRRzd0KPMhmSZPmOMl2T28ap45jmljrp8V2f51c/0NUVS9ieP2Nut+0M3YNuuYqwqsJT6RxF/i/jmZMPvXd8qeRIhSJthZS5iHB/On4RaupSYkJe9XjckAU/VFbIwtJVtsDi+0YrEuMm6Fz0v/xycd3U2qOua024GKQGMMscsAL4MFCi/FJ8goWTB22SzUguOmGcz4v1AW7OMsHNm/lRd7e+eIu/r4U1yc+7bUNrbVZmCvT2ljla9dT0Zbz576LzaMil4W4Ee250/Y1BcUBhX60nRzqwk0FY4oDHh7rVikZcGpyzpS3yN78g/mLrUZ7Q7QPdC+YlTF82pxv0t+Cg0FZUAqBbSvtpfUyqq6wLpjMyCJJ5B7JrJoZ68QmC6cqFfkeWruinGyi/pTDSQ6oXiXtgKXSw+qgkQuxkto6tPs2SUP6p2fusiJF0OYpE7Igh+W4khhfVlMLI+6GItBIZ+XobxNfv/gk5jBB6Ck3+rcyFNU18oWaSCDCrOW1Dg1uzDYiQG74dCptK0FvHSurwCcRiBAEXkyqqRDKMzkyUQfo1crGPuNeEboFE/IiC/RLAxNGE/vRtGiAQplvenGPyjiE1R9H4ST1oIeX5+KNfDOxGj7yGZ4dFU7HdnqHJKVdkQvSJ8n4SbnznT0ZKeK/pg9J/9rqcKgsEmNzibH01GIg2IXPpm25sQYW01aop7v1CClQ+iqZ9U5kSxG94ryR/RoC9m/XFry5qljhpBiwazdUM+aJl+mVAjxTWQtKQCvV7PRPQ0Pmm7z+g6R1jxZFGju6Hj0v6yJ0caJcolQIwvleqcKPRtdkzzIRjSEztEIB1c6NyHhwSjf8XIHH0iL2bY5GFizr9KzCcGCDCmBl0GkrWPYlRh7PX4UY17tbpYXRZYUhaanu7uIq9jsokhR9ezdc01CBETZojRcznembpsaOrrqRQgqdLMByAcyf6U3RZodZSWr4CyjsiGlbWj7nHS9NVsT/f1f2Cw73OReKdsu1BB1n0KXVzUGpugOBLptcrenYs968mg6mrQ/kLtsSUvkS2MQd4rvjpkBzMuSRxZ1Q2yK9J5MxmZr9x6Vr1dNd6u3jShXu3LLmn21YiqI707hz4zUsQ3eZ8FPcFJKh33/bhHKM49+ltnRedjmRLGc1Ha25VBM8jL+u73tpIgaFzzzDvZxHszD1d38bhW3S0WiJpPw3IziD4L4J2WfFeYUjAubxUq8Dh1bmbTWZid+8N9/UuRfKkriLDFHQ9k2c7SmOBrVPgF1sI/l0hguDfRdGsalVt+lEVyq910awKVG36VBXGr2XfJxKeq7FOBSre9ShbU+vyH6QivMPmPNNYfsZjNq+s1m02o2g1pVDsImd1lVIb8vWDvpEvsVa1ejgYu17DV5yXUbTqN46Kw85JuH6vrQn+aHEapRV02dTFYhGjUV1bL/Lo9ExSOReeQUSK/Wu17LX3XlerV3vZo/j+uhViX7khQZaulfzA/5dJiXAjVOxTz9BXmkwqelDX9tcU3K/nLV90713uP1Sn7dkeuBaRBeDYpHgvyTeMQvVdDXp8/mh3zazwtED3nm6T+WRzx9+vX8kE97edm+MgE+/efyiKtPfzU/5NNuXravU7aoiaNP/3F+yKedvOyAPEDWXdkvqI+umDtk113vxv9Z1oOL7AQLtoWjVJeFfvKCm+hvC634jl2peBRrflUIBXz1c3lP2aw1Dx0SBA/dbLM58vp6UkZv1IyCncK+0aNNX4so+pdF+EURflGEI0UERREgb9cU4fVq4RVFeEURRZ8vVaQIHVCHL7rF027xtFs87cnTOqB2r9Od7JX8kC86xYtF9wvBj5qxtUlatr74Z/khX7SLF+3iRV9edEz9QDdW8bRVPG0VTwfytLD6uzueGbx7e92dVMSqnI7Ofu4Pf+FTP/rEJ340uQZxraOzL/6XH/mX//GJl57dfL/QQ9i9WMz2yf3H9smq0Ovmsawq6+r3dagpQDmz/+nXf+jLv/vaoz/3BQuvuV1c+++//jktuf91mdRiva5mH+brWQ0ewXj8xdO/88M//4P/+am/tvTLl8q1J05Z/S/LFMqO8MVel+Qt+dVX/nVfS377l3/zZ05+owKDokCtxW//F9Md15aGqxLJU6H6HcbdbA17W4SAFH5p7HJIEnWsGzxqmaNJYfFmteH1Clj5YM7KeSnEpaG+S3HfEsNLA31LDC81+pYYXmr2LTG8VOtbYngp6ltiLJWByksML9m4VO275GQXSjvOu+p4IERdder1Wj2q1+tWve5XQzmo1BlE4y1bdXjRN6tO5ETFQ2cNM8FDNX3oT/PDANWozZamYGTKwfSuFo9Ue6vOKFad/Ho4W5qE1d71Sm/VGWXEDqbTF8i3UPqydaSy8j27eI/Xg946Qs7GKv4lmVj+iD/bz7n4yS+RSfHps/khn/Z66wiZFJ/+YzIpPv16fsin3dkSy/DM039OzsSnv5of8mmnt46QMxU1sfXpP84P+bQ9W2IwTulpS5/+Yn7Ip63ZEovnqjNWrH2JOWpgxngqkeVHQ8XdgT5a9wrZyeu71E/+vNTqI3+zyJbJn5fqfeTvGQlKBjzZqREN1b7JYCIEypf84im3d0mE+ax2CO7K/bup5YupZ2bNwEA04A8MDFgDAyKryUE4QE7vL5s1sUqFOmtiJy4eKstqLX3oT/NDioytYtYYMSzgnGkWDzSLOWPkMV5tFDPGSGOVsuB3yjXrtk8SMOV+MT+slCXAJdss0D5nVo3PLptZK986lb9VKUuNpxyzUgd8rVo8UC1mlVmc/Z7wGHBOhcWzhRDomfVYSb2iz76eH1bKguGSb5ZgvyfhBJxPQfFsMfkpXRV18PXZP84PK30CTBB1RkUSG4MkNpxLYmOQxLwkvNQel625e5/sJmuHEq8rpg37vtn4gWNJAxea5sKYXIhwoWYuJHKhqoeTcjh6bDkxLpPn6vWV8lzUk+einiQVqexRHt5ifJfLcLWeDFcrXqv1RAozlMvltmrva9XitWpvXTYDrLJaWDwR9uSFQsz6Uj6WKp9ViocrPcnEjKvdE/dVJguKh3vyaj6wKof5xRM9cTSIjqHA0dnTrdnXmskgRmWoazjEr1q724nLcTmaDOBWqzSkHONGaUibuBCVhrSGC9VuMbDHkrFjqNEoBxt04uGJgVKhLVyolwrtI5xkOeGAWsaOHYvStaIgtpO1s/Hxk0ZSee+eBi6MyYWB8oVELihPHtULk3KhxWgYubZer03JtXp+LeK1k8K2f65lXJT/4O/hGlVborsPqc57wsY2fskel/NH6LQgOoa7OxOiXqiKSu+MNZdWoNJLJmbPffQ3z/2byvVg3LPrpt3r5WfDtLtPf66Un/XT7nY9m9GzKT2b1J9EL47pWaxnoZ5Zs+7s2KwooWeXPuUvpetOZh/7Xfk0qPXffiX8XllD5OfQXBo/IeKoHB6V4Ygz68q2nD7xcWdJaOGpr4T34Hh/O10/++IX77k3GRUVzey/jxbl5pMfd+6RQ7nXnv3sgrn13xzcejq6R47kztjsD/Olzjh0K8bkJ5uT7iZXhODvlq4T2fceMa4itr5TNVFT0kV0dYio1krGT8rNbZYYweSxvxIlalVkdraj/p1pVbTwCHGYSNahnffec1Jk1ocmbkekggfTXHbFndssBNium33gd617ZisfkWpW0FhRVv2D9hVWBU9BEztxyAzqFbdvsxC6Wn1SOmTDh4XIsofcQ08m62dfse49mrRnnQeOJmNHj8pcOfq/2XCJPmMZu9zSKVH5vjc7cSoP6g8vtH7cTkiJEErk9F/ayUDplG58vdOP20mrdPoJO6kXpxfZj9gyD1BHc/snQKMzx0/yNBHalweaolkCCQrNia7r3nQs8d+s3CONFm1oMnZ9O0rRdCpOP9A+KcpOmwGCGKAoGUnW5JYboeHbRI9IhZWBHzyE45huM7KiM2IhRBwGjJl50A700qkBLJxrOrZjFN25QzI/42i4hgM1sYUvxR1OmuEO/TahLJYujf9v1iJEpEvitBEck9htXALMgtOmW3D8KdcqV1E/IOdCKMNi9vgMeibIrF3brB+0VSN9VPXTophOnPfaD9p4zqinNyb0brToo2QlucJ8LqVd2IJytRb/EnUQJ2yo6v/4Qmd8sQpV/VMuo0d6QRI9Z69KYhMtL4TR3y/7yhh0G2P7D8X2v+4YMBSNW0UI23/Y54JXsujTdSe33xfudbHa4utC8B9Z8uDtVhjvIwbNLPUHzaiAKO17DHahdX9PrMM8HaMi/jHY+xIe1uVoWH6fpx1D1vz/ZJcRFDe5z9uz9jWiJV6y1UKOWSeXX7XBoXh4xgaXUgupDU7Fw9M2zGBCIhgaF7buuwE5CPsArYETueFukzM87T5Fe5V0m+gPiMxRo2Oz1uopB9UqVQa2ngXR2lJie13MEDU62ibx79J0dncnInIS4uI940DLIzrQ8ogOtDyiA61GksNT7aiMXtJlzDPNrAvq5fyYmyK8VVZ72YVH+ZUG1+tIBnOgZ01y5RH0Fl17XTgm0A8pptNImDdLdMnCFauIAPQT/KgjMyJJlVFqu4uII6wz+EaYuzAt/89VIIWSJZxRNr76JdLrBViI9bLI5TWB90sL4jbrEWOif4Fm2ewR0MjztlKLzNKfOU6rsFQdoSVC/Ag/CAm9YTzLgErRCYzD0Tp6xcjMCPEh38yMUB36/J7DEWeG3+9wVPZ4jPoa5JXmBj+eNJ9M1vX75fHyOrjJ2516r3ZV8LiW6dVql7HhmMWr1rfaX9/qsvpWlzlIrT6TWZO++sp4BKvU10F9hSAqe1YZv6S+zYLryAgiTNuw8cGDRAOjLT0SO0rqz4H3VhOAemVfQBmtogyQmhCh2LyAnNaS1hkS8+XZnodBSKaxSWzonfWg2KccBGhdaD3LwADOMzf7RTFo/7baRL3MYfhMH/MJC+bT6epLMvi/XVjAt1lgO+unyYjk2WHp/hFlTQ8br5ZnHTW7P2OcxdWkj3iCrc4pPR42PtkgTcMfft3OPEJ5hDo5C0/7bEr4VgVWPE7DJ1x0YAXtfMylKws41AnjivaoqzzqEeNsfErq85K6KUh9poWp6fFTcvy8ndW50Oqc1u7B9Ph1+q4s9Hz96a2RhMquZF6BrDIvqxt29airWFSVrnq9HEUNwe6cBfW10Qhz1lLeEorLmdMjLjqPJThR7kb9sEtfBCHe+I8cIRuHn3qAa8lIwaYSGdRlQ+fl7lFi6oK5FHwLDeIqJ/asnfRq9Lq0hckKqvTn5UeIs/ZNBRVhoZIFyskmhakIC5GVa7esXM99MZ8RqyxcK+sdJQNJRO7+gEbLTDqv2+pqfdbGjJ50XrNh1510XrU7MX5fAciD/J6x4YU86bwMxz+4rNidIfpW2PAVnXRO28qbn7cNuIGd24rDTp3xWrKmv2EdSoeFhurq1gBzOf0/IuM+M2BcZ2z1sIGHCjxYYKGnVwsclfDbMl4xja3OMfzGYlQ3cRBvgqyaxiNmcKu0T36Htjr0lhEz+mu2kuertk6NV2ydGmfkd1bWWZAow+hwvW5YuEf2bfevCauJCnQ4telZogVTTjpjq8iTVMHa4S05APYiPBTcEg6ZQGxGZwl1wB4qOyjhp4CaaXbTyIhA4KiR2uaVo9aXsdK6cYikm20t56hVE83f84lkF7XQRWVZyTYxZm+aDnnD7vHb6C0aW37DNNPGGpEEc1jEsHsQ+33VtM5XkAGvEPTy5ay0jm041tlg1jEvb4VNoNHlgRb8cnXVllTMXfttt6TvjWRDsi7ZcDRdf52M+Ytn5O31bzXmXAk5wzMRL+JblOerZxEDLd7Gm/qg8q1nnNT7pkrB+wNS5fUIotSHtZx4NqXTDqdo6u9oBIaHVDAequm3sPpYyvLetNOqok8sALR80rlTUdMPKXTdbcA83+TeCHD0Te71nQQXQ4U58jpUHotiGNvVnjywQb3CUuJano8CquehAOftUABdp/uIQBh7uMqgzp6y+p2j+Rj2x4CdanfGZxeTDQ/MLt7fuUC6Mrkn2XC8sxHOyQS2ijpN6bJC4yZSwLhZk16x02XcwUPkbh8vIBPFHo0cgTgcneFkFJ4m2Ag0r6ajWY8cBpJ6iQQa6tPnyDAoKQygJ+exiWiiV2wzwh7wdTnC8m3ht1gI69gp2OCud5rYqNO2xi28YGvwNcbjtT/O3SYR1z4gYzqchfNcaHuVCkRYNZXS7zzt6PohNZN5t0YWjSFZIIazeD5tn/9dNMgQui4nUkwMTI9kXq6vF2aWmJo+ja6sFSuykGcDGFpkLRgUcNCkoWuU0NgEdzskv5a6vMArXEiNXk1jhtmMKan5OeccM0JoRTejPihOOK4wUZHw+mmtkUysQmv00W2ZR7x+lsP6L7/N9rTgwCPbUPu+e/D3+P1J52gnzVuV+8K3tAGrhZD4y/fDpuatVcPS3mKuROW50lq9/n23hdWsS9KjaaefP/LRTrIRV98Ueso2FFfXy9TqyORKkqPpuuSCo+k7pIR3XNdOUdL669qdddIXnWS03ekkqT4XdVKNKWkm7R2EAHmeSotU3hBiSuJkUNgb/chotUjWYqVbS7LHuCdr9ygW5SpcMxA5KBnWnWUF6pQv5vAXnoi5uuE83yJyXnGPc/RBEXRfNtvxY86086I5ftOedl4wx6/L8XPm+DU5ftYcvyLHT4u0pjZ+UsAW1btzA9ulL2wHciIaXdpw4POKuNkUFcuik2+NGSsLpEPNrzGQIbFFRfbY2+eE+QxkM8h3YWNLXcfPsLBwHz4iXBoGOJFkj0M+UtOFAhqeTe4+WQDkZ7vQnvzMdDaYuCjDGWv4rI0fLwXGPcJq1btVikJ0Aeajra7iLdFrA/tMtl4Y6zXS6jX47Bri4SewjRHTCIFDr+phvLsBnt3AT5C9YvMi0NHP6OHQ7gb0k4O7iZcQd+XPEGIIYjEpii5zSJS6ONvdjj/tyHu4kQyKuuwqBnW93vve2eJ7vn4PW93Xet97tfheoN9DfURPBnTsb+a7ACPLXvmCcWhXABB0iBA3nfzWYRmVf+tBZa1kVD7AhdUDgD/WrCQQ9YuIK7Jqbdjfljt5NWwuDuABrWRYX1tXvLaueM1MwVVeq4gtg6+t5yvrzSsJ1kd5ZX3xCpw6U48+fTXZloqWvpasmybuIdTzNHKDDrIXv5BjHw1Jp0TZY8U5eifKnl52/+ll93vPNxMq95v4Tiw/8p1Qk58g1DIbw9RpQl0adBlL30HdZ+17qN2Fgnc/ZtED2EQl6Hd4fya1nOCASG4IztAwYZ9qOYEAV9IQSG03UVSIWi66Bbgv1rs6gpDia9IxONOBV1pPAhn47xI++ZNfNNwTPVTd0XDrCkBu9zW1huJ7XQFn4qZo1zZa6HKzlGMb4eWSHsOsttMpF43SqSdqspK4V9VZWsUsDUqzVKqMnqP8wOE9lFLzJTWC6Fbd5F4JalBH+/WMmpd+TdYfFWqwSQ02XxPNk/FVDTjwDxet0cClxFfXU8voO0U1axl9p+IFQ0vJfTuDVhjNku9enVVYcLTKg7on1Q7KoMM2117U+PIeKMvKTX7fdnkV3UykqDGi5H54oxMu2j3B0Mq+YgMnxcpeOPd/QYsEkCUri6D8u3tetJfPHPsM7QDI5ZJtEIYsb5w7V2FuhOyd6Ngj35NaCu4o6vWFuezvdZkPoMdjs6dNGU4Ws+zsDRcPR7vbQNs9klpH5GvuPAMiFu9iSQB1cxfE+vDERz9jEaIpexpHpHYQg8vFRkOsiDxlFJ/P6rf2Cn+zpcZ59S1sJ6zbMtHQPPqRXjkecrH4cCu3AWyigC9xaukqNMwDZ9IZA9I8zACMOUs1xi0T0RHn8lRbywPKT0fRoJReLYWRtlE76liGgdIn3NZqawQhSFUaOdwlVgLsFcNA+kJzUbqdF0yoDIuRY6LVCjTebaJoDZoiFVWIiYq0YBfx8C1o+a0G0S54Jt0vuuoQUrSxgjQgckB6GCPmU2oTKMvGo3xmLNIm2uw/3Bg2NyisFD2YUvhIXMDGSG8iLMpGniEgUTHzDmhA2n5vEnzfPNuBDaJ7WCHEZIpZWpjNK5iuLaGgTApYSD06jR/GGwvztylh2AVh2D3CsEgY3Oj0EYa9yuehu8o/73eRzgutCEwFUCXocKycnoABlD2nxx27RNOIGkAWn4XUBRCpfkg+f1gjdu6eNxV1O0bNdve8zANeQ4RwUXlFngWlqBRXV4wh/KANET+OgdIqsXLChkngOZVL80AW2kKTDEsBuYvGOmhsAMUVT12sN265nTZiMvOGWssaarOhlV5DRXhnQ+1eQ72OAT2Shnqmodi0FQ31DPmJAa80QerKGXWeQEsjJFEMkNNPHxjQ5/JO0O5wTVSlmFesHYzuAcbPXGHLrPTNfEc1fjpdaTAFN1uLnciROSJjbdjVXqA61HJNdCkIHaGyWH0C0kriAowSqo4AkSCMObA7TOzGOYMJAwhmL1t3JPPmu5hfzq42rrY7BGpZAAmYhcU+nFdKpjA4n7RYiD6cR4PcZbwL0WFoZ8TgDTMNsUwBS9AlJnMatIEOuDv1mFyMYVgBocZo5pWqeIuJ45PnRGB0SI4E8bvgoam1F4VLoVfPK0PM+SAD0wwftJVTlfig0+ODCoCTD7NjxtcGw7OX8UFnOR90enzQyQvu8UGM6Q51CyVWVo8XavAxw+tW44VeHy+kBTvnhXbBC23toO1a6VifGYu0mQAa0xvD5gZoaNlEtEsTMZ+GdjENbdJ3MQ3lSKch4sYcrseJG/8Lm/HwpeXTJuymcMTeDHQMq3GzN+wer1HVIi4Vc9Apz8G82aHGD5rBqWvmAx2j5XNwGY+OyKSFbvp2Uz3asffQOHgqJyVNCPNvljxIFvGR7WjO4k4VOBgdKeviArq2kr2AdiFv6FGhfcA84SZmw044DrygJXZpx89O41n9IZMCF0FcIQkjez6/DE2atB2zWd0adNKkwv0chGdx5cAcAON4Ka8zPpo4exlL9hI7G+OZvYyRPrcBnz/x0c+Qe1ksnvezZ+SIfY6TUzh52pw8Xb7zPE6eNSfPlh87jZPnzMlz5cdewskL5uSF8mNncPKiOXmx/NirOHnZnLxcfuwsTl4xJ6+UH3scJzx6A0evmcuvlV94vXxn6b7P6BWcvPnR0slx3HnTnBwrnzyEE1zByYPlk0dw8qA5ebh8cgInD5uTR8snj+PkUXPyWPnkKZw8Zk6eKJ88g5MnzMkpnDxtTp4u33keJ8+ak2fLj53GyXPm5LnyYy/h5AVz8kL5sTM4edGcvFh+7FWcvGxOXi4/dhYnr5iTV8qPvYGT18zJa+XHlkClr5uT18uPHcedN83Jm/eVHnsId44dM4NVfuwRnDxo7jxYfuwETh42Jw+XH3scJ4+ak0fLjz2Fk8fMyWPlx57Pp1n2RPmZU8oSJo33joOtRiEbZJNylL2I5+EKCsEoBH/z9jI3q7dHcc7ElOfq5O7NcJSUOLvblGGA3+QaPmGUWq5yi2CXhumCR4ApR6Y8Yfs5W4F9wrAWguibZbmL7arN50PKGlGpid9kqwjAnMxB1ArnUm4lZbFk4sg2nkVVNglzh/Nd3M0e01M1d4NVJ9Xp87AsPJr0z3x5Z6Kr/BIwAgpnK2Vg903fkZ0KToEF4d55VBpNFi2CVYiWuqyaBU0ahQUtLC9o8AKzuKA5vQVNhuGwvthb0AyeLS/le0JamIoFjRsKT3GJjehv6w9WOehctanqFCY3u0YaNutbkLW6pmNdFZKtOdXjal3VN/i5/IS6C4+7VmP0UoHXjn/Q5uKOZAEJfBthbFKDpekmCFh2sfGANRJX8lXfRycFyzvJX77q22bV90ud5OcZe94g+rR2klvaH2mqVUt9SaxiucePj06S3QQp0uJ+Lp+NxSLKfZKjhGr3mpALCFBaWVBWlzYPuqlyMqYxxXVdVJ7NjxhbXxIwKFeWhPxni6nynKkYgQhMYqDeTs2MrKmL6tEh7mKQlzVCx1nqJCPt5ZMwF1O0DvLJuS7h5ld+ahVe45opba0oTWpr563s37j0uuHZ8z2rLbOLfY2KSYVABVTXRs5C/g4DxvlEXU/YjX5lzJ5Asusl0YtO0KHZzjpXMyYasduio2AJR7pqiXUWE8coUYn/L/1VVx6HjZQyJmeBxK+sRPmNFaVI/wUz6mHkvmUuBNE0ptWrmVvWB1ScnyAYW/crJkcAK62HuwnnD+aUly8vmCfTAbJqaKYGdFrRDUPu9n3WBHND/Qvp31Lo9Wo2QUsMkrR6C11OfRvbR+RMPGWZyQls//hPlBcxfQP7WQzCrMjudMC4xogW9q621EIe33NXWx4WXpLDbTM7Fkl5kryaveYV/Wf0EQNaMPYyXL4SwjwMKB4qWHHHUWfdQF8byFgWqLbXIUBQFTMr93nsX9HlAocY9ypmbCpa+UruV1aVKwN7kTZs2VPq/qMPmoeQMkG/6O3WDFXeXERzVrjLW2RAff653GFIbvI49bUc35TDSHu8l5cjZUbF245529EBRfJQ1FGIEqNd9Bv2CXjc7/kpmYUdSlxnjsTJR2QiWTr6VcM6uqWuHdCuDbXkYLWurRRdO1B07YCpbc18vqZdW9OqDLDatT1515aeMl1by9smD52/ayt51w58w64Ndpe6ttLftSvfDvPPh3uoV4PcYhmqrJZmda93Td/R+zsmKDay21CXIr0oT0SEqu5crcoFWMksgmXbR2Sq2Nng7nRDm6DaA3OEeh3g2MjH1P9CE0ln9b3MzSIGxb0NexwY2pNOIsu0j006pY49bWhmoJIIDTnDUiqcpcbebKcRLk+kdfx4YuGqJw252kzgFFhh9oxQjpvyRoV5RNvpEB4dE9OXjy1/Cz+h2MRaSSwPD4u1Z1h+kXyLn9jdJqgNCy59ti7nI3LekDtDkDITwIElfF0uD6Lu+AcZDkXj3+520aaWnA/Kb9z3mYBVqPW9i5ZI/feYd3dre2rcCcMpms2MkLhLPs1id7eZDjViNwwlrOEerWkTNZ2Q15q83OTlCguJ2EMjCRu2p1eEmBAT1ow1NDVjLhLhwWyR2Jp241MsDyoWJL1t5l8bhstrwqfYhvLXUJ6UYkqr8AsezqGY8ZmG0MNHFGyNQmmeB4W9Uuv1qIo+RcdhKWcaXJLUlJKU1U9Sm5WkhkskRbpjKgq2nEhG0kNyeVIaSAobkqahOweVVltKTCvJRy5vTNcocY0ma4CnhigP0OpaJejxZG0yLlfbyVjS3gMfhJFknfyul65bjxZNYaIroBK7pkdedbyCfyS1OkkJWeuG+ZEeubVQWfzjADWTFslfPot/u0F+UjH8k+M18tYaeX9U3kBl16IbmM1tOUm6puO9ZC1pLUrG5Hcc1cY/zgppCv7tRlf0T8URMxUxm9pSkzaaulmaisrIP1YLFZfq7tFqx5wxIxzzERZTIy3UDOWEnDU1PK+zQkrFP369wa83OEMQ4SC1LZE3psEI6GWSdMrOZAevJc2u3WMonCMe8qshOyFmDWPOR72G83xOczA4aNKZ+MeODzgQwwlw9WocDPwOG34Qo/YeXcNZK9YOBQQkuCCfRqbvA1azPJ1cVjAsTSd0WN2MUQOt3MjJydM9hmkFLDUwk7M3xXS08VWWwm7HCmI4yCDbP8gPD7M9w2xPhcQRkQSVCAG+WN9tZmiQsBQz1d2CmSB5YYUDms/R4mtj5deUoZSpEQBnkWEuhhXE/aygnjWi+AU72UDlrr8TvtJJtePnqyYlDCz+WPmBSSmr3gS8CSZg72JaBBcGalnHNe2MTou0TmoLlLWEKh4aXsIbKBoGGY/AUNlRmB/QJPUHM6d72/pBpMHmGglBrW5WywFI4gMNGqvhxE3x3Z4X2cSlQAchO3XbZtnm+dXmVUclaSlaXoaLS5Vr966GNpXWIGn2RGLDlx/blyf+wykr+zGxnf+HPC5uAgFaYlo+MeaMiGkZ8VN2kX3H69RycE7PuFkTKSurHxL5CjJQZ0i9cLy0uoM+C3U0NQRiVZOBVvVdTH1cl1dS5sj0aTOo5x7pwHREryLHOgNcYmL17mq4hVo6bgaW7bquY6Jy8QDy2DBqGOqAQP6IQZnhwLrQI2sBYQDy20kc/6x0B3M+1SEgNdUlQLOFJVWKV1XA5jmZatbxs6WUnGKzXtpeujSjDR3OvE7sshss+EOYateT2ibpl7GTus8aQ6Brp4nZvVO9N+A66LNnRCxD0wcy37grbhHpX/p4kIntrNyDNokhuobqNQS7iBE90UAMdUDCRWqPgV0NExOWDDQd20LIE3rBNz0lPRmhJ+WzcAtlv8kQELkg/iyt0B4yOlSQx6mL/gjkCBX14PQO419LtUa+5o+CO3L2+ldyz85B080aXlPPsRZXeRet3ZwHWmzuysfpXTElgziIOBRbeYpHtpnZW4voChkdxBaVYRLJPLNjX819V976uyhsyXghHNXTu5nBAbofBiFukt8Z+ksn+LMxfmwlMiOySTWy1jyOrhCu0cjOnjuH1FsVTtIwiQhJXeE4+rl3OrgxN8fNnYc7OVKZ7FRJhhWxmnREcoJXTWC8b6m3lBLV4EZwRDI1JOtArg18qbnLqDelKjM6mKh//Bt0RLkCEXaon1RL03G4ZnC3R5y3wvmGdzVMmMoWkF/h5zOlvrebTZZIL6kZM720AjuK0PSkD40lEmEBjqDUiyI+aStwOKEBHNtTegbP5NVEQzNpVfy7SgFXqNqARvMiwmG7wh8GxnWGqlJ+SJr5O7a67saZmA8XM8ToyZqk3xyW7qkXjEix/E4g2QiCTbJHmYXQPUzMcOdwB4k07cOIIswes7syC6F16QyjQoc7I9QA0n2Q4VDvVyzI5bg2WX0urcMHyp5r+rbjej45fDQHd2xPXz2q4VXfr6nJ7i56bJ/mfg7nyFDiXyNUJrQwtym13qg/+xlJ4lyptLsPgUovADnyejn6PTgc/R62XZ+15rK/sueRPGfJvhrp6fiYdOYHGZj1HA4PQFcqX/55RM8sLT1nkDUspCKRMpbs3cTTe998trSoBBscoSveUryblOBvs/6VzewBp+zD2yx5a4TwNVn9SAeRIeZNvHLunIKF4p1P8h3zbjU7Y94d1kgJeeBT5oFP6gNajHneywaPZHfqG4MFyPrjdglk/YQmGsNsvTvv814v85a78lbqxfuoQ3L0nq/35CpxjDN/1dK8iP6wmJhkytlP/85P/461R0nRjCayWsKWUEPKpEO6qHqdSNUZHqJ1AZgjF2ShikySnaiU7m0RBHp1LyVApPygWJEUxFa1syasS7HKaXunhxwBsxEEFxFYXl05SgVU6fmLsIEpqW3EvXw1b5Uu1X68tVd6PY/LpBMe4OCkXVn9duou3hReWNkLjwIwTo8w8BVZKbzeBLaUdxQ1uBuOlXl3tNgdLXRHi92Bm72XwNCPamjO3fCgMz7p9GcOybjfb3QrUn1jTemveDlqyWQuuRuID1Q+7tPEObaZHJs0NNjPM/P10nxhs84MYshmZ8aEvWWSCJrG9gLt5tIKPxjlt3xyNZmmCsnskajXRMp+D1D9j6PbuJio8haMpJpTp/RBiZEEho6rpGPD7AjlEEun1pgjCotgxmA6cI8FjZK7U2MpDxGzU9qcbYTk6G43nt5vrMoiHs1ZhP2NWMTHSyxC3oo5zN+ARXzCcICPl1iEvNswKQu2AXuBD3yin0V8vI9FyBvNPImjcwiMQc1fC2AYCj/u8akB0+cP20WnP2Kv3uuP2drt/8rWfj9hs+Olq4tuf1S7HaUcSiq61L1mAaonX+tw684O87VSYsh13xqNKQOjDnhiK8yDBWzzjd/hyuYljJ61QDuIaq+LhDakYpdtUgJ6RI8ApKx0zytf6fnGMi6VmT7pdVPLiVHdTtUWB0HpKe4QPj3mvnPRu9c+Cjhkl9gpSQUhjLH+hPqDHY/DuYCu9qaRYQ8ww4S5lzW1ghV9kgkFf+iTz4WGP8oj1xOZRUYATDHsrCHGM+L0hWTXCAuRNXHAxFGobF5BnOUUNliiXMj3CtLFEwgbH0AgSyoKFyDsp6M7Dnc2ynsPu93OkPy+KMv6O+T3Ofl9p/w+I7/vkt+n5Xc9XhnujKGADnzfN7lh5z3EHehchIsXdBJ59CHZRXbk92Wx003K7wvyu0l+RWj7Dvn5Nbmd4ukkvUDGpvPuZFQ0qJ3NQkgTyVrC0NsQuoZpuAKKwIgcxa86n+5cPGt1LkwGpCviTpXuz8p7bX0gufCo3LaRIM02gRPqP59ssyC6J+u2Wb+O3w3brF/D7xgDtCvJKAO0K8l7iN1QSS6adh/H78XJhZ/+1Pst/m8q++SblXSKSO2V5IJt1vMrEGOTd8MEshlo0Jgi9QRN6HA+9l3AMG2zbtOfA9hKQOSoYC2+Xi/u14tX6cUr9QzuXulWEf8qUMgymYENkaeSUMjhz/uVBGbk5ynEWSffkaTxz9Bh7CkbnryAk5QSFTThelh6kRstTDYldvyTxXOyYyV4UyZT/3p99rb8WZacTK7+vMVw80ohZjzk5q1PUWNhENoFoGcMYFJlMmHmcAZx2orNn4wVPLlJq1mji7R0LawyYdJSNURkzMhd9dS0rmzUcEs23KqvWHkLUDBNTIq6/HD/1MQK6QGRhuYgMHzUH9uAh109ZxP6tjaVZD0l+1dBCesp2Z9xZI8CKQXLHM2CUE1tkuvTDkB+pJ9epScai3wZL8oXX3LQxVsRoKS9WhFxPduClQWdzr4NpW+R7C4bJslXmP5lq9zRYTltwxy2yyuAME7ZisEv89DtJu9CKU/bhgQectNaTgKnbH29EwIqBuBRdD3X196ZhGZ08Qo9CCtINhGaDJhDbPQSDuWZ48h/gCZJg5eQF8EpiOe0onqdQS2RPdeU/45l5TtF8SxHiz+ru2/pHLoiCG9yusybAZb/u9yKv+R0CGAdqVFQ0yWGqMdZZ1oPJ6VIRUkAPaTa+8TPqOY9TIEDtZdvgWS1VS87oAVKZxhbI2PVlMi392ick00uPWOXrsnwLCZ1FWKrmaUpsltJg9lmQ7KuusYwMXkHB28wc3Kcc02QMJ6M01xq6LiqdGwb3UY7aa96l1qQDoyMg9nUoez5N2VLc6H1zvhZRiGzyYo2Q5JDrhSSSKeFAKUa2UoVcft19Ct6rpq0FY5jXE2mObrMMzQYV7BhZVfOaKEzKJPXr1Cjs+iGB3XKRTrl2jrlTHHVfKutDID0zTEx9TLDFOmobE/zKSrDNZNeiPFi7114MrGFAHYXpG9z2c4p5RFXfW2UmNFMzizc0nwjC0iOG2raA3jNI0jzEYhNFDCkQRs16QLLAiuz9V1diODKXKWhDuPpkFBC6f40vND68ze3N+DPH89xWSLlyeW/QKaW+R3GXj/YlzYlLJ8BQCgiw+8AXEtkkxBSJ5SIiBncwUAhFk7oK5F0KFlTvKo1gJePHbeqacMVjNHD455JvLDKrZDr1eMy9dhcHWrka4mfBLfwORcw6F9yMjrqnO/hTMymugImZkGXxbqDYXycc7XDcTZzVVbs37Z1xf4tW1fs37R13T2N3ylAlugK/pytKzgYGlZwzEOs4E/ZOi8fc8y8RPrDRx1dS1/DQzWCUFBKegW/dYaFkyOfxbkQ13EmRSF9dBqMa9Zp28Iwy5YKQyxz9ZU3t2v45hk5CLMJrFuILKmeb6XyckJo5jFNMKkwWVMTle5fkrbrinSFnpnFHXYJ9rz8mejG1wppIMpRmZlcTm19TqRLAtZwVsR/6IihSQN0GSnGWxq1m8QkmVhdUWRcNk8jTQ296l6CE98zcEkSXqjpT1DNF+Ry0bfP4UT49hs2XwdA1UOOHobsSR5azKGD0DLsOp/hITn/KYem+Mle6S+jQI9bEhb8iN37GjAULQNPwt8TqKGITq+bl844WsjZvIoQR17Fxclu7zN486lysY/b+tqdpWu36XM36s8+/XnclH/c1OMpVD9g3nvRA0DXV5HNgGwPWthGtPomdEmY+LNBx7s3gpPSaQuBviLuNmiQmTnUzWZYSRtePhWo1kJ1tEEeSuxaHLGawPKGDNgI9MLsq15obZeFRghvRiiyusmdwl5+k5vI9rEKyThWTyfkaBF+MYOkT8D7dmdnHoCu4euuQlVC7fBmBcCWqoF4o3XfbAhcTHc2PG4uyPHYcX0O1yeP83U5mjl+7Ngx2LWk/ET2ymdlx13DVzx8xet9xet9xev7ilf6ilf6ild8xTNf8a5h1g+4kn3b2lEzhX9bqt+wx5HXhJvy/e0orXAFs74Tf66kAxqyJaMW+PGuVf3ydXzc3LbGvh3tFmX2t6lkl7W/DugIeTsj6H2YlE5bmixvKYMvsR2fFDNjDT8De+CutVvuRIaiq+yobwcFUJQUy2PFR9alKQTPT80hO+ZVMn84i8JvL33HwCP9tjQt/J9L3KESd6CjHezHn+t4R0Zz8ttD1+H/23QdKl372kgfjfSvMyRdZ46dtAJqru8BNeeU1oKYqGT2XeTwYe7ZKQQH5s3lwektDwzaE1GBrqCUGiJNMfBtnxycAva3dwpg+fq2zQL7f+4sqCqB2Odh8d++qWD/vz0VIJJoS8/D4iG6IG4Zk6K2hy415UkBAYc2GJ0XDXWPnaE4O2O8OWQehFFOliIX83p0doMzvBjcawCuvY0MmkAq9Vn7aDoKxZ7GXIZitv4aTNV7mK/XlwI86BechdQVwR7uHIyJpYloGM7QkN7paFpHnmL1Bwk1ADfkNk205erR/KBJKCaHS24nXm4fpUqswQ0wcROpxS6cwGVPyciGB+ECGF/dYGDOm8hV5sIrGmrYMVmnpClQH40mY9fA8UQDfMKrG6zAWCfqgSSg+BqdF0JjkK3Yju1aQUX2u+Floh8fMxawBCCXCmyH9GXJA8eovpY+GOvG/41uEzb2VaKUBjvz6N4Pr54kOIyUZUm0O6kfFonUl44JieJpVOCl8oviojzvmo4GXZWQo7eD3AhAg06a8LKRQplol1Cq8oM7Msnw2YY3Li3oNDOAKvq8Vcf7Yg51UbE4O/Z6vtnGTv3h4mwwErO2BwBnWiVgC4CfAJTlAPuuGmNETc1nuTFiOK8qkUP4LB7cTX3pyNWE46vET1EFgTt2/IIdvY3POKXPSPcO5+O2eYdicC0Q3BdkPNUZxc8Mh8yCpc5LxqbpUT0KbHY5m/3yr//mZ08++J9/7nXrfuC049J/+8Mf+vKPvvDyz7+CS5N4ePYLr/zIl3/3tf/87Gu4lPDSV379c/f9pyd+/+e/jEvmA/uQFxA2dQxaChveSyLqe/FNdM5C3cRCfxMquxHubptQo8ucfcJqjqWjOJ+6Px2bjT+WjOEkOZqO3Z+unR35GJwPwe7GCXd8NG3PJh87mq69P53AwxPy+Phs42NJ+/50XN6Rm7Pn7PvlMTwwkj8w8DEpXKbA2vuB+W4KGEcB45gYUsD9yOSnBRxNx++Xz8jLcCsd5cvyan5zLW7GuDmKD4/h5njvTbyHd3gDD+BVHEoxCZ9Eukc5lGsn5zuOPLz2OMDDZj/y0WPHHzpxasm+t7MW/ZTQr6SikfmigMJ6NCZNkAIW5f3e8/fcN7uUnyzeB+D0axnUUktG/8+TmXskEQVMMJ8tHAJ2Jc3r6vQiCj3RBUE7JMZbP/60g9BBKdi+JxnVYqg9GJMOsh/o+4bmSHSY+CmtoHRuN2mnnbvItvI5w6zNsN8RorUUP/0V2Lt3K65hnTnYo64aweeFp8ZQYsW99NQxLNYjgPRNRuC7p2q5QZiLAkTpKIsdJOmp351HqA9MiEGlROa8Bh+UD47tYPoo53oEYtNVMH4EeDLodNFnN7pUa1vQ+crrFnT1KYNgzjjSbRcgWLuXpFuWDwfAGhWTQzhz4s9rZmFZ6wqY3AohVdQqB2iUjRpy8AoB1ZmGWuTuhaR1WAH97Z3bLMRzoETEwzdhtQQXlL+AKYI73nx7m6VBQ1AkvcpAmWNuSrZ+2kkdmHucvboqPC+DNZcEVxsshOx5oQgHLhJS29919I1II0FeIDL0gjorOIRRYogQwz+kcu+1GaeUxw4xOSjcUZlwlKjQz3/tlJW9W7r9j4QBvPqYnLwhf+J/sUzVQQ+LqFeo4lFHalQVRVOcxAYOoKsgI5R6wdrI2IA9FX+fsDep8+QOT1F+prqdiiZRrzK+y8oShqDU4SDXBdQBDfT0w2wSyi4F1EAaZJVDAKaCt25my4TZTVTtpJvVhb4iPpcwN7Q84WQtoo1k51QqCLJFYKMsZJXbpQ++54g8TQU/6GMeJOJk3u52FJ8mstPGdAA/CTB3nXEcToqltQqnMScZyKryJW87cygk7pvQFVXVSlwFaC6w3gewvFShnYyT6uyDRtsGvXxNCAvO/lZH3T8IOYU+bAJla/H+8gyW5QGKuM44lXCdtqyKslOgf+/oPk/huoDPpWAjDgro5zG9s2tAAeUL93dGsY8ZoON5M2dCgdhwyYNcZTrwGcFv/H0n0zXzqWa1K39j7T7at1t0IGth/UfmeVnA60AmXv0NMizDwaSJ9WStflwMAHxDE8uig5e1iI916CpR7yZrsrVH0hbmV53VlJcRKpkUlxbvopyEkJTh/KQ1aYVbLbidt6Ri09SxGgcW6d0AIxmYkUwCsdkxNSxsVQ6xKrhOCheMy4FgRMuIIHCK+VN9b+Uk/nkq92qJKxMarhSV+czahcQtHG6HbhgBgeG4WMxWjvdWi/uQTOPrf/u1v/rzP/qlc9axo/BEMGMdob5Rw4B5hIqpI13naHs0yW3DMD65Y8wjoKO1SkdImxIJHfmaF5grl/AkZiBeIrqgA8yyIbpka7/RfXDhUGdYcf4Zj+Ekw6vSSWs+rbCnKivGflSppU5qqYNa6mhUXWF2VqOWUaUWJydQaajfRyPO+WmkItxU/twlb/T6iX7ZwOcrqKembvAkIb9HQjK5xfiZLdDZHY3vcuL5TGA0aRGdXMOzcbaV8PIV/PgMcqMlB+4qvrqW69LrAOSIn3aLT8NfSsZ2Tj+N66QbfVca0JWabGOdS8+Za70RkmIGDG3LUU7bHSD+q1wOMaKDVaC5K6+bvAPOLR0G1uqAtfqZ3qvPEenJipBFZwp5aMSo+ugvyTpxefbgLxl/+xUX1CNXI0k3ynI8JsKTK5LJ2uMiJi4Tn8ZVfHLUiU6zSrg6RipEjb99IaqfPMjAgrIQNQIPxVyIqlKI8lYTovqZL10UK3DAhSpDKNEe7/sOFsJRI3dJCbZ6IQI6UdYtfcI1ox6CYGWyKMmuTrRpiBmoeDhSzbUns3PWfBroMIcl6gxUpsCaSnFjDsFAPN/MdXgzn0cnONJq4LyTG8xB9MeRGN0HZTGnA2V+UlrJ5/QpMgKs33/iRCpnpRRCXoR8JYu2WPbjFyiR6er/Mu++5HCZBTxDQ92u8Pk6wzdt4/fjGWmTuUWEtJLBFuLeXEpev7nGjRYr6ph11uGev7Tb1p33vaXjUmKcTD3VFW8JPexcy23aafggIG6uRuCoFDmyRd4ENixkKvx90YkvU6secDBx5SUntU2yApWAXwaKdEWxXJE/SSEQ67p3POMAZaETKK4aPDOcXQ1k1qQUp2m5i0+KoCcbWy18Z2q3ce0FcAG7He/BDkq+3Zp1rmmESWvWvlZ+5JrIjh58UxK3ncaz7/sBeJ8CTE8aGuIhMSi/WxRRa5I1NyNENTvxe8RFfdWW3SZSf8K3fM2jyZp/iQLWxM/Zs1YO6HnunMV9W5G2bWkxWWNcqM78x1tRwzXv1wf/aNeB1JFT+UpaaQOKf3aRiW1mkTUpkVtyNa4PsF4WWoEhaJ00oNtSRfjCBXm1kUonr/ZNIqOVql1XEDoo11q/wApjkFdUOvymK41gPem/dOCevPJWqfLpYNLa/6Tc+odQc+3AECSD98s8GLj/2D45W/OLaZFC8m4doV6F7pORASPgpkjr1GnR+7tR6XvzjXPWNXJp1XdF+wHH7FYSs+tE0SUXpMfk6J7lt3DBi/KH3Ej7S8kDUOqgetK80OpP2YTxn3UgSxggyKa8+0syILb+ymSetfV23pWWdQL1Xix3s4z6d7dFqRCS+LNTKyn8FCfVc058UTGZGobedVcnk6mCvDjmokdE/decfO7snOe2o0HXUtvkDvGwx0PMEbZkvZTcOv1Sv+m4lnouWaL4e/dc03VEMaYXwKkrnXJiKXWfwlO2Y+VpikJNU4SgcUBOzFqUa6kzfBbc6oS0DtRTm4XV+1lhgN+Prz/rAOHT5BD2mR8VZPW4I6SG/+T4hANAhifTQaGttHW/rBff3SBeML42kAze04l7TjQYUmCcmu/3lQxX5Id61Yj/ws5Lka885CC890kh7Q6/Knb2VjIgnxR5vFe6a1rrm9biNFnW3AfR3LN2ubkP5s190Gl4RaVCTSErH3vDTgewXA8kTHZw1pa6hE8exXTbLz+m0V5e3cKTn1ipIrAuay0LhsL2jH2e1r7Kv2f6v0Pg97xkO0Kh+DMwa1PJcNruzgrnk0Va1tb4Zxxt7QvQYj6l30GZp1nyS7j6gm1a/YLdIMN5Bilc5PcpuzMM4GEx0YuEtOHDqX1XgvQjszUmKIldE/loOvQJFPaQfGJQugfxzl72RF70E7YSzEOsowybTUgCET8r45EZD7wuJvk8VBrjkb/+oA2qQDJIDvqd0gWANTBop6VJRO2u6FF+ykaGsyiffVjQgmJBi4TnRT02QTSeMJpd7AyWmFWEXCyqyXcB0gk4kMFjVDiNZw8JC48fdS1T9SvkJwEA/RDb7mVXmHpf0eCSNtlhnycdOtCjnH0NTYYjr5TYjvBf3L1vdvEagA8pbrst0gPGc/gePm19tzB6OR1KhqUyTx69R454YfAefBz3A5xKOeb+gKhq4u8C3xxDPSCQpMGsZRjpPQkAH7n5mgXmemzeavGqKPsJJq25PUbwc1sK5qign7/xs7KUfUG2VL+Xh6e2ln2aFbLbR0U+HckrKafpyHUgZDD6EXRq1HH+7v0RLO+P4G32R8j+ON3rD0v7YyAZuh8v+qv2i9/XL9n2OfTKvpSUeX06gq9iFnMKXYlKyu92LrjI2xnLsiU992/Qc+9TQmLHoXao7t9PBvYBAlE6LIYFqLVPOmqEGbW5GOL6PmF3I8g5KYNUYgt4iFWXpT8ukfL9HVRf1CFx31QBz5DrpVWvfHIdhvIfyp/Fa9oygGl5biTlk/14RsY0xVgkQ/vwdEctAkQzinG5hYa1pGGkG+ni4f0YO7wmtf/76N9r2lgPh8vDLxPS7gxA/h5El8sgTuucO+vQg0np7oRce2jC2aTR0EWW2G/0H4SGp0W5CeRMGxwKf58CLF1KC8/jNqGQhT9f3Z7LHreBkT7pnLDTCaQvd5Fxe4KB1rKWN0BH9rz8VBGe3bmASjvRZlWRz7bHg+T0IVv9oB60O00IJ2I4vFMmVgX+XxPQEELJnA7Gn6Qj52YGdMvBJIq3NH+C8K8GqFUE3826iQ5Mrihsge2dabiDYU0mq47oAKAUIPywVFN2LgBl37wfQLVizZ9joh0TTgUlTvEA9CM2ljn5DIpUPREKdJGLyusr7rp2B6zXhQ+YKW5IYVSKR64XncHVjTp2YY858vERtImqHOw6EiwcMZavbCJ+nK3fCL9m2UFr2yvZFlhT4e7Xjq9C5O9uvJ22DJS9C9DkI0QfGMDiCueYaG8bqMFN7bgGjJPUtgaJHA/j6rAsSFQUIJ5LYa/StUB3yU/GEUo5mKzdzWTvza4I8g1YLdeUyim9C1SENflJvLsBRJXBPQ2kBlzDJqT8XizfG+8C8mNOXoiRBCeei9/H/V3YRpQrmiGvhO10eWtazIKBrmbWurhoXAirbH/jhldtXFxqXFU41Fr8NJI1exs1+WntbSBot3W+JtWJaiI/aIdKlBop8oc/oeGsFbYGAa8VNo5xIAhclb/CbUXZf8pOAN2R94AM8pXSL/JzVfy+Dt3j3w+7iibUBWiFNHZQJVp0T4uph+WA0vn7mM2lAT5RA9ZaM8q+8NVTwDJ+9M+FP7ziMCNEI3vkS7k1Fbq9wezUn+ShVWv67gIspHw3XvHu8HnfbcnZ430llZ91yaQzSGzJBQrz3dt/C884xrQhYg7xKMtUkxHGuFUhozxiq+79Yfy2tgojQa44yk1V4/FZzY3WSzByEVsG4VXgKswPI8qZTgM+N8ieTLd7xH27KjQWs24C+EMaAQ4PER2z0sSrMsJuI34fthmVJeTrxp/iy8PpBsJAc8qO4/CDHbpQX99Zg5/9UPhPOvs674SGluqwZmcEceur8migJsjQwU7BBFYNBHA2YRcS616KEBYPQCtAOR9JNhCQHo+NYF40gRju4OqwbAQ2YBq4nNZpTEpGlswRnA7y1EVSGD9JdhN70l6QiSLvIDKNbvOeeigkCUhRdmKRTXW6y8SUwnaALEEQkncwOYTWcA+YopsA5jJnir55pJY/0kVyhTDZmAzoZ8fFUiTX98q1xo4G4J8apl3g4M29woYa2qSGNklbA+5dNCQACpXmnnHnxDYlT8ayBoj0/E7RnCyKjvSdQpujMCsDJwjJRzwciigjVr3vFC4A4J+xpIN/+X051PtXNkLRt6AYqg89Jr1Nk1FZFztSDMJ4hMEQ28HdCUD0ddAt0g7bFu1+nIwheG8UtR/ET5g97orqebJwNlnHeb5ph2aMZNIhsS+AYNNkMhlMZfG1xyFKBziVxdm9HSONxDssCetY2o0636ExoydcONfBuUOsZgPM8fkd2GKl0uGPu4oXAOA5W+FnmFZSnhnjPg/ARIwqfd1RXBCGkr7uABcl0lygneE8uyokWE389pDbAZzasBo0mJKU6Ctqta2rgJIMaXD4kBxYu+ZSALKlbTE8+9Ak1TOihta5QYEdC8pG5E6DyrytNg9eZRrN/Oki1ocxsnVR1DuL0v1Dsv0Uowhwi8DJgaqDHek4gXKi2IClPIg3YpOSXT5GdaVIicMMkICgoBlxoTlF9u8h0ZwqQ5Ndzw7NN3OWYJXyCUc/kfgwxA+gX18Tcy36avtcp408ySIMiwjRGXKNjlNqCZOYVPJdHGEHMsS7xEiFOS011/RJQzKyTJ5Lc/gALdVpHfPCpSW7jq/TcWhno8i9heH05rpsor7q5a/6ezjxvez1wtuGb2Qnfnk9BrxNgJt0CGXizjHppEMAoXFp4PavNqkTzZfBmGhMVqDaAWBYxH8faLDrQXR1NVZAYhsSGhpQ0krWs0OhPV6P94bj32bwc52kpr26HqUnA6rWZh1fRivylr+E77sGMTCPqfGM1drDrCUqkodJleewpQOCwdA0Y+upVpwPFHRLBTkBFJhBeD3CD02eXYY/jyIiBgzlO4Ds5HbWRck6ojWUXAtck6duJ5CSmORrAdCInOpesknqsWk3WQVVzCBtvzQiOHuudOZlL+oZgq2pUJtrOqFV46KJRRGKuxGA8P9F/hJyIPcWauCI9BZqV/i6nz1VLNRv/SzUSb1FXcTThWTtnMgxWA3IXV3M341JjbSwV45lrTwu+wndD2CAL0BHc6EHfEoNjgw1wjZgvI7TQn/MNhCQXuK/1wY/HYEVw0WKQ1cVHx4EIFnm1SKLDOcPYjZGqdew801GvumAK5xDccGmZIDPEB9Vk02ccuCCgmoy/gxGGAoOzOVklwQEbJs3i2BXvvuG3F3Hu8nmaQb9MqQGoiC31zCL6DbLi582iSr0vM7zZfsiSHJSxau3Wba6FjOJk/DndysutdgFGQz0btoM1cLSigh5VAzTjwzYzTx+BZHvijeeA43DTrLTOESy/+FBspkEal3pLRIXQfhRDUyMhOufEnPb9u9iWoUN82pXMo+4vUfC/JEWHwnlEQT16QOwjgcLh6PiD8n/j2QLPZ/9vjWXHdyjFm/gjkGRuVczTAMaLTT7ZlutbNkvLX5nf1ZweDUt8l2RNWqwwS3yYZhm4ZVkd+qKWVJDlmXY8dQKqp5ANXJdeZSLiprMab2W7kiQDkin7mekkphq47vFnnOYxl16RGI9RilRp5H9X+zjxX57FjaO+AQZaPa3/5mhn9ZO4Fjp+w1+VXgZXAdoGlYTV32z8IlfWrwK+jo3CwDGAQCwjo5YhLBUN4g0+7GbfdFirnSROg4RbCL7M8CSobjoIum0P3tOobMIveVltUOdpvRBp2Vsa4i7xIaZnDD1jTHzSkJAcKQ9rmj4VHBKNrkc6cAQQ5Q/4vYecfJHlBgcEIPHhXc1YhCjKL0dqnMZk97I9nan5t4lVIdlEgyFcBLaANIgMEyQrdlFeXXpwp0NjyIR3sONqV3MG7t0BmjqhNLA4F1oHf+17QVCVfmaM8946tkvCUmdDuFiydD9SeS+V/QGD2QZwfga7WAwqVi7SCoVHcZgqzOFStI8YbygccvRW8r13zcPvDnpNoSbZn9k76WHU7CQ+IfpnMw33N4b7DafPYT3ztq7KQFVs/pC6QXPvFDNBhdkUpy15vGuW7x7mOYRqDfmoOCpbnVmQObKDLJQQ8xFA+GqPxnRAX1CdZG0hZmC9oRRwaZAjKKqtD4Q6ZsBreporFnrsK8BD+4QA0tMkQTWAdHjGBmKIhwYZJA2hWffWaTfhUxYRGhHiuOOADrUEnFkMl7jLnB5gXMP+nnPTrhtOeUJ6OBRjXUNu9l7wPLiH+eurC6VAdIeKpfnjaZbB1OIY8zgnEykNi0cIgCrE7My6HoaVUQFwZSUFqBKKlwKvXbqwhUM9BHiLIRHGCCsLZzZCi0SA1K4DbDkMSoF3Nknhc6e8uMftlXBhc1NhYIIMiwIv56jHY1FEqBHodGVNSlLY3YhBQ5nxmhNIe1n25RNfYU7LqVyPgM2pqlzvfyZr9o5WrI61pttZ9VY2gJlLD1LW6DuC8vhwzg1+61tTDXsGWFPzmRSOzln/Ywwn9T9DPYVcLz4CDzIQy0cdiEXdiEgSmNl+Yw806jm5RS5NJkTEp/Ib9Ej62olmPI3PPMNj17q/d+Aj5jMHP1G2KurgShB91Zp+2CR+aseXq3kT7vynYTzpfce7NoNbgtc3R2UX/fVnFZ+nSkBS2lC3SxewIsfgc+UeY/dW7u6TVT7eXJGhXYvr4FC+YHikwQEHaGCY6tzJY+gh9rOaZ596SOnLEK/xB/TqGAnmWbUfwvR+vL5D9PHhHcmpxn6LYvqrm3WFg15ntJbU9MOVer1kgm3lA2yd8MoUTZa0Z+3nPpi5V41ZSDYg/BiQIGw8tAK2RuEJqZWI3JmDqVVWbYhBCQhNrf00nKyKcxVWe0dVR85olykm9YoTy7miUxMF48yJsuVV5LaNh5dTCv2MJ26oFj1Jq1RPZnpKusiBirOAEwxg6GFWE6FsstVUagPFYE3lh+/Gz4y4FqLCs1FvyxCN05oEAoCNZjEi1BfXjbcjb9gq8OMNDibgabPpqc2O0KsJk44rd40YRpo0mqLcGpwjnUXYDGSddc4v8JF5w34be8xKY2Zbs5Vn+yQTJZ06aAjZSaGgA6tyykBNMKkygPa6xkeEdLZxUFqW6YlhrM0lNgOULbk4FqGhTLObQbOXPfnob7yu30OF2grxOmYuSwEIAd67SUWIjZQR8hRy53sXuZYR+9Jm7DdJgPXtyGym/4XNT0sUb4iplXKTJ/KJ0e9IUsD4sb/3l42IkzPWBqMqH8w/taGJTkJiCswia8GnLdiY0LF5JapTOFurZEinVDDQ/zZpbgzJN0FfZnj9rIvSLGDCgNJt6ksnEPTB2f//ceGPsB8ZmI+aiWDYupC/j5khBFR73aZ5sGhXU8mrhi4htW2d8/s0x8buldBs/eXEKmva8/ax48qKjWuz8KSJY8Wl5LhfQhIH/gA/T59SBCmMuj6wWukFlJ50R8Nyo90/JDoJAfgo+Yz5SDfgfehz8UPRML1J892GEDTYP2vQC6tZOi6hp0PVFCmk0Dz1QDaHaw5kXlA7gKi8FTUA6APt6BKJkjNl3mdhoYxDKOh1H3SOcxFDFun5hb9AMaAXqj9r9YLfrkX/LwXoPShRx5kGzDCpKoBT8NdpGpAFqB2JpMDYQkeUzFGBIWBgsXWPrPzaCtAxUCknGCvAGG4llCTSFyyRvE+3masXqQ7T3UemNCpOKYRe8OZLMBi5IYElAV72092kLagQlggdadWzOuACZHiv7E5Oc6dex/8M5+Uw+HjMAgP0pDqLmEGcOooEvp1ov+EUTmfKs0lEfCAJCIGWVy6V0zcxIFuarD70NFOrHK+cTns6bvrCdPHOMyoIbQgj6NI8IekXui75a5j7naGtEMUO5gs5wXTtwS6Ddm38DeOZfyYSsdTkEOKgejjEL1lSpQ+tsEtbDIisbnfIz1VpQe5okMiwZJnPC6zp/9a7EFD2fNfz916PSRvXu1OMSiFIhVw0RW1nIMgiLcn1Z4w6a82OcPTCrRJRliXtSxUz084CES/GbvxYl2dPZccDdjB+pT6iqbUmsumbu/UdQolLc11bMGe5hQQJvtVwTt2KPXzqKT8GfieXi8/dVjboE8RelPEUrLuKJs6RPXLpMgYjU1uLFaYhsZbNDTeogZ8PA73WGcCP/Chr2nQJsurOveez3wep0iltRfRLAzyACGQwIHcrVV8CZmHhKG8iF8RBhB8ArwP1+CKk5MYPJEZeD25UOeUxcHE192zKazolNM2diE2XY3lhBAn/NRx9M5pgsKILT7+Axu+yKdtMbI78HjqjGrerjPWIUDOgzXRMIblb1T+jbi6hYVZ306GhKpYDoQnZCxWSYr+zTcSpIWHtxHgh4d3TrunzOHdhANyGAABoBYehUBu4VE87d6pR2MAZpEXTtidIe1uTQ7LUp6Xtr1qSjxlp+um3TPm7Bm585I5fkqOpXPX4fghWzktLsjfJRuM9iXb8MzjPChYLb3MHLhkcR206FJGTya4nA3uh5FAzu5Jmepi9hc+a++nh0diP4mY1FFElD1up/IwVulk8GT7qNj48mEcnJWPjxwVE5/NvMSMcdboGNhduPl/kenl1JZmZ/U51d17BZAi4sENbHqMiGFPFvhBcMC6SV6/yd13NEWNh65rdwaxmztjKS3lkoqh2abKypWMSvsKFB5jJ2nnnAW9Y11JRmaDj5KXysFSSfawIFLQQQ+fl39ABcGfSbnfzj8vdvlBdt7QfpVKxLaTrNkP/xm8RanEPAqppDMMB2cfM3qtPMDKtGWOVrHwkSSH8o4xHdGDkI81ehpLZ7JGer7UISlcjvK60hFpRhoidd0uVs1hGPzl83J6JaqONg4lw9dB7lnRc7KS4+7E9aIvkpqu/bRxmo23f3LWhr/xrH19+9OfSteb62ffl/QOb2kng5/+5JsVKWIQKypkBFnSltCo0si3T3Jg5mVF9E20DkHQMPxppUwADECMH3YQTZywCwbg9bCs5TcmY0fpjHVPMv4BBVPrp6HK1Y2qdMzwChoak2tj0hHDq9GQ5pJfRh7ogeXkYXfGZhdZ/tCs84CSwPB+OEhx+E1vp8M9OorxZ6yPjtauQkdrV6ejNfvg0z3IISQSN7aG3xQdT+HPzP8YHQfYRulyy/X6tT/PDSaVPhC5/nuwwpXPKqUznx7SyqHtQisN71nNtKgD1MPLRkwYapbPaajH0Hip6IgMRQDpBu1Y3g8JRmJUe4IMMWRPoEtH9yNdzWjCY7PPwPFIf0+M6m16v5mRMIqPZBhMUrRoiiALyVEkLvVnkw9jV8ewTlnfd5nU5LKc7Z9mqi8CE8rqY7zdZHqwe78W28N5/kBXxYlEDIlc9h3d/Hq6dhOvwoIPmdsXTkJ1vIfkZtsJbzDD/JyiH5tCGgRqyYHfkO/KNQd4MrCjQaFlUkHlNkJzKEMyAAMV8pPanEpdmNgThVZHXggxkOzU8JI7EXA/KSZuSiUAoOQmU3MUOKp+d5LKToo3MujyF0PsyIADj5C+baLshhmh4UMHiwuyk6vK1XHYO+uIX4bziazt3Q4wSae6oiNWU5l+WF4QhckeaORlReJl2BOZwUSfuhO6tEAlp06LTzeol9iX8v5+CDmi8KJg3IvNQSOYus6hBCcVJxTa4K60Dg1wnZYJuOVlE5pdXY4SevuwsvDcnoHCMIIYJFpLX4zj0FiQ8VxoXQk/w12qVPPN5trPLRZOMqSdhu7ytfPyTmNqB+ynch2QrNfWblAhj67aag2VyxfFSI1WsVqUH8LSUM2VTiKhNmpkMFBlK7y6A55ap/yHqeoYU05FUxJyunr5WJZiUQMmSXf3qFpJ5Ft2xBCz9iJgTrae2RlbU6uv0gbWvGiNSdbhECG96kFAEEvKGet22LkYc5398197bFA+hoBoRIjtbacNGcoohUqoyZZLU2B89JOmsrEmv2w+2gTg+BSuQUVlXcwja2irtQUgH4rKjojgpuZ5Z2hYU2bKkDR+EOI4p0SFko2Zj7IEKmSAYuQZoqkmtV2IPHJUQIGtRbZHMWBqc+Kp9hNPLaca9GQVg9nIZ3Gnqs6RJVrx3oJWTlt9HQ3CkA1F3t97iv6+UurJb7jj1CojSKBEIZXVKKSxjEIa3yyFNLS1BgJdK1stU0W1qGVVa4n2a8iiIq/v5FalsoPmM5nkrZ2HSTKiJFV+XSdPqhJwX+kHakxE/yGdCAzDoqzOyQoWZdnuRgqHAquRMKNhck3FiTdKRoNnqDUuNhANUBMfuxLUhCNrj1CTSZeDzW5dWwqjhb4lsgzewm7Tuhhv8WiLvIXlt8g7pGON2NeR3lh7y8Z65RwitWNjX/SpzD94I9HiVjeXQOw+TPBIhZfPBT+fC7154GtWJiYCGuFQV1ClXTl77KuQvRqNraTHYhRNb4t6vdzbPqhk1d7W+n6j3tZ0Gx4Jo0EBE+j8QWlFCUjWCvEfondUfdxjlA59rFpckVa8P1J+X6tcY5vq6rXh9ALI6KsRqo6pUDXZBAVC8yro4xqze0W93XigPhXDKaWACbgUWciJMgUjWO9IVWPQ/lITp5Qla78uMAymK6nksfjHEc3Q0Gf85IXOGoWrku1wbSN8AGTANy6zhYU0YVNY0GB7l7m+Rdy6Q1QPNeJsAbIHR1aIlAQ8YlYCEx5NeMtsLBmP78DGVC0m1kYr+9ororFpxz/nMMFsLdvYNTAFTJ0+QSS6sAuNmpWt1VaiCUw2m/3ZD5zCg3EXlh9mAjGQ17mzMRPc1lVKswgGFRK+gz5xeGMm/pKdtoSFxF9zoG2sqUxXSwikzt4Q403S0igBcBK63spWbhzJ2mRLExjvP8BIIP1XKAOPJ0vymaMbVVeNQ0xrTuKF01yEgQyTOmaNCC5TDU8tRdkiYb287H07GbSvtkt7zzz8w55EbHriPflAMn5MRsCleZ4QK3NURFaY6IRmn9TYsU//ifTzAPrZgyVwfPYjS94H5DOP/qlc7+TX1U4lpmIqk4U5Oihw/CTTNsA+aVJoFdVK4YDfq5tTrlv7mGiktG7usrpVz1s30fOdRpXW9qqatPevXlF4HTXhbIXQDh/Ft0/S/VhjJaSKXrlqaizOa+hLDSeOiZYsr6GPqvkG/D4VanXeXu0mVtYuaSP+Z0L+MO38M1+Sm3Fxs6JqvyY7GlAxDG2k3lbWS3rtFDHivnJHtG3iZGcN2gba62uf098+p9c+UofT3z5tnTEj9RqHMKaiaZgcoJClcL+IUkXb4CYQS/Ufga3edHOQPeXSmtIFQ5i2hDpnmenHB+aIr/gccGRBLCp0b2RQQlGjFPCEQ4YFlALCUvq6Gwhxahb31BlAjE95EC1Htuk4NpGC3G3Wp5DcprXVeRoOw0H2KVe4xlO49hgqmP3M8VOW1jY+Z2ci08Q/ik+4SkoQEkJQOyncdDGp3C+TkDGkrj4B3YK6aTtf0cUc/T76EWmj+WQyvpyA5LJ00JgszoO92kFfAXOxdqTacTGlVq3vQH99B5bVd6C/vuchCdakr77whFilvg7qC6/sPSvHTzZN2yzgpUDJM9iGZQWLgpC+wjbQf0TYKE7BF5oo4wsoo1WUIWIaqtmEw47I6VhZlaqQn/EXUZEhfRZL/iaEI3G5PoEspMGF1hMOdqbZk6L2lb9ON/uyZeQIXSILkpbb22C04LP5U4GmEjcCk6F3yELF/RMMMvONRHXaKYQs4ezIpTo+zezKHnMpGvwx2n9HIPSYYnxY6B6EWi2m0ttn8K1rvuoDdfx5mL9GtzpP4HfNVudx/I4QfN5HLMkJR5971Py+buvvC0gAFkSIpHnor6Sz/sLKnv+r3HTyEo5+AnJPaaCjYlrnzRa2Ej/oyAx01FuSRCj99k509GPsYHS4TJQiQF6LcIsiYMYuFSF6ZietYDsUAJK/Q9FKhirkFoIbq+wvzxgiM4VVisIqLIreEKGoKbDWh3TCxbJffOFp7BgSdcGvatL1CR0JpLwNNdVtRdPZOpoD2y2PEgQJ5GGPEAURwnlqKzOtONSgSJ08412P/JvPfaEIGzIxhUApgL+DA+uDQQJNYLFrwyEPPdIyUP9+/JNEI9lMT5WWZp9xjbt3gcKCp4AdBxWj/BGTTnxQFjBgb+ZYZfFyrDJIrW4ZpszSCDLKyV4BUxYSpqzeD1P2vIUEI3yQdnPvW4BTFitOWdTDKRvIccpi4JSpVuWc6Gj6ccoGFKcsVpyySHHKni/hlFkFTlld09R5bKtFzNLlOGXj6vm8XvGlNiQu9Evc8Y6/DZyy8eU4ZeN9OGXjMIDGyYZkPYLiCpyyoeyZxUPo1Ln44Ml0ZF7UTsvBo9Yp3FSTO+kmeR7q0WRkVLz6G9QzjgMZaBztipJ1+kXZUfGNAngqWhV4ymPQlSiYgfHUhDeRJr+Ul4ndU1xavEuqDkjoZCg/lj8m60O+x3f7EMkGCkQyC+7HJUSy+mqIZAhvERJcgUgm3IeIZF6OSFbXge1DJBtfiUg2fj5EsjrqW1f/bC9H2vL6EMm8EiKZV0IkW6cUs54BLyFNjZ5BJPOWIZLV4W/p9HoOUTUgASRtpu57Pex7yVBBEk3gkHmr4pCNK2FEJIyI3qtoSkQcMm81whjPccjGC3Jw+8jBOT85FDhk7nyvd3IcsmZBKJbikJFa3B61GByyZxY51mxy16T4ljH3FInMU2wzzyCReYpERtdfYj+CSymEcR8SGT/uFR+nR2GBROYZJDLzbh8SmbsKElmPpgcKSi7wx+CbLuOCCB/jNmy9BQCZ9XcHIGOxnkj3gG2dAPLYuuXIY+u1H9xliGMTyfr7SfeQ1c+DODaeI45BJzNeALd68xwW4f2gvSVHZEHDQvgGSWein2MypKuRg4uNE1ysXCD0NbIZ6gMXayRrwUDXmiccow0meB4BxgKlReSFXA1gjNtesBQ8n6xTgLFGgSamSTvn1HUDQ8AFk+oq0KSnZMHncYktRmLNuRzGWzH0iAsBXECiucJhdA4huQZvLH8AgGwMfYFVRp8MEP3HfbzJhirKipIKWP0hsfrOmZTXzA0ff902sLCb6fKCFZ96ism9Ddvdni/aJuU7nBuRyc43lG0xSqfjKmDYeVclTwNjHPNsdspD7qZvuJIpxKdMDLh3F2u8X9KyY62XbZ3xzhQLUv/ilypJ6FJH30CggIoE1lDXzaBO5xv0KCI0Efmh+paG6luoJ6O3CCNEG2KKtMvLW4OchOCxQb5Wu+lwfzOHv/kF205Wq3jvuwjKF7uYUQAR2JBmCBF+2vQREq1ljajD9DSE95OSTc1oOtDKwOAYwoG/pvY9ghxo9ieA8ahNNPHg74krMtjG31N6IvGI8d6INH/s8l6D7oy1i//WRvGbkUzxSEeTS5GB2BxdUhe030hwUjhOApGrnZRpa7nI1BOOvnm6Wtnh6NrOBHSd5Z4XUwf7PmmLqV9W0o6jNI+88Y05mbrfmwIbGtxvXbJuOYC0WekUcz4kv0+98zz7/Xi2y6gMw0zIPABKgDGsYPOm+Zz1KGcwc+hxZsGC9JI2EI0tP2aON3SO4xanuTBEUE/Pqq3jwLKwcMAv+Rt0ORj4vcm4r8qgv0vv1x21OwTgNDLoGznyuWcb+RC4z56GBzNs30hFmL2KvdXGXGijNXbSLs0VhVMNckU4nbuysy+bvRBBFLibsbSLmGTW0m5qsY9qXC0TW7Svw1hEAmMYL8M6/9cBJ1r0iQiDsC3d2oCjtDtB9tK5U5Ym3rMYmZh9HvHff/DJ4ipCwKEnFqV1QJdLYyOwcnBGahJ9dNAV8sPcpgC0DukIukV3jGdt3R2+Zuv5q9hdTworyF61u/EPOogw2ozkA9jTNIh+bWf+QofkKFvw4a66PIC/7iAsWqIhJQnVOoSaNKqyYWhjCMrZEINToxv/mIPsLpZsnsLL4CbzAShUL7TGsIvbZo2pJZ0VQVSqLDF3Jz48wYDJ6NE7rpvWioRkvty0nnSmGaQkh//eAZI/D3/RAea+HE5azzlbrX8AbdITQHfxqVYZQutErRKg+EccWNEA4gY5VyHGn2coeY6S16DDzTwM7jLKkz1NBjUYQ9OquQhUcwH3iUfwqyndUB13+7TUUw+vnJZ66uG+aamnVvIfbJV6SpnHiaUNNeFf/qEIWOvjXXjwuOkABDaWmv45u2j679hF0//ALpr+im2a/oKtTX/O1qafsrXpz9ja9KcAgBbr/Io7g7MyoeNiHNjtxXfdb9DqwW+61dLa+Ieg9qA2KU4G7kmlBnIw+IH2SeRcwpIFB4rUm9uLCDD4wzWZGBtqkv9qo0WJiCcfyTU2zO4RG5dq4RN5FIUZ3N8wCKsD1zfIDYehvrH4CWSixLrWJGcD/AcOYsWNDxkCJjS+t40JqJK5yuSiptiTRm0NeQnUrhbANRv/drfp1slwI7iLF56EkFqZwRd0H/E9jT6CP6JrMq3S4HtIPhy1U0RXqjG1KAdN8YpyeCYcDMpGY84MWFqgsHyYnzM9e17ABRMOl3J9ewcUz3ytPl1Ck9qTstukts6GI6+Pm/v07Co9u5ISxAz5C0kRsKsIcspJ2Uc40/N2L7nBhdYzNs1I2ZKjPrkO3W1NpkTfpPz1TSJF36T8Bek4++CayqMr4a7Ko+3T7o3yMpKZ0KJDqlWale/ie48Ys5XP9LjeThr8kR7Xo6FWGPzvkum95HQo7LqGFxZVotI+9VgvwkQouLC8ciP2Mji4k2IujhaUV+MoJWXellbmsmABmiI1Fact2JxxDaiCFf5G3JqrC7Amc/QLl+IXWbvt+af2FZ/aX3xqv37qyrf/KQ309Ljn8I0DMLW1FrJkY9FAiBo0rzDycs1omjWDfbvVeUOPjzO/gm26VBeRk6zNjSoPMpReu5ezkfAQIEPSnNR4jyZ8gYxiBoPEWMnHhLGScNNVdL8QhKP+fGgrMgzhhStM84R7qpojwGacwXVFl2p+ZP3MA45hExGdc4QbXEdNSc4hcOWaebjYw4dI1q9eFgzL6DOlvCvS/Ao3QLpvSqz4l9SZGy5ySYUgy2ZNZkpSVmhLYTtWKIEJzVc0pmfDXLblz7CuyfA1sjhKljH8aimv2spVx6Y5OGpbUc5d9ryz1Bhv+I7KE5RgGKNlmRwfbmLCG2zTvLjDkRxmDhJsF7It3fj/Zk+GKSz/VhupWgHi68NpVaQw5N+w2/GnZIB+tuW0evB3bg5/x2+a9E2VbimOsgqXNsekCTKxwwhw2dEwQAk+9VMVhSCARx5sHShE0QeuahDCuzLHKAxEp6wIDxAamWtW7dAKQ/lnhZG6hFyvIR37QD3gbW72/5C5ubM/i7jz+jScE9UfhGE10k37Yc4iAoGJKcctR2/hBmPKsQXdgNByz8SUI+wbWZ48XZyqiCnP32BMecCY8oAgsLuJD+ozprx4wTMv+L2Y8qqJKQ80ppwQO7Ksytz+oAa9CVnXdzaUeSU0X3qiycKCoXHiFeQ+DhJ7s+WxG+3s356RLr/I8iCiL0A/dERzr8wBh4nq5PLV7Oe+aOmdCIU4ppBf+CILsVYtxF9RyC+8Ypk7LtHik9rsiwh2acY/zMRVUB4giHwXIKcYfrlDj7AL3K5+j9QqBSuIyqe2K3VMtJU6T803vG/ypYC5Uyu721DlIJI8aAOtBjo5WTo1aF69zcK+0vaaSFgtDVQrFWg4mUlSaGdBJrwse/A14Uv/3GVkfyUD4Nqj+ZVSRcMVFfXKFfWkokWQY65vkWXPqD93KsKCU0B2XIU5h+0KfMgQIob4+iot1gg6QojG871K+MavRynlO5GyXRZxh7E/wmBMOoaM7IzcZEzPhnWebVa4nkkEj2VYfDYmzCfeBYBDIo9upA8EcYhMe7OYzmJUa2O7yN1qHXYI0X8jTD47/TciKV+WHf+aQdVTB15FGwlMTD7U2zSMpqxvwzVQI4GuJNrfXvZE0d82wO5cOvQpJ0Bj3g8l9Va6EslEUtaDPQ2Rlq5MEdbKOM48fOvU3+ThW3L//VjRPGV60rcmTZM7aWKskIGoa1ZuuiO2aAGCh02FDgr1zEdPRBrzJnINQldgJIeK90Lr2de2d1iPYSkqc4gJhrBB0YtQTFZvtAmQcZTBdTNizHKI1BS+YrLUFQmqhbXK0lVgn7b4KqwVGA3AhxHuoUVzXwgUEOScG8/gtbMU78ahjDhOlmAvS4s67QHCEmuE6dKrEfBmcDDWpbgN/VoCiJpsafGw7D/DLDgi4jgL5zRqIPkTDEqnbKC9qG9F/YhsWJr5W3hcWMre/HmgFDX1tTg7U7zGe67ec3hP39cnw2zwSHbnYaOLl/NtljooYpxozCPh2hld5JOIEytikqvnXusFGRgHLmiGZaMxiFRyxPqagLfcDAd/8CQsFbXdHLKpLsP6ex00o5keaww7qBnJbguIqGqgcZgg3J1S7/wKEP8s9faFAqA/+j/SECgCEzFcT2pYzO//T8teAw/+h2yCAGQPifZ0DtjW2euWWn2Qm7qSuYdlt1jJnMPqTXUYGj3s/qu6LQEsIWNoGvThx14KuchG3NUBbxVBHt4v8HnrWKpsDs0mRQHwVFUKeBiVthSeko6EeCWziWDSc8UCR1O+5wM4kdrukKdz1Hr7TK1TMXQqZd0lB9Z3tZHV0Qt8zyVgz0O2dpSXTXQxbeMfo8d9wpAxxlZuZMhlWqSUsNpG7aui0RracYU9WO3OqKuJCxG33I3v0jiEOkVkjTbVuFwNW0/pfCpd0e2MEWbQhpHBGLxgmIJoYauJGqEnBsDGgrAhX8tuIBSPwa/Bk07+ZB9wjZXdqbg1AWUMPOh21VpQCBd2H2ANm/ocsHtI/ZGoYh0ZshHheb8Hyv89WQfjX7PTVvZZWcz/ihnZhEdc3YZl/ZEXTglVrJXRYlCN2BkOyc/arc5t0im4udU5oNdvNIGuMcC6PNDxfgAdccKwHzn/CMXe4UDsF1W+u0s9oRW0PaltcizsF3kUIpSRRzFDMkXIECavCSOB7iV9yz1ilUDumEk8ultN8h6iFaeZt1SjcIUg4p/HS9oZOvNxrLWZUT+JZu8Z3aWjAeYxDvcEPrqYWQCF17CVfJe8g8HI/Ip53zatxnTASqaN97Xx9bzx9bfZeL+v8f7bbDxgM8g42US80lxRwZmoaKFpuvEY1ZXAopt0/FnuNgJVVasDdcBkSgF6mDgsYLyeCXy+U6mIRG14PKxWsjKAdvOVQRRy86ilrgx3JkOiCKFaRVYHIPWZN/FKsTrIO4fxjr5a19XhzmRQX+X9u/T+Yd7PV4h56nnMCnFnMmB0LkgRdKeofwPdX/lUFATKOecUsdPS3rC473WZolD4QuEtTnYO5GUsxewYi8zK0kLIC7EB5dJPhX5mfsg8lQcmgaJwgB5CcPqxXUb/MwqEaF2SKrIL1GzwfdVKot2mYlF/xXKfcMR+2DxBVaMu9eCsIqtmaiM1DE0NNXdhXsMijVpCPsBVSqOhVka9cwsbGOQUU8EVVGSVqYg1SWkjCDXZCq75NJ53iNv3tkvJ3PwtJ39LLquQpXiVFoFEZahgUmVwqDzNZoMB6FvSF/lnzIvlr/FlJ/+O/c3UbukPLQAvVky6iS81nXjRzTfbRQJOG9GhNvAd8feYHV+g0S8QtRxVaRZq0xJIkIIbcglVNG1TWLJqYYEW5Z+nqIBKhZIuvXBwKz5QNbF1NuSfFV+4qsMMoVemtfN8oYIv+D3Uat+ImA8QZut8H0aZ+7AbcVDARgQXYhfiqHudg3qPKT7AMDZMsFQ66Je6OvqECuWjSlFH0whzi+Jx34LmiCrRU/jSOj226RZiBMb88yYt2ZXIO0xwEOOLY4qAv4sQA33+rRwEDua81MvGFAZu0nnUUS840T7i7Yp6FtPs7e7hjuLNHIXIAfZ1iJ/rtVf3o/OBfV3Xrq6xq7n98BXTzGPGTHqwEicE0WqKPOLmOVuhzwKGHECo2EebUa1H4EdpLyCzFzdN1pXQ1WVfN3XJHHpCewoa6OIALo4NyBQMmglKxW/XkbhCi5/RVtOjwCVUXbF40jnQTRoM6YFN0FX0is3MGS1XphTZw2XOaN/4bRmkwC10Ua7mIQKIjxgktsj7djIcEzCMe+YR7ql7JU8dkt0nH0gGjyFcksogaDAqPfCx1XzUtXsSH4rw5+FWP87QEcZJo9INANKWK+0nJslfUecGecIWJc0PKhFfr9S7X7E39ilJXyXDpQgpEzsbXo80XZpfhbgQelXyPwaSYM+LVmQ8WYeBoTBr33cP/h6/Pxk+mg6fBPVDj+trB890CQ/sQCsaK7xuwty1TuE60MsZV9OgIFAIYAWLnBYA/UDv15b3fqvX+3A3tREFu3rvu3nvEz+19o0jBAaT5pPX98cHULM4uA+Yx50hDNfgSSJIeTjPo5ZpbTXBCmHuw95XaebEappKM+lTRb7VX+kmK+3llT5fWIO9bEj8iNH8g8mQxn4zIp6B5Pva6dCqY8OhQbqV840O4t5zQYER35unSWny3halJrk2My3kxYD0fdN0gZe720GAvHY9JEVyQThpUCJIYAhakVbAVciIgk1DOpAFdmMOXIn880OJfZlYF/eDPL+ISTJI8oz6mT/XeDYW7WPW5gccnUWYOCbnoYnU5zomSlfjgVRUyGYgVrlCLirkaoUiDQ7caEW/3HSGVacNCN+AuXbGDjEfipf9zk//znfsoUCv+LahKtI84bdAuK0inLeAtw2UaQaYr1NwzgPT5MXJJMh3P0keJULRV2wANlKwBFDkDOBnzOyKBzp1RtMhbAD4f3pEkEAeAUiwDsUgMkozSSILhGwga+7zOYxyoNBQiA2k01Jdc5bhDYUtDygGyCtnc2xlhBPCuVAEAOKaA1Zde0MBPS+ynbSKWW3kGyyBFe6g7TldoOZT6Se57+dJtOeBQgSQakJ7irbV52azY/fAHBV3F8CDUfEJAETp6019PQZ41G6wFPN6T/SsUZ1l6+OytcfjMBrU9rQ7UAZ6GqhvMreJ9rcW0c6JR+ZMFvJu/An6PXGDg+pUyo3iB6p5c/gBiHvhHsTdmw+oZxTpKxBW31kjP8hHUk2afR9xFXK7M4puvlI0MgEW6iGavTrDai4bERL1d3fGSgshF13NSGEqLU0dgXQ/jJ3+AvxuG3DhiESq1AQOoTzh7eVejvsIGxkMGqqYYGIHBOOZnCs2bXbmRPUs0jz5GYNevqHZZBjwEsCVZJAGeFsJT+RIj1DQoj4l6AE/CM3MzjZgIrAmgMysXXMMHwxFpgEYbSWlgQ1B8ZRH2INSDerEL9JYmkRT7HUI1ygqiiq/L0/JT7LTfD7+AYfG8I1wrr0IAnhABs3Zh+oxzILaXR0gPj2pYRNwmgTUKVJ6vPgXPZgQu4TODpp9vHwm5NRDZ3fK4CP9w4X0Ac1iuIZ2M56Ow5WGCqJRp9uN/KvrgAEAUJm4pwNWx4BV8OOl1d4YMWVLfuLpgFUwYGZ8AM4N8zgNougE8sIfA+u0s1c+e8o4kkrn1JG5AxOZGHPw1KETMqBEKopXfs6aV2hMuSJq5pY8y75EZicbgqDPErPX5Q/2+N/VxkABfh+AizJQOmged8mGXlq5VpT1henPI/LcRk2fKDpp2JGx5K7NWvMkCbEwVZO1mXcEZ4ffqz7+OlMRblmegSG3PPKjLrE4m9RBHspe+YvysPYG2esbZI92hGKQs9NI93NB9sjX8u3sQGm8Bia5ZVGnxQ6BQhCsjako1YtwRsLdgt28rGUg3DXxbynVTsEgTOQW2lZs3ZzYybgCuFQ0OruqDfGNnKi7j2RUncDfaqXAJ94v6nADLEdj/bA5Y9ZIafbrRZf0LcZ1qjypBbc1mKkq9vYxrqiBQZv94ZbTWHTyNdTkGRZNw7sYKh4o5mxQIN1ZCv6IVCncSfLMcssa5Kjp2EZfgJRjgFCxEVQBQdPsOuAYKbt3cgGPa01lB/G163PqaoBFyNdBqUOxVo1/EWhnESMroURipjUg2+YFDhcFxqsXGPQVGPQKTKqaTx4IO45RWEdGsxZiccSBl3K/47G7ZcevApqXfd6ihw3yOaZ2/O9k57SHcmgTg+xlp/8SitQpeecTP865NYWoctVXb0+pwX5//KqdOrO2QQi8IimGq28s4QyAGaAwggWwIIYElx2ic58HqnCsBFUInCHpqVYZfJ92LHm7rm4J0qX2eA6qWz+U1hQkSNjX6j0b9vVsaHpWzX0ed5XU31UhiIY0KHoMp2pQe3wF4hUJ4sZpJ9vYy9k7+cYZO5hqLwBwhapBDULoSAzRjKKSblGozKlEI9alEU0zZBUdxv6RizFyjW7aSFxdb5uQ//Lhm5TZZ4Zv8n9k+HT4vwrOX6E27wHHGBr8Om2+VVYor2Jlay+1r0gZc4pKyxTWQU9PyffrarZg4m2FxGpCAVZXPS7ia9Q2xUKvJBUH3GLD2bPeZQj9Fd34l4DoJNqzWoFM6mMetMRwKPxAzF3c3SeyONDVsUXUcKYLr/SWzYwSA9dHKzfG3EUTsFp0PNuBxC1j3hXyheQsNjU3yj6qBWFDeJ85pOFH6YMedfBfhRM08lULgQyww6H88GFnC9A4qDRESzOgweLKO1ROtSPN/w3dH9omrDxSrR/xM3imxivytDEz/yv5/K/qqGDsoNVsljhAWisoKRRKwnAkBbsIeuwCj2WL+C+pP5kET96bDpwUSRfvPJlU5HTwJMBVakl9T1v29snxk+1kQH96dFlmK+G3hK2YfvmqQmsb0nqAveTl9g0LOrkeF5kgtADBpmvEVfIwm3NqnRCJMQl2G7MJ+6BHrYnC3W5Uo2BAagU5Jg1jCZQBASNXpAq6JpDNYWZUqXm7gg1mf8v28t6EdpcZHUuPCykkizoki5wn5ZsH41uBxlS5iCTNHNTLg8mUNE9uqrbJFrMsm66x4PFjuoZN0HVQPjkBT7BVO5HBSZ5RnpWdz0ul+j1mYBblnxl31qhn+glbN7ZciGOzEGt0qk0AyHpZYN2RL9m3lZbsG3Wr5yzQ3WKt5gTRZ2DvOwCPCVj5FC1vDf1aBoifO5jjxkzQ6wtglvJnMhmMD3bGFUammoyfnBfZbXx27fHlEWYThJwhgTTVUVamqUZOTLz9GLNBmQ+9cMOqiTHz8xgzZ2WM2SqBGUzKnGjkqywFUowC42hMlzRqCvqacQwjBTfIdPGcJs2LVmTJwgbCBoaqvDQtP3XmUpTGftD00434c1uvn/Z/437a9y3vp2ABmRS2d79FvQTG+yUKc9p2ERqsXU+y/fC3iIB1g1BSCs0K57K4k0xLeqzCaF/ZVEaKaww4wDaXRNG6ik7AR1Syptno67316JrrGYeuAegNRmnUNV8lAi5MADq3VzVoGekUcUREhsohBC7tbiMn3ZEkBDtqYB91CgHoxjRntADyCAPQ/XIAur9aALpvAtD9IgC9gQD0IU1A2WIAegM7ImZU3CwK/CEEoMPXqIUAdP9NzUZeg1WjkYxhCW4AZ2EYWVUxxRuzp4op3mCuPQ1AjxUP3GNbrbS6SmhPO1mj4cRrsI0R0zgShlFma2uMVUgRjHw79b/J8Ko2UdOTCSGcqonVAdLMCOgMVHbwZDo8n543yniU6F6jYMqjqMUofKCTodXfICXksUFtedIQdqWrbxTxxq1V441pDpEN6DACe4ehT4C/tUz0IQ3eLC4t3kU35aqoDvQwdzNXbbW68IUYr9CMFxFGEHxe17hjBwKRKFjkLDMXFI2cdoEYu7zYBJ83esHndVk+FylKmODzWAfVV/2KxuW8reBzM6Ix6htr8HlFw6t99JbfCz6n5646Dhs8IKWWCaWWcZCYrLwQ0CuKBygKnmop+NyXNiJipeg3oO0kdHJXTReACRJAYYx1ewTRwiosg7F8kNtKFiMkixFs/0fQlBGs4Um4Glm095nsqO2CGMI+YvDfghjmkBF37q4knO/1TqrZfkpkUtewQNJK2KMVDT5ny4XYO5Vsu+pHkyETeh5S0quUQ8/DrQygkPFniB74kzxWJ8EoTxWNln7aKz7t6xZ9Wei5eVfEnzzM3Cs/Z671xkUmmCFjGrirqmSJZUxkhAEdmVco5f49Dzz3isDzel/geeObCTw3i916WewqyfpVA8/NcheahOS+CUAHbhUWvfXf3KIXlniDWfQ8s+itEn6+fpXwc1oHlgWfszAAfY7LK+Xg85phnuaJCocyTJoMPK8oHer8XRl43mTgeUWfzwPPOfg0sCMTIgPPr9fzD1Lk+CATjQs9VntEwUt5S5NBE3ZOyIRIoyF1V4zYRKQo6+TbG8WmELX4PXvytJ6eSdnqacpWFDPM+APCYFPdBTRFTUpLMD/UgvhFmhbUACx+3tYc457uCNWuhLBkkz+QOWMjhdNmNoii3rlSTGxha5MBGlVRVzmUJXogMTlsOp7Rk904nbtEhBqkxcrEUyj6QIe6oBsRbICD2wBQQwhDKNhriWw3gUas2U+h9EvXMB+BooB51Gq7qnZVGA6ZAXVH9azALcLE68YnFA9ZcaD20b0s0gAqF9mY8Qz8C+SrOg2pAgs0Z0qgYSUB/bC5wfFVCY+GSPn9hT9ka4oB6LeSSNXlw12oa8rhOWMdlylHOfdZUj7/c70WXMXo/CTlAHpoDRGS4B30ILLmRgSHYtWO4Vc2hUv4DU3aAR4xFQGPmJ6AR0xZYOs34y+LHhVkMaAcJiJ8Tk9rqRjsOWZkIDsbhawGytEzXzf6S5Gw4OoNGSmYffSzp5bOyCeS7G9/gDBrIrw9nutve6FHH285Q2oFNL6yul2NS9vVsNggGaRJ7DNHcuQLsNch9Zph4oxYNsj02WY58NaLtzoL8jME5zdPPUHofiskEu/ELLhKfUWvTP3cwcXV6bUvDfoyKvnqfi+doa61vmq7FvT9O9PhnqaL+U9+nxBiLOpujOOkFrURyxb8Y7ASQKGXAphuQW/eSb3EP8OcujthYDEqK0oGhEobfd9Pi3nUUvNo2bfEpAB1NQWozLp6Jp83cziK6O1iqXqtruo1l8keURDmVn/WO6nbAOq2hjbnkBplVwX1QHVynHeumyuOXOhxKhr7bhRHDSiOmo7lM3WbsS3tbHgKvVw3WXtEqU2Tbj02hzsaLUXhW9SEXQRZALf6qPFW1vIVM6FeXK1jzZPntXuwIIgiTdbQppTZkg5pdlrokJaxGqtGDOnWKuQcTWDUqEbM79OIsWGDKxtW1ogNGo3YqNh6/Z5GzO9pxHzl6jKYfBi6g8GySmxB3iU8Od3aWtBn+gogIDvCUXVZqsOvocBWMhD0RT1rRN/Jq1gxfW8j/+2Flicdr+n6bHAcD/xjvxoC9ql26yolCNEwZq9wkshUibu5WuhAsTRkU8gtBSZUwY1DW5k/T1pwgOhomtuFnsfQ6X1Q00tdr7qWfepA6zHu9M6sTmWkx/wrSufMWrdkl9YhrK2KMA+X+IRpHo9m9l0KNn+nSRsH2xikoZ6q6oMmpVNXHzxOw0eATy+pXs3kjUJNoU7qVMllWbnr4ULGeXujKP904Og5VXAldybiRrSOJOhaTX0OOjzNLWra0LDGwby4pFKXpxknqIf0hWTSUXUv9mkZuDsZPam0cyW33+iT33fyZANQlXGVn+nSndGURyfGXC2IVkXqznyFasVmmCpJhk3pvoNsscIuWizTgHMBQo072CpooJ5UiwLpW+ZETM2+hoHIGhJR1QDHoLTaR7k6brPU1dRhSoyrEfWyCRVsw1AIGz2c8sikjBDYCXMo1zzhUpxWCu152KVFoDfIsSqaVW1OUwGdRxEQoKpeLHW5+txnFGtMd2lTBQdMyElG8lgyKmllImSvUUl7pY5A9uuqqMWEyDW1C6qpvRua2rDQ1N5ZaGp1yGIgX/wljJe95wwXgEk6ieN/BBAzLt0e/G+WbP2OmHbve4AfRY6jj9laOL7bswfa8V/bdBle7sLDeAjWJ47/3NaetHo6TTVDxYUZKjSVMlEaZUXn39Qd795oUQXIyKS26jTKSaLCtG4wV4km36QXE3wfN7kzgIYXnSNh85IujMtk6ouaOvMIoP+Eboh4HWL74M7OPJC4s0tfd++bnXzgGA6X3qzcNzvGq0tLb7Tumw0fOIYb4XFzQY7HjutzuD55nK/L0czxY8eOAadwkzX27SjZvYZbj1BT3H176t76NpXsXiPLY5QhAk24ynXtSJMFZtZ34s+Vc9TuU3BM3WvpxB5chz/7eSf8NvUox2rq29Le69hOLhamiRHWUGgQkQjPNNLHY/7+OeUqoTq71PYgFGz3HFP8JQPU/lR8OKdPJc25yPh0MQlIIrOkrpnxooLSq/9/+j5/3ZHp8X8eiSuBk0elnpKAR0r5/zk6VyonU17e0j5iB/NOyxTPZBqkdbB3XIIqG+ofKf4cMjXDaYnQL1czqJYAmbAdIYqfHlLxR2yYDurIY0KXA6xAoa5XNN9G1C+0IipVn/5Ls538rabTXvTKDqIAy+10CHTbuYBuLk06FYRQbTYz6702dCvU4TaTTnLBBxgABbiNMSYB4TZ+WL21JxhCC2c/mA1bGn6xjhtJpASEaLGeOFqdVOEj1yhS1yiRsZBWU6yjyKGIbIdrNbSSKVT9lGCiTIzcVKtoGiIJQKSxbHJcVc/QYXVWwo6K9nZEmzCpUG1veyXiQt/eLKK3KtHFOAJMYqRJ6y2Nf2XCiAHAbCQDu9uih7eQBk1TsNCXuA0PdkvVix2mk0LGzw2KtvYBKeGCZIMcXY/dmoO8T4ifFqmC+gFEhsP7OQYyWzVx5mBLsur1/Bpta5RHUA0HrnQ1dTCUY6FEJOLWfE6WpnWLTApZolbwCtJ340LF3Il/wd7RiJIxxVuMstcI1CO7pCh7VQ+j3fDJTxr4qSDSFheFX0Pa4tZoN7ASpDsa3N8h4ZrJ1AT7dTRHnFUw+Ln4fcrV57B/akCR6M9l9t5chSPycC6D0oHYp3JmLM2H28ns99qIdKnCeCXCXF0jXixGvOBmqPEEnkYXqBrNoev4BDoxzD7i4KFQHwoTSx+q436t1PEyCUtEo6Mgjze2WVXoFgBRXZRR6ZWRJxSRKsHjKR+OfDAY15ACHThNNHWvlJrIAIiUrCnMshf+vHC5zIlwTO0pTj4yiER6tej5ADrz3US8MCODUCgzMrXdDRgaQvzUGRBmxqah0dkI6k4aCPavmbFpunWLMucm9/pOwgDBMCJ+5AW8libXMYe9cKPRZE3CRI43pkn8oi3HnetlsZaf6zS3YMjJpCoulVhnOolGljPSbLhQoRJiBmWOJCO59jSG9pSYVtXerrVK1CvdcFlGe+oSXIJ4DsjAIiS0gPi6BJ6GFvf6yMDYls3Uy0WKPHT1E71Ee3L2bHEGy5aTPfaF3BO2kiBz8tOlczip9u7XYDAt3Q9KPSP9guRmUsk8Gywx19PQzAGjRqXTv+Ktz1K36iBi2t6pgU+hhkEBaKGejOcKT7jsUM/ZhNanbqIKfVCoUDAo1ESdWZpnKVB8cU4Fd8VnGS0RERz2aJrQcyNJ9hOfYxiPg2g7CaAAPBgYqLVxjPnfoXOcKIBge1QIwuW3DEBr32Wx1EovpfI5/OxvK23ItpQhhmjmRPw5DVHEpvMMZxA20+AA63Xmr9NYt0FNdcB6I+2RqkVzMHzpjH+IIJJt1vWa6Xa/8gyEi4TbrCuJ9UFluyzYsPQwtquR64Y1isFsbI2HaDLcv597rumMaGzjkjuX2tjQqbrV7qlbif8IpGXc2awPTJgHoDoZ1hXQpA464ZTefcRcfMkuXUSS2jyfeM/TRZMziBoicDWspsPQkx5eAbBK4HBEmpqg64KDXMzuS44e1qfd0+bQI7iaXYTX2Bpy416pRxunjXsTzagRgMecWUtW9AojWdYkDrKMy3meoqxICpqsQVac/Q0rjzLTtLWPON34RcdEzjGdIK0iqatiDbE7TzvTBB6Ww+fl0MPBSw5S54LcE+j8FdtldJpaZRswfwrjghhGIrzYjGvckthFZNEJx6QpesnWLFCnTSbd0zaqxFsv2ppCu686WoflNXvJ0Y/31+itq6KT4yVgaDDhlwlzqgEebeZ2INgmtZ2aoSz+w8Ig4qBLnYYxM56GmpBV1aDkl2xNafmIQ88tdiwjJNCMAXjjMWHWjLpkb9GfKVgvUP4hWkmAmexCyW5DKbVRfxIVDwelh/7aQZyhnb1pdZkJd6rbQervpqb2yjP4EZ+Kmihmko+Q/EPDmojO56LkQHmEwc5g8IQot37ZEH9CVqzvVPCOhxpXDE408G6gCs+20LoEORpu6lgc8vLGo2QYpVnZxm78smOkKDQQ/klQ12ykxM1MXr08XkuuQSPBJ4LiE4kL9Ru7727EgcldcwP9bSOfOI4etlNhWU8RkcZk4tvqPG0zRGmY7X6GAU4OYyOyp5CKJP4R2+nPO2pfaL2BUFVnZzqyI6dL5CQ0TM4W87TlbrU+a+uhdNfztslCB/gniA9TPXxMpKCTuj1vaw46e1Je1ISMQM0QDvkcypFpcQp1k35+1tbWPIM84aSkTQ4yZy852Z9pLLA2gf3lMED6uCPNMBWvMtpcJ3hRk7zOP+wUdX6IU08+5urke5aJWYpkdTZxQdVbEdLUxXNaZC9b3RyYvaUbpYecreZQPrHVcgniqJrp5/Lpw8B0sCxEwtFnM6RPkWu4wSlb6j7JFECG1cZaQyaHWgML7DJGN9NVrOk8XfeaZOxoZ5SD2KC/U84kV2WQQDcGWlGUjEh/GSZpI/4zCeP/KENzF5yiXRjkpGefsDW4jhBd5hTTZhRbOeu6hossSEW6PfosJm43q+wmiJM+db26mlZ79C5bEuEvCquOzPOOBmpwIYgJdcnzFxxSsA58fNZkhQt14MKcj9dVPGH2PS07T1uf5PkD42S0M8aB+EjdSTXsIhF9j8n2xjjIQHVlBnFafeV2t+NPO6nCgiVRO7OuajgqMEYmG12K4Zd/+iQEImcuCc2TAZLMcB/n7zH35VTvfxfvE2ANgoPetxUDy+b7wHtrMaAR9eFXYa8QpX7vKvjs467QTJvRR+6RlEb3Iyk+K9VPJ4DwHnVle1wHM12Pt4FWU6Q5JZCOoqRZBq8DmBQIF6ANb0JvmRhWKHzeBaglHk1ey/ynxFa2TDx/hI3COkBcwHizp+HR9wHgsBCf5CcGyK3UjNp+FxAfMQtnegA6OzHjr02Rt8AyMhkkAyLzvCuZvF/9RazDUWcQIQ3SPLGKTcCUD4NvHcvJMMTRbVYsZ8wHhG1pZ4Oc2Zq/cbDL7QdCmhWKcb1BzvCx5x/T+FBCQHqKGCwKBeMQGOTOM5POg67M3xO/vH4PY8aQmymHWZx0XnVSOKMxjG0Y2zW59oqTDCPwOLWAXiZNSgb3pLUdSPMoegQESu+ab9CPIhkiugyjThETP4hcwpVEw10rdQovQ9DcBElKF5dQ77EizWI1TAZ3Ye8mn5GzhHi5XUwZZEDWmTlwuDMAN/Adh4FHH9IKCpQtTcApy+ySoxEJAOR8/fV8FxMgKOz1XlBYE8DEDbMSD6OtL0v7dzP7YBWnL6HpiOEj7Vazz4jaZIRpdUeubsua9SCghYWR70aKTmJcyd7BS6rtDp6pIhAS6A5rUZaokfDjdTbiJ6QfHdgrMgaC8XFOjybjVxNisGbGZGMyyhF+Bzr7nc2K5Yj9w8YeqZnINTut7TXht6I7nu/UdEbUQMOjyQXMpZTUDsueaSR5Z1bZebgzovLTmsOdNRGjp6WqazNvLl0L2cp02WNFJ0mFsqdf7+2/R8x4odkYVWcc5a3hWWrNAx5C7llMWW5HaU1oUsYIdCY7xpp0yGFkh+vpkwI4OW3gTJJeOeYmw9yyyfFpJ/UVS1OGbTeBmSfBYC3QIuJj2WwALgAHVhhZ/PeBkIQ422RoLxeAiDg9zxWNaSjzIGwUUOoGsO+QowHs5i1dNwgGx0VnHqCoqGxbYZH4Jp1z5wtuZSFrZ0U4GrKDtXPLHi272YufzXe/hA3JnsvPpYugJyZQEaxiOSv1wGrJStsotq6Asa3ov0Z2ALPYUyZHuwP1Dfwi4IhkUnw+3nPTAMC7LLcwnAPzI0rKmIhGAI/VmgovDrt3p9hG1Wn/z/RTJTyhWBOIDkepXDsEP8ZADchqDDaHh6Qkk8HsgFwVA3/8K47BtlTkhdDAW3YVYwgh7ZDJYbujwyR9mixNgSCSfmFzZG6cIAdmKfIaREybCct0rzLlGvTqlWieheGiWgrrN5wGamh2udWzDOYPoSPgGGarMwlBWsG2r9Tue7/iY25XuMUrzEf5v0XuZGCD3bjs8rBeRhfTx0DaEv8fOQDKpHN9T7HjGsif/NZG6W1N5Qrjp53kIKa7FNhpM/5MzlFkhmg5jjwqEF3vSnn/ijkkvMHmQngX4rSRUY3hiwaRdZhDPAcLvqVlWOP973t837u6DQg5BB733qKoDlpWRYrCCKyolPv2KkV4VTq0rf75ukF6iO9zZVdlm4TtiC1HVguP1zwDAK7ZZHCGBDKcNj69G/s9mzwa9mUr5jFhjK1Tx8+RRl26Z2ARduGyob4P0Jr0AW4qWenkMS59dWIhesQWeYyiOwjv/yCyzgtwfclH97GyIwouXLWrQeI8QBch89RR0VXnNHCCWKIggkpBBMf4dwkTo0QGfqkfH7ZLId7a5b7SgW/o4BD+3HZeOkABPgvw+wjBvEYAAsiHGMVKQQgrKua+zYqtRgt9VVBiQK/ex/66qkPEtn2Eg8ksOjayku0SJ9unqPFBV+HdnrA1KkwG9zH6V7gFfPx+RhHniboZ74wFsByhFRgnU/WICNSXincnEmvWY7z2rG2CtRXbzC6i6sZkb0vHlKeYE3up7jTVSfGEAfTEJ0MmWAw1yDpcLcg67AVZK8uCv8khyEJ2pw5sgAKmsKIEllRuB9erG4xxaPa/i8st/Sx8EdP4ZUe01abVUFv3OKyjX3a0RY5+WSMigW0MJsuzuE6jDuJlKvOdFl1lKJIKozcucEGxp29BB+y6GhYuujaYxwjSZ3zciNCnPm6BIuCmVbqSqgK/agDYqvRYGjBgSwzHoxNcg7JUNRmcZrZX+hPFjP1TqZ3I5KpVphPWFfqzWf1lJpk3ztcwzUQbOcGlvt6lpyVg9RUA8gds9QMroGq4TYG3kvpvzdBdaS6r386tu3A3AEFOwglIjKK4Tv967uh/qsSnXEoS7t42NxrwQcoBo4Xn1djTCMAVluB0amBgtRx0vz+62421nm8QV+m5r4hk8ii9r/H9hziwNbjrHLfVz87RsaTnUE09h0DlR+UymZiUZRLQ1hmWGdDV7mF2hzxg+uPhEnSPnB5NHPW1Ey1Zon502gu30Ruu6AU4/umNu9UNz9zo9jvhLdlKEwFGWM4fZTMAhSkfVi88x8DAH7NNwKe64bGKbzjqj3eUnYMCjpnoXkMCqpvmTLuC7rSVcnx/bILECxKYJ8tenQomtAMmGeZaooLN2swedbwNKsA0V5aEdG1eR3GYiPgmc7MTgQqinAqkXm86Jta+osJf1BvyqDzkldKQR2bInWVDvtkMueyiVwz5/KojXtnJitJN8qrc5RLuz+yFIDLUUDk/NQSrDrujrLwYdr887JqbgG2BE55J6ajVfDMvhC8fhdM7A27rJd9BSMyhUrynvbAsiBfhwIWbH1BL4XcAYGRZrprq474KHIOUYXzb++wmPxzJCkC7ySkEI29EFKJ9SqxD0nNnv2hA5xhJusJUb2eV+aYvJjTX82HZhYCJnH//AEb/6xs+HWzkT5EaKNcmbSakcQhcWWG5IYhWWDWzwtVogknrgDVuGERx4ugB+CUH2IsMWlqkMGn2kw8ka46JDi8y2G42YNJERSZ9U8Z3y+0+FlLJTZaB02qROmzgnijWJkvYb9Vlt1Ql+IFyVnA8EzKFNRpssiC1nmTW99qsLaq1yirdAzy4qfN0T7RK97BfhoGlWmNWDoU7IAwhFN2iyW6in2IA0O5MmuXM6CYlej3vpzwleh39VE8a0rmESRIC6u+n2rJ+Ymc09F7c30/hslu5vlVzFANvaYjYWp0RQFepVitCpNoAMtE3tQXIjiEkwBYwiUYDzaiaZlR7zRg71hlLqqYZQxlLN60ZWbUl8WotafZaubwlpVtsCdxxpI/mMndOequBnfpcl5iXoFDE92IUUO8aqlw3Va73KHT0mFjI6v0U2kAkbAn/sVffaLX6VnvUu7y+pVsFLU4ZuoKCB+qwggQzK/7nxKC9XqaGu5Na6tJdu/+uAxbfu+v032W+nX/8x1KZCVTGpb/VBzU3hDz1j7ZZ/wG6yvAi6x++1xa7Au5KD+Z17KUNW0bvkSqSGyYPaOGoAFddumKxppoQ/fP0wgrT0p5G/bJMgIhxU2CqxIY6gthJTSPcwoukVu+1IP9Ldf+DvY1mCrqA28q+pKKmirTNLaj57U7VzR9KiK90GzYlGnXkTLuIlBtFhjVbEV/tZGyaqWzWwPueCVVh6GvB0GcZsTHMiD5yimL555t2dVEjyx1w5MzOEe/fpZA3NZjpqwOupT74Tn+Ayyq8WjNLNiehzuP/XN+2PXuV/9Xxp8L1+2VrJ6JMvOycv6dBR/fdDZ5auxs10B0Qbe2aLHMvn4GLGoisd+lVeAMRBKi49AoveeVLL/OSW770DC855Uu/weJFGo/ho579zMdlW57SY+UwVFlZtJCSNhcmncd/cbuciraMhrPD/OldT6w9esc57x27+03eKV0ANvlO7Lv2dAFpGQDewsoe/0WA2lcwCHhs5Iio/875HZsxQBv2quLbw3XbII9UFHoI+xhrnhlViD65eFeXQQDIUeDrghkYFoTbz/zkKWZ8QzX9PdR8M/2jZYQC0S4S6VN0Suvx8157gqmhh49caL3y2e3brA089Y5krXlz5QJeCUtXUl6pl650eCUuXUkgzR3+nsxRg8uEVAhRaV+jkg0uCNlXLJ1+ohwVNWNXSI1Ww+xv5fcdLK8obCMxRe0JeBPJ0UX2xvfacZ3CG/KHMJhkaYnh0x5wgy2oXH/249FOJp48gwvZmc/VcGplnzhb0+tn/1M0l925h8dLZ+X4Dw6Zk6X6XPbxBT05/ZNy8n+aGx+dmcv++k/269nZ+2Z2NzxqLYhUKV2ElAsao+5iHYP5SvQm557angKTHVDIF1pflzOXGhXA6skwYcila16WMeqJWVRpMC7+RbhcA0Qctr7f+7egI9cYBuVe9vSzRsvrUkeDuSG12Cl7Zxha6eoiq4ulEeqlT6lEqhiUABcyyKd8Cfoqd7P1s/9ue55Nwtdv+tkbWvXs3/w7JTToqaV3wwVg7bPRjMN6DrX6CVVlWQbLj7rDu5i58A3GxmHdcN5G/538+XL//eTPr95/L5yn/x51Sv33lz/f13+POuftv+At+u8F7T/FZKI6cHnX/eCnV3bdY6pHy/7Zp7/prrN7XfeYs8tAgar5AL4V9znqkkmtEOPxZV1ACKCtuhCZUZM629/ZP9s3rZjtF66Y7ZtXzPZ3r5jt39E/29/5zc32i/pn+3t0tr+zmO3vkdkeZbUolWdH4G+1zRpOwhykF8bWOQZLDnjAqM5oNsc6iV5A84ESAKNGZVGXweftMmrbabtrshTLdKLHpqMp5OPXHDq/dOyeg0/p+Ugz3WKJyRKFr3pZ8+lhZM/wqfgwHnpJ127znKbaed7uxkuuPigHLOx5lPGCQ3zhXrriF3H1pfxqrF96hedIzkIbaoU1BlOiaEPtZBqYVO25o2rerF9wiPff16zANAlqZ7YI3zHBl9SATiG9Nlw9nL154CUSDKVGLLFNRmi70L9uiX9Wn5lZ5RmjPJ6Ryl3BfjrjqF3oOcv0oGuSlcb/nerT7XkPsv2oD6fSTKmVV/Q18nX7LRu5pWgkvnq63Fsv9vfWH6KgmfMWdBULmjEFne1VXx2B4//HUVW1rcM3pbGBBGGtGHk/H0vSwBnmUIRIq6N/AnT5mG1Gf0ZH/6kenT2tdParfPiJgtA8ffCsUzz4ulN68DWn/8FJ5w08/qZSmQmNt6AZyV9f0u/8Rz58d96cJZtkgmvP2amrDgsWXJRSKJ1P2QZRtjCkSAcKS5vjqbs7rbSZX+jZfAo61HjKnK60cx7vzBHpVyyO9iF173fiX9HzZV4+Yk6wOGS/giHDbbtssmO1io9J5R+3CxrPBeQzrlDphg8T8lnUx3PzTVdDoOXecczWB90S+recP+J2ixTnj7o50TDJbh9QuJxOLmck+bss/WGXKUcnwSAIJQpJ0c2xx3c2lHc+0f95+lbYOzQ/8XEmW1qQDpZNEjNhZmu7mo40e6FUzdNvXc26pgiWuaO9NKaXJ5bX/oVy7Z/nt2X/Z1gWuuolt9tPYmdw9RW3VK7x0nkINx52S3zPZDdfeYM9A/guk6LeMylVPeAvy53jHloc/fPIbi32kGNXgQlUM3bJbhFTCPKY0YJUhjgWOlCarVWOO1qky6Bo7/dyZqginx6XvoIWVBW0wDeo7lDz+3BEF0WGiVeW/9OVXFSqiLcWnaNaqKtUbwbGaxxeE4FRJZq4bI3CU9yIEOGmoP4Eu2pnQbSVAAk0ZWCUYDJyDAKUoyAmjj5kyu7Nkxwgwaj5pRTIZwyjquKVCj/RcQhdaFDMaSXP82sw0oQhK70cbB7R10IwfodIa9lzQD22499GZueIfkwMr/ByDqveTCEEPER7+HOENo+0Z9X8WlHfk0oSsV/p45pZ6mhdL74NY2JGFCN+XiyL9b7vRybPKTLBVnrwWswbvM2aSTQiPXXifUx7WdmT1ndww1HBXXr2x/vUcsNcOzN6BQXSE7ymGZ9qqrd39EmvVzLKRUMMQO7TX+0DyC1F5SNNQxIyAAMEmnl5W4NeW9uK1rFdNdMzau0ox9NrDM8gsMzh0RgqZpPC3Cit9EbMQmBcwKRbDFdHQVu1uxBXtMs4QtTptpXU51TJvp2zh0YFx8QV4U14dpSU6Ns7eY0cdShDeiPg75h8RZ46nTisFcYk0DHhu4rv4SHJhDupsJ6NnXkqtM8bLM9WRF9fxKHwypQaD71N7qSmq6jB482j7gXf2UgMTfKqpnp9xEajnjuBc0CuKg3I+zVqH+Mocku8idkpitj+evwYLB+EvkUjudlvlO0qWtHAwE1VYCZJbCZJBa6xSXIDC2HJpnaVmgWuVCPB+5Mmt/5ETwsA5eEqA2dmZmJ5G9W/wRsF2hHyHueA5kqSVyl478qGqKVBGiIT0lFEGnIOw9kNzECM6dNEkYqUyBEJcmEthw79jcipq6F5St2K6AVUL3kBeT02G6qSq3I1s20DKShL9nTqZtUSexvz24JlEBzxby3CoGWbmU/LuLXCxeYtNWJ+9vc02/J36NsXGbHU0/Tv6D1NrKXkD3+fjxhrdL0BpvU+fQ9KMkyiryHjYfTWJcAhdZsFE1HuZISos7f+aG4Ch5HirZ+8L39SFpk6OGU9hzNB0lyoROOddJDR/GQbC1QgRg8jeTnepM/VZoU+obG9oh4G9EBJ1KFrQs/G4FRoVkYO2dUNOrdkwwb9hHydkoamTt68i86XVcYcFNnK6updZbYOE8Law2/Uj/SdGJtWOpd5hPRwUVQudvUWN/Jlga4nm8XuwIg1X78z1jUZ2CYKhJUaLAFAF/Pm1IBfA5xZY6tx2nBom1eQFaKFljpjtzHxu0DegA/Y80TeiFm37ClgR7kw6xF3A5VUb5PNwNMI1MMiUD8HVL0Hv1GJCAqDlTD7j1+WdePCFW/oM1UzS75JktQ4A3VdC6WkPucTM0BufpR4DcbXmXHUcZMJXP6c+reFUZ7i0QwhFQRFSratfW4wdXVereWewiExCDXTA0rlslXOPBiYCqyGmWK+iDBBBUypZCb5LaMY+Dk3r8VGOYRaYlLsoNUd/NzGbnzOyY7hPvepm4SeWvo8oGCqpoPLlauWKsduqZoMl6bxQdKa7jnvaH6oSN266kqIX7WVNHNIdnoXZT+M8d6yYryj1d+JVs2x5+XwXaXujvoZ725jREbt1YjsanK5iNmHhZ9/JHJCDRR4KoeCRuVjhWura+bAmZ44ETAqEGjlw6BMIrhdqUfxNIXdKhHcZvRIzCZTZSiWE3bKCDdEd0jzpphTYZN7JcT0Te522A9hi09rGqxO9h4z6rp5LfSAm4A6t8mdup+LJc+kJLl//zFiMCJXBi83rlHamTL43BDHK1izKprBFUQkn08jWVo34uuw8DxkoKsfgcbdpnMGsh4ljWns4AO5+Qgm0xN6/BCOH8Urj4r25yRh9B6xFcMhfprwN9rgqxtIJKMNEzqtA52cWJ1JUieuJl3Ypg51i3AeYc0nuP6Z/FQwXmIyaCfW00jl59DI0Ln/tsF8UxqoMGu9FL9X9ushAtuZ7FNmzRxfQPR1lwI6QqlowjuUyj1DO3WK0ur/b3YSwjPlGVSdeGThDtq+z1h4pypt/i24Q1QYf1PhPj5SHd75nyBQKZRLlSLNc6S91gmBIaDNrKrbybJmVozLGbgAmgm1RBV+gqaZstlAbdnUKppaiRTqp8FcbhwOCD2EWgWFNY52GiWKUUR3Lh8U19lL9S40ANBhV1m8/LudoLoEhwX5TXCBtOfbPNP9t7atnX/hjLXsE0iQV9eCa9+aEkGzLqCf7U3undc1HLqurgf+pgvc29dP/8h9H/1vv/8Lr1v3E2sC10781se//NXPvfxzX5a5xAWNFx+7/8tffeLHHnqVD67Ra6d/5J/86hM/9gt40Mw6O1sPHx9GN94NQVlWmfczNPwM/VlpPQTal6s7dk0jwPwe22XQ9lB+m0EcfQ95EveIeEZpGn4NwULqEWUYO44q4SiF9elSYPJGwom0il2QcL1Zh0HM8accdS5uQETGvD6L1BxX6pX3I7UwtnNBFmuKNqRe44aFHpyI6AwYJc7MbbKGpF722o8TL3JKBPX4nM3ISG0nA+NqiRf/qBNfb2qgJvRK/FQeLa+Pokbqu/lAlANMni6yuU52NUhyRXrUzR3DkydFBlo9QWq9l811CihXWthpq7taac08lh4lts5TYtOUqEGvgXoRivqgUojghTql0pd9dApcV7Uo9N2kc68IszH1KKF2TB5Rp4HKju4nnCTWrZ5vVkfzNTDoK/mdPLOofsAhl2Bi5opR1DgdQltWSolFxzRl5rD6n8bKTh9DOKgYeRYVpdJY0fIMqAEC1OhCVk6AulFLSDQ77ITpmQGR0XO1RoJUuU0Ffc2zYMJQh27ZmA4CFWMoGcKVq9udYdWdDPXnwxzJU0sGPWcpN49miHqpJUeOdUaMz5TzjfJhygAMP5mM7O/ze6KqEkxx5GTHADYqUi04zw7GqGm8J4FVFhUPNtzbsJeV7DJose+aARaUxaebDieDCOMiLDYC55NhlA9YmOx1ZHxcY4rhmCD1GgxDwsyzf/wnJh8k/QtghpbFJBmO/wxqJY8VTT2kHHOYKEjTYHp5OtUwT4MJ6N9BVZ4NkcaAiOITSUdfiTWrqSv2+STUtDW2ifpHKgpNpBn1EmmCoAZlqIeklAETxlPO3On2TyPXJK+cYOtzZa1jgIiKVJZ8JszVGK2e7riF7bmRCIoNkKNIdbqlUFEBGghQGehfKlbqjkhhaG2Dg+xpZwywKSbTB+m0lx/WxzL//2Xv3+Plus/yUHzd5j6z99qSLO9oK/GaQSRysbACjiQck2jtxpKFIks2xsfkpG3aX1rS2WqwZFXHbWVpO5aMzDFU0ACGuCCIqVRqFUMDGBoacWqIIIYYjgkOmFQUAwYcEMQBUUz8e5/neb9rZra2FIfDP7+L84n2mpl1/a7v5b087/PEoy/MsOGiPvElsx4aqWMPzAerHldPFgeFTn/48NyVRvM6yf4mED2h3m1CJfut+nUW83bifArr9V1X6BtMc+U6zazTI3t12TaLxtoMHUqhjf/ZidccGaP5taj9JtXhv/CrEXiY7IsMwo3295MRJAbi8iR+AcXSZ7HxOhGT9tfY33UoVgWlJAjJN0R/fJtGVXnSZrni6v6EECCLw7qWpYiS1EIktsMsdIsz2KSz+pPrT1N/InFtgpojsmDPK52oWG1PtPg6C4H3OHR7w/L76+ipSEnb/LYYRAIWcxyz2LJjGNP8Eq7BE69c9sTlSrvplWaLvK5P0tdUvLL2p1yLUq3iKjS4KvByQD2gOZpjGlPSHRNcu5zeSV7jNutG20Xb9rauqYsxiz8eRAyyqYd8czHZTIbiNWIongOmKyvWAtOVoae/F/onqMsHB09J4dI0cH0E6tIDYmK9d0fgQj00SB3MrIDEASdlJaKZEHMmEFDUSVDve7lUDclfi/F+PK5ijuTNPGqPgULcVeopICPOB6hVbGCKWYHC4RYKyorWTgoptryslLyn/TrV6TCLYjJIFyCzJk4vIWunYR25XnJrwIpYOTt+hhm64OGOm/o8C4ncFAO24Y82SyoIf5JVFHfAvJmjNmKVs3ceJ0dvKiy2PXtb6qPpEKqObQYubcvuERU3t/QSIeNBqgyNVmGnUwKq20D/KJ5Us06CGh+M2Z0IwrG79rtYJcXoBoxmke9g5qs9YK9os5KuQyN5ep/cS/RaMxHsMW1mrtEp8pqOWnmkLGzxPbjPvmoeQNTiC5b6aB7cb5+zg+W/fcM++87+tZgzvkoOlv/l9yN8hz92xv3Ueyl//UdifIk/9pz7yxznRLVp2RYJ16uEtTTKljXCfutwtn0ACFizY2z28V7CEVVjBy+4bNfJBlwuNnfIe0KwmSfbxzFRQxu3bABud2HUlooibZbGSZqA4ILqq2wdRHmMXb6Dlu1QMLeOBBMAJ7bfkXuGKtdulh/LdgLgCu/BrtCieO3NrADmjdUGo7O+CmRPnZH1wRQmrcIjDDj1sieOwomlP10jeW4JGRDMEHW44Zw/qowVp8pBBxnbKAnWIEdsu990HEz4ptsn4NC1ftMb7ciuAD1cj5rIjpDHKQrUsZ2fbydTUr46kfgsD5dwhlUXMejEVszH8GhmTvWieUoRNQczxcx8fNdcfyXmmQyl13YZblPaCXYcP71rTl/OnPKNFafmbG8PMLU1DXTDdBVb4KhsomfwVZnRc4vo4696F3vwI4QiZyDvm6IzwKQmdm9KdlwHvUM8fBxGst2derwtFNUSQGmxEkLniMzYY624HYk5kEI18QdEkzV0SLE81LFp0VKxOCCk3AogFKjdO4cadRwaoM+j9kLq1HhgKJtJDhetDdE+9ib4F2lZs8iytWZ2vD9TrMQSsj077M08nxw3C3EGc8ydc6HN54WFmLODOvcNZuZRD77yrjn69GNnXFnMjP3a6a8U9mz7yJyfhxSgda4vY1Hg/JHQBA3oQdk/d903Hx8/BJWuVbqD/owUcNcyQd4d0fWlE3R9aKQuBJ0iOmYp7Hp6E1vnY7uiexQ0qnEr8kRnec46/YsOCTCs4bDid0PNTcoQRh3ccqlsmg7LXLCmFOJEX6tPKJubUfGReUyPeYkVZB4QWHzUS68ewd8ViHDZTdqLv406InW+7jTQcoDgLl0oGnzh4KrHnnf2GpDHaAABVyA+u8IeawqBafvxDvxoX6JzoF1eqqjf0nHR4yWfwCXUHaN5o1xfTlm+1IZJr8MAS20C0zCmM2srmr3NlZ3xO8I3EJ227vaegSuNYDjvsVH8zIP29iXChlF5xxy+4bg/xTL9FdaX3pLcxTX5BIhUiun8AeRVV82n1v9qc4fhubBPrFBt1iPj9UnIuQFDwzhHLDQrLeBZck8cIrwFwWS4F38ZVwM9BSmG2UYzqFY0j0xYToSZU0lDgp6mbBwI3hj8MDO3zD+0F2aPiaULeZmevOf1IByaj2EWx6O5aT55cP7s98GdTvD3rjlbfwf4oPnKorNeY9StaowQHg6zCR4QYgrBVLYGSjCN/mErqWsaRcgiFb/M2CRj7saOnqMTXNC94YgMQFqwVG9EYTYoLFtEB8y3DxeZubTxA4dA1acStUzaLPIsUtFD1tQOAA2Wz77E9P8H0alTTCEx+nUKytz2fHzffBeNamEYWLNdciO389+FWopt2FDHdptBf+XWJs/JMD+mrtHxZPXL5xc/XDt8CP/eB27PbwTx4zfsm9wTxfrpFmXXoMb83EtS1Eznb8Ib4vfrqu8tGzd/Yi3s8LRMlWP6df7AazEekDgTC+8SDFcSZhjEgjEwRo7sDYJGKUlymEH250DwGCaaRdqL1uFB5xs4vTB42GKIKEdzb0QFCXqhP4dNAG0yLsKl5HkwabWwQGYIypmbQOurzpTgwlQa1aO6dNrRt2GcJdS92UpEYS9yYEnmHWD0+mueweD7rrm8EKC/mQgfhNBF72F4nVeIyf/IrtLnvePOne0f61jmkKIGdARtNaxVz8WtWOyvrfnPJofnT33+K/AuW/PZkYH1jvkT6RHzP1rzjx45cujQIXaXE+nh++bf/i32Yf6F6P75tx/H1x0bX/yWfWL+1d8/Os1CUDiY1k73DTo8VeuQ7Ylz2R+7Qtv+8iJ+xk51RmvwiTOaM9alMFGHFJzhptG57TIQ8RDw4/mXfC6dF4uLTKmpJImwhqG1i/3l/4q2kYF3/tUfqv1v2dbQ4V9Ch0+WHUSd+dmvHxtBMPh1zHPjgyQj28RWMQ00/dh+V3NhsoPGDPB/6MXqRDWvdUjEhsTymNAZzBTFXJD4XNBlGTHouGyDws92VpiV8zctuTX75rA15Ym1hw/ZjVuT3acn37BtTjfju8Zjb79tK27vkL0QMZzaez6kpnU8qU11H2qHyvrFeJmpbryMcgJ3w0BLAvMkZonTrHhRtoGjALkyTrexplukvBNJXYM1r+95nlnXSK8dwBiVdEoTpXGM8fQCxA2htZZPBzVcEFkZmEWs/Y+3MSd/D3BlbPtAMimoWShxB2iC+BNrELMFbPkHNqJo7L+51+2EOFibbOgjQkULUu3sZX47vEOQb6PIkZQp226MrrHsa4N9jaSCdv5ezn5iS2BdPeYdAzZVJuNXSFBldRkxUp41gQyJmTmFvm6iPG6mkiFBfKBANhS3FG93xETFQWCnbo2W5TEOgmyMgyCV5DNnZiJWRdSia9r9inMT8Sf+tp50EGLfvQMSFkQRJwFOQ0qJ9WL6sOFQbE7e2RFRDIVbuLUHOrDcuoVrAm+BD1nqgfCEMuoH03NCVvszFCAsaSsXmJEgCV3gdLqXRmir/NyJn0h2WUAbGbJ+4mx8UwUxby242SAmN8OzKT2+MaYfsN1MIWbCVfe9mknDFXYgRo64BYmcmnZBT43vNfMNNB61YqoDEsdUklYpphckW+7m5jUKm2RaxyAzlOTvle7GBASYLXEv8srcuhvhv3boRO38vR1hydF3NNmnUPZJm2r1vYh0TCvjb53iJWQEGERpXMKby3Jrl9Us6lVpolIwEMMLCnTA/H8y1pieUKBLquLEhMWJPn4DgmVAXosOxzAQbE31u554tRsKv2LS3cyUR8qJYRWq9G+M1sKoTiYM59rEp+blP1H17OXPhU9jwI/xbSI0zVSAZ2H3CwnwSNz0UbhnZsCIfVlUzTkTaE/9mZ/5e1rJahWdOwE+7GPOWaGjFjVO5P3XF0752p/1fIhFTQespUkcmL8e9tF2ZjioATYSo76OuaoBzTQmquBLA0n6OlsniKg9M188eLT/BiaLm4pZUapvvczaOodgZGsp4yCzQylR8SUnqAUp1+anY6dKV5oJxKUkDQfNlLS9msP8wxLL60u/UHV4HZcax8nCfj8Ui6t7OrB3IxSt/dqwhs2oLt6AmaBGeRrYMw1CGUBEBoYBixvEIxWb8L90KzmH0J/z8ADrqXLvcD4LPddAuDWHP6ssVk1Wv6uLhi8V2QL43i1dYpPBbgXa4PB0sWhcLdgxzrvCPkyFDytBSr+iWI16OZQlrSzmhsUa0PSBoGkG/meghbRN0T7eMmiCPSkBYaU5HIoSQa7Wnu8q5R0Q1zrHB436Pa/HuEWyA++kscDEPHP7ze1zGM8dsOtDDNf+v9MWdXYCZ/7qbusBB8ry4WQ3i1xZnmHbDXy7ytbWDrND4O3PVByiKcG8eAzK5s5ek04nsidFA6qLOAIilQmjdU1hNQ4QNDHtEAuEy5Jd4IZH6VcN32fSg0R8Ye382uPF6xFPWnuqrB9EmtQi/SSWAA9qgjAvTHsEaMVaZ0vLDepN14HdpLWQn2dXugFQW7utXWKB32guaYMcgy1GMsxPXfvgUea7LWfOoQ0m80d+r5oe7NPp6tNKvM/y7O9XHrjd8mhffBrt20DblE9U+0L+4IN/Pk74/sqIDL6CVoZ8UB1kXqtCIVQdKtYVpLumMboulAvUEA58XSiM2yLucbZE/jOE3BA1vB5bRA0XetBRyqkTSMU7v9lIMjmogDXVLnFQs39VpP9qfut9SHXcPncKqg//qoj5TaJv6js5j71dUdz/Ee2kmlx9AbXTtiiCg4PAq/PQKB408x8xY/YtFncxv9LMzYzsX3cMQEiZgSQ9u23u5h4jnqhQTxcR5j98Xz82g50PHs8Xx6FHgFVgHtn06QcGyaJNdHASbG4r7ENmG7ajfgVcrcj0oyX07Of0KAGZiU5sT1YcL9pH+21eIhMYirMwwAs2W/OW0cLIuehTgUhJ7Vro09uMaTc5H+V/FhN1gpYqwmc4mx38mcU/qO63P/mhgRmPd5w5tEd1+3r6Lp6+i6cnpjc9BHTkHWfQJOZZde/jnmfuQ6WDmd58go7dvtQVWQ9HhoGl9w2JeBZEUHi9RnjD6DnkBQN1ZTvuWRz0dN+8860DvzPbvmVQ3R4WItxOnfeim7DuaMMLHkLrzjOHzIds+Ouzh7hzuUdYchg8QD8SHEMUETRza5H+id06HuY/4XYv+N13QntDrtXu7278c2+hva5NF2N4p3Y3uB6+OG7XOnQI3gE+ve8+PeF7BridAXq03c9gsltbyD50bBHaLNNPY/Vf9tPQndqar0JTsFOl9M5HbZb6jgijtvbwuTlrLWlWp3GcPM7CpeTGiOU/t+SgJQiKmJ8G667meJkPtpLpCoIuW20WCJfzyyFc1jJCwUx/5zLolvYIL1OQBp5nu7D82brhbF8EfTMKhWHKa2HJrRNkguwE7Au8BHGKgz4w9cRGhXghroTm5Mlk0KwQN/UR1gZ2kmNtXCW0lzhZfA3l2AKt1L1EyQ3+TIDoegW6sXR0068NVMyUxCBqyFM0mRe1F2rn7qIKiXLW2c0TCA94JUAnT4/Ja3SLWJiDboBg5OKujok6cLM3dnqlVQGTkDgNW5J/i+MYChsv085CLhizJm+q0WdbQ1aY4QXGFOalwEz+FuaUMwfNhD1HNC4zR81qyhw04zQuqp+6FDQDIaEzxcwkaAZUcadI0DDRIOzwZEgHOux7scxPS4kbFL3jDTeOFFlOI5EticYLUBDVbbBcTuiJ3kgNeAwEwlEJgu+69TndQQaymxrIe8x4tHtuisXa1WTw4lImEcdeG3/OsS9fWqqX5kSoYRWdgIpkRWs5qMjkl9LZzi6FimT9qHrAboUTKaKRWCWmAxCtspKVUdOIHoJZ9rOCgqwSIithtcw67g+7v6lfm6LWSVg7lFdwELgg43CQzkjdA8b66PKdEXxk9ENVmf7KSpuVssN2awXClRFQXraY5R9NBtZNpvdZ88xAr37lUr36VfLSu6o8TMkaK46Rpli0MhWIF31S08fM5dpSQWpyS0scs8TXkWN28sup2c+4mj2ShHbnM6IUz6hnnxxYEEPJoEkQpghxB4ysNiwmtMRsakzVk1oUp1ndB6j5aw0Hd/JDnSlau0sQmNWqrwn8Cx+Ebyq6thUASwUJiMb2QSRnGlZru/zgXwTr0jKC9xUzeiAaiSsKy9Y+OPG0sD164Hbs6QkZS0ZMKsQogbaeqoEOO1J5qi0Ag1DjFo0XuI2avgnj2xmUU/HEqeCN9Wc5yBtQ8AYXvs1SkkwQWCR5HLTMbh8BDJVRYEkXBg91hMoKXAs81Ha8zhs77VuCGGEkTfq218SgMwxidTHzOGxqIS534p3voca8O32Y+uAqarEtassfIeWTsf7B/a6LnOTzCLUq0omjuOuA8XxrEki+WbbqSKjDXs9gfdp3pVmbFhmxhc+wIBUUu8jKU5wdExFLZKjKqe0belGorfFbhzDfISiANYlONfIFNUYmcuevQ6QlczFugNcTpgXs3srGXjz5jjkEfg4WsYzFjcMys6VMWSYaOgl4hsppFOPYc5pjVTbebx3lmw6WsD255MYWH1lTPvoxm8i+pnzyY0EnnvRS++D725y1Y66TfyqG032DJJY3IkGT0CnfgikYGGgEElvmmzKR8ao98ysd8sonmJ9qIqerFZRxqRWs1arNH/VIyCyYKlmYsIqRgDqrATIVfQ66eD1Hjo2/IQAFihV7GHNDzsiOgUKCdp2cJUafbutxtI2+OIYkaZ2C4KF3DKbGJg+itbuDJpm+4H2jmzXlClt/tknw1KBnL/ly/bTJfsoOCuo9xMGxii5/hIY+5oIVD0A2J/TYZKgjroucs2XZ3tqnG2L79srXHRw01e0SdLt035BEYeGrI/dw5eNjT/knaKtEkQAnHQ9adIWzzPz12WJrb5ClMA0RL3DYQdoZwfPY6zpjVYUjFmEBAaHzahAjeyoR0UwO3Edd/VnlrdkRil7YP419CMj2m3rtqRNHEb+CxWC+cXy0Gjxgb/LVL/zNX//ln/6Pj70aHaX+HhjR+vGoYIApWzIvkbcBNQKblc1OmKpm1qdIiEQoDxGKFaceJgMiwiJ5TOQsMvGeFuxnYBNQq/VzenJ4nCR/JjHDi0+VwoDq7hu0+rFOhEq9y/SQDp+wg7sGa1wfVmyM9x1froc0Qr+Ih9qv6heNZfsFyYRaCwy63FMAEwacYoyX2MJy2LKBYz2GqjgNtGDVY/AVqyGxfDdGT43RvV3R7vVc0yEopQ6EEh+S6nBuZoI8dgZB5VY6oWmToZ2FS4mquNFVeVn/OrZIIM8pr6ox1G3Gus10tH+BrzrKl+LVZyjKSZD5UTfOnBrNZ80Ys6ZcCOvi1qWbYMVeQ996HaCjl0yFOFn5WLVaj69S9b/FKlV/jatUPaxSNR/1V1qlELq7ZNnhwrwe1v++sC7h7db3DaUVW+1zHRfg67iDJr+CUMd251cbcbta95oDwifOUrCisp0EqWAkOLo+nrJxh4JLOQxlrrGHN5AOy0P7UMlk5nuzTPf1WdNCLkQSwjeKDD35Y0e+bii2XYw1JhsEjK0Ru9eUb7hvKBL5sWPScMwYq4rZ+AAvEoSI0q4WphaLV5VnVep2Nt49Z/4zbobSrgmgjBca+wYBPEs/EMO+S1e0Ga7KPozx0Dhonb1+cH9pr6W5b0hIzBV+bF7px+5lf+TDIaED61J1UB0wGjRtYiE6Auxk97/S2AfMNf6iFjzbW+YHRRzBojVWCgD4bg/6SryPQzkL7GCXfyReO1PDZmrYL3pBWsug4oe4XMIrLPt6K7U/4R0TEXVYf2FbIwKe2jPXt/USeOiwWXASAtHAlYH6ZjvHe3boQ1bCIf7mnXNDaMdZJ07ESBK6Q8lhAroORQusu3YH6W7O7CgQZGl4FPjXrWO//mCZ7hvpcDZFl9Asv0BWkYPIL7WdArE1ZlZLb0n0dUSXpvt2EC5XdVHMushnkAiN2iz8lasnTY6ZLGJ5Sn0hkOC5hpqfdhe653Rn2fMph01DHKfDfemMRDZ3PthMaqqMPakQsky0XEZZl8YmZL/2iGRjQD4sdB4SftdGYpQlU7Ba1F8ERxUudTeVCmzjAAo/IXO7IfqyfK/s3PW61Mj+A6rlOpoHjNjmb8ZTzPbZBms75exeBPCGqJkk5w347RoMLJWzC32V7PaTQAdEwBgiuAgbNrcxxTX7fvHfIsUPKwKR+M4dc8xqAn9JkJCfxEkn7HHmWehbA65i4+iJLZfNrwpVdDtGJFGFvz3dXXq6O/RnD6XB4nLt3kFqk+u7ZdGrpIuRwvb8Rx5aeR9DpnZP75qbP1I0cD81FEy2sBdJ01gWVKciqe7ZrKr7x2Q6I7oNiXNp+CGaSZrI6uPjKvFsPEJrbVPywdjfmEeUa+Apzz8Eeiv2P8TO2/l3UqAmyX8wCdqskVOkReJCiMmhxhB1/t9AGvTbfG830ClwMjgSDOFaY6dJ/DTJ+GlCoSzeMT2JtZoYxi5QY/B+c/o+ba3fjDAyo/qbLZbMLUueLI68qOMxuMIJwGFCFt9fJ8wFyG+hN5w0wYarWqlNyXt4BbwDhPbo6JD7wVZRdXMLnvpTHsI/i7E/pmOhq3LfAYfdXo6DQZ11oBEQAywzB8+a3PADmEGi6tnhNNsIQgUmh05DjnKb6S9G/JVOt627mE7HPbwHozKBEQQqRAJIEjlZxIEUXEJtoHU2JQdYlLyKYyxwZ9VEut7580bcPCJCM+QYbaU2I2uopPGyqCC7yG4B6hOAaxFoT3fOUewM6IN0TL2EAFyQE82Bn+lmu6PUgpewhRq7eyzjR+I4wkjveH7U2t4MNrPtdlNYvIYosz7WlNIHxLc9pCJfR4bsjZEUkcDNjuQoQnok6a5+g04UfmvCLsBvSfitiZO37B//nDJhiqL2ukoBeA8gpDKTQLkFko2RUQF4PnpCO3qiVYrE+5hIx0teMDLhCdk2gYmCKOV/r0DEaAZUCGcLleRTze4FLvzungDDXMcO4dbNgNzZa4Vr1ILnloiAFHeNetWOkMvAqJ7+70Fo60nbKq8vX8QXxy1OXl7EF+ei8uxT/g1REM88Fe4M8crzT4304ix78FSFxOBTPHE2pE812108Fy521rbKryifOOdW9Bfhf858pU1tpZ2iLbCz1+YpF39+hLaOKacD6FmiNHi8m01vmWqGpnEM3I5zvzA6JvFjUsW5MvUpHoO+lKIvjb+xGx18GZpfFaIWYum1eO6T50ITnPx5tuczPx/a8/zPqz1P/0JoTzzAk+Fmyud+gQcc/3g44JGP64DzHx8/4MLHR13Dnj9cj7+dqD7hcaXmXKgqjXuf+PmRgPnEM7GSkSxK4YvOnzSSlhJOFozKlkcAcomhCUQVmkRRqBg+UI2tI9q52m7K4WzcC/HFP39lK2zODdGf2UYTGxdso4WNP7WNtmRGqcLuqJSUjGyiIAFFA9AjnEjskK4z1HJL1OoAfxRdwPkiFRmyuqrj27jZrKaga9cu0q8rFeCztHjgPFXFogJUHDTOFE2CbTajDoGl5ZjR8juoTGIOy/3O40BhEuarqhwF4BOe6k+9YBSO1dgpM2COSQp2HZjSWMJwAwJesmJyAcVy6YjYPzcQGQB2qz61P2bFnJabL+j3AYgCV49xZAIIVDxqPfngzYp2hA99yeO1Jh9vtCJtZcGCsxuql0WF63aoLpZpLySQxx+vhcfjs9jhoRn0XB+Klz63aEPINiY5mGDhiAb6EuwFnIu6LzTMJK7HP9cxSB3vMztkl25z/BdAlYqG/ULw7g1Mga4Xo8h1TBKHQ8kN12czWKhzPBd6/2Qai2d6i4U9ezphjUtguI5Ok+g0tcucJhHfTZWWEclmYJgkSO8m0cAlY4orVBU/U/S8STM0KR4K4YtpLlTlYxWMpT6OnnuokbRHhAxknkQQYPVSIv7nE6qSsdwtpu1C7c+YuByacHVFcUbFh2SBjpydR9SfFAQleqwfj+lUE6Mbq4iR/qQzX0Tgk2NJ6Y3R1Xr+5Gy59RYEpq4uWuKSnj1gDuo30YKEruaG6NHUlSltbl8o0x1zstPihU6fgpKqKoL8XWMOPHqz0hxCQIkAehA3DuJhUK66eihdq6xcDQ0rplUc6W3ZrzYTVGQYbLJAicg4zpD5c7FqXKi1BIC0qOw1ZJr0LzL3L0gsAdPXTMc3DcQ2gxHjemE3aHrYiHcrsS0bV7ODKbgk7BPrRbBn3xaw96dOcfLYCpkV9Jh+G6n4NFhpbUXq/L7jTRyfvfGbznTTFAWBJgjk7dvb3WHudisOSmhwkiKTU0RNnIbXwXNTVlPciRtFfyFWAj2VCwEDAUZgUyYc5Iiq8LpO6HjW6aKdgTG2xK/8pAt18uvgdZEmNgEajgGEAzK2n4amuCpO9TttRf5ga+D1McIK3m3H/JjtEuKN8v8zHr/KcrtuCzCnWnn08xxRUMAjjSBRxtZKH/z8+ML92OdHllMj/32WGRHFZRmlP6/HtSPLyWCglzQkpXGvBQDBdgzrdN+gNmcB392ZoINx+SaYppaXQSrTrtzyGHf+oL09BOCmPTNVPv3qvzGrqASrW2do58TfHXNMzDcxC9ckFr+YwL6pA1EOKmQAy6Ems7jY3NVrwphE2p1RMsha8jbOHf05BBls5iqf0mZRo5tFhrUy2QcxYjxFkzwWsKCYjM+/PebJbfpgeBAB7watjH37y2S/kgh1akSU6X6JTNVxgowQAX5jv+UHwTjYwNo9eXCmg+Nqb7v98qN+h+FO2iQ85U1MU+BCU3d22ZM4/0mssnHmGC693Xj8dkWdprs+vA9wY7YTVo+I98M9ZBkAI243YgbVZc6deVOw7HvUCpm1QsOM7Ymn22k9tck+SCNxbpCyc0Sh5LKhUN+98PFi9rAUPSyeG8KDialsCLcntbOUz33BTNSvLI+/Wtmsr/KLc9UXX3SP5Z+ppseOvXnPVk1zLjRNx8VGsKyhpDRWidyh8t6AeU/3IZRz7z4Y6/Q/ByJNjjynY4FEmAL5P7A5rPMLluM/3DYfmyEuFea8fZcos27xsmL9qDKVdbRIaepOI0OTe2FKGx4n9JX6XYBghsxiIecAdA4FoaYcnTMlWE5y5sEiPWrG65TDcsSGg3wXDKCOpKRaNOpisfDEKDQolmB1YoCw8FtTpXUWcb2jl4xBd+Il+4whcdDE4EwIj1h0WSrXWgDGyBybUyhQLWYU6E7mFRUmv1xHD9bEgzVdNqq55MGafLCseiLQoo3LRlVP1V3yVEpO6bfO8ncs5aI99qeNhW9id0K93lOQmiAqP/SCHbvKjtWh6Dmjt3mdusb65N3W/KhaaF+bzoJTGUVdNQQO9xAkFy+IMnQ9BO9fU3Okl2mO5MrNcZ2aY/0lL7ml3zpB2iudb94BRwfLZfNORquzQ5j98a2Zne8C0dCn8OxfXp2jjhazPd9GDhmSypiljtilHeLYQ/IZ5toCPUoZXXL9pa8D3Nyd/9FMZlQcUWEY0OJq5i2DMZIa+3zTgO9oq8039QOo8er0Yz0VieGxIPbBYfQ1Q+J/4gGKYfoUVtloUyKVblMHGSC/D5ERsQmCGjV686awdcOmiDU9N0ZbUCqU/148aPMSKIS3f95X1PN/2l8FiwCw0FWngFxaNf+640txS6uxyx7W9TbdirIlhqikq4rVxwargEpadVlU0qo95PlnzVmjWDWWzrMGQA391mG+yNDqKqT6V9kRgP2IzySH+i3LgKmuRALWBSSgk+1z0l9BFuqq4qql8CDR1WVEGQzAtuwAIfIF2Dp+3072G7rXGW0ayuMyq21DBjz87Q1RXkLWgPYpEj72hguvfqlSInb6xoYI1BlTSRqTq9RciGb+LWnfc0jZhmgtMuEI6ntOi74tDM6fTWRwruCu/ZV0cSHnCwU2ita6R9GryFVmgUKgNbZ20BOBZ/1aO2iVCqNWqIR6pQqmVm1mgV1Pku4zUBwmZ+kskniAZDZQgQTm4BQu6XxydLO8JGjLd2nQnfhL6/F/ZqvQX3rgCimDtlZM2YKp2q2df4ErRkuE/y2UIWa+UxZ2annjxkrc+Qy9jfwh9lrqB/uRC3gE3gsm4bZ90bcVa5iMyf9MIzYCjkEgKoVRDOWWKUZDxAh4AoeyxkJBFJ7Ch9Jbhz04ZLfNTykHpTRMkyIK0mfreAt0FLmP8pNJpzpnweLDGAw3KrnM/0j0V3Yv5B4be6jIHyqafCjl4DuL9aSnDFVuxrBNMNT8xHFurEWjKbOa6onmXxh0ZBe5Gh0ARVG15HWEBBySqZvKuL1yhqsflJPb5YzCMNBIRLJ1SuRNWvHamuIzm+LzoyB18BWvTo0zEO4jD9cZ45PTLJ9plo+WW/QyB8tcsugt3aHIlYNaXMzfxcf/0RecOC7sP2a5tPiU6UK5AowKUzaU8gUXQEASLeTI7SmBhoSnygdM9IA1e8Dpo4A9uxJkDU9m86rqRDGBHZl8uvqSp9OK7ebpxNPpucZ+KlpniulJ9DHz7dOn4N3Fo5OOt0tKlJ1SVRkniwbZvaSYPc8VMiFjOCsdZQimktNIFIYHU58ZnhsXQv40Ln8nUtn+mh09ZYzaO3xOnub0jDjUz6HVr5qwL4C5aQ7sfs31xNo6Pb/l+E3Rm7g1e/xt0ZdB2pPrbTkAki4/KNBF89qouTnKtRVtjqCuKNgUpSC/v5Gs0gjw4mxhaWvC0gpwk4ifHvE3kkiI73ZgHXdGFJA1rbBboV7KslQQcoAJfGV6qePZgCEbl5+m9tdglRJmZBNpQjaSWxGVIzWV99HV1+KRVg3Lm7ggc63dghqJWdUCx+VvRsP1MSH4+PSZCH74W+NZm0Bqu6ky+hyvRw46KRsBIgejAJttIDLAahP1r3ZyM05Yxc09sozHItyFd9rG8pEPmA5oOrdNDd9BYZfMPfVA7IP4o9P91HcwbVBTpYGc2zpFzcRzc7UStjE5OEFnQ7+q6Tw3NaogtMhzY9so86gF6ZRYRFM2xxSxPJEW96kz2mApcUgvioWkSbG0/INJ/2rGbgGbQK7arr6iWClJA62ex1mTfPegPgo92+dDZrHYn3uVkD7AIgk08FgNLSQVRhQ2dc6VjwWaGupPz/avlnVRJ3LgFovB25+tVemwZGpsQE0VUyodprzSJ2OFu3qj2uGe1CVcE6ISNn3HAFj0xgE4qKvRIaghnyuo2RXzD0KcVyPZmaFi+C7y92HrPbBbKbu9XiEa9DzvdGbD3RiZ315cdWN0tyJne0UNBHq8WWSGIwo0D2KFzVLA6eP92Lo+nn1rfBBkwpZM+E1zuYpp9KjBNCe4GYBEUiVhSUr+c0koF+78Ri1uH5EBLK2IrqhoqUT+TLR7Lr+bF9I7yQnRiRB6SwO730aiARgKbcEsBm05AzvJQQRaiYMkFP9TkMqBdWBL4HWs/CAajBwznLniIefFDVFcvn0fl6JrgK3Kyn8k+Yj6gaK+n3smYU/zYABMqR/Yz/3vVommJc0PaMd0qDDqigPW0y5Y89oxaXXM/gE4B56iqAUQfrDoj9i9/s2rKf7P8OmrNp32d5AocsccdBziHYMGtG4Qnl7MAdgprVGZRQG6WPz4WwbtPt/QxqJtKWWV5W8cVlQ9KsrfYg8nmbQhOVjAk4sFbV+5eGQ/Ek8wq5q6DlM8DRCmZRSv3W/Tb5eWRvdgH0PZj2qy/ijdFfYHFqKpwyytVx3G31L9lvA3Ha89rcEOlndzX/G8MO2WUvoELz8O6C2O2y1Sq0ivTTY6Qw7D2M9EOy0SAxcsLT/4NOhICnwEtw75nNOyQeod21jPs6bk1idZaPncD1C0YSNEG0S1DxWEUFYDtvzBuIQOvFKv9khlen1LLa4fcSSWAsgMD/a1dks8Z9AExnyQjWETa+yNgjfx2b03wnyw3oiXzt6YoDem+1XbFPZkb0zZG7E/eyOiqd0D2lG9MRn1xsx7I4/Z7/i0DoR0FtQj0tLiGrUd4s+g2YkOSLZwINfsrilqyxq1Wrl6OwPJixu8cKNWFtsFp/cfzkf+C/OLG6Ljv7jVops394QOHH0HXCTLpOqkDhWPvUrwgGGDW1gfEI5WdxTbLSz2evs+a9AapCdJiNw4Cy+RgF5rPF3Dd0mX2WW62kUAPZLDNOBt7u9U//TFWLykXfgVWiZyvlZrm4YL/t7M+uDV21lktrhhm7UASK5xHH7YuJ3UUtY2IFdKLmmH+JL26imnswAghQpk1E6smyqa8gcQuIJN1/nhegw4jDnCwNo6HJ8xS1vyE79d8hikfBdu8lvwf9gnXTmWcQ9LbxNtDSEGZprHCr663FhShWepYafAasJfp2luWria4IXyeTtqLJGVyN1LyJCVjKLhWALChbGUF7zrBFFvBiaHg3CVCBBugebDERN3x2xeesnNVYexRNzi9vwx/56Yd8h/lLMfiPOiVy8f+wC/M0/Rwp7XgF/pXBVuReC1CiDb6ucofr9aFdpnwgq3RiYNfl2Gm3hW+4AwoEoLDCLibP1DWl5r91k+avdBXFuk15Xt5jREWZrMos916XxYlB2JoiXh8iqGf8lNjppkOijex4KDE7UM/9gemyjkV6/ZNdfhjvZGPxLuu8Sp0oMHBineJr9H0+9X6ueiuQOP253bZfsukGpf2Wvkl30U830EW0R+EqahBDnglPLg8AdVsHZ7fEfV+4DS1he9X5tdr+k4p8runpq7PIK273ymFiAcBV3lcdKm2QF4mahiMDuG5KpwdyCvBhJju5jHnO59nR3l2XfMhfm/TwT9jGg53KRz0v/Y6PAvpjpZWQ06h0xRQHlb3b0hhlZ6WgRcTQNn4bsH/Du3QrC1Lv0+1lpcT013L2xtUqxg4BNFjOKzmwAoJl64JPVcQzVKloJv5t/GTBJwIiAE1jSD2G8/FZUgbWMiHwjwWdCq7NU8tqx2yPKS4r7J4lT+yEgPjfm0ukj/axQwGmmged1xilwuZJhTVv5Y9sJJdfpjSp6l2HcsGOyN0EIjALWSZZLzzATmBJ8fi9FFB0VIvTS01AsbirBlHmEjtDw/Yh6pxcyY5FlFGTt4fFUgAfZa0dnMrS46nDUvgeShYoaATUwfifA3ev+J3j+nFe87klOZxDSwE5Sxj8hQ00ruIEg1peNgDq4Pqj9MJ/AkulaDIbnOL9SShhzhQlhlvLotgNS69pKd+96bMyeRERhKWaItCzQMtqjsIsv/GfXkEFVOOSrMqoMKAt4YbGDFlOtQb96ILxhafrO2LLR8g2JmawVZnsVKi1K1mHmBBFxVmPgnL6ertXA1gFd1oo623sxqS4Ax0220NVbBq4kpoiuNkFm4YnU+LWCO4Q6bqMrZWPDgJu4QWxY7wB168MluU3n2SyHbRCehGOu3Gb4Y/dL0YjXig1XV5E8VL30qIBwz5E46+JMjCYYOhJbgkJGsUfd212SxnaKRGgv7Kb5wgZXUZY06twm/VYgNvXA2dPZFC9eqjSykeM5Dk5LYYB4n5d3QhOYNIafBraYixBkDF7B1C9RKgKSG4pzWx86Q9gD+g4UYnPktH5JUl4LreJDOoX51Y1I0cptF1IVFF+fmXVobUkKbFiRJpeyL85JHfD4zc0aoWczIJIWLGMoSyJSUMcTHQi8cZQT4yXrfboHUJFSJ+I6k4u2O7IPoQ7ghORq5KLtcOBY/9COPCykx6odV+dHM5YSgjpy4faI08bQLKPWj0bmS0f5ZyLMOg1INBTWqKyS6o+nqhvwhwg59AHJ5YVoA1XOk4b7quk6C+yKUMdY9yyh7LeeoVecImNz4ksf2m2bh5OiGa6I6D0/vV0tHd5WNzjj+9OmS90FasZpNrDxVY/J4VOCNjm+owgsBwQWdoeFPEe4zutxb73R+NUvqh2Euw37YUqBSe0sAc91EUS0Ed7J+Kzlsyf7OwqBNQp625cu7ZbZDYlTz9Frjt9gJQYwB33D/Tt5Va/jVqBMs0wMhwWmT2n7RmkQg1WkV3R3ZYe755vE9bUZCKAqfjg5SFFPYRWXyReDYSY9BiNtGKtKZEZg5a/O9hzAYbOQdGtSODRqHbO5rzM88dEypyuZ88ZDGnY2N+fwhO8H8VQ/hldkPhwbZMeU27VUdc05M0EhKbsmuDT7Oxj4S8cImtxbIWOzS7PM+gPnHjfV5N5FTcFnimdm/RlG3yx0Sf/ghSDzazR4bpLjFFLdInvtl7qp2DBOkbSLwXjSOUQ4LGYeCBGK4Xz1dXXef6QktTwuAkdkOh2Ec6TUl/prsnvxNkVXY31QbHLpfTQDz6GUleFkq9Acb12EaQO0hX1Uy/qqcNdkSDzd1Hq8ldTMsGQEg47H4v2mCYpryej5QbzRVQxYMz4Io+kHtrIhhkNqzZERaAf5FlpyC6tdNF/tnf4lk5r2iNGliUifsHpTYWKFOFGKDXyqRuiH6wn/eilwkYOMNz75kaFbk7FsIti79qnbpV5lqJ708zdzZ0RcVvYINQ7PQpqJk7L+Y5tV79pUnj2zTUVn5AzxBgpziNUMmErq7OZkc3le+H850Vm61zCZsIW45wmHiYrzcBdA5xFEUKUE5rZMl4CX1U/B6FtbnDxt3iGgiK/+t3YHIWgh338XFrTV2GTykfcl2Pauf5sWxnDqzXFztigtpz/MRR5Hvmfie0dhJ39mLRydlR7IsK8DPcNPkzjLd4uECbnFYprsYG0GnYC0zsKTJWCbNuWd2+sKbVN5V5ryOnT/Jko71Vs/zjaE+biLVLNdZKFJb81vv7chF6QLR1vMCSBa1QyWYdHhd0I56haIlylrLZALTkChre6KsIbJD16mqO+hxlCu7yR7QEtNbLsmVNfWbGZRblubKxn5CfvfMXeZuVLmyzjLJv6YiuUT11CyPZjfUKqaGGqP27qaD7G1dT5aNyISSwCJUPVnmTxYeqaqtHU8B3qTbvPSxavqtvsxjjf1keTLzCJp3LPtg1IGwjmb5tXTHZfO+9pIWQGobC2iSYW6pb9L7X4Vp2l4ttZFJBBCV/+F37RxzE+eAj5lyTWwMob4lxrXvTUZeifswStN1frdySxY7gavrcZoDtuJ2rU3zH2Bx3kdSmwS7ZqCIQOqJdOC1zoMaLdouegx1w+SmWU6ImPek/JWUckYJJJDIufI3KbD7KZVEImE2WdqkfYelquDdqzMPNpTP2c+16lSBn7r8Fdgew5LFLkgMWLBshQctvdSUgYJfwTPhKjDgJEujeKZO4HhscFnOUWUlpaIjpXXB6OPl0xnC46mIY8JZ/MZIYqCbQIrG7lIMTlQMzx9NyhP3/1ykB87/q7m/i/aR/6CYE3xsqo1Lrk0etzX0fEPbH7HtF337o7Z9wbefsu2LjfK4jicC7ySZUtFEi7QNiZ+Ptt9olpUK6F5oi0XsXFvqApa8Sc9i21bpJ/HXnIsnwm/F5vS07/9iW6V7j6CEr7U5PdHU98+O9k2exr6Lf3k2oouyiD2Oh0/Hnd0p35Scb+v2zaF5zs/+sv99ye/gJD6fBy8HkMyJltC4PJkqM7te7DqZtfDpdC/m7rT6zSnIMsGyT8JeWOyQITxL0iPZmBgCWBSZ2Z1noWkKTjswPcfzn/ulX/3EqYc//eMvR8fEZR3Pf/Yz3/G57376+Z96ITom3ywSGXQ0/zsvfNfnPvXSpz/6UnRMvlo0//lf+uUHfuPx3/qpz+ErpNtyElLjMXCr5yLQxGX5P2aoJre/TJHmoFLGnNTEN2VTCb7RjrND/SK6rPF9ybY7vnsKMMTGGyN9E+MbWIUx/syaE5C+JUEpUwr5lzqZr8UG3wp86qA9nN9iZm7z2KBuJiAUj8xUNAsWliDcOsuLxzQHG8es59oeLdsngr0bHxtE+nH+1fgYj2rhKECxIxiWA1BeNI+FEzRx1vwhwmoj2qB2+fDj6JKjg5uXHlldePxIHIdj+AN2wKHYtNMU3DOyPW3zWOdZ6xyHaxU1xFqH2hX4Z70lxv9pn6j8VSiuOYV8ZLIM1C7DLjmZGWoOsYPlPkgAsUsuC7FLnPgLLlSRCGFXI8LuySN7h9ZbFvLFBGhUAOwS7R/ybssB52Lyg1XAuRqjJ3qud09CCKvnuuOLP9cYhPDv6OmAH2wJP4gsw2t8umTp02GBaQlhiKV8m9ff9EQacDL2tWnjXrEZPBr3qTKDsvyYPlKqSgUFetLb2UKRdGmOEUbGT/g70q+OPNCTMNATQY0YkYmNFTWDRUvizu9maQ1exyGbdM6PicYC1f7lcS77+FCQdRWsnRTaNUSCWfd8nWge1zvTef7tElMcpGNKzJKOtROy8Hu9hRjmk37jHbC28R+w3F+Rbqy0GyHGnObvJg5jRFaYXy8SQ5enOjwPqjBM0wXmSG7NyuWV1CPuqL0peTcxAjcMwReQIJd7B79ALncPMkdmz794/1llgpnGTQDHILfcO3MW9L2jqIgSk7ckW2RarGc7+Pfz1nUe/Jkf6jfn406/QZt4UgnWpnqqXkBEYKkObKpgTYiipMzNs8hHl8SiGIRm0U55p99SEBe+a+tr5Kd/DV3YhkiZjopyKP82AQJD6zf8RdLBhOBYIz8BGKn9VqT2OxaCozTaUju0wxCIf4FzdXSBXAIYzSBLTHtuYq/5dLOY7M+TQ/m/ZHHjCFlW6RynLJ0pU1Jt0q8t4uvNjPnTv0zuoW0Em+Zj8T3756S7awbnHDDMrHjO5gY1UcXU3LQduolmqVYzrK/eieYtsgPlhxYXM+UplempaElwbJ8Z3ExZ/4f/6GykhH9NYjrf8kcuplOyWDUtP8AvZvUFVHX+5g+pqoMEL0Fh5cv8oul4k2dItIflVG4059sW6vDB3k+U6W7lSAEv9jQ/cEipOBsBFOw3R7Sk5NuUQI1NLZB1aJY/VwHo5vZLQo8/NC75YVtQ1gMmi/5RuZkIgat3OOdO0nG2E2s/ZB1P2eN6yqcgjXlWnrCvBGoMnCq8Wo2Rh/FLFjVelL/WL/frNkFzy8/wQuWLkYdLvNwSFv931pJ2hUnVtJQN5XJMUuk2+42QHG5ehkq3MZKdPgmN5vTASGlGlHw7WXJ4cUxxGoSmpKiFMFgq3h76+y7lTFkt22WcADcbU52ui0siFVCf8ecGOA0d4U5yJapOiqogsM52J1hnO5Oss50R62z3KKD9r411Fpo20qfp3Qns5/gP5MlsVbCzeJ0WEhUvqiavVJHsJ9nqqD2voGd1Cod4C0i2gi+EiRQEJYdQj4eJ30ajtEFfvN3pd744Z63LFzvje3NUtotERMWmqrYc44V9LWdzEthKrSyRfE5ndJVo7CpBk6PzySxpVslf54J3ihU6iBssIceYoYtPA8OrNmNEaiI5C348JWcbIS/Z8ORsbTI5m1WsQ00C3xSj8eRsF1EC+v8S3Kg5gSQkUb4tHiNUaTqkqHBFA7jwzo6oXGxWiTwCuattoIYwIcz2U/ESfCBUrbPiPXzSA6AuDqNIKdxevAa9Xro7/XSkgZ5VCx9/aYDio8iYDGvYFOj523gif5tcOX/rZDw2llokfPf8bTzK3yr7hqSf61sUSZW/rSF/25bOBVfLLqbZtJCaD5qyrdm8q5QUYwij/G0ykWRNEUCui6Up68B2LTKXDhnPtiph1fmNLEXQNz7kwGPNc+Qft+W4HWAv7xlZXu+FplFXE0uYX8gTnamwGoZZHjiVGXnA2UD3kH9TYAlMwOzenE9v741VScuKa6ox809ggou9BNMRVX5FO/p98Dm5dberZ1+b3mumFxCqrBpEXqZJU8Rdwaa21sN64BYgeGXcd9WktcJwzJZUHC/d4CFJsxS7qdO9BQ1w04Bd8R2DhiRfXrRlqbb8g6Lx/FFvY0ZGVD45UNXcaqJoi1sRvFUQPxeZqKuZ6Y+ZYPyUFMPF65gxBVrX09Vx/lvwdNzag6fjFqG0iUuH2OMR16pAC5rxJl5KjNmz6nNb0OadUW/xnD4LVnFh6w40+8anttYrKTV1kqCpI4wwxtb3ZUntcPOIZqr2ushzLkwXYERXQDob31DZAuEu6aCRaXANSLLU40/e7xHeojq9bh8kbKvw0tqACK8CUT+ndygBMk0GU6lNnssM+tA5yIiH+Q/Hg0x04nfOOdhxmhnpGgGIN7OyOqZ6LC1POBEtZeAGXRSttcDbj1QZXBXIk7MYCJB0zJdCtvOE+CrlvaBGH+3GQwZdrzBoOeDdNgSCL6YAB0fz0OjtFDm13e2g9/dbLpZYRdoImNXMEA6lYk3zDhqs4fIVCaeN9lMWC47Jg8Dy6TvmpP69b26QSXq4tmee+Pl+Zq4R9mzwl2Byh+yUUlb5UhnUPmEgG1G2nFQIv0uPamvS+es0Zs/IVWp2xJF9hBbRYEM5e9fzVynZjkVn5yZUl7wMqmsZ5U/OClxJYOoA/ZArdXk2phCT+nNd4Lv6/EnrxHWVjjWCTczhZGsmKfXs7ATuMzqEM5oJYXcg9itwI0D9OaYAI1wJJkeuj+JLd0uxW9ZxFAKqamB38vp9EleQNWJ9FLPOFEhJ4kiFD90nT8OsFk7n5qRg2zyUDu3nbB+IdK+X/2rfgrmaIfsmfuDuDe5e01JQK/N9TI7QNLo+zpC1Qd6iwP5QutPX1g86b41BctsCF3gdo6w52YZlXDWdNMdY5mdNB45oPWsnvE14PB2SPdvLfzJjmrH8CiLKBX+j0WNtXJ+zva46SAA0QKMt6v4t0o9yuyaWu5rQJm6TZbI+xjJZV6YD5daDtpPngjCzU26wc1KOkByQlrjeKQyRLtBk7wNrLjVK4Wa4AWC/V6SQlnOElHfb6fwqVkjCSMQKqairyCHFCik6SGdXgXJCPLrPyOWqA4ujuNWvhZAWBfNe/Vf7yifsL4romzyQIEKR6duY53Se/2HCapY679/ZI8cuTEXr0C4bWTYTrofOSQRKa3SqRJ2eatogpUxQTDJGSllnoKo+QUp5mcdBW/FczYrgEvAZJFWmO6PHifU40egemGQsGIwijSXIOzvfWU/iIw1LZp+x9Hgs0DI4NJP5n//kp3/8z37vZ/7oTYe4xs7/1R8988wf/OIPvvA70SEs8PM/9h8f/7kzTz77H772PobvPvXHH/iTP/qbhz5/3n6uF0J0oTqsIJAYRL2f/NT//d9+7eP/6dPzhy0EOn/NQxZD/Zbv+tEffeQnP/Oh7z9yGAcpuDW+Y8YdmxM7ZvRKluyYcMfWxI6JomeTO9a4Y3tiR0C+CiTmr9lJgtf5hgWe5+OHDtlzde3fbH6F/duY/4+f/r2/PnH+U3/1Dw/bOcbPcGz8w/y///BP/NEDP/Zt3/q/ovuK9t/moNbf5qDm3+KgziHWIyLK46+ruczrWnK2Ijk2P/fQ5U6pE6IxG8o0m2MOrckIjZwhVhS9xc6+5HxXPzR+vb/63G//2ff+xff+p9WHiApmbQxmKAySN9vBVdfksZ2HLnnrsbJ3cZW9m+8fx66ja1i89/X8qroWvirwVeeJLK4rsqV0jVLlqWZqKm+ykOkeJYxhNxQM9qaA/bJg5Doze9ZUhR+wiFXCS7HR2LU0V6moOtcFug77EBmiWVaIouV/wNN1pYybq6pnlfhzY56JxU+ABKNy2EONTnYic9tmmWSXnxJhOT9ldS7Zv9B3/v3HzkZcW1CUk5Qv2Edb7Ab1t5LJMSaVou46pWM960hFtsestYdagsxUaINASedtYu7NQng23NfSG0mWPBSWeqRfRg+V6AZu7lXnG3u05NJHS6QODUoZPJK1ih4lCY8iNWvVstE+TwW25RRurws2tyomO+PY2jFBuVTqLj+ZBUqwjSryAypcRncmo7urqtP1srbXib0vurkS7k7cVktF/sPcM9OJqZD1HnVHBCL/WOJxgU4gAmsAYio+MIskgNKDBmBLdsAY+prV9QQqd/cyvGG+WaooNnpnihiAfTHy5psdFnNHKjJMRzxqWMRlP9SDvCXdSpgQDHyyjIaEuaACa7DLgBOQPlgxLJP8cEFqgrWutnttsmozYx1daizKYW96iJNulnOChZBRR3Ds5qgaWqJYqBWjTgpqIok37wiqGiI7eeaohkTI/d54dEmu/+LI9SdOEC9jlWJK0cAB2YmLsHRPhdeTuGJshHckUI0HpeTbaeAw9MN+84Es7hxBlatyQQ7FzRR76nldzQTVL+r8MyHV6ajk5xMViA46KqZFA5OFjO9GYOSm0tXKuei4oEQsFSlVxo4JSZ3DDPB0wm/NCOa35XOJYluM9z+fqPbXBQxoQLVVlaCbbTuCYcyrInsX4+cpK/6JTpbutIKWz2LxyBQatI/nOQ/pLmLehSIn6+RLUjuN7sV1+S/ErODr7i1Xgp5r0BpCRIW71SHbkJIZwXZ9Cee8MPlk65OL+PYVfatgoq70wVTnSPWIS7gruAO0MdPq6ZqumLrd9UHJlY5SXvI/nk5xPQp82uRAp67zl6nlUZyXQf0yAEcYHwZlOyNBQ69Ya4q1/TIEsI0JLF/XgvGoZeRcaq7K7jmi0W7tidG1217udxvCDcH04nTsvyS97M4E2WW2D+hC64Lybe814evVCeWjCFRzAsrXdCgfzHa7Ie7BLWpENceQejV9XxMcsELq7e5lmniA1Av3lglUl4w9LbCIyejXdJlf2T+ZubjMOezyMY/tDFLQfe/o+cqheE6maad2CaUCfe0FTJoEzQ1ZuxTQdr+bxumRqi58VHDkU1zuFXHAuOwTLWT+72M60QpF0xlKylZQHhiWdSyD0/s2RC98Yiv5l5GDQAfNDg6SHtcyWkflt0KbQ73KkgylxWMW8vd7teEVTvvy3+a0vdhLXo7r17gi0qdl5JVg5tZHr+HxJYjxpT/55W/Pb+BLfugrnTGU7Fvk4FdS88wTtwxUWXZYL9qCq/PxbSLuo3YnSyBQsKPxnv8jaZU8kYAdY72leTZju4aMT63o3tkLxDQfiQctYdPx6XQ8YALniXiAtZOIml1z5rhbYFsqwq2iuaAyjVbRHjKtU56O99qEbf8OyGZoxz9uZwXJS1skvxRYxg50VSH+waOwcwtoB4t+nLbZqkUeHE8EVnu0uUebe7R9DxtA81xrG2LSapS9TaTM7SFb20B2bz3ZRVGUXciwicszj55VG+WvxiX087572dQQKzjKLXuJz9yywGhfnQRJdXwExWzLgrODVv7POJJtTt1+pkMpFWvxE9bKhzbjT+Sv4kaEmrhif2cGNnwUSnr5bOR0ReM1tJHLHrEUETW00ZVraONLamgJJ/Ma2jgYJaMi2r9d3WwkGzoer/aMVZu5tG42Xlo3O7qh6rAO+S5VhxDn3xNfUgsaX64WNB6rBQ1F8awFjata0HhUC8oIfyQ7L9JcmuhPrFrQc6HSd7IIV2QV0fitL33OJUW4014rG11SK7vMuapm6Pxsaot0NkEILIRfJoRfJoRfdinCL7sU4ZcJ4ZddivDLLkX40SJ/J6vBQAQJZXji8GqC7Vj3OAAQnzB4mTB4mTB4mTB4GcBmmTB42f9vYvB+AAZYWHy7qGUUA7NcteZALEHUYUipw4BSJIRIC0DB8Dg2s+8cNOfI9YPEhqqNFixISgn7lHuBC3SOFUxUZrAFYoTypWHOnHDIM1QiTMhw1FysqMGaJuBE5kT43NL5L3e+9IrnE9AHoxYBhB1istAj1+A2R4FHjZ7L7jkvwBraP84Zg6TzkXvMVFJJGqH6mAWrAwSeIYWP7Z+/R/T6LVnJ43uan5fYz/HorhgOhbXd7Zw021NrKG6eRHqYyY7uEYkj/s7b1n34MB99/aAxhzKsIobedYIvmnNQpMZomY9uP3PoPvijc1jMi+xY3w5JDs9Th8F/TdC+MfGDPILLBhTEQXFmjnv+Z7HizZYSRO2v5Qhlm25dKHAd2w0y3XUKqo99Bq1TdDv+bjQj0v7cArXz5I79OpfSd+F6Zga0qGkT61z5kOrr4bONZT9XrnOtnzhXweV3/IYj/dDUDUedQYIHzcaah43FBojRADYfHJuPvrEH7bpGRyrbkSpbIylwN1ncx/hHGmcwZZ+ost12u3H+VVqpNkRbxdKE/qQ/krNdKLe8v6+K9zw7Ij0D+OX4nlg6yHCU3/GLj63w2vGUTl66a06K16hgdthYiTL1Cotns18VwYgknB1VRbpYrT7r3PC40XKLEOtlrBx8Nq6zjSnV5vzrsEu5xUIjsUP/L0ZD/Zp/FZ7wtPmn22721V0sD5LBYjr4nfrhLvyzh09d6wTok331bmSc1ifvIyqgevjaEHJ7XspMBE7GMoChrh5u2zH/AqxtUTVQx2/ts8nygJjEtdKfSZOu4lYnEn9z1l7rdWJQRdK7XjVILdJ2cKBTDdqyPeztNQ4OMLBr4CbycvYQ9JLNr0xzl3ajqBlRDG1tIwmJJl8CjuJ6FPWn7M4ejUV4Wb7s0wzy4AJhrR/qd/8JLnJRV1OzNBHzHrHkwAl0tO+gxwPD2bp4PfDLcU+om7CnmmI2leKesoa6kP/0A6Dv5QzsQHMMR6ZmwxmzhzJpTk/iEdWRXKl9FUrQ0YYktsi/FVZlffsodOK0K7GHF+LRNA52zIDwGGOpBMRgUvzb3iDe6I8wmsAEoK3+u6WCviAodTaoB4JMACw2EF68EX+3ExNqufZrCTQt8Pd2fndemfTYmpB2EzbPhf3y0X5bhFZmkTpINSvs8qhInYR0+p55HhauuwKN/bPTK8xYc0W8HLj2UpfwPakqnTrNekSrmwvVfZ+IeT9JObtQ3c8jseOB8oXqvhfDfuvDfqysT8wlGDQmyusbS+/8eCzYtaWJ7O9tPUFnfAhmXoojBtJx4UQBP6arnzKXxFHk56fTpKHRNxYCqCyRjPLIDbmdEAaFlNVQWri4IBywy7BP1s88WLSOoj7XS8/qgBJaTvqy7JPNK7BP1i7PPklu9saZorUM+2TrEvZJJDPHPbV6AHBOkFHWhps8vAkzNr9bzO9jbFtZNZ9lms9cP1rQNsxQsQtSK/eSKL6dOfWjLRBJBdaORzyDySiDEnekIuiz5hh+NXDx/XIq8HPhtJIYoEF0qi4KecpuNtns1ZyQBUqUbIISJWONQ4087QXAUuBEaUxwosSsMR4SPjxirIRxVXNW/TTEDkcdiFkjFOkr76IWDfrlqWZrppdqruVLUv4aYudw88cDi1egW4mTNGOGJmM8XAQS0IbLuzRoHUWXc3kWiA+fGAp+IHziLJcvQ8RC9g6b7QSWQLXQ5iTU+ZHVRg2slAHMDy/iIB8iZiCbXJvbvT686jkKxJPAC6/zY2kyVY3EJuAzhSdH2gT9JWLhGZjHbW+mTWvX3vC0vfGuV77GxTSc77TfG8Xx6kuIb3jDewV1t3de4UnzoqYXbiO0gZfe0EuHK0Jsdp0wLuWGHEqZTbybtPAMwBXwlB3HU84ULdpKjqfMRnjKTNwd4Lbx19Cp8JTNa627zFC1W3YIhI+dfhZHzIyhKVEAPJhiZKWuiZHllD3hndu2weyM0NQ1Ua/WdK4uDu06kDwLNlyiAekly+3RgCTTiL3A79JUGiIy3UFNctet+eT2AcvfaqIAUXBip4I0TfgAaoBn/gKzVPnE/zob5S8QM4wJwUY3ctcJrRwyk5yPaI35RZjOtjN2iDLjqttgHTZKYBdISFK3c+wUY1u6m8Ea0FcwAQIIXD3zEFIyovxoaKPulBiEaGq48IibJewCgezA1BH2bZjZA0sf60jB8AA0/5jAgz0Cl0xJWPuAydSa57YeHyHzc+E6/FaKp4wS4mM8vlPH2rNFhlHhkptDsx1oIburgEIteG4/WkU/xXHvPfYIbkeM2ZCcRayi5C262bJtjlhdopRFia40GCjRs5EyZ8Xo+rOKnamEh7gtGK2xuECYpXIrrY6q+FQATXJu1zhMUUAN4UsMH9ViOhtwU3zoLYHa6krWZ+JDTzTVxSQwIhCZho0TDNll9yhycMcgqzh1PfkmYSzY6+DURSCmnRx2iTjnhcoRYYXtbL+KUCQ5qYKOom0OYvlLz7tQgU0dDycqqUEdDV39aHunny1JT9Rc2cpVdSoe29JmmPKp3/FPP+KO3PlowiIpMgQ91VWJ4/ukUo2fhABD+ds/dJZr8By/A+lm+dyrZ83FjEQ1C9EKJ3om35r4CGsiyIpZZR752odp+zopTjEGRq0CHE62mRTFXUw/v1OfbrGzz2LRQGlriiK1TNJniQSaMi4cN+iYjdQ7rOoN+OsWFI5RBGrjZgbSbkJIJ85/jm/oJvyzNZRsZeDvuoW8v2m+zsncg3SXP0wgCySXav4xKnHRRZ7uuPHA1G/+O8x8531Xp0s0krJy3TD/yUR5bhLzzcEnAHCP/cXGJES64rn8wzYrfrAyHxcTf1tadsjkWllaTZlYJF3ihBtr7qiTRphKv4r68C4IEhlzvoJmGod7na5WLAFl5ZP7FKxE1UMCCU3GsWuUsKdOltncytzD+CZLJqcJ5FpiVn81AiNLTQmDhLzRFCedI91CzT1uTHZ2wwSC1GzLLmnPzc/4Pv+j2Gzdd8IzsE9+HVgEB0AVup/qvs0drhvWKNMF4SxcRHjs5GOHd8Jn3X44KYGv+W8K113tmuFubCX6YbcMEQqO+U7QGWxsJBwU/Sikm+zLT6IdMHr827HRoYQznQU2Kt+ote8TsVh/zsas2j8byxhfq9j4LMkcNWZW5X9N8HO6VWIRCR2HI9Q7dlkIOhL8dYDXWNs2J4+1th2ugpejeDfaKgKNgvqlln/5HFeEZwHOTZaRI+ZvFDbg/PNsPDlewuONj5eU4yVWEBo+0/yjnzi7eB5S0eXffMtZOabl6b+moEQncvTH6MmFqYq1JK3iQOJwAKw2mlMgwi6lwfMXSdyin4xwKgW3LQpWG+MljZhYYwVQxGxYiiVJJpK+yGQGWMKNK6gl3CZin7b+RwuIMvCrZMegZYMZ1qoFHxl86COEkJIso7DfwFnBqhmUzXEINPff3EvXELMZz7HOF2MfI45806djYsTmUJrhWVTFIPBeeQFU4MiTcxp63M/7WRPI2cW68XfBRXznXH8UwUBdooXQGGUg3y4Q3DpQlKOMKY0dmPDASelvNtu0TAH7f9i70/mDhIpttvMvv/pvStS4ms29a86aajfLm3P7RQJrMQTWBpZY7Q7hsok+ybKTMaum4cQWSn7FGj0JZRC12tvhqMRCyy/sw3AiGkdoOLsaY9swhWiGpftEQ0YLp5LX4vo51DgMQmE1aUVPSqwlS3YCcOygJ2MjJQADJ28ydNCWk0hYaozRBZJoYXHYJZU+NOXYbRDCBlrmQZAvI/+tJwzHNMw6HPzSpzfTq1W5NLV1CtcotbtKBWxrFavr9pua/ltyRoRME2otD25G6rVH6K3bnRdPkCgO/mwMAFUH9qnuXKfkw0tF6yhM24DWSJN5/pt7Uoiuqi5SuRuEBBXJ+/NSKnjVqo2qHrtTH/qY7TqnBErkF6xCKjrzxfFT9DAaFKR0Iz8O8ZioioRmVPLSsllkrlbGtrnutWLC1gVMWGcSE9aZxIQVSzFh5bOQNXw0ZdUYXZiXkiqkkKyLgkQF30VTyHkGxfLtrkKHiRTQrRoqrADZdthrUr0a1DoefYVF8DYd/oubvU6GZVCRaD3+iazutW4x23AuYwUXbVsopCjE2AMNzVDk29F1VP9gfUg8Rr5NDGkM2jIya8dOvl0fI9++ZJfpaheRb0fLkm9rxV3AXHWz+H0wtHJFWtEU5BSdfP5/d7R6foWE4e/b8PjTRBjffGHMLxmj9t0nSt6DempUog/IiBp7RXXsFOlnA/s4MEmLXPrqLBIBt2pdyJDEmboJP7Lp6F5LpNUOsH9k+8yrbBzYX77+IJlLD1pCn3lbbiBgcHPR2E/0Ig9H0UxKQi2wbtU7Yp5KVf8O9RJLFO0AFKEOywfU6EwqQtos9mrn2JMkJFmvKTlSU6y6Jp+6Vp7+4bOcr9BpkvIZ+1R+Ct9PD8uz+HD6P1jn/R4b4Pm/J0S2yrWIT1VYWWI/o9C9fzANdAEsR7Y3vBa1jdbXTjzG5MizH96aP5SyDEDJ/qDxAK8y0aTpRWSR/D/y5xGZI1EDzmLZWIkurNN0DEvsXAwC7OBiciZl35cPNHUZuzNruc7OHutxDpRP5Jimyw80sS4vImYQuymzLaMJkT2Z/9u0Zj91KPkGBp31EHW//6zL9SWwm2KQCpi1Up66/6ybapkMlgZnrvIkv++K0Qv6LXwncfkov6dFnf9HAKf/NHEqIjWD379aaNWVgKP4nSMfTvOf02Io8kcSZgHsFd2fVmMCIAbOVc8kUpQlysY+P58wWEopY5mUwroshUc60KXCmxIcCUd/0lDgOV/kNa4b+IkL+M35L8TSqcE3NikjCgNEZ+yDzUK1Hb5KmLBlerBs7MXpd8wJrL1eZ75Ow4Lbx/3vy86oYwm7A66bHpMuAMx41ltfCXQBJNWRsqtQ0gKfAexWE1YaXzPWGCqfI+GjU/lMDBzjhlkcgJqwQJuKbJ3cB5seovy6NSGu/DGs2rXDYttuhWAWDYJ53OM0wlqFZGVAcHXfwOJ6+uVdc6ck4WtdXfkfMzolwVhngH3n/kECEREadGZv5l9NRBSHlUqGyPXxkSBOHnl2bmMQu4DUgTQ/GV6HI4u1VVH2Bp26CkneqELsiYfwJIIeqGOZqrM76Zi9wZD+lkGt4iuI1nk+LrgJUmT7ZBwSWxVXAY22bkj0SiZHQsnkJBe/Mul2ehRhsgwjPd5pSopT1gXGYBt7k1HiBoUZN4rA8zplKdaLoJjKVKq8nFIdZk+Eo53N6axAZJ0/TuKm0LyaiVhBtiGym8brTF1uIVZQhWzElhFoK/of6D9LR/03Qyi36RQCmecCnUKA8XQGXD0A3gZfHSv0ILYkKoHmiN+vJoaAQeaKY+IIYPilJAdqFUBHmes+l7Oo7rLpheOju6T4W2OsQOEe9o1wq40lt+pU9AD4i9HR2Q6asNEqEsJAKa9bdEp5BMMVWnRjGiiEzgfSWDNwNzDDjyBpCPEpeRixNtq6xyr4G5wi5yRhhZLYClHaHLjGgIQH5FDRUgJd0ZzWfSSQBokYB8RiRKsJHhfOHocTB9pwN4Gd3ctmHJvNiXqjAMN2JXntrqRbT0s2Ccypcvxvds0U2bdJhdFFgChRQszv2pURgLQLMLzyMEF4/8e+Cs5HeiHGI2lGxm4029cdtU2k5SPycgf7YbpjZ30SZ32yOiuehmft/BrAb/QzzmZMhnHZtpf3SgMhPn16F7zW6JWUNhN96rQ8Fw/JtPLjisCUF5Pw2T48x2jRcXPhzkYedLHUz4vp5vTJRNsnss3p+UQzxCMZFxF+fzHZnJ6Ltb1o+z/j2+ds+xHf5xnbPunbz9n2ad8+nxJiy3M+aud8KRHf4sv+3Un77gK3N0Q/bGHgz/txF+y4s+H6tn3OtxftHp/x7eO2/VzSYVBGlHyJGqF8wsNKAAtaPId/n0QjvAIIenlWIbMXmbjEXHserwIskJET0zRBgyZKxYjGr1qzfCoEwWyf87HM5OdjfX4udv7ExVhtZK+PiGW7s85Ha4oCjwXtMV/VLg0CI/f2ScZ3R0FgfDeHr6ogcOEc+pcGgQMXDX21SHI5zAutQ+CARyqgBVeuFO0/mBZoqW7RpxtoYto/NwwRAWYodhX4+zdqO8c8zgPWE8UfIsD2gBfioMkGwTLYzyH0+x78895gGmbllE0Bdon1QyCOE5b8x/m9lccA9IqlmrgiZQ6QUzb6kXiUu8685bNg2j6DcMtTF8/qBWWhgv4FRqfLZ7CKPY9dADbKyufjYX48BvkKTvycjd1zsYLXz8ToOmj+jqg6YDH8u/NnI8RkI5jJD9sHSiTiYTt+pJ3hqVifz8YSgUcc4qxd56/i/K6R7GhmLSVp1/Ilu9tys33zp9Z1n8eHx/7KnQFrrU7wA8ZifeEdj8f66oz1jeUkapJNXc/QuPRSRXPD2Hq5luE8RncQSEiquDjiA5inxuLiv5GYtZiMFeMJV5DmeyeIMkYRkFxhkVmV6HWZQlmlPESKnsisxFpm05i045K5nnG5hrgwCpp3GW7zh+P8f8aUX9xIMlwpxzwdyTVPF8qN71e+2Nbq4MNQlglXF1olOC/10X0kfh92A37B6qZCvnBAuj6mLcfuBCD+onXHnN/RZFlsVOk7RJW+A7dyHsYDiTyWf/DxJCRZx8TdM6K5aOu8F8UDLRGb1aVGVFgAj4wCmZgaapdjS4ZgaucoxDAmBVMb/cxLxZZqoLeXU3av67fGhAa6MySNfoJi+xISaKxPZSpVUSAqpmFXx3fZw/0ceI6vDRxUvkusXWgnM1IIbt4IGs6UJbXwDxVECB+x8WSRjIMqQbUv39s57cEH8E15WHDVEgHgGsjsI18tQ3ZRvDMQJWVAQvroEX9K9NOYgGETknGgNPofMZXIXMGwGU6Wjo6YEDJs2liXkmGD2nHVAZkf0LicoCHkRMCGokTTLBLRFQNdUym3mhAefZYwCpaBYmVkbpEVzzxEV1l4350ktQnhmlhhl0xJjYGyhoRnbxDzO2i2d4kkiYTQqoiIhxX0qQd9nTDjEJ+Xfx/nmiacZGaFUaB3ht0O8tZHN1OpZpYYr0zxSCgOgB2EHV0RUIvyuA8kNRtV7GEOShgcagF00J5vHyZKK37gkJn9se5qH+J3N3tjyPJ1lG3bBud87DzwxN8KsPLjSdI+kh6utK6V1Gtul9fdHLRQ/CKgpjRYcPt1R4M3YL/cQqFWqBybcbLR3CP7sx4St5bxhJAmstLTeB5xWBcdoPQIFixqLEIVSrCYpmK64IEse6Qri1+m+Atgc3WC61yzhqioMXBd5pSmPVKatsma5Ag5BBS9rtkRY55dB5QneifUeri1Y1P0ZsrqWUOETkW4Vpn0SSZTuzHa2HnEA6w5zdSyLQpae3XQ+vyXg+geSxaYq/tiQ2wIKUvAyJi8YEFQYNdO/Er0/gH/7LX8Dsk6yhfsK+s5B66P/uDxragvRxAURQH2y14xfIz/iiwFBLDKVx//n5lT8ZctQjIQPE142SHTItXpo2VPRVo2S2e5eNjYsbbThujFx7eKypwY/fKag6ViZXyo0pp5IX8/IVfWm34mMXuvvAYNYsYng1Ggb9nB2OwbEdE6+E3mONopoBYZW7jybfdU3I5rcefu11iI0aYzBB7dVXDAixZ+SchHoYgHluuEX6HqoGkPyWtcMbFy7z7CYUOl0OsYmV2gzuc12+cOqKDCGv71B8ts31B4CyremMd7gPmyVLkSpJW2BwAtHL5o5DopOjS7tLpISXt/gPSSB+h8KIljn8tHVZx2DlcP2qnSxV1Mt0aKC8WKEiHZfoaW4Pn4qEp/METGvsrLx46d1YCyWep3iT8MJ0le+0nOPnjJSeIrnkTR5ivv01nuSn+15Eo/lsiRWIJvPeJmmIMzQ4FosJMxGyqSZOsLIm9NSMRRFI4s98x2ZKU3Y423WTa9WI51goJWj52UKtmckDVhZxIMy5R8ikMEWRhRhvSGRZ1E+5UaWNfPHci4ModM2Mk6Ic0X4KKM9gtfxt89Rv2gh0mUyYiFc81F8haj6tys1w8rQao8BKkqykP7BkRrAUQm6r6C4uq23sQsx/S1pmhsYxuJoI7zYE1kLPWdyhDjA7IG0ma//wNHm3uxPpeLtkXoLaM5RXaPWXKWftb3jQDJvMdy2paN2OciM/qzneKvrD+r73J8hTUf5WILAuRwXi6L4bYFIPGbll9EJRkURDJDlVHcFA83UtMOZgGiVZ2PVSZ+XiFfAoP0BEss42jRCPQTKVM74gvNnNVFpri1MKBeySlYnsuekA9bHQ0Y6aBp+cZB6xSMfWwlpwYEZewgHR4qTd8l0J91IV4Rfc4cjoX8fCzQbFcH7JxTd2EPbJ7Ccg0zjM1VI50hY5dHZQaAboNgh0mTHhkg51ZdBild4Ze/Bw2YHq4QzCVywlSDaKCif/7Fxrt8EewOpbVqi2AdFcXztvotDvjn8H2nzCaolqna+DoXYRVEyPFKq2BzHqvgnapum2/dOb4Kdm0lq58avIaFsIjOsIh5j913dPu+ifVQZ5lcEDnco/Bo5aqwFNKweuhyRgIqJ/+/zjaommI5q+A3MBNVTQHl3kUu05YLwxajOOVL+s7c8Rd9izXOsar5y/P+JebMZ765XKRKnP3ZNTfIXplGKPXINoRHywvhaES48IHhT5GnWCwwIfVNNjrf6HILu3oCDvBHJVUsU/bH5AJqViKs4QDLcPtJ3IJBjcILiy6Ja5bM0JU8Ih5RMDjlCr1Yx/XI1RHIImF2xP5sFW8kP4U/ljepPQmCHY8lIn4IsvewudbZHxuha/VplTOOn7VtwESDuAmJzYO2CeXLbYVcCzFX0Tux9gypwSS/WSHLVeQ+t/QKQ1PQhDePHbkby6U5Z9V1SKfVmE7LOBV7Oi0bpdNuUNXBlk51nZxAEl6HaPp1m2kZ2dZaGJDcWrV5nFRJF4/8mmxqIX0G8QJfst0SSVpcQ/10kqSHs1FhLqEy14JpFg4DIp35P+2742MezSn4vOkyKhI1B+KIYY/6ETYvHRuk0I9IL6sfkQb9CHrt0o+wUdKY1I9ASWl8X5Fqf9kFFsdbVh2jXulHNOxepS3KkMFG1uAGLYnYAh0BuZw5cjkTcllUQl51RANiC/rTtyGcoJwAZO6OlBpj5qKuAd9GuZhz0zJHXCWzHXMdTFlc0xd2UvCQQRbZQDgPOC+VSmRKHGfb7TCPcvHIfq489YPEnNjJVTyDCAimmbPx/huloWn20kFKeflRqfgad4X9gaNPdRgIZ8Jh/C3Vb9SS8uO1Z1yuOFjezX1ZhCXBJnGgSVnqmQoXW4To7hpl0p9kBsqGzFMW/tieMXDLyh0NxqSy380/7oJDJ0liknwloOT2ek0EM2ci50SvBSaGMWsBmSFwcKBozP1VVPQ8nKzhHSPCSFMsxUlTmdkq4xHwnGF9DAEYPydssJd/FpXn/pKwRxHqUYNNfUVXnRsVylXB5pTQVsDnYycRA3y+IQauyyHo6xMIeiqYKOqaBuCmoKMBQe9w61T0YKDwGrTEC10fFZaBQnNzoOlCuqkBBH0F4apJArjZGREkN2UaFw6cfunSNzqnN3o68Td6NrnkjT4j5ZPRK51d8kpnxZIw8Uq74ZU2J19pcaVX6iIl6yuRkqIz+UaDeBLfNBmzqTJhPWC2I4mS///brt72Q38n0xnIAP8/fip7KAkCecEIC2VGsZRsCQ9hjIxolZogriC4TiQtprJwW7NrM3XW3jtJNjEloske1BEvaezu2YoIvj1UGmShMuWQEgh3zuGNsRwYeYyq0E63U7HViXJ2m6C6Yr9JFsrsIO6GJ4+pSFudUqDUeKJyT5ZSU5LHozqVH0jizpGJhhjpNAjzNWht9zJHnHhD1KQyHRzOjioWMC8nm7x6UJQetd2k4m2UG/cOuhuiz76ydZtCy5HXp0yWDmWhPtETl4Oe/9rTrxztXZUKZZoCSFEhWCu5Astzr5xF7fUbi862HgSRfhr9BAVVEvhAJQRCmSMucNoJRMwq7NQksI6hcp1f5voDjqyOHFqrIjGLnpwN9MLADDKnmz8ck2Niq6iQQryAzjdVU7cMNQsc2Ra47zKCPgkSFJYsLVeJUq8IxduIMxbJ0IWtnH+YEJHELihXRCcOZQhaOidOjL6AEyvpkAGfgwxKNFFo7Xc+mclCMK7z7VlSm1wpXEthQ7TOXuX4ElHzMqeqN7H6xNeHBOvDOrd22RGwPpBctCZW066drlofQAMKRr+J9aER1gc24HWU4pOpzKFJUxkygDKVIRocSCcY5MCsAUUFCULYUNxMqKttbd1MmKud9BYksxKsI+uc6uVy60gp1kavsoN+T7WWxC6VW60lomTCWpJ4egFriagl2STBo/G1JNVa4jGUdEntXdOHSFNrSUpgTrWWNJeuJYnGTqJ1M9FakhRNAX1rWEscxpJ47R3ONlGlPbaWnPHo7DPhRWtGYGUhnUYWQbzbWWzhOeHV5m8RlW0y/oY/Hkk16v/6TcI3XU13PUrbVB9mP/kuD/2WdglFzZPXyNlE+U7qHzrLTPnLfujfjB/6VfruE/oO3zwVATeC8/3v8NqldNWgj8ccDwWvhDcFGYiFB/4UlTO4NETQUsieod+EcKSN0vy7k6C+2Pnv1vs1fC5EFR8IU8S5tnJJYEDdW2ohEYVA1kvo26wSAhAIEhnHH0Rj+AMMHxHfJS4ecou2iqAKgnNL+g3X2yjAyl2VbqgE3giaeI996ZiJ9zJaao9BbThQ7yTl8xEBE6lmmruC0kmyx0JoJZyvSm/Idu7o50i0Lx0RnJmT+VeYki5EIUorhEOAQSTln0ZLYRAPJ3H7S16pRitU57Ir1N9ifer6r93Xuj4haVotS52/g2Xpj+MktUgjHrNOgDAx7PZ8zC5dH9tqYOnQV9MHOMGkB65NL766FYCMN0c1cNk7ew8+J/gnnb/p8KGiNv9ZVMyWPza9UL6C2Fdy0D59dmqhiowt2Oef6/rnE+n7h7rKoaJ+qGgcolWZQE7dLElYKy9Ed6sU+UR6N3CcsM537D9z3/zih2t2PbtwNn9i7eFD84vf/1c/9QfxfeSoKs+B/3F9ecH+5MetWxwj+tOmWUmRue4S0cWRxMgqdHEmWHHNySmQ4RgBiqU/FlTja6xgaUhNLnaxDp9c8QIuqW9WH2MVzdKfQk0zFrb2Ji+5Ycyo0kVqhbfHLEu+4IT7fa8hbSh/ppxHMs6L7ayBUedvYpDQCBg83UnFbAz9ZubmmoOmKkathyJjXYqDrOk5fdRkET6bklw6gGFrAWFaA8IUkdflCCm29wIQtDZVi5MkiZxxWCPGO/p2DIWKaEJ/a/l/jnuxGCuUTcn0d/sYztZpJyqZKOBs64HP10Wn653vS8gRuT55OA6Y9uPQbXwk6ai+4OkY6PMdRAbBJCkvYr3+q6j8yEVfr0FVGHupuB1+Nq4owAXbHMtBELGt855LXsN5P5KMzvtEsvS8Tidkv30U1Upnx4mSq6tBQTwe5kexx0VusCaP1mIUittk1MVeeVA+k+D5O38Yx9lEkWUm0Hq0Y6CiQfgNmeXtHUPhdA2Jw0ZYRDYuaL/s/rsACllmf3HNULu05hqS8vySAwWYExfoNUWhbi9RXNcpOEN4Xly1I+PTY9SlqCG/yQLslh3P13c6i1hM08Ojhy2S7LDX9msUe4I7v1l2UXdgFsF7AA8FsRwrU2iOlevkI83uLWcXyln5drH6rdMERKNT1UenGgCFZd4kJIx4UjJS1CjVJLaCSd+L+kK59IWa83FtPupongNHwAt/uCxjwJV++xVL/x4W321QIAdazHXHa/PxIXt1QUYcCPD8vyaT2uTYZ5Bhua52q7TMKaQwdhB+rU5HsiEgaRdj/T3uf094IcvJeEQJlz7CJP3m9O7wHf47sjm5SVPcFh2KooCUxg4aqBg7PnLxVN4H4r+HRCnmcftBzGYNkftBCiuKjf0eqTi9T/d0r/AXj/EW3xo/HuuCd+nm9nSejSvLwkvLtdS72y2gmJ1woexS4UqUMyL0GYidxOlGUHsMKimy4zNfEd3qo88BiOzn5HNXTKcdoPgZUzjTQ9Yo5f8lZhoF86LKrCamR9LEoAQuDlUKNgm3AvQ/Vynew54O8cowu/Jb4/aoEptTC1Zxm6q+I12YaqdxalZ9nMWqpU3K/5iCfhxf0XM7icFeLv72WYCxvso6DBjFy5/7zFkWgpcvp5WRsGMQoS7/zSwLtx2p3fPjOvBtkEEA4PWCPv9qxB1inQlH4XNnFOZKBBGoqwZsVmjDmKWI67nVHqoMbBVICn7tfi9opzYxbHAvwvqtmKltTCYHAJLcLyoqkD+hgzfcpEgWWMlDhnIM812V35Z6MTMsGB5DswrzG2FZd+Hq+gEspndJ74d84rqKRPCSscsnrCmvB/aETACwxtglBs13cepPqhPQppZnxp2oYdx5AcZgKEpurAOSowllRa3YZ4r0zOFBC+W74DY9FcSmEdZD6ZEIvUQ53wVfOxDLqpir7eW3zWGHvnMFWW/YVJjxD0JmMLqxlLBISdUm+Z2sroBBZjmZhLWRHegSOOLAR5Q4tpod6MYKk8BHs4RQKmQQzaeGTN6/jqs6urQaphUtQtPJ+PohelcuPpHeQ+GuhXLxxEeP7ECIQf7ANlRREXfKUKl4BbkrkYpOJM8vNI5zBQZZ/cJ5YZVTQOhkhUj5KCcpyw9B7frQzHD4lXH+kHUorgm6p9yGyp/+d5quTKbG+24ev4U4XLoK2yWdz8QV5CchkVYEG99hdSxc9lx55rnydFkEAcUwl4cPTHkZgU32AO22d9Bw54lf4HmXPSbt9EXOkM3d7KyIJFDqDKkJuUxWHL+BRKBGVvegFvtr6sJOLiew2jxizskheubJnXODhBV5+O+aOxELnU8fVFl5Pqifma8/CLOdx5hFeejQgIPVDouwH030O+dsJRidw356l2sn0g2woN18/fipAWFljWpyKJLjg3QPWnl+6wPzW+/D/dzhkJr0X9sN2kfqGzu77sMXfJ3+M3TY4KIGsdxBevNkcb/0aW4W33dV5ht7mW82qtGXMq+bqNOdsap41cpvVjFSpY2TiSS1OXDCjpjAuTnp6wI0TuaNOEQHBIN5QLOUF5Q2l7gnLLEJMJj6hJNCqsPOb0+MUTVtssRLr28TUxYJW728WEx5YPVq2Lfhjq3jHqTcpXPzVVyz8jNsYF0YF3JqSqEo09kaLuFUNLw82U6mABqA9LEIxG2N+AovnHUp6JH3lY1URYPX/UcyszXzOAQu8vnGJwgWiEJvpsJlEUZpQ7UYitYMIkGaVmhMQ3cvGev1HjaMLWYaxWknGAw3izos6sdB2YG5q8CLjyVx7xCFiq71VN3hNnXxppg+urK1aVdIMmIE46JhkXlgAlZRJkoRVf7xUKrQkhGBjgGQe0n57J9DriH/v+NexYOZCGcTq1eT+VAUqQ4zkVnkbSGKEKVWaLPjUqlz87octWSLsvxnMRF30FalMOsKAzT2eXGkmbCZV0biKcFIEiItgJl3fiO2SLbFTUiXKvEe15aFvlWCWtYGR0MfUky4mGuQc1Cy8pv9iAen5MJDpNESL+9SDWEDHkFz0LotFCFmDhJsFK07SHCqBZHEqntZrsZ4nAehmwrWpl424uXcNqtgX3bGVeqa+UjsFIZB5yeazGnRrMsZEFglMnPGg+uKAuQDTyDhCeePHBtHU5ACtblHEM9B6vuh/LCv+5nAcTTHPt2GxWv8i2PIallwmfCO8skj1jExITDyRnbfQcNL2htLKHmbgH007V5GQkaAq5+L9kJubGjm4lAjLSNWZsF+sYgUMybgFAvJg+163HcI+XeLl7ffMHS2JhYGOTGcgsxABkyW0Nc51dlM/qDO/Wisk52M/WzrrnS2jUsK8lmxxjNuJOcZ65ACryo9dMVolJ+pi6osptCI/SuCwUG8wI+1HaBij0NUJ8G6BWBtw8I325lsBp61CDSGusv8w4lUnymtWjHp0qxJL93lkoY4H4kLIQPzXuhX7w79as+X3q8W/7b9Cl2ENfzewQ6UZxv7FhzlM5lba3i0pDGZW7PBekkPqx9QB/vFsQ62Bx1s61D9S3PX+TikiJcyS/tCcD7O/1iZ8efjy/BP8zdxeJXPjkWjnrPphctTdyhYlfeseKxnUfhzLLgwdgpe9Jm4kA73g5fEjvhG6WcycPQiA2edXxrZlbXAuAvXpO4c2nI9l4qLlUxKoPCSjAU3B3C5E7I4jYOICrJJpt1ERatdlY4GjhRgcbmie5A9xGGG+fcmgW42cbrZWgW/rTndrHOh/Kbmdpkb52J105qtxSpEfCq2DrHKVy4+nNIFxZiQQx0Jzrobd845rYJQ2INQkeMS0WISBYlwUCFAtUJS5xoA0nJvIhphZhyJoFBxlAc6wFgs/8lofcYcXgneTy8h1wdXS+dXY0tDjzk45N+YP15x7xOnUFXri5kMVe0pCYidWDX1CndOLmKsyw5QOzNklWPUQRLejr8ZLCfx9C53fFQdH13h+E7F0UWRrrDdMZfckohOuQISuXG+leKLDLOC/CVQ6dP+132R/a/LP61Ruffyg3Jv/p+1z8krjNyTMdcp21qMB2NAIbbgUbOVGOjtoC9ajG5MOdx2+VmLuwXv49XogUEWgmIX334HZpzw8cLHI2LbWX2On181P8U64/zbv2WQjp3hGCZQm221bNQhxTHfeXAs0na0/AK+u+H4KXPcon35jyTzEWUqpFJRc1WPVN82Qb03ruQhcSRVrybSpeA4+3Ss7O9izGhD0ZhnX28gVpfbnxC+a+or7HAESciG5Hsa8BxuAGsJaskZa7gOZpOUqWIk9HlGqFPZMHgfKiU2JXeHyoFNFlVuICM5gGvyYmQLX/myTRQfSoLKV4wL5l+7xvyDH4Sj0mCxOiaMBgyshN+swj+zNlfm0g5cpHLDx+MkPpwdkeGqYoBomSWN66WWtJqWNLjM5yOQaF2ypCVLl7RkYkmTLShT6QCMShjxda+gk6OoTpipE9ad0W2hov+BzZQ8MLFqd/4vvKPxWJ9qxaeSWEDILZXZHcnsTiXpRc9xI8+1xZFG26W+rUFqKTh3YiyDFY0s9pyczRTppFf18Tioan+Jh8lYh3nf+ek4bh2p1OskI1QjlsyWa4Yd5PsDOhwEMpqCJbcCnb8ZCXBtoc86aCM7FgosUVv5liQ69C4ojpNEp42wBOr0I+fSgU3IOhuvfURJ1AhbPFJJVS4wJ0beD35yIlxT/mbsZObgIoMfjM6L+IKZhU/by9kJey4FFaHtANfJp/GxXXYNfYqDxXPi6bORf04C2uIhqZkomCTB+sSLYC4Jhc1x6lKsqZAUmCPpO+fiMYLDJPjwDa1dzTESQxdyyhUJY3lSK2js2vtse24HbEM2EeRf5shegZPqoYDA6xFHHEmsPKNhc/8YS2Cb1scHfL20232L3ZSHEFlbfgb8hKgpzsKzdJ4YvQPEIuSlexrN83LUDknSEJ8ojzZJZ55/G7GJ2RJQ3pGAEXRx5FBll5aZ8IAeNUkOdMIiHbJcAdwUu4pzgJK57+Lhhe/jIq9r7lSh43b3oJMDEq1HUSiK/9OgcSL9b7YhhgahneITJXTKeRlLhCnXhFwbqrAcFb9DNlViEd6aKzG4xQeRoIICwR0kn//LqDXrDECyyei6UC6gobaoS8zYxyKVGlD/VdsLKgBO+WiLOoeyJrMmgu9iryFPCTqLgGpNMVsV2d5Blt8JjrqkIvCRVkbHWftrnSXxGl+pTsYE3hRRyHtYKLyILRpe82h4bRQNTxYYj+2N8u9U8RCQQNsVyV+Au0EsxelGSYhHTPErgnBkHsjTOZLOZCkj5je09ylfS0OzUg0tIfHzTgRg65VVrEFHAC04CLFhwTwb/iUxftvmqu9SNHj+kwRgjxYNBMnQ3HxLwRB1ZWfckZqyUgSoUF/1MJpISDTC3ZwpksmGjMt7d/qENCDDM6tQyLKaKnl+MaA0QBHV7MPKLh8F1uNryoc/FlLpsahWYm906hIyqBToXoMGLBXHnaGutWNONE1jLD4/GsfJGPNnNVH+E5bKaq7cxjep2edN6GGZYFFL0HDcgwmjQHVo364VwEl7B0t9lcjzVpEzJ/HAQJb/n2koUmCoKX+oIs3ESud6Kf8VvTVxwUPXwbR3vmUsjrcheocmeNwCYIxEi9nWemU/uV0omhQT8dWscGW3ONYMid+tFQJti7YiEfRnoA6Ai4N/Nh7jVCpxny34e+zoHmQnSCNdcscC/9xy21zn8djSjVgJSleDSAOCJCWyhLjySxEntgKEkTlClni+lL3IkSVpCHkGz9AGIpElHiHd4NzoRJaMUqcukVFN4ggaIgz473S3yvoFcCqdXnDB2BrdQNVujS6gZwFSZvfrFKDQIk3+jrEdLAdYUypNOFsRtth0uwsV2T0x5oTd75DhV99U+X02W00EzxOx3aEThdoJZy0hPCZzmvjSPbHkACb3hiZwwdSFtOgKkQaJm+zGKOOirMFvG/ke1uRmVYS/gqqEwH59LP59cjQJ/D+cADTa4iVj3CsX0mqMx9UYj1E2pzHuU8aTYcoYH/Q/GFdZbwx6aRA6NT9MmN2YVGnSBBCLgIlCa0X5N44mBq8pcsIEMqnLQMGiOh8U6Am1LLRVCIAgqGWurZyYj47SKkxF/wzmJbc4PF+wU0zAl8iOZx77NrcA7D5TTaiPNxqNekMSN6QB3G7+X338s8Wba/zcRGE+ae/slzjssU2jxn/vKbwJRvNlML8uVvuRz3tK6ztgoThxbOw8LGngYYlEkwN6qImvEnxVm/gqJSxh9JUOsAyjU/6+2NgL3qr23vIL8b6hEilmAJVeXVp/a8yk4Ftt3H7Ip/kTsYYN169xtQICd4/HKts4ir/W5RbBd57Qg1PfU1Qf2g1IX0v2oJeEc1WKBDoLcGcyCsMdudBBtRfU0+xdf7/SmvZ1qHhORRhf/5cDVAegbBJ0fksqG1UX6Qoy1vMX9kFSYvl9/xX2HZKdR5E+IcOb1mQqLiJ7Evn7nUdJ0RZqgD4UV2LpqMsGNJ0s0kC4WA54ty97kyngeDJrLF79kAGu6qJ7l80A4zfURacTddEfjEONQR4WbKb4NnoiSHOgouUs+Af0ZRSndOBh/r/M+z/EmqLJkGVnlC+pneFoRNtiumM6M/ZIa0ZlSMbweVffDrNXxP5S5gjMu6OILBW0ZxWcLGeH+W/zTa/vO/1uJj2MtOIUWo7Tl3PPj8aV1zGmFoBAF0sMGFj6zpFRwzXC2cQzrTuZmBBwbEFlP3tZ25zTO5MSoEqXlEGKxRUhqgPX3bHOc2N0DXHv1wyVbYKvY/k9kCi6yUIthKNP+6TwbehEykKqSmahiKV7GyCVXv/a95oxDwWHartkd8jKIg6cKmbk769qCMYNsY/wkoKpaVc5+iFz23nYl9GtQ5jULjbsF6HCJiIdlpLawgSEtOXIhQgRxCDPUsmANio1wsgTJ5YxTnRwLdgBy2Xu66q3/nbNAAQq0u2EdTcU27VKyhgOKVt4EzdnlXKl92ex7tRURZZIryb2KrKt8+mDh6AlSuRhMlIlHle0nFYcuyr4OuouUXyKA7XsstiOCPELL/Em59OvP3PfIJ4/kR5BxBeQ8ENQDTlyBH+yI4PoEJZO+/3wfRaSxJcvRPfPv/34IQpKJw/y20OEeM8v/vrTn/iD+D6sI2WvfO6zfhffg2Hl7IDBzl2r+PJT7CtPJ4OMPnBUPpUMHXiQe0d6WsID8Lnkfh+o5LvOEdLKGLSLd8Wy0INV8TSlWIc+IebvUsF9zQOBnSMVOUMS6gI9iVJVuwviyqobRoaHlTB9kULqhc7pdkArOCX0q4hEAW67pJJfaUp+hTJdj33CbZlFGgf2sBKAJ8zr4ICPCAJq+7h276AGIqDfj/sMeBcsnw5fsfyLYrbVVxoZzq4e5KfjHbxh0ZnvuGdOy6ZtdB4ceaScYVzdniZKGSmZQ/SFUvnKLTUVtTggGknzQZmH2mV/87+OXcbDE71eC6TzyA+NqjgF6yc0834LWmKcGDu5eZzDKJlIMo2xYfOx3E3r9C3cR39yCcGrNQbLZ13cJqhcKHYh152/ISJ2LBavdAB37B5RUCXUO9HUl6q7Snt1VPNPeYSgRpchwsg3loTUCHx9mbXcLl88Zz3hkVgTHhhnw+dDllCwfIl5dfeKVOZem0CPiF0mkyxf7XZS4tTuxD93LLimjsSCnZBcIVMi1nbM5T+TAOZqD1HU5wb2dr8O9vgtCx0Ko6R34J87bTKf63zgtYYpQpDiNUUg0slozheJQByiy4bn2DKmW4qsvw9JCwqzk9+E0HU0gpuEpDBRNBGwI/aYWyl4gUUiDmhzm40GGO2qnXD87naMn6Rzr89XTHJxXl7QdFWteTt9xUu5VI+veIR2ZhjV4HDzvkCPjZ0Bf8nKHmIL2YKNXRRYYzX7Xl/wx2akWPCZuPw83KndfPbOUDUw++RYITF0v+cORxXh6SavVmfY4dxfmxuFtWx6WD6J7Zf/OjDOjv/04mO2ffGx8NPYKPqXjFa6DS3SczifTF649hodfvF9jFOR2Xj9LQoXdCfwCEXd+WMyN7TKrioAYzqUkve9P3YmLyUE6u7dwenY8n4IZy/zTmpB71vvRNWjdVhGRZW9ZFIE0epsNDRrQ1d2U+DbbcPO++M6EETKxU0/gC4RNuuHzY4AY0pxHNvIb8cksjp8CK6yrddtJdQs33DnGWjJH4aE2h1gxCzgSx89hGU0O4yedPjQIVsmOncjT8pOl1QoQXgs9+5jv0lmYqkfTVSKJI59kEaFgi/Iolir2rRMgzcbwkVHLfk+x7eqmqZaAs5WuvMRsnKuywWZwAT6gLHX5CYww/boD3e+MbpLY+9e8aHDLBmtQYfy7YqcnafW+/moam98ky8SdUTv6egoSuNjeSpJMTW6yGgA3sWOY4zzl+NLat99aI/vH11pfzdRMYxpEXTeNz4AeRd0q81ZijzQLm7waXNgP8Ei9Ih+FoxV+iUHWdBC9+dbEbpIdFAPHlA0hoH95hFBQ6gnqDEiRQDdIKnGVpD01NDLX60QfVX1jEZS1FEIMgojSZr2jvGDrZEeUb8IYNTLzmlNc2GXTGphNB8JwwfOc6rFM+WCJDt+ifYhrPUwud0fVyyPdN1RCR1/ORKBnjFZpaVb9H5JVfU9OyBDJr2Z2cDwT+B16qHXVFzXEiceJKNYvLsJlUbx4ugW1NUbiv4iBskAML5YFTj98Q7KP5TZlrPIYBnJGCFzu0oJShKrOeZgViAxaiZFnYU4Fe55nqsOhEjsLbwlWX9IKV05DbDsqQi/13wPIGcF3AXdO4KPEXKZ1M7L4AvY91u0f4Xjsja5r/P/Qlb4CAlIaEyZuwl8B75z5QKqDt3pmY7OIFP1GLMYQp4yzwJhC4w6m+Ptq2HQ/4IZ1/kmZp4Ll5ab3etct1kI5tLfDUFcS7b9jBSyq7qpWYxDR+BUqmq5cjzJKMfTOZBkdGSW8+9SLKkj/w4s3OTODvCcBOVBE07dT8TSwbuyV9fZr4ezKSB/DUWBTUlSlEzjxfmPJcEkC8WFVy7uI1yt8167JOzeSQUtafeE1X6p4VvTC6qwzOl4JaniqtZ5mXuQ6by3eq6NiM9t5A0gvI98wu1aItdT9sZ/yckadrs+CDt+jE/MT/obuIiRf2A64jYZU/+HA3+iy+NsIoBxKkm/K2J7mG9oAgvkpRpLUDmrHLLe4cvz8/ClIxkpUyIdobmzoKBMECa7ZuLoTgalJYClbCd5fuxtVG2NqBmcAnhkcAU7wxAaCfmQ7WFqd9WdRLR+mMgrsYNIJBAUShlNK9SVYj3YuCB7gPt1zByDOwBGjiqkcrmOOYKRXb5QVR5DNaWtl8LJWi9anfaa1c6/qVZHBBAfQZUh/nHgylD53gzuMrgOX1lUkSFuC7R+Fydo/T6oA0G/Hne9whiddQbWJo8tubRiagHP2z+snJJMNTGKgqnOXzSkTjqc7u1LVrtDzuGAvI0c6enp+DhAibUef1MVG40dGrnE53WPN6Gnm8DTjSt/JxiN7unGboFo7fEBqVo9MzDiUNLuji5G9HL+bVW2n47SRkvHvsb8siDCf+iIflcX4+RlfitUajdEGXM3G6IaQb0M1xf1u3usGrk+hrY6kmfIPr34aetIJ9OoM6mF3fnnXp+9DMyicbCffDFka3eYf55EVPGl9lhT3hitEOvrw8k1WzMVl8x5cggg2CQK7Z4Wb4wcrd+rx6ipE2fPqpbm7znqAZn8X/j6bEbZFzEPrv47MQ8qa+CB2GdiB6NEz3zzG+OKIzQecYQWFQ0mUBz06Mmzru8uod8MlKKBXbS4DLcmwR7DSZ+zCFFUNtUOisaR4U38y78cB4n5CtQTkyIs7fiyY2077noqNamR8S9i4DOA48ufRLO+HDasG9hGslUWkUUlb0N3nU9u06y/Ef/cEKZG7bb10t324J87wm5fwoNhIvx/9GB/IcTuGHLWZg5KG+a/nIRwUq1waG5GvlUzPhYI34A7uzPUIYPydzfLxMyxpFEDYH8VSYDVR6Q/iYG5kY5PBV2XS9/rKo+uS609a9W+ctpxM3i+Ujqozj7G0mMq8iYBd7JJY7K6dhwcuX9qKeIgE1Nzh2lQhxhCAyjTLf2mNCLqGmjvhPuLDGoN6ZnZgg58F1hQQC+TjLTMioWZrfi1diyTqP8smBAcu9tC+VSYfuKdoXES34cDUWU7WtcWdkKnTDi+8mIITBMVwdwQcvSdf+yud+7JCjng6W5nGgBRA0Px75k/coyG1aU/3aXvRxH4yU/vShKE9RjGSxTGS2/ntJneySDcwvRriOJliuJlE1G891XLo2bJ2EllErdmLxcb9cCnFxVm2mpuZmh0PGxaYQbfXc2ReOE1hZtqYvevKahakyVa47s/4xDho3rhNX0+IbJ7Tp+UnsporfwDj746yi0BpgDDs0mimUEyZ5ku1sAyJhmXbxrunMN0mP8DM2+f+4LZPl9ZHn/VmWTKR17lF+fCF/8wDnQyRTwZ0fP0g6jqx+K5mfguEkaPqhGlKHw17pRraHb+gb9dJnGKWOoFtfLZC1VfmPd3n6LSFeRB5r8xQqRMTwohRaZ+1EMOCeXFfYLRPhFaM6fBoRVjEcDU32VTExRYv3zxXiWKhahydvLK2VkCp/rfK2tolJylZf0rmiWDGITi/KN5UDAK9z7G6irHgpF27hBhj6oySq9JcKWSZEEmtqocVTUZTYQUI4YUK9xPhYRe9r6zv5v7NtdsjIjkFAHWacT+EQOtnxwrkvsCYn/6Tlm1y/52F13g/ESKCeljRfzT9l7i2+byf5t2vpFTnTucV7brMaH+0Wv3LP+RmxpjzJeX8bFUojGqt1j1RfZfhXoL3nkVuvP8yYJlmZbPk9Chkr9VjSqmS5bmSkrCJgMr45bgWbnnqBh+L1722WN/ds2pNw3cDdrqlVeTeYNYbeiU0UuIGmMvJvNMwoRPllWVg527lm2CODRBPJEskFon77OKQiJJ4PGqeOjMD5hZ7nLH0m2LDNWB698vXNdIpyMEWkZW9vorGNfrcct3MnTpLsxarjRcyabpxDzOZeRhtsnd+MfMNPw5CV+IW48lZXsvt05ztA6H5blkyCD2aKhsiJpkhVQ0F4h6h5YTP60RhhlWQGJXCGuOMhmJLNXyRTAx/gAm9ku4GXeqc8f/PLyvKAhO2EwPf42dLCMWtGw5i0L+oIJcCH15ITXs4X8C2Ns3Mw7bj3Nzg/Lvj221zt6oouZ4xPEySL88zhOkBr/cC7MDbhE/qI9Pj8MTbV4jZ/kuTiVgx42cEYD1WcgrnnkQL/XMIDt+lPnd7LhCoTYczhzvx/MOQYpHlTqXORtP8qDUvRfO2NnI1vFg36Vs0zMP9i2I7zIqY2f7hi8yjgMp8Jc2hv8378FNz6By/Oa/5nCqOCi9BQtXBdBxpacXVxp7sRdQ2175f4s7d4zKytzvaloH9iBGJdQ9Vm525amy4FR522SgOsBoIgW700nFnll+1Z0U8Xn62FnhKO0u0T/vWOLDxpOO6VIBIoYZJs/4wz/gjmb5yA97p//fqhmdWBI90TKTtBbX/EdjTYTL76QWQSCuc+ulNzvG6liXT4y1VT4xCu/LX5UfPAs/uKyLEdOd6r/N6V4dP11j4nS3X/LGJ7Xbv8hatYx2e+frHaPZVPjZKTWiIPcQBQV4jwwSuhqRDVaUvBDiXIKlfA3nHH7J59xeJcXzMfJqH1KiatgL2JSn+dIh1d59bFoPXvCU360+GDP5gEwujcHWLl1HuktFL8dTthwuryXCe7nOty1kyUNot/P39aAJGRkEUsyk11iTllDsdt/Y+lbJHi2Q/5EvoJJCL+PlnR+0hwjHIkt/nwkkaUXMTbCkcd+gi/6NcTKxrrHKrkEge5qG1GPiIVeWgWyIYq/WzhgOR0UKapfmv+vif/xf3/NTn/nQ9x85PL/moc47q7CgA18kHOvWvdKYS8N+k6HBsfj+jmXMhbWT5kJ+P97r2svaB1m5Fq92uTN1l5zpt5JLkPeTZ2InuTkK6IGxdbIKkjkhssfCR1/PLrHv37nM/ZCpffyGGFhcyrI+YfuQ4GDZh9uy5FyfiUNx5GUejhiBeQ+GZoMQaFdCYsKRabojM5bCHXuyr/VT5IHusnvFsR1N6L10vjZyu2TWL2L9nthUD776c+dq1Y1Lrr2VgY/q7QwSh4qFeW9sGH/B+WgmT/C2cPngrI1fduwd49Uw2Dd5+M1V7EKxdyYC/FgkPD6pUNzAywS3B2BECLdrcL7Nl0PZZwuDcIoFEdYnjBO8Y7qT/xAPyrbaiPn+HzJD8u2UPH77azn8Y/Flj7/SQ2AMvLaHuPJZmq/xLNuu2KDW+/8ubib7OzlL/hrP8veVQSCSaiEUQYagoFgKAlivfOwvqoiLxo4Nv/yjGKbLrXskKdFgT0Ji+tK1rlnOchq7YsvO/h00CVJufxcNu+Xv4CzwEl/bWearszAq6Lk8D+R+UtrAk6eoVadwRo8tSyOY5kO1nEI2AwQr+Yq0+TVjpKohMLPcgd3XcuDbl3Eemq/JT1BI5e1XsKPylyoCl+UMJ2Zxr3j8q1/c8Lri8aOVa7njuWyVVzp+bBVdbjRoCb3iHfx0EvBWy90B8VZvW7ryjCeoJ42E5cJ9W0L67PJgOMElDy0Bvd3s1nk2IqwbCyzRbI8FQEoCzX9wvMdiEpsIXPrngXAoCmJCZmlbzCH1C9JpvlPpZ1J7/2YcFALGPcxcHiZKy+O3xmsFdArOpcVuR2MUsKeBpUuoBqpjzLO34H1l7kppXChCAiYdSuJpHzITjCWVxRgIDv0EVnZrjbXoG+ymjynOWAl3RvJbl9v9Gt/9rRN48tSVQZUdsEcZC/47Ij4VNB/+7NdWUaPSHRsLfi4gRrRrDvx43gWsX017+PN+lD+sG+bP2yu94TX0BRXXq0OwH9xAq4srALAEXvujnqiUbEJ+ANHLlTcRS3djFMJAvvTkTqrTtYzXlZmet0g+A3QMukvhnWbSCqyc3hwQyZg6OdHOZFHnpi/N1/9jD3pmhG3cwHkODfY3r2FuuxCxad7mk6PbtM38TyvyQQcYRp6XQgRYP3arH/2age7BE3IOqZ2wc2dH33e+8spOQr5k+G+wt4fS8su+Nq/X2sLX9lr3vo57XyuTFv1Fh8D6/bZkZPxm4S6+Sq0LOOtnVG+S/x4b5241zoH85/mRZa2khOu82k1WYAbgvFhblyJj9kZOSf2potafhnhIXDHfDproE3P9rHzOMlmamJqMJZSfBIPrb/9Q9a3AAs1x+3XIyIInvkRJgeGYS8YAcS1KKuYKbk0LXCklFc40nIRgs9sZ82Iqvzeh3P1iLPgSFVkizwcjsnFXqGBPWbmcbojea7NPD5cx06oDipZHWCXy7n4D6MT1yXtCJTV0meOioXrq+oF+C58TicUi9Ax1lvwDqdCii3GwJ9iZR3XzFL2iSszReEAm9+Nx/tWDNoA2bRsPZFj0NYW36HGEloXyty4E0edwI6Odi6bunczk9gg1IWwj6UnXQeYMqaVOP2KqtYVJoaUJsOUKdoBWvoQFobUpeTEWl8gLoCcmI+3NjE/XFACoV+0RVe3RxWdU/l2hTeqjNqmPtwnI3bxN2lWb9NAmPbRJvWgv1ybdpW3ivB/tK7dJFtokkvwUi39esBaVDNALMXicwABLn+ZTRPC+GPdbHbQU06BtNVw7rBzSh0Dr9XELnXCETtxfodsAk9aKouV1nhKi2IJO56cl18kz9mQr7e8j9pdNsbe/igSxLeloZwvI6djo7ksj5uaetzmpWkEmvJNUc/UD1tijInesrd2ibm++QcKLDLy77Itu5XJ5sW9xlS5SWT2plPaKHmbZGS9PnwF8TgcOBzNF10sSZ+xBip6oobZCT6SLP91Q/ocmWank7krg5prWdB0Pn3OL4XNuMXzOrVlFr1dtSp6ONejP8e+N0VOxeARQBoq++1H//GSsOszFuMjVAfPvsCWMefLOWNNLLenD6Ezgg6e9m4IqJdcv35EAswoZsCZ4DGkcsbPbx6etE3ula40vhLjIYkoVHDCpM6/FG8SV2vl6CtgvQV7FlapaIYbeI/cUZtA2eO6pcGaJ2DddyWT8FOrrogKE/rcajFu5av6zKi+RBS5ADpzqRsf4lJvo0s+Q6qY5CgCnwnhEY1FgRYARbED/vYDqiKImazTTxO2ShGMJifwnkyDUboN0TlV4oORnbKKYfuaby/iVmbiYtsuuSzufvi2dO1I/nB2SrXb1ukhrUdfWoi7WInuna/FCsBLNjAu8RYMprUaxViNOCFPVahRrNdK3Wo2mMJhWFiv97mx2wLdXT6gTZIyLr9yUvNf+TEGUKsVxFKKaIlvmNNpkSmiVlcKz3d+069TRRqen8IK65vdN48lPT2GgY+vxKQB/n5hS0z0+pV58ekpqXdbG355Yk5j5twZ77yEPcDp+Z2P3mIINFZGtqXoUN5sp+MGa6xGaLl/6tV/+cEOzx5//0vd+qLG917SO3568tfw139q5cGuQGetHWiXfOcjCyvDkn5ylRB3+4nWLCWJQn+uQCtZO95EprfI8fX3J6V/E6ogb8zrv9clLDZKs2taFBvUtGkULwUaeWNgXm24bYf62E+TfkoQDO9r7esTJMU1j1uPufZvSbIbNKpGwieaYec3NsXWBrUHUCNTXBpGgs7a9tc9ebsvYGuRxB+0KROvFqwjn8RY8cN7pX8VFafyGeDsrdPLTU2pmFaF0qiIUu714ye3FfntbvDXtFsNhOOKmSmu2R+tLlXy86y2YjPQyeypwRXqiV9177KEVLg5Z4CGKO/0OSwiDP+w3n/9GYm+kn8MqOz1FWTjRZBfpV6RPTL2SgltQ3+yes+6SzfXz0DNtGcmfS3Rk/w06oA/Nxhdmhlg08+OI4LT9yfHCZwahO+Edzwz8JaGzodOVF3pggmDHMo9jN7h8QLTUZrl/5h2qHihYq+J1rNUYTOXvfubXP1e/x4xFshWUL0f37O/Vy6SLwXZtFM2/aEPtLz/7vT/9O9ExGq5vtu8+S66iOohQuM/v/f6vfuJTZx75md+LbqdK1fMZmsmMDc0WG62zwrLIv4+df2MZq4uXx3s0kV7u4d+Lvfx/KAZwyffHiYzpjMwrdgaOud5lxtzi1OSY05k2JRfaEq+80NucvtgOFnpc9Krhp9jCxQ7GDey3qcEK2m9Tdnuc/F9sDwerVPz0Smewmm+pPZilPQhGQIzqNvJnRSb84OuwuVC8bs4sjUE8R2Iau80e+jbAYOnJnp1uVRHPYUlcXZiHNlcNGPSVk3azF3p6iNP2EBfZMItTxYrRwgknXjKGpfhFCObnsy5ObU5Pew86PqUGg2X8Ue9HT/rnj9gK4IQJ6OjRsKIodne82C564mgJOTHttSAJF/eSCXLiLpxsrCMXGnpvLzU0qF9spFvHZ8cCrIuBmGFU0USWYr8BEYGkmjg3WXPrAV9sbE4vdjygMDrXMqnVpefhy8z8fa/wV7rKX+lqf6WRv9IxSOisIKGzfKXR3CAevdI4vNIVmAb5SlfZS42+2Cvl/Uv9iC65ZVY1evECIEPUr40Trqx7pdEvGLIAvc/7B5abah4ovxCT2PIL8e65/eX9yfCt8Yve4V/ubdaLT8J0omf38XKx428BODgfMdcmDy89KOx+lHWHk0NLU9a1yXE76CPe3U70vJvZI3PINbTPRQsLLza9e3Y3p8d9+7htn9C2zYzWRNo/fdK2LzbClOgtbfu/MMOmTq+353TSKetPXjqbghn3/JQs6OfMOiqLYnp98j7w+ZktTEI1FAsLz9YaSrRmaNYwcbZq/VA8XTR2MzleL0gmYvMEyRmxe9Fws9iWRvuwoxev0Vb5yh87v4BNNHbl9yooOQ0XvI7k4d6hPNEB0yB14cGyA30nBpWmTiQqL3C7MojP+L35e6LsruP+MQF0WEI4H/evKfIzkCnro3Qq8rHXHhP4QJcoF7O3xt9HlM2N0fcyCHpj9EhXbXUCny3VfRy/9+1N4e81GGNoXzOW1vgoYx/y3vOGosj/nm1/QNHLJwm3fWv8CjiZLNhxMdWdvJyO3clL/PKt8TOZLnwuG42O8+lodLyI7ekN0b+4Mfo189jM7fGxdNXIM+6MQtmdolc515T28oF3bfq+wRvmE1ePuNus2VYnbJnX5HyjYfVCHcJzVF8JJ4DdsrKfAJ92FY12W36nhnCKy2fs7wyYqaaH/dfb3yft7+r5tF+UqOPMbIpM+rZ89ldwlGf9VQw3ZP267XMNZy0selcVtfwiV5DjvdHjzIQmibR5ugcXiJtP9OAXtRggmsIO3Dw+hR24eWIKO/DtnZvS2zyLv2/YnGLaLwabU47bL/MlorAxOlWsDmO3iU0NaSwm+Vvjn5xGBOvG6Cfwt3dj9BH8tZZ6Ylqz++P4O2sjdFqLy2PT8nhP4u/rNiWPTmuVfmRaq/YHp+XxnsDfuU3Jw9OaZo5PB/vz7HQwQCMtN23ZcPbTR6cxZmWHFpH9oIWnPW6LxmO2KIDzDZSJvD7/BO3pD07bpGqONAq3BcxHOELyceZGqfQ2qMD5Tc/Q88Ssg01zR0/7pvmoT2CzxR0Wp7RpOxz3TdvhxJQbf1+mKa4/0PQGY/BaezX9Pv6em7JRbH9fnMIcf701OszNDdbo/Sb+fmS6TxPgiWnZvo+jHTBWpvu0Qx6b7nPROjnd52L26HT/dXpcaV6fmJbo9cPTfbqux6el7vPktFo1dPgVyACtUPwHXegRnxAwQaALcYIY+ATxZZogQmc9qcWZvfW0b6O7PtFVN3vSv0O/Pevb6LjnfBs995muOt2DPXW6Yz11uqM9dbrFnjrdK111uosOG3y5q053oatO95LTNL7oOsIvdNXpznfV6Z531q7nusVVHqK+iiHqtHx0GvEsDeg6bR/MAqs0CzCMzNF7sodyn8hH78mx0RtmSpsjyxMisKuHea2JzWtt983EojXGurzzkKiTt4P7ko3cl4w6a42CpJuNSgmCJDXtMR+mpw4xaKojwKPseO/HmTvqJ0WTNAgNoQUbwuM3FABDKBnBEwzlkaEQHkbdpj2ysIA2YZepeVPWvCkvWmfKJ3zSq0auvjmCHiyX95e5QREvsTzWj1z16yyGN3IJwAp3ldYYjLdQmMlhaBbDw+gqV9lvvXT0TmzOze/xqzdupjCZrt6zl86XbR8/MqVBZIN1RdGgsYtgK+Svazanxy4FGBcdgZjMekVmYRBdF0WDik6GYlVsna6UlOLy7fsY+L1mH4VN/9EuVobWDxT1/dwzCXsmtmcBIvb93P/uHSxWq5XdA9oxHSpiveKANceFaB+OSatjtE82BO9QtDCkjYmjWwuDVnn1rhIRjdaB8gcWF7N9c5Aitt8WQV3NreZB2+sa3Jri6+Xq7T1U8S9u2NarAXHXMq8Av5Yb/Yfzkf/CKtcN0fFf3Fom+3qZ7rH6CimKDhtNzLH1ogkWAhR791QGZM0Mu6ntrN7Hp7gBdwaT5fj7xY9chf3dI9zPSfkNmqfNiu8NGLq+2EX/z63/s9/bvNFiv1/tsxb9r2pwpjA0hphmOujgDF/Ds7RzNYrmkCFjeCd1Kgy2zOJfUazCNwSdLzPyu4rsHJ1Sz7InidX7jysMQglTz38rtCHE/JkiI4qx/4ZOyHlvH2R6IH+8iBVV4slHSlBB/sVeP1Ihe8UnoseOxChkLZRkzrrKzml9xefVS6etGZscR7GQSyYCDOjVwBJb4GO7uC3LaDsm6w5/u1pzZuSWE2bMKP8mNfx8qtzWI0AcKOH1SNdsNRacvkEFp3gtfNrHuyOIAlfPnsLElT0UjaykqLKddBOzkzdBV1E3YaEcv4knRzfx5DI3cY438fSSmzg7Vd3Ek1PVTTwxVd3E6anqJl63TCsd63U8bIEAkxZGxpYQJDrOINF87Cus+X5Yc0cHPHf5A7hE84ATPKAy2Kv5m5YnfBK6KPmPxcvHY5fGZi90LB1TIBUDw1yZnWc7siOe6/S53JzvyM54gcvQhujlTp8WxksIraESvlNBASx7Uwt46GiMXXrEX2Upx7PRTkWObOjb6j3jiwmG/vkZy6laT27mb9UcriGGZSUsElf5LF6zoZpjcat2zXzX5lixky1bfxpLU1jp98yWtdUdP0dDBsUTHkKZCFAinzPleRxfumhrNz1kZzfPxrE4v+0Cc7z8iLkPmSdgqITW9OiGAkQXKeLbtVW/eXNvbdEcQURimgU1scg0JRWZ6VM0dvjYSeXkIH76iYSHasV77SdY2qycMM1ybXhkZrG7KXl2Rkac+fnJ09ievjF6fkZtdm5GbfbUjNrs7Iza6rkZiN9almH3mNV0dmZYRvkP0Kp6aqpcbIIZkDeg+65ozNazbc0WmQpsrlShpYcOmaoBYlMRpMa5iJydEXmbbZ6b2Sxs97XJM7apkWt3szmZZTiGy8qiW5avdPQQF8f6b03cIXFlWNQcjlsDhoGiHXbBqc2AXmDT5gcRIl5r/Yf0Rdi0+YFqW90hzQEi2RS39XRw5pkuzPqdwPTO5kcrftRb9Ulv5Y/MWCigmI/619hfOhfHO2GCc+PHJnBzpfINmp3oGfc88tK/pjN/RL7I6SWHneZhcXVYMX5Y32N9T/Z8hT4buVOE555xX8lu7zG3kBmg8N6MpXo+KvoIJTywB5FSczWew5dxcY3FRAfmgTzD5fxpN2vP+XzyXDbooOQtzWq1tMoCOSI6G8PPOO+KE7Gk5ZSGbvnUn5+NRpFj69s/8u/PRoCOo5wrzr87GUTzlAJjj8xfSrpXdXQ4R/TTPJyRsnDGc6MzWmzfhtdff4joKww8O2vCGhubUVaFGQU/fsTO/ZtJd2WH8bK23ptFtgpMnp+HbdQBZdURnafGWEKQls+25v/VOv2EFP01rurOd3J6qhKk72sJ6Hi2H7++1BuLy7yA9d+F4BWnDDrwNhf0bC08UhSn5uC7oi+G6RP+Ube3zL2XT5iVEOePJoryKO6pxRGhbPq/11gemwP06lA0LfRGT936xZ4+vzC6et9CKj4JdbG0KW33fDbOUYS1J3Or63zWQS7lhRmGUaHkrIkmvMTw5h69EN6c3p2/WGYEyleOVm/xobG3mPOpH+nhqRG8of3Qnz+CgdMWTqyPz8fsn+jr58aVyiqdslcjSpia1coh0L9jbh4JZQ0Cnv+EnR9u4hIvB2/MzOBqQq6XLtb7QjaQtC1k+iK1wdg0FV8y/NViT/jaaWZq5k/2BAIRbzglm9Ou1aC1KfOjUWSBh1qWOPjzNX+9wQ0SnEuIEHj+Y2lLzPv2HERmRuITtIhdVhHY4hagPMZlv6EyJD2CMlkgCROxg7X8G1zMEIrx0sfigtI3R8dF2MXWYVN2E58EDwkq9W+w9SIqBzb5BszaG8QYUdy1rx8FvebCriOTRDK8iM7CP15MhpTkKRAPbu3wyCxoRwBUapRn/yowzzYAw9GD6OJLHifWVZc+DEWX0ZYIamsWhBuBHFxKMIQdcY3dMpS338A90N4uxczf7QViZr1jTuRsTUE0moLV+aujasy6ULsV26aDzk/aoCjXucHI2bVcN+L9K/gpGo2HJpr+mvlorP9fY5+t/19zSf/3rb98Nbor9H9/ENA3+KzfWSYS/eSUAEY2MvtuzNsbjGVHqkv4W4sSZxLAzSxIksSWRmuRMUG/Y/bs88klXzKmji/H7hlz0DH7xx6lIwOf3do6xj5EB2AqsgfIGD9LY5yp3i+3R+oX19xnow39q3/XXFE/s2iztL29N+yZw2SppPLtmhZtYz/61ZP9NxKL1kQEyEt+kBECoIcDMbeRhenizHyU/xnsiXQWquqMIuY4+zXvghhFzTyf+rYelUSvKdYV0ZPFGz88eNMPFV/+joj/XXh78aYf/KGT/imKTv6s3eqRsQbRUx/D/RbX3DEHj7QWvNlCNA+cFeIyHpsVMI6p7sE54A2c3h1SpAmgqO/oVUMeik7lU6DxeHQ0D0TipYdJBqsGD/Zcz1aySGkSzLdFjeMAqDTr6Hei052iok+MtIgsqCLezTgF7bYMCKU4yGfr6KJ/J2MftnaCXo8ninC8EzSOnkA5dWZc3tAvOuGkFWBWQRB8F/YRnCAYdJLLUVQDA7Z/V8W7L6sHHV/a2mzekcmdyasYXxwLLY5ca20CfTRh/77SeovV00mhm6OMN/xyF9rDSW+MPoyF0GblbYPGjdEPTSlhc9Kzao94Dv6DU8KynvDcwnHPJSA6w7VmDVHwL/SGITdvvkGbTmsHWaOQHzwZ/AYEjWdGi1HASyC7R1U2c5jKV1idKc8c88CL2XCAFvfv6evm/1ZpmzVwdMB/ZY8Sfi/aTCfZInRjNJGBsqd+Cp+bm5OPZnLckM6az8yW9f1OZ2MG7kn/8pFM4fAT/n6OZzJajmYKOy9mmsWQC8MsdiFlboGhACg2bd93Y/SrcqCtm+0gEMGyUfkDySiYZI9Qvuyeu9lXCZPAaLHEzufpswu2/WJW5dYX02H5nA4htgvuelZMEUXmqLipoiimrF/AXHwyLoQem8THrQQ+rjzOFL8iVaR3w9vORVpkjoyz4hCXtzbEh/x2Y3SIE6z2tBu3tnzEty/Y9knUrpxOhp7AfS4ckln8CHndtWw9TucWL+k2Opa6i3xcuP3xoGJ6J3vVOMk8Ml9m+82spo/YE0DjyV6+n72rRwR94eBD/vZYr0oYmoepPMv4V0/yq4+Of/WUvJHeWHjM+57eZbJr4l1G+bdCX2Cl1KknXsRKnz7Y7HaQWj3uDOidX41gkXlCWHKvpi5MPCcL/sLMcJ3Ci5gI3qt54T0yFN8d2HufjwJusTmGW+yO4Ra7AbfYJW6xuBo+1NUo6rsaiM+rA735WFX3BsLxKQYLwN5ly83vINfBV4UyBad5lB7MeGXDLySjygb68WceTrKdR3qH40PxNws+eR0qbvoDx0suJguDTsBLLvkf8inUlhy8MQsUSAlwkxtsHviktc1G4idhds7xuzl8BaBlZ/BGSOd20IDrxc77RuEr3wibaUOxwdH+dKGYo+8UGyC6azvySOzI9W09cpKDJShOs34Hl6I48a2uMsBV3ly8eclVAC1/86bkJvsz2JRswR/Kq2xKbuhZ8gbnvGiZ+9O2Zf5I0r8Lf48n/W+0J9m6YFnAuP/lYD0AzrQeiPoa1qnjEUlro4IIY/PpGOXawORKQQacDyraPU3iTwBqy4fTQD7pWdTTqeAUp9MglgIcMuj3WO1hxumTtnh+1VhI0S71XIL4ll11Q/SHKf59Md3fn7d9nzfr+u9DR9j+vs3+nrBj314k5YnasP8O+/uhbNi/2f4+an9Z72N/vxIqOvb3evv7a7bfJny2v5vxu/29Bvvb323297j93W5/X7H9t+Cz/b0l5T09pooUbJ6M4daNVEqyhf4YDU0/IrctFVRfVx5VSGMjcHZJ8TbLe4Na7KtshcTfxrXJR5PNyQdTnPbZZLCyaJIGqH+tGsOuYZPDAU60K1HYgibdaL+3VBmTM+bEqhJSINQ5ZHA3lUPYJCN8TdSExPk8jvLQOvsGSUFOIvdAGXcWZDVlRRE4+WkSrcPHYV09yxJBKXjRVtguf+f0vMk2fzMaro+jTbE+fSYaXh+bfQCu7JotZiQ/PVsT3c6WYfF2C1bfhLq4m/okCNuCPFDmDcquvp27nkiHErvogsQt/85kjR34+YQMXyqSZMOWF9OhbisUxIxmkibmnWb+y0lg+BOVIo+p9qYNSsK2Ol2I85FTvGfKvLDBHot1DZRoJuXJeJj/XKL3GvuP+o6V/vaqWuziCV/dRjh1u/Qa7wjvc89AZOPD/rTeZxHeZ8EKLb3PtRPvc/ZLep/r4I2SnaCXfvFX2voSX6k9pr3Jlt7kDXqTG2VoVy3Wmmit1ui9JZ2RzKmLc/UCCxgjpoM4kEGDq1iK2su950LveRbvuRfe89orvueC4jYAOL9N3auiQWHH0QL087FYYrbS5ODmOwD+uEi5agsBO1vl+uQWa7nA3VwMuoyJ9ArkFFmvK+axos+Qe4vETS2+v0ARs9aWWScKjQPRSKtA9WmhSx3N9BxoQrGaXKeHXqfO/SsqkeWzXecs4iQ1k9xw6LXL9e5lu+8WdN9pzdArUVj3Nl5WjN28E7u8T0i0Xw5gVipWboi+LN9rJ1xpTQbWVe1iTYb2G+1obZfpskfRi06Gl5q/Ga35WKpMemjd0ymrm+vw5HfBkBbizvkCZveWswvlrBS+dilmcqtt3Go+6a5AKzCm1bUSy1S6TSyB+rBdWo275n/1h5+22FuiOZdLeSp5qJ1z/ZQPI2a3OisiR4rW0EsnATcrOb+qTPKPhleLK5fm00IrEvwfcSBX8dJsXBkOaa18+BWvVbWA+y40+w3D/g62wVeNKBi1FJ+NtRA9FfddN8Q8jSS4IXA3EvNR2GsRrWaHjbV2601rmiD9E97lV2DyMGvgTfZ/OJqo/6uZZfCE3WLuejjsHQMOzyk999chUHXvzuxIGdXMeP06ZtRl/+fVvbiwc3xwMGUOA9hgbcKcUjQp7FzshB2b4wYPDjZWhdFfg1Z+p+31hK3yN9rfx2H/lGYKgEwq2W8ej514f399GjrL1xVvUs0QDv9q+FNv51DUHP7VCv6t03VXjd1kt8z6Pd4oKtP/XvHVUAILpQFZ/8s6xZd5bcDE8XB4c/vz1ZuSrnWGv1esYzKdK3FX50oRpbE7+2p1ja6QLV3sZxMzBCJZIJDuQ0QirZiggn8f27Ug4BLg0HWWRREOTW6N77UdCCIdHVDHN++dROF4hW3RxIgWEAC3MLDf5oouA6DxoCkc6wKxJd0F+EfD8VuhDOdb9fDFWOPNWgu93n66SQaLM8QXby3MqWCh2Jou9UDsIziMUJmQCnZAjp63DjvksLdTM9PLFptohMiuuc7NAKry2DgprU1zzIJfy/aLkH7+Wr41KTThcw4kEOLkNwCGg5efoWfTv2OdKL+JcHdfC4Asn2yLvc+WGdHojjDiv5bhT1AEWpR225z9bVqTFW/dZnmHFOGlG/Ak19qrvtVOcP2NEcaA57Fu0in3jDXWLfaVjb0DdvpbNyfv06f32qe8vInG/d268Hvsi2ftxfP1l2l+GE/z7sGKjI99F0BHJa1Q7/krJFDcVq68PWq9/lSK8i2tyfHYRBJ7Yr1E6fMKAZ4jhqNW9F12dwWj7TkKNos2CjeEFUGvswMW+itwL4/Eg6vHuuv65NG4vxYPdK1tbU7uTbf6GUBwOczv8RvWkXFWfXrUPI2ppE5eV69WqeERUbrYvzF6OFZjHo+9NQH5iVlUn+4KypYzFgTk897cw4w0M8STL/Snrosod6DoeYxqF0i73rtPkk1lSp6KthQl2tvmBlMkUhq0d4iMqpjSQNAxiZ3UbKWpor2DC4odMhyd8magmfgKP4hSTXu7J+KxJjCHJb8nPDxSMjk8C3sDOd2K2VFbOInFEK8a/RcgstUCka0miEzrfVftRRBZZL9cs89aYbVAZDMAkUX7uWcS9iSILCKIDPvfLX7JGYLIKLPCHWdGILLYQWQ8Zv8gchIF6lgMqcmR/2LcX6PX8zhe0yIf1WZru+819gnptTV2inLxyP7+atusH7RL2S/5DkKVVt8YnYk5/5+N998Y2TkKLM5ryu5BvNJwJA6xqXJXOOY/8xg/dqY878euwrHc4Ud9h/+sHXQa339NueJgebeOuBFPbF/xw/oOkFz2UmX96GlmrTfNjgBdVxdrQ8GNres5irr1Co/G/TZrcIJKBpR72zw9zkN2VKfj9b3D0SkgyhYjK8pIhHsz5e9EkgFes2OumLlH+sIsDp/Cn6lxoyZH7eZxagxtLb4G9Lwz5WJz22A1ZuKvgb7PmmKGPYJFBWs08pGhyDfY0OrPunMguMKU6Fua/GB3lf9MIkHpqJi1mHMnsMt4MYrIT3gf78QRMwBWvzP/ZMIr14o1HV6XPAbX2l0KZWGbi8ykf02hCuzZYoaKLwlbdDGuoKQlOfmWfGfrWLvAQ24fcKa/Bf/sGcRCv7GSU5Cd3Bt7T58veTUUBmv44p14Xt6Va7A72jsedmzO5osuP2LZunJlee4Lgfw5s6uu8I5h8zM4+DjV3cIq/JwXommF+RxUQi1bIHiV0tU3c9TLb+YFOeZRUXwDJt8biq/1LocTbtyc2hpQ3LAJiwRci5tkXlkv/CSfZ23/9Z3i9cVNfvakOvt7qpO/D+fObRc7+01ctMHZ8hecpddxeXRERBk5UrfltLSyz3pm0Cy592S2OnuBs6/DudcVXz12593Brbr3dbj3nWaSTdzhrTrBOhz9Jhz9pmKjjt6Co6nqu6V4Ew1DWH4W4tte3OISUbbluyS4J3MrvgLqcuYknKgNZqWMDT/iftE4FltAqY8KEm4in0Lu8YdrNq/Qbn4mHbObzzGSn5gjkBwf7LI/+PSuuf6tZiasKGYxdqasqZAzBngY8eVoOzDZGAc9L9tKK2v0esyrUmuE7dYdo7AMqo2ry4zcaWQ6qFFg3qJ3q4Xxhq1i08vqwGmxGhlmcwuL1YSQpp0ytQnc1qk67LaDCyw3TXfPoeRwtzkWdRBTrtarzKAPYxNZfW+Rvb9PWO5qs7tQypjA3nkFTZS5b7s6OLw2Wi0kf7ym7YvpYJflLPyXRfvFfLxdp0bGZyJo77/ZBeATQKWrd5EX2fJrdqNH/9wz3yVSB9P2/bT9YnZpZqvnpshfKT3dz/wAkBeLqJdBaCKbuL/N7tKz6Iw/0tWcllOJzxcpoBOXWUUxf7RmBrmiB28rdpAJa73tbm67/V2sDabx93gNOH70DmuYn2evOmc5n23sVefM+X6WMYCn0/4KUC40EbgZrMZdoa6vBl9gddFFv16Nu0HJTAszy2pEQoAnZhsigrOal80wJFcj+XQDwMawNlejT15XrK665Dp7MoDuB0301Y7zkxdTJOVxe61XKo24DWd9hnzO23CtcykGymbIsT032jyfSgkn9nab3ZQ8gr8zZrHg7616xYwHxfnbLDtsZz3Jhnmsln889mZ0WUq83q8EHdTW/HnRZVsGKjPHm+3a96CCzbGbHTSQlDXP4CBCqhhMVP2GEMfv6Tz44Xr9UNYwLa10gp+VMKo22h/rjOuLHdwznEDBA77yk5Cld/JABuBspVqJi2+Ua91iJM7yXyvJP1CsvDZd39/lZCOM1GX2gumO0CsrUto8gHuD3m1gkRQLZEtLARiPJrTObVreEN1SSrbCBpZN3JvA3WGb1yYoC/JNFAv5JtKG8djD1cYebiU61x32pwkvooXGPck1k5unuZJy84kYSEL25ieh1ogWvN4vP4stXN32uF4Xt8Ou17XJhGwXeQyj2q5yMlPAieN/FzOUis+sLF9QHfBKFP4Bz3gm9uBMhIkx88afFlkFJb+K6aENu2kvX+R8C3o51C4iHXKLepl3qK/ki8zvwHkuZoOm0+mIPe2VTIHemjTAA+HGUGj16JaeR7GeTHWZJ1JNUq9YFOQstTzMNE31iB9Nq2m4OQKI4aZssmHkR+w88BwU9Bm0yNyKqR8rJIs/wfFvdyHZyI0hoAMWaUV5ej5sEVvK4CXkx1Q+U/Rsbpb8gU7BS29zcntxx65yUt7Z4Yg+lrFDOwPibJEXtuJ8fWhDju6AcT0NoMdtMN3PUDk70AF/RuusZQ0COnU7F4IVL7yyVfmL87YRlWtFfpxKpuOp1MU/LVORbiYJim1+JHWZk2utWavlmPNJ6vOwlueVYqP092zR/Px28U7aVNvd7tGv+nj0C4BKiBFMI2SRVi7uEXN4hfxYI3azGh6CRIfMvoijTLIRaJC1Cx0mSdK++G0ykCGMH5jhwEwHIvmeEHfSwoNHEAyYtsWHs94HswFb4hFK3iNYAtw70DOStQTMCN8MdCoRVHdZlasYkALL1qMbmFWa6Fx4QJXYB183Ccb9iJmB2s3rwZkANPv3cbitd90Ku36g4AE9u/3+J/y9MHPE/qyzcdck5IrVKU0GlZWIyHVn6Oh9chahZ3C8Mr45G/J34jGeEJFzHuMqjhncD8vdvgmDBvVm7UuGZs86ha2Kz2P4mYkNCwwzUxepC1hmmOhHU8Bz1kXuCJHfrYN4Yhp4B2IbMIVG11nwgpVtrPGkeIoN3S35I8kyO23vNX0n0Fq08Ks4gSbveFpzImLTuHN267bHrK3Hv2OzmQiab2gaNT2+vfQhp6/8kBMPyGwXHzBUOi1391H1iG7mVg8L03H6cs/TA5sJxL56uMd19qfNzII9iq3UPZnPGOY9mnw1DHNuLtYwzLl5McMw79maYMtTD89+HeY46f8lMqQRD3061WeznFaWT4MnpyfrKQz/okbOLK4q4O0bWQ+Y38dngslPAEhfepDZy5jfrk3vsidBB8Yqjzk8YxEd3dSs32SPJsNUvwqg9luhd7tEAGPpM0TrJAxRIiUjixSzGpfElpvILZu0MkTTYZjSbPnhmGkHSzzcqcQDBwk13ZpKPGA9vYtd2/IkA73PzOZgvPMq3RsjdGUT9Xp7hTWpzm9coK+9kb42Jik+YB071scWqVpYpDIQxulkWmFs6qkh7Nokf8Ayi9VEeUG9n8Ht4IJFoFzdjk2r5cp6LE42Jshy5TWrxmccrVkCyy2zZjFPMP76mxOf4olPtIwOEMm3S1PXRgGllNDwJomJs9tITZOV5Zch8Zl/RzyWn4pGmaiL/pqZkXpuMiP1fKpp9XzaB57NjDU8CrjMFOVp21oBPCbSDHABg6eHSM22QV0MWhZdnCqThV2YvpTKanO2LV2Y1k4c0ld3It1kPWlpGmtqLEzb0e0+i3V6ajcTrm2mw0BRm+Zw1WhtRipNj4O42a2wN+3WzHHLbi5unf/D73zjHfTS2oATxGRDtDtbj5czNcqupakL/SIJYXvtmLsklcV7KuvMPCIvWNZ3zW2CHe75X00OGsScIBJErTCVMrBb0+ejPtvy/XDmCDNv+Sy26ZxsXei3JH7YpdwYnJUmRUgw/ZHXDQwt/XRsZNmIHoBwCHxwjqTJsZ3/O6g8dKzDvgmcg4mk9SIkZ+DZdeXZdeFYdu1T00xpNOJ6bVNVkVsR6v5uPYXCcEtMsCAYUYImM4hN3cz4bXSr27BTWUNWd4Lju0UPK1oXuu69shKw6rpGd82+RHpXN4o9hgOIsCqIg91WbaJv0LV4DJJwTDkz29YapebsStR5JNgeA1aRAjpPO2m30lU30+l1EOgDsFtwC7ynyVVx7N3Yu2ACsRsyuCSypAWE+mARx/dZRpYNYuESbLcebbOCXmENuzUH0W4zKVrrKQdm/Rq2Sx2JnZthM8nHYg6NXIM9QG9sgQOStzlUGCac1C86eerG5U/N+KedKmTQeZF+txMuMtbhMyypTUyY/pvuaNDlGCXyF+inP6nWtPFP+HnKRtkj1c9g33uxkslcZkAAg5D5bJUJe8BMP15EcqQMg4EDtScaYTTpGgGDaoIJYa7pLZTJQcayWuyXPblWXHP8USLNJwBEtOAwV4tZ0RLCsFYeD3fOLKeS3hbFp8oxWOLaQHB7xd1VooZ/Vtp+6xkGC0rYNn3GHfB29GO3Uw8MZsjIVU7vA/BqmqDxC5bbi/cN2Pnlwd/NkByQ/rVBU/HoHkToNdoSsbsWoMVoyd6GmXopZEupUU3fkbv8pBDnqtbcptwIQiKWfdQyCf+hTpY8SE4rwwayg2ImWOZTctcG1SJJGSRzyoMlPUMPbiezTLVBXbc/RcdsaBHHnlnxmeYwPkr3tT1K/UqPUl/mUbp4lO6lj+L3b8nFcXcTr36FP9EKPNGKiTXfW0AWT5OLdHv0ou21KwT7fDoKziAxOFhZXMubSVA2a92bMECYZA6Ns07/SOZLhf+lJZa5BiyEzB7VXMTQlWIZYSU3myDK/zXcUp6cSyf3vtxpw/HkQPzXwCAO3E5DimUecLVIJgEIVF2m/hZQiln3L+K5XTLoz6edvotNPZeOcETPp7jBcKFXAj5jS7A39QhuWf7XURQtzn8H+bZDjLwQ/MH0IVvU0odNDStMEo6o9Rt7R38JlunKVx9vtAvxlW9fTzk6OJzSHyH6Um5fVD0NAlZ34e/JpL+7wht9OdbO/B8xxJhaur1R7Mb2YnaIsPEGrKVDjiZvaO/5KP+XjB+lAqdZCLs+woSj2sGbKekoJGvG89vzv0hEfPIYziOkTAMx3Efx1zrII/ibMsPbQBc/ERfzuNt756Pb94tz2/rsC0nPfYOiIYNR3etsgOpY+it9Eh8ilhPwr/U5O1G0pxe6fdPxsHV0cgA2ZkLgAJGK2L714b+R4wAeQLqb85OZMunW6j00YQ+D4aFJbBPnJQSkxozipkMIU8cIZY4RigUx9F4BjNib1SHUpmYc19w4rvMhkrsQ5ANCC33iDp1hj+KKt+j876gs5IiKE2akDxEcrFMMEsUynBvQe9+BcpwmKgm4laPMCnU7s3bAO7EFo3aXZylCfiJ472ZjrNfKSbOkbTbjM9HCYMU6RZ4HPaxtPcD+epjJehIJN3vX2gbk0FoVLXWy8f0DB4INumTW6UkDFcxtUxw9aNAezObMJkSixFZwPkXdnZzLKVj9u7nE50OW0DadbdcpjFfA7mZHWVHs3pxuAcoC0WB+Wl+swPG32qce8CkgtFphLsLuO+f8IDQi6jlglE/ZGr5R9hDYhd02Pwkgh/b2FrabfCZCjs1e4OMx+ay9vuwqzmqV6l356z/y623HehFZKbpW7SfkVBeljLbUX9WDz31VacP5Ki8blJsUa6KknEgbFmIRq30sFJiN8Mywz2bt82wxS3fDQxl1xXktAkLvXToLqwiJWYGFaOmepMz5RpgxG6K7zFiI5HSxOEGlFpMH2ImLq1C1uQvvom4ObbFCP+ZuBdZhjU9ry+Jqs5tUvbCHhIyzQ7pDzhpeB84WDFXYfM42W9oEpmdKZwAPshuXAMR2JWUwhgzskLbJlRtp/V3l5nYUTO0KDRvl76I1gZVUpkzSGZ/fMmDRv8Wx6MXr6DjAaFWf4Jlsrvy60YSsKdrCKEeIFx1SAXUXChoZV2guvCWJ5lGQjwDm3OFi1yG6qYuTMUzLof7EQyvvsDBp58aIQTHEFBoHgk+XuiXLycUHqg0ajNNFO8VU5dzVhKmrqVKmhrBqazxqArQ1nKqa7kF1M10KBW736twIHeE9ZiRS7BqjZFBjFMKtG3Ou10fv3RSt1NY/Nq+vPB8rsmmhLURguF8PBGSIgVkXyjdFb+ZWtHKTZfGmSqbzpwqyBk3BZcxUh5pU9xhVrRRuL15yYyTIvvS+dlb3dQsubZ7LNsYVMvBMSMrDPMQpNFSvw/vdwsAHT+jninTvrP+6BfeOrWgn770it+vSi2xjH/g22Lo2ydyLbMuLbFd49Ah844uxu5FNNJmKtm0u+HiilZ39cDF2A/Cj2YDzzdmww5Ow4aod2Ku/XJ4O97slvxGL4PlEqyoKg2zj+URfBsvy74ecahObyrS6mxFV+ideW+KVJwBjYa1HPR/WeJbu4W9YnU8QZftMYj2vQbSAr8r9kXnaQHHgs8kVKHKo4yITtSf7pnwxgfdiT1obmmPj8R+uY9L24EJ2oWYJcrgO5QWB1xvzR2AcXIwHu2D3nKsfEtAZMvUXuRS/UB/QKWCrnq8PUhE1cKRxEVWGhqvocd+ctcck90shqp510g65jozmqVehYXXzLsTZ6AWk5S/Uhvmfs0UuJAO21IsJumQrf1pNTSUuiEqw6NELKCPYVJx3L8DMMsP6ZVvE99+IPwiv292wcJLbFotOj/u2BaNThyXYIzE12XAoQJS/oDZGf++FtJLsIRgUC7b1/j7pnbeRvDXGjcf6fRxH1WUJIXWMQzUSSpBu5lt7JgUMuVFeTEDtiY5hZnB5zb8EqRswpwv7UFOeNuo1RQFl7qHJq8FyMQslTsycN0g56mygK5W1s1aFvTjEqz6daEp+uaYU1MWamRwNi/2y+1i7M9ArvC1j08EAX/TJ9RXPfV5EGjvFhXQRLhlFVJUnKMW6wrP20Rc7GevMid6tY54uGweHwiWs8Kg5Q+no3Yq8K8o+XWHK9JSxZZLZpaZHyhHNUKkxWkq0KPJCpDwOgBUPgMq4MzfpW8HjEm1no4IodPu+/koa02aViyzK7gwjeX1ihjQqYzC8GgdwYqYKW+UidUFi4IaplF4MpjDFyliYSKmsZLYFcewYKOQ2s0+X5r5WEnJJXr8N0d3IPdiAw0KJe+jJupw4YAV+el9/1EQbg0URGoTpcQuTBawTyekaB0vwPk++TXTnFZAyoUEzA4OGELcZGDRNbZlBk2mr6YbJDCwZXr0SQIEpU7uRmzBl6tqEKdPTEVyxpKqcuqa4vZZp3vE02hUtHOwcri7hFsHVIrRT13pnPVDvbrHEtK28dfg4KxT7Bhlzyv7EmiktZxCZiSq5vCo+RdtSnjeb8cuLeuU51vpfj782dL6B/VdLA40bxldW4MFQWeKWTpds8Mwvekc2s4H1D3UYxpnFKG1e3lXUxciMef7adE81NaOUI9zf2ESjSTMCMwcSB02uUphFGDrLRiB2TqPEarbEsp6RdHIafCwYUjC4az0kq0HUHxhTGvkxgKsPM59Qmz/S6ZsbhpUKsz5ctGpWyjEpca5J99BIt1gyo4LXgGMCUhqqlrzaJqWnbAJcZX8fsb8FTEebh9bbrivGLLEV5WKxW9nah2vqrsdrQoccrfWv8Rmm6x2gqe7c73WnOg7F6pao2uhxnD6XYj3j5rPmuWOFvLO44077Bm3fvxY1QU17n42qWJo2JlIQngeJBGHxLAhnskjLX0bKNIXHHNKksClCYMhw4FOkclubZ6IqaCbO+EZwgP3mxOq7WCeoB9e6WNNmxJXcYrSAFGASjhUqtXQVr8942jSwDcX07jm+aXTyludywFEHIRJz1/ZC7WOjpeloKeB77pEyqwOzwTrcXWS2sRuwHbDkL/kB7i7qdHd1bA0ZjLJFKN2veSM1tRWolw4grMqYYdHc6fWMzWKapEoqFAi3mla3FPspQYKvU3IrIvFhdd9c1OvajyNTO3JwisI6yv+bnf9aljyliNnHxbXl2r2DtfjmoynLkWY5AYiDAEDnr9CnVeRQF7MN8jfkUb9Gv0lJEe6nsxXAnWBWaJNKTGwUhApmW/8tVEm7xq75SBCr7HU7Cl8UX7GD8QB/JoEn0CtvxZQyMiIsZFafSuMI9vKt80eO9Xeh6W7F9LCruPP2HvUIV0k2LR9M7+ih1Ke7s1dPtvrotMmgGNVvKE52nHEws5lSm77Wiy6Lf5qyIR+pC9F3An93zX/ul371E6ce/vSPvxwdsxGg7z77me/43Hc//fxPvYDv2H9vnf+dF77rc5966dMffQnfsSPfOv/5X/rlB37j8d/6qc/huws1DrPphcFqxQExzQ58JTZ7/B9bH7JOgsVntX2wlnslMacb+DW7wluS0/X5LQ8eHXwDbbz6MbN784eKXeoFhwa3HRvcOn/VQxbcYA8Z7FafOGS7FQ8dGtyOn3P8fFuxe75nBx4b7NaP86/Gx8aP32U7zDxkPxe3F99w7NIT7OIJ8Ptt4cdlD770yOrCoyNvPYbjcAx+2MUd7FBs2mkYneSex/jzqcHf22fz96751x0f3DYP/qP7P3D0+ImTZxfjwxYlsiZ7NLU5H+XmaX8j/l5MGDW5iqUC08Nro2hwe7Ebd3TkmL2g6vD7HphfDB+OPDDYQ/YlHrTnX58q04N2bDG1r8wOgLxKK9osQm5a23bY7DpbbMQMDAWS2sI2InhbwwLv8mcsQ2lhgz3z8X3FHp2b69ntxe3z8YMTFwbt0FXgJLhKF7Q1Cyt/YecBWhJVFnwo6CZ4//h7+wZ8rsn738M408oUgOGVQ8I4m1CSq9ttTS1/BO9pdWERsNW22/hj2+7XsfyZRPJ1VpWOH8xdbSdb9GtFrWPRXAs0HAlW+2JKU6/Vrym/Yu1CQjJr29qCGT0pBsWwuO1U+Wq0b7CSMR/oXFnqf99Qh8wpb72GhAuvR8CR1JTtTJmF1yNjN025sMEMbsWMu704xY45u+n4YIGipGJNWQzLHKKF9Nlx+aK9E3tM2+Jb4vv0QNl4v62K3wTTUOQyr8a7IEnx6MfORuXXlE9+zIsaSiRBm/tgAVp/2DHXyT8VF2vMExz08acYvIEyT2tgFs/iz3XWb/tlyy4MgqXyVQu7vIKymDUIjq21P0Sdrin6mIbXFG/A/Ltm/kRFSLCmeL2ZoIiNwKoBOdbr2fX+3929C3xdVbUvPOdaa6/9TnbSpEmbtF17t5S0TdqkTZP0AXQX+sA2baHljbS7yS7NO83egVaBplC1IAoq98D1WeTpAwUPKiJIVERUFLjXB77xHI5yz0GsBx9cRfjGf4y59t5JU+R88v2++7vtb2euuR5zzTXnmGOO98BUHHxH6WwQdguQLNNl//gt2xiMw5j9MMtNU2WTZo/WQrF2VpxxbfHEO5JbohxUL+BtEZCgb6jGQiAFGLV0V6piXypyIgCs5CVUieDPUH8RtzSb6smpn2AA3IJVsgUfMduHwUivPCEeaRi+qeAP0dgj3mxacukZl6UqAEazYcvXRw/3Yp4Kpw7m2Luigj6p2q9EFqhQu0JiCDpS7cJg9aXKxbgnjHkKm3nywgS1tfRhdd6sXhC0AGmXrtT1wkYTJ1hYKYLKOhBAdekEE0AzqZJ4lEX0s7wKWkth6m1wH/FdcCrlCS0TtoqpIMZSa4NHimjqGhqf117921///LtfPvKaOszxKc3c1qG/dXE2WSTOZCszYfDmk+9hB7V1LCsD1+JVsHkj1haMjSUkOycajBCVA+p9jG2tyuirkrWsX5WRgnMo58LMJ6uZeIXytbrXBwaaqAqabLx58gRvmQQSYR8kyoAqpwKJLQISZT7kESAEJgBC2YkBoaKPZqCiL0dPEB5g80cEO4Y/VpgWIoEIS5fLBEQCAiI4RUtzA49dBEBOu8ewuEd6kH0ScUv9DkhjAeODQb1HIR6OmGbgI4IJzGeyLCZaYR/s6HGZZyKW6VXSh1kSwIEYqz7uiLkQJkgXsOQjfxpdevmETyh5kj8hypF7aRrqoKSuAzrd4PdLHF96aZyAI13gSE77AaxKcB0ikIgS3irYuExGfJP2n/D/i/0n/Dr7T+nGE/Y3nkqZ7dfdeMC6H7ePBGX/gafvvsJWg/kO7+tF9GGveNdhm0UKh+UW7PMusplMN5qLPq/Z6DX6WDQQlaAb5YarPTM+kwQH5SiEWQv7Mnjet5muYxdJ0KvlQq8e/xBSK0+8HURxiV8I+9m4wheCxKhJ/A9Rwh4xqsMU22FVUTs2NpAA+hqSmsNwyqJEpo0Jz7ZTAZoU+2ElrMqikv+wN2VYEo6StQhmWCg3+Fz4E7aILh9liUoVR9LwBZRPsB73cdvE0ljQxhawhSxAc1hYaPSUJdT+ieh8y9tuqOlOQ0FTi0RxrzSy1HusAqujt8YDwuN49SUJzFJ2SQozLcFsDJr29XmFcGyLMHauSHe0N0eS1cckm0FITsY5OIiMINNxPncei4LrUulXCnZJ5eBG0rf/3g9eGgCNmP7Zi359AfXk+t8VjZyc9At+LR0yOSGRkT1xr+WLJ5x1cYbWG4mzQ3m9vVVOHGG+GkbEf8AgBdM3QTfEAxZcQAuVJBYBY7LQwK737RhFXxsGwZXNrmFQ+5P+3ME4sW4AuWRNWCCTv01MD162S3JDSUI3uy6tNsdDiMMFIMGNrAF4wjJSXdfIRKWHj1qwfguINOBxC5KIY9JHW7wf+Vtspl9meWY+We+b+KAlk0idEvsXTOCxgBEFJ76mJf7Vurj7f0ZnEGFQWM4LJfOjWYMkcFjEoVHLYQUtRxfW3cVq80VEmup7ZI3KmlPHrzk1cc2p4poTkSdLjPxpYrQh2KLEVmAKYVOpkMmrXBfXvmQKBnuFsAUzBNXMkDy/M2S5zJDlMkMi4c9Iv7OoPsXKgcn9lNgg6jPsOjpJFQTRtImm1i+83f1IeMKSfuN7BtF/qhwmIERds7ad7tqW1jncdT5Eds6OkSi1Id6pEqLUFf268tOUC6fBSirS4TJ+u1dzrCk2jN1aR2LIPmhlJIOM3WcSrdA+zvqS9N26H3aKuj/F5iVBNg4IcT4GNj1h7zi6LOIOsUO7W+PWEKkyYU5HVQk9pX1ttH8HlJ1sZnY3hyax18lmWRgtL4ARIhmqxIzmz0aIlHPBaZ2EBDO9iT3sX8fRwQjcEm8pVZ08r3oT12ijLikJAS5C386CM9IrhCj+YFKCFfUcvs/bYcdXrcs98jbJri7BB8vnQXMTsoz4UExci6lniehMq2KSFreOA8qQdDod8v2ry0UYVe6xb3O5KMnKodB1En+GLrvcaGDpSDSwdBWBFxnSbyHkBg9FzY5s7//W7ZXGPAM+Szab4LpieRHiBPblbBIALQz1I4ZU6YWEtyFJ3MNKaUweW2VMIWYXDUTB+pVudM3Gx+ZP22TiWOGiRA8jWVVJy5IUqIcCgYHmJDgn9CX2JBHpXy9H7Mq6yUYEYwVxuZlbeopEvzTho6IVS7qiBfOTIGwQwfPLAYH951hBi0F+zhLNKxTGhSA7viOhbVxsbCPlh3Pjq7wMnInGDGZgZfAhb4dJbJDoYMXqAxnFZ5XvQfX6NhIlniGCQQn2iAeiggX0LLGDXwbb9l7vivkUy+wITA6bkjG/Mpgfbjy2wfxhs3mGgb4RycniZOMGxdwNgQNED3EjuatGDDL6UwWj4JSDwxj+ONDtiRsFofAKbAxxdlgXXZeDJBwRyFIDHCjPiqaf+hPR2BXpe/9Cu/9zHDHBi5OcyavYijSx4DbiYOmoC9BUOZ50o48aQItR8X/CSiLWpJOdSMN9xGDEvTJqZZMk0A1s3Sc5ksrwXBnjqTLxYHBSEGbQCbi9heWgTNZ4BAMYkljM/AR7WQm34sidAf/eMIzsa6AdqzbGVTXQnbUi2CpiBNVgRUwHdwprNS8OZ3de7p7TScg1wFEo6MoGjgtWw4oiFLWpWnEbBO4EswP3QWrtIQ3msQZKeI2iAVI+NpAGsIQL8QLqizGRHN8azIGjZIWPpmoQIfcBagRi33sxc9VMXQMSElRoeH7V4x0PaX/rqkk/rhEejjPKifS7BuGIHK/QLMYJfGIFmjXqwvqiCtG/rYLNiYxWEAFPCvlpavDKDt7iO/yVJcIrYeTv5pAmYXpn7QY2fZrQ4yiebgU3zBOwWoqH8JnTzeciVzZK9LyN9lWZvhqEkEi8HftDDeb/DT1Z7T8mr5VQtjH+gF4gbLpqwWaunEjiopltsQa8YExbbrQ5CKCYtrB1Y5DjvWjBS0d0CXVgQuT6uA4ksU4sRuDMY4G48ROkRSZU4P2M2a8unrOgt+WN2mz32mz/SjZ9gksGcvBDvTBbO6oTh3ibrBc0WgvL1QDEcaSign8XsxXcJRerRMLZcayuNrEFmuI0NFzwyiJVdpmgppuM1cCNdmGHVv5XwbDKIPL0NeZTbLadMJRMSIim+5lbUK9Hz9gIg+GILsbtE62ajaTVTBmMaYMrhZJRBksKncLxCKWqTfUPUrVN9VigaBkOywfEkhhzjQ0PUQXlQhFE5hmFM+xKQX/FWXhiNKMw2IJvBSMbY6HG/rlhAh1e6JxmGysIO9DVFuLCCy7UbBoWZWQppBpsVuUFMXZ+EGswhHIHgit5B8y3/t4LVOkLHBg1xHzPIk7/GGGiAzOVgG8AvWesFO4EXC2EzFzsQ6k/vxKLARPMjkNN6vcBjt9YgGaiVA0Qm4mWwL+8PfJiDJrZDpgUy2KWKPHYCKZ57QrYC96HH1ioEOTMUImJ+3iJhtjMnG2dfSUwH/qq4VBBYcwfFYI9p7FHCfGyZfPpw5qIqBDCEUFpaKQmhoZwDQ3BBIS/r5PC61537ZVrD2IAHnDrruJ9Hj7jWO6klkcAeDb/ft4usQ1/1pxknTbHPDZWzUuN1aSJHvyKcRjwfHMHtqZMaRMvN+j5jgQwkpLVOjkqN0Jyl0ZDIGo0bUnUbcP6/dEqmTL5siMWZxU6YhlTJLdgTQoe3BlJ/4yHDiHz/LbXpwJQcVsI/VKHVQ7ArQMpxQw6M25OIXi6FqTgxwlJOfIC0y7WoIW952e+xRAhHd7DJli6IvYKvL3/fguFlIp9JMCxOHIMnubFj0U9m75JHik8j2XyM9it2fd4Ic7M2A47xRkIgigCYYtjVns+Zwb9HWhx2HshliQhjhuJDqw6Lmz5wSmOStjIp2wiW+eMEoYqNT3jfCbQEiMStCdabeiMSXw6G9rwuNFEV9ByF3V2qsxMzL54OVA+x4C08ikbIXogoLHhTEe8BIJ07etjRsJmL8byXr5GS9FCXGAvlksn8p5DhyNCTDswCHNNco8NIszXHGaBiuqtHP9HJ+7Vsndizp9ge3OXWQYOlAnfJoc9nkLmrbzYAqs0LlrQVyUuozdL3WEThPUSkpsdv1m/CX9oI48t941FywoIIlYBuZQz6cL6eIJxKV20ON4rdZtwH3YWUmxjZun1EgY9bfUt4de7KNczZ6zhTuX47DUctOROHqiQOBZi4PDEBt6ybBNo2Xc0NMNXSCEi/YgRGq0sXAwYr+1eyQAPiyDMciom3t5V2OcrCYcDEFJzGCzwauJFEx1eFfb9MIra1PRiTMgwfXQ8Ss8m6NnExzVuqEpykRBcwWA1BzeJJWRY4I0ZrnErVc53ccgNQI1zD2RK5plY1Bx5jjBjD1k0nHNoXMS9GFudizTXKhXq5C+AStIrl9CfIZOgCZG5Et/nLoWkS/wZsbWaXlUYHExCyuGRg182TX8VbFtrUXjJJAoY+VVBmxkQ8aN8A0sfYdVrH7FFmO6L2w6jR4cEs1A7IGo2UkEo4Awp1qCgNzf0s29KMH2YaIMGemhNX3KhFxBWvM7gUV5J2EBD4oJKuCIsIv408ie5db2pGnj7VMFSMcITlywrPEvtIE+upKvB/MZNbJwz45W0/Sc3xSvBeNAhEUaIMYbovhwVC1mQwRzVkCj8ZJREO6U5w2NnXXJeYXmfzIqzJYDOecaoz3dr5BhU85ANqZN9c1JnJbdA3RbnUDZV0pVEyt6KjnTuWxefBk9c7ghntQzL/Fhwn+S1Eje5fDpByKRPWw/7Y/A6etO+eNgPeVV/D4wkCKDe6XUepjfXj3NUcD9krZMOwvkFUXtS8fRBlu+nn/o1mNHE5yzOQ4Ve8EDgXVsmvCvO77K8ePElWw4TdxXnl9h+H8xL8Era8Y97SZgqv6HKDHmj1wnN0WP/QWdmmjMgrh/GLdPMiS0wH6E/F5Jc6NnCncEoOzgRYNKEeCfX0TtPppmjg3owpP2Ij81TXwKPkSSC+haipVTBfN5GsRkYsYozZgNSkfRDksQ7pMOCAIRdPxF5N+pxfutajrJahUyNMGkzh7Qg9ssRkSTD9KoCJzqN+EkN91yivyFUJwBgNj1OMvS3YMbp4eTZ3BzcnySufURa4gCTLvff24q4IxHvbJgIVAmjWoVIDfUxO1Do2d5Cx3YV+nV+oV/bvAbQuMzyNiR+YJkFXQfkX4ftISZ7U8i4zgNZ4BU4mteL0dorlXqqcChFVKq4cr5UYlzZ1s7ap2osjGqSzyDYWAMC6VcJD8/odRqjV1KnWFHFHhX04LB8Mh3tb2finI7GtHx5FWhMwS0lX2+I7RhmJ4arAgH+p4kKpRDpwPerq17HKefq2CkNsxRPe2x7jSAfVJnHlXqSNMKkh5ml6jPjLlA201EzPScuFItmamUe6Pc4uBzbO8tjm8Ot3lbvrHM5i1wcSUpsgmZzgd3S5EItXWADWbFTvCLVKVEt6Cqa5FiA7DBGOwcRAiYIAXpfju4JYXaiWZ04AzLFWxCRgTqJcAw25LmwL5wniq9ycUNw2kRLVbnBhLW2fXjuK7OCbgBI2U3f9HtfnxUrjT2SphZEn1VY7FFvYeIOi25jVgb63RgpiX0yFhsxMa2zwU2ID4VOXA+XLPDZvC9t5uXal24Y9NjTVT6XhUgNJI2Ac08DxGUlU07bVbXgtGLPmfqrY/jo5bca2RXGiO4m+FlYWMcLzTqugjso44krUg6wvXneD3pnmtDi0igtMS7xU7jIRpjnueBpqEofIwn8HcxwYVhA01UbRR9vJMgpL461dDfkU1St9rRRNBwBtqUOpBuFKrBNBKpS1SfeP5E6guQQ8Rb9O2pBpRltDChgUBlM4YE/mHgCWRGM4spXZJWoryBBczfVwTQdogRDVCHMA5G2Ph2lhY6KFRkoJi/KhOYIW1xv5JiXov4CnR2UfcQu0XnZIAyNXwH7mwg6CQi/da+N/IBbSaxne0JuEczX0XSUTbY3rTiBBroKjqTAK51YHFWYsAb+JOieeSXZRgHtIsLYppRdRxQIMQEku63wXJLTppCF8wFbNNFEDnP2T5ZTO+l6A6LjNhzQYLGCDRnUhtsn+IrU2fF0fb+ZWN/+nMNM9KZNCtpEL+zUBUmvVe0GGwtF18sUneeSODnaxp/vVXfGHdN0NZpmZTiCM7FCpgAxbJ0PT05RoRtluSt2wy7wQhV8ccXYKQwhH9s8hbCtycmYEXpx2BZplI3QBMgEOiIEdT7bXAX3MuSnAoBV06teKAnyQYRRUZme0jS84pIpjGsg/Q5OxwcG1ue+p+DcN5C0jlrUUMJOTDQ0QxpAjcRpRlhzHBu5UrxPiItUE7hIpa1gVFS8qS2i8E0VAlsVpAAu3/KsTTu7Bbby3+2V6nGT2+gmkVg8YHHc0htNNADDIUSQ/1ecdIgiJqjdZswOjIo3GWatMnvpsIMOfEiEWYjjlcc0LP4X2M/r5Dn+E34LaI3dQYkC3Zuyxc9Gc0SgrXFjMmGLL55aYHckd8DSfRfHGCCSIE4TeA7OnE/fvcU7Z0dd6lzvXOI1JKYC8qNZzHTsq6O2I1sJb233sAtu55BfOx6kwy1XPljIoHn0tuSF2G3wIxQSAxFMTExKUjKADta+499ZXifSVHYSzRkRctvdxIb7SjTza/WVtK12elt31MGIkfar9TT72ruQ+nkubchneefuqCt99cc9vchWR1fYJqtTIXGti64z5Uq78jZvh2zI26jdbXRih3eenDhvR513nhdoUvvqkudBXCNutcxocgggM+UcS4r3o5TjI/lOlmIb0f/LBa5KXHugTPOcrfESoDhip4wxB2KJmjhirPBIHLGiJdHXikEnDJP1SklwKY5cQYuF2YkSPW2FL1sxelrIBzmhjA0hHkv0FLbeooM/tKqKd9YSrSqng4FTkhO3oTr1bVpoWitEj1tRcPNz2HfGik5xpfSsx96qFUAtDjyhYqVdQtSBkk6Vnynh2+G3V+47+1ZITJ8KYcDpKc4wVI6eohJlpwavl4UR7A7MBpmxdD3745Uxlx4jCg2vi7AzsVgRgnUW/m89iesKIc2grkP6dUeMpx1x3HIlAAAIOZcJOdrW2AzPNbQcC0EQvEzX+fScA98scZpDRvA+eReoIWJt+8RRPyZ2mMmzCzl7Q+yJ5RM6naXZeWX782JsVDchk+9x91lT3aejZtP3E/t2wqi+Eylu6RHidK2r+KHUVjpF/d5aejOe3kr3R6OEScLibhdOt5KAjC0fkSWLzbDCRNNILOgwHDyVHHm9xPLwE0RabJUjkr50+vawonGLgeRBRqkOiFxM5P2CXS9E/hXGRCAuG1eFEdr7wRt9FfFYwKiPjcvN88btFp44xyzfSqKgjkHOWVqNBWsudpF97phfA7vwUGFjY+/kpNkzkjsAMQQjfg7hseSFNFIlNUibTESBCwVd0Tk/U3PRV84ivLSFfTCEc4ApcRFz7aATZnciLLrjyhRNGlXPOr/uQe/C21IXFvMZFw+76lawVB3S9TUm8Aq0ArPaRO8eEk172tcThSXbb6lOvYh3buLBhJbB6OlN0DoZZBPYQI7X9ImmifMK1sLZTlBUfUFxVMkBuyScRRkcr+3LUsCMSYelp7f886+f0AYhmfgbEc5njvxfkILQIoyIaYfxBKwXXFMPLWeICtiYWBLBtgyEaiUo1GoUHpF6laBmYyhqCXcguhNBWSVExy6KGO3ElUCfGA62fi73XJo3r4z+fNwrxxSmLqQ9h5bsVYwv4oiQzhhXA4ExdqvkNOs+rRqA/MU+0bI+dy2HqZh8kgNa0ERfgD1zwlJEYHsaqD8UIBQLOUqPaFqcWMSMWiEKnU5rCDsVnSFdeoekhuHuFbbcKKOV7QWKSbpJ9BGEX9thv16CMYwbDmGM1DmPlObN7pyYN5uRCt15VtxiD4HUhA8g4N1ypUE850gi8u3sxVDy/efgGyvYkhFUDXYBM6hne9ViFlBdgPZnTzv6SjDF2ATxJr1z5IgwzHY5IgxzLh8J8okQQqL1dTaW1JWyxM6WVPHGxJ1jQ0bY9h5JSEzwQTGorfXqDRaqlRgY9YyFMLaYlcO/L0a227ZtpboJm/pZonxjG7+wSeBrUJJTRE9IRHDMjxAA73+rlFrZgSiZviKR6F/BnjPwbRaiLRgulonsZl4skLqzY5P29yQF1wiJOXWWiUF1toQngLjNdw5+yjfvkWC7fmIux6cxGTWxyWnI+AKvuYKpSaawCq7AxQiCaTYGWMARHDji6M8tIayvYHgV40+ikyFC2S5NbQcRSNJFyBhy+5KyBE4j0Dn7HjqsOuKdc8UVYpIM8N22lpjjTnz7SnUKFGIr1WoqwjDEmIG9opWKclGWcZyhGd42cIkzsPHUyljCJvIsmF/P4L1KgsuU7Aoct+2Ya6baZVuIorHwSd5JCFEvGWi9C668gi1T+OwDJj+td/6VknE6CsYgJnzQeqYv+NwaZEoOABVEaURpB/CO3EUSo2tgeRRFfLN6vgs2OdaaNMQ57EHdSwe8k3XWMecE5sZ2JcTR1SFuMO0Qb5lqUq8gxmtUcgFQsZmQIhUbkxXIHIyYQcqBUs8khrOZGiR2PSCiB04PfD1S/9osPY1yckPwXJIOTZzbOb+NlrGDyJ8pVZLji70YR9BNik13IT6xH7NYDAqi0D57gT7JeRVNH2bXLscPDxqFyYiMyBGWLXFgc9I1zZW8FHMx6yEq2NJwrlAlUcnWEeD+a5FVxU0UdVu+1uWvxQJQybnmE2SbJlpxA3y4YNDJ+jBtsjR6YeeKiWj7S4ETkliPRFfYwvGzVIf9/QsKHE+l5kaTTJYi4X0Zth6EA7D9aMmwtMOSWlRo47+fIS857fRuDu2qk+nETXZyOYh4x3S90NcCeRkpbEJYORM7L5h48kmNfWDLCT8Ly245HEkTH7MS/80+LhklRIC+MSgSkfEBHR4KJeNFPp2uGMFSjg7UFjhHlTm0Cdm0B255MHGDLbkLo03qYtqfo0gPxyCwg2hsADSWzMZkJ0aAdE08if7XFwy/P2axqzTHJeN+mpM2IJl2BKriTSSrAqwTrDyO8tajyNPyqAH7cZyy2bgqmv4EX8KCBpTdby7di/JOvvRpHCKjI9ESiU/gTU6CEDxJaWWoGoyFWF9KtLfypWivU3ryDBogQP4+ynfeijafMguPOxk0nXyt0Ela8oQxQDXvqzPdDZju/qXY3ZDpbtB096WJ3UVamU9AFKETv7M4hEqDkSLykIcFh8wVHBIRHOJg7GO84ZQzyRvgBd/YK7b3zczqPo24CzfTy9IfoD90upUT9aq6NEmzkJj9WpuDlxcmI2kfN4fKi04xi23Wc2b8ny1Ozc/wrcoMo22GUabmKTOhJ5pr1wyeYwbvI8cPnmMG74aJg2enAxg8WqeJ31jI6Sxz3TFxrtNjIUapH2ZBCWJOGbnqQWAwGigSRoSiHKWQ33QU5QcYAj6MTsQ4RCPP4E0or+dLN0rCsyjkcjB44ln01c5Em7CboU68hw1E9T7E7cJK4YjMPHOQSOtiPBuTp9o448g3FLXORO/U++aAkaKjQcSb62eO07xkr8R206SukJW7X1YurKVp0e7Fn134cz7+bEuw9XFxBYe9gmcQAOhas3JCE0eTQcXlv46Ajb+SzHoIyXp4xcz2y8X18Aezno7hFDEQL6D8Zx7N5w2MPGdWIUPWPbcWIMsxkBUwkPWlImS5gKy0THHIQNcdt77OIg0bOPvwrQU4Cxs4Cxg4u/nWUjhLB/3J5arHBm8EfDLHNs+xpERN/8yEwOVccSGW3PL3cKu/LbQKavZ+v3WN1hGC+zB7Y8apPZ5NQBaRPhWJ3SwtoYm8UUteTjq8SScjJcLXKKeADMtGHpFo/GHfncLmcL2S01JPSF4ZmZS8MmKSVxLd3ocUduuJziEq2qENxk9eGZmYvFKimHhKkleqSckrOYEXwV/MpyEY3GIce0ey1kjKY8nvE97KxivhDXG2t6TusD/rmo3xYIn5vOMz8jIZYfALNUyyfI9pu3s1cRVRmPClOTB6lN1iaomCAIhHepMnGd8Wks9yJ0w2zApxpazgbJjOcdkwYb08ByEWKiQbZjmyYTojfOfEbJgOZ8PE/cNiQFrO2TCdQjbM8uOzYfIzcg+yYJZzkljSVcHQcsw5M1VRh6PEmVxoKthGvAYRzWvFqh9PeHSbYo8syG10HzImxYkyLhdJaxSjD1UJS+rxNIKy1YpvlPHNNvYuMQyzxPnkVHWihYCGEQaghBvAMVfK2PqB3mvSz36sKMipSR8r1KJIBwZ4h5E3lgKMpXl1kbSKpzHxXov1ptSghz/zEu+2xXo/TUM4lwMrhXw055kF5c01q6mMWy/z5p5JOD0KtlRgo4yf+i7DAMKrmtwojoGJMgGXgOcih/R1RNGhcaZ6BeUTmiQCmQP3RcHi8pJM3MiUcQJ/qhLJ5EWJj8J4+KL5eGC52eZcg4iuLW5zahKNcLi4zelJ29zYxG1OCUkD9QyRNJA1Ty9kDIUyKDRRbZTyUryVcBiwFq9FsoYLVDDV3ZI4I+rN9+YX72rymo67qynxCDXW6LHVbyOtY9YSEW6oA7XfmIZ3N44VOgwDdsnLTKNSLxDB37VavrxDWJpWrNpWk9NaSz6j+ayJohdO6JHJLmx6RB82X3qlqe9oJMQBoCXT5nzuhDQZlcCxuKWhN/EFniq45hAGZJ4NUuNoAz8Gp0yqJm4Dvfzs4a8qRPMG696IbbARNzVCstMoTlJimp7gLCWJ3sQjFkeM9bjucT3624AVOaivEilcYJ6S2By2cZRhxg32qs+8Nq5MUmT+8vSTYCB//vHC2fRBieAW4mSMMihs4e2b9kveb1fUjJx5wmYdB7gyavP7OkWIBanoSbYHxjUgma5h3pZ4l50U1RXuqUeURk6HLflsfG4x8bAlcYyEKEBWSthiOYzPoAlNBc1EBWHfwaqx2iTbfdjQTQdhcGLDjGZeKgq+35LkhZbEjKNp4bSBXhB9txBGtF4UMrUSbrmKOXULbDoL57i/5s3aBxG8WUtI4We08Q1bAEMs+nO2VDaisvFs3l74YUsUnqyrsKD0BKPwH5aJOXw3vQ6R8yR0tQQRvp2D+52YUmM/NzSbspi9RGck7YD0SLa4CYpWJXfRe1nkDdoG+Qosti2EdQ8d8CVVXBA+IJQuUZeXaECWKDsVEDyzP3uarYnrBKObgAWwdy2FGBHl2myEhJXip8GjVc32XPCGkNXBxoBsGIg/Ic6ERCti3NLuQQF2h4HdOw7YlQC79oE95aZf5Vh0AvVKoF4bd9FC6MIQfLwCPpil2ME8ZJJ7W+ICuIkTWrP6IwAwUibrLOHCm58lrueUxPMa4OP6UX790eyTR/wQbwoR1DwNa0MeTQejg8jmLn+/jKCHEcTEyODVy1DWyhhWiQUYDLsSn+dhDJUMY6xkGB22mMIwOjKCTVofTFdxPgsakFIcpJC3IOGptYd8qwYVnaN8VKl89FOKjqILqTWc3Jxi1LotMc5JIjYCcMVCQXGW4aet6AtxK3HQuqrgekoHR3XJ7Ek47onIypkSWTmCrBzMGWuElElDowoB2Uk1AnkgG0o1csjmEAuIEOxPyRiuNvYbSCTTanGM8yqkqVUi/GR5qCWxQIOohTiqHfw6AAVWrxfaWpc+epBUvpHEC5oTabRCtxmBhygim7h1dPy4pJq83ZI0HopT5IHXDrIcNcjB5PyMSOy+RjQpZFW44IVJ6R7h/iSj0ocy7hhS04A3QECEXuljiGnbEGtAcTYV9Mr8DrrooOV30PU7aNXRcbGDgPIQ98rkF6KuEHdAEkamsjmwKDpncZ4N2iZwml5kybIJMQKgQenjDvHYGR+DqBm24NSXXf+QR0dNeLkD+1TksPbSx6hIHMHOOfYXPnH0L3wiysQfcykK/VOyoKqg9MLCCJi5NCgqAGerCPWfgIdPhDvrZIZj4DqZYIcJDVG8EcAX2BA493sW1UDdB+koKUkheeQZTydus46Pkik4xpKRi/DdfnhZds/qY81hAM8G+NlAqdbQ5Y+Z3HgQNwQlc0+D1Z0Ksr0+zWgqIEhfTCWmiERVQU1VSAQqbErGpGKMs69Yk8NQVU4OQ1U5IQxVBdHXpPlB4Ez6tAqEfsmnx4P7aGSZhJB976BxZ1bMlXmRxE81bykwPV4fNxuMYzZIRzZHDlyfuAVGBl7lNTDeKn4w7/SrC/t8K+3ysnCf0qkEEygI9qXS5ftSZeABgzhRn4rQqJq8Oy7n3eG0Ck9oE9wpng6QgBmkNTGNLgF/RPK9YjlxjGOMz+vmq4lNna8mwORNbIp8NSGEAsKmtqZP5tzkqwFFSWQk00X+dp8Q/VRsE5s34Ku417Fir8uKvf6v9bvs9fpd9o/1W+JqytiyLKgWNBkfcWRNPuLImnykxNYWacijJv+Ul9hgElTFIXdht0DW1BUvOEVihWa6ubAblFIsFu+xMMtjKz3wUuUSQZz32aO6lFRplt22UbaIBn+bbfCplRNts4iljD+OH9+gwWyMWJGHfZtahdT1woOYvPXR6DxlpgQn/SjSDUJUJ3yOa75prUq22drEi3xTgrdZTsSkEn/Q0RRu0xIMyeJxAdOhJXcYDcTLOjpTSf4mS/L+0nh8BNs6/tYWuyxkKAT6tBCjdco7UQKo6HSF/baUjkh8hAakDlSGNyWVEa1kl9e0zqf1CHUKcaxqtB7CycScpCW8rUW8bcl57wTnUxPPzzCU8v3foQ2CORCg9QqneOVLuBItvVKmJA+k+dgaSw9hHBKzkhpNE+alpq3i+dkTz1eZ+ZNpRZv0+Z+LaPsg7BmwskzKFmLOJPYT080wYqC5Sh+y4NoyZsFci5efywKoRw6+JV6ykaAZYFAX5HOAiel0QFyHz0wFQfN+8dPjgMxgXcwnzxPmfpD5QXmoVujWqglGlPQREhDBRshWgnKERLBEhGfBickq6ZPtvZGewiRlwkPMrdCez0gE/BUn2QoQ+XoP02A36sPIFoNTsdJTzXzKMaeexamG9M1XjyMAQQOCjPyrmMFPamnN8S1J46HSlqZs/LeHjmucqW+eMo/j5VqbOGSNJOTw9FYBnvXsW1QYFpIgCkPmcSZ2KjbEJcJPYWA2x4U8QOrkALSsiNjMckETUA/R7/aVCART4Ljn7KOlTZI7OtzZibR4vgzQxlnEJIboj64On4mr1vGCP75xJIo8useN3MbjR04Gs96cOmoVBnOeOXWvdaLBfGnyTMGKjvO1J97PGTbWcUJ6uxM0ZQnAWJ79BqDMJKMsvUEXHL0YzuyS6bNBNiiG7qknz54weZZMni2TRw3askcUJ48nW5I9/t8xeaGJk/foNZMmz0l8zC7Moe3P4RtfxpPaf2wScEw7fiOMVjPSTcSTCiiX3ksoV0enMfY/iQ7xI91Foiya8DEwZ19KnFU4IQ3SiWvjTuVB+yp9hR6yIEIYBzM+TxUFB5Ywnk5BcGBNEBxYwoGaOFNWqeAgLJm4HZM5QLEX01XGPV5ERZyBQwGJgLOD2QJ0hDbnKYZ5JacoYi+R9HPCkd0HOCU6vlmiSEHMlJyGoiNZJbZcTWoAQQVI5a+VDe1+9VrLqyrV70OjGvGmTVD50xurJqj7q6Dur2IrBqjVcL+6IG6v1clqOiw1TYMpJb00Ce1lknSCITqzVv39V0KMYZqDKds0EiBPo/ui7LcHtsaVz04FeRidK0TwlCBKfa3iuJWWkYOBvEs8b3nTrqBWEDAEtHzBzmLag4GC2ZqogdKvBGnJEbF/+xqxzn+GDiy2OGA0dC3nQ4YEj/54a5mMDNWhcdMVCSKStGzYL01jPumKVBUdVZ1bN0UX0Ae0Xl6YxwdQTbA5AJ0jWQi6g2kGy8b06/+CE1Yw8YqWvB0V6MNefqySleX80SlLhIlO+gfP0+0u3Y5JEAcqTvSBMDQ45fr7OuIfh8osR4EigCI+mF7UV2bb2jYnkvDSJP5q0XrkYwmy+MCFX6gt7rbQ8bucTxi4LB3pJ2gLXYbcgDBjJjFzKB3ehCrI9qDvx8o3E6dAf4kn5UpgvYmgZsK8BdjGimTDYlJkr5nYouW3GKB3wnuf04RDn+1KqDVulUfIlYEU2yIeXp4t8DQYiijbEHB6vqdhlxAwo1zLgZ+ZQKwHDESnbkZMEfjxH+Jxx4w6W+z0cnx+4r8PwhUMiplrkUdwioaIdoDQ6td+E0Kih1IWPSpycXrUWAQ8BAumMCtpdPrfWSlzPx4QNTGJzFlJo9M/4Ut345LYEWhoeY6ifPqosSPQoP9uwSmX7Qg0ww5ne9TIDMfWUnG29tLpR/mpwzgU/XUFCSLHUCWK8QoqAKZt1n56NNFm5aXRYSq+wg/2I/sDnFu5H91UiL58l8TsvBiayDbrfCrEeGMHJCJIqsjnN1MhlhsbYWcPL18eBQjA7+XzqyXaJ0degsGfTn+azzeTGl5E4sRPwQiHheaEUC2xajQac4c15hY05lb6FsmoFuY5niikDYtYXbhH2trDzDwS/8ueUEwDaCDxDlhdSj84wSFnuWdZrC4RaesJIu0UtiyFjjydoK0oUNyKbixuRZxrvbgZ+VGK1IQ9SM6KFBThcIlXjpVIQVkCysNeLzCAaKou62qqQDlJZKSqVJA9bJmp5XQknE0OZFFAQoDBH0aEXyQ5sIWxCPYmWVRMQiyWWfWTKI2KQZIKuBzbB49LRIhIL8fKU8wNKFrgvazpkGxIJcHjbF+CdYJbSyxNsWUaR5hyzi2zLm6+BvI9+RQRz+ILLKY1g72+9C6wKRWqk74Z0R3ydwXwVZvqOLcSd8CIR0V28IKOI08Td0W6VEiAAytGegjRYepScEE2Ac/kcYgh6WmWJwvD43Aj8m7R3IipqSuGA5z/nNY2B1Y+oiUyje/zdpU4cHVMiBK4RtKWrvbzh2Ad+y6JvHIffRlLZB6dPUpn3XYSaGgJ3wdimONtYYNJHKFu6vQLdHe6nc7cgPgyqNwOievN8BhGZuuoSS/PgTkD6Q+QyoNjbgNPX08ViYlN6zFIt5ethWRdaKUA0awpuzfJbPcRKME1xyBi/DumiVygbbUhWW0dBMUPxCn2pqTni3E8jDXiPbkGYlerSZ3BBk3Laa+sgq7NS04j+RR1LgimNehNgygpiC36CoiXOCkKPjzIQwH04SFDEMvPlbgMq5K2NbeZmsZvuCLJaVg8LyTpk7xejpcK4ccPea3PwyYK6Tbi0jpeFd7oSBc4QiJrkhrYZCQZ5ujjaC6ZkO05CL/XKg45mZxGFNL0ND/E6c6DIC3gQMPE1z6JaCm+Raka+rppXg2TIEpOVNH/mh111BoTTqo0yGWUxrT6wWQtzwkRX9Xb6qJEjXEuaaS6jQPvTr8ryalrlDedM19Y3vR2CSFUBXmdhY+CEJ+InyupDdJtV9/lTd9WJwzPQUDiDiJeLBgPch62zUhP5sd1JWErK+tpmsJx2/hXGQ80TaDFByHMIyvyXZbpcvm4BHDjCH+Ps8EBoxox7csDn5Paqla+okpcXhKi+41J/DYofas5Iyo9AdB/iraSB4QGLOcSiK1MaMEIp6IE88E0rldrqDnSYt9kkySZyTtYqUW8KnOIle3kk6J8cmS6WFWYftnPgUX0YZ7jmdq+LXUAkB1GfFlOfwVrMk5/pYouZ0FCOAHJrMjz8qDvCsm+nv4JDudm+ZMe5iA9wgBHhWyYB0DEetfggRvgoQebFaFgANC2b7KiBX8akxVLyFHWs89DJhHPhsGK8ip5zMC4VzzAdqxXCJFApEH612xvlpdNctjszSEmD9K/4Gt7JcB3txAKRB6kf8znLxaC4Hw5T+RB+vt8fpsQFpuFIIBi8Tt8/gwhFNbIiibygI1OZWeOys7s8s6c/gbf3ygERANspwQRfJ3PezwINAAF4sHziQdliAdVSjw8L5LwBK1PP118wWBCIs7FjhNBxwwVcaOhIljUwHTfO1l7xaNVX4h8brI/sUE95M5vhKR40baDxHMaggLyxql4W/v1eVt7Ct62IGRPMe/KFgoL7Fs0szlEMCy3zkBqYg5qZxfMFwCT9hpBJ6ErEMAaRgtWyV5OsB6+4kGBJGpwXBuDYAWXCrH4FAZ+TBsaW2HTKFLKmwWyABH/9HEfIlyBiIBAxPs+7kOELRAREYh418d9iLAEIqICEa/4EIF1Uy8Qh/l4ic9X8YTQyMECmEiD30yiHf2RKp15x8w8p6gWdX5hsu3SyZbVWOWTkKGS+Y5NNd9/caz4QTPbYyeQZEyy97FOYO8z1QwDiRuzlG2s38fMwBCcMFTBFXhjmkPx+4HxwnVJGwa+EWuN6FWJKhJVPO3/2P1thgkOzw7LERNJhI46xBRwI1eaezmwxxoZmv1FkgbMxqdvMzjBp2h28Do5pjheFfiyJ6AJJYpG8Ncw/uxPMoOWl+yVzeJwQKs2CJTPfKtvWMOTsKYv8V7L8GiySt9tCwYLCIMjnE23IJRdgmjA4DzMYHK+kBo7BDFtKyCmzUhpBCxDLDKM6iKei32Eo/qRilxCMSG4WriOUTK2QmuiQc7rQRgnMPYiCJdQIOReU73pR28rEnIF8KsVXFMlY5zgMUy8YVxTrtLff4haXeZJFpJKJUGT56aP3GESk5QDtu6+Y5znNzGARx6ChmKRJyr8hEr/Fk28pLySB0CvmgfiYsaTlneHWVibqCOS2Ve3JN5tlVSOaK7Q/Fqcoy8iV5rUBfwsh+aIOvRdUZtEQ9FnrqpBGrpxFf3q3N2Z7p3DmXw+OzKIw91Do4PdOMiMXDo6kB3M47hncHg0PziU37kHV3GQGaST3dn9XUMjI6PD+cHs5dkRujoykMnz+Z1dezODl2a780NDOwcygwd27j6Qz+ZGcG7n6GBudHh4aCSf7d6bzw8PZvOXD4309Q919WW7e4Z6BvN7+oeoQz0D2a6h7uxANpfLXJodyBxYm90wNJgdHsr15HuGBoPyNm883ujx6708vdIbH1eV+b1Zb+9QLu9lBnN0IduNs+M6O67iu7OX9gx6p3rZwW6vYdymo/HEAu/yvdlBL9ff09UzeKm3a1zvGlcVuXxmJO+h2x5/kTc+3evJeUOjeW9oj8fDlMOR3F6OBt/ozVO0PR+308B6GY9GbkQeyYwcWOX15HGpZzDX0531xkNeA4+kN+4ueJ23/2PN6cU0XKFGz1zSTeNqTn4vHjONDnojua5MzrxtN33luGq5fC/NRmZkpOcyGvDC6/f09GfR8pTPVGc8ajY/dOlIZsDbSxdbvPyQN15GlwkY8rlGbmRcTcfc+B/Hg5fzeOq5nSwGF1Vl7pgw7Cs9gEM/TTD1abySn8AZuRXnVAx1swaouujE38rjZzpweU9+L91dyUAtJ/3hT/ldkGsEqZ58AZ2inlzKDybkIqbuv/LY7N0jmS6alsEsAfjQZQz39H09Az38KA0q6jzs9AndmQFaPN0r6fy4hb8RXOWRoYmlellxLDAB4zNXeaPDNB8EHfLdNCEj2Qz1Ma/K6BWjOXo31mXX699LiCG7JDfStUSW6RLCJCMHFo/kjruQGx0YyEy6lMtmRrr2Lsln+vsnXujLcn3JyGgu37Vk+YqO5va2lrZsy57M0uWtze1LW3fv2Z3pamntbl/R3tbdnm3NLOtoa17S30ODNnJgSfEFGNYl/Nnc/kiGIH0JDcDe3SNDlw82NS9uaV+8lG8dyVw+Vd+6CL9Mdb6/R86/SV3MEZpckqMlnO1ekhug8cCJf6R9amKoS8Z/YMoPoO/P4fzlmdyADIA5MflGXuqZ/onXzCqi11Ex+aKZcUYr/8g35PLd0pEDOfoNdi0ZGqShGhzamd8L8Mu9OeOTy49M+dm8p0x1hdZcXq68WfCZn/Qif3RpFLv2mmsCugM9gz1v2zm0n7A6Ae+KxS18f8/gnn66vITQCm3gO3eP7tkzddf7h4b6RoenfFdmND9E7xsanOo5WvVTnr8809835dRjl39zpt5M+85/tMUJE077/5Sf2ZO9LDvxe7J5rJXswFA+W4pBiJ7ppqOmlsXNi1v5TlSnHNjhzEhu4hVCodk3PKd46k2BtdHBHuDzJcP09fnM7v6pPrQrQ/A21YQO0+7yps5nobEl3dnhSSi5zQwBoeQlA0Pdb85Ky4/4bU2e9X/wFUXA6hrq7892gWjNLbks27WzO7tvNPvmfQHjijetszS4O6mTb16DJY0V10B2pGfSKaZJpgKxvp7B7klQ0d0/wO0TUCxd3CJA4Z97k3ABwSNaSg2M9ud7hvt7iKYlLNrolZCKOTrIgXQWQlnVCm09BU3m38Ek2IzF3nl7h/rRDJORQ6P93V4+00fkeK3c11hsoyszzC1sXwnKi+hp5mvyILVz2ZHLiBZjWpEe2T3aQ+0wUZrxmFSgJpqa8JKmXM/bstToCN3cQ62YhlVVxiNAHDnAlB+1OIC2x6PUpZFudGIPU9jMBBDTRC2qGXhUnhnMZoXs7s9m8Fi1uTNDlCUxax4jDqYRB4lSGLqciELuAsb4cnrVSBbvp+U32pUfHWEaFzPtjdc0Ej/WQ8/SWI4O9g3S4vdos8uqmgljvzdzWVbGaXw9fXZ/d1dmpFte37V3iJYExiTLbE6eBi0rg0ZNHDC0OvUFtLeMWH9PX1aN1/nf4HMxg95wf0YI8PHUKq+Usu4iUj23d0gaymDnz3ar+V1Dwwd27hkZGtjJy3KllxsaHaEGhI43RHzD+KIFXvdQVjgM3sy9biLnewYzQBKTb9YLiAG6PDO8E9vNZT613gDWZfoC9AEAtDvrrWYuh8/TIzo1Pq5TStW6CZVQSs2lX7Uq1k+i3xr65bP787lhomqIlhvN5gYzA1l84p6h/u7sCGakixZmnvaigcx+Ir/lth0HhrM8VP20MfbnZKWemx3JUffzPfn+bH/PYB9+O7IDw9iuaJPJ85Pn0IHh7rL7M135TH4z4CeT7yTgA5PQQ32gLvEBmI0NxBvmRoAxc/kc0w85dCPNDwzt2ZPL5nto7gHu6PfagpwBr8ztyfT0E3TlurP9mQOdOSHeeDfbSFf5oFseAfrZMdIznBukzZCe6+8nTNEHaBsYJkkFeBtepASO9J17e3hdnk14xuPvAswCMPIeEc7EYAHks90j2a5RGhSaNKxeYYOHdvfSZkATnqeCGhZgFzTQD+6J3kQiksyeLMAyk4NMggARKM2j+YrRz6FfUsHYDvOafoJkXNEPaU21eTD9oV/Y3BkuOQ6aMk6/MvpVmJZw3qWfxYZDCXo+oaroR6IpUmom1FL6nUq/dfQ7i36X0K+fflfS7xD9jtDvvfQj0ZIKmDZvpPoH6HcL/X73yMMqfex26mOnNoD3/VhCnYnb6MRSKr9HErFtVNabJubQ9c1UfjAk3Z1f8uEn048Ur9S19OMkYYt+IYJWF9Iv4wkg5jFkecJ1hI8J/LIQY8nKGskSrhmkQad5yNIUjYjoB+uapj870n8AjxJSypJAorunGwtUqS8GEmojtX+DJQOnhmnMmrTWFv3XG6PN1QmdDVquZWlnrp5dd1F0ZTisax0d1rYOLLJXhRfWaq+dHnBCjraDEWuWXonHnRDdErFmastaoR3LsSzb1rMtW0dRD9ANusqa7mrcTW2HdNCOWLP1Kno2Rk82UPPUqh2wtRO0otwq9UHbpl5vrbCKb5mlN2pHU+M6pM/SVjAW2q2tcDR4plWn8a+9TNMbA1E9L6z3ONqlpqwZlmMnnDgdurpc0ww79fYsazap+nQwpK1oWDdRe6NWSl9mO1ZYu/ZPqQPU2yBatEJuxNLNi61YldMccez54ZjlOZbbobkbgY6QZd1i67gO4nW29dgapb9OGr/36F2ecntIcK9JN77NUvSdjp5hBfTN1szKuJ4fmhHVutFu1hgyS8/Tp9PYW1aMvmyJXkYDYFkB+vKFVki/iIHTSqtEIkEQrv9F/7eAsuk7nQbb0XfQO9IBZXW666Mtztt1W/kC+taI3ULtBvUp9ryADp2qY1ZrmEbNsfRO23JoYPRHtB2q5tGVmSgL2oHTNQ0SAMJ26OPKrHNC+MgajLWcJ2j5D+qxS2UdrtKZXh6lLMOCDqiwtv6oI46jb6T3O8jM5/LsuZa9mCbhMWpb628FabD02dOpg9TS21wbLdN4b8TrtKJ5bw0E7Br6ZrdcxWxbBVYFlT7NOYugikZgsVWjArYbClnB2c5Ntmp3loZ0mZ4e0OUqqCu41UC3PkrPnOIo51XrJTRPY6+CA0G1a+yYumjx4sVvZYzb7e3aOoyFtXLl6ODlI5nhhgW7PFpmGW/XFhLV7hLU2Nzc3NK8tHlZc2vz8ua25vbmjuYVLc0tLS1LW5a1tLYsb2lraW/paFmxtHlpy9KlS5ctbV26fGnb0valHUtXLGte1rJs6bJly1qXLV/Wtqx9WceyFa3NrS2tS1uXtba2Lm9ta21v7Whdsbx5ecvypcuXLW9dvnx52/L25R3LV7Q1E+23tG1ZW2vb8ra2tva2jrYV7c3tLe1L25e1t7Yvb29rb2/vaCcisaOlY2nHso7WjuUdbR3tHR0dK1ZQF1fQ61dQ0yvosRV0yuwFwM/dPZeBsGDaATQISawvL7lMg9M1im2PMQtt2xns2SMT79f/P/9T6fF7CX0us173nz3pn4N/Kv0aHn2x3AVEOlYgGLRCobAVCUStMidBUFQZmFZfpautGmtGvD4wKzSHFmmv02cNWp+177Mesp60nra+H/tB+IfWj6yf6GcDv7J+rX/jPG+96B1zXrb+Evirjp286tQtW2/46Ec/9vZ3f+CfPv65B995nxsMt51y6rkvPfW0U1Xb1n7ueQc/+ZnPPrz82cp3XfvejzrxsorKBS2tK9etP/MtW7Z2Z6+7/j03fOGrX3/0se/88OIvfLGuPhiKRKtq2lasvPsTz/w43H7j++4ORladuqfnhvdXDO185MXfXbj7Sw/+4ZXXtu/44IcWLzm54ZyPHL31ttvvuvueBx961I3GqmetPG3dWXfe9cR3jwZnzEyddOppv/zNC7977RuPOd7ck+Y3LOtYufEtm7dtP+fc8y+8+JJdXdk9fbn9Vx687vZPfvbe8ac+89nBoW/+/BcfuCT19oDtNNl7bL1k8djVs+yW8npnXnh2YFHgDKds4dgn3XnOPKch1BrdYrfGDrWHp0dCtavWrbC7QuHm6YGkXReom9/hbAoscSLBcHCNd7ITC7fZKwMzg04suO3M9mXxZcHFoYg7354VssaeOjvhhsLJxaGF02fOr6+qCW+hl50RnxGMuBtDJ4dHo2tPXeiuCkTcs1wdSNiB6AUha9bu2RtDkbE7L0mti0bc+LSVbsStqm90asa+tLp7e2xjOLJ+Xd3G0Pb4mcHIuaHzU2URd31klr3hzHa7jF68gtpudCJjf5oRXGXPOkeXL41f86E9o9GxR6/b3BU/3JyYHrnhQ4GrN3zwSyvf+djVK4ILnYvd+ZH1kYbAtEP3rhx77KJAa+MmZ0WwYk0gGgx/+IcLvEzu1r8dWlauZ7llTujQ9dc6fYG4HQ4mbtg19jf70P1uTXlF+YZwfvXYnyK50HD1+rdVxapi54VnjL3r0Ab7HWvLqw9vm+O6Yz9YFDg1qYeb7JmOdWjNnIqVAX3oqYVjP1zk6LHxNhqsZ8f+vGCzE3GsayrO2HzK2NdWu9o5J1DXah0qa3S6Y+dGxj7TMSve6ISDVpk79sFrfmxX2HF77CduzNHlMaeDPr4h1OhYZeGTD50fmmVH7VXObJqmsb8eDtAGFgi4rhV0Q8FwRaQ+OiM2I54oi5U7Cbuyclp4uq5xavUMe2a4Ttdbc6Z79iKrKbpYNzst1lL9CeuTzqdCf7H+GnjVfi18z/4D737Px5vPO//d199Y//Oy8k2b//rK4iWnXfzWnf9y+D3vfd/7P3Hfg1/+xmPf+vYvnvu315TDS6J95apTznzLWw+/ly7e/+CXH/v295587t9UYcGswoq5pDt7+H0f+si3vvdkvGIBnTrzvIsuIUHFe973CXriG9/65XP/dixese7M7uzY4c899JVHfvCjY7+/5h3vvv3OrzzyjW8++ZOfbrzl4e8+9r0nz9yy9bwLLtl57XtvuO8LX3zkq49980cV02suuvhPf371tbGBfb/4ZdmcwaH6WTuvvOozn/3FLzu//ND0mtlz1m/YshWL5qqDn//G93/ws2O//+NI7ob86PzFS+767Bcf+eaTP/rlB9Wam29pvmHO917bsvXCi4Kh8sTJS1783eBQ+ymnrV23/dLRx7/11NPP/Pg3r76mvJ2pq3/pXH1GqM5xKw59umzsUwEveKjenhHSzhKn1QnaOugGKyLbyiuD5wRtpz4StkN20AaaizkBO+rqsurAlmBd8Dza8mpj25zTbaJwnAq3PLbSmXXSTm/A6T1p7PHA1ffaM92r/2ZfEJwerg0D5Hppocx0LwguCqyPNDoEFHZLtNGZ6UbtsU/Tpc1VY38IrbbL7VOJ7FkUuPq1itrQkoomO1WWLB+73rn6g9Oj1UduCiyhzdoqqw2PfSWVj439cOahRGDsV+H//KjdHj50cdXYA6Gxn1ettiNuR2h9KObmo7PtC50LwmPX1NZHpoc3O2PXuZ+6PVbjtNzqHPrJ/GAsELj6n72FLl14jzP2FbvOLidqejycUOcQFRuh3yJVrM9UMGckMvq4fW73Ae9t2ZGhN7rDZfg50lSA48GD1CgxB9c4nnpfYJd667SjqrLGmxPzds35XeOuRQubn100dOfRRutur2n2X73F6tVdbR997Wjb33SyXUcy7fPiyY5Pld26YkltcuVLs5Ob1rTeun125lc7jvVmztk69KtzPvJQ5lz1ZOa87NO3nqd+kjxfPXvrBZ/5l+RFLzz3q4ufej7zVk+9eMkxfXAnsWAjTcMjQ/gkEhIMDZBshHo56O0ZHWTpXJEnh1qbuLP+A0UGgr4qP0QaKWL36UPPI5ZgJ33WxbYwLIsXN+//QCTBbMhJhkHZSLJLjyWqkLZkunryBwqbv0PPp0ruJdErSTWodeZKVpJkggUKxJUQK0IqXG6EGNP1NFfg/D5Av0r6QbrsDYA1JAHAbuLaSZJygMSX3gr6R9f9+zsM33e/k1BbqXyZ+t1K5SPBhFpOZZPhE/16O/2m4T30fCPYKwv9TL88Dk4zxMS9IQ5ADwTon+JJdmg0XOKOQtRahDjJuConPnOaqlF1ag7xqovUMrVKna62qy6VU9eo29TX1b8qC8lOLCmkjSA9H6cnZ1DvW1RaZYjT/KrS+hCIXXADLtH6MZ3QxFjpZr1G7/J7+jHq6aySnn/ElRH26590BcpL6zNL6p8jdvhU8MEVlYqwtUs0jROz41YZ0cf+PW93ZcT8+tddRG9QClSVU3J+M1WqSuqdjswaiQ2zIwxxkE9APUuyxZ3DQzlvkbeM5DiosRBoMUl0GhYUnt/lyCwe/3yDyJn8NhZ487kR0vjshPBv50Am13d8w367GdOuX+9yRLbg17sdYcH9enZSfdAR+VJpvezvfGfL63zn8Bv8zpb/4nfum/SdI5O+c+SE7y32e+nr9PuyN9jvpf/Ffl8+qd/7J/V7/6TrBybNz4FJ18+leg3mFTYEk+1U6PxXCJNtovIsW2SGPtZ4herLSupBRzBFCb+g0vd+i3AEcfYsTaL6b1DXdPCeb+OA+I67/YMj36GDXyfTI10eSxlpA/ER5JGTErx0fEnRwzH5hHXAj5szB6jLfHg7daWczp9vBF+l9Tn0a25Zuqx1eVt7x4rM7q7u7J5iPb329DPWrffvv4R+M+j3L2N3ErKhY+2pZ6mcTuXLEJBRCQnbYkJSy6gkYYBaSSWcDzdR2Ujlfgii9AH1NnP9INcb9TUaQ6TVEa5rdb0p32/K/27KW81zd5v6Paa815T3m3a+ZOoPm/IbpnyMS0s9burfMvXvmPoTpv490++fc32r+iWVCar/p7nvJXPfH039T1xm1J+57FD/m8r5dL+HOdZXq7mWPL/akvtP4fI2tdbUT+fy62oDlST2UNu5/j/UDi6/p861cNt31QVc/7a6iMvvqF1cfld1cfmk2svl06qHy/+phkw5wuUP1CiXP1RjXP5EXWPKI6a8lst16jp+34/V9VzfoN7P5U/VPlvG93LbzAuXO9SHufyN9Wku56t7cJ8+Sd1HZZDg4kt8Pq8etPGYpx7ietB+mEqS4qivcX2O+jqVIao/wfU16rt8/2nqKa6fqp7mcoX6AZdL1A+5bFM/4jKkfkzldOrfMa6fq37P5Tb1knn/H7i8WP2Ry128yeM7/rf0R/3V1P/G/b9aNdPynUP92UZlObWDbcCj9t9NZSuVX6MyRuWT2NNo+3uaykuonqHN/iTdrF4mCoEEZGoMYls9WHuIy4Haq7nsrr2mHq/bXfsOrnfVvpPLi2vfxeVJtdfVS39upHKhHo8+XI9+jUf1bKVuovd8aDaur1If5fKRWbfOlveH5mDcQ6p2jry/wdQ7TLnRnL+AStcKqb3m/BFT3mLKu035wBx0I6Qe5PIt6iEgDh1WX+HyQP3jVNo03k+Y8/+Ty9PrnzHP/YTLbvWvfH5Z/fPm/L9zOaxemCPj/zLXx9RfuLxKvWLamw8KTV85ayGXv/QWcbnH28JlvRpOYn4S6nBSxuupecBPM1Uz4fIlNA+ZRjm/m8s/L+ji8tdl3Vz+ZkGWy0UL93DZsHBvo+CZAa7XLxzk8m8Lhrics3CYy9kLc6bdy0x5VSPD68JDVO6m519olPXykrkOmugkvav+5CaGv/omU6bvlHX/ljtR/9q1m7j8+rWddwq8HaJyJpVz7xJ4W0blairfdpe0f+VduN+57uBd0s71d8n73sNlwx3vM/fdTGUllZ/k82fc8Skut97xaS433XEPl+k7PmOu38tl5R33cbnwjs9xWX3H5+8S/Pgo15vVN7g8/Y7HuOy47nHzvu9w/dI7vmv687Qpf3SXjO/P5H13/smc3/4plEftYSq36qdudv8q59OvyX7TQILqk3WDeobKuVTeTELXiD5Z3UZlGZX/TKVL5Zep1FSOx7RaSnhkOK5VNT0/Xqt5Pe8alDL1v7RKkg7w6rCo/NaaPbFv4NL8cLNSB2lvhRLoC0q2db/+RaMqzBhDQaIQtmS2iPZ2kHRRJNUl1QhYDxhJZonlo42bFHv7SSfdNQRrzEHcynd4uVHSbpFKDNLdpuY2NGIOm5Y172hZurK5+UKYH+U86GD9pzKDxoZ0MLuKDSFLm2/0hkfBjy3yOZ6efElHMt7g6MBuOpBOgLwqdKK1by060NLZs5aekHc1TjIJJd08fQFpLUnpJi3lVhntOrR7YHCbmliw3ZQnNagHQ2U83d0DlnGIVOOX9lzGivAh7g9pK4W6UdOJrALZtdSoY0+gUOaBLtgwg08lBSbMLnvyq0i3ne3q46vnnL25kceJFdukh6U3+9a2xa+BNnJ0uH8oQzzvxPcN9ORYt0gvG4YlH0YCw3Up9GPUOFsFZPcP02d1y9yTGj4DJp8HO8sNFk0e5BW4DzQvNdxIum/Swh3wMpdiKCEsGCl8Fb2FJi7nnc2WrtJuzr96sm/VQIp4ErKPDKExNk4AiBBTvjvblYFCtWfC8Ih5wEi+MF1GGGGMIEipnB2EgloGrIctF3ii+gnKfFvQrkxu4uCNZNkEgI0BcGWgp7u7OMiiUF7lgXzn7yToIzadvkC0wr7pt68j8GAwxWpeOjlIn0KyFB9QcEktNjBykoaGUxXqvYYh9+tDk+pZJaymX2/WItwp9KeL9NOkjx7kMTUEP4syincASHOl13kWCteHMzSc5oNwE2RBB8wX7WXr3yEPtv58f66kL0fot7zQF7E2GSzYduzpp4GTKz05oyP3r8H+QN5g3i9vxpto0i5lbDTIS920u6foCZC/fKjw0cW+PGyU5Bm5RhCVZf6HDUV68njLCNTF0iSsIYCFGK4y/BedLLxfzvAHebtJdY/76QhWCryueLKneEOeTXCwlHOjA5NMQZR6ayihaqmPh4w2vLQ+W/Ayv4F6YuZA6rSizRziNbCSyDD2Qf/oGxgii4NYCgNTDK0BYB9ycyX92G1gza/vM7DYY2zx0QbJoEiZXhytzMil2d2u3H8h/epkDob6RwdK5G7dWX89ZwQcMYrGEKbIpzJY+pY6WE17xBK+gPnxwWwa1Nbq7YadB2R9XXniaTIeW6xQf2joeZhY8saYgDDpSE9WZshHPoW+++MhKJ8RyETzpGvP3n56ens8ktm9eyR7mXw5BtIHR1gcwAZe8C8spHZn/WAtrwMNPoqdytzIa4ANU7+x6Jpk8r9ADDrOc2TM02bOVie7h7rwEav35gf6VwPzrt491H1gdZI2NTHg8WDFmlu5ZMmlPfmm/j00FRuoD5vXb/eGh3i0VtH+u7u/B9LNwnvzuWz/nsYCnNPd9MEbd3Ru5sFsLOzANAFDcMExe/Pgpf3ZJl4mvsXNG9riSnc1WH3AVskMrwF2gX65UsDGJcA8TOMCsR9EfWfTr59on0ojQ1hTUodsoLWkXmtoqKamHStXlpyvN8Lzph15r/T8amOms6iJpKcvkLjjhcAcM+urTHmhKfeb8mZTft6U3zflS6as0FI2m3KLKQdM6b96lyHrTg4I6rufrXuK9YfNp/r1R+nXUlK/z/TRr3/VyJGX0O80cw5DdzokfoT4mmimmoBJ0AlXrtebZ/z6XiO39ut5+p1RUn+nQXFNIan/CiAMsY+pf94YAJXW0yX1J4wYx69/08jX/Xqr0XtUhWVZxM0U+/U55vnEybIqs93ABNiUSjyVWN6eyXURsnu3WV6thmT26xcakyS/njOg49ffYUDDr7/LkISRaEJNp/JFMxceyeNnGPk8UOxKU78R31RSvxTwUFIH+TC3pL5wUn2JFhT8R1P/uemfX3/AzKtf/5AScmQBzVOd+dYdSiyyPJSeVAjljPlYjY/Tv/1PAvp/csZ4e/B3rFXekoULBcHR8MrCBuRkvLcLdQnk3dU/lAONmenu9q5kCvTykR7iDS5+O6gmMZsE5WZ2HZioesAguX5SvKzyb754ws17w/I9W4y+67agfM8cLWvFr8/VAjd+/dtmPv3690DelNT/w8CNX88bksevf9YYsfn15yBaLKm/ZNaKX4dN27SSenRS/W/0g8HcOpoPPDdo0Ltf32fWVTnB/SyzLqaV1B8BLJTUgQs2lNQvNvDl1y+d1N6YIaNK5/s4JdfWCe6Pma4u2tfpPj+i2v5VCZW+8c8EHt/SNDVNYKRoFomZI/7ybWKwh30SeyFpt4ap0aGRAdr2ClaV/QfWR8RQ8Kfm+0vrWD+XhWCzSLCtZY2+UT3bygKbu3Wwi7378tm309heZOa10oC8b5QIUrtRrDGfe5m+6GlLFwjNM3pyxEIc+Pu2iKODxG6xUWj/AfV4SGTw3VHRpRDf4Z0KWgijT1iik8rrK0+kb+ghZQJ2ZNEjJKMJFnB/xxYt3/H39055/xPmfr8+wxFs/iNXDCLvM1BcohjuJRIBNNWQV/R6EEYMxsmneqPgx1eu7EyfX9LOBw1W9s0+P1su3+UL/68Lop4e/yuN7CfYzrWJ4U1M0M7O5kb785NN0Aa9XaQgMCZohZYeDwke+zpNHsTI74vJvvCQ6UEJNchb2p4eYkuNiyIQlJzALpBTZrtV6/FHm80V6/jUBJMRJNh56RXq8cXavwH/rvYrMamfTHdHzCnoPyF4L73/Rm0qntRb6P6gOWVBePTM3+gd5/0sUGz+qCo232Gat1g9qzXL6UqaP98yTa+R+lq6P2Duhwwr/cCr1PyXdZPZIO/SQgDsIEQEJPpc1PCZx4HUMEteTj1FJDCLiDsZ3AnMAJJTqU/ERFl+n3MikJTnVxefz+yf4vkvGtXW4Gh/v0+fsl+GmGzDahqu7l9V0bP/P6C70s+gZb2YVj0fOP8PZhpqFC8LBAA=";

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
