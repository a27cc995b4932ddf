// Runs query sets against a host on which a fifth of the responses fail, are cut short or have a
// bit flipped. No answer may be wrong, and at least 99% must be right.
//
//   RSCAS=target/release/rscas node bench/flaky-host.mjs DATA commits=INDEX files=INDEX
import { flaky, startHost } from "../tests/api/host.mjs";
import { seeded } from "../tests/api/keys.mjs";
import { inChromium, inNode } from "../tests/api/runtimes.mjs";
import { clientOf, command, setsOfArguments, tally } from "./shared-queries-support.mjs";

const sets = setsOfArguments();
const host = await startHost();
const chromium = await inChromium(host.origin);
const clients = { "the command": command, Node: clientOf(inNode()), Chromium: clientOf(chromium) };
const random = seeded(1);

try {
  for (const { name, folder, cases } of sets) {
    for (const [reader, client] of Object.entries(clients)) {
      const { url, behave, log } = host.publish(folder, flaky(0.2, random));
      const { right, wrong } = await tally(`${name}: ${reader}`, client, url, cases);
      console.log(`  ${behave.spoiled} of ${log.splice(0).length} responses were spoiled`);
      if (wrong || right < 0.99 * cases.length) process.exitCode = 1;
    }
  }
} finally {
  await chromium.stop();
  host.stop();
}
