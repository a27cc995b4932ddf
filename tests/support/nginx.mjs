// Serves a folder with the real nginx, on a free loopback port, with no system-wide settings.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { userInfo } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { findProgram, temporaryFolder } from "./folders.mjs";

/** A loopback port that was free a moment ago, for programs that cannot choose their own. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

function configuration(root, port, directives) {
  const temporaryPaths = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path tmp;`);
  // Started by root, the workers would become "nobody", who cannot read a temporary folder.
  return `${process.getuid?.() === 0 ? `user ${userInfo().username};` : ""}
    daemon off;
    pid nginx.pid;
    events {}
    http {
      access_log off;
      ${temporaryPaths.join(" ")}
      types { text/html html; text/css css; text/javascript js mjs; application/wasm wasm; image/svg+xml svg; }
      default_type application/octet-stream;
      server { listen 127.0.0.1:${port}; root ${JSON.stringify(root)}; ${directives} }
    }`;
}

/** Resolves to `{ origin, stop }`. `directives` go into the `server` block. */
export async function startNginx(root, directives = "") {
  const [prefix, port] = [temporaryFolder(), await freePort()];
  writeFileSync(join(prefix, "nginx.conf"), configuration(root, port, directives));
  const nginx = spawn(findProgram("nginx"), ["-p", prefix, "-c", "nginx.conf", "-e", "stderr"], {
    stdio: ["ignore", "ignore", "pipe"],
  });
  const closed = once(nginx, "close");
  let messages = "";
  nginx.stderr.on("data", (text) => {
    messages += text;
  });
  // It writes this file once it listens.
  while (!existsSync(join(prefix, "nginx.pid"))) {
    if (nginx.exitCode !== null) throw new Error(`nginx did not start: ${messages}`);
    await sleep(10);
  }
  const stop = async () => {
    nginx.kill();
    await closed;
  };
  return { origin: `http://127.0.0.1:${port}`, stop };
}
