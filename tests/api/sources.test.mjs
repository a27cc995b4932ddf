// The ways to name an index, and to supply the module.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { open } from "rscas";
import { buildIndex } from "../support/command.mjs";
import { repository, temporaryFolder } from "../support/folders.mjs";
import { history, lines, matching } from "./keys.mjs";
import { chromium, host, testInBoth } from "./suite.mjs";

const keys = history(5000);
const folder = buildIndex(keys, ["--compact"]);
const expected = lines(matching(keys));
const linesOf = async (source, options) => lines(await (await open(source, options)).query().toArray());

testInBoth("a URL names the folder, with or without its slash, or the entry file", async (run) => {
  const site = host.publish(folder);
  const urls = [site.url, site.url.slice(0, -1), `${site.url}index.rscas`].map((url) => `${url}?a=%2F&b#fragment`);
  const counts = await run(
    ({ open }, urls) =>
      Promise.all([...urls, new URL(urls[0])].map(async (url) => (await open(url)).count({ path: "?*" }))),
    urls,
  );
  assert.deepEqual(counts, Array(4).fill(keys.length));
  assert.deepEqual(new Set(site.log.map(({ url }) => url.search)), new Set(["?a=%2F&b"]));
});

test("a page may give a relative URL", async () => {
  const path = `.${new URL(host.publish(folder).url).pathname}`;
  assert.equal(await chromium.run(async ({ open }, path) => (await open(path)).info.keys, path), keys.length);
});

testInBoth("a custom fetch is given every request: a GET with one range, and no use of the cache", async (run) => {
  const site = host.publish(folder);
  const seen = await run(async ({ open }, url) => {
    const seen = [];
    const custom = (file, init) => {
      seen.push({ ...init, signal: init.signal instanceof AbortSignal });
      return fetch(file.replace("store://bucket/", url), init);
    };
    await (await open("store://bucket", { fetch: custom })).refs();
    return seen;
  }, site.url);
  const headersOf = ({ range }) => (range ? { range: `bytes=${range[0]}-${range[1] - 1}` } : {});
  const asked = site.log.map((exchange) => ({ headers: headersOf(exchange), cache: "no-store", signal: true }));
  assert.ok(asked.length > 1);
  assert.deepEqual(new Set(seen), new Set(asked));
});

test("Node reads a folder, by its path, its entry file or its URL", async () => {
  const url = pathToFileURL(folder);
  for (const source of [folder, relative(".", folder), join(folder, "index.rscas"), url, url.href]) {
    assert.deepEqual(await linesOf(source), expected);
  }
});

test("a local file that is missing, cut short or altered is named", async () => {
  const part = readdirSync(folder).sort((a, b) => statSync(join(folder, b)).size - statSync(join(folder, a)).size)[0];
  const harms = [
    ["not_found", rmSync],
    ["corrupt", (file) => truncateSync(file, 100)],
    ["corrupt", (file) => writeFileSync(file, readFileSync(file).fill("harm", 100, 104))],
  ];
  for (const name of [part, "index.rscas"]) {
    for (const [code, harm] of harms) {
      const copy = temporaryFolder();
      cpSync(folder, copy, { recursive: true });
      harm(join(copy, name));
      await assert.rejects(linesOf(copy), (error) => error.code === code && error.message.startsWith(join(copy, name)));
    }
  }
});

test("a page reads the files of a picked folder", async () => {
  await chromium.page.setContent('<input type="file" webkitdirectory>');
  await chromium.page.setInputFiles("input", folder);
  const rows = await chromium.run(async ({ open }) =>
    (await open(document.querySelector("input").files)).query().toArray(),
  );
  assert.deepEqual(lines(rows), expected);
});

testInBoth("offsets past 4 GiB keep all their bits", async (run) => {
  const far = temporaryFolder();
  const example = ["run", "--quiet", "--package", "rscas-core", "--example", "far_offsets", far];
  execFileSync("cargo", example, { cwd: repository });
  const site = host.publish(far);
  const offsets = [1000, 2 ** 32 - 10, 2 ** 33 + 1000];
  const rows = offsets.map((value) => ({ path: "/far", value, ref: `at ${value}` }));
  assert.deepEqual(
    await run(async ({ open }, url) => (await open(url)).query({ order: "asc" }).toArray(), site.url),
    rows,
  );
  assert.deepEqual(new Set(site.log.slice(1).map(({ range }) => range[0])), new Set(offsets));
  assert.deepEqual(await linesOf(far), lines(rows));
});

test("the slim entry takes the module in any form, and recovers from a wrong one", async () => {
  const { url } = host.publish(folder);
  const outcomes = await chromium.run(async (_, url) => {
    // The host does not give it the type that streaming compilation needs.
    const place = "/rscas/rscas.wasm";
    const bytes = await (await fetch(place)).arrayBuffer();
    const typed = new Response(bytes, { headers: { "Content-Type": "application/wasm" } });
    const forms = [place, new URL(place, location), fetch(place), typed, bytes, await WebAssembly.compile(bytes)];
    const attempts = forms.map(async (wasm, at) => {
      const { open } = await import(`/rscas/slim.js?copy=${at}`);
      const failure = (options) => open(url, options).catch((error) => error.code);
      const codes = [await failure({}), await failure({ wasm: "/rscas/none" }), await failure({ wasm: "/" })];
      return [...codes, await (await open(url, { wasm })).count({ path: "?*" })];
    });
    return Promise.all(attempts);
  }, url);
  assert.deepEqual(outcomes, Array(6).fill(["bad_argument", "wasm", "wasm", keys.length]));

  const slim = await import("rscas/slim");
  const index = await slim.open(folder, { wasm: createRequire(import.meta.url).resolve("rscas/rscas.wasm") });
  assert.deepEqual(lines(await index.query().toArray()), expected);
});
