// The manual's S3 steps, as they stand, against SeaweedFS. `cargo xtask s3` runs this.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { promisify } from "node:util";
import { open } from "rscas";
import { startHost } from "../api/host.mjs";
import { history, lines, matching } from "../api/keys.mjs";
import { inChromium } from "../api/runtimes.mjs";
import { rscas } from "../support/command.mjs";
import { temporaryFolder } from "../support/folders.mjs";
import { hostingBlocks } from "../support/manual.mjs";
import { startSeaweed } from "../support/seaweed.mjs";

const [upload, allowOrigins] = hostingBlocks("S3 or R2", "sh");
const [work, elsewhere] = [temporaryFolder(), await startHost()];
const browser = await inChromium(elsewhere.origin);
const s3 = await startSeaweed("shared");
after(() => Promise.all([s3.stop(), browser.stop(), elsewhere.stop()]));

const url = `${s3.origin}/shared/commits/`;
const versions = [1, 2].map((seed) => history(20_000, seed));
const answers = versions.map((keys) => lines(matching(keys)));

async function shell(script, bucket = "shared") {
  const options = { cwd: work, env: s3.env };
  return (await promisify(execFile)("sh", ["-c", script.replaceAll("BUCKET", bucket)], options)).stdout;
}

/** Writes the folder that the steps upload, and gives the names of its files, but for a writer's own. */
function writeSite(keys) {
  writeFileSync(join(work, "keys.tsv"), keys.map((key) => `${key.join("\t")}\n`).join(""));
  rscas(["build", "keys.tsv", "-o", "commits", "--part-size", "256KiB"], { cwd: work });
  rmSync(join(work, "public/.rscas-retired"), { force: true });
  rscas(["site", "commits", "-o", "public"], { cwd: work });
  const names = readdirSync(join(work, "public")).sort();
  writeFileSync(join(work, "public/.rscas-retired"), "");
  return names;
}

async function stored() {
  const listing = JSON.parse(await shell("aws s3api list-objects-v2 --bucket BUCKET --output json"));
  return listing.Contents.map(({ Key }) => Key.replace("commits/", "")).sort();
}

const everything = async (index) => lines(await index.query({}).toArray());

test("a first upload answers, and only parts may be cached", async () => {
  const names = writeSite(versions[0]);
  await shell("aws s3 mb s3://BUCKET");
  await shell(upload);
  assert.deepEqual(await stored(), names);
  for (const name of names) {
    const { headers } = await fetch(url + name, { method: "HEAD" });
    assert.match(headers.get("Cache-Control"), name.endsWith(".bin") ? /^max-age=31536000, ?immutable$/ : /^no-cache$/);
  }
  assert.deepEqual(rscas(["query", url, "/**"]).split("\n").slice(0, -1).sort(), answers[0]);
});

test("the CORS rule lets in a page on another origin, with Authorization too", async () => {
  const count = async ({ open }, url) => (await open(url)).count({});
  const preflight = async () => {
    const asked = { "Access-Control-Request-Method": "GET", "Access-Control-Request-Headers": "authorization,range" };
    const reply = await fetch(`${url}index.rscas`, {
      method: "OPTIONS",
      headers: { Origin: elsewhere.origin, ...asked },
    });
    return (reply.ok && reply.headers.get("Access-Control-Allow-Headers")) || "";
  };
  assert.match(rscas(["check-host", url]), /warn +CORS/);
  await shell(allowOrigins);
  assert.equal(await browser.run(count, url), answers[0].length);
  assert.match(await preflight(), /authorization/i);
  assert.doesNotMatch(rscas(["check-host", url]), /^warn +(?!latency| )/m);
});

test("the explorer runs from the bucket", async () => {
  const page = await browser.page.context().browser().newPage();
  await page.goto(`${url}index.html`);
  await page.getByText(answers[0].length.toLocaleString("en-US")).first().waitFor();
  await page.close();
});

test("during an update every answer is one version, and an open reader moves on", async () => {
  const others = [`${"0".repeat(32)}.png`, `older/${"0".repeat(32)}.bin`];
  for (const name of others) await shell(`aws s3 cp keys.tsv s3://BUCKET/commits/${name}`);
  const [idle, names] = [await open(url), writeSite(versions[1])];
  let [isDone, newest] = [false, 0];
  const update = shell(upload).finally(() => {
    isDone = true;
  });
  for (let wasDone = false; !wasDone; ) {
    wasDone = isDone;
    const index = await open(url);
    const found = await everything(index).catch((error) => assert.equal(error.code, "index_changed"));
    index.close();
    if (!found) continue;
    newest = answers.findIndex((answer, version) => version >= newest && answer.join() === found.join());
    assert.notEqual(newest, -1, "an answer is of no version, or of an older one");
  }
  await update;
  assert.equal(newest, 1);
  assert.deepEqual(await stored(), [...names, ...others].sort());
  assert.deepEqual(await everything(idle), answers[1]);
  idle.close();
});

test("a signature covers one file, so a private index needs one for each", async () => {
  await shell(`aws s3 mb s3://BUCKET && ${upload}`, "private");
  const sign = async (file) => (await shell(`aws s3 presign s3://BUCKET/commits/${file}`, "private")).trim();
  const signedOnce = await open(await sign("index.rscas"));
  await assert.rejects(everything(signedOnce), /403/);
  signedOnce.close();

  const signatures = new Map();
  for (const name of readdirSync(join(work, "public"))) {
    if (/\.(bin|rscas)$/.test(name)) signatures.set(name, await sign(name));
  }
  const signing = (address, init) => fetch(signatures.get(address.split("/").pop()), init);
  const index = await open(`${s3.origin}/private/commits/`, { fetch: signing });
  assert.deepEqual(await everything(index), answers[1]);
  index.close();
});
