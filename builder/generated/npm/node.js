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
var inline_default = "H4sIAAAAAAAC/+y9C5hd5Xkeuu577b32Zc1NM5o9ktZeyPYoEWYAoRlkTq01x5JQhIIgKqWun8NNIniPAowYK+QcwQxGYLnlJDQhLUlxoiQ0IgmkNCWPSUoaOeWkNMaJkpCEpiSWHZLgHtooNnZITMz53vf719prz4y4uPFpn/McbM1el3/91+///v//Lu9n3XDH99iWZdmPuR+83llctK635Z+7iCu5tRd5LT/e4qK+lWtn8Tbren9Rn/CFPLSs64NF88y+TR7In9uYx23XW7jFhX6E1PnN3VrE3cjwbvmPhd9t3430d/Pzu7UKd0tJd98tmVu4vd6SV/LiNtTgtkVUCGmPXu/cZsrmpVTlqJRk3y1/Kiz7qHygVygrxI+pkitXUopphDzQK0nlIQ1foYbon6NH8z65mz3Ah/zr341E7KSjeUnoEt+U6NyNxjl3m3bfZn7YJmkBf239wR+Ht/x7FO2Sz5yvNc8bfP8Fh++46YY7rvteGb/rbvzu93fvGL/uuu+98buv++6DC9fdcPDCgxfdcHD6wJbpAxddOnOzte7c6W89+L3Xbblx6tIbD0zdtHX64I03XHjJzdbgKunfr+nx96O3Hvjug7de99E7rvvYrQcO3vzRWw8euO7Gg5fcePGWi7ZcevPNF95804WXWPVzl3mH1PGi6embb75o+qIDF01fuOWSiy611q+SfvOKMu9YOPzRW7WV0zcdnDl48OD0zQcuvmj6ki2XWJV3lMOtH/ueGw8eZg6XXrzlxq1bpg5MzcxcesPN0zOr5tDRHG6/4fAdB3ceuu2GhetmLr30wEWX3HTwkktmLrrkwi0HrA2rfHbxioJv/Oh3f/TWBR2gO6776NYt11144YEbttx4yUU3HZi64aB05Krlf9uKjLp3HLnh0HUH56+7eObA9I0333hwy003zWyZuvhSK1nl+wn9/tBHv+ej0mcHpy48cPHWAzcfmNoqxHHjqiWaLw5KYXdcd9GNBy7cMnXjpRcenJo5OHPj9KpfrNcvbvzYTXMHF+64buslFx286dIDN94kXXvwkqkZq7PKN4l+8z033Hndjd+3ICXdsPWSrTffuGXrgYtuvnHm4htWH88S1U7dcOnUJVsvnb7kphsPHrxx66WrUm3bjN7H7rhFmrLloLT6xi1Tl9y09aKbZ6z03B98923o4i03H7h0y0UHD1x8040XH7x5atUardMPbr7t0AEhq+mpGy66+OKbpemXXnLDhRdNv9Untx+WuXPndRcd2HLD9CXTWy+cuvDii2+4+Ya3GpMbbl6QQm68eOrmSw/OXHTRlq2XXnzj1gNvNSYfvfWmQx87cPC6C7ceOLjlkq1bhOQu2TolI9849zcH79RvLpm56cKDl1w8M3PTjQeE1GZW/cbU7HtvO3zgjutuvGH6QmEmWw9uvWjq4umpi1etWWpq9t233nb44HXy7uB1NwsjmN46LfzjhhtvvOjm6bfiHt/z0Vuvu/Sii6e2Ts1cvOWGgzJ1bt6yas3GSxR244EtF144M3XxjTduuXHm4IWrpjcz/cDBO246eOsBsJkLD94sfXwj6PnmS2+4cfVqFZ12+6EbpGozWy+6+NKp6Zu23HzDtPCHrat+874Vk3rhlsO3CSe+aWbmwMyNN1+0FaQ3s8WyVvl4Q5kH3yqz+uCdQhW3CjVdt3DDjYcOWrVVPjqv9JH8O3j4ozddN9X/34XWed/chxdZG7+5Dy+2mt/ch1u+2Q8v+WY/3Go13X/iftL1nfc4ge+81/F8x5GNU3XA8a3I931nyJbL97m274SWM+w40YjlemHoV6uS0HEc2/JDRxJPuhY+9Kub1uDX/Tbr253NsgOzkMy37MC1XCewXcc6P/T99/uOa/mOf4Hrthy5tNxRx/I9eet48slUEDhR4F7oWK5r2ZK9bV90seVZgdyEfuS4rrcF+cr/8N6y1lziBFXHc9wokMKtESnYlXzcMT+U964d2rZkIrV15bHsDIfcta7LBsndVtv2bHklhY2Pe8iPySxbntdGHdvGFbeTfGbba/k3NHd4U0VH2PbYAO/x/+kZ277U3vaBln2ZPrKtltRb/nP+l7/nhnZLSovlP7vmoRg0NLCCmld1brcvuOA261joSx0Ggg3eop0tLZ2yokUre3HpM/x9+Rh+5XkYVT7trQu+5+D33Hb4+xyrpRPwphsOHbru5sMHD1q/4Qzoo8MHbwAj58PPOrG5veHGG249cJtsdKw3nYH82YHbbl/YcevC4e+zvu4MmYc33XLwprmrD96xcMPhBesNJ8qzu+Gjh6yP2438VubtHbdY78lff/TWm2+zfsStmVtZ3qwfsAeLuzsXrj44/zHJ1PpRN8/i8EFU3vqq0+w9OPjRIwetLb0UN3/sjoPWg/ZQ8YCZaJWP2XXzWOv6Nad0v3CH9S/cqLg/eLv110WzF26YO/i/3nb7Rw/eYT3iSj/ecONthxeuu0X659DBw649cp20RrK49aaD1wlbEm59w8LBA652r5lj3yM1v+0m62ecwdJDyZ5P/8RplZ5yHH7AHb1uOZe7TlP/GAosUhdp7rDtNeVPDhy+7fbr7jj00ZsOWl9x1q7M7IAp/PuduG+3iZ6ZqF5jW5kdvT/dsH7d1+yH3X/u/qD7sPvP7KTziP0p+4/sn3Z/1l34Xx9zf9s5bj/gPG3/S/ej05dfedL9Gfch96ecn7B/0v0/3e9373OfcB61f1yu8ez73Z9z6/Zo7Rv3tj7p/sIH7fWL51nZqd+x5lJvo+Vsz/+X2JOOl1bwY6XB7oaVuEkFP04SdDsjSSUJ5jqtxD7fqu/wtidW0trqhPIzstXxEkumw9LSnVsdq+5GiZdNdFMHOYVplNmZHf+WnXiTTtJZg5+JzN4lOcjVxk4jcTIru+d3rDciS7575LetbmdULh4/LRfr5eINPBnHq1+XizYutnY7E/gd7nYG8Ot1O4P4Pb/bGcPvum5nrfx+8nfkg2G5eAZZDOHNb8nFOrlYwqsNmdVx5Z9UoFORf7a7PQkze77hJrUk2iM/XuJus568Wn6drc7j+K1sdR7Dr73VeRS/1a3OiauTkY6dtDph4ndcd3s21vElt6DXs/zf4rL7cz07x/8SN3vTnm+uBedsePV1E1GtXQ3H146NDg9VgsGBjo9ut7S6s9a0+5j5PYHfe2Rw4mnnlav4zDlzVeZ23Pp7oyRsNLM37E6Q2R2/nsq9DK0+cPSBhwG3Umn/y1dl6+R/LsbtzFWpm3lHsrCbxfNCIG4WLhzONtwug5nMHz7clget+Szc1e64iQx/V/pHenauE9Y3RlK0jzwevToNMvdKJYQTV0t92ii/scEk1ccsPgkWDvdyCrLwcCeoj0eZhzSPX526Up63t91xTFaB5t/xZUSlcjtRhiGlC2w25vGrsw2So3eB/Y2rEueO7M033V2NjdmwPHN2yMVAFiS+1F7qa/rfl0z8rLJXfqSSTl5JVs9fSAKpUl5BHxWU8XCT8W4SbJMEHp7Npb6hGmnBkTQA6WC2hA070j73tc/5HTLGp33dJ3SFcZbm2t3URTPqVmRFQhpSuvQrujDvlEr2pjtv2sp2ZUvOzkaSdXj9KWdPIwFBS77ZBkl3vnX21Pac2jN74QL7wc9s58etrClPJuayQ7vRIwlGULrufOv+qzFanhlMJ7tzPmkl0kxbkrtHZFTsxN3dFkpxF+bSCtsuT/C+Jd0o80RyyRalCmPzC9niHWbAnawyf2Se80q4Dfs4GZEukILlqpW0sud/7ZQVP2xLu0c6rmmtI32wp7E+a2Du7mzUx/G7WwarljS6iYOerKEna/X1UW9Qw8wTDidUEiW1OcnD2d2w5bGTfdzZIy+bV87vKOhTiNZZLNra3CMv7E41ceq21CtzunIdZg7q6yf2BVKeI0TrS17x4Ug+HBQSeLMyLz3bfb/QYJBZl0sf1MB1QF2JfURYj1DG4h3COrNTHiaGjr0QpwyvFkNaGOAAFdkI+eCVsAekCbLqkSh1pJcNsUkVjqD3T5DyOKLotkDIYX5Hw06q0rXnRctmThW/j13dibV7MbPOF9roNKXNddQ4q0se0kNYIKrojcWk6ucdUEfzq2ZS1KVvUvlKkuU9EZR7wsl7wmdPyLxjTzh9PeGj5T57gh2u9+WecPKe8POecNgTlTlpTJBUjpQ5MicDx1bqzin9dhXvVFepemX1qldY9crKqlf6ql4pZ9Nf9QqqLomEhq9sTCXVxNdW+NKK5RTtS2ozlH6nllQ6DpqOuY/nuxo2Zr9cSccJ7/CRo6REHhXkIZSPdtbmsnudKxt+3UPpwh2kXR1hKDVkpiyiQhYhJICKZw9+5hS5aceRfil60d4r1X0nnSltqihPaVjj0rLmkU4F1J80wQpk+LtCc9WkOZdWda5VJJMq+oaFXLC8kMqqpLb27268xt52vNLyICn39bN16MgUfEByqyGlfCI52EfSZtLMrF1z0qE++e3pz2yX+VbJWIvynHpnnRpJdpI369Drx7grebJ7gyhbT5KKdzdCGXb+yN2cdLzwayEUoYSje2Rpq2VuFxsgRyojBSQgGbk2P1h6OnoNSkyF/uTHrFZCV0lHb0hkSaI3Tt0h7WWnTgnvftKxInknvSFZOPF3RXIpuZEKhfOyb72kuWzvFZu9VzVfRbmAphhnO+fHdaURG0RWz/usij6zSSMV6SqnGwkT9ZI6J3TlLXhR5e+YF1XnTNWlGkfIkTnB36dTOiimdKXMoaTfZVXCT6nz8l6pyIKWRhyBnCXIzKlJy909DSuSda5YsVq9rZYvVXJ0unI7o+yea5yDbUynwuYvW7Jc7ZyIWzDUKV+5hD+wm1zTTb/qIdtSf7jsj3oF/XDKyx74tbwZumVK7SulrugmV7pJckvk+CEbo6pkyh7QLWDiYz0Nsspu2QaF2ERJYdy6VpUqpd5SikfiCfLVD92su6u6tHtDlBOF2V32Fmqu4TbXax3XChoq3HRlTxSLt2u6wC0t3jkfwR5NGG+xeOt9me8Xizf39rK1Mss3V2dhHzJl8yUbAy5bp2JJd0k+WUM+kiYJbylPmMpbTRjuFeujkbvyiGF2UtgVL8n+Eb8fv7qbBtKabBy7xiTY1Xiv1P8nZKWQw6E0ch3PeknljZoFqsQH+qFk4HTJA12zGsneSpqQyM4E3FHWE7IcVzIZ0kycbuKafLDb+MTVQgnb5EfejnU1iZedkJNbvBvvx4S7ShY+Zqs2KokMsVfKxB6A7oTUcaATUq8XO50KBr1T5RBO9C8UJVL3e6QeLCd115A6zjv9pM5B7SN1/xyk7u9uSP3qkilPKX7fWJFupX2yY02q5ZOGn88CH7NAWpLpMsBZUEURQSSn/GQutTZackgP9KwuR4a6/FhZvfvELE7sZ+xj0+4YH4XlR3H2uR87hadxN3sGbXgZbcBBb0nO5sX+25KRPOFkj+QPVplclQU9GXFyVTC5KlgLZADXCvHKVRWdLAS8chT8/mkWmGnms++rK6eZX5pmbXRGL5vl08zXaeZzmvFIVelNr8BMLx0OmUJ+FqMoB4fjhJ/FO7F8ednH75/Yaj11NY+XTwlpyit3Xpe8J68W+uH0VOpGUfJej4PCGrvcivNA5+9ogEKk7xoTciJ0trvlCclj6rGrSdHZ0AfkUn7jVWZErDPCzqr5jBjvLQB++axNhtQ760t6ORatcu72F1Y51uIw2+urzPSVmw2BKQwn7vnWS7+2vQtGPa+NdUuNRcFS1YGOu6zZHsZnKDubTxieWdkBOxrjWaVDocwuuQzqIUUdhsn1Dp+mRqVTJOeQCGXqa6OsVo+jrFpv5SKNrSLEWHa4diTlmp5UIZAmQKrAxfGVqwrpQqUnXeAZVvalOxtrcjEBFiw50VMMJhsMmai6exWq0U4HG+qXHVRKwg10clSWFbiQFVRMF7/JzYjIWnSFKudjHqOPTV5mlwChj7REOANXEvnOSBtGZTQGsSlE1/K4B7HfsLRH9n7DJfKrQZiHE/JenqcDOcwnNexJhNnJ3V7IL4ayeuJCPDCCcaTIhdtI7GxwZpGdJY+MTqfWGEEBI7q5dLABGtHN5Ygu41W9Dsr7Sunj/EYWZWFEjXxfOdLbSbrxd+Vl1Icjc4INzAlWeAgpSCqG9GgGPjEnf7C2Pe20En8XcsIOSh7shgR0ruPKaA5xU0GJSzaEricx2tmgnNIy7JkiKTOK+oQOLJ8zgOTi5JIZGTSV3VDK5LTlD3oul08MREKExbSV4e/ft5WmrQj96s3Vpq1rNjSkKBfT1tVpK/Rj9gTytNhNCIVxpgzK8LVySYCfc6BHyYFw+k8rZLiG9uTAmcnUkaLJnU3BuklzsSq50q0VWe5Ks6ybyp9dnB1YPEJSb49YpbeLHU4lZ8HsRjB9WUpwpOmiBdkaU1eMyfKNXiz98t+59V3737X1HfufbevbknY3vrmt79q/u63v2Lvd+q625U2ZZN2eRkPZmh6cDVUH2TfseZytHagVds1xFV6TxeDkFF42/mck78eXkTdkrqauq5F3UwazWmrHslYEvVaA0GWw8macoxEBjvIrGmFF5yg+olRoteYFveYFpnlZtNV5BhqIe2VnOTXtYKukGyVdcNzMmc+cha7onKCFKaSNruywuN/hzknkT2/qtgoHHfRVoH0lZ4Y0WHbK8Lbn+9Slf59vS3nscIsMu9jticKpOF6BnsG+dcUTscpeb3tZEpoTDEnByzzTqPukUaetcqvqpjGyQlb3qKrA1f6XFczMmZWj0E9IDikc63WZmAL0NlJLjfJO34Bzw4IctBJHxPX/fnuZjD5gW5CxQRwEapOi6sizzh0i8kwgr3YXuhDG9c6IviHLOruFAx4aeutPEyXDsgezWsmwaJSsUH+sfGOWtbNq1tYDYbZhd1uPhNmPO1diFtbKq5gcXuqVqNhuVJKwtyaHsibjtyK/Zh/iqkpSdhAWD49cau3eyVH38Y9T1UCKlnvZ2wVmX1DDGi2fZ6dP5cTBTexcsd0q9v4ycLKBvd9cHslAXTiPZnJwKcTI9lzTtezIw5b0xMeXROi+dHWyLguzB21oNNdLN5ylbnN09hPf/8jTZ8985t7KtBP334b9t1YyNHvfP37osdMnPvNxf8Vt2H8b99+KAnT2+IMnTi3d8/FjoVCmbP6EZlaeFaqqwgllzbJ3NmqqQRIx4ByXkWIYQxmtqih8IpIqRJc20oNfvCG/ongjh888SRdExXbcVkUQkokiyJaxcPa0oQZCL8uhL5NSqahJ7TY2T3ItF7W6UYRxs7LNeqS3v5d+femqfDOA7fDZqwpFl+xxX7tKZQbC/kRje7w4Bsh0sDkdUqHd16+S9RKLJ5oRZKx+0Ah0KxfIGTjSQ3KDCu1kDZTZlWLbF2FrSW2bkAzV2BvjT7hcyIXksrN/lp+Jl/78lJVNxP/GEeITzbZRi0uGNvJdkzSoEP8EzsDQwnc3Wi3uG3vSPVGIQ794JqfQ373UWb9YuRtae0/YmBzoHbKYzNlFRby1yT0uPXyJEx+dliuKHoQxohF2fCd0x87d+LvJPeXMOldzgSZNnLEwa7CN32Zdn7iTzvZ0UBX5wiNmrTo1CUI/2KrvbHdTaxINyTyya20F0rjIegZF6+VU2pl2l8zN5LR7p14l0+7ts3aUnjft3vIOFN4oU3hEHVXoxv/c6UTQ0XM7MemEoNZJpw52Oel4nbCkTe/TqoMzDqde9uMuWLqkjbHTO99aA0FQ9py9M42Emr3sN0nVXvYw2WON/Cj7GXeu6dds265ZnN+upMHFa+4cNMbz2cuWCNHRBeedBHfe5MadjfgZ66TSZv8JtPVhISCZAH58S5ImG+/qbGS1Ip4Tk05y3tXzUnCQnJdsvApKHEwjl8OLccKlrDaPIw/YHoAVyYr1LCRpbvaYJ7uFU7rayXhnzx07Zengx0tOJgpLdFsz87C05WXJFLOhCApg34BmJ/V5EckEeIJ1PH7K5ieiLjjh6o1bp3GBpBWaQmpU9mrIpGWPZEUdD/0aUjcYgXlsTDqzsj0Qpt/udEAeQg6sucys5x39LbfgOb1+uGjNg6De7J/8WLk1gbYmYllYAUl+IAk5e8kK0QioS6dIyp5vS23YFGE1eQWLjzBBtkPt4clBVb5v4mwGTu45lutx/rwia3kU/ywk/DI780mRBDAOaSZRTvx1CofNW4wXLC4eRBOEfS5h0CBB01Zj2WRLo6L1S2jxab2WNrP1FdPkkzbGfslLHRBFszBD0PNgtMmyZj/5Lz/3ow+98sL9tauEguTFLgxglH3uFek3P/638qEDIeCU6II3Ynchcz4CHaqtj7B+jxd16R8bkoJJ+RFi2yxJhcYSubOzSanVBPQp3eynQV22LCTxJ21VstDKJ8rGZIfhZ2NXtuN/JA8rzMHkh+9+8H5+N4nvUN4E/iT5WGQ+U2FssVxMCT+sU3Nyz9IpmV1W9p+lOdl7wU8drN40pBCyw5Ta2xY+DpOM7LSw32ygSBRkb7z5pgULFHl3z5dQfhJBOBfulhVH+q5znixAERYdWv7IptahrUgFm0x0lZyLbC7vskBWsBvGJJYBcmEHNWvFt3U6ODbtafiYV1ehPm1saT4phWXTWpEIFanvXFY9eSqnurrssiGQyx5H8zrxU/oK5khKPS8IUVAee0o2mM+7kH9mDdCY/4TwmEomYhUvCUUl++fbO23tFRC/6AuvbGfNORwXpTWdyqzV6bhgZnaXK/wHd2KhtGR+2XvmG7K7fWL2TevexHni/qRzTBrlncqs72zg/FSBCjboQEAg3SBbS+0GVO45V/nRs260vOuVzvEefErm/uw9zoelnY/8OduZJ+vsE+1j52RnGAIr2T4EIu/DEYXEL3+fdbvxXZgBz4Iu5PeUI3tXTjQcDPzOMGXskzKlRFiz2lee+ara+wpriZIdMkg8HQ3NpIXf56X2klAmTSxqCpk0OGlLvs+7crhNKrrsiToiPi3nY0yhii7wu6inkyd1sycQipavJcfTLrYzQQIpPSzmwJ68OUwzXIVz2FTjqi7SKL2K5zB3cDU8h2047PCgYoRE8AXIDse6tDEZxnDIBqVvAGSfLvLXK3BwqAnJWOdbT9iyUZaF+078ZG/I4B2V3wc/f0qu7ozw5oSNrcKk87BdNL3gF1b2sI1J7mjTw2wKTVfu0Ws6Tf1M0202nRk/Iuwkmzok0gnpwkSykYUR2gaZWLJSipJBr8JpN9QrYZ6c18qKhE9ulJ8mWJFFApaNua2TpClbOdvwaUf5NHkxGrpDG3wCDTe8eScOC+yXeb7NTON1I6TZNCWb+FrJBsN2OciHCzr4OVeZv0OeLhRt6diwrMTbfXgbbnorC5oIS7SQU0o2hOvJZoR56WZAkp0iW2v3NgUvgHM0zRJ75ksY4OfMo/Jqa+p2yi3tHbKn7ynW2k+yUse8lL/HPbImrXexglJa3z/Rs9OY4GuVDB2dVa6oC0rGcxRTYnK6QnC+sCNwuzJ/8lfwJ+cc/MnN+ZMPLgj+FK7gT8FK/sTNamje+yuqba94LexrBfcSucrdbFVn1r66YfUxn3+otppgPE0Yu1tRzsO0y9xNMjzT7ouubu1ekJl+hnT2opO+Zza8a/av33yzsl+2Vb//shT4Hi3QjWQvbueMagLJzzid92oWZ+R0ctZVYn3RnXZfcZP3nOysk412533aGW/kK8mSPe285uqM6DQSN7fZfc4xo+XklsB6snB4ttNdtKeHXZgZmgF0urRz7RvAyrsfwEqHYjxhtysG0F85gG6kA9tbgFbQXf9rGaSB5QPocPmxsPzE5NGOCEnA/WUpkRbVtRekTcEO7sGrZtLUzKRvmEmfTsuBqq96AcvnriGvBNnWszQrdSjOxUojaUQgNVSkwX4XqUz/D2GtQn/W8YXdGaCEguafbzNf3HN0t3fu+fLWzSvPJ9lPoJI6Td7yq/5Bq7yDUt5iVkqnDj2RdPa/g7Eoj7J81jmZQob0zQxiSEMFUyfptm5ayQcoaYnsQI7xurLMK420tlm/6iUDDZkknVGdNYtkEdbV+dQpDx/HzS9PE2NF9DbDVx66UidDcFJ0GY5DK9pbnuvaZlGjZnH8vtSDRpJrg24f418j438MJ4/Vem5lTkj+uMdDVBz/CDI2T3wITzY5T3qQWlFu6KlO0qLmwpOdW6eTyrWIuuuJ6NS9uuoEZKP0CBdgUagIzeEIzQp+/REuU3JSNMvU42aZerK3TD3WW6bebtjlXJudOfYZqY2o6d5+LqxcSpYlJxMl+eRUze9JNIG3nZwBgjTDQYMuTx/OW2/R35aDvrstuvPWK7e96g7eXrkGKmkvgomuFzHhiJR63IMDBlsnK4H2RsjFhL4WrZyvqum1x4kExwyqpbCWeOiJJATb6wQueeCc0AiE4aQu6ZgAHVM1HVPVjvHyjqmajvG1nz30j0e9Xi2tL+sZ2ZGv7Bxyqlo+61fjRMzhQa93NnOPeyrh4NbQKZhETXrMtIjznasjm+DQocI0wVnWBMc0wdS90nHONbZBUu+eY4H033qB9N9+gQTrkiVSDmYDWBFl2cBpLV3DBTIuFshQOYRmZKq2vEOpnhahZ2ctF0MYXmEVHE824OOG+lIIATS41u1gMtlbBLnEo9FbDBsc13zKgPDzaVN99yth9dzTJhCdQm+lC8qt6+/tsNyd1RW9La1vlFeuZ908eV93V7hSBYm/Z5WEy3rTV0WQaJOUeXjZK2+csnTnJp0xTmmp9MJOlXbKCWFvg2LcKZ1CNiRrvln5x7loraWqszMqQug6WDBpxAxpviyD+0IDlARmeSC/12VCFpCKbm3B6E+YaUD+7ZF3w+ULf+LsdetQknS7aYKzYwLxxw9D/DHK5hnG/sv5AiITi0pAOW2zqAeEGCMU87AnozmQxJm3QI3QJikUK4wj05DH5RjNjDlP6yJxl397RLuA391GS76ygX9HS07dX0EyfUPorSg7SmKcSQf4R47Rwhr8K8ndpw6db33lje3UxqKY12SbsZPS+9fkqPG7LPp1twOLG9EAoFPk90FPZM8jwlrHDmnnCGPCsdrBmhSzj+S47SZDPBgMpa1kvVl3s6+AJlPWM5Je/zy5idQme+CN3GqBTF2kfdGOhpf9CtIPmfR6OJGFvFESh2bPyYHy8xS4osq/o+lOu9KDw/FnHCNyUZGKymUjc7594AzOrzzaVsxa7GShERafSwSefekT5WMshb5OVi+pKxJHKWurg64QylkC5SjXxHlMDlPHHXNOk8PUkl7LWj7tPGSun5PrR8z1abl+1KR/TdKftTWfNySf140C5BV5/qSjz8/K86fN9dOOHtmR5knJh21cJ4c5R8XIr+D+vdNy1JPf98iZ0ZTzoKR9zVw/LNdvmOsTcn3MnCsfk7wfwDX0D/jdKGIM/I5us57Bb3ub9SuuijSfNt8cl28eMwfJJTmjnjDPX5c0T5nnZ+UE+TifJvGfUQKTTJgd0vu447FlSh+3sauEAt34HbqWKiE5MNmSrUonMIeHIOiwzKLqQDMei36ank9MLwKU+DEO2UNGoPeg04GQSb1Usa2GgAw6THwU/wR5FzOGnIaZWjD9NVqF+FUsbv17PlLLK/JhT/oSUS4UP8r1sk8oY0MwY4jl2pRiOSntWi5UzezJ/2JDLe1lAX5EwPO4TYlToZKjNVY317tB1uWIyImv1yb+QupLafJvj0h1PpIbZWfUXEF6RQ2dmV3zarNxh/wUMi5uyyhW0r7aXpqJKvzCUmDTpY032IpMZNHOXiZQfjlRL8tz1Fw60+6i/hQkilQx3qWtwONSQhWxycN4CU39RUfNoiEg/JkLnHgxhFLzBI40JU9k6O8WE8ujNM+iW9FvyVDeIr9/9JPgCgeg5tnqXM9bVNfKFqlihRC8ltQ43bspJavVhkOz5LZm8OKbfRngNgIB7sDBjXY/2P5JykST0S46HZa0SCN0ihQy4ks0LIAslbd3ImuRIYaywnXjH5AdTRJOOh+Bmd+CXl+bij75dklAoSlZF6+uaKcjW51Dokwb0QfS50m4ybk9HT3ZqaI/Zt+U/1oqciq0mqOzyfF0FDs0Kxk9mbbmRJ1fTVpd2dXUYOiIfVA9q87JYj+6V8SHIoldyP7F0pI3Ty0F9g0WDCMaapvV5MfYXUXYUYmuRDLA59VsdI9wejupms+F78PTYCcVZh2PFry1ThWjoPaLxjdVnneqkNTSuM2DFShV6XOdKtyuIelPSHgw6+h4uYkYNnDZtjmo6LOv0TYO7qZ0SoKdSqSto+Nep4bFtIYdXE12Q5vlQ9neWdBAqoaV6+bsohxJ6tm3zzUJMhFli9Jwud+Zum3KeGnsGcEt1c0GsCOR+Su9KRvMUVayCs4y2hlT7eL2Oel6a7YmGqAv28w73OReLich1BB1n0KXV9WLqugOuEpucrenohF94mg6mrQ/nBv9SUukpDGc34tyx8wA5nlJEimo1MPeE8nYbO3uo1J61XS32muJeL4rr6zZVyqmgih3Cn9mpI5t8D4LlqaTkjssRO6UfXLm0VI3OzovR9KaqCaS2s62XEaip0iru73tpIgaF1HzDY5WUDgn1d0st4rXpSxRk0nY/kbxR0D8k3L0CXMKxoPNaZytQ8dWJq212Ynv/8WflC0pxWNxlpiroWybuVpTXI1qn4A62MfyaAyPBvoeDeNRq+/RCB7V+x4N4FGj79EgHjX7Hvl4FPU9CvCo1veowlqf25ThfCvMPmPNNYfsZjNq+s1m02o2g1pVLsIm9YFVIb8vWDtpVP1Va1eDp6Fa9qp85LoNp1EkOiuJfJOoron+PL+MUI26ynplsgrRqLKxlv03SRIVSSKT5BRIr9Z7Xss/deV5tfe8mqfH81Crkv2pZBlq7l/ML5k6zHOxJXXFpP6CJKkwtbThry3dHX551e9O9b7j80r+3JHngWkQPg2KJEFeJJL4pQr6mvpsfsnUfp4hesgzqf9Eknia+rX8kqm9PG9fmQBT/4UkcTX11/JLpnbzvH2dskVNHE39J/klUzt53gF5gBxcRnc31MpbFGZQC3bjP5T14AI7wYJt4SrVZaGfvGBo/LtCK75jVyoetzW/LoQCvvq5vKds1pqXDgmCl2622Vx5fT25BDmmjoKdQkPWo01fsyj6l1n4RRZ+kYUjWQRFFiBv12Th9WrhFVl4RRZFny9VJAsdUIcfukVqt0jtFqk9Sa0Davc63clezi/5oVN8WHS/EPyoGVubpGXrh1/KL/mhXXxoFx/68qFj6ge6sYrUVpHaKlIHlA1nd3Y8M3h397o7qWySYRyd/dwf/9JP/bPHf+yfJVfBM3p09oX/8sP/4j88/uIzm++Dwrh7oWXNJvcd2yerQq+bx7KqrKvf2+HhHfnM/sFv/NOv/P6rj/zCFyx85nbx7L/9xuc05/7PZVJnslhnH+PnWQ025Uj+wunf+6FPf/9/evKvLS35Ynn2+Cmr/2OZQtkRftjrkrwlv/7yv+xrye/+2m//3Mm3yzAoMtRa/O5/Md1xdWm4KpGkCtVyNe5ma9jbsglIYdnILsdOoo51g1ctczUpLN6sNnxeASsfzFk5H4V4NNT3KO5bYvhooG+J4aNG3xLDR82+JYaPan1LDB9FfUuMpXug8hLDRzYeVfseOdn50o5zrjoeCFFXnXq9Vo/q9bpVr/vVUC4qdbphectWHT70zaoTOVGR6KxhJkhU00R/nl8GqEZttjQFI5MPpne1SFLtrTqjWHXy5+FsaRJWe88rvVVnlD5fmE5fIN9C7svWkcrK7+ziOz4PeusIORur+GUysTyJP9vPuVjkn5JJMfXZ/JKpvd46QibF1H9CJsXUr+WXTO3OlliGZ1L/BTkTU38tv2Rqp7eOkDMVNbE19Z/kl0xtz5YYjFNKbWnqL+aXTG3Nllg8V52xYu1LzFUDM8bTHVl+NVS8Heijda/YO3l9j/rJn49afeRvFtky+fNRvY/8PbODkgFPdqpPTLVvMhgfk/Ijv0jl9h7JZj6rHYLBe/9pavli6plZMzAQDfgDAwPWwIDs1eQiHCCn95fNmlh3hTprYicuEpX3ai1N9Of5JbeMrWLWmG1YwDnTLBI0izlj9mN82ihmjNmNVcobv1OuWbd9koDJ94v5ZaW8A1yyzQLtc2bVmHbZzFr51an8q0p510h9mhb2ZU78PEG1mFVmcfZ7m8eAcyos0habQM+sx0rqFU37Wn5ZKW8Ml3yzBPu9HU7A+RQUaYvJz91VUQdf0/5Jflnp28AEkUjFYXAFY6x8JzaGnZgo0S+2x+Vo7t4rp8naocTrirbBvnc2vv+YSEDlQdM8GJMHER7UzINEHlT1clIuR48tJ8Zl+7l6feV+Lurt56LeTirSvUd5eIvxXb6Hq/X2cLXis1pvS2GGcvm+rdorrVp8Vu2ty2aAda8WFinC3n6h2Gb9aT6Wuj+rFIkrvZ2JGVe7t93XPVlQJO7tV/OB1X2YX6TobUeD6BgyHJ093Zp9tSlCLhmVoa7hEL9u7W4nLsflaDKAV63SkHKMG6UhbeJBVBrSGh5Uu8XAHkvGjqFGoxxs0ImHFAOlTFt4UC9l2kc4yXLCAbWMHTsWpWtFmGsna2fj4yfNTuUDexp4MCYPBsoPEnmgPHlUH0zKgxb9qeTZen02Jc/q+bOIz04K2/6FljFy/6O/h2cUbaXNJKQ473Ebx/gle1zuH7Yh2xEZw52dCREvVEWkd8aaSysQ6SUTs29+/Lff/FeVa8G4Z9dNu9fKz4Zpd5/+XC4/66fd7Xo3o3dTejepP4k+HNO7WO9CvbNm3dmxWRFCzy79lL+UrjuZffL3pWhQ67/+avg9sobIz6G5NH5ctqNyeVSGI86sy9ty+/innCWhhSe/Gt6F6/3tdP3sC1+86+5kVEQ0s78YLcrLJz7l3CWX8q49+9kF8+q/Onj1VHSXXMmbsdkf4kedcchWjBZODifdTa5sgr9Luk72vneJvrOqikr1u5MugswGG2+g34yflJfbLD+B6+dfiRC1Knt2tqP+HWlVpPVwkplI1qGdd991UvasD07cCl8XkdMIIV92+zYLLtrrZu//feuu2co9Us0KGivCqn/QvsyqIBUksROHzKBedus2C87P1SekQzZ8TIgse9A99ESyfvZl6+6jSXvWuf9oMnb0qMyVo/+LDWvUM3BVwell6ZSIfD+QnTiVw0KE51s/aiekRGxK5PZf2MlA6ZaGoL3bT9lJq3T7Y3ZSL24vsB+2ZR6gjub1j4NGZ46f5G0itP8wDSVJgkJzIuu6Ox1L/Dcqd0mjRRqajF3bjlI0nYLTD7dPirDTpospBigS5diaXBskNHyLyBEpsDJmLYdwHautzasWfV5CePLAyyS3z4JcOjWQl3NNx3aMoDs3aWcxjjr8OBATWygp7nDSDIu8OYR6I0SXxp9mLUL4SiVOG+5Vid3GIwB1OG0alsePula5ilqA3AuhDIva4zPomSCzdm2zvt9WifRRlU/fCUOmD9gP2EhnxNMbE9rHWrRMs5JcYD6XWhSiQ7hai3+VMogTNkT1f3K+M75Yhaj+SZf+Rz03m55hYCWxibcYvo1lUyjq+HXHgMJpLB1CqONDAhGmlZWWTU7Jskn18RUo76gerwvB37PkwV6y0KdHdLta6ne70g2itO9RKLLW/T3RR/N2jIL4R2EKm/ASJhXD0FtSjyFr/ot2GYNTtH/2rH2VSImXoOSKYLxA7esrNjgUL8/Y4FK8fNEGp+LlaRtqMCERDA3the8EaCX0A9TeTUy7TxtF3rDqC7PT0m0iPyC2S42m8VqrJx1Uq1QZ6HoWRGqrqmFRQ9Roqp3Ef0DV2Z2diNhbQFbwjAk2r2iCzSuaYPOKJtiKRZDWUFdfBFH0mqfqdqEzgJ9H3RQO0rLayyk8yp80uF5HMpgDPW2SK0nQWzQOd+FtQtOgmHYcYd4skSULV6zCh9RP8IMpI9MwDQ2j1HYXPmtYZ1BG2Gmuvo93FYqjpHunn5avNqw0RAl7tp665fKaQIymBnGb9bAxCnjeVuck0MhztlKLzNKfO05N83M2nZOE+OHAEhK8xRh7AdeEJs6wAVpHQxWZGSEK8s3MCFmNxO/ZAHFm+P02QGXr2KivQV5pbrDwpPlEsm5/nzUPH6872RkBQlCvdlXwuJbp1WqX6AKYxavWt9pf3+qy+laX2SytPpNZk776yngEq9TXQX2FIACcsmL8kvo2qy4/I/BRbkPHB18Ida239Er0KKk/B95bTQALl30BebSKPEBqQoSi8wL2XktaZ0jMl7Q9m4aQTGOT85TTWU97DwfW6+dbz1ATzXnmZr8iCu3fVZ2olzl0wOpjPmHBfDpd/UgG33xAMgPbWT9NRiRp4Q0zoqzpIWOC9oxj1PTG3eAptXt4KDffJ5va6pBjCGka/vBZO/MIBhPq5Cx8NbIp4VsVaPE4DR930YEVtPNRl8Yz4FAnjHXYI67yqIeNKcApqc+LatYg9ZkWpmbsfuT6OTurc6HVOa3dg+nxWVrLLPS8ReROMgyVXcm8AlllXlY37OoRV9HMKl21szmKGoLdOQtq3aMYBaylfCUUlzOnh110HnNwotwQ/yGXtghCvPEZR8jGYVGf4FoyUrCpRAZ12dB5ZuhgUAV1KfgWGsRVTvRZO2loCLModYhV+vPyK3jq+6aCitFRyQLlZJPCVISFyMq1W1auZ7+Yz4hVFq6V9Y6SgSQid/+E+ltNOq/ZapZ/1lYvpldt6HUnnVdstW9/2Vb79jO20Lv8vmR3BvH7ot0ZotWL3VlDuxzbmG3aBh7DznXFYadOjz9Z01+3DqXDQkN1NWuAuvwx4wFDS5gBGRhHyehxY8nyMO4XaYxB06gH8NsyljaNrc4x/MaiVDcGu2+ArJrGgmZwq7RP7ZVoXSNq9FdtJc9XbJ0aL9s6Nc7I76yssyBRlEvyrBsW7pF92/1rwmpbBdqA2rQs0Yy5TzpjG4vuKlg7DBgHwF6Eh4JbSifBMJLcXqgD+tCUxooAK2p2AYKu1CAcNVLdvHLU+jJWWjc2ijW1fDUctWrwIHpmiuyiFrqo3wpcO+QN0yGv22Wr8HM3tvyFaaaNNSIJ5rCI4fQg+vuqaZ2vMBVesdHLl7PSOrbhWGeDWce8vBU2oWp7a0OpJdVVW1Ixb+133JK+L5INybpkw9F0/TUy5i+cka/Xv9WYcyXkDM9kexHfpDxfLYvk8ql38qUmVL71tJN67yoXfD8gVV4PN1xNrPnEsymNdjhFU39HIzA8pILxUEm/hdXHUpb3hp1WFb9kAbD3k87tirt/SMEPbwFq/ib3esDrb3Kv7SR4GCpQlteh8BjWoNXyfmCDWoKlREY9FwVUz0EBzjuhAJkyy4hAGHu4yqDOnrL67ZWZDOdjAJe1O+Ozi8mG+2cX7+ucJ12Z3JVsON7ZCHthQqNFnaZ0WSFxk13AuFmTXrbTZdzBg+93Hy8gE8UZjRyBSC6d4WQUliY4CDSvpKFZjxwGknqJBBrG7k+GQUlhAD05j0NEE71imxH2gNDMEZayhd9iIazjpGCDu95uvOtO2+pK8Lyt7vsYj1f/JDfUBDLCgIzpcBbOc6HtVSqQzaqplJbzlKPrh9RM5t0aWTSGZIEYzuL5tH3ub9EgQ+i6nEg2MVBhknl5vl6YWWJq+hS6slasyEKesOlukLVgUMBBk4auUUJjEzztkPxaavICQ20hNVo1jRlmM6ak5uecc8xsQit6GPVBcT5dTGSH109rjWRiFVqjVXDLJPH6WQ7rv/y1+gLBgEeOofa9d+Hv8fuSztFOmrcqN09vaQNW8+rwl5+HTc1by3bSbztXovJcaa1e/77XwmrWJenRtNPPH5m0k2zE0zeEnrINxdP1MrU6MrmS5Gi6LjnvaPoeyeE917RT5LT+mnZnnfRFJxltdzpJqumiTgriholZewdBZJ6j0CKVL4SYkjgZFPZGOzJqLZK1WOnWkuwx7snaPYpmugrXDGQflAzrybICccoXcwAVT7a5euA81yJyzu0e5+gDstF9yRzHjznTuZ2u5GTsdGHvK9fPmutX5foZc/2yXD8luzXV8ZMCtqjcnQfYLm1hO9gnotGlAweKV8zWpohYFp38aExva2BlaoSWgQyhUSpyxt4+J8xnIJtBxBQbR+o6foaFhfuwEeHSMMCJJGcc8pGaLhSQ8Gxy98kCID/bhfbkZ6azwTh7Gs5YQ7E2frwUURLgmK3WrZIVnHkwH201Tm+JXBvoeXL0wlivkVavQbFrGFEhgW6MqFgNuXxFL+PdDfDsBn6C7GWbD4Gvf0Yvh3Y3IJ8cxE9dlPzyZ6grUzcWlaLIModEqIu73e343zryHV4kgyIuu4J+Vq/1yjtblOdreTjqvtor75WivEDLQ31ETgZ89XdTLuDsspe/YEzoFUIGHSLETSO/dVhG5d96UFkrGZUCuLB6CAGBNSsJRPwi2xVZtTbsb8ubvBo2FwfwgFYyrJ+tKz5bV3xmpuAqn1VEl8HP1vOT9eaTBOujfLK++ARGnalHm76aHEtFSl9L1k0TORPieSq5QQfZC1/I0bOGpFOi7NHiHr0TZU8te//Usve99M2Ewv0myonlR8oJNXwOHHCzMUydJsSlQZdoDB3Ufda+i9JdCHj3Yxbdj0NUgn6H9WdSywkOmPaG4AwNEzislhMIkEkNgdR2E4eHuPciW4D5Yr2rI4hdfE06Bnc68ErrSSAD/53CJ3/6i4Z7ooeqOxpuXSHs7b6m1pB9rytgTNwU6dpGC11ulnIcI7x8p0cQ1e00ykWjdOqJmKy03avqLK1ilgalWSpVRs9x/8DhPZRS8gUcFNkaVDe5l4Ma1NB+PXEXpF+T9UeFGmxSg83PRPJkbFUDDvxDRWvUlyjx1fTUMvJOEc1aRt6piNOQUvLcPslzoQgjnPz06qzCgqNVEuqZVDsogwzbPHvB1lNsYbW/8pDfd1xeRTbD3bsLIfdDG51w0e5tDK3sqzaQdqzs+Tf/D0iRANNlZRGEf3fOi/Ty6WOfoR4A0YCyDcKQ5Ys336wwukb2XnTske9OLYUHFfH6wlz297qMKNHjsdlTJg8ni5l39rqLxNHuNvCaj6TWESnNnadDxOIdzAmwgO6CaB8e//hnLIJ8ZU/hitQOYnC52KAz64pdZgSfz2hZe4W/2VLjvPoWjhPWLZlIaB65p5ePh2g+PszKbUDjKGRQnFq6Cg3zwpl0xhCrAGoAonGl6naWydYR95KqrfkBJ6qjeGJKr5YCkduoHWUsw8B5FG5rtdWpD6QqjRzuEm0D+ophYMWhucjdzjMm2AokLsLlpCUOvd4mitagKVJRBSmpSAsUqcWClN9qEC+Fd9L9IqsOsYs2WpAGthzYPYwRNSy1CbVmIynTjEXaRJv9hxfD5gU3K0UPptx8JC6Ah6Q34YhlI1IVsMwYuwk0IG2/Owm+d57twAHRPawgdDLFLM3M5hNM15ZQUCYZLKQejcYP44uF+VuUMOyCMOweYVgkDB50+gjDXqV4yK7y4uH2jmkP+bNdVAkyHCunJ6BIZc/qdccu0TS8BhAHaiF14SOvBUnxh9Vj5855U1G3Y8Rsd87LPOAzOO0WlVfsYlCK7uLqilKFH7QhYuEYKK0SKwfHbhB4TuXSPJCFttCEU1NI96Kx9PEPILjirYv1xi2304abZN5Qa1lDbTa00muobN7ZULvXUK9jYLOkoZ5pKA5tRUM9Q37wle9NkLpyRp0nkNIISRQD5PTTBwb02bwTtDtcDip85zDVbboAcGL3YPZKM99RiZ9OVypMwc3ouXtkjthqG3a1FygOtcgVHCV0eK9i9QlIK4kLOFOIOgJ4gtDnwO4wNCDnDCYMQLy9bN2RzJvvYn45u9p42u4Q6mcBJGAWFvtwXimZwuB80mIh+nAeDXKX8S54h6GdEZ03zDTEMgU0Speo3mnQBhjB7tRjeDq6YQUEq6OaV6riLSaOT54TgdEhvBa23wUPTa29yFwyvXJeGWLOB+mYZvigrZyqxAedHh9UCKV8mB0zvjYYnr2MDzrL+aDT44NOnnGPD2JMd6hZKNHWerxQ/YHpXrcaL/T6eCE12DkvtAteaGsHbddKx5pmLNJmAqpOXwybF6ChZRPRLk3EfBraxTS0Sd/FNJQrnYZw8HS4Hidu/M9tuqiXlk+bwK3CEXsz0DGsxs1et3u8RkWLeFTMQac8B/Nmh+o/aAanrrEzdIyWz8FlPDoikxa66TtN9WjH3kPl4KmclDSk0L8CgqOM/JHtaM7iTt1w0DtS1sUFdG0lex7tQuTZo0L7AArDS8yGnTAceF5z7FKPn51GWv0hkwIXgV8hCSN7Ln8MSZq0HbNZzRp00qTC/Ry4Z3HlwBwA43gxrzMKTZy99CV7kZ2N8cxewki/uQHFn/j4Z8i9LGavmB9PyxX7HDencPOUuXmq/OY53Dxjbp4pJzuNm2fNzbPlZC/i5nlz83w52RncvGBuXignewU3L5mbl8rJzuLmZXPzcjnZY7jh1eu4etU8frX8wWvlN0v3fkaf4OaNj5dujuPNG+bmWPnmQdzgCW4eKN88jJsHzM1D5ZsTuHnI3DxSvnkMN4+Ym0fLN0/i5lFz83j55mncPG5uTuHmKXPzVPnNc7h5xtw8U052GjfPmptny8lexM3z5ub5crIzuHnB3LxQTvYKbl4yNy+Vk53Fzcvm5uVystdx86q5ebWcbAlU+pq5ea2c7DjevGFu3ri3lOxBvDl2zAxWOdnDuHnAvHmgnOwEbh4yNw+Vkz2Gm0fMzSPlZE/i5lFz82g52XP5NMseL6c5pSxh0ljv0N252Btkk3KVvYD0MAXFxigEf/P2Mrqvt0eR8kSV5+rk7s1w5JQ4u9vcwwDryzV8wgi1XOUWwS510wWPAFOOTH7C9nO2Av2EYS0Mw2CW5S6OqzbTh9xrRKUmvstWEcI7mcNWK5xLeZSUxZKhR9tIi6psEuYO47u4mz2qt6ruBqtOqtPnYFlImvTPfPlmoqv8EtAECogseeD0TduRnQqHgQXh7nmFPHIhRbCKraUuq2ZBk0ZhQQvLCxqswCwuaE5vQZNhOKwf9hY0g4jMR/mZkBqmYkHjgcJTZGuz9bf1B6scZK7aVDUKk5ddsxs261uQtbqmYw0QljWnclytq9oGP5vfUHbh8dRqlF664bXj77e5uCPcRALbRiibVGFpugkbLLs4eEAbiSf5qu+jk4LlneQvX/Vts+r7pU7y85hPrxO/XDvJLZ2PNFivpbYkVrHc48dHJ8lpghRp8TyXz8ZiEeU5yVFCtXtNyDcIEFpZEFaXDg96qHIyBsLFc11Unsmv6Ftf2mBwX1na5D9TTJVnTcUIRGBCS/VOamZkTV1Ujo7tLgZ5WSN0nKVOMtJePgnzbYrWQYqc6zJgwcqiVuE1rpnS1orcpLZ23sr+g0uvG545V1ptmV2ca3SbVGyogAvcyFnINzFgnE+U9YTd6N+P2RMIl74kctEJGjTbWedK+kTDd1tkFMzhSFc1sc5i4hghKiNISH/VlcfhIKWMyVkg8SsrUX5jRSkCyEGNehjRkxlNQySNafVKRif2ARDoJ3DG1vOKiTLBSuvlbgaEAHPK85cPTMp0gKwakqkBnVY0w5C3fcUaZ26If7H7txS8v5pNUBODML/eQpdT38bxEVE3T1lmcgIbKP5z5UUMAMJ+FoUwK7I7HTCmMSKFvaMttZDke+5oS2LhJTlgO+OrkZQnyavZa17Rf0YeMaAZ4yzD5UsBdAcUUResuOOosW6gnwG/qqowDr0OCeHb7l3Jcx77V2S5DkKDyruKGZuKVr6S25VV5cnAXgSeW5ZKzX80oUmEoBtaordbY5x5cxHVWeEub5EO9XlxucGQvOR16ms+vsmHnvb4Ls9H8oyKrx3ztaMDivCzqKMQJUa76DecE5Dc79kpmYUdQlxnjsTJJDKRLB39qmEd3VLXDmjXhppzsFrXVoquHSi6dsDUtmaKr2nX1rQqA6x2bU/etaVUpmtredsk0bm7tpJ37cDbdm2wu9S1lf6uXfl1mBcf7qFcDfsWy1BltTSre71r+o7W3zFh1REfibIU6UVJERHsvHOlChegJbMIt24fkaliZ4O70w1twrIPzBEseIBjI4Wp/YWGIs/qexndRxSKexv2OFDYJ51Elmkfh3TuOva0IZmBSCI05AxNqXCWGnuznUZ4PJHW8eOJhqueNORpM4FRYIXxV0K5bsoXFUaibadDSDomqi8fR/4WfkLRibWSWBIPi7ZnWH4Rvo1F7EYFJFP8KxVbl/sRuW/ImyHsMhOpvXyKf/J4EHXHP+zhkDX+7W4XbWrJ/aD8xn3FBKxCre9btCQEok6aP8N9jSdhGEWzmRFCv0nRzHZ3mwF1I3bDUMIa7tGaNlHTCSD08HGTjyvMJGIPjSRs2J5eFqJCTFgz1tDUjNFshAezRaJr2o2iGor7M8awyc28tGGYvCZMxTaUS0N+kovJrcISPNxDMOMzkKWHQrCTQZRmptJIOuyVWq9HdetTdByWcgZSJklNKUlZ/SS1WUlquERSpDsGM2HLA9a5gceT0kBS2JA0Dd05qLTaUmJaST7yeGO6RolrNFmTjMrTMaXVtUrQ48naZFyetpOxpL0HNggjyTr5XS9dtx4tmsJET1gNdk2PvOr4BP9IanWSEuIeDrOQHrm1UFn84wA1kxbJX4rFv90gP6kY/sn1GvlqjXw/Kl+gsmvRDYwHuJwkXdPxXrKWtBYlY/I7jmrjH2eFNAX/dqMr+qfiiJmKmE1tqUkbTd0sTUVl5B+rhYpLdfdotWPOmBGO+QizqZEWaoZyQs6aGtLrrJBc8Y+lN1h6gzMEHg5S2xJ5YxqMgF4mSafsTHbwWtLs2j2GwjniIUsN2QkxaxhzPuoz3OdzmoPBQZPOxD92fMCBGJbWsba7tdbDhh/EqL1H03DWirVDBgEJLsinken7gNUsTyeXFQxL0wkdVjdj1EArN3Jy8naPYVoBcw3M5OxNMR1tlMpc2O1YQQwHGWT7B1nwMNszzPZUSBwRSVCJEGGN67vNDA0S5mKmulswE4S/rHBA8zlalDZW/kwZSpkagbwbGeZiWEHczwrqWSOKP2cnGyjc9XfCVjqpdvx81eQOA4s/Vn6HqNTJBKwJJqDvYmANFwpqWcc1cJFOi7ROaguUtYS6PTS8hC+QNRQyHoGhsqNQP6BJag9mbve2tUAEUucaiY1a3ayWA9iJDzSorIYRN7fv9rzsTVxu6LDJTt22WbZ5f6X51NGdtGQtH8PEpcq1e1dDm0ptkDR7IiGaHY4vj/+7U1b2I6I7/3e5X9wEHLREtXxizBkR1TL8p+wifpPXqan6JKSBSGa2urKoH5L9FfZAnSG1wvHS6g7aLNTR1BCIVU06WtV3MXh2XT5JGWXVp86gnlukA0USvZo0ZFsG07OY8Lm7Gm4hlo6bgWW7rusYr1wkQCQkeg1DHBDIH1Eo0x1YF3rEvSAMQP46ieOfl+5g1LA6NkhNNQnQeHNJlduraqeO05pK1vGzpRTeZLM+2l56NKMNHc68TuyyGyzYQ5hq15PaJumXsZN6zhqDoysi/gDAlNYbMB302TOyLUPTBzLfmCtukd2/9PEgQyNauQVtEmPrGqrVEPQiZuuJBmKoAxIugsMM7GoYn7BkoOnYFlye0Au+6SnpyQg9KcXCLJT9JkNA5IL4eWqhPYBEVwBn20V/BHKFinoweofyr6VSI18jkMEcOXvtq7ll56DpZnWvqedYi6t8i9Zuzh0tNnelcFpXTMkgDsIPxVae4pFtZvbWwrtCRge+RWWYRDLP7NjXctuVty4XmS0ZK4SjensnY4BA9kMnxE3yO0N76QR/Nsb/ciUyI+KRNbLWPK4uS4EsevbNNxG8rcJJGiYRUaIrHEc/t04HN+bhuLnzcCdHKpOTKskQ4VU6snOCVU1grG8pt5QcVeFGcEQytXCSTmgeSmruMuJNqcqMDibqH/8WDVEug4cd6ifVQn+gH3Vwt0ect8L5hnc1jJvKFpBfYeczpba3m02cUS+pGTW9tAInitD0pA+JJUKpAY6g1IuyfdJW4HJCHTi2p7QMnsmriYZm0qr4D5QCLlOxAZXmhYfDdoU/DIzpDEWlLEia+fu2mu7GmagPFzP46MmapGUOS/fUC0akWH4nEK4GzibZI4xj6R7uwBTPOdxBKFb7MLwIs0ftrsxCSF06w6jQ4c4IJYA0H6Q71IcUC3I5rk1Wn0vrsIGy55q+7bieTw4fzcEc29NPj6p71fdpcLs7ix7bp9HDwzkylPg3CJUJKcwtSq3X689+epI4lyvt7oOj0vNAjrxWrv4QBkd/iGPXZ6257K/seYRfWrKvRIBDJpPO/Agds57F5QHISuHoC++ZpaVnDbKGhWA2kseSvZt4eh+cz5YWlWCDIzTFW4p3kxL8bdZP2IwZcco+vM2Sr0YIX5PVj3TgGWK+xCdvvqlgofjmJ/mN+baanTHfDqunhCT4KZPgJzWBZmPSe9ngkex2/WKwwD1/zC7hnp/QUHWYrXfmfd7rZb5yV75KvXgfZUiOvvP1nTwlcnLmr5qbF9EeFhOTTDn72d/72d+z9igpmtFEXFToEoAXLwsiF1UPQQMJnwNvXQDmyANZqCITpikqBQxcBIFe2UPpj5QfFCuSgtiqdNa4dSl8OHXvtJDDLIzgBBcR611NOUoZVGn5C7eBKaltxLN8NW+VLtV+vLWXez33y6QRHuDgpF1Z/VbKLt4QXljZC4sCME6v04KLmqwUXm8CW8o7ihrcCcPKvDta7I4WuqPF7sDL3kdg6EfVNedOWNAZm3TaM4dk3B8yshWpvtGm9Fe87LVkYt/cCcQHCh/3aegl20yOTeoa7OexHXuB4nBYZww6xEM0Y8LeMmEoTWN7jnZzaYUFRvkrn1xNpqnCPHsk6jWRst8DFP/j6hYuJiq8BSOp5tQpfVBiJIGh4yrp2DA7QjkgmEaNEWl9jXBRUe6xoF5yt6sv5SFidkqbs43YObrbjaX366uyiEdyFmG/HYv4VIlFyFcxh/ltWMSPGQ7wqRKLkG8bJorANmAvMMGP9bOIT/WxCPmimYcBdQ6BMaj6awEMQwHPPaYaMH3+kF10+sP26r3+qK3d/hO29vsJmx0vXV10+yPa7cjlUFLRpe5VC1A9+VqHV7d3GPGXO4Zc9q3emDIwaoCHqCXGWcA2Zfw+VzYvofesBdqBV3tddmhDuu2yTVBJj+gRgJSV7nn5qz3bWPqlMlYsrW5qOTGq2anq4rBRepInhF8ec9+76N1tHwUcskvslKQCF8ZYf0L9wYnH4VxAV3vTiNEo/ZwSWF/W1ApW9Els67N/+pPPhoY/2uiFCZpyDYAphp01GK4YfvpCsmuEhciaOGD8KHRvXoGf5RQOWCJcyM8K0sUTcBsfgCNLKgIXYPqnozsOMyDhQy5ieVSyF2RZf4/8Piu/75Xfp+X3ffL7lPyuxyfDnTFk0IHt+yY37LyfuAOdC/DwvE4iSR+UU2RHfl8SPd2k/D4vv5vkVzZt3yY//1Fep0idpOfJ2HS+PRkVCWpnsxDSRLKWwPc2Nl3DVFwBRWBEruL/4vxy58JZq3N+MiBdEXeqNH9W3mtrguT8o/LaRog92zhOqP18ss36LFzL122zfgO/G7ZZ/xG/Y3TQriSjdNCuJO8ndkMluWDafQy/Fybn//JPfcjif1PZT75RSaeIk15JzttmPbcCMTb5dqhANgMNGlOknqAJHc7HvgcYpm3WLfpzAEcJbDkqWIuv1Yf79eEV+vByvYO5V7pVtn8VCGQZPsHGlqeScJPDnw8pCczIz5Pws06+LUnjn6PB2JM2LHkBJyk5KmjCtdD0IrpemGxK7Pini3RyYiV4UyZT/1pNe0ueljknk6unt+huXim2GQ+6eetT1FgYhHYB6BkDmFQZjppRwEGctuL9J2MFT25Sa9boIrBhC6tMmLRUDBEZNXJXLTWtyxs1vJIDt8orVr4CFEwTk6IuPzw/NbFCekCk0aCNttYfx4CHXL1nE/qONpVkPXf2r4AS1nNnf8aRMwp2KVjmqBaEaAqR3qYdgPxIP71CSzRm+RI+lBJfdNDFDCSgvVqR7Xq2BSsLOp19G0rfIlxiNkySrzAiy1Z5o8Ny2oY6bJdXAGGcshWDX+ah203eh1yesg0JPOimtZwETtn6eScEVAzAo2h6rp+9NwnN6OITWhBWkiE2+ji6Z4iNXsKlpDmOeAlokjR4CXEUnIJ4Tiuq1xnUEvGXTf7vWZa/U2TPfDT7s3r6ls6hKYLwJqfLSB1g+X/Ao/iLTocA1pEqBTUIZ4h6nHWm9XJSslSUBNBDqr1P/Ixq3sPccKD2UhYjLbBVLzmgBe7OMLZmj1VTIt/eo3FONnn0tF16JsOzmNR1E1vNLA2y3koaQoB1YiwYQk8HGS6EgzeYOTnOuQZIGE/GqS41dFxVOraNbKOdtFd9SykIIi1LhlOHsufekCPN+dZ742fohcwmK9oMSQ7RWUginRYclGpkK1X47dfRr+i5atJWOI5xVZnm6DJPU2FcwYGVXTmjmc4gTz6/TJXOIhse1CkX6ZRr65Qz2VXzo7YyABMkjYyb9TLDFOmobE/zKSrDNZOej/Fi751/MrGFAHYXpG9z2c4p5WFXbW2UmNFMziy8eogxTGSDUU1CDXsAq3k4aT6MbRM3GNKgjRp0gXmBldn6rS5EMGWuUlGH8XRIKKF0fxqeb/3FG9sbsOeP57gskfLk8V8iNsz8DqOvH+wL1BKW7wAgFJHhdwCuJXuTELtOCBHhM7iDjkLMnNBXstPhzprbq1oDePk4cauYNlzBGD0k90zghVVehVyvHpOpx+bqUD/spnb8BLiFz7mAQf8zJ6OhzrkSZ6I21RUwMQu6LNYdDONjnKsdjrOZq7Ji/66tK/bv2Lpi/7at6+5p/E4BskRX8GdtXcHB0LCCYx5iBX/S1nn5qGPmJQJoPuLoWvoqEtUIQsFd0sv4rdMtnBz5LO6FuI4zKArpo9OgX7NO2xaGWY5UGGKZqy+/sV3dN8/IRZhNYN2CZ0n1XCuVlxNCM/dpgkqlxWmCSvcvSdt1RbpM78ziDr0Ee17+THTjq4U04OWozEwep7amk90lAWs4K+LPO6JoUgddeorxlXrtJjFJJlZTFBmXzdOIj0eruhdhxPc0TJKEF2r4E1RTBKJW0bfP4kb49us2P9fgu3oZsid5aTEuD1zLcOp8mpfk/KccquIne7m/hAw9HkmY8cN2rzRgKFoGnoS/J1BD2Tq9Zj4642gmZ/MqntKoPBZiGxTF4Msny9k+Zutnt5ee3aLprtefffrzmMn/uKnHk6h+II2jmgWyvoocBuR40MIxotU3oUubiS8NOt7dEYyUTltw9JXtboMKmZlD3WyGlbRh5VOBaC1UQxtEH8WpxRGtCTRviKEORy/Mvur51nZZaITwZoQiq5vcKZzlN7mJHB+r2BnHaumEGC3CL2YQZgp43+7szP2QNXzDVahKiB3eqADYUiUQr7funQ2Bi+nOhsfNA7keO67p8HzyOD+Xq5njx44dg15L8k/krHxWTtw1lOKhFK9XitcrxesrxSuV4pVK8YpSPFOKdxWjfsCU7FvWjprJ/FtS/YY9jrgmPJTvb0dphSuY9R34czkN0BBvG7XAj3e1ypevYXLz2hr7VrRbhNnfopxd1v4aoCPk7Ywg90FLE21psryldL7EcXxS1Iw1/AzsgbnWbnkTGYqusqO+FRTAraRoHis+oi5NwXl+ai46lVlXyPzhLAq/tfQdA4/0W9K08H8scYdK3IGOdrAff67hGxnNyW8NXYf/b9N1qHTtayN9NNK/xpB0nTF20gqoub4H1JxTWgvbRCWz7ySHD3PLTiE4MG8uD05veaDTnmwVaArKXUOkIQa+5ZODU8D+1k4BLF/fsllg/4+dBVUlEPscLP5bNxXs/7enArYk2tJzsHhsXeC3jElR20OTmvKkwAaHOhidFw01j53hdnbGWHPIPAijnCxlX8zn0dkNzvBicLcBuPY20mkC0SFn7aPpKAR76nMZitr661BV72EIXV8y8CBfEFGtKxt7mHPQJ5YqomEYQ2P3TkPTOiLeqj1IqA64IY9pIi1Xi+YHTEAxuVxyGYp3cRnuqc04uUBIDOk1gPC6xghczpT0bHgAJoDxlQ065ryBWGUurKIhhh2TdUqaAvHRaDJ2FQxP1MEnvLLBCox1oh5IArKv0XghNArZiu3YrhVU5LwbXiLy8TGjAUsAcqnAdghfltx/jOJr6YOxbvzfaDZh41wlQmmwM4/m/bDqSYLDCFmWRLuT+mENRUwdLqLkUQReyr/ILsrjrulo0FQJYXM7iI0ANOikCSsbyZSxbwmlKj94I5MMxTa8cWlBp5kBVNHnqzq+F3Woi4rF2bHX8sM2TuoPFXeDkai1PQA4UysBXQDsBCAsB9h31Sgjaqo+y5URw3lViRzCtEi4m/LSkSsJx1eJn6QIAm/s+HN29A6KcUrFSPcO5+O2eYdicC0Q3BdkPNUZxc8Mh8yCps5LxqZpUT0KbHa5m/3Kb/z2Z08+8J9+4TXrPuC049F//eN/+pV/9vxLn34ZjyaRePYLL//wV37/1f/0zKt4lPDRV3/jc/f+weP/+dNfwSNTwD7EBYROHYOWQof3omz1vfgGGmehbqKhvwGV3Qhzt02o0SXOPmE1x9JR3E/dl47Nxp9MxnCTHE3H7kvXzo58EsaHYHfjhDs+mrZnk08eTdfel04g8YQkH59tfDJp35eOyzfycvZN+z5JhgQjeYKBT0rmMgXW3gfMd5PBODIYx8SQDO5DJD/N4Gg6fp8UIx/DrHSUH8un+cu1eBnj5SgKHsPL8d6X+A7f8AUS4FNcSjYJUyLco1zKs5PzHUcSrz0O8LDZez5+7PiDJ04t2Xd31qKfEtqVVNQzXwRQWI/GpAmSwaJ830t/172zS/nN4r0ATr+aTi21ZPR/P5m5RxIRwATz2cIhYFdSva5GLyLQE1kQpEOivPXjf+vAdVAytu9KRjUbSg/GpIPs+/vK0BiJDgM/pRXkzuMm9bRzF9hWPmcYJxr6O0K0lvynvwp9927FNawzLHrUVSX4vPDUGEKs2AScldrG0FiPANI3GYHtnorlBqEuCuCloyx2kKSndnceoT4wIQaVEiMIHcEHpcCxHQwf5VwLR2yaCsY/AjwZdLrIsxEu/Dh58ksAw7Mgq0/pBHPGkW47D87aqbNRD5ly6j/jAFijYuISZ058WqMVy1pXwORWCKmiWjlAo2xUl4OXCajOwNey715IWocV0N/euc2CPwdyhD98E1pLcEH5C5gimOPNt7dZ6jQEQdIrdJQ55qZk66ed1IG6x9mrq8JzMlhzSXClwUJAJGd4mUjeDgSi/CJST5DniQy9oMYKDmGU6CJE9w+p3Ads+inlvkMMDgpzVAYcJSr0c18/ZWXfLt3+eWEArzwqN68/Cl3qMlEHLSyiXqaKRx2pUlUETXESGziAroKMcNcL1kbGBuyp+HuFvUmdJ3d4ivIz1e1UzmO8rSr9u6wsoQtKXaP7Op4q6GmH2SSUXQqogTTIKocATAVr3cyWCbObqNpJN6sLfUVMlzDetKRwshbRRrI3dVcQZIvARlnIKrdKH3z3EUlNAT/oYx4k4mTe7nYU/zaRnTamA/hJgLnrjONyUjStVRiNOclAVpWSJHPEUEjcNyArqqqWuArQXGC9D2B5qUI6GSfV2QeMtA1y+ZoQFoz9rY6afxByCn3YBMrW4n3lGSzLAwRxnXEK4TptWRXlpED73tF9nsJ1AZ9LwUYcZNDPY3p3V4ECyg/u64ziHDNAw/NmzoQC0eGSB7nKdGAzgt/4e0+ma+ZTjWpXLmPtPuq3WzQga2H9b6FKLcnaTQZW/4IMy3AwaWI9WauFiwKAX2hgWXTwshYxWYemEvVusiZbeyRtYX7VWU35GK6SSfFo8Q7uk+CSMpzftCatcKsFs/OWVGyaMlZjwCK9G2AkAzOSSSA6O4aGha7KIVYF10nhgnHZEYxoGRE2nKL+VNtbuYmfpnCvlrgyoWFKUZnPrF0I3MLhdmiGERAYjovFbOV4b7W4F8E0vvG3X/+rv/j8r75pHTsKSwQz1hHqGzUMmEeomDrSdY62R4PcNgzjkzdGPQI6Wqt0hLApkdCRr3GBuXIJT2IE4iWiCzrALBuiSbb2G80HFw51hhXnn/4YTjK8Kp205tMKe6qyYuxHlVrqpJY6qKWORtUVZmc1ahlVanFyApWG+n004pybRirCTeXPHfJFr59olw18voJ6amoGTxLyeyQkk1uUn9kCjd3R+C4nns8ARpMW0cnVPRt3WwkvX8GPTyc3anJgruKrabkuvQ5Ajli0WxQNeykZ2zktGs9JN/qtNKArNdnGOpfSmWe9EZJsBgxty1VO2x0g/uu+HNuIDlaB5q68bvINOLd0GFirA9bqZ/quPkekJytCFJ0pxKERpeojvyrrxKXZA79q7O1XPFCLXPUk3SjL8ZhsnlzZmaw9LtvEZduncd0+OWpEp1ElXB0j3USNv/NNVD95kIEF5U3UCCwU801UlZsob7VNVD/zpYliBQa4EGUIJdrjfeVgIRw1+y7JwVYrREAnyrqlKVwz6iEIViaLkuzqRJuGmIGKhyPVXHsye9OaTwMd5rBEnYHuKbCmcrsxB2cg3m/mOryZ6dEJjrQaOO/kBnPY+uNKlO6DspjTgDK/Ka3kc5qKjADr9587ke6zUm5CXsD+ShZt0ezHn+OOTFf/l/j2RYfLLOAZGmp2heLrdN+0jd2PZ3abjC0ipJUMtuD35nLn9dtr3GixooZZZx2e+UunbT153126LgXGydRSXfGW0MPO1TymnYYNAvzmagSOShEjW/abwIbFngp/X3DiS1SrBxxMPHnRSW0TrEB3wC8BRbqiWK6In6QQiHU9O55xgLLQCRRXDZYZzq4GImtyF6dhuYsiZaMnB1vNfGdqt/HseXABux3vwQlKym7NOlc1wqQ1a18tP/JM9o4ebFMSt53Gsx/8BKxPAaYnDQ2RSBTK3y6CqDXJmhvhopqd+EPion7JltMmQn/CtnzNI8maf4EM1sT/lz1r5YCeb75p8dxWhG1bWkzWGBOqM//hZtRwzYc04ed3HUgduZVS0kobUPyziwxsM4uoSYm8kqdxfYD1stAKDEHrpAHdlirCFi7Iq41QOnm1b5A9WqnadQWhg3Ct9UusMAZ5RaXDd11pOOtJ/6UDd+WVt0qVTweT1v4n5NU/hJhrB4YgGbxP5sHAfcf2yd2aX0mLEJJ36gj1KnSvjAwYAQ9FWqdOi9bfjUrfl6+/aV0lj1b9VqQfMMxuJTG7TgRd8kB6TK7uWv4KD7woT+RG2l9KHoBSB9WT5oVWf8YmjP+sg72EAYJsyre/KgNi669M5llbX+ddaVknUO/FcjfLqH9XW4QKIYk/O7WSwk9xUj3rxBcUk6lh6F1PdTKZKoiLYx56RNR/1cnnzs55HjsaNC21TewQD2c8+BzhSNYLya3TL/Wbjmup5ZIlgr9vn2u6jgjG9AE4daVTDiyl5lNIZTtWHqYo1DBFcBoH5MSsxX0tZYbPgFudkNaBemqz0Ho/Iwzw+1D6Mw4QPk0MYZ/xUUFWjzlCavifXJ9wAMjwRDootJW27pP14rsaxAtGaQPJ4F2duGdEgyEFxqkpvy9nmCI/2KtG/GU7z0VKedCBe+8TQtodlip69lYyIEXKfryXu2ta65vW4jZZ1twH0Nyzdrm5D+TNfcBpeEWlQg0hK4W9bqcDWK4HEgY7OGtLXcInjmK67Zcf02gvr25hyU+sVNmwLmstM4bA9ox9jta+wr9n+ssh8Huesx0hU/wZmLUpZDhtd2eF88kiLWtr/LijrX0eUswntRzkeZo5v4inz9um1c/bDTKcpxHCRX6ftDvDAB4WFb3skDZ8LLXvSBB+ZLbGACWxazwfTYc+jswelCIGpXvg7+xlj+dZP24rwTzIOsqw2YQkkO1nZTwy44HPRSWfu0pjPPLPH7BBFQgGyUG/XboAsAYG7bQ0iSjdFTnKz9iIcBblsw8LWlAsaJHwvKjHJojGE0azi53BErOKEItFJfkuQDoBBzJ4jAKn8exBYeHxp1zLVP0y+UkAQD/EtnvZZabelzW4pE122OdJhwb0yGdfQ4PhyCcltiP8F2/vnV28CuBDittuy+4B4zl8F1Nb3yWMXm6HkmGpzBNH75IrPhi8C4XjfYBbyce8HxBRTfyd4JtjqAc2JGkwaxlGelcCwEcevmaBuR6br1p8KsJ+gklrbI8R/NySgjkq6Odv/rwsZV+QI9Uf5u6prWVFs0J2+6jsT0fySsptOnINCBmMfgSdGnWcb74/guX9EbzD/gjZH6d7/WFpfwwkQ/fhQ3/VfvH7+iXbPode2ZeSMq9NR1AqZjGn0OWopPxu54KLuJ2xLFvSc/8KPfdBJSR2HGqH6v79ZGAfIBClw2JogFr7pKNGGFGbiyGe7xN2N4KYkzJIJbaARKy6LP1xiZTv66D6Ig6J+6YKeIY8L6165ZtrMJT/UP4sXtWWAUzLcyMp3+xHGhnTFGORDO1D6o5qBIhmFONxCw1rScNIN9LFw/sxdvhMav/30b9XtbEeDpeHXyak3RnA/nsQXS6DOK1z7qxDCyalu5+QZw9OOJvUG7qIEvt2/8Om4SkRbgI50waHwt8nAUuXUsPzmE0oZOHPV7bnssdsYKRPOifsdALhy11E3J6go7Ws5Q3QkT0vP1W4Z3fOo9BOpFlVxLPt8SC5fdBWO6gH7E4TmxNRHN4uE6sC+68JSAghZE4H45+kIedmOnTLxSSytzR+gvCvBqj1FbuzWQ/RgYkVhSOwvTMNd9CtyUTVERkAhAKEH5ZqyskFoOyb9wOoVrT5cwy0Y9ypIMQpEkA+YmOZk2KQpcqJkKGLWFReX3bXtDtgvS5swEx2QwqjUiS5VmQGVzbqOIU96kjhI2gTRTk4dSRYOGIsX9lE/BhbvxF2zXKC1rZXsi3QpsLcrx1fAc/f3fg6bRkoexegyUeIPjCAxRXGMdHeNlCDm9pxDSgnKW0NErkextNhWZAoKIA/l8JepWuB7pLfjMOVcjBZu5vB3ptd2cg3oLVcU8qn9C1QEdbkN/HuBhBVBvc0EBpwDZuQsrxYyhvvAvJjTj6IEQQnnos/yPNd2IaXK5ohn4TtdHlrWoyCga5m1Lq4aFwIrWx/44ZXbVxcalxVONRa/DSSNXsbNflp7W3Aabd1ribViWoiP2iH7ijVU+SPf1zdWStsDRxeK2wc/UDguCp/hduKsP+UnQC6I+8BGeTLpV/k54r4gx2ax38IehUNqAvQCmnsoO5o0T0thh6WC+7OP8hoLg3wiRqw1ppR9oWvnQKW8SN/IfzhTx1GhGhkD/9prk2FbG8wO/VnuWvVmr63AAspv41XfDt8zm9bcvdYX07ltC6ZdIYdW3Kewnz3zt/CM44xbIioQzzuZarJCH3cqtijPGyr7P0h/La2CiNBrDjum6rG4rOaK62XoOQitgzcq8BVGB9GhDOdBmxuED2ZZvfw+3Z101jMugngD6kHOCxEdMxKE69KD7uN+H3IpleWkK8b/xQ/Hk43EAaaU3Yclx/p0IT62s4a/OyHwH/S2dd5LyS0FIc1OyPwW1+VRwM1QYYOegoGsGrAgbMJvZBo91K4sHgAWgHK+UiygYD0SDaCedEEYriDp8NyENiAaeByWqcxKRlRMkdwO8hbF0Fh/CTZTexJe0EminwDzzSazXtqoZAkIEU5iUU2xekuA1MK2wGyBEFI3sPgEFrDPWCKbgKYy5wp+iZJLU/SRXCFMNmYDGix46Ipkud75VljRwPwTw3TLnDw5l5hQw1tUkObpK0B9y4aEgCFSmPPuHOim5KUsawBsnt+r0hOFkVG+l6hzVGolYEThOAjHi5lKyNave8QLgDgn7Gkg3/5e7nU95c3QpG3IBuKDz0GvU2TUVkXO5IN3HiEwRDbwd0JQPR1kC1SD9sW6X6cjMF5bxS1H8RPmD3miuh5sjA2Wcd5vmmHRoxk0CHRL4Bg02QyGUxl8bXHsZUOcCuLs3srRhqBd5gT1rG0G3W+TX1GT7gwroNxh2jNBhjj89twxEqlwx9zFS8AwHO2ws8wrKSkGeM5D8BE9Cp9zVFcELqSvuYAFyXSWKCd4Ty6KnawGvjtQbcDOLVhVWgwJCnRV1RrW9cNSjKkzuFDcmHtmksByJa2RfHsQ5JUz4gaWucBBXosCBsROw0i87bqPPiUYTTz1IWvD31k6yKodxal+4fk+ClKEeAWgZMDVQcn0nEC5USxAUt5AF/EJiS7FEZxpewSh+kggY2CRsSF5BTRv4dEcqoMTU49OzTezFmCVUoRjhaR+FDED6BfXxV1Lfpq+1ynjTjJshmWLURnyDUyTqklVGJSyfdxhB3sId4nSirMaam5hk8akpFl8FyqwweoqU7rmBcuNdl1lE7DoZ2NIvYWhtOb67KJ+qmXf+rv4cT3stcKaxt+kZ34tfUY8DYBbtIh5Ik3x6STDgGExqWC27/ShE40JYMxUZmsQLUDwLCI/z7QYNeD6OqqrMCObUhoaEBJK1nPDoX0eD2+G45foPNznaSmvboeuScDKtZmHV9CK/KWv4jyXYMYmPvUeEZr7WHWEhXJw6TKY9jSAMFgaJqx9VQqzgQF3VJATgAFRhBeD/dDE2eX7s+j8IgBQ/k2IDu5nXVRso5oDSXTAtfEqdsJpCQG+VoANCKnupdsknps2k1WQREzSNsvjQjuni3dedkLegdnawrU5ppOaNW4aGJRhOBuBCD8f5l/hBjIvYUaOCK9hdoVvu5nTxYL9VunhTipt6jL9nQhWTsn+xisBuSuLubvxqRGWtgr17JWHpfzhJ4HMMDnoaO50AM+pQZDhhphGzBex6mhP2YbCEgv8T9gg5+OQIvhIsShq4IPDxsgWeZVI4sI5w9gNkap17DzQ0Z+6IApnMPtgs2dAYohPqoGmzjlwAQF1aT/GZQw3DgwlpNd2iDg2LxZNnblt6/L23V8m2yeptMvXWqwFeTxGmoRPWZ58S+aQBV6X+f9snMRdnJSxSu3WbaaFjOIk/Dnb1dcatEL0hno26kzVA1LKyLkUTFMPzxgN3P/FXi+K954DjQOPclOYxDJ/ocFyWYSqHW5t0hcBOFHNTAxEq5/StRt27+TYRU2zKteySRxe0nCPEmLSUJJAqc+TQDteLBwOCr+kPw/L0fo+ew/W3PZwT2q8QbuGASZezXCNKDRQnNutlXLlv3q4nf0RwWHVdMiv5W9Rg06uEUmhmoWVkl2p66YJTVEWYYeT7WgaglUI9eVpFxUVGVO7bV0R4JwQDp1PyOVxFQb3y36nMNU7tIiEusxcok6jez/YB8v9uuzcHBEEWSg2d/+J7p+WjuBY6XfN1iq8DKYDlA1rCqu+mbhE7+6eAXkdW4WAIwDAGAdHbEIbqluEGn0Yzf7osVY6bLrOESwiexLgCVDdtEF0mlfelahswi95WW1Q52m9EGnZXRr8LvEgZmcMPWNMvNyQkBwpD2uaCgqOCWHXI50YIghypO4vSROnkSJwQExeFx4VyMGUYrS2qE6lzHojRxvd2rsXUJ1WCbAUAgjoQ0gDQLDBNmaXdyvLp2/s+FxS4Tv8GJqF+PGLp0BmjqhNDB451vH/+P2AqGq/MyZpz/17J8KSZ0OYWJJ1/1JxL5X9AYPZBlB+RrtoDOpaLtIKhUdxmCrM4VKUj1hrKDxytFXyvU/OA+8Oek2uJtmn7f30sIpWEj8wzRO5hdu7wt2m88ewndn7d3cAVWz+kLpA898UM0GF2RSnLXm8a1bfHuY6hGIN+Yg4KludWZA5soMslBdzEUC4ao9GdEBfUJ1kbSFmYL2hFFBp0CMoqq0PpDdNx1a1dBYo9bhXAMe3CEGlqgiCawDosc1IhRFuDDIIG1unn1nkXYXMmHhoR0pjjsc6FBL+JHJeI27wOUFzj3o5/07YbbllCegg6Tq6xp2s/eD5cU/ylNZXSoDpD1ULo8bTbMOhhDHmME4mUhtmjm2AKxOzMqg66lUEREEQ1JagCqpcCn02qkLUzDQR4i7EBZhgLC2cGcrtEgMSOE2wJLHKBRwZ58QOnvSj3/IVgEXDjcVbkQQYUH49Rz1aMySAD0Kja6sSVkaowspcDgjRmsIaT/bpmzqqzxxKZUzDdiYhs718jRfs3O0ZDWsN8fOqtG0BcpYepq2QM0XlsOHcWr2a9sYatgzmz25k0nt5Jz1M8J8UvczOFfA8OIeWJCHmjn0Qi70QkCUxsryGUnTqOb5FLE0GRMSReSvaJF1pRJMuQzPlOHRSr2/DNiIyczRMsJeXQ1ECbq3St0Hs8w/9fBpJU/tSjkJ50vvO+i1GzwWuHo6KH/uqzqt/DlDApbChLpZvIAP74HNlPmO3Vu7sk1U+3lyRoV2L6+BQvmB4pMEBB2hgGOrczmvIIfazmme/ek9pyxCv8SfVK9gJ5mm138L3vpS/MdoY8I3k9N0/ZZFddc2a4u6PE/pq6lphyL1ekmFW4oG2XthhCgbregvWk59sXK3qjLg7EF4MaBAWLlrhZwNQuNTqx45M4fSqizb2AQkIQ63tNJysinMVVntHRUfOSJcpJnWKG8u5I1MTBdJ6ZPlyidJbRuvLqQWe5hGXRCsepPWqN7MdJV1EQMVdwCmmMHQYltOgbLLVVGoDxWBNZYffztsZMC1FhWai3ZZhG6cUCcUOGowiBehvrxsuBt/0VaDGWlwNgNJn01LbXaEaE2ccFqtacI00KDVFuHUYBzrLkBjJOuuMX6Fic7rsNveY0IaM9ycqzbZIZks6dJBR8pMDAEdWpdbAmiESZUX1NfTPSKksYuD0LYMSwxjaQixHaBsycXVdAuln9sMjLnuy1195Xf7HB5QV4jbMfNYCEAu9NmLzER0oI6Qo+Y72b3EsY7elTahu00Grm1jy276X8T00ET5iphWKTN9Cp8ctYYsDYgb/6K9bEQYnrE0GFH/YHzDhiY5CYgrMIlSA85b0TGhYvLKVKYwt1ZPkU6o7iH+7FLcGZLugrzMcXvRFyTbQYWBpNlUFs6h6YOzv/jJoQ8znpmoj1rJoKi6EL8PEWFkq3erTPPg0K4nElcUXMOq27tr9qlPDt2toNn7S4jU17Rn7eNHFZUaz2ehyZKkxaNkeB8c0gc+TLtPHzsIUxl0/eBVUgupvMiPBuVHOn5IZJIDsFHzGXKQ38D60OfiByLh+pNHOwwgabD+ZyCXVjJ0TcPOByoo00mg8WoA7Q7WnMg8IHcBUXi61QOgD4+gSiYIzZd5nYa6MQyjoZR90jjMhQ9bp+YW/QDGgF6o/c/WC365F/y8FyD0oUUe9jZghElVHZ6GuwjVgChA7UwmB9wSPIZijAgKAwGLrX1m595WgIrBlnKCvQKE4VpCSSJxyRrF9/iavnqRnjzVeGBCp+KYeuwNZ7IAi5IbO6As2Nt+ooOwBRXCAqk5tWJeBwyIFH/d5uR4880Pwj7zCbkcPg6F8CAVqe4SZgCnjiKhXyPyTyiV86nSXJINHpBERCGLR3eLips40E11dh862ol1n29MDnvy7nrC8DEOI2oILUhyZAn+kNQLebe8dczbzpB2iGIHk+V8zvQtgW5D9i3sjWMZP4bS8RTkkNtA9HGI3jI5Sh/b4BY2GZHo3O+SnqrSglzRIRFgyTMWl9lTfy36oKHsuW/kZr0egjev9qYYlEKQCrjoimrOQRDE25NqT5jwV5uc4WkF2iQjrMtaFqrlJwwEot+O3XixrsaeS4467GB9Sn1FU2rNZVO3duo6hZKWxjq2oE9zCgiT/SrgHTuU+rlXUp4GtqfXyk8d2jbIU4TeFLGUrDvKpg5R/DIpe4zGJjcWLUxD/S0a6m9RAz4eh3usM4Ef2NDX1GmT+VWdu8+lPo9ThNLaC28WOnmAEEjgQO7WKr6IyEPCUF7Ar2wGTtuK9+EaXHFyEoMnMgOrJxfinPJ2MPH19GwyKzrltI1TiE1TY7khxAmLOo7eOU1QGNHFx39swxb5tC1KdgcWT51Rjdt1xjoEyHmwJirGsPyNyr8RV4+wUOvbyZBQFfPB5gkRi3UnRfvm6wnSwstbCPDDy9un3VPm8k7CATl0gABQC69CILfwKp52b9erMQCzyAcn7M6QdrcGh2Uuz0nbXjE5nrLTddPuGXP3tLx50Vw/KdfSuetw/aCtnBYP5O+SDUb7om145nFeFKyWVmYOTLK4Dlo0KaMlE0zOBvdDSSB3d6UMdTH7S5+199PCI7GfgE/qKDzKHrNTSYxVOhk82T4qOr58GAdnpfCRo6LisxmXmD7O6h0DvQsP/y8wvJzq0uysPqeye68AUoQ/uIFNj+Ex7MkCPwgOWDfB6ze5+46mqPHQNe3OIE5zZyylpXynYmi2qXvlSkahfQUCj7GT1HPOgt6xriQjs8HHyUvlYqm097CwpaCBHoqXf0AFwZ9Jed/Oixe9/CA7b2i/7kpEt5Os2Q/7GXzFXYlJil1JZxgGzj5m9FpJwMq0ZY5WsfCRJIfyjjEd0YOQj9V7GktnskZ6vtQhKUyO8rrSEGlGGiJ13S5azWEo/KV4ub0cVUcbh5Lha7DvWdFzspLj7cS1Ii+Smq79ZWM0G2//yVkb9saz9rXtX/6pdL15fvaDSe/ypnYy+Ms/+UZFshjEioo9gixpS2hUaeTbJzkw87Ii+sZbhyBoGP60UiYAOiDGP+zAmzhhFwzA6mFZy69Pxo7SGOuuZPzDCqbWT0OVKxtV6ZjhFTQ0Js/GpCOGV6MhjSW/jDzQA8vJw+6MzS4y/6FZ534lgeH9MJDi8JveTod7dBTjz1gfHa1dhY7Wrk5Ha/bBpnuQQ0gkbhwN3xUdT+HPzH8fHQc4Rulyy/X61b/IFSaVPhC5/nfQwpXvKqU7nxbSyqHtQioN61mNtKgD1MPLhk8YapbPaYjH0Hip6IgMRYDdDdqxvB8SjMSo9gQZYsieQJeO7ke4mtGE1+acgeuR/p4Y1de0fjMjYQQfyTCYpEjRFEEWO0fZcak9mxSMUx3dOmV932VCk8tytn+aob4ITCirj7F2k+nB7v16bA/n8QNd3U4kokjksu/o4dfTtZt4FRZsyNw+dxKK4z0EN9tOeIMZxucU+dgUwiBQSg78hvxUrjHAk4EdDW5aJhVUbiMkhzIkA1BQIT6pzanUhYo9UWh1xIUQBclOdS+5HQ73gBbmrgQAlDxkaowCR8XvTlLZye2NDLr8xRA7MuDAI6Rtmwi7oUZo+JDB4oGc5KrydBz6zjr8l2F8Imt7twNM0qmuyIhVVaYFywciMNkDibysSHwMfSIjmGiq2yFLC3Tn1GkxdYNyiX0p3+/HJkcEXtwY93xz0AiGrnO4g5OKEwptcFdahwS4Ts0EzPKyCY2uLlcJrX1YWVhuz0BgGGEbJFJLX5TjkFiQ8ZxvXQ47w10qVPPN4drPNRZOMqSdhu7ytfPyTmNoB5ynchmQrNfWblAhr67Yag2V8xfBSI1asVqUX0LTUM2FTrJDbdTIYCDKVnh1Bzy1zv0fpqpjVDkVDUnI6erlY1nyRQ0YJN3do2Il2d+yI4YYtRcOc3L0zM7YGlp9lTaw5kVrTLAOhwjpVQ8bBNGknLFuhZ6LPtfZD/7HRwelMDhEw0NsbzttyFBGKURCTbZcmgLlo580lY01WbIptAnA8Sk8g4jKupBX1tBWawtAPhSVHR7BTY3zTtewpsyUIWn8ILbjnBIV7mzMfJQlUCEDFCPPEE01qe2C55GjGxToWuR4FAOmNieeaj/x1HKqQU9WMZiNfBZ3qmocWaIV7y1o5bTV19EgDDlQ5P29p+jvy6WeLMMdp1QZTgIlCqmsRiGNZRTSeLcU0tDWGgh0rWy1TBXVopZVrSXary6Liry+k0eVyg6qz2SSt3YeJsmIkFT5dZ08qUrAfaUfiDHh/YdwIlAMi7A6JytolOW4GykcCrRGwoyGyTUVJ94IGQ2eoda4OEA0QE1MdjmoCVfWHqEmEy4Hh926thRKC/1K9jL4CqdN60J8xast8hWW3yLukI41fF9HemPtLRvrlXOI1I6DfdGnMv9gjUSNW908ArH7UMEjFF4+F/x8LvTmga9RmRgIaIRDXUGVduXssa9C9mo0tpIei1E0vS3i9XJv+6CSVXtb6/t2va3hNjwSRoMbTKDzB6UVJSBZK8R/iN5R8XGPUTq0sWpxRVrx/Uj5e61yjW2qq9WG03Mgo61GqDKmQtRkExQIzaugj2uM7hX1TuOB2lQMp9wFTMCkyEJMlCkowXpXKhqD9JeSOKUsWft1gaEzXUkkj8U/jqiGhjzjp8931ihclRyHaxthAyADvnGZLiykCpubBXW2dxnrW7Zbt4nooUacLUD24MoKEZKAV4xKYNyjCW+ZjSXj8W04mKrGxNpoZV9/WSQ27fjfOAwwW8s2dg1MAUOnTxCJLuxComZla7WVaAKDzWZf+sQpJIy70PwwEoiBvM6NjRngtq67NItgUCHhO2gThy9m4j+z05awkPhvHUgba7qnqyUEUmdviPImaamXADgJTW/lKDeOYG1ypAmM9R9gJBD+K5SBR8rS/szRg6qryiGGNSfxwmguwkCGSR2zRjYuUw1PNUXZImG9vOyDO+m0r7pLe8887MOegG964j1xfzJ+TEbApXqeECtzFERWGOiEap/U6LFP/5n08wD62YMmcHz2niXvw1LMI38uzzv5c9VTiaqYwmRhjg4yHD/JsA3QT5oQWkW1Uhjg9+rmlOvWPiYSKa2bu6xu1XPWTeR8p1Gltb2qJu39q1cUVkdNGFvBtcNH9u2TND9WXwmpoleumiqL8xr6UsOJYyIly2voo2q+Ab9PhVqdd1a7iZW1S9rw/5mQPww7//Sfysu4eFlRsV+THQ2oGLo2Um4r6yWtdgofcV+5I9o2cbKzBm0D7fW1z+lvn9NrH6nD6W+fts6okXqNgxtT0TRMDlDIUrhftlJF22AmEEv1fwS6etPNQfakS21KFwxh2hLqnGWkHx+YI77ic8CQBb6okL2RQQlFjXKDJxwyLKAU4JbS191AiFO1uKfGAKJ8yp1oObJNx7GJFORus34KwW1aW52nYDAcZD/lCtd4Es8eRQWznzt+ytLaxktOJnua+J+jCFdJCZuEENROCjddTCr3yyRkFKmrT0C3oG7qzld0MUe/j35kt9F8IhlfTkDyWDpoTBbnwV7tIK+Aulg7UvW4mFKr1negv74Dy+o70F/fc5AEa9JXX1hCrFJfB/WFVfaeleMnh6ZtFvBSIOQZbEOzgkVBSF9hG2g/ImwUt+ALTeTxBeTRKvKQbRqq2YTBjuzTsbIqVSE+46+gIkOaFkv+Jrgjcbk+gSikwfnW4w5OptkTIvaVv043+4pl9hG6RBYkLa+3QWnBtHmqQEOJmw2ToXfshYr3J+hk5psd1Wmn2GQJZ0cs1fFpRlf2GEvR4I9R/zuCTY/JxoeG7gGI1WIKvX0637qmVB+o489B/TW61Xkcv2u2Oo/hd4Tg8z58SU44mu4R8/uarb/PIwBYEMGT5sG/ks76Syt77q9y1cmLuDqBfU9poKNiWufNFrYS/5+OzEBHrSVJhNJv70VHP8oORofLRCkc5DULt8gCauxSFiJndtIKjkMBIPk73FrJUIU8QvBglX35jCEyk1mlyKzCrGgNEYqYAmt9SCNcLPtFCU/hxJCoCX5Vg65P6Egg5G2ooW4rGs7W0RjYbnmUsJFAHPYIXhAhjKe2MtKKQwmK1Mkz1vWIv/nsFwq3IeNTCJQC2Ds40D4YJNAEGrs2DPLQIy0D9e/HJ4lGspmWKi2NPuMac+8ChQWpgB0HEaP8EZVOfFAWMGBv5lhl8XKsMuxa3TJMmaUeZNwnewVMWUiYsno/TNlzFgKMMCH15t7fAU5ZrDhlUQ+nbCDHKYuBU6ZSlTdFRtOPUzagOGWx4pRFilP2XAmnzCpwyuoaps5jWy1ili7HKRtXy+f1ii+1IXEhX+KJd/wd4JSNL8cpG+/DKRuHAjRONiTr4RRX4JQNZU8vHkKnzsUHT6Yj8yJ2Wg4etU7hppo8STfJ81CPJj2j4tW/oJxxHMhA42hXlKzTEuVExS8K4KloVeApj05XImAGxlMT1kQa/FI+JnZP8WjxDqk6IKGTofxa/pioD/kZ3+1DJBsoEMksmB+XEMnqqyGSwb1FSHAFIplwHyKSeTkiWV0Htg+RbHwlItn4uRDJ6qhvXe2zvRxpy+tDJPNKiGReCZFsnVLMejq8hFQ1egaRzFuGSFaHvaXT6zl41YAEELSZsu/10O8lQwVJNIFD5q2KQzauhBGRMCJar6IpEXHIvNUIYzzHIRsvyMHtIwfn3ORQ4JC5873eyXHImgWhWIpDRmpxe9RicMieXuRYs8ldE+JbxtxTJDJPsc08g0TmKRIZTX+J/QgupRDGfUhkLNwrCqdFYYFE5hkkMvNtHxKZuwoSWY+mBwpKLvDHYJsu4wIPH2M2bL0FAJn1zQOQMVtPdveAbZ0A8ti65chj67Uf3GWIYxPJ+vtI99irnwNxbDxHHINMZrwAbvXmOSzC+0F79ziyFzQshF+QdCb6OSZduho5uNg4wcXKGUJeI4ehPnCxRrIWDHStSeEYaTDB8wgwFigtIi7kagBjPPaCpSB9sk4BxhoFmpgG7ZxT0w0MARdMiqtAk56SBdPjEVuMwJpzOYy3YugRFwK4gERzhcHoHFxyDd5YngCAbHR9gVZGUwbw/uM53kRDFWFFSQSs9pBYfedMyGvGho/ftA0s7GaavGDFp5xicm/Ddrfni7YJ+Q7jRkSy8w1lW/TS6bgKGHbOVclTxxjHpM1OeYjd9LYrmUJ8ysSAeXexxvslKTvWejnWGetM0SD1L36pkoQudbQNBAqo7MAaaroZ1Gl8gx6FhyY8P1Te0lB5C+VktBahh2hDVJF2eXlrkJMQPDbI12o3He5v5vC7X7DtZLWK98qFU77oxYwAiMCGVEPI5qdNGyGRWtaIOkxLQ1g/KdnUjKQDrQwMjiEM+Guq3yPIgUZ/AhiP6kQTD/aeeCKDbew9pScSjxjvjUjjxy7vNcjOWLv4Gzay34xgikc6GlyKDMTm6JK6IP1GgJPCcBKIXO2kTFvLt0y9zdG7p6uVHY6u7UxA1lnueVF1sO+Ttqj6ZSXtOErziBvfmJOp+z0psKHB/dYl65YDSJuVTjHnQ/L71DtH2u9D2i69MgwzIfMAKAHGsILDm8Zz1qucwcyhxxkFC7uXtAFvbPkxc7yhcxyvOM2FIYJ6elptHQfmhYUDdslv0+Vg4Hcn474Kg76Z3q87qncIwGlk0Ddy5HPLNvIhcJ89DQ9q2L6RijB7FXurjbnQRmvspF2aKwqnGuSCcBp3ZWdfMmchgijwNGNpFzHIrKXd1GIf1bhaJrZIX4exiARGMV6Gdf6/B5xo0SciDNy29GgDjtLuBNmLb56yNPCeRc/E7Lfg//1HP1k8hQs45MQitA5ocml0BFYOzkhJoo8Oukx+GNsUgNYhDUG36InxrK2nw1dtvX8Fp+tJYQXZK3Y3/gEHHkabEXwAZ5oG0a/tzF/okBzlCD7cVZMH8NcdhEVL1KUkoViHUJNGVDYMaQxBORuicGp04x91EN3FksNTeAnMZD4Mger51hhOcdusMdWksyLwSpUl5s7EhyUYMBk9Wsd101oRkMyXl9YTzjSdlOTyFx0g+fPyVxxg7svlpPWss9X6B5AmPQ50F59ilSG0TsQqAbJ/2IEWDSBu2OcqxPhzdCXPUfIaNLiZh8JdRnmyJ8mgBGNoWiUXgUouYD7xMH41pBuq426flnrq5eXTUk+93Dct9dRK/oOtUk/J8zixtCEm/PIfywZrfbwLCY+bDoBjY6npn7OLpv+eXTT9j+yi6S/bpunP29r0Z21t+ilbm/60rU1/EgBosc6vuDM4KxM6LsaB3V6U675NqwffdaultfEPQuxBaVKcDNyVSg3kYvDD7ZOIuYQlCwYUqTe3Fx5gsIdrMjA2xCSgY5zEXcWTx9LG6B6xMakWPpF7UZjB/U2DsDpwbYPccBjiG4tFIBIl1rUmORvgP3ARK258SBcwofG9bUxA3ZnrnlzEFHvSqK0uL4Hq1QKYZuPf7jbNOuluBHPxwpIQu1ZG8AXdR/xOvY9gj+iaSKtU+B6SgqN2Cu9KVaYW+aApXpEP74SDQdho1JkBcwsUlg/zc6anzwu4YMLgUp5v74DiGa/Vp0loUntCTpuU1tkw5PXxcp/eXaF3l3MHMUP+QlIE7CqcnHJS9uHO9B/tXnCD862nbaqRsiVHbXIdmtuaSIm+Cfnrm0CKvgn5C9Jx9sE0lVeXw1yVV9un3evlYwQzoUaHVKs0K+WivIeN2spneFxvJxX+CI/rUVErDP4PyPRedDrc7LqGFxZVotA+9VgvwkQouLB8cj3OMri4ndtcXC0or8ZVSsq8Ja3MZcECJEWqKk5b0DnjGVAFK/yNeDRXE2AN5ugXJsUvsHbb86L2FUXtL4rar0Vd/s6LUkdPj2cO3xgAU1prIUo2Fg24qEHyCiUv14ymWTPYt1ud1/X6OOMr2KZLdRE5ydpcr/tButJr93I2Eh4CZEiakxrv0YAv2KOYwSAxVvIxoa8kzHQV3S8E4ag9H9qKCEP44DLTPOGeKuYIcBinc13RpRofWYv5hGPYRETjHOEG11BSknMIPLlqHib2sCGS9asXBcMy8kzJ77I0f8IDkJ6bEiv+VTXmholcUiHIslmTGZKUFdpS6I4VSmBC4xWN6d0wl235M6xrMmyNLI6SZRS/mssrtnLVsWkOjupWlHOXLe8sVcYbvqP7Ce5g6KNlmRgfbmLcG2zTvLjDkRxmDBIcF7It3fjT7MkwhebfaiNUK0B8fRityi4M8TfsdvyoDNDPt5xWD/7OzeHvWKYJ31TplvwoqzBpc0yYIOM7DAeXHQ0DlOBTPlVRCAJY5EHXgUwUfeCKBiG8K3P0woB3ygr3AKGRuWbVDq0wlH9WGKlJyLXq0rEP1APe5mb/F5mbO/vz8DuvT8M4Ue1B6FYj3bQf6iwiEBifcrxy9BVe0KccR9ANcC33jE853L4R5cnTxakKn/L8C/qUB/QpDwgCu5v4oD59yosPPPOB3/Mprxqf8kB9ygmxI8uqzO2PqNObkHV9Z0OZV0L1pSeSLCwY6ideQezjILE3Wx670c7+9Rnp8gssD1v0BciHjmjslTngMFGcXH6a/cIXLX0TIRPHZPJLX2Qm1qqZ+Csy+aWXLfPGJVp8Upt9Ac4uzfiHGLgKwgM4ke8C5BTdL3foFU6B29XukVKlYAVR+ZR2pY7xtlLjqfmG9y4/Chg7tbK7DVEOPMmDNtBqIJOTpVOd5tXaLOzLba/xhNXcQLVSgYaTmSCFdhZkwsuyB14VvvRDLj37KxkA1x7Jn5QqGq6oqFeuqCcVLZwcc3mLLHtG/LlTERacArLjCsw5HFdgQwYXMfjXV6mxhtMRXDSe61XCN3Y9SinfgZDtsog79P0RBmPCMWRkZ+QmY3o3rPNss8L1TMJ5LMPiszFhPPEuABwSSbqRNhDEITLtzWIai1GsjeMiT6t16CFE/g03+ez038hO+ZLs+NcNqp4a8CraSGB88iHepmI0ZX0broEaCXQl0f72sseL/rYBdufSoE85ARrzIQipt9KUSCaSsh6caYi0dHkKt1b6cebuW6f+JnffkvcfwormKdOTvjVhmtxJ42OFCERds3LTHLFFDRAsbCo0UKhnPnoiUp832dfAdQVKcoh4z7eeeXV7h/UYlqwyh5hgcBsUuQi3yWqNNgEyjjKYbkb0WQ4RmsJXTJa6IkG1sFZZugrs0xZfgbUCowH4MMI9tKjuC4ECgphz4xmsdpbi3biUEcfNEvRlaVGnPUBYYo0wXXo1At4MLsa63G5DvkaImmxp8bCcP8MsOCLbcWbOadRA8CcolE7ZQHtR24r6ETmwNPOvkFxYyt48PVCKmvpZnJ0pPuM7V985fKffa8owGzyS3X7YyOLlfpulBooYJyrzSLh2RhP5JOLEihjk6tlXe04GxoALkmE5aAwilByxviZgLTfDwR88CU1FbTeHbKpLt/5eB81opMca3Q5qZme3BURUNdA4DBDuTql1fgWIf5Za+0IA0O/9H6kLFIGJ6K4nNSzm979t2Wtgwf+gTRCA7EGRns4B2zp7zVKtD2JTVzL3sJwWK5lzWK2pDkOih9N/VY8lgCWkD02DNvw4SyEW2Yi7OuCtIsjD+gU2bx1Lhc2hOaQoAJ6KSgEPo7sthaekISE+yWwimPRMscDRlO/5AE6ktDvk7Ryl3j5D61QMnUped8iF9Z1tRHX0At9zCdjzoK0d5WUTXUzb+EdocZ/QZYy+lRvpcpkWISWsthH76tZoDfW4wh6sdmfU1cCF8FvuxneoH0KdW2T1NlW/XHVbT2l8Kl3R7YwRZtCGksEovKCYwtbCVhU1XE8MgI2FzYaUll1HKB6DX4OUTp6yD7jGym5X3JqAewwkdLuqLSg2F3YfYA2b+iywe0j9kYhiHRmyEeF5fwjK/0NZB+PfsNNW9llZzP+KEdmER1zZhmb94edPCVWsldGiU43oGQ7Jz9qtzi3SKXi51Tmgz683jq4xwLo80PF+AB1xwrAfOf8Ixd7hQOwXUb67Sy2hFbQ9qW1yLJwXeRXClZFXMV0yZZMhTF4DRgLdS/qWZ8Qqgdwxk3h1p6rkPXgrTjNuqXrhCkHEn8ZH2hk683GttZlRO4lmL42e0tEAk4zDPYFCFzMLoPDqtpKfknfQGZmlmO9t02pMB6xk2nhfG1/PG19/h433+xrvv8PGAzaDjJNNxCfNFRWciYoWmqYbi1FdCSyaScfP87QRqKhaDagDBlMK0MPEYQHj9Yzj8+1KRSRqw+OhtZKVAbSbrwwikJtHLXVluD0ZEkEIxSqyOgCpz3yJT4rVQb45jG/007quDrcng/op39+h7w/zfb5CzFPOY1aI25MBI3NBiKDbRfwb6PnKp6AgUM45p4idlvaGxXOvyxCFwhcKa3GycyAvYylmx1hkVpZmQl6IAyiXfgr0M/ND5qk8MAkUhQP0EILTj+0y8p9RIETrklSRU6BGg++rVhLtNhWL+iuW24TD98PmDaoadSkHZxVZNVMbqWFoaqixC/MaFmHUEvIBrlLqDbXS651H2MAgp5gKrqAiq0xFrElKHUGowVbwzKfyvEPcvnecS+bmXzn5V/JYN1mKV2kRSFSGCipVOodKajYbDEC/kr7IizEflkvjx05ejv1uarf0xxaAFysm3MSfNp140c0P20UAThveoTbwHfH3mB2fp94v2Go5KtIsxKYlkCAFN+QSqmjaJrNk1cwCzco/R1YBhQolWXph4FYUUDW+dTb2PytKuKLDCKGXp7VzlFBBCX4Ptdo3W8xPEGbrXAUjz304jTjIYCOcC3EKcdS8zkG9xxQfYBgHJmgqHfRLXQ19QoXyUaGoo2GEeUTxeG5Bc0SU6Cl8aZ0W2zQLMRvGvHgTluxyxB0mOIixxTFZwN5FiIE2/1YOAgd1XuplYwoDN+k84qgVnEgf8XVFLYup9nb38ETxRo5C5AD7OsTPtdqr+9H5wL6ua1fX2NU8fviKaeYxYiYtWIkTAm81RR5x85itkGcBQw4gVOyjzajWw7CjtBcQ2YuHJutyyOqyb5i6ZA4toT0FDXRxARPHBvYUdJoJStlv15G4TLOf0VbTosAlVF2xeNI40E0adOmBTtBV9IrNjBktT6YU2cNlzGjf2G0ZpMAtNFGu5i4C8I8YJLbIB3fSHRMwjHvm4e6pZyVPDZLdJ+5PBo/BXZLCIEgwKj3wsdVs1LV7Eh+C8OdgVj9O1xH6SaPSDQDSlivtJybIX1HnBnnCFiXNjygRX6vUu1+xN/YpSV8hw6UIKRM7G16PNF2qX4W44HpVsj8GkmDPilb2eLIOA0Nh1r73Lvw9fl8yfDQdPgnqhxzX1w6e6RIe2IFUNFZ43YSxa53CdKAXM66mTkGgEMAKFjEtAPqB3q8t7/1Wr/dhbmrDC3b13nfz3id+au3tPQQGk+YT1/b7B1CyOLgPmMedIQzX4EkiSHm4z72WqW01zgphbsPeV2nGxGqaSjPoU0XK6q90k5X28kqfy63BXjYkfkRv/sFkSH2/6RFPR/J97XRo1bHh0CDcyrlGB37v+UaBHt+bp0lp8t0WpSZ5NjMt5EWH9H3TNIGXt9tBgHx2LXaK5IIw0uCOIIEiaEVYAVchIwo2jd2BLLAbc+BKxJ8fSuxLRLu4H+T5RUySQZJn1M/8ucazsWgfozZ/wtFZhIljYh4aT32uYyJ0NRZIRYVsOmKVK+SiQq5WKFLnwI1W9GtNZ1hl2oDwDRhrZ+wQ46F42e/97O992x5u6BXfNlRBmif8Fgi3VbjzFvC2gTLNAPN1CsZ5YJp8OJkE+eknyb1EuPUVHYCNECwBBDkD+Bkzp+KBTp3edHAbAP6fXhEkkFcAEqxDMIiI0gySyAyxN5A197kcRjlQaCj4BtJoqa4xy/CFwpYH3AbIJ2dzbGW4E8K4UDYAxDUHrLr2hgJ6XmA7aRWz2uxvsARWeIK253SBmk+ln+S9nwfRngcKEUCqCe0p0lafh82OnRRgjoq7C+DBqCgCAFH6eVM/jwEetRssxXze23rWKM6yNbkc7ZEcSoPannYHwkBPHfVN5DaR/tYi6jmRZM5EIe/GP067Jx5wUJ1KuVEsoJo3hwVguxfugd+9KUAto0hfgbD6zhr5QTySatLsK8RVyO3OKLr5cpHIBFioh6j26gyrumxESNTf3RkrLYRcdDUiham0NHUEu/thnPQXYHfbgAlHJLtKDeAQSgpvL89yPEfYiGDQUMEEAzvAGc/EXLGpszM3KmeR5snPGOTyDY0mQ4eXAKYkg1TA20p4so/0CAUt4lOCHrBASGZ2tgETgTUBZGbtmqP7YCh7GoDRVlIq2OAUz/0Ie1CqQZn4BepLk2iIvQ7hGkVEUWX5kkp+kp2m+Pi4Q2X4RhjXXoANeEAGzdmH6tHNgtJdHSCmnlS3CRhNAuoUIT1e+MseTIhdQmcHzT5WvhNy6qGzO2Xwkf7hQviAZjFcQ7vpT8fhSkMF0ajT7Eb+1XXAAACoTNzTAatjwCr48dJqb4wYsiW/8XTAKhgwMz4A54Z6nApRdAJ54Y+CddrZy589ZQxJpXPqiNyBiUyMOVjq0AgZUCIVxSt/05pXaEx5ImLmlqRlXyKyk42NoM8cs9fkD87439nGQAF+H4CLMlA6aB5PyYZeWrlUlPWF6s8j8txGDZ8oMmnokbHkrs1a8yQJ0TBVk7WZdwR3hz+gNv46U+FuWZ6BIY888qMmsbib1EEeyl7+y/Kw9gbZ6xtkj3qEYpCz0wj3c1728Nfz4+xAabwGJnlkUaPFDoFC4KyNqSjVi3BHwt2C07ysZSDcNfHvKtVOQSFM5BbqVmw9nNjJuAK4VNQ7u6oN8c0+UU8fyagagb/VSoEiPiTicAMsR2X9sLlj1Ehp9mtFl/QtxnWKPCkFt9WZqSr69jGuqIFBm/2hltNYdPI11MQZFknD++gqHijmbFAg3VkK/ohQKTxJ8s5yyxLkqOnYRl6AkGOAULHhVIGNpjl1wDBSTu/kAh7XmsoO4mvX59TUAIuQr4NSh2CtGv8K0M4ielZCiMRIa0C2zTMcLjKMV88w6Msw6GWYVDWePBB2HCOwjoxkLcTiiAsv5XnHY3fLiV83aF72WxYtbBDPMbXjfyMnpz3chzYxyF52+ssQpE7JNz/2o5xbU/AqV3n19pQS7A/FX7JTZ9Y2CIGXJcVw9Y0ljAEwAxRGsAAWxJDgsUN07nNAFY6VoAqBMyQ91SqD71OPJV/X1SxButQez0F164fSmoIECftavWfDvp4NTc+qus/jqZLyuyo2oiEVih7dqRqUHl8Gf0WCuHHayTH2UvZOfnDGCabacwBcIWpQhRA6EkM0o6ikWxQqcypRj3VpRNMMWUWHsX/kYoxco5s2ElfX2yb2f/nwTcrsM8M3+d8zfDr8fwXOX6E07xOOUTT4dep8q6xQXsXK1l5oX9llzCkqLUNYBz05Jb+vq9qCgbcVEqsJAVhd5bjwr1HdFDO9nFQc8IgNY896ly70l3XjU0B0EulZrUAm9TEPWqI4FH4g6i6e7hNZHGjq2CJqOMOFV3rLZsYdA9dHK1fG3EEVsGp0PNvBjlvGvCvki52z6NTcKPu4ZoQD4b3mkoofpQ9a1MF+FUbQiFctBDLADofww4eeLUDjINIQKc2AOosr79B9qh1p/G/I/tA2YeWRSv2In8E7VV6Rp42Z+V/J539VRwVjB6lms8QB0lpBSaFQEoYjKdhF0GMXSJYt4n9J/YkkeOLudOCk7HTxzRNJRW4HTwJcpZbU97TlbJ8cP9lOBvSnR5dlthL+nbAV0y9/pdDahrQ+wV7ycv2GBZlcj4tMEFqAYNM14ip5mM05tU7IjjEJdhu1CfugR62Jwt1uVKVgQGoFOSYNowmUAQEjV6QKmiaQzWFmVCl5u4wNZn/L8fLuhHqXGR1LjwspdhZ17CxynpQfHoxtBRpT5SKSNHNQLw8qU9I8uanqJluMsmy6xoLFj+kaNkHXQSlyApZgq3YinZM8IzwrG5+XcvV7zMAsyj837qxRy/QTth5suRDHZiFW71SbAJD18oZ1R75k31Jasq/Xo56zQHOLtRoTRNNA33cAFhPQ8ila3hratQwQP3cwx42ZoNUXwCzlz2QyGB/sjCuMTDUZPzkve7fx2bXHl3uYTRByhgTSVENZmabqOTHxzn3MBmU+9NwNq8bHzM99zJyVPmarOGYwKHOinq+yFEg2CoyjPl3SqCnIa8YxjNy4YU8Xz2nQvGhFlCwcIGxgqMpH0/JTZyxFaexHTD9djz+39Ppp/9v3076/834KFhBJYXv376iXwHj/jJs5bbtsGqxdT7D9sLeIgHUDV1JumhXOZXEnmZb0WIXevnKojBTXGHCAbS6JInUVmYAPr2QNs9HXe+vRNdfSD10d0Bv00qhrvEo4XBgHdB6vapAy0ijiiGwZKofguLS7jZh0R5IQ7KiBc9QpOKAb1ZyRAkgSOqD7ZQd0fzUHdN84oPuFA3oDDuhDGoCyRQf0Bk5EjKi4WQT4Q3BAh61RCw7o/hsajbwGrUYjGcMS3ADOwjCiqmKKN2ZPFVO8wVh76oAeKx64x7ZaaXUV1552skbdidfgGCOqcQQM456trT5WIbdg5Nup/y7dq9pETU8mhHCqxlcHSDMjoDNQ2cGT6fB8ek4v41Gie42CKY+iFqOwgU6GVv+ClJD7BrUlpSHsSle/KPyNW6v6G1MdIgfQYTj2DkOeAHtrmehD6rxZPFq8g2bKVREd6GVuZq7SajXhCzFeoRkvIozA+byufscONkQiYJG7zDxQNHLqBWKc8mLjfN7oOZ/XZflc5FbCOJ/HOqi+ylfUL+cdOZ+bEY1R31idzyvqXu2jt/ye8zktd9Vw2OABKbVMKLWMg8Rk5cUGvaJ4gCLgqZacz31pIzxWin4D2k5CI3eVdAGYIAEUxli3RxAtrMIyGMsHua1kMUKyGMHxfwRNGcEanoSrkUV7n4mO2i6IIewjBv8tiGEOEXHn7kjC+V7vpBrtp0QmdXULJK2EPVpR53O2XIi9U8m2q3w0GTKu5yF3epWy63m4lQ4UMv500QN/kmR1EozyVJFoadFeUbSvR/RlrufmW9n+5G7mXjmdedYbF5lghoyp4K6qkCWWMZERBnRkXqGU5/fc8dwrHM/rfY7njXfjeG4Wu/Wy2FWS9as6npvlLjQByX3jgA7cKix669/doheWeINZ9Dyz6K3ifr5+FfdzageWOZ8zMwB9jssnZefzmmGeJkWFQxkmTTqeV5QOdf6udDxv0vG8oulzx3MOPhXsiIRIx/Nr9f4j3HJ8hIHGhR6rPaLgo7ylyaBxOydkQqTekHoqhm8iQpR18uONYlOIWPyuPXlYT8+EbPU0ZCuyGab/AWGwKe4CmqIGpSWYH2pB/CINC2oAFk/bGmPc0xOh6pXglmziBzJmbKRw2owGUdQ7F4qJLmxtMkClKuoql7JEDyQmhk3HM3Ky66dzk4hQnbRYmXgKWR/oUBZ0PZwNcHELAGoIYQgBey2R4ybQiDX6KYR+6RrGI1AUMI9SbVfFrgrDITOg7qicFbhFmHjd+ITiISsO1D6al0XqQOUiGjPSwL5AStVpSBFYoDFTAnUrCWiHzQOOr0J4NETy78/8QVtDDEC+lUQqLh/uQlxTds8Z67gMOcq5z5zy+Z/LtWAqRuMnyQfQQ2uIkATroAcQNTciOBSrdgy/cihcwm9owg7wiqEIeMXwBLxiyAJby4xfEzkqyGJAOUxE+Jye1FIx2HPMyEBONgpZDZSjp79h5Jeyw4KpN/ZIwewjnz21dEaKSLK//QRh1mTz9lguv+25Hn2q5QypFtDYyupxNS4dV8PigGSQJnHOHMmRL8Beh9RqhoEzYjkg02ab+cBaL97qLMjPEIzfPLUEofmtkEi8E7PgCrUVvTz1cwMXV6fXvjToi6jkq/m9dIaa1voq7VrQ729Ph3uSLsY/eYkQYszqTozjpGa1EcsW7GOwEkCglwKYbkFf3k65xA9gTt2Z0LEYlRUhA1yljbzvZ0U9aql6tGxbYkKAuhoCVGZdPZPizRyOIlq7WCpeq6t4zWWwR2SEudUf9U7qNoC6raHOOaRE2dWNeqAyOc47180FRy7kOBX1fTeCowYER03H8hm6zeiWdjY8hV6um6g9ItSmSrcem8sdjZai8C1qwC6CLIBbfdxYK2v+iplQL57WseZJeu0eLAgiSJM1tCl5tqRDmp0WOqRltMYqEUO4tQo5RxMYNSoR8/skYmzY4MqGlSVig0YiNiq6Xr8nEfN7EjFfuboMJhNDdjBYFoktyLeEJ6dZWwvyTF8BBOREOKomS3XYNRTYSgaCvqhnjeg7eRUrpu9txL893/Kk4zVcnw2O44F/7FdFwD6Vbl2hBCESxuxlThKZKnE3FwsdKJaGbAqxpcCEKnhxaCvj50kLDhAdTWO70PIYMr2PaHipa1XWsk8NaD36nd6e1SmM9Bh/RemcUeuW7NI6hLVVEeZhEp8wzOPRzL5DweZvN2HjoBvDbqgnqvqICenU1YTHqfgIUPSSytVM3CjUFOKkTpVclpW7FiZknLfXi/BPB46WUwVXcmciHkTrCIKu1dR0kOFpbFHThoY1DubFJZWyPI04QTmkLySTjqp5sU/NwJ3J6Emlnct5/EafvOTkwQYgKuMqP9OlOaPJj0aMuVgQrYrUnPkylYrNMFSSDJvSfQfRYoVdtJinAecChBpPsFXQQD2pFhnStsyJGJp9DR2R1SWiqg6OQWm1j3Jx3Gapq6nDlChXI8plEwrYhiEQNnI45ZFJGSGwE+ZQrnnApTitFNLzsEuNQG+QYxU0q9icqgIaj8IhQEW9WOpy8blPL9aY5tKmCg6YkJOM5L5kFNLKRMhepZD2ch2B7DdUUIsJkUtqF1RSeycktWEhqb29kNTqkMVAvvgylJe9dIYLQCWdxPE/AogZl24P9jdLtpYjqt1772ehiHH0SVszR7k9faAd/41Nk+HlJjz0h2B94visrT1p9WSaqoaKCzVUaCplvDTKgs6/qTve3dGibiAjE9qq0ygHiQrTusFcJZp8k1ZMsH3c5M4AGl5kjoTNS7pQLpOpL2rozCOA/hO6IeJ1iOODOztzf+LOLn3DvXd28v5juFx6o3Lv7BifLi293rp3Nrz/GF6Ex80DuR47runwfPI4P5ermePHjh0DTuEma+xbkbN7FY8eoYa4+9bUvfUtytm9SpbHKIMHmnCVa9qRBgvMrO/An8vnKN3nxjF1r6YRe3AN/uznm/Bb1KMcq6lvSXuvYTu5WJgmRlhDIUFEIDzTSB/J/P1zylVCNXap7YEr2O45hvhLBij9qfgwTp9KmnORseliEJBEZkldI+NFBaVX/3/6PnfdEenxfxyJK4GTR6WekoBHSvn/HJ0rlZMpL29pH7GDeadlimcwDdI62DseQZQN8Y9k/yYiNcNoidAvV9KplgCZ0B3Bi58WUvE9NlQHdcQxockBVqBQ1yuqbyPKF1oRhapPfdkcJ3+n6bQXvbKBKMByOx0C3XbOo5lLk0YFIUSbzcz6gA3ZCmW4zaSTnPdhOkABbmOMQUB4jB9Wa+0JutDC2A9qw5a6X6zjQRIhAbG1WE8crU6q8JFrFKlrlMhYCKsp2lHEUES0w7XqWskQqn5KMFEGRm6qVjQNEQQgUl82ua6qZeiwGivhREV9O7xNGFSotre9EnGh72wW0VqV6GIcAQYx0qD1lvq/MmDEAGA2koHdbZHDWwiDpiFYaEvchgW7peLFDsNJIeLnBkVb+7DkcF6yQa6uxWnNQdwn+E/LroLyAXiGw/o5BjJbNXHmoEuy6vX8GXVr3I+gGg5M6WpqYCjXQokIxK3xnCwN6xaZELJEreAThO/Gg4p5E/+SvaMRJWOKtxhlrxKoR05JUfaKXka7YZOfNPBTgactHgq/xm6LR6PdwEqQ7mjwfIeAayZSE/TX0RxxVsHg5+IPKlefw/mpAUGiP5fZe3MRjuyH8z0oDYh9CmfG0ny4ncz+gA1PlyqUV7KZq6vHi0WPF7wM1Z/AU+8CFaM5NB2fQCeG2T0OEoWaKEwsTVTH+1qp42USlohGR0GSN7ZZVcgWAFFd5FHp5ZEHFJEqweIpH458MOjXkAIdOE00dK/kmsgAyC5ZQ5hlz/9FYXKZE+GY6lOcfGTgifRK0fMBZOa7iXhhRgauUGZkarsbUDSE+KnTIcyMTUO9s+HUnTTg7F8zY9N06xb3nJvcazsJHQTDiPiR5/FZmlzDGPbCjUaTNQkDOV6fJvHv2XLduVYWa/m5RmMLhpxMKuLSHetMJ1HPcnqaDRciVELMIM+RZCSXnsaQnhLTqto7tVaJeqUHLstIT12CSxDPARFYhIQW4F+XwNLQ4lkfERjbcph6qQiRh65+vBdoT+6eKe6g2XKyR7+QW8JWEkROfqp0DyPV3vsaFKal90GpZ6RfENxMKplHgyXmehqaOWDEqDT6V7z1WcpWHXhM2zvV8SlUNygALdST8VzgCZMdyjmbkPrUjVehDwoVCgaFGq8zS+MsBYovzqngriiW3hIRwWGPpgktN5JkP/E5hpEcRNtJAAXgQcFAqY1j1P8OjeNEAATdo0IQLn9lAFr7HoumVnopleLws7+ttCHHUroYopkT8W+qiyIOnWc4g3CYBgdYrzN/nfq6DWqoA9YbYY9ULJqD4Utn/EM4kWyzrtVIt/uVZ8BdJNxmXU6sDwrbZcGGpoe+XY1cNqxeDOZgayxEk+H+89ynm86I+jYuuXOpjQMd1svhxC7ErYTSBvi6hTebNUFiEkB0MqYroKdvrih9+iF9dMIpPXvYIaoKLFL8ArNI0r3qQPVpZ887sELyNFZY6qj03CmZn0GEXiPQTrZFAwlD5vCcozzsFUfS3eNcSbzU55xu/HnbxPF52enQ3BTFRcQam7XgF8Dlb03iMuj9miKQrYPlyYH8Yg0C4exvcO36kIYNt+FMEP8e9zWX56HCNQyVPDnjqHujvcl50aHXDi5PO+rUI5fPOer9E6hTZKROkSEtozbqlZzBNyca3RASWjvJg45fYZqDSArq56UVethBhYzPooZrT/sK669CUbFedd9NbTTwwAmNvJE7NvkARJu5FXIpBIhkTDLp/1wFUoqsynorgtYjjhqkMhQHepjeBehXkdNppw5sJQhsCCM8DvaM/qAisDfncYqGueAYm9VMe1J/Nup2cFB66K8d+BXa2RtWl5Fvt3Q7CPXdhGYoqUDyaDzoEKQPON/cBksnmrCZFaDxOci5oqDNBiuDzhIbu/G/N8GzNoKVDug3RPCjV2Wg0PakHJo1KvUyhKRHkI1ehuNRMozsLGT7R45um4bRNBgkOXWMC6N2wZqrF7hryTXwIyyj0pshDiLiMRbpnfD8wut87shA2AghjquH7FS41JMEoTHB97Y6T9n0Shpj05+2dVYxMPGTCLkd/7Dt9Icatc+3XncY0CId2UHSPE28wjymnS0aacvdan3W1kvpsedsE3gOiE9+L6QJcHURdU7q9pytYefsSflQYzAySv1W51nkI6vDKdRNuvoZW1vzNEKDOzRwchAse8nJvqTuv9oEjMWSQ5/o42iGqXiNDuY6oYqa5HX+Iaeo84OkXinMzL9nGIC8iE9nEwpUDRShWrpwTrPMA9vJXEhqCjsuSR90tppLKWKr5RJBRtHQns3nD33RwbJM+DlRXWtMUsMQTtlS90l6Zxr+GmsNGQ9qDRCGljG6mb6468LokrGjnVEOYoMmTjmTXJVBAtAYAEVRMiL9ZZikDZfPJIplRO07aMoOHZz07OO2+tMRlcvcYuaM4vRmXdNwEfioiLDHELdy/Mgqu4nbpKmuVevSUpxaOYXkDJ7B5h2NnPccfmOiW/L+eYcUbFaEv7R1cxvpwNVzRh7rjiSiPpt555HqC8XrcDLaGeNA3FN3UvW0SETEYwK80fUxUPGYAZlW87jd7fjfOqkigSVRO7OuaDi6R4xMALoULFr+aUrsgZy5JDQpA8SV4dHN32Pey62+/06+J6Ya9gr63lbYK5vfA+KtRR9G1IelQkUhcvzeU0jRH3OFZtp0OHKPpNSzH0lRrFQ/nQCoe9SVE3Ed/HQ9vgZATRHZlNg5CoxmGYgOwFDAQ4Bquwl9ZdxWIeN5H9CVeDV5NUOeEk7ZMi78Ec4G64BqAX3NnoZHcwfgwWIFk58YuLZSMwr4XaB6xMycEQFo38QgvzZ3uQV8kQkaGRCM533J5H1qImIdjjqD8GKQ5okibALae6yKdTDNYexAt1mx3DEEEE6inQ1yZ2vIxsEuTxzwYlb0xfUGLMPHMX9MXUKJ+ugpSLDIEIwNYJDby0w6D7hyYDjxa+v30E0M4ZhyZEXuamB/Rs+1YZzQKtjPJMPwNU4tAJZJk5LBPWltByI7iugAvtG75hs0nUiGCChDR1O4wQ8ifHAlUQ/XSp3hj4cgrAmSlFYtob5jRZoEaCRe4uAuHNekGLlLCJHbxZRB0GOdmQOHOwOw/N5xGBD0IRWfANbSmJuy0i456oQADM7XXssPLgH8wF7r+YE1gUXcMIvxMNr6krR/NwMOVnH7IpoOtz3SbjX7jEhKRhhJd+TKtqxZDwBNWGQguxGVk7BWclzwkmq7gzRV+D4C0GEt8hLJEX68zkb8hDSdA0ABggSC8XFOjybjVxJVsGbGZGMyyhF+Dzr7vc2K5YjKw8axqJnIM2HFe43HrYiL5zs1nRE10PBoch7DJyW1w7L0jyTvzSo7D3dGiESWrDncWRPRYVqqujbz5tK12FyZLnu06CSpUPbUa70j94gZLzQbo+qMI781vEuteSBCyDuLUcrtCIvcLhkj0JkcEmU12XUYAeF6IqQAdk0bOJOkV465yTBPaXJ92kl9hc+UYdtNLOZJMFgLtAiXWDYbGAuAfhVGFv99gCLBtTYZ2ssFICI0z7NFYxrKPIgUBWC6ARw15GoAB3hL1w3ivxGZYR44qKhsW5GQ+CXtcecLbmUhUGdFOBoCgrVzZR6VudkLn80PvEQKyZ7N76WLIBomNhEUYTkr9cBqyUrbyLauGLGt6P+O7ACasCdNWHYHEhuYQsD2yET1fKxnmQFMdzn7QFcOmI8oKcMgwoykYnSRwmIyS8389U3pKAaVf6ZFlSCEYo0ZOhyl8uwQTBcD1Rmr/tdcHpKcTNCyA/JUdPrxs46Bs1SwhdAgWnYVVghe7NiUY3dKG0maMVka9UC2+oWakeFwghyLpQhlEDFSJpTRvcqUa9CrV6KhFYaLaimS33AaqG7ZxabXtQzMD9EiYAtmq/0IcVnBti/X7vuQQmJuV4TFy0yh/G8RBxkXateNyx4P62N0Mc0KsC/433LMk0nn2p4sxzUoP/mrjdLbGr0V+k47yXFLdymW02b8mZzjlhlby3GETsHW9Y6U7y+bQ4wbnBWEd8E1G0HU6LFoQFiHOcRzUNpbmoc13v+9x++9K9tAjYOvce8rbtVByyo7UeSAFZVy31mliKhKG7bVi68bcIf4mCsHK9vEaIc7OQJZeHzmGcxvDSCDO8SM4bTxadDYb8zkUZcvp3SPMWJsnTp+Di7q0iIDi7ALKw01d4CgpA9jU8lKJ4+x4qsT/tAjnMijDKMIwvvfCKbzPKxd8tF9tGx7ggdX7GqQOA9QfmFSHRXxdE4DJwgfCiKoFERwjH+XMDFKZOCX+vEhu+TVrV3uKx34hg4O4c8t56QDZOAzA7+PEMxnxBzA/hCjWCkIYUXF3HdYsdVooa8KSgzo1WPsrys6BGnbRwSYzOKWmpVslzjZPgWKD7qK6Pa4rY5gMriP0qTCLRDj99NxOI/NTRdnLIBlp6zA2JWqEUSg5lN8O5FYsx5dtGdt45+tcGZ24Ug3lrhqi/Ikw2Av1Z2m2iWeMBieKDJkTMVQ/arD1fyqw55ftbIsmJgcwl7I7tQBB1AgE1aUwJLKreB6dQMrDmH+d3K5pWmFL9s0liznqtC0GpLqHod1tGRHW+RoyeoECcEbmCzv4jr1OHCRqcx3WrSO4ZZUGL2xeguKM30LYl/XVU/wTcKDRSNGXD5j1kZQPjVrCxT0Nq3SelRl9lWDuValkdKAwVeiBx7t3hrcS1WTwWkGeKUJUUx3P921E4xcBcm0u4LPIGWRNJGZZKg4Xz0zE23kBJf6epfGlUDSV8zHT9hq+lWg0/CYAgMlNdmaoYXSXFa/lUd34W7AfpyE3Y/oQfGcJvU+VCI/U+JTLncS7t42DxowO8oxooXn1djT8LkVluBAuFkg1Sx36HZjreffEErp2a/KzuRTNLhG+Q9yYGuw0Dluq2mdo2NJY6GaGguByo/KYzIxycvEnK3TEzOgdd1D7A5JYPrjoRJaj9weVZGGB0FZoqZz2gu30ACu6AXY+umLO9Xyzrzo9tvdLdlKEwFGWO4fYTOAfikFq+FdLus4ZhsfT7W8YxX/xlETvKPsHGRwzDj0GhLIrMIm9zJa0FbKLv2x8QsvSGCeLHt1KpjQDpikZ2uJCjZrM3vU8Q6oANNcWRIitHkdhV4iyJvMzU4EKohyKpB6fcMx7vUV3fxFvSGPykNeKQ15ZIbcWTbkm82Qyyl6xZDPrzrilZ2sKC0jr8itLGHxzF4IIkMNlXNTQ7DqsDvKyoth98vDruEI2BbY3ZkojlrNb+SZ8OOjsHOnj229ZC6IHXOoFO9pLyzz24UHcGHZB6BSmBpA4iPLVVPN2ldBYJA8jDl7n6rkhyJZAagqOQX/441wPLRPiUJIeu7sFw3OHJ1HV2jn7awy3/RFa+Z6PpS52GAizN8/gET92oZPmxr5U0QDyqVJm4liHAJKVlhuCKIVVs1AcDVqXdI6kIwbBkSc0HnAeskx9SIDkBYpMpr9xP3JmmMiw4sMnJsNZDTRLUjflCHdclWPhehxk2WstFqkNhp4J8qIyRLcW3XZKxUJfrgcCBxpQkatRoNN4KPWEwz0Xpu1RbRWWaV7AAE3dY7uiVbpHvbLMOBTawzEoQgHRB6EoHu4C9kIvfTQT81yMHQTBb2e91MeBb2OfqonDelcIiMJAfX3U21ZP7EzGvou7u+ncNmrXN6qYYkBsTREOK3OCNCqVKoVwTltAMHnm9oCBMQQEmALqBlqoBlV04xqrxljxzpjSdU0Yyhj7qY1I6u2JF6tJc1eK5e3pPSKLYEFjvTRXObOSW81cFKf6xLmEhQKl16MAupdQ5Xrpsr1HoWOHuuMJvV+Cm3A+bUE+dirb7Rafas96l1e39KrghanDF1BwANxWEGCmRX/IGFnr5Wp4e6klLr01u5/64DF9946/W8ZYucf/4lUZgKVcWli9RENByGp/tE2699BVhleYP3DD9iiV8Bb6cG8jr1IYcvoPVJBcsOE/ixsE2CdS+sr1lRjoJ+m4VWYls40aoplfEKMZQKjIzbU9sNWNYXU5wKp1Qcs7P+luv/O3kY1Ba2+bWVfUlFTRareFlRLd7vK5g8lhFS6BYcSdTRypl04x40iqJqtIK92MjbN6DVrYHDPGKpQ8rWg3LPMtjHMCDhyitvy32ra1UV1JnfAkTM7B7l/n6Lc1KCZrw64lprdO/0+Lavwag0m2ZyEOI//ub5te/Yq/9Xxp8L1+yVrJxxLvOxNf0+Dtu27G7y1djdqoDuA2NrQy7x0BlZpILLeo1dgAERlSfHoZT7yyo9e4iO3/OhpPnLKj36T2ctuPIZZevZzn5JjeUojlcMQZWXRQkraXJh0HvuV7XIr0jIqzg7zp/c8sfboG+ecb+zuu3xTegA48p04d+3pAsUyAKKFlT32K8Cxr2AQkGzkiIj/3vQ7Nt1+NuxVwbeH57YBG6ko2hDOMdY8g6gQcHLxji7t/hGWwNcFMzAsCK+f/ulTDPKGavp7KPlmxEfLbApEukhwT5EprcfPB+wJRoMePnK+9fJnt2+zNvDWO5K15s2T8/gkLD1J+aReetLhk7j0JMFu7vB3Z44qXCakQtAWfp1CNigJs69aOv1EOCpixq6QGkNTZ38rv+9hfkVmGwkjak/AgEiuLrA3fsCO69y8IWQI/UeWlugx7QEq2ILI9ec/Fe1krMkzeJCd+VwNt1b2Y2dr+vzsH0Rz2e17eL10Vq7/6JC5WarPZZ9a0JvTPy03/7t58fGZueyv/2y/3p29d2Z3w6PUguCU0kWIsqBu6S7WMaivRG7y5pPbU8CwA/34fOsbcudSogIkPRkmDLl0zUsyRr1tFkUadIV/AVbWwA2Hru8P/zXoyDWKQXmXPfWMkfK6lNFgbkgtdsrZGaYMHeKAz6WWOqWXitIdqcJOAk/IgJ3yI8ir3M3Wz/+b7XkACV/L9LPXterZv/o3SmiQU0vvhguA12ej6Xr1LGp1QkVZloHvo+zwDgYrfJ3ucFg3nHfQfyc/Xe6/n/706v33/Dn67xGn1H9f/nRf/z3inLP/grfov+e1/xSGieLA5V33/b+8suseVTla9gO//K67zu513aPOLoP+qeoDmTFL9zpqhUmpEF3wZV2A15+tshCZUZM629/bP9s3rZjt56+Y7ZtXzPZvXzHbv61/tr/33c32C/pn+/t1tr+3mO3vl9keZbUolbQjsCfZZg0nYY7LC2XrHP0jBzzAUmdUm2OdRC+g+QAGgFKjsqjL4HN2GajttN01gYllOtFI09Go8fF/cwhf37FLNlO99JEGt8USkyWKWPWShtDDyJ5hqvgwEr2oa7dJp9F1nrO78T2uJpQLZvYc8njeIaRwL0LxC3j6Yv401pJe5j3isVCHWmGNwZS4taF0Mg1MdPbcNjVv1i87hPjva1ZgmgSxM1uEcoy/JSWgU4ioDVMPZ2/ua4mYQqnZltgmCLRdyF+3xP9K08ysksYIj2ekcpexn77gqF7oWcv0oGvik8ZnKT7dnvcg24/6cCrNlFp5WV8jv2q/ZSO3FI1EqafLvfVCf299HhnNnDOjK5jRjMnobK/6avsb/7qjompbh29K3QGJu1ox+/18LEkDZxg2EVtaHf0ToMtHbTP6Mzr6T/bo7Cmls//AxI8XhOZpwrNOkfA1p5TwVac/4aTzOpK/oVRmvOEtSEbyz5e0nOeY+M68OUs2yQTPnrVTVw0WLJgopRA6n7INiGyhSJEOFJY2x1t3d1ppM6TQM/kUpAkl5nSlnfN4Z47gvqJxtA+pRb8TP6v3XRUT5lY+ok6wOGQwnOJru6yyY7WKwqTyj9kFjecb5DOuUOmGjxHlWcTHc/NNV72e5d1xzNYH3BLgt9w/7HaLqOaPuDnRMK5uHza43E4uZyT5t8z9IZdRRifBIIgeip2im8ON72wo73y8v3jaVtg7NCTxccZXWpAOlkMSg19ma7sagTR7vlTN029dzbpGBZa5o700po8nltf++XLtn2PZcv4zLAtd9aLb7SexM3j6slvK11jpPIgXD7klvmcCmq98wZ4BYpeJSu+ZKKoeIJflzXEPLY5+MLJbiz2w2FWQAVWNXdJbxNwEeQxiQSqD6wptKM3RKocaLSJkcGvv98JkqCCf+Fe+4hRUFafAN0DuEPP7sD0XQYZxUZb/03pcRKpwsRaZo2qoqxRvBsZQHFYTgRElGldsdbxTqIgQHqag/gSnamdBpJXABTR5YJSgMnIM6JOjuCWOJjJ59+ZJjolgxPySC/Zn9Jyq4pMKi+g4RCs0wOXUkuchNehcQi+VXtg1j4BrIRi/Q3C17FkAHdvxCwjmHNGOiR4VXs5h1ZopxAYPDh7+HNHMI+1ZVb9W1PakkkTs1xrMXDNLTarrRdlQJmYELmLxolms95UfmdCmCP5a6SFqMVTwNmsmUSf01In3MdJlZU9a38EDRwVvacwf71PNDcPrzOgTZIiTlshdaEtcU7m9oym9Xs7IFw0xmLhPfa0PE7fkiI/IDElInwsQaOblbQ16bW0rQMd2lUzPqLaj7EKvbjuDgC+HRWOoME2KbKO00hsxC75wAeNs0UMdGW3V7oIr0S5jCFGn2VZSn1Mh+3bOHioVHONKhC9h2VESom/v5DVy1KAMEY0AuWNCFHlqdOKwVhiTQMeE3yqkh4e4Eu6kInk2dubRz04b+M5WRFtfuJ7wyZQqD71N7qSajddg8eZR9oJyNhI2k7yqqVYfsZGo51bgnnoBeCUvAE/FUB6t5jcxIEXhzl+P/yU0H0S7RSN52G+U9Spa0cAgTFWgJklsxkWFVbOJawMNYUmndoWqBS5XJcGHkiaP/gRMC4De4SoDZzBmwncb0b+BGAXAEUId5xjmSpJXKF7vyoaopkEaYrwJGADYMUtGgSwQY/o0kaWCI3JEgnyzlqOF/mbk1FXRPKVmRbQCqpesgLwemw1VyFW5kgG2YaOaJXs6dbNqib6NIW3BMoiH+LcWkc+yzQyhZdPqhiY2bykR87O/pwGWv02/vsBsSz2N+I7e01haSv6w97nHaKPrDTCtD+p3EJJhEn0dQQ6jt84BBqnbLKiIciMjOJq9daG5ChxKirdOeW+eUhaZOjhlPUcwQZxciETjnTSQ0ZBkGwsgIDoMI145vqTN1WZFO6GyvaIWBrRASdSga0Lvxmjmrysjh+zKBo1bsmEDeEK+zp2GRkvevIvGl1W6EBQByupqXWWODhPC2sO360faToxNK53LPEJEuCgqZ7t6ixv5skDTk82id6CTmq/ljHVN0LWJAlSlBk0AAMW8OVXg14Bg1thqjDYc6uYVV4UAoaXO2G1U/C7ANmAD9hzBNmLWLXsScFEu1HqE2kAl1dpkMyA0ArWwCNTOAVXvIW5UIuLAYCXM/sNXZN04f8UXmqZqZsm7JEn1M1DTtVBy6jM+MQPk5leJ16BLnRlHHTeZwOXi1L4tjPKojmYIKSAoorBt7TODqavxai23FA4JO6jBHZArl61ysMHAVGA1mBRTIjwDFSOlkpl4t/RiYHFuXouNcgmxxKToQekxg9GKl9zsGN7znLpJ6Kml6YH+UjUdXK5ctVQ5dkvVBLU0jQ+S1nTPeEdDQkVq1lVXQvwrW0kzR2GndVH2QxjvLSvGO1r9m2jVsHpejthV6u6on/HuNkpk1F6VyK7Gk4sYcFj4+T2RE6qjwJM5+jMqHytCW12DBc70thMBHQHh6TUMyiRo2+V6FU9zs1slaNuMXonaZKqMvnLCTokNCsc5ad4Uwyhsci/HNn2Tux36Q+ji05r6p5O9x3S0bl4NOeAmAM1tcqfu42LJO8lJ3t93jLCLCI/Bx42rlHamDCQ3tuMVrFkVDdoKIpLi00iW1o0oHRqeBw1a9cOQuNs0zkCgo6QxjRN8IC8fxmR6XK8fxPUj+OQRkf6cJHLew7bCNsS/SMQbbfCVDcSO0YYJndYBSE54ziSpE0qTJmxTh7qFO4+w5hNc/0xIKigvMRm0E+tppPvn0Oyhc/ttA/OmNFBhoHrJfq+c10P4sjO+p8yaOX4Ah+suN+hwpaIK71Aq7wzt1LmVVvt/c5IQnilpUHW6P4Y7qPs+Y+GbqrT5d2EOUaH/TYXn+EhleOdOQWxSCJcqRWRn9R60OyFgA7SZVTU7WdbMijE5AxdAMyGWqMJO0DRTDhuoLZtaRVMrkaL7NBi+jcOBTQ/RVUFhjaOdRoliFMSdywe36+ylehcSAMiwq8xe/t1KHF3iwYL8JrhA2vNt3un5W9vWzks4Yy0rAjHx6ppx7e8mR9CsC7Rne5N7+zUNh6ar6wG56QLq9rXTP3zvx//rf/6l16z7CC+BZyd+51Nf+drnXvqFr8hc4oLGh4/e95WvPf4jD77ChGv02ekf/ie//viP/BISmllnZ+th46M+fNgoyyrzIXqDn6E9K7WHAPhy9cSukQMY0mO7DNoe7t9m4DrfA5vEO4KccTcNu4ZgIfUILIwTR5UIlML6dCkwoSJhRFrFKUi43qxDv+X4UUeNixvYImNen0U0jsv1yYcQTRjHuSCLNSoboq3xwEILTvpG0jGcwdpkDUm97NUfJUTklGzU4yWHnvLaTrqe1hIv/udOfK2pgarQK/G/zh3kNSlqpLab90c5puTpIoDrJFy8ts+tjIi6uWN48qTsgVaPiVrvBXCdArCVZnba6q6WWzN3n0eOrXPk2DQ50h82DdSKUMQHlWILXohTKn0BR6fAdVWKQttNGvfKZjamHCXUjsk96h5xaJKl5wknifWo55vV0ZQGBn05y8mDiWoBDrkEYzFXjKDG6RDNslKKJTqmUTKH1f40Vnb6KIKVipJnUYEpjRYtD3oawEGNJmTlmKcbew7JLrbR2jMDskfPxRoJouM2Fec1D3wJRR26ZWM6CCCMoWQIT65sd4ZVdjLUHwJzJI8mGfSMpdzcmyHqRZMcOdYZMTZTztuFwJQBGH4iGdnfZ/dEUSWY4sjJjsFoVHBacJ4d9FFT8EFiqSwqBGy4t2Evy1kewlCv/MxgCcri002Hk0G4cREJ28HqN4z8gQSTvYYgj2tMNhwTRFuDYkiYefaP/8yEgKR9AdTQspgkw/F/gVjJY0VTD1HGHMYG0siXXh5BNcwjXwLtd1CFZ0OkMYCg+ATP0U9iDWTqin4+CTVSjW38+xF9QmNn/j/s/X2cXPdZHoyft3nbM7N71lrbG6+IzwwikYtFFHAs4ZhEZxtLVhUh2TGuyZO26fNLSzqrBktW9bitLG1iyZGpoYKGYsCAAFOr1CouDcWF0IjWEAGGKDwGHDBBFAMGHCKIQwQY/Luv67q/Z2ZWK8Xh4Z/fi/zxzpkz53zP93xf75frvu58lDsTA+oK6+o1Vsqsh/GMJ+tMJ6dR6vkq1/Ltg7E2ce6hOnslr2kHM8bMyHY8A/XcJYJaAUpETieVQqICLBAYZRj/VrGx5sjFPBs79XGmxpjlq3hyD47TUUrYBrb5eHTCBBtu6hMn6fXQTB17Yb5Y/bp6szgk5fSXD+9dp2Vep0y/CfKcMMVtwuT1W/TrPNZtnstgNOK5rtA3WOaqdVpZZ0by6qptFo21GQaUTBv/O4+vOTzG7GtW+xsViv/8JyJQL9mJDLka7fPjEbIKxNUJ/AJWpU/j4DXiIu1fY5/rEKwKFklwkG+I/ug2zarqhK1y5dX9idx/DA7rmpciSlIzkdgF80hVnEEmnddHoY+2PiLRa4KNIzJjz8t5VF5lb7T8GjOB9zh1e8Pqe5sYqXBJgwwg5AVYLnDPcsfuoU3zi3gGC16zasHVGqv0GpNFXtMnz2sqKln7qNYiVKu8Eg2uCLwCUA+kGS2wjMnpjgVuqprZQSrjKcaNTpVTdrUNTT2MXvxxI2LIlHrQD5eTTSQlvkakxAvAdGXlWmC6Moz09yDlCfheQbtTMVdpGhLZBLbS/SJfvXd7oD89OEgdzCyDxH7nYSWimRBzOhAQ1ElQ73u4VQ1JWYv5fiyubY6kyjxir4FA3DmNFPAPFwPEKrawxFyBwOEOAsrKzg7mTux4WCmpTvtNMoRgFcVikC4hs5povISsnYF05CmSOwNGxErZ8RJmqYKHGrf1fR5ZcVNM2Ja/2jwZJPxN5pjPAetmgdiIOSfsPEZa3lRY7IdAecKEo+kQiRynaLi0I6sjIm5u7SVCxoNHGWlZhZ1OCaieAvpH9qSGDRLE+GDO7oARjsO138UuKRI3YDTLYjs9X1MDjoopRtLlFJJn9kq9xKg1EcFe01bmBpUij+loVIer0jbfA3vtVHs/rBZ/ba6P9oF99j07UP3b1+61c/bXbM44lRyo/uvvRTiHDytxH1O8VL/ywzFO4sPec19VoExEm1ZT4t16hbCWVtWxRthnA86O9wMBa3KMrT4+SjijGhzgJbftJgmAq+X2dmlPMDazsL2cEw20cccm4DbPhdpRUKSt0iikDQgu2L2qzgGEx9jjc7Rszhy5TTiYADix6w7fM1S4drv6aLYDAFdoD/aEDvPV3sIIYFasMRiV+gqQPU1a1gfTWLRKtzCg6FULjkLBSjndIF9uhcwfWCGaUMO5ftQeKy6Vgxwe2ygJ0iBn7FS/7TiYcKbbJ+DQ0/umN9mdXQF6uB+14R0hdVMU2GLzn5lKppXs6njiqzxUwllGXcRgELtiMYZGM/tYL1pk9qH2YLacXYzvWuivwTqTIfTaHsNjZnOCHMdv71zQydnH/OCKxxbsajcwTWkZ6IblKjbDUdXGyGBXgVJGjPFXvpMj+GFCkTPw9U1TGaBTE5e3lWlcN71N1HucRpLdnW18SiiqFYDScg1ym8MyY691xe1wzIFsoo0PcEs2MCDF8tDEoVlLxeIAk3IngFCQ4N5p05i6oQXGPKZbSJ0ND6Rks8mhsrMh2svRBP0irRpmWbbWzI71Z8s12EK2ZYe8mReTYyYhzmKNuXMhtPmisBALdlN+32B2EfHga+5aoE4/VuKacnbs17y/RtizbSNxfhHZ/2xwfSmDAhcPhyZoIQWU/bnrvsX42EEk5ppTDfqzSnq7lg7y7oihL51g6EMjdZHDKaJilkKupzaxZTG2J7pGQaEaVZEmOs8ym9QvchJgWMNhx++GmJuUJowm6ORSyTQ5w1ywp5SiQV+rbwibm1XwkWlMj3qIFTI7wLD4iIdePYzPK2Dhskpax9/G1CFNdncaaDnAaZculS12OOjpceWdvRYyYrSAgCthn73CXmsahmn78Q78aCcxONAuL9Zsb+l4nuMV31poszFmN2boK5iJL7Vp0stpYGlMYBrGUsvajma9uSYfrxHOIM+0Dbd3Dzy5CKbzbpvFZx+w3lfeNczKOxZwhvP+MYbpX2Fj6U3JXdyTjyPNVzlT3A+/6txiauOvsXAImgvHxBWKzXp4PD4JPjdgaGjniIVmpQQ8T+6Jg4S3wJgM9eJCXE/0FKQYJhvNIlrRNDJhOWFmTpUNEsT6VWt/0Magh5m4ZfqhdZi9JrYu+GV60p7Xg71pMYZYHI/WpsXkgcXT3wV1OsHnXQu2/w7wReuVWWc9xqhbxxjBPBxWE7wg8icEUdkaKMEy+gedpKllFCaLVPwyY4uMqRvbe45O8BzuLUdkANKCrXojArPBWtkhOmBx6lCZmUob338Q7HwKUcuUjkWaRSpGyIbaAaDB6pkX6f7/EAZ1iiUkxrhOwZI7tRjft9hFo5oZBtJsl3TIU8XzSJBiBzbVcTxFo798a5Nl0syPpWt0P4n8isXlH2wcOoi/94HO8+vB9fh1eyevRLB+ulneNSRgfvZFJdFMF29GD/H8uvq8eeMWj6+FHJ5WqXxMv8If+CzaAxJnYmEtwXClXAyDWDAG2sjhvYHRKCVJDj3I/h4wHkNEM0t72Tk0yL+OywuNhx2aiAo090ZEkGAU+nvYAjBFkkWolCwHi1YHG2QGo5ypCZS+mnQJLk2nUTNqKjU7xjaEs4SpbrYQUdiLHFiS+QAYdX/DPRjs74ZnFAL0NxPhgxC6GD00r/MJMSkfOVT6rDtq7gT/KcneBClqIXWg7YaN+r14FIvwtbP46eTQ4mOf+3L0ZWcxOzyw0bF4PD1s+kdn8ZHDhw8ePMjhcjw9dN/iWz9oXxafj96/+NZjOJ3b/OJZjonFV37vyAwDQaFgWjvdN8hZVOegXYmy7MOeMGWffIiXmNclWoNPlGjKWJe5iHKyboZKY3DbY5C3Q8CP5170tXRRLC4SpaaTJMIehtYu91V/EW0l6e7iKz/Q+PvZljDgX8SAT1adRPni/DvGZhAEft3z7Pgkycg2sUVMA22/t9/VWphspzAD/B9GsQZRw2MdErEhMTwmDAYTRbEWJL4WdAOTmgnAfeZ6tlIhVi7evKJqduaQNeXxtYcOWsWtye7Tm2/YuqDK+KXxWO9P2Y7bO2gdIlJT6+eDalrHk9pS991TIbJ+OV5lqRsPo5zA3dDQkkA8iRniNC9elK3gKICvjMttrOUWLu9E2a3BpNd3P8+8p0Vv7MccVbaUNkLjaOPpBYgbTGsdXw4aeCC8MhCLGPsfb6VP/h7gytj2yRZPz0eoWQhxB2iC+BNrEJMFbPsHNqJs7bul182DHWyKBOiDZFvt2gHzlVeHNQTfNoIcSZmy9aboWvO+tjjWbF1C7a10jhPbApsaMW8bsKkyCb9CgsqrS4uR/KwJMo+YmFPqdBvhcbN15hHYB0p4Q1GleJsjJmoOAiu6M9qWxzgIsjEOglRZnrkyE7EqohY9EzSaiX67Vb+tJx2ECHfvQNYKooiTAKchpcR6MX3YdCg3JW/PRRTDXC082o3Urzy6lXsCq8CXrPRCeEMJ9YOZBSGr/R1KEJZMyReYkSAJQ+BkuodCaKf67PEfS3aaQRsesn7ibHzTJTFvHajZ4CI3wbOtFHxjTD9gu5mGzYS77nu0koYnbIeNHHYLEjm17YHuGt9j4htoPBrldA4Wx1RZrFIsL3C23M3Da2U2ybSPIbNQUrxHqTYmIMBsiXvhV+bR3TD/TYVBNFW8JxeWHGNHi32KZD5pW62+B5aOGXn8bVD8MTwCNKK0LqLKZbi1Z9Ism3VoolwwyH8Xks4B83821pyeSDqX1MGJCYMTff4GBMuAvBY55zAQbG2Nu56otFsyv2LR3USXR8qFYQ5R+jdFayFUJxOCc2PiW/vS35jo7KXPhm9jwI/xYyI0Y9B7sr7I+h2Jjj4KdaYHjNiXZcWc04H21J94yd/RSa5S0Llz3kM+5poVBmrZ4ELe/xJCdEH7OO/+ELOaDhhLkzgwfz3ko230cDDt1yj/9PX0VQ0optFRBV0aSNLX2D5BRO2pxfKBI/3X0lncls2K2fnWS6xtcgpGtpfSDjI/VPIpdnKCWJBqbXEydnZ0uZlATkyecNBMKZ1Xe1j8oPLj9ZWyUHF4uWcXR2Hhuh+IRc89Ewi7YYrWdVOQhk2oLl+LlaDBjDSQZ1qEMoCIDAwDZjeIR4lrwn/pFnIOYTwX4QXWM7G9w/nM9NwA4dYCPubMVk1Wv6tBFyvRawkU7+YuscVglwxtUHi62DSuFuwY5V5hX6bDlzXgob+ivArxcghLWlMuDMtrQNMHgqZZ6J+BFtIORft466AN9qTEDH52kMhKhAy19n5Xyu8Au9YZvmjU73k8xq3KNPB2Cgt0zNO33962gPmcg1Af+W/t/x0LyHwPJ6SYv7pbe8CBMnw42cUgV4Zn2HELZ+dsb83pHQJVf6bgEC0JpsVjUrZ39NpUOuE9KVtItIg7kJcyobWuLazGfoImZhxiAXNZshN08Aj9auB8phSQsC+sXVx7rPwS2JPWPlY1D8BNapZ+EkskyEMAMy9EexhoxVpnW8sNGk3Xg92ks1T8NofSDYDaWrV2ivh9o6mkLXIMdmjJMD117QNH6O82nzmnNsjLH/7denmwbyfrb2vQn9Xp36s1cKvy6Fp8G13bQttUT9TXIuPBh/50nOP95RH/ew2tDP6gJsi85kIgVBOJq2tId0NzdF0IF2jAHPiaEBi3WXTjbIniJwi5IWp4PY6IGi71oiOXUx54xPNfbyWZFFTAmhoXKajZvyzTf7m45T64Om5feAyJHv5lGfNMojPNHVzH3ior7m9FO5hArrmE2GnbFMHBQeDVOaQlHrSL/2TC7JvM7mJ6pYmbGdm/7hiAkDIDL3p228ItPVo8EaGeLsPMf+i+frwIhlx78XixPIYUBNgFFuFNn7l/kCzbQgclwda20r5kdmAX6lfA1cpMP5pDz35OjxCQmahge7PyWDl1pD/FR2QCQ3EVBnjBVmtWGS0Mn4u+lbCUNK5DSnpbMa2Si1HxpzFRJ2ipMnyHspnjYx5/EN1vH8XBgQmPd5w6uFtx+3r7Lt6+i7cnpjc9CHTkHafQJKZZde/jlafuQ6SDid58g9yqr4SKjIcjw8DKeiMrPAMimGu9QXjD6D2kBQN1ZRfuXh70VG/WfMvAa2bHtw7q6mEjQnWarIsqYcPRphc0hM6dpw6aDtny7rOXuHO1V1hxGzRAvxMcQ8wbaOLWMvUTqzpe5nFU97zXPg/tjQytVr+78efeUlddly7H0E6tNngeThyzZx08CO0A3957n97w3QNUZ4ARbfUZTA5rM9mHgS1Cm1XGaazxy3EahtOU1qvQFBxUKbXzUZulfiHMqJ3dfG+uWiua1WkcJ+8zcym5MWLpzx0paAmMIqanQbprOF7mQ51kpoagS1YjefK51RAua2mhoKc/vwS6ZWqElynh7Fdp51cvrRtK+wLom5EpDEteB1tukyATeCcgX6ATxCkO+sDUHRs14oW4ksiZ9Ns14qY5wtpATnKsjScG7SXOF99AOLZAK00PUXKBPxMgulmDbswd3fZnAxUzrfwPDfgp2vSLWoda2V1EITGDdXbLBMIDWgnQyTNjGTW6ZSzMQTdAMJy7OibqwMXe2OmV5gImIXEatqQ45jiG0ubLDCOMebVHAkhVKLItwStM8wJtCotKukz+FvqUMwfNhCtHNC6zR0xqyhw04zQuip+6GDSD3EGnytlJ0Ayo4h4jQcNEg3DAwwIHryowKR2QvyL5Nih6xxtuHCmyWlpEtiQaL0BBFLfBcDmhJ3qjBMBjIBDOShB8N23MqQYZyG4aIO8x4dHq3BaLtSeQQceldCKOdRt/LnAtOy1VpzkRathFJ6AiWdlZDSoyeVKptbOLoSJZP6pfsFvjRMpolJ8SywGzC0RSU0qz46CEchNxXQlzEJSChzA3BLOvlMopIaPB9Tq3fhOc2b2RsWYcDpKP8nhAWB89Ph/BR0Y/1JHpL6+xVSk7ZFUrYa6MgPKyzaz4qWRgw2RmrzXPLFLUr1mZon5OWnpXkYcpWWPFMdIWi1amAPGyT2r6mL5c2ypITW5uiaPm+Dp81Aq/VAL7WU9gDyeh1XxWlOIZU9gn+5fEUDJoE4QpQtwBLastswmtEJta082kEcVp1vQJavpay8Gd/NKki9ZqCQKzRn2awL/wRfimsmtHAbBUkoBo7BpYcmYgtU5VH/qzIF2aR/C+clYvRCHxitK8tQ9MvC1kjx64HXt6Q9qSYZMKNkqgracboMOOFJ5qG8AgxLhF4wFuo6ZvQ/h2BuVUPHEKeGP8WQHyBgS8QYWfYihJJggsnDwOWuawjwCGyphTSQ8GD3WEyAo8CzzUdn835GlxY0HssV8R2amoz2JLiTXETOOwpYW43Ik+38208q70KWFMe6jNtmysfodSn4yND153feQkn4eZqyKduIuXDmjPtyZBljfzVh0OcdjraaxP+55c1pZFWmyhMywpA4o9ZM1jXB0TEUtkiMpp7B16UKjt8VuGEN+RUAB7EpVq+AsatEwUzl8HS0vm+bcBXk/oFrC6Va09ePPtCzD8HChjCYsbh1VmW5m8TBR0EvAMVTMIxrH3NMWqar3PBso3HKgge3LLjc0+ck31yEdtIfvq6smPhtTwpJfaC93f1qztC3nxazGU7huUVXkjHDQJlfLNWIKBgYYhsWO6KR0Zr9g7v5yTV57JYRoip2tgwV2HJZs2lMUjdTKjBg0StgbTEtBkNECmoM9BF91z+Oh4DwEoUF6xmzY3+IzsHmRI0KWTq8To2209zrbRiaNwkjaZAzyMjsH02OJBtHZ30CbTF7RvDLO2VGEbz7YIPjboWSdfapy2OU45QEG9xxw71kyr36Gpj7XgivuROSeMWCREwR3XR87Zsupo7VMNsWt71WsODNoadgmGXbp3SKKwcOrwPdz5+NrT/g25VaJIgJPcjRZd4Swz7z7bbK0HGQrTEvECpx2yOcN4HntcZ6yocNgizCAgdF4D+cd+JhHRTAHcR1PjWeGt2WEmvbA/rb0wyPbb6vbUiaOIX8FmsNg6NtoN7reefOWv/+ovP/+Z3/roK9ERptwDI1o/HgUM0GVL5iXyNiBGYJO82Ux/Ja9PmRCJUB0kFCtO3UwGRIRZ8ujIWabjPS05zsAmoFbrF9Tk8DpJ8YnEBC++VQoBqrt30OnHKgiRepcYITnfMEetwRqHlEgYZHsH8aVGSCuMi3io6+px0Vp1XJBMqLNEo8s9JTBhwCnG6MQOtsOOTRwbMR0MjxZasB4xOMVoSGzfrdFbY3Zvk7V7Pfd0ZtDhAEKID0l1uDbTQR47g6B8K3lo2mRopSgTT1MTqr3Ex/rp2CyBLFNaVWuoasaqZjq6vsSpXP5SdH2GoJwEnh8N48yp0XzVjLFqSoWwIW5Dug1W7GuoW68DdPSipRCFVY/Wu/X4LtX8G+xSzVe5SzXDLtXwWX+5XQqmu4u2HW7M6yH97w37Enq3uXeo9LD1NddzA76eF2jxKwl1nMo/0Yqn6n2vPSB84jQTVtSykyAVtARHb4inbd7FTI9EEbLQ3EMPpMPq4F5EMpn43q7SvX3GtJALkYTwrTLDSP7o4b83FNsu5hqdDQLGNojda0s33DsUifzYPWm4Z4xVxWR8gBcJQkRoVwdLi9mrqtMKdTsd71ow/RmVYTbXBFDG8629gwCepR6Iad+lKtoOT1UmMpsPrQM22JsH9lXWLe29Q0JiLvNj+3I/di/5I18ODh1Il4qDysFo0LaFhegIsJO9/+XWXmCu8YlY8GxPVRwQcQSD1hgpAOC7vejL8V5O5Sywg136lfjsTA2bqWG/4AMpLYOKP4bhgU9YtXvr3HTCOyYi6rDxwraGBTy1d25u7SXQ0CGzoBAC0cCVgfhmK+Pd2/Ulq6AQf+OOhWGOxGdLKC8ZGw4VpwnoOmQtsOHaHaS7uLIjQJCh4VHgX7eB/SUHqnTvKPVmW3QJ7eqvySpyAP6lKadA7IyJ1cq3JPo6okvTvdsJl6uHKFZd+DNIhMbcLPyVuydFjtksYnhKcymQ4HkONS92J4bnTL5qefJhUxBHcaiXSiSyOf9QO2koMvaETMgS0QoJZV0Km0j7tVskGwPyYWHwkPC7UTuv5iq6YLWpvwCOKjzqbmYqsIP9CPxEZtsN0ZcWeyTnrtejRvIfUC3XUzygxbZ4I95ivs82WJtX83tgwBsiZpKcN+C3a9GwVM0v9RWy208CHRABY7DgwmzY3koX1/z7xH8LFz+kCFji8zsW6NUE/pIgIS/ESSfsdRYZ6NsArmLj6I3Nl81TpSK6HSOSKMLf3u4uvd0d+tjN1GBxtXbPILXF9V2S6BXSRUvh1OKHH1xzH02mVqd3LiweLluoTwMBkx1cRdI0hgU1mYRUdTap6v1BkU/Em0RuGnJp+C1aSdrw6uPrnHg2Hqa0dmPyodh7zC3KDfCUF4+A3orjD7bzqeLfMUFNUvxAEtKxRk6RFokLISaHGk3UxUdBGvQp9tsNVAqcDI4EQ3jWWDGJF5OMFxMCZdHH1CTWhqSV9QMaNN5vSt+ro/WbYEamVX+T2ZJ5ZM6T5ZEWdSwGVzgBOHTI4vz1wlyA/BYphpM22HAVK3Vj8m4+AX0A0x4VHXI/2C6qYW7GU3/Lg/izHPtrOha6DvcdcNrt4TwYNBkHGgExwDBz8KxJDd+PFSSq3x1Ks80gRGBy6rSkKE/R/UWLv9zpdnQX3emow7uVNzQWFSIBJImULOJASm6hNtHyG5P9DEqe4xwL3FkNka7nf9qK24dFaAYfo+3UJmR5rthVUUH2kF0C1CcA1zKT5o4FJjsD+iAdy15CAC7IiRbAz3SL1Sg14yVkodauHsP44TiOMNNz949a25vAZrLdLuYSb8DKrK8NufQB8Z0aMiNfLkH2pkgZkcDNDucoTHok6a5/Q54o/NaGXIDfkvBbG4V37I9/T+kwRVB7U6EArAMIqUwkkG+BZGNkVACej5rQ9p5olSLxPibK4yUtGJ7whGybwEQhKeX/qkHEaAZECGdLdcqnhtUFKvyungDD3McOouomQO7odcIzGkFzS0RAilojXjUXchkY1ZP/KyTaetKOqjdUL+DEg2Ynry7gxJmoOv2UnyEK4uxToWawV557apQvzrwHT9VIDL7FE6eD+1Sr3YUz4WGn7aj68uqJMy5FfwH+58x32tR22mnKAjt6Uyxy+WdGaOuY6XQAPUvkBo93senNU03TNO6B2nHmZ0f3JH5PKjtXpjHFezCWUoyl8R67ycGXofkVIWomll6HZZ84E5rgxM+wPc/+TGjPcz+j9jz5s6E98QJPhspUz/4sbzj2sXDDwx/TDec+Nn7D+Y+Nhoa9f3gefztef8PrksMrKxWVxquP/8woZ/nEOzGSkSxK4UT+x62kI4eTGaOy1RGA3GIoAjELTSIrFPKEIilOyylTAMtrc91C8sU/fXkLZM4N0Z/YQRsH5+2gg4PP2AHxXWuVeN1RKSkZ2URBAooGoEe4kNgtXWeo5ZGo1QH+KLuA80UKMmR0Ve7HqGzWkNG1aw/pN+UK8FVaPHDuqmJQASIOWqfKNsE2mxCHwNByrGjFHcxMYgrL+53HgYlJ6K+qfRSAT7irP/WAUShWY0VmwByTFOx6MKUxhOEGGLwkxRQCihXKI2J/biAyAOxWfeb+mBdzWmG6oNcDEAXuHuPIBBCouNV68sXbNe0IX/qi1+tMvt5oR9rCgAVnN9Qoi0rP26G4WLq94EAef70OXo/vYreHZtB7fXe88r1FG0K2MaWDCRKOaKAvwl5AuWj6RkNP4nr8uZ5G6nivySE7Vc3xXwBVKlv2C8G7N9AFul6MItfTSRxuJTdcn81gps5xX+j7J91YLOlNZvbsqcAGt8DwHBWTqJjGJYpJxHdTu2VEshkYJgnSu1k0cMlYxhUmLD5V9rxJMzQpXgrmixluVNWjNYylOY6ee7CVTI0IGcg8CSPAVSuJ+J9LmJWM4W4xZRfm/oyJy6EI15QVZxR8SBboyNl5RP3JhKBEj/XjsTzVxOjGCmKkPunMFxH45BhSelN0td4/OV1tuRWGqavLjrik5/ebgvoNlCCRV3ND9EjqmSltbV+q0u0LktPipbzPhJKKKkL6u9YCePTmlXMIBiUC6EHcOIiHIXPV1UPltcqqq5DDim4VR3qb92uKDioyDLYZoERkHFfI4pOxYlyYawkAaVHZa8q0qV9krl+QWAKir4mOrx+IbQYzxvOF3aDlYSP6Vsm2bF7ND6ahknBMrBfBnp0tIe9PP8bFYwvSrGDE9Kfgik+DlDYlS53XO76R87M3XulMlWZSEOQEieH+2eYKc7dbc1AiBycpMrlENMRpeD00N3k1xZ24UfQXYiXQW3kiYCDACGzKhIMcURVen4eBZ4Mu2hEYYyv8ym96UF5cD62LNLEJ0HA0IOyXsP00coor4lS/U1bkD7YHviGGWcGH7Zges02JeKPi38TjT1nt0q0B5tSojnyOMwoZ8EgjSJSxtdKHPje+cT/6uZHk1Cp+n2FGRHGZR+lPm3Hj8GppMDBKWkqlca8ZAMF2DOl076CxYAbfXZmgg3H1eoim5peBK9Oe3HEbd/GA9R4McDPumaqefuVfm1RUgdUtH1qZ+Ny+QMd8G6twQ8nilxPIN00gykGFDGA5ssksL7d39toQJuF2p5UMaS1ZjTNHfhpGBlu5qqd0WDaoZpFhrUr2Ihkx3qJNHgtIUHTGF98Ss3BbPmgehMG7RSlj774q2ScnQpM5Iqp0n5JMNVFARogAz9hvxQEwDrawd0/enOnmuL7aql99xGsYajJFwlNWYoYJLrR0Z5csxPlPYoWN08dwcXXj8eqKOk21PrQXcGO2E3aPiPXhFZIMgBG3iphAdYmyM28Khn2PWiGzVmiZsD3xdjtspLY5BikkLgxSDo4ohFy2ZOq7FzpezBGWYoTFC0NoMDEzG0LtSa2U6tm/NhH1K6pjr9Qy6ys8caY+8QWvWP2dGnrt2Jv3dN00Z0LT5J5sBNsaQkpjhcgdrO4NmPd0L0w59+6FsE79cyDS5Mh9OmZIhChQ/ANbw/KfNR//oSnTsWniUmDOW3eKMutWDyvWjwpTWUeJlKLuDDw0hQemTEHjRH6lfhcgmCG9WPA5AJ3DhFDTjs6ZFiwnOfVAmR4x4XXaYTliw4G/CwJQrlRSHQp1sVh4YgQalCuwOjFAWPitrdA6s7je0UvGoDvximvGkDhoYnAmhFcsuwyV6ywBY2SKzWMIUC1nZehOFmUVJr9crhdr48XanjaqveLF2nyxrH4j0KKNp42q36q74q3knNJv+eo1Vuai3fYxhY1v4nJCvd5dkpogqr77ebt3zu7VrRg5o968XkNjffIua35ELUxdl86DUxlBXQ0YDncTJBcviTJ0PRLev6rmSC/RHMnlm+N6Ncf6izq5o9/ykNorXWzfAUUH22X7Tlqrs4NY/XHWxM53gmjoV/HuX1aX0USL2ZVvIYcMSWVMUoft0m5x7CH5DAsdgR6lii56/sruADd3/lvtZFbBETWGAS2uZt48GCOpse83D9hHW2y9ae5HjFfej/VWJIbHhtgHh9FXD4n/iQcIhukzscpGWxKZ6TZ1kAH8+0gyIjZBUKNGb7wxHN1wY8SYnpuizQgVKn4vHkzxEQiEtz/vLZvFP+nPQSIALHTuMSCX5hZfc2wlbukqXLKbcb1tl6JsiyEq6cryqqODOaCS5i6JSprbTZ5/xpy1yrkxd541AGLotwyL99O0OgdX/5zdAdiP+EwKZL9lGDCzK5GAdQkO6GTbgvKvwAt1ZXnlSniQ6OoyogwGYFt2gBD5Amwfv28Hxw3V64wyDdPj0qttUwY8/FMboqJCWgPKp3D4WA+XHv1Su0Ss+NaGCNQZ00kak6vUVIh2cSztuw8p2xCthSccRn33aVG3hcD5PxIJnFfw0v4aqrhI54sMbExa6xpFryZXmQcKgdLY2kFPBJ7N6+ymOQVGXaEQ6jUKmJrbxAC7nlK6zyLjMDlL5+HEAySzhQgkMAenUEkXkyObpCUht3yXAt3xz9uI/xPbhT7vhiu4DKa0Y0oWTNVuU8Ur3DE6IvzvIAwx84uycFHHGzeW485X6K3kD7FuaR7oR57AI/Be0Am39Qv2VqxpMpb+Zwa2EXAMAlEpjGIIt0wxGyJawBMolA0GCiLwFDqUeh3y4JDDtjgpH5TcMG0mUVB+ttxbIJflPiq+P8nrMksGH8ZguFHIZfGi6K+sLuQeG3upyF8qmnwp+eDz5WbSk4eqMGHYFhjm/MR9LqxFoyWzXuqJ5l8a5JKLPBsdAEVRveXlQgIOydTNzLi9apa7HzInT1WzMsMgRyKcrdMib9KON6UlPrMlvjgCUgff8ZrMcQbCffjh8jE+Oa3ymVb5aLVNL3OwzEWb3soLykI+qOXl4p18/R953onjwvVjkkuHb5kuVVeAUWHaplKx5AkQ4EQLPnJ7S6AhoanyBRO9YMNecOYIYM+eCbKBN7N1VXGiWMAOT75dc8Xbacd28XTi7fReYz+VnVPlzCT6mP72mceg3cWjQsfbJSXKTq6qjItFi+xeypi9yB0yIWM4Ix0lCKZKp5HIDA+mPhM8Ny4F/2lc/XaksP1rtvfkMZra7mvyDJdn2KF+Gq1+5YR8AcxNe2D1NdUTe+vM4uZjN0ev59H8sbdEX4rUntxvqwGQdMUBgS7a10XtTVGho2hThOyKgk0xFeT3tpI5zQAPzhaWtiEsrQA3ifjpYX8jiYT4bgc2cGdFAdnQDrsF2UsZlgpCDjCBr0kvVjxbEGTj6pPM/TWYk8OMbCJtpI3kUcTMkVrK+xjqa/FKc8PqZm7I3Gs3I0ZiXrHAcfXr0XB9TAg+vn0qgh7+5njeFpDGLmYZfZbPIwedMhsBIgehAIdTQGSA1SbqX+3kZlywylt6ZBmPRbgL7XQK20cxoDug7dw2DZxDhl0y9zQDsQ/sj07309xOt0FDkQZSbptMaiaem6vlsI3JwQk6G+pVbee5aTALQoc8N3aMMI9GSJ0Si2jK1pgylibS4TVNWhvMJY7Ui2IhaTNZWvHtSf9q2m4Bm4Cv2p5+RblGKQ20ez7ImOS7B82R6dm+HzSJxT7ulUN6P4Mk0MBjMbRIqTCisGlyrXw00NQw//R8/2pJF00iB241G7x9bKlDh5WmxibUdDmt0GGmVzoby9zVG8UO95RdwnNC1IlN3zYAFr21HwrqVRgQzCFfyKjZFfMPTJxXw9mZIWL4LvL34ejdkFuZdnu9TDQYeT7oTIa7KTK9vbzypuhuWc72iBoI9Hjz8AxHTNA8iGU2SwGnj/fh6A3x/JvjAyATNmfCb5jKVc5gRA1muMDNAiSSyglLUvL/mYRw4fzXGvHUYQnAyhXRFRUtM5GfjXYtFHfzQeqTghCdCKa3NLD7bSQagKbQDsRi0JbTsJMcgKGVOEhC8X8NqXIgHdgWeD0jP4gGI8cMV654yHVxQxRXb93LrehaYKuy6h8pfURzf9ncxyuTcKVpMACmNPfv4/V3K0TTnOb7dWE6lBn1iv020s5b89o9aX3PvgE4B55iUgsg/CDRH7a6/tUrKf6n+fQVW07720kUuX0BeRzi7YMWct3APL1cALBTWaPSiwJ0sfjxNw+m+uyhjeWUuZQVlr9xWFP1KCh/s72c0qQNycECnlxsaHur5cP74HiCWNXWc+jiaYEwLWPy2n22/HYpaXQP9DGV/a4244/SneF6YCHaus3cevVt/C3Vbwl/0/260hrsQHU3rxXPC91uKVOfoPPjgN7ivN2sbBXpdclGZ8ihGftstMMsMVDB0upDT4OOpMRXcOuQzzmtWqTesYP1LDUltz7JQqtnv49JGzYiaYOo9pEFIYTVgC1/MJ5CB1qpR3ukEr0+2Iibhx2JJQMyzYN97d1KnjNoA2M+yMawiQ2ORsGb+O4+GiE+2GhEp3M0JhiN6T7FNoUrORpTjkZcz9EIa2p3vy7UaExGozHz0ch79jk+LUcinSWNiLQyu0Zju/gzKHZiAJItHMg1qzWT2jJGrVFdtY2G5OUNHrjRqMptgtP7D+ci/4X+xQ3RsZ/bYtbNW3pCB47OARfJMKkmqUPFY68QPGDYoBY2B4SjNR3FdiuDvd661xq0gdSTJERunYaWSECvNZ6e4Zekq1wyU18igB7JYVrQNvfl9Z++GItXtAtPoWUi52u1tml5wt9bGB981TYGmS1v2GotAJJr3IcfNm4jtZS1DciVkovaIb6ovXry6SwBSKEAGbUT46bKtvQBGK4g0+U/1IwBhzFFGFhbh+PTZmlbfuLVJY9Byr5wkd+M/8M+6cqxjbtZeqtoawgxMNE8lvHV040ltXmWOexkWE346wzFTTNXE7xQPWd3jTmyEql7CRmykpE1HFtAeDC28pK1TmD1pmFyOAhPiQDhFmg+3DFRO3rz0osqV9/GEHGz2/PH4jti1pB/5LMfiPOi16we/QDPmaZoZs9rwa90pja3wvBaG5Bt93MUvz+tNu3TYYWqkUmDp6tQiWd0DQgDarfAICLO1r+k1XVWz+oRqwdxbZG6K9vFZYhpaTKzPjeV58Os7HAUrTCX1zb8iyo5apKZkPE+FhycqOUIs/GVa4lCfuXanQs5L7Qe/XCod4Wi0gP7Byl6k+fR9Pvk+rlg6sDjVnN7bN8TpNop60ae7COY78M4IvKTMA05yAGnlAaHD0TBWvXYR3V/INPWF6yvra7X5s6psqun5q4Oo+3zTzUChKOkqjxO2jQ/AC8TsxjMjyG5atwdyKuBxNgm5jGne19nd7n3HWth8b2JoJ8RJYebVSb1j40O/6Krk5HVoHPIZAWUttXdE2xolbtFwNU0cBa+e8C/87VI2NpU/j7GWryBOd09sLXNZAUDXyhiBJ/dDEAx8cIVqedailEyF3y7+GZ6koATASGwlhnYfvupqAQpGxP5QIDPknZlj+axbTUny0uKepPFqfrhUT40+tOaIv1vMIHRKAeaxx2n8OUiDXPKyB/zXjipTn8sk2cl9h0zBnsjdNAIQK1kmdJ5ZgJzgs+PweiigyKkXjm0NApbsrBlbmEjtLw4bBqp2czo5JljGjtofLUhAfJamW/iURcDzpqXQPIQMUPAJpaPRPgb9X+i/uey4mNH6VQmMQ0cBFXsMzLEtJI7CKma0nEwB/cHxR+mE3gSPatFk1z+s42kJUW4FFYZXbcZkFrPvWRl33tL5iQyAkPJS7R5iYLBZoVdZMU/ZT45WJVTzgqT6pAFAT0GGVg25SayN2/ECZqW36gjMy3fIJvZWkGW57HTIlQtpl8gAVcVFv7Jx+lpHTwN4FUVlOvojYy2BBgz3UpZYw5aTcwkusoRMg9VrMm3Bcwx1LCNqJyNJW9uo4Y4MtsBaujGJ6um/OwXQ7aJTkIw1qdovhj90vZgNeKDFdXkbxWvfCsgHDP4TnJ8FHCCYQChJThllNaoe7vnZLGLolE2Fo5TnPAEK6mnNcpvE36rFBt66WzoHItmrlUbmUnx59w0qRQb9OOkrA1FaFYIPg0etWUhzmi4gKxbIlYCJDVMzmlj7BRpD6A/mInBmd+KIUl1mXAdL5If7NcVU0Yjl1lEXVh2UTZraW3IFNqUIEkqZSfOKT3ic5mJM0LNYkUmKVxEU5ZApqSMIT4W+cIRRoCfbPTtEkhNiSph31GqeKuRfRF9CA+UjkYqyk5PHIsf+pHbheQY9dtq/2jm6YSQHTlx+URu4hlPoNSPRmUlo+uz4Gcdhkw1TKhRPyFRjWbqCvlLhAv6AOTywZQA6vdIQ72aek6CehHKGKvOEspeTRmNuoyAyY0vem2vNAMnRxVuiOo8vL0/LR3VKhuVOP726Yr+IK1YwxZWFtWavB8ReKP7W4rwgkFwSSW0/C1CPaNL9XqefyJLmocgLkN+2FwiUntzAHPdzKRaMO5k/U5yyJz9+dJgioQ8U+Yv71bZdiWjWqTWGr/JCgQxBnTDfTtYq87wqxAnWKX7g4PTFrV9ojWJQKrTKbvbs0O88o3jV9qKBFMUvh0ZpAimsIdK5IvAsZMeRSJum6lwZ0Zg5mws9h7EZLCZd3DQODpoHbS1r7U4++BRuSrbi+WDmnc2NxaLB62AxSsfRJfZDwcH2VH5Nq2rjjonJmgklW7Jng0+ztZeEvFCJrcWyBjs0u6zHsD8o2J91iZyCi5zPNP71yqb9riD4g8/iBSPVtmjgxRVTFFF8tyvUqvGUSyQdgjDe9k6ynRY8DiUJBBDffV2TdU+0xuanxYAI5MdDkE4Ujcl3k1WJ+8psgp7T02BQ/erCGAedVaCzlKgP9i4DlEAmhqyq5LxrnLWZHM83Jw/3kiaJljSAkDGY/F/UwTFMuXxfKDeaCuGLAieJVH0g8ZpEcPAtWfOiLQG/IssOQXVr4su9mdfBWfmvaI0aWNRJ+welNjYoY6XYoNfmSJ1Q/TX/3kLfJGAjbfc+5KhWeGz78DYuvJU4+JTmWInPTzN1NnRiZpewaahSWjTUTL2L6Z49e691YnDW3VXVn0fC0jgU7x2SEdCdxcXk0N7q/dBmc6qLebZhCzEI0c4TDyMjzsPOoc4iiI5KGdUWAJeUi+CzzOzPn/YuF1EE1n1b60GImsh3H0nN7fO2GPwknaS7XpaPy2KYzl1Zrm4vhQP0pXnIs4ivzLxK6OxQt/ei0eFciCZlxXgZ6hpUmfpbnFzAY84LdOdtI1gUDCWGVjSZMyT5twzO3zjTWrtKnNex/yPsyS30ep+vjHUx82kmuU+i4zU1vw2enOpKF0g2noeAMmgdmQJJh1eF7SjHqFojrLOKp7ANDjKptxR1hLZoeepajroceQru9le0BzTmy/ylbX1mwmUm1f6ysZ+gn/31F2mbtS+snwV519bllyiehrmR7MKdcrpoeao9d1MSHvb1JtlIzKhJLAI1W+W+ZuFV6pja8ddgDermhe/VkO/NVd5rbGfzE9mGkH7jlVfjHkgbKCZfy3dfkm/r3XSEkhtYwFNMqwtzRvV/3NYpq1rmRuZRABR9R9+x8pYmCgDOmbKPbE1RPYtMa59VzLSSlyHkZsu/51aLVnOA1fX4xQHbMftWpsW38fgvA+ntgh2TUARgdQT6cBjnQcNSrRdjBjmDZOaZj4hYt6T6pdSpjNKkAKJnCt/lQK7nzKTSCTMJkObdO2wUhS8a3WmwYbwOfu5URcV+KmrX4LsMawY7ALHgBnLrnCjpYea0lDwS3gnPAUCnNLSyJ6pAhyPDS7LBWZZSZnRkal1wejj4dMZzOOpiGNCKV4xkhioEnDRWC3F4MSM4cX3JNXx9/90pBcuPmLq77J95R8Ec4KPTbFxyXXJ47aHnmvp+MN2/IIff8SOz/vxU3Z8oVUd0/1E4J0gUyqaaJmyIfHz0babTLJSAN3zU2IROzOl7ALmvElP49h26SfxacrFE+G3clN60q9/YUqhew8jhK+zKT3e1vlnRtcmT+Pa5c+fjqiiLOOKY+HbMWd3Km5Mzk2p+qbQPOulv+SfL3oNTuD7OfByAMmcaAuNqxOpPLPrxa6TWQufTPdg7U7r35yCLBMs+wTkheWcDOFZkh7OxpIhgEWRnt1FBpqm4LQD03O8+Nmf/8QvPPbQJ3/0peiouKzjxU9/6ls/+++ffu7Hn4+OSjeLRAYdLf7289/+2V998ZMfeTE6Kl0tWvzcz//i/b/2+G/8+GdxCu62goTUeA1U9UwEmris+Mc01RT2SRdpASplrEltnKnacvCNLpwf6hfRZY1fS7bd8ctTgCE23hTpTIwzkApjfMybEpC+KUEoU4r0L00yX4sNvhP41EF7uLjZxNz20UHTREBkPDJR0SRYSIJQ68wvHlMcbB21kWtXdOyaCPJufHQQ6cfFV+KjvKuDuwDFjiBYDkB50T4aCmij1OJBwmojyqD2+PDj6JGjm9sX31k/ePxO3Id7+AMuwK04tGJKXhnZlXZ4NH/GBsehRk0NsdahdiX+rDfH+D/pE5U/h+Cax+CPTFaB2mW4pCAzQ8MhdpDcBwkgdsklIXaJE39BhSoTIewaRNg9eXjP0EbLUvH+BGhUAOwSXR/8bqsB52Lyg9XAuQatJ3qvd01CCOv3uuMLv9cYhPBv6e2AH+wIPwgvw6t8u2Tl22GD6QhhiK18q8ff9EQacCL2vWnjHrEZPBL3mWUGYfkxdaRUkQoy9KS3s4Ui5aU5ShgZv+FzlL86ckNPQkNPhGzEsExsrKkZzFoS57+TpQ1oHQdt0Tk3ljQWqPYviwvJxwdDWlfB2kmh3YAlmHHP14vmcb0znRf/VskUB+lYJmaljrUCGfi93kwMi0m/9TZI2/gHLPeXpxvr3I1IxpwW7yIOY0RWWLxBJIaenurQIqjCsEyXWCN5NC+VV6keUaOpG5N3ESNwwxB8AQl8uXfwBHy5u+E5Mnn+hfeflieYbtwEcAxyy729YEDf28qaKDF5U7JZosV6toOfX7Sh88BP/EC/vRjn/RZl4slMsLbUM+sFkgiszAObylgTrCgpffMM8tEjsSmGRLNopyLvd2TEhe7a+Wrp6V9NFbYlUqYjohwqvkWAwND6Le9IKphIONYqvhUwUvutTO13bARHKLSZEy7JaQLxEygr1wMKJcBoh7TElOcmrlpMN4nJ/hw5lP9rFrcOk2WVynHK0JkqJdUm9doyfoOJMZ/5fHIPZSPINB+N79m3oLy7JnAuAMPMiOdsYdAQVUzDRduhi2jmajXB+uodaN4y21999/JyJj+lPD01LQnu7dODm8nr/9Afno7k8G8omc4H/9CT6VQMVk2rD/DEvE4gq85f/QGz6sDBS1BY9RJPtB1vcpZEe9hOpUZzve0gDh/s/USZ7pKPFPBid/MDh5SKsxFAwX57REtKvk0lqLGlBWkd2tVP1wC6hX1KoccfWhf9sDVk1gMmi/pRtYkIgau3O+dOkjvbibUfvI6P2eu6y6ckjXlWHbdTAjUGThU+rUHLw/gjywYfyl+bl/p1q6C51af4oOqFyM0lHm4Jif/bGslUjUnVspQNpXJMUum2+63gHG5fgkq3NUo7fQI5mtP9o0wzouTbwZDDC2MZp0FoSopaJAZLxdtDfd9TOTOtll0yToCbjWWdbopLIhVQn/bnFjgNHeFOciVmnRRVQWCd7U6wzuaTrLP5iHW2ewTQ/lfHOoucNiXz0/TuBPZz/AfyZHZq2Fm8ThuJghcVk1cpSPYsWx2x5zX0rMnEId4CSlvBDqEjBUbJIbLHQ8SfQqNMgb54m9PvfGHOWk9f7Izv7VHYLhwRNZuq2nKMF/bVlOYksHW2skTpc/LRU6Kxp4ScHPnHs6RdO3+dC94pVqggbjCHHG2GnnwaGF61GS1SE85Z8OPJOdsKfsmWO2cbk87ZrGYdahP4JhuNO2e7sBJQ/1fCjYYTSCIlyjfHY4QqbYcUlZ7RACq8syPKF5vVSR6B3NUxUENYEOb7qXgJPhCi1hnxHr7pBRAXh1kkF24vvgajXnl3+ukoB3pWb3z8pQWKjzKjM6xlS6D7b+MJ/21yef+tk/HYXOqQ8N39t/HIfyvvG5x+nt+iTGr/bQP+2ynlueBu2cUym5bK5oOmnNJq3pVLijaEkf82mXCypjAgN8XSlOWQXcvMU4eMe1vlsMp/LUth9I0POvBY6xz5x207ngqwl3ePJK/3IKdRVwtLWF/IE50psBqCWRE4lWl5QGmgeyi+IbAEJmB2by+mt/fGoqQlxbXVmMXTWOBiD8F0RJU/0e5+L3ROHt3t2bOvS+810QsIVUYNwi/TpijiqmBbR+shPfAIELwq7nvWpLXCcMxXzDheucBDkmZl7Gae7s1ogJsHHIpvG7SU8uUF25Yaq78oGs9f9TZ6ZETlUwBVzaM2grZ4FEFbBfFzmYm6mp7+mA7GX1PGcPE6ZnSBNvV2TZR/K96OR7vxdjwilDbx1CH2esS1ytCCZryZjxJj9rzG3Ga0eT4aLe7TZ8AqHmzDgWLf+NLWeTllTp0k5NQRRhhz67uypHGofVgr1dS6yH0udBdgRtdAOpvfyLIFwl3SQcPT4DkgyVKPj6LfI7xFcXrdPkjY5tBpU4AIz4Gon8s7MgHSTQZRaYo8lxnyQxcgIx4WPxQPMtGJ37ngYMcZeqQbBCDewsjqmNljKXlCiejIAzfoImitA95+uMqgqiA9OYOBAEnHeilkOwvEqZR1QYw+2o23DLoeYdBxwLsdCARfTgMOjuah0JuXBXO7203v63c8WWJtaSNgVitDuJUZa9p3UGANj69JOG22P2a24Jg8CAyfvmNB2b/3LgwypR5u7F4kfr6fmWqEK1v8JYjcwTsll1WxMg1qnzCQjQhbTmqE38V3TWnR+cs05sgoFGp22JF9hBZRYEM4e9f9VynZjkVn5yJUl7wMimsZ+U9OC1xJYOoA45A7dXU6ZiImjeemwHfNxRM2iJsKHWsFmZjTyfZMUupZ6QTu0zqEEk2EsBqI/QrcCMj+HDMBI1QJOkfeEMUXX5bisix3FAKiaiB38vl9EleQNWJ9FDPOFEhJ4kiFD90rTcOkFi7npqTg2DSUnPJzthdEum+Q/mpnwVxNk30bP/DyFi9vaCtoVMVeOkcoGr0hzuC1gd+ixPXIdKfTNg7yN8cgue2AC7yJWdaebMMqrptOOccY5mdNB45ovWseehMaT06yZ+v8JzO6GasvJ6Jc8DcKPdbGzQW76soDBEADNNph3r9l6lEu18RSVxPKxFNkmWyOsUw25elAuPVgyslzQZiZVxusTKYjJAekOa53CEOkB7Q5+sCayxylUDNcALDfa1JI8zkilfeU0/nVrJCEkYgVUlZXkUOKFVJ0kM6ugswJ8aiekaerDiyO4la/Dom0mDDvlX+5t3rCPhFE3+aNBBGKTN/mPJfz4o8SRrM0WX9njxx7MDNah3bZyLCZ8DwMTiJQOqOiEg16ZtMGKWWCYJIxUsomDVXNCVLKS7wO2opltWuCS8Bn4FSZyUevE+t1olEd6GQsaYwijSXIO/Nvaybx4ZY5s0+ZezwWaBkcmsniz3z8kz/6J7/7E3/4+oPcYxf//A/Pnv39n/v+5387OogNfvG//MfHf/rUk8/8h6+5j+a7X/2jD/zxH/7Vg587Zz83SyG6EB1WEkgMot6P/+r//T9++WP/6ZOLh8wEunjtg2ZD/eC3/8iPPPzfPvXd33v4EG6ScWv8wowXticuzKiVrLgw4YWdiQsTWc8mL2zwwqmJCwH5KuGYv3YHCV4XW2Z4XowfPGjv1bW/2eIV9re1+B8/+bt/efzcr/75PzxkZYyXcHT8y+L3/OCP/eH9/+Wbv+kvovvKqb/JTZ2/yU3tv8FN+UHGI8LK493VXqW7VpRWJkcXFx68VJEqEI3ZkqfZFHPkmozQyBlsRdGbrPQV5V394Pjz/vyzv/kn3/ln3/mfrjpIVDBjY7BCYZK80W6uhybvzR+8qNdjee/i2nu32D+GS0fPMHvvl/BU/SycKnEqfyKLm7JsyV0jV3mqlZqZNxnIdI8cxpAbShp7U8B+GTByvYk919SBH5CIFcLLZKOx59KcU1B1oQd0HfYhMkSTrGBFK15gcV1lxi0U1TMn/tyYJTH4CZBgRA67qdHJTiRu2yqT7PQiYZbzIuuyJP8iv/PvPXo64t6CoJyket6+2mY3aL6ZTI4xqRRV65SK9bwjFdke89YeagkyU6ENAiWdt4mpN0vh3VCvlRVJVrwUtnq4X0YvlagCt/Tq8sZeLbn41RJlhwalDF7JWkWvkoRXUTZrxbJRPk8FtuUSbt0FmVsRk/k4tnYsoVyq7C7/LQuUYBsV5AdUuITuTEJ3V1Gn6yVtrxN7X3RLnbg7cVktFfkPfc90J6ZC1rvVHRaI4nTidoE8EIG1ADEVH5hZEkDpQQGwIzlgDH3N6HoClbt7aN4w3SyVFRujM4UNwE6MtPl2zmDuSEGG6YhHDZu45IdmSG9JtRIiBA2fDKMhYS6owFocMuAEpA5WDqukOFSSmmCtZ9u9LpnbRFtHlzkWpbC33cRJNcs5wYLJKBccuz2KhlZSLMSKMU8KYiKJN88FVQ2WnSJzVEMi5H5v3Lok1X95pPoTJ4jOmJNNKRo4IDvxJCzdx0L3JJ4xNkIfCVTjRinpdpo4NP1w3Hwgi/PDiHKVL8ihuJlsTz2Pq5mg+kWcfyakOhWV4rcTBYgOcgXTooHJQsa+ERi5LXe1fC66L2QiVhYpRcaOJZI6gxXg6YRnTQjm2erZRLYt2vufSxT76wkMKEBNKSpBlZ1yBMOYVkX2LtrPU0b8E52svNMyWj6DzSOTadC+nuM6pFrErIUsJ+ukSzJ3GtWL64uPxYzg6+6p1oCea9AZIokKL2sibUNKZgS79EWUeX7yzdYnF3D2ZZ2VMVFP+lCqMlK94gruCl6A3Jhp/XZtz5i6zfODkisdobzkfzyZ4nlM8GmLA5W6/POp+VGcl0HjMgBHaB8GZTstQUOPWGuLtf0SBLCtCSxf14zxiGXkWmqqyq4FotG+tidG1+7Uar/bFG4JphenY/+S9JIXE2SX2TWgC20Kyret14au1ySUj0mg2hNQvrZD+SC2W4V4BY+YI6o9htRr6HxDcMAaqberl2nhAVIv1C0TqC4Ze1tgEZPRr+kqv3J80nNxiTLs8THvzQcp6L6393znkD0n07LTuIhSgbr2EhZNguaGjF0KaLvfSeP0cB0XPgo48iWu8Ig4YFz2ihay+J6YSrRM0VSGkqoTMg8Mqya2wZm9G6Lnf2EL+Zfhg8AAzQ4Mkh73MkpH1TchN4dGlTkZKrPHLBXv82jDyxT70t+k2F7sIS/H9GtcE+lTMvJIMFPro1fx+kqI8cW/+aWr5xX4ol/6ciWGkH2zHPxSapp54pKBIssOqaPNuLoY3ybiPubuZAgEAnY034t/pFwlTyRgx1hvbp5NOG7A49Mou3f2AjHNh+NBR9h0fDsZD+jAeSIeYO8kombnginuZthWFuFO2V5SmEannBrSrVOdjPfYgm1/B2QztPsft1JB8jIlkl8mWMYFVFWR/IN34eIO0A5m/Thpq1WHPDjuCKyvmOIVU7xiyq+wCbTIvbYlJq1W1buRlLk9eGtb8O6tJ7sogrJLCTZxdeqR02qjYtl6y4bEd6zqGmIER7V5D/GZm5do7WuSIKmJr6CY7ZhxdtAp/ilnsq2p207lTKViLX7cWvngJnxE3hU3wdTEHfvbMrDhI1DSw2cjpysaj6GNPO0RQxERQxtdPoY2viiGlnAyj6GNg1AyCqL9m8XNRpKh4/Foz1ixmSvjZuOVcbOjCtW35eS7VByCdUR8USxofKlY0HgsFjQExTMWNK5jQeNRLCgt/JHkvEhraaKPWLGgZ0Kk72QQrsgqovGqr3zPFUG4Mx4rG10UK7tKWXUz5D+V2iadTRACC+GXCeGXCeGXXYzwyy5G+GVC+GUXI/yyixF+lMjfzmgwEEEiMzxxeA3Bdmx47AeITxi8TBi8TBi8TBi8DGCzTBi87P83MXjfBwEsbL5dxDKKgVmqWnsgliDmYUiZhwGhSDCRloCC4XVsZd8xaC+Q6weODUUbLZmRlCnsU14FLtAFRjAxM4NtECOULwVz+oSDn6FOwgQPR8OTFbUY0wScyIIInzsq/1LlpZctT0AfzFoYELaLyUKv3IDaHAUeNWouuxY8AGtof5wzBk7nw/eYqKSQNEL1sQrWNwg8Qwofu754t+j1O5KSx680PS+xn+NRrWgOhbTdzU+Y7Kk9FJUnkR5WsiO7ReKIz0U7ug9fFqN3DFoLCMMqY+S7TnCivYCM1Jgti9Htpw7eB310AZt5mR3t2y3JoUXmYfBfE7RvTPwg7+C2gQzioDgzxb3401j2ZnMJIvbXfISSTbcslXiOXYY03U0mVB/7Dlqn6HZ8bjQh0j5uRbbz5I59Kkvuu/A8EwM6zGkTq6xiyOzr4bvNZS+rUFnrJ8oquf2OVzjSD21VOMoHCV40G2seNhYbIEYD2HpwdDH6+h5y17VyZdmOFNkaKQN3m8F9tH+kcQZR9ona223VjYuv1E61IdoiliaMJ30one1Stfl9fUW8F9lh5TOAXo7zxNIhDUf1rT/36BUeO55SyUt3LijjNSKYHTZWIUy9xuLZ6ldbMCIlzo7qIF3sVp9xbnhUtNosxHoVywefjefZxpJqa/71uKTabKaR2KH/F6Khfi2+Em940vTTrbf47i6WB6XBojv47frhLvzZzbdu5AH6ZKfeBY/T+uS9RAXUL98YIt2ehzITgZMxDGCop4dqO+ZfgLXNigbKvWqfSVYHxCSeK/1smnRltzqeeM9Ze61XwaCKpHY9N0jN0nZgoKIGU5I9rPdaBwaY2A1wE3k4ezB6SeaXp7lLuVHUjAiGtrZRCok2OwF3cT+K+tNWs0diEV5WL/kyAz+4QFjrh/rdf4KKXDbV1AxNxLpHLDlwArmuHfR4Yyiti+6BXo46IW7C3mqa3lQm95Q01EX6T78B+b2cgR1ojuFI1Gw5Y/ZQIs3JSTyiBpJnap9DCDrakMQWxb+BVNncNjKdOO1K7OaFeLSMgx0zIDzGWCoBMZhM/m09iB79YVoT6AC03X+XsqAvCUqdDZqBIBMAiw2EF2/E5zZiQs3Xfh2BpiU+b+e5c/Kkx9aElJtweCZcV4yu2yy0MoPUQapZY5dHQeokpNN5+nkYuO4ZaOzPDo8wY8wV8XLg2ks9he8JRek0KdbDWt1equt9PGZ9kmp+qa7Pw7HjgYqlut7L4br14TpG1iemEgxaE+H1rZU1PxYLdm1uIvu8rSfojE/BzENxxEA6njhRwI+Z+qfMU+LI8vPf06Sl2TdmAqglkYzpkVtSO5EYFKmshsqFiwdCAbsE+2Tz1ANl5wjicz30rAkoofmkL8k+2b4M+2Tj0uyT5GZvnSo7q7BPdi5in4Qzc1xTawYA5wQZZWN4o5s3IcYWd4v5fYxtK6vXs0zrmeePFrQNK1TsCanle0lk386c+tE2iKQGa8cjnsFk5EGJc2UR9FVzDL8auPh+MRX4uXRaSUzQkHSqKQp5pt1ss9nrNSELlCjZBCVKxhiHBnnaS4ClwInSmuBEiRljPCR8eMRYCeGq4az6abAdjgYQvUYI0pffRS0a8penWq3pXmp4Ll+S8jdgO4eaP25YvAzdSpykGT00Ge3hIpBAbriiS4HWUXQFt2eB+PCNpuD7wzeucsUqRCxk77DVTmAJRAttSkKcH1lt1MByGUD88CAO8iFiBbLFtb3N48PrkSNDPAm80J0fTZPpeia2AZ8p3TkyRdBfIhaegWnc1jNTlHath2esx7se+RqXM1C+035vZMdrriC+YYX3COpufV7jSYuyoQ63GdpCp7fU6VBFiM1uEsYl35BDKbOJvklL9wBcBk+ZO55ytuxQVnI8ZTbCU2bi7gC3jXdDXuMp29fZcJll1m7JIUh87PSzuGN2DE2JAODBNC0rTS2MDKfsCe88ZQf0zghN3RD1akNldXFr14HkWZDhEk1ID1meGk1IMo1YB367ltJgkekOGkp33VlMbh8w/K0hChAZJ3bISNOGDqAGOPtnWKWqJ/7idFT8LjHDWBBsdsN3nVDKITPJuYjSmD+E7mwrMSfKjLtui3HYCIFdIiFJ08rYIca2dBeNNaCvoAMEELhm5iakZET50dJB0ykxCNHUdOEdtyixCxJkB6aOcG3LxB5I+thHSpoHkPOPDjzII1DJ5IS1L1hMrXlu6/EVMi8Lz+FZZTyllRBf4/GLcmvPDhlGhUtuD012oITsqgICtaC5/Uht/RTHvY/Yw6iOGLORcha2iopVdLFl6wKxukQpixJdbjBQomejzJw1o+v/kO1MITzEbUFojcUFQi+VS2lNRMWnAmiSc7vBaYoAaiS+xPRRLKazAbfFh94RqK0pZ30mPvRES11MAiMCkSnYOMGQPXa3LAd3DLKaU9edb0qMBXkdnLowxEwlhzxFnPNCFbCwQna2X0UokpxQQEc5ZQpi9fPPeaICWzq+OVFIDeJoqOpH2/J+tsI90fDMVp5Vp+axrWyFqZ76bf/2w67InYsmJJIyg9FTQ5U4vo/L1fhxJGCofvMHTnMPXuA5kG5Wz75y2lTMSFSzSFrhRM/kWxMfYUMEWTGjzCPf+7BsX6+MU7SBMVcBbifbTIrgLrqf365vt1rp89g0ENqaIkgtU+qzRAmaMm4cN+iejcx3WMcb8NfNCBxjEqiNm2hIuxkmnbj4afbQzfizJYRsZeDvupW8v2mxzsncQ+ouf5lAFkgu1eKjzMRFFXkmd+GBrt/if9PzXfQ9O12imZRV64bFjyfyc5OYbwE6AYB7HC82J5GkK14oHrVV8UO1+LiceG9p2yGTay1ptSVikXSJC26staNJGmFm+pXVh7UgSGRM+Qo50zjdm1S1YiVQlj+5z4SViHpIkEKTduwGU9gzT5bJ3PLcQ/gmSyaXCfhaYkZ/tQIjS0MOg4S80UxOukC6hYZr3FjsrMIEgjTsyB5p783vOF/8UWyy7tuhGdg3fw4kgv2gCt3H7L7t7Z43rFWlS8JZeBLhscLHbs/Dd1U/FErga/EbwnXXl2aoje1EP+SSIUzBMfsEg8HmRsJJ0Y+Cu8lOfhztgNnjZ8dmhxzOVBbYqOxRa98nYrH+nI4ZtX86ljC+VrbxeZI5as7MFX9F8HO6RckiEioOh5nv2NNCUJHgrwN0Y2PrgjTWxjaoCh6O4sNoiwg0SuYvNf/LS9wRngE4N1klHTF/Y2IDrj/PxJPzJbze+HxJOV9iGaGhMy0+8gunl88hVXT1Vx88LcW0OvmXTCiRR47+GL25MFWxtqQ5TiROB8BqowUZIuxRmjx/lsQd6skwpzLhtlnBGmO8pBEda4wAiugNS7ElSUTSiUxigDncuIOaw23C9mn7f7QEKwNPJdsHHZvMkFbN+EjjQx8mhJRkGaX9Bs4KRs0gbI5ToL3vll56DTGb8QLjfDH3MePIN30yJkZsAaEZ7kWVDQL9ygcgAkeanNPQoz7vY0wgVxcbxv8eKuLbF/ojCwbiEs2ERisD+XaB4NaNohylTWnsxoQ3Tqb+ZrPNSBSw/8PVef77CTO22cW/+Mq/rhDjajL3zgVrql0Mby7sFyVYi5FgbWCO1e4QKpvok8w7GTNqGkpsKedXrNmTMA2idnu7HZFYaPmlvZhOROMIDWdPo20bohDFsHSvaMgo4dTptbh/DjUPQ6KwhnJFT6ZYS1ZcBODYAXfGRnIABk7eZOigLSeRMNcYrQsk0cLmsFNZ+tCUY9UghA20zIOQvoz8t+4wHMthlnPyKz+9iV6dWqVprJO5Rq7dOQWwrZWtrttva/nvSBkRMk2otSKoGanHHmG0bnNePEGiOPmzMQBUE9inpnOdkg8vFa2jMG0DSiNt+vlv6SlDdB11kUrdICSoTN5XVMqCV+/aiOqxmvrUx2qXPyZQIk8wCqnMF8tjj1HDaDEhpQv5cbDHRLUlNGMmL22bZebZytg2179aTNi6gAnLJzFh+SQmrFyJCaueQVrD70kZNUYV5sWkNikk66KQooJ90RZynkaxYptnocNCCuhWAxFWgGw77DWpuwaxjkdeZhC8LYf//BaPk2EYVCRaj/9TUvdal5htOlexjIt2LBRSFGzsgYZmKPLt6Hpm/2B8SDxGvk0MaQzaMjJrx06+3Rwj377okpn6EpFvR6uSb2vHXcJadYv4fTC1Clla0RTkFJ18/393pH5/mYSh79v0+EwijG+xNKaXjFH77hUl7wG9NSLRB2REjT2iOnaK9NOBfRyYpGVufU0GiYBbtSlkSOJM3YQf2XJ0rznSGvs5PrK9plW29u+rvuQAmUsPmEOfflsewGBwS9naR/Qib0fQTEpCLbBuNXMxT6WKf0f2EnMUbQcUoQnJB9TodCoitVns0c6xO0lIst6Qc6QhW3VDOnWjOvlDp7leYdAk1Vn7Vv0qzs8Mq9P4cvI/IOuFTfDiewmRrX0t4lMVVpbYzygM7+9PA10Aw5Gth9cittHG2vFH6Rx55ge3FN+UMgxAzv6Q4wFaZaJF04PIIul/5M8jMkdJDbiKZWMhupBO0zEssXMxCLCDh0mZlHxf3d/WY6xm1nL5jh7jcfZXTxRYpqsPtLEvL8NmELsoszWjCJE9WRxPG/ZTzpRvYNBZj6Tu7z/t6foSyE0xSAVMWqkee/9pF9UyCSwtrlzVCZ7vitEL+VvYJ3H1CM9Toi5+GMDpP0mcikjN4PVXC81dDjiK3znzoTR/lhJDWXxnQi+AddH703pOAMTAtepsooyyRNnY9+cSGkuZylgipbAuK+GRDnSp8aYER0LRnxQUWOYLfMb1Ay+4hN5cfCxWnhqcsUUZVhggOmOfbGaqzdmVEGGr9EDV2oPity8IrL1eJV+vacHjY/75kjPqmMNuv+dNj0kXAGY8G60vB7oAkuoos6tQ0gKfAezWEFYap2lrDJHPkfDRqXQmGo5RYQYHICYs0KbCWyf1wZaHqLj+mmBX/ih27cYhsW13gjGLAsEi6jgDs1aptDIguLpvYHY9/fLOhceUwteGuvw/JnQqBWOTBvYd+wYJkohQoDN5s/gqIqI4rRQyRK6PHwvJySP3zm0MyS6Q6kA5P2lehyKLvVVW9haVuhpJ3qpN7Imb8JQEPVDH0lVnNclN3qBJf/OgUfMVROvcHxfUBGVkOxsHx1bNVUChrRscvUqTo0TJ5CQXvzLpdnpMwmQeRmq8M0wpzrQuEAancDUZJW6QmXGjCDyvl5divQiKmZlKkZfTisPsiXA035TOC0SW/1ESt4Xm1UrECLINkVUa3Zl6uoVYRhWyEZtHYErW/0D/WTnqvx1MuW2nEMjcF+gUArSn0+DqBvAp8NUxQg/JlkQl0B7x+zXEEDDIPOOYOAJofqnIgVob0BHmutfTWdS1bHvg+KiWTP7WGgtQuIdjI1S1taKqTkUPgL8YHZ3toA0ZrSYhDJTyqqJTysMYLtOiC9NAIeQfSGOtwN3ADD+CpMHEJ+dhxNhoGx5z0De4RC4ohRVCYmtEaXvgOQaUeEAKFSUl0BUtaN+HA2mQiHFALEaUmqBxofQ4FBxow10EdnYvW3FsNSfqjQkYtsnJa7VS3npKsklgTpXif4vnTJF8m9QYXRiIEjnEvNaeGQFIuwDDqw4RhPd/7a3hfKQXoj2SYmTsQrOdztU2kbaPyMMd7IeZ3Ep9EqU+WZeKt2Gp+S8D/EY943RGZxi3beu8l1sw8enbO6G1Ri+nlJmoU6fVmXhIppUflQWmupCE7/blWVqLjpkKdzpyo4u5fl5IN6VPJjo+nm1KzyVaIR7OuInw/IVkU3om1vGyXX/Wj8/Y8cN+zVk7PuHHz9rxST8+lxJiyzIfsTJfTMS3+JKfO2HnzvN4Q/RDZgb+nN933u47HZ5vx2f8eNnqeNaPj9nxs0lOo4wo+RI1QvWEm5UAFjR7Dj+fRCO8DAh6dVomsxfouMRaew5dARbIyIlp2qBBE6ViROFXrVk9FYxgds25WGLyc7G+Pxs7f+JyrDay7iNi2WqWf6QhK/CY0R7rVeNiIzB8bx+nfXdkBMa5BZyqjcClc+hfbAQOXDTU1SKly6FfaB0MB7xTBi2ocpVo/8G0QEl1s77dQBHT/twwhAWYptg58Pdv1HGBdZw3rCeKP1iA7QXPxyEnGxKWQX4Opt934897gmiYVdO2BNgj1g+BOE4Y8h8X99YaA9Ar5mrijpQ5QE7e6Ifjke8685bPgmiLxG/VUxdOq4OyEEH/PK3T1VnsYs/hEoCNsuq5eFgci0G+goKftbl7Jpbx+myMoYPmz0XVAYnh3507HcEmG0FMfsi+MEUiXjb3O62Ep2J9Px0rCTzsEKftOX8RF3eN0o5m1lJK7Vq9aLWtNtmZz9jQfQ5fHv1zVwastfKgB4zZ+kIfj9v6mrT1jfkkGkqbup6mceVLFc0NbevVWprzaN2BISGp7eKwD2CdGrOL/1pi0mIyFownXEFa7JkgyhhZQAqZReYVotelC2VOfogUI5FeibX0ptFpxy1zPe1yLXFhlBTvMlTzh+Lid2KmX9xIMlxljnk6kmqeLlUb3yd/se3VQYdhWiY8XWiVoLw0R/VIvB5WAX9gXangLxyQro9uy7GaAMRfdu5Y8BpNhsVGdX6HqM7vwKOCt/FGIo+lH3wsCU7WseTuGdFclHXeg+CBjojNmspGVJoBj4wCmZgaGpdiS0bC1PwIkmFMJkxt9TMPFVuZA31qtczuTf3WmsiB7gxJo5+QsX0FCTT2pypVVlEgKmYgV8d32cv9NHiOrwscVH5JrEsoJ9NSCG7eCDmcmZbUzD/MIEL4iM0ns2QcUAiqnXxPftKND+CbcrPg3IoEwA2Q2Ue+WwbvonhnkJSUBgnlR4/4U6KfxhIYtpEyDpRGvxUzE5lnMGyHwtLRHROJDNs215XJsMXccfUNmd/QulRCQ6QTARuKHE3zcETXDHRtudwaQnj0GcIoWAaCleG5hVc8cxNdLeH9+yRpTCSuiWV2yeTUGMhrSHj2BjG/g2Z7p0iSSAitiIh4WEOfesivE1Yc4vOK7+Ja04aSTK8wAvROcdghvfWRTcxUM0+MVyZ7JDIOgB2EA10WULPyuA6kbDaK2MMalNA41AHoYGpx6hBRWvH9B03sj1WrvbDf3eKNIcnXUbZTNjkXY+eBJ/5WgJUfTZKpw+mhOte1nHrtbdK624MOgl8E1FQOFlS/6WjwFuSXW5moFVmOTTjZaOqRfaxHilvzeCKRJrzSM3gfcViXOVB6BAuWDQahCiVYzjBjuuCBDHukKotfpvkLYHNNgus8Zw1RUWPguswpTXukNJ0ia5Ij5GBQ9LhmR4y5dx1QnujtyNbDo+03Rm9kWj1riDCoCNeqkj7JZBo3RRvzh93AWlBMraZEQWtdh1yf/2IQ3WPOAlN1X2iJDSFlCBgZk5fMCArs2vFfit434Mce8++QrKN63k7ZyNn/huj3H9+C+HIYQREUYL/sEcPH+K/wUiABVvXK4/87cyr+qkNIBoynCR87pFukLj5atSjSspk7y5OHjd1rF22IXnh8i6jMidGvrj1QyVbGl6qsmZeK9xFyZaPpJxKT96pr0SAmfNIYBfqW7bTNvg4WrQPfYIqjFYFskbGZK99yT83tuBY1d73GTIy2nMHw6KqCA1608SuFfBSCeCC5TugVig6acZO85hUdK/fuJRw2RAq9hpbZJeb5vHbbwn4FVFjDf8mBKts7FN6CGW9M491Pf1kqXwncStsCgBYKXzRSnWQdml8ZXSSnvb9AetEL5N+dxLGv5aMoTivDswftUOjiTrpbI9mFYlmJ4Gw/RUnwXHxEoT+YImOniurRo6c1oWyVep74w1BI8uoLOf3ARYXEly1E1ubLX5Ov9qQ/X/Gk/5JIkViBbz3sYpiDM0OAaJCTsRrKkmT7CyxvbaSIY1I4stzT25FV3owNVrNqe7Ac4wQFrR4rlFmyuSBrwc6UMCyT8ykOFmRhRGnSG5ZNEu3X2cC6XnYg48ocMmGF5cHNF+CitPYLX8bf3Ub9QTeTyJMRC+daiOQtRtS5Sa8/KAep/BCkqqgO7h0QrQUQmaj7SiZXt/0mZjim7zVlayvbSAR1XAcbImNp7pCHGF/gNVBu9vd/4Eh7D/bnatmOCL2lNafM7jFJztzPOt8KkMx7zKdt3oi9nmRGH9uY/JXxZ82djq+w5mO62JIAOZTLbTFUWwASr7T0ImaSQUAkPVQZk5vi5UbZtINYAGtV/tFaxC9q5EtgkJ5giaUdLRqBfiJ5akd8oZmzukgUtxYG1Ct5DJLnqgXyZeu7ASMdtM3fOOg8BmEfR8ljA4IytpMOD5Gm7xToz4YQn4gxZwrHUvHbsUCzXd2wY0HDhSOw/Ri2a4hhbK4G6QxpuzwiMQB0GwQ7TIr08AA5t+oqSOkav/wdaMD0UI1gruATZjaIFiL6F19ovdM3we5QuVZtE2wionjRdr/lAT8O3feYyQT1NtUY3+ci7IIwOV5uF2wvYhe8U9Fti507x3fBru1kzccGr2IjLKNTDGLebfWObt87sR+qlMkNkdM9Cq9WzYWtkILVg5cSEhA5+f91skHdFKtJBb+GlahuCmTuXeY2bb4wHNGKU72oc6aOv+BHjHGOFc1fnfOTWDPPfmO1zCxx9rFzYZC9PANT6uGtMI9W58PdsHDhC82fIk8xW2BC6ptsVN7ocUs7ewIO8Ec5VcxT9iK5gNp1EtZwg3m4vRCXYBCj8Pyyp8Q1SWbomTwi3lHSOOUZerGP65XrO+BFwuqI69kq3khehL+WN6m9CYwdjyYifghp7yFzrbMPm6Fr9W3OGcdP2zFgoiG5CYnNQ24Tpi+3HXItkrmK3omxZ3ANJsUtMlnOkfvc3Cs0TSEnvGns8N2YL805q66HO61Bd1rGpdjdadnInXaDog425/VzCgJJ+Byi6ddtomRkR2shQPJobtM4qZIeHvkz2dRC+gziJXayVYkkLZ5D/WSSpIeyUWAuoTLXgWkWCgMsncU/6bviYxrNY9B501WySDQciCOGPeaPsHXp6CBF/oj0kvkj0pA/glq78kfYLGlN5o9ASGl8X5nqeskFZsdbNTtGs84f0bK6KrcoTQYbGYMbcknEZugIyOXMkcuZkMuiEvKoIwoQmzGevhnmBPkEkObucKU5ZirqNeDbqJYLHprniLtktn0hx5LFPX1pBxMe0sgiGQjlgPNSrkS6xFHaLod5VMuH93HnaR4g5sQKV/AMLCBYZk7H+25SDk2Tlw4wlZfflYqvcWe4Hjj6VLeBcCbcxt9S/cZcUn6/royrKw5Ud/NaBmEpYZM40JRZ6myNiy2DdfcaedKfpAfKpsxTZv7YltFwy8gdTcaklt9NP+6CQydJYpJ8JaDk9nhNGDNnI+dEbwQmhjFpAZ4hcHAgaMz1VUT0fHNyDWsMCyNFsRSFphKzFcYj4DnN+pgCEH6O22Sv/iSqznyesEcR6jEHm8aKnrowCpSrjc0poa2Az8dOIgb4fEsMXJdC0DcnEPTMYCKraxqAm4KOBgS9w61T0YOBwmvQES90cxRYBgrNTYGmC+6mFhD0NYSroRTA7XxEkNyWaFw6cPrFi3t0QT16MvEePZ1c1KNnlflk1KXzK7p0XiwJE13aDV3anuzS8nJd6klK1tdJSsp8skdD8iT2NBmzmWXCRsB8rhQl///ernv7wb+V5QxkgP8fv5Q9mIQEeUEIC2FGsTLZEh5CGxnRKg1BXEFwnSi1mMLCbc9uzDYZe+8k2cSUiCZ70IS9pLWrZzsi+PYQaZCFyJSDciDcuYAeYzgw/Bh1oJ2qU7PViXJ2q6C6Yr9JlqrsAGrDwmNmpK2LFCg1nojck6TUVsrjUZzK9yVxfniiIUZ5GoT5GnS2eZgjCt4QtZmZDgpnrogFrMvJjR49KEqPxi5S8baqjXsG3Q3Rp1/eslWm5cjjUyZDh7IQn+iOy0HPf+3pV872rkKFMi0BpKgQrJVcgdWZl08j9vp1Zb61h4RIP4FxgoAqJfhAJARMmSMucMoJRMzK7NQmsI6mcpUvcf1+R1ZHDq1VkJhZT04HemFgBunTLR6KyTGxRVRIwV5A5ZtZUzcPtQoc3hq47zKCPgkSFJYsreZEqVeG4G3YGctk6ImtnH+YEJHEHihVRAWHMARtnRMFYyygYDkdMuBz4EGJJgKtveaTniwY4/JvyZLG5E7huRQ2ROusK8e3iIaHOdWjidEnvj8k2B/WubTLgYD9geSiDbGadq24en8ADSgY/Sb2h1bYH9iA1zMVn0RlTk2KykgDKFEZSYMD6QSNHFg1kFFBCSFsKm4i1NWOtmwizNUKvRXOrAT7yDqnernUPlKJtdGj7JC/p95LYk+VW+8lomTCXpK4ewF7iagl2SRBo/G9JNVe4jaUdEXsXdunSFt7SUpgTr2XtFfuJYnmTqJ9M9FekpRtAX0b2EscxpJ47B1Km4jSHttLTrl19mzoaK0IjCyk0sggiHc5iy00J3Rt8SZR2SbjPfyxSFmj/uevE77p2XTXI7RN8WH2k1/y4G/okhDUPPmMgk1U7GD+Q2eZqX7Rb/2r8Vu/Uud+Qedw5qkIuBGU939Aa1emqxZ1PPp4mPBKeFOQgZh54DOInMGjkQQtRdozjJtgjrRZWnxHErIv5v/LRr+mz/mo5gOhi7jQUaEUGMjurWwhEROBrFeib5NKCEAgSGQcfxCN4Q8wfUR8l3jykFt1VIasIChbqd/wvI0CrNxV5w1VgjeCJt5tJx0z8R5aS+01mBsO1DtJ9VxEwESqleaukOkk2W0mtArKV51vyC7O9XMk2pdcBGemZP4FlqTzUbDSCuEQYBBJ9ZloJQzioSSe+qJ3qtEOlV9yh/ob7E9d/7X7avcnOE3rbSn/W9iW/ihOUrM04jWbBAgTw27vR+/SG2LbDcwd+kp6PxeYdP916YVXtgCQ8caoAS57Z+/B9wR/0sWbDx0sG4ufRsRs9V9mlqqXYftKDti3T08v1ZaxJfv+013/fjx931BPOVg2D5atg5QqE6RTN0kS0srz0d0KRT6e3g0cJ6Tz7ftO3be4/IMNe549OFs8vvbQwcXl7/3zH//9+D5yVFVnwP+4vjpvH8WDNiyOEv1py6xSkXneJaKLIyUjq9HFmWDFDSengIdjBChW/rGQNb7BCJaWssnFnqzDF1d0wEXxzRpjjKJZ+VOIacbGNnWjh9zQZlTnReqE3qOXpVhywv2+x5C25D+TzyMZ58V21sAo/6sYJDQCBs/kqZiNkb+Zvrn2oK2IURuh8FhX4iBru08fMVmEz6Yklw5g2EZAmDaAMIXldTVCim29AARtTDfiJEkiZxzWjPGBvg1ToSaa0Gej+M9xLxZjhbwpmT63jeFsnXaiThMFnG0z8Pl60ulm/l0JOSLXJw/FAdN+DHkbvzPJFV/wdAz0+XYigyCSVBewX/95VH34gu/XoCqMPVTcbj8d1xTggm2O+SCI2Fa5Z5JXUe6Hk1G5TyQry3U6IfvtI4hWOj1OlFw/DRnE42FxFFdc4AFj8igtRiG4TUJd7JEH1dkE75//QRxnE0GWmUDr0faBggahN2Tmt3cMhdM1JA4bYRDZeEL7Va/fCVDIKteLa4a5SxueQ1KaX7K/BHPiErWmKMTtJbLrOgVnMM+Lq3YkfLqNuhI15DeYgd2848X6PF/GZpoeGr1smWSHPLZfs9gd3MUtkou6A5MI3g14KIjlGJlCcaxaJx1pfk81v1TNS7eLNW6dJiAaFdUcFTUACsu0SaQwYqFkpGgwVZPYCiZ1L+YXKpRfqL0YNxajXOscOAKe/4NVGQMu99svmfv3kPhuQwZyoMU873hjMT5oXRfSiAMBXnwkmcxNjmsGGbbr+rI6lzkTKYzdhF/r4kg2BCTtcqzPY/553ANZTsQjSrj0YTrpN6V3h3P4d3hTcrOWuM26FUEBKYUdNFA5dn/kyVNZD9h/D4pSzO32g5jNGiz3gxRSFBv73cri9F7V6V7hLx5lFd8cPx7rgXepcrvzZ+JasvDQcm31rnYLKGYFLlVdZrgS5YwIfQZiJ3G6EcQeg0qK7Pj0V0Rf67PPAYgc5+Rzl01nKkDxM7pwZoaMUSr+a0w3CtZFhVlNLI+kiUEIXByiFGwR7gTof6FQvIfcHeKRYfbkN8dTo0hsLi3YxW2p+tZ0aXoqjVOT6uMsVixtUv3HFPTjOEXN7QQme7X8m6cBxvpKGzBgFK9++lOnGQhevZTWQsL2QYS4/DcyLNwuZO6eH9WNb0EaBABez+v7JyJeEKsk3IXv+cjMlQgi0FQM2LzQhjFDEdfzaGqoMLA5kBT88vs9oJ25iSGDexDWb8R0bWMx2Q+Q5D5RUYH8CQO85SJFssRIHjKUY5rvrPW21IOZIcHwHopVWN8Iy7oLT9cPYDG9S/l+yCeupygJXjL2+IQx5c3AnpAJANYae8Sg/U4u/UldAGVqaWa8iDmM8+chDIag5NY6IDnayKyoHftUmZ46NOggfBfcpo+FZNMw6yH0SIReopzvgq8diGVFzDX28Gx7mFN3riHrLVsKM37AZAahG1sJg5QUbVLcyegKCGTmk0kYG5kjL4EjDnxGiWOrnSNvrDAJfDVzCKVCBlF8aknk/cu4jqNL62la0yK0nYyvH6x31fIT6T1M3LVULR//yOHtMDFIH9iKKCriTmkqFa8gLyVS0YnkeULzuJBhkNEvXBfmnAJChZUi5WM6SUl+MGo3hyaGQ6+Mi2+yAcU9QXUqbKp85n9RdKUzNd57y3gV4vDo2myX5J+Ka8hPQiKtCDK+w+oYuOy+8sx95emqCAImw1wdPjDtYQS22AO0O7WdgjsLfp7lrnpPmvdFzpAt3OKsiCRQyofMCbmKVxy/gUSgQVb3kC32lzWEnVxOYLVF2JyTg9TMkzsXBgkj8vDv2jthC11MH1BYeTFonlpsPgCxnfeYRHnw4ICT1W6LcB1F9DsXbCcYlWE/vdNzJ1INMKPdYvPYYwPCylr14lAmxwbpbrTy4pb7F7fch/rc4ZCa9F9ZBe0r8xs7u+5D532f/hMM2KCihmS5g/SWyeB+5ae5RXzfdZhv7GG+2ShGX5l5XUSdycei4hUrv0nBSHVunEwkqe2BE3bEBM4tKL8uQONk3oiDdUAwmPu1SnlAaXuFesIQmwCDaU4oKaQ6zH9zYo6qaZMVWnpzq5iySNjq4cViygOrV8vOhhrbwD3AdJfOzVdzzUrPQMzueCKntjIUZSqt5SmcypaHJ1thMqABSB+LQNz2iC/3wFlPBT3SvrJRVtGgdf+hxGytPA6Bi3y98QWCAaLIN1PjsgijtKlaDkVrhiRBWlYoTCPvXjI26t1sGJvNNIrTPAgMt4g6LOrHIbMDfVeBFx9b4p4hAhU911Ndw60a4m0xfXQla1OuUMqIEYyLgkXmhglIRZkoRRT5x1uZhZaMCFQMgNxLqmf+FOkaimfiXs2DmQhnE2tUk/lQFKkOM5FY5G0hihC5Viiz41Gpc/N6OmqlLcqKn8JCnKOtKmHWZQZo7fXgSBNhM4+MxFuCkSRYWgAzz38tNku22U1Il6rkPZ5bFvmtEsSytjgb+kjFhId5DnJOSkZ+cxzx5pRceLA0muPlnYohbEEjaA86t4UgxMxBgq2ycwcJTrUhklh1D8PVaI9zI3RbxtrUw0Y8nNtWFVzLwTinoVmMkp1CMMh/rE2fFsW6ggaBOZGZ0x7clBWgGLgDCW+4ePjoOJqCFKjt3YJ4DlK/DuGHfdVnAsfRHvt2Gzav8RNH4dUy4zLhHdWTh21gYkGg5Y3svoOWh7S3VlDytgH7aFtdRomMAFc/E+1BurGhiYtDzbSMWJkl+8UsUvSYgFMsOA+26XXfJuTfrR7efsPQ2ZoYGOTEcDIyAxkwGULf5FJnK/kHVfYjsQo7EXtp6y5X2sYVAfmMWGOJG8l5xjikwKtKDV02GvlnmqIqi5loxP6KYHAQL/FrYzuo2ONg1UmwbwFY2zLzzTY6m4FnLQONoWpZPJoo6zNTq9ZMuhRr0osvuaghzkXiQsjAvBfG1bvCuNr9xY+r5b/puMIQYQy/D7D91enW3iVH+Uz61lpuLWlN+tZssl40wpr7NcB+bmyA7cYA2zLU+NLadS4OLuKVzNK+EZyLi0/LM/5cfAn+af4mDq/qmTFr1LO2vHB76g4Fq/KRFY+NLCb+HDMujBXBh56NS+Xh/uBFtiP2KPVMGo5eoOEs//mRXNkIjLtQTZrOoS3Vc2VysYpOCQRekrHglgAud0IWp3EQUUE2ybSbKGi1q9DRwJECLC53dDeyBzvMsPiuJNDNJk4326jhtw2nm3UulF/X2i5x40ysYdqwvViBiE/FNiDmfOfiy8ldUI4lcmjCwdl04c45pxUQCnkQWeS4RXToRIEjHFQIyFqhVOeaAMrl3oY1wsQ4EkEh4qgIdICxWP6T0f6MNbxOeD+zglwfXC3573k/hdhLKBmIsXodlxBX9bIV+BopMmOU0PQIzisRSiZIjY0VRgF4gHBXxLHWLx77TBbGjCibQkfr4SeFjveZ2BcyLUUtAau9ZoFlNZYbo6Uea45kqpCtz3bysdDrT8Tmbh9T5MgzsniszjFAPEbNSiAGNkTvpyRadgLZ1CP5uYiKmS/bzxyhwXseI96TMH58Zqis+IhXuz+q748uc39ec5ExGVk4zs30YM5Sp5YBWd44r0z5BZaTkjwtyEao66//AtdfX/y6Vp89l1589hQ/omtOXGaFOhFzP7aj5XgwBohiCx4xmZAG7RxzzmyRYxnS7ZKfMvti0LJeie4fZMH4d+Gtd2BlDV/Pfywihp8jDT+/YvqYjcPFt35wkI6VcBQbhe0q2h6bSDmymD8wZlE8Uv01zt1w7DFTUKO9xX9KFiOm41A2joZnL0l1tg2KwfGMJUoCpSjdRPk3uJ58MpaXezmmVaVsLXJOt2CTLOwjmCnbOoULDsPZ2lKaohZG+w1gZ0HMPG0q10M8VAauGMAFlogsXDZP34uIkBuTu0OExI1mPW/B8zqACvZCZBt89ZItiI8kIZtZjAcWX3ON6UE/AIWsxaB8TLMWBMmEZ+bwZ972hEI5EpeZoeJjcRIfyg5LQFfQQ7TK1k25QFt3Q1s3TAPnIpCFXbR1Jyu37mRi65bMK5FwP4RnKCtNjxSUQqxBmGkQNp25bqmmOYJsmNw/IZ3k/xN9NG7TVEz8dBIL8Lm5Vi8iqRepUpdRQ97IsjY7omqbsoxrkpqr0ZU189RFI82kIDc1k5FSezwTh+zhX+RtUkqgxuT/PY47h+ssfUqX1CBmzsQSmldk4wBEOiQCaQt+3QlpC0wYggqPPLSDKXgBQyApYkjflEQH34nM6iQLmoL5BXwEkXMGQfZlPJHHeCL0a4ShHmWDlc+zYCyA3/zkhFmq+vXYSdvBuQZ9H4MXdhQTf5+2ztkBuTUF5aJdABXRl/GxS3YOfYmDZHf86dORf08CquSblLVFRjMaypQ/hXDGFSa/BS5dsqmVSnnmEQP5mXiMyDEJtoqW9uj2GFmjJ6wqZPFjGFYn5BK2/pxyHxZYlWwhKL7UEcwCYTVDoITHXY64oDLfBKNA5E9k4xSlrA+4XGDVfZNVyk2ljKE/BR5GxE5n4V3yJ0Z9AJuLrBHuLnT/I3OkJGmww1RH2qRtL76FGMxsBfjwcMBCehLoEE2YVplwj24dSvbnYZMO3rwA4oo9W3WAzLmO5maU7+Imr2fuUEDnNrcUJPsRUM0g8P0gOUhDLhflOWcbYmoQwireVELEnH+ygjn2muBTRLSZo/+3S3ZMzJIdhA+XbJEMqWQi5BxO9v86as0mDa1sMqpoTIvQUls0lbTZ5yIzUiDOrbEHlAdc8tEWTU5lLWZtOBnE0kM+FgwWAfLaYvAqsz2DrLgTXHxJTVSknCC5Zydo5CvsUr5TnYgJMCqj4N8xk38Zm9W/4Vb/xsjqnyzR7twb4QyYrUSACR3XZIYB1oekME6rSuI/YqdfFlQlc4OlykjyyZBNrG9o78d8Lw3NyqxvCQmud8DQ3Kylf006AoXBtYgDM1ra9K+IZdy6UJ9L0eDFfyPQfLRpwBiI5mYvBYHbM1ijRmrKOvNBjW5rhtlE4qURvuhUmUw2ZFzdu8MXpAGZrBltQzbZVCCBCwGNAiqsdh/aRPUIMC1fXT300QAZiEUpE3ujM/8ijWeB1jbkumVmdWfi62xfEB3VmMj8I3GcjDGc1gvl/8mQYK2VW9mTWn1ejxGWCf61AvXHK+gYC5SOdnatgFy6OmgkcyIJnCM3UOIGkKx4KA3BGDSpFd9Uk4Nip/O8MD+J0Zp4YkfP92l9vnnMXrkhepsWeFQBcE2i4uxovby8PC5lNYuJbGvX+LlbHVMHB/eWGmm3WUeREhFkoEiAKoc/G49yKVUSo834PHpkN7wwpMuueGGJP7fetpA/HptbFTtB5Vkv0oCUSYmgIX7+YmSN7QBhZo4QNO4X5ihyBE0aTLtBA7aJSASNW4I3OAc8ETQjF7GnAqkXcRhHYe78d6qtvJsBhEvlHpw3tke3EJ3coKrr3o6UKIYmE21okyZPydgF5utsyGUoPLGIaWy53YnI856YgcLld0jwc8UPa5qtVhNOgkSsfhhEIUbE2VkIA8qcDr9yTSzZj8W9pQVccHwhSrpC3iGVT3ZTlHFT1uS3g2I3Y4+z2pNRQ3KCA6M5Zuc/MVoE/h8uAJpt8Yo57hEaaT3H43qOxwgP1Bz3JePJsGSMT/rvj2vvPia9ci16CgKIMLuwqFKkCWAdATCFSouKrx8tDB475cQQZIyXgIJNddGDRQUpLXVUCmghSGmho4LYllzuI7rcfwLrkksc7hfZIcbji9KrZ27jN7UALEbTbWRZb7VazZZS+ZDucJvpf83x72ZXb/B7GwQEpPezX+JwxVbNGv+9JzMumNtXwTZ7Ut4Pf85dd98KCcUJcmPnm0kD30wkOiCYYiZOJTjVmDiVEn4xOqUbzJPq1MYvtPaAn2tqT/XX8d6hHEYmAFUeRdt8c0zn55tt3n63L/PHY00b7l/jWRkIUD4WKzzlCD5tyC2D1z2hBqexJ+8FclTAhKP0Dr0klFVnXlApwNdJKAw18oQO9VXIEmd9/b1y39rpENmdihi/+S8GiIJAeChoC1dEcCr+0zPl2Mhf2ovUGatf+y9x7ZAsRLJoCgHftiZTEBVZopinwPmiZG1hrtMH4zopPOLPAcEnWzaQPObr3uXb3qSrO570jit/QPB01/HfvUt6uvEb4r/TifjvD8UhlqIIGzZdmRvd4aU1UF4B2uwA8RnZYx1gWfylaf8HGTs1aZrNR36hxinORrQtlju6bWO3KGfMgElfBWv1LRB7lcBAGUgCw/DI8sxM4fMywlbzw+JT7On1facZzpT3I625k1bjLuba8yNxrXWMZUWAoYuhFDQsfdtIqOEe4azpmfYdGTN5b8kMhtZZW527PFPGQ4VoyVMWixNDlA6eX8gGz03RtcT3XzuUVw26jvkxQRbpIgtzPhx52heFb8YgkrdV0UBLZaz8vgE66nG+fY+Nc5N3iCpMdgXvM+zdqWxG3n91Q9BuiGuECxUcT5dK0Q8e6vwh30a3DCFSe1JlfwgzicLSYa63zXS0KIceOR+R7DGkoanTnbbqrIuRO4jMM57o5kaQA1ZDKDQVV/4tWgEIyKTaCeluKFZvhc7RHFJ10BO3ZHWGTh/PYhdqKFouUV6e2KPltiymDxxEzlQiLJNR9uXxzJ0zstfXgW1HXCWKH+NErboMKiQS/vyLrORi+o5T9w3ixePpYVh8AX0/iOwohw/jIzs8iA5i67TfD91nJkmcfD56/+Jbjx1k4uzkAZ49SCj74vKvPP0Lvx/fh32k6lXPftpr8R2YVs6CGOTctbIvP8Wx8nQyyKgDR9VTydABFoUPpKeVYAE6l9Tv/XWasjOE7tIG7UnKYknoQap4milnh74gFu8UsUDDDYH54ZqEIgnxj+4sqqP6BeVldBEtw8OwsFujIKUNldNtgJBwSejXFokSHH5JnWamrTQzTEf26C+4LLNM4cBeVonuCWc7MOArgmjbvq7dM2iA8Oj34z4N3iXDxMMphrkxaW99SjPDWeRDmu14Oyss2vbt9yxo27SD/IGRRsoVRjlHYoooVSSnFVEmgizIh9aW1WK/6DJNB6W/bad9Fi/Hnq7EHdoe86RypIdGtZ2CcSJaeT+IlhgnAE9uGedqSiacaWOs33wtV9PyfkY/TrySyNYag2HCnsQnZPOQ7UKqeywnUZwfjcWfHUAsu0ZUWwnzumjpSzVclWN2xG3ANBAh614GCyN7LAmuEej6Emt5XL1wBnE9sRY8MOuG7wfNoWD+EtPq7hV5zr22gB4Wi06m9ION20n907gTf+5Y8txBSorsxOsymRKZt32h+MkEcF57ibK5MLDe/XuQx29dypkAJr0Df+60xXwh/8CrNVMEI8WrskCkk9acL2CBOEiVDe+xeSw/K9ANPiXNKMxBfjNM19EIVhOc30QLRcDI2GtuYWIPbBJxQNXbajTAbFeMiOOUt2H+JPm9vl7RycV1eUnLVb3n7fAdL+VWPb7jEcKaYVaDq87HAjU2DgZ8kn0+2BayJZu7CCTHbvadvuGPrUixYEJx9TmoU7v47vlQsT57pVjBMVT7KevI9/RGj8qn2eHMX5oahb1sZlg9ieOX/jIw647/9MKjdnzh0fDT2Cz6F7RWugwtcncon3ReeI45KvziNRmnXLP5+hwTNHQncBdl03lyMhe0qq4iHWMqlEpj/P7YGcvkEGi6dgelY/P7kCB8lT5phLzm6hNFyTYhGZW195JOEVirs9HUbAw9g50M3y4b5u+Lm0BKyRc3cz+GRDhsHjI5Asww5TEcw48fk7Dr0EGoyrZfT8mhZv6GO0/ZlZ1DSBV3B5g/S+jSRw5iG80OYSQdOnjQton8bvhJOeiSGg0JjeXevRw3yWysLE8TETGJYzyUi0PGF3hRrFVtWabAmw2hoiNmfq/jeBU1VG8Bp+MgiUfwynn+MaRDTJAHMfbY4wRi2G598OKbors09+4V7zvEktEedLDYJsvZOea0PxfV7Y0zxTLRVdSejoysND6Xp5MUS6MnUw0Aw9jxmnHxufiiGH+f2uPXR5e73kVUTGNKBPl7xycga0G12pSlyA3t4kCfMQX2FxhsH1HPgrBKveQAA3eo/nwTTBeJbupBA4rGsL7fOCKiCHETDVqkCBQcJPXcCqlLNfWK5TSYu+ooIc2kKJcJMgoziZy+sWMZIWukhzUuAuj2kmta21TYFYtamM2Hw/SB8pxq80y5IUmOX5HjEdJ6WNzeH9dsllTdEfEdfxkcge4xmdPWLRrDpI5unx+QCZTazHzIZECAeeqm11Sc3krCPEhGtnhXE+pczMujKmiot2T9hQ2SBmCcmAu5C9AH1R9IbCsYTLFKahwhkLtyCSr1V3tMwazBcMwNFeVLcSp89yJ3HSRcsV54U7L+oFy6Uhog2TPz/R7TPYAQFkAZtPYwPkbwZTJHYAZdwM5v1vU1Xs3a5L78/wWv8GESrVCYMnUT+A6c8wwNzK50p3s68kGmKDl6MYSwpZ8FCTww62yNt1PDkOcMYlz+DfQ8l55Cb36Pc/pmwZhLfTcYcc3Z9pPKBF7Hh81jHjrSqM4eV8jHk4zhZPYnGRWZ1fS7FFvqSL8D2zg5wgMMKUEY1IRS92Ox8v1dXqvL9+nlbAkoXkXwY1upNyq68eLiR5MgkoUgyssHMRKWl7/HHgm5dzJTmHIUhd1+peDbUAfVmO10PGJWdlUbvPQ9SHTeU7/XRtjnNrICMO/Dn3C7tsj1TO/jvxRkR7tdX4SRP8o35jd9Bs5l+B/ojrhNwtT/5cCf6NI4mwhgnDp14WWxPfQ3tIEF8pCUFaicOYfm5+w8L4edDmekRIl0hFrPQqZowsY4NBNHsdIorURf8naSz8h6o25rWM2gFEAjgyqYD4NpJPhDtoWl3bMLJaIvxEJeJ3WIRHbBhDCjZYX5sxj3Np54PsAacxPHoA6AeaQ2qVxqYI5gZJcOyJXGUC9p65XJZa0H5854bG7+r+vdEQbEhxFNiT8OXBnK35tBXQan48vLCqZEtUBfeGGCvvBDuhE083HXI6kxWGchbfLeilsrlhbw2f3DWinJFPsjK5j4DITrc3LldE9f4MCc3MoBYRw5otXd8XGATGs//obaNho7BHSFzusab0JNN4GmG9f6ThAaXdONXQLR3uMTUjGJJmDEIXTfFV3M6NX025qeIB25jVbOfc35VcGS/9AjFzyLGhcv01uRjXdDlNF3syFqELxMc33ZvLvH6Jg3xMghD+cZvE8vfNIG0venUT6Z8zv/Zx6HvgrMonWgn3whBG93WHyehFvxxfJYW9oYpRAb68PJPVsrFbfMRXIlwNgkqvCeNm/MHO3fV41RcCfOElZvzd9xxA0yxT/3/dmEsi8gHlz9tyIe1NLA/bGvxA5Gic5+4+vimgs1HnGhljXdJ1Ac1OjJJ69zF9GMBurUwKJaXoJDlGCP4aTOWQYrKptqO5PjkclOPNO/FLs8OgL1xKRCS3Pfdqxtx1VPuSY1M/55DHwGcHzFf0ezvhQObBjYQbJFEpFZJW/DcF1MbtOqvxF/bghLoy7bcvFlu/HnjnDZF/FiWAj/H73YnwmxO4actZWDKRyLX0qCOalROjQ3I6+sCR9LhG9And0R4q1BbbyL4XCmWFKoQQBDbUmA1MeIBhIg8yAdXwq6nhZ+j2ez9PzburJRXyulHZXB+1XK9+osawyxZubhJOBObtScrJ8dB0Xun5iLOKTDabjCNGgi6UMLKNPN/bZyYTQ10d4O9Rce1AbcM/MlFfgusKCAXiYZ6adlCzNZ8WvsXjpR/2kQITh3t4YwsbD8xDtC4yR+DSeiwpO0ry3tQD424fiqC8EwTVQEfUPw0ef/2FXvwp0VUsDTXc6oAEIKmuLfvXj4KAWri3+6S+dHFvjJb+9MEpj1aMZLZMZLb+eymd5JI9zSzKuw4mWy4mUTVrz31tujVsnYyXMSl2YvZRt1w6cHT2Y6am+iaXTcbFpjBt9Vr5Ho8IbMTQ1lMWjIqNqQJNpg359yiPARdXhD34+L1J/LJ1NsZZRW/oFbXx3llgBTgOnZJqHOIFkwTxdjfWmTjKvXD3csYDks/oGJt8/+tck+X1Ede8UZc6qHX+GJM+HEP4wDbU4ZT1r03P0gSv4xe24mXo+E1qN6RskKX887+Rra+T/w3qUTp4yVpaFRPXO+HguL3vcpInpBkmT6Gy1E8vSkSBhJ149GyEGhvHhNENonTGumNDi0YswCmHpftrVAgd3MN+85UUlEtbJT1MrOCjjV/1FLQyPnLCXrj2uVDEkvZOcfrYOCUbj2MRY/OmaMtLKDhT2qw0U9JsEzsiRLErEVzano0GjCpBjRpFjjfmok9Kr1zv526m2q2RjhymMEWKcRx0cMtH5ytEzuC4j9mTsl1a76211UgYtvTbEgfbSM/7v1S3zbQnE8zb+eS50rnJeX67GgvvjqNct/5KLGGMPnJXQshWiM4i3mvsD1c4i3YM1r0537T5bMy7S6n4QKlfStelbRXbLSV1IRNhnYJzcHzco1R9nwe/Gq7x77u2tNvXngatAWjzCb9BvEakOnxl5BSBl70Jx7EiZ0sqyOkMzvWrUJ4tAE8YSzQFlJWc/aCgkngdurEF0cYKRWcHp4TLbIEAW5/n3CdY3ykQRDy0jKXn8Z4Xo9qnwnTZeuwqzlTsOdbIZKzOPcRh5im9yNPyam4eMEdCEePZpUU3t4dJKzdTisziRDGrFHU2VD1Cb7pay5QNQ7tJz4ac0wrLACEnsmtPbIk5FIUq1eAOPkCSzsF3FQ7tDgjv9Z6K8oJNawlR76GgdZRixo1XG2iOIBGblg+vKAccjD/ydgb99IO2w/LkwNKr43tt06e52Ct+MRl80g/bK4SOAa/DIPQA+4RfygMT4zDk+0dY3c7Du5lIAFOHLmA8Znwa946gF06qlBduwI/bvZMZlCbTqcOtaPFx2CFI8idS5RGgt5QFnMl05ZaWQleaDvKXvTUw/0zYjv6WLGSvu6LzCPA/nxFzeH/76P4LZ7UDl/i//b4VRxyGgXJFwFesd13sC4ziUYe6C4XVX8jzi/YxRW5npX2wawGzHqhORj4WaXXypLLpW3TRqqA4wmkrE7ncxMNM9T3clkRU8fPS0cpdUS4/OOFTpsPKmYrky0RDPDZIk/9H2uaFYP/5AP+r9fr+jEkuiNVlmktbkWPxJrIVz9osgvstf/2osrO8Ze2ZROjL1VOjEIBqpPSA+ehx5cNcX86Ur136S4V8aLa00Ud/tFPT6Zo/4L7FWr5KjP3+EYzbbMz04dEoW0FlHIdO+WQUJXI7LeinoYCUdXYClfRZnDL7rMbbVTvBgj6fYpJUqKPYBNuZsvHTKrvc9NG8FL7vL7Wp+MmXRAOpfGYGsX7yPdlck9x122nC6vxsJ7qcG3NXjJg2k3/7t60YTMEwIpZspL2VBIb+xy39j+Vqd3WiLPJTugTvlexasrP2gPEatF5v4+FcjgypiHYIPjtSH/+9fHycS+xii7FoHsaRpcj4mbXBkGsiGKPSo9ozkcESmIXVr89gv/8S++48c/9d3fe/jQ4jUP5m+vzYIOfFGCXJfu5cZcafabNA2O2fe3ryIurJ0UF4oPoF/XXlI+yKq16NrVSuquKOm55CLk/WRJHCS3RAE9MLZP1kYyJ352W/jo9PwK+f7tq9SHjPTjFaJhcSWb/ITsQyKHVV9u84qyfisOwZGXeDliBBbdGJoNgqFdDokJRabtisyYC3fszb7GiygCrWf3snM7mshrk39N5HLJvD/Exj2xqW589fcu1KobVzx7Cw0fde8MEoeKhXVvbBq/4rw7kwW8JTw+KGvjjx3rY3QNjX2Tt99S2y5ke6cjwO+Fw+OsTHEDDxPcFoARwdyuyfkW3w4lny0NQhFLIuZPaCd420xe/CBvyrbYjPneHzBB8q1M7fzWV3P7R+NL3n+5l8AceHUvcflS2q+ylK2XbVAb/X8blcn+VkopXmUpf1ceBCKplkIQZDAKiqUggPWqR/+strho7tj0K34K03S1fY9kLJrsSXBMX7zXtat5LmOXbdn5v4Umgcvtb6NhN/8tlAIt8dWVsliXQqug+/LckHtWOZAni2jURThzyeaVFkzToTpOlZsBgpV8edr+6jHy2GCYWe3G7qu58a2rKA/tV6UnyKTy1svIUcUf10Q1qwlO9OJe9v7l9AsKXpe9f7RzrXY/t63qcveP7aKrzQZtoZetwU8kAW+1Wg2It3rLyp1n3EE9KSSsZu7bHNxnlwbDCS55cAXo7RaXzrMRMd+YYYlieywAUhLSGQTFe8wmcSOBS/8sECtFIWmSSdpmc0j9gVSa75T7mRTmvx6HTAjjGmYhDROh5fGb47UCOgXl0my3ozkK2NPA3CXMeqp7TLM3430t7iqjulCEBEw6lMTdPmQmGHMqixkRuQISSNmda6xFX2uVfkB2xjpBqRPZrHb5tX75myfw5KlnQJV3wF5lzPjviPhU0Hzos19TW40qV2zM+LkEG9HOBfAA+hCwcTXj5s8PQJJaNyx+07r0hlcxFhRcrwHBcVD5CvAe7SXvLX6a4/jdtNXNuxlhy5jd2QyAtk3g8S+a7/KXE3ss5DbuIUAjePSQxrKcugkZBkTEV91MNN5NUTAk+eZVOC1P13xml+fE3qxEIyB00HsKMTWb1nDn9JaAacbiy6V6Novym784a8Gn3WyaEfhxA9sJTf7Cq1gdj2mSvcUb16XidnG+pml0iGLkni3YkPVjt/7RnxkII9yl56DcCUl5fnQ+/4rLqxnFigVkg/UegtMv2W0e8bWZ3fZqr76eV18noRgjTrdAfv6WZCQ+Z6EWX6nWBSD2txSxUvweG+duNc7+4mf5lYGxJM/LX+kmV2AN4craWJfC5/Y6Lmr96bLRn0GalbjmCB60MSYW+ln1rPnCtLS1aY2oPg6u29/8gfqs4AbtcQl4SNuEu85EaoEJXSjhAyxjbYDfCpnHZgTPVM4ZrlVcxiD1W4lFOV3ci1XzunQ5FgCKuWsi9yjDNnJXiIFPGfucbojeY+tXD48x4SwHycvDjDN5V78FfKPN1xCLjQzWcdlSRHZzf7+D74nS6sJ4jTw2xf2p8KbLcZBIOJhHkfdMD8Z8OkfiATnvbUR/1WAKUJ0pmw/kovRdiVV0S0THnAFblkJ67FCR0cVlW3Unh/vDMcG+aBVl3m6C9hpJqfJ+RGdtB4tCR0tox3P9AZyJ9LPIpPFCLDaS50HkTO7eW2jhbsiE0KzbI6rbo4vviB28TJs0R23SHG8T0OB5m0zVbdJDm/TQJs1yarU26a5sE2cOmbp8m2ShTSIl6mL40PPWokqY9HwMJihw5VIr+jVigF+I+50cLUVH6pQabirsPcqkgdbrowp5uEMF969QNcDFdUXZ8UhRpezYjEHnxZIt5ay92Rr7fNg+2RR7+nOk0u0o43i2BK+Qze6+sunc0vM2J6ktaJd3kJSvud8aexQmj925Wzat51ukzMjAUMyx6HIytxc7i6d04QzrKZ9rr+xhlZ31APdZAPB043AwW3Y9qHHWXqTsiVxqCzKvdPHRDQGEaJI1cg+vAfKubU2XuwGeRzTA84gGeB7Ny/49d2PydKxJf4afN0VPxWIiQCApxu5H/PuTsSI5l+Oy0AAsvs22MHra87GmV16pRzGYwJxPiTkF2UqhX74tAeoVCdPaYHykeMXBbl+ftkHssbINdgiRleW0YkAglGcezTeI67zw2F+yldituM4/V4rL+PA9pYnELZY9HUpm3iS5hFYUobEu0kRkSleD8agQa0BWezaywJrIiVNXdIx5uo0hfZZkOe2RCTkVSiQasyPLhgxzBcbvecRXlA3Js5kWbk/eOObSKH48CSntbZIuKI4PyQto3Shnzn5jFb88G5cz9th1af6bt6ULh5uHsoOS9q5eF2kv6tpe1MVeZH26Fh2CnWh2PBVeNJjWbhRrN+KCMF3vRrF2I53VbjSNybSmXOO1s9UBZ6+eyOOQ0bK+5sbkPfYxjfRdKe5jyq5p8orOoE2mhXdZI0Tc+9v2nCba6OQ0OqhrmuMM3vzkNCY6jh6fBnT4iWk13ePTGsUnp5XXzNr43ybWJCb+XYOrd5MxOR2v2VgdU/DGwjY23YzidjsFw1h7PYzb1Yu//Is/2NLq8ac//53f3drWa9vAn5qsWvGqq3YmVA0J2fqRdsm3D7KwMzz5x6eZzA+f6G5xSQyaCzlJc624D09rl2fxzRXFv4DdERXzSPH1yYst0tHa0fkWM4G0yg7MlSxY6Blbblth/bYCimNJuDHX1W+ApR3LNFY9Xt63Jc1W2KxOpzbRHLOvujm2LLE1iDtBnrpBJPCtHW/pc5TbNnYNPMGDqRqG6+GvMAiyCm56z/tXclMarxCrc4UKPzmtZlYYS16HsVj14hXVi716m701rYrhNtxxc52Vt0fpS7GArPVmLEbqzJ5CZOHg6NV1j904w80hC0xGcd7PGYQYNGqvfPFsYj3SLyCVnZxmAj0Ripfpl6dPTL+cgp1QZ3Yt2HDJFvpFGJm2jRSfTHRn/7W6oY/sls/PDrFpFg/CBjTlb44Onx2E4YQ+nh14J2GwYdBV53vgkuDAMo1jF9iAQNU0RcKAzAdUM5DV1uHv2Ksxmarf+dSvfLZ5jwmL5DuoXoru2ddrVkkXk+26KFp8waba5z/9nf/9t6OjFFzfaOc+TbajJqhUeM3v/t4nfuFXTz38E78b3c58Xs9laCYTNrRabLTBCsmi+C4O/o1VrCFeHetRRHqph78XesU5WREuOv8gsTX5SLziYOCc611izi1PT845lXRjcn5KaT7P9zalL0wFCT0ue/X0k3XiQo55A/ltenAF5bdpqx4X/xemhoM5hU+9nA+uYi9NDeYpD4JTELN6Ch64MhMC8TU4XCpfs2CSxiBeILWNVbOHsQ04WXqiZ8XNlfECtsSrStPQFuoJg7Fywip7vqeXOGkvcYENszxdXjHaOGEGUMLHSgwlDAfguy5Pb0pP+gg6Nq0Gg2T8ER9HT/r3D9sO4JQLGOjRsCZzdnW83CYi52gFjTPltZA8L+4lEzTOXSjZ2EfOt9RvL7Y0qV9opVvGV8cSvI2B2mEUE0U+Z6+AqERSLZw3WnPrBV9obUov5G5QGJW1inN2ZTnszMz7+wrv0jnv0qu8SyPv0jFQ6bxApfPs0mhhEI+6NA5degWWQXbpnHVq9IW6lPVXniiq5Oab1exFByBhU78xTtmy7uVWv6TJAgRB7xuYd6u9v/rrmNSYfx3vWthXvT8Zvjl+wQf8S71N6vgkLCd6d58vF3LvBSDpfMZclzy08qZw+RFGLk5OLS1Z1yXH7KYP+3A73vNhZq/MKdfSNRfMsLzc9uHZ3ZQe8+Njdnxcx7YyWhPp+vRJO77QCkuit7Rd//wsmzp9g72n01bZePLg2xTcuuemJUE/a9JRVZYzUNpACWjCMDnZEG8sSFxnqPw+QxOHCdVV84f467K1i/71Zkk+ElsoyO+Iy8uWy8W2N9qX7b34Gh1VL/+RUxTYSmOPPii75gzCf5vwP+4ZShUd0JPSFKQs2993blGlH4rEBgZ6WPoB6AIwhU/s5k3UHytAzijExbh/bVmcQka3PqKvIp98U2O5UDAmquXszfF3EahzU/SdtKPeFD3cVWMdx3fzlh/D733rKnxei0mGBjZp6RqfZhxEPnxeW5bF37HjD8gA+iQRu2+OXwatk1k7LqSqyUvpWE1e5Mk3x2czPfhMNpoe59LR9HgBxzMboqNWyV82nc0UH59NV45043xkeczLXq1eMw2aT73r0vcOXruYeKaNu02e7eThyPQm5ywN+xdiGZ5lpppQACSXNf0EGLcrKbbbBjw9hFpcnbXPWbBbzQz7X2KfT9rnVYtpv6wQC5rZIpn0bQPtX8F5nvXnaHDI+k275lquW9j2riwbxZ9zDznWG73ObGiTSIcne1CCePhED5pRhyaiaVzAw2PTuICHx6dxAbvvzLS68zQ+X7spxcJfDjalnLlf6ptEabN0urwqzN42DjWpsZ0Ub47/2wxsWDdFP4bP3k3Rh/FpLfXEjNb3x/E5b3N0RtvLozPSeU/g8zU3Jo/MaJ9+eEb79odmpPMex+fCjclDM1pojs0ECfT0TBBBI204U5Li7KePzGDSShItI/tBW8/UuDQaj0mjAN+3EGryJcXTlKg/NGPLqqnSCP4WuB8GCaXaM0VK4bshY55Xepa6J9YdHJpCetIPTUt9AocdXrA8rUO74Jgf2gXHp138+1Itcv2BFjiIg9dZ1/T7+DwzbdPYPl+Yxir/Bmt0CJwbrNH7bXx+eKZPIeCJGUm/j6MdMFlm+pREHp3pc9s6MdPndvbITP81el3lBz8+owThD830qbwem1EmpCdn1KphwF8BL9IVsgBhCD3sKwJWCAwhrhADXyG+VCtEGKwntD1ztJ70YwzXJ7oaZk/6OYzb036MgXvGjzFyz3Y16B7oadAd7WnQHelp0C33NOhe7mrQXXDo4UtdDbrzXQ26F53q8QXPufx8V4PuXFeD7jln/nq2W17pRuoraaROq0dmYNHShG5S+sEqMKdVgIZkzt4TPYQMRT57T4zN3rBU2iJZHRcJXjMsbG0cXmeXbyKerTU25J3LRIN8Kigw2UiByZiTrlWSuLNVZ80g0c3UmBbT04AYtDUQoFPmPvpRcq5xUrZJpdAS4rAlTH9LJjAYk2E+wVQeiQrhZTRspkYyFhArHDINb8qGN+UFG0zFhFZ65UjZN1XQzeXS/zIXKeIVssf6kbJ+vVnxRkoBmOWu1CaD+RaCOzkNTWZ4CEPlSvutl476xNbc4h5/eusWJnHT03vW6exs+/rhaU0im6xXlC2KuzC3IlV4w9b02HNpxGUuIJTJr/AtDKLro2hQU9IwsRdbp6usU3H11r00/V67l0lg/9FORpc295fNfbwyCVcmdmUJMvd9vP7u7Qx4a1Td/bowHcpmfcV+a47z0V7ck9b36JpsCO6iaGlIKRN3d5YGnerqnRVsGp391fctL2d7F5C22X5bBv01j9oH7KprUTVZ2KurtvXABLC8YWuvAdRex/QC/Fpt9B/ORf4LI2U3RMd+bkuV7O1lqmN9Ck6KnI0m9tlm2QaTAQLGewolsmaG4DTlzODHpnkAhQaL5Xj/4kfuwt73MPhzUX6t1mmT+noDGq8vdDH+Cxv/HPe2bnQ47q/yVYsaWD05UwgaQywzOQY4DdjQLa2sVtke0mgM/aTJbIwdk/mvKOdwhsD1VWZ+V7adI9MaWfYmsUb/MRlCmO7Vfegybgh1f6rMiITsvzYPfvNtg0wv5K8XMSpLXPtwCsrMv9zrRwqGrzlJ9NqRWImshZLMmVs5OG2s+Lp68bI1a4vjyBpy0UKACX0V8Mhm+tgmfswq2obFOudvV2vNjFxywooZFd+ghl9M5d16GKgFubwe7pqsxqDV1ypoFd3Ct328O4I5cPfsyVBcy0PRSEqKatlJlZifrASVRVXCjDleiSdHlXhylUqcYSWeXlGJ09N1JZ6crivxxHRdiZPTdSVes0orHe3lbriAiUkbI61LMBMdo5loMfYd1rQ/7LmjGz556Ru4RfOG47yhltjr9ZuSJ5QS6ijFf4lXt8iutM6ez80hU8IZQ8lczp1ncgkSz+Z97jfncgkaz3Mf2hC9lPcpYrwI6xrC6fMaDWAOnEYAVUdjFNUjEizzOp6Odsh4ZHPftu9Z300w98/NmlvVhnK7eLMWcc0x7Cthl7jSl/GGzdUCu1t9aeaXtscipmzfOh8rAbM88Jnta1flXkZLEsUTbkWZsFHCpTPtrhzfuyhst91qZ5Vn45ip3y6BPF592PSHzH0wTBvXdgOHbEQXmPG4a9t++5be2rI9wpnElAsaoqJpK69mpm/R2O1jhUrLgQn16YS3ast79QWsbFaumCa6ttw4s9y9MXlmVlKcqfrJ0zieuSl6blZtdmZWbfbUrNrs9Kza6tlZZAo2R8OuMbHp9Oywiorvo1j11HS13Aa9ICugetdcaOvZtiaMTAdKWKbspY6OnF4DmKci5GXnLnJ6VgxwdnhmdpMA4tclZ2c3JZq6VptNyTwtMtxXll20fDnXS1wYG78NEZDEtWTRcExvAzAGZv6wB04jDRYPbYEQq+J1Nn7IgYRDWyCYmqw7pDxAOJxMt+4RztzZhWU/D3TxbH604ke8VZ/0Vv7wrBkDysWof619Urs4locVzqUfW8FNlyo2aHmiatxz40v/2nzxsJSRkytuO8nb4vq2cvy2vpv7nuz5Fn06cq0I7z3rypJV71EXkWmi8NGMvXoxKvswJty/G8ZS0zWexcm4vNbMogNTQc5yP3/a5dozvp48mw1yxM2lWaOR1o4gh1VnYxAaJ29xNpe0mtbUrZ7609PRyHhsY/uHv+d0BPw5Is3i4juSQbTIfGIckcUfJ90rc93OGf00b6exLJR4ZlSimfdtev3ldxPChYlnpSYM1LEVZS6sKPjxw1b2byTdNTlNZlPqNzNulVg8PwfhKAfv1WGV06AxAZEXoo4pPmKDHhEa/IOw6GsJFXAr0MlpBmyA8qmvPSB3hz9+fbE3Zpl5HgLA8udPKwECTJXVsfDN7M+vXTxclo8tQHnFWAzLJxSkbm+VuldPmJgQF9+TyM4j06d2R1izqQBfa65sTtCrQ+S1ABw9DesXevr+/OjpfbOp+CLUxd4mz91z2TjREfaezMWuc1kOd8rzs7SkIu21FprQiaHnHjkfek595x1Lp0D18pG6Fx+MR71Y8K0f7uGtYb2hANFfPIyJMyWoWB/fj9qf6B0L4+nO6mRnr0TM92piK6dA/46FRfiUNQlY/nErH3riCjUHPWZycL0gNyvPbPx8NlAeYOQ0jNQGY8tUfNH0V4s94XunyamZv9kTsES89jEJnfasFsVNyR+tMgtk1hLFQcKv9eu1LpGgLIFCoPqPeS6x7tt7EN4ZiZTQTHZZzYKLKiB9Gbf9lmKZ9ApyZoFpTOwQ1vKv9cyP9u0uJdnihtI3Tccz1ovyw5bsNr4JIeJ5J6xlY5tNA1t8A2zttaKdKO/a249CcuvSniORRDmLYZ+FgrycDJnXp4RFuLPdbbPgLgFWqVWd/vNAX9sCEkcvooeveJ1YT135MsxQjbaEXVurIPQIuOFS4iHsjmutykhT/lpegfb2vNX83ToQK+sdC2J4awul0RayzruOqWfWhQCw2A4duX7CJkW1ziVGrq7VuhF5YMlv0Wg+tNH01y5GY+P/Wvtu4//ai8a/H33+leiuMP79RcAB4at+voot+slpYYxsZvZdmrcejCVHakh4r0WJ0xGgMkvKa2Jbo7XIWFbAo/bui8lFJ2lVx8mxOmMNOmp/7FVySfgc1jYw9sI8AFGRI0DS+GlK4/T2fpm9Ur+89j6bbRhf/bsWyuapZVulrfdeu3sBi6X8yrdrWbSDfRhXT/ZfRzhaGyYgjxuCUwiYHk7EwmYWlotTi1Hxp5An0nmkoKcZsUDp174TGS0apvo0t/aYdvXacl0ZPVm+7gcHr/+B8sveFvHf+beWr//+Hzjh36LoxE9ZVQ+PNYje+ijqW157xwJU0kZQZ0txRXBViKt4bFXAPGaKEK4Br+Xy7qgiLQBlc3uvnvJIC1U9BS6Q7xmtA5HI7SGSQarBiz3bs50skqME623Z4DwAMM0G+p0YdI8xLVAMx4gkqDLeRUMF5bYMIKU45BrX3WX/Tho/bO8ERx8LinC/szyO3kBudfpcXtsv81BojZmVFQTnwjVCFASBTjl3ZNbAhO3fVZP3S+rBwFcicjbvSOTOpFWMb46lNkfutbaAfk/C8X25/Ra7pzNLt0dObyjmnq0Phd4U/SA2QluVtw5aN0U/MC2XzQl3rD3sbvgPTQvOetydC8fcmQDzDPeaawilf743DO550w2mqLXm8BsFF+GJoDfAajw72owCZAIOPqZ2M4WpepkhnlLNsQ68kA0HaHE/T2W3OC6/zTVQdECiZa8Sfi+n6E+yTeimaMIHZW/9FL63NyUfyaS4waG1mJks69edzMYE3BN+8uFM9vDj3j/HMgktRzLZnZczrWLwhmEVO5/SuUBbANI+bdt7U/QJKdA2zLYTi2DuqOJIMrIm2StUL7nqbvJVQj8wWiyx8tyBdt6OX8hq9/pyOqye1S2Ed1Ffz8ppIskcGTddluW0DQzIi0/GpRBkkxi5NcDIVcfo5petiiRx6O5C1EemyTi3DrF5a4OFyOsbY0QcZ8yo1dwa82E/Pm/HJxABczIZuhP32XBLZhYk+HbXsvm4npvFpNvKzXkX+cRwAeSDsuqd6NUTJXPbfJXtM7maSmJPII0ne8U+Dq8eUfSlAxD526O92mVoKqY8LeOnnuSpj4yfekrqSG/MQOaDT52Z7JzozKj4JmQpWKNc3hMdscbXDza73aRWj/MB1fOrYS4yVQh77tXMLhMvSIQ/PztcJwMjVoL3aGF4tyTFdwUO4OeigF1sj2EXu2PYxW7ALnaJXSyvhhJ1NUIDrwbq8+pAkj4WG76BkHymlAVo75JB63eQMeErQ6iCk0Uqq8x4dMPHklF0AxX5lx9Ksl2He4fig/E3CkK5AXE7/YFjJpcTYCmjVW1V8Kh0EXYy+LIsECklwE5+hb3hx61tNhJDCblzgecWcApgy3zwZUjA20UDrhfH75cJY/llEJq+ovwKR/wrZzbM493yK5C6t1vqTlzIDW49vJKDFUhOE38HFyM5cVZPGeApbyzfuOIpZmgt33hjcrN9DG5MNuMDT0Hq4J65b1DmBXPen7QjU0iS/rvweSzp/wNhmF9j7bYOONNmoPpr2oCORzSvzRoijMOnYwR8A5OrHDRgjVDY70lShwJQWz2UBvpK96GeTIWmOJmGdCvAIYPAbxu/Nasnbef8ygmToj3s2UQp2Jsboj9I8feFdF//79rVz5lw/TYg7O3zrfZ53O5GZM/xxrB/i31+dzbsb7XPR+yzQsSPfb4BmXjsc6N9/rJdtwnf7XMzfrfP3bjePrehHLtuwT5fTuG9T6pjdv5WfLfzX43v9rk9ZR0fVYwKDk/E0PJGmU+ypf4YtU0/Il8us7K+pjoiC8dGIO+S8q3mBwdd2VfahonP5nXJR5JNyYdSFPtMMpi1zQDUQv3XqnHsGbPrk/1cdmcR6oJG3mi/dxQrU9AExTiTSOloI6Voi2r9sE2W+YboDon8eRwhp22OFBKNnIAvgu3PEK2WhCpCKT9J8naoPIzVZ6gjaOYu2Ibb4+9crDfZ4a9Hw/VxdGOsb5+Khm+ITVwA/3bD9jYSqp5uiMJn87DcYjbYmxFrd3OfpGOb4RfKvEE58Lfx0uPpUAk0eiCGK/5dco3d+PmErGEKvGTDVhfSoaoVQmRG60obq1Cr+KUksAaKnpH31FdTJCUJXJsaxbnIaeMzeWLYYI/GegbCPpPqRDws/meifo39R50je4B1VYeDPmHXbYSOt1PdeEfoz90DEZib01H9WYb+LBmzpf5cO9Gf819Uf65DtlkyHkylX7hLO19kl9prWk921JM3qCc3Su6uW6wz0VqdUb8l+Sh1qif8cnorq0fHdxIRTIP/WFm6V+vnUv08j36eCv289rL9XDJhDiDPb9XwqqlVOHC0Hf1sLOaZLRRAePg2gEEuMAW2WYSdAXN9cqvVOPBBl4MeTSRTNmQ7igEWm1nZ72EkdUgG1WH/BdqZtWUvkI/GgbykU/ZQUT3qSKb3QBOKKeV6JfZYp8H9cXqjGny368VM3iBRWudGbzeO2tVG96rDdzOGb641exahdm/hY8UCzppYm/uCFHGJwqpUzm6IvrTYYwWa330ZTK66xJoM7Te60Nou02OPYBSdCJ1avBGt+Wjav6keGvb9ZMr0DzdBsb8NahQG7k3iIMiq+T3V/FI1r6xht8mEcrsd3G4q6m2BqmAs/9csNq50q5gH9WWb8j/etviJH3raTHGJ1lxu7BlTTmU7FvopX0ZscTcxRjIksDMnw/ZMYUuM7fzKKik+EroWT65MxUX+SXCKxIGwxcO98eTcrJhmdL8NbX3DsP/3+OJfOeJy1I58Otbu81Tc9wQkpm0kQRWBypGYnsKhCos1R2msLVzdq7WBPFLowOuwYpgg9VX2P5RNMwn2OyYgPGH1KjyxDofEgHNyWi+7A8aqe3dkh6uoYfLrDrrVpQIUdV08Q3R8YDBtOsPbe7ZF5uW0LErh4vLtEGULVPDA4Po6wvrNaNqddtUTttVfYZ+PQwSqTB4oAY3Y138dCt7Xf30aRsiO8qsUOoTbb4BO9VbMv54W7htkAFyr586NVbJbZTYjU+cd+jvlDUgpFiIEsv6X5uWXeojAxP1Qegv7uOHGpGsj4O+Ua+lR5/a7RmWlsNRYzW7QeFgjeMsaXGer8RqMCFiT0r2wSqQ1pVTQ8WN7FjLBBFR0u2wHVDRJOr7TLkA4Z3t0Qxtn3jMJxfFAW6BUo1xoAFRhYL99bbmGANR4MIPlA3lZWqTeg4o0HK8K83nerJcvxxpv3lpol/30NZJSnGq+vLn82jJlvNg1XSYWsa8gQ0KAQirsAcl+bh7mJMO3ountZYtNNEJkz1znez/T+5hNqLI2LbD0vYXtF8EH/Rb2mlI94XsBONCXW3FvAhYHnZ8RNxgLPDWlMxFq9xbAZPlmm60/p0yOxnCEHP8WmkDhATIb9NYF+5xZMP3s5q0LxGx+efkmvMl11tW3WwFvuCnCHHBfljfW7rHGutVO2dzbb8Xfvil5r769x74V1c2U7+/Wg99tJ56xjmf3V2lxCG/zLi5+dnBX/6oULt9oFM6lTMdXyV9+1aj1+tMpori0EcdjC0nszvUKEdCZYM+RfIx9z9+b0eJeIG6zvAoIdg7vNkad3YCQSKvLw/GgPzZc1yePxP2r8ULX2dGm5N50i5cApsxhcY9XWHfGWf3tEVM4ppMmCWI9aKWBV0QE47U3RQ/FasxjsbcmcD8xY+vTnSFFplVR73tLDyvSVUO8+VJ/+vqIeRNkQY8R9IIcsffuVe6nKiXhxbRSU0xvXRhMk5FpMLddrFbltCaC7kmsUBOQpsu57dxF4nJuOCryFkCa2IUfQsSm9e7xeKwJTGsp7gkvD7dMAXWiP4dP0yWuGbWFs2EM8UIYv0CSzQtJNk8kmQSYrtqLSLLIfrl2r7XCvJBkVwFJFu3jlUm4kkiyiEgyXH+3iCqvIpKM+Vp44VUjJFnsSDLes28QOZcCE2IMmdyj+Pm4v17d8zi6aZmvaqu11Xu9fYOLbb0VUS0f3teft8PmAXuU/VJsJ15p/qboVMz1/3S876bIyngdduT1VfcAujTciVtsqdwZ7vnPvMfvvao65/eWuJcX/Ihf8J91gYrx69dXVxyo7tYdQLfiFL+8Pgecy/pcIo/e5ppyrrxmhOrqmw3E425sMy8Q222TqECsd/8qhuKEdBtIAXwVi0c5pFl1Xl+/OtyNUWsDtiqrSMx9c9VvR8onfM32hXLuHiUqZoz4ND6mxyWZAiGcx5isaEv5ZvD8zlXL7a2DeazEb0aioPXlnB3OKbRgvWa+bfJlscGmVv8a1wgEWcCr0yukaKTp4icTZaaOymvM7pwHmhog46wIsaiwHjsZ7AJ09c7ibMInN8r1OZ9LOoPrrJZCWtjhMr3pb7ZfY5IezIF/gL2HGA3rMYfBkdxvxTnbx2wG2ktuG3ClvxV/dg9iQeAY0CnYTuGNvbvPTp5HqsIGTrwd78tadcTtMu2mqmFuazY7uvqweeyqNdWZvw4s0m3rscwHhq3PIPPjUncrg/ELPoiiFdZzcBJN2QbBp1SexrNA2PwmPpBzHoHFb8Li+6byLT7kUODGTantAeWbbsQmAX3iayRezQ/RsAVUwV15uav8Gi89qUt/d134e1F2YZdY6V/DTRvkL5/nKr2O26OjIqrI4bpTzm8r+axnAs2KuifzdeklSl+LsteWN4zVvDu4XXVfi7q/3USyiRrergLW4u6vwt1fVYr/o/xq3M30wF9dfhUFQ0h+ZuW7tdzuuabsyC9JUCfTJa5DmjrTDI43BnNKsQ3l4QPigyy/Gtz8iCPhIXwqJDF/qGHyGeXms+mY3HyG1vzEpP/k2OA2+8C3dy7Yzs55M+PSMefqoIX0l1PyR087TUQU7CXc1DbaCFyjtI/UDQKmrk7+2KkyLI0t0h20sZS0euY4HsG8bap1APMm7Ba7BYIXOkSRmnMM0FRm2gQ90RJjTtNdC/bZMh0D4soShco9ZfY+Kx1pK6w0dmwnH6QIZkzgoHiZpPmuy3aCgmsT1Qzyxxo6vpAObjOXhf+ybL+YTnfbY3XeJqlQ7epf72QcqdWhs5Pcym2wPFRH/tQd3xUcBzneJEdqC7vQds4bI+9Oqraf+j4gL5YRMAM2qVDBjBXc7Do84874I3XLXFokvl/ISE5/pGEL04Kp9H+P/Fnr7fcBU1csN4DYtzW3Mcg1FAaZ1HtzBD2eiWj3ZKbR8ei4VvVIpmo8lOmJ0LLQXkcyKeZst/Z4e0pnfTir3p8oCQPU9t9yO6tTlmK4ll9S3SBdP7Sn6njG3Gpcz5LqjOnFPWDKlKrTfjyb9nujG8RW9bTdABvSoCEm/gYI/WUj4QMQEzXEbQlUl7PSzKQfFNAPZkIUW1w5/MJEHcqE2/RIzMFtGAJnUkzCzcgZ9+zo8FyqdD2x98vcjcnD+Fxj0hA+b9cYooEpLt5S7kapJ/iujzaKM7FbdTx3JsbPG8BZVRW/KU5v83BlpsmzG/tupbD1e7ODEpKq4Q4imFxl1Inq39D4v6dy8MNG/VA1sOTNOofQLAS2jfZho319+fd4pa7jYDmRmr7vzIa05MEUgIdulLreoknP5OJZUhsgIGh9/zZPokaTn/XfHrHMULBsUI4Cjlzcc2YhV5qHnGerzbYFr90Q3Vopo0ZStmwrICmIHV6XINrIDxGD5IdwRsZjr5SOvdIsRvAd9tGGXtJCk57gLszDk9ybefhEDHxiC2/9JBJJot02+uPncYSn2xUb9XC7baOeTZLmTHMHTzmRaTpwetxGv6fMPLPV8wownkVAIVCSp2K38URYbjM3AOViwWA2sjK34VvmYI1It2iOgvmuzXxlTMPK+aRh9AZ2X3EHyrmQhURFWzVVXs5kL26P8TA33MjYACFMrqXgyVSPeSLV2vey2VVOp7KgPO4z/SPpCBQ9mo+olEbEfqdCgi4i25Et/RsVhmHrOcdCi+kHrBaiTdsY7EIguJaxaMpD0DBHM+gdxQOKSiundvUEXohUBB+91Xn3RWs753zB88MRsy1NkMgZtAd8UoqYVZhxPl4Dmgc1bR63KfQBWtxnseLt93cEKquB3D4tKwvmj+df3iI3yDk7iKq14mVOlUHkqdTzkprDI91EdhU7/HDqGVius2atN3iuIqmv7trwZ0WU6f1sToHiduw8tn61y57Md6xP9dDLTgEHwHZG2KQZQVKwe5jyLCTJNSJMa6D6cAcUdN+I9kwmPDTF2qWcNpK0L8qczNnn/EbmxFtikLzdiD5JiGNpye7eXerbvmfbkb37h7JB6nuCCUUaxhg1ZRsLVgf93dGZgQoTb3aXkb6yKGWeHKtqMViIUgEg8jJCuuacBFVhRPfAlNLrQcSA9OPfxam23tNp2PMDrw9Y4+33z/D30mRs+1hnc65BMhgGvDS4HsqXUahmGOR9zOQIo4JzlSbS+eAUFL3yRG47p1euTaFBmbEd7vWaMPKJD4JXPArT0vau5zD1TGCHPIdVqQtrPOQ8LO2j6f+sDY87gvF4yyCeWALeBlUKXTl6zpLHwOCKaXMvIW/mlFXoO5NVLtpmwpouAstFy1kLLqpxz+32DdWcQ3razd422t+2yWQQrSeUtjI3ka98yfzyLznxgnSY8QUTGkOiVWsf1a/oQnP9slgY80u9T46VCDnIplDHdfYxTeeEvYrtzVMSxjHFpyhFNjDFebjcwBTn4YUMU3zK9gPbmsg8dj1IY5SWMJFYDjPc06m+n8E++zTId3ouDPnULzsk4uKOAjLAkbyQ5IBnX/xDGQMDZzvzXVZbDFLs01ijYVtrS7FVbulY1FRcgSmw9zthBMNG6smmq1kXBVsk5YNHgxJhy7e8TpCsQT4H+zvkQwojPxTTO2H+iTvln9g4EeuSa8++i8PX3CkD9Vlmayz61X3CMbhebBleb53UULr7jVjE2ijN9GwsRHy9Fi5sjW1B7bAFZXAFqTDtH1rWZsoGWQdW2Ypa4wi2Vj/DeOF2RHBda1cvSevNyMakFZaMZYK5/I7U5huOdiQB7FbZkUgSOrbMgzZs7Bslnf3E++3UcrRRcCq5PLwRYqLxNjJ9ymz1pfCHFt8aj7mtopGD6oJLMnRUPTvpqHou1VJ5LiUhlAlfqDydr24HyojahCMCWStqXdC6e6vi/tDx2DuWdmJJkodrmito5TlwreDg1boTXigbOSu9W40xQ26u6j5DgNku+mGBxGOumOvSAhodpcdIEexxyKN2O+RHq5rpd+1bytsX/+DbXncHlblpoAxicr5YzdZrk6ydbmnqOYWjQH1zkYeLdaqa5PiEu7Bq7ly4EVK1u4U14TVpOem5cmJ5pOm3MbaSTnv/cDUIq2n1DI6pYmxZogdr49Kgx8xmUDmUM70mgAOVi1gGfS7Z1joAM1GApTppZ1x8CAklchuirw8hwjSI9CCSzJle1sKFPaif3RLYSiv/dkjbPGYCRx5FCA+8/TFrj565LpgzFhHEKR2LqSozXo1eXQ0ryhqyrgnu75ZT2KV6SCE/VdW5snroI0hkdhJeX1WUoasDW1DnaObp4LI5KHN2ZBYbuOnoiaY/rjNy3oFFY6MwZaKghk7Yliq0g3IoNXoTiK5BLkDAv4XCoEI8sdON9Y31BZlGe8GxC8bLNqQaMKF1xFHf57KWDWLBFQDbJu10mYn/qUP82i5b1DpKBmbjGvJIE66frZCDpDO1qPTSDQ9Ejm1awPu2hhivodAsPHQrlYxQdEtFZ6sUvU2cUWzizMcCNWt/yNiAb2ObpHXHf1ONBj3OUaZyBkzqj8PClY1/I3zYZtnD9c+QL1+oM3KuMiEATQhCRCZIAuYbJ0lyuAqTgRN1SnzDUJevEV6oJfQQkbFLVXKAURIdjktv/xaWEn+VqG53kOd0SuZCbTMSWjDEVnUs1Jx+UPnCzc7PhMqgk5uGKcvj8q4SC/0zSiO4nqaykHTbls84pz09dtlz/4Du1Lia2Qs8lqDl5837F+8dcPBbhbjBw3DXthdoU8OzXXHKXjODcM0hwJAKODI6kqGxUV6M5Cob2zw2RSxNzmosJ6kp8vKewLBh/kltjNAKWqTTQ3Zr+eA4INYEaXtG6teg3haZccmU7CAdr6FGtoN+KJseqv4MFa2heY2mTDLPlH6Vr9J7da/SutyrtFZ5lR5epXfxq3j9zT46rj6i6+f8jebwRnMTu7y3gCScBjfp6VFHW7fLSPtcOjK1wHU4mC1fy8okCK614U20IEQwR8zZqHnYDXfH/JOSV+rpZjErHtFaRAOUbBNhJzeZICr+FdRMFk5B/BHf8VctNtxPssR/BajiwOUyOGH+LlBskUQCMK1SgcZctB3Rhn8ZL+yUkH4uzfue1+rZdAQvei5FBcODXg4Ijs1BvtQruCT5kyNbWFz8b3jkDtKSQngIHYxs0RPgCuG0wiLhsFuv2Nv6KyBOl3/6eKP9SXz56ustRzeHIv0Voi+m+mL0aRLVehs+TyT9d9QwpHXo6+If0VCYmtm+Wb4Dx8vZQWLLm5CWDjrkvKmrF6PiX9AelAqzZpbubAQcx+z1ZkrYTMumGpRbigsorEEsTdOxNE0OGHzaAHkYnyl9wE0yG8Xl30Vt712Mbt8ncm4bs88nPVoL9ku8w2SF39nhDxS3M0Y1jVCk0vqaEi81GE8HI7W509In8SViiAI/bYTaY6PdvTBJGg6ybWFKDEjM3AhrBR54IfLFYiNnDTSEdJdbM5J0S91rDUjPlCwJkOIqBpa6MRG64TjEzDFHqWOOYuEUfQwBaPZGDR/1gInSbRelW3yJ5C6Y+GzNm8cIukMl7JZ18VaV/7Zano6UHtqkFpgGW8xSCdpKriQY67eAuLqN4AQeFQjdSkiVfqO5BBOciyAaU9oMTg+X+skwo32WQsyUSZhno6XBzDpZmweQkCEmt/FnDn+6gxTSsbXNNGQJauHxUrXxfQNHkw16DPefVnJW8MFdxbmGBqWQnZUzgprNcPWFgCjV8yroCO+we68yrZVhuW1+aQ+dGRmUPBooM+U7NqWb7YOYFn5bX87g/tvt2zTwLmDJmjGF4h13LvhNGTSuzAqcR52m8W0aoouJ1C7Jn4DxUVd7C1slz0bw2VkHPh6TJttj1q7kGlin46t+5Yd/ZcqxY4RnigVW1wmJ1UV4pAkGVwJ8Z+fbeXmlhyJKqYq1rDLPCZ1zZaz2MUNg5qDoaZnLrrHv15TXoPVzN2bkMmb0yhnq9sq1Mje4CsAJImgGbb+yzSvJw/P1EHo2RHfB7S0VjfEOc9jnVtwA1OeVoFO6TdGuc8PyKvzYQpzetI5Mds91ZJa1a25UQAQ8By2I+1CenIy8BbAuXFQ4fNYOOzoERmhOJYBeuS1RFKjanjIkjMELc3JBeUpJyopXunAeBcG8htRGxTspe2DfleCT5OOrYQZA+wcd0F6+hmoGRFyNCZZkK+vfGy3fWtDNyHKYoNMhU7PeBqwR7Q7tpTcl0SKC/GHCXDhU3naQSu3ypBXTfLI/9uCaO0zMyG+KntXmnlWt/UEDTF3u5eLiE9UmDebpchzmKRYw5FeCVVPBNw0YVjtjmiDYYTpQwRqqg0JxesxguM0jfiMMBEDvmIV7xvoKOFxw3W70ORetj95zY7RGR//YdMTqHIBn07JtNvy6abCabbSPGRuvN0Zv5FG05sboBnCHQ6XkDDWxDwqmScGQZZO6jlHdSqF6sSrWCBUj7/bF9dpR1+tWPNrULex4M3AZtitlCDF9cgYNNQ0JrU3PohfoZUWAf9tOgctuRd1xFO1g3ckYNkDGC0ELcE33RloAZ65LMtc5p6RzTtWgdnCn44WkdLbRZAoEt7XgTCI5gONwOXZx8SPZgOvN6XDBk9hH6ws4qtdJL+J1txY3YRM8l2gPRqyRHTyX6GSQQ9+m7R6Ve5tc4JuCUhLVaVU8YMUDWgDugmSAGEFIBAwHxGfYnY8TtXs2sZHXJPrAd+X+SJhtIuDwmeQyvDtMDyOBdkrSUPVCAl3H3rQB9cCtRdzHlDKEG9l5c7jT/ladFwK+uXgYwsGFeHAbpKQzzYNCS9+5YLset+LnmwOqEGzVc81BKvIHzjRuovLPcBc95ofz9prkkylFK7MOKtCG6Po+mWE8sA27mw8hrkbPN6325xvD4iW2yPlkwJZ6IcGQ7BS/qKZ+MVHs8ICUAZlIRKKy6Uj+8xDKTAy3MvJ9N+EDBnarDYMxeWzW6PSYH5s5OnWsg70SHZNNhxdExe+qjTHep4JTSfIQBIolO3ofxDSzwZASNkbFY/0+jsvqMSqRCZZDiBPimm5hr51Nh/3SPi8kiDjCwDChubr2X4ApDhjWpb2IU09bzYZshhL30OT1ZLmQhbgpesub5DG1TXQWIG757KxVIS8O0dUnEy3JLzXkhrrQMJGjZbbhodxT5xv0GLCsEbYhdrE+Hcc2oEJ4UA1iILYtxDjIwTrrnvroCxXG2HWigVtYp6vWgSETusPZR5s6De0c3WkNUwM3u2PU9Jax+ZE5pPJRQop2CPcYbSXaFPkg5olQ5V5O3Vwq4c6Uqn8DMTLaxkYF++i2vbb3Q5g2GV4EVFYzzOT1iQnSCK/BEGntR8EMyupUy0w3EgOHTIdBOViDGNpRZobaqbKG/hbYuWOgmoHFnsGCufIyQjj3YpJviO5GnLlNOGyUqMNq7rIr8NN7+6Mm2hgkitAgdI6X6daAnSLjXetABTrpyd7EcJ4F8zkFmjkINDN40BwEmpaOum4Og/oP2EdE3V9P9wfPUZRp38RDiDINHUKUmdYd3LGU7jn1ZOfWLTlrDDMlWzjIOdxdQhXB/xJ4/tv9VuDz3WxuaRlvYZunpbwFyYh+HgZeaTsDCCOq8/jVrhjKltLT2Yzr4OxxPbPR//v4tKnz9Ry/2hoo3NAaM4sXgxLnkk6XJPP0MPpAHuQOP4BgnJlF09bl28TznHOdvy7dXS/NCA0J9RtbaLRoRmD7gJuhwV0KqwgNbdkIFM9l1LGfmRDwsPDl4HjBlILA3e6ZFAAUQCOwsDSLowBrH6L3obF4OO+bToadCqs+VLR6VSqwKHGtSXfXCFgAXtaCtwIZOhSCebUtSk/ZAvg6+3zYPl8P0bE57P8du/SqWg67qloud8lb+1BDg/VYQ8iQI43+Wl9fet79DQ1mMyn2csd69SrEgPS0U6fYzXj4TDpoYX98Z3nXnT36bov+daWdaltvNuvoa3mX4VuRzyQSfMU9JlzHIm1+GUnYZEpzEJNMrEqdg8xCEaBuhEBmN0a1gU1E9M2g/nrlRBS83MTaxGddaOgw4j5u9twldluqIABsi9uV0EtJyfDI9q4FEZViKXK/D0z/yG4Ctw1SiGwcck83AaAjMvIBWWJuh9Bgw+0uzh6rgF2AxDsrfoCya7posTO3HWQw8iyBCyD3RmrrKJA57YcJlvbFsrHDQyJNLiFNk8IOQlWzukqxF5lh9LFIHkXkUgwXpdzSm2K65ryUOsypKVbsqPgfVv51DKBKYd+Py+uqtXsG8zjzkZTBTfOc/iI1AGz6en2bIy+7uHLg6yE3+1r9pgSPUD6d/gDKBBlAblTAis2BEBZtu7+ZNSnV2DMfDjk0e7mDnMrrt5O8199J4AmMytuxoIxECDOv5dNpHEFavn3x8NH+bWi627E43Fa+8/YekxzODVrydeXbe6+B12FH7zXJFp+bthS8fhQNIpvaMdrMTGJKbfH6OyLg4kdbEuTDTWH4juPztsXP/vwnfuGxhz75oy9FR20G6NynP/Wtn/33Tz/348/jHMfv7Yu//fy3f/ZXX/zkR17EOQ7k2xc/9/O/eP+vPf4bP/5ZnDvf4DTLlwbXyGaIRXbQdmEsK/6xCa62/GPruca+WMu9nAzWELtmT3hTcrK5uPmBI4Ovp4TXPGpSb/FgeZtGwcHB1x0d3L545YNm2uAIGbxDY+KgXVY+eHBwJ34u8PPXle9Y7NmNRwfv0I+Lr8RHx++/zS6YfdB+Lu8sv/7oxQXcxgLw+9eFH1e9+eI76weP7rz9KO7DPfjhNl5gt+LQiqElk1ce5c+PDb58bx/q8WuODb5uEYxK7//AkWPHT5xejg+Zjcia7JEU4gscd/0r8Hkhqf0ipnENr4uiwZ3lO1Cjw0etg+rb77t/cTl8OXz/4A7yOaUQT+74V49V6QHrl3LN3irbDy5h7WdXItqVR53tPSQpuxIf15R2fokCfTk1REBF8ZPmzbRt5o7F+L7yDpXN3ezO8s7F+IGJB+8mOqONYcEHMlNQXr7eymkECl68lI15jY+Z8sv3DnK812T9d9PKBL/rFNCE0EDb8spZM6x+B+v0/+7uTcDkqsq88XvuvbVXdVd6T7qTnCpC6CTdSXfS6e4sQCpAFknIvgGSVLorSe+druqQKJAORA2IgiMzMG4TlM0FBWUUEaQdEEFR4BsXdFDRj1GcQY3iwiiY//t733OrqjsdxEf+z/c9X/JUn3vucu6557znPe/+lukpSFoVKPpsvh1+OUGJTR/ADjLmYb6VbqItn7Ac0aX7Scxw2KPZR5xkGMORCIouJsjWLEj2p4M9RPI46FS33nJn6qRFKi2W+CDaZA+9uVseqRUd9zSO4jAV4kbO2xd2RQsxFdq9CAji7mQpukKkXS+aWF0LYdUBHQa+mZbS3ak4bQvMsYNVp6GhOyKpUtp8U4fpASeXCvTTrrgXhCHVmbRYizQXH3p41EotSt3/sHGRSLlofz/oPzpeXRuJf0/pacQHJhModHI6546aJrG6p0ERHtSJVIhejFhVqZNKR16Fk800SLPqqKgENp6mE0DD0/R04N9py2/MxzSYpqcSAQrJCGgaaJCnAvQg3SRQLp4NCDsx0+xiv3E9g3EIsx9iIEiGx80erYVCbUOMcW3hxDsSGxE/KwGpqYAEfQMcBXpIWUYt3Zks358Mng4Aq6DQ01Xg1yGxJQHrdKonJn6CAXAjVslGfMR0DwZpjPkJ8W/D8E0EfwlkctLTadWkJh9IlgOMpnPGUnq4m+l079ThLPtqQGJV4VWCs6xgm0UaO8701CbsVU8yIqY/IcxTyMwTLW+aKvqwWj2VphM7H7b/Wj2tG/aZOMGCVxFT1oIAqk3FmQCaRpX4V1lAP1WX0loKkRQosJ+4LkTl4AkNC1PFVBBjqeWBYwU0dQ2Nz8m/vPbnP/76xw+ftI5yxEszt7Xob21MUrCkOLIsiaBImirfg3eWQpwHGMAVNm/E2iJNakBQJAwFSP8qeV9G2A4rrGsxa+H8sCWmE9kV7IHpcgUTrwG6WNHtAQNNFDI3hAXXjgUzAYlKBolKgEQlel6pgZWCE4HERgGJsAd51PHAGEAInx4QSnswuD1ZeoLwAHsMhwk7NLJoMAEQKQU8hAVEAgIiOEVLcyWPXRBATrvHoEGjVQQlRNwSjyvfxzXQuCTHRgFjgWQY0wx8RLdhPlk+ESkev6CZZxCmJ5X0gRFYgPcT7oi5QOBswJKPvGnkjYU/ISiPFz3JHGdEfNaCBBOk0K6lBziyQTGepHHK40jOJAKsSnBN2NuKEN7K28OMR3zj9p/g37z/0Fp5nf2neOMJehtPlcz26248iarIqfuIX/Yf+NPtz281mO/g/u4Ir4P8XUcdFigclVuwz0eQIGWK6FDokTI5ivewYCAicTvEQBKk5xQhPacYZi1kJPBC0uU373H06riHHD3+dhDFRZ4g7MgTEL4QJEZ1/N9FYUsMasCwPmysFYGMB+zJBuFNHBDpEQ6Ogc8FbUx4to0K0KTYD6tggRbJu0gLS8JhtxpWwwrP8vzXECrJEcHloyxPmcnBODzx5JOs833cYeu3bj1LIq75PFlVHYsKjZayiNo/HZ1v622Gmt5gKGhqkShubSSpn7bzrI6ClRTzOLqmKCsa7OHyedGUxMMhNB0QSw3W5uXjuzVg7AIi21HivKe0SZDgk5MlHF9ERpDpOI87B9M/i0bv1bwNU4j2irLUc7/ywqHOojdf/2vvKmw2X/JqqaBJLIm07vF7bU8Y4V4Q45V2o5Nkocb1zjo5cYz5aBgN/w6D4k/dBE0QD5B/Fi1Mkk/4jDlDPTvut2HUPN0XxFQOO5fBJIAUOi7GhTUBSEhrIgmZJHBilvCKU5hER7LCObUpa00siEBeAArcyPL+J20jw/UbCaj08FEblnE+4f4ftyF5OCF9dMR3kr/FYXplqjbzx1re+Adtz3dLDHVYl3fCZwS/8UeUhNC6IOb/v6MziFEoLObFkj7SrDkSMDRwcNVSWETL0cW1d7KSvIGU5OpuWZOyxqxT15g1do1ZhTUmAk6WEHnTxGhCsEORZcAEwqVioZKuuiCmPEkUPOPyQQ8mC2qZLMmCJ8vymCzLYzKWh0vK0ncWlKVYKXAZmHD1RzwGXUXGKX4giDYh2XoJjVJxHwx6WK5vvMwg6E/CgmE9UdOsW6e71qdUFndth4DO3TxEpJvxbZUgpwHRplternPhLBhjkMaW8dk9isNTsdHsuloSOsLtNLBaLGR6TK4WGFVCO5K6S/XChlH1JtmYxM+mAD7O6MCGJuwHR5dFvCE2ancp3OojxSVbFd+lJKS+8nTP3h1QbbIJ2l3suOhcIJtjfrQ0vo4+dr1EnebPRoCVreCsZiBHTXd8D/vScUCxoN4Qf0uxouRFqzt+jTLKkaIg4iLi3ZB3PHqVEMXvTFaxglbD8287mve7lHvkbZxPKCjRCwMzoKfx2UZcyClBi/LXEpGZsgp5XoK1HI6GZNGED41CNCDCpwAADE57nLMhAPWtGyf1HUs1Wd8agWMeO1wEOHIjQ/othNzgi8gBwlL/8MRtZcYYA15KDpvnBsTOIshOz2KJmigkzg3ms+b6JPcPq6AxeWyDMYFQXfQNectYujFgNjo2jVovE8fqFUu0LpKalXQqCYF6qAsYaGbAVaEnvieBXAFqIYJf1o43GRjJC8fN3NJTMRqnDWLw9TufGMOd8CXDY5xoSaIfFM0w3opBfsEWPSvUw/kQPZ5vjGNcahwj04cj40leBu5Y0wUzsDL4kK7D9y5AdK/FygIZxectz2Pq9S0iirxEBIMS7BHPQwWL41lCRyAhdr/X+8WbhmV0pKg5akrG/JbB/HDbcQzmD5nNMwT0jThQNmcsNyiGVl6SLZsqjaSuHGHL6E8FDIZpXMqxZ9IfF5o8cbEgFF6KjaFyHUeNZUUVwsuwsRSNtytRx5/+A9HUk1L3/Il2//8UY+jKHiIVSQ5xWLuI6VIJFo66AL2UKwZWlSQL5xYj4u+ElRTSwbViy91DDAVxUtTKhZKFN7huv6RZCuO5MOOpsHg3uEmkiqQT3ey2zgdhWeMlWF9B8XLnJ9irCo8EBZkBl5h7Q2C0qqELKzemVNViY1UtEYaqsSIQ6qUUYnoYCbmMXKl7awm5BtnnW7FUnG6qZrUQippkJSw6uAPEehImwBdUpx5UsAWuhspdoahPlDsSZ2CEA3R48QZqChGVXLH9qqBrUYiGDJqq1uJdXA0x7z2YuXKmpgEJcSoUPL1q8I4Hlbd1VaceV4gox0npmLGjU0vxTflm2fSNuMRSNGtx/ne8CEdQGHq3lYpBmVxAuJR8hptqvLKdt/h2b2WJeckFHPUIm0GVDtE7K1eyodOYHkfwdAusWHgClkrxID5zivlcJEVGiZ630r4q01eNABTxt2N/qMb8v6Eny73H5LXiXBzlD+gGwqarNizkYFVdMMEt1IAXjCHLjQ7HDRRDFrZl9HO0GCV46Zgqog5MjF0P14EkVvG5iLV5whczfoG0yIQKvI8x+9WFcza0tLxRm+1eme3fkk2f4JKBHPxPN4zUjqv4Ed4m6wSN1sCq1QfxG6mk4LbKbAR3KYBVYhnPIFFOcyaDU09DowXqnxTXJYKabjI2Ajc6+R3a8r4KZlQGkaeuMZ+CFK7iX89eVsvkY5OuoZtOR8/4aEPWruheAj0SmsHVPqZnbBp/gyuFkrEMluQsCIpDGEpVmervpOoz1RO+gtU47BzgwjjiNxY7RBUYiqBkhlEvJ8OiNwxDWBLJ+yZFQGqGGdkYezT2xw2xxxytFs7VjRWEHegaW3N4b6EqbLYdBrIUUi0MpMsviLIsFI3TxNmMhIvfQXj1r77AKn6BCxOGmOd1xBkkS5jowEzF4TdA7xkphjsBVxtRNud6UOrNrz/iTTA7FTVav/FxyMc8NBOlaoDYTLTEDubtkRej38w2u84HDAi4Es2NYJrXroC9zBYbBuaDmhgqMf5ZXqI+NkFny2ZP6cuHnirYl1cQ80f5YL1prE98vGxdlEdVgpsaQdotE3ggYGiIgKEhmIDw9nVScN3jX37l8sMYgPv9tVfxPg8fcSx3UsIjhDwbe7/oFFmCP29Osg6bwyYbG+b5xkbSBBx+1TgTaM+4gW0nk8qE2PVrz8kAJlGyWseH9UZMb+0rEFEw1bAlbLdh/f5oF02ZfNkxm/MSHbON4VEgbzsKHtwdSj3HQ5ey2P9JNq6kDyptDh5Ti0CBWKO1IKWYQWfGzc1HX1eCFLxIIElXXmDaxRq0sfc859kHEdLhPWyMXSvMWqLByBtoIZ+VsYcENrbDbEHALH4s6un0TfJI/nksk+dgpebcrX2c3LENVomTEUIRQsEKuh9hr7XHmdGvErQ4/ZAKZBIhjhuJDiw7Je754QmOitjIpx0iW6cPE/4qNjTjjChaAzf4UEBSq0V9PR3a77DRPJfTchf1NREOMjH7Y6UmcR3cGTjNWhACGmTHBC+BSJf7e5iRcNjjEZHoYRThpmyEEtaxbCqe0y4dDgkx7XIkBZMeZKUI7xUHVqCCqUgwQvcocRnGnH+TrcsZAUgWWbhSsG8z6SnkrSKSXKJw0YZ+Kn6A3ix1yMPE5tfQFy7LOamFCJPZPoi9xTS0tBD1aBLkUu64CyticcaldNFmWp26TbhP+3oSETb1Jti1JZZ6yu6Zx6/3o1zBnLGCqxVB9mpeSnDekjt5oALidIiBwxMrectyTGxmzwnRDF8+CYn0I5bwRcvyFyPGh7tbssjD/geznIzBXdsh8VwNdLQxBoRkHYMFXr0y6Yu36zLs+yEUNckphYiSIfpoKHxhEFYR/6jCDRUJLuKCKxis6nCT2D2GBN5Y2DBqQye5Quxo4Iyq3bshUzLPRCPmSLvCjD1o03DW0biI6zFHxUCmbMKna/kLoILUYpAhiafE1GVD/DvcJXmZ5s+ILlf0qvzgYBKSHOeNfbah/oUlaxUKnUigqCfSuwzay4CIHxNOXvoIG17nmCPCc3wbdv+j6NERwSw1pE12YXddBhRwvhTLUCC7cS97ovhTR9ksqgwG7HNESBNM1Bo8yisJG6jxiyFcERKRfgoZmHy13clq+PaUwS6xhCeOFDbes9QOrYuAeD9ifsMSvsJZHSuj7T9xYawMjAcdOkQbreMZmY3NFq7R5ZDCV5PoezbKHrOb+tbWstWpLLTZrCibZzLXswmf5/KIWmIS8iltYIOr5JbERrBCtGID0AFwV+JJZx06snb/BbFyVr5RR1x2lAnJ/Ng9nLqH1krYZAPaAEImde4KWBuD11EX7o+F5HUk974bRhEEUO/UG47Sm2tGOZA4EwrcUACuLojQQ9KAwyzPTz39MzCj8c/ZnMkKveCBwLs2jnlXmN9FLHbhJRuPEncV5pc4Xh/MS0zmsFNeEqLKz6kyWd6oN0BT9Nh/05kp5gzh19RDuKXcnNgIcxH6czHJhZ7P38nxeGo4GhVNzexaeudsmjk6qCHFYn1vPldSETyWJBA6LB8dpQzG8g6KNcCIZZx0G5CKrCGSZ95NzETBlpEctxcmEg7HhzrGT3B4qhFzSAvioBwRSTKoYwVOdKaGfsFEDCChejIsbHqYZOhvwYzTw4mt3BycnWCiBTmAY2JNlWiONVKiNyHOSIneCpOAMmFUy/RM0kxHHV++Z/vyHduV79f2fL/Ws0mUrsQInBX/rm0WdC2Qfy22B0mFDryivF0Kr8DRjG6M1j6p1FGFAzGiUsGV7VKJcmV9G2ubKrEwKkk+Aw1CPQSeZcLDM3qdyeiV1Cd2BPtPCR4clE+mo4NtTJzT0YiSLy8DjSm4pejrDbHNZjgxXBUI8D5NVCgJZyy1oCuxgfJHh1P1K1g3rtnS2mXVd2oGV2pI0ggTHvb0rlwd8wMTMB01RbsxoVgUUyuTQL+HweW4eotkotukN+ktWzkPXRhZTlyCZnOBndDkQg1dYHNYsUu8IrlBIl7QVTTJ4QTZPQzpcXREBJLM7UXQPSHMTjerY2dApngjojU4egtCNTiQ58YldzwUXRFxOnBZ0RXQFStNUGzHg+eeEjvgRxhHms+bfuPps2LFcUnymQ0Liz2i58TvsOk2ZmWgz43pmXkyFhsxMa3TwU2Ix4SKvwcOWOCzeV9aw8u1J1Xfr9kLVj6XhUhnkegLrjz1EJcVTTltV5WC0wo9Z+qvluGjm99qZFcYI7qb4GdOfh3PMeu4DM6fjCeuSLrA9uZ5E97OMU0ocWCUlhiXeHlgsPbYA9yvZRrKUidIAn8HM1wYFtB0lUbRxwQL0tKL0y3dTW0COiu1MoqGY0Cz1IFUg1AFjok4VazqxPvHUkeQHOopsA2QO6ryHqNMc1igMpjCA38w9gQ4H6O48hRZReorxXautSKRiHhEFZT9RNp6dJQSOipWYKCYvCgVmiNkc70hGRSqh9RfoLOFx4VLe17n5YIwNF4E7F0i6MTwW/c4yDC4icR6jhZyywHzVAE30LH2peWn0TiXwW0UeGUDFkcZ/A7r+ZOga65gYtIonBF91Hdh0q0lCsSv4fNXrknMDqWRP3W/aDsIvzCIIqQpzVKqzoDoqJMIA+GWg/QOM7XRI/iK1NfhVF2vmVjP2pxDUHSnTBLbeDes0gVJL7faDDYWiq6bKTrto7ZpJePzdcXavGa8Ak2D/ZewmWOU42yL74Nq0y1SjvvETtgHySAJUsUZwgfBYxQssOAMJSdjRujFIV2k0RBLshnIBDqQHdVjm8vgTIYEVwCwCnrVS0UBQIgwSt32G6M8TyoaXnHAFMbVl3oHJ/QDA+tx3xNw7itJWkecu4ISdmxuosnSAGokTjPCmlPYSC2+JsRFWmO4SEvZgYioeJMbReGbzAe5yksB/HzL8w7t7DbYyv9yFluPm3RIN4nE4n67Oxkykj/IJ4RDKEEGYXHJIYqYoHazMTMwKl6Joys+OeyO0y0EOjEL7L1zQsHCf5bzokrs8J7wWkBr7PwZoZ086YhXjeJoQetixkTCEc87a5bTntgOy/ZdHH+ALcdK9A6c2U7fvVHv2FybvFhfTLyGxFtAgjWbmY79tdR2yTrCW9s0dsFtHP5r+wN0uPHKB/I5OI9/LHEZdhv8CIXEQAQTE5OUgK06aHLGYl/cojcg0eUGojlLhNz2XciG+pZo5perK2lb3aA3ba6F0SLtVytiED5dRv28mDbkLfrizbXFr/6oVnMc6/gixySCyqe+heOYREanXXmz3i4b8mZqdzOd2K4vkROXbK7Vl+hIo7W/NnEJ2w2NeHy8hAcyU85xpng/Sjoekl/LUmwj+pcwH+CqJG0vlGnaAYOaB4pjTtIYcyBuqIkqxgqP+LUQQGG/HhvRwmOyXi0KPMVRLWixMDsBqz+fSGXLPdmK0dNymCKHOZEgO83Se7D1sqWCA3d+aFUt3lmLtKqcQQYuSG7MgerUs2mhaS0XPW553qnPZU8Z6vqpV4rPavZNLQdqceH3FCvuEmIMFHUqAllCeYq99CKea2+5xPspFwYcoTxZEYGeooKMoJzCGcKIAKemggFmLFXH3nelzKXHiELD60rYdRgWhCW8LQn/t4LEdflwZ1DXIYG7K8bSrrhp+cTd32XtNkfeSyk2u/MZWo6FIAhNoGo9es6FJ1YJh2gs7abXybtADRFr2yNu+TGxu0xszWf9DbLflUfobCjO7yvbn46xEd2YXMCn3GdPdJ+KmE3fSw28AUb0G5Aklx4hTte+ih9KbqJT1O9NxTfj6U10fyRCmCQkznWhVAsJyGCCB8W6mF2FiKYRW6sQ3DktOdLdxPLwE0RabJIjkr5s8OxfReMWA8mDJFTtELlI5u2CHS9E/uXGRCAMoSWBlRHae8EaPRXxiM+oj42LzYvGyRaeNydsz0oir45xJbhV3pqLHWJfOOHVsDs/mN/Y2Bc5YfaMxHZADMGIl4V4JHEZjVRRjSV7Ej/gMkFXdM7L9VzwjLMJL21knwvhHGA6XMBc2+mE2Z0Ii26/MkmTRtUt22sf0Jd9LHlZISNy4bCjdhFL1SFdX2bCrEArMLVV9O4h0bSnPD1RUPIFG71Q0NhTGbxzEw8mtAxGT28C2skgmzAGcrysRzRNnIqwCrJgQVE1ecUR66MdUcqE4WbtHEgCMyZEenrL5372pDIIKSLyJHYW5FCKRGNFGD+xaYfhpGoE19QIrqlhWyaJc6zDK0VnPiPBcU40kXoloGZLOZQJARsioBCUcdBAo3wKiULKBzfFEjbmjswBm0d/PqpDmMLkZbTn0JK9iv3CSDM+BaHqSIcFBBbjCCqcqN2jVQOQvzinW9YXL+egFONPcvgKmugd2DPHLEUbbioq9bs8hGIhR+gRRYuTFjF75ELSqKfQGsJOhcgJRAtIYhnuXn7LjTBa2VYUGxrdJPoIwq9tsFcvwhjG7YYwRnLHw8WZtzeMzbzNSIXu3BCz2SMgOeYDCHg3XmkQzw5JZb6NvRaKvn8HvrGcLRlB1bCxhgzqVl3hmQV40P78ucdfDSQ3SKZrwjA75IgwzDYvg7y+mI8E+biEkGh9bcWSulKW2FZJNg9lJTINSUgbY/RsGQ5cDGirdI3BQlXgBgngGAthbDErR39TiHq3ef1i6yZs6ltE+cY2fkGTAdigJLeAnpDL4IQXDwC+/nYxtbIdETQ9RSLRv4I9J+PbbMRWMFwsE9lNvFjAt4gKwtuTLLhCSDyqLSY+1VYJRsBGXsYV+GnPvIe1fvm0Xq5HYzJqYpPTgPH8XXYFU5NMYeUdfwvRBVNsDDCL4zVwNNIf2UJYX8HwKsafRCdDhLJNmtoGIpCki5B2ZvcnZAmcS6Cz8W46rDimd1xxhZggA3w3LyfmeAO+fbF1NqwZF1tLqQjBEGMykFkLFRFRlnFUocl6M7jEydh4amQsYRO5BebWk3mvklAyRbsCx7U64cdUsyKxOIyrBHDMczt6hp6B4PSS0Fa/9cor2E6Fz95v0t3qS6+UBNZRsAkx4YpWMLXB55Yh8XIEiCFK40v7gT52ZyKYuiZIaCqKSGg1fBcsdOxlKQh32Hu6mw54X1tby3wUWB3HL+GNrg5yg5yzItloveoQGowikk8AxZrEDBSrEhBlRxEvyHKh4jNJ5hymDYl594kggrMNX49Mwg7LUqOcHREcmKRWg92gaAHZjEKcRZluhUeOWI9xdF32SY0XIhfzkU+MdFx05KjSkR7JnxVNHWXHLtcLJBqFAYmMyDGWNCEBPDRPZ4DijOozAANBKti+9QyhUeCxjgTs3H8lkquwiaLuyNdy4leOMGElzjCfIJt2KTGl1FFY+1usHVNCypHM371iLBL/ou+0BNfDkUWO8P8s4zGpIY06R1vJM5A4qBTp0mCa4OQ4drojhqg+trvDApuTb+Ofz5eXnHteJweBVYnl8X90Eq0Sr026nu9rntgszW9JWEdjOy94efxJhV1h42k/C4uwFW6k8eN2/J+cU7JZQiDomYYiqRkf0OGRYCJc4NrpihEzZenAugiuUSUubUkO7YgbH4iTKDgMcjzaaF1K5H8UqeYYBDYTxQ2AxpJZldiAESACkifR+/q8Gfhxm0eeY5JxP81JF5BM+wNV8SaSXAHWCXweR3nrceR9eRTgTqA0ilMOm1pFUx/nS/ebFXGfuXQPyjv40qdwiOyQxCDHP4E3OfHfwgDSlaFi6WMRuStfivY2SE+eRQP+VvvbKN95K9p82iw87mTAdPJkvpO05AljaGbnTXd9prt/KnQ3YLobMN19eWx3kWblExBMqPhvbA6fUm9kijzkIcEhZwgOKREc4mLsY7L9MAEc4QXf0C2W+E3M+P4vRTzszfSy1PvpD51u4Uy/Vm3KTyBg1cavc9hFPT8ZmLFxc2jp6ASz2Gq/YMb/+cLUPIdvtcwwOmYYZWqeNrN2urn2mcFzzeB9+NTBc83g3TB+rn0YPFqn8V/YSAotc90+dq5TI0FGqR9isUnUM9tfSQiYMBgNlI/uiHCEQn7TcZTvZwj4EDoR42COPIM3obyeL92oGNtGIaWD+RPPoqeEJkqFnQxV/L02+5TthxYEK4VjN0uc+QbPzrcoI4LniiPfUNBBE/VT4xkHFrkdlOgzvCx0ipfsldhuGq0rZOUelJUL22latPvwZxf+bMef9YCiUNEKDum8XxAA6DpHRjM4djQZVHwCMPzX9VaSWQ8BWQ+vmtl+pbAefmfW0wmcCrfaL6H8HI/mi2bRv2BWIUPW3bfmIctboD4DWV8sQJYPkJWSKQ4a6Lr91tdZpCEDZx+6NQ9nIQNnPgNnN99aDGepgDe5XNVKKDYzxy7PsaRXTT1nguVy3rkgy3H5e7jVX+ZbhYXrfV7rCq1DN3aUfTHD1B7PJiALcXLju1l2QhN5o5Icn3R4k0qUFolio5xOMiYbOXYeQoAxz7kCShK3W/JjqjGJMEvHJcIsNYkwLbiI0p8VROcgqjltMF4izNKxiTAlhom2JBGmhctFiTAhTEJw05BHQzC4hTjujuSrETt6yewT4+FECpegWF+WsjfrslWxQJExveux9TIZHEi7mkmWp5i2uwcpFaMw6EtxCPUoO8lU6hhr1Uq7ExXG0yWsS7kTJrNmuThSlnNmTfeUzJouXZmOsEvlklkziMya7hDfOTazpsuZNXH/oJiTBjmzppvPrBk8NbMmPyP3IKNmkBPOOtAU0o3u6mR5LY7iq7lQVIShaqmGV1+laH3whKbbLPbPghRH9WjmsCp0UOSuEYw+FCcst8fTSFRQKZ5SxjPbWL9wWrmQYckqjXET6xtJDBcj3AD+uUrG1kjpdHXq+X8piHWqUyfytSjiQAHeYfKNpQDTaV5dJLviaYzfYLMWlRrU+DMjfr0jtvzLaQiJwjR8HS8MbZapPsOsphJunZDhasLpUTCpAhsl/NS3GAYQWtVkRnENTJQIuPi0D/mo300UHRpnqldQPqFJIpA5aF8UDC8vyfj7mDKO409FPJHYGf8ITIl3zsQDrWab8xtEdG1hm7PG0QhHC9ucGrfNjYzd5iwhaSAyJpLG4TimNXnt8AyOOFWkRErqJG8lHAKsWTdL2nGBCqa6m+PnR/SZ+szCXXP13FPumht/mBpr1GwD3IhYqVgThBtqQe03QoyscWyhwzBnlxzPNCp1AhH8XUvly9uFpWnBqm0x+bGVZDM6k/VS9MIxPTKZik2P6MPOlF4p6jsaCXKoaMnaeSZ3QpqMStBYmjokP/sCT5XJRsE8G2TI0Xp+zEUqZ1Ubvw308vNHv2Ih7jcY+UZsg424qRFynkZxmRJD9ThnMIl3x0dtjharua65Hvmlzw4fVleJTM43w5LIHI5xm2HGDdarz54ctUyCZf7y1FNgIH/40fzZ1GGJ3hbsSbL1MrsdQ73nGfpLDnE/lI6ONjkqoPEAV0ZtflslFQeMJhoHmrmAT7Jmw9gtTpoUUWThnjpCaGy5YjLdeNxi/Mu2RDEKeQ4d7J3tMj5zjcFytxgsW6tirCirSbAViANNdQDmJw6MamYkI5AC2JJi1RbfDltHOE2gpM2w4ZhfJ+qZGtHWVDCnboNNZ1Ed99e8WXkggjcrCSf8rDKeYiBuSBq3faNUdqGyayNvL/ywLepP1lzYUIEiqOgvbRNv+C56HaLmSdhqCSB8Gwf2Oz2lxl5vaDZpM3uJzkiCAumRbHFj1K6W3EXv5RzboG2Q2cBmS0PY+tABX7IKC8IDhOIl6ucl6pMlyi4GBM8YZl+KbYtrBaObcAWiii5AjAh2HTZJwkpxTOhAWtVs3QXfCFkdWnTiWBEwjmc9OK2IUVv5Dwuwuwzs+hRgtwTYlQfsSX/qLxyHTqDeEqiXy6Tw9cIWEuD7+KUSy4aDhQRNonBbHAIv5OTYftGtB2RKTbzYm58nrufs+C8UwMfvRfj1RrNHHvECvFmIn6YVjJ14NF2MjqvZZNPgN4fWNwumWPVuIdSJI7DqSGQwtgeDmVf88zyMwaJhjBYNI9s8uJJQhEewUanDqQrOfEEDUoyDLGQ4iGtr+RHPxsGKTLc8VGl56KcYHUVeitnxw7ZBP6U8I8dV0ZRIfO2xGMidEAO5goFcTAQrfSyThcbKR1gn7QdEfmwL1cAxmAklIykY5kEGZqkx0UAemRabg5ZXJENM60G+ySJPW4J7BlALciiqAAevI/jtRvy61PHDiHIb/yVm0qG9IwWbsGctMLPaT3QQ8jwDYd1OUk8WKXHWOxYwsqg0wPHhvIRI7KGmQwj8xvHgdIj06mHuTyIifSjhjiWi7HODu6Pd0kcJAhMkqsLisyS9LfE66EcHba+Dfq+Ddi0dFzpoxyQcKYfoZZyuQ0Tyk9gQ4M/qFO6czWk2CPfzhtqdtGUtBHlV06D0cId47IwbQcQMW2Diy37vMJ/stfByFyaoSHKtUyeoiF+L7XDkT3zi+J/4RIQpOmY9LPTPklUCg2NXbK5lLg3e8cGfipRPfgIePhFaWyszHOX8VByjxU9vr4VTJiFc8SKnO6kGkj1ARwnJ8cgjz8g3fpt9athLQRy2jFyY7/bixbIHVg8rB3141sfP+saEzOSPGd84XHE4LCwDRCdnJHIxo2walFTGGmKC4FKTqKlJElQKO42xmhjh5Cv2+MhSZeMjS5WNiSw1KaInkXInATNspSchmksuNRrYD+tk0AWymR02HsuIsk8jG44/xzZwwLOHV8TMruGaXc+VHQ/wWRH/Z07hWUadLv5g3r6X5jfvFtq6ZeE+rZJxpjoQv8tKle5PloCx43AtdYhC7aXd8XPaHRvPPKlMvKZYypfj4E8Viaj2c/YdzwA5iDUbwPi8brqa6MTpanxMs0QnSFcTRHQf7FTLemTOTbqaCPaviBA73h4eFyYyeiEnNcNXca+jhV6XFHr9t/W75PX6XfL39VvCHcnYEjHOcbdrNB9xsEw+4mCZfGSJFYC4h0T5g3Vc2EKXc0Ez0pS8VIULboECoZluyu8GxWSIzRsnLO/YEA8MUqmEBOfN87gqpj+aZAttkC2i3ts76z0S5HR7J/SuEqS+VPbOeto7PZO2o57ZrIXc9sJYmMT2kcgMy0wJTnphoeuFUo57bNRM0xqywyH7UvwE3xTH9EgeJiv+exVJ4jYl8Y1sHhcO7iqpw2gg/kdFpliSvsmWNL40Hh/BXo2/NYUuC20JKT0txEitpU+X/ylSZWG/LSYO4h+hAakF6aAnJB0iZezVmlK5lBqiTiE0VbVSAzgZn56whWG1iWEtOq9Pcz459vxkQ/7e9w3aIJitAFqf5BaufBFXIsVXSixJ/Gg+ttpWAxiH+NSEQtOEealpu3B+2tjzFWb+ZFrRJn3+Z8PKoXsTfqwsk4OFOC7Nac+ZGIadAs2VZF4nDhUWWbz8/CxVevjwW2JFGwmaAQb1i+kmKOSUT7yDVycDIGS/8KlRQGagNurR3HFzP2j3gDxUI8RoxRg7SfoIiXngrI5xpB1EPbBFLmfDT8ku6pOj30hPYXUy5iFmQWjPZyQCpslkjavovptpsBvVUaR/walo8akmPuWaU8/jVH3q5qtHLfZHIN6I45qd0tKyU1uSxoPFLU3Y+C+PnNI4k9Q8ZZpD4NoXclQaybCh1ToBnhXsPpQfFhILCpelOa06FStjEsQnPzBrYkIeIBuyD6pTupJkYZ+JkYeAdvuLpHxJsNHT99PSJnEcHe5ci6x4nmDPwVmEGYY8j64OrsZV+1RpHt84FEFq3FNGbtWpIyeDWWdOHbfzgznDnLrHPt1gvjx+puCsy+nX4+/nlBkXcHZ5Zy1oyiKAsRFr+a9CGd/gjLlB5X25GM6coulzQDZYDN0TT54zZvJsmTxHJo8adGSPKEweTzaSXv2/MnnBsZP36DXjJs+NH3fyc+h4c/jGl/G49h8bBxzlp26EkUpGuvFYwgLKpfcSylWRcsb+Z9IhfqSQiJdE4h4G5nRK8Q35E9IgnfhMzC077FylrlADNuQCo+CwZ1gFaYAtjKcvLw2wx0gDbOFAfYaoL5YGhDg9p/jwO8KGHmYLMcf15D+cUsMCEgFnBytJKP4cGHlASMNm20x2OalXhSO7F3BKdHyTBIqio2WJchTtiQox12q0EGeOFfnKcqCzr1xu64pirT30pGHPQNco8umVFWOU+BVQ4lewbQIr2Ol+a0fMWQ69RPkY8zOYS+KtCRe9D9MfOrXc+uvvhHTCtAd7tXKS65fTfZGEGKx3M/tMH87B/ZI+9wqRJ8WJVl9uIVoMDbiIt0Dgxf+LlAlXUCuICpKwC8GGdPkDvrxtWoRVD6lXA7ToiNy/bZmESnuWDmx8J+c9h6IZznokmKM/ejkTksFaNO6wNlubHkkSk4TtwFaJY3tbVyQr6Khia+0EPYngS+mqwxZS5j7tZe6rZa1kaX6y70c1zoYAdO4lGgdbYOGE4etSv4AzViD+mpJsHZPQuxHFz5WxnpwHxuPFfanvvEj3++l+TJR4UnF+DyizcMrv7f4IfBwssV0LghXo4AOpOT0ljqMccwI5DWFHMmdF0k8CCxYyEO/sTznidwtDGD8QuQuMlwr3EkgGD9CmD9NHSJiDqdCFqIpRrx96Pr/cTPwE/YWvOCrIm8tRvPwS740jgdDtK5iMwmvGtGh7Lbr0TuiSIBRjVbZfYq5xqzxCfhlJsS7i8eWpBOeDoYiw+QCgIfUMTBJ8ZphrjERZQWlAcBKZuJkIi6X58e/icdeMOgfj7+bA/MSlI/o2pNRoyJ2oIQJO2Jb9zGtCCPlg0qZHRSROjxpjgAdhvBRi/YxK/RfrY+7jMFasoiFpOetnVOoHfOkuXBITAgUFz3GUzxw3JgQKVOItOOVnEwLFsMMpIRVCp7KhVIwNvVTqUX7qKA5FdT2JZJAjqBJdeQUVgNNW+yA9Gm+1c9LoIBVf5gd7oaKFlyv3o5MKUZXvgsiq1b4USshWezsVYrexGXIT5FLk82uoEKONVRLO83wZBci+7+HzSyXoJ4dgguWfSn2KzzeRBl6k4cR1kbKKzamAdm2TTl6U5T5WlttQltupWySRWojneKx8NiQSdeExiQAIMYtJXDK7RDGloIDq28FMSz84ryEnv2cxrCqSZqsx0uwkNjYLHXkmThuWr7Bh3VjYsJL+MVsW86/+vKzULpKV+kVW6sc2xdrDvKyU5aQ87HUCA3Bz9rOahnXQ4vhSgZw0HJooKFEt45xEjjOrrZXARK4XaNE1gYkQAzfBUmISdbFkq5cEblT0S+C6KOcc8UloiHA3B82zmGewaIF3s5JDkiDl0zVHeCt1X+fWIpNTbKzGI6YUgnh8gXwNpIDyKSLExRfYTJEGuj0Zn+/CZLBW+mYEfDa7Q9JXXVjLKZW4A0aIKhKGX6oY0jNxV6RLnhCPnmSBJ0Jv1ybhi2win8njEFbS0yx1FrbI5Ubk3aK0MRFpxGaAxB+8tiVEjZIQNZ7z21XiydU+Jlyg2faWeolDsI4930ReuY++giUyg84ep7P+NhJ7KInjB5KZA29hg4kfo26q1Et0d6qNztyAQDOo3Aa57C1wHY4QSRARE0qbI3T6Uu8nbQcH24bL8fVUkWDYnPsokihZDvm7UFQ+omyTiEGJBXEM+m/FwYiYjR9RRFLQnlufqLQPgy8ADhVTU+RQ4sAYy8SNchmEs3ajdT7bMi2kzbICajadKCcplpdjKaDLOekl9uUrIITibCj48AAPBdCHlkyGEHOL77BV1LbiNpPl/IYrEpx/RUuGQt6NJUNhHIaqinPMiQwcAWpdXSE5YrgLKp+GsF5if4c47DiaS8Rle+a0PxUcQjtRTlRUVYof4pzoHEgBnjRMoe2X0JbiZJSsRiYvXc30iSUnKuh/9WZ41TJxVbRsdDBCY1r5QKKG54QItMr1tZFEpSScRobbGPBu1Z0Jzllj6SpOeWHrqjaJJVQBqZ6Nj4KonyieK6kNpzZZeaeuWl8rbNFhQOJmybu2nggXG3aDpUKAQwZJIlnW09M0hWKOcbQyrmgqJT4fNKyjlsn6xJJfLh/nUCl+DvX3hC3JKuCMDOMwiCA5J3eNfEWF+L7ERe0blUBu0PdWYkL8WhKwPk1byf1CJ5ZyCcRWIvRiOB8Yl+lgXWPIOVJg/6ND8uZy0HcwUAvrCnOIle3mEqKicmW6WEuYesVLfUWkfI4Dmzp5M2pAdigR5BFBlLyghMi3Cr5nAVCdklCR5+UBzyeSnT69ExzXzfYmPcTReoRNjsgeNQOAiPWuwCnXw1UP5ipCwQCgHc9aRQn+NNYqttCjrGKfwbYqDmxVLF3GYwb2ftL9bMJ6hRAJRBqkfsamZjnZJAfN3hxk8iD1I762TyJ7dwqhQORB6vt8/lIhCLbLeTgcfJvPrxfCYo0QBEQepL7B588XQmGZrGgiD9jeVHbmiOzMft6ZU1/l+xuEgKiH2ZQggkf4vOZBoAHIEw/aIx4sQzxYxcTDiyIvj7P1i+SUz9tKiB169BRBddRQETcaKoIFEkz3vYt1XDxadfmQ5ybtE9vSQzr9RkiKXzlOgDhTQ1BAKjkRB+y8PgfsTMAB50XxSeZw2ThhlnOLEntMbS20z0dGYo5u5+QtFwCTzjJBJ0FYhdqwV7CL9nKC9dAVDwgkUYOjytgCW/CmeEBoe2bzR5ShsS1sGgVKeY1AFiDinz7qQYRfIMInEPG+j3oQ4QhEhAUi3vVRDyJsgYiIQMSrHkRg3dQJxGE+XubzFTwhNHIw/iXS4BfjaEdvpIpn3jUzz5mpRZOfn2yneLJlNVZ4JGSwaL6jE833n1w7dtjM9shp5B3jTH3s05j6TDTDQOLGImU9amswM+CaCUPlfYJXpRBmIOhFyAvVJhzY9obtZaJ9JapIFPa0/2P3dxgmOE47jEZMSBE6ahcrwFVcaermCB/LZGgOFkgaMBuf+pjBCR5Fs5nXCbFcAAhYVzwJvpooGsFfg/hzUFJg5gBRJHV5QFC/XweA8plv9WxqeBKW9cRvsA2PJqv0ekcwmE8YHOFsOgWh7BJEAwbnIQaT7UJqbBbEtD6PmKh7Yk/nJ27ktzZtIH7sIxzez5ZkILB1o2VRyygZW6E91hbn9SCM8xZruFAUCLmTVnfq0Y8VCLk8+NUIrqmQMY7zGMbfMK4ptVLffpBaXaAl/UiZJdGTz0gdu91kJCkFbN11+yjPb7wPjzwIPcYcLYr+uJX6JZp42dJFD4BeNQ/ExIInJe8OsUg3Xksks6eUiV9vF1WOKa7Q/NqcnC8sVxqtHfwsx+iIuPRdEYfER5Fnr6pG/rlRK/KVM3anO3cOpnO5zFA/DncPDPd34iA9tHe4L9Ofw3FX/+Bwrn8gt3MPruIg3U8nOzMHOwaGhoYHc/2ZyzNDdHWoL53j8zs79qX792Y6cwMDO/vS/Yd27j6Uy2SHcG7ncH92eHBwYCiX6dyXyw32Z3KXDwz19A509GQ6uwa6+nN7egeoQ119mY6BzkxfJptN7830pQ8tz6wc6M8MDmS7cl0D/QF5mx6NNWh+vc7RK/XoqFWW25fR+wayOZ3uz9KFTCfOjqrMqBXbndnb1a/P0Zn+Tl0/6tDRaHyWvnxfpl9ne7s6uvr36l2jateoNSmbSw/lNLqt+Yv0aJXuyuqB4Zwe2KN5mLI4kttL0eAbvXmCtmfidhpYndY0ckPySHro0BLdlcOlrv5sV2dGjwZ1PY+kHvXPep23/33Nqbk0XMEGbS6pxlFrem4fHjON9uuhbEc6a962m75y1Gq+fB/NRnpoqOsADXj+9Xu6ejNoecJnKtOams0N7B1K9+l9dLFZ5wb0aAldJmDIZRu4kVGrCnPjfRwPXlbz1HM7GQwuqpa5Y8ywL9YAh16aYOrTaBk/gTNyK85ZUdTNGqDqnNN/K4+f6cDlXbl9dHcZA7Wc9IY/6XVBrhGkavkCOkU92csPxuUipu5veWza7qF0B01Lf4YAfOAAwz19X1dfFz9Kg4o6Dzt9Qme6jxZP52I6P2rjbxhXeWRoYqleUhgLTMDolCV6eJDmg6BDvpsmZCiTpj7mrBJ6xXCW3o112fH69xJiyMzLDnXMk2U6jzDJ0KG5Q9lTLmSH+/rS4y5lM+mhjn3zcune3rEXejJcnzc0nM11zFu4qL2prbW5NdO8Jz1/YUtT2/yW3Xt2pzuaWzrbFrW1drZlWtIL2lub5vV20aANHZpXeAGGdR5/Nrc/lCZIn0cDsG/30MDl/Y1Nc5vb5s7nW4fSl0/Utw7CLxOd7+2S829SF7OEJudlaQlnOudl+2g8cOLvaZ+aGOiQ8e+b8APo+7M4f3k62ycDYE6Mv5GXerp37DWziuh1VIy/aGac0crf8w3ZXKd05FCWfv0d8wb6aaj6B3bm9gH8sm/O+GRzQxN+Nu8pE12hNZeTK28WfObGvcgbXRrFjn3mmoBuX1d/19t2DhwkrE7Au2huM9/f1b+nly7PI7RCG/jO3cN79kzc9d6BgZ7hwQnflR7ODdD7Bvoneo5W/YTnL0/39kw49djl35ypN9O+8+9tccyE0/4/4Wd2ZQ5kxn5PJoe1kukbyGWKMQjRM5101Ng8t2luC9+J6oQDO5geyo69Qig084bnFE+9KbA23N8FfD5vkL4+l97dO9GHdqQJ3iaa0EHaXd7U+cw3Nq8zMzgOJbeaISCUPK9voPPNWWm5Ia+t8bP+d76iAFgdA729mQ4Qrdl5BzIdOzsz+4czb94XMK540zpLg7uTOvnmNVjUWGENZIa6xp1immQiEOvp6u8cBxWdvX3cPgHF/LnNAhTeuTcJFxA8oqVk33Bvrmuwt4toWsKiDbqIVMzSQRaksxDKVo3Q1hPQZN4dTIJNnqu37RvoRTNMRg4M93bqXLqHyPEaua+h0EZHepBb2LQYlBfR08zX5EBqZzNDB4gWY1qRHtk93EXtMFGa1kwqUBONjXhJY7brbRlqdIhu7qJWTMNWRVoTIA4dYsqPWuxD26MR6tJQJzqxhylsZgKIaaIWrcl4VJ7pz2SE7O7NpPFYpbkzTZQlMWuaEQfTiP1EKQxcTkQhdwFjfDm9aiiD99PyG+7IDQ8xjYuZ1qPVDcSPddGzNJbD/T39tPg1bXYZq3rM2O9LH8jIOI2uoM/u7exID3XK6zv2DdCSwJhkmM3J0aBlZNCoiUOGVqe+gPaWEevt6slYo7XeN3hcTL8e7E0LAT6aXKKLKesOItWz+wakoTR2/kynNbNjYPDQzj1DA307eVku1tmB4SFqQOh4Q8TXj86ZpTsHMsJh8GauO4mc7+pPA0mMv1nNIgbo8vTgTmw3BzxqvR6sS9Us9AEAtDujlzKXw+fpEZUcHVVJy6rxx624ZVln0K/SKtTPpN8y+uUyB3PZQaJqiJYbzmT7030ZfOKegd7OzBBmpIMWZo72or70QSK/5bbNhwYzPFS9tDH2ZmWlbs0MZan7ua5cb6a3q78Hv82ZvkFsV7TJ5PjJLXRguLvMwXRHLp1bA/hJ59YS8IFJ6KI+UJf4AMzGSuINs0PAmNlclumHLLqR4gcG9uzJZnJdNPcAd/R7eV7OgFdm96S7egm6sp2Z3vShtVkh3ng3W0VX+aBTHgH62TzUNZjtp82QnuvtJUzRA2jrGyRJBXgbXqQEjvSd+7p4XW4kPKP5uwCzAIycJsKZGCyAfKZzKNMxTINCk4bVK2zwwO5u2gxownNUUMMC7IIGesE90ZtIRJLekwFYprOQSRAgAqVpmq8o/Vz6JSyY5GFeU0+SjCvyQaWoNgPmQfQLmTtDRccBU8boV0K/SaYlnPfTz2bjojg9H7cq6EeiKVJqxq359DuHfhfQbwP9LqNfL/2upN8R+h2j33vpR6Ily2favJHq76ffLfT79cMPWakTt1Ef1yoDeN+Oxq3VuI1OzKfyWyQRW09lnWliOl1fQ+UHgtLdmUUffhb9SPFKXUs9ThK2yOfDaHU2/dJaADGHIcsRriN8TOCXgRhLVtZQhnBNPw06zUOGpmhIRD9Y1zT9maHeQ3iUkFKGBBKdXZ1YoJb1BV/cWkXt32DLwFmDNGaNSimb/qtVkabKuMoEbL9tK/cMNa32ksjiUEjVuCqkHOWb4ywJza5Ruo0ecIOucgJhe6pajMfdIN0Stqco216kXNu1bcdR02xHRVD30Q2qwq7yK9xNbQdVwAnb09QSejZKT9ZT89Sq43OUG7Aj3Cr1QTmmXmcvsgtvmapWKVdR4yqoNig7EA3uVnYoElht1yr8aytR9EZfRM0IqT2u8lNT9mTbdeJujA79qlTRDLt1zlR7Gqn6VCCo7EhINVJ7w3ZSHXBcO6T8zn9QB6i3AbRoB/1hWzXNtaMVblPYdWaGorZ2bX+74m742oO2fYujYiqA1zn2Y8ss9Qhp/N6jdmnL30WCe0W68fW2Rd/pqsm2T91sTymLqZnByRGlGpwmhSGz1Qx1Ho29bUfpy+apBTQAtu2jL59tB9WvMHDKUlY8HicIVz9V/+izHPpOt95x1e30jpTPstf6V0Sa3ber1tJZ9K1hp5naDaiznRk+FTxHRe2WEI2aa6udju3SwKgPKydYyaMrM1EScHznKRokAITj0seV2FuC+MhqjLWcJ2j5b+qxn8paXKUz3TxKGYYF5bNCyv69CruuupHe75JCsN7Ps+e3nbk0CY9R20o9EaDBUhurqIPU0tv8Dlqm8V6F1ymL5r3F53Oq6Zv9pVbUcSzfkoClznU3EFTRCMy1qy2f4w8G7cA09ybHanPnB1WJqvKpUiugJnGrvk51nJ4527Xcv9gvo3kaeyvQF7B2jZywLpk7d+5bGeN26l3rBrGwFi8e7r98KD1YP2uXpmWW1rsuIlHtLkGNTU1NzU3zmxY0tTQtbGptamtqb1rU3NTc3Dy/eUFzS/PC5tbmtub25kXzm+Y3z58/f8H8lvkL57fOb5vfPn/RgqYFzQvmL1iwoGXBwgWtC9oWtC9Y1NLU0twyv2VBS0vLwpbWlraW9pZFC5sWNi+cv3DBwpaFCxe2Lmxb2L5wUWsT0X7zWxe0trQubG1tbWttb13U1tTW3Da/bUFbS9vCtta2trb2NiIS25vb57cvaG9pX9je2t7W3t6+aBF1cRG9fhE1vYgeW0SnzF4A/NzZdQCEBdMOoEFIYn150WUanI5hbHuMWWjbTmPPHhp7v/o//M9Kjd5D6HOB/br/nHH/XPyzUifx6K9K/YBI1/YFAnYwGLLDvohd4sYJisp85XUVqtKutifH6nxTg9NpkXa7PXa//RnnXvtB+yn7Gfvb0e+Evmt/z/6Bet73E/tn6ufui/av9An3FftPvj+r6FlLzrlo3Q0f+ci/vP3d7/+nj372gXfe6w+EWs8+Z+vLTz/jVtS0tm3ddvgTn/7MQwufL3vXte/9iBsrmVQ2q7ll8QUrVr/lonWdmeuuf88Nn//KI48+9o3vXvr5L9TWBYLhSEV166LFd3382e+H2m58312B8JJz9nTd8A+TBnY+/KtfX7z7iw/87tWTmzZ/4INz551Vv+XDx2/92G133nX3Aw8+6o9EK6cuPveCDXfc+eQ3jwcmT0meec65P/75S78++dXHXH3GmTPrF7QvXvWWNes3bdm6/eJLL9vVkdnTkz145eHrbvvEZ+4ZffrTn+kf+NoPf/T+y5Jv9zluo7PHUfPmjlw91WkurXNnhKb55vjOd0tmj3zCP8Od4dYHWyIXOS3RI22hqnCwZskFi5yOYKipypdwan21M9vdC33z3HAgFFimz3KjoVZnsW9KwI0G1q9uWxBbEJgbDPtnOlOD9sjTG+P+YCgxNzi7asrMuorq0EX0svNjkwNh/6rgWaHhyPJzZvuX+ML+DX7lizu+yI6gPXX3tFXB8MgdlyUviIT9sfLF/rC/oq7BrR754tLOTdFVofCKC2pXBTfFVgfCW4PbkyVh/4rwVGfl6janhF68iNpucMMjf5gcWOJM3aJK58eu+eCe4cjIo9et6YgdbYpXhW/4oO/qlR/44uJ3Pnb1osBs91L/zPCKcL2v/Mg9i0ceu8TX0nChuygwaZkvEgh96LuzdDp762tHFpSqqf4SN3jk+mvdHl/MCQXiN+waec05cp+/unRS6cpQbunIH8LZ4GDlirdVRCui20KTR951ZKXzjuWllUfXT/f7R74zx3dOQg02OlNc+8iy6ZMW+9SRp2ePfHeOq0ZGW2mwnh/546w1bti1r5l0/pqzR/5tqV+5W3y1LfaRkga3M7o1PPLp9qmxBjcUsEv8Ix+45vvOJCfmjPzAH3VVadRtp4+vDza4dknorCPbg1OdiLPEnUbTNPLnoz7awHw+v98O+IOB0KRwXWRydHIsXhItdeNOWVl5qEpVuzVqsjMlVKvq7OlV2pljN0bmqia32Z6vPm5/wv1k8E/2n31/cU6G7j546N3v+WjTtu3vvv7Guh+WlF645s+vzp137qVv3fnTo+957/v+4eP3PvClrz72xNd/9MJ/nrRcXhJti5ecvfotbz36Xrp43wNfeuzr33rqhf+08gtmCVbMZZ2Zo+/74Ief+NZTsUmz6NTqbZdcRoKK97zv4/TEV5/48Qv/eSI26YLVnZmRo5998MsPf+d7J35zzTvefdsdX374q1976gf/seqWh7752LeeWn3Rum07Ltt57XtvuPfzX3j4K4997XuTqqovufQPf/zLyZG+/T/6ccn0/oG6qTuvvOrTn/nRj9d+6cGq6mnTV6y8aB0WzVWH//Wr3/7Ocyd+8/uh7A254Zlz5935mS88/LWnvvfjD1jLbr6l6Ybp3zp50bqLLwkES+NnzfvVr/sH2s4+d/kFm/YOP/7E0888+/2f/+WkpXcmr/6xe/X5wVrXP+nIp0pGPunTgSN1zuSgcue5LW7AUQF/YFJ4fWlZYEvAcevCISfoBByguajrcyJ+VVLpuyhQG9hGW15NdL17nkMUjjvJXxpd7E49c6fuc7vPHHncd/U9zhT/1a85OwJVoZoQQK6bFsoU/47AHN+KcINLQOE0RxrcKf6IM/IpurSmYuR3waVOqXMOkT1zfFefnFQTnDep0UmWJEpHrnev/kBVpPLYTb55tFnbJTWhkS8nc9GR7045EveN/CT02484baEjl1aM3B8c+WHFUifsbw+uCEb9ucg052J3R2jkmpq6cFVojTtynf+Tt0Wr3eZb3SM/mBmI+nxXf07P9tOF97gjX3ZqnVKipkdDcWsLUbFh+s2xCvUpFswZiYw+ZZ/bfUi/LTM08EZ3uDQ/R5oKcDx4kBol5uAaV1vv8+2y3lp+3Cqr1tOjetf0XzfsmjO76fk5A3ccb7Dv0o3T/qznWn/Z1fqRk8dbX1OJNhVOt82IJdo/WXLronk1icUvT0tcuKzl1k3T0j/ZfKI7vWXdwE+2fPjB9FbrqfS2zDO3brN+kNhuPX/rjk//NHHJSy/85NKnX0y/VVu/uuyEOryTWLChxsGhAXwSCQkG+kg2Qr3s13uG+1k6V+DJodYm7qz3UIGBoK/KDZBGith9+tBtxBLspM+61BGGZe7cpoPvD8eZDTnTMCirSHapWaIKaUu6oyt3KL/5u/R8suheEr2SVINaZ65kMUkmWKBAXAmxIqTC5UaIMV1BcwXO7/30K6MfpMu6D6whCQB2E9dOkpRDJL7Ui+gfXffubzd8331u3FpH5SvU7xYqHw7ErYVUNho+0au30a8c76HnG8Be2ehn6pVRcJpBJu4NcQB6wEf/LJ5kl0bDT9xRkFoLEycZs0qJzyy3qq1aazrxqnOsBdYS6zxrk9VhZa1rrI9Zj1j/27KR9cSWQtoI0PMxenIy9b7ZSllp4jS/Yil1BMQuuAE/0fpRFVfEWKkmtUzt8nr6L9TTqUU9/7BfRtirf8IvUF5cn1JU/yyxw+eAD55UZhG29hNN40admF1C9LF3z9v9MmJe/RE/YjxYFqgqt+j8GqpUFNXXujJrJDbMDDHEQT4B9SzJFncODmT1HL2A5DiosRBoLkl06mfln9/lyiye+ny9yJm8NmbpmdwIaXx2Qvi3sy+d7Tm1Ya/dtGnXq3e4Ilvw6p2usOBePTOu3u+KfKm4XvJXvrP5db5z8A1+Z/Pf+J37x33n0LjvHDrtewv9nv86/T7wBvs9/2/s9+Xj+n1wXL8Pjrt+aNz8HBp3fSvVqzGvsCEYb6dC579MmOxCKjc4IjP0sMarVF9QVA+4gimK+AUrdc8ThCOIs2dpEtV/jrqig/d8HQfEd9zlHRz7Bh38LJEa6tAsZaQNxEOQx86M89LxJEUPReUTLgB+XJM+RF3mw9uoK6V0frsRfBXXp9OvqXn+gpaFrW3ti9K7Ozozewr11PLzzr9ghXf/ZfSbTL+fjtxByIaOlbaep7KKylcgIKMSEra5hKQWUEnCAGsxlfBQvJDKBioPQhClDllvM9cPc71BXaMwRMo6xnVlXW/KfzDlP5vyVvPcXaZ+tynvMeV9pp0vmvpDpvyqKR/j0rYeN/UnTP0bpv6kqX/L9PuHXF9n/ZjKONV/a+572dz3e1P/A5dp649ctlv/Q+VMul9jjtXV1hm2PL/UlvvP5vJj1nJTP4/LR6yVVJLYw9rE9f9lbebyW9ZWG7d909rB9a9bl3D5DWsXl9+0Orh8ytrH5TNWF5f/bg2YcojL71jDXH7XGuHyB9Y1pjxmymu5vMC6jt/3fet6rq+0/oHL/7D2OzK+lztmXrjcbH2Iy5/bn+JypnU37lNnWvdSGSC4+CKfz1kPOHhMWw9yPeA8RCVJcax/4/p06xEqg1R/kuvLrG/y/edaT3P9HOsZLhdZ3+FynvVdLlut73EZtL5PZRX17wTXt1q/4XK99bJ5/++4vNT6PZe7eJPHd/yP9Mf6s6m/xv2/2mqi5Tud+rOeylJqB9uApvbfTWULlf9GZZTKp7Cn0fb3DJWXUT1Nm/2Zqsl6hSgEEpBZIxDbqv6aI1z21VzNZWfNNXV43e6ad3C9o+adXF5a8y4uz6y5rk76cyOVs9Vo5KE69Gs0oqZZ1k30ng9Ow/Ul1ke4fHjqrdPk/cHpGPegVTNd3l9v6u2mXGXO76DSbwetfeb8MVPeYsq7THn/dHQjaD3A5VusB4E4VMj6MpeH6h6n0qHxftKc/3cuz6t71jz3Ay47rf/N5xfUvWjO/xeXg9ZL02X8X+H6iPUnLq+yXjXtzQSFpq6cOpvLH+s5XO7RF3FZZw0mMD9x62hCxuvpGcBPU6wmwuXzaB7SDXJ+N5d/nNXB5c9KOrn8+awMl3Nm7+Gyfva+BsEzfVyvm93P5WuzBricPnuQy2mzs6bdA6a8qoHhdfYRKnfT8y81yHp52VwHTXSm2lV3ViPDX12jKVN3yLp/yx2o/9u1F3L5yLVr7xB4O0LlFCrPuFPgbQGVS6l8253S/pV34n73usN3SjvX3ynvew+X9be/z9x3M5VlVH6Cz59/+ye5XHf7p7i88Pa7uUzd/mlz/R4uy26/l8vZt3+Wy8rb//VOwY+Pcr3J+iqX593+GJft1z1u3vcNru+9/ZumP8+Y8nt3yvg+J++74w/m/KZPojzuDFK5Tj19s//Pcj51UvabehJUn6XqrWepPIPKm0noGlZnWR+jsoTKz1Hpp/JLVCoqR6PKmk94ZDCmrEp6frRG8Xre1S9l8hfKSpAO8OqQqPyWmz2xp29vbrDJsg7T3gol0Oct2da9+heMqjBtDAWJQrgofZFob/tJF0VSXVKNgPWAkWSGWD7auEmxd5B00h0DsMbsx618h84Ok3aLVGKQ7jY2taIRc9i4oGlz8/zFTU0Xw/woq6GD9Z5K9xsb0v7MEjaELG6+QQ8Ogx+b43E8XbmijqR1/3DfbjqQToC8yneipWc5OtC8tms5PSHvahhnEkq6efoC0lqS0k1ayi4x2nVo98DgNjayYLsxR2pQDUNlPN3ZBZZxgFTje7sOsCJ8gPtD2kqhbqwqIqtAds036tjTKJR5oPM2zOBTSYEJs8uu3BLSbWc6evjqlo1rGnicWLFNelh6s2dtW/gaaCOHB3sH0sTzjn1fX1eWdYv0skFY8mEkMFx7oR+jxtkqIHNwkD6rU+ae1PBpMPk82BlusGDyIK/AfaB5qeEG0n2TFu6QTu/FUEJYMJT/KnoLTVxWb2RLV2k36109y7NqIEU8CdmHBtAYGycARIgp353pSEOh2jVmeMQ8YCiXny4jjDBGEKRUzvRDQS0D1sWWCzxRvQRlni1oRzo7dvCGMmwCwMYAuNLX1dlZGGRRKC/RIN/5Own6iE2nLxCtsGf67ekINAymWM1LJ/vpU0iW4gEKLllzDYycqaDhtPL1bsOQe/WBcfWMJaymV29SItzJ96eD9NOkj+7nMTUEP4syCncASLPF13kW8tcH0zSc5oNwE2RBh8wX7WPr3wENW3++P1vUl2P0W5jvi1ib9OdtO/b00sDJla6s0ZF712B/IG8w75c34000aXsZG/XzUjft7il4AuQuH8h/dKEvDxkleVquEURlmP9hQ5GuHN4yBHWxNAlrCGAhhqs0/0Un8++XM/xBejep7nE/HcFKgdcVT/YEb8ixCQ6Wcna4b5wpiGW9NRi3aqiPR4w2vLg+TfAyv4F6YuZA6rSizRziNbCSSDP2Qf/oGxgiC4NYDAMTDK0BYA9ys0X92G1gzavvN7DYZWzx0QbJoEiZXhit9NDezG6/3H8x/WplDgZ6h/uK5G6dGW89pwUcMYrGEKbApzJYepY6WE17xBI+j/nxwWwa1Nqid8POA7K+jhzxNGnNFivUHxp6HiaWvDEmIEw61JWRGfKQT77v3ngIymcEMtY86dqNm85LbYqF07t3D2UOyJdjID1whMUBbOAF/8JCanfGC+jyOtDgodiJzI10PWyYeo1F1ziT/1li0LHNlTE/z8zZ0kTnQAc+Yum+XF/vUmDepbsHOg8tTdCmJgY8Glas2cXz5u3tyjX27qGpWEl9WLNikx4c4NFaQvvv7t4uSDfz781lM717GvJwTnfTB6/avHYND2ZDfgemCRiAC47Zm/v39mYaeZl4FjdvaIsr3tVg9QFbJTO8BtgF+uVKHhsXAfMgjQvEfhD1baRfL9E+ZUaGsKyoDtlAS1G9xtBQjY2bFy8uOl9nhOeNm3O6+PxSY6Yzp5Gkpy+RuOMl33Qz60tMebEpD5ryZlP+qym/bcqXTTlJSdlkyotM2WdK79W7DFl3lk9Q331s3VOoP2Q+1as/Sr/movq9po9e/StGjjyPfueacxsNaAHxNdJMNQKToBN+uV5nnvHq+4zc2qvn6Hd+Uf2dBsU1BqX+U4AwxD6m/q/GAKi4niqqP2nEOF79a0a+7tVbjN6jIiTLImam2KtPN8/Hz5JVmekEJsCmVOSpxPL2dLaDkN27zfJqMSSzV7/YmCR59awBHa/+DgMaXv1dhiQMR+JWFZW/MnOhSR4/2cjngWIXm/qN+Kai+l7AQ1Ed5MMZRfXZ4+rzlKDg35v6T03/vPpDZl69+nFLyJFZNE+15ls3W2KRpVFqqRDKGfGwGh+nfvlbAvp/ckd4e/B2rCV63uzZguBoeGVhA3LS+u1CXQJ5d/QOZEFjpjs79ZVMgV4+1EW8waVvB9UkZpOg3MyuAxNVDQyS7SXFyxLv5kvH3LwvJN9zkdF3fSwg3zNdyVrx6mcogRuv/nUzn179WyBviur/beDGq+cMyePVP2OM2Lz6CxAtFtVfNmvFq8OmrbyoHhlXf41+MJi7gOYDz/Ub9O7V95t1VUpwP9Wsi/Ki+sOAhaI65ntlUf1SA19efe+49kYMGVU836coudaNcX9Md3TQvk73eWHXDi6JW6kb/0jg8YSiqWkEI0WzSMwc8ZdvE4M97JPYC0m7NUiNDgz10baXt6rsPbQiLIaC/2G+v7iO9XMgCJtFgm0la/SN6tkW59ncdf0d7N2Xy7ydxvYSM69lBuQ9o0SQ2g1ijfnCK/RFz9gqT2ie35UlFuLQX7dFHO4ndouNQnsPWY8HRQbfGRFdCvEd+hzQQhh9whJrqby+7HT6hi5SJmBHFj1CIhJnAfc3HNHynXp/94T3P2nu9+qTXcHm3/OLQeS9BoqLFMPdRCKAphrQBa8HYcRgnHyOHgY/vnjx2tT2onY+YLCyZ/b5mVL5Lk/4f10A9dTon2lkP852ro0Mb2KCtjGTHe7NjTdB69e7SEFgTNDyLT0eFDz2CE0exMjvi8q+8KDpQRE1yFvani5iS42LIhCUnMAukLXMdmutwB9lNles43PiTEaQYOflV6nHlyrvBvy72qtEpX4W3R02p6D/hOC9+P4blaloqTfT/QFzyobw6NnX6B3bnvMVmgey9ppvN83brJ5ViuV0Rc1vt03Ty6S+nO73mfshw0rd/xdq/kuq0WyQdyohADYTIgISfSFi+MxTQGqQJS/nnC0SmDnEnfTvBGYAyWlZH4+Ksvxe93QgKc8vLTyfPjjB818wqq3+4d5ejz5lvwwx2YbVNFzdv2JFNv7/QHelnkXLai6tej5w/z87sHQ+3Q4EAA==";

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
