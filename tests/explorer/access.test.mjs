// Screen readers, the keyboard, both colour schemes and a phone's width.
import assert from "node:assert/strict";
import { history } from "./data.mjs";
import { assertAccessible, button, pageTest, publish, reaches, region, tabTo, visit } from "./harness.mjs";

const site = publish("history", history(), ["--value-type", "time", "--link-template", "https://example.org/{ref}"]);

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 1280],
  ["light", 360],
]) {
  pageTest(
    `axe-core finds nothing in ${colorScheme} at ${width} pixels, and nothing overflows`,
    async (page) => {
      const check = async () => {
        await assertAccessible(page);
        assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
      };
      await visit(page, site.url);
      await check();
      const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
      assert.equal(Number(/\d+/.exec(background)) < 128, colorScheme === "dark");

      await visit(page, `${site.url}#path=/drivers/**/*.c&min=2021&group=ref`);
      await button(page, "Search help").click();
      await page.getByText("any number of folders").waitFor();
      await check();

      await visit(page, `${site.url}#min=soon`);
      await page.keyboard.press("Escape");
      await page.getByRole("combobox").fill("/d");
      await page.getByRole("option").first().waitFor();
      await reaches(page, { path: "/d", min: "soon" });
      await check();

      await button(page, "Open…").click();
      await check();
    },
    { colorScheme, viewport: { width, height: 800 } },
  );
}

pageTest("Tab reaches every part in turn, and Enter works it", async (page) => {
  await visit(page, site.url);
  await tabTo(page, button(page, "Open…"));
  await page.keyboard.press("Enter");
  await page.getByRole("dialog").waitFor();
  await page.keyboard.press("Escape");
  await tabTo(page, page.getByRole("combobox"));
  await tabTo(page, page.getByLabel("From"));
  await tabTo(page, page.getByRole("slider"));
  await tabTo(page, page.getByRole("link", { name: "folder fs" }));
  await page.keyboard.press("Enter");
  await reaches(page, { in: "/fs/" });
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.waitForURL(/#in=\/fs\/ext[24]\/$/);
  await tabTo(page, button(page, "Enlarge the map"));
  await page.keyboard.press("Enter");
  await tabTo(page, page.locator(".tile").last());
  await tabTo(page, button(page, "Skip to the results"));
  await page.keyboard.press("Enter");
  await page.keyboard.press("Tab");
  assert.equal(await page.evaluate(() => document.activeElement.textContent), "Newest");
  await tabTo(page, button(page, "Oldest"));
  await tabTo(page, page.getByRole("rowgroup"));
  await page.keyboard.press("End");
  await page
    .getByRole("status")
    .getByText(/^400 of/)
    .waitFor();
});

pageTest(
  "on a phone the folders come before the results, and the filters and the map open",
  async (page) => {
    await visit(page, site.url);
    const [folders, results] = [
      await region(page, "Folders").boundingBox(),
      await region(page, "Results").boundingBox(),
    ];
    assert.ok(folders.y < results.y && results.y < 600);
    await button(page, "Filters").click();
    await page.getByLabel(".md").check();
    await button(page, "Treemap").click();
    await page.locator(".tile", { hasText: "drivers" }).click();
    await reaches(page, { ext: "md", map: "large", in: "/drivers/" });
    await assertAccessible(page);
  },
  { viewport: { width: 360, height: 800 } },
);
