// Run by `cargo xtask dist` in a folder where the packed packages are installed: `npx rscas explore` serves an index
// that the installed library can query.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";

const isWindows = process.platform === "win32";
const { open } = await import(pathToFileURL(createRequire(join(process.cwd(), "package.json")).resolve("rscas")));
assert.equal(spawnSync("cargo", ["--version"]).error?.code, "ENOENT");
assert.equal(spawnSync("npx", ["--offline", "rscas", "query"], { shell: isWindows }).status, 2);

writeFileSync("keys.csv", "path,value,ref,brand\n/a/x.c,1,one,Acme\n/b/y.c,2,two,Bolt\n");
const words = ["--offline", "rscas", "explore", "keys.csv", "--no-open", "--port", "0"];
const npx = spawn("npx", words, { stdio: ["ignore", "pipe", "inherit"], shell: isWindows, detached: !isWindows });
try {
  const [url] = await once(createInterface({ input: npx.stdout }), "line", { signal: AbortSignal.timeout(60_000) });
  assert.match(await (await fetch(url)).text(), /<html/);
  const rows = await (await open(url)).query({ min: 2, show: "all" }).toArray();
  assert.deepEqual(rows, [{ path: "/b/y.c", value: 2, ref: "two", columns: { brand: "Bolt" } }]);
} finally {
  // The whole group, as Ctrl-C would.
  if (isWindows) spawnSync("taskkill", ["/pid", npx.pid, "/t", "/f"]);
  else process.kill(-npx.pid, "SIGINT");
}
await once(npx, "close");
