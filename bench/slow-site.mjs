// Serves a site over a simulated network, for the explorer's benchmarks. Every response, code
// included, waits a round trip and shares 50 Mbit/s over HTTP/1.1, and nothing is compressed.
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const BYTES_PER_MS = 50_000 / 8;
const PACKET_BYTES = 16_384;
const TYPES = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** Serves the folder from memory, so that the disk is no part of the measurement. */
export async function startSlowHost(folder, roundTripMs) {
  const files = new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));
  const sent = [];
  let linkFreeAt = 0;
  const server = createServer(async (request, response) => {
    const readyAt = performance.now() + roundTripMs;
    const name = request.url.split("?")[0].slice(1) || "index.html";
    const file = files.get(name);
    if (!file) return response.writeHead(404).end();
    const [range, first = 0, last = file.length - 1] = /^bytes=(\d+)-(\d+)$/.exec(request.headers.range) ?? [];
    const body = file.subarray(Number(first), Number(last) + 1);
    sent.push({ name, offset: Number(first), bytes: body.length });
    await sleep(roundTripMs);
    response.writeHead(range ? 206 : 200, {
      "Content-Type": TYPES[extname(name)] ?? "application/octet-stream",
      "Content-Length": body.length,
      ...(range && { "Content-Range": `bytes ${first}-${Number(first) + body.length - 1}/${file.length}` }),
    });
    for (let at = 0; at < body.length; at += PACKET_BYTES) {
      const packet = body.subarray(at, at + PACKET_BYTES);
      linkFreeAt = Math.max(linkFreeAt, readyAt) + packet.length / BYTES_PER_MS;
      if (linkFreeAt > performance.now()) await sleep(linkFreeAt - performance.now());
      response.write(packet);
    }
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${server.address().port}/`, sent, server };
}

export const bytesOf = (sent) => sent.reduce((sum, { bytes }) => sum + bytes, 0);
