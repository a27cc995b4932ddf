// Compiles the module that the default entries carry, gzipped, as text.
import base64 from "./generated/inline.js";

export async function compileInlined(): Promise<WebAssembly.Module> {
  const characters = atob(base64);
  const bytes = new Uint8Array(characters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at);
  const module = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(module).arrayBuffer());
}
