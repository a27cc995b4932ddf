// Launches the machine's Chromium: the one that CHROMIUM names, or else the one on PATH.
import { chromium } from "playwright-core";
import { findProgram } from "./folders.mjs";

/** Resolves to a Playwright `Browser`, which the caller closes. */
export function launchChromium() {
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? findProgram("chromium"),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
  });
}
