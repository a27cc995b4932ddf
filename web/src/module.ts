// Compiles a module that the user supplies.
import { RscasError } from "./error.js";
import type { SlimOpenOptions } from "./types.js";

export async function compileGiven(given: SlimOpenOptions["wasm"] | undefined): Promise<WebAssembly.Module> {
  const source = await given;
  if (!source) throw new RscasError("bad_argument", 'rscas/slim needs the option "wasm": see rscas/rscas.wasm');
  if (source instanceof WebAssembly.Module) return source;
  if (source instanceof ArrayBuffer || ArrayBuffer.isView(source)) return WebAssembly.compile(source as BufferSource);
  const response = typeof source === "string" || source instanceof URL ? await fetch(source) : (source as Response);
  if (!response.ok) throw new RscasError("wasm", `${response.url}: the host answered ${response.status}`);
  // Streaming compilation insists on this type, which many hosts do not send.
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}
