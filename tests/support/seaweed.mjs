// A real S3 server, SeaweedFS, on loopback ports and with its telemetry off.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { findProgram, temporaryFolder } from "./folders.mjs";
import { freePort } from "./nginx.mjs";

/**
 * Resolves to `{ origin, env, stop }`. Anyone may read `publicBucket`. `env` is the whole
 * environment for `aws`, which then knows no other endpoint or credentials, and looks for none.
 */
export async function startSeaweed(publicBucket) {
  const [home, ports] = [temporaryFolder(), {}];
  for (const name of ["master", "volume", "filer", "s3"].flatMap((part) => [`${part}.port`, `${part}.port.grpc`])) {
    let port = await freePort();
    while (Object.values(ports).includes(port)) port = await freePort();
    ports[name] = port;
  }
  const [origin, credentials] = [
    `http://127.0.0.1:${ports["s3.port"]}`,
    { accessKey: "test", secretKey: "test-secret" },
  ];
  const identities = [
    { name: "owner", credentials: [credentials], actions: ["Admin", "Read", "Write", "List"] },
    { name: "anonymous", actions: [`Read:${publicBucket}`] },
  ];
  writeFileSync(join(home, "s3.json"), JSON.stringify({ identities }));
  const flags = {
    ...ports,
    dir: home,
    ip: "127.0.0.1",
    "ip.bind": "127.0.0.1",
    "master.telemetry": false,
    "master.volumeSizeLimitMB": 64,
    "volume.max": 32,
    "volume.minFreeSpace": "64MiB",
    "filer.localSocket": join(home, "filer.sock"),
    s3: true,
    "s3.config": join(home, "s3.json"),
    "s3.localSocket": join(home, "s3.sock"),
    "s3.port.iceberg": 0,
    // By default it allows every origin, which would hide a missing CORS rule.
    "s3.allowedOrigins": "https://nobody.invalid",
  };
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    AWS_ENDPOINT_URL: origin,
    AWS_EC2_METADATA_DISABLED: "true",
    AWS_DEFAULT_REGION: "us-east-1",
  };
  const args = ["server", ...Object.entries(flags).map(([name, value]) => `-${name}=${value}`)];
  const weed = spawn(findProgram("weed"), args, { cwd: home, env, stdio: ["ignore", "ignore", "pipe"] });
  const closed = once(weed, "close");
  let messages = "";
  weed.stderr.on("data", (text) => {
    messages += text;
  });
  const stop = async () => {
    weed.kill("SIGKILL");
    await closed;
  };
  for (let tries = 0; !(await fetch(origin, { method: "HEAD" }).catch(() => false)); tries++) {
    if (weed.exitCode !== null || tries > 1200) {
      await stop();
      throw new Error(`SeaweedFS did not start: ${messages}`);
    }
    await sleep(100);
  }
  const keys = { AWS_ACCESS_KEY_ID: credentials.accessKey, AWS_SECRET_ACCESS_KEY: credentials.secretKey };
  return { origin, env: { ...env, ...keys }, stop };
}
