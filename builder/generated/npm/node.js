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
var inline_default = "H4sIAAAAAAAC/+z9f5xdVVonjO699o+zz9nnVO36kVQlVUn22QS6osEuIKSKdL/T2XU7CTEdAwxvD9PXeyEhoelTEUhII943UOkmYNrBNqN0m1HUjOIL4wTNKL7GkbkWDmpGUaOi4gyOaUWNDmq0aQc1yn2+32ftffapqgCt9Lz+ceGT2j/O2uvHs571rGc9P53d93+D6ziOe8abucObm5tz5+5w55w7zJz8wTNv5aU/xwcX92buXueOYE7f8Ad8da/8cYr3+uJefnzvHeGcLeywenmDUg8/7BS/6OuH5Xf9ae5heSPNP4z6Hn4YJfEkJczcYe3Sw9Lyww+jTnmSX+9FX+6dQ9fw8+E7zL33ai94K10/jP48/LD8dfGnxpYPy2cR+mK74cmd1K39kmZ9/MIX6IaOl905fLgAy8P6Un7TKhV0eA4exleAGJ7Q9sP8a7/TMaJ2udyrT/fiDUbAq6sX/DF85N/DGBe+dvjD7w69f/Br3n/w/jt333/7N8p83r7n41/TuX/l7bd/456P3/7xfYdu373vmn3X7t43tXfD1N5rb5i+y1l9+fL37PvG2zfsmbxhz97JOzdO7duz+5rr73KWLVH+a7Q8/n7inr0f33fP7Z+4//ZP3rN3312fuGff3tv37Lt+z3Ubrt1ww113XXPXnddc7zQu3+b90sdrp6buuuvaqWv3Xjt1zYbrr73BWbNE+fWL2rznk9+wZ99BjvKG6zbs2bhhcu/k9PQNu++amnZqS9TQ1hru233w/n1b99+7+9Dt0zfcsPfa6+/cd/3109def82GvU66xGfXLWp4zyc+/ol7Dil477/9Exs33H7NNXt3b9hz/bV37p3cvU/AsGT7X7Woos79D+zef/u+A7dfN713as9de/ZtuPPO6Q2T193gtJf4fly/3/+Jb/jEodun9k1es/e6jXvv2ju5UaZ2z5ItrtYvPnHPnfs/uXff7dds3Ltvw/UbN0hnr984Kd+0Lv/Nvgf1m+un77xm3/XXTU/fuWevdHJ6yW9sz77x3oN77799z+6pawSJNu7beO3kdVOT1y3Zs8z27OP33Htw3+3y277b7xIEmNo4JXize8+ea++aejus+YZP3HP7DddeN7lxcvq6Dbv3CdDv2rBkz4ryux+8fc+evRuuuWZ68ro9ezbsmd53zZLlLY7cee89ez9x6BP33nP/7ZNT122Yum7ftMD62rs2Tk0tOZxVxWf7P/kN99y+74aNAqlr9ghC33nDdXctDQELs0P7Hjx0/+133bln4w37NkzddcP0DdffuXH3kn1bo1/ce9++g7vvEUDv3r3hhus33HXn7j27r9u44brJJZupfnTo3oO3b5y6fs8N101fO3m9LO49l8GbMbs27773GwW1d0/u3rtn9517pq6ZvHP3nW+HaHu+SVbXobtv3yjduWb3njvvnNo9ee1G+abxNjD75MH7pV97N+6+YYP07IYbpvfh79ut4L377r9zn0zQPR+//Zp9d127YeOejddfu++uG3bvWRppLKj3yZq7//Zr9+y9ZsPknhuu2Tc5vW96z9TbjueTd87uk+lB9XfesHfPnUJh9l0/Oe1kS3yTVlDtmw5JS7s3Xr/xrj0bgDd7pq/bff2SLVVI7+TuGyav33jD1PV37tm3T/BhSdJrp+a+T95/twxlwz5Z/Hs2TArOXHvXtHPF5T/4+L2gNBvu2nvDhmv37b3uzj3X7btr8u1w+a579+8V6jo1ufva6667S4Z+w/W7r7n2bdH/voOyATx4+7V7N+yeun5q4zWT11x33e67dr9tK5/Yf0hamd57/bSUFCqz95rd+6avfdsd45PfcPvuO/ded+011++bnNq79649e/a83bTvvgst7Llu8q4bpGbBlhuu27Nx75KdWlGi8d69N8jaumHfxqnpPTe8A5bse/C+/buFIE1vvPa6Gyan7txw1+4p2U82LtmpxdvY/YcOApOxm0zduW963759U3fJ6Kau37A0xrxvUQ2H7j4oC3XDndPTe6f33HXtRszy9AbHXI4cFHv2PbKPCPnZd/AembjbD+3es3+fEy/x0RWVj+TfvoOfuPP2yd7/rnHW/sM+vNa58h/24XXOVf+wDzc4ff+wD6//h3648R/64ZTT533R+wsv8KL3GS+Ua+A5JjDLvbpnTL3pee5gEASe6wXByIQfDHmR53mB6Q9G/cDxoqgeeM16Xd6Z/jBsek3PDUwQoci6IePL60G3PrQikBtj/OirHPPV3nrjusbzrpZmjBv6Usr3XN8zTuCZr4m80GUvvPcH3nLfyO2k7yeBlPGHpYwv9ZhhTyq4JnCM8a4NpdPGc0PHD7zrjO83pXJfXplopW8c14RSKPL7Pd93NniDnozRNZH0Rtp1I+OZ60MZqrPS8/x+FJVfRqVbvnxpPH/MBL7nRPLC813XDSPpunRPHj3X9X0jhVwp4vtS40go9xtd13G9FdIhXz4YH3edKU+KuT5K4ltnOPaknMv/AAhj7MO0XqJQXxj+MwJauYw19ceQ1TjGkb83bHLdD8i7D/5viWv+mX4ijZpEhir/eR/a7EeumwhIBuQ/N3Zc+RfLo4AkjP26uc/94AfvdY5GMrvOQLjGn3PzI0fmnXjOyc8+8QKvL5/AVd5Hce0n/FXhN+z7hnsPfpNx+u3Ounv//tvvOrhvn/ND3oC+OrhvN4g6X/57L7GPwkDcs/de4dydP/cGind7773v0JZ7Dh38JudPvCH78s679905e8u++w/tPnjI+R9eXFS3+xP7nafcVvEohOX+u51ri58/cc9d9zqP+w37KFud8xPuYPn04KFb9h34pFTqfKtfVHFwHzrv/J7X132x7xMP7HO2dkvc9cn79zln3KHyBSvRLj/tNu1r7evve5XnQ/c7n/Xj8nnffc4flsM+tHt23//j3vs+se9+59t8gePuPfcePHT73QKf/fsOeu6y22U0UsU9d+4Tzu2gsKG7D+3b65mBylr+Bun5vXc6n/IGKy+ler496/VX3nIePuWP3L6QDN+upX8ZDZalyzL3u+7y6id7D9573+337//Enfuc3/VWLK5sr238D03Ss+8AMu+rH3Kd3I0/MLHua776q37a/Cv/W/yj/r/yf85df/VL7i+5/9Z8l/+9/hPu//6j3l95z7q/b/7S/Tf+k/4Pen/g/qn7O953+9/jP+b/jflV9/P+W94R/03vmPfr7rfL/S+aXzSvet/p/nfvL9xv9o+YP/P+p/dnLkoe8b9P6MCKxi/+ztBfeD/6IXf13BVOPv9rzmzmr3XM5uL/1J0wflbDxcnC7S0n9dIaLiYNO+1laS0NZ9v9qXu109zib06dtH+jieSybKPxU0cWy5EjD240TtOLUz8f72QGNUVZnLu5m3zRTf0Jk7aX4zKeu9ukBrlb226lJnfyT/2acyl25Lsnf9XptEfk5tQ5uVktN5fwZiV++jm5GcPNxk57HNfhTnsAV7/THsT16k57FNdVnfYKuX7m1+SDYbl5HlUM4ZdfkZtVcnMEP63JnbYn/6QD7Zr8c73NaZS7B1pe2kjjHXLxU2+Tc/oWuZqN5hSutY3mGVzdjeYpXOsbzclb0mVtN+1vR2nQ9rzN+Wg7kNrCLmT5/9yC58u9u8z/qZe/5R7oWyGU2Gv5zVXjcWOsHq1cMToyPFQLBwfaAcDuaHdnhM4+Y68ncf2UTE4yZS7czHfm/M251/aaV8Vp1OrLL7ntMHfbQTOTZ5lafWH0hY8JdzIZ/2s356vkfw/zdv7mzMv9B/KokycHBEG8PDp0MF9zn0xmeuDgwTF50X8gj7aNtb1Upr8j8BHIzraj5tpYmg5Qx1O3ZGHu7VJEOHmL9GcM7bfW2KL6ms2n4aGD3ZrCPDrYDpsr49xHmVO3ZJ605+8caxtbVaj1twOZUencVrRhUen9Lgdz6pZ8jdTov9/9+5tTc3/+1lvettbafFjemS1yM5CHaSC9l/5a+AdSSZDXdspFOmmKTrJ7waE0lC4VHQzQQZkPL13ZScNNUsDHu9kssFgjI3ggC4E6WC1Ry40V5oHCnN+hYnzaAz7BK8yzDNftZB6G0XRkGxPUkNYFrgBhAZRa/pZ3wI6V48qPmK2tNG/z/nvMjlYKhJZ68zVS7mrn9M9tLrA9dw+93z33c5v5cX/eJ2/GZ/P92wGRFDMooLvaeewWzJZvJ9PkDx5I+1MZpivFvQdkVtzU2z4mmOIdms1qHLu8we/9AkZZJ1JLPiddGD1wKJ+73064yWsHHjjAdSXUhjBOlwkIpGG560/788fPzjvJWVfGvazt2dEagcGO1uq8hbW7tdVciet2maxG2uqkBpBsAJKN5uq4O6lR7guFEyyJ08as1GG2t1x5bfJPmx3yY9+uA1tK/BSkNXPlWPt2yA9uu56apiv9yk1H7qPcoL9B6r5f2jOCtIHUlRyM5cNBQYG3agcEsp2vERwMc+dGgUEDVAfYlboPCOkRzJi7X0hnPu9jYejcC3LK9GozxIUBTlBZjaAPfhLygDJhXn8gzoxA2SKbdOEBQP8kMY8zCrCFgg4HtrTctC6gvSJesHLquD5zSztR8GJlCYLc0u6TMTfR47wpdQiEsEHUAY25tB4UAGhi+HW7KJoCm0y+kmIFJMIqJEwBiYCQkHVHSJgeSAQYeUBIEOD6XIWEKSARFJAwhERtVgYTprUHqhSZi4FzK33nkn6njrfrS3S9tnTXa+x6bXHXaz1dr1Wr6e16DV2XQoLDu1qTaT0NdBSBjGIhRgdS2k5l0G6ktbbB0LH28X5by8XqlzsBnNCOADVKSdRRQx2C+RhnYzZ/xOxqBU0frQt1kHG1haA0UJmSiBpJhKAAOp6f+7l5UtO2EbiUUHR3SnffDTBlTDWlKS1npYys74F2Ddif9oEUyPR3BOfqad9sVte1VpNK6oANG3n/wkZqS6Laivduvkbfcb6y6iQp9Q3yVQBkBjogtTVQUj6RGtwHsr60L3e2zQpAA9Lb4z+/WdZbLWcvqmvq3QE1luqkbvahC8ekI3USvGGcryZKJdtbkUw7L/I0K4AXei2IIphweIdsbY3c64ABMtIZaSAFysi9vWDraes9MDET/JOL3a0Er9K2PhDJ0lQfTNMQ9/IjgjbJt3hOLL8JNKQKk3w8llupjVgolJew9dO+BbxXYnmverGLcgPNMM9uQY+biiMukKxZwKwOmLnEkZqAynRiIaJ+2uSCrr0NLaq9x7SoPmu7Lt14gBSZC/x9uqTDcknXqhRK4C67Ei4V4BVQqcmGlsWcgYIkyMppyMi9HS0nln2u3LH6u6xWIF0yulzJzii55x5nwMa0axz+gi3LU+DEZMHQp2LnEvpAMHkWTD/to9oKPDzCo1kDHOb9/KWfL4ahLFPm7pK+AkyegElqS+X4IYxRXSolBJQFTAPsp2Fe2y5sUAQmShoj61pXrJR+Sys+kScsdj+AWbmrpox7TVwgheUuuxs193CX+7XOaw0DFWq6GBLl5u1ZEHiVzbugI+DRhPCWm7c+V+l+uXmTtxfWym7f3J2FfMiSLbZsTLiwTuWW7hF98pZ8JEMS2lJdMLW3WzDkFZsjsbf4iGE5KXDFR4R/xPXTt3SyUEaTrwTXmIbbWldJ//+t7BRyOJRBruJZL61dajjASnygH0oFpkMa6NndSHgrGUIqnAmoo+wnJDmeVDKklZhO6tl6wG188y2CCZvkIr+OdrSIn5+Uk1vyMfw+KtRVqgiwWnVQaWyRvVZF9hB4J6iOA52gerPkdGqY9HadUzjeu1FUUD3oonq4ENU9i+o47/SiOie1B9WDy6B6sL0l/WtKpTylBD1zRbyV8QnHmtarJ42gWAUBVoGMJNdtgKugjibCWE756WzmrHXkkB7qWV2ODE25OHmz8+wMTuwX3aNT3ihfRdVXSf7cD8zjbdLJL2EM/wVjwEHviJ+//vMF/+3ITJ40+avFiyUWV+2Qnoy4uGpYXDXsBTKBKwR55a4OIAsCL56FoHeZhXaZBYR9ffEyCyrLbAzA6FazcJkFuswCLjMeqWrd5RXa5aXTIUsoyBM0ZXA4TvlZshXbl59/+rHxjc5zt/B4+ZygpvzkHdAt7/Qtgj9cnordaEp+1+OgkMYOWXEe6IItLWCIwK41LidCs9mrLkgeU4/eQozOhz4gt3JNllgRia4IN68XK2JldwMIqmdtEqTuWV/Ky7FoiXN3cGiJYy0Os11Y5RZWXj4EojCcelc7T57d3AGhPqCD9SqDRcPS1YG2t2DYPuZnKD991i4YnlkJgC2tlXmtTaHMNrkNmxFFHZbIdQ+ftkeVUyTXkAhlmivivNFM4rze7C9EGhtFiLHgcG2k5PKuVCGUIUCqwM3xws2ldKHWlS7wDCt86dbW8kJMgA1LTvQUgwmDIQtVuVfBGgU6yFCv7KBWEW4AyHFVVuBBVlCzIH6LzIjIWnSHqtZjXwPGti7LJUDoIyMRysCdRL6z0oYRmY1BMIUALY97EPsNy3iE9xuuoF8DwjyckHfyPB3KYT5tgCcRYidPOyG/GMqbqQfxwDLMI0UuZCPB2eDMIpwlj4ym3WgtQwPLlLk0YICWKXO5TLfxut6HVb5SYFw8yKYshKhV8JXLupykl3y8aKM5HNsTbGhPsEJDiEHSMZTHMPCJPfmDtO0Yy2rJx1ETOCh5sR0S0Nm2J7M5RKaCEpd8CKAnMrr5oJzScvBMsbQZxz1CB7bPFUB0MYVkRiZNZTeUMpkx+QPIFfKJgViQsFy2Mv29fFtl2YrQr9m31LL1LENDjPKwbD1dtoI/lieQtyU3IRjGlTIo09dfSAKCggI9RQqE039WI8G1uCcHzlyWjjRN6mwbVibNw67kCVhrst1VVlknkz/buDqweUTE3i6yCrRLDqdWkGCCEURfthIcaToYQb7c9hVzspDRSwQu/0jWd8U/ivUd/afG+vbLuFv/MNZ3xXvH+o5+uazvUixvxiKrdrRaStb04GyxOsz/3j2As7WBWmHbLHfh5XkCSk7hZeufInqfWoDekLnavi6F3n0ymfXKOBaMIuyOAoguk1UM4zKDCHGUXzQIJ75M8zGlQksNL+wOL7TDy+ON5nloIB4RznJyyoBVUkZJNxwvNwdyc6gjOidoYUppoyccFvkdck4if3pL2SocdACrUGElZ4YsXHDK8DcXfOp8ISfWY4dXVtgBtycKp/J4BXwG+dYdT8QqO/3NVUlogTBEBT/37aAelUGdc6qjatrByA5Z36GqAk/hLzuYXTOLZ6EXkQwxHPt1FZlCQBulpUcF0Nfg3HBIDlqpEXH92c1VNPqA60DGBnEQsE2aaqLOJjlE1JlCXu0d6kAY1z0jBhYtmwQLJzyy+NZbJk6HhQdz+tNh0Sg5kV6cgjHLx/J6PqYHwnzN9jE9EubfZ3ZhFTaqu5gcXpq1uGQ3amnU3ZMj2ZNxrcnV8iGeqiSFg3B4eORW63ZPjsrHn6KqgRgtz8LbhZYvaGCPls/z4z9XIAeZ2NmS3Sp5f5k4YWAfs7cP5MAunEdzObiUYmR3ts9z3NgHS3ry00dE6H7klnRVHuXHXWg0VwsYLlK3OTLzzZ998szF8y88UpsySe9j1PvopEMzj37LE8+cO/nCp4NFj1HvY9L7KArQmWPHT84f+dSnj0aCmcL8Cc4sPivUVYUTyZ7lbm01VIMkYsBZbiPlNEYyW3VR+MREVYguXZQHvbgkV1G8kcLnvpQL45Idd1URhGKiCHJlLsyOMaiBAGU59OXSKhU1mTsG5knu5abRtIowMiubnCe7/L3A9dWbC2YA7PDFm0tFl/C4b9ysMgMhf6KxPVYeA2Q5uFwOmeDumzfLfonNE8MIc3Y/bIXKyoVyBo71kNyiQjtdDmV2rWT7YrCW1LYJylCNvTb5a93IBeXyN/+8OBMfuzjv5OPJv/IE+USzbdXiUqGLepenLSrEX8UZGFr4zlqnn3xjV7onCnHoF08WGPpv5HEueljO8xd9IWNyoDckMbnZRkW8s847JhC+3iSHp+QOm+o5IYwYhJt8FxRannkYf9d558yMuYU7NA+Q5x0sG/Dxm5y7U2/C3JgNqyZfiMSM06QqQRAIvPrWsU7mTGAkuU96rcNAGQ9Vb57yjrt6O52tRUf0YXLKO2JvJ6a8B2fcOLtyyrvvXai80ahQiSb60En+zLRb0NaToZgwiUylgKEJgjlh/LZf0af36NVBG4dFXPB9Hoi6wZeC6Vc7ywWl6/lZd2vWEnyu579MvK7nJ0ggG6BI9fzfebN9QcN13YYDpuykJ2Vw84Y3C53xgfw1R8TogMGVT8v2JWMcbV+JS9q+SsYcPptdMeWdI7sNKhUm3+ymV6VXPtS+kl1rqYD3inTtLQegU5a7K2+GKgeLyYP5hI/Jwq0Q5NeknlT2nvOoT9bAy5Cnefl5X3iGc9jznvFl1vO/PjrvKAok50wuakuAri/3scEVbclCc6EOimQNcOhpcKDdj1ahjU7ryZ+4/ESUBic9ffBQnmUFs1Aanb1FToH9wik5cdsHbCNqCFsgIVema2dE/COkf6y9FjgiOMGe98laNnqtjuAVvT9XjuYEcDj/y++vjibU0bTYFvZB4iDQIm3BCKMVqv0JBFPugTHpDYfSyk3RwfIjLJOzDiT3vpxXpYI+aAVA0H3jeD6X0UXZ0lvJK27bx2GjWBppBBuRvnIlN5tAluJXTBgML05gDEJFn8GsQZCmwwbDwaG2yuE/gyGf13sZNIcf2DH/povJf8bPfGBFX6G4DvVY2FrnODOf+cFf+q4nLrz8WONmQSH5YRtmsJU/9ZcCuDA54W0RlBXaMUl7H90OWsRE3XNlC1Bmp0mtiFDTCTVwWS9lBctSCrcmpFvjlDvlvwX8woaS/LBLcQ6sfVxpcTSFyGR011jyAJphDahoQr+78Bi/m8B3NAOiSVAxG0BUKYXZxd2k0EUgbCgUdF7WmJP/qIwnvwp0lVrJEEISQTysqp1jwrPCNCN/RchwPlAWivJLb73lwBIFvwEgLjUtebRddh4BXvt9shG1sPnQAkiYW0ObkRqYTUEVyFRcbvOyUdbAFcssyZAuiGQgjWac5FtdWe9yftrRCgTj33czOjQG3uY8ujulPYnRk+bWBf3DcrzaaVrJXP4IPmgn36Y/EaWJP5cELSiYnRdO8w2Ph9cWsCx8tj0haC7yFVmPVzs//xeb22sULCLxBA++cyzvA+MpPRWd0ozTvsID90ptlck/tBU7piNLzN1xoCVs7rMzbzmPpObZx9IrjravSP353Pm6Fg5SNehigzaPWyK9z+cUDujcRQ8yko3mdQ89jhbCn9jOMgHKpFfMfMp8TMaKok9d5HiLolfcpO/Bal7xNE1dhNFuN0QOGHqbdTXI39e9TvJ9XBMvA1Hkes5kiS49nhikhpi08xXTjpf+zNjP6t3PEmjxiIioITU6PVpLDdc3hPJu5cb5hlT1YyTJb3ptICL40iaA4AiL7c9iBeEumgXDjLvmLFgL3CWzAATuhmehnoGNHSYk8znPsnggLPPTCBAW5qMHngIYka3eikNBQ7DAudp51hUmWPbkB3HJL8l8HJbrsT+cl7sHY/xy0hUmTK4nXOm8EIGkQgSc/AQkBzT4k8FH+WTybUYpgqt8C7CMS7WprA4W6FqHFT+JVTG5H1yGJ0s6c2XngyZBFvw6LxEFgt5FU16kd0IRHT1ugbwI8VsLjRXIi2Ol4Sddxfs+YdOMJb6uEl8SWAx0iw74JAZuCe5WHAQIlwP8NbeDVx5Hq+mTapJ7pRpM201ty46Mgkh3F9p7Q6jbYLs4N2wrdbcf3ISH7naBIaZCziOuEGH2VpNyCEHSLV6KfecXQarGulv9a+hjv904z3wRE/yKfVXdQ23fLngVjiD/qU+VO+gPs1On/IzX0z6pjfa73Bcpie9dt7q0sV5XKCoaAvKiMP+xbkcgRxBDsrLXPcGKUA6WgG2V7NQWkR1zGbLjFWSnBuIGshMsIjt1JTvVJUJeNKiSpZ5uu4t+FopEglQlRiI3eZijumLGvaXl9NCQA2qLCfLR58H0PC5IkYLNWydTJAyvr0zba0ILjvnAtQsmu2omemjmr996q3arMEzf9bo0eKU26MXCarsFuUlR/KJpr9MqjglpOOErwh7xhcf206uebreFjW5/lQLjKd9uEEfcKfOkr6tCJNheYZN7Xvjn9jI7Y6aw9tXTg7ESUfDJvh5oK5MoYsHoKzuJ0eJJ9N5+Es1SkziwcBINdhSZPNlKRjGcC6Y9oDMielIBpQB6rYwskX9xcVLwNiuMsuVbyHUPyD6PBdXU9QcGlgShQZBWuxyhT8vJJdiOKQQHSdhep1Gplw5CgFVnSRFHRbbkINQgPkoVRonYjwDpBF+IZFfKiwwjWDgR4aKJ8C4zEX4xEeGiiXj7QVYmajBdzqHoInrbr+LFsHmHVsr5DBdNdy1e+HMaPZteceu7mKEqPtTAVcheGOz4MqdW2xf5oe0CrOG7k2WnrI5jgxF6EKex6sWEPvsVvu2cT3ri3EImB/KS/u5ZFfan+bwD/nAeP37zX0jzI9q8UJVQJxiS9fx78VMmZJtqYmVMYYchSPDpH9yMIw5E/AHlhyJb62IMUYU1RUQV3xYRYPZiTLSA7atgS2VesUhrOg1dMOOlAHmQQO4ty/1JWKXB5Di3ngs+FoIsRx8ECXfnfdgrFlyHETYO51Bw0i5pEPhz2nbVk+szEav2p3XIV2U+6ir6q1M2nA7OAs/TQYwNdNoXKRP5NjlYJv+BC/NlgX4sEiqZhkOwX/M3OU35sg7xTwCKRAG9cmcxuLOYs2laltr7lvH05UxgWRCelEu0hbQslvNaLIDvh8ikv0dkIo9Jp432BbYxJe3aU1Yu8pZEj6dvj6WiHxA0CqwDg9SxLF2R/LaXrkyX2SpEKSnaG6H8pr0Sk9AoesslXN/knBVxaUtwqL1K94C5EkntRrAkAhVE3yLQO5CcyyGQuwBelx1tdxeDJDKR2Rdi6itGQS6eBsnrrsUg/20Jd7cmi3q0zk7+wpC1XgekvDK1vwEJDIQtEDZfCamrbDNTkJ85snG4spnIRiJXYeGSdHRrC7so0FyY+pe5W+dnKcgoOvqf/60yYX7BhL1mmbALXSbsfJcJe8fJF3RzZSmALc/PnXhBUEs0ze9M0BdvtJcpTl6BPgz8ruIC4c7qyiKDEHS4MM3bHy7fkUF458PlIi6vl0FdxOUtOne6i9k8xfU58AjLwVb78DjiyJQ4CQRq5JPagyIIH5NxNgtGQeWTAg8oVdpQbArZBb31AQlheBKhR1j+iTJUICOwAABg4i4VNgX59XvJr6fcdAgJDI73OMoGWbIAMmm9sxg4PfulWQSccNHPWuN8ZbfyzviK7TgRQZR12i/mvxghCYILXRSHZOgjZIdkFgzJ2CHZsdTb5nJzLWupcxl+MKwy/Yv5wZ6fl+YHQduEIxSaOQLGT3ihGnar8faA8oAypJqSj3oXLBe9nq4EMR1m2v3UJNRpsEHDvPZQyQsMopJ+mOMTKfppcazF3C3tqJDg9Xe5vH7OdbGM0kbbv/xSekcW722WUiPtr7Bwjeoo43eQ3PRAXKhlf8mC6QKzxXtATkFO1kjDHUsUXCDYECEK7NAD2N7UKfq58G0vOHpY8WAhChWAQGGrivDlcLyzReXEpC4riFDy0LK0Q9zZVIPfXiX0eQD0mZhvpxZURUGy0bzka+fOQswZUHxLZgVMQEO2FmHB4M7HqeEvWaNQMCiVz4bgOOlTu6yWOOkQ9DMy60GxTjAnl1knYe86Qcka99W2OpkJqdCJHMJUSd0UIWE3L2EorzGnQ8q7DOm21ejOmbyFvH9xESxyYa4oneIGRBNdHFd9rHqpgxvTWbImL/mAhrcEGN+rXU/PCo3LLr9aXGzcVj/yml/UAaYg0AO49J3MN+DEXhn2yIjMK/miSbNOlkG8lYKffr3Latt+ft6zdZ+xnONqyzU+L4SDbMI5sAkjlns0ePOKDwaBfEKVZxSamqTj+LdjTBgGuW4XGb6JF0EwBrcoKmL+EWmboEi4i7vj5P6rnS9+W06DDHTiSdHMKzv7pPT1FDt20m+PoWMyYe21uJ7xgarrvHl0dEy2qMB2VAg6pHDoqIjqDGY/kctaCOm8dJSihFGRZS4HQws7wV/Q48a/IiuwOvlp8vLSufyorE61Y+I+KQcOGYGf/ywwbsiWx7wYMEiLGdNGRVeSnxfB1E/zjIAxPccxXfLaUawyVkGYKPlezwphXalilOxxkB/9I2ktTuaNSAiJlvxwozmuSCzFRQtpEfqcEdmIvX9F7p+y9+fl/lSB9HL/nP32SYHUm67W+ZQsliNG70/I/Vlb/riUmbfvzxrLPwHuUg9ZuLZ85+kW+iae102JYEeuV0154Lnyo17H6rlMvlY1sekKwRsgxrKN5nlcV240Z3B9nyxIXEWH+gyuazY5X8B11SbnvKdKiVc9bf+YtP+iFUIcl369ZN+/6QoDa98fkfev8G4i+SFK0tPUyju/CmwuN/uTrnDbJGzWg9izomOKxER8bPssMHkShxBHV61ovkQfkeTeNjKMUt4kf0+e8kmZKkLRtGkSH4BOwogOBAiWBfggeZNbOiuFRJYVOjDgt1rB5BwMx3vZXoo3PytY0FdRsEMCnPwtVdQ94leKYC3C3JHRDk9oxR0k6X356T9xYVwS5CEuIso95VK2XCrWXVZcKM+hU/JFuMyfV6TuoQzCXvm3Q+S3ewuz4JzaZ8ipqWa3+M9tIHfvl0spzaaCmwLktlstaz+Hgzp2vi3qH0rm+mpnPI+3divZRjLTrfIyPfegAED/qTIQ/UHyL3UUeF0pqMJ0eZn8AIZ6nGv1og9VwA9Muy2EEzgi+1RSRBOQCttCXCFOs+6zNEqmUZ77QAfsDQ6bKTduUUjQ2EokLBw4CrsQocuPRuiWQMDRo7hguAj34wy+FuCfD8LRmIZn/vaxrL6LjrwRpGnCmm2n6iKYUMsLa5Ult1FxKz9Jx4YHHAf2IPJvK02q7Bde2XYWFRVkIR4bi7+EH0uIjdXR3UvK93Syvl2t6aDTCWJW5z0gZ+Lx/SJeTYFpPsywIPmfbXt0Z5t3dtG0o55CJOEnf83dm6bETqZ9ZJiGtH6ZPm3NajoW6ZiWXFzkfrheRrAS06KNdMlSsrk4coahdMBgi2In0LCyYjIAATnu6os+VnUNVCwO+wHgRKohgxkJhg/jjZqWAg/coCuKSGUKqMs+K2LVXXJOi8BOdRsPlXw0K83C2A0quAh+cPJtyzbZwvHWdrxpv5Xm+Xva7H4OMRCcIuvFzMLPBBU1bEWNtKiyLvtqUUg6HWinzXZ1afBnY/Diam9edrld9rXdopq5iY5ktOYJ0hZ60Ff2vV42FGjLfdX2wA9nqL9oD26/XewIdU6LcQWwpbP1GluvURFXQ83CdbAmdXcJB+roinWomsM33aljX6gRl9KzXKks0palSWMAfGqnM0otcgT280AXCWe+rjPf1KLxUjPfwsxHu+gGi9OZXbZA5hhPxej6dNLrdoD9trV+HDUc+xnAhfXb+2U/xH4V0G6VmWYdfbaOvjQsZ76/SyjK+Y4q842VSsU8WoSbtJ3qfpAlqSkgGDFpaT8aHyh7XLQRFlM9UG0q0qludac6inVUzd7RBFzMjQUz1uyd5a2oywV3ScDXdY4WfFNXizWgjWzEyTUgpbDwpoWwTJ6UAX6DzpO0uTm9+zj5oRR2YYMNvn5we9YYYwgH6bZXEHW0ShfbOdhF7FQT5Tza2XJXSjtN4GFAwGO6m5aOLUHhxog64COAzWPsPpYwzzNCX3O/rGWcy2GpWsxYR3E2AHDz8VRfwNyFUmBoTIbzqKxpGH+id6wpyofLmoa1JnjrpTBGtzWl+JO8Y01JnpY1pVoTzBXGe8E0/uWBabwLpqQyuOTdDi4pu5RUB9fsHVzzHWtqLh6czGA+KtArahpVqL9TTcP5aFnTqNY0rMu0CqboywNT1AVTs4JNzXeLTc2yS80qNiW92PRucGARNiUE+HgvwMffsabxxQAfZwN+LxK8m9EtQgKfU9fsnbp3gwSLpq7Jrg73ove7QYJF63dYiX8VCfwvDwn8r8RaGa6AafjdgmkREjSJBKO9SDD6jjWNLkaCUTYQ9aL4uxndIhSP3lMUH6+Mbvzdjm4REoyyq34vGXg3KB6VNUVdFE8qc5e827lbhAXvIZ3L6+rUPNmL55NfHp5PdvF8ogKriXcLq4myXxNdWK2t4NTad4tTa8ua1nZxarwC9fF3C/VFmACor69Aff27hfr6sqb1XcLy7tZeTWsy5dqrVdaeUewcLSBu3i24F6GB/54u4fWVJbz+3S7hRUBKiALjvSjwbnapRSgwTrRMe9Eyfcea0sVomaKrvSsl+fJWStJdKe8dVXnvNs73ji2YkHnoAfjad6xp7WKArwVpEtzooUvr37Gm9flkWdOk1rSecEp64fRuEHMRnBQxh3sR893QgUWIOcyupr2L5d0g5qLFkhJOE71wmnjHmiYWw2kCXe1F8eEvD8WHuyj+3rH145WpG3+3U7eIhCcE+GgvwN8NW7AI4KPvKYq/Z1zme3fcXFsB09p3C6ZFGD76ntKU9RUMX/9uMXzR1E28p0ey946vf+9Oru8dYv5T5Hzfu8Pd///88+7OP2sre9Tad7tHLaIF6T/J808rhlmFCP4R3FJk3bQhFVEjbSjkgugHoLVBJw2TX4AwnAJ0o3EOGpCGpsHW1INVTzvoytStLBqCaA/aCg8BFRtpAlkmrTs81cCoBiWLdTC1NF4wDETjlYHEYyqMNaq4oDy4pd+00oVAzJr8pjWmonPUsI3SU8isYytHNfnhXD4e63CkuMdX28bQ2QaGAD8Av8NQu9C1YWgYOqW37gGRrXuUgcMyOvPGSp2DPO+0TQSqDRPYy6fQddUpBMYdYJO5CIfspElKdbAoHp04+Zwv7SSiFoSS8N+93yTqv3wS5iyVoONz1AM6Pp17HEYQ/RXpwN1y/Y5n4OSyV+7kcgcfodN08jlVIUSzovZq0Ki2k1FeXW8ZRiAb0wqOfccL1QrwGENDvQUWrwzxAV2dlEy1mGofhqUsyogiGyWg+WcMAbhW8fFBqfAVpyN/33Q6yR8BlWQavx4RfQ7p/W3Z8o3mPilAHypaxfDuI2OZKPX3C9iW6QtRzKbROnNfNvJ0uw54zLwl//Wr90lpTzYykx7LRmC55qQjT2f9kKPX0/6OIGoDMY1gUtTM6zK3+cjOXMCR+ofy7z5yxD9AP0TYUjmIgdDSMCx9/BiaRpgn+mkMsyp8Xs9HdrR8WJXaz2Fl66d9W9WsyWewrka7jlnQUEU2DLW8b9ehwGEcGx8Bn+g1P0tLLo+LhNppRHBo+0U0GBi15Ztmucj/imFwEFma8UcRkiLW0TFGb7sBO/gGEFh0c5318qHzddCm+uq5EtM+ZmauPSrY/9Wz8MyBJ/4cV8NXbxW8RrMa1ylGBGovH4D1j0OtxIzTHtGVDPODkfYog3Lnm2cF9M5MY8ZJfsqw7midd+OMcwt6iL7DoTava8DUEhyIirzO25yNpf6zh7ORdOxjRXwfGYm0NArD57LdUTuBRV1SRBqqQNh/Nh2daTx8WFqvW3AryYpE1iM/OTMXaraDaHcSf6alj2MwkHAQVGpCakcwiAcPCE77DMqVHz4gypnGrExSY+uY3FLFCpU5MaJBU3X7DXxx4VVeKLHr+LlSJXoygTBfcfIgkH9CqHRUYDBerM+SfNVWasWcFfnJz/749wfbEEYWBiKpvRvKN9m75eXdiMIE2EEYy6tRvBroeTWMV/09r5bhVbPn1QBetXpeDeJVX8+rAK/inlchXjV6XtXY68vHLLjaifIXnNm+IbevL+4L+vr6nL6+sFGXm6iPHr91Qb8vOFvpJ/IlZ1urhZeN/HX5yPNaplUWuiiFAluoqYX+qLiN0Y2mun3JYhWkUXfiRv5nUiQui8S2yDxQr9F93yg+9eR9vfu+XpTH+0i7kv+BVBlp7b9X3LJ0VNTiSumaLf0FKVJjaRnDXztq5PWXS3433/2O72vFeyPvQzsgfBqWRcKiSRQJKh0MtPTF4palg6JCQMi3pX9fivha+o3ilqX9ou5AiQBL/7kU8bT0XxW3LO0VdQe6ZMueGC39+8UtS5ui7pA0QDbHke0tDeiWpx3Z3Zud5PtkN3m/m8Kqx8FdpttCL3ohptivC64Exq3VfNo+/ZwgCujqLxWQctlr3hoiBG+9fL2983sgKbM3YmcBhisXKrgZaBUlfFlFUFYRlFUYqSIsqwB6e7YKv9sLv6zCL6soYX6kJlXohBp+6JWlvbK0V5b2pbROqNsFuslfK275oSk/LMEvCD9i59Ylarn64R8Xt/zQLT90yw8D+dDY/gFvnLK0U5Z2ytKhlBZS/yADk+D/h7vgTmvrZBpHZn7pv//kD3z+1Pd+Pr0ZljgjMy//yee+++dPvfL8+kcFH6LONY4zkz569CbZFbpgHs3rsq9+Y9tnXxD/4bd+4V9/8Tdff/JHv+DgM6+Dd3/2C7+kNfd+Los6l806/yQ/zxsIH4fiL5/7je/4ic/+9um/drTl6+TdqXmn92NZQvkD/LALkmIkP/faD/aM5Nd/5lf//dPvVGFYVqi9+PU/seC4pTJdtVhKRRqkKunkywltYQIyBDEiyMFJNLFv8K7f3k0Iibe7Dd/XQMoHC1LOVxFeDfW8Snq2GL4a6Nli+KrVs8XwVV/PFsNXjZ4thq/ini3GUR6ousXwlYtX9Z5XJr9axnHZXccHIuqu02w2mnGz2XSazaAeyU2tyYir/oJdhy8Du+vEMEq2hS5aYoJCDS30R8VtiG40ZipLMLb1YHnXyyL17q4zgl2neB/NVBZhvfu+1t11RhjeFcvpC6RbqH3BPlJb/J1bfsf3YXcfIWVjF/+SRKwoEsz0Ui42+QckUix9sbhlab+7j5BIsfTvk0ix9BvFLUt7MxWS4dvSf07KxNJ/VdyytOnuI6RMZU9cLf37xS1LuzMVAmMqpR0t/XvFLUs7MxUSz11ntNz7UnvXworxlSMr7obKXwd6cN0veSe/51Uv+vNVfw/62022iv581exBf99yUDLh6VYNf1nvWQw2nGT1VVCW8rqvENWosR+x7XpPUws3U9+umoGBeCAYGBhwBgaEV5ObaICUPliwahLlCnXVJCYpC1V5tX4t9EfFLVnG/nLVWDYs5JrpKwv0lWvG8mN82ypXjOXGalXGb96z+3ZAFLD1/l5xW6tygEdcu0EHXFkNll2wshZ/NV98VatyjfPG7tQhP6uXBerlqrKbc9BlHkOuqagsWzKBvt2PFdVrWvaN4rZWZQyPBHYLDrocTsj1FJZly8VP7qrsQ6Blf7+4rfUwMGHcHhFObBSc2HDBiY2CE/PT6Dp3pRzNvUfkNNnYn/qdZ2fech+ZSR47mrbwos++GJUXMV407ItUXtT1dkJuR44uRMYF/FyzuZifi7v8XNzlpGLlParTW87vQh6u0eXhGuVnjS5LYadyId9W77ZWLz+rd/dlO8HKq0VliajLL5Rs1h8Uc6n8Wa0sXOtyJnZe3S67rzxZWBbu8qvFxCofFpQluuxoGB9FhSMz5/pnXu9LBzErQx1LIX7O2T6WepyXw+kAfuqvTCnnuFWZ0j68iCtT2sCLeqec2KPp6FH0aISTDTzxUWKgUmk/XjQrlfYgTroQcYAto0ePxtkKBtVbMZMce9pyKh/Y0cKLUXkxUH2RygulySP6YkJe9DN0qrxbre8m5V2zeBfz3dNCtn+030az+51/hncUbWV9KYJYdpLzLo7xR9yV8nzChWxHZAwPtsfhjy8ivfPObFaDSC8dn3nr07/61o/UbgPhnlk15d0mlzVT3k16uVEuq6dgx4unaX2a1KcJvaT6clSfEn2K9MmZ8WZGZzxp5cgPBEeyVU/nn/lNaRrY+h++FH2D7CFy2T+bJaeEHZXbwzIdSe7cOCaPp77HHBFcOP2l6CHc3zqWrZ55+fceejgdERHNzI/Hc/Ljs99jHpJb+W1s5hcP2Z/+1OCn5+KH5E5+GZ35Dn7UXgnZCj0TV8KHq7POEyb4nwvohPd9qL1SPUPrNsSugAgyGzDeSHSz8mn5cZMDM+B6/j9dkeMJz85xNL82q49tcmDdPJ6uwjgffuhp4VmPj9+DsJYipxFE/uB9mxxEY18189hvOg/N1D4l3axhsCKs+hdjH3Qgex6Uyo6P77eT+sF7Njnwra0/KwBZ80lBsvy4t//ZdPXMa87Dh9OxGfPY4XT08GFZK4f/NxeR884jKiVOL/M/O+/kH8jP/2yRASK62vkuNyUmgimRx+921VrZPj6JGHrdx+9x1WzaPn6vq1bzfHy/ewJR49BH+/P3AUenjz3Nx1Rw/wRcaWKioOCcyLoezkTkf6n2kAxapKHp6G1jcYahU3D6sbGnRdjpMpo0JgieZ8sLh3rB4btFjkiBlY0DsB/3iUrOX3cY3TKCRTvs0otgLHSzsNktEeLDWG+YImodmzEa29NATEw/h6TNRTMMQ2n4P0UAafLtHl5GsLIXDQb8jlJ3DK+Qk8OMMXRccsJ3ql3UBiJI0tPh1E3+HpAJc2fbJuezrkqkD6t8+kEoNT7gPu6inBVPT6bqf8EwNFA8qMB8NqOU34FwtZH8DWUQJymq/+w6f/Vc7WH3sHsvvHqC2cyslW5d6Sb19kTyy64IAieukilurxYtwiM+fdPzEx5c4E3+pkHiTZOf8VQzcUx+H5vx2lnutWsII4ywJznCeEbtNXK1Ydvag/J+QP4Ny79Iyqt3+VN+J10t2poXDdQlT/ldNyhpY513nq6MvIWzaqS3F33QjVHczrMAb8+yAG/P+erzeAVd8ej7eAHX9pR33qhn5Cu4XkUnOJNmQoAR9KW1yfk0ZjjZ5HwK1/FNzhFc0ynvTfw+uBHeiSZdRY9Yg+SoCPuTDjFWoIE732u4BhvNeVyX013PIALaK7gObDQv4zqy0ZzDNabbnklFH3EW1+ZGuPQZuDTM4xrRPdBY90Bi3nOe+nScRvYTgzBf0EXK7TqBHjxTffgfP2dASRAL0zltNjqOuvVMmOM4+zlfB4WQBl1p5MzlKj89Ti/b5PqsAZ5CfnADaEcaGhROgzAHRQRmBvMI05Vb4baR/J8eKnjeC1LhXtfAM0uXCPw1GnoX2Zh4pkxSwQGuYMi4877eRjJN9jaRmcPtKAvM21spcNbeJoy4irk27atwfcUgrgd8Pdtt4otpryWyGHhdr5MJbmcAzad9BBa9Wia4neAqB9xx/P6m104xjDe89iCuF732Klxf99r9uF7w2kO4vuYh1sqETDAcbiZkgtvLcX3FE62LXF/2EDZkQiZYeE25vuS1Cd+zXnsY1xe9dlPBpbFtz3iylcj1OeTblOtpxKPgudHfJPOI2wkkMjnNFXLM17kqCN4akSi21zAsCdH9NsX2mxTZb1Rc36yoPi0Xu6bu0Fusqbv1FmvqPl0KD+obLK0jrt5jbR2z91hcx11dLX/i6mr5Y1dXywVXV8t5V1fLq66ulldcXS0vu7pazrm6Wl5ydbWcdXW1vOjqapl3dbU87+pqOePqannO1dVy2tXVcsrV1fKMq6vlKVdXy0lXVwsCGGK1nGDfdV38Oe8F0LIw/oebrs6PMsrq6uQPGWvgRU89r0DXmppoRQhjQwmjR8LoIX+EFEEAAdEJW+J1vkK8DKPJmXy6k59R/1nO+QUu1iYW63ksVoTcW7g0N9vF2CqWqK9LFEvTZ7ADWV5tn3rL7toUhVxlbYaKeFldEY55WuwqRc0WH4Unae63qzXSXcbHvqPrtM7tBORJRqEDKsaieFi42trUeMTBmgVmzQLzjIuczPw4U0AWkTEMg3NC36iz8bKBcpVU2We4Q84fqDN0YAF0sFJqg8gayniQ8jyJtQjVL8gCzwXJlCG16GOoRyLZU77XnRHZcJLvcG3zTSi1m7Z5G5RCF7VRIiBEZXnaZAJpuC3Cny9sRzIHNY0MIdrELVSoBRnyAHlZIGpLpI7EPDILJMLoCHxouY2Dz4cOyDJHZjSmj7x9J2MqhodSTxN+maKkkZLypeZEruX3bWd4jTBvHtKCXkezaQweEoBcdA7gG6/8Rsv4nVgwNpjtMMYTMm/WIZmxCuT4UP59VCBD0YVMse52CB81b3Gcr0HXEN9KDi3LtzES1JGrEWID4c/kHIZf80n7w3nH/sK461c7Z395c24OML5A9ZVLXaJAjV5uEXOb1BDUy0M8FI6cwSbT1had37OKIOtkTkHVqzOMH0FZi9kHeeDu0dYNZUKISEYKfIYe50OyAIj4QlNGiPhxd0nGljAS80eI+fOMryz422JSFxSXpYuIIaLDEa6iRlU5osQjaJ68Ydj4xSufiSFlFfqKWfPkOrX7RSSrIiqt5ZQ0d9mziAEjZ8Y2A9wqZcl8HY8dXTC7g4n1qL7Nm8lPevoD4jKUkbC2yRatow44al8AZHwNeO9w7cLmQ0nuIqrVly4r/ewX0wGs5yaO22+9VdtmM3KAZ72A5JzyW6tKNE1+EQ7nybe73G7cGU8jkL3idBQi67zbsnTGE91Cms6YmxUB7saf/V1ffxQ7ZnB65O0RA0aPt4h7EOntRbl1tAt9vV04brpdOG6KLrzZ7cKDi7twjOB+3O3txDPdTpzsduKEKTtx3LATClN0pZ+MsVNMv5CfgMiNwLq+0qCNnBhllKBU93uI3YQwIr6eRGTuzhjdUp+z19O8Wp92xJUw3BhkQxMcFg4lf00Y95XYteQ6AsDLVfjG/A3Z6MYxPX6H6+mCXFcVFFOoNjxtswEZQKLdxmngHSh22qXYa5VrSoXpQR0DvfvosK7fkwX1RnDTE74uOJYftGsG70ZxgOZSApw8G7dtwozqfjfOlOdS2/OoDQlb7GHtlG+ZBHt9ildCKotoVnTaB+GXA4sPmMm1lY8yPhOMtsgNgAAg751u9uuwnFPbtRqMTgSnmO7CRjfcCodYkGu/o52TQQUMa5SfkA3oaY7jSW7FMKXJEmGQZxg8OckTuUvTtDGmj8Oz6sItQv1ZXbNJ9+CTdA8+Sffgw9tXfA3/EtjAFycR+WgaZ7mIHte0EQOuEUx1BQ875cd2n/xmz4484lwM2QGHOv8v+pj/sxaoL1pggzQjJHNk5z+x2u05G3lQXg2LGIdRQxoIYw9rPxeXOrSDvy/K0u889V0/8UXnFqhxeJBF+k+69Tc1KbNZOYPdoIaMBHLkdBlLOhIuyY+LtBDMBpyF+Z/+mns/Q3NlHpRwf+bcf1DD20HcKT//jPzMX96UX6DaWueNZu0Z85CQAfejsvelIseZbTF2YMBkIhDQI0b2esaXQAh7uSbfjcOM/9Vemr3vBpxh3vefpAIR1gmvlj4Ncr4KVU9gnniXMkKPHC58PQRc8GNy/XbvSsfXGYdhZ+RWhAmIRiNj1HOJj3EClD2dhTxOO8s8ZCNv30VZtYu6OFZ2cazaRWGFImWFyi7yzLyy28WVRRcd7eJ5Qw0XBC3Cuwjf2gdVO6YpTvuUZ0VUvT5I1ZRn7ZM2ajFjMhQB2mWp/ZaxS8fPo3ya8p22r0H9+L5dq3whIoU2oqEoAzqsDKhwwa4lGmQClsvSU+4XcvNp2Q7pjZ8KOfBhRhuqGW2IUSKj9hCYgxAnDV+f4L5vNPjP2pQrGzGB1iMW6SZnkjsg2WbIy7QnA+wJYoNm/emybbrsSLe5ObgqRTlt7HIrdoth2PSZudyv7BUrGd5Kx6ObBcNfOVoIO3GxXazEEYGZMHAYCK1Dfp8wr5qdykv79JiCIwwCoCQ/bwoTUh5lRIBcRKrhoRewJp5mkWYRr8kCy7/wiqwfZHjEEnodSwjhKv8I47CiLTnoNRFNr8wig0BDSNPkq2EtY69YSEWElO2FRhS1CcrC5HcMobJsCW7jj92454Sx/Ms6XZQblZ8FPbutowB81c28SmweQqfLCpCAvuZqteftYfZVy/6MLNHZP3FLliD5KU/lFzPuzSjx1RBhvE+2LleP6u+7VJOje7f485cvfmNR/KaYoTq6DJxMRMDkQxYobjnKy5xSy7kCD8p172YNFK4X/PPLSCEPTpKBPrpuAxqDQu0k9cS/sPoleEgyzT90nVk9V4fp8HmPqY+qGX66EcsbqcssEa13CFLbevaxtC18cxl/tIVYey1rWro4SK2pBKktoyYmGsSwmbZnPnXERzD3MuphzJxPR3pzPqk0umGjQiOmWPufCV3h4zjNg18BWNbyttkBlfHyNxmCabSTPFmxNdQgXpxlOZPh1I9TKuPLnzCafcFT9jLR22NG8y94yg9TcE2LZk8Fx15Oi2ZGPEttkDK5HdU4ZfkRg/CuKSR+NgmHduuiQb8qvcFqfTANNTKd8MwAuxDmFOcO+ekwGAcYlmYwGNJEEbxjogjeMVEE78jreKUw8AhwKu0wORgjwjG0PZGvtYXJypQ50zctnsdJTTitZTgsT4oBZioWwfsIfgN6cOe4MqSbzQKksRPGA1yiI+iRIAyNKnB04BiCjYtlI3uFXMJNAEY0x9+YMakTws8ZESsiPB7yFQkrcYmpRAgeL/87wfNf1zBcyOOFEF09iNOyMR29/MqOfiTL034ge+MmB+iSTRGBWooyDkXHDHd4yWi8rDdtbPU3bG4l5IU4wghwgloiqTaKfHZKvwV5AlYAJj06aoK2TAiSTwre1RjelBH+XCz0GqMgugx/mBeR6GoaYQ4o9nIRdU5Iq43IJ30TIaK9v2gQbS9vMo+5nRGCSeZFusVp76YkQZhsGbVi28teh/Ime8r1KG5lJPBaJxtmo+ziMNp5UAM04vCetdhNhJuxEipWK+cerWJFXKZ6ENkNtQ6t5AWI1lewLaWDYyWGpStwtu6ZwwBzyHi8Lco35WPu/wzyJ9vfCuxnKn/hSBFEFvpRGVoLSja/Q0mN9ckYSoswSkPIAjlku675X2tF8NMJcwmEXAgTDNzP/XERtXUJurTEiDTm4lNG4x+fZAYdRu3rs1H7ElyfgAiMsQXltCjXx8EHIlWFzbFw1Gi2iSNGjqWI4ei2R8vk2LJaoT2tcReRfr/p7M+GBaVWaoA9UFbGo/ZtPMUiQ0B9o8ZmjHme9SDFY9zGRI4nuIpImTEdRSR80mhiiSdtGG1k4oK07wlc+218SJmcx41GvTxm8xwgZqOeNYWHQ1oV2UDNS4YBHM2LRoMxMuBjTQ/RQPUz+jtRGb4pCBqZPy+Ec5kOtxq/VIMvM9yhts398JhG1x4kOr9ocOQevZrBqQbTkU57eMZptwViQ+rKQeZoEMYMjEQMQj/ClK0dCvZk/4uw/w3Y/W9AN76g2PgG7MY3hI+BQzXg0KANodsNGExYDgOWS4SXTuzvIX5fHF6652eOLfHRZ38WAZEbNh+VHUqo4XGDcucOi5272/O1R0VhE9qe2y77zCre3bYr3a5dptsN+7u/dLd7fk7Xpu107eEs+6jM4X9HoNHV3aLcB3y7bcgCzp3kiKukHidBX/MVi8LIZAyV/qYwnAtKiPBEGsjAgGtJLZfcKpwtv31RvkXSELmdFwk0w2VthijXwXbhFMTpKZMhX4iQhkOIZjZh7mvT33C/LM0AKm/Zadd5d4iiSy63CVcIr0ZZpnACbavgWXS5TCHewIwgvL2u/azGPf8rMT8y/4unqP72UxQtMUUz887CON9SbCDFOXxg+1i7OTOXrn1sZu7R9rr0ivR9D6Vrj7WvlBFeBSYhjdt1G8i9njbtvvK4oeS1p2PNWLN0FauWlA4MJtcubXhFH7gakgMDz7ydjFN60dj9S/TOIz2T39CpVtopTMIoYHxgC5NPIm63nX0froycffldqCQwbgROZj5o1n02B9OLRqPxzxs1bsCB7vT/KJKMjwh9GBXivCqPDpC8dHslYqGyV63IdimxXRIoDotEsF92plV5ciBb/jYfY0iR/W6lracWm4fly5Q5zK8QNuh9RZIhRdkBnH5JDGxobSFMysQJ3g22hzwbS7sPdKrDfCaCfkNAvzUW/dZ0o2eTsK2x6NfQ84ANoh0IjetTr8cu/g2kg0vgH8My99kiwSL8ayz6WcPFwqtLTgLuIw/h77FH06sOtyeKUXmbVQU2oAPA6hV6oQMIFgwgKCP/s+cDMurLrB9fqP9l+l8skIGl+9/zs9CfdjpxOLtqIYlrIHnnVUjtMi+YlK/p5uiT9XSVrKj0fYezdrpOqCNo2EfH5JqlV3x0rJ0JLK5KV4+J3n1Cy8UyMmsNtXwLNV7An1WkfZBMrhQp0K0UYSDfnQhtUmxEKRGehgTpDvwE9l0kNyogEv7t9T8ucuWKEMsy9UCf54T5fVLDHQt7MGWesPdPyf3j9v5JuT9q75+Q+0uWCX1c7t8ACxyQDQvyDWpDCbQPOgwl1wYLhr5WI103mV4znc1WrlVrimUw8oESCHd+NpKfc4ACI/lmpAMYgah1GD8lgpzLYCU0KCKwwGYXHykypnDJL1d6D/nUOu+m9pW4bBaQymW6fYVdVETE5Wh0FBc/g6+egGkUlzoqQn6DdDmUjAwkHoOvaAphqs8yA4HNUyGyZrO9BROt1x0mMe+T2wt6G22XbakvHYRxdTN/ze1oHM5mfl5v/e1AXfwurJfgJ5FUPohEngyiBLoWIp93cgJ5Q+TdbOqP5c5HmEPjjW57F5dq7/VuexfK9oa1vWF5CTVN88trt4X45hcv2PjmsvsIhAAQ0n+sXQT8l39XglEVcigNMAWAj11R1sEVaVPOqocV9W8dk1+Kbmj2BVUB9utn7fKzdvkZV478stRnA/rZlfzkykpLV0pLV5aflC7d0DVeCduO5RBPylTD4GMaFrr1FMlJzl+oJDtPB/PT5TMCkw7m8wueu7+v1FjxK1XsudImDEAiFA8TN4olshImbk0kv5cVgr7OuA/RIg9GebditXw7ziEp4OwTEwsES+S2i2BQWgzC4WV5gRCh3FqE8BFglBNuKhOdvONEi7o9/9E/tsQNps5Cazye90B+KkMVAgerppUibFgrVLrYfMmoLrN7cj9197KMQ67VmuhAuUyHu2xZOoyFGODio9Nw3e+nF4+oeVpQtcoXMnM49/hIDcNUiX46vM67sZ1x4xNoZgy1LqBMs8OyffqccJ8fq+xTXa2l6vxkOVfLQDqXpf3qIexZVQElTnIb0faGtyJ2ucBb0ZCJFKAYKfnO522IdpskyVCMA6l7V+pLSnvRpe2MBs6Xc1KR+/u83BepvyERoLApoLCJ7vNdoUICComzk/N3rg2Sz1zl2CFyd4FQJVB9uPd+51HzAZdR9EWk8s1mk/OXxp4xA7w5Cs5sCXkKz+Ie8zdcciGXQeG/lM+/mVW9X6r8gFSNTm6SSlS4csn2/U23h/uRviXvLzglZYLkvPWpQnba025UtEu+CGqpYdksNotucS3CLLiQI9YpLYWRCOU8/UCgPihX08yFqUW/5kl1VTIvl1nh3PsRDqQPqR2QNFYzxvizEzbKdZ5oogUfojO/kmks50/6Yx+QqA+B2bF4+qFF9RmBjsYD1N4h+CzEKugMIkyzVYNWmdLE7GIU+rn7076OxhPANCZ6ifQCPdNoZ8YmD+jtDrPpgWGDwA5FRpeuoV8DThMM/VRduLj6GfIzkVXwZaNLO7l/sE219Hh7WTdRExRiKWXtPtePiK5m5eYe2Yxdu3ABqYvOrNIcX8gPb80uISl9Ow8wpojc5Zf+2K41RDtA5I/mFtFAdnkBxnevo8+TepnQSyoXGd10kXES1aE/ywSGgGWYLrNQZfppEYcKla+Lzg3cE56d7Ao8p7ILsDZuOs/KHnLl4cNoBUpum4LGP9ROVPftq5YV8wLgQDm5TslKlHy/qzmpNKmvFIV2mRmmYmrpM/QQM1THzPOyoZ2Q7LCuOrKp/L+rv5ZZmGHIU5fjJijOqN5xSuvgWTJBuP6diIEhCIe8JAh4QgxhYPISbzUUlrGEECIFKYUqEjVRqUOMLGvHBelMs5nxY0/n9x3ooOfDWIoMzJ0/+ScyMyt1Zlyk/OvLH/+T4nBUF0IuizBeuGRjyMYGysHIcSEqNB8ysoGuyqf7Q1zQswouLCVx4wJPfk1TPOiTJv4Ae/8SsjEDqR2kZI4gmnMnNFx6VzpXVKAkRQhQkWill1ovkzJLUMB4CZkfEgNSjZpaPVz3aQmZNFM5etQbWV6i5B2eWGuiObf0cJJvv+Qyi0H+0lv/BzJC4hsnj2WU+YMHRPD5zIkXaF4fISTLGkSNz78kSrFd3CWvQvb1Bz6eObMPyOkY+T8Ozeb/rEPBYVc4nT9l6zB5wrrzNz0UjrePIa/6A5nzgLTmHbBkijWJWiH3DmVO/uTnX3Bwqnbyp3DHXCSgvR75fuxWTTWGiprMN3NK29rZClNXelx0Xw4EYercjTBBj3+uW48vg0wDRGtxsaqRFkNwJHNanN5h3nCZqsGgUUWtZrhi/CjaQzhjWh8tGhgBxzBBd8p4U0QrZsqUTzpqXuGM6W6AQOwyyOEOc1rDDWA4cxEIxWHtblGxAzs8hyml5MwSqjZwvBxNRhzUXMEINp8wwn3KIFWOmj/wScAvahZBUXYNzgWtEEhOrTnoUOYyo4WLoiwzGusQXcIPPwzbHyBkc0oIImuJ/OBtR/cRqEkUvmMIzdR2qSMkDsjYH07DbzzAcWDpeQex4KTaTuZoZS7fCFZ1oPPMpYJDmc9YLAfxxaEDdytiuCViuF3EcIgYquitIoa7RPOwnSuaD6BXcjGK0HYAXaIlbYFPmagx8+f0vu1WcBrBeIwg8aHMgyBFG5LmD5I0CnBsRz01kMQbWQd8R6uoovMwDPOJKaoVaiIcv14whpiN05SIXWLnZCMjghdYLsMDWugIbe6zZBeRohgsomtltGk9qAYIYYdWSeU4XWRkKwbqLBioy4HWugOVLfugpgUqB+q3GbgJb+QbHSj8jcqB+hb9oPPsLhBc/GKdgKMTlCgnyPTiByb0uQIICg6Pk0r7CmcLM+sI0mBhFz6cPSvfaNAlXa7U/IKarYCa5oHZHNq+NdvGDlGS73jW3BmIDnMTnBZC4krq7QJ5kG9DBFhiKB+3XThkDGdYMCET6Kx6IPcPdLC+zLYxvB1rg89yD7U1Yy3zzRwsOiVLGJRPRixIHx3AgLwFtAuZmRybvNYrliFSfc4ihxgAuD0Lx3D42J75WJAuUyDh1Zh6T0lXYFkakObEIHRIEbGFOZUKXHB2poy5NrvrgBLEgg66eLB00FVKVaGDpksHXXWlstNs7Py6IHjuAjpoFtJB06WDpqi4Swcxp1usiN3toYWaelC58CVood9DC2mOWdBCt6SFrgJos3Y60TKjsQ7TQLHKH4btD8ChBQvRrSzEYhm65TJ0id/lMpQ7XYbU52tWIS/5eZcZMSvbJ444WIF+dwUaS2pw6unSGqNqaXlVrkFTXYPFsCPN3WUnBxevmKOFa3ABjY5JpAVvqjt9BXfcHbTUO12g0i4+/sgRH5xF8sBmDGduqzIczEom++IhgLaWP49xucLUHBbcF46XNjFYDVvhj/e81tihe1w+j7J6IZECFUFOLyJGfqZ4Le08LmPHalZvQV00mVA/g9Mydw6sARCOs0WfcybX2ckQbWcJbMxn/hJm+q01aP74519wNOcVqufv+TNyR5jj4TQenrIPT1V/OYOHU/bhVLXYPB6esw/PVYudxcPz9uH5arFzeHjRPrxYLfYKHl6yDy9Vi53Hw8v24eVqsRN44N0F3L1qX79a/eC16i8X8fCafXi9+vAmHl63D29UH4585wv6Bg+XPl95OIZfLtmHo9WH43jAG4K8+nACD4/bhyeqDyfx8IR9eLL68AwenrQPp/HwlH14qvrLGTycsg+nqsXm8fCcfXiuWuwsHp63D89Xi53Dw4v24cVqsVfw8JJ9eKla7DweXrYPL1eLXcDDq/bh1Wqxi3h4zT68Vi32Jh5etw+vV4sdAWa/YR/eqBY7hl8u2YdL31kpdhy/HD1hJ6ta7AQeHre/PF4tdhIPT9iHJ6rFzhTLLH+yWua0koQJ6xTLVIMlb5BPyF3+IsrDBB2MUQT65u9skRXboQnORAzg6eLurnDUlJrtYzZhVqftWTphc9p6NoXbNo1+CRqhyUG1PiH7BVmh/EJJyy4KZpTCCLO1vaUp8yLyGnFliF/mqHCWExUGWC0RqGr2vaQjhygP4TR9dmUd00UxL+AT+qj2PiDVaX3qMiQLRdPelS/fjHeUXua1IiGY1BFu1/y9/tZWTYWMfv7wAfV88CDhdUrWUrdVu6HJoLChRdUNDc7VDjc0093QZBoO6ofdDc1RnpKvijMhz+7lhsYDBX2BnIL1d/WCXQ5aK8dmtOO0pNAL+xW+OMz7OxawnjLJSKeHhOPaVw258VzxQOmrz1OrJsT0lOF1kx91ubnD7zD1mJ3Qb9NmxrVgotNOefBQb5Gg3PUDAClcCKRg4a7v2l0/qAApsJ5HBJI9H4Hz6wKJqeJtrGin3O6bKneIcJogRjo8zxWrsdxEeU4yiqhudwgFgwC9goOU95XDgx6qTN6/056edFM5VdxpmsUug0G+ssLknyqXynO2Y3K+0JVgqic1O7O2LzGPpmB3MckLBqHzLH2SmfaLRViwKdoHCFc7zEm1uKklaI1nl7SzqDbprVuMsvfg0gXDqcuV1ZG55blG2aSSoRLICnmzJOQfMGFcT5T1RJ34hdVmlUiFROh9HPqttQuDmM1dLjxTyfjJvO1PDXg+uduLP3enatKN7K08wUuHx2bzM66oYpqiBHazMc0/2xpJx0BaRSWwtQXHB/eAXJr5MZF8rpZrCmOrJhy5ulI9eXwKUkW5nkQsCeFnm1c7D7ZXyULePIv6miJilClckfw3F25AH24zTDh8GGGq3m40l8ca6AECWRdOZ+0UL3whn9KFrVkf06JqgFtkymvBVjFAWDuA8BDCiaSpaPrgxNCCBQAS0jL4aq37M4yeYYArdfeppymtVFCbh9qqdX0U5zQfdflFXR4DyhYFboMjWA0Rcmv2GPT1aVj4VN4KSB+zljGuSLDd9kp7AhN1Sx+ch0QCv4w/OTThXEkzxuW76D8aKDAGQYVC2Ol9PRBkEIjFOPS3puqtGOYvOx16LEKoKkoH+e22NgOnfz3oS4DY2xgjk4Gq7pN2KUKxLsHBErZwyDbZEeIaMzMw83zKwhvkeFhd3ItxaR8dibay/cmOyEf7QH0Hkhc4txtgSjJhJoE4q9IGTp9NQmhaiiavsswHtcw0yozLuGry/+B2ZPyGZAAWmjYI8gCVZ7SnymHeh2DiWUs0ECTyDQCpvovWY3IJ8GJYMKbBTBKII0NT0GxIXSO87SI1q6dDuPShUIKDnvw4m/yY25bV10r7AYGARqapL3vPcoah0T1gwRprKLrO0cuZoG3pZIMytCB+wDpoJdeL2sZNW/JaY0DEtL2wlon9Gj7YjsOoTaGHwXg6mCEdTD+yqupgRjR8en17C0npR7Zz9HGnGFG9g6BKGBGGAk8ZgI3BnJkOMy55KdWt4lP1OReobtEj/SUHszqQzHOyjrg6W4ep4W1BCaKi/SsEJbeIMh15ehEnz0kHBamaVK3XZtuiRU+pJwk4q+hHgzPdECZpACWC7tRndbyAWUWArPT9dtowtwmEnYwrCDOMIbjHHNBpclFFojaddqS+2t6NYj5GW1RRAznyk18qdBjw1D9dPtUFWkP5/JcKhfAQhPVHi0ztA0JszpVPdRHdX6z8NpgfefSFSq3dNvyeNjyptV5powtC+nDBuIVJU7+eBE3+7Rhrt9KVB9or7QIEzaeJQg155t2Vau9sCF81ZvbbCItGU5WYyAj3sj54SEGogiZFd/D3hQHQ0V+dhyTn5N/Ii1/oIqNnLAlyoIp/CdrtVUqhA+tPDoFUiODVK5LfJm6sV9SYwEIespjjIgZWOp7MIBvC9vJraWAUnv3AeZC4rAXKC6PO0dksypFDtX/n2C4eErgg4l2tfg3gHaVy36cLYhkXBENtaVpqQaU+ddS1y6IlU7Nsh1woMhnGt810uKwH+tvyWzwMFw+iAEOwc/m2AUteHU6m6wqLsiMV12dhKA3FYDSbfJI5ByLsFByHfBONZQuHQ9owBNoNk2Npslju9TL19q5WpKMb0dENd3u4TCqNy6FuFzZ/WTqyo4WNb2gnFwYp37B6pREE8jBUDhD0oY4vSGYSbLywwX5QLo/+IPIFHEpBFONZBOAPpdexsGn75dfz9El5XXRnlxBSKkoHOtL0wCzme29GhL07+aRu5HcIFpeuhpR7AsYWOD6UiAIYUtj8Q7qXhkT4jeYm3K0zt8LtanXyBU84DOnTcTfVeI0pLSOa6apNzn/AdaUg2ibnNG6XM2BJExLCZ3D1GbCkCR76JK7hOu/GKfOEq0kibkL4Ep6UgFXgSMAh+9QsC6/yH9wt3M5ETetb1F6rqSkYWrp/ZbwIuYXZOSXbNq7PuDJxISIh+sl/5cfjWT8ujIbYt1IZI9hqgVHKxoGQIbzg24O4HnPBKQln4ApHoQSXGUsO04AdG2Efe9q6DLcX80AXw/ghgCYwhsUB5Nmd97tIngzDvQA0BYSJphIsxr2mLw2w7/QD+Tw1EAhkMs2hbNiaGwXErGwZHwPYrMkmvJ1Wy+4hWXzyjVD5FUo/1HQdCFDrM0aIHbgarPOGcliekNsV/BJ924GVI/vBLAzzCx4LBbyiAJkrgdoJV7Z1uT6JgC1C8Q+h1kNZMCsImTWY5mQFz1weBdENBJnD4Ad2yr2g7g5yPZAoYC+abWP5DHS448GuKd7SihSEorHCnuOlfTtlVcUAS4QLmAGFCM7ZCgzyE7U02sGLh1pjZSraUTk58BroE0iIJHNOWh+V3iznprdc7a5a3CzT1ljufK3QLLg017gtyqaov8ut/n5jK27KHI4y9bMB5RdZCceDYDewEt85JiusfGztHEvutqlUoKCF4hHty+7Rfb+tJdIZrp6TbnMFLaTyM3/f3ciCyraGrOHdbU22XoHp2T/v2sl5PWW9ni1Q4NTdAgkKOnEZwRA+NWDNvTINMGutneSCWzrj2/WEgch3xYzh+Th8kXkQASe6mgHmTO4LF4zxqOcw6AjWmQ3kICD5gEuDpQ+4zFdjOjQZhlW1BhxpQRbfl45jH4UVOxmEytbdu7EP9Wz6A6DMlbJRT9m4pyyCpCzrKRtXyoLin6ywKANvU9brKduE381JbLYx4hstPJlBLCNH0JcMFQr+dviZQ5+2RRVKJ0VvpqDVjV64C0spSRPXeYmcnEIY2xWvwc6nQqQPk4x70ZQQMbtvupqeBiKE5Linyid9bvJ5UdcoHdy1yXFhEUS5EeOc87iTlFYjDiyyfWGgGKgLMjr5Aq/X8PAC8rzWif+vUXd8DuH4ZOsdZ6hNJF7XIx8ovZvxEP4AzcCYUcfY49FOteOabaqYELpIp0jCDvmRSuNUZCdA9kiG5Dif0W8Z/8DMyr5Pe2geupEmRFV+dlcu0sfL7fZO2xq2FPXLB7ZkNkBpJ2j1gEqmPI0n5fY0a9OM+Gr0rUKcB+S4ME4bL5gz+8yA5IFR9mSobj7vWPkWEDo5ZY1rwKk7ykEESuyFvGvciMzffv+Y9EKK77h/TAoL512cClPobykNmqC4k1DzS/hZlf6AVgx1ICXAKRMQDWjcEUfTKzGMZKifDeSsC1KDLkAYbMPfRVUp4evPMrgWfqvZubF5pWqaAgruJbV0YCfOTwtK2fNUTbM3sRBSN2mL/vYio1XME0y0zZ/z1MJPK/JtRT54WkJL6wlsPcwBg++KeqTOuPza2K+NTmhdlg/6KEiJ2S7h5jAjl9RjiwcKLldt+4RsuUURkUU5Ovt1K33rVEA7oKCNtOZwKdDWStAOlKAdsL1t2OYbCtqGdmWA3W7sKEBbKWVB2yjGJoUuD9paAdqBdwRtuL0C2lovaBd/HRXNRztomgLRv2Oxsl5Z1V3oWtgx+koyBbluPnd/h+YIAkUpETMJWHuX6udh+4/ZACWRpeLmg9uzNWB4ZcFqJrQBmxBMHfeknwZimCYEsKg82onTXMDMcgguhoMGBfc7xmDcALlZZNEZG6hQlgahOSa8KZLbZZrCMUMmtJa87ePuDpZkLEMQuj75As+w7aIz7Gg2yJRxGR3fImHv+tNECg8LyzEs12WoHv+2owNNplhrVZptyvMyeW7JL0NQ1CAVoHyKf/J6kK42Hmmgh6rxb/tYOaZ+eR6Ua9LTTMguNHq+xUik/zvst9t1PI0dNrNbzGHGOzC8wZTVbgdQ9F2f7Mzs4Q7taR96irR+fXzdx9c1VhITQstSDmxHt4pmij6G7H1Y9GwHeiY0mCOSnWs7mmJ9mlevxQbYGtIRNnkYanIM1dZCcuShra3GFnw8a54/nx6OIWphekSWrrF0g1BpdCGq2oMScJCGa15z5sJVlHJ6UWq9otRwBaWId7Bi1JGH7HOLSTRxQACGDcnQAM5BxdV+RabF6INEidlyRa4RYW1H5O2o4uoKReiVwt+vlLdjwouOyXWVQH+VXFcL6FZjRMjHC9wLCeCwgl7wv+FnRLUmUQkuLcNspItuOG+yw5ygvrSf6C/N4t92oJ90DP/kfrl8Jay4dHaInV0BMODf9oUo6VnA++kK4pow03JdiW7jH1eFDAX/tgMUvUtxmV2KWE1j0pMxDHU9mWh2gd1Cx6W7O7TbCVfMMs75MlbTIC40LOZEXDUNlNdVIbXiH1tvsfUWV8go3TtHK+iNZbAM+DJBPCUwCeAVxNkVOyyGc8YjthoRCAl7mHA96rs++hzpmuZkcNKGUgKUgA85EcMp5H8NTgauw5YeJOg99oFlXJzL2DtUEBLhwmIZWdiH7GZ1OXnsYFRZTgBY085RC6Ncy8XJxx2WaFGkyEXo9ywxnW20yloIdjrJKAUZ5PgH2fAwxzPM8ahUMyYKKhI2pbXmdrtCIVgJCS56L5fEpEaRaGNHl0SWrY1WP1OCUsVGHHJiS1wsKUh6SUEzb8XJ4yZdQ/uoYGsKN5Vqqk6/kqqTJyGTjsOwfpypOk03VafNvqnLImuOaeQmkpZI2UNLS/gDqg67KTSRYJPLQL1x7OPOMW1QatzFPRKMWtPulgPgxAdUlImA2WTfbeZNw0yb/vbezJv+riK5Z5F5E+4RcNyrc+/GXZF5E9AYT4twkpp3c9zm3bw0apar6u20y+A5tDVE1DU1IvZtfkj6EuXN/Uh+CnZiCC7RoJONLXQgZJgJ+U0kux5SdNJZekgG2NyftdTLFpZ2TQ5QKoC8n44kLeHE4PKa0HN8W8srBQlJX+i4nucZmyICBVyRAjOFRZGfGKf8gM/Y2+VNxJw0xc9pkrwmEPDZefBEfer41AQ72Uwb2zRhZdNGAo3Ug3aDjfEwL2fL9fpqc+XVtA4UocghvyfGBH7R7WZaXydwWfG0Hq2YdUHE3bKgtzIQTxMOngEh08lCjcNAzYQHB4kIMBYKpFC3dh0JuNWIHGaL3mXKbWKfwuxqWlloCwZE/G27MaAyGIpySkgJJOMCkhBFAFCORkmpIcIv4AY1Wo3hT3Qlt2zczz41me1XWwva/9bgKuTkzx8rlAKDFswaI6mJ6EM8XS7+FqNdn0Yan2V9h9GhPOzgSTqIeAmuNu5rSmlXz4IRO7UB8XzOQdMMjY8TK73MX0IvKGt5+3YXRjeibNiDINS1rhPTCO7GwGYp/qxNLsHnoadJeb1Z5Pn9B3D3wQxy3otvvaUSJqxLEVmQAa5xHkOdS5JgHhrTvq2IsatpM+VwSjSs5QkkagF8BwPr709rH2gIaaaqvjugY8gKzAy70lLfNmsUJF2ZLkLeTHeS0zSP+WA75jaAbgEeRWwbQemY6xbi820tG9xmA9AP3oy0MJnUuAHrkRq56yDl0R0R2BdZSKr3zoOMGFSFosqDtyhuj2vAmM0ZXQini24yfK1vxVjor0oK9GRCmSu6qrl4Q+uPQgMjNiTD/JyxroKiDIJyUuRbsg1pm5BlNktCpIllTyIeB4LV5E+6dPM4KLqnMDcHoUYWAQPi0+RPiVJtkLYKCJWBH5fRbqa9nJuEDPzDRUzK3iRreXM2a1IzNdsXuMbzAxL1eBYRIHz99LB6EH4TKMsm58ESYnuYniyP6FcWJJ+hlyUEL3crtt6hl1s16MyNirs3IY/Hr0OvcZvc/VcEl/uvOGn9ojOb/0/3wBiMe9xdY6LFZ7EOtNywJXoRt3shz5SWL7oMFvuiTfPkUKPgM6YzpOEfOpAfmTtIrW/4APH2SKIRpYNNzr91GYlr3j24yZGvljGXWt58gBGj7Zf45K23vJ3FN9/Pb+y3tfy8/XZYY7BIgR+wBb5fC2g1tryfDz6Q36dfDGqsFYcqkZJCeyddfe8CvBbmXSjzJ2/xT5mf7KHYyOhvgf4mb7HFeHmwZG1FOE31rBTS9UO/8UO/4exQVLSzCTsMWODVGUVZN1UfenNGurQac7zwC3W5nLwrpi9zwEE1YXZnGZaE9KDckRx6BKtNEygwHS8LV/HAajJdfCYKWJkYXze7agUNqofg7DiJDMiM69Lo8RdNw+Sj3dqbGkvIhllEblIZV968BwmJ80sIXLiTlhBCODVwsVCV3O8uYEdpR9mDB2FWUICjn+DoBzj6C+uBoPsRCPphDVXxoEiDI3Sl3/q3RiTcHy7sFf1Za4PY2/GGDWxbuEEz7pdo5DjpN9FgkVN8tiBkTY0oFzHJMuYS+F8TBi0u1GohAjRYF1uYQa7Q5c3+rpDxFT1QvDkEj+4qABFDJ8DsQJji035fFui4xjq1860BWbn5F4C0lSLOU1bjYOLiJ5ydQX/H6AgIiiMLZnmspH0v5WK4u9v2GrJgEKmaCl0Pawi5kkgFdo00ZI2EqSWkNBZJZMLqCPGo/jAuQ5W50LMyItd9Gt5tP85ygKc6M3oaz1eBsZj8PFmQH/edyM/3VMiPfJUQhUB+GpcnP99rqQu/bSj5kW9bCigp8H22wPdqgYL8fE8P+ZEv+hhhB9izH0RHDVIPgRjBz4Mwl1IDFuZPuCXQRb3XC/WGQv0pNqiEDnA/6RLwAuoS7E8q2FHL/rSm26gorRl6U/dR/HQfEknV1Q7FMj42CpxMjLrE+TJzNiqKa9v4HF1EERnBo8nTgbEYO6hwf0PK0hE/9YQAw0OE/GzkpwrOy2KjDWUPbK0XyKhe7qrlABN2mqePn73CjM8ZnD6OiBLPV73F1c6Ht/T42/Z4c6qx3wZ19nchfIm2KNMrrc/DGDOlT2yaGSFlojcwW4UUR3I+ut5MiDYHPtwQppp8koESmeVmw0bnTr27RrZZQQiQZFJMWaFaTsCEEL0MTHzHRuca3jl3bnQ2YBY3CudFf2Q8+RDpRPk5Z7/8m21H+R87mhtCQ2SqudtWRokXOul9lGFmab0lZzIcCJowRbS+v9cbhgbh0DxEiSn77eVHXeRZ3+j8mMvHT+kj0pukafswBis8nIbcRBxnG3FzGijiw26N5oIxGr5mVpuwlUNzkjY3MY6klDztbrS30tRGhwygDb05LQBC6BoRJcOsp86oGWi2PcQ2YhGnhDNO8nkXjy9Cq+0z+8BwN5Cskz/SdSCuA02G0kEbsxnmTJzl/hR6oRzn8P78mV8u9KoRJotY7CMscxvO/gKCtV1ESdIaBZuQdjD8MX2haHYHEiGzJLwdEAY8IczhO1lMdyekuXMxEo3x+hnh/gfyM9/6gpoQIXMNjLUjVc6kkIRE0p1XHCZSsG3TtVekijGiobA2sL87dcZnRe6TwODS24E0IrOpt4vBsEQCje9aUtd+eoG5EGJCxSsvOvJzoDdGvcLpoTlJSsQvPKvcxCem+MRmdwmoEoVp/XKR2oSz7RHBgAbsyPpEx89QW9boIqUVgEN/vkQXDDu9UwQ9smXNZvGOIsNHuIXBD5od0VqK9gCGASsUwATDettfnis8CGTSPoBDIyghOkbahyPfZvJPo90YIgGYVKRD2kLO55yjAYkGdPuLQFb62xHYuab9Ecei9kpoVjSmONbFgEYad6kBmy/CqW6eRYQ03MmXiNmIW2kOkQ/mGaS0lr+ER2AVfm2lK7ZyJ24B0pFaTNaYf6ImsPGh/rAJP5bpQs28rnRBj2rYX+w4GH4Wuutb9Xx6k1yGN5qPQOG4UXh7Xj6cMpzbZj27flAuy5XQNEhocJybTK2OuQvlNCKUQ4EyAgIK75giBLNNDyJ8gcpyQFBKgPg4w314yjsNiMnJ7iNMmiQ3m9tGu5z1xdyBLwIoJBXlpz6SiuCU4gN6p90p7w5pVdYp/esQh4SJXDA3MZMaZPWYe/I8hTCss6e2u9k6a7uDfarJDFenznSnLu6ZutO9U3fG1V91lkDV4Ckbd4EMCMYkjsnvgtWQapLfY4QDQVEBYlSZpe70XHZempiQcnoibUNnlz3sT6PZ3DyQgTlrzkr/78nUW1Y06EJGMI2w1JH5iwRAzfd0/prv4fxF3fkbeHfzN/Aez5+FLQFeFyGiyKnAqtiZlDkEXYyEcmEquttJwTu06GKqYVY3qD/xZGbUZBL02hoUidR2Fhk+JpWehpaeQpu9ORvqCfh+E2R8hK7Jp4s8Vzdq8oMPI2cbIpukad/VTiKCIybV6qOTBw2rwKVsTv4GEUH6oDMS3mWc00WORrgqBlgQqUeRi0E9BYwylHT39jT4kYbE11yOEUyoIo0gAUxWagafjGnODvbhFHFoXN12XWttAQOXSC1nEIdBGOJxQJOeydhshnu3bAYwDylCTTG0sTbSTQRk72mrZDQMT816EXc0NoHzdRoMYolfNZEWel+zqJ4Zi2fKoEBLKNK55DMefHZNb3+Y28BW6HCKHUb0SjUbiIg6f51RvqThjwi51vr7y3lzcQYEUjDUJt2oYD4k4BAOwgUyhLKFEg+QubT4qA/L3EUAlI8osG6USxPEwkXqh80EqzctnfhUwdfCT8hw2Y8yJgB4l03OhxWv1AvaEOcV8ur9XSJpE2FlwUoKkjIuBkzxTL4BSdmAFxA2Y9+xIHNtDgFbfZFkgekeFM98W9LEhR1FlSmkmB2HXVhNBzTw8aA0Sv5fBaxdC2tGEHQVzDSDNsLgCyfMeFaRSKLkRBEhDSh6LNs1xiL8CIbXHlM///F38viBkkF25FbCPV8mYhx2JHCgkZmUKtMxzM5y5EtNl+8amyVYWgyXBfPPFigtIqOJ1GIVnsZtXB0KamhFDBPnBi5u3gBX3l6duu93o/YaFJ8QYWEd0k4PhmJ1SDd5GVXzcbdtmgOxcnxRxkN+qIqUAUyryFcQfzSGt8CIQmFUh09m16ePjEuBsTubuw+kpLPBrlYITVEHOuldrRpD01mr52F5GCgtqLe3YG43jMtgijBKo/CRGE6XAZ1lhFDdwdQSPzZm00HEOswGBblhlSOPGb0s0VsNyeBqzNkAVtsuLnVprrDtkq8gOLUPAUzK5dwEk/KG9QzTAHfsgyvNbmkPQPIsElwvXZOuzpNDBzP4Vl2qHciTB3I2d0DUsHCvqQMovCQLISvInA7gVZ0yH9ghI9gWTiIC9MKM3zSHYlXdRVmDZsjWJH1Xi/r+YZlI6vsHukbnjXSgOyABRZ+MJNnR6kN2O1EZaShlCotpsysEmOGuvHQQDiR1ZK1iJ1ImQ0UfhlVR8urrXVPScAdzonYBp7gih5xEZVMNHHgGiA/ob9kfnkmLjxB8jGShsZPxYtHBiuUkBEyvF43ml163MZDZ34zZG8ojn0leM4Stro2GUPK1HQ1EAYdSujMicV1/WqyifuYtlh3OLiasonQV4isIEYuUjGJPoVEUypDwuUSt70dQ2sG370p/6bfxzN9Zvw1p3c3P/F3XxBRyvGN/Vwx3oMd4d7DHeFfdCnpB0y3rLjD0dReUbVTKYjK6ZSFLTCpGwdDcdMtigrtl0fuzf9eNLXYOObSZoeQd9y9H00cxeshiYis8UvJTNA79dFFNH73Wer4Hy5H8iompDtEDFCrkrigfaxXv8jsalvnI/iFinD8eNP7D8VxB5ZkQg6r26f2dYn+E/WYNGpRITShhtR3zSBnvgk1Fbadd3Yged7WzWY6ksoSmwYWv8yaxoNZ5KZfaKKPRUjY+B7kSEzGZdSI38WamH4NI+e+9R2YmHjtK6fKl2iMzo4+poPnN/kdmoseO4ofomH0h96PHtBzeTxzj53I3fezo0aOwWJD6U2E8IDZqoBUfrfjdVvxuK35PK36lFb/Sil+24ttWfGRrcehn+xUbR8NW/hXpfstdGedzOeWjt47FWY0iFudr8edGmhYL/wufogYu/i2qRvwoi9ufndGvxLjlMPYVqtlj7z8KV45inDFE8BhpqiNNF45UU1ogGaMwvA1cBnbgcLR9FuHQFaPrBNRXAgPgogWVRS1AMuPJtCF/ZuN52fxl/XAVRV9Z/E4QpPIrMrTo/17kjhS5Q53t8Fb8+Sh/QYDOrwxeR/+r8TpSvA50kAEGGXzUojRFb4LUwObmDmBzgWn9yDWiaPZ1pPBRYbMvCAfibRONldsDI5rV0r7t6rsLqzfNZfEVXxxcAu5Xdglg+/qKrQL3/95VUFcEcS9D4r9yS8H9X70UwJLoSC9D4sG6IKgjFkVjB40lq4sCDA5V7bouWur4gAXh6oLgNgGZjUVL4cb5Pv7iGjM8FzLZnUONGcz6kVFyxj2cjSCjZnHqbOV/C4ukHS0H6QqkAsjtYBGIVPD1LTZgIC0BhlWsmahcrckM2jytRnp+j3DahgJefVUeZ3wCBhg64qmz9oKjuQtR+GzGBH8uFYqle4+cLBj25XEYdydwPZRqLiHvnwd/F1kbbbjsyVAcZjoYRR7lhkY/inACdiAf6OY0YDgdzSgYWbubmmtczwlrkNNfL6fpUWvoIFItpL9Dxoxn01Fkx55iyGxEFk5+nFFuKb+JELVXqmXsE9hrpiHSqMMWNG0eFI5UlBY01RGSaHzUUam/rC5OLZh0NmiJAedhUSfV4M3lMW0pKhW1FsgifbyQHR7RKtBsy1+JNOfIT9uPb+XaZPbLQQ3Im+QvPfZCedCI8lfLp8G4PciUt6oghloW5mA+E+p29cINtZIo9MLDRVetDk/K0uUSx4t82S6q+GvJHzIWEn5xk8dN/C6aMZVmBLzDxbyth8irxfgXdJ4Cnz+Cy3TbxviGiHd0ir4yI5CdydPMF3/hV3/x6cd/+0ffcB6F6BKv/vS//+svfv6lV3/iNbyaQOGZL7z2uS/+5uu//fzreJXy1Zd+4Zce+a1T/+0nvohXtgGoXVowndLo0nIRUbMo0R+m2S36lgXy4EADGUJALT263twkpOZoNoLnyUez0ZnkM6KW8hl6e/TRbMXMss/ArBzkbiXT7B7OxmbSzxzOVjyajaPwuBRfOdP6TDr2aLZSvpEfZ95yH5ViKLCsKDDwGakc7sHyy0hRwUpUsBILQyp4VDoxphUczlY+Ks3Ix3AYGOHH8mnx4wr8mODHETQ8ih9Xdr/Ed/iGP6AAPsWtVJOypHTgmNzKu6cPiGhxZGbFMeSmmfnUp48eO35y/oj7sAj0HKhRoUSsadhSUS1iPxqVIUgFc/J9t/xDj8wcKR7mHpGfnVvorthIR/4/T+feA6kRhfWB/JAs7FitqNS2UTTWeROPEPsEkCchmPjIjPtQOqLV0AxmVADkPtbTBn5CzlZIMbMaaudxkyYzsxDk2DUD/KUpBc+5leCSX4JZEyxPUIyKlbijtk4HhKYmUIMmM5/SgDhIuR0xwxtjuNfTQDWwgyKZaofwv1QSO0jUU5WOzzjIWBCDiokxQuGADkqDo5DEyfW2jN6rIvxP/oLuoQL0Y6ItRqYp0uRXkXpPrhdMRvfG89AtXIFIlplZq4dMOdafNx0rdIenaW6SbzNq8V3rJlFk0t6mqtehfFirzmSvGXVol/UifPehtP8grGsQiWyTA4m1k2s28z7I8UAF5W84BmMR3MKqwLF2nRfoAnnUy0jWz5mM0SHMTt0VzhooxUOrYHfys8gHC4mZ9PYnPf0iVh+/l9AV95CmgTLbNanrLL3jA3TuA65TeD93tUhhGjGxADjSfP6zot//agH77woBeOaHRO50Rv4kf46Im1XL35C6o7JSJtXTfZoZgZM0WajlgHhHCAUJG/T9yb9BuAPp9MQWX2OgT4p2SyZokhJyvknpXQgJP1QfvhpL2TggfQyZA5fXMK/thxYJjhgQE5vtvobxz5tmjrH7qV5UBaPJ+xmLGUmFwRaE+RwiRx/Ka/cIED7+gJTGbo94Y9EB4IgotbePxclxQ5GmCEgp0myKumUlbifaQ7isl3UwkNc71D8187eEP2SgpTrI/jiCdgCp60gnNQyPB7AZ9ZnHsV+60DLVZT9OGCjNYSChkAumwVQ/SBMz92h1Ccv+gESwojRAFljRFgQI+0LXjZGbSD5CNQdkKGYkRVhAZLpPNwMFqi8ebY/gIDNAn6K+ggqFSBYAIuQp1YFtIK4yi09nyw9kHihcTyMrbmIGy35aCveDA+hHn/phhSES6yW/IMmyNEzG2ExXaOteR79YL5wNMam5YEgs1qbdWrMj+o4VD2QM6dRkP+VjRJJLy1dz95NT8hgFxj70TzjRRgdmGP3SsSnqaK01oYA3jNWwj1OZhiIUHCWRjlV12VYHFaGDSdXJl8GEY7CccZ5ojgh5SL7DU/WH50O/7OUi8Xe2IcEE59toMkH41TvcLmZqx7r7xSMCn7f+/u/+9n/++e/+9FvO0cNI+mAnu8wVQpVjpCHHBXRGx8NgxEzmTbQubGGISCsUkVZSz93HTKue3buEKjEz+REKWEVOiYSqpgQi7cQP7W8Pqx0Lfe1MOrw0ovQfyGoEVW3R5I8oujSJLk2gi+ZI0jDkS6HLiKKLKVBURhr0IIm5PJLUZmEKNXu/fNEFFD1whNr3l+jTsIE/gENBF4dkeW9tmfwQPZkwek1GEiDVqDdhjUfVlo2GabQ63GgjjKmda4MuJmzA7r7I76JNe2XTVGVI49o03hNx9FsZQEd6sol9rpSz77pTJNUMWOSWuwK5kUgmVNYcnARsGtQtSAmsoa+5AAzE1YC4MooZyPEsI+E7sdA/odlradz86ouyVdyQvySX5L9Ay7LwhfpeaJiAtbIjjwr/5AlzsuKYcIoLOKiVykEZNZdu99njFOZI+aiV756P6kUPkrCwykchr0zJR9XJR/lL8VG95JfG6DW4WkCaIZjoruxpB3vhiGW9pAZX7c1p6dBnS3h21iMgLAwtiLJLI63oiaF69bR8uuLp/C3nQBbqNEcV7AyVrcCuSo5jFp6efF7PrXg9ywMIRkaNXDEkB7Pg/h3ab6WDsp/T0KV4qGzms1qKlABb+EterKxWRg7mZaN2jC+bTvIjFG8pA/Aqf33FcKNF+NqWGsEmatXqxJq9hVFHleEUBuQ8tUKD/dAleWS+/uMyM27jY5oyw70qqgNVEI5sVZu/JqkScrIPyvU15IuW6yWXMfGgy28Py/WUXJENHCEuEz301Zk9bIUg9iW5rizP8UE+3cnU2xaLr6ma1L52ozdAIsLqOLknh/vm+4VM/OUvuPfDuZH08w+d+w9S2gCrEESADDU6PNBuwuwXMiOX+wSQzbSRfI9Ra3saTEetmsZRdlG1fImFwRqKtArMZSStNHHu9xzXeLH1t2owB4PcukwLnxvNI2ozdMK6valp7eu0VC+MjU+5aoB+vOqbcMy6ix11NXU6HReEe3lKc5LBWt0rAmE+4TJvSID9EFtLtlrweDZdPWNuG2NkJA9SBfqUG9ik0FM8VulPe9zbnFPQIIfGGe/mMXiCLohFGVuMpDEiTYW2ICAiJoBOLz4jHwG+b7gdIXA81spBLHnOtTnQCOE3YHL/qSIvuYdkenKg+C+m7TdbMfVz6KvjwYNQzY/aFJAMCZNgIjBuvNPwzoDJeQujV11GSXrV7SQ/Q/UiwflKBULnIO6o0TWECMDpl8nvy1975AWkEn3ElV4g1W9+jkOI1Pop+V32/GU6GCDffExH2WWQItRUhMBZeZkDPYfYYprwnh4YqGIltuNT7hL2JOrBI5NNHwHKkQ7weNZC6FiZp5WwaModu91hH9c8x5OziCuVN7YL2fiCow/h9oMHmLRPg5Zga0EUjDSgqQ02L8RxRGWWugcLKmMU1LK6YAc8NX01BTId2r9RLieno1g6+M4de+HyHZNOmd4+We5n6T690O2TW+0T/B20RzhLJbCqann0Gw5jzWXnroXMn1JGN3/lV+edMsfMMJIt4FmEZ3k/7Cl52SCXGgg3wo2MdmCz5jJ1B83x5K7ZAY2HMbOsh+cem2cs807yw0IsBFn+DHFLkLxLSMlyOkcw/qSedhnNc0gGgPAmHvJbg0No4d8OnJSSXTa5XTRLIysBhyipg1naVAWwq5GFIuOEy7wURvRKf4tCpNahoO4fgStIRwJxA2km462BuEdg3SLN/Uago85VPdOzagHKhJrw3WjgGNC+MG1B2jgPztl9gKzOvCPdD+l8FRRxMY2loUEa0ebgH4tijGRM8lFDfCC1CVOXztqsrTiiwPgdcA6prTAooxXJoEDkMR6jsTUDjgfzuB0JXGQQ+RE55o7BqZlOC4cypq8lacmi5L9bkgI28uAmx7oHv+LaWBaIiyWjSC6aIiHlOVdpTyY8QojjdqT1ajRiJU+BFlGn+eJVaNPlwAOYg8BQozx8IK/vl8H3H+ikpueViCEPsUsGcgtTBHot/fpipbfS1y56a94hlD3zq4WHxPOPC1Edys/+quVH7c4gcwSCOqh9hdB7EH5M52iA6zHaHGGj0eaS5MfUPfdxCHhG6RAupd9gaV8zZk7R11puj5opBAW0PNBx5MYFFxHbKHOeEo75MrBsyLydwrV8wP2sUd9jdBECNngjBqSRNdo6evlnRQjkA3hbx9ST6JxbQEezepYj5C5n5+zy2586UFW2vwDh6IpNbrh3k3vebnJndJM7o5vcon3sB2Ro+Srdxzw7vt4Sj6BEWpbgPvVcZY88RePtcfIJ6WhyH2F/1FW26AgHAZPpDNGArdFUbjR09HCn9FkyamcslCsVBtEn301DK1i1SkFbTEPPMT6W0Ew19vRsyeSbZXQMZYbUbC4D2Q0UTlxH3E6lHvBYpkx04AmvCoHhby334rnaw+5h2QYuFk5eCyK7P7wgyvucNRFSf3rNpYTTgbmFWoZzpmON3tR0Nk7gXPmKocm4yOB8MOTJjdZgPlTx6SsmqwRw9ykmbTIkI01Zm8UKUtXHecQCtpwq+wHMqoO7ghBSGLRqk2fBuobWnDZzx/DuJZxg3bHk66EAkLb7Z8zNsm30z7i3IPLmOk9En/IXORnHsmTmQ98MH1kwPTLQCIVkh/tq0aMuT5fvQeys/MQXmIb6h42mWUfqjXT5k+ny70YFy5NHzIxT5FN+6y0m8BwlMvG/uXT5hx3+d/7n70IPl39YC/7utr1CJ1O0ktXG2v1SyRy+TWZkNxU6OpbK2wRWgZgAjAJT0P803foNuhi1l4Pt1G7fDFjabu9uhdVu67Knbrj/J9lhTPKiTkdfdqcRRUjglw08VHTeqXQ+G0z7b31WfvqXWOeIetqfDj4Ka9lHj94kT8v/kwzKNvigzlC3Q4/IzOAQS5m+9qndTx91OZhUv3zzLedmebXkt6K8A03pTxOCTvS08kIgJncPLfwJL/y4KOTFCi9Fj2a/5v8izguu/paLDLeyKCAIs0ke++Tbn5YJcfUqi1EYYv5cgNJxTqLfc1Uwy6z/8zHRiUVE/nx+MYbPc1G9aJLN5WJqdb0fdDHVYB7bderzr3ZeN8Xa2XqA3FGru1G5XGYXDLwmoFFAxJkihgKWXxbISQlxLmu6KX61HO+M6HX1BaQMtXaFkdfgyyzlGoeZOCHYp86R0ewQC3PGhp8HsX0eW8ZJg+zg/TONGfhVPy+H9++mm+LzBuk7cQqYBP9XR7xbwatnjOAa/pf7kwYW2c9mg4JcWf+jIuz45/hGmxtIBx9qJ5alwZYnc4oEprYDPTXDyeN4tx/JT5miFmnluEHgsWcFt9ts9QTsbwekyXZ/pXYvLkLD63DxmC4Y7+P0n3Cr4328HO/jpuWXvYrQK/ruvOlmAxA2DYDiI0WFdCZ69jAW3K1ysaP2i/6WvuzMhCry1gXDZcWwODjvXma4F/j3fG870H2XNbsxKsWfgRmXWjLZ/mdcGU8fJEPJY9ai4SWo4U9rO6jzHGt+BW9fcothv+S2SHPOuHBWhfORSEfqW5gzoZ6v+WQmQgwBqzvTAGFkrB9X7crZxinUhuDYgwIfxGLzIVixdZ9yFWeOs5cycy7jJYr4tLYytlPiWochG8cNU1J+/7gLzFjnPagTfx/yUAuLa9OZVlYSLRSEd/kt8OiUXpWbXFjuagj3HHdpBdPtRPHMXHuwQrHiNiJK0hrF20JXW8Hjo1SarsyPCR1PjvuO7fsHmaYbcdc5ej//YNHxD7a4sU20Cfe0TYd8VHRTK+BKlW8qxEeoMH59ZGbuZvi+CpOQzupZUeZ0+CGWdv65kHt5HEqHpTfPHn5I7vhi8CG0jt9DPEo99vcB0Tcmu0E9R5ki4TwS+mJXIDl9KEVKR+oPZpA3PLFf9fNtJIBOIYGD95rob+VydwYSqWk9P/ucbGhfcPI3zxf8dP+Cptkhd+ywSFiXFZ2Ux2zZR4HMIPfLANW4bf7h8AgXwiN8l/CICI9zXXg4Co+BdOhRfBgsCZegBy7w4BOo3JQRNW/LlqFVrGSuohvRSblu5rb7z6ETl81LIPfnPyaQ+5BiEgGH3qG7/3s6cBOSHArAEpgx9d8kgFqGLSLhloj3NwnNWwYrfpmkCmlAIXZdGICkgsuPttF9UeklPWsFdEPeV/a+6sNHMZX/Uv7M3TwmE5hVF0dafbgVZWROM8xFOnQTSrfVrIXBlhO87sfA+mVgxBsB8fCtmDt8Jr3/3wHfm8ewKw5Xp19WpAv/GGkQIJdJnKJzu/DOTKitePeELMR/N+gNzrWUsUb0BOj2XY3bTslwQv9SdeeGD7cmjWbWHqMtyontVgCwJQc6WoUN0JHbloHG9jacpDdqcp+mbNUUFcf5VSJe9hD2Hn7X++k5daOIfgexM/enfQibPYJL1F6Fi9NeQ4lmO8Ulao/jAj/t+P3uWiG96hafX3D2t0P1ga2bh5cM/I9EZTt9+sTSJXxa+40Ib9rvV+CILqzQy7gGlP1BH458FQyhwphR1iFhGruOJ81q2D5E4ijD5ZSVlZASqaUDhguKCpySvSO2qWMA2Tm6aeK89P3UZMjpfwWuIoUco7kUvb4pEZtBaJhQdhVRX3tW2MhDyDLZfYw9U03C5tAe4lCPutHy9u4p2bD09j76tfP2wSnvLG4hcp7y7tC7aMq7W++SKe8+vRtFoC754KTI4hXKTHlF9Sjen5WhXbCVzrvZ8inZj/XpjPzyir2Hk/A5SB4Mtrhb1OpdXsjfI+6jcJN1mTTKQMcgN49yH2GpCyx1wr25hc2cOzqdc7DjD98KEak8PZQNI7vIzE/+onsrMgiPpv6zscBnBSxSnnEzKSxKJqGIT48dZqQdncXhGWlc3oikHXF05O0s0qJT3TTGHpt0BUYBUVgdPsUixYYDGgNFipRYmhhrL6dYVoTMmR49beUu5tAmnaEz5m0Z0fXr4W4ppxrYMkZYJ0Ipk98R8DJi2ZtYIKLR3pyN3iQc4BxChgrtTEePpMsezkYPZ6vlzeqPCv0gd88VKKVWyPDMMfy6Ar9m7LW8Xy57iivvZW9Jl986Rl4/LoOP4cDsKTY18hA+go18cv/Vzp99W85Zpp/PSpzeWsC/lTI/sosvnwk/DVKPmyOsGk84Tj33mSHyaOi2/INnA/5MyO8IJDucLv8oAsnKFf9uHWPXhuV+5NaxbJhfSRWHi6LpspvG2iM4vsIDWzowop1BUEkwkLTXgWttR4P4uvmrehsCwDWMJ6SBlkIVm0y2DKc4gy1pHLvOtChJlx3JVgn2LEtXPSz7F0E1jsbTCLsi5sYOSjo4gvFs1kLSaTzdiNHBL5Pz7lYMhkbS9Dbp99zMd/7pv4QZ6VY7mvH/aE9Xyebvn3GlmGhRbxv7jz+Qte37ix9Ku7d3jqXD//H7L9UEqYeRXBHs7c6xZ49IkwHtd15hs2ueRiSybQcYUGvkkPCjp2BNZs0TGjbIBxwCXRsPMrJQAnsPRKxg3x3pskezlcC823A3nq4kSHzaZq36WAsn51Ei5mEpJnpmQUjkm14IArUDezcY47ZXEsCwRTSPAQWWp6OCFcsVIxiNGMjTRa0Ef0Z7UGt0CdQa7UUtFBlV1FLM+ygmBW7liHiD/kn3sGrCAhkuj9yT9NL/xyF3Lc5P/LXllfPIKnAZtObk35ZegXmYH/22F8qUI7Xub/kzxccwc6h8ozELdB9xbZYcj2crpU06Ud14YjB4AX5rHy16t0dmLnz7VQUFWAmqqAAaezsASSWYyRUKJBLxiEACMFZgToVI8f6jXSAt7wXSCv1Zp6nnVTFramrupSOg8wPCWozSwd7TGATDZEBpFl4Eb9XsbpA3Ip0SPSebkGMb9Urs74L/bwdNqkbzyC8ZraXJfNReh4vT/ioGDO331e5OVqFI4j7gRrhAkNmfrku/6mMbGRVL1FJpDuu9CGqCcVkXEx3hcbx8A3TnEc4Z7dUMxyDHNthOCucDo0o5AxoYRaeQ8Y+224Rj+31MNK9GH0l7DJdxsEMIzzNMpZcseOdqZwNIZIa763F3BU3gs4H8qzrttTkDiTFcT5D1cfYR/bmfgQZp2AOGjeGk5L7eroMyjAsLVmP+cetkiiSpzM2wc6xXs7849ZLlFerAIEQNNDs0b30I52q6CzeZaaC5HVoxBxSIYDGQ6iKdLzK5hQJTsJTI0bk8j2YFGh8T+H9VulzublM1z5tMGh/CA7WTaYTUMDNM+6BpUDptppMbSoeAlIiub5AHExGiGrvGZp+FhdiWFkJn1zc5yHcRwy25BmM2uNdSSh3BGGBt6mjPDUIDsF/sN9ofwEFY5MCNoiE5oFiBm/3CU5VMPTVgAN6XJhqbwdg6siaC3nHZpHV9U5fdCi/q9pfkS8LAxkhBh6ANTURz0+jTTaxq3DYRh9PAVQBxtt7Qly25vegUSeBCKr1atIyQHWiZWlE1kbityZwhHTkI1W0KN1Xuu9KoqBhmZfuBIkvQDjayjNgmuqyIfuzMUsrw92pQlbsfcIdhTwB7U0QFwvI0ms6XP0aa4gPK0z6FsCaFETAjv1At/5RBoXIanO40AMgEAmJ/WCDAktMCoYZBIiUGxloAoSG3FggxcsUxZkMNh9/3uxPpWrBriC/QtDtoNkFu+lGaIsthN7tyhvTstnTiUTnlZlelV6ZX3crDM2ZIX07cpuBsIXXkABQPyxnCAYECsBIDtKrJreiRPpvGjKjQYOKrVodu+TVGUEA0d5Sj3dqsyKdz58YMwaCPGFF1CNt6/wE5A0kf8E/I5cRHWwiD3JCSIsKBfgA89ZFyV2jJp8fLJ/x2/m+6aZQENOUTgqeb/PSFwk+9DnV3Pl8+1+gR3/1dfeu7vwOxDRA2gwlqdiV5LsDoSqJvRalT0IZyDmvdOazvkoaGabi0k7HO6gzL1W32MhPr6sS6MNHs4ncLWF1DisIYYMacKH73eTWHtcnMtq+kcttQiy0kBu+yKz/a4jHkDpnxdbjPwHhHTAAlvJEAP/k8bcjvRxhboQqRRqDYorfDUKvDT+VKjf9Mje+GxWb2K2h3wqh7ybs1sGcU5wBmTbJ+r8S2Z4oAjmo0/0ElPhMgN1dsYe42RMgTehMcUptnmR1PLoezq0CqPOLSs9y28T46fJi1wvDIwfeONKZRhEbbjm5UGgvfcIPkZpl8v1uo3mWISA0TYqShlW73YIsGSIsKUALMAk3YNMroipO9arvrlhLxi4kOoabn3hnaB0khCE21d1G7poGPDDKWbbU0C3HLQaNUtNZHMuUgZhEy3oQg+Q5SJvqFYjJSA3oSJH9Rs+jtTTHAlB7OrlTXoStvpSnQKIoD+WXWB6XxwXRwgan/jdgKEwiAFnkB3KgRp9xFr8GkXZm+TxrDRVi0K9PV7FQRihHCEcYMncCIVyX/lyri18sEXGAsqrS9yRlFOEKY0oi6WCnyGlJk+I8Aga6c4mF8BTxuf9vp5FNWtFDb5OyGpGSTc4dKM75eiTkEP7Jr3sTYqujtpJor9jHJMk/U4CMI+CLEZ6SpyNLR/h6Pic8NuH1FaIjaWuZy6mjmROAYdLhbra8hZNk8aMAuVMTMNzKF84cOiLinwSR/wJhgPgvzzV9H8c+aA2qvaYt43SJRUaSfRSIpIgV8LQCz8/DQwbj8g3RK+e+KYO9A/t+c2XzfDjUlR5Q28Is7aZ8aIZ9EZKV5rlqv5j8997Vkf3pilc7x24jMyNchrJsUhsmzZktuatTnhvCcTdjHqnWx0oAGoz9KUdWnF1w+QurnKSzRriZkCouYldvlCEcbkYbmjbURB2EV9n8QxnO9unZY7qOJq2np8iURJdKSomWdFXnEowFGEzb5NLlW9XtzvazDn577CNQIXh7CEAVceFtnLBatm+OFTC4Ai97fcyho8HNvvxoS/DESO6C6GNahf/yiJh9g8gI/b+xv90G21m/1/gJj5pLLKJMLrJHwjbTT4Ez7QIaApkLzwtxypkOLDHFRxOsWMUURRQYDZECUZhZYhAxtT90I6rN5sJ1RWNOt2N5o77BdNzpYr8L9Zg1Qg+Evw3z5NmQKzY9cDUsLWH3gO/wwuY12GUfOO4jgQlDL5F3tnP3lzWWM/+o7c4DRWGb+QFDqXAQSVMPKnIA9EsziYJYEfwfYxoliB4RVlq5mAtVplO1i0qhoMYusg3GN6UD5Ey3eBAiw7xKw4UyQ/y55wLoAIA0O0u+XX3jdLwi2gBDCdxeZphLsaPNQ5QPfflDPBw/JorjoHMC3XvntQapu4fwxC+a/vtFMayJVj0AFxGoMpqSuWkypEjDZAVHbhdTOR25JqDtp8FrHKUGE3n5hXCS8ggYrdtr4E7e5cabeGDOpAelxD345xo2NfzzWjsAnMO90gAXrwoUK8atMjtg06CXOSDJfKz0kM0NgOODP12yFQ5SpLkCDooQI9pWvAclLfsHFWavZZpKNKFZz6K0aSgE+I0hITkF9rBmhI618G2NnRbDTRmcAeup703gnqDCGp+l8ZDmNZYzNB/yI8BRhJwB75eCJB9YaEkviKYC5ZQ2BnmeeFTw7HSQ/48KgGt7Unp4KUR+icc1Sx88qKUPXfJJKmpSkWTtfONzBZMux+dXzTUqmvsRUt4rlLMPM5mrPVpT5K7dIMac+6wUraa0AQiUsXSuAUN0CFiZg4NLstQQAi6F2cx2GD5JFbQrK+oIQn8x7AfwbHBo+BefsSCuHCN6Dxhpp+LCzvCBl5MHWU+oLYMDBJoqf6Oq0SxGm2oZv2/DpAN7bBpyvZOVoG1G3rzhXWg6rTpUsqyw+9fFprSjtSTsp10v3O9jcqLmljcRX/TxQRX/182C2qgrBfCWH8OGn4Itkv7OmmWNMBXqAlNEsitctmF9DIERePgxbSprw3sg7uPtt5jLPP//peQ0JmvwwshTV1pmUAUARKmsWzX+Svhv8ZQIGeZBoI4ohyCDD3/KnySmT6GGoa17S7U/lh1ijjgqf/b1DpjXnQyZ00V1olbYQpRxk5QW5/6RACxrA2iyP0KHrGrXnt+7jbr5Bo6BCdLTehgWA9mgtmOg7NC3lfYAxhf1I6QGbKNOc8m4TPnCg8EPYNoai+TPwLYXc5xkXIhyY1UZCiDc5d+Hu/a6IqfbS5aWwxaHb7Hj3yQcvN49QrGq8CEeB15D444yrhjZ30JlYI0FAk6EpDDxrkQEDxzRI/j1zhbvqXhpARhbQxQqMXEgDk6Kcr1sQziFChalsQkSEgAqoRO8ileQFVFQ5NkhCXNRbMW/1Ifu7g8Yk+hvyH9PAMyascCw5nMH8YFBkvgNYJK4ezWzYUQeyoGeTvzRqhKmyHXplBzazqcduZKKzx3HP51mNX+Len3Hl28U9I//HUJyqLg0OtVXyRXnXNLRKroZnZc4PDSirytP1mghkHNYcOLLEmNxbQT2SktlDtqxe/MvDIjgqJ/Z+ehWPCQPTJ7TQ0ZC8Ku4JbQhGHACiHa1EzQQhbKh3GHE8+SyNNBKEwGWi2+E27VfDfLioQoPMopZ+raWfX8IaF5tvoCz3qC0eI+wmYqfi2BWo/5zNpUtf+8YOXuz3fR0aYtMDHabkya+46kvPviBoo2aljyAWkyUQyETLDKWwCpDj1k1j4IaQiDVAcAVO/a1jCPlg300W6DDlTdocYrJ9BMwPOVA1zkvVsAmGbz+d/Aj3r0BxAQYUFX18NnA4GwKeIhPekJyigcFS5EPfzFM092KA0k1+zoN8SyCSv3mpG0gQkrJugEKkmUIS721qy4TFT7cHzgNXp5ART6MnMwayyed0eQn1ufBp0Rh8jslB6PvwkqsRfT9il7jc3pQV69zYEMzE6lsRhmOjedHVNcWw6JArb3IOwevlkRcc+jah/TdAHY65Gtn6iMuUsYjMuDr5f2rgfg3LbL3VYh13oFkRMtfujRwHUn6U9OZukheuO11HOc3w/fcLARNu4C4I6QoiCqBhzWVBMovgZBrwmfEQSiJ2QYmYdljgYaGUvwLtyefYycMZCBH9KIOCMXjrrQ/tYDSTN0HEd6jt4iHNSfAgXR7kSLyF/rhweFDOHOGo5LAmp168xqTWbMaBvKCuge2Yy04xEjN8Pl1Ea/E2a1DmmsKoYTPffb30AnSSXsiD2MQckf1DVc+MU6MdrHmGqIcrGfQfwEFFRayfQb0jabKCGcsuuzjauJaEGvawztRZ6l+o02gn2V9nzqgtAyJLsF8iq0rLgsdc3aN86PVlk8LRaAAhUO64NSMf6Gs+DIuBIlqjdYIPeZSPjamoLF+LLcE2DfpPu7spZRYISIQun4mm4HnHkOvoX2EOj/7BtesZ+9tJt5K76ISLhQwL2oGnMeNhF9eIu8Qr2Z4ec7ukPC03GeAckDh1LaZvUO9wnwG/uRfIRnM3KNAAzCl0s8NnxV5v9+ROuSffjV34KVddQ590S7GgukAx+gZSjzFlrQoHzzqQDtpgwaV0MNDc8cQ1txt+46TLbAxnNQA17IO0Vl0BG6x1i6OCQrrhOEwsw+V29wdcbOWy5jqbnBnkPxcqfAJorudQ8FcX/7qgXwuRQii/rplR/Bm3TNUS0428I0j/UaYpQmI3+bO54MOwKmM1SRWoBP1KK6P8wiVLK//zkBlV/mw+7vq8OlWGX8WpzZx+OJCsdU0fAYFRRhwxWxEJep0RLIJiymXEJpEggAe3WT+YX4QZjEgwyBv0wR/kBxCaFefLoF3HuUCPNfQ6TYsshyqRHNJQ7C0Ia4SFyAQf+gvGmAGtjU7JKDoAXZ9bom+iriWjcpFtK1HfWBbt5jNL4EDYIlk5GSEYmPwZSm4CYXlGxCWe+iY9FTEpn8aHCaybGJNa0nnXbtKiLXWyMaAyw8hHyNA09rQGjr2R8g4hrsm8xySZOLFAO4o9jjdmC7UvJWtdZmo01UyN68zJqD2mzlQnI82q9VSkI7xbe016JT8/E+n478Pr05E6HT0XJT/Jm1NQ5xY5w5jXaKP8yJRL3t1T8rNNv3QmQngo3p6OEBaKt89E4A087U9G5gE7sOCFDNgy2gpvO55Uz9OFBlY5E1clz2x+FAB9MmRYA/NEqN5Ax0MdyuN8L0AIsNueCJU35Jd5P+UiJ1HyKWFARbuhels1a6MD1IRUyLyVHvErp2PVhNSTBdvG2JoPyYb1wwphhsQ+HQ/pMQWn5bDEnicRYsjLHw87MJ4RHbCveYcCWtBkkahK8uABJhgOkFKXVgMQInBT8tXnMGRHmClOmURHAyDQ7xa8JhANuUUR1FdHEanXG4v6EOXRJoHiQH1Hp0vfCv+k9ydDOmUTr32eMZNvYxIspm25W+8imK/xLmGeSURjGFU/7AlMbVw6I9hckCltoOTuydB6BgNkhJNspgawIbgDLSVzFRAeAfuFDPUELKKTqKutvHZWli/jLNLKkQjH50xFO8cQNkIAVmSyFEkMIBlvtFnbLM5qKjo83KcPw3x4UB/GO+rhpQofdaKkqAY7V00jJ+TPePuRhiv/4vEfNzbRoKfR4zH29kjqKw+TUPOFzAxgsBGiSlYxAtfpntKsmqFoJtciglxVgN+b+BST+BHYk+I0z4X9YUawjontGlfgRAzLBS+fjzp0wj7PaP9efkquA/mxb3mBdhfj+XF7t8rmG1RU0kwjK5nMF2ELcDOu2S/DdUYYodv0ronwbSHgEjKQPx38mScP+VW22YB0bbrxdtTKUtOc5o/7HTiGmkuxo0kif8pPYf/RgHhNq5DyZG/UUVO/6RAIRZYzaMTV1ia2Pouy2IpqeYj+LFC6g2jomFkDIf7gNithx8x4ypU+7luPRmz5GV04FGW1gnz0kJy1P077jMa2MQbeqtEMkWl74bxcU+lrgPBbNXayrCjWfkkD0PU4hZ/kkcJR8gL8D5I3hKJ/7gVHB518Fy32BSdvAk7y7rYpRkX0yOsl+cUnBCPwhwEOrEkE0zKSnEeW2q8E9c/f1HKyH6ywQDrCzFWiHR/Hd8vTVRAJLLPknXfrzN3W6VLGvMl5PrZ7iEXAY3HpKukdwb0/5b3ZYDAG72LD/pZOeRcaNjlorHvPK+jV6invnE30/ERcljWPF26Y9noq1vrON5Q6ZSb5EWsvTP7rJMMIMQmDrEceXIp3tB4+6SHWGwJxhOlokWdyEItnhDka03JP+4gFm8cUPidJWtIuL4MtK/kNmRMwAC1E0l+gQvTUbCKtAyGGkx/2LGMTaw4TUpC1ojKtW8FMUznwIQ3P39KULzLJJ6Mp+uTLreyc9Mv3NjnjONTWdyLJSlEHj58+matYfT3nY1pcWauDE39vGcg/7zfNudrD6sXgq4F6VORo09CgcuqKbEx4jSg7vT+rC6ni1oFMVqH1eZ+kx3RDrVtB/TZo8rsRPlyjqe+GSTSLJHaTHeRSxN01dGMbZkQi+RCZ7Eb0Ybqj+gE9R00zL3s+DfkpaEUAt3I9z4mQhn7qOJ0mmyx3lc/pzDKoEM+B4xpEdVTPXsMq7ACRT54xGu0lLHMRURRTHIfgcOzYJBCMvwXpVW52IbabdwjOIoI2NnYbJr48whKKlA1rTMGImgwKfw0AKeLuCDnIRB2suVSjtM4bOuwxvGdEb1cZ3sxcm3yr7JJqvq0WSmq6TcyeRiSiR4tQ9WoF4nTtuxHemK9Fyio3+u4VViJiNpgba70TSGx4+KGsD65b6cBtY1DfW/gHaX9xzCW3XdGseAxboLG8KhPiJf/DXTAjlHRUJiPunYxfpjNeGtK+e4KWZjyq9yNPpAOnM9uZiumrr8bdDG8azBxJ2kMCroEiZoZl96XaQQ1twJg/atyWDc78+GeGPtZCNEkRafWng4eR0BAGa2AOw3tEVhHu3/Zs6j1L60m1wHzuM0MPI95f2n8rfUZS3lsbS9wneD8DJxYaVNpX6fBNSKgw8DHNMqhBCtgZgH6QdvdHEpgvyEUAPyRa/YGYMS7UCUC+ITmjhglIQiWPZ5nVEE5szj8FdOkXgRwlsNNqKVjBk5AKD/AJME8UWnu9xqsGUviqT0Wm2rrm7gSaCD8/mvtMB+UzRi11lJlNdMToPA2vhAMIA6DQ+KcGhaAKhaCAQrCjRaWhN6uS1mHdK8h71hmrMxhjZg/NDDrKUNXyi3fImuCWeVx83VHqav06vR/JIxspLY4pTW6V3+NreufEat6hUp5xXYqjGnF6WETb9VlkjJFVGO4cexZhqxBCpS4U1XKEMAUDYwgpjeHiECneI7Q+H54ZPgZfsEH6UHlHsAK4dLgURAycDUBuUyyVviOIdkXznGG8gr1zu09a6dNkDUOHyTHTI3VbV8cJkkNLVUpz6XXUgSOEVAn6kDahxKOKM21oHCf4PQ4pQOQgZQGd/IiFLQLOMg2WRudMZP64Rfua0ZqHCSb5ArRsjdAbgFqoWE9k1A8JpOqUlGfhNlVD5r41dy5Cfrz5r1+wMenAbSz5SzkppThiWBZBTZ3mbI5NCnzGsU3BJ1IYcM0HTkLYlL0sUgEffAPjVxN3GMY+R9xyv09tiDFNBurrgbqpShKr+a8aqlB6KlRfwzIg/BgFC8jlWwcHD6MwWArYLZQ22nGaUAYPPQu1LmsZsjxBgFoYG7vqV5XJXpvaYE8GZlUNjY9hEH6MpmWHMiaE7cAgxTpaeGqNImtoq8aNcTqFuxHYZZu6e6scxevy3AohDMcL6Cfl7UqIcddnVKlP0mCLbtqw4q+VeZLRrHwBY2pYqCDAGeVJzITj6KlFLa21r15quznAzIPa91vBOQUd5lo33TAaGASXn6H/n3ScJ4nBbVl9DH43jGZLxmvcqnRw1IQwjZ1FEqVpdS2HZqtpZHOWixdT9HW1c5MILI0N6aO5jUMFmByN06GtPP4DWKFmoSxApiJZSDmKbMbBhHOzhqCXu1s3OkOYc9a+tVVnIC6/jVTd0jSnY0Be63TIlMMeThNry6RSg1S42xkc6jSEIl0lTOkr1nWVgOeXyblTaK4njnwI73WK2FtT7a2xfeQd+m0jJiHEXSuN/DlZo9GsVHQPzLvIg+ff/l+eGpQ2EGEXQq2dY4J/0/vjzFhLMKT8NGDUwtQKfZsqZ9ZGmzjfTaYanhoJqHHnDG2Ee0A71o2sqSkxI81BCjOuejokkzcIMke8b/kWJ2hoRcqskZgsZkRp37asAcLWoBUStKaijUdomQJDol4M6StQg0aBmLNGsU7bUdyLEkZXkbEoYXpR4pzTA2VgF5yfLLB3lMC+MafjgYi/VooUt8CGmsWGRg82tBZgQ+sdsaHRiw2tYtE2utiAjkZVdIjKHkbaQ4wdoS+5HcqOt5VOqy3K+aSzxJNhG8aNucEN8/j2WaRpF4GuhoX5mqOteIFLqQaDim1UfciV5PhXSesdaej9WNNiaW9LV9IGUIji+BuBQrhzdjCHuYaLlq25qaN0yihCDixBYWgRID26fMW7DfIVRUtKPC1BqncjyOmcGyFWy7pzbnSSyjmXSSoWklcQAGhkAhXUsgOajj1kQAPbJ2J8CEkHknEWCyIsFkR3MYRcDDnjGy3j1Afo0raCFvZ0yC37s6Psz412ur3KdBczaqHfk1Q90jBrCn2vB/qe9tcroe8tCX2Kcuqw3uDOYS67c1Ryn/MDs/iDZb1bja/G0+imYp6aoUUxUb6M58LEr1FaMn6elRDYUdUAWo8yqrgIRJooo8w8tLRwgIusSNxkwJAcd+/IS3eYQrZ0xRa506RuItSV4OBX2d2TWBVzwl38+rVmhfpxTaobVwRGfu0C86+IVpvkBjRwM6IYZyLLSb7Vbaf4RvgzGKbgzolgmMI7R23tGWqX9uv5qDB530pHZZVgOGud/KeRRHEs+VdQC6PY2o4Neu3kZNhUGQcO18lX6jgxCKZTzX/n2LxD+3mYO4EpoirfxuBXkYAo+Jrq8uZQVRXRK20t9aTyxXTyQybrh5TudQ/cf6QOchGmrKnwgCy+/2onyYHm8HmLlBfrZxBeOIR5/EnTN5oq66XCFZra11WxlahiCzHLZApRddPXwk2ZNQ1gL6qzfI56szD/0FZZYQlFNULAdhyAY/6zCHOchs8+lq4+Cvc4WqQaRhmHd0Veo7GbZr20ppuvID/kAKDswell9cynjvgfk2aeumhTWPK9jQFb79CRRCT4BhWuflqE0DTJ85Qp6XZLtia30jdT7duqoyKH1r55C/rmXbZvDXlEl1aUXV2Vrv7oZTpKr2zYTCGUHapf9XR7hQqCpQHpYljtWhG9UXsYSA/XHIU7oe1hgK4FmodFhEUdDX33Tr1bna65dVHv0lUIxLFG/sD8Jv/+P5Mfk0Uwlo5Zuumj72ueZtD0QOQdq99l/yuzX/Zfe2+FNu/QeR7SnzJK1k8aYsWRaDFagF7IDyJVNRa6fn4spEijAzowBX3JDKP6MUxvoCHe8d2xgIcyeWFJNhIUaKAoP3/GdJJvFFkQ4reZxwOhJbCQCEBRr3aeCBBEKD8DG2u5fi7o5F/UjOdDYGGhMz7tdQQq9i0PXs+ZysnrFCnzUwbK1lCmwz3cbmMDqYHP9/P5WocBjz4Xgi3w8z+VZzm0I1pBJfNSnM878KeYB3H/UczkOMGCqk+bNo8nga4TxoxiUOQZqGCkwEkDU5lywWA2R+withLSkQXrZYSz6S5YL/TiaOik9swp9H7gTDmJASdxVdpeuF58RbpVCIxvNAbfoE7XoE7egD4N6BMT+Zyu8er8eM3G94K2dNXTNnv2mVBRAJNQK/dxaGbeCPX6WlgEb8FchjAiWQeN4RrOsYqTjHpPyItnjNIWAK4HXA2CKyjA1VgAroYlfRZOl0f+oIrtCijv2XTVwrXLYquehmqZA/aYoKGC9kBHGpiHCquwB+0nLdafrwFpPQuXMPeWQHraCr1WU4Ccr6kV9+s1mkJ/aw0c21h+hf3egHuBFdMV1pYG60qY1N93bAGYEHtbW7QA+UGmGZcCxc+InmXIYKnZTLDWmjz5+alq0hoEz4LZTLDIqS4ozWYCms1Y5F8ei64plq9gqgjXMLjarJmCeEF5nCBvdbRHZV9Kxuy5cnW23GYr7iFOsWJX8gitrHt/0GUHRw2owC2tb3bKqC+BfIV+XnSAMGUmi9iCIdRhvmqYcIxwTER8v4ExwgJl5o4FWTXwHmkd7FAKpt9DPuVAKSiQF3FxPDX+OhlMmbP2/oTcz9v740G2asqc8VSL8ZynNPe0J8iGoOWmCIOSX/qjIqf0wna1VSV7ya+h/z30PFSjvjOefENV/7FQo8cKQ3bc3op270SoVhCjMJ7I16spSp/am2D6yOAH3aRLDJp2LIRZDW+Ph0jKxtsTIVK1Uf55Uj6byF0EazgvOujkO3yrAD93oYjDcELe538hb76lEJVBKwUKgSiJdR7kZCYsgq/DLK/SOeOSeJYGXhx8QfHDSsTEfBMQOehuBlGHbsAFZQIoG0Ifyt+xMdXK488RyFUZAikd2uTISkvTKYLDVMFBHcoy0YEV1QSIxpMWgYUC6F3fNArEN6C+FDp4Ec+r/5l5GdeVTGkUpCs2ajxTmYSzNAPeaF40umjm7XfP2+sT9vq6q9cXhYcXgg7XblMuFDimF1ii2b5FemkQi7sPGkeRQWju8D4ecvHR8QjL2HK1WEn9NHTSwAa00KON8GqY+ADl+5WtzsLk78hSr6cbQT8+c+hso2pLm3oCpWT3dhCDRP6Mpm7yaVcoHZIOFjmakjJHU6w5mmBG41XTMyETYVZX+XiA3BU+MojUmZ6pUaZninGQPOvQYdFVmTIULv+o/EwxDNj6cCnyM8UQhQ7gsp5QFfYtKPIzBczPFGt+phhhvkbl0oezSqz5meKZs2V+pphj1/xMDTV08DlWJ6svkZ9plabVaWtanQznRFjQebqdc0+KaJOxZH6mVQvzM63qyc+0CiKxvjRL27JBrdKsI34nG8zPzO0HUGdl2p7Ohg9ki7PspJplJ6GTHOZS07MlKeJD9C39BcnwKiREWYWBNdNUm6x19It3SMpEHUoT+96KB7JEMzDVkHKkT1OWlK/m7qcxp4xpsLiXP3bFlvFc2nSz9u2kpb7NxCSisEompsbSmZga8Mtr2ExMcTcTkzTgMzNBkYmpoTNr1AiGwXRlUhZlYlq1KBOTnVbl/NR9NigSDAU9mZiCSiamoJKJKVWUaQPPIHqtZBGsZUFPJqYGJg6ExkILngLAgfag+hEKfqSQcXdxQubLbzOZyKJ5XtXNv4TpklKV/Eu1pTBjVZF/aVWJD14PPpjL44M/ix1o9n75ogAPrMToECfrVDClj5lsNAAW0cVTdOnr5l86M6e5pIj31ldfJt3XDEy+5nTybQYmXzMw0TWTUaxApzR7azcDk0wRG/fLxukcU2Zg8m0GJvstgtjbbEt+tVyZgamL1AMFKvttYy1oYWMsEwO9YVrfVnTpcomXnJ7ES/GXk3iJ1QqLx4yVa5BxKV2YcamtcPAWZFpak7YfJeILql8u09KqItMSRGOrypyVwQFOi1B/IN+vGmGXLA3hF0SdNb00k0mVWkVSpVVMqlStEDLFVTgRVpIqtdJxkNBxW4ITSTmynAE61oH+68ileEsmVmJuM9AUlE9TTazUKrMoRYwNNqtaP0wB98wm4wF0sy6xPF5xxB5GXGQw1txhq9XFqzkLayPcJbOwErNW/0UBH5Z0roa/cbWkD84ffhOIPsZPUreirrCRFDybmcnTzExu8itFRsz11JZq+hB4yO1sud7mYtsObE2y7FuM7qOY7WQQ3bU9DTZ/2X3J18AFxpbN50Ue4qbvuJeplaDQLISUKXf5oKIOwm4vnLw17BF9Zu/2lylK6GZHsxIRp4TCCLbU6sdvUm8LiFKDyBhVEA22VDSovCGdO5l4V0Osdve3FimJr+6ydrf2smW9w1z25W/ZbrpUx7vtRsC2cKsVSNLomPoy5O2gelmDETWpFMHp9FBH0UYdZXH4Fa0Bmo7UwTpSbTNtt5i1AENyNV6anLf+h8s3MtnWVKjFuHpyAG63IFANF0MNYl72Lvllxn9ZLx8LRTe0JiABcTm7xC5obCLkIStsbiDJWZ1WcWsh09Rlj758vFoMcIC2vQaC+Srks5bCPl39sRa20rZRnIdNeGtWlu43yBYmPJ2QDtk9F+bOVWoUaLrtGul9Flym7DehbIde85aYkHggRDvmUCTLtFAlC1ASnCaXclPIIALoaHQfmjq27Bpv6RrHT1zmQhCBPaVbpp0H1oWNA7Fk3wHkIOAPp6sCtXH6h0BfNiLqynxQGkTM4swXRhGkQ6A+O1pIhNQ7UzFWLzAzFEGmrIXVGI2brq6sFc0j6QtjRf0Nw9LmF37fHlEReloPNI6CKOfwFUz9hFHE3TJ1RVGwrM0Td6h2IBWT7tcHTDwXMKO8obAFVBIUBelzjn3HC3CDs/RRXv4K9Nzf8cx88Tafs7oPhLcKKZih5YpTJPagXpNHzA8CfZDGKWCqEdgQbQAztNFcdPUwiUMjni/g8DgBA4ELbif5I4p41mvuuQk42SKlC1wruOBeQk4otdTByZt+raKsocs/I/+GTLGnZmH5MOLQMxlhS3jvVieRA2/EKNjIFZ9kAx+T/Vq02Azxt8kZVdMOdkT4sbpsMd9F3+ULLhJ6gJ4jtjhCdE7YQ7WsimfNFDWNcvvjBlnMefufDAzW4fXlvGg2Ov8CEkORFsAHWeRKcv4MKIENUf0JAy9AJAAAp6vplc8y7mwpRWBUzgNUWjaKxnHiPmXoJwjRYWAF5QHcB0/gKkKB40ZdXTdPST/19kaRm9rbm6akn9rJf7HRwSkfMoNMJYJ/8gfCYa1O/iUKHrMAgHV0Zei/5JZD/w23HPrvuOXQX3Pt0F9ydegvujr0eVeHfsbVoZ9G5PxEF1jSFslvLKAoJoJgL9v13mHUg1/2qGW0yZ8IZqSUoiTpwEOZ9ADG3h8bezrTLYYxwTJ/dmdLHTHlZAovAGjyfsxohj+vm2MISNZOrDmeEIrCAtdO7i/b1JIDt7VIDoezGs5JaEL45EjDbzvMjKhcTKI5syPG6PAQuREr0GNyVAYECWez+o4sHlNz6VAAtp8yZ4Zcq28fwwuNBwFTw9KhIIT1IlfM1haj2Jx3NDzEeaewg0XENXwtDcdjGcLfeBp++JUyPjIYuKIePgmTZWKNxN/W3lhnekhFRa3ZlY2F3DFvUc+izfChhTyfNASu1w3EdaQUykVg8gA/3qRPH9GnG5kTdpoEhqiInD1wUylQOUC8iWOmG1X8aueMS2lsfsRoOHFDRfV8eQhnKk828gqWhNColxV1zE1wTeLdjXBX4t3mKe8OaGA8hKGmwPcCAiRg8NIu2jthrPQXqYpSfysDK7xMgTusCYTC/yTR5BXTJrfrWWJYdsk6crBfnozHZlWVT+7AYQY39ymfF8DDmcQadxkTS92d1Wbz8FAWA8c8nJL6eTaVd0hHUeM15uGcHwKsAEAZz+JlIvjmoqmbyqZuLZu6VZu68d03pZF4/Fl1KAwZKuKYq63fwV0DXuVvMBag3TT67KZB2G40b+r9MeaWdy1IdRf5TfbmjkoaKwUvwfyqEZoCNCTOSY932NCEfjkZRMZaMSeFY7ivSSEiII71CZex1q1f3Aft8LxCThwyQSDRsgApEcDO+avGkgmYANZADT5KWUlBIfDm5gMQJDTpCtJM/qI47zhWphkgHGHxhicgPTilTvI3nMnziI2b1uhwazdll5syOrShtHNQngbmDB5tGTRRo6Pey8O6KcMqzuEsOdZIQWu54CpVHZ3i5EB0WmyhVUNQx+awtSE3iDhkYWjfD79kjM5LrWmsa4eXtDmTw+TwI0zvhk7y7Z6qgWCn4owhEAEyQAUMMSsvYF88lpwQKf8fDZjmnEe34m4q3QXhXlz4vWciqLXeFUdh0+de7ciORGfhwxrF40EN+3Gfmpzub4usFLOigrBYFXD099B4QdZnrJDnhch5uaNlvU8TPcW+6UDKL9uLKBt2YrUcbtMb6MFSwdMyNgMcHSOYMtcWrGnBZlcTJKsIbrQ4CVoX2lqbESu0hrr6VMGJEk4SSIkbMiUu5fiupsZ93FVfV6bAbWoKXPSXMQ1mQYCQKTc/KmKdOtCaEoc63YpT3FG1M4qZhfdwDdxZres9rJ4FgR5VIyRdpNeo9SIuvu7WqG5xAqXk//Rym2jxcPZuv14ASXWedVUGApcrGYtRecmoEB7DNUj1X1OYTTolNdD/BvPnyCVCcw0NztnAZ8cMtDA0QDxO558GpHYw4vbhXeAwbo6jHtkNxeomPi7xBqpz4VkZZQvDZC5q4hBOPTepVuy4O0X7ebk95k7RZFZuj3TzL9KVNATCqQMvA6Z1LVisEM56TlsQ1ej8zI2eoYu6yY/XYjjjyKWlIVJHUV9tEXqnC9H7U5Em2lyLKIGIdcGQGr7ak5ShOIL8UuHHFAiAfdjH0j1YHv/aKxxOI3W09rWjyOEOR82wAiZ6DX8Z4LEdtu6j3X7HChNMCpqKaNcrorTkSekIYmhYvz3IAALrwjwBd3H/3cKjn0stP8+oK1htT4hS283/8t/OWwqQnEMwbjf5M5NFM5qOU4CeHLGxA/vtInziUVRwpFLl8UeLKi+B1Ob/+WS1SsMqNVKfp5Foapz+0xR0U/F6xqiTu12i23piW94HezfI7gJFHSmt0Qvk9rSZMtbzs5wknRpXXdlhczfj3TLGpLz6vJnPokr+127ylmuJUo2+0JouUWq+HsQ34dpyRcrvcsHWlUY/4cJJ0NEEL76mq4WYh8IvyA/BSHo3g8RwZjKoPtydYzwIw2QZev+QgaW4VerS+JSaDy6epmOcpke/bwmY1so815dshvAnAVPEVZzej1AARonpEyQvmB216GDsEcWA5IPquT6qfChNXgME5w0qAlUhbKeMUu1nGO6FBiJcxk8anT3cP2Ewqfk0k593aYmXn0Y7pII2WegEDUw0BepTlvv01ZbVo5ULw92EHa2h6EfJe9I+QQAZqnmpus2aCu14ynCzueSS7WIbyc/IVm4hxiZc7YZQ8XLj6v5+CiYEntoC6F5ECwHNxK4r9bC2e7GSsB05ZryZOaauoQ/vKzar+5PVrO5PuN3AD3bXe6Py6kVXJ8jYwRdGvGcJymfcbvZUI8yn3qKOw5pg7UHNyXhIFw3WzgCSaiHzQuYyDIaQsWfTZCZ97OgMuBVk7fHIqv4Mcy5XPfB967GZ+6XJb8+y1PUmJAKTMM+8qz/cb/rnXIp1nAqjQ+bKqNaCeZyLiH51epcwg2BWs1Esa3QAsCF7A1XFaTDc2lam/GYlGgf3Izgtyg+zdFWqdboJHUu+Spjh2b66GzlRJP+cyDp136a74U26Rj4iI/hZnuK8mR9GBNTmlKY7IUNivZlvhdUpY+Ha6Kb4yehP+IHRTUEE1jAZtY1uigCkaXjQ5mWGg1r3C0Y3DRndNGRYmu3W3hzRTcsPfPtB0I1uWrfRTUONbkpmQuQHcoj5epvZ2uRNzcy7GSFPIesXnR0Fe3TcEiA34KO03vEJRjf/D+cF5O93fAgjD0ET9sBBHgGEbn4to6/0vM1/9Pcc/SVGJcZW8pO/x0qcJSsJFlXyk6859hcPTHU9bcy8jHXSl/yMUEeNjQq577YWzXEiHPt514RhQSWXfbgIqYKeXODWteFAy/8yP4LVrMlr20m/EdM0HJNTp6ZfkHt2keC20R6K2nZad3GtjYnqU9MCd0de2M2xv4f5ib+SA9ijPmPM1mSrN/kzxZtKR6NFHV2Qud3EpScwg28g3nDqq6LX36oxlkwZPPojWHOamzxQfagwgXXGT4dZIlzpf7nbicCa2yumfK204GtEHmYis+pe7grjZUwhOrPqOluv+zMC4tRynLLXpgwWRvO2VDk1v/Bj0vHmCV03ED2CgnHK5ZspgsqkzV207vxWoVLX58c/+4KT/IKnsMJUIe51aKPDgu0DsQgz9rfl2aDXoQ1tRXj7+ZkS3tKpCvN3ow7mw8oDbtaFpKQH0ls6+tyYwfebzs5lwvNvLQy35PcP4+juK9HDuUiP4/KDRsUxsxiTiihA4OlE18zhLKGcrpwAAIlYHUMDBN1wafGJQNhXO2f/arM6HA1LVTlS1GkibtEAVVLDjwON4xxxh2M69kez7VjnPNBw2k2RiNhY/65SRBnxR3AoxmwI8zzHwMP96oeFeNRZq+WszBE560iyHbcy43g4AtugrOzTDn/O9qgnWf04Ip+T7ehQrkgHJQRLz4/MHYQjWx4+IGdeVs5l1EKIERgqzLuIO66R/psPCIvWV3yF4kJSdhblYcHap58lsnsVn/E3T38z/E2/15JRPvhAft9Ba3Ugzwy84pFUZDRcIuK6eVNNWriwgDhufu6viuhlRdpHZRWGs0EbGAqJD2THnObkDz4te1ba2M4pm+wwAFoXQNMaW6VB682GFWFtABLVbZB2SEjWeZOaf6gGYxx7XoGqozcObUwpKgNl0CUVgQjL9f07iVuzVmSn3S4r5CCom1Vs5c+76qKpVgfJb3jkrttF6AMqwcryVNk8B12nPbM4+YsqgQGjcpal5FSDUvOqTu8WPNdt8+XeNr/HXarNc9U2X+q2qeM/LTzNX3jaqNzglTCCRQPPmJ4GvtkUqRmrDRTlNQCeSZVNVRXbpUpedziLdZK/9FjuDNp83qN/TVcj9yJ7UrxN7NunXI23i7eJfZu/7JW9fMUreslQfFyQbvLTS85A8Rk7cc6jdM8C9rz+RD3qax5iElBb4uc1eIMjVmYWWqOHImVKAZjPe7blSluhbQdxeQgTdNwGjXXVAVIU1bDJMDvHbJ4NIHBm7Sdcq1t1bShy+Sn5dRUQTS9RZpued6elcx8k+vysxhfIX3QsYnlW6p/8NpfP5gKvEntonuQym66M8oM9g/z/mrcd5IZykLH67XXrebkXWk8tgUaVij5SYhAqulit6I3eii7YxI+Xq2k/OiwF1Ameyilln7uTTTx4lWZSQrItwl0EOrxhLBoqLudHvHKBHuXHyTNcoJdMAUhfC77eLXixWvCC11twwrwBdH9T0b1w6Cee2c8Vy5J/x8/v0K8jkaATkfDucTfzSPjwcMTNkC/mmBIFl0yK/N0lyifY2/Bkn3rbs9oYcBxiQQWrsVZpaW1MvS+FlENFC6Ceca0Rm0n+Vp/p4dqNQh6oK6mLn13+XEl0F2u3ysak82cUxvlJv1NELamG8n4+EJxe80mGmmco777QNZ7vByDQyW8Tam9ilJf8qmueNBCAfDV1Po8HVapzXH76HCnbfNAp7RBeDCzBiAqCgTijZDB6KUbxUaz9S21MUJ3Bs37mdkN6Y6Qv9XZMPvEr4aKU/OWv+CCE4LukwDMYzym/Qgqb3uV+MAoGq/Q/iQJPLYCEfKAUXXuioz3nF4uGar+85xtXHSUZbKdCYxcvrW6dsQ6+u74U7ujPE36nZzkcrZX4fKxW0B/gRa2HAMk81br9faJW6W/maZTeikXZVhtVlBQRw1nQz6IuduvxWupWVt2JWhU7nux272StslpP1KqrlRup4NG3sHcXwqyyr2HWXw8rAEXhEyEK0zp9ztrBi17Fqn0EbniVz9egRokfTczgnIE44IinLjUG3AFSDoPh0EgSp6iKRz7FSfjC8m6C8WWpBOnr6kbgBiED7wNm12z0PpjvpiNH2yM2WGE1lrtU/oYR9nZAxjIkPw3YYBHqygMNMb6yaUyfPTbjPnKTJr5Ifokx+6cX1BdAqgOdPq4n7PWkvU7qZVovMLkX4TMluTbDTFyKn6NuGK2IvC9ClCd51B7ULD2RHFgGNTYDtHeRHkv6WGVWl6KojeFW85MuzKcHpZ998PdhBJI6U8NApTcCRYEGWS+ipydfkNOIZrSsUduZjQLqNajOTrpwS+btMy4k9AEKHse5WAqdcAsQ12HpUi/E2BEAFBFAcQyjNmRkYmQg2dWs3tjkF4zGBN1Ix5iQcfgTDc+BGENaDpCD7hXXIyC3p82CXyf0kqoGOMpEHbmLLgb+IYYBqBn6GyDc+g5KabuCfg37hqAkdRwRfQbpbgDeTdh+Q1EkB3TfRiFSyRdM5Vv52SI8sGoaX4cSXlj5C0Z1wq91lfpNXb3728tVSRex7rBdx7QAzfrTCOkeA2RWT5en/cy41q84SF9pTNF3e3A6abb7OReyaauPUf8m55LRV29S8l2jfwglRDIdpRW8tBlpZHnpmogh0U2B+3nD3MctUB+R/YXXG+cxXTkI5d9G0AmpoKUTSQoiax8+2NabWSYbnti0hxjhSgkhOfYRbFbuhqH64Thh77GF7pmJumcm6B7NtAJrEEUbM2u7hXRs1CLXEVZQSkPlBa9lPZTSDuJNC+o3rB3ERVrJbG0FiHyCcGz/S/vYADJJF1pqQYGpbOVKiNWAQqhOA3GZWgiBb4eBIp2sxbFI3/9/7P0NuF3XWR6Kzv8115pr7T23tCVta+8kc01U2D7I9eZex1YdN9HcN9YPsisn1fFxc3Nv/Zwn92nu2nrSSFZ1DZUlJZaMDGkREFoDobiQohCi4qa0GE7aKG0oJjhEgQCG+oChOWAgAYUk1AQT3+993zF/1t5bTsKB5z733Gs/2muuuebPGGOOOcY3vu/93nf/iMl15tIqmCAhLiWrPN/1djfcu1bvpPAaF/JniGqxnlQ982IrtGi3fYGw0WHTZ5hqgVB58EKoTTv7GmbQJwC9L7L8P2KIf6H94iMuMqbA+Lt8cg3wHXRvoKcBztNw5+l95MdbXfFA134/4vbgS7X5DAAsT+6U9gDrWqs5X3RPaDOAWTwB0EC0y83HAw4BHgcTDin1aOIV8xYhBkPUnEWI8bnVglOBTsP1L7ptC8RhlPaYU8qRplsPe3s9MHg+F+j7M0GniFcDFfspdymbma65zT1MX/ME6wrPuoYtrD5u0+aui9xU/qDbi6zCUL7650Jd3Izz9qF+KmRxgqdDFocLxgb48iFcxPxlWFuCzfMn8bmNqZG80ge6B78XO8/SeQZq9id8V2e7+IsQtnWugSJEVGDR+iN2hhVAXD4iVUylXbzde6QnKcPzvdab8FSiKpzruUZLVNHnrOc9n6imz1jXew5ObFtXiJ7ze2eDkcwAyPE51RuG5smvolhr0jSFJyaVVOmfkb55YYeBvcycCAnh+wMSs/huch9Q35A8vqDn7YnfF+4098IP14SoAdsEGcqRGYuEsfwFSIqCwpKEg8NJySG7veB8c8F88wsmUxdM2gtywFFSr8RkzK9GSReStzgdjQj6WHcUir4NjxKxg9p/wiOQLLJVa+nnv29LnUPMuJ0FlDWqHmMAdsXO+al/cQVttwKij4r5x3slf/D6/F8HZaCwLknx/daqbmARVKqMuNBgsRruNTwS7KbuincdNreFDqdAblW1lprtigDSi2lnD2V8QppyZ807OjxaDpx+TdnfvGXTqZZNXcvK2Rsxxp+wmWEauvA5NA85OaDhgEYhpiGlwyA/xNaBuSBJojtshO+4vzqNAniH3IFoSDyiPcqSv0Vsgiv4RqHicsY9sp4e4/STy/HkRjYDFOHdVCCcpViTe3zL5op0j2/5f8/j0+P/SECKDuFvHEdirLz9PgtUF9E+9tZNkEMbmMSd1O/BG+xEmXn+UDyCicumgx0OE3SIN+UoPJgzLisZFz1QKMyNNAmAmocTUjHeMcl/0MJuSLwZNOSNMWczcxsL6hIy6JNxmjabh+plqKOelXMzYUUaT8qUM3QtUJRQoMhfm4kiW1pjFjW7Bgonc2aBgT1OcgPgk8uqh90mU4LUP2iDpc4G+5dkx90LEgxrcRiFMdysiaKesJiKOZEaaPCQ+plPcY+c8rCoXBlj2E5lvKBJMlGAJhrUFtwA0KsHgL4eCx4eVBNmOkNAOWi6UmpdCc+jaMaLpB0vcFh1Bv8Xw8tFcvl0OXepHBQ457LFfk+XWy5Bx35QDA8tFltWiwuXFi1IzI+2Y3bHlfSvZFxx7fKRQF0t7mh02PtLjg4MI7s6w8gSyWtIyIsc4BhEqWHTXaEhXiTqrktUu+5010IcaLuccBS7KyEFI0mKk1nNRnKulyJGpjjO4dXokwHpDlaY7V0F+eO+Uvj36GFGFH+DJ52pm/WoVC+EXGwNtelzGilm9o9qJqy+6/UcT9eYezZL3TPXNrAx67ZhHTQT2i2XlLW2SSsyDW+zNIvOVeN2OHBidH9yQ7BdORiPY4m7y9NUnLupWOAl+UqGXa6rO+tJ+62dSft++WSDEwy33SB1Uh2DTP63IGJ2K/3FAGNvZ1xzjiSjW2r44xKj/iA5tT/LxRakw+8UvVe/2HnpmHnudq7ecGF9MuWSZNDQRWYECbcXFUlCryiWzpc7kU6587rplDvrdMot9kbsrJO7i75Lp4zrdMrAruE/VOzUGcrRRsrTdA4SfmLkickeuAyj+BlzVVGrFfAF7KRzo9hJn4GtPxxKiMm3bpkBHWLm4tk5F31S3V/0RQZjlX2za6j78eetnYY68pUb6p6/8oZKTkDVce/kr6iZMPi+PxhndeXNcPD2X2YDIOKWgYIM9IsZXibi3+CH8tVkPYqJ2IohUxKuvYX7FjktFvF+CxLG1jQzkvycbr5Xom3uI+2C+BZGTEkaAmpAB3vq+BaGuPBANAo9pLT2kTg8IN8Ccv+K9CBxlQVQ88EZh4BE9LdID+EQ8i3EXb6FeDO+hdjxLcQN38IIfAtb8VGUs+RbGCEzaQEfkPjbWvMtzLZ8CyNMB0v2sYB5eISV0rx9zOItH61ead5yaFXWfAu5eJMj1nVzvoXFYjuS51+BD8/6VcTkeRhui0ooJMlbyrG7jNdns+1cn0u4cyqXcJHs0sWS9Zx+saieZpfZho6GbnZdtoWdyqnfwZz6HRiYd6AYOwD4L7Zufgb7wiL67CKqNVt3bYu1bp3Krp+9fnb9rGNbmEda4azS57cqVbnZdeYBYvL7xTa3WedUtF6bCF6bUZG6B1akjmthqCx7BvAsfm3fKrdDtM0xPnIEpnPHtTBquRaGNoeeoT3huBZyPdWYM1+qLLSdG7kWdm7gWnCPNEd5c3Et9EQmEKO14pZroSfXJDpv0ZNRyO6ypO4CArfcpt+04Vqww8yt2XItgDSPPuG63cY7ELZG9sZ4gRiRtNhpHcTckpNOj5jFVGxPY/1TXlS/2MZ+sQ0ITKYXbysobbpZv1hUv4jr7gf4xlRviF+mN6xZc8+uPVCkx9rmqbkW2n4y7HAtpG1nEdcCq27d3VyUex1/6FbHtJDS3ut1mRbSW5kuZB2AoN+h9GyG7DEaViHEOd8wLagDAO6/gWnBnWtGUMu00DnO7WsfjL1hV2qiBUkSi+RkLzqauST31wUquYyveRaihmdhOMWzMPpaeBbcfPdKm+96xSvBs/CK68x4qWORiR3fQq8gI375yq9t3ks7g4Ob9yI374Ub571XTo2YO8m2MCBAq9hJroXuxSCbshMZuR2uhYEbPt0RjurYQgXgWeipH+oF3sizMEOehZ6OByMdeBb48Blfvw8oFfAs3Kfvb6bZ8WYcjf7YbzsFd9U1LbY4MC5JFDIl/0Y1qwJk4Eg2wF+yQFn91UMUvHT+Dca5IolzUYWK2TYJUxrpstnnlFjzSyH3g4zajMTmzsrTJz/rDWY/wr1KMZg5TLNzhdPrACASOX3B/ULIRHQwwfLUxf8vuPRbxnTq3E9kd4L0tICp40ygByfNeM4e+5zIp+dQ/O0gO4dGPFMKzjC3HzhmG1xC8dpKsKwg1xRenUl+1a9h38lN3j2kjsqU8GfxbYqm4zewP+pFqkmGMQskSoNKCKfjQiXez/ZBRez60xe/SLlmn44qMQUj9OOYgpt0sgXwYYFUF28vr1S/wUnDOrfErobrgB1r+53kDjSv37t8HMS0HBbtHD4DpgMk6IgL8N5yK4dLl1spnMPc8uAa9nXP/D/A+k/xyAZyc/eLBimQkJpBNP+EKCQIc8GVSLa057+rlguLqCkGOydZffbqlbPXEBmqPge6WzyE6vF/WksRNKlyj88GWwVQvujEAiKtedplZ9qscxyPL9aL22qqlkZ3MS1zLHJyW+gSesfrPAhMGfDXEUyttysfFcheD0AbL6eu5V2SczlQxm1SkBPSTabUY2KhKNMiUbQ4ltvqhM5/eznf5d+bh3yiuC6hK4vnuKxL7cLEA7AlxnJ45qwPq4zEiGNk/k68Uw8WXOWisOYsQEDaOe7e/yvv/xVPkm9KJ5LXbahoZSgmeXvrLAqX1SzyWUZRd09+sqH8ZCFcXhkuhHerq6qJlH3rEVa27ZNSUF9Bg2BsJ3Ku8b0Lw9oDFMIf0xNZg/MAjeABmgm8mFrwlDerbt43ihA8DbES5/hQLViJzVczzN3mnaNZOn1ZXXi/EX2Cl/KdLh9F1x9TAXDY7AW5IHqamgdDunnEbBacsWvOWoPMjGfRILNqkESuLUhL9ThyzIBUSa6teMq1xYpt2Vixrmtri3Nt7QC3fOvailvXVqxx2R4mD4YLYMuUb+sEJPsQpGRmzSw8k7EoL2xdt0MZQEMkUYowVGnTlVeDW6ygAyoM12XsucYH3GtwkxdZyzM/GOo1mfhOj8ilf4/cVHepRxyQXLPelfyCXzt43tKQa1YryuJD8NN+OIrRvIcqvOU2etNCedPul+/xzaJev09Ok3swJnHrgI1J1ZB+xVqh9xpviGue9VsqT+rPhnqrnkHeBUhHT1X+AyVZ39/uVLKK3mEnvlh7nd7sYscTHXiBQQxyup6Vi8zJ5KCofYYiOdCydPchslbrGu9t9In3tgNTuCfjehL6f3eqmDoO7rhQsr6qw8jb6SRNIrnlJCcltXQIse7A8BzRs47XfkcjxOq7RrkSumdNpxen6j1wamb19exSrYcPtcqk8XOH/Ft7FM1ccV1/jCwyGzFmeU0M9gmGtr4Won30gmHRby5YBfaqB+BSGRbbmTsvcGtfeV5JZ8LPasfabiurK8NKXAwzlw4H99d8m4rqhsk634aT5DituX9rfZm87DWe8JRK9p2HnMtpLBc43f7MB4Msjby2mO1qV3jMxOucbFWuCAHGoaDYVmcF0N9qr0L1k/S3HtATqP6bfK54JWqn6wk5XR+E0zVtnK5vb5yuemS2fK+etEtVX9ce5wYCO39rkecnUS2nve5z9uZ9Sr/69UeuOOl1UMXz4rhv7dQ1b2D+swGRqR3vLmE/qH7J8uTI/mVLeq13UiGlvAkppa5QF9283nFZfmkYRKezM2LhzXY5pblRN086LYczQQA8BtU6ZjAdH4C6rYVkIahnfjbqfCxPxrNO5+cMXRz+yTLH60nHY5liDRCu7nkE6VlfDh9eXX7kHDO1Xuw9vLrwiJK2Xph9eDV95Bx+SC+4Hba9cEHHYf/yBZ5uW3sunDt3zizZ4Eav+Ou4MvMKtRT/ayv77F/TlcM32AyZVcglsPfo3sVM2miV9834c2CNjnrajmX4RmI1k3vx5wh/sWe18Nf2rPb8tdT3XtaTk4WrYoZZFI5A6H65SsY4LD6yplEFPE5lrxgcAqj/4BoVzYo5+nB6MRiCVoqZtYx5QP6+RRtrzTm0Vg4lBJY1Pb3//+/f1y+7DQv/H+zi6uAco8pIXSBiT/k/XD9XL+egvL6mU50dg3fZ7fE9YiLR1zG8Yxc80mRo7aHrA9ensFDvMNOjyOqKIBDyMU/QxP2QjxAAwHcZ4QOZSyMHcy3mq4wU7bMZXaM/edatKH96Jtgmng7gVX1MPhX1Xf1mdTgkv9rY4YN264DCHXCWLADgXqOeO0Wr21Nfr11IJGn2PUaMOuNgcZMpa8d9JoCz1a+eDhD8jLhkQGomF/tBJ+yNFf+A6Z3VLVzG+7CPngo0Uz4f2HHvCA4TD/5UMMnfGzhJl09biMWJZFljABwernrj7U74djuS4L1T1NGWVFWLQd4OWZQjIil5vSQdfeRi5D/FNIADtYyjlKB8gYMW8IRuDJ5h8j43rxLCyM2nCHAMUHAw6MIDgXRFRmR3acsMht0FWRBzrCj9RhDyLlefxwNpAD0WqECPBSgQf0JafF2a9mbTRWgK1hb3aymNyL0flxzvfscwBcrdas/bxFy7j9kEEVJEnMumo/HKcouh5j2BkDCPB+hCyCFM5aM7YIsKNercrWRZTBH859Peow8UpCd/GcjwViSpBC7SHnwB/NhFNp3xFmuhPwuA7vSrFz042/3qlskYMowQIYS0cL9eoBMuC61hvrNQehI2HPhoZMUtE09dhjV7A/SWql2T/F+G6u+7MK/P6RwyZEW3ivLII+XhR0U44rovhMnA20XHS33BnVkxj8t5uOx/BvYNbz+qhjBoMMRzoYYTgsitjJPDn7l79NpXxJYWPSlMPVhs1c/1y2MPgrw7jurBTPMnmPvoFNluZW6bnbLAqj/p67Uq8bY/AdRz/lE/mFaW9G/yXghIGl9uu5Nd86ovka4V974Ol73wVu8XfG0Cdeg3VAwhtVVr6nzoWRWUnHzKh5YXNu1EqfFRQZQMAj4WTFeYEHdr8CFftXnSJ1oSUVWr023h2aD6fSnXqwp4FmeDCbH2qIYr+ECkDXyhmpLUZf6eoCnzRfZeu5l7/z5EDHgjUuaTak+4CLjCvmlNl2xVytacajbpNoJb3abd4lYvZMaOkvA/Wrs8yf6AIcu8r4KHpBJSdQPCFd/Kvoyhq1YzzVVCqgdtL8Q23h3oKMrdyQDaXiycGu/gQxwxrNqMkpuOkA18uthmDeZGSd/iBsDWPmLlf4AgOjgNrWk/YA/rmG0zG9x9xauzA+RW3r0jsjG0WmuQNC2suXoHCfzXUfcJ1jJouzwYQtwQjz5wNZCC7lP4zEkfx+9PB+zCbk74GT66oXzGkAZzI3mOqMSM9Nd0beeE9xtP8XyxY7zAJ/GHmZ9g0faET94Ha3IA/gEDjNwwElTva/2IoMy0kZCgex9esm7u9bzIXHKt9eFm9NtfOjMx/FOVblUv0EMu0JmAnFnMYngUobJE7g25KtzmUbuS0+94S8EcyPyHQ5dDzxiDOGuQhc4vgohHBVVSxUNE5SnGyCob6Ft6KUlQrefewqSY0m/SFqZbgrZchZhr55tiKX14vkzkBgkx5IXitVMsgjKrvrydY7HC3O4dUPO9Xnn4e5XWfYe7Kf87cxs5l3zSLU3tntduNDE9YOgU/9g5SO2297XOstCxQ9Y/7bLWJslgeJN3ALAmR5bgsjh3k7pojQMmBpadFZQAfDjX+Psda2XCdL7k8CL8FXaBg4sEyjrmh3k+4jX4lzxdw9s5fX6THZiNfbu63zmLA3URHVochtLLVQXWFSr86grF/CxGXDa/vYiTrOG+GNq06nOIQrgsQKxzHHFf5LI3ccNFxkhByc3XJmYAbdr1HtHtZDZaRN4qX69OXDMahHQeUkMRDsXAsfccmU7sV7fSy+NiTsMOac97/YnreP+YtAdPwzVbP933dt2kTGndL0azt9B8dUedsrVA3QceJ2fBnVK3c53gnONdshej0w3iTju+25eT1YeTVU0eqx/Erh8cxZ+3Xrcf4AIxLxBPdQR3GsKq9pM6Qq/pCBsKFn6VBdusL0wVQZ0BrfpFttddopG7ZwwnoBPrZSEXOyPZPaLhTKhMikQ5oQ/t4b5XDF0NJ9IRx7wmiU4i6xGj6SIBExcFlb8uka+fvy4pOSC3D4KBPMHuPVHaeY7TQ27TJyiJeXnoz2Gw3ztpQ2hTyE0N+DT5AsbP5kCcZ10+r/lSzMiKaWs6KUj59YSLCsXRRoXqJn+LbsCAxqlDffcVf0oUzSFvRgIZ2sBlbxWxRKbppEU+TzV8G8bmzGGVYqnZAjkBryEaMGDej9L96hBgBrch10nQt7X1JaQIg/oaTEDApRrtE6qpBzrIXbuTQ4gr1Mj4IhNhixn2NGG4Ku5L6XAWc0pwkopuPGS2oYNhMmfJAFWTqjkg37nZytiKqnc9igeff49ZG4xISxTRLqklXOz0YkElY5WC0G/AmHfiCuQKg49iwHZNsRyoxIReDpt747WrCCnh7e0dHE7dP3PMQ+Bm6nVTBaMqud1bLgR4L4P8f7a1iIVUDsGbDhOvh18jEnL+zwLKn/1N7zX+svbggmC3GQ/F6uHii4GOjNor47qoiEtaePHCVNLCSqfPLqNB0JQUDqqiuq5xW9dFiC2C3oDhnWVFiJabuMhuwbAtLHsz+ETmoZLlkQUZ0/lKEU89MejPuqQGCV/Yhe5Vc9kaS1FximCmdyvYsyLdtd0yTGz/mgt3SEGB3P9rlX+3KxXMok7YYmWsRIDdZapXEvM0xOgSNSz1xR2b1UrXasGFx4M645S9XsmXHtkLuvJidlMk20Asr86/meQ/z0DCctkRIqvfCpanDi6gwyNsCkoVRQvbJyoGIfdET8DBsmQtupQJBz7a50Dg+b9x4O88K3LEMU9Q3+zWjkiZuAJjvaSRcvICAbVdHvWMRBTnaAmXfr2YZ3+5o9NfblFwCIW6ZZLvseFyOGkiSMP8RaSSiokJszkSpkfVj3UNYBQ0dp4tW5wi646kSlibYgDX5O7XDL+6vZb7Lv9khvn9iZB2KZZVw1oXOKH0jiOVdKycKSzYtMM7yOa9Q+keG+qRE6du9QARlpAPHNZcDryLZeUTKn3ZFWfq3rLEcFmucNveNZsu3jkMZgS6eFygC85QKTXOUmV/pZtlf6Vt9tfUZGL3Gw9BlBo2JG+yR4re22AkDx0FiK26iZJK3ORi3kLe2UbF1E2SIxj2jUEe6M6BJsBAd1amhhprXt9y4CykptI7hjRdPOJc+pcupJ80DoBZxO3DUPlqN9oktqUISEzuYvbIqHEx+0TETGWf0BjJUSAHDR28z2Fmjl1WmagK6o/4MveLLZCU7Cs4mjMlQcSrJMxzEtyuE8lzyeDfMikyYqWPFKrkEiEhwwnndIr38eV6v6+gdjOEEQuCV1jj0x4OM5hkuc43YxgqX8uIaFqEGvuJ+IuhstJ5EaqQUjTh3YuSsLO5uuYxs5diwJZGZhAEIOEKzYpB55XopJ2Fucr5+ww2vwsj/UUwqw1w/4u+2HMj8bN69JfwWTIMOlAYFEbRKdtNm9eu5YQPh0wXSQgceDebww5w7fHuDl+CfT0l/0cEr5ok79+sVngrQ/tNKwDGoB8eFKbA/TCZRhSc9dUnEjxh+/4eVqOParzbQQpqx8g53+WhCFPAIv6+E9Y8xcbBBc65rCPXBfDhAEd3EB7U6yYe5i57rekC3+XTxN+8GyxFbhbCyNbpBrtVz7Z7fBXdIKDJVgsmReOsNvQyYNHGGbpBVncDK9hnQ5cF2JOzIGufedZ95r3OM8/cMw/WPfPd7pkHjmGi+8y/a/Nn3tvn7Digu2oECQBdbAYyv6I/9K7fH5JNH3wg27958HH3wYs0k5WR7dp58J+tL8KTTwHGx0ygYQcKQaZh9flIzbAuuwjjfzPSQwgFYRTNikpo2jRTFBq+iupPhfX/IgvmziQdCnQm+Yzn2aGglVNul/7C/KWRt8rcj7ScL+ZX/fsWx9vxjkeQLbc6cpvJNOWOYge/vWlRO+cvuY3tlxbtaD6kDJTjXXppBGl2mbMQ3AGDLqzggAB/N7yJhHxXzAyYlVcwI38w/IfV19tSBjQKoTvn9WScaHNHHVKsz1wd+2X7PZE4SqwuO96IpNZlknX3BHnlLHdwMX8sZLIKNM4WkccSYNjrAbNRw8QdQVRMDY7Do0Q085F55Wz0H94Y7rGmPF30bvK+hd56WVx2YN+aMLownjeHJR0zp13brgYXym1mo84X2+5drBt6Vexbi3Exnz1Uzq/a0yi237dIe7Nzxe3FfOfXrBYDL5znxxxRuyAM7+hv97p2z28L91jTzWspDHyxeS6epGp07TgYSj/OXhCROI4cwhAhvJjewhEWB7ZfXI4jNwRQl8AOcLCbjPS9om2EotYdcoHtWfXt7taBwFHq7ypnqh0nqlf9ow9Y7a0B7z9vvs45+NDyE8ftN/9YuWWx3GYH24/3FfPnC/u6cGQ8tAj7jHnKoVoPabm6HnI9cqE+L3/lgn76KdFb66elDOkHxUIxXBzDwfekD7wQpIWj/J0I2tlvb5Az4oo/qt2e3SYExzCvYP/uXbQnsepfKOZPIbFsW/00STkIlz/+fqjBBwVkGseVNTCaI+FJwYNCqNas4HPrraDSI2fnU744cj/qWPmv4HPHbeGTguhZh0ZJUSGSz99hyyLqBuyluld6iN0aambxmlWXKd8swhgy3Tvuky9or9rlDgx3pMzcKgbEPoYbG+oHxTwyeMjOTvraKYanihtN7eyyb7IFL1z0+DMPy/Am763I4NqvlDnvHhtdrj4SrnpKx8NocWQRezgekRJhPG/d/dXB/eNtekBWnTz/USzotq2aW9Q8dafrpuYt2KIdKizkjUIOBL1x6KQWaGDuwYg+fwpyiZB2w4H5fw66Q88RZhDDJTmml2uZc6hdC250CtlqdXyBcnmx1U3CI2Nmfvgu8GxunHBZQWYNlKvBI6tXvh+qFAE+71uEtxFfNHjy0dOfvFtDuXWMXbfRxmxq1XcMleKuI9vzLKW9qsf/vCYhseGhOvedH9ns2/dntgSQAgZcALuQGudfsT5h7/m//4MrXrUz/47QDZrrhTGq3rGZ2ANbWoycbjikwVT/NsRf7xvFEvBLW22mmnJtF/m/U1KZbMHnBd9GdOryUXG2sM5pTTdyTKfkQu3b76/bB3ZVrzTHzyGLyRTZZeSVFP7lR4rt5yzgk5H+GfGyHhJ3+zY1KotL0n5CBligFUOP+Xue+WOr3hyqN8gEP8BvfUgfNNLkkEmf+knxozdZ67z3mtM6xzEp6VBQYUdlMnsZuVHjgQ1tCyB13tA8EeXYNm+ebJPmYbvMF5lyrn2XiI/0doZF5yclF8i5NZe10wzaac6105zaaVi305xrpyHaaViMxnA1+fR0TrfTYF07sTFG+i2fbqd03U91dI7MuVbtNRs/IGdv726frFrIFEXy1FwVrEFIBTUAa7d1AdaAOIIRqtF31ei31Vg4N14o+q4aWyte3dVm26Y1yTeryUxby/U16fzEmsxgQLVaVCEItkZAua5NxpnroUg6xVNAuQco8tAVedj2UBI6Dad76AjpmSQoWN9Ds83K22977/rydn5q+uKK61cwp6A32HTByss/7APIc5+9GuE+hjQ7v/rTv5IbsP01mP6VgkdXMVAsoTAh0UNvFme1HfV/vd37jz42b/b+3mt8i0Lj13G/KWOr27auv5NG766S8n6vN/uthZ1mUh0iyahTDLI46wte/p2UPk/LTihEYCOX+EBkEa97wBbntM98xbatWDdb4V7jIWxgpf6P/u2MbRPX7GsUA9HRsouy9pClQWjH2xXPPYrIEnLqfVArIZsmANGSj1n5HhvwPWjf+SBrQ5m2w1rwwRcEZMgs/Hqecx/cVZEe4wq9+Z+Y8ftnlPUcYGCuHAdrWn2DOFkGMDr7c5EnYHkwnbixyZAtIemZ5cB3/4Wx70f+Jv8N8afHZdyz3r4RZ7uX4kMjorcPjvjVOzgaoPsFVj8fwfxnnzOHZYq+1u563seuuLvr09wVdXc9y11hd9eT3BV0d/0iL29emRzA6+rHf9CieSX1Jo+TfTQ7UbKLnlgOnv9Pe+3rwcWSaIvj/Gj3F94h/RJc9xd/8jX+0tkBMb59CNccsvg8HbpWsOr5/3TFg7Pd02HbTo49a1J6IJPqVXdrdRBhv++YMXrixoE/yztGwndSP555YEJkO1jiJVfCwAA5RUEb9uNXqLyHYsaIJIAbyorh1bxl/jG46OHJfSU+XuMDRxVV8ydv8n77k3tv917Fr9HJavaY2/N13JN29pTcM+zsGXNP3tlTYFF//B9YtKSEC2/JCgRf6J8zNg9kSfVFT6+fV2HtObGuRsHw6i/s82/wes3FgPAKbvSXQIpoW7ZOeI2fD7mEB705ra+zZ5nYG1VfRoNZk//rH8z2UQH0Oeyonvv4AF+96l9cG2j/tV/L1qq3H+L22Wu2/b8edV/OWljqB0/oy9UftS/f6n5455616s9+94i+XXt4z8FRxGAnYupoopf8Yy59OsR0lmBMuMn78L/fW3oT6XTZAGPfHPFtj/oGeOTWNM96oJ+rrS1GQumW/xRwxIVHJcLq+38K/Sh0YBL7rfrCRxwPYsjQLt4NK8U+86EC/wZ1d0wynnKnO7eSXwKKD2PIOiRK49JJCHOHu70/etLK7XKrdc+4ekFFr/74SXU0uzxaNz1xfOyp0sxSOWf9Pf8eaSh4EFi2hQYhBw9QWOoF5nxh+gi+ivb7vQ912+93P7R5+z19nfZ7T9Bpvw/+h6n2e09w3fZLXqb9nlb7iTOIKIL1TfeLH97YdO9V+L36xIe/5qbz26Z7b6BXORFUCS7vsw8Hr/Hn8cpI/MxczjYvILXNl0/cQ+yNb/vXT7/tN25422/a8Lbv3vC2f+OGt/1/mH7bv/5re9tvnn7b/6be9q9v3va/aW97Vg2y0o7dBhDi7d489LgxOYewTMI1JgHOeVZpe1zERNo8iVZA9ZG/nv3FwM/b8HhlLlRILiAYAtYmMDj1qhBKBz2bGMwoNU/ecZje1swwWK8zqQZlPBOEyHqBD27s1ZO0XE9EcMQMB/FhSYyxFtRiVGcs5qmgq8oW1Goh8cGRWLzh5Asw5Afstoi39Jy6A9P80iYVMYmj0M9ckAeLQcjRmtViIT8lLMkV3ET+Sm8RHRjzxCIAAWQ3wnZa5HSmIMEIOdM/HnDARXxiKOc0aZroa0H69vf4ytKyeBldrktmz5GcbCDn9HzpSczRXpKtiFtDvcSrXxKPrz4t0AlfTqfcgwH7VRDw8aq/fzezp5MTRXycRwb1kVTsianYg+PfflA60xTswYEhD0xapR7fKfXwnOMlHslHPSEqo0lG6j8vfzQoXVwvoVseOIxCruplZEn98hUFq80E/Q28n7/grVX/3TwV+OZRkMPchuEJHjgRe1dhy5z8Gp43P/rOQae7a2WvrVAKlqELM4UMM3EomhButkwoCGJMLS6kVshgPAlJidT6rLU40ILJSbZPreBhsf6/DUNCCh53FDNDckkPT8LPU5+HExoNDzvjtThDJ/al4XFHMVK83359nX59LX+tVTxwrFereNxRDEXc52EbDHN8+daEpqlrTtVVknR2kDfpmOSp2QRSbf1OI4w9XoNvGpqIciy31ypcnnvPatafRHQEMPDhOi+2ajwFJHVQbGFHJ2BnA6WiLzZJxu38r/URpXVSnlfFKFOPIKOv/ipVWJ8V1mchvpk4wCGV2pnHlEAsXumPdjRWNB5BU5nat7mNO7F7N54c1PcJvpbSObhCT5q/cwCVCEGAPWjO9w+CsehGCy7l6lkaPuVgvE3piH71vtAe5yKHw/AkFfHsA2ZAYub8kr1O5dbJ+BVcB45fiRPtnzSnfYwgCk45+VhgQn3ST8OTvaSfaCcHTDb6BizcuLUM6qutXO0554F5Fg6OesUrrAW3lj2YEkkmUhxbsMPyWEMUuBhZqfqyx21RP+LFqWBl4+kIn/sJ5gHYpFS/6wvl0+OQ9A3F8nkRjvjHMykNgVkL6K8MS8sFBMoQ4M7weufwDmP09TBpvcq+BQqMz07GUOwEcMunQ/KV4iotk5u8tFxwAQBxruYC+Zeg4RQ1N88Ab31o89bj/+mVh+jl94dJ1i4cnw/sWYxoLZZzeDchWgK2CP+EtRg0kCAnPnuoHNxJyGvpw3Oz/9ioT7RMTmdl5cNl0AOTVL7PGneBk2IP04odgqyhXlGSI6Wv31iQLdR8wwKpmN0Pq8xuY98KyotPxluYJ095SnPZY+Ie2gLq+HjIpsbLAvpKkeBssQiB1McBJPnQt9VOUZDjfKD5lhRboOM+dBC4OUp2WP0PkogkxddnUPXwBKn8I2u1j5idNo8cuWL+8KK9Gu8KmTAX2PS90+loTDBdL47pD6m8/cB2jW/AtRbGX0ey/vEuiriTiQnoE7seMe00KHYUOw9TqMzFxopdxQ4+4b+Bxv76mZ4XBFjXW9W2FLbPLwd3W6/D8yoGh46ZD4hvxAB9eEfxdQfJUjM4bpP8fPH1VW/fccZgbPzbfty89LXEwQ1A/9wgQ51N9plH6kayAlUv1t8Qd3DPC9XGUw124nrb+a1EdlhFJdNFUg9kSGDYf5xwEYtagh14v6I7JC8F6D5BEtirZCVbgDws5uixgbaETcsH2R3ssR10a2pi560v3uwjB8uqvc/iVR6SLs3petTGtQyGXZHfTWw/8ZvVu5onPtTggWU8SmUl8lGi8QwsfJcSQEmpgIWDhvQMYxIwP3RmsY2f9Ujlj7dhKn1fiNF/cb8DGVIXe5sZZVupTf6+T9YM9lspBvpY/f0Xs2AoaM6KorKMNw07MPuoRWemcgf1DlMfHBkAVXFoPKx7Tl9CdcBSEnX5F7Rz4mr3PuYEEdZODPvL+o7i6rWSTfwfdPbNDjQc1ZKhkQB3oVBzmBHe4fA7wxHWPq/TeXAnweL4c6+eka5/BQy7t3tRRyR6mH2FUxrQELz6L3/kw/WR5l0doucOazoLhoHMeZjfp2BPIgR93LIT9CrIrePMXhOf6ckO6wnCS4h3oYyJJX1bYBaVyJX5yA6PiB6v5h37BRFuvnSDMbjt3s/xr8/O2ky4Q6UvOGz00rgHJ9zLtyPByQuSK5C4dTp074C77OY1HrVSMwx+zTBkWsS6z8LEGRFLDcHGAK5zsOdFa04KG5RUo1sdKjogmkkcGyR97DTGQQeKotrufKNgnLNs1SMXKLWbO9oFFFJw7t2gU0iESUuc2jfWL038scfJ9jBGpuo7bbyqbtpwho7pu7fka+ySSuNSbkhqV5pCd7sHFNZbBTStPZmuw7GsP5s+pm4nsyx1tldSP0IupfHkW36PBmc+pO9QUwM2U/LIRbKhwRsTrTOjE1eAzSgz3B2haa7Afa9R3QY8iLdrYqe7bBML+GVbbvQVet81ya+F1Tn8zjDrjdafZmvQR1w4s32qcP1O4dgsfXXuutGTYva2Fh3PF4Xaqq4sCwTHsGvW7NqE71f/FYQbt2x43tnm52TTBBp8m/lMRODUae5seuA96EA3KH0TqY0UwZfr4R1ZkMr2faLm9EXhcxF2ARgZWHS9DesCFb7ARNp59ExyeB3QVo4oArdSBBK4BeGHLmTmcb8k2yMSk616K6THvzE8YFNgAjKOGaa0mokg2DCH93wCyZ4ZYH1AGokDV86T647f7Er2+/lz5NGz3QvcPXqD+s6KI1oGkLWHOavnEMMDRKKOltnEQte4O6V6HAfxYz61DQBnex82R7dZwe0zqR7Dy/QBbV/E9ntwynv8Sf6rNGIf85XCn1+kc0IVPjyCtL0qZv10CJ5p8i0W0N5wdElWmEmTLWlD8+N+s1DJ8Az24mVQIw5LlweQuhyh2oRyrF/qAz3Kz9rl7160NZfdocgOMloI8WO6oRC0RcqDRbuOMuZ1tLTfXN8ZEoEvExywW7xCAxxDjRqkl6d3Mlj8nIdz+lbn7w6ovvscownxnQ4I/XJHkGwSKn5dKXe2GmVZXDX7wumtq2bPgXQxCqCaUHfrY63uqhmvsbSsah9VtbE0AIRsVKRS3XkPRfyYlYEeNjqFHJOmx9SJBzZ9aImAVhpOkCIKb2+fl7d/byMzKgk+0f2WOEGaBcZv+aT1qi3Wd3jOW3eLARWJeOHBX80V0WdDEPj6N4Zvv3cUMDfslcC0hOAu/cLV7334nZ/9rz/9Be88oVXY9/gv/eDn//Tjz37w8/YucULjzvee//yffuD7Lj7PA7dr39Xv/Y7/8oHv+2kc6N46v3olQJFKkc5g693uvb6jOc44G0A7oTyTIoSnVMNee2iHaL/tAd1tyz2I34iLI8ydEsgnIKVM/ZA77HmAkDCsMVyBYE/I0uoDj2qj3mqApMcg//NA2XszyGXDe30NPq8D2vN6+6C2QVLNwRGWUPcKl0oIg2fqOYkR4VBLbA4po+onf4iMgSvmR86vBiRjdNrq8AoMiij/oyD/h64Eijn38ndRD705FCVSctTvZP7OMx2CQb86e6sy7D/9SQ+0sz7UWaAQVZ39hAd+Yr96HL8s2MZnsXGDGNHGO+1zF3wUcOeBzPQm7w/fgDYP91aP2/Ky2DHOusTsXBcMZ8xHHIRmmtsBC2OEXjAWLugj10eqD08UX+BKRKT7xcyzddSwOnvDUXkYQvMsVP8igbsFQQPk+NcMw2dznHO2b+fQJfc13IMX3rrphautVuit9g7cMCbbXChGO/uolgAHK7ZhWaTFV45gXG5dLafyWeiCKrbgmz1ERsUBXQbmarOjbcbQzRhn6eRjRQ5YBwyw4KHBbeRG3CluxEVE3aNiCVH3CFPpW+j+8MchM9o82EJhTYtfM6adUIbQgwdrCrZTZehQxzKETzguOEKPCQYHePIE1vP0bb8Fx52YkDgPL+EFv/G3kq7rnI+UOlu5q6eUhJMmsD/h/d5SJHIdmTPCQsazNr9rGdsn3dqY/iXzPWAdN2sRDeSjhfIPEwI1i7dytiIAtm+X3bLfTbLuCnM0/eoSp/q+YPER1BK6cqraAokhXE3mlbS0hdStc+CjjIQjJx+pMNPvApVJiGdrURv/RDlw+l8nipCplAdGgTDsoHNcNONCGOeQwOcB4rNax0DXGn5ILJ0PYfHH7jqGLlwoIhmAaQr4prFRslcMiBbNODjPHpNZw4hGD9UEpJGTscu+iKszVWFT78ljtis9AWv5y+ExKNvbdwtyfecr4fK3v1V0AruCk9W//V0P+/BhVzxOtvjqV97vYyc+rJ7HqxzXhIerGigG8RIDj72qb41wHJjloncCDi8omo3qXsI3KmYHxzQfcpGBuEt6ULM2QFK82DG+EzHauG8vIGZCQGv7SiqzOQcXSYGVijGi9U8ikcVuj8y4KoNuAO5pflKbwOy4Mw9M5KlLqw9Hh0YCmOMOfdyBRkZfBYvL9qovIQCTMNPKXDH2pXCWLS696YW9+sJFyIuRs68ChzhGiATmn+TSspZ14w/fUGYzSLsJ3HQy5Bs7GKcuUlnvGY4JCSGrgTlBbrczhwq5UgspRTKfV8TK9CdjXfaRzN9yxtEEwWviIcEuFa5qRQxBcc0D5DXDyrK9GO/oLKpAUklk8hF9IEMb0/5VMo28WcLd8CHPMVV3GUh0ChBDAVJDPt6GFnwOFQyXflSJ/Btp3sctPEbIJrC1mC3N4VcflfNdCEmDrDzuVFm+5mZTcri8sinA6odlvtGxRo5wBOcOgYYMa0BmvtuOuxfp7qU0g9a65sMhQlvLmv1Njh/QbHg5LRy1SHveKj4GEaSPHX0XnG9abAt4jvXV+SSOSGv+zS3wni5XDPBXYRS4tGhRSyPjEIvXWbmlgTeuPhQgpPhRR4C8HsVPraNZ9GDpNwioP4fNtWLOfHPfzEyBF/zORSDjwXwQ83E8GaorUAtwCPKBRMtKJOzd6sDMAGZ5zLfSpeoLeU2Cx4oNZxRhqYHwoaoRshpDhxiGeAjb5pvr3PyoUaKHnwKeDCeAmxUNpeZsh1JzixqkLkD9OFQFIkbHcx1X3Zk69w4jpepnZygT9ClPYlti+X5a36ybWPsJcVTMHYJPCg7qA5CySOmusFecoYWR9ID2TtQX83ewDh+lH+Yp39UCRiiUUmdsfEwxJYN5V+qJKNEM7ifLbKsuUxNdv/wjGikrZkZZMWnn4XTapvNwhlLkXl84vnqd17fzpgrQQTr6us+tic9SQw56NHv3mrXn2+AK8V2ZaVmj9Zw68U+HnaezYiuiJsrbXhPJJhxROHS4J+tz+RQWObiswrdqiwTdGAMUID1q8SnKcOp0KWxSR9G9LeiTibuY9BWxVnUxLetfb8kkn7ailsh/ma2S26cSm4lBph/ZPzhyTKIgreqhD/WA5U1YPRurUQAQ0Gh1Vy2vSdFo11pH7Dl2Cm9xR+mZpZpOwA/FC5X9fj9IpH4EUcKwDhO2cIsKnkIl8scKU/QceQGiehjWVjDmgYuxz0T61cHpIrq8+pL/8CkbEpWXV0Vte0Ry0noi8WAKjDXMn15Bpvx/BjwvRF6Oz/QPsAQOVv2HVodICZDYIt2H/WKQ/xjkcWxj1T+FbWZfRPInT1+TAwZj8835Ga+9evZH4tOn8PchCy5mfw9apf/jsekjwQCDdBN4sm4BecWfCoUQrt6B9ALu39XsNw/06sUlrAEsjiq/6m/zB96LYPLABQBZSpBmiY669JXTQL8Qk7X2roGxhK8duPxUDzhMYB6ad6nony6z/5GvAhfMfXC/QhQlqFYAM8aI6Oph3s0BOCHCJpJOugWkmkVYiNoShZZfQjf42kzoJV6SCewYyx4OyPaPqK8FFT3HwRC5DtA+/riZ3kiw4DQDLZoLY6OgwG6kmDBdSryDD4ZDxVLGLDvHco3GIfnjJKrdgwSSuT7ipl7c8rEgtnF19bPB6dVLX/xGPMv+anSmtN6xejE8Y2uf/up7zpw5deoUu8vF8PRDq6/7Nvuy+mnvHauvu4Dd2WrwCPeyT6y+9LvnZpkuypCW9cAy46X6p+xIXMs+7A4D++RN3BWz5orW4FNXtIUg5eCLDEvCptDo3HYbUJcTYlo9/6cuJLWq4KHMOBvDPMRb0drF8epLHtrIbvzSD8f/U7S37vAvoMMHm75E2erC3+28QWFWn/Pp7ksSkcLIWVSpO3cs+Ahiq5gDzHqFPFKgThS7CL+NMfVYENSdwcxgjAWBGwuGNTnbMcT47tSyEybt6h3rimZ7TltTXlw6fapEmlr2kGp+075FFcYd6nee/gAS1afsgbB58ZxPqWmdrWhD3XcOgu0K8u2dUIU9Vup03FHsJNSEmo8TeqWc0zH/d/6mUTqs2DDeQCpjwZGFkZVvTOR7roDz0LwdHnb2FX6elZgnxYqHlNcgxcb2YhY+VWgr2Nr1BqvD9gnjnHDAbDNHYHXLUYo9FqV/GAk/ovtOwTWwhX57XxIzdCTaZILQfYSPHjQ2AN5DAmzBHBawjgIYlorKnpNa6GD6BLAg3ujL4uVlczdDDYC8OGQfCcnQjlKVqGbD59VLX1NuiMi3j2XSViyKB7p6VH1GOZxYtD/vMjsPjmbsjZnHB1BBEeRaECmHOQ2LGbAPGJ3wZ4xsWITRuQjexGIr8Jri/bW71TWo74F8AncPKzoulB2yD5zIO7C4U3fwdQff7nDXRMRDOVgBuTTDzFU9/tk60cti5IdHCGaLU57xI7+D3fkJYnf8LnbHF4gBDgBwcG0XV86CBIKo/DBxerzjnEtR0nyzo0z9JnbY4VhrCJgffBRATy5hgTN0uJs+pVDEmYOBhHw5pd+SkAS0JxKEEFkDsGtZNMVbBavD7L1A6ME+d5IkxSzOsetBvRT16AvWjG8sCywGeJ9CQWAGmtvATY7c3J16p9ATa8ZDiHjQydW5j1t30DsqU7GkhbfkbCXaf1v54qWt/bdrHLQnCDBTOJsJ3Pl24/qesGpBC5eJFs5XhuxOTvNY5664qaiul8ifdqH6tUqLz5R2Zq3sp/uEYWS/4QVJRUTIszsMp8gXc6nkscOLVuc+aSPwfPXCX1i3+hhFLfBiNZLmPn1kF/7CTQvUfmm7oM8M+Cc+W+MakFOaVU88X39nhn/nu3XZ6sKX3dkP94Po9PCMEGJ9Z/qdUTQmKl04wTyMEOeZo9zYgHlvgPFSjm0kozdBJhaTx2ZdJtasMrGSy48UwTnrLbPMxKIvElmHCRKykCaLZMNyyN5PklS8E3OIGHaSsdg1Mv0Gu7FNxsqIsXQhxHmFEL0Nx9s0SW9sX95YfmBnDistWA0eBnHganABoYZiuIYJbsBWCC4JYgMH7hvJ0pJx/T6jVDQsBHo1KaI1QO8mClKhASyS0jZAeA7iIWyAoKk5CKW6yZJN7bN1tQdtibiaSXVLZ7uikrm2FlANhlRW/YcfKu2lWA0vnC8jzYPh6t9+ZPVsQ2kIvurXPlLE51b9C+eK4HzJYEK/4NH9InATcLB6MUDS5T//JSvGNhQj0JrKGmD1o3arh6xK8SUbhtrWWNWi4DotEnRbhF2i55LzvuYWCde1SCc5L1j3k9WWw9jDRXBkKodUeU5g4w4uaant4rIDqlbS5cu+OqyrZgWk3Ganx2ebZMc21cumq9fDK4PqDddXDy/VuhrGqMZwsx6v7tD5ScnLZ/PpFFlE9CmRiFoWwUNFdE+ZWqANX6zalx8q0sX8h+1C4BK3pzVrFnNDZdH0qel+ljrDitFvb0NTf4W3Evw98/iz0Dhf+kRnZf+kb1ZZWC9AE+qNRlGzfMeSKqYFOX4FmY9AYbvgnpaZXCXnGTKC+zCdViB+FirgfUtHwnc3ftxdcn0YAM0ygC17AlGm4DKZQy6vFo+cG7+SkdlUjnoqoy0LYmDx+QIK8FFG5+/CRNpI6ST/dcbIlxxzOcTFKrKzgyq1Oeg3pEg2lsybksIyp8sMS7w+7r/yuKHcc6mOm9VxmKIxeBavxEwlywB9tEe0AHCmID0ZbwNjxHpLNdxL3kwsuXJRQmlinqu5rDA3w2BdxMe8heVoZ+wA4bVWemtQdTUbYaYYHlZMwWxRbEdmd6WOcN7s1h32k/uy9aCNhFuK7Ujegq21tVicFDttz1YYXXO2Z05GF36cW7NOaW4w66ig6TfHlW0EcohD1tPqtw2+Yo8u/KdYUXtv8S4loFsf4eMurk3kHaHExP5FDODZnUihlJlnjtohH71jrx3uGyG7grmsweFR4tavhW33sHfe3o+M/HTIV2FbgfybsfqDI4CB00OjtKFPpNuGMsZ5CTZFBCZSwSFOEJcw61AMiAwEd4/gMgpw5uwyubbMPARNytLq0oXiFQhCL12qkpPISbSgJr1tELUPENGCVYdY1EEBWKy/qzftBuVSfy3/UWrI3QI7xop194hqcitmd/dohPb5Lq/6xdIj5xhSNpc2cOPW8sPq8S/WFgYm6Seab1vxPKsrX2ztjaBzLL61x/bQNtVTf1wfa4Wo3n22hQAH1ZWGM8Fr/duenEQJXF7zZuDVYnhF2bDsxXozd7lfMWAOihvqLK09E+resSXyLxDVYn6TW0ltmNwY7LktLFTRFn6UyY9nw9HntwazZ5LThdfycS5rCTRfxodlEqXips8VLdIOCltGd+qAHMsq91uO3u34Mq3TZCXDBPUrkhwiAqynj/4aRi+uuxhXsMncXg/xhfRp5V/5UmPZ2ZBjwzbmey//J3657VI5h3DSNkiAbl8vAbqDTNeCQ0Zaoy7UcuZc+w0Jy58vdpwvt0IKdOv1pEDHW3nG1nusnFu/1Va9WyH5ufVhLDqKBULrITCPiB/8gvkaQCjb3jiSXCYXZWC24VRfxBg+bAZ0zQE2mzGWf25/00z2fDGWAOxjH/aNDYVV/0zTSrJ27TGjO5DJZ1pu+x6+JrPIOJhFAV3MgBnlkAUIcKFJfi3QEw31zEUK3lCCPyEthRwkkQjDCZAYOKZqtKo6y5KFZOYsKLpBU3erVHgD5zOhpIRbl9ustfkZtTjCss0KNooqfyGe6HCkdAWOLqiINpVBpWvGBqMMmXUdotmiFHtoo3IWEJGCyPWaaPDsJtulmhqIxJMK7smxicMsCTCdctLuA8JFd2/oRML7WEYkysWIWBCo3iYUCe9hOgkJiwcmIre3p6eBN6TXYtGWkNAIr87QvdIRBgfAA8Ph3SN/Z62H+0IjkIvFkiTDQ0mGfz8FKnaVdHkUZUbJcHg/7C1wHpQRJMNhc0BSqIgoGZ7i2S5B9xUuohTxEGRAZgj8p6sXG8lwyALXkuFCfPf5Xm8iF74VCnAgtuTrw1Uj4H6IZKFThusFwreuFwjfOiUQvhVebJv12g5hPhp76fTKXSq3HCujDZ1pXt1vqKkPMcEhijAsOD9ufga7X/uW28vV6N7zjEYOOttUDppanBnkF284WQ7RjSSUaydTX7fZdeYBUpUCd5rXX4Y3eultHuyDoZS1WxlGJG3iOcXuORWxUwrvY5kaSFgjoH1Np3jDTBw6yDRcUsLxpECd/kgoTB2GJ3ixnVL4QA80dFzJwK9xhFynFL51g1K4e7aNsjnBasyYD9F0YasUTviX/LEO+EU8YCKfu+K/RaTX2GmDQxwT8PCm2RBshpEWnUBUnKNLSI10dYahGQ8U2O1db0TK2CUydAnmesFXYKPSZl3CjUhh3fOsNsFURwiv3xEgKWh/HrAzbBwYUSLKDCv4/3vWF62L9KR/wS4SqIv0JAmuFPQIndya5u0O8DHjJMF75PAMu5LgPepn0LPFTDDxf/bZNRQwbtsvcs/Z3iOn7x1qAAs46HWFv+1NabrlqH2MOFVViHR650yqSGdMiARRmD0W0mW7DDXdJmiVwYNGGbw/pQyeShnczzYMfFNzT/jVzT397tzTf5m5pzvphPWkk+hZv+ykQ9LH9bOILxmPRNrbRT2rhMcm0rBqjtnFaXWX0PQnEFmww2bFUJuvFdvwlonsS2n3kAq/+qXWGI2rJ5pvAwSMW/PJWhPofmpie9lv9IJIQVDAxeMNQdDoW4rwW1b3PkRP0OIlqHV9S+FzT6A9ySEuWV8nlNJveYeo0pqsgb0FzsfHfb7cFgBGImOan7edrw4e9y12aSENrupDwDjsWRzBnzcs3jkiogccOeFZwNhOPzT24Ymge2C1uFD2ZbI4F0cZnDWDCoEoW8YW9iWyDTvQOUCAg4v0o7lt7WdzS/Vp9fDCVrPiQjE4Nx7wFpFA5jRtAAq1hTmLDLMaPnh9g+mJAXEFfworpFmi/0sgH6+1VFF/R0Azw8cC/qRQ2DXPwinza4+OXD51j5iDVPshaj9E7elgCE/BoX7kMprEonfDh3jk5YfwFtuExBpkDzFF11myMamO1pf7xvAiBcWLlJnqsPU79VCkFWh2O/Ces+VI5fbxdW/pSmbbB8qmeIz7WHESlkWFsD7Wh9/lVNm/9/Ipi1P23OOzSty7WRXWnYYoozsTbLcU5zWv0VnGwKzoqMwjKO41V/qsbm8ALKx8b8efBwsddWN41kcE1EqD+2HHBbvXqVOIEuPbWx9SDe8vUZwSPdrKU053a4t71B07cObyhn7qq/+yn9bdaaBFat0U7FQhI8Btm4XuQHA29u9hvblUXdesTn9m+rxVf0ySLt/5pxQEDOS3GsBVFTsc8otY0EW2oAN4OFEEATmK3xeWc5fK2WM2HM9hybR1/ZJpXuuAoZZMIbNslfuYCmkSCdxWjEWeQFQgZlAspLYU8+fLOSyk5q63kLKf4YHk9I7Raa6ZTPtARq5pvVimhJFLM6dknLxnS8R1A1RvJglizw+jhIj0CKujnoOn80tCsJ+VEn6+uNkd86G4Lww92nLftoZBvXuftJnqY4D6ns24ZHv2Qr2Un4NtOKcKcb7YUmzZbPU1gpk7Ug2JDADSp444w66biZFTi0g3aDuKQVkz+XtdGv+26VP4NpzIUqh8epH6U34CizRmyYPxccBkuEggfsSdXNoFY/KMLUXg0nc3ZjIrcsNwrxgKGgN3Xd8R/VIuj0S/Hgnp6CRkaFZdzBw6m5lOc90pOOos/2AIxZufoeVfp3/Eztiq132kst1kCo66677Qrfs8yk3Ckho7qWR7Zxl/h0tmTWthu8nWqRmb1lhcr/t6nRh6wURZ+ix9JtkiuyB3lJUIGbvFYLK5kYMV48nC17C8Yk4SWwgKM8QhJUBqb70Q9NctBP2XXwj6biHoNwtB82neIo3wFcBtAvo89yioegf5SN1C0G8XgrHEF2Jgvpcx58EiiQtmm8ar5xq5y5j+Xlsl0tGaMJ8pYrU9EBNvWA1usS6wRatAIIDcSkyHTo8S61aBc1OrwC10f3rFlrp3lDOdwYNVHgIzYLMunJvktJWnEaoU3xdeKm0NF1yvn6bsp+ygYNukCGMAEzC4Xj/dgrFgy8OQVqx7bDDRGc3yYNPeyugtjh3Bgk7V7QJnGJIUsN5lBjt8L6z2jPvmTH5ClzPnE2ZmYwwLj4/PVkf2BOns6hEq4Ynbx76BJsZ360NfFOBw9ZqTQuvDGHrpP+JIpXIsvBL1ZwlnROiyqGi9Zkz12EMXhCev99zGNePchjUj+DDGfpvyRAAe14xY2XTXjEFnzRhozXiKYA5xc+j+CI9MLRrZzwBJUKu5pSKqE+QfDC0awFrZ8oErxv7Y14WQa3ydHpKxhhlK7ZaN1JQ8VvrX6yG9ul/4Ex3X9Ivepv2CLinzjMKn/UARumWjj4fYx3TY15qrTxYVtGDTY7CL+dyYvnttrX2tJYn45pxOiUV2IL9dM1KWk6wMIg1VCkFWN23QLhMTvVDTi0TfAi28puyXnlsa+ipm2B5f+Lcr1cvXo4+QVhgUo/2uG0eOBtGNmn6zNEymlobCEyBNaMPS0C5WfaaZrbuzVPKXmKWSr3KWSupZKnZv/cvNUmPGPNdNO5yYl7FoPlbPS8792C4UecxuTsC7eYAGPynbDLLf6QW9BvMVYWFX+RJdwUumXIYOv5a+AfHsM+JZaEtJXXSgO3oxMMy4UE22etZ/k8ZxhokkfGEOpd9kmg5VlyFnUmSXxM4kPyqYkXDjzFZo3r320bswzmrxmOnLcBfSn20hnd3hib+se42eQHWAoFszvtocASjUkZH/V1UoTPvdPPvrFLEuoLuW2tWvqFLErZz5UGzJWglQ2hIYbEm05hz+sfL0U4Y56ZRPVEfyu90p2Z6IEsQLyg2bl3hDTgEfKTi86CurbE/JbLI7GCgBaNe+3NIwFlAseFkso8lx3Iq1Yytxe0iuxI7KSn5bkLvkXZtRpcgzYT4vxBTg4nWCRCAB82myk3MQjl8Ea7EsPQmutYEUJlxD5vXTmWcyGBpzMP1gFuxkcCzW/NGAX6HHBHVVIno6Ef3eb/e0SWrthN0n/+ehiOFiXV28cUxHXFcr5JqKrRT3tGtCs1blvon25hXvMALoN3kfPVu1qHdcvJRcxj4Gd3Kp3ror4GeYobz7BKxltWIL4ZetyFbYPhQy5y00khq5JDUcxR7KUZ17hxvRPtnzB41tm5bIgDt7hcw2zfqI+84ymO7d7M+UyrMgWb65kjS/+uStq04dQ751YsHtKgQbnhBehXQhraqYrT585psnElFhVg0JXURXyUyvVHJ9xybSkuycE9bndCptsXOkujFlDS3dh/lg3p/qihLyr/iHF8uMhQECB+y2/epa71hZp1rK9wgvPoM4aX1XyVHbnNezSIsFkY9XNvSmxya1eMD1fkxf7sfhdX9k5XL474cuEltka0R59UkeR7bRd7zYO4YADj7BWBMdrfKTUsXTWx0zMo9IS/Wif4zTdVSzfV6/Srx3pIaN1LBf8YZcEYOpygcAjHfY9PE28D0hj0CSykWTz7bGZBAiZrFvFASMa054ESum93cgBAgWFrvG/Qf1xeJg9u0fHlqcZECzruF6Qac7VJ6LaqyJ5MW667AMD9N6A40BCWy8WlfLOvYrTlrXwNo58EBGlSpdK62+/BJ2n4QHduAojfudpbM3phC7CKvEW3WQWaNNF4VlBUgIiU1J4sRfaSFzWTHnecg5gpfTkdo6IW132bvRPWezTa8nEgUutnE5lEtX5NCXXegH28xpY9P2NSekTF9MVOOzxdHJxAvAi5bwQTjx0XJuUm65Fan4Cqt4ohsNq+dIGh9CxQiBE7gJmQj4KSdwc9U+5+3wr5+Mt9X8ELWgC7COfvXb5JAttztRV2cinPW1aTbCg5zhSB5qF7wFK8/5Tq6Ud2O4B74uBzT1q9/xJsu+JHns2+96yOd+jb9i28/xVozaP0v4MhAHIIUXQNe7ySvAZuoUZgL14wB+1gULfQd6S5kMgsyR30IsaJaZTY+jtLP0YbyPUOWrfosGDpFQfKMdg8GW3EPv85UfZx8XcebCbeZEpLuPat+JtBYSRusrSn7BL9nLfyqotWwi0OnSSSFyuX6jZYN4qS/R0gL7pWXjNEt9pcwWvlLXfGnZ+CQxIZHku31lE6FYyAG4IJpGx3PS6MTwZ48/B5m9n/Y67Sq21fI2fitgQyGenlOpcdmFQ6Wv5fppWttGOAUmnGeofq+jQ2Rx0PvtQdjHfeMbiq3kc7VAYP5OgjWAWqsldxbPlwvFDYV93GC7bziyyPyIRZbXv051AFS+4CP0a8/qQawauWVeiFCy2OFjtvmMr+2Ltn3VbV+wbajZKBpRPdVw7IOkv+SwsLch//d3aTlaDIthTft/wQftv69ZtqH9J3OJo/33W9r/1wPfAc2WSenu2TD6U8fSB1AJr0n9hvjF9ts9eKF33O492PL+R+L938lXzXGKRgBwi4/qVv9bsXWzv/Ia/zRzB+L8nwfFnMWQrYuWWsBvUUZsOqXMgkBnq9rCgaSwAi1N8h/CGH2N7uMvYQFBJqGLwZrzeNHMpAuIlIUUob9HWqZfR3XnTKklSy61BA6ieaynBArCzA6OJWujt1M62TZOCKceqINiFHJ9NP9WudiWdd/W9SSOXHgmGJbJX4vBdWHMoXkpqxaOwks/AeEMdYZBo927k9GphbWx+I6YjsMhgiYlhg+4SlNi/KuFt0kPxv7HyGKOW8RrFutRBTC65iJOStPqhpdtRR/L+oCbLIU+A7/d07ZJeEC7zOZclaST4rPMoxjYkDGolsC3GsAEz2qr2q3dltZEDJtzfTFuxjCfFpW33+yITLncHv2SAa9mdh25JdiIF3y16Tn3eVaCTgNSIq7+5KNbH0IkCLV+0+LqmaK3SNhELG791CnOsS3MUfQOd3um8vCO7L4x8ZUcet8q77SkSd/OL/OSJn3QdYkQPQhfnkc8B1pn+R8yYadwobdh/rO2nf9ZUDhtCjjNbaFLsk5R1Pn5L4cueJQ/rtPy58OOvrcOSKnxvFRng/L40ucZzoV7NlCpeAla/kyDP2PeEM5/RIv2lMJEt2B1C9/iGKMeM1aONJ3dSuAIycrpjI6j7Psuo8ND1g6zOjpZvSfk4m/yOs7wtenmdVjJ3a1DeHzuUmLHAWWZvl4aXpiXhm7aBS4Yaw+sSOwRMcdmni+PjXALSs24CGGn7E96fnoGrhr0tQgrA3PcTITz3ZybvAgPi+4hAEM6wmThoUWysGJoDDui6YCAopMcWoQg9J1wJxw6RjhEDzlFHm40QGxD8PpY3BbmBDKrglliwPsk7itWKcndUMMD9AVhkEzOsduZoYwcCxxG5ekJmVmb3wKMRPYbSFID/BbUv6W4eN/+uO8hMa6g+kpcNhRBBBCiDMVuSEs5EJF0fIipQ/HBkTSqPfHG8+pFT551gJcDsvVjDQsD56l2NO5BYs+HNwyswoL0hgwLHCZoNpLdfApFt7H7kB3t7hHX3uBAAgbEf2DVDP7IkDr2zz9V4wBesK3q5up9P287/hxxgydtq3rKXKYfc3uY6HbxY1c61KWPN9/w2xP1N2hlg4jpZ2uMZszvT/5ifbOztlV9Y3Xt484z9xX0YyJn2Ydm2c9w7YG8O1zySlOAUBTbPsh8AwHo/MNs+uBurG2sA9o5sC8vPN2eE7hzQsXOIvUpnoO+FKIvdZ/Y7S49t25+3tUuenDU57Wf+3jdBM99jO158Rfq9nz8F9Sez9d7WIEXfqE+4bGnecJTT9cnPPO0Tnj8490Tnvh42zWs/s03/Hb14206VHiIkEZbtpEziUdfbVprXZ0y9hZ4GOod2ZdTf+4MxuEcdjY4wPMqoAxsuK+MFimv5dHWW6RzIAAwHcuXcobuB/FpzzXI2iHZqLbcOU7rXTVR/FazUWbIA7ITwzO0tmfW7PS34fHNgK0WV4JK99ZJBoojLH8fh0JmyPdrESSyNmDPV1zJROC+BabRuaFS+siqMzwm4FgEnly6gL4QlJJThwX9hUCSplB0DTnQ2fz07hDrHvERXQyt8GeYpkD9hsdCznmzDAPmDV4GDEGHRRMMumUwDpunAmKVd5KJ1pMA+UhxWqaO9JlPZUa/rHzuHQ5r82nYycyNhOeJJsEZewBwdO6sPEJ6hKwmUdFOwvKz/DWqw7uU9Se8VORWFsiWkAs/1tyJYWg/ZXtm86cdErYn7gyr+7VAhDvQ0IjJ0mZrNKzMo+ozARaUlLOYFX8f/BbwZyqPrkhILmi1yvmMA4wWZjeuHWaafCLt94E9W7b980HZt+qQ7SfBaxiR8JvURmTK4yTCTvAu4hrXSHvtTo3rU1OQfgH90JJt8wzwjOORz5KqvxxwHI5I9JyQ8TMi0XP/sLQknnZ3FkMS6Z3RXXpWnyQ/CuwFM6EGQrTRj2uOq546V5GhQUdYgmY4b5T/OzJ4DdjZ1KoZaYx6r/E96fWK8buoa/5MIAc7YZtOeawMHetUCLYU2oUREo/Vc8tA4pGB0lv0bAMpXvKApufaY3ayGu8OJYB80f0oaKgHSCpQJfOgRgpBbD6czdzzEK9ThDZMYVCZywfCGf4Je/YZ3/Wo2GJX3XKQY4XTobbG6TwQfHtX55tfvUffbFb8o17Qnw5YbGZncEFmLh+qqQeKrBPQHXN0JpEtluVIxFs5Wtoj/5PvrGCt3eR9zjZSbFyzjT42/tg2uIZbgrF6whk4ItPJIreKp0WXsg/aKUOnsMMtacTBY28GKoD4ouCrNRC4jcJGsYAkQ4BU+fiwJFKub1xTr9WjEuIFvctFyqwsyYAsTxR9zv+fVFWx9n9HresCfW2m7TeeDLwQLjskzJRTQr6a9pIRWDEYRNh9G0VHUmaMAZqZ0LAfB7XYytKEUQUkk9CBLo83UpeZ5lOXA1kt8LdNJbOA1tYhcaYrnjZksKz0hur1p6tXUyDv5xAbu8plmuW8wqlPM3WGdDMkL+lWry9FlCUIcMd1M6hev+Cvr7fIXKFb41TN6yWO8r03pOvAJ5S4MUqgTPzZzWWXf8zG3r+vYnZ/QXab+VX+vuglbpko14Y8r7sJMatPZQxHUYtbyrClvpoqBeJ2vNKrgzs4LtsFY0579X10mUCXia9zmUAsxPVqkvaD60f18HuH4lpBRzcc1rF/uRi5Jo3QpB1JIEx/7z27qSLs+TTsn0lO+6c0l/b4xjP7WO/NPmUULZR6Q/l+ZlWda8tZstfOkkjiwlhcRSJ2KAbCkK96Y1vKYv1aX12DZSYKgHyiZ3AFvCL2+cQvQbNL3R/uZlByePACpOWsnAEzSCM99RBowRZPFVgmzzwErqnFcga4zpkjl09B0UkQMq5OIyTPkDERxkaC2OPwtQ1NYkmZjRlAVoerxYVzSOeryBZj+75tPHSy7j0F5foWAsC6HDytx5ySH8auKgJ7gI+DY1F0i1SR7EViYkswA9DjZz6XaA2MhL5EXtF4sTCk8Ij4bagmEndSpNWytanYqV02WI4IOem61yS4vU9JfSfKxIwfODIBP4ht8VEBcAojRBn3HhjznL6IhMQknHOZz/Oaf05oRqSFdnbl1fe+9wr25pPq2i/VIf5EC6UO1UCdhsbJGQ4Apbwp+91zzusFbSE/Hu8ngy/oPD7xBYpssqksaicbLWvaue5T9BiEQGejR8V3L0orDtcqfNhm6IKVHAvh4UUE6Bn0HeJhj/iwzZP0aiR2MgN3pMcVsAM4/0RN86KXRA0HhuDw0OVzdEwNv6UYEbg6BHC1zIkiAA7WfHOp9US46MiOAXuQ0bIqNr9D9cF0rfL/kQ0qL/WskW955MPW37ILQDLWWfPP/5xX5PbLQ+xw91hvn60x1TOrr37EOvusnXHuXEG053D1dRcefggMQB/+YToBqo+/Shf+4XLL95tl0F/8W+am9V0bwoClw/Tnk2CogEdRDwJTSqJg9YSnehVP3jmP5/hGnqdgWuktlltWESq1q8/ZvsVy7l5bUWy5d03Jw7682oHi6jSSkoM0RAmnCZDr1sdHXg6wZo+LPj5qzXmcJunxckhEOzLxQqmMjTQNzhyE0EQxso/gTD1czLXF3eJKGi+WW1dBs4eyYq/tmH8jF0Tz9+LPkTVa4dArw21nkU9IGyQvhhPGm0CHXUBzqaUjTERHmNgKh53P+2b8ObAmcaQtbIsja/j7RiwUBsXsxMarHOTMA1xvZIuv61yvuVZWxshe8RA1WMwQr0PEkENwEUqSIpAkhS8I2QL52UtOqliTRaG4cdX8QCH2GedwOdh2vP2d0JuqjNcQ5hwyYc1SQ465UxlSXEUWWogkZAtSH+JHuCbM1jL8R1xVEs8Sy7Kt0z042qVSSwdnLd53TguMZyCJzbcAOcWGz9QiMoyQk1eXH0sEaAY1LY9tgpYHwZ5vBrcBGisAZkuNhZhmT2os8SxHf3g5X6z9JECLd78jHa37fYYve/sdrqaWIYUsLC1DyqO9YCALGoQCoJ6OABXavl6a91msmnytmnynsPRMUDP08Ak1C0VHdktdSM+pEEjBSYswro39VhBYbJB+uzyNHcO3XW0kCuPbvR2yKIIr1d4DgK/tKPpSl1w4YfPbP+AiBt6Gm7z3hE4Ex7w1a1V4cFFrZH+Na8fCUxaNDSrmpC4DKZ/ETIdyi3HMRr5D4UTVjgkF9WxrO/JrtHQ/6Ih+yYTK2ZRO7gXxdA7YZ/N/4QAxfSGSAiduKyM0ZSggcqEAihz4pGMF4Iqs+rBBHeLqFhncUPMjQJOW6kI5Ayctraxl+HC5t0CIYOYSO+5ecFfBBrMp228MaDMVhedz5falIjjqFjpSoakWDsIOHyDx/S7kTqdDQJ8ieTr2i2J5dw3N2T0hHgaDtvAsKzBiUuGVXK0alM4tyi6PREERNdbZ7qzueNbpPEqkLgcXaGtKMFU3Mv8FSIOc8lIAx1wIGuhAsktmJovhWL/T+ys9pgCrdcyb6raeWwN7qA41v7z8J/zuXTY7dF+ddhRXTzeLUqt4rvgeHIbPNktXGMef6Sxke1paK5Xe3OtfSPz4zGbC2PTYSLfzQVsxgzAJ/mZMDmYzHNYIbhf/BnomDi4i4cHu3HdI2PzH7OkBwjPr8OvV0y/9Y/NzVlCvySZ2TXwehPiXWU8wjOhxQ7gXHsvkTriWzYCzDzCAQcn47lEK93BEvwzFbCPx9z/52EcAUzDDuPpJbRaxi39AiCw4NkLAyWqRAnwdwSdKaF3+QV/0YrEARj0Nn5gCj1fBcUGNE6pGV+FxgQ4TXCAiZe1xUavE+WM+pJV6CjZ3z450tt8cDgvzA66IdVEGNSdbXM1S81qroei6F3EGoy+eckKRN5bX75ZXFL4q9ulj9kPGhuIcyPLwCC22wbZmBRn1rnftyLUFecbbZojQDL2semKqeoesr6Ya/+H4XSxFx2cvhxPSkdPoQcRtfPaxEH3MX5zAtPHvhHsEoYzQrlJd+O6PeNXfrJ60D/mhn9KOF5odX/GIzSsVO1I8175PNG3zZN02mRMgx1IxxJpBxKinqgdVhcBKjbjrg8fggGdMSZM01qsOIMEwWf4tNopl/yUJ4tODM6KwcOvI193t2LyY94JXsKUBWKKXh4vMWSC5c7e8HCCKNEcWJJufZx3dF1SAa7qvGZIfhcWMyI+Cmu1qxrFdObqvABxIAfy8GCH7Lf/RElDSNsd0yY8Cx3C0JJzAQhGuvuNsdGQUdPiN/HXHdMiH0MSOiE71H5IgtU9eLwtWXLLyjIo5geWwhgHui0o6mSqWOtceWZ3SdRVLHY9ZXSMIwBAc3mV1WlLhFjaQmPX1W7Z5iacPQI8GoIMkS0rvfXtBMnyv+q0/BGOcnatT0XPap7lLXQOx1YGtcSbl4MZwAeRaoPKMue4bE3y5JjaQAsuBr6o5wus0R/DyzbFLzVFseMh9/Wa1LeRwXE2PwHmICTO9l4i36BTG/yOSWX2TvSPV93/GrvE3mmskjubsteCbB43ZMrxfAB3YKS4bkCvdXFuggKu8Dfdf/zjIOfZcGsyJmarJdYJ5r2beU862/jj7fkfJZ7TXxpvkBAkVxoIThEKhka7ehs6/NWGeoF+C33dMsfUVGxODfZL3YzIS8oCwlhddIYBY3jfdWm/dcqtHTtzbvT2g2MjfH5RELNgK9378eav5GN7pA8omYvj5S0hxnF+94cL6BMftOOQewpjTsKbvJD9Aua3Yfr6cx4J2/rrpiyCGcBQWNvDNd3D/1gJrqN8k/2SAeXceOUHzdgbyA8VYaRN1/jgJHMldTa25NfGOLrZ8JNuKbevzCKXMEzEdqUxxN2USkiPfpvKHDrHjcIUU0ayBnav0F3tnPgdSRwvuVfBR0EQFalTL7mRXFzCckpUAag1ObrwHod40/1I4dkBUc/wvIWUGEBwHjKXHDDbnD4SyOanI7SE8h5UToSvIv/I4lpLMqtHzWIBbiQbZUjmSVllyo500L1zXFjFnbxUp8vxtxOXxuLCYg34tlRQWhHcgx5OVFgtT+HlXg3O3ieUIazB7Agi8frvNXp+znvntTm4Z67CBi7OsOU1Fkuzkn+B4am81NbPFVxC6xnUH9V3j+kL/uiF6HyUr7LEkJ6kLDpa20A1URPLu+4pPy9d7AhO19OgMmkXAAXJKz9rAkV8Mh7WC2EIZ4nXwmDAbMICIpUZK0VOvfup0qLHb5l8WkFWgqXTsu1xQsvqxBTI5YL38hSBrrlkQFEnWWV/XucoBHmVBvKNbKc9VypuulJJ1sscSP3P0m1Er0FyFGubJ/O4L+gx8Z0hHCHaHSplqULTI8LJX5EGovjJqTRi7LRHWMDbuWyxDLcwSSb0gCk65LZ0TOIiExYcdBWAyaS95p9arTJ5G9MCeWngcOVNm44Bz3cyasQunpVqL0tEKrQA6wqVSPyzDO+tuPlQQJVXkLq9V6kOKLZnXJ9xEpT50KvXhtEq9X6vU+41KfehU6sPrqdT7TqU+dCr1fqtSH15PpT6kSn1IjXpqn3OaD9ggQJVWZ/3DXe13f6P2u3+794pW+32pGHxF7Xc745VSd39Fq/2+VPSk/W6/vkq/vnJK+/0VXe33pSJptN+XiixDdkuo1LKM3DipudRsJ1esDFoHBA5jcR+uKS03aNIyfjpU7IofUa1hxi8ZXbrooVUhnwXAab/tiRl+58HFoveAhOH9ybgRoOoAB0nLk6qn2ZtxNglGgl0qKFI07kC3kPFaa6KxgvA22uGO+9XX+hIpR15jDWZKpp84KF8Co3aOhqHtLAfVnPxjZvgMkMswIyUtGYMDWT+RWT/5OZvMB84YTPSmRjCCQCKheMY0y+dwM1Lbvn4LpukzO9XpHGA+aOeQBtenVf/zMAK3dKrfMer7rKU5n7eswRq3SSZfU9oCcFRBHdewWgZK61EFA1UwtgrOnjNveeA4TGPUzEwOrrQRYFjPYZqsq524O9zSbZrA1F/3U9G/XMxOk7MynWX2ElwffnvRbruETFRn0zBt30w+kvuy8rOrNB4DRp0I69YaCTVnLIioM0bw/WplrQ7z+J3eOqLGdGWOcFkrszRc8Lqe/4xjxG1Nb6StWlzsUml+GZids6t7LtzhfQO3Fi681vs62yLXsFeVSAnITypvMSWHUK4t7zYzNbxMbmNGBJ7o2RvAiMBznpMwrajPmzRCSqlsD3sqc+ziIBhlaj/lOMZzVT6eBeQeocLxMDht/2PRONrfyGzSuWyxRSo1YqomW5VTK9q3CCkVErlB/mTRzHqOySQ7xdkzlKC1O2QC9QPsk8FxjHUAJPdSczPRbdR3gi3mKV+s0T79zKyjASEyQ/i8dc/xjJ0GPcut+CjGzm0L4ftayWVrh9D4vI5bmdpldiYi7l/FcWS62cp4Dv/zQORF9kPv7y66U2C2/j0b5ua7hzGbgHYikxsGaoee2mEAYWu0AzMaBmqCgaTnioFqP8jIKw4y2JpfFsmMpJMQbW4PD5uugiEZDa1cmRXZz5CfIodWAinGvWL93LsGwsR8QhvyxvA+idXa1j0AZHPrAJZH3NqLFRIIZotRA/jHKMsXJqFpTTO1gsLOcx5Q/5Q5TlvUf8qUB9VNXdYR18JAy5HOSX4mBEHMWg3Vr+t9dpet2gJPJ5h1QzLs7gFJnrW5LV8SdIJtdsSnPIvU3O6UmJyztQem28K9Lk/Z5hZtWiNs13WXm3utNPff4+6akOLZGdntG1TkVBy1KJOiLfOkmcs2f0o1degQbf8cqUN/KPFnnDWH1aLn5EJtZDJvNE4gUHAvffEENOeHF6nu2c0VgKN4XosqYvuBKcz/HVKrfHmPFwR0AgZRWdzzAPASVpxAExdmnsVlOHEna8LpMIlb+VY5KHogJEFyPJ9bPIBbiezhodDdtaZjH3zCSOejVHLNyBPuY1pBCF6lMhyTO3Ik5US77ETw/KKEorT4UpeQkeVX/UmbKeZeexrZA6bKluaJjShzN5TYRVqSp5GSCiklFVKSD+N5kMlihgGbFLNJJKJGL2sHdTLw96qhOAOdRKKVKBTxoU+0hIfEy3WyHjAf7iTnqOeogcUGIwQBHoJfo836bi3XpzfEE4KQDUmukRys02a+iw3i+joB5ESNlGhYvfgZNx1uvFTwtVzKEeSIBoXCUDgt/791yr6msjPoEeS/zOkb7LzP/EUdYcPqCDZwrVzAQF5vNqvzf0NrX5pzvLmAGwqCgCjo+fo6TyZ+fqaDGYWZmIor2xMdB/MTKUtJmSM8KIjohfaPtg0XL0TvUmoAs01tS46InSi9/YJoWO8mZ7asMY9uSBxx1Oz4EZ0FCCYwNpWQ4SpiTwyPcVjFdKwPe5qw+C3Qo7VfQvhqFYhLiAyagfQ/bOAIxBGPBwABGKZnjD3Hvg1ns4e+yoiLcnc9PZ/wYEkxdxjGjz3q4imMa7HEMkMjvB9YXLf48Jkk8MMw9OylmGmkWubBfz5DsRGCU/JP+yOC4Jp9+8QoPAM6KLvmiBlL/RE959X7Hm2IIhzMn2PsJqXqT5Wq8muIM8rloVwBbIL6JvvGKWmMm0KQPZnt0u+W3WsPYdkt0IaeAvPcJ9dR7/BIQuZsSrzopA2OhECkoB28OjZUaFWfSB8Fg4SnQUL+d5Fy204SHlRUvbOmiRzNWa96sq5zG/4awcup1qOkorg/mErrKRyPRgwOLY5FzgLekYavlOVDkeqXFbEpwmbslMOLoGMd8g6zlY02SsvhvDrMPh1bIE1vR9KNYXdQoIkGAs7edVqtuYTy/wm24GxGHpQAYV5fWk4+g8n0ypB/nMpOXNZPmgcZ3sxE5vQEk6mPF/7NNJrtu4/vyvtV4jFo86285yAnhT/ESXj7KalTwV6npM4BC75Yjb/43BXkl+iDEWqiCComRIc8LgQLvFXPToMTBY6sxZLB9xpyYJs6WDIL07UngUDhq/bMXv7aC9jc3R1Fl4yO0oix/o48rWpumulmm1fWU2U93tMDcAJ19Nrb2ToF/ptgsRYOmbqdLs3kQd0OhImVP5spE1pzFiJPsZoL8cN4zazvyrurth56Sj00BwybK6i5+D00RuqOTIAWLQjzPOR+j1GulOUSvU5SKMMuqI/hVzXVN9sxqErIECaD3IcaoSXPCS0tAlDez56J/cEZuduR8h3Ch+Sb0YdL28fhxfwineTzkrDLySrgIdZfJ8gGK1jhCHvRp1QoOMXYx09ixCA9U+3L6NMXaUMK/E2RYzPlyikivwbXms7fhOX9q47xNaG/CR6iIjnOI4P6SPqbEvqbcPzbRcwf099E6aeJcBuNv8l3/qZE/qao8Tf59Df5wRkr61+8FOIf8Rov2RJ1fJBK6MjlMLfTQYwtOyvMyuZpwqbN0wRCg/RsTGHYPeVgTCnUFRCnmxPwDNsFWP66LXCUVY6J2Wa7RYSwsJ7OMwVIo3m0Ut1HyQBQBIYnnh4tTwBC82chHu7OwuGNP8uORyZNqtMy+bMkm47fQv0W8Lfam+XTZea8WZ4TE2TmTsjkCTx8vyacUDWYxQsNqxUnw0jczFXvkL3azLWv3v1LencWb6UWsS207sAAR31H21jmVbG1MKGOcfXnQFyiyfJ/zZ63gD9LHV3ZYa1NQP8yjCn+lFHF0ZYGT8fBUJgkKS0xoxFQ3hklvbqE+J6iBcPgDMwImAhTPpVQ/GaJ09CkAge8K16t9yGWFie/BpWq2/FR5VhemNu+yki40qedVH3p0Sso6YK5ry1+Z+PIHwWORpXIzwzzAUxjkM7O1VFBuE+vEyT1zW00d84CIqlzG/lwG/lILnLCo85tFMpthBEhm2yUO2IidqTs/q7nKFz3UzG8XMxNe47skLlL9HmMmNPUVAa4TwqkIB5d18mxd8SyYVkv5sbErl7xunrF0/XqNeTe6+sFcPNG0aJQOU/hekmfYN1PRbKhXgHqZSPm4ND6LmEBpNu9IUXzfOf5DMWN1hOefRYOn8XS1/LVnJhrDudeZM6FNsRFfx8XnXUXjRizKYd0O9rsQGkgkjPIOfttsZ+ccVQowl8RXUOMNj7g/y+RMhaUUYcALObYKn4RvslubIWD0cZWDGEcWwOMrRZjCMmd4o7k2BpybMXxHFsBRhqe0IEaW4N2bI3c2MpzjjuCmAwsRWsa32wFsFbFBxmVKRiywXA6CvhTCrGCV3Gkv5NRnu37icM6e5NjR7VFkFDOK+6H5zz3CxNebvKe+kVb6du0LH9mu09TNRbnalVRumhJnexjSDVhblqZOBqZA4Srv+4YEgeRh5bQuX4FEVay5lnj6R7ukHCTQ2abQ8SQQz3NHiK1x7PmzzjMNmkX7kLLKMuPbdNT2zhCge1YcaBtYD0z07zYxx9W9jN2Ym0DPdpgQzv4G9pLOW5mO8T2kIZtO2W059I1Z767F+xfJVgS0Iz2CSprAD9IX3DF5foy5LOo88gKD0EIoGXLBtWFdQMiGTASIMIi6JKTDAgacFNBM5CwpIC/ztIhnX/Q52hTPW1ndXCggUKlYhkJWjAZLJr6xsjCLVjqAKAxonowQOsuHngSxUxZnzFVOqaXhBsK15xGmZvgINN7vfznfJaQf7R8KHltb5RU7/5n3GdR1qB66VUwmZ9ssEpALTXoK29SOqpMd7cGGUe8J4qGodDj7qouxEd1DESPGlQdYn9xfV1rpxutnNW7rBx0cMhXUTLRgua8Nebk4ChxaHafLoZ1YLMGAbehkG2TEDXoy/9EeUcYy4gtW7VJA/bSq+5ezHigPdH31uWGQV6FJ0+UIZ4m96Ppjws5+YIFDN5jJbfbaiDkLnuM3AnfRvVebJF6iWhqDclkH/QVWvZRvNSKx2fUPI/ozFdRXhtdX5U5gQtbPbK5kf1r785PxEHvdOpckzO7PCVFEMhSgLRHQ4Ng+rSplb1nVQNxcI7hHBQPUNki8RLyq3xgYGeJhBnzeew2a3umWoSpMYNw17x9ZEzqsdlkFtRMND6g8zqC6QPn6wwkdT7ll5HwjfcuUkdpb5G7USfhKH/nKKjBTSsl4TTMEEOZQfg0mtjcnIFmglIuz5uvZ5Zuy4wcRVjbi06JwtU8CUfO6sgC1CI8qxy5aE+2HNwHOfDl4M0ldby2HCTs2yngxUqg6QFTNCq2dChk4ntWgbtOxtEoWmU2cGnrddg0GTLGRy07UNE/b5UGQRC2sGBLjizyiQzJPlLMoago4tvoUoIvoXGU0s8wZEyaSBIUkcrBEXJuh+bY5H2G7j5JMXT3gXbc4Mhie7+saY2GODeDrmPI0lOBqUiPLFKB1D+2yNowm3KTpginuHXwyNuGScekjDL3PbQHmvF840VmZGD8VlwnwU5nwwjkEQAt5UnQKu4I1de5cgWdzfulLk5EHVFxdf4iJu/8iy4j3ePC7Q5dM1QXE4EHoe2kuoKGWiTMlwKI5pV0gKnKoWApHSKSwQcfYFBo0dwiCdxqVeSiaaM4q32VKb1HpZvZfAQK7qAOU+iCqiuKkcCPbk7vf0PkMFzAzH/jvOhLuojyF7EUIwP5OhEa3UPhV3I826omo6AinJSw12zj/b/y/l/xDmFYiYmfRqZ6Fdl1euZHMo9obBMMwEgO8w3sfkxXP/igE/uqttQUGzQtIX+yawQ4wxfhnooiP2Aauohw7HXrUwygeqeugSyTh90mQMeCU0UOTkVvR/4vrQVuDBbGxPTOA+sayffqguNYLxfZbdxyPughuQdrImUyLGDCC5TCrA4Q1NBKr+k8HOei6bRQEZ75bg65MRgqTgd/pQ3XfCPaY2HRiLMmnErJ1b2UBJP9fFyzSrlgEZ7dnqMlSF/qjv7gnVFNIkE+C4GC96zRlN0jNt4oP++T5wEowpDvhS2r4dPGM4MTQhhCcwNA1hip/YASfpO2brnVu0UQqSV5tkHGGYHCXKgjM9+LAWyVdffT7fq4HRLFdKVMW99E/zgYdUJ5YueJWarSag/8DOSookcW9WXYxhUxBXnPimN8RRGxZRFxFLFJEV1SVGEjuxZTvMHS/cPsRO0vqWMxJx+TU0ZStfwN1WLoHGjZDB85YM9Upg0lwWRrSGjZDQFABBO3HeR55zk285s+z58TRBHeA+zO3qAs+ILeYuIM8da7oIpzV6eT/AOh41LK6CUEcjdkaejFYIE4zDJtTpDASFqsXJaN+y4YozzZyxD3owvHpqRMjJC2BA7xLZRAU5GdGjcFa7zUaMhMA/OQKlYopTViVdCfodjPLAB41s8wPDwbmQ0u7iOMypEDcxUgzJgwjc66H1mOPGSnxXQvYgo6rFR/+oZshj4KW5AM0/giCRdukHfKeYnuVkoqf2BUBucJCu9OaxDx8Hfy51CX9chDj99mM5049tprBe3xUY2snzgxrsLjyqG+Q6ASzTYFcpWoDxh7jAgfZTZCe4s6KSECXyaLfaciLqyqu+JXeY24uUbNrORvqLYrNCn12wKzpElTe3e3sC1V1F6xW/tw3fNgEl9sYysv1Zs+H/6H9vyeuL9hNazpCj1Xi7qc3vWeepZ9MgqS01jjwejdU0DDY08d/LijhIuM5C7jfnC6Ss2lUQ7ohx4cWiyHVXSQQbb+qrQ4X20XRNwX7rnjh1iq/uT/DAZ5Cw7VkPY+YI2UlvEgbNQvhgej0zzym7pH2pAEChR8O1eGQFjYTbVO8aBzFMK+g5kNALt95mW8OnoUL4O9eafK+HzZO2WDX2917tHzAqenq8Wjeu/s3VjNH7ULrG57FI/MfjhVRueFZrdHdR76y/QXZPbaa2uAQFLvGGM8WEjSVeTsfN5/zFTohXGiVGhp35pHiXDvXpHY7VBUG4ROgWHICnu+DFHEEEUch5uXKj6PAdI2yVPUO0+XGIB0ReBCh6Fql6j0HZMPTy0ITsNA0mMK3GOyMrknhcrUT2pgLx4fVtB5WAEeliLckME9TSNoMOGjCrqPyh4Qpa3N05t9IA4SMy4bEoSqB0Sb1k2LdAQSPmseMHEohI3xWZALrYyv1NpnKTB2YUPbFoQ6qGzMF/tzvIbZhk7mUVFVG9A4R10srO9uzJAzR+R//Mm9AJ+D/KvnQIURmhVZGn3k6K3fFW/cFYlV35Eaj8LOjkZ4x15Ds9JmvKDzn08L6/5j1eNn9umsqPohXoCRz1dNuEQcHuZgcvpY9TZ4gKJq7wFFmrnlclqmbsbbXYPQj+95nsKWs7pYcAgrGF2C97vm6YeVg5IgiqrvtBIEcneAtOxuTm79zm1QSdvJdr2in3AEob6SdPabQ3EjHfmcx7fIHRm4I73ORe8a+e1F2ZGK8DIoZOBbkA+GgBPn4+KWMDJ306GHTkHI9oFRY6YTICoPF8npMtmIziWAK3N58sdRkFlvdfDVTp7PLcQtcJ6NKo4L1nszrWCGyGIcOdpsyp3MwPON0J0tO/o1r7U5vPubAFzDGv85cA7vnlTGQ/i9Q0a0kOjaQkBvgY/ZFi0bIKCpfjOTcmU9BLTzEwD9l++zJUfj8M42wbSmCqYxjysuZi+NAaabmegdtWc3S9S5PyELhtWMAM/I1SxaV7PI1ayuUsPI3kW23qJibqxWrN+STarV+amYXbVFQXpk04opZSgCzJUiuJvDmSMK8d4hMPMeaONOEP3Zg6/3kQiuNwGp+dlU6PPP/IFdY3HqGlx0h5wUe5P8icDJ3l0L2pUJLoYsCcJPsz+JgrRZeycNHY2tkrGGDvZHnZV42K6UK6fwhqX3uCajom0L+Fc7jlZOpDPduFi0FXPsS4zVrZijBshFjJF7adyKeZetSbUUlopBohXzkllJWDFLAIggRxeYoKor3jyqTvo1bsdWEhmRwUSq+eRd7CyQRVwdEdsJz6PDdmIg1fKYiKwebCguNCz67CiKukShVVTDra63PHY8sdCbHcft8jhul8exgJ7AK7r5JWiXxwmWxwPCFkG2QGhSUEfK4CoqBrcFiqkLqbXW1RlSMwbWqH8Ny+EoGwctw02vuxxWPlL2A1EQCusMygbG/oHn3qMPcq3DxLKP1c9/7JO/cOldv/7BL3jngWHFrs/+5nd9/p89/exPfdo7r7USuYftY/W3P/29n//Vz/z6hz7jndfayVv94sc+/vCvfeC//tTnsQugtpxcsZiZMSQ+ZW+LrYHz03Sf5PZJXvUcZMXUKcUehIr1tT5wYaJfcGwxdSwe+3L38BCY+5XbPe3xsQdWmo+PBcCGXh3sBZ0QwLAJPgr8EdZBefWwuPaY2Zmab89MMtDJmelmFiUsMyyz/FOlT/Osd77s4whANDzYn/750tOPqy/553lWH2chHd6DoVeC0iQ9X18gxVXzR5nY7NEmtNvXP7a3bE9ON57Z3Lh7Js7DOfwBB+BUbNplCh7p2ZG2eT57OPZ9+K7P+g4Gr3ErUfqAWWLVdobyh0QzfOxhRAMWbyU4Ppc4/EmNWITcQRdusfSUZQ2gxR/95k//eHIruXDtgvcAzHJrcBcazJ6a3jiP+2uIyQECDRkJj06MQTflOfd8UgWVbn6fbT/7ew3K4Ih9BRm5lG5JIaBgVX4S1WHe4wmwujz57urW4FRB1Mb7sP2gnUl8QlI5eroeMAzQBXnBI04h0RyKPZ/ySOyRQDOgehcwC0m1TMyCDQtvxZ+jNWbBtu8Hd6KyBt5ScqA8YDavdGwBqSaKVOgQ++2uMWHQ9wj9GykrTIvTVrbaXZachoV4OO7BvjfTBeQLPAouHAr4loGTCcF1QYnNhMcDYMpmNV+vSt+hb7fom+qO8N9ebj1ft0JSt0LuGmEJMbRfeUfbClVAkMOmjZFz5Gx2gFSabg7EzDDKf1scYtFAmraLYDmGz45CrP7f8POFNtr39jLSqoKmvu04oZg8O2vARLiaXE55VmNfuU9LCgkt6GO+kCvEukVEUpGiBiYzgYc3Rv/5br8WKbOR5+1luhq+kf66SPBfQLKQiU6u8fzbbOQiljZuQ87ulgGlBFa0BW72PdqEZMBeaw17X1wOYgqvEAe6FXmhbGuPRteAiQULla8E81vJ8mdVW4ZvGZMWEq5x2WAJRPDcmsdoae1wV8lEsiNlbz9tCuvdLllpY13R0q62b1D0ioK2OXoOt6yM92vLA/G8XXdXwUksqHZN2K3hz1I627LEliJ63BJVL8H170P1uHU/qsett2KCCWRGgLaGQNH9ozqedxdvJZotXjfAm2TtnrXzX6j5j5wYsEqs+9wAZZY6oQBTaf9FHIXTL/q1u+2szI1ftanydNzIHS251O8Cf5bNJHmnLxg1sgKCS0CsBZukfhMgmFNuKHYp33AslAGSX4LrpnwHTrEWtS6CRhI8OVY9eeboxOq6ln8yAD0CEr4DHV8jszZL5Cb9WJvIHbs0RBTuzdM57W3FjnzlinVy2v+KqoeE9r4S2hG6/yqrF6yvHlyzfc0AWGrsc5xQI6VmPO47i3nlqDR63uOPSc8HVQefPpxQ7DlyRIdvZBN5ovA7z7xmfsNn2DiiPeeIDuiI9qoVeU5XGsEhDHPZr2mdKXR+UgvuhNNABmfEChxSRAeFJDUHOzq0S8+cUPAdCwxyykXilOsdpJMkYiQVp/R5Sq892hPXaOD4+nBMTx2ZeRdD2aBDOMrpV2LOxbzszpWScyD6tP0g13msZPgeDqJiDEaoGQ1ZfY3JKZlreN0Fsu3b6KAl9BJKbesb4voDyQ0VXHCBd3sIR7aLvfUUiesrSRtmSVANxCZOWU17Fjd70iB28VpJRJTpQVKt9w+Jv2n3eMQMOaxhsFK7RnKmm/3ha3yMQslN3szt3kBHdpWGF5g6k/9oKJUENEohPWNRxXEJG2mBzhyhm/0Ul/RxyQEuqYzyesXQZI5knEpJXxozANzSr/XWfUee/WNNskg6Tcf2byO/B/NtRTcJSeFUIRJAXC48zdZA1R//9+ABYmlhDH3Yf+A4w9PMEl3kiA+AcbRYxkqciN2KbhJyaepVfbhBdhxC1l0Rnah+gHyJI7+GTDQCWzh3TLxDJDDopz9/xRMONKaeVPVb3FFox5J9/AZ3LGiHdabqV7gDXa0PszOsnuaO1MGQr3paaaUTufY4yPZbPutIiBYKhYQ1Xo6TqxTGkZNLBSnfCcataT6VCi/Sq9PqI21m9XFsILAIYvQNP+xzjxKKMxV9NtVthNrtOOjU44jdV87+DsB3XrLKuFB0ESkz4PnPgw82ISeHFuS8m0NLdm5ZxLwpf02u9+s+Jyj577+AG5kF51y4jkgXC8OrXSdEzS/vK+8q4hMfTrkcorGTJVIuz1SAnu6GvtRS3OK713E39DdzN6Qb3Q1DeIkad4OnFD3GnQO4G2K5G+KOuyFp3Q1p190QZfKpBExIdv6ViPJZ1YJjh9Tqf7+y64fNN1UATFhe46UY+TvRfSL5L0JRSCVyUYTORaEcvKRxUvRaJ4X/l3VS+K2Twm+dFL4g7ps7KWI5KWJC+DtOCn9TJwWy9sa9aSdFx7MQIoKQSFJp2sWQdF0MilhmPxX5c53kzFi51HG9qEunY8r5bZw1GJh9N2ODVqMywzbklUoq2c2XnJQyqHaySkMGdRfK3KJF1ScpmsH+sEW9Y05ZlaNNEj7rzkCGLJv+mJxzYjLealWkwjLaRv0fSwgRtRLmM95mP28r+mXQ2s19DiHiFOJJs7YYkixdAI0dcVsGWDvxtTjIeSuFA35WHKTlLKZmGL09xGoxk83UiSS2qUSSv8Mcoi+017vWXC/W9aBp0QPT6khXAt/E6JDjVx2JX1XXIWJg0CAGBi3ZIhEDQGUVA5ItBkrdGuDVGgARYEaVzXJba1QRno8DXmB1AZx4kdcLuy3II68XoopkQ5HV+tgTz7ezG75fqb//WASwM1OvHPKOi7B2PLqu6gAXLb9MSA9XaA05s7tarX/ouIBp5ZB70Gt8q7TSAzEixLKGCFzC4ubwoj0aW4muKXZ1sPQXa7setkMsvhhzdviEQjEZGHBaJvoSTZj/l1Cpun6XOFrr1w1HdAwDruWqW1yZC9nluxj6DaqPeu7qnXTTNjsVNFhT1/IkO5BC8UnXW67bwCIcrg12O0Qlt9QQKyVfYjxmNASY9lhpVMNMNLuvUjE0eVI8san2J0OJKU6XxJrrMBOewjUkYWEcuXuRrOAvd1bMwj+Dwmd/HvrpmcaClgIicM5oF06GoKx0Gbn45SSF8+aU14JNpr6KnqONl10RApzo+RLrQLzWSLpBzC1RsCgRQjhZfdxGlETcUL1GP6OQVgaFN+3qpALlmIYrWtjHSiDNKvCfmnfXDomVNqyw2c2ev/GwEIdFTQpwxEdU8f5jktOSGXbZ88kkBzg3we4CsR+TFdcvRNlvBiC2zfrLaJtExyzkH9zsacQKKNXFEE2KH3h4j4fHGvnNqXSMwTDE5yc3+xGidIhTFTg+BLUod0Oj4zU+RrM+LPIEANV0ug2Vqsami9R0kZpuFOx0dc3qp6mkCJnJ2ZMRw8rVNzKJSyNFWlF1uEwW7ahtJ+kNBLK9j3gWfotcQ+gVJ5Wu9T92AxuGOlq0iSJbyjdhx+tRVjerbrJrjrlohlIsFhQuQsMbpOx9tld5L4l4BNzvjXSsxZg9EKNp9h402rGMxkg7NtWg1W+1YyUa6xiUD6NjteUknKuj9RoJUGFNMryEYr30LceqJ0Biclz0XD3Rbg2kpJQWjIrmnwhHoTS2wd8ojdnOjQ8zLdK1ywrIAJr7oXMScdRvL6WU0BjlonRtwJyZVro24cI/mZKuvU510Fa8VtrI4AIuhRjabNZWx1d1vLYMDCprAKPYLSR+s+9OAv9M73ThXw7sjzIrKCO++rOf+PUPfu5/+5k/+IZTdHKt/tkfXL36ez//Lz/9294pDEyr/+bHPvCRy09+6kf/9kN0h/zqH77zj/7gLx794nP2c80chnzdgtkO5gNY/cSv/vJ//KWf+/FfXz1tLvbVVz1qPvpv+96f+InH/v1v/sC/OHMaJ8lZ0D0w4oHp1IHScl93YMAD+1MHBvJGTB8Y88DB1IHA+BUAYryK+ubxas8CG6v+o6esXkP7G61usb+91R/79f/tzy8+96t/9n8/bdfoXuF898vqD/7Iv/uDh//NP/n2L3kPFYO/zEn9v8xJ6V/ipOwUaZUQwXWPK93kca27WhGcX1189HqX1AXRmD0hC0JQypkRg0aOYAZ4r7arr7vejke79/uzz/+vn/u+P/2+H99+iqkLTEd17mf/m+zkpmvy3OzRDU/dX2dWBKvjCzi0vYf5z17BXc29sKvAruwdQBXCkTyNi6kSWV1JvUJJ6hVK4vlBkoSAxZhzAEsfTdsll0YiGhNzRHWzsvUcApFHYzkFX8BLtRFIlihrLivAGXOA21tLVt6dvBJxx3HnWqhtxkEkrhzkToTEiUNOiACYOLe7F8tAy+3SSSJTHqi5bo/X/Zu6LhT/fNIIy4pZU2jY07dlZfsp1TusU70J4pJlDWZJEinwY76VjqsVDkIdd9fI+bgWSv+grR0DoZ2AJib4ELTDCWwhViQUQzSHy7pFJYgNmxxiakyjYBeICdaVWF5U0ZmjRTRzur/Qtvc4ylpEAoIl2XdHsqZcNjhLR4H5uAayx1Nxegdip+QJYUqgne8C2SkJbsec/faPOBF1Jb4MJ1VE6fZZMIJgIzxR9d5mD+QfnKScO6bAl/y77fFXz37Ugnp/q3rho054BbB3s0rIM1Yh4zr//kAp6n2lqCdKD440z9PcQQIxp8r+RNStSDovBtTEpMNyj1yUtyjfdUXRo90MhsNDtRrdBr/UqqdFairXZkxXFFwjS8gmUPK8Y9IwKyp/g9Kj5+nkWg72qDzauWKOZ9hlVqBICSa7UaRIMp3E+5gvvOodhQl2cDEmVOQWl3yfNffK2ct4LyCkg123BQvaWrqNXFYhV2Sptggb4M09d88CYVDxt5f+GkOLViQSZro86g9iMUZnolACQkyFMuAAZaYXIf8eX8AhXFUwlBALFAlG4zVuslb5+pG789Wlgpqs1LzaPNcdhg7+J2lT9BcrWn5Zmd9jJwse6bEnNS1iJh4CpIe0Ouah4zl3Ab61KrjbXRKuUHfJ5lrCAEF890fff4WUijHy44PqvfYVVBzJa6jL6lMYVaW2hrXuseAQ62yQBZJwsikoS4FGqBXeXKOYd3qtrhwKtr4kwbpaYQ2AuH9bq0AluHPUXK9Tt2Bj3QKxUoEqAnWyZlFdgrouDJZ4rst2ugxtO3teeKMhAcG+2OZZNGG0jAn79PzUeiArkgOBL19++0he/OE4ljOfhNi7JIbn3an0Fq3IpBIv5n+flWKP06pfmf+Irvj5D4bOQZjVKiA9JBtIDMRcimS7JqeeFgjdEaxPfhdSX9HPaaNZKEY5dM8Q7hbb0br10kxiLuiokYSkJEsG614DTiIEQ1prNIbyNhN/QO1p6ID02GcgscfUm2JSBfnj5FZ0vpQAMhz0pcSCPjjPXeocy5ysnCJIo8Ot3Jy0pXsMFYEI6aBlUJuk40WmpIXax5sLeTQvScMl+EDbpyof4NnWB0hX2dCFgiye7JUOjoTYOm6vBYdL/ILVWnp4SIJXisAxUNRVrw6dwOw4Px0x5h8g5n/Nq2P+1kR+/nPKfDqlGJezRhRg3iNIAF2pe2y9vRqM09cD7Yr/4Jr7RjH2kZOLUSaGi5fKMH/QdhbcSYWmYc4gQVFf/fSqFytovsKgObaWAY/iVsGYfWX96yjn1o8CGPFW3ObW4C3cs8d2WFgcMJHq+955xSPUnvCQAHBClvjNOUtzxGE/wLD86uDAmOXZgz93uP2r5oN45Gd+eNwHIWHqfB3kQgzdsKqeC2d01HAhuo4bKmuiTmcIpcoaN7csHFKghziMNZh1kYFCAyR0/1uElPf/FrHkDNj71TnKWPn57wZqXPcYEoUu93DQujHcW6b5w3zr/4Z1RPsduMJzRE+GdmrGXAS3A9dyuY65dNPsdiBclLtm+qjV8Db5x6+RCvC/hxb0cgHRWnghcmMy4jjgRsAUM3F5+inJdHZeRwe6NwUGH2bV+X91xY3B9AMSzvx3RhJ2Hg42+30MCizivEHM1fwXhNc9mCjtyI6BamciLPj+UQrnUUIseA9mazqFBU8dFhzGjRWIR3CLSbBpB+oda78MtRbqfZj0W7YHUO+6bJFQ2UGntgCzB+2v4Sa/0hKAS+p619j7d5hQF06yMoRX9eDIzTitDSpeo3VUs3TerUm1L+S+dDar4dq/F/qhcwF2GL2bkTF3PAC2WRyTllT+cZ9eOcWyxINX9cX6bVevEkyfs8du8n77k3spw16Ha6OTBFDhTPIzfwymqXpV1TPDyQqZv8t3JAsvc93P/aWuO/IdUvQp/Yy+LqcG336XAW+eQu+raAAmgf4l6v4y5Ws8xl9jtV/2khn5/Slt9I7E33K9eBJCOml1puIQ659A2MO2beG31b57BxYh5g0baJtN8CMuo4aHxjMbXnvwGpE0dn4/lfVI708lt3ka5fMU9NrK2fO6P1PZy0bSattBJr4CFredQT54N0fAYUeAPeFbn89wHo6pHF/AkeP2jbc0xcr5qr5E/3pKTfAqoMdyDmnudmEbyrfYNdxhyBHN0BEyZlP2XOSmzn74Kq4AC+B6V6BK0YAEhnnn8B68lwPKr0HqMZLiJCppM3BK0Sv6y8Um68QzATwfp62PlVmTiBXjcsf/gT3J6rUPFNvzb9JtoZU5ixBkuJfxrRE1kJfyjwXFrNOuZEyKY33vkCSjcj2rAJ0lyGCPB3ZyIxOX4DtKRxIji7SN6GOfuZMUd1Y9G5vF9AZbDln2xTZrKMmwiE4xwdH+hvTSJ5QAPSzd3chIXlMgIjU2c1RAdtGZSTkssN6tA2p5E1BLZQQypPqx0DzegTOslaV/Wh33xvCeVf8NEr26MbyvHDZcv+IkPIWMhhvDiyG4s5dPlaPbsB0XI+SeDe8d1YIOR0mL6aIj95d0/ry1hNVJFDTobgeIKvYPUkYxXVOqa78YTJhkXD3pQwXH/pZUAfMBde2D/n0gtek7SXRlv/MpJndyXnqSdO7W8X8SQJYnwWhL7QiHW2iOGPCIAY8YuCOsyVY9EahSfqZXzdxK7eYZWDQ9WDTLFOVbIFCHSwK/+uLjV9Q+oOKyRUj+R8HYn4YEUt6YA9Ceo0xx2bNG0FFCUZEEX6F13DfDp+wjnRkPz8yK/ZczrG7Q3GeR3HcbPjz3HO7KyI9sz/KXwqB3Jjy9XqeN9COkZmE4rqBOItfsfUouTEDRrXimOQXHA7Dp3alD5gGLlqWEYBl3ld5haYrmiN6QCRVxHQ+drdEaxc8l9DV0AKgLpTgKpS4EMKmIp8Vbn2RRLIUtORE0kqPPg4x9ew0ShDKn927uD+prg05y1CO54Qja9tnqmfOnS8gdnzlfDE6XgzeSmDg7gj/3rpFeMaJzD8tfe2EDhhhLT6yf4jUMxGuIIOI3wy44sMbM3qR67ss1RgoL1atfqr/hUT/xpfY3cO1d+VLjGps60586M5g602cSfHOmOdCgTVH4NReS53RbuoRIerqFeGUU+nxZQiR/AyESYWeOEMmvl2gtI9JfjgTJuR39LnWPL6Kd9SRI/noSpLZAzWkZtf+Un2urN38DsY9/PWIfv0PsUzOckdjHb4h9/JbYh1BkT6teTyZioA9fxD5P1rRN04xKPn1CXrfo6+u5jlFp1hEfeRuIjza5VtMM2X8Ibe0RTYmjKtMmUqZNpEybaGOmTbQx0yZSpk20MdMm2phpQwfFXWRJADEpCNyZDxNrJQyoO5JplAsTKRcmUi5MpFyYCDDnSLkw0f9v5sL8ENaV9ZpiCHNBarTyXKVlqPBIjwmhvcOLJVL0hWiZkMrVokK9Q2W6SIc9Mu2Vhb8GxNJTntI7e1RFXGRmfxyK+GKKfKgIiJULSZcftjrpEKqIXU5Hj7n+wCouSvy2r+tf73rhy15P6+5ZuvALskIhtOsiHxGInZ2gFP04AISQmGBif0guIi6UMw/YClBUDUxhxSjYnCAAJ4SIsfjLHxIvY5+0l1NHYv6wn/22VBzcAf0ZZo/bklo2kVPtkOP43D1CTONz1bYewpdV7++WvUXQExT+QzgKO9LF8WCV69VV742XTz2E6WCRwJ3o/NhOCU5DWtveRf0aoH194tZ5Bm0ByiSIEzL/X1xc3sww0OKYZaYl9961Avexw+wQ+74ywTWb7/bG2dWoxVDy64FTmNmOHNe1RBlW38/sOlRCt1PaVdj5bu+yu1auay1PXaugTdUtsKcfUhXYy8oAFY06zcPGYgP4aAAbD85DpAN0xD3MPgNSlxSOA7PPTA6n0vDvQ4ss2vN5osniyeHRe71mqpu8vcxxZX/Sx5Bv2Fq1521jsUHl0RlhxOGlxH66tqCgVX3Xz793i+NVCskga+E+JkuT3MdBlytQODWuMRv9Gr8Yh3Z4mWr2GsxWvxY6nWgraLWH3ZnJNUP5yVLl+OB3aGL41W4cUu0xT7HPIB0xgfo1fz1q+D4zi/bd6WZ3UfYpHkbX3136gVkz97DWsXCfBf2Eb46oEfVW/Lm/qXw8QYjIcfwwqylyphLvXhfbRQgFmt6jLPnMFe3XQjlth46plM5YutSeQA5M9msAV9U2qaN45kvvO9SdL9SdyP+sZvnPyp9C6gunvkcvQFy9Lzwqie+OfAKlDfS4peFXw/Js31Mo+dMB95rtKCjbM2afJJIt8Ktn+SOiZ6GQ3Wa29jQUq3Q9DXeS19JNKZbcSLI7RJlWfyL4+lRAoF3qSvEcbvRplcJnKRrFTzcPFGLR352fD+jxHR6ttjKaliCQpsPA1GID2Od0i8/gmtema7YcvIC9L2pvyvvrTu8OvwLe8d2IfjwWNrUTU0CR7neox3ysZ4Lnn9pjAGru/fSVCllZ0UYLFQunuZrUgoFAq97E7JYVfPKGgOPdSPdvgc83ct9znvjvq+UJzSdsPlUfl7fH7VGyDDmcIDLYpM60HE7EK2o/YTHkdSJAD8wCk0OOgIGUBIQ8XsME5lT8HvdZ3oRLNgTx0rWm3Bd9lieoFtaa8jzmO7h0vtaU+2x93HJ9HImnzL1t8/gU+1Rvfckv+Mr6MQ+Vfb5hJD4K9yZqis2cImObHVHnqc02PynzoBRpX/YzWCbWWUK1g7MxSCKKT/XkUfOXoSxW9CYEnAcij06upzmWXH6k6J9DeORKTejfoxzNdTXH0pfRHIuvrznGfPje5aK/ieZYf4PmGLBf3VU4kOUbJcjiiWTtI0R6A5DUUwy7QwgeNeNapHFNvppA0H9K+Sh44iAhgYInkVbEyL4MmhiKox3wCcVsIss+5QlrUtFuLoXzWWa/GCoRp1DsnKBkcxmw5yYS1QZfAsajpO0Ryh1I1rMiiBABTxSLSKR3Ji0xguMN9MnBM2Eqiyd0Qk9GVuyExsM6NNL2ILoBQGKlcLSalMOzWOqRFcawOzOAArq6emSZmMCHMwUWuj4loR+EkTBAjBKKYM3CoWFO6FCdZJBzmlaSA74RiPBw/Y1ggXwzssJMGdwLQpciff82/j5UCw9dCyuS6teJ0A7DgTEIaVv7HYFS03UUnyQtM57nlTCYad7FFHjjwgWNB3S8BKKqLG3pbY9mQLPXHvGsPfKho4bxi1mqW4o/3mXQrGOHZIGPKu/KHnqTcGPObj1xe0d7eOo9PXWsSZgolFDoWDFzl2sSTT2cEDJh2csnnGQu4cQc0TSaXMJJ1CacREPHGcJjlyna2iScpOaxBNE7CkyLpDeBsSjBIztlrpNuAoqccoZ+s0RjI5kkR0rDGtgGo9ZOAUg8FrGuNcSpQ5fWFNXWXKBX0pH6DNpXklx89gSfDRsmqiI8J2vaM789pVEBjGer663O+bY5tIrT7YiAV4/BQlB7t83qiBtBN67usbaGExtCbjl03Bim77U6btQcGNZ5QiwXExDw4EmKgh5eJI5dTmFQfhB7z/kdcQbaXDmtGMmq5VQAY5Io9XTMWUZfM0Jq9g9qDDhArD4lVAcVhBAFgZIIUeSfpvW25NIlFpxuAhRPaSvEtqoDPI6EZlOlQ8kbXh+h6frQGcSVpo8kUo2g+ARVscXr3fKMwX8bUTcoIG1aOThVBqp5UAyOXCbBWhGeMq9qmimVpDr7y84d972aK2vP27Ck+Lp19tXgjSXpRmJRIMoJdajOjA0BhkP/fuZR8+rMVU/+k494+ceUWRmAc49YziBmAi2YGZ/zaHW7m6zJ3IVjVTe2p00eKkQh1oj6S5AjIZr18DCdcpGyQ8Q5mETOVRi0lIc9bbhuIG5TDYc8wynSRaA8cEyF9bG9MQGLParL0g1k82VJ3AoWMFh6C3tkX9AfrXneUEut6VqUjcJe6YPRw4+vfvegzNqzr8fOvDyL+jzDtX+9JESyMVbo73frv+e8KQumAATQU82ZJvEJj5DFT9jMtbv6nvdd4ZQtGCNkRKoL3/MRW5kydZQQnF1ODpSc2+Kkj0U565O0yXNTJQb53RJKpuuMYu84na7fEIwZBPHcpW8H7OoLmGPATBPmv4dkNMBygJHao+0FYPF4zgozsmoEjn7dA/qRCNPbym30v90BT5Cff5lWyh34s7cGXkRgxD1A9o4wX3Fi2E7crq5MTRhPdZj8SxSH5sp6NnMjCPEz+c9xcs3HvmKdgR5MVO2a5N+tebckObukj/xFDkPoxYvkUMkfswn6BxpzE5wb0a4mlkxtmsYySzUm9pw4ijiLoGdtjYaFHggP5S1iMQi2G06qO5xrKJByNXtPwsWwsK2RsmcwSYvWLzCTVu7v+FZPFlSJtYXgTyRNAYMQe51HZhjgEHs1waHjbwpqKDDSi1JhhnnHkHQRfHdIuKkvMT7s7lgz5OdgHt+FxQR+c/dSkDmGEDcJFTji8sbhmhBrgRI7ujfoXiBr78Za1NdlelH+GP35UXNsJFKK7D3twwn+Ug/ngv8yD+dF76/m6Vzw3dO5AJ4a+/u/5+mgxHw6MTb5UAK1Jn7JP9g8HXx19/qank59g+4FsmaHalFfV0/nn7unUx8boUj2dP6Vs/bh5vcltggLbtEqjpFr7NXwCNv5CTQHhji3tzOE0ebmEEaQHPlmMdo94Yvp9Iq/6tvsd8XXCmtJcY8Fhqk0sM3nnwGKHn6RiInaXA2e2cehigh1LTH5K7BwZsEsKpoU78f6z6Vgu+60V6SBBRUALWD6HzgpfAoJaut9Evs0mn/Kz18I3ML2U/70oFZXrzuohRzUfAUYsBBeffbqlbPXzFIoqs9duCJvQ/X4P/0IEOCZ53CObc2FH/Y1Dc1ztONrgdQyb5EuJviSNcJ9LvD7dH68vmLBDsDDGXcERDxEwQOXB/kW6KwiKcE9PPA2sf73iyTjrdMubZvuvTVEtyUxeLDs22ALsyyCuqFPmmEkJ2CVXthvAaATSBKHA4ovQXr8zlG4k1g9f3GsjEsfk2BAhTOLfHMHubTUdZ70a68Bb4CEc63MXYoAyvM25j9w9Lce/Fm+NYtUInRnt+mV0sRBAqNOlCwI5eo6JwY8MejqyctyntXMb//qo7Ps9wM/JqNh9fGX/nEFJKFZy3dbuHbtMNlScvuFGHR8HlwsowlYR17tPF/2UkiJl06JQjFNXy9OAAhHrPwUOx3EA2j5tWPUecSLI9C33Y0hC1g+tLqoOore6FHQ8tjxKnCBu3CiVzByoTy+H+yy7iAXKJ06CPDox2qWSU+B3Vo4J5g4bDLNNUjiCfNI0mDM3neTv5spM51yEKkN7SRzfIVuH9NCgu5tI7ttxjefPATZT4S1joMkX+mAEw5jXowNSwJiD6UvkmomiBwCW+jsvF420g/IJOOit98RgQv5yzc/6uB8E0B8EyfwQALwUEz2wm6XXLVRXDi4kwL30aTW06BHzaGhrI5vy99I4c4W2RwQBzN27z2GuuyS0Pe+cD1oqGy1uHCJC8YexobIWfV+7WHzGhc3TP169V1EtUOXbtyvFvq8q4Y+Z9PQ52wa+lyshz5X77lgg9jFyKuVRrM/CWxOj06rc4jLonXNuOAiaX+QcC6X77xgOY7ix95X+1glJVGqfE7z0N/seQ23S37iuHU7ic2U/fPsZ2WwWGaMPknahsuk84XtHb5pTN9zJT4XpFKSfx8J52OXfm6zNLKKNX1ElMxm/saaBsUFojNCoTOw/PDWQCTjaSpzCA0HGzqCP/eu4a/dZacYilKRF0ypZIZSyQy7KA9bDTBppTobHAOtAXMcyLqOqb1Ln5N0v3820ILE8S6JxtQO+MCfmBcyyZ8OxNGXMl2s9hvuran7hmU0Y54S3+E1b6Jk2DeuzYSBH0iV0huHIpb/xn1l4AZn+FPBxINrkbmIXseYneom0TVbCYCnGxyF5/okF4lMoKgGB+GKVKI4oBPYrUMPLjpCljb5j9BK8NNQWBOmEb5ApwKYP6U9u5s3adA2c5OlLqi5fXhb5DXLMypOVJ8MjLxRYKVkUjrT7SFecWdNqAwFSY+KkXWe9h8FjRs02OWi5z0NN6myo+nJz2mZETrBUFsFeQxcurlpM/rAvfLiP/2IkgPy73CQW3HukVrKIihnKr6WS0oYwFxaMZy2gOlUyHCvDhA6bzR4/2iZ7KboLkkA/I4MHBOCfHCRU+PNdzJwSUcGbsMhs80hkoHzNpWBY1JERG3gO+kPI4tfrngj2qLnSAM7DfDRc1eaBhDzHUXCw+xaoJStvCHy6QDMAkcTALhm6FRU0Q6A8jtOIt+p9V2phfDQ1c7SuEtIBQDRlERY3cCJxhETbrPug2VaxSc4CEbHzFfSO3G8esVJCpKcrIJjRJ1wA86uO4vecWFpI90FF6acI51D5JMOxSAV0tOTHwSQKoF5D5U+QiJGfBGj5ikqrSxwkiWpHIaRYLowp55//xXOyuw2QXXxx+2d/1X8MDupzuLL8/Yn/2ObxvLvigDKbkLF0kmpcZmecJns4e8ImxaHC5DD/VWOlc8KVmjfEeeTTflMIJNcOLBQMArZ0OHLxyw71hav+Tzvsbt0Fy4wYVgkspIFQooQQfT6Ex6DRrbwRUYcW9DmGAZtjuGyrrxbjc7tC+7zC47mEBg/MS2TiuCll8Cmbk3xom0i/Vlhx6SIm4Qqoc0xXMZKq8Juut9rL6inVKpQS08GU1BgJhLCXVlLbSCSreWXdT4vf83O2oP6YRg+8WnHDVc7AGlUraKMs5gfi3LI+dFmu4dKc3XrlzctXirl6Jq4oKjNOUxPY2av+cqOY7qMCYG1jSC/kxBQKTlzumVaykUJdbkkp4h5lg3zKD1egUJO8NZgmNYw3OPauEk66zVhp8A5tekyjmu5EcrWWkmUoAN3U9k6oD32PoC73DKrAg4eTmgX7W2c0KL4q0EQckLTdSuBX2nykAJxRMsCFElwHMzilrdQjRkW9QBHk2L6FjneVyT6sFuu3WWJ2hSQRZUXd0Z6FCOJVGS3hQsCzWZ/GPipEngk/UUWips8KzQeZ+h0JX15Dmvu8IEiYh2qc75OaR3dSB3tWCT+uZp2LMzqEISLCQ2qoWP5oLw26cfSlhM+FqtYGcnoTsQrRh9jRd2MJqYEOqljTrezKWXqCGDbUsbISe11chkfYN+oi9pbV1QnYYZUQKkAOIa0FGZuQ1xfS5GpiE6KDPEhuWPdggQIneydIWU8mUxb5z7UcE1EIhRR96hViAAJFm1MEFwUoSJodZoUkrR0YopSWNSqlBMx2KAXNavAdigDsZTlk2ZSxrIVV/frC9daU24V4cIyyFJ+1/cSEUqwyX7h2KxU+8hyycVAUKttyHFypxOHddD/JisHXtBAQWJXaicBCRRqDVGtThOg+v861kBdmQmHN15hYN+tO8j1y7bxhNPwXGKk/TBrEYrqfbjq+5qroja8avbfAso4tV6H3U38uloSkwiXs7e6gJm9vbcoQkkBKQfMISonYIPnP+3XuzxpAvBZ+k6pLn+7KJ58ZTiwLlqoVQtHBf4YIhTmAIOiksKd14Tb7tjikpQqYhAZyJTkkaKfCvQOdgDaiQDa4j1gh14Q6nBBTgchCUBEhaCMW2qEjnOKxjFxsiBr3KehC05SkH82L4fvXsG75YqYrUlWHwY6kOvhvRMXnlueuPZ4iY7yFdHzAOa6XPYsyjHFvF/nAZiRcVaKeXiFkGpxhgMhZawi8jEXmriWNEst2J1uoecHlQ143xYghpG0Z0bqq4HUDMVvX4fp9Y3hk9U9j9ifs18OH15dfuQcNs++2Ht4dYF7z559Yfbh1fSRc/ghveB22PbCBR2H/csXeDoudeHcuXO3eV5rS8BKsKGTzlpEK3YzmIOtWwQfRrSCmc72ZGLVP1ObUAdNbgpwPxNvHTFrZZ5aNGui8rYaYoL5dOAPOustyjnGnA67udjOXJAGMYZml8caZbWZkMhMSATCSziiNWYtBy9BcsUecQgm6QkLgcouOT52HCPO4TGUYmkddI8p3ebYLAbSFBxYhL1htOi1ibQ9hkuHtapWCLxehKnQxcLiBpwivluhEProoH0yV3PQ5tJGcApRRsj28WVa1r4kFtZB0iouLD1wtkfyO4Q1675N3y8FteL944EDWlpHXpZHHPGrTKNuuGYmuFKgh2YPMVXAnJYX/LcpVGkOuNQ1Zd1WcTMhY4xA8k5PC6gCfIzuzRg4F2kKwwQdfAa8CRAA7kQXPPjTqcaL95C/u5+w4igyQSN9R9rhcU0bTbS8sWPLEU+sr5YQuIKBFa5PQA0iGBjuMQzqxi9GTXCj+sk6rUGe/QZp1Kf3yTmpe/RudogwNQHMa3gHTXj+2wEnsvx38Pl44DJ6Aj2AKxERPwSV2hN9sYfApL69Cb5c78VQC356v6unfGBuovx51bt6Iai/25dnFEWxmeBKHSMKbwyfD28Lnwy0fTG6LXwukMn3WMRVAfe/YIHzp3xtn7Xjr7rtp2z7MXfMVdt+3G0/Y9vvc9vP2fYT7prvsWt+hiv9270vuH2P275r3L7J+1fR7d4X3XnX7Lwr9f1t+ym3fdbKeNVtX7DtZ4KMUQrpgARqhOoJF2cBSMACHPx8Eo3wItKIqysKJT1PdBbe1quYW61UHjsUl3sBJIDO5rcRwzecqDWrj9aBITvmOV/L6md9fX8G0GYH/2Ub2eNjxqmVLPsPsVxFNnvEndB1vDF0DXzRJxiVbkPX2LeIXU3ounBUpBtD1xRl8FxuoCehd0JfdsGdzjMV4YF7s/Jc/ukdWtju0bdbuCC1P7dMELeOxZkawiqPXVbhbp2wzEzsOm4NugW/hq88R/miXhOwvh9/3uIC1jYS2Wu9aLdYniBnLmDylJ9/f0Nqy7lhNSA8nldzL7dd5DG/RehFrumjmv31KvxaT3/HR/SEoppX8dMMqldX8WI+i0MArY6qZy00e9mnArNd+Bl7o5/yNXdd9dF30P6ZJEewBvyO37viIVjpQWzunH250fNu43iQuTPtCh/19f2KL8JtTNpX7D4/G+T/UIw1FymKdg3BWDjEvmClrW6zPX9sfffT+PKBd31EvgNrrqx2G3SiX/VD7ka/Eka/Yjdp0v7FHIIG/rlQdLaO7JiQgGqJAS4GPeBdD5pwPvyxMLo64fyPwBVU/fYnr3iOMYIwbk8+y5fMjCZFmVm68jBG5NLywD5p7+UJvJwnj5Oer2JYxPrMQdzOHNIBiLlCSBrZ1UK6CsKJSz3kzGSXP6bIrpXm8KKFxmwNhJJUn7M/9C79HcR7KZ/XmwydG8fPmFWJBytO9hjeHs+5RLjYcNgVysxLLUWqHhndBZjPyJbIHKxUpNiR+eG4orJKQQA3Oolvx19DJyUDdHCWT+NytZrJ3uXCujYC+LvYdktQ5aJ4zNM/xmXIu35sb44RvYlE1n16yMg6J0Cy+NPozr8kRm2X55DLmz+PK5DNUe/Zw5QCAL3IoRE9lyeqJ3L446t3psD3nE2po+s56Sjx5T6ZvzMyQy3NuIaXfo1f/dt3XKHANePFu21HHwtzv3o/9+8CVIDyXBUDJ371I++44iLKkeKqxJf51Q9xv+pkTRDl77SWz3+DhnracIloXTL/crB1hgs88R7nH2KQpcg/FxATTsPRvVjme7Wp3kbT9r36csAMy+Xgo0Ht9boC9qTPBYyw3eR91Id/ipGSChHQ6iyu9Wde9aHv+IgIxOxuH/InLky3HDzpN3xC6lYOf08DDG+8rnst+Cquq5wEXfeZYP11W9LhT8Mye76bA9DczX6wmTD/DRxxrd54obmuyxGADC2d5kP2auXP5A8zEnDNk4e+9ki0p9M8+4KKck3kv9VjAe7B8CrVMbw6TOnLk+CeWHU2RBubKU8AZbOe0owIVzvTsfcjhIOJs4oq97pCI3tRkQJ4E/IvhY5wvbRTlih6H+j9oEGFLvEDod7inhj7U+ctkKqtgr1uOIUTmAcvkCpCIKfE4bQQn+tLxazXkZ8Ii77oehNH43a7tyQvwYJ4zeY1OUeCHUgrm/J/DMe9ueRLGyOvuuunlRGPNAuQhNuKMH9Uqcn+IkMY5uKiFHNHjaZZKRFxEleP/7kDMtoDiZo8f87Kbsn6rUpu29ek6N+hSMqKbPM9stR3c3G9KNRbiFecGLglxsUg4CTf1TJRBsRbUn2BiRM2u3zKz/8iQHi4VjIkmVb1LheEsfXDVe9tQjPLOUAJVy7+GSGi60DBZo8LYFeSwJUEVA26ZVMswB1ZrBjFIuqyUxYAVYv+kcW6TNM0l16jz+01+tzcynkez2SGrPLu/2sbHdFi1JzZoVtDNs7ssHVmh25ZqGVpzAADl4RSywjXLU1TLU1jLk2LoBa3oUQKiNWBHebsPU9eL2lVUGy+EYeg94WPkMJdQNRLRwKLmbVO1CCugYJ8DUSdAaKJ0KU/ma1YBNJKEtlju3AUb3/l3e69vk5+MxPdzElPJIdeQ6sy1C5z767aQn+3vu3qZMwtNbIlXvZzQY3AbVJUlpCiVXEdtBzsBStEXwobid6YhTIiOYQCT0gsuI6UaHz5kSI7B6V4l7ASI2HFOjAB88C6dRNWgA4awDm3PmEl0W8IqK1PWOn8ZFHv/jqFVLy9VYi4ppjvZhFA8O+zyn3bH9oxN9oxHKHdIb4O8aQGY/2IgVEoPnpkN84uTcrQ5Y6YmWkRwZOi5bOde7PzvTrVoFCqAdvSxm5l0+a/GtZxpY6LCodABcgGd3uV+jd5Q80Mfab5RpCePcrJy0IxccPp2AkORjxlbcY8k+xtAUQ4YmTjUTQCqvf4+iQRMR8K8pvFCuGrOw7lNaOOpZzDobwBMBP+VGkmtoDHTkotWEhGfgRaprPFqFZUsA4xwnJ8pczNfLffkEoBkhgxaq964zmSUltH6aGjZOwoUU2MnrUJTnPnxnNFJrKWOsFJbDPqK93eYS/QXJHbQw87WUoByGTs9tXPYtdWPGP5N4X+0ZTuNEJ8V+FMraLjYM4OWztgSLYj2EkYM9z6Kx4mWdsXs03uUF8CpA3tJRgyKuZea94iyHhVj327mSSf86qr316bJHhJzvr1JIYZ5NP2KJ3DBiFW9FYE3rJO4C3Ci9CyOcJcrqSsXboFHCd0BxLRE8e0HjtUEKZ1ZHGT2nDoEnWamZ2QxBEvN2ZuxLxy2JS86bshzXdARczsMxjZUowkdLqnyDGZL+cw4scQWYpE74PV0Rx1ReScj4s+Zva4mBFNE3WpmlcGbzDpv+q8V3vUMJZWlQObKuPnV4fB9uY1zFpVHPci2oplRi/jxtcv5buEqTNFXp85k27y3ly/fdsQPmnFV9ukvpp9bpdew8Qj7RGkd5GDhCSlYhteQFszbcMrWPb1Eu6CRBYiwCP3EgJEGIJhE9DyVCkl9bFiyi3KufaFHbX9a4TkmqZ/8RqzdFVvseO2rDLunSKQELloZosmiagjDq+2vUQKYkaiDe14ajZ20yoYQ9qJzvOw2CLlJ7GrVlKKKqQURRxqwMSblXKBHAfjrcVQlNEBcb3A6NBQ3L42ni92YETYQZDxmNT1ayTkj20IuQETbzPXSJC7YUIYtFPODefGNzhd7kAO5KCeebqzzrqRZP5yccN0vmMozBkKh9azYfGGS+P5ujCAd04VqM7WdAUK1hUomJ4Dr1eSqDOuoFiDTYpl5bCV6SzAPlNVGFgj2iscT4DW/mH8sqWuR3GDUqfmi+1w3vlQed+K1Fv0LjFUHwIu43O4zXZ3PXbgQbHdJoMnoASw1d7JrZNyKxb57GVg8YrXbFoAcVGRM9SDsNYToQict2TFliJvJWlCqMxMypyz9nh7saNY2E/h+u5gyp7OctUpF7x6SFNMY+tcOzzPwUvvhudRu7t9JTLOCPWT7MwKUTFrHrt2h63lMCRM72RGHF5AvynWdFHqkb0zo7BttFIJyTmaqjXE7wSSpa+p/FzW1H6/nbp8rncspBldMPnHPa6g2NadPzB7ONDnmE4y0pT1hLDpya/eo4Iy7MaeK/o8GN3IvUWbsbiNWV4hpa+dwjJD3qB964TEMck0yTUaNjHKYqaJHA8BZpqkyMgQ62Yav51pGLpItQwZOoJbLsWd5JZmmn5D2s6ZJgMhnptpbBszzQ2KhqWaG8niFhU33KZojZiAE8w0kWYazqLzmBoc8hTW38ytTJMsnJ38PrcIAZehgwjPaxYbavrCLAaCUxckEIed70RQc6nDe2XKUYBKkODalJ/mJg+YNbLrveoYgxi/5d/NLPHkRJEcH6f1xcL2jAD4tIRQNJx3zT9IsFevGp7onBC5E3rVFkC8rnnHcG7YnGuHSrpQiScLSEJrlO5S5UfFyt4dU+oldZz7CebHABlxUafNiFT4Z0EQaynseB99gdMiJTeUSvFiImYNowyr3t1ihcCQFIn1yp80ee0j6KnXflaq1eUfo4c1hbMDyDFakpc5ql5eLR45hx4bI44bZbprIFdQgHkl0e0hjlNjebg4DkQ2CytbwM4+Eg4Hq4PTHM39h0+ZOeuvg1BqFRJpFeKJVyVd9aGu4ykjx1EBfjAIBqSPczw8Agyn++UBTa177zlqcwz9KFkoZnKy2D3vobEtbHMPY7B9jLJgexrhY8XsGXtpD9j7Yt/22sRPUCjzZTNQMJAJosBqlLTVoEqYfeNIYXU80aF+kVzqDH8BJ0JC5oTIMSck08wJkZNLHVEudUAqYUd/ANylo/J2dABuKMJU4x251btFW2+41fsmzDE9a4i6UzEV30wLCiuZk2cl+9mgpk+E3YXOFAipRhBXT76mGOl6PTqx8lWwJb7VDHr7uH88rE00DFMP0nVfJYcpDaUxyty0yYkqO2a+nuPjQYbD7mqHLx4ckP6vott5/yIeq3XbU2V6p4ag5VFAzaB0SArgpDr3nR9xVHPT3xhnZcEjUDnHQCTeAQwCt14PkjBGfO5S7Gdwu7VUDLgVBpahuHr6sovT271XK9I0Lys5d3I5VMyT48nMuNdZy2is/j6H581pu1YDAU3sDbAn+ap/VHoPFB5I7Z7vSWAlJAMsoLXRWgHZOq+6+Ive20p+HEWOMgMMn7Zd9gKeuNm79MG9cMwDcgv+LPvlqESDur8i84Mm3Usf+J3okINE9hkZAFQ34G0nTDVpLu9teilJkXiLosrzO+faQTd57/sgWGsJsarOPFC96mSFmIarVGW9FUS1pCWwpvkZYHqqV6FFYCjnmmvTg4QCfz18yyf/gQXg7RrH8NqfOF699oFGi3OJzijhnBiKQZChhg65pGG3eonEy+0I7xD4nMIZiUlv1mU5aHziavLBY7Sqala9G4gDppxd9ar9iydEPmYt/4qTVXSMelw5HPmKwjAJSa5Z5uroDVVMRkVxTHxcZC2sZ+JTpqqrQLihAtkPBL7v5sSWyNlzDg/Jsjjayki3ERqU4cHh5DJti2v+OdHkYajp7MqrXzl/RQOTjfY/7wghmzXvV3uRf/ZtGy7iv+xFnB/5ZY/JNrvTJ9bd6d+0KQtdEpgzzhvsCExqhugGR+bXcgY2TwOJ6xBHhEPfzkxtLnlUsJjFrFJHLEmi1P1yYLYXHYU0BG4iZ3lEPZx9DOcyn8evI3LiUaEDYgLryKsBimETQfILN8ZHLhOVY5lfo1pEqUJsuXL0+bvu0VjIAs47PIeckA3q6EeUdSbXLlUuqlPHSma8Ix9DC1YgmH2zkkDv287ZRW+f+J9pcHE+iSXwlBwauZQJ0NtmOr16xzvPpUdh51RnbYv8NJxOiugBc3gW6XHt79WRggcsGlr0jh+rIF/+oPtA7lEsrsbkbpeyas23jwxIsaQk4wnNi7rYThFIhVZUneHUsFYEgr2FoYSqFJhZOuYVnTwfbiINeZNR3GordJh4hOlrM92de6qNlUVOEkbxAGthGMjBJThoN70gK9ucDaaVMl0tLpT9Swg5YCu4VPoKOZMNJyj6bxJxgnUh3hF9ztwba/mPBiKWGeqEQ4vjtgeml2D2YP5lc2F+DKXffk7mFJQ6mDw6HVZALFbl24xNqGHueAwNGJ5uWH4qpNkxnaoH5uzV53tvcrPgkLOgh1kwAaPyqk1/Z0t+nH7oUhm181Tcneg8TIOAIL/cNJiuYhq8V0yQq/17u9Pg0Kay5FL5VcyEhXeZJM73WLm9Nx6bmhB1lekZka+7V1etmm/mQlqo3349MwE0o/+Hsw6attjULvg1jEVNWwR7q6ff/RFBdblFGFD1rPaZD/QZt+XJl6638qrbiVHz6j+0ZTmiofZx92IZvTiLKLYFcM0rWz1Xnw3HHL7QXSLhFX+CUZcwluZ67e3W7h4pG5M/Ks3CHBP/VkzRLnlg1Jww9uqLOBsGVF6f0h4qS00K58/lGQXRTcJ2cyZXlZszau5oHM9WcY3kLuGq5ZrUaoKF9BcDqT+sdMh3FCq9380bNdmIuWMd7OIWmj9cKF4597f3KalSNrx/SN9uEShjd5NYEThAGNgeJw3NSJW77AoaQXGbXSF0pcvfcNkVCNNynWyLGwDb8iIQJ04gThx+rNjHGVjv/FbYRw5bxJfsjz3HWzTyzTKkWl186YrjQ5llcLV6N3dIWMg60ucvXNFCDTTns47mXOHtABQ1vkoVolRQ05Oot9+qebuo6azIEs6+5ALUPxYE4emo5cVlRrNFXEXbh8rk7/THblFqq81L8EeEqzdcgBdz1Wa7Cxcfv3LWP10jSzWRJVgGgqXnfBmCDjxsj3zo4dWz9ZczD5ciQg0FAwq/9VIVnoTqF/Pq1mztu3eSfzIAafmq/1AR6njZGkW06j8ydTH85FOB2ubeFBex2dJjMACe9xVy4PZtvte7eWZ/jUOIHA4hEg5BwkaO7o+NuAc99J8ETs06tZEvCM5UemvNfbATIh7V2ZybYSXHHBTtSq1Ii2jtEIA9ReRgQSJmSqHNq3SlOgjjH3aZitXZM8c5myUnCTqwi4u0DsFHjFxX/OM2XjESWg1PwhFQnxVKV/bu+njwWYY6DTo29Wn8LdRvAX/T+TrSr7acrN7OY9nF/NtFXgRNNixSvOxfaQ0utEJSd6A7lDj8Xv79QFhGxHh51XvDCQ3HtKGl+oCLtYROOi46IbJj++l9sGWjE5M2X4yR4Dsa1ZgPMHOAqc6Yot9+qjTvyttJbDy49zLTnLD/QbBLPSiPYKwQdsjSAFmT8p5CXUBaLaavhyxL6PfwoeY/7Ndue4xVyF3EENJzaAWfyOf8/8FxhkZG7khA5wHf5Lfs0b+SXgMJuP+v7zGPAlNQm6guWObSjsRJy0w/uomYeBiL8uF5723KtC4c+60ZKfFcQophsJjKY+FXz2ozYUL94ZENPJIrGRJrSiTPKQFQ7l2Ef5O0qF2AVVZT5DrEmxSI941cpgVFENaq6CRKw4ujB3YuKYoGf4qXUFMcF83WXg0u6IcCPzsz1RD1C+SJhzYq+/sdiyMufJOH8Du9j3QC+rRay6AGxosul24pSLesHC2HN3mf/c5qn7yrnpvopvFWUU2/6CDL5cj9OtKvRFsNha+KFLrjCyiSBwrEVU+ZI8vWLF9fZBb9tsn6nyGSDT4xBbA8Jcb3WpcXh2PyR8hjkDJLolYwrY2C7GHHNOI5ogmh2Wzhe6VWm0ZyMdHc+RNkwqv2SsajXupx3USl0z0TZeae0QqM6IXYweJiweIsPEVaX51+iAuwMw+Y/adUv8LJUTPbz6Je/p1Or05mlxh5lIAxdWH0BVzYqQxhcgZGxJsiknUlnwZCwY+SXXaOlCa47IgFAkXU0gnzpx50YpXAboLxMj+goHDQrtbC6ueIpAmrn/ltQkL1Ok8F06r/5A55x+/okJqjc/oeOaNV+ZsZHHLk6dXH3alf7J76f9K+/6x92PNRbyLVj/wkfPsUZoWXYhf5viHrsiz8XkGOazPk/xvMHtwaUnt249fTqV17DuypmB3UhJ7+cxD4ivE3koNkGaSFhi1aYNxaoEmGrQI2GrNczMAk0lzsFh2gudcBmsPYlD4PlAPD5VpNENdx+xaoJoitnGYgpq77XGZCfltwD0i7iY6/33Y6cLxUBq9Cd/DNtrGCbmLjGZDxoXrWfaIrD24M7jEbs8ocZvpZp9mX6WdPbOaZdDtscvrZoBbWm22h7DUsN6j+2FuPd39p1AFKjMg7c0W46pu8Twsx2zawG7jOdGEPwGk70EOf3m6CHgLr5IhtgDzfJ/DId8Ajq9vry2342FvmNeYh3okdBxDEEFJws5O266Qa/EAkO/HEoXjjgxNgA2WZ4hYRmLaIQN6iL73PaLylHq0IkSAwsA9mk9RR8uLSyl9CWr019hb018AhGuBWTaXkeIB3+XJ9F17eEcfWlx/a2iughL27/CaQH94HPWkI9DfzllY0RzwdrINshIRsBIJshE3eeVSvWzxQE/IKr1fKzF7XUlvhEt5mBsD2cU/QC/tpxq5pjcXmsSEvW6MKm+05DPk1KIjZlATK1/EM7rvqjRcYGHzdPmZ2lrMOguEyOmeFeIguP1IsnBsvFLMOghEB8RA57tjrYS8WNmIvGOlauMSQliNHk/I3Aoj9jquvOiNkZx9yXNNXtp371sEkXJ63RfonpdlvCAchEMmuVsw3SIgv/VEHCcFnYSP7rBm3RFdc7KAr1OeHdsV54CSGTEXpmT8ROIkA+IqBZE93ERkRADlBZMSAC+5YhHwp+xrIARgDXNEpK5P833Htb5NUf2J92CHmAqx4h3hGdoXZ1/gkW3VUALGFv8ArtHU/84ansBV4kVjTRkcUq8lhzWvP0qKAmyIttteQBAjJNfvzYlsHasFLCFh2AP0+LrZ2Ks+fl2182MqqI0TosBkzU9gMC3Vths2Y3knRBRS/qZTKH9YgP1fFunYtRIMVPUDhVAy0ezVdSDQ21a97COBQRXZBgGvzlrhOQxQN0ZY5TV0HicVV78KhMZAZLkVX66OtDWeOTep6jzXJuOkm5STDACgVxRNFKYRcVoot6S4sCnwbgc2q47z2rSAinriaFeBTI5qjFmMFwrvyZB12IIM1T39Tx5CZnkB0OAhpCERHzyzJ+Qkt9trf4xAdoZjK6GPOpG8W09uy0UoNhJKxPjIqRljCEe1v20B0LODB+CKI9otM7uiF2ygilSixvwdEh684FTnsgejYkbXekR0yeWtEx3vngq2NH1gT4NXAGeHPBzXuL9kwCbbg2/Qmb0ETYI8ARJsAF5jtWkZSeEk4lyXtXLZ77OsNyOq5jIrCK+MhXQbFpqf0dMpMi/3Laq9+VGQttjTS60ByC1uwUq9mk8tFulzcXm6mfb4zpMFWH85ahGG2DsGK+9CuQa97s+bG+zTxHJEmsVk/gNDcpWntgHKzMCnZs2PCsGarFbnNlvmKCITBdH8HiXecH46ndChkvLt70VhmaPQFesPaK4S0JDwHnyeRv6/UVTNA9zsRkY9StwGyWjy5x2m9MSD8KQPiDmEz9rjBFxzxaOytatRcw3omBvLWztDsQTsjADV8xtzLlzME5mVw5GrNIYp5BZlMZnY4CQAZHlFjeJiBMWcGAvmgYloGczZMEkYRT5kGaLE5Rq3xvBbUAkQ0ovZxbRdwGTTvcCnDQvxG4HfU5JVr8vK7k1eNc5oHLNwOn4XRgHnbN6NhG/NOzGjYqixGwSQ53G0tQhkNvhkN286NtynLkBmgPTwxXMjsjA1GQxd+TQVlZpWRRv8XMXHvdPtZg/l9pFRqaxAXVoX5bgUG8Dqx48IQm5UhtpX9s2AO7jznXXuEdHxWS8IoqasqFMXEYnuuzfxkL+SqV2xb9R9+CH8vnC92nCp3XBo7UrNY7bqgGZ75/jOM2tsFNaHXzPGFNGWjva4zILjoGHjDuxE5A6f8OF/f3Bmae+iaO0P5s2K4rrmHDpXqmpvk9PnG5o67zY2Y7uVi27TBZju33WMl3DHeDitg2yXaqnP47qxNpATMoRRzbWbAVHl73fI6O+crlPd6mQHrusfqGXPjbCu2n7L1h30cWVz1T9mqYvs9i+X2TZ8HHwfggNd7IrZcmavFdWk5LDAg4OZuSdOP3euCl2vAcQmCYhOxn3akTyJyayo8oZF3gGj7oNrFcapJ+o51/bSxDaBGCK1x5HNsL5JXB08FR9ADn/8jZ5xmdd0CMvI0Nh45JPLaTKpHTStd6DiOpkrXW1c6R22zq5YnjsT+0KOyIywdTGWtpQPK008jiCFbR1lPaKNUE3Pq9B4ayyVtLJcUVspCx0pJaaWk66yUaL2VEnWsFMmbCHdKK6XvrJR+a6X0lbvYF56sv85KiZyVEslK6cNK6TdWStSxUnbISum16jv2sUNWioCbwp36QnI1Vkq/Y6X0p62UH0daUY2mHNBKeYJvhlkpH/JrKyVSQG2dkYI3ymUHxXVawrBw7PhPEr9RmwWResq6lKDYCew8haV2eELe/2aSZOgtqV7oTJJIpYFgcJUCnTju1zMghG9GNiml8MemtfgNr4zK10wQyg0J1CFo7JPCBJnwbhDJ6AHkcjPDIJI5OP5cDcVPMYjMuIVp6pawLRSf6UUzbmHqoPi4kBlk10kvKuZOlbmF56uf7P7APNKEI0Z+2SW/jtAnEsj5FGKzECwGbEr9jUsxl3wjcJaDLQxb/txOzlCwia0QnEFTTK2Y1l+ts9wRI0zA5KbweslNYbNkkXu0s1YRjjxu3+CespB66K2Ak8eCk0tLKXBZSB2A+Ne0pHDpSIOXS0cShHfcUzpSSnqf1PEyirW8k44UAaM6YFQIL6Ft42XN9bJ2wbs2AeplDfWy9vWyRnpZU72ss52XdRZnDZqX9Ydngp2NT22WL+vz9cv6rmZJMXCe3vV+tfWpRGmbShQolWiAtEDUxF7eQfvy7irnOPGU25pVxU7Zo0OsmTB4bnISM2942vYmDN6SjmKJsKUADTQdUEgXqgnyhEiDolX96jYWZYAOMY/b2JCxo/XOtX65sPXL0ZlVpDSMt9InZ2bGlEMLHrStdNBlwPk7Bx2vjpVdoFwjGmq7VISi2AGB8jks48YzaFgbGDAGjqG3E5wAyqRv/qIFJ60Viw+pm38jqj8r3H5zMm1lA+w/Vu50ARaUJC5sGTECoO4GGQpcUhXC1eFROTtz13hrxmsA9hTJ0AydpbysM/U23FC9JJ40PIgUzB5XP2sF2iFThsn09cXnJ/lvysuygDXODbd79VXtMQR4oxcmZcbJax6Ck+bIozoTh2IbKJeI4LGBss90BA6UPeSgwLmUaqAMbaBcOjdeKlI3UIYYKMPrWodWxOxysTRtENrOvFi6VIZTanGwyXdigvg9VHDB7bHB/OAoKcguBDfkyFVZvCF0LaAWDXXIEl7pEQV8R4cXy5GWKgsl1TTtCpNipHAy5roRIYxLzkguFvCxQGkrq/G8M+kmxY7Do76T2pyXNGx/UqZw4eHpHLNBfMuGhCseOmNulZlJOYNDtyAjYotVPFzDkt6Gqflix0GuWvm0h7313riCHaV2t7HaqErtu9rejpPb27Ealta2dq7YBru6nisKZiBVT/6io87eZJ1JXsUhEIpDdvZx5IoSdTqwPHllKhV6Du3OVTdcN/Fs2cxVt2UzV93COGmqWNCYY62TDTlUbIklrYLNuJ7HUJ1qCiswhW3eLHWbYHfbJt2ZTc44N5Z2TNSp6U14HXshBo27bblxwRVYwQ82zHrIP2iSqIKvmEQVbJJE9TUZtAnmyDlbHs9PKJZHc6SdI0GzZjGVRAZtsi5ld51Bm/DBmD+8mG0MWtvGHLmkOXJmyqBdmjJo5zRHJpoje5ojFztz5CLOmm3myIcBRKqhdb0WNg66DlJa/r+5+/s4q67rPhg/b/dl5t7LnBkGMegOcO4VlgcLBEIIMJItzkQCEUBgmSiK49bCYmxxB/EyM5LlPkiMLOSQWrZJrDSkVVKemASciFZp1BQ7SjNylIS0SkJS5amaqClpFJu0ckNqpcGJYv/W97vWPvfcYUBKrN/zxyN9mHPued1n77XXXq/f9WEoSHGTFawLea/+OoVp6QdadKgRm1zgY1lkwolTiECCK+wAQ0qD7XUNLb1bth+Cg/ZEQ6NCiRcYkfcHw+HhE83ilhrQs8oqu1GtKlPtgd81Le0fQ06QtwE+DES2NbS0smiQwV2EeDjV8NXVUGz7/YcNEg94Ys+6g4gqYSBc5ck2vuLbDwtohwNULhsO8A8IBqja2erbDQZAklYWA1B5B2IAPocYAPX7a8QpBnr4cFbfmdEhRDDRLBqbHoZ1S4TX22suqsTKZrGQhdy0WxFTrXAOBK/dWi6TOyGmv0bKvIgYEZoiFBTV1/LGWlh4OoZJ9lbP4Va33+u13+td8b3MaCB2PgvjtX/8Tz8IxTKNYS8SaJxI6zLezEpZ5gvdy0L9nfBxVloLJxaHZ76QQlG6wSs0SlmFbPwO8CccvuXRA0lh+BvBo9KAX+gZFQks3J8GD8mvb8wazQJqR+X3C1X7fSTc09K3HEiKB5LSAYY0iRC7H2FMCJV5zdun4EFHwn0AywF658axU48MT36xIO+TF0fDRwYfPTA8+VPf+ndf9x9hHfj08K/LmjCUPiub+G9lUjxBFOkAIVpRhkKiwC7eJto5MytspHbVghV+ZdZ6BkyuIiOzL5FfyWIiJfgMb9eYyaoVTGmaojANkUjnHE0A0085FCLEI3Wvsuonhv/paf3VLkfNCgIzynh/xgixppcGkgWaK2G1LgtWbYZpP17lhIWAoOS6cEXEcyOcoaQBpyUNOMVGJBlhI+C2JcV1KWnIXCmDd1kJdFkAv5Qwh/fpQrVbk37v1/VqJxQLGPBLiF29Q5+/Th91DzY3+xN8SrhNs4Q/rOeO4oPkMcd8lyOwKjiO/YsAesZKhhLN8ve434r/J6x4YlRCxKe8J771api+CcdLAz56oQQDfsAjK/FnjQuuK0FMKEESiu2A1Tg/GvjBo/yfYD0I2VrPMG6ZI/Xb2yDRrs7vcES6YxHrZgR83qiNzxu18XmjDnzeKIfPG+XweaMMnzdSfF5XeCd9fPJQTPza9KK//yGG7/iixQU+S4JOuv8OPgFHOoTe6QfpwJFzPwDVijj3/M97nCjYw6F+RjR88AlxRw77ik0VKYpSQU5W/s5HkXDFqO+pEE+vhLK0IdPCys2y1oBDnRTYyZltlpQtLbdhQgNSYpDPGDnAIgM7LwD8DzH/M9UL3lBzmOSFWQU/CERUrLgaQag3o3sbsLpkdYB1K25QQ7c2sHeeYQ3wNuS7wfFm2K7AHSzm4JJYjrbymQ50biuUjInv6iBFjPxlFCgg6RTRzCLM+5l25SvgsC7B/VBd+IRYZWAtGApty46XNdg0Zhagxp6hlis4RmET43kYmF7YWoscKi+X0lGrF2VFsT0N6Q4QNaZ5d4p5omVx0rN/48QHKGLPZr+4OKdTf+NK5sCedeHbdvbP/WlQ5ZEWTPA2Wr1cuCzkq1zes5VXDSzVm+DgcI05G++M1yMafabrtfg3DUk0FPgsXUKPUeK1mOgRrssWeg6EuZEUcpCZIB4e7LWXXMuGSFmKduzjYpVP3z8er65UJhENFj7a/lhhC4xWHjDO32/JlPHt6mOuNkMkBzP+9x4tL00SAfq3BnVi9bl1vxbXUUKFUQGrR/tRxfajmkWiXxa31+2hhGUWzeruOgN1k2nBopy2sU7b8rAv9suKro0y7unz37Qh5K+z5/O/LnPud4TyyRCFDU3+2AsAC5X5feGpFygjF0RUlaG7qD+p3sT/POTpjmuaYJTty9yTNGo7dxPOZo9j9XcsHpO+bg/b9oiBXR3z28Bj4VEmhDKCO8f8CGKWsFarpxkVHpAUhrSDktz9nl5QZjuQF3CAx9LD/1Q/w2e3pkfsZwjXMDv7XmTPrQ7v1zY9rLm+x9nEm/1nfH3hPdq4bZWX/Uw6t7KQKi5bnLCCO8gDR9PqnkYXGWZESR8lJrSasJUHRvHARplX6PSDMU1nnyHukc7x+G5VrrpdGYiIyUI9LZYDjf/cZ8IOGCFLAnfyQxbtRnEf31XIEK7b5cpOxFpk6Ml24g1gUeXNN/vdHaZHTa1qBumPhKOzukM/FJnEj3ythRekX5KjhQiHaOQ9hsmeXvzTKQAorBCCKQK85st/NsUijukbYSZYbmx6qKl5A0s6yoUVFCn/udd44/vlNys5n9ffv+fxAl+fhLvwu9K2yQaajlpSYNR5Cofqs8rSEPe6W4qN2g/I08c/ZcUoEVcaIIjUN1BBn2mUYCYTUIjHWIfcNw2QpZgt9azAkoQFsTPJNN9iUGm+rq8hcXP1Hori4G+EUrgHb9cTsvCW7uF9oeJX8S1JWRGv268PWHes6IqfRgraUMq9oln+EAE/g+wBXLIUY54XJSVIAkcs9/is55KskO8nGttKrTesWRxMv+xI9bRU76KB03GtX8L6ysiiXLSaIXiyN4jIV+6JZWZ5usRZhIlJUFVMArH5GrA3cb4ihiDFureG8BzYE4cfEBAiOvyGiM74S7q8WLIy0hfo8ynzC1xtbV9FvJJKkcU2Qifz5CwMNgdhdTRwVSWO+fncMIfXL13RG3iBQXGEFvuA1R4FdQoapbJPN/fr5l5N9XoYxEF+x+1h2gbAD9uCCHxSEAZDj/XmAlrxC3kRT34dfEL+eB+s/2r8rzXU1/DnTUBsFvhGOXjrD0kT1Iylj3Jx5lmecGgQ5S26s60osaKXm8xOE9QxytOh9M5PBsTB10KqVKT3xa9otVRCz1YNBfdhPXnATk50nDzk69nDvp1GvqOdB3NBMadwOPwAovBRmpyR/stZ4cRZ6vSydZdetg1/tmcGPflxxN72lB9/hq9/0icQ8BprzVG/mbOfyYGnfZWAjrF5lAfZND7teMfVfPDJzKxY+Vs/AyANs/Ugq51b1kosUcNZINLJZ8NxedqL3mg6eeT5gxsNNNQHsg1Au4mDzdwBWoZ5KWFsdAZWeEAXDDUyaFkYLkD9FgqrDyMzKTMkIVa1FLjYxZbYCAjzFZ8TilFMJrYpFp78F79GvZr5of7+2/NN8N2rs4SWIC9J8rsp0lM6TvxNaqIrN1hpjbjYhE2l1cMsldFGbaZWvqTojFJHuCxUsVTjCCE3o1xNLdQylR7LVDKOC2Uq6eUYbeqjWKOGCQajQFNvl5fs0SqOTz/+QiYko7PbdSWDjrMhC25kZ/+bn0E2wDcnJinYWgwXhdV0LNU5slTncMYM8CrxV2ZM/55lVQREgIJRqHsjDSh88Gt87oz3iLNYKxZHdS0/oWV100oLDtKZkppxDqWIxErHpGbLaH3OZ+JE4mUx/OGpxD/1qMh/yeETMJuIv0bnAYqogUpqbZMFiDNS24vuIyeXteq0e8L4S74V9KsAQjYgyMQomJ9W0FWLGJT1N9UyGJmdSp8bVDqRJFANCNPhLzH9nHXUkHvWi3mts6Qtk99DNQD4Wdk/q83i4nHXaynttpOcztwguzzQy3vMZx46tY2rgup8al3eJNIAEQpKKL8NH7YL09V8xcd1cbe6PeVpliBNkDSkgmKHPQg2pUrl930uVxpJ6CsszDBSBMW6zapOYtUOsgVk4d2IvhgOP61NlHl4arj4aRi6eI9onAcOsBorjOEerqNR6+66yMHtZ8ipD2kudZWGM5mlw0UxjxPApZSJRklwuBki0isYXvf48LpH0J7tBl4R/hNpoPxk6CHnYjE966zf/7WDi+p7gmlGb42okPmertnTcDq2roZFIAus2eNGQebbQxs5GYhIE2bWL7UxCOv7iip7is1aVvS9SJ9WIiECLs3chPIwRSuHc9CnmANxca3VbzSXZ9t4F+Ugwc2I/T+UT+raYP4mz1YEY+GsUwjOl8GBEL2nqeXBeAUKLWlCItXfcF1mz8mk9ALtSp7PaWjKqTOb6yKvCoWziWOJEI0C9fJYqjSHDeMy6bVqd1XVbqoYKhO10UOoY0Rm54eCFGl5cC1Ax1tRDEILv2o4GUsOPP2EiGBB/IWg5rDc0kDRHXydqWgaejxLyTQNyfoiNLcAC/DyGdXRhpWP0InMNwGMJr7oM/7S72FdisyKXNpvNfpEm42sQB++EtXFneMClrfKOR9mIZmZ/CaVqB9qasIyl6J0cHez2FJbs083kA+wHKTBu4OM38fBIHdQEXFoOPBsRBxasCykvcIfYS38jr++GZrfJruQQT2FSy4c1zIgzKXXW9qPDezm6bfUK5V/W2ZiLlW9mMt0v+ZiR4y3V1Ng3LQsWDAzEUvzmffQZZPyNoUYQsURtWxM0WKDdOqOnP9y7tcHIGfkDzyBULAgKRMKID19UCgUnIEeLXVTlqwGRUlFLZyKfzfAU/xHkvLjcGwSRNVg5854kF0LLVEhWzrl8DFwHZ3xRExg2meEPLJizq86FNymyDN3WLlVsQGx1KsrjdcOfNQQ9Y6SrkXy8SlPUz4gY+rDjvn2tEVXetryaQViWW+HT1yOC1QJcnoarXZqqNUk06I6nMBiQYnFrXWRWuRRo/xZ2Ngs1dVZzLrq4OYgy5LYcA3uYhTQ+NQgdlsr478NVKMgYG5WVoUSaHjpJZd0xDlPRX156faMrj7s6Grb35+uJv+hdAUSYU1ZI7CJdKq0f9QQIToThEuWx1vqTBAuJ12XUFhxQgnst3IEtg0Etq6l9KVM7Jzv8tx9A8geVYBsV0rlnB+/HFLveBVazPSrTK941Y8vUid4OVf75BWfiKiwd1zqrTTKmm5wzD2CLz2rmlJielm+ighHlLYnlhA5zzItlf8lNh+FNtCSk/myMclbfGvC2pDxr4fWOUve4vol8a9o10xcvmcm4v+k1zx3he57ziezoEJ6iXL3pKxcWW2Xp3xVGDN9b8rPQ7dp8ojh7GnVE0UmZS5JvMHKXbeLBQf5Yu2B1gguTK8RnBVQLrRx3ENDZaObJjAHvqtWwtJK+ZfOBHLlMK5+3YdT1XRUyJ/xNyHqSledRUopqjlqTmPavVsLkZyBJUpBMiZ9xeDdxxkkO28GLLtuYHUXyblYryldNJoVswmc4NEyUIsWnCJE4CAVY8fLJ7/Lo14OND0Vsw3FALFmYu1stVoogVP5Qz8oZJCpZ3zlKQWRoLTNL/oye63+qaqRGjORqNOIeB5FhGIWTT61alFae6xkyiriehpdaujpZspdgwjJPOlbnD0otkxcn8WIIIGhFrZmX4HwfAC9lh3ysU6n8uoMksd5dMpmyoZJrHLGp9siI7NhXyt0y/8q98uB4rBnQG2Qc+P3sVpKswiziM8aKkASVX9HpFGA7poCrgl4jZiWkIciKwaAc5p+XX0P4vJNsE8t6RRMiQ64Dxb7QGuyuOrAMx3PANX+UPWzK7vdAqt+JkuyiUL9zQi5t6HiokIubhJ/OmaGRNTUOpHNwkbqbIDxU4daf5MKQHFrzdILQ/WlmVctzLxqJOaopaVm8l41eLnaRoACI3fyJoJi+ow7+1vizTwo3WsoNEWGHR1olqwbUIE2wrEhuDmTAurWDOmJ5XpiuZ64u06/BvQx2MEi1jY/0D6HetuijuQwbcrAtCkrmI36uVmHhhg3gXkxtWaaap2B4dj4lkaK8IOAhWl0vlV+B+KtklshF3MEoo2onvsp+xQslMEW+IOCfGBdrioAPB0FZV0FR8uR+k3nTqQLH2QBRa8DFJu6korwPvPGk+I4olatoZY83uEeK3RWvSkYUCRa2EbUFeYgXq92YSBQ3680O8yqzczHfvHW7fgc9/PCb3pEJqSFGqe/4yFGDMZVMT62n/AEulBkFRW6ZDrKLZVP5+yyh9Jv49jKwydGESUaPxEOAzsZoWmP0FrrfRCCmB0ty8CL7fiuUwceQYBZXUHYQiWmAMNtlWF/xbwTYoACm/2qR1zqeGIMoIMOGCRHkc3S3SCf7aP06ROeKTAcpI26HBpe02CTCe8RFwUSk2qkai72GFWM3zCBzfgCRSapa4Xt9My3pjJTWqH96zeFtz0qK6HvPM0FPmS60EeJUoW+ggp9MIqd80Yb3qVCXzBd6As6hD6Fs1NlYmI3FknRd4sGcmxBj6MaNsdFsaiJypQI45cQ7QqtIni8Q66tfBWST95DprUgZwW+JjqsyTRUTzVUhN6uGdV5upzPWmOAQvSMq9hS1alMHTcedbcGrooUdTPO6/jTEDMrVgb973Ob6rUsqP3vfAOmqurNMXObaLFSrHDC2bOvkAXe6tBRqMQPWJEm5Ng6wFIrak+hEAn3AyZMLblE1lru5Cp7G+SnJtxzapoYuNwLK1/2/S6z+5nxTdQgYl2JJE6LqBq7gCCnkktWPKCLShcR5MtgjkjwanZDrHIY6IA/vynwDnwI9miGxnYzaTgybwos4OsMwtXgyQtc9BzEnLoiywb0B/u71775dIclOf1DX4uvgdk9BOYPwQIGNfFj/CfpkU1Q1RAYwuzYmudgoHOXbGmZ4Axl5vB/mvLsd+DQgc5pcqCa9GnG13rRhCGb5pCoc5DU4p94mrdnkakilnSpo8wwFNUeqJKO9a6ZRbsMUQ3+CCLfdumYwyCm7uyAGMPI99OcEwvhBgzfYy4iW6sUsUQWi7WaF69d0B3U343wpPRTJl1Jc2+SRlUMEhcLxqmkorD/UQbf+MtgQj6ZkEWbOAk1U2AsdCvg3CHTFv4hLG44uKfu5rgKUjDR6RMW5Z6gkTGDLbPs6DXxfw5cqUzKpOaUUtPcgD1lsCOj0gOX8PKM55/7CIlVJW6TClIbzGCGQlzFROvgoRIbKEtjtTARFfNwI2PGA6TN6XyzUh8cEpYRsSgbYP0aTuJG1SlE7M4cqZEi4kWoKVjknESo4i+2ibtINwk1sILC61dZUkFDnxU5WqclHLhEGS7sRuQaYxKxZBc5q5Uhl5mBz5AsFlMG3SimFqPtIbftbkbxAwzptQnoaWRAZIAKWjsgb561FXUyJBcEHayhFMmskDV65BZCh5LGW3Sm3cKlUB2G1Wak3vGqKmVMtjQjdqhuabPrROlKQIuGl0CLhhm0qBqLnZ+5oM6IarNIHFcIsehpOLqKm1Rkli4bFeMOvRslpJVgQFbudi7qCEEJ8psQityGWeaLye5FXn67JmhCONfr2850YBuwfsAaXSCq6tAcsDWV3G2AK4fWgQ1afAjjUMTqxKf56UpNFYTJtbIFFwpVbtofHUzFTunF45XKsZCVBnOEwwSegMruJjjCipqTQx7TrYRTzfIERKOuINZXbeCnFO9mooms0bJ4Y4QPpgRjW1/PjpXFs1Uzz1bthMNJA9xiDWTbbQUcESXZqmoJaZVcu3fzaFmmAvNeshw9GCarETdl6sQYwNuRbhelXaKoYIFH7LwcjR9ghhCvaTCvTC7ZyuTK+CbV6gJxmFUgnQPNyGIuukjNKfLM0jLFzlT9sdCQA617X1GrKDl2kVYbk2jg7MA84rA71dSyNmBgUJrMwpBd/LGbI8/6DANox1BKL3c6B/304U226DQ1CT99eH8T4BxJqJV2s2xgn+m+0LvTV1+c8tL3pi/JxhKQtM63bzpZVclstGmVVn1if9ICj1CXh9LSbngZN9YZHZkP6/jXptMkuZgOLIaKtK/r4Xp6InWFuQkTIWonLYaatOizajLrn8vdbgLJ0UFVbfRqp+/0Mz8JmXhfD9pZt/G3Q8u11ez6+M1QgzQUkc1QP7AoZQVNGoHTmdfk/DFLvdt0EU8ogS9XBDuqmqECFflEoYt1b0AhixTr7g7Dv0Ms37oMFW+N7nlaWTdCBRdoi4QFeoLLJRVIWYRk+8ShbYgDUHWLFyb4c8cH6pVnfD9kRmUaqbMmdFHAIaODiW16adSwrPLO29yODrYQOFKRRQeHbn12QZcofuizPhjPLPU8V8nAoiXUVUVbaFuBhPMH7pzjbX3X5JiyFt1RjG6mUfqWOUnBJoLHfJkmVHoIFPfageJeO1Dc6wgU93KB4l4uUNzLAsU9DRRXA1G5lSKc7xcCJ6Uc6/SK0u2s1hK3SFg1KcY8R1qxN1AVPbCE1pIu1YqdqtG0Vc3coWy+1ou0RCfdRbITf5QY/1Hmjs4KXTsvdDHn2PyCjroaCyyg3WrfQfR9SJaoQotFsQrORRwy8FX0RZS489Xf13nBPS0KDDSRwp2h5WVFHtmCwhg1rZ/sLt+uK1GxDXJdOWmDi2iubCFGjxz2xZF0mHNYISbhUsFUfgpb6ZkjflblV7kOfb+8r0m/fCv+N6jVt7kWZA+UHsoe6fORftNULLdI8jICsbsrLb7KkeE5b1pLxV/lYrO0pffo07drO7dlzczucG3FnSIHHco3E8ekmdnzfDzvklbyKrbSXQhfjrTyX7ZluizEqayWg36Lb5L18w1F3vUVkIMWPYT1CL/epL5mBCE99lXvZn+WSAmyP6sF7GPxNbGYQbAVgTsNPwOE11IJfl0+o2daTDN9m6JPnTez3LH22vRdrku6CPjTlh7fWQ/d0uNnS48wKLf02Ep20a1k09ai0AUANDtKcsiMm6RklagTZxGlN988aj/pc5nIFTtTvXqQ0XOJKzVv/hnVkyGlsb9zByiiDeYOLMKfoZySIWMWfxVcdnkrPhdW/m8/CwgGg/SCR4fV8a9ssrwVMpmv8qBjlFE7bjLe315gNVrS1S3CQmrKHMSLYatkoGBdie4lGputCHex7sUMh69o6Mxy4z1iBzuYZAbQkuFAwufeLOvKgfeX3Yohhsqjqh4gDJqaBqSbZtGUeNYdSZ8X+246K34cXhqKKFqJJ/UuPcsI9zxfrHyFcQIatmJBHZtUkrwEIS6yAAXMV1m2ZpURAloqlYol+j9wLF22ocFs+fZvkSMLFRc4arLjUs93V6zXJdHO19RsL9oeloiw0hbtQmftDtM3f8iMpj8CvRIs1goSsqK0q3XnaSlCVGboOBTgUKHjUMgw8vYhveE1b7cmYqXnS0h3FO9S+m1/f0ujXVqs5Kqs/GafbOtmmdk/pbFO6aTv6o0gOkl4XfHBJkxNyNsSP9j0IgBaQkCtb5iio/tltl/m2k/i2haLDKrCV9ZVX1rF4IwkUIM0lDmt9q1+TjEYViv/1KaJVUVBOWnkRTQ95gN3bzWxsTOCz+8M+sPgtAP4sqoktcsG8OEcqpKEnVVJnoJDLG+dCTTW6XssIkZlBo0WoI6BdACu1VqfWmdJ/BtBUjpAYPhyi5aVzMntIYCc4WinOA3RuVGWBuuipV2crckwn2tzPhFXUmZuq7jFant0MvjrwUHWj6uX11xBMtRjtzciTdmEikr/gqZZ8EUbnIVL10BMbQp3IOuO6nph/tfnwDXUN6Iqu/Ohtj3kqGZldk0YZeIXSUhDDbNhAuckUAe7EaRhy4yqYKR+VXTlL5NvRGYZlZnj2PciRhhDrKp8uq2lsIQhV/Wizr9l64m57Jw2mROkoKgzBcxigFQEWuWviAo5/h6ZGGl5QuYWjYTf9rfWx9LHgtbN/gIkHqULWrqyFYB596bvKlB+FuNkljAOlay9GzVjkhEBZVevomHFBzTRIIPsCba6EDm4qkPNSTUayj6e1mQWXSZL1fQhq5dCi6wLo6scaXcLRV88FTxT5cLIYBiYjUf3x3d8DUQTs8OmqF0mwAERaIkzLlSsR81OXestJBzGQtZr1SRe9Ehoihnmfnro903oeNKE8XUtGCgcDetnq0tSrPsita1hWApjAmDXgpHGqohEWT0RZKzasdSzcJp4LU5rPWoTi2cKVgVQvAzXIYvW9U+QLNIq6zYw33vyr0ndw+EHTz3S9IePhAfh3kGC9wE5+vTBg9hEB5veAazccv7RR8S1hYOveY8N33oYh8WZ+2kePcCE7eHJP3jpP37df4RTq5ae/2vrk4NZHaTAVXKwiJGsDIzm+BFLQt16jo3Lu9fXzUa3AS4HzrdGZqPViTz86tmpyQvM6/pLwMBTS3rtrIlYj3O1BQSAwkO4SEqtN8L1GoH8jnI1wQbW0oM0LSFEnKQcMtKQxtLUW0vRF9CNQjMdzshqBzHL9APgemXy8qGBURYaWEDpv2cCCwxkHIc7pGGBUUuDsHhI54HKdZ6yOxhh2WvqLN84Xk80Jn68Dh7i5/VEddr4FDxSzxkXo5bjrpQWy2pBnmgGFrPMyJ8tso3PBFoOzoXWlfNGSjUdeZnNmEgQyut/CD3B+kyd0S5WtTDowCW3WJdAZ2sSmGWl0oBcCxOQ3JqToNEZRBNRHFTarGK171YVcKSs5+Co+JSIDTDve/D6BuKBHf5Oz+Pg1PCvPtKMTjS9tPDQMAKjzZsr6nuWdiifu61+CHbM4YWPf7oZPoIG3ubZf/c1C3Xe6R8Wal+4P711/NRhrNjmu5VRrIuvvfIEO2NdFtu7tV34kgSr8kzSptUgXxWIGPOWKAjW0lKqCVyOE8hX1Q6FeDrpIH1UjG1D/HwSbN23OsIkcQooUdqzX1YJTJCHxtIXPuWrf9XXFMJAWyZ8SAYxLPCJQQ5jqVxhgeRmaHCWEdpWuNnrcFM8Ki54uFiEI/laRU+2YXBQfcaRepALdynI5d2MkBitahQaPQOqxDTNk5dL7ihqckcxn9xRafK7ATAc3g21sfLfgnfWpNxpLy5/t/biS63FZcSytI3EZTESI9YQArTI+QERz96WRbhsFuHy39ciHHa6Td7CInwgE+zWdCRTrWsa0xdHLDnYLfRgtcO4XYylguIiJlvGcN0ozXWyuvouoRteFqwnikdgKbIbwByDysN+dFDX3YJpW6MaxJCJL5tMeFHE97zwwuxJEDacZKFNMs3Tp10BoWnlvLNkVBgzii6B2/9Eh+XQgS7fSeHnr8BItvLbKy2FJtmvFgWwhyzhMUM/CtUPapVOpz4nzO46+d3TSp/F/uufs3IcHadO/pyYGU7LHz2VY5GPGceBhdllYAXqTVSzIXJjAZckI/C6s9awhLglWbWtNaAAi5kKnLuypSojbsmgjMi6o/RZZ4n5+zThjXYTLnz3TciMQQ/SOWo2vFDVa3gpi5pUHTnkCS04l6+vK0vSFO3y1Y4gZ0XKsjj9LDXQMA0sTQAfXmgX0NN6g2Irgba8Zk+zMCNlFqgqZZTJ9KikCDlWA6yMLNfsZrJAm/MXnFFaXe6mcFX2+EXEommIkix3MjHcbvFREUNRsi85jH1EXvmszvroAVjKPs3SaRoWh9JpxaTrUQAZbj8l5xKY0g4dgFQYPYr59CiDzyr7EPfLqRdkeVWwQj68n7Mn6PWZGt4RQtwMLKA6YEyvugQQvyG9KpJHoEF5sNChytZ+y29MNNLYSTlTWZKuVTRhQibh5IVOkMOtMjb0im1ZOUbIdfcoB3qYIQWaaZuJWQfiH6hm+bf4m/U3jsRfZCoDjbaH2jZv42izgtB3VdzDLK3Ht8wvP/73wSVVwYzB5a/3rnR9xQmqkVaUq+zqcGCgFbQHiQnCM78+8rpDLPN/8ntTjBGj9QLaF5X9hxSsCiaF/wDLZaA31WBX8PKJgZPW78vNRq2SV1aIjbVJQvpsWLoJ2fday6na0iJO/a30v+ZLOGmwuCKUZSZJLAeDGikTInWc7gnY+RKvsrddPc9hJyg+JzOEmkE2vb0sRRt9EF8InR+oDc6l1xlIr+cmMzHqfUtiEvGRQlM+g/AKi8vAtMXF8ZODbgIPgN0pxmcIPS5iIhqjhVdTSUXIAcH9pRVunXnMtaH81m0oi1/hrRpBH0aocnJI2UsV9GqLFo/0TbX5T2uCn9PBMZCJ/y7EkLECFqNtIfYoNKLxr5CxEaz6lZiuHeDbQrXUqGM0tJBhhUkJ2pmeFVeo1KoOT7abYD5c9c0qtQ3ogX71x8a05CipgXQvT2oBQ+PVsIzRKOesV1mwWaK0N+qHFnJNGYSJ6ol3UzB0QKMBKfQw6QXiy5rdosIjP1FTPqWZo3BpeYgmQ3xnEon3K7g0pgfD+Iio050Oa+3v+F26oHb0tp8hYQ4ogmmgvR2oTSjQBP/MDU0+YzFf2tuh9bbB6rC370NA40HCI1NvE9sV03gD0yDQYFFQH2gn8ipcEHN0Nb+Qkikqz4L7yVorhwzeVl8lUmPHgGogcJBepd8QZOMqJHlCR3LAjaSH4O7dzD5QquboBqokoIPEKq8yhperYFQWb4P7wEcdtpMNONycoXPSd6bEmQ3P7E5h06cx1dCI5Nb1Ncumi674GBqlqJ7KKD+UaYSR8w6ohITUd6fsUxBaRhtE4CJ7ndkzMgeMRuUmljEau9T2yQ40qCPu18cZp6qGVHAj+JaIIeK3fST+NB+Jn8V0yh1YgixJAi4/izAv5NwJDArb40cOqTHTe5lzEUzAL03DIGUof30bTAqVwi2XTPVhusUAkqxPUvQS9cNTDYWQzt6cCCJawGYyxIUQ4duGOKQ9wEOeJWwEQPzpsL79T3xp+a3Mb5Ux7UtZbEUlTQP1HwK7O51EBb1veenzn3FQumBSTUpojM/z48+GTr+FB+wS4cg34cglPGm2WWWnvBJGFDWV71cfwUMidR1Uiwq0i+lWlIJOwSwnOcwDCqoRTCYVY0/UDrM7+67lsHstZwMQ3oF4krtUGB1CfwzZmZgVou/SH5oB8QS/mL90+8QhFmpm/AnDUT6gyttE3tQMh8FF73KOy0G1uica00aKnJ7ZZhiAltnW6ScFJ4npJ5WR05dWdRmNmoYbysCHDZpdmIsvabsDFlnYyVCr421nvUsFtLIqqbGcxCs/Yalx3uUz0TykqzmecOXsN+V3yJYz8I9psdT9BhtQqTwI69deDatnmUrvurAcf0oMqsM6dk3/EdwjI4Li5R9senVnB+u5e5hcOTNmeXWW24ZJjHB4X+ZzSECLG1H8Oz7Y0rXyME4Naz2nVBsUOmznvIuPMk7DDZofWb695lYxKwuvPLdgcHvUu+BlbVsgEDIwCuMpTMeVHV4ugtf61BiZxRDlPNwsZT7s38OLhuyiJW8Ra9typOrimTY4CdQ3OYzeesrceHxwV6QJ1Pr4/mmPT2hfy5UGzrItK8I+9VVr0k/jRYoFtqYV/yUGPP4xUu1ynQ4r3850EIvK9OmwhNNBc5IfxFoo831RM3PeXI6PZZ/ruTjJDSYORFmi5OVCDrSwDCgGPK/yf2VqC/ylh3/sBf2TQ54mMgiqWAXr0tefUpg5adZ5QNLhT0Yr6SG9ETD0RC13xXB7A+GBvFeN+Vj4UAH+H2dW8kgRXNRmpxBYFnWpvrFwN4/CZudZk8A4PMvrtWLEvkscVz3pox2GIX28GhMy+EiaBAN1igkpT1Qangb0eM4561ksblmjciFusSSxvuLjmbfZt9zTaSZ9M+gHNOQHMOT7mcXPGQyqWSlTkwotnFKXHr7nfstsadvxscbMZL7P8ITDdgDW9NVIV6EZEx3/sWFFqFdDw3EQ4VwAkHTEsJ2lXoFZ4owxSIr7aCIKlvnFUelXn67A9Nw5oemnIq/SbgglrtYMPP+w3+b5b5UrLf7A1zBFD/uX5fXUvWQ63Z+9ymqG+zZHRtPgIc2keQtv8e8Gmbd4xjeZw3h0mgDNVZoKyTBhlOXmWRSmselPND1BtaO5JL/E6ukERGXPFJ8zh8y9Fn/Gd/Ly3rfSvgbeEe0rU7bu4xJCcYmMXh1NORgQ9qF3u5OZAMCkHenpMplfwblSTg8ArcBnqKJOekg9dmf3XuunLylnqeleelCfeU6PNn3DqRqV972ix1C54mXd5VRupa/qL3Am7HJa69NeyrMtpkm0Oo3ISUcI6kZWpCu3NLBKuu2zgbGEdmYMLlcHZKQ3R3lbsoZ66kR/+68CgX1Xr5pwUAAZTstbJOH/sl+5BDpAYy5eCzU7/60T8p9VgPjc3JPptT6XYeUiv9GXxKH4vH1j1E7DiNofYV/mNJgoMQtdgWkYTMQKCJHRLGxy4J+heAg0DaMI7AxDzmhmDrwCYykJ8h7pTsYaQ8vEKOgdzu5LLYZXRtm1ml6FxsBCQ2qqKs6kml4B5hyoi2tjXX1zZjTkg3xn1BzXCRDmbd+ia9zUJBx61HZUALAWag8wCEKqQjGVB5QyJYftV8xVL0PHKmeIWXFnMP7HnCis+p+DLXKjRjVYLcR2DcnCp+1MBQtxtPkaeS69+8pFp+l6DFaXOxELXPlQENDvq/Uf6GEM71IN+276B0d73oaDMVIHY9ThYLw/kx7McGGVCwLTDS/ntjaftHVQpHvl1fRa5z3aWZbdhzOmi4CggjqLCmQnGvIDr2Kg+dPiQmid4nJ6xD+EqEk5pL+P4Xes/Bg50qLXQ5j7x75D0U/8To9ZZAbFyJiOsydGGmEa0C8RZn4JhaLIqJihseXKPzILh+WaBYi0BWMpszhAM6gnfouAcPTF+um7W5vqYK3xJ4H+/6PSbdenp2VD9P/0jB646A78Ixtd5qkmPvFW5eOOvpkRw7CNfQgwNEzdCAn0ng05zAJNXBMYhQD5DKSBayofzPyZSQZpQRF2sOUyYbkMC6s3DJUZAnP7dTKKi0u+tFX5wUxgawfkUU37pu/MckE70iLPhCzVyoDqO9A7TRj8wcya5GUYYr5NovUqno6q5qQQX4bL0eHx8ujxypIlMrVnxnZjfXgH2i32jBwg9wmmTIceicxHjn3wRBI80tZHVbaf8dw9NFPFj1Mh/VXRTRPou3XRUCs/QH5jVporazcQec6+fXPMR0x8YHdfUWHXZa0Nb9P/Ftf3A96GLc88Sy6eKQk2zhwlQr1C1ehsajJYZHqkiMjsJ9RHSR3TqbO2FqujnULOpd/u27cr67ylacrgOkMb6nTu+9qHvjnn7TkFE88MQMnc/R2KcJShZVXumbELfNcFfodHP9TobF/zlXW9g5HQ3AgAkHDrbOUDvk+4DrOZjIrvW031XvondJHBzk/2EP9Xfzj8dMYfFKbmvDfdak8vaJuYl3plludTdyCSwS0rGsqEqkYpGKkGm6BfQ1ySBQQEKh+mF1CO6wvRTAW67gZha01MV4zP064JFP6+HaRjXaPGXJfjCerI57EpdciiEx7ssGvksxD+IJyZ2XlZFoJZpJSKnw4dv9WTlU06Zfxdjgo8hzYsixAUVZJutC4PGOoZYKgHP4N9AyTnjyLVYy+VgoYf+2qCCmCCCl0qX5Y+Jr6TAOFW7/I7UrwTnNCZ05PPFBNuWYWd4AfJO2B6+UOGc+9+OxaSndpx9zbz3DWzkGT2jw/Q6qIQuKq6GxTOqJradwMkvN9BKKlO6uXVJ9h8Olj1FrJTGZkpz2BOa76ur6OnPo3xPdWMDh9ilGF0uGHw0eGpw6yvTPO638YYuczT+JBPaw7E6Cl5GhNwPq1eKLzi041gWCHEOp72wUwpdguT+1ooxb4FYAgvUlUsjL9GW0c0DUEu04Hj/xpUvu8t+GN8KvgH8MZ7dFF6NMPFspIQEBMXh2v4naihjPBETwEZ7ooOpl/9U/Gcvyv+TMgqqDCMTM9V+kCnD9XFJXvqhw0z+e2Cym/qN88ditO/e2JK8+3kHaC2O2f0oOGJ8POWnCMtyhxpQpK/nnOlpUWZVP/LuTgr2y99XN5I0NmaAfPRdTTwzHHT+dNXfs4Cc78/WyRpBTOCv3TdU7IQPVDXlpkv0qGDoZyLbwcS+X/JIZHH05HIfyqHRO4wSO7ITc/0jNeKf5UC0KTfip8L/0F9+zs/nOvbUkff3tXGxuuwgrxNecBhQsTPq/EYa+cHLb+orG44wyH2KIaFanrXeimB2eHh82Fkok97ZPw3fmVaHtDbeGbr7/3MDZk0HbvPVHu5S8rxW7uRCmCRPmEr7WpleOZVaNQa9XMXWQhjcH41pOE+/o8c1n1qCtcIPsvHiM+Hl9ZjI2XtpuVb3TKbnC56mbS5tlF7kJFCNGb7iOcWiSEeZepIOq/F5n3gbbp4Lkfd6134ofPtVL5X3SgzRbP70yOE4f44mDG2wEWuu8j079ExAPfL4n4Z1d4sqKvEt7UkZyJTPy/QJlg6TcTRoEPAIcRRiYnaYeiCmAITHYh5stTzDUyS7tsAKOLAXxn+sYtf+psf/3d//C9+6uCjw1f/MKlOdQwP4bYzK88gAq3o4qU9rVOuCo2i0rEMDa+ly0Um3ObMcG2R51W/4rykvqUSTTdMdxqvcz7R272Z8GFcUQMrrGm+noxo1MWTW583zmCDrna6HUUJu9RQ2WH5ZTGCmduTCQad7bmsvLB5hvacn+YHVav3ee8KVu/znEozfdzgtGcByBE69GU/bvByT1oz7UnHM8ysyzyJcZDDVxKxnDZcNhErFyOW66P32SNiN/+rV2RenvGELuUJ27PFbyjL9XUMcEnet50/m0GoZN4HWiIyM+c6X/MZsvy4aL3ip/haMNYh+MStVTkrnMJgEyn/9sx+pb4j2kQ9B05ThVWUhmGvbRX18u4inWBXegriUN/eU/gxbVpuBpbV4havHO8kTquW+8oN0Ps9k/SrVxKV1X3j0X3TebuNkPpqmYBuK5sqaTRJbeypxD8On5K8SbjCyydE1Ls1PipHbs3fXr7M7X/jX/b+K3di8o4MRfkdeEr0jrQleofaEr0jT4nf5lO+xyGmizFh1EFnZUVOlBtYSk/6+mGXamrsQThM/BPhW7Rk4G22ZDhTzYO2ak4IT5V5fjWcOfaFjg9VwK/UEDjo315D1l+R4M5778j4rHkHGkNB7+12rt/GPaU5XaOjGAgnjyhc8ohC9giFHq1sYiZm+li54bcx46YBxllZhiDn7op/JGACPhwY8V8HEJn8yprpTgaxVBg394g0G1wXlt+bKwzojKoz3Xj127nx1ktUFI0iervm0KVCnQaXIlRPo6hp8z60eaS3gy4b8BxU5G0z0bIR8j8LXdj7pYRsYe9XvP9CJkXNdD9FqPdPX3jy4SydEtVMZvErvv6HMulkptevecvmH3/r+9Mr3Z+T2WZiBCqwrXHO78tnZWj20oFp2RfrvSupTOXMCmhhP+3SX51II7ebqhm1y7vkLNHUQbVOkBm6Xw0cLETeRLqKAei7HCo/mqzmxBDmxNDaTWvQAxYuANvhH2rS9DRzTKzmGOQy+Df7gxqwPpBlMPS3uQzC15veYuYy+XqPmMHEqZepMYw9aKqQxlhdC9hUGzC1s4dygTJaMwgF3APoZV1XQ3+QRv+RolxaQTbP1bSb6fKGXX5zRwpwqN2lsUX4lJxT0DKpFZ6Q1pr3ZUbs1LR0H5xL1oYtdce2IEz9s7DH/CXfDIl2Gf+aKKwr3wZJKTal0hXJaSUlbNZyQAiWATLolFT2EdAYqMVY0luYmLHWcxZeW4NjV9pdTHRXLpG6xjM46xc9baUGMfdGWQpieLvLM2T6JVaKXlESb/n7WbJeDs2SRWvve4258r7bHFQGatZd3hSwDSJvZZ3XiSscjc6K4FZwPg51+euc6lEJOX4laO9VblQjtozV778NXr7EBsXd87nwre85pozh/faNpm6V4y8Hbd9Adbpv4MtB2zdAjnyDWgG08Gj6nW+IkHwN7Km+GuUsmUu4W1adc2Xb5GLFgLLifpUOpW2gfbxy/Vvpzp2M/i0uj6ddvlQ+AoCGlyVjAxVZQzJ+u1cv4dXvmTaxPYfhxtQduePHMwSYVZaSNx1ln+qhJlKeZQhIT0e5x7d8w19mb1isehcms7YfKtrXgraGFrkucaM0OK3U4hWV3NzQTgtujnIhQB2hppXKZC3oA1fnoldYFCI64louM41ZSaHRI592wc+gy5plzPO6mPEPf+EFq4pVprEz/V2U3vvCySl3VKPAynkNr0XTp4VQaO0bsFgsIWU17AN3qhmrdb9HE588zYbC6sGFBXQtT4yTWfE/BwBOiMx4jRxG2hOtnQrANhTc4ywEITH+wqXeTllSaniPGHYqQLA+yjoJH26UkLoDD5SB5xXoqChpcFFxotGF34GCxkkL5K+YrN8INRJo0ndSLqd82y4BW2CphUsO+U3WtT7sx7c3u+Ec6UZqDfLBHYi334ar6RKH7rrRJjPqWGayZIWR3dCXte2s03zUZzIfumWU7S6itC1qnlcaHuNqusDpu3RV60JpV0+xXF7HKt+1KjjPALZVwWuoockKdbfTn1hQO2Ax6w8v648qfgNM5gp9Umz3STHfJyxAqX3SnfVJDX1SQ58UgT97aZ9Up/eJYSF3X7lPItcniElGn+CNr0mPMvgifU3aXUpRBI8LzJdpsz/vN7oAD1BizEu3dly3EwdKeGwJvddAEyruDn1wo0+bgSoIfUmXLVtAGgshn2aPJdzwWfmy2bI9Klt2xe5GP1HYCPiNGo/w7AtXaGj1sttr1uesVofigptYt6U4IZ3dBuKDwFRNijLyJWLFRiinSFo03YsygxzFW6oIaKilB7FfS2pggL2GSNeLUHK9sdXsTaoGu9MrH5LUFPJ/HXCTq9gwcUwmO5O2Zmtk22zEkJel6yqWOsQ9VA3RvRgIddwbUP9d/6rgJV9n/Rlf8WRe9BVxcwpb6fbn7fdpX9GPJv0kVgKM/4fwRIZcVXJdr5mzfwtiQnVsmGW+FaJKZqxn/keAdJ+C9GgZFZwo8ZLY5edLQsSWxFbggCi2/ixNM4fdIDJgniakGLX+Y02Npsft4ppNfESiRQoPjouzGpNNnj3LPXk9r6ADftojlNa1rg6KEmmHcS9WmL/IOpZ7WliHEydraK5MZhkkfZbw3+W2iyrUgD4v56dSHxXscaDfC0jhTgqqYkQdicw5l2z8oxanzXLldUXDQYFymu+SnrN7U//NXj/pkdcuCivHxsNlB8uPRgd0FR1c5Oli1CuLUS8WIxnTd8u5ycSWIZXrmnM6liIygzn61m9zInSsSXo6cV86B5Pq6uRqEyKJTO5xiMPk6lXi7wqTOavEMRriSrljp7xxkAFjc1gpbBZ6ZY4yhKuZGAYLBl8Spkd6MUS9YkOYj28/0kuPt+w91Yv3HO012NRepeMjsk1fQTY90k1nQapvcPFqzM7wDllaMPfr4HQ8ROW5H5aPD8XB5HthoVSMZObOHvLwha///m9/saQh+xe++pM/X9xQQ1FJcd1Xu9Hiw1e35MVP+krc6RHuxF/3Oz5mwdv+mDPuY+SyO2RmcWXd3Czebnmxh/7PFLqKWyGRgmIzNv26ZnQUVwVP2+M6Hu/Z44/VW9owwo0NBcfrDV+//2S96amlCv4FBYFj4OVQcKyeyOw6qLfHfxzojbJGIMdWsYlDI4+TdUvFPlkXLtSH/cVy/+pwqo8lpoEHb/OaT7P+WaivYe0/PrxZxLP0Q47X9cOkGah+we4JLI74NgTKIlFE9tdhsUpQd/RqBO9oiSCmjBgSladhm4lDWACIZojiUc/WlR3yDaddF6XPO8xc4aRH5gOwRFjok/NdVtmqYHK+du2blnN+cVBb+sYgYe7aBR34kYkaBOS7BzDGN7YTASh7izB2bEBri/P1eiG6RDtK5GCtRB5nBcgPNEta0txqmz8M/ORM9Tns6+kn3elDfsf5p+z8UXf+SP784nC5paxlWmRmnlocbsvO3csYpHwR9GP23OOuCPrTeK4rgp6elMXm66HF6Jfasg3vOZ2F10v/ndb+F8er72rFZz1Tb9nRSp6q7Ri7uyFdBma2QaEwU28DRrGTyTTd7D/S2zSh+srTc017dt7SbAurFnvsKHENJKxM/iNSuNBjcSZ6LELLyOiRRRkm57tu2aDlFWTk5mfdQoI7PF8J7dB8bRsI8ZKeSVxUnq6Ab9F1Ta99W2/8y5i44ZFezeIMtWRtEl4XHu19MyRsMo9srXOZwqxod6zSq+8e5ycdT34+1P7GY/G4xlqZe77OvWTtm6XVIXlIeqQ87WukPafLjZW8u9x4F34fLTdWcd6UGyuwfbbcuAk3yTJwrY7sUm+SAFlhGiazlno/wayQNFhfT2ZhAqT+lnpjAL1jJxsDPE3Gl55eSFH71a5mFdtzXc358X8LlEZe74IYS14LEbar2WMUI7+mFjb7jW7k1/MLUXaG1HNhXpv72spTUvxXVhbpERZeIi6qZ/w3dKESGRiqjuRyYbtJj4ik/4FcfHnqW5OfrLPJb8zD34vz4hM29NOP/7eAnP1ClyPhqjb2YlfTa3/WG13ZRHAf5D7llXn5hUSfKix6gXL8C/NEjVjgPJWoTppbUhhxIaxwvqoWhnuI216R247Yu8/N0zdD1zpuS9gx+/10rwjmrDRFmiaGU1JkARq12iVW/xIdx0lZbFe/LFZnVSjfF2o1m49Fh1QoDLdJWe7Vec2KtkK6kLLZ0QWtZk2BQ44PNGNsn17Q7ONaN9DkxD22QPTUQlLUXI6rsDuaXFUXRaBZqAMnRjT1s0D+LCIjIzyzUB5XSwp1tD4WqbtQz9ZGUPOZhavDC/O0N84ulNWFg/fKvKTiZnW1IsaJz33qBS99d/yvApGhqiK1LJN+/ub/8MdFgVAYh29442M10XOqJtOk//s//MS/KG2oiWVDxBgheRHu3ak//eM/+GYRtxK3NH0Dt8rcAfLz7MWeN3xehKG//sZPfPlPvCfkonLrBjn2DUu3x5J+SGZtb3wI+B2RPfLrr/3Kz5f0kWjaha/542OyRoMu+cg/+9rv/cf/59TRr/wZM/Zzjyiwdd2qelieLTiMT9Z9jYlUhYxnF41UC0aqRSNVMUKJGe/rNnG3QzZ/sqw/tgkrLSubP1ROSxW8EdUraVSZhD4wuy2uCEfCsiELt5L/LCyt+HvEV3kP1INAj0a8geQw0DC4miPzXPEJws+BltJoDEarsfR1h40PghKaf2qhzoWn5q0Onlyon3N4odL/UcqRF8qNJmdnuXGNag/HF1qp+SlvdfD0Qh70Tug2eG5hrg79MwtVnPkNOzmVv/M0Dj4W3Oy/uDAvGZ/savtJQnzvwyIpHlT+mCqUUWTK//MLjf9ZQSgiCkerrIabGRJgWDDc86iF+YdmVFXUfLbLvCaIsqbR55kuSPUR39tgd09o2dt0qMXyDZFFYEDLj3+SS/OSBufpEAxWgTFyL/7tgHohy69WDVraSujMoBN0agfPdTX7bU1OSvuVmcyV+eMWjqIsGk1Ungg2uJVl0/5xtTbknlSGilHwo6gQaEkQrFBf7YIetR9tXuq90IXUhf1iESkRcyeg9pd0jaEg5lijYsveTVyeZfmrzq1o3upBXCAXd+nFet9YIQ3yxwHZvL5eaXal8UOi5LNo44b9aEbnU5MB6beuRqV61fQXgvifWdiKT3G8n13o4JZ9JbT05IDw+viNILlp+GBy44mmV5enySI23mAm33MDOjTPopwtRnegUVUWSiuhzZLGVWYh68bn0TSJcReWTOqjSHS4rJz6yXKzy4Z9USMLGcTPxFXZ6aJiF3ldQVdX2AUZFXzoq7/3a6LLldXOpjampxeCU/w2rMOlrbWuhGnRE8Lkqo3V6RNsWQldwgd87Y9/4YvCKj3ja3/2mvC1mpWDYzgimduF3/v5r33j1ef+wjBKwC//l/HLQvo4r4UatYxs2cfjlGl/DZw3Sg8pEGaJQfzVvgoGBUCbSYQqACJdRtV+abmqiYfaiF0Kn/tk2abV4bKM+argwkLpC380PfI7HqPeUxFanhnQ7XFsz/3tFJZZ9UFeADz1SRw+sxCL6ikNBz+m8cYB441lzVESOT8PIhiWJ2V6Ylle2BQauIv11+imugk08YT88T5Yz9dDzaqhfsfbTikmWSHXyr/tgLv16s2bxFC1kG85J2/RKHgwrzfznO2NhQ57bH2tOy2rKC3EIewEYkFhQgnvcFlhwqmEgROggDFVr+YK0au0304alV5c2ChUe/lmOXRjsuKELvTyLi2AF6ZvLCSissMpl5NvLszZjVaYAI1naRpgcmPevMSlR76DjmEP8l0BhOiv9bAOXGGmFWRZlvmRHv6nLyDko7FKCU9mjs4gUeRkMYsbNc4qX52d1dmg6H/1HTEdrIqnAh4QBvHGYyJBXK0SRB/Ycik9+h3nzOwUMOKK6xeE/mxStCZKqAX2q5oxAU8UKPbRCtrkYAmUEUUJ2nu0dCjRSxujzR51GVgmcpl1+hplYuyVrdCODLlYi9MmbPP6EnkU60nfeM9+g8uQx98o71IxOQXKbgWWABicJwOU+CvLeDTLSc9GXXhQRgSWPGnEmSdfyACMy6P2MfryaZ/kX/JJ+KBkxYdMLqe9Lxw+uDq8uMC6yeN4JgW0lirKxQVNoaPkxrvrzRW8DkTB9xT0KpyV89uZPVrQ8rO0YxPGXukrQnGQRS5u2Zddiyx6TeZvushV+oEwmy5qY9wl/OW1p26holMVjRKO1J6qNyY3YqreeMlUtb2//o53j5uq9jlIgK03b8Q34bjMWYq6N1LODdNnB1os7SCshNZ7mDYAdZyBZK1w4+g5e11SnCUeL78y7InWtyJX3vgJ+fzh4JKDcqXPg7kGyy/5jhX4jooaeFdqv8rKh5pVpQYmXdKl2ujpAWij12Gy3yzfc1Ny4yPCFUBuN90jy+epSfGPyDCu2FaHHkp7jX8XFU/sjMH5dLpxC7wMYEAuvAAkVbT4AWbTrARbOzXsxb8c4OaBbXLiRuzFePqNH0LxlK6k2PTW1zDScm5t4p1Obvli830/ndxseOAXbk3e93//9LEMHfzYr0hTD+Y6RL/6iaaRU2OF6DnK1sAq12fcK0r9HPfC1GadB/KqFWQ5JrMpo0q6NhohkryFEA8jC/pI1D4IEFniQRc4dFwLRIDw0Au02d+kxahXwM8D4hGKW3mC5eV8DKFWyUmiraiCC6KA1VBs/lHL/Al6d3LT3cDqke70oTnwQShYv1L9fYX2F2jRHaWOxo0V99AMUB+drMfcNQkzR8W2TUE1Yp/QPoTJItSQ1Y+YXKjmi4sL8L0V7d52eLWKsAuVg1uAm8r0z5lM/+xCXQSeMekpKUB6upKI9FiHiGRiVTWwd9ta9Cqq9aRwCBbqEKSFEVKWWL/W+9LC9KBKdc0VJ2wOxR+qpwfVtFJvLGxfvrEpysJJDHu0H+6CbLUR0ZeryuPWmPxq47Gh3XANeUIBN7KUUWMuxNvfXKhi7q8vVJ/yiwt1oZ5a2CDLPL1QP/r5hRV8XZoVgQsBWfDzVJ7xBehDNixMFqj+gz48tlA1t6cXKrqSkBcERmB3E65ZHvFzC9vm2zMDMMA4OXj9mFy+qnGjLaA9FJ2WelNdsJCnIWwWDLsOWqKATwb70/JDWpWnC8ykPJH4Yzd75pa/iLeEqzAc3L6p9T6OdIlE9YruH8L+y7p/EX4SsMv0rLBHdGCJC0IJWlQW9eu7KKCiIdNgmSxqmKjfOoXlT9NobZGAkQ5yntbZ6Zj0LDOoQom4k1ecSCcPjqkVJjfVwUi9u2VTOtxYobnSV37MLdkT9ItNOIJLIb4QsAyvtL28wT3rzYVN40czPVFcC17eteCeSIX8QmCuZEK6VdRgMikGE+1dzFIsQCQD9Yi63s26B6Yggit4JmcI/5yE6/n/zf6CZNP5lCK0P8r25Di8/shCcfEDCLaxwub5kwsbsRYNUcJxwFZnFqqPW+xJVeB3Nws3BRFXrWEGEGOJ1q/EG/RLz2RNPLPQuXdekvkJ33Vx5q89675WWo/vbUL44koa6RM3qDnyTPubX1qIosAi/t4y/UkFoMuVtX0rmxjWU8LcC0hZUS4q3i3X6ne+xZWZHmgtntZem6NnQIMQHuvNiECeop3VSeEFOIF7ABkGMIpum8fdQqoDmK7GsSEUMOgZCDMa4EXLpcHD21ym0Y8wpblJfIV2XvGjpxHllR7TSZTtT05o2uRnwloB5k/y1GmY9GSz+uzCphHBzK9ws3p6j+qsVkqJ9EEiIn3Wdw12hriVB2SJruKt1aS2IScUiyAw6W+Xd67kNHnLabxy5mm80pHJSpDJCnmZp/K9NCDMStHIIt/T+WQ92uixN4iJ2PFEPLxRk0nZnxnSbJEpmn7+fFejn8tfV6N6mUlNcTLpR9BJ0t+CWZQEFSVVElmJvngYClhvKjVhS9jJi5MveFqlFvgPRXxoMZ3yzEJeREBesWWu2eLEGKM5oO4ovCT1GpJswVKOHlK73GXmYBlzUCy4xUso0UtLim5bSrqNWGhYoAtgA8SWxBudiH9cfA1puFvmQfCQTI8iChmwSN3Wuhp+QF+bapG9r65tacxDyFVa35J1bXf6yl+IMtQbfyZE1VfASau/BRgcWtENDyckROKLIysYZf1Zf1QkkDrVc8gumRB/63pXzYvVY2FYLJ4ahorhnfp0cuMhkRmLU0CEDLVuLLqrBF2ynDN5VmZsHPsBQlJ28oKcnJc/aa0vSNMfSSJtqTQYFAARa4VrYpTQ9RZcrp0rDkFM+P9/OxH0VFbgihZj6iKkMpGIIygF0PrQ3iJrFrp2UlOCaoTmRtLclYcw/ay5EdoZGWxyevC7bGdSPpWs3J4jl+O4qDHtopUnhBcVNl2GqrJvPqjYofA0rdzGtdVTv28EsTHz+0bKPlhLAIZxdcJG4nbgEwqAeOvWx3SrjblPH9Mtj+nLHtOtj+muMHZD2gevQjfUkz5dALvNuwuZWObpjageJDP8xhNss7CrCvx4Xt7AfUaW55ztMOk7ZVyuxBTqpqjN5xeqU+W1hRrBdM40mFdN6qbotcL0fnnzS+a9OONEQV1H4qQW36c8O+kHS1IuTabpHFtw/8Pg6dh1MwHXE6+aXewCd1lStdxGXSdnOr8wC4EM0qdg2/odj9arZF6Sedh6kjgXiCImzeNhMlfUbeGHuatUdV2tAmVjDRw/cCXIQMIPnL4mP/rEC0unsPvygks7b6rtoyK29ka3bMoPqQVkQatRpVVavBOoj+Qr3omo+WvwD5hgFxdonNiNyWr8gzEIFtBqfC5EkSYumEPmN+pe6/1vuF1La72/xLZrrXdhQaX9VRyz5wd0zE4P6Jg9N6Bj9uyAjhWsvxgrWDQaYvsZVnOtf08dwqPsbqsP35isOlGHIwDhxWcG9JPFPryC5AUHshDJlPw+gXjOxbCmrEp62jESol0pYBzNEx+kJ0y7c9WJdn+uPCELrzyQR4aE2Jq5+NesbxvvpRN+YaNPR7xBAjq3sLGI3tuFjYTGaFkXqjQgwYSIVbQPS57sJ7Kdh0wNzd4ZqIvjXz0WdRnm90oDZNTfe4LWSMhxkQv1UufdpN922j23cJX3d/PUaffMwtXeX9n+07L/2bruH5f9H6snc9UUfHqhqrgOWFWuqYjTDcFHv1FvkWCac9e6wf01PCNa630V572b/SkLVjqN49fIUGLblKHE9iZp+fuDZ7j7fo2gutFiK8LF3pP11d5v2v5Tsv+73F/qPV1f6/1nPP4VRoPId2ZfCFnk1fk5J+HL82nwCF5C6MmAEMJ8bc4Ufq+RZmHbJ83CVrzWz1qoyjPYivnxJLaJUBy2CBmYr4R0FNvSqWQ1hnd1yHgrT8OtEC/LiJfYIl56LPRK6I0hV6vEUT6ohP36oBL2eWyrwqwGNUz7nIVovTqohP7KoPb6pEyZ9FMLWol2OF55AY++SpR3fFlZXjFfrQxP4dIjagERbogGHna/zs3XXr0wb7X3uAZBeBdl/zMLtIcnr17rfWFB5sBuuMgbxK7QvVCOvxdEcbS34WnkDd0RNUYedLNSylh6seiobrH3YwOrw8PdpEDv6YFV3ue78ZqnBmhcFU91/Be+hZ0tMhQUBkOtR86RUvMFUbCrY/r89qOF0N4oqQp9uFuIuaSv+Hz3Ku9NcK9J5PWECDS4lJBZBA5rffraY86mPpP5a4g+anGQL8ysO5hV8b8IKlnj269ilKU3Uzig+nFcAJMYDEQsoDolMmWRtnPZp8ZiYSEDzlag8YknB9rxiccGTNJrPwtO5cKl+Tr55zAqpGi29orFhtQsNiS22BDPYkMKMEpqbEgfdkeTPsaGiE5eaMeGFFxsCGKWPcaG1GTN9N4qNsQGRM1ob3apYPxUXc1pR+oNtubJeuMqjdVpqBYzr8HWXpgnnBExUr56r6GFbqlrpJQY7la4HBF0zbUuvuFIr5qTJ/vyheUXtJMK+pKa270qW241jgNxXdFYc56F7U2Lg3hS+MfTgzo4h/pWB0/Z5D1ik5xxmuaoJGnAkIdeYlB2UtnETvbxExUZIT5aJMbRQTXiHr7aHHOywA9ywl0NKzSsolfz/ODdNX9aSJstqcOM2kEIfDl+0EyHKsUcq6uZsSREukDZFAOi5svXLFB2hAgOjSsjxSMMzOW8bNDKhFNY8A6K5V9VNQZCOOhUL/25P/i5P/A2Kf4Gpx4ccRQftB9yjPrYAOuxWyJDhF2LcrIr2U6TB0D+kEnFo3e1yQ4po85aro4tabtRUppGYYQio2lF2iyZOVKuN0jDdvoo8DsLVgHMSt9Pz3lrsGYlH6E+TE2xsV1E9DhcYIaG+RpnPGDRZz8d2nweQODaRVt7jw3o9CCFy6M1j6fPkiLsm6dM9oFsBK8qZCO+Sv0nq7U7/dVKZhrwBgJ4zCKmX5nXzs63cB8xg4vjFd54MW0PNH2rv5L6401SyOkBqC6IiSxsRd1bcVH6V6dAXeInaCePguIICawMFQExV3dcUFHKoMeNnYziuSCUwnQiodGgwKqY2GkTQ0GJoeRC7crYZQSeS3B6qq4kcqSu3fVkPR+XrOJnWqWpUvnmmYUuJPAxM9p09M+TjCJf146EZ1Cip531XK8Y/thZJXSWklmvuIe5oPRQ9/ets0q6UGrU1yiWU/FYu87yXWdlF7CzfHRyPUfLwhFLFdVTfcdE4Q+WPhDeGjizM4hKOgIlyxsFTVjiF/5VkHQpg8VtEHfl++Q2lkbVhI6ubCa6qIm/Iuu7MK8F2CUsjPWmBeGjX+bF/yqs6NLkclVSwjR7WO0GEm84Wo0kRlAkHJld6tH1LfvkRUbP49UQJG2aiCCobivhK3XDHfpJ32FFZYUm4copdCzomWokXArcTuXz4wtaZHsqmh/qUmP6ZBf1GgRUKGN/KWPli8MLdXUAU4Wqm4oULvN+cvBm/5V5Khz9y8G13h/OS+YmA+sbQ8qSoWuBCyPeSAZrsLGYvT3YmKdcHPK9yK2DjUUWl7NQvE/vSZG6FTeayVWNa5JK47qk1liS9DWWJgvokRJiasTppMhs9J4hUwleu7nUCyI6rzgAr9ehBmq2w7+g70psLGjehlooBJgm6DlZGNXC5iXzFb+WoWWaqtmgeq8RrxppJqQ1fyvR0Hy5ULM2lDWAAOe7BCjZ3ai1QaoRyTmZnx7+P1ZgFNlOlmCiUXIu7wScBBRDb7rfjBSUJRoKBtIIcS8oDeZay8T1NAYKLirxsqZuA3Fr2kixJUCOA0XQ8lA/JQqgmMHk5zACMTVhYp+yBIRNpa/8sGjY16Sv/7Bhkg4LS19tlNOd9JN6fsZRDw6Agn7G8j/atPVMvU1bmE7PQijr1f2Tsn+0ty2sHbH9o+LkOemOy/6z7nrZP92b0SQkDM3mVkvI9bCELFMHJwlnuYz+vOGD/Mwb0lDIuS6EVG70JN0yL/pFAhK5Wlc15oykv9TrzNhpcLP/XK8FVfYqksOLvRZc2dtejrU9ctEvoo1Da71/06sOyV/A9oa1HtoOPeqkpR0w5rmkMc/J9RaTvcxCXFdrH6RnMnaczTnhFU8h72aRLHR9qmpN9amq9Ty2i2Wh61O18Nk+VdlO9qlx4E1s3yOrKLbLRQHqM4WoT4WX1/tUqDnfp7rYa32qKJ3DtiK6VZ/qaq/0qQr4MrZzRa7tU8n9pT5VpCwviELsUds/K/vHuL9M+MLN3q/3KW/4w3lrvd/sUyHq6GzV5Y7N1kD047M1MP0ktkuF22G7RFRObK8TFXS2asinZ6uG/Pxs1Q2nsBXG/eJsVVFfm92OIwsvzjbHfj/027Xe07O1gaCpI7YPWjts+6DBydmqT1GvE2qD9QRhIyI215N31ZNVyUrZxN9L7vJKlyYVZDxWjBxdmkSQO3ShqxPPl9H47SQQ6I0qlF8rylIljXKByovDfao8kjs/TJnUFm7V+dJDJRILQ1eFZ81h8p/hQWhmX2cO49XIYUT9plL8JR/qpKGQDMlGVPdEKwnEiW+SGgPclripZ2/zoVs+J8t48m4ZopIi7piZ1LXTi78C3okWCAOb1i6/3Sjhfdomv6JlJQfhRJAVHmvioJr06ypHTgIPVd5RZd4q6Xy3cq/7lbp3ugqhr4mu+CNcmMu59MtqLv2y16Vf9jL9MhmEdjYIVIxBJK4OuoLaOSTJpQQWiL/FRKgPXx5848NEmV3RCRDqcqZyMBYncxDXNB79+R8H0fcenPVoeMDfq1mg7wMaTGMJvI1y4Egw2qwu8mYIbIbJuQowlOaNkUPzD5D3+X5xr/2u9Mxy5n9CrqrzWB2HkDFaad6I2rtVdN+Q1t+8UTELboSL6P3J+w2zQGtWYsmpJu+Xu2Wjd+JCQhoMwaC9RNNRfU1HLWH1XZIhI/iahapH9S1L8JnDyfC0t8gSnAyvCm6RjXCBNdjIiDRlxq+sIc9KnnlMOOpJ2ROFL2zcg+1k2PgBTcIWCmtcizLPRcWyKmOtbdx6hcDwMmL/29pbYA47pFUH6dNBi/VYJn0tvXYkAOSMz1i/rDaHIl6UHYxFpHFpEQoy11gRJhB2Dij4YHFwJFgdHLX9o7J/zPaPyb6QRRkJdYhzjbD7rJ8mWg/mqHhgIPkYCVh5WOk24dRHhJ+bJ7oEBCSRhxFCUsQGwlDUYG3ovOSQjFJ5SyC2lOIvAtkUgknldsITVGYojYT8ml8PKVGIQSBwok4ZiYGsq1xmWR0GBHoZuEdC4AKTVLNILeAtlTfB6v/WL5RPq8V/ZrjjSAopoPqmfDS2slw9WQBIkJgWCzpKya2yfbIgGv7b+h5gK8lA60sQhiKNurVd4wLxpUxxJGFyRFDehWJaqPVI+y2i6GS4W8W1OH0ydLCSStRyTpXlk6HDJId0Bwe5+lDLS71DpcZ8bH8taDT4zrDBF54WEwhAetmz06Aq498Jky0HGlsugY1Ntnyl8aHOp1hJzzKadBo0d6uYX4Xy5MiFoNW8Q3qSv8TkHa4ODmnGPj5zDVU2uexFIf0bZPu8fMxi6eTnxOG8Alv5fY1sj8t2jpHqAtk+JduVsr0g23fjOrkfdWqOyxbo10cDQD4E6TOFVuM9sv2SbJfK9nmZRItke1q2fUq0+LzejrKVYLi9lK+TRYnHit9eQqywQcXchikgMnw8EZJsF6IZQU2fRyFc2U5FzZJ0Y2OznL9hqRes9f47COuGZb4Y6c8VgGRxLGjcie3JoLGVJBCIWQ59G4iELCM2FYiOItsXAtFrZPvVQGRTHck4eY89ysMen49ejtd6P4/XXL/W+zlsRTz6ErbXrfVOYrv5KxYRujz96eRDX3yz1NwighXOrBYZElvh4kex3SryDLZ3iixTmMbYrrtdcxIDAyMg4BUCzjHVr2ekJonjcICtaHkKhtWUfrrnHvTWvTh60b9nfwMOfyBY16BhCkmJHXOLcIAimJuIv1OBbp8PtIL0c/gtS+ezdvwZO37cjh+z30exFZnvKf7mK7gQnA4UNf2kbZ8OtGbFEWyPhOBa3cnS+I9ZTeZIKM5ZQIVFeDBwupbKixGUo7C5onTHf5BdKd+MaO4gLaB5evVUdjWfLtrNjHfAwla09QHKwNGidEC4ziEfisZW3FrrEZkjmkgr+x3OmAkLRQNeKAJRpMdhQjV7kp4ZzgYQ0Lli+GTvgQssWqVrh4g/TwNlbPV6fri0Of5nxKGP1SIQq0UAQ5Vrn4/2xYzZD9ZPa55Vz9TamXHWvALDzaaf5YL2dGgM+TLNdOwX2JrxTwRWQETukkazTMO0VtfQ6trtNQR5VBhsenk4NnnTShrbSUAraWw/EqSxC+/UsuSoKhZivY0UyfJooPUzfR1HElZRf8tQinDZ037wZDF78MUCCsvcxJCwHkW86MGTLxbw5B6uIMXsyW8UdPQuFLRg5+sFIyrKDulKSNFad0VoKyJ6nKyY/VbxPeIidSQ0KpYr0sKGSKezHDgWphHBJtNnxWS7AE95KrRp8GxRxty3aRDq7fARRbRuR+t5DrfNEcf3H2S3WA3dFfxqdssKfvXRogL2H8Nay33RkorCZYrVwE0fLJ8ye9DKCDW59fnXTHt+kD3+SPvxh4tceqV3aE4M0tcLrcRB7GoBmguFBsu19bSaxAEiQglrcB8uank5dGLRSiyYCPlGwYGAWg9roR1IWK8X2l/1Brzk+BJ535Qm8gtfnK2T/HRukss36EFQWnZQaC1qLCcntGSW/BSrEAjRBxNoFq0kgddclixzkYGEWsFU6p7OBy45y+nEsDNY6m8FiN3u9MznGQx2bfzXfk0LHR8NUPNUvjjQ3hRSi39BpZunUJIcfLWoSDVFKPdl2fRAzSrCGgE4Q33z0cAqJ8tnz17vKE0ehWPPFRvLK8lyJAHL4wr6uII+rqCPK7jHzcZ4zEZfZhO8Lf5pv/nTWWc342+CDa7HZmI+7R6LmCva7LGzPXq2zZoiY02FmVkTS8KSM7ELjRtV3353RpTmw4wSj7JiYpQqk8n6s3IJ3p9S4Oli0/EheY7MlM1KnUNc5PAeQ7lyzdl8wtLVRHIqarpae64cKyronE5nNLDZ4zhuUfMfpZU97bJNhRZfHjlkXL6qjltijWjhQ9XwyIfocN2uxaeqOmDMDpFnLN/dFDPpX3w+rQXOKmmTUA7/5edTFTU0+hLpFXM1RKykjw+ZzgtFFgJ1w++wbvI5kdbVNeCzmlZbUphUowIHa4Rai7UuKx6m5HPpKZgEg/SwMBx+WdPXj2168Z+ARxZ0snPQ/yPS5kkfM1+eFirie6U8qdKkypLXoMLwuQLEvmvAIv97AXLfuzHShwugmHdzoAvKu0Qa/MVQpcF/E6o0iAkHafBZbEX2Oxmq7Hc8VNmPWqPIfpQGRPYjhc9d6x2OjEtNyrL3Zqis61CkS9JLNh3O2PR4EVuZvVOhLlVn8VvI8HyYodPLAPWEWuc4m6aBjrhM0dc+n8rXy8452QnTQTimaFbKzd6O7u92dFFy3sUYkQaYMaWUVXJKyuZ1UcbKUVLpEL+d9Af7pI4PVD4ZpY/J7BfhoUd5vZ2QC138C2cMgM5F2H0RLmXZPh/K1M7BVsJ6tDhZ7ODIJ33Ad4eXwHeHGXy3QVriWay/UZpwa7y9tWzuG+nmPry8KBboNUlv04PuXBAZp1RBWMTVdP4w1zhZAxl0DSrLFR6i3hy7OhMsXjOtNkgyP2mMNbrUhCHfRSdROT0metW7ZHtG9K4h2Z6V37OkaT8u2+tle1K27zW97XtMXwNXeVq2qWz/t5zvMdPHetPTlpn+thb3m/73lOl1omw3bpYt3nsLjlNPlN9y/qqQjXsNMPiqiZ4LOi0REWe5q7vc8Jd6cRqux0S/mtozDItB4tTTTGnN1FR2f3O28DwZgMZ7MvPIbKSag4hlZx9dK2c9cW9XtJL2cqa+wjqGX0OIuFbAAT9LRR7CmiGPPe8Jd2uhHi5NDyUzPQC/B47agsq4Qy2XFxe0ywEi/FkrRQFXu6TkAfwROU8SgR7w373WkO+t8vXX17wW9UVMWWEafxmAfZwLtCjb8lYySwwVd4J5rFTGvBzcOrLOJPFu4KUyLRTptyafdDD+df9qufE1xmJaIUKoznnJ9Lw2CZ2jNW2HsPYV418KWex9Ce/b7WaWu9rSekQuKHGJP++113i12ZTMRgN2+lqonDT+lyFfT490ITumxZcQ8rFBYR0weMuRtrtFB3K7G9FtHNE17QFN3IAm+DWgJagGOwZ0oHNAYxvQcOYBXdQi8KZYXWrh5cc0tDEt/T3HFLAXs8TyxqFcokM5pLmT2iTplVJHd3W1B05X6zbAc2b3hS54Mmold1ghCfvDIpIx/vTH/91X8eNkZKqk7D8TNZ2QZPqcyH9Rs489yc5tlkZF3RdaKiV9igX/5VB7vVQNLkdGiZLRAMio5sho8IpklEDR7qMM08dxotmNt5X0tgz3zUdbcIu2+unQZLh/GVrhXTHs0ADauQKxG5ZAeB0KFimBQ43xTV5bQsIHwIZwc8DEVjLKVbE1R+Fxw5uRhNe0KVjE4KFWvJUtYo5bZr4gV4KKCj5F1pTMXuYvkhuupV85nhiL/wnkaFsG9XpdA/N3me3ENxvJ05GNQ/x+SimRcB3c2qjMYPiWC45Hwo6UVSIgalNdF5GSaONIdgqBVauMM04qgDXU3CfTesywITJBwUFcMQt8CxWgIhQgediW4fM/eu09nFRaWi3CrIJO7tzUOoSUbTyTbUKT4ktGprFJ8xUS6mwsjCusM0PaYBW707c6HaMaA2AlwDW9Vhuwu8XPcLWMVWO7KtmiWARbZWfr9npzc7IZe8N//qPXbq87Za5OS+tZT5UZfkMFi3FFhxqWX1m5hN02tmDV0kbiV/scZsuW4d/7mZe87eLM6Ox64WA6VJalrP2N2HKr1eJlIlgvNSXasW9NA1EDbZrAxp0WNwKx1jWULMzPRYlIu1bCMJu3cgdqvRfzK+35jdsIz0HhEZJnOxoNPyJ1YCCCRQwVGtN2G5HkPGDv3sZKd+mbhsUrT7pJYfSiRm8bRq8XAUwQcRq9mH29KlPdVqGTBeEvYMm9Ipsaa36+kNwW2foq71ua3KTBNRDQbsfLb4VqNE8XndsVjmJQH3W2kPuCMwVECVStop7YmW9nc6VF89iiZiVpJplBIPcEuN5fwvZ2EaALIT4HIOFgpQhyXc83Lk/5/kXiRKxq5fkyUmHwppLCZ8v7OGxFnWZFxtwVCHnBLgz3I2m+NK3WthpvwNpz2q/TaFku6Ld85erNqH1HpMw9A0tPzRmD6NeEOfEatYdGNIVYVouICqeG14wZi+jD9eRB1ZKmtvKNqaBzlmvnvJrv3pfRvWvUxExx6KD6nivJ6qREyfdqLPw+fqKO3VaAe2SRh8I2WxXq+w0rn1JS0O3cu0Ef5wqtXBkDsd/cpdzsfKG5oU2IGzoJERe8VmgAr24V/KVKknN1xEAAc/WIjwZuyAiR9ry5as9jaHoh2UC4Dq1BH62vyzauiyGlsr7eaEj3zU9W4XsWy6CLVwHIqm/SN6UKz8WCmbLzRqbDZoaEFikaWPBspL+fiVgv9GJBreKRWcUjswGQJNIwPuZU0gKpsNs0dhFckOCZ8XvEO9VgaGXoZq3dqWTmkYkfuQrvNd/iPAlyVchgnhV+XIv3Fjap/QSWvxqkTaV8EGQhYWaaGgIX5CiZpqR+tXw8J7a8k8hh1kfIJ4mq9gWtTa93+lG2XD1XbNZmBQVWezckQml2o4YVpCHuh+I0A15M+51PdRF2rH327oU6bzFZyuubA7drjZXjofixIt0/XRSnTgT9t5Zcw6pA0rF1COPPFxt9WivaPHHXadGbMn8sTK6Lj4Y4gGTNvvW1QsXpvExHrJudW1XVIXBUVOJLrjIb2/GwkFxT4ZshJkgHnS6uZkwjrUSraVxTi5hw5qhRV5aqFjsX8ZdSzl+QuDoJlLU7r/Bgt8Dnb1B7hlBgt1mXDiP3LMlbYo8UG6Koum56Eojz2jxGaviKhN6Nz+vGSABdsshS2OnzT77gpbPTiz+SlbqW1xZMT4dSPmXubzHphs+acRY2XQwh6B5VmebKhKJjKG2b9dEVZtY/TeP7KtDmqmTDhk6DL+ZKsmoVZ9SQsKdkuVr0Xi44q+Yrhcaaiijdy+0dQfaOk1H2jmcjteotx1uWK9MDG4pfYIvPFZS7GO5uqiUgxNDVoKRqSLH6Ml8bUmEm2yBfyjitqkaMlTWsJdLwXU+ukDcOJrfnvutMAcZCftkgv6xXVsOOxm/Whg/iqTfhATclt+kDbsADnqcN6obkJrzuluQqGue5B9u8M784c0v871VjCG7PbKHfDFUt52GR2ApZDEN4tJDFNqhnkjEPaPBh2DCFD4R0FQjpF5rzwaL7tEueLjQbXPaIkLHUq2Kh1Fq1gIDyYQ/0je3TLuKgSKUpFTgYKGH7Jol/M1Q4mGJ66PMvZE6jmxcH4gwGbWHXA8kxXPQS3544hLArtrfh4HBzi2zw60N14egNh2+leuF8B5ZfA0BJf9KneERhW8xOnc++2Z0B21GUG0gjALjVWNKgCNWnJkLhgJWeTamhD7jiswP048rEHCCKcgBYmAHUSwF6gf+QWLEAUrK1LtvaxhrwNGujxN/ZnYR7GkWib8rTSIgDssgCEZVi9lNmDaT+N7AqC045ForLObABDOGAPmK/jsoZUUq2nMiA6lSwLab/1xZCREobBrYwHxKYNQPpoUlLJEqRScvC6DHqVkB297xVnhEcdbgnfmaKNnpZiSM1Sz5l+oA0cL1R5Ju+nqJqFJuFEN8QcJY9HTQGxJh3B3x5nhrTm91mSKeJ/VjQjMltg2aoKnH/Wu9Fc2ROmdn0+bzk+5w14rgpI8est6ikFK3XuvO9aesXsDi36sSRhh83OYA1GsxU+W51ClYc8t0GjUwQZ0AlZ++HwRFl3DJ7f6V9g/JlMfRXiBYSKlhnmEYdXkcoK60GmUgF1F5pS4R5tzHjeuCIU1qpMcjIbO9rnUewjF2hBC5I6x1Dtl1dsQIEiXKA5guTwlbkLgYCbFZSouHEj7cmy8jFyROeD+JPOyuvr+G+IKN1qBj2PfGvqS0eTl1RqjieFNNkwstitN4w09SCD8k1VHERcrOfncQw/Ecz6uNMqmfSAnj1bCsQPjuhbXA2bO9DyUqTtOwRqlcrpUUERR9gPCeMVQ3EcBZ4L9SsIq1WIkbDZgVdfHE41NhMFhCpVSuUIWujjFElTiBuw7wFyStp0bTDctOlVrpGGMngUm+bwVsHCP8eMA5cXBzExoCLZHRHbNcj821/W6TfthnfNhtUvV02omlvk0kJ9yqXB+4eKaymrxDO3wISF3T6yAcSbzu11w9gD2+XK1J9udyW6rspsoQ6n/CW0zZFjpq74UhoQsdsBG9ixs6GoQvxTX/ia8ibSgWaAkkJpBlqRXUh3D6xyxRdTFxq4jGj4mHVoiSdOQSSdTqS8S51tDVLVqBHZ9BTgZpFiznPkm/WIx/Wo5paKl6JTC+MlCE+Jc6Wc5F+1UuRfuWrUYYNnk1SNEoNMhNWAUmxG2jcqVBhB6BRLalQ34didIYdobVweN7hPThjSrfNUPDgCLkHKGKPQ0n31pofKqWdMXBteT8LrMg1GD7MbpqeIivsxRshTudfRrOBzpeXpOteZvLfbAh9E/ZFCA6iY6gEx5CvjiGaHuEY8ukYEpPG7ETFpAgEU0DHvcpkGO6+HK2mG1l2X4pWd7iACh0uoNkJNdu8+6fC/Adh7X0b1DCHICVy2FJeAFAHY95TP4uxu1CV1c2YRc4wWZz5ULmraxo6M6oT1+e3qtvTh7ivjk5NOIxhO4vxtNgVxYGcgKBM6OShupdlcRCxDd59LbCT1LRSlAxwUY+wYIQmhEEicr5xmPVo+qgo8HwFxAQDvBKOE40CZ5XLfEZqrU0APF9KKgCeDwixS6SnQlJzYZ2BWI3k/C+RKQ+oRjkIG6C8rBuuMrmbi5ba6GNtGQhbSHI25saE1jejRUtdWOfDnFHK+bBkRbup2ce5kHRfYq2t6WL7XFEXVyoIEWZ2yTSEk1F+ZkPF2+V0xZOoOZif3c8gDrYbspS9alr8dncSMyK0T9r0l8EMF20Q6UwvQuAbuUM7trTd6B5lAE+bbEIS7jY7rVD3M0Ldx81mS/mqYlbd6R8avsWHdn7kBlWs8ZHy/cQRmekLvOwzVZJ/OXAfTPDky31TDQgZSBXoQzMXyaabpnd8jsjEfU4TGMCuBjPHuosY57LuIhQL6CainSyXjQ9zex8+f1DDNhgM0WdBWQGCsoSUTn9ryktrmcFD3b1FltjiqgHPaFs8CDSI65ITiYeYM1l971Fr7L6G2V4RVVMzQ2txmpW1kg/lEzPYUKCAQwPcCxmigD04fwa5B62wz4TDgq1wJedaQekZWuzVsK06vkqMFEpe9pswOsu/7WJprswwWVQeuYcUPnupd42ZEsHDdY6BuMWuc4fxKz5ilLF1eFQtYfgJv5ulKoiTFOnyE+p6wmoOYSPLNGCMji4f4vkik0eUWduUzye4ppYMmYpsuCRaR1TRiV+kVVPuZjCBPc/j88yD5duaFOr3tPgKrkkKKFTpeGcG+Fno0PC8jl+zIZhPYHHwtygrWp6GGzMnTOhcw769sgnJYxF8dR1umF/xc34Yr+1wOWIK1NNBZrvKHC9iY+o2MxJUsdmaaEvvoprosBSkWpWLWH8Hcza6JmrJcumFI4qet266VYT1GuAuSzbLMrhFS4VvvrveiEg7Qj13q59iQCGQ2za7igooYoCUhW4rHY3d8GPgwxeHMTQ8yo4aMX3Edj1V3aVpou8Vb0820ydC5U64S4z4He7DAw43w8BumR/pwB7DeNYSzQic2FhveyOyIcRcBXSYekHS4haxKB2mGQhCvbICnc5kB+onsmDgYyYbPG0MluNDPuGYLQxIZscQ/tmoaKHYvkWWyNFk9L7G7Ltk7UaYo3xpd1PFgyy+MEZt3/h1Jkww3lSrNmrAaR9ElH4gJuDCvpRGoz7xLMnzKWxzv4xcK+55qGC3+YT0Sx+8wJHVnoTpRjxM2ph8M/qyZsijsEK7luD+qhZ07EPV1VLqu3oOfRgkkehqikNqDc1KOPbTTsUH9EOtk73FQdVyoCuaA11p50BjsUAVXZAt7INUEYtqQNxECZQqvng3+q1mROqrp78wfSXMDQ6SavrayS06XCy10qzhk4SGlM8CGrUZNXyLs/B1uSppUc0+VjTfKl7wPhiJKqBsiCZFGP+/B7NZdaYae3ETRbhI9d+D40mNoQTuoSX3Uq1p5R5d0keXZng0OHFESlbHsYleFfeSnKewCC5SrhayczUbV85ScDXiFH3LBTuX8r/I9GSeXbzoTkNsPXOxHRl9yZSgh79oDKto3n22FGMRHEzdfAg1IDxkL6+3FPyqgouUGyxrLcLvQ41KVvbUOqu2lWsCPybMuodQz+0PT1Qil8XovGstPWLq40+nfHPSnIwa3YzM1QJDsVpgL2pcGE7DxmTVfAEDVSGMohNFJ5oLtPRIz37EHPWht9ML4gPy9zdj1jNRvt/oh+VPPqHCoNsG1IaaiACRCeOAahVjHjOndGmNZohWUjeaMnGHCuqzvCtxZ9aPkbwimGYVrJHmf5reWTfUV6cLp+ACJ3z3y4BiPcLCuYCBCZsIHVpp1rSl/aa3iZUrxqzQSFE2u/T2ml27UrNrMzS7hGaXLm22a6tY+Wy5VoAQDPWAfIB9mAovBS7H3e3xU6cE18u2FYX1jWcn79mguXMo2xdohBuMPRbwJazlWbPTHbMtpSx8bWmC4Vo02ZmVSa0ObpUO4aB62tdcFLeMP2dmiRkf6x5AFyxu1fweP0vB7MqiZk8XYRB2YdSYaANC24lf36IS+ukifYv67e0gnOcYD+xepkkVGuLkglsCOoQoKv4fM3MjwiY+iUoAP6UB7+ZeeLLQoL/jcEGjU086V7DmolrjnoEDvjMa6MpNyHffV4Irf4N+avtm90j7Du/v9Q0VOgXKNPwxF+socrGsKcm1XJMP0F4ViuxTHj6YbKXJKjzASI6tgN4TXogTW5I79eCdOHgExrayPmHYi/+ZrykVGpAlVu+wnW2GOWvdp1bmowCPnBX/WSgPEMp+DfWXhV7OYSv0xHrM8tGvYCv9+zK2IhicBehIGcUXvbvGrBj3UHA2JJSn1UXX5GxMW79dQh4eDxcbqarguww+kHT6ijNXI/8dobzIfz9jWyHed4kst63m5k/BYkZrMlvg+18Aj64yDCg2k75xjOXI1YSVWHwLZF+3U4Z3w1iABI1YhAIDWVSMxoeoGF2YLkYXLNhOI9w435C4SeIoZBQGB877lbgazl1cMnG6xg8Kpmhm0zAl85u7jL+SWv3wjmfagjV0jEDtWjQR1lj1JLPeYkq8NylR9PV0L0apCdi0BuSO5/hkE4eP5azYzMUK1C5xRztyvDFwDZWvZv8iM0EjNzdGRFoZf/rxp9qMICojB5diBWXlUbltj4qjm+pNGFx4ZgCMZLcusNbPReqtJXHzDmFV6ydvht0QwpLcrjpDRP8zUx/L/FFuWXXkfmHaSkD90CvXIO8NluF+tXr34/7N8ktm+MqEtalVvbCbStTHSk6mL/JnMS/oaNS8vcQ6Wpop1y1St0wB5V0JzZKWG3PINVUCQ9DnL5x4vctAshgzSLXIrrOYVPSGSAlzAJIgx8uVZI4V5VQ1yxgxwte53pcShYsXGYW4LZCNB2C7g4kLkZLNRXJ4UbLokrwThD6yQHUj5qv7m/MjhHrMv/RKxibsEMlDNvfKau1rP/pADmgkjUtuqOLUPcLsrmdGtpUYLyVz4HcRIb97LQ2z/S04Upgn14LnSQM5YI7BnpjkFnEPdIkD85zv51Yz7P6J10r69FHnZLeiu68C70IfgQrMdByVLFzZ59Z3ZSux3DOHmFowp/Ecm8Yu/1rDQGXQUy8eoewy6cpvgGnmWGiE+O5IISHg7tZoZCZZ4CnCiz9oi8CABQUUmmF0UIiJMbDDoGwTcdLy6E2BNxwO+zR81h91OdGH/WlJ0cP/9odnbxf5RL6dFjYggh32syDKARORyYZsKkNv7L6GDNGmsimOZRngSCdaRINs3mKCGe30xsMO26APnFCjZzReb6l3P6KJoWL0y0A3IwaPGshNv1CFt3uVN1v3dolGmZ7zVbeCFB/ZdUWEFC+XTb8Q8yrvBu55s1d5KxH+AQWUE7gsv6S7oWKqmmNt9LJ+cs3ztWGRaxgLL17ark1Zu+7Aq0XOxyLZD59jhRkUdFX2MwIOKo+6Jn19oD2LYCKywuCyO9B27Hmb2HZ6K5tiHKxSQ+3GNVV8h+wtDiLTULtVQ+3Ogrylc/tBdKqiltFl6vIWRvGlUOUJIaKyfLQJoC+jEi5CM9wFZ8FgswtI09eaEmWxIPFmrJ4v2cIdK2zDmVAPOtl2qJ0UNtROFVNhzLNpUHGZG4oCgFQNyhPD0eoQcgSWbsgP7XU90NwV1sJSHzXX84Y9CRn+QDudCln2DikRYrRvdACHqCyVvhy26GHH6MsXq9zBBU4habjCTfpEISu30osq3UOEEuHlfNDcAgnrFV+FqS0Qps5raiXBEjIPzVBwwSdUvVLrUm8zwh2HgtsaPdisg9JFHY31uRifa4oE2cwbvsI6xE/xS18NUXsEg6Z+rH8d8sNfgdUwRASMpiF6GpJUTjSv+lWIaCKxnxPJZGwtNk50VBZpjQOAhxf/vq8ij9BqvMGiS1QGog82xqyIkaJTekj5D5rmGUBIzlZbAlg08ogcFUFStXBZ4j1AU+tC6y86zG6Kg6WEeTIX+J1vFC0xn4n48Q87+VRzX8NGrETGtAi1PjR7WsRAU3dy5JR6Tm6UIu4xxU51sjhxtXm0vI85Ng/7bVkymNRgvDLCJm5XoI87RB4sI/asMafqsifRxeI7DpVxPxVaFEMotmjhsc1aS31fR2hc1qhQRk48bWbVoy4exbZHArxCHy+dmzLGzlIPApRBRzge6qM3ord6kDrkvKTO8H0KUZr2VGoDajS0MgIDRvg5YjXIFFoLoOXKaNXM3eJy3tmkMZtqcliD+7RJTwVmdD3sm3X4TyCDehvYiShbsGG/yC2+wkygnCSAO9lIGVq55jbUfms1xOeJTsTTIQCnPy5t7w3hubj46AZN/xhCoPFSb7l6BpMmUKrnJnMvcWHPgvXDQxiIh0SIPpgLaOyadlkFT/skemWp9zAYxOJwQKQYD3K+JStPc417sKr4SS8jF0yKySfj3drRc4q7Emk0HnBbtPf2AKx02jCDTOut5jwVbeZBJipBepkHmagPLZgHmaioeyITVXRPZKK5ujdNGJpHYaigz4AwFOouhKEevQPCkL8qi7Zs6hjOZuNn6zjLSMQc/lhzGLSxiKwsBQfF38swrliIuEel0EhWQEaa99xeuzqpazZfD4hHEf/Qb7osIvLDd+k+bR88gA9RZ8DLViWZzKr3ii76/ab/bk+QDG2gUzGmWR0fBjnFpVyPKjeIMuJvFi3jGpZw2DmFy3+Q9W+Eg16UGSPqqjL6D4pv6oNZKlKe3yl3RhkmxK4ZiCmCsWnXC9tx2OTXNDvV6DsQV8hs2OKY4oS8Demi2bVyqvXaEqvWooKXwkmo+KDiUA/WGjA1PQYIzB6YdZYbLJCvua+HLGJskrCv5ID0tqND1J6spjHzWDh+CYHag/tE1wEXmOSaYFRcaFNxoS37KEH0AMGoYMKPTgQTfqyVVqKOTfXUMJfny/oKZfiHfATup6WNwiaSnBTBWoUoLlOu4AKIJ+nFYosZ0u3oE+n3N7moTJZMZLlY1IMZhL3flln8fHq7exOiCLFGPqlm/zA99rcOn6MtasmiJx151Uw4W08joMG704XDoZkFTGyxwMTv7Vza5MLHNWDcDE3Hwna6PCMQbf+50EUOLxZxCNGdUPQ6352GDs8YtXm9O+tCtrPEWwxs83J80m+4cJMsr0XD6KWBU+jHlFR7pugKgG+ow6hF23VkUUdPt82FBOlt50oE69qJSgY+RQs7lQBPS6vF3wimUm9zXc3YMLdnF1Yvd6EQbjd6+2nDT0IZQqzbZWm/r1aSbB2PsYzrt520c8f8fLgrl6Bz0bZsaHTRZeAgdLNyekEGda6lA/fJ75+T1yLdISDU+Jx0Mtk6480K9PGMRpnLUbxwqxq9jhfE2tRJI0u9k1CJKAFFzV7rxf0mdxwrNK8bCm6RmSSbwaYHt8N16oW8jrmKTApaht5drHAbSzcynm4xNsugti/CJm7O3wg7V7IIm+vQyQuSpUhnXiYWoMYHYP9PJx8VD8KYTKjyMv9kIWmYIQurnwGG1+UJ3XXR0g0/HACzH5A7506kCx985glEUzFpjN7bzfrQyYiwSyIyo9xlABhFGkwXJIstGADa/ENyJ4o20nIqWyFM87Z2wyMDTvIdYR8/ydOJ3+r0SkPa6Tc71PU0gwSNZkaG1yz1ygZqnTJVLk6uV0X2eiiyA8k1Ctx4DUHkYN8mk0SgfxGz8Rr1KYd07snbB9aDHbFiVUlsGG0wv1ABILxmXYTheFyMqdJPNF9yT3q2vknur28cxZoWJQMbGk2YCa5Jg7We2HKkoVVrKNkzUSRkab1ew/Ou5yQCZ5MLa2h+ktlV8FYZXzYXHoQqPNCb6IYexVqsB+E7ohaavRhH6dWQHVFGk+ZaZfIOk2MDMkB6pfXrsRODBm6vQUOlDlRjTv4CSLqLkvmjjTmJI2AxY/kwkEAkEcY5J753GlUh414+tyKSViG5CrR+0mVyZeQ2hjrsBdStJGVi1RMDoSO+QrI4WYrBlGV70HGfCOWIy80t22oRSvNBvbtTHqAE2tz8BLTs/Xjs1mHQ5AeekEdafGolR6tbQasF1GYvYZNg9ZaBeDd+AAq4APskzMCxgvZDQ4pGCWxOIcP7XoYRsevvTD6wHX/uHsXfu+BlRIrOHKERsXm5++Wn3p/dK0ubHNGqndLpBB9jyyglbBn2HxEDpyKSgQW9J/4ZX1GLEMg+aYvISaHaw0F7sThpEZwvhooRB4CqhsG5qJD6bKgulOfCBqGeTsPqX1ZuKRKRRvOFrFbcg/gL3ftQ/QQDS0Ix4canpGUID6Ue+xthdRZzQtIzmYN3qQydSFRvGkK00NCijt98mZY6oEngHAsKF1BiWTt/2wYdn3vgkVwsllyOzOYkjvkZc/Drw7gG/Y1KeNrlzFQSUU9uWTesmvw2alzvxmNhXY6/A1uT3J++rD8KyQfEUjzsV1aH61jjnBSiss91IO9l8ad91z8ck3NRJXDMWwSSW8geyL+z9UJ+63BRW0C8ESWkPnSWX9GVQriHz7BLqHi38DBW7OOFhIg0t3Dm36Kul+MFfZ9I3woQDgjVc2KMLy7yWCJYBPczLrhIHncPZBlEQRdhTt2m1bTSYLRZUiE+UuQayFghq/HhCaB2htbuZk0sb3cSt4A1Gh/iCg3f6Rl6Q/TAnVaJL4Rw57dvMyMeWyGscwLfOYaQKnWla5lmMVfDXeFerA/27cFqj9An+u6JEQSE7DBubH/xOU+BSzhEonNqatJTvijz6tk6boaFk0b7zxjtPwvaz1DBJgttVLCLOo+QBRCet/3Tsn8hEqkeYS0Q7i+RDZI5bewlHepMupvMSX1uwj6Xm7DPZxOWomI7ObQtQ17pK/Ch7+GiVzEtBexGmOJ+SoaFQrFEujtS1FAslO8QXa2kvrmQAESAsZGlVIwCTFTNx1g9mQFKaFcAjeeIdd3hwKAbReQ/aWBxxwuKxMMw/tggHi0D7Rnbf1b2nysk88w/9rkAAVTs2jBnS4eNt1qqtF812W5CNkry2GyU5LEyShWREOSuq6ltFBDEdDUh7uSdVd09H8EnxN0LsrtcdguIBL0a7U9kU0Mc59Vo/YC2o2ymfdkgIIZSJEfBUEifCQ1ZlKmYnqJUUUW9yjk96aqK/zdRpaj8WdhC9oAguUoULi/+XYqXkXoJPSvGJgT+MN3BwjIfxq99APDEr3146SG+mroVD07yt9iTuH0SUnx5WJyAhwE1sZXOvwNNmiBK9CmfEl8yHIYHDrAmvcNLKlilzRL0JrmH8XTxT2c2oukgjcwPJQgXw2PATrPRLGE0qd/5GrtWyGNAI3HvaVEJhWwzIt4/q+j5QRSF0ttXLQ7v3dYg3v9VaIj8GfhQg6laFr7ArhT9BylmHh63qMnN8q1YT7C3xJyNNLkP6bEyvPyLdD9qEnOlAFNMQUwaSM0Crhr1FYoFXJgGUSuAwkJWhalAqFFqOFpyN1IIB5SCiSgGNPiEXGFAOFRCrQW0uUGcM8SimWzo4job7zKmXwJudnm0OWsRaiycLULdfDanbs4SM3KxgaJDsne22FxkCqcM5LtSRhu9Cy6hyMphmh65yOmRizI90gt96dJ3ZXBFs6Bii3VyFnRr0SlmQdNuzMf2DcSFzoJ1V1Q22b5ebDSwPV8UYVG2rxVFAJTtuWJjKbavFhvzsH0F4FGEaqVEBeoNmoMGgdOXLIUxKZbNQEs9ARfh2Q8mGmpEDsm4Qg1XgQtf8c6FVAcZ04yqGkmRsB6hZoxohRemIzGfIYKPAFB7DdqPR1EOk3liiIPmLPY1LSVGxFdH+uN7dDL3tJq9iLlriEyMDPFe0M6CpBeyfL8YNEQBevcm+HHxkt5kUITv+YC47B+Nf9EnVH3vlhqjI+Uj7YEiNkCTbLgyzFQI1JLlbeQ970aNWRRfmc8a5nhWBPSIUNEjAPoxgCBM7slcj3WvzBlNSBDMd7YpVNDmjqQYYZm9yXvSi286Sa4fn5Ee/jsnuXkdZzEn8mdzz6P5mRbBXuQ26Vri46WDAJQZ1NQWk6TEEJFb8nCgQOQvgxg4U1QXwkvFrNTALKRqT5ZkK+vpa0XZLl0lRCbbeeIewVYspa9gKxT/MrbiTT6Lreinb2IrvueL2HavglNiFipMXMBWnMevYyuu4PNFtf242Ua0VwhiYZxiRqJ0XJowbg8Uk00yT7mcfVvBUInvEG/vtbSBSwfET6D8Ely3DVoqvG0KWTxkUvHicDkE75D1vuSe3SzXNCYXzRPF8zKvc1apO+yNtzUoN+5uFNWTARybYJ2+rhlpJEKZOE3j+kbp7mj7WIUYN8gPvpsFyooae9Bjouu9YjCQzf1NYlTCOLu1LvNHzKZJcSNTZGX0SwShSIot2gvT0/5uIQf5K9c1ePtOELbC1vQQ1hlnic2nBlD5iSvhupVPP82IHd/53d1ZD2c9nmVKYYWJFNYR0RV69FpYMDEI+DErfaoAb8+W+INV/lTWum40/llfeVW+6MWsxeHZoqzCs9LDpIxXi630TcNwmoWxOFOQ7RZxWco2fanQ0ivtGn0ZDcqRgvWVFiFWpMAqOlMF2jjLudkghnl0ssukjeq0uMv0qF5dUYzBqmIMlhV4EMG8SA+Nf40A1OZjlj31MRN8B8LyLBovfSRr6oLzo791vM+iU+Tc0UJjkGCYnsaogKUSGsuHP0ZaENV8hKcYEgCYEOa1jAmSknw6AEAfa8xHsoa+AXobetr8BheiDuoWpcptNgnUc6STRhGz0A27FW/vNoj7JBRxF6RDozKIjVCU/Z6bYKGpa6yEe5NH/5VH0rBxZWyc6NeIjdMVs2LrZa7SsK5QBfWHg2CZHSkrhq5VL4XUmxSF3PhzG43fyomJEBfklxrFc3SdqwOARX9QfWEuCES7klhszNdrB4OEuWCQ0NzceX+FTnI5vxqbWbCJkqNVFP7L+FqRfG0WfEqv2ZZ80zO+iUqLBeOdg8Y7B8E7UYNCVMhuldikS2QcmjGEHuvbZg9wzeRPP4KqZX73QBSSP9EoHGFZCBhrjVa2UveN2XdYJ2NEVgA/CUlPWr6pNz392Re8+D/oUlMBh+nditoBBRZV7BXue9qHZ8JLtB1QYfDEChIN+EQAo22htbkg2jKKJMhTNiHkTMSurVbiuDjKoCCwJ6RPxZQCyXV2t4iwx52izvGYoBacCnoHMWZtpdYrfXctx7cbHrweizHrhj6xUsM81shG5sVcVERFVEJS0aKOaG0InqrwuDLwajDs1rSObgihfYSCJ8+E8SXEF3SnLyLZFRckDdpXhzBP6Lc6bEUOCbAE47ZbbD0N5qopjFKvY1PdWP+mkFkoCsJpaO49mlJYQCZIN1bdRMwo8o4XfSfNdqdnfQDLWekcJF51p7fgm7LHxgyskfeo67MXgvUcTJtedJLnLutNn/PN/9mbqo3dKjAyBXANbSNr3NzSjCBFGDvNeHLxykC+0DibXIsruHslIt44ALfo5kV85lz7XBme00yolJavCp73dfi68eD4l6hfdIMA3tatPdl9+mLlFVV+QguMu1tmFEIHS0k+krn9C7wBQTyck8IVXBBPRcusPa69kugsHrD1+Uyg7OpMoKzI8T3wrSBehfpKZ4s8nrufnBDPgGylCZhALzThg1fHlIB26trvqyTgaVGjLfVRUj5COolk9ZwfP0/22i9MexYyS/z901/p6eva4ayi+/cYlEhWgAhVLcJp2Zt3iqhersx0lnI/8ztLFRUND0WyRWHmKFvXPdcHEKLaX65NIxolXY8eF2lPJardRLbXbw5dD4SshMeZWgBvijYyaAWRxnSPJwUK2bPEPmQ8VuUeY66OXRjfxfP058v6s2A/IbWybhvkiTKm8az0XBFyNgUGqoUiR1ScVog8I2gxyC1SDYnOeKD10cV52rkzKph9kWbjsGCf7DzHnfj/QSpKiLxZyCIBfRwVOGpo1Cpq9gxz5X17uAxfwM7LvwPpV2/1Ai//gggdVtCaBAWMH9JtILBgmOAmmgX9eZbjB68Ula5KiEzHsGJgp5ByKKsEh/bFQja0BSXrCqkPHRX/eYCcpVmgWR6QZpt7UC9tsBjZ7xUpeGrpV5VBdiu7ISDyKCp3lZUm6PmOlEx8UkckUwM1vThzdEQZbJnhzJjQiCaJphF/ljA/EWYQvpYyZiS915Yd+bOVLrGAQ38G4cOn5OHkgVk3Beej4UfELC4fcyGqP6ryAUSZWTS+F3X7im1Bbwi5O1zS39Cy2nXo7CIIFrAlUZRgxR2iCc7S8lRKrA7U+MWCUqosIrPSY06danoG4wvFlB+KSLU270naU7tDsEJFMu2J+E9CvZG4hGSt7YrYAy1DB2Y3XBRPsXz2xaD9As7BkMqlCt6RCepZZw9gcWFbmdbFdza9jhCEsD04IUbtsEzu53yld2mEDRIIjZnAvlGYXnoZ0ZHn4l/2SQZlwgO4z4r0syqqplgt4oQyZSJ29szcMwsYB940DVENOYM6iXB6FtZr+buolZ70NZ3XPAVmPw4z+7EXBX5mEYr4oJf8xnu1BydD8CtRqwOlZfbyobClL7A1Xbxr7wX3GjLGitpfvcZob5J/twgXuxCONrtkrndB/JW7Lwat5lr5ZBek1gWFSo6tJFuSIfTlkNY0Oeu7dQQuVd3tGgoebq5OqZSuVpDjlUu9oeb8GsO1xWT46ZJYqeSyl/1GU96atJKh+L/4OLJIFpIuIkmAv/QI3yughO4ArvgjXjEockYXapnyioq7IsYVr/KKfrFgdWVrX6xXaDBJt5bjfSmwerywp7+Idfs0gxKamncphrAuoI6n0ZhY37oIVF6T7bmAh+alcWNVuO4KleB6mOaZNJf5ELJp0CWDChFnAEEdmomKrhFeqJFTvr6dmZAbCdJVxIaLgY+Hic1ui5ipYn267Df1wYWE2aoxHhw5mbjgnlXIPzgEpJeskNgUVHwNYZwrupDelI7wJiS8piwppdFGP5oaJyVkCVYUNS2cgD29cSfeFYu4WdDsfSSZM9wfz9U6uY3NjBS7dT2+piWNVeRrfxPSlQqnhr/jPZ54pz6dbD4kwnCBXqhATYBodInRZjSbNbXCWfrKX0yJghJ/RjTBalWrTWgShr1vS/59CD7PvTHIv3HLIVHn9I3htDeWLvvGmvy8ID/nuQbIRJAZ+Hoo2ygNhQGfD8X3Ka05+1dy2dXZZXdqvtjWu+XU/+g4ZXl/c1JoG+L29e+S9nSB1z9r25O2PYZtzBysORpgTypN7qSrmP/Jt905fPAJ+eN9sP6r8b8OMBGeh+u2ix7nCFvxQBexPUY+zUef93V7zmfKGMAbhMgj+V75sDuHJ7My6E+wgBg+d8vwrT+EtuE6M5QXkztPIPCgK6kzOx1PxS4fjBIF2l5hM+Kn+8faBFyOJjkrwHq+cob781/gvuh1MUXDL5gfE7wm6RI/k8+Qd+6fY8Q7W6mtRWgXLq2iqqGM9rN/1c6Rhhw19Vdtw6ssHp9ySBCFjmsRYhG1rwW8MxynnzKQOhYmvUxbkuxzYf5Ofx0fMJsfwJQM9eNYhzXBmSF7LLcFz4tfC1QinIcnvkJkFO6eJTJKF6u5YRzupMjRxQh8bEXgfoO1ypleKDR7SubCcPLpQ1ijp4XX5Z1BWIyKvhcEHhIjHC+0cPd+eLhVI+nfUteREabaixWxC9X+4tMc5DNBY1UlWSWqJbPOfHXq+YATlGmKx2ysaxhwuWUM+IxbgFBitdkLzl1lGIBcvJVpIng1YQ1T5J0n/S1hPlpPm2iIJiYrjhGT3lJNU0jNPpUMLFN5Lv0OTCWttDyRfhvRSJ5sttbH0sfkQwGnDAcG+Bl12GSzOBMxe9BoeztiBbVBBn2eb4tnaOehS49st8m5BXIJRmwTmoA2+a5NaGRnm1hlskuDgcQYGX+Os6SsPdIlKjHHogqvZheFfGycVzPUUYwfC1R7yFEdx0qMPoQ2GLq0XqRdmcG19KLlvbSG6djDE3nWg15d6nx0X9J0xuTVnZBaHdTng/r8zBUZer6PNZyRTowYdDF0LErG2K7UI4xhtL/OlNcs9K/mQv9qgYkc+HBeHOxPyw9ZXbNgw375hJt9MBpmRsqCidIOx0OdLuR50mEGmMuua/SpCjjXTHM6WxVbQrHfpFtKFrCsJl6LVJ+rBuS5WdwkxcSS2HcrQA/HLu277jrYGcoYZBj4Sqy3BV0QSZrCZpAhG+GPfDbSZcfRNappAq3E5eqXLEJYfUJ9yVwzTfepGXuuKnxdqLJCu7jsnQ/Qt1stbm4Oppx8Q/w1rREFio2fVII5FzTm4qDtYhmhqS6YQPZx0cg+tCKBKGgUYtILZTyU9I7rbwJ+xuspAbDFRRZsk7sj567nklFUl5CIGl2Munei4c4GN/eq4OfnBT8io69nCIaQ8CnM3kLF6CFSxojlFo7yZ0Jd1E9yUbeRN0QOowfpr/OB3vVaoHeBnZImfKWJ3g6aqGikYYUWTssYLWuxGHhPfQ2UhLSC7IskIjoGry834tBMquLWgUBZ2SIdRAsekLHVsmcSGQKv4n8WwBla1s8tYb867MsHVwipis5sg+b0cswVws9LX3HrHMT0uawLxsjxWtts2QXVoslyRiUjDOHfJSR5aywydI2imCQixjcFoyDLYlrElkqWuijFOLGRrYtG3ZXM8zaxFaYJ3KFFGIpWAkUBIWb6DNaTL1fbn+hZskWLeCoV5Uuv+Goo8SzIzoXe5UPtNpJx+tRxfLUnkSOlh5yO16UszuiDrLLpGZV4Rh+erXEkpm6jgShdGP+gos5pqqdwB6RoYzVKKHWT13LFMl7r53itQ60CnH4z1Nq/pqd6jtumasU3Bu6RgXtM6qZLQx8a5h6qYF3hpQy885EsO1LQfAzfKhOxVAITMi66hAydTnNS1Cog1rBnedVFOK0azJO3LAyqYc+FuZnn68yzUhFdLtqcQq+/GlmRXczXd+fANSFXWJTCu6FXfjtsNlp0GKnS9p4sY7+LiTiOUXwYGt5QcI8yir4GTedy/5uhzpouJqs6nXR7M2zchJ1tNb3s77LLznhttXOzXHYLdu7AZXOEfCkRmHVhDtS3ouhUJY2WmUNuR50jq9jQZK1t+vAKXN+bytxRAi2psLCHY4yaSe3hOUXmjTUq2StC6G+8vVdvj8V50iu3Ny/BELLqib5eLnoPLoekUdpYJ63R0N8uuFhAcBf5HK4ZbS5IrdJEs1+YRTn+pm/rxxpdCFSb9HTDpob5D+bLi/rygr6cGBDy8mLOy+A8bVyQGtcg9ViEiuao3ugbsPBEE6Q2j9U7QnuqdcQGwt6EWkXbQDXb0lYNSWwiqIYoN9aVng5RProrfSaExms3vRtBML3ieVEDQd3CYcTQsNSb9BuLkjlajQzrJLV+lKVg88JEOwkxp9cAWnsCFWduwvRYIUxANjdl+vxATp+v4Dj0+ZvAKoptfT5Mim193ttYm8c4J9ncpMFPHla7LoYrilYvYhY7X1UvYMiJwe9CwEBUclSIouvrYhmBb47gad4GZcpAgGTIvuLIYaECnpJyIHEJtZxsSx2KkScokCMnKiIAdFk0HrW89a4F8R8rexI2KbL2srUU7r00k6rQSFl5krloZKJsboU+C1LPCjqn1KjXn17866lO6VF7P2guzIhDZCAsNPMYUtdq3ix9Jj9vxrK7HJty4zpsqo1V1SJV8eSW2/MVWG7RsVkIzJ2F2dj04jjG5hZ1WebGxpPL2mOzUMdmoY3HctwQJ0gUhCNUe+TLvp6tSFO6mIO9CtuzwkELybsRJIoXN65PehkWBdiJLrrCpY/TdaPJkIqaXvwCH3SbqsjrlLeJzK8fNt1EFXFEMJGHRJ+ccvM21HnLsCxo4uIozbjmLXp2DWLkqlrSMNKewdIvrVQhRG5a3uaKK/Wm5dNvAsLS9bBmoeqSGP0UKyy53nXe4iRq92T3RubmLcYGsX3yzBvipyB5LU66hTWJggR5/tshBPoxEeJNGEsDue4XCHcPjwv2WYEEQTVl0NBCGufaL1rGNRX5QIVkGW1AiewXcbRfpkikwx22G+nJZW3TWkkW+8XY3KBmaXEbY34tBjEj8gQvXQg3TYaytlDafbLj17HMvIA0lLaxQZ4s3uy2YWKZkPSxnCnC6zBMLIaPM7tW6cVT8mqGakrBnFwa/2yYCU00rACpWJTz7qRnrScu1WTRWg+KZLTWA2ICNfZuzYbtot5KmPsCIvkYyBbqB7YbBiXkcPaBIc0dQn4NFqzOymwvIiNAHD7lak/lavw+B1zPIWG2AZCuaWXCBEDdOyF8o/kljZzteUgp3+SWLmAh8FKl8ZeNxs8GTUwBhNnAaoh8T3n2XFtjQrUyGIHkKFFLBSk6YJTxg6ucUzRjBHPponA3bRWe5iFpLNyyn2gecztsTOixqW9kPWaId8IERTxuosbtKTFVWsNETfuOh2SzLTStcrYmxl+hzRt/le4TTrr5RDp5cEyZbGi5VtLBEHi9u2VTOtyUx9i4Cb+JTH/TJ7iiL0W1kbXH9Mov3XKL1yaO8zYTATVoTF2RXZPuDW5NR1SPzBg+oAkMB34qr+0k3MJ0wlWKLZBiI+RcAZiINBpBZ0czCo5GtdEuklFIozpob6dnCpJ/+tMw9faJGU4bLVN9iEkGanhTsxvMX/Os2nGyJrmGco88UKb2zSgQU5XNddCnb0Yxlii5meVXDFXSU37Zl+eXYvheocaZFZo9p/ZQcvFn+LED8TP6sc+CqAqsmb1Ksc+vQ4h9AW8C/PlmhJua/9a8uV2Wy/Ycge5Za4crNtdgnQrH2MMwbSTvMdfZjJ+YRcPVItDEQvl91M3sNHKS/RodPifm555K+ytDUbuQ/Kkn7YVdBrTAuX8ksHoozh6kySnoj0D759kAmRTUam5nrG+VJcaQRaGFpm7P4vsRR9rFfKDOOFJ1Ui4OzxQbmztCXp3qoXZ338zdZYQfihXXrKln7dhUkdhoXclahvg+a7tlWum5GwNEJVt2N59ohgYmTm2au/ryxGHENb06dRikV4lN9wwKQVPNQbzEK4r6FrxUhBlZOZwzVqwF4mpIXLi1hGF9JdAZk8HPQbtdLK2EGZPK6yuBWYTNePy6WYfJhjcTPEbNGghDu+BpuIPqsyWgaxXUG4qkpBJKUmxB1Nuq4F7ZAGEagV/sgm26J/1yh+4R/wzWq9LiYOVqcdJXEDR5C5z6wPhZh8COCpU2ZLhGB7G5pwCLyGb82Yk/29Skcn8u1L/paWi/h9D+SjOsE5IY8dhFwyMu6x7jsfm8O5Kwni5KqwhiZJBEFuyMTA2NYuV+ucn5xf0E2LvcY9h3xXDeYkZryChD5K6kvoZiXLYLtrguCInre0/2xHuzt9yfVC7XHR/6h3fHGth72JbluuchKaeigF7UasM6emKGbsHwLA7XaJfK3nLtUtkbWo0pj+iW+FBocx9GqywgvpgFxBdtACpCU2aA6nJTEF4faO98SEeQupqDOgPSNbGeE+WCr68xh0tZd+Fv8TRjQ/lA/DknAviikgYOtMak8d9QTntWhQXfzmM+lfGnmr2YznJU1l2JEV9Jf7N2UJc41GFJDdVImvMYUdrpiA5I3pu8d1osgrDX5L3xLxPueKazgZ5VzKczBWg3GpoeXBp48C4mAMm1HvZ1IZqVHik73DysAJr65qcEn8gyhkJ7QoCsAcuISctjziMja8l6JhiVc3mWepdsXCFyJr7hqQrQgGYK6Wo2VxohCt8u1BTzOYlIVku9J0rQB8SvVWxshbxH+cxjqaxeh1Bh3Kg7n8bkIBqv4JifKdFJfVtBKYwKXsWqKvl67VBm+MTvxeG9w95dxCg3Ut2m0GEwFl0FTYl5Tkh7iu9DsOE9sJZ0Lw63NbecyJi+hTj51b5KtZcJVQPNLcyramao6xbz5Fdj9/gQq1aTmQ8wsnSjGFAvNtuALlLQtxVw2R0ImZuFvdsYXsAQZwaGPg17RQj8p8YHsL3gN+6E8QeBUfsQf0A8f1a/BUJ1qY3a0vRlxje+D7Be9xI9numjnni15cg9DgW1eXdyt1ifNWK2mjJitgzkAqDCIBHsA+IE35J8QL5we/J9XwHM/CNfuc3jfxduPfbFxg+impdIReLygm0ccXwsX0NWmWy/G9lByQ8mnomQm6JHk+0A3myRTz/Cdmy/u15ItleSu/muu7fX86/46cS/LvSOvRepd6y+Rl8jjHAJSw1Uhg8m25LvU4SabdvrjW3Er/m+DLJGfkRLvU/WGx9EhB0h+TQ5YpaM5FLvFulgGf410t9XaRJ1N8BZBkVlugqAmIhRHWwhEPkqLbyOA8tZfFqHGRbwbmA3nvm2sIwf40Dfg8rIMD7BpPWdhZtqMNtfUJsr41u3KTkghrMXxotYgy8YMdigqTfpjb/kI3audrWF4A5pOO0i1emShPHXKRjyE6TTOgCvYfMaTHoI9HdQYwbnwRJ0FWNs1EAyj5ZIHmrGW2td2It5a4sB4WUZ03lb9Djswjw9z2lGvUl5Y61blo9ebOaxW5qomJHImVG9PErKLe3X5Tor11gbORPRa1iJ+uI/pWVaVH7OOBG0hJRGRckJ7qk3Yd+eFXh+SOwjpdAPOwgZLyuUxygGQBsW4B3qVjRNZF2I3goMJlEqC4hELxg4qEaiuUritH4xJZgAaN0oEnIXSuEi8e9gUqZHnC/yWcEY46NV+Wax/0N8CB+FCxLCOxcbEfq4KDK/rJkJEUWE0LY3Y40X0Q4oJnHcIi8aDkTQqDjHXzcacX/zTogc3L+3uRUiB/fvaRKrtdv6C6KAj4CBAdlsxUrqQ4QDgA9jxgEmhZx97Il95y7dW2JQn3BdqMqFiveqegCEFKWXsbeOWc4pJ/YgrAWD1P56nIupGx+3RQdW+N4stB3ctOnpvNFsUnOqrHQ8dwgELK1JhUrRLSulU+Ix+1RIaPg0MCzyYg56oxf9JHceQKg+dMa6zs6Ek7HewqTg7NSQ8qSFdGS+r8mwY1bEklncnqK4e51GyG9jdgHnI+KNV+oswwfoVFYf4i36OQe07fO17dsvaTtbm7U9+5I1+LPcQS2ln7YuQ8w9ouCyPOZujQLv1ki42zNi8ZKeuJV/Dy65X1lC9zLvgZt9Mqql3t613orLtGKpt1u8fIfar56T/pAuicthI8eqDu8ib3O1Hfw2yBMINj37N+7XPPn1bPZL5onwj6m/cdaRefLrwrednim+DyuqXXHFvkPASDZ0DW18v4EpGdP3JhsfkgHP/YInWqYqMkA/pMuBHLNlAHVsmiVSprjNdjci4nxvzaApm1u4QHy/Hvh+V9/97npze/L9sv4Q+2T7PfWvJB/6YvMHs3Unae/eV298mE6hX/zaS/M0JoCBU5Gme4Fxx/RRAqFNmIOv6V5WQ7FbQSZIVNs182GbJYyHE9nivtUWe7Chkvtyr/EhjcYLHiXcRymJN9ADWxHTCQGeXewiWSURrbbkA78adw174IrTDzKmc8uw9wOyOm/JR6LxM6RlJ7O0Vem9Jypyi18RAWQroHV1JQ9pZMvW8cYWBNp8Xzua0ph3UBn2RQjpeAmfidd/UMSPX80+9tivNO8cPphrqUbEyZUfqAXEeGl2RM3JwG15RK9p3C0NHw4a3zf9U+8G2V5FHwusf4Wk1BLqEaHlKtZMsYhIgFgndytzlGn2fbpXdgzTcdCkJZR0Z/Lh5Ad/OvnQseaHrOXnbj32ZqkJwSiHLe+ZYxgmP9QolGUC0kuzREOOUE+FUkqbKjFDZaoG23R6FzG3e5FNr2ac7cPJ4RMyp7efkBm9bZtMZE3BgFcS/LoK0BxornOwAAD1pZuqaKyJR0OwPM1JipBr5MAyf/nN3nzsLfVWrPUWyh5YHog10+3grD+dkcHVWu5+KlCeQbVDsZGoFihS59NhqxNU9erUVS5LX+KRNKyYL4jrsPxDRb/QrcW1iuH7f5/h/d+tyK1woiiY4SuWB+sZcGEaqR3fJOBQevUuhRVw2IXrtIvvki6+K4MuzMUhENCWBQWA0PNiKES+OSkhrBOnTgLr1hiG5uDXYYcxBLu3QmoNmaVoSKj4YOZ7ip+OPArfwPYx0NQqN0UdzcMdvHqbXb0NV9+pcq67OudtdTXExBwlX71t2IdEPeyLNHXnpHzINrzo0btOHXhU7t6M96FXt8msulWm012nZLf/8AHUH6OCmWR4xmVodsJUGx9AtZXgUcWQoJdyGHaNuw40tyZbtZPRWkfcOAiWizBaafbWu9FskcoPbUM47Pj+hsee+GC7BR+UFiTbD8j1WfmGKoP4tsk/YWcVGZ2rgdC1BSAka73Nij5yh2xmrwpuk00FK/vVhCqSzV0KV7JNAUw2Y3ZdjRkOnJK7MT+uTkOq2AGMEkL6pWnrHlP185XF/M6qY9M8J2FHdOnZoy940CZA3tcm14oZz0+WLEZc5w88cmA1fvHoaR6VDr8HR0/76ePlhgvSr4pfsIlFblbkB5FXIqIOjt4Wf8VvAAmLevan5A6w+iVLvePAn6gil70bm/sb87C5t3EtNh8W6b4KwSDEZrssQFVUp52LzeZGDZs7Gg0+vzHHmrAEgJJ0imDFmyw3FuAPqkfhun3ClqoI5JKXp28Urbob1ub4cNToF3cm1u3+jgCZ+M0w/mEtTpBfwnHDArAFhE8lCczmDPt1i7/PkrMwpVfg7bvW3AgFOHL6gBfiNXvgb+xN+rCpMrdKFO2kp5X0JT2jwOypitIBdPr4K2wCcrxR2yZXK01eLLtJorHkFRSjtuw2gNCjbGcTXrBIrdjBRCElMn6VSJCyZX1bbFHYwm8DUpLfxQo/IX0WWxiHVhYgEkxLM0F95WouyMxD9z6F2I00RERCNX0KBfXSyJX5qsJCokRx1IfyEWm9r2YPJkNVZFWCwPfAyku8VMj3VSa/IzDxaZ+LGzKG+fkhKyqwkEIjYQpKWWv6IBBCU+rx6bHKX3XhAowVjJRZuZIHkehHB0SVyy3HXy5Y3JYTBDZDENjMuPcKFHzIE6wwlLQsyobxvtKGRFtUh+WkyIYAIIYhD6Ii0yYAbSW6LnvKT9ymr7n1e3ayXpvf+F6Q18YkqRWt7VljIV1xhOqZIEXO3dF6FTGmH/Qh4Gy57HeBXW0EU47/OlCK7/w0mb5VkFhi+Kk9Qqe9OZQQIP5lGCLyu8rJuwpAnrIr64G4Ovz0sfJ00FNRqkkPk77D0RyX5xpoTUnkMrGcAeZKLjkmVoas0g0mdgk8sLo4OO5DIxfxGLKHzFjad7ych1Hef8z/SvwpmeFgPVVqGMpySsoSSLr34kLU3kR7MQYVrq9t1HlXl0T6qJFVLKFUZgdDTCbpOfmJ1zHSrwq76cvY/harxp9FjwgrfwmHkKuG7e/x1Is2Kafs1PPY/g5PnfaNS0RpGH8KptUo/iPg5xt/GupUMfixeNoWbcdruF0m1zlsn/9ZPPFVm/lsYsma+G9/1jVRGLVwd8jQ++vW2II19tmfzRpbscaWrLFf+tmOxqJA+6c4HvEfasGCIaurUYW6GP9BoMhgZPSeMnqyCXZ/SYUvctUk5JBHHAfF/vdxe9SO7va1DDlnho+VsjoMpF1as6soVnCaXyxdxayPKYbKVWlxoMdgKjuNX6dxkh8RCwcms1vjxlUYHsfpFRsndt3L7dEtTOuw32qPbtE6LLIO+xU3urGOayTWFhlXYfQ6rrRtJBjXRDFJsyhOwsBbbmg+pNP5EOzebAaz4rMIvOaRINnHuuD26ILbp+MQ6TjUsnHoRUCPofUDU+AcrLYJvEMJrviRQNa+k98R7/YL8jFJAguSXxfhQ9pf1+mYiPhoHZdgyiTteRTiCNbQbBKhm+RYglE+KCcS0ElBRl+I7U3r8YvtHn/D6PiCnXq9PZ/O21R7zU6da8+nV22cLjdBSzaEkQ3hr7/1EELFVpJJixhKhFryp7q4xE96qLyV2a5fC7TcTxNxt1zKRIPCeCssbRJp+EI16XO+qYPCcGPpaeuGjqb9Vns69k6bjl/tnI5eGuh09OJ/HzJKqyb6zgxhwQ7KjLAsHZVQa0JD50BDrm1a8rOnHfoA9vpZRFHK9klf+exhW/UPAa9OuOvD+LMPf+7Hn3tBZXGO2cbtOoB5Iaw8A5Mr8G/Ev6Fje8a8Ksq8Dgc6xoeCjHlNBko0pKduo6c//9mMnkKjp6LR05/+bEZPjpsWjJ7+5zR6MjIoG0390ZU4apcN4e+3hzC2ISzYEP52xxCmJQ7g26GsVx1leRZiUdHv4VO/eMI9FZQ+5Z7u4+no4kNlBKuX5Hkc0fSYvKuR1OKDzCfkYqzI87J7nBAPbS3gJJZyCoA9mrrZ68rFAQ8FOEZMiFziEfZBQyl6huTX5GOfOvTwflSglztFFT+AEMse4On2rK9D6iOm28ZIsQ96yOztnsAFoHgb1cKG09kjUQWSkmaj4mRPEltFxLXIAetTHVAQ896tdAaLlGmQVz0ttHbdHbVilvCSoDGJzlMOBbLI4v8T4AVTfmM+ts/7jQFsT2u6U0/SqyVk66ioQL8HeqFZU1cBEbpVTaa93V/q+emt+1kZe+F+mUi19CPoVXhsEm+soSk5dmUgV6I28cQYr9+3UbMb0uqEXhjywmLaNyHT9oK3H/eE2T16TdSqoFSpuKVFd2BATrSxWatjL97IjS+bOjjUfEDaDWioMO5I5LJNreYmCOzi0h8FSFhd+ELRVXUucdQiBVeazwg3d78c0zJjVok1cpXZBjI7NNiH9J4wAkgL8oD08M+0Vdn56dHsVxVKNlfyhpI6oGg4e8RfwIGKvx6wyJqMS4I/i+Jvh1rj9XvpJ3GmLJUObBqCIZy27ZTPgg9/FzY2mpz7tJ8JuqL/QNKVV8UtnTfxedIEl9r+eGnjH8W/A5SAf3QtblhgfKZgfOZ0e93qn8ZnfrHNZzbaulU0HnOqvW5500SPk+11y5+2br3y9WmLQ0Fnvxf/dsjpMSdpZNLEXKgiiotXTq6Vgalidx58kHoF+lQU62QJ1w/CugwnwyqPKTQJbTjDsXTajcmN7aven7z/kqveH/+N9P771FL4PtRuAdvfz+ClKHkfUTg85nNWYcZbRD9/VTF8yNHWqJa7EpNzpWJJaJXKqHEjLVTyko5W+LbwaSvkY27UlvjSXjykTA+Nlm26kS/WR1YR3w0ltSqSWfyjFF4Rqi2aaR3ZAyIC4RBuC+todz0+Ggmdvg/r2/tw4n2I/ngfc6V6KmnZ0NeW+cIdPC1g045Pgf0gYJRo/AreEdhAVCpLPCbjwC4op1fizxoZMM2kJKQpYA0sU1JBKmLa9uNW/JMhA0MT/k74u/KNQtB90H9U880KizxFdg0t8Yxezbp4FA5/4QXzBmunpr+LWr1fODnljqYHNbakDEduUfsb3isXU0vMlRAyVT/ijBFqSEWBUEoeomRQ5oQOyYNwUZdoa9AEtPhvwkaAn1VcMygGoxD+Qax/Kj3QThH/i1BT4brUStGtlREjxt6SIZWMBkoAGeLFAw1mAYRwEpYMt2RxsKhZgT0uSLpAB6xdjeIIFWRIs6JnjGIcMF2zyMGAwiz3p0B9CWAEo+bD9tqbO4oT+YqT9IqvQDSIhwC457136Y/78eP+u1jBmzcHGrhDsxNMnDXohC8rh8Qq3EBQpUfOFCjxHIf/9ArS3nItOiWTIKhpsPAr0vaKGyYDpvEtYEixG/UqeS84MXUi4F+CxfoMDZId9dW055ojhPyML3LGF4jDlqAIAaYKQ01R+Jv7sGBaWXfkeuYpRjNZGV/OSehAZoRJMPgfeZk28QpEjMXEI2xvQaETpwK/eFCJPSKxJ5cQu6fE7jtibxbTb2vyLaneU6r3DSMzQ7YSwi+oxY/V7Mss+RZZCXnivTG9zVNktAJRqC3CQubv54VHp++L/xXJp8jnMKJEe3NUb1G7OitdYB0HKjJ7MwtXLvL7tQcT5ZYa1g/3c6i0yj7sBzYhIN/7W/GPhJpR0e7Gaq4bQYFMWUCWLXpwqe8fTPtZDR0IFTl7sgdHeJx4w49p1p08pLLQc1zYc+wnz44q72I8mrJbTBjOYEUgBIGQFXuV12uBSKTGpHo4bsf83MCpHbiTT0Uz8qlI+VSE4QoMnlsRtbIsvzAJ4IEOQeRLaD4vsyLSELPvQ8WeC7P0wZUBxZ3+ZhemDjIzNWkjoPoMSy4WkDIxuMvEN0AU8dZ6euwgUiTi5wKmqa1ETbluuJOWAha/LvtnPFWKAoK4UmdUvOwS1bWSJT1p9TwWoU26gA3DbKika1Ndk00IT4E2zGLDGlViiuHqakvbWKZgDGguj0ebpWSWa2ARDQxcA4uugUE9KeYaGBDxF60qm9066RLFQoxwmCTdzEtF4/CgdYrl6OFFgc6YMue+dMqo2hzQd1Z1sWLdVpr5dNHtsne8jpdHwF15UugzSS/KJv5bePwPf5YHTn6WByoKzkEsRbTP07nUj4h3BaDUsTTuVABcXLe0X4iHB7q21HWEAW9WAFoC4mi6RHruBn15mp8sV8ovKNAl2WORF6MOsuj4b9saeNsOS/YSaM9182qzyLDqgTdKK00B9xZ4byFvASryY6Y/PBeZEAHMrkSPuYxos6D8vtyySs1iLh6GSnX4yLGpyYOPs7xf77ZIy8kGdl06yZLgAa7PXdzsy/36ANaX/IEnGr2iq8JB34flJun9JyfEdp5OlfZLz1J60CXvIL4c87PG5aI7PhZoiloxPbi+ZmtLZGtjpOsi6LM//ssAynCfNDr/wWRyt2RL/EpZ4HXinvWb8e1a3CoRHtizvzkLCmQJBwab3ai8iLJx+5sMR2uwtPZLfqMLeTOigCGRooIgGbEXCfF3A/RApxOBkdE/6oSYuYh6UrUiAq42CGE9ELWIa6rrncImgzOler7IeqMNrGfrFKbbp9ZLAD4YQqr5KOsYRZ9azeomwjfiq9jqarvVs9qt/vu1e9aV2j3ru2s3I7mtbz0EhRsqeiULAq9kQeAVCwLHh8JdX+UHo1gqyZw17sk02RO19omoLaeESEJwq0FeWAm4vCLXV/4MUMNjUDEXtxBKX05KWa4L7RJdIobcCjvkBJXLrbA9xI/HCtujK+yQrLBOJTjkEiO8+AWUHIBmkOkCizwbEhx04HlDKk+7QHK7KKZykLtokJqAu+hae2W/ItYPxP8l1Lt8l8EjlkTRJ3AZpUPOvFa2brMZQfxiULnaUw0k0Jxt6bS/gliIv1bO0HDzXDv5NPnRKyLEH/p++SCrsaaiI6liBGgwtAzWTDpWGxTrqo1yvsZ1UgZ7LWg5WYrt+hblGQHT5rD8BIp+GbBHSGCR6lqUtCPkxMkatYnl2EoYswAmjK58UAOoXVZPNVCE6dOPO887VIUwVygJAe/PuLOVgfaomoYnzFl4VeUqj/ipOUkq/hGhizrkrGRGOavSR+DW1J9I/THp9t+S58/1/b0syXddI1DDQyCGh9zxJZc5fn3n8XmmK7xxVgTSQn5w3Jlv4Uwlf2aWR+Brzz5obuDvxbfGQ+Jxl0cL3cqjg/bx93Qe7zcyVurGM+Xz/023Hx5MFGQL8t5Zj+qpJqZRc5BBhmEtfQwIIulkAIc4SaFII96vHvzeWqfLlt7LIhQIprXFaUEBcDc2S5D6//oXpjBBS/WqU1Biux6KTklvGlDJvb+zhHUSKCB2uLFWVPqRQ2oGDbaQpNptCpO309Jw3bSbqK+J6KMV2xt07RRY6eQURdFj/iHEl+BQNX9oOQ9FdugCDg2lZz41hXzzoZYokr+lkGTTnrTu0ifpw8v5J8348J+69OHUPzhkCYTsJNjEZAizwvpqhfUVxizrFrHCqkoqfcjelW8PtCyT65jNNZWSgPZTALsAXB9NrS4qG6bWnI0VqdhiYxXmJcZQ2f3IFlR8c2bVEEdRKRrWVDm7byPOBpfaUnnhWEXrzkzruTsu7TntzEE79GyQdeYiOzQVXK4zjz8+rTOJ8AiDQ/wEFo8QGTtCeFsU6jEjmCAJ3waV8YKw4wI/B1uoJT+y4SNsuEfqnnnwwo7BC3Twwi0Gg14LdalsDx4HO4Q09/+RwSt3Dt5fTR+8KP5ClI1h6Mbw7U/jac//62kzbfal8oAdK6shwczsc8iIY2F6YMPSFmHDfmU2V4R3yS7+iUcoHqzEjiurLXJndkBfIgc+V4v6DoaP+gf8vQEMK+ewSi7y2uaUQHXyKDOnBB3mlECV88j0nbw5hdlDsii7+p5MznrUwpZ8sOFbtADfGoaBlBnUr4Y1Yo14YDieVtbwEFTAhAy4y4UGnnSY1kcU0/rroGmfpQeRq+kjRn02Nnc0+jVWaqn3Ez4wQBF14IUIvZkzHCT9+eAbeLXLyeyOeBx5ZX9HLE4/YnH6FVtTvJi43vuBWjjsN+bIbj72WYyIfGsD3uBGWf7IoWHvrd8Js489D8HSs8XCP1uuq4iS4j5Y7KIHsm4AWnIw7DVmY9kxiyGk4fh3wmT2Abk/QJRQkAsDnf2VQhYnrSUq0jdL+yFoPflz66xmpewE+MIa2dWbYYMJZQ83CL8xIefEGdxN73SAdOuAL3dF79kI3AS4uwAgMcEEdMPjX0gh0z33hVROIoDdh59jm2x+hg7UzVBCEH7J47fJRt326zjwMn70jIuFDZ7xbjFH/nCkJWqDDiww2GRDxCZQOyjX0Qkh4hIL2oOqprIylfUh2j98MJlNffhAs1/2+u+uz9B3FYyKnA0ZamvXZSWa63Rt91BuPY3d2NJiEA3Mt8ruIdklCOPUX4rMUopfonV8SDTeEIF5vK9PU2dU/iVkYzOKn/E5D/CHbBWuANk0eAdzVpF0RAx6OpgHWiw5//jPQhi01wywzgYz/QZ1gNggvZXNzG6P9fbDuD2S2/Heokay+7CrdEUHE1rr+/Gg4kwPEqkBVruj7hGqfohcLreqT0ButWgJwK3B1f4ytk87f7wPGe4lHKrSV+anTzovPEllCofU/efzS+kr8xHy9BwOFVnJ2k+f+d849QxO9dHY7qeiXB7H9v+QxI5hV33/vXWLYiwx8tLnQCH4ElVTVqEiNp/7JLYXePNhnNLS8GzNJLYacnAARrlVwcPw7q4KJmSjUS/75Hh5FatLhYCp9y3kZScsRkif5+s/LJvXePweOT5Lp0yXTpk/+hk3ZWodU+Y/65RJy3C7yLRJay7OhdwzmCEYAVNYWPtxDVgtkQQ67dcl9Tiodg1sUyrXPhK8IddzoQfHBlOPyNTp2SNi6Uqaqf2ctd/vsPY3sW55aMjvxbIeFdrr0ZH2etQsdqxInlVD8DoWIj2qVuIiViE6fttlpD2uPVVIRCQsJLoVufb0W0xuEcomKycWDXARpA7VlJVstmjFiTx4oeV4Aza6okY+2vR2i6lRNnuEvbNaA3Ttwga6s7pbWeJBAMQKr0Un0DnmEpTRzWXlY87Cd5lL2ziAmJqhOivSHjgqSgqdUVT7p36Kmq/xBQGF0FLLWTcLm5rlurbNTJsBoELxVZvqOKANMPOx2laeC2rMDT+XNcmZL+VOmnpR6b7eFE1KQzciux1mWrmb9nbVhCI+RN+tTi3NGCmi1jsNP5y5RWAGHPZZTuCwxbNTogjgRc3cr/JrHaysQKvylAwxPXO16/30pc+84EGE9IePydEiylHi8KTPRNwAnBP8Nz6FeoTpG3J1ulqOfN5vpa/hxzOwSP+F+DbSSqM7rWgMM/GdZOw/I96gIc9b5QFt9ZD8WOx5qz2UGivJ5SjoMKVeVzldnGiGxGdl9NUsbA/5Gqk96cv6GgBRY05WNj3UHDFxgSoK2zrF5lsHs7Qss7cRiO0mWUv64YZMGrMRSXgT6BnBirO14KgsWSwz6sN1M6Sy2CJlH2JSorOjAq+M2oDaz/b5zOZsvuGAvMJHbEZZQxsT1Hfx6cv+Muf6IgQawPoP0LUo6ccbI20Ciraqk20I0CWtRlcVtkQ8rkGL0qImsDbkDcj7bswWYeiqlDeth1ZQgsADCBIKWvuJAQOREznic+XrZidzuXR7eqBf/p+7vd7od+VSs2mTlCvSp3O+0hjgmIicNWdbvSKCVwBjzT1aR/eO5KoTsDmx6unj20BgyVWEuQjwUXAmy0fBySHCwCPyjLDenHMiuWpbXTUhJjohUz+AANKHzWaUylGMOTgDuyAqYpi6atI0hP9bdIH0Z0V3yhhHTaKkzZvbM4wqFUeO3wI6kDyNrOYlwITANhbAozegX9EPX626vrtgQ2FJYfjD52BAALcC0pf1tnZahb4eEyoKySwV/rqBo0StBMymOxlQSUd4lEiCYmmfDdEH8lh30m+7mNnRhAJzAWMZw0UvahsvVOSqiUYXS39auTvWU+5qlBMttodAvTIyQu37I9q3xWCgeVscl68g2B8qBCTQljtgcqENehfBhg3QX0WHRboCJ9BvafJNyhujgybggKBDxhh9NkisMOBjCn1k4ppSuTDJioYZeUkf+wxCTu9pxnMf0EUca//TDOWb0EVyn63Ntv4/xXP3qzq0UyUIrP+f5/EPq0Bwjx7H+v9PeXybihybVSDA+v8Yj9+mgsI6ndGyHjPgV/WsCpdkCC/LZfO3FJeWqAAxhDg1ZQTf4vGEnSAd8CktuccuCSwfR4UHLy88nFdPATMTDeo7iyXRDJHqJSb6qkkRR3xFS6ENgmLht+jdY28NascMKC/vJ6fup13+7YgU/ysMS6J4mkABQ+RMCm54ZQU3nEHBzZwQTSqqDN5YHB71LYLauym4rdGlMR7NMIvsiE1VAjspHxAyDxDPEeQxfctJ14GvKCXJA6f0gSH2T+t+UbX4SV98gAexhmPRaAvSm5WyQBEvZRRRVIooKEX85glHEaFSRLdSxK+ccBQRKEVUlCL+zQmjCMybQaU4jMeXeLyfAyI9h9A0EQ1+O+yUHV1P5Uc+spE/62WRDtlgh/nB1tnY70TIcm68qzON999EQe2gjfbkZcwZ00KhgsuEQs00wmDiFrHDJMrNDfpa7gDDcqWagjtS1P0sOzCvrnojpLosQjn9ziIVaagCUB2AzEKaAHE0EVSz3ApMAXiHYZd38MdyzYhYp13zcFuk2Qcl4aTxBCfRbOc8ueC1QBCIPnkJnmKRaJR/7cOfhxV/HLWdxVay/CvK+osi3DMfoNiOOeIgrBuNv+5UOJ2l3w6VgxVUg/mfmQZTUw5WVA3mmz/rNJhSh9L/gmkwBc2qgF7/Rzm9fh0k1YqWYEHJr646WTKTIzpjla5EYZPkLd3CW9qC3He8Vvqm9JgT5DLyG1Be0699HLMP47fNa3q89KmvylNvlJ8w6fV5Wk3zmvTMz03poRi0dV5+4X3xZ3zc8yZ8F9clGuMQe+kpPOObnj1ktpe+/mty4Cf89PSL+adAiHVPqWncU6ot6qJtN75WBGnnnYn/NMj9OOXzh4w6KMqrdOuZpd4O3kvA40okX1sJxUJU+eEf9ech0HjKq3xr6KM7dn5k346JiZGxPdj96N4H9+zEzo6xjz/4wMieCezv2rPvwYk9eyc+8jGcxc6OPXJw58jD9+0dG3tw38SekU+MjMnZsQd2TPD4R+67f8eej4/snNi79yMP7NjzyY989JMTI+NjOPaRB/eMP7hv396xiZGd909M7NszMvGJvWOju/feNzqyc9fe7I6Pj+19cN/4fXt3jjwwMj6+4+MjD+z45PDIhr17RvbtHd81sWvvnpK+MJmqLUnYgmRC3ppMyXdN3D+S3Ld394MPyE8/mbr65gRH2LR3j9uZ8WTH2Aiu7sO5+/eOTyQ79ozLY0Z24uiUPzLl1T468vFde5L3JyN7diZDU6HsTcWLk0/cP7InGd+9675dez6e3Dvl3zvl9Y5P7BibSPCd+p5k6qpk13iy98GJZO/HEvbrOPb08h488O1ePMOzr8XlMhLJjkS6ekxv2TH2yZuTXRM4tWvP+K6d8nXlZIhdn0wVF1/h7d/d4/zrpbvKSxI75S+d8hZO3I/b7KF7krHx+3aM29s+Kl855d3wiftl7HaMje16SDo8e/3Hdu0ewZNnvGfOjkQeO7H342M7Hkjul5M3JBN7k6lZclqoZ2J8CR8y5V2FsXEfx86TwQah8Dkj6Fz89OyKjm5fS1LZLQMsbZrq4x0Z8fCYF+H3VIEtmJqjn60UtnvXA9phohPit80s+Xnd5TuEnWyt/MSuifvl6j5OFT3oxqjp2qnnhPgT/Uw5JM39OG+M9STG9+9z24KPju24T8Zuz4jMgr0PcSq5r5Hrprz6zr0j2vaJHaMjCT9Ghko+bi3GBVdz5OTwzh0PyGzdieNTAf524yw7l5PR68dvnWrsQr5vajDRGZ9IA4XvjO0akeGUfT37rmTLrmE0Re7dNZbs2fEAunyPkM/eT7Ct+x8cGfukN6s9UhwcmfgP7hNqEdrVDhdyGRvZIZ0z4c2Sb3twfATsYOfIfVe+VvjcyLLxsfuWKctZhgZ+8vqx8UtOjD/4wAM7pp0aH9kxdt/9yyZ27N7deWJ0ZMZn7NizZ+RhnFg29uD4xH3LbnrvmuWrV92wauSGj+1YcdPK5atXrPzoxz66474bVu5c/d7Vq3auHlm548Y1q5Yv271LhnHsk8vab8ZAL2N/8EVjO4RSl0nP3P9R6bc9S5dff8Pq61fw0rEdn5ip0fcJW3wHmzIubH/ZuHCYkZ3Lxh+QDsGB7+b58oi992nnPTAx0wfId47j+Cd2jD+gH2oHpl+o1DfTGfKoHbs7z9nMlobIZvpJRwxCxXs+PuMp8ozv5sPHJ3ZqGz85Lv/23Lds7x7p3z17PzJxP4h2/J3pVPmCGXuEk3emM8oT3kninZj5RfftFTHigcs2Yve0M264pO/vu9/O6Wx4YNeeXf/kI3sflvVN5sN7r7+B1+/a87HdcnqZ8E6RfT7y0Qc/9rGZ37V7797RB/fN+K4dD07slfft3XOZ9u+kFDPTyX1je1sj913u7PjIyMzH79sx7fiDD8x03UelycKkRmc694kdu0dnpFfIZ+8MvRqtfuS7fWIHlco8m7FLdo08NNL5PSMT4AojD+ydGMnzRJFEd8re0huuX379Sl6JnzOO674dY+OdZ2S1GHnbJIW73pEJ8uCeXVi6hFp27ZnY8dHdM33ofTuE3Gca0H2yRr+j45k9bNnOkX3TFplV1gWyyCx7YO/Od4Y9TIy5Z00f9e/yFW3CEkVht87D8WUPjdz3kZ0jIma8c19ABveONVY69yPSyHfugbmHtefAyNiuaYco2c1EYqO79ryDLRnfJwPwsbG9D3wES8JHIKmO7JxGdDt3P8CbhOZWXH+D0pw79g6xGiF3PKn5wIO7J3bt271LdBdZI5YkOWl/XHbGoSKpZuANqEowg1jtrujfofIrhVbRTB6AMjo1N8kWCTkq0vN99+8VihlXsXre9cn33793N95KxWHvg7t3qnA+NaCPXdJ+5X079vGFH1wLkVfULKq7E9DAxkfGHhIhmNqB3PLRB3fJc6iG7Egooskjli7FS5aO7/onI5TJx3bsGh9xD75M6yvSpLGdaMTHqHhRNxRdWp7ozcskdtE4RlQb2z2yA7eZOsXvFY0/IRujcG7C/q4JNgFD8gl51dgI3i/M4MH7Jh4co1YDupPeWyJq+i65V7r+wT2je4QVJbLyj3iNjqHCe9hQaf1DI6Zt/KB0wO6d9+1g+63XeeXYyL6RHRNUzcUQkUyMPCyt+egIleMJ6dMR7VN5wydNeaM24zp0967REW+q7j7R6b57kn27d6hGNtVURdIpU/eJ7jZ+/1590A7IViM7vWvv27vvkzoXyEPWJuN7HxyTB6hiZ1rd0NR1i5NMbaPgk+yUWbNrzw6Q1PSL/cXe1FSgO3Pu3TFxbzIu5O20zyHotHMXoy2gs4+OJLe8j0oyT8gtV41/Yse+j2BdfWgkf89VHfd03OI3p6b8JuCGPM87X4y9WLbXy785ud/L5d86+Te+T4ROkcIfHBmn8nffiCgP2ENPYcTvEzY0ISvvAzseFrlHVCu9evsnhW+ovYe9vlsEgt3jyqHuHhkbl56Y2DWxe2T3rj2j+Ld95IF9WKZlcZ3gA75PdibkIWZiGHl4x30TOyY2g1p3TGwRUjdlVXS2Ce5Ap9wgBorxMawW4xPjlJ3G0aKUN+z92MfGRyZ2CX1hcqH9w5l1DK8d/9iOXbuFlsd3juze8ckt4yptcyW/Q85yZ6feAta7fWzXvvE9IgjIfbt3CxsbBW0/sE/YI1RYsgQhfvnW+3eRC9wlTDDht2GGgM4mElGPREXHBBvZOTZy34PSMTKO4BVqi9n7UQikQj8TspEH69RSprMbSrK8SQx7Oz42AirfMQ7DmNA1+C2CSD2vKv8i+XeN/Fsk/94lXqcviaXui74vv65F6Jr867Iru3L7JdvW5N8s+ddrT8LxovwL5F8Pg99ieUbs9Xuwp8bip4+9FfLv/fLvdvn3Afn3j+Xfbvn3iPx7TP4dln+fk39H5B+osGDPfunG2Ptd+fey/PuLX/0VL31WbLyVLWjqu+XfN2bF3kbZHpEDK2R7uBZ722Q7aI/4L/J7s2z/eVmbPZTrgMXy7z3y7zqx8f68PPSXuvHUJfJvR6JkOYHOmxAeK5NPiHEEZlidsmMjwuP2SPfLiIzIYI2pJRIMQwhhZGz3J3GrMMMRsY/t3LUTM9/zfkim0h3y/M8H2oHePum7pb7vB/K/f0dl+ZzYHykFxSDwo2v8BfUfrKzt6vIHIr/LD/3CdeHNXe8Z8JPVckNUjvyw1B3M99fi9qgsl3QHV/tB8F4/CqIgCEN/QRD6FfwuyAV+f3BV0cfV8uyyXwq7gwX+zXJvVe4cksfLU8NC6EeloMKnShv80H4PBu8N2m+Z79/hR8IrfL/sf8APStXyR/2gq1LaGNR9/Ld6li9vLFT8RV3+xyK/KI8K5gVRGEc12S36Pb6McDQYzg8WiAfbL5X9oNLlL5XnPRg0/YfCKOjyi+EfSQOktSU8MSgXuwN/+fVBtT9a3h2F13ZVgyQKimt8NqOwphwER0O/5pfwujD4jXWe/2viyP6sf2/iFXeJP8rvToJtQCmXls8LCv6PB1f//4q57vCoynT/nTYtk0kBUiAhJ0gJqdMyMykEAtJDQHoTMkkmEEhmYiYRAo86CdgABdR79erqwirFhuCuDUEQBGGRtisgqKCuLt57eZBdbCsq932/7zuTQ1DX/eM+Ozr85nfOd75e3naSGCv0N6XGCEKuZBewy0ShrzAM+l4UrdCyAsEFHSCKCrQ8WzQJF7HjBCKQ+Ph4mOnCJ8J/KESCdspZkixsgDLKFSKOM4yIcchLBU/cQGirRXJAvkZhkNRXEUxlglV0m6HXZFGYK4kydIzwuCCZetDeZSNhM0rKMAE6CSeEJEPjbOIUEzYyGfuaXYfZ8r9QYwNgL7wLVxbQXgrQuSAoxCyIXwkWWRbWQPky/sFqAx09gyjlwyDsh7wF4aAROkuYmAQVhJyWGCTMGfp7FBYnEBh3t6JIydBmQxyxShJRSoxEGCzfBLMKeiBfTCaKZDCZRGNv+SGJeGWnSbAJSYoQR4xCAs1VqRXWwTODZCL/KF7G7KHvibHRSKoil8is/Pz8m+neW6tWjW/ChVVc3Bpc1OxvyhpYBec6CD5VlXC8V7FN0m63O+xOu8vuthfaPXav3WcvctgdDofT4XK4HYUOj8Pr8DmKnHanw+l0upxuZ6HT4/Q6fc4il93lcDldLpfbVejyuLwun6vIbXc73E63y+12F7o9bq/b5y4qtBc6Cp2FrkJ3YWGhp9Bb6Css8thBRHV6XB63p9Dj8Xg9Pk+R1+51eJ1el9ftLfR6vF6vzwuyrM/hc/pcPrev0OfxeX0+X1ERVLEIii+CrIvgsSK4xE8F3Klr629FiYUKJSjx1IEspbsNnVPTiocg3VngTPfjgd58bXrh3/wBD9bLsH26xF/8SF0+Mn5I+S589GKcAWekLCpGo2gymUWLEiPa5HiYRYlKt7TuQg8xWUyNTVPSTRmwSBfIC8Wg+IK0TdwhHhWPi+9aT5hPiqfEM8JHysfiX4Xz8ufiRfWS/K34nXJFsA4oKascv/qJJ367dOWD//m7F7fftc1gNHsGlU29fOy43D3F45067Y5ntryws/CjxLvvvf8JOdaWkDjQ4S4ePmL0mMrxtYEVq+5b/fKbe9/af+jk7Jdf6ZVmNFliuid7ioo3P/3eabN3zdrNRktJWV396gcSQnN3XfxiZvVr27/8/uqkyY8+ll8wIGvK4+vWP/nUps3Pb9/xliHG2iO9ePDwmzZueufwOmNqzz79ygafO3/hi6v79svqDf36Z7l8xaPGVEyYNGXq9Jmz51TVBOoWhhffdseKp555YevuY1teCIbe/vDsg3P6LFUkOU+qk4SC/EhHuuSIS5P7mnsrOcqNsi078oyhr9xXzjK5Yyolt7Xda06ymFJKhhdJNSazPUnJlHopvfr75LFKgWwxmo1D1AGy1eyRipWeRtlqnDDa64p1GfNNFkN/Kd0kRo5NjDeYzJn5puyknv3TuiebK6GwG2NTjRbDKNMAc2vM0LJsQ4liMdxkEJR4SYmZYRLTq3uPMlkiG+f0GR5jMcR2KzZYDN3TcuXkyGultZOso8yWEcN7jTJNih1ttEw1Te9jsxhGWNKlkaO9kg0KLoK8c2VL5OtUY4mUPkWIc8Yue6yuNSby1oqKmtjl9vgky+rHlI6Rj75WfNf+jiJjtjzb0N8ywpKldGvfWhzZP0tx546Vi4wJQ5QYo/k3Jweq/vD6H9pdcUK6wSab2lfdKy9UYiWzMX51VeQHqf0PhuS4hLiR5pbSyNeWsKmpx4gl3a3drdPMqZG720dKdw6N67F8QobBEDmRo5RlCk15Uk9ZbB+SkVCsCO3HsiMnc2QhstsDnfVR5JuBFbJFFpcl3FgxKLKn1CDIU5RebrHdlivXWqdaIlt86bG5stko2gyRR5edlhKkWClyxmCVhTir7IPGZ5lyZdFmHtA+3ZQuxUglcm8YpsiV5QocYIpiMIhGg8loTrCkxaRaU2PjbdY4OV5KTOxmThKS5RQhVepp7iWkiRlJqpQj5sXkC3bZITqFp8Vn5GdN34lXlB+lq+bnF7etvO939mnTV65ak/ahLW5sxZXv8wsGz7557ifL77t/7QNPb9v++r79B/949tPPrhKZLglvccmg0WNuXn4/3PzD9tf3//HI0U8/I9EFU4IrZk5tYPnaxx4/eORobMJAuDR62qw5YK65b+3T8MS+g+c+/exSbMLw0bWByPIXd7yx68SpS39bdufKpza+sWvf20fPvD/qkZ2H9x85Orpy/LQZc+bee//qbS+/suvN/W+fSkhKnjX7629+vBppvOXsOVtGMJSWPve227e8cPbcuNd3JCX3zhgxsnI8Lprb73hp37snPrj0t6+aw6tbWvvnF2x64ZVdbx89de5RMuThR+yrM45crRw/c5bRFBc/oODiF8GQd9DgocMnzWs9cPDY8fdOn//xKlHn9uk4J3fcaOolGxLan7NFnlVUY3ualGoS5ALZLRslwWgwJlgmxCUapxglOc1ilkySUcJtziorUoxBsPVQKo29jNPgyEuxTpCHSSDhyAmGOGuxnN5vrtooL+gXOaB0bJV6Gjp+kGYYk8wpZpxyC2Ch9DTMMOYoIyy5MkwKyRGTK/c0xEiR5+BWRffIl6ZSKU4qA7EnR+m4mpBiKkjIk/rYMuMiq+SOR5NietzzkFIAh7VoSzFH3ujTYo2c7Nker0Q+Nv/9Cclrbp/dPfKqKfJh91LJYvCZRpishpaY3tJMeYY5siwlzZJkrpAjKwzPPmVNlh3r5fYz/Y1WRen4vZptgBv3yZE3pF5SHEjTS2LiyRSQYi1UiO7kPQlG6YIYfd05V92mLgk0h37tCeenz4XR91hHH4RMQTlYJqtkrVJFbu62jiQmqxlWtSrji9yqnGz7Rzmhjetyxc1qXu8raj75scrzxNV1nh+ETK9g8Xv7xmb6nrWtLypIySy+3Dtz7BD3+km9/R9PvrTAP2V86OMpj+/wTyVH/dMCx9dPI2cyp5OP1s/Y8knmrAuffjz72Of+m1Vycc4l4Y65oIw154FnAJsEtqBQI9hkoJZBta41SG2Unco+hmWAntbQ1qlAQKtaQuCCBDsCNHQAqARzoVmzJaaw5OfbF4+zxlPFpB9XWEaBBVeldmW08vhr6lvaoof/BSWeanVaWjBAgzUFcqdaSTE6cGkcRWsQVJGa+SwTUFEx1iUT0j8I30T4oo1dbUR9FKwD1QHQfwJqGxhx1SL40PeZWHof1/9+A+WOB/wW6u0G/M4UTwoB87i+qHEvfLvBdxw8j6pVtoj1LH91Pxz7j5mocM+FA5QHFPgQOsgy9IYBtCMT5GYBbTIWNMsEyCmZ9CIZoLvmEBcpIcPIJFJDwmQZeZLsJX8hIoit+B8Cy8MIz8fCk6lQewcpJ37QNt8kgtCOwi5qAwaQ9a1CvACKlWAXhghVWk1/CzVN19X8cQPrYY0/Y2CzXM976viLoBaXoS6ckEhgtzaATCNbpVjRBvKxlmapgfWYxvca8I+2EIJSlay7XgGku46Pk9mogXUz0ExnHFoq0NUPJtC5TaGwmqO6wMiDjFqX8sHckzUw+nyVzEbx+uezmAFLy2Og2p9mAm63uWh0nNvoDy+8PmMtXz/PV+M1MrM5aLxWZhYGjQe68KDM7BJ6bvsn7XT8QjubfmU7Hf9iO2/p0s7mLu1s/tlyO+vt/IV63/or6+38F+u9qEu9F3ep9+Iu99u6jE9bl/tTgSfjuGK0StewKcwPdrKxgDdJzJao7RrfA3fpuFFmO4VOXyDll47AHgGaPbUoAd90FLgAPw7TH6B3fK79OHAMfnwqlDfXqNT6GGiObpCjsuLp0tEsRTutrAnDcX+s8LdBlenP8ddEfPlrwNAcDkP10KBVy41iep6h43dwc5rGVxK2jJsD4KsOgEvO7nC63IUer6/IX11TG6jr5OVDh904fITu2QXwTYXvJ5GNYE1vbdR1K7VLQr/8CRq7ou+fzeyBVvgOgq/GK7gVz48ZCSr5CDAJ8Fu00gGimS8fdkgXIFgiSDEgvrw7FjAXcDFawYQ2soTfv4PyXGGZgOMjkHsoF8gqjg9w/C+O6/lzmzl/nuNWjn/g+bzG+U6O+zjupyiSA5wf5PwQ5+9wfoTX+0PKx5NzgPHA/87TXebpvuL8a4p+8g1FH/kHYH9Ir+IEEzrIDSJ7vlRk6QdRfJIM5XwYxb1kJCDYXMgkyv9EJlM8QqaKmOwwmUH5H8ksiodIFcXDpIbiUTKf4nFST/HPJMSxmeIJ0krxJIlQPEOWcbyH470Uh5MVtLzTZBXlI8kDFN8nt0isfxdJfFwoTia/oXhefI5if/I8phP6kW2ARpgXr9HrLWS7hI+pZAflRmknIJiQyB7KM8heQBPwdygfQg7T9IPJMcrLyHGKReQExQJykqKHnKJoIqcBk6B+lyifSv5GcQK5zMv/kuJs8hXFKiphYDv+wepDrnD+A61/B7HD3pEB9ZkAGAf54BmkQv4rAd2AewCtgEfxQIWz9zjgHOB+kDT6CXbyLYgnYJ0jEbQZC8GUdoqNKR0Ua1OWpWFx1Sl3Ul6TchfF2Sl3U+yXsiKN1WcNYLawO2ZnGtZrd4zQm5CHoJzHeuP9EvIExV3p63uz8k0Z2O8mkpLBys/i3MdxFL8+A9Agmsh8fv0ejo9w3Mzx1QysholspziG7MAdSjCTNyi2pR0AlKC/3+HX/0xxWNp7/LkzFGvJX+h1V9rn/Pr/UGwiFzJY/39LeYR8R/F28j3Prz+Kh8Jt6dkUz6k5FOvUSopppCkTxyeeLM9k/XWsL+5PPYkdDpICGAd/LrteTfGbgTUU/2qrpXh+YIBiTnYdxazs+blsn2mkPC07SPGHgSGKGdlNFHtnh3m+t3K8PZfO1+x2wGp4/kIuWy+X+X0UyPoJVWkD8uj8S8vjWL6RrfsxG5HvuXcsxb33jtvI5ls7YE/AGzax+eYCLAVcsonlf9smTC+vuGMTy2fVJlbefRSzNqzl6R4GTAR8hl6/ccOzFMdveI7i2A3PUyzfsIXf30oxccM2itkbXqTYY8NLm9j++BbldrKP4rAN+yn6Vhzg5R2ifN6Gw7w+xzme2sT69wNW3sav+fVJzyKuk5oAxwvHHjZcYdfLr7LzJgus5AOELPIe4A2AD4PF1yIMIE8C2gB/D2gAfB1QANxtFYgT9pGmWIH0gOd3pwh0PVcFGfb5b4FkgneyNIb5IYfyw3dh47yWJnBKFsHBjp6oPYTJFBrfy/2Xfh7xCudopb+SuayD4BIDkzL4ZVDvwVjgAOibIDWAj3ExOOLR3Y8KXDOqoKgZhVvByQaeOTQt59k9mAn/meeyT3Y4i+32mRiAFlbRs6w95Q/yeOpgoITG++qzz1WbWlEZzNHUrfoWXUX8arC1sRp+sEqgbBethHvhUKyAY1z9UHiClZXbJTx6fqgBWgAOVPD9sZzCJTykAJ2MqF3n5VGreh76VNWW+sYAPl1bj/pqqLlNnVd/K/W1h2h9wGnKRCtyDMYBZT4nF3p+xk1OOzoaz49KMvhRMci3vqUEPPmBmoX07pSJFbm0n6i7HlzCULIWed7ZGnSKtjY1hPygcF9bXmN9mLo4obAmDA7FnsDumofOOcichkIEFjdBs2rZ2KvzwUsKLaKdHaAZdoaFsCIwHQrckHEuePTBBdim+udhV6KlojnaKigFBi6sTqQB3SzfsHZ3gBbKQd9uWNQcwsxoRAZOEbAIVAdq/OjXrb+me1hMRHNLdLi4JYRHfoBvOxBEXznrsHoarkEHqgFmmRZgXOMPX9t5zQEa2EBDHPBOY31tbWcnM792iYq6A20nWBFAdkYHKMwKGloB8xGsBtAm5q7WXozQXBYqRrFR/zNcDELjwLSjTR28hXEEfN4MF5jrVeON3EKg8eYufD5huq/GJwjM2hStUQ24zsFVHqT9zEVlalvpTIETN6y/T0cmer/JD12sSf6QCI1TbbxN82n8eUjFV2Fo+rCuLg/At1DH8Ugo1vENKHvTumJeUBII9KwIzBJGbB6rAwvYCUbDY+oa/Nqd+jB3/Gv3MMQimh/WvEuGuLcF6cbB863rfCOnZVEo2l1aHT/kcQB+dgdmZ4BqHDSUpr4Fy2hGvzfLkIZ8wE86R/30X6xiZ3PoFdoctdpfS9PDLwy8oGuUTpOfKKGFxjDhtoA6z7XBMmDxA+UoBepYyuuq8UH8LGCTOAiTHWb5QraIMC6Fdp3aHFqkewbjWgp0HH+jDpxsYRyPszK98tZ1wKI3okFIuMFrjWQV8GsvPem3MS0J9BefYYxfM8V4iIx2D/Y3PnuxozB0xU/3YnwGRoGuxs5JoJ/9108NGqnTpTFsOWvrOKzrhza+7ur5ezr4DBgEG9rqO0fc3zwvMM/I0uMa78XmEWt6dBBrA9r+5mdLEWcCD3fqot1q8Vi4l9SxF2CiJ2H0DRWPW63G8Jtoc/TNrm/5mf7ktWKnHd07rw1Ho3bcmhZQGf0qjU3iQ4n9Tq2qdKOFg6q5PsAm7Tz91MCu0LrzZ8u4d+KkYeWTYi3+6urmwK2sI3EctPWJ0ST4Qgs73jDqrjqg/UGpX1gg2gn2UzFqahYGvjXwKMEurwYN5FE7/flaGMPHvDSzNlSDrSid39LYUIonW2l1qLatNBOEBharpWKgdri4oGBefUteQx108EioRMWISWpTiHZXCcg31Q31aLqOFtwSDjTU5UbXPqSGFo+aPK6C9mZuVMKBEQjh635c9gnOawjk0a1DC6z6VSKEXmoAuwjM0558/0Ajs5731vHu/PzBIKAGFBTYiPAFx1YguxM9DaPLB/eSwQrLpwa+E7FvQR5N5AakITqOthq3jqfwvSwvb3Jxse56Gvem5E1uUfXXS/m+lZNHyu/5BkxCT9ky+FQp4TiT42KOD3N8ieO7HC9zTBAY2jlWcmzkqBVdxUXtO8HklM6dAv10vIxXWeNjeNM0PpPXUePTePo4AzuSjtAQsk5+inedxs/C16Hjh3h+Gn+f10nj93ObmsZ38yHGwykPZk4e7pXAj/H7qTy6DD8mHi2Wx4+OfF26ldzBofEV8J3Uhd8M39fNjH/L2/ok5714X+h5ty4cbYNXOb/I66Xn5ToOGhWtu8aJwFwWGi/izrojfIvvw0V4jdv4tNT4QN4X8QPY9hOoxS2Pnqmdb39Sp5EfduNg7Uy+jbi56qXxmTzSTuN38umr8bt5Pd4Cc3ESP3r66/hSXpd+4FTC+izk/aTxJj6/NH4LX04a38OP+bc4X83ro/E1fP5q/AH+vMZncXuuxqfyLUPjAT4P9BzbP5hzD48r1PgWLroM1tVvOJ9vMv8W8JBb/P7DwNLdxfPR+D38OY3X8+0Cx33I0Ljo9X78Otu2+NudeHKBPxanfi7f0HLVqHqRi2IO23/ZwanlVcbnjcZRHZ+M9TQz/gnvO43vhO8wHV/Hx7IbbLe9eD/h88wQPnLU6DFjK8ZVjp9w08RJk6dMnTZ9xkxmMp83v37BwobGYKjpFtCxWm9dtLhtSacZPW/uX8wsv4m8fvS4bG1G53HneUc1QE2iZtoJDX4v4THiTMnDeG5+aEFRXH/R8p/J60+1HK4jYGQvlfloefgki49m0gHoUGEtBJ6GtsMxAmc45LHZxPLE8Srowit0/DR8R3aZHw6ugjv5XpzCr7u5SuLhc1LL4wLONx2/yPeiqCQRWAxL+nobwcJAoAkzRpGPaoKgD6NIeEurv4GeiEw64+9T65OAlaMFupOJx10eZz0GT1Otaz70Lc7PIN8XNL6H7+t6XtyF36Dj23m/4Fpl/8go3kQ0EYr+Ln/pzjdJzEk5QkVbTRYvUQuys5k0BRVjQgQuDb+6lFkKUPCsaQiF0V7gr61Vb6NzaRHImwF19lLUd1lgP7aVS8z4joWK0kq4ATz4JVri2dck7hPD1sU0Hjhxlo+PKrBx1Xhfvpdr/BDfwzR+lJ9NZ3XjnarjrXxeaHwr32M1/hlXVTX+Jd8zNB4jsD1X49Yu/EdUzXHfMrKxWMxFKY3jHo5/HHUMP/O/5Hu4xs/zsdX4Z3zOa3wp3+s0fleX/DZyUU4/3tq9Bvhm6niIzxuNN3Upu5Gnvy7aAq/ZMHidnaWJvJzoX6cdHk/KH1kB0+ugAEObh0sfZgEY9sDWuIRFjqNQjyulGsw8kGmouTGAb7PwQP+GNmJlEevv8/7Tc5zbdgsG0MN6F9ha/7UBH8VRk+d4VF3xnYlABMZmFp8XieTa1wN8vI39SPmFldCiN0Xt9QC/emN9GMxJbf88KL4VVPIm+p4CNKzDwpzBtTFM0gAblFqGeiD2fmw8GQe4KvHnHN/14NVG7YE5tN+3slE4JLFwk+vTL/jJ9O/w9BpPlVlLPzCyyPxtmsGmM0JpAagzqACG1M6XENnmiK/QlKmtaJstLh5XPl2Xz6Nc0tK8ziuM2K7yV++HntxGX7QopvOLxT5PDIRbG1q6xj4H1SrwTPPY52hOB0zs/NkL+xu6EMfamGx3gpeoU1WpeEvPMP7HEHBDYxdQcgtTiwk/buhnhEbiGX9oZDxVW8C4f3k11Hw2rbmWukNLbWX8t5Dawi9hAA46X/W5r9EeVhl/GtIb+SURHQjvrYEypn2gdGa/jnRmv5Vnj5lK6HDA/3XZTxd51kMY3w7pFZ4e/Rjlr66F7AdoyVF+i/BDAT+7dMkVSSLln2Py08J5Lgtv4mf0DNjvKgE/jeFmyOtmXhM11pcNYkb7HDDhBOfiBoJaNJxZNhbctU3+uZnLni/tfN6/+Ceef4WHYgRbwczFVW76uiN72Yi+7/OeK/6aF2hk2nXayzXlxx6EFrb+fymN/6TwAw9B4eAWLX+X/pD/D4E5fxlbSAUA";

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
