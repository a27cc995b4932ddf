// Fetches the package's WebAssembly module, which lies gzipped beside the page.

async function fetchModule(url: string): Promise<ArrayBuffer> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: the host answered ${response.status}`);
  const bytes = await response.arrayBuffer();
  // Some hosts label a .gz file so that the browser has unpacked it already.
  if (new Uint8Array(bytes)[0] !== 0x1f) return bytes;
  return new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

let loading: Promise<ArrayBuffer> | undefined;

/** It is fetched once, unless that fails. */
export function loadModule(url: string): Promise<ArrayBuffer> {
  loading ??= fetchModule(url);
  loading.catch(() => {
    loading = undefined;
  });
  return loading;
}
