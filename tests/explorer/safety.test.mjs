// A stranger's text stays text: in the page, in links and in a spreadsheet.
import assert from "node:assert/strict";
import { forgeEntry } from "../support/forge.mjs";
import { csvOf, hexId } from "./data.mjs";
import {
  assertAgreesWithCommand,
  button,
  countShown,
  downloaded,
  drawnLines,
  pageTest,
  publish,
  region,
  settled,
  visit,
} from "./harness.mjs";

const HTML = "<img src=x onerror=alert(1)><b id=injected>";
const SCRIPT = "javascript:alert(1)";
const ROWS = [
  [`/${HTML}/${HTML}.html`, 4, HTML],
  [`/${SCRIPT}/"'><svg onload=alert(1)>`, 3, SCRIPT],
  ["/sheet", 2, "=1+1"],
  ["/link", -1, "https://example.org/a?b=c"],
];

const outsideLinks = (page) =>
  page.locator("a:not([href^='#'])").evaluateAll((links) => links.map((link) => link.href));

async function assertNothingInjected(page) {
  assert.equal(await page.locator("#injected, img[src=x], [onload], [onerror]").count(), 0);
}

pageTest("HTML in paths, references, titles and the URL is shown as text", async (page) => {
  const site = publish("html", ROWS, ["--title", HTML, "--link-template", "{ref}"]);
  const response = await page.goto(site.url);
  assert.equal(
    response.headers()["content-security-policy"],
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
  );
  await settled(page);
  assert.equal(await page.getByRole("heading", { level: 1 }).innerText(), HTML);
  await assertAgreesWithCommand(page, site);
  assert.deepEqual(await outsideLinks(page), ["https://example.org/a?b=c"]);
  await assertNothingInjected(page);

  await page.getByRole("combobox").fill("/<img");
  await page.getByRole("option", { name: HTML }).click();
  await visit(page, `${page.url()}&group=ref`);
  await page.getByRole("navigation", { name: "Breadcrumbs" }).getByText(HTML).waitFor();
  await assertNothingInjected(page);

  await visit(page, `${site.url}#${new URLSearchParams({ path: `${HTML}\\`, min: HTML })}`);
  assert.ok((await page.locator("#path-mistake").innerText()).includes(HTML));
  await assertNothingInjected(page);

  await visit(page, `${site.url}#${new URLSearchParams({ index: SCRIPT + HTML })}`);
  assert.ok((await page.getByRole("alert").innerText()).includes(`${HTML} is not an http or https URL`));
  await assertNothingInjected(page);
});

pageTest("only an http or https template makes links, and a row cannot break out of it", async (page) => {
  const forged = publish("script", ROWS, ["--link-template", "https://ab/alert('{ref}')"]);
  forgeEntry(forged.folder, "https://ab/", "javascript:");
  await visit(page, forged.url);
  assert.equal((await drawnLines(page)).length, ROWS.length);
  assert.deepEqual(await outsideLinks(page), []);

  await visit(page, publish("query", ROWS, ["--link-template", "https://example.org/?id={ref}"]).url);
  const parameters = (await outsideLinks(page)).map((link) => [...new URL(link).searchParams]);
  assert.deepEqual(
    parameters,
    ROWS.map(([, , ref]) => [["id", ref]]),
  );
});

pageTest("an exported formula is disarmed, and a negative number is not", async (page) => {
  await visit(page, `${publish("sheet", ROWS).url}#max=2`);
  const csv = await downloaded(page, () => button(page, "Export as CSV").click());
  assert.equal(csv, "path,value,ref\n/sheet,2,'=1+1\n/link,-1,https://example.org/a?b=c\n");
});

pageTest("bytes that are not UTF-8, and invisible characters, are shown and can be browsed", async (page) => {
  const input = Buffer.concat([Buffer.from("/caf"), Buffer.of(0xe9), Buffer.from("/a\u202eb\x1b\t1\tr\n/b\t2\tr\n")]);
  await visit(page, publish("bytes", input, ["--encoding", "bytes"]).url);
  await page.getByRole("link", { name: "folder caf\\xe9" }).click();
  await page.reload();
  await settled(page);
  assert.equal(await countShown(page), 1);
  assert.equal((await drawnLines(page))[0].path, "/caf\\xe9/a\\u{202e}b\\x1b");
});

pageTest("authors, subjects, cells, column names and the publisher's words stay text", async (page) => {
  const records = [HTML, SCRIPT, "=1+1"].map((text, n) => ({
    path: `/file${n}`,
    value: 1_700_000_000 - n,
    ref: hexId(n),
    author: text,
    subject: text,
    change: text,
    [HTML]: text,
  }));
  const options = ["--value-type", "time", "--keep", "all"];
  const site = publish("cells", csvOf(records), options);
  const assertInert = async () => {
    await settled(page);
    await assertNothingInjected(page);
    assert.deepEqual(await outsideLinks(page), []);
  };
  await visit(page, site.url);
  for (const part of [".subject", ".author"]) {
    assert.deepEqual(await page.locator(`.commit ${part}`).allTextContents(), [HTML, SCRIPT, "=1+1"]);
  }
  await assertInert();
  await page.getByRole("link", { name: HTML }).click();
  await page.getByRole("dialog", { name: HTML }).getByText("1 file").waitFor();
  await assertInert();
  await page.keyboard.press("Escape");

  await button(page, "Changes").click();
  await page.getByRole("columnheader", { name: HTML }).waitFor();
  assert.equal(await page.getByRole("cell", { name: SCRIPT }).count(), 3);
  await region(page, HTML).getByLabel("=1+1").check();
  await assertInert();
  const [, line] = (await downloaded(page, () => button(page, "Export as CSV").click())).split("\n");
  assert.equal(line, `/file2,2023-11-14T22:13:18Z,${hexId(2)}${",'=1+1".repeat(4)}`);
  await region(page, "Author").getByLabel("=1+1").check();
  await page.getByRole("link", { name: "Remove Author =1+1" }).waitFor();
  const jsonl = await downloaded(page, () => button(page, "Export as JSON Lines").click());
  assert.deepEqual(JSON.parse(jsonl), records[2]);

  const words = ["item", "value", "ref"].map((name) => `--${name}-name=">${HTML}`);
  await visit(page, publish("words", csvOf(records), options, words).url);
  assert.equal(await page.locator(".overview h2").textContent(), `3 ">${HTML}s`);
  await assertInert();
});

pageTest("no row leads a relative template to another site", async (page) => {
  const refs = ["/example.org/x", SCRIPT, "\\example.org", "plain"];
  const rows = refs.map((ref, n) => [`/${n}`, -n, ref]);
  const { url } = publish("relative", rows, ["--link-template", "/{ref}"]);
  await visit(page, url);
  const { origin } = new URL(url);
  const paths = ["/javascript:alert(1)", "/%5Cexample.org", "/plain"];
  assert.deepEqual(
    await outsideLinks(page),
    paths.map((path) => origin + path),
  );
});
