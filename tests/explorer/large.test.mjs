// A million keys: what is fetched unasked, what is cancelled, and how much of the list is drawn.
import assert from "node:assert/strict";
import { startServing } from "../support/command.mjs";
import { hexId } from "./data.mjs";
import {
  answer,
  assertAccessible,
  assertAgreesWithCommand,
  assertSameRows,
  button,
  countShown,
  downloaded,
  drawnLines,
  pageTest,
  publish,
  publishIndex,
  reaches,
  region,
  settled,
  visit,
} from "./harness.mjs";

const KEYS = 1_000_000;
/** No label is so long, and with no text to look up only a scan can tell. */
const NOWHERE = "?".repeat(12);
const PART = /\/[0-9a-f]{32}\.\w+$/;

// The references do not compress, so reading every key is a large download.
const site = publish(
  "million",
  Array.from({ length: KEYS }, (_, n) => [
    `/d${n % 7}/e${n % 31}/f${n % 101}.txt`,
    1_500_000_000 + n * 60,
    hexId(n).slice(0, 16),
  ]),
  // With stored counts of the values, its exact histogram would be cheap.
  ["--value-type", "time", "--no-index", "value"],
);

/** The length of each range that the page asks for from now on. */
function watchRanges(page) {
  const [lengths, seen] = [[], []];
  page.on("request", (request) => {
    const [, first, last] = /^bytes=(\d+)-(\d+)$/.exec(request.headers().range) ?? [];
    if (!PART.test(request.url())) return;
    lengths.push(last - first + 1);
    seen.push({ url: request.url(), first: Number(first), last: Number(last) });
  });
  return { lengths, seen, total: () => lengths.reduce((a, b) => a + b, 0) };
}

function assertNothingTwice({ seen }) {
  const overlap = (a, b) => a !== b && a.url === b.url && a.first <= b.last && b.first <= a.last;
  assert.deepEqual(
    seen.filter((range) => seen.some((other) => overlap(range, other))),
    [],
  );
}

/** Clicks a button with a price, and checks that all that follows costs no more. */
async function buy(page, offer, finish = (click) => click()) {
  const [, number, unit] = /\(([\d.]+) ([kM])B\)/.exec(await offer.innerText());
  const ranges = watchRanges(page);
  await finish(() => offer.click());
  await settled(page);
  const price = number * (unit === "M" ? 1e6 : 1e3);
  assert.ok(ranges.total() <= price && ranges.total() > 0, `${ranges.total()} bytes for a price of ${price}`);
}

pageTest("the cost that is shown is what went over the network", async (page) => {
  await visit(page, site.url);
  const ranges = watchRanges(page);
  await page.getByLabel("To", { exact: true }).fill("2018-03-05");
  await reaches(page, { max: "2018-03-05" });
  const figure = async (name) => Number.parseFloat(await page.locator(`[data-figure=${name}]`).innerText());
  assert.ok(ranges.lengths.length > 0 && ranges.total() < 1e6);
  assert.equal(await figure("requests"), ranges.lengths.length);
  assert.equal(await figure("bytes"), Number((ranges.total() / 1000).toPrecision(3)));
  assert.ok((await figure("time")) > 0);
  assert.match(await page.getByRole("contentinfo").innerText(), /[\d.]+% of the [\d.]+ MB index/);
  const marked = await page.getByRole("img", { name: /Map/ }).locator("path").getAttribute("d");
  assert.match(marked, /^(M[^M]+){1,20}$/);
});

pageTest("a costly histogram is an estimate until the user asks", async (page) => {
  const ranges = watchRanges(page);
  await visit(page, site.url);
  assert.equal(await countShown(page), KEYS);
  assert.ok(ranges.total() < 1e6);
  await buy(page, button(page, /Count exactly/));
  await page.locator(".histogram[data-precision=exact]").waitFor();
  // The second bar is August 2017, with a key a minute.
  assert.equal(await page.locator(".bar").nth(1).getAttribute("data-count"), String(31 * 24 * 60));
});

pageTest("what lay between the blocks of one search is not fetched again for the next", async (page) => {
  const ranges = watchRanges(page);
  // More folders than a browser has connections, so that requests are merged across the odd ones.
  for (const path of ["/d1/e{1,2}{0,2,4,6,8}/", "/d1/e{1,2}{1,3,5,7}/"]) {
    await visit(page, `${site.url}#path=${path}`);
    assert.equal(await countShown(page), answer(site, { path }).length);
  }
  assertNothingTwice(ranges);
});

pageTest("a costly search, and a costly export, ask first", async (page) => {
  const ranges = watchRanges(page);
  await visit(page, `${site.url}#path=/**/${NOWHERE}/**`);
  await page.getByText("This search is a large download").waitFor();
  assert.ok(ranges.total() < 6e6);
  await page.getByText("Bars show where matches may lie").waitFor();
  await assertAccessible(page);
  await buy(page, button(page, /^Download/));
  await page.getByText("Nothing matches").waitFor();

  await page.goto("about:blank");
  await visit(page, `${site.url}#path=/**/{*17*,${NOWHERE}}/**`);
  await button(page, "Export as JSON Lines").click();
  const before = ranges.total();
  await button(page, /^Download/).waitFor();
  assert.equal(ranges.total(), before);
  let text;
  await buy(page, button(page, /^Download/), async (click) => {
    text = await downloaded(page, click);
  });
  assertSameRows(text.trimEnd().split("\n").map(JSON.parse), answer(site, { path: "/**/*17*/**" }));
});

pageTest("folders that are dear to count show no figure until the user asks", async (page) => {
  await visit(page, `${site.url}#q=7&min=2018`);
  const folders = region(page, "Folders");
  assert.deepEqual([await folders.locator("li").count(), await folders.locator(".count").count()], [7, 0]);
  await buy(page, button(folders, /Count matches/));
  const expected = answer(site, { in: "/d3/", q: "7", min: "2018" }).length.toLocaleString("en");
  assert.equal(await folders.getByRole("link", { name: "d3" }).getAttribute("title"), `d3: ${expected} items`);
});

pageTest("on a host that ignores Range, the page names that cause", async (page) => {
  await visit(page, publishIndex("rangeless", site.folder).url);
  assert.match(await page.getByRole("contentinfo").innerText(), /whole files, because the host ignores Range.* MB/);
  await visit(page, `${page.url()}#path=/d3/&sort=path`);
  assert.match(await region(page, "Results").innerText(), /large download.*because the host ignores Range/s);
});

pageTest("`rscas explore` reads from this machine, so it does not ask", async (page) => {
  const server = await startServing(["explore", site.folder, "--no-open"]);
  try {
    await visit(page, `${server.url}#path=/**/${NOWHERE}/**`);
    await page.getByText("Nothing matches").waitFor();
    assert.equal(await countShown(page), 0);
  } finally {
    await server.stop();
  }
});

pageTest("a new search cancels the requests of the one before", async (page) => {
  await visit(page, site.url);
  // This request is never answered, so it can end only by being cancelled.
  await page.route(PART, () => {}, { times: 1 });
  const [held] = await Promise.all([page.waitForRequest(PART), page.getByLabel("To", { exact: true }).fill("2017-09")]);
  const cancelled = page.waitForEvent("requestfailed", (request) => request === held);
  await visit(page, `${site.url}#min=2019-01-01T10:00&max=2019-01-01T10:29`);
  assert.equal((await cancelled).failure().errorText, "net::ERR_ABORTED");
  await assertAgreesWithCommand(page, site);
});

pageTest("a million rows load, scroll to the last, and never put many on the page", async (page) => {
  const ranges = watchRanges(page);
  await visit(page, site.url);
  await button(page, "Load all").click();
  await buy(page, button(page, /^Download/));
  await page.getByRole("status").getByText("1,000,000 items", { exact: true }).waitFor();
  assertNothingTwice(ranges);

  const list = page.getByRole("rowgroup");
  const check = async () => {
    await settled(page);
    const lines = await drawnLines(page);
    assert.ok(lines.length < 40);
    const [max, min] = [lines[0], lines.at(-1)].map(({ number }) => 1_500_000_000 + (KEYS - 1 - number) * 60);
    assertSameRows(lines, answer(site, { min, max }));
    return lines;
  };
  await list.evaluate((element) => element.scrollTo(0, element.scrollHeight / 2));
  const middle = await check();
  assert.ok(Math.abs(middle[0].number - KEYS / 2) < 100);
  await list.press("PageDown");
  const step = (await check())[0].number - middle[0].number;
  assert.ok(step >= 8 && step <= 12, `a page is ${step} rows`);

  await list.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  assert.equal((await check()).at(-1).number, KEYS - 1);
  const [frame, last] = [await list.boundingBox(), await list.getByRole("row").last().boundingBox()];
  assert.ok(Math.abs(last.y + last.height - (frame.y + frame.height)) < 5);
});
