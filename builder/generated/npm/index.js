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
var inline_default = "H4sIAAAAAAAC/8z9C5wdV1Yeilftep5T53RXPyS1dFpWnUKAHGzctmV1W+Mwqr4jyR2NRrYRjplLrl+SZ+a0sN1So5h/ZLU8lgY5cRIl1yQGTKIEg81ggQAnY8AwmmDAAx7QEA8xiQMi1yQOcRJzx4AJBv/X961ddeq0Wp5HmOTaP/Wp5679WHvttdfjW86dh77TdRzH/X/NzB1macm5w5V/cuAu3eEt4Rx/5cRf4plZus+5I1jSE16Tew7ekl/3Pvc+vnvfHeGSfcbBdVyRm0v2TbwiV4Klo/Ifv3DUPcoXj0qZR4/iNXxW7tyHz9y3hK/i/pE7zH336Zd4KB8+grKPsrglFLR0R7yEMvQ7sdaDn5GL8gFbM7mnR3LHx+O8hQqhzUeOLNnaHmEXHGXTj2jTUZg5iip7fB3H7K377A/rLtXlr1v+GPw9gsrjcUdOzaND3dFvvurgobvvPHT735SRuP2uj3xz79C622//m3d95PaP7F+8/c79V++/5s790/s2T++75vqZe5yJSz9/7/6/efvmu6auv2vf1N1bpvffdefV193jjK7w/Dfr8/j7sXv3fWT/vbd/7NDt33Xvvv33fOze/ftuv2v/dXddu/mazdffc8/V99x99XVOeulvHpI6XjM9fc8910xfs++a6as3X3fN9c7aFZ6/4qJvHlo8+LF7tZXTd++f2b9///Q9+669Zvq6zdc54ZdVwr3f9Z137T/IEq6/dvNdWzZP7Zuambn+znumZ1Ysoasl3H/nwUP7dxy4787F22euv37fNdfdvf+662auue7qzfucdSu8du1FH77rYx/52L2LOkCHbv/Yls23X331vjs333XdNXfvm7pzv3Tkit//KxcV1Dt0+M4Dt+9fuP3amX3Td91z1/7Nd989s3nq2uudzgrvT+r7Bz72nR+TPts/dfW+a7fsu2ff1BYhjrtW/KJ9Y7987NDt19y17+rNU3ddf/X+qZn9M3dNr/jGZfrGXd919/z+xUO3b7numv13X7/vrrula/dfNzXjTK7wTqbvfOedD9x+13cvypfu3HLdlnvu2rxl3zX33DVz7Z0rj2eNaqfuvH7qui3XT193913799+15foVqbZjR++7Dn1UmrJ5v7T6rs1T19295Zp7Zpz1l37hI/ehizffs+/6zdfs33ft3Xddu/+eqRVrtF5fuOe+A/uErKan7rzm2mvvkaZff92dV18z/V6v3H9Q5s4Dt1+zb/Od09dNb7l66uprr73znjvfa0zuvGdRPnLXtVP3XL9/5pprNm+5/tq7tux7rzH52L13H/iufftvv3rLvv2br9uyWUjuui1TMvLJpd/Z/4C+c93M3Vfvv+7amZm779onpDaz4jt2RL7zY/fefv01105tmZq5dvOd+4Wg79n8ns9j3O/at/nqq2emrr3rrs13zey/esXn7fzbt//Q3fvv3YfJf/X+e6Tld4HK7rn+TiHJ9L2acv+BO6VqM1uuufb6qem7N99z57TM2i0rvvONF021xY8evE/4490zM/tm7rrnmi0giJnNjrPCyxvqnPFemWv7H5CxulfG+PbFO+86sN9prPDS19Vekn/7D37s7tunBv+72rnsq3vxGmfDV/fitU7rq3tx81f74nVf7YtbnJb3U+asCTyvKf/8KHCCeKTtBNlI14k8zxMpZSz3g8gb9+LYc7zYkWty6gVfZxxPRJh447jnfL3zDd43Ol7kBI7bNEbe2hQZLwiM48qfpvGHPGMcc7m88leanmnLdc9zXN8NvsmR14K2J3evkEtGTq9sxp4rDzV91xmTK55ZJV90PNe4npQvJbmQnYwTud43x45zlevLHVdKMKtXu748IUciW8l/vtNw5UUH//OC/BfhiCdO7DXkZNUIT6audt1rrnWdIXezPI0Ky3/edVvMkBQ3LP+5Dd/1Gyy74TfM/e7ll9/nHI8DKX8k3OAvucWxY+ecZMkpnvl1/X32N/Er1+Mk+kF/MvzO/d9538HvNs6wzpO77zxw4PZ7Du7f7zxsRvTSwf13ggvy4nGT2tM777rz3n33iZTg/LgZKa/tu+/+xe33Lh78budHTVK+d+fHDjgfa5dnMo0OfdT5Hre8/bF777nP+Yxp2lNZBJyDo9XJA4u37F/4rv2HFp1/ZcoiDu5HJZ0nzVD/wv6PHd7vfHP/iXu+69B+59BYdc4ytGbzLXv10OKdBxedHza188VDzi9WFT+0uP9+5+mqcYt3zu//P+67/2P7DzkvGOmtO++67+Di7R+VXjiw/6DnrrpdmiJF3Hv3/tuFRwjrvHNx/z5PO9ES/HdKve+72/mP7mjtohTPq//YDNeusrd/xqy5fTnLuV2ffggfrJ6unjnkuqvrr+w7eN/9tx868LG79zs/ZNZeXNg++/HzbjogkKFn1jVudJ3CTTZl6yc7P+eeM582z5tz5oHLNjy49Dlz3Q2/7t77o+5L5pR729Svm9+QCfu77sPuZ82nzHNy/F/c4+6vyDGunTctd6T5C/8gOWt+7P3uZUtf5xTnftOZz/2NjtlW/p+5m4yfR/hx8nCu7WReFuHHZGGvuyqLsnC+O5y5Vzqt7f62zMmGt5hYflZtMX7mCJkfO/bAFiOsI8n8YrKXG5QU50nhFm76T93M32Sy7mr8TBbuTilBjjZ225kpnOKh33TeSRx574nPO73uGjl45rwcXCYH7+DKOtz6ZTno4GBLrzuJ3/FedwS/fq87it8re90J/K7vddfK7yO/KS+My8HzKGIMd35DDtbLwTHc2lA4XU/+SQW6kfxzvW1ZXLgLbS9rZsku+fEzb6tz9hb5NVvMM/iNtpin8etuMU/it7HFnL4lW9V1s+FunAVdz9tWTHQDKS3s9yz/X1p2fqlrl/g/84p33YWhtY5rvLbfWj+ZNDuNeN3aiTXjY1E4OtIN0O2OVnfWmfaetr+n8fuQDE46bV6/mdfMhZsLr+u1viHJ4vZQ8Y7bDQu3G7RyOZeh1QtGL/gYcCeX9r92c7Fe/vcwbhduzr3CP1zEvSJdEALxinjxYLHhfhnMbOHgwY5cGF4o4p2drpfJ8Pekf6Rn57txa2Minw5QxpO35GHh7VFCOH2L1KeD77c32Ef1Mj+fhYsH+yWFRXywG7bWJYWPZ565Jffke/7uTtfYokItvxvIiErlduAblpSuctmYZ24pNkiJ/lXuX9ycmUPFu+96O9sbi3G5ZrbLwUgRZoHUXupr+z+QQoIi2i0/UklTVpLVCxazUKpUVjBABWU8vGxdLwu3ygM+rs3ngaUaacHhPATpYLbEbTfRPg+0z/keCsarA90ndIVxlua6vdxDM1pO4iRCGvJ16Vd0YdkpUfGut2DbynYVx8yOdlZ0efyDZlc7A0FLucUGee5K54Uf3lZSe+EuXuW+9sPb+PJwMSRXJueLA3PokQwjKF13pfOJWzBavh1MUzywkA1n0kxXHvcOy6i4mTfXEUrxFufziG2XK7g/LN0o80RKKZakChMLi8XSITvgpogWDi9wXgm3YR9nq6QL5MNyNJwNF6efOuekf0uavarr2cYa6YJd7cuKNqbujnZrHX7nZKyaWbuXGXRkEx3ZbF2W9Mc0LnxhcEIkSdaclzLMXNuVy6b4uNklN4f2LGyvyFNo1ixVTR3aJTfcbiMTzirVKkxPjuPCoLpB5l4l3zNCs4GUlR5M5MVRoYB3owXp2N43CwmGhXOjdEETTAfElbmHhfMIYSwdEs5ZnPMxL3TohTZldPUzJIURjk9VjFAPbgl3wDNh0Tic5EY62dKaVOEwOv80CY8Dim4LhRoWtrfdrCE9+3XJsonTwO/Tt3RT7V5MrCuFNLpD0uYWaly0pAzpIawPDfTGUtYIyg5oofkNOyda0je5vCWPlT0R1nvClD0RsCdk2rEnzEBPBGh5wJ5gh+t5vSdM2RNB2ROGPRHNS2PCLDpcZ8icCxxbqTtn9JeqeLexQtWjlaseserRxVWPBqoe1YsZrHqEqstDQsN72lNZIwu0FYG0YjlFB/K0Hcqg28yirkHTMfVxfWfbxeSXI+k4YR0BSpQnUUaEMoTy0c7mfPGw2dMOWj6+LsxB2tUVftJEYcohInIIIQFUvHjth8+RmXaN9EvVi+5uqe6X05nSpkhZSttZJy0bOtyNQP3ZEDiBDH9PaK6RDc3nDZ1rkRTSQN/wI1ct/0i0Iqmt/csbr4kvOV55fZCU+QbFenRkDj4gpTXxpLwiJbiH86FsqHB2zkuHBmS3T/7INplvUcFa1OfUl9epiRQnZbMO/X5Me1ImuzdMistIUulcO5Zh54+czUvHC7sWQhFKOLJLVrZm4fUg/xipjHwgA8nIsf3BytPVY1BiLvQnP3axErrKunpCIssyPTEtQ9orHhOySf+b6yRyT3pDijBpkcihlEYqFM7LvvWzoWWiV2pFr0a5iHL9zDHObsmPW0ojLoisVfZZA33mkkYi6SrTS4SJ+lmLEzp6D14U/SXzosa8rbpU4zA5Mif4N+qUDqspHdU5lPS7rEr4qXVe2SuRLGh5whEoWYLMnKa03NvVdhJZ56oVa7gvaQVSJaPTldKMsnuucQZSTDdi85ctWZ52TkIJDHUqVy7hD+wmz3bTp30UW+sPj/3RitAP5/ziwo+UzVCJKXf3SF3RTZ50k5SWye5D5KKGFMoeUAkwC7CehkU0J1JQDBlKPkbJtaFUKfWWr/gknrBc/dDNKly1pN0bkpIorHDZX6i5hrtcr3VcIzRUuOnFPVEt3p7tAq+2eJd8BCKaMN5q8dbzOt+vFm+K9iJZ2eWbq7OwD5my5ZKNARfJqVrSPZJP0ZaXpEnCW+oTJnqvCUNRsbUm8S7eYVhJCkLxMREf8fvxW3p5KK0p1kFozMKd7W+Q+v8zWSlkbyiNXM+tXha903RAlXhBX5QCTI880LOrkchW0oRMJBNwR1lPyHI8KWRMCzG9zLPlQNr4nluEErbKj9yd6OkjfnFaNm7pDO5PCHeVIgLMVm1Ullhij+rEHoLuhNSxnxNSb1WSToRB7zY4hJODC0WN1IM+qYfLSd2zpI7tziCpc1AHSD24BKkHc22pX0sK5SYlGBgr0q20TyTWrFHfaATlLAgwC6QlhS4DnAUNfCJMZJOfzefORkf26KFu1WXH0JIfp2j1zsxiw37BPT7tTfBSXL+UFr/4j87hatorTkHaftw4Cfd5x2TzXIrfjgzkaVO8+SN6vsLUihZ1W8SpFWFqRVgJZPjWCunKUQNdLOR78RgEg5MstJMsYM83Lp5kQW2SddAV/WKWT7JAJ1nAScb9VNSfXKGdXDoYMoGCIsWnDHbGGV9Ld2Dx8ouPf2Jyi/PsLdxbPiuEKbe8BV3wzt4i1MPJqbSNT8l93QsKY+xREOduLtjeBn1I37UnZTtotnn16cg96vFbSM/F2PvkUH7TFeZDqvPBLRrlfFjXZ/9BfaNNdtTf6MvzsilaYdMdLK6wp8VOtt9Xhe0rrxgDSxjPPNkmPLWtBza9oI31ao3Fh6WqI11vWbN9jM9Y8cJTdrpww8oO2N5eV0RdamR2ymHYiqnnsCyuv/O0NaptITmDRCPTWpsUzVaaFI3WcKnP2CIajGU7ayNPru6rFEJpAlQKXBpfv7lSLUR91QI3sCKV7mivLnUEWK5kO08dmIgXMk1VdhWq0U4HExpUHEQ1zQY6OakrCjwoCiLbxe9SFBFFi65P9XLsZfSxLcvKCND4SEuEL3AdkfesqmGNjMYoREJ0LTd70PmNS3tE8huvkV8Tmjzsj3dzNx3KTj5rQiIRVidnu6G8GCtamQfdwCqMI/UtFCIh12DHInIlN4ym22yvwgdWqWhpIP6sUtFylS7iDT0O61Kl9HF5IkuysKF2KVWu6suRwrPKb7TGE7t/De3+VXgIKUgqhufRDLxi9/1gbLs6eZQWKAnyk1yYg/pzvuvJaI5RpKC6pRhD15MY3WJU9mgFJKZEvpkkAyoHfp8zgORiSrWMDJoqbqhiMh35g54rtRMjiRBhNW1l+Aelttq0FY1fa2ilaetZcYYU5WHaejpthX6sRCBXK1lCKIwzZVSGb7jUAwQlB3qSHAh7/zwiw7W0J9vNQqaOfJrc2X5YRTQPa5In3RrJYlebZb1c/uzk7MDaEZN6+8QqvV3JN1HJgtmNYPqylGBD00MLitW2rhiT5WJeKv3yPyn4rv2fEnwn/r8m+A5Lu9tfneC79i9P8J34SgXflQTenI+s39VuK1vTbbOl6rD4C3cBO2sDm8LOea7Cq4sUnJyay/b/F8n7mWXkDYWrretK5D0kg9motWNZK8J+K0DoMlhlMy7RiBAb+Ysa4SSX+HxCndBKzQv7zQtt84pki3ke5oeHRa6cmjYQlVRQ0gXHK8xCYRZ7YnCCCabSNXoiYVHeoeQk2qd3VazCNgd9FWpfyY4hD5ftMfxtpZT6spVSdc/hVeX1IOyJsanaW4Gcwb11wROdym5/W10NWtILKcEvfNumE9Km8069US3bFlkgG7vUTOBp98sCZqfMxYMwSEeGBI7luk5LITobT0uNyj7fgE3DouyyMiOq+qe21anofa4DBRt0QSA2+VQLZbYoIKLMDMpqb7EHTVx/gxhYqmyxWzjesSW3wWeSbFxEMGc4GxdrkhPrj1PKZUWnaBQd3Q0WG+Y6uh8s/qnZg0nYrC9isnNpRUklbURZ3F+SY1mS8RvJrxVDPDVHigDhcOfIldbtbxtVjH+GZgYStJyLaBdasaCJJVpeL578YUsbFGHnK2Grkvxl3ER8/YQ9PFyAtrAXLWTbUqmQ3fkhz3ETHwLp6Y8fE4X7sVuy9UVcnHJhzLxMeuFNmjXXzH7P33viuTcvfObhaNqkg6fx4KmTjc2e+NuPPX3+9Gc+Hlx0Gg+epoOnYvucPXnq9LljD338eCyEKaKfkMzFO4WGWm9iWbHcHe2mGo9EBTjPRaQaxVgGqyG2noSUCrWli+fBLd6RX7G5kb8XvjwXJpUw7qoNCI+JDciVoTC7OrAAoZdly1fIV2mkyd0ORCc5loNmy9rAKKpsdZ7oS/fSr6/eXIoCEIbfvLmycYmE+9bNqi8Q5ifG2pPVJkBmg8vZkAvpvn2zrJZYOtGMsGD1w3aoglwo+99EN8ht2rKz1bBjR5XQl0CwpKFNSIYW7I3pTxou40JxxdM/b/fDz8lBMZm+6QrpiU3bGsSlPBfFrs7aNIV/FgwT9vfeRmeYQmNfsSemcFgWn7X0+YPfbCaW4qOykz/lCw+Trbyhcb4wO2mBdy73Tkr/XmfSI9NyhAX1tDBFNMFN71azsTmKv5d7p82suYXLM2nigoNJAyF+q3NH5m0y2/IhteELi5h1WrQiCP1In5kdnV7ubEJLCp/MWpuBZzwUPYOP6+FUvn7aO2ZPNk17D+hRNu3dP+smeWfa++iXYevGN4VFtFCFXnrBpeHTpzCxycRQWG8yKYS2TabVlcXnSmd1N8GZDz4Jhjieu+9zz3pfno1dSPVzlAjd4kUhDW7f3OKUqFCFfItfF0YsLe08BRPr5V7ancTPhHwnOIMGnZMWgmjTv55NPig3UYjopVBVJ+eOz8OxrBtv4DCWTRns1RDUoBDzitc9WfZPY9l62xNhrvj+j59zdCTTF9xCBDT0QFPmmSsCP2v7D7z5oWYDrkeua1zf0as/KlcDg0sO6n/a29EOcfCWNw/79kLxmrMHV2KsKMLgZNbJ7gV7hLNer0iKX/oXQr5Xp/9WuhvrYShqlPW3LLSNnODj9jm/+NVn5blvwXNNrA32ue1t0Q5E7YA9tiNLFqS6Ia6Y+tvwBnH01WDw+kl8/a/qLR8m5vJWWDyOD16jtzzs9jrZ5M3yQQ6TfCyP+TkDTdzkLVhM2yJQgJdNZutnpbGdLO5014NahTrZ+zLRnzH6Wx+Fp/X4XDUi52VEguKhf1QfEVG/kSZBcCJP29kACs1ikV7cdoRPD9wE33OxgcBV2V8KnWKybpungsXbIa82u5TD5od843g+5/LrIlTE6SdgZxiGeUenZxaph0pclt3C8Jd3McPh9nEe7RBG/jZoDno8bTB1WkbJ0Db8bTT2rB6ftw0PbWtPuCDdt0VQFImY1Kd6Dt2Xxpc7zuwjP/y573/s9Zc/0bxZlga5IewDJHbi09JlQfq2u10IQBjYlFikN0LMEe4TY7Kow5EsQj4PMI9daCw2yY/MlSvkUZkiWYYpuElqhYkl2si3HzqHUiZ76X1q6aGnUVxMiKQTFBN7OukH5WLEAmxxeO21h/naJnkNX5vEn6xkx5hj8hAGFWMwJYy5RevNQ8fOOSJyFH9XGlN8Axi7gRBBXw4ZcPlCsFv0BvQKKU6C+49UD0XFO+++68AJRu79NHpD5BGoCOM5Wfmk57qTEA6x+IVwPhLR2tBdJYSoi46S3ZlLMUMW6ggyuQyRrCQnoXSKZp30b3Q7oJhdnHMy5XRWyNd+DtWd1pokqElrx7L6YXpf6bRyn3rB4rVfkFvd9A/1FlyilHieEJqgUvicCLqPeTCJFW2QWHCme5nwkDaELFl7n/6Fbd1V2i0iPYAZ7u4UQ/NdaFMjsWfNOt2OZ/0Z4BLx/h3qVYTaL7RFpj0z+67zcGbOfCLrHEerzhXOh9rYxkWwAwf4CvrBL5a0H1C5U6BsGehHPdQ4Wd7/HqiIzwR4JuvMPmQ+LG3Foy//PNtbPtq5Sa+DmwmbR3Ei58uwjMM8oFNB/j7q9dL9mA9PGnSQCBkGNnZMO25XpICEK9TTptte8S3XvjXcfwvGVyVDFJDZwdFCUvw+Jg2RB2UKpaIXlCkElb+U+5hwJlFS6nIsJpL0tFAjJlSokgeGKcSVlsoqorYWukaJj3sQs2RPAuNtCgklKPx5kBYLn4djH45a85CHcJTOYyrhaHweXQ7XQB87Cp800hADDfZKEKZEnxENjoV0qmiFP4j9TFMoyLnSOSP8OROB4gH8FO/IWB6R38f+5Tk5eiDBndMuhBipqls1veIeTvG4izlvtOlxMYWmKy/pN53eh7bpLpvOgp8AJU0dkGVWujCTYmQlhwVEJpos7WL40KN42ov1SFgp57kyJuGaG+WnCcbksAuEXbo6Z0SD1/Ut1zbKtcmZ0dDt2uDTaLjl1Duwh2G/LPBuYRuvApoW05Ri0g9IMRi2G7tWrErB3bnc/CVyeKFoR8eG38rcuYNbcdJfZ9BEOMfFnF0iqV5GjiPMbIt5B0W7xf9LNtfROoF9PwtGMmTX2lPnMMBP20sr1O1kfdktzj5ULbr3oU4veznr9opHRoXD89Sc6yroXzTllSuAta1VSjTsx1Ne109UAUSlgIttslx/FOX7PTpvmjrH8i/iWOYSHMsrORYEmwY4VuMijhUox6rPEMrRDXvfZ9Xr1XYvui3MjLyszsdE4XOUrerMupCB6vznRt0KgPcMea6DOWHZmHabd7mM0LR32oqqz8pkf5qk9pzJs9n4wdk/fffdaK/oxP7ez8kHv14/6CWyTXBLXrUaj58z3a4W8bRsnJ7zlF5Pe9PeWS/LnuqukT1AN++vLy+W68sxd9qcK3fWHKO8GpwQ2zAdHhmL915KvuTABFTiysCEFw2Mf4mBCQdo6qKBCZevMu4KIyOjcpOMiSwuE9gwGrgje8UroqQYl332iPTIcGX3C6Xhw2geFJeisvUhHaDZopRtw1gqzW8r1UL7S5FFegHKYtHwaC+0tBfcshdathfYoT4EJFU2iaYqby+jTxFALu6JoE6D5qKe8C+6rSVeqAkQ3iu42QHzYjsbXHRdO6BGB5RNMfQ4tk0xy5pibFNsGwLMtkvIBqIdurgl3sV8YjmPuEhyGFk+pKY+pGvpP+7DB12dDKU54XZutVmVgc+HKD+g1h6F2+2u1L8FYQCdIGN8tUiHG3T0G18TbtQf5RUrGb03Q5I2tM5knb1ooj420DkhpKi8pUrQ8oGL+kDUjL08sKQCViUX0q8TxWQLU35Qymr05SU74bSMscuNrNTHfD0UEntbFvV0Y+5iTwE6bMlPA6odt3SBx2IuPOltD+ozHh7zoTrrzP7Ru8LkPozJUyQ9CO9i+JCyZMUbyUz/dYyToQ4la6nekRTPvf16ZWZ3PJxtmM0+cVwGQ9Qh5k1PBXfZeJZbj1Q0gweydb1evg4iS7an37Lic+jpNewp3Zamf0ITEpe+LLpYIBrPxkspMP3yRCGU9arXHU3A+V/3hGLgCOcvUiy6XCoMVaMrc5WSXpvzuC3a2bWiN4MJWbajxatPSDW/SWr49/1e8RJOTv6gaK1+y3VqXBGfkX1Gm18URckwhxD76/Rvc3Bf8LojqIUwB6mF/F7whPJHhAFOqJB2ubALFcE2qHTWgWjmQW6V1SPNh7OJUk/+Y+i4nB2XqAyR/t9k0iEU8X8EAhyr7qIK/1AFgsex8Cfpu64Vt1Wc/iy34ImVbU596pwVtbC3pJwFIrDiTDgozlQizM+dqIkwVAiYolXToGVGR3WL0KJBz59HzyuLkhtPyI2TRtfnx6QXjtnjc3L8pqvPvCjPvG0Fw7Ny/ZTR68/J9cdxPDntXcDvZcKA8btmizlvVEfwIs67osHCr6jonrPvPm5UckOZp8y0NhczRWSE1+0zJ+WZN+31N2X1fstef1sI/R0cr9rqHOOVLP1xkjK0qhRMc5E0hK8LS33TKSernV+eJWn2mYjAqqPE5HkZ4pyj3ErEPlkiUrFmlHNRR/v3XZUTdZ913uvSZ4kqUywR2LfIL0jQpL/jJmXBEJ9ZqIPNtB279I+gtCGb4fidMUlNFk4opae/Rx3ogIiM1bppx++2vGT0t5HPN4uzf+DuorEnxI+I28+4lP8r1S0t9r1SOwuyN7IB4G2xxS7mcOCVf7tExv6OSnnpQXeJvQT1uFYRhHVBWntIfqodB2cDhXztom01pZFuRaDp9Ldr7AFX3yud8SLZ0S8Ek80k/SIvUXOZMW4P9ee2TvZ46RZtBS7XHtQNj1xMP7ryBJGZ+AV90ae+vDj7m1Keu9WRd//JFWbdUgPq8bMe1eP9oCqQF3UnIuK4jAOKsWoGWDV9u2pax11fF89YFs/1xxEdZhfPGItnzAAZ2eZz4axJEtDoVWuiSoIRpjGFhpasBA8d8yExVwtjQqPAsUGjgPaJUN+TXD6+RVYHnk6QmTwJZpLxsCVH4/L7IrtvvJf+mFuPDbvce9GddW+WKXXMlSmVIECJbPV1F7tbHl5wwUCV2bpgojw872LSyeYNm3APdpAHEEy1xSwqr5ks2cLlZlzEeM4OSCFFRqfDJvUjWquzBtWqVQYktpg1lee/hf0s9+tZ+ij53gPdhE7hcPrx7T6cR9yH84j7cB5xH65uMnkTdQ1k+06HDvLwxe4IZQYPGndsBkWsTsorbboaJjKYI30iFrEwRm/9pN0NtYRSPJoV4GVRNkvUEGKjbcC+GWT4kaGLZQ0VM/kFx8qbZ03foCLvUliJu0Mr2xo89RKryUMxfeN1p0MBEMaOlh1ZSvX+kDG6rPpbncdBDuNbzEtk+sXjoJEXXaUWEQj/XJccqTpU1ZEaD2L6Fdq9BVzuqHLEXmq9h12WzIwYHwrszIhZDdHycWb45cwIql1EBDm0vo9KBhrk1/fdXM+GzmTr9w4I0by8/qnuKriu9mvXkM7tDttebfTo+IJZvGJ9G4P1bSyrb2OwvpeYyazJQH1lPMIV6mtQXyEI+PRdNH5Za6vTkp9VkAs7OYXOwHp9OHqUiQ0vmIcpsJEhXqH4PpQxXJUBUhMiHMoaCAoZltZZEgvk2b74EpNpXC4rtOhghWLPGhi9rnSeN9QIYZ55xc/L8vmvlRX7haFOfoD5xBXz6fb0JRn8f12ut0JmGUUGMiJ5Vsz9ouAla3rMbvGeN7p+Pmd1TiowQC25xZzT43Gr2gFpWv7wQyJc0U8x1slZSamixduYR9vbNOKLbddDB0Zo55MexVBwqNNW5fuEpzzqcauwOCf1eUWFIKmP7DDt8Vk5ftEV660P86+3reoeTI8f4hK42JeTKQpmsbIrmVdc1v2iZdnVE5662Uc91UMd4b4Cn1lUOVndZ1hLeatHg6UVMNF5LMEkpYrjMVVxCPGm/8AI2Rh+6rNcS1ZVbEr26P6yofPt0ME2SnEj0gZxlYuk/m1sMH3wJFprlf788gheJIGtoLqPRUWonGyTMBVhIbJyzcnK9c5z5YxYYeG6uN6JSO0Jubu0ocnS3nJ1JydFDOP3DRd68U3mdVdV26+5qnkTDjXEvYIre2gIxC7UIyLJuVAriSTnKm9+0bWeW+526g7EPN1t0Qoka7psqPJxoaGWSlPQ0VLaTKxsPmLlclfFd8i/kI+LJdmpGN2xYJyh/KbMLbue40Y3GpS7ZUa/A7IasvL26BZpHzaeIge7Kt2+4Sp5vu7q1HjN1alxQX5nZZ0FidI2h+sty8J9sm93cE1YSVTgptylHKsFU/t8wVWRB+oUijeyEAp7ER4Kbkm1tKPcXqijATca6o7gRzvUQ3C+UoNw1GQFBVLFSlWB5GP9nYf9Ujlqw/oq9RUv7KJhdFFdVipl7Xdsh7zt9vlt8h6Nrb9hm4ndgnx2HotYJCKMmKAatnWBulD5laBXLme1dWzDcdleBrYxthUuYyj7a0OtJY0VWxLZu+6X3ZKBN7IN2fpsw5H8sltlzH9ANpbFZe815lwJOcNF5+6k36o8X/cxVNZ+GW/qg8q3RKfrf0Wl4P0RqfJlsMzqw1pOujl3t+v759082N4OLQ+JMB5QsMsoYPVxlOW94+YN9a07ADiGTeajigexT6Ny7gCaw+XebYB9uNy7qZvhYqw+3LCNSWludw01WZU8sEH3nDlD9i5FAY1LUID5cihApswyIhDGHq8wqLPnnEE1IR+DhxN86jvddbNL2YZPzC6d6H6ddGX2YLbhZHejNKFLr/2kOyRddrQS6YeydXZNes3Nl3EHH+4AA7yATBTqQHIEKge749ka2NywERjaw21tnxxGRNfWJ4G2agyMDIOSwgh6cmE7d33uvJKNjLCP0GGOsHxb+C0WQmFjB4QuhLt+1NpXzqM3+VQ3wv4Z4/Hkz5aezy0EsMuYit57gQttv1KhCKu2UvqdZ42uH1IzmXerZdEYkwVivEgX8s6l30WDLKHrciLFpPBYzBbk+mXCzDJbU7nhy1JVrshCnm0ECJC1YFDAQbO2rlFCY5Pc7ZD8htVfH+7zQmpNkNqEZTYTSmpByTknrBAa6WY0AMUJxxUmKhLeIK21s8kVaA0yBFjqO3a1qLMc1n/5bbZn2N8268g21H34Qfw9eSLrHqHpJaikaBeCNhvg17fF/rIGlPthW/PhZZL0l5wrSX2uDK9c/4HbwmrWZ/mRvDvIH/loN9uIq88KPRUbqquXydTqyuTKsiP5+uzrjuRfLyV8/a2dHCVddmunCy+gbramI+apXJ8TOxSIuyeSR2c7PRxBRuNyez2IKUuzUWFv/nY1aItctRYr3VqSPcY9W7tLw+xW4JqhyEHZuO4sRSArHv+Z0r1PbM92w3mpReSS4h7n6KMi6L5qt+PHRTP3sj1+RzRwL9njt+T4BXv8hhw/b49fk+NnRVrr+nYf6hebOVN0A9ujt2gXciIaXdtw4PMaTDgkKpYlU26NqWdGGJciB40ULzrYv4zArWlcfmaA5ANlt/AV+RkXFh50G9aReqS0SJCPNHWhgEvv5d6NsgDIzzahPfmZ6W6gBa3ijE181sWPnwO+A9Z5aNMoAsKOhvno0os9G85GEIAkLGgeY71aWr0an11NqA+RXl5z6LHdlsMLepjOtcGz2/gJi5ddXgTww3k9HJtrI25oFD+tLO3Jn7GeTF3RyLdFjT42n6c4m+ukwjJGeSMb7RTOB+GPUbzR/97r1fcC/R62uq/2v/dK9b1Qv4f6vOmgPV/RdxFpUTzxnNWNk9+xQ3Lo+cAMsIzKv8tAZcPZGvkAF1Yf2CRYs7JQ1C8irsiqtWFvh4YprYbLxQE8YDgb19fWV6+tr16zU3CF16JsWF+7jK9cZl/JsD7KK5dVr6iFj2EJTWiyb5Sf9dMM6hKzwEyLgYmIn3v0OevZPSZ9IkaKT9lT9E1SvPGpgbtvDN6tHh7CJybkZz0UUUP4RKyITrDsFROYNUNQO4c9RuN0Ue1Z98HZd/W/4b2YQL+ALs/Q5XA3kAXD0hpwFiytWfKlP3uzpA3Ey1naaCJmOlQsBtjLpLmtng4eBPim9AnOdMyVzLNQxvxDwiJ/5znLONE5je1quGEv1VraROlVPxRou6jVNjroa2hmqSoUraZjVYUaRQwFH7e8m7ilgqmu3PiZFbhXssKDup1TMUEuiSFAr72sLh5upWe/eH9s6jvNFdQaifqNbnSSUxtNvOT2ZSqn+CMXljaneOndvwUFDPyvHbH2ieT0wIIo/k6Kbtl67Zpig/AyeUPMgERMKb4BponDH8kdDfoSJfTifPEtPaKE9NlTcdyWYYqUZYtJCA8ncx1E4R7OncPyNW+BKvalQywJ0R7eYi5q8t8459B9uzh+/pylFnA7j3wandlSn3SrM3xUv7VbWIMrNS6r70ASdz5aiHLjjV/vl+MDoCmYR7gpXA3VATPNHWXg4zwQHfwE8CegQad7de7QXlKI1IVzeaqj5bVh7VA/cWXIjgaXu6gd1RPjiN4RRuV0uD3zMfWlkeM9eivBH2ocMQBoLkp3y4LhWA+ZAgxCWoKqADOubA2aIhVVy2YkLdhJNzoHCnKnTX8znkn3i5o3hgBKzQd6BeaGCOp1OJDT8sQKp/rMRKJNdNl/uDFub3Cdr3ow57qdeXDklN5ESIoL8DGn6yocF2hA2n40C//mAtuBvZV3UIMLZOV0tDCXV2DwGhYKKqSARfWfnD+INxYXPqqE4VaE4fYJwyFhcI8wQBjuCp+H2qf8fNADxh9aEdoKoEpQfzglPcEnt3hMj+FWXdG0VJnQXou5R0dTfkg+fxD9iyhsW1GvazVUDyzIPOA1+i2UldeIVFCKCkAt9fnFD9qQ8ON0NGSVWDn4i4PASyqX5oEstIUWIU8D9avGGjQWjm7aTg/82qu300WcX9lQZ1lDXTY06jdU5F421O03FD759EKWhvq2odjvVA31LfnF8nZ/grSUM+o8gYJDSKIaIDNIHxjQx8pO0O7wOKgwfGKq0xTlcGKXRoOBmW9UWabT1YWnIrjZWgjxh+eJ4bBhZ2eRmkSHXMEooUvPBVifQtJK5iFKDVqCMPfgXk82QrRHzhlMGIRm+8X6w4W/0MP8Mjs7uNrp0u66CBLgEi59cLCslExhcD5psRB9vIAGect4F8y4aGcCBW45DWUyBIgy8hirnYcdeB3P5T4RB2k4xaUOtBqsir+UmYA8JwGjA2QaJNeKh+bObhQuhe5ZUIZY8kE6VFg+6CqnqvFB0+eD6ndRDrOx4+uC4bnL+KBZzgdNnw+asuA+H8SYbm87JUpnjRfCuJ0RTdNdiRf6A7wQY1XxQrfiha520DatdKrPTCTaTDj+641xewM0tGwiurWJWE5Dt5qGLum7moZypNMQcZqG63Hmpd9Nn6ra6ukyHk8YYn8CGstpvOJtt89q1A8Pl6opaOpTsGx1rHZ+OzYthUPRIVo+BZex6IQ8WshmYB/SJx13F81qp0pKUpSonzjmQ7BID29Dc5Z2qLxBLwZZFhfRs1HxxG8yLuHYsSNC+vCzxk1Mhh0defcJLVE+jbl/+jcJyXK65FFgInAEIF0Uj5eX5TtvSC9gMme8onMmF+ZnYMjnwoEpAL7xdFlnfDQzuzvo7KfZ2RjO4hkM9Lsb8Pk3f+McmZfD4nm/OHn+nEotODmFE3Q7To7X7zyOk0ftnUfrj53GyWP25LH6Y0/j5Al78kT9sbM4edKePFl/7DmcPGNPnqk/dg4nz9qTZ+uPvS115CwrXsTl5+3l5+svvFC/cx4nL9iTl+onr+DkJXvycv3kAk5etiev1k9ex8mr9uS1+smbOHnNnrxRP3kbJ2/Yk7fqJ8c+f06v4OSd87WTk7jzjj05hZPjn7cjVb/zOE4etXcerT92GieP2ZPH6o89jZMn7MkT9cfO4uRJe/Jk/bHncPKMPXmm/tg5nDxrT56tP/YiTp63J8/XHzuPkxfsyQv1x17ByUv25KX6Yxdw8rI9ebn+2Os4edWevFp/7E2cvGZPXqs/9jZO3rAnb9QfO4YZ9JY9eav+2OPlNCve+XztmVPKEjbNc9aDd1WMU4y6m+SoeBJlwmsaclEM/ubvJl6zv0sDDVoIjuM87s9wlJSZuQ5FGAAsepZPWHWQp9wiZGip8giIFoktT7h+yVag2beshdgadlXuAUHG5fMxRY2k1sSvsFWMzM7mIWnF8zl3krJWEky2g2dRlcuFuTew3PSKt/RUDcVg1Vlj+hIsC49mgzNf3pnsKb8sGN2COFcpAyDY9LrY0Y5sEGdxdAGVRpNlE+5UkqWuqnY9k0bJehbX1zPASThcz0x/PZNROKjv9dczRyVKXip3hDTNVOsZtxO+xitbwd/VHyxyUFZqSzNdwjLYBPyaVBwWwz3br56KyM48FaB2BaE5oJSKd7Rp8fG5Z7XWIhV33XSBKzuctmVFz/FUVw19tpMgXbnVrgNWPFwpl/xAuihc3kXB8iXftUt+UOuioETxepsx6dpFXm1vpNjLjrpgONVaj58AXSQ7CZKjw71cORWrFZR7JKNU6vZbUEoHUPg40PHWNg66oTIFcY1xXVeUR8sjesLVpAvKlDUB/9FqnjxmK8bYKgsW1t+l2XG1dVH1M0RdDPGyRugoS50QlFfOwFJG0TrIJ+d7xKC4+FMrMBrPzmfnotICOjlqKwc3Lf1uePRSz2rL3GpPozJSJU0hxrJd8o+vYsA4m6jniXvJL064k0C/PybqxMmNHLiiK/QI9kevR+IWuId7asA0S1kZXUBQEOmvljI4bKKUK5lF0r7yEWU2TpIDEBDWx4MAwyY+imjp8sYeok0HwL4KssYcxWR0hAKHsNJ6OEeMD3Cmsnx5wT6Zj5BPQys1orOK3gtyd+CzjTmFcYGk5yVKgYdF4T5JAwZgm/3FHie+i60jUFTPOXZuAvAj/QnlRIR0YT83EE4oFZnLR6xHiWgwD3WkFvL4rkMdeVg4SRlxT8Q8kvImMmr2ml/1n9VFjGjB2Mdw7YLJ3UGJJR/uUmLFpomvIVamwcGsdUhcQJ29h3s89q/oQQ2gXuVeZMcm0spHpTtWQ66M7AaU4LKn1GtGH7QPAUdFv+jPKWqdP5/QChTv9Jc8Uob9XOlnIzd5nAdaTmDLgVNOjvfKcqTMpHrb2LeNDijghFFHIUqMdtVv2CTg8aDv3mNXdRipzDyJk490EQjP0W9Y1tGrde2Idm2sJYcrdW1Ude1I1bUjtrZN+/mmdm1TqzLCajd3lV1be8p2bbNsmzx06a6Nyq4d+ZJdG87VujYa7NqL347Lz8e7qFOD0OJYqmzUZnW/d23fEZMq/XpatJcOKWCf9KI8kTAKq7tHFQswLjkMXHcPy1Rxi9G5fEOHAe4j8wy0HOHYyMfUbUGh5YvWbuI1iR1ud9tdh4D2TSaTRTrABp0ix65OrjG9eWzJGQZG4SxN9mYnT3B5Mm/hxxfDUCtry9WhDL50ESF1YjkekjciIgt38jE8OiEWowDb/WGNIU7FopPKw+NiJxmXXwDy8RNzqIAUin+1z7bkfJWct+XOGETMTGovr+KfXB5lvI9HHuihaPyT47JNw3I+Kr/pwGdCVqE58C5aIvXfZd+d0/bQHx4DlbCZCcD85NMsdq5DgOSE3TCWsYa7tKZDqOmkvDbEy0O8HLGQhD20KmPDdvWLEMtbxpqxhrZmBCgSHswWiZ1mDp9ieVCvAAZ7qPzaODxFMz7FNtS/hvKkFFtaxC/4OIdSJiA0qY+PQJIB6jafUnAk9kqz36Mq+lQdh6WcwNgkqSklKWeQpK5QkhqvkRTpjgg1bHnIOrdxeZM0kBQ2Jk1Dd44qrQ4rMV1MPnJ5Y75aiWtNtjpbI1cnlFbXKkGvy9Zm6+RqJ5vIOrtgul+VrZffy6TrLkOLpjDRM1aDXdMnrxZewT+SWoukBCTLcX6kT27DqCz+cYCGsmGSv3wW/+ZAflIx/JPj1fLWanl/jbyByq5FNxDhcTlJerbj/WwtaS3JJuR3HaqNf5wV0hT8m0NXDE7FVXYqYjZ1pCYdNPUKaSoqI/9YLVRcqrtLq51yxqzimK9iMU3SQtNSTsxZ08TzOiukVPzj19v8epszBIEBUtsaeWMarAK9bCKdsjPZwWtJs2t3WQrniMf8asxOSFnDlPNRr+G8nNMcDA6adCb+seNDDsS4tI61ndNaj1t+kKL2Pj2qWSvWDgWEJLiwnEa270NWsz6dPFYwrk0ndFjLjlEbrdzIycnTXZZphSw1tJOzP8V0tPFVlsJuxwpiOcgo2z/KD4+zPeNsT0TiSEiCSoSAqW7N2RkqJeCfnepexUwAaBpxQMs5Wn1tov6aMpQ6NUrh+LerxgrSQVbQKtpJ+oNutoGK3WAHXIyzRjcoV01KGFj8sfIbRllnkzDCT8LWRZASL2twHdfYKp0WeYvUFipriVU8tLyEN1A0jDF+j3lfjsD0gCapG5U93d3RDwIYn2skBLWWXS1HIImPoJ4+fZ+NhimJbOJRoIOQnXsdu2zzfI991agkLUXLy/AMaXDt3tnWptISJM2ezFy4wGP78p9+SHYY3+cWzz5Zwl9PyrYBZuUfHHNTbCLOOwrIocqUUosi3eFS19ttMOqEgK9X0L/KudHHMv/+BVntkwKohPC7is6JJW7bhxj+u8HmcLGPeP1HGuUjw3ykIY/IA74+UEQLRbh4MKn+QPIpfpf4M//OmS/2w1eJJl2p3Hze2E0zWQND31ADEuJke1LL4tNLf20wWADW7SW+25jPE/gWLPFheN9im+52WypiJnC+Bm5mAD+CRP2cEvkSpyWDvWA1Ivm0RPAqMpg61fPsM1LJd2WDvw5ogQc1L4nmOKIwlyTd4eJvdZfDeS2xx/kJwioWv3tWFAByuKNtyvfb/KrwCZFyCbWaaPKx1hWOK439YJtATCGIsKVRJBixBDAJHrCyUD+v+A8OQyj8wjvA6MziP8sFaiHiq6TT/vMLihHmg4r8onmgm0ofdEdsLJr0MbZ9EaMQ8+gKp8SUlYI40j6IgaE+4TnZzHCkQ0sMcfmI13/ElI8M2+wSQgw+iCFaiRi6npplGvMFDXpeke1Ql1wh6DlrViLStHwTpBFup2/U6p3UBB27UpRAaHWI93BjaifdSY9dgK6IvpQYvCudl85s02jGZdfMAjovmP19QGbG0x5Wctkoz+i+5QOUbaRjRC6/gbm1CBDhklQCHUbZDbGSDPqhP6LDW0Zv4YYrncD8HhsWuk35+V0iujWlAwCxbaUfMSn132C3RewhvPemO0fjWbNoLdZe8O0LzWJ0USbFm84C3vWqd5nNBizZm4fpVvY2N4LMlRkU8Q76jkz1AEgZldwPu82sQdJ2ATjtQ3pjqCI0OkACC4HoutNu3V3d04CQYzjpdOlNCtxoeOKD6HEM62uMg1i9Ezp0jI/MEsNCZMK6QkYifBBOajc5FCC8YeBb52HfATUe6OebZfqsI8esJqDBo6p0i3vFNzMs9Qjlti5lyTihfZnKE9URRkiPYHOZyCq8h+rphpYPrssacV+C3WpDcd2w70nYQmL+yl1fVn1d5BBtIGexrmdA3/IZZkX5HbumTh7p6hgT9wFk1QZFBdjwCa3NnhHyOxsI+cm7CLGSmrVpA9bIHU9pjDPerWgsBo3hFm6QxuCFITSGtiqNGdCYf1AVt3jD679hpyZoDO8pjUHTBhqrXvDtC6ZPY7GlMV9pTIkxU13ejTZpoXcRiVkCU6MwF0rElBkRcmTxJU6Wy/Foi5UZu6kdxFONM6OmaerAGlqu8nbF1aGGSOGoGaEYFVuVX/+Ru0sNieUz4OfqWuyXz/yxq9viBiChd7Wd0o1zyAA9FThkYIffND/kGdfYC2BZSyunQOSTyOuaaDCKwtsTZV64W9UtnxEunJvPQMWN6LKHQlEax1o4sOhM0djVblhs4M9kQuWNspzK1xCOczbeRW/hFBDXl/oGkFCjZd+IMZF69htxv67yjSa+Id3b3E4fAhQ58GpUPu3Jdyhj1N6DB02b3hyeOnVc9Lo/+DpHp+9GKWaTRbz4EGOf9D12b3NPh+rLBS4RjO8YEAaE1ELuUPCzUVH3erphCAhClZEYi38P+CYE6ab3Qcy83ExNl+qheXz9u3qYnLwzM01hWFqxc6uDeZtiMvDWtmmTwr20VcI8DXr89W+gXucBqZr851HjH01KAQ3xpLJxgJg3c6BXzDDC0YWaVCj5YDe2WL6Gsg0EpD3YujDNo4X4aVzpbOsOQ+KdQY6Vy70pkVDlJwOsM5DPUlUVC3dFbLB8JTeXg6ZnZz4B9Ju/8B6e3fSJ4wTCeSd6eHbiE4qJ8/bww7PxJ47jRnzSXpDjiZP6HK5vOsnX5Wjm5PHjx7ExkPIzpwe32LyJr/j4it//it//ij/wFb/2Fb/2Fb/6im+/4iOOnDklel+zdjRt4V+T6suClhRLBV0m9wo1RxScnb+GPzdSgw+wN9QCP/4t6kN3Kx+3t52Jr0W7ffni16Zkj7W/FVEZZTul3eDuQqja0mx5SzW/nYE2J4I7/aZ8ZBf03XPzTMhDim6wo74WFOBg7Ze9RBQAZGIKTvtT84msux9EKgXMovhrS9/p5d7XiLjj/73EHStxhzra4V78uZV3ZDQ3fW3oOv5fTdex0nWgjQzQyOBWS9KioyFRg5pbu0DNJaUNQ65SMvsQOXxcmsaE4MC8uTyY/vJAj8coG5qz2fQiYlz+r5gcnALu13YKYPn6ms0C93/vLGgogbiXYPFfu6ng/q+eChBJtKWXYPEQXTSx+6a8uYs6yfqkgICDkFE7L9pqX8SEcHVCcJkAYrUly6yt15MvbjDjSyEAeC6IqBUy1ZxDqHn3SL4GME8lynOj+LN3VfxHvgDYnkV+geIt0pB9dSimuyuUxS3s8kLE8JdAKA11GG6qsItAzCGZnU1AXnTZNF92k2LCO+51mzo9L8JdsSB4RJYYspb1EY3Gau4RcRlxBd1xFHJMdkhIj5EPy+zowoQgjYE4vCabIK6NqgfaePY5kw/vadM6/axstIqWTNth7GnGCt+6Ur1opG5jwPYO40Y87PmiMRi+XGo8gYxp85qNCP6uiHHxATdh24Ou61IBQFVHo1bzbGIa+jVGkMbyqM/cv8zY4GJPLqcwOUEfB18Vl/C0SEfSRjRwuA5qBgD4pHizAPACspTBN0aeaBbHf6Wfp3W4eKw6s3B6I9kwEe15f2iPJjHD97LRg8BBTJCDNJFqhaIiyJIdVFa1eukjBlfSbotqarajrVpjIBHkCSMuSC/MD6TP4kHorZJi1R6qE5P0EVf5vLwlquzky/iMqX0GGgUF5n2UPgpteUJnigPAs+4a/D5uZHhCwDXcKO9NINgsBBnM4Gz2i7/6+V976tHf/qm3nBPQZ+HSf/2df/DFf/TSq596DZc24eHZ33vte7/4W2/89vNv4FLGS3/0q597+N888+8+9UVcsh+4Se5InW5DbBmM/WHxioj4fnqz7EdarJ1Mk5tJ3Qa3L0eVrjM3CY85LgYqOZ86kU/Mpo+IRUdOsiP5xIl83eyqR8TqE4LPrcXPxJG8M5s9ciRfdyKfxMOT8vja2fYjWedEvlbekZuz77on5DE8sKp8YOQRKVwof53cWVMWsBYFrMV8kAJOSCU6WsCRfO0J+Yy8DIPcGr4sr5Y31+Fmiptr8OEJ3FzbfxPv4R3ewAN4FYdSTMYnpQIn5VCuPQVNzJrZtScRrTz70MePM/WJe7S7jjPYEEYpsc6KuhJNSBukhCUpoP/Cgw/PHitPlh6W284t9AeKszX/v6cK7zAiY81CsXgA/gzxPFQr7R0kw0bRwikCASMC3ctMXTPrPpit0WK4z56QHnI/MfAN3IJPUAK/hwSlW6gY4YrzSKltpw1ImAyBQW+VFiQqiFQJRRIe6yIncx2wchja2+E+YOUwHNbGma51HLp4hV0TldkClIOZDQ8ZIvGp9cFnhBQmxZDSYgLUE/A/+eAEVGYhwO0MjlqiCfwC3YSk158xVL09Q5edC0Y58htGsbxfMxV0pdmo20vZyr8mfC2GvEbIt8IAwJIBZXEfmIeZFiyApeljeb9O3yx4zWA7uZilBzXNhbsDeQJFE4Ty6FToLjBFq/yNOiL2jOJwq+NUEN5vsMJPm5yOTi/LJOvBuLW7zYq/ZER7kgV7bAhJ8RJyLsFTS2r7qNE3wPDk4DyqIlVimlBmvCWwV0RFnVQOiZnAylWDO4/lG4q9Zo9qJnjYWVjNsPhdZzmsZh36DukzGfZgC9X0gRgGWTNfNrA22jCKnsZmOTe2HWVvytzkiXZ6l06Wk6ABxkeekqrFmq2hQfc4uLQKkcJAT98iz1cYlgTG/0jxg3z4lQVFdEBOYcoUlczhzJsjmFfWK5Bnm+mnAho4AzrxDmumuHdVKEDCclHNLxbRvdIRHzksTzOzELSbC4rvKKbLJP1nLmSZjWJ7bsDbIN0ORbUcbuqO4ecK6dbRArD2Ungq2qwsYKKvBrw/J+VnDITdAHTPuPykEDIas49a/GkAzSXUYCEUqkVUDkTFJDRkIsJ36UR9GsvyIJuQuLsWP4BnBg5XRD3cxE1kIRZrSXOtoYBBRtM/uxlkUL9wojsBm/GoMMq1Iq9NKCcKevkqMiJfOQ88hfCb3vVUvnoh98HkBr+BxAZxd0TdqGBnGEGVRqRoPxtd+Q3lWmBjE2hiWmODfANGQm6e0mUt4mMIePMRnb66WHs4H8EkS1lNeRmupll1aekQRSVY2VeVJyObnHiLg1i5EakYUoohvWUeqwkCcczwd+RIZkBSm4D5D8ZEw0AfGoFbPWj8+o50jDRqQd5sFSl14hA+07coQUhlZVYDAEmMZs7OHoQN+rVbv6wAuyOsGLPRyf6S8bCM1bt/8ed/9if//Xc//a5z/AigCe1YtwjlrNZWX7OkeOg6T9vDBLjb2yXIf+YrMyYdrVE6App0C8mpFdWI6npfGBJUtMcIagDzKQCymJce/SYSlxG66K5SeEGuy162akU6GVnIYwjNuiQOjP2EUktKaklBLSkalWp6o5WoZUKpxSsJVBoaDNCId2kaieGiGc8fkjf6/ZTD+pIBp7GknsR6E4CEgj4JyeQWK1Wx2KVrAyaFNReOwdPPAb6cr1FdONviqN+fw1QXwh9oVIaMHfADXQ2Oh6ZeP+1XnwZUNnyo9dO4TrrRd6UBPanJVta59py95vXJXBiTpW05KmmboWmKI9OSkZJhN9Z7kezV8KZ0GFirAWtVy7ow43lGyTqJcD9NV2OS4pUnZXW4vnix9Fe46EKigm7DCpJBtu4pWEzXiQwl0uIyKWqtlaKMmgkr0BCpoZWl1n75spQpmUgEAiELi+uy1LjM80qWalCW8leSpQbY7xr6Z9NO5WTCt9x1A1/BarjGCl/yvov8Sx4xTsBz+ERkR70JgsW2+kP0izArEW3eLDNQ4nnpuuJdZwEZ58BjmjXq9FSw4LKK9XFhnoByjm43uB4/avgOusEgy8qwLtGxzbdi4GM7JKu6mv/tSW1Jn9enLMJJO/0Bk6jAlVMaeQWClqzcr5heetIwHESBoXj3VZAV9rZVtrthNew4jPhUMBcrdioqighrQwSciiiCvTBmVi255aY/2giboAP3vIjo59m02IIiWfhFMPxeBqVuVFT8vgDL1Es7BgxLmqPer6AUIGHGwGFwoNeYEjklxJSDRTvEorAjT5hru4T9OixGm6aw+KxJfyFpnwxitm4vTORiH54nEpjFD2kgOXX5ADipC5SZdXRn4S4vRnlAyM9DQtyVD98KI3uMGIS4LG0sG3zktl4+AVu32OakEyYgKBpCt6Xp97EzJgGfJFI0/Ja2rYD0g4jdYjOzWqZzjNWWpewJIyJTBnFSXt0mHFl+boBMD5vUMH42A+qKHtyasdYT7Yo0AqmikE4c8eFZuLuzpzS/VoPhE8QnYwirqwm4A/ia+wrY46sbcaNMbQpH1jJcIW/NtQEoPIQfxgDxXSL79BAiANSxtvo6awBDraD2XHsUNr9d8uPCz14aLe/4xGUAyslQJjPDRYJPeW8+vZapG4MOk+BgFORbnXywbbFC0oq4N09kw7xlm4fc9Ak0KEOolL+scUP1xrVWapzoyHa3R/iZNloRYku+aqBR+eqLmmVbk1StSQZb0ya0sa2gLT0cqFsjKz/SyLT8xpyYhVk+fhoI3MJH4EzRkNEclVEU4Vi4gsgucAAFMAzsp4F8XbY+f62Nvh6ne2lQggXBgz6dzxodbBKazACNuPRh+sg56Udg+B/Bn1Q62+zAdNvRgYGYyf+8+W6oKBtigP25Uk+EVy9UZyMDZ62BJ4cG7oXvcdagjfjt50vsmuL9uxgj36UPkoNpMKVhcdHlZpNsfQcnk04kLmYEaqdabY/OU7iLGOZlCWGNOmeILc/N9guObomst1/Jnq50JsRobIGZhR62OhOamctwMzsCUQO78xiR4hjjZj+HBaziiHkpTgpjmKLJQUgh/Zy7zvpoX24moELiUTrtEUIwZuxe1rROlsipaWI92gSIHuFBUofKDI7907HPigDwh07x3GdLCYA+OrLBLxzNHKZVkmnVAzgXc46DwbSVwYwogxlSBpMWpjsKt0aoUhWIdTkvUVkaWzPX8pBJUMtiT7QaiEjCTFcphpmJE6YrU3QdBqQxGXWCCRCqCBSrd+a4zkjw3v7Mi4HABWdwYrWLxWY13gF6tGI1GehohEHEQ6bpUksKrTHZ4hrw9rX0Jh4GsBsruAvcvZmtmQfrVO4e20fC8hFZEXbItJ2w1/I1ckGu725jmH11JuKMjvcgKx/8nuyMHtYZ3cy0LfDZXlViPCHt8fAu/jRtivYUbmFIl5ZipyUPV4EPOmOHID83FN5Lsw3GYDJNEhJnbAN/oEaRGRvbGbu9Db11sSS935RJGQvviuEJjTLxans+awI+CjMb2aWz1fPSH0j7BcFRVhZ9VYqBphGD2tpNxxlOHKGSTRllj6jYxMzdUGhDRRJhbz6K/hzlIsH81PJS1sJRZMOWIEM0Ab7YpEuU2OaYcBfOXo//UskEAJLWZx6UUKqzGNEBxeslg4BnVf3RuPYoWjtc8RI0i+yAwvdKnMRL0p+CKZB7AiRFoAbnPFK9acICKqawx/pzONLJazdNK4D1Vuc79MJtmKVMXSvS0o16JEv+B/XujdMaQDwIJciEwOxF6/pycdUw9hdsLuGWkECNQzYGGG17gH1+epUXHW0suUcgx8H7ZaNT96s1ikW6NHgNadZlFW6rC60LOZk5hduK3UfQFIVH6Y4AhykpzskgE0dkhHfzNN0tV1+Uqwlgu/H3BZNenyWXey+KnnDW3CzTy0cGsxjXXjH4i3wlnTyYff/3iKI0TfDhGI9IT3+TWPfGs/G74KxWHPtJgtz9S1e/LWvY+BPZ+A/g5fH0+91ZpwRoe/ddB+VOaLoe/LeUjX/A4X8XfuWe3O3IqT74uzv35aaDHDt35e0OMGdnl/BuOotMd5nckqsBAFnRHWgBOsR/yuKnSgXj7jhhUFlpWI/KSt8peq96peFDbe2VP8MKo8svqnT8FVcasXXSd3n4YFl5p1Z50eL5e8/IrW/HHnw7uj+LTmCenTh+k5yN/3zul598QEenX6GHZVSwuaK2WevUVdRg4Wb1N99+17lZLq34LhAmCeBHY74M/pGuz4zisv9bfgsX/KR8yLP9ZUmjrZg1pDQxDP1jRWSeNdDPWGAysQj5n5YBcfVXZtSsq7fLrnSc06j3Ur2bZdS/tSP2mlgJ6zkDBN0BUn6OpPy8Sb9BlaNCzKP9PI8JlMjddjmBCIkMvO1Xjc3+OFrlBrfahVeM7EsSaJaBaGnX1wQK5rxlHSfbMDIO1RwncaE7JL/dem6QoWVOk9BQyZLeVqjkFsOfZxVAO8E+ToyYCfNxgWqaszC7PSsbyX34+rMGSHPWybAFJ8MQ5ETFOf5PYPtFkMyZPBKayv0Tsvf+1naomcsAWRg92A0UVHjIej8OyTSx3x8oGczqVL8a6c+4ZSkJtNiyiZevhCguoT5bhCP5pOyu+qV7trUt21qcZsua+yia+6Zbb+6jZXMfNbAK20oNqU+lfAxYi1B8IA4wQfYjqcvQmSOYZnvlxzbaL6tbqQQhpcLUvay1LBj7kwvuJVr7Ov9eGPyOBizYkt0EheJPOAuw/ARopbPC8cTsLHqK9D+72tqX8HtWv0POypJfwdWXXNvql5CkVK4+hxTX8nsWKP1iVIL3zHCx4bty91AGBPnZJhG4A89G4dgOfQaFIctPxFgqDOMzZdHPuG0O1ynWUYaNqJUAbIZBWscDr7/p9Piqvv5o+fqjrg7AAzro99Ol2j1sUfdqkwg7jlT0DytxgCiZXepGNT6UiOgyrH4PHj1xQabHaaRbV7x5VpbLX2IkC2p3g/yIZqPBID5Yk2+wVbsBsrPUaVOXNcxkSfAotZ8A5w1qnzsB33aggAfMMyKfuqntq4tDVuftwn1x9+HZJSZ1VgBe5nyTUW08yKedbxU2P8vdg9T3zJEH6cotF6IHUT/cb+GU+aJ5X+ZmJ/2r4JoTqCkkh7w161g2+iCUmB10Fq6hnvqWz6sQxgEOigbeIUKa/Hw0B2tUCLrfPy0L2e+JNHG2DJjyl32aFXI7RxAfV1ZSTvPmrSBnsPkm+j3pmq++P1rL+6P1ZfZHzP443+8PR/uDYygvDq3YL0MD/VJsm0ev3JSTPm9j/F+IucyJdCMqKb/buNx+K7Y9smhJz/0yeu79SmvsONQO1f22LLwJiFyInYdLjX+TdBR36AGXQly/SZheEwKtDFKNOQxMB/AFeaW2otVPbsVAfbv8Wbq5I8OT1ydHVj/Zi2cyPuF8axbdhKehdjA2ciDAZR/V9qXaGgYkSoq9aA9ek7p9G3rv5g5sl4364HZFNuoSzYQpn2SIpLcx6S4YTfv14wjH+2KNuv5+alrqe1TF4cFbpoHQEGZmYdIAsWfEZbZR2XLMHMhDMZEjR1TGAdec66JDx2LaVDEWivzNPZoNOjy5midiOkTgxpRNqjPVy5pbeXR1j1HPNDJA2xBscjp6MtNjSh4X9l6DM2y+Z+bzkN4tHraiVZ4yQ58DAAx8Y5n0XTMVwWCs1tKZA7A3zABCwLMZLyZgqC79FpE9zXowykbKXisc6/bPcvmyX+5vG11jlb7A052BxlcRODXVta9JNAndB6RIVKSTN0TZyTCSRmm+hf/k23A/2EU/Ll+dtWImUmdkD3OSibkmptdZpkm3Ctld84CRHUYj02YOoIqyBnRDQEIzSCdCCi5sr6BhNUAZl4Nb6NtMZ80ZGCROlP7q8rttHhfIwnE6YS/L3JYDvfYKC5FdiZGpq+Vu6l1nnCMP5sOzxA2/rQNZKsyGMO0V5dkGtmDDJh/N1VTjYxSJJemWw0hArvTvusvGkdFuiDFONGqpwXAl2T5yHNNflK6HSlsqwoyvQ3aQhzKDism5JaEqimP2374ATcAQfj/cQZIDROx3+TPelfmVdsekD0dQWOEo5q/FZZFLo2oApTFAbA/ojtHZf/HI2IcJcygTfSgbPSI6UcbIIFlKeG/uFuGBnWcy98yR2WcfGTt6hCH1w7d2MmyH5IldHem/bOTDDCsivo39ALp49GYpWSolnGlUfqSDRbeC9J/yKMFF+Q7cORqMAwNdMAgpquJ/XEjTMVpiaeN/E1kMZWO3IjmTDohn8yhpOgT1JEPEOeJzkI62SQ4eYUI1iT5SIDFSgFREIAdR6U0WfhdqUXje0OIbzTM7VMyAjx5VL65dFv2yF7yqFzzbC16tF2BxxoTSXvBsL3iDveDZXvBqveD1e8GzveC9Zy/gIzCtWTWOzgqNnTFApCPYLxJZk01moapAJ4Cdbhi4J/rIGGoiwEHoWkaDSk7u4ysvopLfhoJmdE9FZFtMeCOW221V7xM02YDn0LUJmD7OwMyTMiYKkUdEgCiYjXN35wzmF5Ru7axJFWdDsdgbBD9LPw1M/VFZC98Pa+IZORw/eSQH6oGQ8jHvGCALcONBnRF7O/kIFmwG/cvJ8DHoRajKAyxJelTEh+6wfGWYDnv52BFEDBPETFUrdl0S1hLDsELwYiwoB2Q8MhRJb4d4nmmyqQUn88Td7ph2CFMFK2s5afs2wYSP2LdMbSXjR5wxvwQcCiwlo7fs92z6BOJyY8hHHsTuUZg/8iLu1DC5QgpQnv7kryFrRPH6S6UR2pcZsOKdalDK/OAyJD5Gr4UoOyGIzxKeQJTJqu6iUtyoVp18TlYsPlTGff3kiBlbMqVA4Ks+q2iV80+lgmb1NS6LCszcJKRfobiDYL+rvf7+2eTNIdlfW+uoDJMroq+L5QnaWfWrgrFSzPxIVgipI2KSR6q1W7DQRCqYREDji5B4LRIl7Ul3u+5RjTqt5jGzQVQFjlcFpl9hgVmsEYb0YbPhu00mGMRr2ClTFe0ifI9LPDwUEMGHTvgNp4foPr/YKPMvld2YB8ugXwzBROIXr/wSQCqx4/ut/xuQ2MJO0vsgYsC33ODnClFl5aLUYQ+L8Zd6YOZyvThRSkB4MamVRTNUCEdcNnDJdi4mGl89xP1qGEEt0lHjdUUlGi/tLph2xEGPuuvUrXhIns1DQBaiB1pfSceKokK4iU/rglUtCANq48xepeOM9JvI3b76NuCPl17B3oGPNnzXarnMBzpkyHYIR+eKvAUdsZ9pt0NUgFPOEPxEDuSBHa0hHcFq0DwdthjDlvbydK4cuZlq5DaLfGFHbnPvqx85HfjHjFS4tCK3smRejDH8pIg06B+bOxHmDLV/iGGTftv0XWTmmGGRPIX6YAVUVyhfHboSddEbskkf4FcP1iwTBdKzk9hCQdXjCWV6pLggs29iborQOM6YXNS7bqwqKL7JJo9WGG3XIUjJH+rAQd/3XYONBxzGgC+6Bi4G8Mv8uBaE7drD9pCAEDLcLYU1I0HAAnAPCHmTvIpOhNcaYt2BrrSFyWP9XrYGXWzpS7OockOAjktPaIfJ0tHErBjG2PsZzyA3JMqoxu1sbpSzeUxpYQxeyQd6IJ9qPiNm3s7oQEgDcix8PvC47X59GI8VS/gf6U+TM0fzNU+h2vLOmawhpxNP9QjLFc91sonZ7ORTcOPmj7ebwBfLmETwl8EkbLc8RjBzX9eM/vSfwMauACygzwRqlhgnshHZiSsxTvSYL6RPjJM6FTOxUUAC3q5h1Kvo9jZ2ufGnbdesQtfw/AoQVuHYDJu0xCvyKcxueaR+hWzwJ7/wyS84u/ylwoH/Xht8RRiOcg4YT1XpI+Q6CiQNuYSNuno2+6pg8uGeOoNtMmbrKN3YK84iszokwGnpI+PntC9uFtOd8unNPfon9Fs7owbFG7ptOndz6sUapwL2VzfgFr6C9zTKadGopoXMCp+zMyC3BmsKwK29bTosD+mgbWNcuk4WnGHR0fmCM04YUZFYHEDayzlhMEWkjjdqzldfVCRc6TFBgnKeUIXbLqcLkS0V3wFOirJuphbvAG3NbRVlHm5GHBI2USOcF7Sjx4zkAMwkyhyRgZa1chUj+1jsCGhsDGvyWNbSiwaWWTHnIM+RULqQo34qUwnCp8XeqUgVKBa+3d4OuG3jTfSCiiw/fKVZrToM0QM3NwIjEavyMtCDmFtjhm/t5DbJI3avaIn/RncdXoEvgDfBIydGyiIeOVCkwKURAj7irYuJbF36N7AJU+WZs9EpflrMg0XHpp+UpzaWGWOJhDzJ0Mi4h42qU6xiVgGbTkCGsPi5EwSkTxHij+VVnh1I3k7EypZNr8KJJKs8VWVE3RfaTH/czYdldqTPiJ0Dgr+Hp5sK0M/OgGF9+EonpUMGm9GVlnfXIem7z5gzTXfHWAoYvK3rxlJfgFOtjgd2yTSyfpe5iByNLNrqxFyQgCE0BU0sIiXEIByXmaYBkawYFciPF2ReP5fkuuMyAJ7NJQlXZcw1m2xafRqC5cmmab5ah+zwy5NF+rqUQttBHJqAOU7jbN1Tsk9m9sAy0WlVrRwZ7Pp1M/W6dY53O7Zu3rK6NS5ZtyAZyM2HqmadvStXNPZhXDLMQYzsI3HWQTZvC2lZpRUsq2Z1J14/u+Dk8e5kVUObXTCyHt892si+jNpNXly7rAP16aT8IY70myDxtLqJgMN0e3tI1Upe4VHu49bM2OCYytwdUO3mo22TT3VX2+yJ6wbaZwbbZ/rtI3WYwfZp6y7KQQ6xomoaJgco5Fi8V8wRVdsAipNK9b/A9PbazSEyXeUkBU9z1Huaox5QHHmgDuPYEMOgZ+SUOkGhqDWEkOknqofycXmSUZMo3TS0bVjQRktPH45s6f0EJ4cfQvTmuJgPsVENix9CGvCzuIa09EbT0rO2mpbeIC29X6alb1DvZSyF2y7uZ3EtSSjQbMUrT8AqzbvNK7i00swboB9NS79uOQHJZemgCcRE9msHPRMDVNmRhKXjlFqxviOD9R1ZVt+RwfpegiRYk4H6yng0VqivQX0Rgr/r4vEz2SjS0psMuutRm5Yeqehj9SHGETb38cpp6X1NSx+gmjYtvZebkqrigbT0RHYOLzdPGnXWPQ1YwfBKRzg7tN5nkGOqOGN6osS3Qfaalr4iabm9FY7yfLZ8KlRs4JZVuyu9i0qkf/808JkAOYPz4jzUPoEq8bc6cHRcN024VALmBzYqjvEaqxDwb4sJoJ2TXROhZ05iOwgLpme/KpS/1XlRxjNbw+C2AMm+n8bvKiYXDxBYdNroc0/Y37dc/X1JVEytMGkNreCPV7yIoxdxNJAAtJzWZbOhXvmcKzPQaIAeiVD67evQ0U+yg9HhMlGqvaUW4VVFwLBQK4LRbhE8VELkzMVQIXwPgAcwSxPB8Gc+ZYnMFhZVhUUsihEoZe4+LC667FdfeNbIfIb+M4DDGPXdkzoSEwrKNa79DldUo6C2Xn2UIEgAWDmBZ6NY0CARY3vIzDSok2/9HGWLX7zzqdLPyUoLoK1hZmQqzI62jUzPoJTrIBYXPTKs4orsil6jqHIFd9HWz96zoXNeGRaAp7qjKCXFnwkxY+yVBQzZLsrwOeER0UD0HOLmCKNmbNyco16NcRU3FyK4I+7HzZkqbu5Fpwyc86kaB76n0cA5Uw+cMysFzhkbOGcGA+dSDZxL+oFzIxo4Z0SMlk2qTyv+uyLh2sA5o+FWIxo4l+quPNHAuRdrgXPOQOBcSEuGplJcIXBuXRbB3noZfpjCW+QyKvWzdRo4Z80tzHC2PBojX7c8cG7dQOAcHAmEqWzILhOaXKcBIaFI8sVzSwfQqfPp3qfyVStFM63X+KchbgSHyPNQj6GMIW0rv8HNwToEqqxDu5JsfRUJlQ5EQiWXjoRKerIDWXs4H1LcS4Y6pRpMUl1aOiRVB0SJ7EvssfzRyVgFknqwoDagyeWYiX5bQ+Sc/5kQOYduvWE9RE4zdFHNEjJlq4zJRSFy6y4KkbOjukKInGGQ9bIQOaPe1DZEjhSzXinmMobIxRqXpCnrMuS36ofIGYTIpUzeYHsLueVBAt0xm+wGeWlNNlaRxNAC0taX8U2DFKeEkZAwkl5XQ7e7mrvPX4kw1t1kd43rKnLwBsjBXJoconn4J8wfkjf6vZMr+J5QZEkojuLrklq8PrXYwLjnljjWbHLPYvamNjQuUiD7emhctIVGIF8BUzUrgOYDoh0HLQl7+nG/+jiR4y4KjbPvShPKMLio/py9VhuZbKSiZJijwzIgTsalC7RvTZXgvEdEnPPVR8SxWF+kewA6TiISbv3ySLjLtB+8KgCOO+p8MrvsBOkesvolAuDWlQFwCFqxpIBc2wscFuH9oL1fdkUWtCyEb5B0Jgc5JmPd1O9WdlvrGO1WLxBqRtkMDUS7tbO1YKBr7ROqlXC6mnASEW+hDdJcOUwz57YXLAXPZ+s14q1dhbcx2gbRbbGet7hgtvA0aNJXsmhrIGSgLYaBcr6ElaEeI6NbjYcwuFFdbtP5MiKNVKMPUPFLAwyUMKMKKJ3OMzNK12aOd4hWWCjJatpGLuPz1oWBYM/p4yVYwRWwa7tY8bn4bxIVJnkJF23fliTTvk21nU1bkrvUQKjv8yVXJU0og9w7mpjonA+fhi+5kiVcOmViAMy0WuODgut/4e/GRQ/5XayzBSIMBha/XElClzqa9EUHEIgE1laHjBCuuW32aAEBrlm4qm9pq77FUJtFDRtxUdRRtr+8tclJoIKTetq12svHB5s5/pUv2G62UsX730XK9yzYYRVApSXYQPjp0Awoqs4msTASTXS12FOyaVpNB+GE8OmmQtY2rSWMvhsa+TaPvOVEzqXrhiYpL103pCcyBPx63Ta0VMHFvQbVGWsHP44mLDhItwNqtZIQg45Cpa5AVtQmoyWsbwTcmTtZnbaWi0x94egrp6uLOxxd251k3qpaz+dt7fus8+E2VlJNveMQX789L1P3O3Oou8H91mfrl8Oa2JVOk47F5Pe5f4lnvxvP9ghDbJkJmUcsqwPGMMLmjWHrPT0qGcw8erxNCBEFbmrzx87xts5x3OI0F4YI6gEEh4Z8l4mbpCwGIQVfssvBwI9m6wJVBn01vS8LEWNKCJrahK0DI18ar8mHwH12tenzPjBSCWYvKDMQlZbMhQ5a42ad2lzR+P5Q5Cr6wCaEPTn5rN0LYTekuxlHu4gBpY6NHGYfNblaZq5oX8exiITCL5ZrrV8bMclScNRGigS6tQFH6XTD4u3PnStz1smH5OJvIJPQp7+/ulosqT45RhZhRp25NEk5ZZQJNYl0yrhB87UBGJxpiBowgXDH+Karu8M3XD1/HbvrTfCcet3tpZ93mcFEXUA2dYnLdd4tAqQcdphiflzxATzwV7gy+6IAJ3RwRrVOHzBZlFjQxsQ9jQbN2r30FZfIDLJ5iq8Tw9zIh6FQvdKZwC5uqzMBdxxPK5JDh+KmdyMo73UXwSxIbQAfWwB1b7KqhuBy54yZtvgSzr8wQJji4c8bYEEhR4vzgtni/HVok2RP7sHU8iQCAgKqVRjz97gRlhQQrirlflCkxRelCdis27gDl5g3MMzJKG/qazKowRibVs1FqJqLbHwaTvSi/5gGRAyRL7ZNSz318MZpqace3jQt9dRK/vUtUk8p8ySAYRDLWvzxvxCiuSzdggdP2g5own2o3/TPuVXTv+BWTf/3btX011zb9JdcbfoLrjb9nKtNf87Vpp/FdjzV+ZV2R2dlQqfVOLDbq+96X6LVo19xq6W16b+G2oPapDQbeTCXGsC/58Odp4ABiiUrZuKm+d1tRUIWHRrdQUVN8qxrkzup5QxLG9E/UvUdQ7qc0jfSDu6vc9LKh27TFJ/jUN84/AQC5rCuEW6pxbwYTHodah5PoLx7iJBmGm9K5iqTi5piV550dhKSHKH+9PaJmPWsMdfBBYWVhkdYqRbKILXSfAe6TxQigCjTgAPwuFzK6/N4Wz6cdHLYHBWHqyoHTfGrcngmHIyWsQvMFR8qoqDGNmB+zvSjaUIumLeom8w2hJUUam7GHVmJz8huk9o6EW72qpvRTXr2QT27kRLEDPkLSRFRPESMt6QcwGL9hNtP9Xyl85xLM1JxDApGl6Fd0uRzVn0IOepV+8lXjDryvaykY26a9u7XoxunvY/q0bZp7w55GYB81pH3dQRloPHyXXzvcWu2ChADlPnqyvUyJHmhn1jetQ5zr5iuZrC2vLCqEpX2cO561dDrz2KcyCt3YC+Dg/sp5uJo0WLRb0IqFPx8NI/mi3ARmiJHE4AOwzKLa4gMj/irST0UE9zRDlCfblEKvczabSs/dVP1qb3Vp/bqp2788j+VqHw2b5PnyGhPe9TWytfv4KIBKHJoXuEuwTVjyK4Z7Nst5m09Pglpg2sIulQXkROszR3pJ8t+5TR8FZFGoD8Sm1QVZnZMEL8aBVJhVA4GwfBhI9aoiBgUY+370siGRU+7wbZL2KbqN+CUEfXUa8L2JUfeDvZnXcsfAOUYgQ3cShVJyRpw5eYFuFe3ILhnrT4om2MVmQEM4+UVTaNp4d3Tf8ghpKt9Fg0n/cVYs3SgQpsrm7EiVUxqTtUJPRvneo0E9roYw+nC4fA41uKrpbzuKjudmOaoqFFFWbarIjnd9h2FDbUMRwUJxcLYruikbJ2n7qGadFNdn111fTYaih/Ax+mLrsbfI0+P02GWWbejXoQi3gIOzu2kvyYD9BPDZkxxTc5bMFO/mDjAIGy/+MInv/BX1K0ja+peitl9kDuxCecj2XHHIkzpSJMfbQYyCEKa6XJwhV7clIWcIaLczqqg+W2E3hO54XtdkMakqKpCRQiBWXqk21Z4g5AQ+qkebaItHUcZPOaMep9obCELTHtMQFhBj4QKKwF3QmgjpVAvsW8IH9e9tr7yprwyYl9pweNCeo9Yc4AmbFoHZKgNrnJN3pBFp6kzmuqjCJSPaAFsXj1gTTUANEoWxwtCU4wbR36xuQ4lcB8uFWq1oxYT2XgQntGqPuExjBGvD+nrqSYbA0Sqvl4pFVEbRqTxcTeL8HgTaVZ2ATskwuNRDVYsUIfhGbS9OW8BBHvpq2wG/QZQnajeKH6gUTaHHwA7iuUDjfIDun3kYhgWV/S6q+TnBQeRY0MDH/E012R3Nbr5RpFf5OeDItaARYjUQ9YybqNG3Z3APPIuyoqh4Aq28qIjG4cJYUz3lvBx2N4Wy41MqzZysazZrpB2MZKK7m57CvoiGgbgoiQ6eQi9EGjNdP8X9EFf3Ll2QGuEKCYYD58iWzAy+Moq1aF7KZqOMJydMJyHkMixxsVlLprctdA9mWHmKeqvM0U4u0otixk3PVE3ZnItoEWEClMvP5kKIVkv/TUVDTZC1XgVtokh3Zc5zTRMT4xOlN9dK0j0Gx7UGh5qw4MSc6JqOFKj1BseQbvAxBxslH5FOyFnDxh8DS7MeADMqcVsqy3CRo0XT/9SH43A1ELzYa+5UEMqwHkVxf/ej4LVlY8OEgXQoCyxyXCMztHFwaXzN1I3SvXb3AkB0Qbd4gLw0qaQ9ZFw1uD6uIxBW8Eeq25xCdlQEgfwN2S6IoaV3RIjlTAlFi5V6COKvK+4RF45ffac1e1J37VBPmAbijzUKFOr4hOaM010jkS8htfmnk4+LM9yQLNhOu/fKFSIEouzZ+lp6HyokzAGzF0UMQLUopTjc93mN32x+6E+unJvIhCMYqlupEu+3AfpMNfWRDG8QLqMF+XSROEfxtnB91WJcNApPY1DLec796e+WjhBknK2CY69MgbFcxUBYGWvj6pbG1WGPPTBKc6/KO37uuJs5QQ9UhuuEWhbSjVSl7k0AVzZ0ry+8HLtklw352zuFZg8q9K/bThzphAGA5h5XcNdVWy52VoGNZYhYJG2Q0HENlszQbbaYmW8x7KET3wgS0tvfkpRY/ZMvRNkgap6ZMDzs01jIiFhXTUvN0QQmmBsb2i9535/yKRLXglEVmHKulz7Nplj1AAfd9Mu4WO5LTK6H3poRQ9s32YLN5Ak4rKwbMXCQi0quERRIQWT2ka8so5XH2hozJJ8YWqFL3ywS3yQG/PmJb7AaKJAr2jQYlgFP1/6wyjzJvBHgwI2wq2R4TRqm2cQyARYCqjBZMy1ZdAvLbUSxoxRMbqjMoqNTXWYz2gVNMez+aXhCcngRxBL0dIwBPt5C7J3I8C0GUJlDXm2CBjLhG7pMOj0E0YCuK+Y0KRpQHJSE7psXej2bUOjuELvYhTTOzYiER/9ji4xhG/TXt3bZcLxmwC4iK5mHssb6cMfKKCgz9hFur94jF0UMUNjF70ShpginoEtfEr76ApU63HDHOwWf8iz0RzFX5TRkUZxPTXFnocD+EdI8YQ3DazLqBa/TUfiBi1+RltNcwRaHNREgSVN6gU6MFAoejvoJHAFkdDlypRG/ihwfGCNvjaYarMNjbX+hXCuHCVc8ft3MK0ikhbuWmh7mh5R1jP1ZvLOfCIbPQ6sd3ozAeU26hHZf0Xvq5YGmkLZwl208LZiHd1OuTai0u0dAFiuVVrWY4WsrOrctiyIpPkdSsS3KfXuhc2XZAmS/iCyDLAVkzvafp80PepuhbgQ0VFzXiJGfuWCkzDtmWhzRmfdhx/E35MnsvEj+fhToH5wsUA7eKaX/h3D6t+Qp4p0lRGO2VR2hz52TlMRckAhgBD0qZXx90CI1Sxjy3t/uN/78FWR3h++RO97Ze9rfrAv7V44mg2duW3QuZAuWKM3AY2zO4bhGn2qO0JalXOvpLKYTuZu6bdGB7iBSkeKSqKVtmvk0LJKD7HSflnpS/lEusuGJEhml2aXpO5jRxCMl43t7cCdZywbu6mTj604NhwaBMZeanTg7b3TCoeIHDVXTJPS5L3NSk2G+cn28q5HUCfe3QYC5DXiOpELQsBx6G8BLRKFoz6DVl7Y947GgtfqiWJ+Y5nmMZQWjGXudaKa3Avy/H5MklGSZ7JCCA4bi/YRiPyzrs4iTByL3mmTwnEdE2u/NV9WFXLpxF2vkIcKeVoh8CDCSiWPDJtR3RefchlXp5EKaS0KIy6lzu3WPx3BBeOlwRyiyJiul4pNL3Uwu0lIUs4DGo2yiOCLLeZ+VQvKX2Q4A/zgNNzsP6hBDDfmlXLbU//7m3JCezN4BT6OoXqVxeovLyZujb5a1Pfvr3vI+VBWnNKwEtx8ALk7bRwMAkA8RpoAkw0xHPBnXdSb9zOw5u+DFT0ABDKtbPooLSw2/mwwDqS+qjB/rK4psgAkCACxuXKbClDLhcXXhYW1ELMRCgKM92BWEwIlS91WkdriPFQ3d+BGhrje7mlUqVdGdyADp0Y+BWWIRwCRecg4gatBT9yE7QD8btvSA6hBJK+NeSQardQebm8Pq/PuEsMXifqGiFkN/RAzhJbfZaboVnW1BR8NeV67B04M2IPIt6TMIemQdncIHTJk9Sga0iX7CkbAyAoH15aVQrrYsFGCBJYNay0P6Rq1IV2rs9Z7h3QBfWbUhqiM1mO6FuVdUBGWai8bAr5oULpOZatVWGmBo6XgaKmylcK6jrCejRX73jXMMuhLx2s2R7fLMBqx1exVmr5JYwA/qARxo9x7jZNEpkr67WXQ074qY0IxpV6XRuEID6i+VFqwj06VmgkSKlNGGX0HcgdjIWUci6irH9Ajkc/uLzRG0kfqa0vn344ij7n99AxyepuKHFTwZ8wCeqRwD+X8+v3zcDSBbLOnA++dfmjSd6jME/U0iOmkq6E58uljGhlmU9CiphoFRBU2K3cbhEfO2zuq0CLKTBVX8mYS2YmmcBwhOok8qs9BjxtSxLRtaDvrQMVk0ggf0iAjTwOGhGTy1VDhUw0cY86vfkpp50YGvaFPThk70oy4aiv2R3pCY25vUIbYZ+BoVaLIrTd0Gfk0wyBqGTaleyKaIqKNZULsJF+LoM0GhqAHiTyqCqRUacA9EqC+hxhUdGSkkKF07xtRTN7mThs8iVwJTa0DBS1Gh2Q9BjYpY+xvI7wKKVhDE6P5LNDYOqQ+gbWjFuhJ9APNTmGD39qOxodGjPSUipWRngE13sCXj8s4T6ApQoUFXuEzJHKIZF+8xZjCG7W/i48/ds4akMrAQtgtwMQRWBhXgYX3Z25/+yN9KSJ+8fYvYTvdf85OeXl/TGzi+Jb023EoYYQej7n6GVk4v/AwvykTIb1Py8Zn+xtUN/0FRlFdHCsLlw9WJ02fc7UfHdtg62Ept6oQ6NjW6ZSryDc1Q/yJtlnT3/ECepuLegj86vXMAwSnWhk+bNfTOQa/E0C0cN7nxvhBtdJsfXbZh1GzCB69mzT7U8F4cArI6+RnHMDYMB9qRixfNJg0Lo5Ij05CX+ki9ekaIFnoRgREmjPbPT0dUi5BBPSXZV9dsOW4odiyG5E8gyHYRMvNnRLHubW7w/xdl/wfgjAh89pMUQvA0F2gNdCyo/HHLmh0KGNQteiI10pnvym2SGFNVEQ72VrsCWAWkX3gejzeQgBNR51fPiwlXJZ15Og2rIIBaAMJX2UEuYvFcg58sZHL1b9oHuZGB8CCek1EUos2hmoAA5s2Riqoh6GEWq0aGnwWtUTd4HnzmqMAz9KwC06JJQ1QvQZ+hqTdfHCoeEPvDotK/HU9HJoTFWaQDcsPIYtl/NdYbGpostrzsIPBljZkkaexLBrjDCHA5yED0oixeYKwQwqJIH1cgTYNSwec+8VSRTMhNmPNVhbB3SlkwrJWhfAaJsSAzcuxF2p4nzueMYvy4cyxflgJvsHUXfhwoh9OdCWNiCVLCmoltV5uiUGZq0gICtEuRxTrVgdQbMMID6ha0Oi3oByF0KZ3a9nuhvRQEhCHA2gsdgCaaiq0YNsId26ye8t+Bwax7fcWNMIIh5afpDvY922RSIA1P08fEtTO9v2Q13IIZCu7ie4kU9rFzM8mVIdr+eSt7UjxfFdl49kkLt6WT6Y/7Mrx+tuEZOXn1nZMrALOBR62AHQPPjCJlW1SF7jxKuMS7XYoU3ZLKvLHYhc67aqHQNBfzJkByeZacmyuJY/+dpCzPQK4FD7TB0wqUhcC04GLuVYI8kJFKjD4nf3FPvYsYg5f/ZRVaQ+Rrt4oTyERnv/FPsw38F+qZ4H6HNpn4SEV1bpFOgUQU1JDotVaUz3i+kHglKsiqNeYtZ6hK7MOQcmQyt3dgWHXIPrA5gLJJnZY4kYcPohZN4+MkpcmN0FwUl0QnKOR+U5JuYlVqFzBXPaDn6U3SUI/2yP5JCOFNXIRMExe5awaWlNtCL2Rj95OkTVJ6ohqrUs/AX0U2RU9p/OQ3yljo7LGVmcW9LpVTK4hHOfgn+9CgxSqW5XQ6lZniu64+JA0LcGkVfSBiJYU+KbZtdjiCmejw8mgP9hvNc1aRVrJGLZsylgPOhPH1gcQFoMsUnDptvq1txWwWomubeODc2wZ5Z8+GeJwPgvtk4CojsjKo132vpzq/Q/BzRkxlRkNElAH6TM8nRe7LgHvCTKE7IQ+y/HLZ3yUg2c+2Kn8ezXDhFPhmy9Rqegdhn0KPwhPR6iOphv1FplxgQiYsoLA1/EyOkvjaAOSvIWkAY20hXp1DskH8AOTidgVAwZBwBMHDZCf6gN0hsAjMZcs+mIDHQ+/8PKKuIDlDkuOujqLmL/tsmzDCZsv6mBC5ZLsIyYBEIgtMkOsx8GRtzrLIq2lSkOypGuQ9YRtGBHKQPtYx1eVAHnsqmH1p1xrwRFC3e+X+TqZ+A1mEhqg0l26QXwdgUbI2ebKFERHw8UcIItDu8QsqAZpaFB3LrQJjJMNqw0WNmpoCoVz7GgjY5TwbnozyxMAkA+ztfRW93lrO21PI2X+eil9p7Bww/DGbA09kHoKPDbEODFZ2g/CUpo52w9CVeprXmCk9FNt10iBhIJgHQh9f+1X+gkKhouXf6WPPz4CV6/EKvwYbHVBOmFOk+0y90pKAxx36S5A77x1uhMRTiFLFA3iajqlZhsvvYiAygbD6Tr4fc4wEhloEvDnHPO2KWrDeLZahA1pt/VbyjrZOIduEixx/VDoGGNc8MSRTC7JFNgtyz9GJxNtXeVjgW4fz9ZRkNJsnk62vgh3HOxq1H42dpAIU1DLB4yOptNX2TdPVr0h9SmeLc8YHqcDo/n3EIGG8sZ4ljsLUI7LPafDDXAiijGzUwaDMxzrtrPzICLkKPslGP4YW4gG50UD4YxZSktWgwn8HKZHxPjMwTmtwdR8bpmKwEGzoW6mI49I7juEpBMYyrJhMarJ2CdUj71QNcb6SpS1KmvUbbGC6qohyksZUlYObiWobKdEeYXG6NRZu6SF9Oc/drZKZKEOMskjiRlS8f4cNKIbEQDoiq70Rum1p3/GasyrFDkDUrFbRAtDgQOYjgBSHfbhiHbYCfn6tnbAnORAwC+dIo0NdbiC/u8xwHVlqGPswmVi0x+eGQ03iYjuKs4R3B5aKjW7lXUgsareRHW8ruh4Vx+X7UFiFdMudLwyKt3WgHIa3acCmlj6NtW1vmUSwyt0gd1UU1w3lt3KVl+Eo4BnYgbvosHW/3P4DOPdm7NudwI846LugTJ76hLdk6zQPeyXcYSCNemWlChiHDqtTYwQAjN0U+ku6aeheky4DQZvlf1UBoO30E8iKkrnJuqa4A72U3NZP7Ez2novHeyneNktNqZNaaMFS/o8sMVR2VXwR+lRuZYgc9oIYvCHtAXIzyAkwBYwoQ/xxhu2GY1+MyaOy2auYZuBLMdSum3NqhVbkq7UkqF+K5e3pHZLEc0JK+nOA7qhwQRD7nyPBjtXE3wAJ4YU2kSVW7bKrT6Frjkuy1xrkELb0ti68apf32Sl+jb61Lu8vrVbFS1OWbqCoA8ptiJB0XAfxsb4NpkZnqhaoI7u33QHbhqCu1U3zcBNGnn+FbjEJGqCJ0XDRhAHPPV/bnV+AeJUfJXz7e9zn3d5V7qvrGDfW3oZsSeltKb2g2pHkRDwOLb11Djw06562NSUg7xi9xNJP3erL9sv7mddRdGV+lwltXqfA9cOqe4viHjiabZpn0EaWlFbRfokHIAItcV8VN0W9mV0YrgDrrDT3m3wjIFHuYuUzTfKDxM4u6KlFbUhA8g2w4cEOnbHmhVjhBLGwnpRx7+d1J0B1bdgE4z12+YvNtZf0W2pb8Em2cevbK5v9X0LpphPhYUhf8gKpQ2VyDUocfgSJQ7ZEmkV5s4B2ZkWK7DUoG8LjwZs4VNIU6rmiJShbZ4FRaGROwa9aKI3a3AOrTkaPgCp4kcwEB8JcKzdPVQ7d1TZufUDRvO1gQYj6yRpbIxrzcw9oQbccXU/SNX180nY0Z0P+TbBn0tB2yvt8SEkf4Z+1s3xG7WETH0VJm3PjIikgWYSGw6OG0NdH35opU0WogC6BVllo3lYE3FFzLLjit8xNmidXVUaOsP+6qf7Y+Qs6hs6Vx0X7ppYaKAvYZ2VARg/k60aAPZQYEjsqFY91bVGBE+TZMqHiV9tteNUSi1BTSx7LwDnDpYsF3fUgUG0YI8QQ0lPVrFRpmqCGGXgLjWO8qFSK56B/XG1LYZjImx3FLZECLT/qrROtpjFchL+W1E2nv4U8jz5ms3Th6sW7H+lUdYvjftxaZSFdX9UrftjpDFkiQnoIrPD4q7Qxu4VS4cs4qsF2kEIRMOadZO+WRcENSpDPSaljFg1ct2O7A1OI8+aUifZ+lKba5hTrWZY5TNxmRZxuB+MADVcaT9tl5cNE8lZxbM6CDBdKBSf0ClmI7XuSNQ06mqiPPWeMdTXS39YyvVIqX1/BW85+kpAH/zM66SfNHQGCZD1xmd4Hd3Rao1m46oma+vc0mZsO6Bse+U1tFEdUcQaPjlNDwzD1GTb9O4EVPO85iNxGa+1lLmC1RUbVeU/3Lc+r9hvTq3fEoVmFl78UGJiVTecddUxm051qZo2LOud6RcdEtw5J08R0R/e5rIE8Ig15lGMhYBHYima6svRm8xpV3ffcCGAfuUA9gWivoEr9OXeNshHwljcnG7NltUq/PIQYlICwK1BFX+Ce3+eAYXZq0CXAwu63L5ZjSRTFhgKxB0BPCTiYs4kVfL5PBGz5UZ8HQ5Xp2y4y+PY87pE3Xgah+1pqTihlx4H4Tyjx6dw/AReeUIjHMSE9bi0D0EOEfGlbYPp/WsbFtBGvFHdBzOk67MYE1KZUtnEFfg03BSr0RLhbDuhw1W1nWgEdWwpuKnby6YqugKFYyUyM4pHbFIMJUiimOHRvKY5iCFjk7YvOAcopRwQ61M3tvitYj/SFYgGiJiZEhi1JFWn3TLeTtlerCVdoJRE6ZMuEQURZBQRgTTRJKuXfsIGzczk1t5GhQF7jbn9bDMbVgky2MxIm4ny2Mw90kxRZAdlMwNGSWlTG2gqfKGQRKRNzs/hQIwE/edBYe0jxJSc6kOJlfFWO+nEhV5q9QBhHPSDsC4491KLFGjip0B4NVUgC51ZBQqrMgHu7JRfuOAs+wS8l1pacPMvp0TQrDeBfKKXe/ffSjOJX1y200KXz751/nsf/vh//Xc/81YfvXz29G/+4Bf/+HOv/tQXZS4p6DkuPnnii3/8zPedep0PrtZr57/37/zyM9/3M3jQzjq3uGyLOaL5DR5g3uWtzgfIny4wYoqowzDIeqXstY2KREQxyaDtYgDWDOwpA/FX27oNSmE0eLoI8dE0gDD7NmyIj4UwMWWYmrBXRPokZWYak/4eV9GwaMPYiXn9JoKVbtQrH5AfxuOExbDGlYSMc6KCQ+ylqtkNxfTAcBPgvPrFk48RcG1KBIT0BZdQTdpOxq2JMjC94KYfsDXQXUKU/nfV3JePEmSJ4vA/TUxLxWFhT95GoiIR66FyAfJL9hnndnaGxPSHiJIU2a5uy9OYHlmzqcTEesg+/XNnB7HSrpAfTdOnCOTxexgBg+JbdvPlv6LvXgWVKJRqGikHTyta3z3arGl9twiltNQBvY/vversYIjunzmMZXzPEmBX3+r4ZXwtimp+iVdKIFTaR977yYfLJ2PgI/sKXE6ALg+mNtlGpdN4flOXlp2NpReJ2isQ7qXGEbl3hcKohmrhDazHAQRjLyOoJ8+g4G3ogIUcsD1tMDAx/lOZoZB/mhxEkXWu2ElBvMGki9ww0RYBWH+oZ+Mv0XsikJQI7rgM4FT0X62wldtZCQd87QpA0MEIFeh3JmiogcVL3XMbCLUeQpObSJwd6lGZWZvRNj30RAPuJA0k4Kl3wZz1xPPgdTCOrAi/fI6ubqhb8XFgGHqEOy0YqbgpJ9ERzLhM0Koo8qh53/XAZ56n3VgoipelxOLKi94gMqVqM7vBV0qHaj6yEArwZB1AnLULlB0sOD45xQ+gFpsvqkWiPQqI2pXc2X06uoRJ1d+ejZep1VQBVmOtMPx6dPBlhqHOQc0JpgpQbRFvXc3+tGrmAVEJd9lS4SlS2pmJ4hqWbRn0NGG2cPtFyE4WOEqB/z3iGOrnvLIW8Hf4c6nYJlG0ImcNxzn9M7c4jvsMagOStxVb4bLTsGNTr1yjVrkW5PuGhZutxmt4mo44gTrGY/uCfZmty4RFDK73SDLISee4YJKsWuon4ql3PAYM+A3Jf0jcdUs1F023OLaFqc2L1z7vIPxMLvjqtnHsNxxYedziNO5MyMF/xcFadSoTWwOQpsXUAHcgsSaLhea/3Ky7z4LgA2u6A4FGVIu3hjzXMUJamTwwQRMKhNUJ/Un1J9YfR/2kEBYkGnbnnURs8CJaHFsrdvm2uvn1in8SYkfnwRlARktByYQTpHjnWEPeYfTlV/ANFjy2YsHFmFR6DHBJhKcvPPUJlJ9iEgFsosZslZaDdE4WGrrUYLuvPuaaOmp4F31Sm7RuNbOmPC2jqR9zFTu0j1xdBoEesYfHzDS9S9epd2kH2i2xEEO75YNO9hVI4eMyXpzStBV5PZ3cnnpA0YvugbnSj+0IPOfoyKQsdtE61EEM4gMHmMi8R+RL+A9qnmP6HkJKOulWbnV0gzpOQ5gDKBxQSh4pxgAT/46L9iRk6nX4Yu5ioBbz/0TQ7cheWtRIFFhG93DTLKrbYduGUE0Kw0wHoF7uDSl2dKfdBdkSmIw6Lmsc6/kEHJs9tb97dvMfccliSwhfFEG/kMLqNW69sU5yA+2pT6C0vakxlF4PUWNMsA2tArLIB1Bs0bFN+lFWno5Cxx9zbTQ9knr7ui7CxcfALxnO7xAmSK6icBdtEndBzD6dISkDDggLyXBaTwR/rK/DC7rvBNUK1zKI01PLXlBGcBdLRSZ7o8MLcileBDf9C4DEHT4o5/7h4u9ftiDX5G/hL+KSOVz89H90cA0/UiIuuoeLL3zSxUX8SDsPFinKBPJD0dzNKDno8GD/b0gnHIR5K4sWofpfBA57SSWcUUzl7GVUb4VYfWVViud0WwWjAwtb4JwI0McNmYA7bfRnQyyqzHceoxDi/wKApmgctr40CXo2YfhvCKQm4I3Jc0uHempUjotP+7ug2Wf+byE4huJuZ4A+Kxbk/VLfFT4F7R9YLHOiIkGTxudKl6xUsFMWrFEDgVTXT4qmDCY4RIj9OflHkpTKA7DKPCkzrarWlDO2yXfrV1rWxExDTO5tlTeJz0ZVjgM/Daa/URgkugIm/0/DhArDA520V0vYXAKdQ4DBz3wZVx1p2i9Gptp0oz4dwBoY4MZs8ygjStyHjzAejaBavqaxUiWvp9F/zJHiMZCg+EWEW7rp3wTpVjmNPeSPFAPbg7OtvbSokwvD2NbImukZ5K2Qg1n3CI6bXERVth0okqsmIQmq1+k0k84e+6Hg6BH8fVAsEcm3A3zr2xYGn/SQyXdGhVtEKf7KWchuU3L9BuikvNLBUa+LMDx7ahLLh1d4Kuy9wBv8FtW9xgYwsJIGm6pYw1+30++XOh/IVbAJEJdC4WS1GdCFgLGI4ihrHM2Tb+OGn3vhBg0AQOAspmDxASOxzQCGQNfuFbquotTLtALaiY89JrCmwTNCCuTzQ54TOqGGUHcVFa0LZbdPizDShFnIQt+Ofn/sS3yQnRoET1nKR3Czz6xdzHankfR0dlGANIIDk066rDuzGKqQDY2jT1QJZM5xdp4RrUZQtSuoJVpuzP5Xc3T2qT/6JgxlY9ZfypEL8pS3JKtmY/aJpaUjR46QWE55Rx+cff/3yMnsa85Ds+8/icvJrPkEr5IkZt/9j8eHj2D1h+pQ+unBPGFRjSPyJMqSH/lCU375EVtiUpUoHT5QIpI8+5iBCb3bykqDtOUzlJ4pj75orfcYkGr+w6kSAaro7Oxg8T+cHZro8t1/Hvx1f1tJ7a+A2s1KEyiZnfjW2uzhToSv/Eptgvhdv5S9ZLbYV7stXauZRtEH0/MV6pHOptY0ajMZgAuYkhKEe4ILGMsFwJzoKLEAR5LtKq2AE87esKxmcuWo9OOpyaNHcsTKJQ9qu6/c0dHK2Efd2tDDkbN9REZDPQdlkI9ovyaagU6Y3L9tupEFSr6tUumWMVVM0Ifl3cjOfSDTBNzG3WKqCuUi6BY3r4517ITrtRT6HQosYl3cHHh1ls+9WX/uo4PPIYTIt90Ibfkp7wDfe8fUAqqApC33njW92qsu0oIDLa686turLzEEXK9aQ4NbvGo0cgzx4LyV/ikffkWHsgylliuv4fXXje0F+/ox00uPEUTlTdx+a7B0VBcPebyqCHRYcRj0jwE32zWj5elQ4WOAoiYd87JbewFXX8XVC+XV1PYkzxU29k0XwUg2qtcjkAo2gS0KjfCYsEpC4GKDx6RPoWKbet0yZya92vgota8xlW6b8CFlW1lobfTlV1nb17lIMUxcbr3tVkP7Dp9KHyKg4VtuOba+bY90mVMcLwdIW4nk4xVc4GOmquk59PPbzmBV+0+zHo8qbs/bwO1RWt6be+rR5yCKDUhF5x2LpRAQ3CCAbhiApPM89ebysAP0uuIlx1YDwTwAn83CTs5kKEjMCSBCqUe0qCC/Jv0Ruha5TEtJyUKnsHyctf8REgATi1dpRFnlG6tPAbLIZcUryQIjamR+bfguAquIjXd+AVKOp8b8x9F9T5j6hHSKp2vd90zVfUra/uDc3bS8M5+ud+aTphp8tV068IErIxlhNMLnnh/8PE2/zMqq9ZNvLkr3AlwWslCxtqcUjglXVfPCe1ezpWhlVr1tyYzREIO1f7Ve+1f47WLS1uo1dJXO2vRXXe1YuWInqpZJuB8g/cGdztSmnnVSvfiGutctWZh7WSIswJMP4BO587iH1iZ/t2lGlmIIkMeMqnGZB3yMbq7MeD2uuGpjT7WFZzMrNgzis+5tne4qbFR9+IUi2zyOmXgoX52t5tmHO3px7Cl7MP5UR562mpMGHn7aFQXEgOYYcV4y4bDFUKFFNlrEeFqdTXyYUfynGHQOLQmdemQiM5ctXohnHY1Mpg+Fsb4I/fx6NgSxoR5ztcjJbBXCnCM2OBu7BVsdOFXTjz7NdZ4F6o4M6N1gHjlKYciHmBmVMxfhzS/roW+DDIwmEl+r8U5GPVwYnbNGs0cOIz76w104OcjBbbJhzEfUv4HL9Sw217KLGMVO0p1dKusoRdyGPzc9OOuePIKg53Xw0by1oztcIS9SHPzm3ygrF5ZRCnQ6NllTRDvVHKinsSH48yywFI1WgeDQhU2BgrxpKBOpJxQAAXK76dIsaQNWDWVaH9DgRpVtCTRbq+T/NdmaWf9kvkqoaO2sOZmv0au3dnL5BT3JjeFONtLJ0s6D+aq92BPAFzlTvdiknolwDohGRIiN0o7JXcnj+BWt5WP4Fd3AKfyOAQnOAPdo/GYaNn0OI/B6rN94UPqVf6hNXbk8uRexpwTUFHaJfOBj0httSKty81bclIsK3hMWb/5i3+sX+bWr8AUoe7ujUHFIWY2slSBLkLS22QHsU5ntrMyO0Qc1kXkOh5Kk/vXEHAVl3IitTXSdBiyCcsrzWe8opt/5T3jlKSeonN/WkU4e45zk/NvbkUHA/H4KdjkIWMA2jLOhtKei46laLDi02oCcUUtYH0JEhiDJVh/htAUsB5Tfz7v9aWoQQSg6snFRNcqU3as7AiIxq6oW/SvFHsBmCuvTdiIMve0gmVog7QR6EQyDFtVjAsInpEVRS/Z5jAjos+e+v5WB1cjvbZ3MdNhs5TvTiHtcQTlasgKaRiscFLYNSHfJYw0zXBm11MULMGwQHS/2yppEonv1TrkUJEuj7+OVdcOytDdXLi0pS2tdorRES+vv7gEX2kYqi4COUZZjMteNzFCfWUy7nlUyxAoa4pfZHVzmh4krzJSgj5WCaBDrH6bR1kHbIPaUAChBYh2tFBWYnxrqo6EElaOYqIZj+214cg3VoGNiSoLwAZaBsk4TS1k4kG6KNAfjx7B6BxGnpZW56ifTKt2GUk07TUwu1UwYdTGN+FmLiyTzhe8RIEzdW3oIEiuftrZF1cimGl+gGlq7b3JnGW2vTqTU74bW0at8su9LOnIceH3W0cv6kqpotSIISnomGxl09IJD/lOIRxnI36T4SB6RPcWE+4or+9thIvBjnbk0SsbKQBH0q0pLiddsUi+gckpkrT6qAgPzlD15BFNH4DYSh7IGIRyc/Yz475HUWXMzKLySDhyVx3Ft2BTuCCYdDpqng6bGqnGLZeMi+LoOx5LQXXnA38lTpEa6N4Hhux16rts2Dro3OZXLFpOq1z2bKqCP1jR3BlQFORRGsmn6IsKxTL0IDfMRb1SYj6yC/ojVvxeOGtNQLLf6bKbfe6obtihM9CyuPt/sS679G5g7tOT828j4quWDt1NwkZbP/+7M++7ZbQ/C0HFL5ykEDn135vKK0SuhQp29X3W4v+tgkx8hcjOb42Q/7dIpQfgcHB7jFKCc15nTLkDoW1B+SPfuzbHI+UDV8W/ubG9T3wnfXO8YlPxHH+QcMcQ1m81OyjWstd4seMrww7k5JsocKFuyTxzP5MSXA3lQ78KIlvl6E9P1WO4dp1nZaMHSsuxk1jzebfITvvpIcZ8DnwYxorDKUJPD4qJnSHwHf5Qp/MmkkrNO+jO6z0RPZeU5dHYMvpzAH/g1y096JBfFxN4zR25Sj2VtfYuYQmg9/RK8IzD37j2DLhENVetBPnnmQeSCA5w+WpBI9W1SO0JennIvrvfl3imoQxE3SheG8069HapMZECsyHvH8rbWm+9ty23NEE2YV9VjihipTsi6aCVAWQj9PZI3bj1zRHRxkR0+acStKzVh2WvQpNk3Q/Q/4B+E0o9R1RMi8XyY/mdXo6O1vmV/Y/WU+t2PPw9k+tTl3jEXWj6pDb6n6OCi/DkCkRJnH31QW3hHjurkoGipTz5I1qKwLwlbk9KsQKeu0i/ptCQntMnw42wQiYq8ze/3mWcfhGzduIntJgNe1q3qDrnsPZGhGRLgqh6yobouAyFGZjhUXYF1o3mmYcbVk/FNhwE+Way2y1htl/xBYDP9l2OgAYggk8Ft3wY/qChgk5MgbTVTeld7qStYQdG25A3kGN7O1J/6DCToKfkx4F4BcqSJPWQ1jkasH9ctB3Fpjdh5IfK3tjNIcQyFTSALlrA58z7HsqNstTp4p6qWsp5xagJHPvaGin+weTWg6EfCDSA8M/WGb+NpE2BztHGxXRWCNSjR/Ol8Gn4a4JItxHokRYwbtYc18GyIi9uiPDHESGh8NW/TIy7Fe80rHYQfpYjXYdZB4dLY1QD/MmHYWbuzlcEZCNkBujBKFV3o+7CpaXWZmWVYu3Jbv7vF2iALupgZxaok6vy1VB8tigV9CJquDk6l9kOzS91J2eOuEuEHTlAtWNKwqW1A3hnJ1kn7hiBdkmcAIKFJ2wGqjpansI4i+EaRquTz8bR3h9LKbbXK3KSXbkQY4lbno1LbSaSi1wwRI3IKGItGNpleQwuZqNzo9gU964twQsThXtTDU6yyJjMwNVHNKamGvN1tbLc22TVAcyBQk2x10v8jn5x99pGxB/P1whwms/Uf7nQnWfJMNkxke4ChfI/BlRuw31klkswmQIGghDLqhLbffBgd3AL+B10ieISpnlYLazaawbk3Q/dm6PL0B+lE1wBA9gxmUQMf2gYBdAxFjmWaShZWNeJ7vQLLmkyDCxCWCAxXgqZTHHjZtfIAJtRLruqxT7p8HQ7Ep+2hjMLj9lD9coneIQLDOVchPWTOvkgjHh9w9ChW1XfAolL94nFT++I7+KLM+rf0y8DJdiovu9dsdbb1XxAi5KXn7K0J/TlrT59GDaJpD67YIexgCNS5CFhk4Fh6kGL95yO3uVTq/+KcYss5BmBWnEhFGXcBgthV7lAet13mX6L1M9XkZdCRiWn9yAJcX0WUFPPpAsNc6bOq+PdR5iM12qeX/prFWtYcAAioV0xVbuFi3acs9Eq1cvWOV75T5XqBU6+BUZvG6YgzKwaiVFCcU9/oc+6ejrAgVAZ+vCKdysR8M1rIS6cK9cmJe0xp6GGHrl/VtFJLh4roMNChDx8sHvr48XgB+Ejc6V/qZvxeN1uXvMnGIXdbmYs8zBLI3zJMPZof48PFuw+9Ey3AFwe/8HX0DxTpYbZcvZwZacFY+UR0aAvEnPYtQNx7NInf9rVjfZtE50t9kIZuLh7YE/ALKw5vpZ5WO7jpMcZH6IV9HTDXjhDBjraR3SLeYSEMC2o76+jJJ2XcMacnfoHN2X27Or0kl0rPa5LePjkobEuMRNXcuQq5tnJvD3XykU3kWwaxk7DXHy68hT6OBJJn0VP8LwjefRhhUU1soZ0FGQRHAzwYD+94CkTqLdDrwFuYo3atIlGwKoDVj2CFY6wx7zoK5izr14jvMLwnVPBmwgr6NOJrsXQkHE5WLM+av6iozmjt8LVEbqGSvxO7I0sav9dS9CBZlW2SJ2og4MHHVqgNlHGfVKooJDjX7UK9EgDY2X/DV7+FhP6VQBtr89FwKyQGagoJ7sREjFwWRz3KMDZWXp0w+yFrcPORHXQVt8a0AIZ+jL7GrkUKpecrMF2BpO5USpgyuAzAFpQXWwdgepovWveqp1GkSdSZR7Ykb2xWSS8tSy8lmmEDjieYQvBDwrSBd4Upy1D7PHeaNpcmjeFGH6qmjtsvtGHDIpDsEOpSeijh8ZDF28TSFmmeA4ynrRk/1HS1fYlLU2rESKhC2vGLF14UreTfc9uavLtHHGPfmibgl0nUwMZu9cwSOZ6cwGjyb1QrsS6iVPb6IHuIA8IilxRny8mbdfFrnVxt2ho4TNRWVaFwDyVALLWdkA33qKC2TnBAHgG24i4kY7eIIMxX45RUpbgw6hBpCXDIAguNEx86Gy+O/Y4D15ymluBk/iBJDmkZSpJDlSNyYvOHKIQyE1eapHjy16BtKJ59sYTZbmZErRjOxGgUMAiDTtk2f1Tp2g0xEVqulqaY5hkmJfOpYld3DGmLfACq1RanEBMs5hJI47YOEpuAF5iHdGdpmxvP2Z4WGjdKlYpj0biJzZUqGLtGjkWVhZkmcZUZIcumFy36/z1y4yW1IsJrVhboSJRNdWTF5Q5GmbdH/avkaJ5qcG9Xx+aPkEW+DtQeUXMU7eog28J2GQRv1wLxqKM9bWprQQ0OuHSZyx7AKSIoAHmeVhf4kukphIVwNzGumj3mWkhEAhSJmJj/IJEWHmNahx6D1at7AJPCPaRcNrhnynsxCm/IH3vuUVGP4KdQPcNYB6TWFklAN5u08dHxF44ykGyCubYGUqFBbA7TtDJ5MjO3GehkW4linb/xVGlBYDcgkoQT39gEGcz5zYYQXQMEcwRVF33jrnaj/EbQs2lbDYN8FGF7Fzh/g25bsJI9ZaHjH31aRvuq4nn5SX8aWd1ewoUXneKxH7VXGG3y5I+WFWvBf+FH+4YOt3ihPCtUfXr8h63ZI+Dp82fspx6Tg+KbiuNn7PR5LxA3RdXh6urJ6jrE9X9Xu8kSX64+z/jWAD0ymJaA0PdUjeIdRPA/8WP9d4x9ByEvxr7j6zsgJA+EVB+urdalqex7jarN3Ll2g2W/9UzZAW/9KHvzyU+WvfnsJ7U33ymvsAGPlpUpnvkxvvDqj5UvvPFj+sKzz9RfeOGZPl1I+5+p5wh47Zl+rgcPtAeurB7KfPq1H+0jbg20iRBcuOCXF5IXYrOmr34INjpqchkuV+DJvKXp8vD3ZdcmO3KKl1zAPLbo6vGo0ZuK89ii930LxnXPGtvPM8kKUzd5ahTE0okopZc1TAHmthL9juhsSAp7IB+VWazgvaGmhB+iml5XYXpwMLsbwsjG6D7HvCiyaq/yVqKvoWwEHt7/ignH8tUWuIg6Q5t9lgnhz7o2I/xZ6hCLX3Q4u5ih3it+xdG+Q8jMZ3gshlyvuIGWUYjeMzyK6QOo+SJouHW665D7gtsGR1QtogGBa5/HTfQQwl5iQNKkEEARa6vmW8LUtLhBY6rcCpDOKwHpkjliSjXnGNKOdC5ii53XSHmYcteV0fIKEo9BaiCZ94QtH7HzbZpyI01lGmVtFZY8Zo0KkYvcjlqbzwBjqXQCEbv0kGdceLiJfB8y86V8cixbhXVrHFvxlzSHVh+mmQhrBzQvxUc1o9Y+qVVc9UCIiVprt1i6Z5GjlCAZl3rkJrlPad6rWWWTQdy4eMBkO3DGRKyd7jqN1Qy5xh43OfFu3ukjXCjUddwT5UNaYua9TZALn3JzH+SCiKqtMs1XBXJxzOTYJLyN4fSztaBuOtanzLgt7SG2L0zV6wgJB4MhSNQSqJ+t3up8WH7WbHW+XX4mtjq3KQ7wXgWivklesWFtiBPoQC3kEACFnv9IxRMgNtv5P3F0pTO51bkdDrVZM/0R6FFGqBJSrVILwhInXYtxy+kvcbaOi1rGengFqjhI/iz04iX/qHvEwpB6upGQcSpmDnAvHRb/8LNPjtp0WUQNlTVbs2YxpUKIXSkkKc2aZY2IdAz5DrX/36aOx3tLWD8Lz4sXdWsIwc32EhJI0COTAaYaqawezCHKi2W6crcJxTocNtJPunTLRXJxLUuE/iq7oa+6xzxSYZcE2JQFZHYJIJQKY6tEeOORHETX2tvpthJFia0L+30/DsycrGBuTriHSEmw6HcQ5Mu6z6qPNr/nVEqEEj7UZ4hPJnaAOoJlLrxrG1XuUpwBJ5vJ6So9JVwV1Rq6tYPTGejOUVHZbNzK7Ey2npUgjvdnoV26tR2sw969HIeVOqxsk2PbxKjJ0j/BI3eFmcLMhsf0m7Ph0VvOHJl1oB+01WVPymPZEeRzR//hbBMqqp9PbSkJSmnDa3rlUtCZP/sBh/+l2/75LDa8Br4lP/tD+bC9/ub7s/7h3Z2s9bP//J1IvitiOpVA7u7OmWOz5hNVF0nd5SO1UynSVjitBjxv9Ss+wYoTpLlZYziI1uifeV9BvzgD/RKj+ESXAJl8Px+btkKEbespg2ISPF2/Z/KhAW/UG3LGoW+TBSJkKrCmYsOVa6pYnrhBu14Dr9yceSJdWLynRJQn7Yoaf4agGzFDOG34f1uuO1dvKY82b3FgA4q2OjPYX6Y/biEUhCzvwJ+PyhzfK8s3HSHDLH0KCsB0du1JWNFny4TH7lGAzSEvC6LpkxJcQdRcwFMcyUZP5KmsDfJi9caDA1ml8/SmtmpfYsRppxYFsZeFC9IBWCe39dJfJiRginzKqbyB4HDVaYu8kj5NB1IwgEJT0YMvmJ0dhWXHcj6SjSxPZm1RHYiGlCf4GvEkqULAXv5B5qPRYMmAeZjJJhjpXozTDzGCPYZOndwuhwqtWYV4EA4WOx6Es4hCykhljn1WRMk/dIrnPlvuV2Vzs9WJ05/CviCk59eVDnL+cUaF1n0xVPfF9M8p7wDDg8GRCYScMkQX/lYhNRqxHtGNg3dj9avxAIAqaqczYsOdNcdtJGLGhS+i4y7im+Zt6DFaGiHbNIhD3RRjhX/2bHfYh2LbHa6qOhVvsLWDkTjSkeFhIEaCZ7ql2x/Vljv6/RvbAuPB/nWVsJn40uGGGLiYZWZN2PQpS9bcPcWIBjNQiWcxkXugase3iqOWIujH9J52qtEjxC7IL/19Sgnwg4Kw0K2SceZN2y9Nm9wy/R1GXmiZFocTEWSulvNHZcaoS9SQyDi1DnBsBziDHeBLB8jgvBm6wdIK0rID9QOHLS4eWMihTsWOGQkOO5nb20PZGX3/jcTqn+u0XQYcNVTF76XfKRomF1pJjTooXnr3b8nerEDkdNKTIvE71+EQxNjyQhygvzp2WaKVZ+Y3bInhXCJMLN7djiG7+kRJpcuHrxAMj4sCA1oi+dxjesiUQtR+IdxroQ3NlzQiJgIR9nGMMUsXNDNhoHaJKKPXJ0ArDhbmoEZRhz36Y3sHGSiIU8YLylAf1FRoQXonpHci2w6+7OvLbvW01L541FawrAizZ2olhlUFBwTnzL9kIRY8xdU4RmIjXFxdt15djTHWWh9dkBsJu4k5UlkfPtEieCadlIZ3A2565bJ92xWB6hbLXvClF6KkODXQul3tgHsctb7v6uQeScMp9xOWKTwALZNL+vJAX26nh02NCxhrKl48wGG//ZIwt28unv5cuXF+7nO88Hp14Us+sXKbApue0nbvqaprHi+7hmlHMF2HFWvM1dC3I8UD2gQjte4I6T+w0OM6jaaqetspvWDdLlR06Ydk3ibvhKbZB5KzK/ZWZ/Xg9KPveVBlLeW2m3CxVb5GB5G2msFHg0GZ/NBl2lZZ1Zf60BiEXt5Ot/jIKqxVga2xpG3XphZZoyFf5lyx7ca8IedZo63eA4tiCfpIDpf2goLeSc9CmopCZb7w5jqa8tmdT7oowSnOKqgCYaSySPpD4SXQ2XA9iiyeba4g4sBCXdPTXDt+sVqONnKJs7FLWY8GfJ/4WLnm9QFbZZY2J33KMtaG7sIQuUKtCDUizCCMBrtW3R6Qy8oGZmOuWEAKD+9rkCB3UVOa/uQKzSsykQ9VmUU2MeEErmYwuQ49Rfl5G33gYMpuIlrTK3WjTdXl2nozc7LYSOqV9rXShKQEIqWbG03IAa7ZUtcN6P3oerBT446vUKQLv7gCe0OF6dJUG1OK1acQatqqKq/V5paTOEmVTKiyH1+RlNRWvLthlypsnkEI0zmHZ/qdJN0EKZCKHpMb3YO4i6qFPi9qVFejfvU+FbS8Ibon5AiGioKk6tiljmtRhB29k95f/8hKT+4ofc2C4i2F3wX6uOyq7S5R+uj4i3V92WMv9tWVUfoDTCLPWDKZfb8cmuBocynTtEwa9Pb+3Sod30jcJfRH3wa1kXCvLlxth4HHlNr42SY0zsAZhduGWDLydmlbef8O+mbYlGdemevMnPlE5h0XeXHIeoYqiCBCdaDYTRRStaHZDBW80AW6YrY8Zx6QIzdqLk6ErIqhda8of/reo+6yZ2rOoGBwrqaG1va3qKpozMPNVbRXT0l92qImo30bsQcw1dJolGjDYoulT/jUeFnDYpvErWwR4LPq8KlVq1rLWsUaN/ResnKNFcQT6J1NTMGBx7nfvCNjpLpT/OuflXfH5V19FXy7P5pXKGNG0F+zCADLgHAX2achYDLA/vEmmv6Q+hCPbRKZwXxZ3eFdojvMe3fHFdodmy4a5IbeS0qIW2823gvpDRM3vpXSnX8Ektde7jTCDwOf8e/9nJTx9VUZIXpMnvwWwu4Rh4+eHxn2otYZjf4nqR7B46xwLvr+8uFIsCYeC2XbSc1xavPOmCXFJrGSjNNvUTUS9L6czxMVGlyVLgFY51QUmRBNHi4W3jZ1NG4XIyROuSii8kiPLBdQvnCBGFKoDSXIpo6ALyOQHpfNZdMSJDQbNGhF0HMkNZRMHQRfB8FZiSZpJ4A4sJwmlz8gG8hj+l/6YTb/P/2shcMsn68xlgZb6c0Xo4jXGxLTeDrfq1IHmNJzRVqJ+GosaWyg0QYG0sDh43CMt4DFAVqGuIsyxK9OYr6i4joXkZhnZbeB1mm7areyxplseNA/nV4ww09hHXD7hdb7BSZE2zUiDNIKSX9GzdczSwI2vu5isT5SSvLUK8ColQz4owjgnS+9Gtzi9xwNV183J9/Fgai97U6dm3aE2v0pen3VwPRHzFScS31lkQLpD8/OnLzB+UYeTZz8FufrgEDN6VDkTBZ8eKtmVrjciaedVI+caQdwwGpQpT73R6IShPJ8cwB8QWNJK7WLrjGq9gOHSTUjsqshKfROJfKmpuHZIQI4Q4nDWigxlftG9XCviBIe3mDn8SsL+ItRDXPtHIxV56KehVNU/aCfbtO94IsRXw9UjYs9bHnvcvOS8IXHPT1+WY5P2zdy5OjqMvPIC5ECUZ2LKI4Z7Kd2Wrd+mCYVxc26U0o9ftwjNo8Bno8HC/O/92gZBY5BoMGpAK7VIaeZlO/0aIxOymJdOGBoHm25HVRF2nVYrkXAYiis1c4gJnzUpmUyGp+NhR4+6ixdvoMlIOckU1pmEQ0r5TKaP97ZIX6IqbTABtkpjHr7uoDiIFygUxVka4ccPwbXGwqdccz0c4m6DA+wYz+JsTc2nD9K/51bXPj1c472R/o/hJefl1P+QcBfYnNIUQf+dkOj3t7CryyHbzZUm/i4N23escen5fh4s3hF32e8JMjC2D48xhlHN+1451bnRdpMt5jXG0pjzzQtTQmtPtlUenuiqfT2WHkvmzaPNvX55/rXvLP22huoSWvaewW/ybR3HmW/+SLrM+2dw9nb5dmLWmvokp5vKq2K5POCftG70MiMSInoKQQHyPTQ7DbpTyri6anSqqjJzBScjPgBTczTnwzdpvVwamxkCAzF8vp2C4k2QGatWobWQ5o7nvkikUSB7DSer+DYYoV6o3OKp4BsZSiRIoK59C1RbSwEcRCNr2TqahDDV15K6d7iqsP6V1GAW37fIshpNiHZS5YFWIiRxOYEyt2yJKgSWFakZUXQ+XETXX/VVySzwLrYlN+3COGmMOX31dJWimaljaUOUb7M30u1sFjm1N0r7rt7xXT3CunOhFgE3RhECH5qaHBxA6IwFJSu6sYjao5shl7fmpCCqh7NTPFaCRwHbdZf425KJA1fl6JWj5AFvsKqql8ql9wGukA1Bkxkhx0N/WGQ0bCnCC6xMtXAxpUjAV7uLxtF1z6t6AZRNZx0gvHVlUU4R1uTQ/k9lUEAqGAFAaAd5k2iJnBBJaIsKweTRQlcLRtLISBHXYIaXNhkk/QDoZtgyhxzbVA44hcVF1ERIPEBrC1d4tluhB2IVFMh74ZU9UQ7rZffTI+jDytCAwuEYWZzUbfOqGOSQzULAYB8qHcNXRsVsjnTdIlMTJnCS5xQPBaxvcQx8EUUTna03Zo1a0ph0dXuR4vEmB5drfiNEz3GRNN8UVyA93/MMGFjL8EkHmO+IEaCHMm5mkfO2BZns6IHtTTuGJorxlYmdI4TQsyNroxaGVNWhpIR67JLj67GboZIJ+V3dZijEkARo8d+KqEOFY5fDKvKzeVN+57RuvKxG1FXHDm7WFfm3QYVtRRfq2n1o62cBuGUycOY8w54vi0bs+tXkKJtAiwCn0rqIn2lkZ+XKCapFWNBkGWqJYyOCTSrlKnJzZARtT20gDfoIxwqBlLVKQ5SmRE8nFamq/VI+nGzjYi1af10dzeek1gnYWB1wHKmiKBQHbm0EdNZDkf6BSFOlV1UMhqkTuLRHGPIzm8Fup6IuU1xb1uauIEpfM47ezrp/8VMezrX065dU2f6S+oU01BRH9dQLIOpHnXp5jDUewuiHOtRpy9j3qAAI1urK5j6HW4dGQG7yIZc5vdC5qzi/Qvc4mxYYCTv7QqGGy5m4UE+aconZeMKN+Rw8SCfv1/TIgnjWNQHvZ7q8kYXZezfdBbwjle9c5DL4wsE6AWLSqBplLr++bse/lF/966I6d05wkXOdUBC7hzs7+sKuK8dS+GeXQhpE/pTDAeJonfO5E0VM6ey5nwWziHRA8zc9BDVvsBT0jjS5uYeg52RVQIbpYXi2NJBOBHAJBTrd2iZibjsMovHQXXrRFsPd8EC7VsxM2N4u8vnwYNifS0RYi9f4z1P7xne0/f1Semww8X9fFZxsyjDAgKvSThmt/TVp3Qzo7gGIvJMWcAx6lLPO7tE/Y2dt4hrBHjKcAqoMsI9e0hEi+nsyQQjSZGPEVa/+PV/TDDaKSSjJSAuMFlL05DHtHr9TYlTCzP11BL0PYEbLlm3+yqozC7V+CGXjYUUTU63+0CJkVmwrC87m26JETKAECPGnMRoQIzewa4i7tonSYweiRHPkxihz2st6oNKjKZPjL4lRr5z0AYjJMIJ/XklCK8QbVYwR0NXRisY6I9Y4ghTkFpv4NRgcHyxeic1mceulF8ljUy9wqbsjQuOvUNU0yudl85sE4PS9raGgvSvMX0ZUSHs1oPhA7pdCHdwiQpp6s1DG7JwIxn8+xekQ0VYms+ZPSQ6B5P0h7gz3rCg37CPeCs8Mlw9otEYhNuKYNo+mFR/upreY1m/8BJ6xrGgrdI3kfZNtJ1hwtI3HvtmR9vXBJbZDt6YYlgf+gZYdeaifnAv6q+22hXoNO23+v3ETMdZrOZJqCuhKkj+eejK5IdZEKKJlchoJ5LF1NjqMlOrx7GwmiTRPve6REqCNcdaArl1g6VKuKqHJPQ0eFnPfFOZxAgYpMYsw7vD1GKkC1xbimfkpZpBxaih2izo3rWyP2IBKL8LZ9OMlTZiZ6QpqJeX3wB0mVaiquhA3YYZ6X9R1arXCMZs5ujE6qTfzfrxDy2QYtDmPqgdFm/9Bq+JhRvqfSzfj1f2LVi6Koud09OXqo9VplRaS1AzCmm8XJR1eFKfyeFIW3ZD7iCiypYrvXS5VLN4Q+pBpDRHx8rfo3lIKEuKuS9UeGPZj8NKscw+WRlNL6pkv0eGy2RfLnfjGj0Au740m/Fm727Y3Un4oIzn8bLeBYryDi/mHhMR4jp6/qBaHt4Whcw7UnP5rHJBXpJR5MUuIcLOn1M0LnXOVbQRCoauGvBdVC+W6nGMqvGAJ9yXrK+w1g2JkiriktjdxRL6PvnlwERVwlX47YJeZg7kXs+iZkt3PiBNsjGkdBFWs+XMPLnmDHUrsnv6NsaBQDL36MelonAI0xjkgzKTrAfxC3DCKn7xCOIXNokw4dFJF6lBfYA4uFSVy0KRNTEtBj+nX2vga9AaaUGJHl3NQAyop7wdZMTjcM+tJGA4LzI/LVsLz/+yhrEKiHw5Vkk92CT6OtTQKnylmmoEC0DAUuUqwnJcvbPG4dhG6ae6Exex5rWA4iXVvtRWuctbRdUWzAkJflLYhRDQgp4wiqeDfB2tW2w6C3nI6SeyoEETF2xuCs9mhEluZhYCmECBRpJZvGgLgRftsNvY9OMaKFbuDmDa8FgbiheskKIm+TbglEcMQm2g8AZ3CHThFk5/hunLIFuJ0cPmQ0l7zHYFLS1c0rLkSLeqWOVi2YfJhOrH0VpKHxYZJY2ADkHDtU3Eq77weg0kwWLNTBkO1ccad4EU7iFDRhwgRAfMBQyzxx5KawGFNiaBcbZz1wi3uAMKscADxS9S8W233Y3iRtfRFDLWUm9fqwz2vs3EAid2Y9m3+i0M29wzXGpsWab/vF8a/ntlkg9u+6ovGK3RcFUh24jygS628/ywQpmU7fDKeoX6HYN60cHf1TrrivXllBFUZZRhKu5FzbaVhjRYq3CgYNBl6+3XvH6t/H6J9dZ7y8ZjGDM4mM+Zvgfxn/X3RcSovU+oWfZoPK8lRLYVZT2dS416knzeN+FRyBLgrzMZVFIzpXvFDcxHBDWUGOHN0SKG33yToCXNXR0xyPtzmiZhVrPcXicFdoGGI4LzwV2sVaN3LTW93mJp8xOmdlChHxwAjzSy1px/lE9eXX9SOBJyH+LseO4hFFs+qkuiAxwS74TwGDmKYeFzgAMbzLYfwWSgM2hwIo+OIDH07MgjJ9R6F89mj+i8k7kxmz4iBcyuegRDJjeO5P4JNffJUJ2wEKwG1uyGHjUB/hYtEPEZEov0ACoD5DrWI0XUAlgba+NYf2uxxdIPU/Rf8jlUVWT4I1AoSmVP5B6q6KGKRAJfoVbBCTBIOWQ0YHSCmYRg5csMw60c2HxTDVOfUAtmrKZL2P9FFDyKTAs6TMYOk9TJjhThq+1INWEiuJZKkv5gGQyWhs5lDR0naXmPQ2XqQyUDZLN43pA8E5hwyT3K7RGhtSNGW3CJBpuyke0ARIo1mro0CmUMLMuDc6LA484phgHQq2LgFJXbAxwX/b3pGHKwgFvpAwo0FYOpMxINQHFYoU5lChOxPBnOlc73/rNt8AxFMFVkLZ4+uhVm7AYzdiy7FFx8icApfs8GamsmUnuhQhyWaSga8iFkkq7+c+lxccdCcXrJ5i/1i3/KAuDqX2zo0dTV2kNmcnShuHcns2pvu1HzmfLI2igHPsbPvSmfC1zHceiYVQxrYWYX8qhrEfzem47emJpjRLVc+ftSA4XQYhDYbi5ujdpn0Ei5yH49p7dmNajHY7fsIUvUR/EhffKCw1lknzT2SadW6Afbbr9QElLmnTk+rS6ZKu3TxGn3UjzitPR2K0arEAVKoneXqVmvLSLYLrvwmkr69K0tJPlvvkmEWq1tveYIcQNVZVxn/YJ8Qag3UZfxFjws2xYKIBRuDFcWJEMLslZPoUp8zXjZWMH67pXG6aY1TlP9HJUZL0PrkdS3T98gDRQ19sxF9ulY74lAObPcPl27lQ1nyZnbZPdU2aeTFQzusWq56OgSiO26G2mi49gm8RwuExyF2jJan33bMn9Zy3zbsrJJVZBH3ex+g1bz4mYFei9coVm1W2KbfujYsXjvig3DOH1ACE1s2t7cJX0tZJDmkSvMVZd/H7wl3GKshjQgDgazYMVceorfQargzkAZiBj2uCZGPeTxVFQqwqUEdv9FbDRrGk9+wDfekl9LSKAWvBn9AcG5WO3kZ/aLv/r5X3vq0d/+qbecE/BIwaX/+jv/4Iv/6KVXP/Wac0LFVocw/Zkz+3uvfe8Xf+uN337+DeeEirHO7B/96uce/jfP/LtPfRGXoIBPVZUeYwYyrg4pMNKb6X6Xyq+H8LQUcDgYrhhXilj9+foPTvT0juK71Z9l7t364x7tGVsdveLiChZMRsZMiHzkXWe2IRAQYK8hw1sUl71RIpvDUjU7IxJAfCIPZXVEugxZRWVxxyIJidc9krtcKaMTeQNPNOQZB6KAeyJ39Obsu+4JvtXAW/CadrDm5oixjE+UBcQoNX2ELrAOl2f5fHmz/8n+y/HFb1Yfrr+J9/AOb+ABvIpDKSbjk448KYcnkpeFOI4GFX7MpI0HyfBnU+ame7tGY9vDzDAexKwQD+IzsozwLSIyUP6AUJMbxIGYS8aBADFMgZylIaYeBvLc0oEecI3SX3bhu4YoEKPPl+ralaI7ECuBfPJ5bKM7sLHUdn3HYJxL1a69X7pdN9FYEnsa5fKX0ToEuTQ0yKVtvuzWmeWtc2kdpAEWXG6H9R1uW/hpNw9Ua3pAIU+ecLsWSZr4x6ndAzt2D+zdwh5y+IzsgR27B0ZW71pWVMfugQ33wA5yXGLTNlXht8hG0k3+g+8FEMjK4MMyMzdMQF/vpio6HClzZ6sLOnJqwyl2SsFQr9AE1pvkPbgjpZ9nAEgr92r5PTU/txTIpL2bZPc1a7rRB1yNJEPEr/kmb6pKjku7erqbYcl9/Mn0GxR10+JRH511AgWVzMAjeTShuwHNpYsaNRF6B83i5h6iIA1MAHt5ASaAm+T3BRF1Ljx0Tg0I0P4bIMoTguSDaYifD1RYt5m5zswoluomdoO9PiuU84mf/efdeNZNuhGlhcFs275a2z0bpDmQa9vTbWy5v/Ro0aFvsn4S63SZzBvdlAL9m4mWIdU3rtcdzPUU7iOoDdzieIy0Wm56XoNdys6P7DhS9EZoY5T+nAHi/dcL25X7WAeOcznz5NWEm0N7AWUl+oFUgbDiMtclV7qBp2Y97DG4m4TJ76d9N1oiKjC3DR5jXAroI2i2w373KhHQ/vufmEM0tUEN/2n30MGO5jaXpbiDODsCJPhiElNolcAu+j2PiYIc0dCLyLFmF7o38xeLHxDzmKq3VUdYBZLiXfU48tVW9LvnkKcGZqJAM9r823M2ow0uIFb9C7wwoReYx/BcmcewoUnnfoUXYmulPO9MM1Ir7lU4dEh1FzL4gPpvamCM5new1iFAPBGyN6JnVzcuwXGBfqt+tUSWKbICkV2fqdz5Ogc1/RJvRBfd2FFmZYLvAyXHYpqGpTVzFpfLJBYRSfoP+ur/IY2Ry57K9rSI/j/noLMNbRo4wujgawH3ZPVPZgE/yrvhpe7uUK+u4ic/gw8Vrzt2I6lCESBtk38YmGblIatcye+pMDYI/Rx3o9KoEF8C+jmyQNIK2iwbksV+yhe6zLi7GCnxduktQwBe6yrD9IiK7VU6zISIs2YaZTmtATZXGal0tsbKH33rZ5FFXU/dLizMNPcCTcU1CSxKcmsAJTkZRElO+ijJreOiIU0GUZLrUvSypPUtTRTTvhWeqM/XbhDXt1GF6LsbdR3RmAsNJqD+OEaYvgWVeqifGNytwvRd6/1CQAooqKCu6SElMXb3TXRKM29k/k4L0fWlMZZtinibJSXuo//G9Oqw6L/al3Ws4y+jNAtaXAGcmzL7Y9yHEu5/hdh7YGQ/EZm2xh5lRBut3FVzGtKFC7VEJ6YR3D4mNvqrwZGGF6hXest5cMyOVBqw3nIwB3eGjBMofBV54FU7mDxKp73PiNPcGv5ceKtARU5PNPUAoswBXyLC7tCXjGKGIsPHuQuMdLWZiNaEi5RP/a/UrW0BqtyqjmzWUFm9IVs931XfKls9LymduZpKy20ikJL+XHqySDVj3Q0FmsyxlyNKToPgTOneBluVA0Loow0ktFEqtE1ZSyYEL51SWUtonJjfR6aKrWpSq6q3rKpcCCKCoOYaKGSrCK/aspLEP/fnyyoS5IoWO9PlTCJFtRR4O9aQ1JhI3dapXcFvwnn11fEUYgs+lWXSDKz4egwlGhjuhDpxOAqCZXMvt6ozbRpCBMEGP/mFT37BkWVuHXRoRFo7wBknjKkBTz4cajoJusnZPApg72K293T2dt0B901PvQdtD0aV56avKWnQjZdrtg3CMWvFutiRa55l7bxYzU2qfvMUnjG9ByChEwB7pVNPQo8fajLcyvlueJpHLfWhas1zxbHJdNT1qEo27VHhXKgOlqyjVNw07I56i85jxk7/G9+DupHQGvDG03WE+QhE3GmW5ug7+oLtPs1oS8Zd8m/ixvsabwe5Ny2pksEGKA39l97Ktne5+b0jj2e9W9q14DkVkmMNSUv/AAuIa6NRraOD/aK8/VFs6Xl0P6VYHD0gki3yCDGAEhaBmKKe3WnHerQJ0hmP4BhTuCo1QIahdXWiAKiiKaxASdB24uCR/0GGhmqLe/UP5JG64L3u9GxUxUUNRefZpt5MW4BiT6eA0TUWm/UmPSKOLoDgFVHOgFJ8LiwZDJNI3NBVrQuNb6G2jpA4N6J1PLoJrePRbVBwmCq97yQBwBQ6H914Az/VDapy4UIpfU6HibqaT2N38WEhB4rVA/kn3vHoCm3UdY2Gt2NqePszz42tV3S40bECv6seDRR6ELzdstpxuXOYK+WI71gxRDGVNVKlr509p34t9AnK8S11fD3nQsMbap1D9XwIZ09LRUMFG4hKuZJdJpyf0JVSOkMEqWBBicIspQYKN4ewSGTfdJlKEOI4Va9XOe7Fj3l4zE+sjRPusZDd+H3l8QwY3eS4DOyCkwpdeNQ1Z6FMl60ZEUXQx7FI+QllUH9BNknmKt0CytUAs5paI9zg4xEfh+ca30gXqHqleHGV60MnDK6R4Xmgc+tl2YEn73OHIIe8z20BiAnjPtCHhVt1na9d52vXtc0629akHE3sGhJiPQhXec6nEaP4JvryqfMBBQfp47AjT606TNcz+Os0CNFwjHsRtbTQ54gRtpArm0RzDWtorqHqURHfSAdkzWMuzSyulDKZ54RYq7LS7FIPBf1ATOqTq/NcIyGqWyYv9yvwVbFoIJVqs2szJ5Toq2Tfir6q2JAKwqroqwq7aqOpkS3D7dfTsahSJVqqr+Y76ZLWU6jWu9+9UJxFQuaDiu4QWdQGBaAUsyEdxP+JYa6UkPW3KK21DwOkruqXKSwl1fdAnLRvN/pFGSV6wgsB/NXAH70G/hpS1xMOgL9eojnoK5YVV0CyMM5DZTuc9JvjanOcfh1owsgUrglwsQDJTf5haNylSExlZ8T45qq/GLBqzewv/cZv/9Qf/v7P/sE3HiEfnf3TPzh//j999p+99nvOETDx2Z/80Wc+c+a5l3/krz5IDdhv/ZeP/7c/+PNH/uiC3A4z9RdBvFdGHy5R+8z+xm/961/4zV/5sd+ePSpaxNkNj4ga8nu+9yd+4vF/+Ts/8E+WjuIl1Q/VH/T5YDzwoE/JftmDhg82Bh40qoAafDDgg82BB+FQAjCWAgHT8BaJRHc76z5yRNrVegQZvEflbzT7o7/9+3926sJv/en/dVTKqJdwon4y+4M/9C/+4OGf/Lt/+384D2bNr+alxlfzUvxVvJQcYRQaNCV2uOIVhmtZaZk5Mdt55FJFaoHozGiXDfLydsNkj072oW9xxJ67vLw1j9S/96df/Pd/+H1//H0/tvoIfbLolQwOhUkixtw+afLd5JGLRp1SdS05opntnsSj/W+IynQ9L1XfwqUMl5KzvhuqdkgtHirPecqpFQILEtPtao6CBJJRX4osYRq9c4Voedb1Ezm4VqCySZwsANe4AqGl+oGWNSor+qhIntBEpWfdWq6tVP2pxxWn2mVJdDtnfrYgc626zmJ7qEglXMbstkVCtWWLrMpSGQehbb/6BOPV8gDu0KZ4UU6vQl6k9zGwzCV2qdZas29NWD8o9seE9If2BIEp0AdlAlvbJyLCzpdtQ72WV8QsaxSWelgw+o0yWoHt7aq8WtPMxU0zmucYCCpokvSKNsWUTbExCZ6avDStGJIGkYXLcEGuYipvJ9H7wWAiooTu2bL+/okn+kQbLe3bICDfdg/2ynCyxmj3rMNvrAjnlwBOjQas/a2kePkfn7P9YZBFlPbqD7UVCbXVXOk+U73TkO96tf+Md8mHaYb35ZnAw9JDY//Odgx5LaSxPyIe44CxP7bGfiy9UiE+waMQi25cs+UHej1Qh4HKlr+nzYkR0pZf1s1Xs7uptRbeCqZ/11vhLuckpMBLlSGfd/luknsIX5tr29FXudtXR9TgokBnysvz2ILRrN6j92dlj19vVqt9VJhFCv1L5iqiIaNDNfFziuOpfBIbiBTThbSQ7smIFvicm6Xy6JF8PTM8BNl6uNxM3tougak+kDe3Kz76TB6p6RfefYQr392ZR86FOGvCbNzM4vnuKgaGiRaCC3wRLYpgGi3KUxrbBcQ4CG+kTiqJVslt2t8iwF5H2JYCQWGTeQDJH6BEIfiV1ZBWDzTwQIMPNOwD0qGz3GOkCkeQFm3os/mzERib0GnLD0McMvllSuef/t5z2i/pC24h9s70wooqM/r8AX8yUqdXyqnUZUU4jZixcUa0KOm3tdW85ew8k6CHTyPWFjk9uqtEvgVsDYKNGzJop13uloQAqTsP+26imcmZBrTbGsQ03k4fFwdwnGEVpX2Hzcy9mDvC4tdtJ2iPPpOt22L2QZDfYu7AlJQSV0vFJ6R6Mwd63TGd8NZ4GsF4GsF4OiZGxgDXx8G9xMgovGcFI+N65jNlWPSwWuSEScLIOJmtP5EHMDIGlzQyBqWRcQyTRI2M0EOoCZWYvfNqZgxgZgz0Da6nk9nkymZGB2CivXwYxXQdjTsTaQCNmgIML1y9kFSQTgOyV6WeLEssQIzON/jFIAgzQhotxkmfsmrVyBpjIxhjIxhjq37a+6X76aa/9H6qIQ7+ZfQSNBk/ji2rbTsUhzvPsP1ZIjSdPmPorptgM4RdEBMCu9pjETJkAhwdd3NCE+zoWAXUTlF2wYI7rJu3gd5j19xGz3LlYm1ysRbspVQbOr4qBlsot2mxZ6UPZOZGB+DfN9cBZIr0CVhQG+C2CK4grgrrIRWQR5xiWL1SrHUjLBAS4i0W0b0ip33ksEYbFVhe4wXo+0Xum+sk6T9zkTpqYz6Cnywf2o69sBxu6q7BzxXSrJGi0WOmwCFZVURggEt4O6NLeDtbAytZOxuB5NLWpJXt2XPVNG8TN19x2EaZpxBOtIwbR9YfoYz68HUns9XwCbkMP053g2yZhedyLCZvUvmUMci0gAPA1VlGSf2zm3Wn0b9wAhmVhrKRbEN2mWz5JpXQpA/Xgs5AZXufyjsLuccdzUCxN9EoNE5/nHHo+8ZRi3EpzctGVn5DCRQUO4lWDZWELaZPvkH/NDg1Di1rBB9jqpFsqJd1irWH83FELw/pRB9Z6GHwqktLhwBMKu1Zaw/LREyVNgE6foyXa8crA07UBLJoZaPShzZ1t9wZ7QEgxrF5OFSvmo3CtDBapFS1tSGWv+VqWinPX6IjccTwy+6oDqoN0tBc2Jj4s9HJ/sx/WEbk3b/48z/7k//+u59+1zl+RG3XHNFR1He07WjslXpYEY6dUCKaUVcxV0G7pemc1BIotVwGEoOeo3QjxWO5GpePEcpRmoNhc6p+666BL9+8HHbXqqVEaOP/X96/gNl1XWWi6HrtV629q5ZKJamsLctrbytOKbbiKr1Klt2xVhFbVsuKFUe4jUm3XZbKlnaVXlUlP0CWyokclMbdqGnTOCQEkZi2D1gHQwKYkIAA04hECUq3AdOdyxHd5rS4nzn4nIRG9HHHd/z/GHPtXaWS4kC+r8+910lpr+dcc8015pjj+Q/EzF/VMoKQj1VmaZnyJR95mZJFN8miG2TRjVfpZgR5OB9ZLNtukYfLcmLwZxGDd3likG8vXofxKfDFfHSaAFRCtTKQyQLQhM4spRVfaQXHZeLervHvIHYZok3K4IScxZmirmcmB3FvPcX48nrW85Lv7xHeGlzR5wOMpzJon48O80dr9Hx5XB8dWnqn3SsvAMGUtSM6r7Nj7e+SLnFkXGaikDpDe+WbyBc2xDdlmAQ8a8kogVl6YJYMtAB7hTsGRjxhZ9Qi4Lt47TlxGt6UnXnOEF8vORDrYhekVz+PlMyrZbFrXj13uVuuy51vzinPHP6IO9VFb/l3s+j5Hbwh0EWvbIteOM+iN4tfFlgIuIuGxlS4jriIOhtrIPnCVkkEYWXie+0y5mlXhFYHsqflSkNFbv5eQomyoiJMIdTrZYhYTZcIHYSsvZcm8XGE3XD/wxQ5PoyrQY+BEoUiesghvCnSwtOFLqUcV8V0DZLE4N8cb1Lb8xRbS2PGckhgT41wviG2+orY6hliaxEZ7j5+yrm721thLARoEE36ITxLlzppWWVB292tRWPUt+YZKn2RVZUhXeb9LhqCSBKnS7XEEftqCHXwgLN0kIe6fcWVwQNwfi1inhuTQ7QzyfVoeleDHX6AubmysZuAucy6m4a71YdmAd0ABeorGgKhaWyLSIlHOauRCyasCQbWWL0SRZEbmv1plZM2+Qga3MC8l1XedqaxiTcV9hPhsSUtKgMW0G/TkK7dovqVihqHVKRPiU9btNmyXFpof3bjJ3xFcirCExTfzgvFExRzzGXOiSuoCJcNeVzMuc+W3PwvagWtGLloIFS0E0vT5dtoIBZaetpXW/9xX7t2zFdr/4yvnqP+YRRRtVjWA7olvqbduuUB8b+kz0y+APgTwEQbpqTCcWo0AqiI397BHBRRBVi4SkFGWP732llXGkFELKEYCEnFkfO/eHrmvDwjzf7wKVSwpfR21jGfMsb8l8h1EjV0/Jj4X4+SEVvirmcYz53Zu5oommoeJLJ3vStn7/qXZO9i1XXZuzirfiuXvvv3ytj11IDkdyaa+qpvzM3Y9edm7La7k98WE9pY1zk/efySLFT/clmofkcWqsvFZxaqn2eh+u0sVHowPfXbe2qDCPTH1yzUZ12K8ez0X8X58Tp7Pvc156T/9liWrndJlu48beWjEH8pFONWNAv8VgPEIw0QjzRAPLo0QDy6NEA80gDx6NIA8ejSAHHW2bjTwdZH2VmZlAjjLmjUpxDHNGLANYQ70hDuSEO4Iw3hjqBuRxrCHf3/Zwj3z8Bw6YKGqsgStkJ8FQ0VCi2YiCklKPqFJD/woxRLFF5nvFna2izXN9MOe96b0Dy+cbExESsn5FWAfa4zN5BlwGSlynHYQsbSMq6IFRA6C30i/NeKqaUlZgsizrCuWMdarza8XHvhFdvTQFHMWhjPtyiAhr5yASZjzyHPU+q7q26pjS35xwq3IJf66JQs0ZrsySQYL+24wbD1K5TXo2S7lnOqqF7ceSUgiuS03+4VXYEQGarxSbHZatAhOl9UC2MaHNuuiKH4HZGtJ7Az4n2oWaojwTH1UW07wIFyHfWwMVtEwjp1+Amkqdbh4Eujp1CYJDgywqpfdjbA+PoU/ngHF0SgGRGbTljdr2ttoeLK8F6IAivD7bp8bxpP8Ry5DEXCiyzn3rGvdUrwOwiUJtZWkR7umNS2GKuRP09MpHgJfRx93Kz97va1Igd+E21rYFZbKU3KnR329ERZO+zFzQAvGnUMDweLA+BjAIQfPDXi/UCNoFGx1vj2NGfc0/rfJhnJkvjrYVDSEDwtKBRsyqOq6BAo0ULpjzP6DtifKKFadrEWMIxfBhW0eOpjaeUYcjgtPamIoMoioBYvgwpavgIqaOHyqKAElC+dSivzoIJWLkEFhUu60zZbdKGss0BCCy1XehMMOflnClffAVcT5aGOkQFnEkAu0ChAMCNf49V99aAFhg5nkGUiCgZ52LrhV/mUiHM/mB9rzVULqOyI5HUVnH4rDLrzT4foyaPqr4ugNqnJERFrTRE15HldnOgRCqoEWjCYOlUPpI6wUesscqoBcayORDg6rVBqVU3zcMyEJZJKyD1plBAl58qaCntjWHPRlHdUP7AouWh2lFwqFhFaTysuVK4yN1QutlC5BUDiaofKRe1QuUhVmajFa8E/485QubLcWs6BAEvUGFR7kDsWaFh5Vc0LQpTdNL6z+KUFYtZUO+7SerHNggYiczIhHCGyCpvjzarFYEcuDyHQL2jhdF3tL0j4AvmAXwwBcYQkthAlKxQl7GLQLCpTlqYvomZsMVaAOQSA36YVTeW6bzGCQyxSgaLni2p6o8jHzPl9MwCEQqA1LItaMDOHmDyqtS0i1fT9pQQaAnj9OMsYak1JIPvFGnH7BoD/Swr8H22rEWnvAmPFpm3dMpAyuTB0F7L+oWeXBrhUnLE3+7o6aAwQIVblghekLUJC+kRrL6OYmk+0dj5CXqqJSBoCcCDYFDHitzfKOlYNSx3Ow/mJ6l+GlwWYPj51OQXvqCQ/qsm1HFYdQaDGi5sWGJaRgbxhpX3999sVDsOOPQB3veL2Pq6c0+kRgASkWa4yEtzdZNpfQVEhVKreakVksXiRfJNPMLASIy7MEEEGAdZapjoJc2YYnzXMuANpJabeSjW6xHRcZEKOE5eiKG1sVVSj8K6D+oGL40TpADBBMTJlJ2gjP5R0o+iKICJeUnN+eYeVS4wQv2iADe7aUoMVeEukJsqyAILEB6NvFvKDessDheSVIflgja8QWVt4Do9qIVw6/bDrd14UyxhWtPBcuUVLZvaaU5i5riEpDWLGz4d+dNSEjI41LI2g7embM37vD4nXKT/i18t+66dOk2vXeQwwZ9nFr56W5ZW5K6xMsMIgm4lyoxBQrDTiMSCZYYPQGFnUBOUZ9E61ABVxO2kmZCE88IE7de8OraRHbEjhzV/3tZrDMnj1rbJDv1Z/kAODrC2ax+rz7AatsBcBr41KxC0QZ/3kGVZxuAX/bHLpTuLYwxOLBJBqWpEfc1a5l3EQTUSvS36c7kCKBz2xLTcAtmkl/4Z1HZIGH9NH5HOWE1rRSr5pRQcJh1SHooqAvYiBDnIAPKuefEVI+FO5wPGmb19L1x16c/O1uayLMuPXyXF9JcWiVivETDMpn91gdEi1lb3hBNxA4V5JPkUGCqrlPNK4zgaD5WHjDVhO02M4MZP+EHIhD1GrkmxAGbuoZAcIZ5+pUyUH9FDQCIAAIF9En91WZxZ3AReGCh93UScPxGzZlIfKq/MAzySf80VCuhMxLNi1Z5FpAqJtssHkzi1WL6SUheNaTygwuOiOB3Q2EOcH9C1cuwx8Tf6txu7m10bokixJPxdqahnUYZ/fBkQhcyTg5FC7IShIDv4hhgOzyI52zJJQo+99TUWgU4p6+ku+YoqcVs/oaV/FuGVqH+hP/Xzu9MFdGNHwy8IkxOdWh2EAh2GQKsfn2Sa+ZkEdhrKxGUKmpXUYOdl6mtKYmNIWpSVk1UbJWjJaGF2LXuEcC18xtOJVf/a8ca/XOW9CzhtfFXEsc3OtU36HdSpmudyg8801pspXTtfHCcVpgbBar04FFzqXTqL/I/ArR7WCZ+ZZdVDRBQodqHAeQi+ImUh0mRBit8pK3I90cdnQJFveNFv5kzXFG89K0zwSbGlWZEK3WEceERmwPWJ9hSqQyimglKIIdYqsM06C8uRttXApwzX9OrNkMf0x5wjyOeMzPKyOyHsDMpuhuY3FOqap9DZU+qdijiiw0iPMuCB7Efp9lXOmznJrdq9LcHAYh7BA8j4FeoN7Jui4j0HoGm7nAN0pF+HbedR6C+7qOP6vAcuSycVfffuHM+SHitC9TdzC43fRIp7IGS0j5qOMWDNqCTOCkK+gLOVxMg1SjIybBhbrrGFddS2fhNshs2HUxw9iGiF80NMoOHka9XqsrFzVw4PqpeKCmVeRitRxpbXWzN7FyTG3klgw5yIEjI1aML26LEMHgxi0nGdAvQFiFmQiK6F5sDhs08o8TIRqd4Oha0DCbLoqXQQdNEtpR6mumJOeNur4jUD5T6q5JVQ0StqnsgZg00udmPsgxXysIkgeyRiI/LXoyYB4/ZhRSDs7d5bpyDKrfvA2K9HAjAlPARbuzpi7toxZDk1QbMaU634QrQbCiTHlNkvuJM9FRhjn/w0sC8E0A78DPpOhiD6wdYiN6Rt8ZrEDPvOSS3rySxQ+05sXPlN50jgo/zYqK4FW7GVaM4aCwHez3/8vnszfH8McMJlHRvuvAw0VTQjaNyeOzxWuQjR7aGi9GAZkAFtyq28gp6cdfijC4mbIQYvMNYDnpMjhygLD2mQEnFD3YyLVF6bJn6ODIvOWpiezqx8hvN4jYhmnCZQbUEBvS0uTWtA70qegYc37gwZAeJRQU5FD+huSLTDpQ0EiuCntcyhJ41viqW+544RJJQBfWZU5Jo4rdvnLP32a5A+iEYFU9rI/xvGeVnYOOy9/Wnj5H4smkPw7Rlo6vU9x5izkUnTXYbZGje94mA94RFeZPPjVQAteMe5C9s8HNAWwvJoue+qQCOcUrTRvhCbyQt1FZSkYj2czNbb5Bp/xdNC0lmegqvnJJ/1M57quIAF0EBeNErajUajBOS9w4LzA4hMKtPWnAx147rxoBy/yka/II8WUrSooEx4MT7/QhtKXy04HVnJRLAwhkzoCgvzSxBASTp8urIIrYe1pNcpQpTzF7440C5igPg4/DtiXKukICXrJwFJnPPlISFRXRic7SCznEqHHLLBAK01+7ssSBQMJ6lr8GPlI2k1Pqx4Emubmm+jqKX8B3EJdZwvsPk2yHYfCQF6DNQ+t+65hhwjpMSQjMHQSGcTsja/R7ULs0c1qLJZe3a4w7oyXdqBYKnXdZljB2BUGoSBWCu2ZBmrHsl4bKChcPc4PlB2hF+jRg7k7ifgIdPqS+fpolI/qj3VsPA189hTJHCd6Ymn1OFo9nreKt2Gr8b+H94WqwOmIweoMSZSP9lYJepbu3Qe5wXsrJKcJtIzzGb9FM8CPWsGUi4Hbl53XIFtnx8PcyckKJBfC4fDlQLdPRMPh+UCluGdlzl+w4xfFfn3G1+0Zuf6cbZ+R7WftmnOyfdK2X5PtF2z7vGy/ZG1+KuKMY5GZb9mxk3LsTW6v8n4u2uj9jd33ptx32j1fts/Y9oz08ZxtH5ft1wIG0EUKKRToIGQv+fqG8FaJMM3flzEIbyF2ODvN09kF2hsxu17Cp0A0iGeZ9WXAuBAGHmnlUKM4mtkrvikhYEiGmfENX/df89PAhZpyjOTzMVVdehZ/vaCq+KZWvqRAcCpcqokjyewPqWS3NXEcq+NQromnBo96qSbukukJ1O8pTDStcysgvfFO1SZKuF0RXZHKSP6+QffWkjHLP2tbUMOpD/cBmnVQtxPo9bxhgOHXTg1va6+qKcPwlevfD+CfXaZ/i4O7W1gAaxAgNBh6Cy7d2Q7KRSxIQI8FG8PAqxH5Wb9tco5s5COH2n8OIu/nv3xaP1Dk0hdfp4kgOwfB6Bu+KbBR9g2/lewDJh3afU2m7hlfDQjnfFAORj/WVFiIcT/5azJZEagEY+IJ2dEoMWkntjulhVd83T/ta71ZyIKn5TG/6Sfv/04lgU3dhBH3G/IK2bAc+Wuh57PYeeYrtq7KXbFbUju0L/fhO7WvIrWvAqHjexRUt9zSQf83lH7hPSEkLa0e2TIqWAUN9JB+5RYL5PmDeXVYLF4Og8rRwhEW7GP+oaclJuSOEaxnPbD7pc0q+ygf8wnEBOuZ++rPa1FKsTV76pEMtmglvyIdDlsnZUUBdj20FVGlklUs+0E2i+aSn4eUW7asWhTVdLD5AE3XjHf6GWCfgWlR3Q0lrTZFQAo10puvITDTNGv7FhzOaqgxQEWGL9HA1CxcGtPjtF4NLXHxPGE7niecJ55HS36y5ICCEROAqYafcqObFlNA2A1wKhanoeN04WqCjKzVZWRQs9FvUHfNgKL5snQauJaXdisQZ03ROWPxxcMh4G2O/3Pg3I+DHYZBfFktiA2rOc2KkdrUywSdrmv6FVZ+rVVOZ6qPWuWBM0VqrXK/s1Z5xIJRZS2f26cHEtQqV+wHrX/qs1Z5pGchGSpfi/LKIoHq5EwcBwNqKs6jingNhVVG5Sqx64hTMjiidYGcMJgQwEAukXOcg+uCkyqcCX/Jzn/O6jHKUvlVXyUqedM6MwhluOiuKHT4KSKGzfSokenN33UhOAjIeevXbO/3A2cG7yhSGsnTuJIDAKA8zggFLXqotUsjK6GrCdCFy0EcorJgfAwI1rMrC5YaWkVRdKc5tTy75qtQWtRzpVm1PNW+2HEKlUfnIDdC8tCyUjouPZjY/r3ycn8HcMKVDh7FLvH1Es5XjiFqcXhaYwoxmfHzhP2mP09YpWh2j2hmlxzcFf9EEBRmYaj7qlxFagFrqqmZ8QyrFIQU4cHbFDUBvpRIA4ho1XDZgyIOOmZI2IXkMJkhq/diRURa9imO5amR9GPHhomZ3t8iUBTdBVr0GHWVG0V9OpLHHYNRXHXNDMMc06qBFfg6uka6jtAX7H/0MAsRs1MHoaSzChLHPtKx99RHXR7xDZGU/mqFnHjWLAIJJcSsS9HrPBQ+z6451PSmxFgiPPFCSbNAw6wIcF2ALY6nqEntZSe+5u1r8mdivKn+qex1OSSjMH2j9+1Pb0JeHbR2ljt/Xa7SazrOwkrD0llvv/ifIwM4zSr0cEDbD/jYFs1CefPevE3FLOjn1a3OYMe9ctEq7+1Pb2KlFp/xGdk1j2QwK9tLZXDSJR9mxIiMzBcCEbWyazAgqISXqLWzvIXGhOvA2B55uBmOP4IK7nB0TWbvm8pxoVDh0akUohPLEghN2aR08x9ZpHqkwGgWwAWhcZZIr5FhPVb2SGmEhqXHDjKixUWJXUVTwjghV67ZXJ/WYBoZ+KsfyaKDxAxIFEdcVoxpGgtDtRXBrKYRg4HqWl5ba1Fls39uZJk6LewFwkteID4X+D7Vv6d9pxMfB8DbHylM6yrvrA/FdQsNXbBCZhf+QF7577zsuS9bfCH1VlyVy2iY7K/4lHc6YJHsUFMrYM6Wh3yVh/SRZ4J38siXgrmP/HzAJrWCGi75IlTw03pUvnLeEb3wSh2Ri0RyTH7NZ20JbASWp3P5aOBzAe6MP4kRVeblVloqmIZyv1XrjW6j4d6zWnyqxMN7c4pi7Xn/mAbSYZXtOJRk/+0jSItkKI2ORN5I8M4b+fFjlzTiX7ERXZqvfE0835O+MudJn1X7sRViDxSUu0nfKFy2ilqTsoqssFafgArGVtPS7TXKC8Rm4WpX0Bz14la1nmMHVjAtQvvkR46ViY2VzcgW/fmExkqjKVmJxTSvx0sO1XtKrP1iXTtoyN76s5nliBiaWNxmnieZqixglNIdrXECHd1W95p1WjUWwncjUJYW14jldvByVmzRnCuRinVe/JOBGKBCWwDB6yFvsd5oCTm+IxdK9xmLr7a0fI2w+GKznBZHhLfPNPlz5InnZYXKmXChk4t74PH071+Bx5dHwOPv0bi9kco9nTy+Kny6+HzzHbD51DtFDKntqDR898FZ3F5bmc3uMQ8zz71a1ucYPZfAXw8c3iPx5IRV9CFbU5jhtz5Jse/lT25KPh8Qg0K9SE5JrGLdDUyfsAQfznuGiTBLP3TlzACdrFUVE1dOsaBJQZbLbklBmgqO54WMVjU9d6bM4iOeiaNkrtHLyReCgpyKWb4b+MYD8vPCk6dNXAshd/nAEBVHWPazT542L2BRfWHEF/Czn+bxquE/Z2HyX2Fr/QwFgbJ7I8fJPHIyuZYR3x+/nPSAcNr/nxMaciqaT1w4BR40pxi0OdUVWc+qi3rJP9ZRKisKC8PePVYB9fJarl67lqsLTsuLwfY4mygExdBJa75rRmFwIteaevc99eL6VtE11IquzFuKtKKruzVSTF9rIVTDfdHu8/U+60mo4Fgdd+pDw5beFbb7X7ZQQGRk4aFh/CcYrpxyArGdfY3iTs3jFg1R2Wk9Jq/6RdviaPkNRjVkn7eDqLp8bn82wxom8iOew+itHliDZWWV+Zm94u6G+o4dWnCtTrN8lM011gzI22s/bnxbTbHheFIt3SIIfF4ru5puXstvENeWNWKSIKIjX/6aFbRibo1+Yo93MP2rafW1sHrrK+d3wLbfUuVWR8UGyZqw1zIKlDeBaeYFUcqPRO2wbToTVwJnDQA6MEMmOzTyLAIlPI9CkuE8WdEFc1Uq9hBTw4S3P9UMkRoWXjY1LHSpYVS8NJtLpktpNjg1Ao79J9JQr7dslWh+6O1iDk5dkr5qTSct7skIbQdU7Yuuqslf1OY4RFBjUUdBIcMsTQtUvAEj9S/gntO5hPIiRzOlni1avNLvLF7pW/FK8C4u6+NbWWgmaperRDtAA1NzFJcFtHaXeS5ZexIzsPgI3ahasTLQQtHgN+2KlT4qVpZY6I93hYpktc1dj8C1UG8rdVSs5LlQzxHDv6NiJV6ns2Ilq5p7CrZWbCmi/8e/J8MBmJX/rx+KJy0eQTPqXKSeuM5OOzAuuEZphE+mGZS+Cfp7kEuRFMlYwGRDS/2KR1W4szq7KuMXVMYPLeNPb99K2e7oFLLYNBHYd+y7KJ6JZFpXKW3XhexoytOsdmENRrsGE8rktMD5bNS3HLuOd4AhKeJgHP9mEPgWR+Zg1lkiCEZAbiWKaegxRy3VrRQJOqwZJP49WrzplOg0eHsdBm9IvQqCEhga5B26lTqYR7StUOl43qA6SO41/4gIYABEVyP9A3LQbPS7rDYvszdRjFn++YYHA32oI3WvQ64MttPCKT39I0Mej/WUp+XLY83lEpb5mxjONzX2KLebO+N6kP21N9e4LrMpPJobm9qBXp4GevmzA708DfT6jk4Yoi1C86bjRV0i+Lje5o3ecmKyh5DkZOP9b/O/W7/vQV2Mg5v9ZcwXYgG55js3+acuTpFenwQxR3yEc+qzPWfst2gqWPnb0VR/47voHvp/gfJJyxZsXPzOIb/Q74mpJPmXPiPh4djYTO9GI2AURuG2WuAiycVCttVAxk138jXTDvKGCyixBJ0PqPEBwpfWXdRQN5913gDd6isEdGiYy3yiSL/HfcLpFWILSFTc7dJBA+oVHSEylF7IxyLkRIpizaQ8n6UK/tL3o1nxYpH6Krwt+oqMypF3cUY+C2MO6EyHpjCn9s+8129jZcJLr9eUC9YyKBiovDLbYDpFKtw4hyHHTwjMgh5YuqWK1kifb3ht7mACU6a5fg+LcCwmr+RdcTwDZhEeab+seEBoOk+sXmvVrFYJPyOrLSBFKIL7dTsxXn0u3tkKRhdl/RNZ/3jWv08/lurSwB+CSNJuqthuCkUCwcB31K1RRm0Ly7ynzqWmX9uFbO/YnLozCrSLFka8mMlVNL4/c3peU/yVzn1NjIVHFNspO/81QqXJzD4nWwol4R+WT/ea7jI+JvnvPk/PuqYpnfLal7mWFBWu4yaczZtjzg080zO+/h633xMW8QJXUu5QfpZ2IuQS2zH8d3RYHLcUijforYNajW1AByjtuN+zagrsB0S2w8pC3zyjr+FzWLOLthvmtdwe0Mpuu7VPj6lR9Tl28Wb/RV8feK92bnv8qq9l15M8TpYxfAZbebvC93ooJFjdh6RyTaQBGvMEUUDKzKzifAeQfVm5jfI8ZQqaxKJKtRJYs0tj97qY19NS87mf9VCdERnPp0wPDqE6ewP5CkJRZSuuUmohEIvpLFr1Kq049PNEA8L+ky8mGEJp+tNwxkxqDhKy4/FJSxYYhpQTBiYW7qqDsLfllblDi0lEkBfvQdVszmjWWrkXUc56AomY9ypcJ9yU9hTFKQ46Hh8wLrTo4p9FeIBIUup4RLN8H82TQd4Al8oGW+VFLOMR/60v8iP8D0w+MkXK8o7gRRX3q8Npj9xxlLivb9aEJn357oJnNeXAY+FJjDYTuTRUaYw8oGy3pIVcNitaMKMFkWsxM+ZnaUxPGTUWkZ/k8XafKO2+Int4DjIJ9ZX/JYArLDnJPnZn7CuDrtOC1f1mUOXrvrhBXaJYaQXSJ8pZZGXVC6fS8NSRZmUkPf488lKfd3VmIDTDx6wpbAqzV2UB9JKGGsqSOsGj5VZMC14e7SH2xmrEH7ECMGQHqwa90VoILLmNgUk1TbsJGIwXo5asmQRt8iiwUTlGzQg1GvKbiroWqmW/TKFD7Rt/5mvkiZa3QLwJUofMM8RgUbPqRGbVCec1ExKrfH4bYbcFoQhrg2OwC+qGNfw62533njBuaGh1VNfoJQ0CzuIWIbvnsd/gHOKARUqC/caKJfyJL/7B8AhnSv8E0xgMkhuQkYBdAIocpmk5oADhWWkMwnMzwl3W2KbeHDJT6W6Wfazcp5FhJVYMa1Y+6ELLIjMwl9LKDhYd0m/lcf1jEJLV8eUW6/hyi3V8LfpQJPh+GlkKGhVGkx7L3qBbmKzxr5RZPNoqMsEP1Kc50syJKar/U1xDimQUzINrhXzUsiFYNUO7DkFlDe3PLANAeS6MVXkWjBUQ5dMy7QJajAsGIHpd05Imk2sEZqmdsJ08iwxE2AvK0hfzTFsxhDPeBLDdWtnXZZoH9lYJIrrPeONpoNEwCMAvdsT6DATvhxiJukkairm2ZQkQrD7vYFUspGbT+OyIT6hLDNH4A237U742dtK31lZcqbXBOfGjjENii4NMJ8KaVHRJrppJSNVT1biiZgERQRBmGU0Fa/rj3C1sQYa3b3cgTp9+hLRUbzKlpUBfSBrmhYzRy+TPtY5ui2jlvsuBJ8pqeOkllwzEeQyEdnhHTlcfdnS1/bunq5m/L12BRBhAZAQ2nZ0uHRw389BsDbxkmnJptgYuk/USCitOK4H9QQeBbQeBbWopfalwct5v+lqdWMNZjIydGw8XJD+jJpFvyKWXXGVpMd+wtJjsVb9lwjkCyrRuNRclFYhJWf4sD2M6S8TtaIIPPYdLtDL3XJ8jvyilHTowLtBNG3+5ze8ZLWG1Imj/IIxC1LJwSeZL2IjpQs51HVFTGi4VsmhEoMWIwjxYytUiUsmC5OeZ9tqOF0cZEFZSUvmv6LSBFupSIrgIscGbay4uvJrHhUcdceH/UXm7WkTP+EqmhawwrWLDK74QRF/LFCu8nAJWpB34EFaNXX1tVrtI4/zg6kERCC4RFZoqUJsG4VgAw9AKEb7B9XhaCUOcMCtRvx3SJmtgaKKdr+ABQbuqD3i4RsxpnLCnarfnDCBefCzMUzqIR50tUffxy5p+s8p7Rd3dVGLlmxU1erTtRA5WeVXACYvUxbDVAJV6Iq1eBbPAAs/TxPpSYKEyruoQLVUJyl/42XG/ZSFWJTEdfNVfagF1Va1nEW70XPg27HGaSVa2dHtEFUL+mIFD/v8U8/cf5HhmAWPHAp0s+tR6blHMga5oOEEwma+XFjSYLNTgUw0mK7SDyVC0E7FjQOCQt12mB/qHibZdoCpc1i0TxELGnkGwUxdHuxiH8yF+HTYOFSTVqwN5deS4IUl6WsYyaBeHZre1VrHWdqcia9HjZPGaihdNExS87cCJplt0reCXRdOrjgNdcr+X3+9d4f44T0IicrHbjkUg0ogDIRZ6aFKNPmLEfpj9vqeF5D7zSywkp2k7SB3bpsNOFgFem9xEOcZAQ7Kv2n2f/OX2fdlqPfaX2lbMFbnJ/KPkTrjbtKpdyfDFZdKzuJ3G3Yeo/uhlv40cQDw52Y/HrsU/G5zzFHL9eayyoLT4D/FiGhOSvJOQELraaJ6wdL9qcz4ub3BrP2RZAPNf5OtFf+Xsf9XvFLdy5eAQLlvx71h+dmoh01YFaJW3QsQem/s0EhUsiTvMJ39xzsxfYVDwnAaY+YRMLyhWe9VJUUoCgzRBdsz8QlpyM5/r7A2s0YvZs0LLAcvWMtYHxlYfC60HGhHJAnSeyreDw4FJuhuGA5N+Nw0z60oavQM+bTKUFQbicznmQQ2xg4EU2gyE5Rk7/LRUrsFAgo5o1FBDTOaJRg0s+JS5+WAgPNDfGY1azqNRq3rWGEg4p3CgPCO1JUoMSB01eqRXXxKj0NvuP++jzchZbC7eugOCiNt98/e9+8CLmWqA02979yHCZOTWHxH/WruFp8ATRQhTabII4J+R+GMdZqBj2bdxbO3x58cBjphcAEgPQHEUE6dgGEKhHoVKHXTiBikOmwYNB4qCw+X39/3APwKwFmf1LChW6BxxkLKmioMFFQehBgq9wgY5VxwM5oqDwSxxUPUoVTOmiVddlWG1wEY1QeisjFT0KloNsPE800uL586SeONf9/3KUZdQr0EczQKdVwBhDTXKOZFZApjSkpoXyupHrThMH1n2YLepKGAyyhgJAaglZ6C1LvAO3wdsQAaQd0FNRdi/yziHLsLYII3KtQpdzhmq2UJlxYdqqSKY3/xTXKBUQNyqMWObzWouPmZWkkHEIkKHQ5PwmlqUg/MBL0mvoCb7WjCAmoWi21ncTW3GiHk1h+wWlcoCMV8UbKU3mTFCRoeWBoRr4XNtUZPVqXQOFhRNvcpoWEVtonPDRhWok6i1JFYSBBKX+AyFnayyzkIxr7WJhpi/IvKYeXrKGp+fRhPNKLkNsTtBntil0EexYeoUOuKoCloCjkR90qeDzNWcB4c8lfpi6imYqafQNvUEMPUgQzLHqyEok2YQ6HaeMum49ThifjUXmFFCYGMh8wVnFQVzZbvCNpARnA8Y7+dtAXfDSpi2gKAMW2FaKeZytYYDaOmvaZaAD7fCXCdmLEi6t9fzY0DTKSQ/RsmwPXVQggTDXVXcUhVlQ8uERic5lDleT877bChf8pmolrsP/FNpMHsg/eyxrZrqDcpB/VCkRzMFOtTlO6+F6rPYqT8fXm5q5eh8G3QCJtJe5HKxXVEHlgGxfMzKlrqm73Vkd/2i7wcdedSBwjr7yd2EbGHlToyNuaZ8hSaN1H25zCX7URzu4xUUnVz8l69wofnVTtbv01TRvpaVrLYq078aWDpQlcaq5POBS0GG3dTgr37bDyq5jdJSv6vKosqORYUd4H6JgkMwLrGicRUQrtREztK2IWeTlbQtqAPa1Vq1SHpk10Q29ztqIrKeF3TGj5iWw0SKasNskswGOJXGGjAf5dVMfwMTLjAwSQMYRdmLtrIkq/b7UdWOMXU+iwqmujWgjghup2pS8+lcLucu7DvMrQ0fzKbc2b1Bt+gSEdq/WytRl1my8Cn2jCE14o5nKfPtSIImPEXGC1NWBPxgPf7XvriDncLlBC7q0oiuErthCYGkBWqWZtkP6boqEoEo8zXAbfYFYu4vdFRpK2gOiPDgbYhLZOmf9uU7dE0srs/VyfgFo+ITvtMdScazgVIoZh/3tcLRMfwSnhbvoXWh0rbpk9gxahQw2BXCdgdtnBRr0meTvjrjMhcsZUAriLZyV0rfGKKJnprvwPK8tipewCX1cSLz46InwkK7SyiTUyoVS4qrxvKqm0UCKnbuiyG2wP0yIaKR5StnfHfF7aqp2XksFQqaEs8j0Bk27HNnzDP4afUOZDO+C44MFXKjeAj1OSMEViEbd07sk+Fgu0hAYI03/ctc+ziubTFZRTWFsoYRir7WICQAU2S0TrImy0DzMAzJj/saqGAhnAAyIXQCHGpihL/LuNNsG7w/22yvwCTOBJ+HUNYua4LHOYRQhrNCKJ+Bmca/pIZ2cr0ymUihfdUsSvMCPEBtg5SVck1+S2wyhxk1NNs2FbcN44VT9INhbCOHkeybSS1yGMnGd37KBmhQ+6SYmAwyo4RfvotpbmCnIfNKNPCMSwKaTO5orwdaqNtXq/bPBzoRxBFq9Z0ZApPqVqqOUw2BSXQroa86Vhce429/vL0OYQIHFv0QKVfQEpZ0XqU+c4jeJpocQ422KvQLNW91G/gaXK7F0VTDRrDiRu8aat3XtNTFwPJjQfKvfbN99Gh+3fnfMYI/ZoKR/zzpIKsyWku40Mrwwi9T4hwJP3TqiaY/ciI8CpvFyF8FRw7L0U8dPYqf6GjTO4z1Rs4feUJ0GBx83Xty5Nbjh4l3G3yMRw+PzHy2cGRk5o/OfuW/+k9g2mW17NznrBdH8/DSwApfO1U6j2rUuAiCHWmsbI5NnYYAO6IkuFmM4AQN8Br5UpQiDS3IAYjKCkCEL55d+EWTNWbIsfJaEPSUPtIMaZBhCYhs2USzgASGX/SJD4/RB7u2QwzqsjpcdsjKsxqEtoHQ+lvYYUVZ2jJV52TFRvyxtvhH2jCIa/LNzFPbK6aMuWrVFKyVDUQI5OUi8NHIuk1+k9/2DdDG/DJlmgSsHRX6vFwp0GJ4GhjNkZDW35qVWsNcG/z7eajo1Y7cGuBVdKTbnOWhc4Hl2ihyR9NQPZK/Uwt5QEW/bOdf59kLCJ7XW7KZoJXM8Oib/PdbeXO8YSa0lKI4/qivtcZdPvFd7QSbgPhAGvIYUotSSbEjApT4Lw4MMGKNDH5EZ2mD+K3SpFbaffGU0MsPqxVcdr9ou4fFGOAfhYzygCZpPCAr3VHN1oisPMndzG4p3IN/dow7exI5kSU4qzbqa42d5KKP+Al5hbSIgjveP2ZpoPGYMELhDvxzz3jq1+OPvFO9wWkN70glCGerV99BJThMcYkQWrNIZlPTpq3o2/xytxCsvzPmS/08DBgScZ02803E84El03dhTANBfxMcwcqpamDIZlYF1Lnbmf0d5H4Ml/IdzpfyzVc0KT4WL3Y/1Y05uBA+Skj06WAkOhhVRU8ra36J9DR+2mf+HCx4LmruCgZKb07KGr5De/4oNeT5GwMKM7LM6F/fPWpePtcjjg/RdGDSnkb1Q5WnPcVytqmwa9z3rAyIIDlBdaQ6y72YFi1CPjKAHZ3/Gr9myYjxPr8Ib7wasHo+CuHYbRaPNAEbHoqCiG34inxsV44chtb4scPNLrVCiQ3lnlOAez4CkL8dSMJNoVYeO4ylJDoCsj5y+LDw8Pgpo/rTed11D+ZLTusXfIBLBkCV9F0iOaKgtusPL97o3as0+JgCuLCiRM6vDyfrVaXD0cBgKFToRe2G3cxYBuHv9oP2usWPS4lU5DLPTC+KItJzMDv50mkPCzZFOsj+FIEeYageJa1XoP8GelMNwpbXEe/wJMQatWQ56GV1IFiF6MAYHCu2ijyec7hAAX/sEx91iKKU/UOl45AsCgMTzoWOhA0MseGwXD3p5zmNqn70sdC9EI2nBuc+nT58lFWixuH+JjNsKb30O3CeUHH9VTsOFZHCU6t10DaXmLCe+22O5j3Qb15S/dwzH0OgTgdD44E4mv2GrvV0NMw7aSjkqfWNdeoVXNNEyzwOgBBhXjzuh0foVxghFwLQBWrgBgOH1fJItkfXu8eyLdmG8WzDPsov7OU4FEEPZkNCDkaiMwaugEmHq14+4hMimFlSbtnk/5wj7Li8Q3qH+CridgzrbsdqxGvgq/dWjk4IM4lyZjJxRWayE84XSEbANEN0bQYxFfzWILp9Qn3dZgaxuBlpsCyNXeo2oTlOeC8kVWGzMIG2FClaBZD4YXXwGDxg/wRMywxu85VVMYnIMjRRbPOiVZZ1YaL98KGbq1eRWGkSKXSoerRqTAcRJV2DtrjLpXxFGheHxFHAQiITGzA0BGhwfuAA0ZBq1lO+mPwLLSqljNIS2ti2ka8iWnAANcyuE0NO0cXU0BRcshoVdLTyXCxn8DKnMkPc9/e069pOgjfQPRWY5wkBNft0EddI3VssFkGFx/lQPqn9/BXHFcUYZtVcdlSIVO4zDKWZyJ1ygzDkDNLBBQsKTDZ3q+A+QGwXO8PCqcndusMcJ+8pTtyVVpeNFhmmF9HEQ4vPB3WFb9n7ec5Eu9lFi7oySppmFlpVM+IHeeoAIvZYm7AhX7CMeUd0cZjHWsTxD+cMHer1BYT8XrDsMtUVPY2XuKOGLLizFvErU+MMLj0zK+HrddvzPqAhZWaw8RdAsuC9GVcDED7ypP5ZLshFGrKneqHHLGsDRrHatRMNxYGOmdXvApA8C3ixLBjfRVTpEvJg51plzetaH2YOfVNBE6mII/8tZmUme0SQP4LAA6E+ItRkGH3Ew7lxwrcglDnqiikrAZWUAEqKn4uh6lrNlRRfxVBbAGwSaGyuLLv+UYu+NYkPs2g+Qc9FYLg5lCPwdsw3nWfzhmvs+04LTu/3YsHJ15fW7MfpjOL6Iv4tlVxqilZR0+eCmPXRCztQIALCzXWsY3/5pGm8yQ/aw2QI5/IMRRFFjfFHNJD/8kiLvovzY5zR7FD9nFWoTAsNTVlFdky163P7r/Pz/FG/nT+a5imScEZRDwKWieVqXpKa6dJNXeZpepm8S/qsWrNof1PqdZbE2UKkRxiALP/7076ReNtA7jNJLoyNE9NV7BnZKySQI9x3/igM0D/oUS8xidnr+IzypW7viPt1ro6QOFXniVMVqAyZ41RF7fbsIU6djgzDqlnQvFqg1wYMS2wWtroQfwBwK8Q+EIYbFq3YzLXqgoPYLxDPbaJDuw4toqSgd+SBL5G7JcqvtRAd6Qyk0UyBbg3vl1H9ISNwITltqRus0ECQN+Q7Ef6+IICmTs08UM0cYFDUpqlXj/e8A8U8UsU8mqWY/1MzRJgPNoDLC98Y0xs1IOpi1GPsNRV0P3t3a2sdVJ58QFbyi2eFbN+bvfBV0RM/h1y1l7/KAxfcgQ/nnAHhfQUNaioopkshtTSyoJ3jdcpSQIj+IYd0/4QCcpBHMTMtola6y4dnlKrNf4Po9wY3gk0q4YoB8INg9ahIwC80iH/WugVVL9t06WXbKZC6y2R1M0ws2mU6dZfIdJeoDb9A1cVK0QQsqRE68lDDW5gTkZZxj/+pfVl8KhkeV8np5VdcuQpvxL67UMlh0raI39Q7tchiCLg1ucZQNuQakhOviX9Qh3+wI2QnyVFQEPF0g/wsBoxDpGiLCo2itRP6EPH05SdPa/SIrAsW4KSAYtJ2eHSuEZ32rZ+Zle1mlrzO2Qq7TdQuixN1GGZsQZ637eh70zaopp1DBvNxdyDeG3wyH7EsgXjcnnDxLD331Ax/bJ5z91KcT34jgCvut1L/1+Vj+R+sJ18I4h8wy0rynS0rWN7+5p2HYf2AkyHahCi8LNgyv52Q8hHVjpxPqblwrq1QZI/RXI7TVVyVAgZUUim4nKnJzEkQC3CVbpWHaXCiFcrs2T5iBVzG8wYnE5sGqHaymj/v2/v29j0O914F6E0WsDzbNufrKFqK/pwsaN9isM1aN0uajvKA+/jeeQfZd4Pscw2cNcjaz9ixb2AwmAXAb1kSE6b7vbn4EuYqz8A+jWTYrDHqGgUWzY7UG7isuFLOBtDle2idMSFnGVk/8QV7KJG+yK/5NMfkAP6Z8WlcPcmqPth6Lsi6Jlpayge2t1YrOxO04gM2EDoYq7wyI/lC36EjmFMf+rSKqFrK1KU8IYCu3I5lDVSuyV5D9NwZrBeXxNP9Y5W6/D3ue3munIiwXwjfJOOIARBZxZKCkr3U2KHHm44N4elBxHvsZ8Juw0/8RpQ8iVIR0XV+6GImLD+vGb7LTwLY3t/l2yd3eruc0EnUk2flaUYvISK2kZcATEDh1giszpVy/NTH8E1PNaPjx+hmiY6rbUnm26njDX/E3NF+O5DtMq2xkY9xJKRVaY3pVx9ruAJqpz7WEPugQsp3tvahnNQssFdVatRTCLSegmKSm3wbJudUl5oLPe4oLfmyH3//d2A+Dpfhu2M8/8R6WjZhUPFe/rm56/1WWzCC+clSkZztj1tldbj6lsokVyX/yo93tC1RpsyUZU6YNaqPhQPak+w789+U/PeDs62Jzrdp0dzhbBCxfh6qzsYV+/RHLYhYegmS3zFHe/Jnq0RzMdGohs5u8ZM/acpb9sJP2zzadmmjHZADRdUH8bVVH0R2efZZ1QH7Za3PirrWm9b192nt6x2tlWa19iELsyirySvSmCCPS7nVZMnL8XqWAqGZmIyNDoAZMCce4h202fqu29ycu4cSl3bTplISRmuilTEtKhhHNQPC7hu5V6FiaJLLDtMk4S1y+sVlw7aj5GeCd+Iu+YBNmsjhPIWao3DZJaR6qXGs7RWB2TYwY9VlrbRqZ7tM9+2ashZJYe9nTafAplPgGHtM+DwdLhuo+Pt0xAPmPWqESKQlKwoK4e+bybljOcyB6cY1UfYOzHrzI13ebNjJ5RmKy5DhTnM2SSpHT878+WUfdFyz1L2sp3XKZdanPjeRWq8AWAalvK3DJHgMq9oHLm8SFKdWngg+2+pn3yx/VbnslpbedOU31g9IQ+msV70zN0yZD5LsW+28vnLwSwxPs41THWbdO+eRcS56s4Wc5McCFra6glhzkaLYbV7Ht3QfrD0XqmYrTeZMkTnvN5J726N8gpp5r5p8UhG9qhPZQgZ8eu15LFe4SbzpHZMVLUyGatHRh9ty8VqNjLRweA6MO4WNw2pFPdkuUdphV1QCep/xEhVexpuuiXEr0kXVfGNPnHzZypHKh5n5KaHCW4mScus7uf3H/cvef6WXAFW+s5e4/YpDccZ7h81ceUQHvgetQOX8XrQSfU/eqP970Ar88e+slZG8FZpuzAmgyJFoonBJE4W8CcuI3DBXoxRpumJAMBHc7sH1YfmmDmgUp6PPd2P1ndx4+9/X+Ui3I/2KyU8FMk0uv7gm//d3Xk3fN5dZdMQqzGFiHWpFziqu+Ph/HTgX4qWPB41Ik+7+qt6fzLr/b31+4Xk8Zeh+0nn/vM8/EXzH17/i858PnD576fNNmb3NhLlIczA7PGjO4dIum2jJd06d6lA019O/v8clX3sumVMEM1EkQxM8qLbcpg4iQlD9R99hknXK+InK+Egg9AFyFaqvQsV7cWq051tIwxnKHUepoVyLviaGkXYlBq1PScIgdqc5WFWTps3gkQ63D+eqCEFlzbStLBWKuUo6fUa18I462L5lrlxy+VK7PMvnlRaEWKBomefOnDaUba/D4GoRhxCMspNnTa/YlKNCz/bQM8XHueevkG0Yr3VulSsIh5ovpBKi3QThlLn78CxqDUHDplP1NaD6qjBZ2S2M7dnoOS2fkYyGE+VpYYUrgzBt0EzUmZlXPO2l+uYXtMO9tJJcj5lyyT0XRB7fTk16p4LvrFGKMoq3e58xrUg19XLyslkh/I6YxURP9tnJalsMXGu3ew4EvUxD7AZlLq7WE0Oy8uPxKhlRZLBcdiiJ0+tnN3AoV3qaYoIqYL4xNbmqLeVEjnX9dTXoxezh3C6sILrwdZzOje600Oixojua6+s1y4pXF3Xg1ZVzvLqoA6+urL62cqfQ0qIS50pWqJDq6VQtq1ZOTM9EVfMejd/xNKgHs5QTGBUkpcUk7UY5H1Zt8q2Sj2irdC9oksBAcK9LAgkBgI0iULtk5tbwGOHHMVLunmVU0IcbJQSfDAQPuNSJAmu0ldRtVJxuVPI6iOyA/Ct68i8GGpA047t1lcTTTj2BmlNi1vMxhFmGwLtPVjW7tMBM0U21svWkS9jaqcOKxlVjGkHR6U4VJsQ7KPK8awrm6ymWeREATUB0FHe6yKcrmhXMn4ry2IqWfGAM9xtgopX1wQV6B9cHr/uoXgNspNsiV6ocD8/HwcvHoQv7rIx++bEotsei2DkWAIewsajmY1HDWBTT6tyxqN3WLNpYFOeMRdfcsfA6xiJyY+EpuiWjkF+X8dLs5Nelv6UsAEQYZMWnmTx8gRUwKijzK86ZLh2wLnV6hazWAaDFN7R4aOzu0IYbvdphpNr2or691iBA6UPYufNmmeF4Tvq/UH6f9VEjXu6faPQhCkiTqZDeB6O2TM1GpLmONRtrJiaLC+MareJXnJZBbue2YR2qpkWrOVQGLgVKdQvtmXRHDixH8ZQqbPk1hcWtpTVwsQWWnbAA8SZ6Y6u5QL6JYuMukBdJa5oWK1b4SE7IT1Urq3rMHFioAY8LEWhSlqGLzdjHLRr7uEVjH7f61dbWtz446+skP8Pfjd4rIM4CKlxh7NcHX7T9l63S2oyfJkp4yX9gUUx+k/bQkw0kf46yk9UwloOpDAISJBM98x98RD0hd70M/BMKEiRy2T0rxGvJEgV+EIb0pN30DMKppq4qcrIcYR/8O5obfOHnmK28yQd0qyjPJbbd7VpWrIyy1gSY1YRmtiqEiIcwsX6DzLNB5JZZUSOHIcLpkXeUVbxLlNbKIOlzTHAtdxRUVq+z12FgMzADgnyGWi4sLVjxVWXUaj7NOsyngPkMO2A+w1kwn2nPuf2Z/9YCP+2Rx64I4zPfF/YfjY9Eh1WuWbzC07UnlrUnxtoj3/QqOfdSrRORwGv2zEJKpc+2Zy5Sqh7VlacHE2lhutB6pmtPurhdrNmEjTBdCERYrjf34ocxNzvQ+Gt+cwnGo0c9Zgs19ONJeIyLRBnowseJRdfpwVuf72r4ar18vauJCoddOl6vd+nwne9CAUHE/1ow6h2NKphmZ5c6OicX3MlyC91Fzy+XQyR1VwdY+faNf//Vz5Y04O7/+vInPlnaXCsLtXfN7lPyjvu0aTzv0qaGryvh+5uRWwU+9aRWCsQvUkc1Oa5ZrGvYFuouWqtsvWite9b6DJDj0C9LD5IFoEi0NCwBRcUCTsuwy7Jh9cLLQiIsXHm2NJB8Jb8x1qtvtPhmEWfs8kaf9LZLKyLrNNTR8DkaC2w0onw0itbfyPpbtP5uQHLZ19UAFcJ76WvwF6BDGqxZdlstWMr03a48DMw3VVw6zC6o4c2PG4s0+6ujQ+xOrzZ+vkuHWWOZK3ks8xW6N2ijKV10txHapFmaXaKulPd6EMxAP2ZNcxVK0vda3ndbJUpcEORS7XsploZLed9j1/nkXwTZhVIjYf3NLgI1KwpuGl4fXuh6K2SRKB65qy7kEtUbiSPMSG7/l4He2ajrDY3rUP2y0gJiXoLFAOXE+Ob4ql3Ngr2/7L1VaRpRgdhAdNnFKpIJSViy8t0FkEakVHcx/69oBFUk9IEKECr3Yn3GXMr+y5/90TeLU7KiaTWtb3lTk7ViFlQx11Z63sgFmWl/+1ef+PU/956Si8qtITn2V0zpLSI3lNf8xf/+9a/88alnv/AX3t2AsM9eDzFM92XGJQaEWIUo/OQw3mEg85XCsxMVSkNvURaaqSUvWl3VucfP+gpon0tSXBY55Wo2UoU5U+5M1+wppy2tD050KcjKxepweLwrIP4B0iFq+exT1fsEAbTkprNdqAYg62SXdI/8/ngXRAOefKbc7Mbv013NXlZ1ZSjXgDyFuLtFDWJCUaDieNpfF+GiGdWRHiLC/ksVkDQCEMIXREJNFwidcKmVlTyq5/MFpPJCZTi8WNWXeEmk1pkats50YYFza2WwSe39hpnpa8Ar3/VM13B43gjonJEWhOBvGRm9aftvdJl6pXROFYuVrp1mlRq6J2H2MLWK7bKPRcwqFcACm1VFzqoqVE8sH8eL+t2OFXUuzxTDTZ3MMfU1fcYBmplYYIBm7EA/Bd5Q+eZ6GW59wZnicHiCddo7Ot+MVKa4xKfU2Q4/ZtG+d8k+6QL7pN32SX37pKwbr5+0F5vjaS8/qV9n8rV90sh9UmTi+PykC+Sj+t/pk+rAaq6QT0eSTFwFW6ULqQOD8Lq3So2r6d5ADaR9MP+Xp7NvMxJFfu6qT2ZPAorkZv84Pzt4xCmdV1puT0YLqdg1lclPlBXN+tkajBU+w/IZB4iBCRzzZQStciWMWntp4/iBty0wLuQ+T1kRwgA97zm9u4BafKJUpZFmj/L7PVsTLadoBYtlkp4s6vHnasPBc3b8RTn+YtEKFsvknSm2J/Vxu/5EZTh42o4/K4P6jLumy74NJn6FH2eBkPCgFTE+Kk+PVbQ+EadLRAcWhQNhDUtQRlKhG1GecKLVWADgWPDVJg2aRY1aiaYbBhyhCrJHq43Idg1iL1TNepkpHl8xXXA7AU5jTXBOTgEFOx2RpfIanSlgUg5YOsAnRNzKZ8pqyDsJok+ly/i9xj4lsqdYQp7Ezw+kHzatp1cn75Ptj6jN7TSS7IUwjuFXzAwzoT7yraDjkSgeDfTp10IdlXNhm2gvBG2iZWHpJau83Ru9/yiaDFCflcQXpV1us9K2I1fSmltKs6it70rDDzTrI4Hhv+4WHbMSuy3RXzxdFNyagnDd84hWzxuANLGwESBWpkTxOcz+NG6J8SbMTssvLCbn5bd3JGwszyJ8h8YC4XRVKJayX5Dj15BxYNRkvU++pCTc1e56mC7Y6L0Wq9Hg1Vj55rlYl+qzphyciXUheiVWBncav1cPhy/HOtafj1Xfewm/dSFD/C4fDk/G9kXxu0jINtaF7QR+l8k6FeuXnsFvQ/gGJuG1wyH4dtqUT4Lfd5HH9yqrwtzrBbUf7xrmkhIOeL9QWe+FuvmCbHpOursQNz3l5p5y87JKSJDBmBsjPL0MepYTytfLFvBPFF85YS5WSEssmnQ07UfpI2nglbiQQkZoafFENbspejKgGzCYlJ9pttABpGD0LpZO72o0Waq8q3EtZ31Xo0FjF+fJShmWxjK+btzgevgMRE05/mzcSPF7Mm4sJ9XGDapkL8WNPvx+PlbR7eUYTHRAPlOjqJ0FBqys+LFaJs7FikjwKl5MLGevxTL9ZQQHvHC9jKZuylu9QOnzvI2YI8oqHA5VtZbgjIw5VuzQfYqvYPVW62WJ1ssKgr6qHbR7Vn6XGu32MzsFhN6nhN4LQs+Jtle+0pfA/iutRvnytFv+fzTt9rdpt38O7X6ly9GujOFs2p2NqFrqpN0icVVLAN1BdcNOST8ijljRIT1GuFgsNKDdpUa754R2faPdolGsZdMx3UaNialCirz6/wjKPRM3okspeA7lfqUrp9wzXfNRrskbHQTca4TaS0IFFS5SKvSM3YIGveQeNUYf72quGAnBza9prADvvmbkyEfVPl1LF3Vw/eNdjRUct5NdeO+B4FNdGAdZu7swLivDE12NZfq8xbOfd77zeaJBXqPPW964Bs9bnj+vL006nief55rYvgfH71tdDZoI5Dv12Xer6/OWUCB6odJqVqjv6QxuUMN7qSIKW8X0OBEkkB/PWnpvl26vNysbveMVnWvHKjrXZio6194q61y7WNa59q2yzrU3yzrXLpR1rr1e1rl2vqxz7TVb6c/Zyn+mrHPtlbLOtdNlnWsv43fFcPgSfkVGTJtAuK6rqDDip+/C7tUqMcjutfpSTa/elEYpVvDt5MaG2K6aMktfKCvDwvx7uqKMDBPw4xXT0iAsNRMVlKrJP/cpDTQoGM7ImxyXz5g9XaNonR2X3xqSU5IhEn+tQQPc07UcgLJG6n2mRjt+DYjA+aW+XdoBsSu6CTxLwEI0nxPM0wXjt8/UZis4+CBvmBXhgmmKr5vmSEn2QhfgLzttY2FwZB6jVKQpbYgXD6GIaai5yKQwEFWBVHdbbanLA9ekkaJacWCyUN4ilFhQI0fDU7B6YAeUMwYpljUFgHvgMApaqGYre1RnB/LB61NpWo4NywzKJWVVeeVtn7a3PS4mi8byEa/RkN9lfCeZr3e7Lsq/LwmjEzdH8h6bXsuQaeLbDGnEI0eFvV0z+5ZzvMXPb1neeUszzk5CNYzEYFxX70EXJ5jwjeRkUO2LzY7jtcft6WJ7+61AJ84rJMHsadhROBJO4ZKReJmbIo3LfKhAbBXqX5Yu/+h2aNyyUJ2vkOgbyCWSufJaJQ1d81jAMTAvVtp2x/OheAiC8e7QD7Be1JBxflTfFs4VLy9BE21K/rt8+Fkla5ZZ9RdK1ue78sI1y/WVY/Or4Oy3Kh1y9xvolBWMkc+MvYtub6YrrY8cTa9+XhSoOpYRLPI6LUBNsu7RxiRULF/hP5mn4KIqPfIN2IAuScvESbACRv+lWrLGXGLoCTr2ZsWsAZXOBy4XodlEeSr0aiJ9PcwxElR4f4NhePjAYdyUGSekiqQxVL5gxHbWbVarbp192cwrp51Bi2qqWSeglnvZ1z7CsGPMm/3Aa0jOY4Yv1DWjomvjiQqLXi4fOQpy7NKg1OXYf0r+8T5U70SKzXFi3/ZYWULYq1wrfzvqI7DXK6Gw/WelfSqq/EznOjWyM12ONG+vVbKyWh/fCJum9hWmlbFdCOFIsRkSzZpQbW1HJwLMTGL71De7gNWp/ryaHeRZBSZtqUmrYAlL6rU714XUe3N21LViHNtScDusKdS4W42CiXfyHgwS8WABVLMxnoxyZltrCpWHtb/Cnqt3CzjQAT0stMjAM8dI9nvNiFjIGuPNovqMSxC+Kgh6gDUG/lTz/YH6xQAi86YJP5M2LwOPZptX33vQkqyl6avls6qRMgOqTgxlGsxwJoBoi7IvqSwnWw2uplAT9Z29SEt30ZCHpLyXvmLgQXJ03N7I+SDb76VFwed9rzhb4WJnfdm0GLNjQqvZCsPfo5chW9FG0Ei557XpVJwRFbxeXfiQ/N1Tj7EWv1axLxcpQPkyBQA3wl0m+0K4yy4hXNv627e9ex3hWqtItjOWZjI5GT5kb8ykN7tatOPIjKKxR/rdAN6y77AX6m7kPbfcoTMGfi2rhNBiBxLyU+LxGwkuOejHspbgYEefwT6ekn/kVWJ1011tPrqDakNseCxXAaK9HjLZdWYOf7e80vJ02RNNTEqZnPfW0/KpGZQBq6f17XXIbmp4v1s5mmxMQn5/uTFAlb5M/7cXWvQ1oruLnEGJTIkRRgx5ya9zcerfLieWEYgdrS+7j3C3xB0riziCPLpl6XWp93I68Nnmys+k736/x//evDVd+bOfOWl7nnfyS9LZox1Dou/9FHqcLttRh1zp60wH97g9n9BR1jmhz3JCF1i8qpUyZ7KtHWPupmWCB+ulQAzNXkDa5e8F7YMpcPFhTCzIx+Orna/IymPBG2CVmo1bh79erEP3gOyeJzyoD4FAmUAa3cVKgKw9UoDvNnIlBPXudPk9AGYQUvUBJMGGPNyvSCSF9hsoA8KpVL5d7BrNi0dpPVMcc9fQ3IZCYbSXsX4yrXDyLjJ9lusMwNKlizpIH+8b6/A2ow5xknJ2x8pGX11FF8q0IAslKfxKiyXWPcPkKrqVSXUDVzRUjEJiAKM3Iotub5Y3en/apZ7817pUgsfyAeqHwsXlIEmZVJ29AU8HCSFNr4WdjkIbzGxVE+akM29W2yuF8xvR8Ir5/IYs+E8zyj3FqkL3y5shJO7IHachMPkTNZT1kwu84SEIxJ1Pu2jAExlZutxp85P3Oov98nDwSmiGAexHIm/ZdS+FtjKehtXbDp4MVWN5NlQB/ESoMsXToYmgoXIqWB/BqS5SwKMKtZlVOw/KGIYqh2UEMqb9L/l9WgLVYyCvkB3z9QXkU/m0iGPEAmnPDJYXhTbeDNtW0aCVvaa30LcNXSVKe+hFt4iAnvTqtEc0bAhwolyo93x2bMBCxAZkz4bqbdGASRSPr7NgicYF+IScT5TfLWtpp113fZDCSS23Id2TYbPti7L9kq81Ssx79Zq7JdroPQOL/1UcTV9rXnrVUizGUs8oH0uvovWpapeLZmCLFEWEalML5JybboPoC5k6g65MppJ4NCkCOosIws5QsbLXUSv5JdxxgjDtJ4sKuw4h/4/Ugaf0pt8v2Dbr+3nJEWltIYuCzx77hWlHqVW5Rwfaj5sc0sWpxlRgqV1shelVjH6ppqUOdJZ/WCf5vSq47XD4V696Lkyj3BGmUe0I04hdmEbMMI10MQZpMdKmFiPAZbHBQnRm06xiHGNy2jd8s8vFaz+GBIt4jUU9Wnpjkrzlt2Mfz3Rk+Q0E/XKEcc3/4zf86L1Hu4/4h/39Gi5yPaJxG00soaha4bO03jzhE/SAIwa1ucICSsVpj0iRG2Tm/6EMzSAjRqC11nmsjkMILYmbK5BmX8L4DSi01AqNKFmBiJIb0hssltGK4tZQ6+cGuVt+9E5cyHCTAdjcmhq34mvcCmg2beZxK77GrehRfUoTT1mVrprzFEh3q9YHt8hPEwU5S7iwBe/42hoK+Eqbx0PR5mRLTGd+4xb8Pus3/pG8yaZxcQP4jXe5UYs0Trqwyvu7oHHJ6CEt4LzfLGuKwCrvYjApltgCooHEUFQA9rIYjgpMSgK5Hwtb1O1+QdbIJSFvv4BaVvL7ht+sWPkABBMGgZaAj5hynAYtS18lnF2ShQT97tc8q/VBKk54OL5ZlQlM9wLbfB1yNKYk60K9bhDUJ31l0C/a/nMGSf2Cr1YlenzEd0JeW1gZvCKajCjWBdbdqiAgVPxb1ZCYSzK5ejYDs1h2q2mlaWEoJ/1W8oe+jk6jDLGbeUsVl83EVGcr34LI6AFpsYfxYQnhEBnpypJJnpZAKrtaHb4WHUJAPSrX9Qo/gESE/h8PzJpmvzOBQzCj3NrFAiqY0/I1mnqdl/0OAQCbltstq33Y4lEy0yWy+btei4W3de/3DS8w0sJHPx/pp1JjwCrvWUKtafCjuP5k/mkQAoPiPR3qbKDlML/4uOQQK72ohj6gpbwtEGtcIXgU+JipV3LJc5EFos29gueY7xESrfX3/PxLVLutHp1PgB8d6SYx5su4tSv5mGJJVgk1Rgxx6ZpsarFzxssR1Og2Vyz9kvxOdFCXg4tBS4FNZUReiOTLHU1WL53nrrmvNX/lt/ZrQRfoRVnCZq9W/kOqRZS/LbPWlUwbPaItHJVFw4gVc3OBmI7lp1e+NGhBPlgPBqGGYekBjTWwnnuNIfmkvZ2TXOimIc8d0Lq4yzSbsZ81BhmBHhF8sDHoAGQRy4qs9UGXhs7sE5J9hWGEd0EXTQdRwQRWD0AZrAw3HG6ulmOr76k3BkncLc6EvG6qz1oeZdYc5N2AwZt9TzInvX0wHcKfKBVD0n9hkL1pjQtwTzoEgaMGPzM8341TaQNFoIrm9L8Q6vdvVHRw4dCDmkRtrGK5HQkqbRCUhCUZudwHMjk07fGS/lfAvioaXkmSPaiU0gxoAvBMW7kYNOianAkaZvSmTa+h7IidQuRBpI9jWbJ0KPk+TZOK7JkHrduMCEYkSlEcX7CX9m5lDAb4LPpQ3FYXBmOnttRZ+hB7FA6bg5Txw+bQjmZAWPYUEfF+e1hH/vLHr9tRY9nYlGqRzKHGKi8lDC7sy0hwfvN3HdpNpWZg4llhKxGzK1sUgEW27qKLtFc0BR81TcP2hQRCwOPSLtYH4hg0YZ8MMn9KqTIb4DSFeVi3ejKm9SAhCUGe/a1mT1rVGHCbHmTNBDU0++JLFlvM1aHHYop7wLdRyBmRxhhS4yhb1a+2ynspYGEvEgZiMnzlQy9y7zlfoTb5YV/yNcLuizz1eZ7ScEC8wL/6g+d6t0ZHM6+QKVZ+uK1ObTbbMNGku7nc6CYge0gwjGY3RlAOleO02yFxo2c/G8iVnkbeQ2LZIBTRrX3XEG1YNFTHeA1vKObFV30VBM/5xrvYko1kN80Dui7wbLJVGb0WNAu1LqSueuf8lsa0XAz0XY9pKF6QvytssaGee4bnng7dOdS9ZgaLKviv+g2r/WOseIMr/GDxua/5LJpB4A1juvLy2iF4C3W5LpqE0iWfURZL+fC9DHkP5jC4qFkBhZNNBqDJStaP8HXMcwIdNAKWeYvtEhU1fDEAnfYntoFIl5LzZP1ygKia9S0Hteo6h64gPiUAUXnJA2oDVXq50DYLy8SqIbuIOTwwiRWgTH6DQsRrvkowr/na9bSrnXNnKCcdWYgwOwg/XA5AnJaVElvOgC7F/5SWwT8L4lf0m6sPN4dkPq/eUWfZd6a+UdkcVGUTHwzSSkGdRcfCZkWt7OBKFcaVH7dNUeJO2Ga/aLQyRsILGkgnqVgeOGar0ZUWBYF1XCgJiPKnTyMoOytpxQFhUDL0J7+2Sb/BM1/bhNgCGYqLgHmR3zdJc33J8SBHXS0QUEQYJcfsW1YVVC6vaH24SL1EMFmL5jsT6faJDi34eKBasNOOL4SMFAL5ecmIEdlPBLKY9GMNRtKAPR1sBugr/fsICNNzO0EOAlys1DOr7K3lchKAU14FFTMoCascnDwZqPCqBx0QN7HU3vAVaA3XMtzXZ9lt6d5fg8W2KchJ5kayfxcYq1XzFaxeFeV3M2GHwf5i0NaJVL6Xj72d3KdHbjF1lwSd3GzG/EjfoUkA56YHaUNt+r6rnBWmVZNSfZNSI5NSI0ipaDwXnDJNdT3jGR94K2gwYH4mRIev3JDQzRtcdntk+kKKI6cTGw9lX4AAAgav0S2br3PT3iXIvuGNZ+ccvDTB8lAGZ4B5nt1O70eUxE8FnPRn3LUXraSxwtNWYMCDkH/RU8+B9vhYYPFQjCGDsPZtuVbYoHyjY2Iz2Mx1KOZgA23Wj/WMJq4WKAxU2eqEMLKLLGfHF4RhwwwNYpJIsv9I6VxeMMn+VDfLsvmabhZlU3R7MIvetNfwDRQ4Bbk8uPIcTzdM0JAD/TnfBVNPK8rnsUboW+5Tpj3rayEnqEd6M4tvJ1A00u6N3Pxt2Szr5qbxtKhbt7TSXnQmQVC9wmtxPJs6bp69d8ShRsoVISaa/mYTnPBoUFGlJlOAIlVFNfIKl1DEZrGAG3g3bFmGgO1bB3Utyb9kLrjhy3TbeLwL5Z2Tu9QY1Vir4lFjXQqdUGcdpN60W/NAbmnxUXxMVmXItEr8hsaoBNaMTCSOyJSpghRNJL4DvFlEH4i3cS5TdjAS5YfACaTOHLGoLXwKAH+WZt5yaV/kh42AsVH0QEUI7290QTNFIkSRQf6hHEbdIotHzhBlT9GiOEuOoyTOGJUgLVrygizWSFbSN9/Q8eaz5f8ixWYxmMvLrmGRh1z+36QL0RqR1tfM+65YrjCzYQxScuxx1iDUD8IFbwaHG6uDI2qJgFaCIV2rDa+lGhDflg5uPyhXD4oD5taPovakbPYdT9cdPgzfjKg/8rdmRL76YNoPFfcG+YF5R35qAFPsR4BKKj+rkWXVn66BMbMfCgWisWTV9FTyjTpGrJCdF2n8PfIrhtXGgnlTeMCvZcZn1xzSEJm3S+MH4V0KQ5b6KiRCxIBHEB4h63fcuFmtzcfVkNxm4wm4OAbj5UAZt/ioxGNacuYXUQKzV6UX75bfF+R3JeKZRXFoCD10d0hE3dlMepdKeE9jgaIkoNFSx8LGVcaTe23qVUx3ubqqSY8zYbNX3uLWrTWu2hfIy7j5etBE+crm+vTme+RIGSaPhciLLDeGGaKiJmRGz8LgR0SwtsjhtUUOz4kcGsofaJA8LEVUVD2FK0/L2PM8l0WvLF7EAottZ++YnKSd62KrlAi6+Kw3bdOjPCBuy3HOnQiCNNPAwy18PjNyaqxiVburThkcJTvhAsc7FMGyRNwRwXIiFXv1IEIzZBwGycpwBRTa5hB8nDLn76UchBKp1HTLc05QLJV/tsXNMrQE3O8Q0oo5aloxR1JDES2xr/mTHJQKseEDBhozm1TzsF1Xg7xLnjXpitmV82J2Xty+yFnkkWpohvqybl4INbPTB2SbmK0LKMMDbicOA5QvWoojZ/V79TOCny4CGHcbi3WvTytfwx1fJkQ1TBVX5eUXYSPrzVGytfqgQv1rZP7Veo7WyTcCrT1dIBCii0uIraL24i1MyNJ3irSWLKgSDGHQTVI00vS6Q98DXxxCKVzaPYbAoQfT9XfXaObpE55Hxl7bUitS764VVZqSWSn8eOWsEicFSKTCnOT3ZCB8p6HBJvwpqyh+AtKq8Jjj+B0c+eaXv/6V55/+01/+lveUSbKDI3/1Z//qm//m7Dd+7XUcI/0Ojfz56z/xzT9+40+/+AaOvanH/ubLX/3on7z4n37tmzh2gc6stDbe7KEEpdq1ZwpjlHwQ1JLWWs2+tEd2ZOSeDpoMrXxWnrouOBmNbPjYseYGSszRU83BkeTj6aBSweHm2qeaQyOLPi7clxQixhrSxGG5LP344eY6nE5wem26eqQmNz4FfQQnR972n+q8X4w8Iws+LqfTdemGpy5tYJAN4Pxad3Lemy+9M39w+86hp3Af7sGJQV4gt2JTmsEk1Cuf4unnm8sPir45OHLV8ebaEYQguLp6/pHGagzZi0GDeuhLQeMa/B4PGFIf02Zca6Em37p0NXp09Cn5QPntT8yq0ddcwwAI3rRGi/vVREY7mEXT400H8byE0E80jm6pVcVke81W+emB7XbcQgFbKb4lClbIOrUGRYrXaNtcZtel6+YWB4TnP4YDIdYHNmpUuVcijyGtMOuIL4UqOqSParr8YJPvNbv/uh4lIUSHBLEmCex5CcxEaXX+O9innvQauBPKHa/Ny29AkUGNaiYUgHdJ+UO5SOQuWVXEU3VQLJZH3VJ7Imh2Q4yhpVrFIordYivxxPgqi0oZj1n7PKpYNxOIqHIAkfjVg6h7oAgy13X6k9IFsOZ3Q2QtRrYfNQfSARypojMeysEOZOUt9eaSzH8kLYLjLKHnBiJWWtwK9O4eAs07Ma6YAXMknM5KImuPP4xGvo2gETmjQRvLYBGq8tNWs9JB0SbgallAuauxLETQxjIuLCiWXTrepq6PCqm9/e3/8X//7V//b7/1tneMcXjL8EGWwa833oxrlOmqWoCuLBqGjLHnDXs07lehmgCCA2dUCCw3Yo0mQb68eNPE716D1DtDMzZsgUKpyPWpU8AYSOvSr+ebPQeb1YbHB8z9/kNKMYsYA7UIFLMIHVxEihkAmtuld1gS+5CSimgavE5IBYSyaX4yUVNTdRzgEuNTcod8I8IVC9FX5RVkxvVkVz3SrCodYIrJRS28fX5I3k105LdRsiA7YDA2sdwuokdDgxh6dG8920vWe5rqpRFmmFA1uVtbK7YfYMd6iOsjI+aVh4m6W29/ipp2zrvkXiA0Q3rXwK4YQw9ZfoCwL+kCYQrd48C7B/QBXuog78kisQQjOAWEBYKQeb0MVQeLoNMyYtw8BygR0Bap4XxIgKwzSKkunU7LrDR9nWKyXCctCEktwXJ+XVrHOn5dRhyX66QXy6xS8hJOjR5IAJicpOHiPGXeh2TelmGZFHIDhQ9pyXcjXuLCzP3MQv5zqr0Pzar2PhSndelJ0dHNspYRa7NGIk0ONuPLMTSQZwzyrDryrMsHXjL/HRz6IXDdIbxI3fG0uKV35IRan5dQ5WbpKVRzR4518OZxublNjjhkvZf1xUiGWyAZh8XB/Ej4TMryEbr1K/WQIvptXBfIMDQtvxGkZXsqSTPTYxkIeFmWUJK+DnJPEXzhOoinRelDtqSVHZD5N07yyGSxQNjDdYSKRUxWR4SAq7X9rbzW9uxFpfj3WFSKV1hUOleToltNuo1JXGk1aXTHly4OBV1UYCw6mK8f+C7Fgy2snWn7qmfU7PKMXuIWb6QxeMpZrtGtZJzaZKyFsbtNld5SW4LE563yoxpYj7mRPC7GIqx1c0WmENqtQuilN0Xp3Msh6Q7a2Zoqfc2yKnuQG1JCNlMHVJ+iPK+m1VwjLRwzaAAjCm7Wo/H8FHhZJ+blwFKAmt2IblLtwWeKMTQOQCWIBF4nrtrizc668Q0RtvH7KuX2dycfD2LVEWUAv0Er6WuBll4BMoeXXg2TkVrrrhIznZlZqdc7Ef5ywnuYDpuIPGhisbQoYvR7zEv9ht+pvxRUcUmXtpqBwePp5Mjrs7GaOgqelxXytJ9HteBckC7G2JVTLYaOUCWgQvdqjGxFD17Nquc6ghTOnMoNwAFEAJ3I7Qs1qBjZ8d+zYF646q/J3vwd28W1J9u2iIR1TUp4gZOBxl58KrhLDzxLTRipzG8wAC17LkCgeaiBEE8HwwFHCL5pMeUz0flimHvGYO4LHW5H0KzoIIScxhyRRIvCMjNcYzxF5ah0IOGICT316qj6TYtFQf1A6vx41Rx0VG2QEKA9PAtaYK8KxOgJrL/EYpymq0jexeMKscCK3mtpr+RPtUIzOmVp7jA8hGbiTv6Nb4akWhFD/j+/M3BQqJJ4X61UZfwryUNMBIu1sKXoJoO6dV/9ebh408UiUwandALqhPIvnVD+7AnltyeUGtpo48nzw5xf73jYnmDzmYc6zUJiGqz5zpYUp1c77duHkQ1zgWY1GNI4F/p1LvSr66Y/+5iF+cgRTAuAZcw71WOnYgdxp2HtWNA2pPfi9/0AlXHuDfHjw/GK4/3iUsbBFKa0aMdkjNsQI4X9QON4yxrBT1hK+aupAkGH4wb1TW1q0qYO69NddbFmjVNu4roiNuyaYvuX6TQKstK0jHdpGsBsvPkWmTeeVsaj86QmJ9UYgfB+MVv4uFBca3fQ4TBDj4OGijBA2F3hyxVAxURc92264tXyOoyRvle/ZkLwhYVownugA70L7q1W8v01h+sEX0+H4yd7S9zMLXP6dFgx1Bo+mPuQvxW6kp1xR3zSoNrxsqcD8ye7sp58FEc0yisHI2UkMKte02BtHbSJWP/b9SM2I3cJoiit/7nZWm1ERVARjGFcm7T2cPJFMOMiy57BqKWgDXnxYJKtT+87jXxR9uO5g575kEz+Flry1TXvkRAQQiSEAHQRVBEr51A/CBQpqxsQVsmIhkH6rzVmFRZzP/cmVSCfVTSgu9eWLnyjge361TytSKguIo1qgmuo4SuFI4QP9PIuxJWNJ9/fqIwIIa6Tl6vU08HDjJRxbiv4qdS83umm7k0HL3FTV9rphB1ORr6YUidQv13DHWEvIBOf/hFifrNmOgYKBnIUfFULsrhTuug70ZGi8Z9+k/K4dHwE+WgIrakfmf0CHc8p6DyV84wSpk2cxjK464SdiRcuMidcpLz1LQu5JgvvNRbO7hoLL9sqWAYfRu+ELk8E482FVg6+IJ+tuRhK/9VmN1s6ECxr1tOlkL2qKMUhztGluOAa/ETNhGDpTdZlF77cjcD0q+9iwbPFdMihRjhiaEVPE5uRjFPyCVY+Sq8WfTztvgul2grpYmF+3TKiMywGFKTaByh3aCVmZNZirZYWbyPSeTQuBryr0z5pZSuLoqWxK5DWh/v6wIH6It4WSf9i2Ufh+Ii/fTqJFyMosoyPF/NyUB6vVzbWEs3EroxETwF7TJeuDFLRcpbCuvtu/CTib1iKF2zgx2ssJ8RdUW69GoNRZERl8a56U7q6VL7tVlpSIjwqSa8hTGTa15L14+iUPG9cvBmMO16K58uqszBb22ospXkhaRYtNGJJm0cVSTiim2iIBCqRi+O0z/GghekSBOcuBJcaEI2pDnJfmA20hLgVBkq6LAJV9hzk2DS/7ypI+EuwXl5FmV0OiLWku31anorBw6dIbxetGRhSoi5eRfZ8FeMWZLTkDTcTItG6ySBK67HdEWHRWCiWYGloYfpuCJML05VYORciRqwsP8s1QjwBs1sIZaIqP1WssQuheS+T7idAO1ECLabXpEaWEYYeZClUhlGVjnUDwRE4LvIRMP45/BgjARKl1EQHE+Mkyle7UHOiXbfx4nk7hTwjDq4QySKr7y5b5M1iDCrGvFhIlnfOGuV47ij3zR7lRTxv45rzh/YIJBoL0s0S0uLZXSi+eASI+h3DqqPkRtdutEG28bSxtkHmkHfb9MmJ8X/u4AXvZPCC737wYg4ZiUjGDVyhW+YuR0W4I0Ag2+vDLCHs/RrHRngdRV8kCC9FnrKKTb0qRIELFNPebSI7kQFBxXpMy80wVniFrkoMR4zg/XNA4nFeJSsSKaoyJ8bhAzVfa7jOd/IOcQSZ+3F98H7ZYsBoQI4UgCPJYYYoskN9KPFocVsMcOosFxGz8iskMllvkr9ClBDscoppizeLwNjqpBKfdgocoLwY3aWHRaw5qklkdE1pdSf1MIooeTuAZClLiOTXRJBHL4S1ikbcIL+iwhj5zVoXd7er4+mhn+Wal0tyAJhEEC5oQ9bXe/HPDyQreRNpgxVUfgprDBfp9cEBbK6EQDA47BoWMh98PodPxic849dYuO/AbbWQkL98SpO4ID7CBLMk+QS/4TLF5ehnpE5i17FCqKzxct0Cu65PVYmkARydYvILAUMxfoGRogEJNrD0PzBQm2cRhScoSoY9Xkl+KHYEyFPCTOVTPgZwi7SvHcHW13Yy9znXcx966SJj+jIxEGqCax8k8V6cfr/YYvoAi+nhZ4d0Vc7dKwKh/PyAqEZ9AGqKpMVgQtbEvhv9fyYMvW/Av0/YUN+At12Gom+lt0W4QQLu0A4Ep9T8pmYteH9rUZvAwE2rN/tnfRdKnjCUfOh5hsKpNOSdGnli5Cho+WD9CCUjoZAYwvpIGUkSlLk0QdBvh4GFr1lW/Dni6SKLw7IiSDKXZEa4iKCaxoA2Aw14L4BWGO40MneKWEWVCsPaZQqDxhRv1l2Sk1ag0fVlTCTf5LxnfeIGPKui+ZNt/J6h4RwC4WLQDsY3SgdZ1ZCze1BoXBVUCyVh2EtbwrXezskvAPW4Xs45Vda0gwHqODBXOrhBGM3WwWozqFG1ZiWx3Ggghvytv957VEMO35ShP2DYISKE7sbmjfKBb/YnUh9xKunHjkH6bcz7LHmBj1okKTJjfqStMiPinHAf2Suei+7t6MGj671btQMHhsMN+vzdkIP4+Imb/bW52miBKbJxzSGNTvGDqG2scMHZWTSpD8sf07vRg8MYdsFnIlUH6dLu2uj9L/itbUSmBGXt5+jOHg5mLCz5sPZtw7D3CQVk9W5d7500bNbB9f7PR9rRtTf7/6vYChhiUYa/EHjbYfaWLKMLTV9HkNQi+YP39WoYuSHRyyq3YJ68sKPzbF0xTsdnrYSFWqZsIeSnLk3eS9LeVd4mGB4YPVDLgts1BKHZYyR3sNYNzs3gMITmI74bIbde2tVCZ4GqcXDcudfkcHeL52SlDFo3+rLkTGXJdFqUzcn1bQjBIIefpifPZwSz/CyCytEts+7jnFLdLHX100yy1yLtrJchRmnhSN0AUXdVGRivdrPPatfIyE7EbzGl+zB/plUma2n97SIgKtGC6mcwjVsga08e8VxNELsazTlxe60nExrHyYBqsXS7BxWoEJDdxVJecqLIrPVg/EY+vojf2ynh+1BoZMneylSi4rgWNbCB6hLdRbRBDBzuoE6QegO+tx6jCDE8nqe+E/sRN4LqgvxkRLea+MQUqxBQHwuwgPUlP+HDc9XX4E+i/IHkcE21GlsIWFXppKiLJZzGt1sSAb528RSsgXZPLbYtxtzJ9a8Af+EaeR9+Fd+K1snLNLu2yXK7gOBb+KiQRbsMU0JMhIPJz7FLZe1Slf7qEV8elb8UBq9Z5BujNEMV79SPeAEQcJPkHIkui75DqxarS3IjmlkmNL4AdV6X5FE12F8h6pn8pKLzyc+ALHMLkOhVVJOzmruexdAi1B0B4/SOOBOrOEgWKG+HHL4ALOMO+fEhnvEHJlRfk+fWB3fKTc8E8EAugAHk3RrmWG4stoWEcwd2Q9E2mRO1VFZZ+mwyIFFE9VazAaaxIFuBLAG8XaOW3yvtyEzQrKkurVXZZUEWvTLYK7fWANLcQKrteBM1geVp74FhEFbtPmjSDfFtvAe/cPfQNLhNvKz5hH5PSyF1CbKgyZwONF69/ICNGGREWnNtY0geVpM52gVDA7uCEFJ0ZNvB22oLwanRkYhRAXSKRQhbU4MJg4aLlp9VzG69XWvxLc/8rQdrZQdqtvwUQlmEFD+WDmLRWX4aAjTlWjRUzEpAy1AdITtKh012/EviwVuQvOmL7d4hQNmzhmY9K+KzpDvthwwdE5ko4kNC1wd7iOUOXPKQsuz8puxcpU9MB+EK/IR4PbKldkQ4avY3uH6hHRjSaNC194mZ8HP5lUIVXbDOdYk/Uz5FXZ75HvlysrFcPLoDE5qMCnpr02MPPepPOolhAfUb/NwJHgiss4EWKFXLJmpk2tUakuaqQsEFj7g3sYzyjpVBwpIF3JQJ8ZhueRAK4jak89VI5kBon0NNhsusiNLvmfeP8cXl5sY6NtdYral6iIj3LPmjR4sb9aSrh0Wh7UnXIaGU80kmK6zry6phIe/Z7rxjD+T9ujfv1/aUqL2LMAL15EfchF4M/ruY2PLm1Gy5rDfRgK7WrRUtjNZu3VkmOyvDBxT+to879+pOlTvbmbYCTLxWU5TUT4EOByDzk734yoOuJg9qwAquUUMLINHwlWXrMbwnt5DogDdfgLIiyls63t7p6Pg6Mc4qBbhXU7dZngnt8iQWaUXBxYjFHLidKbcpMwyQ8S87K7izXFSXi1rFWEZtS42KLnTPYCnijyih+JROllUpkTLoY61Wf1+drk7Xann4SCvlDLkTQ0iB1BP946wYP6inEKimuXqIS44Ud7paQxpRNUMUjxnK0fsquqf2u8t91dlfQD/x0HCYytus1ZoTgxoFukw9mVV1BhfpyexKl9K6pQCdeYWpYiHCOVH3XnHlmiIz4Lendyyuqv8CvIGPuLqa8CE5tHksUtKTXsMp9pKvoqhKxgwyzEjOTtTiFscKgmj4dsSKqqeLUi2z/XRgq9Ki/HX5YdsdZRj2YpJDi4+0TCYMSWMRyOXd+bR9t01befC0soXDWqLZ7rekDZe4aDXTtCWyDniQ6AbkujfNoeeoL8je9FoyFlUbEwhti8yXq6UrIOMxR+hTcLYuAjEuSoVp+/piaH6ild1gNUU1bjD1ZpXYHJgj/niAx1zShohMaX52KUwJ9BFIupBKKMlBK599AI4pc1E6l+UcR2WwtU7vj98WOkAWIqWaiOGriNHbtuZSqOhRSSPWgLsbmlWVksTRCXm6oKuHNzdcgEEtFpivTKRbVcvTAeCTVg/LRlpUf38a1EUw6JkbC1y7TCDBAmQGgJsMYkosQGDHAF8JIQR9Gu2ncQQBX7vp1eE9FK/wUaRUNMUYVITGalHsIvZu5TqORTfKlhmlnqPOGqQ1itgIRwnMgXgWy/yyCfu+LifAIwKBhkIDhAC5A8qaR7xh48EqAbYoAcLPUBP+h9dP+7aJlUub7kPTbcT4ZtAJjAJ3fwQnttcR8xBpTHekRkQLDYnAW6uQU9X/5utBZABhIHvbhTlipnnQuavUkUA4I1WBUk6w7gwJrA+WoDzOAc2tzGMimhjdfi3KQs24kD1FqCIw/ivp9JeaAjaLYiamACjUHfgTEfaecnuhrEC2kASXZHq8Rxu8RIH0/KAUq3+/OaTefuXeyP8xUTSAsMJMF1niQ2iU/z3Y6J3x27aZaW6e1kCbA84AQjWjF3CHLrNMUztmzGcvphCaCOhBbAaabIbQMFU4+MwZHxkaspI2NrhbXBPw1SG5Z3uT6Zo7ND/ev0uj4UEUSPJBhsKGxs1ISrhXRBPizeBbb8CR7czS2bCj3lyfrhdVRdEloQ6F1FkO1qXtXkDXDadYCoeZ9H/zF2Rz6Ikv5GhjJz/beB8wBPEnHKWKumqiAzWDlqaDWKY+Fse16SAgvQaBDqDGw8pW5lj4GpIx4j+h8ALIHIKZStRb2LTeJ/1cL6vy2nT9jnrnoz+D0qXeyZtCz0F3BQQsSCvoOsVXWZpvSm/WVfkmafcmObDRHdi4oy47xVXeffXGRoZyIsNN9csobn/uk77aIT4lzMKF8WzT8jdKgBfdmk0bGBk5bMs0xho5PKtfWdPnI6u0TH8Zioh0ZFgGmhdAZyA1LeZb0oikuZjEJIjNqhKo774nL8akvvsytNQKLWtlqKWYb1iQyfkrW+vqaffmeto1sFRElmIthDvdxAJkZfaob78nT10Fmh08pvOc6TyastxCD2MBYmQfd3YJ1aw7OtW9helsEZJSu11uOqEyqviB/i53VWlDYW6h7MSwUCvOJCrVbZjQ5FPhyMwqTajkQ0xjHiasthlcm73UvFUJvL3e0ARdggwAusGvN4samWh1RAJF74Y0F6A2j1jHi/AMVqxMN20FWP4TuddJdUVgHfCRAFpwJZRQzg7ypPqhIHJia10OcVhm4qKTfwY7wQx1OSQ44hzgw0uuC+a7zo9NCHA4iINIgBgEHqDcIvpucERxL1fLIen36s6LcfdquT6OhZV0qU+rS9y/gGLD1mBLQ1S7RNTRfNIu+Ng83RLH0zq9Q0SN1bol1htrRfjSkIrTBFjpQnxGF8oowHLTjU/VTaOWkJXFjcQpA0l6GD5i9TOC4TymYCa0eANLjzpuxU2QNXXCd6Ezar9t0NUMyJl2AmEVOcevdCxt2bnfyQP6kBjZsAWjAbNIlxCJA1ycabxPRqpjL4VfvosC6PuUX8kx41Md6ZZAaBlivozqD8gfEK53kx4QxueWpuZwuv6Jpnw02R2+t/6F9H2fbb6vDf7Y3txZv4lODOdYIPwdxmHBeo3U6NbYDExUizKk9cqiMDwLpXOch1ZfCMMW2RFmZ3BcRxmxRBbZQZeERnfAP9lYKjOrR7nUkhXmCmvW1KZTw6REYWoE+yLEkaEUQfbs5/73s77xJLMrAUeRQBFIPS0y8ogRP5o6my5RdrNEQ4+WgAC1NGOUJqymCJm1Dz+pGIZrkG9j/PQLgdVgPezGD9xdNfCbLvyUhQmE040akwrL8uXSRP75TNqFj9h8nyw7MmmPkGX0tJopohXENLhF6zhCROQUt2ndbXaY+Sf2mhFKA3MPkjLlU/8Als1Zk1EGIpWBei2nUUzlWG7x48ZamcaxgeaUgRTTwmIlR2Rub8A0DrR7+aobY+bnLofL8555Gc134iqxCE4p8t8TMdSJfNIL+UTHZgO9fcJO+nKyPX/rybdKTbKFCljFkG4lxj7oUlrDLWjAOJC2ZKJsgNjwhM6VDVS+EQ3eEjm/ApZScUHqWumw2aMBz0vTJcZOlkJKFrohO8EbYXAv5IMbpjdt3+h9KtCgZfUDXQyoyZbzwkkAs3B8BiAXJ/w2+IU40DCbN+azWZiP+kVlSDWLmaUlpAHNa0YbvmY6owlfc58DyLrzeZtYxC2yvpcRe96OTn5X+q6VAG8k5lz6j544TChHHn3ZEOnSW55QVMkSUPO7tPXbufLx2KbkSIM11Uorw03NdSPp8ecb5eyjWJBL8MMu4UWNFBSUiZNJE+GBu04Ou61O1yok7rBIrSL7SJkNZqiK3lzlPY24emlju8xD+bmz8S783NFIABUI+RbqBEJ6mwj2CxTOOpguqKZMPMDDaQnj85j8yIhMw1aUem3eUdRqPd0KMET5ic4WQroQtqWh1ZCw1eUgKOHwV1QK6cU0KtOGmEul7Fvi2CuaJ0WEFDl7WAeDXxSqI7we12KVqqbXpqwdcq1G116rwCglDSApoueANEEtRFogkH3G12SJYCoOXuNa676KuULEm6WTFcYkRGEOQSMLTXR49hT99cJlZ+dvxTeFXnsp6p+Fw5B6zWtjYZU9qIkn0jQ4oY8nhiwPTbhv2Diwolkbn3i/PuTW79uFAFghnhuTLwWN9ypQtnY972vOcHo6IZ2HZndeIZ3nHiSk89BlXwtIAu9FFmry//KT38zfLM/CgamqbJGiWWQbsvlkuVFra40ZxBCK91MASP9AHd2MRGUMhSWv+0LyhaBRY7nGVd6HZdWQL3+vEsAOEfpAyZgrdzQGMQLdFA+9/O2dwiMdZP3ZpKUH+93BAEQsnE128SQW2C1lhfXB5/H7iWdPK34WCf5FHFJ0yVL2szz1HE5FhNbiqU/h99M89Sw2nyXQVZj8VzwpSj4DxKpAh4p2sbZbyt4U7Q1qT15BA0XCdZWy/5NtftHXOcdOlqyT/++8kzLXhVWkVCmtuwXr7l+0u9tt3S1Zd//MuovCf9plmWnSYazG3L1SofUNNpFgaFRjGD9Ml7KYWFnMtcpiInyhqkXW+lZFzRchVpFoB6mifcZvdGc/Jl3KflT+kcNrieLo1bMirKf15PMBo8LzT4YZNedLe/yoc781YcD4lc62P+AZjIhngx3aYH+6PdhXoIiKDXFkQ/wTlw5xZEP8I7MpIsgKGGCZzYmsdFVR/kgRG2ZTRDajH+RpeoxK6bXOPHhUZPIuGaiCXCFWnmfsSSfw+20+6Wl0okrvC7/zMfz+LU/N+FojnQXkxW/uvjS9rb59Yp+fuAiUdlQc9zTO3kKYbzDmYvZVf1ZpxQ2zWBtW9yUuovradmbEtWncUeFZJvaETuzdOrF34X3FkoJ/dHbPndv0AefwxUITOoLleedUhf9GSixuls2eK9+wb/xae668anONRNNlRPMTn8iJZu4M/bFP5EQTzSGaX5pDNDbTykY4P/KJSwinYITzkU90Ek5WfMfz8pzHidnFwjgKB82ustU/zFtFpttJ17qP1osizh1jjnBN2uPnYXn7cpokdyugMMrbZ4Q/LaGMfSPusACW4HlCTjgFYfWoVpVeEDFHuFtIKA1f00ENaDpGFVokJT52UPyXYkLNwlZ2+CD8bEiwjG8XuQaBwrKubLHqmDGBq+2eQHFYZe3Zwg+PBOV2k3RLQU5QvvQY9BogYmAGom8uyDLSMo9VjVuvbq6ViUiSau7qJlaFtxgQj33hs/RbQIUWTzOklJ+hJPcpX7Qg+X2WY8VDJ33xzVfp4hEvaQ9ryCC/JmYnjqYYk2ai5pAke9s/2FB4Vpq6Vnl+diuOJNk1B4l+df82zsfidBpN8srAXRnIlTILi9OTvP7AFr5QOatO64UhLyxnvdMyJ9/0DuKeML9Hr4laMcBBxSAdZhFDyKItzQSVImaSLfzx5aeG2Pbld4nUsZTYdi3ckcplnoE218RBk1I/6EnLGrBDG45DUPJwN2yPS3P3xfogR/zswjB38Z6+dKlF08QERYKL7/NU2/p0bC0hJV2evfaTbXvC8uxCvldCmC/IHRHtmAlpapMrbelnRDlpWBGkwRT/rEh+NYgZfHqjDOG1Obg65wUmM1u51iZTL1vvTa/dIjy6BKVKaaOXd32aNNDf9FzQamQ00avkIrZ3MRknvyJyHBqHoKscXDhgME3/eQnqGedj8u/ZWoJ/+pJrGrdqabRbr8P17zX+UzT+82Sb/3hz5IK3fjLnPf6cReviT85atDwVY2Q1gBgDDxR4u3NUviv3m5kvo0l8b4tCdkDeDtgdkvaqZGOcrkhXtK9yoOKdV90A/Pf0+pRVsa5nzDKKhzQVA/56hlMrBnwpOw+HCVFEMSrLrJ43br1F33yD6i9rMWfX0pWTBzCsoJ9QHjirR76tbtojebEV2itf+o5GAMBkhV+Aes7nllWRq3LNLiHD4ps84GmGKBU0mC5LA7wtqOOVDH7+eixq1+PE9TAoXK8pW88V/OJRtetEKzzZGBQ7jmXqeHNw1RWoeC6uOuOgjro0bFRWNlx1aLQGHeKrn78IV1aQEqabenfLwIhe9Zu+xl5bkiAUT4w2JIfbNDa92qRNkPG9OoAIAfAVTvk131K6VoZMqdt0t+7cgZ077q5pzKbcXLA4WdZC1mDzMPkZBkRLMy/4jYIiH73AUsk49pyP2KbLSyWDWsHEiidrZxp0MGuP5kWn5lXyXNBTCNGAbw0PcPLLQSPU95Uh6WvAFZu2uPSqVELdNvkfBB1dGaTDdAQWgLjGAwPDHFyfvK5ftyJkZvBs/3BgULbJEQZ8QPUmdG6bMN0X7JwqRU6VSKcKrY1CV6BNBOCH3AZfHTTbBT2T7U+tVj1En1RJsQ6oHEUSYMXqKJKgLlJQKUDG6RZdAT8kq8GymIGnI9F2u/cDHcFd4mu9g+rsotx6CaopZH1E3hAy6wBRwCff6CXi9n0yd/vG77FqCndqNYXtydv8RXZopC5aj0UffjyI36gFydHgSO7EkY2TPisA6Dwi1vecmRTNO5MinUmMVFHkc1ehQFtiuHagUcYRSiGEWlyqwFIIDpT5lnbJlGAtrIEIeCP0rvqaacXLzsNVWVK8/DLkPlm0PcUOLt9Vz04eFSdXV/IrPsvSrIU3p8tAMdNinWiepMT/7NO4a7WQqKWhXLS0XMlD8jyioojh4S5CnlTUUyQSE1H6Y+2Dwi40qsxDiwnOqX0sGzZON+EOqqg90+06WEQHA9fBoutgIO6bjg4GRN1Br8oW3Kso2gWKc13ME0Hn0NAm8DAC27Q0L9lrlpnNIoMyzg5x7BT+Mo1t2Erzny66TYvN63x4JGrY6a8IEabZeRQU+xwsGW/qgRNneSCmmEFxGGjflCAJ7lbhkDUL9i0R+gkugLzpLun/OKEhxIO6ra5fuMrshkra1UJer8hWXaAvyLtYvdJA9ihHIhyCgAI68uR6yZ9jCp33ZptfGIylGTZCC7haTvImCFwAHUWhCtxb4L2FTgCVIl9mbuMlXFBSjH4U/CxBssQXbRaUhbKOvD8PtM0CAAMonI3HPBgO9UxE09ZcTJveuZg2vbMwbRbE6QKxpgPMX15tASBMprPTpYMyslzfVC06ullR7D3Fv+pKZMHgqWJ2VPMti8wJJduPXCZNUdgPoFwWpL3S6c4X5vJ0C0zB9IIhLkwn7jm/mdym9QxSwFwdbHZD2SgxDagJHexNQF4dbNJWCUvQgKiTTJVGPfSC2C9jeEaqRP/pahQsKJPLagnjowHRMO5hgVOhJQ+Gr1q5HtMnfI1oTwtcjKq3TzY8046y06oVloGXVJaPvmlcvzk1JGhhwpjj2Yw5QYR+q1lF/IC+FXtdbfe6u93r767f3Vfqd/c/rN+Ex7WxFWWQuN2I4osN9pFbZQV2iQ1JEi/aqMWqylXTRHWVCDryOTJNjkStfSJqL8hI2MhXg85VOeCqzAwwpItBbu9hrblhgjSf9PO6Rb4uGR6XDNbdcXWLBr5T2SIUUMI/kblp4yYWRl8zAjUVMLIsB8ZdJV/y41AW1cVckDuX2eTfSXt1LML98y7CcS+xRjN/OvMnUeJDLl/i+/txMLm6s0Jzx/Hllzmezj5+lYltF39RHlhg5+U1F0TtM2c+LWfizjPdHkF70RrEhyWBv5/lmGQhR9Mi5EjTQfv4stnH+1SqSlULQJvyPot4cVJreLhUTsmlfryQvX6XbOJPbCNJd5y4Oyn2JLfmB9hsJAd+tCtacDRk6abgqMkcPmQOJ7kHKm+ETnKXz/VtIpCp4BGo4BEaLzdqoxRf0IUvtNKAHmN2j1h1YpW3WbPG0xiBAoRYD0bFEP4lGKCFc5/n+isbr+tC/M99re43oPgZDGvqxc9gY6F6LVd5u5tFehJ8L4TToG8kSBd2ug1ggi2DY3d4EuSJC2d5ERbCi7CQzhFY5HC9OF/DEVhNemc5YBEygCptRfS9LP9Ukf34nR+Jldmag8O2F3GXch3gyCOTfvjaTYbBheLOgZbGUiviH+kNczxrzurkp8WhelhaMdD7ENM85NL0hUJeA1LNTNlbpYNwCb/0qU0NZot+UTYCvCYk7BAm7BrCP1h9Mx2hyFeuo3HrCu1ontWD6bV6MAtla+E99Xm6gD7Q0Jl/x5ex200zuRwTEbjZpRqortU9Sjg/iyDkUvI7ZBQpnLawWaDhL8IAX5AzGPMS/inimv7mgoi5KVCvPw/sT7Qk79jF7sZUfdjAb6OByJpOml0KQAtbhdxW0m7orZFBt8vtZpNNiJXFTFlp6evtliwlCFAR1L6kLbOBfwoSSoXWCj/7I5o7nsENJZrFRdegTdzPfo+njuNUkWZxH5aQGfx+kacOo7IdfJs+7OYAsMEgIdzQh3F2Qg4UkTvgZ7/K63dBKF0fPKANfVh+1Nh7LyyUKD3nw6uwHe3w+J3Ax1lPDSVEEoVvzgbIMTVoBXyNDfLzAo+vhTSNhcHPqEv42XM8PpCVG+pFyrpglgmp+w4AIZqWTLMJR7QJQ6dDGQ3fwULDxOX0yXFlDsGssnsFrlq+Lk9pqLg+1Gl8sJEbtMbhAD4JVqf/yzRoW538WfpiE0zTQ0fOJVHv0UKbGZ5oM0OtHpyzQ89l/8/ignpU1S+AQcoiXZ1VII6SbhWaNL8vKjIWacHog4yB+BFoWSXIakWupilh22lPQJk35OUXxMqSllTqFpEl1NTcErNaKD1TWJ4QGV5+9qEeMUR3LK8FAk4DAVuIm5JPwKQgguOQ43ishM3SFbLiO9H5Mpe2pzeZNrlvkPUA9B5voG8DxUJfxaVejWvwtfTYqQ2Frc1yXftmOkOgRZLT0tY6DmgHTC9ToeVX/Brzz8/nXcrN3WmBOpQ8r1xngECo0Sx6O/QfuZuKrIYRKbPVZ0vnTDGh8P0ida0abZJFQJcc1/Tn4745FI5o2v+GdmR8gPCHAn5uoXxo09kFg3Mqf/7LmCIr5OhJOVocNkKdweKZknuSMyb7pPPZN+TibFgO/Ji4QM5i5xloen+MdI240ZXFIgcVUDZRq+395K+dJua6V0L6uOwo9GQGNhk3ukeg0bvyt8XpJgJIMR+O+w36rI7BeuXDgyKatfD1gcai4CgEX1Q70xgKsVEyuTrb1CJ73AR1L1jlvZ8uuHXBgCxpWDcaC0Uuls6V4FgppQshwspP2ncYYq0PpPABZYErlHukYlUqU28XBrGZ5oB22z7blEUGTziMHGOYwFlCjqtImUWKE4Rg+IjwKqlWDei3KO3DEyPtgq9YiGU8XauGEALWrTByb7OEhIM+OPa8xkJZohdnvEl0sqU0m7MICFf/g2RsngZxNpegFmu6RNbAhZoEtETW9L50yQ5kMXDl7pg1aTmWMV30hUY/v0m6KF20vR43FoHTbQQgBPjtHeni57FEw1O8mHDQQbpYoSnxUrDSyUvBeNCXLnxC2gjrzUXPp4u31x08M2LCGwS8246VGe7uHpXtfEbDMDdJ8bukaywVZbG+vpCWFqPAd9TYVuqS/D3ja87vGbH1fySAjkROcxapQlBqApjD+vUt+tR8h95W1Irnae7BInyQIrN/6cisUS4QVwx/CQqN9bg7RbV4VZzAa7rSfpzvAYsSzyvSYyFfwMfalfbZJiZ2NK3pYpY+721ldvVFV5sD0PwchNDFBxVYgKpR5ogUEFfYKLOYWhtNrIRcD8sdxXf5AkJnPMXNoIf/CxpLkyhjSrSyeyjOr2aoipmP8sIrdKFNdcEaQAI+vDIG1JFCrTKnjKGvmVOG5D2g5t0VwiNlIsIl46W9L1uwQbrgZcZnHFYZAaLCGTpUp3WNPGBLc1nFhdM8t1trBO9SOQHiwm/w+IdhmqG4gOMQF36Vx7cjgI7iAuQBiAunePz9Kods0hkNceFHKQ9sUHljrconEBee5/U3qFwxAO+gMoKf4/GUgyADkMsOqZMdPJMdvE7Z4YJq4AmcHlqVNrdBUyNxK3Gn6ls1IeKECRH0zFBu+yVazThay/LiyVoSwWeQGPTddyJR/B9hWBKlx+SJc973TLnKlfsmlaeA2afhsz7lbJEX1gXvRzkGuCMor6sTImm54gqyOB5ulGluny2pl9PKYQtbkQZPa4Os+PGybhdVg5zxxbZ2FEs4Fo22pHunUhYo4mJOEUWliIJSxDc/4SgiVIroUor4y5wiAqWIWCnizxxFYN4sU4rD9/gjHu/jB7GYFY1YmSU6upHq/PKRfflznqIhd37ssPNj62zscxJkueN7V+f73n8XBbWj9rVnLqNKz3GCBZdxgs33hcHEA3UubadfAV8GoUtlSzdD0sUdGcvUWjRLs1JvhAhP6Qo2qT23zvQ8WVRk/WdtYI3kQ/IYxOxBK+aNskx0AN3BnUGWsOOFHpmKk2gOYAZ90niCE2h2cJ4wRPxOopyehQU22afs6wD+eUzULPmZbrBUyqDG0cmkLakGVmx7XvgNNo2L79tULJ2kvxooAyuovvNLub5TUwZWVH3nZz7h9J2SMrBI9Z0fNX2n4PzGBfiNUZDpN+Fl2gQ5NdbEdyI218mRT2sJ7E5f15UIbIaspQs477kc97bXyl74ZFuOy6mvX1lNnw5xwiFM3jGr6fGyn/istLomVRDvXuE3Z2T/2uzZnzZc7x6Q1ss/fZqfN/lB3PIfYLG6PlXPAc9DOLXzgPoUis30URVa1pKrRD52VqnkayI65Tv7eEK+ZsAqNbieWY805cVfunMBIENPe/HP1R8c3XX/gdHp6bHJfdh8cP+hfbuwMTr58KG9Y/umsb1n34FD0/v2T9//EM5iY3SfHNw19tjO/ZOThw5M7xt7dGxSzk7uHZ3m8ft37h7d9/DYrun9++/fO7rv8fsffHx6bGoSx+4/tG/q0IED+yenx3btnp4+sG9s+tH9k+MT+3eOj+3as3/PvumHJvZLh/bsHbtx5/5dY3vHpqZGHx47sH9qz/Se/ftK+pT0dO2GlI9Np+VR6enTXu/07rF09/6p6XR035ScGNuFo6f9sdOe/17ZKN+QshfpaX/Vae+a6d17plL5v7yO3JBOTu0clX10Pn3wkLTvDT26W54zOjm55xFpyl2ZPrRnYizd/9D89ywaTaXZ6f0PT47uTXfLyaF0en96ultOy+tNT93ARk57i6cm9uwcs1unpkcnp6dSvhTbGdu3S3c9u2K/HJRH8uNMbUzxohNj+9Cn0728A0f0Uhzzqti3ryq711/+XW9O90y7Djy6Z3q3XN3Lz6QHrdHTTdcFPSffINU3kEPSk4d5Y6Inpfff1W3LH5wc3SmfZd+YfLr9j/CLyvvt2buHt8qgYp/DLq+wa3SvUMOujXL8dIB/u3CWIyMfVva722OBD3B66c3poQPyPXaN2XvLB5kcG5U+Tnvd8ohDU/JsENrOK18rpD5249TkzhuVAG+UuTH5+Hsnp9onpsZGJ3fuvnF6dGJi9onxMe7fOHloanrnjetu2jA4vH5o/djQQ6Or160dHF699sGHHhzdObR21/BNw+t3DY+tHV2zYf3gjRN7ZGQmH7+x/QCM3Y18N7Y/OSrkfKO85e4HJ/c/um/V4HuHht+7mpdOjj46X98mhDi/h12Zkll849TuUZlrN07tlffGgX9I+9LE/p06ynun53sBec8pHH90dGqvvqgdmPt5ONX/IV2Zmt6lD358Sv727bxx/z55433775/eDZKYmq93ynjmOyPkO61nvldUMD3nQTbdb5SX37nbzimB7N2zb88P3b//sT27xoREbnrvEK/fs++hCTl9o8xQ4e73P3jooYcu0+Looen90ur+ffO92KOjE+Pzjj8Y+vdm/G3s7/+HttgmrqnpyT37Hp7d7bFpkNfY3v3TY+947HD3PK3sHJUvMN+gHBDW9T0dk7yxG3eNHZjDCtZbZ4UV3Lh3/675Pp4d/ocP6M79ExNjO7E+T934yNjO+3eNHTw09g9tfg7Ff886KwNyv3Tye9dgR2N5n7kizfk8uyb28ib5OqvfO6Rfxx37HhG2EAZaau49NDG958DEHpFcZILfkHYIBFOyMSULY1HFIa9fFkFZWOdZed0VXGivem/6T3bvn0AzFBb2H5rYlU6Pjo+lp/v1uhvabewcPcAWPrQR66tITZTLpiFQTY1NPiIrLiUCueXBQ3ukHYoeoynXEGli1So8ZNXUnh8ak0Yn5eI90oo17F2FDaGvycdFZhhTUWlibFQecHqRiXijIg3sHX085Xzkur5PBLn9j8pCzgYxYo+me+Vjeafr7h4n6e1LD0yMqpByunlz2il97BRxZmq3LHLayDSkTO+6nfsPPH7/Q5P7995PSt2YTu0/NCkNqKxjgs7A6etXprv2j6kURi6d7hKRZ8++UcybuRf7K0VIfHT0wP1gSY84iWYA4t3ilegDhv/BsfQWSoI8Lrf4zdOnxUsu//1alHiJ/F4rf4s69t8lf5vkb3rssempA7JgPTI6cWhsat/o3jG85EP7J3aNTY7L03YKAU8L+9s7+pjIL3rZjscPjHGwJsYeGZuQvk9PjE3s2TeOvx1jew+AKR7at2eaF3+/bJjYO/bY6M7p0ek78ZFGp7cJLUB62iOPlV5wYxIMY2p6isvGFB6Y8br9Dz00NTa9Z9dOEgZ6OJJrEnjS1EOjeyYOTY5N7RqbGH1825SuwGTAd8hZbuzSWzAhd0zuOTC1T4Q9uW9iQubUOObE3gOii0DWIzkL+xybnNq9hxR8t8zIlK+TPrqbRDCdiuwhAifIaWzX5NjOQ5NTQjekc1UL9j/YEl4oH3dafqRhuVG+tU6YCUiT8iRRgkYfkokxsWd0SpYiEB0mv+fV5dtU5S+Sv2Xyd7X8Lfeyl0RLjT/p+7J3DZzH8lexKysd2yX7rclft/wtsJZwvCh/AV3PidyfeH3yJ9qmeCUSb7X8vU/+bpO/D8rfP5O/Cfl7Qv6elL/j8vcv5U/UR69gbZ6Q/X8tf8/K31//1pe87NVPSR8fRxdT+eMX25U+cPfYlPCijRsP7Xt0cvTAwMoHUiF2GaUHbpucfECH1nu6knhb0KTcvFp+f6mceNttAPC4QM7fKb8/VdZXa3QMUtOIfIWXvSb6dPylyDcyH0112Z3GAE8LDxE+JzQ6BrVW59zk2PShyX3SS+nPmHzQSflWMpsw44VYxiYnHsetIi2MiTq3a88uTF3Pu0em0h3S/o8FOsh3jj4uPPY23O9e+q4DaH/uS6cPfGD/vjF76cHBwaHB1YNrBtcOrhtcPzg8uGHwpqHBoaGh1UNrhtYOrRtaPzQ8tGHoptWDq4dWr169ZvXa1etWr189vHrD6pvWDK4ZWrN6zZo1a9esW7N+zfCaDWtuWju4dmjt6rVr1q5du27t+rXDazesvWnd4LqhdavXrVm3dt26devXDa/bsO6m9YOytKxev2b92vXr1q9fP7x+w/qbhgeHh4ZXD68ZXju8bnj98PDwhmFZgzYMbVi9Yc2GtRvWbVi/YXjDhg033SRdvEkef5M0fZPcdpMcsgkEot615xGRk5SZYykQRf7RjtMyODsPgUVwgIWvjYKpTc6+3v+f/J+X/clnhIrWBFf8L5zzX4T/1OoTvxhcOiQPPp7+0Njk/nc6GKO8T5QpcBTcKMxlctWByf1obJdoq3tlfZTz+9KHDu2j2NVeWWCSEb4z8Xib2KW96f2ilsqiJY/w/luYePcL3X441Nk1+Jjn/U4p8d5j80Z8lt4dIkkKO3xwgkvu6M4904/nn+g35P5mx7Xjsn+X/F6U9tbK7zcKibdOflcZY3L74vv0FspfvzzrBvl9T4D7s7M/J4P2o2UMvhtajGZB/gOzCmWWF4R5lbyytNYlrKvm9QhjW+gtEWZ5jcz967013s3e93kf8nZ6U95Hvc96v+v9Fy8ALlmgP9pGSe6vyZ1XCf8YEnvYqLC23/Z8/0l5sB/6kV/0y37VT/x+MfMN+pv8B1xPfyZQRuz2f7qob+72f77Iipaz9pd27P+y8N/3gfEu6PXKpUqxqxBH1bAWdPs9+TU/XNQRc/u/W1Q+CpqMOo7fKTt9HfvbZL8X3G5KaISkgCURFhJhSveL2Sy9Pl0jYgL2KGO8VwSGgZX5/Q9EylMvvX9AxRjXxsr0OjYimuL9kMzEsDc1fmnDrt1Ra9ft74yUV7v9XbJ/Xcf+2Jz9fZHy9c797u/wnkNXeM8D7/A9h77L9zw45z0n57zn5GWf2+736iv0+5F32O/V32W/H53T78fm9PuxOecfn/N9Hp9z/h7ZX4LvCjMe9IlOm2UHl3hLuMSajv1SpJyhg7t62bdOCU8oByquyP4v/K+y78vG17khXPoNt3H2F2Xj5OJscmdKkVV4qGNUZ5cknCpOvPhSVbvMpVp+f1C60CO/328SVec+pKzBodVr1q5bP7zhptEHd+4ae6i9n4183/tvu/0/z/zbVTum0413SfuQtM6aOHL9qvG9D08fGHTHX/T0ld3+KZPJR81uKaP1gdEPqGIiVt19Ih+IrLFLFgfYbMdkRZCXEnFaTMVjO/fDOLwPl/KKdOqQCJcikUJOWDW4Ho3Y5qo1gzuGVm8cHLyvo5nRdN+hvQ/KhjYBQsmbWDs+gtuHtu0ZkTu0/Rvm2JdFBZTni6QvEqu2NHWzKXEQjbF6rVpFAWfVtGgLKez4LuTxGvu92X7vs9/H7Pcn7fdX7PdV+/2m/S7w9XfQfj9gv3vt143vmzbe6PWuPVgN94uu+PCeR6gZ7uc4iIqh9AJ6EBIG6Q6ZKHkZnY8fKHcyYBEWvQPW4z3TN6eiZ+wc59nvv/vOG6iAUt0VRUme7ZwG7XGEEnHogHg6ZEGf/by9e6aoEsjDDohGym9g3+phyKrSPi3bY48dkHfbRQu+6e/aHK4Gj5BGbhBVVETfx9PRh/HBIG9M5m8gzYkCPJXeTeP8btFM5GO6s+92KrroxSLSTe5HY3tx28Se8TGRLh4c2zkKnWfPrKFQO4MYCG6erdmbRi/q3ti+KTAxDs4eKu78LBMiGTvLtljehUxFS5NOqO6lXKQtVKawpFGZkoP7pDciUbkvi1Oe90/tm+42ocPt752zv9PT5dTt9wstXc+5aR3YKWqfqHn7OA7G1ChHta8AGU11nufI5efF7rLbvQEuggj4uL3CbjoZ9qdwkvH6qY6+fEz+1uV94bXCHw7tG98nOmoqJsiH7Qw+/0Od56DA6xPs+fpkPEkG+mFymX1kAtbuQ21Xmrjj8pdu9+ULVLHQF54TKhgjj5+CeCuaNr469CptEuYEcCnSwij/RSfz5+sRvlAqHkZeL1tQ/kn3/LrzPGGaNiBMtalDe+dYU0RoLSZev/TxSVMbO/eXK7/lE6Qn9g10X2acfUM8BsaHUfIH9E/egSTYHsROGphnaI1iHalOdfTjQaM1t3/QaHGPufzQhhhmRetsj5b4YcfORHo9+GVdv8H+iUN7O4R+8V7ZHBxVcsQomi2pvRaTLJ2xC9PnIXW45WsCXpg2vPVr0wdhPoGisXPa84PRlCYf6Y8MPYdpD5Zazl7hdGLC0S/kGEbedzceuhhw0k/lZCrTdezjd3/o+7IP1br0nTGEjhChlMPJppwR5rwH86XkCnTgGOJ8trp0QLbFcjWWzuNTXIllZGWoY73DvlXHa4JIVz20R3ikPHSvGF7tNW5p7Nq/E+93y+7pvRO3gJHe8uD+XY/f0pCVUFgq2B083VMbb7zx4T3TqyYekq+0WTp55+0fSg/s5xNuTg8celC8c7s7OiZ2s4mHbsingFwtI3LHjm13cpxvyJdt+Tb7HxbubovEvocnxlZxBjkb1ztanToXJFhOYAe08bd5oBNDz+ScuZPO/yxUXnGP/H1fx/5i+bsKalSk+zDrbOjYB4/u7djHmvz+jv2P2fwdLOo+TEHvnrOfdew/YM9z+z9oiqrbx/ftgjr2biWksV0gW3DQDu/9Xlj+Rqd2yswcMZpYbXKb278bSmzH/ri17fafkL9bOvaPmnzxV8JTMSb/xWSOfyQKMvp7vfGDf2L7o5BNOvb/xO53+//bnP3XjT/AMCai84ybLNzO/ub3RFD+djBDfuNY4M3pje95j84bGQIlBzC10fSHGTCAI+nOif1TEDRGd+1Kn6Aw8uik+B/TD/8w1l01ZcvyTXXV8bI9+8jaZYJOiCnhZnfHh2ff4Xmnpe/o80WT2dz+W/bN3P4Lc/b/F/l7b8f+v7Nv7vb/hafqitv/LaNDt/81o0O3/7qNvdv/izn7GHuYJHuFhq42Y8aAG1v77xJLiR13GUq7VyReNvMH8hn+wJe3XwXZWAZqz/QeEfh/SE2SYHNgZWLaPyCNiAFTuFZuZZ54/FBJTaH/yfhT5z5oabQIC67KMWsd/9onth/aNzdiRpMRHtonRs2du9XCI0v2xlzvuGvfTkZ/TI/9ucy/HzQZpNebbZu+zuag2KZf/bK80Z+EzjY9mr5/z5QoCI9/Z2vrIbH/H6CRfOJx73PS861QIGNV9PdKX96HRQwjKwbhbdDkei+nDO8RTRf8UpXcqAwbtud9JVQT1KXXt+a9/qxd7/avipRTOQP0L/bo851G+c9Luv+7Qvp7hBTetpX93/pKnQeFej4A6opNqrykHweogb3vH6kmdr3IIvvuB/lgFZHrK2qW+6Xocu+h99/Svn/0sXnu/zVT1vcdmphwSw7dgOr3oOshNq4IX8GKNPFulL+b5C978WtQtcVS9zI3ov8Pf0bd/GH7AgA=";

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
