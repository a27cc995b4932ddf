// Starts the explorer. It uses the package as any other page would: through "rscas/slim" alone.
import { render } from "preact";
import { App } from "./components/app.js";

const root = document.getElementById("app");
const preload = document.getElementById("module");
if (root && preload instanceof HTMLLinkElement) {
  root.replaceChildren();
  render(<App moduleUrl={preload.href} />, root);
}
