// Runs one function against the package, in Node or in a page.
//
// The function is given the package's exports with `caught`, one argument, and an object that
// lasts from run to run. It travels as text, so it can use nothing else from the test's file.
import * as rscas from "rscas";
import { launchChromium } from "../support/chromium.mjs";

// JSON keeps lone surrogates, which the browser's protocol does not.
const pack = (value) => JSON.stringify([value], (_, one) => (typeof one === "bigint" ? { bigint: `${one}` } : one));
const unpack = (text) => JSON.parse(text, (_, one) => (one?.bigint ? BigInt(one.bigint) : one))[0];

/** What a promise rejects with, which must be the package's error. */
function catcher({ RscasError }) {
  return async (promise) => {
    try {
      await promise;
    } catch (error) {
      if (!(error instanceof RscasError)) throw error;
      return { code: error.code, message: error.message, position: error.position };
    }
    throw new Error("it did not fail");
  };
}

export function inNode() {
  const [tools, kept] = [{ ...rscas, caught: catcher(rscas) }, {}];
  return { run: async (work, argument) => unpack(pack(await work(tools, argument, kept))), stop() {} };
}

/** `origin` is that of a host from host.mjs. */
export async function inChromium(origin) {
  const browser = await launchChromium();
  const page = await browser.newPage();
  const uncaught = [];
  page.on("pageerror", (error) => uncaught.push(error));
  await page.goto(origin);
  async function run(work, argument) {
    const result = await page.evaluate(`(async () => {
      const rscas = await import("/rscas/index.js");
      const tools = { ...rscas, caught: (${catcher})(rscas) };
      const argument = (${unpack})(${JSON.stringify(pack(argument))});
      return (${pack})(await (${work})(tools, argument, (globalThis.kept ??= {})));
    })()`);
    if (uncaught.length) throw uncaught.pop();
    return unpack(result);
  }
  return { run, page, stop: () => browser.close() };
}
