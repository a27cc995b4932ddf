// Opens a page in the machine's Firefox, which Playwright cannot drive: the page has to report back.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { findProgram, temporaryFolder } from "../support/folders.mjs";

/** Resolves to what `report` does. Firefox's own traffic goes to `proxyPort` on loopback, and no further. */
export async function withFirefox(url, proxyPort, report) {
  const profile = temporaryFolder();
  const proxy = { type: 1, http: "127.0.0.1", http_port: proxyPort, ssl: "127.0.0.1", ssl_port: proxyPort };
  const settings = Object.entries({ ...proxy, failover_direct: false, allow_bypass: false });
  const preference = ([name, value]) => `user_pref("network.proxy.${name}", ${JSON.stringify(value)});\n`;
  writeFileSync(join(profile, "user.js"), settings.map(preference).join(""));
  const firefox = spawn(process.env.FIREFOX ?? findProgram("firefox-esr"), ["--headless", "--profile", profile, url], {
    env: { ...process.env, HOME: profile },
    stdio: "ignore",
  });
  const closed = once(firefox, "close");
  try {
    return await Promise.race([report, closed.then(() => Promise.reject(new Error("Firefox ended early")))]);
  } finally {
    firefox.kill();
    await closed;
  }
}
