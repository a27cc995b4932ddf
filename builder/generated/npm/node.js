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
  return (Array.isArray(given) ? given : [given]).map((pattern) => bytes(pattern, name));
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
function ensureOptions(options) {
  const isObject = typeof options === "object" && options !== null && !Array.isArray(options);
  ensure(isObject, "the argument", 'an object, such as { path: "*.c" }');
  ensure(options.signal === void 0 || options.signal?.addEventListener, "signal", "an AbortSignal");
  ensure(options.onRead === void 0 || typeof options.onRead === "function", "onRead", "a function");
}
function ofQuery(goal, query, valueType) {
  ensureOptions(query);
  const { path, min, max, order } = query;
  ensure(order === void 0 || order === "asc" || order === "desc", "order", '"asc" or "desc"');
  ensure(!Array.isArray(path) || path.length, "path", "at least one pattern, or left out for every path");
  return {
    goal,
    include: patterns(path, "path"),
    exclude: patterns(query.exclude, "exclude"),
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
  const edges = query.edges?.map((edge) => bound(edge, "each edge", valueType));
  return { ...question, buckets: amount(query.buckets, "buckets", 1) ?? 60, edges };
}
function ofListing(folder, options) {
  ensureOptions(options);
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
  const files = Array.from(source ?? []);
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
var inline_default = "H4sIAAAAAAAC/8z9DZwd110fjM+cmbl37p17786+SFrp6mXuRIBUbLy2Ze1a8Z9obtEbiiLZCNfNP0/9JpnkrmJ75Y0wT9fadSwZuXWL+9RQtziggkFOsMCkpjjgEIW6wQQnURIndVsXDJjW9DGgNoa6TwV6ft/v78zcuauV81LSPvZHe2fOnDlzXn7nnN/5vXx/zq33fNB1HMc9b669xczPO7e48k8u3PlbvHnc46/c+PO8M/N3ObcE83rjFg/k15H7u9y7+O5dt1TmbR5HHrlIkYfz9k3klhQp+SgKOyr/OfaNo/rxo1Ls0aN4HZ+/xZE0yX6XJPh3zaMKyDR3i7kLhUrJvJQKzOFDR+VPlaXNyQuh1uToUVvvo/JGiHtbE0+u5Hu2wtrso6gAcvAB6oeOmJvTx0fZD3NaHso1R/EC/vLtu+wPqy4V5a+rP/hjeMu/c6i+vGYebnVGvueKw/fcfus9N/+wjMnNt/3Q9/TuWXXzzT982w/d/EMHZ2++9eCVB6+69eDkgU2TB666duoOZ9Wl89958Idv3nTbxLW3HZi4ffPkwdtuvfKaO5yRJfJ/j+bH3w/ceeCHDt558wfuuflDdx44eMcH7jx44ObbDl5z29Wbrtp07R13XHnH7Vde48SX/uY9UserJifvuOOqyasOXDV55aZrrrrWaS+R/7KLvnnP7OEP3KmtnLz94NTBgwcn7zhw9VWT12y6xql8QyXc+aEP3nbwMEu49upNt23eNHFgYmrq2lvvmJxasoSOlnD3rYfvObj90F23zt48de21B6665vaD11wzddU1V2464Kxe4rWrL/rwbR/4oQ/cOasDdM/NH9i86eYrrzxw66bbrrnq9gMTtx6Ujlzy+3/jooJ69xy59dDNB2duvnrqwORtd9x2cNPtt09tmrj6WmfNEu+v1vcPfeCDH5A+Ozhx5YGrNx+448DEZiGO25b8on3joHzsnpuvuu3AlZsmbrv2yoMTUwenbptc8o21+sZtH7p9+uDsPTdvvuaqg7dfe+C226VrD14zMeWsXeKdRN/54K333nzbj8zKl27dfM3mO27btPnAVXfcNnX1rUuPZ4lqJ269duKazddOXnP7bQcP3rb52iWptm1H70P3vF+asumgtPq2TRPX3L75qjumnHWXfuGH7kIXb7rjwLWbrjp44Orbb7v64B0TS9Zojb5wx12HDghZTU7cetXVV98hTb/2mluvvGry7V65+7DMnXtvvurAplsnr5ncfOXElVdffesdt77dmNx6x6x85LarJ+649uDUVVdt2nzt1bdtPvB2Y/KBO28/9KEDB2++cvOBg5uu2bxJSO6azRMy8tGl3zl4r75zzdTtVx685uqpqdtvOyCkNrXkO3ZEPviBO2++9qqrJzZPTF296daDQtB3bHrb/Bj32w5suvLKqYmrb7tt021TB69cMr+dfwcO3nP7wTsPYPJfefAOafltoLI7rr1VSDJ+u6bcfehWqdrU5quuvnZi8vZNd9w6KbN285LvfNdFU232/YfvkvXx9qmpA1O33XHVZhDE1CbHWeLldeWV8U6ZawfvlbG6U8b45tlbbzt00Kkv8dI7Si/Jv4OHP3D7zROD/13pJN/ai1c5nW/txaudxrf24qZv9cVrvtUXNzsN71nzL03gpV4YeJ5fDZygNuw0g3esH/6OquN5o5475izzg6pXq3me59QkzZU7L/hO43jCzdS+a4PnLHM2en/D8eSFwHFDYzzXOM53V4PAhI78MX7LM45xAuO4jndZGHpNSZMbKcu/HCyRVw3cpmfM93goVEq+Iqx5vuuZZuiM4d4sD6R017iuF7jya8BJGWOq8u6o40y4PlIlZcUKX5IczeG6ru/U5d518D/u8V/Vwa3859Q8ebp82KY7V17lXr3pmpa7mdml0vjPm5wybkuKHpL/3Lrv+nW5cZy6XzN3uxs33uUck75zneHKOn/ezRYWzjjRvJOd+JL+PvpV/Ep6GFX/hb+m8sGDH7zr8I8YZ0hny+23Hjp08x2HDx50ftQMa9Lhg7diLWTiCRPb21tvu/XOA3cJr+D8shnO0w7cdffstjtnD/+Ic9qM2sTb33/w9ukbDt4ze+vhWecXTZQXd+sHDjnTzfxO5tg973fekT/9wJ133OX8lqnbW9kgnCMjxc29szccnPmQFOm8YPISDh9E1Z2PmlY/4eAHjhx0rujnuOND9xx0fni0uGcZWt8PNmyq1vNjpnQ/e4/z20W975k9eLfzVNHk2VunD/7Nu+7+wMF7nM8a6cNbb7vr8OzN75e+OXTwsOcuu1maIkXcefvBm2X9kGX11tmDBzztWjsZPij1vut25z+7I6VEKZ6p/8wMlVI5Br9hVty8eDm6WXN/GB8schd57nHd5eVXDhy+6+6b7zn0gdsPOk+alRcXdsB+/CU3HmDW0DOrartcJ3OjDcma1e0z7mfMvzafNp8x/+fadfML7pfN1Lvu/pL7tPuo+yXztydeMl8xv2lec4+5XzDPmU+aXzF/6j7ofk6ukfZV03BH6n/0SvQvzS+8y107/w4nO/MlZzr11ztma/5/4m4wflrFj5NWdjWdxEuq+DFJpddZllSTynRnKHEvdxrb/K2JkwxtNqH8LNts/MQR6l9YuHezkXUlSvxsdS81KClMo8zN3PgJN/E3mKSzHD+rM3eHlCBX6zvNxGROdv+XnPORI+89/kWn11khF0+dlYu1cnEeKavw6DNy0cbF5l5nNX7Hep1h/Pq9zgh+L+91xvG7ptdZKb8PfUleGJOL51DEKJ58QS7WyMUCHq3LnI4n/6QCnar8c72tSZi5M00vqSfRbvnxE2+L8/QN8ms2m6fwW91snsSvu9k8gd/aZnPyhmRZx02GOmESdDxvazbeCaS0Sr9n+f/8ovtLpV3i/8TLLrgzrZWyvnlNv7FmdVRv18JVK8dXjI1WKyPDnQDd7mh1u86k96T9PYnf+2Vw4knz+vVMM69en3kdr/GdURI2W9l5t1PJ3E7QSOVehlYTjCb4GHAnlfa/dn22Rv73MG6vXp96mX8kC3tZPCME4mXh7OFs3d0ymMnM4cNtSRiaycId7Y6XyPD3pH+kZ6c7YWN9JJ8OUMYTN6SVzNurhHDyBqlPG99vrrNZNZmfTyqzh/slVbLwcKfSWBVlPvI8dUPqyff8Pe2OsUVVtPxOICMqlduOb1hSusJlY566IVsnJfpXuH91fWLuyS5c8HY012djkma2ycVwVkkCqb3U1/Z/IIUEWXWP/EglTV5JVi+YTSpSpbyCASoo4+Elq3pJZYtk8JE2nQaWaqQFR9IKSAezJWy6kfZ5oH3O91AwXh3oPqErjLM01+2lHprRcCInEtKQr0u/ogvzTqlmF7wZ21a2K1sw25tJ1uH1R8zuZgKClnKzdZLvcufYqa05tWfu7BXuE6e28uWhrCUpq6ezQ7vQIwlGULrucufBGzBavh1Mk907kwwl0kxXsntHZFTcxNvVFkrxZqfTKtsuKXg+JN0o80RKyealCuMzs9n8PXbATVadOTLDeSWrDfs4WSZdIB+Wq6FkKHv1yTNOfJ80e1nHs4010gW7m2uzJqbu9mZjFX53yVjVk2YvMejIOjqy3lgb9cc0zHxZ4IRIoqQ+LWWYXU1Xkk32YbNbHrb2zmwryFNo1swXTW3tlgdup5bIyirVykxPrsPMoLpB4l4h3zNCs4GUFR+O5MURoYAL1Rnp2N73CAlWMmendEEdiw6IK3GPyMojhDF/j6yc2Rkf80KHXmhTRlc/Q1IY5vgUxQj14JGsDshTyWpHotRIJ1takyocQeefJOFxQNFtFaGGmW1NN6lJz74jWjRxavh98oZOrN2LiXW5kEanJW1uoMZZQ8qQHsL+UENvzCe1IO+ABppfs3OiIX2TyluSLe+JSrknTN4TAXtCph17wgz0RICWB+wJdrjel3vC5D0R5D1h2BPVaWlMJakeKS/InAscW6k7Z/TXq3intkTVq0tXvcqqVy+uenWg6tVyMYNVr6LqkkloeG9zIqklgbYikFYspuhActuhDDr1pNoxaDqmPtJ3NF1MfrmSjpOlI0CJkhNlVFGGUD7aWZ/OHjB7m0HDx9dlcZB2dWQ9qaMwXSGqXCGEBFDx7IlTZ7iYdoz0S9GL7h6p7jfSmdKmqi4pTWeVtKx1pFMF9SctrAQy/D2huVrSmk5rOteqUkgNfcOPXLH4I9UlSW3lX994jX/d8UrLg6SLb5CtQUemWAektDpyyitSgnskbSWtzNkxLR0acLl9TTo3lgysRXlOfWOdGklxUjbr0O/HuCdlsnsrUbaWJBXvaoYy7PyRu2npeFmuhVCEEuZ2y85Wz7we+B8jlZEPJCAZubY/2Hk6eg1KTIX+5MduVkJXSUdvSGRJojemYUh72Us/L0v3f3GdSJ5Jb0gRJv6bkVxKaaRCWXnZt37SWsR6xZb1quWbKPfPFOPs5utxQ2nEBZE18j6roc9c0khVusr0IllE/aTBCV19m7Wo+te8FtWmbdWlGke4InOCf5dO6UoxpavlFUr6XXYl/JQ6L++VqmxoacQRyJcEmTl1abm3u+lEss8VO9ZQn9MKpEpGpyu5GV3uuccZcDGdKpu/aMvytHMicmCoU75zyfrAbvJsN33KR7Gl/vDYH40q+uGMn518Mm+Gckypu1fqim7ypJuktEROH8IX1aRQ9oBygEmA/bSSVXcJFxSCh5KPkXOtKVVKveUrPomnku9+6GZlrhrS7nVRThSWuexv1NzDXe7XOq5VNFRW04t7oti8PdsFXmnzztcRsGiy8Babt96X1/1i8yZrL5yV3b65O8vyIVM237Ix4MI5FVu6R/LJmvKSNEnWlvKEqb7dhCGr2FgReRefMCwnBaZ4QdhH/H74hl5akdZkq8A0JpUdze+U+v9z2SnkbCiNXMOjXlI9X3dAlXhBX5QCTI9roGd3I+GtpAmJcCZYHWU/4ZLjSSGjWojpJZ4tB9zGj94glLBFfuTpeE+zCO3IwS3egufjsrpKEQFmqzYqiSyxV8vEXgHdCanjPCek3ig4nSoGvVPjEK4e3ChKpB70Sb2ymNQ9S+o47gySOgd1gNSDS5B6sKsp9WtIoTykBANjRbqV9gnHmtTKB40gnwUBZoG0JNNtgLOghk9UIjnkJ9Ops96RM3pFj+pyYmjIj5M1eqe7OLC/6h6b9MaZFJaT4uyn/skZpMa97Cza8JPGiXjOW/CzMzn77chAnjTZ0/Z+ialVndVjEadWFVOrip1Ahm+lkK5c1dDFQr4Xj0EwOMkqdpIF7PnaxZMsKE2yNrqiX8ziSRboJAs4yXieqvYnV8VOLh0MmUBBFuNTBifjhK/F27F5+dmHH1y92XnmBp4tnxHClEfejG54T98g1MPJqbSNT8lzPQvKwtgjI87TXLCtCfqQvmuuluOg2eqVpyPPqMduID1no++US/mNl5gPsc4HN6vl82FVf/kPygdtLkf9g77kl0PREofuYHaJMy1Osv2+ymxfedkoloSxxLvcOffk1h6W6RltrFdqLD4sVR3ueIua7WN8RrNjH7XThQdWdsC25qqs2qFEZodcVhoh5Rx2ieufPG2NSkdIziCRyDRWRlm9EUdZrTGUyzM2iwRj0cnaSM7lfZFCRZoAkQK3xtevL0QL1b5ogQdY4Uq3N5fnMgJsV3KcpwxM2AuZpsq7CtVop2MRGhQcVEuSDXRyVBYUeBAUVG0XXyArIoIW3Z/K5dhk9LEty/IIkPhIS2Rd4D4i71lRwwoZjRGwhOhaHvYg8xuT9gjnN1YivzokeTgf7+FpuiIn+aQOjkSWOrnbA+HFaNZIPMgGlmEcKW8hEwm+BicW4St5YDSdenMZPrBMWUsD9meZspbLdBOv6XWlzFVKH+c3siXLMtTMucplfT7Si/9m/o3GWGTPrxV7fpU1hBQkFUN+NAOv2HM/Frbd7bQa/02UBP5JEnZB/Dnd8WQ0R8lSUNySjaLrSYxuNiJntAwcUyTfjKIBkQO/zxlAcjG5WEYGTQU3FDGZtvxBz+XSieFIiLCYtjL8g1xbadqKxK/RWmraepadIUV5mLaeTluhH8sRSGrBSwiFcaaMyPAN5XKAIF+BnuAKhLN/WuWCa2lPjpuZTB35NFdn+2Fl0TzsSZ50a1U2u9Is66XyZwdnB/aOkNTbJ1bp7YK/qeZLMLsRi75sJTjQ9NCCbLmtK8ZkMZsXS7/8TzK+K/+nGN/x/68xvkPS7ua3xviu/OtjfMe/WcZ3KYY3ZZY1u5tNXdb02GypupL9lTuDk7WBTmHHNHfh5VmMlZySy+b/F8n7qUXkDYGrretS5N2SwayV2rGoFZV+K0DoMlh5My7RiAoO8hc1woku8fmIMqGlmlfpN69im5dFm81zUD88IHzlxKQBq6SMkm44XmZmMjPbE4UTVDCFrNETDov8DjknkT5dULYKxxz0VUX7Sk4MaWXRGcPfmnOpj37UcqU8c3hFeT0we6JsKs5WIGes3rrhiUxlj7+1LAbN6YWU4Ge+bdNxadNZp9yohm2LbJC13aom8LT7ZQOzU+biQRikI0MCx3ZdpqUKOhu5pUZ5n6/DoWFWTlmJEVH9R7eWqeidrgMBG2RBIDb5VANlNsggoswEwmpvtgdJXP+AGFiqbLBbON6hJbfBPFEyJiyYM5SMiTbJCfXHyfmyrJ3VsraeBrN1u9p6Hsx+2uzFJKyXNzE5uTSqUcFtVJOwvyWHsiXjtyq/lg3xVB0pDITDkyN3Wrd/bFQ2/imqGUjQci+sXcWyBXVs0fJ69trPW9ogCztdMFsF5y/jJuzrg/bySAbawlk0k2NLIUJ2p1ue40Y+GNKTH14QgfvCDcmaLMwecaHMXCu9cI5qzRXdH/2Hjz977tVPP1CdNPHgbTh46ySj3eN/79Enz5789IeDi27Dwdt48FZ0n90Tj5w8s3D/h4+FQpjC+gnJXHxSqKn2JpQdy93erKvySESA09xEilEMZbBqouuJSKkQW7rIj9XivPyKzo3re+ZLvkpUMOOu6oCQTXRArgyF2d2GBgi9LEe+TL5KJU3qtsE6ybVc1BtWB0ZWZYvzeJ+7l3595fqcFQAzfO76QsclHO6b16u8QBY/UdaeKA4BMhtczoZUSPet62W3xNaJZlQyVr/SrCgjV5Hzb6QH5CZ12cly6LGrBdMXgbGkok1Ihhrs9fG/NNzGheKyZz9lz8MvyEW2On7TFdITnbZViEt5LopdnjSpCv88Fkzo33vrnSEyjX3BnqjCoVl809LnP/ge054Pj8pJ/hFf1jA5yhusL7KT76AG3tnonZD+vcbEc5NyhQ31pCyKaIIbH1C1sTmKvxu9k6ZrbuD2TJp41cGkARO/xbkl8TaYrWmsOnxZIrpOg1oEoR+wDdvbvdTZgJZkPhdrbQbyeCh6Ch/Xy4l07aS3YG82THr36lUy6d3ddaN03aT3/m9A141vyhLRQBV68b8TRgdqejITG0wIgfUG08BqucH4Hb+kSB9QqGNhHJNF76c9rOiSNwafd7mznKLzF9ztaU2ouZF9nlTdyB7j6ljHctTIPupNt4K667p1B+KZk57kwcWb3jSUxTPZa44I0NEF6051mmhj3FmHn/FOR9ocnE6lzWek8TIBgvimpJOsu6+zjtWqbeMxZG2S3DBDwfq6JLkeChxMIw8D7GOccCmbzRsoQ35fh5Ib3B2kaF72uie8wknsdW95MuLZz374jKPDH7/gZqKsRLfJ5MTOln9LppgLJVBVqJ/NTiozopKvIEX6thE/oq+IquCkpzce8jOvUBVyo7I3yOlPTrmZE3V89GvYiSBJw+KxLlnblWkka367sxbkIeTAmsvMesrob7kFT+r1maI1Z9maV36i3JqKtqbGb2EDJPmBJCg/CpsVNTpxaL7R7timiKg/r2DxEqbIVmzIvhxT5X2qArCS+8bxfD5+XbbyWvyQ2/FxxsgnRVKFXQh5cyX+Bugkf4rxgrHFWTRGls+3MGiQnmmrKUnCb61o/Vto8dN6fda2vmKb/KMuxv4tL/VBFK3CAkFPg7WNjtN96Oc+988eff2lB+vXCwXJgx0YwFr245+Wfgvi8+42oVZZNiZE2iqrBo4M0CLGN0GSBqsc4/MCk6gCOcEGHEk2m8skq9BYkkD8sUFqBaGcyADvB3VVZCOJrZJ5tZw65Hvjwl8E2fjedrwHBxQWgHI26Gt/8gBf2yCv4Wur8SfJRyILmAkji214QpbDBnUm9y+ckbnlZB+RxmTfieXUx9ZNCwoZdUyoPW1ZBGGLkT2GNXe4yBRm5y9ccGB6Is/+FXpDqgnBXLhL9hvpuU4q208NW46cQjrConYMjUQqYDCxYcqZiBI62ANUwQnr9DsBUU/YdeK/I9Pchzg5wM92ofj0epzWst9BdSe1JhFq0ti+qH6SWrncaUgjII3L3jwjjzrxn+sjkjOJ53GhCYpizwh7+ajH9bAJEgtOd94hPSUyFUqxnj2ztbNiUbdkrWkOqbCKla7TWeuBZaV+ymTv2o59UlYXqf1MU3jb090LzgOJOf1gsvYYbK3OZM57mjg8VaF9DfAV9IObzWs/oHKPgLKFRB72UOPK4v73MPrMEyCPrAb3m/dKW5H1tU+xvXnWtfs0Hfzl2lMcDleYiarI/lreVp0K8vdhrxffgfnwhJEKye9Jk9Z12m2nzq9CabswB0ZE4Eu9Zexbzf5bdfQKyTAh86ODo4WE+H1UGiIZZQrFIvBaD0l3iHIf9aDxDHQTFMVE/PMi18aECnS/5zAhpaEcgsi8ha5R4mMeji/VpIUCQvAFQeZPY+45HEPwHrhqTIP/xlU8DcLD1ZhIq3DlWbEBaaQlahEYZEArI1KEajQwFtKpIot9N04RdaEg53LntCtcs2zj9+InOy9jOSe/r//qGbm6N8KTk66wbfL7WL/p/npHuUgnewxfpnWgND3MJtB0H013+01nim26z6az4MchXpg4BM7EyxIpRrZJ6B2EwGTfFHWDXoWTXqhXspQ6etjYoGeP9fITYWFyrPT8pKtzRrY0zhus2q6u2lyZ0dBt2uCTaLhdqbfj5MB+meHTzDZe2SItJpJi4p1SDIZtZ8cyMzFW9/4k/etZ4Ttg1Tg2/Fbi7jq8BTf9fQZNTGQfCDm7hD9cyxVHFrPN5jyKdrMP/yaWubbWCcv3M6hjy264J38TA/ykTVqibifKe2/2ifuLnXcGdXrJS1m3lz0uVLg86xXbKQX3g1NeVwUsbSuVEg378RGv40ZqZqqWTTB8kPSHZZdLqFCXri2vWO5FK5a5xIrl5SsW6tfCitW6aMUKdMUqzxByry373GXVy9V2L3osixnXsvI6Jm06ylat7bo3NJ2B9ef7lQHH2tPyXAdzwi5j2m3eRhmhSe+kp7zeM7IUPElSe9aknW54X/e/X7hQ3S981k99Uj74HfpBLxLm3M3XqnFkP2M667WIJ+W48qyn9HrSm/Se9pLOqc5K4bw739En3Rfy/WXBnTRn8vMsxygtBqdaHhz37beSrzsw2EpgaCgywsUD415iYKoDNHXRwFQX7zLuEiMjo7JPxkQ2l1XyxScNrIG97GURDSyT0+2o9EgrF+zA2kOa3kIDG1BOyDYK/gANF4FoU5oAGVoTXVOnoAwiffRDiH4Ysv0wpP3g5/0wZPuBXQpOs4q9G3tMPW0uotCk2ru4L3AiwNrPLOaivggueqwlvlpiIbyXPeXDz3Kokzq3Xd8OqdEhZVMMLX1tU8yiphjbFNuGoGMuxR2EIpW5uCVLrBTllnhL8Q7DiwfVI6uwXOo/LKzCCCT2ct3EyOB8nSzf3e60raiumbSxJVWhqrIl2joO1Ksa9R8rWcm7w9gcRvhH9jMybBzFsUOXO5/6wlaKSDFB5IDX2s5DtZxg4n9ATuN5rzMaYQa+7HUS/L7qCcs4iv36EHZQSTnrYX9zk3XY+twkwb7nYduXqdlIW8mq7bLeB1H26+igtKAEWhr5dr5yPg35pMkeCBQC0nqfdAcW0/CiOetdYs76+ZwNL83+5aSqU9Evd210cd/mgxpeNObSpKHTydr9PO2GdgiYfWDQKxj0dChxdy+RcdFkEekT1q4wGcKWMi8q0ee+cEaonZROoYLbWa3CDZ3CyvWPgaTrKvdeRA12SZcS4/WL2FA35ykkIRnbaIR/WbCXMu3eElYn/o60vq05BH4Tphd1VFrmfm6P70AJuVFyQpbHywUfcry13T+/IGv/e2WUhrKohzONaGGkMBeFuf3Xh7hch6yeCkHZL5QZrMUUTh48NmnOebpKyEG8jlOY/IlFNHkoWdPrpWvAvSU4j/wHDM0KdqUez+P/QXEBd/9kuOAJzXoqnHvJsmRZzgjH4AbNRdygKbhBUzDCr3idEcwPqY7Mi5FEZvKszgupKGScmBdkdofB7A5jNYPeGmZ9Itn/Qi4qe+YjUt3vlpr+mN/LnsDNq/In/vcuaVV4mfgnVJ0FMfxxtG2UbYvsbP1xZUweA4NTiR8wOdtPtl4lBZHlsV579oxl+XDGJb8HptiyVZVBtqpgpZ4/XmKlwCnLS42S/CzxtWs3G/C/0vyzaL6uhPLgcXlwwiif8KgsGAv2+oxcn3M1zwuS5y3LoD4t6Y8YTX9W0h/DdTrpvYrfd8g2gN+Vm81Zo7KKF3C/XoRU+O1MCteh7z5mlINEmY+YSW0uSFN4lddtnhOS55xNPydcxJs2/S0hvvO4XrHFuR9Ut3qLs8AnSfwMGfVk3DLK3yGcj+wyQnfnHKFsiLxyPxXPnjnYd8KSq6QSU+glsJeOLjbChsqGFYtOA9I9zY9R/2NX+dacWe3QcomCU6xnOEdBkI2X4j/MV7CXyM6zUAeHezuG8T+H5Sp3YY7j0yYq8eYRTw3xH1ESOsCywxIjsuN4U8pDmywqN3HhjrKn/7MLDUaQVfAj7P9TLs8jhQCXevteLqPFTuHLgYSPV4pUO3XpChHtFp7/fYVwiFJOnG0ozbWCKe7kmXuP/BQnIM4KHjo6bjmvfR0eUFggtykrSPbucmd1Fm3vFwJBqYn6RV6i5p6oQnqoP4+ZcuaMJ7UVSC5l1AOYJMYfkJb+hWbxKR/PHvmqvOlucSTXR68wsYrDT8q+FJac1yD3nU8cn+c+h6boX5DRfL/8/pOfxNw9IFfycwtvUXUnm6dsHtKTOlZEh9YnSBOpMI3Z2lrAiS8OFIDbCDQoIjYRp0JbjLVVciaajbZ06ZjkRR4hVeQQElugPgqnbt7eKwW+LKfNMHtLFDNfwcNwg3kfjENm9fqmVPQQd0sGLqhcYHj17na6bLM5JHzNMk3YDnnsRnN3uuJUp4b+6Mp+cWFITyaFNHxFNzmRrhCGWGRFK2Q/nRY1UE32SZGh1mEeA96gkdXkzJ+t2CMHTSG62ewnFxb8mfY2ZRnlRdGnNVWj3+LL4GsjcBlJBAEaXq9lK3Y3fUjZ7OvbZH+Ug9l2Clo7Pu2+6iIuNpG1erHuTJIu+kjMHNqJwXaIKphpiv9hwuMlJEJoAzt+bliALTzbMg3VTvYXtKiAhxIN2aHejLR1dPYQNZPPj2LMa73L5EVheUR44kd2aoKx687LuaqRffd0i97DUTYvDZf77anXxmfVRCiCJ5OXDWPnlPVKelMYrhWsZA2Ly4rOOJ27RNwsXe906yI7/A2XZYcbvZ1d5wbUEHWfQJfX1PK+6A6412z0tqYiST89l65I2u/NTUWkJfKlcSjMiu+O2wHMy5Is8qFSD/unk/Fu/eicfL1mu1u5HRHk9OSR0329aiuI707gz5TUsQ2NnQP7pA1SOjSL9wrvmPm078rmZuR8WBcxVVLf3pZLUR7I+IsSnhRR515n38ERw4cAqLaL363hcalI1GQDLMai+D0g/g3g4nIKRsJlop9ag46tbnBWZif/4a/8TLAD2hNsAYm9Gs222KvlxdUK7RNQB/tYksaRNDyQNIakoYGkZUhqDCQNI6k5kDSCpNZAUoCkaCCpgqT6QFKVtb6kCkxyhNmnnenWqNtqRa2g1Wo5rValXpOLsBXheU3I7/ed7TTF+3NnR7OJxHr2hrzkeU3TLDKdk0yBzdTQTP8pv4xQjYaKA2SyCtFEkWb5U8kSFVkim+UMSK/eT6/nr3qSXuun1/L8SA+1KtkfSZGhlv4H+SVzh3kpruSu2ty/L1mqzC1t+O8O96fsvy753pn+e0yv5ukiIqF+C5/Eq5UiSyX/JLIEpQoGmvtcfsncQV4gesi3uf9Qsvia+838krn9vOxAFwHm/jPJ4mnuv8gvmdvLyw50yhY1MZr7D/NL5jZ52RWuAbIHr9jVVNtAEa3K+a/Ri39R9oMr3ASbt4OrVLeFQfKCedqXhVYC41arPpnmzzg8y2Sfy3vKZa15aUgQvPSyy+yVP9CTMnor7Ci4KWSpfdoMtIiif1lEUBQRFEUYKaJSFAHy9mwRfr8WflGEXxRR9PlCVYrQATV80Stye0Vur8jtS24dULff6UbUu/aSL5rixaL7heBX2LF1SVquvvjH+SVfdIsX3eLFQF40tn6gG6fI7RS5nSJ3RXLLUn9vfvA3R/vdnVRFo5Wu6H7udz/xsz/x1E/9RHI9vOlWdF/6zz/+k7/11MvPXXaceosrRWGYHD8m+pZSN49nNdlXf1jlbSin+28++4++9tU3Hv/47zt4zesh7U8/+zktefB1mdSiOatlH+LrWR2WiMj+0tmv/ONf/Yf/9un/7uiXr5a0p844gy/LFMqO8MV+l+Qt+cxrPzfQki//5hd/4dTXK7BSFKi1+PJ/tt1xQ2m4qpHkCtXgSVSTy9nbwgSksIhhl4OTaGDf4NWQvdogS7zdbZhexVI+ki/lTAqRNDqQFA9sMUwaHthimNQc2GKY1BrYYphUH9himBQNbDGO8kDlLYZJLpJqA0kmu1zaccldxwch6q7TaNQbUaPRcBqNoBbKRbVB431/0a7DxMDuOpGJikzn7GKCTHXN9J/yywqqUe+WpmBky8H0rhVZav1dZwV2nTw97JYmYa2fXu3vOivoKYDp9Ptct1D6on2kevF7bvEe0yv9fYQrG6v4X7mI5VmC7uDKxU/+ERcp5j6XXzK3399HuEgx9x9ykWLuN/NL5va6pSXDt7n/jCsTc/9Ffsncpr+PcGUqauJq7j/ML5nb7ZYWGFPK7WjuP8gvmdvplpZ47jrjxd6X2KsmZoyvHFl+NVo8HR6gdb/gnfyBpEHyZ9LQAPnbTbZM/kxqDJC/bzkoGfBku1pS1wYmg7VMLicFRS6vnyTMfFY/BDvJwdPU4s3Ut7NmeDgaDoaHh53hYeHV5CIc5kofLJo1sXKFOmtiExeZyrzakGb6T/klWcahYtZYNqzCOdMqMrSKOWP5MaY2ixljubFqmfE749l9OyAJ2HL/IL+sljnABddu0AFnVp15F82si986k79VLXONZ4zdqSt8rVZkqBWzym7OQZ95rHBOhUXeggn07X6spF7VvG/ml9UyY7gQ2C046HM4Fc6nSpG3mPzkroo6BJr3D/PL6gADU4k6K4QTGwcnNpZzYuPgxPwkvNpdJUdz7wE5TdYPJX5PJPDuA934wWMixJeElk0Yl4QICXWbIFLcpKaXG+RyxbHFxLiIn2s0Lubnoj4/F/U5qUh5j/LwFuO7mIer93m4evFavc9S2KFczLfV+l+rFa/V+vuyHWDl1cIiR9jnFwo264/ysVT+rFpkrvY5Ezuubp/dV56sUmTu86v5wCofFhQ5+uxoJTqGAld0zw5132glIxiV0Z5dIT7j7GonHsdlToTV8mioNKQc42ZpSFtIiEpDWkdCrVcM7LFk/BhqtIKDDTrxkWO4VOgQEhqlQgcIJ1lMOKCW8WPHonSlyIbdZGU3PnHKcirv3N1EwrgkDJcTEknQNXmFJmyQhCFa4UvaWk2bkLRGnhYx7ZQs2x8fssaR/+F7kUbRlqizQor2/p6LY/yCu0ruH3Mh2xEZw72d1SJeqIlI71WHhjZwBO1e+PAXL/xS9SYs3N01k95N8iOqsn36s1N+RJu5Ve+m9G5C7zboT6KJ43oX612od07X6453RTLdXfjZYCFdcyp76KvyaVDrL/95+EHZQ+Tn0HQaPyXsqFzOyXDEmbOzLbdPfcQsCC08/eeinJfr/e10bfelP7jvaLJCRDTdX4nm5eHpj5j75FKetbu/M2sf/YnBo2ei++RKnox3/zFf6qyCbAX6ymQV9E29jZ4wwT8gXSe8732itYZHb6dmvTWkiyCzAeMNcfOqU/JwixNQ8vzfRKBaE56d7Wh8f1prb3FgXL06WYN2Hr3vlPCsj6y+EzbSIqcRQr7u7i0OHPvWdB/8qnNft3q/VLOKxoqw6m+1r3OqyAU57OpDdlCvu3OLQxPI09Ih6z4kRJY94h0SBV73NefoXNLumgfnkvG5OZkrc/8/FyZTr8LGGaeXR39ehLjvzJ75+dyVWLTm/8xNSIlgSuT2J91kuHT7OLTl/duPiGKvdPtTbtIobq9wH3NlHqCO9vFPg0anTpzibSK0LxlaIlkCCQrNiazraDqeBOer90mjRRqajN/UjlI0nYLT97ZPibDTpWMSBigSTdfyXGkjNPx+kSNSYGUxzw7hOqbSVHZ02kqHMAGHdXJuXgG5dGpR0qZbxjVW6J0bQ/IzRi3FDcTEDr4Ud/jBsQ5MW6HmQ5fGbzExhI19YtpQLyRuG0lw7jZt2AK24y+qEDuvon5A7oVQxhI3/mfomUrm7Nji/ENXJdJzKp8WwXRi3uk+7CKfFU+nCS2pHJpeQWupAvPp1KEQHcLVevwYZRAnXVh9/dRlZtV8DaL6pz1arvfNs6HzoYGlSPhcQnSF0E0HZXsSi6lhVdShqKjXHANwm7VBCKGiDgdMSkqKZ5xICzVzYS4Sq2K3IQR//4IPs5pCxxzRXn9h0F5fGURp3xNQDa35XtGb8nacgvgnoOlLeNmQK9iVvECdhuz5T7ll2LaN3gtu171epMQLrui5ImCH0TzgdRcrFC9fdbFKqdGAi5WKl2ddaMKERDA0Hszf7gXOGfQDVASuznV2G83YpPc0VVYwEMgS4gHUaUSptXraoFqlykDvMytSW3Jsb4oaok6jviR+hHrQe6G9kpUF/ri+NdbjFY31eEVjPV7RWE89WNM66hqIIIq+llSwznaGqTf3UrjVyW6fwV7cpjS5X0cymMN9zZInWdBb/9KaTDXUGimmkViYN0tkybIq1uB6FCT4wZSRaZiGdqHUdhe+Dthn8I1QrX4u/t9TB+6SSQHt+wOQaoWelgRga5RZLr8FuFEqEbc4j4EcRPHzIjWy2WOgkRdcpRaZpQ8+SH2wVB1G7UL8MH0O6fIPs2xCy5hptUsWmf4aGm/kFkaBnRmhmnMEfesczoxg0DqngplRuWhmyNf80tzgx5PW6WTN/gE7GyavOdVZBlSJfu1qWOOGbK/WevRJxSxesr61wfrWFtW3NljfS8xk1mSgvjIelSXqa1BfIQi42180fklji9OQn2VwbWtDxweMNnXIdPRK9ChpMI21t5YASij7KMoYKsoAqQkRis4LZotD0jpLYoHk7dsWhFw0Nor6vLMWFPs0rYkvd56jzQjnmZd9UnTaX1b9qJ8ZGu4PLD5hsfh0evqSDP6XCyX4FiehORcXIsk7Jt2/TJemR60V2HNGzUCetYapqs2H7fJmc0avx6z9J0jTrg8nYX1t6GLMyVnYcWQTsm5VocXjNHzKQwdW0c4nPBpqYIU6aQ1mHvd0jXrMWjWekfq8rBYKUp9JWdT0+mm5llnQ4Earc1q7B9PjJPXSs31LEtppJKEuVzKvQFaZnzXscvW4pwg41Z4aq85tphmJfGZWLUnUs5W1hA0GzQOt9Qc6jyWYKLeDfNSjOYIQb/yoEbIx/NTnuZcsK5YpWI0vGjrfDh3clqAuxbqFBnGXE30WDkWBPKMuTHZQpT8/v4KDZ2ArqJ7d1ayiK9kGWVRoWuPvkp3r4V/PZ8QSG9fF9Y6S4STi6v55l2bEG8ybBIzcYM65mNEbzBsu9LobzOtuJ8bva3C3kd9XXTXTfcXtjNBaxe2M0rzC7SyneYWra/MLrnWqdnNdcdhpEIpL9vRzzqF0TGiooSYOUJfTBCSyhjPD1mjGVdsaGKfAeAUaehq0wN0Av0PWIKa52RzDbyxKdWtzfd5Va10aw4xslvbJ7+hmQ0MZUaO/4Sp5vu7q1HjNGgW+Kr9d2WdBonTgcdUQj0u4z+XbHdwTlmIV1M6NxiVaMPmkV11leZIalnaY5w1jeZE1FKuldFKdttJqnQZ9aNpUM9EKnASikmFmpLp5XVEbi5bShrXbq6ttql1Ra9aNuG+6xy4aQheVeSXXmoydtx3ylttfb6O3aWz5DdtM2A7LZ6exieH0IPr7mm1doBbdfsHo5dtZaR9bd6yzzu5jft4Kl/CGiw2H+eXaki2p2qfuN9ySgTeSdcmaZN1cuvZGGfOnPiFvr327MedOyBmeCXsR79c1X42LaNH9DbypGXXdetak/jdVCt4fliqvTaw12TNGy4k3p6BbnaJpsK1ZsWtIFeOhkn4Hu4+jS955N62p2/shICXjjENH1wMKmHULgJY3ejfBTHSjt6+T0J5N4VX8DoXHIhjGcbXPD6xTg7CUaHqXooDaJSjAfCMUIFNmERHIwh4uMajdM85iS+IQ3rv8t7vdWdWdT9Y92J0/3nkHXCXvS9ad6KyXJnQIqBPBH6kvcRMuYJXdk15z00WrA30GB9YCLqI0AeNqAwCAzliyApYmOAi09tLWrE8Ow0mjRAJNNeejaxNJYRg9OYNDBD0dXDvCPlA9OcLybVlvsRHKMnZI6EJW1/dbJ4yz6E3m6lTVWtbPnnkuByWBM+CwjOlYFs5wo+1XqiLMqq2UfucZo/uH1Ezm3XLZNEZlgxjL4pm0fel30SBL6LqdSDExwASSGUlfK4tZYmv6jKGTWL4jC3k2aepslL4CrKBJU/coobHVPO2Q/IbU5AXINkJqtGoat4vNuJJakK+c45YJrephNADFyYori6hweIO01kxWL0FrNPEbsln8wSUn94cbeMz2DMGAR46h7gP34e+J40lnrpPmrcpNtoe0AUu5WQSLz8O25kNLulm8zVyJynNlaOn6DzyWpWZNks6lncH1kVk7yXqkPi/0lK3re/nJ1OrI5EqSuXRN8o659DukhO+4sZ2ipLU3tjtrpC86yYp2p5Okmi/qpOqI0Ura2wg+8AKFFqm8IcSUxMmILG+0I6PWIlmJnW4lyR7jnqzcrQh4S6yaFeGDkjHrmyds4ZO/npsT+8Lm6oHzUpvIJdk9ztGHhdF9xR7Hj5lJ85K9Pu9Omhft9Zty/by9fkOun7PXr8n1M8KtqY6fFLBJ5e48wPZoDtsBn4hGl42Z5fOK89cSEcu8yY/GRN4HwpqC+g9nLzg4vwzD93lMfqYAsu/iSN3Az5gs4QFsRLg1DHMipTVdR+q6UUDCs9HbKRuA/GwV2pOfqc66hhuVhB11GoDjx0+BrA2fVCqeUVRnyNBIzVXviSGRawNzSY5eGOvl0url+OxyonAL9/KaQzCVply+qpfxribW7CZ+KtlLLhOByXxWL0d30UV7BD8NUfLLn9GeTN1YVIoiyxwVoS7udrVjWU9G+CAZEXHZu+EMDcld/r3Xi+8F+j0cdV/pf+/l4nsV/R7qc85Be76p7wIEKXvq16yTh0IPoEOEuGnktwbbKPw4QGVDyQp16l0nS5TrbcWelVRE/CLsiuxa6/a35UleDfXcwBowlIzpa2uK19YUr9kpuMRrVXhQWBdieWWtfSXB/iivrC1egVFn6tOmrw4vo53ys2aSeGsQz1PJDTrIHv81C7oyKn0SZW98wt6ib6Ls/CcGnp4ffFpkbiWU67fwiVh+5BOhBlvwMIbjmDUtSEorPXq9d1DtrnsfBbuQ7e7HBPo8ujxBl8PwUzYMS2uAQLa0ZsmXUDP1nDYAZWdpow4404rCJItYAZaLjZ4OHhj4+jQ85xJfx1zJPKnImL9Hlsg//TW7cKJzatuadG9gL5VaWkfpRT/AirglYrX1DvoakmOKCkWq6VhRoQJ8QsDHI+8GHqngrpIf/MwSq1e0REY9zimbIEnnHJv2kvqB9pEULj4fm/JJcwmxBhlfD/LhR9abcN7t81RO9ucuwA2c7MULfxcCGECjOFkEudm9MyL4e/0rZyhCR+yFbJ2sZfLGhQtVgpln3wknmCM/lDqKxyaS6dnp7Ht7BPDuL0/Za7YMk8UsO3vLQ+ZoVxsAmUdS5wg8vWZo9z5/D0sCEJM3K4L7V758xiGySvYarkgtWO08rtPq3kO4GCszfEO/tUeWBldqnFffASfuvD8T4caLX+qX4yN2QgCLbBd4BBqMJU4dXcDHeGE2mHFAQ0OCTsea1KETQyZcF+4lV1vLAzRHRyFcdEF2FPcVzkcqnhjr0SEncdo8nvmY+tLIsR5dmiHqHwM8D5qL0t28YGDegKdw6FZTMYRVWV20Bk2RitIhA07wMR3w8PmxxGka2iPgTrpfxLwhGFCrQGhit8bGO06gFvqhssKx5hmPtIku+w8PxuwD7vNFD6bctxMPaA/Sm0CLchEXxOm4GikDNCBtP5pUfniG7cDZyjusuD+yczpamMsUuFYNCQVlUsBs6tPe+jDemJ15vxKGWxCG2ycMh4TBM8IAYbhLfB5in/zzQQ/hd9CKiq0AqgTxh5PTE4A7sjf1uuOWaBoG94i6MZt6RKPgh+Tzh9G/AEi1FfU6VkJ174zMA6YR7yKvvIJF0k2NDFADS5f+oA0RP46B0iqxcnBVBIHnVC7NA1loC23wGsXQLRpr0Fh4w2s7PazXXrmdLiD48oY6ixrqsqHVfkOF7z2sjj1FQ2WzUyh4aahvG4rzTtFQ35IfIAf6E6ShK6POEwg4hCSKATKD9IEBfTPvBO0Ob7M6u4lmwtlGJxkhGkzswmuzPPONCst0ulIJiNVsJZj4I9OEV163oz1LSaLDVcEooUvPBdifKqSVxAOAHKQEFThR0Fzf7TAQE+cMJgxQU/1szZHMn+lhfpkdbaS2O2DO3FmQALdw6YPDeaVkCmPlkxYL0YczaJC3aO2CbxXaGdHvwU5DmQwBAMA8wqimlTaQHHalPoMB0ZupQnwgakilKv58YgKuOREWOjj6baN7VE4Lzh4ULoXundEFMV8HCUdh10FXV6rSOmj666Cr6lI7zMaOr4sFz120DprF66Dpr4MmL7i/DmJMt6lFJb5SWgvhcZa46ge5xFroD6yFVP7ma6FbrIWudtBWrXSsecYjbaZBzA8+GLMPQEOLJqJbmoj5NHSLaeiSvotpKFc6DQGhaLgfJ14814BovLR7uoTKkwWxPwGNXWm87C23v9QoZBeSiiloylMwb3Woznd2bBqKVK5DtHgKLlqiI67RQjYD55A+6dBnOMjO5ZSkARx+acEHYxEf2YrmzG9XfoOuhbItzqJnq9l5tAsuvnNC+gBjwUNMhu1QuZ/XEnvUgGcLXyVaOn64RmERgXce6SJ7K1+65DsvStsxmdUgQOdMKoufgWMTNw5MAawbJ2xhnIGJ2UMvLCQSMybKHoZj3IV1+PzZL5/h4uWweD7PXpcr9jluzuHmNXvzWvnJW7h5w968Uc628JLcvGlv3ixnO4En5+0Nfotsj+DJsZf05lg522O4edg+ebic7SRuHrU3j5azvYyiefUkkh+3yY+XX3ii/ORp3Dxhb54q3zyLm6fszTPlmzO4ecbePFe+eQE3z9mb58s3Z3HzvL15sXzzMm5etDcvlW9exc1L9uaV8s3ruHnF3pzDzWv25rXyk7dw84a9eaOcbQFT/k1782Y52wk8OW9vzr9UyvYInhz7ih2pcrbHcPOwffJwOdtJ3Dxqbx4tZ3sSN4/bm8fL2Z7GzRP25olytmdx85S9eaqc7QxunrE3z5SzvYCb5+zNc+VsZ3HzvL15vpztZdy8aG9eLGd7FTcv2ZuXytne+ko+jV4p5zmnS8IGa/dicNIoWINsg1xlxzArYUQJvijE+ubvYShFf7eiEYkSzNPJ3Z/hKCkxu9pkYRD7yLPrhBUHebpaVHaogyvWCLAWkS1PVv18WYFk3y4thL22u3IP4O4u84dkNaJSE7/JVhE0NZkGpxVOpzxJyl7JOG9t5EVVNsriDrO1uJe9pLeqKMZSndQmL7FkIWsyOPPlndU9XS/heq8QlFIG4lPS6mJ7s2qhErOjM6g0miyHcKfgLHVXtfuZNEr2s7C8n8F8yuF+Zvr7mYzCYX2vv585ylEyKT8RUjVT7Gc8TvgKJWoZf1d/sMlBWKktVWsqQOtYXthub5VsqGf71VMW2ZmmANTuIGpU+2Z+Q42PzzOr1RYpu+vGs9zZAe6dwCYQShpV9NlOAnflFqcOaPGQkm/5gXRRZXEXBYu3fNdu+UGpi4I8wMZbhIvVLvJKZyMNi+ioCYZT7PX4CdBFcpIgOTo8y+VTsdhBeUYySqVuvwU5dwCBjwMZb+ngoAcqkzHkINJ1R3kjv6J7eom7IE9ZYvDfKObJm7ZicrbQaWDKpzQ7rrYuKn4Gq4shXtQIHWWpk4yzn8/AnEfROsgnp3uEh774U0ssNJ6dz85FpQWEi9NWDh5a+t3wxqXyasvc4kyjPFLBTQFxsJmvH9/CgHE2Uc4T9qJ/Ne6uRmDaBREnrqYdsJt19tKV2CMUASGF3SM9VWCaeZ5oIHskXrf0V0MXOByidFUys6R9x0LnoXJOlCJWD7SPhxGnktDlIqVLa3sZCDJAWIoggQ+znlUspjcrrZe7CL+NlSkvX16wOdNhrtOQSg3rrKL1gjwd+Kz1gYbUFJy/o1jJtWw1FRiIqOjP9jjxXRwdEeDsjGPnJvDw4l/RlYho6+znGjEJUzlmDVuLEpFg3tOWWkj23fe0JbOsJDk+roI7YGw2cKFmr/lF/1lZxLAWjHMM966E6AjDCkqIdbhj1Ma1oq8NZywLVNvvkBAu4f5envHYv8A8RBQ2eVa1Y1PVyldzc6yapAzvQZSfRbnUakYz2kyAONcv+rs0oIw/HVELFO7w5+mHnn8ut7ORh7xOAy0nsOXQQR3v5eVImVHxtrFvGx1QRPpDHYUoMdpFv+GQgOxB37zH7upQUgGbKc8iE8nR0a/ZpaNX6tph7dpQS64s1bXVomuHi64dtrWt28/XtWvrWpVhVru+O+/aUi7btfW8bZLp0l1bzbt2+Ot2bWVXqWurg1178dth/vlwN2VqYFocS5W10qzu967tOxpNx99Jjfb8PRpLR3pRckQEKuvsVcEClEsYDawkMlXcbGRXug4HfJmw06BnUY5hbORjaragUV+zxh6GUhA93J6muyohBGgim3SAAzpZjt1tSGUgjggtOUPBKCtLnb3ZTiMkr04b+PFFMdRImpLaSmBLVyXafSjXLXmjyqB/7XQUWcdFYxTguD+En1BUSUNJLJnHRE8yJr+IlcNP7EIFpFD8K322IffL5L4pT0bBYiZSe3kV/yR5JPGUZQIDh6Lxb1e7aNOQ3I/IbzzwmQqrUB94Fy2R+u+27+7S9tR5DIYtMZsZIc6OfJrF7mozdmHEbhhNWMPdWtMWarpaXmsxucXkKguJ2EPLEjZsd78I0bwlrBlraGvG2AGyBrNFoqfZhU+xPIhXEKGylX9tDJaiCXOxDeWvoTwpxZZW5Rd83EMoEzBqmI+PgJNBQEzm0rgF7JV6v0eV9Sk6Dls5Y1aSpCaUpJxBkrpMSWqsRFKkO4LHs+UV1rmJ5A3SQFLYqDQN3TmitDqkxHQx+Ujy+nS5EteKZHmyQlLHlVZXKkGvSlYmqyS1nYwn7d1Q3S9L1sjvWiCLo0UTmOgJq8Gu6ZNXA6/gH0mtQVJCkKkxfqRPbkOoLP5xgFrJEMlfPot/u0B+UjH8k+vl8tZyeX+FvIHKrkQ3MPjSYpL0bMf7yUrSWpSMy+8qAqLLP84KaQr+7UJXDE7FZXYqYja1pSZtNPUyaSoqI/9YLVRcqrtbqx1zxizjmC9jMXXSQt1STshZU0d+nRVSKv7x601+vckZAscAqW2JvDENloFeNpBO2Zns4JWk2ZW7LYVzxEN+NWQnxKxhzPmoabjP5zQHg4MmnYl/7PgKB2IsAXJdnYOB3zG7HsSovU+LataKtUMBFRJcJZ9Gtu8rrGZ5OnmsYFiaTuiwhh2jJlq5npOTt7vtolVhqRU7OftTTEcbX2Up7HbsIHYFGWH7R/jhMbZnjO2pkjgikqASISJINnbZGVpJWIqd6l6xmCDWWJUDms/R4mvj5dd0QSlToxSOf7tLS0E8uBQ0smYU/4ybrKNgN9gOE+Ok1gnyXZMcBjZ/7PyGUKzJaijhV0PXRSRzL6lxH1fAM50WaYPUVtGlJVT20K4lfICioYzxiaeUzUH1gCapGZW93dPWDyJmLfdIMGoNu1sOgxMfbhL22SdIJbHDhDfxyNCByU69tt22eb/XvmqUk5ai5WVYhtS4d+9oalOpCZJmr05cmMDj+PKpJ+SE8U/d7OGfy93JVsOvSdTKHxl1YxwizjrTabA+F6bkUhTpDpeyXgWfihiL7TLaVzk7fWzz75qR3T7KEDAIdlfVM6KJ2/oeCO6zdRb53mbx+llqeZYhZqlJFkVCQoasOpNVZg9HxR9wPtnvEaT+3zvT2UHYKlGlK5WbTmsMVZHUMPQ1VSARwR5QVZ+a//5BZwFot+f5bg3u8M57pA3IDOvbbYS6bCiLGcH4GiGtAtgRRGrnFMmXOC2JwFYgbDUQfyHJnNzy7NOOenmuQiCfwxoyvA8glURRZyj7u+zjcvCNefY4P8GIR9lPf1wEAHLJMBoF3hdMRZOGcLmEtgL8Ft64zHGlse9uwpQzq4AIG+pFghGLgMrlVSJ1M/HopM6IKt4hQifS2ZdSiPAK6bQ/fh6GloTQdulO24kRt2LY+qJJH+PYV015lKxe5uTh3qQgjrQPYqCrT+WMHGY40hVLDGGexetnMXmWIRv4WYjBBzFUlyKGjqdqmdp0RoUe4ArUJFcIepdVKzEIpHwTpFHZRtuo5TsoCVq4XIRAaHUF7+HBxA6aky68ClkRbSkxeJc7D//SVoUYXJRmEBUkCbp/hGhWIfxoAxyUp/Tc8n3kbYC1t9lcl9D0wiHOtkfW2LNxJVlJOv3QHtHhI6OP8MCVTmDo7XUznbr8/B7D79WlAxD90nI/HrxX8zfYbVX2EN475+6i8qyeNWZLL/j2hXo2MiuT4pwzg3e94l0GmseS7E1DdStnm52Fv6106nbajkz0ECuqmq9+OG0mNZK2qzBzsofTVRESnbq0voJgazvs0d3VMw0IOYSRTofWpAjpCEt8ED2uoX0NcRGqdUKbhvFVM0+3EJmwrpCRMB+MObGHKxSia0LBt8rDuQNiPNDP98j0WcUVs5iABllV6Bb2su/BkhcfJd/WIS8ZRgoHnINews049fIw47IL76V4uqbl56g4HZ5LcFqt0fs+wbknijTkS8AN3JddXzc5eBvIXaj7GWJR+HSzIv+OU1M7reruqNDQIKsmKIqBEITWuqeF/J4OhPzkXbhYAb6ZOmD13PGUxjjj3YLGQtAYHuEBaQxWGEJjaKvSmAGN+YdVcIs3vP4bdmpWGPDDtTQGSRtorHjBty+YPo2FlsZ8pTElxkRleTst+Kd3EYlZAlOlMDdK+JQZYXKA4UfdP8ejCZdewEoz1FmYGFVNewpg6NlLWdsVfJ8SIo0USQ/Fag6F+OfublUk5nks1DE9RAfgErFlXbiA7LkZZ8sgsBmClWA5BBCicY1NwJI1fxEEigIiEDJRlJ6Ksah+iBoAVla3ols+Latwaj4NETe8y+6vdIhJUrEYRgbIKzUbtu/TiQfYCFtOYWsIwznr76KPcOvv1Zmz1DcQpKy66BshJlLPfiPs1xXokAoKmdS30YYARQ68Ws1ze0BbAI9Reg8WNE116bYO5Itf9wdf5+j0zShFbTKLF++n75O+x+6t721TfDnDLYL+HQPMABBleULBz3oNzdPTA0PASBUJiTH7j4jxACfdeAZs5kYzMZmLh6bx9Q/1MDn5ZGqSzHBER3HM2xiTgY+2TgK2Zgh7s8aCGLT46z9Avc4CCSD64xHjH41yBg3+pHJwAJs3daiXTdHD0YWYVCj5cCe0YfYMeRswSHtxdMH6CCs5slqXO1s7Q+B4pxD+fKM3IRyq/CSIuIjwKLGKioENK3NZvpIa4Ix53akHAZD/V55CZABn6XwVgBoKm//W0APdEHgcXjc8YRPkevyE5kP6hhN8Xa6mThw7dgwHAyk/cXowi03r+IqPr/j9r/j9r/gDX/FLX/FLX/GLr/j2K/71RBuFLP7b1o66LfzbUn3Z0ICnSpPJ/ULNVTLOzvfjz05K8M1GL0Yt8OPfoDZ0NzK7feyMfzva7csXvz0le6z9jfDKyNsp7cbqLoSqLU0Wt5SWqzjCbUC0bfwM74a8e5c8iSxF19hR3w4KcLD3y1miynB5EzDan5iOZN99N6IcYxaF3176joGD8m1pWvi/l7hDJe6KjnZlP/7cyCcymhu+PXQd/q+m61DpOtBGBmhkcKMl6QaxfdMqqLmxe5ohsZTShsBXKZm9hyt8mKvGhOCweHN7MP3tgRaPVZHdYtOEGR5ieTr/KyYHp4D77Z0C2L6+bbPA/d87C2pKIO4llvhv31Rw/1dPBbAk2tJLLPFgXWD0jUlR302ZZHlSgMGBy6idF03VL2JCuDohuE3I0TMny6Sp6dHX1pmx+cpRC6yFIJAMF3vSdN25dAViL6jBaihs2P+4oOw/QvlC9yz8CwRvVXXZV4NimrtCWNzAKa8CH/4cCKWmBsN1ZXbhiNlCgCNAXnTYNF9Ok6LCO+Z16jo9L8JdcdXljMgSLatZH1ZvrPpeYZfhV9AZQyELckJC5Op0SGZHByoEaQzY4RXJOHFtVDzQRN5nTTq0t0nt9DNy0MoaMm2HcKYZzXxrSvWCkbqNIgBoJayFQ54vEoOhjVLjcZEVe9MZT5Gwd4WPiw+4CdsedF2HAgCKOmqlmifjk5Cv0YM0lKxwKK1qMGUXZ3K5hcoJ8jjYqridOtJlwjThDVxZBTEDAHxivJkBeKEKNHiceaQ7sqd/O3fYbSZD2Znizk1YieFkiHFj+by1FxIWj99LRg5LUX6E+FWRVAvhP5NoO4VVjV78sEFK3GlQTM12NFVqDCSCNKLHBekFggCbFxkht4qyZXspTozih11d5+UtEWVH38BnTOkzkCgoWtbDtFFoSg6dKQ6ikXRW4PcxBD6rAK5hp7w3DmezCshgCnfdr332i79z6uF/+/E3neOQZyHpT373H33tJ1585VdfQxJCna7o/v5rP/61r77xb597A0kJk/78s5974N889e9/9WtIsh/YJ0+kTjfBtwzK/gpiNggh3CDnkQZrJ9PkBlK3weONqNI1Zp+sMcdEQSX3E8fT8W78kGh05CaZS8ePp6u6yx4SrU8F69xK/IzPpe1u8tBcuup4uhqZV0v2ld3mQ0n7eLpS3pGH3QvuccmGDMvyDMMPSeFC+auOA2TOFrASBazEfJACjiN0gBYwl648Lp+Rl6GQW8GX5dX84So8jPFwBT48jocr+2/iPbzDB8iAV3EpxSTMifgScilppyCJWdFdeQLeyt37P3yMUcndo51VnMGGMEqRNVbUnWhc2iAlzEsB/Rfue6C7kN/MPwCothtoDxQmK/7PU5l3BJ6xZiabPQR7hnAaopXmdpJhLWvgFo6AVUbD9YDh6N6XrNBieM4elx5yHxz4hkZlQCCDUEgepVuoGFkVp69wnXzagIS5INDprY/CmTFu0648uK6RlHL4piFIb4dK4ZtgsDbGyHNjkMVrLBQRmc1AOJhY95AWiU+1Dz49pDApWkqLEVBPHA3rOw6RWQWBQwyuGiIJfIVmQtLrTxmK3p6iyc6rRlfkN0xKa9HXzMXBnZzsNVnXGIiEAYsyU4R4CvvAPOFFIZ5orfE6bbNgNYPj5GwSH1YIQXf7FgemMCjR0KjQnWlDQCV/qwCuG8HlFkctPWAe+QYr/KRJaej0kkyyHpRbe5qs+ItGpCdJsNe6kGQvmh7NKaWHsFbzDSx4cnGW4TVmIaoJsGgZBfaqUlAnlXunS5Ounkpwp7F9Q7BXZ4gT4P3lAacq2e85iwNOlaPUJIGN5GML1QgcGAbZM18y0DZaN4qe+mY5O5uOLm+6uEmOZny7TpYToAH6Rz4iVQs1pHON5nEwaRUihYKetkWerzAsEZT/VcUP8mFXFmTVQwBPh4Yzc48k3i6CeSW9rCFE1mBwIio4AxrxDu31tUvIFFSyeYjmZ7PqndIRP3REcmOfB5xVOKNBl0R1GcWnXPAy60X3XIO1QbwNguoa4niM4ucy6daRrCZf8hE1+4IM/XlY9tRg/blafkZB2DVA94zJTwwmo9Z92AapBNBcRAkWXKEaROWAV0xERSY8fOePl6exxlgJOyvx43TajLhYpRxufB+XEIu1pMCaKGBwoenfXQ8yKCcc74xDZzwiC+VK4dfGdSUKeukyLkS+rjywFMJvfPupdPlM6hNMf+AbiH4cdobVjAp6hmFUaThBLLCRpd/QVQvL2DiaGJeWQb6h8WzQwYtaxGxweAP0fbI8W3kkHcYki1lNeRmmpkmRNH8PWSVo2ZflN8MbnHCzA1+5YanYpMNY66IYUhUE/Jhh78iRTICkhog0EZSJho4+VAI3epD49Q3p6GnUAL/ZyGLKxMF8xv+dHIRUVmY1AJBEaebsQFhODrdn7bICYqVi4Ksn+lvGA8Dw/Ku//B//7c9+71MXnGNzgCa0Yw28WtGCUtvqayh1D13naXsYc2hbM48EnPi6GJOOVigdrQTxCR0FimpEcb0vCxJEtAsaElLaCIAsmdXab8JxGaGLzjKFF+S+7CXLlqST4Zk0ZHyh8KKxH1dqiUktMaglRqNiGg8ES1HL+D4bzHC8oJFggEa8S9NICBPNcPoeeaPfTym0LwlwGnPqiaw1AUgo6JOQTG7RUmWzHZo2YFJYdeEoLP0c4Mv56tWFu82O2v05jIct6wOVyuCxA36go87xkNTrp/3i0whECRtq/TTSSTf6rjSgJzXZwjqX8tk0r0/msjBZ2parnLbpmqY4Mg0ZKRl2Y60XubwyqFpPOgxLq8HSqpp1WYyn6SXrRADvZUx7E2VP/5zsDtdmJ3N7hYsSImV0a5aRDJJVp6AxXSU8lHCLi7iolZaLMqomLEBDDACEyUut/MZ5KZMvIlUQCJewsMxLjSGQfc5L1chL+UvxUgPL7wraZ1NP5SSybrmrBr6C3XCFZb7kfWEuoo5GVMSawxxVO+p1ECyO1e+hXYRZimjTOmYgTs3ID1zkC84MgI6xxtRL1OkpY8FtFfvjzDQB5Rw9bnA/luMJ3kE3GIRiH9ItOg/PbmBj25JdXdX/9qa0pU9rLotw0ow/YiJluDSy+stgtGTnftn04r9voiKa+at8+grICmdbB1+Drc+QKnYcenwqmItlOxUVRZi1FgGnqmTB3hw1y+bd/NAvbILQoAPzPIVbTyZFF4SNXxjD47pfqyNtwcBi71Y18QB2Q1WN9ft8LrjAiPAy0LmsQoLfGSHgoRzjtqfDOLtFnQpBOdwjMFgELwljrBAtlGFMVu1vA0IUUBmVjMrKiBmCfgai1ABnZlWCEqktj1BeCCU27EirReYb2wSdC6EtsqWtSAaz3NRLV0LbLdo5ytdAUARvi+MT7I7VMLcSPhqWS1uXwPrBNpdtAsyHF++it7ZsZo8bRJkAQymvbhV2Xn6uQ5w1aKXI/GwCViJxq/TQ48kUk0bAlixC43H6re5p7+0HZiG8GmBDdmsQRnBolb3NGOljEClgEaoXLgkp7PRyVwXA1jRpQik/9P9p4N1WzumxnNK7sOtt5DfNXc0h4A/uRpxZHqQ29YSn84nJAOZhCOA1IqoArldzOr4Gism0AmduNgdGoO10sFUWwK2BgHkBQYJt8xS8wyzZuGa5cRB7LNE4EUbtkXbhM00o0uFcnw7bRjXZqLR+UbNsa4KiNcFga5o0A7YVtKV7WrdA61ZJ9CPDoF793K4mzCKG8SOpxGHcADlZD7CYyXIZxeXYAWl+OLrbgsKMInYeQGG+Hx0h59E6DRTHctAYudTnO5sqLIRP+igOJZkTvx/CwWH8iaWzzXZMtO1tKIcRvQFRE6ugVy4Un8xlRPWBO2ixz13irgIHluzEpwA/g3LC7F27iQvUoVmRA7qeUE+32kazQU6z0Jf3Z4fODO5PDKROSZkePMZhAWIYj70KBdMZwxiuWH6y5x095VgDvj7U8rjogS3WsgzzFmecbB22een/YXAPOHCDt6Mhc8VGJqW7d4K1x2QnZKZPUIsgzYm/7K6yZtcbzTikQryKJz21U8X6W1VXjyp4zWSSoLdytQGoO7KoSB0KzTaORE/+juzp/0WW3t/JN3Wa3VQz4IZUySvZSrV7nWU5NLvUMP5VHE+W0W3icodrUPaSI9ugRgum7h4s4v2Ght1q1oOi1SacllFV66bXUxQMoRjmGlfOvIbAou5msw/XG83+dBVEZ0R7h30TBXBhsgpNDBV0JQQ/tRqsE85lIXaAsSVgir1IF71YF73luui1dNEby0ynCZYZAl5ANF0cbko4fGJIJim9aHxEp67glC6yFiAYYg1S3qoD6/JlGFpi/hDcVNQ/QE9chqnJDsS5lzaj43bhAE3L7QhvI+CChVg6POwislTgHeGmR2mMRWg+LMhhy9Rdym4tcCX2L9lvQBcwkY5sBXdjxwmwfwX5jhPaLNU8i+xS25uhsP2aJjKltCrpe5ohmk95ja41IdZJF9ZYlYG1Jky0LfAj0GaEu5r8LH4ktVhrQl1rxsi0wXECa01L1xrIpmWtCRV0DLh8NcyeFspJGrqW1PAHwh1ZS0K7lmxrQpqezXfg1rBc8mLnsEBmsG2Ptcz3NCE2l/Ylw9PSg2C/wc7KbqevSjE4LGNQ63sQBSbj3Id4ICFHVEPsT0OhEIXslBg0af2NuVsBkwVzr6SOq5p1pqLjASAhYaDi9zoRIX6AEZg9/1v9haxaWvKEZEqLHMxXwuyt37CQWxXEVyhlDUtZQ26Zuh467BGuaDwSLLUYeksnG2AQOZBPkYvDOJCNG1I79FbxBWykpcpgsys9DMpr9aeWedWjtXl3DnwfrGUWBUZW7NL5wTTpQuzcTTW5dcFXmxtU4M4ErB0Kp9IZBm5TlJ2R7ifuyDCfpnH8Hkl9QVIjwHzj7/Mmvi6JNnoviFyxa64Xwve77g3yI2kvG/xF8PF2GnTf9aMiWI0jfDhEFjdxv1u0gWPJ2G0wbsvOfJygeL/q6rdl3xt7PBn7Sbw8Fn/E7To5oNuFCw7KHS8i9izMJ2Pf5/C/V3/rjtRty61m/L0dB1Ijt/KNtNkGRm13Hu/GXQTMSOSRpAYAcEV3oAXoEP+UxVuVCoadMcKmstLQNuWVvlXkZOVKw+ba6jc/wQozKvPiSoffdKXhiyd9l1buyyvvlCovq5+//7Q8+ts4s29D9yfV4yCW48f2yd3YJ9MiSua9Ojr9Cj0go4LDGKXTWqeOogzLOlN+860LzvUInbfUu0CkJOAflf8y+HMdn0Hx5Ly4+BES/CjP5Nn+sqTRVIwbUpookh5XBOeugTzHApkhHOGnZEBc/ZX51nX1cd6VjnMS9Z4vd7OM+g+0Rb8TKmE9a4C4O0DKz5KUnzPxd6kwVYh5JI9zTsnDi7Kt5ROIEMrA537FkExEgi1TqG8QF+HMJ6eACJJoIGDanS+CQDptWEPLJpSSrZKhJRI6LfntlGOJtBYZWUKiJZttU6GVG3SX7irgdoRznyg9I0RlhxQN8afl7hk5eB7E158xQKazRokNhsQDOVHQjv8j6IrhVHM6rQpNpf5xOav/QJMQkT1ilFfv6wQKQtyy1pItmSb2+wMlY3l+pF+N+DfcvJQIUm859MtXKiguovzbTyrySeGD+qV7trUN21rcJoua+zCae84tN/fhvLkPG2iRbaVaaoMpH3tL2GwISuA3KLfnXKlL6/Qcptl++bGN9vPqFiJEsMBQjS9qLQsGc/Gqe4nWvs6/rw5+Rx0cbMluhELxp9J1eZ4+6/a6suIhWpIzE/+Jq619Eb9P63e4srLkl5H6omtb/aLb5ELzrNvhGvw0UP1FCQVrm6Fs3YdS954EiPPdOhG7we64evblJ55CYY/IJ6r0vcIwPpUX/ZTb5HA9wjrKsBHlEgDPUGDreOD1c8LI+qwjXn84f/1hVwfgXh30u2mC7R6xKH2lSQQv4VjkFUutANWoO9+pltYhkThIu2gn4dFyF2R6jEq9VdnTsjrHv0PPF9RONipIQmrk2aB9vs5W7TrKLoTP77CGiWwJHnmD41h5g9LnjsMWHqjhDCaIT+1r+ipHScpru6y+ePpAd/56wGcoYK8L9yQZ1dp9zO38gCzzXbDhNanv6bn7aPotCdX7UD88b+BWyrHPZW624+/FqjmOmoKPSBtdxy6j90Ho2UZnIQ311Ld8pgqXTzBRNPAWBLPf6L0/xdKokHWf/Oeykf2+k538eO5g5S/6NCvktufAZOaVlNu0fiPIGct8Hf0edcy33h+Nxf3R+Ab7I2R/nO33h6P9wTGUF1tL9ktroF+yrdPolX0p6fMm+gtWMJc5kXaikvK7ldstArYFGgn5p9Bz71JaY8ehdqjuDyaVfW3GyZJPurK07JOOqvMEyq0Q6ftk0avjkC6DVFocBqYD1oUkKO9o5ZsbMVB/W/7MX9+W4UnLkyMp3+xHnoQ5nB9IqvuQW4OEq6dBgGQf1fal2uo2FCS1/WgPXpO6/SB67/o2dJ218uB2hDfqEP2EIaJkiKS3MeleNWR0swfhvve1EnX9WGwaaqtU+O3BuqaGgywjuTDIgOg/1CS8xgPD1KG0Iip1xJRKOOB0fzQic8dmWlc2FgeRTT2qGdq8uZI3cqSFo8eEDcIzIeeKLby6ssdTM5USEGUEG5y23kz1GMLHhX7Y4A62IFMi56I1jIdDYhHXzNBGAYAEG5gAjLkd1rTfqHZ16hD0E1OAHPBshIxxCMZyO0fIK6zFo0h7bFrmWDcBlsuX/fzkWesYKyQG/u4UJMSK2IlzjEL9GcVTcoEsiYq005qIRul2UsvVvRAevAVzhd20+/LVuCvsRHSaBJOGGGai3glppZZokK5Mjmi8oCeIUU+2qUOooqtiYFmoW7TRBKSNsPOQxxqgksvFDbSFpnHnFBQYx3P7dvndOo0ELuG4HbfJMrflQtNeZiFyKjEydbXcDb1rjDN3XzrUJc74TW3wUnKAwrRXVGjrCMPz4JScydUjB6NI7Ek3H0YCeMX/yF00jvSOg09ypF5ONbo3ibyG4xj/lnQ9jCOkIh1wRC07yK3EoGJyb0mo8Pro/rvna/BTxu972wiKAA//Dn/GOjK/4s6o9OEwCsscxQi2OC6SNKIKUyoPRFeB7hjp/spDo+8lLKJM9FYyMpe21KcGwVUqd4qwqHJox+nEPT3Xfeah0aNzdMEfurGd4DgkOXa3pf+S4ffSDYl4OPYD6OKR66VkqZSsTCPyIx08mgx1homWQjBSvgPzjxr9xkAXdFqqFv5CLrjpEC2xtPG/iSxayeiNCOakA+LZuEsaPkEtz+ChDn+eREi/zhUc+hDIXoAohEBKAUIXgRzqQg6ZD5EHLXWoIa5OM5pUSAeRHmJdyTu6Lfp5L3hFL3i2F7xSL0BDjQmlveDZXvAGe8GzveCVesHr94Jne8F7217AR6CKswIWnRXqa2OAYEdwYAPPLiyTSUXlq+PAWjd09BNhZwgBDuAjdC+rUKPF1cfXtcih+EJdRxOas0J2FRIOSYWWjeJ9giwbrDk0hQIGkDMw86SM8Uz4EWEgEPcyq+xpn8b8gu+mqA06NW+resRX8OOnbvw8MPhHZC98F7SPp+Vy7MRcCpQEIeUFbwEQB3hwn86I/e10GBs2QQLkZmgBchEYWRDGJD4q7ENnyIPsEAZ+6egcPIwJeqaiFbsvUWvl9ej7j+VHaEGyo0haR4RYXbiWw1/VPu2Maock1byjRWuofRNhwlO1RaTdWMaPuGR+DlAUWEpGb9nv2XALxPHGkA/fh9MjRYEpXV4BvyYF6Jr+4ucQZSJ76wu50tqXGbDkk2JQuhp3fFKGxMfoNeCVJwTxecIZiJhXhWGUuBsV2XOdkx2LmXI/sV8eNqPzJmcIfJVnZY18/ilXUC++xm1RgZzrhADMFKcQy+9yr39+NmndRl6lPXEM01tIpqmUi9UOqyKcR9Y4BM0kuI4qg0JST9WAnLGqjAn0ndK/DUox459wt+kZ1aiRaxpSU1UUOFYUGH+TBSaheiTS5s26+9YZkBCv4aRMIbELdz9u8bBogMcfOuELTg/egH62XuZf/GMyu6FN9LMW9C9+duwFgFrixPfLjwJCW5aTeAYsBmzRDX4uE1FWKkId9rAoiymhZRDciwOrBIQjk1pZ9EOFfESygQm3czHR+GpR7hfDCGqRjhorCyrReGl3xjAlDnrUXaVmyC3Jm1YAcYgeaHwzHSuCCllN/M4QNLIqWpAFCKqKyKbS0Eb6TfhuX20h8MeLL2fvqI5yfVrrK5kGOqRlO4Sjc1na2Gx24nzBbgerACMeqGOlAYEdrZaOYDFong5biGGLe6L1zEduqhi5TcJf2JHb1PvWR04H/p8genuueW6IDF/0LvyksDToHxtrEYqGzpAqKAjZoCH9GGlGdCegPigV1HTKVwOwSE36WjZIBOzwsTTLRAH37ES2UFD1WESeHiExuNjXaUEg4kf68KLeGmXQxnMg+yaHvJJu7R5wye9pw6Df912DgwcMzIBHugIKHdhxflgLwnHtAXtJAAkZ7obCoJEgoHL7IRDyBnkVnQhdGnzj01Ch/eAcnqxAF1v60qirPBCg4+KHtMOgncesGMLY+wnvwDdEulCN2dlcy2fzqNLCKKyYD/VAPsV8ho+9ndGBkAb4WNiIILvtfs2MbNk8/ke41Oj00XTFKVRb3jmd1OR2/FSPMF7hrnYyjpjvMPvmj7eHQBmLFongr2ORsN3yTwh+7uue0Z/+4zjYZYAR9BlwzRLjOHVKSozjPcYX6RPjap2KiegowAFvU7frZTSTG91o/EnbNcvQNby/DISVOTYi53JVsPYYZC4EpB7tENngj33lY19xdvvzmQN7P9gjYMHRlQOmLir0EXIdgT5SknBQV0toXwVMPsxZp3BMxmwdodl7sbLIrK4QEFXj66pdgbRlU9Kc1nV6E2IIVUqtneoQu+e6TpPG4Jx6ofq1YPkrq1YzX8F+avm0qBXTQmaFz9kZcLXG0hRgtfa26rDcr4O2lX7sOllwh01H5wvuOGFERGJxA6mM54TBFJE67tQYsb6ISLjTY4IE+TyhCLeZTxciYSoeBIwaZd+MLT4C2praKso83AS/JRyihjkvKgn3mopOwWGUKQpd7JXL6AnIYodBY6PYk0eThiYa4HkgdPoYA0IIOeqnEuUgfJoDOAWpAvXCt8fbATNvvIleUJbl5y43y1WGIXLg+npgKmJXXgSSEPJoTHevHTwmecT6FSnx3+mswiswNPDGeeWECHHEKweCFJhAgsGHf3Y2nqyK/w4OYSo8c9Y72b8SfWDWtuEqJdf6PMIskZNX05Uy7OGg6mTLqc634QdkCLPnjxPAPgYkALZXyUvjg3wuE+GyYcOxcCLJLk9RGVH6hTbjZ9x0SGZH/Eui5wDj7yF3XQH92RlQeQ9d7sS09mAzOtLyzioEiffpo6Y6ePpeQBVt7ULm+wycSnU8LJcMO+t3GLvIUU+kLU7IDQmYQxOQxMKzQlS1YR6ZGpDKimmBeHpB4vVjT646JgPg2diTMG3GXLPBqRm8Mg0WB6em+moVoskvDi7p61YKaQetMwLGRA2TVac6oxptMA+MWlQrRcS7ft1MuW7tY522rZu3qG61S9YtiAZi+aGqSXv/0hUNfSiXDGMWI1pJmLQR/dtCYBZhCPOqWdmJ149GuPpYZ3VRQxuNsGotxHvUkX0DtVt9ce2SNsSnq+UPcacXRFOfxcVDOCjG25otFSt5mUe+j0czY51pCnV3QLGbj7atPtVZbqMtrhponxlsn+m3j9RhBtunrbsoZjnYiqJpmBygkIVwv6gjirYBRCeW6r8CDBfbzRVExkpJCp7GtPc0pj3Mf9JADcxxIIZCz8gtZYJCUSsIOdMPbA/h4+KgpCZSuqlp27ChjeQ2OBxZa1pVgY3sz8Lbc0zUhzioVrKfRdjwp5GGMPZGw9izthrG3iCMvZ+Hsa9R7mUshdsu7kd9zUko0OjGS0/AIiy8jUM4v9TMG6AfDWO/ajEBSbJ00Dh8KPu1g5yJDq3sSMLYcUotWd/hwfoOL6rv8GB9L0ESrMlAfWU8akvU16C+cNnfffH4mWQEYexNAtn1iA1jj9D1odoc4wqH+3DpMPa+hrEPUE0bxt5LTU5V4UAYeyJBVzaaJ4w0sYIAcYDyudx5ylDqfRoxqbLTpidCfOuUr2HsC5KWx1tgWM+8ea6KYgk3rNhd6V1EIv3nJ4HnBIga3GdnIfYJVIi/xYFJ06pJwqsSYD+wXnT071gGgABbTADp3MOuQtWcwHEQGkzPflUof4vzgoxnsoLOcAGCgz+J32UMRh7AEemk0XyP2983Xf19UURMjUrUaC1h7Jedw9XncTUQMDSf1nmzIV75sisz0KhDH4lQ+m09OvoJdjA6XCZKcbbUIryiCCgWSkXQO64KC5UKYuxiqODuB4AEqKWJePjZT1gis4VVi8KqLIoeK3msP2wuuu0XX3jGyHyG/JOmXJR3r9aRGFcQrzHtd+B/GQXB9cqjBEYCQMwRzCZFgwaOGMdDRrJBnXxrRClH/OzhX8utniy3ANoaYgSnzGxvWk/2BEK5Nnx30SNDyq7Iqeh1siqX8RRt7fI9axfp5W4EyNUZQSkx/oyLGuMHZQNDdIzc3U7WiOqAtx387Ai7ZqyfnaPmeWHhZ1eBM0jY97MzhZ/dC07uaOdTNA48UKOOdqbsaGeWcrQz1tHODDraxepoF/Ud7YbVbM4IGy2HVJ9a/AvC4VpHO6PuWcPqaBfrqTxSR7sXSo52zoCjXYWaDA29uISj3aqkCn3rWvww5LfwZRTqJ6vU0c6qWxgRbbH3RrpqsaPdqgFHOxgSyKKyLlkL61R1IKkIJ589O38InTod/+CpdNlS3k9r1F+qxYNgi2se6tFK6AK39Bs8HKyCY8sqtCtK1hSeU/GA51R0ac+pqCcnkJVH0pbiZNI1KlbnkyJp/h6pOiBN5Fxir+WPTsbC8dSDBrUGSS7HTOTb6lLn/M+41Dm5wW3fpU4jeqmjBkO8yphc5FK36iKXOjuqS7jUGTplL3KpM2qqbV3qSDFrlGLW0qUuVD8mDXGXIB5W36XOwKUuZrAH21uIRQ8S6Iza4DiIY2uS0YIkWjMIc5/7Qw1SnBJGRMKIeh119e5orD9/KcJYtc+eGlcV5OANkIO5NDlUp2GfMH2PvNHvnVTB+oQic0JxFI+X1OL1qcU60j07z7Fmk3sW4ze2rnRVBb4vu9JVN1MJ5CvAqkYR0PhB1OOgJZWeftwvPk6kuYtc6ey70oTcba5azmfTSiOTDBeUDHV0JXegk3Gh/baGVnDexoPO+dY96FisL9w9ACBXw3NuzWLPubXaD17hMMcTdbo6WXucdA9e/RIOc6tyhzk4ulhSQGzuGQ6LrP2gvc+6wgvaJYRvkHRWD66Y9I1Tu1s5ba2id1y5QIgZ5TA04B3XTFZiAV1pc6hUwulogEp4yFWsU+fSbp0pj71YUpA/WaMecs3CHY7gh/CGC/W+wQ2zgdygSV/JoqmOk4G2GArK6RyGhnKMhGY1HtzmRnS7jadzDzZSjWag4NdVDwZXc1aAPOBp6BZPfe5cxT4wGgTQtdv4tDVhIDh0/HM5uMFl0Gu72PG5+W8QESbXEm7avi1Jpn2TYjsb5iR1KYFQ2+dL7koagAaxejSQ0RkfNg1fdyeLuHXKxAD4abHHBxn3/8zfg0QP8WCssQVs/wc2v1RJQrc6qvRFBhAIB9ZUg4wKTHOb7NEMDFw9c1Xe0lR5i6E0ixI24qiooWx/e2tyJYEITupp92ovHRts5tg3v2G7yVIV738XIeKTYLsVAOWaYAPmp001oIg668TOiDQw1mxPyaZuJR2EH8Kn6wpxW7eaMNpuqLfcNOKcE2mXphsa1Dw33ZCeSOAg7MG/oJ4EF/caRGesHew46tDgIDwPqNVyQvRoqih1BbKj1unHYG0jYM7cTsq0tZhl6jNH3zxdXdzh6NrOasa5KvV82tS+T9rvbWIn1VA9DvH4m9MydT+YQtyN1W9NsmYxDIrd6TRIWcj1PvUvkfdHkLdH2GK7mHDxCGV3wBhWcXijm3tPr/IFZho93iTkiAI9Nflj53hT5zgecZrLggjqAWSHuojngZ6kLLoHBV+3y7GAH01WBSoM+lZ6n94bCcP9XoZBX8+Rz5XXXIew+uxu0uZ9YKQizF5QZiAiLZkLbbTGTdqluaJ4ABXhq2gDGxEm5YVfsWchnIb0NONoF9H91LGexuyjOnfLxBXp6xg2kYqsF4ul1v/3sInmg6PWUyTQow1WlHankp344pk8xp18SBK/gMhD/+Qni9RsXuXJIaIOVygepkrKyb1MKEmkUcZ1Gt8NQOIMW1SDCoQnxnOung7fcPX+dZyuN8By6nW3F3/FZcQTNQHZ0CGO11k3CxCi2GFI+jHFE/CwvsKU2RcBOKGGE4p1+gDLIsSCNEY+3tKoOL34d10iOcjhKbxGFHPD74VA9XJnHKe4Lc44zHE8rUgKGYobH4DH3+sunFkQCgE2tgD23mBFDcFG57SZtHgUzq8YuNXx8pMG2FGI6eI8bzY7fwvSJDmTe1C1PAGHgIBilQqKf8zIkhQQ3irmeVC4xRekCTisW78Dlxg5UMzJKG/oSzIowRidVMlFRSUXydgkjOhF/jEJSBkiZWydlHrq5c5Jqade7puUemol/9ZmqSccnAAkAzjv7LO/KkSzNp5ExhO2A+owH+o3/XNu0fSvuEXT/4NbNP011zb9RVeb/ryrTT/jatOfdbXpT+M4Huv8ijsjXZnQcTEO7Pbiu97XafXIN91qaW38byD2oDQpTobvS6UGsO95b/sUMEOxZYUM9DS9p6nIySJDozmoiEl+3bXBoFRzhq2NaCGx2o4hvE5uG2kH9/OctPKhmzQk6BjENw4/AXA27GuEZ2owjgaDZFc07idQ4YXG97QZ9pucufLkIqbYnUbtHYQwBzQArX2qjJJW29VGgsJQwyIsFwsl4FqpvgPdRwopQFRqwAd43C7l9Wm8LR+O2il0jorbVZSDpvhFObyTFYyasVcZW76iCITq24D5OdX3pqlww7xBzWS2wq0kU3UznshOfFpOm5TWCXOzX82M9undu/VuJzmIKa4vJEV48RBh3pJyAI31T7v90NCXO8+6VCNlCxAwunTtkiafseJD8FGv2E++bNSQ7yUlHbNv0rtbr3ZOeu/Xq62T3i3yMgD8rCHv63DKQOPlu/jeY1ZtFcAHKPHVlOslcPJCP6G8aw3mXjYdjXht18KiShTaw7jrFUOrP4uJIq/cgrMMLu4mm4urWYtdvwGhU/Dz/rQ6nVVmFa+BAUPhF+sjDQ7wVf5qEBDFEHe0A9SmW4RCL7F2W/NP7Ss+tb/41H791M5v/FOR8mfTNtiOjPakR2mtfP0WbhqALofkFeYS3DNads9g3242b+n1CXAb3EPQpbqJ/Chrc4vyg/FfaB1fNuo5/QocjkCGpDmpMbTtmCd+MRgkxmo+JsTQh6pYnSNCEI5V80tbaxZ07TrbPFk9VcwB24xqT40nbJeSAOyYf961ywQQIKtYDW6kpCRfIZBy/QysrBvg35NGH8vNsfLMAPrxPEWjb1pU+PgxjiQt7pPqUNTfkzW4Byq0qVAdK7zFag3FOq53Y9y2Efde92TYXjgcJccqfrWU111dVccnOTiqW9GV21XOnNb7jqKN2nVH+QkF0NimoKZsnadWohqrUy2gXbWANuruH8DU6S1XffwR3sdpMzit21ZjQuFygSLntuMvygD9UcvE814Oh1Ig27lwJ5XKLPBcecyNOwSx42JrdJW9f0m7Lt/GLDWoWJgXlixZWEWLCi5RVIXtLG3vhcy9+EBNLaHlCxNLfOHdwE7AjKtf4gu0UQ40RV0hKoVL1aU/jDL3wYbIoID1MJagka5K/GlaOo5zGQjEJIz4YTTUMWWPIS1fja7TRhE6yWT7tIFFczwb5RL2FXSpgKQqa6hxo/28hfrZCUhPGmZb8aAtAiI4oSWaITj9sFWAD8rGNXQLwCdUMC8Lolf49/s8iXu7aRt93vo54KPv6xDJ8Cbt1f0dhj3dB9gndDWjae2kZWCgsEY+PSKoVPPoEeFKEj0ivBwMkSZ6BhL2Ce2jy1CtxwwjwSocAjQStBHN/ir3uTCKLqaBfjxcQOsixRNkLbCGKFr8Vh2J67T4KW01hRxocQAZV8mS0kuaoAODY4q3naqHy4jHKikTak+s8LWBFSVbE+1N1uHGWi3AZGOEoImiI21ojCjoSD0N0tQQ5Sh1pJ7oSEeOAXGWOlJg7VV7xBdeUqfbUPcVsHDYmx+Bpn8VjVkg6GClm9sB81iqdJBY4Kyizk2ujJuUNN+nRHyTUu9+SJJJliDpdwPrmK1YjTjaBWl6PBEKccFOtKQSJVJvodiLGHxFeMSRrvvAffh74ngyNpeOnQL1Y2sJtIOnevE/NKz+dSkYWhcbBCAMTCHN6Hvk19XvHhSCYMo+eT1/b1uYQY11srj3h/q9Dw2Y9P7QJXrfy3tfo5R8faOFEdGn3zRoskDF7sg+wEt0RjFcI6cY8tfHvZdTWUjTNTfXhlOtPlDpqvo6a6U1ZI18a7DSLVbazyt9KUsLd9GQBFF3vjsvdR+dg4l/Mrq/DSXhaDK6r52OLjk2HBq421xqdGBDtsPyrvBHMZdNktLkvU1KTYZRUvbzqRwuqJWXp1tBgEy7CYAxXAUhN2IsewT5ZuRov79A61rYt7nCeVuUPU62Pg82VZEWjCbuNXLg2Q/y/BgmyQjJM1rCsJeNRfsIh/p5V2cRJo7FELOhabiPiQ7BCkWLCrk0DStXyEOFPK0Q1iBCV0S/3jKjijp21kKNyzJ8CFjfcvGVj33lb6gRZVJXySVj7yGycR2mvkJjoYgudFWr6KJZwXwFcjOtXZm4IamQHxVVclKAx2wlMK5weMddcGCrRTFUUfQuLJ7DnYYiFVUY4CbWqw20XMNVongc5M/Uk58FgjeQPbeABYP9PowVZUumHLWBkdA35NSkkm195Zy8MmxfaXQIEhwSCRbAwXXr7gMh/RWuSWuY1co/cwusgsGEbx43KCBB1gADzgMFE4R1u8JFRMcAQTQp7/JhwKjrKXWGiJUHZ8io+IRH0AC83tLXYw0FCgBzfZ1BECPKUyk1dTW7a9FaEARtN9C9qsheLYF+BuqeM4W216ctvG8v/n02g1Z6qE613Ch+oJY3hx8A8x/KB2r5B1RYS/qqyFLfWS4/zzvw024NfMTTSNCdFejmnSItqGCjHiUnLjIFcvDLSjsgd1t80c9rK21ctotgOS5Et9JrTYiTgO8oP01wb9IWtYYmcJoLsKGmgg01FWyowChzeX6wNwEQhmQggAUgYmEA2DdxiA/V/KYCwdYIxQGu0lzSo/dGCAEVVjX9pKQE2zU2tWwHoDBnxzSNGcM8dlxKdj8EWBA3UOqPhT/CyfwKtexJKHSsduAI6vci6emKhpWRn2S7/Xz8BT2ar4eq7wqIaStcmznx1E0+SGqUn+nYMPcGNeKACkehxpZlLxW4O3Do7+PXgFzPle+Ekgo0G+mjbOEL9uHgeAGOolWM1+guGvdxvOBk40O7SBkgQNt0xII99AGh5Igj1sCIVfHjp7X+ILm0nbQ3vo5YFSNmhwehNHFW5+kMfcBV8HddApq9+stnrFZL+qYB9CVMYXy0BrGhBiEHUWh0UdG2MTYEPrG3nQ5JXnZlMkS3tZ2iGEKJ2blfpo298552RO9nd1YO0BgnHTOfR1VLLkOsjx5WNxBfTVHH19MZTZ5j0LjZjmdDM6SIcFaSxjP/CO4Ov7MIGYdO6SkCQz73Qh52gDml4Pxyt0HHeDR77bfKo9ofY39gjNW3tgBMOv9Zad87spc/n7v/DJeGa3gDzyqqQAFqM4T7oUK5VhUGlmS7KaUX1WUg2+XxPzCkQmBAjSMgix5bXT2VuMlKuvPrOcjVOPH01CSDqMeOZIXFb3qbLQKf+L4kzv3YKDgYs3fqFe9mbxY9MrALN2hGQ/B0Vw2ranL2H+dWWrF24w8NmRHdPB9x6eqmzgNxyTEizKfDNmsyDnv/sVyHjT4a1cOmwstLDcwecmFSzr3qIDILf4jN5m6V1MlfBCmTg0Z8LSzf361+BTsL1DxYNCJlX0p0bvqTwOywooZeoZqwi9ZZHaJm9f27y0ZrPgQH/1g9PfDwXoTftK4p8Mnw6PwBWC24VcDEdFYf3k1flx/DMN0L9EKtbPxjVHpYl7BB14zykYwhYPVAJqenCD4ZNtxtXTFmyWD4eipjLUSTg4KAxD0YmIRYx1K3ZWTVwrSiludYRCpIb/bU0dPLHS4QRFOdkYLc6yLAXG4ZJ3DVD4nr8nYg6DYtMwUCFJL4jrQq0qXYXm5rDqk97Tw9ChUiDYwYvTFEM6DldxjsuVGkNmA2Ifm1e2BXgB1NviVltqRDmp0WOqRlmS31spIFj04pcjyEtclSXlZs2Aga1sgb1ljsZTVivayWJ42397ICIMyI9RoZKbtZzcq7oCKcc72kBdjSILdmSpbrSb+B40CMZSpWnjyz1hysZ23JvncNAwX60vEakNHt0LNF1Cf7lab3qVveu5Ugdsqz1zhJZKrE7839kA4UQQ+yCTWEhFBYHhxSEaa04ADtHDWYI6SYdPx5H8L/4hRK1xKRIN+rVyLcuDtTt0Uf0astnb8XRS64/QgLcnuTntcpc08YyHMuc+9J+fW7FWoVCKptGNT0vYXepwKDak/9ik646i0jn15QZy0bRRY1VcccSpVZuZsgeeG8vaXw9qHAoViVvKlItsgYthwEDJGsmg8y1QrlM7YNTWcVqJgnHHj0qN+Ppz48QjLpckjVyRaFmPPLTynt7CTnhT75x8aONJ2gmgrHET+kbrDX6YLYX3fRqkjhE6/r0Blpin7NMmxK90QwhZMZy4wU5nMMFllYd6uggYb0SF4gRTIGq0cE4PYKBhUdyY2lohZ38D5Kh5P6DuvPiHAHda0DpRR02Eh69DXShbEvg/MKwF/1FqxOJ4G6uyF6CRQQJd9LAhJogAnrj9Z01GWzSudLqVjufBlQ+gyI+DB3vTRYckwyhrXCp5dii2SfnaSb307t7+w/qKsfyN/6+kGVgEUcvn5h4et3d+L2ZYfSlyIfy554Aft8P5+d8mDeRE29B7aHm0WICfZgM0Sa/IwwQb/7AL8pEyGe0bLx2f7O6cb/io5NF7uvwgqD1YnjT7raj45tsDV6lEeFV3Jo6/SIq2A0Jd34/9M0y+b9fCsOZSsOIcGM9SfUH0dhUwGN6lMAmciV0O2Gga3DRm6BJ5F66hbKlMs0Kvj4obQmq8hKMK95nmQlNiXCsV4GvVGMODCrcDXMaAdd54bDSGrjBKDTsShXpqsrbIkUu7qXLlMv3WU4huKcsUprE+lbd9u3wFq8X5P2lZJ2yrQe0v20roGlPewxjUMdWYjlhI29EEe1ls5xlRbQoQa7yAg4JWHORzEqNZx9aoSXMdttMPPliIqWjR263PnkF7bK6a0hZ+sWURpkrzK2+1ZgZ5GV21fzVYrjuNdplLE8MR3fpqjbjnC1DZpQpPVtiPZeL6oGGTdMhMAaNeEZDrwDWexqSPVL2cj1ChOksapCUv/DhBd+N4BNhm2wqlHFys1jYu0jEDx4nxp+3q/vvs53+eAQGt9/r0b+8+4Im1hPTuNDekhTITM+D9Zby6P3gtxsFA3emklvgTrMZM0pBOmlP2zIbaNGh1iipoZY5TX+GV1hWeW0ZXXLx1xblXrSsrEt8HLPfqmexzOCsb2MYQoNxAgWjMiGbQO7Wdum/QkRHgYXmNRwK6pD8VOHExkbVM9WI5SfvIBAMBqugdQgii68EBPTs2ODpEWSWz4i8hb6fsPyom67C8tTmDGwNrDrwowoxvzJe2cn+kYXoJqSM54U+9SCDtAxFyHNsbUyYp10SUu7ozPSnacZ8hDCsVharKlPYdgVfdctOvFvKk22fZq0k4TIr67mMdDBn4YIHEk+aTNZG2+i9V38CzAzGNmhQFohQjStgMWsDvr+dByIkp6KgOs0l60DA3JCSFYK6jQVgStK2hhKkJespgj8FXSdmOYG70/XAcbnvnSNSKXXJOtuaqdraBe9dn+7s5afnEqGlDpl7/wxEst1IGx5+aZOgp9bOuvws7OzBkHksg3wPUfCPix+jWQNQdNAyIn8rIObaiNJuD5S+JwObSbS24hKB1t5oIKVyWoci5dZNOtlFs36p4nkV8MHpvABzp+t2LDGUNiY4l0QRoxC1wUEajAasCF7C4xQrh93MObnAQ6YL7Jv4kYG6FmXr3vxJOAReSkD+oK9lAxn3AKr4nW3ALA4R7gSZnD0yiKZBSxKjoldWfgfN/yIedTYL2P1fFgThaEpauO9v3S9U2u7T3Nt1Z8J/XnV1vplfL4KwiN22k3FhzcUlUmKCsJ0Kd/LfJlBZHFqZYGKjET5buBZJv3OV443zYq+qrS63tqFVxB8YQ3D2MHHQ1gX4XhMvItYLDFDOTnvdEP8YMLGILj3KnS6bLkbNHhhRngSalZWyc8YIuTAmkUDOvqdZWrrMizcxGoI/FxE7l6RETLcUz/aSko5JQ3vYh6/GI9GjrzqESTXNVnZqxB/jIOQ/JSRZp0UgHLkjxt72lzHLvk/iJgIrk1GWEfIgd1YRMHHOQqH4YI/ayXE+BAh6koZzHPOIbDllNQ6yUook6Cel0VhDbI34M/ZVlvM90oJa5O2XN2EE2AAvgjxyoV7ofoTR1lsNMMb1dx1GtYvDnBuNU10GRb8kvEL9mK7TGxcoyFIhpYTT4CfRS1RNxiCvkbbHJmCTQjsbTgEYLzW8NOSdjNjK3vDsbDpLSwxXOR3NYXfBWR6heHtZPxX8JCFkAlSIIIntGDa0bLBE7hxG6cFXuN+A9IIKQaRH0ex9GXTvAxtGpIOeONf51Q5nlRssM0qrG8rjLdJtrcKbhohDSABy8deqOGd7liCjcY9kjjWLDjCNxh5Eh+O9MORniKJBE995mWNqNTLDdlObbAKoRDtcoAqbHGADDoEb7WiBbV+C/JRqNjopA3b3YRgtwTE4YDIyQ5AXS1XOBbo1wow3PHc9nsIuwm9bADcHegc8hN1BvteGBjs4cIFwKQRtbN93/IaDqVysmR3VjMia8jwokJ1SEtX39isEuciWSZS79VIvCldHX/Mles1NwnJys+NzZDQOZwLvGxIAQHWgdXg+Fbr4W6sCBhI+xGUKWo21RWFsgz9vKsGa0H/IMsAfjZUoGNDBXo0/wY77RFPjLyjk6zW5RZMAGCaVwpBPvyZQsQm3fTKv+4Do0OM+8YnrCi5Rbo6n99CGnK+yFsjHFmRt4HTks3bYNCMfrdIp4CfkBoSPN1ajgFmRjlTWDbDLgNWKepJ2XUoDbzcAQguhl0xXQIbyioZ326JG7AwIGbVOhK0RZpcB8FJdUFwjgLFODnlRlYTfxmkW4s+S+PGiG4fc+lqAleoIz1QAb3Cd6JiTYYqkDb76G1EQAEvj2qtiv+eUT4fBnQOwTXwndxVN6ltcbaBXrc43wd4fWz0lYQYJxXsyQi8Gm4RdsWzAlZpWoRJq2A4VSoWYCptz6FVG7toZCgaNE/+at2sVOCvhCgaJnc9pG9LaE3SoeJIqhqFoKluVk2NbKBE17RwFSnEpfIvj6fiIFhkxeYMETCGS3k1j8cit/r8PfC6gYs/5Mf02LR5eDuduBqzhZh3CK7rsxw/z+OjHOR5d7twN/FpPCGrhpWtzVMf6B2Rthj8AC0FnqMaLdub7VQsLoCIyOmktJa+O7hahxilFdKAAj/ALgeRZ3z8QI+BsDP0yYNhKBogP8UHaJuHLCG3LLoGgSHCL4yOq9zAUmeHhnvRWcTwo2uTdcdtuMPDEa0SHAQJqasfMBE/xrAib3EWAX9IlVpQ1RHzY9w2jICZoH3s48tyvFZ21ZCa96+0WD0VlXX3Y1S9YVLoLqgVinercPR1+L0i5KgrUxAdDY+ngEF/REumGluY3uyYaRKnTY5evsWhpImJrBzbmwh4iAg6SJAcjDSSrKTzlM9H26gQGoY1Gxh7KX2HLOGG3vbJChrE9hQHs0W3ZdnaDwOcJHG2HYaNja9h7RGRVs0khjPEw8XSASSWRz7bD1shgvzP9qNPDMPyOLKWIvT9fVU6YZfGimfosJhaMUqoXWCweqv0hC4rhWxR1BirCpEmUXjpBfj31+jd3cbvs4bneIAbwb1g1NuqIEJjyXJhNqTd1ow2aSdjHLrVWBLXtCqOMcbFmjicSJJMgT2y/WN0Enf3TGHrh24fS1aRkdJg1HJUySrbD3cURCYZPUzAQ5ypAoJ10AY575uzRaRrqU/26m8X+kLQ64zGmhvRWA2M7DPKu9SZgVWVPHPaFP5GqdzukMHgDMe+7ew4DIdt8n4Rhj+E+KzGeVGDd30SU71UY/xZh9F9MT67YCtdY2RZN49Z46DZsFOiQalIrbYLSUfQICZDoumSsY9oV3Hut/sxSJQ0ba3yGnUarKDaMkQRQqOwcjBvRGXbOeg4tCVnf7mIYAL3sjP5bd0aakYPRaal7P0ZFW1BvXlG9gLptWd/3ZpalSK8lbhiN6vOtAIHqFEMAwUZNJzvdvAYS/FVCPiFwkbfWM+7y2h+GwLrXYZaZRND6p7FgLwbhEV3FXYPdgEN5ZrdwqwssjZCkRoHuacfTJYfk+NBZC2aXBgHyah0GgNWTXrAAoPWlBNI2Vwoj8F7mW6wG0oWT7VFj5LlF8H6IA+PWmywdUcYOk34lXrX7Yxjzbioe2AFNXGJ7omW6B72yxg8k+s0j41UHIFOaxKyijhBIj9poJ9aZYgSi03SyPspxyZpoJ+EVZTOjTSWnDvYT/VF/cTOaOqzeLCfwkWP2JgmuY0G1NvTHYZHmpYzXQ1LfkwI5VGRjQMSpqUtqEHbXNcW1Bj0Hc2o2WbU+s0YP4YwerYZoxlLt61ZtmRL4qVa0uq3cnFLSo80wAZRjt1pIAnJ6QZi/ekeLT1BoXWFLSOF1lHlhq1yo0+hK45BpjlIoU1pbNnqsV/faKn61vrUu7i+pUcFLU5YugKjDy62IEHR7t6Lg/FNMjM8UTNAFdt/6A48NMQaLR6agYe0DvwSVonVqIlHadL7KMhCrv//Foew+OEVzt9+p/ucy6cUimkF+847i4g9yrk1NTwrThQR8fdDW0+FJZHzRESDgf55gin2PBH1Q4/7cvziedZVUHepzxVSq3c6sLeQ6v6GsCeeGgT49BnUitoq0l7gEFiozSIcd8GBH0hoWXALPDMgjRE1CiSAbrIC4hw3GZ8kl7ZcZfAjEOW70LlPJI61Rw3h2R7K0os63h+ZUFncp121lqN1RayqpIbaoE/1rfAqxLeGkHYMjDgs7eWzvIonCdtQo0hoSq8gTuqv3RvMSVc5Ptg7gqc/hL0IQr4mfrZiTm4wj7spbc30nGMRqFtwywmAOAfxz3Hym7wDELVX4E4HFne6eb0qpSYsNhYQnavAT6la2SXA7ScOpZGoidfj6xB1PWI9fh5zGbULwCNP4rI5KRUn+tRj6MCn9PoRXD+OVx5XJw9RGT7mKssc/wW1RNpgHMoj27CAOvn1UpvGBkoubThK9EV+wOGon4RNUm7piAVhG9HTVZwSqQoF1qxBploI/OjhKlBEWoJTo3i4Z4VgvCOFTa9Oq9oixLoe0DHDOcSZcUi0fZ3QQtiKvk7N1Cn0Chksgo5bUnXqicNt3E9EQteBvLQaf9QlqCL8rKoEYY00Lu2lc1i/oanU6jfJpLLXEFwhsc2sWcZ7sJlVbSbKYzP3SjNFeBLkzQzoKGY1NGgqDLcRR6VJq2AOB6T+NGoEhTXnCKs50UdTy13OdtDiHL3U6AHFOej7ob3q3MmTi2rE5PXV6oc20+4WoRJt29r5F151Fn0CcvaGFlz/6ykRNCvC2Cb8j+++kaI5P1u7w6K3d988++MPfPhP/v0n3uwDuHdPfukjX/uLz73y8a/JXFLcdyQ+cfxrf/HUP33kdWZcrmlnf/zvf+apf/oJZLSzzs3WbjZzGuLhXoaqxtHcoU0uSJrAy5Dwq3YZ5MzDKxy5ZNB20wdtCjK8ARe0rao9cqk9cuHeRPwWOBrJeKh7k0VxMbmnniyl8HKK8uA8Jv4jbhKVrAntDeb1Ofhr7dQUESBk9EWqZENq7FuhqxeZatERqDShIuIu2gAD6tbPLjxKzLkJOd/EL7hEq9J20nVPDqDxv3PjnbYGujNV4/+q0qI8K3GmuAQ/GJUNltUvaAMcbbZOX+xoc1nHrskbRJS6tKtNo+8XNAFfES3srNNbqrRWriJGiUOXKLFlS6RHB4U3KWwVi/AJQd+PpTrgxzKBVVe1tzHBLjwLk0gHlVA75l+a3EUGMhoOJPx3YkWUIzQXgnBan5mK+qhUCx8V/YDhKkFPz6o15DYW9abkojKuzhdj6joU63L6BHxgnPf4NkS4S1mHl/vSVCB8IRhM2ZVmvZaQqJ/Ratszw3LYs0tyNYHTVavjwzI296fAaQzdsj4dQRyGUcTQuuDtbcPrGFvU6KBnxbLcSaHSP4CoiFKKjvpOCsuOCYMbWbDQr+NZIQMwdjpZNgD1p1DxWBSXnepYGyaaYNFCjBFtrHEO9QLzsFIR8RdCaQyWLInby1CBWrBH0NEISrQRhlXFSdZg9xtD+dBqZM/Bd2C5LYZjAkte+AFApvCl3LMAT01GBV41GYs/AatZnxVNfZiwGlpuqkOFnzvmhLlDBbTNI+qZM0oaQ9zIgO5t2y0SI/1jvGz+HhsDwkJvwim6Zl0yor5LBghqRIZ6VEoZtlYsZR8Qb3AaedYNYjVbnxuT4PPQ/RZOEcwT5vrKob57MjQhOUfQzJMNQ0tbuxd17oGEF1QG+peKlbojUstMV44S6AxfO2NY8XVMn077nkYBtnm3nyCMDTf1gcQO4fY5U0sNZsOK5mrL3NzXwzY+b3fh7bdeHcjMRrN6kp5ThlGQt+rTcazbTPOhf2RaQ3lbLHPZel1Zh/r86pJ95pT6LNJALbIO/3RkGroOC5vorSdAH2GHCnWqn7OxYWq5pArDy9D6Ikt2a2xh1W5RgImB4N72l852wnZeth32IK7C9FU358a0SyoAg+x79/Dlv6HvXgFxKARq6rQNm2FanXm01aLFiQXLppYOQLJ87xVnO9Ei/odDt/q3LQH2ZFscP4d6QFH1r/NKjslN3cjb53wgzxkCqt/XGBrEivSgZpMjVHwt8m/oUKuzPreeVF0FXI5VMSLPLlNE74pqdwNraYcV2UuIL827cVphuDZ6vdRtbxOMpJ+NUZCh6LMap0pB3i7bwR2glrhWFRRSD4EIMxDNhl+n90ROmAcTQTIwvNF/pcKWbmdBmXztMrVmGteVDJF0oKSBtkt9OmtA/WihyXWRSmp8lToArZrsBtrPoyesZVHQ8ctdsMu6b3mwthuD4ymt7WLWLfv7QN72iLyd0Wl+Q0qiI65+RWN3VTSgCWreN7nzGXJwDxj2bEHEidnlF71BkGSVZHaCb5YOVXVk0Xzg/jgAfm4PCnawYPDrZL8F279NF9Ui0h4FWvpSPtA+DTwrUdHfngJrlmuqWN+hVhj2rDr4MsNQ56Bk/FlgJTQY+kNV/tRopgEBcnfbUmEhmeuYCSheydsyaGEZ2iDdNK+UM6zFMNQYNB4hdfVzXl4L2Dr8pVRsgwhZET6N4xwvmOwYntOiDkEl7JoJU9WaHZty5WqlyjWwsdQs8nkxXkOTNEAN1Jsa+yYYAluXcQteX+6RaHAl3WXtazwu6VA7eupSjQEDlFD0B5G7ar7kmuBmC5vBNLnZa190EMReEnw12Vj4ggMNj5udxJNxufgTXKxUY2rRMyDogagZYAYrmmTRzvzf1yvbkxEHZ0VnwPOHIvFGy3MdI6SVSIZxqk+6NHnx1S7TV7tM/jhqHww/HSd73jkfif5dtpyFlaKTb6p5ey/7KQYS92AIIKOl+JiyEsR4Z6Em79A18Zv4BgseXbLgbFQqPQrkPkZKyTy1hZefbHUH9sPLsCOq1iDeJRsNzWnAZ6pjskYxHNpNX4w6NVv1pC65ZTT1Y67CWPeDKOQeknP2csFM0qtilXpVtCHZEu0wJFs+6ORAhmhyLqFLKNWwogdPJ7enlr+0Hr93V26/PQeLcRrw6hI7aw3JcRxlhkOwtJjtEYQZdvM8S/Rocw+G7IRbmJPT/PcYlWAOUNlAKWlV4W4qmLNjwrYD2ga4hkltNz2nGIquikOFMHFyfuHBcWQvuTUR2w7ZNlRUnTDEyDTqGl2TYq0JXpSXMMylIa9xqPfj8Ib1VPfuWa6zyi2LLSGSXhWMbQyN15i1Qj5BvwJPbeGl7XX1N/R6cOOiPSPYWakjDJJ2NmnQLf0oO09bo5gsuBbYpS4rg6/7Isx7DPxx4DENZoLkKsJ2OcZQGlWHYDpBfCBcEKGYvqae8P/YX4dmVP4HqpVVS5qJAM/qKGFRRLL5LJHT0ZEZSQpnsZr+FfBKjxyWe/9I9mNrZyRN/mb+LJLMkexf/EcHafiREpHoHsm+8jEXifiRdh7OYpQJEKKsvoduazg8Qvdfk044DNVWUp2F2H8WIUFyKuGMCkjgCc9VFey+siuFu1S8BYUDC5vhnAjQxzWZgDusI2RNtKlYu5MQhRCKHlhoWe2ItaOJ0LMRfWMrAA0E9KXkm7+npwrlMPuUvxtSffCM8oUa/VS3ESSGFQvSfqkXZJ3CsRNLLMNzI1agOq9KlyxVsJMXrK7mgVTXj7K6DCZWiArkpFw/oigX4mKpTKM86Lce1zlj63y3nNKw6mV16/W2yJuECrUHhnCLQ9NGReSj2WD0r+qiGlREuHyVR0ThYVoouBpKkghNw6eaTtdlfN10OBnuuoj6iHXGR6gIxK3GNUOY4KDNu/e2NXH4lL0YOdWW3Hbjq+sy0MiXK1c2tCwEZXCoEFVEXd6WvbdpnQNkPUUYIPovi9yQiBySPVSEAX1pkw1kWy94WesuVVcN5/witn8UmAY1DZM4ckOTil7YBtWwEnlgLJMgNyEBMoM1ETFgv2vZS2qxBWCLl/WyQi+OvQrIjr2Y6ogqTKiGzVH4Iv0f29RmYR+CVuwVHnS465/oDIvK2oMdxFHbzV1zQo7ww1hjbmznfd5Vi562vBTdlw6LiFLeu6lNoWupxFHAmBVPI2Ala+GFvEW6bBjENYIFxu3O510gFb0Jf/bd13VPzAFAYUxroEGWKiINUOvoam64hqCZ1nCtCos20TkCz9yh5IwBMBV5XbSkw7nIh1IPVEVFheM9NZbLwVRcKd/Djt/I/fc8ypiJeOYpD0YLo8KTsKKeip56Kg5z74ZIC7sQeKQTrvoXcuuq6+YDsLh7pY4y7tczRGeFoy2DrKY8VdxOJ1U1CcIhSnLe2KwyNKhMXY/x+UZgNg7trzzcj4dAZ60xbmj2eGG25g1Y4Q7eAcKt0bdaY7CxOKkjxg0MwSPKv4MBMIaSX6nsZzKWsJzoVwgpcP0QYtuJ5ZmAuTK++2QOn33Q07DYCefk/jZSOOtP0bBgRCjpGhEFY0d+CzHHkqH4UDKSjHU9Ib6gfRRyJRLEiDouLZRAI3wAKMBEnVJo7vSWLR5nDIs5YrWCw8WR59NuMcs9GOsIYzQsCkKZ8fs1jJpivDI+GtwCpdxDubCMADmSMA3AKWmmWk92Aov/Mw5gz64LVs7tr0xd82D3zD+DtNPg96a27L7Aorar1SScvNShqvAYIshQvd/CeglIyZdFE4voH9ZMRRdRSJQ9jWRU9gfKcArEz3SO3FDVML5QJ3KjngDiCyxoa9gla936UWK5uA/MEQmKILm+hqVVwQ+P3Y7GPPQI4ZE98HGc0OIfwbTD+uGCqj3Eg6933fu6jf00SSIrC3qtJfX4XyAOnVzIPMd1nScRFRAMFMmjB7HFitdpdRh3F342ODqHv/eJKjf62wDT/cGZwZxelx5KlBDA9/pHP44D8ISkXwepkpdbiGu6SBS6j6zGwMks0RPzMT7gtyisNdb7mZU00BCE6tS/jU6DVGDicAqJPnHm1PlAm7GVPiyo/M6kdjSNfpArCxU7NYrvgaifTUBlDhq0zQBKSccKXDquRp0S3gR7ow+FCWLHgPGqUKox3fKcilNRSIaOohx3IKr2aVLj0h3KU0B4Hf3+2Od4fzsUZoMHUlnCdsNoHPkBfKpYHVR9KuAxg32QTjqsO6OSq6QCW5hPeDhEwnR2nJaNMCjaxStXDctr3T8xR7un/vy7MZS1rj+fIrb7I968HD1q3cfn5+fm5kgsj3hH7+u+60flpvuac3/3XSeQHMnkYipJonvhPx4bmqO3BIx0hf7SiEXV5iQnypIf+UJdfvkRW2JUlCgdPlCinMPA7jhJRPPgvNIgbfkMRRA81J/4uK6jGJCCiYJVOnYvdHZyOPt/nO0auP7CzwR/y9+aU/tjoHaz1ASKuuM/UJo9FOfwlR8tTRC/4+cHWJkt9tVOQ5dBhkX3wTn6Ct1Oa31rW2Ijk2EVMDklCAuKVcDYVQAcHi3NZmCJt02PfGAnu9ctqpmkHJV+fGT10bkUKFXRfdruy7e3tTI2q1saeljCN+dkNNT0WgZ5Tvs10ojSssj9Vt2t2sAnJ9xy6NNHFOwPduCPupxnn6QB7sPKquRWvw7U9nnGk+WMjy3KKOoIl73kEsrCzR7xDvHN86YET4RoN/LsGdMrvSupzyH1TJ7q29QXkXpWU63o381eMYrDBBwLPor/kplf1uHJQR8k5TW8/rqxO7B9fcH04mNEODyHx28Olo7qIpPHVEWJBivOYPIYRLNNo86frEDQSgynE24v/hdG+0cuaNHyFrruvFsqBanHkOuEsamxdvCjvNd4D48ZQBZY4DyPmEwQmTV4xIZtmVVtI6ANFhP4qLnQiefB7mn/y6y0GQipKt6AD+n6lFSsNVP+Vdb2EW4dRLlAM0wx4k9oBx8nEvnjJh9x37bnSbTnqXzUtJUiSe8VON+3FBX9GY6FM1jTfmZW4ybW9nXgbCrJHnNTT02fHaBRAGF0wbVIMAGhWQIYNCCQwDRvvV1pBeg70vd5LeDxj6ARcgJIGcTQQzB0j4GX33JsdA4Tn9N7xpPnOUznqnyd1T8H0nmL1SdAv9+04SvuLb4lVX9Lq16wEOhaL3WzdR8iRpOoYqdncCb01OzpWXTfc6Ycs9EBFm7RfS+avP+U3v2B8I6Lx73/Lkt/3hSDrypGB3MkBwuDfoejNfh5zETsyI6tnwuvUjONqBBgerKVPYU0zc6XqrngvW011YfQtUYZlszoNzZY+/Pl2r/Fb2er85kDLeEJrzdIf48g9VGvVG5Dp98Z9OzzpjT9rEn/xQ/UGHnexqiS/cDCsvpATZInz3pocfTvqsZXbhEmYMFF3KIvm8mPdLfeB6njDe1TsOD/kcRlitGUigIBvUsFKr/nYLOowoUq2UUA85MuLTWyVx2cvsIY0KzXmJMughM0sIkKee9PYS3sAxfRv769rUnhA4zkvAVI3I7e13G7CMAB1J9uckLS4AjhdUF7Qw+kZkGYAmzayYPHErnx5UIy6lNItBNfH8r8ksfeMep4jBYsLUtOJPVjnTo/4avhGOcRDD1EoskqQ2YF8afeISAijHQm8CeRSnad+Dd0GUNPJfk9eD96QY3TW1JYGbhPzqWywe0/PbdPTQe19Q2iQqL1VBJ6c9C97D+NLhFOp3Efc56+DzECEWYBLYik+jbYIcHZHnEvrvdG7xGw1XDgoj7xrFNuhzKl9EyTU/ZC2tR6872tqa0Z3HrSonoMHSTVqbAuWgn4gMEHby6t3Xh6Tni6qh0+acSNSzVh0WvgyOybFfQ/nMmFd1ggyyBVR2P+xFU3Ra1v3t+vSoLU7278uTfRXBu9BRfcotQG31PUeGEi5sBR4+7992kLb0lRnRQULfVJB8lapGc5YWuwoiXo1FX6JZ3m5IQ2GX6cDSJReeSW+33m2YyQaNT2sd2MMbKoW1Uxvug9kVzQNtdVframPJPBGUVYJ7BMgbUterRmhgqdtpoWAaKQfXaRNdBqnhhoFRFdwhKo3rctSmAYoaWdW7q0Rl7a17FU6p9LAVxfgzUHAwjNZ3RPIlhLRUFuENraszLGwjrIxhlzGakwLKyTKn27JCgmrF2SBRlqGkCu0CYpiKyBjwWzrSg+UY6gWykMlEQzFNpvw4KopXDDAUSGIVkbGVApu4H4ZQyr5A8EPqX6C7rPIbVKIbZvI3HVPqORm6vEnRbcf1xaaFTVQsO15gJjuf0GIpHwPULlqWlFD/6heW5rWqBbeqyuRYpLDFkx6tolyJTaj3tl4Nw8Z9+MfPgYgpxZAyNrRq6xT5YEzo1PJ8ODBkbwxTkFzmYgkqgSvEeM+dSD/Y5oSBgLyoeDzyWRVZcGF6U9T5xvoegg9ku+WTf7YGIlgxnOSnitVITmtAY+jO0DOA/4QDS0UcKIoh3owHmU55eGTSGykZeD5umgqa56rI8PWo5pSuiKi8xqBhM7PF76F5vV+B2naGCjsKlJnBJ0NsFhG5PG4hEk1uk/maQNHAya1HrNEG1gvULDJgVcbKim/bCXnYReqdk/6JRNZ6I+qgmdn4vPR31WrP8Ac4eK3H8aepX56lF37h1wU1azcy+bOgRJuVz8X7/9xIgFaa0pSGtVQe8BD0BoMoC01kogrYcUAOn9CtJ6AMbrMOeDqIq2tEAKnbIxDacUOBRAFmEZrhRLAEvi/liB9i/+ZRfW5vtEvl+Bc7IcnnP/2/xgTSLYOk3ZKL8k/GQR0KIqAja1BqrS4xpEEu1teiLdbjBglHwf0njZXOfSIUkbEilmA+r8F5wBeNOoHx15RF0TXZWru00FuXKamM9DisbY6lY+LDvYaVwszHUdQHFwsyQecQNtSeagdxOGo427DdjvVN3jg10ZUnGmD5nDfDIkSpJhaeV1vX4rLcioBb4hUFQN9amAm4Cc31fKVNcHYSTs99UieSpljIWtok9FLUZuZC12ohZar+b+NvATFndDd16mYLMLY6ybmrQFIkDupdvrdobYZrTk177P4X/x1p/pMkoA1Be/9rPpqE0/966kf3l7O2n82s+crzJCMCx8ZVHc0z69IBKgOXBwSVNUIAE+VLqVIm33xkhtMLXR7+Zx282MwzvxDY3TxMA4TdkCPFq0l6T57oD8HmZ1JUk/jUcw8yjkJWArkTjVJUK7uDgYwrKPFUmGGO5vFZxKpXrSjpZIcipHbzhdrmmijY4ZOgU8bSOJ9w80OkSd1XBf2JIIQT4VElO2fwtjomH4zlGq88WqW5/PT5hhSkH3GTpDFnNOhd/uDLiJK9yWUIbL0HzURsYa1xKnMFF1z83AJUDWdlFnztDllLb8GhqlmviImvmp+e+3wMAaHgbO7TwCB9Sxhso4zPRywUXxjpe/U4QBg7ODgZKZymL4SNRgWyGHmeyM+oyccfe2hblCZeDfAEAkWQKqM2lu5KA2MmGP0W6hP7Ff1YiD8/dk1SOAMj5yOLv/w8fCmR61F2/zMHy7h41LPmTjENZTsUBweIgQmk9WzB4l2eGR7ML956szsI3BL2wP/UNZfIQtV+8PmtzSbz0SgdEM4Y18i/L9Nk3it33tWN/GV/t6H6TiGV7M2FoNv7Dk8BZ0rnpp06PyUeiFfR0wDJsQwfamAfsG1GMUQoVh01lFyzop45ZdeuNnWBju2t3uRaJ19Kc1fnufHBRCRch+WllJIddG6u2l2KdqY7znDuUk7DVHMm+mj+kAzR09aP6KSNNHoGGsg6d1ZmQQHLX0pW+642k0CW+GVgDezC6qNQsShQgVAUyGgV1Gv18+dXgGRqySYd+hnXdF0Y2JDe9TH6TF0rBvKFqyPAtHT1FIQnmaryXSAiX6B6E7PK++dA1F8glTG/OSRnUOLOrYChWn0weT+i7YhQWKSZGplQCiLvTf8NWOIKK9I1Avm8xa2QK/VlreEmSQMXqBXg+lPNU1831D3krfdwFmN8IFFw4MDBVjaFfoqxNDVSFdfcuF+NAe0q8o9zLAlsQjY+MQhJvTWeNOtfypsjd9hhjPyRvcI+mlYeklR9WtwRAEUwh2QZg2UNSZvAxV9ZDntWGWqVcxmqmYOm6/0Jp1F0McXNFT8wQH3gQaI0xRQz7IwqJzgJHbaoQqCiLe9zrSaEshtLikHT8791kqHX7cpeDCetuhPir/gqkkAWxre9RYSk7zXAwM3cpYs8habeJ8jmANjAFdl1VyXiEfyT310fFWSWrdVsJhGM9SLSIEnrDdkAzBubcwS4OWHii/u9N4W47PwWBmTk5XitKiJoqWBFsW5mcMBrZ+MpYt/K4DY5m6luAk/iBRtrQMJcpWYRoc2eBSGgmHUY1NlL34OXD72aufzZGo6wkxJIYSEUwGdE+jmbQNLpgbW4MtwcGzkbCevMO0ZLBtiHbuR0w7H9Cepe2pgikWchMk2oaOEZuAFxikekcu/x1L2Z4GGjfCU45q9BiNibb9fSeCaqHagETf1SAVABmOL8K1/LOqG86rqBp2rLJFC/vRK2P8LtZWJ95etXgyMH+A+MXb3bbhDmSbL2OZV8lQVne3wTZuk0Hwds8wrFB1b5PGpaAGB+t0ZHE/AGMirALA2X3qvWRF0FuwC5U9RJyq9xgaAOiEwjgRkB4k0kA28qc9uo4XzwDthGchGAI8M/mzEIXX5I+992hIAbfQitpqsQ4yM4ALqxInypFpigutK3ibYBcErIxw6vXYHMbwPh9xz3WxDAT6Oo7rT320YAXRDfCx49Q3Np6DBxBWNoRYFyCYOVRdpCS7m7X8G0HPxvQ2NP9QxPLdWPtpWwIzguc+atHVX5SL7IrsPO6fRcjPhz8mCS842Usfsyn0w3vtY3nFcFR482N9sBE3O/YLOSacSjSe/3lrjRLw9vwv2k+9JBfZd2fP/6KdPm8HqaYYN9xfPdlfW+QAdjfrLPHRX+gbw+TxFVy1dLDI/XK3h3g2Ht6BP/0rT/XfMfYdOAMa+46v74CQPBBSebi2WP143vfqYJW4u5o1lv3ML+Yd8MwvsDdf+4W8N9/8Be3N557KexMNeDGvTPbGU3zh8dP5C0+d1hfePF1+4dgv9ulC2l/c4dkTv9g/THigPSzKajPM3E/8Qh//aqBNdARCgp8nRKdCM64u5jmYH+1hhvI9eHVKJdibXEzPuzaugNQW3Be1dzEMz/lQ9y490nhQ4NStQuctMCo+4/rV1R6L1vc9QjEy9JsQvzpP1xUrDVC/h9KRXkpfMOIsw6OkzvixVI9B7eQA3aIKkUBnjLYYnWW6by/3LqauejIMi+t/zViU6Qo9qXvZZxyYVXfGIRwA+6iSCAcB7LZC/Lt6krYjU4q1hoM9Zv3zLKWzkmYjGnPAkzM4YxEY+AujdDn0tzNVTksnXu5sAHdXiwpzQdBjzZrI+daSUA/llRwHztNAmzQVBGyT9Nrupm9tQxjLszCXay82l/OxxtSsuZxfMpfz1VzOHzSXg5itby6HPLBMyzWKlzt/o+UZF3YRBmBvRoN1jxG5DvDBTnzWhehhXz8yACHh3tdZhZ+bMMSIlubD58b2QAXreKndIsbpzh/vtBvh22TZJ89hJ8Thr6M/GwMHbPjx9A/YFeq2Chw3mG/3Hw7cMU736o49Dle4y+5TxImdBd5EwFiGYU8O1XGOYPc6IScYZrDVh5xokXPXDg76kBPvRoBhmKZhRVqlMRI8nLgD9cYgC4LtjIHMGUoRhGnJMgDcHUJejr/T/Tvys2KL83/Iz8otzvuA0Qjo+AAH+P044hM6lLASMFDfB+txoMu6yUgyTMxZ8gHJKILzcGrBHfe3OSHHRNRrDQUs/lp0ruIG80ss2g64FIqcwuxeEQ5DIY+NdCYN2iL23kulFtSw30Vw+V3tpksjt5rKArz4LuFDXRxf1NIle/HC35UlPIPLU9STIvG7q03BcoidMdhGCduCwWIsx3fGUMHO6QONZWEh3NMMQRU+oc0Y7NxXH/a3vnKGzKR87k29ZAA5ssmw055pgj+WRoT0WcVyT2FyPMuy5cxAAUY1IaHD6/9wZg6r+1OlR9sA7zAt/HFLQ385kR3WoCJBfFuDHe0vftnXl90it9Q+e8NWMK8IY0JpJYaUUQfsYuJfshDr6uyqAwKdGi+urluurjoHaa2PzsiDiN3EAJusD3M0iHgFUwSpCDAily7bt10R6CEk7wVfeqEaZecGWrdb9MmhBnnFhtZOKbjFHmEdqFQYcS+YUZf05YG+3HYPrJaL5Yj8mQcMyxNnZTv9nuzZs/n++oImvFUkfN0cS7cp0Ga7tnvPFV3zVt41jJOBw/aQeqe7am45l92rTTBS67aQ/r0zYCzIKKd6DpYtWpvqdsDJx3tllY3OV0y9Dz3AcC+J2eIsH5x+BHcLilhc3J2J8aaRj+i+oQHYU9d6cTCMkMtgZB23b+Ku84AeIK66f1DCY0EdHESWtLEwVqiZoTmTbd2Z1uQ+qakYc3xWREY/lMK6AihqlzsnPItDJnzXdObtamvYYHc66qAEJ3tavSHpfJxUpT/ULxSdDTOFqgWhSxX5EwBmK3oaHMbPlsvVevppWHu5pEcfF58e1akGosFizZicTnzaVSPhGo2EUcsZMk9knBh+Fg127bk8oJqAQOMKpqKYrr4aptI+fELjdVymgTDG01YRCmMDIyQgNQH/0DrFw/9WIHMx1kQd2lMvP0LV9chn682wuyJMKVfa10oTRwowUm5qNIIEVs2GxgnA8QCbIY/+CCyhLqp+dhlAQN0c+d0n8gMlXzwiaquKKIabGk7kREX0m8K9+rIop7bswrrdytc9BRO7Mw7v9DtRvBEGr3j4kknNXgZmdGf1sHpWTluuuuvoc57j+EBYVHBhUPeRVBGkmBpEtKYKZYITHy5/ZKmc23O7lCA7qXCIgAwtkK7B/D/92TJbfaYEoViNP8JA5LRflNn3mYoJjtbnE40jpIaW79qjtoQ7rXuIPlRGeT0x2lwoyYcAaBNbm+06DqYABxPhumhQAbJsJTCi2m32A1x6eWRLIzpd75iwSy2r01XYCXmhivNfpDhoNY1dq3AXLpwXksURUsEBrNcYVzCTFonsflHc9vW+7qI8JTUuFjhXAx5q+xtkEWvTUFALq3sKrgbCT1MQbroqNaZoKdKGhRYAl5hn4aKGhTZkZ96iQtVnMc+KVjUWtYo1rumzaOkaK/IWILfqmIID2WkncEtCFzMn+8Pn5N0xeVdfxbrdH83LdGEW9lW6P4A/JRydhEuCkW4ANdk+yggR6BbZNgjPYL6h7vAu0R3m7bvjMu2ODRcNck2fRTkundcN90OGjYkb3khptj8Hzgupwl2+F4geP/VJKeM7ijIq6DHJ+b0Ea/AVPb5qoeOt4QqBw2K9gptr5lz0/cXDEWFP/L3QDCuc5Naess8M3G19ttKhASPd61KO0VbZ7SuzwO6LFEdUJa8OT3oAC7m2R588N2WIexcmEhOI37xdQRimYCQAyNsKvJPJOcNp37lyc361abNDU/ctzhREsPEzrj2sbgSU/kZPlNXxDyroPGyKxk7NIHZtd+UJDF1XVCEnHjl5ZsE92lnOY0KuvFMxhig9gL27LFl+PB2TA428WLxx3wPdhfxm/oF0bB8NPQON3zOmiLm+aLhnpANwuNvaiz9L+NixrntfMiZvUPNHv1RhkeNfokMHjqAZoQGo3zY72hq+CgfPZcmyrvvgwGcVF8onOmUa4ms8ulPEja37Pga9Vud6n+urz0idDIU9RkvMOmLOwK6VOyXEuQrEXFlf1gVK8aLMhAtky3j0XsqEgwnjXzUdq2MSpTljsQKy3Oq8qNzC1ne/0a1vRMXqo/gZI75zqID9TcvQNAsn2fEOoQ4Q4RVqCiDlVTbKS2PQZnrww8UZelRdHcYm6Zbf1MhHw8An9hSf2MOCOAZwZWBsi/jhdDd5sGuOTapRA5BSZQRkc3nyd4Ti/4sIT37HirggIq4rv6r7kqf9Vo9/jjtGTU0+azjT+jaTn2eq2c51VbFnV+jt9AOVYakcAVYxbCTc3H+RSrrtX3e0XJ0m2CtTh8LfIcAmAswL5jhq4KIljqceZoNDhGXiMgfgeEIaozv5qCuMO8g2/mOefRsdozDmNG+h/iiyPRCpvYUT/yF9bbVMi/UMT2VXy/nnhCBAXQjyU2qUYxvlDDYKxpFyMP1ENQdJPFtf5E+lduPFAmNUeoM+HFeWdHubBhCxRnF01YGLeGia1SVAjtRfOpZ+BZWSXwGt1YwC0bwsNIJAH2fxK9zSC9USMs0ZCBDPVHsW/E9jAPhxV9v3QpWvB3ruxgjkzzaaF2URfszT65fk+qR9I0UErw6x2Z+vKlzHmSp5X4PD6w5r/YQxUawbxNqhm0/2ix4RDAxQDzxI/f+DR2k1HJUCNUoHrhRLoNBc3+lRQRDlxbpQi2n4T3kcFEVapkfSqnC2yqwk1cBLasQGrjDqrAGuCsbDLF2+gx0gpVOSjXSMImr2SEF3nXBHm17WprDhMcDvVrpJXDgsE9zOKQqytUMUBIP0mvrGLTBejNoklEVHZpHfJRbl+FXhE790xtFOif9KVtWn5ZZ/4AQb2VAbdLF7q6Yed2/iVxiQc4Qj2ChjOGnO2+uTcn2snj2r78N3lbRhbEcu8CRII9pwxxbnBQqzN5vXa0poT9UtYQnNPlFXonu8rkT3aP4smTQP1zX/s/0072mb9gZq0pj0XsZvNOmdRdmP/Q7rM+mdwd3J/O4FrTVioT1XV4IVXvN5/aL3ak0m7GH2FOweZY5oEID4WQXpfMSe4B2N+aI4LvQSqkOmtFAxTZ26sQ0kA6xpKpZVyuH0uZ2CS6MV9zQCavl5xIKQaKBOwa1GXLxgp4G9FYf3ZjZMxlUS03o23ONxDNi8sKNoKX6GMqt15c584c7iY/CstcwqtJTUiVWhuoxKmGvKoPnKoDlL8atUNUBUsJhfXZwhidW7XYb3vWz+f3vOgqvl+UuHjhpb6U1nI/ArgVgxnu4VsQBMbv4ircSEwYxgA402MJAGDh2DuatFIA7QMmGJCk+UMvvpK8ytcxH76Vm5zkDrtF2lR0ntdDI0aHVKU5qhUzgjuv1Cy/0CLaTtGuoKhCUlwIoG4OmSuTU05Auhi1AJiqemBUYVbUCzE7HHxHRuGuFmv++o++SqXfJdXNR3WXZKbapArA+BPV42cDSAl3uYSn3lAAu2eKg7deI657t4NX7ie513AFKarHKWwuo6PrJFQyVsdMJJJ9YrZ9IJacjoUKgrM+CXK27dml/U1tNglqKAsogHiPxYbRkt1s8jlvpFUFWgrXOYwukCuylUXCjqzT1Fb8oNjxU+yKXamxYPkP8FWDt9Xa1ddbL45kvJNe+uGtR/CwW4+fct3JSGHRH5VV6AdaWNbPCQ1M1LgviSZVW1LHJuFNyVX/UV9iiw2v/8+7mlemby76sKID8OWkPRahlIc5ExirLgmD5qixL2bVFC2qJUaGgBE1gVRlRhKl1TSIsauE1g8Lp6MKr6eiJQOx9r+hQU9agnCrJLlClI0HdTgiMrmK8k3lATcF+xcNVojlMZPGdHpZQaN9vgKQ5NDNPoaqeTtwisWxUsPVN/0Si6Nrc691WL4aR+3lctu8zJpkaRkeOMUfCYRr7AABotrdNpkBPVIlL4HYaLz+EVRZglBOSotUKNE0YEMz9ZcSNMmQVXgQBd9XagGjGwZkFksTpUKa6XHZYNKSKD0AgIthTWBGmqx9HHEbIGPomBuqUB2ZTaTDgU7dLR3Qc3bmh3pTjbicYUZfTWGGHw6HJucUVzNz5fTpDR9qYNYEo7xgkF79SwRjyOjurVlQr2Ng6qrOjZNXvVBRnx2GNskquWt4ijE+qe7FzJK2d0s7NJveQbeoyBtJxm6hHNdoQQU6MMolbG5JXhisu67NarKyFBoUdv/l0d5mqOtobRYz/luGgKGptNHVJ+Rt607xmtK7PtRF1x5exmXRlZHlTUUDCeutXJNDCp0a2IMkSHEYAw09XHUx7B6hmJxgYwG6mL9JWq3C5RTFQqxiJXy1SL6L0TaPgZU9qPsfdoe6qcqTRgrKivf9EpDmIeEeaSIoYr9Ur6cZP1n7Hxv1TGMZaSWFcDMNLBkjNB58HiymXIYtrx4Eq/IMSpLLweEAapk37XC3Qp+mqg+4nIWhQks6Hwwoz1cdbZ245vZkgunetxx3KVU32mcoLxaqgDqPXInU70qL8zR6BSmBGBfI8uAzLmNfLxwrJdRg8VKKITAlNwGXIZCAghdrJ3zZB1WgczXz+7WZEzK7NJ5TBzmjynCMtgI1mZPcz8d2v8FFk4ZjWj11P9wcisjP05ZwbveMU7h7k9Pk80TyxREB7NS13/8oKHf9QZXJDtv7OL2HK72iAhd1dahckaLGsWYtiOyiFAcQJFWRkp1N9UWtfT1kRSn04qu+C/ACPxHN9D6X9KGkfa3NSjfh7Yx2DAZrKF+cOwu8UJPtTvECKtym2XcP+H1eIMbT3C6Lv2rZB+Ut6ePD/WoFBfi4TY89f4zNNnhs/0fc0pHXYku5t5FR+CRzngZdWJoe3mhsTk76cUqFOY/gkLrMHD8llnt6jcIO0TYiOQQYJbQHIQo9tDtOZNtMbfwFI9rmMEgM0++hiRKycQsZnomQBwzL1/PMbf6p/TeU6zTimeHvJ/NHAr89YmuIiabLdq/HCVDYUUTUqb4ECJkeFyrKEtm26JETyAECPGnMRoQIzeYXXBynOSGD0SI/KTGKFDaMxqRiVG0ydG3xIj3zlsLaUjWQn9aSUILxMJerCLMoyEAg7QHwHgYUMttV7HqbGNMpHlO6g9WbhcfpU0Ei5p2YR98KpjnxAC8XLn4V/aKkrsbU21U++nMc4RfansCZy2zXpqrmznFlVJaYhYsfbUO7nAv2tGOlSYJUkHH109A3nke8hxr5vRb9gs3hJZhoosaipOWIkq5JqHo+JPR0GoF/ULk9AzjkV4lL6pat9Ut9GNWfrGY99sb/oa6S7ZzgcTO4hHI30DTBZzUT+4F/VXU3WZtOf0G/1+ontXEqrkCSoSHEGin6m4MvlhigDWxHJk1E3Dh99WlyEdPY6FPaGKxqvXIVIANMjW+oASDGjHZVWVk6SrSnZrNmwKNTz95VWBbvh0iKejeJZ7S/bwV884JSWuUbmimVERTmHzgA0g/y7s4BJW2sSzqn7upfk3HDgrOqonti8M1G2IfoEXVa14jcitZhft65x4jvXjH1o9iPyRkoBmJXvpy0wTgSRUiti+3yp06tCuF1YCTk9fKj5WmG9QQ4uakUljcpbX4Zh+MoWNX94NqQN3D1uu9NJGqWb2otSD6CGOjpW/l2sQd2m/t6tZUSxUEUtBM7rIJqIw1Liokv0eGcqjArkUSqlhM8Sw0mw6w1xYt6cdMaOM52u2dggY6Ig6YDb1GLEM6ej5w6rtfEuOrq9IzeWzugoySUaRiR3gDbyGKzogUD6mKFVkDF2VwrqoXijV4xgV4wHvvq9bX1la10VKqnCaYHdn8+j76DOBqRaRGaHyMXQgTL2ehdiV7rx3m7/V+sXTelFNJaamuWpOUcQop6cbaaEOztxj8F5lhStQx4M/yENOemC/gD2q7BevwH6p6Hq1GlUhhqDwwWPwraCg1E/qmBaDn9OvMQg9hKdaUKRXV9IyC1JabzsX4jEYDBYccAD1Q4UmZ+QYw6KGoTKIfDlUTj3YIHIA1NAKkqSaqngPQMBS5QLmcEzDmI7B4ZHcT/FE1DcajASix1j7UlvlLm4VJbxQYdKJMIYuGrb26AmuWBrGp3GDjUEimZx+9BEaUSDBBhTxbBif6HpClsPsAnaKiQWXtQgw1e32GBs/qF4s+ekA6lSPtSF7wQpBtcirUBU1vo2oXUPhNZ4QOlWy3dXTdF0HbyWKVhvEJu4RoxDSH0Q3TaK5TlExjeBjF3SFg4Lw09FaSh9mCTmNgGqdodIh4hVf1nq1ccdmrVanFEupSThiPVdoze4ATjZg0FCoWveSWwvItDFyj7ONp0YPNwoBwQsFvlP2bY89jeJBx9G4P9Y6yL5WGAn5NnwOQGqMXb7VVmrIBgziVmPLMv38fm5s1Msjs/DYV3zBaI2GigrZRuQZOg7NUQ/RQKv/idxOCyFEtdqoF22PXa2z7ljfSBlBUUZuQe9e1GxbaXCDpQoHihybt95+zevXyu+XWG69t2g8hjCDg+mUMZfgnFZ+3wWmZPE+IdXYo+G0llC1rcjr6Vxq1KPoi76pHAUvgfV1KoFIaio36bqOQaQghvI7NXM0C5NI5CUEVanvbqeNzN+lmOpdDYd5jRQIcAMwzod3s1a13tVUeHizuZ2BLGqHFZrCATBKDXHKjzLnleWcsiLBRRx3x1IPEeflo7olOsBJ8Y7LGiNXIawKHOCdBd3mQ5gM9DINjqfVOUSQ7Q4/dFwtBsJu8pDOO5kb3fghKaC77CEMmTyYS/3jamIgQ3XcQo0ZWNDU9KoOmLPqDJENwbFID6AyUoEO6xHDuBpLG2ujwm/wHnUq4UX+JZ+bUzhW+Ot6UtnjqYcqeqgiYYOXqFVwHAukXNJRqXqc4Z+gPUgMPUEc2JmgdRWtvd/3l8WoGaC35sNk7DBJnexIEabRjlQdmrKrKSTpD5bBYKlXT1LTcZKW9zhUpjxUMkA23N910VOBqcy7R3k8IoSkwqlyi8YyZd1uAZ8QqqtnridN6POSBmcU3AOiJlEseIV7jqJPekBP9FVHL38OZ7ApuFdhKUIs6nSSAcYodqhHEgXXXRw543LnT/75VpgEwM+jajUpProVpjM1wvsvSgouTiKwi9+zXqQastAmFMh6AXCKWy2EnC3+c2nldctMdnLeBjr0s59mAQiRmq3rUSnQ2MvF5OhMducOht/dulMDH/LK6j4GPsbPnZPPBa7jOGonMKSFmd0IuKxF8HvnHH0wsYvunpLyY1IDBdygf8oebm610mfQSElkv57RR131OvDYLdRW26z4kOZ81eEssjmNzemUCn130+0XSkJKvNPHJlXbrtw+VSf2LMUrTktvj0KUCVGgJFqUmpJWzOKH7LYbrym4T99qA6M/9U0k1Gp1diXjq+soKuM+62dcF4R6I7UXasCqu2n9lIHwC/M5RLALkgbChVpHYoQLXUKr5+VKr7pVelH8XM3jMlWsFWRf73WdNFDE2FMX6b1CfSYM5dRivVfpEcwsTt8kp6dC7xUtocgLVcpF47pAdGKdqkZEDS308lAeDaWiLfP7gDAmR4IpWubbluVNKtxNy+q867SaFzcr0GeVJZpVeiQ6r/sXFsL9SzYM4/R9QmiiK/N2XVKHK4M0jQBvrtp7+VhbKpuNlZAGdNJnyJyQW0/2p4gp2h4oA86MnkZc7yHalKJm/a5bRDtiWRpSE/T2k77x5v0S8K7qsKf0BwTnYrcDFPDXPvvF3zn18L/9+JvOcVjBIelPfvcffe0nXnzlV19zjivb6hCONnG6v//aj3/tq2/82+fecI4rG+t0//yzn3vg3zz173/1a0iCAD5WUXqIGUjPFeDlxzfQ5DeWXw8ONTGidWK4QqRkodoQ9zOO9/SJosGU8zJCXDm7R33GFkdTXKRgw3TxMy78kQfQ5hB3U6CqjWgkttJajuAJTVV3SjiA8Hhakd0R2Pqyi8rmjk0SHK87l7rcKavH0xpy1CSPA1bAPZ46+rB7wT3Ot2p4C54aDvZcRGRPwuN5ASFKjR+i2b3D7Vk+nz/sf7L/cnjxm8WHy2/iPbzDB8iAV3EpxSTM6UhOuTwevSTEcTQowC1WW2PABH82JG78gx2jbreVxJyCGNssYQzo0/WW2BKBNQIEU5MaGAGaSxoBAtFMcQylIUZtAAPaAD47f6gn1DIdf9aFvSxMAI3mz8W1S5n2AfijZNoX8GCp7XrfoJFj0a79X79dJSPHv6bWwcKxphaOEE99g60zi1vnUjtIBSxWue3WX6GpsAcn3TRQqekhxWN43O3YuAUGP7E9Azv2DOzdwB5yFAP9OA3deIfffihbx56BDc/ADgBccGibKMAlhhA//g98LwBDNmf9K/P4kVABfYcbK+swl0d4VLcXRH6EIf6EQqddpihmG+Q9mDnEXyF8ViP1SkFZNYqkFEgMrA1y+uqaTvX7XAXMgQe/+W5vogjjRr16/B56TPaxuOLvUowuC9Z7tOsECkGVYI3k1bieBjTqG2pU32zeR9XSph58zwxUAPuZABXAPvl9XlidP77/jCoQIP2Xb+xMiY/w7riCn+9LChgwc42ZUuS1DewGm94Vynnw136mE3bdqFMltzAYE9JXbTt8bvzFESE9Pcbm50uPGh36Q+gnsU/nISfRTXHUqWk4QHD1tWv1BHMtmfsqxAZudixEDB43fkkBAPPOr9pxJOstJ6y0Gp+Bnas8Szx5jn3gGLczT16NeDi0CSgr0g/Eirgc5gFKudMN5Op6OGPwNAmV37/w3eo8MQR5bPD2qqUjgeTI8SfuFcKg/dl/M/dQ1QYx/Kfcew63NQKnbMVtGFnTd9sXlZiCPgR20+95jCriiIReWI4Vu9G9iT+b/aSox1S8rTLCAscA76rhna+6ohd/E3jsUBMFitz+W79pkduRgFhwv8mEcU0AhPsnfzMPelbTCFXPMCG0WsqzziQNa8OeHjC43NaAJwDjQFqD7FXROuyfrXYI+DME+KvSHKoT9kH3iCancOiysiQZgAA+XZgJtQ9rrBY+qF70YHsewgW2D+Qcs0kqllbssqBBJvp/y/sbOLvqu04cP0/3Ye65d+ZkMkmGTALn3gY6KUmZPIeAbc5YErIhJaUsst0qhGQguTPkYWZCQQMJJXTDihq1Km2xRouCCv9St2pa6TYqrtFim2qtqF1FxW12pStuWY0ryv/zfn8+33PPnUwAtf/Xvn7/H+3knsfv+T5+vp/H98fgWqT/oK/+ujRGLofK29MieubXoLMtW84oYnzgayXKZMVPpiV+lHfLF7q7SX2Hs4//Oj6UnfVMkFSmCAB48Q+VglrueadUKWorM9YNFFltVpxRoXoBoMhKJwHtCWRrDac70OZ0mfG3MjrrXCH3bN25yjCXmoZIO4cZJHVlCgd5pAjvGBXyz5YVYTJUhxlq5irNME/nSnQopjdSyAWHqVjvwlSMuzEV4w6mYv0oYg/eHKYiQNQVEL1xE9T0/7lwg9iPPXn0sL9E9xGN89IAJuqPq4ggNsSb+zvZ3P08gtg37xcmn4OCCuqaNvJIQ7qvoVNqAOfcbPhBb4zIaIlMDSS82sEKrNKrw7ACtS8LqIdvpjSDOMwTYwQuVVy1AzzY+QqBwUDIPlkJGhrvKJrkqvpxWzZxGnuXe3XRiWkK2ggLG/3Vw5GGM3TovOVCOHxWlBswbzmYg4d6A6+k2DqkgVdsYpIEXfYR80m3zPDnw1sFKnJ6oqkHEHmOJgEdGVUZNelWAh8qWabVlo+kdGozEa0JN6mI+l+pW8Ogc/y8jmxWr6ter1Uv8tW3yqoXxs6Zq6ZzuQE/wAbnn09PFqlmVaWhkmZ+a7cQmauBt4Fzb4OtysNEyFXh8Mk/YNbVvJbM4u58s1lLaJyIed+KXVXjQlXDGVXlRlCRakhPanCiVRHO5a6SREuNxl0Vib9Di13Q5ErijKorTGdV4wqqRIgwZ1nF5SiPq69OqOg/8Cp22Zqw4+sxPfxl9g6qE4en+DyWqLWen2nTEJYMMvhzv/9zv4+0xwuhQyMM1ARXnOWtjnIkWt4p0Y4SkLyL2T7U1dv0u9w3Q/UetB6s5J6bkSKyoxuXBgB2rBAuWivWhESuSVm186pqblL1W6jYcckdaXUp4DrQRwO67dZVk+Hnznd963hUVx+q+jh3HMOSV9ejPDNtSIVzpjpYkg6nuOkxiXqtrmOYSuI/iEKoG4kUCm883UeIXizsTs2Zo2/tMLa7NP1loHgegSVd1qyoiPEF35u4WUknZpSG/ku+g21vUvi9tVUdDW9oFAJ2lUmuahhs8pPYQHyLgDdHB/uivL0bIj2P9lue4qXh3cLZShs0aBsWgSpZPZO0q3o0DO6MR3CMIZBGoAZGWlcHM+Z2zoyhJMSr5kZmRuT16ICrW5TV39WqqAsesxDN3lB0njX1PbQFKDa2cN4361EVUXs88qAMAGysgl0FGkzl07R1XHMzN1XrQuNbWVtXRvnXonU82o7W8ehmKDiCPBfoImITKdAuuvFqfkrxdlkuXCilzw0Pt6PmU7wAfFimA9nq4tbR82rIYIBAXddoeDuihrd/CP2qeUUjnuywOVVcoxEfjETX8EM1Lft3caecE3nGhtQ1FIaMVEc7e0r9WugT1MK31PH1lA8Nb1nrXFbPh/LoCaloWePDKo6vZJcJ5SeunpTOsGQqWFCiEEupgSJhIRQbqfp8pswBO07V6xWef/5jIR6LYrNxwj0WvBu/rzSeQerDns9gUjip0IVHXXMOuNy6mvlHGH0cC5cfkweNDoiQFFyhIqBcLWFVU2uEG3y8wsfhucY3kgNUvZK9uMKPoBMG1UjxfAhcD14WCTy+yu8FH3KVXwf+JMa9qw8JzKpdF2nXRdp1jWChtTV2owmpQeFihaqcjGjEyC6nL586H5BxkD4uD8lT8+6i6xn8dQBJzHuRdYSmsWVUP/jKGqEmywWoybLqURFTTQdkTXoszcyWS5lNqkkABCk7zVb1UNAPVDn75Oo490iw6kbk5X6ODCkWDeRdrCnFruXQkCTfCg2psHWKEKnQkIoJaQgOwNb2O/X0DAfHQTlGar6TLqk/jmq9ds+B7Glkb53UEL2Kht7VFBtPzIZ0ED8RMFatzPobhGThw0w/6PplBFtJ/j1MTtq3ezpFBTrpicoDZMoA/ugFZMoydT3lLmTKCzQHfcWyqjnKJYzzUNn2xZ3m+Nocr1MHmjBS6nOIZQkEz/iHyoF/uCKmsqfE+OarvxiANIPR3/jSH/7C3/zlZ//HWw+Rjo7+/f84c+brv/WTL/6ZdwhEfPRTP/vkrz518is/8233UgP21b/64P/8H//40P9+QW6XU/UXQRxJSh8uUfuMfumrv/eff/c3f/4PR+8TLeLoJQ+JGvI//MgnP/nIL/3Jxz5++D68pPqh4oMRH6x2PRiRs5/xYMAHe7oeDFQB1f1giQ/Wuh6EQ0kKsx9AGuAtUhHd7aj/0CFpV/0hpPvtl38roz/7h3/5D8df+Orff9d9UkaxhAeLJ6M//olf/B8PfOr7/uP/8e5Na/+Sl3r+JS9V/wUvxYcYuQRNiQ1XdZbhmlFaGjw4OvTQhYrUAtGZla0W6xhug8kenRxB3+KJPXdmeQseKn7v77/5X//mI3/7kZ+ff4g+WfRKBoXCIhFjbmdq8t34ofNGnVx1ITdQMNo8hkc73xCV6WJeyr+FSykuxU9Hflm1Q2rxUH4uVEodMmkKOKZb1RwFDiSlvpSZ7zW5vGh5FuY+t5mhvAWKekmOkykXGDmd6AfqZlRWYEThPKGJSn5J+W5NZ5aoP/WAguj6LIlu54QhK6W+qesMT0hZKqEywTYrEqotKzIvS3kcRHj+1I8zYrNVgjt0kJ2QU9nsWuWrGFrpE1ZRa615zAfND4r9MSj9oT1BMBz0gUvUZn0iLOy4axvqNbMiwYxGYauHBaPTqEArcE0jL6/QtOD8pgWazw+oTWiS9Io2JXBNsZiEUE1emqAdKQZIwmW4wFdp7u5Y75e6Uxfkidz/LhR9okVhRhYEFFn3QFaGkzXR+8zht6rwyxfAdKx0WfvrcfbJR05ZfwTIokV79bsbCtJYr812n3mhacj3w8J/SPZ+gYdpho/kmRITxtLYv7lRVUx6GPsr4MuqXcb+qhn7sfVKhfgEj8rYdKsFW35Jr5fUYSC35V/fiDTnLWz5rm6Rmt2DQmvhrRB07oaz3OWaBBd4oTLk8z7fjVshwte2NGz0le+O1BG1dF4AJfnlcYhgDoCx2ueic+O/WRzMV/uoEIsE+pfU14wKMIXcrAkOExzfClREL02wXDgXEgCuyI0X/DQROelQa/E6HJfSxXC5WXRTw6ELGCakHO1uMTxrP/IvZMRS3jY0DkD4alrbwtSp1fHmPAaGiRaCGzzypglnKv/KcxrdNYFsk8K+cX5STTQP92mCqwCUFy/h2Zp8W7gbpFJT6ApTkuYP9OCBHj7QYw9In45SzEgUBSXJGlBp82cJEACh1pYfRjmk8gt03ez7f/SUdk1y2s/E5Jn80axaM7r9Ia1GRf1eyapSnVXBaQXKF5GrWrXkpoZauLzNT8Xo5DMIOD8jRTbnCYsLtCyE3fe8BYkANV0H026IMNfxFE2DluJk1rsRV6+hm4vH7Bw5XsGtloRyuuUJlV/IxD72DCALkcFDZtitCg0IrM10UKq3fqKNzNEBE1DQflqB/bQC++lcsTOWcH0ABEzsjEJ+ZrEzLsYjCQEC+tQoJ3QSdsZF6eIHWyXYGUsXtDOWnJ1xLtaJ2hmhilArait0dtQAySXuTUv6BrfURemi2S2NHnAQ260+FNP0NPRMGAI0agTgoMyOUMHsGCH4ClVlaWy4VLrk4BqDOMwKMn0RLOC4aVYrZo+twB5bgT0276cb37iftn/L+6mAOPOt6CUoMz4NqdXaDt3h5qfY/jSWOZ18MqDHbsycOaGlw/O1xypIrgzoZtxtEbRj05DpoDaLvgtG3D6V37p6j11zM53LlZA1SMjqMJlSc+hFqhuso9ya6kyFkt4lK7cyARe/LUNAapI+ARVqyDrOEF9BOCfWQyogj3hZnzqmmIGjnCEqJJzOKnuFVbvjLg04yrDDVg9A5S+s35ahOHncTxtgI+bgJ231XgNxWA6Hmwvws0yaNSfrkS8BQlQ2FuEZ4BXeSOkV3kgXwFDWSOeAeWlolqvG6Kl8mTeI6q3wj/1MegU/WoaOV0VPJDOjOHzNRel8uIVcjB+veYlIzUJ2ORaLtiuLyjBkGsFb8K6cMZM6Z+9RYaNz4cHmImTKmpNekl4sUt8inWjShxdhnmGW/dvHW0MHWiGFmq5it9MuNECXnAGo/AZQiwECmM6Z/Q2doJixi9CqXjexxfrJN+iiBr/G3hmN4GNMhZD2ttOh7KK7WgMbFCUKC33OgTYGL790eArAVNKei+xQJgdd/HOFAtT8GC/fxisFdo2wl6LT7pc+tOSVcqe/DewJz/IEqGo17Yd1oT9LqG1rgDP/e6oS6syZhD2/wgjMZr8OqsVp0FeBC3+0cqyz8h+QEXntn/7xH/7ur//08695Rw+p+Zoj2o/69jc8Db9SJyuCRROlwDMgZ09xfnIkTs6Wks6WizHFoOpwnqR4rKX25SME6pHmYNi8vN+aC+DONy6HzYvUWCJzA27zF7VtQshgVZn6onreIC/SadHLadGLadGLpvTSiTycbVos2m7Oh4vyyeB3TQbvwpNBxl4MD+NToIt577SA4yaDPwfTZA7mhK4snSu+zhVcl4W7SV3gMdmlizYqgZPpLPYUtT4zPohna8nJV/EDAZGhNqRPMk51aolcwHFbPx3mn1YH+uq4fjq0CE97VxoA3pTI9sXn7FpnXNIFbhpXGSuk9tB+GRMZYQOaVIJJnMW29BKIpQdiSV8LkFdYZKDHE3JGQQLmi6d/WuyGV2YnftrQsc67EOtmF6SLH0dU5mLZ7FqLZ253F+t255t9yjObP1xPddO7+J+z6fkF2hDople1TS+cZdPropclZg6sUdeYCtURK1GxsCbiL2yXhB9WJubXmhFPeyK0VJV9bZe6JnLr97yZKDsqPBVCfV66iOn3CNJR4TZHrfg4PG94/n6yHO/H05iPgU4KBfWQS2gpIsPTuS6qHE/FtA5yisHEOc4UzIygoNMkPaMcJJwmqgWOrMoVisflGR5XWdPsyU81t3h7S4yEABCiRVOEZxFTP2OBZUHH4q0pLdS85hlmdllzlQl3mde7bCAiSZwu1BQsrKsBY8IIzrwm8s88oL/dCvvXPIa6KZo6K5MsQ9G7mqzwrQzPLUMq8TRGBoprGTsfogVkA08q36NeEBrJNo8z8TBXNcLBhDRBxxqrYQIYca3BtM5FmzyAAtcz9GW5t52RbGJQhQpFaGxFU16ABAzaMqR1t6ympbK6IpVpVuLX5m22QJc2yu8u/LivIIhlGIPiTXxQjEEx+1zWnFiDyrDakMbFXPssya3/smb4iRGOhomKcmIpunoNdcQylx72Vd1/zNeqHfVV4X/EV+PR4DrkeTV31v16JOam3XrkAb68ot9MPg8ElCqGzKzFkcI7wyEBs4hj75AOykhUvATgbJnM1+ysg+kCiyUzBkySWG0+derIC/KNNHv+QSTZBfd29ouO+FTR579EqpOoruMHxAR7mITYYnc9Q+UrBvBqrGiqoZAI4PVeP4DXPy+AF7uuC+DFXTVduQjef1HQrqc6JL8Ya+qrvDEzaNefGbTbqU7+WkxEdd3n/OTQeYGo/oUCUf1CIKoLx2cgqp8HovqdQFQaMT013Xuqhgj0x9dA1HMuyrg7AlihfrxizWc2c0YEcJ8F6nrnBerOUlbeC/HnQtFvRV2Y2+ojHqmPeKQ+4tH5PuLR+T7ikfqIR+f7iEfn+4hHWEzXMdQScDLZc7Io4cldUsdPmRzTcANXL+5Ivbgj9eKO1Is7grgdqRd39P9OL+6fgO7S+Q3VEShsicJ61FsoNH8iRpUgJRHi/ECPUmxRaM54q7K1VR3S3CAviL6JoXzjomQiXE7Ip4A2P8TwQCYpkp0qRyQM6U5L16KQ6pFCIkJ4AFuqp7TCgEG4Gg4pxHqPln+h8sLXLU99RbFqoT/fohga2uQStMaewwol13f9kEU3tuUfkn0Npz48JVu0xnsyDgYkMH9B/S+RWQ4KxuQ9mmymR+Xi4pNAKZLbfqdWtAaCZajHJ0Rt20k3U1YlYxoc3a5AxfgdlaN7cTLqvbdVGUKMY+ojIXiAC9UhpOzGakFyzkP3IlJ1CDa+NHqwKa8E940yJ5HdDdC/Ppk/vsENEYBGBGgUUveffTW3ioKzqflkdfveOJ7iO/IYEmkyI6hfONd0n0wCCqAm5oiVGt44qWXRXSP/nmhJ0Qj9nGZFDQvnmnuUmUm1rOGuslJqlYsV9vRGVSvsxa0ADY0K3cPOYgf46AChBw+Oev+uQdyoWNOQexo27mmKcuOMAKcaBhX1wktIAIONuWMVbQIVaij9cTrgAVYQKR6rzt0CuvELAA6Wn/pQ2nMUYZwWoVSGX2UZoKMXABysvg7gYOnCgIPMY1F5Ku2ZBXCw5zzAQVili7rZsvNm7cIfLLVdakAQ5OQWzZJRQKyJcm/HyFBkiSEXqCMgiJGvLuu+GtECA4gz1DJhBYPcc90grHxyxLkpzI81J6T5VBaceQmYLEP3+TDozYcODpSH1WQXQWxSlSOc1lrCasj3alzoURsQkJrQlDJVH7iOsNkoJmFUnzgmfSYinWZQtKyLuUemaMk19aIMaQWOci7topA3zetuwjuSrpijXNTtKJeKRoTa0x7nLdcz01suNm+5OQDj6njLRR1vuUhFmajNZ4eJQFzwlqvKq9UcC7BCiUGlB3ljjnqW11W9IJOyl8p3puYzX8yGSsc1zWfZyhP2VNSlMbL8f+OturlhRy4UIdARNI+6WmcEiWAgA/hMCJQjxLGFyJSjQGHnglZZibIUfQ45LcuxYszBB/waTbcoz71CJw7RSAWatENE0yuEP2bY78sBUBQCzbBX1nR+OcrkYU2pE6mk7y8k1hByZowzyZpmvAO4X6xOty8h30hF841E2xoE2ztLd7Fp27cMp0weDN2DzM7m2aMBHhV77FW+7g7qBkSwYXngCSmLqJA+k0RUkSbLZ5IIfkIa1YIzDTE44G8KN/FNzar2VdOih3OPfiYTqcLKAlgfn7Kc4nf0JN+v8bXsVu1BJKsQSy1gLCPDecNOe/y3O/nXwsIZsLte/i07e0gpp5MjgApItVzPaHBDi5F/JQWGUK56q6W4xObF6Zs8St9K9LgQQ/gZBNhrGe0kxJmefFYwXQ+klJhyK8XoCiNyEQw5TmgKpAbbqsBG4fUHdIDL483Q0BfKkQk7QQf8oaIH5TxFm0xUDfvlG5bMLYILo2E2uGcrTaYHrXA2kZcFFiQGjOZZ8A9qMA8UnFq65D0NNiGysvAdXtU0nbT74dQvPhRLH/Zg62JWF2gys+edwMx9DXFpYDOeDIOyshmadMDNdKwUhTDH+mABka6eKhFmhtTXAl7DilFPtskHRn1EBE4FqPc7APWkfBW1klc1eDVw3q5eq2xGoDJMGqGm1qMfNLOFMZRWjpeC4GnoaUUB6qsKUN+jDohldayIFKDeV4D6gFA26lXtgAg7DqYbNe17cL1B4amjOvO+h5ZHbX2zBjcpKmRMkE1gMYXfvtylk8ea4IRGr6Q1YWWyE79oaSOE0v+eX4gfAlPqbY6b0QwbtEK098WWfaWQa03+9/Bn7eznQj86bCxhgeNII8jmOk/pcPklAqzKj1hhsx/72CnusUO8Bly67NiXTwkzxGAjpq9ZYti9hCVSzC72vEcPco4L5HtmvkIOH31T9XVlvM4VztxphKi9Ts+uJfqngnnKTvr7vqb8WQQ3DEv/M6gpguTCCPNU5sEVvLseQXJMDjSyjiLf1RA+/OSjTPVzNf7Z6OLTxAyLL5aJ+NUyaH2bVa4xDlOLcIPJIzTekpnri405ABJRO/kIZ0DS5GcGCIGNkMJsSTs552tOJOJXDUGtAA9LzhdZkEjg5A8lXxaC82jOHp7xbbR0+dD4nnNSVWWhGHDA/dFXwlHW1HegiyaTsRp056m3s685cSRQfF4u9jI9O9XOEakjbpPRDdDIB9CfU99SWssoTfjIyEdUBwj/6hQRUCQSgJ73GetWccgcJXXZCIDKRrjgbUMMuy/hwVDx/s4qqYNQJIfyUWk6L/BO8llf+Nnr4HSEU/sWtzhg6k02GY27xZJKVbJwXJPOBQZzX/hAsYA4v6CtcOXSUzn5eXW2zp+NUCVhIH461FhAKC98jg0mhayRgItDtbyYQXLxS+gOrCK7WlgloYZL+Bo7QhMitSpP+woCc0rt2Kd8ZboXqTZnMPXztTMA425ENT1TeDCvgJp3A0vWwf2Zd1sYzZKad+VgM0QCi8Ox6WTcT0rVb0rNITJI+aZRZsIxTbOtqSZwj+kmSIe+4nevG9e84roJuW58VZuAKZmpS/QLusSYqVeDYsvVCc7XfWmAC4rLAn7Q3hDVEZCQdRH9TeD3HGY2yMzTNJMit5UKIH4ePGUIcenBxyWEiKR8Lc8jZQR2a27W/d2Cuuz/3jicYHgp2NLqkfXcZlJyetBAUwxuCIJbKvcAK4uExinCBLkIqpPXNMKF9K/1hxjWjOWPNUdU1nMe/fmGECrhkOc8bJwY0nMGutRUYY16FPjtnfP2MkiGBEZm8B9y1QwxoYm97WJSHCwlNMb6ooLzwZ4WFF4M+CJdJF0uCjKyGD6PaoqSezqOvx4wfaU8/DuvfU+GmF6RkraJHX/8epowErmj6SZ9pJtsRW2hR5DKFEinOk66wUkjXafO4LpwmKZb0+zhdTDZ6PnxA1hJcPn01HNRvkZFDFghsmHhATUrksPJsw1GamnU1CemoOT6mJlxMpjxEJz8brMACLUxhw66Mmg7U46ab0SPy+Bjwilhf9imGdwYvNapBt0NgV7actkcCRRpqu1CSseY655GhfilQElQqvFAXfyROs3TrSAxe0+KJVlHYAMCaOCtbR6vAVONYFEhVPDcFxlCLgvr/dcYXD+jXDwFxXhvRuZnESNTWpi0GcPkBzFv1XlRtF/XWEAuyS6i+EgCljFFAEND/ALkKd1HfeAhEc/UN8jTcgHy9LxH+vJHFPLUmxXyVMnSOKb+NZQuA80AG2gG2CAjWGF3+//n/Xn70c0BA7Ckt/86UPdeTU07Mze7xY4gAiE0hGV0A6K2LSDZN2DaUw7zFa6MR0hEy4wPgamLOXRFrjR8VHotyuy+W8Sw0jRJdHRAhJTK9GS2+C5CIt4lpgzqrHkAjcE1aWWSCH58/TXa4ZsaqwmRjZA2oYaPhzQQJVtgg4FES0BaKlSRuszyKXMQ1Qc5MNDEqkrfkWbUBdk6/vFTnP6YNEF2Us6yr+J6Xzt7AifHf0LI+R8LB5o8R+9YJ6grNqC5yQp3vo6lUUQ/FuYdHtG2KR/+SqCJEekoI+cvBNTdMA2n7nxqQQpn5IUyrluDryFP/Dgz0lRnEDWW+RK/8XDQspKPQLb2k4/7ma51uXQ0ENHjMFLrqvtQ2HEfosjtzPaBM9uLES/Q0h8OtON58qRdPMdPPiufFNuD6gwYpGI5EEqd9Afy2KnAUvOKSoh5kaitQ0gRrJxMgUCbY0l7ONJA7kjD8iwBBCpN33OEHDnMP+CVKrMjU9BLli4saLt6DpcowSxjIJCnWO/Sc6OoZB+k77RV584v/Oa98MzTO+8belwzUorGx1O7QLBF0/iVqfbbOtkKgA7OPUi2yOTtxN8HuktLI1IIx/C3XMpVi3JDYk0HYw0QY41ApdIP7DfkfNX9VTQJEgPEVWNmir/A9ETM71tyuIehGuTL9CWg/NAqnW9gd0yN2nmdcT3sGNfDWYzrmvaTEOAKDkpAlAZ+qs1eqi8AKTUcrCZeO/avGp5m0P9q1WWNaHToMtWdDiu6JlOkgHn30l4FxmsoWl4shjFo50Ra/GBIKGWGBDgcOmeEpI06MNdGRRwYwK5N+XqI+dB9BAHqPPM01UigsaW+iR+ebhDAOBlScgdNa4v7hoM+4WYBvgWl+65gB8Pq0QkqMEggWQXZc79LQycBfzereUZqtUlzJzBIwSHRKed8jQF041QovCLHKZ5uGqjm2GptSLwwrjrLa3Yf7a4fOJAbcAlKQjcL7p4+CuWnBmPtG0+jDTxNH4AbfbGUehalns1LRWtYavxaENRVnHvBBfBKlw07bcKiVqy9FI4LLW+pckCWFO3VwmWe9faqsglOkxosUFW5LtJcHAw6A+9rTtkc0DrcJbhMmEdVtWA1RW/slbE4CtzkgjjoMUzWM6gV3rdb2Lro5uAyXYfK+2gEbazPthp80ZVWZqYSdMQ5InZCMdebK5VqqucXgbSRS6PZK54Z11UUc+HSmsXPSRUVsqNMyyHa9zxadkCHA4GuyQcDTrzky8QCpcT2uzA4cwBORQzRoRe2ULFXK1BW6Nn7wHx7r4bcqykWhNlpv03N5/dbtrRzgTuXk+choGbHwtyvg5nHzobrwpOBHh+P1oUvBEo1HpFd86xdPycmu9O+Hh8J6WfO49Ny/Ig9c0aOT9jx83L8hB2/IMdPW5mPRtyzmGHuFbt2Qq69zOPl3k+LNut/23svy3un3Pfl+LQdH5E6nrHjY3L8fECf4UiB1ALthOxpX1sIA71IpPw9iU54FRET2Snezs7SxAL6exxA1XCA8wxPpArwKia/AJgGhp69mT3rmySPLd2Qgr7m6/nzsLCZdz37SIaPAB1Ss/hXSqrPKugesReUzldnIbT2S9RUddRZuDaES7k6KzVQ6PPVWQ5ChOlJPAXHp0FiCeQfvqkieQWvK441ArjJIa3Xs9VkbeSf1W3osqhUGgAg9YgeJ6DtfGGYQSdOlyUNfNk3Hwmom6Drz5VYt+KfXabEEh2rLOshZl5BNASEfzy6qxOHAPe3gEZaFmZrW8p4xO9Y2SLr+cjlKjkDqfFrz53SAYpc0PaL1LNBJcIBo8SKB/12sh9InCj3eVnPp33Vwp3xMXPQ+7ECAICJ+KuTQi3hmwn7yYtyoo6xUk5sb0oJz/p6fgqBJLSgRDLh2smv+8m1nWyWkXSUOUQe/R2ZfOvkyl/LzH1Fap498zvGg0pnxY79LCgr3BAXlRVlKisKytWSZuMcpo5P03Aq5DaVhNki6iNK6sXmg6MxBR9wTLBPFBR8vxk4K0YhtXVEgk2LzK5WdZwOJpoOTzNeR5Z4XUPYSxcCqUTOufgoMMi7c85VmppfTySpGRmga7PltS7rvUpXBmhVOBZuIV/1DOxNUFFNDKbhb33gCP2bpXEPIc/eUgdwY4/4+gg5PIrlyKbiaZYwuNTGjxO4neZYGXaR8+7S2Dy5uCv+kSAodaHg+ypqRaoSa6nume4oyxVGFt7d2xT3AqawSP2/iE/j4j+Ft3DDTeCM5D4ON3O+Y3UjsP4p9iUy1h5dR9T7wTZV9bT2ZEAvBhYAR09TyolgZyypIuNrbB+CJzTteQ9MVbXR2n005fsPHGL6elbqAER25rFi30fa9566GFRHfcOUpbuBgoY8YvqBhLtdVlP8QakG8gMdbHlTojoRLvpsReN4w6wMeGTAZY6LDA9j/fEvCtfBn4nxlpoXsxflkvTC9BXeV39iIyIjIcPDn0fuTGhsevEudDZMfvbak38eGURt1kMDFWT/gJ9tU0mUF+/NWlTMzKTekCVMLbwrDy33/uAnNjLXjk/3muySuzKfeZrZqAw21uQ76fAjPfP7gQNyI1CUKA/AckLf/dyjFBSPP7ox+UzA4HL1oXN0EPYv41KTVmh2OuY/48csQxGZs6iQIY3JAgvhqebkr9Gd+BI1T46IP1DVb0i1RKyItzYI8TCdPZ1Am5R9sAr14RGYM32jX5uUvY9OJp8PSnIrZqpw4JoOy8+n7j9lizzAavWB9Sb61OyJ+0+ZMjlSlWqFXG72k7xe14mG1MGR+iD/OK9T9Z/8FWD5fkZmlNBduUAfz88Gshtnl2CeIUlqolrl6hZqbC5Dfe66Q/hbGZkDNP9OZu+YygHTkP3Xsf2ieJC6Qh1hnLRZVS1+I1LEQHNrxAB1sd3qL9ln+cB06VF7d/cB+nk538mLqK8ZJxbRJZuHptXFTObz4ruy6EDb7HpwxxXRbZpK2VAVctBdqh9toPKQ15EsVKIfnOlvqcYha0B4XgPijwW+b8o8Z5ijyGLJCrZqNuVtVOd7llJR5Xqw0E9xfr7gH1VnSPDXhUtJ9toHT2myb6FjH6NWwBUSvPlCPnb0vEL81y1EdVCv/0w825e+MuNLn1CVsqraGIidHTrQon0bZncFH0qZZFToq09cDKOtaWVTg84ihNjhlldSqIHyVtWp4wSKMc1Rev8Hj1YJcZYdkSP6ZBDhLI2mZDsWhb1erzhw9imxAojC7YABtOvPZsu0DZeVbWaPkomlibbpUqC+HoVqq9HNKq0sGFHY4exMJWzErElonOXMNJNLpNoAL/6xQHRSoe2CIPiwOzJxcgWh2qNnK+8zOl9vaxYiofPlVjUtjwqBP9Liz333Pi7bVE6JS0VS7oHQQ4/xeoS+OgpCf5P6Xo723FQk9HUh1uXHW2+C1qfeU4QC245EtDcc6CL5Wko3zQflzDzXtGzAUXvugw9daB9sUsz8/7PtL++K2Ta+p7CQZuRqN3uxovxZplMv2aq9VFVEGE/Tyj9EYu3yynqdvLLOSy5PTNvnVEVgeULHd/iuGIXkiVxparj21EDpW3bZULPLMoAq0uyy7tVI8YWthFAV0mV7z9f3rCahAnUV3tSPhm19K+zUv2o+iQgNw0fD+A/QXfnMQQaw3+UOI5swjigeZo/qNWnqI3bE3vKbNNhnx+0iEqGf2ZcdYT4V+RGLWPRqH5RkYquV7T474d6G6IwTKrYU4VGUDPI+8xfk5XU+N76toTh1vKkaXNmif0WzzJpespG/ICYbK8Q2X7hpfvh3LbkWg3x0iD2+wTi0luX6whakTc7fgM66rbGV2ivWSVaENctmoLQEYtQTQRDeF3X8x2kkWwrMN4D5QDmQ/Fv1CYowEx5HUstwlvBs03wp8SwzRk0I1IOtEDFq4QVj1EIXo0YRQsPKZLlUuoGy4fns35uG+ryFzUSzw4CXc6DsitRV80tpolG6ijvQbF+kLo1Co1zCLorUZ0mRPF28GGbxevTU98HspGsJqU4OZzp7tmgiTb+YSNO3RJqgXdybxrcy6U3USZ2JcoBMphp5cpko7XqzyDEPJlZg+S6aBzV7ZqBJq0FvOtkzfWTPrDDpIN8KFVVrm3seHnShvlYpZM/kvVDvMZ9AIXsmmlPMninnG9Q9Dkg1ml3gTO4UkzqFyAJlTk/SV1Tsbs/K4t4cUdcB3WRZ1UNBzlSJSqwOlJQg8AnFEgCA1EB5oQCY4xn6a8mFC1UcUvdGKhVbEAuO+S7hrlCe5Pf8hawxZAGyFCEKDZX3CRUAhi5n1IRBmYBN/IkvyGr5G1EIfyGP0QzpJRfqXNGvDrVNP1/Qz4TUwcJxTtN+twI4zgFgjhp39Z0LOr5zaEazrDjNVdUzE6pdNRWh89ZQfxGCDdL6SF8rWkypvRlo9ShCY7njNQ6gs3UKEKoq8gp851RTrh7iSANXjTtQhVVV76bmNfXQt2SCA8Tn//GT+37znNBgTecEKka+Uw7qDUZcKjuTKcY7bIRuIciZW3KKTI+zvq0De1h5TsvirMGkJQ0mDS2YVF/fSpbz8BQCJDXG3HcbcllWTzKlfIeW6/yLdHl0lQutLco1EFrGPQZON65W8NhVvAC1pXiWcfz9UVDqXt+GXLrcWyL0sriwS+bHGOYru9xZ1swwv8TgqzjL52hO7YTLmnlwy51lDUAmsA5dy7riljX7bxnzigDraYmmMJGjRcxpgqMBJody6e3JkGMeAL9U4VeXhuvX0fNAjjauo9cBE3SLPB6AWiyxqKMLUQYajQNSh6AAuEw/WkuJ1OHoKOGCOgQWjQTqUFLqEBp1CDvUIVTqQItOhbhWanXVl6tGHapKHUILajXqUJ1JHQKlDoFqpwKlDkFaVb+LEqiDmddoVWOSyBmY6QXq8GsynDofXvZyqxnDXBM9ShRB1WM4bKpHKWIBaeMSwklNM40BRUWzV1A0Yz4o5FJg2LPX6lHqQGVRtiZmwPdG1DBxs9klRCuE9AuqHL9VLppufJdlAmegOFK/4yEPivFQV87NDic32C5au4woLA4NXJ6N9TYjdHimrnCi8ZbTl9V5LtdkO3V3kP21N1Pd/Vd+EIpgiL2xTKcIOoWIIE7FDJz8oWx8LXyAUyScXho+8eWN0H2t8ErAhVQVmIfzAP+Eo1ffd0gMZt8IRE2ZfapvPHsVokpwl5x9o3c8F2TG5fxX63Z+PNzb1q8cSsuH0sohUvoAic8YVhHIG/vhKh7Io/thtMYuumXyqXtHj3yiJN+TD0ejxxfdd2j0yMf//pe/7t/LgLfsa4A5GM6O/ow09qR0xEcDxhkPBw/7zoHjGFRVX9M8UMu953wIJVvolQVykh1HZ/29lz33nK01afGzfttcu4bF4tAKOmuL6JA59jodE7Tc08GbKPfTQafcp4OZ5YJp/yLvPQPb8Ck+nAkpK34thT9wO3nOZxpaHASG53Nh1IAzAdof/3ffj7o8HyP1zfC2tNSdDw4xoqR2umkLngiU3kYERSkmHZv1+W1MiXr+8xroxSQqJctmoftwMJ0iAHec/js5aktgaC2BBXmrHA3QjqbX2ThMOso0wvgOkYRFpZhcFsdHQDfC+zqNTYOIDiyJJYqum1YwuUZpWr0VIjAxAn3eTnBpn6Q0W0IXuWxwIhsczwb3spbm5w8ffpDITlHlTlHIToq9/cYhK5Tme9lNbxoiFzKo5UKQdzug+m2UqM4vjXqxznA48D/2a7O687/evS+KMvY+BZXLTv0uMRplUj4tRwpg4x+SoTupp3TySv7J5+2uZ1oRSFP+mCtJ4SgLL+FuXhwj/WAcPuLr7zH7PW5uWydw7my6j1CzCQQDu4b/Dq8T2yk3hfX66oimgRzWDkoL73uWxoX1gHxG8B2RXb+gzfDZrdkJOw3zJJK3akrJ3Vqnu1Vp/RireJX/pK8fvFkrtz3+iu/XDufJJXT9eMqJRpT4dS6Wx7P6XkBZaPgeYOAniD1UZTwnGTpk0KjyCV1+BpGjoXNMJezpBGvVlMOuMZqwrVy3n/VRd+EnP+BTgEewnFoWmlHHJ0JD7uBNSMFI0+2lPS7tQqJejd8b+GHBEiJfvsqvddyjg42mmBJS9YPheG8t9ENRVPuRr16uQfazIQAgcYlc1wks9uz5XzwFI9dKmTDAdMw+8sun6J2dvRLm28OWlgdn+RX01ZYHiYD8H3+JL75DzhlmeFrPv+zxAV9Lwls4jztCh+bYhjsnzB7z1Njh06tzmEe1tlo+BhA98Hv3m5c5kiSJmdzZL/7YFw0qAY39aRhUJzUMFAAlmN8Vc/VE1B9djUvXD2GVb8tZrtC8jLF18R3upyBvzHh1Mz6uNxALf7OCJtfD2H1F0eKDwucDOnuXXVCDMNmg6JXCJ1rV95HyB3kBZB+UqeJDTKYUvwguwIWsVpbAkFXNhO1T5vGpNHzqvlbPaHrscUTIP+6SXkHGgoOdBtMq5me9XVcjvNqIShO8Wm3HZHtzJwzRmtcj/ogakJ402EnoiqdZCZNr6LDV0ADAgF6mMRJbm2LbFpRCrFVjJLBR1TebJvqaUK0pVfUJooLzGz4gVT0Nx4dCEzux32fZVXT5VdQwV1VDQQYPCeTGQFIE06xZRCxcCodalDzTqobDOKkcCZ7k5uaG86cLe0t+EASeczqjpai6uWEJ1z3DiXIAfHIl+WG/UXKhrraIuze25R4Fn8g0f7QHlDQpDvX/5fhPfPV/0dRCYHzAzplNl07fpsWOTIsdzqrbZ56I2RX7veYKI9QdJv3aFvJoLPhFljvrO2Hc1DiJaEh9qNSZP4vbTJcwi74a9+DPLxpZ6KstUc0LvigHwk7YMqQQhFW3W6a4sMEICyMVKQy+E++moF7DSHlunLwwFDIWI5lMBOcJE5w1UrDC6CwuMrr4aAKcSCUkRuOrlbAsw6eRWC4PiKX9aNFfQzhpOpyjkNi8qOlzTxCHKrS5BG/EthJptIS6YyJrSMCEF/TOJ2cFtNMgO3ZaiGiQ/IjfyKP4A7Uo+Aomgy1CU8pY3KvtK6rWVy28xgcxm3mIT+k0bbrMQmiDLNLkR4GlHGPhZOpLEdAbuXLA8tFgaloyGsxcBFu4eQn/h/gPfBHjReRArQYnuHQsjQVgloFTBNhVENUq2n4NEtwqwj9eYZCRsIctfTlkaO8NTJXc8z4dqwqzbLZ63uM8QyOz5lXSnhuZqE9JikfWjS5slvueR1WVVEPLfW/e3zKGgzQGlNSpkzDbTBWHaoG0xr9YFf0juCq6u2KiDSioCIXhsnqciNVYof+CWYAgAeBQNcjHVmjPwSWxqfXpUlRXZ+I+VrtwH5GFJa1Sf60JLGGooJ9LWlH0FfWAr3QQTpKfRsg+9NpVqYv5AlkCodPeBMBQ27LftlX/hMYgoua0J8IctUWImHRLa7M29126QK41V/jVbYtBi8Yt4aGXpwCE3qfL4x5KILpRf1HLftTXwk74VtqS1yttZIb/Pr3YWOIIIzrpFetQITT0nutZlVNlDcQk5C6Umho73fLHeVraAkgU396AWoNG27Qy1GJUYYmG59RFaGstk7/U3PNtZvjwHWgMkcnD8x85ryNeQEdohW/M59X73bza/s+fV0f+pfMKU4S+/jbBprNTlQPjZsbo1itWTNysdOsVZbGeN8PK0zrBfqswwbZjgm1s6/xS2vWC32KXmQbKt2ns5Fk8kHxCd9qvyaPnPWWRiV+zyMTsKwVx/nmfYeO676osx5nlF2YW808UpLNCEfzoGT/VlD9fPE/45oiSUafkfZaah/i3O/s0/dMsvxK1usQditrmbMudxHosowILzpiMbNCQhpCJlgJN4BfmAQ0uf5/ygZx+dC8pOfMoOCqkzqKhQ0WXshNk28jljIhKuPbTR4JxOfU8LicqxOX8kdJ2tdyd9nWalrLStDqgPyvbYjZgOxcbpwhPaQFQqQztbtkcGyzfn3qJQgeLxEncInqocEM+N4RMVMmn4aZv+HaeZo8SO8NSsbvABlFj3iiNdfYVbSfoZMIDDVcvTHXzd5qt3Lkr/rIP+7gxa55mtfRGjxnor6dJh/MQCg26DDSzPB2FGBgTWtgBiYvG4UbTTOHQMXFH020an/EbQd9cd3P/vPe9/H3vdd6P8/BD4sy741i2YnUsEqsBNeWpehoGqvb+TU/Tfv75LzDtp2q7ETX6biqIdXJilSdXcwc1fKfsd+y9P/5PnfeylXrtZ/VazL2gxcjDZBscEjQHacWyQch0y/EVkIB0GC4pv40AYHxZRLMQwTDyz3rnFwem+Y9A32FAwzwUBUcheZWMyOdEafGa+897oBU5jcK5d94IauNOX/5N732gqfRGx+3XvPeB2xt9538QY2+nhAdBPIXS6pZRBhzWaPyhgpriaPZPuLb62OPjgAxNXgJ0FaCiFCmqZMhaoV6tIp64iKal6IQavRMoNhTX2G/6gX8fIIycVq6kCLozaD43FKX5JaX54NHFKAJRYibND2bS/KCL5iuzpLzENFHc69Kt5i+q3qtKXyOlr2VLjjeeh9NpVumubS3+jO/3HHbABYFixZVodwM0caiIIIkwFADvdYKZGvV7HNKV7EAQpXsURhz5vYSYqHA93F4TeIfeB8RMRnLVIEPAM9xF9oPhoLeVOjtb6jpnmVfNQVVR09rK7eUvn/aDnlxgtgDbutax6uoYFjDvEo3Cp6tXj1r5MZFVh0P7cogAU5fstaTGM5eF1Hkod8LdCJbhdSUNZMIrbBAfNJJG4JB60+RkOls/lcbqjxzl6T6f7uw+yExDIhOYqth0zwg6UtWmDrWmQY6YBpm7VVFXGZiE7efiT6CJDJmJuK77WEDVbuzoqNPkOuObb/lenKHT2EvzU/oo6bB+c6t6QG42ISeY1vRW8BaFN3xoW2hLMwWxDzHBaEzWaHbzClItSbSJGSdVnww3bvPM2KLbXiBqjJJBfdmmHCHgQvOVwiT1nzq9yZR52mUlze9Qp4O34siF1I/ojAYOLuzzoi2Bb3yF31Ag3DpN8eU8ATAKouyJyaKG1KoGKaaRiL7JNfA7DvLANwVjiw3lq1TwCiwpHg479IRPO1rqOd2e6HtSX1Q+JVP5lDoqnwAqH4QA5whahInTMEo9zmOCnTl2HG7sGuxOP2d6MTAgtitTocslGHag1ZC8Hf19EvuUmlKSN7akmG8Zl5mBN9Rbs7GLBnT8vS4ccPanfH3qm74FydWdXef17SpkdOPHbYd1E4KQlwEhU7ZCW1LOWS4lF5pJcbrFh7YOganPaD3fNJRfAzJZKfkheqR0CC4yOmGi1BUDWrmc0EAK0L2cBDn2WW5PLTs6wAi4XLXrP5UG3VPAz+7eqigMmPNIxwzkAqIThDogeWppn7mj/dmwx1PL7unbdCH4LDUWDibB5chhViULle7ZMqSBmYWwsU/6flCAOAgUIt9P3kv4KyZCRt+gLaSbhHmO1D47w87MJ8jbON97X6GX86cdGzigUdwDDNIKTOqMkl8JnIsP9RjJZwKHDgAtiUEJ/grWWWCotoZ07IOFyZlQscK+Cxk2GQzgM8FpqkfDapvgcaqqCp+m52pu4L7WjN4wy2zMTeHr9chTYKvoBhS9FG9J6Q9yE6BLXbYevw8e3U6VVB9jf2jmZnbS9wzFP+yLMcC5WTtHCsoo8K4UfUwF3tAlcuym3w5pzSoTCi3zVR3V/YAovUuFjJEljWYS0rsNoRRMQ9Z5/EZlQ8prczY9fsymANLeMq+azoFuDCAykXerw9U0RnltsB+N0AR1aUefREwklbQMTojJA4IO/o+V56M8X/e7zDlKGn4QPC3dg5pSNf5JP7ejYKIqOKp51oJhuJ4oaFjBziyqZv2qUobk33Qms3mRWdwCAXP+1jnSi4nKUn7TTyHVo1RNWuqnkOhRQitirPYEWjc+g460/d001FsVpuO8VGKRKQPRV0LYeyvIKFaplCuKP8lM1JuFJy4Xz0X/VuJ5lVD6iM2WO757YpOKSXYfG5jCFcWzOIAYhvYZh/73g2AHLPLGt4Cp0AVMcUn5uBR1XQpwqdR1KaSdq3NJX3gRUFM8OluZQHBfbSL7J/9AWz3z28xAqtPyKp+T5Sqp0sfVnCLD79zJQ4XfKR+EISGCKyqiimd4i1oKA+c7jTQRLf8Cz96DZ9sMVNMdSD1xqlIrdc9jeJxmuddAOexcBv/7kE1Ic3oHrhFBVGCVFDX+9UYMu7X4frfiX1GKnBI/dzpvXFCJj3twOg+7nM4/7DufrsSRcWyIyTLTPaubpSroGDICc2VHNWKJuJNnRTtwiF553VqSuKOiLT3F+Y6+jRy8vW/KncjB2xtT/EOdrQVkJTDwmkhplSb5JU5S6jNG7zWCbdJdbqtCLZHVVSWxr3Ebmj5SpVqo7zd4l1DSvaStCmUmaAySj/gWmtDHUcwe/g2b50eNS/MfZ19ndXocqkvOp8n+jobvferelj96PDwMPQF8cA7J1UcPH8ZPdLjlHQJ9kfv33SvCLC6+6N0/+s5jhwgHHnyIVw/Rp2b0yO8/94Wv+/ditWWN7PgvWi0O507v5jSbs0G5r7U6cNAfTD34c+j+NAS6GNnSzXBTJVfdzGWRFGGeQY74VVXEL9DB7IlPGftwhIQqT5VDK+ZdMO6A3+fpoolWCbFBv+gzfQZ6H5uIXaJjomUqtEuWwNoyDBhGt7+FFVZYsy1TQ1wQOIg/1OHoODcsAwDJZeappg3T0uwsqvjTxC/C1/Fx4eGoUtsmv8lv+AYfZVr4KmUgK0f5OC+XUDRdKOfof0BPFNFNglwH6CBNwtkgTdgsY3Nisdyl5MdmROT7yFeyKMdTUzWMb1KLMu28JzWLn/LNq+rVoFVwQ6YXE/79NDwT6wXnJcDUFPyZnuOlM4E5MylgT8vAfJJ/VMVsQP/Gqt1/kXfPIihSX8mOBO3kKK++zH9fyYvjC0dCc8yK4wfYbxtzS+z1nSC6gLBg6j8cUrZULrTgIE84CwfaGjGXEWeTU7OBtVdOVZOiv/T/kYl7rypfAYZgp4dEPeUfZhJHDcS6VXbawxqRFVkaqRsYwVa6Cf/cOO6EDzIKBoGj+hFfc6Elr/rwOJEmpGUkRvP+DVO4jcdEDwtvxD83jaf+UPzBNyuTOInkTYkbYbfQ+QbixiFyk2jH+q4ps7Fl9EM0QBy5q5lUpWO4dOYFulh5GYOJoMgBqRE1pu/s48PBYAukyTJfqyvNZiZwjQ9SgWD8nwb5QKCnRsvwOCm2axhIV0BUkPwwWft6lxUnLVvATGQ4Ujrf1cPNzJ/xXr8Mo6eqEPseAK/sDsv3tZDOIBRhC8dQyfs47rnvECSwDx1q1VQPKFqsm54CDP19gLO8EdHlKUS0o4dAw6P7MIz3HTokxDN+0Eb5lEOUwXq9ViELn/ABoxoAP9V3oLXwk9quP3x4g3ez9vndCnPDTDc5oTyUrFPxCFcDw4pQPhg5ZfYwFB8DvdsPOhsGh4EcoDAdnilgFOqj70D2ghB57JTkVyAKcH+/iz4PZCMehSwZ6EsNcBJewR3gfjA1qkt0kPCqLbfk9YEtaCaTFhY9X9GB4lrZEB92SMeUBkKldSGXJDomnAmSCi0kAgugO7zfz+N0VRoZkGcvhV+uqbYGlNIq6E6Qu48Pthjj3AUqrLJMaJJmqGASnurHgo7SxJhjz8UzHs5roGNeUVnXM4V6oBp2wywCr5U9q5ssteroDxrtC/Yu8kx11X8GtPZUC3xTbm4lEp4Xj/twJpZGjnLVAfoL6bmD4UOq++Uyp4XTYzqpbP14tl6hJVnLcciFHhS3hNeMRIQMXGKlgkVUBvHeeCeUQocZmcKdT3SRsJTgmgEzEUvuGlNIxa1IHVmpbFJtDtVhskGCOZO9EOrftmIm654b36GKJ8OfHJyAHpS+Vr4SCUbzWbwvMvC+aummnQvnINSiZstStF9qg0sFoYYaxekgInNnENjXu9jLSN20EIYM8FH4lwClhZgfztAVwFNR1WpKkZIf1DRzSqIsspRl28RRMD12IDiGbpBCha9TdUlwHstQ0t7KgyKd2sasZvRCP9DXSXY9iVXZpVWGx8Be3S7Ui1aot++0y7MjyVIM/ib79bQ3IxG7zllM2KrcxBY/kSsLRyDYjVAfB1UGdCc3KK86TJw5u8NsyskNesJgQ+9BLpmllqmRqhHG+VHXQtXLe3QvaVv7coejzc6VzCVW03jP0PIcEl7H0/gKYqN1lhp2spTumh3P3zA3JseybYFFQLCLOQS9ngrUGSkv7EeuXES+zIcV1GyR8U195lIef09OwCErnoYT8GkLLo00+kPN0NfCiSp70nyApVpP4NEnuuI9n7Uz793qqWP6Gn8OmE6+m5H6Y7khTPK7ckYlUg82FcAUGkwRBAxIIZxoKnRYTBwF59fhmR+BWRJ856iiW8YduRjsm+F9BtNuLHtAVj0Aq+7nPBCWE5kxM64rD2TU2NaFutLKHugfNv9Q49SxsGZj0PN4irCj5Zq5BHXpzWqi3n3eYpvVhDM7BqbvPIDOs+kU1phOH5n1XduMLi+S+VEGX0BoVNiOhmGvyczWLae/AIcRWChgvp38r/tN4kveb3uKsE1vsKPN/VbsaPkG9oAzNZiZyzuz7zI/j+32O7HdaR6+DPsQmXAg5lgc9Xlh0y4U3EWFpxeIiaYZqV1kmhihUMibtYXoolAOGqjMJ3yFGgk75kKf4Y5hbMRZunatBX1SsUDPPp24b/5TGPp/1aeeJsBA0cYoc3BTwUfV6fBD4me+QPzMQBm6HD8z6pRnH3GyXGTYmq2SxrwDMTmgK1artNV55AP3XfNwANa6aR5arVykK7k8HCUioE0URLvQfBlK+kbuchG5V6L8WXMOkcqANcwUXNkwpumEH9LrEGzMliEDrxoO8oJ8x0/fLnORpXGBbMrdla0H/a15+hB7htNdPSOVuIu5zs8svUv23LMuY4pHE4C8Cb16/L4ggDRK6TNQ6TO8gYQjvImy43jfmxA+IxU+oy7hc3dOwZVQKBNCfFAyIRfSP5hyAesTT+lRdR3VD0XVhGmO/Pj9OZmAE1VJA4pLCqpTUsVFSXmWEuFXnrIYEQLayCU9P64YM6QgxOOLuKF+p6kMzIYcwPCFBVFlkForGBI9IJ2qKUr72VvbW4dAEpLrhRM6dkba9fbs5BmLQstO64Vz7sIuH8ZXyk3/B7qMl3gQbFT2WdR678HWhTQsHOAR/LPa8Qz62MbzH9uOf250j8lWakhyVHIUBaPIBKOog1FFucjybwXMI+TgrCJVp4X5oqC5rhp/p00hzAnpfJe+7sX/ks+4UZtgMusPca0Kb0+hVjPLhoC1lWcMlkae4fLgM/G/zzfqjoqYCp3HlEA47CXVoRUphFpV8nxdUUETYXLjrGVH35qyMbKdYBkobnsDMZegW324EwVigbvXuRT13dQwZL1Z7t1MqSI5FWApfz71PyMd6r9nKPl8EP87EgmzjL8+W4iN9SeDN228/neOb+lMFqGfwZbZFWPUB1D6yWmj6sdmKseE33ncz6PZ1zvG2RwzVW3T8Getm291U3p0dcu43I3mttmtKvK1jQaoMSPC3TdPVFMedbHcUe52HN88axf4rguUn+7qAq1n7Ag6EFNMQPfbFniDBXNzzqqFuVw0vFeN9pvVU1cBVKJ2l/Pp8AVZs2o2jCrfROWJMXSLSKWZaqiPPOqTJMEPs0/2458jPnV9J5gMDEePBWLjamsGMKjG2u3sdNCO91tHaGcs96qMpw99h2ViTk/07NEVwAzIvkkiCGOvdnAeAuV0siOYm18EUTwvqv3fKB/m73Hj5bm8NkLAwI5zkkW09Wc9FtKS7KNYD2HfBHGwU7fBtWEfgyCafuI3o+SDyFkSXaYBEX4nwK4VXuonAVTBl/o25E64lxs6xfvysDofURI+AV22caUDKELx6BjYw+1g/KkPYUyfakXHjtL8EB1T1Y+shqeONf1RMyD6HU+/C5TGQj6kaILjT0lpjJX6UNPlXXzqQ01R32lig2Jp//YNlrHDx/jnLeHvsAlcNVZOkZS+z4zhfrvD1kCTY8ETTo3Go6oa5nwLvpCnkh/z41tJzpKfCjT9ygUduKchq3TClXc724PMSl+9nZGkRaTZSKVZnFGgfU+3ks7Z6iyzatiNNzfIS/VuCLrHHzBHVKkxpuqNM6Qhv1vEmQmfR4Gyu8S//TETWbIjH7f5f6Pxfh3xpSrr2ET1Aabc6BCGN6boKSn6tvNrWsARKKtohT1QRStE72RPqjg1KOJUVlYvWxPN/iWl/VGhtEpXaZ/z3YyaIbDpAA+8gdv/AMnMYNsCrj3dEhTlSmjr3QfaNIbP8Rmc2r03BNZbAUtDqkid11J3UBoa6NpweJKqjx9QbE+oFtGlrm/fax4U1aalo1MRikyDJTrKM5J75tSuCTnppBYATHiGq8ObKLP9zy5zc255SVyPdlaxRpZNtDMGurCtbSaycGimEKA0bOHdNlqRA4MLNZ3WBXeu+vmKu46tRMzbZkX0LrzkVQeo8/tCz1SbvsMv6F4R3WOseYYOHbCWWZvib9fOCRh0pk4RkeZrKWn6A98U0YVdOIdgHNfUO9di4Zp16cIqzeLmQhdpunIXldwc/Ty9RObPLieh4hrd7mV97adcRH7q8xAh+YqSZ7kmXOWM73njOmqXU+3aVbltBb3nUdDdd19Y7yk2szwSvVu1aYMfX5dryMyIrbDdl2qaHG5G52nAurVkBZXzdbOwVme9bt4K+4vPhAYX5KbOkgO8xiuMpRuwXJNkeDmmz+1cHpzRW6O5zTnK15LpGevJxxX2rz6RzaVLpddZcvKEW28b3/S0ohLP0DAKdbgmF8VV20lVi+eylaRQtliutPs7CZULCk6dQO8w9ZjyTOMtV8S4Jamj2PttfXFyxpIny8A8/1GZhe8krvk738zrj/gXfP/1GoHJ9OYasel1u+K09yaLef3KVL8lpUTfglKq2eC3oBTYBb4VdRl+k6WM5qVQo2OmAsXFRhGl84oo5UVYONr6mdonYeJ7DEAmgjE+uDysXlmAVHGC+2wv1t/Mi+98nV0xORK84Tb4jpmrvGi96aY+BTEkX+Ov+/kfDZxd8vzPY4pIke79ur6fdL3/Dz6HZhbzG6qfFN+f9fs//MbNf93v/3zg5N/zv2/C7zXGMEXqDlowyzmTTSffpwWOOfGrIJiupbl+jwtZ9Ry6ojA/wg6GxjFQdLpGTUzEI/sj3+GRFWWLRGULRL74V/mL1LzvxApRYXYWCoz9LQ9Z1aPUYMNFvhPtZyfHlCZW5cSg/7BZbVXypo7hroLhiItMuBeyj8u9noUyYy6SSv+OSu1HXAIdTyWW2R5faI9n+YLQVFdzFAv31d8+ZbDlXkGBap574Giy0180eWa1s6u8DlOmMTzKmXHTW02mkAHLsPtp5kqDGVT7TMAwJAUayK6mp80Gzwn1dOgzXCdPEyq/PmjSeg2CPHLkWU9rqfb6OR1nI01f2Ge6T1KtOZEXX22tg1uSU8pfMJhE7CiBSqQRJdIrO6IenXRzi+zNF+ZzbwZjxk5Vtd7TwRvLgCI+olPfYZ+LFL+5mnzOdB1+wVEv0ZsDdrPeYdZWO6OEw1CrUhm7XkmSS4tFe3J+PV4uA4mQkAuOICiD1Hg9R/DNPr2MTy/1NMID+fF8I5zJV/wOCxQ58vhaPejHCiX9KC0JYRK4jCSj2ZuWmn2WTEdjYb1WVbP2Rpq1V6Ot8qy9kWbt1atqEawWOZo2hTGXvkU5WE/JQVU1DkQFTlTt0KcuP576AYESkEgggkBKTNJepOlhNibfMvSI0EyjgYYayIRwYSQhsGuAZLtLqEMDnxGaHyNO8hGKw+9vVuA1Mxzc6oIvSsxeWFHjVnm62ZNnCGUF5F8R1z8dqA/TEd9tupxqneAVyEAVRgUfhSdiCHC95O2tGozdNWSC8Axr+IuEOyk7MQpZbDaOO/x9V5HOw2lV607wrkd8JoBHryi0fxmAR0ASjZsebUk9WOw9Ss97FGiSftcvgWD3rA3O+hqK+KKPHIDSxvI1VCKWVPIo5/3h5f1Rx3nmWSbl2fuk3OmTcrFPEL5vfVLL+6SBPmmgT8ppbbY+qc/sEwsbrL1+n0SuTzxFV6UH8YvSoxrQ/aLUu5IFwCEDe3qcio2zzA7Tg5zYYoKpacfV1HAWMpMN0la9pGl2Y/eGFtzs12ogXro/7TEPXUR3hNDF58UyVPKMtGyu/D4iv+yKieYA3Jk0IBZxglC8y1JtRho02bA+J4CpGEEu0XyX5Wnp7E6oGfa+elq2DI6Aqyk3K5yLxgpy25Cr+Eod9oaGAm030gZo4ByLt5kDFxZ9sd2ak9YNbXuONCRtaGyzSMyR3JCfuuYg9uj1P1d9JufCd6UqXRebkpNHVHLyiEpOHg2qXnFgbfCcr4v+NH83eM/6igiNDGqYu8/Y+UnLqHbETxOdgMkfMH0sx6TT9SQLyV9iMgEyDdbVX2Ke7ETv/IEP9y2g3FaBVEHmhZNdTp+TSWyBDiUOCH2T0l7a/xBWrcYuUrY88QSofzTTvcLPMYP5kg/oYCTlY9m9ruRNfKKqqTK6itC5rmAPHvzdBg2XzzqRR6Y9jhzaAxdOXlGmvK+QQ6xiSp9hpGy1kH1cjdheQXFm0aLM6hVqsrC0ZGmKlXCrqjgrqIqR0YvaRsswTlf+PMN42ndmX+a/OsdP++SzS8L4E98eLjgc3xcdUl5qYImne1Ese1GMvUjGdBADIvdP9Bbxi71Wr+5Gnu5GtM725ruRp7uRXtXdqBeLaW4612rHRApeOtAF4FemKnHu2uBG+eldK0bjEO+14R7cSzyUBeiTXjXHz1WnlfthGy6jj07GGKBYhKM+tPxkzCTFcvRM3MIsRtfJV5+JbRZr0L10sbq0bmzWQT+LNSrUTR54FxOR9JY9v1oNEZxfH/YA3vXS7/7OJyqbGVT9v377Ix+rbG6Ijrde665SYlXy8ypFViXfqhRZlWSFuyqtb/q6OV7dityG8Oj9mhQQvwjm1JC2VnkobnpayrNWaleDPSv9JNDoUC+L7pGqlAltJUenygo/nFahcmXBam6XmgsVV7ItBSRfyl+M9ekrzEuaGTn5eLNfalvT9OG6ErU3fPbGHOuNKO+NstU3svqWrb4jiL/6fVVYAWYDabnhtSbHI8j6DGYmWMiA2lruv+ab6C4VZhVUUefHzXlMulWsEKvTr4WfVKdc84hu5B7Rr1O9YetNqaJ7jRDcORK/5fyt5LUeBj3QwezT4JiK1L0vr7ttFIDg7AP517pXYim4ktc9dpVPfjDIzlawAy4NT8bEhlb8szS8PDwVvxoyhxqvXD8k0yUawv6qQxHJ6z8U6JvNhfpC81K5ebanDXizhHk+a9ZyqfrLPVhHz9jZSz0tm1TMeohST8SIt+PEks3v+gY0/w3ZvxkiV7YJVSaEhXIXygpji8Zayv7iT37/m+Up2dQ02dwr3tRko5wFday1pZ43elZW2t994yOf+TPvQXmo2l4h177BOOEyIjr5zF/+ty9/4atPPfLZv/RuAKRh9mqIbvr3mRGJVCarTAo/uQ9tSDNfZ3h2pEbG6DFO3yfi5BcsherM62fo5NLoMFXcGbnk+qynSjOW3Au17iWnJcnDZUVkPyEqm5MA/6pcQ8TMvnz1qcT/4V5GtQuLU2sR9PxsTapHki+LsZWoXemR3tYcXZWt+Uy22tuKbFGXCcxJt6iLcDieXjQk/EUrGkKQifD/L2MDKcO5KTyL4DAxfw5hI5yTzpejfL0wX6zsdCfcfJBXn2DHvFDDHue2y2Cj2gcMh9NXN1q29YWatNVeP2tTC/zwczaNTtv5s7FJXDrPKXUxLbwTttLNCjtFTDQsrXInj3YZq0p5sMBWVZmrqg6RGbvHo706bo/06lr+cC8/JT2df5BBOA59yjgDQ59iBQZdBQqVJJxjGp1va3LP54NWtnGt2NAlNnRzbOh8GzrCROrQzcfheDqfQ+cPMTTahi5yQ4e4HZ9Dl8jg+W80dNqBGlnk08AkC1RBPmlaKgDDXfpqpcmgEMYa74VZoDqd/RMdY+Tn+qHJ7P6gfZV/pqYD/Vi8Tgc3cBQjO1OjFMo1cbbadttjviqWBkdrM15yj78CdevM5RPrS0fkpWetWcdqNpWkubqs9Bk0/YwdvyzHz9vxOTl+QY+F+K0LbUmGp+X4dNlRvbXBuYaV07MufFmOr5B2NhXbVkbTgpbC0cNyN1be+GycLhChViQG+E4sQI5URclD7s2JdjMBlCyoYota0LK6xkTTTUPvUYnXo65ImDO7bCrPTKHPymmyiViSsQbb9zwFrOxLRmWju1jn+VkZDQc/jUXKHDL/p6rav3OYOpdIlfF7MedPmD2PkBMCdmFKO+KF4VqYLkpWyfEHVVH3PKLIK1f5j4YqyT4S6ic/HBY++TAvXuW/HFqvhJbduSHSQ6j9e07kmWM4XrDc27PB+1+hSBBVN3HndYTMRkf53AAHa3IqZCA3ywFmvnA0MKjNW0VI7IndkQgghvzjdgR4CZ+Dk3xeAHiBuc0ADjkJ+d8w+xRwciAnyu989Ir8zhkNm4uzSCTxoDlP6JSwhSrpyvWLSQ7QazLCya/5Sh0L+XDSeRu8py3jzpP4rctKrOtG+5iFaZ+o6zbyaF3J0yP4XbQuPI7f/rXBw/hFt+F3oXQlfhevC8/FNqK2Hb0Um5YBv0My1WMd6efxm8qSwG9Lpjp+mzL98buEFHqOo9BVHJJwA55TrnoP1NZ6oR4ekUPP8Wan6o4585UWV5W/AWWrA3lKKHIVXlgANCZVrnb4tCq0JDmf1qN51A6n85ENDSSxXkoRpsSURhq5KbSwqkfVcTSS3C/1DtqBZGuW6MpuNnVVN1vMVR43U+Yp5zpZKt3SpKx0NlZVwktxs4+zNG5ewvzjcXMxtV11sElCZerK5T1cF5UD8qbXQRqFjtc1N8mjdcBtCtNQV9XCE3UR0eX3SYBliCrs6bowotKDw164VnpTD2XpHOHTJ+vaY0WzrlN3UL0jg2JknEPxCZGnTR2ZUB2pkxaL+bHipM2QMgUzfKAwwxUFzOZrZcZ8Vfbm/8nzFeHr0kGYr4xkPyGHUDGUCnM2UvBhE7C84pz1CV2JQAsfOMlNpuS0qPpI7YQO07Aw3BzmCOBZflqD0DSf6Qg5ESxnYFkjOcvqnVRWAKzQ1Bnaz//3p+8JOBSfN43z6Vvl9P1ErIeeTsrzp2+F+b85fbunKabiPJ2KnhFbTEMv+Q7VLb9Qa71lNAQtv7j5FlDui0fve0DVzT05/dcHm2+J2dAaGjwcvFJrUgPwck0Fo7O15pB+b37397DF5d8T6e9i/d7i5sX43uL8e420v/A9GZeLYxsIdtxzMTpyWJhXdCwHbKF+bwGjhkWGaFUpq+n6bVI6O1YTYatqMphsdIgIZw6D1yqbhlrVDd4LPbrqvtajq+75Hl11X+nRVXemR1fdcz266k736Ko71aOr7pkeXXUne3TVPd2jq+mJHl11J3p01T3aYzt4j6664/h9y7rwGH6F70ubgBJeqIzCqJ8uweki5RfktKWNanlDLSmUTAVbJy+monpqyXo90qPkCivxRT3mUvyzHpM2wSq1+pRN6k++zycvgFknhEhsEkeFTc+OCbuM54+SbZblmKzkLO5tUn92rDfPNNXgtD3eK9NZVL6ivvbzR317tKfg5S3CweegtPacwQna5ZJR2+O93cIJOupZ0wCcMimvS6N0Kkaeq6JaKwzum0WhFGkcHeJIQrKXDEERzgjKnToQ665pLHSR4Bo3UjYNjKgbdFc8GetKfSZuemqkAHHpyej62KMxADwDcVHgSFU52aeKFcg7b8D453ONdbKCcn6NvCRa+2JNW/tCbdRvLh71mqn8DrFNsl5vcFXEiMnI1jIvudyW1xDCQXxbIWk8eljo2sXdrzzBV/z8lcXFV5pxdgJiXST63iESm1NUeoFuJI8F9YHYdDBep98eLneOXw104TzKVmUv1oB+hJ44VlMhSnriOA+FF5f1AObZk9k/lC5+YDukZdmyTtY46VNEFslaeVrnKIs/Yh1ztNbRGZ4LRcEfjPeGfoBNo4GY88PaWnCMXp6mJtqY/JMMfFdamyHLEEO++mScJ7dZrE2OzSyCu88VGf1nUSlLKiObJs5OuLPna+nC0cPposfFHDeE/QPbvS4LzCbZ/RKbxTIKL5ii34Q6ikhSgO5FQ6LjvxQ6+4Wa1sYsW8/ZNDldM0m+64OLhWWuaodRGFf1JtRUBRZZ7FOK2yh0JYqRuE2mKv1mj3/RIx5U1msap15dfdmT/+WUU0aJsrxhEx29JALmH3yQHtJYNweA2JD8EVb4XN0zenRTPNvDLLiLRw9jOtbUOr4Y5w/KP957h4povTlW72seIfyFvMqz8nfj0CjU7TpRWP7LUj4YDh0maEvyYToRu6m5qdGTVXXzPhq1TOgrTSthOxLBDmIrJOpaUB1ZRxcC9FTNHmvZKexOCx9XVYJ8q8TIKlXSlSxiSY1uT8SAADBbxUJNMKc6L6LdYU+hLqDdLBmle4KOxjA5iVLFuB9wH6Us3dpQ7DzoD3pYczVOASczoIGE2pQWE0cg1YwpAEtZc7xVVhNwBSxYDxwtqjgLNzrTHWb/QnJpLZiJtHjpeBTbWnTzAQu7lqIXybCqglFzT0CURs6hIwFYYyTISGUb2WoALaWGCO+sRVq5nko4xOU9/zsGlyNXx61FzoTYaZemup+1XXG2xPnJ+nJo/mRPy1zNlhgon6pAlnQwNFKeeZ15KvOoB81bKHRI/m4airEXP12zkYsUj3tI8a5t4g7JuUzcofMmrh393WvezW7iWqmIiDOSFit3ToIPLhwr+XTcZh5MWVG0n0q9m8jM4zsMiIVul0MdXHLLhQUA6gebC0cJqjrzIuNPFharCYrxoPwjtZf7PiayDasHRgZdtcjMbAdUB9j0mBsAE/dy8GWXmjr7MmnW4nToXlkqmCeLbx5Kq08dQbqwhenC7UPg31RxfoNSNTmYlHZWTzbfCnOvrMqSc/WhSc9ZqRBusWiUjkZe8p+5QQ1ulxtDxB5H6UPvA3KgaFNbnjAkaPdQemnqnUzf+onW8E+ll73L438vvzMd/smfOmFnnnfic1LVw4Ue0m54EPVNh24cAmfp61oH/diUL+koKy7px7ikNUtiG31WlI6foNWGMML6KIYl+wqiI78QdC6mkaWEKckmz4adrMneY94YIJYanbsQBnfRDt2Eifc4EUN9sARKBtLo+gZTEUKvWILxNWqbYVffThffBLAGmaw+IC1YkIf31fGi1GmBkiDcShc2F8WuUAW/s0x/es09Q3Ub0olRX8aU6tTCSVtkAS3WNYDNS7d1TH60N9bubUUFhpKcdmFvo6WtpltlWpKtUjpp0etul9j5DIeq7PYmlQ5c1lmRpDZ4v4Dl18iiTa2eDd6nYjXFPx0rD48NBHP/hLMA9Ym2DKU8Sz0dJsIlaQt6Ogooom1/QVWXUhFZ0Y3OXuGsPlRHY0U/K1v+k/RpT7Gv0HhyLAKvHbnrVAQm/1UVZYOkAy968OJw99MaFXjCJW/wunR+0q4XcV5dF3wtVO4ZCsTRSHrLnjvtFIen5OSUXTwZqszydKgs+BOhchWPhToiJ0KlVdA+UnYJOc8hRG0GDsjmAxu8v1E1I5J00p4i+r/kC37HGCpNyD7tawOWho8E1HPL0ROBlBeZMlmOj0U5m/p00M5O6ys0TENaidJemsDNpN+bLkp7pZPBwp30UzV9dxv358K4n50M1VaiXpZIRb2QuSHUsO8T+D9RareobQpnq66PqYAUH6jiMenL5+34uBy/AFX9Wd/Znk67V6IN3qehxx9cGzwd6noB2nUlFmWpZzMfm68i1Jlw5xczEGPGRpPCcTNzIDQGNUtsH7WTk1iQx4l9f6KsWPbg2r/m4gKFxclVupDJuI8dL156pKZlFi49prtdrWD+tJmoIxts6xpZL/keqdhcRXPvGpW5tmvTTVTe0SHw4xY7eyBVdwlswwMZlPXekLLYJ3o137Gu/xt1+W9Xpu46h471nOc8MKoFD4x6wQMjdh4YMT0w0gGYagYQ6TQA35UBw6koRtWsMgfHurpAJslrfsfN8XQhBG84GJQrdHz+o9/wo7cf7r3PP+TvU9+Oy+Gu22yaM8cL0gU9zpljxv+gGOuBn2triTmtioEdTh3LZFJ8SZo7QucOSKlDvDaES/ACiVtLkNWwB30yrJBWS9T5YwmcP5aly8wVUXtfPeOWydvyo2/iQSrAhqEdbqqLia8uJpihaTN3MfHVxUSv6lea+MrydPmMr4BpW742uFp+mkjS2YMH27Bkr25UZEZKmU+EQlnkSKik37wav6f95rdJSzaONy+Sfkut305F6oJfWu59JGzO3n8b4fh/LGipflCefCScbA7KNjS33Xyr/DwiDOhC+T0le9nF8nvOazcBTfMXYVu0VkH2qtyHJ5qUcjxoMbDgw0GrghwCZeWHQ3X8E3VAg8u9TYTPZkg0uyQLmW3hIo2DWhukwkA623IJ9FYYBCnz4aCpsXnMvvNwoAGTT/iaAPvTvp4/6WsE5dP4vZgSdJAuWgtYywDZdl4SMeYVlnc0gFJTTVuUVrgbbAYer5wmYuei/0iQPeG3ky/72knCvAIzTg1gFrbE9DGxi5iKsmEpsRZrQvSKLrhEEegUfw4UKBepqsSHrDA/WCwL/sOB1v84cVatnfJ7LHBdQozeumYFbjGyrKXPedlvEP8P8jsBALL/4rWv8KFED7IzYZsPKOgezGA/CoC4xgbvR5AC0rlJBcu9I4R586kBTZG0T/PkqO98RXsYXiS+wr2yaITyDgfLNAvjsMNUPi+viYZWySPHI/Mda7m4Ti/H5z4eMWYuyI4F7eS3/HwAIOZrwCWRhLSDVVas4tV68h9VZ10nzBmgZ1A1OXSw4y4PyTUOHeF853KpoOIyvhy0Db5Thh0DdjhZvXCWt964WXCJ6DSr0gQpPe2Nt2KN4kNERpi3lsHwOjtFQxuJ5qXf5uh8jriszmSDd8LnZIYP3yN2qBmAg/StVGwf4+FyT3bOh/20H9LOirQfc6+MIvpFUSk/c5rJeaSgH51aoUyLlKtlqezwBN0EFilu+mCzEVgmPo84hc2RuuaXq2dXt5GNpzni0obUHcB0q4rnha+ORLoZgR9hXWyYgFVYGq4/1Fop11beNNQcgdjmoT/MPdRlYGwQlzrcyLeRfaf7naTNbNc5vOFIugJ/Inus4L7Vkn7X5Lz96QowJgl5fmQoGUbyxrL6RCDHtIx5KqMXXs8sjsPjLJhBM5TXZAVWRC/JC8xY6WkuYk2VIhI6G4vXhYPkOrKXHR4nR7tigs2mhpoZQsTm4BJk+YiJ07SkECUBxDuMNIJHXTtJY1A0Z7Ym/oqLn1I1B5yU5O6jHRCZTFihL7mzatdZ2HXWT5dNJn1k1knoDDydQaHbdJ1aWKZnC5bSioHLESn1HOiWUItXjH69HLhxqpgDCmmnzMc+LjFfzFw4XC4TdgNys+LwhBy+ABybAF7Swiza8XGfTHgA5v3P8Str4s9sETHbn6adCzU2CqQPSyAhUDH4ZXKrLIiJoXh4LFCF4LDOJcZ5CTeF1AuyM5MtDICOLAYTwuhF3NkgbCb1KvarcgHdvIIVNyIzRIoJnfc7xxXmMilXZ3FrxU3IYN6ZriP0iye4oybF0c47CTUCodEDzh2AQQD2oTVCp4TA0CDY5xRRZZK/rAkyRh5vxdekK0b/+w9ddiOxMCrYlkLN6aQTpqzaOiXoMIZUtwwV+sDJqqCKZSKyEH27vE3YqHPEAwexFKOPHp8DkX3eduFHbTf7sM0G7mpB9jyeeViPTwLe4FiQHe7mEjBdUOojgQ2rggEnz2v21ASW+WsaNJJC9wQdVgAx62njB7hLRcYfBEulHHSWTaYA426TKcDAy2QaeZyjNA+j/GLIDbZO/PO69EaZVSsj+6NWztk9USAnmKsZXpdvRjnrQDWHodzIvSd9ZoCE0+G0ZVkOcjWHVH4eCMU8UgWW1EzcWymvnPORjLVixwttGmIKZpH2yVtQOvsEF2WK4tGTSLFbBZVynstKoX0LHt3W0PyAMrPg1VPeKjpAUYtpNjtEwQCQ2x9qSrViU5GIaT6dBzZIakaEPuZdtHc2W7LcUJOcsQYaWhVta4RuEuunmPDGc8UofCw+0oxj4xNpCWJCArScGF85FFvUdWbPG9Fn/AeSpCO8Um3g8vQz7un6PGnNNZrbNmqabxkAq+I8QwJQ2UDLrdxOvVPGmeSJEqTrTkknhjoKwmEMabTrSbYmEVrrgEPhShI3Ea2SKAKnl30tr34DObMYSuq24reA44kB7xxMy66NTnpZdAX+gVad6boaSpQvtf06Jr2SMQeXWQVbl2deYHqzhtvpmHxr3AAxHGQlaY7mAcdaCNXJTvh1+jJummToKFJ2ifpH9VNw9Io6COLUpGGOpG9xIQ6XYrucaGOHewvHcSv565jop03cV455XooEcFXlRFnpypurdPR6lY5mqXQFla6cX2mrqSxB3VfV6ReDNE9qb41SJkKUQUlcGFa5JtSy1Z/O14gj498oMhDx13bFk77+kir1M24lgDoMk4rRLErrlOW9TrMTLPdOBszGxelJoqCM8qd9JQ2KAK3L3I+YuulZ3nqGt9S/HDr7H/ytx/q3Roczr5RpfpJw2xB3t2z9hOr8q81ebOFMJiPzuBd6ULkkFKvXQUaiZj8dyJMV7XD0/HoZkl6tu4b9ZL7iQgiBRAt7bXfwdGcgc82SrKd7aTFRQsq7yXUqiWgWsgAKq1TlA+wdmlji5UDb+irp6itB3tYA+Qr03sMEnDsauntiImwzplKJ8dd8hDqFCLtTWWG9iUc5efc1EitUgsyq/XSgFYLrhIqRkQnQ/eCExMpQT6mLnpn8Byp52ouU9w6h/C1ng+MqFia29TM7W2yPCFNBhJl+oS4T2yD0DJLPzQazUwzjPjC05YACTrHzSmLmFTIuGv4dqORXQp0xZzrWSqHzSmQQV1pvyIeg4TxKifiIZbaVX1Y+7YfyzDL5Kr5XAcrfVx5nAFBwbSKzVnlSbys8tpQMbr0EjWJr5aHWCuFyVt44RN0ipwLZlRFwKjpkIJslBeN5VWRzyjTH8EyZ3M1xOxTN4iN2OChqZaZRSNFVcE5SA5esYptZ/BD8NsFIg3sZmEBE88kvbVSA0U/LQRltPxG0CIDwCJO3Lky+N8hRyEup6uJOsJMehaBNtEUHn1I2DCHVuZ51/GqQsxthgd0Ijd0o2YzzknfZvJJGxcA7j5nMyb4egoWX6Tu4l3E49U0E1gnxsOMUCym6be9g/hKZomHTU6WMqmSSB02PohfdjlQyBo2Yn3hW1Q4wsCAhy/86XzjoTCCnObIZ+5FQIRg9o6l0ps/FgVznIazp4Y7miQHf8rtd5n612Q8erN6Z0MixUIKWK7lKZ7RyE8+HmnCsVWkrg3OG2i3DbUrj11Ok4Cu5kE90AqoljxsdEboN3ipgJrXXLYg42E14/5apcCDNe160YlUKOBRCNPX0eEcSCbMznhPbzN0+reZKCkLqhDlOu8WdVOSyhuNplR4GdDrm3TnjjpMPBogq2Mx+lJ1OrAiyoUItANR1hz8qN69r9vIjE60aymxWtOoUY1Uh3tsWzuK/UpEENiL7mh5W5fCM11Zk3jqcrkEOGAOaA5krjHlJbn9Fn4yszXUZRUdbmWGmrLT8ZYpraN1eJcxdwwBbWr/Upos216HkSuMNPHxWDqt6uHFco0yhhFAWso64NGOwyxa/J/1VsXY7TKaa4hi1fCfi4dMUsxsewmExh1U1XOY2qX5OPcykJUbctF+ZE6Bn2hCuL45gLo2DC3CzOoWzcLId5EAW6Wr8yvxdo2EbXFjQonCBxJjQ/Zpqt+wkZ8baKKCqQepWjFulWuZ6+AYI6YVORtqrapZrQYFFyoTKJM71LAXqoUQQSLJN0wgicAK8pqZze9WFDJMIcsZU1Qc1QlxYs0GuQTbFiNFhQl/Uxcuyp6PHO5oIsDARA8Y8548KwajT4KvbnQZbA02V5NoYSBtXdbdxo+4yq0SSXjVrE7EXYbnCJKEzsd/ZJICahQeOh4eaK4P7VA8OBRd6crUWvJoapZHtkNKmDsjzI6OvvfbOB5B1Wg4HjqVrDh2SmSKDt0L+Vo3KkI+kF6XhBm+Z/IhUOiw/fWuDJfIjszWVn5UIzb0oXQWVxEVQTlXlRzZFmgm6+6yUHRHa8hb5fUI07m+7kCYfG2l2yUF1zHytMn4Azg1hSO+GUrK3FUb3Ufkg23PcFKKK/R9KBDFedsh0AipNwosc2AzjrMoIQ+6kvh92gFfk91L5PR3AThBkR4QdHygwO3OzI+n1yr4dDRUG+Ego84P7e7NlVNatubKpV4bqKvqeC1qxtOCdW2WtYZcJARzDw6OyB0DJsTa96iYsRCg05jCkubmOcSBqsjwWUrVuaN4dbsLrcBOe4yY08CskE0plA/G/PU0ZIzZCOfM8B/XieU6gGHTc/rFQM2GzclWWyr2/ym89b4eemo6zYJwLhlwyndnDLRp4BirTRztE3/VDVBxBDq2qfCBLQFRVYucSnnECIawjbe2HkbRaaGVrBbxqZKHfTPESidFH2OYZN8Bxwjq3LUYOWi/XKWEiVnJ40UoHchS5HIQSUp5Ky8yKQj1CH1UIBuRhVQ2LVWKRofV7VY9QZNx5CBTwhTBPsPl8qC4zpIv4uDwIbNN0Drr45QDL30/nIFfdIlx5KeB4DZLe0iRNQMuKntHSmEBvl1XXaqvrMv1c+lwYZjrJIIB9VLYkNwpEP6T3aBl7WAZvk7Irp4PcEy5WjJK0soWe19YmVQljVq5w1DzYqIW0ot7Q90AVV4weflAV6CtAlkfStTc0Ak11FCkYTN+WBqIh460NBFzqihQi/NautFogbIGQJvk9FYApV/dG/lSVyz6HSQi9IH5HRr/521/+wuMP/+EvvOI9aDzryOg3/uQHv/mjz33tl1/ENc7fFaN/9uKPfPOrL/3hMy/h2vN67X//9u888AdP/vEvfxPXzugy6xtv9ZMn4g7Xqpo0GCU3pHBe62u35qf9clIChjIiOZaGRyJkWD8Wja7/0NHWelw5Gz7YGhlNHpJ+4Cw41Fr9YGvF6LyHhPZyhojWn3PikDyWPnSotQa3E9xena4cbciLD0LUwM3R1/wHi++LtWB0zkNyO12Trn/w/AJGWADur3Y3Z335/DfzD3feXPEg3sM7uDHCB+RVHEoxWIT65IO8/Xhr3gGxpI6MXnSstXoUTm8uUal/X3Mluuy5ABYbZPlrXoLfJwKCqvRSSdnXRpLTNelK1OjwgzJA+ev3diU9ba2iyx1fWqXZUvvaaXIgi6bHxWihnMRCwvBQFbylUU8XppdslZ9+OaiOb2LYU62dYiyRqqkUp6tG/XvTVVo2N9k16ZqZ2Va3EwNBTNi9+sFmH+XptyJYNy0zRpWNUkla5kdvOu9Ai+3qrv926ihgru1LE7hFJjAMAfu4mvbO/oZpbC5BXFFUaDYfX+bBWsMIsIhOgeflk5WHhNkqpaJK9Q80q4ZHVEJyxlYN3UE1HlSwaZV+pMJQJmL6e5qLop2ufjx7zTvQSsClygVEfvUeQO4dhTm7rOPTkL4NBuRecKrVyM6j1nA6jCt1VCVCMu/hTNTzrcHMv0v09FKBQeqOofNNq1uH5Jk+ZFOJHOdWyg7TpS6rCIs9fgcK+Sd4LModNRzNBdtWZ2aQelY5IKIDOvRtmAC15lxs4+lcbisytUYrxzpz6wGZaK/90z/+w9/99Z9+/jXv6CHFcKkCpAaJM1pJg0jBdc01Wkvr7bQmw7POo1dKHQJJDV4ockcZwFozUTNJQBCElsyXhWB0j9CEWkOU8vQ4dHeLyV4Mp4ulXo+3+kQV2oz4gZmjv0LnywIC2CyAN+YCVHABMRaGkXz9/Dc4X2rpCp0oUVufW4YgLARd1WabJDSRpfVxGYX6+JS8IWOEQZCl0qovh3wiI3/RXa06ZkGNMD3yEAGV80vSNuEKXoNCPttPi0wkU7wFlAGRSOucTTxby/L613oat61+hFhOC+VtLa3a+YBd62MSKOkxr7rOw1xZ3BmKhVq56Lx34XhFOyHsizKo0vUyy9Nh1YK+TXRRveNI6gKtNxp1gO9kkRhM5krB0ARgQrRq8hNNYzylR3R2Gv6QhquJPLUU07fdXJxiTS2WSqe1V2EJv0whvS6TEmRKDWIzvyxdjF38sowwYJdJLeZanvtBLo0+7P+90UabwxgvmbmFIZN9siako5diDmY4pgn5VU5ewopVZwyzTP/O2Xsa3Lk7Fx5srojTxVKTfN7MbdtkbS3kJO0XEnAhcraA7iYLoDe06blYBnhw9jfY9StAc1egIYsdRUva+kY+URfPOlGptV4s9tB8Oi4GDR2XlzvTEZes9rIB2JThEaZM0SJ4GRQgNRmEXh2lPs6IQevXuenbFGAAgqL0zVw9o6ZAI2HnYgLPzRLy0ZeB66mCLlwG5lQ2pOlsQTvbL+tvnNMj62kz58RlBDwH2X0aGS2vzJ77aZeio3sbqf0LtpHa62wjxf2j5vaPuRaN+Xr7R3NufP52UNJtBFP7QL5jYCxqB9oxBqPz1KcDalg+rY9guybe13xVusgrl+hRMk7ZkW4wUatqSoEtjYtgONoqPypz9avupVXj9ivsWZV7MNnOqrKd579EMtX1OHjbEbvbp2KeaudeJZN8MbMZUOozm7XD6XNAfiMmDzAtM+whbC5YXKZBez5wttG5a6XsmLy1T2gKFAbVnfDcQ8xTbf4dJeqOQ/y+wkpcmkBZRqmwTW+wEqpriUXm4ItDHaS8FhxNVIVKKd4x7Rdi14N0nTHFI8YIz6FJ+C3mFfXXflFiKamoki5qt/Lk6y2vgLtB3yU4RnCZWE06aU2ZejRSNVeYthQEMdY4jLJehO9nbD1IdswJ2QCkmQPbp0uHTqieOPv0b1rASBWcXvbob9gpnn0uf5ZqA3i+lJB7Wl38ngmu1wsnA1q3grWinIUMnD0Luz17o7RUVuG6gD0EPavo5Zkv7oUwN3RBsxcCJQPWmkBxD+v0lwrUtyvRzOdEFGlSf3gs6IwYcWTHU28o865r0DqMGeATCUSm1atmb6MwI79f0xq+Qh8Fk9jP+Ui1wfrC7yiapuVH2uJxV3hbaoPFNJbJn/o6QpaWWJ0Oz4Sm2Us+5pviqFFGGMz//crAKVzFwvc1euqMsOD0EKVARdMnizQyokfvG3q8xSzJwkeGT+kC1AXln7+g/O4F5XcWlCrWqNXJ89s6Mx0TidsCm00hVFQEpXMJXq/aozgdcvK2D5Ua1gKVaFCbcS1cpGvhIqyFKL0o+5B5k8oVLAusgFmXeuyE6ih2vP32XFvehx9RiKoNwnSyMEq0gFK4vVWhORUPjYhKEE+th/4sunEyBsCy9KycBRouEqmDEI3U1JdSbqARcbeSrP0txUuWf68fEiUW0FCjLdxcRGfdUH/0iFahMDvnTUivy7+A8uTrE0hg3jZjOb3m5K6qIdR2fo5Plpd719K2AEfessHbxppPVJ/w5QmWLYVdoztfI08WU0HfLA1HNOqOLZbJE94E6SeV3WmwndykFslzYqoVnUZyVdGeI0rZZMJMOMXE4FSBj+TG4a+FLkV0XDC/jKgOL/twYIbiThrpc766WnnqPl5ZAu19OTCNHrGH8pgA0eyf9Tq41JsRCQ7Fvqj8oX2sqGaogpkEFRj3pwoym0XJrxJZkvkvsXVVSM88+BQAvpxTOqBBnQZUL/uh3ObOae6T6TQYZLWh99Fihvh/h8EJh0BNZ0qIx0HzmktVHUiTtEZGwNTg50ajjjOKfMG2L4zPzdt1xDzNwKsmIvUkFkNQk2v7OloYpPSUXo/JTc3yqDywBn4fQ+nIIXqmOdsUjFGWR7pgdcZIz7Q6lztBGH0doyGbpfMSeSRcwQWfTzo30RjCLBLw+6VhEa4mSCzedAbOBppp/UR1Pw0k1XGp+CiinkNhvobu625A4TtKDH25z0gU6sCpIAN4jxC0tcFLoVraqCIT6vqi/ZKIx0bEWV0j4pHtg4A7CGUuHgmIU2mEA5amuZDz55mibD6SjMk/A0gxK8zXfGx/8k/EnBskxxDrEyhJ5zGhqiJSViE8zYXusganGemc5NGA+/i8ceHrkutFpVEtCQs+D8ytLGUY1qqpfntcXkIpMa08KEU0LrVtdMLqBdM/T+TYVm0rPi7sqCb8FKkT79VJcqAwmKs8Zg0XAL/Xqwcmzc8F8EMVg1bTNzDj+ApkTD6ZS/698JcfQGr4+Wa3HwCo5mqEtCAAYgATfTCAmAQudB70ix7pZHWb0MmaZWCsbabeZABMQxU/g62LN1HNADo4D6i8aMFA9piPCIYB+A0wmGUY3tUAdeUM6aUISF1YB1Wmqt4Oi+Revd1KHN0ZSBeuDU748jtCX2wvnY/JPgCBKJEfDxvQADB7ZaZD0+Ip3u6AGLhakDusHHQM2pWQf6c8gpJxJL1SdY8l2Sti8qzrDamrRucRlxTtWM89eb1D7q6BWa6h3+eRls9Le+WbF2+mt1NXFWO8vRpSCnv8av15DO0atPbJeDyCX9R8bfCor+OlTTsIAj+AAX9Tb853r+lnW5YaCQ1gptcBxDwv8QokI1YML/VnmGb6Z+B3Y8/TfTPUXdSnTBDKpOAMA9T/NB0pNEBhiRKmFMDeuiJ9zhh6vs7Ps/5FLsOzb3Ztnxm3NUv1bDevhSK0xHRr2BJTjQ+YVtltP59slbWGEYO0ylLDtcF+bYCf17XqnHRCw/LohBrMBy/ErVpkmeSbvrByyqtMuxB0z/gK33zhLsxXeFAFlbcwiW80rpYbYhWGsbIRkdVJLCjKNkyYN7QehtmRw5ookmaPkN5Aar2SfXJTM6ZxvALeolUR3ikGO1BWWxcrzKAfQkVKFV0qZA+OPNWGl3MKMmVxqc5QNSRkFWL+/oQs8G6p1Uv0MUh+IdCsos+H6NAQHr2y8YyscwXLnBl53K1jCiwv+w2ay/dDokEqNX6lxTwrPmC2syQ5xomyqElxdpABGkn3c8JvZHPsuQFlWhNsxtiKkJUAe5ZwEHIIqSTkAuTe01bYawf8UY8s56UMePK99N3BrEWElaX2eyTIPbyPOw9v8kE+qla1/kKspcXog31rMrfCu4S99AEUXMHP9ibLvlHkf/m5GeMjPSqch5zthhS9NJgQGicXbxFliH+F951NZLXw4DQiP1uEdi5KFxVnZYA1f05d/Lx/wG/9Kv8rvnrkf9V3ATKLGCADD+t8x608NXrvKFTT/oGh+7j7yuyYD0ZQ7NHhy3SA4H4cnvU7rkMIEeVFOpgzJM1CvDhdzgvzUm6S2NBwHGxFGsZTQrJE+s28y62zGZFKoebtErOjzK8yBj5vdD6tLGaojNXoGy9xWiHlT2tGwfs7uWdGtD6gti8HnRAjneWMxoTp1z8g81vFIHNQaHZSjWzK89bNjJrCxIldNWfcK2s0Fd3AAriBOdRT6GbWQDkwYo7qKowvMb+5YFgGdK33K1GHvznJ4ytkgK/yb9UIja+Kdvm21If7Q/qho1JUtTnr16Q2D+Sk7aLsP3RkMwQXCzHzyLCiW652vqGFmvxKtNZbpxWBR/VqrcetV/kjWo3bNngrFeZbiDFzY9H3od0bBKGfy8XGcg1k0SS/k39B9NxHGA0nkynUSAWaS/s2eB+OlP87HqnH7sOR8n3HIh3U3Tqmu7Ryq9d692uHeevWeketv0au8n7EIlpWbvB+TIRTgMhA5Thf6vGiEIZLTC6EPLDAwkpEr9hcLAzkceFW55wX+np4lqM3dAJRiItLmJ0aP5GQh0vAkCTcfGW1q3m6T6zcauNu9dvcO9DoMwgoRC60PJFVYhA4L22IBjjzOHnH1X2YECcAKpN7iANFEGLaO5Ul02lFDifXWiY4OMnmgPiWVhLer/JDVhdOyA9zbWmmvp8ibkhEl1hmDYIzuAgeslYaLrkNeeOrfNwMwDgld8mX9RzatrTGEFT1HK/Q6Amvc9Puxs4nsj/3lq3PgRtkNOPGpkaSyRLFzYAxMlLtBGDV40KPGawmn6dTs/yOX8HPl/G7iWE3vnQUtkqC/KeVcU27Yh3VEEZaRA90HN4A+ZBuHva9tehF2GJ6Z0lPx3qISaPen9+sWvaJtoKvIn4SoywmRoanzcHONz/t5URotTgt8OnNrUqyIp2D3a+OH2GiO77D9SadhudgN5yfPOjjAWQOnYNQDtIbTqsWPYvpp9Sr88123lbMp8ifyFyRbQBKLHunHtsRscShLEXYS0v6haPL/ErChEintGrb2IIq5A5ly4TbVbgd0WyNJD/HKlW1Sr04ro/68qm8czoJDsgyyfDPAX+4CD+pcMpzIBVU8bNMTe/PBM3I1J0+nabDk4Gq5p1+T7TzcxxDPggN6trgWmAarw3epT8b8aPhDojBL2WfDuDPNQey91vTmqoEhmx/UUf8CiS6mgaAigmGBoMMUDuVoXZrEPHXc7IlMF1g4Jr9+btSjpDiBqWahgpd9NT0tjT6IUFtbQBBfpAiUSu6niNyKRhHiDB9QG0aFMX6pfiFQ7UG7gAMyy3vS9uK9w1Lk3E1LuKDuDOL41FRl6UNOB6tbq6AM7ms2AYsDKwKXPhQkW0HrmnMpcEXHq4qZur4BOOWhwLkpVmxuNJK9s5Nmlh0YeZvPdDoccjPC5+C54RMqA+lI9iIFp4C0077gRZUATsLpJ9WLTtMa0H2yOfFfDQnecVnBB9qoWBOcODr+laN3xJup/ORFUdhR+RHQlcH+4gayM7/SI+cnJKTi/SL6QjsUB96Vq4stCtCX7MH8chcu7BCXQ9Xv09UVifyJyvAZRtE8I8MSHrpkHzzUhk5OVgoJsThCc20g/nWmY8JgCUsyY508xxmh8DPdaCI0PcPtzFTNQesOkLNVXG11xBdaRYQgsD4YjlcGiRMqcJDWRB365GwZ/vlU7noPFdMC4wug7EGuOA1HIpeQZT2/wYjLi8317C45kp+ANZmLYnBUxHrn65cJ/Jqkq5ZR8RUH+zDHAiXi+phKa/Z7rxit+b1ujmv1/b0LdCfL0APvCX5gcAW9BCI/xC2h17dm8Dhu10Kn8DRkjZ6a7eeLJKTpeGt63gywJOb9aTOk+0MgJDBkIWxYK0QDyx7WNFJXnwlr3NJXpu9daSYgWFWXtyvTZaju9FOHsFnHi2fwzhZ0pZC602Q6MXo9OKuzgDXNLXZ5NAPzvF+gUJ7S6Nr2bAqSVJ6qVfobJEt4cnCtEI/H/LCC7Y0yiDZkHcDudNQjsUnt7IYckyNCe7S1fTwa61MV6arbxpiKh/N7LXC3ViB0G29AfpCH1t1XjwE8o1YWLjARppqIkZwIkLmhBEwZ2JGxaF6qkC60Kh2j4AO8Yp1YSqtWa05cUbU6XCxmtFijeio0IzWQDSXzw3Cc/N5vDeolEsxPTYe+01nH+sthkdkkQHudhZ7nL41+To2vA+6TL+9sPoaMgw2YqnXgIGye8nvIQUUMOO4KV3HtTqeDe8FmLRnbaXK6y3pAkzWbDjRGA/Zoxbkjecwd6pN1m+Ik6PNT5qmDR3UXIDJ89Z8Eb/VFvEcSOskEoda0WaChfF9CxXwrAgLPNeSSEhgt6BFirvgNAeCYzAne1n0/18nU4c+AUO3wMyKmvQN/B9DUZ6BFnYBpuaCVEi4rw1LNbpnWdsgzjTS2+vKHjw8gzXywCFe3AFNhxLP2X7A/oLFIHsH4bv7AnTOZiZzZrMZxrJo6xB1+jaQKbbpBvhax0T5ykTVO7YO8hb9ynD0Bjxf1oqV5XlVcVhKuol4BQubB64Q5LhiruBKS6oqeL4QACJupUjICBGnzRmpU+Yj8r3bA7XvAsbsOfBFB1EZwcqYA+eCYTYJZuz53OHNlq3R6GI0gXlMlO+HYUwWLSxAbrOz6osrT5hWlqaTbJFNUZFoa/SFAN9dI6sxrsRKLOO1bNGEDazzQvcItqIOuMBbgbe6UuhRb52RYmXn2hogE5XSvpiKgCidv63hip6PolsVUjh6TRVmTEVjCBKzxpvdvaKexBUQhQGEoqwlnHyvmoaqIBiR7hIVamTp1dZJHtTL0AJOMp0dCUwKFi06R6Q6aDg5weYDriy3tVPBndvlW+jdizRvFIXmUvYgAdlA/19P4D9fUbAZJkBomKIurB3K4w+6s8DppcLzpMq3aHnnCZWeH1RiNTG3VqjBWWk4Ik2MIQ2RyobBFbLRE8Xko+EG7yt+R3HzTMTjs4jbVk2D6kcoNNSB60q7FYPF1KehYYqSal2Vr9chXblahyomPPTim0/7CAuQavnN9e4VVwSsRcgoc6NmnrkZSlgNLtHkFREDS+DEvr55FXaom4VDCcAe9MpYr8eV7YwMWX/jUGttulbkjoD1A4RWQAHkwJCsmzogOtel2BHXEbPkqs/K4Yp7P5tjKp74RPMdEJjxJxSllvYyzLClIc6pwp8ouMPqdATAhSPCf9aV9SY0xAiDNGHm8+9VdBREq3BCbYLSOH2H1HOtbM6r07U3DhU//VOAnvROXBl6DqCQyokQ+EJpnVys7NBXplfp5nyllHulXNjgLmy4cUhORKv7nUPNDTCb0swVWvB9Z7yf8FU58Yx5aMGVZFukCWM5/152Wzfz15OCe4AaCDuz4WTAYQYmjaVzJjGAJviM0/RQSxqqN3oaOoHL8Cae8A1lCbogSllYn5YjuD/PF6dW47LLwRxiqUVcb9iJSflDscvVYOn1CCFasPQqwhDNuSHMucYPeDKs/Wpb7s+DIYHYWQEZOP9O8Sp4kqr8iL41ikV9VCtWqeV3VYp+wf3SOxlzqmq4M2ECYvxAGIcmmwEbqClOYlp2U3jzCcWTVrW5OoQiM4oxocQObo24PoDEz8Cn1ilGqyy4aaipIZ+aPwzEcKhlacQsf1jUyR8WkamLLK9G1MkhFjGdkz9USCTm0UG5niadLG/NckyuUs1yYDxxtCaHdA0ZIuf4npEuAFfuhubJ27mM3p75XDDbc1Bld2G/jsDrfoTYrysg9Qb38aXWSrkk9V5ZfBhvr5Tn41goSUOtfY1stdgW4OzXQPY45lxtCIujcYwNgG15eiQ2rzX6hnAaK/VINDFWipClFcpUD2McG7CaNgxKg2jULVV0ydZkbgu96jPTT+8FhUN5OVjXMWoHZvC2mJz9eohInbudx4bqdWXFRmqe78SroQavdLCHEEKYA10wEq9p20UTqpGGzBCHKXuk+Q7pp8IZUTkUBuIdSqzkmhGpQnwfQgJXMERDZQg4rQvJu1IvCNVzG1NrXbr23pYMmZyuu3nos+k7PtF6RwfftnO4c+jK8FzB5oBfgje8ba06CsTqGoBVqmFe0ugQjgN0AqiaL5eRnVfCDuTNS3r8FVzXPlboHI0ZV4gcjAPh9+bLsupXEnXxErOQtfrUGNmHFYkU6PA2BWWk14ufPfKf/ttzvhGksuqW5hGfiO4mEdONzVN3E801ll6stObidB4mxcVE49fFlCbgW/vAsNbxk8q86gNz24ufQZlsfRpw1QcrWBk/IDZ9JJ+IKO0D5Edavhy2bfnnp9IYg9h6h+w5smTv4zf6261FaY1+OiBgNVC3PgJoO9a1Al1MdKFlvWqUSRBmXgwwM2Wo/x32zK6lKB2xSDrqaC7HYSHH8oofN1fLIu4laYVadJGsIexUciUSXoC7k1Yv33JjrPscEuvClGdWMvNGNCUWtmmRqs18MCcNMCfaN+vTOn5WCnl00/aFd554tdIiUZgHQrFCjxIjHvNAKFbxCFIwLqRtWSjrwTPcq2tlPQVwuCNDxzgPBGWe85L2kFuk3epXj9v56cVGTOaDRZZ5Q2KCFqFzP5x3bpBeuX2D91igXrNqH5INv2q4rR2khP0dAIW7O7gKR3yu5Q35WhbSo04B4GCVBF6Eh/drDG0ADQqDagNqUBhmG4LH9WexQMHwdCpCvellVC24xmZVl51T/gM7qWib6bfdK4a+p329etKwONOr71X03B7kB6npZzZx7+O1jcn3KMPaszTc2Fozmh57XFQoD1SFJe2BufZiPtRchGmUAU2JUdfIMEEyu22IVkgw3WFZEW8+WGWBGUzuzeXek2EzRRmw9fbAg7EfP9cyU2wPGF0IFHAspcNbqMD9wXRJhWQioR5Ke9BRd2sW8GkojRTyTKPhq5qVLNZQz2aDceCxoYQQCQTmYoN3q9HWokBvvkIC9MAnozqehVhQPXRoqZqBRSaF3D2kncGBRfp1GEOWqty1lE5F8kMfz6W6Qfbg/TaSLhyir0dLzEFUPpCBtoB9n00QwrfUqq+MbipyEZK+wjSv3nXKUEjXR4e61+lnShdcop+Prwy9zn402A0N5bWWxrJsmLkTYTRCDn3zf0MIHXhuqDewrVkZH3mXfuSd376LaGd+84rk14Pm2zUlgFY9r2tOddKc6kB/3V15mdajwXkXfSjpV1ywWYhefzuiH5M/95NnA9eyIsBgvjiyyA7k8P4qnLXc/zKYZsjgTyEVxLuHUM1IpMZQ6PKazyafD5qDzJ4AX4QKRv5mnQA3InsB/D5krVzbHEEPKGC+l7feiTxSQfZ80taLg+4ictiDrZVTfIkITD1ZiXixPdnfPHJKoWKZeeZJXFJc3Z7s73nrMV/Xwgm79Sh+/5a3HsHhI8Cky8Lkr/ClMHkcnlSRdhVVYgWmS1uK8ka0Js+igDJzlfdkv/URlPmMr2uOlaxYJX/tI66SstaFVEDXcWDIqluy6n7uI3l1Y6tuxar7Sx/pqq6sR1R3UIbrZwLTHqqii11eU+LRUOJRV+JRRt/3KmYgAQOrXOzL2grDNULx6wkogr8ufZP9hfwjl1cTjNYbyspQiQ4lnwlMxrDBsLQTxTH0OFwzRxHpx7X/n+sMzWm01bNuDK0bdWiesQG90FiH1nmRdd43Hjmv8yLrvD/tHusoK6HzAGrx8QAiuo71+hlj3ZM9bLk3cq3fYWH2a9JHormrAlTGPnIcv1/lCD2M7/fStsLBO4rfL/HWEZ9EtgeJ65EehAPoLKK+5SjzmaMMGgckMsQiIR6hAj0uM4ph+lK/K9vr+i56hX37YueqW+843deRCyjPLy+rdUJX625drbvQXlGQ4B9dsjMXbNyBbcN8+UygnVeddaGU+W+o88Qtne4F8DUb3uc7C+ArtoA4X2o2X77xkXy+RDOW3dc7yy6cMV8eypcdNpsnfWT3Bci8zZk/PX/BlWzO/FHXgsvKbrR4qomBZSLpoEUcNEu4e0bx6WrM66VY9qwqS338o65Uc6zU0n2UXk0HpTxEVg5KeRweTBXI4Ml7FR99GJOISM5yeNQHiG+u2euBXQluAdsYNOAjBKBX5wsgNgnYDbaj6Wt0oaWgaSABNuLd7j4g1skIgk87O3RA1BCNcaixNgmzIgaISDaLLZawt8E0w/aOQUrLhrKFAw93kU6RNDpVFfVQuQFOpRrQ0gxcks4eREgrp73X052xd3Ojqhi5DYZCbry2AcRI9ffwWBdboRgLBlsvJOvxGNmzR33hduX3EfYVL53wRYneS2CH3jZx1eFoOajSqHBG6BNR7jMGsA7wSw2paFNGWO752TtxpZ5dckCWSz27ZRvXY3k6LU/yycA9GciTsgrL05N8fr/6Z1ay+rQ+GPLBStY/LWvyZe8A3gnzd/SZqB3DIid65lAGBN730ZZWHWEvR5It/PHlZxDeqAuvF1ZivlwCdKe8kcpjnmHQy+YwnoopexCO/eqcw4XswHg8vA2V4vzcKrHWAtoIASrdXOM7faJ3N4RE4utIH8q6h0DWp32rjLXUJnv6kY6mYGF2Kj/rgXId0x1o7lgJQHPn4hJlCIcRmeyBSiUFkvVdkvxKENPb9ArpwqUMI6g6spUaZU+X2mJKWHqSLt0iNLoH4pLOjYRvfYJzYLDlfPkakc2JRKeL2GlEs598VpgzFA7uVSm4UMBgmtbxHgheXI/JV1kaXx1ILmm+UzM7vvMyPP92oz9loz9/2NmvvBmb/Vc6+5U/Y786071fecqbyG4A3gSKTNB2Z3jsBytZNFE0ma7A/JpdXgKXewLs8/Lk2+J0Sbqk85TLkVB8ahlSVKSXp0zqd7ksYkXZbGmaisuhlbQ0FT3ZC7CDEFMfvbJI5wPbdbW2fL0KJauxZlfTQpO7Jyyh3U8+2FUj33Y3rZE0bInWype6a46ulstbhSQO/G5VpbM69+we4d2QFaNH8V99JM6T+kMl2TPM16IhouEyQ0Yx80V6OTa4y/HQ5VAbXK5RQS+Vgtph/z7V35SWIEJpZLwVWlCINyNphB9bs7qSRtBz6bB5J4y31PRjKJVOZ02nOGaqKcTYQjtuODdf8Vu+ul6LVghyZYkcBM1GyS8HTTV64JlFTMa7pM2dSTdtynPJ/XwmQm5kE+8IVaPxz8TpslGgl0CoLsrOHLUM6QNSzUu+pBVDJA+QnTJSP2IoIGPNiFBB3QNguy1Slf6gRtQMKLCoCNEkIqyufbjLHZ/utwDpbGnGgKWa82vjDXpyLU6uvYEeEHw5MNdeT2FL4YwdJZ9wARvC2QYKAgTVn+YYecyH39WFeaoRRQOUWRhYcojnpeqxGyWdpN3pBzx9Sr5LbSkYG0AFB3RQg4uIHPCW15nsbh4Ul1+Zy6+kyw84k5ir6OVSRmxTSxAzkueH8YsTRnWAgKmqu9wwXiE3TFTIDQPwRvxDY458Smf75wO/fFjnesS5np431z2d676b660yQUngD4lJ7+mkd3EJ1lTOe0ZU6CxrEUGAUCmw19BtlPh0Fg1doiI908UjdO6vT8o6/bbkl32ZPQzGUHgv7cxxfcN36Y7gfUFU6hI7M9IYQGypXp5hJ1V1kWcpdhblkdoKOmUpdgbayd+9boadiMZy9GKkHbjc9w9nA4SRlv4okhcPibVEAWcZltAp8dss2851mm1ne/JAgF/Eb0ZqyPYAx5j8SBC/1AiSw4HRoT6OzQm/MDit6HxSFM1KiiIlRYAeaFGRl+ev0ZJoMQuQKIdph5bRCqcpbIbpThNqmFGePitYrUklBlo9dEyi8RXqziB7wQJRQKUhd1a4ochMFr3R9UPZicNiCqwlz/hMUbYaNq8a4CkBu1IekuPTGify33xqwS0rHuTdihSNknty/0XhaxF+kfZczwwhPfijMTZSfTbr0KuIc3WC0ODpelvrWNUYMvq14mqrIlypVbCMCgaugmVXwWCI+JuugpjEVdaq6lIF9AhXL+q92MLbtHIoaCM2gZjukq1AV0WV61s6ZZwVYt+Zh3ts3VaZ/XbZHZojY/HjURxnZ39HJmGaHfuicGUn6dr0RV44qRdicm2+Arz3XE+6yjVAdL6qrFodS6NApesZtNcqy+ThhZ5tQzrCdUaI9ABiqixfl+HD/IL4AB/oNJCzTUSqDwjdndrsIBlO/hJ094Vu1E0lIYH2XI1Py02+BKhhb5zeJiW8W+K7pWJ4aJmNmVl4x3UYVd5Fr9UII9oqKU2vsgtnAZ6ZI0XNUbAZ7Dn6XHYEMVjQUndjjvTPRJzp70KcmROnc8Ts0OxnDNYcgI1MZ6cqB+DeCgZBt7XDhp/tGTZV8klfLcbl7PCmhu0fke1/ke59mJ8DBFqZk/ZLpYsN5j5+db6Lw4lOF+4Zv5VcoxFdyJ/Sd6AFL/YmA60WtSDSGmw9BQ5ZCvLOc36zh5lSG1lJdLwxTEh1aJdEyiuZByuTqEDpFKgPOBSg2HGVB8zjCOodEHgHZYv5USLzUt802fRM2HQg8FWgGWHP2jiuY+6Q67GTxcr1uN0cnjvA4NpKGDO0irWud2rd26n1P6/eva9X795/Xb1V3tG+9dKYcNlweYwNkpFHVUVajA3lEQ1tNoD7iwanyWaLjGhApwKiyZ5odG5EHV5ERnok3w2KDEnAPZQZSAFaDTGoj1lH12mmOr/IiYzobrpMt4hht40Ov1GiOphB8Q8AcriNvs2xxV7uA+kHSqjMD6sPASZ/K723xLNBAX/j3AiHlWlOnLjUwkbrawiowvFEFnBCcOfk1/x40PZij3GgKE0+IAspnu9hTyzu5clzUpch7PTprDt93E+w0cyfzvxJKR3oRgt8fx9j0hY3AxUdAxEdC9cvvsD1tPv6RcasnvyUfJAyAEjvnKhz58RPyJ24eKfXI2avZw1aEPj70NZEuAUULWylFB10ri/qvj5gPaySG8qU9sw9v9vjeSwgaTQ9vC6Py+t+PJctuVQO8Sc6rqQ3TlxpdFlPsvyCFigXvrcWzTkcMqdgcNiYHR/MjuNDA2V0wpwPDbr40EA5ntA2kVn40NASt3j0rL7PIqRU8og0aD5QzpJZao5UpbCSZmqSLeMFT3NUIAQMHMD3+ZpidlihNXx4nfXjZ6Q5V+3Ky709wGDFVPZCWHQGRoN0btGmAy161TkRmZlHvji3y8QzFyaeubRcQbOK58U8HooxaEAOiyZyOHUgVWgZda/KP3Jl1HvjT4IlsOJgUu9P5UieAwR2ZGwXm92ikB2KrQ2umUATC8R41U8gXhWrQE6SnwjS/kOErRpsk40C28o98bOlPBFxTGVW9mrlQAsoQT++UTGHPywHAZpZhzcYrBANyoL4Jx0lr1kdOqR2Uo/OXqhKM2C2sX7uy4dac+Vo7k1Ds1QBdUDpPfk4nsRpLy0dck1471aNc8uYhD6dOJ+Cc3gl+S+kKCnibaF7QsEf/giWpdxBn1fwD22ng605ESOIoCb5TKBeFtB71VjdmDI6C/gICois6IQwlSqo47WKVkNfjRxSexCbbj1BQiqGOKOkn+2UpMYG5tyg3C1lmS3jUbBGPdQ6+dlTVH5/GC9UaN4QDQJtG37247x1DLfKNG/40Ggdwe+HeesQdC0wPPuwfyBwH52EsG4fhhFEypcR4eFn38/nd4EbXhvcqgW9X35UaX+zXI+R89SHYWi7/KjJ6DpA7a+laBQi1MU3exE10xBH2Iz1YMlYzmqw8diR/IxCjJ+9yueHxRagJr6sBvUaLblY0sEsuv0Auv1AQSxVZIYyoVvsDLoyvKrI6eu+mKorpApTPsjIMk20O4whwbb4d6ZLsG3R75LRWyCaHipyJon6D5c6xPB4hxgqgkBODrkXl3O5LyjIfWWV+8oggfW03pW3lCx2HXIwxxdpgcvUPQ0YmnwZ4h0jN+hWyZ+kVTIkjxKQPEpAJqgou49EPxpXXWlrFLSw7eTSJ0R4kJ+9QnXKmk9TXt9MHVStjclNlitg6FabqpsXCPVfMDKFjme/wKOd5U2ibS6hfVAvoAXaGkg02hQVSNECjG2AhDImr5S2tqpDWjcTVuifj1ZtHcIFrYAJhMotPeM3iOH1Ql4lJ5DImxTeoEIdagXC+ml6J3sdgpe8TQm6GdCVhYXot1UVVXeR4k9SyGtQt1xGNpVjGrt+zDfD0H3qyry+ANIE3xQCGV1NxtSWs/PV51L+2nNYIkvk6gm5Wl5nE/UINs9U4RZAGZP9UvnsKOTKdXLhB8SU9Yq8mT0jV5I/RhhN3KzJnn5pq4RsvnAcKWV/JSocIqAi0OBFOVFESgIpxc3eUagSXA728nQrbCvgwTGfAAYwe5HbOeKLSC90fbg5LzgMjhvG+xyQSYGwNtL/WVNEBcu9dzG0YE0wLFsa9o3mXGHI4eB7DbOZzQXvLD/pwCEmFAR8+LCSwCVKPVIYZakw8DSUxiuU7bNM2WTwhUPyCWwJKbOacheRictEycdJepc0KyrOAx0uSgfwxUirQEMqNWPDosYWVr6HyLBuh5F3WxXEgwxohsK5skXPz/iSCIMLNV8htPLc/Q+QsHnqZNtaACDgdIHsgXM1VGsBIF3SBTcOSWncuQurJq3G0qfzPtsc5Jik89J524diJNcDg3uzhtpfm85/HFs0jP3ziREdpPOJXhmgUVAAS6OgtRhI594rZYRDrXmPp/O3D7U89SoO4LEwBz/bNWsLANs8B4ci0iUNCzJMPY3QHI3NFdvPNJJMuvWUZ0YoCrH8Pa2BFNlpsdl8CHlwlNI8h9StkKYC6OEGtRUD6vyZqCq7rnAA0GHPw4CU6X5Lg3SDfEEj7eMv6BpsYTIzazJblfsFramJDffzwNMUEiUWdIDngr+ArbyWDthhTMBgDeozrGePqk8HrEsgi+lmDw1j5rxVopMHjUGyquD5qakIrf0RBVbRzliEL8bls1eGFg4ZqJMGLwTk09yg9zBTo7r7Y6cqcc5jo011wxpmSkkZLkNOSQl4ocY1X8mnGdc4vYc1v9sSoZEAQvss4qv72WcICJtzks4zh5RHAKtwgobxad0j99vWXFV24RHe262J6ncpnwB24Yd5/f3QCZFdwHWwC9/P68IxAKj0OuUHwC48yOvvUj5ko65osAt/QX5gvfIbq5U/AbvwGvmHZcpXDEPgVELwj7yeshOkA3LeIXW8g2e8g1fkHc6q6J8QDonp0nO9PyUStxMXZe66MRHHjYkIYxVW6zLYUNextxZpxwwqKR8goR6goP1mOIr/GYYVEXqMnzjjfcuEq1yr0KLwRIsLEsCSzxZ+YU3wLmG3aZghv67mGMzJcKOSk+oh4uKMzODUq2nPoc/qTJICT2mBzEdxUo/LKkEe8QHsSNgF2TQ6nO51OrMwI87kM6KsM6KkM+ILH3UzItQZUdMZ8asfdTMi0BkR64z4pY/ajMC6WaQzDuPxFK9rcjXpObgdCWfw8Rmso+up4shHNvJnvNw+kQ92WBxsXY0DjoOsFsa7Ptt4/30UNA7baB+5gCg9w3wZXMB8OdsIg4ibmW07DRqaoe1aEKw8JubajAlqzSup1TPUDOFmVAs2qiJZmCK1Pcj+j90/5JzA5GiBzdYIW+iN16vTwrU8GWHKOj7okag4jmY/0A4/ZjTBMTQ3cp287CmIgxw+B9Vvsl/J1378c7cCLk1jQon4/lml/OW0ohJYuWMn5BhsHE9+34lYukh/JVACVlJ556Fc3mkoASurvPN3ubxTUQIWqbzzFybvlNT+L+Yu2P9rYhp8FsEFG8GnxgpPAGN8zxAp8ilPIXUL9sXXm2BHSFpqgH/P+bjXvHZ25NEOH5fPvkElNQPaxQm7MHnTpKbPy77xCSl1Vao43/1e9upvy/lbspd/3KC/+zC1jn/8FIc3eT9e+XlosS5P1WTB+2BO7X5DjZCZfqqH2rbkIuGPnaYq+V1hnfKT/bwBiCymrsHzDEqNQ1E8xD+wvR9axlNe/I9Dt+3Ydcv+HdPTY5N7cXjbvoN7d+Fgx+QdB+8c2zuN4z179x+c3rtv+pbbcRcHO/bKxV1jd+/cNzl5cP/03rEPjE3K3ck7d0zz+i07d+/Ye8fYrul9+265c8fee2657Z7psalJXLvl4N6pg/v375ucHtu1e3p6/96x6Q/smxyf2LdzfGzXnn179k7fPrFPKrTnzrErdu7bNXbn2NTUjjvG7txxz+jY5n17x/bvm9ozvWff3op+Lj3VWJby++m0fDMVEbx/evdYunvf1HS6Y++U3Bjbhaun/LFTnv92OaguS1md9JS//JR3yfTuPVOp/F/aJS+kk1M7d8g5WpHedlDK91Z8YLd8Z8fk5J67pCj3ZHr7nomxdN/ts78zb0cqxU7vu2Nyx53pbrm5Ip3el57qldvSzumpZSzklDd/amLPzjF7dWp6x+T0VMpGsZyxvbv01LMn9slF+SRHaWpDioZOjO1FnU718w1c0Udxzavj3IZXTi+/cFuvSvdMuwp8YM/0bnm6n+OlF63QUy1XBb0nY5BqC+SS1OQOvpjoTan9P+u1i2+b3LFThmXvmAzdvrs4otK+PXfu4avSqThnt0sTdu24U6bFrg1y/VSAf2u4y56RgZXz3k5fYABOLbwqPbhfxmPXmLVbBmRybIfUcdrrlU8cnJJvY8btfP1nZc6PXTE1ufMKnYBXyCKZvOftk1OdG1NjOyZ37r5iesfERPeN8TGeXzF5cGp65xVrrlw/sm7tirVjK27fsXLN6pF1K1ffdvttO3auWL1r3ZXr1u5aN7Z6x6r1a0eumNgjPTN5zxWdD6DvrmDbWP7kDpnOV0grd982ue8De5ePvH3Furev5KOTOz4wW912yvKY7frEHr3+LarilCzzK6Z275A1eMXUndIfuPCvKV+K2LdTe//OWRsg7Z/C9Q/smLpTO8AuzBw2koB/TVWmpnfph++Zkr+9O6/Yt1davHffLdO7MVWmZqudEqTZ7si0ntY736rZMT3jQ0YGrpDG79xt93Ti3Lln757vvmXf3Xt2jcnUufLtK/j8nr23T8jtK2TlCvm/5baDt99+gRJ3HJzeJ6Xu2ztbwz6wY2J81v4Hxf/W9L/1/S3/2hI7k2tqenLP3ju6qz02jek1due+6bHiopMtbJccLV/x9pG3r+aTOH3TvYvyZ/nOzh0yRrN1234het/SXssLu2LX2P4ZRGStVVaIyBV37ts12/Da5X99l+/cNzExthM7+9QVd43tvGXX2IGDY//a4mesiW9ZZaVDbpFKfusKLBSW15l72WxzYHzP3l0zhm3XxJ0sTEZt5dtX6Ki5a9+iJSETBiW17jw4Mb1n/8Qe4YWENCxLCyzGlBxMyVZbVgbLG5RtVbbqWfZy9wS37ovenn7H7n0TKIbsx76DE7vS6R3jY+mpQX1uWaeMnTv2s4T3bsCOLXwYOb1psGhTY5N3yR5OHkNeue3gHimHzMyOlLuPFLF8OT6yfGrPd49JoZPy8B4pxQr2LsKBzLvJe4QLGVPma2Jsh3zg1DxjGncIfyHMaMp1Sk5hr7CG+z4grAELRI99IL1Thsw7NeTecbzj3nT/xA5le061rkqL/MxOYZCmdsv2qIVMg2/1Ltu5b/89t9w+ue/OWziDN6RT+w5OSgHKPRnrNHzq8qXprn1jyteRvqe7hInas3cH1tPMh/2lwnZ+YMf+W0DM7nI80jAYxvlLUQd0/21j6dXkLXldXvFbp06JUf75KPESMV++Rf7myZ87v1T+Nsrf9Njd01P7ZZ+7a8fEwbGpvTvuHEMLb983sWtsEhN3p8zqaaGJd+64W9ghfezGe/aPsacmxu4am5CKT0+MTezZO46/G8fu3A9KeXDvnmk+/G/lwLjosbt37JzeMX0dRmjH9DaZCGDG9shnpRY8mAQVmZqe4m4zhQ9mfG7f7bdPjU3v2bWTswI1HM0lFHxp6vYdeyYOTo5N7Rqb2HHPtinduEmVr5W7PNilr2CV3ji5Z//UXuEd5b2JCVlQ41gQd+4XGQesI+ey0NSxyandezh9b5DlmLI56Qd2cwZMp8KyCP+KuTS2a3Js58HJKZk0nOQqZey7rS0EUkZ2Wn6kYHlRBlpXywSYU/mSCFc7bpdVMbFnx5TsYJhxWPmeNyRjU5e/SP4Wyd9i+btYhEqRfuOP+b6cXQKjtPz12JM9heOK/Tbkr1f+5lhJuF6Wv4Am7UTeT7wB+RMpVqwdibdS/t4hf9fI33vk77vkb0L+7pW/++XvmPx9v/yJWOqVrMzjcv7D8veI/P315z/nZU+K0Bzfgyqm8scR25XeesPYlBCiDRsO7v3A5I79w0tvTWWmSy/des3k5K3atd7XexJvC4qUl1fK7yvVxNtuHYDPXSP3r5Pfj1a1ac1CJ7Vski/xsqdFTo8/F/k2zXekSoen0cHTQkCEyMkcHYO4rAtucmz64OReqaXUZ0wGdFLGSpYSlrtMlrHJiXvwqjAZYyId7tqzC+vW8z4gS+laKf8HAu3k63bcIwT2GrzvGn39fpQ/s9Hpre8WwdgaPTIysmJk5ciqkdUja0bWjqwbWT9y5YqRFStWrFyxasXqFWtWrF2xbsX6FVeuHFm5YuXKlatWrl65ZuXaletWrl955aqRVStWrVy1atXqVWtWrV21btX6VVeuHlm9YvXK1atWr169ZvXa1etWr1995ZqRNSvWrFyzas3qNWvWrF2zbs36NVeuHZF9ZeXaVWtXr12zdu3adWvXr71y3ci6FetWrlu1bvW6NevWrlu3bv062YDWr1i/cv2q9avXr1m/dv269evXX3mlVPFK+fyVUvSV8tqVcskWECb1rj13CfOklBz7gCgIPlC4LZ2z8yBIBDtYiNoOULTJ7uf9/8v/edknRSUUrwpe979wxn8R/lNtUvzh8Pwuue2e9LvHJve92c7YwfdEBgNFwYtCXCaX75/ch8J2ifB7p2yOcn9vevvBveTFOtsKVD1Cdybu6Ux2KW96n0i5smPJJ7wFMn9vkXn7/lBX18jd8isr7m22bsQW6l0r7KWQw9smuN/u2Lln+p58iJ4NE64696yogoSnkOK5hDaIPoGboiwhWTeiYGIhQnOvrCRcuT8sf/3yB/47vRMEVjax22TrmRxL7xFuNb1S/pP77vn1RtCm5bvXy+85qfdq+f3HUuKtkd/lRgDdudhuvbny9+/l/WXy+7YA9cweflwG53urGGQ3hBi1kvwHohgKNSkJkax4VSmtJiSy4fUJAZ3rLRCifInQmMu9Vd5V3rd77/V2elPeA94nvF/3/sILAHsX6I+WUZH3G/LmRVL7FaLP2yEk9Fc9379fPuyHfuSX/apf9xN/UNSUI/5G/1ZX058IlOC78x8vaw+7858rM1Fn1/nCwvkvCJ1/Bwj8nH6vWukp10pxVA8bQa/flz/zPWXtMXf+62Wl15j7UeH6dXIyUDjfFumoCeM4Nskph60Xih0hfreIti+9PF0lvAjOyMi8XbiS4aX5+7dGOornvz+svJIrY2l6GQsRQfYWsH+imJwaP79gV+4OK9ed74x0T3Dnu+T8ssL52IzzvZHuH8Xz3jdo54rXaef+N9nOFf/Mdh6Y0c7JGe2cvOB3O/Ve+Tr1vutN1nvlP7PeH5hR77tn1PvuGffvmTE+98y4f5OcL8C4QvsIoaWoai1QiVeFSqwqnFcipQwFKu5ln/6k0IRqoGyRnP8Vzn05+MGncSC7wZPu4OFPycHDC7LJnSlZY6HVjiA+PJhwqTg25nN1rTJZAlRVqtCHqhvnVjwHNzeyYuWq1WvWrlt/5Y7bdu4au71zno1++7uu2fTnR35m+Y3T6YYfkvLB0T1nbM/ly8fvvGN6/4i7/qSnTXbnTxnvv8PUrdJb797xbpV+RBm9V/gQ4WlAhqFqHpOdRxolbLtouMd27oNOey8e5RPp1EFhYoXzBT+yfGQtCrHD5atGblyxcsPIyPsKxexI9x688zY50CIwUfIiVo+P4vUV2/aMyhta/rIZanGRM+X7IlEIZ6wlTV1lkiJYcOySy5eTkVo+LVJJCjuEc9m8xH6vst/32e/d9vtj9vuL9vsV+/2m/c7x9XfEft9tv3far+vfl62/Uetde7Dr7hOB9I49d1H83Md+EFFG54s8d0ymMKbuSmNZLyBYcoBy2wg2e5FvoPTeM31VKvLMznHe/bc3XLeMUi5lahHI5NvO1tHpRwgrB/eLpUYYh+7v3blniqKHfGy/iL0cAwzUHWCIpXBq48fu3i8N26VzJt0t0ou0icM8xgI7igP9BJ4D3ZCCl4kMLGz3PemOOzCI4HUm81bJV2S7n0pvoJ1By51yd9/qdAMikAs7ObkPhd2J1yb2jI8JZ3Pb2M4dkLf2dHWPKjhEM3FVt0rBVAkiao7tnQJhY4ftocaAQzUhXLlT0osRobvzJseoCqBSAHfu3LNrV6eTVd68KgUJZDtl3gurIy1QoVHJUocbTqEXpBQoF/dKU4QVdFMFt7wTNkd2GxPjzu+ccb7T0+3ZnQ/K3Lyca92+v1PEVRFP97IPjUiS/+s8gWk5VbzPXs/vi7Jot2sAHgLreo+1YDdtLftSGA35/FShLh+SvzV5Xfis0JuDe8f3imydij71DruDqXN78R4UD/oF+75+GV+SQbqDVGsviYqVe3vHoijmybzRnbp8lqIh6sJ7MoPGuGdMgS0XDQFmDORBLRJqEFA9zqMd/BeVzL+vV9igVCyufF6OoLTgOuLgzvKFaSqusHSnDt45QwUkDHQ58QaljvebuFs8v1jpN78gNbEx0HNZwTaG+AyUJjtIb1A/aQNnYKcTi3Nglq61Cetm6lShHrfZXHPnB2wu7jHLJ8oQvl2k5U5viV167L9H+jzo75COwb6Jg3cWhBUx4tn63aHTEb1oCrDO3s5p6TR0WD23q90x32PQYCoe165Ob4PaBwLSzmnPD3akVFVJfaTr2U2UVrjyhXKK6klHyBGbvO6uP3RzIcGYyqeprNaxh25477dn723UtM3oQjcRoUyArVEpLXSQt+Vb0+vMA0dMZ1MwpsNyLBq3sXQW0+pSbEsrQ+3rb7Oxurq5a99OVP7q3dN3TlwNCnv1bft23XN1U7ZNobWgg7CJTG244oo79kwvn7hdhmCz1OC6Te9N9+9jL12V7j94m1gadxe+Ksq8iduX5fNbnpbmXnvjtuvYicvyPV46ft8dQjJt9997x8TYci4Pp3h7U1tZcfeCOgfKSetcm+Q66/VOTnULk/jrodKBXdR7dc7vND2oO8f+vKJwfsAEz9fs/Dvk79sL5/Pl7yL5OxXp+SJ73p3vNiHXnaP8dxXOP2Rr+z1lPf8u+XvrjPOscD5p33Pnd5rw7c4x9jW08a06ycZ2YUqDuhYcHChs75jaKat2q82XlcYjuvMbIDAXzsetbHd+L+ZW4fyw8TIjokBAn/yl9eN3iTCO+i4zWnG3nWPfuqZw/of2vjv/kxnnf2G0A8o+YdOPuIXE4+wnTwtT/n+CI6RFjjxelV7xtrfpmpIu0NkEgrcj/R5lXUApdk7smwIDs2PXrvResjcfmBRTbPr+78GWrLp5YQsoGjs6t2cvyb4s3glRj1zl3nh/9xue92dS9yGK1MofuvOSr2Pmzj/ldZ//gvy9vXD+JRtzd/6jnopG7vy0zUN3/gc2D935N6zv3fn/nHH+gvxBzbpK5tBiU5wMu761/87T/mAN2H/HL0287IkvyBD8li8tXw4eXDppz/QeESy+W1WsIH8gcaLi2S8FiEJWqFmuNZ+452RFVbt/bHSreI559MEyNNLK36z+ZyibNuTyzfV7d9I5ZnoskHb/e+NN+r1uXftltv5E1/7qc9KixyOna9+RvmvPlPCA97yx9vig2DP2U+k/cY/3Fan5VlCeWBUKwjim78DmJsc/I6tlm/w+3H8hoXuPSNQgtSpMb64mpAhfCFXVdf7z7Vmff86ed+cXRUqlnEL9k336fSe5/seKnv+6TPs9Mg0e61Hq8t1GXQqbJ1if5bfvEa5dtrI7xQa5SU0L3vG3JpRysQA+6GkXf0yu4X0Rrankx7L6abkGu0QgyyStKDV5XO5dAQlLRurd8vtibFztee3dT4nyHd+mkuXlwgvtvQVTFBud5z3To+rMT0UX6i99/+rO+zvunuX9Xzblw96DExNuV6TtVO1FNNlkT39Z5ssN/z8QOrNjvwvlg+guP8yD6P8LjSMgUQEjAwA=";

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
