// Publishes indexes with `rscas site`, serves them with nginx under a sub-path and a strict
// content security policy, and drives the page in Chromium.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { after, test } from "node:test";
import { launchChromium } from "../support/chromium.mjs";
import { buildIndex, rscas } from "../support/command.mjs";
import { PATIENCE_MS, settled } from "../support/explorer.mjs";
import { temporaryFolder } from "../support/folders.mjs";
import { startNginx } from "../support/nginx.mjs";

export { settled };

const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
const SUB_PATH = "some/sub path";

const root = temporaryFolder();
// A site whose name starts with one of these words gets a host with that habit.
const nginx = await startNginx(
  root,
  `add_header Content-Security-Policy "${POLICY}" always;
   location ~ /rangeless { max_ranges 0; }
   location ~ /caching { expires 1h; }
   location ~ /labelling.*\\.gz$ { add_header Content-Encoding gzip; }`,
);
const browser = await launchChromium();
after(() => Promise.all([browser.close(), nginx.stop()]));

/** Returns the site's `folder` and `url`. */
export function publishIndex(name, index, siteOptions = []) {
  const folder = join(root, SUB_PATH, name);
  rscas(["site", index, "-o", folder, ...siteOptions]);
  return { folder, url: encodeURI(`${nginx.origin}/${SUB_PATH}/${name}/`) };
}

export const publish = (name, rows, options, siteOptions) => publishIndex(name, buildIndex(rows, options), siteOptions);

/** Publishes a repository or a folder, with all its columns. */
export function publishSource(name, source, options = []) {
  const index = join(temporaryFolder(), "index");
  rscas(["build", source, "-o", index, "--keep", "all", ...options]);
  return publishIndex(name, index);
}

/**
 * A test with a page of its own. It fails if the page logs an error or a warning that `allow`
 * does not match, or asks any origin but its own for anything.
 */
export function pageTest(name, body, { allow = /$^/, ...settings } = {}) {
  test(name, async () => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 860 }, ...settings });
    page.setDefaultTimeout(PATIENCE_MS);
    const problems = [];
    page.on("console", (message) => ["error", "warning"].includes(message.type()) && problems.push(message.text()));
    page.on("pageerror", (error) => problems.push(String(error)));
    page.on("dialog", (dialog) => problems.push(`a dialog: ${dialog.message()}`) && dialog.dismiss());
    page.on("request", (request) => {
      const isOwn = request.isNavigationRequest() || new URL(request.url()).origin === new URL(page.url()).origin;
      if (!isOwn) problems.push(`a request to ${request.url()}`);
    });
    try {
      await body(page);
      assert.deepEqual(
        problems.filter((problem) => !allow.test(problem)),
        [],
      );
    } finally {
      await page.close();
    }
  });
}

export async function visit(page, url) {
  await page.goto(url);
  await settled(page);
}

/** Waits until the fragment holds just these parameters, and the page has caught up. */
export async function reaches(page, view) {
  const sorted = (parameters) => String(new URLSearchParams([...new URLSearchParams(parameters)].sort()));
  await page.waitForURL((url) => sorted(url.hash.slice(1)) === sorted(view));
  await settled(page);
}

export const viewOf = (page) => Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1)));
export const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });
export const headline = (page) => page.locator(".overview h2").innerText();
export const region = (page, name) => page.getByRole("region", { name, exact: true });
export const box = (page) => page.getByRole("combobox", { name: "Search" });

/** The headline's count. It is NaN for an estimate. */
export const countShown = async (page) =>
  Number(/^([\d,]+) [a-z]+$/.exec(await headline(page))?.[1].replaceAll(",", ""));

/** The tooltips of a folder list or a facet, such as `lib: 12 files, 3 kB`, with the whole list opened. */
export async function choices(page, name) {
  const more = button(region(page, name), "Show more");
  while (await more.count()) await more.click();
  return region(page, name)
    .locator(".choice")
    .evaluateAll((all) => all.map((choice) => choice.title));
}

/** Presses Tab, or Shift and Tab, until the keyboard is on the target. */
export async function tabTo(page, target) {
  const keyFor = (element) => {
    if (element === document.activeElement) return undefined;
    return element.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING
      ? "Shift+Tab"
      : "Tab";
  };
  for (let presses = 0, key = await target.evaluate(keyFor); key; key = await target.evaluate(keyFor)) {
    assert.ok(presses++ < 80, `Tab does not reach ${target}`);
    await page.keyboard.press(key);
  }
}

/** The lines that are drawn now, as `{ number, path, value, ref }`. A heading has no path. */
export function drawnLines(page) {
  return page.locator(".lines > [role=row]").evaluateAll((lines) =>
    lines.map((line) => {
      const value = line.querySelector(".value").title;
      return {
        number: line.ariaRowIndex - 2,
        path: line.querySelector(".path-text")?.textContent,
        value: value.endsWith("Z") ? String(Date.parse(value) / 1000) : value.replaceAll(",", ""),
        ref: line.querySelector(".ref > [title]")?.title,
      };
    }),
  );
}

/** Every line, read by scrolling to the end as a user would. */
export async function allLines(page) {
  const lines = [];
  for (let moved = true; moved; ) {
    for (const line of await drawnLines(page)) lines[line.number] = line;
    moved = await page.locator(".scroller").evaluate((list) => {
      const before = list.scrollTop;
      list.scrollBy(0, list.clientHeight);
      return list.scrollTop > before;
    });
    await settled(page);
  }
  return lines;
}

/** The command line's answer to a view, as lines of TSV. */
export function answer(site, { path = "", in: folder = "", q, min, max, order = "desc" } = {}, options = []) {
  const bounds = [q && `--words=${q}`, min && `--min=${min}`, max && `--max=${max}`].filter(Boolean);
  const pattern = folder ? `${folder}**/${path || "*"}` : path || "/**";
  const text = rscas(["query", site.folder, pattern, ...bounds, "--order", order, "--format", "tsv", ...options]);
  return text.split("\n").slice(0, -1);
}

/** Keys of one value come in no promised order, so the values and the rows are compared apart. */
export function assertSameRows(rows, expected) {
  assert.ok(expected.length > 0, "the test's query matches nothing");
  assert.deepEqual(
    rows.map(({ value }) => String(value)),
    expected.map((line) => line.split("\t")[1]),
  );
  assert.deepEqual(rows.map(({ path, value, ref }) => `${path}\t${value}\t${ref}`).sort(), expected.toSorted());
}

/** The page lists, and counts, just what the command line finds for the view in its URL. */
export async function assertAgreesWithCommand(page, site) {
  const expected = answer(site, viewOf(page));
  assertSameRows(await allLines(page), expected);
  assert.equal(await countShown(page), expected.length);
}

export async function downloaded(page, start) {
  const [download] = await Promise.all([page.waitForEvent("download"), start()]);
  return readFileSync(await download.path(), "utf8");
}

const axeSource = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

export async function assertAccessible(page) {
  await page.evaluate(axeSource);
  // Otherwise axe fetches the style sheets itself, which the policy forbids.
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
  assert.deepEqual(
    violations.map(({ id, impact, nodes }) => `${impact} ${id}: ${nodes[0].html}`),
    [],
  );
}
