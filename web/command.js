#!/usr/bin/env node
// The package's `rscas` command. It starts the program that this platform's own package carries.
import { spawn } from "node:child_process";
import { createRequire } from "node:module";

const carrier = `rscas-${process.platform}-${process.arch}`;

function fail(cause) {
  console.error(`error: ${cause}`);
  process.exit(1);
}

function program() {
  try {
    return createRequire(import.meta.url).resolve(`${carrier}/rscas${process.platform === "win32" ? ".exe" : ""}`);
  } catch {
    const advice = "install rscas without --omit=optional or, if there is none for this platform, build it with cargo";
    return fail(`the package ${carrier} carries the command, and is missing; ${advice}`);
  }
}

const child = spawn(program(), process.argv.slice(2), { stdio: "inherit" });
// The command cleans up on these, so this process waits for it. On Windows the console tells both, and to pass one on
// would end the command at once.
const signals = ["SIGINT", "SIGTERM", "SIGHUP"];
for (const signal of signals) process.on(signal, () => process.platform === "win32" || child.kill(signal));
child.on("error", (error) => fail(`cannot start the command: ${error.message}`));
child.on("exit", (status, signal) => {
  if (signal === null) process.exit(status);
  for (const one of signals) process.removeAllListeners(one);
  process.kill(process.pid, signal);
  // Node ignores some.
  process.exitCode = 1;
});
