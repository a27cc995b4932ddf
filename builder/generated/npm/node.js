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
var inline_default = "H4sIAAAAAAAC/+z9C5xd11kfDO+99uXsc/Y5Z/ZcJI3mjOR9tkUyLjKRbVkzdvwS7XmjG7Ij2ahGpPnqm2ScM4rtkRVh3sqaSSy7SnFBLU4rwCkqmMpQ66tK3dZQtyitCwYcUMCAoW5RwBSnNcVvY6h568Tf8/8/a++zz2jkXEra/r7fG0dz9nXtdXnWs571XP6Pc8cDH3Mdx3F/3Pv2283CgnO7K/+8BRzJqbvAY/nxFxb0rhybhfuc24MFvcIbctFxbg8X7DX3Prkgf+5jGffd7uAUB/oSni5OjuonjqLAo/I/fvyoe5RvHpXSjx6VAh3U4nZHrsnt+/DV+xZQCTx05HZzn/0eD+XzR6R096j8qfF7R+SFSOuGD0T4sfXw5Eg+Y2suF/RInvLxDG+hWuiUI0dsRxzVjjgqdcFhcBSPsF+OOPaT6IXAfs8cPcpnWZw5alt8n/1hy6Qd/HX1B38MT/n3CFonr5k/a18+8m3vO/jAXXc8cNv3ysjdduf3fFvvgYnbbvveO7/ntu/Zf+i2O/Zftf/qO/ZP79s4ve/q62budjqXfv7e/d9728Y7N1x3574Nd22a3n/nHVdde7czsszz36bP4+9H7933Pfvvve2jD9z28Xv37b/7o/fu33fbnfuvvfOajVdvvO7uu6+6+66rrnWal/7mA1LHq6en77776umr9109fdXGa6++zplc5vn1F33zgUMHP3qvtnL6rv0z+/fvn7573zVXT1+78Vqn9jWVcO/HP3bn/oMs4bprNt65aeOGfRtmZq674+7pmWVL6GoJ999x8IH9Ww/cd8eh22auu27f1dfetf/aa2euvvaqjfucNcu8ds1FH77zo9/z0XsP6QA9cNtHN2287aqr9t2x8c5rr75r34Y79ktHLvv9v3RRQb0HDt9x4Lb987ddM7Nv+s6779y/8a67ZjZuuOY6Z+0y70/q+wc++rGPSp/t33DVvms27bt734ZNQhx3LvtF+8Z++dgDt119576rNm6487qr9m+Y2T9z5/Syb6zVN+78+F1z+w89cNuma6/ef9d1++68S7p2/7UbZpzLlnkn1Xc+dseDt935fYfkS3dsunbT3Xdu3LTv6rvvnLnmjuXHs0K1G+64bsO1m66bvvauO/fvv3PTdctSbceO3scfuEeasnG/tPrOjRuuvWvT1XfPOOmlX/ie+9DFG+/ed93Gq/fvu+auO6/Zf/eGZWu0Rl+4+74D+4SspjfccfU119wtTb/u2juuunr63V65/6DMnQdvu3rfxjumr53edNWGq6655o6773i3Mbnj7kPykTuv2XD3dftnrr5646brrrlz0753G5OP3nvXgY/v23/bVZv27d947aaNQnLXbtogI9+69Dv7H9R3rp2566r9114zM3PXnfuE1GaWfcfW7HvvO7jvgdvuvGP6KmEmm/ZvunrDNdMbrlm2Zpmt2ffce9/B/bfJvf233S2MYHrTtPCPO+688+q7p9+Ne3zso/fedt3V12zYtGHmmo137Jepc/fGZWs2UaGwO/dtvOqqmQ3X3Hnnxjtn9l+17PN2pu/b/8Bd++/dBzZz1f67pY/vBD3ffd0ddy5frbLT7j9wh1RtZtPV11y3YfqujXffMS38YdOy77z3okl96J6D9wknvmtmZt/MnXdfvQmkN7PRcZZ5+bIqD75XZvX+B4Uq7hVquu3QHXce2O80lnnp8spL8m//wY/edduGwf9d5XS/sRevdrJv7MVrnPY39uLGb/TFa7/RFzc5be8d82UTmMtNGBjjr4sCkZjq9WEnDgIzGrjD5lsCN3KMGTOxWeH4QRQF9boxjvxnXCeIjAne48mZ4wT1966U3ynnCvOXIHY5ER4LHDf0HM+4nnG+NQqkVC90AhOs97wh4zmO713pBPIrhZlvC0MTe6H3PuM7nuc7rivf8Dc4Vzm+EzquiQI3Np53NT7ueE7dlc+tvMaEdeMbLw7loyscVyrjrQqkyp4r7wcowvNcqY4z6m30PLkxZuTsWtf1XbklHxofl09JgfKUfNL1G3LdxRFbgYPif1F5hl4yDXlq1TBP8f9N06474153/ZDrvt+xJUgb8T9zw//huUPyiUT+5zZ8fEXOpFVhw6+b+9316+9zjkWBVGE4vMxfcPPFxXNOvODkL/yh/r70RfzK9Siu/TN/Tfix/R+77+D3GWdIJ91ddxw4cNvdB/fvd/6VGdZLB/ffAebNiz9vEnt6x5133LvvPhFunDfNcHFt3333H9py76GD3+f8iRm1F++6Z/9dc7fsf+DQHQcPOW+YuCjujo8ecI62ijOZqg/c43xLcfej9959n/M3vYY9lRXN+RvuSHn24KFb9s9/XMp0fsAriji4H3V3vmja/Qv7P3p4v7Ox/8TdH39gv/P97mh5gYVojRfdpr2sVf1PpnJ+6AHnB724PN9/v/PHZasP3TG3//+87/6P7n/AOeFJN95x530HD912j3TPgf0HPXfFbdIaKeLeu/bfJpxIGPQdh/bv87R37bT6mNT8vrucHzMjlYtSPK++bIYqVzkMx7xVty1lbLfp0z+MD5ZPl8884Lorq6/sO3jf/bc9cOCjd+13/sisvriwffbjx0wyIGCiZybrt7hO7sbfml22ds2fuI953+/9de8x74Sbdv+ue9L9bfdHvL/n/Z87n/COuZ80/9j9YW//tT/qfcY77v2w+VH373if9B72/h/zE+bH3B+SY1x72Psxr+mubPyz729/2fzMB9y1C5c7+blfd+Yyf51jNhf/pe6U8bMafpws3NFyUi+t4cekYa+7Iq2l4Vx3KHWvdJpb/M2pkw5tMpH8rNhk/NSRmbC4+OAm4zS9OPXzyV5mUFKUxbmbu8mvuKk/ZdLuSvxM5u42KUGO1nVbqcmd/BO/7rwdO/LeE593et1VcvD0eTlYKwdv48oEbv2CHHRwsKnXncTvWK87jF+/1x3B75W97jh+1/S6q+X3U78uL4zJwXMoYhR3fk0O1sjBIm5dljtdT/5JBbo1+ed6m9Mod+dbXtpI453y46fe9c7ZW+TXbDJP47e2yTyFX3eTeRK/9U3m1C3piq6bDnWjNOh63uZ8vBtIaWG/Z/nfwpLzS127xH+pl7/jzrdXCwv0Wn5zzWTc6NSjidXjq8ZGa+HIcDdAtzta3Vln2nvK/p7C7ydkcJJp89rNvGYu3Jx7Xa/5njiNWu38bbcb5m43aGZyLkOrF4xe8DHgTibtf/XmfI3852HcLtycebl/OI96eTIvBOLl0aGD+WX3y2Cm8wcPduTC0Hwebet0vVSGvyf9Iz07142a62L5dIAynrwlC3NvlxLCqVukPh18v3WZfVQv8/NpeOhgv6Qwjw52w+ZEnPt45ulbMk++59/U6RpbVKjldwMZUancVnzDktL7XDbm6Vvyy6RE/33uV25OzQP5O+9421rr8jG5ZrbIwXAepoHUXupr+z+QQoK8dpP8SCVNUUlWLziUhlKlooIBKijj4aUTvTS8Xh7wcW0uCyzVSAsOZyFIB7Mlarmx9nmgfc73UDBeHeg+oSuMszTX7WUemtF0YicW0pCvS7+iC4tOqeXvePO2rWxXvmi2ttK8y+PPmJ2tFAQt5eaXyXNXOi8/tbmg9tw99D73rac28+WhvC1XJufyAzvQIylGULruSufRWzBavh1Mkz84nw6l0kxXHvcOy6i4qbejI5TiHZrLamy7XMH9IelGmSdSSr4gVRifP5QvPGAH3OS1+cPznFfCbdjH6QrpAvmwHA2lQ/kzP33OSX7IlXav6Hq2tUb6YGdrbd7C3N3aak7gd4cMViNt9VKDnmygJxvNtXF/UKPcFw4nVBKnjTkpw+xouXLZ5J80O+Vme9f8lpI+hWjNQtnW9k654XbrqWm6Uq/c9OQ4yg3qG6Tu++R7Rog2kLKSg7G8OCIk8E5tXnq2921Cg2HubJc+aIDrgLpS97CwHqGMhQeEdebnfEwMHXshThle/QxpYZgDVBYj5INbwh7wTJjXD8eZkV62xCZVOIzeP0XK44ii20Ihh/ktLTetS9deHi+ZOXX8PnVLN9Huxcy6Umij25Y2N1HjvCllSA9hgaijNxbSelB0QBPNr9tJ0ZS+yeQteazoibDaE6boiYA9IfOOPWEGeiJAywP2BDtcz6s9YYqeCIqeMOyJ2pw0Jkxrh6scmZOBYyt155T+ahXv1pepem35qtdY9drFVa8NVL1WLWaw6jVUXR4SGt7V2pDW00BbEUgrllJ0IE/boQy6jbTWNWg65j6ub2u5mP1yJB0nvCNAifIkyqihDKF8tLMxlz9sdrWCpo+vC3eQdnWFoTRQmLKIGlmEkAAqnr/11Dly066Rfil70b1Jqvu1dKa0qaY8peVMSMvah7s1UH/aBiuQ4e8JzdXT9lxW17lWk0Lq6Bt+5H1LP1JbltRW/8WN1/hXHa+sOkjKfYN8DToyAx+Q0hp4Ul6REtzDWTtt5862OenQgPz22Z/aLPOtlrMW1Tn1tXVqLMVJ2axDvx+TnpTJ7g3jfC1JKtnRimTY+SNnc9Lxwq+FUIQSjuyUpa2Rez0IQEYqIx9IQTJybH+w9HT1GJSYCf3Jj12thK7Srp6QyNJUT0zTkPbyp4Rskn9gnFjuSW9IESbZFcuhlEYqFM7LvvXT9hLZK7GyV71YRbmAZhhnt+DHTaURF0TWLPqsjj5zSSM16SrTi4WJ+mmTE7r2Lryo9hfMi+pztupSjcPkyJzg79UpHZZTulblUNLvsirhp9J5Ra/UZEHLYo5AwRJk5jSk5d7OlhPLOleuWEN9USuQKhmdrhRnlN1zjTMQY7o1Nn/JkuVp58QUwVCnYuUS/sBu8mw3/byPYiv94bE/mjX0wzk/f/OnimaoyJS5u6Su6CZPuklKS2X7IYJRXQplD6gImAZYT8O8tkPEoAhClHyMomtdqVLqLV/xSTxhsfqhm1W6akq7L4sLorDSZX+h5hrucr3Wca2hocJNL+6JcvH2bBd4lcW74COQ0YTxlou3nlf5frl4U7YX0cou31ydhX3IlC2WbAy4iE7lku6RfPKWvCRNEt5SnTC1d5swlBWbq2Lv4i2GlaQgFS+K/IjfT97Sy0JpTT4BqTENt7XeI/X/+7JSyOZQGrmGe7209nbDAVXiBX1RCjA98kDPrkYiW0kTUpFMwB1lPSHL8aSQUS3E9FLPlgNp46/fIpRwvfzI3fGePuLnp2TnlmzB/XHhrlJEgNmqjUpjS+y1KrGHoDshdWzohNSbpaRTw6B36xzCycGFokLqQZ/Uw6Wk7llSx35nkNQ5qAOkHlyC1IMdLalfUwrlLiUYGCvSrbRPJNa0Xt1pBMUsCDALpCW5LgOcBXV8Ioxll5/OZc46Rzbpoe7VZcvQlB8nb/bOzGLHfsE9Nu2N81JUvZTkn/7hc7ia9PInIW7/DtqAjd6inz9eyt+OjOQpkx8rLiwzuWqHdGfEyVXD5KphLZABXC3EK0d1dLIQ8MWjEAxOs9BOs4B9X794mgWVadZBZ/SLWTrNAp1mAacZt1S1/vQK7fTS4ZApFOQJPmWwOU75WrIVy5eff/LRyU3OM7dwe/mMkKbc8uZ1yTt7i9APp6dSNz4l93U7KKyxR1GcG7pgSwsUIn3XmpQdodnsVSckt6nHbiFF56Pvl0P5TZaZEYnOCDevFzNior8ABNW9NhlSf68vz8u2aJl9d3BomW0tNrP9vsptX3n5KJjCWCqa4ud/enMPjHpeG+tVGosPS1WHu96SZvsYn9H85Z+2E4Z7VnbAltZEXutSKbNNDsNmRFWHZXL9zaetUWUXyTkkSpnm6jhvNJM4rzeHCpXGJlFiLNlcG3lyZV+rEEoToFXg4vjazaV2odbXLnAPK3Lp1tbKQk2ABUt29FSDiYAhE1WlV6Ea7XSwoUHdQa2i3EAnx1VdgQddQc128TsURkTXoitUtRx7GX1sy7JSApQ+0hLhDFxJ5D2rbVglozECoRBdy+0e1H5j0h6R/cYq5NeAMg875Ju4nw5lM582IJMIs5Ozm6C/GM2bqQf1wAqMI1UuFCMh2WDPIpIlt4ym22itwAdWqHBpIACtUOFyhS7jdT0Oq3Kl9HFxIouyMKJWIVeu6EuSXrKr+EZzLLY72NDuYIWHkIKkYngezcArducP1razk9WSXSgJEpRc2AEN6FzXk9EcpVBBjUs+iq4nMbr5iOzScshMsXwzjgeUDvw+ZwDJxRSaGRk01d1Qy2Q68gc9V+gnhmMhwnLayvAPym2VaStKv2Z7uWnrWYGGFOVh2no6bYV+rEwgV0tpQiiMM2VEhm+o0AQEBQd6khwIu/+sRoZraU82nLlMHfk0ubP9sAppHlYlT7q1JstdZZb1MvmzjbMDi0dE6u0Tq/R2KeHUChbMbgTTl6UEW5oeWpCvtHXFmCwV9BLpl/9B0Xf1/5DoO/6/m+g7JO1ufWOi7+q/ONF3/OsVfZcTeTM+smZnq6VsTTfOlqrD/CvuPPbWBmaFbXNchVfmCTg5lZet/x3J++kl5A2dq63rcuTdlsGsV9qxpBVhvxUgdBmsohmXaESIrfxFjXDiS3w+plZoueaF/eaFtnl5vMk8BwvEwyJZbpg2EJVUUNIFx8vNfG4O9cTmBCtMqW30RMKivEPJSfRP76hYhY0O+irUvpI9QxYu2WX4mws59bVSLOW2wysL7EHaE4NTub0CPYN964onapWb/M1VTWhBMCQFP/dtox6RRp13qq1q2sbIClnfqaYCT/tfVjA7Zy4ehUFCMqRwrNdVYgrR23haalR0+mXYNxySjVZqRF3/05urZPR+14GODeogUJt8qokym5QQUWYKfbV3qAdlXH+PGFiybLJbOOCRpbfBZ+J0TGQwZygdE4uSE+mPUwhmeSev5x3dEOaX7ejoljD/MbMLs7BRXcVk89KsxaW4UUuj/pocyZqM35r8WjnEU5OkSBAON49cat3+zlHl+KdpaiBFy7nIdqGVCxpYo+X1/NmnCuKgEDtXilul7C8DJwLso/bwcA7qwn40l41LqUZ259qe48Y+RNJTn1wUpfviLemaPMpPuLBorpVueIO2zVWzf/0Hnnj2jQuffbg2bZLB02jw1ElHZx/5G48/df7UZz8ZXHQaDZ4mg6diAJ09fuLUucVPfPJYJJQpwp/QzMV7hbqacCJZs9ytrYZakEQNOMdlpBzGSEarLgafmKQK1aWL58Ev3pZfMbyRw+e+PBfGpTjuqiEIj4khyJWxMDs7MAOhl2XTl8tXaajJ3A6EJzmWg0bTGsIorFzvPNGX76VfX7m5EAYgDr9xc2noEhn3zZtVZyDsTyy2x8ttgEwHl9MhE9p962ZZL7F4ohlhzuqHrVBFuVD2wLFukls0aKcrYcyulWJfDNGS1jYhGZqx1yVv60IuJJef/LViT/yUHOWTyVNGiE8s29YsLgW6KHdl2qJB/MvgmbDC99Y5Q5Qb+9o9MYjDvvhCQaG/vtGsXagdlf38oi9sTDb0hiwmN9toiHeu8I5LD19rkiPTcoRF9ZQwRjTCTQ7CdmyO4u8V3ikza27hAk2auOBg1kCMv965PfWmzOYsUUO+8IhZp0lLgtAPRPWtnV7mTKEhuU92ra3AMx6KnsGn9XBD1p32Fu3J1LT3oB6l0979s26cZdPePV+DwRvfFB7RRBV6yd803Tps9BQnpkwEap0yTbDLKeN3o4o1fcCqDs44lvn5j3lg6fJsAknvSmeliPh+/oK7NasLNfv5r5Kq/fwk2WOD/Cj/KW+uHTRc1204nN+ePIODN705WIzn81cdUaKjC7LT4M5XeEn3cvyMd9dJm4MzaOtZabxMgCDZl65LL3+oezmrVec+Me2m2S3z8uEwzdLLb4YRB9PI4/BinHAoq83zKEOo/hws3ZDvoEkTBZMn0sIprHavezLe+Y9/8pyjg5/8NzcXgyW6rZn7WNqKb8kUc2EICuHfgGanjXlRyYS4AppMnnb5ipgLTnl64jXpXCDPCk3haVT2FuikRUZy4q6Pfo1E/yTiKJjH5Wl3VsQDYfqdbhfkIeTAmsvMetrob7UFT+nx2bI159ma3zhZbU2oranzW1gBSX4gCVlYZYVohbSlUyXlzneg50PtRd1fVLB8CRNkM8wevmxU5f0m9mbg5L5xPJ+3X5O1vJ78BDT8MjuLSZGGcA6hnk2Jvwk6Ke5ivOBxcR6NEfb5OgYNGjRtNXVJ+K2XrX8dLT6rx+dt62u2yX/fxdi/LgIaiKJduiHofrB+hePMfuonP/cjj7/20qONm4WC5MY2DGA9/9Pz0m9BclZeNFACbhBb8DpIFzLn66BD9fUR1u/zoCn940JTMCU/Qmzr5VGhsVTO3HxKajUJe0ovXwR1ubKQJI+4amShl089HxcJI8jHd3WSvXKxxhJseXjv9Yf53hTew/cm8SctxiIP+BTGFsvFBuGHTVpOPrF4TmaXkz/8eeGn7wE/NVi96Ugh444pdVNH+DhcMvK3flUeGi4fCvO333nHgQeK3Pupz+P7aR3KuWiHrDjSd91MFqA6Fh16/ohQa+grUoOQia6SfZHL5V0WyBqkYUziTea4Bz+oWUesZl1sm3a2Asyrm1GfDkSaf4zaTmtFYlSkuXVJ9eSq7OqaImVDIZe/JKOVd5Of0ltwR1LqeUKIgvrYcyJgPu5B/5m3QGPBGeExtVzUKn4aXemcPL+529FeAfGLvXBXJ2/PYbsorenWZp1u1wMzc3tc4T+wFQulI/PL3TnfEun2zOw7zsOpOfNo2j0mjfLP5c6HWtg/1WCCDbtQEEg3iGip3YDKnbD86DEvXtr1pHPeD3FfWMEnzIelnc//GttZPNbdLdbH7unuCiisRHwIRd8nW28lfvn7mNdLHsQMeBJ0Ib+nTNbQiYaNQdBdQR27iAOm21r2Ld++1e6/1cCIkuxQQOrraGghw/h9XGq/levj41LS8/zwSQ8CCTozi9JhLOVR7s9houAomkvbetScg+SAo2QO1I+jMdEx4cijkRA6PRnWmpgzhPkE6Qp0qIgYA10okrZoUG+E6N+QQXeudM64IurK0vsgfvK3pfuPyO+zv3hOjh6MceeUi8VequpK5WXGJ5UZ7+QnXUxTo2t2lG9IPufa+a/SyTbumMAIVKDBdFznsOAnhCHkGw6IfkG6JJViZGmDvUCmhqx1YibQo2jai/RI2B9npjIT4XTr5KcJZuKQBIXFuUrmshuhcgqc1iinJTdFQ7dog0+h4Za7boW4z36Z593cNl5FGS2mKcUke6QYDNt2EACXZHBkrhN/gVxZaNLRseG3Un/Hwetx0l8b0ET4kkWcFCLSrSWjEPYjwiuKdvPXyJg6Wiew3Gcw99t2kTz+6xjgp+ylZep2vLpe5s9+olwtH2GlXvIy/r7skbng8LxXroHUtw9O1fwtTNHVSoaGnXjCE4V/xf3Nxaop1x/zhOCCHh0dzbtzGHMJDuNVOQy80ESeXcphgos5DMXN2iWr7V50WxjQRfxHNCNH2arurHtLyxlgH39ZvS3BOtqe62BCWC6kXeZdIcMz7Z3yVDh7Rmb6U6SzZ022bjZ6aPbP33mntkcEo6+8KB/8Fv2gF4s07RasZhKPnzPdb9EinpL9xbOeEuspjwLjutPdNSIqd9+jnfFCsRYsutOUATkyRr12dRdguA9TidfXjSlcAu1QmWWGqvb1D1WtS5WbWHC/lqHyYh2D/mJxEYUN3pbhGF46VIZLhYOloqUamDTcsmRFpasl62WK4shqHqMzp6EStdvmM6IGapTPYI+Ep9hrDem1GP3C5dmV9QBagYu7Lfr6uy269BqKZeXingurczO6qOekvY0zaXfPkq6Sy93TwumDncv1T0DLuy1T6tTLtM89uA2846XDIs+LKQX1E848zuHJh5RXYesPZkM+JVMlf1JFc+FGltk8aZTZPGVKZnPK9JmNGWyfJdTQ38xhg27BEmrYo0D2F8FTvnapxbw7K3SXFWrci5kKtj23+Aug1bWiOVkpX33Zgy86W6ecU+ZtxDlL9/O2SvXW3Cu62rSNFg+rph6056MnhILg2BfChIX+alE/yF2LdEyIjoltx8TaMX7RMbHtmED72Uf/+DR1tLLGkp4Rori4c2pofaugm4s6J7QlXKiIq97Lnm76zpfvsH0t6THbIo8sqsc9mDTB0MfcNsEsaYKxTbB1r3XNpWdTo3cJPhS8Ox8KvjofwnIhnEhk1VFpRUMkSAiw2arukJyOFQNJxWZZkK3a0g6lxQ7TbIScCr4oYFET6WV4OVb3ciEAZUVb+Jiw8LDYBMa0rsJaCJZVYVIg/GLatC6aNt4lpo1fTJvWuzGqmF2rsyGstm6wt6Nqd7Yu6m1pfay8q7hdPD7Q3TXyspC87KIHl/RmoLrxEJZmMA8/f/kL5xxdHqUzJqhAkl7YqgogEblualGztUGnkAtlQ2D3eBNkhiO0/nTHZccwtLXll1LHY5Yhn7CMsBvo/tqsowG+J6blMHmPaqaGCgUURO2RytYFvYaNmjBXn76BIjgbEaun9Ejk1TRPk/dm8Ray5CH47MTpCJSTcRHJAb9dA5Wa6H95NAXVrzC+5IvUiDndIVWMjZDLDtm6qZI8wOalKT8sUysC58xN9PHRLbhszM9/UbrZFQN2XwSyWyp/S6umotBTZtq8aWc5VwqfqwSCfPAnyd9yDqRpr5el2Guk2PD+S2x4V3H07BLyj5RqIKqmY+ii1cm/4ade8bqjMT4jAnc3HRWLg3+INoAr5KPQhBvhMtxejWEUx8iGGukq/NvZkS6Q3x3WLnrx+P1FLW7BRTNigEL9i74tphPsYUb5R0hFOF+wi4vXhgNXOn/whc20v+EzIuu1dT8qirLkF/np573uSnSKcFnpFPm94HXfK3rldj5+QDtH+C62YSZ9L3Zo6CPZnnnYu4ogOZy107WgafiB/CjGImM9Y+n1l8gspTb52xcKOzXXLNHvxLBk/SGm6Kh9Xiv1C7pTOIndxorknxm7jXZFbzxudW2x3fE888I5uwGDkoi7L0wau8kJBzc55cbm3zxS3dhQkWfyZkUFnRqlnU0GjRXaOA/aULYvN56QG8eNkuvj0jGL9vicHL/h6jMvyDNvWYX1Wbl+wuj1Z+X6SRyLHvcCfi+XxQ2/azaZ80bVfS/g/FtEw4nfddOyD9B3Txrd0KHMEzJNnrbHi7J7eM0+cxzTxl5/Q2T7N+31t0TV9DaOO9c7j4Buxq93jnmqglrkE2nyBe6f00m7f32P7EmEKGWCveEI8/BhwLTcwnPUCKTk/ZpV+mOqvoSNsaNki83hlU4i9kFGnvB56f/k7xndTapC5bzXhYpAowSxywAvgw0JLyV/l4ySBWOXzUIduF7awUwuYCUd5Cwc2S/Ji/29c8xdffIjXJwHttTcVtuB3ZvRSipf20tG28zP/icXZkE/D/Ej2/OnXeoLSpMIvWF6hd0DmgojCgPeXi02ZVlwmrKONHfKnvwjhVNsTssBdA+0kFhl77zazB+Qn1JDQRmQSgHtq80VxbCqLrDuuAwp4gnknsk83tovBMYHE/eLvETNPTEv9lB/qoFEJ5TMaitwufKgKkjkYnJEWvrTnLSLPrQ7P/U+kyxEsCmdkvU+qgSCwnyykDo+VTEOozp+TUbyHvn9yc9gAu+Dln2TuZ2nqK2TL9DCBR1kI21wZvZgcRMLdMvQK7SjBbzw6kABOI1BfyLx5NQpR9CXyZOpPka3VPD12/GMkCmekAFfpF0XijCePigFviwKoEiWG+ESIj2l0ZT5CLysDunx3kzMeffLA9R4kcvw6MZOtmKTOSAL7Qq9IF2eRleY+7NVp7t19MfsO/K/IdUXlEalVbPp8WwVpEEx7J7OhubEmlpPh0S/3m1ASIfM1czrcyJYrLpJdD+iRjuU/+jioj9PJTFkFAd26Za6xrT5MoVCSG8iakkBeL2er9rZ8qGqtq9vEWHNlzWB9oquTwfKhlhdTFwIhBoaKNfFri8fom+RD9GIlsw5WtHgC+elpDtY1bt+4aEDYTG/fg4W0vzP6JqEaD/GhMBNINbWMW5KrLU+P4oxr/fWy4siSoo+09fNXcxFbHZBhKhm/q1zbQb3x/mCNFzOt2Zehwo6+trFiAr08mGIBzJ9pTdFmF3FStbBWFbJfpTGnc1z0vXObEMU8K+7LDu6wtsuuy7UEHXfgC6vaxBL2R2IVLvC25yJQerMkWxV2vlw4XMlLZEvjUPaKb87bgewKEseWdD9sC3SP5OOzzaOHpGv1213q7uM6FZ7csuZfa1mK4jvbsCfGaljB6zPgaPflJQOA/2DIpPnPh0l8yPzMK6JXjltbO3IodjUZfx3+JtJEQ2ud/YdbON82HfrO/jdOm5XikRNpuB6GSffDeKfkm1WVFAwLqwXM+8adGxtylmdn/qBf/rjIv5ST5LkqT0aza+3RyvLo1XaJ6AO9rFcGsel4YFLY7g0NHBpBS41By4N41Jr4NIILrUHLgW4FA9cCnGpMXCpxlpf2pJ8pRPln3Xm2qNuux23g3a77bTbYaMuB1Gbm6y6kN8XnK30af1TZ1urhYuN/HV5yfNaplU+9IY8FNiHmvrQHxWHMarRVEWdTFYhGrX1NPL/Io/E5SOxfeQcSK/Rv94oXvXker1/vV48j+uRViX/Qyky0tJ/vzjk01FRCrQ4Nfv0F+SRGp+WNvy5wyUp/6/Lvneu/x6v14rrRq6HtkF4NSwfCYtP4pGgUsFAn36jOOTTQVEgesi3T/+BPOLr028Wh3zaL8oOlAnw6T+RRzx9+s+KQz7tFWUHOmXLmhh9+g+KQz5tirJD8gBZdmW7oE62Yu2QTXezl7wk68H73BTrtYOjTJeFQfKCn+dvCK0Exq3VfEo1vyCEAr76uaKnXNaah4YEwUMvX2+P/IGelNFbZUfBzWDe6NNmoEWU/csigrKIoCzCSBFhWQTI27NF+P1a+GURfllE2eeLNSlCB9TwRa982iuf9sqnfXlaB9Ttd7rJXy0O+aIpXyy7Xwh+lR1bl6Tl6otfLA75olu+6JYvBvKisfUD3Tjl0075tFM+HcrTwuof7Pp28I72uzutiVk4WzX7uf/wsz/xd57+e38nvRmBqatmX/pPn/7RX3z65efWPyL0EPWuErt7+six3bIq9Lt5PK/Luvq9XSoKUM7sb//y3/rSb73+xM98wcFrXg/X/ssvf05LHnxdJrWYn+v5x/l63oBLLx5/6fxv/tA//4HfOfvnjn75Grn29Dln8GWZQvlhvtjvkqIlv/DqTw605Df+9ef/4emvVmBYFqi1+I3/ZLvjlspw1WJ5KlLHQTHwr2RvixCQwbGMXQ5Jool1g0dD9mhKWLxdbXi9BlY+UrByXopwaXTgUjKwxPDS8MASw0utgSWGl9oDSwwvNQaWGF6KB5YYR2Wg6hLDSy4u1QcumfxKacclVx0fhKirTrPZaMbNZtNpNoN6JAe1JqNg/CWrDi8GdtWJTVw+9IZlJniooQ/9UXEYohqN2coUjG05mN718pF6f9VZhVWnuB7NViZhvX+91l91VjHkBtPpC+RbKH3JOlK7+D23fI/Xw/46Qs7GKv5XMrHikWB2kHPxk39IJsWn3ygO+bTfX0fIpPj0H5BJ8ek3i0M+7c1WWIZvn/4TciY+/WfFIZ82/XWEnKmsiatP/0FxyKfd2QqDMZWnHX3694tDPu3MVlg8V53xcu1L7VELM8ZXiaw4Gi3vDg/Qul/KTv7ApUHy56WhAfK3i2yV/HmpOUD+vpWgZMDTrRqSUB+YDNbFv3opKJ/y+pdEmM8bB+BvPLibWrqY+nbWDA/Hw8Hw8LAzPCyymhxEw+T0wZJZk6hUqLMmMUn5UFVWG9KH/qg4pMg4VM4aK4aFnDPt8oF2OWesPMarrXLGWGmsVhX8znl23Q5IArbc3y8Oa1UJcNG1C3TAmdXgs0tm1sVvnSveqlWlxnPGrtQhX6uXD9TLWWUX56AvPIacU1H5bCkE+nY9VlKv6bNvFoe1qmC4GNglOOhLOCHnU1g+W05+SldlHQJ99g+Kw9qAABPG3VUiiY1DEhsrJLFxSGJ+Gl3jTsjW3HtYdpONA6nfE8uG+/Bs8uixtIULbXthXC7EuNCwF1K5UNfDKTlcdWwpMS6R55rNi+W5uC/PxX1JKlbZozq85fguleEafRmuUb7W6IsUdiiXym31/tfq5Wv1/rpsB1hltah8IurLC6WY9YfFWKp8VisfrvUlEzuubl/cV5ksLB/uy6vFwKocFpRP9MXRMD6GAlfNnh+afb2djmBURnuWQ/yCs6OTehyXI+kwbg1VhpRj3KoMaRsX4sqQNnCh3isH9lg6fgw1WsXBBp34eGK4UugQLjQrhQ4QTrqUcEAt48eOxdnqaYCxrZ5Njp+2ksr7d7ZwYVwuDFcvpHJBefIqvTAlF4YYziLX1uq1DXKtWVyLee20sO2fGbI+xv/+23GNqi1R3UfU5v2ki238ojsh5yfpsyA6hge7k6JeqItK74Izl9Wg0ksnZ9/55Off+Ue1vWDcs2umvb3yc9m0t1t/tsvP2mlvs57N6NkGPZvSn1QvjutZomeRnjmz3uz4rOigZxd/IljM1pzOP/Vb8mlQ6z/+0+hjsobIz4G5LHlaxFE5PCLDkeTO9o6cPv0Zsyi0cPZPo4dwvKeTrZ196fcfOpquEhXN7D+NF+Tmmc+Yh+RQ7nVmf+WQvfXHBreeiR+SI7kzPvtDfKk7Ad2KtfjJ5qR3hSdC8HdK14ns+5DYVhEc363bsCfpIno6xFRrpROn5eb1jtjA5LH/JjrUusjsbEfzO7K6KOERozCZrkE7jz50WmTWE5P3ItTAh2Uuv+H+6x1EyK6ZffS3nIdma5+QatbQWFFWfVfnBqeGp6CInTxgB/WGe693EHtaPyMdctnHhcjyE96BM+na2Vedo0fSzqx59Eg6fuSIzJUj/4cLn+YLjjXLvXZaNL7vz48/VUTlR1c6P+KmpEQIJXL6o246XDmlF1//9DNuOlQ5/Xtu2ixP3+eedGUeoI729o+BRmeOn+ZpKrQvD7RFswQSFJoTXdfRbDwN3q49JI0WbWg6vrcTZ2g6Facf7pwWZafLCD8MUJyuSFcWhhuh4XtEj0iFlcUPPIDjhF4zsqIz5CBCIAVsmUXUDfTSmUUcnGsb11g9d+FRzM8YjbcwUBM7+FLS5QfHunTbhLJYujQRq0xEX0jYAjqIbkndDi4BJ8F06NebnPScahX1A3IuhDImVo9/iZ4Jc2fb9c4PuKqRPqL6aVFMp+b97mMunrPq6XUpnRsduig5aaEwn8toFnagXG0kP0cdxCkXqvo/uNJMLNShqj/rMfyjH+XQ9/WqpS7h7iLY/IOqq4yFp7Gm/0hM/2uOAQTRelVEMP1HAx54FYM+PXcK833pXZeoKb4pBP+JRR/ObqXtPmbUy+Jg1IsKiNK+J2EWWvPtYhzm6TgV8U/C3JfysClHY/L7As0Ysub/uluFQLzCe8GddW8WLfGiqwZyzDq5/JoLDsXDCy64lBpIXXAqHp53YQUTEsHQeDB1PwjMQNgHaAycLOx2V5ixae8szVXSbaI/ILRGg57JWquzBtWqVAamnkOitaXE9qaYIRr0s02TX6Hl7MFuTOgjBLb71n+WR/Sf5RH9Z3lE/1kNBYej2hEZvbTHoGVaWQ+pm/KTXob4VFntZRceF1daXK9jGczhvjHJk0fQW29bW25T3ZAS+oxERbNElyxcsY4QviDFj/oxIxRUGaW2uwwZwjqDb0SFB9PS/zxFQqgYwhkmE6hbIp1eAGbYrIpcfhtYxTQgXu+ctBb6F2mVzU+CRl5wlVpklj7yKI3CUnXEhgjxI34gInaGdSwDrEQ3tP5Ga+gUIzMjwocCOzMi9ecL+v5GnBnBoL9R1eExHmiQX5kb/HjaPpOuGXTL4+U18HN3u81+7ergcUO2V+s9BndjFi9b3/pgfetL6ltf4h+1/ExmTQbqK+MRLlNfg/oKQdR2LjN+afN6B54jKxAi2oGNDw4kGtns6JHYUbJgDry3ngKVK/8UCh8qywCpCRGKzQvQZ0PSOktigTzbdzCIyDSuEBN6dy0o9qxBhNWVznP07Oc88/J/Kfbs31CTqJ8bxr8MMJ+oZD7dnr4kg/8bpQH8egdsZ+00GZE8Oybdv0JZ0+PWqeU5o1b3Z62vuFr0ER6wyZzT4zHrkg3StPzhF93cJxZHpJOzdLTPNwjfqsGKx2n4tIcOrKGdT3r0ZAGHOmU90Z7wlEedtL7G56Q+L6uXgtRnWpiaHp+V4xfcvMmFVue0dg+mxy/SdeVQ39WfzhpppOxK5hXIKvfzpmVXT3gKJlXrqdPLEdQQ7M4cUlcbDRFnLeUtobiCOZ300HkswcSFF/XjHl0RhHiT3zRCNoaf+jKNvStKNpXKoC4ZOr/wjhJTF8yl4FtoEFc5sWdtpVOj36MtTFZQpT+/OEKgdGArqBAJtTxUTjYlTEVYiKxcO2Tlev2XixmxzMJ1cb3jdDiNyd2/7NKzf8q86aqn9RsuZvSUed2FXXfKvOZ2E/y+CpQG+b3gwgl5yrwCvz94rLjdUbpWuHAVnTLnXeXNL7gWncAtbMVRt8mAK1nT33IOZGNCQ031aoC5nO4fsfWeGbaeM6462MBBBQ4ssNDTqQV+Svgdsk4xrU3mGH4TMarbMIi3QVZt6xAzsknaJ7+jmwydZcSM/rqr5Pmaq1PjVVenxgX5nZV1FiTKODhcb1oW7pN9u4NrwnKiAv1NXTqWaMGUky64KvKkdbB2OEsOg70IDwW3hD8mIJfRWUIdsIfKDkr4KbBi2r0stiIQOGqstnnlqM0lrLRp/SHpZdsoOGrdhuP3XSLZRUPooqqs5Nogsbdth7zl9vlt/C6Nrb5hm+lijUjDOSxi2D2I/b5uWxcoSoBfCnrFclZZxy471r3MrmN+0QqXSKFL4yz45fqyLanZu+7X3JKBN9LL0jXpZUeytbci0v8FeXvtu405V0LO8FzEi+R25fnqWMQ4i6/hTX1Q+dazJvO/rlLw/rBUeS2iIPVhLSf5QEafHU7RLNjSCi0PqWE8VNPvYPVxlOW97WZ1hY84BNTxKXO/wp4fUOy5ewBafoV3O9DNr/D2dlNcjBSnyO9SeSyKYWxX+/LAZeoUlhGY8lIUUL8EBZivhQLoOT1ABMLYo2UGdfacM+gbzcewPwZuVKc7MbuQXvbo7MIj3culK9OH0suOd9fBN5nIVHG3LV1WatxECpiwa9KrbraEO/gIvR3gBWSi2KORIxBIozuWroKnCTYC7V30M+uTw3DarJBAS136jAyDksIwenIem4g2esW1I+wDIJcjLN8WfouFsImdggvuer8NjTrvatjCi65GT2M8Hn+x8JpEYPqwjOlYHs1zoe1XKhRh1VZKv/OM0fVDaibzbqUsGqOyQIzlyXzWufS7aJAldF1OpJgEoBzpvFxfK8wstTV9Bl3ZKFdkIc8WQLDIWjAo4KBpS9coobFJ7nZIfkPq8gKncCE1ejWNW2YzrqQWFJxz3AqhNd2MBqA44bjCREXCG6S1Vjq5DK3RRXfIPuIPshzWf+lttmcIDjyyDXUffgh/jz+Sdo90s6JVhSv8kDZguQiSYOl+2NZ8aNmotHeZK3F1rgwtX/+B28Jq1qTZkaw7yB/5aDddh6tPIoTssvLqWplaXZlcaXokW5NefiT7FinhW27tZChp7a2d7hrpi266qtPtppk+F3czDSlpp50txPB4gUqLTN4QYkqTdETYG/3IaLVIV2OlW02yx7inq3cqmOQyXDMUOSgd052lCGT58V8p8Ct8EXN1w3mpReSS4h7n6GMi6L5it+PHzLR5yR6/7U6bF+3xm3L8vD1+XY6fs8evyvEzIq2pjZ8UsFH17tzA9ugK24WciEZXNhz4vEJmtkXFsmCKrTFDZQFVqAkyhnNkpqjJHnvznDCf4XwGCStcbKmb+BkTFh7AR4RLwzAnkuxxyEcaulBAw3OFt1sWAPnZLLQnPzPdy2xYlOWMDXzWxY+fAaQeUbXq3CpFIbgA89FVT/Eh0WsDvEy2XhjrldLqlfjsSgLap7CNEZQIcUOv6WGyowWe3cJPmL/q8iLgzS/o4eiOFvSTIzsIeJD05M8oQggSMSmKLnNUlLo429FJzhp5DzfSEVGX3ciYrjf733uj/F6g38NW9/X+914rvxfq91Af0ZMB3vrr+S7QxPLHftn6syuCBzpEiJtOfmuwjMq/taCyoXSVfIALqw8EfqxZaSjqFxFXZNW6bE9H7hTVcLk4gAcMpWP62prytTXla3YKLvNaTWwZfG0tX1lrX0mxPsora8tX4NSZ+fTpa8i2VLT0jXTNNIELoZ6nkRt0kL/9SwV40ah0Spy/WJ6jd+L8lSX3X1lyv/98O6Vyv43vJPIj34k0ewkiLfNxTJ021KVhj7BzXdR91n2I2l0oePdgFv1/0e8p+h3en2mjIDhAiluCszRM3KZGQSAAhrQE0thBGBTCjotuAe6LzZ6OIKT4hnQMznTgldbTUAb+Q8Inf/WXLfdED9W3tLymIoi7A01toPh+V8CZuC3atXUOutwu5dhG+IWkxyirzXTKRaN06omarCLu1XWW1jFLw8oslSqj5yg/cHgPZNR8SY0gutWv8LaDGtTPfi2D5qVf07VHhBpcUoPL10TzZH1VQw78c2VrNG4pDdT11LH6TlHNOlbfqYC/0FJy386YFQazFLtXswwLjpd5UPek2kE5dNj22ksaXt5HVbl4k2+q2+VldDOxwr6IkvvxdSZacPuCoZP/qQugEyd/8Z2/Bi0SUJKcPIby78F50V4+9cVztAMgGUt+mTBkeeOdd2pMbpC/Bx17+HsyR9EZRb1+aC7/9h4B/fs8Nn/SlmHyhGXnb3l4ON7RAVzu4cw5LF/z5hkPsfAASwIqm3dIrA9P/NE5hxhL+ZM4IrWDGDwuNhphRegoq/h8Wr91k/A3V2pcVN/BdsK5JxcNzWP/sV+Oj2QqAdzKXSCTKGJLkjm6Co3xwEyZcUDFwwzAkLNMQ9xyER1xLk91tDzA9HQVzknp1VEcaBe1o45lDDB7wm2djgYQglSlkWM9QiXAXjEGqC40F6W7RcHAv2I8m3A5aYmGu02WrUFTpKKKMFGTFmwjoL0DLb/TItgFz6T7RVcdQYq2VpAWRA5ID+MEbcpcIl25eJTPjMfaRJf9hxtj9gaFlbIHMwofqQfcF+lNREW5SBQEKCmmzgENSNuPpuH3zrMd2CB6BxUDTKaYo4W5vILpOiQUlEsBhzKfTuMH8cah+XuUMNySMNw+YTgkDG50BgjDXebz0F0Vnw96yMeFVoS2AqgSdDhOQU8A8cmf0eOuW6FpRA0gDc+hzAOSqH5IPn9QA3YenLcV9bpWzfbgvMwDXkOAcFl5hY4FpagU11SQIPygDTE/joHSKrFywoZJ4AWVS/NAFtpCm81KEbXLxho0NoTiiqce1huv2k4XIZlFQ50lDXXZ0Fq/oSK8s6Fuv6F+16IWSUN921Bs2sqG+pb8xIBXmSBN5Yw6T6ClEZIoB8gM0gcG9JmiE7Q7PBtUKeYVZwuDewDSM1faMmsDM9+oxk+nKy2Z4GarsRM5PEdoq8u2dQ5RHep4NrgUhI5IWaw+IWkl9YAmCVVHiEgQxhy4XWZm45zBhAGGsp+vOZz78z3ML7Otg6udLnFaDoEE7MLiHiwqJVMYnE9aLEQfzaNB3hLeheAwtDNm8IadhlimAAboEVQ5CzuA99uR+cwOxiiskFhhNPNKVfyF1ATkOTEYHbIbQfwueWjm3ITCpdBd88oQCz7IuDTLB13lVBU+aPp8UPFvimE2dnxdMDx3CR80S/mg6fNBUxTc54MY0y3qFkqwqz4v1NhjRtctxwv9AV5IC3bBC92SF7raQZu10ok+Mx5rM4EUpjfG7A3Q0JKJ6FYmYjEN3XIauqTvchrKkU5DxI0Zrsepl/xtl+HwleXTJW6mcMT+DDSW1Xj5W26f16hqEZfKOWiqc7BodqThg3Zwmpq6QMdo6RxcwqNjMmmhm4HdVJ923J00Dp4tSEkzuvyjRR+SRXJ4M5qzsFUFDgZHyrp4CF1by5/7IoHMFhePCO0D5Qk3MRu2wnHgOS2xRzt+fu6LTJ9wrmBS4CIIKyRh5M8Wl+U7j0nbMZvVrUEnTSbczyA8iysH5gAYxwtFnfHR1NzEWLIX2NkYz/xFjPQ7l+HzJ/7oHLmXw+J5P39KjtjnODmLkyftyZPVO8/i5Gl78nT1sXM4ecaePFN97AWcPGdPnqs+dh4nz9uT56uPvYyTF+3Ji9XHLuDkJXvyUvWxkzjh0Ws4esVefqX6wqvVO2/g5FV78nr15C2cvG5P3qyeLL52Tq/g5O0/qpwcx5237cmx6skJnOAKu7x6chInj9mTx6snp3DyuD15onryFE6esCdncfKkPXmyeudZnDxtT56uPnYOJ8/Yk2eqj72Ak+fsyXPVx87j5Hl78nz1sZdx8qI9ebH62AWcvGRPXqo+9hpOXrEnr1QfewMnr9qTV6uPvYWT1+3J69XHFkHZb9qTN6uPHcedt+3J269VHjuBO8e+aAer+thJnDxm7zxWfewUTh63J49XH3u2mGb5E9VnzipLmLLeOwZbjVI2yKfkKH8ez8MVFIJRBP7m38Tkqv5OhTkTU56nk7s/w1FSanZ0KMMAvsmzfMIqtTzlFuE2DdMFjwBTjm15wvYLtgL7hGUtRMG3y3IP21WXz0eUNeJKE7/OVhFBOZ2DqBXNZdxKymLJzI8dPIuqXCHMHc53SS9/XE/V3A1WndanL8Gy8Gg6OPPlncme8kugCCgerZSB3Td9R7YqNgUWhKPzqDSaLFoEpxQtdVm1C5o0CgtaVF3Q4AXmcEEz/QVNhuGgvthf0CwgLS8Ve0JamMoFjRsKX4GFrejv6g9WOehctanqFCY3e1YatutbmA/1bMd6KiQ7xEsqlhD1DX6mOKHuwueu1Rq9VOB1k0+5XNyB9p/CtxHGJjVY2m6CgOWWGw9YI3GlWPUDdFK4tJOCpau+a1f9oNJJQZFy5y3CR2sneZX9keZKddSXxCmXe/wE6CTZTZAiHe7nitlYLqLcJxklVLffhEJAgNLKgbK6snnQTZXJmYcU13VRebo4Ymh9RcCgXFkR8p8up8oztmLEIbCZffo7NTuyti6qR4e4i0Fe0ggdZ6mTjLRfTMJCTNE6yCfnesSLv/hTy/Aaz05p56LSpLZu0crBjUu/G56+1LPaMrfc16iYVApUgGVtFSzkGxgwzifqeqJe/G/G3Ulkq14UvegkHZrdvLuLMdGI3RYdBUs43FNLrFlIjVWiEsBf+qupPA4bKWVM5hCJX1mJ8hsnzpC/C2bUg0hey2QGomnM6ruYHDYAUlyQIhhb9ysW5J+V1sMdxOMHcyrKlxfsk9kwWTU0U8M6reiGIXcHPmuDuaH+hfTvKHZ6PZ+kJQZZVv1DPU59F9tHJD0859jJCXD+5PeVFzH/AvtZDMKsyI5s2LrGiBb2gY7UQh7f+UBHHhZeUuBlM70VSXmKvJq95pf9Z/URw1ow9jJcvlLCPAwrHCpYcdeos26orw3nLAtU2+8QAKiKmZX7PPav6HIBJIx7NTs2Na18rfArq8uV4ZuQ92vJU+r+ow/ah5DzQL/o79AUU/5cTHNWtM1fYEB98bnCYUhu8jgLtJzAlsNIe7xXlCNlxuXbxr5tdECR/RN1FKLEaJf9hn0CHg/6fkp2YYcS18yROPmITCRHR79uWUev0rXD2rWRlhwu17W1smuHy64dtrVt2M83tGsbWpVhVruxs+jaylO2axtF2+ShS3dtreja4a/ateGOStfWBrv24rej4vPRTurVILc4lirrlVnd713bd/T+TohqjfQ01KVIL8oTMbGmu7tUuQArmUO0a/ewTBU3H9mRXdYhKvbwHJFehzk28jH1v9BM0HnzJiZXEYPiTS13AiDYUyaVZTrAJp1Sx84ONDNQSUSWnGEpFc7SYG92shiXJ7MmfnyxcDXTllxtp3AKrDH9RSTHbXmjxkSgnWwUj46L6SvAln8IP5HYxIbSRB4eE2vPmPwiexY/saNDTBsWXPlsU85XyHlL7oxCykyBBpbydbk8knoqNUGGQ9H4t6NTtmlIzkfkNxn4TMgqNAbeRUuk/jvtuzu0PQ3uhOEUzWbGyLwln2axOzrMZxqzG0ZT1nCn1rSNmk7Ka21ebvNyjYXE7KEVKRu2s1+EmBBT1ow1tDVjMhHhwWyR2Jp24FMsDyoWZK1tF18bg8tryqfYhurXUJ6UYkur8Qs+zqGYCZhH0MdHFGuNQmmRyIS90uj3qIo+ZcdhKWceW5LUBiUpZ5Ck1itJjVVIinTHXBJsOYGMpIfk8pQ0kBQ2Kk1Dd44orQ4pMV1MPnJ5XbZSiWtVuhJwaojyAK2uVoKeSFenE3K1k46nnZ3wQViRrpHftdJ1a9GiDZjoiqfErumTVxOv4B9JrUlSQtq5MX6kT25DqCz+cYDa6RDJXz6LfztAflIx/JPjlfLWSnl/lbyByq5GNzAd21KS9GzH++lq0lqcjsvvBKqNf5wV0hT824GuGJyKK+xUxGzqSE06aOp6aSoqI/9YLVRcqrtTq51wxqzgmK9gMQ3SQsNSTsRZ08DzOiukVPzj11v8eoszBBEOUtsKeWMarAC9TJFO2Zns4NWk2dU7LYVzxCN+NWInJKxhwvmo13BezGkOBgdNOhP/2PEhB2IsBaxeg4OB3zHLDxLU3qdrOGvF2qGAkAQXFtPI9n3Ialank8cKRpXphA5r2jFqoZXrODl5utMyrZClhnZy9qeYjja+ylLY7VhBLAcZYftH+OExtmeM7amROGKSoBIhsBebO+wMDVOWYqe6VzITZB+scUCLOVp+bbz6mjKUKjUC3yy2zMWygmSQFTTzVpz8kpteRuVusBW+0mm9GxSrJiUMLP5Y+QFJKaveJLwJJmHvYl4DDwZqWcc1b4xOi6xJaguVtUQqHlpewhsoGgYZn8BQ+RGYH9Ak9Qezpzd19IPIY801EoJa066Ww5DEh1s0VsOJm+K7Oy+yiUeBDkJ25nXsss3zXfZVo5K0FC0vw8WlzrV7W0ubSmuQNHsydeHLj+3L4/9Adhg/7OYX/kERFzeJAC0xLf/YqJtgE3FerOnBukKfUihSpDtcqnsVRStmdsb1dBRztvtY5j8wL6t9DOhoDw5ktXNijdv8ISjv88vmNXGdfcTrP1IvHhniI3V5RCGd8EBem8/DQwfj8g8kn/z3mLLi3zlz+X44XdGsK5Wby+pMXZPWMfR1NSIxnwUwt35+4TsGox5g4V7gu3XE9TsfkjbgYbgRY5uOhC4UMWN4kQPmNIAnRKwOW0CW5bQkelwJFdYERGqaO4UL3WcdDVedQGavg8hxGVeQsNI47g7lf419XE3Gs8Ae5yeYAi3/k8+KAgDIrC0T94HL6ILRFCmXfg/AEcMb6x1XGntjCz6peQgibGo4DEYsBryYF8YaL+Mx2p4JlrwDxIFk1DK1ENH7pNO++Dw8RuU+qAhxwd0EeWyGbVCd9DG2fbWMW8naeqdIACkFcaR9EANjlsJzspnhSIeWGKLiEa//iCkeGbLJ4IUYfBBDbTli6HpqmqnP5TTqAXdBfYuFoHdY0xLTwso3QRrhFjp5rdxGXdDilUD39ECW6Vbe2LCNfrGLF6AtUmBvGbwrnQtnNys84pJrBlmC0mD2D5HeLkJAcICN8ozuWz5I2QaggZvMDSndL5C0xCWpBDqMshtiJRm9RMdKh7eM3sINVzpBaLIu3dZtyM/vMSFnQzoA+XCt9OMhDLd4g91WYw/hvTfcHTSgNfLmocoLvn2hkY8ckknxhjOPd73y3YOI+AVL9uZgvpW9zfYycFg6dSv9Rzb0kDyuVnA/7DbTOknbVbw8WcMZcwmNTgOA40i/uM1u3V3d04CQI7gZdekWiySv8CEC0eMYFtgIB5F6KHTo4V8zC4xvkQnrChmJ8MEMNDeRQyHfLox8Ex72HdDjgX6+TabPBDlmOQENHlWlW9TLv404l592Kbh1KUxGMY3M1J6omrCGqGggcqOz02gXVdR1/UCB79PlxgTb1TpxBFJsfOJYc0AFXMF9WfZ1lUPchJxFuqAhY4/PgDEK8Ng2dbKaLo9R2uopXbVAUgF2fEJss2eE/s4GQn/yLoLFACFOQ7DGIHlKZJzybklkEYgMt3CDRAZXDCEytFWJzIDI/IOqu8UbXv8NOzdBZHhPiQyqNhBZ+YJvXzB9IosskflKZEqNqSrzQGGmYKYDNGYpTC3DXCkRHWdEygEaIR0AOB4tBCcDDJjJD6PUqH3aUyhGzx4ipYom0oaKSJPHMtayVoA6/qm7U42JxTNg6Ook7Q8CP2LNeucdPF44pLYNMh0q3LxHSEfjGnsBPGvhIjAXhXYg+KMYPhUtUiMqNSe0sLeyWz4rbDgzn4WWG3Fynwi7RFcJLRqTAYZM3Sby/GzqAQDDllN6TTIxgkbu6C2c+rt06iz3DWQtrC35BkClQQ/8RtSvK3AuFd4ybWyhIwGKHHi1VjztATcCQkblPbjRtDQ43YbCL33dH3ydo9N3CBXTySG8+AlGcel77N7Grg71l/NcIxipMiANCKmF3KLgZ52m6urpjiFgGpyUxJj/IRLIINwYMMtydIXZMF0oiObw+Y/3MDt5Z2aa4nDMmHdM3ASzgbc2TwOBZwirs8JjD/r99W+gYucBahB/ccT4R+NCRENorGwdIOjNHOjlMwzWdKEoFVI+yEx/mHiG0g1EpF3YvIBDwleOwtaVzubuEGTemW4TvpYbREaVnxRJWJF8KVFlMWBuZTLPADYbkGne7MyjyGLwFU/RPgAZ9XYN2CCa2+CtoYdnI0CLeLPRcXtBjseP63O4PnWcr8vRzPFjx45hayDlp04Pbq5ZA1/x8RW//xW//xV/4Ct+5St+5St++RXffsW/mcCp0MZ/09rRsIV/U6ovSxqgYek4uUfIuUbR2fkO/NlOHT7yTaEW+PFvUU+6W/m4ve2MfzPa7csXvzkle6z9rQgwKdop7QZ7F0LVlqZLW0r/VWzipmSn1sDP8E5ovHfIndhSdJ0d9c2gAAeLv+wmakyguQHxBxvmkF/kRmQ+xyyKvrn0nQDS5ZvStOh/LXFHStyhjna4B39u5R0ZzalvDl1H/7PpOlK6DrSRARoZ3GpJukmY4qwGam7uBDUXlDYEwUrJ7EPk8FFhHBOCA/Pm8mD6ywP9HmuivcWqCWc8ZPd1/mdMDk4B95s7BbB8fdNmgfu/dhbUlUDcS7D4b95UcP9nTwWIJNrSS7B4iC5w/cakaOykVrI6KSDgIPrVzouWWhgxIVydEFwmZPNZkGXa0uvxhcvM2EJ41GKEhescTR99zsy6R7JVSGJRJIet5//9HZX/kdwb1meRX6B6qyn6gLoV0+kV6uImtnkh4AgKTJe6ug03VNpFTGlbZmcD4TVdNs2X7aQY8Ra9bkOn50UQMq5GzxEko21t68MaWNbYJfIyogu6YyjkbdkyIZl9NiSzowsjgjQG8vCqdJwQPaogaKmz1NCuVqjuNq28KZN2CFua0dy33lTjUrFR5AMOo3o05PmiMBi6Qqo7Lqpiby7nHhIerwhz8QGbYRuDfuty/09NR71S7XR8Guo1RsJG8qjPhF7Mre5iRy6nsDhBHQdXFQQiyXWZLS1ENYcT0DIAiCjBm5o4Cqj22PFIX+RP/24ReNxKh/LnyjOm4IxEgh9iGmneb++CgsXj99KRg1KUH8vnRSPQTkPgXsVbqatq9pJ/bXAlQcaNJjSg0o6WKo2BqJDFDLogsUANYJ/Fg1BbxfmKXdQmxslTrjJ5eUs02fHX8BlT+Qz0CYr6tX6LBi4f0lniQLJfhZ8ZGZsQmBPb5aVxRMyFIIAZnM1+6Zc//yunH/udn3nTeQS6LFz64//wt770d1585Z+/iktTeHj2C69++ku/9frvPPc6LqW89Ke//LmHf/vpf/fPv4RL9gO7kWdqk9mL2DgY+kMknhAq+KuyE2mybjJB/ioquw53r0CNrjW7hbkcE9uUnG94JBufTT4lxhw5SY9k449kE7MrPiUGnxAMbjV+xo9kndn0U0eyiUeySTw8KY+vnm19Ku08kq2Wd+Tm7DvuI/IYHlhRPDD8KSlcSH7iEQDl2QJWo4DVmAhSwCNIf6AFHMlWPyKfkZdhi1vFl+XV4uYEbia4uQofHsfN1f038R7e4Q08gFdxKMWkfBI5MuRQrp2GDmbV7OrjiLie/cQnjx0/cerconu0O4F+SokEFVtPRV2BxqUJUsCCvN9//qGHZxeLk4WHgTZ3Cz2BonTV/3U69w4juNfM54cQopdHc9CptLaSAut5E6eItasxL7YHGEr3oXSVFsMN9rh0kPvowDc0sQRyMURC7Sjdot0IN5x7n+sUMwbUS17wZfWML2M7/lRYaA0aJDyGBJoIMnsbF+eFiw5BbzvUT+mFLF3CzrAyjkELrxlcRFc2D7VgaoND2iQ9tTv4jI/ChGgrJcbMRmz4wXHoykLkPjE4aooO8AcR84dOP+5R53aczqCvGOXErxlNI3zBlGmEy8RmsmAYJECObN6l3CCNMMPJoj62UMQ4NDUlmH4a4VfplcXUXbKNPJQmBxUF0d16vQMnGJRo6E7oznegmZK/NWDvjeDwescpswe/Ru+iY15GF6fzJoMKNzU3tVjxF4yoTdJglw0gyV8wPbpSSg+BTfMN8Do5eJEZQg5BRxOAXxmb3ZYaOqnc+106c/VUdzuHZRsavQaztDToW3dBDE7fKt3+e8IAzv6YnJyTP8kPwBO/muAosPmHbKGaRATD0GAOqSHwZsZQ9DQyy9ne4pq8gYxN7reSeZ0pU0IADI3cIHYPTTxXp1Ocg9zMsWYSg2LUVxCZGBb/mqIf+XAmC/LaAUC/w6yZu4dTbwehyNJe3hT6ajJFNa2aAZ13h3b52huUA8J8Afr4Q3ntXumD7zksT2NpBxhXNK/posReGSe/ynDYdWJwrsPFINkC7XQdWUhG8bNeenQkr/cYXpuIBisN3oY7Tx0un5PyMwqargN4aEx+EsgV9dnHbPJbwOTF1Fr5zCENTBGEw8S0XiI0eeGR6gzWDDFRdzV+nG4HUhGWThnm8d3kHhYpSmFBUcAgj+mf3QwKqF54pDsOQ/GIsMjVIqKNKxMKetkK8iBfmQ7cg/CbzJ/OVs5nPlMBDHxD6pFH3WH1nYJxYRhVGpai/XRk+TeUYYGDjaOJSYUD8g3NxoMOXtIiPoZINwD3pyvz1YezYcyvhNWUl+FfmpaXFh6gfATT+oriZHjKiTY5CJIblopNOw7TWWaR2h0QgA0nR45kChw45NOJYUFkWkK1/DZ7UPL1vecYYtSEiNnME+rBIW8mZ6jOk8rKhGbu0nlROPYgYtCf3TpjBUR6xcDXjvdXi4eBQPqVL//3//Ynv/fz7zjHjiDG2o410HbF9EkTqzR7lwrgQsDaHmZM2tIqUounvvJh0tEqpaPVzO5d0wytXLnkMeFFUMsuavI+aSPgvWRCa7+JnGWELrorFByRK7KXrliWTobns4jZkaKLxn5cqSUhtSSglgSNSugxECxHLeNKLV5BoNLQYIBGvEvTSAS/zGjuAXmj308ZLC4pUCYL6omtCwFIKOiTkExuMU3lh7r0Z8CksDbCUbj3OUDH8zWaC2ebHHX2cxya+jM6OICFATaIpMOlF9p5/bRffprZjeXj+mlcJ93ou8h1LDW5nnWuPGeveX0yF8ZkaVuOCtpmSJqi4DRlpJDU3boskr0a3pQOA2s1YK1qThdmPMfwWCcG9DBzapo4Pwbw3uvyNwsnhYsuxCrf1lWCDNKJ07CSTojwJGLiEvFptYpPRi2DJeCJAfgxhajVX7sQZQoWUgN5kIFFVSFqTGZ5KUTVKUT5ywlRA8x3FV2yaZlyUuFa7sTAV7AMrrJSl7wvUkVMm0dEjsMnanbMGyBX7KM/RFcIsxzJZg3MP2yT8Twwnd9x5gHSDA7TqNCmpxIFVlQsjvNzsIbwfD1X4fV8Hl0gZr85oPVQCJrTzY+BS21blnK19tuTyjpepERUZJZW8oqJVcrKKIK8BOlKluyXTC/5LOUxXftf4d2XQVDYyDr4Glx7htSM4zDIU0ForKwJtBYYUNI2gbJqlLs+vdKkCy52+G8YJvZLI+xbEv2J9MdReOJJGGxlZzstNiAjFooDXXomSnfQxPJLT/7t+k5/IXcC5nxDSmtiCHRlNyri60oZsQiHb2uOP+HlG+X1lXD9iwBIuL5wLGeI5URPpJjgSmd1lqqnYmfLQaS2zl81kHqj/JxMskx+pWO6UrP8GRfIOvBx7K4BvJBcXiu/vyyXL0MuQafXvVx+b+h116Hc8exbICm/J+2IPNd9LzcGE+9z/fe7TwOUeWLKlQo+BbP5CmRK7Y4sm3/iPdhivlfk8hHsSFv4aXbb2GcPXEBzr3d2w7dVzLtYAWEH49kN+JFZjFS1IuLdqDkNN2sHzQB2WqTSdclniUZ9wWDvDBO0vK8W6N25BytvlJ91e+nlyZN87qybwSsFex0RuQlHKoeIovLOMnSYpQvxRGUS7vOmqHWGynRjW3V4OhEkMUa4EEAUFY22rklV0zUERk9kgBPsT/AAdgLDeDlOqX6xtN4oIKwhs/KWn9Wtq9lFt5DCPAFVwCW3Aa1EAuWED1c7InQDshINgMj3ktHz89q2dKzf6LGi0YMZivNzyHo6hFzH6v49hJX6rJmWLwyhB59lHHFkgTEjfPQpfMUncCY3NruJURkh/+N2UYXZw83T3rP2cCabkk/DIj91OmtAB+ZKt40xa2NEW+8mc9YtvBKeczWXapSflxFfZUdc9izNYsSfc+mx9IKLIfcsaWR2yIU0EBlYtv6FfuvPGc2VOdm/MWlvxHj1SaN5E6P8ScALE981wQ4oQhLj7hBkqiGo84R5NdXXP4IScFoPsZHCAEXEzIceS3oMUnc3trTY0HyH6JMnAURrO/BpANQSM9zHeIAvUFAicW7u0yangVxCv5bXzsLfpQU+43djeq/IwbAoDetpy0LSNRUqitmS2cujYga2mSWV7mQTTxdHS34xyK9BYRKXV6erl70b9TRjticFbjiQP/sFuqW9J/lntKazyWlTO1QmJZJTy7Vn3O4wwhWanOkx9i1NTdcNzPHVIG1ZD0naurVqosEcOGGvGX9mtNAZlMkLN8BJUIpLtLhEi0u0uKQoThuwObYTt+9lYOtlhynWUdmMEeTMKkj4PHMlChHDst/cUdIoXDf7lPKyUaWpQs2imaR53HrJaDgSXKytdEypnt+JWQYM/F3NcsuywILq+i7nC2CaKCYJGcp4GhJKQ7ofKGm/94XN4E3Cd7r1gvLk8he+oA5r6k4xOpCnulE9I9g2ebC83wYIcMN6HzaEhdfJ17TwBgoX5SskGzpwpbIxgFp4Lmurz2yDCmdLMi2QjJ+2weqaaXP5WxHXB8xlNleH+mXh9Mk/wMQPdDWQQf93stSrFLH8w3kQY8WxjHlEqooNwn8w3an0Ms5ld5NIHpchbcPT7vtdP12LIb7AebwWD7xm53F6vfNL4GHfcr1DDrdmk3kev51NBmwOc/GJYu3ANvtxo2vZq3ioSbBNrmKv4LdFFOoI+67I8saAyPVnXeWnr+HSFDNt16lgkGFoYxdoJ/AwBjwQIR6DLY3+wmYMhLBGOWjlk7ryhCraL7fU+AVJJIVfSSJzY5gTBk0ZXFM265Jyg57N2IVVqIBjIH8me8mHhEhkjWvbNK4zUCrxORGKaGDk/EiE7FeK9CCCUo/AZby1AnN7RWoKIC4ZgfXTWKvkFjHCkWIZ2pFzNus0qviMXC57+2mcSP9dcPk6EgO8ZQ8j5ijnoTzwGg59xk6fQvk++f9Thp43mjvAscMS6RFzDPCIeQf47efxOX/aO+7qZxfdfl28B+01W6Xj9tkX0AyReF4xWsbLRf1V0igrkJYVmCorsKGswIwWerL6wROulnh75dpefW63/my2b9kqncDXatPe/cCrmfaQVvoNI1LwEETk4QEuUJEPPjFqVqlYfF6T48AeB6rQdEfptMiuNWTNNckThGdZXyQnUFWu7BXUU3IAw6ypAav2oSa0oTGRImGZmMQFnwYRd2sGc1gad0PC6rmHEa7TQ/yN6GWHIPAD/m1yTweZAAB2F+b01CPkPkJjiwd63ZUofUZKR4kUPGKUFyCDQwRLevnwrfAtjRGDGxelrUwHH9nby8bh6ukjuyZynmL7AQzmkeTH2Q3rgIMqu0z47W9eBrITqDVIyyw2r2QH8Ypk8/CEiC55CqWqvHqjLOLysx2a7SnzQVlm5WezqEOaFcV/Ex5shzNEa8RzoqekJ+dNnV1L8yuS5KWtRHFx6Wos+l54cWObUCeGMqLcbFguDIVluG4m9jURDoFBOST1bdp3E0X3TnCMQIakeDxIKwU1drQQRFvfKT/AI0SjM6I7J5kLGVrMaXP0DoaWeC75P+CblwUANWKjEGjRyQbbFqnmTIyn8Hpzkd5JmyfiDaIg4QYXwM452LhWtXHt5RonNHRTK+FnWmhFBLNUMtCobMVFzbKtqZetqQ+2Bt6QZQVt6eFA3cK0+EiYavnhjlZNy8dPOKdPSpf3ui0ZzREZRYB4ouZ1BEAB3BFOHyKXBGIA+I4WLKDQAyNKdXiHvS+Hel/EN8J5WohWBImc9A50Q9o7RTsnhg3516Ca94Qng8zofnqHS4P6BmoZdKawryHZHGKM6rmTfF8OYGgMowgBudkFg0RN9q9Mew1b+FYIXls7sFFkjW475tc1l8dJT5EbtQB5tFWHjCT6o0hh7oL83OcK0SWEJ2R5lgyctQeebA3ci97lLESv56/9agEX6eUf2KnG5yaBHzEJb1BYitoVZuM08QIqU1mnMTXs8HX1FU6VsmINSFgm+Qz5w5jO5wSSnqvTva3TfbVO92Gd7mMyDiusogrin0tvd7Nc3lRC3/uwHbh2Zk9iI3KoJxY3mWvovXhHp2ugaebIx7sozxEjIcYkHlIYXhCBsEQGDDXsjIkYXpyNKJ0qyG1rB3Gf3UPZBN4R0SJk6g4RVFmjFsEi2qbhqopbIdgPC8sQljsKlQeC3GwNd4LpBsCrDQqma+wjUfGIMOqtMpvG7bWsIxfk+k2tCO3fwnAnTjQDOUlY6q5ioilKPGaxAo8hlK1oSg1h6Dv5EyBsmRMtoKIjHaMKb0SmkTD4dFgnGnYvYi+LFT4XCNPDdiK55UQaLiZSMjCRRtNRfHUVg/EQb7lq+Xk1WsyrqMeoO1Ezcl4lF8+rumYZvWheJcvOq0Tn1bYWtij5ArQbolKXCYt/BZ8w4GLgEx/C9BNB/VA6MZd2FEBFtKyyGPNVso5xiNHSpTe16gwigKFoSqQCj0lP8409Zhgz6vFRg2/xiph8TvqxDg1gnMPciKOajcVgNANw1lF1X8iKkJMyuG5+4beLmYoNTn+GA7K2P4sZ7pi/XM7iuqzO1WfNwLPwRihnPBqGR5rc1Fxivi93eSks7BCQS8REa9h2bOtq6rc9FDNOusplwgFu1RjkQf98hVc7Wl9wj8D7CO7b65xqaJjRvAALg9ekiaCUlkaBASR31tyiXiC8AG8dRfnrDgNOVPpSRoFweMO8myXJd8tVmIJjpNDB3+dNsi2NrxCpNvNnzc0yFf1Z9xb5kWvYwF4BkdbrZMHsB/66WPyFAuXDER4R9eG3ekk2lo7diXCL/MS/JuD0q65+Wxjj2BPp2I/i5bHknDvrFDjJ77zjoNzxMhvm4kI69kGH/7vwi3dnbkdO9cHf27YvM3Iq38haHeR/mF3Au8ksktGlckuuBkiOgO5AC9Ah/mmby0AqGHXHmJKAlYb7U1HpO8SKW600wgCtw93PssLo8osqHX3dlQY8hPRdFj5UVN6pVF5s0v6eM3Lru2FR2oLuT2uPQD545NhuORv7l1mZgf5BHZ1+hR6WUYGxgG4TWqeuZvAQzld98613nJuRlnq5d115hWDa9EaVwT/S9ZlwWuwZS2/hgh8XD3m2vyxptBR6kZSWu8nPu8yOMmt0K0Z8XaT6/nkZEFd/ZXbNunq76ErHOYV6L1S7WUb9OzuPyD5OCetZg2wWA6T8LEn5OZNcoaZ+IeYRnbdQH8dwcaCMZQpO6SD3zStGNSgQuyoRGjHVPaP4Ff3MULkYx6qwtKE/LfjJtSuhP7gAwafVrebpay8J+4G9tQuVONOWNIngM6vJbGK7GY7zUwYrhD/bmAUnfUZ22w/g688YACbbMJkm002DnJ4Ce8d/cnwKeODNM1lNaCrzHxFb0ne2CL9OEO209lA30AQfbRu/05ZpYr8/UDICWk70q5G87halyFdOwDlGvhKiODk/CcegUD4pG6R+6Z5tbdO2FqfpkuY+hua+4Vab+1jR3McM3BptpdoaFSQfe8vNQhjyAGUhp2+4Upf2mSOYZnvkxzbaL6pbGrjBzOGruaS1LFgkH4D9L9/a1/j3wuB3NObWluzGKBR/wlkkroqRMHFWOB4ykTrzyY8bbe2LWNHO6nfIWVnyy4Rmd22rX3RbZDTPul3y4LPImDW0pYWdwFB+2ccz94EU2ZxmG8yGE3g2kNx26NMo7IR8okY4AAzj00XRT7stDtcJ1lGGzc1IG1vpVKnjgdffcHp8VV9/rHj9MVcH4EEd9PsZFOgetuDRlUkEWSoRqXg5DlCLZxe6tQofirFDUcddj7FkINNj9DabyBeFOyd/CxlHY9VQxNiX14lDAY/IG2zVbqBC4QpvqssaprIkIOg3jR4B5w0qn3sE0ZnIyMNE3fjU7pavPrpplbcL98Xdh2cXboYMp8kwXETMy6jWH+LTzncKm5+FErou9T1z5CEGI8qF2kOoH+43cSrl2PsyNzvJd4BrjqOmMFlmzVnHstGHILd00Fm4hnrqWz6vQngHQj8aeLuoaeXnngysUZGU//ZPyEL2BbF0fraI+feXfJoVcjtHAPFQVFJOs8atIGew+Qb6PdadyDfWH82l/dH8GvsjYn+c7/eHo/3BMZQX28v2S3ugX7Bhk17ZnZE+9xLCIsRc5kTajkrK72Yut0iGHMiiJT33pR+XnvuA0ho7DrVDdf9yGu7uMAetfNIV1rJbOoqifMClENd3C9NrQLyTQaowh4HpAL6QBtUVrXpyKwbqu+XPws0dGZ6sOjnS6skePJPyCec709puPI3kKsbGvga47KPavlRbI9lF6NyD9uA1qdtfRu/d3IENo14d3K7IRl0C8ll1qSgTOekuqDZRqerTcu1PhkxzoXZUx99f56ijdw0xzUyOSLgzsY5raKIGNswcEA3+e5mmFT4kaUggDpNvgI8CNjnbbFzxxh59X1bx5CqeIAUuHtU0lQgUbtBTRW5zF7iJJxtx4qzSkxl1ZGSaO4MzGGhm5qxjNnerHp35hI0aKg1lk5j8JeYOBuCxKq9rXebnpPsWcbfGUSvUx6djDTLy/ntX/RCkwfkMnBC4Q080S6TopqNpdVKIslDTJ+FR2eSJDtI7hGkmPWw9CuH58BacYXfa5DpUNXjq6BqpdpBA2OhIsRBF6iFu1LAoM44HcHZVj/MI4JZonrDbIUo+CbWcBr4CcnALo+sYLjQDD5lHiohJ+d08hwvkwTgdt5dlcsqBXnuZhci2wsjc03Knetca58hDWVuorZ0O7+3Atmr7Xxavis9ZrRqeT10nnXJNdUC85Iy7ZER8ddMoByMeHIw/E04kCpiQytApfDWki9VQalAxuWUr4zGOQouEIZ94L0lX5mTSHZXuAkwf80xYHEApdkRtzPRGyaM5NH1k9p9+avTDRNaWWTmUjhwRDXbIkGyActwrStzwwLYzqSdcQXYCYFkPzT7zqdGjCt+0p4KNdGtn1j1+RPGRcF3KS/BoeSkd24243uEPM+I92KHexYXieuRmqYVUXljOiPxIx4+KpXgYupaA4Pd8Bw7HASEKNO0uYiqsjBpCBHD+dyCXoXT0VmRA1YEKq3QSKnIqQMYQOp4idywxLzwYuWqKXukSSs9VMgGigpjNW4AX0bAJAF3Q1xZRKTMHelDiFP0AxoBeaPzv1gtBtReCoheCnXDcl3tQqIARqpcDZgK0enAg74jtOYKCxmdSAGBU1OlO5WqfuWlDQQULz4ZJ9gpAPWRhIwADVAmt8n28nXlINk6lFpwcHe3qWGdkHWmDQ4DtQI5z8/Cmzhkk5EtrsMzX1OCjluSQ0LzJl1xOjnfe+QDc3s7I4ZjMBJDymKxP3iJmAKeOYnLd2smGsRIXU6W9CIUHfHtlty2XjopcQPNqW2OGR48AzUahPagisbATNK8QyNQQ21FoQR5HkeAPsEF4qrCUu8be7Y5qh2i6YLKcz9q+jaE6oCGJwMSJjB9BXX1NSktfTpspeLIoUfrYBbdwyYhEG/mQ9FSdeaU0uyqgfqUAZfBv/wekZsuf/YPCV9KXGbDsnXJQSmeSMZkENejLaySIL7tqLZ20QMzI8m7Ufkp+KGsZH/IpVcWfS7xkIT5KTdWi0SgIV/WuLo3Sc/mGe61yWNi8Zt2RGnwkNaVRd4+CF40fyILClap4BubovUAu2GT2MGGFZo6Lui2ybjhBMHPOlMgYTZGSxeTXhLQ4gR84scu2ewIbavVsb2nIGwuq93NrDijVmTcCaM43ITYAqbZJAaRsF+moWbeXAX4rnOQl/IoUcN5VvAQEqHH/iMli8RhmsFP0IM1XcSrSQAGObGFlb5x3ARLj0nVTTmh05qeOU4kJqGSgdSV4CXvE7gr8vux2VymCxQXnAFDP6PQHEwLWvVXyb4WnKEOwsLjMm8lyIDXBhqoiFP1Fb6d/Ag/vodcCD++nnxcPH0QS7ZQxW2Jlvl2PIhiYeZTA4syjcVjJ5YVTbndUu1vzk7CUF1ya6Xl8zs0madXn2bOaGpnHZ12mR57E8QlXWSwuyN9FFxz2Zdcyy+M8KHksd+YG21gugA634UzyFsmaO7Kn5Uzg7KGMaIuzP/sr7h5IzKKgOhNL56yCWecpN5OHsTynI6c7R7qrymEcmZWPrzjCZPWYDIgRVfSRVfJyQF+Ol4hwHpCpuHlzDp3var4Vf05RKjlHEBOVRWK9lJV9RMOkNH+abFaOZKjxqNinRwC/esFRWipElFKNRCG5Bm8R2T5BgB8/TTvTLOgdC0q6Yjb8JJmoHCxWhA4HsgSVGvi8/AOqAv5Myf1O8flsJX7xb4+KI2LWSFcKjx3hWxRH7KMQR0SJV9d4nnS1PMDKdGRy1pkSErUaLTrGdoT1Oyv6IuSama6cdaodkvmyQSvqOoqkwDPSEKnr5mw1FKrpavm8nG5H1dHG0XTsVgg8F/WcLOFydxYscG+LKunVP2d1jMnmH591xQq1ctbd2/m5n8jW2OtvfCDtH97VSUd+7sffrkkpI1hNIR/IcraIdlUGv3OaYzMPQxeaCxcbej0Q0qxKAwxeS77fdLFSsheGYfZe0vjb0/EjzIX8UDoBca+2lIxqu1p16Zuxi8gIEbnj0hdjy5GRZjRbQiHogaUU4nbHRfmK8kdnzaNKBWNCBaNKAbbDs7E+KSX4Mz5ASquXIaXVy5PSyt2A4xzhKI5BdY1t4ddFyhvwZ+Z/jJSZvlWXWq7VJ3+rsNvUBhzrBu8hOql6VqucaaSbMmm3xA6E0lHx/nWAEGenwR0eNJNSs2JaA8QMjZeKrpChCCHZoB1L+yHFSKzSniBPjNgT6NJVewCauirlsd1j4HjFYE+s0tvpaH8kLChTOgY+mcgiPH7ASo3IODdCnUs6hh0dfNFEmosLhy9Z0fZM01RGt2ZZgKwCQaYHu/e/J+5YgWLvqSiRdod1ybfB474u3zUNaW9o9ti+LSxtUFtQ0+RRviy+TGxxpbNBNtiGWIYMcbA7cpuRbxgaVMoRlC/WdQO6QA4jHxeyZKAkwBINb5JFaUGda6ZEN0GLJzKVZzQ3H5Ctu0gkarCXPUmkmccUJFFMoVsp2sigy18MsZEB38IAGU26DbDHVgDzCi5AUyZXJ+Ce2MzoHJpgeQfcXsTIRlWt2g+7MAabncBNzOHYCpjSmEVus9L6PVDiQDGKOg7xafUa2J7x/o2Qc8T4mpT+BgsaKGMI+snoBFacaFIj20RfJ1ebxI+khnnSmtqhh4WbKCs7glGYowJPJCFRtIvJn9oKMp4rne2Zj4EhUQV2Yx1olwVS1qh2Gror0M4rOs2DCwr2UoX+R5ZsZweokEc3bnJGq+WLUgQ5SyOx3heHwIOsFwonkU5bDTIYAA6CxgJNqNikCIipaizgZk2B8Tld/WIsK9GvIVN1eTtVpSSmAHbEKHPHON0atp1iUNAEX8u0gTUvW4NuISoe9PJ1HzJCfU5KvBfhU0TFz//2Lz05Ih/LfTql+Td1xAo8cyDOoA5qs+XSFLrdpG1lY21+2X60jUCwDbgG9ZRzFY+c0U3OxhxmBi9nHhYPbq4I+GK0TVtmyqg0fgS7ZE6JGoUbOx9LUAuFGbNEU08b27IadlGUUeItTEafIH1XQTz1QeJpFFTDWHIMZquYxd26OsRVaMV/F1o57wx0NAhDNq9Ff+8s+3t77tBkLhOPiHfwr61QSG05CmktoZDW10shLW2trxNaK1uvUkW9rGVda4n2IwqsxjQ23HXKbqW2hSCnMsmHth4kyYiCVPl1kzypTn210g9UmIzXGxOZZQHazJKsAMknW91Y0SWAvIiICnLNX2HKW6tgtJBwWuNyD9ECNfGx7aAmHDk7hZoQpmk3uk1tKWI59S2RZfAWdprOVXiLRxvlLSy/Reyor2ONYMIV/bH2l4z1xXOI1I5NfdmnMv9kcnB3J/NTL4HYA3jBAsa1mAtBMRf68yDgPIDayE9XcKhrqNK2gj0OVMhdjsYupsdyFG1v5+5AbweKprlMb2t9v1pvu6Rkn4TRooDZzFTOLFaUkGStmV4j9I6qjvuM0tD4NsQV6aL3V1Tf1yo32CYSn3Civr3dZRJJ1S+VaiaXvpdoXg193FD0iP6GPFQPlrGMUsDkNmBa50Zark44xZGqxZgnEkdKWbL26wJD34OKOh6LfxITLBi6jH+YuBOF8EHbBRU5LzponY/xzESJc1B2MVFuDiK+GSha49z89US54OevFI9M6CMdfWTSY0JehjbXwcUV3Rt9IXN8Dl5khG2cowYMIOPaWdvoXMZAgP4FBSlVPT7CGpkrO0AQRtDfEFbVGWltF7hyTuxzYOSyIhkVbYGW+4AU4HyoAxwfP/A9VRNJY2S468njlBBuV3+6fapO/Eh3WM0dTbroDtvBzUY6gN6R1+RgCNqGyS0MMxPNT49a+98B7mRkLSc3ys8QJgN0SdrDyb10ZxRpTKPUGmRXooSaAqABj9JpanID1eTuhV0SyiFqcXcD4h4haUKWCXtT24Eka1r0R1Re2y1iHUcXszDoR33JrT0w2IWi5pSlSMrap0gKcvSRac3QQuwHxbWB/yNXJmaAOdRTqWt3d5TcP9aoYLpfxLrlL3ohY4hdjChp3EvmoCKzOYi2tGys9hq4JFoveLFPIaw3UHDtQJGzQ0B71i2MejSItB4Vj3j9R5rAQK9ArTeBwgv0ek3UvhRdm+TxvEKOB8kvsM9Teupx+Gak+8599hxjWUU6/ic42qC31uvgTMEVCBGzPlLA9DYVIiUHPDnr2g9s0zG5odtU7eRHkEwNuWvYznxx4SBJPDzcRQ6jxURxhsPrnf8Pd1Xn3IPXOx9JO7B/yUQ4DG/E4j288M473k3FG38Vb+iL4HF8cYKAs7h7m979q7yrJeizQT5yOL+fT68Gm2E1x/tKVC9pqjkQT0zGJE4wg0STSW2GFbAJ4g8YLRrRQhOoSSLsE7Jw6j3QxhbEnLCj8nVgY6RlmSG2/6T0izrwQWBeoWbbL+7ApnZgq9KBzeudHSlwvdiB29NVZQeOyUX7XqvagfLGd+ANfXFMO3B7ulI7UO7u1LvfwbtFB+6oduD2dIV2lUyo3Yi4ocv+XiTg9W0Pbk/HOY2OoNcS9ppO2bA/ZUNOWb+cshEhtm0qPkUHBrb5Xii1kcueqxrmuN3De2QJYh991k7Fumzg1ug21e5XRfirxGZaPfrTrxQaduKPq31MMeBgqfV2kqcbZCp7uzDXhprjK9B4zbamFAisZI7RDiCZ1wrJvK7kI8O4Dy4MCPfhnPoIZbdQbaRt5QvMasHUc1MKDpJcrSkFm73SkRaZvtAdtcJMSlbmpWoCm2JXpNoVwptDXbwzyj9MDu0lCJWleBLoypEaTbfoKSgEGSKXdIJzm8pLzAdn7xAZnK8H+roB+ERwqe+x2PLVJV8mHEXQZcjzN/D64n9w4HuMAggcPirDIEx/FBjYGo+ZI1HbSCcdKn2W1BDjq6iQmvgfXGlWKjygqM8b6xANLLN43RJQ74hZCahZ2Ea9t8f0lKKbmRMhoUFcQ0Sb4ciJMB94RPgBwHfASgg44Xw8nUjmoMhW1wpnnZP/xOeEJDvJU4Y50Rr5up4FiWG2z0mKHFEPfMrJx1Uk0pzZQhb5v3mESZcTQlhDvQL5pGcRq9RXAflRVaXjEPggInjSOoI5yBszyRfcbEiIOvm/GSfdUAVQQ7NQszfgoz90pZNocDfa0ZWmdyekDWd9Yiqym4aIGQaPdsMnK8oco4ptT71ImImTkq6j4HnXOxFjbqHl2ABHLbiU5AvQuyAbyVamAVUQdnfnvKh4vDNABkn9M4+mE8dkBDyCQjKEfo4WyxqE95pd5DU1wVu/Kv08jH6md+vE7CcW/Q/LZ57/NbneLa6rQ4vwIFqdZSdlUODEaVEIY9dHlZBfrVYmCt9K3Uy1bp1jIjtq3bwldatfsm5iEHwLVVrdr2ra2bN8RbECteG570OAQ/Gd0ww60YgNqaJfrZqi3hc1DKSGk8e6k2UNA1QNjhsKb9TLzddWu8mLa5d24F01KX8YG3EBNJ6UN2tqH2yzo6V2NG/XaOA1FgSu9IYPdCuFtk2e7q5E20B7A+0zg+0z/faROsxg+7R11t+k3zg4iZVNw+QAhSxGe4S7l21D1odEqv+DYFm2m8P8rEe3ix4YwrQj1DnLVL/AmsfKrmkOQvr7wlbH3YxQ1Cpqg0TyiJDogYrKCJ1V7W7EyJPstG1QII0UUUMc2bYxGoYgXPwngE4qkvgzHvwA85/whGucxbUnUcH8kUfPOVrb5L+5uShAkr9p6N+teh7GxBtL4baLSeVBlYSsx9XyE9ArqZuS7kVdzNEfoB9ZQttn0omlBCSXpYPGAfvZrx2MGwRgZUeqwxem1LL1HR6s7/CS+g4P1vcSJMGaDNQXIVjL1NegvoCY3nnx+ImG9XoHGEqwCI10FCTVgPQVNgdHyNaMU6KToIxPofChsgwfWwiRIpgUJPWwDVeqEgaQ/yGeHdVnoR8AQkWXe/tTSJwVXuk8baDGzs+4kLjOmF7+JccqHXQ/XZK03L4e3g18tngq1OyXVrti6R2Kk/L+KSQgQU4Fql/Om1IjI5wdiVEmppkQkEmhA4v+SEexFdCQ2GICyDGPuZpa4Thk3hNq1ta7iMV+AX4yqwjOEQB15yn8riCcSQD4iFNGn3vC/r7p6u+LoiIQkajZjvOXRfLL/28nP/HvCwnwFI4e95yBgY7LaV00W9hK8rBBYJgCUZIIpd/eg45+kh2MDpeJoptov+AMXlkEBLtKEUAmyWrQncrhWQ4VAEUQhleYmPMf+SVLZLawWllYjUXRbTIS8yDWeiwuuuyXX3gG6kV4UWmsaGqz0fg2DY3mralpwhqjaRu96ihBkEDq0BhSIkOrFeXD0NwidfJVksgd+e/1XyrsYlZaaBWRqgbeChZ5OYVrT0cD50UVaxESguQzRINaTzQqi4HgWQwEr0DBwlNiiHBgj5Q/46mb3CELGCCOC6RI4RG1AaRIqLjoW2UsSKSjQZJRCRIZAsks6oNEmhIk8gWnQImkSp4Z7IyiRJoqSqRZDiXSWJRIM4gSmShKZNxHiRxWlEjECNblSzTBvCPqGosSaRRbcFhRIhNFiYwVJfKFCkqkM4ASKSuCYjs7WbQMSuREWoMvzVr8ON3LiFAdUT0+oSiR3KGEdH3LloKPZRNLUSInBlAiEWcgTOUyQHKkE4p/Fvay0fzZhQPo1LnkjtPZiuWg+9Yo2F+bipc2eR7q0U6J37j8G5ToJ4DLNoF2xemaEvYvGYD9iy8N+xeLNRoIe23N7EZcv0Sx08pLCw9I1QHBjxhPPZY/OhlLg4AH21wdyZE5Zmlo8SCd/xE8SId4kGEVD5IDa+z2EQ48MiYX4UFOXIQHaUd1GTxIQzDhJXiQBMI1BR4kKWaNUsxahTlSGD41j4ruPKzgQRrgQSZMT257C9pGkEB3VHOPCXmskfujJUm057Ma5DeF8xukOCWMWDVyva5CFHeJjpj6yxHGxG4bijxRkoM3QA7m0uRQm0P4wtwD8ka/dzLNLiUUWRCKoxkkSS1en1osCuSzCxxrNrlns1ImFgeypqmaqziQNfVr9zUloOa99jTns7GYgGFPP+6XH2dqpItwIO270oQC87FWfc5eq4yMqH4LSoY1KSzQH2Vcushnq8nAnXeBf3S+cfhHFuuLdI+MZZPAfVyzFPdxrfaDV+I9ckudTaZrHyHdQ1a/BN7jRIH3CAOOJQVZuv15DovwftDeW67IgpaF8A2SzuQgxyS0o4blym5rguCO1QJh3JHN0AC4YytdDQa62j5hrOnYEAQUmuDQIpIuj0macdsLloLn0zUK8Ngq0RyZrQtojpGeN7lg0rYFmvSVLFqFgoct9tDiIm0CFRkpo248ID+O6HKbzBUgjKQafSCEdYLeGgb+IZoyNRE1CC6hd4lA5FbsxRo4gdV3TsslY3CTF10Lyr2evrFY8amnmLqp5ZKXcNH2bUky7VvYa1nKdjKXGggNjb7kquRrrlNjn83P+cji91VXsphLp0wMZOsr1/igYpLHWi/bOhvGAbCCgcUvU5LQpY5BBKIDgJqwpTEeYZNeuuhRmj8a0BpD39JSfQs1cPQuDYn9r3G0/eWtRU5iDUZ2rfayscFmjn39C7abLlfx/ncboDZaWxoKbRCqz4IIPx06E4sOt0HMd4YkwE1ayaZRmlqSlEAGDc3J2FBnIB9u2q5i20jV1YEq9REYgisy2DYwRHoiBbqt123RUHNxr0F3xtolf+ai+PXysnB0QwsgGYjL0SV1wVSOhFJlhAWinTtplbaWikx94ejrp6uLOxxd252kaa/S81lL+z7tfLiFlbRrlOaR87k1J1P3Y6KYyWrgfmvSNUvh++1Kp5k+IvL7zL/Es9+HZ3tMtGmZiapaZXXAGNaweXM08saUDKfJqYxYX0DlK8BIy2LCzSkmnC7+gG3DNBeGCOrpu8DpOLAsLBwIYPoqXQ4GfjSdCFQZ9I30vixEdFJgVkAZ9HUc+cIFnnwI3GdniyHxAyMVY/aCMgNRaclc6KA1btqpzBUFsw4LqzmdwfOT/9buhbAb0t2Mo11EyCjHguWyjxpcLVNXtK9jWERC60VXRfP6z8MmXgiOWiCJQLc24Cidrixhr55zNFUnelcu/pqQef6TnymvKiaJA6V1yNgM61DgFCAU1CQG6CBkI3U09S2Qj6Gu2Kg7xjdc3R2+7ur5a9hdT8Hu+por+mcD68V6WKiwp2HemfNuHhzqkhxlCz6mYNge+Cv89MReobkxU6p1+hlBw3wM2pgI8FAt5BjpJScMAeEAQHMtfGo/DIXqlc644tCOq9sdK5JBh+ImBwHA9poLrAuf3vRwYPTzKatqCK5wzphpC6bu/FODPCo8/JcGKGxyOOU8bzY53wVtkuzJPSR6fBJ4AQHVKiGKP2ngcoNAeci5muDhBXcb7fnWTYLeucAJEvN28XFoJKjBGJ1WzUWomgv4Wp7Eb0LIN8K8b56Weurh9mmppx7unpZ6aiW/a5PUU8o8juAhGLjzH/lFIZq1ySwePG47QJT61aZ/zi2b/ptu2fR/75ZNf9W1TX/R1aY/72rTz7na9GddbfpZJOZJdH4l3ZFZmdBJOQ7s9vK73ldp9cjX3WppbXKc+LlYZ5J0+KFMaoAEBR/unEaOOyxZ8LbM/LmbWprqE05yhLVxkz9ieuBUxJNPFBobQt0nNvZK+EQRbmkH91c5aeVDe1vkhmNQ3xAeNOkSRbapaUWazPzu0OFF8y8hj7HQ+E0dTECVzFUmFzXFzizuaGxsqE44IWK48G9Hh2EgzJuKuLIy8gBSKxEyQfexomIzjSriF9QVvKbeYQfkw3EnQ8Js9bwqy0FT/LIcngkHo1VcfZ9CzZil0AeYnzN955+QC+YtahbdDNQJBbwNGEKSNs4cIYIis2jvAcnDDs6zG/VsOyWIGfIXkiJAPpgS2ZJykG+eS/5tCbIBYnzWpRkpXzQaw2MYnmNBJgPIUa/YT76MKeETVRmkAxP1/Xq0HeEtgaZt9W6Xl5FzihYdUq3SrHwX3ztpzVYB4V/9rfTYeAmSPL26hMH/Cpney6ZLYdezvLCsEpX2SIf8CiyGm+csoH8APxxPHUXup5iLo0M22bIcZaTMe7LaXB4eUnxF2MyyITio4VpP1pQafzVtvYYMOdoBZQjSS6zd5uJTu8tP7Sk/tUc/tf1r/1Ss8hn3HIENGKK2loiWWDSQaxeaVzj0cM1o2zWDfbvJvKXHx5ndxrVdqovI32dtbld5MPlpE9vu5Wx8xair2gxpTmq8k7hp3H/bwSAx1ooxYdJnhPUodkIEwlHHAbS1bpMF3WCbJ9xT1RxA1Kj1SJZFl5IA7JhD0Uo2EdOTV7jBrdSUFBwCV26eRyweHI5l/ernIHKsPlPKuyErrnAD5Ng0xsnPafAX/OnT2lDcX5M1HT0h50vbsUJSwkTs0T6MszEu2/JnTNdkOCY7HCXHGn61lNdc5arj0xwcta0o56666TvquWf5jsoTCnq5RZPwsXVeauMgXdu8pOsqjr1hOLj82dhLnmZPRhkc2JyOCOcuAJKQol12DA5A0dxOclI08X/YNsmCV+TsKzMyufD1kMoscl95zE0uV+9dMFujXLbk5Bfjdmoe2QTqdS0sXbawUIsKLlFUyHZWlvdS515+oG5jA1zEuFz0hRuFZgxmXOMSX6htoqfDYpFhijst671w6Q+jzN3wAzEoYB2CI5Dn2qjG36De4xriOAZ0PmyeDPqlqbrHSGEIlE8bzStHIdsnhgOaI9zNp1sOvFJ8q6nKFWyt+LzNVLEdwLcMbLbqQVsEVHBCS3RDcGwieJv9Ih9nQS4wGFUxLwzRo3uOLlulX47Xd8kxcGFkBq692qt70Pnw3GtqVzfY1d0hZk3ySqR1Naoxxll9d7BcekUSL3rCMVZ1g/bRelTrJEw77qFuaF1CmLQqzL9i65IbTY0DD1sZHBzA6iLFG3X6DSvFb9aRuEGLn9FWU8mBFgeF7731svPSFl2SsU3xNPJ2PVMIypUNGpWsGRcDq0q2XlMbLRa19VqAy8YI46LFRopwEulj2Eg9GjjgtKc2Uk9spCPHEO5BGykC02s95sNc1qZLd110TxpgbX4Dlv4JerMwzguVbm1FerJKpYPUZn0p66yQ4huVND+iRLxXqXcPNMkkS5D0jcjNyVZMbm35fdL0uCMU4oLreMUkyuSSpWEvlnMgOCHu8+GH8Pf4I+nYkWzsNKgfS0ugHTzTS14wrP4N8P4DjGXKZGam1Gb0Afsa6tQMCgFupk9Zz9/VEWGwweRpS3t/qN/7sIC5iOJZvve9ovcV8P6rOy2MiD1976DLApqcjuwGHmZ3FMM1cproFz7Oi6grbgCt/0RUmNUHKl1TKDSttHVfbi+pdJuV9otKX8rTwl0yJEHMaMSRdFRj1xjRx0C43Z1sdNmx4dAAKfNSo4O4vW1WdmXE2vppUpq8t1GpSa7NTAt5MaBu9zSt8sgDAwLktb3T4JIgLOiNHHX/7lHfKaNXMmjlhX2fK+y3xdjj5Ou2WYC0UFowmrrXyoZnD8jzb6AnRkieS6AnXTB/NhbtYxq/L7s6izBxbBocG2nIdUxsCFYpWlbIpW9YtUIeKuRphWINbljnxP+6bcb6COFIjSts+ABi8eTgN3/6N//SYCqcOjcHyGgrnK0+kAonVKYZYr4i32gEpsmLU2lIeVRMyWkF7hYJHUXCe8KFBDYphqGQcILzYJ7DBWBveIXZgCHgET3HeZQqZiflMwX6Y4GQDWTNLaG8Q4W1QGwD9ahN9YvFG7JrUs22vvKGvDJqXwEyATxBmcEQCS+1Nyj9yLnJ6pjVXRv0BaMQ48bdOV2gkMasjsy13FDwgohuQFnFGgAQ34Ax0l2b6LeuQU0hLoh1q/yER0xBvN7W1xMAX+wAS7Gvx3g9pj6VWlNXH3fTGh4H7ERjJ7C41XO2krEuoGM8EgHII3M2LWUv+TRVsfTSQ3Vq1UbxA/WiOfwAhP9oJ+IG7QdUWUv6CoXVd1fKz/MIf0rbAx/Bgi+Mv7sK3bxdtAUhFupRSuLdMZXgVwiJBju645WFkIsuPuwXlZamrthBkF8XGlzpvBa0SshRJj8tCHEyMje1XN2FSb8DKLkFqojwg0SRQYEl7nIbUcCgAx1ZxgOIgeOItmkxml19cEJot0aoE3CV8BD0gMehpWLQJj8IxOutHYS5Yk1glMq2OXo0RnA5RrBRpslW4CfMVZRGZBGSsD1/n7r3pNQ81rqEmurF0t0h08bjJ91qP598Rffn62Dvex90tSEZNGefQukFaZ1KNB0gPj2lnhyw48B9F0miFl/uhzm7FVhb0GwVdhdZL/oQuKYaPD04XMCsbJfDNbqDLn4crizSIOAmNYHyr6kDBvAiZeK+DlgTA1ZjYgFEcvQHrN4fPV8HrIYBs+OzgA7bSgCkGjuBvPCEIbr3c//knLVtSec0ARqNiUx8HCgPaRdFKHRtPddpsbkprBeCcDrZkDzLvkyHCIGzXcxDKDF/Uf7A5ftDHQyUC5zrIQ6UDprPDaulF/VI1i3rFIzOrubMXdcdool7CKPGJXd1PjRPkogOyaXVuX8YZwffr24HOlPhAVqdgRG3PPKjVjqcTekgj+YnXq4Oa3+Q/YFBBt3WKtjKJ+E3dXl+/EIBQDNcGa9hdc5WO0qXgc4INmM6wpqmMiThbgROvqxlINyVyS8a0uEG7FEZec7dq6ubEzGKaAB6TaPL6tqQwMqJuvtIV1mo53dZKfCJD6ZJAYpD/cGYPVPsPDc/VXbJRbkucs3966p/VV1UAONcUUNFhI7/4YRZqXr5U66uoVz2ErvsqW+OS7iManYNQvnxyXvsk8DwuV1XFVEA+bLErt7ScstnkA9pH9w8oWVRYIGVtIQPE2ZopAixm7TJOFL8mUpHkjtgr4Cqss7Mij4zKy61r08yOo+CatumpW701G40+bVb2EdEz9x3tqhbC3tQWNjNxRb2ZcxSRQbqNvX/KMZmoKZFG2lGIBpOQJ1BGgH5JIzPijXcyrdKFp8zEws8EGfkJWReYeoSNPYjtp9ux597+v2056v30+6/8H4KDwE7f3PvL6iXYHv7AqADbNsBq7rtDNufyoY3hqc/HGk4P9WZfWEr10npsRp9ndyeJvskPOzWDrEXZIMn4kcAnyxWa7D31qJr9tILT93vWrRRNWnJp7nJut81NacHMSVq8HGow5OkQfc7wDam0Q6inafQowK5SVdvK3DII3S/C6rud8Fy7neBdb8LSve7FtzvRvGTIhO5mcDhVHccP+tFVzBaJGke6idpbmHTOSk/41CgtOBlOob0HZjirdlz5RQXPV/pfpcobJq/WdNl1ZcxbHbSlepMtRIcc1LE6kZap9TYUQszzF8MY4bv7ddpXO4QXC6dFMKpW0sl/OxXgM5AZXeczsbms0v6WK1iIPQqrCyrUItV0ACno8u/QUooLKMdeXKiTHfKN0pvq6Flva2oeZG1bgxuTWMQXaBtlok+qq4r5aWFB6ikrWtWZjkslOz9THA+wsdaaWTHi/7VcL1rqteVcRj42JKz3F7QKDOqIBIsKIl1vWv1Xe+aaU2UF5ByretdooMaqCinVsmvyfXOjmiC+ibqeldT57KAqV/7rnc0Kqna1EZDKLVMKrVMgMRE6scOvabQCSJL1iuudwHyJI/isu0sxBqkVPGrUA23zBSOwOO9PkEMQXMug7F0kDtKFitIFisgaaxAU1YQOzpajiw6u20ip05JDNEAMQTvQgzIwjM090Aazfd7J0OwA6MRCzJpqlMEaSXq04q63rHlQuzdWr7ZpsyuJmDWEi+VgJkprCJ+gD5HhNe1FOqXnw5UGljieGffFRN04WTnV5+z1/rjIhPMkrHPPOIqzyUyJjLCQNkoKgT/j77bnV+63TUH3O5aX4/bnV3s1jLd8tpl3e7scgdCa6hiksRT0yzd2dqvb9GLKrzBLnq+XfSWcb5bu4zzXWPLxa53LAyRlxPyStX1rmGZp31C8ypHabuaV1nn78Vud+0irzKeL9zuOPjU5e8tkijv1fOPUOT4CJ4GPdb7RMFLRUvTEet0R4fRWH1BaJjAhQzBn12isW8y1jNXduAPQdHt2yQ49CBh7Lpab8dofSFiGCVrAE/I6pvYUEbUItTk0r6qgwCZ8Dk6R0VSpU/0VVhwylJdDvJDrnNiRR4jaGZZ70L+FrXbahE8ob9FXeVQlujh1EL9YjdD8fv26cL6EqmJmpVJ3oei93Upmd8OaGsc3AP3fKI9YC/fEEvTMICbNM068+yuJHqjxkD53EB7usNTJ2QkUDW6pUPUBiZeL/kRhY7SKJjdDEKI1XzsbUGmjDSiKQM5ZhwLHULvVywhoRrVQsLKck8W6H4fDZHyBws/4SogI7ROaaw787EetDRV4+Q4cqsjDQHmPksq5n/IFKeZdOckCRXlIPBiJeND4DLyGAAZYobGsGrH8Ctmt0X8RhakMbTZFO/XI4I5hjaX4u2pzZ+d/LFs2UAWw8phYgYP9DdICldXwGuESOZIdC/EeDz1B0WqQaEpIRjISOHsmz9zbvECkiHmv/0Ig8xEeDtZbBX7htfvHzIjqnA8YbE5fN0s9WFMo3KDZONsgbYxVvj9gr2OqoFuCLujIdmuGQa1o5wHFYjikPyImHa/ejdYxC+hmuSDBMdSJOjtWemj4+n02p0NAk+HGhwTadyvk4XJ+/HYIX3//mqgD2FiNXMzi3oQabCntKh1CraQciVoSHMyhOUd0pv3E1LhBzGnHmSSPVY2+Yd0FKO03Mh/WjSxjmpil5ixoNC0RiyZdTIisgOyc1jTyiumg1qyWIv1YquQgjC3KmmHGEkqFCF1W0H1dkScFk9VLiGutxRNzFN9HBBrZYnLmheDj7SNE2juXFVjiZEGQpkqoJlnexyYzmKRT+zhltaQxiAuKK45OhSZjfNPWqwULR8WKFBlcbWJNU+e1+7BggD1n3xLI/JF4dtGh9hofLHKeTRxht2EnKMFD33yP13WzEDDRtCwZtGwZomq4rsGiPkj0rorhFmvTJvMQaGVYrKJ/GF7SK6OHBsjqouXXyZdTv4aIvcPybugIqz6nqwxWVPFUPRbulKto02YUEpx0aL1lfWsL9v3riG8li8dT2cT4F4T5+J6JBYATe9WBOcblSAA2vKqU6C23F0knNxXLg35Bg0eMwqBcUDdPhRQBezSU9iLEtyAkBd7S2CIBwskF+/+3OKtEa1W6fxuFLnoVtYhrK0Kxgc/JXD4K50juftAxq/fD4RbyE/hrg6kITFFW+iIj6iRtdZTAL/jLtccfBrbM0d9vpif7HZZu5s9Kw6wcnthrea8vV3sRjpwNNL2cUFmYpE+Evi/U3EDLBA+Bz+UkDZt24aWM6HA61rgDYr54ilugZBMthK8mVrkCHN+5Wmlne0tC00INmJxGeX9Ga7yYvACGALLY1F9JRVaFSuwxg3QBMorRJSWYVO6FypAcnIRkFAmBGzytRqcchLFVZctTlkgzdgG3CNGnrdQMbJC1cKFGqVkV/tGAUe4HuZJrQMtuwxyF630503BGPt+C16Z0lRTb9bmFOiebsbQx/eHNOEYWYhNID/AiY0I1qhwk4FYoe6OVKRXxMCIRcBoBpZj0jHwCp+YD22Sff7475xzlPKlv/Mvffqc9YNLHgGeua/+V+DiyatuFs26Fjf7/tTtO1xIZw7By/d3oBXtP2fnPHTd6VCyFwFbXKh9GPYWXQs/5eb//mF+FPjPj7haOL7bVzS6yX916Sa81DaI5mesT5L8J1d70rFNtqFiNjeFU+SmQKVO2CW84lH8503jH40XVFyMLd438mf1AbQj5MFifDlh9to0j8KpAul4A4ILM0Qw7UFrTRa+QE0IU0UKH6VyMouwWfBmZx5NvdnFr3gPz049egyHi2/XHp4d59XFxbeGHp6NHj2GG9Fxe0GOx4/rc7g+dZyvy9HM8WPHjiEm8wpn/JtRsnczNxqR4v5/c+o+9E0q2btZFsM4X8jpI3RrJ9YMCrnzHfizfY6GD4qJmXcLQ4/CW/FnD+9E36Qe5Vht+Ka091a2kxYa28QYsZiQ3ZAdwDYywGPBnjnlKpFa0Ro7hek0dswx70E6TF1PLYBn+QaxW8XWWEx0VOQ3bdr8piWl1/9f+r503ZH+4n8diSuBk0dlvpKAT0r5/zs6VyonU17a0gFiB/POqhRPlFHSOtg7LkFxDWWPFI/010B6pe2ohnzDsQYDw1JEcCxKsw/BTtAEviucRiMml9pUQEP7TBDKvKnQoF4ozGy/3jadBb/qeAJcgG6XMf3dy2UxExmefpER9Jjt3Hm/C0UKFbbttJte/mGVR9pI/oJQBO7Zx9QLDAlOxqCfNJqsmW6da7hrRLYESBZrGTLUzTRSdqUGJa1iEBBSjeSTPaSXQCKI1QjSo5JVZKGMcdNMFtW2YFQR8I5ihTeQ47p6nIypERR2joihP0hwhP1s4yabzOtS/0ENwGyVrVwHgODO0n8IBJOB8y2Q5jA8ipEfXJTuDuDhFZqWPkodeMY5qkvsEmYbWVAu08CyD0sJl6eXydFebM2MvEtIWxEqKNEh4hJeVQmC0OqpmYPhyEFOT71GQxrFEVTDMIO8Oi4YJHHPRFvvKs61o3D3sU2rA6c+vYKc27hQs3eSn3G3tOJ0XENL4/x1x6aujvPX9DDeAV8/pK2GyvdNvSjsGsIWY7B3tJDkZVh+2Imj6WqLYI3E7vEcQ8rB321id2zmZLPUgtYwmMvdmwp9TYCUvyqC0jEpoCZmPCuG2+Tu+1140NZhqUIeO/WkdehJi5uR+in66rWoOjNDl7RJdGKUf8LgoUgfilJHH2rifqPS8Q1gfJZEo6Mgj7eud5AYMQYaR1lGrV9GAbQqVYK3QTEcxWDQXzIDEEKWajojKTWVARAhWaHd87d+s3TlKIhwXI0nphgZeDi/VvY8E6/vYKoHOzJwsbYj00CWbllR8dPEVrsYmxb1soi0b6QtyPINOzZtr+lQ5LzC29tNGfgbxQyVvZzXsvTWVk2dt1alK1PmuLg9S5PPu3Lc3StrtfzcqjkXIk4m1WepwDrTTbFfm8yIPzZW6kvpTY8yV6QrClVpAlWpo7CA5Ra1zgAf3V05VlXqMSaeqZWATGuAISrzKdUse9jYIzNFR3ZOx8vUAUwV9ZtlAgL0aHkGjYnJX/ylwsOmhrTl+SuVczi/9O83YB2t3A8rPSP9AtB3qWSRKIfwMllk54DVmdKZUKFlZqlIlYcAbqsO1ZG6VwO1rZlOFNpN2ZWqUrMNIPImJ4gD6Efpo7QOCrXe7I7iT4cKpcKp4F30WXphxoyDP5KloHY/TfcwBHyMaZvBsVOp/ogPawJVNMba+g0s1wCbIUzt0HK3bCz6wGVkak7TTD6Hnz0dpQ3ZlRKpDs2cTP6toiZiz3mBMwgqRnCAtTrz16gP/YiiOrHegINWHWiB+yOd8d1wTr3e2atJgPYoz4AbagSoTM86bCH2DGYdqjNahSJYvSPtvtZ6nqRjg9u5f9Q2rQVTrKm+YvJxJQ0LV5Oo4mriqN4mUqWQr2dO390uNVncNq5Rn3yHgMdyCMARwHFZ93fMsOaBbk3BMWFpq20huHFzTsNw4A0ZWOhG4HDVk3+OzEExNX5QLdIRTDhKWeBYWWCyfIHhQIFhv8AU91SLnhoNS+gyHzA2yfDSVCOKUeRbo0jO6ins57/mMPrMz2+Q/bkoYFNvJ9USbYXFfetlhcV1819UfcGGvrpgs6oLPgg1gCnVBTeU6oLBXTwCZeCKpbm4yo06hgSXZcna1XIuke+rAlUrtBejp4aqyePReml43tSQHRD+RJGZUvQndc224WfR8j3bGOjZhu3ZNFSFM7TPIbuZhmycAW8TODBU690ALC+FMcWQimaa+vLNqpa6IWv19eUXxbto/nF0YqaIxLgK1XVLVdc1VQC17XDVdAjLUfN03BKMm1BUc0cxdOvLoZsS9Z0duqn/kaHTof+80Rq3SDNFfWqbCg9niMhhqdpKegrxWqq2xqSrmVIu7Gu42hD6GtS2QxPWLjRbNaqqoPNkUAcinps9qthu6CXPQBBpWjdiFsyEx0NxhuiThiq9RSfXrdMIPgSFriq9awNKbxfohZyIYaFRDpcqvSOr9B4WpWKtr/Su9ZXeNdWdKiFQ5x1Vdd6bgf9DPSVUtQ1oF1Vwgc57eLoPeGs9o6mgBbTpOe20jJbRSAMLCztpH3l53E70WjHR6zoqddUWZu3KVId9xk72SIgGwS8akMOO7vMFPCbbTPkvbZ5JwzNHs+HTkOnlnTNpTU5HTkN130ibOzvpyGx6/LQs8vrjqefxEv4R/YXwD9svn1eLEzjDugpnmCSUJrOw0mqPNCVeSZiTIvCmoRLmpOJ49Akz1TyQ69R+EarqFbBDLZV/wRbAnBWZFa7fc2RdmAR1hnXdwLaxa3OT/F9qNZgprQYb0DpVwBejXXqmdwMLKL8ORA1f3LaNVxAJnpgzQ3B896lYZjV1/ZJiJyku2D4BxI5v462qKyTfjBV5WqS259tmhQYZLno2ybUaI92+MZLYEEBhwp31+sCkfQCGhTHdMhq9c8pU3j1pL77sVi4i4V2RlLTvB6rAjTJMoafxLV3GgEBGK8P9DAaHQtgkHfsMEjp6Lxs9bE575+2hz8Brt4xzcTX2xduuR+umLSnQyQjJtLtmFpasGkNKVto0uivLXCdldrF0JRBz92jiYoR7aQq8k6aX/JKxIWzMS0SfAYTf00ABD8HzZpqgRHL4ghz6OHjZIA0fOEAKiziF53TVNDNBu4AAEDLg0fZpxL3REwVzyS1DfE4ZC2H8sqvpJM7brHznXVSJt15yNQ/nQHW0Dktr9rLRjw/W6N2rotLkyy5Tg2emiDdqIHR65l6g26SNrZrqJPnd0l1AEx63rBPOeRjRWFXhZGyN5sY6aUjz7FiGKqAZw2BSzLwxo77RG/Vng7Ue45lY8ZQ8LHoupLt1+pOqPmVEeujPDQL+3Pxtp8esehvExq6g5sgRUqQCgvmZfsqajjYGMKjGFzFy30PJoQrVNq8FoxjE9POsJf6Uexd9p4Z3fNS4ZjGkkBkQ0SP5RvpeQO8Ef3HsporyJuJ0DKU5+bpe8uvGqh3QQHjvwryxjhoqpgTpJwRZ9FTrxE+E5SdSL0Yfo/seRECW3LU30N+uMD/29+NuJjL+WYBnD9mUPpvMMy5jhcbY7mcZaWQYpJCfBUxp8oOuGUxg5l7pvIWYUbM1W7GloEskN7K7AhFVphxvk/Mrrh5Kd73g2nQ2W4BmUiZEJ3YGctlI3V5wNZmNOyUvamYn4ODI+vc8ypFpcQ51k35+ztXWPIuco6SkKwyycC6a/IsalKtNwEAsGkYqHzfSDFvxOnRaRid4WZOizj9kyjqf4NSTj3k6+Z4jaGuZ9cYlZohydqgfrprTIvtpb+awO3JUsXjCbLKH8olNjkeAB7XbPl9MH4LsgGUhJI3rW6S+CZYbnHOl7swMXresNtEaEjh6JfyTljA6JmAuE7oKo0vHj3RXcRBb9AYumOSyDBLIR1kLDHKF9Jdlki4CMUVOeF6G5gGi40PYlp592tUoNwjSxSmmzSroPp1bWx4Qksu8PfToT71eXttBaAZ9aq8uy/U+vYsOT/iLQq4hi63RiAkuBAlhMHj+oiEF68An/9kixkc6cFHBx5u6n2caHy27SIFbJiJK0lXdcQ7E+dhkuu1M6XRmLHyboy4kBFNwSk/yHZ3krEEYD4SQeid3bmwZq2GxSPUZhl/+6ZM1HAqTsE+GjGSCFBTstPflVO9/iPcBasBM6Hqfp0JxfF+6uttiZCHqw68ymYOpXIUe5aQnNNNhGJB3OKNL2uEMn5XqZ5NAf6v3RJ9MHPy1eFv+OWW+NLigzitynQLjIuKvC+4Wcos2qbdsMCkMJO8FfgOPpuDUX1fcJccG1lOztqbrMLWFv7Pl0zMQwDE1hPXPZUBRb0vNuKB7wKFqs3BCBwJ9o8fUge4AHL4s9xqVDmf59L3p1CPqTekcjDmZ4AboXO8gjzWxgpkVYAya3uudMjlAhIlxmc0RAErrUV+HaHv2R7oWkbAIAYGSfFwDNQkP4ctWgO6OGSIp2Deb+8F+2D++ZqTnbQjkCLbicu1VgyStUK2Jbgp7/zTZmY1uQWYoUbEjgGvbfIv+hLrm1BjoiTD0JB1GyjdEmLYIwCdPwKQRppl6evLWFoaLIYX8KJe9NNkGraZ8Rc5Sgub0kHjV4Aan4NBBsS9gB3cQcfi17iim9Si4N0OzxoSx2pBr6YnH/l2h35Ov52//bnE2mo4BnSi2S+4ImvqKNH+H2uiAZSLtRswcSbSJlFHehKKHiPLMT5sdIY8m3JS2zQE2YTVeEjsKTRDddcRBotc4cIGRHQCMjHN0VTohCnwoV23Pr0tXccS+BV36nnboGGNc6AjHUrnkZsFN6SgHRWbYPHcJIHCQ5Kr08h2ahQ1Zalak78nDrQe7K7jBTVce7K6MGZUsNV2NTEWrISrZjnmx7AqpT/7K7/b1zyvsqMAxCmzTTKC8lTzLnHnALsg9h6lM3TgTTfs2GQlpD4IGRGGx7WA2ZO0pMcce8shlnBjSKce8dIQqSzk+bzLu1kMMzg6AKcnFFyF4CMEh7pTRvAAyEEOUFOIktwRpEHfbeP4m8nPodIL89d/ta3HJCzJHayU1clCj7hArqMtADAdRw8oB/2SI+ZWd8k1ZXPBbMB8H0IeRMCjgr3cKx5Y6d7VP/5NC+1snVOUTxbl0EcykeIreuAVn9ME5yRk7RFRUbJhW/GrshvAKOWtztxqaL6Br8i2Fmvypvk8isNxk9VSnPnjc+bpyeZD/rDydaLI9IT8NcNM75a6oSWe3XD9V7EY9egBRSR9ncu0AnLsCVTqo55M9PCAlWbDyfXL1VVkKf9YwXWuBaBApQopIga7G1CQMl2QyzVA9e4UiFO1QBPdys21zB1jAE3pyhRZbK6IbVr8y1Rr065UqpOJYWS3gvFKToRk4Pe7cFHFJtGnw/oYXtKuek/Cj9sCFt2v3Qc8VbiIgiI9tgH6U/1vgxgS6g3VLLo/pZXQxHeqkLclfKYBFpszevmHDI3hn/9Y65lv1mW1+uwL+0NkPS4lHLBLZ+s5RfISkOAEkUEiiD2S8f4MCYbgAwoBDlIs1nYYFRFSjFzjEc3BXc7QMZ2LwfcP3za5O3HVzBPT236LYmpqdzBZWhOdfVCnva6sURDH13l7+8wSLQcf9uVh2mBo0tBgyALB0eY3ht3Dtknp2GK0BrFiomGn08pe48fqaVB1bPWDDGp06gcWIQQVuV4OCB/9EdfSD1YBAS7uVAm5UstLJY/3Xm0jcRwHXy5+kJA7C+ytErHkRfp7F6D5Z9brEhRu3tUic+6o0cET0gQUNnHILIghLIjjGv0i0eCkyeNxVn00XPpvL0sEB/LnnknSAApYjBPvaACGEJSFcVDHva6zYcrQwUAUlBvTqn3OcbuzSAXR3V1PCxH0qqHCy3RYVt6cFPm0FJhncJ6nv80qkuD1WLaapzpoEupMFsKrGcjWiwlV9NLf2sF0CBzN1Zn3GQc+6GgRNn0GHth3Zo9IT8yyTZP5QbNqq/ToH9ds6RFq655iWMD/5KxbDh9GyF6eizGvz7UAsh54fYDkCXwGq83diydzbCqj1RV6+Avyx2BOsJ66bPPQYUCMjuOmK+ETc3wYVaaJKFY4LHCQAThCWCHH0BV5RbMFnYkWdcc88mq48Jjux2ELluECdkY2OyB9VuJxCe+dAXT9VxaFpxOqngnuyPZqqQOnUl9zSjd1Avig8EzFJCRpscS6HzjCvT2PWlQ1SbZnu8Znze/nuiZfpHvbLGCDvG8RdU10+UZ2grhjTBFQIS0Q/tau5b2zSm2bRT0XSmyb6qZm2pHNjy7YG+6mxpJ/YGS29lwz2U7TkVrFrVmkT8BWjhCrprgASSI/e9zGi8YaRa6itLagDwKChLUAMXNZCM+q2GfV+M8aPdcfTum3GaM7SbWtWLNuSZLmWtPutXNqSyi22BF5I0kdzSFFVFy24dO1cjxBioFDEMGMUUO8Gqty0VW72KXTVMdFzNgcptIVo3wqcVr++8XL1rfepd2l9K7dKWtxg6UoWggbwjEsSzJ3kb7rwUtrLlPfUNVTuuoN3jdr6irtm8C4RFX8GjGISlfHoZfYR5qvCU3/leudfwY85ep/z3e93RTuEu9KDRR37wLBL6D1WdUDLIr2X/hlwUKYDGmuqKW8+59LrLKssZbxivTNi651BMOyW+r+4aUOj+KL3Sa3e74DtS3X/lTBPT3UkPlUhWlFbRWpYDymnvV81LAeUC98DJq6RVWbaQzTgKmDougqg56bj00w8sBIRBoTMh7p2COpax0KeRTlNa+fIlF+OxYbvFmASYsPnAhAxs02kFvxoOQt+1LfgqwCpORqFk7oaIawaf13q09q9kD+bFtgRKxtDcq2hWLbF/KoszxEPAjjQVARvo181mgrI6FfVAqfJhMf0LGnSvQxh+rV5mek1mqshPHmbl0beyE5fLI2ep/4GV1A/YDSe5pNlPE0RWkP3ZTAN+ZMwUIfBMIwbYqBEkjatl0fd2iHVN6UOKyNT7+HekLofhFTa+7G6vxs1p92gP+vVcX+K7gLWLJhqIyfLZLhiegOWKc1pycOuhp+UYFyaTkCYu4aNzDBKYi5v3gtbCcx8yNg+BROvMBxcZ1hvCFXpT1UkRo97Ou+mDrH9YAs3qmOiDZ49DYOvsBgj64RfAnNdnOFW6/lfiBz3CjQSf8ujB5F8/wQHltmZj7sa3mN0LBnC0NAQBsyCI5pQm2XZrF9AzlTcKz9/nN0hD9j+eLwCToaMsJpc1If5IdXwHe2FexiEU/YC4o30xoMa/WNv9AZjfxbdQpcFzaKYS9gM5np+3Ab/GJvbFDGTEK8027NW8b8YtSEeKdPYHrPWZEsCavTjLLuBUXy1quNIYv1GShL4mKb2XZYKJrUDpmhrrVDBem1mnzq+BirAFFcFJnJk+N24yEcbI1hrIByQ9fqveIiYAboNj/tDHleHvFYZ8tgOuVky5OvtkIssdtGQf2zZEa9tZUVpDr6xiPRC1CV7AfYBUkPt0tQQLDvsFKrD/rCH1WHXhLlsC6KBbB4dreZ/LQphJNIRxNpay3KtylTVc82almNmV5VFpKWG6WV8eORRGy47YHv+YuzWbO6xs27VEeZZt2cTIsByQn6s2WqS3zfqiOz27YWV57msPUNTj6zAdBJ4XqF7sRd4gU8lH8dD59TzTZ4bL2KEsAdI/szog3LAws7i/BlD3MB+ZoTncPVccTXRL73IcxlMh4qzGmscMPaJCWaQMzu0WWGw1Feb9Y8McXwHmhXaJkEhkbo2ea91TuGGaQqZPGA5MjcVUY4e9xO6hLk2+YTbVwQkP6nPbFjmGbt53SCV28h++i2jeqkbbAcCqxvXX+XmbaboP7YetSFI3oZKGzcONPG/uO/axPVlE/HNF6p99eJgX/0uCpq5ZEEfZEEztqDXnLL26qab/Byrv0+rL3Ihqq/7zLRmxc5iJEkBLxCsWQbRjv1xjPVjrh37GR37k30qe0Kp7F/QhPN4SWa+PviyKR98xVQefMkMPjhlLoDGXlUas1HoDtpQvK6uxMlzfP2eojmLLokE1552M0+tH3Jyys2w5X3KtThxpcJHOnAuE1Eep96OrAYsRgdaEu19Y1NyiTUpY6Jj4bZzxO8zIgvaDF4m+Rd6vsRkKEKSwyH7Fxgy3Hb7OU9irVb5sRzCZUnhxfbvBU9o9LKPE8hRRKa5+banjldy7w300JummtgZbiu9MpfKMa8gGqL5D8B/yunUUjZSvMvS31Zs8ymwB/plyrUTXoEoisgGfO5xb+DzU+ZNAxB+x9ZPvnlIOhipo+RTvXx1T3HP82cq1Xz23avZ1FwEMne0l8b18kVM8Jlq7c96FSYoDAveOue83iCJvYCrL3qVcq3J7y307NtVrmfTqFx8gz0DpCybC8e32O0+UBVBph5aHH8iNpFaRM8WiHDYKiQaPttUrPKZ/vIY0l8Y3mpjMHASyGG7HiXTTO9XJ5DDjB6JDLehGqMp5F7TVH0zQrr5BjrPXuFtRyDKFd5mbLGxNmYNDWMhamrCeIw20jcAdggPbniEHmM8k5Lk/iPHCMVCBHlcbt2sgbgbrNMWVOk1AH3VuBmkF7p8Pot7V5h1+Do2QScsgt1J2NpcCktP4bA1jQmBLMUnIak/rccncAxMWLAWJAMI4ZahwV3JTyPTh23wrhagK7VhAXEI1ilkT5o2Ca+DgBSpTK/0W5BF/RTt1xYRF/t72F+0E5tZrIJURIcC0d+oZauha4fdG8GASvQepPGIYICNd1A/UJvjC4jL6FEWhc8Id7kHshoyV9PrtikWDPW7pA81MpaKBgEJPqTqjI2PtlA9dMHBO3Vp83kYKWp0NKiRx9C96N2esPklZrJa4UOjXhGivUUad9vMuoqBS5pZ02aiPDYTLLM+B7dLbWbAhCLa1DqaWos1BrhF9GgOB9Y9Ii6BwlpHuq0KxaibH8MXGEnBXhLd9ZRmHbf5Si4499K9kBhRIL9JzVcy35nVnNqYkdq2TvEFNH/gE4DkbmrBjb+YEkGzHhDg3Cu8+29tGSr11wKGxwP81ZvnP/3wJ//43/3sm84jjELDtVO//pkv/dnnXvmZL8lcQlI9vfjkI1/6s6d/+MRrfHClXjv/6e//had/+GfxoJ11br4WMjfduB7EPlrkyA8yaOQCNf30FYczrUbUG3UjpSP3Zhm0nfQAnUGEzUCqks3dOr1E6NnpIg0G83wiIYWMh6bBsNk+TZHRRdQi2O0IV5w1DG9IfsSotr0FIwTm9Rvww96uVz4oP8xZEeaJgkKHTAlC2yp3zDM8GusRKzpfB7D/T/8dwsaITOUl/82lC5i2kx5AsiVN/qZJ9tgaqJaplpwu4mj0UeYjph7l0diM9oGtNX/EVE+9wS5KyLC+a3nyVNa6REqGZj9/xAaEv2th553ecqW1iwAKlDh0iRLbtkT17mMqPaDZFm7ZFt6Q+Q5qA/kONoDrqkN+wtgoYDrIpi9hIoNIO6ZwHVKPTA4kYlSSit4mRC4Dza0QauxFrcxloB8w5BLMCFSzgN/GZketpDIYV5D+MU0xkSg7fRJ+b6JVWlCwGpf2Mq/IuRDCE4dbumrKhXVaQqr5KCZtzwyLcdmyZMSPhWlbsZ8K3H0Y5dEt67IRxMuNqnfCrg6yU2GJGh1E4F9RgNmHfXuCp+lOw8KsADD7FcdEX61mBfPVEPhlAMbOpCsGUsKrGAWmuOJ01+K2KGAVOA8sf5F1bGPI5YLCQkU3tdwlJXv0zhq4BsscFkRhwGIXGIEbC9Hx4CEsynQ5RMBo/gReWWmL4ZgA7Bl48fAr+ZkCgR53jTDEDIl0xpI/dOkogIpmPkCODSNCFHjfLxI4RAXwPhDARjSDwyhpDLGSAWNs9ZVE8yh4+cIDaaRhC651bwYirUL3x33ofhDUiAz1qJQybB0cqrkCvMFp5Fm4/Em2vhAkjY1QLsHz+UxUiINDfbl2CIpHKxEU8SkACYcCUaE+NAkE8k6CykD/UrFKd8SKRuVaODRfO2NY87CaPp32M1IEWObd/gURbLioD1zkjkxnaqXBbFjZXG2ZW+QEsI0v2l1mhVmniUYMvOSZYUOOKFjy7jj4trGO41N6rakKarC5fJ1y1qG+vLpsnzmVPgNBqYv9qdg0lQ9vUF8ST1lR3/XD70ONWClJFNCO6uviPN3J2CJXY04jumoF1HAH+ZcdAj3m67fS61hdE6G6eZfY6iD/9pv48l/Sd99nNQG+JvcCqDQVyB7xaeji8Qnb94jdDYRz8L1XnK3MKvjfHaZfe9cSgKFzveMXKQFRVOOrvFLq2mH+efcnHy6eFM7fBK9tKqQWuNY6YNDHyQepslAr9boCMWor3eOQmqpJnyioJbA61DQasKYqcjodpOrDM6ln45AeramAA7arBUHSz8dol/TVZcbVjJiQstZv4wpQp9c4LR7qaUIUw62t6Kv0XgAj+TiDg3A5lfebjbha2PLtLCmTr8mqrKG5gX5nnEFFiANW0NE6skO20WRRns+pRb0BkMbWJmudN1T9Iy4FEY3qoV90wQ4bf+gh2gfOPm8w2idh3fK/AUQ8SH8a8KPaLNVRvepmoeoZQ2uiB4h/CTPkQ+pEftbcyf8ESENXXvQGnkH1dWZ8nYSo/uE27Svy5AwEy9idgh0tBHw5+b9ALTZeVItYu/TzJl42WZZPVKswLjvcU1fbak3VByrSCkOhq6MvUwx1DiqIV6WrRBOBBL4NpKnpzkUKpeyLUuHXVfHBiJQ0moq4WYGVipgITr+ITaxNdq/2Nk8d1/k5r6jFOjn8slRsyiyk9S383Lpe8jMmP4b71CVeIaRomSbwuep2bKqVq1cq18TKUlfdZX+8hqaJchFYC1uPHmGprcu4DXaq9kg8yEp3WC21R54OLbWnubdi6i+FQ/9+7E4sVPAYReezSUNCXv28AwwNueAjmYf8/poDLGg3P4U7gMf4YxysVgS57oT8roPfNLC/gBx7pfOfb1a5J2fC1FXdgeQQdGxsio7LMUJaqTwwDh9aH1qDcf1J9CfSH0dB0RBWLbpu5+3YoSPo4moYOhXTr5f/vRCyhAeXRRmtAs15McE7i3V5h/HAX8c3WPDosgXno1LpUaR47xKdz1ODpfzkkwijSVdgSVTv0WSHrDTIQ5NA0NQMVhBBG/nQTgJQNujY3Egb8rSMpn7MZWLcvt+hX6TSOWIPF800oSQnFEqyA8O0n07CMO2DTvbRvdpljkuqNazuwdPJ7SnaGc0nD+4oQOuOZJ41/yiPPWTR82gDolEOMI2H5PwxWvf2cTPRI9AgJLLjbomhR8izY9IM5JsaU0rJapoXNcScHRO5HTlQ4QyZ1ncyuUZ9B8XbOjhoXTYw3DmO7KK45s0h4lnxWNQ9aAiz1+bQgov8yDarjrIlDJM1FDWO9HwcaZMIZlezTRtnVJJtCVOu1yDZipw7nI5Z4LXjBFP01HolbW9oRhqvh0wfDesxekjqCLTR7S2jtsRUlh7k7VFrk2YAbQhn8HVhDIRI4J8GqWonpAmSa7eJfYyC8cDRJE12UG/ayEgVDXqBxlxgh+ZVAQiqFa4lzcwCOtdnQZFuMl/IU9keHZ6XS9EhcNOvePN5dPignPuH8x9cOy/X5K+ocHHJHM7/yX90cA0/UuJBAvPnv/nTLi7iR9p5ME9QJrLV5g0FUMHuEYFedemEg/BETGuH4MYjO02RDy2VcEYFJPCUG6sQy6+sStEO1W/BgYiFzXNOBOjjukzAbTZZTl0deoXZo5AIfkTwCcjrhxFGIJ+P0bMxwyBCQNHJn3l5buGBnsYTRPnP+zvhpQOhUb5QZ0KjLQT3YMWCrF/qO8KnsO8Ei22DaaW1HTbLkXTJcgU7RcGakyyQ6vpxDrx2cIgQilLyjzjuR4r955uzGPp+xxT7dc7YBt+tXmnKFWzoNP+Td728yYBXV3cM0fWOmxKDwylQ/+LnG6atKUpOGMvlgbY0TDs1sq5nI5rKd/h0y5llzogoG06HZ929ne4o+IyPqAH5DI+ZWAQ7bZ59uKMXh0/bg5HTHXnaLnwNZQPNgl2JXVYMPPRRDVXu36w4vys+TAo+SX8qH8BLbTV9MXWjPB5pKjp96QbFUOI0UmHWYsQ21GNxYYncP4rkd9CdS7NGbhESBZIsgNnBiRBp5xWhSUjOjPhoDSiC/F0vkG6QAdHi3xBwuwboI4JkexbWCOgyw+YoAFjntyiK7ZTM12CXCKHDs/7x7nA6iiVkm3/UdvOsOS57+GHwmFs7RZ/PqiWtIy/FD2XDoqOU9/Z2qHWtlDiKfNfl3bg7ylXVbOsrXGYRrC/ENUGH1tmFogtqSNwhf/Y+NOseP4J0KmNag+6wZkWapHml2Yda8gagltBJTWTecKg686B5ob5n86wrX7Q6H6o9UBXVFY6zzLDMuomgew8rfrPwUvCoZGZqbE9lsJjuEQV8cqhuGJ46Gg2ru4botJ50NWz8lKtW+yess8pJ/CKrOKyEMvA3E/A95HB71Qgyr4ggA6gwnry1BSEVCnUkMZRKj0iz2nDnlJt7cFMucnMm/XKyhPTxqomwlpwhrLVZgehhlH3CaHpPpkkrpgo8GLCIVXIPyYomozkaV2uEK0hEJuR2e2Yh4TGdd8ssPv+ojD5nKmflng6ucN6fZojJiNDStWYv1+QTiOlLhxIkYByb9YT8gs5RqJZIEiPqzHKy6tABRAsYYKmI5lpvBeNx6BxGjtA2ChkXu5433HKeewjaEtFoGDhsojJTiAdIv55iNyBQMq8dKtRlTKUq35lDamJpJVYu7C9tptgUoa+z7jSSHfVZ06x5dPbcj0DfafC7tyPLb4YTZVei5bCOG83ScYPpaBv9BjYqKXelf5CMOf5i3YTKRaFT9jTSscJjRB+0g5oLf67I8YeNsaEDoOFKvQHRB0Afq2OZrM82jjLrp/vwEeYMpk+Prxj6qvrxFCAj0H5Assf8/GexRUt+ADTtgYO4IGsPYIeNWfeh2SY6VfTkEGabRLVsJL8H6B45kJmO4wb3IqojGCyTuw/moS7fJyBTMrv4E8HRI/j7EGDZvhuYXX95fvBJxJmIkZJaAiToeumzCnnhzd4AzRKvryuvi1Zh9sQkxHAv93TX/Hne4LeosDUW9Z21RKy1gonA6OyStAAIVaezhuYkV/uxbQese5DQxBSa1o9m8V8md6F1p04dfoLu3gAvWFChbQdSWnat1qXLcsCz6lgffVhNZJdA4SukamOu7TmhE2rqvm6gIqlhfoLNdEZpaRyksUn9Nsz1h79IDr9NczJqGgjhSgTlk+fhMKaJHWn/5BdcQneRVLqsu8t07KHui6VEa4+uId+TLIZB2S4euQrcV5/9Y3N09vSffivGsj7rL2RCHbMnvAXZftRnn1hYOHLkCMnlhHf0odkP/HU5mX3V+cTsB47jcizzi1dJE7Pv/MdjQ/ScgwZQ+umhLGZR9SPyJMqSH/lCQ375EVtiXJYoHT5QouzFmkwgERM9rag0iFs+QzUEN/Yvf9ayUoxIKUm1jXGwhKG304P5/+Mw02d99p0fD77L31wQ/GsgeLPsJIpnx7+zMoOo1eE7L1Unid/1i32szBj7brepvNDsoCwD5xFQsRJRYF3GjcblgheYghhEEgUvMJYXNOl3icBwOSAEk5QKqXL2hiVVkytHpStPTB49kiGrcfyQtvzKrR2tjH3UrYx+Qxbc1hEZEAWnk3E+ol2Llqra9u/WzUqNDbHwnGXSVsvm0zRgXbtrUouv0R23NhnRC2SMGDLWcYl+VttoZdEcsaUkyJS26zNyIhrLGjY16GrpCjrsnZlNHz3WXUuDdaS7MsemrtQMfx5zwfqxZzPKNtShGfwCaAtlIthJdTUusswyc3eijyPu/TM2W6ymUpEHwCssBg4KK557wqaIHSqwBaEO1+caYPiybqRrwQSZ5h5goUw+OYPwjBDOXSIZu32I7eI/bzMjwjDNk6IBU0RaMioPiHIlQDhkBz9joo1hCPWqtKY+SUAbcZFLLmunzV26lcSS3oSbxCrskDRN5oictIuTUUBmjqQrd7aoNRNxstNLJ5B8WVYpkXN8gItCQsLN4bk0EglpexYhts0AHUDWVN0HIXOWtG+F2j6wc3uBDXW6Leuvtl1BUW/kfNDMuERn3tbBChID+xN5ueTfzg6gmGAIpVdp2tzaAjQTvfzNrlZYuK/JMfNKjtksk1DR1bSvZKmvWTkVxs5oJ73XfWil5Q4SwOAN5Msx3I9G6i9yiI4bQ9bNAxtCc1OLCWLx5hBtSDbBZTY5O3k8XYMd0+TpPDwMU63osuhsahh9K4oMrF5QQWhMsRHKV2paD4/n+lzyCklpo8aF1W5SjMoNInXVGOldp6wuotjko8docxe7PSLCiLPYz9kpY1zJ2TmK8awkZkWVq/k9TeVZgAdE+cv9JK7y4XMvV+Eon+pDVZZWkMImhSSe6VjhJooUp5nTV7hzjq4r3KkCbHhXb7N75hlFRmRPJP+Ebj9MuT2FIyTkFjGZDe0rkvvJNoUxtdWe9MZyMljfKcrpy3I0zxlsmVzGjoxrnPFWxPzBw0rD5FQGhEhvFLQQoDJd4uiNMyUgcpQKGROWicgPbbULagK2GLBzoU7btL4Ny74i41C33KCC2YYi1GBzYoRcWwzpZ41sOhoYyMbBLa16XNhHgX07LiYwm56H1RfWYT9KTGNuphBGtPV6Z5Uooom3of0rhQ8l326lIF9XqRsy9oSv+211XVQFN82IqnI2SFExTKmMHQFWP1ymqHBU63zeMFPZNmttMltkJ4gDnymVKtbKIlDErwSKiAJ6BntEnM1oOOsN8qPfhH+K0Xub9R4BObcrWOuNSHhAt1dTYGF61iZ0I4OpPbETfTDWi7speuJz2yl94mgzdgo8mmEjc20QWqi0m7U76ghcbGcQ3xupgxgcs5xtYDMnvQPg4TJhzp/6rLnJX6DSnftdoQwgwhBYEbs6G9ob0duhVQmM/4g2b6/8NDSut5GWX9gBx4n8JQch8bUc8f7WSvAR4bPwkRbeFUPH62H7uw9Ngss1cpvgcFWPamBfZWdkq4qT7xJ6mkSO7IrPKnvinmnq4zxk65KFKyqIKEq+K1bnZ9COCpjy0B5IDezgj0C52t5SmNN+Hziyip9wEcwqBWSI26B/9SVInjd2isUFohcDiJo2GTCdSkA7QwqlHKpdHcLaNH1ZPMJAjWHjMZB/GnOlf8aUVU8UiAxV+1b1mAK4qyn4bEZjR7HGnaJC9FtiPP4bjkJLYY/3xm/bkn+3ZnzdHMLnM7hoc+h/X+p93+zmh2BluKVzGtAt35e6vGL0Sqi5oT+gCtTfcyAViuwwl6fIbR0gqICGngvI45hFyd8XQfJaUXnInk5EPYQvpd6eDGglPrBl/Zs7W1pUNiLCzVuEhv3oQ11XhGVCV7qz6fGMQBGyD4Or0dDDmVkUCQwCughdqZz4ciAP6l1YsFJfb4r5Um57x2jUNVqwtCw9njaOdRv8hK+eohQP4dklYiSrDNYPc4eepVBSBFcgh6+IclLJWSd53aVLHnoqLc6x0YvxM44/iA6Un+RIJpLsnjNHdmvcn7a+idY30Xp6BXhHYGvdcwZdIrua5kN88sxDQIcSsZctiKX6moGKYQyMUFxab6TR7TLwjCAn9P3qt0N3oHBJlQd3L2YtrTdrvjmzNZPj7VlZPUwCVCdkXbQSwgOQf1yk8/qtZ47I/q1mh08acetyTVjyGnZf9s0wVl0JVqZF7g2k6mjMj6O6b9jax0V/g0lI/e7HnwdTfeoKb9HFzlBqg+/hwnH51pEj2D3j7J6HtIW3Z6hOBoqW+mSDZC3a8oKwNfpmGTp1lX5JpwU5NVSQKrqCROVxZ9zvM88+CA1mfTfbTXFqSbda9I/B90RTydhaV/eudd0cGSxDsmCDywXWmfDxuhkqnVjUl3C8pym4L3b/m6R2gG5Q8SVc/xp9Z8KUYIAs7Y3lS2sWpX0V18S+GgqyWB17gZAeeIrto6xZgzld4PlZm0I/jFNTO8FR2GRR6Y4Y9h0RsYGzjog2k1rLWMjAANgN6tEX2rRTmoRN7tO9Iiw9EsUSHNlvw2WwrRjaAdGkaJKUAZWym4ozLVIN3RD67m9YneHrMFRBJRcpTR2ymoV/WqIIZi5dsmq6dLjWP2iscNgyNmbUJF/R0RAFj8hNFotOnSKUeTMFGxc6GmS5ted+flazVDL+m+Zc33oUFk/2w8CHjwH91noU2jBwDRC52KMQIaxn0uFBj0K5OHwagGY7BzqEBE+cPLjOnsD+Y0izlQLYqdpxVTe65TJLsSfReYWfHJdrwzgHdS1r9TMmVjzkOCsB8waAYq2Bj2D5AMH/squVOkeKZWZB+DFwHu13lWHj7QTPctA8HTSLn1OsogN+dH5aX86PbvCi5iL1L/aj87tO2cBm6USXOv0UX2AHwOdhCBI1lg5VF6JyGFc/uTF1VzWM/FvH56GQiPRupKH5cJCfhh251d+TVH3l4j7GK7QI/c/Hfd+6/g3MHTpufL7mNhaK0KEoo/L6HJGuSlagCm0qKZz3ue0saiETgJJMnuziCoTwGrFfH5mHo78MoNgo57t0+WY0PZFkRKhH4uafX/iOngaHWjSknvVKCGg4jZQ7zPcUfabyjle8UwmIklE+zP0LQiKAZwGHCZFY8nMaCXLO3dURDorKENbcwI78Rm0+KzwX1PEl6hHTDCYR+1Vaq5BduXZYZmF4+GD+iU8ei+Z7NEi8y83o3W42L3mTjUM28bRpd7jAKg5hW+xRNx2JeuATb9fm4fCCX3gU+gfy5DBbrjEddKSFX6g09G13njowX7NtvluT+G1fO9bXjv2qH6Q1GRg+QB4y/MKyw1ui/qqxWZQgIXWZLvsayhlP2hxubRnw6BzBv0irDCsg4HvgLydl3L5DT/wcLPG+nZ0eMGT9OZRnKuRADDnksNC0RCDXZubtYkQf4mfoYGhBAknYaw4LafQTWEQKpB7lX3kHlw/DbNjAwuXMd+ua4yfQHD+E4lUAu5A/O2irLEkUClGo2oY9R0E6mUEzJfYPbjSHfYfe2yKZ4/UuphSxVG2x9Nb7/7H393F23Xd5KLre9svsl5klaWSPPXK89o5IRsQmChhJcUyiNTeWrCpjyY5xjW8OTdvcS7pHJ1iK6ua0siXHUpB7TWvSUAy4ICBgF2wiwBRBzUEFtwhwGhFMooAJSjFgwBTThGIOBt/v8zzf39prj0aK4fDHfTnyx7PX3mut3/qt3+v39XlmuquWp+ydiDluBZMZM5XIsJLuX7bivEbHp3nNy7nrM5yPWBYdhn7Sxx8Rg2QoVxaRDmrX2rlk5GcyYSCUzesBODOBEpEDpXGEnYxOl8PjkNzmOAsB8TO2vVWpCEJLYIBgpnSElghpKyQ4OAGZIRTyBZquITJvvewhsVshPC22YJVqnQkjuacx0vMxEjiBQbwDMQahO2ShgsMtCWXILCL4bG0h0hx1UTVd4nGhU574BWOqyR4UzVpy4qH4Aal+ltUQ+9mpuNrdOo0QDlAzOMk0vFPBAVn54HP0GzwZUyPxvDnUR8mMiHkk/e7UkqKeTEznApAwQYw163j4JQHrMox26ClmgzgsAPmI1OHVdnFlyYQeViKi5bhWCyAWejP0gcfTGMeX2XOapOoRt3KkQMwV408Lf1aNKqJiDNdRDi3WlUc+HzHmRfdHCvEc31objiG8tyNs+KZ4zcGZjiA657945TcD/4XZYKEhTxczy0WfKWbB5gRHWgVO0oXtqAdAA+IalMK/sgPkM5gc+j2kCwAQVm0zakJKaHPLS8VBjt5h9XEDpOPWzpDHOzvkzOU8W0PBJXIYcILB5zAuhkSAVhArHDZAYT8VKVrdBvGxdtJQ1ugJWRCAXAvpuAHprMdYHWD/QtmNro2uYBY7dg6CUzTGiPSwQAngocGUcPbg+4lvZgf7kBSJN7g2ujJ/P9BzYXrlozbqUYU64xq7nXxYxSjfjDE0N+ACuMHskvugv43CJDBhsjkkl4i5YJYHSmcdJCGNl756KPDQGts7uJTMfUDwSQWpRKMhLMTd2+bplEXkC/2zXghybCVmLDIJtgGX1ubxG5txjz8VivF191yicPEIJja+3W362Et84LjcIBru92itU7oTpa7O4pMPrLuHGrPV6c75xcNFC/VpIJlwClcR6oApM03y+KjOZhe8r4bVD0WmQfcNhEO/RWJEGxkX+DrLcwhTaUBJ+VjsPeYGhQYwNfKPIi2dmw9MJ538AcJaJvnDSWA0ihzYIBL4QUzkA1oo8p+0xSv/NfbbdcwKdQgHIoXgWbViEi8mqRcTkkjRx7TMbpBUUHtAg7Yb8MzzaAH8xjzaDPZnHplR/wheskEr2vEYUHP0fdJRiN+vkekZ2Elg6UraAFNSHhGsmniC2GlyRIJ4+oD5ATXMQZustzyEP0dif02PQqtSYTVz38d5MGwyFDsigiLGLPARfoUX7IP4EFXvbsZYwg40feq0pDZ36JahwUcWSTu6Yyu12gbRGzdgoF0fXYNhj0lGFXujzOEFl1GbaGbG3ceE3VnOsZDz3hCISPd/tOL2YQERwPdlYnrLFL06Y/nKKJQi3aNQxgRhTbCzpLvniYMMI2xK9kikQ5t4jdAnG3nmq2rZXmM1Sk13hU29tafPqHE4NCPM9K777VKAsKRmqNhDOj4gr/hXqAzNJVLBdeB6bCA7bcpRVbll9HBZixsgMd6qcwnWKDvXhlKAc0k410bhU/bHv6d05A0J+MIgTNbBxiUICmRaIkjAbhG+woRqTbkLllQCT6cjvg5CKFqv0OoLDy3Acng7gfB/pArfQjMgezbjmuZ+y5R4k3v6CtWigHIIVTdzyO7+VHiGiQVRRCR7RnUh3n8IKaqrmDGYjh/6kQDPe8KOyjeXZ/HDX8NKfR4/nInKxx73X5hie+rxUDOoq2ceH2NJx+W5xyt7N9/i4ceCW0+r3dmT4WGP2VH5pvLhk76vXoqKkqYPidmpidnTVAR29zss8oXHx3FusBahUcSHAU6EPWx686DSMoF7ANJw8kfH9yR+Typ84UxjivdgLKUYS/Ueu97jXkLzK3uyiHf1p1j28ZOhCY4/wfY89URozzNPqD0f+tHQnniBE6Ey5ekf5Q0vhdPlkU/ohjOfqN9w7hPjoWHvX33DuZerb04cBjlN+QC8+uXHx7R/E+/ELD/8kIUfuv+9lUzJ3rh9FHjcLpznjBJcdoa2hLxmDIkbNtg6kt4bGJpYt4DA/t++ACouO/iCHbRxcN4OpnDw21/YLgyADeIu9GiJlNSbSkoBfAGESi4kdktPKriOhMxH8rAeXJqR0jsY1971Y1Q2a6QyA9lDMKmwYTvXBx6psH6mITQU69l6omgzCGQrIkCZdo0VLd9LFC2zVtznGAfioW+GRKEd5M9oBRd06smUpBsbF5kh3IvYX9dsJelYmwEqpoBRismF8ZIL88r+XEePNWm2WuLvchb7RqgHgfWbKzzmTSc4u+DF2xUkB1/6gtebmny98Y60naGijkqiUUba3XaVM0qrJ/wH9debEhfVBsBsNUIz6L3+bbzyvQWpQU4ognZtCBLOTkadXRATwGw132ioHi7gD3a/DqLkp/KbVM36GYTQmHZ4k+KmrqMFfEFoG9fQRxBuJTjagM1wnRkZaqbw+yatmCzpa5MbGEV+Hemtas9RMYmKaVykmERJa5VVLiWCQkCGYSLIDQxpx5VtjVW0uF33RNH3Js3QpHip7cv0FmKjOFuFVzTrPsr/0Ywbh1eZ4hG0kJZooD5k9lxAI2FL3D9szJulek+mOJq4fCMB0HbN92OGoU7JspfmH47pfIaiwTC08plX/4UtxSXyErsjKxOfu+ZpDG6j6xuiqTmSYFE1a9wUcZP6SAiPAYveXuq3sYPB1Eu7nJ0W0MQpU2SgJ9rjntRh0aBsx0S/MtlP3Hp7izYTy7Fs0wCcPxCzcOsMGiRbEE24tO0/UCYHlKPYhOpkW+8BAbI1UUBGs/QBASA38rsQQwHitxU3Z7o5rq626pePew1DTTpE8mMlZqSEc7xkFy3EAQliZQkx9fjC6sb16iqDT7W+dz88yWwnDNmI9RFJLJcj+OetIraKX6TszJuiIdU+tEJmrdDqlicn3m53H+y5dBBgZ5ofphwcUYiwb8m4+CEIljFHWIoRFs+PIDbF5M6FrJWCg/fM79i++FXly78TNsrjz/OHU89XW+2Xu2L1d2rotWNv3pNV05wKTRPI6DCXUoJiMyT6UPkhvUJitYb++KH9kBAo9A5l47IJrVeNEWsV5XfaZOz+RTPpjAFCkBJjs/n66LLJCUgajgYBudAm1BfIxhEzRos5Vh7vEHu8Q0zSTYbgDOIaGRQnAtO0YuVo0WLr0Ctmv+krY+766HItMsnpcvtNwyn7XoAIEerwQTMBfxPVNFBeXBs9mDpphAlQy2W6a17KULzcRZhHESlpwjoVgGaJMrcbxDhrMUAYZqahWIthjUHUyAKPLgOoKeNbPJK1GDEJLaM+C/11jgZzaO+It/61WDH8BN9ErBVdDoJvLdpU4jNX4pmDD/3S9LM3DgV3hG3JAWSv0x68GQuo0Fdt85obTkPv5+xZEBmm/VpAqZ5+lDv09mXRFt4w6AS2dqpCHRl0vN6xiEX79UpnqjSBm4HbDCK5zk43STOCNqGY34XDZqcy+q5RCEuGUD57GZp4hEi5WfgrgsXQW1Vkddcpqi1TEOyYrPGabhhp5atX7xaa2nHsPqcjftNzuvmbYNlwvMUEonKKpEPqq8+AvEv5dDpPfYwnTM58c4zF34dpzVaws99ClECUfySuP2W1S3eESJJG+Yg4bIBNDwhDBTRZIz3+m3Xh+Kka000rf25MumhT7780k8a9HdOpadJSDPQ7lgQfdZMncOmkrNAbKYFStJ0B5lTuSRUdaJiA4x704PMcDfvBtGrOWOKHT7szdlpe2MS8sOlRE1an3QsrZBi7oQWBpyvk8SkKcbEQaUieVaxwzcawdeJcW1kM5PtKap7aeMU1NccrVjfk8oRXLHrMSphahkvZFJlHETRWrJFXC5RjcNDQZtzVi7Wdupso4+0VL9bmi2XVGwEirI4yXr1Vb8VbscZTOtddvcYCugadZAdzcOJyevbfWzAJNCp/4Rm7d9bu1a1YtMe9eY1W5YXkPdb8DWQ8b0rnTJruIH6+AUPhXidIVAzmArjkX1NzpBdpjuTSzXGNmmPhgk6e0rluQIJPF9vgviR0Sft2uqayQxC88KuJmXcCdOev8e5fUZXRRIvZlW8nngoBVkwyh63SbvFQE2L75TpCInoZXfD8ld0B3tvub7eTNQrSNzWxshdnauZtwxpgCxImh+yj7bbVNw8CLb87iJ1/lNCFNjkHwPN5q8jD4iGSarDiXBttBg3MDuGkbIO6CNjtJvADCM8FXI3oLVvC0XUg7bNd5vpoG3wr+RfiIaNfI6Qc2h8zo+X/cEBLOaKAZh/db909u3jFcXTdovk1jz904vSR+N7BZbhkL1Oo2oG81jyYYElbX1x2bDi7ePiY3Vjdcc/9i0fCl8P3D2f3Eo8TlQWukcjNMrP07bcGQLbi9lH+Muy+VkZ8TzFrdwB3TZnjJiDnn2HG1TJptIHesYy8imTnPNVeupzXF+sX449MPFbQbRnDe4dtPI3+JPqusG/fs5vjhup0xvU1E6MOHjFLvMzOtVFeAn6UWyX8NKLWa26sO/at+Na1EZKUp5M0JlqFiS+moyQDdxhn10YbQNUMI747sKnLYu/7iUR731r5y9aJXbnN9EiSQPddmulXaexzA4KRIJVi2BeYZXOT3TSreNC1ylZbpzjR2a2MK+6L+GkNaORS0ciRhZUx7lZbWMaggi4mR7dKKwIDVY+byzn4q/7UbDa/5YYquAg6Ela1L6Vqt07+DHeMKQFzTiFFNvOLsnDRlDduLC+9r9A7mKlt3dK8exA50G7IMKbHfceX7a1Y0wR75TCiXXwGthDg7SGARiEpKnFumGI2RLR4kz6vwfho5PhAnFOvk/uPwzb/Hjmc5XZpE+xUpAhdb4GuLPVR/h1JtyrTufiAJRCrnPNc31EX4nDVXiryl4omX6pBpbV7pJn05ZEyh3QLDunksHBFXE+KxktmtdQzeHMZFLRZcCy0ifoZVVtely2AyA26RZrYuddw9wOqf6dcI7MLKDUQWTEtmAzteB0t8Zkt8flRpM/6jgcfJi3kLTg2uzVsNa3ymVb5aLVNLxOTTnTBprfygiJfdF6t/E6+/mefcRC1cH1NcpniW6bL5Vokr07bVMqXFUTRIMmzB8TYWyKlD0IzXzDRCzbsBWeOIsrNiUMaeDNbVytC5voeFkiALtjDUtcMJ95O71U7VUw9UcxMBpsxuGbmUUia8bjQervAJ+FNY+sqnZ3EUeHLzyxyh0wIMtUG1o10sFSBB4nM7kCtM8Vp83IIlojLL0TKkLxyV18eos4uX5NnuDzD7vQHaPX1E/IFktnbQ6uvicHYW2cWtx2/IXojj+aOvz16PZhguN+WQwRb5ncrdqK9KWpvjXIdRVsjkHHIb0vmkO9pJbOaAUecC4+B/g0FP7TEBC1AM9jbmK8r7NdhTqpmwCE2tMNuQ8YIo8eR+4zghnXphTafFgTZuPxcBGvwcNa5twgVAJYRHkUkGtFSPsBQ3zAiq2t5Azdk7rWbERI7Bz8pxPHfiEYLsbPxxeXnI+gEb4vnbAFp7CEpzTk+j2g/zzLLH0kPEApw2EH4FfADosHlDiPDBWvuxn7CCGWBz8Iw1MH2kQ9p/m87ikADv4GQiRgJzQChAB3ZgRWau+gmaCiwVHalJqwBjihwuRy0MfEokQVDk0bbEQWsNxydMibT6hSpcT3gVJAeILCPZQSY4jVNaj7mAg/0Zh1E9JgKmP+/ksHltNUiRgq+aXv62mIdAwV993yVotBdw+bY1AymNDALLyQfkgP6IGNi0cC1zIQOPDOfqfltbKw8EwAByBAxN7hc0kWToQbbzeZuH9sqEhwaKpQ6NC2YAMKgfzKW5t0f8+BQH+4F9oeKB+eGIUIPWwdhG7qMTC3YL3IZMXvCWIBJ83I4NzOkW9xBpCQcvRdyKykhFqQuYuT5oDMZ7vrITGbF+uuju6TE7xMIA4CI5uAJJoUntXAnnJvdEh/A0ZvjubfFdwNY15wHv24qVzGDETWc4QK3hnhhcroSKuynEkIC4I1ebAak7bMdhWYjMAMjOVOI8blWkYAQ7Sw+Tdk+0xIMADXv00iBi20cXx89h3y3062RTM/CdjN72pICOc+0WBLP5WIb93ObkmdMmn841fGzdnwi1T3P2T2PpbqbfC0KfH26pZDl0y2i5aXwlHKKY0HA6kGMQxuTtLEn5Y+mBK5KAHZFCODfSukrQLpKq0KRutFjk5UbbveMGFTSDcXGCKJSEIWdblRFeoih/QbIjVEpJ6sgrtYS4QoIHpFLRQj4U+n2nExKAnDuZSVBEZkbqUJ2J8F1UkIt7xCHYBwCN2Pg1KSsZlWQ1w5ieir8mphgW4mihzHum/m/MX/R752O9Nb5jyXd8qXftf0AfxBJAowDOeZtJKO7MXKebgmklj1uk/rhdKt1nI5P2PGzLXXaY7YpPtcqX1ZZ1DGPMJUYbXYkEWE5X+366Bm6Qa3sjobaYx0fWrbPnOhw2KUPdzjs0ofCOTNaHffrz+D+7tb05ZZiCV5q6fcnx9cmj+PaM8+xNlvT87jibPj2gtfZDBSnOxp/tkWc8ice6fiAjmHeQdORqf6hVFvEggdhWeuC7Jo25XDO8bAyiRYPwbhztoPZ9tlG3DksdVNQnj2BIJOT5my0Zz4nJeOsVsCc0a8Rk/wCatlmxtrQBjoFJRQYdOJ8vBsm1f3IfmOcs5nTpjjqTOC8hmH1pKgieMZATJuUQmxAle/YT8Hv6v1kav0HwvdsHiyaB3hlEq40ewFiPpsHD/D6u5SY2yh7B3VhOpL9dO1BW9dfssXM7kmrew4Mkdj4NDFHge0B/fmw1fWvXk3xP+2mr5rwMthFALxd8wDajHcNWwjHg/PnSI5Y2NKWMPoozV3TFR7htmFnkImOpLNcNJX7t3lUYZAo82+bvRzz8a4bEVwCCM0QH/eXRw4fgFsXSkxbz6EDtYUJlpFZ7IBi6vCudw+wcfpdbSZ3pEvhekQatXVbtzxf3cZzqc4lPKf7daU12N3lXbxWABZaeKxpO0T6jkNgNHfJbYITTTclmx36g/brs9FucznA4JGWL/4EYuIKfAVoCJHE07JFTBE7WBgpbzQlpriZVcoT30V8zc3A1xTIJ2AmQ85CSk75sTGEAaQeSp9K0fmWRtw87EHOshzTDzaQpExjozmxbCwmQwY5N5wwjaNRkcN8dx+NENZtNKLTORoTjMb0gBJHwpUcjSlHI67naMRU6x3UhRqNyXg0Zj4aec8BD/3uDpH7rxGRlmZFbOyiHldQycMAJE49gsKt1ldzbtxIvfCynTQhH7nWPjU2Cvrrys1+4nzkZ+i9vzY6f3K7ufFu7Gv9Hv9GVm5mgPiGwWBtpVw1d9AI0xwy1rLpAeI3cbd6x35rULOU2+8QdVunYZO5mQrD1fv1DL8kXeWSmeoSxb4T9aIF286BbvVnIKzsFe3Cn9AykeNQWtu01DYMYmyhbVK2zY5+Rnh13IcTm3cSM8faBqgxyQXtEF/QXn05c5YRppT1xu3EpJSiLe0bZmJoUN0fbMYINjOz0zCm+7dyzpmAnXh1iV6Rsi9cwTazP2jVYwAPVv7XHUp9ZwCPKcKxvIweE51Ufkgyu8iDmPDsDJU788syNKh8xu6qubESbRoJoX+SsdsXW0B4MATngrVO4N6lB240DE+JkGQVyVXmd0zUjr7y9ILKVbcRGMD8UjyZfzRmDflHETFD5e32m+XHfp+/mV0GrhUEUJ+q/IrwMFaeUpM1VaHwtMqHTU8VqsZsYP5chko8rWsAE1H5v4cRUli8XGunTVbP8kGrB6NGI3VXtofLEKXMzNysTYG2miBFyt9Jv3DlrL6gkuMmmQl0pDHFKAVuwxplr80En1evXprv8kLr0Y+HepcoKr374DBFb/J3NP0BOX1eNuX7Eau5PVYLIX+ybuSPA5DjfBxHTKroShZywuGe7CX4QIqhVY99VPUHuOy+bH1tdb2660nfe/pq7vIw2r77+UYIkCpomKoDP8wNEzJIA+ihFidZRbUCNh1xTjsFqeREAxvtLo9twVqYfyxRYHVEyeEGlUltf7MHV9LH6ayR1wkNettQtg2T9d1iXbr/f0qgEdyDPmiacHQzSMyaSFYrBQz1ZnOxdUPWYLtGTEloqeujG5CrI25qYmrRqhIjwKWdH2fIBKKwAHSqZQaelgErvCBNlHFFDJ9b1q6cKfnDttUusX1S1LvJFWaSqdxWLOV3NKDsM4dUZOWe1JnCiQt9JCXHirnpM2f3TMaGjTKTVXoqNMIUGgExYVkmkqtModIAKmOmr/N+kqbyfj9kZsZslcoVsrbyf2H2H7NQM5phdkBvY280qMx2kNdM1OZRDwPOmpc5WoHcheHQWD4SRbep/5MtnrMaVWNHuMqTEUMcBCHPIA4Jg1QTgaqd1kOluD8wDAH2t1q0lp7VogG8+18aSUtqbaFMAHTdNgSsO9a1lf2hGzOHDlKoocIhti1TMNjGyHlTUv8RM0zgw0k5K0yqA/8GegwysDw4TWhbm/EDHTlv0ZE5cq6ThXqDEgLmsNOayQD5UHiqKRQdLPyTj9PTpkgFDz8QC+rq6C3M9ID6nO6grDELG0JMajmx08zB8NHk2yKIONTQ/HaoIW9uo4Y4MksdauimXqumHOwXJkQw9s+elZ+jqjo+Y14a0QJBR8zVlnqreOVbkToXnkowZQLpC8DERRstwSkjQq3erc4GZBdFYx4gjlP84NQ+qRNqdW9RdGQhlOfCUZ45FtskzJQB/2fdESByF3pNU9ZGOC0ZecJyHbXlj8moI0LWLZhghYWlxfT71hPMKYf+YAY9p5PKRwQLhX02xYt0Dw2qiolLy2UWYbIVPZTNWloblgWF6QYH7wy8HzbKsDQ8l5k4o5h0rMhEnoloOFYIN4GCGH0eAdcZXyEOFtwgbU2hYkJranQj44kBZrJP2Aw8EBGSVJQlT2jDiUHkVlhFAPltVSBQ5kRW4AxMXD5RPNSMU3dRmvKykvH1WQgoGgWOJFK5VE9IVKOZqkL+EuGCAcLd+WBKANV7pKFeTT0nQb0YKByrzhLKXksZjaqMEPEeX/DaXmkoPLUKNwThHN7en5aOa5WNS6y/fbqiP2Ywgxu2sLKo1uT9McBdq/uJa8gWbS+rhJa/RahndLFe73Z/NUua90Jcpom0QGbZthC2dQPp3GBKzQZTyb1lu+guD2klKTq754e9MtslcoNFaq3x11qBQB2AbnhgN2s1NfqaCPMnPRjCCWxROyDMCBjYza7c25XdyyvfUr/SViQYfvHt6DCFCd4eKpEvAoBJegz0lDZTETwQAXKwsdh/AJPBZt6hYePYsHXI1r7W4poHjikwoL1YPKB5Z3NjMX/AClhc/wC6zE4cGmbHFElgXXXMwf4SBMpM6QiWUVONiDAKmdxaIGMqWXvAeiCjBhUbsDaRA6/Fpr7D194qmva4Q8JFPgQ2DqvssWGKKqaoIvG7V6lV4xgWSDuEm6toHSMRG/x7BWHjUF+9XVO1z/SGDXsD9FoCGOXQTYl3k9XJe4pwqd5THYCDfg1Nn+POStBZys0DBtu9FIA6I3ZVUu8q6yBcZdbBG7qPN5KmCZa0ABDKVbjGFEGxTHmqPHAN2rKdBsGzYI7KsHFaqBtwpJvrL63SaYQCmwLD1EUX+3OgROjAh4QX0caizqQWQP1ih3qoEMr1Sg6ba6Of/4Ht8PwjKaPlvs4MzYoImSnybKz4qXHhT0RcyUae+W3q7PiHCtvSpqFJaNNRUvsXU7x67/7yxOEduisrv5cFAACqvHpEt11vDxeTe/eXH4AynZXbb+oTv4VHHk808TA+7iV7XCOOokjhADMqLNndz0IRfJ450Xhi8y6maNsv/9pqICQMJpMscXObqj0GL2k/sl1P69SiwGNTxxOMq0vxIF15PuIs8isTvzKqFfqufjwulAOpSJ9AagHUNKmzdG66uYBHnJbpkghjbVCgJEaNJjW/tQN77PaNN6m0q8yxqbr/PUu6Nlrdq16Lsbph2HT2WhhOsS7Y6O1KRekhdLvvhn9AbSNKbpkgiKZyTIXkf3NLT63id0+DW7rjbumWIC6dIa3p0Y5jz/QN9oJ9W5gv8Ey3dc4Eym0rPdO1U4imeOIOUzcqz3R3FVd7W5ZcxtA1zGs9QBb19Ehz1PpuJvASNfVm2RipJQkQLdWbZf5m4ZWqdPG6w/0GVfPC12roXHOV16qdMq+0aQTt21Z9MfTTO22gmTc73XXRKAvrpGVQLQpb2y5PmY7K/p/FMm1dS/KqNree8r/+ipUxP1EGdEx6q+xS8L4JzuqhZKyVuA4jp3j3u7MkPZzVALCB3kXE58VIIHKxO5wXv/jLv/orjz74uR//UnRMkHvx4h9//tu++G+fee6nno+OSWyNBMsXLX7h+W//4mde/NxTL0bHJMZGi3/2y5+8/7OP/+ZPfRE/we+XI+YwlRtDlNmmjOTfSC02t0/6anPw5qK72vilbCtWeHzh3EhnBNNSv5bws/XLU0RlbL4+0i8xfsGGGRNk0OSj9GsT5FClQPxv4qMQAvBUwNAF3NbiNpMA2seGTdsdQXJhu6ht7tgkIfGagz7mTtk6NpzCFVN2TQRRID42jHRy8dX4GO+awl1Ix4iw5w6BfdA+Fgpoo9T8AYbWR9ye7fHh5PiR45vbF95ZPbh+J+7DPTyBC3ArDq2YgldGdqUdHus+a4Pj3kYFSLPBY/4K/FkwD/0/HCRKnm8WyaNw1SSrxPxlTKAnHkzDY/0g1AwTxPolF431A9SYSKWBW6pQvwZD/U4d3jey0bKcvxwjLBaRfomuDy6J1SL4kKpci+BrULHUe71nMpaxeq/bvvx71WIZ/47eDoGMUwpkhAH2Nb5dsvLtYgKMMtQRq9wOz0nox05b7vCnm/cJQ+WReEBiAeABxBQfU2UrSQdOb2ULRaIiOMZ4Nn7D55hUOnIdOKEOHIEiGErb5goQxhTJuPs7WdqAQHbIFp3zNSZXODO/Is4lOhwKXKtKbSGmdANGMiZcXyN4sQX5j7P8mBgOh2mNHll8rlYgffQLpn0tJoPWOyGI4B+Cyt+Ubq4IFcEzlubfwICQMUhWvkngWc5Icu9i1JBbtsAayaM5aQPiX0SNOgAChe38uhGAChK4uW7jD3Bz7bXPp03UeeG+03KS0cOVAA+VACfvyplJ+M6iAuhKvjbZpgCDBbaD/75oQ+cjP/P9g/Zi3B20KC5M0rNmgm5BYk22kpw1lR4bFMyUbksmPuiR2KgD+yvaKe8OpmTfglg/9VapMG+ldN+C3SAuj7bBhhXnRxWZGFq/5R1J2dtUrGEr/0gKK+ZX2Lpr57ERHOV+ltqtXWqH/gPK6uoBuUDP24ErmFvdxFWLKZQMqpMwt/1EFrcOE92PekPK9LkyJcQbRf4ifrNJaH/y58kH6U+Gvfbn4g8emBcZru3F8wimZqp1Zn5fobY0fNcfpeT3icwLZTLH5bvRvEV2sPxu8wHLhSMjeAVHgnsHdG5lcog++enTkXyhDREofOLTTqBQNkTL+MP8YU4/gEnhBz8d+AenxBX3CH9ouyv+bLSVAbTtkTQMrrdTAAA4SJDWTD4KwlikwQOKgChC77UYsThoj+HwiPMmUgJbWooSmfv/qYrkmz8g1iSeaF1wYkcgU0JwGEXHciudp5fvcqSvpOsYS9Z+cMh8yl7GreEFcb2z8tSn4ZRoOnsbQXrwtAaVsvojiwYfyrPNi53doRjh8iO/hgeVL0SuSXqeJ4ShjzaSThUcq2UpG0kam4RwbA9awW/WvgiEY2vMBX0CxMnpwTG7AHGH4t1Mw3q5RgMNID3iLpHVUGhhAX0J/MqkUrFL6sCLWY0KuikQi1QZAzTNtQZpxaxMSDcSjQkjIaAd9ibQDruTaIfdMdph7yhyDF4b2iF4DMRJ0L8dQaj1E0RlnKri3+KN2kiU0KVEpVLZuZ+MA2RVFQNHck6PgYsZA6cOoY0Z9poRKN2h3nfQKB3AZu500K8vj5XonMIOgd4e5wvDRluh+Kkta3iEr6U0Bx+sGGqSQNrYHkMCjp9CND8sZJ/KknblF3MMYsd2YUDDtearoDnFGaERTKw2c1Sumt8qgUIxJVwbd9m03G/VmPRbZRXWWZsxQVJf3W/VgwJF1Uh4yg35rWyqJPBbjZFc2h5tUTjEP7Sbtnut6KbKKl4vhBDrGAEVWBDmBqkAET4c0uWZah++6QWQG4tZJO9WP74So14wVIN0TEyeVRsfz7SALQKQrpThAZ56ruSZyrWVXNq15ShANpemCDTsrq147NqSYwL+ECd8KJLKtdWAa6sj4gf2NXHR0kJo6mjKjlZzRRDCtdWqubaSCf9TCttaU/BQWReyq4CynKo1OKJky+9+NkthD4sPeQS01jni3tp23AkRAe8dS17vE1FqIvdW4vzcItBFsikEszxgeTL0EKUBZyL/x3yZAbWz9w7bi+mt/VrmqKS4thozP4MFLvY0bA828Sfa3e+Hzsmju5zSelP6IRO9ECrLzGGYrNsURVwVbOtoAdIDjxCdVMYDR63fIPf2XEka8NIFHoKDikab5Nnb0AA3DDkU3zlsiQPlhWjkAf8XvCgaz1/1FhqrhSGUI7ybR21kj/EograaMPBUkKl0gsb0vfyKaLwHMgvQO9TU2zVR/k14Ox7txdvxiDG9ScUau4EBtgqyRDPewEcpYHVOY24b2rw7Hi3u7mTSOh5sw4FiX31pm3olJWR6omhdeoaOyDP0XVnSuLd9WCtVZ2Pk5mhaUjGjqxgjm99mk0HQC/PSEHRPnzZd2xvEz5AP+vT8K2GwNwD04yw6rYNY5VkARHN5B/sTPQgQlQAvDTCOEcSkDiBoTdHJBGN7+7zHgc3QWddgbNaNRFeISRh4o/APewBVp6eih+y5KeBFw4sAVQWMtMxKQmw81kuF2LNA/JSyLshbRrvxlmHPUx2mPPLeDhSNX0wjLh3NQ6G3W+QkXLebPqAw4lJhw3RTM5ZQK0O4lRQu7dsosIbHKxNSUF6PmpksZm44IRRumxfh6/75YSa2ycbeRQbyDzJTjXBli2eCyB0M97Lm5yuZ7wb0kG9GmGlSBT9deFdHi85fpnHbUTCR83bYg54YdUGBDZAWPTftp+C9iQWi6SJUj7nqSrAZm5ZPK+6MMXtDjEPu1OXpmMxEGs9NxSU1F0/YIG4qh60VZGJOJ9szCeRppTODgNYhlGgihNVAsFvIFwfhJ5lP6G2g3fjNUXzhZSkuA4U3HbRI74HcyecPmMzPTPqFKGYwMoLIGGKn0Ln9gaFbqCempODYNJQu5edsvyl4yZulv9qvII2gNbONE7y8xcsb2goaZb6fdmOKRm+OMxi0YdItcH0K6BH+bOOg+7Z4GjLU2+IeAG+xJky0YRlXTZep6TI1XT+50t+1G3oTGk+XdEzW+acyemDKNzHYVpFBFHqsjZvzdtX6uxkbini6KZh+cS7zhlDaEqEHIBN3iG3brGHbNmUERt73sMOB2CJMb7e81soc0MYD5Fnz6e1WeIUe0Obos1+XyUsHNcMFADtfQdGaOwbsrR3HEaywaOlhFxatoq4FSSssWoHQOsQEELvjcT0jZygN2LGZfI9gliJhyav/2/7yJDigDyiNsKX0wI5Cu83nSRSY306YVtNk/R2ztvZgkpiGdtnM/J3wPAxOOuenxkUlGvQkUAUUboKslhoUbpOGquYEFO5FXgdtxbLaFawuIgtgb57pjl8n1utE4zrQ/1LQGEXwXEAGdz/aTOLDLfPzPWGew1jxnEDuTRb/86c+9+N/+rs/84dvPMQ9dvEv/vDs2d//pe97/gvRIWzwiz/27x//T0+cevaHvu4emu8+80cf/u9/+FcP/Nl5O90sFOyCNLWCMZZms1r81Gd+7X//9C/+yOcW7zUT6OLVD5gN9Vu+/ROfePg/fP67v+fwvbhJxq36hRkvbE9cmFErWXFhwgunJi5MZD2bvLDBCzsTFyIapoDPEkgSCHVpmeF5MX7gkL1X7wGQhq+1v63Ff/+53/3Lh85/5i++8V4ro17CsfqXxX/3Az/5h/f/2Lf+y/8juqfo/G1umvrb3NT+W9zUPcTESFh5vLvaq3TXitKK5Nji/AMXK1IFojFbcsKZYg6unwiNnMFWFJkzemV5lz9Qf95ffPG3/vQ7/+d3/shlhxgwybQBrFCYJOaJHg9N3tt94IJep2mowuLG6B0cx6XjZ5i99yr+VD0LPxX4qXsyi5uybMldIy9iqpU6JRULpOkPyJdGKiUae1NERDJ0/hoTe66sYuIhESuXmMC7sXMZzSq7O9cDeu4RFwqjSVawouW/o0h8sSHmSniYFWp3zJKYF4JoSeRZuanRAY8kbtsqkyx5kTDLeZFVWZJ/wen5o9/L/KBhA/kKSfm4fbXNbth8GyEkY2I4qtYpFes5D+Jie8xZe6gliNaDNghYeN4mpt4sh3dDvVZWJFnxUtjq4X4Zv1SiCtzYr8qrvVpy4aslYgQFrBReyVpFr5KEVxGDqZLqKJ+nikPkEm7dBZlbqZvdethhjWEtFavAf8gCLtJmZwoH/ltL1oJU4lVDIjil7Y2CDYxurMhaE5fVUiW2xXwpjjcFHbvVHRaI/MnE7QJdRqQR0ruzwzGSzJIAbBEKgFOSA2qBqUzzZwxnbx/NG6abpbJiY3SmsAHYD2Ntvt1lVnmkbMd0DOCGTVzyQzPwPVKthAhBwyczDIjUC3ikFocMwAipgxWjMsn/eUGMhA3OdrYpmd1KW0ePpINS2Ntu4qSa5ThJwWTUVaRqe5yWLTIWpNEIJRvs7xExTFrCk3BdJHOHb6Kg5n7duiTV/8hY9Rfgu4CqSVox9FhVkVW0i96joXsSZ+yK0EeKN3CjlHQ7TRyafjhu/jw1G7qDA6hOtNgmzpkCkgBaAUaeyNEWT8BFUEdbEyEuvW75Q9912ueRial75hmkcXNfMKK9zmrnrftail6J09q/JL3oxYw9yeyaBunKGeGys9+GnN9khEsL8nx7IsKl7REuENmsQryCR00Ia+1aAEtDvzcUJVMFsOzpZxp0CGAJdcsUa5LU3hYhOsn4bLrKWa7l0B4uVoY9Pua93WEKjOldfV81pMtnGnKNC/L6qWctY8IwlmTEkP4QhPLJ1AT2xBcMxeLfq9FpdhjR6rZwfNeQMaOIcNZIyN8Da/mm9OEEyfsLZvzdiuMG7MCNond7P+BmPBIPpxTMh28PxUOadR+Oh5hR9LMvzZs4b+YukW0CQF9xrVNFZ0Rjb/lQvM+kW/s7JM6h3f8xKxUYFB1hjpKHFBdQgAURCe/CxbbQPGiiM1jBBlOE6XD3QHVFh1d0eEXHr7CmXeQMbAnop1X2txDBsw8fTgs2/wXisCGLrdByF5ef+Y7TaqP8z+PSFtj8W1c1GDPktdy2jwEt25ZpA2gSv6WJr0C8nDKTzXAq/0fsY9AKPtElrYu1+MvWyYe24iPyrtgKBZTz+KMZwLmRWeL5Rp4lOpF0pOSWQrkbSDqKLp10FF+QdAQrfkg6isNSNc46+tslGkXaWeN6ekysZJaViUbxykSjcYWq27pEwlTgZpx/NL4geSa+WPJMXEueCVmETJ6Jq+SZeJw8Q7tfpNU/0ixL9BEreeZUSI2azFpSLn1Ur/rK91yRtTTjyUXRBclFq5RVNUP3Z1NbvrMJrETF/WSK+8kU95NdGPeTXRj3kynuJ7sw7ie7MO6H+/S7GD4PiEgQKDM6pyFnvg2PgwjtUWROpsicTJE5mSJzMoSgZIrMyf7/MzLne7E1B4Ghh+QPJ2+ZkvNHICaEhU8JC4/YbRhOCgSI4HVsYd89bM8Lp8DMnQrPXjbTCZmeU14FlNB5hnwTKN6Eh3HePx0a9BQF62NFCAW7p5NwFC0GgcN7PC9ozCmVf7Hy0kuWJ/c/Zi3Uil1K/dUrNyBMRwHmifLMnnmPWB/ZH4e0gCvq8AdtE1UMP2MbsQpWN8ilToQRUIX8L0L7niJC3cSVJv0ldjoe14pGEqAv9bonTCrRFnq+Ylu3lezoXmHM4XPRju7Bl8Xo3cPWPOLWixjsiwl+aM+DHxGzZTG69YlD90BKnYfpo8iODeyW5N5FwsL72QTtGzOqiHdw2wCf5RRZaOP8xVhWKHMUIFnKPAeSWrYvF3iOXQbSyCbpPWvfbcZZafjcbOKFfdwE7s3ktgMqS0b98DwTA6ZIsRGrrHxELtDw3eayl5WrrIWJsgpuv/UKRzrRVoWj7jDBi2a15mFjsQFiNICtB8cWo2/oR3jXrjgfI6UCReKDbDMbglpRGmeHndtVPjCrbpy/RTvVtdF2gchgPOmDfolsudz2gYFSBHORBDPZcBa/M8IGrADlt/3Sx9d6sl3KvPZ0aV78i0j58mCSsk0KII/QsdWv0msi0ThGVVYTte3EUWStouU24VaIGCeRByewPmJJtTX/GlxSbjOFKaZxMClfjkY6m78Fb/hYbJ6YG313V1qsKLnoJHqXTtyBP3v51o1uCIiwn94DOzQYNOArrF6+MbK3DLlf9MtjfaBYjqeHaou3MVYYyzaFT3e9ar+TrO4mT5y585k07h4GCJAi1CBt7ZNFeqgAf3lua8wngEHLFpyFCs66zyTCzxl2hTUEtY94saJmYuRMWyAaigTTfYGfWpyKAg6q0SqegRjzTMJfzTTPX8tziTzujEJ6LhE0kkicZdbtKI1Ule3U1kL39RBolVE9aY3USUUylOJZKgkKWLCv51GL51WLmLWQ4LVRHi4yidLpcU3+C6TaNl20XAfg8KEt/VMjXWbTcNkG478Wg+OLKPOlyTdbSF7Gr6/o1ypgIkaKH8EhCjUu9eIege0fTnFNi5SdRUynUfdsmvRkm3go8Xloo39BwwS4hKzr7DA1a8rdQw2MYUeSpM3F1t1DLNMNQHN4NmcwbCjLU97EHrUAId4gF9D6WfwEbU4p3EXpIgIXe/lILHTF8ku+acDXqUCbhZHO+ykSmjc1cZiZg54bTLkvuKtrh33eGErrYbKhbVCnUcFNZZoeM4g/bcm2ZjLqhxui8sHYkYfhsR+NYe1bjozuINUPTcacVRztELhmkYGJNmRed34fdITmzvFAdNSB2AdiPB6IgGIMXvwaJCLcyJPEotaDmJ8/TKsBnTwmy+0RitGywmWzYTOgMcKJfi1DSDfjcyfj/syfuonBhAU+b+Vv5+Utja0JKQXj8Ey4Lh9ft00RqczRBIJjFZ86ztEk+pl+py2feZtOb2J/dnuCBVMOGBMFYLdUYha4e65lYm3GRFZbrperelvLoz5JObdc1efh2GM+8uWq3kfCdQvhOiaWmivexLGJ7NLWypofjxVaa64A+7ylr/AIX1AlKXUd7rLOgibn/kx1KnO+Fc2+n06TlmafcMiS7VU8Ds0+LeJyxMu0EgLQEHST7eCJhTp9EajD5hMfKaZAJR6gDpsIFzO/40WhDtuXgDpsXBzqkBj8rSeKqVWgDqcugDqEw6qudzdDkN4E8mFjFCgLoZTk+4TwXwObyardKdPuJHy3ROFLWKFiReI6xF3iJIqOM2jbfVIF5MZjULtkbCWPu+Kn9D2wFqMYgN9+gdMM6R0paCKGRCv4UjJsSq61Xv8SqBqbDLMkpyCUBLAI2nUv0T14cASkFgjlVxaNN8dRl9lwLyZILiYGKocYwgWbAl2osA0Pi1UiIxy7ORMINgPk+GXyBYm/yST3UVf25ReAuN8S4n621Kdh83nGqhx0DaAvS5BdmIYLSTQU+aUJLjWD/9tiyNnBz6wVZCE5am2wb6Q2OJsM23uE6/CMP8LebQhvLTPUEXGPGMpbB2012cBz66pw11JhES0ukfY+U9yOce9UfkbZZ2xdNSQg280VAKj2jNZm5t2WD/7mmEoorX0DetOLv+HfPpkqSrlwIEqssoGWqim+B7Lytjl3qoU9C7AO2QSsA9k6MSthz0FUUzOwdla4DjHzJEeM8x1jXELfaTgFRhoMveNVgO4dJBrLQaJpQWFIMFZsKjoR6EeikwTgVaAhbU7iYV4CMiJO0oyulIyGayXBgz0u71HH9F0vp8QcuCFzZeDdH75xq8pXAZMgAoFtWYpqQFrPVp7uqYF73sCy7cei8eyqWXrcRirCa3pkepVHJlOcHqNcfi5NpqvltI04l8K9GB1G5yVCEhmaEcx6pqOJOgIgrAiP6WafgT0sHfTrhK2T4B2Zs606Q2sV+JkXDXW4LbMtdHqgaLUZLnJ3xlvJieMxj9lE36SFC8WXCHzseuDjmmJKDKYKfMzGgY+Z8AeAz+Hd0K0CH9ubbLisQXRAJtWgNYLWRsBa3LGmFvaIJEYQzgcyTwf66CswuWMHIhttimy0JfoUltXDrT2P+M6CWpVoVfW0y854VSVagnXgA9oPg5G0NyR4vbXGYnLrkHlqDcEYyF642wlVIdyzAfLfoFcKK6DNaDiWE4qnRFQ4H1Ep8oLpa7ZSugwBo7jUYv4oUveWCaTQtDJ2C2kq3bNfC25zmXoA4tOamVtykzFUQUsHTU/lZ/ykpgjvuFFUFBniGR1hIFzbGpCMtsXVnVY6MAHSuwZBEpYReUjtC3ZBa5Jb+qlYX1UWnsNfRYJMYz2+xvWLutaGU8QhVdBwe2RCHxVV19iRRQUDyicqH4SQ8MPOg+oIVxvbFkyGJavo8uaOeQbSMoRYwOnSBgGcno35Oivc15+QCVv5NQyqgrYRC8OAypqL101k86aKnuRu1+DUROIn6DAxZZQo6ZjBbaGmTynirClPeibU9ETLW0zgFUYJUyJ1YBR77F4Z8G4bZhXyruugosuC2gzkXdhDO8m9ThzneDY5HB1QeuysgBCSE8q2KDpmpylfetrpDGy5uD9RvguSXGhxi3Z2B9kK/1HD+a6cB6RCuy1tVSlf/CX/9sNuTzkfTYiSRQbfg4Yqg+w+JY37U6BpKH/w352m8DTP3wAWWJ55/rRZeiIB0oLawuGgiRMlHLWGgH1iZsdGvt9hqb5GFDk0RZPRALdz002ReUXf8Lv07SYAm2KjQN5pigyyTIRoiRhlMm4W1+mezWRBrJIBeHYbsrrIWrN5K+3ZN8CyGuc/yx66AX+2h3yqDLhDNxEdOM03OuS7D6zwMgHkjBiQ+c+QOoiWqpmuS330y+afpVs6HzhnXaKZlJUbR/njiZzQBBSbhzKHqDqOF5uTYBWK5/OHbRH/WCX3H0m8t7TVEIGyEpHbko0JFsNFNtba0STYMPl/ZXxlLRjBUdOaA5Map3uTOnIsTnWZVQaksURKQgJiTbqTGlsiiUFDKEtyq0NrIroflwkTs2HPIpORI0k05LdLiC5NytJ5pok33PCFxc4qzCiNhh0BFfdIwu/4Pf+92JSUd0Gls2/+HAqcgDg8QM7f9i4nOmqV6bKCIJxauFZ47fZu+K7qh0IZlZr/uoKuq0sz1MZ2nx90aRAemZh9gsFgcyPhpBhEgWge6VJoB8we/7U2O4jJydlBvz4xYzCRTsZCKzkdE073dCwtaoNcVHMEodOcmc3/lJHJ4l7PGDGRIIkUs0DkERSVeXaIbmzsmJepobETOp7nivgwcn2kIKupuUH/mDvCs4icTVYhKeY50h9w/Xk2npwv4fXq8yXlfInlC4Kyu/ilHz995DwIpMvPHjsti0L58HnSTnQjD80Yv7kCnmJtSbOcSJwOiHmN5mVBskdp8vzPJJ6igeM9JSv2XhijGzU8RebTKj0nolM6xZYksUg/ZBIDzO/NHdT83hMuCNv/o2WYh/hTsms4ZZMZEqr5AGg1GsD2kzLJv7BzQJZmSgty2jgF2gdu7KdXMqAynmcSLuY+qeZhwDB7BX9A3oTjAMp4hH7lA5AeIxXcwepRnw8wYY+riw3jB6Hbv2t+MDY9IWnQLNk0DxEnFOHVulFQiTTt1m5MeOMkITibbUaigP0fru52fz8hpaJd/MlX/0WJBFSTs5fmran2MPc4tzNiQIzBgDjMRsgAeKNbhUGGGDOlGdaHQj7oWLOH1PAifsPtCWGzi2h5P6YTQ2UUqmZPo4sJohDFsHS/4JMo4VT8d9w/R5qHgcmvIQbpSQ7EZMVFiOq6y2MiIvnhA5ZoMvKIKopvwFVWpizBf7A5LIlXDE1ZqwbjywAnOwz8gsTtdL99jWSwy8nPnCmIXlOVGtPYKDubIixmlV22QUbWnlTotnaBzMPGpPLnQbVIPTEIo3Wn43kpXomTP6tFJzURmNR0jEbieKWCo1PA2ZDSSJthVjf2xRtdpUSkUjGkrCcfyJ2dr9q1kXJjNfWpj9Wu+6giBvkDU4SK7mJx/FFqFS0y6LlgHwdDWlQ5JDLyfWnbLDLnNGPbXPNaA7Y2hoCt7mTAVncyYKtYGbBVvghjwrelTOmi2vJiUpkRko1RILJgX7QV1k5rZr7TaSKxkMKD0UD6U0wsec7fpOoaJCJ+6Twz1G05/Cc3ehILc5QiYW78A0ndG1xitulcxrIK27HCxKLg6nJ8eNB8c+G+hhwhTN6Ia6DBDPCMAbdERODYQYObNdDgCy6ZqS4RaHC0KmiwdtxlrFU3CoUfUyuXiRxNQSzEyff/4/uq95ctHzq+TY8/SRSAmy/X9JIaJOl+QYnerbdGmviQSI6xpzvHDu18OqAmI2jsCLe+JjM4gAnZZHOViSMMMz7MlqMPmR2rcZDjI9tvWmXr4IHyqruJuHh3mexn+AQPYCS4sWgdYGghb0dGS0ogIKAFNbtCzEmdEADO/jLfhYggWAYJ6UzfPgjQYk9Fjt1XSXDohnyUDTkZGtKjG+VL33ua6xUGTVI+fMJ0jc/g95lReRxfXrI/+b+yCZ5/FKBgceXyFA6kAlkZmBmF4X1fWjU4AlU4Ec4m4ldkJJV9fy6hCZVMnpJXFM+UrmCX8mCmyqdH9xq0yMldiGW+wGdcM/SCCyhl5jQTVQp+sRkPFR9es9h70gy4Xdr8IB+V6d1lax+K3zWvMN0FlXyN2pzHx/3zS46lYk67g07VHTNRHHBR1hSvhERxwqmI11fxsQNZy5HtoyhZ/EzjVch5jRQZm0ogpzkZFWZYOLKBApYgPLKSTW3sRfmbrgzW5p/DltC4VxC0U8E6wt1mEXWcgZ2kELMJAOfuGZqhSGfunH9UjJa2WMsrZBKNWACbNLvvPjBMgKxPacGEmfxrGPWG1xwqWYQoDz8c+LAj99ltDgjwwP8W7SSN7tCSsHDL9t6ixlDFELcqw3viNiHxbgc8RTrwrCZd28xo6N82bFSZ6tFG99IFGVSkYJ+Mg7urylKnRNALznwxtYg2lEC9Ah0l0EqfPEDmd6Q6NUMWa3IdQNLo4GpiCVwnu9VmodpdI9/FglA7SY6knLtpZeD1hcLX3ZrOKVCw+0dJ3FYsr3CNmTt0bWSVRnemjkEeS2MnRKeZmDsyJwdMvNLjvdvBNtj25PHMPYSePJ5WHCVuUe2AqoS5WeD7URJ5ewx61VBu+DBz0itlh1O3LwkMWFlkkeC43zHeq1q2PWV4XEvyj7Vqoekf5NgIVW2tqKrjMyO0WzBnnufehgBQIXMFnGVV0XGWYV2V3SodM7R3P5wS8p2pEQFMMIQdwn4kl2LErFgbHrMQZhnwPS8WJSRDalJzXDnwttC4Ja1zGwZQzbw2FbiVholyzYVfwy0Z4jxKj0PBAUvX5SvHdbIVp3zw9xjZSFTynXL9Wq1ElU4xKQlwgtIqb3QiAQlPieD/BPpdJHKTea0dLhzRlCHUsryXgZb/bH8VsklgGRq7KKPELpHZz121TaTYjsgD3e3ETNdKfQylPlaVirdhqd1PI8CRQuzpjN4VxtJY573Sgv1I3+6EShS9knJDTsS4cyYe0T/0w1Lvy5eT8N2+nKMp4rjpB6cj1+jNl/BCujU9lej4oWxrej7RCvFwxk2Ev7+cbE3PxDo+Ytef9eMzKUOkeXzWjk/48Tk7fsyPz9vxSS/zESvzxUQsO1/y307Yby/x+NroB83G+Gd+30t23+nwfDs+48dHrI5n/fi4HZ8zy/WfEnEaBoBEjVCedJsFAkLNWMDPU2iEVxCAXp6WPeYFujOx1p5FV4D7J3JIkjYAsESeE1GyUmuWTwcLi11z3sGGnoud3Cl2ppwjsdrIuo8YH1az7lMNmRhrFmGsV40LLYxw5nyKxsOxhRG/zeOnysJYOLD0hRbGgEJCRSAShwQdDRuhlfJOWUugJ5TCwkaOPcWgbfp2HeUX+3PdCOZF2vlmAWq9Wcc51nHesMAY/mBetBd8KQ60YODMgnAW7IrvxZ/3uV3RLN/TtgTYIxZGiCpPmOwd5wcqcRQxLea74I6UeRCkfNQPx2OPduYtnwVOn7PQ5R/8/Gl1UBZyp5+n6bM8i13sOVyCgLKsfC4e5UeBxUa76Dmbu2diWUbPxhg6aP6uQBogMfzHMzZbzeAXwdv8pH0hSx9etut3goEp1vfT9CXSQG0jbpT/jzi/bcx8mVlLiV20fNJqW261X/7Ehu7H8eXFz7ukaa3VDUJmzZAU+rhuSGrSkFQzeDfE3LlAu6soOwVwQsNtuYG2IpoOoKUmldEVyifWqZrR9bOJSYtJLQ1L0QZp/v4JiISxep1L555TclaP9vlZGblTjESavDfQVUOPELfMBRp9WkJBKCjeZajmiTj/fEwGwM1EiBSdwjOR9L50udz8ATkgba+GeNAiTIdz8SmGRbp/RAuS1yPxelgF/IFVpYIzakigNvrEajVBokYxddu812gyITKqQM+jCvScRzlv442MLld+wy8mwWtX4xfPGONFWed9SBCZEqRVUxQdhVmHmEueKUe/cTEIUXB2do8CIX6Ss7M1yDwcbyUNd2c1cvGmzrUmaLgdG2d8CqThK5BRsT+VqYgt4aJH8MNifIe93B8A/HNTQB/yS2JdQjmZZijwOUWgESYzptkWCKvPoBKbT6Ym363kQ/vxfd1/mySNCY6CWJpqJjvwUI4WBpZfK5BfIKouCfQFoRiZcjniURXm0weVQphHjEXLv50zqI24TDrSEBD4BBsTvMFHt5KUYI7xTJlMOACXBtoBu09GI1OMXbIXcYGy0DCzRD4/Bd9sZ7FzLyOS4vsPmTAbq1b7YfK4kX0mgJw4xAd3bMgtxg75y8hh+fV/PEk6h9N7KxJh+UHaO6VLts1Zvm3fQEGJgttH9Zsex97CrnwTGTBBH2tb7mYT+u1jAdyh5iQCZxoceTN4H9pNgPQ9zBQYVzQYvqqIuGKGVNQKhWOYJRU0nJnmGYSINRlI5vQEDB6pBZJlDtHYJ0RjhygwHg0GG4znaXp0lDskEfEQvQvEDDzatSV6CxmUrCEUEqHUxm6ZDAiO0bg+2tx92G1SOYWvsiNITes60Lr902H0QbOvmgL3QkvZ3WnZBOI3EGCXzW6EOK2H/mv0gSE/9plJnDFB5fP2k42cg2+OfuT7tiNfFnYjpDPYmX1CLKifhWEXXCflq4//t8xRl8sperFhb0r42BEtyVXx0apFEWbKPADOE1O71y66Nnr8+7aTIi1mdkF59d1lTIZxvlSJwCjEwksR/PUkQBMS+swMVhDA4RI79z0cUI98z/b81YSQA0ohCtsynOQusztgDXUMLNU0bohYjhbZrIYFhiU8rSUtO+ijcjfxJDnGXaa4v61nWLVMo+3u7hP442B5MofJufxwGz6GI4h5iH033SFlJzuVH0sbdqpLkntA9S7Yx8n7TvvKmGCJi4FeaJ6X8tH7TrvbKZPzpUWZvzzB33uanNgdpBaWj/B3egfzE8jQ/l0bUSYFcP+wZv2ZxITD8mqMM7CC5vI/tXfRSvgG1OfubzIt03pmP2O2DpRv/2AFAbgBA8KVIDN2WV1hAnO9wkMvJCWI8jwKWV3ooAklROliM24c1nJFE/+H9jOiNqSOXUEb4TKZ8q7eOX9QGTY2nq+6u8z2j+T5J2eEqccH6blJZbWHg2NniMGFdhiN9SyZkuZWppvJfewvkF7wAt3vTuLYDcjBdU8Fzvk3GOdSxEt0/EUyIsUyKcHt+wTH5/n4qHLBsPLUfsrLv/7waa1Ttvh/TjFwUWWJeq2FfNfRCwqJL1mI7J6Xvqa72pN+bcWTfiyR1rEiRPawy2we3+lem0qoxiYjs5OZWWCma4NkibRKJEKl3T0rvRkbrGbZ9uxJJo4qOrtWKFmduc9pH8wUlJjJDRKH+a8wU9r/RkWTnKsVn07Pyw6YTZk7762wbnA4hYhT2p0V3cTzvsL8lSsOsqnHCpXNhQVmk4yC9g/IVSeLOBENykP7h4wbQjiTEN4KkoHbNh4zP9e38KK1g20kHDNuLw1hdjR3y1eJL7Bfi0v8vg8fbe+DEaQ8YkeMPaXpp8g+aGKfOUL1eysEBH7QvKtmF9/vNA362En6RCYkNpfc02/NR8LFgqFaimmtVVuhDF5pKVHkYkCGLH0lGekB8XJj9mfZyiPxuv9cpQ/kVQxGABqeABOl0S0ah59E8hmOYSUzB/+Q3G4tjKCj5FGIqasWyJet7kYQ47Btnq/h1KPQDHCUPDpkeMAuoqYh9fhOhZ/ZEOITMeZsg1rOn4sVstnTDbvnNVw4AtuPQgqCWsXmahD1jobOo5KugMpAt/uk/A9fhGeUrBJsXYVAfwcaML23ip8t4Z0kYXALyf+LL7TudNmiNxJbockWTaSYL5pQcWTIj3vvedRErWr3b9TFhwjCBeyTlxIu2osQLm5XuuPi1O114aJnAkLz0eFrkC+K6Almte+1eke37p8QM1TKpJzB6R6FVytng4RBefWBi8leSKX9/zmRq2qK1YStz2IlqpoC3Je/y23aJBkc0eRTPqffTHc/50dMeo8HmpNn/UesmWe/uTxCniX7WJofZq/MwO56eAdsqeX5cDfMYfhCW6kwNsxwmBAhJRuXN37c8lJfLmyelAfG5JzfJ2RMu6IxDDeYr9ULcQkGaQ7P/q6TSpokM6JLF+92juUxd1Ucl9jH9crVHXA5YXXE9WwVbyQvwl/Lm9TeBJaRx5IkvTcb5yAzHGEToDahYcDgl//DgWtKJnI+CkLndBUY/YYHOwhijAD6NuOODVMA6KcXBdBPA4A+lVcB6Fv/tyYB9JE9G99TpLpeO56Zs1alB2hWAPotq6t456g5b2a6cQDTj03fD9GhmUeHZooOFZaKp+Rwa9yGlvpW+ItlGgcF0uFSo2eXSKTjOol07CTSmIzcrZZ3kwwrG9NGoxyA/smjRlEdpe1xVzo5oLGmNu+mX1/M0Ql0MuHujpmjYzBHt8i3y7tSAdYthesRq5zqtlaNOZrnUp0jz0iNORqvU2eOTgpR1gsESqwjZ6vYwyIYOa+QhH+KjhgTl54258DOjPZLZkTI5JtUkqkp1D0AySRJTJSjBJjEnpoKm96ayEGhGwF0orYPwkECuBFkVLmCi0yJ+5MrWWMoVBQyUhSaSoBUeoSCe2ndhn0Q2/q552y2/KmtmL/F0DIhipGfR2NFT50fZ5FVNteU4YMIUY4dRQkhyi1BEF0sSrk5EaVMCgcZH9MQHKfwvBCl7CGtqfCRgGE0nBIwbnOcdQUMwa0BpwhelxailKswmYboIdvdMUJsW0Jf4cGpL17Yo1eqRx9LvEdPJxf06FlRP4y7dG5Fl84JEGKiS3uhS9uTXVpcqkudpWGhYmkoupM9Gthj2NOEDCbMvo2Aua44Gv6v3q56+wexo07qOlwLRaUKnfyrJW+0hfLIrTTKT3Oj0q4kxEwsQPvg5U4ct+zzyO4q4png9mT0SwVME4oRzGYaSlNgcqRAVJXYkpjdojPKE3SrWzMRnngJmUJYmn5frPu8JqmAmWt36qHpyANfxvUfg22XGTUuyGB/B6s+QOP+v37FfyAJ1LdBCgsZL7HIIBlMQtsjY1sairYEEHIiCioBBZio21jTJBqDgykzAkVwysMmDCatPX0THIDLhqD3LCRJHJK74fZ5DGymFMPrUeV5qToVfoCgSXcoalR4SMlymd2N2rDwmKSOVZGKj4wnEsckKrXFGjpOmbjfY1gjD2JUOo5ZB04HlFVEZ9HBmX9LTFCN7cJ+CvowlUvy6m0baS04LDU15RRgpBNDKnZSopxVDn8R8pthniySkfP7xGHiNG17tQdK1FbBIeBbG+hEwXhVFKzUlQzBKnAnRBO5yF7zSbcOjE3df5Uljcn9wiHlr402mkRV3yganlCSVhtFc7xLJNglNjp2JFdG7BLEWGwI3LFnxVW7BNAQMccndolW2CXYgNeQkQwa8UaRn9nRBrKh4WiWtJIBZYNKPCYFgOWFi28jbSuDCu1o+1YGFFqhN8HsmWA32ejYNhfbTUrBRHg+E2hMqh0ldjLF8ZJLQyJ2lMS9EthRhGXBJgkSu+8oqXYUtxGkK7Kc2r6jtLWjpIxSqXaU9sodJdFil2j3TLSjJEVbIZUN7Cge05F4lpOW21oic21H+QXrTo2Hl6IKA4IOwFxHuaDtI7IjFzoqsKGT29Q2W7qXGQJQ9y5HNe8yxoOQ6xInBbhJR0VA+0fZonTC8zYrHOEOj0Yw4zuIm+QSf6/96B7x99G8ZYsROZ8AnpOUz0V0h6eaOncEBoNkr9k8SugUFY+IXdzV6UjALd0tnqRrfm5AbkTBrCb/dXByJ+WfRCud3A8mcedwxVxTBQBc6LDCtGox9osQczEHybCzxfMu5V5rIOUMLtPN+66NfusL2wMYhKdeTWbFZSEI28MmQCHDs12drUZLw2eMQrUdWJMGUKwqyLX/BPCjg1+JrEmiAq2g56mVAfaiLfN1i6GiBNFW6VL7/yhOUjMN4TWbDP9k+Ktt2HQHIB8cbsFX0/s5Y9KDm9IXnt8Oj8tbogYwqh1/B98T/EkXb7j3UNFY/GMk25U/NrNcvgJjRXK3ffvj6eXKlLFs3/9Tz78/lH5gpKccKpqHitYhSgEJGGSZiJ/YHXcpi/Gh9C5E6UHo3HXgiXsWj/xAw55nD84WH9pw76HFI9/zFz/1+/E9RJkqTz5qHb9QnrOP/K+t648xts86VhRDzqfC2NFIJENV7GimoNGGAxLAJD0OFxWvUCDKbTD4vSWWqNhB+H21QBD+BamRHGNTDMBfeSqkQ2Kl9pEGyZ696HwnU1t8vaJZPF92IO1BXOcqF3FPELgCoSX9LVH3uxLCHAK3MYTsHgch2b9OuvJnPRNDptzFwAdsMuVpW3nLv4jKV8IKbB3/dOxplnb76bjCtlVUWs1qyoBUlXsmeQ3lPpmMyz2ZrCzXMVTs3FOI9D9dx9qpnmYnzsaj/C/h0X+ZB8xn4f4fhcQQbdOx9n+7IcH7d/8gjrOJBKVMMbnRrqESbiDomFc9ONM9vTnRLkzw2gkS21WvX0J0wCrXC2CDpHwNJ0eTqJocLAD+t0wxLwo5L4ksUY4iGQyKANoeRGNxwq1qpdANv8lMgubPyxe63SPYTdJ7xy9bJNm9nherYewuufxG7XS9oW3X70X0G7DR6AnlBltulFA3t6+cWy7nJIzGWuk8xTYaF9UcFwW2e4i/4OZgoczmbpCDRJm+k8IiiTNyEWe0F+PGYtTVREd+7YOfXjXb9lLn/qs5rO4VYmt55PcIm420X7PiwTbeWIwPWde9rK8McM1/LOHpiWuGGfar6rJQkhDCazfhbFUcEVYQKHgk1udx/3zI4/RPxGNUs/RhuhW3pneF3/Dv8NbkBs3xbbp1s2jFF9RARe3+yFkBWQ/Y9Q4JR+nMc3qNmM1anvWvaUVK/l7Rk7xfdfqQPMYfZxXfFj8e64F3qHJ7u8/G1dbqaZna61xPUNiWFbhc9kjdIogGAWAMldnvqfrI2wN+DmGfaWElr3ikDRGSHMc5IcGkq3dCpHFGo/MMVc84/5GYhl9EWcutD6auQA8lWAWkj8QhCNv27akQ2ZwrjcUEhrQWhmBPflvcGWcxcmkRDkv5benydCeNU/MSx1nse0T571NgK+MnyuInMNnLx/7zaUTlfLUNGMAll3/wX04zibL8UlrtkruGEXJa38KUSruQpBS/oRvfDnxvxPM9/F/4/VcjXhCrJNyF792x+SKRU7OpmIPLFWkQM41ngUedkcIOZpHg++n7PBmUpJv5t1bRA78Z0xmHxeQgYsAOCH8HYCkY4C3fU4GXw2zAxp55TPOlShJPPREQWzjvoVyB9Y3xOXfg6ToBIM47RGTRczMGWOvaipIdPz5hPmYzZB5nigRq1R4xbN/JpT+pCqBQKVmbF5Gcs/s8pKGQ0NfaCN9zG5Rh0imeKNIn7h1OIfUN8JyPBhZV2CGQWSEUI+Fp9wBGXbQktZnOtY+/tkddakNVRK7JZ72MH9DxITtiK2EOhoLp81sYPN4XZk7CvKIuoO3cR+ozSpg07S4IEeVF5auZoT9VLAPlh5Zkvj+OK+AxLs5teuFnnK1P88+x4dryOZfkRgKWSjwaRhfmCwxpnSnaylcPBj4QhtrJnf0Q259ON+IkSaIQAM84DZNgMxJM6cGxTHpih4/yT8T9RsAz8Vk8ubNdG1EfztxlRNdyIwjFcBR2/zKusqLSalWqMqjbDrg2CNaV8sjJ9IMk4Fkujzz01OFd0JGVjr8DOTGsCO1fwo7jpYzQc1Bw/qBlK5fhhrkMXAZnPVtchRUCXiMtnCQ92GabgGFCdHmcH7H5wy1QdcptZfiTX6CoSm9XvP/GehXi8OjKrJJ0Px9XMRkJcXYiyPQeTsYcR3dmZu7MTFd18ZLUbnX/7rQHhdvehhDMzi4K6iz4eZa76j1pd6A87mz+Rke+I9ZKd0Rut1XcljiHfONGkcJt6frLpzVjHUBM0USLsAkmh4ZMor59fpgwvwr/rr4dtqrF9CPKQM2HzScWmx+BmM57TKA+dGjItclui3AdRfLb523jG5dhp+50DjSK/WZ1Wmwef3TIuJ9WtRYWyfFhuhetvLj9/sXt96A+t3nMQ/rPrYL2lTyljod7Kti+/hQDNqikgfRymN44mQcsnokbhdBdZQTGnhGYjdN5xbDpEvlMt5ZAq7TarUotqTguMsGatoee2x8zsmlePJkIAWaSfhysAYpTuF+LsqcHtleoI0yYCHEKzQmlhHB23fN45XSMrxSJ2gJ5sLLd+YKS1labzMFMm+FkU6tNFNaaKE1tL+6CBzdDzLIbBQVI02LwBTcK5izo9TMZfwjlpzizpi1BQvvwVK2AgTVkmLRpxUyTRSFdz/1kxJIjfAJxAP3d/a2JVUiDJwmdnLmTdIdggwgi6/GJggoDxFHLfg19YlPzbhLzOThZhX8rE4MtHX9Up5xpi0slU2ktJ5spWh7faIXJxoU3igVqbpv+V3qip5PWjvXJbMx/GMIH/lB6k9ZWj8KKfEX1JZDrfblh36gKDWIL22K0YSSMJ/S5Fk5qR9gDktq8dstebGbNKCZvuqsY7urw5BSJhXHA6pevA4l1zkpT1XCHJnFbsAc9KU/cYtAbtcvYg0XmuwrE3Ez4CspU463ky2R6ODU9BI8l5SvnTKhL8ifjfoXmmCjUI9a8JfSbgD59W5Wc620hvAQZ96mE4VGp4wU7ca4IVrL8p7DVdNFWpaLRZdho7fdkPuyUnsmHtwQ8Q9gmEUDe/VRcJT4KFD1A3cTOBKSQLrEshuDM5CCUzqZgTz27E3K4o8NJExTUK+E0OyscXbHfR4q+yt+FyDS5hyAyyeKBuLSAsuTMMoye7zC/IBPcr9yMQlntfjY267mZtohiKoRip/UEtVCCZNIWF7ABWHDwlk7/zHWUYCucGLw5JboZ8oPMl3Gn1pEWdNb2cOqWkAWYeeBdq5i6jbijEtmId7qP+WI0mbrhuy0Dcep5G55PbS8zR2dZQwl8pJaqeCYhunZ/sk03ERWPnIvgrBDjaYNuKgkhH7pPBm+4ePhYPY6DyKTtvQqbHKZ+HfL/BqrPRARJu/btFsgb9R+OwVFkBm0GlpSnDttMwwrH1AeC7g5bnlPeWoGU20bASdvqMkZrRmT9mWgfmJ5GptCMtHTgZeDmOhOZ0ZBeGiBGhWV/p173nVq8b/L88utGjsXDzByH/RLEFGISJnPYm9ydbPP9K+VLPxKrsBOxl7bxUqVtXpERz5QxlriZiFZMBApwp0ID5RyTT6gpIKqYbC72V/Bxw3iZXxu7gHcf+x3YBhhfWbTmh4RWajBGtAggdapl/l2JCHfJalkB3GoaX3jJBQ1xPhIWdgZctTCu3hPG1d6/+bg68rcdVxgiTKL3AXawPN3av+zxRZP+vJbb81qT/jybrBeMsOZBDbBfqg2wvRhg20caX1qMz8fB67oS8Nl3tvNx/gVpMs/FF4GF5jkhNJXP1uyl52x54X7bGymgy0dWXBtZ5Fysmb9qRfChZ+NCFMh/dYF1kz1KSwhNmy/QtNt9ySwQUvu4L/tzEodsuPS7FkRxAB68rr/my1x/Tf5f1TT7Lt4y+/If1DUPXqL5HoyxWIzNsUfioF2aFBDLCWQ/H7WtiOu+YiKO0gzc/eWx8tMIqLEwFzQdzFvmoJWY8SU9Zcj1JEjCjSFE3QFGHDlC2AjZJFpsojzZnrJVA+YHInoplLnnJ9hGR/lDSYBMTRwytVEF8TYcMtWxPX5Du5k25TOxJmajbBxU7uPTJqSa5cbNzHg5EZYUNX6QJtzITddAHPxaOahQWkCdzU1xip49pGkBfaFNzR8nNeVFHN6GhdB0DQIbIR0sD/B2scgjkrGIhV2rYlefWcHZgGSd7q/GiJQZa+GE/Fg8XlE6MNihAggQ0hYS6VOC6DpQaOpJ9VxOhcCWHSRR4zjoJTs4YpA8PjMIv8KaXe3+qLo/usT93Qpziqxg4bjbPRcrUWT7yI0OiRN6s1d+UVJ7+eM/DzdpW251QIV9g1B5xWtgT813UmZwupLyk37fj/zC+L7yq/XbX6isLnc/6r5xfgeCfZG0kyJpiJyPNtwEqpnI6LCAcO9fAvQbngxrXwpgDfuzLWQxwA7zrRA+EcyHgWhG8xpHtXXJz5ohPOjHr0b3D7NgpX75HbdhgQ1fX/rFiOHxzHbH6VdNk7aRuPiObxmmtRKOYb+wzUW7ZBP0Lovdj9RM30fLv8Zv1x1/1EwL0f78+5LFiNQnYj5pOFNMql/bwJGrs8OIcEvZsom4TjjJfjkOIVtSvzIH/1CcmhgegddGlZiylxwv8gY35A3OuAy4P7hIxSxfSUUO5RdXZAQhjiAbOuTzilORoJUrrStwEEqHr7joZrC11b2/n/MReCSmKbNoLXLStuAIyO0j+Aba+gkXHIaLvyV6qxb09OuA+II8fBoyr4HEK+a2GPEfLBHsbfb890NA35LcFRIptpjLqgV//xCGgBeiEXCybMX7aBJY8GI8ML/+ShumDydyVeda+VqQjRP+Mos/c7bN5WLEOEJmk1+Mk/je7LCUKOVGRKtIIxR1JI00JI3AQAXe+ehCaSRZKY0kE9KIxHhJuQehD0ChbHqepswy2roybV1Nh1pbrqCTIO4m908IXN2fRx/VHQnKs/edLUG2rKuAkVTAVJR3VNA2s6xtrj/tFGe1tnZzcLtCbf7haKw95gRTJrUlNfyn48BF/Te8TYojVM3uT8fx1OGgKyai2Wowss4kLRr5ZGlDvHllVnalMBAkmHwHQxJYTU1FBGO8p/Eig/drk+jQneDpJgBRB0ZAYBxEjkMEcZ5pR55h2+AiGALSx9yi8rTnTBnwm09NGEfL34gdWRwgYbDJYPDCmreQvPQT1jm7IYqnwAi0C6DG+35Uu2Rp5IIRhNUXfoJIMY6qOOKKfERsPzLdiuY98ZygCwzP8xR1ZNktRJXniQXdM3ENeTAJ9qSWNuF2DV3Qic5y2Z2ZrTUVmGlDNAsDwgHs08pf7+HgimVrhnwKT88c40sxEY8y6X01+L4OxagP+8Zv1f1aq5T7J5iX/wSAA5G5noV36Z4c9wHsYrIYuY/enf5kYwmWBBsaR9vEFs+Pjg0ItRDFwyFiMpjsPOkwLTNtlG6jTA52g7QRXOghFi5YPELkoaudbur6Lm0SfOZu5X3udGtOclBU78iRBXBCmlbRQKlE/GG8S/aT5LCAPj2aVt4pOAWuDI58JKV5KsUuCYeJuY8azm3hoitItArS6nYR2vET49Zs0tzPJqPWSbtlS23RFAWwz0XSJiAdrrEPMApc8tEWTU5lLWZtePaE/EN7KQaL4hrbQgUrMjPX5rcg2zqpwI/EPtJ1CP1Gd4Xt0HfdEzHD2oooOFXNz1bE5mpruKutMXa1Jcv0fvTH0S3kRVGYjo4r9L0QHQn6GccBZXY3A9FfUYBU5mZzlZF0JzM7sb6hvU9pnYYNLf/yISwek81p5ti2veFqqpIk1/zRAAm1+lVyTJmy5LC4vRBQc+mAFirA3UddCggDgjyHCbGkd8NR06wUEy0XhXg6hrzIjP62cJUMZt0xX/0GLpVG/qPMNxhvdzA1Y6BwfAVdwJmc0ZYaBBWxQBXe2AzrAGGoxvF4TxTJ5BCIyw/t9qV0SNBocnERuDVVh7wcorcADNYeoFnLo4gBe2v5pR8K3RMLYCf24ULGUZpmA4Js4P0lw7jjEk7tmhc4Vw276RNxnNTARKsl/h8w51mr/A6OQa2bb8TcyBQuuSLsk1dQAwiIA/brBgU+6uqgLM0KMnGWSEmJW6Oy/L405OTQvpm/mgQcTuzRzp3zHzHPEqcydYbbGHL+2Bp+bfRObU2oAuJ1GUVqRwsKCuFxIRNmzEjQdhVvepPHoCIeZnsVmbpNR5Ew/zNAa0DLxJ/Nx7gJiOhpGz6PHd1LNwppmHhhgT833TLf/TdxnFaZ0iGumZo8shJsv27BbNygXuv+t5RhRE2yRGjDJoFA7YI7RiIHiWTPbgj4xpbeJSSr94U8FC6/TUJgcyyGd78vrkJDMATENenY79iK92CKcWsOkV4KX1VMX5R//XiYeEKV4yAQqlsbLTaHxcA/zoDcQkeFonQUkJvrKGdgVFfOOMZr/DRGqe+c7oPZLajZC4jHM/cngCDIlszpFvjHW61mS7QpRALcaSpZs/7dLN4Nfm8j3Z7Id3YmDlfskJru5/sy3gIxe5VIZ+ckfiZQAH0bNlpH8ogdtCYNoDUcrDERoiZ+SvBTY+KnlKE74590g7mlHVL2hdY+QFd19pV/He8fyTdl+3jpOaPNt8X0JL/Nhtx3+5x/KJa4wsWsjoZPvfp4rFyMo/i0+XuE1IJURLTYyK8AbgCEeAhWn6peUkHhe2kxS4sl24QaOZB+dRXAwa2rv0e+cPs55DGnAiRv/lPEbQDzhoh+K7I6lROahlSj9vJ+UBasfu3/hmtHhDLSxqN4+LY1mRKrCKBEfHiHUpKpkVSvD/hs8WxrgL0TpRiOpajs7PE1cDJuIJ4MNRBuewgbqLKd+xcNG8A5ZDunE9nOH4tDZkUeVm96Td/svjXlzslezzR+hIeN7YaBcvKLppMeYqLQpAmxO/bYNJ7gZETbZoF9MnZbb0YC0L+Kgyz8r2QHUwpXMtOVDNogiZUWpyzd7vojZltbAS8NVoqWJTrVYPCTN410VID4LCN508Av6s6YUdG+nrBHdGcHCuEBDUfik0B9Momp8QqCz8pGTeL2ORkvy7lR/msceQsDRwTOxP+QVvH1q8EMcyl8NK6E+Ro6PqzOTPSAbbf70fGOi8mXOHp2piU8E94C7i1IQWiDZ4djWGeiLFR+lHxqsRApBKjgPDPWCNdHV9NMdvVI/jeoEObCfSp2zIAZMcs+9xO+SH0rBrUczfJ+Lhex6JZDGLTnIg88Mc1NxSHzMdkTHO/o21SmGB9PVUPQrkh/Kt2uCi3VpdKfg3O++6CHGZjdsSm1sGKXjGVjSsHKCCMCojjIn0Z4RrA1BjqSin22VdEmRu5Kyr+SJIxyLTlqwSrhJ03ZCv+VViQGF1Obg+gxEiKS8tZoZSin0BM3ZhXFZkiToB+zoVS1RPwssaeqbV9MP3IIpKeMFk7GZNh16s0Z2bmrrLKjrmnEj3LhKHvM6GNaw8u/wEoupu9+4p5hvPhQehgWYeQxHLJfHzl8GB/Z4WF0CDu5nb/3HrNa4sfno/sW33H8EHnMk4/w10PMS1g88uvP/Mrvx/dgXyv75fmnvRbfgWnlgIVBCNsg+/PjHCtPJsOMqmVUPp6MPHom94H0pID2GTJHrfZgRVd1kmHotFE7WVUs8ZGhTTagiY5fjHyBzm8nUwExTmBf6x6uICCSkHzoOkaFPKCwdDdMYr5UaadFCmoT6nw7ER/EJWFQKfoF4PaSim6kLboR0lK98uMumx+hrGIvu0fbC0Iz7x7yFYGJbV837Bs2ADf03+IBvU8FU9nDT0zCI4dy9ZNmhiNwBdbzeBcrLE6VXR+c1zZuB92PjNUlrjDinogpMZWRnD0MsFG0hrxtbRkDDgrZ0hQkeuaW7DP/Uuy0Fe765pLscNeplKSoUv+ZZ62d4FvQEnWs7uTGOlJSMuGEqgF087Vch+gOzIpGZWcF5qw1BlOZncwlsDrIJCCNmOdgaDoWC+o6xO/sGQNdJeT30NKXariKJHaMv0A6gMC+lsFwxx5LgusEiqj0KqU7nT5pI+HfxFrw7PvZ8P2Q+RzMeWkqx4cEXfMhW0APC8MmE/Vc41YC7zRux5/bloOyLEJyYaTLEsmwy13z+ckEoen2EkVz3nwg0d+DQnjTcpdEIOlt+HO7Lebz3Q+/Vh06aNCvST1OJ40kX0Y9PkTtB++xrUawijgIn5Jma+UgvwEW4WgcURTc5AyUiko6SGEyxey1TSIOcbS2Gg0x2zHS5US11tiJ+ZN0v9P33drCECtQKS7/DDr3HlahO1L+1H6punDh3OcuvnGSfDpOPrNuP2XuivJN9n1mVD6G4+fPByza+qmT32vHp783nKoN5n9KW5yL1oJDh22Mpnmn/KIFTBAoE7n4SX6WWnJvIlCiaDpYTObyjqjMlaUTyLjvix22S+buput80EW2fWDYmBAHdrsw0Ahs7xIG5PNrks+1cjLS5A9bbDaeIY2RE4rJrOsiY/cDcROhTfKazdwPzTccNu+17RwgMsVxHMMNHRO16t5DsKfYttmR68us6bc/AQrze8HcdRtQRQsYXI4ewm6W3YtBfu+hQ7ZaYx3gHDgdB3k5gguIb/NYDLK4BCxxsecLJxBO9uqDF18f3aER+SEBl2OzHq/Mh/JFGTvwa+Lwy9J07Jf8EDFYMQ2Ojq0APsCnkzR2o5ucFww4jD1CNc7/e3xB1rmP9/r10aWud7kNoWXcJrvvr08H1oK6r2k0kRt1heE9s798Cj4AO0tlCBIclYe7Gb9OHeWlH0KIoG7qQ02JatHNRyhcUogLYb+SEy4YXZAQjsQTsmZRUTEfDoMLGmeqFT7lqilhcwUhHURK4ChAnrwvrgAPqe8iaTr+CjiB3Fo+q/1FSHdJlSA+NyRYJEXuuYCMzxD31I1XqTCixRI7TMZ22G5wcjpI15FxFTTyWrKfRe7KTuTbdix8aCjlL0i2kD9bES/y0QbFRV4XuYPEU9SuaWVVbBeJbKLucpwqwnyRSyMIPKwXvjZZOCR3niRbiJ/kV99nAjIieBUiDZh0GJsi+LFIaJZBYLXft+n6KvzK2uSe7j+GpfkwEUu445tOhCAF/OaI/6SCucWt3N1hprREWrAVAUsbOwghMAtsBbSfRoGUCbJG95tkzXa+r7l9jqZL7X/kqmQc6KLM0XJSVMVVQt4c5oWHkVRUV7ns+7530U1xMMkoba+mhJgOBHjCoIQAvZqY0yHGJEHe2YTm8UQscrJLqx7d99nLQVKa5BgSAU3YmFaKSg21VhXgnNYTZhXWYSOJplQJW/sqf8BmWJg20+QOayXMo7dqNV8gd4ufyYn5dau+KGT+GEcwv+kzQA/DnErr6i3afv+Zx21FFw+TihBLVZGeXTI0i+kubYRyeYZKDSqBKSoeqd/tjoJmG7wvO0N2UIj0FfYb1rwKPj8SkgKpN8YTrku9YxBNckaH+LWubeOQ5gBrUWnEF/euhCihi+cGS+CrJvuCODM2eJ7wjKcJd/9FtY7DHnX8907rj7vzR/KCZdB2AIj34u8qr9Oq9QJyQF+YwH47qhuBfR6LSFjugDWQUnivbDCYdIBM+8ZKpsyUlyMjhqi2hVXpyLTpvoFYgLsEpg2hpJGHLrqTMg6xsdo5vqkytcUe+bZCZXGFJaGikkBRiStxNQgbrqjEvldWoSfyM/E57/cAhrGegum1mnpSQQWktTiWFRNRE3DVGLFv9Jh756uiw8fUDpBqXhtldAxdGzUYpUrrb9G8S2E6b45BBY2YeKRmnP5PNpC+PY26k9S93X/iKfGrOJ9bdw+SLxeq2Rvlf0SwovhCyaEtYZr7s4310eRupmWDm8kicQtgKxDOcl/bGmaOdrb1NfzixIGoqk3rT+9zfTr/J75zdb/5y22cl/2dbJzVPnl/cJO6iz46+81viCsgyXgMJFlUWInwbVMhA8a5gzZegNEYcCcDBGVxEQBGusBHk7pKEYxgbKpdpCEjWJpAen85DozYVahDTBiptOt7gLVtXWUpmH6hmfG/xvBaI7op/1E065fCgQ0DO0i2S1Ywo9ItGK7g+OYSvBl/rgtLoy7bfuFle/HntnDZ3+DFsBD+n3qx/+mG6HFgpK0cRC/P/3MSrAGNQNGeLYuNHVTuMFbZkrY7pH4DF1aU7KaQcLsnwXo6Ngo4vzqczCJary8FPWd33lehuJNGV1c2qmul7KEyeL9StI2OUMVsbxKIJsGnXSWaeEFx0Dj+H+aDDsQjDRfth00QEbQQR7ht0BY/Q1MTbRfUJvjjGrD2zxVU/HqIkENAWpIRu1emDJOirkdUIKbl/zPs55y7O6rkW19+4t0VX71fw4moPBTta8u7wXyl6KbyyWfdrkiPK10N8FZ2/yEeQ8FMtuZEFpo9Du4AbAxaUt+7ePgYpZwLT92h38cG1MlvdyYJrDK0wiSywqS3ctlMb6cNZXnmNRhhMhlhsgkjzPur7VGrZOxANonLeRczbbndyhMbMx21t9KyVbd6VZFU76nWSHR4Q2aKhiDgG7KJNSQWNtj3T3jg5FF1eEPfHxIiOpdPkhlllFb+FzeeeexPgoAFTM82wW2Gybw5KpiHS5NSXL5xtHsey2F+p8maZ37H3uurypd/x9FryuPP84dTz/sP3xgHCJuC2bNjvdCtx8Izr5njMkGMJLQ6VDNKRtRq3slU3O7+L967tMEXsSDuG+WRz1ZjYdH7PkW2LTAiTbOhZUGG+hTUfLTca4QcUgQJrwkS9IRJppyVgB7XLUep92VbCxSgs3zznhWqRVSpAXmlBqwI1fi/V9LQ2Ncn34xWycAYIDPteB2UU95VgVrmY82IZWUHA2lUJTp6yLmzhCTLnuLGPETlNUYTpqiIpqiQfDiOD1213tnfTb1NT6phvzzKsFNz+GN8xIjHTo4VyT0hJnvmdkm1q567g8ph/pEUC9LPFfFPW7/Et8znx9LuN3Cp86ipS8v1WFDPv/bApn/gokYNHfEiCo/SXca5K7Nf5vpZ5K6w5pWRyc3fy+YkWN3MTesVleQKq1DW7pWmbhOIH40raMNtQbNyNU4m2H686rvH/u5aU28Yuhq03VOJJs2+sdrQ0ZdXoB3Gnh3lhuAJnSyrUuG6d6zaBHFoAilcE02gelb2MsBruyUnHjnYBlaWO1yxdNkiQ7rbwgcUMDYmcwgmiLGUvXAJ4XoBVb6dRjZXYTZwp+FONkMlRmT1D7JN7sIfE9PwcQK6EI8+npSdfTx6jLN1NCrPJKPuXbUobYzmNqEVZXdEnHG7ShkopdWAH0hNHzin2mMLeCJJtTyJsf8xcPteAHC4W4M7/iehv6LASmArPfQ1DrKMcWbllCM55B+W+QdGIU91hjz8jxBX981MNR7EualB+XfGoEJ/g9KO4zGszjD9ijhP4Nn5Ck+djoIRyE5ojM/UlqmerWuE/17iUgL/TeSoBEy/gVvoiY+gU58YZseP0j2XHZeR0KbDE8cH8aJHtMTjXIyLlMZCPiICn+UnrDQCpHxk4OSo6RMfGZi12bk2aqV9/ZeZxwE49m82h/++j+C2O8CU0fyLHp0TB+6wIOEqozeuGNriirUt9oxguyr/6bh72zhFz/Wutg1gN2LMMsRiPCO+/FJZcKm8ZdKEG6IgIpmB00lalzn+1Jtkevmh+z0/yGqJ8XnbCh02nlRMV7LU0MwwWeIff6crmuX57/VBf/OFhdYQH5vSXbEHSndFCnv5I9JX56Cvlk3lKbny+7cp7nP14loTxf1siPNYqRK/xk2FC8HcyHHQIi3aDuOybHLhiC75NTExoyZX78S7NWFpIhdu03aTYS2gh3mEcFjA7+6XpgQbMfo+DIJ3exRgOyQ2SW2k2CCK5mVBySVO9RiTVBiXMdAKdI8rwvVeQ5mjv3GZOys/Z14DPfZpJoCFfYiECe86Iqd4YPgqsD/xvW/23soCxHY6EYl04d7SW0mtWHf/cQq9FhOsz8OLXTO2vXb/b3rRhLADioPLGOVIGm0SUUgWrO15FV/OMnEo2QEV4XYZr64QoT2E+xaZK/WJgFVXxDwEWJ3gv519e6lm9D2KHefmixt987MVYsYKu643W/ddlXnQ4xdESepSvhxvK81/kybCmtF91ypiQ29SbECNvC9XlRO8XquVtGFFSX+BUbHhEiVtQEk3RsH7XNsvK2OZowu7TXz889wKOf9dq9SHqN71CtHAuBKRe0IGYub+qi+3bUVZvxGH1LGLvBx9zItuFM2GweAuL8GEQtN2hSb/8WQVDebrIpcw5vwyG60MEnQzqtc8V7tsXnH3dpowqvYNyZNJWK1qk+8Zx36ZLODt4fFB7ao/ttZLaFya7SZvv7GyQsiKTpN+FBjtCxDa0wYXjQnto7rhXFPq7a6qSNJaHoYiloeSFqnxlzPd/Dtgl7b62pj/vUdsXr6DdLjveC23/0x80fsv9RKYD6/tJS5dSvvvpJTs76SU/O+klLnXWMqOSw4Rm5GvrZjFVfcrImhwwj6bBPfrhXtU2yqLpeiSNZn7O2gVuM/+Ltp2299BKdD4XmvTxjUQiIb75dwo+0lx7E4W0aiKcPCFbSutkaYPTTkCb4YwnORNafutNUzaYGRZ7cbea7nxHasoAu3XJPPLPPKOS8g/+X9Lwta2msDDfe2S9/948mUFpkvef/b/5P3j3Wu1+7l1lZe6v7aTrjabtI1esgafSEKU0Go1YJTQ21fuXXVn9aSgsJrpb1twpdU7e1ITUMjdof0u/7rke6NL5dkYXq5mZKK4LjbDMZNtUMJr9oktDO/5JwFNJwocPSZhm86R+gOpQN8iVzShxX8jDgwFdW0zl7aJ5Nv4bfEGhQMFRdPsuOM5juCgoblOiDVWOL2tORmzSsyl5D7kazFHOfUYD3cBMXe75mAWghkgHBJI11NXWovOQ56U8aZieoykw652+Qa/vKzmMqoRlWtEY/Pwc6edLzaq+QI8vhmWlfLl33YN9+sqO1IZhzRRaCxlsjQPTDu3AdvomnGD6J9jqGwc5Z+2jr3uNYwIJSFrWHA0XEcRjvsIogs8mUPjUU7ahHnUgoQrb2B84/VRMAwxaNoRwSFSmg/s0nDb24R1grR11VKxQWvSKvo0vTGEmGIB5nK9Jou6N1T23OjG4P+6aDZsln/BzaAZAzmu42qJBvti8uVXyJciNs3bfYl16bad/2EFGOhBn5F7qmAT/sM4uDV8hbpurBI6Yh99Cts0n3mnG3XHv3e/6tLqQr5iEbjWeg+JrBftNk/A2cZue61XX8OrN0k0xnjRLZCijyZjIToLtfhqte45824/q3CE/De5Jr5fjbMv/xl+fR9fFKhn3Vd7yVqsA1wdGxtT+NDewIVpMF00BjOgMIkrPN5hG2NifpCVZ8y3peWpTUtC+Sngyv7gv6t+VfhAuy4Hj2hXcFeYUvexcuQiU4Cli3yFucxdMwpEjBSdiPWGSxFkfysxL6bzAwnJ54/ECmhCFCKj+5Rrt5DcEfJlEVTSBCHb+2wN6uMxJqB1AWXxMC077xm0EMm3kLw3ZJmCzjcuWso1bR4cTOF7Io5RGKNTmJ5eThRZeSQOUgkH8zhLl1RJBAk6Gg8Jp388zr9m2EHoTQdE35GzIHIfJD06rQigKdm+HLiCQ0XGFxdt1Z3w8PYKDfGGRaIhbgJRGwxG3UFE5+sUFoUp7RpTTg+HMMQXsS1MbUleiIW58DxAk4mTeyMt1g2ZAppVe0RVe/TwHalcl2iT5rhNmvU2AZqXt0mnapM+2qSPNmkWndXapLeyTRwfoXPpNslCm0RidWI2x/PWosJ3ej4G3g1QW+Wto43uhXgw1UVL0THaUcN15GlOmZE3bKH1BqhCN9yhggdrVQ2gJ60tpjyRsEeu6W0YdF4sMSHO2putg5/ePtkU+wazBHWdEv1ytgwvj83uQSZ0iL63OeFVAXG8m9hizYPW2OOceuywvaJpPd9ien0GNGCORZeVub3Yr3hKD86tvihA+0Ufq+waT39eg4A63Tgaril6nmO2xl6k6AtCZztYTXr46IV8LjTJOrl71yGSrm1N13WDOo9oUOcRDeo8mpM9e3ZL8kysSX+Gn9dHT8diNjwdi9rwKf9+KlZi3ZG4yDUA8+O2hdFz3q01PZeF/LuQxwxQfoQjvELOnVxnjicIKQW7VhtQfRSRONjt6zM2iD11scEOYaRkMa1cAMRJZoGzL65IshfIe74iFiuuyMoKoeoe/mBhYm2LZU+HksV93hat90QRGuvCfgNttBqMR7lyyrPKU5EF8DdOnKqiNZTnNob0WUKCtMfm31RRH1HNBuywGLD/Wmu9hMj+oiGZNNPC7UR2NRdF/ngS+L3tzeeVVgVeBNo4ipmz31zGr6yJixl77Ma0e34pvfJw897skCS2yzdG2ot6thf1sBdZn85jF8rrnGmRLRjciaLaTtSvdqKothP1tRP1MZHWF+u9ZtqLissn6CEE7rAezFcpRvgd+GAM3m0o/Fw8zNEefcWurFd0232I1miifc720Tk90xxn8NZn+0QhsqNn+0COP9dXez3b1wg+a5/lGWRXeJT9TcS3TetVqlXOLngXCb+nm1HcbqcAT2ovRJC6Xvz0J3+gJYaX//HL3/ndrZ1981X0OpN1yl9znbYvV1XaPoi0M75TFmvsBl969jTZ3vCJLha8wLA53yXCqZX2XF87O0tvrij9JHZE1MuTdReSJ1uDrl7wVIuJyFnRheuABSsCZiE52RJ3JQvI/7q6saur33x9jaiPlw9sGQO9U0VPNtEaa15za2xTBzF2JIU7P1YALYD3bKBhjvSTKwkb0qlCaWM3bFiFO2O0kLhr28PKCrE6a1X42b6YtpWkEVVJGrXqRSuqt9lb06oYbiMwYMUm249EYFHVejOgg9SZ08pSbFndp6u6+y4BhpdpBMyp7q0uqF4QmOCasFc+fyYpX2hh+9uUnu2TkE5w1kX6pvRc/5UU6AT6Zc+8DZfGPDZXdUXTbv9kojsHV+mGwevt5KneCMJT/iq6p+NvblU/3UM7POvfnuoB1u9sfzzoypNWpaYGlu18e8DhBSiXDhEBmj6gmoQYk2gh0Rn7M+ZS+Tuf//UvNj9oAiJTzssvRR880Lfyephrm6Jo8QWbaX/+x9/501+IjlFYfYv99sdEQ2kCXYPX/O7v/eqvfOaJh3/md6NbSST3VIZm+qbSV4kFG6w2KOL82zmGF8pYQ7w826NY9GSfM6Gf/6a0/wt+f1WRqGORivsi59y0N1VoJG+e8uHO5JxTSbaJtsQDebK/NT0J3CgizreK6Wr6yarwfE7wnoXkkc6Qa9uJjlWPC77NxuE6OUhfyIezmpbDy/D5Yi6h12Y10txaiiKcI9BLMTdv0oUtGkMx350kxQ9CwtLHECawrmjOYxucLS6zo2rCYKw8Zua3kz4ETnbtJdgwD3ewo4TNEoo7vGxO8xIrpJ/v+nBna3rWbz/hYwvS8PM+js779+f6rqJpoFNNK5oaNtTOip3CoCUkNOZWU5OqhUdiWkkCS3xaNTmtelCssX+8mKvfXsi1Rj6f81HP56PqgcOmZ9e3APIoucChaMdoDmU0UUnmUxbNS6A/hE5reb/OeNet866b9a6LveuagORT112Gw+XiMnZdPI9nha5rhq6bAegku26ddV785bpODaisz7gQVM0Ox5YgzsUYF/v1r7QGV9MLCeCXDwwb5tI6WP51zHjPv473zB8o70tGb4vP5eroJ/tb1blJWDLKczk5XDgnHut6SyPizWfFpuTZ3oqbwuVPdhHSNzl9tCxtSs7aTc/5a53r+VCy19W00jV49TNhutnxWT8+ZcfndGyr39bUp2R63o5Pt8KytyV5zJ91qrc1PWHHb7b3HMwwitx607M5UyCDHp92yXi6yE2lNdkWUTp2+L4hpzfg6ub2QfMQUEpzSIdFU1FYoFwUEpL0XeLyBvpC2VVgTi2Fg9ws1u0glH5XyEdTT4CLrVi0ne51GucnOjXSC5ukJEL/+a4sjKfJD2njAEOosMbC5+s4jogSgbr60A6LGLrtquLq/Bo7/rCMgg8jonXmbfFzqfTZc6ke/Wxae/Qz/PFt8clMrfNYpnY+gXZO1c6PWZ+ewXF+bfS/Xh/9uKlARTcM4LVjVbMeEFpMV9oqCct8tIM076rFxBkH3m97+VQ3HJka4kCHYWtAqP8pkal4ARAK1g0ShIB1KQXb+09La3y5Pxq0sUnadwAGn7fPmcV0cHWZmq6bmUySmL2ibfJPNlhLPT0bNO3867hMaGuN8z/V/O6NX6XNjbgH1YGH53rQJ3h4vqfQJx/TkQ5P9XEBD0/3cQH77qW++vIFfF61NcV6WgxskONz6Gvv1VvTh6aLmTC42zjk2KaKPf22+PPT6Mvro9/C57rro+empR6em3YZCJ+X2dzE55ypjfhca92Hzyu2JE9PazU/Pa3l9alpLben8HnlluTJac3tk9NBsHthehhpHY+0jnckHEGtnwYgrQS8IrITWtE7ni9FIc8u8NiILpA8YWA4XGwA0ToklelGYZv/GkAAKWAdun1HR+1lpwp1TdIr3aYad7anQ9PtzvmhKXznCY7DC7icSvk75Yd2wem+S1VDrSuDgdYUSFmbrGsGBT5f6mOWbrKuwML6Zmt0M/qZmey3piHPXWuNPuCucG56wF3h2WkJl2enB9zgn5kezOHzzLTJtfb59PTgCr2ueJlPTYuY+cnpwZVc8tGO9nl+Wq0aBvsaOFXWyJiCIXTGlwMsDxhCXB4GvjwMtTyEwXrWjzFaz/kxhuv5robZC93xWvySH2PgvuzHGLlHehp0/6GnQfeTPQ26J3sadCc9Cu/xngbdYz0Nuo/3NOhO9DToHulp0D3c06D7WE+D7qGeBt2DPQ264z1bVmTv7dLem5ZPT2tSYzI3SbeIFWBWK0CMFUCbPInBM5+9Z2uzN6yStj6WDwlurBn2ozYOtU3BttFaOeS3+yDvhKHvbLqRs+nGIBBG1rDJ/+Mx34BqU435aQ2IYUsDAapa20c/Su5qnIBwb99oOKUIxClxS01Bbg2mNU3l8e4cXkbDplqCJR5wyMTelLE35WMYTBPK3vqxCm0allueL631FWO1fONwbU3WXkgK23a5v2C+hbxHTkMbCk/1ZLo+1UvHfWJrbv4Bf/rUjeSh1tPR6exs+/pcX5PMJuu6YmoQuYW1A8HIZMrYyQ1tcVZsUDZswGM0zK4BMlug3QRbk1qHGVlA3nvHfpg/y6v3M7LxHzA9xEyGRfMAr0zClYldWQD9+QCvv2sXc8FMdjyoC9ORIsfXHrTmeCnaj3vS6h5dk426sE8tg0pXgvfU8rBbXr5UwlTQPVh+75Ej2f75Pj2eZrTb1acHq2zfbVddjap1IW90y8sAumpXXLuj30A+Q9fEbZwtN/uJ85GfIQrgtdH5k9vLZH9fiTPjn2Dv77LRyLkE4zhsYm1byKZFspUNqE91HEr4VJ8H0ImwWNb7FycH3XHfF7Zrc1G+Suu0LXC9IQf6Yz2M/zUCeVvAutHluL/MVy0b7ZeNJ2daKBPuZK+LAU5bMDTZIQmKIARNUexvkkTQrKsQrfELY7pXmfk9mUyepHljAW/iGBCn+k6OLNQ9uJRrpob4CWRJFR85OriqcrnulB7wWHg9JSytIQQB/GuymJ/s0ewyFowO+2tnfO3YWihxP7GsNI0i62pdvXDZWlspct3VFgJM6MuGYHJ9lTYvPDXaicW6y3OXa82MXGrCihnl/1gNv5jKUXSmO1KTbLK9xuQ05nNepXxOdAub77nu2OvPXbMnm2slD0VjKSmqZCdVYm5FJfrjSvRDJV4YV+KFVSrxMivxyspK9MeV6I8r0R9Xol9V4opVWukne103k8Byo42RRhtYX07R+rIY+w5rChf23PENn7z4DaeqG07zhkpYr9ZvSp5QSIbTUka6+b+PJ8yvaXLvxSyfJ7rDRlnAuwHRXM6So11JGce7kjIe6g6I2vWx7iCH9PLx7oBWvkcgkMF+P8UQSK63jcqTKmqZlWEdgGQ5He2WYcYWgC1cAPA+w7U+OWdgx8i3caB3JRc91h1WdI7rpeMOoDjMmBSdV5c2/dJ2LaPINq8/BI1sCHw1j03Uu6wrF8gLNY35eTepUqpuu9knXmEbDGaf50xT0K7R4hCQvn4+r/T1czkMuT3YKbDstsZhFnGwtsK0qG3cpMlM+9ZAdCqc2+2S8fptyDlUgLSVh/LrT63a5vLKN8H3Op/7eoqRnEOkpcRBluc2kORyq2AT+2ZTyQFNJQc0hZXSdPHOdNNm0Mxn7XDN9dFcKdjIKFgpTIbrquFshFdjAow7G0YOcYi5mnn0Kdxu+dsFffNCH/5nbg028xLNPGv3rQqENvGqv9X9NhxQKDB4IYXTyZdudb37o3H3o7Mv70pWPOP2oKc9Fud0vhgPrl6MBq+zz6vGc8Kk2E5YSVzKsClnOkv+VVoGqH72Y5f/X9ddPCyh/9yK287xtri67er6bYVvdy8E6srTkWsf9sJP566UYNy5KMrm9lGEPXExKgro6/fvHUbzQ5Ppj0NoiovXmUNoaKL+Ee6rr3QGdE+83NGUPZUNmbqVJmmqvczqgjXkdD7KP5X0ruhSde9InXm4A/Xl2ugHu+IM5/aDt6PXuqJ5z7bnP2ZuwAla+Nc5wzpf8my/IocvNNm7gvzj2Uf6NWvCx+i7EQu77DGBk93Wzr6t4oeLqx+dh9aFvpbWY/PHJPveulXqXp6z/S3O/00i28SJ/tge9FjfNbfXmTvzjXBPXhWyaWmmfMQn/sNutvzY+OmFGQJ8zvXWduFYonKW1ZFkIKxnLi+czrpDG3k2aYGPC5phIv2W025cn9byUp75zOnI7e40qbkNFYtjVH7mw8xAokciBl5W/q2Jr2W22fbw1jA7cOcrFg9jJHYULlTg+zH7E717vk5SVFEUvRqRrNHkLY6p4rb5RfgVNapY/mkrH9EKK+Rz9Jit33FYf3plW/76pzM0KGZr46AWt9NZbRmILphPajENRgpYU/5m9tPVxVWPDl3gKhqUk7RxNsb4spIhGxXKzlW+ldK8T/xy6KxEUhrhMrm6+/DhCmDW1LLefLfWKV86d9o9bVX/vHQu9E/5DKhgyo9/R9Unf17rk1mYrPIK4xJvU3CXFcI6lrEphQoQ3hZsCsoQZwTXEEd3uPOkUQ6Wh2udVR2qI9dVWsLt/ikbUE47fxXwXcohYlo8CuEqJZ1ffcd+LpvYoourbZg4pS1pWGGFhAf7SAL+i7UgSDNL926HiGsAdpa1KJp7EG1Ci/Dx3w4QlQ2Ed+h1VJH6S5EL+sKX6pYbQ5ZObIcepvyMjfxyo8sz1C/LjWM8tILfonEDm9Y7hXe7ypY7+//2eRPzwpJnwyATqdnrRBrms+B19t1mwesumAV+9OevRneEWeClIrvfF9NV7aj9EWfEY12Rslu9rQtiSUDsk9DsWRDAUJllYffbzmMDu8bodcyUrsXkgh+RhMIfa3XGSnTM/tirdGUqvNoDE/bL7D8gZnJTwuQLFCbpA9xor1QUr7vH5lyEmX7HfNF84oit1daUV+2dx5Ipb+OtWhzt4ACQP04NvgLinU3vRgiipKARJCAkRl69yADQKH+Rm9wciL9pBctR+uvuJCuKSe7NHX3yCL6ueH0RnSq+4geGb/j+YuM7I/576R3FG77v+0/4tyg68bNW1cO1BtFbH0N9i9fdNg+NKtaiYYtDcGRT0qivDU9ybWhA2baV4Cou8oIOz7gMWK3IMKNLQYNSvgSMj29Lxz/SYg+3SgNCA17sOMx9Hr+GVVcAIFchRMl25tsx6B4lmURsXfg6zf0i29OvCMIbCFeBnKxEZA3p4nbq7raDAgqNBUW4X6FqjfEbaC3DqeKqwdXdUGiFmS0lHr+Fa4gxA7x0wZuzTaSVY/IUd1So2hImMPBL2qfYvMNqnc+0fta3yEJbJHdcM2b9m4Tj+1K7LvZQh3xthV1OeqWzU6GLro9+mQJ5me0YmgHxl/qS3M/gR5Nun8bnGhPm3CZ+ym3gVCqw00wXQmz5GEUyDAx4yzqUbDvwdQRXxcncPWlwFeXjzSi40OnaiyX7l88zXU86JTwHZzIwncfhd2pp+UcSKotXUnJ70Xwu7ep80aEThDbRCb+Jve/H8b29NXkkk9wKJ8xiZmZ9v+54VpMYj/iPL6cy5L6UqmdeSN33mrpWk2r9ggcH69dZ8iJIiYUTd+f+66MfyyQhloQWow8l/z/isRnEXqF8znVOkzgS+gzRrYmV506fs3Z8JquCUc4no/KcbmGYD1TMhqLhQnBUv7i66JvMDXHxVFwokGgyTGo9wqTKl1L5nWXtmCtg+wCooEKkYodL4Sq4IVg2vLoxhsTLwEJDxa0tjyQ6PmvHCG4rH0pG7u87F25pXB+9CJ/oPFuT8wgESa2uOZwinxHYjQUVKKtxNUMytymX2QETq2mr7UmEeaGX/1PqZgqknvMYNJ57tle5ucxK0tNltZ9e4E8v1n/6En96uVcz7PjYU18mSxN9aSsaWNrXi/NroiPWe5whI/ntJrV63B2yfS8vFGuG3fjyEn6qaF4S/EvI1nH+TgV4xQzwQr/cFgBPn41C+Fq7Fr7Wq4Wv9UL4Wo/ha8XlUBMvR8Lw5Qj8uzzgJddSe69lVDa5E0HUfNGc49uQl+wx3J76WPFO1APc/2MyDnAn28Kv/ssk2324f298KP5mRdFdg/SLwRCbLIglE7PBhtC5Ff/BE0AqtuFXZAEbJ0EI3bVmlPyUtc1mhtLBTDDP3+bxE2LuusOvANNkFw24IEDTr1Co3Vcg1O7a4loP+lZX0axbXAuOSruQd+JC+rsW4E0bKqAvVkAfRnAxrAL6YgX06Vc9ZYinfHXx1Sueggjjr96S3GAfwy3JNnyQNmFLcl2/ZePXyjxvHufH7Mh2k2RwBz5figffYG+yfXlgponBRmuzk80KQttFopYpB4nYfFvXRr+a4u/Z9MDgnSaXPm1y6Y2gz7Sd7u32ecI+32GfL0ejAbIsztrmucM+P52OBjtBSmGfJbCS7fPN9vm0fW62z482RoMt+G7XbyXR+2gAZO3n7PMm+7QFfLDLPm2eDLbhu93391LW7UHlB+DweAztakwCkC0PajAhA6D8lCl5/y5X5rh1CsTnpHi7bVUAX3uHSRv4bG1KPp5sTZ5KUOxTyXCN7csvgb/8LRXN6hpSR2c8eD+wM8rNdr4t61pOkZ4x/oTuaHLkojaVXtYmtLRDxzE640mk/NlmcDIWGMRj5Dhn5hJWt47EGLoNPkfIZqgmin5Eqhgg307ZRtfjea6SW+zwN6LRQhxtifXt89HozXH0tpgov9dH30ZwyiMNwaFsXy62m7XzrchVeueAAE50JGTeoBxxO3npqWQkLPkeQLbyB5Ir7cY/SiTSMHGNDVueSkeqVkhPGE/oNqZ/J//PSUBgE9Qd76muLsQ1m5uwzH36fKRcNhgyhdIC01asZyBtLikfi0f5TyXq19hP6jfmbw/dJwINxLpuwda7ZEnd+K7QnzcNBZM8GkyrP4vQn6QZn1N/bpjoz7m/UX9uhLODOee99Mt3aftv2KWI3YQbkj15g3pymyTdqsXaE601Ne63pDsRFxwTGTPAIq/k/725Lx7Y1fq5UD/PoZ97oZ83XLKfC3JHlOdsdL1d46vCpODI0Ubw87EgO84lJlmmOn4uoaqAb/b5lAMK2pqXDNsVvm4xnKF5ogfLtPIohQ5lrk0m7xBcp80+DJAdG8wr4/iPcQCBaBczqKye9XSqd0EzKrHqGr34Rg3wn1fqIt/vGoddJvAUYV2rkbvaCF91CG/DEJ7mEC7WIJL/Bj62BI+zamKP90Up4jKFlalYc210Zf5+KxDiOMaKLmH8TVK70Bov02OfRtLekdCx+WY059FUaRiheY+nzDolOPYSZFolcHge+Ny+cm65nBOJzpIUqJvt4GZTDJdCuniNDmcNArHSHUJy05edomdbWvzVH3zGzGCJ1l3uqqkYWHbPD1K+jNC3MuaoBT6nRgmmX6aNMLfuHWWS/4fQtXhyaYol6OGA7FABX3jKLJ7c7fVgQV5CW18zGuzmi79jjI3XJwv0Y7F2oMfjgTMPmASfBDUAsVWJ6QgcrKa2aZjiaRvQ3o9X6wPxftCBb8WqYVKMCQhMOYKzvIPd2eqVE2jvMUA4KTWQSQfvAjzthg8MFp0V53nTHe7ZnR0uI+B7vgtDMZconlfVYqzDIshrEPBwRd92TIigtPmEixHeYcayYtEzJdrD69HAhV1w0jb7tfb5OKSQ0iQC5KImB0yVtYY9MNiUhnHyrmIBbyrm+q+BVvMOzkIt4V8j69lAj5yt1a9XZoOeU0Zng68svgZVRXhrD1WFSn21B5xP3F8Q/TcvvmZLgmCErywGdNhwI16vsmglsZp9jUbFeoUHrsd1EL8xLmDJSffDItCoQHmCfh3bsxCl5xg9wybjBRiniiLyj8Vy+DXHNzTp+xsH0jmQB+JTC+Z2DWiwQxWGdu71xXpRqQ1nMpnsmD3TM72raIzqVSHp3tv08kWt8eashd5gp26QvOIA3sXbzKrTYNbOlT0SGdhXgNQgZBzk42gBJO68bdQdEhTvbcqEZ4tNNIK5JG0b0yqNrGSA8m1XwOU1w69j+0VwXH4de03EK3Rkgn1tgxV3HbIt0fkZxje1LOvbtn6JULuvg3+Rb7bN+rMNuvccWszm4utonxQqabZj3j5n5k1FetuO+cFXWbNtKK7Dm2yyrr7ZCnjz9RGGv7tnblCRe2uNdZP9FIMRPi9u3pq8X9/eZ9/y8gaK2Hfpwe+1H0xXUveXaf7P8TbvGU5lfO07Bv0UUUSV9Gz6Z4yG6gtLoD9uPREv+5Yc15aTgPQEKCIz20rEpzloauAcm1M0VOfInoOKqE4bNjHq7IZlM2ZbXR6Oh2+sDVfzBpsXDS+0yY62Jh9Kt3sJwB8c5R/wCuvOOKu+PWImwemkSdhNTyNo4BWRR/ZV10cPxmrM47G3Zr5VZJK2ICwF3rhZM8KlImtHoszsiAvsIL0mIhq9jNkx0hBA5Pih/YQQi8uU0AHghxR3F9CCkPPb3+VR06kmgu5JAtd0fxf3Emvu0bjIGxENwy7E3MRq+1Bca4KHYgQq+cvD4WqHH48HfXyeiAdz47ZwXAEyZ2P8IgjpMgUhXcYgJG31PbUXg5AiO3P1fmuFyxSENIsgpOgAr0zClQxCihiEhOvvEvzfLIOQSOXMC2fHQUixByHxngPDyDPaSTMwIldE/l/iwby653F00xG+qq3WVu95+wYn17wVUR45fGBwmR0277ZH2ZkcD8+Ly66PnkBjgVPnwPWRlfE67MvzZe9udGm4E7fYUrkU7vlR3uP3zpbn/d4rcS8v+IRf8KO6QMX49fPl2rvLu3THWryx/cQvm7pMAChSCT56mzkb/XPjgKA3FleFTAjb0nMqhCk+j1pXyufgJAZIjO6zeJRD8EpHS/Wrw90YtTaQyqKMhH02W34hEunnlbvmi9kPik00dqCNFfR+OXDCjpMcZXtxPdBTZ8sj7R3Dy7ASXw/MPSuCIyI7yHbsCQWhg2iPB23cuW4gp3wqRA0yrtuLp/nJRPSxUTFnNt9uAPzwUCoBQbAeBTNKEJhb5L+Q8MmNYr7L5zKpfJPVUv58O4Q2ExXX29mYqeezjAhO2KJHbFqFCCpCpa34LQI/GF5y55Ar/U34s3coHvqcWX8xgz1yb+y9A3byZeAbbOCHd+F9WatODRIYTdy1NZsdXb7yeTMyrStP/U7A5m1aj035wIAt62yipe4mpkTnfNAWm8lcz4EO07YNgk8pndsuR/LyVj6Qcx7pnddh8b2u+Dofcihw89bU9oDiui3YJKBV3CDJykbhL/B9Ngze0C3eUNzgpSdV6e+tCn8/ys7tEiv9Bm7aAND41QQ7LAM72w4SKkmsZ/LLiqomc1VhBQoboKhB8TW1ivaGN6uqA1T1CpPAJip0swoY4O4F3L1QLOrubbibFJnbigWKgBD0TObcVfw9p7KxI78kQZ1MgXgrWKlMHTibDedEewuN4c8dSHUbAM7N9qxDM4efocr2TDaYlbB8si4sP0bzeWIif3J8uGQf+Hbn/OBmkwquKOYwVdZ7Zj7EOxh1o52DvmYhhGUiOFbC52Yso+OUovY48iqkFg1nyoxxtMwy75A92kxmMwoJnrKxb6vJTMATmLGtxPZZUwEZcZh2y9Q0xAycriam3b0MYbBM98wjf2iPqRBNwAPOqCubYOuAj2lf0fyAPcnm1EzXdu7fhOQ/BbVV6jn1g5mg3G4y/YFmex6fSodLZor3b6ftjGlzS4+OA7DY6J3yXyzZH/DMFTNLRKnt2ONnypPn3DtsJtQ3DqeZ69guOsifiqItkXcpddof+i6400/btjqAJphN1G+rK/BMDOJJKpXTUh/x/RTpTGwyV4DfT2eDGbcVvL3Y7dTwT2VDUgKczobT+DyTDTsaHdYwP89R9ZiJpiQcLh8zNfuXOHgeTwdXdG1cN2CmGU6hVrPWLR2I/lNou57CqxFs3VawNYOmptSGsNdM8bEpZuBU0b8+ug7hyRAupzAmrymmqiG5kex4Ma06J9NuWOnXExDFxTNTVvh5E0o9SXTdm/Csx1JMlK2gjTqTVIfmiCEvSeztNrclOYfP2S3Js/i8WV1M60+c31C8ibaMDH+fz/KnY29GZ7ND974ZUDxl/mnNOfPYZKZis10Hbj6wJXWrO/GTssHRFdMe6haXqDoJa8ZvqiCe2awzJU0SaxxeZQ2kqAX7WALBxG5dGoqQpYC9fkSQ3USAo8XNzFpr8PwFqdQdmt7M7wTDm420NZvMVbbkE5SmOfQxiEWlh5ko2E+cWJUYW1YfQdt3+Wu5zTbIDddGN5ViEUiKji3UBFKww01JTkcWD21VOumH8PDFtXdr1t5tDVx270LwLxgFO2jdx7hH8vAkd04enooRH8fhexq0cmjBzf74ORzh6XbFZj3cbtusZxOENqMfkBOMEx/THJ8N+gllillTPhcxIXMNNBBE6f1Q7HaYCCtj05t+WmaAGxkVMm3rYjEtA7IW3HOJmqUHL8T5RAPNx9Sb1ZP5XhR1CtDs9wWfGaerTLudGlt2cFGBGKPvNquHUz3pIV/CnjLzxwmyK2xJHvS3eiStluLGODKrI2YA2nlmIIvPUFmQvapNBE6GOilJNSPqutVCFHebg/kGGL6y6cxUPnVUHErmX2o2FzO2PguQXkXw0TscblwYoLMOjzo3GsOA0lIIqpR9mDNKQAxxS7Ua0IqnOfSgzae/kFEL773P3xHRto09TDPcvA/2iWe/sF0ei7N2YOYcwdCmIk74eOpEhabBpVsJQmGHH0udeGKTNWu1JXNNSX0t1ha9RpiCoaOtg2/GNpED6KUnKxvrU75y3pGyeutlk5yGlSIFIIJpt0z7j68UrlQD1WdmJD0tQoeSpQ1NsWG5yzSOVEkdiOOPazd2QR27zJyLHMtpA4FWSC+Tiby3PJguuWNYw6RDtsE5UC2PhL6DYFDT/e1aDpAZ/TJUYYLB7zFb000+wjNrli0sKYyqBZpOU7ZCV22TIMtXQnyPDKybkbveKJrIXbdqbHYWgRSmG8GfJDaE7Pwf8PzCgHvLNYM2Y3wQE1YxXsvtkKtmGOQDTOYIo4LTlZbMuUDlJSzaCUovx6KtLJZB2zCHqVnGlGUzteq0tH3wmUSSxplqAUDiT+Lr/HgBOIMFIBh5zyUmY9UXgecSgDUJXSk8almPolPXtlzS9/WsTv86WeWinf2mXwRpq+M2tAsq3dc6AUM0Ks9RPeUGahvwz9km+owbqykeNd2avfJFp7/Mi06+JD1cekmYcNApq71BVL2mpN2/iMMLY32cvtg7QaDn5tdDNTfaxxRdCXgd27F7EqMx1XsU/TJMdR6eJpcZD09lmOo92yJMXOnh/a+xD0HGQ8SHQA0z6OOpvpsEtaY8/uumNfUlRYUloJghbhE3F2CnjaWIpNubXe2EycZYxzale622GKzawPeR2K4jDbRJxsxYSD6DNNhGB+0wkpVTHdFYvoa5xwmTAOBokfSJ3ZC7YNvF4TaZ5EcSQimhnIjpTDB3wu1yJ2xWzFaVOM/tW6PYvB9XqNOattaiYytHbgyrVEeewIZ4ojcvU43eTDUaSxJfMMOFWW0zaoTNqImlRIVpJxl2UFRaMG92tU0pIxTHsOmBXgTR4MbU9Bi0NK22JRuXKKxGhXHpvanBdxzvTQL9WGVvgmW9vuDbK9e/xRPfKBLtw5odL2mZWlAk0oTLifFMePoQq9qVcGnmD8Y1r1Pk0zf1qRr8TGeSCT/TM4kW/rMJllIMtzlGRfHQJLgzfthmEjsPI4hLnLA08cB5gIRSNAkUwqD30SarbDA7WrY/yfIS9Dq5sGa49paOH29vE9xWt8PNZGNtpfuqbqPt6sWeZD7+HjpbZ+gGY3xtTsUtFttUED0ZA3wzhE+rmqlxzRuLmxf/4KNvuI062wxCCWIC0lnNFtB9U2OvWpo6I2oE+quisWv+AhcW61Q26XGEP7BsLs1vgUjuvl8tEZrmXCa4aGJRJRaZL7hcgGe8B7l+hEW4fBLHVFVsXaWPajMwrCLXXRokngBeMSG2wKg2SGuTz8xlQ+DA0PegaJYcceP5vwT0frdEBkyGPS1TRkIP0swsQPFwYQ96Zg8LqgnWaMUFHZPyjkcRssZuftQapIf9GKZrhGg06DpsqDL1avSqalhR5Av3muB+W7HpywYddbus2IV6jPcAHlObfl1VFFeY595qS5tOB5fNbqGm0DPzDLxv1NPpZuuMfXLYRDYrZItmMjccUJHaTRGWmrsJMFcg7Qdx14q1QEed9o66oHOsL2DFG/SC6xbdRRwTAk91xOM3YNKS+RTRSLyurcFFLZGrZHsY7QGw0ALJmmxkQ5ZBRHqxEzKUVK6MUWIw+QFQyJb9ngfSNtKq0DQ8VEg+oeiWik5XKZrmTysKbZz6YDDNphseUlv5m9j82kQm0jnVaNjjLIVMh/H2fMVLmNa/4bRt+OWztdNT5cerb6tMCcYfBOmj6XEH9PKjL5LDZZgPnKzOu4NGvVKBQQpxwLQt2stlcje1Xelr3gMZlhN/mahqeTPcMGnW53rR0fqflU+H2tLNKYe3mfHJQgtZx/yqiQaSCZ3rhff9pMjXcBpAOs5VbIto3LXVNFa6MHdC+ktjsMcnBwfTdH6+ZO69eP9wCu9sVaRg0Pc07s6wIZP0FCEZU5feyQs+DcRByeBIdbgwaKtgMLQW8chtAFFw/phdSO4RmEnMAantVKAtwHOTOR5ONk7B9UFa70t9G1abKbmLTE8P0vV6anS76WjqkGvZqt+nojYyq+WU7U5NLWR8lZnX9irZpV4lW+VVZvAqMxe+itffLO119VMeIr3RLN5odkI28BaQZNTgZt4bdzRMbzLLJmNrTflSBATMt7AyCSK7bYQzIBCimwfHNYg8ow3DP2W3IJLxPlJNPaddhuYsmTnCjm+yQ5QfhJrKwrmBPucGglWLDffTZGV3tky0c4EObpZ3ImItkuwAREtq4JyPtjPaFCji+SUJ+GeT7sDJf87UIomeSVDF8KinQqjGtiCZ6iVcBv3JsW0tzn8LTrd/Rvsf40AYD0K99bHY9E/NLK4VHt7qdaM6NRnRdOka1Jvuj+JLv4LedHxzKNJfI/qbvILwL1qMH13C5/FksKcSADdiGc3fQ0NYan73VrEHx6fTQ4zibkFyOuTB3S1dvRjl30yrUqogNTNuZ+MQbSTveEMlXRlrTdTenr+Iwmy1fRDlxHQ+tyAQHMWnDZMj+LRhdAi4HVuSDxXvRF3fvxjdekA4yC00Ud8H1cvB+WB+LwToJwjYf8E/MQJxc5A+W2PpszWWPlsQ4mSuW9rbr+aFh842MQsQ1LHeEWhj2HRsyYx8fVjgRIEqke5hXpAJPOn2qosaEKwz5IYw9IkLl2kcdem64VGGHgyJxnjMo4oQhegDBiFkmzVW1KcmZXdcyo75vslLtAuIyndL8mKi+fgCf5WlEM94Lqmk6YhsAbYujmhVjGUW6fgSggG+w0ycaKlIRzkSoqw0W5rMrsmCvfUobQbfRuZbbGbNo12WMkzbBMyz0fJwaqNbrYcQkSEnt/FnFn96wybEY5MwZiBKzFCFWi43f2Do8WLDHhE+ZkRnCUiwPicYGpZSthknFEw2xYUXWGEekQ8lYQ/RUfMRVY62Q6U69qyZBMoFLslTxZ6t6bZiSvEq/LbArDibGXRQXAc4Wju8udhz+7zf1ISK1rQC51CnGXybgeRiIrWL8taH4RHexlbJsxEcdNjCYwIRM/23PVjH1a8iKyt//Yd/vRNCwpyy2lQlXacoqx5EEBMK1iG8zn5vd4t1ngMorSrWgkrYAGCDzxQxMx2trXdmHvrck6Vtzr7PFXNo/cwNIJkMIPb6NAdMd0VMRxc4dqyVV3ZhxPsGSDzXRndAF5eOxnQCJUdM3tAxdWsd0EaW0BeXmYYMhwqO8hEkQhyZ7D6tIzPKzW1RvsFekxcug7gP7cnhni9DSG7Rvp6H5+ywo0PE//RVgrW7vEozjJ2doQUDGz3yiIdNbtWxNplglF3nwnkUBPMqcDbKb6fYgS1XMg/F1GoJzBC2/i0etl5cTjUDEq7GBEuy5XSHr9k97QQn42FqrvWeYnsXGaSpNahsL39tEi0iJx3Wz/l7i6VD1GqPTBpAzQH7kw+su80kjO71Ea1pAC9pHQwqYM+lXi4yPlOhCmKmHonDTHVdsG2d2EDXc1XLxrGkDHWDDOSq4JEAVNyB6O8GZUqx10aIqyNxsanCBBaDeXazT7poIXrflmidjv6hKYnleUSVyZEAqYnXmfR2fbTZPsysl2+J3sKjaN0W+ADLWM7DGToPoWEiabSpUAzVMXIqrriqXqyKNULFMDJWqdfuql434dEmDdNcCtrkZikSBlMop9BQM4CUbNK76QV6WRFSn+DVtstuQt1xFO1m3d2qZC+gQAJc0xNMxRTo3qV0tqV0tqvYdUSX4YWkdbbRZB56kOZPJdr9bQy17RoXFb+UDrngvBwueAniaXUBh/VG14siyV/5VuyHZxLtvsjmsYOnE/0YpNAbg0+2jUN5aoNOElXkFZ6SwiWRySYUCZCFB1HA0dFb1ab+IdxwKrF1pEUp0jdoYCK5KNtCRt9TyaqZQh4rAFlJ4uyMpKDyLAweeNfGyJQgtxhxLxMvAzezkw1zsJNk5QWFurcWD0NeOB8PlyAdHWkeUkg0SMfPs20faQ6pQLBdH24Oe7JtcbJJ5vDD3PfMnuSTDCYGZCrYx0aTN3vXRtcMACbeCznltsH5IOKC9AjyC042RvkLbBGzgPfweTZR4Pp/StjSZvztkRAgFmpZrCWvRY2am34LMvhzJikcuB4fCR3cmUtMiVL6zvixGbFTD2uwV6LI1PJQgig/rzbGiJ8JLimJRgiSW7ajD0BFKmZ2kJMyRsVjna+HXbUR2QESlb+KQw4TEpduZK/ZkwZvtc/z1ntv4MCAz+jqf1pEAmte3o8U8LTVbMhuKCERTV5Nl1NZSIyi570FsNEI0Ap2/Rp5/KxV7RnFCF39UKJV+cnGkErAqYY9sHVwSF0eazSNxwrPpb07iOmnXQ16yj9PpXiIHsAdo4iqJAa5Zqfc4x99uYLIG8ZA3wyrdNm6e6SYhim3wtM0j5FNHDa32k9X4Wd6wzgM6ukx4n8n5HSMdxLtiXwQE59VuadSN5ee9n0wvw8xnNFONiiQ3XbuH6yhbG2SuxCJrGa2y7YQcxsjhwbkY62DKJiZOtPlEfI5xHDBdfBRDNcjQ3UMf1/5YdbRsgK7eIyA5X6ggVh5GaMzAdFgH3fZrDJr8Bz2ScjiPUy1FTesxan3D8ZNtDkIFKFB6FY3k1qIkwIGo3WAFbKyNyUqDWclz8xCnqHkMQt5pqMjk2eaOjJ5Zr2O5kZ6uj94lpJMdj0PIck0dAhJpqc7uF+JCzd1dujTsGeixm20K1o4iDncW0IVAa6iSKkZUG4EhNdt+5hUkDFaSpZyDMuUniFmV2kzIyt8RXZWmfAoWqbdqhk3wj3kumVjcCvjLhqD2zh+tStQtpmRWf9ZMae5oNMjordI1zWQh3I/wf6ZD823ktmavAQZH8BtoGM371a1LCP3I9SvtshowTSV7aCIYhhGgBWERrbmON6dSyjDOqeFlJ3REtvu5ba4wUNMfNWZUun+DpddtPL7TNgAA5+N/8bi4e7g3bYC2S6FFR+aWrUi5ViQuM6keymjrxOQ5QBoL01gcSiv8qtsQXo8RcpGC9b+wZX2+3mb4K+zS6+o73XWaFeUR4o98vU+k2nInskUXPJ0Nuj5KjPjg0CrWjZYh1dSKNdMiSSP/jR32BRGRh4+lQ4b2CFvLd59u/0Ct8Bg3uz0adv6slWExHKtV9JCh5G7diq/yWk/lCIuqPNY+nJKKHA3ZTNLHN8ipz9Lt0SVgU2Y4KwdjS+q3LRAZBvwGQta1g8j7uRm0V0mwGOqKH/ET+0SbxIRFUvih+2ZZ29joE+796dZTINXyI4BMb95pFZYomiA8ym9QBAabMjdQSOuPd4uSPExeQL6LihLbFjaTjn2LiHbvulN1NZRQEs6CAMsrYtFY7fnPpo5gThIyioIFU2rKgXe97Tigk8DP3x3fBG39AYT/TU3cWGs6YmH24VgjS/mmSWVwsIfF/PANnsjfvl4Sqa8OS4Bgg1AVPSb9G2WyNxE02zD3UN07p7OiQkP+qcDDCjGIy4JSEPn8jqdY9ry02lJqaYFN0qIlJzuOrLomwT56X2h0AuMyZuxqIxFiKfNOjWdxhHm582Lh48NltB0N2OBWCpuvbVPJrlZcQDkw+ldfbMxFJfZR7Ld56ctB1eOkz1kS3spga1sU/oybGqvE8IVP9qSIM81FA94Fp9Li1/85V/9lUcf/NyPfyk6ZuNfv/3x57/ti//2med+6nn8xtF78+IXnv/2L37mxc899SJ+O6Xf/uyXP3n/Zx//zZ/6In47id8uK6aXh3OyFWKhHfpebNL4N2KI2HAdri/m7Iu13POJad3Wteftzq9NXmgsbvvI0eHXU8JrHDOpN3+gWNIoODTce2x48+L6B8y6wREy3KMxccguKx44NLwFp3Oc3lvsWezbjceGe3Ry8dX4WP3+JbtgzQN2uril+PpjFxawxAJwfm84uerNF95ZPXh8583HcB/uwYklXmC34tCKoQWTVx7j6UeHm/bbCr60eMXx4d5FgBXd9+Gjxx86cfpIfK+ZiVoKxWNqejp4Cz7PJ5QSIVSZSjbaFEXDW4o9qNHhY9ZB1e333L94JHw5fL+dBlQSEaVu/uePlundhW32/f1ldhBQTtrTZsmZxd1tV79nBpW37LaPOTvIlkmwZH1ZoC9PmkOzgREc31PcrLK5o91S3LIYf2TiwXsZ09FGjBgfaLsW9v4rYagoLiM4K19qmFXjY9P+YRvvNVn/vTQ0reFrr4G6tAYp7YBT7RfTq9/BOs0VbxkNrrLL6q9tlyPtZlqo5RmzT+s381K7yLZ9G8Bds/maL+1wkNlfSJiv1RlMyxMzjSgNIs7aXKCtM8Nj9j5avhrtH64hvw75/OzJI91yhehDXz/GSSjeALvjNF2+mX/PhkVR4Jc+qtMpW/tsaSjK9q55WK3sXXYptQ+TDh7K9m6cmNnFgECXJBrlYYIila0P2N74TXfbBX+txLqGoKDbsNy9oehbQ5iDqmztN7EZOYxvwECYorObBHERh9hi6/h4jN1vQ+DVv/6rv/zzP/ntn3s1Oko8QHC7wF0aMIoSsD4RZXqq6I/MiBBFW4WzS7hgRrbZGSVGT3Fv7NNSYj8OO6PhV0L0OuLRUh2MV3i05vjl8AcZzLeBEkdRzFklHx3O7h/2B20+7csNonYYRIjGLy4xiOqTpvDRo5StqdVGzgCkN0V/GQ26/EG7w7oMzlebr8M+sm36JjBfcfewf30kg68NjWI/eOYRRQ4o6p2KgcPrDmbLu9AkGOk2NkwWMTdAG0XoG0SStsntKBaSSV8ewm7xlVaOHlBgCi7zAdVvbW898yVv2BS1t0Yw8WwY985XqortC0qgQdPhlvvBVdopyOli1/kAJcw/ZkOb3HFYWfbjZltrds1zEYBxkqyVek/0dVZMaew6Ix/w2qkBvMlevgPOBsy7DfYOxdQryNd6vUguX49QieXhZdjwX19swE7/+pLEmK+3+rStR2zqwF5rEweB1BCeC2QuaIyjC21k13oRFnZ7q2kusxg1GDFhYFuVV64XNjXG327pc3cf/3BscHO32GA1qQ2j4awPZY7Z9TZmLxh7e8ajtY/R2g+jdYN9v2z1OzhafV22l9hQ7NEDbebxjmrcblh13PbhGN5gizy6fj26fgPp3+xmdn31k4+d9fZKs+FL34fRenNycBgRC880E4wETInXw2LQQW+p0+aKtg2QOWgLxRusUWUgwGC6Qt9olpex/QoM7SvKnKPs9RCSprF8vB6y7LQ9vrx8VN61fwjeRwjIUyPw39oTCzdJHn30dFS+tTzxaEj4mtx1On/jXadzyV2nvt10wnZzhZr+ktsNclIu2D1a2nWsEeL91QaDbunsH3XRL+OrXkxoSnhRl4TdvbhKHg675S06ypdpEugKlqMtbbazq8+8pN39YAaadss7BLkOQpDbolFCB7Qlpaa7zGvCmzp+U6cgfFztcojCtVwS5uak0gUhWHxV/otyz57xuJ0hg7Vm0cyYzBnq2ta3LIyIliRiG+tbU+YI0OxwBWLPuhTFCSpAHQN2LhPR56nSvWln0L6fhAkamAu0pKwlzgZVyBEj8FrIwgEgwcFRQSisdRWHG8MeKgdlTca/mHSfFLe5DL3kcrOVaHL2W91++vGkUnBihDBRsyneqGlAdgBgNVS0VJkMDblYwoMbLxNuWla8iZqPrDoZDDR2sbwRxI7Dj+sIHaIWpPQWNPJeH7pWVJ769RCtNG0r10x59rMBFDSDZFg+/OvhO3u/dj5d8X3etKgzVWkI+nr4M4FYu+1oEWDYzh+tzBbpjWqDl5MhUTG+lHijvMSwEQQkP4lGbJWvwGXEBm1tsolslowGwUjicoHZ+1vRysFJBoNWynQz6uqEo5ApAlx7Gs1oot3g7ArxBGPSQTiWwGU+X0bv6rcBqIVBBE84vQJPJm7pbXjqhGr4OGrIWmFAMa6C9Y0VjoxIQXuXlHvMGzgPGe1sS0T+bQkzcuE4UPwMOvhkw83D+f8eC0nrxn7z/zMqY4pdIkX0TrH6+Rw1M8SbiG46g2hrHd05/yi96W8ymTV+QnP4bzEnZQqlFSl0E5cVrSa1IIJVDFB1w1NxxY39OFirzGc9Rj64XEvR5ZhOuX1wOl2u6XS5HBqXlx8Ze1Uxs5CTsOpq0Q1qfNxd4R6CyfpGGfveYytoi3gLbVn/PZkN7gAYmKK9w0xO+BbxtT6Iq26CKS+77UDXylDGq1BG23K7B1KUpvQPOq4eijW7Ho6JVsXo2j3zZp5ctmlA3cIWjGXeAsgi+VDKh+J91gH2d8joE7v/YzF8qI6ZA/tpE6dlBFEc20MxLm2Yg9Ma5SFEmskjK7QvnYX7kwVbQTfKC1O1UpGhZTal2wX6zNcFusrt0Ls2MtA+/0dM1WOgynSxlO+ou1HA63648pxUthPZgJeqnKanbH34khPzcHjXs+gANeduE12jh9F2mwo8MNsIJ04j2R4imoSGGOBOTI0pozE9SDo/FE1QVC2DMABqtW5geGWYuRmXf3NVvQQMmMzdsXYkdyy3gY1av8+aSxOZjhHz4T76Sx9f68EaitSZJoFDpJCNGVqQESAAHwgc3GC8rtB7gPA/7elvCKFkDMsqVvcjAbigwpzKfD9kxNRe9Rv9L5G7ZRRK2gJeAQY7OodjZSMW7eX8Hw0AfR9/LfAK5leGFByprOfetXbXDOQDRYE92RhkcoiZtjzuZvS7hvwz9NWikZ9J5IRlLFOA5wn5iKmn6aRu9Eea5DMc/dlkaIM3rIdANbBZNhDaMIjoTVArno9CMtalIyZq4cdaOG3smU5tH7TX03yHtA8GBT/TUEQVDXiIdfJPLviRL/ge1ScbtO+Z01i1gQSVLA/Xyf5gLWLTbghXP813MON1AFxmf2YRTWzrBFK9GFkNV58i8W3lnib6EHPfPcEJWhvDDxoATrYBlv8Gaa/MhmSrxPQesMQ1kEttDdO2xxI/rdCjl+0mlNJV3hRmj+3GSwRMSZEXb29vpexGrNVy0djDDAcQaw4aWnOYQoSwiGHEhQY5LNaJPGi6iYFTiwNfd9AKgVsaWtbGiXbwNWEr6IHmQeFV6xC5fR3o2YEotA6zYD15yCF9NUaT62hKzAogjtCgs04pDOsQNNZnzDqXSTKf4Q3WlU8xSHgdfPAxPhbgkxRjrQODCG5gdoygFCkerMOAKpP1fWlah7ClUyCDvZlpInFBXrF1WFBy+4iRMTaLZzwV+Izs+Wdi4MjBHkTzd9N+uoGs6aFYRpzgOSiWCoXHR4G7o4jCZVn5YOxOxYzwKPcFcpR1eOQ27ubbwmxSci26ocfVv4cczKK/k8FPEzXu4u7r4NVkB9ygj6fwmuv9dacYx7iONWfoIrtvHRAo8ruxJbDA13RnJ9ymx4rgvccXGGGRtrMJouYg7Y6jccffsBZ4bMuZhKNdsS0Z4us+LPKosPU/wgD7hP5+bKi+Ladhm6ZfKF2aX+YIJe0o+ujBOL8H5W/UslcgOBUEYaQCVxdmGNpX0mlQh128qd/Tc4lY2SoEqvtILC3SHs1eufD5W+ycV7HhdQFyl2NPZbDsXlkH6W0KSDUG99iV+Q8mBIf0JzcDlI5Ek8jj2leIJmkxfrpNKZumTTlbGsuB57tJ0USSSOazmJaEWIdk3dShrbWHA7YH5iljDt35ZnMEnGYFOSuH04OMdA5y06Gthx3ivzKLBKA1IdmTad/tflSJGyds9GO9xPQAuAA9//m1uguse6REzv/Mg6tPNRiBDKcXdq6lrVXZVvOlR8eY7FAQkz6dU8cV4INxoCx8PeusTba1+fez2A2SdufsqnzyqpftqnV+1awCefMBxkEz/2FIZCg6tcNeJvEsYBMB0bDbnSA+U0rklfmjlLaeiTxKuHwucnATNd2AcSTj0Od47IeNK++shzvMVaCebC+IGZsAqbRU+O68AgA65da89KjNgbBtmnPppcbiPeaUT66NXm7M38ttFEFYEAfMCW4+M27QCtVOavHb5xOP2yaKL3CJPY6Y3eqhigHd14OKiyu98goojh3PtlWEIP/zcZgXKyQLTAlujhgMUqT+KAl934tdEHgpJtnOS4JFu6+Sa5C9O44FrcJ6fAReic5mCA5a4XjTBqCUnsyVnqjiqmNVVMEVidihZ1Uz6crUodIAlAXLzdfCdLDkoUhpFVAKfTs74GOhyJ4wxQQceUvdVcqxB94fcqcJ/DERqoqAMVDJXzjECiLAMaKY0Vej6SRJYw8Mgm5LaearrB66OdzGxjueqPGOJsXl5l5Hi5lxPSmPJopqoMYEjwS8PICItP83vR4LzPJw7QW44IdXOaqpd6uHiZEqpHgdJKYUH7C5vQ5L90zxVZiWbfcb9839LOfzcMo7bX9/BoAFhKJPDoZomRaYlZmrB1Ct/ctCNKL0no14DtGvQPwteh8s84NF0w4PbBnnGKU15i1GKABUwT7W76HxMs4fi7VcouN+ieHhKdO5JNhnAGTQMqqnCkb1bTFOmnLWKPO77cn6nhGma4fAtpn4PWyoBMnBQH7xwM6pCuCwtwb2opUndvTz0iR5nEy4Xlm18zKGBtvA7jsivXOTWdHJ8pv5+CY+ySOG3Gpyz+4W39uycqu8oaaVNIiGwx075ex3COWQROjNVzHhqR69QQoKqZCK5vG1I7GAI9wFvTxsK9t7LdZzeHcwEIZXcFggJ3TnsJlvKdZiTe/gY244N4Z77NhLm9FuLVb59blt4WuxqvMj1yTmsLoCFylqsaPx1tSGAl/iDsXAIJu0aD4BW4/f0+v6EZdOmCVNzTFDdFJB5EJGj6xRhtNLfAMiVWRC9Zx28iKgcOW/yiq1VSW+Rm8xtkdVjeMx7xEBSeOedf9aiDbr8FEM3oiPBXv4WuThZjILDlK3CsaMwLVlXUbwoOWZHXxtkD7nirWY6zfZhwmT79THdnzYYFlAtsq77KYX7c2+0m7avmzupky68hpfkTmTYGqD63SOeXwdmeZLcBc150fDq7CArEVk4Qw7zpz14V4rB+qxMhdldScYdrSrv9a6/I27+2sT8MqYOm6Czh72yAIRsGwSrUeQ31Vmwl7AJ6B6qRQtzQ82VdN7YUQQEozOTVVOudIVCRe7CURDS6S8Hu4d3AwVq0+mvllVxbSTPajI0v4b++tgOkJFmoSR7Kh/EiQRcq4AT7iJLRSpLeU7dsB8AxzLePf+/lRAp73sCYQ02ID6SLFky35x2WnifQckg2bZQq4KfXfmjqRdvnz5v5qjZk3+WGLLvRKIRY1lz7p54lltPisp2uOH3HzUVKE2H5KGOvhDZKG48CFT9uVT9uUKPbFYgsfnv/+a/XKl/2Lra/m7uGSd/3BzwdC+vXea4eb4s+HKVleo1VlhHVIszNszF6zn7OAyW4cX9lVJq7XxCMtKb4yLYgP7nbYc2se7sCKuJXwDRipTe2Oh0AyYD4oUGRJvdnEZ4aGO8w6iUx3xwzYi13lkAs1dRW+sNg7Mpg9zkv2/C8ZueIBs0SvaZtv+e+hxu3lwC4sb7BFifWqGlsihpmYKQgnNFHuALTJT3AJckbXSKtcCE3BDL21UNXt/VbH3VvW6o6rX3uIrCUeJFvjK/JcTn9BrsPivIQ+19qa258VjscAjBIKP1nq/vpjfci1REiNCW+DLHfrS45e9W+k16jOgYostHpj2UKvXSuHm8jrg8srkZuw/M7jxLr2yHX0I78mjI7HefC1Eca0ttbd3EbmH3unhrEZAeDW5NiqU35AJJ/5kvHS7XEAvtcuCsdIA+bAvG/nlMpPSEYBDo2x/V7+JJRsKnUmczb4klpjSyibI722CeBZ7lViwp9hT7EWiAAM1cOLmcIJZZDoxZycY0CpsiUPDJWFW2FkUiXjTaSBS21MQ+ecIA6g9fEVuPLlYr072gLr4ZsAtWCXF0Lskdt5N4oebFohnc4u8R7M7HbE6CuN5eTppNRuKQDz92eBnatexR8os+JmqyW4e+fwRJCZQE7+ZmP6DimQHG7HV66ugjHjSTH4/9CEhF2OKcroulwsfKJhuoNelxecrCalsfQjbVq3Lbbvqa00b15zS3xqOjxGf6oamPsMrMH42VPN4g89je/BBrROHhrAthfsd3S7yImJlIKokriVDQcB2tREeZF+wG9YiBcKaA3IdmoVRO+6A40YCunGlyn4JSivNV/0idgfAS0itsQoAjE/UcUKbimouy0jgIzXpCGa+Ym5MTA+HSfCSQAKGlEEJD1rk5A8gB3eHUnAwrXArEdQfYkR3LFRNQ7QNclQsOWpqbCameLFeMkcv4fdrhh1JPU+KpaClfSRa6YvyPADmhmg5cV304RTUe3u22kEhcct02HmTG9avjA7tX8RzvBZ5n1hXljA51sLctsBXgs94lpu8O45TvvYwmrfeNiUAVK42IJEMaga1NgwnphemCm4uZJvEcmPydrnBR+pjqYcujSA2p+6GBpOwd2yIFxdqkIJjgZeGuHIt0ovRVl+NJdGNKNEVth30u8SHSYvZJdkyPg6gX8D6NwjEsNLJ3YC1rUF8zJqTu6Eo3wZs37MQjFCFhrxyDeiJbRFU4cepLUpXm6pI222Srw+DTKNjxoRUjSqMlIcIVMsBNgvKusptDTPfG8dO7SGa93ImPEhNbZTHyHQHdbXSli9UqXf2G1Sp4RydpBC6XAXgWxpMLPEFauRbVd4FWmQUJ62uXK/Dm+WIHVbAVi6BAkkWp86ktrMnUCs/nV4fEbHHbRtPyeZxwmwYHfEYyZxALWEGJLvuwZFT5bT7U5HFQW8vs2ro2xkpaNWUhR4eeS5GdP6m9Gw8+PoViUZNJm5mgn5iTkwsSVTB0EgVRT4FAtS3Dd6NHem9RAwwcQAkLF+PX+6wd765+Prb5oe3FreaniHQOZCPJVQ49gP5fQYEp7cV2AFvI9zXu3/GDm++52cqYsoTPzC4E7of1cB5gM7Yw9ODQzEtFFOjivhzuLdYAvvjksmbMzKNNXYzxD6St3wxvse21KViz23zCP6yObSjD4SlO62et9pmvLe49bb5+qO/v4jflEYn3upsqoOoYpBE1Sm12o787uJ2bca3W7m384e/rx/+/m3zxd8vsmuj/fODv28rXaYE2J3OMjvu7ljGiC85uoCNFwKvJ4HbQPAc0KiUhoPlrqByWg2GlxL28gLhTzLHEKNnIn81WF4mMShs1lLBeqoGG/W0W/yoVXXGTtT1wa7iTtRpqJgNgjlMU6e052Db5TLfMB/UTHB5ztRdniR4gUmk2U/Hfk1mBa2Xk3V9lY6XMc/F5vyFZ+q/QgZBeJu5/jNkLc3UqwSAgFqlMtio15fMsctCWu56pB908AHlG5iCNKSgpvjSZXpcAdWxadviNmcDmyk3MHeuTw19xqQzRi0i3Qw2HoKQmUVBAJTzAzGYEskEEInxvFktGObcVJJVqlx9CHEphTjrY0Zrpi7H0QASY3ufD7JcE3lUUx7Da4/Ts+AdM2fHcsA9YzDj4JaKCneaWVNByFmqk95q6yNk2gqC3AuuS1a7DgbfCb7cJYS/L4E51m4xLTe5lzcN99hPVu899Ytx9x67vtsdQN9dktB7nWe1ASBWvqu2yTPCiWoDmzPSkZnzb3ExeYS9GUdmeVkKwc9yjREFAiaAbQgadUD9KigaidHr3X/fw05mw4pufEfothPBf3s6+HY9OeYhT49FzszDSQhhkO1UwLqQSaoIK6ayPvTZ8TbWKF+ucKiYRTzw/WLwbowYGyOBmvfI4E5rqdq3YqqCO71Ty5X95stULa8tsXXpZmZLSGtA3Ph45Xq3/eA70/C24t33DK3T7Ottd8z/THHnDwzvHNMEjw//8fxbifge7PKLwlpOijdskVfc/eDMzcZ3Z6t2j/eUBzn5wvOsjk8lwYvueHRqZQch0PE5HKMnyBfIuGEtUldtdG/PsCfXMdM4+0iRTs07Dm2vSdvpwz/xe8/EviQ1K7AMswnC7AUbiLAysEJ53t5VWm2uQiBR2z4QAiKEY/OJQk2BfDqrTO31+NgAhA8orUKIU/o2kp4AOGdLSo8LKNIMe0woa1rPFX378/3FNDpxeKftOjZp7+Uz2kC/IJZavEu4bvD4coqHWBxYX9KLTexbF4kpsfJH+pKsq78Bu+bEZLSGMFtEeaIao5jKXbsl7g72YhpzcYUh1KxLoyVhGpoNa5s4X1i9atPtYuZ7PdNLrD2rLjRfblXpmtx0GVbvHEGaWs69bb6+mBWwy2w1bM+/48QrrSGXhXVYKm7WUe7LxzosFbfyCHovfihGNlG+HlLDPZorX0+VG7gJ8Iqvw5Kyjlgx0OccHnCnZ7lc5cvJXEGGhavKwNqKxj352TH03O17r4+eTRWRKh+MbfmB5tbXlnS8zoA54OGQkm/HJ5K62PFuAFm6M9uedbmWwcvleXooCdosY+g2c8xncsJ1YG9yNjzAuAgK6usdGmqv8ABk9QvoaISwGIfqZBV5ViMIjFx4GvUk3O3/7+K+BUyuqkp3n1PP7uruVJJO0tiBPt0k0Em60+9HHmIqIERJgIHo4MhnUt1Vna50dVWnqjpJYyDhpYDMDD6uoqDGqwFG0UHEuRHk0lccJ6MocHUUB1RmRAfvVS9eH4Pj6/7/WvtUVXc6iB/cbwLV6+x9ztlnP9Zee+211l7rkC/ZAJnzz+BWPFsmJOraGnGbIK5Dv+4qh3yIy5i1rgxuEVnIpYdEenIpOS+ICb3FCae4r1Wx+TXXbTWXUr3VeKO389AhtQkGmgEd2faN5tW0H9xoNgM00PRhBUlWP0BU9Vt/Rt8+K1QOssJ7I7d6K1QOssJ7A22fVwiSsAeD1eRdnKrdG7ZDHZrjb3WVt4q+5TVKq/emqw6JJYjkHrcxXL3Lr9KozLF2dwpSp7dbUaT0C/K2MJqwWHLG0Jcg5N6Nd0Hocx3ZlxhDfJ4uT7Uu54RLcKcoh5bpYEgWpB3Noqzl/iQQVqdC10alQB5W9to6zbMB4HKM/nNqCba3riLY1lrD6Lr00sONlvHDtkmYUe64Qyo9kBC6tzA8rqrQY8Sz67ltOuzbuQVVhSeuMvV8ppi+hak2EZsscYIrh0LjFRfDe6tcDAdYkespHtWIVDHq79XtnbrvjImGW3rkRseewRZ1UYtuS1t0SrZwdxoEEJaCfnCD4mnlFkeU3uCpF1m35wFtrTCGstkyrS22CbraQqZzAc+iiJFVQA+bir0ZpOWH5hK2z4VOSdMejm2QIPMoMuQ7o61Y8pm2lhi6pZ4ByILiwENO4Id8h8e0ZuP+ZF25jPefpx95zbkpcb3qtJ4bvynQOkBePGirXq5rmUzXl8k058zcygPft7onZTrUY1x0ymZx0g3w5Gb8vW785sBJUSIpxYv6Yf+C9gKX10SJdf5/CXFeQCQu0t3NRc2sZhD77AAWsoseiN8QwKYXfHSs01yBRTbG4G2CAjvBKhOhOWW2te5gD9QKyTPl1pdtqt/rSs+LJzCpp80MEJOxHiDJL4FPIa4Dx08Q/kjCqnyR6B6QqBSxRECMmWKJn8mt43ZG3G9v3Uv4U7l1Dy8ZbxEMQfwovxSK/5AO2wLaVSIyrCjibEtZ3g6tyZMsAFj7DcKv3c4yH7cTTyoZsZX8h9v9SmLKg2LQw8e+ZlvdkK3uF24vV7fWVjdiq/vg7XOqyygwR+nK2Yn/wLXSVRUESpdHlYYsUhrSojQkwL6vEwV5g3hzEFkDmHo1a++WHetjDjaf30PfJJ7CH2T3SxRd05wIU2rcHP+DK4ETy4OhHjzmjKHxYguM4qD7rO3/ZypD8zTbamw3Bmw36tA8bkftVGMdtJ0XtJ33gw+c1HlB23nfmj/WIXYe5mn8O/S+ZXSsh+eOdeJIVEjqHSLviHktvmiUO90oOiqEJyDg+pj90lHCp2SY7mAl6sQ2TEbwPYTfkFu3ikYCyVtlFF0ZRV9z7CSul6OhTvx6VxyD76OjLM4U8ZgsI0ehslNxIWODSNsTGdqGKlfVy8H5WPO7looNfwsjPKi5iiNT9ipO2U5zCEMLVDmoM5cWyZi04/yzm38u559L5s/gWv9cRFBFHpbIROf2pqBKWBFG/gb8mTR3PvzWjvYLlfnwCzufnmcWhvbHhL+RW8/ZSf+snYWCWb+8vYxZIYtZIYtZ11QmaJiYldAhjlrs+sn8SRqsmqQ1Fs+ePXmShiyefW/OJE1E/MGVpCdWbtgp6BgHZIw1YGniaT1DEpVIblERvkp7pNTP3uGXyq3b/X7pDkunY8Xr5TRtDcqT0SRmYVtTE98lQo8YrQc1amaMFoGt9VXy05iYFEZ1Ia9XNXTUP6kQEE+6GnHSmRNasn5eaMl6G1qSGh9q4c4Hn8Pjdlhg/NCS9XNDS6rTEM9oaEkzL7SkExOOQekXeQhBNzW81wAzap2uCkLtTgYhj6r9o57r3LKtPlJloh709+M6GLJbOFtZFuHt7nWwmYjR1V9CHJfH6PyxtYn6dtEAtDbaYyOQ+UglbKzKZXqKcZnEqgycFKsygDst+zC9lmmsygbGqgwU5Mm5sSoDEquSz0usSvowqivpgxqrsuHkWJXyjj7DGJUNEsI1kKB555Ejwde1LWvmVfx1AhyAGhqxnk2H401iJbWXb3h4zMhhJ55tdiZoL1WDrVuDCkxFBkYf7yJs59shcFZNZVXPoNVWYJgkbtsieWcpI8upIoHucyA/i4I2cNu7VPtWt/eoTeLuD1TkMWcnjpdTZXzneU1OBW+5nV0QOskwxm9wJXQRCvT4Z1X8moBay5+LLmwRUWPUJ3OeXQ68Fjub6qR0MKSvA02PcVOquFEnb31ZcIAOTa1da9DiRJ2iC7QrKCJ+BBwdCxeuV0k+yCQYZOwZWdX4Xp2S8bcLZxznn8Z4a+ub4+/nOaM3n8UXBuwyF7aE6InKMmfm8QiPVpY5Z94yd2LuMmeUpcH6QZaGIuPl5XieekxojuanzWuTpURMonu9Xg3nrVghXHdvPBHzVnurK091ep0nPdUZfwCFdbByUQCq4/FJ0IZmcvsd1M57Rs6qYYWlwbhGTUavrFSMkHZt1pYP65amn7O230actoYfq0Wdig/OqZGN/WtrhIat1lo5qDsLicqZBFWhr5ZKaJExddXKR9r3xu+RoeLxF1BA2bNR+Btr1/CZDI7sNMdvC4BJfvxH4JToQgAV7+Ay2MGHOiie6dCDSGonH5dAI/G98ftd8dHqSdqTdOwnIbf2sHO1itJCq4zGfAjYwyiycaMHpBPPzhobslhanniMG8hjHyznJg5b05AJGygnYZ1+WmrvKL2UyH4BTyJD6CEK7soYLctpc9SkGwI6blxDGoeaFmrx37mtqoHiMytbGT2Gwao1JI2/W4x/xlXHQTW6V6zVo9FBPebNLo3YgYrQREM0XE2tQrQDVC9HaDOC6zXuqrYYd/0irQyqSJPS4JhE+fMirLtL1wsrVa/SpKd9GmWn7nKbrtbaeoQneJK1v6NOfJ+U6MS0qKZDCfy5VBPbmNjGhH3ZVZ2lqBxc6i0DXjD+L6718ns3PkfDW3USrW57Pyb+9E7NqclZMhbb5sr2kpXRiABaI13iqmy7beCtJx18V2ykydswlICb0JNFos6RW6YyIXxEqJ6iYZmiIZ2iIicGPg9K/AlxZNmsFtk2aIbqjysYo/JYDBKGnjPFj1iHWc1r+uwyOjs8VWRLZAvOiJDOiFnXCR8unxBUzy/zkN0osjs+skNn83vxgaFYbxTr9bZo1cuIH9JlKmJjhRgvakNvS2jfhDiQU+sZtDyiQ2qdtD58AnP51fFnHZHy+G51/d6c0Fcc61HNJMQSn1E8pDflsHlQzqMZS98C6m2BA6Odt1K7skn7kAr1KCN3N+6Nf0K6MVrVjXVV3aiH3tvl6KP0YKfjHE40SqwJdEg1DTIMKRD3zNZryoYJsRbjk0rjk59qchRbi9KYub1NSOsl8b+T+A3biLhqZGAkBvCX3NiP6934YddSqkUyeEedqtFrC55MrIILEqugEiv6YGgTxY4fJsaUvaBDGEtpYICY3iGmz1EJGNou1k4BPfIUKAd66Vc70sY2CTCmLgEoCXXV/WaEqahoECOUYDBEB9jAi5sTRw9Dc1sbf84Ru8h+qihreQqTnmnCzbg+oYEhb3dFZaGWlLLXjogENTInZJGc8dBgReKm2KuB7rxW6tMa0zo0SMVoVMO9AUOw7NU6RjWaCzg9Ccyyty3iNfgVDLOCrl/BsF9BF0rJqgq6YhnHWkWt2br4kIGEkTOl9gI9mXixGJ1u4TLBbHzI1WkTFQKATpmQCknf2eMBMdttkYVvh/1La2da/fEgNtO3fQ9I6iWOA8R/T0nTCc14TjNiwvzJLsWwfkYnFCPQBkVfY8fSkqgQzxPWov5AHsmo2dGsI1xHGRy9Ie2luhccby3xi9sQGgF5LlLk7iO4atX4jdLzQqfjH3BPdkypNMbVnquVp32PrnK0dEIUgCG+G5J3Q9XKv7A0Zn7hET4QUc8o7W6qLSJ+q540avojx5LkmM/JjnjoemWxOuDhomQtI45IYBR3vheeJfO98CyZ44VnccxbDB1RK82sHW8xva6UErORfehZYSF03TtsjwwbOf3l1ca/6WgQvnDi8Pn1doEJ2gUyqIsj8bNRPM4s9pZcR2u/SoNlpd9cXuf7scrrxH3caYsLg0InsyaxaF9bA/eAEWasbKOw2obEEWFyq0QyeNSR/TW2ZIkQBMxkrcGeh6li5rlznU7iUpj986KhZOoWDiUTEvamboFQMrQklSBJWyZ0zG0oGXKUYCOFL/KX+7gaedZdKDtAtkpqXVepdUOl1n9avRterN4NL6/eaiymfSuyoCa1SI1ZV5ZyJa4s5Uo8LfqWmhoeyotfYB0A1VPuQqKp5q6VG8EKs4KR7i6vBtUciytrbICbqQBt/d4uceBYC1lnjzrVrEq3rrYdukS0+8tsu8+tnGqZpWbVRrjQZXatzzibsn2qo7tUx9rILWKQwY9jDV1l7KCQAfJNPNuVrY77e66z7ELbqAttU/xZWWjjstBKlCQT/6kTa+NjjnoiUvdFQXtsSBxFx3/mxF5lNLiSq0F60SPv4cLOv032I0ZOsrI+qCKmYqzZeKeKzhRbbrjiVnMS8XehS5rJZ3gL8hmxJXKuO+GUEk4BlaITqRWOk2dmvKXV1d2ti91tVb53ivy2ufmnWV75ls/gg7IHIWFfHKzceSfvxKrvNBgN5mgbu8J18uyH+OmtDosG7UXRbiX/jLn5jXb8dHPJMtH8pScPamyZFBCvbzV8HY/jdSe2VFqyGpf8QRIXb4jF/dLkvEJ8ezlDC0TGTfXBJYcDVzuHnLxLhniWrCVZKZ8NdpWNCpbZYHcOG+wqPxW0S1Q1G2zjqwat62kjZvVX2+NxuvER9+2GPJaxsdwp8Q5I4Eza/ARsQGxcPKv8xd9w14RVqVvdjnDTRJ+wtERsVBODTjPJk9KcKCZAXdWyra7XWK2ton6g1ls6R4GFLzbOUV41UnnVKDo5Con5vHlTfQBqrmW4rLaWoH0PPtpKWTwUF0eidfS38cc/SYbDFkfriqUervAcNXzSbmEF0ey2iHQjtIiyjYpj3YFabqk4R9ZdHYlV/Luut/QQSuEBZK5MvmGTt/SBkG8xxP0QSH/it5F9bXjpPR/eoidPj+LCZTMZnDdI/UoDSdsW/vG2ClGMNrNwWxUbO8cNUA+/VFb9Q22NdHEArf7JVWAdWPqi8jgeZzIuyi3kgbNndTjMZECEGr/zcUyvSPyXjjp+X8w6jMtrS/QAtyvIqFvjYOJ3fDyMxzkIatEvnuLpxIBZYV/+AAFdW7TBhdowRu833KatgzY84ARsRqscJkPu+W1hMNbCDIPHCyfs+S9qWzXSNMWtidossC26nwGoaFvXzXNTNRcyyUUookezwvow1j38pfKHidD51t2OPXQvJ97x+PnqezywZW6Jrl9iCN/0REHsa2fUN4+UKj0U1o5Uhbl0r4wWV2h2RUw0YhLh6f23k7zZXm6yNp0O5WDAgdjCxahiTV7/EF8P2l4X/bP4QIiDmzzMswkUM/6BCtUFCgLnyi3Yp/widLmJtrl4VaU8eNXqtz5PaUWNiBydxH2i4bhfnH+J1BECIBE5Oon/Krfu5i3VijmUWR4lfL+vFRMnbLcxKyxaMUdwh1ox3Fpidf/1evw/cYu8dT0vVRuzuHlQHQZEGIrMETRlNDLwV4NuSQudAnibvJhlXAuetpJ6pABU+7ObW6tB9wrK1QfdywFUFbmT/P0gFNWSvx1A9ZDb6C2Ex86kFyjOeUHyN1OrYf120HjFSfxC8ruhVHI1TEGdqJRFBASC6u7V6aL6n6Dof1zqf9zEbRqQp0bGeK7IoUaFRMoL0TeLsELg5sQ0PyAaBBLxYY0j0q8+urs9lTFRsuBUCWicOQKaNi5ZhhV5Io6lKFRZim6tLEXql6K8GAmfFS7v6d2qPX1Y9/RhLkAaycHf08t+Xrp9peJAE4FIHkWt4gpRa2yLcAMgQVQFxMUJjdgQ09tFaIIOKnUrBz44oLE5I3v15D62ZLIDy2JjCJBjJAAbClQ9s9NnqnhXIjvtyqnJvSK303Aaeu5S9yj+fuwUj1ZZTHHJtNbZiyQ4wWvrbWu4W9WmqLCBLeDYgpbs9feioQvbos1aN7sRZfAXqlciFzZLcA6pgN3sKyf8nFPPQB9SFa1SOYKCF5KNOb4XbW7jmTg9XGtf56Yab4t0pNUV2ykpRL+tckgZRlb7HseeSruH5yLDawI3qtOFG/1DGFfrqYLhOX6ltqgHuc2++3nOY/+MjMzcW77LKbIKuUeRGx4Ce+6owyeJ2S5+XCgWvx7VdBL34+nEEHL+GvrOjzHxY/yJ/xXlBzEs9zG1gXLFkVco8SAEeOIBmHT6fiTU7yrmYwSPN2ylnEh5pRD0Zm2Bva0x9R1CQ3PaNLWGrI+NWi6r7a3L3MPcTpFwqvUUpNZy2CqxhQclg9xCGXqTOE/CpA5grWyk5NhrXYrdFioXoRY14i3lxijCJfqQuPOnT302PCJdQfLh2TjKtDMKKlNfKduRMtuWyhcOtYoXf09DJ8tqHJVIV3HaXnGJ5SIaEW+n9EzUqK5CpQpOOYZyO83k90rsG+kDrzWuyzODMOILdFLWuhQc0vKEvCSRdSMaCbtGjtqYfeoDTQ3e21bQVZC3QlgQoxmN+G/FTp7uEsapatp40Rj6dNkDrU0yJgwnc0lzTFxNYH9xOaZIPenu8rvoPINWJMvFcbrrLRcfrS4bRfk/GkWRFJifq1AGNDXL7vKWX9LcZtTC36UpzGKCS8C4uDSFWaSsNffKEB2I6gnDVFPvG/3bYxEOUEsuohxHPQcgEgqBJxz1kUD/UA+5MXGfHG63hiol0nMIYZu0FY1qhh1XTUad+tegCmMZB4SGIET9x7GUHFcecJFAErYG5QVry44Thcf1miw3B53MTQHIRYS9o81FrddoLzmzgyXrTkldnxsRfPuepCl4dUriOT/gWwaGJEyz9X4Xog22Hn7zXfGJNMK1ETeNjMsD/vkcOYDkZ7jCJvuDXkM9MzYhut0XtmEVEZHz3aHtBk/wR6mBdcr+gQK+AtZ6DLQKWFfZUdEarQKR5BkNqF+Nt0T6jAdrFh8Xq6xDyiSANUh8SqwnSrpITtm1OSrsQeJOuTfObZlyCCFhDxIfkfwrlCG4XPPBHiTukPxLlLHYrgwBxeTvlvzzlFHYojMa7IGYUOnKHNOVOSwrc+Iv5fkOZSDaKU1QQvAOyfekE9ABZebB85kHY5kHU808PKdynTjmpx+XuKz+08jpdScJVOosF3Gr5SICMRUx1GGwKYuV3lqpHdNUDh4i5qGUorwUluKngUAEe07LUDDG6EJ728CL720DC+xtyyKjNtm7ir5tTeA2x1qjmQH3vNYaVcu1BcrKOOJkYIuSk+ghBgqjCs6tNpaKejWHHlBMQoGzWmCA18f1Oqwb+COO5bENF40Kp7xdMYsY8d0yRoQVI0KKEd++w8eIgGJErWLEY2WMcBUjYooRX/QxgvNmpWIcx+NByW+UAUHP0Z4NrMF35vGOfk9Vj3zQjryEOK2bO9iB6sHW2djos5DRqvGuW2i8/yPo1h+2o33kFJKMedpr9xTa64VGmETcKlkvEW0VR4ZmjVF7DJfn07YleNzVGqqe31bTrEaPte4W1RKAK1LFEtZ/rv4BwQnx40s9qB5tp1JgWA1btkmie6+cNN+iXXOwwtJws/GLD1qa4HM0O2WePG/EgQr3ZY9Srg+ORunXFP8cbJUNWokYBXnKA0r6w16EJF/2rb6aWAZhy0T8Btfu0XSWXhNQChbSDY7ubFJKUHYroeEG5wZBk8uV1diphOmSMmFC9XwTEWv1GuY64lIzBIWP+gbhSd+aZiHJs0Yj0lWpl18MwyT+pVfL87tlRu4PZm/ilg9VGLky+jUprWnUPo5LH8ZfMq1ZZBJfOIZS+zx1Z7/EJG57GukzE49/2Hq4X0Tcev7DszK+8QxfOfIRPLLOU4VU3CSeYhE/N17VC+RX7Qv1qpRO6LdrRPwZbwbL7IsO49e6VYnrHUnQWZuEeKrVO53mTfKunBWPBdGuWACiodiXR5dTyjxrYjedMZJM7ZpKlkrpQo6XI/npXIoXycKe6cl0rsTrTG5qupTLl3aN8S4vkjlkptIHR/OFwvRUKZc+kC7gbmEyWZL8XaPjydyedKqUz++aTOZmdo3MlNLFAvN2TeeK01NT+UIpnRovlaZy6dKBfGEimx+dSKcy+UyuNJbNo0KZyfRoPpWeTBeLyT3pyeTM1vQF+Vx6Kl/MlDL5XES/5s3Wd3jyea+ET3qzs2ZJaTztjeeLJS+ZK+JGOsXcWSc9a5z1uIh2eFIbb9bpnDUtpfFM0cP/aBZe8ArF0STSbIQ3Mo3yTc+BcXwnWShk9qMo/0lvLJNNe/mxhd9ZlvRQbCm/p5Cc9MZxs8cr5b3ZBtxGM0vFDilk1iwvZjOjaftqsZQslIqeNErKSedSmjT2iTwy8UkZpOJGjw3NpnOs0+wSeYM5+ijzTB3TdnSRXHfqtm7yMiW/AgcypXE8vUSGSzNtobNtfhX0HsbA0xYgCzXZIy/G9SZq/ye9dsZIITmKYcmlMXT5/TKiaF9mMiOvolOZlm5HE1LJSaBFaiPyZ13+reVd6RkMLNINlb7gAMy+apM3PYXxSKVtuzEghXQSdSyZBnxiuohvE+NGX/xZoHy6q1gY7VIE7MIcKcysLxQrN4rpZGF0vKuUzGbn3phIS7qrMF0sjXYNbBjuHhrsGUz3jCV7B/q7h3r7R8ZGkqM9/amhDUODqaF0f7JveLC7K5tBzxRmuiofYN91Sduk/EIS6NyFVo6PFPIHcp3d63uG1vfKo4XkgYXqNorpsVB+NqP5r1AVi5jlXcXxJOZgV3ES/cGMl1M+isiPau9PLtgAtL/I/APJ4qR2gM2Y/6DM52R27j07VfA5gPk37XgL7Xg5bSiWUlqRmSJ+udGufA5dlcvvKo0TxxaurVCyhe5gPpT0ziuFVqV5H/I7BY0fHbf3FOMmM7nMlbvyBzOpNHBuw/oeeT6TG8vidhemPJaNXSPTY2MLVz2bz09MTy34reR0KY/v5XMLvXcgmZ1YcGS4hrwyI2NHZdfLLbGCr8VSIZPbs1Bzipn0/vTc9qRLROX0ZL6Urp7gWC1TuOrsWd+9vl+eZHLBDpxKFopz74CMpV/y2PGtBao0mgQGLNT1U6DFr2jPlwvrSqWn5tG2QVtZ0LauyXxqoT612S9/2Ebz2Wx6lAxHsWt/enRXKr1vOv1yi583416xyqJDdqGSr1yBVYWV6yxL7EI4MJHJpeYNWyo7KYVh1HrX9+io+Xmv0LQCwrCktsnpbCkzlc2ARQPh6fCqOJ8iLorgAMLK95kmrPbgIBZgMfwnhKM4bb335+P5LIsRrig/nU15peRE2ptt0uc6KmWMJqekhMs2kpEAeygMaImcYzFd2A/WQlgfvDIynUE5wmMlPVkUUURnJz/SWcxcmUahBTycQSm2YNOY9IB1hRlhZFDiJMuejaFKhRQrMSYMo/C0mZyHEs1pfFXfyaXTykVm00m+tsw+mQSjBK7ak5ktLE8Oa2L+AHgcqQL7+AA+VUjz+yBf06Ol6YKwbBxpb3ZFh3dgPIN30ZfTuYkcZqeH9SFtZpv9T/g8c86byiaV3Ztt2+RV83GjYAyL42AL9Jsl8uvmrNH81MyusUJ+cpdMkY1eMT9dQAHKNVqWsX123RovlU8rPyvLk5cC85jJJTlh5z/srAG7fSA5tYuEdb/PG7aTUV6+hnXg+I6kvc3CU0s+XnHaZmedNmO+FYybOBTrZ+K3zFTSq/Hbgl8pfbBUnMI6DaZiOl3MJSfTbOJYPptKF9hho5g3JVDdyeRB8IH62M6ZqbR0VRZLQLaoE+mN6UIR1S9lStl0NpOb4G9nenKKhHk6lynJm2/Ahd1LpA8mR0vJ0nYOb7K0A7hBljSDOqBKckHW9gLsRIoFUq9iqSgrZZHVSMgL+bGxYrqUSY0KNrLeW8v7NX6yOJbMZDH4xVQ6m5zZUVR2RFaDbbgrFyl9hdRhZyEzVcyBlcZ72Swm8gQn4uQUdnzkpGUOAVvQzvGMTJtLQQY8aRdRiohR8sDBgZ0nRqZThfToNDoFg8bJpZuu/MheEGYMeAkABSsu6izNklfHl7DVTI5hNmYzySJWXyIiKc7pGK86/IL4nYFfixFb0vdAVhC73XGQaqUJBX419smaquuIhfX4NeC32JbE/DB+rhhgxPF+3DTihy0+lENx04vfOfi9Fr8/w+8t+GXxuwq/a/C7Eb+/wg9bdBOyZd6K9Lvxuw2///PwQyZxHEKF2A5WEThprqqNm9fxMWT0At5cEzeXAK60RTyF9HbAD0S1umdWNXyVRd6zoIA9ikLvC7LUs/FLeoqIJXZZCaQI5BLol6Y4QGdWIQ1SkEOnYxzSGKICeh9zhvMaw58uZGf4KmhGGtvfVCbFCWrMfkyZbSj/r13tOMG2lLf74ikWunHjdO5AITnVvma3h08kvd0XYbu/W9Giu7u7p7u3u6+7v3uge7B7qHu4e0NPd09PT29PX09/z0DPYM9Qz3DPht7u3p7e3t6+3v7egd7B3qHe4d4Nfd19PX29fX19/X0DfYN9Q33DfRv6u/t7+nv7+/r7+wf6B/uH+of7Nwx0D/QM9A70DfQPDAwMDgwNDA9sGOzGstQ72DfYPzgwODg4NDg8uGGoe6hnqHeob6h/aGBocGhoaHgI69dwz3DvcN9w//DA8ODw0PDw8IYNqOIGfH4Dit6A1zYgy84D4mYqsx+8ly4EXEYg9ThQdRudMzrNKS+9CpKVJL0qzH3e+U/+BxUBxFixPvdF/wXm/QvynwrRYu8OnNwlIzPelelC/qV2RlLew86ShIEvgkYUOqcKeRaWwpZ+Emsr7ue8semcsHKVRYPyK5CP7EwFw1FeKY+9O9YjfGI5cHYXcPWKgM6o7oPG3B6Nm7V29kAFbLaBOQVRG8nKap0czZRmyiP0SCAuM9V/FuItcCQoXabNRghJZMXDtMFcgdBMCgHl/FgkLkTo3fgtwY+MvjdJMokVagTLClbiGfC63gb8w33/+WFLmIr47sWAL6De/YAD4bgZAOy0hMxPQ2VtluL3M7zfAbjWZT0Tz9yNsXlHlGPsjyAHLYR/JG4BUJAQiF3ERFFaLUhdvVkEQrjUrDDNIKdnmnWmz2wy55rLzKgpmuvMR80j5vvGpZtNV4GWEcH79XjzNNS+B4LKJEjh/zCOcw0+7AScoBN2ok6dE3eaIKTtdrY4u/2afhg1Pb2q5h8Maw/76Y+HJT7vnPSrqtL3gV6fQ0K9eImJRmrCtaFYsC5Q7zY4i8rPvDWsPeanHwlzoTCGqB+syt+ORGNVekdQRw1sZ7ogGMcFlNIq8Ka7IML01nl9YDSYEi5lPViO9jXl93cHdRRPfr9dGSG/jDXeWVIINtm7yDxC2FqcOLlgv9ykLddPjwZ1HfHTqSDXg0o6PS+dC+oaUp1u+CPt7HmRdk69xHb2/Int3DevnYV57Syc8ruVeve+SL33v8R69/6J9T4wr94H59X74Lz7M/PGZ2be/TcivYLjSpEqtzzV8uMqKvFbUIm+qnQkqJShioibxI2fBk2IusreIP0w0w4ufiAXWAyO3GcvnuHFPWclCqOesL0g1T5B3H1aXKaKz7o8VKdVfi3p4fbkDKool6OoyiLkX245seo0+bXunt6+/oHBoeENyZHRVHqskk5sPfe8157vP/8W/E7D71+P3AnigmtocZ4BXA74Ajk2QLJ860GU+gCDgBsBaVV8IWAH4EFyRs6MudLePyzpDuc6h13kmBsl7ZhbLHyXhe+38CP2vbtt+pMW3mvh/bacz9n0Qxb+vYVfEuiaEzb9jzb9FZt+1Ka/Zuv9HUlfbL4HGEf6/9rnfm6f+6VN/0pg0vy7wGHza8Cz8LzHMXauNWe6+v5mV59/tcCPmq02fa7AR8wFgFE8d5mk/6fZKfBr5o0uH/uqeZOkv2zeLPArZrfAr5pRgY+ZcYFPmIzAr5u8hQWB/2SmBX7THBH4z+Y6C2+08CaBrzU3y/e+bW6R9AXmXQKfMvsC2r8HAnZcBO40dwj8N/cegWeZT/I5Z7X5NGAEePE5yS+ZBwJ8zTOfl3Qk8BBgEOkvSLrFPAIYRfpRSW8xX5XnX2Mel/Q55gmBG8w/Cewy3xQ4aL4lMGq+Dbgc9Xte0m80PxN4ifm5/f4vBF5hfilwtyzqbMevtT7mNzb9O6n/taYb07cF9bkEcBHKIdn3UP47APsBvwBYB/gY1zAsd08AvgXpJBb31U63eQEcQQj1OsJ9hJNrukbgZNO1AlNN163k50aabpD0aNPbBF7R9HaBq5tuXqn1uRVwrTMbe2gl6zUbc7DZeg++czs3Xc4m8yGBD5/+kTP0+9EW9nvUNLXo99ttetjCbTb/TYBhN2rGbf6NFt5m4d0WHm9hNaLmAYGvN58n4XBqzH8XOLPyBGAA/f2ozf+6wHNXPmnf+2eBKfN9ye9b+ZzN/18Cp8yPW7T/X5D0EfMfAq82v7XlnUWOzLnq9LUCv+etEzjmXSRwpZlq5fjEzfWt2l+PryJ9epXpBu3uwjgkOzR/ROC/rxkV+MOGlMB/W5MWuG7tmMD2teMdSmcmJb1ybU7g79bkBbasnRJ4xtqiLXe/hVd3CL6uvQZwBO//uEPny8/tffJAq53dK8/uFPxb2Wlh4k6d96+/k+kv3HShwEdu2nGn4ts1gK8CPPMuxbc+wM2AV96l5V91F58P3nz4Li3nlrv0e38psP3YO+1z7wNcAvhxyT/v2CcEXnzsHoEXHvukwMSxT9n79wpccuzTAtceu0/gsmOfvUvp4xcl3W3+XuC5x74kcPjmE/Z7X5H0nmNftfV5wsJv3aX9+7R+785f2fzLPkF4NDAFeLHz+PvCv9H8xB90vWnH1vpsp908CXgm4PtCjql1zjYfBWwA/AxgGPBBQAdwts4xvaAjU/WOWYb3Z5scmc+7cwrbfuSYVgilnomoDGqrXRM7d5Y8Hplqx9pKqcSjVkywrnNick9pqtvPv8focu+nP2llWkmrPwWncFHyIpUCQrucwxYce3huQag7TmPThQUdEiiorKGjp5I6x0flCa84DTEMZDfcind2D7IQe9nZ172zp3djd/dfVBWT9HLTkyO40CLIJJWL6J/Yytd7dmS24g0tv2OenhsSWnwfwjHIdrSk4iYrY6UQiRvEzk6RIXSWIG3zaFfgH5JpsXCThX9h4UEL32fhZy38hoU/t3Cxo7DbwossnLTQ79/nbX+z1qkMN5x5CGb3ZPaLGDYv/QBhnPJKlElhg0m2rdeKbE4hMZUBKhs7cJ8LCR212JnSJg8SudEJufuGS7d3iLRXpNEQNOLbvvFCpR8pbpueyuah807N/d5kpijCM3xsijpTjgEHag8FQChcpNLpg1NoWEpxBmLgJLfnMsxpKbAictdP8DnyzCi4A8JdiJlmvOQeDiK3+YVyq/AVbHWL3qViOKDlFv27Z/tSdUiaIUkp5FmYCMezmYk0NvUj6dEkJYaZOd2jqgHI9DfNFcZbITykpukcJbDaYRmRnMtQZSGQ8rXuUKfN7bxCWmTcIu3mnclMKlXpZJWYbvLI/ks7gffY5qMFKvZUlrwiCPKoURM5JjJzaAqkID6q8JYZtDiyGri2BtBP77Ubej+dn5cm8jdWpYm762Tu2/qMQgALgWtO+tRuGEQUUnmCaFqsvi+jUL4Ptcu43yA+RCnOjG3RuBhT5D0aBcnzxaq63EjBRLkuqu3IlXUL0EzusXeISmPV9yhg1y/Y7+uX+SUM2h6hYjkhMrbcsYrJUOlAvtzoSl0esiLSpN4DRqVl/1SkhAoyb2IQ5aFaJMX9pIKCV0n5y0qWv6850iBvBLJpPo8riuFlXslgL/CFkqiAOJWL05PzdB3GPAghThPqeI0V91anz1B6Ll9ATewYaBoz2o4hP0M1QFLoD+uHNghGVjqxGgcW6FqLwD7mFqvqMWJxzU/vs7iYsaZNLAMyLEiLK72VLOxJt4b0edLjZh2DfHZ6skpul0r78zmp6MhetJqeyj5X0NJXRXE2jalhUXnNYYNFhTfY741QkUFZ4WgJe6SkJyoZ1AddL90kkjuhBKCk0KroCPnEp1x3vz90sRECMlc9dtOll52buKy+NjkyUkjv15azI310pEidJkVKf6mhGykvWC+CDT6JXUif5rXjGvqltLeABdUa1Vj0BLTPE3bMNrem8qNsxObx0mR2Mynv5pF8amZzK5ZT1VB5NEgobuzq2pMpdWbHMBQXoA7bz7/Mm8pLb23ypqZHshlKR8vfhb4qO9ZRxnM8jQZv27lju3RmR3ntxwDk94CUWq4gtyeb7pRp4quUXtISV72qUa1BZZztXovsiv16p0yNq5D5hwGlB38rOp1K+rjV+/nph9mHVel7LF/hpz9vhbNd+P3e5l2K37kUo4EadKL6nZxeLCuo91fad/z0uBUG+2nyCudVpd9m5/1Hw5r+rFXoVKcTVelHrWzET/+DFVL7aQqOaykuiyhuUE6zqCrdYt+Pn62omU5xOpAyV1k/itA6WRzFjH+9xbFey2/6afbD2qr0BH5NVemriI9V6cOWL/oSaPVywP9t+/69oBunWSE36cy9Nn2E8qWqNOVA3VXpX9ny/PRv5qWNo3RoIqzp79j6+enjdhz99O1G1+TnMC7Ntq07jYqO9U+Qc+6IP63lOvFfvg2h2d8Fjgh99En2Jq9r7Vqd4ehaxWxiSdJ7q7JXpF6j2XyRTFYylfKuEhbsQCEDVvyKt5JtUMU4WRdLdmkj4HEKFbPQXGzyH75izsNfimhbLjIqNj8trG3hdrCvKo0ti+CMn/60mZu+D7/1VenHLM746fcaFWH66ROUzVWlv2XngZ/+iR1bP/3Teeln8KMKNIix43s5S8/89D47Z27A81QfnGPrWz0eJ2lxkPdlvM++CNYpv8R/vm+ALevjJvHk0xi+f3TQdZ3cY6CXM6UMNk5XqsqUhJzEGuqbKRQKBSvoclmvnZ25KKqq2qdsfavTxO1vhKk1Bt45Oi9fqiJpY3n/dnFuVKx5S+mNaMubLa9FelKtD2+3uAt9+D3fRYt+XdaHJ73zMkXwuDN/XBs8ncN+QNTy2RlzFjDpQgqhY6osAGPsncPFmrMaCuodgLcsOZVAPQNpOZcMFZR/JxoXie5XAqrGOvn5vQs+/6h93k+fFlTK6ivI/3aRft+XSt8cYTpx7zPogb+RHlhbpbC+NF2czpbmK6xz3m5Irq3CulzSiaj25yOY95RvbqytrAe1/jgqWyHLwFgG+xss75PJwgwnumaQkhaN3Vaa8y1NkgWJvdcdFxk5JA7f/xfU+ArHf4D/rvUTdXZXi6drbRYVcZQIVz9/q2MTnqY/gucjNsulVOPEv+Ibf/50qFL8UVMp/m5bvCt6QscRilFV/OWuLXqLpu/D8yH7PIUribu/j+IfdN5hF5m7HF00/Qn4bMxuWE4a+ikRHpzzahUirAObm9vFGUzeBYtMrWptPx08Fero+5sr7ycPLvD+f7M6ltx0NuszOmJgpsYttC8xieefRRsu/f8gX0ic+AF1LOtM4htyEfx/Vz+TFvDEAwA=";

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
