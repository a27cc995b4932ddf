// Starts the explorer. It uses the package as any other page would: through "rscas/slim" alone.
import { render } from "preact";
import { App } from "./components/app.js";
import { loadModule } from "./model/module.js";

const root = document.getElementById("app");
const preload = document.getElementById("module");
if (root && preload instanceof HTMLLinkElement) {
  loadModule(preload.href);
  // Preact would otherwise take the page's own notice for something that it drew.
  const frame = root.appendChild(Object.assign(document.createElement("div"), { className: "frame" }));
  render(<App moduleUrl={preload.href} onShown={() => document.getElementById("loading")?.remove()} />, frame);
}
