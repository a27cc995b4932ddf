// Opening other indexes, and what the page says when an index is empty, missing or broken.
import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { rscas, startServing } from "../support/command.mjs";
import { repository, temporaryFolder } from "../support/folders.mjs";
import { history, sizes } from "./data.mjs";
import {
  answer,
  assertAccessible,
  assertAgreesWithCommand,
  box,
  button,
  choices,
  countShown,
  headline,
  pageTest,
  publish,
  publishIndex,
  reaches,
  settled,
  visit,
} from "./harness.mjs";

const home = publish("home", history(), ["--value-type", "time"]);
const other = publish("other", sizes(), ["--title", "The other one"]);
const FAILED_REQUEST = /Failed to load resource/;

async function assertShowsOther(page, index) {
  await reaches(page, { index });
  await page.getByRole("heading", { name: "The other one" }).waitFor();
  await page.getByRole("combobox").fill("/v3/");
  await reaches(page, { index, path: "/v3/" });
  await assertAgreesWithCommand(page, other);
}

pageTest("another index opens by URL, and back returns to the first", async (page) => {
  await visit(page, `${home.url}#path=*.c&min=2020`);
  const before = await headline(page);
  await button(page, "Open…").click();
  await page.keyboard.type(other.url);
  await page.keyboard.press("Enter");
  await assertShowsOther(page, other.url);
  await page.goBack();
  await page.goBack();
  await reaches(page, { path: "*.c", min: "2020" });
  assert.equal(await headline(page), before);
});

pageTest("a local folder opens when it is picked, and asks for itself after a reload", async (page) => {
  await visit(page, home.url);
  await button(page, "Open…").click();
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Choose a folder").click()]);
  await chooser.setFiles(other.folder);
  await assertShowsOther(page, "local:other");
  await page.reload();
  await page.getByRole("alert").getByText("Choose it again").waitFor();
});

pageTest("a local folder opens when it is dropped", async (page) => {
  await visit(page, home.url);
  const devTools = await page.context().newCDPSession(page);
  const drop = async (folder) => {
    const data = { items: [], files: [folder], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await devTools.send("Input.dispatchDragEvent", { type, x: 600, y: 500, data });
    }
  };
  await drop(other.folder);
  await assertShowsOther(page, "local:other");
  await drop(temporaryFolder());
  await page.getByRole("alert").getByText("index.rscas").first().waitFor();
});

pageTest(
  "an index on another origin opens, where no policy of the host forbids it",
  async (page) => {
    const [near, far] = await Promise.all([home, other].map(({ folder }) => startServing(["serve", folder])));
    try {
      await visit(page, `${near.url}#index=${far.url}`);
      await assertShowsOther(page, far.url);
    } finally {
      await Promise.all([near.stop(), far.stop()]);
    }
  },
  { allow: /^a request to http:\/\/127\.0\.0\.1:\d+\/(index\.rscas|[0-9a-f]{32}\.)/ },
);

pageTest("`rscas explore` serves a working page for a plain folder", async (page) => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "notes.txt"), "x".repeat(1500));
  const server = await startServing(["explore", "--no-open"], { cwd: folder });
  try {
    await visit(page, server.url);
    assert.match(await page.getByRole("rowgroup").textContent(), /^\/notes\.txt1\.5 kB\d{4}-\d\d-\d\d$/);
  } finally {
    await server.stop();
  }
});

pageTest(
  "loading, empty, missing and broken indexes each say so",
  async (page) => {
    const entryRequest = new Promise((hold) => page.route("**/index.rscas", hold, { times: 1 }));
    await page.goto(publish("empty", []).url);
    await page.getByText("Opening the index…").waitFor();
    await (await entryRequest).continue();
    await page.getByText("This index is empty").waitFor();

    await visit(page, `${home.url}#index=../nowhere/`);
    assert.match(await page.getByRole("alert").innerText(), /nowhere\/index\.rscas.*Check the address/s);
    await assertAccessible(page);

    const { folder, url } = publish("broken", history(), ["--value-type", "time"]);
    const names = readdirSync(folder).filter((name) => /^[0-9a-f]{32}\./.test(name));
    const parts = names.map((name) => [join(folder, name), readFileSync(join(folder, name))]);
    for (const [file, bytes] of parts)
      writeFileSync(
        file,
        bytes.map((byte) => byte ^ 1),
      );
    await visit(page, `${url}#min=2023-04`);
    const results = page.getByRole("region", { name: "Results" });
    assert.match(await results.getByRole("alert").innerText(), /[0-9a-f]{32}.*rscas verify/s);
    for (const [file, bytes] of parts) writeFileSync(file, bytes);
    await button(results, "Try again").click();
    await button(page.getByRole("region", { name: "Overview" }), "Try again").click();
    await settled(page);
    await assertAgreesWithCommand(page, { folder });
  },
  { allow: FAILED_REQUEST },
);

pageTest("the entry file is asked for before the script has come, and only once", async (page) => {
  const entries = [];
  page.on("request", (request) => request.url().endsWith("/index.rscas") && entries.push(request));
  const script = new Promise((hold) => page.route("**/explorer.js*", hold));
  await Promise.all([page.waitForRequest("**/index.rscas"), page.goto(home.url, { waitUntil: "commit" })]);
  await (await script).continue();
  await settled(page);
  assert.equal(await countShown(page), history().length);
  assert.equal(entries.length, 1);
});

pageTest("a host that lets the entry file be cached still shows the newest version", async (page) => {
  const { folder, url } = publish("caching", [["/first", 1, "r"]]);
  await visit(page, url);
  assert.equal(await countShown(page), 1);
  rscas(["add", folder, "-"], { input: "/second\t2\tr\n" });
  await page.goto("about:blank");
  await visit(page, url);
  assert.equal(await countShown(page), 2);
});

pageTest("the module loads from a host that has the browser unpack it", async (page) => {
  const { url } = publish("labelling", sizes());
  const [response] = await Promise.all([page.waitForResponse(/wasm\.gz/), visit(page, url)]);
  assert.equal(response.headers()["content-encoding"], "gzip");
  assert.equal(await countShown(page), sizes().length);
});

pageTest("format 1, and a compact index, give a whole page with no columns", async (page) => {
  const below = sizes().filter(([path]) => path.startsWith("/v3/") && /inode/.test(path));
  const bytes = below.reduce((sum, [, size]) => sum + size, 0);
  const megabytes = `${Number((bytes / 1e6).toPrecision(3))} MB`;
  for (const [name, flag] of [
    ["old", "--format-version=1"],
    ["compact", "--compact"],
  ]) {
    const site = publish(name, sizes(), ["--value-unit", "bytes", flag]);
    await visit(page, site.url);
    assert.ok((await choices(page, "Folders")).includes("flat: 130 files, 658 kB"));
    await box(page).fill("INODE");
    await reaches(page, { q: "INODE" });
    assert.ok((await choices(page, "Folders")).includes(`v3: ${below.length} files, ${megabytes}`));
    assert.deepEqual((await choices(page, "File type")).sort(), [".c: 105 files", ".h: 98 files"]);
    assert.ok((await page.locator(".tile").count()) > 3);
    await assertAgreesWithCommand(page, site);
  }

  const released = join(temporaryFolder(), "index");
  cpSync(join(repository, "tests/golden/format-1/time"), released, { recursive: true });
  const site = publishIndex("released", released);
  await visit(page, site.url);
  assert.equal(await countShown(page), answer(site).length);
  await page.locator(".lines > *").first().waitFor();
});

pageTest("a response that was damaged on its way is not kept", async (page) => {
  const damage = async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: Buffer.from((await response.body()).map((byte) => byte ^ 1)) });
  };
  await page.route(/[0-9a-f]{32}\.bin/, damage, { times: 2 });
  await visit(page, `${home.url}#min=2023-04`);
  await assertAgreesWithCommand(page, home);
});
