// What the races share: their page, and their tables.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** Runs `script` in the page, and waits until it has defined `window.timeQuery`. */
export async function loadPage(page, origin, script = new URL("page.js", import.meta.url)) {
  const entryPoints = [fileURLToPath(script)];
  const { outputFiles } = await build({ entryPoints, bundle: true, format: "esm", write: false });
  await page.goto(origin);
  await page.addScriptTag({ content: outputFiles[0].text, type: "module" });
  await page.waitForFunction(() => window.timeQuery);
}

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(numbers) {
  return Math.exp(numbers.reduce((sum, one) => sum + Math.log(one), 0) / numbers.length);
}

export function printRow(name, results, notes = []) {
  const cell = ({ ms, requests, bytes }) =>
    `${ms.toFixed(0)} ms, ${(bytes / 1000).toFixed(0)} kB, ${requests.toFixed(1)} requests`;
  console.log(`| ${name} | ${[...results.map(cell), ...notes].join(" | ")} |`);
}
