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
function waitOf(retryAfter) {
  if (!retryAfter) return void 0;
  const wait = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1e3 : Date.parse(retryAfter) - Date.now();
  return wait > 0 ? Math.min(wait, 2 ** 31) : void 0;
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
        retryAfterMs: response.ok ? void 0 : waitOf(response.headers.get("Retry-After")),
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

// web/src/generated/inline.js
var inline_default = "H4sIAAAAAAAC/8z9C5wdV1Yeilftep5T53RXt1pSS6dl1SkEyMHGbVtWtzUOo+o7ktzRaGQb4Zi55PoleWZOC9stNYr5R1bLY2mQEydRck1iwCRKMNgMFghwMgYMowkGPOABDfEQkzggck3iECcxdwyYYPB/fd/aVadOd8vzCJNc+6c+9dy1H2uvvfZ6fMu58/B3uo7juP+vmb7DLC46d7jyTw7cxTu8RZzjr5z4izwzi/c5dwSLesJrcs/BW/Lr3ufex3fvuyNctM84uI4rcnPRvolX5EqweEz+4xeOucf44jEp89gxvIbPyp378Jn7FvFV3D96h7nvPv0SD+XDR1H2MRa3iIIW74gXUYZ+J9Z68DNyUT5gayb39Eju+Hict1AhtPno0UVb26PsgmNs+lFtOgozx1Blj6/jmL11n/1h3aW6/HXLH4O/R1F5PO7IqXl0qDv6zVcdOnz3nYdv/5syErff9ZFv7h1ef/vtf/Ouj9z+kQMLt9954OoD19x5YGr/lqn911w/fY8zfunn7z3wN2/fctfk9Xftn7x769SBu+68+rp7nNEVnv9mfR5/P3bv/o8cuPf2jx2+/bvu3X/gno/de2D/7XcduO6ua7dcs+X6e+65+p67r77OSS/9zcNSx2umpu6555qpa/ZfM3X1luuuud5Zt8LzVyz75uGFQx+7V1s5dfeB6QMHDkzds//aa6au23KdE35ZJdz7Xd9514FDLOH6a7fctXXL5P7J6enr77xnanrFErpawv13Hjp8YOfB++5cuH36+uv3X3Pd3Qeuu276muuu3rLfWb/Ca9cu+/BdH/vIx+5d0AE6fPvHtm65/eqr99+55a7rrrl7/+SdB6QjV/z+X1lWUO/wkTsP3n5g/vZrp/dP3XXPXQe23H339JbJa693Oiu8P6HvH/zYd35M+uzA5NX7r926/579k1uFOO5a8Yv2jQPyscO3X3PX/qu3TN51/dUHJqcPTN81teIbl+kbd33X3XMHFg7fvvW6aw7cff3+u+6Wrj1w3eS0M7HCO5m+8513PnD7Xd+9IF+6c+t1W++5a8vW/dfcc9f0tXeuPJ41qp288/rJ67ZeP3Xd3XcdOHDX1utXpNqOHb3vOvxRacqWA9Lqu7ZMXnf31mvumXY2XPqFj9yHLt5yz/7rt1xzYP+1d9917YF7Jles0QZ94Z77Du4XspqavPOaa6+9R5p+/XV3Xn3N1Hu9cv8hmTsP3H7N/i13Tl03tfXqyauvvfbOe+58rzG5854F+chd107ec/2B6Wuu2bL1+mvv2rr/vcbkY/feffC79h+4/eqt+w9suW7rFiG567ZOysgnl37nwAP6znXTd1994Lprp6fvvmu/kNr0iu/YEfnOj917+/XXXDu5dXL62i13HhCCvmfLez6Pcb9r/5arr56evPauu7bcNX3g6hWft/Nv/4HDdx+4dz8m/9UH7pGW3wUqu+f6O4Uk0/dqyv0H75SqTW+95trrJ6fu3nLPnVMya7eu+M43LptqCx89dJ/wx7unp/dP33XPNVtBENNbHGeFlzfWOeO9MtcOPCBjda+M8e0Ld9518IDTWOGlr6u9JP8OHPrY3bdPDv53tXPZV/fiNc7Gr+7Fa53WV/filq/2xeu+2he3Oi3vp8w5E3heU/75UeAE8UjbCbKRrhN5nidSyqrcDyJvzItjz/FiR67JqRd8nXE8EWHiTWOe8/XON3jf6HiREzhu0xh5a3NkvCAwjit/msYf8oxxzOXyyl9peqYt1z3PcX03+CZHXgvanty9Qi4ZOb2yGXuuPNT0XWeVXPHMavmi47nG9aR8KcmF7GScyPW+OXacq1xf7rhSglmzxvXlCTkS2Ur+852GKy86+J8X5L8IRzxxYq8hJ6tHeDJ5tetec63rDLlb5GlUWP7zrttqhqS4YfnPbfiu32DZDb9h7ncvv/w+50QcSPkj4UZ/0S2OHz/vJItO8cyv6++zv4lfuR4n0Q/6E+F3HvjO+w59t3GGdZ7cfefBg7ffc+jAAedhM6KXDh24E1yQF0+Y1J7eeded9+6/T6QE58fNSHlt/333L+y4d+HQdzs/apLyvTs/dtD5WLs8k2l0+KPO97jl7Y/de899zmdM057KIuAcGq1OHli45cD8dx04vOD8K1MWcegAKuk8aYb6Fw587MgB55v7T9zzXYcPOIdXVecsQ2s217JXDy/ceWjB+WFTO1847PxiVfHDCwfud56uGrdw59yB/+O++z924LDzgpHeuvOu+w4t3P5R6YWDBw557urbpSlSxL13H7hdeISwzjsXDuz3tBMtwX+n1Pu+u53/6I7WLkrxvPqPzXDtKnv7Z8za25eynNv16Yfwwerp6pnDrrum/sr+Q/fdf/vhgx+7+4DzQ2bd8sL2249fcNMBgQw9s75xo+sUbrI52zDR+Tn3vPm0ed6cNw9ctvHBxc+Z6274dffeH3VfMqfd2yZ/3fyGTNjfdR92P2s+ZZ6T4//innB/RY5x7YJpuSPNH/kHyTnzY+93L1v8Oqc4/5vOXO5vcsz28v/M3Wz8PMKPk4ezbSfzsgg/Jgt73dVZlIVz3eHMvdJp7fC3Z042vNXE8rN6q/EzR8j8+PEHthphHUnmFxO93KCkOE8Kt3DTf+pm/maTddfgZ6Jwd0kJcrSp285M4RQP/abzTuLIe0983ul118rBMxfk4DI5eAdX1uPWL8tBBwdbe90J/I71uiP49XvdUfxe2euO43dDr7tOfh/5TXlhTA6eRxGrcOc35GCDHBzHrY2F0/Xkn1SgG8k/19uexYU73/ayZpbslh8/87Y5526RX7PVPIPfaKt5Gr/uVvMkfhtbzZlbstVdNxvuxlnQ9bztxXg3kNLCfs/y/8Ul55e6don/M694150fWue4xmv7rQ0TSbPTiNevG187tioKR0e6Abrd0erOOFPe0/b3DH4fksFJp8zrN/OauXhz4XW91jckWdweKt5xu2HhdoNWLucytHrB6AUfA+7k0v7Xbi42yP8exu3izblX+EeKuFek80IgXhEvHCo23i+Dmc0fOtSRC8PzRbyr0/UyGf6e9I/07Fw3bm1K5NMBynjyljwsvL1KCGdukfp08P32RvuoXubns3DhUL+ksIgPdcPW+qTw8cwzt+SefM/f0+kaW1So5XcDGVGp3E58w5LSVS4b88wtxUYp0b/K/YubM3O4ePddb1d7UzEm18wOORgpwiyQ2kt9bf8HUkhQRHvkRyppykqyesFCFkqVygoGqKCMh5et72XhNnnAx7W5PLBUIy04kocgHcyWuO0m2ueB9jnfQ8F4daD7hK4wztJct5d7aEbLSZxESEO+Lv2KLiw7JSre9eZtW9mu4rjZ2c6KLo9/0OxuZyBoKbfYKM9d6bzww9tLai/chavc1354O18eLobkysRccXAWPZJhBKXrrnQ+cQtGy7eDaYoH5rPhTJrpyuPeERkVN/NmO0Ip3sJcHrHtcgX3h6UbZZ5IKcWiVGF8fqFYPGwH3BTR/JF5zivhNuzjbLV0gXxYjoaz4eLMU+ed9G9Js1d3PdtYI12wu31Z0cbU3dlurcfvrIxVM2v3MoOObKIjm63Lkv6YxoUvDE6IJMmac1KGmW27ctkUHze75ebQ3vkdFXkKzZrFqqlDu+WG221kwlmlWoXpyXFcGFQ3yNyr5HtGaDaQstJDibw4KhTwbjQvHdv7ZiHBsHBulC5ogumAuDL3iHAeIYzFw8I5i/M+5oUOvdCmjK5+hqQwwvGpihHqwS3hDngmLBpHktxIJ1takyocQeefIeFxQNFtoVDD/I62mzWkZ78uWTJxGvh9+pZuqt2LiXWlkEZ3SNrcQo2LlpQhPYT1oYHeWMwaQdkBLTS/YedES/oml7fksbInwnpPmLInAvaETDv2hBnoiQAtD9gT7HA9r/eEKXsiKHvCsCeiOWlMmEVH6gyZc4FjK3XnjP5SFe82Vqh6tHLVI1Y9Wl71aKDqUb2YwapHqLo8JDS8tz2ZNbJAWxFIK5ZSdCBP26EMus0s6ho0HVMf13e1XUx+OZKOE9YRoER5EmVEKEMoH+1szhUPm73toOXj68IcpF1d4SdNFKYcIiKHEBJAxYvXfvg8mWnXSL9Uvejukep+OZ0pbYqUpbSd9dKyoSPdCNSfDYETyPD3hOYa2dBc3tC5FkkhDfQNP3LV0o9EK5Laur+88Rr/kuOV1wdJmW9QbEBH5uADUloTT8orUoJ7JB/Khgpn15x0aEB2++SPbJf5FhWsRX1OfXmdmkhxUjbr0O/HtCdlsnvDpLiMJJXOtmMZdv7I2Zx0vLBrIRShhKO7ZWVrFl4P8o+RysgHMpCMHNsfrDxdPQYl5kJ/8mMXK6GrrKsnJLIs0xPTMqS94jEhm/S/uU4i96Q3pAiTFokcSmmkQuG87Fs/G1oieqVW9GqUiyjXzxzj7Jb8uKU04oLIWmWfNdBnLmkkkq4yvUSYqJ+1OKGj9+BF0V8yL2rM2apLNY6QI3OCf6NO6bCa0lGdQ0m/y6qEn1rnlb0SyYKWJxyBkiXIzGlKy73dbSeRda5asYb7klYgVTI6XSnNKLvnGmcgxXQjNn/JkuVp5ySUwFCncuUS/sBu8mw3fdpHsbX+8NgfrQj9cN4vLv5I2QyVmHJ3r9QV3eRJN0lpmew+RC5qSKHsAZUAswDraVhEsyIFxZCh5GOUXBtKlVJv+YpP4gnL1Q/drMJVS9q9MSmJwgqX/YWaa7jL9VrHNUJDhZsu74lq8fZsF3i1xbvkIxDRhPFWi7ee1/l+tXhTtBfJyi7fXJ2FfciULZdsDLhITtWS7pF8ira8JE0S3lKfMNF7TRiKiq21ibd8h2ElKQjFx0V8xO/Hb+nlobSmWA+hMQt3tb9B6v/PZKWQvaE0cgO3eln0TtMBVeIFfVEKMD3yQM+uRiJbSRMykUzAHWU9IcvxpJBVWojpZZ4tB9LG99wilLBNfuTueE8f8YszsnFLp3F/XLirFBFgtmqjssQSe1Qn9hB0J6SO/ZyQequSdCIMerfBIZwYXChqpB70ST1cSuqeJXVsdwZJnYM6QOrBJUg9mG1L/VpSKDcpwcBYkW6lfSKxZo36RiMoZ0GAWSAtKXQZ4Cxo4BNhIpv8bC53NjmyRw91qy47hpb8OEWrd3YGG/aL7okpb5yX4vqltPjFf3QeV9NecRrS9uPGSbjPOy6b51L8dmQgz5jizR/R8xWmVrSg2yJOrQhTK8JKIMO3TkhXjhroYiHf5WMQDE6y0E6ygD3fWD7Jgtok66Ar+sUsnWSBTrKAk4z7qag/uUI7uXQwZAIFRYpPGeyMM76W7sTi5Rcf/8TEVufZW7i3fFYIU25587rgnbtFqIeTU2kbn5L7uhcUxtijIM7dXLCjDfqQvmtPyHbQbPfq05F71BO3kJ6LVe+TQ/lNV5gPqc4Ht2iU82F9n/0H9Y022VF/oy/Py6ZohU13sLDCnhY72X5fFbavvGIVWMJY5sk24antPbDpeW2sV2ssPixVHel6S5rtY3xWFS88ZacLN6zsgB3t9UXUpUZmlxyGrZh6Dsvi+jtPW6PaFpIzSDQyrXVJ0WylSdFoDZf6jK2iwViyszby5Jq+SiGUJkClwKXx9Zsr1ULUVy1wAytS6c72mlJHgOVKtvPUgYl4IdNUZVehGu10MKFBxUFU02ygk5O6osCDoiCyXfwuRRFRtOj6VC/HXkYf27KsjACNj7RE+ALXEXnPqhrWymiMQiRE13KzB53fmLRHJL+xGvk1ocnD/ngPd9Oh7OSzJiQSYXVytgfKi1VFK/OgG1iNcaS+hUIk5BrsWESu5IbRdJvt1fjAahUtDcSf1SpartZFvKHHYV2qlD4uT2RJFjbULqXK1X05UnhW+Y3WWGL3r6HdvwoPIQVJxfA8moFX7L4fjG13J4/SAiVBfpILs1B/znU9Gc1VFCmobilWoetJjG4xKnu0AhJTIt9MkgGVA7/PGUByMaVaRgZNFTdUMZmO/EHPldqJkUSIsJq2MvyDUltt2orGrzW00rT1rDhDivIwbT2dtkI/ViKQq5UsIRTGmTIqwzdc6gGCkgM9SQ6EvX8ekeFa2pPtZiFTRz5N7mw/rCKahzXJk26NZLGrzbJeLn92cXZg7YhJvX1ild6u5JuoZMHsRjB9WUqwoemhBcUaW1eMyVIxL5V++Z8UfNf9Twm+4/9fE3yHpd3tr07wXfeXJ/iOf6WC70oCb85HNuxut5Wt6bbZUnVY/IU7j521gU1h1xxX4TVFCk5OzWX7/4vk/cwS8obC1dZ1JfIeksFs1NqxpBVhvxUgdBmsshmXaESIjfyyRjjJJT6fUCe0UvPCfvNC27wi2Wqeh/nhYZErJ6cMRCUVlHTB8QozX5iFnhicYIKpdI2eSFiUdyg5ifbpXRWrsM1BX4XaV7JjyMMlewx/eymlvmylVN1zeFV5PQh7Ymyq9lYgZ3BvXfBEp7LH315Xg5b0QkrwC9+26aS06YJTb1TLtkUWyMZuNRN42v2ygNkps3wQBunIkMCxXNdpKURn42mpUdnnG7FpWJBdVmZEVf/U9joVvc91oGCDLgjEJp9qocwWBUSUmUFZ7S30oInrbxADS5UtdgvHO7bkNvhMko2JCOYMZ2NiTXJi/XFKuazoFI2io7vBYuNsR/eDxT81ezEJm/VFTHYurSippI0oi/tLcixLMn4j+bViiKfmSBEgHO4cudK6/W2jivHP0MxAgpZzEe1CKxY0sUTL68WTP2xpgyLsXCVsVZK/jJuIr5+wh0cK0Bb2ooVsWyoVsjs35Dlu4kMgPfPx46JwP35LtqGIi9MujJmXSS+8SbPm2pnv+XtPPPfmxc88HE2ZdPA0Hjx1slUzJ//2Y09fOPOZjwfLTuPB03TwVGyfM6dOnzl//KGPn4iFMEX0E5JZvlNoqPUmlhXL3dluqvFIVIBzXESqUYxlsBpi60lIqVBbunge3OId+RWbG/l74ctzYVIJ467agPCY2IBcGQqzuwMLEHpZtnyFfJVGmtztQHSSYzlotqwNjKLKNueJvnQv/frqzaUoAGH4zZsrG5dIuG/drPoCYX5irD1VbQJkNricDbmQ7ts3y2qJpRPNCAtWP2yHKsiFsv9NdIPcpi07WwM7dlQJfQkESxrahGRowd6U/qThMi4UVzz983Y//JwcFBPpm66Qnti0rUFcynNR7JqsTVP4Z8EwYX/vbXKGKTT2FXtiCodl8VlLnz/4zWZ8MT4mO/nTvvAw2cobGucLs4sWeOdy75T073UmPTolR1hQzwhTRBPc9G41G5tj+Hu5d8bMmFu4PJMmLjqYNBDitzl3ZN5msz0fUhu+sIgZp0UrgtCP9JnZ2enlzma0pPDJrLUZeMZD0dP4uB5O5humvOP2ZPOU94AeZVPe/TNuknemvI9+GbZufFNYRAtV6KUXXRo+fQoTm00MhfVmk0Jo22xaXVl8rnTWdBOc+eCTYIhjufs+95z35dnYhVQ/R4nQLV4U0uD2zS1OiwpVyLf4dWHE0tLOUzCxXu6l3Qn8jMt3grNo0HlpIYg2/evZxINyE4WIXgpVdXLu+Dwcy7rxBg5j2ZTBXg1BDQoxr3jdk2X/DJattz0R5orv//h5R0cyfcEtREBDDzRlnrki8LO2/8CbG2o24Hrkusb1Hb36o3I1MLjkoP5nvJ3tEAdveXOwb88Xrzl7cSXGiiIMTmad7F6wRzjn9Yqk+KV/IeR7dfpvpbuxHoaiRtlwy3zbyAk+bp/zi199Vp77FjzXxNpgn9vRFu1A1A7YYzuzZF6qG+KKqb8NbxBHXw0Gr5/C1/+q3vJhYi5vhcXj+OA1esvDbq+TTdwsH+QwycfymJ8z0MRN3ILFtC0CBXjZRLZhRhrbyeJOdwOoVaiTvS8T/Rmjv/VReFqPz1cjckFGJCge+kf1ERH1G2kSBCfytJ0NoNAsFunFbUf49MBN8D0XGwhclf2l0Ckm6/Y5Kli8nfJqs0s5bG7IN47ncy6/LkJFnH4CdoZhmHd0emaReqjEZdktDH95FzMcbh8X0A5h5G+D5qDH0wZTp2WUDG3D30Zjz+nxBdvw0Lb2pAvSfVsERZGISX2q59B9aXy548w88sOf+/7HXn/5E82bZWmQG8I+QGInPy1dFqRvuzuEAISBTYpFehPEHOE+MSaLOhzJIuTzAPPYhcZis/zIXLlCHpUpkmWYgpulVphYoo18+6HzKGWil96nlh56GsXFuEg6QTG+t5N+UC5GLMAWh9dee5ivbZbX8LUJ/MlKdow5Jg9hUDEGk8KYW7TePHT8vCMiR/F3pTHFN4CxGwgR9OWQAZcvBHtEb0CvkOIUuP9I9VBUvPPuuw6cYOTeT6M3RB6BijCelZVPeq47AeEQi18I5yMRrQ3dVUKIuugo2Z25FDNkoY4gk8sQyUpyCkqnaMZJ/0a3A4rZzTknU05nhXzt51DdKa1Jgpq0di6pH6b3lU4r96kXLF77BbnVTf9Qb8ElSonnCaEJKoXPi6D7mAeTWNEGiQVnu5cJD2lDyJK19+lf2N5drd0i0gOY4Z5OMTTXhTY1EnvWjNPteNafAS4R79+pXkWo/XxbZNqzM+86D2fm7Ceyzgm06nzhfKiNbVwEO3CAr6Af/GJR+wGVOw3KloF+1EONk6X974GK+EyAZ7LOzEPmw9JWPPryz7O95aOdm/Q6uJmweRQncr4MyxjMAzoV5O+jXi89gPnwpEEHiZBhYGPHtON2RQpIuEI9bbrtFd9y7VvD/bdgfFUyRAGZHRwtJMXvY9IQeVCmUCp6QZlCUPlLuY8JZxIlpS7HYiJJzwg1YkKFKnlgmEJcaamsImproWuU+LgHMUv2JDDeppBQgsKfA2mx8Dk49uGoNQd5CEfpHKYSjsbm0OVwDfSxo/BJIw0x0GCvBGFK9BnR4FhIp4pW+IPYzzSFgpwrnbPCnzMRKB7AT/GOjOVR+X3sX56XowcS3DnjQoiRqrpV0yvu4RSPu5jzRpseF5NouvKSftPpfWib7rLpLPgJUNLkQVlmpQszKUZWclhAZKLJ0i6GDz2Kp7xYj4SVcp4rYxKuuUl+mmBMDrtA2KWrc0Y0eF3fcm2jXJucGQ3doQ0+g4ZbTr0Texj2yzzvFrbxKqBpMU0pJv2AFINhu7FrxaoU3J3LzV8ihxeKdnRs+K3MnT20DSf9dQZNhHNczNklkupl5DjCzLaad1C0W/y/ZHMdrRPY97NgJEN2rT19HgP8tL20Qt1O1Zfd4txD1aJ7H+r0spezbq94ZFQ4vEDNua6C/rIpr1wBrG2dUqJhP572un6iCiAqBVxsk+X6oyjf79F509Q5lr+MY5lLcCyv5FgQbBrgWI1lHCtQjlWfIZSjG/a+z6rXq+0uuy3MjLyszsdE4XOMrerMuJCB6vznRt0KgPcMea6DOWHZmHabd7mM0JR3xoqqz8pkf5qk9pzJs5n4wZk/fffdaJ/oxP7ez8kHv14/6CWyTXBLXrUGj5833a4W8bRsnJ7zlF7PeFPeOS/LnuqulT1AN++vLy+W68txd8qcL3fWHKO8GpwQ2zAdHhmL915KvuTABFTiysCEywbGv8TAhAM0tWxgwqWrjLvCyMio3CRjIovLODaMBu7IXvGKKCnGZJ89Ij0yXNn9Qmn4MJoHxaWobH1IB2i2KGXbMJZK89tKtdD+UmSRXoCyWDQ82gst7QW37IWW7QV2qA8BSZVNoqnK20voUwSQ5T0R1GnQLOsJf9ltLfFiTYDwXsHNDpgX29ngouvaATU6oGyKocexbYpZ0hRjm2LbEGC2XUI2EO3Q8pZ4y/nEUh6xTHIYWTqkpj6k6+g/7sMHXZ0MpTnhDm61WZWBz4coP6DWHoXb7a7UvwVhAJ0gY3y1SIcbdfQbXxNu1B/lFSsZvTdDkja0zmadfWiiPjbQOSGkqLylStDygWV9IGrGXh5YUgGrkgvp14lisoUpPyhlNfrykp1wWsaqy42s1Md9PRQSe1sW9XRT7mJPATpsyU8Dqh23dIHHYi486W0P6jMeHvehOuvM/NG7wuQ+jMlTJD0I72L4kLJkxRvJTP91jJOhDiVrqd6RFM+9/QZlZnc8nG2cyT5xQgZD1CHmTU8Fd9l4lluPVDSDB7P1vV6+HiJLtrffsuJz6Om17CndlqZ/QhMSl74sWi4QjWVjpRSYfnmiEMp61euOJuD8r3tCMXCE8xcoFl0uFYaq0ZW5SkmvzXncFu3sOtGbwYQs29Hi1Sekmt8kNfz7fq94CSenflC0Vr/lOjWuiM/IPqPNL4qiZJhDiP11+rc5uC943RHUQpiD1EJ+L3pC+SPCAMdVSLtc2IWKYBtVOutANPMgt8rqkebD2XipJ/8xdFzOjktUhkj/bzLpEIr4PwIBrqruogr/UAWCx7HwJ+m7rhW3VZz+LLfgiZVtTn/qvBW1sLeknAUisOJMOCjOVCLMz52siTBUCJiiVdOgZUZHdavQokHPX0DPK4uSG0/IjVNG1+fHpBeO2+Pzcvymq8+8KM+8bQXDc3L9tNHrz8n1x3E8MeVdxO9lwoDxu3aruWBUR/AizruiwcKvqOies+8+blRyQ5mnzZQ2FzNFZITX7TOn5Jk37fU3ZfV+y15/Wwj9HRyv3uYc55Us/XGSMrSqFExzkTSErwtLfdMpJ6udX54lafaZiMCqo8TkeRninKPcSsQ+WSJSsWaUc1FH+/ddlRN1n3XB69JniSpTLBHYt8gvSNCkv+MmZcEQn1mog820Hbv0j6C0IZvh+J01SU0WTiilp79HHeiAiIzVumnH77a8ZPS3kc83i3N/4O6msSfEj4jbz7iU/yvVLS32vVI7C7I3sgHgbbHFLuRw4JV/u0XG/o5KeelBd4m9BPW4VhGEdUFae1h+qh0HZwOFfO2i7TWlkW5FoOn0d2jsAVffK52xItnZLwSTzST9Ii9Rc5kxbg/157ZO9njpVm0FLtce1A2PXEw/uvIEkZn4BX3Rp768OPebUp67zZF3/8kVZv1iA+rxcx7V4/2gKpAXdSci4riMA4qxagZYNX27alrHXV8Xz1gWzw0nEB1mF88Yi2fMABnZ5nPhrEkS0OhVa6JKghGmMYWGlqwEDx33ITFXC2NCo8DxQaOA9olQ35NcPr5FVgeejpOZPAlmkvGwJUdj8vsiu2+sl/6YW48Nu9x70Z1xb5YpddyVKZUgQIls9XUXu1seXnTBQJXZumCiPLzgYtLJ5g2bcA92kAcQTLXVLCivmSjZwuVmTMR4zg5IIUVGp8Mm9SNaq3MG1apVBiS2kDWV57+F/Sz361n6KPneA92ETuFw+vHtPpxH3IfziPtwHnEfrm4yeRN1DWT7TocO8vCF7ghlBg8ad2wGRaxOyittuhomMpgjfSIWsTBGb/2k3Q21hFI8mhXgZVE2S9QQYqNtwL4ZZPiRoYtlDRUz+UXHypvnTN+gIu9SWIm7QyvbGjz1EqvJQzF943WnQwEQxo6WHVlK9f6QMbqs+tucx0EOY1vNS2T6xeOgkRddpRYRCP9clxypOlTVkRoPYvoV2r0FXO6ocsReaoOHXZbMjBgfCuzMiFkN0fJxZvjlzAiqXUQEObS+j0oGGuTX991cz4bOZhv2DQjRvLzhqe5quK72a9eQzu0O215t9Oj4glm8Yn0bg/VtLKlvY7C+l5jJrMlAfWU8whXqa1BfIQj49C0bv6y1zWnJz2rIhZ2cQmdgvT4cPcrEhhfMwRTYyBCvUHwfyhiuygCpCREOZQ0EhQxL6yyJBfJsX3yJyTQulxVadLBCsecMjF5XOs8baoQwz7zi52X5/NfKiv3CUCc/wHziivl0e/qSDP6/LtdbIbOMIgMZkTwr5n5R8JI1PWa3eM8bXT+fszonFRigltxqzuvxmFXtgDQtf/ghEa7opxjr5KykVNHibcqjHW0a8cW266EDI7TzSY9iKDjUGavyfcJTHvW4VVicl/q8okKQ1Ed2mPb4nBy/6Ir11of519tedQ+mxw9xCVzoy8kUBbNY2ZXMKy7rftGy7OoJT93so57qoY5yX4HPLKicrO4zrKW81aPB0gqY6DyWYJJSxfGYqjiEeNN/YIRsDD/1Wa4lqys2JXt0f8nQ+XboYBuluBFpg7jKRVL/NjaYPngSrbVKf355BC+SwFZQ3ceiIlROtlmYirAQWblmZeV657lyRqywcC2vdyJSe0LuLm1osrS3XN3JSRHD+H3DhV58s3ndVdX2a65q3oRDDXGv4MoeGgKxC/WISHIu1EoiybnKm190reeWu4O6AzFPd1u0AsmaLhuqfExoqKXSFHS0lDYTK5uPWLncVfEd8i/k42JRdipGdywYZyi/KXPLrueE0Y0G5W6Z0e+ArIasvD26VdqHjafIwa5Kt2+4Sp6vuzo1XnN1alyU3xlZZ0GitM3hesuycJ/s2x1cE1YSFbgpdynHasHUPl90VeSBOoXijSyEwl6Eh4JbUi3tKLcX6mjAjYa6I/jRDvUQnK/UIBw1WUGBVLFSVSD5WH/nYL9Ujtqwvkp9xQu7aBhdVJeVSln7Hdshb7t9fpu8R2Prb9hmYrcgn53DIhaJCCMmqIZtXaAuVH4l6JXLWW0d23hCtpeBbYxthcsYyv7aUGtJY8WWRPau+2W3ZOCNbGO2Idt4NL/sVhnzH5CNZXHZe405V0LOcNG5O+m3Ks/XfQyVtV/Gm/qg8i3R6fpfUSl4f0SqfBkss/qwlpNuyd0d+v4FNw92tEPLQyKMBxTsMgpYfRxlee+4eUN96w4CjmGz+ajiQezXqJw7gOZwuXcbYB8u927qZrgYqw83bGNSmttdS01WJQ9s1D1nzpC9S1FA4xIUYL4cCpAps4QIhLHHKwzqzHlnUE3Ix+DhBJ/6Tnf9zGK28RMziye7XyddmT2YbTzV3SRN6NJrP+kOSZcdq0T6oWy9XZNec/Ml3MGHO8AALyAThTqQHIHKwe5YthY2N2wEhvZyW9snhxHRtfVJoK0aAyPDoKQwgp6c38FdnzunZCMj7CN0mCMs3xZ+i4VQ2NhBoQvhrh+19pUL6E0+1Y2wf8Z4PPmzpedzCwHsMqai957nQtuvVCjCqq2UfudZo+uH1Ezm3RpZNFbJAjFWpPN559LvokGW0HU5kWJSeCxm83L9MmFmma2p3PBlqSpXZCHPNgIEyFowKOCgWVvXKKGxCe52SH7D6q8P93khtSZIbdwym3EltaDknONWCI10MxqA4oTjChMVCW+Q1trZxAq0BhkCLPUdu1rUWQ7rv/Q22zPsb59xZBvqPvwg/p46mXWP0vQSVFK0C0GbDfDr22J/SQPK/bCt+fASSfpLzpWkPleGV67/wG1hNRuy/GjeHeSPfLSbbcLVZ4Weio3V1ctkanVlcmXZ0XxD9nVH86+XEr7+1k6Oki67tdOFF1A3W9sR81Suz4kdCsTdE8mjs4MejiCjMbm9AcSUpdmosDd/hxq0Ra5ah5VuHcke456t261hditwzVDkoGxMd5YikBWP/0zp3ie2Z7vhvNQicklxj3P0URF0X7Xb8ROimXvZHr8jGriX7PFbcvyCPX5Djp+3x6/J8bMirXV9uw/1iy2cKbqB7dFbtAs5EY2ubTjweQ0mHBIVy6Ipt8bUMyOMS5GDRooXHexfRuDWNCY/00DygbJb+Ir8jAkLD7oN60g9UlokyEeaulDApfdy70ZZAORnu9Ce/Ex3N9KCVnHGJj7r4sfPAd8B6zy0aRQBYUfDfHTpxZ4NZyMIQBIWNIexXiOtXoPPriHUh0gvrzn02G7L4UU9TGfb4Nlt/ITFyy4vAvjhgh6umm0jbmgUP60s7cmfVT2ZuqKRb4safdVcnuJstpMKyxjljWy0UzgfhD9G8Ub/e69X3wv0e9jqvtr/3ivV90L9HurzpoP2fEXfRaRF8cRzVjdOfscOyaHnAzPAMir/LgOVDWdr5QNcWH1gk2DNykJRv4i4IqvWxn0dGqa0Gi4XB/CA4WxMX9tQvbahes1OwRVei7Jhfe0yvnKZfSXD+iivXFa9ohY+hiU0ocm+UX42TDGoS8wC0y0GJiJ+7tHnrGf3KukTMVJ8yp6ib5LijU8N3H1j8G718BA+MS4/G6CIGsInYkV0gmWvGMesGYLaOewxGqeLas+4D868q/8N78ME+gV0eYYuh7uBLBiW1oCzYGnNki/92ZslbSBeztJGEzHToWIxwF4mzW31dPAgwDelT3CmY65knoUy5h8SFvk7z1nGic5p7FDDDXup1tImSq/6oUDbRa22yUFfQzNLVaFoNR2rKtQoYij4uOXdzC0VTHXlxs+swL2SFR7U7ZyKCXJJDAF67WV18XArPfvy/bGp7zRXUGsk6je6yUlObzLxotuXqZzij1xY2pzipXf/FhQw8L92xNonktMD86L4OyW6Zeu1a4qNwsvkDTEDEjGl+AaYJo58JHc06EuU0Atzxbf0iBLSZ0/FCVuGKVKWLSYhPJzMdhCFeyR3jsjXvHmq2BcPsyREe3gLuajJf+O8Q/ft4sSF85ZawO088ml0Zkt90q3O8FH91h5hDa7UuKy+A0nc+Wghyo03fr1fjg+ApmAO4aZwNVQHzDR3lIGP8UB08OPAn4AGne7VuUN7SSFSF87lqY6W14a1Q/3ElSE7GlzuonZUT4whekcYldPh9szH1JdGjvXorQR/qDHEAKC5KN0tC4ZjPWQKMAhpCaoCzLiyNWiKVFQtm5G0YBfd6BwoyJ02/c14Jt0vat4YAig1H+gVmBsiqNfhQE7LEyuc6jPjiTbRZf/hxpi9wXW+6sGc63bmwZFTehMhKS7Ax5yuq3BcoAFp+7Es/JvzbAf2Vt4hDS6QldPRwlxegcFrWCiokAIW1H9y7hDeWJj/qBKGWxGG2ycMh4TBPcIAYbgrfB5qn/LzQQ8Yf2hFaCuAKkH94ZT0BJ/c4jE9hlt1RdNSZUJ7LeQeHU35Ifn8IfQvorBtRb2u1VA9MC/zgNfot1BWXiNSQSkqALXU5xc/aEPCj9PRkFVi5eAvDgIvqVyaB7LQFlqEPA3Urxpr0Fg4umk7PfBrr95OF3F+ZUOdJQ112dCo31CRe9lQt99Q+OTTC1ka6tuGYr9TNdS35BfL2/0J0lLOqPMECg4hiWqAzCB9YEAfKztBu8PjoMLwialOU5TDiV0aDQZmvlFlmU5XF56K4GbrIMQfmSOGw8ZdnQVqEh1yBaOELj0XYH0KSSuZhyg1aAnC3IN7PdkI0R45ZzBhEJrtFxuOFP58D/PL7OrgaqdLu+sCSIBLuPTBobJSMoXB+aTFQvTxPBrkLeFdMOOinQkUuOU0lMkQIMrIY6x2HnbgdTyb+0QcpOEUlzrQarAq/mJmAvKcBIwOkGmQXCsemjt7ULgUundeGWLJB+lQYfmgq5yqxgdNnw+q30U5zMaOrwuG5y7hg2YpHzR9PmjKgvt8EGO6o+2UKJ01XgjjdkY0TXclXugP8EKMVcUL3YoXutpB27XSqT4znmgz4fivN8bsDdDQkono1iZiOQ3dahq6pO9qGsqRTkPEaRqux5mXfjd9qmqrp8t4PGGI/QloLKfxirfdPqtRPzxcqqagqU/BstWx2vnt2LQUDkWHaOkUXMKiE/JoIZuBfUifdNzdNKudLilJUaJ+4rgPwSI9sh3NWdyp8ga9GGRZXEDPRsUTv8m4hOPHjwrpw88aNzEZdnbk3Se0RPk05v6Z3yQky5mSR4GJwBGAdFE8Xl6W77whvYDJnPGKzplcmJ+BIZ8LB6YA+MbTZZ3x0czs6aCzn2ZnYziLZzDQ727E59/8jfNkXg6L5/3i1IXzKrXg5DRO0O04OVG/8zhOHrV3Hq0/dgYnj9mTx+qPPY2TJ+zJE/XHzuHkSXvyZP2x53DyjD15pv7YeZw8a0+erT/2ttSRs6x4EZeft5efr7/wQv3OBZy8YE9eqp+8gpOX7MnL9ZOLOHnZnrxaP3kdJ6/ak9fqJ2/i5DV78kb95G2cvGFP3qqfHP/8eb2Ck3cu1E5O4c479uQ0Tk583o5U/c7jOHnU3nm0/tgZnDxmTx6rP/Y0Tp6wJ0/UHzuHkyftyZP1x57DyTP25Jn6Y+dx8qw9ebb+2Is4ed6ePF9/7AJOXrAnL9QfewUnL9mTl+qPXcTJy/bk5fpjr+PkVXvyav2xN3Hymj15rf7Y2zh5w568UX/sOGbQW/bkrfpjj5fTrHjn87VnTitL2DzHWQ/eVTFOMepulqPiSZQJr2nIRTH4m7+HeM3+bg00aCE4jvO4P8NRUmZmOxRhALDoWT5h1UGecouQoaXKIyBaJLY84folW4Fm37IWYmvYVbkHBBmXz8cUNZJaE7/CVjEyO5uDpBXP5dxJylpJMNkOnkVVLhfm3sBy0yve0lM1FINVZ42pS7AsPJoNznx5Z6Kn/LJgdAviXKUMgGDT62JnO7JBnMWxeVQaTZZNuFNJlrqq2vVMGiXrWVxfzwAn4XA9M/31TEbhkL7XX88clSh5qdwR0jRTrWfcTvgar2wFf1d/sMhBWaktzXQJy2AT8GtScVgM92y/eioiO3NUgNoVhOaAUire2abFx+ee1VqLVNx103mu7HDalhU9x1NdNfTZToJ05Va7DljxcKVc8gPponBpFwVLl3zXLvlBrYuCEsXrbcakaxd5tb2RYi876oLhVGs9fgJ0kewkSI4O93LlVKxWUO6RjFKp229BKR1A4eNAx1vbOOiGyhTENcZ1XVEeLY/oCVeTLihT1gT8R6t58pitGGOrLFhYf5dmx9XWRdXPEHUxxEsaoaMsdUJQXjkDSxlF6yCfnOsRg2L5p1ZgNJ6dz86y0gI6OWorBzct/W549FLPasvcak+jMlIlTSHGsl3yj69iwDibqOeJe8kvjrsTQL8/LurEiU0cuKIr9Aj2R69H4ha4R3pqwDSLWRldQFAQ6a+WMjhsopQrmQXSvvIRZTZOkgMQENbHQwDDJj6KaOnyxl6iTQfAvgqyxizFZHSEAoew0no4S4wPcKayfHnBPpmPkE9DKzWis4reC3J34LONWYVxgaTnJUqBR0ThPkEDBmCb/YUeJ76LrSNQVM87dm4C8CP9CeVEhHRhPzcQTigVmc1HrEeJaDAPd6QW8vjuwx15WDhJGXFPxDyS8mYyavaaX/Wf1UWMaMHYx3DtgsndQYklH+5SYsWmia8hVqbBwax1SFxAnb2Xezz2r+hBDaBe5V5kxybSykelO1ZDrozsAZTgkqfUa0YftA8BR0W/6M8qap0/l9AKFO/yFz1Shv1c6WcjN3mcB1pOYMuBU06O98pypMyketvYt40OKOCEUUchSox21W/YJODxoO/eY1d1GKnMHImTj3QRCM/Rb1jW0at17Yh2bawlhyt1bVR17UjVtSO2tk37+aZ2bVOrMsJqN3eXXVt7ynZts2ybPHTpro3Krh35kl0bzta6Nhrs2uVvx+Xn493UqUFocSxVNmqzut+7tu+ISZV+PS3ai4cVsE96UZ5IGIXV3auKBRiXHAauu0dkqrjF6Gy+scMA95E5BlqOcGzkY+q2oNDyRWsP8ZrEDren7a5HQPtmk8kiHWCDTpFjdyfXmN48tuQMA6NwliZ7s5MnuDyRt/Dji2GolbXl6lAGX7qIkDqxHA/JGxGRhTv5Kjw6LhajANv9YY0hTsWik8rDY2InGZNfAPLxE7OogBSKf7XPtuR8tZy35c4qiJiZ1F5exT+5PMp4H4880EPR+CfHZZuG5XxUftOBz4SsQnPgXbRE6r/bvjur7aE/PAYqYTMTgPnJp1nsbIcAyQm7YVXGGu7Wmg6hphPy2hAvD/FyxEIS9tDqjA3b3S9CLG8Za8Ya2poRoEh4MFskdppZfIrlQb0CGOyh8mtj8BTN+BTbUP8aypNSbGkRv+DjHEqZgNCkPj4CSQao23xKwZHYK81+j6roU3UclnICY5OkJpWknEGSukJJaqxGUqQ7ItSw5SHr3MblzdJAUtgqaRq6c1RpdViJaTn5yOVN+RolrrXZmmytXB1XWl2nBL0+W5etl6udbDzr7IbpfnW2QX4vk667DC2axETPWA12TZ+8WngF/0hqLZISkCzH+JE+uQ2jsvjHARrKhkn+8ln8mwX5ScXwT47XyFtr5P218gYquw7dQITHpSTp2Y73s3WktSQbl9/1qDb+cVZIU/BvFl0xOBVX26mI2dSRmnTQ1CukqaiM/GO1UHGp7m6tdsoZs5pjvprFNEkLTUs5MWdNE8/rrJBS8Y9fb/Prbc4QBAZIbWvkjWmwGvSymXTKzmQHryPNrtttKZwjHvOrMTshZQ1Tzke9hvNyTnMwOGjSmfjHjg85EGPSOtZ2Vms9ZvlBitr79KhmrVg7FBCS4MJyGtm+D1nN+nTyWMG4Np3QYS07Rm20chMnJ093W6YVstTQTs7+FNPRxldZCrsdK4jlIKNs/yg/PMb2jLE9EYkjIQkqEQKmujVrZ6iUgH92qnsVMwGgacQBLedo9bXx+mvKUOrUKIXj3+4aK0gHWUGraCfpD7rZRip2g51wMc4a3aBcNSlhYPHHym8YZZ1NwAg/AVsXQUq8rMF1XGOrdFrkLVJbqKwlVvHQ8hLeQNEwxvg95n05CtMDmqRuVPZ0T0c/CGB8rpEQ1Fp2tRyBJD6Cevr0fTYapiSyiUeBDkJ27nXsss3zvfZVo5K0FC0vwzOkwbV7V1ubSkuQNHsic+ECj+3Lf/oh2WF8n1s8+2QJfz0h2waYlX9wlZtiE3HBUUAOVaaUWhTpDpe63m6DUScEfL2C/lXOjT6W+ffPy2qfFEAlhN9VdF4scds/xPDfjTaHi33E6z/SKB8Z5iMNeUQe8PWBIpovwoVDSfUHkk/xu8Sf+XfOXHEAvko06Url5vLGHprJGhj6hhqQECfbk1oWn178a4PBArBuL/LdxlyewLdgkQ/D+xbbdLfbUhEzgfM1cDMD+BEk6ueUyJc4LRnsBasRyaclgleRwdSpnmefkUq+Kxv89UALPKR5STTHEYW5JOkOF3+ruxTOa5E9zk8QVrH43XOiAJDDnW1Tvt/mV4VPiJRLqNVEk4+1rnBcaewH2wRiCkGELY0iwYglgEnwgJWF+nnFf3AYQuEX3kFGZxb/WS5QCxFfJZ32n19QjDAfVOQXzYPdVPqgO2Jj0aSPse2LGIWYR1c4JaasFMSR9kEMDPUJz8tmhiMdWmKIy0e8/iOmfGTYZpcQYvBBDNFKxND11CzTmCto0POKbKe65ApBz1qzEpGm5ZsgjXAHfaPW7KIm6PiVogRCq0O8hxuTu+hOevwidEX0pcTgXem8dHa7RjMuuWbm0XnBzO8DMjOe8rCSy0Z5WvctH6BsIx0jcvkNzK1FgAiXpBLoMMpuiJVk0A/9ER3eMnoLN1zpBOb32DjfbcrP7xLRrSkdAIhtK/2ISan/BrstYg/hvTfdWRrPmkVrofaCb19oFqMLMinedObxrle9y2w2YMneHEy3sre5EWSuzKCId9J3ZLIHQMqo5H7YbWYNkrYLwGkf0htDFaHRARJYCETXXXbr7uqeBoQcw0mnS29S4EbDEx9Ej2NYX2McxOqd0KFjfGQWGRYiE9YVMhLhg3BSe8ihAOENA996D/sOqPFAP98s02c9OWY1AQ0eVaVb3Cu+mWGpRym3dSlLxgnty1SeqI4wQnoEm8tEVuG9VE83tHxwXdaI+xLsVhuK64Z9T8IWEvNX7vqy6usih2gDOYt1PQP6ls8wK8rv2DV18khXx5i4DyCrNigqwIZPaG3mrJDfuUDIT95FiJXUrE0bsEbueEpjnPFuRWMxaAy3cIM0Bi8MoTG0VWnMgMb8Q6q4xRte/w07NUFjeE9pDJo20Fj1gm9fMH0aiy2N+UpjSoyZ6vJutEkLvWUkZglMjcJcKBFTZkTIkcWXOFkux6MtVmbspnYSTzXOjJqmqQNraLnK2xVXhxoihaNmhGJUbFN+/UfubjUkls+An6trsV8+88eubosbgITe3XZKN84hA/RU4JCBHX7T3JBnXGMvgGUtrpwCkU8ir2uiwSgKb0+UeeFuVbd8Rrhwbj4DFTeiyx4KRWkca+HAojNFY3e7YbGBP5MJlTfKcipfQzjO2XgXvYVTQFxf6htAQo2WfCPGROrZb8T9uso3mviGdG9zB30IUOTAq1H5tCffoYxRew8eNG16c3jq1LHsdX/wdY5O341SzCYLePEhxj7pe+ze5t4O1ZfzXCIY3zEgDAiphdyh4GeTou71dMMQEIQqIzEW/x7wTQjSTe+DmHm5mZwq1UNz+Pp39TA5eWd6isKwtGLXNgfzNsVk4K3tUyaFe2mrhHka9Pjr30C9LgBSNfnPo8Y/lpQCGuJJZeMAMW/6YK+YZoSjCzWpUPKhbmyxfA1lGwhIe7F1YZpHC/HTuNLZ3h2GxDuNHCuXe5MiocpPBlhnIJ+lqioW7orYYPlKbi4HTc9MfwLoN3/hPTyz+RMnCITzTvTwzPgnFBPn7eGHZ+JPnMCN+JS9IMfjp/Q5XN98iq/L0fSpEydOYGMg5WdOD26xeRNf8fEVv/8Vv/8Vf+Arfu0rfu0rfvUV337FRxw5c0r0vmbtaNrCvybVlwUtKRYLukzuE2qOKDg7fw1/bqQGH2BvqAV+/FvUh+5WPm5vO+Nfi3b78sWvTckea38rojLKdkq7wd2FULWl2dKWan47A21OBHf6zfnIbui7Z+eYkIcU3WBHfS0owMHaL3uJKADIxCSc9ifnEll3P4hUCphF8deWvtPLva8Rccf/e4k7VuIOdbTDffhzK+/IaG7+2tB1/L+armOl60AbGaCRwa2WpEVHQ6IGNbd2g5pLShuGXKVk9iFy+Lg0jQnBgXlzeTD95YEej1E2NGuz6UXEuPxfMTk4Bdyv7RTA8vU1mwXu/95Z0FACcS/B4r92U8H9Xz0VIJJoSy/B4iG6aGL3zXlzN3WS9UkBAQcho3ZetNW+iAnh6oTgMgHEakuWWVuvJ1/caMYWQwDwXBRRK2SqOYdQ8+7RfC1gnkqU50bxZ++q+I98AbA9i/wCxVukIfvqUEx3VyiLW9jlhYjhL4FQGuow3FRhF4GYQzI7m4C86LJpvuwmxYR3wus2dXouw12xIHhElhiylvURjcZq7hVxGXEF3TEUclx2SEiPkQ/L7OjChCCNgTi8Nhsnro2qB9p49jmTD+9t0zr9rGy0ipZM22HsaVYVvnWletFI3VYB2zuMG/Gw54vGYPhyqfE4MqbNaTYi+LsixsUH3IRtD7quSwUAVR2NWs2z8Sno1xhBGsujPnP/MmODiz25nMLkBH0cfFVcwtMiHUkb0cDheqgZAOCT4s0CwAvIUgbfGHmiWZz4lX6e1uHiserMwumNZMNEtOf9ob2axAzfy0YPAQcxQQ7SRKoVioogS3ZSWdXqpY8YXEm7Laqp2Y62ao2BRJAnjLggvTA/kD6LB6G3SorVe6lOTNJHXOXz8paospMv4zOm9hloFBSY91H6KLTlCZ0pDgDPumvx+7iR4QkB13CjvDeOYLMQZDCNs5kv/urnf+2pR3/7p95yTkKfhUv/9Xf+wRf/0Uuvfuo1XNqMh2d+77Xv/eJvvfHbz7+BSxkv/dGvfu7hf/PMv/vUF3HJfuAmuSN1ug2xZTD2h8UrIuL76c2yH2mxdjJNbiZ1G9y+HFW6ztwkPOaEGKjkfPJkPj6TPiIWHTnJjubjJ/P1M6sfEatPCD63Dj/jR/POTPbI0Xz9yXwCD0/I4+tm2o9knZP5OnlHbs68656Ux/DA6vKBkUekcKH89XJnbVnAOhSwDvNBCjgplehoAUfzdSflM/IyDHJr+bK8Wt5cj5spbq7Fh8dxc13/TbyHd3gDD+BVHEoxGZ+UCpySQ7n2FDQxa2fWnUK08sxDHz/B1Cfuse56zmBDGKXEOivqSjQubZASFqWA/gsPPjxzvDxZfFhuO7fQHyjO1v7/niq8I4iMNfPFwkH4M8RzUK20d5IMG0ULpwgEjAh0LzN17Yz7YLZWi+E+e1x6yP3EwDdwCz5BCfweEpRuoWKEK84hpbadNiBhMgQGvVVakKggUiUUSXisi5zMdcDKYWhvh/uAlcNwWBtjutYx6OIVdk1UZvNQDmY2PGSIxKfWB58RUpgUQ0qLCVBPwP/kg+NQmYUAtzM4aokm8At0E5Jef8ZQ9fYMXXYuGuXIbxjF8n7NVNCVZpNuL2Ur/5rwtRjyGiHfCgMASwaUxX1gHmZasACWpo/l/Tp9s+A1g+3kQpYe0jQX7k7kCRRNEMqjU6E7zxSt8jfqiNgzisNtjlNBeL/BCj9tcjo6vSyTrAfj1p42K/6SEe1JFuy1ISTFS8i5BE8tqe2jRt8Aw5ODC6iKVIlpQpnxlsBeERV1UjkkZgIrVw3uHJZvKPaaPaqZ4GFnYTXD4nedpbCadeg7pM9k2IMtVNMHYhhkzXzZwNpowyh6Gpvl3Nh2lL0pc5Mn2uldOllOgQYYH3laqhZrtoYG3ePg0ipECgM9fYs8X2FYEhj/I8UP8uFXFhTRQTmFKVNUMkcyb5ZgXlmvQJ5tpp8KaOAM6MQ7rJni3lWhAAnLRTW/UET3Skd85Ig8zcxC0G7OK76jmC6T9J+5kGU2ie25AW+DdAcU1XK4ubsKP1dIt44WgLWXwlPRZmUBE3014P05IT+rQNgNQPeMyU8KIaMx86jFnwbQXEINFkKhWkTlQFRMQkMmInwXT9ansSwPsgmJu+vwA3hm4HBF1MON30QWYrGWNNcaChhkNP2zm0EG9Qsnu+OwGY8Ko1wn8tq4cqKgl68mI/KV88BTCL/pXU/la+ZzH0xu8BtIbBB3R9SNCnaGEVRpRIr2s9GV31CuBTY2jiamNTbIN2Ak5OYpXdIiPoaANx/R6WuKdUfyEUyylNWUl+FqmlWXFg9TVIKVfXV5MrLZibc6iJUbkYohpRjSW+axmiAQxwx/R45kBiS1cZj/YEw0DPShEbjVg8av70jHSKMW5M1WkVInDuEzfYsShFRWZjUAkMRo5uzqQdigX7v1ywqwO8KKMROd6i8ZD8tYvfsXf/5nf/Lff/fT7zonjgKa0I51i1DOam31NUuKh67ztD1MgLujXYL8Z74yY9LRWqUjoEm3kJxaUY2orveFIUFFe5ygBjCfAiCLeenRbyJxGaGL7mqFF+S67GWrV6STkfk8htCsS+LA2I8rtaSklhTUkqJRqaY3WolaxpVavJJApaHBAI14l6aRGC6a8dxheaPfTzmsLxlwGkvqSaw3AUgo6JOQTG6xUhULXbo2YFJYc+EqePo5wJfzNaoLZ1sd9ftzmOpC+AONypCxA36gq8Hx0NTrp/3q04DKhg+1fhrXSTf6rjSgJzXZxjrXnrPXvD6ZC2OytC1HJW0zNE1xZFoyUjLsxnovkr0a3pQOA2s1YK1qWRdmPMcoWScR7qfpakxSvPKkrA7XFy+W/grLLiQq6DasIBlk65+CxXS9yFAiLS6RotZZKcqombACDZEaWllq3ZcvS5mSiUQgELKwuC5Ljck8r2SpBmUpfyVZaoD9rqV/Nu1UTiZ8y10/8BWshmut8CXvu8i/5BHjBDyHT0R21JsgWGyrP0S/CLMS0ebNMgMlnpeuK9515pFxDjymWaNOTwULLqtYH+fnCCjn6HaD6/Gjhu+gGwyyrAzrEh3bfCsGPrZDsqqr+d+e1Jb0OX3KIpy00x8wiQpcOaWRVyBoycr9iumlpwzDQRQYindfBVlhb1tluxtWw47DiE8Fc7Fip6KiiLA2RMCpiCLYC6vM6kW33PRHm2ATdOCeFxH9PJsSW1AkC78Iht/LoNRNiorfF2CZemnngGFJc9T7FZQCJMwYOAwO9BqTIqeEmHKwaIdYFHbmCXNtl7BfR8Ro0xQWnzXpLyTtk0HM1u+DiVzsw3NEArP4IQ0kpy4fACd1gTKznu4s3OXFKA8I+XlIiLvy4VthZI8RgxCXpa3KBh+5rZePw9YttjnphHEIiobQbWn6feyMCcAniRQNv6XtKyD9IGK32MKsluksY7VlKXvCiMiUQZyUV7cLR5afGyDTwyY1jJ8tgLqiB7dmrPVEuyKNQKoopBNHfHgW7unsLc2v1WD4BPHJGMLqagLuAL7mvgL2+OpG3ChTm8KRtQxXyFuzbQAKD+GHMUB8l8g+PYQIAHWsrb7OGsBQK6g92x6FzW+3/Ljws5dGyzs+cRmAcjKUycxwkeBT3ptLr2XqxqDDJDgYBflWJx9sW6yQtCLuzRHZMG/Z5iE3fQINyhAq5S9p3FC9ca2VGic6sj3tEX6mjVaE2JKvHmhUvmZZs2xrkqo1yWBr2oQ2thW0pYcDdWtk5UcamZbfmBWzMMvHTwOBW/gInCkaMpqjMooiHAtXENkFDqAAhoH9NJCvy9bnr7XR12N0Lw1KsCB40KdzWaODTUKTGaARlz5MHzkn/QgM/yP4k0pnm52Ybjs7MBAz+Z831w0VZUMMsD9X6onw6sXqbGTgrDXw5NDAvfA9zhq0Eb/9fIldU7x/N2Pku/RBcjANJjUsLrrcbJat7+Bk0onExYxA7VSr7dV5CncRw7wsIaxR5w2x5bnZfsHRLZH19ivZ05XOuBiNLTCz0MM2Z1wzcxluZkcgamB3HiNSHGPc7OewgFUcMS/FKWEMkzQ5CCmkn3PXWx/ty804VEg8Sqc8QgjGjN3LmtbJEjk1TaxHmwHRIzxI6lCZwbF/Ov5ZEQD+0Cme+2wpAdBHRzb4haOZw7RKMq16AOdiznEwmLYymBFlMEPKYNLCdEfh1ghVqgKxLuUlKktja+ZaHjIBalnoiVYDEUmY6SrFMDNxwnRliq7DgDQmo04wAUIVgWL1zhzTGQne2595MRC44AxOrHax2KzBO0CPVqwmAx2NMIh4yDRdakmhNSZbXAvevo7exMMAdmMFd4O7N7O1c2Cdyt1j+0hYPiIrwk6ZtuP2Wr5WLsj1PW0Ms6/ORJzR8V5k5YPfk53Rwzqjm5m2BT7bq0uMJ6Q9Ht7Nn6ZN0Z7CLQzp0lLstOThKvBBZ+wQ5OeGwntptsEYTKZJQuKMbeAP1CgyY2M7Y3e0obcuFqX3mzIpY+FdMTyhUSZebc9lTcBHYWYju3S2Zk76A2m/IDjKyqKvSjHQNGJQW3voOMOJI1SyOaPsERWbmbkbCm2oSCLszUfRn6NcJJifWl7KWjiKbNgSZIgmwBebdIkS2xwT7sLZ6/FfKpkAQNL6zIMSSnUWIzqgeL1kEPCsqj8a1x5Fa4crXoJmkR1Q+F6Jk3hJ+lMwBXJPgKQI1OBcQKo3TVhAxRT2WH8ORzp57aYpBbDe5nyHXrgNs5Spa0VaulGPZMn/oN69cUoDiAehBJkQmL1oXV+WVw1jf9HmEm4JCdQ4ZGOA0bYH2OenV3vRscaiexRyHLxfNjl1v1qjWKSLg9eQZl1W4ba60LqQk5lTuK3YfQRNUXiU7ghwmJLivAwycURGeDdP0z1y9UW5mgC2G39fMOn1WXK596LoCWfMzTK9fGQwi3HtFYO/yFfSyYOZ93+PKErTBB+O8Yj09DeJdW8sG7sLzmrF8Z8kyN2/dPXbsoaNPZGN/QBeHku/351xSoC2d991UO64puvBf4vZ2Acc/nfxV+7J3Y6c6oO/u2t/bjrIsXNX3u4Ac3ZmEe+mM8h0l8ktuRoAkBXdgRagQ/ynLH6qVDDujhEGlZWG9ais9J2i96pXGj7U1l75M6wwunxZpeOvuNKIrZO+y8MHy8o7tcqLFs/fd1ZufTv24DvQ/Vl0EvPs5Imb5Gzs53O//OQDOjr9Cj0so4LNFbXNWqeuogYLN6u/+fa7zs1yacV3gTBJAD8a82Xwj3Z9ZhSX/d/SW7jgJ+VDnu0vSxptxawhpYlh6B8rIvOMgX7GApOJRcj/tAyIq78yo2ZcvV12peOcQb0X690so/6tHbHXxEpYzxkg6A6Q8nMk5edN+g2qHBViHu3neUygRO62ywlESGTgbb9qbPbH0So3uNUuvGJkX5JAswxES7u+JlAw5y3rONmGkXGo5jiJC90h+e3Wc4MMLXGahIZKlvS2QiW3GP48owDaCfZxYsRMmI8LVNOcgdntWdlI7sfXnzVAmrNOhi04GYYgJyrO8X8C2y+CZM7mkdBU7p+Uvfe3tkPNXAbIwujBbqCgwkPW+3FIpon9/kDJYFan+9VIf8YtS0mgxZZNvHwlRHEJ9dkiHMknZXfVL92zrW3Z1uI0W9LcR9HcN916cx8tm/uogVXYVmpIfSrlY8BahOIDcYAJsh9JXYbOHsU02yc/ttF+Wd1KJQgpFabuJa1lwdifXHQv0drX+ffi4Hc0YMGW7CYoFH/CGYDlJ0ArnRGOJ2Zn0VOk/9nV1r6E33P6HXJWlvwKrr7k2la/hCSlcvU5pLiW33NA6RejErxnhouN35W7hzMgyM80icAdeDYKx3boMygMWX4ixlJhGJ8pi37GbXO4TrOOMmxErQRgMwzSOh54/U2nx1f19UfL1x91dQAe0EG/ny7V7hGLulebRNhxpKJ/WIkDRMnMYjeq8aFERJdh9Xvw6IkLMj1BI9364s1zslz+EiNZULsb5Ec0Gw0G8cGafIOt2g2QnaVOm7usYSZLgkep/SQ4b1D73En4tgMFPGCeEfnUTW1fXRyyOm8X7ou7D88sMqmzAvAy55uMauNBPu18q7D5Ge4epL5njz5IV265ED2I+uF+C6fMF837Mjc76V8F1xxHTSE55K0Zx7LRB6HE7KCzcA311Ld8XoUwDnBQNPAOEdLk56M5WKNC0P3+GVnIfk+kiXNlwJS/5NOskNs5ivi4spJymjdvBTmDzTfR70nXfPX90VraH60vsz9i9seFfn842h8cQ3lxaMV+GRrol2L7HHrlppz0eRvj/0LMZU6kG1FJ+d3O5fZbse2RRUt67pfRc+9XWmPHoXao7rdl4U1A5ELsPFxq/Juko7hDD7gU4vpNwvSaEGhlkGrMYWA6gC/IK7UVrX5yKwbq2+XP4s0dGZ68Pjmy+sk+PJPxCedbs+gmPA21g7GRAwEu+6i2L9XWMCBRUuxDe/Ca1O3b0Hs3d2C7bNQHtyuyUZdoJkz5JEMkvY1Jd9Fo2q8fRzjeF2vU9SfDpqW+R1UcHrxlGggNYWYWJg0Qe0ZcZhuVLcf0wTwUEzlyRGUccM25Ljp0LKZNFWOhyN/So9mgw5OreSKmQwRuTNqkOpO9rLmNR1f3GPVMIwO0DcFmp6Mn0z2m5HFh7zU4w+Z7ei4P6d3iYSta5Skz9DkAwMA3lknfNVMRDMZqLZ0+CHvDNCAEPJvxYhyG6tJvEdnTrAejbKTstcKxbv8sly/75f620TVW6Qs83WlofBWBU1Nd+5pEk9B9QIpERTp5Q5SdDCNplOZb+E++DfeD3fTj8tVZK2YidUb2MCeZmGtiep1lmnSrkN01DxjZYTQybfogqihrQDcEJDSDdCKk4ML2ChpWA5RxObiFvs101pyGQeJk6a8uv9vncIEsHKfj9rLMbTnQa6+wkFwWCZm6Wu7m3nXGOfpgPjwDrXp6WweyVJgNYdoryrMNbMGGTT6aq6nGxygSS9Ith5GAXOnfdZeMI6PdEGOcaNRSg+FKsn3kOKa/KF3vH5MB29xjxtchO8hDmUHF5NySUBXFMfPsI6tm/u0L0AYM4ffDnQcDXEu6o9J1KeP3u0SEGOvKbEsJnkLkXxZP47YaA8T2gO4YmvkXj6z6MGEOESZ/NAdONmNk/CK8F+mxkbrw4K7e2WNHc+mjDzN8iDg2tiB05dDNUoJ8jtU6jo4cyYaRgkEeJYgo34HbRoPxXhh/BhtFVZyPC6k5Rl0tDfxvGv6hbORWJGHSjvdsviRNe6AeY4gsRxwO0s42yakjTJwmUUYKJEAKkHIIwy6qu4nC70L9CQ8bWnajOWaBihnY0aOKxbXLn1/2glf1gmd7wav1AizLmDjaC57tBW+wFzzbC16tF7x+L3i2F7z37AV8BCY0q65R6tcYGQPkOYL6ImE12WEWqqpzHBjphgF6oneMoQ4C7IOuWTSc5OQyvvIcKvNtyGdGN1REsMWEMWK53Vb1PsGRDXgLXZiA3eMMzDApY7wQuUMEhYJZN/d0znZTWvBEx9mkKrOhmOsNgpyln3ZFUzEia977YTU8K4djp47moyJNjshy5R0HNAFuPKgYBbd28lVYmIk0sq+TDx8XO4xLJfwILh0TMaE7LF8ZpmNePnKUKlTmbtmlIUaa+/oIcBN6jNkHmxFakMdRJL0a4jmmw6a2m0wSd5E4lx0dlR0t1j7tmwSahIh9y9RXUhDxxPwSWCiwlIzest+zaRKIvw3fk1UPdlPaNpD/cJeGwxVSgPLuJ38N2SGK118qjc2+zIAV71SDUuYBlyHxMXotRNMJQXyWMASiNFa1FpXfRrXn5GCyMvGhMr7rJ0fMqkVTLvy+6q2KVjn/dPVvVl/j8qcAzE1C9xWKLwg2u8br75NN3hySfbS1goq22xUR18UyBC2s+k/BKCnmfCQlhHQRMZkj1dctWGIiFUAioO5FSLAWiTL2lLtD96JGnVPzmFkfqgLHqgLTr7DALNZIQvqq2TDdJhMJ4jXsiKlydhGmx6UcngiI1EMn/IbTQxSfX2yS+ZfKrsuDBdAvhmAK8YtXfglglNjZ/db/DehrYSfpfRAl4ENu8HOFqKxyUd6wh8XIS30vc7YuT4gSEEZMamVRCxWqEZcNXK+d5UTjqye4Xw0jqEU6aqyukETjpd0F04s46FF3vboPD8mzeQhoQvRA6yvpWFFICDfxaUWwKgRhQG2c2at0kJF+E/naVx8G/PHSK9g78MWGj1otZ/lAhwzZDuHoXJG3oAv2M+12iARwvhmCP8jBPLCjNaQjWA2ap8MWY9jSXp7OliM3XY3cFpEj7Mht6X31I6cD/5iRCpfW4laWzInRhZ8U0QX9Y3Mkwmyhdg4xYNI/mz6KzBAzLBKmUB+sfery5KvjVqKueEM2uQP858GaZaJASnYSWyioeiyh7I5UFmT2TcxNEQ7HGHuLeteNUgXFNNnM0dqi7ToMafhDHTji+75rsMGAYxhwRNfClQD+lx/XgrAte9geEvhBhrul8GUkCGj67wEhb5ZX0YnwTkNMO1CUtjJJrN/L1qKLLX1ptlQK/ui49KR2mCwdTcyKYYy9n/EMckOijGrMzuZGOZtXKS2sgvfxwR7Ip5rPiI23MzoQ0oC8Ct8OPG67Xx/GY8Ui/kea0+TssXztU6i2vHM2a8jp+FM9wm/Fs51sfCY79RTctfnj7SHAxRImEfxlMAnbLY8RtNzXNaM//cexgSsA/+czUZolxvFsRHbcSozjPeYF6RPjhE5FWSipVN2h4dKr6d626nLjT9muWY2u4fkVIKzCsZk0aXFXhFOY1/JI/QfZ4E9+4ZNfcHb7i4UDP702+IowHOUcWOFVuSPkOgrEDLmEDbl6MPuqSPLhhjqN7TBm6yjd1SvOIrM6JJBp6Qvj57QjbhETnfLpLT36IfRbO62Gwxu6bZvyHs5DGo8C9lc31Ba+gvQ0ymnRqKaFzAqfszMgtwZrCsCtve06LA/poG1n/LlOFpxh0dH5gjNOGFGFWLw/2sU5YTBFpI43am5XX1QhXOkxQYJynlBV2y6nCxEsFccBzoiybqYW1wBtzW0VZR5uQbwRdi0jnBe0l8eM2ACcJMockYGWtXI1I/hY7AhobBXW5FVZSy8aWGDFbIN8RkLpQo76qUwlCJ+WeaciVaBV+HYbO+CejTfRCyqy/PCVZo3qKkTf29wELESsykvADWJugRmmtYvbJI8YvaIN/hvd9XgFNn9vnEdOjNREPHKgMIHrIgR8xFUX49n69G9gE6ZKMmeTU/y0mAGLjk0zKU9tKjPDEvF4giGQcQ8bUqdYzewBNm2ADGHxcycJPJ8ilB/Lqzw7kKSdyJQtm0aFE0lWearEiK4vtJn+uJsPy+xInxF7BgR/D083FYifnQED+vCVTkrHCzajKy3vrkdyd5+xZZrWjjETMGxbF43FvgCn2hsP7JLpYv0ucw45GkG0zYm5IAEraBIaV0REiOE3LjNKAwpZsSiQBy/IvH7OyPUnZAA8mzMSLsmYazaptPouBEuTStNMtR5Z4JcmhfR1KYVWg3gzAXOZxtn6p8TkwyyBZULTqlo5MtX162bqdeuc6HZs3bwldWtcsm5BMpCDD1XNOvtWrmjsw4hkmGsYWUbirIOs3Ra6skofWFbN6ki8fhbBiRPdiaqGNotgZD27e7SFfRm1m1heu6wDNemE/CFe9Jsg8bS6icDCdEd7SNVHXuFR7qM3hbFBMJVZO6B6zUfbJp7qrrFZEtcPtM8Mts/020fqMIPt09YtyzUOsaJqGiYHKOR4vE/MDlXbAH6TSvW/wDT22s0hMlrlJAVPc9F7mosekBt5oI7h2BDDcGfklLo/oai1hIrpJ6SHknFpMlGTKN00tG1Y0EZLjx6ObOnlBGeGH0KU5piYCbFRDYsfQrrvc7iG9PNG08+ztpp+3iD9vF+mn4cSNga1N2z61vUllQd1Ego0K/HKE7BK527zBy6uNPMG6EfTz69fSkByWTpoHLGP/dpBz8RAVHYk4ec4pVas78hgfUeW1HdksL6XIAnWZKC+Mh6NFeprUF+E2u9ePn4mG0X6eZNBRz1q088j5XysvsI4wuY+Xjn9vK/p5wNU06af93JTUlU8kH6eCM7h5eZJo065ZwAfGF7pCGeHdvssckkVZ01PlPU2mF7Tz1ckLbe3wSGez5ZPhYoB3LLqdaV3UYn0758BDhOgZXBeXIDaJ1Bl/TYHDo3rpwiLSmD8wEa/MS5jNQL7bTEBtHOyayLEzClsB2Gp9OxXhfK3OS/KeGZrGcQWIKn30/hdzSTiAQKIzhh97gn7+5arvy+JiqkVJq2hFfzuihdx9CKOBhJ9ltO6bDbUK59zZQYaDcQjEUq/fR06+kl2MDpcJkq1t9QivKoIGBBqRTCqLYInSojcuBgqhOkB2ADmZyIV/synLJHZwqKqsIhFMdKkzNGHxUWX/eoLzxqZz9B/BnAMo157QkdiXMG3xrTf4XJqFLzWq48SBAkAKCfwYBRLGSRibA+ZgQZ18q0/o2zxi3c+VfozWWkBtDXMzEuF2dm2EegZlHIdxNyiR4ZVXJFd0WsUVa7gLtr603s2RM4r3f/xlGjxpJQUf8bFXLFPFjBktSjD5IRHRANRcoiPI1yasfFxjnovxlV8XIggjrgfH2eq+LgXnTJAzqdqHDieRgPkTD1AzqwUIGdsgJwZDJBLNUAu6QfIjWiAnBExWjapPq3174qEawPkjIZVjWiAXKq78kQD5F6sBcg5AwFyIRT3ig0frxAgtz6LYFe9DD9M1S1yGZX62XoNkLNmFWYyWxp1ka9fGiC3fiBADg4DwlQ2ZpcJTa7XwI9QJPniucWD6NS5dN9T+eqVopY2aJzTEDeCQ+R5qMdQxtC1ld/g5mA9AlLWo11JtqGKeEoHIp6SS0c8JT3Zgaw7kg8pviVDmlINGqkuLR6WqgOKRPYl9lj+6GSsAkY9WEob0ORyzES/raFwzv9MKJxD992wHgqnmbioZgmZmlXGZFko3PploXB2VFcIhTMMpl4SCmfUa9qGwpFiNijFXMZQuFjjjzQ1XYY8Vv1QOINQuJRJGmxvIYc8SKC7yia1Qf5Zk62qSGJoHunpyzimQYpTwkhIGEmvqyHaXc3R569EGOtvsrvG9RU5eAPkYC5NDtEc/BDmDssb/d7JFWRPKLIkFEdxdEktXp9abADcc4scaza5Z7F5UxsCFylgfT0ELtpKI5CvwKiK/q95f2jHQUvCnn7crz5OhLhlIXD2XWlCGe4W1Z+z12ojk41UlAyzc1gGvsm4dIHqrSkRnPeIfHO++sg3FuuLdA/gxglEvG1YGvF2mfaDVwW6cUedT2SXnSTdQ1a/RKDb+jLQDcEplhSQU3uewyK8H7T3y67IgpaF8A2SzsQgx2RMm/rXym5rPaPa6gVCzSiboYGotna2Dgx0nX1CtRJOVxNLIrIttMGYK4dj5tz2gqXg+WyDRra1qzA2RtUgii3W8xYXzBaeBk36ShZtDXgMtMUwUM6V8DHUY2R0n/EQ7jaqy206V0aekWr0ASp+aYCBEmZUgaPTOWZA6doM8Q5RCQslWU3PyGV8zroqENQ5fbwEJbgC9msXKz4X/82iwiQv4aLt25Jk2reptrPpSXKXGgj1cb7kqqSJY5BjRxMQnffhu/AlV7KES6dMDICWVmt8UHD9L/w9uOghj4t1qkAkwcDilytJ6FJH073oAAKRwNrqeBHCBbfNHi0gwDULV/UtbdW3GGqzqGEj/ok6xPaXtzY5CVRwUk+7Vnv52GAzx77yBdvNVqp4/7tI7Z4FO60CqLQEGwg/HZoBRdXZJOZFogmtFnpKNk2r6SBsED7dVGjaprWE0UdDI9zmkJ+cCLl00dBk5KWLhvREhsBer9uGlipY3mtQnbF28NdowoKDtDqgVisJMbgoVOoKZEVtMirC+kbAbbmT1WlrqcjUF46+crpa3uHo2u4E81PVej5va99nnQ+3sZJqih2HOPrtOZm635lD3Q3utyHbsBS+xK50mlwsJr/P/Us8+914tke4YctMyDxiWR0whhE2bwxP7+lRyWDm0ONtQoUoQFObP3aOt3WO4xanuTBEUA+gNjS0u0zQJGUx2Cj4kl0OBn4sWx+oMuir6X1ZiBg7QnDUJmwdGPnSeE0+BO6zu03f9oGRSjB7QZmBqLRkLnTQGjfr1OaKxvGHIlfR1zUhvMmpZ+1eCLsh3c042kUMHHVshDD7qMnVMnNF+zqGRSQUfrFUa/3aiEkWg2M2IiTQrQ04SqcbFm9/7nyZm04+JBd/AxmDPv391dViUfXJMbIFM7rMpUnKKaNJqEmkU8YNmpcNAOBMN9SACYQ7xjdd3R2+4er569hdb4aH1OtuL/28y0wl6gKyuUv8rQtuESC1sMNU8mOKA+CBv8Jl2RcFOCGCM6p1+sDIosSCNibuadRn1u6lr7hEYJDNU3ydGOZGPgyF6pXOOHZx25xxuON4WpEcOhQ3vRvBd6+7CFpBCgP40gKQe7NVNQSXO2fNlMWRcP6FAZIUD3/eAPMJuVicF8xW569DmyR7cg+mlifh+B9QrcLYvseNsKSAsFQp94MiLb4oTcBm3cYXuMS2gWFORnlzX5NBDcaqKdVchKq5yMam4Cwv+o8pQMEQ4WL7lNRTD2+cknrq4U1TUk+t5F/fKvWUMk8BAAYxq8Uf/wshmsvSrXjwlO2AJtyH+k3/nFs1/Qtu1fR/71ZNf821TX/J1aa/4GrTz7va9Odcbfo5bMdTnV9pd3RGJnRajQO7vfqu9yVaPfoVt1pam/5rqD2oTUqzkQdzqQGwWT7ceQpYn1iyYiZomtvTVsRj0aHR7VPUJM+6NomTWs6wtBHlI1XfMaTFKX0g7eD+OietfOg2TeU5BvWNw08gMA7rGmGVWsx/weTWoebrBJq7h0hopuumZK4yuagpdudJZxehxxHST2+fiNnNGrMdXFD4aHiElWqhDFIrzXeg+0ShAIgmjbB/j8ulvD6Ht+XDSSeHzVHxtqpy0BS/KodnwsFoGbvInPChIgdqDAPm53Q/aibkgnmLuslsR/hIoeZm3JGV+KzsNqmtE+Fmn7oZ3aRnH9SzGylBTJO/kBQRrUNkeEvKASzWT7j9lM5XOs+5NCMVx6FgdBnCJU0+b9WHkKNetZ98xagj38tKOuamKe9+PbpxyvuoHm2f8u6QlwG8Zx12X0fwBRov38X3HrdmqwCxPpmvrlwvQ5IX+onlXesw94rpaqZqywurKlFpD+euVw29/iyWibxyB/YyOLifYi6OFizm/GakPMHPR/NorggXoClyNNHnMCyzuIYI8Ii/mrxDsb8d7QD13Ral0Mus3fbyUzdVn9pXfWqffurGL/9TicpnczZJjoz2lEdtrXz9Di4agByH5hXuElwzhuyawb7dat7W41OQNriGoEt1ETnJ2tyRfrLsV07DVxFRBPojsUlVYWbHBPGrUSAVRuVgEPQeNmKNfohBMda+L41sWJS0G2y7hG2qfgNOGVFPvSZsX3Lk7WB/1rX8AZCNEdjArVSRlKwBV26ehxt1C4J71uqDrzlWkRnAMF5e0XSZFsY9/YccQrrUZ9Fw0l+MNRsHKrSlshkrIsWE5k4d17MxrtdIVK+LMZwuHA6PYy2+WsrrrrLT8SmOihpVlGW7KpLTPd9ReFDLcFSQUMyLHYpCytZ56h6qyTXVqdlVp2ajIfcBfJy+6GqcPfLxOB1mk3U76kUo4i1g39xO+msyQD8xbFYpfskFC1rqF+MHGWztF1/45Bf+irp1ZE3dSzGLD3IkNuF8JDvuWIQpHWnyoy1AAEHoMl0OrtCLm7OQM0SU21kVHL+dEHsiN3yvC9KYEFVVqEggMEuPdNsKYxASKj/Vo820peMog8ecUe8TjSFkgWmPiQYriJFQ4SPgTghtpBTqJfYN4eO619ZX3pRXRuwrLXhcSO8RUw4QhE3rgAy1wVWuyRuy6DR1RlN9FIHyERWAzasHTKkGAEXJ4nhBaIrx4cgjNtuhBO7DpUKtdtRiIusOwjBa1Sc8hivi9SF9PdWkYoBC1dcrpSJqw8gzPu5mER5vIp3KbmCERHg8qsGHBeowPI22N+csUGAvfZXNoN8AqhPVG8UPNMrm8ANgR7F8oFF+QLePXAzD4oped7X8vOAgQmxo4COe5pTsrkE33yjyi/x8UMQasAiReshaxmx0qLsL2EbesuwXCqJgKy86sjGYEFbp3hI+DjvaYrmRadVGzpW1OxS6Lkby0D1tT8FdRMMA/JNEJw8hFgKtme7/gj64izvbDmiNEMUE495TZAVGpl5ZpTp0L0XTEW6zC4bzEBI51ri4zDmTuxaiJzPMMEX9daZIZlepZTHjpifqxkyiBVSIUOHo5SdTISTrpb+mosEmqBqvwjYxpPsyp5mG44nRifK7awWJfsODWsNDbXhQYktUDUcKlHrDI2gXmICDjdKvaCfk7AGDr8GFGQ+AObWYVbVFeKix4ulf6qMOmFoIPuw1F2uIBDivovXf+1GwuvLRQaIA6pMlNhmO0Vm6OLh0/kaKRql+mzshINegW1wAW9pUsT4SyxpcH5MxaCuoY9UtLqEZSuIAzoZMV8SqsltipAymxMKlCn1EkfcVlwgrZ86dt7o96bs2yAdsQxGGGmUKVXxCc6OJzpHI1vDa3NvJh+VZDmg2TOf9G4UKUWJx7hw9DZ0PdRLGerkLIkaAWpRyfK7b/KYvdj/UR1fuzQR8UczUTXTJl/sgHebUGi+G50mX8YJcGi/8Izg79L4q4Q06pafxpuV85/7UVwsnSFLONsOxV8ageK4iAKzs9VF1a6PKkIc+CMWFF6V9X1ecq5ygR2rDNQJtS6lG6jJnJgAqW5q/F16uXZLrlpzNvQKTZ3X6tw1nziTCYAAnr2u4q4otN1vH4MUy1CvSdihY2BZrJsjWWEyM91iW8IkPZGnpzU8papU9U+8EWaCqHhnw/GzTmEjoV1fNyw0RhMYZwxta77nfHzLpolcCjlXYsS7Xvs3mODXAJ9y0S5hYbouM7oceWtED27dZwQ0kibgsLFuxsFCLCi5RVEjBpLYRr6zj1QcaGrMkX5hc4Qsf7BIH5Ma8eYkvMJoo0CsanBhWQc6X/jDKvAn80aCATXBrZDiN2uYZBDIOlgJqMBlzahn0S0uthDFjVIzuqIxiYFMd5jNaBc3xbB5peEIyyBHEUrQ0DMF+3oLp3QjQbIZQWUOeLQLGMqFbOgw6/cSQAOgrxjU5GhCb1IQuWxe6fdvQKK7QuxnF9I6NPMRHv6NLrODbtFf3dZlY/CYAK6Krma/yRvrwBwoc6DNGke4vHmMURczQGEWvhBumiGdgC5/UProC1XrcMNe6xRnybDRH8RdlFKRR/E5NpefhAP4RUjxhTAPrMqrFb9eRuEGLn9ZW0xyBFgc1UWBRk3eBDgwUit5OOglcQcRzuTKpkT8KEB9Yo68NptpiQ2CtfyGcK0cJS/z+nUyfiOSEu+fbnqZBlPVMvZm8s5/IRk8A053eTECzjXpE8F/R+6qlAaVQtnAXLbytWE+3U66NqHR7J4CUa5WW9VihKas6ty0LIml+hxLxbUq9+2DzJVmCpD+IbAJsxcTOtt8nTY+6WyEuRHTUnJeIhV+54CRMbybanNEZ9+EH8ffUyWzsaD72FKgfXCzQDp7upX/HsPo35KkiWmWEXTaV3aGPkdNUJBxQCKACfWpl/L0QYjWb2NLeH+73PnxVpPeHL9H7Xtn7mgfsS7sXjmZDZ28bdC6kC9boTUDd7K7CcI0+xbhQH+deSWUxnczd0m+NDnADlY4UfUQrbdfIoSWVHmKl/bLSl/KJdJcMSZDMLM4sSt1XIfJOfvZ14M6zKlt1UydfteLYcGgQYnqp0YG39y4rHCJy1FwxRUqT97YoNRnmIdvHux7Bm3h3OwiQ14jfRC4IAcehvwW0SBSO+gxaeWHfOxoLXqsnivlNZTrHUFqwKnOvE9XkPpDn92OSjJI8kxVCcNhYtI+A4591dRZh4liUTpv8jeuYWPut+bKqkEsn7nqFPFTI0wqBBxE+Knlk2Izqvvi0y7g6jVRIa1EYcSl17rD+6QguGCsN5hBFVul6qRj0Ugezh4Qk5Tyg0SgLCL7Yau5XtaD8RSYzwAxOwc3+gxrEcGNeKbc99b+/KSeEN4NX4OMYqldZrP7yYuLW6KsFff/+uoecD2XFaQ0rwc0HkKPTxsEgAMRjpAmw1xDDAX/WBb15PwNr/j5Y0QNAGtPKpo/SwmLjzwbjQOqrCvPE6poiC0CCABCbE7epQLRcWHxdWFgLMRuhIMB1D2YvISCy1G01qS3OQ3VzBz5kiOvtHvLNgghsdAcybWrkU1CGeAQQmYeME7ga9MRN2E7A7LYtPYAaRPLalEei0Urt4Y72sDrvLjJ8kehuiJjV0A8xQ2j5XWaEblVXW/DRkOe1e+DEgD2IfEvKHJIOaXeH0CFDVo+iIV2yr2AEjKxwcG1ZKaSLDRslGGDZsNbSkK5RG9K1Jmu9d0gXUGZGbYjKaD2ma0HeBRVhqfayIeCIBqXrVLZGhZUWOFoKjpYqWyms6wjr2Vix713DbIK+dLxmbXS7DKMRW80+pembNAbwg0oQN8q91zhJZKqk314GPe2vMiMUk+p1aRR28KDqS6UF++lUqRkfoTJllNF3IEcwFlLGsYi6+gE9Evns/kJjJH2kuLZ0/u0o8rjbT8Mgp7epyEEFf8Zsn0cL93DOr98/B0cTyDZ7O/De6YcmfYfKPFFPg5hOuRqaI58+rpFhNtUsaqpRQFRhs3K3QXjkvL2jCi2izFRxJW86kZ1oCscRopDIo/oc9LghRUzbhrazHlRMJo3wIQ0y8jRgSEgmXwMVPtXAMeb8mqeUdm5k0Bv65LSxI82Iq7ZifKQnNeb2BmWIfQaOViWK0HpDl5FP0wyilmFTuidyKSLaWCbETvK1CNpsYAV6kMijqkBKlQbcIwG6e4hBRUdGCg1K974Rxd5t7rLBk8iJ0NQ6UNBidEjWY2CTMsb+NsKrEIE1NDGaywKNrUOKE1g7aoGeRD/QLBQ2+K3taHxoxEhPqVgZ6RlQ4w0c+biM8wRqIlRY4BU+QyKHSPbFW4wpvFH7u/j4Y+etAakMLITdAkwcgYVxFVh4f+b2tz/SlyLiF2//ErbT/efslJf3V4lNHN+SfjtBTIut2JXxM7JwfuFhflMmQnqflo3P9jeobvoLjKJaHisLlw9WJ02fc7UfHdtg62Ept6oQ6NjW6bSrCDc1Q/zJtlnb3/ECYpuLegic6g3M9wOnWhk+bNfTWQa/Eyi0cN7nxvhBtdJsQ3bZh1GzCB69mzXLU8F4cArI6+VnDADYMB9q5itfNJg0Lo5Ij05AX+kixelaIFnoRgREmjOrPT0dUi5BBO6XZV9dsOW4oRiym5AkgyHYRMXNnRKvubWnwzxdl/wfgjCh8dpMRQtg0N2gNdCyo/HHLmh0KGNQteiI10lnvym2SGFNVEQ72TrsCWAWkX3gBjzeQgBNR51fPiwlXJZ15Og2rIIBaAOJXWUEuYvFcg4csZHL1b9oDuZGBwCCek1EUosqhmoA65o2Riqoh6GEWqMaGnwWtUTd4HnzmqNAztKwi06JGQ3wvAZ+hqTdfHCoeEPvDotK/HU9HJoVFWaQDcsPoYll/NdaDGpostpzsIPBljZkEaaxLBrjDCHA5yED0oixeYKwQwqJIH1cgTYNSwec/8VSRTMuNmPNShbB3SlkYrJWheQaJsR6zcuxF2p4nzuWMVvykcyxflgJvsEUXfhwoh9OdCWNiBlLCmoltV5uiUGZq0gICtEuRxTrNgeQa8MID6ha0Oi3oByF0KZxa9nuhvRQEhCHA2gsdgCaaiq0oNoId26ye8t+B9aw7fcWNMIIh5afpDvY922RSIApP0cfEtTO9v2Q13IIWCu7ie4EU9fFzMMmVIdr+cSt7Uhxe1dnY9kELt6WT6Q/7MrxhtuEZOXn1nZMrALOBR62AGgPPjCBlW1CF7ixKrMS7XYoU3ZLKvLHYhc646qHQNBfzJnpyOZUcmxOJY/+dpCzPQK4FD7TBEwoIhcC04F/uU4I8mJFKjD4nfvFPsYsYg5f/ZRVaQ+Rrt4oTyERXvjFPpw38F+qZ4HuHNpn4SEV1bpFOgVQUlJDotJaUz3i+kHglKsiqNeYnZ6hKzMOwceQst3diWHXIPrA5vzIxnda4kYcPohZN4+MkpcmN0FwUl0QnKOR+U5JuYlVqFzBnPWDn6U3SUI/26P5BCOFNXJRds4EwrK7FWuqDaE38tHbKbIjSR1RrfXpJ6CPIrui53Qe8jtlbFTW2ObMgF63ick1hOMc/PNdaJBCdasSWt3mTNIdFx+SpiWYtIo+ENGSAt80uxZb/OBsdDgZ9Af7raZZp0grGcOWTRnrQWfi2PoAwmKQRQoi3Va/9rYCUyvRtW18cI4to/zTJ0MczmWhfRJQ1BFZebTb3pdTvf8huDkjpjKjQQLqIH2Gp3Ni1yWwPUGGkIXQZzl++YyPcvDMBzuVf69mknAqHPNFKhW9I7BP4Qfh6QjV0bSi3gIzKxDpUlYQ+DpeRmdpHG1EMreQNKCRtlCvziLJAH5gMhG7YsAgCHjioAHyU32AzhB4JOaSRV9soODhF15eERew3GHJUVdnEfO0XZZtPGnzQh1KqFySfcQEgACxRWaI9Rg48jZnSaS1VGlIlnQNsh63DSMSGWgf6/jqEgiPXTWs/pTrLDhCqPv9Mi8nE7zBTEIDVLpbN4ivI9AIudlcmYLoaLiYA0xxaLeYBdUgDQ3qrvk2gXGyYbXBwkYNTaFwjp1tZIYS3k1vZnkCQPFhto7e6j5v7aDtaaTMUy+l7xIWbhjemK2lB1IPMEkGNyiBtQ7BUpo5Ow5BVepr/l+k7lNt10iBxIFgHQh9f+1X+okIhouXf6WPMz4CV6/EKvwYbHVROmFWk+oyx0pKAxx36S7A7bz1uhMRTiFLFA3iajqlZhsvvYiAygbD6Tr4fc4wEhloEvDnXOVtV9SGsWyNCBvSbuu3lHWyMQ7dBFjihqHQMca44IkjmVySKbBHln+MTibausrHAt0+lq2nIKVZO51sQxHuPNTVqP1s1aHuqoQYDsxh5qvTV9k3T1a9IfUpni3PGB6nA6N59hCBhvJW8Sx35qEcl3tOhxvgRBRjZpcMBmc41m1n1yFEyFH2SzD8MbYQDc6LBsIZs5SWrAYT9TlMg4jxmYVzWoMp+Nwy5YCDZkPdTEcekdx3CkknMJRlw2JUk7FPqB57oWqM9ZUoa1XWqNtiBdVVQ5SXMqSsHNxKUNlOieYKjdHpc3ZJC+nPf/xclbBCHWSSRxIzpOL9eWhENyEA0BVd6Y3Sa0//jNWYV6lwBqRit4jmhwIHMB0BpDrswxHtsAvy9W3tgLnHgXRfOkUaG+pwBf3fY4DoylDH2IXLxKY/PDMXbhYR3VWcI7g9tFRqdivrQGJVvYnqeF3R8a45IduDxCqmXeh4ZVS6rQHlNLpPBTSx9G2ua33LZIVX6AK7uaa4biy5la1ZhqOAZ2IG76LB1v9z+Czj3ZszbnccPGNZ90CZPXmJ7klW6B72yxhCwZp0S0oUMQ6d1iZGCIEZuql0l/TTUD0m3AaDt8p+KoPBW+gnERWlcxN1TXAH+6m5pJ/YGW29lw72U7zkFhvTprTRgiV9DhjiqOxq+KP0qFxLkCFtBDH4Q9oC5GEQEmALmLiHuOIN24xGvxnjJ2Qz17DNQDZjKd22ZvWKLUlXaslQv5VLW1K7pcjlhJV05wDd0GAiIXeuR4Odq4k8gBNDCm2iyi1b5VafQteekGWuNUihbWls3XjVr2+yUn0bfepdWt/arYoWJy1dQdCHFFuRoGi4j2BjfJvMDE9ULVBH92+6AzcNwd2qm2bgJo08/wpcYgI1wZOiYSOIA576P7c5vwBxKr7K+fb3uc+7vCvdV1aw7y29hNiTUlpT+0G1o0gIbBzbemoc+BlXPWxqykFesfuJpJ+j1ZftF/ezrqLlSn2uklq9z4Frh1T3F0Q88TSrtM8gDa2orSJ9Eg5ChNpqPqpuC/szOjHcAVfYKe82eMbAo9xFauYb5YeJml3R0orakAFkW+BDAh27Y82KMUIJY2G9qOPfTurOgOpbsBnG+u1zy431V3Rb6luwWfbxK5vrW33fgknmTWFhyBOyQmlDJXINShy+RIlDtkRahblzQBamhQosNejbwqMBW/gk0pGqOSJlaJtnQVFo5I5BL5rQzRqcQ2uOhg9AqvgRDMRHohtrdw/Vzh1Vdm79gNG8bKDByDpJGhvjWjNzj6sBd0zdD1J1/XwSdnTnQ75N5OdS0PZKe3wIyZ+hn3Vz/CYtIVNfhQnbMyMiaaCZxIaD48ZQ14cfWmmThSiAbkH22GgO1kRcEbPsmOJ3rBq0zq4uDZ1hf/XT/TFyE/UNnatPCHdNLDTQl7DOygCMnc1WDwB7KDAkdlSrn+paI4KnyTDlw8SpttpxKqUWoSaWvReAcwdLlos768AgWrBHiKGkJ6vYKFMyQYwycJcaQ/lQqRXPwP64xhbDMRG2OwpbIgTaf1VaJ1vMVjkB/60oG0t/CvmcfM3a6cNVC/a/0ijrl8b9uDTKwro/qtb9VaQxZIMJ6CKz0+Ku0MbuFYuHLeKrBdpBCETDmnWTvlkXBDUqQ71KShmxauS6HdkbnEaeNaVOsPWlNtcwd1rNsMpn4jL94XA/GAFquNJ+2i4vGyaMs4pndRBgWlAoPqFTzEZq3ZGoadTVhHjqPWOor5f+sJTrkVL7/greUvSVgD74mddJP2noDBIgu43P8Dq6o9UazcZVTdbWuaXN2HZA2fbKa2iTOqKINXxiih4YhinItuvdcajmec1HgjJeaylzBasrNqnKf7hvfV6x35xavyUKzSy8+KHExKpuOOeqYzad6lI1bVjWO90vOiS4c06eIqI/vM1lCeARa8yjGAsBj8RSNNmXozebM67uvuFCAP3KQewLRH0DV+jLve2Qj4SxuDndmi2rVfjlIcSkBIBbgyr+JPf+PAMKs1eBLgcWdLl9sxpJJi0wFIg7AnhIxMWcyajk83kiZstN+Docrk7bcJfHsed1ibrxNA7bU1JxQi89DsJ5Ro9P4/gJvPKERjiICetxaR+CHCLiS9sG0/vXNiygjXiTug9mSMtnMSakMqWyiSvwGbgpVqMlwtkOhQinajvRCOrYUnBTt5dNVXQFCsdKZGYUj9ikGEqQRDHDozlNZxBDxiZtX3QOUko5KNanbmzxW8V+pCsQDRAxMyIwakmqTrtlvIOyvVhLukApidInXSIKIsgoIgJposlUL/2EDZqZzq29jQoD9hpz+NlmNqwSZLCZkTYT5bGZe6WZosgOymYGjJLSpjbQVPhCIVlIm5yfw4EYCfrPg8LaR4kpOdmHEivjrXbRiQu91OoBwjjoB2FddO6lFinQBE+B8GqqQOY7MwoUVmX829Upv3DRWfIJeC+1tODmX06JoFlvHHlDL/fuv5VmEr+4bJeFLp9568L3Pvzx//rvfuatPnr5zJnf/MEv/vHnXv2pL8pcUtBzXHzy5Bf/+JnvO/06H1yj1y5879/55We+72fwoJ11bnHZVnNU8xg8wPzK25wPkD9dZMQUUYdhkPVK2Ws7FYmIYpJB280ArGnYUwbir7Z3G5TCaPB0EeKj6f5g9m3YEB8LYWLKMDVhr4j0ScoMNCb9Pa6iYdGGsRPz+k0EK92oVz4gP4zHCYthjSsJGedEBYfYS1WzG4rpgeEmwHn1iycfI+DapAgI6QsuoZq0nYxbE2VgetFNP2BroLuEKP3vqrkvHyXIEsXhf5qYlorDwp68TURFItZD5QLkl+wzzu3sDInpDxElKbLd3ZanMT2yZlOJifWQffrnzk5ipV0hP5qOTxHI4/cwAgbFt+zhy39F370KKlEo1TRSDp5WtL57tFnT+m4RSmmpA3of33vV2ckQ3T9zGMv4niXArr7N8cv4WhTV/BKvlECotI+895MPl0/GwEf2FbicAF0eTG2yjUqn8PzmLi07m0ovErVXINxLjSNy7wqFUQ3VwhtYjwMIxl5GUE+eQcHb0AELOWB722BgYvynMkMh/zQJiCLrXLGLgniDyRW5YaItArD+UM/GX6L3RCApEdxxGcCp6L9aYSu3sxIO+NoVgKCDESrQ74zTUAOLl7rnNhBqPYQmN5EgO9SjMoM2o2166IkG3EkaSLRT74JZ64nnwetgDFkRfvk8Xd1Qt+LjwDD0CHdaMFJxc06iI5hxmYhVUeRR877rgc98TnuwUBQvS4nFlcveIDKlajO7wVdKh2o+shAK8GQdQJy1C5QdLDg+OcUPoBZbltUi0R4FRO1K7uw+HV3CpOpvz8bL1GqqAKuxVhh+PTr4MsNQ56DmBFMFqLaIt65mf1o184CohLttqfAUKe3MRHENy7YMepowK7j9ImQnCxylwP8ecQz1c15ZC/g7/LlUbLMoWpGbhuOc/plbnMB9BrUByduKrXDZadixqVeuUatcC/J9w8LNVuM1PEVHnEAd47F9wb7M1mXcIgbXeyQZ5KSzXDBJVi31E/HUOx4DBvyG5D8k7vrFmoumWxzfyhTmxWufdxB+Jhd8dds4/hsOrDxucQZ3xuXgv+JgnTqVia0BSNNiaoA7kFiTxULzX27W3WdB8IG13YFAI6rFW0Oe6xghrUweGKcJBcLquP6k+hPrj6N+UggLEg27804iNngRLY6vE7t8W938esU/CbGj8+AMIKOloGTCCVK8c7wh7zD68iv4BgtetWLBxSqp9CrAJRGevvDUJ1B+igkEsIkas1VaDtJZWWjoUoPtvvqYa4qo4d30SW3SutXMmvK0jKZ+zFXs0D5ydRkEetQeHjdT9C5dr96lHWi3xEIM7ZYPOtkv7RmC4x6tDQzD9Mr0WqXb2YJ60T0wW/qxHYXnHB2ZlMUuWIc6iEF84CATlveIfAn/Qc1nTN9DSEmn3Mqtjm5QJ2gIcwCFA0rJI8UYYILfMdGehEyxDl/M3QzUYv6fCLod2UuLGokCy+hebppFdTts2xCqSWGY6QDUy70hxY7usrsgWwKTTsdljWM9H4djs6f2d89u/iMuWWwJ4Ysi6BdSWL3GrDfWKW6gPfUJlLY3NYbS6yFqjIm0oVVAtvgAii06tkk/ysrTUej4466Npkfybl/XRbj4GPglw/kdwgTJVRTuok3iLohZpjMkZcABYSEZTuuJ4I/1dXhe952gWuFaBnF6atkLygjuYrHIZG90ZF4uxQvgpn8BkLgjh+TcP1L8/cvm5Zr8LfwFXDJHip/+jw6u4UdKxEX3SPGFT7q4iB9p56EiRZlAfiiaexglBx0e7P8N6YRDMG9l0QJU/wvAYS+phDOKKZu9jOqtEKuvrErxrG6rYHRgYfOcEwH6uCETcJeN/myIRZV5zWMUQvxfANAUjSPWlyZBzyYM/w2B1AS8MXlu8XBPjcpx8Wl/NzT7zPMtBMdQ3B0M0GfFgrxf6rvCp6D9A4tl7lMkaNL4XOmSlQp2yoI1aiCQ6vpJ0ZTBBIcIsT8n/0iSUnkAVpknZUZV1Zpyxjb5bv1Ky5qYaYjJvW3yJvHZqMpx4KfB9DcKg0RXwOT/aZhQYXigk/ZqiZlLoHMIMPiZK+OqI03sxchUm1bUpwNYAwPcmGkeY0SJ+/BRxqMRVMvXNFaq5PU0+o85UjwGEhS/iHBLN/2bIN0qd7GHPJFiYHtwprWPFnVyYRjbGlkzPYu8FXIw4x7FcZOLqMq2A0Vy1SQkQfU6nWbSmeM/FBw7ir8PiiUi+XaAb33b/OCTHjL2TqtwiyjFXzkH2W1Srt8AnZRXOjjqdRGGZ05PYPnwCk+FvRd4g9+iutfYAAZW0mBTFWv46w76/VLnA7kKNgHiUiicrDYDuhAwFlEcZY1jefJt3PBzL9ygAQAInMUkLD5gJLYZwBDo2r1C11WUeplWQDvxsccE1jR4RkiBfG7Ic0In1BDqrqKidaHs9mkRRpowC1no29Hvj32JD7JLg+ApS/kIbvaZtYtZ7TSSns4uCpBGcGDSSZd1Z7ZCFbKhcfSJKoHMOc6us6LVCKp2BbWEyo2Z/2qOzTz1R9+EoWzM+Is5cj6e9hZl1WzMPLG4ePToURLLae/YgzPv/x45mXnNeWjm/adwOZkxn+BVksTMu//xxPBRrP5QHUo/PZgnLKpxVJ5EWfIjX2jKLz9iS0yqEqXDB0pEMmcfMzChd1tZaZC2fIbSM+XRF631HgNSzX84VSJAFZ2dHSr+h7NTE1q++8+Dv+5vL6n9FVC7WWkCJTPj31qbPdyJ8JVfqU0Qv+uXspfMFvtqt6VrNdMl+mB6vkI90tnUmkZtJgNwAVNSgnBPcAFjuQCYEx0l5uFIskOlFXDCmRuW1EyuHJN+PD1x7GiOWLnkQW33lTs7Whn7qFsbejhyto/KaKjnoAzyUe3XRDPQCZP7t003skDJt1Uq3TKmign6sLwb2bkPZJqA27hbTFahXATd4ubVsY6dcL2WQr9DgUWsi5sDr87yuTfrz3108DmEEPm2G6EtP+0d5HvvmFpAFZC05d6zpld71UX6b6DFlVd9e/UlhoDrVWtocItXjUaOIR6ct9I/5cOv6FCWodRy5TW8/rqxvWBfP2566XGCqLyJ228Nlo7q4iGPVxWBDisOg/4x4GaHZq48Eyp8DFDUpGNedmsv4OqruHqxvJranuS5wsa+6SIYyUb1egRSwSawRaERHhNWSQhcbPCY9ClUbHOvW+bGpFcbH6X2NabSbTM+pGwrC62Nvvwqa/s6FymGicutt91qaN/hU+lDBDR8yy3H1rftkS5zihPlAGkrkWS8ggt8zFQ1PY9+ftsZrGr/adbjUcXteRu4PUrL+3JPPfocRLEBqeiCY7EUAoIbBNANA5B0jqfebB52gF5XvOTYaiCYB+CzWdjJmQwFCTgBRCj1iBYU5NekP0LXIpdpKSlZ6BSWj7P2P0ICYALxKl0oq3xj9SlAFrmseCVZYESNzK+N30VgFbHxzs1DyvHUmP84uu8JU5+QTvF0rfueqbpPSdsfnLubl3bm0/XOfNJUg6+2Swc+cGUkI4xG+Nzzg5+n6ZfZV7V+8s0F6V6Ay0IWKtb1lMIx4apqXnzvarYUrcyqty2ZMRpisPav1mv/Cr9dTNhavYau0lmb/qqrHStX7ETVMgn3A6Q/uNOZ2tSzTqrLb6h73aKFuZclwgI8+QA+kTuPe2ht8nebZmQxhgB53Kgal/m+V9HNlZmtxxRXbdVTbeHZzH4Ng/iMe1unuxobVR9+ocgqj2MmHsrXZGt49uGOXlz1lD0Ye6ojT1vNSQMPP+2KAmJAc4w4L5lw2GKo0CIbLWI8rcnGP8wo/tMMOoeWhE49MpFlI+zwhXjG0chk+lAY64vQz69nQxAb6jFXi5zMViPMOWKDs1W3YKsDp2r60ae5zrNA3ZEBvRvMIUcpDPkQM6Ny5iK8+WU99G2QgdGE4es03smohwujc9Zq9shhxEd/uAsnBzm4TTaM+Yj6N3C5nsHmWnYRo9hJujOLZR2liNvw56YHZ9xTRxH0vB4+mrd2dIcr5EWKg9/8G2XlwjJKgU7HJmuKaKeaA/U0NgR/ngGWotEqEBy6sClQkDcNZSL1hAIgQG43XZolbcCqJgr2AQ1uVNmWQLO1Wv5fm62d8U/lq4WK1s2YU/lavXprJ5df0JPcGO5kI50s7TyYr96HPQF8kTPVi03omQjngGhEhNgo7ZjclTyOX9FaPoZf0Q2cxu8qIMEZ4B6N3UzDps9hBF6P9RsPSr/yD7WpK5cn9yH2lICawi6R93uV9EYb0qrcvBU35aKC94TFm7/Y9/pFHu0qfAHK3u4oVBxSViNrJcgSJK1tdgD7VGY7K7Nj9EFNZJ7DoSSpfz0xx0AZN2JrE12nAYugnPJ8xjuG6XfhE155ygkq57d1pJNXcU5y/u3ryCBgfj8FuxwELGAbxtlQ2lPR8XQtFhxabUDOqCWsDyEiQ5Bka45y2gKWA8rv593+NDWIIBQd2ZioGmXK7tMdAZGYVVWL/pViD2IzhfVpBxGG3naQTC2QdgK9CIZBi+oxDuET0qKoJfs8RgT0mfPf38rAauT3tk5mOmy28p0pxD2uoBwtWQFNoxUOCtsGpLvksYYZroxa6uIFGDaIjsu9siaQ0F69Uy4FydLo+3hl3bAs7c2VS0vK0lqXKC3R0vq7e8CFtpHKIqBjlOWYzHUjM9RnFtOuZ5UMsYKG+GV2B5f5YeIKMyXoY6UgGsT6h2m0ddA2iD0lAEqQWEcrRQXmp4b6aChB5SgmquHYfhueXEM16JiYkiB8gGWgrNPEYhYOpJsizcH4MazeQcRpaWWu+sm0SrehVNNOE5NLNRNGXUwjftbiIsl84XsECFP3lh6CxMqnrW1RNbKpxheohtbum9wZRturEyn1u6F19Cqf7PuSjpwAXp919LK+pCparQiCkp7NRgYdveCQ/xTiUQbyNyk+kkdkTzHhvuLK/naYCPxYZy6NkrEyUAT9qtJS4jWb1QuonBJZq4+qwMA8ZU8ewdQRuI3EoaxBCAdnALxBWyh11twMCq+kA0flcVwbNoU7gkmHg+bpoKmxasxi2bgIvq7DsSR0Vx7wd/IUqZHuTWD4boee67aNg+5NTuWyxaTqdc+mCuijNcWdAVVBDoWRbIq+iHAsUy9Cw3zEmxTmI6ugP2L174WjxhQUy60+m+n3nuqGLQoTPYurzzf7kmv/BuYOLTn/NjK+avng7RQs0/L535153z2z/UEYOm7pPIXAoe/OXF4xeiVUqLP3qw73dx1s8iNEbmaznOxnXDolCJ+Dw2OcApTzOnPGBQh9C8oP6d59ORY5H6g6/s2dHW3qO+Gb6x2Hkv/Yg5wjhrhmM9kpuYa11psBTxl+ODfHRZkDZUv2iROZnPhyIA/qXRjRMl9vYroez70TNCsbLVhalp3Kmie6TX7CVx8p7nPg0yBGFFYZanJYXPQMie/gjzKJP5lUcsZJf0b3meiprDyHzo7Bl+P4A79m+UmP5qKY2Hf26E3qsaytbxFTCK2nX4J3FObefWfRJaKhaj3IJ88+iFxwgNNHCxKpvk1qR8jL0+7yel/unYY6FHGjdGG44NTbocpEBsSKvHc8b2u9+d723NYM0YR5VT2miJHqhKyLVgKUhdDfo3nj1rNHRRcX2eGTRty6UhOWvAZNmn0zRP8D/kEo/ThVPSESz4fpf3Y1OlrrW/Y3Vk+p3/3480CmT13uHXeh5ZPa4HuKDi7Kn6MQKXH20Qe1hXfkqE4Oipb65INkLQr7krA1Kc0KdOoq/ZJOS3JCmww/zgaRqMjb/H6fefZByNaNm9huMuAl3arukEveExmaIQGu6iEbqusyEGJkhkPVFVg3mmcaZkw9Gd90GOCTxWq7jNV2yR8ENtN/OQYagAgyGdz2bfCDigI2OQnSVjOld7WXuoIVFG1L3kCO4R1M/anPQIKelB8D7hUgR5rYQ9bgaMT6cd1yCJfWip0XIn9rB4MUV6GwcWTBEjZn3udYdpStUQfvVNVS1jNOTeDIx95Q8Q82rwYU/Ui4AYRnpt7wbTxtAmyONi62q0KwBiWaP51Pw08DXLKFWI+kiHGj9rAGng1xcVuQJ4YYCY2v5m16xKV4r3mlg/CjFPE6zDooXBq7GuBfJgw7a3e2MTgDITtAF0apogt9HzY1rS4zswxrV27vd7dYG2RBFzOjWJVEnb+O6qMFsaAPQdPVwanUfmhmsTshe9zVIvzACaoFSxo2tQ3IOyPZemnfEKRL8gwAJDRpO0DV0fIU1lEE3yhSlXw+nvLuUFq5rVaZm/TSjQhD3OZ8VGo7gVT0miFiRE4BY9HIJtJraCETlRvdvqBnfRFOiDjch3p4ilXWZAamJqo5KdWQt7uNHdYmuxZoDgRqkq1O+n/kEzPPPrLqwXyDMIeJbMOHO90JljydDRPZHmAo32Nw5Qbsd1aLJLMZUCAooYw6oe03H0YHt4D/QZcIHmGqp9XCmo1mcO7N0L0Zujz9QTrRNQCQPY1Z1MCHtkMAXYUiV2WaShZWNeJ7vQLLmkyDixCWCAxXgqZTHHjZtfIAJtRLruqxT7l8HQ7EZ+yhjMLj9lD9coneIQLDeVchPWTOvkgjHh9w9ChW1XfAolL94glT++I7+KLM+rf0y8DJdiovu9dsdbb3XxAi5KXn7K1x/TlnT59GDaIpD67YIexgCNRZBiwycCw9SLH+85HbXCz1f3FOseU8AzArTqSijDsPQewqdyiP2y7zL9H6mWryMujIxLR+dB6uryJKivl0nmGu9FlV/Pso85Ea7dOLf81iLWsOAATUK6Yqt3Cx7lPme6VauXrHK9+pcr3AqdfAqE3jdMSZFQNRKijOq2/0eXdvR1gQKgM/XpFOZWK+Gc3npVOF+uTEPaY09LBD169qWqnFw0V0BOjQRw4VD338RDwPfCTu9C91M36vm61L3mTjkLutzEUeZgnkbxmmHs2P8ZHi3Yfeiebhi4Nf+Dr6B4v0CFuuXs6MtGCsfCI6tHliTvsWIO49msRv+9qxvk2i86U+SEM3Fw/sCfiFFYe3Uk+rHdz0GOMj9MK+DphrR4hgZ9vIbhHvsBCGBbWd9fTkkzLumNUTv8Dm7L7dnV6SS6XnNElvnxwUtiVGomruXIVcW7m3lzr5yCbyLYPYSdgbjhTefB9HAsmz6Cn+FwTvPoKwqCa20M68DIKjAR6Mh3c8BSL15ul14M3PUrtWkShYFcDqR7DCMdaYdx0Fc5b1a8R3GN4TKngzYQV9GvG1WDoSDicrlmfNX1RUZ7R2+Foit1DJ34ndkUWN32spepCsyjbJEzUQ8OBjK9QGyrhPKlUUEpzrdqFeCQDs7L/hq99CQv9KoI21+Wi4DRIDNYUEd2IiRi6Lox5lGBsrr06Y/ZA1uPnIDrqKW2NaAEM/Rl9j1yKF0vMVmK5AUncqJUwZXAZgC8qLrYMwPc0VrXvV0yjSJOrMI1uSNzarpJeWpZcSzbABxxNMIfghYdrAu8KUZah9njtNm0uTxnCjD1VTx+0X2rBhEUh2CHUpPZTweMjibWJpizTPAcbT1owfarravsSlKTViJFQh7fjFCy+KVvLvuW1N3t0jjrFvTRPwyyRqYGOPemaJHE9OYDT5N6qVWBdRKnt9kD3EAWGRi4qz5eTNuvi1Xq42bQ0cJmqrqlC4hxMgltpOyIZ7VFBbJzggjwBbcTeSsVtEEOarcUqqUlwYdYi0BDhkgYXGiA+djRXHf8eBa05TS3Ayf5Akh7QMJcmhyhE5sflDFEKZiStNUjz5a9A2FM++WMJsNzOiVgxnYjQKGIRBp2ybP6p07YaYCC1XS1NM8wyTkvlUsas7jrRFPgDVaotTiAkWcwmkcVsHiU3AC8xDuqu0zY3lbE8LjRulSsWxaNzE5koVjF0jx6LKwkyTuMqMkGXTZYv+f4/ceFGtiPCalQU6EmVTHVlxqYNR5u1V/yo5mqMa3NvdsfkjZJGvA7VH1BxFuzvItrBDBsHbPU886mhvm9paUIMDLl3msgdwiggKQJ6n1QW+ZHoKYSHcQ4yrZo+5FhKRAEUiJuY/SKSFx5jWocdg9eoewKRwDymXDe6Z8l6Mwhvyx557VNQj+ClUzzDWAam1RRLQzSZtfHT8haMMJJtgtq2BVGgQm8M0rUyezMxtBjrZVqJY5288VVoQ2A2IJOHENzZBBnN+syFE1wDBHEXVRd+4u90ovxH0bNpWwyAfRdjeDc7foNsWrGRPWej4R5+W0b6qeF5+0p9GVreXcOFFp3jsR+0VRps8+aNlxVrwX/jRvqHDLV4ozwpVn574YWv2CHj6/Fn7qcfkoPim4sRZO33eC8RNUXW4unqyug5x/d/dbrLEl6vPM741QI8MpiUg9D1Vo3gHEfxP/Fj/HWPfQciLse/4+g4IyQMh1Ydrm3VpKvteo2ozd7bdYNlvPVN2wFs/yt588pNlbz77Se3Nd8orbMCjZWWKZ36ML7z6Y+ULb/yYvvDsM/UXXnimTxfS/mfqOQJee6af68ED7YErq4cyn37tR/uIWwNtIgQXLvjlheSF2Kztqx+CTY6aXIbLFXgib2m6PPx92bXJjpziJRcwjy26ejxq9KbiPLbofd+Ccd2zxvYLTLLC1E2eGgWxdCJK6WUNU4C5rUS/IzobksIezEdlFit4b6gp4YeoptdVmB4czO6GMLJVdJ9jXhRZtVd7K9HXUDYCD+9/xYRj+RoLXESdoc0+y4Tw51ybEf4cdYjFLzqcXcxQ7xW/4mjfIWTmMzwWQ65X3EDLKETvaR7F9AHUfBE03Drd9ch9wW2DI6oW0YDAtc/jJnoIYS8xIGlSCKCItVXzLWFqWtygMVVuBUjnlYB0ySwxpZqzDGlHOhexxc5ppDxMuevLaHkFiccgNZDMe9yWj9j5Nk25kaYyjbK2Ckses0aFyEVuR63NZ4CxVDqBiF16yDMuPNxEvg+Z+VI+uSpbjXVrDFvxlzSHVh+mmQhrBzUvxUc1o9Z+qVVc9UCIiVprt1i6Z5CjlCAZl3rkJrlPad6rWWWTQdy4eMBkO3DGRKyd7nqN1Qy5xp4wOfFu3ukjXCjUddwT5UNaYua9TZALn3JzH+SCiKqtMs1XBXJx3OTYJLyN4fSzdaBuOtanzLgt7SG2L0zV6wkJB4MhSNQSqJ+t2eZ8WH7WbnO+XX7Gtzm3KQ7wPgWivklesWFtiBPoQC3kEACFnv9IxRMgNtv5P3F0pTOxzbkdDrVZM/0R6FFGqBJSrVILwhInXYtxy+kvcbaOiVrGengFqjhI/iz04kX/mHvUwpB6upGQcSqmD3IvHRb/8LNPjtp0WUQNlTVbs2YxpUKIXSkkKc2aZY2IdAz5DrX/36aOx/tKWD8Lz4sXdWsIwc32EhJI0COTAaYaqawezCHKi2W6crcJxTocNtJPunTLRXJxLUuE/iq7oa+6xzxSYZcE2JQFZGYRIJQKY6tEeOPRHETX2tfpthJFia0L+30/DsycrGBuTriHSEmw6HcQ5Mu6z6iPNr/nVEqEEj7UZ4hPJnaAOoJlLrxrO1XuUpwBJ5vO6So9KVwV1Rq6tYPTaejOUVHZbNzK7Ey2npUgjvdnoF26tR2sx969HIeVOqxsk2PbxKjJ0j/BI3eFmcLMhMf1mzPhsVvOHp1xoB+01WVPymPZUeRzR//hbDMqqp9PbSkJSmnDa3rlUtCZP/sBh/+l2//5DDa8Br4lP/tD+bC9/ub7s/7h3Z2s9bP//J1IvitiOpVA7p7O2eMz5hNVF0nd5SO1UynSVjitBjxv9Ss+zooTpLlZYziI1uifeV9BvzgD/RKj+ESXAJl8Px+btkKEbe8pg2ISPF2/p/OhAW/UG3LGoW+XBSJkKrCmYsOVa6pYnrhBu14Dr9yceSJdWLwnRZQn7Yoaf5qgGzFDOG34f1uuO1dvLY+2bHVgA4q2OdPYX6Y/biEUhCzvwJ+PyhzfJ8s3HSHDLH0KCsB0Zt0pWNFnyoTH7jGAzSEvC6LpkxJcQdRcwFMcyUZP5qmsDfJi9caDA1ml8/SmtmpfYsRppxYFsZeF89IBWCe399JfJiRginzKqbyB4HDVaYu8kj5NB1IwgEJT0YMvmF0dhWXHcj6SjSxNZm1RHYiGlCf4GvEkqULAXv5B5qPRYMmAeZjJJhjpXozRDzGCPYZOndwuhwqtWYV4EA4WOx6Es4hCykhljn9WRMk/dIrnPlvuV2Vzs82J05/CviCk59eVDnL+cUaF1n0xVPfF9M8p7wDDg8GRCYScMkQX/lYhNRqxHtGNg3dj9avxAIAqaqezYsOdMSdsJGLGhS+i4y7im+Zs6DFaGiHbNIhD3RRjhX/2bHfYh2LbHa6qOhVvsLWTkTjSkeERIEaCZ7ql2x/Vljv7/RvbAuPB/nWVsJn40uGGGLiYZWZN2PQpS9bcPcWIBjNQiWcxnnugase3iqOWIujH9J52qtEjxC7IL/19Sgnwg4Kw0K2SceZN2y9Nm9wy/R1GXmiZFocTEWSulvNHZcaoS9SQyDi1DnBsBziDHeBLB8jgvBm6weIK0rID9QOHLS4emM+hTsWOGQkOO5nb20vZGX3/jcTqn+20XQYcNVTF76XfKRomF1pJjTooXnr3b8nerEDkdNKTIvE72+EQxNjyQhygvzp2WaKVZ+Y3bInhXCJMLN7TjiG7+kRJpcuHrxAMj4sCA1oi+dxjesiUQtR+Idxrvg3NlzQiJgIR9nGMMUvnNTNhoHaJKKPXJ0ArDhXmkEZRhz36Y3uHGCiIU8YLylAf0lRoQXonpHci2w6+7OvLbvW01L541FawrAizZ2olhlUFBwTnzL9kIRY8xdU4RmIjLK+uW6+uxhhrrY/Ny42E3cQcqawPn2gRPJNOSsN7ADe9ctm+7YpAdYtlL/jSC1FSnB5o3e52wD2OWt93d3KPpOGU+wnLFB6AlsklfXmgL7fTw6bGBYw1FS8e4LDffkmY2zcXT3+u3Dg/9zleeL268CWfWLlNgU1Pabv3dNU1j5ddw7QjmK7DijXmaujb0eIBbYKRWneE9B+Y73GdRlNVve2UXrBuFyq69EMyb5N3QtPsA8nZFXubs2Zw+tH3PKiylnLbTbjYKl+jg0hbzeCjwaBMfugybaus6ot9aAxCL++gW3xkFdaqwNZY0rZrU4us1ZAvc77YfmPekPOs0VbvgQWxBH0kh0t7QUHvlGchTUWhMld4sx1N+ezOJV2U4BTnFFSBMFJZJP2h8BLobLgeRRbPNlcQcWChru1prh2/WCNHm7jE2dilrEcDvk98rFzz+oCtMkubkz5lGWtDd2GIXKFWhBoRZhBGg12rbg/IZWUDsylXLCCFh/c1SJC7qElNf3KF5hUZz4eqzCKbmXACVzOYXIeeovy8nT5wMGU3Ea3plbrRpupybb2ZOVlsJPVK+1ppQlICkdLNjSbkANdsqesG9H50PdilccdXKNKFX1yBvaHCdGmqjUnF6lMINW1VlddqS8tJnKRKJlTZj69ISmor3t24WxU2zyCE6bzDM/1Okm6GFEhFj8mN7kHcBdVCXxA1qqtRv3qfClreEN0TcgRDRUFSdexSx7Uowo7eSe+vf2SlJ3eWvmZB8ZbC7wJ9XHbVdpcofXTixbq+7LEX++rKKP0BJpFnLJnMvl8OTXCsuZhpWiYNenv/HpWObyTuEvqjb4PaRLhXF662w8BjSm38bBMaZ+CMwm1DLBl5u7StvH8nfTNsyjOvzHVmzn4i806IvDhkPUMVRBChOlDsJgqp2tBshgpe6AJdMVuaMw/IkZs0FydCVsXQuk+UP33vUXfJMzVnUDA4V1NDa/tbVFU05uDmKtqrp6Q+bVGT0b6N2AOYamk0SrRhscXSJ3xqvKRhsU3iVrYI8Fl1+NSqVa0lrWKNG3ovWbnGCuIJ9M4mpuDA49xv3pExUt0p/vXPyrtj8q6+Cr7dH80rlDEj6K9ZBIBlQLiL7NMQMBlg/3gTTX9IfYjHNovMYL6s7vAu0R3mvbvjCu2OzcsGuaH3khLi1puJ90F6w8SNb6V05x+F5LWPO43ww8Bn/Hs/J2V8fVVGiB6TJ7+FsHvE4aPnR4a9qHVGo/9JqkfwOCucZd9fOhwJ1sTjoWw7qTlObd4Zs6jYJFaScfotqkaC3pdzeaJCg6vSJQDrnIoiE6LJw8XC266Oxu1ihMQpF0VUHumR5QLKFy4QQwq1oQTZ1BHwZQTSE7K5bFqChGaDBq0Ieo6khpKpg+DrIDgr0STtBBAHltLk0gdkA3lc/0s/zOb/p5+1cJjl8zXG0mArvbliFPF6Q2IaT+d6VeoAU3quSCsRX40ljQ002sBAGjh8Ao7xFrA4QMsQd1GG+NVJzFdUXGcZiXlWdhtonbarditrnM2GB/3T6QUz/BTWAbdfaL1fYEK0XSPCIK2Q9GfUfD0zJGDj6y4W6yOlJE+9AoxayYA/igDeudKrwS1+z9Fw9fWz8l0ciNrb7tS5aUeo3Z+i11cPTH/ETMW51FcWKZD+8Mz0qRucb+TR+Klvcb4OCNScDkXOZMFHtmlmhcudeMpJ9ciZcgAHrAZV6nN/JCpBKC80B8AXNJa0UrvoGqNqP3CYVDMiuxqSQu9UIm9qGp6dIoAzlDishRJTuW9UD/eKKOHhDXYBv7KAvxjVMNfOw1h1PupZOEXVD/rpdt0Lvhjx9UDVuNjDlvcuNy8JX3jc0+OX5fiMfSNHjq4uM4+8ECkQ1fmI4pjBfmqXdeuHaVJR3Kw7pdTjxz1i8xjg+XiwMP97j5ZR4BgEGpwK4FodcppJ+U6PxuikLNaFA4bm0ZbbQVWkXYflWgQshsJa7QxiwkdtWiaj8dlY6OGjztLlO1gCck4ypWUW0bBSLqP5410d4oeYSgtskJ3CqLevCygOwgU6VUG2dsjxY3C9odAZx00/l6jL8AA79hMYe2PD+aP037nFxV8/72h/pP9DePkFOeUfBPwlNocUdeBvNzTq7S38ynL4ZkO1iY97U+Yde3xGjk80i1f0fcZLgiyM7cPjnHF00453bXNepM10q3m9oTT2TNPSlNDqk02ltyeaSm+PlfeyKfNoU59/rn/NO2evvYGatKa8V/CbTHkXUPabL7I+U955nL1dnr2otYYu6fmm0qpIPi/oF72LjcyIlIieQnCATA/NbpP+pCKeni6tiprMTMHJiB/QxDz9ydBtWg+nxiaGwFAsr2+3kGgDZNaqZWg9rLnjmS8SSRTITuO5Co4tVqg3Oqd4CshWhhIpIphL3xLVxkIQB9H4SqauBjF85aWU7i2uOqx/FQW45fctgpxmE5K9ZFmAhRhJbE6g3C1LgiqBZUVaVgSdHzfR9Vd9RTILrItN+X2LEG4KU35fLW2laFbaWOoQ5Uv8vVQLi2VO3b3ivrtXTHevkO5MiEXQjUGE4KeGBhc3IApDQemqbjyi5shm6PWtCSmo6tHMFK+VwHHQZv017qZE0vB1KWr1CFngK6yq+qVyyW2gC1RjwER22NHQHwYZDXuK4BIrUw1sXDkS4OX+klF07dOKbhBVw0knGF9dWYRztDU5lN9TGQSAClYQANph3iRqAhdUIsqycjBZlMDVsrEUAnLUJajBhU02ST8QugmmzHHXBoUjflFxERUBEh/A2tIlnu0m2IFINRXybkhVT7TLevlN9zj6sCI0sEAYZjYXdeu0OiY5VLMQAMiHetfQtVEhmzNNl8jElCm8xAnFYxHbSxwDX0ThZGfbrVmzJhUWXe1+tEis0qOrFb9xvMeYaJoviovw/o8ZJmzsJZjEY8wXxEiQIzlX88hZtdXZouhBLY07huaKsZUJneOEEHOjK6NWxpSVoWTEuuzWo6uxmyHSSfldHeaoBFDE6LGfSqhDheMXw6pyc3nTvme0rnzsRtQVR85u1pV5t0FFLcXXalr9aCunQThl8jDmvAOeb8vG7PoVpGibAIvAp5K6SF9p5OcliklqxVgQZJlqCaNjAs0qZWpyM2REbQ8t4A36CIeKgVR1ioNUZgQPp5Xpaj2SftxiI2JtWj/d3Y3lJNYJGFgdsJxJIihURy5txHSWw5F+QYhTZReVjAapk3g0xxmy81uBridiblPc25YmbmAKnwvO3k76fzHTns71tGvX1On+kjrJNFTUxzUUy2CyR126OQL13rwox3rU6cuYNyjAyNbqCqZ+h1tHRsAusiGX+b2QOat4/zy3OBvnGcl7u4LhhgtZeIhPmvJJ2bjCDTlcOMTn79e0SMI4FvRBr6e6vNEFGfs3nXm841XvHOLy+AIBesGiEmgapa5//q6Hf9TfvStieneWcJGzHZCQOwv7+/oC7mvHU7hnF0LahP4Uw0Gi6J3TeVPFzMmsOZeFs0j0ADM3PUS1L/CUNI60uaXHYGdklcBGab44vngITgQwCcX6HVpmIi67zOJxSN060dYjXbBA+1bMzBjenvJ58KBYX0uE2MvXeM/Te4b39H19UjrsSHE/n1XcLMqwgMBrEo7ZLX31Kd1MK66BiDyTFnCMutQLzm5Rf2PnLeIaAZ4ynAKqjHDPHhLRYjp7MsFIUuRjhNUvfv0fE4x2EsloCYgLTNbSNOQxrV5/U+LUwkw9tQR9T+CGi9btvgoqs0s1fshlYyFFk9PtPlBiZBYs68vOpltihAwgxIgxJzEaEKN3qKuIu/ZJEqNHYsTzJEbo81oL+qASo+kTo2+Jke8cssEIiXBCf04JwitEmxXM0tCV0QoG+iOWOMIUpNYbOTUYHF+s2UVN5vEr5VdJI1OvsEl746Jj7xDV9ErnpbPbxaC0o62hIP1rTF9GVAi79WD4gG4Xwp1cokKaevPQhizcSAb//nnpUBGW5nJmD4nOwyT9Ie6MN87rN+wj3gqPDFePaDQG4bYimLYPJdWfrqb3WNIvvISecSxoq/RNpH0T7WCYsPSNx77Z2fY1gWW2kzcmGdaHvgFWnVnWD+6y/mqrXYFO036r30/MdJzFap6EuhKqguSfh65MfpgFIZpYiYx2IllMja0uM7V6HAurSRLtc69LpCRYc6wlkFs3WKqEq3pIQk+Dl/XMN5VJjIBBaswyvDtMLUY6z7WleEZeqhlUjBqqzbzuXSv7IxaA8rtwNs1YaSN2RpqCenn5DUCXaSWqig7UbZiR/suqVr1GMGYzSydWJ/1u1o9/aIEUgzb3Qe2weOs3eE0s3FDvY/l+vLJvwdJVWeycnr5UfawypdJagppRSOPloqzDk/pMDkfashtyBxFVtlzppculmsUbUg8ipTk6Vv5ezUNCWVLMfaHCG8t+HFaKJfbJymi6rJL9Hhkuk3253I1r9ADs+tJsxpu9u3FPJ+GDMp4nynoXKMo7spB7TESI6+j5Q2p5eFsUMu9IzeWzygV5SUaRF7uECLtwXtG41DlX0UYoGLpqwHdRvViqxzGqxgOecF+yvsJaNyZKqohLYncXi+j75JcDE1UJV+G3C3qZPph7PYuaLd35gDTJxpDSRVjNltNz5JrT1K3I7unbGAcCydyjH5eKwiFMY5APykyyHsQvwAmr+MUjiF/YJMKERyddpAb1AeLgUlUuC0XWxLQY/Jx+rYGvQWukBSV6dDUDMaCe8naSEY/BPbeSgOG8yPy0bC08/8saxiog8uVYJfVgs+jrUEOr8JVqqhEsAAFLlasIyzH1zhqDYxuln+pOXMSa1wKKl1T7UlvlLm0VVVswJyT4SWEXQkALesIong7ydbRuseks5CGnn8iCBk1csLkpPJsRJrmZWQhgAgUaSWbxoi0EXrTTbmPTj2ugWLk7gGnDY20oXrBCiprk24BTHjEItYHCG9wh0IVbOP1Zpi+DbCVGD5sPJe0x2xW0tHBJy5Kj3apilYtlHyYTqh9Hayl9WGSUNAI6BA3XNhGv+sLrNZAEizUzZThUH2vcBVK4hwwZcYAQHTAXMMweeymtBRTamATG2cFdI9ziDirEAg8Uv0jFtz12N4obXUdTyFhLvX2tMtj7NhMLnNiNZd/qtzBsc89wqbFlmf7zfmn475VJPrjtq75gtEbDVYVsI8oHutjO88MKZVK2wyvrFep3DOpFB39X66wr1pdTRlCVUYapuMuabSsNabBW4UDBoMvW2695/Vr5/RLrrfeWjMcwZnAwlzN9D+I/6++LiFF7n1Cz7NF4TkuIbCvKejqXGvUk+bxvwmOQJcBfpzOopKZL94obmI8IaigxwptjRQy/+SZBS5q7O2KQ92c1TcKMZrm9TgrsAg1HBOdDu1mrRu9aanq9hdLmJ0ztkEI/OAAeaWStWf8Yn7y6/qRwJOQ+xNmJ3EMotnxUl0QHOCTeSeExchTDwucABzaYaT+CyUBn0OBkHh1FYuiZkUdOqvUunske0Xknc2MmfUQKmFn9CIZMbhzN/ZNq7pOhOmkhWA2s2Q09agL8LZon4jMkFukBVAbIdaxHiqgFsDbWxrH+1mKLpR+m6L/kc6iqyPBHoVCUyp7MPVTRQxWJBL5CrYKTYJByyGjA6CQzCcHKlxmGWzmw+aYapj6uFsxYTZew/4soeAyZFnSYjB0mqZMdKcJX25FqwkRwLZUk/cEyGCwNncsaOk7S8h6HytSHSgbIZvG8IXkmMOGie4zbI0JrR4y24BINNmUj2wGIFGs0dWkUyhhYlgfnRYHHnVMMA6BXxcApKrcHOC76e9Mx5FABt9IHFGgqBlNnJBqA4rBCnc4UJmJpMpwrne/9Z9vhGYpgqshaPH10K8zYDWbsWHIpWH6JwCl+zwZqayZSe6FCHJZpKBryIWSSrv5z6XFxx3xxZtHmL/WLf8oC4OpfbOzR1NXaS2ZybL64dxezam+/UfOZ8sjaKAc+xs+9KZ8LXMdx6JhVDGthZjfyqGsR/N6bjt6YnGVEtVz5+1IDhdBiENgeLm6N2mfQSLnIfj2vt2Y0qMdjt+wlS9RH8SF98qLDWWSfNPZJp1boB9tuv1ASUuadPTGlLpkq7dPEafdSPOK09PYoRqsQBUqid5epWa8tIthuu/CaSvr0rS0k+W++SYRarW295ghxA1VlXGf9gnxBqDdRl/EWPCzbFgogFG4MVxYkQwuyVk+hSnzNeNlYwfrulcbppjVOU/0clRkvQ+uR1LdP3yANFDX29DL7dKz3RKCcXmqfrt3KhrPk7G2ye6rs08kKBvdYtVx0dAnEdt2NNNFxbJN4DpcJjkJtGa3Pvm2Zv6Rlvm1Z2aQqyKNudr9Bq7m8WYHeC1doVu2W2KYfOn483rdiwzBOHxBCE5u2N3tJXwsZpDnkCnPV5d8Hbwm3GqshDYiDwSxYMZee4neQKrgzUAYihj2uiVEPeTwVlYpwKYHdfxEbzZrGkx/wjbfo1xISqAVvWn9AcC5WO/mZ+eKvfv7Xnnr0t3/qLeckPFJw6b/+zj/44j966dVPveacVLHVIUx/5sz83mvf+8XfeuO3n3/DOalirDPzR7/6uYf/zTP/7lNfxCUo4FNVpceYgYyrQwqM9Ga636Xy6yE8LQUcDoYrxpUiVn++/oPjPb2j+G71Z5l7t/64R3vGNkevuLiCBZORMeMiH3nXme0IBATYa8jwFsVlb5TI5rBUzUyLBBCfzENZHZEuQ1ZRWdyxSELidY/mLlfK6GTewBMNecaBKOCezB29OfOue5JvNfAWvKYdrLk5Yizjk2UBMUpNH6ELrMPlWT5f3ux/sv9yvPzN6sP1N/Ee3uENPIBXcSjFZHzSkSfl8GTyshDHsaDCj5mw8SAZ/mzO3HRf12hse5gZxoOYFeJBfEaWEb5FRAbKHxBqcoM4EHPJOBAghimQszTE1MNAnls82AOuUfrLLnzXEAVi9PlSXbtSdAdiJZBPPo9tdAc2ltqu7xiMc6nate9Lt+smGktiT6Nc/jJahyCXhga5tM2X3TqztHUurYM0wILL7bS+w20LP+3mgWpNDyrkyRNu1yJJE/84tXtgx+6BvVvYQw6fkT2wY/fAyOpdy4rq2D2w4R7YQY5LbNomK/wW2Ui6yX/wvQACWRl8WGbmhgno691URYejZe5sdUFHTm04xU4qGOoVmsB6s7wHd6T08wwAaeVeLb+n5ueWApm0d7PsvmZMN/qAq5FkiPg13+RNVslxaVdP9zAsuY8/mX6Dom5aPOpjM06goJIZeCSPxnU3oLl0UaMmQu+gWdzSQxSkgQlgHy/ABHCT/L4gos7Fh86rAQHafwNEeUKQfDAN8fOBCus2M9eZacVS3cxusNdnhHI+8bP/vBvPuEk3orQwmG3bV2u7Z4M0B3Jte7qNLfeXHi069E3WT2KdLpN5o5tSoH8z0TKk+sb1uoO5nsJ9BLWBW5yIkVbLTS9osEvZ+ZEdR4reCG2M0p8zQLz/emG7ch/rwAkuZ568mnBzaC+grEQ/kCoQVlzmuuRKN/DUjIc9BneTMPn9tO9Gi0QF5rbBY4xLAX0EzXbY714lAtp//xNzmKY2qOE/7R4+1NHc5rIUdxBnR4AEX0xiCq0S2EW/5zFRkCMaehE51u5G92b+QvEDYh5T9bbqCKtAUryrHke+2op+9zzy1MBMFGhGm3973ma0wQXEqn+BF8b1AvMYni/zGDY06dyv8EJsrZQXnClGasW9CocOqe5CBh9Q/00NjNH8DtY6BIgnQvZG9OzqxiU4LtBv1a+WyDJFViCy6zOVO1/nkKZf4o1o2Y2dZVYm+D5QciymaFhaO2txuUxiEZGk/6Cv/h/SGLnsqWxPi+j/cx4629CmgSOMDr4WcE9W/2QW8KO8G17q7k716ip+8jP4UPG6YzeSKhQB0jb5h4FpVh6yypX8ngpjg9DPcTcqjQrxJaCfIwskraDNsiFZ6Kd8ocuMu5uREm+X3jIE4LWuMkyPqNhepcNMiDhrplGW0xpgc5WRSmdrrPzRt34WWdT11O3CwkxzL9BUXJPAoiS3BlCSk0GU5KSPktw6IRrSZBAluS5FL0la39JEMe1b4Yn6fO0GcX0bVYi+u0nXEY250GAC6o9jhOlbUKmH+onB3SpM37XeLwSkgIIK6poeUhJjd99EpzTzRubvshBdXxpj2aaIt1lS4j76b0yvDov+q31Zxzr+MkqzoMUVwLkpsz/GfSjh/leIvQdG9hORaWvsUUa00cpdNachXbhQS3RiGsHtY2KjvxocaXiBeqW3nAfH7EilAestB3NwZ8g4gcJXkQdetZPJo3Ta+4w4za3hz4W3ClTk9ERTDyDKHPAlIuwOfckoZigyfJy7wEhXm4loTbhI+dT/St3aFqDKrerIZg2V1Ruy1fNd9a2y1fOS0pmrqbTcJgIp6c+lJ4tUM9bdUKDJHHs5ouQ0CM6U7m2wVTkghD7aQEIbpULblLVkQvDSKZW1hMaJ+X1kqtiqJrWqekuqyoUgIghqroFCtorwqi0rSfxzf66sIkGuaLEzXc4kUlRLgbdjDUmNidRtndoV/CacU18dTyG24FNZJs3Aiq/HUKKB4Y6rE4ejIFg293KrOtOmIUQQbPCTX/jkFxxZ5tZDh0aktYOcccKYGvDkw6Gmk6CbnM2jAPYuZntPZ2/XHXDf9NR70PZgVHlu+pqSBt14uWbbIByzVqyLHbnmWdbOi9XcpOo3T+EZ03sAEjoOsFc69ST0+KEmw62c74aneNRSH6rWHFccm0xHXY+qZNMeFc6F6mDJOkrFTcPuqLfqPGbs9L/xPagbCa0BbzxdR5iPQMSdZmmOvqMv2O7XjLZk3CX/Jm68r/F2kHvTkioZbIDS0H/prWx7l5vfO/J4xrulXQueUyE51pC09A+wgLg2GtU6OtgvytsfxZaeR/dTisXRAyLZIo8QAyhhEYgp6tmddqxHmyGd8QiOMYWrUgNkGFpXxwuAKprCCpQEbScOHvkfZGiotrhX/0AeqQve607PRlUsayg6zzb1ZtoCFHs6BYyusdisN+kRcXQBBK+IcgaU4nNhyWCYROKGrmpdaHwLtXWExLkRrePRTWgdj26DgsNU6X0nCACm0Pnoxhv4qW5QlQsXSulzOkzU1Xwau4sPCzlQrB7IP/GOR1doo65rNLwdV8Pbn3lubL2iw02OFfhd9Wig0IPg7ZbVjsudI1wpR3zHiiGKqayRKn3t7Hn1a6FPUI5vqePreRca3lDrHKrnQzhzRioaKthAVMqV7DLh/ISulNIZIkgFC0oUZik1ULg5hEUi+6bLVIIQx6l6vcpxlz/m4TE/sTZOuMdCduP3lcczYHSz4zKwC04qdOFR15z5Ml22ZkQUQR/HIuUnlEH9edkkmat0CyhXA8xqao1wg49HfByea3wjnafqleLFVa4PnTC4Robngc6tl2UHnrzPHYIc8j63BSAmjPtAHxZu1XW+dp2vXdc2621bk3I0sWtIiPUgXOU5n0aM4pvoy6fOBxQcpI/Djjy1+ghdz+Cv0yBEw3HuRdTSQp8jRthCrmwSzTWsobmGqkdFfCMdkDWPuTSzuFLKZJ4TYq3KSrNbPRT0AzGpT67OcY2EqG6ZvNyvwFfFooFUqs2uzZxQoq+SfSv6qmJDKgiroq8q7KqNpka2DLdfT8eiSpVoqb6a76RLWk+hWu9+93xxDgmZDym6Q2RRGxSAUsyGdBD/J4a5UkLW36K01j4MkLqqXyaxlFTfA3HSvt3oF2WU6AkvBPBXA3/0GvhrSF1POAD+eonmoK9YVlwBycI4D5XtcNJvjqvNcfp1oAkjU7gmwMUCJDf5h6FxFyMxlZ0V45ur/mLAqjUzv/Qbv/1Tf/j7P/sH33iUfHTmT//gwoX/9Nl/9trvOUfBxGd+8kef+czZ517+kb/6IDVgv/VfPv7f/uDPH/mji3I7zNRfBPFeGX24RO0z8xu/9a9/4Td/5cd+e+aYaBFnNj4iasjv+d6f+InH/+Xv/MA/WTyGl1Q/VH/Q54PxwIM+JfslDxo+2Bh40KgCavDBgA82Bx6EQwnAWAoETMNbJBLd7Yz7yFFpV+sRZPAelb/RzI/+9u//2emLv/Wn/9cxKaNewsn6ycwP/tC/+IOHf/Lv/u3/4TyYNb+alxpfzUvxV/FScpRRaNCU2OGKVxiuJaVl5uRM55FLFakFojOj3TbIy9sDkz062Ye+xRF77tLy1j5S/96ffvHf/+H3/fH3/diao/TJolcyOBQmiRhz+6TJd5NHlo06pepackQz0z2FR/vfEJXpBl6qvoVLGS4l53w3VO2QWjxUnvOUUysEFiSm29UcBQkko74UWcI0eucK0fKs7ydycK1AZZM4WQCuMQVCS/UDLWtUVvRRkTyhiUrPubVcW6n6U48pTrXLkuh2zvxsQeZadZ3F9lCRSriM2WOLhGrLFlmVpTIOQtt+9QnGq+UB3KFN8aKcXoW8SO9jYJlL7FKttWbfGrd+UOyPcekP7QkCU6APygS2tk9EhJ0r24Z6La2IWdIoLPWwYPQbZbQCO9pVebWmmeVNM5rnGAgqaJL0ijbFlE2xMQmemrw0rRiSBpGFy3BBrmIqbyfR+8FgIqKE7tmy/v6JJ/pEGy3t2yAg33YP9spwssZo96zDb6wI55cATo0GrP2tpHj5H5+3/WGQRZT26g+1FQm11VzpPlO905DverX/jHfJh2mG9+WZwMPSQ2P/rnYMeS2ksT8iHuOAsT+2xn4svVIhPsGjEItuXLPlB3o9UIeBypa/t82JEdKWX9bNV7O7qbUW3gqmf9db4S7nJKTAS5Uhn3f5bpJ7CF+bbdvRV7nbV0fUYFmgM+XlOWzBaFbv0fuzssdvMGvUPirMIoX+JXMV0ZDRoZr4OcXxZD6BDUSK6UJaSPdmRAt8zs1SefRovoEZHoJsA1xuJm5tl8BUH8ibOxQffTqP1PQL7z7Cle/pzCHnQpw1YTZuZvFcdzUDw0QLwQW+iBZEMI0W5CmN7QJiHIQ3UieVRKvlNu1vEWCvI2xLgaCw2TyA5A9QohD8ympIqwcaeKDBBxr2AenQGe4xUoUjSIs29Nn82QSMTei05YchDpn8MqXzT3/vee2X9AW3EHtnenFFlRl9/oA/GanTK+VU6rIinEbM2DgtWpT029pq3nJ2nU3Qw2cQa4ucHt3VIt8CtgbBxg0ZtDMud0tCgNSdh3030czkTAPabQ1iGu+gj4sDOM6witK+w2bmXsgdYfHrdxC0R5/J1m81+yHIbzV3YEpKiWuk4uNSvemDve4qnfDWeBrBeBrBeLpKjIwBro+Be4mRUXjPCkbGDcxnyrDoYbXICZOEkXEi23AyD2BkDC5pZAxKI+MqTBI1MkIPoSZUYvbOqZkxgJkx0De4nk5kEyubGR2AifbyYRTTdTTuTKQBNGoSMLxw9UJSQToNyF6VerIssQAxOt/gF4MgzAhptBgnfdqqVSNrjI1gjI1gjK36ad+X7qeb/tL7qYY4+JfRS9Bk/Di2rLbtUBzuOsv2Z4nQdPqMobtugs0QdkFMCOxqj0XIkAlwdNzNCU2ws2MVULtE2QUL7rBu3gZ6j11zGz3LlYu1ycVasJdSbej4qhhsodymxZ6VPpCZGx2Ef99sB5Ap0idgQW2A2yK4grgqrIdUQB5ximH1SrHWjbBASIi3UET3ipz2kSMabVRgeY3noe8XuW+2k6T/zEXqqE35CH6yfGgH9sJyuLm7Fj9XSLNGikaPmQKHZFURgQEu4e2MLuHtbC2sZO1sBJJLW5NWtmfOV9O8Tdx8xWEbZZ5CONEybhxZf4Qy6sPXncjWwCfkMvw43Y2yZRaey7GYuEnlU8Yg0wIOAFdnCSX1z27WnUb/wklkVBrKRrKN2WWy5ZtQQpM+XAc6A5XteyrvzOcedzQDxd5Eo9AY/XHGoO8bQy3GpDQvG1n5DSVQUOwEWjVUEraYPvkG/dPg1Di0pBF8jKlGsqFe1inWHcnHEL08pBN9ZL6HwasuLR4GMKm0Z509LBMxVdoE6PgxXq4drww4UePIopWNSh/a1N1yZ7QHgBjH5uFQvWo2CtPCaJFS1daGWP6Wq2mlPH+RjsQRwy+7ozqoNkhDc2Fj4s9Ep/oz/2EZkXf/4s//7E/+++9++l3nxFG1XXNER1Hf0bajsVfqYUU4dkKJaEZdxVwF7Zamc1JLoNRyGUgMeo7SjRSP5WpcPk4oR2kOhs2p+q27Fr58c3LYXaeWEqEN+Myv61mCkMGKmVomXjbI///y/gXMrusqE0XXa79q7V21VCpJZW1ZXntbcUqxFVfpVbLsjrWK2LJaVqw4wm1Muu2yVLZUVXpVlfwAWSonclAad6OmTeOQEERi2j5gHQwJYEICAkwjEiUo3QZMdy5HdJvT4n7m4HMSGtHHHd/x/2PMtfculRQH8n197r1OSns955prrjHHHM9/LFOy6CZZdIMsuvEq3YwgD+cji2XbLfJwWU4MfgcxeJcnBvn24nWYmAZfzEenCUAlVCsDmSwATejMUlrxlVZwXCbu7Rr/DmKXIdqkDE7IWZwp6npmchD31lOML69nPS/5/h7hrcEVfT7AeCqD9vnoMH+0Rs+XJ/TRoaV32r3yAhBMWTui/To71vou6RJHxmUmCqkztFe+iXxhQ3xThknAs3EZJTBLD8ySgRZgr3DHwIgn7IxaBHwXrz0nTsObsjPPGeLrJQdiXeyC9OrnkZJ5tSx2zavnLnfLdbnzzTnlmcMfcae66C3/bhY9v403BLrolW3RC+dZ9Dr4ZYGFgLtoaEyF64iLqL2xBpIvbJVEEFYmvtcuY552RWh1IHvGXWmoyM3fSyhRVlSEKYR6vQwRq+kSoYOQtffSJD6BsBvuf5gix4dxNegxUKJQRA85hDdFWni60KWU46qYrkGSGPybE01qe55ia2nMWA4J7KkRzjfEVl8RWz1DbC0iw93HTzl3d3srjIUADaJJP4Rn6VInLassaLm7tWiM+tY8Q6UvsqoypMu830VDEEnidKmWOGJfDaEOHnCWDvJQt6+4MngAzq9FzHNjcoh2JrkeTe9qsMMPMDdXNnYTMJdZdzNwt/rQLKAboEB9RUMgNI1tESnxKGc1csGENcHAGqtXoihyQ7M/rXLSJh9BgxuY97LK2840NvGmwn4iPLakRWXAAvptGtK1W1S/UlHjkIr0KfFpizZblss42u9s/ISvSE5FeILi23mheIJijrnMOXEFFeGyIY+LOffZkpv/Ra2gFSMXDYSKdmJpunwbDcRCS0/7aus/7mvXjvlq7Z/11XPUP4wiqhbLekC3xNe0W7c8IP6X9JnJFwB/Aphow5RUOE6NRgAV8ds7mIMiqgALVynICMv/XjvrSiOIiCUUAyGpOHL+F0/PnpdnpNkfPoUKtpTezjrmU8aY/xK5TqKGjh8T/+tRMmJL3PUM47k9e1cTRVPNg0T2rnfl7F3/kuxdrLouexdn1W/l0nf/Xhm7nhqQ/PZEU1/1jbkZu/7cjN1Wd/LbYkIb6zrnJ49fkoXqXy4L1W/LQnW5+MxC9fMsVL+VhUoPpqd+e09tEIH++JqF+qxLMe5M/1WcH6+953Nfc076b49l6XqXZOnO01Y+CvGXQjFuRR3gtxogHmmAeKQB4tGlAeLRpQHikQaIR5cGiEeXBoizzsadDrY+ys7KpEQYd0GjPoU4ZhADriHckYZwRxrCHWkIdwR1O9IQ7uj/P0O4fwaGSxc0VEWWsBXiq2ioUGjBREwpQdEvJPmBH6VYovA6E83S1ma5vpl22PPepObxTYiNiVg5Ia8C7HOduYEsAyYrVY7DFjKWlnFFrIDQXugT4b9WTC0tMVsQcYZ1xTrWerXh5doLr9ieBopi1sJ4vkUBNPSVCzAZew55nlLfXXVLbRyXf6xwC3Kpj07LEq3JnkyC8dK2Gwxbv0J5PUq2azmniurF7VcCokhO+61e0RUIkaEanxSbrQYdovNFtTCmwbHtihiK3xHZegI7I96HmqU6EhxTH9W2Axwo11EPG7NFJKxTh59AmmodDr40egqFSYIjI6z6ZWcDjK9P4Y93cEEEmhGx6YTV/brWFiquDO+FKLAy3K7L96aJFM+Ry1AkvMhy7m37WqcEv4NAaWJtFenhjilti7Ea+fPERIqX0MfRx83a725fK3LgN9G2BjraSmlSbu+wpyfK2mEvbgZ40ahteDhYHAAfAyD84KkR7wdqBI2Ktca3pznjntb/NslIlsRfD4OShuBpQaFgUx5VRYdAiRZKf4LRd8D+RAnVsou1gGH8MqigxVMfSyvHkMNp6UlFBFUWAbV4GVTQ8hVQQQuXRwUloHzpVFqZBxW0cgkqKFzS7bbZogtl7QAJLYy70ptgyMk/U7j6NriaKA91jAw4kwBygUYBghn5Gq/uqwctMHQ4gywTUTDIw9YNv8qnRJz7wfxYa65aQGVbJK+r4PRbYdCdfzpETx5Vf10EtUlNjohYa4qoIc/r4kSPUFAl0ILB1Kl6IHWEjVp7kVMNiGN1JMLRaYVSq2qah2MmLJFUQu5Jo4QoOVfWVNgbw5qLpryj+oFFyUWdUXKpWERoPa24ULnK3FC52ELlFgCJqxUqF7VC5SJVZaJxXgv+GbeHypXl1nIOBFiixqDag9yxQMPKq2peEKLspvGdxS8tELOm2nGX1ottFjQQmZMJ4QiRVdicaFYtBjtyeQiBfkELp+tqfUHCF8gH/GIIiCMksYUoWaEoYReDZlGZsjR9ETVji7ECzCEA/DataCrXfYsRHGKRChQ9X1TTG0U+Zs7vmwEgFAKtYVnUgpk5xORRrW0RqabvLyXQEMDrJ1jGUGtKAtkv1ojbNwD8X1Lg/2hbjUh7FxgrNmPrloGUyYWhu5D1Dz27NMCl4oy92dfVQWOACLEqF7wgbRES0idaexnF1HyitfMR8lJNRNIQgAPBpogRv71R1rFqWOpwHs5PVP8yvCzA9PGpyyl4RyX5UU2u5bDqCAI1Xty0wLCMDOQNK+3rv9+qcBi27QG46xW393HlnE6PACQgzXKVkeDuJtP+CooKoVL1Visii8WL5Jt8goGVGHFhhggyCLDWMtVJmDPD+Kxhxh1IKzH1VqrRJabjIhNygrgURWljq6IahXcd1A9cnCBKB4AJipEpO0EL+aGkG0VXBBHxkprzyzusXGKE+EUDbHDXlhqswFsiNVGWBRAkPhh9s5Af1FseKCSvDMkHa3yFyNrCc3hUC+HS6Yddv/2iWMawooXnyuO0ZGavOYWZ6xqS0iBm/HzoR0dNyGhbw9II2p6+OeP3/pB4nfIjfr3st37qNLl2nccAc5Zd/OppWV6Zu8LKBCsMspkoNwoBxUojHgOSGTYIjZFFTVCeQe9UC1ARt5NmQhbCAx+4U/fu0Ep6xIYU3vx1X6s5LINX3yo79Gv1BzkwyNqieaw+z27QCnsR8NqoRNwCcdZPnmEVh1vwzyaX7iSOPTyxSACpphX5MWeVexkH0UT0uuTH6Q6keNAT23IDYJvx5N+wrkPS4GP6iHzOckIrxpNvWtFBwiHVoagiYC9ioIMcAM+qJ18REv5ULnC86dvX0nWH3tx8bS7rosz4dXJcX0mxqNUKMdNMymc3GB1SHc/ecAJuoHCvJJ8iAwXVch5pXGeDwfKw8QYsp+kxnJhJfwi5kIeoVUk2oIxdVLIDhLPP1KmSA3ooaARAAJAvos9uqzOLu4ALQ4WPu6iTB2K2bMpD5dV5gGeSz/kiId2JGBbs2rPINAHRNtVgcucWqxdSysIJrScUGFx02wPaG4jzA/oWrl0Gvib/VmN382sjdEmWpJ8LNbUM6rDPbwOikDkScHKo3RAUJAf/EMOBWWRH22ZJqNH3vqYi0ClFPf0lXzFFTqtn9LSvYtwytQ/0p34+d/rgLoxo+GVhEuJzq8MwgMMwSJXj82wTX7OgDkPZ2Awh09I6jJxsPU1pTExpi9ISsmqjZC0ZLYyuRa9wjoWvGFrxqt85b9zrtc+bkPPGV0Ucy9xc65TfZp2KWS43aH9zjanyldP1cUJxWiCs1qtTwYXOpZPo/wj8ylGt4Jl5Vh1UdIFCGyqch9ALYiYSXSaE2K2yEvcjXVw2NMmWN3Uqf7KmeBNZaYZHgi3NikzocdaRR0QGbI9YX6EKpHIKKKUoQp0i64yToDx1Wy1cynBNv84sWUx/zDmCfM76DA+rI/LegMxmaW5jsY4ZKr0Nlf6pmCMKrPQIMy7IXoR+X+WcqbPcmt3rEhwcxiEskLxPgd7gngna7mMQuobbOUB3ykX4dh613oK7Oo7/a8CyZHLxV9/+4Qz5oSJ0bxO38MRdtIgnckbLiPkoI9aMxoUZQchXUJbyBJkGKUbGTQOLddawrrqWT8LtkNkw6hMHMY0QPuhpFJw8jXo9Vlau6uFB9VJxwcyrSEXquNJaa2bv4uSYW0ksmHMRAsZGLZheXZahg0EMxp1nQL0BYhZkIiuhebA4bNPKPEyEanWDoWtAwmy6Kl0EHTRLaVuprpiTnjbq+I1A+U+quSVUNErap7IGYNNLnZj7IMV8rCJIHskYiPy16MmAeP2YUUg7O3eW6cgyq37wNivRwIwJTwEW7s6Yu7aMWQ5NUGzGlOt+EK0Gwokx5TZL7iTPRUYY5/8NLAvBNAO/DT6ToYg+sHWIjekbfGaxDT7zkkt68ksUPtObFz5TedIEKP82KiuBVuxlWjOGgsB3ne//F0/m749hDpjMI6P914GGiiYE7ZsTx+cKVyGaPTS0XgwDMoAtudU3kNPTDj8UYXGz5KBF5hrAc1LkcGWBYW0yAk6o+zGR6gsz5M/RQZF5SzNT2dWPEF7vEbGM0wTKDSigt6WlKS3oHelT0LDm/UEDIDxKqKnIIf0NyRaY9KEgEdyU9jmUpPEt8dS33HHCpBKAr6zKHBPHFbv85Z8+TfIH0YhAKnvZH+N4z3h2Djsvf1p4+R+LJpD8O0ZaOr1PceYs5FJ012G2Ro3veJgPeERXmTz41UALXjHuQvbPBzQFsLyaLnvqkAjnFK00b4Qm8kLdRWUpGI87mRrbfIPPeDpoWsuzUNX85JN+pnNdV5AAOoiLRglb0SjU4JwXOHBeYPEJBdr604EOPHdetIMX+chX5JFiylYVlAkPhqdfaEHpy2WnAyu5KBaGkEkdAUF+aWIICadPF1bBlbD2tBplqFKe4ndHmgVMUB+HHwfsS5V0hAS9ZGCpM558JCSqK6OTHSSWc4nQYxZYoJUmP/dliYKBBHUtfox8JO2mp1UPAk1z80109ZS/AG6hrrMFdp8m2Y5DYSCvwZqH1n3XsEOE9BiSERg6iQxi9sbX6HYh9uhmNRZLr25XGHfGSztQLJW6bjOsYOwKg1AQK4X2TAO1Y1mvDRQUrh7nB8qO0Av06MHcnUR8BDp9yXx9NMpH9cc6Np4GPnuKZI4TPbG0ehytHs9bxduw1fjfw/tCVeB0xGB1hiTKR3urBD1L9+6D3OC9FZLTBFrG+Yw/TjPAj1rBlIuB25ed1yBbZ8fD3MnJCiQXwuHw5UC3T0TD4flApbhnZc5fsOMXxX59xtftWbn+nG2fke1n7Zpzsn3Stl+T7Rds+7xsv2RtfirijGORmW/ZsZNy7E1ur/J+Ltro/Y3d96bcd9o9X7bP2Pas9PGcbR+X7dcCBtBFCikU6CBkL/n6hvBWiTDN35cxCG8hdjg7zdPZBdobMbtewqdANIhnmfVlwLgQBh5p5VCjOJrZK74pIWBIhpnxDV/3X/PTwIWacozk8zFVXXoWf72gqvim8XxJgeBUuFQTR5LZH1LJbmniOFbHoVwTTw0e9VJN3CXTE6jfU5hoWudWQHrjnapNlHC7IroilZH8fYPurSVjln/WjkMNpz7cB2jWQd1OoNfzhgGGXzs1vKW9qqYMw1eufz+Af3aZ/i0O7m5hAaxBgNBg6C24dGcrKBexIAE9FmwMA69G5Gf9lsk5spGPHGr/OYi8n//yaf1AkUtffJ0mguwcBKNv+KbARtk3/PFkHzDp0O5rMnXP+GpAOOeDcjD6sabCQoz7yV+TyYpAJRgTT8iORolJO7HdKS284uv+aV/rzUIWPC2P+U0/ef93Kgls6iaMuN+QV8iG5chfCz2fxc4zX7F1Ve6K3ZLapn25D9+ufRWpfRUIHd+joLrlcR30f0PpF94TQtLS6pEto4JV0EAP6VdusUCeP5hXm8Xi5TCoHC0cYcE+5h96WmJC7hjBetYDu1/arLKP8jGfQEywnrmv/rwWpRRbs6ceyWCLVvIr0uGwdUpWFGDXQ1sRVSpZxbIfZLNoLvl5SLlly6pFUU0Hmw/QdM14p58B9hmYFtXdUNJqUwSkUCO9+RoCM02ztm/B4ayGGgNUZPgSDUzNwqUxPU7r1dASF88TtuJ5wnniebTkJ0sOKBgxAZhq+Ck3umkxBYTdAKdicQY6TheuJsjIWl1GBjUb/QZ11wwomi9Lp4FreWm3AnHWFJ0zFl88HALe5vg/B879ONhmGMSX1YLYsJrTrBipTb1M0Om6pl9h5dda5XSm+qhVHjhTpNYq99trlUcsGFXW8rl9eiBBrXLFftD6pz5rlUd6FpKh8rUorywSqE7OxHEwoKbiPKqI11BYZVSuEruOOCWDI1oXyAmDCQEM5BI5xzm4Ljipwpnwl+z856weoyyVX/VVopI3rTODUIaL7opCm58iYthMjxqZ3vxdF4KDgJy3fs32fj9wZvC2IqWRPI0rOQAAyhOMUNCih1q7NLISupoAXbgcxCEqC8bHgGDdWVmw1NAqiqI7zanl2TVfhdKinit11PJU+2LbKVQenYPcCMlDy0rpuPRgYvv3ysv9HcAJVzp4FLvE10s4XzmGqMXhaY0pxGTGzxP2m/48YZWi2T2imV1ycFf8E0FQ6MBQ91W5itQC1lRTM+MZVikIKcKDtylqAnwpkQYQ0arhsgdFHHTMkLALyWEyQ1bvxYqItOxTHMtTI+nHjg0TM71/nEBRdBdo0WPUVW4U9elIHncMRnHVNTMMc0yrBlbg6+ga6TpCX7D/0cMsRMxOHYSSzipIHPtIx95TH3V5xDdEUvqrFXLiWbMIJJQQsy5Fr/NQ+Dy75lDTmxZjifDECyXNAg2zIsB1AbY4kaImtZed+Jq3r8mfyYmm+qey1+WQjMLMjd63P70JeXXQ2lnu/HW5Sq9pOwsrDUtnvf3if44M4DSr0MMBbT/gY8dpFsqb9+ZtKmZBP69udQbb7pWLVnlvf3oTK7X4jM/Irnkkg1nZXiqDky75MCNGZGS+EIiolV2DAUElvEStneUtNCZcB8b2yMPNcOIRVHCHo2sqe990jguFCo9OpRCdWJZAaMompZv/yCLVIwVGswAuCI0dIr1GhvVY2SOlERqWHjvIiBYXJXYVTQkThFy5ZnN9RoNpZOCvfiSLDhIzIFEccVkxZmgsDNVWBLOaRgwGqmt5La1Flc3+uZFl6rSwFwgveYH4XOD7VP+e9p1OfBwAb3+kMK2rvLM+FNctNHTBCpld+AN55b/zsue+bPGF1FtxVS6jYbK/4lPeaYNFskNNrYDZKQ/5Kg/pI88E7+SRLwVzH/n5gE1qBTVc8kWo4Kf1qHzlvCN64ZU6IheJ5Jj8ms/aEtgILE/n8tHA5wLcGX8SI6rMy620VDAN5X6r1hvdRsO9Z7X4VImH9+YUxdrz/jENpMMq23Yoyf7bR5AWyVAaHYm8keCdN/Ljxy5pxL9iI7o0X/maeL4nfWXOkz6r9mMrxB4oKHeTvlG4bBW1JmUVWWGtPgEVjK2mpdtrlBeIzcLVrqA56sWtaj3HDqxgWoT2yY8cKxMbK5uVLfrzCY2VRtOyEotpXo+XHKr3tFj7xbp20JC99WczyxExNLG4zTxPMlVZwCilO1rjBNq6re4167RqLITvRqAsLa4Ry+3g5azYojlXIhXrvPgnAzFAhbYAgtdD3mK90RJyfEculO4zFl8d1/I1wuKLzXJaHBHePtvkz5EnnpcVKmfChXYu7oHH079/BR5fHgGPv0fj9kYq97Tz+Krw6eLzzXfA5lPvFDGktqPS8N0HO7i9ttLJ7jEPM8+9WtbnGD2XwF8PHN4j8eSEVfQhW1OY4bc+SbHv5U9uSj4fEINCvUhOSaxi3Q1Mn7AEH857hokwSz905cwAnaxVFRNXTrGgSUGWy25JQZoKjueFjFY1PXe2zOIjnomjZK7Ry8kXgoKcilm+G/jGA/LzwpOnTVwLIXf5wBAVR1j2s0+eNi9gUX1hxBfws5/m8arhP2dh8l9ha/0MBYGyeyPHyTxyMrmWEd8fv5z0gHDa/58TGnIqmk9cOAUeNKcYtDnVFVnPqot6yT/WUSorCgvD3j1WAfXyWq5eq5arC07Li8H2OJsoBMXQSWu+a0ZhcCLXmnr3PfXi+lbRNdSKrsxbirSiq7s1UkxfayFUw33R7vP1PutJqOBYbXfqQ8NxvSts9b9soYDIyMJDw/hPMFw55QRiO/saxZ2axy0aorLTekxe9Yu2xdHyG4xqyD5vB1F1+dz+bJY1TORHPIfRWz2wBsvKKvMze8XdDfUdO7TgWp1m+Siba6wZkLfXetzEtppiw/GkWrpFEPi8VnY13byW3yCuLWvEJEFER778NStoxdwa/cQe72D6V9Pqa2H11lfO74Btf1yVWx0VGyRrwl7LKFDeBKaZF0QpPxK1wrbpTFwJnDUA6MAMmezQyLMIlPA8CkmG82RFF8xVqdhDTA0T3v5UM0RqWHjZ1LDQpYZR8dJsLpkupU5wagQc+0+koV5v2SrR/NDbxRycuiR91ZpOWtyTEdoOqNoXXVWTv6jNcYigxqKOgkKGWZoWqHgDRupfwD2ncwnlRY5mSj1btHil31680rfileBdXNYntrLQTNQqV4l2gAam5iguC2jtLvNcsvYkZmDxEbpRtWJloIWiwW9aFSt9VKwssdAf7woVyWqbux6Ba6HeVmqrWMlzoZ4jhn9bxUq8TnvFSlY19xRsrTiuiP4f/54MB2BW/r9+KJ60eATNqHOReuI6O+3AuOAapRE+mWFQ+ibo70EuRVIkYwGTDePqVzyqwp3V2VUZv6AyfmgZf3r7Vsp2R6eRxaaJwL5j30XxTCQzukppuy5kR1OeOtqFNRjtGkwok9MC57NR33LsOt4GhqSIg3H8m0HgWxyZg1lniSAYAbmVKKahxxy1VLdSJOiwZpD492jxplOi3eDttRm8IfUqCEpgaJB36FbqYB7RtkKl43mD6iC51/wjIoABEF2N9A/IQbPR77LavMzeRDFm+ecbHgz0oY7UvQ65MthOC6f09I8MeTzWU56WL481l0tY5m9iON/U2KPcbu6M60H2195c47rMpvBobmxqBXp5GujldwZ6eRro9R2dMERbhOZNx4u6RPBxvc0bveXEZA8hycnG+9/mf7d+34O6GAc3+8uYL8QCcs13bvJPXZwivT4JYo74COfUZ3vO2G/RVLDyt6Kp/sZ30T30/wLlk5Yt2Lj4nUN+od8TU0nyL31GwsOxsZnejUbAKIzCbbXARZKLhWyrgYyb7uRrph3kDRdQYgk6H1DjA4QvrbuooW4+67wButVXCOjQMJf5RJF+j/uE0yvEFpCouNulgwbUKzpCZCi9kI9FyIkUxZpJeT5LFfyl70cd8WKR+iq8LfqKjMqRd3FGPgtjDuhMh6Ywp/bPvNdvY2XCS6/XlAvWMigYqLwy22AmRSrcBIchx08IzIIeWLqlitZIn294Le5gAlOmuX4Pi3AsJq/kXXE8C2YRHmm9rHhAaDpPrF5r1axWCT8jqy0gRSiC+3U7MV59Lt7ZCkYXZf2TWf9E1r9PP5bq0sAfgkjSaqrYagpFAsHAd9StUUZtC8u8p86lpl/bhWzv2Jy6Mwq0ixZGvJjJVTS+P3N6XlP8lc59TYyFRxTbKTv/NUKlycw+J1sKJeEflk/3mu4yPib57z5Pd1zTlE55rctcS4oK13YTzubNMecGnulZX3+P2+8Ji3iBKyl3KD9LOxFyie0Y/js6LI5bCsUb9NZBrcY2oAOUtt3vWTUF9gMi22FloW+e0dfwOazZRdsN81puD2hlt93ap8fUqPocu3iz/6KvD7xXO7c9ftXXsutJHifLGD6Drbxd4Xs9FBKs7kNSuSbSAI15kiggZWZWcb4DyL6s3EZ5njIFTWJRpVoJrNmlsXtdzOsZV/O5n/VQnREZz6dMDw6hOnsD+QpCUWUrrlIaRyAW01m06lVacejniQaE/SdfTDCE0vRn4IyZ0hwkZMfjk5YsMAwpJwxMLNxVB2FvyytzhxaTiCAv3oOq2ZzRrLVyL6Kc9QQSMe9VuE64Ke0pilMctD0+YFxo0cU/i/AAkaTU9ohm+T6aJ4O8AS6VDbbKi1jGI/5bX+RH+B+YfGSKlOUdwYsq7leH0x654yhxX9+sCU368t0Fz2rKgcfCkxhtJnJpqNIYeUDZbkkLuWxWtGBGCyLXYmbMz9KYnjJqLCI/yePtPlHafUX28BxkEuor/0sAV1hykn3s9thXBl2nBav7zaDK131xg7pEsdIKpE+Us8jKqhdOpeGpI83KSHr8eeSlPu/qzEBoho9ZU9gUZq/KAuglDTWUJXWSR8vjMS14ebSH2BurEX/ECsCQHawa9EZrIbDkNgYm1TTtJmAwXoxasmYStMmjwEblGDUj1GjIbyrqWqiW/TKFDrVv/JmvkSda3gLxJkgdMs8Qg0XNqhOZVSec10xIrPL5bYTdFoQirA2OwS6oG9bw62x33nvCuKGh1VFdo5c0CDiLxwnZPY/9BucQByxSEuw3VizhT3zxD4ZHOFP6J5nGYJDcgIwE7AJQ5DBNywEFCM9KYxCemxHussY29eaQmUp3s+xj5T6NDCuxYliz8kEXWhaZgbmUVnaw6JB+K4/rH4OQrI4vt1jHl1us42vRhyLB99PIUtCoMJr0WPYG3cJkjX+lzOLRVpEJfqA+zZFmTkxR/Z/iGlIko2AeXCvko5YNwaoZ2nUIKmtofzoMAOW5MFblDhgrIMqnZdoFtBgXDED0uqYlTSbXCMxSK2E7eRYZiLAXlKUv5pm2YghnvElgu41nX5dpHthbJYjoPuNNpIFGwyAAv9gW6zMQvB9iJOomaSjm2nFLgGD1eQerYiE1myY6Iz6hLjFE4w+07U/52thJ31pbcaXWBufEjzIOiS0OMp0Ia1LRJblqJiFVT1XjipoFRARBmGU0FazpT3C3sAUZ3r7dgTh9+hHSUr3JlJYCfSFpmBcyRi+TP9c6uuNEK/ddDjxRVsNLL7lkIM5jILTDO3K6+rCjq+3fPV3N/n3pCiTCACIjsJnsdOnghJmHOjXwkmnKpU4NXCbrJRRWnFEC+4M2AtsOAts0rvSlwsl5v+lrdWINZzEydm48XJD8jJpEviGXXnKVpcV8w9Jislf9cRPOEVCmdau5KKlATMryOzyMaYeI29YEH3oOl2hl7rk+R35RSjt0YFygmzb+covfM1rCakXQ/kEYhWjcwiWZL2Ejpgs513VETWm4VMiiEYEWIwrzYClXi0glC5KfZ9prK14cZUBYSUnlv6LTBsZRlxLBRYgN3lxzceHVPC48aosL/4/K29UiesZXMi1khRkVG17xhSD6xk2xwsspYEXahg9h1djV12a1izTOD64eFIHgElGhqQK1aRCOBTAMrRDhG1yPp5UwxAmzEvXbIW2yBoYm2vkKHhC0qvqAh2vEnMYJe6p2e84A4sXHwjylg3jU2RJ1H7+s6TervFfU3U0lVr5ZUaNHW07kYJVXBZywSF0MWw1QqSfS6lUwCyzwPE2sLwUWKuOqDtFSlaD8hZ8d98ctxKokpoOv+kstoK6q9SzCjZ4L34Y9TjPJypZuj6hCyB+zcMj/n2L+/oMczyxg7Figk0WfWs8tijnQFQ0nCCbz9dKCBpOFGnyqwWSFVjAZinYidgwIHPK2y/RA/zDRtgtUhcu6ZYJYyNgzCHbq4mgV43A+xK/DxqGCpHp1IK+OHDckSU/LWAat4tDsttYq1truVGQtepwsXlPxohmCgrccONHMOF0r+GXR9KrjQJfc7+X3e1e4P86TkIhc7LZjEYg04kCIhR6aVKOPGLEfZr/vaSG5z/wSC8lp2g5Sx7bpsJNFgNcmN1GOMdCQ7Kt23yd/uXVftlqP/aW2FXNFbjL/KLkT7jatalcyfHGZ9Cxup3H3Iao/etlvIwcQT07247Fr8c8G5zyFXH8eqywoLf5DvJjGhCTvJCSErjaaJyzdr9qcj8sb3NoPWRbA/Bf5etFfOftf9TvFrVw5OITLVvw7lp+dWsi0VQFa5a0QscfmPo1EBUviDvPJX5wz81cYFDynAWY+IdMLitVedVKUksAgTZBtM7+QltzM5zp7A2v0Yvas0HLAsrWM9YGx1cdC64FGRLIAnafy7eBwYJLuhuHApN9Nw8y6kkbvgE+bDGWFgfhcjnlQQ2xjIIUWA2F5xjY/LZVrMJCgLRo11BCTeaJRAws+ZW4+GAgP9LdHo5bzaNSqnjUGEs4pHCjPSG2JEgNSW40e6dWXxCj0tvvP+2gzchabi7fugCDidt/8fe8+8GKmGuD02959iDAZufVHxL/WauEp8EQRwlSaLAL4ZyT+WJsZ6Fj2bRxbe/z5CYAjJhcA0gNQHMXEKRiGUKhHoVIH7bhBisOmQcOBouBw+f19P/CPAKzFWT0LihU6RxykrKniYEHFQaiBQq+wQc4VB4O54mDQIQ6qHqVqxgzxqqsyrBbYqCYInZWRil5FqwE2kWd6afHcDok3/nXfrxx1CfUaxNEs0HkFENZQo5wTmSWAKS2peaGsftSKw/SRZQ92m4oCJqOMkRCAWnIGxtcF3uH7gA3IAPIuqKkI+3cZ59BFGBukUblWocs5QzVbqKz4UOOqCOY3/xQXKBUQt2rM2GazmouPmZVkELGI0OHQJLymFuXgfMBL0iuoyb4WDKBmoeh2FndTmzFiXs0hu0WlskDMFwVb6U1mjJDRoaUB4Vr4XEvUZHUqnYMFRVOvMhpWUZvo3LBRBeokai2JlQSBxCU+Q2Enq6yzUMxrbaIh5q+IPGaenrLG56fRZDNKbkPsTpAndin0UWyYOoW2OKqCloAjUZ/06SBzNefBIU+lvph6CmbqKbRMPQFMPciQzPFqCMqkGQS6nadMOm49gZhfzQVmlBDYWMh8wY6iYK5sV9gCMoLzAeP9vC3gblgJ0xYQlGErTCvFXK7WcAAt/TXDEvDhVpjrxIwFSff2en4MaDqF5McoGbamDkqQYLiriluqomxomdDoJIcyx+vJeZ8N5Us+E9Vy94F/Kg06B9LPHtuqqd6gHNQPRXo0U6BDXb7zWqg+i5368+HlplaOzrdBJ2Ai7UUuF9sVdWAZEMvHrGypa/peW3bXL/p+0JZHHSiss5/cTcgWVu7E2Jhryldo0kjdl8tcsh/F4T5eQdHJxX/5CheaX+1k/T5NFe0bt5LVVmX6VwNLB6rSWJV8PnApyLCbGvzVb/tBJbdRWup3VVlU2bGosA3cL1FwCMYlVjSuAsKVmshZ2jbkbLKStgV1QLtaqxZJj+yayOZ+W01E1vOCzvgR03KYSFFtmE2S2QCn0lgD5qO8mulvYMIFBiZpAKMoe9FSlmTVfj+q2jGmzmdRwVS3BtQRwe1UTWo+ncvl3IV9h7m14YPZlDu7N+gWXSJC+3drJeoySxY+xZ4xpEbc8Sxlvh1J0ISnyHhhyoqAH6zH/9oXd7BTuJzARV0a0VViNywhkLRAzdIs+yFdV0UiEGW+Brh1XiDm/kJblbaC5oAID96GuESW/mldvkPXxOL6XJ2MXzAqPuE73ZFk3AmUQjH7uK8Vjo7hl/C0eA+tC5W2TJ/EjlGjgMGuELY7aOGkWJM+m/TVGZe5YCkDWkG0lbtS+sYQTfTUfAeW57VV8QIuqY8TmR8XPREW2l1CmZxSqVhSXDWWV90sElCxfV8MsQXulwkRjSxfOeO7K25XTc3OY6lQ0JR4HoHOsGGfO2OewU+rdyCb9V1wZKiQG8VDqM8ZIbAK2bhzYp8MB9tFAgJrvOlf5trHce04k1VUUyhrGKHoaw1CAjBFRuska7IMNA/DkPy4r4EKFsIJIBNCJ8ChJkb4u4w7ddrg/U6zvQKTOBN8HkJZu6wJHucQQhl2hFA+AzONf0kN7eR6ZTKRQvuqWZTmBXiAWgYpK+Wa/JbYZA4zaqjTNhW3DOOFU/SDYWwjh5Hsm0ktchjJxnd+ygZoUPukmJgMMqOEX76LaW5gpyHzSjTwjEsCmkzuaK0HWqjbV6v2zwc6EcQRavWdGQKT6laqjlMNgUl0K6GvOlYXHuNvf7y1DmECBxb9EClX0BKWdF6lPnOI3iaaHEONtir0CzVvdRv4GlyuxdFUw0aw4kbvGmrd14yri4Hlx4LkX/tm++jR/Lrzv2MEf8wEI/950kFWZbSWcKGV4YVfpsQ5En7o1BNNf+REeBQ2i5G/Co4clqOfOnoUP9HRpncY642cP/KE6DA4+Lr35Mitxw8T7zb4GI8eHpn9bOHIyOwfnf3Kf/WfwLTLatm5z1kvjubhpYEVvnaqdB7VqHERBDvSWNkcmzoNAXZESXCzGMEJGuA18qUoRRpakAMQlRWACF88u/CLJmvMkmPltSDoKX2kGdIgwxIQ2bLJZgEJDL/oEx8eow92bYcY1GV1uOyQlWc1CG0DofW3sMOKsrRlus7Jio34Yy3xj7RhENfkm5mntldMGXPVqilYKxuIEMjLReCjkXWb/Ca/7RugjfllyjQJWDsq9Hm5UqDF8DQwmiMhrb/VkVrDXBv8+3mo6NW23BrgVbSl25zloXOB5doockfTUD2Sv1MLeUBFv2znX+fZCwie11uy2WA8meXRN/nvt/LmeMNsaClFcfxRX2uNu3ziu1oJNgHxgTTkMaQWpZJiWwQo8V8cGGDEGhn8iM7SBvFbpUmttPviKaGXH1YruOx+0XYPizHAPwoZ5QFN0nhAVrqjmq0RWXmSu5ndUrgH/+yYcPYkciJLcFZt1NcaO8lFH/ET8gppEQV3vH/M0kATMWGEwh34556J1K/HH3mneoPTGt6RShB2qlffQSU4THGJEFodJLOpadNW9G1+uVsI1t8e86V+HgYMibhOm/km4vnAkum7MKaBoL8JjmDlVDUwZDOrAurcbc/+DnI/hkv5DudL+eYrmhQfixe7n+rGHFwIHyUk+nQwEh2MqqKnlTW/RHoaP+0zfw4WPBc1dwUDpTcnZQ3foTV/lBry/I0BhRlZZvSv7x41L5/rEceHaDowaU+j+qHK055iOdtU2DXuuyMDIkhOUB2pdrgX06JFyEcGsKPzX+PXLBkx3ucX4Y1XA1bPRyEcu83ikSZgw0NRELENX5GP7cqRw9AaP3a42aVWKLGh3HMKcM9HAPK3A0m4KdTKY4exlERHQNZHDh8WHh4/ZVR/Oq+77sF8yWn9gg9wyQCokr5LJEcU1Hb94cUbvXuVBh9TABdWlMj59eFkvap0OBoYDIUKvajdsJsZyyD83X7QWrf4cSmRilzmmelFUUR6DmYnXzrtYcGmSAfZnyLQIwzVo6T1CvTfQG+qQdjy2uIdnoRYo5YsB72sDgSrEB0Yg2PFVpHHcw4XKOCPfeKjDlGUsn+odBySRWFgwrnQkbCBITYclqsn/TynUdWPPha6F6Lx1ODcp9OHj7JK1Djc32SGLaWXfgfOEyquv2rHoSJSeGq1DlrmEhPWc7/N0bwH+s1Lqp975mMI1OlgaDwQR7Pf0LWejoZ5Jw2FPLW+sU69gmuaaJnHARAizIsn/PAI/Qoj5EIAukAN3GDgsFoeyfboevdYtiXbMJFt2Ef5hb2cgCLowWxIyMFIdMbAFTBpc9XLR3xCBDNLyi2b/J9zhB2Xd0jvEF9F3Iph3e1YjXgNfPXeytFJYSZRzkwmr8hMdsL5AskImGaIrs0gpoLfGkS3T6iv28wgFjcjDZalsUvdJjTHCe+FpCpsFibQcUWKVgEkflgdPAYP2D8J0zKD23xlVUwisgxNFNu8aJVlXZhoP3zo5upVJFaaRAptqh6tGjNBREnXoC3ucilfkcbFIXEUsJDIxAYMDQEanB84QDSkmvWULyb/QotKKaO0hDa2beSriBYcQA2za8eQU3QxNTQFl6xGBR2tPBfLGbzMqcwQ9/09rbq2U+ANdE8F5nlCQM0+XcQ1UvcWi0VQ4XE+lE9qP3/FcUUxho6ay44Kkcp9hqE0k7lTbhCGnEE6uGBBgcnmbhXcB4jtYmdYODW5W3eY4+Q9xYm70uqy0SLD9CKaeGjx+aCu8OP2fp4z0W520aKujJKmmYVW1Yz4QZ46gIg91iJsyBcsY94WXRzmsRZx/MM5Q4d6fQEhvxcsu0x1RU/jJe6oIQvurEX8ytQ4g0vPdCR8vW573gc0pMwMNv4CSBa8N+NqAMJHntQ/ywW5SEP2VC/0mGVtwChWu3ayoTjQMbP6XQCSZwEvlgXju4gqXUIebF+rrHld68PMoW8qaCIVceS/xazMZI8I8kcQeCDUR4SaDKOPeDg3TvgWhDJHXTFlJaCSEkBJ8XMxVF2ruZLiqxhqC4BNAo3NlWXXP2rRtybxYRbNJ+i5CAw3h3IE3rb5pvNs3nCNfd9pwen9Xiw4+foy3vk4nVFcX8S/pZJLTdEqavpcELM+emEbCkRAuLm2dewvnzSNN/lBe5gM4VyeoSiiqDH+iAbyXx5p0Xdxfowz6gzVz1mFyrTQ0JRVZMdUuz63/zo/zx/1W/mjaZ4iCWcU9SBgmViu5iWpmS7d1GWeppfJu6TParyD9jelXntJnC1EeoQByPK/P+0bibcM5D6T5MLYODFdxZ6RvUICOcJ954/CAP2DHvUSk5i9ts8oX+r2trhf5+oIiVN1njhVgcqQOU5V1GrPHuLU6cgwrJoFzasFem3AsMRmYasL8QcAt0LsA2G4YdGKzVyrLjiI/QLx3CbbtOvQIkoKekce+BK5W6L8WgvRkc5AGs0U6NbwfhnVHzICF5LTlrrBCg0EeUO+E+HvCwJo6tTMA9XMAQZFbZp69UTPO1DMI1XMow7F/J+aIcJ8sAFcXvjGmN6oAVEXox5jr6mg+9m7x7fWQeXJB2Qlv3hWyPa92QtfFT3xc8hVe/mrPHDBHfhwzhkQ3lfQoKaCYroUUksjC1o5XqcsBYToH3JI908oIAd5FDPTImqlu3x4Rqna/DeIfm9wI9ikEq4YAD8IVo+KBPxCg/hnrVtQ9bJNl162nQKpu0xWN8PEol2mXXeJTHeJWvALVF2sFE3AkhqhIw81vIU5EWkZ9/if2pfFp5LhcZWcXn7FlavwRuy7C5UcJm2L+E29U4sshoBbk2sMZUOuITnxmvgHdfgH20J2khwFBRFPN8jPYsA4RIq2qNAoWjuhDxFPX37ytEaPyLpgAU4KKCZth0fnGtFp3/qZjmw3s+S1z1bYbaJWWZyozTBjC/K8bUffm7ZBNa0cMpiPuwPx3uCT+YhlCcTj9oSLZ+m5p2b4Y/Ocu5fifPIbAVxxv5X6vy4fy/9gPflCEP+AWVaS72xZwfL2N+88DOsHnAzRIkThZcGW+e2ElI+oduR8Ss2Fc22FInuM5nKcruKqFDCgkkrB5UxNZk6CWICrdKs8TIMTrVBmz/YRK+Aynjc4mdg0QLWT1fx53963t+9xuPcqQG+ygOVO25yvo2gp+nOyoH2LwTZrXYc0HeUB9/G98w6y7wbZ5xrYMcjaz9ixb2AwmAXAH7ckJkz3e3PxJcxVnoF9GsmwWWPUNQos6ozUG7isuFLOBtDle2idMSFnGVk/8QV7KJG+yK/5NMfkAP6Z9WlcPcmqPth6Lsi6Jse1lA9sb+Pj2ZlgPD5gA6GDscorM5Iv9B06gjn1oU+riKqlTF3KEwLoyq1Y1kDlmuw1RM+dwXpxSTzdP1apy9/jvpfnyokI+4XwTTKOGACRVSwpKNlLjR16vOnYEJ4eRLzHfibsNvzEb0TJkygVEV3nhy5mwvLzmuG7/CSA7f1dvn1yp7fLCZ1EPXlWnmb0EiJiG3kJwAQUbo3A6lwpJ059DN/0VDM6foxului42pZkvp063vBHzB3ttwLZLtMaG/kYR0JaldaYfvWxhiugdupjDbEPKqR8e2sfyknNAntVpUY9hUDrKSgmucm3YXJOdam50OOO0pIv+/H3fwfm43AZvjvG80+sp2UTBhXv5Z+bu94fbwlGMD9ZKpKz/XGrrA5X31KZ5KrkX/nxjpYlypSZsswJs0b1sXBAa5J9Z/6bkv9+sNOa6HybFs0ddoKI9fNQtRNX7NMftSBi6SVIfscc7cnvVInmYqJRDe1s8ZM/acpb9sJP2zzadmmjbZADRdUH8bVVH0R2efZZ1QH7Za3PirrWm9b192nt622tlTpa+5CFWZTV5BVpTJDHpdxqsuTleD1LgdBMTMZGB8AMmBMP8Q7aHP+u29ycu4cSl3bTolISxvjkeMa0qGAC1QwIu2/kXoWKoUkuO0yThLfI6ReXDduOkp8J3om75AM2aSKH8xRqjsJll5DqpcaxllcEZtvAjFWXtdKqne0y3bdrylokhb3vmE6BTafAMfaY8Hk6XDZQ8ffpiAfMe9QIkUhLVhQUwt83k3PbcpgD001oouwdmPXmR7q82bCdyzMUlyHD7eZsklSOnpz588s+6LhmqXtZz/gpl1mf+txEar0CYBmU8rY2k+AxrGofuLxJUJxaeSJ4p9XPvln+qnLZLeN605XfWD8gDaUdr3pnbpgyHyTZt9p5feXglxieOo1TbWbdO+eRcS56nUJO8mMBC1tdQay5SFHsNq/tW7oP1poLVbOVJnOmyJz3G8m97VE+Qc28V00+qYhe1clsIQM+vdY8livcJN70jsmKFiZDtWjrw225eK1GRlo4PAfGncLGYbWinmyVKG2zKyoBvc94iQovE03XxIQV6aJqvrEnTr5s5Ujlw8z+lFDhrURJufWd3P7j/mXvv9JLgCrf2UvcfsWhOOO9w2auPKID34NWoHJ+L1qJvidv1P89aAX++HfWykjeCk035gRQ5Eg0UbikiULehGVEbpirUYo0XTEgmAhu9+D6sHxTGzSK09Hnu7H6Tm68/e/rfKTbkX7F5KcCmSaXX1yT//s7r6bvm8ss2mIV5jCxNrUiZxVXfPy/DpwL8dLHg0akSXd/Ve9POu7/W59feB5PGbqftN8/7/NPBN/x9a/4/OcDp89e+nxTZm8zYS7SHMw2D5pzuLTKJlrynVOn2hTN9fTv73HJ155L5hTBTBTJ0AQPqi23qYOIEFT/0XeYZO0yfqIyPhIIfYBcheqrUPFenBqt+RbScIZyx1FqKNeir4lhpFWJQetTkjCI3WkOVtWkaTN4pM3tw7kqQlBZM20rS4VirpJOn1EtvK0Otm+ZK5dcvtQuz/J5pQUhFiha5rkzpw1l22szuFrEIQSj7ORZ0ys25ajQnR56pvg49/wVsg3jtc6tcgXhUPOFVEK0myCcMncfnkWtIWjYdKq+BlRfFSYru4WxPRs9p+UzktFwojwtrHBlEKYNmok6O/uKp71U3/yCVriXVpLrMVMuueeCyOPbqUnvVPCdNUpRRvF27zOmFammXk5eNiuE3xazmOjJPjtZbYmBa+12z4Ggl2mI3aDMxdV6YkhWfjxeJSOKDJbLDiVxev3sBg7lSk9TTFAFzDemJle1pJzIsa6/rga9mD2c24UVRBe+jtO50Z0WGj1WdEdzfb1mWfHqoja8unKOVxe14dWV1ddWbhdaxqnEuZIVKqR6OlXLqpUT0zNR1bxH43c8DerBLOUERgVJaTFJu1HOh1WbfKvkI9oq3QuaJDAQ3OuSQEIAYKMI1C6ZuTU8RvhxjJS7ZxkV9OFGCcEnA8EDLnWiwBptJXUbFWcalbwOIjsg/4qe/IuBBiTN+m5dJfG0Uk+g5pSY9XwMYZYh8O6TVc0uLTBTdFOtbD3pErZ26rCicdWYRlB0ulOFCfEOijzvmoL5eoplXgRAExAdxZ0u8umKZgXzp6I8tqIlHxjD/QaYaGV9cIHewfXB6z6q1wAb6bbIlSrHw/Nx8PJx6MI+K6NffiyKrbEoto8FwCFsLKr5WNQwFsW0Oncsarc1izYWxTlj0TV3LLy2sYjcWHiKbsko5NdlvDQ7+XXpbykLABEGWfFpJg9fYAWMCsr8inOmSwesS51eIat1AGjxDS0eGrs7tOFGr3YYqba9qG+vNQhQ+hB27rxZZjiek/4vlN9nfdSIl/snG32IAtJkKqT3wagtU7MRaa5jzcaaicniwrhGq/gVZ2SQW7ltWIeqadFqDpWBS4FS3UJ7Jt2RA8tRPKUKW35NYXFraQ1cbIFlJyxAvIneON5cIN9EsXEXyIukNU2LFSt8JCfkp6qVVT1mDizUgMeFCDQpy9DFZuzjFo193KKxj1v9amvrWx+c9XWSn+HvRu8VEGcBFa4w9uuDL9r+y1ZpbdZPEyW85D+wKCa/SWvoyQaSP0fZyWoYy8FUBgEJkome+Q8+op6Qu14G/gkFCRK57J4V4rVkiQI/CEN60m56BuFUU1cVOVmOsA/+Hc0NvvBzzFbe5AO6VZTnEtvudi0rVkZZawJ0NKGZrQoh4iFMrN8g82wQuWVW1MhhiHB65B1lFe8SpbUySPocE1zLbQWV1evstRnYDMyAIJ+hlgtLC1Z8VRm1mk+zNvMpYD7DNpjPsAPmM+05tz/z31rgpz3y2BVhfOb7wv6j8ZHosMo1i1d4uvbEsvbEWHvkm14l516qtSMSeM2eDqRU+mx75iKl6lFdeXowkRamC61nuvaki1vFmk3YCNOFQITlenMvfhhzswONv+Y3l2A8etRjtlBDP56Ex7hIlIEufJxYdJ0evPX5roav1svXu5qocNil4/V6lw7f+S4UEET8rwWj3tGogmm2d6mtc3LBnSy30F30/HI5RFJ3dYCVb9/491/9bEkD7v6vL3/ik6XNtbJQe1dnn5J33KdNE3mXNjV8XQnf34zcKvCpJ7VSIH6ROqrJcc1iXcO2UHfRWmXrRWvds9ZngRyHfll6kCwARaKlYQkoKhZwWoZdlg2rF14WEmHhyrOlgeQr+Y2xXn2jxTeLOGOXN/qkt11aEVmnoY6Gz9FYYKMR5aNRtP5G1t+i9XcDksu+rgaoEN5LX4O/AB3SYM2y22rBUqbvduVhYL6p4tJhdkENb37cWKTZX20dYnd6tfHzXTrMGstcyWOZr9C9QRtN6aK7jdAmzVJnibpS3utBMAP9mDXNVShJ32t5322VKHFBkEu176VYGi7lfY9d55N/EWQXSo2E9Te7CNSsKLhpeH14oeutkEWieOSuupBLVG8kjjAjuf1fBnpno643NK5D9cvKOBDzEiwGKCfGN8dX7WoW7P1l761K04gKxAaiyy5WkUxIwpKV7y6ANCKluov5f0UjqCKhD1SAULkX6zPmUvZf/uyPvlmclhVNq2l9y5ueqhWzoIq5ttLzRi7ITPvbv/rEr/+595RcVB4fkmN/xZTeInJDec1f/O9f/8ofn3r2C3/h3Q0I++z1EMN0X2ZcYkCIVYjCTw7jHQYyXyk8O1GhNPQWZaHZWvKi1VWde/ysr4D2uSTFZZFTrmYjVZgz5c50dU45bWl9cKJLQVYuVofD410B8Q+QDlHLZ5+q3icIoCU3ne1CNQBZJ7uke+T3x7sgGvDkM+VmN36f7mr2sqorQ7kG5CnE3S1qEBOKAhUn0v66CBfNqI70EBH2X6qApBGAEL4gEmq6QOiES62s5FE9ny8glRcqw+HFqr7ESyK1ztawdaYLC5xbK4NNau83zExfA175rme6hsPzRkDnjLQgBH/LyOhN23+jy9QrpXOqWKx07TSr1NA9CbOHqVVslX0sYlapABbYrCpyVlWhemL5OF7U73asqHN5thhuameOqa/pMw7QzMQCAzRjB/op8IbKN9fLcOsLzhaHwxOs097W+WakMsUlPqX2dvgxi/a9S/ZJF9gn7bZP6tsnZd14/aS92JxIe/lJ/TqTr+2TRu6TIhPH5yddIB/V/06fVAdWc4V8OpJk4irYKl1IbRiE171ValxN9wZqIO2D+b88k32bkSjyc1d9KnsSUCQ3+8f52cEjTum80nJ7MlpIxa6pTH6irGjWz9ZgrPAZls84QAxM4JgvI2iVK2HUWksbxw+8bYFxIfd5yooQBuh5z+ndBdTiE6UqjTR7lN/v2ZpoOUUrWCyT9GRRjz9XGw6es+MvyvEXi1awWCbvbLE1qY/b9Scqw8HTdvxZGdRn3DVd9m0w8Sv8OAuEhAetiPFReXqsovWJOF0iOrAoHAhrWIIykgrdiPKEk+ONBQCOBV9t0qBZ1KiVaKZhwBGqIHu02ohs1yD2QtWsl5ni8RXTBbcT4DTWBOfkFFCw0xFZKq/RmQIm5YClA3xCxK18pqyGvJMg+lS6jN9r7FMie4ol5En8/ED6YdN6enXyPtn+iNrcTiPJXgjjGH7FzDAb6iPfCtoeieLRQJ9+LdRRORe2iPZC0CJaFpZessrbvdH7j6LJAPVZSXxR2uU2Ky07ciWtuaU0i1r6rjT8QLM+Ehj+627RMSux2xL9xdNFwa0pCNc9j2j1vAFIEwsbAWJlShSfw+xP43Ex3oTZafmFxeS8/PaOhI3lWYTv0FggnK4KxVL2C3L8GjIOjJqs98mXlIS7Wl0P0wUbvddiNRq8GivfPBfrUn3WlIMzsS5Er8TK4E7j9+rh8OVYx/rzsep7L+G3LmSI3+XD4cnYvih+FwnZxrqwncDvMlmnYv3Ss/htCN/AJLx2OATfTpvySfD7LvL4XmVVmHu9oPbjXcNcUsIB7xcq671QN1+QTc9Jdxfipqfc3FNuXlYJCTIYc2OEp5dBz3JC+XrZAv6J4isnzMUKaYlFk46m/Sh9JA28EhdSyAjjWjxRzW6KngzoBgwm5WeaLXQAKRi9i6XTuxpNlirvalzLWd/VaNDYxXmyUoalsYyvGze4Hj4DUVOOPxs3UvyejBvLSbVxgyrZS3GjD7+fj1V0ezkGEx2Qz9QoameBASsrfqyWiXOxIhK8ihcTy9lrsUx/GcEBL1wvo6mb8lYvUPo8byPmiLIKh0NVrSU4I2OOFTt0n+IrWL3Velmi9bKCoK9qG+2eld+lRrv9zE4BofcpofeC0HOi7ZWv9CWw/8p4o3x52i3/P5p2+1u02z+Hdr/S5WhXxrCTdjsRVUvttFskrmoJoDuobtgu6UfEESs6pMcIF4uFBrS71Gj3nNCub7RbNIq1bDqm26gxMVVIkVf/H0G5Z+JGdCkFz6Hcr3TllHumaz7KNXmjjYB7jVB7SaigwkVKhZ6xW9Cgl9yjxujjXc0VIyG4+TWNFeDd14wc+ajap2vpojauf7yrsYLjdrIL7z0QfKoL4yBrdxfGZWV4oquxTJ+3uPN559ufJxrkNfq85Y1r8Lzl+fP60qTtefJ5ronte3D8vtXVoIlAvlOffbe6Pm8JBaIXKuPNCvU9ncENangvVURhq5geJ4IE8uNZS+/t0u31ZmWjd7yic+1YRefabEXn2ltlnWsXyzrXvlXWufZmWefahbLOtdfLOtfOl3WuvWYr/Tlb+c+Uda69Uta5drqsc+1l/K4YDl/Cr8iIaRMI13UVFUb89F3YvVolBtm9Vl+q6dWb0ijFCr6d3NgQ21VTZukLZWVYmH9PV5SRYQJ+vGJaGoSlZqKCUjX55z6lgQYFw1l5k+PyGbOnaxSts+PyW0NySjJE4q81aIB7upYDUNZIvc/UaMevARE4v9S3S9sgdkU3gWcJWIjmc4J5umD89plap4KDD/KGWREumKb4ummOlGQvdAH+st02FgZH5jFKRZrShnjxEIqYhpqLTAoDURVIdbfVlro8cE0aKaoVByYL5S1CiQU1cjQ8BasHdkA5Y5BiWVMAuAcOo6CFarayR7V3IB+8PpWm5diwzKBcUlaVV972aXvb42KyaCwf8RoN+V3Gd5L5erfrovz7kjA6cXMk77HptQyZJr7NkEY8clTY2zWdt5zjLX5+y/L2W5pxdhKqYSQG47p6D7o4wYRvJCeDal9sdhyvNW5PF1vbbwU6cV4hCWZPw47CkXAKl4zEy9wUaVzmQwViq1D/snT5R7dD45aF6nyFRN9ALpHMldcqaeiaxwKOgXmx0rI7ng/FQxBMdId+gPWihozzo/q2cK54eQmaaFPy3+XDd5SsWWbVXyhZn+/KC9cs11eOza+Cs9+qtMndb6BTVjBGPjP2Lrq92a60PnI0vfp5UaDqWEawyOu0ADXJukcbk1CxfIX/ZJ6Ci6r0yDdgA7okLRMnwQoY/ZdqyRpziaEn6NibFbMGVNofuFyEZhPlqdCrifT1MMdIUOH9DYbh4QOHcVNmnJAqksZQ+YIR21m3Wa26dfZls6+cdgYtqqlmnYBa7mVf+wjDjjFv9gOvITmPGb5Q14yKro0nKix6uXzkKMixS4NSl2P/KfnH+1C9HSk2x4l922NlCWGvcq387aiPwF6vhML2n5X2qajyM51r18jOdDnSvL1WycpqfXwjbJraV5hRxnYhhCPFZkjUMaFa2o5OBJiZxPapb3YBq1P9eTU7yLMKTNpSk1bBEpbUa3euC6n35uyoa8U4tqXgdlhTqHGPNwom3sl7MEjEgwVQzcZ4MsqZba0pVB7W/gp7rt4t4EAH9LDQIgPPHCPZ7zUjYiFrTDSL6jMuQfiqIOgB1hj4U833B+oXA4jMmyb8TNq8DDyabV5970FLspamr5bPqkbKDKg6MZRpMMPZAKItyr6kspxsNbiaQk3Ud/YiLd1FQx6S8l76ioEHydEJeyPng2y9lxYFn/e94myFi531ZdNizI4JrWYrDH+PXoZsRQtBI+We16JTcUZU8Hp14UPyd089xlr8WsW+XKQA5csUANwId5nsC+Euu4Rwbetv3/budYRrrSLZzliayeRk+JC9MZPe7BqnHUdmFI090u8G8JZ9h71QdyPvueUOnTHwa1klhBbbkJCfEo/fSHDJQT+WtQQH2/oM9vGU/COvEqub7mrz0R1UG2LDY7kKEO31kMmuM3P4u+WVlqfLnmhiUsrkvLeelk/NogxYPa1vr0N2U8P73crRZGMK8vvLjQGq9GX6v73Qoq8R3V3kDEpkSowwYshLfp2LU/92ObGMQOxofdl9hLsl7lhZxBHk0S1Lr0u9l9OBzzZXfiZ99/s9/vfmrenKn/3MSdvzvJNfks4ebRsSfe+n0ON02Y465EpfZzq4x+35hI6y9gl9lhO6wOJV4ylzJlvaMeZuWiZ4sF4KxNDsBaRd/l7QOpgCFx/GxIJ8PL7a+YqsPBa8AVap2bh1+OvFOnQPyO55woP6EAiUCaTRXawEyNojBfhuI1dCUO9Ol98DYAYhVR9AEmzIw/2KRFJovYEyIJxK5dvFrtG8eJTWM8Uxdw3NbSgURnsZ6yfTCifvItNnuc4ALF26qIP08b6xDm8zahMnKWe3rWz01VV0oUwLslCSwq+0WGLdM0yuoluZVDdwRUPFKCQGMHojsuj2Znmj96dd6sl/rUsleCwfoH4oXFwOkpRJ1dkb8HSQENL0WtjpKLTBzFY1YU4682a1tVI4vxENr5jPb8iC/zSj3FOsKnS/vBlC4o7ccRoCkz9RQ1k/ucAbHoJA3Pm0iwY8kZGly+02P3mvs9gvDwevhGYYwH4k8pZd91JoK+NpWL3t4MlQNZZnQxXAT4QqUzwdmggaKqeC9RGc6iIFPKpQm1m186CMYahyWEYgY9r/kt+nJVA9BvIK2TFfX0A+lU+LOEYskPbMYHlRaOPNsGUVDcaz1/QW+rahq0RpD73oFhHQk16d9oiGDQFOlAv1nnfGBixEbED2bKjeFg2YRPH4OguWaFyAT8j5RPndsnHttOuuD1I4qeU2pHsybLZ9UbZf8rVGiXmvXnO3RBu9Z2Dxv4qj6WvNS69aisVY6hnlY+lVtD5V7XLRDGyRoohQbWqBnHPTbRB9IVNn0JXJVBKPpkRAZxFB2BkqVvY6Gk9+CXecIEz7yaLCrkPI/yN14Cm96fcLtnV8Py85Iq0tZFHwzrFfmLaVWpV7dKD9uMkhXZxqTAWW2sVWmF7F6JdqWupAZ/mHdZLfq4LbDod/9arnwjTKbWEa1bYwjdiFacQM00gXY5AWI21qMQJcFhssRHs2zSrGMSanfcM3u1y89mNIsIjXWNSjpTcmyVt+K/bxTFuW30DQL0cY1/w/fsOP3nu0+4h/2N+v4SLXIxq30cQSiqoVPkvrzRM+QQ84YlCbKyygVJz2iBS5QWb+H8rQDDJiBFprncfqOITQkri5Amn2JYzfgEJLrdCIkhWIKLkhvcFiGa0obg21fm6Qu+VH78SFDDcZgM2tqXErvsatgGbTZh634mvcih7VpzTxlFXpqjlPgXS3an1wi/w0UZCzhAvH4R1fW0MBX2nzeCjanGyJ6cxv3ILfZ/3GP5I32TQhbgC/8S43apHGSRdWeX8XNC4ZPaQFnPebZU0RWOVdDKbEEltANJAYigrAXhbDUYFJSSD3Y+E4dbtfkDVyScjbL6CWlfy+4TcrVj4AwYRBoCXgI6Ycp8G4pa8Szi7JQoJ+92ue1fogFSc8HN+sygSme4Ftvg45GlOSdaFeNwjqk74y6Bdt/zmDpH7BV6sSPT7iOyGvLawMXhFNRhTrAutuVRAQKv6takjMJZlcPZuBWSy71bTStDCUk/548oe+jk6jDLGbeUsVl83EVGcr34LI6AFpsYfxYQnhEBnpypJJnpZAKrtaHb4WHUJAPSrX9Qo/gESE/h8PzJpmv7OBQzCj3NrFAiqY0/I1mnqdl/0OAQCbltstq304zqNkpktk83e9cRbe1r3fN7zASAsf/Xykn0qNAau8Zwm1psGP4vqT+adBCAyK93Sos4Fxh/nFxyWHWOlFNfQBLeVtgVgTCsGjwMdMvZJLnossEG3uFTzHfI+QaK2/5+dfotpt9eh8AvzoSDeJMV/GrV3JxxRLskqoMWKIS9dkU4udM16OoEa3uWLpl+R3ooO6HFwMxhXYVEbkhUi+3NFk9dJ57pr7WvNXfmu9FnSBXpQlbPZq5T+kWkT52zJrXcm00SPawlFZNIxYMTcXiOlYfnrlS4MW5IP1YBBqGJYe0FgD67nXGJJP2ts+yYVuGvLcAa2Lu0yzGftZY5AR6BHBBxuDDkAWsazIWh90aejMPiHZVxhGeBd00XQQFUxg9QCUwcpww+Hmajm2+p56Y5DEPc6ZkNdN9VnLo8yag7wbMHid9yRz0tsH0yH8iVIxJP0XBtmb1rgA96RDEDhq8DPD8904lTZQBKpoTv8LoX7/RkUHFw49qEnUxiqW25Gg0gZBSViSkct9IJND0x4v6X8F7Kui4ZUk2YNKKc2AJgDPtJWLQYOuydmgYUZv2vQayo7YKUQeRPo4liVLh5Lv0zSpyJ550LrNiGBEohTF8QV7ae9WxmCAz6IPxW11YTB2akudpQ+xR+GwOUgZP2wO7WgGhGVPERHvt4Z15C9//LodNZaNTakWyRxqrPJSwuDCvowE5zd/16HdVGoGJp4VthIxu7JFAVhk6y66SHtFU/BR0zRsXUggBDwu7WJ9II5BE/bJIPOnlSqzAU5TmId1qydjWg8SkhDk2T/e7EmrGgNu04OsmaCGZl98yWKLuTr0WExxD/g2Cjkj0hhDahxlq/rVVnkvBSzsRcJATIavfOhF7j3nK9QmP+xLvkbYfZGnPs9TGg6IF/hXf/Bc79boaOYVMsXKD7fVqc1mGyabdDeXG90EZA8JhtHsxgjKoXKcdjskbvTsZwO50tPIe0gsG4QiurXvGqINi4bqGK/hDcW8+KqvguA533gXW7KR7KZ5QNcFnk22KqPXgmah1oXUVe+cP64xLRcDfddjGooX5O8KW2yo557huadDdw51r5nBogr+q37Dav8YK97gCj9YfO5rPotmEHjDmK68vHYI3kJdrosmoXTJZ5TFUj58L0PegzkMLmpWQOFkkwFospL1I3wd85xAB42AZd5iu0RFDV8MQKf9yW0g0qXkPFm/HCCqZn3LQa26zqEriE8JQFRe8oDaQJVeLrTMwjKxasguYg4PTGIFKJPfoBDxmq8SzGu+dj3tauXcGcpJWxYizA7CD5cDEGfcSoktZ0CX4n9Ky+CfBfEr+s3Vh5tDMp9X76iz7DtT36hsDqqyiQ8GaaWgzqJjYbOiVnZwpQrjyo/bpihxJ2yzXzRaGSPhBQ2kk1QsDxyz1ehKi4LAOi6UBET506cRlJ2VtOKAMCgZ+pNf26Tf4JmvbUJsgQzFRcC8yO+bpLm+5HiQo64WCCgijJJj9i2rCiqXV7Q+XKReIpisRfOdjXT7RJsWfDxQLdhpxxdCRgqB/LxkxIjsJwJZTPqxBiNpwJ4ONgP0lf59BITpuZ0gBwEuVurpKHtruZwE4JRXQcUMSsIqBydPBiq86kEHxE0stTd8BVrDtQz39Vl2W7r312CxLQpykrmR7N8FxmrVfAWrV0X53WzYZrC/GLR0IpXv5WNvJ/fpkVtM3SVBJzebMT/Sd2gSwLnpQdpQm77vKmeFadWkVN+k1Mik1AhSKhrPBadMU13PeMYH3goaDJifDdHhKzckdPMGl90emb6Q4sjpxMZD2RcggIDBa3TL5uvctHcJsm94E9k5By9NsDyUwRlgnme30/sRJfFTASf9GXftRStprPC0FRjwIORf9NRzoD0+Flg8FGPIIKx9W64VNijf6JjYDDZzHYo52ECb9WM9o4mrBQoDVbY6KYzsIsvZ8QVh2DBDg5gkkuw/UjqXF0yyP9XNsmy+pptF2RTdHsyiN+01fAMFTkEuD648x9MNEzTkQH/Od8HU04ryeawR+pb7lGl3fC3kBPVIbzr4dgJFI+3eyM3fls2ybm6aSIu6dct42ovOJAiqV3gtjmdTx82z94441Ei5IsRE099sghMeDSqq1GQKUKSqqEZe4RKK2CwWcAPvhi3LELB966CuJfmXzAU3fJluG493obxzcpcaoxprVTxqrEuhE+qsg9SbdmseyC3jfBQfk1UZMq0Sv6ExKoE1IxOJIzJlqiBFE4nvAG8W0QfibZzLlG2MRPkhcAKpM0csagufAsCfpZm3XNoX+WEjYGwUPVARwvsbXdBMkQhRZJB/KIdRt8jikTNE2VO0KHbIcZTEGaMSpEVLXpDFGslK+uYb2t68U/4vUmwWg7m87BoWecjl/026EK0RaX3NvO+K5QozG8YgJcceZw1C/SBc8GZwuLE6OKKWCGglGNK12vBaqgHxbeng9oNy9aA4YG79KGpPymbf8XTd4cPwzYj6I39rRuSrD6b9UHFvkB+Yd+SnBjDFfgSopPKzGllW/ekaGDP7oVAgGktWTU8l36htxArZeZHG3yO/YlhtLJg3hQf8WmZ8ds0hDZF5uzRxEN6lMGSpr0IiRAx4BOERsn7HjZvV2nxcDcktNp6Ai2MwXg6UcYuPSjymJWd+ESUwe1V68W75fUF+VyKeWRSHhtBDd5tE1J3NpnephPc0FihKAhotdSxsXGU8udemXsV0l6urmvQ4GzZ75S1u3Vrjqn2BvIybrwdNlK9srk9vvkeOlGHyWIi8yHJjmCEqakJm9CwMfkQEa4kcXkvk8JzIoaH8gQbJw1JERdVTuPK0jD3Pc1n0yuJFLLDYdvaOyUnauS62Somgi8960zY9ygPitpzg3IkgSDMNPNzC5zMjp8YqVrW76pTBUbITLnC8QxEsS8QdESwnU7FXDyI0Q8ZhkKwMV0ChbQ7Bxylz/l7KQSiRSk23POcExVL5Z1vcLENLwP0OIa2Yo6YVcyQ1FNES+5o/xUGpEBs+YKAxs0k1D9t1Nci75FmTrphdOS9m58Wti5xFHqmGZqgv6+aFUDM7fUC2idm6gDI84HbiMED5oqU4cla/Vz8j+OkigHG3sVj3+rTyNdzxZUJUw1RxVV5+ETay3hwlW6sPKtS/RuZfredonXwj0NrTBQIhuriE2CpqL97ChCx9p0hryYIqwRAG3SRFI02vO/Q98MUhlMKl3WMIHHowXX93jWaePuF5ZOy1LbUi9e5aUaUpmZXCj1d2lDgpQCIV5iS/JwPhOw0NNuFPWUXxE5BWhcccx+/gyDe//PWvPP/0n/7yt7ynTJIdHPmrP/tX3/w3Z7/xa6/jGOl3aOTPX/+Jb/7xG3/6xTdw7E099jdf/upH/+TF//Rr38SxC3RmpbWJZg8lKNWuPVMYo+SDoJa0Nt7sS3tkR0bu6aDJ0Mpn5anrgpPRyIaPHWtuoMQcPdUcHEk+ng4qFRxurn2qOTSy6OPCfUkhYqwhTRyWy9KPH26uw+kEp9emq0dqcuNT0EdwcuRt/6n2+8XIM7Lg43I6XZdueOrSBgbZAM6vdSfnvfnSO/MHt+4cegr34R6cGOQFcis2pRlMQr3yKZ5+vrn8oOibgyNXHW+uHUEIgqur5x9prMaQvRg0qIe+FDSuwe/xgCH1MW3GtXHU5FuXrkaPjj4lHyi//YmOGn3NNQyA4E1rtLhfTWS0g1k0M9F0EM9LCP1E4+iWWlVMttdslZ8e2G4nLBRwPMW3RMEKWafWoEjxGm2by+y6dN3c4oDw/MdwIMT6wEaNKvdK5DGkFWYd8aVQRYf0UU2XH2zyvTr7r+tREkJ0SBBrksCel8BMlFbnv4N96kmvgTuh3PbavPwGFBnUqGZCAXiXlD+Ui0TuklVFPFUHxWJ51C21J4JmN8QYWqpVLKLYLbYST4yvsqiU8Zi1z6OKdTOBiCoHEIlfPYi6B4ogc127PyldAGt+N0TWYmT7UXMgHcCRKjrjoRzsQFbeUm8uyfxH0iI4zhJ6biBipcWtQO/uIdC8E+OKGTBHwpmsJLL2xMNo5NsIGpEzGrSxDBahKj9tNSsdFG0CrpYFlLsay0IEbSzjwoJi2aXjLer6qJDa29/+H//33/71//Zbb3vHGIe3DB9kGfx6E824RpmuqgXoyqJhyBh73rBH434VqgkgOHBGhcByI9ZoEuTLizdN/O41SL2zNGPDFiiUilyfOgWMgbQu/Xq+2XOwWW14fMDc7z+kFLOIMVCLQDGL0MFFpJgBoLldeoclsQ8pqYimweuEVEAom+YnEzU1VScALjExLXfINyJcsRB9VV5BZlxPdtUjzarSAaaYXDSOt88PybuJjvw2ShZkBwzGJpbbRfRoaBBDj+6tZ3vJek9TvTTCDBOqJndra8XWA+xYD3F9ZMS88jBRd+utT1HTznmX3AuEZkjvGtgVY+ghyw8Q9iVdIEyhewJ494A+wEsd5D1ZJJZgBKeAsEAQMq+XoepgEXRaRoyb5wAlAtoiNZwPCZB1BinVpdNpmZWmr1NMluukBSGpJVjOr0vrWMevy4jjcp30YplVSl7CqdEDCQCTkzRcnKfM+5DM2zIsk0JuoPAhLfluxEtcmLmfWch/TrX3oY5q70NxWpeeFB3dLBs3Ym3WSKTJwWZ8OYYG8oxBnlVHnnX5wEvmv4NDPwSuO4QXqTueFo/rHTmh1uclVLlZegrV3JFjHbx5Qm5ukSMOWe9lfTGS4RZIxmFxMD8SPpOyfIRu/Uo9pIh+G9cFMgxNy28EadmeStLM9FgGAl6WJZSkr4PcUwRfuA7iaVH6kC0Zzw7I/JsgeWSyWCDs4TpCxSImqy1CwNXa/lZea7tzUSn+PRaV4hUWlfbVpOhWk25jEldaTRrd8aWLQ0EXFRiLDubrB75L8eA41s60ddUzanZ5Ri9xizfSGDzlLNfoVjJBbTLWwtjdpkpvqS1B4vNW+VENrMfcSB4XYxHWurkiUwjtViH00puidO7lkHQH7WxNlb5mWZU9yA0pIZupA6pPUZ5X02qukRaOGTSAEQU369F4fgq8rBPzcmApQM1uRDep9uAzxRgaB6ASRAKvE1dt8WZn3fiGCNv4fZVy+7uTjwex6ogygN+glfS1QEuvAJnDS6+GyUitdVeJmc7MrNTrnQh/OeE9TIdNRB40sVhaFDH6PealfsNv118KqrikS8ebgcHj6eTI67OxmjoKnpcV8rSfR7XgXJAuxtiVUy2GjlAloEL3aoxsRQ9ezarnOoIUzpzKDcABRACdyO0LNagY2fHfs2BeuOqvyd78HdvFtSdbtoiEdU1KeIGTgcZefCq4Sw88S00YqcxvMAAtey5AoHmogRBPB8MBRwi+aTHlM9H5Yph7xmDuCx1uR9Cs6CCEnMYckUSLwjIzXGM8ReWotCHhiAk99eqo+k2LRUH9QOr8eNUcdFRtkBCgPTwLWmCvCsToCay/xGKcoatI3sXjCrHAit5raa/kT7VCMzplae4wPIRm4k7+jW+GpFoRQ/4/vzNwUKiSeF+tVGX8K8lDTASLtbCl6CaDunVf/Xm4eNPFIlMGp3QC6oTyL51QfueE8lsTSg1ttPHk+WHOr3c8bE2w+cxD7WYhMQ3WfGdLitOrnfbtw8iGuUCzGgxpnAv9Ohf61XXTn33MwnzkCKYFwDLmneqxU7GDuN2wdixoGdJ78ft+gMo494b48eF4xfF+cSnjYApTWrRjKsZtiJHCfqBxvGWN4CcspfzVVIGgw3GD+qY2NWlTh/XprrpYsyYoN3FdERt2TbH9y3QaBVlpRsa7NANgNt58i8wbTyvj0XlSk5NqjEB4v5gtfFworrU76HCYpcdBQ0UYIOyu8OUKoGIirvs2XfFqeR3GSN+rXzMh+MJCNOE90IHeBffWePL9NYfrBF9Pm+Mne0vczOPm9GmzYqg1fDD3IX8rdCU747b4pEG142VPB+ZPdmU9+SiOaJRXDkbKSGBWvabB2jpoE7H+t+pHbEbuEkRRWv9zs7XaiIqgIhjDuDZp7eHki2DGRZY9g1FLQRvy4sEkW5/edxr5ouzHcwc98yGZ/C205Ktr3iMhIIRICAHoIqgiVs6hfhAoUlY3IKySEQ2D9F9rzCos5n7uTapAPqtoQHevLV34RgPb9at5WpFQXUQa1QTXUMNXCkcIH+jlXYgrm0i+v1EZEUJcJy9XqaeDhxkp49xW8FOpeb3dTd2bDl7ipq600gnbnIx8MaVOoH67htvCXkAmPv0jxPxmzXQMFAzkKPiqFmRxp3TRd6IjReM//SblCen4CPLREFpTP9L5Am3PKeg8lfOMEqZNnMYyuOuEnYkXLjInXKS89S0LuSYL7zUWzu4aCy/bKlgGH0bvhC5PBBPNhVYOviCfrbkYSv/VZjdbOhAsa9bTpZC9qijFIc7RpbjgGvxEzYRg6U3WZRe+3I3A9KvvYsGzxXTIoUY4YmhFTxObkYxT8glWPkqvFn087b4LpdoK6WJhft0yorMsBhSk2gcod2glZmTWYq2WFm8j0nk0IQa8q9M+aWUri6KlsSuQ1of7+sCB+iLeFkn/YtlH4fiIv306iRcjKLKMjxfzclAer1c2Ni6aiV0ZiZ4C9pguXRmkouUshXX33fhJxN+wFC/YwI/XWE6Iu6LcejUGo8iIyuJd9aZ0dal82620pER4VJJeQ5jItG9c1o+j0/K8CfFmMO54KZ4vq87CbO14YynNC0mzaKERS1o8qkjCEd1EQyRQiVwcp32OBy1MlyA4dyG41IBoTHWQ+8JsYFyIW2GgpMsiUGXPQY5N8/uugoS/BOvlVZTZ5YBYS7pbp+WpGDx8ivR20ZqBISXq4lVkz1cxbkFGS95wMyESrZsMorQe2x0RFo2FYgmWhham74YwuTBdiZVzIWLEyvKzXCPEEzC7hVAmqvJTxRq7EJr3Mul+ArQTJdBiek1qZBlh6EGWQmUYVelYNxAcgeMiHwHjn8OPMRIgUUpNdDAxTqJ8tQo1J9p1Gy+et1PIM+LgCpEssvruskXeLMagYsyLhWR5Z8cox3NHua9zlBfxvI1rzh9aI5BoLEg3S0iLZ3eh+OIRIOq3DauOkhtdu9EG2cbTxtoGmUPebdMnJ8b/uYMXvJPBC777wYs5ZCQiGTdwhW6ZuxwV4Y4AgWytDx1C2Ps1jo3wOoq+SBBeijxlFZt6VYgCFyimvdtEdiIDgor1mJabYazwCl2VGI4YwfvngMTjvEpWJFJUZU6MwwdqvtZwne/kHeIIMvfj+uD9ssWA0YAcKQBHksMMUWSH+lDi0eK2GODUXi4iZuVXSGSy3iR/hSgh2OUU0xZvFoGx1UklPu0UOEB5MbpLD4tYc1STyOia0upO6mEUUfJ2AMlSlhDJr4kgj14IaxWNuEF+RYUx8pu1Lu5uV8fTQz/LNS+X5AAwiSBc0Iasr/finx9IVvIm0gYrqPwU1hgu0uuDA9hcCYFgcNg1LGQ++HwOn4xPeMavsXDfgdtqISF/+ZQmcUF8hAlmSfIJfsNlisvRz0idxK5jhVBZ4+W6BXZdn6oSSQM4OsXkFwKGYvwCI0UDEmxg6X9goDbPIgpPUJQMe7yS/FDsCJCnhJnKp3wM4BZpXyuCra/lZO5zruc+9NJFxvRlYiDUBNc+SOK9OP1+scX0ARbTw88O6aqcu1cEQvn5AVGN+gDUFEmLwaSsiX03+v9MGHrfgH+fsKG+AW+7DEXfSm+LcIME3KEVCE6p+U3NWvD+1qI2gYGbVm/2z/oulDxhKPnQ8wyFU2nIOzXyxMhR0PLB+hFKRkIhMYT1kTKSJChzaYKg3woDC1+zrPhzxNNFFodlRZBkLsmMcBFBNY0BbQYa8F4ArTDcaWTuFLGKKhWGtcsUBo0p3qy7JCetQKPry5hIvsl5z/rEDXhWRfMnW/g9Q8M5BMLFoBWMb5QOsqohZ/eg0LgqqBZKwrCXloRrvZ2TXwDqcb2cc6qsaQcD1HFgrnRwgzCarYPVZlCjas1KYrnRQAz5W3+996iGHL4pQ3/AsENECN2NzRvlA9/sT6Y+4lTSjx2D9NuY91nyAh+1SFJkxvxIS2VGxDnhPrJXPBfd29aDR9d7t2oHDgyHG/T5uyEH8fGTN/trc7XRAlNk45pDGp3iB1HLWOGCs7NoSh+WP6Z3oweHMeyCz0SqDtKl3bXR+1/wW9uITAnK2s/RnT0czFpY8mHt24Zh7xMKyOrdut47adisg+v9n4+0o2tv9v9XsRUwxKIMfyHwtsPsLVlGF5q+jiCpRfIH7+vVMHJDopdVbsE8eWFH59m6YpyOz1oJC7VM2ULIT12avJekvau8TTA8MHqglgW3awhCs8dI7mCtG5ybwWEIzUd8N0JuvbRrHJ0FqsbBCedek8Pd4zwnK2UwfqMvS850lsykRdmcWt+CEAxy+Gl68nxGMMvPIqgc3TLrPs4p1c1SVz/NJHst0s56GWKUFo7UDRB1V5WB8Wo3+6x2jYzsRPwW07oP82daZbKW1t8uAqISLah+BtO4BbL25BHP1QSxq9GcE7fXejKhcZwMqBZLt3tQgQoB2V0s5SUnisxaDyZu5OOL+L2dEr4PhUaW7K1MJSpOaFEDG6gu0V1EG8TA4Q7qBKk34HvrMYoQw+N56juxH3EjqC7IT0Z0q4lPTLEKAfWxAAtYX/ITPjxXfQ3+JMofSA7XVKuxhYBVlU6KuljCaXy7JRHgaxdPwRpo99Ri22LMnVz/CvAXrpH34VfxrWidvEyza5sstwsIvoWPClm0yzAlxEQ4mPwcu1TWLlXprx7x5VH5S2HwmkW+MUozVPFO/YgXAAE3Sc6R6LLoO7RqsbokN6KZZULjC1DndUkeVYP9FaKeyU8qOp/8DMgytwCJXkU1Oau561kMLULdETBO74gzsYqDZIHydsjhC8Ay7pAfH+IZf2BC9TV5bn1wp9z0TAAP5AIYQN6tYY7lxmJbSDh3YDcUbZM5UUtllaXPJgMSRVQfbzbANBZkK5AlgLdr1PJ7pR2ZCZo11aW1KrssyKJXBnvl1hpAmhtItZ1ooiawPO09MAzCqt0HTbohvo334BfuHpoGt4mXNZ/Q7xlXSF2CLGgypwONVy8/YCMGGZHWXNsYkofVZI52wdDAriCEFB3ZdvC22kJwanQkYlQAnWIRwtbUYMKg4aLlZxWzW2/XWnzLM3/rwVrZgZotP4VQFiHFj6WDWHSWn4YATbkWDRWzEtAyVEfIjtJhkx3/knjwFiRv+mK7dwhQ9qyhjmdFfJZ0p/WQoWMiE0V8SOj6YA+x3IFLHlKWnd+Unav0iekgXIGfEK9HttSOCEfN/gbXL7QDQxoNuvY+MRN+Lr9SqKIL1rku8WfKp6jLM98jX042lotHd2BSk1FBby167KFH/UknMSygfoOfO8EDgXU2MA5K1bKJGpl2tYakuapQcMEj7k0so7xjZZCwZAE3ZUI8plsehIK4Bel8NZI5ENrnUJPhMiui9Hvm/WN8cbm5sY7NNVZrqh4i4j1L/ujR4kY96ephUWh70nVIKOV8kskK6/qyaljIe7Y779gDeb/uzfu1PSVq7yKMQD35ETehF4P/Lia2vDk1x13Wm2hAV+vWinGM1m7dWSY7K8MHFP62jzv36k6VO9uZtgJMvPGmKKmfAh0OQOYne/GVB11NHtSAFVyjhhZAouEry9ZjeE9uIdEBb74AZUWUt7S9vdPR8XVinFUKcK+mbrM8E9rlSSzSioKLEYs5cDtTblNmGCDjX3ZWcGe5qC4XtYqxjNqWGhVd6J7BUsQfUULxKZ0sq1IiZdDHWq3+vjpdna7V8vCRVsoZcieGkAKpJ/onWDF+UE8hUE1z9RCXHCnudLWGNKJqhigeM5Sj91V0T+13l/uqnV9AP/HQcJjK26zVmhODGgW6TD2ZVXUGF+nJ7EqX0rqlAJ15haliIcI5UfdeceWaIjPgt6Z3LK6q/wK8gY+4uprwITm0eSxS0pNewyn2kq+iqErGDDLMSM5O1OIWxwqCaPh2xIqqp4tSLbP9dGCr0qL8dflhWx1lGPZiksM4H2mZTBiSxiKQy7vzaftum7by4BllC4e1RLPdb0kbLnHRaqZpS2Qd8CDRDch1b4ZDz1FfkL3pjctYVG1MILQtMl+ulq6AjMccoU/B2boIxLgoFabt64uh+cnx7AarKapxg6nXUWJzYI744wEec0kLIjKl+dmlMCXQRyDpQiqhJAetvPMAHFPmonQuyzmOymBrnd4fvyV0gCxESjURw1cRo7dlzaVQ0aOSRqwBdzc0qyoliaMT8nRBVw9vbrgAg1osMF+ZSLeqlqcDwCetHpaNtKj+/jSoi2DQMzcWuHaZQIIFyAwANxnElFiAwI4BvhJCCPo02k/jCAK+dtOrw3soXuGjSKloijGoCI3VothF7N3KdRyLbpQtM0o9R501SGsUsRGOEpgD8SyW+WWT9n1dToBHBAINhQYIAXIHlDWPeMPGg1UCHKcECD9DTfgfXj/t2yZWLm26D023EOObQTswCtz9EZzYXlvMQ6Qx3ZEaES00JAJvrUJOVf+brweRAYSB7G0V5oiZ5kHnrlJHAuGMVAVKOcG6MySwPliC8jgHNLcyj4loYnT7tSgLNeNC9hShisD4r6TTX2oK2CyKmZgCoFC34U9E2HvK7YWyAtlCElyS6fEebfASBdLzg1Ks/v3mkHr7lXsj/8dE0QDCCjNdZIkPoVH+92Cjd8Zv2WZmuHlaA20OOAMI1YxewB26zDJN7Zg1n72YQmgioAexGWiyGULDVOHgM2d9ZGjIStrY4G5xTcBXh+Se7U2ma+7Q/Hj/Lo2GB1EgyQcZChsaNyMp4V4RTYg3g2+9AUe2M0tnw456c326XlQVRZeEOhRSZzlYl7Z7AV03nGIpHGbS/81fkM2hJ76Qo42d/GzjfcAQxJ9wlCrqqokO1AzGNR3EMvWxOK5NBwHpNQh0ADUeVrYyx8LXkIwR/wmFF0DmEMxUot7CpvU+6ed6WZXXput31Nsf/RmULvVO3hR6DrorIGBBWkHXKb7K0nxTerOuyjdJuzfJgY3uwMYdddkprvLuqzc2MpQTGW6qX0Zx63Of9NUO8SlhFi6MZ5uWv1ECvOjWbNrAyMhhW6Yx1sjhWf3Kmj4fWaVl+stQRKQtwzLQvAA6A6lpMd+SRiTNxSQmQWxWlUB99z15MSb13ZehpVZoWStDLcV8w4JMzl/ZWldPuzfX066BpSKyFGsh3OkmFiArs0d9+z156irQ7OAxnedM+9GU5RZ6GAsQI/u4vUuoZt3Wqe4tTGeLkJTa7XLTCZVRxQ/0d7mrShsKcwtlJ4aFWnEmUaluw6QmnwpHZlZpQiUfYhrzMGG1zeDa7KXmrUrg7fWGJugSZADQDX69WdTIRKsjEih6N6S5ALV5xDpehGewYmW6aSvA8p/IvU6qKwLrgI8E0IIroYRydpAn1Q8FkRNb63KIwzITF538M9gOZqjLIcER5wAfXnJdMN91fmxCgMNBHEQCxCDwAOUW0XeDI4p7uVoOSb9Xt1+Mu1fL9XEsrKRLfVpd4v4FFBu2Bsc1RLVLRB3NJ+2Cj83TLXE8rdM7RNRYrVtivbFWhC8NqThNgJUuxGd0oYwCLDfd+FTdNGoJWVncSJwykKSH4SNWPyMYzmMKZkOLN7D0qONW3ARZUyd8Fzqj9tsGXc2AnGklEFaRc/xK29KWnfudPKAPiZENWzAaMIt0CZE4wMXZxvtkpNr2UvjluyiAvk/5lRwzPtWWbgmEliHmy6j+gPwB4Xo36QFhfG5pag6n659oykeT3eF7619I3/fZ5vta4I+tzZ31m+jEcI4Fwt9hHBas10iNbo3NwES1KENarywKw7NQOsd5aPWFMGyRHWF2Bsd1lBFLZJEddElodAf8k42lMrN6lEstWWGusGZNbTo1TEoUpkawL0IcGUoRZM9+7n8/6xtPMrsScBQJFIHU0yIjjxjxo6mz6RJlN0s09GgJCFBLM0ZpwmqKkFn78JOKYbgG+TbGT78QWA3Ww278wN1VA7/pwk9ZmEA406gxqbAsXy5N5J/PpF34iM33ybIjk/YIWUbPeDNFtIKYBrdoHUeIiJziNq27zQ4z/8ReM0JpYO5BUqZ86h/AstkxGWUgUhmo13IaxVSO5RY/bqyVaRwbaE4ZSDHjWKzkiMztDZjGgXYvX3VjzPzc5XB53jMvo/lOXCUWwSlF/nsihjqRT3ohn+jYbKC3T9hJX0625289+VapSbZQAasY0q3E2AddSmu4BQ0YB9JxmSgbIDY8oXNlA5VvRIOPi5xfAUupuCB1rXTY7NGA56XpEmMnSyElC92QneCNMLgX8sEN05u2b/Q+FWjQsvqBLgbUZMt54SSAWTg+A5CLE34L/EIcaJjNG/PZLMxH/aIypJrFzNIS0oDmNaMNXzOd0YSvuc8BZN35vE0s4hZZ38uIPW9FJ78rfddKgDcScy79R08cJpQjj75siHTpLU8oqmQJqPld2vrtXPl4bFNypMGaaqWV4abmupH0+PONcvZRLMgl+GGX8KJGCgrKxMmkifDAXSeH3VanaxUSd1ikVpF9pMwGM1RFb67ynkZcvbSxXeah/NzZeBd+7mgkgAqEfAt1AiG9TQT7BQpnHcwUVFMmHuDhtITxeUx+ZERmYCtKvRbvKGq1nm4FGKL8RGcLIV0I29LQakjY6nIQlHD4KyqF9GIGlWlDzKVS9i1x7BXNkyJCipw9rIPBLwrVEV6Pa7FKVdNrU9YOuVaja69VYJSSBpAU0XNAmqAWIi0QyD7ja7JEMBUHr3GtdV/FXCHizdLJCmMSojCHoJGFJjrcOUV/vXDZ2flb8U2h11qK+jtwGFKveW0srLIHNfFEmgYn9PHEkOWhCfcNGwdWNGvjE+/Xh9z6fbtuA5KD37gx+VLQeK8CZWvX877mDKenHdJ5qLPzCuk89yAhnYcu+1pAEngvslCT/5ef/Gb+ZnkWDkxVZYsUzSLbkM0ny41aS2vMIIZQvJ8GQPoH6uhmJCpjKCx53ReSLwSNGss1rvI+LKuGfPl7lQB2iNAHSsZcuaMxiBHopnjo5W/vFB7pIOvPJuN6sN8dDEDEwtlkF09igd1SVlgffB6/n3j2tOJnkeBfxCFFlyxlP8tTz+FURGgtnvoUfj/NU89i81kCXYXJf8WTouQzQKwKdKhoF2u5pexN0d6g9uQVNFAkXFcp+z/Z5hd9nXPsZMk6+f/OOylzXVhFSpXSuluw7v5Fq7vd1t2SdffPrLso/KddlpkmHcZqzN0rFVrfYBMJhkY1hvHDdCmLiZXFXKssJsIXqlpkrW9V1HwRYhWJdpAq2mf8Rnf2Y9Kl7EflHzm8liiOXj0rwnpaTz4fMCo8/2SYUXO+tMePOvdbEwaMX+ls6wOewYh4NtihDfanW4N9BYqo2BBHNsQ/cekQRzbEP9JJEUFWwADLbE5kpauK8keK2NBJEdmsfpCn6TEqpdc68+BRkcm7ZKAKcoVYeZ6xJ53A77f5pKfRiSq9L/zOx/D7tzw162uNdBaQF7+5+9L0tvr2iX1+4iJQ2lFx3NM4ewthvsGYi9lX/Y7Sihs6WBtW9yUuovraVmbEtWncVuFZJvakTuzdOrF34X3FkoJ/dHbPndv0AefwxUITOoLleedUhf9GSixulnXOlW/YN36tNVdetblGoukyovmJT+REM3eG/tgncqKJ5hDNL80hGptpZSOcH/nEJYRTMML5yCfaCScrvuN5ec7jxOxiYRyFg2ZX2eof5q0i0+2ka91H60UR544xR7gm7fHzsLx9OU2SuxVQGOXtM8KfllDGvhG3WQBL8DwhJ5yCsHpUq0oviJgj3C0klIav6aAGNB2jCi2SEh87KP5LMaFm4Xh2+CD8bEiwjG8XuQaBwrKubLHqmDGBq+2eQHFYZe3Zwg+PBOVWk3RLQU5QvvQY9BogYmAGom8uyDLSMo9VjVuvbq6ViUiSau7qJlaFtxgQj33hs/RbQIUWTzOklJ+hJPcpX7Qg+X2WY8VDJ33xzVfp4hEvaQ9ryCC/JmYnjqYYk2ai5pAke9s/2FB4Vpq6Vnl+diuOJNk1B4l+df82zsfiTBpN8crAXRnIlTILizNTvP7AFr5QOavO6IUhLyxnvTMyJ9/0DuKeML9Hr4nGY4CDikE6zCKGkEVbmgkqRcwmW/jjy08Nse3L7xKpYymx7cZxRyqXeQbaXBMHTUr9oCcta8AObTgOQcnD3bA9Ls3dF+uDHPGzC8PcxXv60qUWTRMTFAkuvs9TbevTsbWElHR59tpPtuwJy7ML+V4JYb4gd0S0YyakqU2udFw/I8pJw4ogDab4Z0Xyq0HM4NMbZQivzcHVOS8wmdnKtTaZetl6b3rtFuHRJShVShu9vOvTpIH+pueCViOjiV4lF7G9i8k4+RWR49A4BF3l4MIBgxn6z0tQzzgfk3/P1hL805dc07hVS6Pdeh2uf6/xn6Lxnydb/MebIxe89ZM57/HnLFoXf7Jj0fJUjJHVAGIMPFDg7c5R+a7cb2a+jCbxvS0K2QF5O2B3SNqrko1xuiJd0brKgYq3X3UD8N/T61NWxbqeMcsoHtJUDPjrGU6tGPCl7DwcJkQRxagss3reuPUWffMNqr+sxZxdS1dOHsCwgn5CeWBHj3xb3bRH8mIrtFe+9B2NAIDJCr8A9ZzPLasiV+WaXUKGxTd5wNMMUSpoMF2WBnhbUMcrGfz89VjUrseJ62FQuF5Ttp4r+MWjateJVniyMSh2HMvU8ebgqitQ8VxcdcZBHXVp2KisbLjq0GgNOsRXP38RrqwgJUw39e5xAyN61W/6GnttSYJQPDHakBxu09j0apM2Qcb36gAiBMBXOOXXfEvpWhkypW7T3bpzB3buuLumMZtyc8HiZFkLWYPNw+RnGBAtzbzgNwqKfPQCSyXj2HM+YpsuL5UMagUTK56snWnQwaw9mhedmlfJc0FPIUQDvjU8wMkvB41Q31eGpK8BV2w6zqVXpRLqtsn/IOjoyiAdpiOwAMQ1HhgY5uD65HX9uhUhM4Nn+4cDg7JNjjDgA6o3oXNbhOm+YPtUKXKqRDpVaG0UugJtIgA/5Db46qDZLuiZbH1qteoh+qRKinVA5SiSACtWW5EEdZGCSgEyTrfoCvghWQ2WxQw8HYmW270f6AjuEl/rHVQ7i3LrJaimkPUReUPIrA1EAZ98o5eI2/fJ3O0bv8eqKdyp1RS2J2/zF9mhkbpoPRZ9+PEgfqMWJEeDI7kTRzZO+qwAoPOIWN9zZlI070yKdCYxUkWRz12FAm2J4dqBRhlHKIUQanGpAkshOFDmW1olU4K1sAYi4I3Qu+prphUvOw9XZUnx8suQ+2TR9hQ7uHxXPTt5VJxcXcmv+CxLsxbenC4DxUyLdaJ5khL/s0/jrtVCopaGctHSciUPyfOIiiKGh7sIeVJRT5FITETpj7UPCrvQqDIPLSY4p/axbNg43YQ7qKL2TLfrYBEdDFwHi66Dgbhv2joYEHUHvSpbcK+iaBcoznUxTwSdQ0ObwMMIbDOuecles8xsFhmUCXaIY6fwl2lsw1aa/3TRbVpsXvvDI1HDTn9FiDDNzqOg2OdgyXhTD5w4ywMxxQyKw0D7pgRJcLcKh6xZsG+J0E9wAeRNd0n/JwgNIR7UbXX9wlVmN1TSrnHk9Yps1QX6gryL1SsNZI9yJMIhCCigI0+ul/w5ptB5r9P8wmAszbARWsDVcpI3QeAC6CgKVeDeAu8ttAOoFPkycxsv4YKSYvSj4GcJkiW+aLOgLJR15P15oG0WABhA4Ww85sFwqGcjmrbmYtr0zsW06e3AtFkQpwvEmg4wf3m1BYAwmclOlw7KyHJ9U7Xo6GZFsfcU/6orkQWDp4rZUc23LDInlGw/cpk0RWE/gHJZkPZKp9tfmMvTLTAF0wuGuDCduOf8ZnKb1jNIAXN1sNkNZaPENKAmdLA3AXl1sElbJSxBA6JOMlUa9dALYr+M4RmpEv2nq1GwoEwuqyWMjwZEw7iHBU6FljwYvmrlekyf8DWiPS1wMarePtXwTDvKTqtWWAZeUlk++qYJ/ebUkKCFCWOOOxlzggj98WYV8QP6Vux1tdXr7lavv7t+d1+p393/sH4THtfGVpRB4nYjii822EdulRXYJTYkSbxooxarKldNE9VVIujI58g0ORK11omotSAjYSNfDdpX5YCrMjPAkC4Gub2HteaGCdJ80s/rFvm6ZHhcMlh3x9UtGvhOZYtQQAn/ROamjZtYGH3NCNRUwMiyHBh3lXzJj0NZVBdzQW5fZpN/J+3VsQj3z7sIx73EGs38mcyfQokPuXyJ7+/HweTq9grNbceXX+Z42nn8KhPbLv6iPLDAzstrLohaZ858Ws7E7We6PYL2ojWID0sCfz/LMclCjqZFyJGmg9bxZZ3H+1SqSlULQJvyPot4cVJreLhUTsmlfryQvX6XbOJPbCNJd5y4Oyn2JLfmB9hsJAd+tCtacDRk6abgqMkcPmQOJ7kHKm+ETnKXz/VtIpCp4BGo4BEaLzdqoxRf0IUvtNKAHmN2j1h1YpW3WbPG0xiBAoRYD0bFEP4lGKCFc5/n+isbr+tC/M99re43oPgZDGvqxc9gY6F6LVd5u5tFehJ8L4TToG8kSBe2uw1ggi2DY7d5EuSJCzu8CAvhRVhI5wgscrhenK/hCKwmvR0OWIQMoEpbEX0vyz9VZD9+50diZbbm4LDtRdylXAc48sikH752k2FwobhzoKWx1Ir4R3rDHM+aszr5aXGoHpZWDPQ+xDQPuTR9oZDXgFQzU/ZW6SBcwi99alOD2aJflI0ArwkJO4QJu4bwD1bfTEco8pXraNy6QjuaZ/Vgeq0ezELZWnhPfZ4uoA80dObf8WXsdtNMLsdEBG52qQaqa3WPEs7PIgi5lPwOGUUKpy1sFmj4izDAF+QMxryEf4q4pr+5IGJuCtTrzwP7Ey3JO3axuzFVHzbw22ggsqaTZpcC0MJWIbeVtBt6a2TQ7XK72WQTYmUxU1Za+nqrJUsJAlQEtS9py2zgn4KEUqG1ws/+iOaOZ3BDiWZx0TVoE/ez3+Op4zhVpFnchyVkFr9f5KnDqGwH36YPuzkAbDBICDf0YZydlANF5A742a/y+l0QStcHD2hDH5YfNfbeCwslSs/58CpsRzs8fifwcdZTQwmRROGbswFyTA1aAV9jg/y8wONrIU1jYfAz6hJ+9hyPD2TlhnqRsi6YZULqvgNAiKYl02zCEW3C0OlQRsN3sNAwcTl9ckKZQ9BRdq/AVcvX5SkNFdeHOo0PNnKD1jgcwCfB6vR/mQZtq5PfoS82wTQ9dORcEvUeLbSY4YkWM9TqwTk79Fz2fwcX1KOqfgEMUhbpakeBOEq6VWjS/L6oyFikBaMPMgbiR6BllSCrFbmapoRtpz0BZd6Ql18QK0taUqlbRJZQU3NLzGqh9ExheVJkePnZh3rEEN2xvBYIOA0EbCFuSj4Bk4IIjkOO47ESNktXyIrvROfLXNqa3mTa5L5B1gPQe7yBvg0UC30Vl3o1ocHX0mOnNhS2Nst17ZvpDIEWSU5LW+s4oB0wvUyFll/xa8w/P593KTd3pwXqUPK8cp0BAqFGs+jt0H/kbiqyGkakzFafLZ0zxYTC94vUtWq0SRYBXXJc05+P++ZQOKJp/xtakfEBwh8K+LmF8qFNZxcMzqn8+S9jiqyQoyflaHHYCHUWi2dK7knOmOyTzmffkIuzYTnwY+ICOYudZ6Dp/THSNeJGVxaLHFRA2USttveTv3aamOteCenjsqPQkxnYZNzoHoFG78rfFmeaCCDFfDjuN+izOgbrlQ8PimjWwtcHGouCoxB8Ue1MYyjERsnk6mzTONnjJqh7wSrv/XTBrQsGZEnDutFYKHKxdK4Ex0opXQgRVn7SvsMQa30ghQ8oC1yh3CMVq1KZerswiM00B7Ta9tmmLDJ4wmHkGMMEzhJyXEXKLFKcIATDR4RXSbVqQL9FaR+eGGkXfMVCLOPpWjWEELBuhZF7myUkHPTBsec1FsoSvTjjTaKTLaXZnEVAuPofJGPzNIizuQS1WNMlsgYu1CSgJbKm96VLdiCLgSt326xJy7GM6aIvNPr5TdJF6aLt9bixCJxuIwAhwG/vSBc/jyUanuLFhIMO0sUKTYmXgpVOXgrGg7504RPSRlhvLno+Xby97uCZERPeIODddqzMcHf3qGznMxqGuUmK3yVdY6koi/X1hbS0GAW+o8a2Upfk7xlfc37PiK3/IwF0JHKas0gVglITwBzWr2/Rp+Y79LaiVjxPcw8W4YMUmf1LR2aNcoG4YvhLUGisx90pqsWr4gRe05X243wPWJR4XpEeC/kCPtautM82MbGjGU0Xs/R5byuzqy+62hyA5ucghC4+qMACVI0yR6SAuMJGmcXUWmhiJeR6WO4ovssXEDrjKW4GPfxf0FiaRBlTopXdQ3F+NUNVzHyUF16hC22qC9YAEvDhlTGgjhRqlTllDH3NnDIk7wE1764QHikTES4ZL+192YIN0gUvMz7jsMoIEBXO0KE6o2vkAVuayyounOa53VojeJfKCRAXfoPHPwzTDMUFHIe48Ks8vh0BdBQXIA9AXDjF4+9XOWSTzmiICz9KeWCDyhtrVT6BuPA8r79B5YoBeAeVEfwcj6ccBBmAXHZInezgmezgtcsOF1QDT+D00Kq0uQ2aGolbidtV36oJESdMiKBnhnLbL9FqxtFalhdP1pIIPoPEoO++E4ni/wjDkig9Jk+c875nylWu3DepPAXMPg2f9Slni7ywLng/yjHAHUF5XZ0QybgrriCL4+FGmeb2Tkm9nFYOW9iKNHhaG2TFj5d1u6ga5KwvtrWjWMKxaLQk3TuVskARF3OKKCpFFJQivvkJRxGhUkSXUsRf5hQRKEXEShF/5igC82aZUhy+xx/xeB8/iMWsaMRKh+joRqr9y0f25c95iobc/rHD9o+ts7HPSZDltu9dne97/10U1I7a1569jCo9xwkWXMYJNt8XBhMP1Lm0nX4FfBmELpUt3QxJF3dkLFNr0SzNSr0RIjylK9ik9tw60/NkUZH1n7WBNZIPyWMQswetmDfKMtEBdAd3BlnCjhd6ZCpOojmAGfRJ4wlOoNnBecIQ8TuJcnoWFthkn7KvA/jnMVGz5GemwVIpgxpHJ5O2pBpYseV54TfYNCG+b1OxdJL+aqAMrKD6zi/l+k5NGVhR9Z2f+YTTd0rKwCLVd37U9J2C8xsX4DdGQabfhJdpE+TUWBPfidhcJ0c+rSWw231dVyKwWbKWLuC853Lc29549sInW3JcTn39ymr6dIgTDmHyjllNj5f9xGel1TWpgnj3Cr85I/vXZs/+tOF694C0Xv7p0/y8yQ/ilv8Ai9X1qXoOeB7CqZ0H1KdQbKaPqtCyllwl8rGzSiVfE9Ep39nHE/I1A1apwfXMeqQpL/7SnQsAGXrai3+u/uDorvsPjM7MjE3tw+aD+w/t24WN0amHD+0d2zeD7T37Dhya2bd/5v6HcBYbo/vk4K6xx3bun5o6dGBm39ijY1Nydmrv6AyP379z9+i+h8d2zezff//e0X2P3//g4zNj01M4dv+hfdOHDhzYPzUztmv3zMyBfWMzj+6fmpjcv3NibNee/Xv2zTw0uV86tGfv2I079+8a2zs2PT368NiB/dN7Zvbs31fSp6SnazekfGw6I49KT5/2emd2j6W790/PpKP7puXE2C4cPe2Pnfb898pG+YaUvUhP+6tOe9fM7N4zncr/5XXkhnRqeueo7KPz6YOHpH1v6NHd8pzRqak9j0hT7sr0oT2TY+n+h+a/Z9FoKs3O7H94anRvultODqUz+9PT3XJaXm9m+gY2ctpbPD25Z+eY3To9Mzo1M53ypdjO2L5duuvZFfvloDySH2d6Y4oXnRzbhz6d7uUdOKKX4phXxb59Vdm9/vLvenO6Z8Z14NE9M7vl6l5+Jj1ojZ5uui7oOfkGqb6BHJKePMwbEz0pvf+ublv+4NToTvks+8bk0+1/hF9U3m/P3j28VQYV+xx2eYVdo3uFGnZtlOOnA/zbhbMcGfmwst/dGgt8gNNLb04PHZDvsWvM3ls+yNTYqPRxxuuWRxyalmeD0HZe+Voh9bEbp6d23qgEeKPMjanH3zs13ToxPTY6tXP3jTOjk5OdJybGuH/j1KHpmZ03rrtpw+Dw+qH1Y0MPja5et3ZwePXaBx96cHTn0NpdwzcNr981PLZ2dM2G9YM3Tu6RkZl6/MbWAzB2N/Ld2P7UqJDzjfKWux+c2v/ovlWD7x0afu9qXjo1+uh8fZsU4vwedmVaZvGN07tHZa7dOL1X3hsH/iHtSxP7d+oo752Z7wXkPadx/NHR6b36onZg7ufhVP+HdGV6Zpc++PFp+du388b9++SN9+2/f2Y3SGJ6vt4p45nvjJDvjJ75XlHBzJwH2XS/UV5+5247pwSyd8++PT90//7H9uwaExK56b1DvH7Pvocm5fSNMkOFu9//4KGHHrpMi6OHZvZLq/v3zfdij45OTsw7/mDo35vxt7G//x/aYou4pmem9ux7uLPbYzMgr7G9+2fG3vHY4e55Wtk5Kl9gvkE5IKzrezomeWM37ho7MIcVrLfOCiu4ce/+XfN9PDv8Dx/QnfsnJ8d2Yn2evvGRsZ337xo7eGjsH9r8HIr/nnVWBuR+6eT3rsG2xvI+c0Wa83l2Te7lTfJ1Vr93SL+OO/Y9ImwhDLTU3HtocmbPgck9IrnIBL8hbRMIpmVjWhbGoopDXr8sgrKwzrPyuiu40F713vSf7N4/iWYoLOw/NLkrnRmdGEtP9+t1N7Ta2Dl6gC18aCPWV5GaKJfNQKCaHpt6RFZcSgRyy4OH9kg7FD1GU64h0sSqVXjIquk9PzQmjU7JxXukFWvYuwobQl9Tj4vMMKai0uTYqDzg9CIT8UZFGtg7+njK+ch1fZ8IcvsflYWcDWLEHk33ysfyTtfdPU7S25cemBxVIeV08+a0XfrYKeLM9G5Z5LSRGUiZ3nU79x94/P6HpvbvvZ+UujGd3n9oShpQWccEnYHT169Md+0fUymMXDrdJSLPnn2jmDdzL/ZXipD46OiB+8GSHnESzQDEu8Ur0QcM/4Nj6S2UBHlcbvGbp0+Ll1z++7Uo8RL5vVb+FrXtv0v+NsnfzNhjM9MHZMF6ZHTy0Nj0vtG9Y3jJh/ZP7hqbmpCn7RQCnhH2t3f0MZFf9LIdjx8Y42BNjj0yNil9n5kcm9yzbwJ/O8b2HgBTPLRvzwwv/n7ZMLF37LHRnTOjM3fiI43ObBNagPS0Rx4rveDGFBjG9Mw0l41pPDDjdfsfemh6bGbPrp0kDPRwJNck8KTph0b3TB6aGpveNTY5+vi2aV2ByYDvkLPc2KW3YELumNpzYHqfCHty3+SkzKkJzIm9B0QXgaxHchb2OTY1vXsPKfhumZEpXyd9dDeJYCYV2UMETpDT2K6psZ2HpqaFbkjnqhbsf3BceKF83Bn5kYblRvnWOmEmIU3Kk0QJGn1IJsbkntFpWYpAdJj8nleXb1OVv0j+lsnf1fK33MteEi01/qTvy941cB7LX8WurLRtl+y3Jn/d8rfAWsLxovwFdD0ncn/i9cmfaJvilUi81fL3Pvm7Tf4+KH//TP4m5e8J+XtS/o7L37+UP1EfvYK1eUL2/7X8PSt/f/1bX/KyVz8lfXwcXUzlj19sV/rA3WPTwos2bjy079Gp0QMDKx9IhdhllB64bWrqAR1a7+lK4m1Bk3Lzavn9pXLibbcBwOMCOX+n/P5UWV+t0TZITSPyFV72mujT8Zci38h8NNVldwYDPCM8RPic0OgY1Fqdc1NjM4em9kkvpT9j8kGn5FvJbMKMF2IZm5p8HLeKtDAm6tyuPbswdT3vHplKd0j7PxboIN85+rjw2Ntwv3vpuw6g/bkvnT7wgf37xuylBwcHhwZXD64ZXDu4bnD94PDghsGbhgaHhoZWD60ZWju0bmj90PDQhqGbVg+uHlq9evWa1WtXr1u9fvXw6g2rb1ozuGZozeo1a9asXbNuzfo1w2s2rLlp7eDaobWr165Zu3bturXr1w6v3bD2pnWD64bWrV63Zt3adevWrV83vG7DupvWD8rSsnr9mvVr169bv3798PoN628aHhweGl49vGZ47fC64fXDw8MbhmUN2jC0YfWGNRvWbli3Yf2G4Q0bNtx0k3TxJnn8TdL0TXLbTXLIJhCIeteeR0ROUmaOpUAU+UfbTsvg7DwEFsEBFr42CqY21Xm9/z/5Py/7k88IFa0JrvhfOOe/CP+p1Sd+Mbh0SB58PP2hsan973QwRnmfKFPgKLhRmMvUqgNT+9HYLtFW98r6KOf3pQ8d2kexq7WywCQjfGfy8RaxS3sz+0UtlUVLHuH9tzDx7he6/XCos2vwMc/7nVLivcfmjfgsvTtEkhR2+OAkl9zRnXtmHs8/0W/I/c22aydk/y75vSjtrZXfbxQSb538rjLG5PbF9+ktlL9+edYN8vueAPdnZ39OBu1Hyxh8N7QYzYL8B2YVyiwvCPMqeWVprUtYV83rEca20FsizPIamfvXe2u8m73v8z7k7fSmvY96n/V+1/svXgBcskB/tI2S3F+TO68S/jEk9rBRYW2/7fn+k/JgP/Qjv+iX/aqf+P1i5hv0N/kPuJ7+TKCM2O3/dFHf3O3/fJEVLTv2l7bt/7Lw3/eB8S7o9cqlSrGrEEfVsBZ0+z35NT9c1BFz+79bVD4Kmozajt8pO31t+9tkvxfcblpohKSAJREWEmFK94vZLL0+XSNiAvYoY7xXBIaBlfn9D0TKUy+9f0DFGNfGyvQ6NiKa4v2QzMSwNz1xacOu3VFr1+3vjJRXu/1dsn9d2/7YnP19kfL19v3u7/CeQ1d4zwPv8D2Hvsv3PDjnPafmvOfUZZ/b6vfqK/T7kXfY79XfZb8fndPvx+b0+7E55x+f830en3P+Htlfgu8KMx70iXabZRuXeEu4xJq2/VKknKGNu3rZt04JTygHKq7I/i/8r7Lvy8bXuSFc+g23cfYXZePk4mxqZ0qRVXioY1RnlyScKk68+FJVu8ylWn5/ULrQI7/fbxJV+z6krMGh1WvWrls/vOGm0Qd37hp7qLWfjXzf+2+7/T/P/ttVO2bSjXdJ+5C0zpo4cv2qib0PzxwYdMdf9PSV3f4pk8lHzW4po/WB0Q+oYiJW3X0iH4issUsWB9hsx2RFkJcScVpMxWM798M4vA+X8op0+pAIlyKRQk5YNbgejdjmqjWDO4ZWbxwcvK+tmdF036G9D8qGNgFCyZtYOzGC24e27RmRO7T9G+bYl0UFlOeLpC8Sq7Y0fbMpcRCNsXqtWkUBZ9WMaAsp7Pgu5PEa+73Zfu+z38fs9yft91fs91X7/ab9LvD1d9B+P2C/e+3Xje+bNt7o9a49WA33i6748J5HqBnu5ziIiqH0AnoQEgbpDpkoeRmdjx8odzJgERa9A9bjPTM3p6Jn7Jzg2e+/+84bqIBS3RVFSZ7tnAatcYQSceiAeDpkQe983t4901QJ5GEHRCPlN7Bv9TBkVWmflu2xxw7Iu+2iBd/0d20OV4NHSCM3iCoqou/j6ejD+GCQN6byN5DmRAGeTu+mcX63aCbyMd3ZdzsVXfRiEemm9qOxvbhtcs/EmEgXD47tHIXOs6djKNTOIAaCmzs1e9PoRd0b2zcNJsbB2UPFnZ9lUiRjZ9kWy7uQqWhp0gnVvZSLtITKFJY0KlNycJ/0RiQq92VxyvP+qX3T3SZ0uP29c/Z3erqcuv1+oaXrOTetAztF7RM1bx/HwZga5ajWFSCj6fbzHLn8vNhddrs3wEUQAR+3V9hNJ8P+FE4yXj/d1pePyd+6vC+8VvjDoX0T+0RHTcUE+bCdwed/qP0cFHh9gj1fn4wnyUA/TC6zj0zA2n2o5UoTd1z+0q2+fIEqFvrCc0IFY+Tx0xBvRdPGV4depU3CnAAuRVoY5b/oZP58PcIXSsXDyOtlC8o/6Z5fd54nzNAGhKk2fWjvHGuKCK3FxOuXPj5pamP7/nLlt3yC9MS+ge7LjLNviMfA+DBK/oD+yTuQBFuD2E4D8wytUawj1em2fjxotOb2Dxot7jGXH9oQw6xona3REj/s2JlIrwe/rOs32D95aG+b0C/eK5uDo0qOGEWzJbXWYpKlM3Zh+jykDrd8TcAL04a3fm36IMwnUDR2znh+MJrS5CP9kaHnMO3BUsvZK5xOTDj6hRzDyPvuxkMXA0766ZxMZbqOffzuD31f9qFal74zhtARIpRyONmUM8Kc92C+lFyBDhxDnM9Wlw7ItliuxtJ5fIorsYysDHWsd9i3antNEOmqh/YIj5SH7hXDq73GLY1d+3fi/W7ZPbN38hYw0lse3L/r8VsashIKSwW7g6d7euONNz68Z2bV5EPylTZLJ++8/UPpgf18ws3pgUMPindud1vHxG42+dAN+RSQq2VE7tix7U6O8w35si3fZv/Dwt1tkdj38OTYKs4gZ+N6R6tT+4IEywnsgDb+Ng90YuiZnDO30/mfhcor7pG/72vbXyx/V0GNinQfZp0Nbfvg0b1t+1iT39+2/zGbv4NF3Ycp6N1z9rO2/QfseW7/B01Rdfv4vl1Qx96thDS2C2QLDtrmvd8Ly9/o9E6ZmSNGE6tNbnP7d0OJbdufsLbd/hPyd0vb/lGTL/5KeCrG5L+YzPGPREFGf683fvBPbH8Usknb/p/Y/W7/f5uz/7rxBxjGRHSedZOF29nf/J4Iyt8OZslvHAu8Ob3xPe/ReSNDoOQApjaa/jADBnAk3Tm5fxqCxuiuXekTFEYenRL/Y/rhH8a6q6ZsWb6prjpetmcfWbtM0EkxJdzs7vhw5x2ed1r6jj5fNJnN7b9l38ztvzBn/3+Rv/e27f87++Zu/194qq64/d8yOnT7XzM6dPuv29i7/b+Ys4+xh0myV2joajNmDLixtf8usZTYcZehtHtF4mWzfyCf4Q98eftVkI1loPbM7BGB/4fUJAk2B1Ympv0D0ogYMIVr5VbmyccPldQU+p+MP7Xvg5ZGi7Dgqhyz1vGvfWL7oX1zI2Y0GeGhfWLU3LlbLTyyZG/M9Y679u1k9MfM2J/L/PtBk0F6vU7b9HU2B8U2/eqX5Y3+JHS26dH0/XumRUF4/DtbWw+J/f8AjeSTj3ufk55vhQIZq6K/V/ryPixiGFkxCG+DJtd7OWV4j2i64Jeq5EZl2LA97yuhmqAuvX583uvP2vVu/6pIOZUzQP9ijz7faZT/vKT7vyukv0dI4W1b2f+tr9R5UKjnA6Cu2KTKS/pxgBrY+/6RamLXiyyy736QD1YRub6iZrlfii73Hnr/La37Rx+b5/5fM2V936HJSbfk0A2ofg+6HmLjivAVrEgT70b5u0n+she/BlVbLHUvcyP6/wDCkjUfSfsCAA==";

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
       * @param {number | null | undefined} retry_after_ms
       * @param {boolean} is_encoded
       */
      finish(id, status, retry_after_ms, is_encoded) {
        wasm.reader_finish(this.__wbg_ptr, id, status, isLikeNone(retry_after_ms) ? Number.MAX_SAFE_INTEGER : retry_after_ms >>> 0, is_encoded);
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
    const { status, retryAfterMs, isEncoded = false, body } = await reply;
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
    if (this.#forget(id)) this.#tell(() => this.reader.finish(id, status, retryAfterMs, isEncoded));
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
var SIGNS_OF_CHANGE = ["not_found", "http", "not_an_index"];
var MAX_RESTARTS = 3;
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
          if (!SIGNS_OF_CHANGE.includes(error.code)) throw error;
          this.#release(call);
          if (version === this.#version) await this.#reload(call);
          if (call.failure || version === this.#version) throw call.failure ?? error;
          if (hasYielded && !rewind || restarts === MAX_RESTARTS) {
            const message = `${this.#place}: the index was replaced during the query; run it again`;
            throw new RscasError("index_changed", message, { cause: error });
          }
          rewind?.();
        }
      }
    } finally {
      signal?.removeEventListener("abort", abort);
      this.#calls.delete(call.id);
      this.#release(call);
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
