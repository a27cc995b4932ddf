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

// web/src/generated/inline.js
var inline_default = "H4sIAAAAAAAC/+y9C5hd5Xkeuu577b32Zc1NM5o9ktZeyPYoEWYAoRlkTq01x5JQhIIgKqWun8NNIniPAowYK+QcwQxGYLnlJDQhLUlxojg0IgmkNCVPSEoaOeWkNMaJkpCEpiSWHZLgHtooNnZITMz53vf719prz4y4uPFpn/McbM1el3/91+///v//Lu9n3XDH99iWZdmPuR+83llctK635Z+7iCu5tRd5LT/e4qK+lWtn8Tbren9Rn/CFPLSs64NF88y+TR7In9uYx23XW7jFhX6E1PnN3VrE3cjwbvmPhd9t3430d/Pzu7UKd0tJd98tmVu4vd6SV/LiNtTgtkVUCGmPXu/cZsrmpVTlqJRk3y1/Kiz7qHygVygrxI+pkitXUopphDzQK0nlIQ1foYbon6NH8z65mz3Ah/zr341E7KSjeUnoEt+U6NyNxjl3m3bfZn7YJmkBf239wR+Ht/x7FO2Sz5yvNc8bfP8Fh++46YY7rvteGb/rbvzu93fvGL/uuu+98buv++6DC9fdcPDCgxfdcHD6wJbpAxddOnOzte7c6W89+L3Xbblx6tIbD0zdtHX64I03XHjJzdbgKunfr+nx96O3Hvjug7de99E7rvvYrQcO3vzRWw8euO7Gg5fcePGWi7ZcevPNF95804WXWPVzl3mH1PGi6embb75o+qIDF01fuOWSiy611q+SfvOKMu9YOPzRW7WV0zcdnDl48OD0zQcuvmj6ki2XWJV3lMOtH/ueGw8eZg6XXrzlxq1bpg5MzcxcesPN0zOr5tDRHG6/4fAdB3ceuu2GhetmLr30wEWX3HTwkktmLrrkwi0HrA2rfHbxioJv/Oh3f/TWBR2gO6776NYt11144YEbttx4yUU3HZi64aB05Krlf9uKjLp3HLnh0HUH56+7eObA9I0333hwy003zWyZuvhSK1nl+wn9/tBHv+ej0mcHpy48cPHWAzcfmNoqxHHjqiWaLw5KYXdcd9GNBy7cMnXjpRcenJo5OHPj9KpfrNcvbvzYTXMHF+64buslFx286dIDN94kXXvwkqkZq7PKN4l+8z033Hndjd+3ICXdsPWSrTffuGXrgYtuvnHm4htWH88S1U7dcOnUJVsvnb7kphsPHrxx66WrUm3bjN7H7rhFmrLloLT6xi1Tl9y09aKbZ6z03B98923o4i03H7h0y0UHD1x8040XH7x5atUardMPbr7t0AEhq+mpGy66+OKbpemXXnLDhRdNv9Untx+WuXPndRcd2HLD9CXTWy+cuvDii2+4+Ya3GpMbbl6QQm68eOrmSw/OXHTRlq2XXnzj1gNvNSYfvfWmQx87cPC6C7ceOLjlkq1bhOQu2TolI9849zcH79RvLpm56cKDl1w8M3PTjQeE1GZW/cbU7HtvO3zgjutuvGH6QmEmWw9uvWjq4umpi1etWWpq9t233nb44HXy7uB1NwsjmN46LfzjhhtvvOjm6bfiHt/z0Vuvu/Sii6e2Ts1cvOWGgzJ1bt6yas3GSxR244EtF144M3XxjTduuXHm4IWrpjcz/cDBO246eOsBsJkLD94sfXwj6PnmS2+4cfVqFZ12+6EbpGozWy+6+NKp6Zu23HzDtPCHrat+874Vk3rhlsO3CSe+aWbmwMyNN1+0FaQ3s8WyVvl4Q5kH3yqz+uCdQhW3CjVdt3DDjYcOWrVVPjqv9JH8O3j4ozddN9X/34XWed/chxdZG7+5Dy+2mt/ch1u+2Q8v+WY/3Go13X/iftL1nfc4ge+81/F8x5GNU3XA8a3I931nyJbL97m274SWM+w40YjlemHoV6uS0HEc2/JDRxJPuhY+9Kub1uDX/Tbr253NsgOzkMy37MC1XCewXcc6P/T99/uOa/mOf4Hrthy5tNxRx/I9eet48slUEDhR4F7oWK5r2ZK9bV90seVZgdyEfuS4rrcF+cr/8N6y1lziBFXHc9wokMKtESnYlXzcMT+U964d2rZkIrV15bHsDIfcta7LBsndVtv2bHklhY2Pe8iPySxbntdGHdvGFbeTfGbba/k3NHd4U0VH2PbYAO/x/+kZ277U3vaBln2ZPrKtltRb/nP+l7/nhnZLSovlP7vmoRg0NLCCmld1brcvuOA261joSx0Ggg3eop0tLZ2yokUre3HpM/x9+Rh+5XkYVX7RWxd8z8Hvue3w9zlWSyfgTTccOnTdzYcPHrR+wxnQR4cP3gBGzoefdWJze8ONN9x64DbZ6FhvOgP5swO33b6w49aFw99nfd0ZMg9vuuXgTXNXH7xj4YbDC9YbTpRnd8NHD1kftxv5rczbO26x3pO//uitN99m/YhbM7eyvFk/YA8Wd3cuXH1w/mOSqfWjbp7F4YOovPVVp9l7cPCjRw5aW3opbv7YHQetB+2h4gEz0Sofs+vmsdb1a07pfuEO61+4UXF/8Hbrr4tmL9wwd/B/ve32jx68w3rElX684cbbDi9cd4v0z6GDh1175DppjWRx600HrxO2JNz6hoWDB1ztXjPHvkdqfttN1k87g6WHkj2f/onTKj3lOPyAO3rdci53nab+MRRYpC7S3GHba8qfHDh82+3X3XHoozcdtL7irF2Z2QFT+Pc7cd9uEz0zUb3GtjI7en+6Yf26r9kPu//c/UH3Yfef2UnnEftT9h/ZP+X+jLvwvz7m/rZz3H7Aedr+l+5Hpy+/8qT70+5D7k86P2F/2v0/3e9373OfcB61f1yu8ez73Z916/Zo7Zl7W590f/6D9vrF86zs1O9Yc6m30XK25/9L7EnHSyv4sdJgd8NK3KSCHycJup2RpJIEc51WYp9v1Xd42xMraW11QvkZ2ep4iSXTYWnpzq2OVXejxMsmuqmDnMI0yuzMjn/LTrxJJ+mswc9EZu+SHORqY6eROJmV3fM71huRJd898ttWtzMqF4+flov1cvEGnozj1a/LRRsXW7udCfwOdzsD+PW6nUH8nt/tjOF3XbezVn4/+TvywbBcPIMshvDmt+RinVws4dWGzOq48k8q0KnIP9vdnoSZPd9wk1oS7ZEfL3G3WU9eLb/OVudx/Fa2Oo/h197qPIrf6lbnxNXJSMdOWp0w8Tuuuz0b6/iSW9DrWf5vcdn9uZ6d43+Jm71pzzfXgnM2vPq6iajWrobja8dGh4cqweBAx0e3W1rdWWvafcz8nsDvPTI48bTzylV85py5KnM7bv29URI2mtkbdifI7I5fT+VehlYfOPrAw4BbqbT/5auydfI/F+N25qrUzbwjWdjN4nkhEDcLFw5nG26XwUzmDx9uy4PWfBbuanfcRIa/K/0jPTvXCesbIynaRx6PXp0GmXulEsKJq6U+bZTf2GCS6mMWnwQLh3s5BVl4uBPUx6PMQ5rHr05dKc/b2+44JqtA8+/4MqJSuZ0ow5DSBTYb8/jV2QbJ0bvA/sZViXNH9uab7q7GxmxYnjk75GIgCxJfai/1Nf3vSyZ+VtkrP1JJJ68kq+cvJIFUKa+gjwrKeLjJeDcJtkkCD8/mUt9QjbTgSBqAdDBbwoYdaZ/72uf8Dhnj077uE7rCOEtz7W7qohl1K7IiIQ0pXfoVXZh3SiV70503bWW7siVnZyPJOrz+lLOnkYCgJd9sg6Q73zp7antO7Zm9cIH94Ge28+NW1pQnE3PZod3okQQjKF13vnX/1Rgtzwymk905n7QSaaYtyd0jMip24u5uC6W4C3NphW2XJ3jfkm6UeSK5ZItShbH5hWzxDjPgTlaZPzLPeSXchn2cjEgXSMFy1Upa2fO/dsqKH7al3SMd17TWkT7Y01ifNTB3dzbq4/jdLYNVSxrdxEFP1tCTtfr6qDeoYeYJhxMqiZLanOTh7G7Y8tjJPu7skZfNK+d3FPQpROssFm1t7pEXdqeaOHVb6pU5XbkOMwf19RP7AinPEaL1Ja/4cCQfDgoJvFmZl57tvl9oMMisy6UPauA6oK7EPiKsRyhj8Q5hndkpDxNDx16IU4ZXiyEtDHCAimyEfPBK2APSBFn1SJQ60suG2KQKR9D7J0h5HFF0WyDkML+jYSdV6drzomUzp4rfx67uxNq9mFnnC210mtLmOmqc1SUP6SEsEFX0xmJS9fMOqKP5VTMp6tI3qXwlyfKeCMo94eQ94bMnZN6xJ5y+nvDRcp89wQ7X+3JPOHlP+HlPOOyJypw0JkgqR8ocmZOBYyt155R+u4p3qqtUvbJ61SusemVl1St9Va+Us+mvegVVl0RCw1c2ppJq4msrfGnFcor2JbUZSr9TSyodB03H3MfzXQ0bs1+upOOEd/jIUVIijwryEMpHO2tz2b3OlQ2/7qF04Q7Sro4wlBoyUxZRIYsQEkDFswc/c4rctONIvxS9aO+V6r6TzpQ2VZSnNKxxaVnzSKcC6k+aYAUy/F2huWrSnEurOtcqkkkVfcNCLlheSGVVUlv7dzdeY287Xml5kJT7+tk6dGQKPiC51ZBSPpEc7CNpM2lm1q456VCf/Pb0Z7bLfKtkrEV5Tr2zTo0kO8mbdej1Y9yVPNm9QZStJ0nFuxuhDDt/5G5OOl74tRCKUMLRPbK01TK3iw2QI5WRAhKQjFybHyw9Hb0GJaZCf/JjViuhq6SjNySyJNEbp+6Q9rJTp4R3P+lYkbyT3pAsnPi7IrmU3EiFwnnZt17SXLb3is3eq5qvolxAU4yznfPjutKIDSKr531WRZ/ZpJGKdJXTjYSJekmdE7ryFryo8nfMi6pzpupSjSPkyJzg79MpHRRTulLmUNLvsirhp9R5ea9UZEFLI45AzhJk5tSk5e6ehhXJOlesWK3eVsuXKjk6XbmdUXbPNc7BNqZTYfOXLVmudk7ELRjqlK9cwh/YTa7ppl/1kG2pP1z2R72CfjjlZQ/8Wt4M3TKl9pVSV3STK90kuSVy/JCNUVUyZQ/oFjDxsZ4GWWW3bINCbKKkMG5dq0qVUm8pxSPxBPnqh27W3VVd2r0hyonC7C57CzXXcJvrtY5rBQ0VbrqyJ4rF2zVd4JYW75yPYI8mjLdYvPW+zPeLxZt7e9lameWbq7OwD5my+ZKNAZetU7GkuySfrCEfSZOEt5QnTOWtJgz3ivXRyF15xDA7KeyKl2T/iN+PX91NA2lNNo5dYxLsarxX6v8TslLI4VAauY5nvaTyRs0CVeID/VAycLrkga5ZjWRvJU1IZGcC7ijrCVmOK5kMaSZON3FNPthtfOJqoYRt8iNvx7qaxMtOyMkt3o33Y8JdJQsfs1UblUSG2CtlYg9Ad0LqONAJqdeLnU4Fg96pcggn+heKEqn7PVIPlpO6a0gd551+Uueg9pG6fw5S93c3pH51yZSnFL9vrEi30j7ZsSbV8knDz2eBj1kgLcl0GeAsqKKIIJJTfjKXWhstOaQHelaXI0Ndfqys3n1iFif2M/axaXeMj8Lyozj73I+dwtO4mz2DNryMNuCgtyRn82L/bclInnCyR/IHq0yuyoKejDi5KphcFawFMoBrhXjlqopOFgJeOQp+/zQLzDTz2ffVldPML02zNjqjl83yaebrNPM5zXikqvSmV2Cmlw6HTCE/i1GUg8Nxws/inVi+vOzj909stZ66msfLp4Q05ZU7r0vek1cL/XB6KnWjKHmvx0FhjV1uxXmg83c0QCHSd40JORE6293yhOQx9djVpOhs6ANyKb/xKjMi1hlhZ9V8Roz3FgC/fNYmQ+qd9SW9HItWOXf7C6sca3GY7fVVZvrKzYbAFIYT93zrpV/b3gWjntfGuqXGomCp6kDHXdZsD+MzlJ3NJwzPrOyAHY3xrNKhUGaXXAb1kKIOw+R6h09To9IpknNIhDL1tVFWq8dRVq23cpHGVhFiLDtcO5JyTU+qEEgTIFXg4vjKVYV0odKTLvAMK/vSnY01uZgAC5ac6CkGkw2GTFTdvQrVaKeDDfXLDiol4QY6OSrLClzICiqmi9/kZkRkLbpClfMxj9HHJi+zS4DQR1oinIEriXxnpA2jMhqD2BSia3ncg9hvWNoje7/hEvnVIMzDCXkvz9OBHOaTGvYkwuzkbi/kF0NZPXEhHhjBOFLkwm0kdjY4s8jOkkdGp1NrjKCAEd1cOtgAjejmckSX8apeB+V9pfRxfiOLsjCiRr6vHOntJN34u/Iy6sOROcEG5gQrPIQUJBVDejQDn5iTP1jbnnZaib8LOWEHJQ92QwI613FlNIe4qaDEJRtC15MY7WxQTmkZ9kyRlBlFfUIHls8ZQHJxcsmMDJrKbihlctryBz2XyycGIiHCYtrK8Pfv20rTVoR+9eZq09Y1GxpSlItp6+q0FfoxewJ5WuwmhMI4UwZl+Fq5JMDPOdCj5EA4/acVMlxDe3LgzGTqSNHkzqZg3aS5WJVc6daKLHelWdZN5c8uzg4sHiGpt0es0tvFDqeSs2B2I5i+LCU40nTRgmyNqSvGZPlGL5Z++e/c+q7979r6jv3PtvVtSbsb39zWd+3f3dZ37N1ufVfb8qZMsm5Po6FsTQ/OhqqD7Bv2PM7WDtQKu+a4Cq/JYnByCi8b/zOS9+PLyBsyV1PX1ci7KYNZLbVjWSuCXitA6DJYeTPO0YgAR/kVjbCicxQfUSq0WvOCXvMC07ws2uo8Aw3EvbKznJp2sFXSjZIuOG7mzGfOQld0TtDCFNJGV3ZY3O9w5yTypzd1W4WDDvoq0L6SM0MaLDtleNvzferSv8+3pTx2uEWGXez2ROFUHK9Az2DfuuKJWGWvt70sCc0JhqTgZZ5p1H3SqNNWuVV10xhZIat7VFXgav/LCmbmzMpR6CckhxSO9bpMTAF6G6mlRnmnb8C5YUEOWokj4vp/v71MRh+wLcjYIA4CtUlRdeRZ5w4ReSaQV7sLXQjjemdE35Blnd3CAQ8NvfWniZJh2YNZrWRYNEpWqD9WvjHL2lk1a+uBMNuwu61HwuzHnSsxC2vlVUwOL/VKVGw3KknYW5NDWZPxW5Ffsw9xVSUpOwiLh0cutXbv5Kj7+MepaiBFy73s7QKzL6hhjZbPs9OncuLgJnau2G4Ve38ZONnA3m8uj2SgLpxHMzm4FGJke67pWnbkYUt64uNLInRfujpZl4XZgzY0muulG85Stzk6+4nvf+Tps2c+c29l2on7b8P+WysZmr3vHz/02OkTn/m4v+I27L+N+29FATp7/METp5bu+fixUChTNn9CMyvPClVV4YSyZtk7GzXVIIkYcI7LSDGMoYxWVRQ+EUkVoksb6cEv3pBfUbyRw2eepAuiYjtuqyIIyUQRZMtYOHvaUAOhl+XQl0mpVNSkdhubJ7mWi1rdKMK4WdlmPdLb30u/vnRVvhnAdvjsVYWiS/a4r12lMgNhf6KxPV4cA2Q62JwOqdDu61fJeonFE80IMlY/aAS6lQvkDBzpIblBhXayBsrsSrHti7C1pLZNSIZq7I3xJ1wu5EJy2dk/y8/ES39+ysom4n/jCPGJZtuoxSVDG/muSRpUiH8CZ2Bo4bsbrRb3jT3pnijEoV88k1Po717qrF+s3A2tvSdsTA70DllM5uyiIt7a5B6XHr7EiY9OyxVFD8IY0Qg7vhO6Y+du/N3knnJmnau5QJMmzliYNdjGb7OuT9xJZ3s6qIp84RGzVp2aBKEfbNV3trupNYmGZB7ZtbYCaVxkPYOi9XIq7Uy7S+Zmctq9U6+Saff2WTtKz5t2b3kHCm+UKTyijip043/udCLo6LmdmHRCUOukUwe7nHS8TljSpvdp1cEZh1Mv+3EXLF3SxtjpnW+tgSAoe87emUZCzV72m6RqL3uY7LFGfpT9tDvX9Gu2bdcszm9X0uDiNXcOGuP57GVLhOjogvNOgjtvcuPORvyMdVJps/8E2vqwEJBMAD++JUmTjXd1NrJaEc+JSSc57+p5KThIzks2XgUlDqaRy+HFOOFSVpvHkQdsD8CKZMV6FpI0N3vMk93CKV3tZLyz546dsnTw4yUnE4Uluq2ZeVja8rJkitlQBAWwb0Czk/q8iGQCPME6Hj9l8xNRF5xw9cat07hA0gpNITUqezVk0rJHsqKOh34NqRuMwDw2Jp1Z2R4I0293OiAPIQfWXGbW847+llvwnF4/XLTmQVBv9k9+rNyaQFsTsSysgCQ/kIScvWSFaATUpVMkZc+3pTZsirCavILFR5gg26H28OSgKt83cTYDJ/ccy/U4f16RtTyKfwYSfpmd+aRIAhiHNJMoJ/46hcPmLcYLFhcPognCPpcwaJCgaauxbLKlUdH6JbT4tF5Lm9n6imnySRtjv+SlDoiiWZgh6Hkw2mRZs5/8l5/70YdeeeH+2lVCQfJiFwYwyj73ivSbH/9b+dCBEHBKdMEbsbuQOR+BDtXWR1i/x4u69I8NScGk/AixbZakQmOJ3NnZpNRqAvqUbvZToC5bFpL4k7YqWWjlE2VjssPws7Er2/E/kocV5mDyw3c/eD+/m8R3KG8Cf5J8LDKfqTC2WC6mhB/WqTm5Z+mUzC4r+8/SnOy94KcOVm8aUgjZYUrtbQsfh0lGdlrYbzZQJAqyN95804IFiry750soP4kgnAt3y4ojfdc5TxagCIsOLX9kU+vQVqSCTSa6Ss5FNpd3WSAr2A1jEssAubCDmrXi2zodHJv2NHzMq6tQnza2NJ+UwrJprUiEitR3LquePJVTXV122RDIZY+jeZ34KX0FcySlnheEKCiPPSUbzOddyD+zBmjMf0J4TCUTsYqXhKKS/fPtnbb2Cohf9IVXtrPmHI6L0ppOZdbqdFwwM7vLFf6DO7FQWjK/7D3zDdndPjH7pnVv4jxxf9I5Jo3yTmXWdzZwfqpABRt0ICCQbpCtpXYDKvecq/zoWTda3vVK53gPPiVzf/Ye58PSzkf+nO3Mk3X2ifaxc7IzDIGVbB8CkffhiELil7/Put34LsyAZ0EX8nvKkb0rJxoOBn5nmDL2SZlSIqxZ7SvPfFXtfYW1RMkOGSSejoZm0sLv81J7SSiTJhY1hUwanLQl3+ddOdwmFV32RB0Rn5bzMaZQRRf4XdTTyZO62RMIRcvXkuNpF9uZIIGUHhZzYE/eHKYZrsI5bKpxVRdplF7Fc5g7uBqewzYcdnhQMUIi+AJkh2Nd2pgMYzhkg9I3ALJPF/nrFTg41IRkrPOtJ2zZKMvCfSd+sjdk8I7K74OfPyVXd0Z4c8LGVmHSedguml7wCyt72MYkd7TpYTaFpiv36DWdpn6m6TabzowfEXaSTR0S6YR0YSLZyMIIbYNMLFkpRcmgV+G0G+qVME/Oa2VFwic3yk8TrMgiAcvG3NZJ0pStnG34tKN8mrwYDd2hDT6BhhvevBOHBfbLPN9mpvG6EdJsmpJNfK1kg2G7HOTDBR38nKvM3yFPF4q2dGxYVuLtPrwNN72VBU2EJVrIKSUbwvVkM8K8dDMgyU6RrbV7m4IXwDmaZok98yUM8HPmUXm1NXU75Zb2DtnT9xRr7SdZqWNeyt/jHlmT1rtYQSmt75/o2WlM8LVKho7OKlfUBSXjOYopMTldIThf2BG4XZk/+Sv4k3MO/uTm/MkHFwR/Clfwp2Alf+JmNTTv/RXVtle8Fva1gnuJXOVutqoza1/dsPqYzz9UW00wniaM3a0o52HaZe4mGZ5p90VXt3YvyEw/Qzp70UnfMxveNfvXb75Z2S/bqt9/WQp8jxboRrIXt3NGNYHkZ5zOezWLM3I6Oesqsb7oTruvuMl7TnbWyUa78z7tjDfylWTJnnZec3VGdBqJm9vsPueY0XJyS2A9WTg82+ku2tPDLswMzQA6Xdq59g1g5d0PYKVDMZ6w2xUD6K8cQDfSge0tQCvorv+1DNLA8gF0uPxYWH5i8mhHhCTg/rKUSIvq2gvSpmAH9+BVM2lqZtI3zKRPp+VA1Ve9gOVz15BXgmzrWZqVOhTnYqWRNCKQGirSYL+LVKb/h7BWoT/r+MLuDFBCQfPPt5kv7jm62zv3fHnr5pXnk+wnUEmdJm/5Vf+gVd5BKW8xK6VTh55IOvvfwViUR1k+65xMIUP6ZgYxpKGCqZN0Wzet5AOUtER2IMd4XVnmlUZa26xf9ZKBhkySzqjOmkWyCOvqfOqUh4/j5penibEiepvhKw9dqZMhOCm6DMehFe0tz3Vts6hRszh+X+pBI8m1QbeP8a+R8T+Gk8dqPbcyJyR/3OMhKo5/BBmbJz6EJ5ucJz1IrSg39FQnaVFz4cnOrdNJ5VpE3fVEdOpeXXUCslF6hAuwKFSE5nCEZgW//giXKTkpmmXqcbNMPdlbph7rLVNvN+xyrs3OHPuM1EbUdG8/F1YuJcuSk4mSfHKq5vckmsDbTs4AQZrhoEGXpw/nrbfob8tB390W3XnrldtedQdvr1wDlbQXwUTXi5hwREo97sEBg62TlUB7I+RiQl+LVs5X1fTa40SCYwbVUlhLPPREEoLtdQKXPHBOaATCcFKXdEyAjqmajqlqx3h5x1RNx/jazx76x6Ner5bWl/WM7MhXdg45VS2f9atxIubwoNc7m7nHPZVwcGvoFEyiJj1mWsT5ztWRTXDoUGGa4CxrgmOaYOpe6TjnGtsgqXfPsUD6b71A+m+/QIJ1yRIpB7MBrIiybOC0lq7hAhkXC2SoHEIzMlVb3qFUT4vQs7OWiyEMr7AKjicb8HFDfSmEABpc63Ywmewtglzi0egthg2Oaz5lQPj5tKm++5Wweu5pE4hOobfSBeXW9fd2WO7O6oreltY3yivXs26evK+7K1ypgsTfs0rCZb3pqyJItEnKPLzslTdOWbpzk84Yp7RUemGnSjvlhLC3QTHulE4hG5I136z841y01lLV2RkVIXQdLJg0YoY0X5bBfaEBSgKzPJDf6zIhC0hFt7Zg9CfMNCD/9si74fKFP3H2unUoSbrdNMHZMYH444ch/hhl8wxj/+V8AZGJRSWgnLZZ1ANCjBGKediT0RxI4sxboEZokxSKFcaRacjjcoxmxpyndZG4y789ol3A726jJV/ZwL+jJafuryCZviH0VpQdJTHOpAP8I8doYQ3+leTuU4fOt77yxnZqY1HMa7LN2Enp/Wty1PhdFv2624HFjWgA0Cny+6AnsucRYa1jh7RzhDHhWO1gTYrZR3LcdpMhHgyG0lay3qy72VdAkynrGUmvf57cRGqTPfBGbrVApi7SvmhHw8t+BemHTHo9nMhC3iiJQ7Pn5ED5eQpcUeXf0XSnXenB4fgzjhG5qEhF5bKROd8+cAbnVx5tK2YtdrLQCIvPJQLPvvSJ8jGWQl8nq5fUFYmjlLXVQVcI5SyBcpRr4jwmh6njjjmnyWFqSa9lLZ92HjLXz8n1I+b6tFw/atK/JunP2prPG5LP60YB8oo8f9LR52fl+dPm+mlHj+xI86Tkwzauk8Oco2LkV3D/3mk56snve+TMaMp5UNK+Zq4flus3zPUJuT5mzpWPSd4P4Br6B/xuFDEGfke3Wc/gt73N+hVXRZpPm2+OyzePmYPkkpxRT5jnr0uap8zzs3KCfJxPk/jPKIFJJswO6X3c8dgypY/b2FVCgW78Dl1LlZAcmGzJVqUTmMNDEHRYZlF1oBmPRT9NzyemFwFK/BiH7CEj0HvQ6UDIpF6q2FZDQAYdJj6Kf4K8ixlDTsNMLZj+Gq1C/CoWt/49H6nlFfmwJ32JKBeKH+V62SeUsSGYMcRybUqxnJR2LReqZvbkf7GhlvayAD8i4HncpsSpUMnRGqub690g63JE5MTXaxN/IfWlNPm3R6Q6H8mNsjNqriC9oobOzK55tdm4Q34KGRe3ZRQraV9tL81EFX5hKbDp0sYbbEUmsmhnLxMov5yol+U5ai6daXdRfwoSRaoY79JW4HEpoYrY5GG8hKb+gqNm0RAQ/vQFTrwYQql5Akeakicy9HeLieVRmmfRrei3ZChvkd8/+jS4wgGoebY61/MW1bWyRapYIQSvJTVO925KyWq14dAsua0ZvPhmXwa4jUCAO3Bwo90Ptn+SMtFktItOhyUt0gidIoWM+BINCyBL5e2dyFpkiKGscN34B2RHk4STzkdg5reg19emok++XRJQaErWxasr2unIVueQKNNG9IH0eRJucm5PR092quiP2Tflv5aKnAqt5uhscjwdxQ7NSkZPpq05UedXk1ZXdjU1GDpiH1TPqnOy2I/uFfGhSGIXsn+xtOTNU0uBfYMFw4iG2mY1+TF2VxF2VKIrkQzweTUb3SOc3k6q5nPh+/A02EmFWcejBW+tU8UoqP2i8U2V550qJLU0bvNgBUpV+lynCrdrSPoTEh7MOjpebiKGDVy2bQ4q+uxrtI2DuymdkmCnEmnr6LjXqWExrWEHV5Pd0Gb5ULZ3FjSQqmHlujm7KEeSevbtc02CTETZojRc7nembpsyXhp7RnBLdbMB7Ehk/kpvygZzlJWsgrOMdsZUu7h9Trremq2JBujLNvMON7mXy0kINUTdp9DlVfWiKroDrpKb3O2paESfOJqOJu0P50Z/0hIpaQzn96LcMTOAeV6SRAoq9bD3RDI2W7v7qJReNd2t9loinu/KK2v2lYqpIMqdwp8ZqWMbvM+Cpemk5A4LkTtln5x5tNTNjs7LkbQmqomktrMtl5HoKdLqbm87KaLGRdR8g6MVFM5JdTfLreJ1KUvUZBK2v1H8ERD/pBx9wpyC8WBzGmfr0LGVSWttduL7f+HTsiWleCzOEnM1lG0zV2uKq1HtE1AH+1gejeHRQN+jYTxq9T0awaN636MBPGr0PRrEo2bfIx+Por5HAR7V+h5VWOtzmzKcb4XZZ6y55pDdbEZNv9lsWs1mUKvKRdikPrAq5PcFayeNqr9q7WrwNFTLXpWPXLfhNIpEZyWRbxLVNdGf55cRqlFXWa9MViEaVTbWsv8mSaIiSWSSnALp1XrPa/mnrjyv9p5X8/R4HmpVsj+VLEPN/Yv5JVOHeS62pK6Y1F+QJBWmljb8taW7wy+v+t2p3nd8XsmfO/I8MA3Cp0GRJMiLRBK/VEFfU5/NL5nazzNED3km9Z9IEk9Tv5ZfMrWX5+0rE2Dqv5Akrqb+Wn7J1G6et69TtqiJo6n/JL9kaifPOyAPkIPL6O6GWnmLwgxqwW78h7IeXGAnWLAtXKW6LPSTFwyNf1doxXfsSsXjtubXhVDAVz+X95TNWvPSIUHw0s02myuvryeXIMfUUbBTaMh6tOlrFkX/Mgu/yMIvsnAki6DIAuTtmiy8Xi28IguvyKLo86WKZKED6vBDt0jtFqndIrUnqXVA7V6nO9nL+SU/dIoPi+4Xgh81Y2uTtGz98Ev5JT+0iw/t4kNfPnRM/UA3VpHaKlJbReqAsuHszo5nBu/uXncnlU0yjKOzn/vjX/rJf/b4j/2z5Cp4Ro/OvvBffvhf/IfHX3xm831QGHcvtKzZ5L5j+2RV6HXzWFaVdfV7Ozy8I5/ZP/iNf/qV33/1kZ//goXP3C6e/bff+Jzm3P+5TOpMFuvsY/w8q8GmHMlfOP17P/SL3/+fnvxrS0u+WJ49fsrq/1imUHaEH/a6JG/Jr7/8L/ta8ru/9ts/e/LtMgyKDLUWv/tfTHdcXRquSiSpQrVcjbvZGva2bAJSWDayy7GTqGPd4FXLXE0KizerDZ9XwMoHc1bORyEeDfU9ivuWGD4a6Fti+KjRt8TwUbNvieGjWt8Sw0dR3xJj6R6ovMTwkY1H1b5HTna+tOOcq44HQtRVp16v1aN6vW7V6341lItKnW5Y3rJVhw99s+pETlQkOmuYCRLVNNGf55cBqlGbLU3ByOSD6V0tklR7q84oVp38eThbmoTV3vNKb9UZpc8XptMXyLeQ+7J1pLLyO7v4js+D3jpCzsYqfplMLE/iz/ZzLhb5p2RSTH02v2Rqr7eOkEkx9Z+QSTH1a/klU7uzJZbhmdR/Qc7E1F/LL5na6a0j5ExFTWxN/Sf5JVPbsyUG45RSW5r6i/klU1uzJRbPVWesWPsSc9XAjPF0R5ZfDRVvB/po3Sv2Tl7fo37y56NWH/mbRbZM/nxU7yN/z+ygZMCTneoTU+2bDMbHpPzIL1K5vUeymc9qh2Dw3n+aWr6YembWDAxEA/7AwIA1MCB7NbkIB8jp/WWzJtZdoc6a2ImLROW9WksT/Xl+yS1jq5g1ZhsWcM40iwTNYs6Y/RifNooZY3ZjlfLG75Rr1m2fJGDy/WJ+WSnvAJdss0D7nFk1pl02s1Z+dSr/qlLeNVKfpoV9mRM/T1AtZpVZnP3e5jHgnAqLtMUm0DPrsZJ6RdO+ll9WyhvDJd8swX5vhxNwPgVF2mLyc3dV1MHXtH+SX1b6NjBBJFJxGFzBGCvfiY1hJyZK9IvtcTmau/fKabJ2KPG6om2w752N7z8mElB50DQPxuRBhAc18yCRB1W9nJTL0WPLiXHZfq5eX7mfi3r7uai3k4p071Ee3mJ8l+/har09XK34rNbbUpihXL5vq/ZKqxafVXvrshlg3auFRYqwt18otll/mo+l7s8qReJKb2dixtXubfd1TxYUiXv71XxgdR/mFyl629EgOoYMR2dPt2ZfbYqQS0ZlqGs4xK9bu9uJy3E5mgzgVas0pBzjRmlIm3gQlYa0hgfVbjGwx5KxY6jRKAcbdOIhxUAp0xYe1EuZ9hFOspxwQC1jx45F6VoR5trJ2tn4+EmzU/nAngYejMmDgfKDRB4oTx7VB5PyoEV/Knm2Xp9NybN6/izis5PCtn++ZYzc/+jv4RlFW2kzCSnOe9zGMX7JHpf7h23IdkTGcGdnQsQLVRHpnbHm0gpEesnE7Jsf/+03/1XlWjDu2XXT7rXys2Ha3ac/l8vP+ml3u97N6N2U3k3qT6IPx/Qu1rtQ76xZd3ZsVoTQs0s/6S+l605mn/x9KRrU+q+/Gn6PrCHyc2gujR+X7ahcHpXhiDPr8rbcPv4pZ0lo4cmvhnfhen87XT/7whfvujsZFRHN7C9Ei/LyiU85d8mlvGvPfnbBvPqvDl49Fd0lV/JmbPaH+FFnHLIVo4WTw0l3kyub4O+SrpO9712i76yqolL97qSLILPBxhvoN+Mn5eU2y0/g+vlXIkStyp6d7ah/R1oVaT2cZCaSdWjn3XedlD3rgxO3wtdF5DRCyJfdvs2Ci/a62ft/37prtnKPVLOCxoqw6h+0L7MqSAVJ7MQhM6iX3brNgvNz9QnpkA0fEyLLHnQPPZGsn33Zuvto0p517j+ajB09KnPl6P9iwxr1DFxVcHpZOiUi3w9kJ07lsBDh+daP2gkpEZsSuf0XdjJQuqUhaO/2U3bSKt3+mJ3Ui9sL7IdtmQeoo3n946DRmeMneZsI7T9MQ0mSoNCcyLruTscS/43KXdJokYYmY9e2oxRNp+D0w+2TIuy06WKKAYpEObYm1wYJDd8ickQKrIxZyyFcx2pr86pFn5cQnjzwMsntsyCXTg3k5VzTsR0j6M5N2lmMow4/DsTEFkqKO5w0wyJvDqHeCNGl8S+yFiF8pRKnDfeqxG7jEYA6nDYNy+NHXatcRS1A7oVQhkXt8Rn0TJBZu7ZZ32+rRPqoyqfvhCHTB+wHbKQz4umNCe1jLVqmWUkuMJ9LLQrRIVytxb9KGcQJG6L6PznfGV+sQlT/pEv/o56bTc8wsJLYxFsM38ayKRR1/LpjQOE0lg4h1PEhgQjTykrLJqdk2aT6+AqUd1SP14Xg71nyYC9Z6NMjul0t9btd6QZR2vcoFFnr/p7oo3k7RkH8ozCFTXgJk4ph6C2px5A1/0W7jMEp2j971r5KpMRLUHJFMF6g9vUVGxyKl2dscClevmiDU/HytA01mJAIhob2wncCtBL6AWrvJqbdp40ib1j1hdlp6TaRHxDbpUbTeK3Vkw6qVaoMdD0LIrVV1bCoIWo01U7iP6Dq7M5OROwtICt4xgSbVzTB5hVNsHlFE2zFIkhrqKsvgih6zVN1u9AZwM+jbgoHaVnt5RQe5U8aXK8jGcyBnjbJlSToLRqHu/A2oWlQTDuOMG+WyJKFK1bhQ+on+MGUkWmYhoZRarsLnzWsMygj7DRX38e7CsVR0r3TT8tXG1YaooQ9W0/dcnlNIEZTg7jNetgYBTxvq3MSaOQ5W6lFZunPHqem+TmbzklC/HBgCQneYoy9gGtCE2fYAK2joYrMjBAF+WZmhKxG4vdsgDgz/H4boLJ1bNTXIK80N1h40nwiWbe/z5qHj9ed7IwAIahXuyp4XMv0arVLdAHM4lXrW+2vb3VZfavLbJZWn8msSV99ZTyCVerroL5CEABOWTF+SX2bVZefEfgot6Hjgy+EutZbeiV6lNSfA++tJoCFy76APFpFHiA1IULReQF7ryWtMyTmS9qeTUNIprHJecrprKe9hwPr9fOtZ6iJ5jxzs18Rhfbvqk7Uyxw6YPUxn7BgPp2ufiSDbz4gmYHtrJ8mI5K08IYZUdb0kDFBe8YxanrjbvCU2j08lJvvk01tdcgxhDQNf/isnXkEgwl1cha+GtmU8K0KtHicho+76MAK2vmoS+MZcKgTxjrsEVd51MPGFOCU1OdFNWuQ+kwLUzN2P3L9nJ3VudDqnNbuwfT4LK1lFnreInInGYbKrmRegawyL6sbdvWIq2hmla7a2RxFDcHunAW17lGMAtZSvhKKy5nTwy46jzk4UW6I/5BLWwQh3viMI2TjsKhPcC0ZKdhUIoO6bOg8M3QwqIK6FHwLDeIqJ/qsnTQ0hFmUOsQq/Xn5FTz1fVNBxeioZIFysklhKsJCZOXaLSvXs1/MZ8QqC9fKekfJQBKRu39C/a0mnddsNcs/a6sX06s29LqTziu22re/bKt9+xlb6F1+X7I7g/h90e4M0erF7qyhXY5tzDZtA49h57risFOnx5+s6a9bh9JhoaG6mjVAXf6Y8YChJcyADIyjZPS4sWR5GPeLNMagadQD+G0ZS5vGVucYfmNRqhuD3TdAVk1jQTO4Vdqn9kq0rhE1+qu2kucrtk6Nl22dGmfkd1bWWZAoyiV51g0L98i+7f41YbWtAm1AbVqWaMbcJ52xjUV3FawdBowDYC/CQ8EtpZNgGEluL9QBfWhKY0WAFTW7AEFXahCOGqluXjlqfRkrrRsbxZpavhqOWjV4ED0zRXZRC13UbwWuHfKG6ZDX7bJV+LkbW/7CNNPGGpEEc1jEcHoQ/X3VtM5XmAqv2Ojly1lpHdtwrLPBrGNe3gqbULW9taHUkuqqLamYt/Y7bknfF8mGZF2y4Wi6/hoZ8xfOyNfr32rMuRJyhmeyvYhvUp6vlkVy+dQ7+VITKt962km9d5ULvh+QKq+HG64m1nzi2ZRGO5yiqb+jERgeUsF4qKTfwupjKct7w06ril+yANj7Sed2xd0/pOCHtwA1f5N7PeD1N7nXdhI8DBUoy+tQeAxr0Gp5P7BBLcFSIqOeiwKq56AA551QgEyZZUQgjD1cZVBnT1n99spMhvMxgMvanfHZxWTD/bOL93XOk65M7ko2HO9shL0wodGiTlO6rJC4yS5g3KxJL9vpMu7gwfe7jxeQieKMRo5AJJfOcDIKSxMcBJpX0tCsRw4DSb1EAg1j9yfDoKQwgJ6cxyGiiV6xzQh7QGjmCEvZwm+xENZxUrDBXW833nWnbXUleN5W932Mx6t/khtqAhlhQMZ0OAvnudD2KhXIZtVUSst5ytH1Q2om826NLBpDskAMZ/F82j73t2iQIXRdTiSbGKgwybw8Xy/MLDE1fQpdWStWZCFP2HQ3yFowKOCgSUPXKKGxCZ52SH4tNXmBobaQGq2axgyzGVNS83POOWY2oRU9jPqgOJ8uJrLD66e1RjKxCq3RKrhlknj9LIf1X/5afYFgwCPHUPveu/D3+H1J52gnzVuVm6e3tAGreXX4y8/DpuatZTvpt50rUXmutFavf99rYTXrkvRo2unnj0zaSTbi6RtCT9mG4ul6mVodmVxJcjRdl5x3NH2P5PCea9opclp/TbuzTvqik4y2O50k1XRRJwVxw8SsvYMgMs9RaJHKF0JMSZwMCnujHRm1FslarHRrSfYY92TtHkUzXYVrBrIPSob1ZFmBOOWLOYCKJ9tcPXCeaxE553aPc/QB2ei+ZI7jx5zp3E5XcjJ2urD3letnzfWrcv2MuX5Zrp+S3Zrq+EkBW1TuzgNsl7awHewT0ejSgQPFK2ZrU0Qsi05+NKa3NbAyNULLQIbQKBU5Y2+fE+YzkM0gYoqNI3UdP8PCwn3YiHBpGOBEkjMO+UhNFwpIeDa5+2QBkJ/tQnvyM9PZYJw9DWesoVgbP16KKAlwzFbrVskKzjyYj7Yap7dErg30PDl6YazXSKvXoNg1jKiQQDdGVKyGXL6il/HuBnh2Az9B9rLNh8DXP6OXQ7sbkE8O4qcuSn75M9SVqRuLSlFkmUMi1MXd7nb8bx35Di+SQRGXXUE/q9d65Z0tyvO1PBx1X+2V90pRXqDloT4iJwO++rspF3B22ctfMCb0CiGDDhHippHfOiyj8m89qKyVjEoBXFg9hIDAmpUEIn6R7YqsWhv2t+VNXg2biwN4QCsZ1s/WFZ+tKz4zU3CVzyqiy+Bn6/nJevNJgvVRPllffAKjztSjTV9NjqUipa8l66aJnAnxPJXcoIPshS/k6FlD0ilR9mhxj96JsqeWvX9q2fte+mZC4X4T5cTyI+WEGj4HDrjZGKZOE+LSoEs0hg7qPmvfRekuBLz7MYvuxyEqQb/D+jOp5QQHTHtDcIaGCRxWywkEyKSGQGq7icND3HuRLcB8sd7VEcQuviYdgzsdeKX1JJCB/07hkz/1RcM90UPVHQ23rhD2dl9Ta8i+1xUwJm6KdG2jhS43SzmOEV6+0yOI6nYa5aJROvVETFba7lV1llYxS4PSLJUqo+e4f+DwHkop+QIOimwNqpvcy0ENami/nrgL0q/J+qNCDTapweZnInkytqoBB/6hojXqS5T4anpqGXmniGYtI+9UxGlIKXlun+S5UIQRTn56dVZhwdEqCfVMqh2UQYZtnr1g6ym2sNpfecjvOy6vIpvh7t2FkPuhjU64aPc2hlb2VRtIO1b2/Jv/B6RIgOmysgjCvzvnRXr59LHPUA+AaEDZBmHI8sWbb1YYXSN7Lzr2yHenlsKDinh9YS77e11GlOjx2Owpk4eTxcw7e91F4mh3G3jNR1LriJTmztMhYvEO5gRYQHdBtA+Pf/wzFkG+sqdwRWoHMbhcbNCZdcUuM4LPZ7SsvcLfbKlxXn0LxwnrlkwkNI/c08vHQzQfH2blNqBxFDIoTi1dhYZ54Uw6Y4hVADUA0bhSdTvLZOuIe0nV1vyAE9VRPDGlV0uByG3UjjKWYeA8Cre12urUB1KVRg53ibYBfcUwsOLQXORu5xkTbAUSF+Fy0hKHXm8TRWvQFKmogpRUpAWK1GJBym81iJfCO+l+kVWH2EUbLUgDWw7sHsaIGpbahFqzkZRpxiJtos3+w4th84KblaIHU24+EhfAQ9KbcMSyEakKWGaM3QQakLbfnQTfO8924IDoHlYQOplilmZm8wmma0soKJMMFlKPRuOH8cXC/C1KGHZBGHaPMCwSBg86fYRhr1I8ZFd58XB7x7SH/NkuqgQZjpXTE1Cksmf1umOXaBpeA4gDtZC68JHXgqT4w+qxc+e8qajbMWK2O+dlHvAZnHaLyit2MShFd3F1RanCD9oQsXAMlFaJlYNjNwg8p3JpHshCW2jCqSmke9FY+vgHEFzx1sV645bbacNNMm+otayhNhta6TVUNu9sqN1rqNcxsFnSUM80FIe2oqGeIT/4yvcmSF05o84TSGmEJIoBcvrpAwP6bN4J2h0uBxW+c5jqNl0AOLF7MHulme+oxE+nKxWm4Gb03D0yR2y1DbvaCxSHWuQKjhI6vFex+gSklcQFnClEHQE8QehzYHcYGpBzBhMGIN5etu5I5s13Mb+cXW08bXcI9bMAEjALi304r5RMYXA+abEQfTiPBrnLeBe8w9DOiM4bZhpimQIapUtU7zRoA4xgd+oxPB3dsAKC1VHNK1XxFhPHJ8+JwOgQXgvb74KHptZeZC6ZXjmvDDHng3RMM3zQVk5V4oNOjw8qhFI+zI4ZXxsMz17GB53lfNDp8UEnz7jHBzGmO9QslGhrPV6o/sB0r1uNF3p9vJAa7JwX2gUvtLWDtmulY00zFmkzAVWnL4bNC9DQsololyZiPg3tYhrapO9iGsqVTkM4eDpcjxM3/uc2XdRLy6dN4FbhiL0Z6BhW42av2z1eo6JFPCrmoFOeg3mzQ/UfNINT19gZOkbL5+AyHh2RSQvd9J2merRj76Fy8FROShpS6F8BwVFG/sh2NGdxp2446B0p6+ICuraSPY92IfLsUaF9AIXhJWbDThgOPK85dqnHz04jrf6QSYGLwK+QhJE9lz+GJE3ajtmsZg06aVLhfg7cs7hyYA6AcbyY1xmFJs5e+pK9yM7GeGYvYaTf3IDiT3z8M+ReFrNXzI+n5Yp9jptTuHnK3DxVfvMcbp4xN8+Uk53GzbPm5tlyshdx87y5eb6c7AxuXjA3L5STvYKbl8zNS+VkZ3Hzsrl5uZzsMdzw6nVcvWoev1r+4LXym6V7P6NPcPPGx0s3x/HmDXNzrHzzIG7wBDcPlG8exs0D5uah8s0J3Dxkbh4p3zyGm0fMzaPlmydx86i5ebx88zRuHjc3p3DzlLl5qvzmOdw8Y26eKSc7jZtnzc2z5WQv4uZ5c/N8OdkZ3Lxgbl4oJ3sFNy+Zm5fKyc7i5mVz83I52eu4edXcvFpOtgQqfc3cvFZOdhxv3jA3b9xbSvYg3hw7ZgarnOxh3Dxg3jxQTnYCNw+Zm4fKyR7DzSPm5pFysidx86i5ebSc7Ll8mmWPl9OcUpYwaax36O5c7A2ySbnKXkB6mIJiYxSCv3l7Gd3X26NIeaLKc3Vy92Y4ckqc3W3uYYD15Ro+YYRarnKLYJe66YJHgClHJj9h+zlbgX7CsBaGYTDLchfHVZvpQ+41olIT32WrCOGdzGGrFc6lPErKYsnQo22kRVU2CXOH8V3czR7VW1V3g1Un1elzsCwkTfpnvnwz0VV+CWgCBUSWPHD6pu3IToXDwIJw97xCHrmQIljF1lKXVbOgSaOwoIXlBQ1WYBYXNKe3oMkwHNYPewuaQUTmo/xMSA1TsaDxQOEpsrXZ+tv6g1UOMldtqhqFycuu2Q2b9S3IWl3TsQYIy5pTOa7WVW2Dn81vKLvweGo1Si/d8Nrx99tc3BFuIoFtI5RNqrA03YQNll0cPKCNxJN81ffRScHyTvKXr/q2WfX9Uif5ecyn14lfrp3kls5HGqzXUlsSq1ju8eOjk+Q0QYq0eJ7LZ2OxiPKc5Cih2r0m5BsECK0sCKtLhwc9VDkZA+HiuS4qz+RX9K0vbTC4ryxt8p8ppsqzpmIEIjChpXonNTOypi4qR8d2F4O8rBE6zlInGWkvn4T5NkXrIEXOdRmwYGVRq/Aa10xpa0VuUls7b2X/waXXDc+cK622zC7ONbpNKjZUwAVu5CzkmxgwzifKesJu9O/H7AmES18SuegEDZrtrHMlfaLhuy0yCuZwpKuaWGcxcYwQlREkpL/qyuNwkFLG5CyQ+JWVKL+xohQB5KBGPYzoyYymIZLGtHoloxP7AAj0Ezhj63nFRJlgpfVyNwNCgDnl+csHJmU6QFYNydSATiuaYcjbvmKNMzfEv9j9WwreX80mqIlBmF9vocupb+P4iKibpywzOYENFP+58iIGAGE/i0KYFdmdDhjTGJHC3tGWWkjyPXe0JbHwkhywnfHVSMqT5NXsNa/oPyOPGNCMcZbh8qUAugOKqAtW3HHUWDfQz4BfVVUYh16HhPBt967kOY/9K7JcB6FB5V3FjE1FK1/J7cqq8mRgLwLPLUul5j+a0CRC0A0t0dutMc68uYjqrHCXt0iH+ry43GBIXvI69TUf3+RDT3t8l+cjeUbF14752tEBRfhZ1FGIEqNd9BvOCUju9+yUzMIOIa4zR+JkEplIlo5+1bCObqlrB7RrQ805WK1rK0XXDhRdO2BqWzPF17Rra1qVAVa7tifv2lIq07W1vG2S6NxdW8m7duBtuzbYXeraSn/Xrvw6zIsP91Cuhn2LZaiyWprVvd41fUfr75iw6oiPRFmK9KKkiAh23rlShQvQklmEW7ePyFSxs8Hd6YY2YdkH5ggWPMCxkcLU/kJDkWf1vYzuIwrFvQ17HCjsk04iy7SPQzp3HXvakMxAJBEacoamVDhLjb3ZTiM8nkjr+PFEw1VPGvK0mcAosML4K6FcN+WLCiPRttMhJB0T1ZePI38LP6HoxFpJLImHRdszLL8I38YidqMCkin+lYqty/2I3DfkzRB2mYnUXj7FP3k8iLrjH/ZwyBr/dreLNrXkflB+475iAlah1vctWhICUSfNn+G+xpMwjKLZzAih36RoZru7zYC6EbthKGEN92hNm6jpBBB6+LjJxxVmErGHRhI2bE8vC1EhJqwZa2hqxmg2woPZItE17UZRDcX9GWPY5GZe2jBMXhOmYhvKpSE/ycXkVmEJHu4hmPEZyNJDIdjJIEozU2kkHfZKrdejuvUpOg5LOQMpk6SmlKSsfpLarCQ1XCIp0h2DmbDlAevcwONJaSApbEiahu4cVFptKTGtJB95vDFdo8Q1mqxJRuXpmNLqWiXo8WRtMi5P28lY0t4DG4SRZJ38rpeuW48WTWGiJ6wGu6ZHXnV8gn8ktTpJCXEPh1lIj9xaqCz+cYCaSYvkL8Xi326Qn1QM/+R6jXy1Rr4flS9Q2bXoBsYDXE6Srul4L1lLWouSMfkdR7Xxj7NCmoJ/u9EV/VNxxExFzKa21KSNpm6WpqIy8o/VQsWlunu02jFnzAjHfITZ1EgLNUM5IWdNDel1Vkiu+MfSGyy9wRkCDwepbYm8MQ1GQC+TpFN2Jjt4LWl27R5D4RzxkKWG7ISYNYw5H/UZ7vM5zcHgoEln4h87PuBADEvrWNvdWuthww9i1N6jaThrxdohg4AEF+TTyPR9wGqWp5PLCoal6YQOq5sxaqCVGzk5ebvHMK2AuQZmcvammI42SmUu7HasIIaDDLL9gyx4mO0ZZnsqJI6IJKhEiLDG9d1mhgYJczFT3S2YCcJfVjig+RwtShsrf6YMpUyNQN6NDHMxrCDuZwX1rBHFn7OTDRTu+jthK51UO36+anKHgcUfK79DVOpkAtYEE9B3MbCGCwW1rOMauEinRVontQXKWkLdHhpewhfIGgoZj8BQ2VGoH9AktQczt3vbWiACqXONxEatblbLAezEBxpUVsOIm9t3e172Ji43dNhkp27bLNu8v9J86uhOWrKWj2HiUuXavauhTaU2SJo9kRDNDseXx//dKSv7EdGd/7vcL24CDlqiWj4x5oyIahn+U3YRv8nr1FR9EtJAJDNbXVnUD8n+CnugzpBa4XhpdQdtFupoagjEqiYdreq7GDy7Lp+kjLLqU2dQzy3SgSKJXk0asi2D6VlM+NxdDbcQS8fNwLJd13WMVy4SIBISvYYhDgjkjyiU6Q6sCz3iXhAGIH+dxPHPSXcwalgdG6SmmgRovLmkyu1VtVPHaU0l6/jZUgpvslkfbS89mtGGDmdeJ3bZDRbsIUy160ltk/TL2Ek9Z43B0RURfwBgSusNmA767BnZlqHpA5lvzBW3yO5f+niQoRGt3II2ibF1DdVqCHoRs/VEAzHUAQkXwWEGdjWMT1gy0HRsCy5P6AXf9JT0ZISelGJhFsp+kyEgckH8PLXQHkCiK4Cz7aI/ArlCRT0YvUP511Kpka8RyGCOnL321dyyc9B0s7rX1HOsxVW+RWs3544Wm7tSOK0rpmQQB+GHYitP8cg2M3tr4V0howPfojJMIplnduxrue3KW5eLzJaMFcJRvb2TMUAg+6ET4ib5naG9dII/G+N/uRKZEfHIGllrHleXpUAWPfvmmwjeVuEkDZOIKNEVjqOfW6eDG/Nw3Nx5uJMjlclJlWSI8Cod2TnBqiYw1reUW0qOqnAjOCKZWjhJJzQPJTV3GfGmVGVGBxP1j3+LhiiXwcMO9ZNqoT/Qjzq42yPOW+F8w7saxk1lC8ivsPOZUtvbzSbOqJfUjJpeWoETRWh60ofEEqHUAEdQ6kXZPmkrcDmhDhzbU1oGz+TVREMzaVX8B0oBl6nYgErzwsNhu8IfBsZ0hqJSFiTN/H1bTXfjTNSHixl89GRN0jKHpXvqBSNSLL8TCFcDZ5PsEcaxdA93YIrnHO4gFKt9GF6E2aN2V2YhpC6dYVTocGeEEkCaD9Id6kOKBbkc1yarz6V12EDZc03fdlzPJ4eP5mCO7emnR9W96vs0uN2dRY/t0+jh4RwZSvwbhMqEFOYWpdbr9Wc/PUmcy5V298FR6XkgR14rV38Ig6M/xLHrs9Zc9lf2PMIvLdlXIsAhk0lnfoSOWc/i8gBkpXD0hffM0tKzBlnDQjAbyWPJ3k08vQ/OZ0uLSrDBEZriLcW7SQn+NusnbMaMOGUf3mbJVyOEr8nqRzrwDDFf4pM331SwUHzzaX5jvq1mZ8y3w+opIQl+0iT4tCbQbEx6Lxs8kt2uXwwWuOeP2SXc8xMaqg6z9c68z3u9zFfuylepF++jDMnRd76+k6dETs78VXPzItrDYmKSKWc/83s/83vWHiVFM5qIiwpdAvDiZUHkouohaCDhc+CtC8AceSALVWTCNEWlgIGLINAreyj9kfKDYkVSEFuVzhq3LoUPp+6dFnKYhRGc4CJivaspRymDKi1/4TYwJbWNeJav5q3SpdqPt/Zyr+d+mTTCAxyctCur30rZxRvCCyt7YVEAxul1WnBRk5XC601gS3lHUYM7YViZd0eL3dFCd7TYHXjZ+wgM/ai65twJCzpjk0575pCM+0NGtiLVN9qU/oqXvZZM7Js7gfhA4eM+Db1km8mxSV2D/Ty2Yy9QHA7rjEGHeIhmTNhbJgylaWzP0W4urbDAKH/lk6vJNFWYZ49EvSZS9nuA4n9c3cLFRIW3YCTVnDqlD0qMJDB0XCUdG2ZHKAcE06gxIq2vES4qyj0W1EvudvWlPETMTmlzthE7R3e7sfR+fVUW8UjOIuy3YxGfKrEI+SrmML8Ni/gxwwE+VWIR8m3DRBHYBuwFJvixfhbxqT4WIV808zCgziEwBlV/LYBhKOC5x1QDps8fsotOf9hevdcftbXbf8LWfj9hs+Olq4tuf0S7HbkcSiq61L1qAaonX+vw6vYOI/5yx5DLvtUbUwZGDfAQtcQ4C9imjN/nyuYl9J61QDvwaq/LDm1It122CSrpET0CkLLSPS9/tWcbS79Uxoql1U0tJ0Y1O1VdHDZKT/KE8Mtj7nsXvbvto4BDdomdklTgwhjrT6g/OPE4nAvoam8aMRqln1MC68uaWsGKPoltffZPP/1saPijjV6YoCnXAJhi2FmD4Yrhpy8ku0ZYiKyJA8aPQvfmFfhZTuGAJcKF/KwgXTwBt/EBOLKkInABpn86uuMwAxI+5CKWRyV7QZb198jvs/L7Xvl9Wn7fJ79Pye96fDLcGUMGHdi+b3LDzvuJO9C5AA/P6ySS9EE5RXbk9yXR003K7/Pyu0l+ZdP2bfLzH+V1itRJep6MTefbk1GRoHY2CyFNJGsJfG9j0zVMxRVQBEbkKv4vzi93Lpy1OucnA9IVcadK82flvbYmSM4/Kq9thNizjeOE2s8n26zPwrV83TbrN/C7YZv1H/E7RgftSjJKB+1K8n5iN1SSC6bdx/B7YXL+L//khyz+N5V9+o1KOkWc9Epy3jbruRWIscm3QwWyGWjQmCL1BE3ocD72PcAwbbNu0Z8DOEpgy1HBWnytPtyvD6/Qh5frHcy90q2y/atAIMvwCTa2PJWEmxz+fEhJYEZ+noSfdfJtSRr/LA3GnrRhyQs4SclRQROuhaYX0fXCZFNixz9VpJMTK8GbMpn612raW/K0zDmZXD29RXfzSrHNeNDNW5+ixsIgtAtAzxjApMpw1IwCDuK0Fe8/GSt4cpNas0YXgQ1bWGXCpKViiMiokbtqqWld3qjhlRy4VV6x8hWgYJqYFHX54fmpiRXSAyKNBm20tf44Bjzk6j2b0He0qSTrubN/BZSwnjv7M46cUbBLwTJHtSBEU4j0Nu0A5Ef66RVaojHLl/ChlPiigy5mIAHt1Yps17MtWFnQ6ezbUPoW4RKzYZJ8hRFZtsobHZbTNtRhu7wCCOOUrRj8Mg/dbvI+5PKUbUjgQTet5SRwytbPOyGgYgAeRdNz/ey9SWhGF5/QgrCSDLHRx9E9Q2z0Ei4lzXHES0CTpMFLiKPgFMRzWlG9zqCWiL9s8n/PsvydInvmo9mf1dO3dA5NEYQ3OV1G6gDL/wMexV90OgSwjlQpqEE4Q9TjrDOtl5OSpaIkgB5S7X3iZ1TzHuaGA7WXshhpga16yQEtcHeGsTV7rJoS+fYejXOyyaOn7dIzGZ7FpK6b2GpmaZD1VtIQAqwTY8EQejrIcCEcvMHMyXHONUDCeDJOdamh46rSsW1kG+2kvepbSkEQaVkynDqUPfeGHGnOt94bP0MvZDZZ0WZIcojOQhLptOCgVCNbqcJvv45+Rc9Vk7bCcYyryjRHl3maCuMKDqzsyhnNdAZ58vllqnQW2fCgTrlIp1xbp5zJrpoftZUBmCBpZNyslxmmSEdle5pPURmumfR8jBd77/yTiS0EsLsgfZvLdk4pD7tqa6PEjGZyZuHVQ4xhIhuMahJq2ANYzcNJ82Fsm7jBkAZt1KALzAuszNZvdSGCKXOVijqMp0NCCaX70/B86y/e2N6APX88x2WJlCeP/xKxYeZ3GH39YF+glrB8BwChiAy/A3At2ZuE2HVCiAifwR10FGLmhL6SnQ531txe1RrAy8eJW8W04QrG6CG5ZwIvrPIq5Hr1mEw9NleH+mE3teMnwC18zgUM+p85GQ11zpU4E7WproCJWdBlse5gGB/jXO1wnM1clRX7d21dsX/H1hX7t21dd0/jdwqQJbqCP2vrCg6GhhUc8xAr+JO2zstHHTMvEUDzEUfX0leRqEYQCu6SXsZvnW7h5MhncS/EdZxBUUgfnQb9mnXatjDMcqTCEMtcffmN7eq+eUYuwmwC6xY8S6rnWqm8nBCauU8TVCotThNUun9J2q4r0mV6ZxZ36CXY8/JnohtfLaQBL0dlZvI4tTWd7C4JWMNZEX/eEUWTOujSU4yv1Gs3iUkysZqiyLhsnkZ8PFrVvQgjvqdhkiS8UMOfoJoiELWKvn0WN8K3X7f5uQbf1cuQPclLi3F54FqGU+fTvCTnP+VQFT/Zy/0lZOjxSMKMH7Z7pQFD0TLwJPw9gRrK1uk189EZRzM5m1fxlEblsRDboCgGXz5ZzvYxWz+7vfTsFk13vf7s05/HTP7HTT2eRPUDaRzVLJD1VeQwIMeDFo4Rrb4JXdpMfGnQ8e6OYKR02oKjr2x3G1TIzBzqZjOspA0rnwpEa6Ea2iD6KE4tjmhNoHlDDHU4emH2Vc+3tstCI4Q3IxRZ3eRO4Sy/yU3k+FjFzjhWSyfEaBF+MYMwU8D7dmdn7oes4RuuQlVC7PBGBcCWKoF4vXXvbAhcTHc2PG4eyPXYcU2H55PH+blczRw/duwY9FqSfyJn5bNy4q6hFA+leL1SvF4pXl8pXqkUr1SKV5TimVK8qxj1A6Zk37J21Ezm35LqN+xxxDXhoXx/O0orXMGs78Cfy2mAhnjbqAV+vKtVvnwNk5vX1ti3ot0izP4W5eyy9tcAHSFvZwS5D1qaaEuT5S2l8yWO45OiZqzhZ2APzLV2y5vIUHSVHfWtoABuJUXzWPERdWkKzvNTc9GpzLpC5g9nUfitpe8YeKTfkqaF/2OJO1TiDnS0g/34cw3fyGhOfmvoOvx/m65DpWtfG+mjkf41hqTrjLGTVkDN9T2g5pzSWtgmKpl9Jzl8mFt2CsGBeXN5cHrLA532ZKtAU1DuGiINMfAtnxycAva3dgpg+fqWzQL7f+wsqCqB2Odg8d+6qWD/vz0VsCXRlp6DxWPrAr9lTIraHprUlCcFNjjUwei8aKh57Ay3szPGmkPmQRjlZCn7Yj6Pzm5whheDuw3AtbeRThOIDjlrH01HIdhTn8tQ1NZfh6p6D0Po+pKBB/mCiGpd2djDnIM+sVQRDcMYGrt3GprWEfFW7UFCdcANeUwTablaND9gAorJ5ZLLULyLy3BPbcbJBUJiSK8BhNc1RuBypqRnwwMwAYyvbNAx5w3EKnNhFQ0x7JisU9IUiI9Gk7GrYHiiDj7hlQ1WYKwT9UASkH2NxguhUchWbMd2raAi593wEpGPjxkNWAKQSwW2Q/iy5P5jFF9LH4x14/9Gswkb5yoRSoOdeTTvh1VPEhxGyLIk2p3UD2soYupwESWPIvBS/kV2UR53TUeDpkoIm9tBbASgQSdNWNlIpox9SyhV+cEbmWQotuGNSws6zQygij5f1fG9qENdVCzOjr2WH7ZxUn+ouBuMRK3tAcCZWgnoAmAnAGE5wL6rRhlRU/VZrowYzqtK5BCmRcLdlJeOXEk4vkr8JEUQeGPHn7Ojd1CMUypGunc4H7fNOxSDa4HgviDjqc4ofmY4ZBY0dV4yNk2L6lFgs8vd7Fd+47c/e/KB//Tzr1n3Aacdj/7rH//Tr/yz51/6xZfxaBKJZ7/w8g9/5fdf/U/PvIpHCR999Tc+d+8fPP6ff/EreGQK2Ie4gNCpY9BS6PBelK2+F99A4yzUTTT0N6CyG2Hutgk1usTZJ6zmWDqK+6n70rHZ+JPJGG6So+nYfena2ZFPwvgQ7G6ccMdH0/Zs8smj6dr70gkknpDk47ONTybt+9Jx+UZezr5p3yfJkGAkTzDwSclcpsDa+4D5bjIYRwbjmBiSwX2I5KcZHE3H75Ni5GOYlY7yY/k0f7kWL2O8HEXBY3g53vsS3+EbvkACfIpLySZhSoR7lEt5dnK+40jitccBHjZ7z8ePHX/wxKkl++7OWvRTQruSinrmiwAK69GYNEEyWJTve+nvund2Kb9ZvBfA6VfTqaWWjP7vJzP3SCICmGA+WzgE7Eqq19XoRQR6IguCdEiUt378bx24DkrG9l3JqGZD6cGYdJB9f18ZGiPRYeCntILcedyknnbuAtvK5wzjREN/R4jWkv/0V6Hv3q24hnWGRY+6qgSfF54aQ4gVm4CzUtsYGusRQPomI7DdU7HcINRFAbx0lMUOkvTU7s4j1AcmxKBSYgShI/igFDi2g+GjnGvhiE1TwfhHgCeDThd5NsKFHydPfglgeBZk9SmdYM440m3nwVk7dTbqIVNO/WccAGtUTFzizIlPa7RiWesKmNwKIVVUKwdolI3qcvAyAdUZ+Fr23QtJ67AC+ts7t1nw50CO8IdvQmsJLih/AVMEc7z59jZLnYYgSHqFjjLH3JRs/bSTOlD3OHt1VXhOBmsuCa40WAiI5AwvE8nbgUCUX0TqCfI8kaEX1FjBIYwSXYTo/iGV+4BNP6Xcd4jBQWGOyoCjRIV+7uunrOzbpds/LwzglUfl5vVHoUtdJuqghUXUy1TxqCNVqoqgKU5iAwfQVZAR7nrB2sjYgD0Vf6+wN6nz5A5PUX6mup3KeYy3VaV/l5UldEGpa3Rfx1MFPe0wm4SySwE1kAZZ5RCAqWCtm9kyYXYTVTvpZnWhr4jpEsablhRO1iLaSPam7gqCbBHYKAtZ5Vbpg+8+Iqkp4Ad9zINEnMzb3Y7i3yay08Z0AD8JMHedcVxOiqa1CqMxJxnIqlKSZI4YCon7BmRFVdUSVwGaC6z3ASwvVUgn46Q6+4CRtkEuXxPCgrG/1VHzD0JOoQ+bQNlavK88g2V5gCCuM04hXKctq6KcFGjfO7rPU7gu4HMp2IiDDPp5TO/uKlBA+cF9nVGcYwZoeN7MmVAgOlzyIFeZDmxG8Bt/78l0zXyqUe3KZazdR/12iwZkLaz/LVSpJVm7ycDqX5BhGQ4mTawna7VwUQDwCw0siw5e1iIm69BUot5N1mRrj6QtzK86qykfw1UyKR4t3sF9ElxShvOb1qQVbrVgdt6Sik1TxmoMWKR3A4xkYEYyCURnx9Cw0FU5xKrgOilcMC47ghEtI8KGU9SfansrN/HTFO7VElcmNEwpKvOZtQuBWzjcDs0wAgLDcbGYrRzvrRb3IpjGN/7263/1F5//1TetY0dhiWDGOkJ9o4YB8wgVU0e6ztH2aJDbhmF88saoR0BHa5WOEDYlEjryNS4wVy7hSYxAvER0QQeYZUM0ydZ+o/ngwqHOsOL80x/DSYZXpZPWfFphT1VWjP2oUkud1FIHtdTRqLrC7KxGLaNKLU5OoNJQv49GnHPTSEW4qfy5Q77o9RPtsoHPV1BPTc3gSUJ+j4RkcovyM1ugsTsa3+XE8xnAaNIiOrm6Z+NuK+HlK/jx6eRGTQ7MVXw1Ldel1wHIEYt2i6JhLyVjO6dF4znpRr+VBnSlJttY51I686w3QpLNgKFtucppuwPEf92XYxvRwSrQ3JXXTb4B55YOA2t1wFr9TN/V54j0ZEWIojOFODSiVH3kV2WduDR74FeNvf2KB2qRq56kG2U5HpPNkys7k7XHZZu4bPs0rtsnR43oNKqEq2Okm6jxd76J6icPMrCgvIkagYVivomqchPlrbaJ6me+NFGswAAXogyhRHu8rxwshKNm3yU52GqFCOhEWbc0hWtGPQTBymRRkl2daNMQM1DxcKSaa09mb1rzaaDDHJaoM9A9BdZUbjfm4AzE+81chzczPTrBkVYD553cYA5bf1yJ0n1QFnMaUOY3pZV8TlOREWD9/nMn0n1Wyk3IC9hfyaItmv34c9yR6er/Et++6HCZBTxDQ82uUHyd7pu2sfvxzG6TsUWEtJLBFvzeXO68fnuNGy1W1DDrrMMzf+m0rSfvu0vXpcA4mVqqK94Seti5mse007BBgN9cjcBRKWJky34T2LDYU+HvC058iWr1gIOJJy86qW2CFegO+CWgSFcUyxXxkxQCsa5nxzMOUBY6geKqwTLD2dVAZE3u4jQsd1GkbPTkYKuZ70ztNp49Dy5gt+M9OEFJ2a1Z56pGmLRm7avlR57J3tGDbUrittN49oOfgPUpwPSkoSESiUL520UQtSZZcyNcVLMTf0hc1C/ZctpE6E/Ylq95JFnzL5DBmvj/smetHNDzzTctntuKsG1Li8kaY0J15j/cjBqu+ZAm/PyuA6kjt1JKWmkDin92kYFtZhE1KZFX8jSuD7BeFlqBIWidNKDbUkXYwgV5tRFKJ6/2DbJHK1W7riB0EK61fokVxiCvqHT4risNZz3pv3TgrrzyVqny6WDS2v+EvPqHEHPtwBAkg/fJPBi479g+uVvzK2kRQvJOHaFehe6VkQEj4KFI69Rp0fq7Uen78vU3ravk0arfivQDhtmtJGbXiaBLHkiPydVdy1/hgRflidxI+0vJA1DqoHrSvNDqT9uE8Z91sJcwQJBN+fZXZUBs/ZXJPGvr67wrLesE6r1Y7mYZ9e9qi1AhJPFnp1ZS+ClOqmed+IJiMjUMveupTiZTBXFxzEOPiPqvOvnc2TnPY0eDpqW2iR3i4YwHnyMcyXohuXX6pX7TcS21XLJE8Pftc03XEcGYPgCnrnTKgaXUfAqpbMfKwxSFGqYITuOAnJi1uK+lzPAZcKsT0jpQT20WWu9nhAF+H0p/xgHCp4kh7DM+KsjqMUdIDf+T6xMOABmeSAeFttLWfbJefFeDeMEobSAZvKsT94xoMKTAODXl9+UMU+QHe9WIv2znuUgpDzpw731CSLvDUkXP3koGpEjZj/dyd01rfdNa3CbLmvsAmnvWLjf3gby5DzgNr6hUqCFkpbDX7XQAy/VAwmAHZ22pS/jEUUy3/fJjGu3l1S0s+YmVKhvWZa1lxhDYnrHP0dpX+PdMfzkEfs9ztiNkij8DszaFDKft7qxwPlmkZW2NH3e0tc9DivmkloM8TzPnF/H0edu0+nm7QYbzNEK4yO+TdmcYwMOiopcd0oaPpfYdCcKPzNYYoCR2jeej6dDHkdmDUsSgdA/8nb3s8Tzrx20lmAdZRxk2m5AEsv2sjEdmPPC5qORzV2mMR/75AzaoAsEgOei3SxcA1sCgnZYmEaW7Ikf5aRsRzqJ89mFBC4oFLRKeF/XYBNF4wmh2sTNYYlYRYrGoJN8FSCfgQAaPUeA0nj0oLDz+lGuZql8mPwkA6IfYdi+7zNT7sgaXtMkO+zzp0IAe+exraDAc+aTEdoT/4u29s4tXAXxIcdtt2T1gPIfvYmrru4TRy+1QMiyVeeLoXXLFB4N3oXC8D3Ar+Zj3AyKqib8TfHMM9cCGJA1mLcNI70oA+MjD1yww12PzVYtPRdhPMGmN7TGCn1tSMEcF/fzNn5Ol7AtypPrD3D21taxoVshuH5X96UheSblNR64BIYPRj6BTo47zzfdHsLw/gnfYHyH743SvPyztj4Fk6D586K/aL35fv2Tb59Ar+1JS5rXpCErFLOYUuhyVlN/tXHARtzOWZUt67l+h5z6ohMSOQ+1Q3b+fDOwDBKJ0WAwNUGufdNQII2pzMcTzfcLuRhBzUgapxBaQiFWXpT8ukfJ9HVRfxCFx31QBz5DnpVWvfHMNhvIfyp/Fq9oygGl5biTlm/1II2OaYiySoX1I3VGNANGMYjxuoWEtaRjpRrp4eD/GDp9J7f8++veqNtbD4fLwy4S0OwPYfw+iy2UQp3XOnXVowaR09xPy7MEJZ5N6QxdRYt/uf9g0PCXCTSBn2uBQ+PskYOlSangeswmFLPz5yvZc9pgNjPRJ54SdTiB8uYuI2xN0tJa1vAE6suflpwr37M55FNqJNKuKeLY9HiS3D9pqB/WA3WlicyKKw9tlYlVg/zUBCSGEzOlg/Gkacm6mQ7dcTCJ7S+MnCP9qgFpfsTub9RAdmFhROALbO9NwB92aTFQdkQFAKED4YammnFwAyr55P4BqRZs/x0A7xp0KQpwiAeQjNpY5KQZZqpwIGbqIReX1ZXdNuwPW68IGzGQ3pDAqRZJrRWZwZaOOU9ijjhQ+gjZRlINTR4KFI8bylU3Ej7H1G2HXLCdobXsl2wJtKsz92vEV8Pzdja/TloGydwGafIToAwNYXGEcE+1tAzW4qR3XgHKS0tYgkethPB2WBYmCAvhzKexVuhboLvnNOFwpB5O1uxnsvdmVjXwDWss1pXxK3wIVYU1+E+9uAFFlcE8DoQHXsAkpy4ulvPEuID/m5IMYQXDiufiDPN+FbXi5ohnySdhOl7emxSgY6GpGrYuLxoXQyvY3bnjVxsWlxlWFQ63FTyNZs7dRk5/W3gacdlvnalKdqCbyg3bojlI9Rf74x9WdtcLWwOG1wsbRDwSOq/JXuK0I+0/ZCaA78h6QQb5c+kV+rog/2KF5/IegV9GAugCtkMYO6o4W3dNi6GG54O78g4zm0gCfqAFrrRllX/jaKWAZP/IXwh/+1GFEiEb28J/m2lTI9gazU3+Wu1at6XsLsJDy23jFt8Pn/LYld4/15VRO65JJZ9ixJecpzHfv/C084xjDhog6xONeppqM0Metij3Kw7bK3h/Cb2urMBLEiuO+qWosPqu50noJSi5iy8C9ClyF8WFEONNpwOYG0ZNpdg+/b1c3jcWsmwD+kHqAw0JEx6w08ar0sNuI34dsemUJ+brxT/Lj4XQDYaA5Zcdx+ZEOTaiv7azBz34I/CedfZ33QkJLcVizMwK/9VV5NFATZOigp2AAqwYcOJvQC4l2L4ULiwegFaCcjyQbCEiPZCOYF00ghjt4OiwHgQ2YBi6ndRqTkhElcwS3g7x1ERTGT5LdxJ60F2SiyDfwTKPZvKcWCkkCUpSTWGRTnO4yMKWwHSBLEITkPQwOoTXcA6boJoC5zJmib5LU8iRdBFcIk43JgBY7Lpoieb5XnjV2NAD/1DDtAgdv7hU21NAmNbRJ2hpw76IhAVCoNPaMOye6KUkZyxogu+f3iuRkUWSk7xXaHIVaGThBCD7i4VK2MqLV+w7hAgD+GUs6+Je/l0t9f3kjFHkLsqH40GPQ2zQZlXWxI9nAjUcYDLEd3J0ARF8H2SL1sG2R7sfJGJz3RlH7QfyE2WOuiJ4nC2OTdZznm3ZoxEgGHRL9Agg2TSaTwVQWX3scW+kAt7I4u7dipBF4hzlhHUu7Uefb1Gf0hAvjOhh3iNZsgDE+vw1HrFQ6/DFX8QIAPGcr/AzDSkqaMZ7zAExEr9LXHMUFoSvpaw5wUSKNBdoZzqOrYgergd8edDuAUxtWhQZDkhJ9RbW2dd2gJEPqHD4kF9auuRSAbGlbFM8+JEn1jKihdR5QoMeCsBGx0yAyb6vOg08ZRjNPXfj60Ee2LoJ6Z1G6f0iOn6IUAW4RODlQdXAiHSdQThQbsJQH8EVsQrJLYRRXyi5xmA4S2ChoRFxIThH9e0gkp8rQ5NSzQ+PNnCVYpRThaBGJD0X8APr1VVHXoq+2z3XaiJMsm2HZQnSGXCPjlFpCJSaVfB9H2MEe4n2ipMKclppr+KQhGVkGz6U6fICa6rSOeeFSk11H6TQc2tkoYm9hOL25Lpuon3r5p/4eTnwve62wtuEX2YlfW48BbxPgJh1CnnhzTDrpEEBoXCq4/StN6ERTMhgTlckKVDsADIv47wMNdj2Irq7KCuzYhoSGBpS0kvXsUEiP1+O74fgFOj/XSWraq+uRezKgYm3W8SW0Im/5iyjfNYiBuU+NZ7TWHmYtUZE8TKo8hi0NEAyGphlbT6XiTFDQLQXkBFBgBOH1cD80cXbp/jwKjxgwlG8DspPbWRcl64jWUDItcE2cup1ASmKQrwVAI3Kqe8kmqcem3WQVFDGDtP3SiODu2dKdl72gd3C2pkBtrumEVo2LJhZFCO5GAML/l/lHiIHcW6iBI9JbqF3h6372ZLFQv3VaiJN6i7psTxeStXOyj8FqQO7qYv5uTGqkhb1yLWvlcTlP6HkAA3weOpoLPeBTajBkqBG2AeN1nBr6Y7aBgPQS/wM2+OkItBguQhy6KvjwsAGSZV41sohw/gBmY5R6DTs/ZOSHDpjCOdwu2NwZoBjio2qwiVMOTFBQTfqfQQnDjQNjOdmlDQKOzZtlY1d++7q8Xce3yeZpOv3SpQZbQR6voRbRY5YX/4IJVKH3dd4vOxdhJydVvHKbZatpMYM4CX/+dsWlFr0gnYG+nTpD1bC0IkIeFcP0wwN2M/dfgee74o3nQOPQk+w0BpHsf1iQbCaBWpd7i8RFEH5UAxMj4fqnRN22/TsZVmHDvOqVTBK3lyTMk7SYJJQkcOrTBNCOBwuHo+IPyf/zcoSez/6zNZcd3KMab+COQZC5VyNMAxotNOdmW7Vs2a8ufkd/VHBYNS3yW9lr1KCDW2RiqGZhlWR36opZUkOUZejxVAuqlkA1cl1JykVFVebUXkt3JAgHpFP3M1JJTLXx3aLPOUzlLi0isR4jl6jTyP4P9vFivz4LB0cUQQaa/e1/ouuntRM4Vvp9g6UKL4PpAFXDquKqbxY+8auLV0Be52YBwDgAANbREYvgluoGkUY/drMvWoyVLruOQwSbyL4EWDJkF10gnfalZxU6i9BbXlY71GlKH3RaRrcGv0scmMkJU98oMy8nBARH2uOKhqKCU3LI5UgHhhiiPInbS+LkSZQYHBCDx4V3NWIQpSitHapzGYPeyPF2p8beJVSHZQIMhTAS2gDSIDBMkK3Zxf3q0vk7Gx63RPgOL6Z2MW7s0hmgqRNKA4N3vnX8P24vEKrKz5x5+lPP/qmQ1OkQJpZ03Z9E7HtFb/BAlhGUr9EOOpOKtoukUtFhDLY6U6gk1RPGChqvHH2lXP+D88Cbk26Du2n2eXsvLZyChcQ/TONkfuH2vmC3+ewhfHfW3s0dUDWrL5Q+8MwH1WxwQSbFWWse37rFt4epHoF4Yw4CnupWZwZkrswgC9XFXCQQrtqTER3QJ1QXSVuYKWhPGBV0CsQoqkrrA9l906FVDY01ah3ONeDBHWJgiSqSwDogelwjQlGEC4MM0ubm2XcWaXchExYe2pHiuMOBDrWEH5mM17gLXF7g3IN+3r8TZltOeQI6SKq+rmE3ez9YXvyjPJXVpTJA2kPl8rjRNOtgCHGMGYyTidSmmWMLwOrErAy6nkoVEUEwJKUFqJIKl0KvnbowBQN9hLgLYREGCGsLd7ZCi8SAFG4DLHmMQgF39gmhsyf9+IdsFXDhcFPhRgQRFoRfz1GPxiwJ0KPQ6MqalKUxupAChzNitIaQ9rNtyqa+yhOXUjnTgI1p6FwvT/M1O0dLVsN6c+ysGk1boIylp2kL1HxhOXwYp2a/to2hhj2z2ZM7mdROzlk/I8wndT+DcwUML+6BBXmomUMv5EIvBERprCyfkTSNap5PEUuTMSFRRP6KFllXKsGUy/BMGR6t1PvLgI2YzBwtI+zV1UCUoHur1H0wy/xTD59W8tSulJNwvvS+g167wWOBq6eD8ue+qtPKnzMkYClMqJvFC/jwHthMme/YvbUr20S1nydnVGj38hoolB8oPklA0BEKOLY6l/MKcqjtnObZn95zyiL0S/xJ9Qp2kml6/bfgrS/Ff4w2JnwzOU3Xb1lUd22ztqjL85S+mpp2KFKvl1S4pWiQvRdGiLLRiv6i5dQXK3erKgPOHoQXAwqElbtWyNkgND616pEzcyityrKNTUAS4nBLKy0nm8JcldXeUfGRI8JFmmmN8uZC3sjEdJGUPlmufJLUtvHqQmqxh2nUBcGqN2mN6s1MV1kXMVBxB2CKGQwttuUUKLtcFYX6UBFYY/nxt8NGBlxrUaG5aJdF6MYJdUKBowaDeBHqy8uGu/EXbTWYkQZnM5D02bTUZkeI1sQJp9WaJkwDDVptEU4NxrHuAjRGsu4a41eY6LwOu+09JqQxw825apMdksmSLh10pMzEENChdbklgEaYVHlBfT3dI0IauzgIbcuwxDCWhhDbAcqWXFxNt1D6uc3AmOu+3NVXfrfP4QF1hbgdM4+FAORCn73ITEQH6gg5ar6T3Usc6+hdaRO622Tg2ja27Kb/RUwPTZSviGmVMtOn8MlRa8jSgLjxL9jLRoThGUuDEfUPxjdsaJKTgLgCkyg14LwVHRMqJq9MZQpza/UU6YTqHuLPLsWdIekuyMsctxd9QbIdVBhImk1l4RyaPjj7C58c+jDjmYn6qJUMiqoL8fsQEUa2erfKNA8O7XoicUXBNay6vbtmn/rk0N0Kmr2/hEh9TXvWPn5UUanxfBaaLElaPEqG98EhfeDDtPv0sYMwlUHXD14ltZDKi/xoUH6k44dEJjkAGzWfIQf5DawPfS5+IBKuP3m0wwCSBut/BnJpJUPXNOx8oIIynQQarwbQ7mDNicwDchcQhadbPQD68AiqZILQfJnXaagbwzAaStknjcNc+LB1am7RD2AM6IXa/2y94Jd7wc97AUIfWuRhbwNGmFTV4Wm4i1ANiALUzmRywC3BYyjGiKAwELDY2md27m0FqBhsKSfYK0AYriWUJBKXrFF8j6/pqxfpyVONByZ0Ko6px95wJguwKLmxA8qCve0nOghbUCEskJpTK+Z1wIBI8ddtTo433/wg7DOfkMvh41AID1KR6i5hBnDqKBL6NSL/hFI5nyrNJdngAUlEFLJ4dLeouIkD3VRn96GjnVj3+cbksCfvricMH+MwoobQgiRHluAPSb2Qd8tbx7ztDGmHKHYwWc7nTN8S6DZk38LeOJbxYygdT0EOuQ1EH4foLZOj9LENbmGTEYnO/S7pqSotyBUdEgGWPGNxmT3116IPGsqe+0Zu1ushePNqb4pBKQSpgIuuqOYcBEG8Pan2hAl/tckZnlagTTLCuqxloVp+wkAg+u3YjRfrauy55KjDDtan1Fc0pdZcNnVrp65TKGlprGML+jSngDDZrwLesUOpn3sl5Wlge3qt/NShbYM8RehNEUvJuqNs6hDFL5Oyx2hscmPRwjTU36Kh/hY14ONxuMc6E/iBDX1NnTaZX9W5+1zq8zhFKK298GahkwcIgQQO5G6t4ouIPCQM5QX8ymbgtK14H67BFScnMXgiM7B6ciHOKW8HE19PzyazolNO2ziF2DQ1lhtCnLCo4+id0wSFEV18/Mc2bJFP26Jkd2Dx1BnVuF1nrEOAnAdromIMy9+o/Btx9QgLtb6dDAlVMR9snhCxWHdStG++niAtvLyFAD+8vH3aPWUu7yQckEMHCAC18CoEcguv4mn3dr0aAzCLfHDC7gxpd2twWObynLTtFZPjKTtdN+2eMXdPy5sXzfWTci2duw7XD9rKafFA/i7ZYLQv2oZnHudFwWppZebAJIvroEWTMloyweRscD+UBHJ3V8pQF7O/9Fl7Py08EvsJ+KSOwqPsMTuVxFilk8GT7aOi48uHcXBWCh85Kio+m3GJ6eOs3jHQu/Dw/wLDy6kuzc7qcyq79wogRfiDG9j0GB7Dnizwg+CAdRO8fpO772iKGg9d0+4M4jR3xlJayncqhmabuleuZBTaVyDwGDtJPecs6B3rSjIyG3ycvFQulkp7DwtbChrooXj5B1QQ/JmU9+28eNHLD7LzhvbrrkR0O8ma/bCfwVfclZik2JV0hmHg7GNGr5UErExb5mgVCx9JcijvGNMRPQj5WL2nsXQma6TnSx2SwuQorysNkWakIVLX7aLVHIbCX4qX28tRdbRxKBm+BvueFT0nKzneTlwr8iKp6dpfNkaz8fZPz9qwN561r23/8k+m683zsx9Mepc3tZPBX/70GxXJYhArKvYIsqQtoVGlkW+f5MDMy4roG28dgqBh+NNKmQDogBj/sANv4oRdMACrh2Utvz4ZO0pjrLuS8Q8rmFo/DVWubFSlY4ZX0NCYPBuTjhhejYY0lvwy8kAPLCcPuzM2u8j8h2ad+5UEhvfDQIrDb3o7He7RUYw/Y310tHYVOlq7Oh2t2Qeb7kEOIZG4cTR8V3Q8hT8z/310HOAYpcst1+tX/yJXmFT6QOT630ELV76rlO58Wkgrh7YLqTSsZzXSog5QDy8bPmGoWT6nIR5D46WiIzIUAXY3aMfyfkgwEqPaE2SIIXsCXTq6H+FqRhNem3MGrkf6e2JUX9P6zYyEEXwkw2CSIkVTBFnsHGXHpfZsUjBOdXTrlPV9lwlNLsvZ/mmG+iIwoaw+xtpNpge79+uxPZzHD3R1O5GIIpHLvqOHX0/XbuJVWLAhc/vcSSiO9xDcbDvhDWYYn1PkY1MIg0ApOfAb8lO5xgBPBnY0uGmZVFC5jZAcypAMQEGF+KQ2p1IXKvZEodURF0IUJDvVveR2ONwDWpi7EgBQ8pCpMQocFb87SWUntzcy6PIXQ+zIgAOPkLZtIuyGGqHhQwaLB3KSq8rTceg76/BfhvGJrO3dDjBJp7oiI1ZVmRYsH4jAZA8k8rIi8TH0iYxgoqluhywt0J1Tp8XUDcol9qV8vx+bHBF4cWPc881BIxi6zuEOTipOKLTBXWkdEuA6NRMwy8smNLq6XCW09mFlYbk9A4FhhG2QSC19UY5DYkHGc751OewMd6lQzTeHaz/XWDjJkHYausvXzss7jaEdcJ7KZUCyXlu7QYW8umKrNVTOXwQjNWrFalF+CU1DNRc6yQ61USODgShb4dUd8NQ693+Yqo5R5VQ0JCGnq5ePZckXNWCQdHePipVkf8uOGGLUXjjMydEzO2NraPVV2sCaF60xwTocIqRXPWwQRJNyxroVei76XGc/+B8fHZTC4BAND7G97bQhQxmlEAk12XJpCpSPftJUNtZkyabQJgDHp/AMIirrQl5ZQ1utLQD5UFR2eAQ3Nc47XcOaMlOGpPGD2I5zSlS4szHzUZZAhQxQjDxDNNWktgueR45uUKBrkeNRDJjanHiq/cRTy6kGPVnFYDbyWdypqnFkiVa8t6CV01ZfR4Mw5ECR9/eeor8vl3qyDHecUmU4CZQopLIahTSWUUjj3VJIQ1trINC1stUyVVSLWla1lmi/uiwq8vpOHlUqO6g+k0ne2nmYJCNCUuXXdfKkKgH3lX4gxoT3H8KJQDEswuqcrKBRluNupHAo0BoJMxom11SceCNkNHiGWuPiANEANTHZ5aAmXFl7hJpMuBwcduvaUigt9CvZy+ArnDatC/EVr7bIV1h+i7hDOtbwfR3pjbW3bKxXziFSOw72RZ/K/IM1EjVudfMIxO5DBY9QePlc8PO50JsHvkZlYiCgEQ51BVXalbPHvgrZq9HYSnosRtH0tojXy73tg0pW7W2t79v1tobb8EgYDW4wgc4flFaUgGStEP8hekfFxz1G6dDGqsUVacX3I+Xvtco1tqmuVhtOz4GMthqhypgKUZNNUCA0r4I+rjG6V9Q7jQdqUzGcchcwAZMiCzFRpqAE612paAzSX0rilLJk7dcFhs50JZE8Fv84ohoa8oyfOt9Zo3BVchyubYQNgAz4xmW6sJAqbG4W1NneZaxv2W7dJqKHGnG2ANmDKytESAJeMSqBcY8mvGU2lozHt+FgqhoTa6OVff1lkdi043/jMMBsLdvYNTAFDJ0+QSS6sAuJmpWt1VaiCQw2m33pE6eQMO5C88NIIAbyOjc2ZoDbuu7SLIJBhYTvoE0cvpiJ/8xOW8JC4r91IG2s6Z6ulhBInb0hypukpV4C4CQ0vZWj3DiCtcmRJjDWf4CRQPivUAYeKUv7M0cPqq4qhxjWnMQLo7kIAxkmdcwa2bhMNTzVFGWLhPXysg/upNO+6i7tPfOwD3sCvumJ98T9yfgxGQGX6nlCrMxREFlhoBOqfVKjxz79Z9LPA+hnD5rA8dl7lrwPSzGP/Lk87+TPVU8lqmIKk4U5Oshw/CTDNkA/aUJoFdVKYYDfq5tTrlv7mEiktG7usrpVz1k3kfOdRpXW9qqatPevXlFYHTVhbAXXDh/Zt0/S/Fh9JaSKXrlqqizOa+hLDSeOiZQsr6GPqvkG/D4VanXeWe0mVtYuacP/Z0L+MOz8038qL+PiZUXFfk12NKBi6NpIua2sl7TaKXzEfeWOaNvEyc4atA2019c+p799Tq99pA6nv33aOqNG6jUObkxF0zA5QCFL4X7ZShVtg5lALNX/EejqTTcH2ZMutSldMIRpS6hzlpF+fGCO+IrPAUMW+KJC9kYGJRQ1yg2ecMiwgFKAW0pfdwMhTtXinhoDiPIpd6LlyDYdxyZSkLvN+kkEt2ltdZ6CwXCQ/aQrXONJPHsUFcx+9vgpS2sbLzmZ7Gnif44iXCUlbBJCUDsp3HQxqdwvk5BRpK4+Ad2Cuqk7X9HFHP0++pHdRvOJZHw5Aclj6aAxWZwHe7WDvALqYu1I1eNiSq1a34H++g4sq+9Af33PQRKsSV99YQmxSn0d1BdW2XtWjp8cmrZZwEuBkGewDc0KFgUhfYVtoP2IsFHcgi80kccXkEeryEO2aahmEwY7sk/HyqpUhfiMv4KKDGlaLPmb4I7E5foEopAG51uPOziZZk+I2Ff+Ot3sK5bZR+gSWZC0vN4GpQXT5qkCDSVuNkyG3rEXKt6foJOZb3ZUp51ikyWcHbFUx6cZXdljLEWDP0b97wg2PSYbHxq6ByBWiyn09ul865pSfaCOPwf11+hW53H8rtnqPIbfEYLP+/AlOeFoukfM72u2/j6PAGBBBE+aB/9KOusvrey5v8pVJy/i6gT2PaWBjoppnTdb2Er8fzoyAx21liQRSr+9Fx39KDsYHS4TpXCQ1yzcIguosUtZiJzZSSs4DgWA5O9wayVDFfIIwYNV9uUzhshMZpUiswqzojVEKGIKrPUhjXCx7BclPIUTQ6Im+FUNuj6hI4GQt6GGuq1oOFtHY2C75VHCRgJx2CN4QYQwntrKSCsOJShSJ89Y1yP+5rNfKNyGjE8hUApg7+BA+2CQQBNo7NowyEOPtAzUvx+fJBrJZlqqtDT6jGvMvQsUFqQCdhxEjPJHVDrxQVnAgL2ZY5XFy7HKsGt1yzBllnqQcZ/sFTBlIWHK6v0wZc9ZCDDChNSbe38HOGWx4pRFPZyygRynLAZOmUpV3hQZTT9O2YDilMWKUxYpTtlzJZwyq8Apq2uYOo9ttYhZuhynbFwtn9crvtSGxIV8iSfe8XeAUza+HKdsvA+nbBwK0DjZkKyHU1yBUzaUPb14CJ06Fx88mY7Mi9hpOXjUOoWbavIk3STPQz2a9IyKV/+CcsZxIAONo11Rsk5LlBMVvyiAp6JVgac8Ol2JgBkYT01YE2nwS/mY2D3Fo8U7pOqAhE6G8mv5Y6I+5Gd8tw+RbKBAJLNgflxCJKuvhkgG9xYhwRWIZMJ9iEjm5YhkdR3YPkSy8ZWIZOPnQiSro751tc/2cqQtrw+RzCshknklRLJ1SjHr6fASUtXoGUQybxkiWR32lk6v5+BVAxJA0GbKvtdDv5cMFSTRBA6ZtyoO2bgSRkTCiGi9iqZExCHzViOM8RyHbLwgB7ePHJxzk0OBQ+bO93onxyFrFoRiKQ4ZqcXtUYvBIXt6kWPNJndNiG8Zc0+RyDzFNvMMEpmnSGQ0/SX2I7iUQhj3IZGxcK8onBaFBRKZZ5DIzLd9SGTuKkhkPZoeKCi5wB+DbbqMCzx8jNmw9RYAZNY3D0DGbD3Z3QO2dQLIY+uWI4+t135wlyGOTSTr7yPdY69+DsSx8RxxDDKZ8QK41ZvnsAjvB+3d48he0LAQfkHSmejnmHTpauTgYuMEFytnCHmNHIb6wMUayVow0LUmhWOkwQTPI8BYoLSIuJCrAYzx2AuWgvTJOgUYaxRoYhq0c05NNzAEXDAprgJNekoWTI9HbDECa87lMN6KoUdcCOACEs0VBqNzcMk1eGN5AgCy0fUFWhlNGcD7j+d4Ew1VhBUlEbDaQ2L1nTMhrxkbPn7TNrCwm2nyghWfcorJvQ3b3Z4v2ibkO4wbEcnON5Rt0Uun4ypg2DlXJU8dYxyTNjvlIXbT265kCvEpEwPm3cUa75ek7Fjr5VhnrDNFg9S/+KVKErrU0TYQKKCyA2uo6WZQp/ENehQemvD8UHlLQ+UtlJPRWoQeog1RRdrl5a1BTkLw2CBfq910uL+Zw+9+wbaT1SreKxdO+aIXMwIgAhtSDSGbnzZthERqWSPqMC0NYf2kZFMzkg60MjA4hjDgr6l+jyAHGv0JYDyqE0082HviiQy2sfeUnkg8Yrw3Io0fu7zXIDtj7eJv2Mh+M4IpHulocCkyEJujS+qC9BsBTgrDSSBytZMybS3fMvU2R++erlZ2OLq2MwFZZ7nnRdXBvk/aouqXlbTjKM0jbnxjTqbu96TAhgb3W5esWw4gbVY6xZwPye9T7xxpvw9pu/TKMMyEzAOgBBjDCg5vGs9Zr3IGM4ceZxQs7F7SBryx5cfM8YbOcbziNBeGCOrpabV1HJgXFg7YJb9Nl4OB352M+yoM+mZ6v+6o3iEAp5FB38iRzy3byIfAffY0PKhh+0YqwuxV7K025kIbrbGTdmmuKJxqkAvCadyVnX3JnIUIosDTjKVdxCCzlnZTi31U42qZ2CJ9HcYiEhjFeBnW+f8ecKJFn4gwcNvSow04SrsTZC++ecrSwHsWPROz34L/9x99ungKF3DIiUVoHdDk0ugIrByckZJEHx10mfwwtikArUMagm7RE+NZW0+Hr9p6/wpO15PCCrJX7G78Aw48jDYj+ADONA2iX9uZv9AhOcoRfLirJg/grzsIi5aoS0lCsQ6hJo2obBjSGIJyNkTh1OjGP+oguoslh6fwEpjJfBgC1fOtMZzitlljqklnReCVKkvMnYkPSzBgMnq0juumtSIgmS8vrSecaTopyeUvOEDy5+WvOMDcl8tJ61lnq/UPIE16HOguPsUqQ2idiFUCZP+wAy0aQNywz1WI8efoSp6j5DVocDMPhbuM8mRPkkEJxtC0Si4ClVzAfOJh/GpIN1TH3T4t9dTLy6elnnq5b1rqqZX8B1ulnpLncWJpQ0z45T+WDdb6eBcSHjcdAMfGUtM/ZxdN/z27aPof2UXTX7ZN05+3tenP2tr0U7Y2/Wlbm/4kANBinV9xZ3BWJnRcjAO7vSjXfZtWD77rVktr4x+E2IPSpDgZuCuVGsjF4IfbJxFzCUsWDChSb24vPMBgD9dkYGyISUDHOIm7iiePpY3RPWJjUi18IveiMIP7mwZhdeDaBrnhMMQ3FotAJEqsa01yNsB/4CJW3PiQLmBC43vbmIC6M9c9uYgp9qRRW11eAtWrBTDNxr/dbZp10t0I5uKFJSF2rYzgC7qP+J16H8Ee0TWRVqnwPSQFR+0U3pWqTC3yQVO8Ih/eCQeDsNGoMwPmFigsH+bnTE+fF3DBhMGlPN/eAcUzXqtPk9Ck9oScNimts2HI6+PlPr27Qu8u5w5ihvyFpAjYVTg55aTsw53pP9q94AbnW0/bVCNlS47a5Do0tzWREn0T8tc3gRR9E/IXpOPsg2kqry6HuSqvtk+718vHCGZCjQ6pVmlWykV5Dxu1lc/wuN5OKvwRHtejolYY/B+Q6b3odLjZdQ0vLKpEoX3qsV6EiVBwYfnkepxlcHE7t7m4WlBejauUlHlLWpnLggVIilRVnLagc8YzoApW+BvxaK4mwBrM0S9Mil9g7bbnRe0ritpfFLVfi7r8nReljp4ezxy+MQCmtNZClGwsGnBRg+QVSl6uGU2zZrBvtzqv6/VxxlewTZfqInKStble94N0pdfu5WwkPATIkDQnNd6jAV+wRzGDQWKs5GNCX0mY6Sq6XwjCUXs+tBURhvDBZaZ5wj1VzBHgME7nuqJLNT6yFvMJx7CJiMY5wg2uoaQk5xB4ctU8TOxhQyTrVy8KhmXkmZLfZWn+hAcgPTclVvyraswNE7mkQpBlsyYzJCkrtKXQHSuUwITGKxrTu2Eu2/JnWNdk2BpZHCXLKH41l1ds5apj0xwc1a0o5y5b3lmqjDd8R/cT3MHQR8syMT7cxLg32KZ5cYcjOcwYJDguZFu68S+yJ8MUmn+rjVCtAPH1YbQquzDE37Db8aMyQD/Xclo9+Ds3h79jmSZ8U6Vb8qOswqTNMWGCjO8wHFx2NAxQgk/5VEUhCGCRB10HMlH0gSsahPCuzNELA94pK9wDhEbmmlU7tMJQ/llhpCYh16pLxz5QD3ibm/1fZG7u7M/B77w+DeNEtQehW410036os4hAYHzK8crRV3hBn3IcQTfAtdwzPuVw+0aUJ08Xpyp8yvMv6FMe0Kc8IAjsbuKD+vQpLz7wzAd+z6e8anzKA/UpJ8SOLKsytz+iTm9C1vWdDWVeCdWXnkiysGCon3gFsY+DxN5seexGO/vXZ6TLL7A8bNEXIB86orFX5oDDRHFy+Wn281+09E2ETByTyS99kZlYq2bir8jkl162zBuXaPFJbfYFOLs04x9i4CoID+BEvguQU3S/3KFXOAVuV7tHSpWCFUTlU9qVOsbbSo2n5hveu/woYOzUyu42RDnwJA/aQKuBTE6WTnWaV2uzsC+3vcYTVnMD1UoFGk5mghTaWZAJL8seeFX40g+59OyvZABceyR/UqpouKKiXrminlS0cHLM5S2y7Bnx505FWHAKyI4rMOdwXIENGVzE4F9fpcYaTkdw0XiuVwnf2PUopXwHQrbLIu7Q90cYjAnHkJGdkZuM6d2wzrPNCtczCeexDIvPxoTxxLsAcEgk6UbaQBCHyLQ3i2ksRrE2jos8rdahhxD5N9zks9N/IzvlS7LjXzeoemrAq2gjgfHJh3ibitGU9W24Bmok0JVE+9vLHi/62wbYnUuDPuUEaMyHIKTeSlMimUjKenCmIdLS5SncWunHmbtvnfqb3H1L3n8IK5qnTE/61oRpcieNjxUiEHXNyk1zxBY1QLCwqdBAoZ756IlIfd5kXwPXFSjJIeI933rm1e0d1mNYssocYoLBbVDkItwmqzXaBMg4ymC6GdFnOURoCl8xWeqKBNXCWmXpKrBPW3wF1gqMBuDDCPfQorovBAoIYs6NZ7DaWYp341JGHDdL0JelRZ32AGGJNcJ06dUIeDO4GOtyuw35GiFqsqXFw3L+DLPgiGzHmTmnUQPBn6BQOmUD7UVtK+pH5MDSzL9CcmEpe/P0QClq6mdxdqb4jO9cfefwnX6vKcNs8Eh2+2Eji5f7bZYaKGKcqMwj4doZTeSTiBMrYpCrZ1/tORkYAy5IhuWgMYhQcsT6moC13AwHf/AkNBW13RyyqS7d+nsdNKORHmt0O6iZnd0WEFHVQOMwQLg7pdb5FSD+WWrtCwFAv/d/pC5QBCaiu57UsJjf/7Zlr4EF/4M2QQCyB0V6Ogds6+w1S7U+iE1dydzDclqsZM5htaY6DIkeTv9VPZYAlpA+NA3a8OMshVhkI+7qgLeKIA/rF9i8dSwVNofmkKIAeCoqBTyM7rYUnpKGhPgks4lg0jPFAkdTvucDOJHS7pC3c5R6+wytUzF0KnndIRfWd7YR1dELfM8lYM+DtnaUl010MW3jH6HFfUKXMfpWbqTLZVqElLDaRuyrW6M11OMKe7DanVFXAxfCb7kb36F+CHVukdXbVP1y1W09pfGpdEW3M0aYQRtKBqPwgmIKWwtbVdRwPTEANhY2G1Jadh2heAx+DVI6eco+4Boru11xawLuMZDQ7aq2oNhc2H2ANWzqs8DuIfVHIop1ZMhGhOf9ISj/D2UdjH/DTlvZZ2Ux/ytGZBMecWUbmvWHnz8lVLFWRotONaJnOCQ/a7c6t0in4OVW54A+v944usYA6/JAx/sBdMQJw37k/CMUe4cDsV9E+e4utYRW0PaktsmxcF7kVQhXRl7FdMmUTYYweQ0YCXQv6VueEasEcsdM4tWdqpL34K04zbil6oUrBBH/Ij7SztCZj2utzYzaSTR7afSUjgaYZBzuCRS6mFkAhVe3lfyUvIPOyCzFfG+bVmM6YCXTxvva+Hre+Po7bLzf13j/HTYesBlknGwiPmmuqOBMVLTQNN1YjOpKYNFMOn6ep41ARdVqQB0wmFKAHiYOCxivZxyfb1cqIlEbHg+tlawMoN18ZRCB3DxqqSvD7cmQCEIoVpHVAUh95kt8UqwO8s1hfKOf1nV1uD0Z1E/5/g59f5jv8xVinnIes0LcngwYmQtCBN0u4t9Az1c+BQWBcs45Rey0tDcsnntdhigUvlBYi5OdA3kZSzE7xiKzsjQT8kIcQLn0U6CfmR8yT+WBSaAoHKCHEJx+bJeR/4wCIVqXpIqcAjUafF+1kmi3qVjUX7HcJhy+HzZvUNWoSzk4q8iqmdpIDUNTQ41dmNewCKOWkA9wlVJvqJVe7zzCBgY5xVRwBRVZZSpiTVLqCEINtoJnPpXnHeL2veNcMjf/ysm/kse6yVK8SotAojJUUKnSOVRSs9lgAPqV9EVejPmwXBo/dvJy7HdTu6U/tgC8WDHhJv606cSLbn7YLgJw2vAOtYHviL/H7Pg89X7BVstRkWYhNi2BBCm4IZdQRdM2mSWrZhZoVv45sgooVCjJ0gsDt6KAqvGts7H/WVHCFR1GCL08rZ2jhApK8Huo1b7ZYn6CMFvnKhh57sNpxEEGG+FciFOIo+Z1Duo9pvgAwzgwQVPpoF/qaugTKpSPCkUdDSPMI4rHcwuaI6JET+FL67TYplmI2TDmxZuwZJcj7jDBQYwtjskC9i5CDLT5t3IQOKjzUi8bUxi4SecRR63gRPqIrytqWUy1t7uHJ4o3chQiB9jXIX6u1V7dj84H9nVdu7rGrubxw1dMM48RM2nBSpwQeKsp8oibx2yFPAsYcgChYh9tRrUehh2lvYDIXjw0WZdDVpd9w9Qlc2gJ7SlooIsLmDg2sKeg00xQyn67jsRlmv2MtpoWBS6h6orFk8aBbtKgSw90gq6iV2xmzGh5MqXIHi5jRvvGbssgBW6hiXI1dxGAf8QgsUU+uJPumIBh3DMPd089K3lqkOw+cX8yeAzukhQGQYJR6YGPrWajrt2T+BCEPwez+nG6jtBPGpVuAJC2XGk/MUH+ijo3yBO2KGl+RIn4WqXe/Yq9sU9J+goZLkVImdjZ8Hqk6VL9KsQF16uS/TGQBHtWtLLHk3UYGAqz9r134e/x+5Lho+nwSVA/5Li+dvBMl/DADqSiscLrJoxd6xSmA72YcTV1CgKFAFawiGkB0A/0fm1577d6vQ9zUxtesKv3vpv3PvFTa2/vITCYNJ+4tt8/gJLFwX3APO4MYbgGTxJBysN97rVMbatxVghzG/a+SjMmVtNUmkGfKlJWf6WbrLSXV/pcbg32siHxI3rzDyZD6vtNj3g6ku9rp0Orjg2HBuFWzjU68HvPNwr0+N48TUqT77YoNcmzmWkhLzqk75umCby83Q4C5LNrsVMkF4SRBncECRRBK8IKuAoZUbBp7A5kgd2YA1ci/vxQYl8i2sX9IM8vYpIMkjyjfubPNZ6NRfsYtfkTjs4iTBwT89B46nMdE6GrsUAqKmTTEatcIRcVcrVCkToHbrSiX2s6wyrTBoRvwFg7Y4cYD8XLfu9nfu/b9nBDr/i2oQrSPOG3QLitwp23gLcNlGkGmK9TMM4D0+TDySTITz9J7iXCra/oAGyEYAkgyBnAz5g5FQ906vSmg9sA8P/0iiCBvAKQYB2CQUSUZpBEZoi9gay5z+UwyoFCQ8E3kEZLdY1Zhi8UtjzgNkA+OZtjK8OdEMaFsgEgrjlg1bU3FNDzAttJq5jVZn+DJbDCE7Q9pwvUfCr9JO/9PIj2PFCIAFJNaE+Rtvo8bHbspABzVNxdAA9GRREAiNLPm/p5DPCo3WAp5vPe1rNGcZatyeVoj+RQGtT2tDsQBnrqqG8it4n0txZRz4kkcyYKeTf+cdo98YCD6lTKjWIB1bw5LADbvXAP/O5NAWoZRfoKhNV31sgP4pFUk2ZfIa5CbndG0c2Xi0QmwEI9RLVXZ1jVZSNCov7uzlhpIeSiqxEpTKWlqSPY3Q/jpL8Au9sGTDgi2VVqAIdQUnh7eZbjOcJGBIOGCiYY2AHOeCbmik2dnblROYs0T37GIJdvaDQZOrwEMCUZpALeVsKTfaRHKGgRnxL0gAVCMrOzDZgIrAkgM2vXHN0HQ9nTAIy2klLBBqd47kfYg1INysQvUF+aREPsdQjXKCKKKsuXVPKT7DTFx8cdKsM3wrj2AmzAAzJozj5Uj24WlO7qADH1pLpNwGgSUKcI6fHCX/ZgQuwSOjto9rHynZBTD53dKYOP9A8Xwgc0i+Ea2k1/Og5XGiqIRp1mN/KvrgMGAEBl4p4OWB0DVsGPl1Z7Y8SQLfmNpwNWwYCZ8QE4N9TjVIiiE8gLfxSs085e/uwpY0gqnVNH5A5MZGLMwVKHRsiAEqkoXvmb1rxCY8oTETO3JC37EpGdbGwEfeaYvSZ/cMb/zjYGCvD7AFyUgdJB83hKNvTSyqWirC9Ufx6R5zZq+ESRSUOPjCV3bdaaJ0mIhqmarM28I7g7/AG18deZCnfL8gwMeeSRHzWJxd2kDvJQ9vJfloe1N8he3yB71CMUg5ydRrif87KHv54fZwdK4zUwySOLGi12CBQCZ21MRalehDsS7hac5mUtA+GuiX9XqXYKCmEit1C3YuvhxE7GFcClot7ZVW2Ib/aJevpIRtUI/K1WChTxIRGHG2A5KuuHzR2jRkqzXyu6pG8xrlPkSSm4rc5MVdG3j3FFDQza7A+1nMaik6+hJs6wSBreR1fxQDFngwLpzlLwR4RK4UmSd5ZbliBHTcc28gKEHAOEig2nCmw0zakDhpFyeicX8LjWVHYQX7s+p6YGWIR8HZQ6BGvV+FeAdhbRsxJCJEZaA7JtnuFwkWG8eoZBX4ZBL8OkqvHkgbDjGIF1ZCRrIRZHXHgpzzseu1tO/LpB87Lfsmhhg3iOqR3/Gzk57eE+tIlB9rLTX4YgdUq++bEf5dyagle5yqu3p5Rgfyj+kp06s7ZBCLwsKYarbyxhDIAZoDCCBbAghgSPHaJznwOqcKwEVQicIempVhl8n3os+bquZgnSpfZ4DqpbP5TWFCRI2NfqPRv29WxoelbVfR5PlZTfVbERDalQ9OhO1aD0+DL4KxLEjdNOjrGXsnfygzNOMNWeA+AKUYMqhNCRGKIZRSXdolCZU4l6rEsjmmbIKjqM/SMXY+Qa3bSRuLreNrH/y4dvUmafGb7J/57h0+H/K3D+CqV5n3CMosGvU+dbZYXyKla29kL7yi5jTlFpGcI66Mkp+X1d1RYMvK2QWE0IwOoqx4V/jeqmmOnlpOKAR2wYe9a7dKG/rBufAqKTSM9qBTKpj3nQEsWh8ANRd/F0n8jiQFPHFlHDGS680ls2M+4YuD5auTLmDqqAVaPj2Q523DLmXSFf7JxFp+ZG2cc1IxwI7zWXVPwofdCiDvarMIJGvGohkAF2OIQfPvRsARoHkYZIaQbUWVx5h+5T7Ujjf0P2h7YJK49U6kf8DN6p8oo8bczM/0o+/6s6Khg7SDWbJQ6Q1gpKCoWSMBxJwS6CHrtAsmwR/0vqTyTBE3enAydlp4tvnkgqcjt4EuAqtaS+py1n++T4yXYyoD89uiyzlfDvhK2YfvkrhdY2pPUJ9pKX6zcsyOR6XGSC0AIEm64RV8nDbM6pdUJ2jEmw26hN2Ac9ak0U7najKgUDUivIMWkYTaAMCBi5IlXQNIFsDjOjSsnbZWww+1uOl3cn1LvM6Fh6XEixs6hjZ5HzpPzwYGwr0JgqF5GkmYN6eVCZkubJTVU32WKUZdM1Fix+TNewCboOSpETsARbtRPpnOQZ4VnZ+LyUq99jBmZR/tlxZ41app+w9WDLhTg2C7F6p9oEgKyXN6w78iX7ltKSfb0e9ZwFmlus1Zggmgb6vgOwmICWT9Hy1tCuZYD4uYM5bswErb4AZil/JpPB+GBnXGFkqsn4yXnZu43Prj2+3MNsgpAzJJCmGsrKNFXPiYl37mM2KPOh525YNT5mfu5j5qz0MVvFMYNBmRP1fJWlQLJRYBz16ZJGTUFeM45h5MYNe7p4ToPmRSuiZOEAYQNDVT6alp86YylKYz9i+ul6/Lml10/7376f9v2d91OwgEgK27t/R70Exvtn3Mxp22XTYO16gu2HvUUErBu4knLTrHAuizvJtKTHKvT2lUNlpLjGgANsc0kUqavIBHx4JWuYjb7eW4+uuZZ+6OqA3qCXRl3jVcLhwjig83hVg5SRRhFHZMtQOQTHpd1txKQ7koRgRw2co07BAd2o5owUQJLQAd0vO6D7qzmg+8YB3S8c0BtwQB/SAJQtOqA3cCJiRMXNIsAfggM6bI1acED339Bo5DVoNRrJGJbgBnAWhhFVFVO8MXuqmOINxtpTB/RY8cA9ttVKq6u49rSTNepOvAbHGFGNI2AY92xt9bEKuQUj3079d+le1SZqejIhhFM1vjpAmhkBnYHKDp5Mh+fTc3oZjxLdaxRMeRS1GIUNdDK0+hekhNw3qC0pDWFXuvpF4W/cWtXfmOoQOYAOw7F3GPIE2FvLRB9S583i0eIdNFOuiuhAL3Mzc5VWqwlfiPEKzXgRYQTO53X1O3awIRIBi9xl5oGikVMvEOOUFxvn80bP+bwuy+citxLG+TzWQfVVvqJ+Oe/I+dyMaIz6xup8XlH3ah+95fecz2m5q4bDBg9IqWVCqWUcJCYrLzboFcUDFAFPteR87ksb4bFS9BvQdhIauaukC8AECaAwxro9gmhhFZbBWD7IbSWLEZLFCI7/I2jKCNbwJFyNLNr7THTUdkEMYR8x+G9BDHOIiDt3RxLO93on1Wg/JTKpq1sgaSXs0Yo6n7PlQuydSrZd5aPJkHE9D7nTq5Rdz8OtdKCQ8aeLHviTJKuTYJSnikRLi/aKon09oi9zPTffyvYndzP3yunMs964yAQzZEwFd1WFLLGMiYwwoCPzCqU8v+eO517heF7vczxvvBvHc7PYrZfFrpKsX9Xx3Cx3oQlI7hsHdOBWYdFb/+4WvbDEG8yi55lFbxX38/WruJ9TO7DM+ZyZAehzXD4pO5/XDPM0KSocyjBp0vG8onSo83el43mTjucVTZ87nnPwqWBHJEQ6nl+r9x/hluMjDDQu9FjtEQUf5S1NBo3bOSETIvWG1FMxfBMRoqyTH28Um0LE4nftycN6eiZkq6chW5HNMP0PCINNcRfQFDUoLcH8UAviF2lYUAOweNrWGOOenghVrwS3ZBM/kDFjI4XTZjSIot65UEx0YWuTASpVUVe5lCV6IDExbDqekZNdP52bRITqpMXKxFPI+kCHsqDr4WyAi1sAUEMIQwjYa4kcN4FGrNFPIfRL1zAegaKAeZRquyp2VRgOmQF1R+WswC3CxOvGJxQPWXGg9tG8LFIHKhfRmJEG9gVSqk5DisACjZkSqFtJQDtsHnB8FcKjIZJ/f+YP2hpiAPKtJFJx+XAX4pqye85Yx2XIUc595pTP/1yuBVMxGj9JPoAeWkOEJFgHPYCouRHBoVi1Y/iVQ+ESfkMTdoBXDEXAK4Yn4BVDFthaZvyayFFBFgPKYSLC5/SklorBnmNGBnKyUchqoBw9/Q0jv5QdFky9sUcKZh/57KmlM1JEkv3tJwizJpu3x3L5bc/16FMtZ0i1gMZWVo+rcem4GhYHJIM0iXPmSI58AfY6pFYzDJwRywGZNtvMB9Z68VZnQX6GYPzmqSUIzW+FROKdmAVXqK3o5amfG7i4Or32pUFfRCVfze+lM9S01ldp14J+f3s63JN0Mf7JS4QQY1Z3YhwnNauNWLZgH4OVAAK9FMB0C/rydsolfgBz6s6EjsWorAgZ4Cpt5H0/I+pRS9WjZdsSEwLU1RCgMuvqmRRv5nAU0drFUvFaXcVrLoM9IiPMrf6od1K3AdRtDXXOISXKrm7UA5XJcd65bi44ciHHqajvuxEcNSA4ajqWz9BtRre0s+Ep9HLdRO0RoTZVuvXYXO5otBSFb1EDdhFkAdzq48ZaWfNXzIR68bSONU/Sa/dgQRBBmqyhTcmzJR3S7LTQIS2jNVaJGMKtVcg5msCoUYmY3ycRY8MGVzasLBEbNBKxUdH1+j2JmN+TiPnK1WUwmRiyg8GySGxBviU8Oc3aWpBn+gogICfCUTVZqsOuocBWMhD0RT1rRN/Jq1gxfW8j/u35licdr+H6bHAcD/xjvyoC9ql06wolCJEwZi9zkshUibu5WOhAsTRkU4gtBSZUwYtDWxk/T1pwgOhoGtuFlseQ6X1Ew0tdq7KWfWpA69Hv9PasTmGkx/grSueMWrdkl9YhrK2KMA+T+IRhHo9m9h0KNn+7CRsH3Rh2Qz1R1UdMSKeuJjxOxUeAopdUrmbiRqGmECd1quSyrNy1MCHjvL1ehH86cLScKriSOxPxIFpHEHStpqaDDE9ji5o2NKxxMC8uqZTlacQJyiF9IZl0VM2LfWoG7kxGTyrtXM7jN/rkJScPNgBRGVf5mS7NGU1+NGLMxYJoVaTmzJepVGyGoZJk2JTuO4gWK+yixTwNOBcg1HiCrYIG6km1yJC2ZU7E0Oxr6IisLhFVdXAMSqt9lIvjNktdTR2mRLkaUS6bUMA2DIGwkcMpj0zKCIGdMIdyzQMuxWmlkJ6HXWoEeoMcq6BZxeZUFdB4FA4BKurFUpeLz316scY0lzZVcMCEnGQk9yWjkFYmQvYqhbSX6whkv6GCWkyIXFK7oJLaOyGpDQtJ7e2FpFaHLAbyxZehvOylM1wAKukkjv8RQMy4dHuwv1mytRxR7d57PwtFjKNP2po5yu3pA+34b2yaDC834aE/BOsTx2dt7UmrJ9NUNVRcqKFCUynjpVEWdP5N3fHujhZ1AxmZ0FadRjlIVJjWDeYq0eSbtGKC7eMmdwbQ8CJzJGxe0oVymUx9UUNnHgH0n9ANEa9DHB/c2Zn7E3d26RvuvbOT9x/D5dIblXtnx/h0aen11r2z4f3H8CI8bh7I9dhxTYfnk8f5uVzNHD927BhwCjdZY9+KnN2rePQINcTdt6burW9Rzu5VsjxGGTzQhKtc0440WGBmfQf+XD5H6T43jql7NY3Yg2vwZz/fhN+iHuVYTX1L2nsN28nFwjQxwhoKCSIC4ZlG+kjm759TrhKqsUttD1zBds8xxF8yQOlPxYdx+lTSnIuMTReDgCQyS+oaGS8qKL36/9P3ueuOSI//40hcCZw8KvWUBDxSyv/n6FypnEx5eUv7iB3MOy1TPINpkNbB3vEIomyIfyT7NxGpGUZLhH65kk61BMiE7ghe/LSQiu+xoTqoI44JTQ6wAoW6XlF9G1G+0IooVH3qy+Y4+TtNp73olQ1EAZbb6RDotnMezVyaNCoIIdpsZtYHbMhWKMNtJp3kvA/TAQpwG2MMAsJj/LBaa0/QhRbGflAbttT9Yh0PkggJiK3FeuJodVKFj1yjSF2jRMZCWE3RjiKGIqIdrlXXSoZQ9VOCiTIwclO1ommIIACR+rLJdVUtQ4fVWAknKurb4W3CoEK1ve2ViAt9Z7OI1qpEF+MIMIiRBq231P+VASMGALORDOxuixzeQhg0DcFCW+I2LNgtFS92GE4KET83KNrahyWH85INcnUtTmsO4j7Bf1p2FZQPwDMc1s8xkNmqiTMHXZJVr+fPqFvjfgTVcGBKV1MDQ7kWSkQgbo3nZGlYt8iEkCVqBZ8gfDceVMyb+JfsHY0oGVO8xSh7lUA9ckqKslf0MtoNm/ykgZ8KPG3xUPg1dls8Gu0GVoJ0R4PnOwRcM5GaoL+O5oizCgY/F39Qufoczk8NCBL9uczem4twZD+c70FpQOxTODOW5sPtZPYHbHi6VKG8ks1cXT1eLHq84GWo/gSeeheoGM2h6fgEOjHM7nGQKNREYWJpojre10odL5OwRDQ6CpK8sc2qQrYAiOoij0ovjzygiFQJFk/5cOSDQb+GFOjAaaKheyXXRAZAdskawix7/i8Kk8ucCMdUn+LkIwNPpFeKng8gM99NxAszMnCFMiNT292AoiHET50OYWZsGuqdDafupAFn/5oZm6Zbt7jn3ORe20noIBhGxI88j8/S5BrGsBduNJqsSRjI8fo0iX/PluvOtbJYy881Glsw5GRSEZfuWGc6iXqW09NsuBChEmIGeY4kI7n0NIb0lJhW1d6ptUrUKz1wWUZ66hJcgngOiMAiJLQA/7oEloYWz/qIwNiWw9RLRYg8dPXjvUB7cvdMcQfNlpM9+oXcEraSIHLyU6V7GKn23tegMC29D0o9I/2C4GZSyTwaLDHX09DMASNGpdG/4q3PUrbqwGPa3qmOT6G6QQFooZ6M5wJPmOxQztmE1KduvAp9UKhQMCjUeJ1ZGmcpUHxxTgV3RbH0logIDns0TWi5kST7ic8xjOQg2k4CKAAPCgZKbRyj/ndoHCcCIOgeFYJw+SsD0Nr3WDS10kupFIef/W2lDTmW0sUQzZyIf1NdFHHoPMMZhMM0OMB6nfnr1NdtUEMdsN4Ie6Ri0RwMXzrjH8KJZJt1rUa63a88A+4i4TbrcmJ9UNguCzY0PfTtauSyYfViMAdbYyGaDPef555tOiPq27jkzqU2DnQqbrV74lbiPwJpGW82a4IJkwCik2FdAU3ooBNO6duHzcMX7dJDBKnN44n3LF00OIOIIQJX3Wo6dD3p4RUAqwQGR6SpCZouOIjF7L7o6GV92j1tLj2Cq9mFe42tLjfu5Xq1cdqYN1GNGgF4zJm1ZEWv0JNlTeIgyrjc5yHKiqCgyRpExdnfsHIvMw1b+7DTjX/PMZ5zDCdIrUjq6raG2J2nnWkCD8vlc3Lp4eJFB6FzQe4JZP6K7TI6TamyDZg/hXGBDyMRXmz6NW5J7MKz6IRjwhS9aGsUqNMmku5pG1XiqxdsDaHdVx2tw/Kaveho4f01euuq6OR4ERgaDPhl3JxqgEebuRUItkltp0Yoiz9fKEQcdKnTMGrG0xATsqrqlPyirSEtH3ZoucWOpYcEmjEAazwGzJpRk+wt+jMF7QXyP0QtCTCTXQjZbQilNupPotvDQemhv3bgZ2hnb1hdRsKd6nYQ+rupob3yCH7Ep6IkipHkIwT/ULcmovO5yDlQHmGwM+g8IcKtf2+IPyEr1m8q+MZDjSsGJxp4NxCFZ1uoXcI+GmbqWBzy/MajZBi5WdnGbvxHjtlFoYGwT4K4ZiN33Izk1YvjteQaNBIUERRFJC7Eb+y+O+EHJm/NC/S3jXjiuHrIToVlPUlEGhOJb6vzlE0XpWG2+2k6ODn0jcieRCiS+Idtpz/uqH2+9TpcVZ2d6ciOnC4Rk9AwOVvU05a71fqsrZfSXc/ZJgod4J+wfZjq4WMiBJ3U7TlbY9DZk/KhBmQEaoZwyGeRj0yLU6ib9PMztrbmacQJJyVtchA5e8nJvqS+wNoE9pdDB+njjjTDVLxKb3Od4EVN8jr/kFPU+UFOPSnM1cn3DAOzFMHqbOKCqrUidlMXzmmWvWh1c2D2lh6UHnS2mkspYqvlEsRRJdPP5tOHjulgWfCEo81mSJsi13CDU7bUfZIhgAyrjbWGDA61BhrYZYxupqtY03m47jXJ2NHOKAexQXunnEmuyiCBbgy0oigZkf4yTNKG/2cSxjKi9h0winahkJOefdxW5zpCdJlbTJtRHOWsaxouoiAV4fZos5i43ayymyBOmupaNTWt9uhdjiTCXxRWHZHnHXXU4EIQE+qS9887pGAd+PgvTVS4UAcuzPl4XbcnjL6needh64v4gXEy2hnjQNxTd1J1u0hE3mOivdEPMlBZmUGcVlu53e343zqpwoIlUTuzrmg4umGMTDS6FMMv/zQlNkTOXBKalAGCzPAc5+8x7+VW338n3xNgDRsHfW8rBpbN74H31qJDI+rDUqGvEKF+7yn47GOu0Eyb3kfukZRK9yMpipXqpxNAeI+6cjyug5mux9dAqynCnBJIR1HSLIPXAUwKuAtQhzehr4wPKwQ+7wPUEq8mr2b8U2IrW8afP8JBYR0gLqC82dPwaPsAcFhsn+QnBsit1IzSfhcQHzEzZ3gAGjsx4q/NLW+BZWQiSAZE5nlfMnmf2otYh6POIFwapHmiFZuAKh8K3zqWk2FsR7dZsdwxHhCOpZ0Ncmdr/MbBLo8fcGlWKMb1BjnDx5l/TP1DCQHpKWKwCBSMQWCQG89MOg+4Mn9P/Nr6PfQZQ2ymHGZx0nnFSWGMRje2YRzX5NnLTjIMx+PUAnqZNCkZ3JPWdiDMo8gR4Ci9a75BO4pkiOgy9DqFT/wgYglXEnV3rdS5eRmC5CZIUpq4hPqOFWkWq2EyuAtnNylG7hLi5XYxZRABWWfmwOHOAMzAdxwGHn1ILShQtjQApyyzS456JACQ87XX8lNMAKew13pOYU0AEzfMSjyMtr4k7d/N6INV3L6IpsOHj7RbzT4jYpMRhtUdubIta9YDgBYWRr4bITqJcSVnBy+ptjtIU4UjJNAd1iIvESPhx+tsxE9IOzqwV0QMBOPjnB5Nxq8kxGDNjMnGZJQj/B509nubFcsR/YeNM1IzkWd2Wttr3G9FdjzfqemMqIGGR5PzGEspqR2WM9NI8t6ssvNwZ0T3T2sOd9ZE9J6Wqq7NvLl0LfZWpsseLTpJKpQ99Vrv/D1ixgvNxqg648hvDe9Sax7wEPLOYshyO0prQpMyRqAzOTHWpEMOIzpcT54UwMhpA2eS9MoxNxnmkU2uTzupr1iaMmy7Ccw8CQZrgRbhH8tmA3ABOLDCyOK/D4Qk+NkmQ3u5AETE6Xm2aExDmQdho4BSN4Bzh1wN4DRv6bpBMDguOvMARUVl2wqLxC9pnDtfcCsLUTsrwtEQHayda/ao2c1e+Gx++iVsSPZsfi9dBDkxgYqgFctZqQdWS1baRrZ1BYxtRf93ZAdQiz1pYrQ7EN/ALgKGSCbE52M9Mw0AvMtyC8U5MD+ipIyJaDbgsWpTYcVh994Ux6g69f+ZFlXCE4o1gOhwlMqzQ7BjDFSBrMpgc3lIcjIRzA7IU1Hwx886BttSkRdCA2/ZVYwhuLRjTw7dHQ0madNkaQgE2ekXOkfGxglyYJYirkHEsJnQTPcqU65Br16JxlkYLqqlsH7DaaCKZpdHPctg/hA6AoZhthqTEKQVbPty7b4PKT7mdoVbvMwUyv8WeZKBDnbjssfD+hhdTBsDaUv8v+UAKJPOtT3Bjmsgf/JXG6W3NZQrlJ92koOY7lJgp834MznHLTO2luOIo4Kt6x0p3182h4A3OFwI74KfNiKq0X3RILIOc4jnoMG3NA9rvP97j997V7YBIQfH495X3KqDllWQojACKyrlvrNKEV6VBm2rF183SA/xMVdOVbYJ2A7fckS18PjMMwDgGk0Gdwggw2nj07qx37LJo2JfjmIeA8bYOnX8HGnUpXkGFmEXJhtq+wCpSR/gppKVTh5j0lcnFqJHbJFHuXUH4f1vRNZ5HqYv+eg+WjZEwYMrdjVInAdoImRSHRVZdU4DJ4glCiKoFERwjH+XMDFKZOCX+vEhu+TirV3uKx34hg4O4c8t56QDZOAzA7+PEMxnBCDA/hCjWCkIYUXF3HdYsdVooa8KSgzo1WPsrys6RGzbRziYzKJhIyvZLnGyfYoaH3QV3u1xW73CZHAfpX2FW8DH76cXcR6om/7OWADLHlqBMTJVi4hAban4diKxZj36a8/axllbsc3swqtuTM62NEx5kjGxl+pOU40UTxhATxQZMsBiqE7W4WpO1mHPyVpZFuxNDmEvZHfqwAYoYAorSmBJ5VZwvbrBGIdk/zu53NLOwpdtGkt2RFptWg2xdY/DOlqyoy1ytGT1iAS2MZgs7+I6lTrwl6nMd1o0leGWVBi9MYELijN9CzJg11W3cJG1QT1GkD5j40aEPrVxCxQBN63SlFQF+FUDwFalxdKAAVuiOx6N4BrcS1WTwWlGe6U9UUzfP921E5lcpco0wrpMfzarvcwk48b56qaZaCMnuNTXu7S0BKy+AkB+wlY7sAKqhscUWCup/dYMzZXmsvqtPLoLdwMQ5CSMgEQpiue0r+eJ/qdLfMrlTsLd2+ZBAzZIOWC08LwaexoOuMISnE4NDKyWg+73e3e7sdbzb4ir9OxXZWfyKVpfo/wHObA1mOsct9XOztGxpOVQTS2HQOVH5TGZmORlAtDW6ZYZ0NTuIXaHJDD98VAJukdujyaO2tqJlCxROzrthVtoDVf0Agz/9MWdaoZnXnT7jfCWbKWJACMs94+wGYDClILVCs8xMPDHbOPwqWZ4rOLfOGqPd5SdgwyOGe9eQwIqm+ZMu4zmtJWyf39snMQLEpgny16dCia0Aybp5lqigs3azB51vAMqwDRXloRwbV5HcZiI+CZzsxOBCqKcCqRe33CMr31FN39Rb8ij8pBXSkMemSF3lg35ZjPkcopeMeTzq454ZScrSjPJK3KTS5g/sxeCyFBD5dzUEKw67I6y8mLY/fKwa2wCtgVGeCako1bzG3km/PgojN7pcFsv2Q5ixxwqxXvaC8uceOEOXJj5AbUUdgcARpblqqk27qvAMUgexra9T2/yQ5GsANSbnIIz8kZ4IdqnRDskPXf2iwZ0jp6kK1T1dlaZb/qiQnM9H5pdbDAR8+8fQOl/bcOngY38KUID5dKkzYQ0DoErKyw3BNEKq2ZUuBpVMGkdsMYNgyhOHD0Av+QAe5FBS4sUJs1+4v5kzTGR4UUG280GTJqIyKRvyvhuud7HQii5yTJwWi1Sgw28E8HaZAn7rbrslYoEP1yOCo40IUNYo8EmClLrCUZ9r83aIlqrrNI9wIObOkf3RKt0D/tlGFiqNUblULgDwhBC0C2S7Cb6KQYA7c6kWY6MbkKi1/N+ykOi19FP9aQhnUuYJCGg/n6qLesndkZD38X9/RQue5XLWzVGMfCWhoit1RkBdJVKtSJ4qg0gEn1TW4DoGEICbAGDaDTQjKppRrXXjLFjnbGkapoxlDF305qRVVsSr9aSZq+Vy1tSesWWwBxH+mguc+ektxo4qc91iXkJCoV/L0YB9a6hynVT5XqPQkePiYas3k+hDXjClvAfe/WNVqtvtUe9y+tbelXQ4pShKwh4IA4rSDCz4h8kBu21MjXcnZRSl97a/W8dsPjeW6f/LePt/OM/kcpMoDIu7a0+orEhJNU/2mb9O8gqwwusf/gBW/QKeCs9mNexFzZsGb1HKkhumDighaECTHVpisWaakD007TCCtPSmUbtsoyDiDFTYKjEhhqC2ElNPdzCC6RWH7Cw/5fq/jt7G9UUNAG3lX1JRU0VqZtbUPXb7SqbP5QQX+kWHErU68iZduEpN4oIa7YivtrJ2DRD2ayB9T0DqkLR14KizzLbxjAj+sgpbst/q2lXF9Wz3AFHzuwc8f59CnlTg5q+OuBaaoPv9Du4rMKrNbJkcxLiPP7n+rbt2av8V8efCtfvl6yd8DLxsjf9PQ0auu9u8Nba3aiB7oBoa9dkmXvpDEzUQGS9R6/AGoggQMWjl/nIKz96iY/c8qOn+cgpP/pNZi+78Rg26tnPfkqO5SktVg5DlJVFCylpc2HSeexXtsutSMuoODvMn97zxNqjb5xzvrG77/JN6QGwyXfi3LWnC0jLAPAWVvbYrwDUvoJBQLKRIyL+e9Pv2PQB2rBXBd8entsGeaSi0EM4x1jzjKhC9MnFO7p0AkCMAl8XzMCwILx++qdOMeIbqunvoeSb4R8tsykQ6SKRPkWmtB4/H7AnGBp6+Mj51suf3b7N2sBb70jWmjdPzuOTsPQk5ZN66UmHT+LSkwS7ucPfnTmqcJmQCsEr7esUssEEIfuqpdNPhKMiZuwKqVFrmP2t/L6H+RWZbSSmqD0BayK5usDe+AE7rnPzhvghdCZZWqL7tAfcYAsi15/7VLSTgSfP4EF25nM13FrZj52t6fOzfxDNZbfv4fXSWbn+o0PmZqk+l31qQW9O/5Tc/O/mxcdn5rK//rP9enf23pndDY9SCyJVShch5IL6qLtYx6C+ErnJm09uT4HJDijk861vyJ1LiQpg9WSYMOTSNS/JGPW2WRRp0C/+BZhcA0Qcur4//NegI9coBuVd9tQzRsrrUkaDuSG12ClnZyhaaeoiq4ulHuqlonRHqhiUABcyyKf8CPIqd7P1c/9mex5Nwtcy/ex1rXr2r/6NEhrk1NK74QKw9tlo+mE9i1qdUFGWZbD8KDu8g5ELX6dvHNYN5x3038lfLPffT/3i6v33/Dn67xGn1H9f/sW+/nvEOWf/BW/Rf89r/ykmE8WBy7vu+395Zdc9qnK07Ad++V13nd3rukedXQYKVNUHsK2411GTTEqF6I8v6wJcAG2VhciMmtTZ/t7+2b5pxWw/f8Vs37xitn/7itn+bf2z/b3vbrZf0D/b36+z/b3FbH+/zPYoq0WppB2BvdU2azgJc5BeKFvn6Cw54AGjOqPaHOskegHNB0oAlBqVRV0Gn7PLqG2n7a6JUizTiRabjoaQj/+bQ+OXjt0z8CmljzTSLZaYLFH4qpc0nh5G9gxTxYeR6EVdu006DbXznN2N73E1oVwws+eQx/MO8YV74YpfwNMX86exlvQy7xGchTrUCmsMpsStDaWTaWBCteeGqnmzftkh3n9fswLTJIid2SKUY5wvKQGdQnhtmHo4e3PHSwQYSs22xDYRoe1C/rol/leaZmaVNEZ4PCOVu4z99AVH9ULPWqYHXROsND5L8en2vAfZftSHU2mm1MrL+hr5VfstG7mlaCRKPV3urRf6e+vzyGjmnBldwYxmTEZne9VXQ+D41x0VVds6fFPqG0gQ1orZ7+djSRo4wxiK2NLq6J8AXT5qm9Gf0dF/skdnTymd/QcmfrwgNE8TnnWKhK85pYSvOv0JJ53XkfwNpTLjGm9BMpJ/vqTlPMfEd+bNWbJJJnj2rJ26arBgwUQphdD5lG0QZQtFinSgsLQ53rq700qb8YWeyaegQ4mnzOlKO+fxzhyRfkXjaB9S834nflbvl1n5iDrB4pDBcIqv7bLKjtUqCpPKP2YXNJ5vkM+4QqUbPkbIZxEfz803XXWBlnfHMVsfcEvo33L/sNstQpw/4uZEwyC7fUDhcju5nJHk3zL3h1yGHJ0EgyCUKHaKbo49vrOhvPPx/uJpW2Hv0PjExxlsaUE6WA5JjISZre1qONLs+VI1T791NesaIljmjvbSmD6eWF7758u1f45ly/nPsCx01Ytut5/EzuDpy24pX2Ol8yBePOSW+J6Jbr7yBXsG8F0mRL1nQqp6wF+WN8c9tDj6wchuLfaQY1eBCVQ1dklvEXMT5DGiBakMfiw0oDRHqxx3tAiXwa2934uZoYJ8Wlz6ClpQVdAC36C6Q8zvwxBdBBnGX1n+T1NyEanC31pkjqqhrlK8GRircVhNBEaUaPyy1QtPcSNCuJuC+hOcqp0FkVYCJNDkgVGCysgxCFCOgpg4msjk3ZsnOUCCEfNLLtif0Y2qik8qLKLjELrQoJhTS57H16CnCV1WejHYPKKvhWD8DpHWsmeBemzHLyCyc0Q7JrpXeDmHVWumEBs8eHv4c4Q2j7RnVf1aUduTShKxX2njmllqaF0vyoYyMSOKEYsXzWK9r/zIxDlFJNhKD16LcYO3WTOJeqSnTryPYS8re9L6Dh44KnhLy/54n2puGGtnRp8gQ1qC1zTiU03l9o6m9Ho5I180xADkPvW1PoDcklc+wjQkIR0wQKCZl7c16LW1rWgd21UyPaPajrI/vfrwDALLHBaNoWI2KcyN0kpvxCw4xgUMukV3dWS0VbsLfkW7jCFEnWZbSX1OhezbOXuoVHCMXxG+hGVHSYi+vZPXyFGDMoQ3Av6OiVfkqdGJw1phTAIdE36r+B4egky4kwrr2diZh0I7bbA8WxFtfeGHwidTqjz0NrmTGq6iBos3j7IXlLORGJrkVU21+oiNRD03AueAXFEakA+p1z7GUfYt8SZGpyh8++vxv4Tmg9C3aCQP+42yXkUrGhi4qQrUJInNIKnANTZBbqAhLOnUrlC1wOWqJPhQ0uTRn+hpAaA8XGXgjMxMLG8j+jd4o0A7QtzjHNBcSfIKBe9d2RDVNEhDZEI6ikhDzmE4u4EZiDF9mshSkRI5IkG+WcuhQ38zcuqqaJ5SsyJaAdVLVkBej82GKuSqXMlo20AKypI9nbpZtUTfxvi2YBkER/xbizBo2WbG0zJmrTCxeUuJmJ/9PY22/G369QVmW+pp+Hf0ngbWUvKHvc89Rhtdb4BpfVC/g5AMk+jriHgYvXUOMEjdZkFFlBsZwevsrQvNVeBQUrx1ynvzlLLI1MEp6zmcCYLmQiQa76SBjMYn21igAtF7GMHL8SVtrjYr9AmV7RW1MKAFSqIGXRN6NwajQrMycsiubNC4JRs26Cfk69xpaOjkzbtofFmlz0ERrayu1lXm6DAhrD18u36k7cTYtNK5zCOEh4uicrart7iRLws0Pdksegd6rPlazljXRGCbKBBWatAEAF3Mm1MFfg1wZo2txmjDoW5eQVaIFlrqjN0NVfG7QN6ADdhzRN6IWbfsSWBHuVDrEXcDlVRrk83A0wjUwiJQOwdUvQe/UYkICoOVMPsPX5F14/wVX2iaqpkl75Ik1c9ATddCyanP+MQMkJtfJV6D/nVmHHXcZAKXi1P7tjDKQzyaIaSAoAjJtrXPDKauxqu13FI4JAahRnpArly2ypEHA1OB1TBTTIlwE1TAlEpmgt/Si4HFuXktNsolxBKToget7mBxG7vxkpsdw3ueUzcJPbU0PaBgqqaDy5WrlirHbqmaCJem8UHSmu4Z72h8qEjNuupKiH9lK2nmkOy0Lsp+COO9ZcV4R6t/E60aY8/L4btK3R31M97dRomM2qsS2dXgchGjDws/vydyQnUUeDKHgkblY4Vrq2vkwJnediKgVyDQyodBmURwu1yv4mludqtEcJvRK1GbTJWhWE7YKT3c4N0hzZtiTIVN7uXYpm9yt0N/CF18WlNndbL3mF7XzashB9wE1LlN7tR9XCx5JznJ+/uOEYMRsTL4uHGV0s6UwefGdryCNauiEVxBRFJ8GsnSuhGlQ8PzoIGufhgSd5vGGYh6lDSmcYIP5OXDmEyP6/WDuH4Enzwi0p+ThNF72FYMh/gXCH+jDb6ygUAy2jCh0zrQyYnVmSR14mrShG3qULdw5xHWfILrn4lPBeUlJoN2Yj2NdP8cmj10br9tMN+UBiqMWi/Z75XzegjHdgb7lFkzxw/gfd3lBh2uVFThHUrlnaGdOrfSav9vThLCMyUNqk48snAHdd9nLHxTlTb/LswhKvS/qfAcH6kM79wpCFQK4VKlCPMcaa91QmAIaDOranayrJkVY3IGLoBmQixRhZ2gaaYcNlBbNrWKplYihfppMJYbhwObHkKtgsIaRzuNEsUoojuXD27X2Uv1LiQAkGFXmb38u5WgugSHBflNcIG059u80/O3tq2dl3DGWlYEAuTVNePa302OoFkX0M/2Jvf2axoOTVfXA3/TBe7ta6d/+N6P/9f//EuvWfcRawLPTvzOp77ytc+99PNfkbnEBY0PH73vK197/EcefIUJ1+iz0z/8T3798R/5JSQ0s87O1sPGh96Nd2KjLKvMh+gafob2rNQeAu3L1RO7hhFgfI/tMmh7uH+bgR99D3kS74h4xt007BqChdQjyjBOHFXCUQrr06XAxI2EEWkVpyDherMOnZjjRx01Lm5gi4x5fRahOS7XJx9CaGEc54Is1hBtCL3GAwstOOHRGdBLnJHbZA1JvezVHyVe5JRs1OMlh56R2k46xtUSL/7nTnytqYGq0Cvxv8695TUpaqS2m/dHOcDk6SKa62RXnSRXhEfd3DE8eVL2QKsHSK33orlOAeVKMzttdVfLrZn70iPH1jlybJoc1ek1UCtCER9Uii14IU6p9EUfnQLXVSkKbTdp3Cub2ZhylFA7JveoU0dlR88TThLrUc83q6MpDQz6cpaTRxbVAhxyCQZmrhhBjdMhtGWlFFh0TENmDqv9aazs9FG4g4qSZ1FRKo0WLY+AGsBBjSZk5QCoGzWHRKPDTpieGZA9ei7WSBAqt6mgr3kUTCjq0C0b00GgYgwlQ3hyZbszrLKTof54mCN5aMmgZyzl5t4MUS+05MixzoixmXLeLh6mDMDwE8nI/j67J4oqwRRHTnYMYKMi1YLz7KCPmvp7ElhlUfFgw70Ne1nOLp0W+54ZYEFZfLrpcDIINy7CYsNxPhlG/oCFyV5DxMc1JhuOCUKvQTEkzDz7x39m4kHSvgBqaFlMkuH4v0Cs5LGiqYeQYw4DBWkYTC8PpxrmYTAB/TuowrMh0hgQUXwi6egnsUY1/X/Y+/c4u+6zOhjft3Obc87MHkmWJx4R73MQiVysWgHHEo5JtKexZKHIUozxa/KmbdpfWtIzarAUVa/bytIklhyZGipoKAYMCDC1Sq3i0lBcCI1oDRFgiMJrwAETRDFgwCGCOESAwb9nrfV899lnNFIcXv75XZxPNPucs6/f/b08l/WslVp+vmhLtib2qn9IUUhIszsW0kSHWmWverWdZdbLeOrKnenkMEpdvHIdnz4EaxMnIqqkLLlPO4QxZsax4xm4524RVA5QIqY6uRQyFRCBQC9D/7cbqzVHVzS0sfMgZ2qMWT6KK32wn471YRtY5uPxF2bYcFGf+JJZD43U2gPzwarH1ZPFQaHTHz48d6XRvF6yvwlET6h3m1DJfqt+ncO8nTifwgZ91xP6BtNcuV4z68zYXl2xzaJam6FDKbTxv7vxNUdqNL8Wtb9JdfjPfyICD5N9kUG40f5+PILEQFyexC+gWPo0Nl4jYtLBNfZ3PYpVQSkJQvKN0R+9XaOqPGmzXHH1YEIIkMVhPctSRElqIRLbYQ66xRls0jn9yfWnrT+RuDZBzRFZsOflblSstSdaeo2FwPscuv1R+b1N9FSkpG1+WwoiAUs5jlnq2DGMaX4R1+CJV6944nK13fRqs0VeMyDpaypeWftTrkOpVnEVGlwVeDmgHtAczTGNKemOCW6qnNlJXuMp1o1OFVO2t3VNXYxZ/HoQMcimHvLNpWQzGYqvEUPxPDBdWbEOmK4MPf3d0D9BXT44eEoKl6aB6yNQlx4QE+u9OwIX6qFh6mBmBSQOOCkrEc2EmDOBgKJOgnrfzaVqRP5ajPfjcRVzJG/mUXsMFOKuUU8BGXE+RK1iC1PMKhQOd1BQVnR2Ukix42Wl5D0dNKlOh1kUk0G6CJk1cXoJWTsD68j1kjtDVsTK2fEzzNIFD3fc1uc5SOSmGLAtf7Q5UkH4k6yhuAPmzRy1EWucvfM4OXpTYbHt2aekPpqOoOo4xcClbdk9ouLmtn4iZDxIlaHRKux0SkD1FNA/iic1rJOgxgdjdieCcOyugx5WSTG6AaNZ5DuY+ZoasldMsZKuSyN5Zp/cS/RaMxHsMW1mbtAp8pqORnmkLGzxPbjPvmofQNTiry310T643z5nB8t/+9p99p39azFnfJUcLP/r70X4Dn/sjPup91L+yg/H+BJ/7Dn3lznOiWrTckokXK8Q1tIqO9YI+63D2fYBIGDNjrHZx3sJR1SDHbzgst0kG3C51N4h7wnBZp5sH8dEA23csQG43YVROyqKtFkaJ2kDgguqr7JzEOUxdvkuWrZLwdwmEkwAnNh+R943Url2u/xothMAV3gPdoUOxWtvZQUwb6wxHJ/1FSB7moysD6cxaRUeYcCpVzxxFE4s/ekGyXNLyIBghmjCDef8UWWsOFUOu8jYRkmwBjlipwZtx8GEb3oDAg5d6ze92Y7sCdDD9aiN7Ah5nKJAHdv9malkWspXJxKf5eESzrLqIgad2KqFGB7N7GP9aIFSRO3hbDG7EN89P1iNeSZD6bVdhtuUdoIdx0/vmNeXs4/5xqrH5m1vDzBNaRrohekqtsBR2UbP4Ksyo+c20cdf9Q724IcJRc5A3jdNZ4BJTezeluy4DnqrePg4jGS7O/X4lFBUywClxWoInSMyY4+16g4k5kAK1cYfEE020CHF8tDEpkVLxeKAkHIngFCgdu8catRxaIE+j9oLqVPjgaFsNjlcdDZG+9ib4F+kZcMiy9aa2fHBbLEaS8j27LA380Jy3CzEWcwxd82HNl8QFmLeDureN5xdQD346rvn6dPXzri6mK392h2sFvZs+9icX4AUoHWuL2VR4MKR0AQt6EHZP3fftxAfPwSVrjW6g8GsFHDXMUHeG9P1pRN0fWikHgSdIjpmKex6ehNbF2K7onsUNKpxK/JE53jOJv2LLgkwrOGw4vdCzU3KEEYT3HKpbJouy1ywphTiRF+nTyibm1XxkXlMj3qJFWQeEFh8xEuvHsbfVYhw2U3ai387dUSafN1poOUAwV26WLT4wsFVjz3v6rcgj9ECAq5AfHaVPdY0AtP245340b5E50C7vFhRv6V10eNln8Al1KvRvFGuL6csX2rDpN9lgKUxgWmo6czaimZvc3W3fkf4BqLT1t3eNXSlEQznPTaKzz1gb18ibBiVd87jG477x1imv8r60huTu7kmnwCRSjGT34+86pqF1PpfY/4wPBf2iVWqzXq4Xp+EnBswNIxzxEKz0gKeI/fEIcJbEEyGe3ExrgZ6ClIMs41mUa1oHpmwnAgzp5KGBD1N2ToQvDH4YWZumX9oL8weE0sX8jJ9ec8bQDi0EMMsjsdz00LywMKZ74I7neDv3fO2/g7xQfOVRWe9xqhX1RghPBxmEzwgxBSCqWwNlGAa/YNO0tQ0ipBFKn6Z2iRj7saOvqMTXNC95YgMQFqwVG9CYTYoLDtEByxMHS4yc2nj+w+Bqk8lapm0WeRZpKKHbKgdABosn3mR6f8PoVOnmEJi9OsUlLlTC/F9Cz00qoVhYM32yI08lT8PtRTbsKGO7SkG/ZVbmzwnw/yYusbHk9UvX1j6wcbhQ/j3PnB7fj2IH79u3+SeKNZPtyi7BjXmZ1+Uoma6cAveEL9fX31v2biFE+tgh6dlqhzTr/AHXovxgMSZWHiXYLiSMMMwFoyBMXJkbxA0SkmSwwyyPweCxzDRLNJedA4Pu1/H6YXBww5DRDmaexMqSNAL/TlsApgi4yJcSp4Hk1YHC2SGoJy5CbS+mkwJLk6nUTNqSqcdfRvGWULdm61EFPYjB5Zk3gHGr7/hGQy+74bLCwH6m4nwQQhd9B6G13mFmPyP7CoD3jvu3Nn+sY5lDilqQUfQVsNG9VzcisX+2ln4dHJ44bHPfTneZWchOzK03rFwIj1i/kdn4ZEjRw4dOsTuciI9fN/CWz5oHxaej96/8Jbj+Lpr44vfsk8svPJ7R2dYCAoH09rpvmGXp+ocsj1xLvtjV5iyv7yIn7FbndEafOKM5oz1KEzUJQVnuGl0brsMRDwE/HjuRZ9LF8TiIlNqOkkirGFo7WJ/+RfRNjLwLrzyA43/I9saOvyL6PDJioOouzD3tbURBINfxzxbHyQZ2Sa2immg7ccOepoLkx00ZoD/Qy9WJ2p4rUMiNiSWx4TOYKYo5oLE54Iey4hBx2UbFH62s8KsXLhl2a3ZN4etKU+sO3zIbtya7D49+cZt87oZ3zWuvf0pW3H7h+yFiOHU3vMhNa3jSW2q++6pUFm/FK8w1dXLKCdwNwy0JDBPYpY4zYkXZRs4CpAr43Qba7pFyjuR1DVY8wae55lzjfTGAYxRSae0URrHGE8/QNwQWuv4dNDABZGVgVnE2v94G3Py7wOujG0fSCYFNQsl7gBNEH9iDWK2gC3/wEYUrf239nvdEAebIhv6mFDRglQ7+5nfDu8Q5NsociRlyrabo2st+9piXyOpoJ2/n7Of2BLYVI9565BNlcn4FRJUWV1GjJRnTSBDYmZOoa/bKI+brWRIEB8okA3FLcXbHTFRcRDYqTvjZbnGQZDVOAhSST5zZiZiVUQtuqbdrzg3EX/ibxtIByH23TshYUEUcRLgNKSU2CCmDxsOxebkbV0RxVC4hVt7oAPLrdu4JvAW+JClHghPKKN+ODMvZLU/QwHCkinlAjMSJKELnEr30gjtlJ898WPJLgtoI0M2SJyNb7og5q0DNxvE5GZ4tqXHV2P6AdvNNGImXHXfrZk0XGEHYuSIW5DIqW0X9NT4XjPfQOPRKKa7IHFMJWmVYnpBsuUebl6rsEmmdQwyQ0n+buluTECA2RL3Iq/MrXsQ/psKnWgqf3dXWHL0HU32KZR90rZafS8iHTPK+Fun+GNkBBhEaV3Cm8tya5fVLJpVaaJSMBDDCwp0wPyfizWmJxTokqo4MWFxoo/fgGAZkteiyzEMBFtb/a4vXu2Wwq+YdDcz5ZFyYliDKv2bo3UwqpMJw7kx8al9+U9UPXvps+FTDfhR3yZC00wFeBZ2v5AAj8RNH4V7ZgaM2Jcl1ZwzgfbUn/iZv6OTrFXRuRPgwz7mnBU6atHgRD74ksIpXwdzng+xqOmQtTSJA/M3wD7azgwHNcDGYtTXM1c1pJnGRBV8aSBJX2PrBBG1pxeKB44OXstkcVsxK0r1bZBZ2+QQjGwtZRxkbiQlKr7kBLUg5br8VOxU6UozgbiUpOGgmZK2V3uU/6DE8gbSL1QdXtelxnGysN8PxOLqngns3QhFa78pWMNmVBevxUzQoDwN7JkWoQwgIgPDgMUN4rGKTfhfupWcQ+jPeXiADVS5dzifhZ4bINyax581Fqsmq9/VRcuXimwRfO+WLrHJYLcCbXB4elg0rhbsGOddZR+mw4fVIKVfVaxFvRzKklYX86PiGtD0gaBpFv5noIW0TdE+3jZsgz0pAWGlORyKEkGu1p7vKuUdENc6yweNBn2vx7hNsgNvo7HAxDxz++3t8xjPXbDrQwzX/r/TFnV2Amf+6m3rAwfK8uFkN4tcWZ5h2y18u8bW1i6zQ+Dtz1QcoinBvHgMyvbOfptOJ7InRQuqizgCIpUJo3VtYTUOEDQx4xALhMuSXeCGR+lXA99n0oNEfGHdwrrjxZcgnrTusbJ5EGlSi/STWAI8qAnCvDDtEaAVa50tLTeqN10PdpPOYv7b7Eo3Amprt7VLLPCbzCVtkWOww0iG+anrHjjKfLflzDm0wWT+8O9W04N9OlV9Wo33WZ75vcoDt1se74tP431baJvyiWpfyB986E/rhO8vj8ngK2hlyAc1Qea1JhRCNaFiXUG6Gxqj60O5QAPhwNeEwrgt4h5nS+Q/QcgNUcMbsEXUcKEHHaecuoFUvPvrrSSTgwpYU+MSBzX7l0X6Lxe23odUxx3zj0H14V8WMb9J9E1zJ+extyiK+1vRTqrJNRdRO22LIjg4CLw6D43iYTv/T2bMvtHiLuZXmrmZkf3rziEIKTOQpGdvn7+1z4gnKtTTJYT5D983iM1g54PHC8Vx6BFgFVhANn3m/mGyZBMdnASb2wr7kNmG7ahfAVcrMv1oCT37OT1KQGaiE9uTFceLqaODKV4iExiKszDACzZb85bRwsi56FOBSEnjOujT24xpN7kQ5X8aE3WClirCZzibXfyZwz+o7rc/+aGhGY93nj60R3X7evoenr6HpyemNz0EdOSdp9Ek5ln17uOep+9DpYOZ3nyCrt2+1BVZD0eGgeX3DYl4FkRQeL1BeMP4OeQFA3VlO+5ZGvZ137zzrUO/M9u+bVjdHhYi3E6T96KbsO5owwseQueu04fMh2z567OHuGulR1h2GDxAPxIcQxQRNHNrif6J3Toe5nHc7gW/+25ob8i12v3dg3/uLbTXdelSDO/U7gbXwxfH7VqHDsE7wKf33KcnfNcQtzNEj7b7GU52awvZh44tQpsV+mms/st+GrrTlOar0BTsVCm983Gbpb4jwqidPXxuzlrLmtVpHCePs3ApuTFi+c8dOWgJgiLmp8G6azhe5kOdZKaCoMtWmwPC5fxKCJd1jFAw09+9DLplaoyXKUgDz7NdWPlsvXC2L4C+GYfCMOV1sOQ2CTJBdgL2BV6COMVBH5h6YqNCvBBXQnPyZDJsV4ib5hhrAzvJsTauEtpPnCy+gXJsgVaaXqLkBn8mQHSzAt1YOrrt1wYqZlpiEA3kKdrMi9oLtXP3UIVEOevs1gmEB7wSoJNnavIavSIW5qAXIBi5uKtjog7c7I2dXmlNwCQkTsOW5Mcdx1DYeJlxFnLBmDV5U40+2xqywgwvMKawIAVm8rcwp5w5aCbsOaZxmT1qVlPmoBmncVH91KWgGQgJnS5mJ0EzoIp7jAQNEw3CDk+GdKDDvgvL/IyUuEHRW2+4OlJkJY1EtiQaL0BBVLfBcjmhJ/pjNeAaCISjEgTfTetzuoMMZDcNkPeY8Wj33BaLtavJ4MWlTCLWXht/zrEvX1qql+ZEqGEVnYCKZEVnJajI5JfS2c4uhYpkg6h6wF6FEymisVglpgMQrbKSlVHTiB6CWfZzgoKsESIrYbXMeu4Pu7+tX9ui1klYO5RXcBC4IHU4SHes7gFjfXz57hg+Mv6hqkx/ebXNStlhu7UC4coIKC9bzPKfSobWTWb2WfPMQq9+9XK9+jXy0nuqPEzJGiuOkbZYtDIViBcDUtPHzOXaUkFqcktLHLPE15FjdvLLqdnPupo9koR257OiFM+oZ58cWBRDybBNEKYIcYeMrLYsJrTMbGpNN5NGFKdZ0weo+WstB3fyQ5MpWrtLEJg1qq8J/AsfhG8qerYVAEsFCYhq+yCSMwOrdar80J8F69IygvcVs3ogGomrCsvWPjDxtLA9+uB27OsJGUtGTCrEKIG2nm6ADjtSeaotAMNQ4xbVC9zGTd+G8e0Myql44lTwxvqzHOQNKHiDCz/FUpJMEFgkeRy0zG4fAQyVUWBJFwYPdYTKClwLPNR2vM4bO+1bghhhJE36Ka+JQWcYxupi5nHY1EJc7sQ730ONeXf6MPXBVdRiWzRWPkLKJ7X+wf2uj5zk8wi1KtKJo7jrkPF8axJIvlm26kiow97AYH06cKVZmxYZsYXPsCgVFLvI6sc4OyYilshQldPYN/KiUFvjt45gvkNQAGsSnWrkCxqMTOTOX4dIS+Zi3ACvJ0wL2L2Vrb148h3zCPwcLGIZi5tGZWZLmbJMNHQS8AyVMyjGsec0x6psvdc6yjccLGF7csmNLT5yTfnIR20i+6ryyY8GnXjSS+2D729z1o75bv5rMZzuGyWxvAkJmoRO+RZMwcBAI5DYMd+UiYxX7Jlf7pJXPsH81BA5XaOgjEujYK1WY+GoR0LmwFTJwoQ1jAQ0WQ2Qqehz2MPrOXKs/oYAFChW7WHMDTkjOwYKCdp1cpYYf3p7n6Nt/MUxJEmbFAQPvWM4XZs8iNbuDdtk+oL3jW7Wlits/dkmwceGfXvJl+unbfZTdlBQ7yEOjlV05SM09DEXrLofsjmhxyYjHXF95JwtK/bWAd0Q27dfvubgsK1ul6DbpftGJAoLXx15H1c+Pva0f4K2ShQJcNL1oEVPOMvMX58ttvYGWQrTEvEChx2knRE8j72uM1ZVOGIRFhAQOq8BMbKfSUQ0kwP30VR/VnlrdoSiF/ZPax8CsoO2XnvqxFHEr2AxWGgdH68G99ubfOWv/+ovP/+Z3/roK9FR6u+BEW0QjwsGmLIl8xJ5G1AjsFnZ7ISpamZ9ioRIhPIQoVhx6mEyICIsksdEzhIT72nBfgY2AbXaIKcnh8dJ8k8kZnjxqVIYUL19w84g1olQqXeZHtLlE3Zx12CNG8CKjfG+48v1kFboF/FI+1X9orVivyCZUGeRQZf3FcCEAacY4yV2sBx2bOBYj6EqTgstWPUYfMVqSCzfrfFTY3RvV7R7A9d0CEqpA6HEh6Q6nJuZII+dQVC5lW5o2mRkZ+FSoipudFVe1r+OLRLIc8qrao10m7FuMx3vX+CrrvKlePUZinISZH7UjTOnRvNZM8asKRfCurh16TZYsa+hb70e0NFLpkKcrHy0Wq3rq1Tzb7BKNV/lKtUMq1TDR/2VVimE7i5Zdrgwb4D1vy+sS3i7zX0jacVW+1zPBfh67qDJryDUcar7iVY8Va177SHhE2coWFHZToJUMBIc3RBP27hDwaUchjLX2MMbSEfloX2oZDLzvV2m+wasaSEXIgnhW0WGnvzRI18zEtsuxhqTDQLGNojda8s33DcSiXztmDQcU2NVMRsf4EWCEFHa1cHUYvGq8oxK3c7Eu+fNf8bNUNo1AZTxQmvfMIBn6Qdi2PfoirbDVdmHMR5aB62zNw/uL+21tPeNCIm5wo/tK/3Yu+yPfDgkdGBdqg6qC0aDtk0sREeAnez9L7f2AXONv6gFz/aW+UERR7BojZUCAL7bg74c7+NQzgI72OUfidfO1LCZGvYLXpDWMqj4IS6X8Aorvt5K7U94x0REHdZf2NaIgKf2zM1t/QQeOmwWnIRANHBloL7ZzvGuHfqQlXCIv3Hn/AjacdaJEzGShO5QcpiArkPRAuuuvWG6mzM7CgRZGh4F/nXr2F9ysEz3jXU426JLaJd/TVaRg8gvTTkFYqdmVktvSfR1RJem+3YQLld1Ucy6yGeQCI3aLPyVqydNjtksYnlKczGQ4LmGmp92F7rnTHfF8ymHTUMcp8N96YxENnc/1E4aqow9qRCyTLRcRlmPxiZkv/aIZGNIPix0HhJ+N8ZilCVTsFrUXwBHFS51D5UKbOMACj8hc7sx+tJ8r+zcDbrU2P4DquV6mgeM2OZvwFPMDdgG67rl3F4E8EaomSTnDfjtWgwslXOLA5XsDpJAB0TAGCK4CBu2tzHFNfde8d8ixQ8rApH47p3zzGoCf0mQkJ/ESSfscRZY6NsArmLT+Iktl82vClV0O0YkUYW/Pd3dero79WcPpcHict3eYWqT6ztl0auki5HCqYUPP7j6PoZM7Z7eMb9wpGjhfhoomOxgL5KmsSyoSUVS3bNZVe+vyXRGdBsS59LwQzSTtJHVx8c14tl4mNbaTcmHYn9jHlFugKc8fwT0Vux/iJ1P5f+OAjVJ/gNJ0GaNnCItEhdCTA41hqjzj4I06FN8bzfSKXAyOBIM4Vq10yR+mqR+mlAoi3dMT2KdJobaBRoM3m9O36OtDZsRRmZUf7PFkrllyZOlsRd1PAZXOAE4TMji++uFuQD5LfSGkzbYcFUrdVPyLl4B7wChPTo65H6wVVTd3IKn/pSH8M9S7I/pWOiq3HfIYbeX42DYZB1oBMQAy8zBsyY3/ABmkKh6djjNNoJQgcmh05KjPMX0FyP+Sqfb1t1Mp+Me3oVRmcAIAhUiASSJnCziQAouoTbQujclB1iUvIZjLHBnNUS63v3TVtw+IkIz5BhtpTYja6Sk8YqoILvIbgHqE4BrEWhPd85T7Azog7SmXkIALsiJ5sHPdKvdUWrBS9hCrd19lvEjcRxhpHc9P2ptbwab2Xa7KSzeQJRZHxtK6QPiOzWiIl9XhuzNkRSRwM2O5ChCeiTprn6DThR+a8MuwG9J+K2Nk3fsH/+cMmGKovamSgF4DyCkMpNAuQWSjZFRAXg+ekI7+qJVisT7mEjHS14wMuEJ2TaBiYIo5f+qQMRoBlQIZ4uV5FPD7gUu/O6+AMNcxw7h1s2A3NnvhGs0gueWiIAUd4161a6Qy8ConvpfQWjrSdsqbyhfwBcPWpy8vIgvzkblmaf8G6Igzj0V7gzxyvNPjfXiLHvwVIXE4FM8cSakTzXbXTwbLnbGtsovL58461b0F+B/znylTW2lnaYtsLM/xVMu/cwYbR1TTgfQs0Rp8Hg3m94y1QxN4xi4HWd/dnxM4sekinNl6lM8Bn0pRV+qv7GbHXwZml8VohZi6Xd47pNnQxOc/Bm257mfCe15/mfUnqd+NrQnHuDJcDPlsz/LA45/LBzw8Md0wPmP1Q+48LFx17DnD9fjbyeqT3hcqTkXqkrj3id+ZixgPvFMrGQki1L4ovvHraSjhJMFo7KVEYBcYmgCUYUmURQqhg/UYOuIdq6xm3I4m/ZCfPFPX94Km3Nj9Ce20cbGBdvoYOMztjElmVGqsDsqJSUjmyhIQNEA9AgnEjuk5wy13BK1OsAfRQ9wvkhFhqyu6vo2bjZrKOjas4sMmkoF+CwtHjhPVbGoABUHrdNFm2CbzahDYGk5ZrT8TiqTmMPyfudxoDAJ81VVjgLwCU/1p14wCseqdsoMmGOSgl0PpjSWMNyIgJesmFxAsVw6IvbPjUQGgN1qQO2POTGn5eYL+n0AosDVo45MAIGKR60nH7xd0Y7woS95vM7k441XpK0sWHB2Q/WyqHDdDtXFMu2FBHL98Tp4PD6LHR6aQc/13fHy5xZtCNnGJAcTLBzRQF+CvYBz0fSFhpnEDfjnegap431mh+zSbdZ/AVSpaNkvBO/eyBToBjGKXM8kcTiU3HADNoOFOuu50PdPprF4pjda2LOvEza4BIbr6DSJTtO4zGkS8d1UaRmRbAaGSYL0bhENXFJTXKGq+Omi702aoUnxUAhfzHChKh+tYCzNOnruwVYyNSZkIPMkggBrlxPxP5dQlYzlbjFtF2p/xsTl0IRrKoozLj4kC3Tk7Dyi/qQgKNFjg7imU02MbqwiRvqTznwRgU+OJaU3R1fr+ZMz5dbbEJi6uuiIS3rugDmo30ALErqaG6NHUlemtLl9sUx3zMtOixe7AwpKqqoI8netefDozUlzCAElAuhB3DiMR0G56uqRdK2yci00rJhWcaS3Zb+mmKAiw2CbBUpExnGGzD8Zq8aFWksASIvKXkOmTf8ic/+CxBIwfc10fP1QbDMYMa4XdqOmh014txLbsnE1N5yGS8I+sUEEe/ZtAXt/+jFOHlshs4IeM5hCKj4NVtqUInV+3/FNHJ/9+k1nummKgkATBPL2U9vdYe71Kg5KaHCSIpNTREOchtfDc1NWU9yJm0R/IVYCPZULAQMBRmBTJhzkmKrw+m7oeNbpop2BMbbEr/ykC3Xz6+F1kSY2ARqOAYQDMrafhqa4Kk71O21F/mBr4A0xwgrebWt+zHYJ8Ub5v4nrV1lp120B5tQoj36OIwoKeKQRJMrYWulDn6sv3I9+bmw5tfLfZ5kRUVyWUfrTZtw4spIMBnpJS1Ia91oAEGzHsE73DRvzFvDdnQk6GJevh2lqeRmkMu3KHY9x5w/Y20MAbsYzU+XTr/xrs4pKsLp1R3ZO/N0xz8R8G7NwQ2LxSwnsmyYQ5aBCBrAcajJLS+1d/TaMSaTdGSWDrCVv4+zRn0aQwWau8iltFg26WWRYK5N9ECPGU7TJYwELisn4/FtintymD4YHEfBu0crYt79M9iuJ0KRGRJnul8hUEyfICBHgN/ZbfhCMgy2s3ZMHZzo4rva22y8/4ncY7mSKhKe8iRkKXGjqzi57Euc/iVU2zhzDpbcb129X1Gm668P7ADdmO2H1iHg/3EOWATDidiNmUF3m3Jk3Bcu+x62QWSu0zNieeLqd1lPb7IM0EueHKTtHFEouWwr13QsfL2YPS9HD4vkRPJiYyoZwe1I7S/nsX5uJ+nfL469UNusr/OJs9cUX3GPlZ2rosWNv3jNV05wNTdN1sREsaygpjVUid6i8N2De030I5dy7D8Y6/c+hSJMjz+lYIBGmQP73bQ7r/qzl+A9PmY/NEJcKc96yS5RZt3lZsX5Umcp6WqQ0dWeQocm9MGUKHif0lQY9gGBGzGIh5wB0DgWhph2dMy1YTnL6gSI9asbrtMNyxIaDfBcMoK6kpDo06mKx8MQoNCiWYXVigLDwW1uldRZxvbOf1KA78bJ9akgcNDE4E8IjFj2WynUWgTEyx+YxFKgWswp0JwuKCpNfrqsHa+PB2i4b1V72YG0+WFY9EWjR6rJR1VP1lj2VklP6rbvyHUu5aI/9mcLCN7E7oV7vKkhNEJXf/bwdu8aO1aHoOeO3eb26xobkndb8qFqYui6dA6cyiroaCBzuIUguXhRl6AYI3r+q5kgv0xzJlZvjejXHhktecke/dYO0V7rQvhOODpbL9l2MVmeHMPvjWzM73wGioV/Fs39ZdY4mWsz2fDM5ZEgqY5Y6Ypd2iGMPyWeYawv0KGV0yfWXvw5wc3d/q53MqjiiwjCgxdXMW4Y1khr7fMuQ72irzTfNA6jx6g5iPRWJ4bEgDsBh9FUj4n/iIYphBhRW2WRTIpVuUwcZIL8PkRGxCYIaNXrDTWHrxpsi1vTcHG1BqVD+e/FwipdAIbz9856imf+TwRpYBICFrnkMyKU1C685vhy3tBa77GFdb9utKFtiiEq6qlh7bLgGqKQ1l0UlrdlDnn/WnLWKNbV0njUAaui3jvL3M7S6Bqn+NXYEYD/iM8mhfssyYKorkYB1EQnoZPu89FeQhbqquGo5PEh0dRlRBkOwLTtAiHwBto7ft5P9hu51RpuG8rjMatuQAQ//1MYoLyFrQPsUCR97w4VXv1QpETt9a2ME6ozpJI3JVWouRDs/ng48h5RtjNYhE46gvue06NvC4PwfiQzOVdx1sJouLuR8ocBG0Vr3KPoVucocUAi0xtYN+yLwbF5nB61RYdQqlVCvVsHUms0ssOtL0n0WisPkLJ1DEg+QzBYqkMAcnMIlXUiObpaXBG35Hg26E5+3Hv8ntgp93gNXSBlMacWULZiq3abyV7hidET430EZYuY7ZWGnjjdurMSdz9DbyB9ir6V5cBC5gEfgvWASbtsXfFuxhklN/mcGsRFwDAJRKYxiKLdMMRoiRsATOJQNFgqi8BQ+lN467MERu21+SjkopWHaFFGQPlvXW6CryH2Uf3/Src5ZsPgwBsONSi7zF0V/ZfdC7rHaQ0X+UNHkQykH311qJn1lqHIzhm2CoeYnjnNjLRpPmdVUTzT/4rAru8jV6AAoiqolrysk4IhM3VTG7ZezXP2gnDxVzioMA41EJFunRd6kFW9KU3xmU3x+FKQOvuI1qXEGwn3k4bo1PjnN8plm+WilRS9zsMwli97yHYpcOailpfwdfPwfed6J48L+Nculw6dMF8tVYFSYtqGUL7oAApJoIUduTwk0JDxVPmCiB2zYA84cBezZlSAbeDKbV1UnignsyOTTNZc9nVZsN08nnk7PVfup6JwuZibRx8y3zzwG7y4en7TeLilRdkpVZZwsWmT3kmL2AlfIhIzhrHSUIZhKTiNRGB5MfWZ4bloM+dO4/O1IZfvX7OgrYzS1w+fkGU7PiEP9NFr9qgn7Apib9tDu11xPrK0zC1uO3xK9nltzx98cfSmkPbnelkMg6fKDAl20r4vam6NcW9HmCOqKgk1RCvJ7W8kajQAvzhaWtiEsrQA3ifjpEX8jiYT4bofWcWdFAdnQCrsV6qUsSwUhB5jAV6eXOp4tGLJx+Ulqfw3XKGFGNpE2ZCO5FVE5UlP5AF19HR5pzai8hQsy19otqJGYUy1wXP56NNoQE4KPT5+K4Ie/KZ6zCaSxmyqjz/J65KCTshEgcjAKsDkFRAZYbaLB1U5uxgmruLVPlvFYhLvwTqewfORDpgPazm3TwHdQ2CVzTzMQ+yD+6HQ/zR1MGzRUaSDntklRM/HcXK2EbUwOTtDZ0K9qO89NgyoIHfLc2DbKPBpBOiUW0ZTNMUUsT6TDfZqMNlhKHNKLYiFpUywt//ZkcDVjt4BNIFdtV19VrJakgVbPB1mTfM+wOQ492+dDZrHYn3uVkD7AIgk0cK2GFpIKYwqbJufKRwNNDfWn5wZXy7poEjlwm8Xg7c/WqnRYMjU2oKaLaZUOU17pXKxwV39cO9yXuoRrQlTCpm8dAoveOgAHdS06BDXkcwU1e2L+QYjzaiQ7M1QM303+Pmy9C3YrZbc3KESDnuedzmy4myPz24urbo7uUeRsr6iBQI83h8xwRIHmYaywWQo4fbwfWzfEc2+KD4JM2JIJv2EuVzGDHjWc4QQ3C5BIqiQsScn/ZxLKhbu/1oinjsgAllZET1S0VCI/F+2ez+/hhfROckJ0IoTe0sDut4loAIZCOzCLQVvOwE5yEIFW4iAJxf81SOXAOrAl8HpWfhANRo4ZzlzxiPPixigu37KPS9G1wFZl5T+UfETzQNHczz2TsKd5MACmNA/s5/73qETTkuYHtGM6Uhh11QHraResee2YtDpm/xCcA09R1AIIP1j0R+xe/+qVFP9n+PQVm04HO0gUuWMeOg7xjmELWjcITy/lAOyU1qjMogBdLH78LcOpAd/QpmLKUsoqy980qqh6VJS/xR5OMmkjcrCAJxcL2r5y6ch+JJ5gVrV1HaZ4WiBMyyheu9+m3x4tjd7BAYayH9Vm/VG6K+wPLERbh1larzqMv6X6LeFvOl57WoMdLO/hvuJ5YdotpfQJXn4c0Fsct1ukVpFel2xyhhyGsc9FOy0SAxcsLT/0NOhICnwEtw75nNOyReod29jAs6bk1idZaPns91G0YRNEG0S1DxWEUFYDtvxhXUIHXqlXe6QyvT7YiJtHHImlADLDgwOt3RLPGbaBMR9mNWxig71R8CY+u/dGmA/WG/HS2RsT9MZ0v2qbwp7sjSl7I/Znb0Q0tXdAO6o3JuPemHlv5DH7HZ/WhZDOonpEWlpco7FD/Bk0O9EByRYO5JrdNUVtWaPWKNduZyB5aaMXbjTKYrvg9P7D+ch/YX5xY3T857ZadPPWvtCB4++Ai2SZVJPUoeKxVwkeMGxwC5tDwtGajmK7jcVeb9lnDdqA9CQJkVtn4CUS0GuNp2v4LukKu8xUuwigR3KYFrzN/d3qn4EYi5e1C79Cy0TO12pt03LB31tZH7x2O4vMljZusxYAyTWOww+btpNaytoG5ErJJe0QX9JefeV0FgGkUIGM2ol1U0Vb/gACV7Dpuj/UjAGHMUcYWFuH4zNmaUt+4rdLHoOU78JNfgv+jwakK8cy7mHpbaKtIcTATPNYwVeXG0uq8Cw17BRYTfjrDM1NC1cTvFA+Z0fVElmJ3L2EDFnJOBqOJSBcGEt5wbtOEPVmYHI0DFeJAOEWaD4cMXF3zOall9xcdRhLxC1uzx/z74h5h/xHOfuhOC/6zfLRD/A78xQt7Hkt+JXOVuFWBF6rALKtfo7i96tVoX0mrHBrZNLg12W4iWe0DwgDqrTAMCLO1j+k5XV2n+Ujdh/EtUV6XdluTkOUpcks+tyUzodF2ZEoWhYur2L4l9zkuElmguJ9LDg4Ucvwj+2xiUJ+5dpd813uaG/0w+G+S5wqPXhgmOJt8ns0/X6lfi6aO/C43bldduACqfaVvUZ+OUAx34exReQnYRpKkANOKQ8Of1AFa7fHd1S9DyhtfcH7tdn12q5zquzuq7nLI2j77qcaAcJR0FWukzbNDcHLRBWDuRqSq8LdgbwaSIztYh5zuvf1dpRn3zEX5t+bCPoZ0XK4Reek/7HJ4V9MdbKyGnQOmaKA8rZ6e0MMrfS0CLiahs7C9z7w79wOwdam9PtYa3EDNd29sLVNsYKhTxQxis9uAaCYeOGS1HMt1ShZCr6dfzMzScCJgBBY0wxiv4NUVIK0jYl8IMBnUauyV/PYstoly0uK+yaLU/nDYz005tOaIv1vUMBorIHmdccpcrmQYU5Z+WPZCyfVGdSUPEux71gw2Buhg0YAaiXLJOeZCcwJPj8Wo4sOipB6aWipF7YUYcs8wkZoeX7EPFKLmTHJs4YydvD4qkAC7LWiu5lbPXQ4a14CyUPFDAGbmD4S4W/0/hO9f04r3nckpzKJaWAnKGMfkaGmldxBkGpK62AOrg+qP0wn8CS6Voshue7PNpKWHOFCWGW8ui2A1Lr2kp373lszJ5ERGEpZoi2LNAy2qOwiy/8p9eQQVU45KsyqgwoC3hhsYMWUm1Bv3oQvGFp+g7YstHyjYmbrBFmew0qLUrWYeYEEXFWY+Ccvp6t1cDWAV3WirrbewGpLgDHTbbQ11sCriSmiK42QObhiTT4tYI7hDtuoytlU8OA27hBbFjvAHXrwyW5TefZLIdtEJ6EY61MMX4x/aXuxGvHBqmryp4qXPxUQjhlyJ138yZEEQwdCS3DISNaod4drsthO0ViNhf0UX7jASuqyRt23C79ViA29cDZ09kUL16qNLKT4cx6alMQG8zgp74YmNG8IOQ1utRUhzhi4gK1boFYCJDUU57Q+dpq0B/AfLMTgzG/5iKS6FFzHg3QPDaobk6KR2yyiLix6ODfv0tqQEtq0IEkqZV+clzzic5mZM0LNYkYmKVzEUJZApqSMIT4WeuEoI8BP1vt2C6QmoUrEdyQVb3dkH0Qfwg3J0chF2eXCsfhhEHlcSIlRP6zKj2YuJwR15MTtE6WJZ7o6cBCNz5WM989CnnUUlGooqFFdIdEdzVQ35A8RdhgAkMsL0wKoniMN99XUdRLcF6GMse5ZRtmrOUejOkfA5MaXPLbfNAsnxzfcENV5eHq/Wjq+q2x8xvrTp8veB2nFGjax8lStyeNRgTc+vqUKLwQEF3WGlj9FuM/ocm+92/1EljQPw1yG/bClQKX2lgDmuoWiWgjuZINOctiS/d3F4RQJeaYsX94rsx0So1qg1xq/0U4IYgz4hvt38q46o69EnWCZHggJTpvU9ovWJAKpTqfo7cgOc8831Pe0GQmhKHw6OkxRTGEXlckXgWMnPQYhbhupSGdGYOZsLPQfxGCwkXdo2Dg2bB2yua+1MPvgMaUq2wvFgxp3NjYW8gftBAtXPYhXZj8cGmbHlNu0V3XMOTFBIym5Jbs2+Dhb+0jEC5vcWiBjsUt7wPsA5h83NuDdRE7BZYlnZv9aRdMud0j84Ycg8Wg3e2yY4hZT3CJ57le4q8YxTJC2icB70TpGOSxkHAoSiOF+9XRN3X2mJ7Q8LQBGZjschnGk15T4a7J78jdFVmF/U1Pg0P1KApjHLyvBy1KhP9i4DtMAmhrxVSX1V+WsyZZ4uKX7eCNpmmHJCAAZj8X/TRMU05TX84F6o60asmB4FkTRDxtnRAyD1J4lI9IK8C+y5BRUv2662D/7SyQz7xWlSRuTOmH3oMTGCnWiEBv8conUjdFf/+etyEUCNt7y7EuGZkXOvoNg6/KvGpd+lal20svTzJ0df1HRK9gwNAttOkpq/8U0r961rzx5ZJuOysrv4wkS5BSvHTGR0NvNyeTwvvK9cKazcqtlNmELccsRDhMX4+UugM4hjqJICcoZnSwBL6mfgtezsD5/2LRDRBNZ+W/tDkTWQrj7Li5undpl8JD2Jdv1jH5aEMdy6sxycbUrLqQ9z0ccRb5n4ntGtZO+rR+PT8qOZFlWgJ/hpsmdZbrFwwXc4rBMdzE2gk7BWmZgSZNaJs25Z3b6wptU3lXmvI7dP86SrvVWz/PVUB+3kGqW6ywUqa35rfd25aL0gGjrewEki9qhEkw6vB5oR71C0RJlnRUygWlIlE15oqwlskPXqWo66HGcK7vFHtAS01suyZW19ZsZlFuW58pqPyG/e/puczeqXFl3heRfW5FconoalkezG+oU0yONUXt3M0H2tqkny8ZkQklgEaqeLPMnC49U1dbWU4C36DYvfayGfmuu8Fi1nyxPZh5B+84VH4w6ENbRLL+W7rhs3tde0iJIbWMBTTLMLc2b9P7XYJq2V0ttZBIBROV/+B07x/zEOeBjplwTWyOob4lx7buSsVfiPozSdN3fqdySpW7g6nqc5oCtuD1r0/z7WJz34dQmwZ4ZKCKQeiIdeq3zsEGLtoceQ90wuWmWEyLmPSl/KaWcUQIJJHKu/FUK7H5KJZFImE2WNmnfUakqePfqzIMN5XP2c6M6VeCnLn8JtseoZLELEgMWLFvlQUsvNWWg4JfwTLgKDDjJ0iieqRM4HhtclvNUWUmp6EhpXTD6ePl0hvB4KuKYcBa/MZIY6CaQorG7FIMTFcPz70nKE+//6UgPnH/E3N8l+8h/UMwJPjbVxiXXJY/bGnq+pe0P2/YLvv0R277g20/Z9sVWeVzHE4F3kkypaKIl2obEz0fbbzbLSgV0z0+JRezslNQFLHmTnsG2rdJP4q85F0+E34rN6Snf/4Uple49jBK+zub0RFvfPzPeN3ka+y59/kxEF2UJexwPn447u1N+U3J+SrdvDs2zfvaX/O+Lfgcn8fk8eDmAZE60hMblyVSZ2Q1i18mshU+lezF3p9VvTkGWCZZ9EvbCUpcM4VmSHslqYghgUWRmd4GFpik47cD0HC989uc/8QuPPfTJH30pOiYu63jh05/61s/++6ef+/Hno2PyzSKRQUcLv/38t3/2V1/85EdejI7JV4sWPvfzv3j/rz3+Gz/+WXyFdFtOQmo8Bm71bASauCz/RwzV5PaXKdIcVMqYk9r4pmwrwTfecW6kX0SXVd+XbLv13VOAITbdHOmbGN/AKozxZ86cgPSNCUqZUsi/NMl8LTb4TuBTB+3hwhYzc9vHhk0zAaF4ZKaiWbCwBOHWWV48pjnYOmY91/bo2D4R7N342DDSjwuvxMd4VAdHAYodwbAcgvKifSycoI2z5g8SVhvRBrXLhx/Hlxwf3L70yOrC9SNxHI7hD9gBh2LTTlNwz8j2tM1j3WescxxuVNQQ6xxqV+CfDZYY/ycDovLXoLjmMeQjkxWgdhl2ycnM0HCIHSz3YQKIXXJZiF3ixF9woYpECLsGEXZPHtk7st6ymL8/ARoVALtE+4e820rAuZj8YBVwrsHoiZ7rnZMQwuq57vzCz1WDEP4tPR3wgx3hB5FleJVPlyx/OiwwHSEMsZRv8/qbvkgDTsa+Nm3aKzaDR+IBVWZQlh/TR0pVqaBAT3oHWyiSLs0xwsj4CX/H+tWRB3oSBnoiqBEjMrGpomawaEnc/Z0sbcDrOGSTzvmaaCxQ7V8W57KPDwVZV8HaSaHdQCSYdc/Xi+ZxgzOd5/9WYorDtKbELOlYOyELvzdYiGEhGbTeCmsb/wHL/eXppkq7EWLMaf5O4jDGZIX5DSIxdHmqwwugCsM0XWCO5NacXF5JPeKOpm5K3kmMwI0j8AUkyOXeyS+Qy92DzJHZ8y+8/4wywUzjJoBjkFvubTkL+t5aVESJyRuTLTItNrAd/PsF6zoP/MQPDNoLcXfQok08qQRrUz1VLyAisFwHNlWwJkRRUubmWeSjS2JRDEKzaKe8O+goiAvftfNV8tO/ii5sS6RMR0U5lH+LAIGh9Vv+IulgQnCslX8rYKT2W5Ha71gIjtJosyRc0mUIxL/Aubq6QC4BjHaQJaY9N7HXQrpZTPbnyaH8X7O4dYQsq3SOU5bOlCmpNunXFvENZsZ85vPJ+2gbwab5aPy+/fPS3TWDcx4YZlY8Z/PDhqhiGm7ajtxEs1SrGdZX70TzFtmB8ruXljLlKZXpqWhJcOyAGdxMWf+H/vBMpIR/Q2I6H/xDF9MpWayalh/gF3P6Aqo6f/UHVNVBgpegsPIlftF2vMk5Eu1hOZUbzfm2gzp8sPcTZbpbOVLAiz3NDxxSKs5GAAUH7TEtKfk2JVBjUwtkHdrlT1cAuvn9ktDjD61LftgWlPWAyaJ/VG4mQuDqHc65k3Sd7cTaD1nHx+xxPeVTkMY8K0/YVwI1Bk4VXq3ByEP9kkWDF+Wvzcv9uk3Q3PJTvFD5QuThEi+3hMX/bY1kqsKkalrKRnI5Jql024NWSA63L0Ol2xrLTp+ERnN6YKw0I0q+nSw5vFhTnAahKSlqIQyWireH/r5LOVNWy3apE+BmNdXpprgkUgH1GX9ugdPQEe4kV6LqpKgKAutsb4J1tjvJOtsds872jgLa/+pYZ6FpI32a/l3AftZ/IE9mp4Kdxeu1kKh4UTV5pYpkz7HVUXteQc+aFA7xFpBsBV8IEykISo6gHg8TfwqNMgX64u1Ov/OFOWtdvtgZ39vjsl0kIio2VbVljRf21ZzNSWArtbJE8jnd8VWi2lWCJkf341nSrpK/zgXvFCt0EDdaQo4xQxefBoZXbcaI1ERyFvx4Ss62Ql6y5cnZxmRyNqtYh9oEvilG48nZHqIE9P8luNFwAklIonxzXCNUaTukqHBFA7jwzo6oXGxWiTwCuattoIYwIcwNUvESfCBUrbPiPXzSA6AuDqNIKdx+fA16vXR3BulYAz2rFj7+0gLFR5ExGdayKdDzt/FE/ja5cv7WyXhsLHVI+O7523icv1X2DUk/17cokip/20D+dko6F1wte5hm00JqPmjKKc3mPaWkGEMY52+TiSRrigByUyxNWRe2a5G5dEg926qEVffXshRB3/iQA481z5F/3JbjqQB7edfY8no3NI16mljC/EKe6EyF1TDM8sCpzMgDzga6h/wbAktgAmb39kJ6R79WJS0rrq3GzJ/GBBd7CaYjqvyKdvR74HNy6x5Xz74uvddMLyBUWTWIvEybpoi7gm1tbYD1wC1A8Mp44KpJ64ThmCupOF66wUOSZil2U6d7CxrgliG74luHLUm+vGDLUmPlB0Xj+aO+nRkZUfnkQFVzq42iLW5F8FZB/Fxkoq5mpj9mgvHXpBguXseMKdCmnq6J89+Gp+PWHjwdtwilTVw6xB6PuFYFWtCMt/BSYsyeU5/bgjbvjnuL5/RZsIoLW3eg2Vef2jovp9TUSYKmjjDCGFvflSWNw+0jmqmm1keec2G6ACO6AtLZ+IbKFgh3SQeNTINrQJKlHn/yQZ/wFtXp9QYgYVuDlzYFiPAaEPVzeocSINNkMJWmyHOZQR86BxnxKP+heJiJTvyueQc7zjAj3SAA8VZWVsdUj6XlCSeiowzcsIeitQ54+5Eqg6sCeXIWAwGSjvlSyHaeEF+lvBfU6KPdeMiw5xUGHQe824ZA8MU04OBoHhq93SKntrsd9N5Bx8USq0gbAbOaGcKhVKxp30mDNVy+IuG00f6YxYJj8iCwfPrOeal/75sfZpIebuxZIH5+kJlrhD1b/CWY3CE7pZRVvlwGdUAYyCaULScVwu/So6Y06fxlGrNn5Co1O+LIPkKLaLChnL3n+auUbMeis3MTqkdeBtW1jPMnZwSuJDB1iH7Ilbo8E1OISf25KfBdc+GkdeKmSsdawSbmcLI1k5R6dnYC9xkdwhnNhLA7EPsVuBGg/hxTgBGuBJMjN0Txpbul2C3rOgoBVTWwO3l9CI84a8SGKGadKZCSxJEKH7pPnoZZLZzOzUnBtnkoXdrP2T4Q6d4g/9W+BXM1Q/Zt/MDdW9y9oaWgUeb7mByhaXRDnCFrg7xFgf2hdKevrR903xSD5LYDLvAmRll7sg3LuGo6aY6xzM+aDhzRetZueJvweLoke7aX/2TGNGP55USUC/5Go8fauDlve111kABogEY71P1boh/ldk0sdzWhTTxFlslmjWWyqUwHyq2HU06eC8LMbrnRzkk5QnJAWuJ6pzBEukCbvQ+sudQohZvhBoD9XpFCWs4RUt5TTudXsUISRiJWSEVdRQ4pVkjRQTq7CpQT4vF9Ri5XHVgcxa1+HYS0KJj3yr/cVz5hf1FE3+aBBBGKTN/GPKfz/I8SVrM0ef/OHlm7MBWtQ7tsYtlMuB46JxEonfGpEnV6qmmDlDJBMUmNlLLJQFVzgpTyMo+DtuK52hXBJeAzSKrMdMePE+txovE9MMlYMBhFGkuQd3a/rZnER1qWzD5t6fFYoGVwaCYLP/PxT/7on/zuT/zh6w9xjV348z88d+73f+77n//t6BAW+IX/8h8f/+nTTz7zH776PobvfvWPPvDHf/hXD37uvP3cLIToQnVYQSAxiHo//qv/9//45Y/9p08uHLYQ6MK1D1oM9YPf/iM/8vB/+9R3f++RwzhIwa36jhl3bE/smNErWbZjwh07Ezsmip5N7tjgjlMTOwLyVSAxf+1OErwutCzwvBA/eMieq2f/Zgur7N/Wwn/85O/+5Ynzv/rn/+CwnaN+hmP1Dwvf84M/9of3/5dv/qa/iO4rpv4mB3X+Jge1/wYHdQ+xHhFRHn9d7RVe17KzFcmxhfkHL3dKnRCN2VKm2RxzaE1GaOQMsaLojXb2Zee7+sH69f78s7/5J9/5Z9/5n9YeIiqYtTGYoTBI3mAHV12Tx3YfvOStx8rexVX2bmFwHLuOr2Hx3i/hV9W18FWBr7pPZHFTkS2la5QqTzVTU3mThUzvU8IYdkPBYG8K2C8LRq43s+eaqvADFrFKeCk2GruW5hoVVee6QM9hHyJDNMsKUbT8BZ6uJ2XcXFU9a8SfG/NMLH4CJBiVwx5qdLITmds2yyS7/JQIy/kpq3PJ/oW+8+89eibi2oKinKR83j7aYjdsvolMjjGpFHXXKR3rOUcqsj3mrD3UEmSmQhsESjpvE3NvFsOz4b6W30iy7KGw1CP9Mn6oRDdwa786X+3RkksfLZE6NChl8EjWKnqUJDyK1KxVy0b7PBXYllO4vS7Y3KqY7NaxtTVBuVTqLv8tC5Rgm1TkB1S4jO5MRndPVacbZG2vF3tfdGsl3J24rZaK/Ie5Z6YTUyHrPeqOCER+JvG4QDcQgbUAMRUfmEUSQOlBA7AjO6CGvmZ1PYHKvb0Mb5hvliqKjd6ZIgZgX4y9+XaXxdyRigzTMY8aFnHZD80gb0m3EiYEA58soyFhLqjAWuwy4ASkD1aMyiQ/XJCaYJ2r7V6XrNnMWEePGoty2Nse4qSb5ZxgIWTUFRy7Pa6GligWasWok4KaSOLNu4KqhshOnjmqIRFyv1+PLsn1Xxq7/sQJ4mWsUUwpGjogO3ERlt5j4fUkrhgb4R0JVONBKfl2GjgM/bDffCCLu0dQ5apckENxM8We+l5XM0H1izr/TEh1Oir5bycqEB12VUyLBiYLGd+NwMhtpauVc9FxQYlYKlKqjK0JSZ3FDPB0wm/NCOa35bOJYluM9z+XqPbXBQxoQE2pKkE3O+UIhppXRfYuxs9TVvwTnSzdaQUtn8HikSk0aB/Pcx7SXcS8C0VO1suXpHYa3Yvr84/FrODr7S1Xg55r2BlBRIW7NSHbkJIZwXZ9Eee8MPlkG5KL+PZlfatgoq70oVTnSPWIy7gruAO0MdPq6dqumLrd9UHJlY5SXvI/nkpxPQp82uRAp677+dTyKM7LoH4ZgCOMD4OynZGgkVestcXafhkC2NYElq9nwXjUMnIuNVdl9zzRaLf3xejam1rpdxvCLcH04rT2X5JedmeC7DLbB3ShTUH5tvfb8PWahPJRBKo9AeVrO5QPZrvdEPfgFjWi2jWkXkPfNwQHrJB6u/uZJh4g9cK9ZQLVJbWnBRYxGf+arvAr+yczF5c5h10+5rHdYQq67x19XzkUz8k07TQuoVSgr72ISZOguRFrlwLa7nfSOD1S1YWPC458isu9Ig4Yl32ihcy/J6YTrVA0naGk7ATlgVHZxDI4s29j9PwvbCX/MnIQ6KDZwWHS51pG66j8JmhzqFdZkqG0eMxi/l6vNrzCaV/6m5y2H3vJy3H9GldE+rSMvBLM3ProVTy+BDG++Ce//O35DXzRD32lM4aSfYsc/FJqnnniloEqyw7rRVtwdSF+u4j7qN3JEggU7Gi85/9QWiVPJGDH2GBpns3YbiDj0yh6d/UDMc2H42FH2HR8OhUPmcB5Ih5i7SSiZte8Oe4W2JaKcKdoL6pMo1NMjZjWKU/Fe23Ctn+HZDO04x+3s4LkZUokvxRYxg50VSH+waOwcwdoB4t+nLLZqkMeHE8EVntMcY8p7jHle9gAWuBa2xKTVqvs30TK3D6ytS1k9zaQXRRF2YUMm7g8/cgZtVG+ZG/LusR3rJgaYgVHuWUv8ZlbFhnta5IgqYmPoJjtWHB22Mn/KUeyzanbT3cppWItfsJa+dBm/In8VdyMUBNX7G/LwIaPQkkvn42crqheQxu57BFLEVFDG125hja+pIaWcDKvoY2DUTIuov2b1c1GsqHjerVnrNrM5XWz8fK62fENVYd1yXepOgR7EfEltaDx5WpB41otaCiKZy1oXNWCxuNaUEb4I9l5kebSRH9i1YKeDZW+k0W4IquI6re+/DmXFeHOeK1sdEmt7Arnqpqh+1OpLdLZBCGwEH6ZEH6ZEH7ZpQi/7FKEXyaEX3Ypwi+7FOFHi/xtrAYDESSU4YnDawi2Y93jAEB8wuBlwuBlwuBlwuBlAJtlwuBl/7+Jwfs+GGBh8e2hllEMzHLV2kOxBFGHIaUOA0qRECItAAXD49jMvnPYnifXDxIbqjZatCApJexT7gUu0HlWMFGZwRaIMcqXhjlzwiHPUIkwIcPRcLGiFmuagBOZF+FzR+e/3PnSK55PQB+MWgQQdojJQo/cgNscBR41ei67570Aa2T/OGcMks5H3memkkrSCNXHLFgdIPAMKXxs//xdotfvyEqu72l+XmI/x+O7YjgU1nave9JsT62huHkS6WEmO7pHJI74u2Bb9+HDQvS1w9Y8yrCKGHrXCb5oz0ORGqNlIbrj9KH74I/OYzEvsmMDOyQ5vEAdBv81QfvGxA/yCC4bUBAHxZk57vmfxoo3W0oQtb+WI5RtunWxwHVsN8h0NymoXvsMWqfoDvzdZEak/bkNaufJnft1LqXvwvXMDOhQ0ybWufIR1dfDZxvLfq5c59owca6Cy2/9hiP90NYNR91hggfNas3DxmIDxGgAmw+OLURf34d2Xasrle1Ila2RFLjbLO5j/CONM5iyT1TZbrvdOP8KrVQbo61iaUJ/0h/J2S6WW947UMV7nh2RngH8cnxPLB1kOMpv/blHV3nteEonL901L8VrVDA7bKxEmXqFxbPZr4pgRBLOjqoiXaxWn3FueNxouUWI9TJWDj6r62xjSrU5/3rsUm6x0Ejs0P+L0Ui/5l+BJzxl/um2W311F8uDZLCYDn6bfrgb/+zhUze6AfpkX70TGacNyXuICqgevjGC3J6XMhOBk7EMYKSrh9t2zL8Aa1tUDdT1W/tMsjIgJnGt9HNp0lPc6kTib87aa4NODKpIetdrhqlF2g4OdarhlGwPe3utg0MM7Aa4ibycPQS9ZPMr09yj3ShqRhRDW9tIQqLNl4CjuB5Fg2m7s0diEV6WL/k0gzy4QFgbRvrdf4KLXDTV1CxNxLxHLDlwAl3tO+zzwHC2Hl4P/HLcE+om7KmmmU2luKesoR7kP/0A6Hs5AzvQHKOxqdlyxuyRTJpTk3hEdSRXal+DEnS0IYkt8n8Dq7K5fRw6cdqV2MML8XgaBztmQHjUWCoBMZgU/7Y3iDf6w4wmMAFoq/9uqaAvCkqdDZuBIBMAi42EF2/C3+3EhFqu/ToCTQv8vYPfnVcmPbYmpN2EzbNhv3y83xahlVmkDlLNCrs8LlInIZ2+Z56HheuuQGP/7PQKM9ZcES8Hrr3UJXxPqkqnSbMe0er2YnXfJ2LeT1LOLVb383DseKB8sbrvpbDfhrAfK+sTcwmGrYny+tbyOz8eC3ZtaSL7+/a+oDM+BDMvxREDaV04UcCPmeqnzCVxFPn572nS0uirhQAqSySjPHJLbieEQSFlNZIWLi4IB+wy7JPN0w8UnaOoz/XSsyaghJaTviz7ZPsK7JONy7NPkpu9dbrorMA+2bmEfRLJzLqn1gwAzgkyysboJg9vwozN7xHze41tK6vms0zzmetHC9qGGSp2QWrlXhLFtzOnfrQFIqnA2vGYZzAZZ1DirlQEfdas4VcDF98vpgI/F04riQEaRKeaopCn7GabzV7NCVmgRMkmKFEy1jg0yNNeACwFTpTWBCdKzBrjEeHDY8ZKGFcNZ9VPQ+xw3IGYNUKRvvIuatGgX55qtmZ6qeFaviTlbyB2Dje/Hli8At1KnKQZMzQZ4+EikIA2XN6jQesoupzLs0B8+MRQ8P3hE2e5fAUiFrJ32GwnsASqhTYnoc6PrDZqYKUMYH54EQf5EDED2eTa3u714VXPUSCeBF54nR9Nk+lqJLYBnyk8OTJF0F8iFp6hedz2ZqZo7dobnrE33vPK17iYgfOdDvrjOF5zGfENb3ivoO72zis8aV409MJthLbw0lt66XBFiM1uEsal3JBDKbOJd5MWngG4Ap6y63jK2aJDW8nxlNkYT5mJuwPcNv4auhWesn2ddZdZqnbLDoHwsdPP4ojZGpoSBcDDaUZWmpoYWU7ZF955yjaYnRGauiHq1YbO1cOhPQeSZ8GGSzQgvWR5ajwgyTRiL/DbNZWGiExv2JDcdWchuWPI8reGKEAUnNipIE0bPoAa4NyfYZYqn/iLM1H+u8QMY0Kw0Y3cdUIrh8wk5yNaY34RprPtjF2izLjqtliHjRLYRRKSNO0cO8XYlu5msAb0FUyAAALXzDyElIwpP1raaDolBiGaGi484lYJu0AgOzB1hH1bZvbA0sc6UjA8AM0/JvBgj8AlUxLWPmAyteZ5e5+PkPm5cB1+K8VTRgnxMa7v1LX27JBhVLjk9shsB1rI7iqgUAue249U0U9x3HuPPYLbEWM2JGcRqyh5i262bJsnVpcoZVGiKw0GSvRsrMxZMbr+D8XOVMJD3BaM1lhcIMxSuZXWRFV8KoAmObcbHKYooIbwJYaPajGdDbgtPvSOQG1NJesz8aEnmupiEhgRiEzDxgmG7LJ7FDm4c5hVnLqefJMwFux1cOoiEDOVHHaJOOeFyhFhhe1sv4pQJDmpgo5iyhzE8uefc6ECmzq+OVFJDepo6OpH27uDbFl6ouHKVq6qU/HYljbDlE/9tn/6YXfkzkcTFkmRIeiprkoc38eVavw4BBjK3/yBM1yD5/kdSDfLZ185Yy5mJKpZiFY40TP51sRH2BBBVswq88jXPkzb10txijEwahXgcLLNpCjuYvr5bfp0m519DosGSltTFKllkj5LJNCUceG4Ucdsot5hVW/AX7egcIwiUJs2M5B2C0I6cf7TfEO34J+toWQrA3/XbeT9TfP1TuYepLv8YQJZILlU849SiYsu8kzXjQemfvP/zcx3PnB1ukQjKSvXj/IfT5TnJjHfPHwCAPfYX2xMQqQrns8ftVnxQ5X5uJT429KyQybXytJqy8Qi6RIn3FhzR5M0wlT6VdSHd0GQSM35CpppHO5NulqxBJSVTx5QsBJVDwkkNBnHblDCnjpZZnMrcw/jmyyZnCaQa4lZ/dUKjCwNJQwS8kZTnHSedAsN97gx2dkNEwjSsC27pD03P+P7/I9is3XfBs/APvl1YBEcAFXofqr7tne4blirTBeFs3AR4drJa4d3w2fdfjgpga/5bwjXXe2a4W5sJfohtwwRCo75TtAZbGwkHBSDKKSb7MuPox0wevzb2uhQwpnOAhuVb9Ta94lYrD9nYlbtn4lljK9TbHyOZI4aM2vyvyL4Od0qsYiEjsMR6h27LAQdCf46xGtsbJuXx9rYDlfBy1G8G20VgUZB/VLLv7zEFeEZgHOTFeSI+RuFDTj/PBNPjpfwePXxknK8xApCw2daeOQXziydh1R0+VcfPCPHtDz1lxSU6EaO/hg/uTBVsZakNRxIHA6A1UbzCkTYpTR4/iyJO/STEU6l4LZFwRo1XtKIiTVWAEXMhqVYkmQi6YtMZoAl3LiCWsJtIvZp63+0iCgDv0p2DDs2mGGtWvCRwYcBQggpyTIK+w2cFayaQdkch0B7/6399BpiNuN51vli7GPEkW/6VEyM2DxKMzyLqhgE3isvgAoceXJOQ4/7eS9rAjm7WDf+93AR3zY/GEcwUJdoITRGGci3CwS3DhTlKGNKtQMTHjgp/c1mm5EpYP8Pe3e7v59Qsc12/sVX/nWJGlezuXfNW1PtZnlzbr9IYC2GwNrQEqu9EVw20SdZdjJm1TSc2ELJr1ijJ6EMolZ7OxyVWGj5xX0YTkTjCA1nV2NsG6YQzbB0n2jIaOFU8lpcP0cah0EorCGt6EmJtWTZTgCOHfRkbKQEYODkTUYO2nISCUuNMbpAEi0sDruk0oemrN0GIWygZR4G+TLy33rCsKZh1uXglz69mV6dyqVprFe4RqndNSpgW6dYXW/Q1vTfkTMiZJpQa3lwM1KvPUJv3e68eIJEcfBnNQBUE9inpnOdkg8vFa2jMG1DWiNt5vlv7Ushuqq6SOVuEBJUJO/NS6ngVas2qnrsTn3oY7brPiZQIr9gFVLRXSiOP0YPo0VBSjfy4xCPiapIaEYlLy2bReZqZWyb618tJmx9wIR1JzFh3UlMWLEcE1Y+A1nD70lZNUYX5sWkCikk66MgUcF30RZynkGxfLur0GEiBXSrgQorQLYd9ppUrwa1jkdfZhG8TYf//Favk2EZVCRaj38sq3udW8w2nMtYwUXbFgopCjH2QEMzEvl2dD3VP1gfEtfIt4khjUFbRmbt2Mm3mzXy7Ut2mal2Efl2tCL5tlbcRcxVt4rfB0MrV6QVTUFO0cnn/3dHq+dXSBj+vg2PzyTC+OaLNb+kRu27T5S8B/XUqEQfkhE19orq2CnSzwT2cWCSlrj0NVkkAm7VppAhiTN1E35k09G9lkhrHGD/yPaZV9k6sL/8koNkLj1oCX3mbbmBgMGtRWs/0Ys8HEUzKQm1wLrV7Ip5KlX9O9RLLFG0A1CEJiwfUKMzqQhps9irnWNPkpBkvaHkSEOx6oZ86kZ56ofOcL5Cp0nKc/ap/FV8PzMqz+DDqf8A1Qsb4Pn3EiJb5VrEpyqsLLGfUeje358GugCWI9sbXofaRutrJx5lcuSZH9yaf1PKMgAl+4PGA7zKRJOmF5FF8v/In0dkjkQNOItltRJdWKdpDUvsXAwC7OBiciZl35f3t3UZuzNrue7OPutxDpRP5Jimyw+0sS4vIWYQuymzLaMJkT2Zn0gb9lOXkm9g0NkAUff3n3G5vgR2UwxSAbNWysfef8ZNtUwGS4szV3mS3/fE6AX9Fr6TuHyE39Oizn8YwOk/SZyKSM3g968WWnMl4Ch+58iH0/xZWgxF/p0JswD2it6fVmMCIAbOVecSKcoSZWOfn0sYLKWUsUxKYV2WwyMd6FLhTQmOhKM/aSjwnC/wGtcP/cQF/Ob8Y7F0avCNTcqIwgDRGftgs1Btl68SJmyZHixbe3H6HfMCa2/Qma/XsOD2cf/7kjPqWMLugOumx6QLADOe9daXA10ASXWk7CqUtMBnALs1hJXG14w1hsrnSPjoVD4TA8e4YRYHoCYs0KYiWyf3waaHKL/+mhBX/ihW7cZhsW13QjCLBsEC7nEGYa1CsjIguLpvaHE9/fKO+cck4WtdXfkfMzolwdhkgH3n/mECEREadGZv5l9JRBSHlUqGyPXxY0GcPPLs3KYgdgGpA2l+MrwORxZrq6LsLTp1FZK8VYXYEw/hSQQ9UMcyVWd30jV7gyH9LcNGxVcQrfd8XHATpMh2Lg6JrYqrgEZbLyR6JZMjoWRykotfmXQ7fYowWYaRHu8MJcUp6wJjcAp7k1HiRoUZN4nA83plKTaIoJjKVKq8nFYdZl+Eo93N6ZxAZN0/SuK20LyaiVhBtjGym8brTF1uIVZQhWzElhGYUvQ/0H+Wjvpvh1Bu2ykEMs8FOoUA4+kMuHoAfAp8dazQg9iSqATaY36/hhgChpkrjokjgOGXkhyoVQAdZa77XM6iusu2F46P75Lib61agcL72DfCrbaW3apT0QPgL0ZHZztow0arSAgDpbxu0SnlEQxXaNGNaaAQuh9IY83AvcAMP4akIcSn5GHE2mjrHmvgb3CKnJeEFUpiK0Rpe+gaAxIekENFSwl0RfNa95FAGiZiHBCLEa0meFw4exxOHGjD3QR2di+bcWw2J+qNAgzbleS1u5JuPS3ZJDCnyvG/1TVTZN8mFUYXAaJECTG/a1dGANIuwPDKwwTh/V/7Kjgf6YUYj6QZGbvRbF931TaRlo/Iyx3sh5munfVJnPXJ6qx4Gp61+8sAv9HPOJMxGcZl217eyy2E+PTpHfBao5dT2kz0qdPybDwi08qPKgJTXkzCZ/vwLKNFx82FOxN50MVSPy+km9MnE22fyDan5xPNEA9nXET4/cVkc3o21vaS7X/Ot8/a9sO+zznbPunbz9r2Kd8+nxJiy3M+Yud8MRHf4kv+3Un77gK3N0Y/ZGHgz/lxF+y4M+H6tn3Wt5fsHs/59nHbfjbpMigjSr5EjVA+4WElgAUtnsO/T6IRXgYEvTyjkNkLTFxirj2PVwEWyMiJadqgQROlYkTjV61ZPhWCYLbP+Vhm8nOxPj8bO3/iUqw2stdHxLLdWfcjDUWBa0F7zFeNS4PAyL19nPHdcRAY383jqyoIXDiH/qVB4MBFQ18tklwO80LrETjgkQpowZUrRfsPpgVaqlv06UaamPbPjSNEgBmKXQP+/k3azjGP84ANRPGHCLA94IU4aLJBsAz2cwj9vgv/vDuYhlk5bVOAXWLDCIjjhCX/cX5v5TEAvWKpJq5ImQPklI1+OB7nrjNv+SyYthB+K5+6eEYvKAsV9M8zOl2ewyr2HHYB2Cgrn4tH+fEY5Cs48bM2ds/GCl6fi9F10PxdUXXAYvh3589EiMlGMJMfsg+USMTDdv1IO8NTsT6fiSUCjzjEGbvOX8T53WPZ0cxaStKu5Yt2t+Vm++Yz1nWfw4dH/9ydAWutbvADarG+8I7rsb4mY321nERDsqkbGBqXXqpobhhbL9cxnMfoDgIJSRUXR3wA81QtLv5riVmLSa0YT7iCNN87QZQxjoDkCovMqUSvxxTKGuUhUvREZiXWMZvGpB2XzA2My7XEhVHQvMtwmz8U578TU35xE8lwpRzzdCTXPF0sN71X+WJbq4MPQ1kmXF1oleC8NMf3kfh92A34BaubCvnCIen6mLas3QlA/EXnznm/o8my2KjSd4gqfQdu5TyMBxJ5LP/gY0lIstbE3TOiuWjrvBvFAx0RmzWlRlRYAI+MApmYGhqXY0uGYGr3KMQwJgVTW4PMS8WWa6BPraTs3tRvrQkNdGdIGv8ExfZlJNBYn8pUqqJAVMzAro7vtof7afAcXxc4qHyXWLvQTmakENy8ETScKUtq4R8qiBA+YuPJIhkHVYJqX767e8qDD+Cb8rDgmmUCwA2Q2Ue+WobsonhnIErKgIT00SP+lOinmoBhG5JxoDT6rZhKZK5g2A4nS8dHTAgZtm2sS8mwRe246oDMD2hdTtAQciJgQ1GiaQ6J6IqBrq2UW0MIjwFLGAXLQLEyMrfIimceoqssvH+fJI0J4ZpYYZdMSY2hsoaEZ28U8ztotneJJImE0KqIiEcV9KkPfZ0w4xCfl38X55o2nGRmhVGgd5rdDvLWRzdTqWaOGK9M8UgoDoAdhB1dEVCL8rgPJDUbVexhDkoYHOoAdDC1MHWYKK34/kNm9se6q32I393qjSHL11G2UzY4F2LngSf+VoCVH02SqSPp4UrrWkm99nZ53e1hB8UvAmpKgwW333Q0eAv2y20UaoXKsRknm8w9sj8bIHFrGU8IaSIrPYPnEYd10QVKj2DBosEiVKEEixkqpgseyLJHurL4ZZq/ADbXJLjONWuIiqqB6zKnNO2T0nSKrEmOkENA0euaHTHm2XVAeaK3Qa2HWztuit5AWT1riNCpCNcqkwHJZBo3R5u6D3uANaeZWk6JgtZeHbQ+/8Uwep8lC8zVfaElNoSUJWBkTF60ICiwayd+KXrvkH/2Wn6HZB3l8/aV9ZwDN0S///hW1JcjCIqiAPtlrxg+6r8iSwEBrPKVx/935lT8ZYeQDARPE152xLRIdfpoxVORls3SWS4eVjvWdtoYvfD4VlGZE6NfXnuwVKyMD1VaMy/m7yXkynrTTyRm75XXokHM+GQwCvQtOxibfR0iWge/wRxHOwXUImMLV775fRW34zrcufs1FmK06QyBR3cVHPCihV8S8lEo4oHlOuFXqDpoxkPyGldMrNy7j3DYUCn0GkZmF6nzee32+QMqqLCG/5KDZbZvJLwFFW/M4z3AfFmqXAnSStsDgBYOXzR2nRQdmlteXaSkvT9AeskDdL87iWOfy8dVnHYOVw/aqdLFXUy3RooLxYoSIdl+mpbg+fioSn8wRGpf5eWjx85oQNks9Tzxh+Ekyas/yZkHLjlJfMWTKNp85X26K13pz5dd6b8kciSW4VuPuBnm4MxQIBrsZMyGiiTZ+oLIWxsScRSFI8s9sx1Z6c3Y4G2WbS+WY52goNW1k1IlmxOyJuxMgmGZkk9xiCALI8qQ3qhokmi/UgPr+bkDGVfmkAk7WTek+QJclNF+4cv4u8eoP+hhEmUyYuFcc5G8xag6N+v1B5UgVR6CVBXloX1DorUAIhN1X0FxdVtvYpZj+lpTtLaxjURQx3mwITKW5k5liPEBWQNps7//A0fbe7E+l0u2RegtozlF9j6z5Cz9rO9bAZL5PstpWzZin4vM6M92ir+y/qy5y/EV1nyUiy0IkMN5uSyG2xaAxG9afhGVZFAQyQxVRnFTPNxYTTuYBYhWdT9amfh5hXwJDNITLLGMo0Vj0E+kTO2YLzRzVheZ4tbCgHolj8HyXPGEfNjqaMBIh23LNw47j8HYx1by2JCgjB2kw0Ol6TsE+rMuxCuiz5nDsZj/dizQbE8H7JxXd2EPbD+G5RpmGJurQTpDxi6PygwA3QbBDpMmPTJAzq26AlK6wi9/BxowPVwhmEvkhKkG0UJF/8ILrXf4ItgbSWvVFsEmKooXbPVbGvLP4fseM5ugWqYa9XUuwiqIkOOVVsH2AlbBu1TdttC5q74K9mwlaz42fBULYRGdZhHzHrvv6I59E+uhzjK5IHK4R+HRyjVhKaRh9eDljARUTv5/nW1QNcVKVsGvYSaqmgLKvUtcpi0Xhi1GccoX9Z254y/4FmucY1Xzl+f9S8yZ576xXKJKnP3ZNT/MXp5BKPXINoRHywvhaES48IHhT5GnWCwwIfVNNj7f+HKLu/oCDvBHJVUsU/YiuYDalQhrOMAy3H4St2BQo/D8kkvimiUzciWPiEcUDE65Qi/WcT1ydQSySJgdsT9bxRvJT+GP5U1qT4Jgx6OJiB+C7D1srvX2x0boOn1a44zjZ2wbMNEgbkJi86BtQvlyWyHXQcxV9E6sPUNqMMlvVchyDbnPLb3C0BQ04c1jR+7GcmnOWXU90mkNptMyTsWeTsvG6bQbVXWwpVtdJyeQhNchmn79ZlpGtrUOBiS31myukyrp4pFfk00tpM8wXuRLtlsiSYtrqJ9KkvRwNi7MJVTmOjDNwmFApDP/JwN3fMyjeQw+b7qCikTDgThi2KN+hM1Lx4Yp9CPSy+pHpEE/gl679CNslLQm9SNQUhrfV6TaX3aBxfFWVMdoVvoRLbtXaYsyZLCJNbhBSyK2QEdALmeOXM6EXBaVkFcd0YDYgv70zQgnKCcAmbsjpcaYuajXgG+jXMq5aZkjrpLZjvkupiyu6Ys7KXjIIItsIJwHnJdKJTIljrPtdphHuXRkP1ee5kFiTuzkKp5BBATTzJl4/83S0DR76SClvPyoVHyNu8L+wNGnOgyEM+Ew/pbqN2pJ+fHaMy5XHSzv4b4swpJgkzjQpCx1rsLFFiG6e40y6U8yA2VD5ikLf2zPGLhl5Y4GY1LZ7+Yf98ChkyQxSb4SUHJ7vSaCmbORc6I3AhNDzVpAZggcHCgac38VFT3fnFzDO0aEkaZYipOmMrNVxiPgOcP6GAIwfk7YYC//JCrPfp6wRxHqUYNNfUVXnR8XylXB5pTQVsDnYycRA3y+JQauyyHomxMIeiqYKOqaBuCmoKMBQe9w61T0YKDwGnbEC90cF5aBQnNzoOlCuqkFBH0F4WpIArjdHRMkt2UaFw6cfvHSNzqvN3oq8Td6JrnkjZ6T8sn4lc4te6VzYkmYeKW98Erbk6+0uNIrdZGSDZVISdGdfKNBPIlvmozZVJmwHjDXlUTJ//9tV2/7wb+V6QxkgP8fP5U9mASBvGCEhTKjWEq2hIcwRka0SkMQVxBcJ5IWU1m4rdmN2SZr750km5gS0WQPm4iXtHb3bUUE3x4qDbJQmXJICYS75vHGWA6MPEZVaKfbqdjqRDm7TVBdsd8ki2V2EHfDk8dUpK1OKVBqPFG5J0upLcnjcZ3K9yVx98hEQ4x1GoT5Gna2e5kjTrwxalOZDg5nVxULmJeTm7x6UJQejd2k4m2Vm/YOexujT7+8dZtCy5HXp0yWDmWhPtETl8O+/9rXrxztPZUKZZoCSFEhWCu5AsuzL59B7fXriu62PgSRfgL9BAVVEvhAJQRCmWMucNoJRMwq7NQmsI6hcp1f5vr9jqyOHFqrIjGLnpwJ9MLADDKnmz8Uk2Niq6iQQryAzjdVU7eMNAsc2Ra47zKCPgkSFJYsLdeIUq8IxduIMxbJyIWtnH+YEJHELihXRCcOZQhaOidOjL6AEyvpkAGfgwxKNFFo7Xc+mclCMK77LVnSmFwpXEthY7TeXmV9iWh4mVPVm1h94utDgvVhvVu77AhYH0gu2hCrac9OV60PoAEFo9/E+tAK6wMb8HpK8clU5tCkqQwZQJnKEA0OpBMMcmDWgKKCBCFsKG4m1NW2tm4mzNVOehuSWQnWkfVO9XK5daQUa6NX2UG/p1pLYpfKrdYSUTJhLUk8vYC1RNSSbJLg0fhakmot8RhKuqz2ru1DpK21JCUwp1pL2svXkkRjJ9G6mWgtSYq2gL4NrCUOY0m89g5nm6jSrq0lpz06ey68aM0IrCyk08giiHc6iy08J7za/I2isk3qb/hjkVSj/uevE77parobUNqm+jD7yXd58De0SyhqnrxGzibKd1L/0Flmyl/0Q/+qfuhX6Ltf0Hf45qkIuBGc7/+E1y6lqxZ9POZ4KHglvCnIQCw88BlUzuDSEEFLIXuGfhPCkTZK8+9Igvpi939Z79fwuRBVfCBMEefayiWBAXVvqYVEFALZIKFvs0oIQCBIpI4/iGr4AwwfEd8lLh5ym7aKoAqCc0v6DdfbJMDK3ZVuqATeCJp4l33pmIl3M1pqj0FtOFDvJOVzEQETqWaau4PSSbLHQmglnK9Kb8h27urnSLQvXRGcmZP5F5iSLkQhSiuEQ4BBJOVnouUwiIeSeOqLXqnGK1T3sivU32B96vmvvVe7PiFpWi1L3b+FZemP4iS1SCMes0mAMDHs9nzMLt0Q22pg6dBX0vs5waQHrksvvrIVgIw3RA1w2Tt7Dz4n+CdduOXwoaKx8GlUzJb/ZWaxfBmxr+Sgffr09GIVGVu0zz/d888n0veOdJVDRfNQ0TpEqzKBnLpZkrBWno/uUSnyifQe4Dhhne/Yf/q+haUfbNj17MLZwol1hw8tLH3vn//478f3kaOqPAv+xw3lBfuTP2jd4hjRnzbNSorMdZeILo4kRlahizPBihtOToEMxxhQLP2xoBrfYAVLS2pysYt1+OSKF3BJfbP6GKtolv8UapqxsE3d5CU3jBlVukid8PaYZckXnXB/4DWkLeXPlPNI6rzYzhoYdf8qBgmNgMEz3VTMxtBvZm6uPWyrYtR6KDLWpTjI2p7TR00W4bMpyaUDGLYREKYNIEwReV2JkGJ7PwBBG9ONOEmSyBmHNWK8o2/HUKiIJvS3kf/nuB+LsULZlEx/t9dwtk47UclEAWfbDHy+Ljrd7H5XQo7IDclDccC0H4du43cmXdUXPB0Dfb6DyCCYJOVFrNd/HpUfvujrNagKYy8Vt8PPxBUFuGCbtRwEEds679nkVZz3w8n4vE8ky8/rdEL220dQrXSmTpRcXQ0K4vEoP4Y9LnKDNXm0FqNQ3CajLvbKg/Jcgufv/kEcZxNFlplA69GOoYoG4Tdklrd3DIXTNSQOG2ERWV3QfsX9dwEUssL+4pqhdmnDNSTl+SUHCjAnLtJrikLdXqK4rlNwhvC8uGrHxqfHqEtRQ36DBdgtO55v6HaXsJimh8cPWyTZYa/t1yj2BHd+q+yi3tAsgncBHgpiOVam0Bwr18tHmttbzi2Wc/LtYvVbpwmIxqdqjk81BArLvElIGPGkZKRoUKpJbAWTvhf1hXLpC7UX4sZC1NU8B46A5/9gRcaAK/32S5b+PSy+26BADrSY6443FuJD9uqCjDgQ4PlHkkltcuwzzLBcV7tVWuYUUqgdhF+r05FsCEjapVh/j/vfE17IcjIeU8KlDzNJvzm9J3yH/45sTm7RFLdFh6IoIKWxgwYqasdHLp7K+0D895AoxTxuP4zZrCFyP0xhRbGx3yUVp/fonu4V/uJR3uKb4sdjXfBu3dye7jNxZVl4abmWene7BRSzEy6WPSpciXJGhD5DsZM43Qhqj0ElRXZ85iui2330OQCR/Zx87orpTAUofsYUzsyINUr5f42ZRsG8qDKriemRNDEogYtDlYJNwp0A/c9ViveQp0O8Msyu/KZ4alyJzakFq7hNVd+aLk5PpXFqVn2cxaqlTcr/mIJ+HF/RczuJwV4u/eYZgLG+wjoMGMXLn/7UGRaCly+llZGwYxihLv8NLAu3Hand86M68M2QQQDg9YI+fyLiDrHOhKPwuTsOcyWCCDRVAzYntGHMUsQN3JoaqQxsDUgKfvn9XtBObWLY4F6E9RsxU9uYTA4AJLlfVFQgf0IHb7lJkSyykocM5Rjmuyq/LfViZlgwPIZmFeY3wrLuxtX1A1hM75beD/nEdRWJ4CW1yyesKW8G9oRMALBW7RLD9js49SfVCWhTyzPjTtQw7j4PYzAUJbfWA8nRhrKiVuzTRXr68LCD8l1wmz4WxKYR1kPpkQi9RDnfA187EMuqmGvs5bftUZe+cwVZb9lUmPEPQmYwurGUsEhJ1Sb5XayugEFmOZmEtZFd6BI44sBHlDi22l3oxgqTwEezhFAqZBDNp5ZM3r+Mqzq6tBqmFS1C28n4BiF6Vy49kb6Pwl2L5dKJjxzZgRCD/IFtqKIi7pShUvEKclciFZ1Inl9oHOcKDLL6hfPCGqeA0MkKkfJRTlKWH4LazZGZ4fAr4/ybrENxTdA95TZUPvO/aLoymRrvu7V+C3G4dBW2S7qfiivIT0IirQg2vsPqWLjsufLMc+XpiggCimGuDB+Y9jICm+wB2p3aQcOdJ36e513xmLQ7EDlDNn+rsyKSQKk7oibkCllx/AYSgQZZ3YNa7C+rCzu5nMBqC4g5J4fomSd3zQ8TVuThv2vvQix0IX1AZeX5sHl6ofkAzHYeYxbloUNDDlY7LMJ+NNHvmreVYHwO++kdrp1IN8CCdgvN448NCStrVZNDkRwfpnvQygtb71/Yeh/u506H1KT/ym7QPlLf2Nl1H7rg6/SfoMMGFzWI5Q7TWyeL+6VPc6v4vqsy39jLfLNxjb6Ued1EnenWquJVK79ZxUiVNk4mktT20Ak7YgLn5qWvC9A4mTfiEB0QDOZ+zVJeUNpe5p6wxCbAYJoTTgqpDru/OTFG1bTJMi+9uU1MWSRs9fJiMeWB1atl34Y7to57kHKXzs1Xcc3Kz0DNbl3IqS2Fokxna7mEU9Hy8mQ7mQJoANLHIhC3NeLLvXDWpaDH3lc2VhUNXvcfyszWzOMQuMjnG58gWCAKvZkKl0UYpQ3VYiRaM4gEaVqhMQ3dvaTW6z1sGFvMNIrTbjAYbhV1WDSIg7IDc1eBFx9L4t4RChVd66m6w23q4m0xffRka9OukGTEGMZFwyLzwASsokyUIqr846FUoSUjAh0DIPeS8pk/hVxD/kzcr3gwE+FsYvVqMh+KItVhJjKLvC1EEaLUCm12XCp1bl6Xo5ZsUZb/FCbiLtqqFGZdYYDWPi+ONBM288pIPCUYSUKkBTDz7q/FFsm2uAnpUiXe49qy0LdKUMva4mgYQIoJF3MNcg5KVn6zH/HglFx4iDRa4uUdqiFswSNoDztvD0WImYMEW0XnThKcakEksepelqsxHudB6LaCtamXjXg5t80q2JedcY26Zj4WO4Vh0P2xNnNaNOtyBgTWiMyc8eCmogD50BNIeMKFI8fqaApSoLb3COI5TH0/lB8OdD8TOI527dPbsXjVvziGrJYFlwnvKJ88Yh0TEwIjb2T3Hba8pL21jJK3DdhH2+5lLGQEuPrZaC/kxkZmLo400jJiZRbtF4tIMWMCTrGQPNiux32rkH+3eXn7jSNna2JhkBPDKcgMZMBkCX2TU53N5B/UuR+JdbKTsZ9t/ZXOtmlZQT4r1njGTeQ8Yx1S4FWlh64YjfIzTVGVxRQasX9FMDiMF/mxsQNU7HGI6iRYtwCsbVn4ZjuTzcCzFoHGUHeZP5pI9ZnSqhWTLs2a9NJdLmmI85G4EDIw74V+9c7Qr/Z88f1q6W/ar9BFWMPvHexAeaa1b9FRPpO5tZZHS1qTuTUbrJf0sOYBdbCfq3WwPehgW0fqX5q7zschRbycWdoXgvNx/mllxp+LL8M/zd/E4VU+U4tGPWvTC5en3kiwKu9Zca1nUfizFlyonYIXPRcX0uH+4CWxI75R+pkMHL3AwFn358d2ZSMw7sI1aTqHtlzP5eJiJZMSKLwkY8GtAVzuhCxO4yCigmySaTdR0WpPpaOBIwVYXK7oHmQPcZhR/l1JoJtNnG62UcFvG04361wov665XebG2VjdtGFrsQoRn4qtQ6zxlYsPp3RBURNyaCLB2XTjzjmnVRAKexAqclwiOkyiIBEOKgSoVkjqXANAWu5tRCPMjCMRFCqO8kAHGIvlPxmvz5jDK8H7mWXk+uBq6f6ev6dQewknAzVWr+MU4q5etgxfI0emRgnNjOCchFAyQWqsr7AKwAuEeyKOtffitc9kYcyIssm1tQF5Uvh4n4l9ItNU1BKw2u8ssKzGSmO09MaaY5sqqPXZSl4rvf5EbOn2miNHnpGF45XGAPEYFSuBGNhQvZ+SaNkJZFOv5OckKma+7AA1QkP2PEa9J2H8+JvhZsVHvNLxUXV8dIXjuxUXGcXIwnbXQg+WLHVqGZDl1Xllii8wnRTkaYEaofa//gvsf33+65p99l5+8tmb/4j2OXmFGepkzPXYtpbiYQ0QxRY8ajYhA9pdjDmLRdYU0m2Xn7L4YvCyXonuH2Yh+HfxLXdiZg0fL3wsIoafPQ0/v2L+mPXDhbd8cJjWznAMC4WtKloem5AcWeg+UIsoHi3/Gt/dePwxc1Cjffl/ShYiynFIjaPh6iWpvm2DYrCuWCIRKFXpJtLf4HzyyVhZ7qWYUZWitcAx3UJMMrc/IUzZ1lfY4QiSrS3JFLXQ228EOwtq5hlTuR7moRS4YgAXeEaocNk4fQ8qQm5K7gkVEjdZ9LyFzOsQLtgLkS3w5Us2IT6SBDWzGBfMv/oa84N+AA5Zi0X5GGYtGJIJv1mDf+ZsTcilkbhEhYqPxUl8ODsiA11FD9EKSzftAi3dDS3dCA2cj0AWdsnSnSxfupOJpVs2r0zCAzCe4aw0vVJQDrE6YaZO2HTmusWK5gi2YXL/hHXS/Z94R/WYpmrip5NYgM8tlXsRyb1IJV1GD3kTz7XFEVXbpTKuQWqpRnfWLFMXjT2TnNzUFCOl93g2DurhX+RhckrgxnT/exx3jlQqfZJLahAzZ2YJwyuKcQAiHYRA2oJfd4JsgRlDcOGhQzucQhYwFJKihvSNSXToHVBWJ1nQFMIv4COInDMIti/ribzGE6VfYwz1WA1WOc+ctQB+8JMTYany12MnbQfnGvx9dF7EUcz8fdpezk7YrSkoF20HuIg+jdd22TXyKQ6W3Ymnz0T+OQmokm+SaouCZgyUST+FcMZlIb95Tl2KqRWSPPOKge7ZuEbkmIRYRUtrdLtG1uiCVbkifizD6gQtYXufU57DAquSTQT5lzqCWSCsZiiU8LrLMRdU5otgFIj8iWycopX1AbcL7HbfaDfloVLW0J8GDyNqp7PwLN0nxu8AMRdFIzxd6PlHaqQkaYjDlEfbpG3Pv4UYzGwZ+PBIwEK6CHSoJkzLTLhHjw4lB7phkQ7ZvADiil2tOkDm3EfzMMp3cZHXNXeqoHO7RwqSAyioZhH4AZAcpEHLRTrnbEMMDUJYxZtKiJjzT5YIx14TcoqoNnP0/w7ZjolFsoPx4ZYtxJAKCiF3kWT/r+PWbDLQyiaji0ZZhJbaoinRZh+LVKRAnVtjLygPOOWjLZocyprM2kgyiKWHfCzoLALktcXgVWR7h1l+F7j4koqoSJogXVcnaHSXxaV8pToZE2BURCG/YyH/Iraof8Oj/o1x1D9ZZNy5P8YZUK1EgAltV2SGAdYHURinVSXxH7HTLwuqknnAUudIupMlm5jf0N6P+VoampWqbwkJrnci0NysrH8NOgKFwbWIDQta2vAviWXcNl99l6LB8/9GoPl40UAwEM3NtxQMblewxh2pKSvlgwrd1gyjicRLY3zR6SKZbMi4vHenT0hDMlmz2oZssqlAAhcDGgVUWO0BvInyEWBavqp86KMBMhCLUib2Rqf+IoNngdY2aN1SWd2Z+Do75kVHVTOZfySOkxrDaTVR/mOWBGuu3MY3qdnn9ehhmeBfy1B/3IOJsUDpaN+uE5BLewePZI1IAteQGyjxAEiWP5SGYgyG1PJvqshBsdK5LsxPorcmLuzoep/2zrfU4pUbo7dqgsctAK5JVJxtbVCWl9uFomYxkW3tCj93m2PqkODeWiHttmgrkhBBBooEuHL4Z9MxTqUSMdqCv8eO7kEWhnTZJXcs8M9tb5/vPh5bWhUrQemqF2lAyqRE0BA/fymyxlaAMDLHCBrPC7MXOYImDaHd4AHbQCSCxiPBG50DngiacYrYpUCqSRzBUYQ7/53uVtnNAMKlcw/OG1ujW6hObtDV9WxHShRDk0IbWqTJU1LbwXKdDaUMhScWMY1Nt7tQed4XM1DY/U4Zfu74YU6z2WoiSZCI1Q+dKNSIODsLYUCZ0+GX7oklBzC5tzSBC44vRElPyDtI+WQ3RxkXZQ1+28j3sPY4qzIZFSQnJDCatTj/yfEk8P9wAtBoi5eNca/QSKsxHldjPEZ5oMa4TxlPhimjPui/P66y+xj00lp0CQKYMLsxqdKkCWAdATCFSovyrx9PDF475cQQZIyXgYJFdcGLRQUpLbRVCGghSGmurZzYlq7SR0y5/wTmJbc4PC+yU4zHl8irZx7jN7cALEbTbaist1qtZktSPqQ73G7+X7P+2eLqDX5ug4CA9H72Sxz22KZR47/3FcYFc/sK2GYX5f3w5zx1962wUJwgN3a+mTTwzUSiA0IoZuKrBF81Jr5KCb8Yf6UDLJPq1MYvtPaCn2tqb/nX8b6REkZmAJVeRdt8U8zk55ts3H63T/MnYg0brl91VQYClI/HKk85ir/W5ZbA657Qg1PfU/YCGhUI4UjeoZ+Ec1XKCzoL8HUyCsMduaBDtRdU4uxdf6/St/Z1qOxORYzf/BdDVEGgPBS0hcsqOFX/6Uo51vMX90E6Y+V9/yX2HZGFSBFNIeDb1mQqoiJLFHUKnC9K0RZqnT4YV6LwqD8HBJ9s2UDyWK57ty97k6nueDI7Lv2AkOmu6r/7l8104zfUf6cT9d8fikMtRR4WbKYyN3nCS3OgsgKM2QHiM47HOsAy/0vz/g+xdmoyNNsd54Uapzka0baY7pi2jT2inFEBk7kK3tW3wOyVgIEUSALD8DjyTKXwOQVhy7lR/im+6Q0DpxnOpPuRVtxJK3EXc+75kbjyOmqqCAh0sZSCgaVvGxs1XCOcNT3TuqNgJo8tqGBoL2ubc5dnUjxUiZYyZbE4MUTp4PpC1nlujq4lvv/akbJq8HUsjwmySDdZqPlw9GmfFL4ZnUjZVlUDLRax9H0DdNTrfAdeG+ch71BVmOwO2WfEu1PFjPz9VQ3BuCH2ES5UcDztKkc/ZKi7D/kyunUEk9pFlf0iVBJFpMNSb1uYaJGGHjkfIfYYZGgqudNWpboYeYLIMuOJDm4EO2AlhEJTdeXfohmAgEy6nbDuRmL1VukcwyFlB2/i1qxS6PT+LHahhqrlEunyxF4tt3UhfeAQNFOJsEzG6st15c4Zxeurwraj7hLFj3Gglj0WFRIJf+FF3uRC+rWn7xvGCyfSI4j4Avp+COooR47gT3ZkGB3C0mm/H77PQpL48vno/QtvOX6IwtnJA/z2EKHsC0u/8vQv/H58H9aRsl8++2m/i+/AsHIWxGDnrlN8+Sn2laeTYUYfOCqfSkYOsMi9Iz0tgQX4XHK/D1QyZWcJ3WUM2kXKYlnowap4mpKzI58Q83eIWKDhgcDukYqEIgn1j54sqqr6BeVldREjw6MwsVujQNKGzul2QEg4JQyqiEQBDr+kkplpS2aGcmSP/oLbMks0DuxhJXRPONvBIR8RRNv2cd3eYQOER78fDxjwLlgmHr5imRtFe6uvNDKcRT7IbMc7eMOibd/xvnktm7bRfWDskXKGkeZITBOljJS0IspEkAXl0NqKWhwQXab5oMy37bK/+cuxy5V4QttrnnQe+aFRFadgnYhm3g+iJeoE4Mmtda6mZCKZVmP95mO5m9YdZMzjxMuJbK0xWCbsIj5BzUOxC7nusZJEcfdYLP7sAGLZPabaSqjroqkvVXeVxuyY24AyEEF1L0OEkW8sCakR+Poya7ldvnAWdT2xJjww64bPhyyhYPkS8+ruFXnOvTaBHhGLTib5wcYdpP5p3IV/7lx07SCJIjvxukKmRObtmM9/MgGc1x6iaM4P7e1+Dezx2xa7FIBJ78Q/d9lkPt/9wKsNU4QgxauKQKST0ZwvEIE4RJcNz7Glps8KdIMPSQsKs5PfgtB1NIbVhOQ30UIRMDL2mFsp7IFFIg6oepuNhhjtqhFxnPJ2jJ+ke6/PV0xycV5e1HRVrXk7fcVLuVTXVzxCWDOManDVeV+gx8bOgL9knw+xhWzRxi4KybGafacv+LUZKRZMKC4/B3dqN5+9O1Ktzz45VkgMVXnKqvI9vcmr8hl2OPuX5kZhLZsZlU9i+6W/DMy69Z9eeNS2Lz4afqqNon/BaKXb0CJ3h/PJ5IVrzNHhF69JnXLNxutzFGjoTeAuiqbz5GRuaJU9VTrGdCglY/z+2BnLlBBouncHp2PLeyEQvsI7aQRdc70TVck2YRkVVfaSSRFEq7Px0GyMXMFOgW+3DbvvjZtASikXN3M/ukTYbB42OwLMMMVxbCOPH5Ow6/AhuMq2Xk8poWb5hrtO256dw5CKuxPMnwV86aOHsIxmh9GTDh86ZMtE9x7kSdnpkgoNCY/l3n3sN8lsLJWniYqYxDEe0uJQ8AVZFGtVm5Zp8GYjuOiomd/nOF5VDVVLwJk4WOIRsnKuPwY5xAQ6iLHXHicww/boD3e+ObpbY+9e8b7DLBmvQYfy7Yqcnaem/fmoam98ky8RXUXv6eg4SuNjeTpJMTW6mGoAGMaO14zzz8WX1Pj70K7vH11pfzdRMYxpEXTfUx+AvAu61eYsRR5oFwf6jDmwv8Bi+4h+FoxV+iUHWbhD9+ebELpIdFAfHlBUw/p+45iIItRNNBiRIlBwmFRjK0iXaujlS2kId1VVQhpJUVchyCiMJHL6xo5lhK2RHlG/CKDby85pbXNhl01qYTQfCcMHznOqxTPlgiQ7fpnGI6z1MLm9P67YLOm6o+I7/jIkAj1jskZLt2gMk6q6fW5IJlB6M3NByYAA89RDr6k4vSXCPEzGsXh3Eyot5qXxLairtxT9RQySAWB8sSZoF+AdlH8gsy1nMcUK0jhCIPeUEpT0V7vmYFZgOGpDRd3FOBW+e4GrDgRX7C28MdlwSCldOQ2w7Kl8v9d8DyCEBVAGrT2CjxFymdQIzOAL2PdbtH+FV7M2ua/7/0JW+AiJVmhMmbsJfAe+c4UGqivd5ZmO7jBTlRyzGELYMs8CAQ+MOpvj7atR0DmDGdf9BmaeC5fQm9vrnL5ZCObS3w1BXEu2/aSUwKv6sDmMQ0caVepxuXI8SQ0ncyDJ6Mis5N+lWFLH/h3YxskRHmBICcqgJpy6H4ul93dlr667Xw9nU0D+Koof25LeKJnGi/MfTYJJFooor1zESFhe9912Sdi9k0ph0igKq/1yw7ehF1RhttN6xaziqtZ5mXuQ6by3eq5NiM9t4g0gvI98wh1aIjdQ3sd/ycmOdoc+CCN/jE/MT/obOJeRf2A64u0ypv4vB/5El8fZRADjVNKFV8T2MN/QBhbIS1KWoXLWODS/y5fn5+FLRzJSpkQ6Rq1nQSmasDF2zcRRrAxKS+hL2U7yGdnbqNoaUTM4BfDI4Ap2RyE0EvIh28PU7upCiegLMZFXog6RyC4oCDOeVqifxbq3uvB8gDV2zRyDOwDmkSqkcrmOOYaRXb4gVx5DNaVtkJLLOi/OnfHa3O6/rlZHBBAfRjUl/nHgykj53gzuMjgdX15SMSVuC/SFFyfoCz+kA0EzH/e8khqddRbWJo8tubRiagGf3T+onJJMtT+KgonPQLg+J1dO9w4EDuySWzkgjCNHtHo6Pg6Qaa3H31DFRmOHgC7zed3jTejpJvB048rfCUaje7qxWyBae3xAqibRDIw4lO67o4sRvZJ/W9ETpOO00fKxrzG/IljyH3jlgquocfIyvxVqvBujjLmbjVGD4GWG64vmPX1Wx9wQQ0MeyTNkn174pHWk70+j7qTmd/efeR36CjCL1sFB8oUQvL1R/nkSbsWX2mNteWO0QqyvjybXbM1UXDIXyJWAYJOowvtavDFytH6vrVFwJ84SVi3N33HUAzL5P/f12YyyL2AeXP23Yh5U1sD9sc/EDkaJzn3j6+KKCzUec6EWFd0nUBz06Mknr+8uoRkN1KmBRbW4DIcowR6jSZ+zCFFUNtUOiuORyU48078Uuz06BvXEpEJLu77sWNvWXU+lJjUy/nkMfAZwfPl/R7O+FDasG9hGslUWkUUl347uupC8XbP+JvxzY5gatdvWS3fbg3/uDLt9EQ+GifD/0YP9mRC7NeSszRyUcMx/KQnhpEbh0NyMvLJmfCwSvgF3dmeotwa18W6Ww5ljSaMGBQxVJAFWHysaSIDMjbQ+FfRcFn6vq1m6/rb2bFT7ymnHzeD5Sum9OssaS6ypPJwE3MlNGpPVtePgyP0TSxEHOZyGO0zDJkQfWkCZbhm0pYXR1EB7G9xfZFAbSM/MFXTge8CCAnqZZKSfVizMbMWvtmOZRP2nwYTg2N0WysTC9BPvDI2T+D4ciCpP0rq2uBN6bMLxlRdDYJqoCOaGkKPv/iN3vXNPVsgBT3c7owIIKRiKf9fCkWM0rC796W59P47AT356R5IgrMcwXqIwXnoHp830LgbhFmdeRRQvUxQvm4jivadaHjVLxk6ek7g1e7nYqAc+vXgy01Z7M0Oj9bBphRl8ZzVH4oU3FG5qSMWgoaBqQ5Zog+/+tEOEj+qFN/T5hEj9OX1SYiujtfL3PfrqKLcEmAIMzzYJdYbJvGW6WOvLmGRcvn60cx7TYf73zbx99q/N9vm75fFXnDGnfPgVfnE2fPEP4kCbU8STET1PP4iSvxbPzcTrkTB6VI0oReGrcadcQ7v79/3tMolTxFJpaJTPXKj6woK/+xQVvSBJMv+NESJlelIIRjL1ox5ySCgv7hOM9onQmjkNDq2oRQBTf5dtTVBgN/PFe42oJKLK2ckrZ2cZnOr/rKyhcXKWlvXHNUsG0QvF+cfzoGAU7n3U6kdrwUg7d4iwR1W5qNckuCJLsigTW9Wcqg6NJkKKEUOKFe6nQkKveN/Z3859m2tWI1x5jADrNGL/iIHWT44VyX0BsT9zl6zaFX+7my5w/q0pJqSPFvF/t/cSv30+P5F2v55TnTucV7brMaG++Oo9y3/opkaN4fMyPpZKNMb1Fmu+wP5rUG/BO69Cd54/WbQs08p5EjpU8reqUcV0yfJcSUnYZGCf3BI8K/ccFcPvxys+e+zPrjn1lqG7QVu9wmwybxCrDZ0aexkhZexFc55JmPDJsqpCsnv3ik0QhyaIJ5IFUiXlfVZRSCQJPF6F6uIAI7UTp0dqtkWGKsgN7xWua6xHEgItYyt7wxWM6w245bsYunQXZh1XGq5kM3RiHucy8hDb5B78Y2Ya/pyEL8StR5Nyai+3TnG0jkbl2WTEIPZ4qGyM2mS/VDQXiHqHlhM/rRGGGVZAYldCa48zGYks1fIFME6exMR+CQflTnXu+J+F9xUFYQ2b6eGvsZNlxIKWHWeLyB9QkAuhLy8Yhz38jwF7+0bGYQdxbm5Q/r2xrdbZ61S8HY+5bIbpl8V5gtTgl3kBesAt4gf18Zk6PNHmNXKz7+JUAhbgyJkPWJ+FvOLpB/BSTw+z40eZ382OKxRqw+H08UG84BCkeFypc5mz8SQPSMV88bSdjawkDwxcsjc9/cDAgvguF1M729d9gXEcyI+/uDH8f3gPbnsGleM3/78dThUHRbtg4arQO650A+NKSzD2QnHbK/8fcffOcVmZ+11t68AexKgEyWvlZleeKgtOlW+fDFQHGE2kYHc6qUw0x696k2JFTx87Ixyl3SX6553LfNh40jFdLrTEMMPkGX/o+9zRLB/+Ie/0/0c1oxNLoidaYZLW4pr/SKyJcOWdIt/JHv/2S2+2xl7ZlE+MtVU+MQgGyk/ID56DH1w2xfzpTvXf5HSv1E/XmjjdHZe88UmN+i+wVq2gUd/9WsdothV+duqQKMhaREHp3iODhK5GZL0V9TAER5dhKV/FOUdf9Dm3V0nxvEbS7UNKlBR7AZvyNF86oqq9j03rwYue8rvdB2MmH5DJpRps7dJ1pLdc3LOesuVweTUR3st1vm0hSx5Cu92/pwdNyDwhkGImXcqGSnpjt/tq61sl77RInku+gEryvYxXdn7QHiJWiyz9fTqQwRUxN8EGx32D/vvXx8nEusYquxaB7GkaUo+Jh1xZBrIxir0qPWM4HBUpqF1a+PaL//EvvuPHP/Xd33vk8MI1D3bfVoUFHfgigVy37pXGXB72mwwN1uL7O1YwF9ZNmgv5B/Be113WPsjKdXi1K52pt+xMzyWXIO8nz8ROcmsU0AO1dbIKkjnxs8fCx1/PLbPv37bC/ZCRvn5DDCwuZ5OfsH1I5LDiw21Zdq7fikNx5GUejhiBBQ+GZsMQaFdCYsKRabsjU0vh1p7sq/0UeaD17F1xbEcTujbdr47cLpnzi1i/JzbVg6/+3LladdOya29l4KN6O8PEoWJh3qsN41ecd2fyBG8Olw/OWv2ytXeMV8Ng3+Tht1axC8XemQjwY5HwOKdQ3NDLBLcHYEQIt2twvtmXQ9lni8NwikUR8yeME7x1ppv/IA/KttqI+d4fMEPyLZR2fsurOfyj8WWPv9JDYAy8uoe48lnar/Is267YoNb7/zZuJvtbOUv+Ks/y95RBIJJqMRRBhqCgWAoCWK989M+qiIvGjg2//KcwTFda90jGosGehMT0pWtdu5zjNHbFlp37W2gSpNz+Nhp2y9/CWeAlvrqzLFRnYVTQc3keyD0nDeTJUzSqUzhzyZblEUzzoTpOlZsBgpV8edr+qhp5bAjMrHRg79Uc+JYVnIf2q/ITFFJ5yxXsqPyPK6KalQwnZnGvePxS+gUNryseP165Vjqey1Z5peNrq+hKo0FL6BXv4CeSgLda6Q6It3rz8pWnnqCeNBJWCvdtCemzy4PhBJc8tAz0dqtb59mYmK8WWKLZHguAlAQ5g+B412ISNxG49M8CsVIURJPM0raYQ+oXpNN8l9LPpDD/9TgoIdQ9zFweJkrL4zfF6wR0Cs6lxW7HYxSwp6GlS6h6qmPMs7fgfWXuSlFdKEICJh1K4mkfMhPUkspiRoRWQAIru3ONtehr7aYfUJyxEih1IpuVdr/Wd3/TBJ48dQVUZQfsUWrBf0fEp4Lmw5/96ipqVLpjY8HPRcSIds2DB9C7gPWrGQ9/fgCW1PpR/pv2Sm98FX1BxfXqEOwHpc8A79Za8p78p9mP38VY3ZyHEbbW4s4WALRlApd/0XKXv5zYZWG3cQ0BGsGrh9SXldRNyDAgIr7yFqLxbo5CIMkXr9xpeXqWM7syJ/YWCY2A0EHPKcTUbFrBndNbA6YZky+n6tks6t7yxUULPu1h04zAjxvZTmjyF17F7Hhcg+zN3rhuFbfzCxVNo0MUI89sIYasH3vVj37NQBjhKT0H5U5YynPj77t/98puRr5sAtlobw/F6Zd9bV7xtYWv7dXufT33vk5GMXqcDoH9/C3J2HzOwl18hVoXgNjfUsVK/ntsnHvUOAfyn+VHFsaSPK/7Si9ZhTmEM2tjfYqc2+s4qQ2mi8ZgBjIrccURPGyjT8wPsvJZy4VpamszGlF+HFy3v/kD1beCG7TrFvCIsQlPnYnUAgM6l+ADImMUn8wVHpsRPFOaM5yrOI3B6rcz5sV0fi9mzevSpVgAKGrXRJ5RRmzk7lADn7L2Od0Yvdvmrz4uY8ZZFyQvD7PO5J2DFvCNNl5DLTYUrOOipYrs5oFBB58TyeoieA0dm/z+VHjTpThYJOzM48p7yoNRT+doPCTnvfXorxxOAaozZeOBXJS+KvEWPRLRsWTA1sUgjx1uZLxz0da9k8P94ZhgX7SKlLeboL2GKFV3EDFZ28Gk0NEU2nGtP4AzIT8LJY0XYrGRPA8iZ3L33soId0MhhGbVHlHVHj18Ru3gFdqkOW6TZr1NQIPnbTJVtUkfbdJHmzSLqZXapLe8TZw5ZOrKbZKFNokk1MXyoeetRSWY9HwMJihw5dIr+jVigF+IB50uWoqJ1Ck13FRYe6SkgdYb4Ba64QideLBKtwEurlVFxytFJdmxBZ3OT0u2lHP2ZKvt78P2l02xd7CGVLodKY5ni8gK2egeSE3n1r63OUltQbu8k6R8zQPW2OMyeazOvaJpb75FyowMDMXsi24nc3mxb3GVHpJhfem59os+ZtlZL3CfBQBPB46Gs0XPixpn7UGKvsiltkJ5pYc/vVBAiCZZrfTwaiDv2tZ0XQ/Ac4sBeG4xAM+tOcW/19yUPB1r0J/l35ujp2IxEaCQFH33I/75yViVnEtxkasD5t9mSxgz7d1a00tX6lF0JjDn02JOQbaS65dvS4B6hWBaG4yPNK/Y2e3j09aJvVa2wRdCZGUxrRoQGOWZV/MN40oXHutLthy7FVf6c4W4jI+8rzCTuMVzT4czUzdJKaFlp1BfF2kilNLVYNzKxRqQVZmNLLAmcuBUN1pjnm6jS58jWU57HEJOhRKJanFkxZARrkD/vYD6iqIhezbTxO3ijbWURv7jSZC0t0E6rzo+iBcwulHMnPvGMn55Ni5m7LLr0+5vvj2dP9I8nB2StXf1+khrUc/Woh7WInun6/BCsBLN1qXwouG0VqNYqxEnhOlqNYq1GulbrUbTGEyri9V+dzY74NurJ3QcMkbWV9+UvNv+TEO+K8VxlOyaJq/oDNpkWniX1ULEvb9t12mijU5N4wX1zHOcwZOfmsZAx9bj04AOPzGtpnt8Wr341LR0zayN/21iTWLm3zXYew8Zk9P6ndXuMQVvLGJj080obrdTMIy1NyC4Xb74y7/4gy3NHn/689/53a3t/bZ1/KnJW8tf9a2dDbcGQbZBpFXybcMsrAxP/vEZivnhL163uCSGzfkuSXPtdB+e1irP0zeXnf4FrI64Ma8U35C82CIdrW1daFEJpFV0EK7kiYWesem2FeZvO0F+PAkHdrX3DYi0Y5rGrMfdBzal2QybVXJqE80x+6qbY+siW4O4E+jUDSOBb21764C93Jaxa5AJHk5VMFwvf0VAkLfgoffu4CouSvUb4u2s0slPTauZVcbSrcpY7PbiZbcX++1t8da0WwyH4YhbKlXePq0v1QLyrrdgMtLL7KtEFgmOfnXvsQdnuDhkgcko7g66LEIMHrXffP5sYm9kkMMqOzVNAT0Rihfpl6dPTL+cgp1Q3+yet+6SzQ/y0DNtGck/mejIwWt1wADqls/PjrBo5g8iBjTlT44XPjsM3QnveHboLwmdDZ2uvNAHlwQ7lnkcu8EGBKqmKRIGZN6hmoGstip/x1qNwVT+zqd+5bPN95mxSL6D8qXoffv7zTLpYbBdF0ULL9hQ+/ynv/O//3Z0jIbrG+y7T5PtqAkqFe7zu7/3iV/41dMP/8TvRndQz+u5DM1kxoZmi03WWWFZ5N/Fzr+pjNXFy+N9mkgv9fHvxX5+XlGES75/kNia7ti8YmfgmOtfZswtTU+OOZ3ppuTClGQ+L/Q3py9MBQs9LvrV8FN04mIX4wb22/RwFe23abs9Tv4vTI2Ga1Q+9XJ3uJZvaWo4R3sQnIIY1VPIwBWZEIivweZi8Zp5szSG8Typbew2++jbgJOlJ/t2ujVFPI8lcW1hHtp8NWDQV07azV7o6yFO2UNcZMMsTRerxgsnwgASfCzFUMJyAD7r0vTm9JT3oOPTajBYxh/xfvSkf/6wrQBOuYCOHo0qMmd3x4vtInKOltE4014L4nlxP5mgce7BycY6cqGl9/ZiS4P6hVa6tT47FuBtDNQO45oo8jn7DYhKJNXEeZM1tx7whdbm9GLXAwrjc62QnF1+Hr7MzN/3Kn+la/yVrvVXGvkrrYFK5wQqneMrjeaH8fiVxuGVrsI0yFe6xl5q9IVeKe9fOlF0yS03q9GLFwDBpkGjTtmy/uXWoGDIAgRB7x1adqt9oPzrmNSYfx3vnt9fvj8ZvSl+wTv8S/3NevFJmE707D5eLnb9LQBJ5yPmuuSh5QeF3Y+ycnFyaGnKui45bgd92Lvbib53M3tkDrmW9rlogeWltnfP3ub0uG8ft+0T2raZ0ZpI+6dP2vbFVpgSvaVt/+dn2dTpDfacTltl/cmLb1Nw656flgX9rFlHZVHMwGkDJaAZw+RkQ72xIHGdkfR9RmYOE6qr5g/110VrN/PrzYJ8JDZRkN8Ruxctt4ttbbQPO/rxNdoqX/4jpyiwmcYufUhxzRmU/zaRf9w7kis6ZCalKUhZdmDg3KKSH4rEBgZ6WOYBmAIwh0/s5k3cP2aALqsQF+LBtUV+GopuA1RfRT74pmpaKOgT5VL2pvi7CNS5OfpOxlFvjh7uqbFO4LNly4/j94G9Kvy9FoMMDWzW0jU+zNiJvPu8tijyv2PbH1AA9Ekidt8UvwxaJ4t2XEx1Jy+ltTt5kV++KT6X6cJns/HwOJ+Oh8cL2J7ZGB2zm/xl89nM8fHRdNXYN+6OI4/dol+515RB86F3Xfqe4WsXElfauMfs2U43bJnf5JylYf1CLcOzVKoJJ4DlsnqQAON2Fc12W4CnR3CLy3P2dxbsVjOjwZfY3yft79qFdFCUqAXNbJJMBraADlZxnGeDNQw4ZIOm7XMt5y0se1cVjfzPuYYc748fZza0SaTNU304Qdx8og/PqMMQ0TR24ObxaezAzRPT2IGv7+y0XucZ/H3t5hQTfzHcnHLkfqkvEoWN0ulibRi9bWxqUGM5yd8U/7cZxLBujn4Mf/s3Rx/GX2upJ2Y0vz+Ov3M2Rme0vDw6I5/3JP6+5qbkkRmt0w/PaN3+0Ix83hP4O39T8tCMJprjM8ECPTMTTNBIC86UrDj76SMzGLSyRIvIftDSM1W3RuOaNQrwfQulJl+SP02L+kMzNq2aK43ib4H7EZCQ1J45UirfDYp5ftOz9D0x72DTHNJTvmle6hPY7HCHpWlt2g7HfdN2ODHt5t+XapIbDDXBwRy8zl7NYIC/Z6dtGNvfF6Yxy99gjQ6Dc6M1+qCNvx+eGdAIeGJG1u/jaAcMlpkBLZFHZwZctk7ODLicPTIzeI0eV/rgJ2YkEP7QzIDO6/EZKSE9OaNWDR1+FbJIqxQBQhd62GcEzBDoQpwhhj5DfKlmiNBZT2p5Zm895dvork/01M2e9O/Qb8/4NjruWd9Gzz3XU6d7oK9Od6yvTne0r0631Fene7mnTnfRoYcv9dTpLvTU6V50qscXXHP5+Z463fmeOt1zzvz1bK+4yoPUVzFInZaPzCCipQHdpPWDWWCNZgEGkjl6T/ZRMhT56D1ZG71hqrRJsjwhErxmmNja2LzOdt9MPFur1uWdy0SdfCo4MNnYgcmoSdcqSNzZqlQzSHQzVfNi+uoQw7Y6AnzKrvd+nLmrflK0SaXQEuKwJUx/SyEwBJMRPsFQHpsK4WHUbabGNhYQK+wyDW/KhjflRetM+YRXetXY2TdX0MPl8v8yNyniZbbHhrGzfr1F8cZOAZjlrtIig/EWijs5DM1meAhd5Sr7rZ+O34nNufn7/OqtWynipqv37aXzZdvHD09rENlgXVW0aO4i3Aqp8IbN6bFracRFV0Aos1+RWxhG10fRsKKkobAXW6cn1am4fMs+hn6v3UcR2H+4i9WlzQNFcz/3TMKeie1ZgMx9P/e/ZwcL3hpl74B2TEeKWa86YM1xIdqHY9LqGO2TjcBdFC2OaGXi6M7isFNevatETKNzoPy+paVs3zxkm+23JdBfc6t90Pa6FremCHu5dnsfTABLG7f1G0DtdcwvwK/lJv/hfOS/sFJ2Y3T857aWyb5+pnusvkKSostGE/tss2iDyQAF432VElkzw3Cacmbw49PcgEODybL+fvEjV2F/9wj4c1J+reZps/r6QwavL/bQ/3Pr/+z3Nm902O/X+qxFD6wanCkMjRGmmS46OAPY8C3tXK2iPWLQGP5Jk2qMHbP5VxVr8A2B6yuM/J5iO0en1bPsSWL1/uMKhFDu1XPoCm4IdX+6yIiEHLy2G/Lm24eZHsgfL2JVlrj2kRRUmH+pP4hUDF9xkuixI7ESWQslmTO3snNaX/F59dJpa9Ymx3E05JKJAAN6LfDIFvrYLn7MMtqOybrL367WnBm55YQZM8q/QQ2/kCq79TBQC0p5PdwzW41Fq69V0SpeC5/28d4Y5sDVs69AcWUPRWMrKapsJ93E3ORN0FnUTVgwx2/iyfFNPLnCTZzlTTy97CbOTFc38eR0dRNPTFc3cWq6uonXrNBKx/pdD1wgxKSFkdElhImOM0y0EPsKa94f1tzxAZ+8/AFconnACR5QWezV/E3LE04JfZT8v8QrR2SXR2cvdC0hUyAZQ8tcyZ1nujIknu0OuN6c78rQeJ7r0Mbope6AJsaLiK6hnL5boQEsgdMIoOqoRlE9JsGyrOOZaKeCRzb2bfme9dUEY//8rKVVrSu38zdpEtcYw7oSVomrfBpv2FjNsbpVu2a+a7tWMWXr1oVYAszKwGe2rq3t+jlasiie8CjKRIwSKZ1pT+X42kVju+1RO7t5No6F+m0X2OPlh81/yDwHQ9m4tgc4FCO6SMXjni377Vv764r2GGcS0y5oiIqmLV3NTJ+i2uG1k8rLQQj16YSHasl79SdY3qycMc10bXlwZql3U/LMrKw4c/WTp7E9c3P03Kza7Oys2uypWbXZmVm11bOzUAq2RMPumtl0ZnZURvn30ax6arpcaoNekDeg+6640Dawbc0YmQ6UsJTspY8OTa8hwlMRdNm5ipyZFQOcbZ6d3SyA+HXJudnNiYau3c3mZI4RGa4rS25avtzVQ1ys9d+GCEjiyrJoOKa3ARgDlT/sgtOQweKmTRBiVbzO+g85kLBpEwSlyXoj2gOEwyl06xnhzJNdmPa7gS6ezY9W/Ii36pPeyh+etWBAsRANrrW/9C6Od8MM59aPzeDmS+UbNT3RNe578GVwbXfhiJyRU8sOO8XD4uqwon7YwMN9T/Z9iT4TuVeE5551Z8lu71E3kRmi8N6MtXohKgYIJty/B8FS8zWexZdxca2FRYfmgpzjev6027VnfT55Nht2UTeXZo1GWiWCHFad1SA0Tt7ibC5pOa2hWz71p2eicfDY+vYPf8+ZCPhzVJrF+Xckw2iBemLskfkfJ72rujqcI/ppHs5gWTjj2fEZLbxvw+svv5sQLgw8O2vCQh2bUdaEGQU/ftjO/RtJb3WXIbMpvTcLbhWYPD8H46gL3qsjOk+DwQRUXog6Jv+IdXpUaPAflEVfS6iAR4FOTbNgA5RPA60BXU/449cX+7XIzPMwAJY+f0YCCAhVlsfDJ4s/v3bhSFE8Ng/nFX0xTJ9wkHr9Fe69fMLMhDj/nkRxHoU+tToimk0H+FpLZXOAXh0qrwXg6Ktbv9DX5+fHVx9YTMUnoR7WNmXunsvqREdYezI3u85nXaRTnp9lJBWy15powksMb+6RC+HN6d35i2VSoHz5aPUWH4zHbzHnUz/cx1MjekMDYrBwBANnSlCxAT4fs3+ir52vy51VYmevRNR7NbOVQ2Bw5/wCcsoaBDz/CTs//MRlbg7emNnB1YTcLF3Z+PlsKB1gaBpGaoPaNBVfMvzVYk/42ml2auZP9gQiEa99TEanXatFc1P2R6vIApm1THGQ8Gv+eq1bJDiXQCFw/WuZS8z79hyEd0YiJbSQXVax4OIWIF/GZb+lWiY9gpJZYBoTO4S1/Gtd+dE+3S2RLS4oA/N0XLFelB82ZbfxSQgR152wlo1tNA1t8g2wtdeKdqK4e98gCuLWhV1HJok0ixGfhYO8lIyo61MgItzZ4bFZcJcAq9Qqz/x5oK9tAYmjB9HFlz1OrKsufxgqVKMtEdfWLAg/Amm4lHgIO+Jau2XIlL+We6C9Xbeav9sLxMx657wY3tpCabSFrPNXR+mZ9aEALLZNR66ftEFRrneLkbNruX5MHljwUzQeD200/bULUa3/X2ufrf9fe0n/963PvxLdHfq/Pwg4IHzW764Qi35yWhgjG5kDt+btDcayI9Ul/K1FidMR4GYWpWtiS6O1SE0V8Jg9+0JyyZeMquPL2j1jDjpm/9ijdGXhs1tbx9iH8ABMRfYAWeNnaI0z2/tl9kiD4tr7bLShfw3uni+ap5dslra399o985gslVe+Q9OibexHv3py8DrC0doIAXndEJJCwPRwIOY2sjBdnF6I8j+FPZHOQYKeYcQcZ7/2HVC0aJjr09zWp+zqtcX6InqyeN0PDl//A8WXvTXifxfeUrz++3/gpH+KopM/Zbd6pNYgeupjuN/i2jvn4ZI2gjtbiCuCs0JcxrVZAeOYEiGcA17L6d1RRZoAiuaOfjXkIQtVPgUukO8ZzwORyO1hksGqwYM927eVLFKiBPNt0eA4ADDNOvpd6HSPURYoRmJEFlQR72aggnZbBpBSHLTGdXQxuIvBD1s7wdHHE0U43lkex0+gtDpzLq8dFN1w0gozqygIvgv7CFEQDDpp7iisgQE7uLsi75fVg44vIXI279jkzuRV1BfHQosj11qbQL8nYf++0nqL1dOZpdvjpDccc1frw0lvjn4QC6HNytuGrZujH5hWyuakJ9Ye9jT8h6YFZz3hyYXjnkxAeIZrzTWE0j/fH4X0vPkGU/Rau8gbhRThyeA3IGo8O16MAmQCCT5Ku5nDVL7MEk+55pgHXshGQ7S4f09nNz+hvM01cHRAomWPEn4vpphPskXo5mgiB2VP/RQ+tzcnH8nkuCGhtZCZLev7ncpqBu5J//LhTPHwE/5+jmcyWo5mijsvZZrFkA3DLHYhZXKBsQDIPm3fd3P0CTnQ1s12EItg6aj8aDKOJtkjlC+56272VcI8MFossfN5Au2Cbb+QVen1pXRUPqtDCO+iv54V00SSOTJuuiiKaesYsBefjAshyCYxcquBkSuPM82vWBVJ4vC6c1EfmSfj3DrE5q0LESK/3xg94gRrRu3OrTEf9u0Ltn0SFTCnkpEncZ8Nh2QWQUJudx2bj/O5RUx6ra4l7yIfGG6AfFBRvZP9aqBkHpsvs/1mV9NJ7Auk8WQ/38/u1SeKvnAAIn97tF+lDM3FVKal/tWT/Ooj9a+ekjvSrwXIvPPpZSa7Jl5mlH8TVApWS8t74kWs9vmDzW4HqdXj7pDu+dUIF5krhDX3aqrLxPMy4S/MjtYrwIiZ4N2aGN4lS/GdgQP4uShgF9s17GKvhl3sBexij9jF4mo4UVejNPBqoD6vDiTptdrwjYTkU1IWoL3LFq3fScaErwilCk4WKVWZenXDx5JxdQMd+dMPJdnOI/3D8aH4GwWhvB51O4OhYyaXksVhN2Aml/0PGRUqVA5flwUipQTYyY02EXzc2mYTMZSwO+f53Ty+AtiyO3wdBHi7aMAN4vh9nTCWr4PRtLHY6Ih/aWYjPN4tNkK613bkkdiRC9wGZCWHy5CcZv4OL0Vy4ltdZYirvKF4w7KrAF7+hpuSW+zP8KZkC/5QpOWm5Ma+pW9wzouWvD9lW+aQJIO78fd4Mvh6e5Kti5YHjAdfBu4EYE2bge6vZZ06HlO9tiqYMDafjlH0DVyudGjAHKHS31OkDwWotnwoDRSWnkc9lQpRcSoNkivAIoPEjxUfZp0+aavnV9SCinapZxMEuOyqG6M/SPHvC+n+wYLt+5yZ138PasT2983294Qd+5YiKU80RoO32t/vzkaDW+3vI/aXNT/29+9Ci8f+3mB/f9n2uwmf7e9m/G5/r8X+9neb/T1uf7fb35dt/y34bH9vS3lPj6oqBZsnY/h1Y62TbHFQI7MZRGTIpQ7ra8qjimlsAtYuKd5smW8QlH2FLZH427ou+UiyOflQitM+kwxXF22SCQ2uU2PYNWxyOMCJdjWKW9Ckm+z3jqpjcgadWFlCIoUmhwzupvII2+SVb4jgkFifx1Fk2mTfILXISWQfKHrPoqy2zCiCJz9JunY4OazOZ3EjiAkv2hLb4++cnm+yzV+PRhvi6KZYnz4VjW6IzUAA43bDVjNSqJ5piLRny6h4i4Wrb0F13S0D0oxtQSYo8wZlV9/OXU+kI0lm9EAFl/+75Bo78PMJecJUasmGLS+mI91WKIoZzyRtzDvt/JeSwBMoQkYeU+1NI5S0b036EOcjJ4rPlHthgz0a6xoo9EzKk/Eo/5+J3mvsP+o78gXYq+qwiyd8dZvg1e3Sa7wzvM89Q1GWjwYzep9FeJ8Fq7T0PtdNvM+5L+p9roc7So6DfvqFX2nni3yl9pj2Jjt6kzfqTW6SpV21WGeitTrj95Z0x2KpLvHVD1xiDJkO40ApDcZj6XKv9J4Lvec5vOd+eM/rrvieC0rkAOT8ZnWvikyFHUcL0M/G4prZSpODm28F/OMiRa8tBuyclxuS26zlAgN0MewxKNIvkFVk1a/4y4oBY+4d0j91+P4C0cw6W2adbjQOdCWdAjWshS51NNNzoAnFjXK9Hnq9OvfHVWjLZ7veuchJjSbR4tBrV+rdK3bfLei+M5qhV6O47s28rHi/eSd2eZ+QaL8cwKxUrN4YfWm+10642poM3K3axZoM7Tfe0dou02WPohedDC81fwNa89FUufTQuqdS1kg34crvgiUt0J2zDsztLecWyznphO1S0OR227jdnNJdgZygpvi1GstUuk1cg/qwXYqPuxY+8UNPW/At0ZzLpTyVyNTO+UHKhxE/XJNVkWNdbKiuk8ab1ZxfUSb5R8KrxZVLc2qhOAkWkThQtHiBN64Mj7RRPvSy16taxH0Xmv3G0WAH2+ArxkSOWorPxFqInooHrj5irkYS/BD4G4k5Key1CFezw8Zau/WmNU2QRArv8ssxeZg18Hr7PzxN1AA2zDJ4wm4xd1Ud9o4hh+e0nvtrEKm6d2d2pIwaZrx+DXPqsv/z6l5cHjo+OJw2hwGcsjZhTiucFHYudsKOzXGDB4ebqvLqr0Irv832esJW+Zvt7+Owf0ozBUBJlew3l8dOvH+wIQ2d5WuK16tuCId/JRyqt3Aoag7/SkX/1uu6a2o32SuzQZ83ivr2v1N8JfTEQnlANvjSbvGlXh8wcTw83tz+fOVNSc86w98p1jOdzpW4p3OlCNPYnX2lukZP2JYe9rOJGTKTLBJI9yEkkVZ8UsHBj+1akIEJkOgmS6MIiSZDx3faDqjlbI4PaOKbd0/icLzKtmhjRAsKgFsY2m/zRY8R0HjYFpR1keiS3iL8o1H9Vijm+SY9fFFrvDlroS+xn26RweI888WbCnMqWCx2TY+qIvYRTEioTkgFPCDTz5tGXTLh26mZ6mWLTTRCZNdc72YAtX1snJTWpjlmwa9m+0VIQH8135p0nvA5BxYIgfIbAcTBy8/Qs+nfsVaU30S4u68GRpZPtsXeZ8eMaHRHGPFfzfgn0j8Wpt02b3/b1mTFm7ZZ4iFFfOlGPMl19qpvtxPccHOEMeCJrFt0yj21xrrNvrKxd8BOf/vm5D369G77lJe30Li/Rxd+l33xjL14vv4yzQ/jad45XJXxse8G7KikFeo9f5VkjqeULJ8at95gOkUJl9bkuDaRxJ5ZL1H+vEqY54jxqFUDF+9dxXB7jqLNYgrFG0KLoNfZAYuDVbiXh+Ph1bXuuiF5JB6swwNdZ1ubk3vTrX4G0GSO8vf5DevIOKs+PWKexnTSJDusV6w08IgoXxzcHD0UqzGPx96aAP3ELKxPdwV9zFmLAvJ5b+1jRpod4ckXB9PXRxRNUPg8RsULBGLv3SfhpzIl28WUdCmmts0Pp0nHNJzaIUqrYloDQcckdlKzlaaLqR1cUOyQ0fiUtwLPxFf4IZRr2ts9EdeawByW/H3h4ZGTyeFZ2BvI6VbMjdvCqTBGeNXov4CRrRWMbC1hZFrve2ovwsgi++XafdYKawUjmwWMLNrPPZOwJ2FkEWFk2P8esVTOEkZGsRbuODuGkcUOI+Mx+4eREylQDWNEZY/85+PBNXo9j+M1LfFRbba2+77GPiG/do2dolw6sn+w1jabB+1S9ku+g2CltTdHp2PO/2fi/TdHdo4Ci/M1Ze8gXmk4EofYVLkrHPOfeYwfO1ue92PX4Fju8CO+w3/WDjqN739NuepgeY+OuBlPbF/xw4YusFz2UmX96GnmrDfNjSFdVxfrQtGNres5Crv1Co/GgynW4QStDej/TvH0OA85Vp3U1/cOR6cAKVuMrCgj0fbNlr8dSUz4mh3zxez7pFLMAvFp/JmuGzU56jePU6loa/FVIPmdLZfa24ZrMRN/FVSCrilm2SNYV3CNRj5SFPlGG1qDOXcOhFeYFglMmx/srvKfTCRLHRVzFnTuBo4aL0gRhQrv4204YhbQ6rfl5xJeuVFc0+V1yWVwnd2lYBa2ucRU+lcVqsKeK2apG5OwRZfiCkxaktlv2Xe2jk0VeMjtQ870t+GfPcNY+DdWcwqzk3tj7xnwJa+FTmEDX7wNz8u7ciV3x3vHo67N2XzR5YctXVeuLs/+daCQzuyqq7xj2PwMJj9OdbexEj/nhWhaYT4HIVHHFghepXQNzxw185t5QY55VBXfiMn3xuKrvcvhhJs2p7YGFDfehEUCrsUtMq+sF57j86wbfEm3+JLiFj97Up39XdXJ34Nz57aLnf0WLtpgfvk8Z+n1XB4dElFGjtXtOLmt7LO+GTTL7j2Zq85e4Ozrce71xVfW7rw3vF33vh73vtNMsok7vF0nWI+jX4+jX19s0tFbcDS1gbcUr6dhCMvPQnzbi9tcaMq2fJcE92RuxZdDo86chBON4Zz0teFHfEBkkMUWEPOjiISbSKiQwfyhhs0rtJvPpTW7+SxD+Yk5Asnx4S77g0/vmB/cbmbCqmIOY2famgpJY8CHEV+OtgOVjXHQ99KttLJGb8C8Ks1H2G69GhFm0H5cW2ZkYCPbQYMy9Ra9WyuUN2wVm17WBl6LtUgxm1tYrCWINO2WqU3gtk41YbcdXGTJabp7HmWHu82xaILecq1eZQaVGZvImnuL7L0DAnPXmt2FcsYE9s7LaKLMfdu1weG10Woh+eMNbV9Mh7ssaeG/LNkv5uPtemxsfCYC9/7rXUA+AVa6dhfZlS3BZjd69E899V0idTBj38/YL2aXZrZ63hT5K6Wn+6nvA/RiCRUzCE1kE/e32V16Fp7xR7qaM3Iq8fkiZXjiMquI6o82zCBX9ODNxQ7yaW2w3c1tt79LjeEM/h5vAMmP3mEN87PsVWct6bONveqsOd+/whjA0+lgFWgX2gjcDNfirlDb14AvsLbooV+vxd2gaKaDmWUtIiFAFLMNEcFZy8tmGJJrkX26EXBjWJtr0SevL9ZWXXK9PRlg98M2+mrXWc6LaRLzuL3WL5VH3IazniMr9DZc62yKgbIZom7PjjfPp9LTib3d5m5KHsbfWbNY8Pd2vWLGg+L8zZYetrOeZMM82sjPxt6MLm6J1/t3QSq1Nf9NkW5bCiozx5vtOvCggs2xmx01kJQNz+AgQqoYTFT9hhDH7+k8+OEG/VA2MC2tdpKf1TCqNtkf64wbih3cM5xAwQO+8pMQt3cKQgbgbKVajYtvkmvdYSTO8l+ryUFQrL4u3TDY5YQjjNRl9oLpjtArK1LaPAB8gyRuaJEUC2RLkQEgjzYU021a3hjdVkr8wgaWTdzk77DN6xIUBvkmyoV8E3nDuPZwjdrDrUbnutP+tOFFdNC4J7lmcvMUV1JuPhEDSsje/CQ0H9GCN/jl57CFq9seN+jidtgNujb5lO0ij2JU21VOZgo4cfzvYopS8ZnV5fOqBV6N2j8AGk/HHpyJMDFm3vgzIqygcFgxM7JhN+MVjJxvQVKH8kWkQ25TL/MO9Xf5IvM7cZ6L2bDtlDriYHs5U6C3ISXxQLoxEl49uq3vUawnU13miVST1MsWBTlDRRAzTVM94kfSahpujxFiuCmbbBj5EUMPPAcFfYYd8r9i6scKyfpPKAXYXYjhbFMI6ICLWlGevg9bxJYyeAn5AyqgKfo2N0tEQafgpbc5Rb4YaNc4te/caExCy9ihnQFxtsiLW3G+ARQmx3fAuJ4G0OM2mD7AUDk70AF/RuusZQMyPE07F4IVz7+8VfmL87YRletEoZxK7OOp1CVELVORbiYRim1+OHWxlOusWavlmPNJ6vOwlufV4rT092zR/PwOsVfaVNvb7tGvZj36BUQlJA1mELJIKxf3iDm8gn5cI4azBh6CdInMvoinTOITaJB1i10mSdKBOG4yECLUD8xwYKYDkX1PCDzp4MEjyA7M2OLDWe9D2ZAt8XAGQwbBEiDfAZ+ROCZwRvhmqFOJ5rrHwlzFgBRYth7dwqzSRufCA6rMPvi6STDux+wMVIDeAN4EwNm/i8Ntg6tf2PUDDQ9I3u33z/D3wswR+7Pexl2bmCvWp7QZVFYiItedoaMPyFuEnsHxyvjmXMjfiQ15QorO2ZCrOGZwPyx3+3oMGlScTV0yNPvWKWxVfA7Dz0xsWGCYmXpIXcAyw0Q/ngKetS5yZ4j8bh3GE9PAWxHbgCk0vs6il6xsY5UnJVhs6G7JvzNZYaft/bbvBGqLDn4VL9DkHc9oTkRsGnfObj3lMWvr8W/dbCaC5huaRm2Pby9/yJkrP+TEAzLbxQcMtU4r3X1UPaKbudXDwnScudzz9MFoAsmwPu5xvf2ZYmbBHsVW6r7MZwzzPk2+BoY5N5caGObcvJhhmPdtTbDlqY9nvx5znFQEExnSiIc+neqzWU6ry6fBldOX9RSGf9EgbxZXFXD3ja0HzO/1mWDyExDSlx5k9jLmt+vSu+1J0IGxymMOz1hGRzc1G7TZo8kyNagCqINO6N0uNMBY+izhOglDlEjJyCLFrMYlseMmcscmrQzRdBimNFt+KGbawRIPdynxwEFCZbi2Eg9YT+9m17Y8yVDvM7M5GO+8SvfGCF3ZRL3BXmFD2vWbFulrb6KvjUmKD9jEjs3aItUIi1QG0jidTCuMTT0NhF3bpBBYYbGaqC9oDjK4HVywiJRr2rFptVxZj8XJarIuV16zGnzG8ZoltNwKaxbzBPXX3574FE98omV0gFC+XZq6NgkppYSGN0lMoN0mKqOsLr8Uic/8W+NafioaZ6Iu+mtmRurZyYzUc6mm1fPpAIA2M9bwKOAzU5RnytYKADKRZoALGDw9RGq2DZti0bLo4nSZLO7C9KVU1hRn29Llbe3EIX11F9JN1pOWp7Gma2Harm73GazT07uZcJ1iOgxEt2kOV43WZqTi9DhIpN0Oe9NuzRy37Nbi9oU/+LbX3UkvbQpwgpiMiHZnG/BypsfZtTR1uWAkIWyvHfOXpLJ4T2WTmUfkBcvmrvmbYId7/leTgwYxJ4gEUStMpQzsNvT5qM+2fD+cOcLMWz6DbTonWxcHHUko9ihaBmelTSkTTH/kdgNLyyCtjSwb0UOQDoETzpE0ObbzD0Eromsd9vXgHUwk0BchOQPPrifPrgfHsmef2mZKoxE3aJvajNyKUPl3+2MoDbfEBEuCESVoM4PY1s3Ub6NX3YadyhqyuhMc3yv6WNF6UIfvl5UMVs+Vvhv2JdK7ulHsMRpCylVBHOy25ib6Bj2LxyAJx5Qzs22dcWrOrkS1SKLtMWAVKaDztJN2K111M51eA5k/ILsFt8B7mlwVa+/G3gUTiL2QwSWZJS0gVAiLfn7AOrJsGAuXYLv1aZsV9Aob2K09jHabSdHZQFEx69ewXZpI7NwKm0k+FnNo5BvsA3pjCxygvO2RwjDhpH7RyVO3Ln9qxj/tVCGDzosMet1wkVqHz7CktjFh+m+6o2GPY5TQX6Cf/rha0+qf8PO0jbKHq5/BwPdCJba5woAABiHz2SoT9oCZfryI5EgZBgMHal9UwmjSawQMaggmhLmmv1gmBxnL6rBf9uVacc3xR4k0nwAQ0YHDXC1mRUcIw0Z5PNw5s5xKelsUn1rJYIqbAoTbS+6uEsH8M1II3MAwWNDTtukz7oK5YxC7nXpgOEtWrnJmH4BXM0SNX7DcXrxvyM4vD/4ehuQA9W8M24pH9yFlr9GWiOG1ADFGR/Y2zNRLIVtKjWr6jtzlJxE5V7X2NuVGEBKx7KOWSfgPTTLlQbhaGTbQHRSzwTKflrs2rBZJiimZUx4s6Vl6cDuZZWoMm7r9aTpmI4s49s2KzzSH8VF6r+5Rmld6lOYKj9LDo/QufRS/f0su1t1NvPpV/kSr8ESrJtZ8bwFZPG0u0lPjF22vXSHY59JxcAaJweHq4jreTIK6WevehAHCJHNonHX6hzNfKvwvLbHMlWQhh/aI5iKGrhTLCCu52QRR/q/glvLkXDq59+VOG44nD+K/AgZx6HYaUiwLgKtFMglAoupi97eBVsy6fxHP75JBfz7tDlyy6tl0jCN6LsUNhgu9HPAZW4K9qUdwy/Inx1G0OP/fyLcdYuSF4A+mD9milj5sa1hhknBErd/YWwfLsExXvnq90f4kvvLt6ynHB4dT+iNEX8zti6ynRcDqLvw9mQx2V3ijL8Pamf9DhhhTS7e3it3YXsoOETbegrV0yNHkLe29EOX/gvGjVOA0C2E3x5hwlDt4MyVdhWTNeH5LfjER9cmjOI+QMi3EcB/BX+sgD+NvygxvC138RFws4G7vXYju2C/ebeuzzyd99w2KlgxGda8zAapj6a/0SXyIWE/Av9bn7ETRnn7o9m3HwzbRyQHYmA2BA0QqYvvWh/8mjgN4AOluzk9myqRbq/fQhj0Mjoc2sU2clxCQqhnFbYcQpo4RyhwjFAti6L0CGLE3qEOoTc04brhx3ORDJHcjyAeEFvrEnTrDHsUVb9P531pZyBF1K8xIHyE42KSkJKplODeg974V9ThtVBJwK0edFQp35uyAt2ELRu0uz1KE/ETw3s3G2KCVk2bJlNmM56LF4ar1ijwP+1jb+oD99TGT9SU1bvautQ0IorUqWupk03uHDgQb9sit05eSKsjbpjl60KB9mM2ZTYhEia3ifIrCOzmX07D6d3OJz0esoW07467TGK+C3c2OsqrYvTndApQFosH8tKFYheNvt0994FNAabXKXITdd837QWhE1HPAKJ+2NXyT7CEwDLttfhJADu3tLWw3eS5Cjs1e4OMxOa29wOwqzmqVdl75Kz/8K1OO9SKyUpSt2k/IqR5qGW2pv6oPn/uq0obzVV43KDcp1kRJUZIpWIhFrPaxUGA2xjPDPpuzz3PFHN0ND2U0Fee1CAi9d2ktrCEkZhUWouV7kjTn62HGbIzuNmMhktPF4gSVWkweYCcurkLZ5i68i6Y5tMUq/Zi7FdiENT6jLYurzd2k6oU9JGWcG9EdcubwJnC24KjC5rO22dEmMD3TOgO4kN24BCC2JzmDGjKwS+Im13+k9XeVm9tRMLUrNGyUv4PWBFZSmTJJtz6/ZcCif9Cx6MVr6DjAaFWf4Jlsrvya8YSsKdrCKEeIFx1RR3UXKhoZV2gvvjGJFlCRjwDm/OFi1yG6qUuTMUzLof7Yg6vvtDBp9+aIQTHEFFoHgk+XuiXLycUHqg0ajNMlO8V05dw1hKlrqFKmgbBqpx41AdoaTlVD96C6mR7lBrd7eW6EjvAuMxIpmY1RMmwwCuHWjTnXG6J33xSt1tY/Mq+vPB8rsmmhLURguF8fFGSIgVkXym+K3sCtaPVNlsWbLpnOny7IGzQNlzFTIWpS3WNUtVK4vXjZjZEk+9L72lnd1224tHku2xhXyEA0ITkP8xCn0VD9Lu93CwMfPKGfK9K9swDsNtw7tqKdvPeK3q5HL3IK+8C3wdZ1SeZe5JS8yKkKjx6Bc3wpdjeyjSZT1bbNBWcTrezsh0uxG4AfyYacb86EHZ6EDVftwF79ZfJ0uN9t+c1YBM8nWlVRGGQbzyX6MliWfy/kVNvYVKbV3Yyo0kDx2hKvPAEYC2s9CvqwxrN2D3/D6nyCKNtzifW8FtECvioPxuZpC9WBzyRXIMmhlotM1L7sm/KFBN6LPWljZI6Nx3+4jknfgwvZhYYlyOE6lBcEXm8tHIFxcDEe7oLdc7Z5SEBniN1f5FL8fHNIp4Cter45TMXUwJHGRVQZGq6ix31zzh6T5C+FuHrWSz/kerKap16FhtXNuxBno+eRlr/QGOUvsUUuJEO21AsJumQn/0U19YuJCn2HrHr0CsoINhXn3Qsws8ywtnM09t+MPwiv292wcpLbFotOj/u2BaNThyXYIzE12XIoQJT/rtoY/b0f0kqyh2BQLNrWewekeN5G/tYYNx7r9zqOqscSQqohh2oklCDdyrd2LgUMuVVeTEDuiY5hZnB57b8ArRswp4v7UFSetpoNRQFl7qHJq8FyMQslTsyct0g66nygq5W1s1aFvTjCqz6VaEp+qaEU1MWGmRwti/2y+1i7M9ArvC1j08EAX/LJ9WXPfV5EGjvFhXQRLhlFVJUnKMW6yrP20Rc6GQvNid5tYp4uWwdHwiWs8qg5Q+no3Yq8K8o+U2HK9JSxZZLZpWbG6hHtUKkxXkq0KPJCpD0OgBUPgMq4Mzfp34DIJdrORgVV6PZ9g9U0ps0qF1uU3RlG8obEDGlUxmB4tQ7gxEwVdsolaoPEwA1Tb70YTmOKlbEwkVJZzWwL4tgxUMhTzD5dmvtaTcglmf02Rvcg92ADDgsl7qEv63LigFX46T2DcRNtChZFaBCmxy1MFrBOpKdrHSzB/Tz5NtGdV0HOhAbNLAwaQtxmYdC0tWUGTaatthsms7BkePVKBAWmTONmbsKUaWoTpkxfR3DFkjZz6srk9lpmeMczaFe0cLBzuLqEWwRZi9BOPeudzUC+u8US07byNuHjrFLsG3zMKfsTa6a0nEFoJqpE96r4FG1Led5sxi8rmpXn2Bh8Lf7a0Pk69l8tDTRuGF9ZhQdDZYlbOj0ywjO/6B3ZzAbWPzRhGGcWo7R5eVfRFCkz5vnr0j3V1IxSjnB/tYlGk2YEag4kDtpcpTCLMHSWjUHsnEaJ1eyIaT0j7eQMCFkwpGBwN/pIVoOsP1CmtPJjAFcfZj6hsXCkOzA3DCsVZn24aNWslGNS4lyT7qGRbrFkRgWvBckE5DRULXm1TUpP2QS4xv4+bH8LmI42D22wXVfVLLFV5VKxW9nahxrqrscbQoccbQyu9Rmm5x2gre486Pemuw7F6pWo2uhznD6bYj3j5jPmuWOFvKu48y77Bm0/uA41QW17n62qWJo2JlIQngeJBGHxLAhnskjLX0bONIXHHNKksClCYMhw4FOkclubZ6IqaCbe+FZwgP3mxOu71CSoB9e62NBmxJXcYrSAFGASjhUqtXQVr8942gywDcXM7nm+aXTyjudyQFIHMRJz1/ZC8WOTpeloKeB77pEyqwOzwTrc3aS2sRuwHbDkL/sB7i7qdHd1bQ0ZjrNFKN1veCO1tRW4lw4grMqYYdHe6fWM7WKGrEoqFAi3mla3FPspQYSvU3IrIvVhdd9c1JvajyNTO3JwisQ6yv+Hnf86ljyliNnHxXXlur3DdfjmIynLkeY4AYiDAEDnL9enNaRRF7UN8jekUr9Wv0mPEe6nsxXAnWBW6CaVmNgoCBXMtv5bqJJ2jV3z4SB52e91Fb4ovnwH4wH+TAJPoFfejillbERYyKw5ncYR7OXbF44cG+xC092O6WFXcdcdfWoSrpF0Wj6c2dFHqU9vZ7+ZbPXRaZNBMa7fUJzsOONgZjOlNn1tEF8W/7RlQz7cFKLvBP7uWvjsz3/iFx576JM/+lJ0zEaAvvv0p771s//+6ed+/Hl8x/57+8JvP//tn/3VFz/5kRfxHTvy7Quf+/lfvP/XHv+NH/8svrvQ4DCbWRyuVRwQ0+zQV2Kzx/+R9SHrJFh81toHa7mXE3O6gV+zK7wxOdVc2PLA0eHX0cZrHjO7N3+w2KVecGj49mPD2xeuetCCG+whw93qE4dst+LBQ8M78HOOn99e7F7o24HHhrv148Ir8bH68btsh9kH7efijuLrjl16gl08AX5/e/hxxYMvPbK68PjI24/hOByDH3ZxBzsUm3YaRie55zH+/Njw7+yz+XvXwmuOD9++AAKk93/g6PETJ88sxYctSmRN9khqcz7KzdPBJvy9mDBqchVLBWZG10XR8I5iN+7oyDF7QdXh992/sBQ+HLl/uIf0Szxoz796rEwP2rHF9L4yOwD2Kq1ocwi5aW3bYbPrXLEJMzBUSBqL24jg7YwKvMuftAylhQ32LMT3FXt0bq5ndxR3LMQPTFwYvENXgZPgKl3Q1iys/IWdB2hJVFnwoSCd4P3j7+wb8rkm738P40yrUwCGV48I42xDTa5ptzW98hG8p7WFRcDW2m71x7bdr2f5M6nk/9/dvQt8XFW5N7zW3nvuM8kkTZq0k7Z7hlLSNmmTNk3SC9Ap9GabttAC5SLtNJm2uaeZCbRaaApVC6LgkXPgeDtFuXlBQTmKCBIPiKAo8B4v6PGC5+UonoNaxQtHwX7P/3nWnpmkKXI++X7f+3vb32TttS9rr73Ws5713B8/e5WWPsy30k206ftcX4SkuSRoOORR7aM2k3qhpE/0KzQuHJGMxtbXS0SPjUXR4553V/qE2peawjIf5Loi1f++HnkkIXrr6RxwYQYEjhybMuyIZmEGNHblnDIsVYGuEHHXhybWJ6jT+goXTknu9LTbk44jcSHz7Hi9G96AO8pp803jvJ1PBwZoV9wD0lCiy5zQHchK8aFHxlR6afqBR4xTQxpK0OA+UIAED+sTkfj3tDudOMFUEoWbmsmpnqaDLK5F0UBwm0yH6MWIsJQ+QWKXV+EWMx3CsToq2Op0upsEGp7uzgT+nb7qpkJAgunuDCJBIRsBVYPoWDMY9DAVh95ROhuE3Xwky/Szf/ymLQzGIcx+iOWmqbIJs0droVg7L8a4tnjiHclNEY6q53M3CUjQN1RjIZACjFq6K1WxLxU+FQBW8hKqRPhnqL+IW5pJ9eTkTzAAbsIq2YSPmOnBYLhHnhCPNAzfZPCHeOxhdyYtufS0K1IVAKOZsOXrpYd7ME+FU4dy7F1RQZ9U7VXCc1WwTSE1BB2pNmGwelPlYtwTwjyFzDy5IYLaWvqwhDujBwQtQNpPVxI9sNHECRZWiqAyAQIokY4zATSdKvGvsoh+hltBaylEvQ3sI74LTqU8oWXCVjEVxFhqVeBoEU1dS+Nz4i+v/fmPv/7JIyfUEQ5QaeY2gf4mYmyySJzJZmbC4M0n38MOaqtZVgauxa1g80asLRgbS1B2TjYYJioH1Pso21qV0Vcla1m/KiMF51DOh5lPVjPxCuVrdY8HDDRRFTTZePPECd40ASRCHkiUAVVOBhKbBCTKPMgjQPCNA4SyUwNCRS/NQEVvjp4gPMDmj4h2DH+sEC1EAhGWLpcJiPgERHCKluZaHrswgJx2jyFxj3Qh+yTilvrtk8Z8xgeDeo9CPBwxzcBHBBOYz2RZVLTCHtjR4zLPRCzTq6QPMySAAzFWvdwRcyFEkC5gyUfeNPrp5eM+oeRJ/oQIh+6laUhASZ0AOl3r9UscX3ponIAj/cCRnPgDWJXgOkggESG8VbBxmYj4Juw/of8X+0/odfaf0o0n5G08lTLbr7vxgHU/aR8JyP4DT999ha0G8x3a14Pww27xriM2ixSOyC3Y5/3IZzLVaC563Saj1+hl0UBEgm6UG652fWw6CQ7KUQizFvJk8LxvM13HLpKgV8uFXj35IaRXHn87iOISvxD2s/ELXwgSoyb+r6KEPWpUhym2w6qidmxsID70NSg1h+GURYlMGxOebaMCNCn2w0pYlUUkB2JPyrAkHCVrPsywUK71uPCnbBFdPsYSlSqOpOEJKJ9iPe4TtomlMbeVLWALeYBmsbDQ6ClLqP1T0fmWu9VQ0x2GgqYWieJeZmSpn7YKrI7eHPMJj+PWlSQxS9klacy0BLMxaNrT5xXCsc3H2PlFuqPdWZLyPir5DIJyMsbBQWQEmY7zuPNoBFyXSr9asEsqBzeSvv03XvRSH2jE9A9/5dXnUk9u+HXRyMlJv+TV0kGTFxJZ2eP3WZ54wlkdY2i9iTg7lDfYm+XEUearYUT8OwxSIH0zdEM8YIG5tFBJYuEzJgv17HrfhlH0tGEQXNnsGga1P+nPHYwT6waQT9aEBTI53MT04BW7JDuUJHWzE2m1MRZEHC4ACW5kDcBTlpHq+o1MVHr4mAXrN59IA56wIIk4Ln20xfuRv8Vm+mWGa+aT9b7xD1oyidQpsX/BBB73GVFw/FEt8a9Wx/z/Z3QGIQaF5bxEsj+aNUgCh/kcG7UcVtBydEniLlabzyfSVN8ja1TWnDp5zanxa04V15yIPFli5E0Tow3BFiW2ApMIm0qFTG7l6pj2JFMw2CuELZgmqGaa5PqdJstlmiyXaRIKf1r6nUX1KVYOTO4nxQYRj2HXkQmqIIimTTS1PuHt7kfKE5b0G98ziP5T5TABIeqate1015a0zuGu7RDZOduGI9SGeKdKjFK/6NeVl6pcOA1WUpEOl/HbvZpjTbFh7OYEiSF7oZWRHDJ2r0m1Qvs460vSd+s+2CnqvhSblwTYOCDICRnY9IS94+iyiDvEDu1ujVuDpMqEOR1VJfSU9rTR3h1QdrKZ2d0cmsReLZtlYbRcH0aIZKgSNJo/GyFSLgSndTpSzPTEd7N/HUcHI3CLv6VUdfKi6olfq426pCQGuAh9OwrOSK8SovidSQpW1HN4Pm9HHE+1LvfI2yTDugQfLJ8NzU3QMuJDMXEtpp8lojOtimla/AkOKEPS6XTQ868uF2FUucu+zeWiJCuHQteJvwJddrnRwNKRaGDpKgIvMqTfSsgNHoqaHdn+7snbK415BnyWbDbB9YvlRZCT2JezSQC0MNSPKNKlF5LeBiV1DyulMXlslTGJmF00EAXrV7rRbzY+Nn/aIhPHChclehjJrEpalqRAPRQIDDSnwzmhN747iVD/egliVyYmGhGMFsTlZm7pKRL90oSPiFYs6RctmJcFYa0Inl/xCey/wApaDPILlmheoTAuBNnxHAlt42JjGyk/nBtP8DJwxhszmIGVwYe8HSaxAaKDFasPZBSfV54H1evbSJR4hggGJdgjHogKFtCzxA5+GWzbe4NfzKdYZkdgcsSUjPmVwfxw47EN5g+ZzTME9I1IThYnHDco5m4IHCB6iBnJXTVikNGfKhgFpxwcRvHHgW5P3CgIhVdgY4ixw7rouhxk4QhDlurjQHlWJP3MH4jGrkjf+yfa/f+DIya4MZIzuRWbkSoW3EYMLB11AZoqx5Vu9FIDaDEi/k9YScSadLATaaiXGIyYW0atbJAkur7N+yRLUhmeK2M8VSYeDE4Kwgw6Abe3kByUyRoPYwCDEoyZn2AvK+FWHLnT590bgpF9DbRj1ca4qga6sxYEW0WMoBqsiKngTmGt5sbg7M7L3XU6CLn6OAoFXVnLccFqWFGEojZVK26DwJ1gduA+SK09pME81kAJr1HUQ8rHBtIAllAhXkBdMSaS41mDOXCUrPDQVA0i5D5AjUDsey9mrpqpa0BCnAoNz686vOMh7W1dNeknNMLDcU45kX7XIByR4xaaxTiBT6xAs0ZdWFdUIXq3VbA5kdEKIuBJIUFNDV7Zzlt8u7eyRHgljPzdHNIkRO+sXcumT+N6HMHTLeCGeQJWSPEQPnOq+Vzky0aJnrfSvirTV4MQEvG3Y3+owfy/oServcfktRLKNsof0AOETVct2MyVE0lcNLMt1oAXjGnLTTYHARTTFrZuDHC8Fy146aguoQ5MiFwP14Ek1vEFCJx53BczfoK0yIQKvJ8x+zXFcxb0trxRm+1em+1fyaZPcMlADn6oB2Zrx3T8MG+TdYJGa2G56oM4jlRU8O9itoK75McqkXB2HKurVWyBJjkNDRe8skiVXSao6WZjNXCTXdihlfdVMKwyiDx9rfkUm20nDCUTFKLpfuYW1OvRMzbCYDiii/H3ilbNRuJqpgxGtcGVQskogyWFTuF4hFLVpvo7qdqmetxXtAyH5QNiSYz6jQ0PUQXlQhGEZxuFM+xKQX/FWHhiNKMw2IJvBSMbY6HG/rkhAh1e6JxqGysIO9C1FgLDCy7UbBoWYWQppBpsVuUFUXZ+EGswxHIHgit5B8y3/toLVOkLHBg1RD3PIk4AGWaiAzMVh28AvWe0FO4EXC2EzFzgQak3vxKLARPMjkON6jc+jt9YgGaiVA0Qm4mWwL+8PfJiDJjZ9pksy2KWKPHYCKZ57QrYC96HH1iwEOTMUInxz/ISDbKZOds6e0pgPvRUw8GCwpg/Kgh7TmOPEuRly+bTRzQRUUGEI4LS0EhNDA3hNzQEExDevk4Kr3v9q65adQgD8IA/cTXv8/AZx3IntTwiwLP594t2iW348+Yk67Q55rGxal5krCZN9OBXjcOA65k7sDVlSpt4uQHXcySAkZSs1olRuRGSuzQaAlGjaUuibhvW749WyZTJlx21OK3QUcuYIvkL1qTgwZ3h9A956BAyz2t7TcoHFbeF0C8JrHIAbgKkFDPozLg5heDpWpCCFyck5cgLTLtYgxb2nh96FkOEdHgPG2fpitgr8Pb+6y0Ukir2kgDH4sgxeJoXPxb1TPomeaTwPJbJD2G3Zt/jBjk3YxvsFKchCKIIhC2OWe16nBn0d6DFYe+FWJKEOG4iOrDqpLDlhyY5KmEjn7GJbJ01Qhiq1PSME5pAS4xI0K5otaEzJvHpTGjDY0YTXUHLXdTZqTIzMfti5UD5HAPSyqdshOiBgMaGMx3xEgjSta+XGQmbvRjLe/gaLUULcYHdaC4dz7sOHQ4LMe3AIMxvsnusFWG+5jALVFRv5vg/On6vlr0Tc/5Ntjf3M8vAgTLh2+Swx1PQvJUXm2+5xkUL+qr4FfRmqTtsgrBGQnKz4zfrN+EPbeSx5Z6xaFkBQUQrIJcq+Cd5wxGLMy6lixbHe6VuE+7DzkKKbcwsvV7CoKet3oX8ej/KNcwZa7hTOR57DQctuZMHKiiOhRg4PLGWtyzbBFr2HA3N8BVyiEg/ooRGKwsXfcZru0eSwMMiCLOcioq3dxX2+UrC4QCE1CwGC7yaeNF4u1uFfT+EojY1tRgTMkQfHYvQs3F6Nv5RjRuqklzEBVcwWM3CTWIJGRJ4Y4ZrzEqV810ccgNQ49wDmZJ5JhoxR64jzNhDFg3nLBoXcS/GVudHomuVCnbwF0Al6ZZL6M+gydCEyFzx73CXgtIl/ozoKk2vKgwOJiHl8MjBL5umvwq2rbUo3GQSBYz8qqDN9In4Ub6BpY+w6rWP2iJM98RtR9Cjw4JZqB0QNeuoIBRwrhQrUdCb6/vYNyWQPkK0QT09tLI3Oc/1CSueMHiUVxI20KC4oBKuCImIP40ESv5ET6oG3j5VsFQM88QlywrPUjvIlCv5ajC/MRMbZ32skrb/5IZYJRgPOiTCCDHGEN2Xo2IhDzKYoxoShZ+BkminNKd47EgkZxeW9xmsOFsI6JxtjPo8t0aOQTUb6ZA62DcndV5yE9RtMQ5lUyVdiafszehIx77VsSnwxOWOcFrLkMyPBfdJXisxk8ynA4RM+uw1sD8Gr6M37IuFvJBXdffASIIA6p1uxxF6c90YRwX3QtY66QCcXxC1JxVLH2L5fvqZn4EZjX/O4kRU6AUPBN61ady7Yvwuy40VX7LpCHFXMX6J7fXBvASvpB3/pJeEqPJzqkyTN7od0Bw9/l90Zro5A+L6YdwyxZzYBPMR+nMJyYWeL9wZiLCDEwEmTYh7RoLeeQbNHB3UgSHtQ3xsnvoSeAwnEdS3EC2lCubzNoqNwIhVnDMbkIqkH5Im3iEdFgQg7PqJyLsRlzNc13KU1SqkaoRJmzmkBbFfjogkGaJXFTjRKcRParjnEv0NoToBALPpMZKhvwUzTg8nz+fm4P4kce3D0hIHmPRz/93NiDsSds+HiUCVMKpViNRQF7V9hZ7tLXRsZ6Ff2wv92uLWg8Zllrc+/l3LLOgEkH8C20NU9qagcZ0HssArcDS7B6O1Vyp1VOFQiqhUcWW7VKJc2dLG2qdqLIxqks8g2Fg9AulXCQ/P6HUKo1dSp1gRxR4V9OCQfDId7W9j4pyORrV8eRVoTMEtJV9viO0oZieKqwIB3qeJCqUQ6cDzq6tezTnnEuyUhlmKpV22vUaQD6rM5kodSRph0sPMUvX6mB8om+mo6a4TE4pFM7UyG/R7DFyO7Z7nss3hZneze96FnEYuhiQlNkGzucBuaXKhli6wgazYKR5MdUhUC7qKJjkWIDuM0c5BhIAJQoDel6N7QpidalbHz4BM8SZEZKBOIhyDDXku7Atni+KrXNwQnFbRUlWuNWGtbQ+ee8usgN8HpOxP3/wbT58VLY09kqYWRJ9VWOwRd178TotuY1YG+t0oKYk9MhYbMTGtM8FNiA+Fjr8HLlngs3lf2sjLtTddP+Cyp6t8LguR6kkaAeeeeojLSqactqtqwWnFnjP1l2D46OG3GtkVxojuJviZV1jH88w6roI7KOOJgykH2N487wW9M01ocWmUlhiXeClcZCPM81zwNFSlj5ME/k5muDAsoOmqjaKPNxJklRfHWrob8imqVrvaKBqOAttSB9INQhXYJgJVqeoT7x9PHUFyiHiL3h21oNKMNgYUMKgMpvDAH4w/gawIRnHlKbJK1FeQoPk3JGCaDlGCIaoQ5oFIW4+O0kJHRYsMFJMXZUJzhCyuN3DMS1F/gc4OyD5il+i8bBCGxq+A/U0EnfiE37rXRoLAzSTWs10htwjmEzQdZRPtTStOoYGugiMp8EoHFkcVJqyePwm6Z15JtlFA+xFhbEPKThAFQkwAyW4rXD/JaVNIw/mALZpoIoc5/SfLqZ10nQHRMRsOaLBYwYYMasPfK/iK1NmxdF2fmVjP/pzDTPSkTQ7aeA/s1AVJr1JtBhsLRdfDFJ3rJ3FypJU/363uiDmm6Wo0zcpwBGdihUwBYtg6H56cokI3ynK/2A37gReq4Isrxk4hCPnY5imIbU1ORo3Qi8O2SKNshCZAJtARJqjz2OYquJchPxUArJpe9VJJkA8ijIrK9JSm4RWXTGFcfel3cD4+MLAe9z0J576WpHXEuWsoYccnGpomDaBG4jQjrDmJjVwm3ifERapxXKTSViAiKt7UJlH4pgqBrQpSAD/f8rxNO7sFtvI/7WXqCZPb6GaRWDxgcdzSm0w0AMMhhJEAWJx0iCImqN1izA6MijcZYq0ye+mwgw58SIRZiOGVxzUs/ufaL+rkBd4TXgtojd1BiQLdm7LFz0ZzRKDNMWMyYYsvnpprtye3wdJ9J8cYIJIgRhN4Ac5sp+/e5F6wLZG60L2QeA2JqYD8aBYzHfsS1HZ4M+GtrS52wa0c8mvbg3S46aoHCyk0j30seQl2G/wIhURBBBMTk5KUDKCDtef4d57bgTyVHURzhoXc9m9gw30lmvlV+iraVjvczdsSMGKk/WoNzb52L6F+Xkgb8nnuhdsSpa/+qKvn2+rYUttkdSpkrvWj60y50q68xd0mG/IWancLndjmXiQnLtqWcC9yfY1qXyJ5EcQ14lbLjCaHADJTzrGkeD9KOR6S72ApthH9v1LgqsS1B8o019kcKwGKo3bKGHMglqiJI8YKj/h1VqQk+lox6IRhsl4tCS7FkStosTA7UaKnrfBkK0ZPC/kgJ5SxIcRjiZ7C1lt08IdWVfHOWqJV5XQwcEpyYjZUp55NC01rhehxKwpufg77zliRSa6UnnXZW7UCqMWBJ1S0tEuIOlDSqfL1Er4dfnvlnrNvhcT0qRAGnJ7iDEPl6CkqEXZqcHtYGMHuwGyQGU3XsT9eGXPpUaLQ8LowOxOLFSFYZ+H/1pC4rhDSDOo65F93xHjaEcctvwQAACHnZ0KOtjU2w/MbWo6FIAhephMePefAN0uc5pASvFfeBWqIWNtecdSPih1m8vxC0t4ge2J5hE5HaXpe2f7cKBvVjUvle9J91mT36YjZ9L3Mvh0wqu9Ajlt6hDhd62p+KLWZTlG/N5fejKc30/2RCGGSkLjbhdItJCBjy0dkyWIzrBDRNBILOgQHTyVHbg+xPPwEkRab5YikLx2ePaxo3KIgeZBRqh0iFxN5v2DXC5F/hTERiMnGVWGE9l7wRk9FPOoz6mPjcvOicbuFJ85xy7OSKKhjkHSWVmPBmotdZF847tXALjxU2NjYOzlp9ozkNkAMwYiXRHg0eQmNVEkN0iYTUeASQVd0zkvVXPSVswgvbWIfDOEcYEpcxFzb6ITZnQiLbrsqRZNG1fO2Jx50L/lY6pJiQuPiYWdiKUvVIV1faQKvQCswo1X07kHRtKc9PVFI0v2W6tSLeOdmHkxoGYye3gStk0E2gQ3keGWvaJo4r2AtnO0ERdUVFEeVHLBLwlmUwfHaviIFzJh0WHp66+d+9pQ2CMnE3whzQnPk/4IUhBZhWEw7jCdgneCaOmg5g1TAxsSSCLZlIFQrQaFWo3CJ1KsENRtFUUu4A9GdCMoqITr2o4jSTlwJ9InhYOvnctdP8+aW0Z+PuuWYwtQltOfQkr2a8UUMEdIZ42ogMMZulZxn3aNVfZC/2Kda1heu4jAVE09yQAua6IuxZ45bighsTwP1uwKEYiFH6BFNixOLmFErRKFTaQ1hp6IzpEtvl9Qw3L3ClhthtLK1QDFJN4k+gvBrK+zXSzCGccMhjJG64JHSxNkd4xNnM1KhO8+LWewhkBr3AQS8m64yiOcCyUS+lb0YSr7/AnxjBVsygqrBLmAG9Xy3WswCqgvQ/vzZx14NpBibIN6ke4EcEYbZKkeEYS7kI0E+YUJItL7Ox5K6SpbY+ZIr3pi4c2zIMNveIwmJCT4oBrW1bp3BQrUSA6OOsRDGFrNy5DfFyHZbtixTN2NTP0+Ub2zjFzIJfA1KcoroCYkIjnsRAuD9b5VSK9sQJdNTJBL9K9hzGr7NQrQFw8Uykd3EiwVSd3Zs0t6epOAaITGnzjMxqM6X8AQQt3nOwc945j0SbNdLzOV4NCajJjY5DRpf4JUHmZpkCqvgClyMIJhmY4C5HMGBI47+2BLC+iDDqxh/Ep0MEcpWaWoriECSLkLGkNuXlCVwNoHO+ffQYdVR94KDB8UkGeC7ZRUxxx349mXqTCjElqkVVIRgiDENe0ULFeWiLOM4Q9PcLeASp2HjqZWxhE3keTC/nsZ7lQSXKdkVOG7bcb+Zaj/bQhSNhU93T0eIeslA61581UG2TOGzD5j8tO72qyTjdASMQVT4oDVMX/C5lciU7AMqiNCI0g7gHr2LJEbXwvIogvhmdXwXbHKslWmIc9iDuocOeCfrSDDnBObG9kuIo2uC3GDaId4y1aheRYzXiOQCoGIjIUUq1iUrkDkYMYOUA6WeSQxnMzVI7LpPRA+cHvgGpP61WXoa4eSG4LkkHZo4t3N+Gy1jB5E/U6okxxd7MY6gmxSb7kJ8Yi9msRgURKB9dn29kvMqkj7Crl2OFx40ApMRGZGjLFviwOakazpN8lKchlkPUsGWhqcJVRKRbB0+7r8WWVXMRFG35Wv9/LVYACp5mvkE2aaJVlwLHy4YdLI+TJssjW7IOTgebX/Rd0oS65HIUls4fpbqsL9/QYHjqtRpkSSTpch4X4atB+EAbC9aMiztsKTmF9r4x3PlJWef08WhXXUyHf97O7kERLxjul7oa4G8DBc2Iayc8Z0XTDzxpMY+sOmUn4VltwSOpPFjVvwf7JOSUUIE6BmDIhEZH9Dh4WAyVuTT6YoRLOXoQG2Cc1SZQ5uQTXvgpgfjJPzl3IWRRnUZ7c8RpIdjENhGNDYAGktmXbIDI0C6Jp5E7+sLht/HLHaV5rhk3E9z0gYk045AVbyJZFWAdYKVJ1Dedgx5Wh4zYD+GUzYbV0XSH+dLWNCAsvvNpXtR3smXPoVDZHQkWiL+CbzJif/WQswqGap6YyHWmxLtrXwp2uuQnjyHBgiQv43ynbehzWfMwuNOBkwnTxQ6SUueMAao5n0J012f6e6fit0Nmu4GTHdfHt9dpJX5BEQROv4bi0Oo1BspIg95SHDIaYJDwoJDHIx9lDecciZ5fbzgG3rE9r6JWd3/hbgLt9DL0u+nP3S6hRP1qkSapFlIzH69zcHLC5ORtE+aQ+VGJpnFVusFM/7PF6fmh/hWZYbRNsMoU/OMmdBTzbXfDJ5jBu/DJw+eYwbvxvGDZ6d9GDxap/FfWMjpLHPdPn6u06NBRqkfYkEJYk4ZueohYDAaKBJGBCMcpZDfdAzl+xkCPoRORDlEI8/gzShv4Es3ScKzCORyMHjiWfTUzkSbsJuhjr+XDUT1PsTtwkrhiMw8c5BI62I8G5On2jjjyDcUtc5E79R55oDhoqNB2D3Nyxyneclehe2mUR2UlbtfVi6spWnR7sWfnfizHX+2AIpCJSs45BY8gwBA15uVExw/mgwqfv7rCNh4K8msh6Csh1fNbL9SXA+/M+vpOE4RA/ESys/xaL5oYOQFswoZsu65rQBZjoEsn4GsLxYhyw/ISssUBw103XHb6yzSkIGzD91WgLOQgTOfgbNbbiuFs3TAm1yuumzwRsAnc2zzHEtK1PQPTQhczhUXZMktfw+3+stCq6Bm7/da12gdIbiPsDdmjNrj2QRkEelTEd/F0hKayJu05OWkw5t1MlwifI1wCsiQbORhicYf8twpbA7XKzkt9bjkleEJySvDJnkl0e29SGG3hugcoqId2mC85JXh8ckrJYqJqyR5pZqQvJITeBH8RT0agsEtyrF3JGuNpDyW/D6hzWy8ElobY3tL6g77s65cFwuUmM87HiMvkxECv1DDJMvTTNvdq4mriMCEL82B0SPsFlNLFARAPNyTPN34tpB8ljthsmFWiCtlBWfDdE7Khgnr5VkIsVAh2TDLkQ3TGeY7x2fDdDgbJu4fEgPScs6G6RSyYZafnA2Tn5F7kAWznJPEkq4KhpajzvpURQJH8fVcaCrYRrwGEc1rxaofT7h0m2KPLMhtdC8yJsWIMi4XSWsEow9VCUvq8TSCstWKb5TxzTb2LlEMs8T55FR1ooWAhhEGoIQbwDFXyth6gd5r0s//U1GQU5M+XqhFkA4M8A4jbywFGEvz6iJpFU9j/EaL9abUoIs/s+M32GK9n6YhPI0DKwU9NOeaBeWeZlZTGbde5p62nnB6BGypwEYZP/UthgGEVzW5URwDE2UCLj7XjxzS7yaKDo0z1Sson9AkEcgcuC8CFpeXZPx9TBnH8acqnkxeGv8IjIcvnYMHlphtzm8Q0XXFbU5NoBGOFLc5PWGbGx2/zSkhaaCeIZIGsuaphYyhUAYFx6uNUm6KtxIOA9bsNkvWcIEKprqb4+dG3DnunOJdjW7jSXc1xh+hxhpctvptoHXMWiLCDQlQ+w1peHfjWKHDMGCXvMw0KnUCEfxdK+TL24WlacGqbTE5rbXkM5rDmih64bgemezCpkf0YXOkV5r6jkaCHABaMm3O4U5IkxEJHItb6nviX+CpgmsOYUDm2SA1jtTzY3DKpGr8dtDLzx/5ikI0b7DuDdgGG3BTAyQ7DeIkJabpcc5SEu+Jj1kcMdblusv1yC99VviQvlqkcL7ZSmJz2MZRhhk32Ks+d2JMmaTI/OXpp8FA/uijhbPpQxLBLcjJGGVQ2MLbM+2XvN9+UTNy5gmbdRzgyqjNb+sUIRakoifZHhhXn2S6hnlbnHQnorrCPXWI0sjpsCWfjcctxr9sSRwjIQqQlRK2WA7jM2hCUwEzUQHYd7BqrDbJdh82dNMBGJzYMKOZnYqA77ckeaElMeNoWjhtoBtA3y2EEa0ThUythFuuYk7dApvOwjnur3mz9kAEb9YSUvg5bXzDQNyQ/G37+VLZicrO83l74YctUXiyrsKC0hOMwi8tE3P4bnodIudJ6GoJInw7B/c7NaXGfm5oNmUxe4nOSNoB6ZFsceMUrUruoveyyBu0DfIVWGxbCOseOuBLqrggPEAoXaJ+XqI+WaLsVEDwzP7sabYmTghGNwELYO9aCjEiyrXZCAkrxUuDR6ua7bngDSGrg40B2TAQf4KcCYlWxJil/YcE2B0GdvckYFcC7NoD9pQ//ReORSdQrwTqtXEXLYQuDMLHy+eBWYodzIMmubclLoAbOKE1qz98ACNlss4SLrzleeJ6zoz/QgN8/F6UX280e+URL8SbQgQ1V8PakEfTweggsrmfv19G0MUIYmJk8OpkKGtlDKvEAgyGXfHP8zAGS4YxWjKMDltMYRgdGcFGrQ+lqzifBQ1IKQ5SyFsQd9Wqw55Vg4rMUh6qVB76KUVHkZdiVvyQdXXBn5QOjumSKZEY2+MxkDMpBnIEAzmYCFbzKJNbRhWirJO+A0I+tn5q4DjMQZb6IIKfkoFZYYwykB2mxeLA5VXIPatEoslCTksCfAZQC3KoOjhrYGqtHje4OZE+doj0uOH4LzVnx2iBwjIMt0+EK/En6PgJyR95hyW5ORTnvQMDHWDhaIAjxHlpjtgnjQhNCKBwwQ2RJj3M/UlGpA9l3DHkmwHBjygHPdLHIBOsQVZr4mwq4JZ5HfSjg5bXQb/XQStBx8UOAnSD3CuTNIi6QiQ/iQ2ZdOZooeicxckzCPfjNL3IkrUQ5FVNg9LLHeKxM44DETNsgckv+71DHh017uUOjE6RmNpNH6cifh22w9E/8Yljf+ITEabomPVQ6J+SVVIFTRag3Wfm0uAdHzyowtR/Ah4+EepIyAxHwUoyFQ67GCJjw4Av8Bbw2HctqoFkD9BRUjI98sgz8o3fbp0c+lIQhyUjF+a7vZix7HPVy+pAH5718bO+UlWgnz9mYuMB3BCQdDz1VlcqwEb4NKMpn2BysX+YJLxUBTVVIWGlsNMYO4lRTqliTYwtVTkxtlTluNhSFUQ0kzoH0TDp0yoQzyWfHgvso5FlukA2s0PGR1kxq+WG48Qt+wXPHloTM7uGY3Y9R3Y8jkYf/0dYDriV18Iiq/jBvH2vKGzeLbR1y8J9RqfiTHUggpdKl+9LlYGxC+BEXSpMo2qS6fg5mQ7nSnhKm4hNsbSPpMagl4kT9BPwhyWJK5YTBy7G+LxuEpro5ElofEyzRCdJQhNEfB/sVCt7Zc5NEhqQiUQbMrHj7eFxUTpFN7DNAr6Kex0t9rqs2Ov/Wb/LXq/fZX9bvyVYpowtC3hqQWjxEYfL5CMOl8lHSgxokVs8YpJKufG1JutUDMIU9vVj9VvxglOkQGimmwq7QSkZYvHGCVs7Nr0Dg1QuYcF58zymS+mPJtlCG2SLqPf2znqPBDnV3okAyfjjeEEL6mnv9IzYjniGsgr56IWxMMnoI5HZykwJTnqhoeuFUo57bNQc0xpyviGnUvw43xTH9Eh2JRX/vY6kcJuWCEcWjws4CS0JwWgg/ltHpitJymRJMl8aj49gr8bf2mKXhbaElJ4WYiSh3FNldYpMVdhvS4mD+EdoQBIgHdxJSYdIJfuxpnU+rYepUwhOVaP1IE7GZyUtYVgtYlhLzrunOJ8af36aIX/v/wZtEMxWAK1XOMUrX8SVSOmVMiXJHc3H1lh6EOMQn5HUaJowLzVtFc/PHH++ysyfTCvapM//bFjbh2CkgJVl8rAQxyUBnZgYhmUCzVX6sAV/lVELNli8/PwsVXrk0FtiJRsJmgEG9YMm9jGFnPaJP/D6VACE7Bc+NQbIDCSiHs0dN/eDdg/IQ7VCjFaNs4ykj5AoBzbisBKUI86BJXI5C55JVkmfbPeN9BR2JuMeYhaE9nxGImCaOHOWj2jSe5gGu0kfQQoYnIqWnmriU4459TxO1advuWYMUQXqETnkBbFtn9DSypNbksaDpS1N2vgvD5/UOJPUPGUuB8G1NnAcGsmy4erNAjxr2GGoMCwkFhQuy+X06lSsjUnYnsLAbIwJeYB8yD6oThGGmYV9JkoeQtrtK5HypcBGz9pHS5vEcXS4owO57jzBno2zCDQMeR5dHVqPq9bJ0jy+cTiC5Lgnjdy6k0dOBrPOnDpmFQZztjl1r3WqwXx54kzBNI6TsMffz2kzVnOWebsDNGUJwFiu/QagzGSYLL1BF7y3GM7skumzQTYohu7JJ88eN3mWTJ4tk0cN2rJHFCePJ1syOP7fMXnB8ZP32LUTJs+JH7MLc2h7c/jGl/GE9h+fABxTTt4II9WMdOOxpALKpfcSytWRKYz9T6dD/EghES+LxD0MzCmV4ucVTkiDdOIzMafykH21PqgHLcgFxsBhz1ZFaYAljKevIA2wxkkDLOFAfYaoL5UGhCS9ts+kA1DsmnS18XkX+Q+n1VBAIuDsEGEUij+bkw/DZhKG2kx22elXhSO7D3BKdHyThIaio5XJKSjak1VioNWoEFmOFfla2dDZV6+y3KpSrT30pGF3yjhFPr2yapwSvwpK/Cq2TYCyDPeri2M2qfur6bDU4AwGknhr0kHvSdUXpFOr1F9/J6QTpj1YqE0hufAUui+SFBP1Hmaf6cNTAR5I56DIk+JEq69SHI7SMuItEHjx/7TcKQepFcQBSVpF/Z875UFfwRotwqqH9KsBWnRE7t++UlK3PUcHFhsSgBmEorkM5OB2/HFXMSEZTBwUd8F14iarOPgvR4y1bFgnTWGG6WCqio6qLkxM0pMIvpSu2mwTZe5jfQmUownWSpYXJvsBVONsCEDnXqJxsAQWjhu+Lv0LuF8F4q9pydhRgd6Nan6ukvXkPDAeL+5Lf+dFut9P92OixHeKc3xAmYVTfm/3R+jjYJnlKAhWoIMPpOf3ltm2ts2JZACUNp1dg1QsARYy+OESaounLQxhkH+PPo4wXjrcRyAZvAJpAWHBTBLmYDq0AVUQ94GiCyvdTPwE/YVVBCrOGhM8zUR449gfiDHBZBReM65Fy2vRoXfCcZ99VaHK9kuUNW6VR8gvIykRf3l8eSrB+WAoImw+wIn2noVJgs8Mc62RKGsoDQhOIpM3I1YI/Ph38bhjRp3D8fdwaH7i0g/BCww6mevhez1JQwSc0Ef+zGtCCPlgyqJHRSROjxpjgIdgvBRi/YxO/yfrY+7nwFWsoiFpOetndPoHfOluXBITAg0FzzGUzx4zJgQaVOKtOOVnEwLNsMOJHjWSwrGhVIwNvXT6MX7qCA5FdV1BMshRVImuPEgF4LTV2k+PxlutvDQ6RMWX+cE+JH6AXyv3o4sKUZXvlHCdl0EJ2Wptp0LsNrZBboJ8inx+IxVitLEOJvZw8OVRgOz7Xj6/QgJ9ctAl2Prp9Kf4fBNp4EUaTlwX7G9YXk5o1+qR5SLKch8ryy0oy630rZJMLcRzPF4+GxKJuvCYRACEmMUkLpmdoJhS0ED17WCmpR+c25AT3LMYVpdIs/U4aXYKG5tCR56N04blK25YNxU3LE6zXtyyvABFatxOJWdFVopIuMRRR0tkpSwn5WGvExhAIFU/q2mqQF9JUKSqVICda5n15UwknEgOxJNPon/BFUZEZCRfsIX9CPQkWUpMoi6WbPWRwI2KAZId+DmsDx6XYBDhHg6Tp5hnULTAe1jJIYmQSuLG2Z6c6xS3lhiZYmM1PjDlnFZmdcx8DaSA8ikixMUXWEyRBno8GZ9vQyqYkL4ZAR9Sd/nwVRsSnFaJO2CEqCJh+KWOIUUTd0W6VMh9AwNGegiBYRIpeB+bWGfyOISV9DRLnYUtcrgRebcobcTK1C82A5z6nNY2x1Q+qiUojefudrX4brWPCxBotr0VXuoQrGPPG5FX7mOvYInMprPH6Ky/jcQeWiL3gWTmUFvYYOJHqZs6/RLdnW6jMzcitAwqt0MueyuchZHUOmIyy3NMTl/6/aTt4HDbNBDpG6gi4bBpPQbo9rJVkL8LReUjyjZl9ySZOT8K/bfm8EPMxo9qIiloz61PVluHwBcAh4qpKan4ohwKY6U4Tq6EcNZqVOeyLdMS2iyroGZzk1NIikWdC4C1DbhTIHAKYF8+CCEU50PBhwd4KIA+XCQHYim7Em9hVdK25jZTU/gNB5OcgcV1g5I5ye3hUKkQkXyP1/psbKKQgSMkreNW4Y2OdIGDI7ISqZ6tRZIhDjyO5pJx2Z4DcHmt4miTySlERU1N80Oc6TwAugO+M0yh7ZNgluJWlKqhr5vi1jB9ouREFf2v2Zag1pi4UqXxLSM0ptUPJmt5TohAq96SiBDFxmmkkeU2Brw79a4kZ61R7lROemG5U9skelAVpHoWPgqifqJ4rqI2SK1dfZc7dUtC2KJDgMRtRL1YsBvkFGwbkZnMC+lKIlnW09M0hWK2ca0yzmeaQIsPgphH1uH7WfLL5RMSu42D+z3JtgaMasSqLw98ThqrWvmKKvF2iYvaNyqh26DvreZkqPQEQP8Z2koeEDqxnEsgtjKhF8OchRIsCtPBbq0h50iB/fc2yZungL6DgVrYrTKHWNlOPikqKkemi7WE6Ve89FdEyuc5lKntmVH7ANkhhJblzFcwJOPMV6robRYA1SlJFXleHvS8INnN0zvBkdwsb9JDHJ9H2OSI7FGzAYhY7xqccj2c82CuIhQMANr2rFW04E9jrWIJPcoq9tlIIuLasFVRbiWPGdj7igfYhPWgEAlEGqR/xqZmedkkh8zeHGTyIP1jvrZXYnt3CaFA5EH6+3z+MiEItst5Ig/S3+bzW4Sw2CgEAZEH6W/w+XOFUFgpK5rIA7Y3lZ05Ijuzn3fm9Ff5/gYhIOphNiWI4FE+7/Ig0AAUiAfXIx6UIR5UKfHwosjL47Q+vUzxBVsJCTYXPUlQHTVUxE2GimCBBNN972IdF49WXSHouUn8xLb0kE6/EZLiV7YdIM7UEBSQSk7GAduvzwHbk3DABVF8ijlcNk6Ya9+qmc8hgmGJdS6yEnM8O7tguQCYtFcKOgkeROxq2CtYJXs5wXro4IMCSdTgmDa2wAreFGLsKWz+qDY0tsKmUaSUNwpkASL+4aMeRPgFInwCEe/7qAcRtkBEWCDiXR/1IMISiIgIRLzqQQTWTZ1AHObjZT5fxRNCIwfjXyINfjGBdvRGqnTmHTPznJ1aNPmFybZLJ1tWY5VHQgZL5js62Xz/ybFih8xsj55C3jHB1Mc6hanPZDMMJG4sUragthEzA66ZMFTBC3hdmqPwezHxQomkDdvesLVStK9EFYnCnvZ/7P42wwRHZofRiAkiQkftYgW4jitNPRzTY6UMzf4iSQNm41MfMzjBo2i28TohlgsAAeuKp8BXE0Uj+GsIf/YnmUHLS+LKJvE1oFUbAMpnvtWzqeFJWNkbv9EyPJqs0htswWA+YXCEs+kShLJTEA0YnIcZTLYLqbFNENOWAmLaiGxGwDJ+4kZ+ayFgEPYRDuhHinSJwoS4aqEEo2RshdZ4W5zXgzDOXeyGESmhQMidUD3pxz5WJOQK4FcruKZKxjjOYxh/w7imXKW//RC1utiVBCSVSuIln5Y+eofJSVIO2Lr7jjGe33g/HnkIeoz5rij64yr9SzTxsnJLHgC9ah6IiQVPWt4dYpFuPEEks6eUid9glVSOaq7Q/Fqcni8sVxrVxfwsR+WIOPRdEZvER5Hnrq5BBroxFfnKabsyXTuGMvl8dngAh7sGRwa6cJAZ3jPSnx3I47h7YGgkPzCY37EbV3GQGaCTXdn9nYPDwyND+YHsldlhujrcn8nz+R2dezMDe7Jd+cHBHf2ZgQM7dh3IZ3PDOLdjZCA3MjQ0OJzPdu3N54cGsvkrB4d7+wY7e7Nd3YPdA/ndfYPUoe7+bOdgV7Y/m8tl9mT7MwdWZdcODmSHBnPd+e7BgYC8zR2LNbj8ejdPr3THxlRlfm/W3TuYy7uZgRxdyHbh7JjOjqnYruye7gH3LDc70OXWj9l0NBaf6165Nzvg5vq6O7sH9rg7x/TOMVWRy2eG8y667fIXuWNT3e6cOziSdwd3uzxMORzJ7eVo8I3ePEnbc3A7DaybcWnkhuWRzPCB5W53Hpe6B3LdXVl3LOjW80i6Y/65r/P2v605vYCGK9jgmku6cUzNyu/FY6bRAXc415nJmbftoq8cU81X7qXZyAwPd19BA154/e7uvixanvSZ6oxLzeYH9wxn+t29dLHZzQ+6Y2V0mYAhn2vgRsbUVMyN93E8eDmXp57byWJwUVXmjnHDvswFOPTRBFOfxir5CZyRW3FORVE3a4Cq80/9rTx+pgNXduf30t2VDNRy0hv+lNcFuUaQ6soX0CnqyR5+MC4XMXX/k8dm7hrOdNK0DGQJwAevYLin7+vu7+ZHaVBR52GnT+jK9NPi6VpG58cs/A3jKo8MTSzVy4pjgQkYm77cHRmi+SDokO+mCRnOZqiPeVVGrxjJ0buxLjtf/15CDNmFueHOhbJMFxImGT6wYDh30oXcSH9/ZsKlXDYz3Ll3YT7T1zf+Qm+W6wuHR3L5zoVLlrY3tbU2t2abd2cWLWlpalvUsmv3rkxnc0tX29K21q62bEtmcXtr08K+bhq04QMLiy/AsC7kz+b2hzME6QtpAPbuGh68cqCxaUFz24JFfOtw5srJ+tZJ+GWy833dcv5N6mKO0OTCHC3hbNfCXD+NB078Le1TE4OdMv79k34AfX8O56/M5PplAMyJiTfyUs/0jb9mVhG9joqJF82MM1r5W74hl++SjhzI0W+gc+HgAA3VwOCO/F6AX+7NGZ9cfnjSz+Y9ZbIrtObycuXNgs/8hBd5o0uj2LnXXBPQ7e8e6H7bjsH9hNUJeJcuaOb7uwd299HlhYRWaAPfsWtk9+7Ju943ONg7MjTpuzIj+UF63+DAZM/Rqp/0/JWZvt5Jpx67/Jsz9Wbad/ytLY6bcNr/J/3M7uwV2fHfk81jrWT7B/PZUgxC9EwXHTU2L2ha0MJ3ojrpwA5lhnPjrxAKzb7hOcVTbwqsjQx0A58vHKKvz2d29U32oZ0ZgrfJJnSIdpc3dT4LjS3syg5NQMmtZggIJS/sH+x6c1Zafthra+Ks/42vKAJW52BfX7YTRGtu4RXZzh1d2X0j2TfvCxhXvGmdpcHdQZ188xosaay4BrLD3RNOMU0yGYj1dg90TYCKrr5+bp+AYtGCZgEK79ybhAsIHtFSqn+kL9891NdNNC1h0Qa3hFTM0UEOpLMQyqpWaOtJaDLvDibBpi1wL9o72IdmmIwcHOnrcvOZXiLHa+W+hmIbnZkhbmHrMlBeRE8zX5MHqZ3LDl9BtBjTivTIrpFuaoeJ0ozLpAI10diIlzTmut+WpUaH6eZuasU0rKoyLgHi8AGm/KjFfrQ9FqEuDXehE7uZwmYmgJgmalFNw6PyzEA2K2R3XzaDx6rNnRmiLIlZcxlxMI04QJTC4JVEFHIXMMZX0quGs3g/Lb+RzvzIMNO4mGl3rKaB+LFuepbGcmSgd4AWv0ubXVbVjBv7vZkrsjJOY2vos/u6OjPDXfL6zr2DtCQwJllmc/I0aFkZNGrigKHVqS+gvWXE+rp7s2os4X2Dx8UMuEN9GSHAx1LL3VLKupNI9dzeQWkog50/26XmdA4OHdixe3iwfwcvy2VubnBkmBoQOt4Q8fVj8+e6XYNZ4TB4M3e7iJzvHsgASUy8Wc8lBujKzNAObDdXeNR6PViXqXPRBwDQrqy7grkcPk+P6NTYmE4pVeuPq7hS6jT6Vati/XT6raRfPrs/nxsiqoZouZFsbiDTn8Un7h7s68oOY0Y6aWHmaS/qz+wn8ltu23ZgKMtD1UcbY19OVuqF2eEcdT/fne/L9nUP9OK3Lds/hO2KNpk8P3kBHRjuLrs/05nP5DcCfjL5DgI+MAnd1AfqEh+A2VhLvGFuGBgzl88x/ZBDN9L8wODu3blsvpvmHuCOfq8qyBnwytzuTHcfQVeuK9uXOdCRE+KNd7N1dJUPuuQRoJ9tw91DuQHaDOm5vj7CFL2Atv4hklSAt+FFSuBI37m3m9fl+YRnXP4uwCwAI+8S4UwMFkA+2zWc7RyhQaFJw+oVNnhwVw9tBjTheSqoYQF2QQN94J7oTSQiyezOAiwzOcgkCBCB0lyaryj9HPolFUzyMK/pp0jGFfmg1lSbDfMg+oXMnaGS44ApY/Qro1+FaQnn/fSz2LgoTs/HVRX9SDRFSs24WkS/s+i3mn7n0e9y+vXR7yr6HabfUfq9l34kWlI+0+ZNVH8//W6l368feVilj99OfezQBvC+HY2r9biNTiyi8lskEdtCZZ1pYhZd30jlB4LS3TklH34G/UjxSl1LP0EStsjnw2h1Hv0yrgBiHkOWJ1xH+JjALwsxlqys4SzhmgEadJqHLE3RsIh+sK5p+rPDfQfwKCGlLAkkurq7sECV+oIvrtZR+zdaMnBqiMasUWtt0X+9LtJUHdfZgOW3LO2cpmcmLo0sC4V0raND2ta++fby0Lxa7bbRA07Q0XYgbM3Qy/C4E6RbwtZ0bVlLtWM5lmXbeqZl6wjqPrpBV1lT/Rp3U9tBHbDD1ky9nJ6N0pP11Dy1avts7QSsCLdKfdC2qddZS63iW2boddrR1LgO6vO0FYgGd2krFAmstxIa/9rKNL3RF9GzQ3q3o/3UlDXNcuy4E6NDvy7XNMNOnT3DmkmqPh0IaisS0o3U3oiV0lfYjhXSfvvfqAPU2wBatIL+sKWbFljRKqcp7NhzQlHLdSx/u+Zu+NqDlnWrrWM6gNfZ1uMrlX6UNH7v0Ttd5e8mwb0m3fgWS9F3Onqa5dO3WNMrY3pOcFpE6wa7SWPILD1bn0Njb1lR+rKFejENgGX56MvnWUH9KwycVlrF43GCcP3v+u99yqbvdOptR99B70j7lNXhXxNpdt6uW8vn0reG7WZqN6DPtGf7dPAsHbVaQjRqjqV32JZDA6M/rO1gNY+uzERZwPado2mQABC2Qx9XZl0QxEfWYKzlPEHLf1GP/VQmcJXO9PAoZRkWtE+FtPV7HXYcfRO930FSPj/Pnt+yF9AkPE5ta/1kgAZLnz+VOkgtvc1vo2Ua73V4nVY07y0+n11D3+wvV1HbVr7lAaXPds4jqKIRWGDVKJ/tDwatwEznZlu1OYuCukxP9elyFdAV3KqvSx+jZ850lPMX62U0T2OvAv0BtXP0uLp0wYIFb2WM2+Xu3DyEhbVs2cjAlcOZofq5O11aZhl35yYS1e4U1NjU1NTctKhpcVNL05Km1qa2pvampc1Nzc3Ni5oXN7c0L2lubW5rbm9euqhpUfOiRYsWL2pZtGRR66K2Re2Lli5uWty8eNHixYtbFi9Z3Lq4bXH74qUtTS3NLYtaFre0tCxpaW1pa2lvWbqkaUnzkkVLFi9pWbJkSeuStiXtS5a2NhHtt6h1cWtL65LW1ta21vbWpW1Nbc1ti9oWt7W0LWlrbWtra28jIrG9uX1R++L2lvYl7a3tbe3t7UuXUheX0uuXUtNL6bGldMrsBcDPXd1XgLBg2gE0CEmsryy5TIPTOYJtjzELbdsZ7NnD4+/X/z//U+mxewl9LrZe95894Z+Dfyp9Ao/+qtwPiHQsXyBgBYMhK+yLWGVOnKCo0jelrkpXWzXWtFidb0ZwFi3SHqfXGrA+Y99nPWQ9bT1rfTv6ndB3re9ZP9DP+35q/Uz/3HnR+pV73HnF+pPvzzp6xvKzNm2+8SMf+ae3v/v9//DRzz74zvv8gVDrmWdd+PIzzzpVta1tF1506BOf/szDS56vfNd17/2IEyurqJzb3LJs9Zr1b9m0uSt7/Q3vufHzX3n0sce/8d3LPv+FRF0gGI5U1bQuXXb3x5/7fqjtpvfdHQgvP2t3941/VzG445Ff/fqSXV988Hevnti67QMfXLDwjPoLPnzsto/dftfd9zz40GP+SLR6xrKzV593511PffNYYNr01Olnnf2Tn7/06xNffdxxTzt9Tv3i9mXr3rJxy9YLLtx+yWWX7+zM7u7N7b/q0PW3f+Iz94498+nPDAx+7Uc/fv/lqbf7bKfR3m3rhQtGr5lhN5fXObNDM33zfec6ZfNGP+Gf7cx26oMtkU12S/RwW2hqOFi7fPVSuzMYaprqS9oJX2JOu7PBt9AJB0KBle4ZTjTUai/zTQ840cCW9W2LY4sDC4Jh/xx7RtAafeb8uD8YSi4Izps6fU5dVU1oE73s3Ni0QNi/LnhGaCSy6qx5/uW+sP88v/bFbV/k4qA1Y9fMdcHw6J2Xp1ZHwv7YlGX+sL+qrsGpGf3iiq6t0XWh8JrViXXBrbH1gfCFwe2psrB/TXiGvXZ9m11GL15KbTc44dE/TAsst2dcoMsXxa794O6RyOhj12/sjB1pik8N3/hB3zVrP/DFZe98/JqlgXnOZf454TXhet+Uw/cuG338Ul9LwwZnaaBipS8SCH3ou3PdTO621w4vLtcz/GVO8PAN1zm9vpgdCsRv3Dn6mn34fn9NeUX52lB+xegfwrngUPWat1VFq6IXhaaNvuvwWvsdq8qrj2yZ5fePfme+76ykHmq0pzvW4ZWzKpb59OFn5o1+d76jR8daabCeH/3j3I1O2LGurTh345mj/7LCr50LfIkW63BZg9MVvTA8+un2GbEGJxSwyvyjH7j2+3aFHbNHf+CPOro86rTTx9cHGxyrLHTG4e3BGXbEXu7MpGka/fMRH21gPp/fbwX8wUCoIlwXmRadFouXRcuduF1ZOSU0Vdc4tXqaPT2U0HXWrKmuPd9qjCzQTU6ztUh/3PqE88ngn6w/+/5inwjds//Au9/z0aaLtr/7hpvqflRWvmHjn19dsPDsy96649+PvOe97/u7j9/34Je++viTX//xC/9xQjm8JNqWLT9z/VveeuS9dPH+B7/0+Ne/9fQL/6EKC2Y5VszlXdkj7/vgh5/81tOxirl0av1Fl15Ogor3vO/j9MRXn/zJC/9xPFaxen1XdvTIZx/68iPf+d7x31z7jnfffueXH/nq157+wb+tu/Xhbz7+rafXb9p80cWX77juvTfe9/kvPPKVx7/2vYqpNZde9oc//uXEaP++H/+kbNbAYN2MHVdd/enP/PgnHV96aGrNzFlr1m7ajEVz9aF//uq3v/PD47/5/XDuxvzInAUL7/rMFx752tPf+8kH1Mpbbm26cda3TmzafMmlgWB5/IyFv/r1wGDbmWevWr11z8gTTz7z7HPf//lfTih3R+qanzjXnBtMOP6Kw58qG/2kzw0crrOnBbWz0GlxArYO+AMV4S3llYELArZTFw7ZQTtgA81FHZ8d8euyat+mQCJwEW15tdEtzjk2UThOhb88usyZcfoOt9/pOX30Cd8199rT/de8Zl8cmBqqDQHkemihTPdfHJjvWxNucAgo7OZIgzPdH7FHP0WXNlaN/i64wi63zyKyZ77vmhMVtcGFFY12qixZPnqDc80Hpkaqj97sW0ibtVVWGxr9ciofHf3u9MNx3+hPQ7/9iN0WOnxZ1egDwdEfVa2ww/724Jpg1J+PzLQvcS4OjV5bWxeeGtrojF7v/+Tt0Rqn+Tbn8A/mBKI+3zWfc+f56cJ7nNEv2wm7nKjpsVBcXUBUbJh+81WxPl3BnJHI6JP2uV0H3Ldlhwff6A6X4edIUwGOBw9So8QcXOu46n2+neqtU46pyhp3VtTdOevXDTvnz2t6fv7gnccarLvdxpl/dheov+xs/ciJY62v6WSbDmfaZseS7Z8su23pwtrkspdnJjesbLlt68zMT7cd78lcsHnwpxd8+KHMherpzEXZZ2+7SP0guV09f9vFn/735KUvvfDTy555MfNWV/3q8uP60A5iwYYbh4YH8UkkJBjsJ9kI9XLA3T0ywNK5Ik8OtTZxZ30HigwEfVV+kDRSxO7Th15ELMEO+qzLbGFYFixo2v/+cJzZkNMNg7KOZJcuS1Qhbcl0ducPFDZ/h55PldxLoleSalDrzJUsI8kECxSIKyFWhFS43AgxpmtorsD5vZ9+lfSDdNntB2tIAoBdxLWTJOUAiS/dpfSPrnv3txu+734nrjZT+Qr1u4XKRwJxtYTKRsMnevU2+k3Be+j5BrBXFvqZfmUMnGaQiXtDHIAe8NE/xZPs0Gj4iTsKUmth4iRjqpz4zCmqRiXULOJV56vFark6R21VnSqnrlUfU4+q/60s5DmxpJA2AvR8jJ6cRr1vVmmVIU7zK0rrwyB2wQ34idaP6rgmxko36ZV6p9fTf6Kezijp+Yf9MsJe/RN+gfLS+vSS+meJHT4LfHBFpSJs7SeaxonaMauM6GPvnrf7ZcS8+qN+xHhQClSVU3J+I1WqSuodjswaiQ2zwwxxkE9APUuyxR1Dgzl3vruY5DiosRBoAUl06ucWnt/pyCye/Hy9yJm8Nua6c7gR0vjsgPBvR38m13tyw167GdOuV+90RLbg1bscYcG9enZCfcAR+VJpveyvfGfz63zn0Bv8zub/4Xfum/CdwxO+c/iU7y32e9Hr9PuKN9jvRf/Dfl85od/7J/R7/4TrBybMz4EJ1y+keg3mFTYEE+1U6PyXCZNtoPI8W2SGHtZ4leqLS+oBRzBFCb+g0vc+STiCOHuWJlH956hrOnjP13FAfMfd3sHRb9DBz5Lp4U6XpYy0gXgI8ujpcV46nqTo4ah8wmrgx42ZA9RlPrydulJO57cbwVdpfRb9mpoXLW5Z0trWvjSzq7Mru7tYT68659zVa7z7L6ffNPr9++idhGzoWLvqeSqnUvkKBGRUQsK2gJDUYipJGKCWUQkPxQ1UNlC5H4IofUC9zVw/xPUGfa3GEGl1lOta3WDKvzPlP5ryNvPc3aZ+jynvNeX9pp0vmvrDpvyqKR/n0lJPmPqTpv4NU3/K1L9l+v0jrm9WP6EyTvXfmvteNvf93tT/wGVG/ZHLdvXfVM6h+13Msb5GnWbJ8yssuf9MLj+mVpn6OVw+qtZSSWIPtZXr/0tt4/Jb6kILt31TXcz1r6tLufyG2snlN1Unl0+rvVw+q7q5/Fc1aMphLr+jRrj8rhrl8gfqWlMeNeV1XK5W1/P7vq9u4Ppa9Xdc/pvaZ8v4XmmbeeFym/oQlz+3PsXlHHUP7tOnq/uoDBBcfJHP59WDNh5z1UNcD9gPU0lSHPUvXJ+lHqUySPWnuL5SfZPvP1s9w/Wz1LNcLlXf4XKh+i6Xrep7XAbV96mcSv07zvUL1W+43KJeNu//HZeXqd9zuZM3eXzHf0t/1J9N/TXu/zWqiZbvLOrPFirLqR1sAy61/24qW6j8FyqjVD6NPY22v2epvJzqGdrsT9dN6hWiEEhApkYhttUDtYe57K+9hsuu2mvr8Lpdte/gemftO7m8rPZdXJ5ee32d9OcmKufpscjDdejXWETPVOpmes8HZ+L6cvURLh+ZcdtMeX9wFsY9qGpnyfvrTb3dlOvM+Yup9FtBtdecP2rKW015tykfmIVuBNWDXL5FPQTEoUPqy1weqHuCSpvG+ylz/l+5PKfuOfPcD7jsUv+bzy+ue9Gc/08uh9RLs2T8X+H6qPoTl1erV017c0Ch6atmzOPyJ+58Lne7m7isU0NJzE9cHUnKeD0zG/hpumoiXL6Q5iHTIOd3cfnHuZ1c/qysi8ufz81yOX/ebi7r5+1tEDzTz/W6eQNcvjZ3kMtZ84a4nDkvZ9q9wpRXNzC8zjtM5S56/qUGWS8vm+ugiU7XO+vOaGT4q2s0ZfpOWfdvuRP1f7luA5ePXtdxp8DbYSqnU3naXQJvi6lcQeXb7pL2r7oL9zvXH7pL2rnhLnnfe7isv+N95r5bqKyk8hN8/tw7Psnl5js+xeWGO+7hMn3Hp831e7msvOM+Lufd8Vkuq+/457sEPz7G9Sb1VS7PueNxLtuvf8K87xtc33PHN01/njXl9+6S8f2hvO/OP5jzWz+J8pg9ROVm/cwt/j/L+fQJ2W/qSVB9hq5Xz1F5GpW3kNA1rM9QH6OyjMrPUemn8ktUairHolotIjwyFNOqmp4fq9W8nncOSJn6hVZJ0gFeExKV3yqzJ/b278kPNSl1iPZWKIE+r2Rb9+pfMKrCjDEUJAphU2aTaG8HSBdFUl1SjYD1gJFkllg+2rhJsbefdNKdg7DGHMCtfIebGyHtFqnEIN1tbGpFI+awcXHTtuZFy5qaLoH5Uc6FDtZ7KjNgbEgHssvZELK0+QZ3aAT82HyP4+nOl3Qk4w6M9O+iA+kEyKtCJ1p6V6EDzR3dq+gJeVfDBJNQ0s3TF5DWkpRu0lJuudGuQ7sHBrexkQXbjXlSg7owVMbTXd1gGQdJNb6n+wpWhA9yf0hbKdSNmkpkFciuRUYdewqFMg90wYYZfCopMGF22Z1fTrrtbGcvX73g/I0NPE6s2CY9LL3Zs7Ytfg20kSNDfYMZ4nnHv6+/O8e6RXrZECz5MBIYrj3Qj1HjbBWQ3T9En9Ulc09q+AyYfB7sLDdYNHmQV+A+0LzUcAPpvkkLd8DN7MFQQlgwXPgqegtNXM49ny1dpd2cd/UMz6qBFPEkZB8eRGNsnAAQIaZ8V7YzA4Vq97jhEfOA4XxhuowwwhhBkFI5OwAFtQxYN1su8ET1EZR5tqCdmdz4wRvOsgkAGwPgSn93V1dxkEWhvNwF+c7fSdBHbDp9gWiFPdNvT0fgwmCK1bx0coA+hWQpHqDgklpgYOR0DQ2nKtR7DEPu1Qcn1LNKWE2v3qRFuFPoTyfpp0kfPcBjagh+FmUU7wCQ5kqv8ywUrg9laDjNB+EmyIIOmC/ay9a/gy5s/fn+XElfjtJvSaEvYm0yULDt2N1HAydXunNGR+5dg/2BvMG8X96MN9Gk7WFsNMBL3bS7u+gJkL9ysPDRxb48bJTkGblGEJVl/ocNRbrzeMsw1MXSJKwhgIUYrjL8F50svF/O8Ae5u0h1j/vpCFYKvK54sid5Q55NcLCUcyP9E0xBlHprMK5qqY+HjTa8tD5T8DK/gXpi5kDqtKLNHOI1sJLIMPZB/+gbGCKLg1gKA5MMrQFgD3JzJf3YZWDNq+8zsNhtbPHRBsmgSJleHK3M8J7sLr/cfwn9EjIHg30j/SVyt66st54zAo4YRWMIU+RTGSw9Sx2spt1iCV/A/PhgNg1qbXF3wc4Dsr7OPPE0GZctVqg/NPQ8TCx5Y0xAmHS4Oysz5CGfQt+98RCUzwhkvHnSdedvPSe9NRbO7No1nL1CvhwD6YEjLA5gAy/4FxZSu7JeQJfXgQYPxU5mbuTWw4apz1h0TTD5nysGHRc5MubnmDlbkewa7MRHrNib7+9bAcy7Ytdg14EVSdrUxIDHhRVrbtnChXu68419u2kq1lIfNq7Z6g4N8mgtp/13V183pJuF9+Zz2b7dDQU4p7vpg9dt69jIg9lQ2IFpAgbhgmP25oE9fdlGXiaexc0b2uJKdzVYfcBWyQyvAXaBfrlSwMYlwDxE4wKxH0R959Ovj2ifSiNDWFlSh2ygpaRea2ioxsZty5aVnK8zwvPGbXm39PwKY6Yzv5Gkpy+RuOMl3ywz68tNeYkp95vyFlP+sym/bcqXTVmhpWwy5SZT9pvSe/VOQ9ad4RPUdz9b9xTrD5tP9eqP0a+5pH6f6aNX/4qRIy+k39nm3PkGtID4GmmmGoFJ0Am/XK8zz3j1vUZu7dXz9Du3pP5Og+Iag1L/KUAYYh9T/2djAFRaT5fUnzJiHK/+NSNf9+otRu9RFZJlETNT7NVnmefjZ8iqzHYBE2BTKvFUYnl7JtdJyO7dZnm1GJLZq19iTJK8es6Ajld/hwENr/4uQxKGI3E1lcpfmblwSR4/zcjngWKXmfpN+KaS+h7AQ0kd5MNpJfV5E+oLtaDg35v6j0z/vPoDZl69+geVkCNzaZ4S5lu3KbHIclG6UiGUM+phNT5O//K3BPT/4Izy9uDtWMvdhfPmCYKj4ZWFDcjJuG8X6hLIu7NvMAcaM9PV5V7FFOiVw93EG1z2dkLLxmwSlJvZdWCi6gKD5PpI8bLcu/mycTfvDcn3bDL6ro8F5HtmaVkrXv00LXDj1b9u5tOrfwvkTUn9vwzcePW8IXm8+meMEZtXfwGixZL6y2ateHXYtE0pqUcm1F+jHwzmVtN84LkBg969+j6zrsoJ7meYdTGlpP4IYKGkDlywtqR+mYEvr75nQnujhowqne+TlFybx7k/Zjo7aV+n+7ywa/uXx1X6pj8SeDypaWoawUjRLBIzR/zl28RgD/sk9kLSbg1Ro4PD/bTtFawq+w6sCYuh4L+Z7y+tY/1cEYTNIsG2ljX6RvVsywps7uaBTvbuy2ffTmN7qZnXSgPynlEiSO0GscZ84RX6omctXSA0z+3OEQtx4K/bIo4MELvFRqF9B9QTQZHBd0VEl0J8h3sWaCGMPmGJDipvqDyVvqGblAnYkUWPkIzEWcD9DVu0fCff3zPp/U+Z+736NEew+ff8YhB5n4HiEsVwD5EIoKkG3aLXgzBiME4+yx0BP75sWUd6e0k7HzBY2TP7/Ey5fJcn/L8+gHp67M80sh9nO9dGhjcxQTs/mxvpy080QRtwd5KCwJigFVp6Iih47FGaPIiR3xeVfeEh04MSapC3tN3dxJYaF0UgKDmBXSCnzHar1uCPNpsr1vFZcSYjSLDz8qvU48u0dwP+XeNVolI/g+4Om1PQf0LwXnr/TdpUXKk30/0Bc8qC8Oi51+gdF/3QV2z+mCo2326at1g9qzXL6Uqa326ZpldKfRXd7zP3Q4aVfuAv1PyXdKPZIO/SQgBsI0QEJPpCxPCZJ4HUEEtezjpTJDDziTsZ2AHMAJJTqY9HRVl+n3MqkJTnVxSfz+yf5PkvGNXWwEhfn0efsl+GmGzDahqu7l9RkfP/P6C70s+hZb2AVj0fOP8Pwx95LJsOBAA=";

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
        await new Promise((resolve) => {
          this.#wakeLoader = resolve;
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

// web/src/index.ts
function open(source, options = {}) {
  return openIndex(source, options, { hostOf, compile: compileInlined });
}
export {
  RscasError,
  open
};
