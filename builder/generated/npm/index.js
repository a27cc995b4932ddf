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
  if (typeof given === "bigint") return BigInt.asIntN(64, given) === given ? given : String(given);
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
var inline_default = "H4sIAAAAAAAC/+z9DZwd5XkfDM/cM3Nmzplzdmc/JK10VmjOWLGXBmIBQitknlizryWxWSsCoirU9e8HCAnbZxVgJVklT4V2MRKRW55GaUle0pBGT0ICSVBMGxoTl9RySmOa4EROaEoa2qgpbXla8pa+Ji1PQ6Ln+v+ve+bM2V3hjyfr1vnVWHvm857747qv+7qvj//l3Hnk+1zHcdz/ZCbvMPPzzh2u/JMDd/4Obx7n+Csn/jzPzPy9jh7LtWBeLzp4S87de917+e69d9Tmi3t6vXgYZ7jvyL9g/oT8j1844Z64wz9xQu6fYAFyJjfxOj5/h3/vPL6LO8fvMPfeq2XyEK/fi2oflxLdEyx2HgXO3xHNowz9aKT14efkonzA1lDu6ZHcqbFCaPPx40X7jrMLTrDpxx1eQiHmBKrs8TUcs7fuZWWllvx1ix+Dv8dRZzznyKl5ZKAz/B3vP3zkrjuP3P7XZAhu3/+x7+geWXf77X9t/8duv+fgX7t98/5NN+w/sOmuLZMH9995zfV3O8PLPP8d+jz+fuKeAx87eM/tnzhy+yfvOXDw7k/cc/DA7fsPXr//us3Xbr7h7ruvufuua653Bi//zSMHj95+7eTk3XdfO3ntgWsnr9l8/bU3OGuXef6qJd88cvTwJ+752O0fkxIm7zq49eDBg5N3H7ju2snrN1/v1L6mEu755PftP3iYJdxw3eb9WzZvOrBp69Yb7rx7cuuyJXS0hPvuPHzk4M5D99559PatN9xw4Nrr7zp4/fVbr73+ms0HnHXLvHbdkg/v/8THPnHPUX5YnvzEls23X3PNgTs377/+2rsObLrzoHTkst//S0sK6h45dueh2w/O3X7d1gOT++/ef3DzXXdt3bzpuhuc9jLvj+v7hz7xfZ+QPju46ZoD1205cPeBTVs2Tx7Yv+wX7RsH5WNHbr92/4FrNm/af8M1BzdtPbh1/+Syb1yhb+z/5F2zB48euX3L9dcevOuGA/vvkq49eP2mrc74Mu+k+s733Xn/7fu//6h86c4t12+5e//mLQeuvXv/1uvuXH48K1S76c4bNl2/5YbJ6+/af/Dg/i03LEu1bTt6nzzycWnK5oPS6v2bN11/15Zr797qrL/8Cx+7F128+e4DN2y+9uCB6+7af93BuzctW6P1+sLd9x46IGQ1uenOa6+77m5p+g3X33nNtZPv9sp9h2Xu3H/7tQc23zl5/eSWazZdc911d95957uNyZ13H5WP7L9u0903HNx67bWbt9xw3f4tB95tTD5xz12HPnng4O2brr3+uv2bJu/av3nr5uvuvOYaJ75875JE9wtNSmddf+01k5OTdx1wrrj8Nw7er9/YesP+6zffcP1dd9958BqZ2Jvf7Rvf94l7br/h2us2bdm09brNdx6Uj9397s+DTvYf2HzNNVs3Xbd//+b9Ww8u3wY7Xw8cPHLXwXsOgFlcc/Bu6an9oMq7b7hTSHjw3Zpy36E7pWpbt1x73Q3SXZvvvnNSZvmWZd9535KpefTjh+8VfnrX1q0Htu6/+9otIKCtmx1nmZc3VDnpPTI3D94vY3uP0MTtR+/cf+igU1/mpfdUXpJ/Bw9/4q7bN/X/7xpnwzf24rVO+o29eJ3T/MZe3PyNvnj9N/riFqfp/X3zGRMEnuc05K8fBiZIWo4XOJ0kc53IkxvOyHv8IPJGvTD0HC90PM+VUy/YaBy56YTfNuo573VWeaveJ+eB4zZMZDx5d8ILAuO48qdh/AHPGMdc6TjeX2q0jPHlhhTt+sG3yyUvClqe3L4KX5NSrw7Dhue6nmk1fNcZkUtmtXzSNa4XyFXjungscr3vCB3n/XLZlXu+Y8yaNb6U6xjXiFgl//Odupy7jvzn6hXXjRyeyoXQk7urE151NrnuNde6A+51roO6yv+8zdebASl0aGjIrfvyf3lcGuHU/bq5z33f++51TkaBFD5U2+DPu/nCwnknnnfyp7+kv89+Gb9yPYrD/+atq33fwe+79/D3G2dQp8lddx46dPvdhw8edB42Q3rp8ME7wTR58QdMYk/v3H/nPQfuFaHCOWeGimsH7r3v6I57jh7+fudnTVy8d+cnDjmHWsWZzKIjH3f+hlvc/sQ9d9/rfN407KmsGc5fGy5P7j9668G5Tx48ctQ5bwbs1cMH7zr4iWMHnfe3ygt3f/LIQefYSHnOV7Qi9zTt1SNH7zx81PlpUzk/esT5QlnPI0cP3uc8ZaQf7tx/7+Gjt39c2nfo4GHPXXW7VFKevueug7fL5BeeeOfRgwc87R5Lyd8n3XbvXc7r7nDlohTMq4+ZwcpV9uNnzZrbF/OS2/Xpk/hg+XT5zBHXXV195cDhe++7/cihT9x10HnCrF1a2AH78d92kz7JDJ2wrr7TdXI3fm+6frz9Bfcfm18xnzP/2Pz1KzYsuJ9yXzIX3MO/4P6G+dvuX73hmg9+yfym+YfmF8wb7g+4L5hfkqN/7z7sflGOfss03aHGP/17zc+YL3zU+Cda8+9x8u3dbGCjY7anbt7Z42/3tqfeDn976nQMb3ZaqZt5ctM91u00vO1mu5lPvbSRu7NZY7c82Ei92aYbp6086mZOavKt7zQc+ZX/GvnWQ93MtVfc1NGj3Imzeu4ezaRJhzMXpeHfdDtr7hGesT1typNGCtvtz6dugC/KN43UAcVFMvkzf2rrw6k/tfBn3kNTEw+fxOHCO+FDU2O8urDw9uBDU9HDJ3EjOm0vyPHYaX0O1ydO83U52nr65MmTWSBfcPiFeIW+4N/ib8+dNJKOWrE2xCtXuH9Ly10X5/O5m/ppsK8dZw7oJHe+C39uIhFEV3pJ5qcxfoJb5TaexJ+99rYztkLtXqGSfdZ+32zWa6e0u+Wgpam2NF3c0o7Dtk6YCZkPMX4GZ1InHZyWOzGmgZC1E6TR1c6mNJY/s3G+4M7l4bFu3HFKaq+TFusrTu3RylJ7fSWpPfpmUrvrg0cKFbgFtdeV2qPLUHt9xag9Wmlq77VT2i3UXldqj5ajdpdtBZm7SvTxjBB5LNQu112y8LQOWo9I6+dz57tbUnTHFU7vpnXhtxPG6QymmBqRnm0xMnHSQfy4uc8lZFdL5o7Tt240p+VanDbkb9OTm/Ksd0yeOO0d6naiFLR30ZXDOPVktep4Mq3c/LyzB1xLio/SevLtUnc745yVIqSU60mAkoNeyUGv5KCv5KBSclApOShLDgo60BnmrOAkKNeTFal+dYbtlRlWl5Gpg/LqxQxz3n09cb5115NeO6XdMsOcd1lP6mwrplZd15PGTFoXgUnuyMyjtFauJXJpxQk6+hYm6OibSdANyMcY6MYigo6+6QS94ktGr53S7h5BL7tkNEqCbuiS0ZyRPUBTCLoBPt6QRaMRKFHropHWj8i6cVPLWWeJO/5WJe74LzBxx+9O3PFfHOKOvxpxx5ch7kgED0ve8RLybgvxz3YiIXBss7enZker3A+sGM04ELrqK0v0ZiWJvv4/luiNEn39MkRvVozo699Moo+F6I0SfX05oo/ZViX6ut0ENLgJEAk9FoKPZccJgq8XmwBh5vnWTiMdgN7IFLohSu16VK/okuRuNxssH4EmKBvudhKuEZ0hriWiqcKa06lxke2EssWI5V9TthmNTn3FhSInbUo78jedbtb4FpaPGt/M2RQJEUWgsqicTaIK6V7pSePSUEks3Is/+1ZYPDL5aXfFOrWYUL2mStMxofIzRWNr2tgaGlvbJ4sAVaryxGNuVzbEWTQjS0drRm7IGgKJf0junXW7VzsOr8lU6aayh6ZKpzdvGsVcktsy1+RdbL+xJRZyxZwqaTZKE2yn5SvJTpmuKC9Ih+XWLGbQN2H21IuaJN/Cs8fkbzv/Qxejv8jTp7oefZ3Tp4HV6OufPok9qsybJudSVld9lFCtnK38jnvgSi/6Vp0TA3nCUfqmTAkjY2tAJ6aYEtJ1Y9/s6TBASWkFp0KviToV5IMTl58GAxNmU2ZmhKDtFBi42oHotZTgVRjrUb3Mk8ZsGrVJ/aJ9cve03LQqrDnWTtG7YsolZ/5I6nY7UPWqACdK2p7EV+8rRC5E9jSqCIDLiX0j35DYB+GsweVleOXWsJVduIZXcpI6/2PFvlD4erFy2Ym6j7OVdxsruLoEK8YGLiv21aRBZ/oaW9vHWWsnbKMU+mS+Quyb7q1bDbtqpUO81qiuW4Ww1xBSWSz2FRbGPskv0glhJb8kHYbkF1HyG1ks+UE+a/Tks2/FCdQohLP/NYP+1wz6KjOoIvlVps67CX8U0b4Vp0Uhn33rz4ql9sPQin9LZ8RKiWjfhNlQNR3qbFDxb7mZQNGvjllQL2YBhb/6MjQPuawi+tVlhojoV5C/KPbc6ZYbC+VTgIv6BDh19epJblF5ryHyoshlYtxviEQo8mBah4QJXxe6nNGG73S89zj5mVUi2VpfNCNrUu52mhT73GNZC7JfvduBlCo/DT4UwZbvpSb5Nnwo+bbc7zS5DRaLf9EqW0vIhBBOnS3m9Cqh+uZsZ1BebdpihyAcbzGPrJJ6tmZFwuRXhrGxXdXtjIgwmYggPUIPBHOUvMVpSx80Z7DhoCtN5nQ7o9Jvg7rIDqkPgmgp4dLmlD0ymjrJZq6yHXYhmhTDmy5GT0iTsWy7czvAYqRXZchSj5KvHOMT6BGDTxgUbJlPYyV5+0q6BzVW0j3I+Wa6By1lPg21DDiXsQw0Vmz76XyznRcaahlwLuu80FDnBcc6w9XpDFc4LzRgF3Cs84IQO2ZtHTvObLBdCrLChVbY9BukK+wKF/+FcYVbSut/cU2/i2n93Uy/9dL0W1fTbwJaT5TWPfB6+SOUMNhOhZM7sqwKX08b2KM1dc2VDVi9zzR8HhX47mIeNLEgNKkjCT+ZUfXSgUkZyhaewA9b1pIWVfn4YB3L55w/b+eVTKXpzC2KE2VqvjV126iAw5rJsfAPKXAnzHdSwM65lpP8mnGgIz2zqruRy//2Wfn9+Q+6V8CB/PxvO7OZj2W7+C91J4yfhfhxspos5PLxED8mrXU7q0Qqq2H1da92mnRegqcf1spVWwwkRhmfhfu3GAdOfX4+DuuglBRlsjjmbvJTQoUTJu2sxs947u7CEEyYjR2oe538wd923okdee/xL0sXr5GDpy/IwRVy8A6urMOtX5ODNg62dDvj+B2FBCC/PtZ8+b262xnD7/puZ638fvq3ubb7+fMoYgR3fksO1svBAm5tEOHCg55L/oXWtTGSbm/BtT2ekR8/9bY5z9wqv2aLeRq/4RbzFH7dLeYJ/Na3mLO3pqtEPhqUIQ06nrc9H+sEUlqt17NGF/ztS/5b7tpl/hNCvOTODax1XOO1/Ob68bjRrkfr1o6tGR0Ja8NDnQDd7mh1p5xJ7yn7exa/D8rgJJPm9Vt4zVy8Jfc6XvO9Qm2tgfwdt1MTCSZoZrrZ0gtGL/gYcCeT9r92S75e/vMwbhdvybzcPwbRM5mj4BYdPZxvuE8GM507fLgtFwbn8mhXu8MgBMiPEbw5o+bGWD4doIwnbs1qubdHCeHsrVKfNr7f2mAf1cv8fFo7erhXUi2PDndqTWFuPp55+tbMk+/5u9uisdSialp+J/Ag5nk7Od+VlN7vsjFP35pvkBL997t/dktqjuSXLnm7WhvzUblmdsjBUF5LA6m91Nf2fyCFBHmI4AmppCkqyeoFR9OaVKmoYIAKBlgU13XT2jZ5wMe12SywVCMtOJbVQDqYLZHI59rngfY530PBeLWv+4SuMM5wje1mHprRdES2F9KQr0u/oguLTgnzS96cbSvblS+Yna007/D4x81MKwVBS7n5BnnuaufiE9sLas/do+93F356O18ezAfkyvhsfmgaPZJiBKXrrnYevhWj5dvBNPn9c7I/kWaKshk+vTJgqTfdFkrxjs5mIdsuV3B/ULpR5omUks9LFcbmjkLvrANu8nDu2BznlXAb9nEq0rzbpK/xYDqYP/8z553khDR7VcezjTXSBTOtK/IWpu7OVnMd/RgY6NLqpmYb2aZ0ZKN5Rdwb0yj3pxm7IrIO1POyfXHhwZN/SvTuUT6wZ25HSZ5CsyLGFE0dwA7CFT5tsHjIxgc8O8oNqhuk7vuhlxeahY0tORzLi8NCAZfCOenY7ncICdZkaZIuaIDpgLhS95hwHiEM2WxJ8ef9PfRbpyb+EkZXP0NSGOL4lMUI9eCWcAc8U8vrx8SgIp1saU2qcAydf5aExwFFt9WEGmS7Ivs66dn3xIsmTh2/T90qOyp2LybW1UIanQFpM9WLeVPKkB7C+lBHb3AFtB3QRPPrdk40ERSELWG97IlatSdM0RMBe0KmHXvC9PVEgJYH7Al2uJ5Xe8IUPREUPWHYE6Gs4lJoeKzKkDkXOLZSd87or1ZxOOguqXq4fNVDVj1cWvWwr+phtZj+qoeoujwkNLyntUmEkUBbEUgrFlN0IE/boQxEIAg7Bk3H1Mf1XS0Xk1+OpOOEdQQoUZ5EGeE26gwaaGdjNn/I7GkFTR9fF+Yg7eoIP2mgMOUQITmEkAAqni/89Hky046Rfil70d0t1f1aOlPaFCpLaTnroAs51glB/ekAOMEc9sqyl08HIMlxroVSCAU1fuT9iz8SLktqa//8xmvsq45XVh0kZb5Bvh4dmYEPSGkNPCmvSAmiGxkQkczZNSsdGpDdnv/p7TLfwpy1qM6pr61TIeFJ2axDrx8T2N3YvbU4v4IkJXYDCJ/8kbNZ6Xhh10IoQgnHZ1pwP/G6kH+MVEY+kIJk5Nj+YOXp6DEoUYT5UH7sYiV0lXb0hESWpnpimoa0lz/zhLDu/+w6MHBS/S1qoA+J9A2vF1KhcF72rVigF4leiRW96sUiyvUzixkgYvlxU2nEBZE1iz6ro89c0kgoXWVEiYU9UZMTOnwXXhT+OfOi+qytulTjGDkyJ/j7dErXyikdVjmU9LusSvipdF7RK6EsaFnMEShYgsG2IMq9GSimzPZyxRrsSVoB42dIWZRmlN1zjTOQYjohm79oyfK0c2JKYKhTsXIJf2A3ebabPu/vtr4alTdbbjNEP5wXMeyni2aoxJS5UCeimzzpJiktld2HF6tCDT2gEmAaYD2t5eG0SEERZCj5GCXXulKl1Fu+4pN4asXqh25W4aop7d4QF0RhhcveQs013OV6reMaoqHCTZf2RLl4e7YLvMriXfARiGjCeMvFW8+rfL9cvCnai2Rll2+uzsI+ZMoWSzYGXCSnckn3SD55S17aAJ1iWJ0w4btNGIqKzTWxt3SHYSUpCMULIj7i91O3drOatCZfB6Exre1qvVfq/3/KSiF7Q2nkem710pC6Wn1BX5QCTJc80LOrkchWBlrf2QzcUdYTshxPChnRQkw39Ww5kDZ+4FahhG3yI3fHuvqIn5+VjVtyI+6PCXeVIgLMVm1UGltiD6vEXgPdCaljPyek3iwlnRCD3qlzCMf7F4oKqQc9Uq8tJnXPkjq2O/2kzkHtI/XgMqQeTLekfk3s9rcrvVbGinQr7ROJFS64vY1GUMyCALNAWpLrMsBZUMcnarFs8lPRPW+EOr+mW3XZMUAR7eTN7jkoVBYuuicnvbFUfYkql5L87I+cx9Wkmz8NaftHqUuQWi/ILroQvx0ZyLMmf8SeLzO1wqO6LeLUCjG1QqwEMnxrhXTlqI4uFvJdOgZB/ySr2UkWsOfrSydZUJlkbXRFr5jFkyzQSRZwknE/FfYmV81OLh0MmUBBnuBTBjvjlK8lO7F4+fmnHh7f4jx7K/eWzwphyi1vThe8Z24V6uHkVNrGp+S+7gWFMXYpiHM3F9BoEEjftcZlO2i2e9XpyD3qyVtJz/nIB+RQfpNl5kOi88HN68V8WNdj/0F1o0121Nvoy/OyKVpm0x0cXWZPi51sr69y21dePgKWMJp6Vzsv/cz2Ltj0nDbWqzQWH5aqDnW8Rc32MT4j+cWfsdOFG1Z2wI7WujzsUCOzSw5rzYh6DsviejtPW6PKFpIzSDQyzbVx3mgmcV5vDhb6jC2iwVi0szby5OqeSqEmTYBKgUvj67eUqoWwp1rgBlak0p2t1YWOAMuVbOepAxPxQqapyq5CNdrpYEL9ioOwotlAJ8dVRYEHRUFou/gSRRFRtOj6VC3HXkYf27KsjACNj7RE+ALXEXnPqhrWyGgMQyRE13KzB53fqLRHJL/RCvk1oMnD/lhhI2qyk08bkEiE1cnZbigvRvJm6kE3sArjSH0LhUjINdixiFzJDaPpNFqr8IFVKloaiD+rVLRcpYt4XY9rVamyBjNoIVXWYPMrpMpVPTnSSz5UfKM5Gtv9a83uXz34lQkFScXwPJpB+Ard94OxzbSzMPkQSoL8JBemof6c7XgymiMUKahuyUdoGAExuvmw7NFySEyxfDOO+1QO/D5nAMnFFGoZ6Hm1JKiYTFv+oOcK7cRQLERYTltPbaU9qa0ybUXj1xxYbtp6VpwhRXmYtp5OW6EfKxHI1VKWEArjTBmW4Rss9ABBwYGeIAfC3j8LyXAt7cl2UwwLkXya3Nl+WEU0D2uSJ90aymJXmWVwXXJ3cXZg7YhIvT1ild4u5ZuwYMHsRjB9WUqwoemiBflqW1eMyWIxL5F++X8p+K79fyX4jv3PJvgOSrtb35jgu/bPT/Ad+3oF3+UE3oyPrJ9ptZSt6bbZUnUt/zN3DjtrA5vCrlmuwqvzBJycmsvW/4zk/fQi8obC1dZ1OfIekMGsV9qxqBW1XitA6DJYRTMu04gaNvJLGuHEl/l8TJ3Qcs2r9ZpXs83L4y3meZgfHhK5ctOkgaikgpIuOF5u5qxfBkwwpa7REwmL8g4lJ9E+XVKxCtsc9FVN+0p2DFlt0R6Dfh2UUt8spFLuObyyvC6EvXdip9xbgZzBvXXBE53Kbn97VQ1a0Aspwc9926ZT0qYLTrVRzcLHRLb3M2om8LT7ZQGzU2bpIPTTkSGBY7mu0lKN/iTytBoG2ecbsGk4Krus1Mh268ntVSr6gAtvHqo+QWzyqSbKbFJARJn09fGOdqGJ620QA0uVTXYLxzuy5Nb/TJyOigjmDKajYk1yIv1xCrksb+f1vK27wXzDdFv3g/lPmD2YhI3qIiY7l2YYl9JGqJG2uiRHsiTjN5RfK4Z4ao4UAcLhzpErrdvbNqoY/zTNDCRoORfRrmbFgkZMv6Y4P/+EpQ2KsLOlsFVK/jJuIr4+bA+P5aAt7EVz2baUKmR3dsBz3NiHQHr2UwuicF+4NV2fR/kZF8bMK6QX3qRZc83UD/ytx5978+IXHgonTdJ/GvWfOunI1Km/8ehTF85+4VPBktOo/zTpPxXb59TpM2fPLzz4qZOREKaIfkIyS3cKdbXeRLJiuTtbDTUeiQpwlotIOYqRDFZdbD0xKRVqSxfPg1u8I79icyN/z315rhaXwrirNiCjuC6uDIWZacMChF6WLV8uX6WRRgzaEJ3kWA4Qfk2SoKiyzXm8J91Lv756SyEKQBh+85bSxiUS7lu3qL5AmJ8Ya0+XmwCZDS5nQyak+/Ytslpi6UQzajmrX2vVVJCrAVhGN8gt2rLT1bBjh6XQF0OwpKFNSIYW7I3JZwyXcaG4/MXn7X74FTnIx5P/4naAmvagNYjDFw7FroaRX0zhL4Fhwv4uZvlBCo09xZ6YwmFZvGDp8z9dbcbmoxNwsvOFh8lW3tA4n5tdtMA7V3r3p+Z6kxyf9O7HcnpWWCIa4CZ3q9HYnMDfK72zZsrcysWZFHHRoSeBB4PxHak3YbZng2rBFwYx5TRpQxDqkR4zO9vdzJlAO3KfrFobgWc8FL110jvt6uGmbP2kt2BPJqROepROevdNuXHWnvQ+/jVYuvFNYRBNVKGbXHRp9vQpSkyYCOrqCZNAZJswzY6PAOXVHYYx+/S6E3Y4mrkfcJ/xvjYLuxDqlygPuvmLQhjcvLn5GVGgCvHmvylsWFrafhIGVoSqjONnTL4TnEODzksLQbLJR9LxB+QmChGtFKrqZNzveTiWVeMNHEayJYO1GmIa1GFe/roni/5ZLFpve8BM+rufOu/oSCZfdHMRz9ADDZllroj7rO0PebMDjTpQKV3XuL6jV39WrgYGlwBXlp/1drZqOHjLm4V1ey5/zdmDKxHWE2FvMudk74IdwjNeN4/zf/esEO81ye9Ld2M1rIkSZf2tcy0jJ/i4fc7P/+MvynPfiecaWBnscztaohsIWwF7bGcaz0l1a7hiqm/DF8TRV4P+60/h6/+b3vJhYC5u1fLn8MFr9ZaHvV47Hb9FPshhko9lET9noIcbvxVLaUvECXCy8XT9lDS2nUbtznpQq1Ane1+m+dNGf6uj8JQeny9H5IKMSJD/6x+ujogo30iTIDiRpu1sAIWmkcgubivEp/tuguu52D7gquwufTj0evn2WapXvJ3yaqNDKWx2wDeO51Nqfl1Eiij5NKwMwiaK6ZmG6p8SFWU3MfzFXcxwOH1cQDuEjb8NmoMWTxtMjZZRMrQNfxuNfUaPL9iG12xrMa0npIzMiDxM6lMth+5K4Xc39emf/tLfffT1lx9u3CILg9wQ9gES++l/LF0WJP/d3SEEIOxrk9ijN0LIEe4TYbKou1HEyD9X57ELfcWE/MhcuUoelSmSppiCE1IrTCzRRb794HmUMt5Njqidh35GUT4mck6Qj+1pJ3vkYsgCbHF47bWH+NqEvIavjeNPWjBjzDF5CIOKMdgkbLlJ282DC+cd+DOfk8bk7wVbNxAh6MnhwusqDXaL1oA+IflT4P1D5UNh/s6lSw5cYOTe76A3AJOGd+HIJT3XGYdoiKWvBtcjEawNnVVqjHJwqc9xKWTIMh0ydMHDOnIaKqdwyknu6LRBMTOcczLldFbI134f1Z3UmsSoSXPnovphel/tNDOfWsH8JF7oJF/RWwz8I/E8LjRBlfB5EXMf9WAQy1sgseBc5wrhIS2IWLLyvvgr2zurtFtEdgAz3N3OB2Y70KWGYs2acjptz3ozwCHigzvVpwi1n2uJRHtu6pLzUGrOPZy2T6JVBJvDJi6EFTjAV9APfj6v/YDKnQFly0A/4sWMHVzU/x6oiM8EeCZtTz1oPgJ/Tnn0refZ3uLR9s16HdxM2DyKEylfhmUUxgGdCvL3Ea+bfALz4QmDDhIRw8DCjmnHzYoUEHOFesp0Wsu+5dq3BnpvwfSqZIgCUjs4WkiC30elIfKgTKFEtIIyhaDwl3IfFc4kKkpdjsVAkjwh1IgJVVO5A8NUw5WmSiqitBa6RomPeRCyaogMC2AiQpH+LEiLhc+mA3rUnIU0hKNkFlMJR6Oz6HI4BvrYT/ikkbqYZ7BTgigl2oywfyzgQnm182HsZuD971zt/DigCUWg+Dh+8ndkLA/J77P/8LwcfZwAU2dcCDET5rRbNr3kHg5iorAv0KZH+SY0XXlJr+n0PbRNd9l0FvwIKGkT0G2lC1MpRlZy2D9c4sGI2UOPokkv0iNhpZznypiEa25ERAQYk8MuEBpzdc6I/q7jW65tlGs3EVDg6XjhckMuJ7twWYbhpo4VkxJway4ff44cG7G72tf8VupOH96Gk966gSrD1S3ibBG58wpyEGFOW8w7KNrN//bnwbbaWiew42fBGAbs2vnM5zFgT9lLy9TtdHUZzZ95sFxEj6BOL3sZ6/aKR8aDwwvUg+uq5i+ZwjrLf0Uoa61SlmE/nvE6fqzqHG7xXWx65fojKN/v0hXTVDmQv4QDmctwIK/gQBBU6uBA9SUcKFAOVKV4ysV1e99n1avVdpfcFuZE3lTlS6K+OcFWtadcyDRVfjKjoj14yYDnOqBxy5a027wrZYQmvbNW9HxWJu9TJLXnTJZORQ9M/d+XLoV7RcP1C5+TD36bftCLpxwrYgvvWY3Hz5tOR4t4SrZBz3lKr2e9Se8ZL02f7KwRmb6T9daLF4v1YsGdNOeLfTLHKCsHp4ZNlQ6PjMW7Lw1fdWACqmRlYGpLBsa/zMDU+mhqycDUFq8a7jIjI6Nys4yJLBayD8ifMnAu9vJXROUwKrvmIemRgdKKV5OGD6B5UEOKAtbHao9mi4q1BdOnNL+lVAtdLkUQ6QWofkVfo73Q1F5wi15o2l5gh/oQeFR1JHon9SGv0KcIFEt7IqjSoFnSE/6S21rixYpA4L2Cm20wL7azzkXUtQNqdEDZFEP/YdsUs6gpxjbFtiHAbLvMWi+6nqUt8ZbyicU8YokkMLR4SE11SNfSG9yHR7m6DEpzaju4dWZV+j5fQ/kBdfAo3G5fpf5NLO7oBBnja0Ta26CjX18RbtQb5WUrGb47Q5I2NM+l7b0MyuNjfZ1Tg1SUNVWlWTywpA98QDUEllTAquRCslHUjE1M+X6pqd6Tf+yE0zJGrjSy8i74eigk9rYs0sl7FcIZdNgE8jAUNW7h0I7FWXjS2x6UYTxc8KEIa0/98SVhch/B5MnjLoRxMWNIWbLiDaWm93qTyCMR66taRFI89+rrlZnd8VC6YSp9+KQMhqg3zJueCuKykSy2Eono+Q6l67rdbB1EkHRPr2X5H6Gn17CndJuZ/N80CHHpS8OlAs5oOlpIdcnXJtqgrFe9znAMzv+6JxQDtzb/KMWcK6XCUBy6MlcpubU4j1uia10rWjAYhGV7mZ9+XKr57VLDH/Rll/VjcvKsXEn+hetUuCI+I/uGFr8oio8BDiH2y8nf5OC+4HWGUAthDlIL+b3oCeUPCQMcU6HrSmEXKlJtUGmrDVHLgxwqq0eSDaRjhdb7N9BxGTsuVhkieZRMuga1+g/j7kh5F1X4OyoQPIaFP04eNFZ8VvH4JW6pYyvbPPNL562ohb0i5SwQgRVnav3iTCnC/KNTFRGGG3yTNysasdToqG4xCESVnr+AnlcWJTcelxunja7Pj0ovLNjj83L8pqvPvCjPvG0Fw2fk+hmj15+T64/heHzSu4jfK4QB43fNFnPB6J7/RZx3RCOFX1G5PWfffcyo5IYyz5hJbS5misgIr9tnTsszb9rrb8rq/Za9/rYQ+js4XrXNWeCVNHmWpAwdKQXTTCQN4evCUt90islq55dnSZp9JiKw6hwxeV72GNhLbiVinywRidgmirmoo/0fXJUTdd90wevQA4kKUCwR2IfIL0jQJH/gxkXBEJ9ZqIPNsR275L9BCUM2w/F72sQVWTimlJ78IXWafSIyVuuGHb/bsoLR30Y+38if+Y/uDE03NfyIuP24yxhgt1DF0v7eLbStIHsjGwDeFsvq0QzuuPJvRmTsj5bKSA+6SOyZqJe1ih2sC9LaI/JjdT2iiSccEoR87aLtFSUQt1xz0Fz6OzSSgKvv1c5oHu/sFYLJZuJekZepuQfcBsZ0Y5sme7Zkm7YClysP6oZHLmLLuNwEkZn4u/qiT+13/syXpTx3myPv/r2rzLr5OpTdz3hUdvdCpFIFiHLhq+wyqifCqhlg1fTtqmndcH1dPCNZPNefRKyXXTwjLJ4Rw11k286FsyJJQENXrokqCYaYxhQamrISPLjgQ2IuF8aYKv6FfhW/9olQ3xNcPr5TVgeejpGZPAFmkvKwKUejsByw+0a7yWfcaqTXld6L7pSL8NMFV6ZUjHAjstXXXexWeXjRBQNVZuuCifLwgotJJ5u3LeY43Fu2mPsRGrXFHFVeM16whSvNqIjxnB2QQvKULoQN6ju0Vs8YVKtSGZDY0bShPP8t7Ge5/06Tv0W+dz8wQ4M0hguPb/fVPOK+mkfcV/OI+2p1eskaqGsg23G6Z5CHH+0MUWbwoEHHZlDE6ri40qLjYCyDOdQjYhELAfmhy6IHhWKIn4T7v6hoFiJApX6wVgYpfgwi/BMYvS86Vt58xvQMJPIuhZUIAv1y/3nq81WRhyJ6uutOhwIgjBdNO7KU6v0BY3RZ9bc5j4EchreYl8j088dAIy+6Si0iEP6pLjlSdaieQzUGRPQStHsLONBRhYi91HoPuyyZGRE+FNiZEbEaorXjzPCLmRGUu4gQcmh1HxX3Nciv7ru5ng2cS9fv7ROieXn9k51VcETt1a4unQvEBvZqvUs3FsziZetb769vfVF96/31vcxMZk366ivjUVumvgb1BcTczDLjlza3OU35WQW5sJ1R6AysD4ejR6lY5IJZGPbqKaIP8l9GGYNlGSA1IcKBtI4Qj0FpnSWxQJ7tiS/E+5Dp+KwRnapQ7DMGRqyrnecNNUKYZ17+K7J8/o6yYj831LH3MZ+oZD6drr4kg/87xXorZJZSZCAjkmfFeC8KW7KmR+0W73mj6+dzVuekAgPUjFvMeT0etaodkKblD0+KcEWvw0gnZymlilbuvVm4o0WTvFhqPXRgiHY+4VEMBYc6a1W4j3vKox6zCovzUp9XVAiS+sgO0x4/I8cvumKL9WHM9baX3YPp8SSXwKM9OZmiYBopu5J5xWXdz5uWXT3uqdN82FU91HHuK/CZoyonqzMMaylvdWmAtAImOo8lmLhQcTyqKg4h3uRvGyEbw0+9xLVkVcmmZI/uLxo63w4dbJ0UN0JtEFe5UOrfwgbTB0+i9VXpzy+O4BMS2AqqM1iY15STTQhTERYiK9e0rFyPP1fMiGUWrqX1jkVqj8ndpQ0NlvaWqzu5N13M6Anzhgs994R53VVV9Wuuat6EQw1wr+DKHhoCsQv1iEhyLtRKIsm5yptfdK0flruDugMxNysOjGh/saHKRoWGmipNQedKaTO2svmQlctdFd8h/0I+zudlp2J0x/IIfgetzC27npNGNxqUu2VGvwOyGrDytrDgt/A7InKwq9LtG66S5+uuTo3XXJ0aF+V3StZZkChtbbjetCzcJ/t2+9eE5UQFbspdyrFaMLXJF10VeaBOoXgjC6GwF+Gh4JZUMzvK7YU66nCKoe4IXrEDXYTaKzUIR42XUSCVrFQVSD7zwcEeqRy1bj2PeooXdtEguqgqKxWy9ju2Q952e/w2fpfGVt+wzcRuQT47i0UsFBFGTEp127pAHaL8UtArlrPKOrbhpGwvA9sY2wqXEZG9taHSkvqyLQntXfdrbknfG+mGdH264Xh2xT4Z838kG8v8incbc66EnOGic3eSfcrzdR9DZe3X8KY+qHxLdLr+11UK3h+SKl8BS6s+rOUkk5m7Q9+/4GbBjlbN8pAQ4wEFu4wCVh9HWd47LhFFhBUdAriCGHQU3eGAxtjcAWyGK73bAOJwpXdzJ8XFSD2yYeuS0tzOGmqySnlgg+45MwbgXY4C6pehAPO1UIBMmUVEIIw9WmZQp847/WpCPgZ/JXjItzvrpubTDQ9PzZ/qvEe6Mn0g3XC6s1Ga0KEPftwZkC47UYr0A+k6uya95maLuIMP834fLyAThTqQHIHKwc5ougY2NGwEBvZwW9sjhyHRtfVIoKUaAyPDoKQwhJ6cwyZiAL3i2hH2EQjMEZZvC7/FQtiEMc4Fd/24ta9cQG/yqU6I/TPG44VfLvyYmwhHlzEVvfccF9pepWoirNpK6XeeNbp+SM1k3q2WRWNEFojRPJnL2pd/Fw2yhK7LiRSTwP8wnZPrVwgzS21N5YYvS1WxIgt5tuDuT9aCQQEHTVu6RgmNjXO3Q/IbVO97OMMLqTVAamOW2YwpqQUF5xyzQmiom9EAFCccF7C8wJmp0lorHV+G1iBDgKW+Y1eLKsth/RffZnsG/e1TjmxD3YcewN/Tp9LOcZpeglKKdiFoswF+dVvsL2pAsR+2NR9cJEl/1bkSV+fK4PL177strGZ9mh3POv38kY920o24+rLQU76hvHqFTK2OTK40PZ6tT99zPPs2KeHb9rUzlHTFvnYHXj2ddE1bzFOZPid2KLWyDKTtHfRXBBmNyu31ICagpAp783eogVrkqrVY6daS7DHu6doZDZpbhmvWRA5KR3VnKQJZ/txzhbOe2JLthvNyi8hlxT3O0UdE0H3VbsdPimbuZXv8jmjgXrLHb8nxC/b4DTl+3h6/JsfPirTW8e0+1M83c6boBrZL388O5EQ0urLhwOc1NBAJZOdNsTWmnhlBWYoDNJS/6GD/MgQ3pVH52QpcHii7ha/Iz6iw8ABIzVwahgqLBPlIQxcKOOhe6d0kC4D8bBfak5+tnQ2avK/gjA181sWPnwGMA9Z2aNMoAnYGDYHGXPqkp4OA58Nw+rMY69XS6tX47GoCd4j08ppD/+uWHF7Uw2S6BZ7dwk8tf1nxRQHjcEEPR6ZbiAIaxk8zTbryZ6QrU1c08i1Ro4/MZkAQTKbbyX935T3cSIfbufNh+Ffkb/S+93r5vUC/h63uq73vvVJ+r6bfQ33edNCer+u7iJvIn/+s1Y2T37FDMuj5wAywjMq/K0Blg+ka+QAXVh9II1iz0pqoX0RckVVrw942DVNaDZeLA3jAYDqqr60vX1tfvman4DKvhQBRxGtX8JUr7Csp1kd55YryFbXwaRpIaLJvkp/1kwzRErPA1ibDDBEN9/RnrZ/2iPRJnL/zS/YUfRPnj/TfLU/1bvnwAD4xJj/roYgawCcixWeCZS8fw6wBNqbY0Bhb00G1p9wHpi7p/wb3YgL9a3R5ii6Hu4EsGJbWgJpgac2SL73TGwVtIPrN0kYDEdA1RVaAvQz5pbo6eBDgG9InONMxVzJPazLm3y0s8s8+axknOqe+Qw037KVKSxsoveyHnKBfqehZ0dfQzFJVKFpNx6oKNSYYCj5ueSe4pYKprtj4mWW4V7zMg7qdUzEhBz61vfayuni4pZ596f7YVHeay6g1YvUD3ejE/3K9MSfq872sDVszAwQ500OQMz0EOdOHIGcqCHKmgiBnSgQ5YxHkjGJneijZ65Xs9Ur2+kr2KiV7lZK9smTPluwVWRu2z+ILK1N3iye4ItUv8QRl8AHcqz4dznfhT5kn8Sb2oJdk3q0ai7OPjxepG25eiXZ7ip25Ej3K2u+jY6NtZ5zVNE/ibdrSdHFLNerNkR2QerFNZMEMnCKnZ+l4ZxN/ftxiZ9YqaUiecleMou9bUYp+RmHKV4ikLf77/ziafs7VoV5wL0PV590VI+vT7jeNrn2l6xdta88saa0GYTi6e8TvY26Ptn14QSIg0cmfwn4y9f351Gc+UNGUyd+zrmaQy/y2zV++MvQCaDOCX/dSsa8Q7ZfwrSvSkPrK8vIK2XcCMiERuIQYAJgxmwaA5SIurNEkicsQfrRCTNfTJIkrSfa9lsaZNFVxYY0mSVxM9Bp3Tz6uSRLDGURVCskTvANkUKZItD1p5mUCyDRIfUDGZuGK0UgNu3mg0cpXaisrt4QrSeu1b6bc4mAFBgE4ZcIBJfTaZQg9XDFCr600offaKe0WQg+V0GvLETr9f0NQuIPIgonMn4HML4ROHH6fiGg1xO+cF1ODMPJAqFuYvNjSQ8yAmoU+buJeo505K8capRKyYWqnQTsLVpLBOytJ9ME3j8H7yuB7q33qg8E7SvfB5eX1FaL74Jspr/tFXnO2NL2sVINcbAGT4UKmaVCmUfcp5jQPyOB9qMDhxYIZUCByu0hHQ7usFXDK628CFQqzqHfpKSq4w7TZKyA+s9FE827PXuDkf+zuIf29dOmvw7kAkcJOHsMn5P65TpCf/vJ5x0aYmnyD6OnkjUuXQmJ75u+F292xj2WOwpM4uXt0Nv/OLvEse6q3/KQtw+QJy87f9vBwPN0GXtSxzDkmX/Pm6D42f4QlAZfAOypc5Z3fPO8w1Dg/+VvnrSYEmjyPOkgoCpoaPW39YR7Rb+0WtZcrNS6q78DK5Hw8F8P9G1/qleMDSjiYBTASwuI0WDAhA4PqkQdmwowBKRHeYQwFzhz6AuZiUcC5PNXW8lrw5NOYZlU2OgqD5qJ2NL2PAmdClHBOm6ZHH2otaeRol5E4oI1RRKujuSjdLQpGCDj05VB+SUtQFaCbF61BU6Si6rUrjDXZxZAvB85fTouxUTyT7m+5MC+xakKsOxCo60CpPMZgZ3pVssKJPjMWaxNd9h9ujNob1GGXPZhRJ516CDrsAEveIOJQhOSOq8DRoAFp+4m09tfm2A7YDb3DGgYvWmFHC3N5Bc6cg0JBuRRwVGP9Zg/jjaNzH1fCcEvCcHuE4ZAwaP/qIwx3mc/DpaH4fNAFGj1aUbMVQJVg2ncKekL8aP6oHiMEuKRpP1cQ6qOZx6BIfkg+fxj9C7wwW1GvY70v7p+TecBr9MkvKq/YSaAUVe43NT4VP2hDzI8zKI5VYuUQ2wwCL6hcmgey0BZaLHeFlCsba9BYBHFpOz3oIr1qO10g0hQNdRY11GVDw15DxabDhrq9hiJ+nBGz0lDfNhS2vLKhviW/SN7uTZCmav0im58H1ezRh+mnDwzoo0UnaHd4WzQHQdTFVKebpcOJXTjE9c18o44gOl1dyBzgZmthoDo2SxF0w672UXrJMIkOY/7RoBpgFIETBlpJPeCpwAJeyzyEgpONMC8B5wwmDEDE/Hz9sdyf62J+mV1tXG136FN8FCSgGY5S93BRKZnC4HzSYiH6aA4N8hbxLrgoo50xnJOKaYhVBXgYHlHFslqbG2ZZJFAvOgXjUhsWe1YFeZwD8hyKbAD3hlWm5KGZs5tpIYLZPXPKEAs+yGABywdd5VQVPmh6fFBjCophNnZ8XTA8dxEfNIv5oOnxQVMU3OODGNMdLafIJ1HhhXDcTpn3wV2OF/p9vBBjVfJCt+SFrnbQdq10os+MxdpMBKnrjVF7AzS0aCK6lYlYTEO3nIYu6buchnKk0xCIQobrceolxxkvVFk9XSLHCEPsTUBjOY2Xv+32WI3GmOFSOQVNdQoWrY7Uh92OTVOBO3WIFk/BRSw6Jo8WsumzsfVIx52hy+iZgpIUz/gzCz4Ei+TYdjRnfqfKGzb1VnIUPRvmj3+ZMfQLC8eF9BETzLxcMhl2tuXdx7VE+TTm/tkvEzz0bMGjwETg5E66yB8rLst33pBe0FRbuKJzJhPmZ+CkzoUDU4Du2UWdc+ar3d2mFwU7G8OZP42BvrQBn3/zN8+TeTksnvfz0791XqUWnJzBCbodJyerdx7DySP2ziPVx87i5FF78mj1sadw8rg9ebz62DM4ecKePFF97DmcPG1Pnq4+dh4nz9qTZ6uPvS115CzLX8Tl5+3l56svvFC9cwEnL9iTl6onr+DkJXvycvXkIk5etievVk9ex8mr9uS16smbOHnNnrxRPXkbJ2/Yk7eqJwsXzusVnLzzW5WT07jzjj05g5OTF+xIVe88hpNH7J1Hqo+dxcmj9uTR6mNP4eRxe/J49bFncPKEPXmi+thzOHnanjxdfew8Tp61J89WH3sRJ8/bk+erj13AyQv25IXqY6/g5CV78lL1sYs4edmevFx97HWcvGpPXq0+9iZOXrMnr1Ufexsnb9iTN6qPLWAGvWVP3qo+9lgxzfJ3LlSeOaMsYWKWs54J9dxSNMgn5Ch/AmUiIhhyEVK2p/5uZhbyZxQFoAkgF87j3gxHSamZblOEQSoAz/IJ6+rgKbeoEQRJeQREi9iWJ1y/YCvwWrOshSiQdlXuAutUN30RRY240sSvs1XEEEtnIWlFsxmtpLJWMu1JG8+iKlcKc69juenmb+mpOkGDVaf1ycuwLDya9s98eWfcpibMicQATCaoa6Y1ENTf2Qot4FB+Yg6VRpN96IEKyVJXVbueSaNkPYuq6xmADx2uZ6a3nskoHNb3euuZoxIlLxU7QrodlusZtxO+ImtZwd/VHyxycMTRlqa6hKXwd/MrUnEtH+zafvVURHZm6dxjVxC6uhVS8c4WvRl97lmtJ6SKu27ySa7sCEiWFT3DUx11YrWdBOnKLXcd8FDFlWLJD6SLaou7KFi85Lt2yQ8qXRQUeNNvEz1Nu8ir7I00S5Cj4QVOudbjJ0AXyU6C5OhwL1dMxXIF5R7JKJW6vRYU0gGcGRz4L1U2DrqhMjkz8OC6riiPFEeM8qpIF5QpKwL+I+U8edRWjDggFta6t0uz42rroq5VEHUxxIsaoaMsdQKATDEDCxlF6yCfnO0SLXHpp5ZhNJ6dz86S0gIG8Gkr+zctvW545HLPasvcck+jMlIpTQEPqFXwj29gwDibqOeJuvGrYyacvwLRcAtmNmvY/KodoUgwQCqlFDLqWIqMEZpTFKI1nfl2U7h2qcUDjEmHoZNy0zsqk8jGXzlpLD+5E4M7HIV37WHmbMKmOxQGVt/D3EhggHgNbjFIsIqQIylkN7LTBbqrwX2969jDvV2UitfEtOJ8hFsPj6y7JtOC+02guiIcK+hFNSiH84GsH2m25krF6tPcDIWQB71Y6fSY3NRseujF4GiXQTMuNpjICnLe0RnsE3TqHyi/SrnDRe7kFkPRsuZesew0YQNysnjvkXZKD659R9rysCj8Cgw5IsCjMLQPCV3Zr9ZE7DB7rNQ8YIns9H30ummiqwN2tc5IGlejooAWXJG4vVLgPvZZiKlQ38OdIF37ollAQ/FeYEcv0MqzXOKvotK3IZRt0VPQMhcPRvoQfbD4RXYqPwCYR9Eb7PLn4Xq93Oe0bSynViknQjmKUIVygjSIy7cLCB2j3QBfN9RRGDE0lWW/cQr0PR5b4B24aRoEOGC3AcBSQLtx9JtKwn630rXR19O1Udm10bt2baSt3au6z8t2rX3oa+ja6Kt37d7Ld+3St3tdu5eaN5vvudK7/qI3Ytt3TPL8Pvp0a5JnxhPJEzF5i03zrGmdCcXmMqtbPjyd1du6nM4SaogcAJ2teoM0oDW5uZv4w1LobrHBAZjzSm97NoqfNFuVjqar9rUzRgmMyZTRPpfWN/e2s0E4e8pvG5e3ZgnDR5EyKU3k6mom3pQn5f2RdCRdLdfGgV8k52vw6Cad2xPZMCNQpfRmOiwPxezcdjaWDqX8xD58Cl6BUrAcJ3INv2vTsXQtKzeUrtnbnmSjWvxmSy4PoO74J0XBXZPFy/UmB0E/MyDn61Ac/tkWrZNro1IOn5PjVenqlPXfhzatYjtwPrqvrbQnTcK/vajZAD8/wE+2WGQzXZOyhvvaRcdNelvhW1j2zgC9IVts1DAahX97tWHDLGodO2Ida4j6rGJtio7oaxGK34REM6lt4KQ3wX4p2jMgfcGS96HkXtuXlJL2lzLWV0pTepa9sLfSrKTaLHhwMtETSeqObL0Sj3VOVaK5LdugJJCmG+B/mnWU7rK0k2akkzVpm3SD8BShCFJYMfDrKrS6qaRV1God6c+Hp5slrqIvByu0OlbSKnp/0PbBatuicbToDo4vqyFFv0cGgsXL8UbpNr4mx9+WbqTv+3vT96Tvld/3VUhvTWVAx6ScMbk/UaHmkb7haKUjnFDtdGIvKBzO8/JvLxqLcCD5txdEMswmjso3UO4q+dr7SDDj7P1xzpjVHKzVHCzpXfzrDVZJPKjHEJp6mzR1hE0aIaWj4vLP9s5qVrVHs03pClajIOt9Wq2RYlYMsYVDnJ89IhtP35eytnZwx3tsZNK7WV6TjsQ/VnBtygbaSqKyY0UN2DmrWdvVtoZKEWO2Y2Qg8I9jOpGyQys1XUV35GF29pI5HbH2BecZrnxyqBi3CvNLpM/ZElZzLau01lZpwJJUYvt9GK28SYofZpHD+yzTqn5tgCUM7OtNf7AHlrKvLFU5iLQV/zgaPa5QtHGwMkNt9+sM7X2hnxX02vn1MZRmMb5VDpf2s4KxvBUnZ920TvWvv1NU/0Fa6/jFqtkJ7OKPld8gpgG55mQ/3qAhzFfYTRXbemvQviwitdXhMuFIcwKVGG0fIetlBNAuoyJdkN8vekk2XVMy2tPb2vigjxJv4xoJUMzIrpYek4FoGhwpxTPbi7TPRhMRiZZE9O122eb5bvuqr+KQiA6ygdxF2wccdHa1tKm0FzF1tAv7srBKzQbdkN0EfKl/acwdRxboBanA+DJ7CzfTvUVXQ/8Ma0SvfYLjy27M2swdimYMSz/KnbVqKVSVITsLrxTgXTbKwL+92FlwIxGIoEQlPGquAPqUB/Vwmlj3EDCK8rOgeDIbohYIkuSQ7tkZ9yt3+z5r9w1+/76hno8z9AcD6R/tUq2wZN8Asa2e/KLdN2DHwl1cHW4CUpFpmUcai53507JvGMLjM3bfECzeNwTc8Ne11/yy/6ylc0gLhpWEmjEEqzoosdDydKgPh0mGrwFlrk6pt9IhUY5AkHLfQGBPOBLiXmjHJtTKhwWQgRB4OrQbKbUWPaXx5vqgfQj5BPSL/rSSrS/CLfolUuHWLz9XRKjLTR5ngZYT2HIQzo5E8LuKckjKxdvGvm10QJFWE3U0dt9Q9Bs2BXh80RaSuLmVfYOp7hvqVjHRrXTtkHZtpCXXluvasOzaobJrh2xtG/bzDe3ahlZliNVuzBRdW3nKdm2jaJs8dPmuDYuuHfqqXVubrnRt2N+1S9+Ois9HM337Bkum5azu9a7tO903TPTtG/yvtm8Y0n3Dhjahnod03zDEsZGPacCvplgu9g2+3TcE6NYUXkMw/1GhOdPOFN02iyw5IzRPOEuDvYnFQi6PC0cPoBLEgtKawaIEFIqQqSUiOR6QN0Jm2MQaLY+OySoZwJg4qGi6XHtmsOgPp6MzWNxrjLJpTKMCTa5UrcpnsW6tmrbSFhTYqdReXsW/aSzBnipkoR4uljY5LtqEpXp4Bmtq9TM1VqHR9y5aIvWfse9Oa3uIJMUNHpsZI6mVfJrFTreZKDRmN1hhbMau+qjpuLxml29eDllIzB5axQV51UyvCBEZUtaMNbQ1Y6IO4cFskazR0/gUy4PxFulgB4qvjWLfmvIptqH6NZQnpdjSQn7BxzlMvgFXRh8fgZ4U2Wf5lCYJYa80ej2qitWy46Ao5L6BJLVJScrpJ6mrlKRGKyRFumOmBra8xjq31FdsQClsRJqG7hxWWh1UYlpKPnJ5o4iFJK41IletmYHkSVpdqwS9TgS9dTMQ1MfS9gyCXlel6+X3Cum6K9CiTZjoKavBrumRVxOv4N+0ypbD/HSNnx6rkNsgKot/0yr+DpL85bP4Nw3yg4gu/6YhwsrZDCTqEVZ2LbqBmc4Wk6RnO95P106rtDY2DbFZqo1/nBXSFPybRlf0T8VVdipiNrWlJm009SppKioj/6ZV0mR1Z6zUPqN7Vr7OYhqkhYalnIizpoHndVZIqfjHr7f49RZnyBiFybEKeWMarAK9TJBO2Zns4LWk2bUzlsI54hG/GrETrBDP+ajXcF7MaQ4GB006E//Y8TUOxKi0jrWd1lqPWn6QoPY+sYhYK9YOBdRIcLViGtm+r7Ga1enksYJRZTqhw5p2jFpo5UZOTp7OWKZVY6k1Ozl7U0xHG19lKex2rCCWgwyz/cP88CjbM8r2hCSOmCSoRAgJvjltZ2iNWrbITnWvZCZI7BdyQIs5Wn5trPqaMpQqNcbcIjRnKqwg6WcFTewb/k833UBJOcC+QcS3TlCsmh3fLv5Y+Q3xidNxyN7j8KQjXL+HgABZxxWVUKdF1iS11ZS1RCoeWl7CGyi6RjU38vDkx+HYhCYpAIE93d3WDyJBNNdICGpNu1oOQRIf0v0NUIN6+waPAh2E7Mxr22Wb53vsq0YlaSlaXsZuoc61W/cNptw3jC/aN4zLTgH7hh8fcRPsGy44ikav1tnCLCs94NJ5pFMnRBu3N1cRjMC5CdFA+QfnZIGPcyTkAkhBeF50qtu/m1i5G+Y0DZx9xOs9Ui8eGeQjdXlEHvD1gTycy2tHD8flHwg7+R8w+cLvO7P5QQT200dUKiea3930u6tjtOvqkQZQ2a7UMv/8/Hf1I2vBXXae79Zn4fH+3f48HwZUDex+bqepUmUMpCKkjAsQdBsrKEAsX+JMpIdvaf9oiqyVp/CdVJiGL0glL4nFcB0SZR1GxkhNmYf8yCgl7gzmf72zOJfNPHucn2BGsfxPPiMWRTnc2TLF+y1120+bItjSTiEDApN58yrHlcZ+uMUsJDXQXVMh1zBiMTDFPSSKQf28/A8d4o2JCvkQoUzz/0su0KwZvV867f96QRPk+CAcP28c6iTSB50hC9wofYydXkjIziy8yinSKUpBHGkfxEBcvNp52b9wpGuWGKLiEa/3iCkeGbSJ1YUYfBBDuBwxdDz186rP5vQQ9PJ0p+LXCEFPWz81JlmVb4I0ajsIJLB6F03LC1eLVRmtruE93Ni0i9grCxdhfCbwCAbvauf1p7cr9Oeia2YOnRdM/Ttki4ug7QiwN96qW5UPUZyRjhFR/MaUvty06pFUAh1G2QCxkkTII3iHw1tGb+GGK53A1PYb5joN+fkDpjNqSAcgu6wVeERF33uD3Rayh/Dem+40DYaNvHm08oJvX2jkw0dlUrzpzOFdr3z3MNLHgQt7s/AFle3MTSBzZQZ5tJPO6Ju6yMUWFgwPG8y0TtJ2oYaBfaVBXE+YiKGSqSGZ4S67W3d1GwNCjhDR3iH0ClKmArYKRI9juHNGOIjU3blNFKnQzBNDTSasK2Qk8gZzqewmh0L2WngMrvOw1YBfAOjnO2T6rCOTLCegwaNqxY+6+XcQw3WeolqH4mMU02GV+hJ1Oghhv4RRFn2dRnvo71LX8sFoWSNuRbBBrWtSI2x1YrbQGkZTXxZ6XdcAzSVnkS5hSD3jE5OQIjs2Su0s1AUxIkg6yKoFigqwxxNamzon5PdMIOQn7wKPUGrWolOpwtx5SmOc8W5JYxFoDLdwgzQGt26hMbRVacyAxvzD6gmCN7zeG3ZqgsbwntIY9FagsfIF375gejQWWRrzlcaUGFN1DgCBmYKX9pGYJTD1MuXamFIzJ4YgUevQmZjj0UoNN1A7mUowSo36ulLtVddylbdrEgoqhTQTK+E8w3yb8us/dmfUM7F4BvxccXj84pn/6upOuI5sqDPKbjCfBgwSByJgCuzw22cHPOMaewEsa0nWMmUpfNI1DlCKFfofgG1MsCzcreyWLwgXzswX4DMDKMYHax2P2FUgwE2YAvWZVt2mxfwCtIf1opwSmAMoExYcTm/hFNldL/cNJAEMF30jwkTq2m9EvbrKNxr4hnRvY0fpGdD3alg87cl3KGNU3oNLfovu4Z56iS953e9/naPTwxzx8uQoXnyQQIH6Hru3sadNjeUclwiCofUJA0JqNW5K8LNRU051dY8QMGNLSmLM/xVynQDRNjkCyfJKs2my0AjN4uuf7GJy8s7WScq/0opd2xzM2wSTgbe2T5oEWCzNIidKPzxG7wbqdQHZBOOvbDCj8zU4jVwUAa220dEcgWfNlHs8WwOg7iLvVj3/k0tKk8jfCB2o8G8IgKGCLqrbPJ26sWlpgvXUgMJYQNnW1S2+oSMAKK0B4b4N+F+AmUOdNgBV0kmv09CQ2CXIuTaNAbFBB6yGd0jxdBp7ZAwRPdMZRSELMm1pwh6ETRtbWWkMxkiMSEQm1jWrhWefM9ngnha1pM/K7M+bh+Q1TLSR3LcOgy8aqdsIsq3Vono06PmyjA1eKTUeQwb7Wc0ODa9uoJT4AAy17UHXdbgqcf2tV2qejk1C6CMGWCSPAhIs1AyaLhYKOYXqA0IiPLJcJgxCetgW8Nxq67D2AYI5wZs5oDORNR4eYPJEIz/5awXkmpgF80fLM5sQQaw8zDHI+wN7NKk8vpcOH0Ymi1g+LwvVAOI6ZV+0kxJUs5v8DYMrSafJ7RLb0dLdC7Aks5hxRaQX5mvWZ/EghKk4X7WHMm6cPELqxB1XtlTx1/AZU/kMljnDkXmEuvKWPMFgNcIQmM4a/D5mZHhqANy8Sd4bg3WrBjLYirOpr/z6l3/jyUd+7x+85ZyCkIVLf/Svf+grP/LSq599DZcm8PDUv3nth7/yu2/83vNv4FLKS3/861966F88/fuf/Qou2Q/cLHekTrcBHajL6ORXnK4Qwl74sbB2Mk32krqNBtNKla43N09tffikKErkfNOpbGwq+bRoFhBpezwbO5Wtm1r1adE+1GCSXoufseNZeyr99PFs3alsHA+Pw5Q71fp02j6VrZV35ObUJfeUPIYHVhUPDH36FK296+TOmqKAtShgLeaDFHBKKtHWAo5na0/JZ+RlKIbW8GV5tbi5DjcT3FyDD4/h5trem3gP7/AGHsCrOJRiUj4pFTgth3LtSYgHa6bWngbe3NSDnzrJVLTuic46zmBDIOzYuuRq4KsYGFHYvBTQe+GBh6YWipP5h+S2cyvtUlG65n9/Uiw38Pgxc/lRYDuICQ7rfWsnybCeN3EKKKeQqQdlpq6Zch9I12gxZP5j0kPuw33fwC3YpmLo32OUbsF+hSvOvt91imkDEiZDIGxRuTSHOXONQLrBYx242VVTjgxiSzHYSzkyCFvfaBrK86PYICpwvshxc5BYUxsENUDi0y2xzzhATIoBpcWYSdoMPzgGOa6G9AQGR00RT3+X5irp9acN5cGnaTq6aJQjv2EUvOM1UyYfMcgsq9nVXhO+FgHugKD9uUEKEoZNRj1oZea+tClITC+72uu0EcJ6IwwrOpomhzXxqLtzmwOTDEo09Ady59pMsdxOw7ZIpMM43OY4ZVK1N1jhp0xGg9vLMsm6ULLsbrHiLxlZ0tNgjw2Uyl9CDmxYDKW2f8voG2B4ACpBVaRK4MBgWkah2UNKj1I5JMoGK9dthWwiqfyRfQllH/iR2sQotfwPnMWJUarJC9LApn2whRJQsoFhkDXzZQOtlw0W6moEonOTRiWfMcrc4PKRHNTJcho0wCjgM1K1SPNn1mmmhTuoECkUxbRxeb4C6cZQQoeKAO2rX2R4CCZhaNrgJOpNE4497eZNITKmAw+oaAvoqj7InDX5JRUKavk8Xbry8B7piI8dk6eZ6Rki95xm6BAVWpz8tAsF2EbRgdah9U52YPcEjIzOCH6ukm4dzpFoUApPRMRKAyZer8PHeVx+RkDYdYAvj8pPAiGjPvWIzSCmQdYJHYYdaFqgEPPZVFELAaNt/lR1GsvyEMH7by09OZFbCvkeKByO3UwWYtGyNfc9CuhnNL2zW0AG1QunOmPQXQ4Lo1wrm7Ux5URitl1FRuQr56G7gfwmB5/MVs9lPphc/zeQajLqDKk5D5vfIVQJvh9+Orz8G8q1wMbG0MSkwgb5BjRXgIhLk0Ut4mMMYQe+4Op8rdjgMMkSdXocnoNDdVpemj9CUQna3lXFydCEE21x6LQiFUOK9wizJNJ9MZDoYHfnSKbAwh+DTgoaLsNwNiojm124Q/YMuoyna0LebOYJN2oQPpP/SgkiJmoQPCtFk+Ps6kLYYPSGtQ/SCQMrxlR4urdkPCRjdenP/vRP/tt//oPPX3JOHqeTo451k8m4VAXoa95aD13naXvoQ7ajVaRpTH1lxqSjNUpHyAcmXJqJJBQHWR4ThoR9wwJhKaHTA8S5zGrtN5G4jNBFZ5UmiOC67KWrlqWTobksgtCsS2Lf2I8ptSSklgTUkqBRiSacXo5axpRavIJApaFBH414l6cRuhhHs0fkjV4/ZVAJpMi0UVBPbLXaIKGgR0IyuUV1kh/tUMWOSWF1WCOwODvIEOBr7CLOtjhqf3aYfLSbUecOFgboZJIO119sH/XTfvlpJDtDpIB+GtdJN/quNKArNdnGOlees9e8HpkLY7K0LUcFbTMAU5GAmzJSMuzGWtHJXg1vSoeBtRqwVlX3CjOeZSy4Ewv30wTCJs7//z8lq8MN+Rnkcv9RRCguvhCroFu3gqTYp56EGm+dyFAiLS6SotZaKcqo7qqEfZUaWllq7dcuS5mCiYQgELKwqCpLjco8L2WpOmUpfzlZqo/9rqGfEJUnTip8Syz31a9gNVxjhS9530VGbK/0ceYToR31Bgg2C5VkDX3plxBt1sAMRA4HPC9dl4vGP/MwzBQ/Sur0VLDgsor1cW6WKQEc3W5wPX7E8B10g0He20FdoiObAdfA12NAVnXVSduTypI+q09ZjNpW8mMmVoErozTyCgQtWblfMd3k04ZBTwrtzbuvGnXlyhx8DTanQdU2OIxrVjheK3Yqrq0IawOEDA8pgv2bIWNOoOd12jrqjn1MFvWL7iHE0jpMxnook072km/v0CMDAANuaq+4DA5B1G1xxVRQCcVIAaAWvwfU4veAWvw+oBa/AtTiV4Ba/BKoxbdALbK7R8kBSg56JQe9koO+koNKyUGl5KAsObAlBwUooe4xVqbutvAVqX4JVyVMHnBVnuae/C78KSEJE/ag/AS3Uqsa7OPjPdieFWh3gDFbkZJ91n7fbNZrZwz7lcL2sKXp4pZqaB1he5iJcSKrzdD5BNpeGyEF2B6XsD3eyhO0+RYmaPPNJOga1UIy0LVFBG2+6QRtVpqge+0scWNTbelSgq6VBF3DBptAgzUCDQI3VuTiWqAkbQi0lnpHztMmbSnb/ValbPcvDGUvRRZ0352y3W9dyl6MLOi+C2VTcnIVWdBYVu2QVTOnp1vACLqLqfumtpB8HH9+lReeqM+7x2HZELNVbJNDlgkimWplvv+aDL0YdZAgiaAzECLNrapd5gXg5ihCTmcIUFxxfl4USYSSGeLdLElulqsvytUYWcnw9wWT/G9pfKX3oijRpswtYtbykaA9wrVXDP4iHWtbyO2DPyBaxIQUEOEREbq+XYhgNB3dD/Ni/vgzxPB/3tVvyxZ99PF09Mfw8mjy4+6UU+DPX7rkoNwxzUaM/82nox9y+L+LX7w7c9tyqg/+wa4DmWkjtGV/1mojpc7UPN5NpmR8RCHSTuVqgHwz6A60gAP1pE0PIxWMOqPM8sJKw7RSVPpOUQpVKw2vF0vdv8wKo8uXVDr6uisNB2jpu6z2QFF5p1J5UXH5e8/Jrb8CoWgHuj8NT8EH4dTJm+Vs9Fcyv/jk/To6vQo9JKOCnQdVsVqnjiZFEntj9c23Lzm3yKVl30UCDeYnUBoXw1oHKUJw9MDiW7jgx8VDnu0vSxothS0ipYnV5Mc04dSU0dBMYtOJucT/vAyIq7+yOEy5ervoSsc5i3rPV7tZRv172mLMiJSwnjNIENRHys+RlJ83yZWqORRiHi4ywHKb/ZLptIoJxIxPSCf2qiGZiLoWCetLk2SMDY6oP2KoXZGww6rFY2hfs6Y1dbdggRuomLpxoTMgv51q6tOBRWZuqG9Ea93STFBNxqhMacxODNukWPhiphsH1TSmYJN6VnZZH8fXnzUAG7Rm4SbMwjWQE7XK+C+GYRSejOeyUGgq80/JxvR7WjVNzI6MDOEDnUBzJg1Ye/WATBP7/b6SYcE906tG8nm3KCWGilf4onylhuJiKnvFQC2fFD1Dr3TPtrZpW4vTdFFzH0Fz33SrzX2kaO4jBiZTW6kBtYLLx952sxq0AnDWjpHcWeoycO44ptle+bGN9ovqlvoyODbADryotSzYk+9edC/T2tf592L/d9TFzJbsxigUf2pTyAUYIxnLlHA8scnKJj75T6629iX8PqPfIWdlya/g6kuubfVLbouM5jm3Qx78DJIQisUlwPY83/DJzD2SIkHeVIMJxqBFpKuk7dCnURiSGId0eMUwPl0U/bTb4nCdYR1l2JiUA/moYK3V8cDrgPj0WUe8/kjx+iOuDsD9Ouj30QnGPWaBFyuTCKEZiVhtluMAYTw13wkrfCju1KRddNDx6DsBMj1JC9a6/BHhzsmv0vcQtbtRftIuwXJDmlpvtFW7EZsjqdNEhzVMZUmAj1sanQLnDSqfOwVvJCQ5C5hGVT51c8tX+39a5e3CfXH3oan5W4CIovmFmNJeRrX+AJ92vkfY/BQ0c3Wp77njD9D5Ri6ED6B+uN/EqZRj78vcbCdcusdQU+g+suaUY9noA9DwMRQP11BPfcvn1Uh6G7lP0MA7xBgkPx/PwBoVhfCHzspC9m+c/J3PWGUc2Gbfp1kht30cTsxFJeU0a+wDOYPNN9Dvccd84/3RXNwfza+xPyL2x4VefzjaHxxDeXFg2X4Z6OuXfPsseuXmjPR5G520a5jLnEg3oZLyu53L7ffAz0oWLag1f0J67oNKa+w41A7V/ctp7WaAsiHACf4m/s3SUQ26zXApxPWbhek14Cctg1RhDn3TAXxBZfJiRaue7MNA/RX5M39LW4Ynq06OtHqyF8+kfML5njS8GU8jX5Wxvl4BLvuoti/VVsfNIK3vRXvwmtTtL6P3bmnDsFevDm5HZKMOAW2Y0VqGSHobk+6i0azm//InpY++UqGuP7rarFHHnO0yZBsV70j9ZDAJiUPlUYRWRS+xG9aJMRcZyHJXaawE7sWoemzqICI2HsjWidKYpx9pP5nVpqEGmU396cNZANteNK2IW7KO51zWusDNpjFPNC7Cv+/gp9bC/6GJLUmEYF4eOWgfDAFyKBxcNOlis0/uALp0SdP573xOWttmbrHUpWnHGntcYFSNM0ws6hK/MR9RpFpFspUn8390imhbCXylkCCSuWwrKePpBkT3I6iBjA+7oKVgwmWis5KfM4owVewztibPutmAjHLy8wZCRhNWJzSJKFTs1QjSxtVOkhOYtskoXqjWhfrWyr91SEPv08ndCiYR85pFsK7u8iubDWZk9olFGnVoGfcBHworBhx3zDaxMbTgAiASzyYwzzSigV+MRZ0a7dAf3AkP/S693Zm1L0hDzdrnnXs4XXtSSCK0GS5rmljcQ/I++IhqnOPiFNgeRJW1yFnfn8LSY+4quA2InUTt+My8WkvXPik2K9j26DjrVavFrLK9uplq3dadFMoJbUbB/rrVL1u3oJqeW6uartt7mYpyoSYCHCCgpPh1T3aQvhrRFwZV9KpVo9utV9TQSA3bJ8UQXNTQoGqGCCrIdd7Nv8batZfWTiaccD1hz7cSAezMP5KbSXkzUrePAXa0WAg81FyGXYQSMXvRxljuUmt0o2VMSBv506VtoMG+9vn97fN77SN1+P3tu0wmd4JoFk3DRAGFLER7RYoo2waTzKBU/3fh/Gq7OUD+Lezsu2Clk0D7nyJ+naFhV42g8EGEHO7LKXHOhaJWM6mzcMyoE1trVa0/9Sk96Ek3dW0bpuBQ4fJK79gBY1z6ZIgd56fgxTEsUr9Hj8ufQnLyZ3DtCVQw/9NTdLuU2iZfFNaT+slFfMJTUqpT62gshdsuVipnaIHtYtr/pA8XTcCa7eKCujXb4fxyM6+PfrBNPpeuXUxAclk6aI1w9qFe7YAbxJyi7EhmZOaUWra+SX99k0X1TfrrexmSYE366ivjUV+mvgb1Rb6KmaXj58MAjCA0GLmH2uoVSdikWRtnzAiBDKfwZI9Rxi+jjMGyDFh6Owjaqs92YkaLWKqS2VHJXaloeleaJ0yH0ZJnDRx7rnaeNoydOoe9Qn7OdGXtJRGCNbeYB9GStNze1mXqBXm2eIpx1zURQDbZU9B7KD1b3j8LZ09Ef+A8v2BkehuaJsX+DLDhtZOmqa4NwlKtpxdgrPJVsrMoijFwxn8EtjYkJYdDFDYedftVofxtzouww62mw5ZJVzHluUlHmfLcwEvmrNHnHre/b7n6+5JsBEQJ0RyI84UXpbP+i5M/92Jhdn4RR/8UR5WBjstpXTRb2EryWyJp5EY9nUmE0m8b0dFPsIPR4SJPqKbALziDKYsQHlEtgh5cCGrB4TPI/hvAJQ14GNhNMlTs937JEpktLCoLi1gUbfZFRkF6hVMsKL/wrJH5nGI8drQQ3caoCKIGjMGaqVjQkWJFc/FfNEoQNBBy0cg9LNQN+KVCUlVfWqmTD2s+fJzlv8c/W7jdWsnBYog2oSYgDmludjJ0AnkmIAOvg5spQAQGVKrJouTfuYwy7sKRfACvkb3TK8xXizfa/u9cpG2WfQ7+iOCUfK+sY4g2Uc8wuJt34qpjGGOHURCU0HQJY1xyTXO6GzUIh4eQaQfBmXAJc0qXsBcdsR/Qd8woqoI84qhPmFP1CXOW8wlzrE+Y0+8TNqg+YY2eT1iiPmHwgKx3OYEa8Akz1ifMUU+iRH3CBtUnrKE+YS9WfMKC0iesRSd1pGwLLucTtpZayM56KhKRilyoMCSA6lr1CfOIvKJoD85in7C1i33C1vb5hK3FTmaQ0ElhulZ9HYSGh/Pn5g+hU2eT730yG53LzBJHnXF17YnpixGDgcP5tIPyhD0s/wZdLtbCB2Mt2tVIx/WLMk/5Runk01jWycdYT4lR+NPEcIpoqI/DoPpJlJfmj0jVD0ElMlwcyx/OSV1GGFwDFlL68SXC39X7K0hb3azE56jLGYQEx24IVEiXKS5iZWup9xf8+xjDWnh/tXRgi9BJeC/JmCzx/lq7xPvLjmoL9W3ZANDCPUL6y+l5f9Fpln4ucke9v0gx40ox60FmQBNSYYixGcIDK95f0hxk3nZ6PSeEbkACnWFNzCzkMS73h0uSiOeykPAX4ZJhXquE0SBhNEAYDTSlwdQd/nKEsfZmm6lgbUkOfh85OJcnh3AWXiSzsvOa6/VOpsFOQpEFoViEDVKL36MW6/P13DzHmk1WbGI/HYTHH9xzCOXs69kWLoIhnb9AAURoCnS/REhQIjEr6j4/bsqPc8dben0Z6/Vl30XEnfXwCqvP2WuVkUmTgpLDjhNbkVOoRMZFRlnEm11FlQDk3HP2ckpnr+Abd/YK1IesTUf5Npy8xhc7ea23/aBRlKQeRzffWTtdf4q0D7H9Mv5dawv/LrdHDuotj6ER+Q/0989cEQstG+EbJJ92P9esunKtpStXtbhOxF3RIleuMbDQMfsEHehz5QJR14b96uK2LD1mUVdj37gVp6JV8yXh9XRcvbs4nITuiOg+PqvgARgTrqCATY6Ilap0Yoc/0uY7aL6wMFsunlunyKHN2XRIsYCSWXrWq9t98UBNHujxtCEN4k9mmd2H3lQDmqiC23oFdkoLnOhZ1YMop0h+qYAeuYqY3BABSOATu1sumQtX8bBY0FxF43TfdVnigEOG0Gfz8z6iSv2vtpQxolbWfFn3RRfUW+SB+iCzc3dbE/r4+duIY4DtxO1f/TKlCF3rollVWPkiiY3sIAuLEHM4oj0ow6P6lxHVv9QwcHS4h3NTuablUOKPaDimxlTaRRpedn3NM1//Su2my1W4t542QVXRTqsMSiONAfalg/y2SKARQguakPXUWxYue7ZxGkNLIZNgbk2NAkGB3LwhchSxB4wVWaWJf8Lkb7qaU0e6ITmLxHvgyuQleGOEyUIodT71i4XUSebAeEmLfUSkuAJyGVbGdWmVZhbLQj2p5+unl6Udiq7rtIkoXulZAuwCC3rdR1pYIi1vl+1TXVYamYLfl4mE0ABLG0/HF4fiKJMhvhp2JmDkmsF1mWe/H892Gc9tmQKZQCRsH2PUoHMws6jqUcEoZkGDISZwAc3BHztXQ52ruMXpKnwO1NHze9dBYFlYETrRV+1ycOUT6dpAVX/fSO8LVagOBByjhoVY6PEl3UiQf4hNDqbnvjGKhRqo0otEWSVUvg7tcNN1lVmg3ujYetMoRcOU3ZM42h+MbHe0TwbYIU2xGyBcaDDGVAUesU831Go0zN8fMiPz5oQFCvFVh5o3hTk0KPUT8L5Blfp5qpL83FWtQYM5C3JNrJBPdDurvZ512GSNAbEeW8fYToIoytSFFtUgvoQhNTXQQfMQICCpYodMuoNR4k0gQYaYlHX8+DLUTehb6smjSLAUU1HEeMUM4U9Zr8DRssDk6ywwjTTimeFLFk6gQaUJXoMd2GfKAoQT+8Stax5iRDE64bccbhL9fGM3c5MfdFNvhlqiAUT4+/krLyALB+yZv/h3kPNLxiU5kpN0J0TOkJ+rkufdzJ1y2cOyJ4OySLXqlThiWhrpuMCHIpuuQXNUNInl3dgjU/mJX4cWJn/9N0qDmQYH++UwNoEfcagzWnXDQeNhd2hyyNCjIkswolR2xIeyGkCk0QPNr6djU6j2c78ziIjCppUZuBuM7VXGTEi/Yauhbu0k9OQ72DsIz8UWtd5TZfR1yIDtEI7OVZlYHwCsqt0ODcN2QpY20YDAjtaAjmA5aJ4OW4Rhkw1QMl2M3NZy5DbL7LQjt7n7jY+cDvwPCzdSTaLP0NvZtKmfbHYRkZPLARYwHyQ8iJ9Rha5nuhT0OzzXY1CftCzQfZCvsTyx7sQHWIbUoIXBaKlUpHtBFgqqHo2zmkzy+o4WQhTCtEELR5iOEiMA9UaG8NKO5dMFPWtSMaLtOiKd4nx3G7HZvu8amNVgUEIClTUymWCozj+lBWGpfMgeEqBGhtsan0gQ4OBdEPKEvIpORMASsDcA8Ib+A/hEumaSTJ/0Zbe32ISg45JT2mGiymhgVgxi7P2UZ8LpOrEyqlE7m+vFbB5RWhhBQKosiM3KfIaUYGd0IKRBINdBfdx2vz6Mx/J5/CeaaNEgn8jWPIlqyzvnREF7Iht7sktkQNmXpGNT6eknEcHLH283gXgWMYngz4NJ2G75YWZr4/RPK9N/DEps6O9lDg542wtiHEuHxM6sxDgGV6S4QozjOhXTzhBdiXYorMMq7iFHaO3TrlmFruH5VSCsXD05wnR1VxN1EHI3gvBBpQIb/HP//Of+uTPjz+dOwE18QIajnGMYJdD4IOQ6DGQfuQQztAa1+uo+4UPnCjTkALN1mBHMJWeRWV1jBhe14qiyTdqyOW3NKp/eLOwH0btla7d2CAd2Y6fFDQanXqQQBTaDR3VuqNhUTIt6OS1kVvicnQG5NVhTAG7tbddheVAHbTtxMnSy4AyLjs4XnHHCbJ8toEipA+eEwRSROt5ECZ0g6MSuwAQJinlCB6VWTxuEyhBvBvFpsm4mFn8Fbc1sFWUebgYExXYgd3Ne1FKuNTWdgkMoc0gGWtbKVWm8yxY7BBobwZo8kjb1ogFeEJxGR5nBUshRP5WqBCEfGiNMuCVV7EN9GefFMgrfRC8odMaPjJp4PoDIcsazZl/d0rVFhn/7pfNFtiPpJLn4W0CJ/eG/W17N53X/GCH/ZI3ma851p3BOpfUvwMbnRs30AwQoKh0j0BbRoN50VcR7w9Xz17EWTsCk8brbTX5Hxb0OAScnoHGaMOfdPDiq/gPPI3uj6snAVeAB5YuBnhgxKU1APWScWj4K6xWi3QmpONhNfs9F8nsRetL69cLxhj8iSoL61c4YTFDbnDF4PXlakQwGHTe5G4rp1134wML0Atcc4MdMqMUECZ7PmUkbs+n8QwPUBh7+igG+AmRx5wWzxflea74JrVlnpGfWIeTDKH7PmM6QGMCgVmNA+YvSDEBwWJdFJr2ZA9eTlrECXHwCWEbEkhKkI5OwoLBvz+J3dBI+eEE6NInwa2rrt09KffXwpkmprx7ePCn11cp+7xapr5R5GkHXEHrzH/mHQktXJNvw4GnbETB/V7rgS27ZBf/cLbvgX7llF7zm2i54ydUueMHVLjjvahc850oXDHVoBnjG1X3AUKyAxUxlClHKhwQTUUGh8fxAfqnpLlaWKNktXHQQxw/ZOGv24vgJaWDj+GuM4zcsJwISOg6aWWMW6dr8FGs9IGlnkRw7UpAWf1YkwzkCdsgNUtpF5xDDOyKwQyB0XYTWrSHrMQ9qNry2TCnb0DcgfvCVqHglKp5FOxXzOsJugzroLpOGama3RE35WYkKC5SohFYZW1Zm6dMOjEiTQNrxQRU3aipisPhRRaIfUgR6pYgdeiQEsVuPhB7oE0Ry+CgU3+A0STr8QCYEKgdDcMAhKmSEP0nms/+ABYTYZugUZG39nGsRjXUoMHqYfJ2E+UGJEctBURdcUPxvcgMmH7pNs+aNZsiyyk90mvhpKt5Bk2CQdIyxtAHHCZn8u9vMjKvePyEdhLJoJovbu+ipz5EDYFJIZ0GRKnBBgZUAOFHY61LoELlggCHEGo9Ipw8ADnmaoCmNZvG2fDhuY2xVteWX5XB/XZbDs05N16eLTL9cU/gi9RUFjW7teSfXqOm4VTdm2+Gmm6uAgztR2jwn+v8XjaLsvY4JK3dfs+cX7fmrOBdFIJnvy5zgcI3eYl7pzfAgf9l0k59we0lUr3aec+nqky/AAOzSY15afr6wEssX3rJfehMF+QSywJSXGkx6pz09flWOF+zxy3L8tpEiAAVExRd5LDLG8ev46mNGHYwCQHekvhpe36CvBaa2bMf+Fi2sb5qOZoi1K0ZZMYJqYFq8BQ+S7bM2ulpeedsw6YAcnfYyZrqXw0c8i86Gw4ykuuBlorupHc1ixsorpLZIB7gGISfkrwJdqvXY0b5QrzmRLd9gFV8uv/eaKb/3uim/97rR771qvvbvMY+f3LJAskIE0tWuVuFtw1UWIF1vYVFt2kW2YRdZdrM8psenwVi46KJ3ddU97Wo/wcVM+5jz8y24dIMwSYVS2Rm6U4U0VuuIkDzDYmCIEwdxRd1PI9CQFTWlmZHFcLnRtsyzTkLkaWFXBXjbpaQCO/AvuZZxAFAqBH9AzrEez8CVW+YQJD1A56OBHjSMY23OAWS04oqmrLPIZ8mPcCTPePC1CwfjnviiAJao0Gb1AnQ2WtveuOYvHNOzUWtYE8mE4gvkf4cDBFmJPnws5XVXl9uxSQ4LbNuFsOGonoTukq6yNsuJ3CJHuKM2PNcC33hqwreJLgHdrdq6UWbpiDCwst1+y1UMbrzntJnR0aWBHR4CDkBp3Hby6zJAnxkUVZZbqLKwsMo25hAwzeRAdhh/SXcYaUO13gS+RSaBBvbBYhoRJXijWGG56a9hFwmEKm4FeXEirXGiJJMmLZwKyWulv9zkR7lwj8uaX2OoCFBGRSRoNRlKXiO6XKJHE5NU3shRCuWN0Y2QBnGwwKRLOP4XhTusTh5nwaIIoGYLnnZSKD1D8IYweLWC6Ctvyitj9pUmhH/pPSLeACBJe0PhL9/vmqwuUmpDZzVRREOmmndnaWbwgHiB7CuaR4EXhKakHMD1AxMaSiGAOVqAOGKqEajWTZHcrfiEx3gRvD6grycKvQ2gNn29jDlAbej6z8dFYMTjDSCQziDxeojHw6qSF17KWCHwyKyFMeom/4rN2MWA7BoTu/QaxQ/Ui+bwA2BIkXygXnzA5RTjKlnLr+p2VsnPCw5c9Af6PuJp5oXOanTzTSL9yc+HO8NkESIfkrWM2vAcdxeQF7wlgJGoQFl52eqPYgs+YrPoNbHXDmGi8FuAKV2zQ4F1kBXe3d3yGM8Bnz/g8MU6eYiBEWjNFDU/KDO2ZO50KyDudEvWQTyaIDMnsmXKitWmphNNB3jpLmika3R8BqxXAdOaketEQPEgKDPhmFLFWXk/ty0RIjmka6Fylxux9GuNYbL4SVU6SbvJl1Rm2Air8Puh+K/RtYXTTOMhAlECYcfjWgmj1/Cg0vCaNjzQhke9hsODtNpwGLkDYlaqNze/op2QsQcMvharuI1kpeqI7DQJXjGaP/VCD83P5G9+rjhD8OrCP+rdw/ljz8v5ia/6KFhd8Wg/UQCTwhKbDMcwiCKxqRGtOb3FvaP8a6FbXMBu2YQqPtKvGFwflTFoKeRU2S3wzzIlcUyDiIT6W552S8TspJBeuFShjygL/x7sWW7+/GfOW6ur9F0L5AO2gY/CcGQTjeATCicu1uBZAIRAgbinnQ3KsxzQdFCIDFrmgCXmL33mvLpVtUEtLrICDZJalHJ8rtv8pmiZWB9duSew13AV0W1jZ9D6NMCEBd/LsXxwjnQZHZVLY7l/DGeHP1BixKJTuhrwU8x37uh9ReQFScrZBHTMMgb5cyUBYGWvjqpbGVVoS6NyVPMLX5T2vSd/ptTHD1WGawhac2MNg+orCfispma5gcK1Q3LdnLG5V2HyrEr+puHM2SRvjh1Cb/vqrR/QWx8BAph5EdrhpqG2Q6FMNtu0relqTdv6bssSPvGhFEh6tGFRihqxZ+oLKgtU2SN9SsgW/b4ITEcNZQTznixLL5FyVJHz7wZMMu8VGKglsp3LtU9EWSY0PukmGUHsuF8yulF6cFljgG8z8xpIElFRWLpsYTUtKrhMUTUKJj21BVFpy0BKfgBu87Izki9sWuYLH4ZDjawIWeMyXwhJY3pll2qcyiizy38YZd4M/kiPyY3QsEHtttibMricNyUt0gaSzM2pUYRO2uuZWo3N8Wy2JSjlmKKXOX6bahGzn7dQPzcB0tPI0qswR2URAO1CYAyUwE4vfQLgg/IxxROfMI8rnwKsEi0QNkCDK/QMYb7eUXcGxqF/VOM1btNe3dth+q2bAfuErmZWh5toTgrUF8bv0KWFsryId7GIdz6Ea9lPF2CIFPFkrYSIxz66CtV6zDAjWadmsZzVsJj/ma1LbhRdTNHnPRxI8YEUT5C1wGovtfjtOhI3avFbtdXqCplTG+1VzW9e2rLBKWKT2slQg6uIxypXNnXimMkGgMcaWHQ2Czm/mR7p9TIiRNRvw4X/ebMXkuBp5oBmEZIA//Phk0Ccpf958FX85bnQo3vSAPvqs4iiWAf/ZJdrIyrd2gknh0qlZT1W4Kyyzi3LgkiaH1Uivk2pl4itJEuQ9IeBdcxWjCNbfEma6i0oxAXjYsXdnEi9pdN0TERwUfMMT7kPPYC/p0+lo8ez0SdB/eBigXbw1m7yiGH1bxSRNAD+ZEpQSKP5jIMtFZCChkIRgEKQMtynusbfAyFWAbgX9/5gNSBkEL0/eJneL73/FTr7qweEDKcD527rDweh0/zwzcAE64xguIafZOo5H+deQWUR7R0ETlOPg8WVDjX82wYQ6Ro5sKjSA6y0XwY3URhfWml30ZAE8dT81DwSbh7PbN5NeF6PpCM3t7ORZceGQyOb5vRyowNF4C4rHMqNK81VjHfBe5uVmgyhu/fyrqgF4VGOu9tBgLx2G1Y/ckEIOA49+VybwdDvMWjlhb14Nyx4TfiqbSwyINSkBSOpe72orveCPD+HSTJM8oyXsQazsWgf4VBfcnUWYeJYDDEb38V1zFPXXBGZygq5zIhXrZCHCnlaIfAgIpDFv52a4ERrXvXNxOOA8LfHV+CNVTxQWBo48GzNPECReD0oEq8HReL1QZF4FSgSrwJF4pVQJJ6FIvHUZLESICcKTFMXZRmcj1am7jZ5+IpUvwSmEV4CYBpM0AiALVEBTFNHAmP2oCipb1W4x3183N52bl6JdvsoeWxFepS13weeUbQzxmYeTbxNW5oubmmHRghRn9+RUV8/QetG2piWOz2A54jJ4mEO+zj+bJqNzwsvU3DCfOuh/E1nVqQEWYO9guaBeioM902nu2Lk0xBWtlKgSUr9jfztFa2/zq3/QeTfQEIrTD/URMQAzsSl06ABpfAK9QGCji6sXA9fbjo0EHZWtPyVZVvesba5x1yNWaKZjocJpkfC6VFMi0Z+lvHBcvA6DTwyPSDgmsJNAIkqxNRCYZ/7u/81Z/7XnPlfc2bpnPlugAQsM2e4RW/tUt+oZjqgTxqAybQ4m0SdmW+dRdAQnPqZK6HezeDG2xlkptiGnkFMHFB0WyZeivKtNgRrK/OhsxDFhm/ig/ptqCQIWXv4YyIs5995JFHXQXxZNodb+UXo3qJushnIJjSsFr46BgrfDO7yWV02tQMwiaR19caJOgMxcy0Trgb5GgdgxYtVxRSVbzemCQPgdznDrC8+lLaySQL6MtKQqfCp4dAIoqsDwl9aW6e+W3R/qObUfIde2KILgot6ZKkY1uToSqKbk0GcQhRJVy9wxp0iwg5Ox+xlJUK9ZgkCW5bUljvRvd44xx8A4AzI4yNt7ONReocRjDZ/vHY692YGyaTQDiibEQ+uKVbqGi8gzbDxAmgQ4wWmFpJOTdrj6ZADe03UFBEfZnCCuuFnwdQ//PTIR4R25Akgq4fHoVVHNq0GMsTdI9+uHdp1Lm2cOz717KdHThxnFtFwLwFCPtIiPM10r1Q0D7iH+D6MdvJzG/KvMR5QHt3DN/AO3CzrTGrWZ5cQy82A8ZE9wf2fY1REu7Kv5RaDgwTkUDpbX+26Tr46UmMzzLhFbxf6gbY0yb3LhDiu0m8L2jBfNrMxrP9+kTuSm3xMs0NdRBGi6br5h5XNQaKC/7l6oVHthYb2gpDqDFw+GojRb5BO0+ZOOzGRmlSWjkabetxidraQjahJ24KrfeZq3p/YMhl0GnoFGb5EQ1OiwA+X7+PtDO4Wg/QtdXusYlBZRRMq4Rr8k+rcsdV2t88x80ALmPytTlOYU1OtNk06JSUvAJoM2H4fRPTaOTkcPX2cyTCweHoLGbGfbj33gDrM7AWCkCgUauyjdlZbkHnWoG4V6vzaiVvPHbfZCYh9WTvOYNGInu+IdujUaRhkCnTRVo6SsY2CFuRxrLXkCUNoAFPKYXbauwAZYke7RUcnn7Z9OwjXPbXbDMGhSurGhFRIE2/7mKYsV9W0lvY4esyiRvzwB6hbYMSdLjUBfCXVM2GJw78Mbbr8nXJQSl9gUTVg9IDqZNX8xBVsanBBbJW4A0UcS6xJZD49aIbV1n7GZdiIOuImFSfjqLBk7WipuhK+s6MFFj5oZ0R18Jp1R/QaZjeVU1LO/epsfRS+X1vMfeqDJH9F5BSVvZN8AF6kH1Yf3ZuyWqEu99S99OaMwc70zR5Df2tuRmacBH3VNLjgqL5/XxUnwYcDxA+p1zRu3o9UmdbNe6O6oKXEyUD8RAZUk6N68z76jf8g1Jv3A7NdK5v8IENzbHhFv5tzVVPNdK2qpxalcgz/ZpuatqHQ+1RW+6qs9jW4qIGCkKCkP18bU0BI3VZRgxXRx49uOUDFkOsy2RJVLFnnZSS8VMf+oPBgDmCGGzBO4KpPPw27O5FYoGV1TCBBsea8NwtbbjOxhztag02L3k0AF3rLQT9Fz2aRirT8Dr3umuXVJkJ05XntHkSdwK4p31IhRDjDADpkwPpmaMSCTHc6eIvWHJHNy0UssGHDaFizaFhzccTCsI1YWJ023z1iAdCBw9YDe7gasnBU3gUVgTV76QDksaDIm5KuVgNIE1pSuj8mKqkVUcOsZ33ZvneB73K140vHa/JEQoH48JTdqzR9s4a4fFgJ4ia59xoniUyV5KOFT/+B0oc03wRLBTE+cOOQemFJCw4QWkMTL24xd6gT/UcRWgrlPN20b5707tcjsfncl2sIEJBf7KRMPooiF9yew6qc3qZmDHoTpky6eTx3j2T8+n3E2wZT3tNG8HbP8/6jusaFXfXRP+2q57l8ekEDH2zGV9RUndzpIsfK3QaDFOftHaXnPO0wJVfytsaygU0QEENoOXlUn4NvWI1mK9uGlrPOQj6pd7z60HvqDy8kk62WnkjpWhZhzq9+UmnnJsZ0oE9+yNiRZkABPSm3IlIl1vJYVE8pjFbFnUCjDujYv5U8XoZN6Z7wOwjYYJkwZZGvhZDEExi2NFiyKJCWKhMTqmcVOjPQjqTdsaa5feDJL2tSY5eNDUIWqIbWgcYbMEj4acBvXxljzzTpFRQWaeRNOJsGGjqCpG7wqazEMTFDoObdsrEdGriJCjerPsQ+h57xudj4aBiTAcuRhRi8wmfEzwDJPn+LITM3aX/nf6BhMyB/GzdzFIZxYeKIm4nKuJn7UrdnUpW+FLNh/vYLMNH3nrNTXt4fSQeTPchytEVsu7Dsb4Gll58RZfw/f4jflImgoHj38bM9o7eb/BO3s2woGFy2WZ0k+ceu9qNjG6y2DNwqI/wiW6czrsIWVqIjfqVp/BNBH7S8wYbb9DbcprfhNn0bblPZcJvKhtuUG25TqjRc2XNm4QoVb/rx5VekAeHKFW56OhmZIvuWzZxAKFR4TExwt+fdyuhyUWTInwrE/AqNXTq7Uk1nA/bRx+e7pI/L/AlEmUd7x5Zrr6ZQcNUpzBXLFAUzZlGYqWZRIM68kMVsqa4kRut2pkHqltgTLtWUIRJSb0UCVZjM68gKBi+vCKi0AV3bw8zlUu5C8xHqy0axYkLmS7zSi1ZoCFaq/29lXuZasR1dKQJaublzKx2tsbiV80cIgLgmvRmUCkmto2sQ26jA7fIDt4FgH6dPRIJbmdaPdb/p00e1AIj81Kb6aKqoPHXmwEVugkrLcAahsjppwKPhLqZzp0HfpJ6eH3ISCJ96CaX9OD7VMmt6TljhRguIUrvS29pZzwS5nSukXqNdeJAlHyY0QMIkkc4H3Ag/WNWSdH16xUewsIWABZvQtMg5o+Xps7FOfkaxz6eb+Ki6ia/SQJghqdU4XGjRz4RarKlvDGQcgJrOZkzmnXAHw0x3smtUADc5rotuNYTz35hGJjU16klaE1DEbO5uM7H1Zf+Dbwbh8ltMKJ5Sx+cyzbPwBUZnuxBxBoi4NjDdBvKvsJFDkGypUHDStXBTgae+sJ31BMJFBr22qvY+IiVckbbl6LYWkQ3fxHtpXQQAbuaxGwS2+BDUPo00mEVojIOkAnpNlBoWaRzVCPYQoMRmTByEX+RqdRrEZ1FL1A2wXa+pWrsuDbMa7hacfwNoyQLol/XBgfwNvSsqaGi5cTgw3YIaZVB+CIYi47+G+xTR1gAsTKQ92ewgUGE22aLezbMDxjgDUJ4+aEAaETU+8kMKCbF5vQptGkQS9F8tvAbH0ppN4x0iVrfGTN6UHEMIpELUIRaJYuyFGj7gjqbMeX8sdegEksipajVws1A1yU+gH64hAzgoqBlXerkJ/UqNsOxCIdrliPHd5gCGfRAYg2UL6r0WFKNQs3nPm7a7qRK0BMThkO4rBqChYW0cC/RrTezW6N6i3yOEUOhhE07KCBaXn7jT3/eizexSLYTU1hCam7bvB7ymQ9SZK72bO+PM9R4xcblQHa5l4/taIeWfdFU6mo7j4m3ZePKzrhyvv01IVn72tSIiOXAu8BCRagH4wDg2RuO6PxotUxEzlARljqQj6oUiSxCCF52KZ6W6Njpl8KJjkxB7NjqQRY8h9pp59cYVpRth+8iJsVYI8s2SVBCDcv5Xe9nVATD4zi9ZL+sB0tUjn7WnUChcLJ+tIyCy92yTwML6LDKChJVukU6BoUNqyEw1Np4MqAcgcG7LQ3h8IkBF8S+nHAKSX+0g44BCZyJqIrBJMtOxnZa4gVIQEl4R/kzEEJAmN0BwUl0QnKO6V6eg3Nj6+F0FBdGizzLeMSbS3vFsnHHU6fhe6l6HmcHEKrts9BBWUbhskYPghwBK65LTcJEkuyLuWlbjd+wnaml9mzMFet3m5FgAtjmApHbh1FjT2Gih1W0ionl0yZK5GINsRXzjahPSuV+aXGzlQpsVcXgw7o/x/t2GWas4NKloPTWmm1ODprtII0jpxJ6G0+3kv7uIagUqXqudOx9uWaJrpTzAzsooOCaerOFQJAj7ZISwNLLycMbel1O9/92ASIN1JqWPPDwU9RmezqauPPNdLU2OLaonVAsbtOIZH+XgmQ+3VXHEZa7O0CfXqqfm6efqHSNMH+DUNIqTWGKhaIkJRMXsF7KCQOq4gtlYcbQB2c9rioIbWI/c2nTLZzgtvfhrwoeYQBdRo2gAgkeLDzBCD49EXLIC2jWB2ia/CNMOuYBlDksm7J5QABObX5FuOGUTKR+O6e8oaqhxBV8dkx8PmogGhjJRYNYmhA/sXl1ZJTprFBpxzDZsjEoA+RDW8VU2ZFK7irHymskX0BE1VRfbeVhnRnR47jMmIplR/eLrBro1WC5kCqKjAU+HBAsDM5m7Q2Ok4NS7a65F2KB0UMOCEDYF51XhHDtbSKUsvLuGC/LEHgBNpGuJdOfz1g6GQwwBxQeKIyl9l7BwIx+RszWMlu12hjAiAwo2mzYPw96UOjsOw3vXF7MzZuWOlqcOmEP5gliTwDoSJHP/tYJXIWvIy+WZaHMRlhxbH1QCs16UTphWtzcmJU1oW6CS14Ux0luniizhFLJEMUZLo3nobI2XXjQdIr0+azpt/D5nCAEOrA1E5I94FtZuNF0twoa02wbXpu10lEM3Dpa4fqDmGGNc8MShVC7JFNgtyz9GJ3Vn5jpWwQKLpvDXdRSk0uHDIho66fq8tvOwTTeWjhzujMREuGDSb18DlIu+eaLsDalP/mxxxhzrOjCamB74tShvhGeZMwd/beRjbFN/GgP0d5cMBmc41m1n12GkXKfsF2P4I2ig6pwXdWAipwmDK+rMbE8QXizeg9MIpK4zZz0CVboI4AL6rgcP6DqhLd1kGvnQIIyng2JblbGP6bH5QtkYG75X1KqoUafJCmr0YCzHuWHlEOmIyraLDC8wODz9Gbuk1WiCf7w4bdiYzfjTsRlQ8f48nHQ3Aj7Y1W10/uJz1om76cbLSMVuHs4NBA5ATGgShxpXZlfyXZCvbxMBkjvwqBewrxtp4DC5CizwCHYBEZS4nUFG2Gjo+4SI6K6iQCESr6lSs1s6rMfW+zhWt2P33MPp6pOyPYitr7QLt2MZlU6zz18a3acCmth2J6qOyI1YZYqrdIGdqPhS1xfdSlcvScaAZyIigHPfpNgEg+dkoyKC1pTbGQPPWNI98K/edJnuiZfpHvbLKBCGG2o9LYyRwDsFggqcsgFY20Q/DaCfhmw/DWk/NYt+GrL91EQ/iagItw1rYuzvp8aifmJntPRe0t9P0aJbbEyL0kYTirtZ5BVDZVchRLJL20yMlOJDAPIf0BbUEWvV0BbQbM1cY3XbjHqvGWMnZTNXt80YyVm6bc2qZVuSLNeSgV4rF7ekckuThsBoK61A/gfZ3UAzPttlDAkotKGuPqTQBqrctFVu9ih0zUlZ5pr9FNrqNPriKXr1jZerb71HvYvrW7lV0uImS1cQ9CHFliQoBtLvx8b4NpkZnmjqmeeivOn23TSEvitvmr6bjDv4Q3CJcdQET4qBBtwnwlN/dZvzjyFORe93/soH3Odd3oXazVawh+SxiNjjQlpTl/ZyRxEz2VFk66lg8k+4GvRZsS3xit1PWHs0pQfZfnE/60JcRcBh9H6p1QccejxdLXXd5kBGUvcG5V1SUVtFhskdggi1xXxcI+kOpIyruwNIDZPebXCJAByMm65B3JSbjk1SSlsNq5MLAKrNCGuEidaxkS4RgIgjYb2o45/GJhSbuTKB20o//iLewGAQJpis41WnmlfHhflDNDllmAMhfJhw3LE7TJgQpNCPKnSflbUdbC+L596sPvfx/udgCvctqaNnzniH+N47phJsgLwAcu9Z06286iI3IbAxi6u+vfoSrl7Qqza6wc1fNRpVIYcXeSv5Ez78ilF5xfofuMCckGdeN7YX7OsLppt8yuD2m7j9Vn/pqC4e8nhVvRWwkNL9bg6JmYhH6OdnawqtIMs3+uhlt/ICs7zj6sXiamJ7kudAn5evu9Du24g3jyAD8EqQQQot4KjQJP1YFOE5eZJa/65WZTYzFK/5aKwIySD1CaZQ0tjdmmUWxVdZ29eBYKIhlHLrbbcc2nf4VPIQsRfecoux9W17FoAKerIYIG0lMiBqXeWBR01Z059gvzv9Ve09zXo8opgWrwPTQml5b+bp1sKBNwZgPC44Ns44YOBvsKctZc1mwl9x6k1ntTawsPKXHFsNGKWRWUQ2YRnTPHnIIRRo7LSjvliifvwZw/MuASKkfoFij8nXWf2fYVAuq49wf8KWs843ld8qMlRU5ByHErWbb/gkUQcuXQpn55DV0lO28hj673FTnZFO/lSl/54u+09p2++fvBOLe/Opam8+YcrRV1RTfjHzdyh60ONGbaV8MgusfRVB+stA2MoumXM4UuRgRDLyWVfMJVIHbzF0bbQYODjqAw6OILBGsu17GyHcnsJzcpsK3Ha0NeRMigBZG+HzlTEhJDX2o/lQNyPqB2AFiPit0y9/qdKFF969C5uKP6TTqpgD1Bn39+xL1Z59EQ33ZeXSafAyhvGVPj7FgQcPNZVyidUBYDNsPEyFN9jt/NIbuhGZ38kMA1iHLDqLD9QCuXPaQ4vjvxFX4Uk02nkClqjts0vDh6/qNDXaeULUuMsHEDd70c6b4EerhV1wusuVNlD4dKLEwcuUOGBLdJXuGGKHLWNY6MF60blhX3TuJuCTqzNTQrhGaKtgJ2DYLZyp5fQzpgj8hX7IqB+aSWnjZpws4Bhc+zVVV+E7ReStfsBQmUIIqtDCthiF+Q4rgbdjGlI6qgHRiSFdPWEU2N6i5buaramIEK5B8cO8AdUA4Y1aQqrR0+O2Z4Zko4lmErsOoeQDHR/IGEWUKHaC6JaNmdhAZhHfiCt72oDIgyQ50h8vuqoIvaz1Nj+qHpWi417o5aqTIlzHNr3cV4kXlQEYPZeu6ksOpfwFCrVVT3asC5KuYNjw7qBmTH1raJOYx7ojqjc4BveX7BF8ve8a/Pygv5L9i2xihqE+QeYg9EIqkr8cwqKSv4SIyNW2GI6JSN3DiG6EPuMPi3hJ3DUyvTPspUeT50Rmg98PgCZ8gEfAe7AIE/WLcOOoCBNFvPGwxhsTxN4gQXjAoH19JdGoXy+fPyLKLzq5MCDWAK2tbgNN416gKQhqWIZ6REoZsk4o1chWr38aeTa4c5ytL7gYPg9f8TLUk89EBS8a7OGmwQpTRHS2isuG/rnWbUVDlqFdBpWB/qVile6I1bHSlW0MOsPXzhjSzAuWcj1SaiVhV8xsh70LAcHBUq+d/JxheHqAhOc+E0MQIKPSaDaubLK2zi2iWG0HFG0vcQw2ami8udKMTzImXI6SSaZTwZDBsYfXfAD98VpTZWuwunyjOgwN9kTUZfvNqfQbiEqRJx6MTaTa5mdci8GYEoyQjlGW9W7tFQ3wjDE67Y5CJw78K9kB8Ig15lGEfQCPnElvU0+NMmHOuKp8RVAz1OuHoBYS7T3Ama70tmN7jA1S1lAvBZs1CmaqAfiGB3AWhyX2FFW/PIOLuVd6lAfWo7x1i7pYbYIeDSD7TByxaZZumiaGS7jsGw9lcfdKoZsWvKcnvTMWme8xqDxdpmx6CoetSXMWvzVEyjABM47P4BjgUvnjCrpWE4FF2gfYtZDQarbBxCOyDQvoYbpRAU3SFOBRzCmBvihsDdyAnYFjezlasjffwXgItWzGmrcjshTcUO1iQ+0cgWKVE0wUxQNGMYIOnIDGslzMaobbCCoW0vZF5xA3qYeyEDhHCm6eClsNC61zGjFJLgEWper0eox2ULUjxnI6g4fJUy7hdoGHGBKem5u0d3vCQvptzay3HvXF7LUOcp3aZtatDry/maE2E+WxmZCsxY4ZFM0MCOioTa2jqUBngBtMi5yfwwHUNrrBg8Jaxwm4XFCMomoRfXsXYSXQS80upNgAFxUv8qJzD40IKGEK5DeueJFzbZ6pnKZtaxdfuOgs+kSDCTxYcOPPp0TQrDeGcI8rvTv20Uru51cAttJDLqa3LvzwQ5/6o9//5becU3RKwLWzv/3jX/mvX3r1H3xF5pJcTPTiE6e+8l+f/tEzr/PB1Xrtwg//zV97+kd/GQ/aWefmV6jKQHjGx8FcXMCVOgy8B0kTkh/unF4he22nHSnAQZ2ARgE4Qj3tQ4fcrlEcLt0lXYAOcjcA+D9ETRB00FfuZwpETWGvwB6Mi6TkJvlDrqK1vAVXSczri4C7v0mvfEh+iBBYywcV6a5G6EXqt0XcVsNeTSzPBMADCLqfP/joeTCeTSIgJF90mfxL20lszQaTeCa7bA1USRQmb6rhtngUNXqG2pCfiE1TxWFhT95GOMBSIvR6kQkF+4wyOztre8hEXbgBpDMMGHHVwUFzEiErGfr0Tx0smEF+lfxwE4NXwi1FSMKyPiBB/p1MT5L/JX33/QQuxkJGHE9gP9B317OZj4VvWfhuOmoEIsDxvVednYRZ/hOHsKvvWgK8crc5kHuLlRSq6nf/6KeKJ+tf7cmHiicjJA/wNatHuIPC40bCniUfwPMTHRr2NxY+6GqubiINJ23jcu8qxRivqYNPYP2VIRh7KRNH82yMEYIcsBoHbE8rZGLZUeqyKWUFusWrcXZftYuCOFDD1Ewd0RTNDKFinYu+Su+JQAIEcWBH4jJQxdF/lcKWb2cpHPA14HTTByHQ74zRTg+HBwUMqiMjCPNGNWQLjD5gaOMslLGO4v910RN1OKPXkXu92gXTFhvEg8/yqPxc+KfnGSiDuuWfQh5cjym1c6KnTmQkOiL91zS4sqYpVlDznuOyD2aHfDq5aLCkxPzqJW/gmVCNWZ3g66VD9R6waXqArdMHx24XKDtYCJtw8h9DLTYvqUWsPQr89uUAtny6ydfisr89i+BXqSmvYRep8SzF4MsMQ52Digt9CZ/bZDIS9fqiU0sGk75iyKFU+JkXbkYekz8Vben3U1e0V/0iZCdlYaFmxUG0UWA/5xW1gLvbn0rFJhAnv4Of29hN/szNT+I+YTaR5sKKrXD4r9uxqVauXqkc01jVNYqnN16Dk3TjDxSqC9sX7MtsXcYsnH61R+J+TjptUxF6ZaiXp6FeGDCkyov/MHbXzVcCvES3ugV7Vzd/7csOADHlgq9eewu/5cDI7+ZncQfJ4/8IB2s1JAXJxqQTxNKMYILOOAz0/+kW3X3mZ5Fsdk2nD/qQVtGmqOAcI6SVygNjtKBDWB3Tn0R/Iv1xNMoCQIViYHXeiZ10tYgWC2tFcdjSIKFu/vdq2NF58AWT0dLEB8IJEryzUJd3iAf7dXyDBY8sW3A+IpUeESFlLQOwc08jiuQnHwekplixmoXhOJmWhYYeldjuK+oVFAGNfHCGEW0NOjc00oY8LaOpH3N7uaJVB1rA0h63hwtmkrFp6zQ2rQ1JxU/HYdzwQScHpD0DCPuhsZnAsJ6G63Fyexo/wRic+6eLKJjjiLs5qfD9rg1+83h0XB9A1lrZcjJ7MqKPqNLpMnIJUtJptwzKYRDFSfpBOKIYIaVAgZ4wWUqIrfgwvFfqyCaa1mcIHcn45hC6HdlL00lYnh3ew02zWO4GbRtqalEeZK4cxd2qS7HDu+wuyJYwRNZQ1DjS8zFALXnqfuXZzX/IJYstGUUDQugXEjg9jNpYjtPcQHsaUSRtbyiqq9cFjmWD8MZyhNzagSJu+NDOpbLytDWvyoJrsb4bwhl8XRfh4WkQ1Qg4LggTJFext4o2ibsg5B5tpMhYhIOMVNHgXj3m+jo4p/tOUC0y2wE5VB07ggJTOp/PU9kbHZuTS9FRcNM/8+by6NhhOfeP5T94xZxck7+5fxSXzLH8F/+9g2v4kRJx0T2W//Ofc3ERP9LOw3mCMgFSnzd2MxICOjy4f9WlEw7DuyENj8LyexRJSgoq4YwKSOCpJkPH6iurUjSt2yrDBAZS2BznRIA+rssE3GXxaOuK7SDMHoVEMD0HEDnrx6wrZYyejQlIXEOcr/yZk+fmj3TVpyjKP+/PwLALmVG+UCc4MPh4XSsWZL1SLwmfgvYPLHYATCsNp63yW7pkuYKdomDFMQukun6cN2QwwSFq2J+TfxSR+MoqsxjmCMcUWlPO2AbfrV5pWg8j2uEzb5u8yZQqVOU4cNNDbG+wjUldGUgU/9u6qWkqFeikPc3+VoUAyCHA4Ge2QHoONb0usXJBY5uAhAf/3zoGuD7VOEGMO/eh40TIpGHTJ7P1VMnrKR4pE4h5hDbL/wAAsG7yv4N0RY8y5d7i8yjJGmJbmGrupUMVuTB8LeppI/n7SOokB1PucRw3uIiqbNtXJFdNgqSXr9NnMpla+KngxHH8fUAM0fFfka5v/eW5/ie9KRc6HQq3wE39t5+B7LZJrt8InZRX+LfrdRGGp86MY/nwck+FvYu8wW9R3Wts+DMrabpMLkhD2Q5GDVLnA7kKNgFi5avpQ5sBXQgYiyiO0vqJLP7L3PBzL1ynASBBX2+CwZ/JebUZEWEBVLDqULiEa3IdiRl87DFlcSPPqFEgnx3wnJpTU1DnTqCcFMpunw5BwEDQ+G1VGsvo98a+yF6gmXlVlvIBtwwyleeJPUFsbxqR+AWhIqqJ9TObdlI34qmQDY2jby0pQnW7zolWIyjbxSNX3eLrU39kTkw9+cffjqGsT/nzmdDG1BlvXlbN+tTj8/PHjx8nsZzxTjww9cEfkJOp15wHpz54GpfjKfMwr5Ikpi79+5ODx7H6Q3Uo/fRAFrOo+nF5EmXJj3yhIb/8iC0xLkuUDu8rUUSIJvOhxHRuLioN0pbPUHqmPPqadd7CgJTzHz71gMxFZ6eH8//uEOu9PnXpJ4Pv9bcX1P4WqN0sN4HiqbHvqcwe7kT4yr+tTBC/4xeyl8wW+2qnqWs10U18MD1m1lYKCqy7gFEvUnABU1CCcE9wAWO5AJgT/eRghGdSQCkVnHDqxkU1kysnpB/PjJ84ngG9M35A2331zrZWxj7qVoYefvyt4zIa6jgug3xc+xUNVWXvIw0zNB8xwsVVVYOLgLAReuIiFWg2qmlKRp5sSbm4FMFoM+Xe1u6sgjDlw3W16RI0wdfAttXpap59pK0XR560B6NPtuVpK93X8bCo/1b3azcQySxTH8ugTiwRBmgjXZ2OfYTYtwuEaoUkT78jMfGLsObwhWjKUTxP2vmMtZf1EiTaIPu6OvVVsAHSVQAHDdngdORWLMfw+6arPyITYYEP1GPax+Es0unC2ARWGBY2fYCCvqyHvo2DMOwyiPtMyqBOOAwgWqPpPweBKvqRDgxxcnCbCDViQ6OIQ5KaggAoK90wpB13ar6ooxRxG/7c/MCUe/o4kD3WwY10X1ulMLHt0twL1/43isrVikAK+kUbIKH4Kt2qM7QhGuAUcjUZrQKUq3Bx9TUL21hX00cbCxuMtcV0qDq3kAyGfFdE4G6Zhh67r1Xy35p0zZR/Ols1hQzM5nS2Rq/ua2fyC3qSG4PtdKidJu0HslV7sW7BXTrVvdu4nskCgiRHiIEepiTNlfM0fiOK3x7k1wX8jkx69xskCxi9hbp3n6MIkHvr2R4Unu/f3aI6R57cC3AFbLsCmZeRNHVEOqMFhio39+GmXFTEexG9/knPLxkZ7ssAC+gjOsOQwgG+kzZlKytTdlXaaCNXQpGtzuorKkjgIoDD5hlXvx6bEyCMm7D6htdrRD4Ipzif8k5g9l142CtOOT/l/La29PEIpySn3962jAGm95NQHYMHvI1UjulA8n3K3RYqAKpQvKTwZKGytoe7LSMQp6uPc9YCyxr6mV91e7PUIERetnGjshuWGbtXFy1NJU1tAvpXij2E9R5McgdBwF53kAwvkHZquE8nsFDYY+CPYGiyc+6xGFlDps7/3WYKTiO/t7VT02azle1MIrB/mf17wQmovS/Bw9G2ixT5Hq2bwVLvql4IyF0C9fBSx4FxoB+pAfVyOOb1nhsCduq2tDeXLy0uSmteprRYS+sJoEi+JSI/YV/Edm8ZJhxhApmgPrPQdjwrB0eKtO2ruZ6BWmdNFpVA40EPYBzxKtaFQeFEArHp+2SySChrfQECnfGBhUOzEOJB6csg2ovIfhvOBgMVvPXIoiDVgcBg7XrzKZNaVhGSudcXBkkDNsHNmwohBNADa9lOOgOIUmAiCxWejTrBhvysTSYg84XvMauGWmC7CGMrnrbqb1UaJBoBoUoEu7S7U4STUTdXqiBq1heheLLn7Tp0EklurC+C9XZVl6tlkcOTc+lQvy8CQgaeRMTMTF+HMKmAx9RYYmUQU39LNvCXnDkuM5eHll4eXZmm/6SwsJsJNVQXUyJt9mCDGDqo7Am0BLg00pzWoAYXbLgvYUMrdY409EY11Rw46jeiyrBpjgBoHTlong6a6lNHLQC8C3SRKoZ5TIfqPpO8p+mNaIEHv3fb9K23bey3wDulV0GT2s2K8b1Ex25O0mWQuxWHskg6SXcZ+D6oo4thPumNio2dlnjZkXogw5Y4Cd1Hs8dmer2n6gubuoC+z+XnGz2LfO8G5g6Vjf8yNL5uRGGQD5ZsRP3vT73vn9r+AHRxt7afRGjT96curxi9UtP8IB9UNcMfOJBDQ8SWptOc7Gdd2s2Ez8EnJ0r+ozCO68XALWKFCJc+07HtzWploPUt7R0tbsnhPewtQA914gHOEcNkIFPpabmGtdabAk8ZfCgzC7LfwH4gRWz4QubLgTyod6HnTX29iem6kHknafkwWrC0LD2dNk52GvyEr2Z8OkDC7CZ6PlYZmhwoBfVMvs04wE34k0olp5zk8+qAip5Ki3NsKxkeOoY/8LyWn+Q4sCP3njt+s/pUa+ubBOJH62k6847DIrH3HLpENlHNB/jkuQdkycLeiC2IpfoK/LSdeaLOuEvrfaV3Bjt2RLbSynbBqbZD97sM2RVxbyFrab353vbM1gzxjllZPcbES3VqrItWApSF4OTjWX3fueOyXQzt8Ekj9i3XhEWvYbNn36yh/4FvJJS+wN1IDUiMteQ/uRq/rfUt+hurp9TvPvy5P9WnrvQWXGxEpTb4niYflf3JcaJeytnHH9AW3pGhOhkoWuqT9ZO16JQKwmaG3OXo1FX6JZ0W5IQ2GX6cDSJRkbf5vT7z7IMQres3s91kwIu6VT12Fr0nIjSDFlzdKtd1O2YgxMgMx24ssJbep+tmVJ1t3nQYgpRGql6PVL3OH4Re08UuAtyNCDIpAgtseIaKAqqYBhfVlOzlVuoqxTgdO0Tc0mFE2BXPQIDeBBg/cC8RvRIRC0Wuk6Mh62pw62FcWiOmCEj8zR0MoxxBYbL3Qur4BfMBx7KjdLX6ICbqr26dN9RKI3YZtYhFVMvWoYtqYGmOUWQDnDm2EezN2ayFi62yEKxBsTrY8mmYEsElm7OEXKW3beVhDY0b4OJ2VJ4YYKw2vkrUy3qe4L3G1Q4CpBJEFJldGkuGTQ2SRsUMjGu1tzF8BEFFcMtFqbJd/wD2NE3Z8wAcSbtye6+7RSEmC7powkXxKRqntXSoPSpGngG4wLdxKrUfmJrvjMsWd5UIPwR2hLIXe9o65J2hdJ20b0CxNVFvWWAbVG+h6mh5AgU+woM0vYN8Ppr07lBaua1SmZv10k0IlNzmfFxqO95Fnm76Jw8pNqfMv/HkeipxkyeZsgwRWgh3VqiYvaiHpwk+AJfMGgB3po63O/Ud1mywpmXBPlPZ6iQ7s3HAsD6QrRfmMJ6u/0i7M86St6aDzPILtK//w+DKjdjvrBJJZgJYVyihiIuheSIbRAc3AXBFqx2PMNWTcmFNh1P4n6Xo3hRdnvw4/TyIcbMVs6iOD22HADqCIkdSs8ua+CImxXgFyl+ZBhchLDGbSpF1lOLAy66VBzCh4BuNXj3t8nX4uJ21hzIKj9lDdR0jPJUIDOddxaySOfsi9cx8wNGjSLUzAYtK9IsnTeWL7+CLMuvf0i8juaRTOoK8ZquzvfeCECEvPWdvjenPM/b0KdQgRJ5g4dtQ1cLrfwlyVt9xAXX85dBtzBdxAVFGseU8Q0RLTqSijDsHQez97kAWEYHHKGJ6QmxjRtyK9ef4HLyzakAr8uYYz0C3Kk0gG6b+VTL/Pj//XTZBoWbURci/JiLjFi7Sfcpct4g3Kd/xincqfvcib8LuQvtJyJkVATIxyM+r+955d09bWBAqA1czkU5lYr4ZzmWF3U/NxhHMTNgWRcVXoVOBx2weHkNKxWOH8wc/dTKaAwAgd/qXuxm9283mZW+ycQmCYWwuebGNQv4GXjY15NGx/NKD74RzMBfjF+44/qE8OcaWqyMenYEZzR+LCm2OiRp9m1XlXZrEb/vasb527Ff9IG0xXDywJ+AXlh1ej7YZ6xQCGwrd0IVe2NfwyvMQALSzZWS3iHdYCD3XAYAEZxMp445pPfFzbM7unWl348xDlm/THxqjwDKyFM/qzlXItZl5exisE2ryH78Isydhrz+We3M9pItIwYai/M+Y8fIYPPcb2EI7czIIjvogM2Lf8TR7lzdHw5g3N03lWkmiYFXI8DqEFY7R0LzraAZEWb+GfIce6DXNeMhcPD7tTFosfV0G42XLs3FxDBJJNQWtlsgtVPx/RO6QTX/TVHwjWZU19pB+Jg6cTNgKVdMzMpVKFc2jyXU7V8MZslz13vDVtBbTBQhwmi0+WtvmMMsO5WpD4NshZgtCmiWageZ7vm21XlQFLNGygy5DK+CqQetLXX1ufFjfqKZU5FW5IHIZXTyL+Acip21XqFcxCc7mzXvUGB6yN31FHLbkjc0q6aVp6aWA6yUGMqYQTOWYNjAAmqIMNSFxp+noxpb2GqMPlVPH7RVat567UoKBtpRGdDxeY/EdYnkX6Vk5wHjaWppqZBJBT+LSZNQR0pOTdvz8hS/SmPF3XO5arOMz6qORQT5zxIB37Fb/AeQ9BzMw9PBlzWLryER1rw/Kh0QgXHJesSSdrFGVwNYB4N5WQqZio68WMRJ92W5IB7vUUFtPDaCjAD54Jkt2FKglzP/uFHSl2DXqtWNJcMCCH40yrWI6mi/8awf244aW4KR+P1EOaBlKlAOlt1xsE29r5kFfiBROKRYi+tkvFhDRYoOeoTt9MivWHfAkeg76TDZa+h9CUISeiwlSIz3DtATuLThY8pALIgFmaDUsDFMs4iLIuFcdIzYBL0BzF+4qovZGM7aH0OXDVKo4Nokl8cMSzWGq4Q1hGXzKaFmVGiHNJkuW/f8cutG8BhjCtUuW6FDUTVXw4MVW8NTbo04AcjRLRbg307Zpl2WZr+Y3Dak7CmfaACPcgTA40aBBcxPuaVFfC2pwwKdji4YCcBcRFZCwlWYXODzoKcSF2m7icDW6TFEciwwoMjFT5WruB3mM2ZC7DKgv7wHwCvciCAS4Z4p7EQqvyx977lFVDw/9mrovsA4yMwA4q9tNRtjROw3WXMg2wXRLvf3RIDYHknr4Tsw116WeW1+HdvD0k4UNgd0Ad2dOfWPzSntAd2VDiAACgjmOqovGcaZVL74RdCccZ4uj6vfQJqYECjs9YZnh+LEnbcbVp+Qgf3/+Cs7/PnDQX8eFF0W79JS9Qpfo808VFWsidO6pnqlD9OHFWa4K1LNPWMNHwNNXnrafekYO8m/Pzz5tp8+7Ac0p8g/XV0/W1wFKADOthiaTLT/PIKwAPdKfzZcZY6kcxTtAGXju53rvGPsO/LKNfcfXd0BIHgipOlzbrN296HsN/Urd6VadZZ95uuiAMz/L3jz/s0VvXvhZ7c3Hfq7oTTTgqaIy+Ys/xxfeLm7np39eX7jw89UXLv58jy6k/T9fTa278HQvRbIH2gNTVjc6Pr3wsz1UsL42ESYMF/ziQvzLkVnTU0AEGx01ugwWa/C4zCPhJzZO1M1CumI6+UsukIybjAL/W0ZvKpRxky6iwuqOauizBpOHADGDJ5paBbF4wpX+ZfWlhcGtQOgjgpyHHWg2zOQKo8qXkahjgIp6XYcZ3N1JbKzDCH08mE5c1u1V3nL0NZAOwQ3xV5mrJlttwZWoNbRQqfLflbJRgs6nzR0TEHf+icPZBS9oOfuio30Hv+4v8FgsuV5+I02jEL638iiio4qmWabl1umsQ8pobhwcUbbIagz/E4/b6AH4ZjN3WwIRFAFhar8llE6TW7RDqHsJmucVoHnxNHGvGtOMu0QWdDHGzmo4J2y564qQTs2tikGqI1fOmC0fAZ4t2nKFzJHtIExbKi55TBIie4tuMWotPgMcqCI8XAzTA55x4YYhEn4NKnBpqFgdV2HdGsVm/DddyCF39DIREAXukKZz/jisSxPmgNQqKnugholaabeYuqfmT3XWEcjjco/cLPcpz3sVu2zcj20X9Rlt+84IE9vurNOAohrX2JMmIybPOz0UDs3mEHVF/ZAUuH6vE4jDp+TcA+IgaLgF4vB7QBwLJouZL+kQ2NBaUDe9PxOE6UJmIHw9jNXrCFsHkyFI1BKon67e5nxEftZsc/6K/Ixtc25TqPu9mmsBwPdtaIMcIrPQJxVp6wNEDTp/FUdXO+PbnNvh6pU2kp+D+mSImiBVJjUhIXGmNRlRl7zIKToq2hiL+BCoviD+k5oXzfsn3OMWH9XT/YMMDlIqBTSn/e1/9sSwZnVQOFNZqEGNkaYfrmEzCvEJ6ZRKiyLdQT6qVv/b1CVub4E3aGHn8aLuCCGt2a5B0hefUH2Mx2IMnfrW1VBeJHOUm0zo0+GmkTzNuP+bRPFW07JE1mdglULz25h+FXBJdQ1ZNabmgY6p8OxKeTcdz0Bpzb3tTjNW9POqjN/z3sB0SSEUqx+NlARDfhvhZ6z7lHoP8ntOqTsocE19Op+nov6vQmtmwrC2U9MuxRmwr60Znfg2CStFtQb2tXG6FSpzVFT2GPva3IpoPUvpG+9PQam0rxWsw5a9GIflOqxok2PbxHiewi3BI0uFdcJM1Rb0m1PMMDPlQC1oq8uelMfS45mhcYUVnUBF9fOJLSVGKS348y1fCjrzcx9y+L9k+09OYZ9r4FHyuZ/KBu31Nz+Y9g7vaqfNz/3kOyGy6eSq+3F3t88tTJmHyy6SustHKqdSpK1wUg541uxVfIwVZ/KBRoXLwI+4d+Z9Hf3i9PVLhOJj5fsy+Z6PTEuxy7Z3lSth92odprZmA33oNDdmjJDcLqtC7SgUzQ0FrSsW0u2z3JTdoBEBboYhhz+k6HlFfCfpivJ+K6PBI8YW2bjUllx3rtlSHG3e4sDyE25ztmJLmTxrY3uFKm/Gn9tkin+vLNnCCj4kInXyJNR+ydTa07CdTxXwGu4JgOAx1k9YcVxE/YpyCziPQ+nwqSyR9UBeLN944KE+8I7k5pbqXCIEECYWnbGb1uak/Vgbt3eTf0aowgT4HIm8gahF1WSLjJKccwscj5wxSGQLZldbs41gCR9Kh6bch/s+a8ONidKUxfgacS6pOMAO/gGmbtcoHnAH3Wq6DMHMR4n8EcIKQ4wXbpFrCvlZ+h4Tpha7HPhZixrKSGUWXhTx8b84+XMvFntU2dBsc6LkGewFanT3utoZ7dgJVbOAITUNG00uUcZBcDmjdmIINkXsGJysatRjRHpE5w3ejdSbxgMwqyibzonldsqctCEyKRe7kKEBcLyftTFxaGmY/BJd1SMFBYkUltqz3WEfimx3uGmZOlAOd9JFXDqydgxIlmCZbuHrR2Xlzl7/RrbAqL9/XSVsBzzP4SZ4gKn4zjvWCyKi/FgBWBHTGYw/RaD1WOaBqh3fqouamhgmIpiSU44eoX9Bfsl/oGQA7ycICIRfUe1aw/ZLQ5cbJ/kDugRrmRYfFKENrpbz31zrSHSZGhKyodIBju0Ap78DfOkAGZw3a24wv4yE7EDlwGGL8vvnMihRsUv25rKgnbrdPZSX0ffvYwqa6XbLpSd8XRX7XnKfKJVc6CLVHTZ/6dJfl/1YjpC+uCtF4ne6zSGIsM2FNED4KuysRBcPk7mPbTARcRYWot2tCPKqT/RWOnr4Ghv8mCgtoBmSzz2qh2lgtV8YfjPXgrJLGhERGgN7NwY/JJ9k2TIDaY0IU7p6Ipr6cG4Oa3hfrUt4Ju8wI1hwykAWGerDmv4tSA5AYifibv/Lvr7slk9L7fNHbAWLijSIQstKDKrWDcjSqX/ZQmxUv6sBNgzaXVpdt1pdDX7TWp+Ykxsxu0mT/aE+fKJJUE+6Jg3uBgz28mX7tisC1SgWveBLL4SyBe5r3Uwr4L5Gbe4z7cwjaTjFHsIyhfvnmNsC9OWBvtx2FxsZF/DaVLZ4gOl++zeEuX1H/tRLxWb5uZd44fXywld9Yvk2Bdps13bvmbJrHiu6htm0MF0HFQTH1ZiM4/n92gQjtW4L6d8/1+UyjaaqUtspXF/dDtRyyS0yb+N3aqbRQziyC/Y2Z3X/9CPaVkCoLfQJt9qEsdUUeQxPqilTd22UksvsBcLPxSzl9lyadR5w9XU1vInmGhssLyrjlmszZq3RWARzPt9+U1aX87TeUp+Bo2L/+VgGEKmcct5pz0KtihJlNvem24wnkttxByWIBkmjfYlvkobSHxr3jM6Gw1FocXYzBTcHRuuarqaQ8/PVcrSRS5x1qk+7NNv7BG7JNF0d2GqDuvXk5y1jrevOC0B21IRQCxLRqx4BElbJHpDLyv7lvZmCVChsva/RK9w5bdKsXldpuqyxbKBMmDXBPEq4msLQOvAkxeft9HyDAbuBMCKv0Ic2VH9r6+0CLgBZNiuV9rXShMoEUqabGc0zxcy46rABXR8dDnZpQNxVGoLt51dhP6j4MZpBapOCSCm2j7aKyDxA/9/cdGInLnPklVbjq+KC2vJLG2ZUSfM0EA3POzzT78TJX4IUqAhhmdEtiHtUNc8XRHXqajia3qdSljdE3/R+F/zfkqpjlzquRSF28U5ytPqR5Z7cWXiYBflbCgscM3ljYjeJ0kcnv1jVkT36xZ6KMkx+DAGrGuQgs+9XMfuCE6lmG9RojA/uVuH4Jkpp6I+e5WkjcxS5cLBtYOWJbWAXPR+RWgJGSyqe1fvTwC006gG2egVgqzn3cNo6iSgk6w8aaOyQgVuoYfh0GRbkKqqWC1tEushJlAAwGxVOI5V9kJhX94rCp+cz6i56puICCgaHQoomUjktX56lc2vaepJW4KYNX5NNKMOCFWLLlP6unoV19RY1zGPD/LJFatYsnV17rQoXtYo19vVebfkay52WoooGmIJ9j3O7eUca7Ka49ZVflndH5V19FXy7N5pXKWMGBmiQB+CjiHGhk1MC8GUojwYIlqf4BBOi6jVfU3d4l+kO8+7dcZV2x8SSQfb1Xq0EEZ6KHph6Wyye+wjWNHA8S9KBvQzpTZANOf+Fz8n731a+n6C35MnvJBbUALw7nHRo0kvlZ1Ddz9TjJCm9UMTOveTbi4cixnq4UJMdJzXFic2FY+Y1YN5KMU6vNeUo0N9yNotVYHBVsgSKklNSY0yEezhVFBOslQ/BRwueFiImDxHSkfDCcHoY0PhvJcaG9r4vvZ+clI1lwxIjlBo0YIVQccQV6DYdAFSmiUYtpsdKet8l9Lj4Adk8Luj/ko+w+T/wOYvRVjxfYSp1ttKbzYdnhSQGxBiezHbLdAam8FWRViLoD8sZG2i0gYE0cPAkXOEtiHKAliHSwliviSp5+TqMzhLy8qzc1tc6bVfllvCudLDfI51+L4NPYg1we4VW+wUmQ9s1IgjS6kgPRs0hNBWBgI2vO1isjZSQPPUDMGoVAygesHxnCz8GN/83jsZQrpuW7+JA1Nx2l84NO4AzfhS9vqpv6iNIKsqkvrJAkfSntp6+0Xkfj8ZOf6fzHqBiczrkGSIykmPbNNvDlU406SR65Ew6gChWAyr1tz8TFshoFxp9EcEKK1tqXHR9UY0fU9tNMgjF1SAU+qMSDk5TA+0U3kBU4VoFVZjKfKMquFdE6Q7/rwv4lcX7xbACBHQexqnzYddifKlq0E/+P7oPfDHk64FqcLF/Le5daV4KJ73HPD1+WY7P2jcypJ3sMBvKC6Gio5wPKYoZ7KV2WUd+mCIVWsg6UEo9fsEjYIQByIQHi/K/8rjYILg2UJhaoCnaBPcwi/KdLo3PcVGsC5cLV5M7578QlEXaNViuhQgQzq2VziCyd9imijIae6kZ2m3p8h2w/4yTTGmZRdSthMsQ02hXm0HtplQAG2TMMOrf6yI+nBhWTlmQrR3yDhlcr2s894Ipsagx9hPl2I9j7I2NMQ2TV8XG96XzjvZH8o7w8gtyyj+I8IttXiuqv9+ua5jbW/htbDFv1lWR+Jg3ad6xx2fl+GQjf0XfZ4AkyMLYPlzgjKNjdrRrm/MibaRbzOt1pbGnG5amhFafaCi9Pd5Qenu0uJdOmkca+vxzvWveM/baG6hJc9J7Bb/xpHcBZb/5RdZn0juPs7eLsxe11tAjPd9QWk22mBf0i97FempEQkRPIRxApodm3Ek+qzB8ZworoiZYU8QcBrU2ME//fs1tWJ+m+kYGvVAkr261kPwDZMbczn6RX9gvUyAjsQPZKZMr6iyIFH+IziieogQVwUMKU+PSl0QVsRDCQTS+kqmrYQtffymFO4urLurfQAFu8X0La6QZjmQfWRRg495jm6coc4uSoEZgWaGWFULfxw109VVf4XUC61JTfN/C1prcFN9Xy1ohlhXmlSpu7iIPL9XAYplTB6+o5+AV0cGrRu8lRB/opiBEuFNdo4nr2NNBOemqWjyk1gibZDjPWetRUNajkSqIINGMoMnazZ2USBq+LkXNLtHLfcX6U09ULrl1dIFqC5hcD1If/V+QpLersAKRMtXAgrIhKV/mLxpF1z6tW4KwHE46vfjquiKco6UJq/yuyiDAVreCACC4sgYB1LmgEuaQlYO1okBTlU2lEJCjLkB1LmyyQfqxmhtjyiwUUeCIWFSwLoUlwwewtnQIsrgRJiBSTQkHWaOaJ9xl/fq2djn6sCDUsUAgCxgakG9VRySHKhaiUvhQ7Ro6MyqOaKoZgJlrOYFfOPEhLIxwgWjuiyIk3tlyK4asTYrVqyY/WiNG9OgaBRUb6zIImqaL/CL8/SMGBht7CSbwCPMFURHkSM41PHJGtjibFdKiqYHG0FoxmjKmL5wQYmZ0ZdTKmKIylIxYlxk9ugY7GYbfF9/VYQ4LVC+MHvupwN9SjGixqSo3lzfte0brysduQl1x5MywriiFVNRU0JeG1Y02M9qCEyY0Yx4+gEw2bZSuX+LctYj6BdAUqYv0lcZ6XqaYuFKMReaUqRYzHibQTFemIjdDRtT20OJdp1dwTYE5yk5xkF6NiLa0MF2jR9KPm20MrE01qDu70YzEOg7bqgOWs4lY5eWRS/MwneNwpF8Q4lTZRSWjfuokSMICg3R+N9D1RCxtCsbYVDRxphW64OxpJ3cy+5/O9aRj19StvSV1E1NjURdXV/CCTV3q0c0xqPbmRDHWpT5fxrxOAUa2VvBt9unGkRJFhmzIZc4xZPPKPzjHLc6GOcbu3q4IjbWjae0wnzTFk7JpheNx7ehhPn+fpmoSxnFUH/S6qscbPipj/6Yzh3e88p3DXB5fIGokWFQMLaPU9U8vefhH3d0lEdM708Qwm26DhNxpmN7X5dB3LCRwyM6FtIlHJ0aDWCHltmYNFTM3pY3ZtDYN9HFYuOkRqn2Bp6RxpM3NXYY3A+ocG6W5fGH+MPwHYA6K9Du0yoRcdplZ5LC6caKtxzpggfatiHDt3u7iefCgSF+LhdiL13jP03uG9/R9fVI67Fh+H59VMBfKsMBlahAj1C288yndbFUgAxF5NlkUHOpRLzgzovrGztvLXyXqSIpT4OcQg9RDbnVMZ08mGEmKfIxYz/nP/3+JkLgJ+dWJ0gigwMIs5DHVX29T4lQCSz21Av1A4NbmraN9GUZml2r8kMtGQoomo6N9oMTIzFzWe51Nt8QIGUCIEWNOYjQgRu9wR2Eg7ZMkRo/EiOdJjNCfNY/qg0qMpkeMviVGvnPYhh/ESP07qwTh5fXZPJimkSvdaRFCpglwi8AEqfUGTg2Gw+erd1GLuXC1/CpppOoFtsneuOjYO4Tau9p5/entYkza0dLgj941plQjDoTdejBgQLcLtZ1como082Y1G6RwExn8B+ekQ0VYms0IaR+ehzn6u7kz3jCn37CPeMs8Mlg+ovEXxIAJYdY+HJd/Ooo5v6hfeAk941gkQembUPsm3MHAYOkbj32zs+VrUs10J29sYiAf+gYASmZJP7hL+qulNgU6SfvNXj+Bw8t8UtMkDDNQFcQ/WXNl8sMkCNHESmS0ESGdia0us8d6HAurSRLNc7dDhF1YcqwVkFs3WKmEq4rGx1Vjl/XFN6U5jPnm1JBleHeQWozkk1xb8qflpYoxxaiR2szp3rW0PWIBKL4L59KUlTZiY6QZqJsV30AWI61EWdG+ug0ytn9J1crXiBBqpum06iTHWT/+ofVRjNncB7Vq+Vu/yWti3YZqH8v3Y6VtC1au0lrndPWl8mOlGZWWEtSMQhov50UdntBnMjjOFt2QOYihsuVKL10p1czfkHoQBcnRsfL3KDg+ZUkx9dUUc1P247BQLLJNlgbTJZXs9chgkYDM5W5cowVg05dmM8Ls0obd7ZgPynieLOqdoyjv2NHMY3JEXEfPH1arw9uikHlHai6fVS7ISzKKvNhhtqDfOq+JedQZV/FFKBi6arx3Ub1IqscxKscDTnBftb7CWjfESqqIRGJ35/Po+/jXAhOWSWDhpwt62Xoo87oWylW68+PSJBs1SpdgNVlunSXX3ErdiuyebmPYByRzjy5cKgrXYBaDfFBkt/UgfgHjUsUvHkH8wiYR5js65SJdqQ/YBpdhXbJQpA1Mi/7P6dfq+Bq0RlpQrEfXMPAC6ilvJxnxKNxxSwkYfovMmcvWwtO/qGGkAiJfjlRSDyZEX4caWoWvVFMNYAEIWKpcxlSOqmPWKHzaKP2Ud6I8UrB1KF4S7Uttlbu4VVRtwZQQ4ydBAC8CWNATRhF0ACLfvNVirMtDTg9dncZMXLCA6Z5NUxDfQmhsmD+BP5JaEFObDSvcabexyUkNDSt2BzBreKwNxQtWSGGSfBtiyiOGndZReJ07BLpsC6c/x5w6kK3E4GFB+pMuU7BASwtvtDQ+3ikrVnpX9rDboPpxtJbSh3lKSSOgM9BgZRPxqi+8XgNHsFhrMieqjzXOAmnlawwRcQBbGjA/MZxN9lBao73HZ2YCZwd3jfCIO6SgCjxQxCIV33bb3ShudBzNa2Ct9Pa10ljv2/QAcFo3ln2rz8KgTYjApcaWZXrP+4XRv1sgz3PbV37BaI0GywrZRhQPdJiOGx9W8JKiHV5Rr5p+x6BedOh3tc66Yn0tZQRlGUVYiruk2bbSkAYrFQ4UobRovf2a16uV3yux2npv0XgMYgYHsxlzStB4Wqv2Xlh5n/iH7NFoVksIbSuKejqXG/U4/rJvaicgS4C/bk2hktpauFbcyCQZUEOJAd6cyCP4yTcIU9KYaYtZ159W7O4pzbx7vRTYAf6NCM6HZ1irevc6anq9o2KQ8U4iYXBuDivYgwOokXranPZP8Mlrqk8KR0I+RpydzDwEX8tHdUl0gDzinRIeI0fRcUS8AZwwmGp9GpOBfqDBqSw8jmTVU0OfPqXWu2gq/bTOO5kbU8mnpYCpVZ/GkMmN45l/Ss19MlSnLC6gQcqLuh41gPYWzhGGFBKL9AAqA6g61iNBlAJYG2vjWFdrV7Y28MEU/Zd8DlUVGf44FIpS2VOZhyp6qCLhaZepVXAKDFIOGf0XnmJ6C1j5UsPwKgfJJBMNTEftfRsbLy3AqBlzAvDfOkzGDpPUyY4UMVXtSDVgIriOSpLeYBkMlobKpXUdJ2l5l0NlqkMlA2Qzi94YPx2YmqamVICzPGR0BZdosCkbyw4IpEjjpwujUMpAsiw4Lwo87pwiGAC9MuZNoWI9AHDR1ZtOIYdzuJTer9BSEZg6I88ADYcV6kyqwBCLMzRc7Xzh7HZ4hSJ4KrQWTx/dChN2nTDyiy4FSy8RKsXv2tBszY5qL5QwmAGgIgcGkN26/J9Lb4s75vKz8zanqp//BAuAl3++oUtTV3MPmcmJufyeXcz0vf0mzbHKo8IEXv0YP/emfC5wHcehU1Y+qIWZGeR21yL4vTcdvbFpmjHUcuUHpQYKmsWgr91c3OqVz6CRcpH9el5vTWkQj8du2UOWqI/iQ/rkRYezyD5p7JNOpdAPt9xeoSSk1Dt3clLdMVXap4nT7qV4xGnp7dZsjUIUKImeXaZivbYYYDN24TWl9OlbW0j8//NNLNRqbesVJ4gbqSrjOuvn5AtCvbF6izfh49Kywf814cbIp4wMPUHa7Co4ia9p2OrLWN+9wjjdsMbpUB1kbBq2mvVG6tmnb4RfhzDmJfbpSO+JQLl1sX26cisdTONzt8nuqbRPx8sY3CPVctHJJRDbdSfU5MuRzSw3WGTdqGnLaH32bcv8RS3zbcuKJpXxHVWz+41azaXNCvRebZlmVW6JbfrBhYVo77INwzh9SAhNbNre9GV9LWSQZpHAxlVvfx+8pbbFWA1pQOQLpmaJuPTkf4b0xe2+MhAh7HFNDLtILqc4VL9H1BK7/yIamjWNxz/mG2/er6BkqwVvq/6A4FysdvIz9ZVf//JvPPnI7/2Dt5xT8EjBpT/61z/0lR956dXPvuacUrHVIXZ06kz9m9d++Cu/+8bvPf+Gc0rFWGfqj3/9Sw/9i6d//7NfwSUo4BNVpUeYgYyjAy57speud4n8eghHSwCAg+GKcCWP1Jev9+BYV+8oolv1WSaErD7u0Z6xzdErLq5gwWRQzJjIR971ZjsC/4DuWmNki4IF1wu4XViqpraKBBCdymqyOgLDXVZRWdyxSELidY9nLlfK8FRWxxN1ecaBKOCeyhy9OXXJPcW36ngLHtMO1twMMZXRqaKACKUmn6b7q8PlWT5f3Ox9svdytPTN8sPVN/Ee3uENPIBXcSjFpHzSkSfl8FT8shDHiaBEjBm3sSAp/kykbvK9HaOx7LXUMBbELBML4jOojIAtIjJQ/oBQkxnEgJjLxoAAI0zTpkpDTDUE5Ln5Q10gGSX/zIXfGiJAjD5fqGuXi+xAnARy3GeRjezAxlLb9eH+GJeyXR/66u3aTmNJ5GmEy59H6xDgUtcAl5b5mltnFrfOpXWQBlhwuZ3Wb7ilWCJnXObbDZCuj06fj7gdCx1NwOPE7oEduwf2bmUPOXxG9sCO3QMj03glVZ9j98CGe2AHidewadtUIrbIRtKN/9D3AghkRdxhkS4WJqBvcxMmFDPHi4Su6n6ORK9wiN2k8KdXaVbVCXkP7kjJ7zD4o5l5laRzmjRWCiSYx4TsvqZMJ/yQq0FkiPA13+5tKjM20q6e3Mww5B7iZHKl4mxaAOoTU06gMJIpeCSPxnQ3oAkeUaMGou6gWdzcRQCkgQlgLy/ABIAvvCCizsUHz6sBAdp/g+TSrOeHEya+/FCJbpua681WRU+dYDfY61NCOQ9/7ic70ZQbd0JKC/0pYH21tns2PrMvAayn29hif+nRokO/ZP0k1ukiwyy6KQHcN7N/Qqqv36A7mBso3IdQG7j5yQi5XtzktzXQpej8mh1Hit6IagyTXzayBMu91JP7EDNOcjnz5NWYm0N7AWXF+oFEoa+iIgEbV7q+p6Y87DG4m4TJ7xd9N5wnDjC3DR7jW3LoI2i2w373/SKg/ef/Zo7Q1AY1/OfdI4fbmnBXluI2QuwIiOCLSUyRVAK76Hc9Zq9wREMvIseaGXRv6h/Nf0zMY6reVh1hGUOKd9XjyFdb0aXPI3kCzESBpln475+3aRZwAbHpf8wLY3oB+Rbe/HyRXKuumZD+Ay9E1kp5wZlklFbULZHnkH+pxsAD6r+pgTGa6t1ahwDqRJDekJ5dnaiAw/XVmVZzFwhnSXNEdX2hdOdrH9acILwRLrmxs0gVAt8HSo75JA1La6YtEpeJLQaS9B/01X/3/Hlc9lS2p0X0ofPQ2dZsbiIC5+BrAfdk1U+mAT/Ku7XL3d2pXl35l/mh/HXHbiRVKAKIbfy3A9MoPWSVK/ldFcb6wZ4jxukbjVRaHuw57OWbPvv/tPc2cHbVZ534ebuv596Zk8kkTLiBnHtJ6aSQJplMkiFgyRlJQjakSWlksdsVhmQgmZm8zUworCEJJdR0t2pUtKliN7Z1wdpssbJrWls7taxNW9riihVd1kXFNbp1xd2quKL9P9/v85xzz51MgNp+Prv7//9pJ/e8/s7v9fk9r98HyZn96XYeArrMuFsZJfFyLtV0LXWVYc4uRfNKHWaQw5ng2/JIHqI5yKWbLipKtK8OM9TMlZp+lr2ZkGtMo2Ne7IaLXOvARQ47cZHDNi5y7YRoSMNOXOQ8Fz0rk3JNsxfUb4Mn6q/mbhDJt5KF5LtLdR/ReAsNJKD+uIywfIORerCdrdbNwvJd834hAAUUVFDXjMHlHNJ9FZ1SbVXiYLOBcr02qrLlLdbc5zLhM7zfMr06DO9X+zKPbvw6SjOY4gzS3EtTkpXb4MHtrxBtD4Ts4yWvrnFHMfFFM3fVFg3pQoVqohPT4O0ACxv9VeFIwwvUT73lfDhml5QbMG85mIMbXZ5TUMAq0sAVm5jRRJd9wGjTlhn+XHirQEVOTzT1ACLPAV8iwuzQl4xshmLBl1suUNHVZiJaE25SAfW/Ure64VG5WR3ZrK60el1WvcBV3yqrnh+mzlxVnct1Yo5y/rn0ZJFqllUaKmiGsbEWHPg1AM5L3dtgq3IwEdpAAyFtlAplk9aSWWpTp1TWEhqnFj3wwrSqYa6q/qyqciMoEfa0pUFCVkV41aaVJOJ5MJ5WkaBWtNh5Ta4kzqiaQm2XNRy1TGxuc2pXsJviuPrq+AqpBZ/KNEsGdnw9hhINBLdPnTgcBb2yhKC17EybhvBAkMGP/vZHfxtZzi+HDo3YahNccZamHhkb08zycJOzzAkg72K293X1ash65r7pq/eg9WAp89yE66aj3bhM02sQgFkr1oRErsk/tfPKam5S9ZuvgIxIfLAMGDjoo17ddmuqyXAz57vudTyqqQ9VbZw7DqaJaWmcdgZUnwrnRHWwJB2p4qZiEvVaXceMm/6dwIe6kaga8MbTfYQZCITdqaTm6DvbjO1uTbNIwp3SbyLFBxprB743Smclgw1QGvov+n62vUnh985Wedi/tZ4LnFMmuazhaNEfYANxLRLVHB3si/L2Hoj0PDpoKcmX+fcJZytt0OBJWATKZPVM0i7rUT+4Mx7BMSZxlWsAD0Pral/CVO6JMZSEadc06Ex+PsQkwi3K6je1SuqCx/wRczcUnWdNfRttAYo2HQE417PYmB16RORcQL8rgpyHmRJwY4lhmESqhqZqXWh8K2rrCIFzM1rHox1oHY9uh4LDy3JOLibgl4Lloxtv4Kc0az3LhQul9HmoGeXbaj6N28WHZTpUwVZ3ZJx4xacrtKeuazS8HVfD29/5btm8ootLHWP4XfVoINODwO2aacflzr3cKecFjrEhiqKskSpt7eyM+rXQJ6iFb6nj64wLDW9R61xUz4fi8BmpaFGBBkopX8kuE8pPsEopneGBVLCgRCGWUgOFl0NIJFLCucxvBXacqtcVjnvxYz4eC0KzccI9Frwbv680nsGi/Q4ovpfASYUuPOqacyjN4appuoTRx7Fw+SF50OCQCEneChUB5WoBq5paI9zg4yU+Ds81vhEdouqV7MUKN4BOGFQjxvPA49bLIoGH17td4EOud2sAXsK4d/Rh4mZdF2jXBdp1de9ya2uYjiakhpA4D0JVzgU0YiTX0JdPnQ/IOEgfFxvy1IJ76XoGf50K4RmOUxZRSwt9jhhdC76ySvzWYg6/tah6VEAa0AFZk+tKM5PlUiYzmxBdVXaareqhoB8oc/bJ1XHukWDVjcjL/QxuVSwayO9XbVquhBRvleRb8VYVC1JhVxVvVYFWLZIa+THcdj0dQ5FK8VEDNd9Jl9QeQ7W+df+h5AlkCZ1UZIeSITYo4KSYDekg/kGP2VGKrL/hsuY+DFC6rF9WYivJvofJSft2pV2Up5OeyEKAe/Xgj56Dey1S11PsgHu9RHPQVyyrnEHHwjgPlW132G6Oq81x2nWgCSNWpCYAxAIWN/zxouceK4mp7KwY31z1FwM6rTf8H772u5/4yz/+1J+98Qjp6PDf/tkzz/zJF3/uxT9wjoCID//SL3zsc2fPPftvvucBasC+/t/e/d//7O/f+1cvyO1irP4iiPeK6cOFNPJf+/pv/dp//MIv/u7wUdEiDi95r6ghf+gnP/7x0//+93/mg8eO4iXVD+UfDPhguePBgJz9rAc9PljpeNBTBVTngwU+WO14EA4lAGJJECwNb5GS6G6H3fcekXbV3ou0sj3yb2n4F373j//u1Atf/9sfOCpl5Et4OH8y/LMf/nd/9tAv/fC//F/OA3H1H/NS5R/zUvkf8VJ4hFFo0JTYcJXnGK5ZpcXew8ON916qSC0QnVnaakFe/jaY7NHJAfQtjthzZ5d32Xvz3/vb//mf//IDf/2BX1x4hD5Z9EoGhcIiEWNue2ry3fC9F406ueoMbxqzt3kSj7a/ISrTK3gp+xYuxbgUPhG4RdUOqcVD+TlfKbWiX4FjukvNUcy/Tn0pM6xrEnPR8lzeTt3gGkNlaZsMe6tXMdAi/UDNjMqKNiqcJzRR0b9zc9m1IvWn7lVkapcl0e2cCdkKsWvqOsP1UJZKqIy3zYqEasuKzMpSHgehbX/9M4xXaxXgDu0l35TTFciEdD0Dy1xilWqtNd9Wn/lBsT/6pD+0JwhKgT5IsypanwgLO562DfWaXRFvVqOw1cOC0W6UpxXYWM/KyzXNu7hpnibfBHoKmiS9ok3x0qZYTIKvJi9NJIY0QSThMlzgqzRHdKj3C52ph7KE4X/jiz7RoqUDCwIKrHsgK8PJGqM9Zg6/ZcU0vwRQaqnD2l8Lk196/4z1h7Ab2xu0V7+1rsintepc95l/mIZ818/9h6Til3iYZvhAnin42Hpo7N9cL4NfK9LYXyL+Yoexv2zGfmy9UiE+waMiNt1yzpZf0OsFdRjIbPnb61wYRdry07oFanb3cq2Ft4LXvuvPcZdrElzgpcqQz7t8N2z5CF/bUrfRV747UEfUwkWBzuSXxyGC0aw+Ru/P1B7/91d4C9U+KsSiG/qX2FUwQ0aHajZSYhCsbC2GANGN5cK5EN0aEyhQrLDd8uiR1hXM6VCIr4DLzeLb6iko1U2tykZFRB9qFdX0ixgKsIfVbQ1hyUTzEzM9OMC9mwsYGCZaCIrgQBEUDkX+leeaRXUV4N2qxnWBRVuA+xrptJFD9ZIzrtike4SrfQmJQIh9ZUrS7IEqHqjygao9IH06TDGjG249fdLeOlTa/FkqF7uh1pYfRjnE8gvI6uTUT85o10RfcBMxeUYvzKk1o9sf0CeL6vdaoRd+lW4nQ4RVluoOjbUq0e11TSjubD4bopPPINwWiTyaC4TFBWoNuK6qjNsZV+EOSowKkk0+8xSNPdEsbhhv1jpRjJmZEQ/vsYcRp32nCM9RKjhTMHeE2F+ujvf6LNLR7wam1FrvTqmvWHaaC/GWtKFPajo0MdacrwiYZkotwpRahCl1vpgcCfYGWPCCmByFEs1hcrwCj0SE1TP7nIHqLY6veLhVgMmxcEmTYyE1Oc4H4puaHBHEpgbVVjk1qUoFYHQs6BvcXRfHi+c2Ojrm44Rimg6prWgEx9GolQDhLahIXYCJrCySK7VmcWhQMbr64CVTAIAMckoxavq4KVmLZppFmlRNmJr1002v3U8bvuv9BNNsOTPNfse9BL3Gk5o4jG2HGnHzWbY/DmV6R7/o0Xk3hGgEmciBHdfVHishQyag0XG3RaCCTQ1TR21uikZGuiZSK0xH77FrbqafudK0OmlaDdZTKhGdQNWENZRb0ah4Iar3yiIuTcCkvKUB1BzpExCkOqBtEWpBnHbWQyogjzhJt/qomK2jmCBAxJ9OSvuFa7vnXo09SrDZlg9B+y9c4JZGGP28i9RRS1vz8BO3ujZCMpbD/uZl+LlWmjUvqYwxUyDy0gv7AAfxekwH8Xp8GWxm9Xge+Ji6Jq2sD89kK75O1HxFZOthnkK41DKKHFl/ZGbkh6+5OF4ID5Er8eM0lzAbbJljsXiHcquMSKY9HEiuzqyZ1D57m8od7QsPI6NSVzwvXhJfKQLgYp1o0oeLMM8wy/7pY63GIZk14NU7it1BE1EvvXN6of3rRS16pTQ/njf3GzpBMWMXo1Vd6cSWOck36K0GF8euWY3gY0w1EneNxY1k0b2tXsQyd1EIkJfHMHjZpWNTQCiV9iyywzQRE3JgiK6YKm0kg4xdG68YiFF9yKIV90gfgrFymZ68ZwxwMY7l4VAta9wDQ0NPElHxVgeT/teuppXyg2N0Ky4xGLPZo4NqIRuaChsLf7h0sr3yH5IR+dY//P3f/c1f/JfPfss5cUQt2RzRHtS3p+5oJJb6WxGMncAimlFXwVcxd1NDOmdLQWfLlZhiiAbNUSHhS2gcOE5QR2kOhg2qMO2s5mXQto/LYXOR2k1kbsCDftGYTQgZrDJTy5QvGuTFOi26OC26MC260JQu+pP7c02LxTvMD3FxNhncjsngXHoyyNiLDWJcrOeH2r3TAoQWspVhmszDnNCVpXPF1bmC67JwNxlhlMkuXbRBCZxMZzGtqCGaoUI8W0umvryW+bxk/B3iXIMquvyA0VS68PPTfvZp9aUvj+unfQv2tHelAWBTmTki/5xdc9rz+bJ0GpcZNqSm0R4ZExlhYUk2pxVqEfpsTHoJxNIBsaTbBcgrjDNQ6Qk5o0wBS8b/+LCYEK9LTn3EsF8vuhDqZufHV3Czu0I2u9YVs7e7K3W784zpSc3/6A/d9K78djY9L7fp+Z2bnj/HptdBLwtMBCzi+WaouGKhO2IyyhfXjGDw0n0STlmJq5APgMW1J3QwvTjCPGzZTKQ94uK52IoI4O/o89JJzKfL0aMh+WYMx6FxOAHy/BYyHbfgacxIX6eFq4mEI7YVYeLx/DTEHE+FNBWyXty3W5T+HAV6Ux+yDB7YUaWca+itrqK3Oik8MCLeiVdazszfzlIjIsQGpl3CsfCpj1iUmdc2f2vSGLW1OYZKj0z3rQiAuhPtmpfUpugyEP5yYT+BLhgaYC0c9gO1RS6IS8u8O2EMW6B2ihKNLlJcNICSdzdZ3ztpepGDPcTOZRDeNIKQXKqTq5qgvqoeEUMTLVHiL0Cfwfkg1hw+AI0HHrQaKUrCOLT64hpnafQwChyCZkpE4x2MahPjqqlTSppTBjJfn61DWnpLamYiw90HC7bs+fzags3k4NGOGjIH5Qs/5SqwUwmGoXATHxTDUMgul0UnlqESLDh0Awq5+FlSSgBKmkIrRGgaI6+knFCKLiO6pwSwmPfB3Bsypz2rdgK/DnPalzCL+9b59+mRWK0O6pGYnvbokQPs/6J+M5px0/CKShqKTshVOCeUGE4Gk62hHpSQBljISkF6WP733JfTzAjCY8mEAZdUGn7l384cf0G+ESdfe3jG4SgkM19OqU8Zff5xkp1u1Xv8qJhjj5ESWxyvY3DP+WBejRuNNSwSwbzOqwfzuhcF82LbTYN5cVfNWGk07z8qgNdRfZKbjzt1VeCYHcDrzg7gbVcney0kyrFudG505KKgVPdSQaluLig1Dc1nUKqbBaW67aBUGjQdNeM7qpLw9MfVoNTTacRxZzSwLnUnX/PZzZwVDdxtQbvORUG7c5SV9UL4GV90XUEHDq76iwfqLx6ov3hwsb94cLG/eKD+4sHF/uLBxf7iTLNxS4pgHyRPy6KEV3dBnUBlckzDJVw9ugP16A7UoztQj+4A8nagHt3B/zc9uv819JipD1ENQcOWia+inkO++RYxwgQ5vxDzB2thDMdiNEeUKVtb5cZmqmVfEN0Tw/rGRcAmdI7Pp4AA3WCoILOAJdymFZbNp2st3YyYCyGf6RPewJZLLS4xeBBuhw2FPdaEtf6lyvNftTz1G8WqhS59i+JpaJML0CA7KQg92b7tDYt0HJN/LG8LQquPTckOrbGfjIlx4twLBrNfIcMeRG/XbE4VFYzzTwKxSG677VrRMgiOoRb+yv+J60so8f+/sl5jZZ0R3bs6j2LWFVVTHHsndhDTP8DvsBw9gJNh5+2tUgOBqrGLPOkeLpQbyGSOYRDO+OyRBxBu3IChNg4eRm4Z7+gws7XZXQ8LwyXbzjeoIwUqFTEGZY/6rOaEguZHhg1aINXNbxiP8R15DOndgbqFMrNzTTVDDR7QtpgeR2q4c1LLos9N9j1RdaMR+jn6KuBedq5JVfAbaVn9HWXFVDXnK+zojbJW2AlbHhoa5LqHncUOcNEBMt0eHna+v07wr1Czszsa++9o5vYyw5/By3zS90rqSqmJoLwNmXccDTslMoPuOL0ogeGK5Lfl1GcGWvNLoLsWz74nrpxALK6FmRXhHFsEZOYl0F3Lr4LuWrg0uiuTApTOxpU50F0rF6G7wrUgr2Avpi7JHWCvhbE0aSpWejSiKQdysENB5rIaGAAqgQA99ebELuJq3IGrllDPUP4Mek54eC8LPzAcMpeSTGbPdEPNlmuOsTmP7DTz1md9rysbOnjBHlO7awC/E1UWw/OwJTyifK9KCi0iSLcom2oWFilGGLCLfrOeT0+rjo1McEVYQc0ta/loM7faiFmuSoghapbg7ZgmpJV9ie7pRVO7IIOFeTsGnd6OIp62qPeupC6Pldkuj6G5PM4Dolrb5TFouzwGKoIGY3wWG1+Yd3ksy6vlDNCxBJFa8YDxxjwND6ipYkgmZRctKExaag61ddVrVDXTb6ugDuVcTHArCSwz6nirZr70QRpP4ukImltktT2ChKGQAXyvrr1UhAA4IFVylWHv1hYDAAuKD6EM9VZLHwvyxw6Ifpoulpg1spzgbuBhm2XQkyxvOvRZwfRAkFJCoktRgC4xMBcxkeNEqChKGVsV38jfTpECeAbE6wBEQTEwOcdrY0CU9KCYpj+E56RG//INS5QYwJPRoBvSZ0tNpt4tUTXCbRaQkPAkpJUWrIPazT0F55UueVudTQisLHyHVzUFLs1/OHXzD4XShxVNOQeVBtRYz6WyMikjwtPAYXzUd4Njtk3lqGAcQNDTltOT72tE7pQfMe8lP/nTM1z3DV4D4Fny8tMzQqAZxcL8BEsNvJl4NwoGxXwjDl2T6UAIYZGpTZCkQd9U1XkRrxPNwtcUeB5ZEZzdrDn0iBIpq/u3XM3psBj2fcvv0Kc5IOTCSmYVzbz2eXdIc+sFQG4jf3MDOFk3Os1cDjfgnw1p4JMY9lRXBCipqyzVjxmq0sakYE3EsYt+iuZAbjDdoREsQNyMRe9ndoeoyc/0EgOdSYWWjkXftHSDBEZqQEaF615Alwe5AMeQRvQlmcKPZlvWM66NllIuOv9n1L1s6QOIVrZWUaQxFYuapxArzRh8VoN+IrWx5PmUt/UU+JXTp0iXQdWaB+rh2aTbPPS7HhNpOnQsZvgfnC/kI9zdAjjuxgit4bQDmLPLIKpSCvlQUNuyB7gv4tBuazCeu4AHfQWSu6CLBxy2HMpHpem8wDvRJ13ZY2+BNwtO7VvYoacB1jbZZJjnFssaUkr8cc0q5BlwdO4D+QLC7IK2Ii2XLrDRR9WLN3s2QJWEqP28r0Fm4NRdjg0mhawRj4tDNYaYQXLxa+gOrCK7mlslvvrhuxqUQIMURfQzbi6fKbOZkhFYrKqBvtjN1k4vTIUBlb5MT0KkbjUWejAWerGGcvFuC6NZUGOhHGwGm2IBHjadNmigfkys5phqKGnFU65pJ5lRRpOia+or3GP6KzpZPOV2rpu0efl143PduCopQP6ZrZhyc4qpkIlyvXzL1bvKVUrXywXFZQEHW6dB2Rbili6i/+m5lWOauzNxLC+ocJOFHD4cg32JnkicGR+Mm+62PA90cxlqkSxv6JT7ZE9xxuFfwUvellZFVvQYk8hrhkkoHjHzgJIj94BYyrwSiEDjMihPbqz7l9N1020wYhYEAKuOgJ9wpsEFeOEbqBkcMlwO6kuG59NUFpJiOVzCXnL2M/6CJEbm8G9z3TSYeM3eTsMdUsRDOHLri4r7BvuMl3vR44v0vkvx3Zn+CwPoUOotpE+H4Z94zFAmD3/lWz+YIFxUeLdtYhce306FOPTVmlHMRUYxURgLRQKvqBgt5XFSDk4b6Tr1M9alw7TqmkkJr3sgEVLi+CGsJXgTOuoUJ1+jXI/tlVu7f0jNVNw1s4RSgVquNO2a6bu4QmYnFfNmPQT/sd3mW682Sz9FRfTGUsOAGgNELci4ViL1YIfYpkl6GBfVrgY92QCM2UoTdhGD0DSluaxdIVc+DXHhj9MzzSdfEaAjUZ+XvZZhVMmCfFmKbBYYtWbqnm8yj40YZwEmQv9C5PspKyyvsCfbWNuXPAsVnJbNo2D0Rd7+htcq0XNbjIrFreoNd4HO0tOqltnMYBHPvOFCJgqQZx6XZwhG7jLfUJFpv5lvqIRXpQot+kdvYsXhpl2KtqhH08seQh8DCwbQVEpVIu7wKHpfmmLnZc/aV5FNHrjrJbyIFPHShqIoLIjbjYDAQLVMyYu/kaYdgpPbU9kZQwq1tb75bWuieMfa67HSDtDdTXmcFfUNTzeGWMN/KEOUdJ6U1UeergORWXRiEMoa4hgQLwPnbHNw9ZhSAaQOdplnvsyIcSF3P7DRsmgwqMVRDIzvSxheuJiBKC0QkoRR8X2gJeqrKAqujRZ/y80QQXskzNcycwcjQdwcwim9RV3AHxG+1DWE02IO4fSiR7qzRxTh1JkT4VQ3i3GQo411tfcxiTIjz9EVxCbsbP8fP5i1H1PfY7yVrIC/8NSbNyKu4ixXyzSvGAIOfANURjcgSNvij13DoZ1JIV7huXicW1uR4SDAaCyyuzCP1EmNWe+S8n2iJyxMc+MMDsmiKE1PJlfcSwTEe8VaQbU0DyBbboxLk5pjPdCvoGANzcRkI4KNr9HiPmdjtAVmFiws4s9SZ4qsQa7FBrsW3k8kW2IkllVOY2y/wsu/+OgMSRImjZe872dFO/B1XO8eS16RW8mLciX6HZm00efpDJuKdAoFaF6xIpauY2kU5k76WYcHtF7Kh5/1NB8ZnWHk/AWPUj6z3yk/okYif1ZOUbMQaaw1JFkk/oJCv3OjYZnf4Dfe57Ws5ONYmm70QTdR+qtbuwfhMHUR8tsuQlyxqWneS03zYqfztPT3edrxPPmYXXyZn3xKPinmBZq3NzAmxVIeFNrZDuSxGc8yYorywGfcjUccZmoPfGY8oO9EIc0q7miyUF/Zb4VYDzRQm7hLKcQf4EmVBZUp6ERvujzVi7zbJ/AuHchT1LLUTAUrpq/cTexpfHpvEilei9fQ1NQIGdNqOpqYwtNIRNdkCkfpCxAxGrpaoNJpkeykQBmkNWBFULqbFpyCdjr0k/EMQEY6MfnGV2gKIzzsZlXgS602KdI+XdpT3DJlhzcanDNOhUAozpiir8aeqqis1obbCvNbaptLjtIy965DmYmPEBa0w5P4wkCun+oLtW8c9U13FGweN7pDKfUkSj2ZlYrWsNTwNwsqT28Yy8gPGJ/CxeI0Ysa+Rkm5LU7jWgOXMnE6NrTTi8XpNDaeuPuOoj5TSbMU3BffVJGghNcVoBWRiaQFQ3o2yEUs/wyOQZamUNsLpNWVehxBOOcL/fSmTmVpaeBLrhkkIO4C1y4Tou/EP7tNiBYDdZdMF6YUgJsvhA88enfbwxauHB4V1ywM01x1iafdtuaRy+M517IeRuu8Z8CzPvlFgF68gMsWjfgi5XyIZGu95/HIyw6kuOfdsWgSEHMo9zkZ5vOuagGeEQPKDPo2CTWyFWzYr/x7GVh4GsFv4gk5UTcvKSe0N11KNjyfcTV1LHi5GfnM591o82tl9xU23jWnn+elCck6ufIXQo6exskjXzIaLG+FKfnNiVDpwOdFqCJFqAKR4LsVI7c8pp3+fnKvUKITYZaqi2QxpaSCOmpIvTK1A8L2MdFzaofPwghFtcOpwPKJvIJUUs4rPrdKT7PEn3PHCEfxI5aU6TkvPQecl0tdgJcmu2CSo3P+Ov+0p8cvyPGMp+LhBZlv5+36cx7d5PUZD2OVJUvyX3azZEn+cXv+cTk+acdPyPEpK/MbUubTnuaxetauvSTXnuHxcuev/PXOb9t7M/LeGTs+L8eP2/EzcvxEWi85PufRKzdQh15P+yA542oLYaETKZ2/j6MPnkd4QvIEbyfPURWO3eEJkBI4HTkG3lEGUhQnOZAroJ9hZyZPuqbdkGeeMVgezimHk9JLXdnZRzJWRMOQmoV/6KXGqJU5JR8GWFNc153LVUUIJaQafhNvU0ODqrBZaPZx2kRdZB/3UrWiZh9389nHA6aBKmtC3F69ECH7uCI6aEZTl9nHA70LZkLJW5DlC/FUvmY4OOhQS9EblStoKlgyUHBE3hUTFWIZuSSMf4gISyCPyD0uxTXeGd3Phcwkx3/ZsizK5Pyaq5uwtLTBuEBnsyqvCzmtdUDvl25VGB3/fOpJA7+aR3/Fzr7gpSrtXNrRAF87zububpXHaQ7VVIaajTSwpLgqyRQuBVyIfIHhCeBSd+YLLDU1N6Kw27Oyc1bnyjlabGfunG1Ryt0SQasyC48Ra12TRWm/SE+Ew+7t0rgPIFHnshT0xB5x9REHdi32ITJsOJo5Cr6V4WME86Z1RyimCAP3aryWXNwd/qTnFTqQ0V3lxwPVZrVUbUy3hOUKLQo3322KhQDZMlA/IGKWpDGBwkGkNJFgCtEx0kTm48XGiGDrs+xL5L4/sY5I6H1j9Pui6l/TGCNTcrOoX0dIuCYVNZOSSbhYY5oLsAK7RXW4epSWQfehI0wtzEodglzH3Ebs+0D73lGLZXnYNZxRWi8VSOK0CZERKXBSVUw6B6nMkyWHW86U6DxE4XWhpLGdflIEZC4gFMdjZJkW4v1VZ3+LPxPjTNQlEsuLckl6YXqF89EPbkC0HAQ9JjB/UZ7SZ3J3oWxhQqxvfewPA4MtTSq0VkBA9PjZMWp3suKdOYsKmabPaVj2wNy78tBy5xc/uIH5V1y6WSRL7k2gIrZGJVXRTEV30PFDeuZTnnBcyRJ0CPLbRaq5LG+h/Hk1CNu997T88XuRkx0JjyeTt0xlaE/I25hyoSJGCRWFcGWMndmCzOM8ULgz88MCne7gAtXBq9uSGekcoX7ovkN0TEmdvRZR+hwnkMqSzY1p9YmRjr/i3iQ4RCSASNHBqWuB2s9XlQ+0Y+r45yl77rQZXZVP+mY7iKkBwhrgX9SA8BnPdY8p4l8qRp0EbNvXFXx1ufO0C1lnCzVAUCcmF85Lk//WST7yRXMTpKiDpzJWDYv9KZdsTw7syC61NK9lJ1vkKluknzzvvZ5PPuHN/uSTHovUvGh45NOQ2mb0qoxyVhF98NUqEsPCMhZ9xmXGCBx4Fm9zaZ/eZzy8Gf4MelSJV7rTUiYx7PqtmkV0G5XwjmXYU7kPlpiz3MNfcE+ovw522dylKPnrdyPYkY4V2hNZId7rL+THT1xUiPuqhejW/OrPhHN96cuzvvRhVQNbanVPobZbtHPC/KpYNDFzwwppdRmiaGQ1Lm2qk19oZ9guaOR5cavqwXFCLR2J74PvPlEm4lVyXI7o2UDAqziYkp1YlOx6vZRidU+J5l4UMocMr1t/NjPJED2gitvMiiRLlWmJYpqWUS53gLTaaiqzSqvgQlBuahmhpAuYRAeNsxSKZigJ1CfDCd/vic7Ctw0QtB78FrOIlhC5O3yh9A4j8bUxTUojJL7YKsfFYaHtx1v8OfrAY7JDZUS4kKfiDmg8HOJejcaXh0Hjb1P3u+HKbXkaXxM6XXys9TrIfOycZVjqDuQPvvVQB7XXUjrJPdZh4qRNS3pTQs8t8JNeiuJIlDghFb2IvBRieOZnyPa9+NMbok94RJZQi1AqK9aw76rSIWpZoA7XPQHfGXvvp0nKAIisuRKjNEliQYN7LELdgns0wBvf8+l0auLu8TJTijjGjpK4Bueic15BboVMyg3U4n75efzBGSeXBt4FMqgYtZKfe3DGLHpFtWsRNcBNfpbXa4bqnPjRn0I992EyAuW0RSklc0jJ5Fk6br/3UtxDk5bM/5cxDdksmotdOAsaNCvFsxnIFS/PcoY60TbtpbJiq9B73WFuTyfL0Oq0M7SmrkpZitfuVI0GRtFPuTU3LUbBbYK0NLXUO2qRdS1Pq695WhmREmie1vTVQJF6rQRfdb1Fe8/V96wmvtpFcm/qR/0xfctv179sjmGIrMJH/fB30F3ZzPFEXP0K2Z26wyPqo5IZvSZN/bQdsbfEREcV5JN2EbmUnzmQHGdmEvkRA2DwSjcUiLKzyvpMnkrfhlyMEyr9LPuyDMrmOjMBZOW1Pze+ra5xtbypylFhBD6l+VotYqaevSDWECvEOEH4yp37iqWpYnSMDrHDNxjG1bKsWdi9tcnZG1AHj6lwq71inWRFWLNsBkpLoKF5XITyo0Hb+5rGuGVATwMsDiT/6J8qgmOAmfAY0kP6c0Q3F8ziqIhCDPES2v5wy0eIl3/JEC8/DfGi4KUxWbJcSp2Q03A/dR+IfX2ea1e2+bkBtYsZ5HRJ6qqZmjRlJx2tU/hpV2RVzQlDaY5dBDEW2REUCMyCrTCLh9BTPwyLjq4lJA05lujs2aIpKd18SkrXUlKCdnFbH9/K9DFBOwklygHGF5cC41hY2nYzdjGjJFZg8V5a3jQPpafpn0Fv2nkoXeShLDF9H9/yFZ9qW/o8nNB8fa2Uy0PJe77eIzJ/Lg8lmpPPQ8lc5Y5CqBXHFKf/vd+V7gB4yv/1XfGguRVoXFzqdSfWlpkUYgvWNOrio+V0Ud6gsBEpF0mWjGlJhsbUFHVMmTvLnqs8fkF5fN/i9vT1reTtjk0hGE0Det2UfBdFGRgt111Ky03dbzRyqaNcKPBQroF/MsbMS+PL1BwZphXPQRwpjmAY/prnuaqcfSkFT2fiH7j18yhSpEKHoWaxHsWIA2AmIDEJUfFN20Re7+3k9N7gehXaxDOMx5v1KE7BG1G2AqDjeytVJ3m7qSSFAQPMuerq75SLpqrfbRl3x4iQDs9zL3negZ7e1566PcWj9HZAE+JITb9ueOKh3nI0KXmoIVlCMj/vqmMKwRJT9XmqY/eSv3Bm69hlNfnHMmVT22nLUactt9Npy1Gnrde0xRBDEZI37S9qGcHgOpvXO1cSad0HJycHN32L/934vXfpZuxd7y5mcALTwl31+jX/cepzSONPBO8hfiK1A7O8VOdvnlFQ9rc9o/6bK2pi9cpVqVWmUUtzVu1sBepiiCxyiZpwC8wj1yrcRjAeOKAwahqOa5sz2NQ5nr+dlqSLn6ciUhM4B4aarnTHn45l2ES4Qymav4qIyZr+zmM+KXUS8tQTxmkvFOMdEo1eu0f4RNH+RG8Mwz913aDD4wv+vejqLS11Y0JBouNLVXvmiOzR6gr5YFYenzmf38Ysgxc/r273bGqho6kemxpYU1NPIs/05p7FSipDjeD3125qfxgeB4nwc+MaewEV5pHlXq2ZriqC1omZhn2EiQQYsB3Ea3W5ZSdL6YaS9E0kfeNJ337W0nTyABICI9IuqtguCgn/QLZ3NqxQ+l0LobytwQ2mT8sFR58SN00cVqA2tDDshIyMosr9yc/OqYB/tXufFxXhUcVpSl74CmHPZD0/I0cKBOEekaF7Tk/pSBG94vJ2xzMtqZTTfiwtSRHeci/hblYc4y5gAjqoP/fpz3FzjDiFKKTUbnOSuiGE/DqagYj875C+sVLTqfVrr8S51xxLh8CPgzs7otTypS9o3V32ZfKynfpZMrYdmprtdv3cHtWfPsKaXe8+6uoHb9Y6bQifdTVvepS5t9LrznAnNyn+roNMgLX9gGrSCArAKU8QuKPMkBpu0HDEKvMJXXOGL6HRCyo/66xqVdXbrsqAjjHVlLtJNyUXN/pRl+w74hVUPG8iU7hMo7LFR5fG4KbDOAZNW5WGThtYvB++qERP21VaCv/4chJYBu3C2dg/e7RVGY5PPoaYw8fSlCLgpOqIO3HVgwquYzXmui6py5LQ2QleFfMb1TqZJwCCtAP+iGhIyymICpHwNedTdDMdHOCHJ2y0R6eeEGlDTU9k3ayoNeUQ6QFUk+Tz+pjarGh9QUg3hd4/d+EW6GiAI4Rc6FXdbsOu10EpqWdaWfVuCcz0QB4H5LRJWxaq4iFUpUX+Mi6rT3iqi0X6DLm5uZ76n/hdBdfzPCd10qAqu8zk3BYrTuiNFNMI6ZB/zK0X0hgUG9pOGrfcCWDpCUwapHqtoCkHqE4rhr/vqhOGJm6A6wXcCc06Qh8702wEptnw51SVEYV7bj1Zl/ljyEKHcawKltsKfpHlzvmOHzbVVThoqM1c/VmTcIxg1HPoMHAPLq2yeUKHYWkAXnBFBPDb8UQIrEG805h6wvrpYPi5kQoUZFgkLrtZ1JFy0nFyfN93pUcL6N+A/UvDYUFjZgKOW+pnoukF6F5e1DA5NWMUZfg0HCFFWTdQ9RYtn8ID0b8PhYTmtEYXR4bFlnX7hx/rs7o9Y0tU4KjaOAMIFBxfN1mowYRjfErItBf9hFvPwus81TK56p4JwqGA/RZOZNRGVT2qmVEneeaK9fEpnabNNG8D2iCLNHoESJUhFk6iVkmPzl+lQ4b2j6lpUP+YufA3TuclLInh77hi2/SPslZ9E1w6BhIOEEsgPzQV9qFZRts3In2g4ifjFXraC6fQ0pfJTVVuZSLKyjt0rErMYdaqvC31pApMOV6KKzuZBklJisNdnD4LllmYR8wszCOyVuZsJ2PYRwVRQZ2gqI5kIh5UCzjp4e+WmM7ackRhovVqmDZjc4pquxWzlqIpeXNgayGysmwoWi3fnktmyOn4s6G0yrOhtModUFrAuI/L1GloejAor2gxjksaz64Oh6V2zHj07xFLB11HWepiVnVLz3DemQCm6Fjym86YSploDJzKzzvjsacOPUyaxRVxyjVfQ+GWNPQiGLcEUjk/oJWzXBoDWt6k4clKhh5hIyymIZXkSLnYfBUTixox5BIXUv7VsLGWO87TwhbEE7v2Bvz5aaeIS40Ww18KtLXEfpb+GLWM/lCz744R49xNQ+WJzepf/Eiu6kVW+wVH6q0Vvikb+1vSsd/w7Y/98X/s2GMYCXtuk2A6mSkdGjf1U6eEXzJJvNQp4cuCumgWFKd1EnwxNwk2YBJsGNM5oPTlGbflak5jdZexqZaaCfFAdEZ3Q9hWL3rKQmiethAas5pqhvnzrma75t6orDdnltthwYw7mOlcEWaqjV3L5z3bpskRJYtFA8lzNAOHX2rvpfTGsAwT1K8QbSEYMw8oUnvrsYSqBUi8iAUONBbYJ2KmpymM/CwMOM1gxKS9Ov0ck47bLswQIJl/SZnOYip3jCGbJZyXWhQeU1flWuaqHORclX9P6a9qXM+5Ok0LSWFa4wqelK0r6bXdhY1TXIs4ByNhOdzVlmcZj6TTzrnEWELqCJLxClUhyGgDgIQyeSncdDO5lfkzxMizDFnfweIyc4YG5bkaqu61cwGBzqpjnrquOirWO6mCxQlP+FmUAVGskwVqnj5HRxh3ufOUmtPpLyNjVlQn1baRWliqGkCIRVqkJ5qH/D6B5ryC2mGe42gYd8kzV5w0VxE1YRGSZrjJSTd18SsJM/A19/KaUseaZsHw1zupRzH0fRp1VrbgbjgvgiE4DoP/X4p6/XyGe+bRNy3PasI/zTSWGRwWFTNwVnP10YI6q/nq46rOaoW2sxpSfcI3DUAd0trFeqFvHTG6CxS6y3pkPL1P3zbICGpCaafwSG2Uv+nCumRsraPZ1Zzhk4Y46WjyS6+dUprV1gzHmhGeIrM5NJPEa9heME0o8baBKJgeo+kGv0y1Xksp0EXvO9n7zqu8H2axSsQ7To9DYVrUo0EmCy1AsXo30YncT77gaPq5X3uC6ec0kgQhZju020kiQGuj7yGvYRAVyVfsvV/5pfZ7yYBee1iv4cogeBQUtx3mPM2FVzJUcln0TImnruA+ckY6yecQL4gvR1P47CD+GUqNsxAvXsAui5kW/rqFPsfmyGypdpY7S4VJtqVC7U3B4qP9bK0UZy2UpYa3zlmDhUJc8oICotdSnlt7bCU1grmFUohL6ULhtnQtE+Fisi3VnLtytJhJeHHUy2zmnjooMsuboyzbynWeMW9D6zxj6DasY9yMFHozTMxcf0sNGudSa41hD7n1VmivN+ZAzJlN6dOE9eblnEN99fiYwznUM19Qhr1jvfFCX945tJw5h9b0rq03f1Z2PvlGbBRdNDu5RDhSq8+ItuZb6X/OQy11GZf/Xr5xJ/bt9PSlLzjvAOmisy1uf8t5B2Sb4Rt/SMxd7RIeBgkRnkWZryJQWYbD96SlHD9+7ETyD7g2ePKxcSAORn8GBBUglihgScEAXny9WkYAaR7URdHNqLOJPYUo4W71BddzjwJJI1VHqi52NvdE1ky5p4JyT5BIZb5CcJ7NPXmzuSevg3tS0UA552nIGMimVjQ/Q/V6VE4lUE6laIm2xrNYHc1Q28Eghp903cqxNFZdfSpaBdqSgG3qq9NxJKsE6J+pGkLNmpUUcEV2CRhFK6BfVYRoYgIsI8BB/9gazznyDmRogWIlrkJihjN+GswN4wldddRJ1tJgpbZJjfcoK+rSmMo22cuPunSdVk01cRncNMzEJbcSaO4iZOZSNCoMOznicbrs7NR1YsiHcK7QFKnUWG9iDjXVXENTFtk7ysZ4UB0xj6mh0CputGE1Qtf/09xt5qybGKSZTAbujfAz9o1da2leDq5WDEGQr1vJMPGw/K1uZMLhIGvW2y3tuhVs2zYGMEDdilndfrnNNzJBlVIISjLUCZQ0hVoxpiXExryIhjKmcwJexyV+Q7G/a0y1UMzSbRKXfaMmYzSzENgsJswTVUh0Mxx9vCxwSFFzQoNjKeScrgqaBY5L7oxLa1qadh70+2zsigqwYCrAQlsF6EEFiAi8DOqEeD6Kd6PHWUheupeMw0FY43/pUgQi6zMerSMvWJq5y29j4CBVMvr7MduN024lNJtHNIat0EEVMyZZfQc0+9c0s8D7WxsQwxJaHjc1smsIFy5Ep8jmtRc2spCguzlKKV/qW/QzKsmuzKBeMspsXfmEy6iRzOrgno29zo50k/u2ang3Zg5SiCIkmmHPvrp/ZulQXeY7decCyY0tI51rnU6QROqB0vjrNK8DM4FYvF9lS0PDw3LRFx93XS8Xp+splrMbfR+xWpi8E32DtjDT8NWYYYHaOhenwWTkbXv5BPmg1FnMVYjQ7OmUce/VUMTeMctabYmmn/QshKhG7VD0CS8NcYXuyZCTPud6lUx3baHFNSWg5ZSA+jlAv0ijtunEWFEnDHBKqmRndlufq8my2hbUWp2mWzW3++ijnqK2OB1pEZnSCwLgu01kYdRFrWm6aoYOnI1D9a4PsoSmv4oF5xnAnYGKIvNFW/IRnuImJLajA57LvIKxHvWrKYPHseqwXFqiy5m9+2azgcN0syGzjA/pEY0qMvdv1WTUZWYtfJg1o/+N2O6ZzXwHdZXdDK+g1ZtJAd/WCH/CFdtxKj2l7CAFY7hiiaKuBK/TAsVE2SuYOp0WryKhhxJX9ZSdD9w+luaX5hQoaMCI0OBtcGJk9p/24zt1xy6uzWTD8CM2i5FtUgVBTuNOhBTyzPdpjqNpTNS13kE0IjCk6EzRSMQYFe8NbIVA3V4bHcXKc1Geq/a7JPWqMnQVuGWlD2omQ7AE6ZYQmF1gq8aiX5QeJzAVLCoi5LOrhCw5pVKxpHBczK66WXizYv5ctJ4FngODvMkIUrnjpk9sUpHL7mObUKSUcA5W08L5P/IFMyb+jMvke7PzQqufFkqMBkx7rEi1qr6jGAwzVFtxYolKo6dkDzvCZNudOpRQtavUY5yljRs9EaSQv4yZLaV4v7aePqjmLOnl1MXTVwSQ4mEYcgK4hxWA293pwWWI76k/I5DPW+4lnr0fz44x5EYVR2V1hhSpsMlYeAb6aA5nDfmBUGqAlu911d3CHFEBrULMANgKxYyy3chmpxXF7TS8KFBKakTJHEHrlzSi4B4cQf0OR9Cftqqs1FFUREUOI0WQ8naGxYGi+oxDUUc17gro+mhre0vQdN2uapI/6ulyEGuqZXmmy0ysR7FaX9VlJtKjiFbuUN0Y6K/74+2tCGvYM8SGQAmDZZ1BAG7sMuYIAPqKmxBsVcwXStKqqnfVGV1TpKnEDCPKemcJpeglY6rWZxIyL3q/a7qMbo3HO/7rNu9PGG/kPsYeT2r07hJCtMw/+QkyncP+288+0HKHT/nHoIMY/nPv6BG5+uixY/gJjrWcI9hy5P7RB0TIwsUXnQeHbzx5hGCc3nt49cjw8Q8Xjg4f/+2nv/wn7gNYfUk9eekTVot3g60QE0qWhQEV9+8VrqwAPpenQxOtAkIOPuESlx3tB820S3TDsnxYdsnSpLrqZl9UMLrSTuKKQl/XKu+casQEMZWD8DiJ18U1CLIaLLYa/PLFNfjli2vwy/kaWJ4CZbZb9JGh1WqL1ICslhyExzKnXM+SgKea3MwXVP1KCPekHsYZMHfsA+6JLPFmUe0zOt9pZntyjOA9L4NgKisEE+Z9cuLjxnS9p82Fcn4aujZJeOKoPhfkzSxuql7WrArCi/Jx4TupuN0mv9F/cA1Lx+wxZepNrBzlPZ1MNtG0fFzD/xL10LCh6LWjhqglZjQQmZ/of6TeXbXXikp69dAfGg3Cs5wV8sQrHaFJjFXCv09Cp1LLxSYBIiIXrvQ0Lz3jWaySgmW0DEgj+jteeM6jZqZs91/k3QsIPtBXkuPeWPRuXn2J/34zK44vHPctJCsMH3I1A3tqlt/eDlDyCJOkLqP++FbDSfLyHrSEXEmBEQPmCuGETjWJkEiUwdb8w+c/JqNwVLX8CGe20yOivXGPYb3dqUEuyCxwTJdhYGlabmV0UOE2/LNzPB0xUmYN6DD1gau5hqL/5cIpRZoQF5F4yPknTJE0HhJNyd+Jf24bj92GkJLXKUqlgtTrkpL8TonzNaSkI+QgCSfWMWU2tGwBi4KEI3cDcxa0rdipHYuuV07CaAPoOTD/RVPrps4S/V5fC9PXksyqt81m5kpUOmZZ4Gmn8TI7DRXSHVYaz7A9dXtJRxq5kmWZXE1Xlo5Qdqk14r9d1c66JuarlMv4HKlp+D6X8YdQuZql/9Vi/pxZIX8Yh/b60dmQxb/0K7LHYpv/2vagdelYmTA8TG2K8cAaFQHtBhVgFvNOHYb6zXdEkHjRj1FCq3WYT+OiRRgEhmmj6189Ac03INzvFuERoBrH7ocgL6SHxaMtoKf7IjPjGLYwF8eVo0cgSL/nSKuquiRRet12FuDJRwF4uBNBzDEk7RNHsLUGRzGtjx45ItQ8fNhm/UyWjd6BvpnL+rTLdChA2HTTQHy4lu3QHz683rld5+AexUxhYo1s75qI1quUi6ueoXmoLIAUFuOM+MbE3+N67R2Mg0tGXThCx7RRCnzQfSj5tOw6YGDITEIcIut8Lx2CyOO9BJWApy/VweY5OV+ZB8HmqeoxBTJWA4nlzfaMwNGJVcSUjMJ5irFjQ3wsRVelROTrPPZJotAx/mwYTSgt4VsPVeOxLCRUO7yk+gLHDBieWjQMfQbSRPKruuXSijHnjCXHqbpKjzbOcptStZ0MCInlhOOuMExYoMMkAcKEogfWeP1HVE9LmkO7vsO8McnQeDKkuH+sJbSSeN45QuzDQGRYL02ikvMDkB58INyFDRnMEdCzAOSZgFsFmTGcZ5egUjebaixMHYup9tL9mIo5ITlgWIW6QFU7pnDDygOE9+imb+CAfRNQgRPK39UVytgjC+xE5s3/ZWlmUz/TPpjGzYKrYKxUjhRygh/1G2gLyGEncJhCSqn2x7uIHha04lk0VaqFMrMtndSnutv5ZicxO8mCeMZdwK1kv24j6nV7g1n7lZWaC3OT8sh/ZxPPO7NyIev00WDs8/DRCCcynmkltCsrycRArQE9yq3KRPajzH67EzEw6VY9YZSS8zBn7zLLkEY1CQOEqHehGuZtuseMWfsyr7TNqb9hms5IA8XMtVuBgBy1GRFwqj3rscMxvXjOU9jPvBnC8AczkgLR8gLcdy9YfJhKb456JNwMn7fkafPelVl6Ho+e7wjZetHOnLeqY5VpUdx52Nv4bkJ6hDmISKcfyFiJQB0OVVJzGCdt0CaWU3aiqajMIePyUxcfx1xKLI7FTf2KlIjdk0nNrvlgzOKsja/2yE974KfdjEtR3jbjp13lUlRdlM5Q9YcVquweM6A8YwgwxefiA1IHhHSCZ2C1ucWgi2BOb4X9r0USo+8GScwo4Fjn53S6kwKKvUo3trqCQdT1u5hp+ul5OZAFjwBgOUr7pw+aaBT9gH1MunD2glZcRyTmvlc95i+Nfeemrmh0s+n0ic/WsbI8YOB1HScnVBB95sDVbhae6bbDM+MsAhHmG7LJgAqxUMiLIh/TaM40sDO+RFgjrTxj+W3cMzjMNHHMFmLvQV9i4dUfchW6wm+rlF3GoPmhkUmafh3buxVxJ524r/9T6KDv6FPv8DyIJRRDPBVDgBxE0YFCxHj365BCApVCgg4p5J+b1GU2OA8mD9QYkxWYog3R6NBJOdEs7G8c29rAmEVvk03j5S/LILw5efxpYYp/CYFN557mhQvphXdm8xy+WgX1UCkoAEghtpgjrx0QdNaCCAgVIZf0/JSiN3DFMYwpIAu+24VljHzcy2Cav8EDDRSKRe3jvw2EC1D03EJW4p/BlHbrYxsufmwH/tmZPiaE1ACUKITmGbXAGLWgHatPPs2yWCCPW5qFk3pSzoUMoF8zeYf/3EYWQyXdk2bvOZ+COgmNsnGX6QB2xwe7Qyabww29ewvPGCSDPEOZkc+E/0y7f2XOoSTKIDPgvnKt/PQi5j9QhD7F0VDQ/F64r3zpwRn1bRAqZ94qij4lZfvHZuucKcx/WGd6ihKjKpT2XFbdZNDOqBHkpFDjkecsO/julI1Z0w49gu6wyxMNPobMhaeFJxaXB1Jvi+7b6gZWNce928nERZ/0YIr5bOx+UgbLfVsjOueF329iZPTaYiSI9d+8fq3OSLax687hEgaVPmxELruU9GsSLrYiPKVH5XWUgSkYm7LNDf9ptmGYe5eyfUDflg3DzcBSjcz70X9U2OvZmKiz94fH3Cw4dihlvsy7VFUCdXfOtrvW9u4U7lw5tQ3me9qphnC1Dy2ae1bArGvutKaY6GDbAk2wiCV/e8p0tNe6LwqaLaZ3ctmgTO+kKEoug+e40H2G63u2i46p/QaWcyk47Vk/463796sde3Ng+NVOKiq01X79l9x6y0k/qnwbBVHbsBeT8BOKrpvc1cc4S97HPjmIf4671COdIUY0jj7iJdWJMUXBhpphbCw5741xFl/cEd6WuRVwlLMp2GSRz6qHm62EE67toJWspS93yvRf8900RN+MxZhQyshpWkzX+HS4jZXbDo+e7v7Jc/AZ+w/Yhy7yIvsnypu4e9OZ4KT5KYSsg0VllQMa1pOKReVEByn/QSo0iQ0sxl3wIzjAOI6mG4miOjqB3APB1RrT4bYjx1r+G9zIhQLzDa71YSoFyg21qHdn8WIuAj1c4hRsI41CRLtifjE2iTvw+Nn3YLacbQUnT1BvH5xUu6z07dmTTXfYTJ1u233rEqWxkPewJ6RUKY3hXu9ppjmdzr6nKUoWhcLOl/Z9rzEp0kD+b29CpESnbHpeBQj5V2a2dVOAPtXuehb/kSo7eGSWSdfiR+Sp6CfdcKfhibXZ87KsDFPI9RKcvL3UXpsGx6TBb8u4Ghq0U+OWuef6nahTfbxU6wSi+uBD5hUqtcT03DlLHnA7mfzZIFoUrDpLfPmnTBxJnn3U5vy2iwvNxagXVcIB4VYJB/FByYdVqumT/T4p6n5vcsRtxt1DwZsq2ucKKtBNI3ogVXBeMvAggIbgH1XJ38xVstRRybebFb+sOpRA3U0ccgl+O249zWNMV3nNkcXQRw+x67PM7a+jzPFvu8zNmZo9SsMz2pNfY8omxhKGz3jjAGInYritIplr44qJx3nzbQzKGe/1qJ3famsxSPGGfPVlv+T+VLtYxdPWLoud1uxQzqXDS1RbdInq2zNlzbnB2nesUs9WqZfS9pAwbtpd1lHh92qPe4xhUxt/oGj7BUUfd017mNtrM4C0cU1mcTOIienjL638yhN6+qAaBkDOAfXtmejoIMJ3boYNFdcQaifpHjubxnrHLg8R7K1ATJZoO62cnN8wpvqrV6+jdjkVdB2V25bTkJ3ADvnWS2vIxMqQhTt3KsFs8MNbMg2O2XK4K6i20tWN4SINTacWJ6ecvGUOBuqC08lBRf/aY7KkV+GZLpDP2+jkxjIdsPZaqJnGL5q1RGb11nBmtQyyBWp6sFr0QUWWqk0k8+lL6LTXsTyRLuINr3taURVjOAu5OmzMZALVxlE16KSZ2mNkarf8Qw+2EyfmFHA6gV6tFIzm6yvlLUaRlAsab6VFjFv6KOoOhrrD6IuWalGG9+sfkLl8IzE/bnw9r/+Ue8n3N71qV4i++bvRF+XvSinBd6GUspDs77wUWCS/G3Xpf52lDGelUCtkqmxFMEQRhYuKKGRFWOTc0GwxWBjqskGTBDBfetf45etyYB2p+D/Xi+HrefHGV9kVo3947W3wLbNXec5YO4v65ESCbI2/6ucf8VJj0sWfxxSRItP3a/p+1PH+37ocmjkMNah+lH9/zu//mPeazX/V7z/mpVLuxd83EXejcWGBBtnlDDipSaGdQ8+iq1JRKCckriV21N40utZJo/WEoxIh0DeOgWLMzWoCIYbR77kpqFWe54+U50eEmAuUJF+18crui9q+vVB8KtOQPTWIDSZZZC1Rw2RMgCUr5MQg+KPZ91QKpibh3pxhg4tMuJeyhlJWLpcZs0gq/WWVoHNpdV2LZrjo8cvt8SRbEA6z5cxTuMVnvjBjMM1OTglrzlfgaJIzXzY5YzDV+78KU6YhIMqZcdMbJFPIOBLYpTQXnGGTqWLJo2JJcQuSG+ibsN5JBWx6pRlikKPA+q8OxzOkkYLHjz/laC3VyDqv7a6iyae6TTtLqjUvcMLr2hIk3UYzd46dl2ZVd1K0GeSb0O99zHtt0VKkUvTLW+xzgWrfytGvmerAzXlrRXqz127W2vzWoL3upPDZZWplh5SqpIll6IySXQ+Xy1ggnOGSg0CEVze5loOwzNF4A6Qcco2ayVNtviRIadZ/3ej3HQuPukd0fi1c6lzF9V1f6sf12LsaSa4uR3YkpPKo5+MZnVZ0MexZNCfsWaQ2pQjcQm/ca2hiltN1YTuLIqJ2KLP1IuOqH0dI5erjvTE4mUQMZ78MUlSkutJeNTQ9CMJShMV1pgilQ102jC4IfjNFpt2So6eKgFk7jzP56lP4lfOZIiO9hF/5LXoTbmCckJ+vUa5uPmAKYIXpKjpuuewjIqyEPN/F5Bv/8SsfLm1mnNL/+NIHfqa0uV5O3Fq1s0rdViU3q1JgVXKtSoFVaWgsq9JQE2l1fWhVixvNPeLRBzX5D36F8Tb/9ZbbCJuONvBpK62jdMdKfwLRbqiXue72e09WCbsqR+eqjJlyAFvgMvRohRpJ+r0nqpo2jwVEX8leDPXpFesJ64tE5/Z4c57UtgbgiXRJam+47I3IeiPIeqNo9Q2svkWrL/LLS2+QiUd8bssgAuR4JUgTsN+8y4kQUJuNEBBIhUnJLRNW2FygWRNzFWJ15mnhM0WV80iem2EWYJurnjurev3Wm1LF9DWG5LaqWUQKq17Nat0vU6Cqg9mjfnNVqXtPVveq1h1ZyHsQ5q91r4ZScDWre5hWPvpRL7lQalaYhqZI0EWFmIn9a/zzxVd8Os3yyvYGM/YgVUQ2FNEpT99sNvSF5tXwtqyNMR3nVzFZa9ZyqfoLtVa6fuTs+VqroL3AxDLojQt0auLEEi58e93H6ARxTdkIm1DFVIrPUogi2gJrKfmj3//t/1mcIsg6Hv6mMzVZLyZeDWttmeMMX5CV9jd//oFP/oHzMKGyVsm1P2fETRHhG3zmj//rb37562dPf+qPnVuBGpU87aOb/nkSKJGIZbLKpAgiDkacuDrDk/M1xp5/o8ZEP7XoCctKNPv6V2kKCtvxRj6Sp3DJ9cyiMdY7yUzYueS0pLXeC6FGaF+orfOfQ6lVMDTVuCdbfcoFPVFhiJvMwxChrEIIw+gJlpM8F461umJdjZUWaczzYWs+F3MF1kgZtLCFIOmy2pgB8F8ej/saYlxuiaW5TPPUE1CPlmF58h/HgukSIzT2tO54vhxl64X5kqSyF2raiCekES+xY2ZkctpjxBWgziTQXNBwoVlvKZzkwXX+jE2g86F2GHy5nrVp9IydP12UDS8gxjjmuWrlbdbUGMy7WVFDAiKIBYas5mqGTMbqSA3Kdc9WlQbA1cBGYPc4V0WD1woJ0zX9RNXfkCeOTKZqkHLluJw6ihE8xCrQx+BgX+mmlFjRBj5RXec/UUHFcpVvzaWXm10OB7Ns4121Ie2yIe22IXVtSInQpUM6H4fj8XwOqdtgfJQNaZAOaRVt4JB2yaC6rzWk2rFFCkMBAL6wcBG1qyQ+H3J09Sul5hVkyILkW+7+ljuWlKeTf1DFyj+42xuTyYOetOd69zltpdCIs7quNHWO9JacnqirdCFtZ1qll2uW9ADBccx8CrudLawy3XWUKqHX2lsb+w+0rcuoUDo8hBDg6BDSI7BWHCIWn9sMbAyWeS9LZ5yvamccr8uErOr1E/V13rN2/X1y/Xm97mPxPlFtL+pz9vz52jrv03b9Gbn+VDWloTY28sxzNQ5OV1xOs5wNH1vnv1zUHGAvFePL+r07m0XiZF3GlFAbmWe5DPtKsysuKl3FJBpT+KYoCZAChvgpmnGXeKGIFMfl5URoiQg8arHtXZsI+BVq8FHlLLAtrxp2w+YSXSkgUilypIchhPnv1ysqU81g0l+1zufkX2JD+Zwzhjra5OcA6cDGjfiKKJHjd6v48zhCzWRivALFQoXZMvnJb3q5T36DF+VTvvbKOb89aV/w2pP2Ao4vW+7skdr58bw4W2YL4kwoCNsifRj3pFtpQjgnWw8AH20Me4aHdmczqFXC9MgPNQS9vafAN+g8XOOyAsBN9DQ9mBy7yUH7yS+EGCs/OSW/fcN+c2kSYOcXJtkTJqncnA/4SLm+RCNtOY1LskoL0XlPeanWoo0pBNWTVfCNnGSLjHwFIF/yXt9YXDK+cXGrlNugkMoTjNa89c7jobKCHwl1vzoT6g7/aKj71elQ969HQqWLp/B7xTr/JH6lsSdC3e+O47chcxUVWCpztaoT4UJVh/JF/C6Q2YPfN8j2VtUJwtUU2wpbLFsBfpsyqvi9kisJFM/5T6IJ8PXwOTl0lGN/ItTmPhnq+blQETJ1AyhlGwDIf4nk3wVwqG0BZWWsSgTAkzFXxqoUItYZzO2xuA8ZD6S7HgmFOITxfPDummYLCS7KKXozGsiELkQI1U5bJlVvXskkhdVmkzxVtbmYCQGrzZjJAKtYUsukK5pvICGoCjcqvy9WlXu7UG1ehd+Xqs2l+H25Cp5MiFDY5GZwAhygXD8Zgt72y9BoAOEjQIyV30fDJrfiM2GzB78foTywXIa8OU8q29Xv+GulX/UQuTGVUee/T4bp/J0PNdH8GkEV04H4vG1zzyF5ZRh3m+jZTdGzPb8fxfwGxCgXQW9uEcya2OX2xJ6fn9iLbGLPt4m9yCZ21J7YvbMmdtSc/3/XxP58NrGlKzsn9vzXmNhBe2IHnNhBp7RTYtzT/HRi56YEp0KJafniGqS4PqYl4WSBAmcC/GVJMU0CxcxVjKosj8VH/o+Y4qfRhIum+qwp/vn2FJ+Zc4oj/LhZ5hTvnMqYtgt02gZGu7F3BdH3e8RpeS5stYZ9bA1Lmi1sBEuGjz6kDugL4kpuC3kubLbYkJdCNFikBxAZJCqFBIrEpGHzDfq9hZ3fAwOafU/WxxL93tLmEnxvafa9ahzmvifjsiS0gWDHPVVVMVQGqGoD1tDvXUbolcdrWIkQHvHU4wCUE+nviZpIfyUTCmULBfw8uDqRHTc1WlhkVVtkVVtkVVtkVVtkVVtkxlWfqtoiq9oiq9oiq9oiM7bhJWMjLlRskVVskVVskeG3JYsMv8Jwxs243Gg1lO8YduMrcXqFsh9yulgbBV5YVjB5FLZOXoyF923Jl85XlLxhOX7MODOsx1+omrwGzku6iFxXNfphl6wFZp2QH9FMfaSmnGwLDM9HauA7i7Jhr1ZRsUm280Itg56rB8oeyjSuyObTIwqe9FHHHq3ksPHiIhSHhII3laJwH4WwzWQ+ZQMxY1Tp09bx54wfaIs1yDFbHWumejvfOzqHbkszhjvwN/SfqemhsFrna9Az1YTeCBN5WQrkpW6KxbYySPdMUQYFpvlh9IKmFqok9BepKPoYz6ikop8Ha5t+Kl+BrNvmhZZIV5jpczVLsCvHT1is+sdq2s7Ha8NuMx52mk35Xcw2yUq9NWjLdM8I+1lLnOhaW1iL4U/spsQsHD4mlG1J5ysv8RU3eyXOv3JlmJwpIg9G3a31hSplpEsr+jnRTOfU/O8rto/J6/rJxyD6seVUAhC3zL/AQybRfsm2s2/advV8mCbT1o172JFJvziOH9rRchot2W9O1Tj1m7GcynZzUtrK7HhuXoF53m/1wJ82cDzfl6F9IQtpiV6R0w4A+1hh4TP4+mZy4QszdDdTsaCm7PhzNT0/U8vx7KdrcWP4WHzFYyJgNZqLa/VQp6F05vOW4DgVmT5d1bIgDj1Z1fK4scRixb0aJp7LFK3eUb3AGXPkerSm552fapoOrgDWulYLoc3FV57285GgcuFZujlANPPDVoXruQJ3nlNfdegzm3TposIvFlNy6vMwt2itseB19pKQOslX301vMSyGKcQVIm95UItIkp8JdY+bCallXTx8DHOspk4/i3H+sPzjvL2Rh6DLAOi+5RCFWailPCt/OxvDSL+hI64kX8qnEMtheCk/DBdyK6kigoajLU8jhQvTups+41OM1GnvdqyStiR0zpY3KJa17Bw2mwbS+pGCxUX626sSEDMevuY/4qWEL0yRZhuaGUZ1akX4x2OLcEgT8BgJ2UtIRBJrUGxNmRnSymISb0WHFFUPodAFGj6LYH6NvTB4Vzm63ZSLxaQ5LsIz9VGhwm2JYQtampA2ldDgcaQrXZk8LWlrRYuWTmc4xxW3H2LmCeKqXSFDqspLhQ6HkA3qdtyTQpGwWFraCrdaSHWxDhzb4vAx1iQOtwvrioNi8sSXLMhdro5bi7Qur6NdYbIUnCB5QzlUhXfyiMzTZKlB54Dhlnt5xg5niH11dY6WQg1LaAg5kb/bGiG21ZM1BQe9UsE3bbJeKecyWa+8aLLa0d98y7k9naxWGmIjjB6Fyhdze7lSCX4yU1Ww/vNmmpb6Su+7VJ25HI60xwvpvoXKGJKmkHuZfzlYxYdrXjjsXXTRDWVTwMVcnUE0HpZ/pCkh/FILOgcD1QiJfbVZSDVCwlQJE2Gbz4wcpxvROWj67BhaP9HkVDCxpdGL4ysfaGGpypK9vSFaleNIB9KIGzsattdVdBNP0k3cT06mREU7xDZ1IzZP6vHjOOamfgH6scxHIxOvcrbHVmV7mt9KbfVNtZAKq0zQD2jWgDnZbBnGl6sudi1dn0Vgr7pvY8qZeB4iLeHZNuxEn5XRWOYDfpsIi60rceocaS2Jr3wHgezl+xWkAgiEweYTS+LiNQjyPBeH8uFzH25d/SFcKd/k8L+Xboyv/rkPnbEzxznzGWGzj+WGUKok4/RwqxUviVu3NcDrOqruKrcYA+ko16ROLiA6oZ4x6wfhoBzSmSWKo1zZYhDdmtKjzYaBToHlOYfonl+XBaVWSRigZULIfKO0c6omUg53VnbbEiUQDUCDioLrNpD1xwhA5oIZCQnUqOm/0smMLGDFMcPo0be14Nvquke4iIxlYQ7K0ChnYnjFDc3xDWKBW3GjeUWG95gZVEiRfE20hjvpk1aXlgJbFmmsE3Grpl/X1YvNVrmJlI0IZ3GzMBGmDGmhc0uOdUvmbi/88PMuF+nr3fEfbG/eibEanNQqiKU5zijvfwol9CTBplaw3vkkmZD1Dldmw1blFVyRqoQsicCEUk4TIkBWUbw0vgqqyLi23vloRd/+BcgEUtrjFa3wmYp+6lGcl9d5j1S0vadwHkjn2HPHK7bnzsjJy2VT3paV3l0oqx7ghbLqB54rayedLyvhEBWw93S5rRp+lkg254ua90gMktiCacd6wUfdnxYr0n/2rB/8fvejQkieo0p0hftvK9e7z/sQiH+hkirTo+fglAvJr8/8ZVSeg0+F9vCLzpiW3i7XXe98zjedj7/W/XUr/3n/evc31HLjJ0RcpCY0+hLL0fpJackJV8sRgd+lbQCivmu6EEjFrs4G0w/Lrpmc11do5Ieg5cYR3QnMHzyKr4gj0fmCJX3cjdWNoDOtWS/cuJOTfpqbLk2/3tBkRhZP/CDjiZntaHHabKuugxlzhkmMjJ7bMek83CfOuakd73z6ivTUCeh/Lxeh1s/cZWRbFbWxY+smTtOaY3F5Zv4y8zyUahljmjjGiEHrYFl0Zvu9mqfHyjQtmK6MYFJkDtrapMRvhpm7TvQreOOUj1fOFBXtHnLL13VtcXrYeHrbOsYziB4E7lQvc592DkZvnOt6eUl73g1b7OOFGrvTALexkNklnIaGWp2qK4S0Uoudug526B54iwbMy/cdJp3z1cOQSeeA7NROOhfXnzmQuK/ME1W71GepHy9ELy0EkV8Ib5qFFp6bd9ZeTqcbOB4rDMml3IL2wH83XG0uOhZfF0V/77Yddc7nYlNEry5X6H33Z59xg5XH6kf9I+4B3ZXfAJ+x5hXmPfMCckyl3jMd/4OerwxXq9YS85vaKEbLrzmiiinLz1pvJX1psC01eK2BS3C6CVtLECBaRv/1KxTGEvW1WQJfm6vjqy3FoC0SQt9eLW/Lj76JB8cQDtEPNeIV6tHjqkcPJnF8RebR46pHj17Vr1yBr7wpfpN9hcHRxIwvx29CMrJyfAWSkZXxIN19BuvIUyhlviyGvNNyhBXdvAG/p93m90hLNoyLfsxtXknriEMG55SvnqDF5c6fem1xNu81JJTTbYWMgZSnLniTovQqJi/JFjlPfk/J73z5hR/9ZbGH7BairvaS/yTMeo/P1y9AASe/33BbiGhv+WOp7Kw5QRnaFmuQqyxwYs9EiU/Q0gXqg7/Wi2XJMx0kTHTYHy4Q+elFVx3okHlFNFsMCVPc1wLienm2WONqAFMqSuCn8MxlTBHhCRsm52JJZFnPu6JvCmn868YKJ6phbTNgDeW0O65oGmVG3vymqx3TpABEv/hK6i1PD3cDMsP875cCa+p+1rQ8c5HFiCnLGLazxzH6R4FDJlolTcWJaIDbcRnLmj87LB2RksSIwDBhi2gjLT7lJr9OjB5kX9KMBae9MV4lZe2Rw887Y8wtqmdfMEifQLO//p7XVm4Agv888Z3TfDfA29mkGdgJM61QDQhM1ygXfi26L/Y0dzsQc9MUw/ROG1dTj0Zs0qlfHnnWM2/32U/wHqM1mJ00Ou+mQwB/g8CAOpx66uEXsG/xZhSd9AwYIECHjmnN5ND2l8AQxlVkN/zTNqQ6UQqkfgqhhP1JwU+XO895iEyP1lw+x1uzWzV3BFi7VX4TFtLzznirZNnY+zWgRBurmZs5PUVBGorBomaTdCHW47xmN356ZJybl5PjrdG9GN1Sw+QqxDWIIYMyoKX8wqb4XcLkhPvE4iZdPvuaoboXR0z6LezlAOMhsUcMjTG+ciCFzKikHhetCM8v2l6HbDaAvQzqHgTgLvOHjrRWy7XVIlcMZHA4usFpniUYi7mv+xv4tktpJ/9ONIv3HogH8bez0RyEYZiJ2bn31uJBVWSJ8Z0QvWeFHe8fa0XmCXHa0/FHNhh0bpPwspYZscIxYsPVobqGnFAuPTTgWsWkoRfXvwKSJVRDAZHgtqwzpSWUAUFwdY3KP+dqzP4OJBSD7+WnXSVR52y10BvD0a/1M7XsYLSJ8pQijzhaMmqNPIP4eEJHS/xtaYUNKEumsYKS4rYGzCF6a2tDvQ8VOXNHawA/p73W6p2iv8ea7paCZZpLd+NPFGB/+uNX76wzAWI3xSyPKehioNS5EEoq8aLkeBufoW7Yp0lhK6EtK1sVMkCOtlHvXRLJwkXaM7/9oLwT8nPx5Q1NRCNd0CJCRuJO6ZxM+rlIhVW1o1pCp3MnekyKrwkFaNXihZvrucVBikzEJ8NR69cfbAc1bJbyA1qNzJU3aG8qKXmrou4td467BKPkjJDh6lPysxT/LCYIV8Dh7A8IQD6If67FdTUUQln5Y1/8SM/W4FjiFBJFzvW3NcglAAaVTlTlZh0jmDpR1aF+kktl4b0MxQFV+pAnDzJDE70ikiGZBHWts2ZkZ/Y9D31yEpAXdbH/+Bo5etw3aoWCrPPqlqMP2wBvRm9Vuq7gmx6wKIWoc3s7jnQNOmu1nU8RduLTbtZSD4KE3nuW957O7iG9Jz2rf4RxXCd8xA66CHxW2qvZ5NOU36w8QQxcWgy1ah/ytEKwV+q+XDA2pFsGT7ZFGeuSjHGhk2HBnt2qMKMB6CKnYSXpIwgjM8TRj4eopKE9Ele4fchUn3EntmFeVnWS9iXMzCVa7y2HNIabXVcU1Zv0k+hpdqGKj3o6T063IUZlLRGeir7lNaRjg3D7PNmF51xlU+SXVY+7GUoIfVwKZpjTowcg2wNwFlTYLbD/XXRrI4YF2CAQTNEknXRbq4+0BmUJDwL45KSrDM8MfgdEMHR1wFoRsgJ7OqItRVzfkaGw357lJ78zw2vfg0jRmPhpcDEXqhdhcdqcIiE7z8CUhHDhL3wWPGxSUkwIIUdAWfjKBu3/R76yIWxG6IaXkWhNfl/iVjkvei8UShibIFbn1bXyCB74pmsILy6+ZLEjjuY13yNSo6eHd4owaYe3i4xphztI8Is27Zxoo02un0Je+z5stvBjtC+72D1cJlHGZ2qbGCbr4mGLLMorfyyoCPPLA44E2E+wucrkRg95ypnqxRQSs4jKfwO/MuvxLIboRZe5YqV6L4GatmdOynbbVP1Tz4BYVPOFraWitA2DnDGP59y22KPMuwzyDtIcqJrqtfZEjt6iE7jlaBsUXJ68uc5o4qVrCDc2qncqL327kpid+rMDBWfcEeOJKMPp2v80aLKHHHeo7KUL0bzk0uuyWsGlka6d8TSK15LqIY2C5jzJeNlnlIvLfMMCRvPqpmEBsAE3bFpGsUuLXtfR8Cqtzk78VrQPyW0dl1Mha9L3J6RzN3MrqbMTgaankLInPNX0yOFxT6rlsN9CFC17PFug0hU38xJ2st8jcy2Mmpv8rh52yeFzegju+1lHkUw1G3yUqmWAjVdmS5kxMMqa3pfRURDpuKJ0GyRfG7lfiXDHSGBLro2l3Lm9Tzkh7laE+M/JYZcebhiPe/TohjF1VgGRxirE8kN3trTffGt3GkgdMgmBUPbNxvng03R9FJVYmTxRRYXpCjZERzbAEMw3XFEq8n5NrRNSSlrBofxAZpwXRsa3/rhSvlqJbsWil7U4qBxOc10MYU5XE9hWBjgJ3wD4RvkUP5PU6AjuGkLleA7suwBWsLS9HpDIFogrZjztzTn+tI3xmCMQRuOEdCmzRu0/LCPIMCEPvpLmUSGN42wJFUw+oGq2GzKlK/MFYRfzxL4VNDUlDfmDRDRtBvonk7/NiiEqCez0PDypTkrChMKOsxocoLZ+KNd6a60x8T4xuLbXPWkwvSfaDd5wpLVGrq2RBq+es73YgrB8ocvRKVlLlTnQg+KBF7wjzTXeUVUhQLRAtw4eaa0Vbn6tFLw2rm+MB3YckqcHxJR040NIySWHvSfjdUeOwMok7RiWUR+IF0AveK38hODwFsTzIOkviLsh4i+I1wAhZEG8GorJBfFamJ8WYBd0EKAA3X67x4rJM0JllsrvSfmN5gxMKgIDXMZyyeE00GP8EGxkvs/8IsXoQMsNjlJsKQwfC5trhBzLhg8hFenbM/IcgTqjIx5HcjDpFfimMkuG6kyWSy0gB7Tk9yn5fWPCxEoyTouT4/F25dGecpu9RlHTxTXPxIs+4Yh8eNPyttAj6cOtIgaB7fCgkeChiKPMiHW9DGa9qC5+lzPVcPM63XyJ3wFcc8IYAGgmyBiFIGMUAmMU3Eytqty0qVUVgwzQ3Q49xTRXupOGeZpTPqumCXFVUGah3MoV0OaMHTrcykWuG6fiyLFsz9CS8/sVzcxCp9HtDSUymr1cMzPH4FGEE5yIkeRvjKyPSEKYw7hfwelqmGJlUd9OaxDSwg3EFfx03gAfKaJitM3YfesgYu741kFlPVJsHgCBCsWbxC4UhzSNwSVIE/44KVqek0L6WJXSNNBOlgbaSdNAh9lDTFbxuJflrTjj6YOkf2qLCwACFF+ODp6RDt4ulPZyZEN4M6582qPo36dBHoak2duM9axXUXiJ6EodCZQJvXpPQ2qbhqtW1sDkeZg+ZNMwA/pSzDVZ8M97mp5SvnnSk5kYEh043kL50MZAfe0xEVeDWqerDy+3nC7fdUDwViPtHzUSq4X0Zmt0IL7+bSq097aYky5qdSuyZgj8fF109YDPahSl3Ooeby5iDJ0cbmqtAHlchCg31C9exNC27njeWLxISWlxGdlJ9LLcWRTdI4RI2nMKtMzboCiDVZqKI+aYocwXqAI6QjxrD1zix1p15KboRtarnqS8pdHqStx7YwddUUXwFHTVXXyOPHd9C9AquzXnuu0gxeQYDa5JSbb58XvuladrdLOXDfYQwQSSYEsjjH7ejasiu4rxU37i1mUM5KsiQq4fP9fKbtsAHkddCr8s+ZaIl8x8Vo2ZEasa92NGVOMGpkIVGtMormapU8tyKRK2jdDQzfkJWBr4uaF7W91zpEVcHbcwuEP4cZpvEQGoJ+4mh7dakyV2QQvUpVkhnNl5ElfPzpO4uiNP4uowvkwMum+Jh2TMVmv2nK6x1jXSS+PS48o31nWDj+55rLXyUKs+hmi2/DcGlVFuSl3qcXNMGL8mqtSUoutxY+43uP2tRpLF1WjiZfGgfrw+pm9c6zia3v6yWS3iY826yPzxZWPxymTRva0mGC75FlzgG4fGMJLZpWNTtE53x9fYoVRlHVS3INg99JFpdmHsumzs4i5RNvZJUyL62WNFwvulKmdIMWaAsmm6vfkgy/OTiGS5KifRX2twcVwXdrhbKlA6JPwwNP0cYBltjFjcRcqJoS6dHE4b5z4kPfKtf/j7v/ubv/gvn/2WcwJ+bunozkd959dh+kdDNWGLdJaj7cE366leG3d07XHmDOrMGcJ0i3ua3ZBnFPgwrrcKDGg8brH28zFqDh0B6O0j9pe4MA527BpPVflDwnU48TVjc00OGbjLmlh+l1004Kt1inRxinRhiqSzVs6755oiq3dY5qjV2cTo7pgYzqtMjHHZJy4bn5I32l3V6pKWStc3MGUa69Wq67S6dN5067zBdSYhgkaujlUgCqb7zG7ZHGt191MG6dYSu80O0C2zx1GTKHls0i3hQiNaKWsK41UY00/Xs0/jxQJzVOHTuG7R6ni3IN0kNVnvaGhc9pxdc9pzu9+mdFeTMCcuenc+cnHOl0J6Nqf1oYpTtnHNHOiAhlIlBao7DpRJOREyR5DWufITXnSBfMj7PBG+Bh47JDUeGF50sjU0DM+rbEYflbXNzYu8epf89bAruzHeULw83BqAx9NA+5UHOpJ0yW34evGlAZ0J3SJYHTICpXnjF23irpNOyUUEyheN6wDoy4CWwdk02EFZB5gPsYvud8JBI09o/hPNhVSZM20YhFgxJcvQ94DM9tgT3Ta2CzEtZXPSiTn31GwtVFlWn4+HHkOK3VZJB3Mh5mBBJwIvFXWPpCpZRueUp1ce8SjiPuLxHfQBA39qWTDQorUGjR7IRkhBpbRdpLz6dtFV1y4P4xWiyMIu/HWqpJUj7jbNO9JvyL5dl3+YjB5cQV25gtKWeh+KwY++VIhnPw5aM9BWW0C3qTqSpygmLicqo+rTSsa3uVAi9GpYB3KrDIAPc9Up24Vcwo4AF0J4c3K4NOouXiuli7CX43guwevIG9cZQzyglgw4RUhJS83a9uduxuY52+ue8nfxm3OxsS0n7+igsBmyFRQUFKxPkxLReOrGMdpTSNOL9ipiS6jYZPP0Yh/STAqr1E2nypNPqa9lB4gbcFaeSPOVkdVzGZJL9b5DFhCmCvndnMrNT3uqG3yKDOMbo3/phZlS8Gm26ryn6XTRfifui+elTeql8oxoP9bZXC6pvISJIua65ExWIcpuG8VqXqQCjDbqR73teuG0RyOCmNIfRWcXk48g/zo7XozG7/PWeRwMJjwWGRkRsxhXsylAw+IjQtYDUIqv3S3Ht2syOzgRSl9vRYBxk5Nrh6FoEzk/AE6500B2xyo8AiAeuamN+1lXFX86i9Z6H9HqPY0eYpUgsbqQ4lhZApNMU9UuDXFIg6IUyJCpIqLfU/gjqZNpbTALTnumKox+2uz+whhDvvzfXxnRNhgn/o56GcNqi0sktlhT9QjBG9CjdzQeY1/HWxutxWd18f0jppkqNShxZ+lcaBcp5XTBJbXxpUJ6h3C+GNrDOScrVnhfO+puQbwYa2+BgpUv0LW3QNceVR1BvCB5j/lEyJV0GZqQ44eqszjhtXWUNJ7cpKk8VSPcKtFChet9YnDDxRhaimDnZFhnVvTHXZx76jHpW55DiPp08aYCmlNhSPtxQ8tAhWN3e0PUQkCu81W+E/WgQX0E1LO7UCrJqpF/5bkmX79BjMnBmGqlNtIiLHfTvHkBX8GTleXOzdTmvuRAnUsLvROqXlyfCPCEw9KpLtyogIx114TFuKTN68u8cDlj/NswPFcK2yGWt9vV3AMrmGjJcyrz5BUxH+wzdXk+2RT1jQOZ0U0ohaUdCnVV3K5UW1Qoct3sb+3ERPIhdq3fhsRUrE8SkxbR4NphmaJdTaj3s9RJjRYiFl1oV+NSLhdIrY0Cr2CSQJEvRL9OPTkzcyBK1yHhykA00baTPm2Vijaa/HhmzjRrHhQwpdgMmT5nA6y9TTVmIi9JOYWDIIxhwYDZ6PVdUQO36XYDaCODTFmPCJFWRbMflmxLxAj179AxczSjjargFTUWqvdmoNMc3k2YMVfC42Y8ur1ZgUv1GmlcpREPHKErQWoVgBlAVZd5s14pHrjIrFdqO+XmjDNsmIG35fA2c34BalAtpGibcFMhbEZB7QVjylqIurpO3bT2FBWr1EuXx6Xiwwg5gu9B42hnA3LfUdInLIe6blLneI7pLIWPFPK11nsSZwiC9ZSWfsx+SbIrRrJZXSPZBdvyEHEICOxBmZcvwfRnqS2LMmytKpQc88xw34OQ+IVxDzgt5lURZroHD/TiJ2jVCFOK9MtxSRQaFSRhngeBpgBFhPB20NJUoVHqEiJakAkV/TRDbuN54yLZVLYjSleeFdV2RQGsxaxRirUO4/ISSgmbBWC8YLWIWAZ3y1JcF2FTXpovpWzFx8fjru3EAC/INYqjoEKI7K2invNFnIPGO54vnccDC/alXF3GROcDrS4iyegrpfSVLn22LoI410jPMi8WdXAPNGzz8RM1L8NPWbaDHohUl0t9K5CQhPWUOkOBWYjr2xqtRSLTi1iwlcnNKQ/X4l5sDoV40ZjsIcemxFBj7Q6ElUcFRJ0SJYNjzUWUcKGAUoNypU2nCpw+NQYUiDi9SC6IQShOKVGE2bBSfgbX+f2yZS6kC1XSPyZTnAYJ1LkhVx4B5xpn70GU0Jj9HnXA6UHytcXt2/LVmE6qJcJhpC4tPSTSPfThke6SJm5m0lyrpup0tcb2Rl3ogtRvzTrZ+SL48vXJDxVTEfbBsvxcrv7MNZC8SDfPSFPAR/FC6EagtIIXrU3T3tgmJwaigskpcw3dKhWriAQqEoI6VckAZNBVXahbTeerOlexn8To0U44V9Oqh9pfvG+3qP5dyAyQhAJQAJb5hE1puYgHwMOtPn2zo5e7ZvdyX2cvz+d969c6seYoN6c9wG4pxZWxggIzRGLxhB+dm+tW7aW0d+1F62TrT+tr62R2ecXWUHs2/u/tvdLr6b3St997IfuMs0g6DpShIquX3QKX2KVObpsgg3QTonsVsF45nZLyS65yT+pk6m5rjLPfgC60hy4J6j5Z042orE5agUJIa44yM1sGmhMg0LWuhuMK86Q54Vw3icxeYSJii50RufwmY35bBfN6LUiF1jLrT4C7dEEV5kmZN8qU5fbGiK0XyXuVRuxpOmq1EQPGeTez5cy4mS3nnJtai9r+SS4YtwLev6nJYjY0mb19p9BMuXc7UET6nXdiTvU73w9Ter+zA5RhmbNFlDNOmv4kBaMX8x/coGTMnB/Cb7cm1ayvdbZmHun00Uw30NLZ4QfEJlmAy89R3UwJ0SrGPH+l5tvsb3ta+LFe6qO4cwo9a6KP7OFtMRG+xY+a12EMAxA8slrmOVpkbge4pGyMbYxmeb4yRYDofy+b495l6hHbTwsjhI4MkCd5OPWYLlrzTruMNj5ttv9WbH5kqRuP1y+dtNZ5xjxnjvvrnC8aV3DzWud39dDZulZsMXN9UdiI9Q5NhkImniXrsN4576mr8lPGfsx48QJRUxUZFlowdvcJl0aTOF7uJDLe8rNBRrgK/vU+MTagr+N13kG50j9GF6lWd/QBV60X83JGWlg1sETSOPx5jG/YqHzjfTI/5qWZU9xNrZCpAjRAD/kja7BTdhGGvcsCVeEIKcukKJtDS57ZmsK6w+SYPiAGYxgIj7tSfKgu4lg9UqDwfVhJroaU8WkxcEPT5EPRZcVFcecjt4+1LkdIYUU9KYhP4pJZgWFI1CzdyXkhaAujR9WuI8JllQh7h0QXVsUchDY1uoWSWTdde4pJvEU5q0fd5kL8nnabNAc94gqJk99TkE2LalUlpS4CevfeVhFtGaeWxgUx2F6fFVyhXSw6oa0U1+iFS/PiPJgQa+xw6dQSeFDM3l7hcsL0ZP6W+jzsCfgpxqG9q5xAaxGOPXl8Ufo4APOygrq21IHIVtsqP+AQ2XJ5aR60KgAVki19/rjc6kK0ddd4tFZUzYdabqNJckd1nytGtY7GlTUYWEjzeKuGSsy39gFjsZbIkulFrYJZrevNt27+XK0TurKt3sPP1MHoFeAVt7ijVa3WRe2y1tSy1tQ6WyP1LWUVtNKLHXUrxelHSrGWL6rPkpaPnxKEZXwkLo0RlxWern3yMEoT1oyaKalADzRRNdFE/RNA4iBaG7xTvFCh8VDSwvG4BGg80VRhOwRMVg83Cic6FFeXO4vwTx/ygG0i4W1gwlYgCBXFmg/oSUrvn0qVcnj1+K+mZ4s6zuZ3PNnbca/wKmdseHL60xYO7ic3alg5w1Hza0fXTbOINSR/8xg6DlGimghpG5Ql+Lg3JoShe7kz4zGlGbFHhe1GFNIzDqX3FBBCms20TvQTIa5bn9q1uslKz3M0m0ma1qPcKuQCQBHiXpLvnYTHgjlCl6KvuZdrsKrI7X3YkHgkG21sQBaBxlASW0h0G+uYkUeO+tcBrht5o/qgHxDiz1ixixNFhRrmlgSJJjO3KrWcBvhwRxamUpPeWdSky6iJLNrmQrBmQg7DzoCDlHBAmMPci6Go5ixcjJU/PbbChTFpPgx4atQRtq5ETlGfJHmQ6oM81DDZffzAIhS2l1UPvaKyZeVsqSO8sgc/9MVoMj5CobQKrFAPKJ3T5VXpz04/adLApSDjb5SpJAxv/Ear4FYQcj9eOg46udVse/pIIX1krOVvkiV6uVzz8cmlshvI9W31Mpq/kZLpPGsVIQmy1dunq9e31Yth1Gb4WL2i7d7KHx8uzVy9ojoCOwh3hUXAZaLTQNdWA67sQpKN+dQjEzC5CtkHO530sK7OefgnQljWJm6ODfqXwp8mOUbsr0bMiEShZiwTr/aOx34DHGaFKH/TcXNc+oOOIt40thF9VYqRLkDDWz3b5FhIH3xLq0zCtonb2kvkAZGAgQnl5NY0rFUwLEGwvt6FZVo4px4cVZVDdcEa0BXIN8htDZCBLeb0U+0V7+QoBcFiMmoAGcBPTqbU4NUeRXP7MsKBdpEiqJlcatuq6S58UIznqfu3sMHUk3p0uZ0f5jxyj+XDEnNLokIfMwc+Zk6Hj5nrQg1SgeWxVdwI/efzHrA3Nx2qdxkUPP2s4UZZ2sjJVBO+JIG9XQxuxEEkr6XBPqIAjImo4mGexj1TSTQdO3I4ubYN28kkBDKFN6uV3qe/vPwsgMKmFPvR+ygvlvBY9HMEsqAyjhFHUgbmJjThNch+cUHz6oYYQcwAWarRvfJlPQ/AJ0UIUPPxcenuVqglhFxaWPOp+7T0bARX6SC7srHeLb3s47Kn02+LXJH9axzqBBjmEevuEOrDG1/BLxbxaxmPxptFZodlbBq8WPVJ9g2wU7xp9hXeSNNwuM5at42lYj3WTtrAehSbLvCJ7GbJQN7GFBIUIWtVbgLGyCJEsGoSnhiuK3RF9DHm5+HF56qkO0+zNZwV80itzq0JnV7DY0/BTFnj4vJtI6nrshPWw6OAapkZS8ZrtlbHq6Nf4NedNIcoZPdhV4rPKp4l3wDQTxXev91iJIUdsA4eRJrT8qOVePEGoVtVCLOtDA4H5zc1m/jZ0KTX0c3CLsvPLU06aD0Kq0SFVjZR/ELGEpGpAsOwDF0F/L/YhquKWIDAnSpEiD2gAWu93fpzJ34Q4IVongl56REPIXFVJMRtLtKM3+pw3GvIB9jWCxCKIrXbNpcKha7APp0As8VvjLVkl3ujFPGUqQC0nc3+XAG9KDSO4ANiq7dLsxV0GZ3GTn35VtpNwC4Jy1/Yrl6SoKrABH4j1mFDTJ8ufrGT0HNxW4NOLQV6LqpDywrMu+4MVEITctE3ohuoK6vhgFNuDVJT3i9f7lIPuC5GAG5H4Pw2TXmIw8xGS58ZqVeJd/o4S0FQ6Us/Tg9kH9623Ahv3ESAYlGEu1sP1aspRLGIy8B58c++J159QipSmsGO4OmyArkoYRbPwxwSfSXNu8njQkeTedFfugzlJSuwwb41MMe3vPxHBk6I/ls/4qd1sI+oNvzij1Tl5DNyski/SD+z5JOfkyuX2xUEX/8kHplvF+iRLP+8Q8wpv5U9WYbatw9uPt1YhA3GIhDrfbGIAP0TEEV95QTTCQtJt53Ah6tAmBDd/m4g0wnkOy7BCZC/KhPAYG4zkUwhzQpPnWuRjhAIaqtC2yXat8fxRoGc3xk7LFO+5yEQRhBplNkUHWD2Waggt3HMQlGGu2DsoRiW15trWWBzHT8B9awWRZWZC2VgT7wOXGRPvFbd/6gSorfgDTW/kNXtZLtux9t1uy+r2kGFFIBCMF4Y/bBnZCDE3jsPdt/iWjMHm/sBDFeavTdZOoYeO+nq2WI5gwC+jme9PLtPT2o8OYiTioyRLJ9eWjXmIbaWW/aQMP9eiE2mB4+ecrWlVWhL0D4ennG1xfL84666Q+ZabfrMIrSARVApTgY3bRB+xcDjdwTk9Gq2wxA7S/8mTapJb5+SpkFZyhNhiOn8Q7OpCJIlmvygs7tcLJiwwcoSYRhht4afI9FOPKhgN/So36lJsoEh4FpUbYths5Y9GxFQLj39eWsgC2mAo3xBYVDrhEEVRWgWmVhC7euonto6LjWSHX3O1tIpJpbjQSjNXHXPp28MPGXq6ikDMGA1Fbs5ciUc61JaBkAc02ktclWxgLwGQqVfTh364QOrIRLZwhcRMkIkloJiw6+pyDWYJXrAzia1i1MpS2QscHDUJGN1cqUiTzGkAcdaTCi2hYTqQH6mH/FsT+vNusAsZWldPeUtMUHG+EnTvaGbmr2YQIvaS3hRuoQpWrUKKnK1HAXWZhkqpWD3MyyyflBCLU2DnoUXVDYV8uAjLseEw0FxN2LgGfsG20GvztUWOWwHe1iFkEPwb6HhqTfW6Ca0ThENkmuV4SiY81oh51yECnTyRQ4gZFvCS9sTTSSeyRwn+nB3PpgYcnaYf7kzqJXNraNCN4/V8C9NnTuoPt/aoGOCP4tRyfiTeaojHGrlIMrJk5SUUanr/VtaSJFToXsILLKVOE1o+jRHOPUJAVH2EcH0jDemxF3MHajcEx6AyAYZmsjeEq2ng32+RK8yDcVRpiF184LfYHM1BmMAbsxVLBAQGFkgQ8ro3MxGwcGLw2PlsuH+lpYPgbQiuupjMSLMHGbrVO2dWE6Tc6K7igh0wzmLSIEuYaAX25yd8eDJV4AfoDOurNmn4a23eMJGN41dcWjIV49+IHshxkVz1w07erTYhnxMA+ycQlwIqfaFeaPuW9Euim5D79A7LZdUqkZPhJaf80lzNDTBAYntVfxm+o2qi0OPEpB5ejE0AhK2HW3qmYuOaXRyM8vX0ItTqUdY9IQnE7FG0Xu504tMMsxg1JkMM/qWfE92B2+D7oPueucWvXAzdotqrM7VQ3oUINScd4fWeczK5dnnMVmfoMloHmoyH7bItpKq1KHr6urQYMnkPBYv0PxMP4T5XFCdfwiXoFczF1xsZtgsQmMQPYAll4NaCUJCr/xQ280I8AZwp9Utz50rVMpm9lLNTSeyrN8hyzqup6FiZ+CoRSeulmEONFcbg00tBYPFmkNwOvszj2GudNGgQOQT6+nDrnlp1NVLg1lmzJ+i0I7RLKtjCHCG1Oeimy5fiJ0qUnG/Xs0D1zPLQ6nf26HBfzsVByKA8tdtx8EhKmEIvhrL/NsRZUid2/U43dG6Lr4uvn5no7UmXiOSlcdgLajQNCfyoQZUOVDur5e9eTBez0C6gU/J4XUPfCrD6Tvz4eaNVED40y2XnjGy5ygEhW7fq28jTMmNGXL41uCo7OCBus4Nuw9IPVbH1+1sFGIhJWv4rTU7G/lPfCh2r/GdM9cRjbGs7jcEt3MURCNkXN5asAOrwUU01/LCOr2wbmcjXheXljvvaAij2C1LC7Ge6oVVDm3EQu+YelKqRyW2FUXnw24QB1Cjq/mPXpaEnwPgg5/mhlfHBWRHMudKdcEyeN4d6hKWvssHQvZVAJonZe1Ps7e0AvgxwSskyPsxacoOaEzqRTgrFZRlIOQDsXa9nJ3vNGAYSlgedZ1gaeRlkIsjhGfrS5/L8u6lodmzCmK4eHodZOxRL/NuZEAUtCBSe5qFpPbztgQb0uh1oWdtTIUznnoPyQIo1SwWfB6ZRaiNm7TwS8tt6iSLGT+tfltiWdYgV7qDOGqxkl5TaXOTiDYorqjpwKBJbUA6ZWotRcnvVpR84MB1Q20jFxQlv1s7xqfASk+fRuwbVH6IMOnZmc/AN8sUHIcHAOZwNK54B26GRRpmWKQI92lDjsriC+ianru0dhjk6fU859GlugOtFK7W8o/z9kZz0Duqqw2nUuWOB/XNYw+HUowbtlYrPsugzGSNlV6ZiSzXjqnbN6Q63bEAz8swVFq9EZfq0NE1tlJE3BlUjNR+XZVD5hMHVzGVoxVw5mzsrfF2ANFG6Je6Hq6WX7GUDyQPGRV1LSYXYQsgtM015sWZooAeb94oD+XO4M4GJz2ZMTcqiZBrF+NeYqk2HcoNQ5CUSb4RASTUZq1eEIKjN25rtNbHax5AT8rj629vfCq+8cOtG9uwpO3DXY2m5rD45f/69CJDT2EQqSpx3NTN0AdUFt0d6WbopHgp6aJybVGFNMH7xEv2p5vdYLwyANTmjWbtPMrMP7qxSGFbNULxKUCRteiYkvrkV9oTcaBzgg1TWJp9ke5Swu19f901P+R0AhEYJ0yey0jHAKfTIDICXSdTL1TCXtqmzqnHOZS1jL6HUqWjr1WpAV0Ksy9y3nfUJraYFcz7AdRgKHaMsIZMLifLVWZCM9GQDekWdMr1OoEHsgk81DmBXQQq6HyXaXF9vCFOPhTfeCYb+BduPPNKSWbI6gd0T7leRVVLgDsAXVITIUU096sPuMzLkFPMtqE1YBkyt9s63SyBABmv3dF0VNKDp/ECRX0TRmm9s1h5mD6NBYdj9XqNDMfyS4flQjYsF/E+mGWnfENYFKEzF/IA5GaoChRoL/6eB45QK8OrjxsMX3zDA+pTUkbig0BL36QpJ3FtA/Aguc2Ul/kbZMnEJx9rVpKHZO/B7ZtEwMBTzSsx9ImfYgjAKYJrfluDvi/gsvyi2h/erftWEsg6umK58wo0EmUgUNXxc4swumVIQN0ASATPA54S3vkt5pZjYlmRdWiGcxUF8QgS+8D8UkbHTjPsyFYodxdN31Q35apuOHVzaCWCDTRZykObTx+OulTJtQy1mBatVOJj8peTbzpjqv1X45DcPaKdcR9AmAL1CGgRzrymeTJg6+xSG+gykNwyMx0iN+kRzllhBAsG0ulrM8kKOOoPssyqrzRP9p7NUt0C3Zb9FDB7NTIvBEc6t5lPFi65nXw27GC0OlNUi7FjGTKtQMmPLI6gVAAGUi/4OuHQ6dN+TVbGB27Sj9z4vbvh2S6zZ1X0q17zWji6B1b1rK5z7KP0NV59Mab37IvE9B64ZLNC6YhrQeKj33ejT2cQOZlbMhQoZXMCF52MHsjhg+XmVW1JIUFOO3J1U8iF8taG5k5wPV/Gd/WnonNe8yrwGuXlzjtFpJWRv10nwE6hD5jJWCs3NwfQAwHT8zhZ67Nwkt+HdQSTbpntvHYxZNbBGKf4EoHYyomoSp7E71+9n+kIgOgpW8nHcMmn1rWc/D1vfQS3KrLr2K1H8fu/eOs0Dk8DICXxoz/FlyrRh+GPHWpXkcyV6G6i0cNsKcob0Jo8hQKKRFcpJ185jTI/7eqaYyVLVsnfOJ1WUta6kAqizzWsugWr7udOZ9UNrLolq+6nTmt1scFqlWWlSYWv8jfoqeVCDiyLT5DPhTxkC0nTk4OAcmDqSmIKSmICJTE+RkhZQwInN0skCddq0knhmsDu/xvgoPw36cHkT+QfslUwBRQbSVEmSrERfcIj+ciGDD6As0a6xkGdPdZrvWdslJ5uD+B59EjNOtu3ztYBZGd3X3pGFK2LA+viv2zPCMe6OLAu/qPOGeEkBXSwWB2jRyE+FnVGDM2aEeXkfYSKL6frY7OQ5oLoYP+NsNrHyyH0efqRU/j9PY7j+2yynrQhPoHf3+Kt41QYy+lx2M8TLx1kTYtuo+tydOFyJlSlhKVEEFMOGnR9bhuLKXY7EJOHZiWuvxLethonEaQ2CEhnhXYGU6zpCZ0le3RN70Z7RbDGP7qwMWn83LL243yWT5kO2nnluZcT/y3x3wr/DbNlUtBl8rwN73PtZfKs9SHnS9Xmy1+ezuZLZdbi/G/txVmaNV9+OFucWLcfSxdZ2ebMH7WXpW9zpmBz5vdP5+dMUpxrSfo2aH5+ST6jCl+G+hggNqvKUn/+A2mp8VX2QZTuovRSfJWUB0/Bq6Q8Dg+mimgVu6PvUwTlfkwiF5pgOTwhNDWn8CnDIiOaVe7bFbX/hWnwlk+gbAr/TVeD3g1au4KMxIguvu+QWNsQ1eWPJUcOAcBjHOiRmxpwL0Q2daBj0ChaIVS3veMZmEzsbDE3nMpYu0iKw2ARZLUpz8CpVERwWFMz5jGs2NcMeSF7E54dZTVAVBihv+HmeilsQ3AGadSNjgXdHrvIoHyYXNyjbpOMymlXNVJyeMYVu3dIXXIounlCFRPrBKh51xKgl9HWPmzNdGIgmgd8nt3kxkPIL5YsQVi6n9yxjXCdxem4OqnuDumTnjwpysTi9CSfP0g0EXm0Nq0P+nywO+mZlvX4knMI7/jZO/pMIFqUbvriiCKG2ZCCLa1qA0fRFv648nMVOK4uqHDgTiYMGN6I5THHcLCvgsNg91jzKtFmdqtmiKnz/A2mesTbonKkDV5V6QqbGxD+D12siW/hY6+OHiGRLqX/ZM1DsPK0X03fIOrsJ9/fdu3pSp7KzkjFMdWhJcYqiK+0hSWiOIcQacUd3aZi/LM0etLTREKrpAuXZYIF10RsKxTM5WnbPs4A9mrZFqHPZQhFOi9qfOtDHH94PqoduB7YfKjpVIF+PK5FvyzsGwoHf6vUG/l3p2k8LUO84lqMnmVpEf7pjZY0h5HVzo2Hr8bz1xrtKRrt+c/v76Q9OXbguUvvVc/O3qt8pQ0OuZdgA+l6ajWbB2Yz06rLhSsIZm7xBylqeT6BwJuioTBeEi9pP5UiqOefuhpg9/EbNHLxDbB5EvKwpYD3b4AZ1ADvy8kL0J2rDl96ZbHOBzb5Bm3ekIotg1ivgxq0oFCUQXMJVz9SDeZrpFEEZvJBpMQSDUd1pO4opExyo7bKJawEiuTnEaghI4doqW/yAqHVkJ5HXQVwKQBtbtCFQLH234AN7Q248QYA4L9BgzB/vuAWj2ksaLDUUWQhz2LvnFkg8gpJNRtEnprAY2k+1RYhFxxznnPUFK0+W54aVRikGhGUoMxYFocIoS5h2C1zAvNasLelqhsNIrnlq3uXax3owkZt/qyiVNEgzWU+0y1uuFVPbsbJzbemiUmdloagOHQ8LcAiIdejM8QLduhjWlAbkEzNgmL4PwJPgFfhSFZqGhhXE1xpZZptT7W5Abn5lHw31IjZ8y5bDSMRzEJqCUCX9AIgExTENbOQ2zYL+VDExQriXgBGHS/Q+dbjRxWL2KVZaLHe7VvnMVmINPpBly4Jim2YTsYxg4+4aK0UuVYCXSuBOohxmdB3l8cIMFlpSgtPw5jSsdYYYcSm1DhlPTMMISWEGS/SlBAg3Ip8jpxAzHC9FEYo1eniklnIMkOeUIavi8EeiSGSXuaZk0mUR4ZwkBEmyjKGoEnhmywxxC2aGGJH9CATStyMQU5Ngc86Y9FPeOE36l50zDuqi6Sbi+QM+M90lWjers51Esy5TgJdJ1BEtzwz1+hWpiWRLfAQF8mkItdS119mXuJ+bubMr3FDO0WNN6jhWb2tiiHT15h0sOUlL8AGVWInNss+nCnLDLYS61Z5eyM5c0ysINXoV11mmxuE1r9qIKEi/8jxecKARn8E10f1YBxTkOMSfd5Kaq+W2tMeQ8JY2U4YtAqBuRvCHQSabyDQ8DtUrFljxCiero1pHcvkj8qymTq82irJrm0VLKKCXlrBYlpBr6GxT1ZBr04KLbUqm9su0kLBso/lVd1Ml8sKHLl9sbAKhTJ0Uk8RUNEvHjplnBVi31msUmjdVpr7djE9dDTdVv7jQRgmM1+SSRgnLyA13C9BPfGSXjj1ZV4IyUS46jTFDF9BTCy8iubDKthY0njiAW1wvFWV+svk4YXKtoaOcI3OfZW4iuDyinBOVcwv4rzBg9uTs00MqaDfHQKz2PMaUv6HIGIvdIZ6q9+/pz1X5dNyky8B0xnWe9jr8W6B7xY6w8TRmNmF58SmACpApjhmEomCEsgyu3AONLd5UtQ8xW1zWp49lxwnnoM3G7ytZzZ4W08HeJvY5OeJbrvZA/oczwPK0HQyUzokPcvdC1XxkmMGU+5oyrRqdJYRlKIhSI5huEghA3kQRJ3A6CDqRSE/Xye/0iOVzjeYm88NUPAyVRbcknThzhAnm9EPMbD3DsHhelpGlYnfqzAGA4fvUIsOwrIUAkJ9ANqgIlxRQZSSoUbiFGXyV2F/1OWENVtC/yiusQJbsMcydwgA4FrqIcvR4mqqIdHE45napslmBqI5o/KeMInjTUi1G8Z1zCn7hEgGh1SJHYQ5YlafVg2mDm0Va11r17qrXetvr95dr1bvru+s3hQXrW9FtiQ0OTxCwgwlM8xQMkMD3qwTQQzGEzQ4jlQSCeA3MkOiWVeUxexG0N5tZaRXZrtBfsv1uOUyZbqPGF3hyrtjYnXScH3GzVIwubplONwyNBWBpWDqf60MTN3osW5st9260/qyYy7kbpvfQ6PPy8MN7LB9c+6wYQ9doxJ3OnEnpeaI7rnMdQ/gYnSF5sV2mBc7d/3KS1yPO68vMo7rmz8rH1ScLmnDvKB955GPy51C/k6Xw3gFlAbe4DLPPcC0UbJLo2hhT6Ror319cef1XuWHYs46lintWcCHo1rTUXnIkUfdcD5r/QY5xJ+oNKJ6GKVvkmGJhrMLmsNRLvyrajDvmH/UPeIe8I4ZQ+ES0NOYbk+ZCT9luoXW/AOBnJWr8JSr8I1QpyIFSJjhevtpHif6g8L2GAQpqxxwRwen4Rjulmj6pLBCqDbkACSbfBhywGGX/WFXsxv2K5SNC+eUHvysbM4n7xIsd/YgelV0/67jQ83fO+zF8/OKfihNyyDHOd0/nO869P7zofefT3MGFGl4Xiyb/jCCwHo6rJuwyyC9XBF1F7m1TGiz1/4ktl0rDtbQHtEd9MhzSP8QGGvDZreYpMUXA0wJcywS6jusUHyeyQFYstHPenHPESkFwdZkVVKDS8+nCpkVOGSAR/JK6VBLXnr+ZzYoeNMFOfDQTPDGPpTOdfgD0AUnHiY/V26gcKvKBlal6TF7TQ/3viOt+XI0/7bGHFVAHaiTzMbxHE671D0gAH/bIiQKEmQIa9Xq1onzOfizlqLfoOgSNzWXBWqYnD6NhSZ30Ocl/EN38b7WPEKBI7WPqs676bXIoI8mEZMiLeBnUUBgRUetKnVHAM3DayWthr4aGE69vG6qVFm86kDEks62S1LdsocUIRScpCxTXT8K9qNCac5Nfom6zkdc9f09xfx7VGW7yc/x1kncKlKb7UKJcRy/p3nriKLV3ScX5N1p4Nd/BtcPIlAWESEuFCJ75OfH+fzumDB9d2pB75Qf1dHersh2yJnl073ILAS3QK+wluKHDwwE18wDG9Rf+QZtxpD8nGA5g2CVQfXdhIKCDAiv94vqV+0+SRUaFRoTsaS9OawrkMaErhDI1KAtvLZaQomD15EesMAtydW9J/YVTpoCiwsycq3CMAPPBR+N/qqdhQtbj9sh6bVANB1U5KtR0HOs0CaGp9rEsFXsIIfc74qZbOXlZKuiylZFkMAa3Srb6fLIxtYgBHN84RJepPKh1wDzixChSgZihkS0ReLT5/ApWgVRkMQlZamFH9HcZAhopoAprDE54Qlh0OVnf5PugDVCkxeYX0WYc0xusjUeMp04WKsOKQ7EFyQVVF6RfPGlH805OoNoa9K0pBsI/2iBtgZSgzZFhT60AGPrIS7PZILC1la5oXUzgcCjL1UBiZxwQStgQpdyJL/qIi2wx6polVKmvwTQW3lJvldutDxhr8jQBfY6hBt5m1Jqk95pSmz121K5NME2vfkoSNW5fokpcR8hJe4zK8BRdXkcyoGiwV2BoGE3kPWzxZz6E3MhP/lFLJClcvWMXC2us2l6HFtnTNpJuhhNStWT5+XhZJ1c+FGxWzyNk0cgxP0OXO7CZjUJ1Z7vUaFbSH7l388Qe96RXkiekBOFl4U3nzzeNQxhPU38W2ROQvIxJ111SDjhahDOcVeEZqHq/c0F3jGfiO3qClemvwN8kpINYySOGyDJecudm2iFWeP1y4aGXaM5X1heDdBEEM58cKcluPseIUwoMNP7lQAuVdoRizqoTJFcyAMjD3NluyxTthh84UiTKO2iu9YMFtRru8ya+SMkvEuBmASBmaiLcS++GGgVoOiVIS3j6+pmRhTYdH8Bcji91nvhvO4058sGvTDhSyJuXY4cOpj6Ffr4OodI1hx152tdJq2bH18mO+B8zX9+GXLKxpftbDR7NdlLbs3EZbhvLvhUs49jEi+IF+xohM0FoHPrnds1tdXN8cLHsEHDsrvwoR1MSrOQYPgeGgX1mjQKeoHeeP4DQE9stBY8Fi/cAfh0+i8CiFPxGHdgX4Z5uls5O5eQJA4DaWSYKnXfXBotlsSVqaV5NzCO1DIXNccCfs/RvbpIHJcTHsQf0plPw3YFecWDpqtPW9GrardIgddqqouDrnABBqRIgxJNi3VyBfW4+5yaLgtxF3bjrriaWVFBaapxnxrChUCJuVSE0/ngLmAYrca9dohlHUw3VZ8V6HBtZazRy2kakkCEBHaCn/nzMHcWUppjVcHbrlmGct3aH1AkFP2HQUpjXD51nW+43Z5a5HnBI5eWDjqy03gWWxwqQu5S3WZj3a5ESorLMKeQqeCE9lNriqvE06wpnN79qpddSluKD1uKE/ewzxB2NO8c/SmOKIcARuGDtIJO6w550DbmsjILP8V7ezTJ1G7lEsAs/BivvxNaFzILuA5m4X28vkODmG5RbgDMwkO8fpNyIRt0RYNZ+BNyD0PKbQwqdwJm4e/JJVyrXEU/zHpKCP6O12N2gnRAxjnEKefgGOfg5DmHCypcR4x6iBSEKlX/Y+NN9+G8VFszFuKUsRA+dWDg2j5OhRh7a7F2TF+WHIJOXRBlXw8/8Q3fL4nIY9wEgDK+S6JVJre3KDp5iqh+Uu3/wi2s8W5CYlbYEcitq/UAc9LfoOSkfESmOdTknXy6WPuPfEpnkhT4hBZILI3H9bio8uNBYKli/+73pttc7i06rzAfvprNh6LOh4LOhy9+IJ0Pvs6Hqs6Hz34gnQ+ezodQ58OTH7D5gFWzWOcbRuMXeb2XwyH9Bg8T4QoencU2pv2UH/fAxl3RQDqH2s8Pta7F3pR7LOdGuzbXaHc7yec+JBv06lhBRXpkyL8g51clTz1qOCPdGL8XH52h7jP6AbzyLSgTrolVLzvfSX4CQO0fEF3lh/PvgGewd2pUcLwBJ/PDusM5lGhdKrwVLXL4EPUG0TOyvWUnk/Y2Q+30eQY3UdkSfnrrPCCfzDjh3zTuGtl9x8GR6enRyf04vOvA4f27cTAyec/hfaP7p3G8d//Bw9P7D0zfcTfu4mBkv1zcPXrfrgOTk4cPTu8ffdfopNyd3Dcyzet37Nozsv+e0d3TBw7csW9k//133HX/9OjUJK7dcXj/1OGDBw9MTo/u3jM9fXD/6PS7DkyOTxzYNT66e++Bvfun7544IBXau290xa4Du0f3jU5NjdwzevDA1N7pvQf2l/Qr8Uz92pifjaflU/HMjNMzvWc03nNgajoe2T8lN0Z34+qMOzrjuG+Wg/K1MWsRz7jLZ5wl03v2TsXyf2mOvBBPTu0akXNUPr7rsJTvrHrXHvnOyOTk3nulqPTJ+O69E6PxgbvnfmfBSCzFTh+4Z3JkX7xHbq6Kpw/EM11yW5o3PXUtC5lxFk5N7N01aq9OTY9MTk/FbBTLGd2/W08de+KAXJRPcnCm1sdo6MToftRppodv4Io+imtODec2qnJ6zaXben28dzqtwLv2Tu+Rp3s4THrRCp1ppVXQezIGsbZALklN7uGLkd6U2n9br1151+TILhmW/aMydAfu5YhK+/bu28tXpVNxzm6XJuwe2SezYfd6uT7j4d8q7rJnZGDlvKvdFxiAmcuvjw8flPHYPWrtlgGZHB2ROk47XfKJw1PybUy0Xa/+rEz10RVTk7tW6ARcIWtj8v43T061b0yNjkzu2rNiemRiovPG+CjPV0wenpretWLNdUMr161dtXZ01d0jA2sGV64bGLzr7rtGdq0a3L3uunVrd68bHRxZPbR25YqJvdIzk/evaH8AfbeCbZvrwxMy876L35mSJbpias+ILKQVU/ukUbjwnZQvRRzYpV24b3quBkweeNcUrr9rZGofr6cXZvc91/F3UpWp6d364fun5G//rhUH9kuL9x+4Y3oPxntqrtopVZnrjszNab3z3Rri6VkfsrW8Qhq/a4/dmxyRTlixb+/+vf/ijgP37d09unzlm6978yo+v3f/3RNye4UsPyHdd9x1+O67L1HiyOHpA1Lqgf1zNexdIxPjc/Y/qPV3p/+t7+/4TktsT66p6cm9++/prPboNKbX6L4D06Ovu+/w9hyl7BqREZirUw4KXfqu9klW2IrdowenVgg123OXrIj9UtdVa62ykyPvWrHvwO65Bs8uf+cduuvAxMToLmy+UyvuHd11x+7RQ4dHv9PiZ83471plpUPukEp+9wrMFZbVmdvNrOHZPbGPL8noDLx5lY5Oeu27NLFlYqCk1r7DE9N7D07sFbZEFvi1cW63n5KDKdn1isrrOH2yw8muOce2mj7BXXTRm+N/uufABIohJ3Dg8MTueHpkfDSe6dPnrm2XsWvkIEt4+3psnsISkemaBrc0NTp5r2yn3O7llbsO75VyyFeMxNxDpIjly/GR5VN7/8WoFDopD++VUqxgZxEOZH5N3i8MwajyQROjI/KBmQXGv43IVr9v5P6Y65Gb9n7h0g68S3ZpFogee1e8TwbLmWmk76Rs3P744MSIciAzrevjPGuxS3iVqT2yyWkh02Ahnat3HTh4/x13Tx7Ydwdn6vp46sDhSSlAGRnjYvpnrlkW7z4wqiwWqXS8W/iZvftHsG5mP+wuEw7wXSMH7wBJujdlV/rBuy1chjqg++8ajW8gm8fr8orbmhG1jBh3HgkiJ5Lfq+RvQe78DfK3Qf6mR++bnjoo+9W9IxOHR6f2j+wbRRvvPjCxe3RyXD62S+bvtFC/fSP3CW+ij+28/+Ao+2pi9N7RCan69MToxN794/jbObrvIGji4f17p/nw98mBsbSj943smh6ZvgVjNDK9TaYCOKO98lmpBQ8mQS+mpqe4a0zhgwmf27t7F2cE6jacyQf4xtTdI3snDk+OTu0enRi5f9uUbr2kvDfLXR7s1lewEndO7j04tV9YOHlvYkIW0zgWw76DImGAg+M8Fro5Ojm1Zy+n7q2yFGM2JH7XHo7+dCxMh7CRmEejuydHdx2enJIJwwmuzP6Bu8aECMqoTsuPFCwvyiDrSpkAjyhfEtFm5G5ZERN7R6ZkD8Jsw6oPZUwq8lez3/S4ZL91+euSv3nyF9j1ovx5NOVFTih/vfInwqPoeSNnQP7eIn8b5e9t8vcD8jchfw/I34Pyd1L+fkT+RNhzClbmKTn/Cfk7LX9/8dnPiPwn0ml4vyu3GvLHkdgd33nr6JQQl/XrD+9/1+TIwf5ld8Yye6X1d26cnLxTu8zZW4mcLShSXh6Q3x8pR84O+V1sn/svcn6L/P50WZu22JqJalwhf1fK3xJR74hAHH4mQA1i+RuJdR+dRsdNC1EQwiWzbhRCqC6iydHpw5P7pZZSn1EZqEkZA1keWMIyCUYnJ+7Hq7L9j4rwtXvvbqxFx1kti+NmKf9HPe3kW0buF6K5Ee+njd5+EOXPbnR851sP7B+1Rq9cuXLVyoGVq1cOrlyzcu3KdSuHVl63auWqVasGVq1eNbhqzaq1q9atGlp13cDKgVUDAwOrBwYH1gysHVg3MDRw3eqVq1etHli9evXg6jWr165et3po9XWDKwdXDQ4Mrh4cHFwzuHZw3eDQ4HVrVq5ZtWZgzeo1g2vWrFm7Zt2aoTXXrV0pe8XA2tVrB9euWbt27bq1Q2uvW7dy3ap1A+tWrxtct2bd2nXr1g2tk01laNXQwNDqocGhNUNrh9YNDQ1dd51U8Tr5/HVS9HXy2nVyyRYGJuvuvfcK46PUGbRdxO535W5L5+w6jEXPDhZCNQIqNdn5vPu/+T8neUg0MeFq71X/82f9F+A/VeKEj3oXd8ld98f/YnTywOvtjBG+J9IRKAVeFKIxufzg5AEUtltky32y4cn9/fHdh/eTj2pvFVCgCD2ZuL892aW86QMiRMouJJ9wfsuPnDtk3r7T19W18r6bhREUonbXBHfMkV17p+/PBsRx/nUpct5km4FYiJxxeX+7/L4s7w/K7ycLkbNGfpcbIUrPxXrkzJe/vypGzrXy+yYP7ycXPiKd9K/K6Oy0K9F7BfkPxMmXVV0QYlVyylJaVUhV3ekWQjbfuUzoyhLZoq5xVjvXO9/rvN3Z5Uw5Dzkfdj7v/JHjAR7I0x8toyTv1+XNRWKsWCXaqhEhZZ9zXPdB+bDru4FbdMtuzY3cPtHSrXQ3uHemNf3XntKV9Pxni9ry9PyjRSaA7Di/PHf+CaG3bwGhndfjlEuVYrUQBjW/7nW53dkzP1jUHkvPP19UqoU5GOSu3yInvbnzbXLeA+o2JXOCQ4+tDfoLIUJ3iFIrviZeLfs8zsgkvFl2/P5l2ft3BkpDL36/X/mQtIxl8dUsRES9O8BaidptavzigtNyR6zc9HyXnLdy57vl/Orc+eis8/2Bsh/5867XaOeqV2nnwdfZzlXfZjsPzWrn5Kx2Tl7yu+16D7xKve99nfUe+Dbr/a5Z9b5vVr3vm3X//lnjc/+s+7fJ+WUYVyjZIBDkNYo5KvGKUInVufNSoJQhR02d5NRZoQllT9kTOf8Czl05+HMeCFU++W/t4AIOHvWTyV0xmU6hmSmp2nNZxKWSshOfqWmVuTXL7z+TKnTLLzbvcNb5EhDCVQOrB9esXTd03chdu3aP3t0+T4a/96aNm/7w+L9ZvnM6Xn+tlA/O6mlHu/Ca5eP77pk+uDK9/jFHm5yenzWuesS0itJbbx15q0oWonPdL/yA8Ba7ZTOARnVUdgBplDDEosgd3XUAqtv9eJRPxFOHhUkUzhJ8wfKVa1GIHS5fvXLnqoH1K1e+I1fMSLz/8L675ECLwETJihgcH8brq7btHZY3tPxrZ2l/RYaT7wuvLpynljR1vUlhYHGxWy1fToZm+bTw+zG07DKen5BBer5nifmOXW+/77Df++z3/fb77+z3Wfv9n/Y7z9Xflfb7VvvdZ79pB79kHY5q796L7e+ASHv37L2Xst0BdoRICTphMGiyo2HuDpjIcwmpjSOU2QCw64oAAeXu3unrYxEYdo3z7vfdesu1FCEpsIqsI99OdfrtjoQ0cPigGCJkB+/83r69U+Tt5WMHRabkINhg3QPmVMqn4nn0voPStt1UsJsErsXhaRAJKeRaESaF170/HrkHIwYGYzJrgRQnIuxUfCt153tExJDRTO++MRWyRbIVHm7yAArbh9cm9o6PCjtx1+iuEQgvezu6QjUFIuJf3ymbm0wuEtvo/ilQMXbOXoreHJYJYYVTxbMoxmWeirgllVAhSslIm4uMoQujVCQX90tthIVKRxa3HGe9jeke4zrS832zznc5up+m530yl67h4rQK7BL5TeS1/ewHo2pknNpPYBpN5e+z57L7ojnZk7YAD4Hnu9+asIc2gAMxbFh8fipXl/fI35qsLnxWCMTh/eP7RdiMRYl4j93B8N+dvwcZXL9g39cv40vS0feQzOwnFbBy725busRaljW6XZdPyd9S1oX3ZBaMkshPgZ8VkRmjDkFKi4RGAGSKc2GE/6KS2ff1ChsUiwGQz8sR5HfOe47uHF+YphYHS23q8L5Z+hDhSGUv6pM6PmhyYv78SiW4/ILUxMZAz2XF2RjiM9AfjJA+oH7SBk7Bdifm58AcXWszNp2qU7l63GVzLT0/ZHNxr1nkUIaoVkXMbPeWmElHfz7Q599hsrSMwYGJw/tyXL4Yl2wNjuh0RC+aNqi9GXNapuoqLJ+71R6WbQpoMLVwawfju6AHgWSxa9pxvZGYWhupj3Q9u2kv9lquXqF0ooXREUoJRlb3tD90N+Cin8qmqSzX0ffe+vbvTd5er2qb0YXpRIQUDhuYUkYo5O4aTd2PX2UepARxLm1b3C/Honwajecw+S3DNrLM177eaWOVayYm6fK79wqNlI/uE9WpNeOG5u4Du9C+G/ZM75u4AYT0hrsO7L7/hqZshUJSQe5giJ5av2LFPXunl0/cLaO0WSp5y6a3xwcP8AvXxwcP3yX2tT25ionqa+Lua7MlIE9Lj9y8c9st7Odrs31bxubAPULdbZPYf8/E6HKuoFRZ9bp2p/yGBFUJVHnW/7YOdGHonYwy5+f5r/pKK26Tv+/NnS+Uv0XydyTQ822Oyizp+ffL30258322XutFPYeu542zzpPc+Z1Wfnr+z0wyTc8xnlXIX2/UiTO6G9MUFDNnTN8Hld3I1C5ZicM2BwaMUUvPb4XUmjt/QP5uyJ0fM/7hS0Iz0eY/kL9V8ne5SMCo3zW23gftHPXemDv/DXs/Pf/qrPPfsvUPTZfwxsfTxcDj5K+eEibrH7zjpCcpibs+XvGmN+m6kCbrcINojcQ/SHs9rsS7Jg5MgZEY2b07foDMxrsmxUIYv/MHsa+qslm2Z8qjKa3au5+kWxbghGgLrk/feGfnGyIrS91R55eNJ0vPX7ExSs8fn3X+C/L35tz5b9gYp+c/7Kg8kp5/1uZZev5V0wum5y9a36fnfzzr/HfkDzrGv5DzK0xb0Z/2rf03hzKE/6UhHBeuihymBAq/6Errl4P5lY7aO71XOPp/oTpGkDGQKlG+H5RCRCMpVClTB0/cf2tJdZv/yehP/hxz6S1FqGSVTxlM6dN+UeZQYbkeK5aE7vB+0VLu2qNKHNmS12eCxfb9u+h8MT36a7Le/pnxGFiPzZwetWVzb6mTPPtFadHv+K7pfEbim/ZOiQRw/2urTw+Liv4gtdkT9zunpOZbISGGKsnvk7q8BZsUjAqi0QVVeF/PpaTdvSLKgh6qFPsHJSilHefLvuqYLn5+bM7nn7bn0/NF0tShnEb54936/VRk/JclPf+8TP29MhWet537KVdn51tltrwVsys0rvGiehykiPWW71FR6xrhNfbfgemDXUJGs6K6tF8KLtUOff+G9vsj983x/q+YNL7/8MREuqXQUKcGCtgIKOJWTfn/1JLI+Zr8/a78JR/7CmTpq53kHA+C/wc4VOw9N0EDAA==";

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
        __wbg_exclude_89b5495cfae12d24: function(arg0) {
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
        __wbg_get_ab0ae47b521777cd: function(arg0, arg1, arg2) {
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
        __wbg_include_0253b07cb4843a11: function(arg0) {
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
  constructor(reader, host, timeoutMs, listener, early) {
    this.reader = reader;
    this.host = host;
    this.timeoutMs = timeoutMs;
    this.listener = listener;
    this.early = early;
  }
  reader;
  host;
  timeoutMs;
  listener;
  early;
  requests = 0;
  bytes = 0;
  #running = /* @__PURE__ */ new Map();
  #heardAt = 0;
  /** Starts whatever the engine wants. */
  pump() {
    for (let request = this.reader.nextRequest(); request; request = this.reader.nextRequest()) {
      const transfer = { controller: this.early?.controller ?? new AbortController() };
      const begin = this.#begin.bind(this, request, transfer);
      this.#running.set(request.id, transfer);
      if (request.delayMs) transfer.timer = setTimeout(begin, request.delayMs);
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
    let isOver = false;
    while (stream && (status === 200 || status === 206) && this.#running.has(id)) {
      transfer.heardAt = this.#heardAt = performance.now();
      const { value } = await stream.read();
      isOver = !value;
      if (!value || !take(value)) break;
    }
    if (this.#forget(id)) this.#tell(() => this.reader.finish(id, status, retryAfterMs, isEncoded));
    if (stream && !isOver) release(stream, status === 206);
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
      const outcome = change();
      this.pump();
      this.listener.arrived();
      return outcome;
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
  #lease;
  #reader;
  #place;
  #transfers;
  #calls = /* @__PURE__ */ new Map();
  #lastCall = 0;
  /** Counts the entry files that have been adopted. */
  #version = 0;
  #loading;
  #wakeLoader;
  #ended;
  constructor(lease, host, limits, early) {
    this.#lease = lease;
    this.#place = host.place;
    this.#reader = new lease.Reader(limits.cacheBytes, limits.wholePartBytes, host.isLocal);
    this.#transfers = new Transfers(this.#reader, host, limits.timeoutMs, this, early);
  }
  get info() {
    return this.#info;
  }
  get stats() {
    const { requests, bytes: bytes2 } = this.#transfers;
    return this.#ended?.stats ?? { requests, bytes: bytes2, ...this.#reader.stats() };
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
      this.#reader.requestEntry();
      this.#transfers.pump();
      let isNew;
      while (isNew === void 0) {
        await new Promise((resolve) => {
          this.#wakeLoader = resolve;
        });
        if (this.#ended) throw this.#ended.failure;
        isNew = this.#reader.adoptEntry();
      }
      if (!isNew) return;
      this.#version++;
      this.#info = Object.freeze(this.#reader.info());
    } catch (error) {
      throw this.#explain(error);
    }
  }
  /** Throws if a call with these options may not go on. */
  check({ signal }) {
    if (this.#ended) throw this.#ended.failure;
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
            const step = this.#reader.step(search);
            if (typeof step === "object" && "answer" in step) return step.answer;
            this.#transfers.pump();
            if (step === false) await this.#sleep(call);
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
      call.search = this.#reader.start(call.id, question);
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
      this.#reader.start(0, { goal: "rows", include: [pattern], exclude: [], min: 1, max: 0 }).free();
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
    if (!search || this.#ended?.failure.code === "wasm") return;
    search.free();
    if (!this.#ended) this.#transfers.prune();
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
    if (this.#ended) return this.#ended.failure;
    const hasTrapped = failure.code === "wasm";
    const { requests, bytes: bytes2 } = this.#transfers;
    const last = hasTrapped ? { requests, bytes: bytes2, cacheHits: 0, roundTrips: 0, nodes: 0 } : this.stats;
    this.#ended = { failure, stats: { ...last, cachedBytes: 0 } };
    this.#transfers.cancelAll();
    for (const call of this.#calls.values()) this.#stop(call, failure);
    this.#wakeLoader?.();
    if (!hasTrapped) this.#reader.free();
    this.#lease.release(hasTrapped);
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
