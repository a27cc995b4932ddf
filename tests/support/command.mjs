// Runs the `rscas` command under test: the one that RSCAS names, or else cargo's debug build.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { repository, temporaryFolder } from "./folders.mjs";

export const binary = process.env.RSCAS ?? join(repository, "target/debug/rscas");

/** Returns its standard output. Throws, with its standard error, if it fails. */
export function rscas(args, options = {}) {
  return execFileSync(binary, args, { encoding: "utf8", maxBuffer: 2 ** 30, stdio: "pipe", ...options });
}

/** Builds an index of `[path, value, ref]` rows, or of a table's bytes, and returns its folder. */
export function buildIndex(rows, options = []) {
  const index = join(temporaryFolder(), "index");
  const field = (text) => `"${String(text).replaceAll('"', '""')}"`;
  const input = Buffer.isBuffer(rows)
    ? rows
    : `path,value,ref\n${rows.map((row) => `${row.map(field).join(",")}\n`).join("")}`;
  rscas(["build", "-", "-o", index, ...options], { input });
  return index;
}

/** Starts `rscas serve` or `rscas explore` on a free port. Resolves to `{ url, stop }`. */
export async function startServing(args, options = {}) {
  const child = spawn(binary, [...args, "--port", "0"], { stdio: ["ignore", "pipe", "pipe"], ...options });
  const closed = once(child, "close");
  let messages = "";
  child.stderr.on("data", (text) => {
    messages += text;
  });
  const stop = async () => {
    child.kill("SIGINT");
    await closed;
  };
  for await (const url of createInterface({ input: child.stdout })) return { url, stop };
  await closed;
  throw new Error(`rscas ${args[0]} ended before it served: ${messages}`);
}
