// Measures what it costs to type a word into the explorer, letter by letter.
//
//   node bench/typing.mjs SITE [WORD]
//
// SITE is a folder written by `rscas site`. Each letter's search runs to its end, folders and facets
// included, as for the slowest typist. Exits with 1 past the target, or if the page asks anything.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "../tests/support/chromium.mjs";
import { settled } from "../tests/support/explorer.mjs";
import { bytesOf, startSlowHost } from "./slow-site.mjs";

const TARGET_BYTES = 2_500_000;

/** How many bytes were sent that had been sent before. */
function repeated(sent) {
  const ends = new Map();
  let bytes = 0;
  for (const { name, offset, bytes: length } of sent.toSorted((a, b) => a.offset - b.offset)) {
    const end = ends.get(name) ?? 0;
    bytes += Math.max(Math.min(end, offset + length) - offset, 0);
    ends.set(name, Math.max(end, offset + length));
  }
  return bytes;
}

const [site = "", word = "bluetooth"] = process.argv.slice(2);
if (!existsSync(join(site, "explorer.js"))) {
  console.error("usage: node bench/typing.mjs SITE [WORD], where SITE was written by `rscas site`");
  process.exit(2);
}
const [host, browser] = [await startSlowHost(site, 50), await launchChromium()];
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 860 } });
  await page.goto(host.url);
  await settled(page);
  const firstScreenBytes = bytesOf(host.sent.splice(0));
  const [steps, sent] = [[], []];
  let typed = "";
  for (const letter of word) {
    typed += letter;
    await page.getByRole("combobox").pressSequentially(letter);
    await page.waitForURL((url) => new URLSearchParams(url.hash.slice(1)).get("q") === typed);
    await settled(page);
    const own = host.sent.splice(0);
    sent.push(...own);
    steps.push({
      typed,
      bytes: bytesOf(own),
      repeated: repeated(own),
      headline: await page.locator(".overview h2").innerText(),
      uncounted: await page.locator("button.link[title^=Downloads]").count(),
      questions: await page.getByText("large download").count(),
    });
  }
  console.table(steps);
  console.log(JSON.stringify({ bytes: bytesOf(sent), repeated: repeated(sent), firstScreenBytes }));
  const isWhole = steps.every(({ questions }) => !questions) && !steps.at(-1).uncounted;
  process.exitCode = bytesOf(sent) < TARGET_BYTES && isWhole ? 0 : 1;
} finally {
  await browser.close();
  host.server.close();
}
