// Four visits from start to end, with every figure checked against git, find or the table itself.
import assert from "node:assert/strict";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { temporaryFolder } from "../support/folders.mjs";
import { linesOf, makeDisk, makeRepository } from "./archives.mjs";
import { csvOf, products } from "./data.mjs";
import {
  allLines,
  answer,
  assertAccessible,
  button,
  choices,
  countShown,
  downloaded,
  drawnLines,
  headline,
  pageTest,
  publish,
  publishSource,
  reaches,
  region,
  settled,
  tabTo,
  visit,
} from "./harness.mjs";

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

function size(bytes) {
  const power = Math.floor(Math.log10(bytes) / 3);
  return `${Number((bytes / 1000 ** power).toPrecision(3))} ${["B", "kB", "MB", "GB"][power]}`;
}

/** The items by name, as `[name, items]`. */
function gather(items, nameOf) {
  const names = [...new Set(items.map(nameOf))];
  return names.map((name) => [name, items.filter((item) => nameOf(item) === name)]);
}

/** A list of the page has just these names and counts, the greatest first if `isRanked`. */
function assertCounts(shown, items, nameOf, noun, isRanked = true) {
  const expected = gather(items, nameOf).map(([name, own]) => `${name}: ${counted(own.length, noun)}`);
  assert.ok(expected.length > 1, "the test's data has nothing to tell apart");
  assert.deepEqual(shown.toSorted(), expected.sort());
  const counts = shown.map((text) => Number(/: (\d+) \w+$/.exec(text)[1]));
  if (isRanked) assert.ok(counts.every((count, n) => n === 0 || count <= counts[n - 1]));
}

const KINDS = { A: "added", M: "modified", D: "deleted" };

/** Each changed file that `git log` lists, newest first. */
function gitChanges(repository, args) {
  let commit;
  const lines = linesOf("git", [
    "-C",
    repository,
    "log",
    "--no-renames",
    "--name-status",
    "--format=>%H\t%an\t%s",
    ...args,
  ]);
  return lines.flatMap((line) => {
    const [first, second, subject] = line.split("\t");
    if (!first.startsWith(">")) return { ...commit, change: KINDS[first], path: `/${second}` };
    commit = { id: first.slice(1), author: second, subject };
    return [];
  });
}

pageTest("who changed this folder last year, and why: by keyboard alone", async (page) => {
  const repository = makeRepository();
  const site = publishSource("history", repository, ["--link-template", "https://example.org/commit/{ref}"]);
  const use = async (target, key = "Enter") => {
    await tabTo(page, target);
    await page.keyboard.press(key);
    await settled(page);
  };
  const log = () =>
    page
      .locator(".commit")
      .evaluateAll((commits) =>
        commits.map((commit) =>
          [".ref a", ".author", ".subject"].map((part) => commit.querySelector(part).textContent),
        ),
      );
  const assertLogStartsWith = async (changes) => {
    const commits = gather(changes, ({ id }) => id).map(([id, [one]]) => [id.slice(0, 10), one.author, one.subject]);
    assert.equal(await headline(page), counted(changes.length, "change"));
    assert.equal(await page.locator(".total").innerText(), `in ${counted(commits.length, "commit")}`);
    assert.deepEqual((await log()).slice(0, 6), commits.slice(0, 6));
  };

  await visit(page, site.url);
  await assertLogStartsWith(gitChanges(repository, []));
  assert.doesNotMatch(await page.locator("body").innerText(), /\bkeys?\b|reference/i);

  await use(region(page, "Folders").getByRole("link", { name: "folder net" }));
  for (const bound of ["From", "To"]) {
    await tabTo(page, page.getByLabel(bound, { exact: true }));
    await page.keyboard.type("2023");
  }
  const view = { in: "/net/", min: "2023", max: "2023" };
  await reaches(page, view);
  const year = gitChanges(repository, ["--since=2023-01-01T00:00:00Z", "--until=2023-12-31T23:59:59Z", "--", "net"]);
  await assertLogStartsWith(year);
  assertCounts(await choices(page, "Author"), year, ({ author }) => author, "change");
  assertCounts(await choices(page, "Change"), year, ({ change }) => change, "change");
  assertCounts(await choices(page, "Folders"), year, ({ path }) => path.split("/")[2], "change");
  await assertAccessible(page);

  await use(button(page, "Hottest files"));
  assertCounts(await choices(page, "Results"), year, ({ path }) => path, "change");
  await assertAccessible(page);
  await use(button(page, "Commits"));

  await use(page.getByLabel("Bo Birch"), "Space");
  const his = year.filter(({ author }) => author === "Bo Birch");
  await assertLogStartsWith(his);
  assertCounts(await choices(page, "Author"), year, ({ author }) => author, "change");

  await tabTo(page, page.getByLabel("Subject contains"));
  await page.keyboard.type("LEAK");
  await reaches(page, { ...view, "is.author": "Bo Birch", "has.subject": "LEAK" });
  const leaks = his.filter(({ subject }) => subject.includes("leak"));
  await assertLogStartsWith(leaks);
  assert.equal(await page.locator(".subject mark").first().innerText(), "leak");

  // A commit opens to all its files, also those outside the folder, and its link can be passed on.
  const filesOf = ({ id }) => gitChanges(repository, ["-1", id]).map(({ change, path }) => `${change} ${path}`);
  const wide = leaks.find((commit) => filesOf(commit).some((file) => !file.includes(" /net/")));
  await use(page.getByRole("link", { name: wide.subject, exact: true }));
  await page.reload();
  await settled(page);
  const dialog = page.getByRole("dialog", { name: wide.subject });
  const files = await dialog
    .getByRole("listitem")
    .evaluateAll((items) => items.map((item) => `${item.querySelector(".change").title} ${item.textContent}`));
  assert.deepEqual(files.sort(), filesOf(wide).sort());
  assert.equal(await dialog.locator(".ref a").getAttribute("href"), `https://example.org/commit/${wide.id}`);
  await assertAccessible(page);
  await page.keyboard.press("Escape");
  await reaches(page, { ...view, "is.author": "Bo Birch", "has.subject": "LEAK" });

  await visit(page, `${site.url}#q=cedar`);
  await use(page.getByRole("link", { name: "Look for “cedar” in authors" }));
  await assertLogStartsWith(gitChanges(repository, ["--author=Cedar"]));
});

pageTest(
  "what fills this disk, and which big files are old",
  async (page) => {
    const disk = makeDisk();
    const find = (...tests) =>
      linesOf("find", [disk, "-type", "f", ...tests, "-printf", "/%P\t%s\t%TF\n"]).map((line) => {
        const [path, bytes, day] = line.split("\t");
        return { path, bytes: Number(bytes), day };
      });
    const bytesOf = (files) => sum(files.map(({ bytes }) => bytes));
    const assertShows = async (files, depth) => {
      assert.equal(await headline(page), counted(files.length, "file"));
      assert.equal(await page.locator(".total").textContent(), size(bytesOf(files)));
      const folders = gather(files, ({ path }) => path.split("/")[depth]).sort(
        ([, a], [, b]) => bytesOf(b) - bytesOf(a),
      );
      const titles = folders.map(([name, own]) => `${name}: ${counted(own.length, "file")}, ${size(bytesOf(own))}`);
      assert.deepEqual(await choices(page, "Folders"), titles);
      // Each tile has as much of the map as its folder has of the bytes.
      const area = async (part) => part.boundingBox().then(({ width, height }) => width * height);
      for (const [n, [, own]] of folders.entries()) {
        const share =
          (await area(region(page, "Treemap").getByTitle(titles[n]))) / (await area(page.locator(".tiles")));
        assert.ok(Math.abs(share - bytesOf(own) / bytesOf(files)) < 0.005, titles[n]);
      }
    };

    await visit(page, publishSource("disk", disk).url);
    await assertShows(find(), 1);
    await assertAccessible(page);
    await page.locator(".tile", { hasText: "video" }).click();
    await reaches(page, { in: "/video/" });
    await assertShows(find("-path", `${disk}/video/*`), 2);
    await page.getByRole("navigation", { name: "Zoom out" }).getByText("All folders").click();

    await page.getByLabel("Size from").fill("1MB");
    await page.getByLabel("Modified to").fill("2019");
    await reaches(page, { min: "1MB", "max.modified": "2019" });
    const tests = ["-size", "+999999c", "!", "-newermt", "2020-01-01"];
    await assertShows(find(...tests), 1);
    const old = find(...tests).sort((a, b) => b.bytes - a.bytes);
    assert.equal(await page.locator(".lines .cell").first().innerText(), old[0].day);
    assert.deepEqual(
      (await allLines(page)).map(({ path, value }) => [path, Number(value)]),
      old.map(({ path, bytes }) => [path, bytes]),
    );
    assertCounts(await choices(page, "File type"), old, ({ path }) => /\.\w+$/.exec(path)[0], "file", false);

    await page.getByLabel(".mov").check();
    await page.getByLabel(".gz").check();
    await reaches(page, { min: "1MB", "max.modified": "2019", ext: "mov/gz" });
    assert.equal(await countShown(page), find(...tests, "(", "-name", "*.mov", "-o", "-name", "*.gz", ")").length);
    await button(page, "Enlarge the map").click();
    await assertAccessible(page);
  },
  { colorScheme: "dark" },
);

pageTest("find a file by a word, and download it", async (page) => {
  const folder = temporaryFolder();
  const wanted = "Council/2023/Budget 100% & más #2?.txt";
  for (const path of [wanted, "Council/2022/BUDGET.txt", "Budgets/old.txt", "Council/2023/minutes.txt", "map.txt"]) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), `This is ${path}`);
  }
  const site = publishSource("library", folder, ["--link-template", "./files/{path}"]);
  cpSync(folder, join(site.folder, "files"), { recursive: true });
  const find = (...tests) => linesOf("find", [".", "-type", "f", ...tests, "-printf", "/%P\n"], { cwd: folder }).sort();
  const listed = async () => (await drawnLines(page)).map(({ path }) => path).sort();

  await visit(page, site.url);
  await page.keyboard.press("/");
  await page.keyboard.type("budget");
  await reaches(page, { q: "budget" });
  assert.deepEqual(await listed(), find("-ipath", "*budget*"));
  assert.deepEqual((await page.locator(".lines mark").allInnerTexts()).sort(), ["BUDGET", "Budget", "Budget"]);
  await page.keyboard.type(" 2023");
  await reaches(page, { q: "budget 2023" });
  assert.deepEqual(await listed(), [`/${wanted}`]);
  await assertAccessible(page);

  assert.equal(
    await downloaded(page, () => page.getByRole("link", { name: /^Download Budget/ }).click()),
    `This is ${wanted}`,
  );
  const opened = await page.request.get(await page.locator(".lines .path-text").getAttribute("href"));
  assert.equal(await opened.text(), `This is ${wanted}`);

  // The template starts from the index's folder, and not from the page that shows it.
  await visit(page, `${publish("elsewhere", [["/a", 1, ""]]).url}#index=../library/index.rscas&q=map`);
  assert.equal(await page.locator(".lines .path-text").getAttribute("href"), `${site.url}files/map.txt`);
});

pageTest("products by category, brand and price", async (page) => {
  const columns = ["--path-column=category", "--path-column=name", "--value-column=price", "--ref-column=sku"];
  const words = ["--item-name=product", "--currency=EUR", "--ref-name=SKU"];
  const site = publish("shop", csvOf(products()), [...columns, "--keep=all"], words);
  const brandOf = ({ brand }) => brand || "(none)";

  await visit(page, site.url);
  assert.equal(await headline(page), "900 products");
  assert.deepEqual(await page.getByRole("columnheader").allInnerTexts(), ["Product", "Price", "Brand", "Stock", "SKU"]);
  assertCounts(await choices(page, "Folders"), products(), ({ category }) => category.split("/")[0], "product");
  assert.equal(await region(page, "File type").count(), 0);

  await region(page, "Folders").getByRole("link", { name: "Kitchen" }).click();
  await page.getByLabel("Price from").fill("20");
  await page.getByLabel("Price to").fill("99.99");
  const view = { in: "/Kitchen/", min: "20", max: "99.99" };
  await reaches(page, view);
  const kitchen = products().filter(
    ({ category, price }) => /^Kitchen/.test(category) && price >= 20 && price <= 99.99,
  );
  assertCounts(await choices(page, "Brand"), kitchen, brandOf, "product");

  await page.getByLabel("Birch & Co").check();
  await page.getByLabel("(none)", { exact: false }).first().check();
  await page.getByLabel("Stock from").fill("10");
  await page.waitForURL(/min\.stock=10/);
  await button(page, "Lowest").click();
  await settled(page);
  const wanted = kitchen.filter(({ brand, stock }) => ["Birch & Co", ""].includes(brand) && stock >= 10);
  assert.equal(await headline(page), counted(wanted.length, "product"));
  assertCounts(await choices(page, "Folders"), wanted, ({ category }) => category.split("/")[1], "product");
  const lines = await allLines(page);
  assert.deepEqual(lines.map(({ ref }) => ref).sort(), wanted.map(({ sku }) => sku).sort());
  assert.deepEqual(
    lines.map(({ value }) => Number(value)),
    wanted.map(({ price }) => price).sort((a, b) => a - b),
  );
  const last = wanted.find(({ sku }) => sku === lines.at(-1).ref);
  assert.deepEqual(await page.getByRole("row").last().getByRole("cell").allTextContents(), [
    last.name + last.category.replace("/", " › "),
    `€${last.price.toFixed(2)}`,
    last.brand,
    String(last.stock),
    last.sku,
  ]);
  await assertAccessible(page);

  await page.getByRole("link", { name: "Remove Brand (none)" }).click();
  await settled(page);
  assert.equal(await countShown(page), answer(site, view, ["--where=brand=Birch & Co", "--where=stock>=10"]).length);
});
