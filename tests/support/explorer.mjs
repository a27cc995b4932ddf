// Tells when the explorer's page has caught up.

/** Only a failing test waits this long. */
export const PATIENCE_MS = 120_000;

/** Waits until nothing has been loading for three frames in a row. */
export function settled(page) {
  return page.evaluate(async (deadline) => {
    for (let quiet = 0; quiet < 3; ) {
      await new Promise(requestAnimationFrame);
      quiet = document.querySelector("main[aria-busy]") && !document.querySelector("[aria-busy=true]") ? quiet + 1 : 0;
      if (Date.now() > deadline) throw new Error("the page is still loading");
    }
  }, Date.now() + PATIENCE_MS);
}
