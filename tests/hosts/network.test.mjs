// The command on its way to a host: private authorities, redirects, proxies and Retry-After.
// Every host and proxy is on loopback. Spelt "LOCALHOST", that is not exempt from proxies.
import assert from "node:assert/strict";
import { execFile, execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import net from "node:net";
import { basename, join } from "node:path";
import { after, describe, test } from "node:test";
import { binary, buildIndex } from "../support/command.mjs";
import { findProgram, temporaryFolder } from "../support/folders.mjs";

const folder = buildIndex([["/a.c", 1, "r"]]);
const certificates = temporaryFolder();
for (const rest of [
  "-keyout ca.key -out ca.pem -subj /CN=authority",
  "-keyout host.key -out host.pem -subj /CN=host -CA ca.pem -CAkey ca.key " +
    "-addext subjectAltName=DNS:localhost,IP:127.0.0.1 -addext basicConstraints=CA:FALSE",
]) {
  const words = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 ${rest}`.split(" ");
  execFileSync(findProgram("openssl"), words, { cwd: certificates, stdio: "pipe" });
}
const [key, cert] = ["host.key", "host.pem"].map((name) => readFileSync(join(certificates, name)));
const trusted = { SSL_CERT_FILE: join(certificates, "ca.pem") };

const servers = [];
after(() => {
  for (const server of servers) server.close();
});

async function listen(server) {
  servers.push(server.listen(0, "127.0.0.1"));
  await once(server, "listening");
  return server.address().port;
}

/** Serves the index under any path, unless `intercept` gives a status and headers. */
async function startHost({ isSecure = false, intercept = () => {} } = {}) {
  const log = [];
  const answer = (request, response) => {
    log.push(request);
    const [file, reply] = [join(folder, basename(request.url)), intercept(request)];
    if (reply || !existsSync(file)) return response.writeHead(...(reply ?? [404])).end();
    const [, first, last] = /(\d+)-(\d+)/.exec(request.headers.range ?? "") ?? [];
    const bytes = readFileSync(file);
    response.writeHead(first ? 206 : 200).end(first ? bytes.subarray(+first, +last + 1) : bytes);
  };
  const server = isSecure ? https.createServer({ key, cert }, answer) : http.createServer(answer);
  const port = await listen(server);
  return { log, port, server, url: `${isSecure ? "https" : "http"}://LOCALHOST:${port}` };
}

function relay(socket, port) {
  const onward = net.connect(port, "127.0.0.1");
  for (const end of [socket, onward]) end.on("error", () => {});
  socket.pipe(onward).pipe(socket);
}

/** It answers plain requests itself, as a cache would, and tunnels to `target` alone. */
async function startProxy(target) {
  const proxy = await startHost();
  const tunnels = [];
  proxy.server.on("connect", (request, socket) => {
    tunnels.push(request.url);
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    relay(socket, target.port);
  });
  return { log: proxy.log, tunnels, address: `127.0.0.1:${proxy.port}` };
}

/** Runs the command with no variable but these. */
function run(args, env = {}) {
  return new Promise((resolve) => {
    execFile(binary, args, { env }, (error, out, said) => resolve({ status: error?.code ?? 0, out, said }));
  });
}

/** A query and check-host must both succeed. Gives the report. */
async function assertReads(url, env, ...flags) {
  const { out, said } = await run(["query", url, "*.c", ...flags], env);
  assert.equal(out, "/a.c\t1\tr\n", said);
  const report = await run(["check-host", url, ...flags], env);
  assert.equal(report.status, 0, report.said);
  return report.out;
}

async function assertRefuses(url, env, words) {
  for (const args of [
    ["query", url, "*.c"],
    ["check-host", url],
  ]) {
    const { status, said } = await run(args, env);
    assert.notEqual(status, 0);
    assert.match(said, words);
  }
}

const redirectTo = (base) => (request) => [302, { Location: `${base}/${basename(request.url)}` }];

// At once, because retries spend their time waiting.
describe("the command", { concurrency: true, timeout: 120_000 }, () => {
  test("trusts the authority of SSL_CERT_FILE, and otherwise says how to", async () => {
    const { url } = await startHost({ isSecure: true });
    await Promise.all([
      assertReads(url, trusted),
      assertRefuses(url, {}, /name its PEM file in SSL_CERT_FILE/),
      assertRefuses(url, { SSL_CERT_FILE: join(certificates, "missing.pem") }, /missing\.pem/),
    ]);
  });

  test("keeps credentials on a redirect within the origin", async () => {
    const host = await startHost({
      intercept: (request) => {
        if (request.headers.authorization !== `Basic ${btoa("me:pw")}`) return [401];
        if (request.url.startsWith("/a/")) return redirectTo("../b")(request);
        if (request.url.startsWith("/b/")) return redirectTo(`${host.url}/c`)(request);
      },
    });
    await assertReads(`${host.url}/a/`, {}, "-H", `Authorization: Basic ${btoa("me:pw")}`);
    await assertReads(`${host.url.replace("//", "//me:pw@")}/a/`, {});
  });

  test("drops them on a redirect to another port", async () => {
    const other = await startHost();
    const { url } = await startHost({ intercept: redirectTo(other.url) });
    await assertReads(url, {}, "-H", "Authorization: secret", "-H", "Cookie: secret");
    assert.doesNotMatch(other.log.flatMap(({ rawHeaders }) => rawHeaders).join(), /secret/);
  });

  test("gives an HTTP proxy the whole of a plain URL, and each their own password", async () => {
    const host = await startHost();
    const proxy = await startProxy(host);
    const env = { http_proxy: `http://us%40er:pw@${proxy.address}`, ALL_PROXY: `socks5://${proxy.address}` };
    assert.match(await assertReads(host.url.replace("//", "//me:pw@"), env), /by the proxy in http_proxy/);
    assert.deepEqual([host.log, proxy.tunnels], [[], []]);
    const [{ url, headers }] = proxy.log;
    assert.deepEqual(
      [url, headers.host, headers.authorization, headers["proxy-authorization"]],
      [`${host.url}/index.rscas`, `LOCALHOST:${host.port}`, `Basic ${btoa("me:pw")}`, `Basic ${btoa("us@er:pw")}`],
    );
  });

  test("chooses the proxy anew after a redirect, and obeys no_proxy", async () => {
    const secure = await startHost({ isSecure: true });
    const { url } = await startHost({ intercept: redirectTo(secure.url) });
    const proxy = await startProxy(secure);
    await assertReads(url, { ...trusted, HTTPS_PROXY: proxy.address, no_proxy: "a.test, localhost" });
    assert.deepEqual(proxy.tunnels, []);
    await assertReads(url, { ...trusted, HTTPS_PROXY: proxy.address });
    assert.deepEqual([proxy.log, new Set(proxy.tunnels)], [[], new Set([`LOCALHOST:${secure.port}`])]);
  });

  test("goes through a SOCKS proxy", async () => {
    const [named, reached] = [await startHost(), await startHost()];
    const socks = net.createServer(async (socket) => {
      await once(socket, "data");
      socket.write(Buffer.of(5, 0));
      await once(socket, "data");
      socket.write(Buffer.of(5, 0, 0, 1, 127, 0, 0, 1, 0, 0));
      relay(socket, reached.port);
    });
    await assertReads(named.url, { ALL_PROXY: `socks5h://127.0.0.1:${await listen(socks)}` });
    assert.deepEqual(named.log, []);
  });

  test("never goes round a proxy that it cannot use", async () => {
    const host = await startHost();
    const broken = `127.0.0.1:${await listen(net.createServer((socket) => socket.destroy()))}`;
    await Promise.all(
      ["ftp", "http", "socks5h"].map((kind) =>
        assertRefuses(host.url, { all_proxy: `${kind}://${broken}` }, /all_proxy/),
      ),
    );
    assert.deepEqual(host.log, []);
  });

  test("reads a date in Retry-After, and does not come back before a distant one", async () => {
    const tomorrow = new Date(Date.now() + 86_400_000).toUTCString();
    const host = await startHost({ intercept: () => [503, { "Retry-After": tomorrow }] });
    assert.match((await run(["query", host.url, "*.c"])).said, /503/);
    assert.equal(host.log.length, 1);
  });
});
