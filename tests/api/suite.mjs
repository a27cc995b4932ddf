// What the tests of the JavaScript API share: a host, the two runtimes, and a way to test in both.
import { after, test } from "node:test";
import { startHost } from "./host.mjs";
import { inChromium, inNode } from "./runtimes.mjs";

export const host = await startHost();
export const node = inNode();
export const chromium = await inChromium(host.origin);

after(async () => {
  await chromium.stop();
  host.stop();
});

/** Declares a test for each runtime. `body` is given that runtime's `run`. */
export function testInBoth(name, body) {
  test(`${name}, in Node`, () => body(node.run));
  test(`${name}, in Chromium`, () => body(chromium.run));
}
