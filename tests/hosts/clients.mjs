// Every client that reads an index over HTTP, behind one function, so that each meets every host.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { after, describe, test } from "node:test";
import { startHost } from "../api/host.mjs";
import { lines } from "../api/keys.mjs";
import { inChromium, inNode } from "../api/runtimes.mjs";
import { binary } from "../support/command.mjs";

export const host = await startHost();
const elsewhere = await startHost();
const [sameOrigin, otherOrigin] = await Promise.all([inChromium(host.origin), inChromium(elsewhere.origin)]);

after(async () => {
  await Promise.all([sameOrigin.stop(), otherOrigin.stop()]);
  host.stop();
  elsewhere.stop();
});

async function askPackage({ open, RscasError }, { url, path, options }) {
  let index;
  try {
    index = await open(url, options);
    return { rows: await index.query({ path }).toArray(), remarks: index.stats.fallback ?? "" };
  } catch (error) {
    if (!(error instanceof RscasError)) throw error;
    return { code: error.code, message: error.message };
  } finally {
    index?.close();
  }
}

function ofPackage(runtime) {
  return async (url, path, options = {}) => {
    const { rows, ...rest } = await runtime.run(askPackage, { url, path, options });
    return { lines: rows && lines(rows), ...rest };
  };
}

function askCommand(url, path, { headers = {}, timeoutMs, wholePartBytes } = {}) {
  const flags = Object.entries(headers).flatMap(([name, value]) => ["--header", `${name}: ${value}`]);
  if (timeoutMs) flags.push("--timeout", `${timeoutMs / 1000}`);
  if (wholePartBytes) flags.push("--whole-part-bytes", `${wholePartBytes}`);
  return new Promise((resolve) => {
    execFile(binary, ["query", url, path, "--format", "tsv", ...flags], { maxBuffer: 2 ** 28 }, (error, out, remarks) =>
      resolve(
        error ? { status: error.code, message: remarks } : { lines: out.split("\n").slice(0, -1).sort(), remarks },
      ),
    );
  });
}

/** Each takes a URL, a pattern and options of `open`, and resolves to `{ lines, remarks }` or a failure. */
export const clients = {
  Node: ofPackage(inNode()),
  Chromium: ofPackage(sameOrigin),
  "Chromium across origins": ofPackage(otherOrigin),
  "the command": askCommand,
};

export const browser = sameOrigin;

/** Declares a test for each client. They run at once, because retries spend their time waiting. */
export function testEachClient(name, body) {
  describe(name, { concurrency: true, timeout: 120_000 }, () => {
    for (const [client, ask] of Object.entries(clients)) test(client, () => body(ask, client));
  });
}

export function assertLines(outcome, expected) {
  assert.equal(outcome.message, undefined);
  assert.deepEqual(outcome.lines, expected);
}

/** The package must give `code`, the command must exit with 1, and both must say each of `words`. */
export function assertFailure(outcome, code, ...words) {
  assert.equal(outcome.status ?? outcome.code, "status" in outcome ? 1 : code, outcome.message);
  for (const word of words) assert.ok(outcome.message.includes(word), `"${word}" is not in: ${outcome.message}`);
}
