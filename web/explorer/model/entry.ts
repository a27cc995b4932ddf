// Hands the package the entry file that the page preloaded, which saves a round trip.

const preload = document.getElementById("entry");
const url = preload instanceof HTMLLinkElement ? preload.href : undefined;

/** A request's timing may be filed a moment after its last byte is read. */
const TIMING_WAIT_MS = 30;

/** A preload may be answered from the browser's cache unchecked, and so be of an earlier version. */
function cameFromHost(address: string): Promise<boolean> {
  return new Promise((resolve) => {
    const look = () => {
      const timing = performance.getEntriesByName(address)[0] as PerformanceResourceTiming | undefined;
      if (timing) resolve(timing.transferSize > 0);
    };
    const observer = new PerformanceObserver(look);
    observer.observe({ type: "resource" });
    look();
    setTimeout(() => {
      observer.disconnect();
      resolve(false);
    }, TIMING_WAIT_MS);
  });
}

async function preloaded(address: string): Promise<Response | undefined> {
  // Only a request with no options of its own is given what was preloaded.
  const response = await fetch(address);
  const bytes = await response.arrayBuffer();
  return response.status === 200 && (await cameFromHost(address)) ? new Response(bytes) : undefined;
}

// Taken even if another index is wanted, since a browser warns of a preload that nobody takes.
let early = url ? preloaded(url).catch(() => undefined) : undefined;

/** `fetch`, except for the first request of the page, if that is for the entry file beside it. */
export async function fetchWithPreloadedEntry(address: string, init: RequestInit): Promise<Response> {
  const response = address === url ? early : undefined;
  early = undefined;
  return (response && (await response)) || fetch(address, init);
}
