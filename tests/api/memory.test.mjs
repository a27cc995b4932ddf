// The module's memory: bounded while an index is open, and free again when it is closed.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { open } from "rscas";
import { buildIndex } from "../support/command.mjs";
import { history, randomQueries } from "./keys.mjs";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

/** The memory of each instance that the package has made. */
const memories = [];
let isOutOfMemory = false;
const { instantiate } = WebAssembly;
WebAssembly.instantiate = async (...given) => {
  const instance = await instantiate(...given);
  const { exports } = instance;
  if (!exports?.reader_new) return instance;
  memories.push(new WeakRef(exports.memory));
  const step = (...pointers) => {
    if (isOutOfMemory) throw new WebAssembly.RuntimeError("unreachable");
    return exports.reader_step(...pointers);
  };
  return Object.defineProperty(instance, "exports", { value: { ...exports, reader_step: step } });
};
const moduleBytes = () => memories.at(-1).deref().buffer.byteLength;

const keys = history(20_000);
const folder = buildIndex(keys);

test("calls that end, fail or are left early leak nothing, and nor do closed indexes", async () => {
  const queries = randomQueries(10, 3);
  const sizes = [];
  for (let round = 0; round < 60; round++) {
    const index = await open(folder, { cacheBytes: 500_000 });
    for (const query of queries) {
      await index.count(query);
      await index.count({ ...query, min: "never" }).catch(() => {});
      for await (const _ of index.query(query)) break;
    }
    await index.query().batches()[Symbol.asyncIterator]().next();
    index.close();
    sizes.push(moduleBytes());
  }
  assert.equal(memories.length, 1);
  assert.ok(sizes.at(-1) <= sizes[9] + (1 << 20), `${sizes}`);
});

test("closing the last index gives a large memory back", async () => {
  const long = Array.from({ length: 6000 }, (_, value) => [`/${"x".repeat(8000)}${value}`, value, ""]);
  const index = await open(buildIndex(long, ["--compact"]));
  assert.equal(await index.count({ path: "*7" }), 600);
  assert.ok(moduleBytes() > 40e6);
  const grown = memories.at(-1);
  index.close();
  for (let tries = 0; tries < 50 && grown.deref(); tries++) {
    await sleep(10);
    collectGarbage();
  }
  assert.equal(grown.deref(), undefined);
  assert.equal(index.info.keys, long.length);
  assert.equal(await (await open(folder)).count({ path: "?*" }), keys.length);
});

test("a trap ends that index with an error, and the next one gets a new instance", async () => {
  const index = await open(folder);
  const instances = memories.length;
  isOutOfMemory = true;
  await assert.rejects(index.count(), { code: "wasm" });
  isOutOfMemory = false;
  await assert.rejects(index.count(), { code: "wasm" });
  assert.equal(await (await open(folder)).count({ path: "?*" }), keys.length);
  assert.equal(memories.length, instances + 1);
});
