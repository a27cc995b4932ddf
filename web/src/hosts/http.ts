// An index on a web host. Only GET with one Range is sent: anything more costs a preflight
// across origins, or fails on some host.
import { RscasError } from "../error.js";
import type { OpenOptions } from "../types.js";
import { ENTRY_FILE, type Host } from "./host.js";

function folderOf(source: string | URL): URL {
  let url: URL;
  try {
    url = new URL(source, globalThis.document?.baseURI ?? globalThis.location?.href);
  } catch (cause) {
    throw new RscasError("bad_argument", `${JSON.stringify(source)} is not a URL`, { cause });
  }
  const path = url.pathname;
  url.pathname = path.endsWith(`/${ENTRY_FILE}`) ? path.slice(0, -ENTRY_FILE.length) : path.replace(/\/?$/, "/");
  return url;
}

function headersOf(given: HeadersInit | undefined): Record<string, string> {
  try {
    return given ? Object.fromEntries([...new Headers(given)].filter(([name]) => name !== "range")) : {};
  } catch (cause) {
    throw new RscasError("bad_argument", "headers must be valid HTTP headers", { cause });
  }
}

export function httpHost(source: string | URL, options: OpenOptions): Host {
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
  const isCrossOrigin = globalThis.origin !== undefined && folder.origin !== globalThis.origin;
  const advice = isCrossOrigin ? `; if the host is up, CORS may be the cause: run \`rscas check-host ${place}\`` : "";

  return {
    place,
    isLocal: false,
    isMultiplexed() {
      // Across origins the protocol shows only with `Timing-Allow-Origin`. The entry file's own
      // record may be late, or lost to a full buffer, and then the page's serves.
      const records = performance.getEntriesByName?.(place + ENTRY_FILE + folder.search) ?? [];
      const [record] = records.length || isCrossOrigin ? records : (performance.getEntriesByType?.("navigation") ?? []);
      return /^h[23]/.test((record as PerformanceResourceTiming | undefined)?.nextHopProtocol ?? "");
    },
    async read(file, range, signal) {
      const init: RequestInit = {
        headers: range ? { ...headers, range: `bytes=${range[0]}-${range[1] - 1}` } : headers,
        // Browsers' caches run the ranges of one URL in turn, and have mixed them up.
        cache: "no-store",
        signal,
      };
      let response: Response;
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
        body: response.body?.getReader ? response.body : new Uint8Array(await response.arrayBuffer()),
      };
    },
  };
}
