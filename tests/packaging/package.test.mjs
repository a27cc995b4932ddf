// The packed tarball, installed in an empty folder, in each tool chain. The pages are the examples.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import * as esbuild from "esbuild";
import * as vite from "vite";
import webpack from "webpack";
import { startHost } from "../api/host.mjs";
import { launchChromium } from "../support/chromium.mjs";
import { buildIndex } from "../support/command.mjs";
import { repository, temporaryFolder } from "../support/folders.mjs";
import { freePort, startNginx } from "../support/nginx.mjs";
import { withFirefox } from "./firefox.mjs";

const rows = Array.from({ length: 5000 }, (_, value) => [`/folder${value % 7}/file${value}`, value, `ref ${value}`]);
const index = buildIndex(rows);
const TOP_TEN = rows
  .slice(-10)
  .reverse()
  .map((row) => `${row.join("\t")}\n`)
  .join("");

async function run(cwd, program, ...args) {
  const failed = (error) => assert.fail(`${error.message}${error.stdout}`);
  return (await promisify(execFile)(program, args, { cwd }).catch(failed)).stdout;
}
const tool = (name) => join(repository, "node_modules/.bin", name);

async function projectWith(dependency) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  await run(folder, "npm", "install", "--no-audit", "--no-fund", dependency);
  cpSync(join(repository, "examples/node"), folder, { recursive: true });
  return folder;
}

const packed = temporaryFolder();
const tarball = join(
  packed,
  (await run(join(repository, "web"), "npm", "pack", "-s", "--pack-destination", packed)).trim(),
);
const project = await projectWith(tarball);
const [browser, nginx] = await Promise.all([launchChromium(), startNginx(project)]);
after(() => Promise.all([browser.close(), nginx.stop()]));

/** A folder of the project with an example, the index, and `files`. */
function example(name, as, files = {}, indexAt = "index") {
  const folder = join(project, as);
  mkdirSync(folder);
  for (const file of name === "vite" ? ["index.html", "main.js"] : ["index.html"]) {
    cpSync(join(repository, "examples", name, file), join(folder, file));
  }
  cpSync(index, join(folder, indexAt), { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return folder;
}

async function assertShows(url) {
  const page = await browser.newPage();
  const failed = new Promise((_, reject) => page.on("pageerror", reject));
  await page.goto(url);
  assert.equal(await Promise.race([page.locator("pre:not(:empty)").textContent(), failed]), TOP_TEN);
  await page.close();
}

const TOP = `(await index.query({ order: "desc", limit: 10 }).toArray())
  .map((row) => Object.values(row).join("\\t") + "\\n").join("")`;
const slimMain = (wasmLine) => `import { open } from "rscas/slim";
  ${wasmLine};
  const index = await open("index/", { wasm });
  document.querySelector("pre").textContent = ${TOP};`;

test("Node, from a folder and from a URL", async () => {
  example("html", "node");
  for (const source of [index, `${nginx.origin}/node/index`]) {
    assert.equal(await run(project, process.execPath, "top.mjs", source), TOP_TEN);
  }
});

for (const [entry, files] of Object.entries({
  default: {},
  slim: { "main.js": slimMain('import wasm from "rscas/rscas.wasm?url"') },
})) {
  const root = example("vite", `vite-${entry}`, files, "public/index");
  const settings = { root, base: "./", logLevel: "warn", cacheDir: join(root, "cache") };

  test(`Vite's development server, ${entry} entry`, async (context) => {
    const server = await vite.createServer({ ...settings, server: { host: "127.0.0.1", port: await freePort() } });
    context.after(() => server.close());
    await assertShows((await server.listen()).resolvedUrls.local[0]);
  });

  test(`Vite's build, ${entry} entry`, async () => {
    await vite.build(settings);
    await assertShows(`${nginx.origin}/vite-${entry}/dist/`);
  });
}

for (const [entry, files] of Object.entries({
  default: {},
  slim: { "main.js": slimMain('const wasm = new URL("rscas/rscas.wasm", import.meta.url)') },
})) {
  test(`webpack 5, ${entry} entry`, async () => {
    const context = example("vite", `webpack-${entry}`, files, "dist/index");
    const settings = { context, mode: "production", entry: "./main.js", output: { path: join(context, "dist") } };
    const outcome = await promisify(webpack)(settings);
    assert.deepEqual(outcome.toJson().errors, []);
    writeFileSync(join(context, "dist/index.html"), '<input value="/**"><pre></pre><script src="main.js"></script>');
    await assertShows(`${nginx.origin}/webpack-${entry}/dist/`);
  });
}

test("esbuild", async () => {
  const main = join(example("vite", "esbuild"), "main.js");
  await esbuild.build({ entryPoints: [main], outfile: main, bundle: true, minify: true, allowOverwrite: true });
  await assertShows(`${nginx.origin}/esbuild/`);
});

const plain = example("html", "plain", {
  "worker.js": `import { open } from "./rscas.js";
    const index = await open("index/");
    postMessage(${TOP});`,
  "worker.html": `<pre></pre><script>
    new Worker("worker.js", { type: "module" }).onmessage = ({ data }) => document.querySelector("pre").append(data);
    </script>`,
  "report.html": `<iframe src="index.html"></iframe><script>
    setInterval(() => {
      const text = frames[0].document.querySelector("pre")?.textContent;
      if (text) fetch(location.hash.slice(1) + "report?" + new URLSearchParams({ text }));
    }, 100);
    </script>`,
});
cpSync(join(project, "node_modules/rscas/dist/index.js"), join(plain, "rscas.js"));

test("a script tag", () => assertShows(`${nginx.origin}/plain/`));

test("a Web Worker", () => assertShows(`${nginx.origin}/plain/worker.html`));

test("a script tag in Firefox", { timeout: 120_000 }, async (context) => {
  const host = await startHost();
  context.after(host.stop);
  let site;
  const report = new Promise((resolve) => {
    site = host.publish(plain, ({ url }) => resolve(url.searchParams.get("text")) ?? { status: 204 });
  });
  const page = `${nginx.origin}/plain/report.html#${site.url}`;
  assert.equal(await withFirefox(page, Number(new URL(host.origin).port), report), TOP_TEN);
});

test("the types serve a strict program, and refuse a wrong one", async () => {
  writeFileSync(
    join(project, "typed.ts"),
    `import { open, RscasError, type Row } from "rscas";
    import * as slim from "rscas/slim";
    const index = await open("index/");
    export const rows: Row[] = await index.query({ min: new Date(), order: "desc" }).toArray();
    export const isGone = (error: unknown) => error instanceof RscasError && error.code === "not_found";
    // @ts-expect-error
    index.query({ order: "newest" });
    // @ts-expect-error
    slim.open("index/", {});`,
  );
  for (const module of ["nodenext", "preserve"]) {
    await run(project, tool("tsc"), "--strict", "--noEmit", "--target", "es2022", "--module", module, "typed.ts");
  }
});

test("publint finds nothing", async () => {
  assert.match(await run(project, tool("publint"), "run", "--strict", tarball), /All good/);
});

test("attw finds nothing, for a package that is ESM alone", async () => {
  // The module is not JavaScript, so it has no types to be wrong.
  const options = ["--profile", "esm-only", "--no-definitely-typed", "--exclude-entrypoints", "rscas.wasm"];
  await run(project, tool("attw"), tarball, ...options);
});

test("npm installs it from a git URL, with no build", async () => {
  const fromGit = await projectWith(`git+${pathToFileURL(repository)}`);
  assert.equal(await run(fromGit, process.execPath, "top.mjs", index), TOP_TEN);
});
