// The first screen, the pattern box, the folders and the results, against the command line.
import assert from "node:assert/strict";
import { csvOf, history, sizes } from "./data.mjs";
import {
  allLines,
  answer,
  assertAgreesWithCommand,
  assertSameRows,
  box,
  button,
  choices,
  countShown,
  downloaded,
  drawnLines,
  pageTest,
  publish,
  reaches,
  region,
  settled,
  viewOf,
  visit,
} from "./harness.mjs";

const site = publish("history", history(), [
  "--value-type",
  "time",
  "--title",
  "A history",
  "--link-template",
  "https://example.org/blob/{ref}/{path}",
]);
const files = publish("sizes", sizes());

const folders = (page) => page.getByRole("region", { name: "Folders" });
const entries = (page) =>
  folders(page)
    .locator("li a")
    .evaluateAll((links) => links.map((link) => `${link.querySelector("svg").ariaLabel} ${link.title}`));
const entry = (name, kind, path) => `${kind} ${name}: ${answer(site, { path }).length.toLocaleString("en")} items`;

pageTest("the first screen shows the archive, its folders, its timeline and its newest keys", async (page) => {
  await visit(page, site.url);
  const all = answer(site);
  assert.equal(await page.title(), "A history");
  assert.match(await page.getByRole("banner").innerText(), /A history\s+3,000 items\s+2018-01-01 to 2023-04-28/);
  assert.equal(await countShown(page), all.length);
  assert.deepEqual((await entries(page)).slice(0, 2), [
    entry("drivers", "folder", "/drivers/"),
    entry("fs", "folder", "/fs/"),
  ]);
  assert.match(await page.locator(".axis").innerText(), /2020.*2022/s);
  // The four newest commits have ten files.
  assertSameRows((await drawnLines(page)).slice(0, 10), all.slice(0, 10));
});

pageTest("every example finds something", async (page) => {
  for (const one of [site, files]) {
    await visit(page, one.url);
    const examples = await page.getByRole("navigation", { name: "Example searches" }).getByRole("link").all();
    assert.ok(examples.length >= 3);
    for (const example of examples) {
      await page.getByRole("banner").getByRole("link").click();
      await example.click();
      await settled(page);
      const { length } = answer(one, viewOf(page));
      assert.ok(length > 0 && (viewOf(page).path || viewOf(page).q));
      assert.equal(await countShown(page), length);
    }
  }
});

pageTest("results follow the typing, with the matched part marked", async (page) => {
  await visit(page, `${site.url}#min=2022`);
  await page.keyboard.press("/");
  await page.keyboard.type("/**/ext*/in?de.{c,h}");
  await reaches(page, { path: "/**/ext*/in?de.{c,h}", min: "2022" });
  const [{ path }] = await drawnLines(page);
  const marks = await page.locator(".lines > :first-child mark").allInnerTexts();
  assert.deepEqual(marks, ["ext", "in", `de${path.slice(-2)}`]);
  await assertAgreesWithCommand(page, site);
});

pageTest("paths are completed, by keyboard and by mouse, and wildcards in names are escaped", async (page) => {
  await visit(page, `${site.url}#min=2023`);
  const offered = (name) => page.getByRole("option", { name });
  await box(page).fill("/dr");
  await offered("/drivers/").waitFor();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await offered("/drivers/net/").waitFor();
  assert.match(await page.getByRole("listbox").innerText(), /net.*gpu/s, "the fullest comes first");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("Tab");
  await reaches(page, { path: "/drivers/net/", min: "2023" });
  await page.keyboard.press("Escape");
  await page.getByRole("listbox").waitFor({ state: "hidden" });

  await box(page).fill("/app/");
  await offered("/app/[id]").click();
  await offered("más").click();
  await reaches(page, { path: "/app/[id] \\{a,b\\}\\*/c++ & más #1.txt", min: "2023" });
  await page.reload();
  await settled(page);
  await assertAgreesWithCommand(page, site);
});

pageTest("a mistake is explained under its field", async (page) => {
  await visit(page, `${site.url}#path=/fs/é\\&min=2021-13`);
  assert.equal(await box(page).getAttribute("aria-invalid"), "true");
  assert.equal(await page.locator("#path-mistake mark").innerText(), "\\");
  assert.match(await page.locator("#min-mistake").innerText(), /2021-13/);
  assert.equal(await page.locator("#max-mistake").count(), 0);

  await visit(page, `${site.url}#min=2021&max=2020`);
  assert.match(await page.locator("#max-mistake").innerText(), /below the lower bound/);

  await visit(page, `${site.url}#is.colour=red`);
  assert.match(await page.getByRole("alert").innerText(), /colour/);
  await page.getByRole("link", { name: "Remove Colour red" }).click();
  await reaches(page, {});
});

pageTest("an empty answer offers the nearest searches that have one, and no others", async (page) => {
  for (const [view, offered] of [
    ["path=akefi", ["Search for “akefi”", "Search for “akef”"]],
    ["q=inode&min=2030", ["Without “Time from 2030”"]],
    ["q=makefiel", ["Search for “makefi”"]],
    ["q=ext4 gpu", ["Search for “gpu”", "Search for “ext4”"]],
    ["q=wifi&in=/fs/", ["Without “In /fs/”"]],
    ["q=zzzzz", []],
  ]) {
    await visit(page, `${site.url}#${view}`);
    assert.equal(await countShown(page), 0);
    const offers = page.getByRole("navigation", { name: "Nearest searches" }).getByRole("link");
    assert.deepEqual(await offers.allInnerTexts(), offered);
    if (!offered.length) continue;
    await offers.first().click();
    await page.getByRole("table").waitFor();
    await settled(page);
    assert.equal(await countShown(page), answer(site, viewOf(page)).length);
  }
});

pageTest("plain text is words in any case, and a released link's pattern stays a pattern", async (page) => {
  await visit(page, `${site.url}#min=2022-10`);
  await box(page).fill("MÁS c++ Ext");
  await reaches(page, { q: "MÁS c++ Ext", min: "2022-10" });
  assert.equal(await page.locator("#box-mode").innerText(), "Words");
  assert.deepEqual(await page.locator(".lines > :first-child mark").allInnerTexts(), ["ext", "c++", "más"]);
  await assertAgreesWithCommand(page, site);

  for (const [path, text] of [
    ["Makefile", "/**/Makefile"],
    ["fs/ext4/", "/fs/ext4/"],
    ["inode", "/**/inode"],
  ]) {
    await visit(page, `${site.url}#path=${path}`);
    assert.deepEqual([await box(page).inputValue(), await page.locator("#box-mode").innerText()], [text, "Pattern"]);
    assert.equal(await countShown(page), answer(site, { path }).length);
  }
});

pageTest("a file at the root lines up with the others, and names sort both ways", async (page) => {
  const paths = ["/a/z.txt", "/b.txt", "/c/d/a.txt"];
  const rows = paths.map((path, n) => [path, (n + 1) % 3, ""]);
  await visit(page, publish("root", rows).url);
  const places = await page.locator(".lines > *").evaluateAll((lines) =>
    lines.map((line) => {
      const [row, text, name] = [line, ...line.querySelectorAll(".path-text, .name")].map((one) =>
        one.getBoundingClientRect(),
      );
      return [text.left, name.top - row.top].join();
    }),
  );
  assert.deepEqual([places.length, new Set(places).size], [3, 1]);
  const drawn = async () => (await drawnLines(page)).map(({ path }) => path);
  await button(page, "Path").click();
  await reaches(page, { sort: "path" });
  assert.deepEqual(await drawn(), paths);
  await button(page, "Path").click();
  await reaches(page, { sort: "path", order: "desc" });
  assert.deepEqual(await drawn(), paths.toReversed());
});

pageTest("folders are browsed down and up, and their counts follow the search", async (page) => {
  await visit(page, `${site.url}#path=*.h`);
  await folders(page).getByRole("link", { name: "drivers" }).click();
  await folders(page).getByRole("link", { name: "folder net" }).click();
  await reaches(page, { path: "*.h", in: "/drivers/net/" });
  await assertAgreesWithCommand(page, site);
  await button(page, /sort folders by name/).click();
  assert.deepEqual(await entries(page), [
    entry("wifi", "folder", "/drivers/net/wifi/*.h"),
    entry("inode.h", "file", "/drivers/net/inode.h"),
  ]);
  const crumbs = page.getByRole("navigation", { name: "Breadcrumbs" }).getByRole("link");
  assert.deepEqual(await crumbs.allInnerTexts(), ["All folders", "drivers", "net"]);
  await crumbs.nth(1).click();
  await reaches(page, { path: "*.h", in: "/drivers/" });

  // A pattern that names its folder moves, and a click finds as many as the list said.
  for (const [path, name, moved] of [
    ["/drivers/**/*.h", "net", "/drivers/net/**/*.h"],
    ["/fs/*/main.c", "ext4", "/fs/ext4/main.c"],
    ["/drivers/**/gpu/**", "gpu", "/drivers/gpu/"],
  ]) {
    await visit(page, `${site.url}#path=${path}`);
    assert.ok((await entries(page)).includes(entry(name, "folder", moved)));
    await folders(page)
      .getByRole("link", { name: `folder ${name}` })
      .click();
    await reaches(page, { path: moved });
  }

  await visit(page, `${files.url}#path=/flat/`);
  assert.equal(new Set(await choices(page, "Folders")).size, 130);
});

pageTest("rows come in either order, by key or under their references, which link out", async (page) => {
  const view = { path: "/drivers/", min: "2020-03", max: "2020-07" };
  await visit(page, `${site.url}#${new URLSearchParams(view)}`);
  const [{ path, ref }] = await drawnLines(page);
  const link = await page.locator(".lines .ref a").first().getAttribute("href");
  assert.equal(decodeURIComponent(link), `https://example.org/blob/${ref}${path}`);

  await button(page, "Oldest").click();
  await reaches(page, { ...view, order: "asc" });
  await assertAgreesWithCommand(page, site);

  await button(page, "By ID").click();
  await reaches(page, { ...view, order: "asc", group: "ref" });
  const [headings, rows] = [[], []];
  for (const line of await allLines(page)) {
    if (line.path) rows.push({ ...line, ref: headings.at(-1) });
    else headings.push(line.ref);
  }
  assertSameRows(rows, answer(site, viewOf(page)));
  assert.deepEqual(headings, answer(site, viewOf(page), ["--refs"]));
});

pageTest("an export holds every match, not only the rows in the list", async (page) => {
  await visit(page, `${site.url}#path=*.c`);
  const expected = answer(site, { path: "*.c" });
  const jsonl = await downloaded(page, () => button(page, "Export as JSON Lines").click());
  assertSameRows(jsonl.trimEnd().split("\n").map(JSON.parse), expected);

  const csv = await downloaded(page, () => button(page, "Export as CSV").click());
  const [header, ...lines] = csv.trimEnd().split("\n");
  assert.equal(header, "path,value,ref");
  const parse = (line) => {
    const [, path, time, ref] = /^"?(.*?)"?,([^,]*),([^,]*)$/.exec(line);
    return { path, value: Date.parse(time) / 1000, ref };
  };
  assertSameRows(lines.map(parse), expected);
});

pageTest("back and forward step through searches, not through letters", async (page) => {
  await visit(page, site.url);
  for (const [letters, path] of [
    ["*", "*"],
    [".m", "*.m"],
    ["d", "*.md"],
  ]) {
    await box(page).pressSequentially(letters);
    await reaches(page, { path });
  }
  await page.getByLabel("From").fill("2023-02");
  await reaches(page, { path: "*.md", min: "2023-02" });
  assert.equal(new URL(page.url()).hash, "#path=*.md&min=2023-02");

  await page.goBack();
  await reaches(page, { path: "*.md" });
  assert.equal(await page.getByLabel("From").inputValue(), "");
  await page.goBack();
  await reaches(page, {});
  assert.equal(await box(page).inputValue(), "");
  await page.goForward();
  await page.goForward();
  await reaches(page, { path: "*.md", min: "2023-02" });
  await assertAgreesWithCommand(page, site);
});

pageTest("a column whose cells all differ is searched, and a long facet can be", async (page) => {
  const records = Array.from({ length: 200 }, (_, n) => ({
    path: `/${n}`,
    value: n,
    note: `Note ${n}`,
    town: `Town ${n % 40}`,
  }));
  await visit(page, publish("notes", csvOf(records), ["--keep", "all"]).url);
  await button(region(page, "Town"), "Show more").click();
  await page.getByLabel("Find in Town").fill("n 39");
  assert.deepEqual(await choices(page, "Town"), ["Town 39: 5 items"]);
  await page.getByLabel("Note contains").fill("e 19");
  await reaches(page, { "has.note": "e 19" });
  assert.equal(await countShown(page), records.filter(({ note }) => note.includes("e 19")).length);
  assert.equal(await region(page, "Note").getByRole("checkbox").count(), 0);
});
