// Right answers from real servers. They have ports of their own, so every page is on another origin.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { after, test } from "node:test";
import { history, lines, matching } from "../api/keys.mjs";
import { buildIndex, startServing } from "../support/command.mjs";
import { findProgram, repository, temporaryFolder } from "../support/folders.mjs";
import { hostingBlocks } from "../support/manual.mjs";
import { startNginx } from "../support/nginx.mjs";
import { assertLines, browser, clients, testEachClient } from "./clients.mjs";

const keys = history(30_000);
const folder = buildIndex(keys);
const root = dirname(folder);

async function assertAnswers(ask, url, remarks) {
  for (const path of ["/**", "/drivers/net/**", "Makefile"]) {
    const outcome = await ask(url, path);
    assertLines(outcome, lines(matching(keys, { path })));
    if (path === "/**") assert.match(outcome.remarks, remarks);
  }
}

async function startPython(...args) {
  const python = spawn(findProgram("python3"), ["-u", ...args], { cwd: root, stdio: ["ignore", "pipe", "ignore"] });
  after(() => python.kill());
  const [line] = await once(createInterface({ input: python.stdout }), "line");
  return `http://127.0.0.1:${/port (\d+)/.exec(line)[1]}`;
}

// The very lines that the manual gives.
const [directives] = hostingBlocks("nginx", "nginx");
const log = join(temporaryFolder(), "access.log");
const nginx = await startNginx(root, `${directives} gzip on; access_log ${log};`);
const own = await startServing(["serve", folder]);
after(() => Promise.all([nginx.stop(), own.stop()]));

testEachClient("nginx", (ask) => assertAnswers(ask, `${nginx.origin}/index`, /^$/));

test("nginx was sent no preflight, and exposes no header", async () => {
  assert.deepEqual(new Set(readFileSync(log, "utf8").match(/(?<=\] ")\w+/g)), new Set(["GET"]));
  const response = await fetch(`${nginx.origin}/index/index.rscas`);
  assert.equal(response.headers.get("Access-Control-Expose-Headers"), null);
});

testEachClient("rscas serve", (ask) => assertAnswers(ask, own.url, /^$/));

const plain = await startPython("-m", "http.server", "0", "--bind", "127.0.0.1");
const withCors = await startPython(
  "-c",
  `import http.server as server
class Handler(server.SimpleHTTPRequestHandler):
    def end_headers(self):
        self.send_header("Access-Control-Allow-Origin", "*")
        super().end_headers()
server.test(Handler, port=0, bind="127.0.0.1")`,
);

testEachClient("Python's http.server with one CORS header", (ask) =>
  assertAnswers(ask, `${withCors}/index/`, /ignores Range/),
);

test("Python's http.server as it comes, to a page that it serves", async () => {
  cpSync(join(repository, "builder/generated/npm"), join(root, "rscas"), { recursive: true });
  await browser.page.goto(plain);
  for (const client of ["Node", "Chromium", "the command"]) {
    await assertAnswers(clients[client], `${plain}/index/`, /ignores Range/);
  }
});
