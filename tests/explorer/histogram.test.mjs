// The histogram and the bounds, for each type of value.
import assert from "node:assert/strict";
import { history, sizes } from "./data.mjs";
import {
  answer,
  assertAgreesWithCommand,
  button,
  countShown,
  pageTest,
  publish,
  reaches,
  settled,
  viewOf,
  visit,
} from "./harness.mjs";

const times = publish("history", history(), ["--value-type", "time"]);
const files = publish("sizes", sizes(), ["--value-unit", "bytes"]);

const barCounts = (page) => page.locator(".bar").evaluateAll((bars) => bars.map((bar) => Number(bar.dataset.count)));
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** Drags from one bar to another, and checks that the page then finds what those bars counted. */
async function drag(page, site, from, to) {
  const counts = await barCounts(page);
  assert.equal(sum(counts), answer(site, viewOf(page)).length);
  const bars = await page.getByRole("slider").boundingBox();
  const moveTo = (bar) => page.mouse.move(bars.x + ((bar + 0.5) / counts.length) * bars.width, bars.y + 30);
  await moveTo(from);
  await page.mouse.down();
  await moveTo(to);
  await page.mouse.up();
  await settled(page);
  assert.equal(await countShown(page), sum(counts.slice(Math.min(from, to), Math.max(from, to) + 1)));
}

pageTest("dragging over dates sets whole months, and then days", async (page) => {
  await visit(page, `${times.url}#path=*.c`);
  await drag(page, times, 14, 12);
  assert.deepEqual(viewOf(page), { path: "*.c", min: "2019-01", max: "2019-03" });
  await assertAgreesWithCommand(page, times);
  await drag(page, times, 31, 40);
  assert.equal(await page.getByLabel("To", { exact: true }).inputValue(), "2019-02-10");
  await page.getByRole("link", { name: "Remove Time" }).click();
  await reaches(page, { path: "*.c" });
});

pageTest("the keyboard sets a range, and each bar is read out", async (page) => {
  await visit(page, times.url);
  const bars = page.getByRole("slider");
  for (const key of ["Home", "ArrowRight", "Shift+ArrowRight"]) await bars.press(key);
  const view = { min: "2018-02", max: "2018-03" };
  assert.equal(await bars.getAttribute("aria-valuetext"), `2018-02 to 2018-03: ${answer(times, view).length} items`);
  await bars.press("Enter");
  await reaches(page, view);
});

pageTest("widely spread sizes get a logarithmic scale, and bounds take units", async (page) => {
  await visit(page, files.url);
  assert.deepEqual(await page.locator(".axis > span").allTextContents(), [
    "0 B",
    "100 B",
    "1 kB",
    "10 kB",
    "100 kB",
    "1 MB",
  ]);
  const [label, bars] = [await page.locator(".ceiling").boundingBox(), await page.getByRole("slider").boundingBox()];
  assert.ok(label.width > 0 && label.x + label.width <= bars.x, "the axis's label covers no bar");
  await drag(page, files, 28, 32);
  assert.deepEqual(viewOf(page), { min: "1000", max: "3149" });

  await page.getByLabel("Size from", { exact: true }).fill("4kB");
  await page.getByLabel("Size to", { exact: true }).fill("1MiB");
  await reaches(page, { min: "4kB", max: "1MiB" });
  await button(page, "Log").click();
  await reaches(page, { min: "4kB", max: "1MiB", scale: "log" });
  await drag(page, files, 10, 14);
  await assertAgreesWithCommand(page, files);
});

pageTest("floats, the largest integers and a single value all have bars", async (page) => {
  const of = (valueAt) => Array.from({ length: 60 }, (_, n) => [`/k${n}`, valueAt(n), `r${n}`]);
  for (const [name, rows, lastBar] of [
    ["floats", of((n) => (n - 30) * 0.37 + 0.001), 20],
    ["huge", of((n) => 2n ** 63n - 1n - BigInt(n) * 3n), 20],
    ["ends", of((n) => (n % 2 ? 2n ** 63n - BigInt(n) : BigInt(n) - 2n ** 63n)), 20],
    ["single", of(() => -7), 0],
  ]) {
    const site = publish(name, rows);
    await visit(page, site.url);
    await drag(page, site, 0, lastBar);
    assert.ok(viewOf(page).max, name);
    await assertAgreesWithCommand(page, site);
  }
});

pageTest("a bar selects its own count where floats lie on its edges, or a bound cuts it short", async (page) => {
  const onEdges = publish(
    "on-edges",
    Array.from({ length: 81 }, (_, n) => [`/k${n}`, (n / 2 - 20).toFixed(1), ""]),
  );
  for (const bar of [3, 19, 20]) {
    await visit(page, `${onEdges.url}?${bar}`);
    await drag(page, onEdges, bar, bar);
  }
  await visit(page, `${times.url}#min=2018-02-15&max=2020-11-10`);
  await drag(page, times, 0, 1);
  assert.equal(viewOf(page).min, "2018-02-15T00:00:00Z");
});
