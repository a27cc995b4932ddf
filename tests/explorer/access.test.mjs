// Screen readers, the keyboard, both colour schemes and a phone's width.
import assert from "node:assert/strict";
import { history } from "./data.mjs";
import { assertAccessible, button, pageTest, publish, reaches, visit } from "./harness.mjs";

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
      await button(page, "Pattern help").click();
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
  const tabTo = async (target) => {
    for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      assert.ok(presses < 20, `Tab does not reach ${target}`);
      await page.keyboard.press("Tab");
    }
  };
  await tabTo(button(page, "Open…"));
  await page.keyboard.press("Enter");
  await page.getByRole("dialog").waitFor();
  await page.keyboard.press("Escape");
  await tabTo(page.getByRole("combobox"));
  await tabTo(page.getByLabel("From"));
  await tabTo(page.getByRole("slider"));
  await tabTo(page.getByRole("link", { name: "folder fs" }));
  await page.keyboard.press("Enter");
  await reaches(page, { path: "/fs/" });
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.waitForURL(/#path=\/fs\/ext[24]\/$/);
  await tabTo(button(page, "Oldest"));
  await tabTo(page.getByRole("rowgroup"));
  await page.keyboard.press("End");
  await page
    .getByRole("status")
    .getByText(/^200 of/)
    .waitFor();
});
